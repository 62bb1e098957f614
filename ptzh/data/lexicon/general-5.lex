# General vocabulary of middle and lower frequency. Model-written.
a granel | adj | 散裝 | rel
abaixar | v | 降低
abaixar-se | v | 彎腰 | intr
abajur | n | 枱燈 | m device 盞
abalar | v | 動搖
abalar | v | 震撼 | obj=human+place
abarcar | v | 涵蓋 | state
abastado | adj | 富裕
abdome | n | 腹部 | m body
abdómen | n | 腹部 | m body
abeirar-se | v | 走近 P | prep=de
abeirar-se | v | 走近 | intr
abeto | n | 冷杉 | m plant 棵
ablução | n | 淨禮 | f action
abnegação | n | 無私 | f quality
abominável | adj | 可憎
abreviar | v | 縮短
abrigar | v | 容納 | state
abrigar | v | 收留 | obj=human
abrigar-se | v | 躲避 | intr
abscesso | n | 膿腫 | m disease @health
absinto | n | 苦艾酒 | m drink
absolutismo | n | 專制主義 | m system
abusar | v | 濫用
abusar | v | 濫用 P | prep=de
abusar | v | 侵犯 P | prep=de pobj=human
abusivo | adj | 濫用性 | rel
abutre | n | 禿鷲 | m animal 隻
academismo | n | 學院派 | m system
acalmar | v | 安撫
acalmar-se | v | 冷靜下來 | intr
ácaro | n | 蟎蟲 | m animal 隻
acasalamento | n | 交配 | m action
acasalar | v | 交配 | intr
accionista | n | 股東 | mf human @finance
acelerado | adj | 快速
acentuação | n | 加劇 | f event
acentuação | n | 重音標示 | f system near=palavra,gráfico,regra,ortografia
acepção | n | 含義 | f abstract
acético | adj | 醋酸 | rel
achatado | adj | 扁平
acidentar-se | v | 遇到意外 | intr
acidose | n | 酸中毒 | f disease @health
acirrar | v | 加劇
aclamação | n | 歡呼 | f action
aço | n | 鋼 | m substance
acobertar | v | 包庇
acolher | v | 接納
acolher | v | 舉辦 | obj=event
acolher | v | 採納 | obj=info+document
aconchegar | v | 使 O 舒適
aconchegar-se | v | 依偎 | intr
acoplar | v | 連接
acoplar | v | 把 O 連接到 P | prep=a
acordeão | n | 手風琴 | m instrument 部
acorrentar | v | 用鏈鎖住
acostamento | n | 路肩 | m road
acostumar | v | 使 O 習慣
acostumar-se | v | 習慣 P | prep=a
acostumar-se | v | 習慣 P | prep=com
acostumar-se | v | 習慣 | intr
acotovelar | v | 用肘推
acotovelar-se | v | 互相推擠 | intr
açougue | n | 肉店 | m building 間
acreditação | n | 認可 | f action
acrobacia | n | 雜技 | f art
acrónimo | n | 縮略詞 | m text
activista | n | 活動人士 | mf human
acuar | v | 把 O 逼入絕境
açúcar | n | 糖 | m food
aculturação | n | 文化適應 | f event
acumulador | n | 蓄電池 | m device
acurado | adj | 精確
acústica | n | 音響效果 | f quality
acústico | adj | 聲學 | rel
adaga | n | 匕首 | f weapon 把
adega | n | 酒窖 | f building
adentro | adv | 往裏 | place
aderente | n | 加入者 | mf human
aderente | adj | 有黏性
aderir | v | 加入 | intr
aderir | v | 加入 P | prep=a
adiar | v | 推遲
adiar | v | 把 O 推遲到 P | prep=para
adivinhação | n | 占卜 | f action
admissão | n | 錄取 | f action vo
admissão | n | 接納 | f action vo near=proposta,recurso,candidatura,concorrente
adorador | n | 崇拜者 | m human
adornar | v | 裝飾
adorno | n | 飾物 | m concrete 件
adro | n | 教堂前地 | m place
adulterar | v | 篡改
adulterar | v | 在 O 中摻假 | obj=concrete
aeródromo | n | 機場 | m place
aeroespacial | adj | 航空航天 | rel
aeroplano | n | 飛機 | m vehicle 架
afã | n | 熱忱 | m feeling
afazeres | n | 事務 | m action plural
afeminado | adj | 女性化
afirmativo | adj | 肯定
afligir | v | 困擾
afligir-se | v | 憂慮 | intr
aflorar | v | 顯露 | intr
aflorar | v | 略談 | near=tema,questão,assunto
afogamento | n | 遇溺 | m event
afortunado | adj | 幸運
afresco | n | 壁畫 | m art 幅
afrodisíaco | adj | 催情 | rel
afrodisíaco | n | 春藥 | m drug
afrouxar | v | 放鬆
afugentar | v | 趕走
afunilar | v | 收窄
agarrar | v | 抓住
agarrar-se | v | 緊抓 P | prep=a
agarrar-se | v | 抓緊 | intr
agenda | n | 議程 | f document
agenda | n | 日程 | f document near=cheio,ocupado,lotado,pessoal,marcar
agitação | n | 動盪 | f state
agitado | adj | 躁動
agitado | adj | 忙碌 | of=time
agrário | adj | 農業 | rel
agredir | v | 襲擊
agregar | v | 匯集
agroindústria | n | 農產品加工業 | f field
agropecuário | adj | 農牧 | rel
aguar | v | 澆灌
aguçado | adj | 敏銳
aguçar | v | 激發
agudizar | v | 加劇
agudizar-se | v | 加劇 | intr
agudo | adj | 尖銳
agudo | adj | 急性 | rel of=disease @health
aiatolá | n | 阿亞圖拉 | m human title
ajardinar | v | 綠化
ajuizar | v | 判斷
ajuizar | v | 提起 | @law near=acção,processo,demanda
ajustado | adj | 合適
ajustamento | n | 調整 | m action vo
alabastro | n | 雪花石膏 | m substance
alado | adj | 有翼
álamo | n | 白楊 | m plant 棵
alaranjado | adj | 橙色 | rel
alcaçuz | n | 甘草 | m plant
alcalino | adj | 鹼性 | rel
alçar | v | 舉起
alcoolizado | adj | 醉酒
aleatório | adj | 隨機 | rel
aleatorizar | v | 隨機分配
alecrim | n | 迷迭香 | m plant
alegação | n | 陳述 | f info @law
alegórico | adj | 寓言式 | rel
aleijado | adj | 殘廢
alentejano | adj | 阿連特茹 | rel
alfabetizado | adj | 識字
alfaiataria | n | 裁縫店 | f building 間
Alfama | name | 阿爾法瑪 | place
álgebra | n | 代數 | f field
algébrico | adj | 代數 | rel
algoz | n | 劊子手 | m human
Alicante | name | 阿利坎特 | city
aliciamento | n | 引誘 | m action vo
alimentação | n | 飲食 | f food
alimentador | n | 供料器 | m device
alinhado | adj | 與 P 一致 | prep=com
alistamento | n | 入伍 | m action
aliviar | v | 緩解
alojar | v | 安置
alojar-se | v | 入住 P | prep=em
alojar-se | v | 住宿 | intr
alpendre | n | 門廊 | m room
alqueire | n | 阿爾克雷 | m unit bare
alquimista | n | 煉金術士 | mf human
alternar | v | 交替
altivo | adj | 高傲
alucinante | adj | 令人目眩
alusão | n | 暗示 | f info
alusivo | adj | 有關 P | prep=a
alvirrubro | adj | 紅白色 | rel
alvorecer | n | 黎明 | m day
alvorecer | v | 破曉 | intr
amabilidade | n | 好意 | f quality
amaldiçoar | v | 詛咒
amarrar | v | 綁
amarrar | v | 把 O 綁在 P 上 | prep=a
amarrotado | adj | 皺巴巴
amazona | n | 女騎手 | f human
ambição | n | 抱負 | f feeling
ambientação | n | 場景設定 | f state
ambientar | v | 為 O 設定背景
ambientar | v | 把 O 的背景設在 P | prep=em
ambientar-se | v | 適應環境 | intr
ambiguidade | n | 歧義 | f quality
amedrontar | v | 恐嚇
ameixa | n | 李子 | f food
ameríndio | n | 美洲原住民 | m human
ameríndio | adj | 美洲原住民 | rel
ametista | n | 紫水晶 | f substance 顆
amigável | adj | 友好
amígdala | n | 扁桃體 | f body
amnésia | n | 失憶症 | f disease
amolecer | v | 軟化
amontoar | v | 堆積
amontoar-se | v | 擠在一起 | intr
amoreira | n | 桑樹 | f plant 棵
amplificação | n | 放大 | f action vo
anaconda | n | 森蚺 | f animal 條
analizar | v | 分析
ancoragem | n | 錨固 | f action
andaime | n | 棚架 | m concrete
andaluz | adj | 安達盧西亞 | rel
andamento | n | 進度 | m state
andebol | n | 手球 | m game @sport
andor | n | 聖像轎 | m concrete
anestésico | n | 麻醉藥 | m drug
anestésico | adj | 麻醉 | rel
anestesista | n | 麻醉科醫生 | mf human @health
anexo | n | 附件 | m document 份
anexo | adj | 附設 | rel
anexo | adj | 附於 P | prep=a
anfíbio | n | 兩棲動物 | m animal
anfíbio | adj | 兩棲 | rel
angariação | n | 籌集 | f action vo
angariação | n | 招攬 | f action vo near=cliente,jogador,sócio
angolano | adj | 安哥拉 | rel
angolano | n | 安哥拉人 | m human
angústia | n | 苦惱 | f feeling
angustiar | v | 使 O 苦惱
animado | adj | 興奮
animado | adj | 熱鬧 | of=place+event
animado | adj | 動畫 | rel near=filme,série
anime | n | 動漫 | m art 部
aniversariar | v | 過生日 | intr
anjo | n | 天使 | m human
anoitecer | v | 入夜 | intr
anoitecer | n | 黃昏 | m day
anónimo | adj | 匿名 | rel
anotar | v | 記下
ansiolítico | n | 抗焦慮藥 | m drug @health
ansioso | adj | 焦慮
ansioso | adj | 期待 P | prep=por
ansioso | adj | 渴望 P | prep=para
antagónico | adj | 對立
antagonismo | n | 對立 | m state
antagonista | n | 對手 | mf human
antebraço | n | 前臂 | m body
antecâmara | n | 前廳 | f room
antecedente | n | 先例 | m event
antecedente | adj | 先前 | rel
antecessor | n | 前任 | m human
antecipação | n | 提前 | f action
antecipar | v | 提前
antecipar | v | 預料 | que say
antenupcial | adj | 婚前 | rel @law
anticoagulante | n | 抗凝血劑 | m drug @health
anticoncepcional | n | 避孕藥 | m drug
anticoncepcional | adj | 避孕 | rel
anticristo | n | 敵基督 | m human
antidesportivo | adj | 違反體育精神 | @sport
antifascista | adj | 反法西斯 | rel
antígeno | n | 抗原 | m substance @health
antimatéria | n | 反物質 | f substance @science
antiterrorismo | n | 反恐 | m action
antro | n | 巢穴 | m place
antropológico | adj | 人類學 | rel
anuência | n | 同意 | f action
anunciação | n | 聖母領報 | f event
anunciante | n | 廣告商 | mf org
aorta | n | 主動脈 | f body @health
apaixonante | adj | 引人入勝
apalpar | v | 觸摸
aparar | v | 修剪
aparente | adj | 表面
aparente | adj | 明顯 | near=sem,motivo,razão
aparição | n | 露面 | f event 次
apático | adj | 冷漠
apavorante | adj | 駭人
apedrejamento | n | 石刑 | m action
apedrejar | v | 向 O 擲石
apimentado | adj | 辛辣
apimentar | v | 為 O 增添趣味
aplauso | n | 掌聲 | m action
apneia | n | 呼吸暫停 | f disease @health
apontador | n | 筆刨 | m tool
aposentadoria | n | 退休 | f state
apossar-se | v | 佔據 P | prep=de
apossar-se | v | 佔據 | intr
apostasia | n | 叛教 | f action
apreciação | n | 審議 | f action vo
apreço | n | 讚賞 | m feeling
apreender | v | 扣押
apresentador | n | 主持人 | m human
aprisionamento | n | 囚禁 | m action vo
aprofundamento | n | 深化 | m action vo
apropriado | adj | 適當
apropriado | adj | 適合 P | prep=para
apropriar | v | 佔用
apropriar-se | v | 把 P 據為己有 | prep=de
apropriar-se | v | 侵佔 | intr
aquartelado | adj | 駐紮
aquecimento | n | 加熱 | m action
aquecimento | n | 暖化 | m event near=global,planeta,clima
aquecimento | n | 熱身 | m action @sport near=treino,jogo,exercício
aqueduto | n | 輸水道 | m building 條
aquicultura | n | 水產養殖 | f field
aranha | n | 蜘蛛 | f animal 隻
araucária | n | 南洋杉 | f plant 棵
arável | adj | 可耕 | rel
arbitragem | n | 仲裁 | f action @law
arbitragem | n | 裁判工作 | f action @sport near=jogo,futebol,pênalti,campeonato
arbitrar | v | 仲裁
arbitrar | v | 裁定給予 | obj=money @law
arbitrar | v | 執法 | obj=game+event @sport
arborizar | v | 綠化
arcanjo | n | 總領天使 | m human
arcano | n | 奧秘 | m abstract
arcano | adj | 神秘
ardil | n | 詭計 | m method
arenque | n | 鯡魚 | m animal 條
Argel | name | 阿爾及爾 | city
argumentador | n | 辯論者 | m human
argumentativo | adj | 論證 | rel
ária | n | 詠嘆調 | f art 首
arianismo | n | 亞流主義 | m system
arisco | adj | 怕生
aristocrático | adj | 貴族 | rel
aristotélico | adj | 亞里士多德 | rel
aritmético | adj | 算術 | rel
armada | n | 艦隊 | f org 支
armador | n | 船東 | m human
armistício | n | 停戰協定 | m document
aromático | adj | 芳香
arquitectar | v | 策劃
arquivista | n | 檔案管理員 | mf human
arquivístico | adj | 檔案 | rel
arraia | n | 魟魚 | f animal 條
arrais | n | 船長 | m human pl=arrais
arrancar | v | 拔掉
arrancar | v | 啟動 | intr
arranhão | n | 抓痕 | m concrete 道
arranjador | n | 編曲家 | m human
arranjar | v | 找到
arranjar | v | 修理 | obj=device+vehicle
arrasado | adj | 悲痛欲絕
arrasar | v | 摧毀
arrebatador | adj | 動人心魄
arredio | adj | 孤僻
arregaçar | v | 捲起
arrepiante | adj | 令人毛骨悚然
arrojar | v | 拋擲
arrojo | n | 膽識 | m quality
arroto | n | 飽嗝 | m event
arruaceiro | n | 滋事者 | m human
artefacto | n | 器物 | m concrete 件
artesiano | adj | 自流 | rel
articular | v | 協調
articular | adj | 關節 | rel
articular-se | v | 與 P 配合 | prep=com
articular-se | v | 互相配合 | intr
artifício | n | 手段 | m method
asa | n | 翅膀 | f body 隻
asa | n | 機翼 | f concrete near=avião,aeronave
ascético | adj | 苦行 | rel
asilo | n | 庇護 | m right
asilo | n | 安老院 | m building 間 near=idoso,velho
asno | n | 驢 | m animal 頭
aspas | n | 引號 | f text plural
assaltante | n | 劫匪 | mf human
assaltar | v | 搶劫
assertivo | adj | 果斷
assessor | n | 顧問 | m human title
assimetria | n | 不對稱 | f quality
assinalar | v | 標示
assinalar | v | 指出 | que say
assinalar | v | 紀念 | near=aniversário,dia,data,centenário
assíncrono | adj | 非同步 | rel @tech
assintomático | adj | 無症狀 | rel @health
assistemático | adj | 不成系統
assistencial | adj | 救助 | rel
assobiar | v | 吹口哨 | intr
assombro | n | 驚嘆 | m feeling
assoprar | v | 吹
assustar | v | 嚇壞
assustar-se | v | 受驚 | intr
asteca | adj | 阿茲特克 | rel
asteca | n | 阿茲特克人 | mf human
asterisco | n | 星號 | m text
astrologia | n | 占星術 | f field
astronauta | n | 太空人 | mf human @science
astrónomo | n | 天文學家 | m human @science
atacadista | n | 批發商 | mf org
atacadista | adj | 批發 | rel
atempado | adj | 及時
ateniense | adj | 雅典 | rel
ateniense | n | 雅典人 | mf human
atento | adj | 專注
atento | adj | 留意 P | prep=a
atenuação | n | 減輕 | f action vo
aterragem | n | 降落 | f event
aterrar | v | 降落 | intr
aterro | n | 填海區 | m place
aterro | n | 堆填區 | m place near=lixo,resíduo,sanitário
aterrorizante | adj | 恐怖
ático | n | 閣樓 | m room
atinar | v | 弄明白
atinar | v | 想出 P | prep=com
atlético | adj | 健壯
atordoado | adj | 暈頭轉向
atordoar | v | 使 O 暈眩
atrapalhado | adj | 手忙腳亂
atrapalhar | v | 妨礙
atrasado | adj | 遲到
atrasado | adj | 落後 | of=place
atrasado | adj | 逾期 | rel of=money
atrasado | adj | 延誤 | of=vehicle+event+action
atrasar | v | 延誤
atrasar-se | v | 遲到 | intr
atrelado | n | 拖車 | m vehicle 輛
atrelado | adj | 與 P 掛鈎 | prep=a
atributo | n | 屬性 | m quality
atritar | v | 摩擦
atropelamento | n | 撞人事故 | m event 宗
atulhado | adj | 塞滿 P | prep=de
audível | adj | 聽得見
auge | n | 巔峰 | m state
áureo | adj | 黃金 | rel
auréola | n | 光環 | f concrete
auscultar | v | 聽取
auscultar | v | 諮詢 | obj=agent
autenticidade | n | 真實性 | f quality
autista | adj | 患自閉症
autista | n | 自閉症患者 | mf human
autodefesa | n | 自衛 | f action
autogestão | n | 自主管理 | f system
autoria | n | 作者身份 | f abstract
auxiliador | n | 協助者 | m human
auxílio | n | 援助 | m action
avivamento | n | 復興 | m event
avivar | v | 喚起
avizinhar-se | v | 臨近 | intr
avo | n | 仙 | m currency bare
axila | n | 腋下 | f body
azar | n | 厄運 | m state
azenha | n | 水磨坊 | f building 座
babado | n | 荷葉邊 | m clothing
bacalhau | n | 馬介休 | m food
baço | n | 脾臟 | m body
baço | adj | 暗淡
bactéria | n | 細菌 | f animal 種 @health
badalado | adj | 熱門
bafio | n | 霉味 | m quality 股
bagageira | n | 車尾箱 | f container
bago | n | 果粒 | m food 顆
bagunçado | adj | 凌亂
baioneta | n | 刺刀 | f weapon 把
baixada | n | 低地 | f nature
bajulador | n | 馬屁精 | m human
balancear | v | 平衡
balão | n | 氣球 | m concrete
baldio | adj | 荒廢
baldio | n | 荒地 | m place 塊
balnear | adj | 海浴 | rel
banalizar | v | 使 O 變得平常
bananal | n | 香蕉園 | m place
bananeira | n | 香蕉樹 | f plant 棵
banca | n | 銀行業 | f org @finance
banca | n | 攤檔 | f building near=jornal,mercado,fruta,revista,vender
bangalô | n | 平房 | m building 間
baque | n | 打擊 | m event
baqueta | n | 鼓棒 | f tool 根
baralhado | adj | 困惑
barbearia | n | 理髮店 | f building 間
barbudo | adj | 留鬍子
bardo | n | 吟遊詩人 | m human
barganhar | v | 討價還價 | intr
barramento | n | 匯流排 | m device @tech
barrar | v | 阻攔
barrar | v | 塗抹 | near=manteiga,pão
barulheira | n | 吵鬧聲 | f event
basculante | adj | 翻斗 | rel
basebol | n | 棒球 | m game @sport
basilar | adj | 根本 | rel
bastidores | n | 幕後 | m place plural loc=0
basto | adj | 濃密
bastonário | n | 公會會長 | m human title
batuque | n | 鼓樂 | m art
bauxita | n | 鋁土礦 | f substance
bêbedo | adj | 喝醉
bêbedo | n | 醉漢 | m human
bebida | n | 飲品 | f drink 杯
beijar | v | 親吻
beijoca | n | 親吻 | f action
benemérito | n | 善長 | m human
berçário | n | 育嬰室 | m room
berço | n | 搖籃 | m furniture
berimbau | n | 撥鈴波琴 | m instrument
berma | n | 路肩 | f road
berro | n | 喊叫 | m action
besouro | n | 甲蟲 | m animal 隻
bestial | adj | 棒極
bibliografia | n | 參考書目 | f document
bicolor | adj | 雙色 | rel
bicudo | adj | 棘手
bifurcação | n | 分岔口 | f road
biga | n | 雙馬戰車 | f vehicle 輛
bijuteria | n | 人造首飾 | f clothing 件
bilateral | adj | 雙邊 | rel
bilhar | n | 桌球 | m game
biliar | adj | 膽 | rel @health
bimestral | adj | 每兩個月一次
biodiversidade | n | 生物多樣性 | f quality
biofísico | adj | 生物物理 | rel @science
biológico | adj | 生物 | rel
biológico | adj | 親生 | rel near=pai,mãe,filho
biombo | n | 屏風 | m furniture 扇
biométrico | adj | 生物識別 | rel
biópsia | n | 活組織檢查 | f action @health
bipartidarismo | n | 兩黨制 | m system @politics
birra | n | 鬧脾氣 | f action
bisbilhotar | v | 窺探
biscate | n | 散工 | m action 份
bispo | n | 主教 | m human title
bissexualidade | n | 雙性戀 | f state
bisturi | n | 手術刀 | m tool 把
blefar | v | 虛張聲勢 | intr
bobear | v | 大意 | intr
bocal | n | 噴嘴 | m device
boçal | adj | 粗俗
boicote | n | 抵制 | m action vo
bolanha | n | 水稻田 | f place
bolão | n | 合資投注 | m game @gaming
bolchevique | adj | 布爾什維克 | rel
bolchevique | n | 布爾什維克 | mf human
bolero | n | 波麗露舞曲 | m art 首
bolha | n | 氣泡 | f concrete
bolha | n | 泡沫 | f state near=imobiliário,mercado,financeiro,especulativo
bolor | n | 霉菌 | m substance
bolota | n | 橡子 | f plant 顆
bolso | n | 口袋 | m container
bombordo | n | 左舷 | m place
bondade | n | 善良 | f quality
bondoso | adj | 善良
bonecreiro | n | 木偶藝人 | m human
bonificar | v | 補貼
bonsai | n | 盆景 | m plant 盆
borbulhar | v | 冒泡 | intr
bordejar | v | 沿 O 延伸
boreal | adj | 北方 | rel
Borgonha | name | 勃艮第 | place
borracha | n | 橡膠 | f substance
borracha | n | 橡皮擦 | f tool 塊 near=lápis,apagar,caneta
borracho | n | 雛鴿 | m animal 隻
borrado | adj | 模糊
borrão | n | 污跡 | m concrete
botar | v | 放
botar | v | 把 O 放在 P | prep=em
boticário | n | 藥劑師 | m human
boxeador | n | 拳擊手 | m human @sport
braçal | adj | 體力 | rel
brasiliense | adj | 巴西利亞 | rel
briga | n | 爭吵 | f event 場
brigada | n | 旅 | f org
brigada | n | 大隊 | f org near=polícia,trânsito,incêndio,fiscalização
brilhantismo | n | 才華 | m quality
brilho | n | 光澤 | m quality
brincalhão | adj | 愛開玩笑
brio | n | 自尊 | m feeling
broche | n | 胸針 | m clothing 枚
brócolis | n | 西蘭花 | m food pl=brócolis
bronco | adj | 粗笨
brônquio | n | 支氣管 | m body @health
bronzeado | adj | 曬黑
bronzeado | n | 古銅膚色 | m quality
bronzeamento | n | 美黑 | m action
bruma | n | 薄霧 | f nature
brutal | adj | 殘暴
bueiro | n | 下水道口 | m concrete
bufo | n | 告密者 | m human
bulbo | n | 鱗莖 | m plant
buldogue | n | 鬥牛犬 | m animal 隻
burburinho | n | 喧嘩 | m event 陣
burlesco | adj | 滑稽
burocrata | n | 官僚 | mf human
buscador | n | 搜尋引擎 | m system @tech
cabaça | n | 葫蘆 | f plant
Cabinda | name | 卡賓達 | place
caçamba | n | 車斗 | f container
caçar | v | 獵捕
caçar | v | 打獵 | intr
cacaueiro | n | 可可樹 | m plant 棵
cachear | v | 使 O 捲曲
cachimbo | n | 煙斗 | m tool
cacilheiro | n | 渡輪 | m vehicle 艘
cadarço | n | 鞋帶 | m clothing 條
cadente | adj | 墜落
cafajeste | n | 無賴 | m human
cafeeiro | n | 咖啡樹 | m plant 棵
cafeeiro | adj | 咖啡 | rel
cais | n | 碼頭 | m place
cajado | n | 手杖 | m tool 根
cajueiro | n | 腰果樹 | m plant 棵
calabouço | n | 地牢 | m room
calabrês | adj | 卡拉布里亞 | rel
calafrio | n | 寒顫 | m feeling 陣
calão | n | 俚語 | m language
calça | n | 褲子 | f clothing 條
calculadora | n | 計算機 | f device 部
caleidoscópio | n | 萬花筒 | m device
calma | n | 冷靜 | f state
calmante | n | 鎮靜劑 | m drug
calota | n | 輪轂蓋 | f concrete
calota | n | 冰蓋 | f nature near=polar,gelo,glacial
calote | n | 賴賬 | m action
camada | n | 層 | f concrete group
camada | n | 階層 | f abstract near=social,população,sociedade
camaleão | n | 變色龍 | m animal 隻
camarada | n | 同志 | mf human title
cambial | adj | 外匯 | rel @finance
cambiar | v | 兌換
câmbio | n | 匯兌 | m money @finance
camélia | n | 山茶花 | f plant 朵
camelídeo | n | 駱駝科動物 | m animal
caminhada | n | 步行 | f action
campanário | n | 鐘樓 | m building 座
campestre | adj | 鄉村 | rel
campino | n | 牧牛人 | m human
camponês | n | 農民 | m human
camuflagem | n | 偽裝 | f action
cana | n | 甘蔗 | f plant 根
cancerização | n | 癌變 | f event @health
cancioneiro | n | 歌集 | m book 本
candeeiro | n | 燈 | m device 盞
candeia | n | 油燈 | f device 盞
candidatar | v | 提名
candidatar-se | v | 參選 | intr
candidatar-se | v | 申請 P | prep=a
candidatar-se | v | 競選 P | prep=a near=presidente,presidência,eleição,deputado,prefeito
cangaceiro | n | 土匪 | m human
cangaço | n | 盜匪活動 | m action
cânhamo | n | 大麻 | m plant
cânone | n | 準則 | m system
cansaço | n | 疲勞 | m feeling
cantador | n | 民間歌手 | m human
canudo | n | 吸管 | m tool 根
cânula | n | 插管 | f tool 根 @health
capela | n | 小教堂 | f building 座
capelão | n | 隨行神父 | m human pl=capelães
capim | n | 草 | m plant
capitalismo | n | 資本主義 | m system
capitania | n | 港務局 | f org
capitania | n | 都督轄區 | f place near=hereditário,donatário,colonial,século
capitólio | n | 國會大廈 | m building
capitulação | n | 投降 | f action
capô | n | 引擎蓋 | m concrete
capote | n | 大衣 | m clothing 件
Capricórnio | name | 摩羯座 | abstract
caprino | adj | 山羊 | rel
captador | n | 拾音器 | m device
capuchinho | n | 嘉布遣會修士 | m human
caqui | n | 柿子 | m food
caqui | adj | 卡其色 | rel
caractere | n | 字符 | m text
caracterizar | v | 描述
caracterizar-se | v | 以 P 為特徵 | prep=por state
caracterizar-se | v | 具有特徵 | intr
caraíba | adj | 加勒比 | rel
carapaça | n | 甲殼 | f body
caratê | n | 空手道 | m game @sport
carbonato | n | 碳酸鹽 | m substance
carboneto | n | 碳化物 | m substance
carburador | n | 化油器 | m device
carcereiro | n | 獄卒 | m human
cardiologista | n | 心臟科醫生 | mf human @health
cardume | n | 魚群 | m animal
carência | n | 缺乏 | f state vo
careta | n | 鬼臉 | f action
cargueiro | n | 貨輪 | m vehicle 艘
caricatura | n | 諷刺漫畫 | f art 幅
caridade | n | 慈善 | f action
caridoso | adj | 樂善好施
carimbar | v | 在 O 上蓋章
carimbo | n | 印章 | m tool 枚
carmelita | adj | 加爾默羅會 | rel
carnaúba | n | 巴西棕櫚 | f plant
carnê | n | 繳款簿 | m document 本
carpir | v | 哀悼
carrão | n | 豪車 | m vehicle 輛
carretel | n | 線軸 | m tool
carrossel | n | 旋轉木馬 | m device
cartilagem | n | 軟骨 | f body
cartográfico | adj | 製圖 | rel
cartum | n | 漫畫 | m art 幅
carvalho | n | 橡樹 | m plant 棵
carvão | n | 煤 | m substance
casaco | n | 外套 | m clothing 件
cascalho | n | 碎石 | m substance
caseiro | adj | 自製 | rel
caserna | n | 營房 | f building
castelhano | adj | 卡斯蒂利亞 | rel
castelhano | n | 西班牙語 | m language
castigo | n | 懲罰 | m action
catador | n | 拾荒者 | m human
catalisar | v | 催化
catálogo | n | 目錄 | m document 份
catapultar | v | 使 O 躍升
catapultar | v | 把 O 推上 P | prep=para
catarral | adj | 卡他性 | rel @health
catarse | n | 宣洩 | f event
cátedra | n | 教席 | f abstract @education
catedral | n | 主教座堂 | f building 座
catedrático | n | 講座教授 | m human @education
categorização | n | 分類 | f action
categorizar | v | 把 O 分類
catequese | n | 教理講授 | f action
caucasiano | adj | 高加索 | rel
caucasiano | n | 白種人 | m human
cáustico | adj | 尖刻
cáustico | adj | 腐蝕性 | rel of=substance
cavanhaque | n | 山羊鬍子 | m body
Caxemira | name | 克什米爾 | place
caxemira | n | 羊絨 | f substance
caxumba | n | 腮腺炎 | f disease @health
cefaleia | n | 頭痛 | f disease @health
celibato | n | 獨身 | m state
cemitério | n | 墳場 | m place
cenográfico | adj | 佈景 | rel
censo | n | 人口普查 | m action 次
censurável | adj | 應受譴責
centígrado | adj | 攝氏 | rel
centímetro | n | 厘米 | m unit bare
centurião | n | 百夫長 | m human
céptico | adj | 持懷疑態度
céptico | n | 懷疑論者 | m human
cerâmica | n | 陶瓷 | f substance
cercado | n | 圍欄 | m concrete
cercar | v | 包圍
cerejeira | n | 櫻桃樹 | f plant 棵
cerimónia | n | 儀式 | f event 場 loc=上
cervical | adj | 頸椎 | rel @health
cesárea | n | 剖腹產 | f action @health
cessante | adj | 離任 | rel
cetim | n | 緞 | m substance
cetona | n | 酮 | f substance
chacal | n | 胡狼 | m animal 隻
chacoalhar | v | 搖晃
chancelar | v | 認可
chantagear | v | 勒索
chantagista | n | 勒索者 | mf human
chapeleiro | n | 製帽匠 | m human
charada | n | 謎語 | f game
charco | n | 水窪 | m nature
chato | adj | 煩人
chato | adj | 無聊 | of=text+art+event
chaveiro | n | 鑰匙扣 | m concrete
chefão | n | 頭目 | m human
chiar | v | 吱吱作響 | intr
chilique | n | 歇斯底里 | m event
choroso | adj | 含淚
chuchu | n | 佛手瓜 | m food
chulé | n | 腳臭 | m quality
chupão | n | 吻痕 | m body
churrasco | n | 燒烤 | m food
churro | n | 西班牙油條 | m food 根
ciano | n | 青色 | m quality
cianose | n | 發紺 | f disease @health
cicatrizar | v | 癒合 | intr
cíclico | adj | 週期性 | rel
cigarra | n | 蟬 | f animal 隻
cilindrada | n | 汽缸容積 | f amount
cilíndrico | adj | 圓柱形 | rel
cimento | n | 水泥 | m substance
cindir | v | 分立
cineasta | n | 電影導演 | mf human
cinéfilo | n | 影迷 | m human
cingir | v | 環繞
cingir-se | v | 僅限於 P | prep=a state
cingir-se | v | 受限 | intr
cintura | n | 腰部 | f body
cinzento | adj | 灰色 | rel
circulante | adj | 流通 | rel
circulante | adj | 流動 | rel @finance near=activo,passivo,capital
circulatório | adj | 循環 | rel @health
circunstancial | adj | 視乎情況
circunstancial | adj | 間接 | rel near=prova,evidência
círio | n | 大蠟燭 | m concrete 支
cístico | adj | 囊性 | rel @health
citadino | adj | 城市 | rel
citoplasma | n | 細胞質 | m body @science
cítrico | adj | 柑橘類 | rel
clã | n | 氏族 | m org
clarificação | n | 澄清 | f action vo
clarificar | v | 澄清 | que
clarinete | n | 單簧管 | m instrument 支
classificador | n | 分類器 | m device
climático | adj | 氣候 | rel
clitóris | n | 陰蒂 | m body
clonar | v | 複製
clorídrico | adj | 鹽酸 | rel
clorofila | n | 葉綠素 | f substance
coabitação | n | 同居 | f state
coagir | v | 脅迫
coagir | v | 脅迫 O P | prep=a
coagulação | n | 凝血 | f event @health
coalhado | adj | 凝結
coar | v | 過濾
cobalto | n | 鈷 | m substance
cobardia | n | 懦弱 | f quality
cocar | n | 羽冠 | m clothing 頂
cochilar | v | 打瞌睡 | intr
codificador | n | 編碼器 | m device @tech
coesão | n | 凝聚力 | f quality
coevoluir | v | 共同演化 | intr
coexistente | adj | 並存
cogitação | n | 思考 | f action
cognição | n | 認知 | f abstract
coibir | v | 遏止
coibir-se | v | 避免 P | prep=de
coibir-se | v | 克制 | intr
coice | n | 後踢 | m action
colaborar | v | 合作 | intr
colaborar | v | 與 P 合作 | prep=com
colaborar | v | 協助 P | prep=em
colagem | n | 拼貼 | f art
colapso | n | 崩潰 | m event
colectável | adj | 可課稅 | rel @finance
coleira | n | 頸圈 | f concrete
colibri | n | 蜂鳥 | m animal 隻
coligação | n | 聯盟 | f org @politics
coligar | v | 聯合
coligar-se | v | 與 P 結盟 | prep=com
coligar-se | v | 結盟 | intr
colírio | n | 眼藥水 | m drug
colisão | n | 碰撞 | f event
colonialista | adj | 殖民主義 | rel
colorido | adj | 色彩繽紛
comemorativo | adj | 紀念 | rel
comensal | n | 食客 | mf human
comercialização | n | 銷售 | f action vo
comestível | adj | 可食用
comício | n | 集會 | m event 場 @politics
comissionado | adj | 委任 | rel
comité | n | 委員會 | m org
cómoda | n | 抽屜櫃 | f furniture
comodoro | n | 海軍准將 | m human title
compactação | n | 壓實 | f action vo
compactação | n | 壓縮 | f action vo @tech near=arquivo,dado,ficheiro
companheirismo | n | 情誼 | m feeling
comparativo | adj | 比較 | rel
comparsa | n | 同夥 | mf human
compáscuo | n | 共同放牧權 | m right @law
compêndio | n | 綱要 | m book 本
compensar | v | 彌補
compensar | v | 補償 | obj=human
compensar | v | 划算 | intr state
complacente | adj | 縱容
complementação | n | 補充 | f action vo
complementar | adj | 補充 | rel
complementar | v | 補充
complemento | n | 補充 | m abstract
complicar | v | 使 O 複雜化
complicar-se | v | 變得複雜 | intr
comporta | n | 水閘 | f building 道
comportado | adj | 規矩
comportar | v | 包含 | state
comportar-se | v | 表現 | intr
compósito | adj | 複合 | rel
compósito | n | 複合材料 | m substance
compota | n | 果醬 | f food
compressa | n | 敷布 | f tool 塊
comprido | adj | 長
comprovante | n | 憑證 | m document 份
compulsório | adj | 強制 | rel
comunal | adj | 公有 | rel
concebível | adj | 可以想像
conceituar | v | 界定
conciliar | v | 協調
conciliar | v | 兼顧 O 與 P | prep=com
concretização | n | 落實 | f action vo
concretizar | v | 落實
concretizar-se | v | 實現 | intr
condenável | adj | 應受譴責
condensar | v | 濃縮
condensar-se | v | 凝結 | intr
condescendência | n | 遷就 | f feeling
cónego | n | 詠禮司鐸 | m human title
conexo | adj | 相關 | rel
confeitaria | n | 糕餅店 | f building 間
confessionário | n | 告解室 | m room
confiante | adj | 自信
confiante | adj | 對 P 有信心 | prep=em
confiável | adj | 可靠
confidenciar | v | 透露 | que say
confidenciar | v | 向 P 透露 O | prep=a
confidente | n | 知己 | mf human
configurar | v | 設定
configurar | v | 構成 | state @law near=crime,infracção,violação,abuso
confinado | adj | 受困
confinado | adj | 局限於 P | prep=a
conflitualidade | n | 衝突 | f state
conflituoso | adj | 充滿衝突
conformado | adj | 認命
conformar | v | 使 O 符合 P | prep=a
conformar | v | 塑造
conformar-se | v | 接受 P | prep=com
conformar-se | v | 認命 | intr
confraternização | n | 聯歡會 | f event 場
confrontar | v | 對照
confrontar | v | 質問 | obj=human
confrontar-se | v | 面對 P | prep=com
confrontar-se | v | 對峙 | intr
confundir | v | 混淆
confundir | v | 把 O 誤認為 P | prep=com
confundir | v | 使 O 困惑 | obj=human
congregacional | adj | 公理會 | rel
conhaque | n | 干邑 | m drink 杯
conhecedor | n | 行家 | m human
conhecedor | adj | 熟悉 P | prep=de
conjecturar | v | 推測 | que say
conjugação | n | 結合 | f action vo
conjugação | n | 變位 | f system near=verbo,verbal
conjugal | adj | 夫妻 | rel
conjunção | n | 連詞 | f text
conjunção | n | 結合 | f state near=factor,esforço,circunstância
conjuntivite | n | 結膜炎 | f disease @health
consensual | adj | 雙方同意
consequencial | adj | 衍生 | rel
consequente | adj | 隨之而來
consertar | v | 修理
conservatório | n | 音樂學院 | m org 所
consideração | n | 考慮 | f action
consistente | adj | 一致
consistente | adj | 與 P 一致 | prep=com
consoante | n | 輔音 | f text
consócio | n | 合夥人 | m human
consonância | n | 一致 | f state
constância | n | 恆心 | f quality
constância | n | 存續期 | f period @law near=matrimónio,casamento
constatar | v | 發現 | que
constipação | n | 感冒 | f disease
constipação | n | 便秘 | f disease near=intestinal,intestino,diarreia,fibra
consubstanciar | v | 構成 | state
consubstanciar-se | v | 體現為 P | prep=em state
consubstanciar-se | v | 體現 | intr
consular | adj | 領事 | rel
consultório | n | 診所 | m building 間 @health
consumível | n | 消耗品 | m concrete
consumível | adj | 可消耗
contagiante | adj | 有感染力
contaminação | n | 污染 | f event
contêiner | n | 貨櫃 | m container
contentor | n | 貨櫃 | m container
contentor | n | 垃圾箱 | m container near=lixo,resíduo,reciclagem
contiguidade | n | 毗鄰 | f state
continência | n | 敬禮 | f action
continuação | n | 延續 | f action vo
contorcer | v | 扭曲
contorcer-se | v | 扭動 | intr
contornar | v | 繞過
contrabandear | v | 走私
contracapa | n | 封底 | f document loc=上
contracultura | n | 反主流文化 | f system
contradição | n | 矛盾 | f state
contraditório | adj | 矛盾
contraditório | n | 辯論 | m action @law
contramão | n | 逆行方向 | f road
contrapor | v | 反駁 | que say
contrapor | v | 把 O 與 P 對比 | prep=a
contrapor-se | v | 與 P 對立 | prep=a state
contrapor-se | v | 對立 | intr
contundente | adj | 有力
conturbar | v | 擾亂
conversação | n | 會談 | f event
convir | v | 合適 | intr state
convir | v | 宜 | inf state
convir | v | 適合 P | prep=a state
conviva | n | 賓客 | mf human
convocação | n | 召集 | f action vo
coordenador | n | 協調員 | m human title
coorte | n | 隊列 | f abstract
cópula | n | 性交 | f action
coqueiro | n | 椰子樹 | m plant 棵
corcunda | adj | 駝背
corcunda | n | 駝子 | mf human
cordeiro | n | 羔羊 | m animal 隻
coreano | adj | 韓國 | rel
coreano | n | 韓國人 | m human
coreano | n | 韓語 | m language near=falar,língua,traduzir,aprender
coreografia | n | 編舞 | f art
coreto | n | 音樂亭 | m building 座
Corinto | name | 科林斯 | city
cornucópia | n | 豐饒之角 | f concrete
coro | n | 合唱團 | m org
coronário | adj | 冠狀動脈 | rel @health
coronel | n | 上校 | m human title
corporação | n | 企業 | f org 家
corporação | n | 部隊 | f org 支 near=polícia,bombeiro,militar,agente
corporal | adj | 身體 | rel
corporativismo | n | 社團主義 | m system
corporativista | adj | 社團主義 | rel
correctivo | adj | 糾正 | rel
correctivo | n | 遮瑕膏 | m substance
correia | n | 皮帶 | f concrete 條
correlacionado | adj | 相關
correlacionado | adj | 與 P 相關 | prep=com
correlacionar | v | 把 O 聯繫起來
correlacionar | v | 把 O 與 P 聯繫起來 | prep=com
correnteza | n | 水流 | f nature 股
corrupto | adj | 腐敗
corrupto | n | 腐敗分子 | m human
cortante | adj | 鋒利
cortiço | n | 貧民公寓 | m building
cosmos | n | 宇宙 | m nature
cossaco | n | 哥薩克人 | m human
cotidiano | adj | 日常 | rel
cotidiano | n | 日常生活 | m state
coto | n | 殘肢 | m body
cotovia | n | 雲雀 | f animal 隻
coturno | n | 軍靴 | m clothing 雙
couraçado | n | 戰列艦 | m vehicle 艘
coveiro | n | 掘墓人 | m human
covil | n | 巢穴 | m place
cozer | v | 煮
cozimento | n | 烹煮 | m action
cozinhar | v | 烹煮
cozinhar | v | 做飯 | intr
crachá | n | 工作證 | m document 張
cravar | v | 釘入
cravar | v | 把 O 插入 P | prep=em
creatina | n | 肌酸 | f substance
credenciado | adj | 獲認可
credencial | n | 憑證 | f document
credenciamento | n | 資格認證 | m action
cremar | v | 火化
crematório | n | 火葬場 | m building
crepe | n | 可麗餅 | m food
Creta | name | 克里特島 | place
criativo | adj | 有創意
criativo | adj | 創意 | rel near=indústria,economia,cultural
criminalizar | v | 把 O 定為犯罪 | @law
crina | n | 鬃毛 | f body
criptografar | v | 加密 | @tech
crismar | v | 為 O 施堅振
criterioso | adj | 審慎
criticismo | n | 批判主義 | m system
cromossomo | n | 染色體 | m body 條 @science
cronometrar | v | 為 O 計時
crucifixo | n | 十字架 | m concrete
cruel | adj | 殘忍
crustáceo | n | 甲殼類動物 | m animal
cruzador | n | 巡洋艦 | m vehicle 艘
cultivar | v | 種植
cultivar | v | 培養 | obj=abstract
cultivo | n | 種植 | m action vo
cultuar | v | 崇拜
cupão | n | 優惠券 | m document 張
cupão | n | 票息 | m money @finance near=obrigação,juro,taxa
cupido | n | 丘比特 | m human
cura | n | 治癒 | f action vo @health
curandeiro | n | 巫醫 | m human
curar | v | 治癒 | @health
curar-se | v | 痊癒 | intr
curiosidade | n | 好奇心 | f feeling
curtição | n | 樂事 | f event
cuscuz | n | 古斯米 | m food
cutâneo | adj | 皮膚 | rel @health
cutícula | n | 角質層 | f body
cutucar | v | 戳
dama | n | 女士 | f human
danar-se | v | 見鬼去 | intr
dançarino | n | 舞者 | m human
dardo | n | 飛鏢 | m weapon 支
datar | v | 註明 O 的日期
datar | v | 可追溯至 P | prep=de state
debandar | v | 潰散 | intr
débito | n | 欠款 | m money @finance
debochar | v | 嘲笑
debochar | v | 嘲笑 P | prep=de
deboche | n | 嘲弄 | m action
decadente | adj | 衰敗
decair | v | 衰落 | intr
decair | v | 敗訴 | intr @law near=parte,recurso,custas,acção
decapitar | v | 斬下 O 的頭
decência | n | 體面 | f quality
decepcionante | adj | 令人失望
decerto | adv | 想必
decisor | n | 決策者 | m human
declamação | n | 朗誦 | f action vo
declarativo | adj | 宣告 | rel @law
declinação | n | 偏角 | f amount
declinação | n | 變格 | f system near=latim,substantivo,caso,gramática
declive | n | 斜坡 | m nature
decolagem | n | 起飛 | f event
decoro | n | 禮儀 | m quality
decorrência | n | 結果 | f state
decurso | n | 過程 | m period
dedução | n | 扣除 | f action vo
dedução | n | 推論 | f action near=lógico,raciocínio,indução
definhar | v | 衰弱 | intr
deformar | v | 使 O 變形
deformar-se | v | 變形 | intr
defumado | adj | 煙燻 | rel
degenerado | adj | 墮落
degenerar | v | 退化 | intr
degenerar | v | 惡化為 P | prep=em
degolar | v | 割斷 O 的喉嚨
degradação | n | 退化 | f event
degrau | n | 台階 | m concrete 級
degustação | n | 品嚐 | f action vo
delicadeza | n | 細膩 | f quality
delicado | adj | 細膩
delicado | adj | 棘手 | near=situação,questão,assunto,momento,tema
delirante | adj | 瘋狂
democratização | n | 民主化 | f event
demografia | n | 人口學 | f field
demostrar | v | 證明 | que
dendê | n | 油棕 | m plant
depilação | n | 脫毛 | f action
depilar | v | 為 O 脫毛
depoimento | n | 證言 | m info 份 @law
deportar | v | 驅逐 O 出境
deportar | v | 把 O 遣送到 P | prep=para
depositar | v | 存放
depositar | v | 存入 | obj=money
depositar | v | 把 O 存入 P | prep=em
depositar | v | 對 P 寄予 O | prep=em near=confiança,esperança
depreender | v | 推斷 | que
depreender | v | 從 P 推斷 O | prep=de
depressão | n | 抑鬱症 | f disease @health
depressão | n | 蕭條 | f state near=económico,economia,crise
depressão | n | 低氣壓 | f nature near=tropical,tempestade,vento
derivar | v | 衍生
derivar | v | 源自 P | prep=de state
derivativo | n | 衍生工具 | m money @finance
desacato | n | 藐視 | m action
desaconselhável | adj | 不可取
desagravar | v | 減輕
desalentar | v | 使 O 氣餒
desamarrar | v | 解開
desapegar-se | v | 放下 P | prep=de
desapegar-se | v | 放下 | intr
desaprovar | v | 不贊成 | state
desarrumado | adj | 凌亂
desarrumar | v | 弄亂
desastre | n | 災難 | m event 場
descansado | adj | 安心
descarado | adj | 厚顏無恥
descarrilamento | n | 出軌 | m event
descartar | v | 排除
descartar | v | 丟棄 | obj=concrete
descasar | v | 離婚 | intr
descender | v | 是 P 的後裔 | prep=de state
descender | v | 下降 | intr
desclassificação | n | 取消資格 | f action
desclassificar | v | 取消 O 的資格
descobridor | n | 發現者 | m human
descomunal | adj | 巨大無比
desconfiado | adj | 多疑
desconfiado | adj | 懷疑 P | prep=de
descontinuar | v | 停止
descontraído | adj | 輕鬆
descritivo | adj | 描述性 | rel
descritor | n | 描述詞 | m text
descuidado | adj | 粗心
desdém | n | 輕蔑 | m feeling
desdenhar | v | 蔑視
desdenhar | v | 蔑視 P | prep=de
deselegante | adj | 不得體
desembarcar | v | 抵達 | intr
desembarcar | v | 抵達 P | prep=em
desembarcar | v | 卸下 | obj=concrete
desembolsar | v | 支付
desencadear | v | 引發
desencantado | adj | 失望
desencorajar | v | 勸阻
desenlace | n | 結局 | m event
desequilibrado | adj | 失衡
desertificação | n | 荒漠化 | f event
desespero | n | 絕望 | m feeling
desestabilizar | v | 破壞 O 的穩定
desfibrilador | n | 除顫器 | m device 部 @health
desfocado | adj | 模糊
desgastar | v | 磨損
desgovernar-se | v | 失控 | intr
desgoverno | n | 管治失當 | m state
desgraçado | adj | 不幸
desgraçado | n | 混蛋 | m human
desidratação | n | 脫水 | f disease @health
desidratar | v | 使 O 脫水
desidratar | v | 脫水 | intr
desintegração | n | 解體 | f event
desinteressar-se | v | 對 P 失去興趣 | prep=de
desinteressar-se | v | 失去興趣 | intr
desinvestimento | n | 撤資 | m action @finance
desistente | n | 退出者 | mf human
desleixar | v | 疏忽
desleixo | n | 疏忽 | m quality
desligamento | n | 關閉 | m action vo
deslindar | v | 查明
deslizante | adj | 滑動 | rel
deslize | n | 失誤 | m action
deslocação | n | 出行 | f action
deslocação | n | 前往 P | f action prep=a
desmame | n | 斷奶 | m action
desmembrar | v | 分拆
desmistificar | v | 揭開 O 的神秘面紗
desmobilizar | v | 遣散
desmontagem | n | 拆卸 | f action vo
desmontável | adj | 可拆卸
desmotivador | adj | 令人洩氣
desnatar | v | 使 O 脫脂
desnecessário | adj | 不必要
desobedecer | v | 違抗
desobedecer | v | 違抗 P | prep=a
desobediente | adj | 不聽話
desodorante | n | 止汗劑 | m substance
desolar | v | 使 O 悲痛
desonerar | v | 減輕 O 的負擔
desonerar | v | 免除 O 的 P | prep=de
desonesto | adj | 不誠實
desorganizado | adj | 雜亂無章
desorganizar | v | 打亂
desorientação | n | 迷失方向 | f state
desorientado | adj | 不知所措
despacho | n | 批示 | m document 份 @admin
despedaçar | v | 撕碎
despedida | n | 告別 | f event
despedir | v | 解僱
despedir-se | v | 告別 | intr
despedir-se | v | 向 P 告別 | prep=de
despensa | n | 食品儲藏室 | f room
despertar | v | 喚起
despertar | v | 醒來 | intr
despertar | n | 覺醒 | m event
despir | v | 脫下
despir-se | v | 脫衣服 | intr
despolitização | n | 去政治化 | f action
desposório | n | 婚約 | m event
desprazer | n | 不快 | m feeling
desprevenido | adj | 毫無防備
despromoção | n | 降級 | f event
desqualificação | n | 取消資格 | f action
desterro | n | 流放 | m state
destilação | n | 蒸餾 | f action
destilar | v | 蒸餾
destro | adj | 慣用右手
destronar | v | 推翻
desvanecer | v | 消除
desvanecer-se | v | 消散 | intr
desvantagem | n | 劣勢 | f quality
desviar | v | 轉移
desviar | v | 挪用 | obj=money
desviar-se | v | 偏離 P | prep=de
desviar-se | v | 偏離 | intr
desvirtuar | v | 歪曲
detecção | n | 檢測 | f action vo
detestar | v | 討厭 | inf state
detonação | n | 引爆 | f action vo
devassar | v | 窺探
devolução | n | 退還 | f action vo
diabetes | n | 糖尿病 | f disease @health
diabo | n | 魔鬼 | m human
diabólico | adj | 邪惡
diálise | n | 透析 | f action @health
diamante | n | 鑽石 | m substance 顆
diáspora | n | 海外僑民 | f human
didáctica | n | 教學法 | f method @education
dieta | n | 飲食 | f food
difusor | n | 擴散器 | m device
digestão | n | 消化 | f action
digitar | v | 輸入
dignidade | n | 尊嚴 | f quality
dignitário | n | 政要 | m human
dilatador | n | 擴張器 | m device
diluição | n | 稀釋 | f action vo
dimensional | adj | 尺寸 | rel
dimensionar | v | 確定 O 的規模
diminutivo | n | 暱稱 | m text
dinamarquês | adj | 丹麥 | rel
dinamarquês | n | 丹麥人 | m human
dinastia | n | 王朝 | f period
diplomata | n | 外交官 | mf human
dique | n | 堤壩 | m building 道
directiva | n | 指令 | f law 項
direitista | adj | 右翼 | rel @politics
direitista | n | 右翼人士 | mf human @politics
dirigível | n | 飛艇 | m vehicle 艘
discernir | v | 辨別
disciplina | n | 紀律 | f system
disciplina | n | 科目 | f field @education near=curso,aluno,ensino,leccionar,professor,escola
discordar | v | 不同意 | intr state
discordar | v | 不同意 P | prep=de state
discórdia | n | 不和 | f state
discorrer | v | 論述 | intr
discorrer | v | 論述 P | prep=sobre
discrição | n | 謹慎 | f quality
discriminação | n | 歧視 | f action
disfrutar | v | 享受
disfrutar | v | 享受 P | prep=de
disfuncional | adj | 功能失調
dispersão | n | 分散 | f action
dispersar | v | 驅散
dispersar-se | v | 散去 | intr
disponibilidade | n | 可用性 | f quality
disponibilidade | n | 意願 | f feeling near=manifestar,mostrar,demonstrar,colaborar
dissecar | v | 解剖
dissecar | v | 剖析 | obj=abstract+text
dissidência | n | 異見 | f state
dissipar | v | 消除
dissipar-se | v | 消散 | intr
dissonância | n | 不協調 | f state
dissonante | adj | 不協調
dissuadir | v | 勸阻
dissuadir | v | 勸 O 不要 P | prep=de
dissuasão | n | 威懾 | f action
distanciamento | n | 疏離 | m state
distanciar | v | 拉開
distanciar-se | v | 遠離 P | prep=de
distanciar-se | v | 疏遠 | intr
distar | v | 相距 | state
distar | v | 距離 P O | prep=de state
distender | v | 拉伸
distinto | adj | 不同
distinto | adj | 有別於 P | prep=de
distinto | adj | 傑出 | before of=human
distraído | adj | 心不在焉
distúrbio | n | 障礙 | m disease
distúrbio | n | 騷亂 | m event near=rua,polícia,protesto,causar
ditadura | n | 獨裁統治 | f system @politics
dito | adj | 所謂 | pre
ditoso | adj | 幸福
diurético | n | 利尿劑 | m drug
diurético | adj | 利尿 | rel
diversificação | n | 多元化 | f action
dobrada | n | 燉牛肚 | f food
dobrar | v | 摺疊
dobrar | v | 翻倍 | intr
dobrar | v | 使 O 翻倍 | obj=amount+money
dobrar | v | 彎曲 | obj=body
dobrável | adj | 可摺疊
doentio | adj | 病態
doloroso | adj | 痛苦
dominador | adj | 專橫
domingueiro | adj | 星期日 | rel
dominical | adj | 星期日 | rel
donativo | n | 捐款 | m money 筆
doninha | n | 鼬鼠 | f animal 隻
dopar | v | 給 O 下藥
dopar-se | v | 服用禁藥 | intr
dorminhoco | adj | 貪睡
dorso | n | 背部 | m body
dourada | n | 金頭鯛 | f animal 條
douto | adj | 博學
doutor | n | 博士 | m human title
doutor | n | 醫生 | m human title near=doente,hospital,dor,consulta,paciente,remédio
doutorado | n | 博士學位 | m field @education
doutorado | adj | 擁有 P 博士學位 | prep=em
doutorar-se | v | 取得博士學位 | intr @education
dracena | n | 龍血樹 | f plant 棵
dramático | adj | 戲劇性
dramatizar | v | 誇大
dramaturgia | n | 戲劇創作 | f art
dramaturgo | n | 劇作家 | m human
drenar | v | 排乾
dreno | n | 引流管 | m tool 根
dúbio | adj | 含糊
duche | n | 淋浴 | m action
duplicar | v | 使 O 翻倍
duplicar | v | 翻倍 | intr
duque | n | 公爵 | m human title
duquesa | n | 公爵夫人 | f human title
duradouro | adj | 持久
duvidoso | adj | 可疑
ébano | n | 烏木 | m substance
ebulição | n | 沸騰 | f state
eco | n | 迴響 | m event
economizar | v | 節省
ecossistema | n | 生態系統 | m system
ecrã | n | 屏幕 | m device loc=上
editoração | n | 編輯排版 | f action
editorial | adj | 編輯 | rel
editorial | n | 社論 | m text 篇
efígie | n | 肖像 | f art
égide | n | 庇護 | f state
egípcio | adj | 埃及 | rel
egípcio | n | 埃及人 | m human
egocêntrico | adj | 自我中心
egocentrismo | n | 自我中心 | m quality
eira | n | 曬穀場 | f place
eirado | n | 露台 | m room
eixo | n | 軸線 | m abstract 條
ejectar | v | 彈出
elasticidade | n | 彈性 | f quality
electrificado | adj | 電氣化 | rel
electrocutar | v | 電死
electromagnético | adj | 電磁 | rel @science
electrotecnia | n | 電工技術 | f field
elegibilidade | n | 被選資格 | f right
eliminação | n | 消除 | f action vo
eliminação | n | 淘汰 | f event @sport near=copa,campeonato,equipa,time
elmo | n | 頭盔 | m clothing 頂
elucidação | n | 闡明 | f action vo
emancipar | v | 解放
emancipar | v | 解除 O 的親權 | @law near=menor,casamento
emaranhar | v | 纏結
embaçado | adj | 模糊
embaçar | v | 使 O 模糊
embaraço | n | 尷尬 | m feeling
embaraçoso | adj | 令人尷尬
embarcar | v | 出發 | intr
embarcar | v | 登上 P | prep=em
embarcar | v | 啟程前往 P | prep=para
embebedar | v | 灌醉
embebedar-se | v | 喝醉 | intr
embelezar | v | 美化
embolia | n | 栓塞 | f disease @health
emboscar | v | 伏擊
embrulho | n | 包裹 | m container
embuste | n | 騙局 | m action 場
emergir | v | 浮現 | intr
emissário | n | 使者 | m human
emocional | adj | 情感 | rel
emoliente | n | 潤膚劑 | m drug
empacotar | v | 包裝
empapado | adj | 濕透
empatado | adj | 打成平手
empático | adj | 有同理心
empenho | n | 努力 | m action
empinar | v | 豎起
empinar | v | 放 | near=pipa,papagaio
empobrecer | v | 使 O 貧困
empobrecer | v | 變窮 | intr
empoeirado | adj | 佈滿灰塵
empolgante | adj | 激動人心
empregabilidade | n | 就業能力 | f quality
emprestado | adj | 借來
empunhar | v | 手持
empurrão | n | 推撞 | m action
emulação | n | 模擬 | f action vo
emulador | n | 模擬器 | m system @tech
encabeçar | v | 領導
encanar | v | 用管道輸送
encantamento | n | 陶醉 | m feeling
encarcerar | v | 監禁
encarregar | v | 委託
encarregar | v | 委託 O P | prep=de
encarregar-se | v | 負責 P | prep=de state
encarregar-se | v | 負責 | intr
encarte | n | 插頁 | m document 張
encefálico | adj | 腦 | rel @health
encenador | n | 舞台導演 | m human
encerramento | n | 關閉 | m action vo
encerramento | n | 閉幕 | m event near=cerimónia,sessão,festival,discurso
encher | v | 填滿
encher | v | 用 P 裝滿 O | prep=de
encher-se | v | 充滿 P | prep=de
encher-se | v | 充滿 | intr
enchimento | n | 填充 | m action vo
enclave | n | 飛地 | m place 塊
encobrimento | n | 掩蓋 | m action vo
encorpar | v | 使 O 更濃厚
encriptar | v | 加密 | @tech
endemia | n | 地方病 | f disease @health
endemicidade | n | 地方流行性 | f quality @health
endémico | adj | 特有
endémico | adj | 地方性 | rel of=disease
endereçamento | n | 尋址 | m action @tech
endireitar | v | 弄直
endireitar-se | v | 挺直身子 | intr
endividado | adj | 負債
endocrinologia | n | 內分泌科 | f field @health
endógeno | adj | 內源性 | rel
endoscopia | n | 內窺鏡檢查 | f action @health
endurecimento | n | 硬化 | m event
endurecimento | n | 收緊 | m action vo near=lei,regra,medida,política,pena
enérgico | adj | 有力
energizar | v | 為 O 注入活力
enfadonho | adj | 乏味
ênfase | n | 重點 | f abstract
enfático | adj | 斬釘截鐵
enfatizar | v | 強調 | que say
enfeite | n | 裝飾品 | m concrete 件
enfermar | v | 存在 P | prep=de state @law
enfermar | v | 患病 | intr
enfiar | v | 塞
enfiar | v | 把 O 塞進 P | prep=em
enforcamento | n | 絞刑 | m action
enfraquecer | v | 削弱
enfraquecer | v | 減弱 | intr
engajamento | n | 參與 | m action
enganar | v | 欺騙
enganar-se | v | 弄錯 | intr
engano | n | 錯誤 | m action
engarrafar | v | 把 O 裝瓶
engatinhar | v | 爬行 | intr
engendrar | v | 策劃
engenhoso | adj | 巧妙
englobar | v | 涵蓋 | state
engodo | n | 誘餌 | m abstract
engrenagem | n | 齒輪 | f device
engrossar | v | 壯大
engrossar | v | 變稠 | intr
enigmático | adj | 神秘
enricar | v | 致富 | intr
enriquecer | v | 豐富
enriquecer | v | 致富 | intr
ensanguentado | adj | 血跡斑斑
ensopado | adj | 濕透
ensopado | n | 燉菜 | m food 道
enteada | n | 繼女 | f human
enteado | n | 繼子 | m human
entediar | v | 使 O 厭煩
entérico | adj | 腸道 | rel @health
enterrar | v | 埋葬
entoar | v | 吟唱
entornar | v | 打翻
entorpecente | n | 毒品 | m drug
entranhar-se | v | 深入 P | prep=em
entranhar-se | v | 滲入 | intr
entranhas | n | 內臟 | f body plural
entregador | n | 送貨員 | m human
entreposto | n | 貨棧 | m building
entrever | v | 隱約看見
entrevistador | n | 訪問員 | m human
entrevistar | v | 訪問
entristecer | v | 使 O 難過
enunciador | n | 陳述者 | m human
envidar | v | 付出
enviesado | adj | 有偏差
enxaqueca | n | 偏頭痛 | f disease @health
enxergar | v | 看見
enxerto | n | 移植物 | m body @health
enxerto | n | 嫁接 | m action near=planta,árvore,videira
enxurrada | n | 洪流 | f nature 股
enzima | n | 酶 | f substance 種 @science
épica | n | 史詩 | f art
epidemiologista | n | 流行病學家 | mf human @health
epiderme | n | 表皮 | f body
epílogo | n | 尾聲 | m text
epistemologia | n | 認識論 | f field
epistemológico | adj | 認識論 | rel
epizoótico | adj | 動物流行病 | rel
equilíbrio | n | 平衡 | m state
equipado | adj | 配備 P | prep=com
equipar | v | 裝備
equipar | v | 為 O 配備 P | prep=com
equiparação | n | 等同 | f action
equiparável | adj | 可比擬
equiparável | adj | 可與 P 相比 | prep=a
equitação | n | 馬術 | f game @sport
equivaler | v | 相當 | intr state
equivaler | v | 相當於 P | prep=a state
erradicação | n | 根除 | f action vo
errático | adj | 飄忽不定
erudição | n | 學識 | f quality
esbanjamento | n | 揮霍 | m action vo
esbelto | adj | 苗條
esboroar | v | 弄碎
esboroar-se | v | 崩塌 | intr
escalador | n | 攀登者 | m human
escaldante | adj | 灼熱
escamar | v | 刮去 O 的鱗
escamoso | adj | 鱗狀 | rel
escamudo | n | 青鱈 | m animal 條
escancarar | v | 敞開
escanear | v | 掃描
escapamento | n | 排氣管 | m device
escapatória | n | 出路 | f method
escárnio | n | 嘲笑 | m action
escasso | adj | 稀少
escavadeira | n | 挖掘機 | f vehicle 台
esclarecedor | adj | 有啟發性
esclarecimento | n | 解釋 | m info
escoar | v | 排走
escoar | v | 銷出 | near=produção,produto,mercadoria,safra
escoar-se | v | 流走 | intr
escolástico | adj | 經院 | rel
escoliose | n | 脊柱側彎 | f disease @health
escolta | n | 護送 | f action vo
esconderijo | n | 藏身處 | m place
escorregador | n | 滑梯 | m device
escova | n | 刷子 | f tool 把
escravagista | adj | 蓄奴 | rel
escravidão | n | 奴隸制 | f system
escriturário | n | 文員 | m human
escroto | n | 陰囊 | m body
escrupuloso | adj | 一絲不苟
escultural | adj | 雕塑般
escusar | v | 免除
escusar | v | 不必 P | prep=de state
escusar-se | v | 拒絕 P | prep=a
escusar-se | v | 推辭 | intr
esfera | n | 領域 | f field
esfera | n | 球體 | f concrete near=raio,diâmetro,metal,cubo
esfíncter | n | 括約肌 | m body
esfomeado | adj | 飢餓
esforçado | adj | 勤奮
esforçar-se | v | 努力 | intr
esforçar-se | v | 努力 P | prep=por state
esforçar-se | v | 努力 P | prep=para state
esgotado | adj | 筋疲力盡
esgotado | adj | 售罄 | near=bilhete,ingresso,lotação,edição,produto
esgrimir | v | 揮舞
esgrimir | v | 提出 | near=argumento,razão
esloveno | adj | 斯洛文尼亞 | rel
esloveno | n | 斯洛文尼亞人 | m human
esmero | n | 用心 | m quality
esmola | n | 施捨 | f money
esmurrar | v | 拳打
esotérico | adj | 玄奧
espaçoso | adj | 寬敞
espantado | adj | 驚訝
espátula | n | 鏟子 | f tool 把
espectador | n | 觀眾 | m human
esperma | n | 精液 | m substance
espermatozóide | n | 精子 | m body
espessar | v | 使 O 變稠
espessura | n | 厚度 | f amount
espião | n | 間諜 | m human fem=espiã
espionar | v | 暗中監視
esplêndido | adj | 壯麗
espontaneidade | n | 自發性 | f quality
espontâneo | adj | 自發
esporão | n | 骨刺 | m body
esportivo | adj | 體育 | rel @sport
espreitadela | n | 窺看 | f action
esquadra | n | 警署 | f building 間
esquadra | n | 艦隊 | f org 支 near=navio,naval,almirante,mar
esquecimento | n | 遺忘 | m state
esquelético | adj | 骨瘦如柴
esquelético | adj | 骨骼 | rel near=músculo,sistema,muscular
esquema | n | 方案 | m method
esquema | n | 騙局 | m action near=fraude,corrupção,fraudulento,pirâmide,burla
esquiador | n | 滑雪者 | m human @sport
esquina | n | 街角 | f place
esquivar-se | v | 躲閃 | intr
esquivar-se | v | 迴避 P | prep=de
esquivar-se | v | 迴避 P | prep=a
essência | n | 本質 | f quality
estabilidade | n | 穩定 | f state
estacar | v | 突然停住 | intr
estacionamento | n | 泊車 | m action
estacionário | adj | 靜止
estadia | n | 逗留 | f period
estadista | n | 政治家 | mf human @politics
estafeta | n | 速遞員 | mf human
estafeta | n | 接力賽 | f game @sport near=metro,prova,equipa,corrida
estagiar | v | 實習 | intr
estagnar | v | 停滯 | intr
estalo | n | 劈啪聲 | m event
estampa | n | 圖案 | f art
estancar | v | 止住
estanque | adj | 密封
estatal | adj | 國有 | rel
estatal | n | 國有企業 | f org 家
esteio | n | 支柱 | m abstract
estelionato | n | 詐騙 | m action @law
estepe | n | 草原 | f nature 片
estepe | n | 備用輪胎 | m concrete near=pneu,carro
éster | n | 酯 | m substance
esterco | n | 糞肥 | m substance
estereotipado | adj | 刻板
estereotipar | v | 把 O 定型
esteróide | n | 類固醇 | m drug
esteticista | n | 美容師 | mf human
estilicídio | n | 滴水 | m event @law
estilização | n | 風格化 | f action
estimação | n | 珍愛 | f feeling
estimativa | n | 估算 | f info 項
estímulo | n | 刺激 | m action
estipulante | n | 訂約人 | mf human @law
estivar | v | 裝載
estoicismo | n | 斯多葛主義 | m system
estojo | n | 盒子 | m container
estômago | n | 胃 | m body
estourar | v | 爆裂
estourar | v | 爆發 | intr subj=event+state
estouro | n | 爆裂聲 | m event
estrangular | v | 勒死
estrangular | v | 扼殺 | obj=abstract
estranhamento | n | 陌生感 | m feeling
estranheza | n | 詫異 | f feeling
estratagema | n | 計謀 | m method
estratificação | n | 分層 | f state
estreitamento | n | 收窄 | m event
estreitamento | n | 加強 | m action vo near=relação,laço,cooperação
estremecer | v | 顫抖 | intr
estridente | adj | 刺耳
estripador | n | 開膛手 | m human
estuário | n | 河口 | m nature
estudantil | adj | 學生 | rel
estuprar | v | 強姦
eternidade | n | 永恆 | f period
etílico | adj | 酒精 | rel
etnia | n | 民族 | f org
étnico | adj | 族裔 | rel
etnografia | n | 民族誌 | f field
eucaliptal | n | 桉樹林 | m nature 片
eucarístico | adj | 聖體 | rel
eufórico | adj | 興高采烈
eunuco | n | 太監 | m human
evacuação | n | 疏散 | f action vo
evangelho | n | 福音 | m book
evangélico | adj | 福音派 | rel
evangélico | n | 福音派信徒 | m human
evangelização | n | 傳教 | f action
evitável | adj | 可避免
evoluído | adj | 先進
exactidão | n | 準確性 | f quality
exagerar | v | 誇大
exagerar | v | 誇張 | intr
excedente | n | 盈餘 | m money
excedente | adj | 多餘
excelência | n | 卓越 | f quality
exceptuar | v | 排除
excomungar | v | 把 O 逐出教會
excreção | n | 排泄 | f action
excretar | v | 排泄
exibicionismo | n | 炫耀 | m action
exiguidade | n | 不足 | f quality
exorbitância | n | 天價 | f money
exorcista | n | 驅魔師 | mf human
exorcizar | v | 驅除
exótico | adj | 異國情調
exótico | adj | 外來 | rel near=espécie,planta,animal
expandir | v | 擴大
expandir-se | v | 擴張 | intr
expatriado | n | 外派人員 | m human
expectoração | n | 痰 | f substance @health
expedicionário | adj | 遠征 | rel
expedidor | n | 發貨人 | m human
expelir | v | 排出
experimental | adj | 實驗性 | rel
expiação | n | 贖罪 | f action
expiatório | adj | 贖罪 | rel
expirar | v | 屆滿 | intr
explodir | v | 爆炸 | intr
explodir | v | 炸毀 | obj=building+vehicle+road
exploratório | adj | 探索性 | rel
explosivo | adj | 爆炸性 | rel
explosivo | n | 炸藥 | m weapon
expoente | n | 代表人物 | m human
expressivo | adj | 顯著
exprimir | v | 表達
expurgação | n | 消除 | f action vo @law
expurgo | n | 清除 | m action vo
exsudato | n | 滲出液 | m substance @health
extensivo | adj | 廣泛
extensivo | adj | 延伸適用於 P | prep=a
extenso | adj | 廣泛
extenso | adj | 遼闊 | of=place
extenuante | adj | 令人筋疲力盡
externar | v | 表達
externato | n | 走讀學校 | m org 所 @education
extracção | n | 提取 | f action vo
extracção | n | 開採 | f action vo near=petróleo,minério,ouro,madeira,gás,areia
extradição | n | 引渡 | f action vo @law
extremismo | n | 極端主義 | m system
exuberância | n | 繁茂 | f quality
exumação | n | 起掘 | f action vo
exumar | v | 掘出
fabricação | n | 製造 | f action vo
faca | n | 刀 | f tool 把
facção | n | 派系 | f org
fachada | n | 外牆 | f concrete loc=上
facho | n | 火炬 | m tool 把
facial | adj | 面部 | rel
facilidade | n | 便利 | f quality
facilitação | n | 便利化 | f action
factual | adj | 事實 | rel
facultar | v | 提供
facultar | v | 向 P 提供 O | prep=a
fadista | n | 法多歌手 | mf human
fagocitose | n | 吞噬作用 | f event @science
falador | adj | 多話
falante | n | 使用者 | mf human
falante | adj | 健談
falcatrua | n | 騙局 | f action
falência | n | 破產 | f event
falência | n | 衰竭 | f disease near=órgão,renal,hepático
falsete | n | 假聲 | m art
falsidade | n | 虛假 | f quality
fanatismo | n | 狂熱 | m feeling
fandango | n | 方丹戈舞 | m art
fanfarra | n | 銅管樂隊 | f org 支
fantasioso | adj | 異想天開
fantasmagórico | adj | 鬼魅般
farejador | adj | 嗅探 | rel
farmácia | n | 藥房 | f building 間 @health
farpa | n | 木刺 | f concrete 根
farpa | n | 譏諷 | f info near=trocar,troca,lançar
farsante | n | 騙子 | mf human
fascinante | adj | 迷人
fatal | adj | 致命
fatalidade | n | 不幸 | f event
fatiar | v | 把 O 切片
fava | n | 蠶豆 | f food
favoritismo | n | 偏袒 | m action
fazedor | n | 製造者 | m human
fazendeiro | n | 農場主 | m human
fecal | adj | 糞便 | rel
federalização | n | 聯邦化 | f action
fedor | n | 臭味 | m quality 股
feijão | n | 豆 | m food
feltro | n | 毛氈 | m substance
feminista | adj | 女權主義 | rel
feminista | n | 女權主義者 | mf human
fenómeno | n | 現象 | m event 種
fera | n | 猛獸 | f animal 頭
fermentação | n | 發酵 | f event
fermentado | adj | 發酵 | rel
ferrar | v | 給 O 釘蹄鐵
fertilizar | v | 給 O 施肥
fertilizar | v | 使 O 受精 | near=óvulo,ovo,espermatozóide
fervente | adj | 沸騰
festança | n | 盛大派對 | f event 場
festeiro | adj | 愛熱鬧
fiabilidade | n | 可靠性 | f quality
fiação | n | 電線 | f device
fiação | n | 紡紗 | f action near=tecelagem,algodão,têxtil,fábrica
fiambre | n | 火腿 | m food 片
fiasco | n | 慘敗 | m event 場
fibra | n | 纖維 | f substance
fibrilação | n | 顫動 | f disease @health
ficha | n | 表格 | f document 份
ficha | n | 籌碼 | f concrete @gaming near=casino,jogo,aposta
ficha | n | 插頭 | f device near=tomada,eléctrico
fideicomisso | n | 信託替換 | m right @law
fiel | adj | 忠實
fiel | adj | 忠於 P | prep=a
fiel | n | 信徒 | mf human
fila | n | 隊伍 | f abstract 條
fila | n | 排 | f place bare near=primeiro,segundo,último,sentar
filantropo | n | 慈善家 | m human
filmografia | n | 電影作品 | f art
filo | n | 門 | m abstract @science
filosofar | v | 作哲學思考 | intr
filósofo | n | 哲學家 | m human
filtração | n | 過濾 | f action vo
filtragem | n | 過濾 | f action vo
filtro | n | 過濾器 | m device
finado | n | 亡者 | m human
financiador | n | 出資人 | m human
fingimento | n | 假裝 | m action
fingir | v | 假裝 | que inf state
fiscalidade | n | 稅制 | f system @finance
fisco | n | 稅務機關 | m org @finance
fixe | adj | 棒
flácido | adj | 鬆弛
flagrante | adj | 明顯
flamejante | adj | 熊熊燃燒
Flamengo | name | 法林明高 | org
flamengo | adj | 佛蘭德 | rel
flamingo | n | 紅鸛 | m animal 隻
flexão | n | 彎曲 | f action
floração | n | 開花 | f event
florentino | adj | 佛羅倫斯 | rel
florescente | adj | 蓬勃
florescimento | n | 繁榮 | m event
flutuante | adj | 浮動 | rel
flutuável | adj | 可浮運
fobia | n | 恐懼症 | f disease
foder | v | 操
fole | n | 風箱 | m tool
folhagem | n | 枝葉 | f plant
folião | n | 狂歡者 | m human
foliar | adj | 葉面 | rel
fonético | adj | 語音 | rel
fonoaudiologia | n | 言語治療 | f field @health
fonograma | n | 錄音製品 | m art
forçoso | adj | 必然
formaldeído | n | 甲醛 | m substance
formatar | v | 格式化 | @tech
formatura | n | 畢業典禮 | f event @education
formol | n | 福爾馬林 | m substance
fórmula | n | 公式 | f method
fórmula | n | 配方 | f method near=leite,produto,ingrediente,secreto
fornecedor | n | 供應商 | m org 家
forragem | n | 草料 | f food
forro | n | 襯裏 | m concrete
fortalecer | v | 加強
fortificar | v | 加固
fosfato | n | 磷酸鹽 | m substance
fotógrafo | n | 攝影師 | m human
fotossíntese | n | 光合作用 | f event @science
frade | n | 修士 | m human
fragilizado | adj | 脆弱
fragmentado | adj | 零散
franco | adj | 坦率
franco | n | 法郎 | m currency bare
francofonia | n | 法語圈 | f place
franquear | v | 開放
fraqueza | n | 弱點 | f quality
fraude | n | 欺詐 | f action 宗
fraudulento | adj | 欺詐性 | rel
freático | adj | 地下水 | rel
freguesia | n | 堂區 | f place
frenesi | n | 狂熱 | m feeling
frequente | adj | 常見
freudiano | adj | 弗洛伊德 | rel
frieza | n | 冷漠 | f quality
frigideira | n | 平底鍋 | f container
fruir | v | 享用
fruir | v | 享用 P | prep=de
frustração | n | 挫折感 | f feeling
fulgor | n | 光輝 | m quality
fulo | adj | 惱火
fumaça | n | 煙霧 | f substance
fumegante | adj | 熱氣騰騰
Funchal | name | 豐沙爾 | city
funcional | adj | 功能性 | rel
funcional | adj | 職務 | rel @admin near=conteúdo,dever,carreira,situação
funcionalismo | n | 公務員隊伍 | m org @admin
fundamentalismo | n | 原教旨主義 | m system
fúngico | adj | 真菌 | rel @health
funil | n | 漏斗 | m tool
furar | v | 刺穿
furgão | n | 客貨車 | m vehicle 輛
furioso | adj | 憤怒
furna | n | 洞穴 | f nature
furor | n | 轟動 | m state
fuselagem | n | 機身 | f concrete
futebolístico | adj | 足球 | rel @sport
Gabão | name | 加蓬 | country
gabardina | n | 風衣 | f clothing 件
gafe | n | 失言 | f action
gaivota | n | 海鷗 | f animal 隻
galã | n | 美男子 | m human
galardoar | v | 嘉獎
galardoar | v | 向 O 頒授 P | prep=com
galé | n | 槳帆船 | f vehicle 艘
galês | adj | 威爾士 | rel
galês | n | 威爾士人 | m human
galgo | n | 格力犬 | m animal 隻
galo | n | 公雞 | m animal 隻
gama | n | 系列 | f abstract group
Gâmbia | name | 岡比亞 | country
gambiarra | n | 權宜之計 | f method
ganês | adj | 加納 | rel
ganês | n | 加納人 | m human
ganga | n | 牛仔布 | f substance
gangorra | n | 蹺蹺板 | f device
gangrenar | v | 生壞疽 | intr
ganhador | n | 獲獎者 | m human
ganho | n | 收益 | m money
garbo | n | 風度 | m quality
gargalo | n | 瓶頸 | m state
garrafão | n | 大瓶 | m container group
gasóleo | n | 柴油 | m substance
gasolina | n | 汽油 | f substance
gasosa | n | 汽水 | f drink
gastrite | n | 胃炎 | f disease @health
gaúcho | adj | 南里奧格蘭德州 | rel
gaúcho | n | 南里奧格蘭德州人 | m human
gaulês | adj | 高盧 | rel
gaulês | n | 高盧人 | m human
gaullista | adj | 戴高樂派 | rel
geleia | n | 果醬 | f food
geleira | n | 冰川 | f nature
gene | n | 基因 | m body @science
genealogia | n | 家譜 | f info
genealógico | adj | 家譜 | rel
generalizado | adj | 普遍
Génesis | name | 創世記 | book
génesis | n | 起源 | m event
genética | n | 遺傳學 | f field @science
gengiva | n | 牙齦 | f body
gentalha | n | 烏合之眾 | f human
geografia | n | 地理 | f field
geográfico | adj | 地理 | rel
geólogo | n | 地質學家 | m human
gerente | n | 經理 | mf human title
gerir | v | 管理
germinação | n | 發芽 | f event
gigantesco | adj | 巨大
gim | n | 氈酒 | m drink
gingar | v | 搖擺 | intr
girassol | n | 向日葵 | m plant 朵
giratório | adj | 旋轉 | rel
gíria | n | 俚語 | f language
girino | n | 蝌蚪 | m animal 隻
glicemia | n | 血糖 | f amount @health
glicerina | n | 甘油 | f substance
globalização | n | 全球化 | f event
globalizar | v | 使 O 全球化
goiabeira | n | 番石榴樹 | f plant 棵
goma | n | 樹膠 | f substance
gonzo | n | 鉸鏈 | m concrete
gordura | n | 脂肪 | f substance
gorduroso | adj | 油膩
gota | n | 滴 | f substance group
goteira | n | 漏水 | f event
governanta | n | 女管家 | f human
gracejar | v | 開玩笑 | intr
gradação | n | 漸變 | f state
graduação | n | 本科課程 | f field @education
graduação | n | 排序 | f action near=crédito,candidato,lista
grafia | n | 拼寫 | f text
gramínea | n | 禾本科植物 | f plant
grandão | adj | 巨大
grandeza | n | 偉大 | f quality
grandiosidade | n | 宏偉 | f quality
granizo | n | 冰雹 | m nature
granular | adj | 顆粒狀 | rel
grão | n | 穀物 | m food
grão | n | 顆粒 | m substance near=areia,pólen,poeira
grassar | v | 蔓延 | intr
grato | adj | 感激
grato | adj | 感謝 P | prep=por
graveto | n | 細樹枝 | m plant 根
grávida | n | 孕婦 | f human
grávido | adj | 懷孕
grego | adj | 希臘 | rel
grego | n | 希臘人 | m human
grego | n | 希臘語 | m language near=falar,latim,palavra,traduzir,língua
gregoriano | adj | 格里高利 | rel
grilhão | n | 鐐銬 | m tool 副
grisalho | adj | 花白
groselha | n | 醋栗 | f food
grosseria | n | 粗魯言行 | f action
grude | n | 漿糊 | m substance
grupal | adj | 群體 | rel
guarita | n | 崗亭 | f building
guatemalteco | adj | 危地馬拉 | rel
guatemalteco | n | 危地馬拉人 | m human
guião | n | 劇本 | m text
guiar | v | 引導
guiar | v | 駕駛 | obj=vehicle
guichê | n | 櫃枱 | m place
guincho | n | 絞盤 | m device
guincho | n | 拖車 | m vehicle 輛 near=carro,veículo,chamar,rebocar
guitarra | n | 結他 | f instrument 把
gume | n | 刀刃 | m concrete
guri | n | 男孩 | m human
habilitar | v | 使 O 具備資格
habilitar | v | 使 O 有資格 P | prep=a
habilitar-se | v | 申請 P | prep=a
habilitar-se | v | 取得資格 | intr
habitar | v | 居住在 | state
habitar | v | 居住在 P | prep=em state
habitat | n | 棲息地 | m place
hacker | n | 黑客 | mf human @tech
hall | n | 大堂 | m room
hamburguês | adj | 漢堡 | rel
harém | n | 後宮 | m place
hastear | v | 升起
hediondo | adj | 令人髮指
hedonista | adj | 享樂主義 | rel
hedonista | n | 享樂主義者 | mf human
hélice | n | 螺旋槳 | f device
hemácia | n | 紅血球 | f body @health
hematologia | n | 血液學 | f field @health
hematoma | n | 血腫 | m disease @health
hemisfério | n | 半球 | m place
hemograma | n | 血常規檢查 | m action @health
hemorrágico | adj | 出血性 | rel @health
hereditariedade | n | 遺傳 | f quality
hermafrodita | adj | 雌雄同體
hermafrodito | adj | 雌雄同體
heroína | n | 女英雄 | f human
heroína | n | 海洛英 | f drug near=droga,cocaína,tráfico,grama,apreender
heroísmo | n | 英雄氣概 | m quality
herpes | n | 皰疹 | m disease @health
hesitar | v | 猶豫 | intr
hesitar | v | 遲疑於 P | prep=em state
heterogeneidade | n | 異質性 | f quality
heterogéneo | adj | 混雜
hibernação | n | 冬眠 | f state
hidrocarboneto | n | 碳氫化合物 | m substance
hidrólise | n | 水解 | f event @science
hidromel | n | 蜂蜜酒 | m drink
hierarquia | n | 等級 | f system
hierarquizar | v | 把 O 分級
hieróglifo | n | 象形文字 | m text
higienizar | v | 清潔
hinduísmo | n | 印度教 | m system
hipismo | n | 馬術 | m game @sport
hipnose | n | 催眠 | f state
hipnotizar | v | 催眠
hipocampo | n | 海馬體 | m body
hipopótamo | n | 河馬 | m animal 隻
hipotálamo | n | 下丘腦 | m body
hispânico | adj | 西班牙裔 | rel
historiador | n | 歷史學家 | m human
historicismo | n | 歷史主義 | m system
holográfico | adj | 全息 | rel
hombridade | n | 骨氣 | f quality
homenagear | v | 向 O 致敬
homeopatia | n | 順勢療法 | f method @health
homicida | n | 殺人犯 | mf human
homicida | adj | 殺人 | rel
homilia | n | 講道 | f text 篇
homossexual | adj | 同性戀 | rel
homossexual | n | 同性戀者 | mf human
homossexualismo | n | 同性戀 | m state
honesto | adj | 誠實
honorável | adj | 可敬
horda | n | 大群 | f human group
horizontal | adj | 橫向 | rel
horrorizado | adj | 驚恐
hortícola | adj | 園藝 | rel
horticultura | n | 園藝 | f field
horto | n | 苗圃 | m place
hospitalar | adj | 醫院 | rel @health
hoste | n | 隊伍 | f org 支
hotelaria | n | 酒店業 | f field @travel
humanístico | adj | 人文 | rel
humilde | adj | 謙遜
humilde | adj | 貧寒 | near=família,origem,casa
humilhar | v | 羞辱
ianque | n | 美國佬 | mf human
ião | n | 離子 | m substance @science
ida | n | 前往 | f action
ida | n | 前往 P | f action prep=a
ídolo | n | 偶像 | m human
igualação | n | 均等化 | f action
igualdade | n | 平等 | f state
ilação | n | 推論 | f info
ilegível | adj | 難以辨認
ileso | adj | 安然無恙
Ilíada | name | 伊利亞特 | book
ilógico | adj | 不合邏輯
iluminar | v | 照亮
ilusão | n | 幻覺 | f feeling
ilustração | n | 插圖 | f art 幅
imaturidade | n | 不成熟 | f quality
imaturo | adj | 不成熟
imediatista | adj | 急功近利
imemorial | adj | 遠古 | rel
imergir | v | 浸沒
imergir | v | 把 O 浸入 P | prep=em
imigração | n | 移民 | f action
imitar | v | 模仿
imobiliária | n | 地產公司 | f org 家
imoralidade | n | 不道德行為 | f action
imortalizar | v | 使 O 不朽
imparcialidade | n | 公正 | f quality
impeachment | n | 彈劾 | m action @politics
imperador | n | 皇帝 | m human title fem=imperatriz
imperar | v | 盛行 | intr state
imperceptível | adj | 難以察覺
impiedoso | adj | 無情
implantação | n | 建立 | f action vo
implantar | v | 建立
implantar | v | 植入 | obj=body+device
implementação | n | 實施 | f action vo
implementar | v | 實施
implemento | n | 器具 | m tool 件
implicação | n | 影響 | f state
implosão | n | 內爆 | f event
importunar | v | 騷擾
impreparação | n | 準備不足 | f state
improvisação | n | 即興創作 | f action
impulso | n | 衝動 | m feeling
impulso | n | 動力 | m abstract near=dar,novo,economia,desenvolvimento
impureza | n | 雜質 | f substance
imunidade | n | 免疫力 | f quality @health
imunidade | n | 豁免權 | f right @law near=parlamentar,diplomático,deputado,jurisdição
imunização | n | 免疫接種 | f action @health
imunizar | v | 使 O 免疫 | @health
imunologia | n | 免疫學 | f field @health
inaceitável | adj | 不可接受
inalável | adj | 可吸入 | rel
inalcançável | adj | 遙不可及
inalienabilidade | n | 不可轉讓性 | f quality @law
inaplicabilidade | n | 不適用 | f state
inaplicável | adj | 不適用
inaplicável | adj | 不適用於 P | prep=a
inauguração | n | 開幕 | f event
incandescência | n | 白熾 | f state
incensar | v | 吹捧
incenso | n | 香 | m substance 支
incentivador | n | 推動者 | m human
incerteza | n | 不確定性 | f state
incerto | adj | 不確定
incestuoso | adj | 亂倫 | rel
incidência | n | 發生率 | f amount
incidência | n | 課徵對象 | f abstract near=imposto,taxa,tributário
incinerar | v | 焚化
incipiente | adj | 初步
incisão | n | 切口 | f concrete 道
inclinar | v | 傾斜
inclinar-se | v | 俯身 | intr
inclinar-se | v | 傾向於 P | prep=para state
inclusão | n | 納入 | f action vo
inclusão | n | 共融 | f state near=social,diversidade,deficiência
incoerente | adj | 前後矛盾
incompatível | adj | 不相容
incompatível | adj | 與 P 不相容 | prep=com
incomportável | adj | 難以承受
incompreensão | n | 不理解 | f state
inconciliável | adj | 不可調和
inconformado | adj | 不服
inconformado | adj | 不服 P | prep=com
inconsciência | n | 昏迷 | f state
inconsequente | adj | 不顧後果
inconsistente | adj | 前後不一
inconstância | n | 反覆無常 | f quality
incontornável | adj | 無法迴避
inconveniência | n | 不便 | f state
inconveniente | n | 不便 | m state
inconveniente | adj | 不合適
incorporação | n | 併入 | f action vo
incredulidade | n | 懷疑 | f feeling
incrustar | v | 鑲嵌
incurável | adj | 無法治癒
incutir | v | 灌輸
incutir | v | 向 P 灌輸 O | prep=em
indagação | n | 探問 | f action
indescritível | adj | 難以形容
indesejável | adj | 不受歡迎
indexar | v | 為 O 編索引
indexar | v | 把 O 與 P 掛鈎 | prep=a
indiciamento | n | 指控 | m action vo @law
indigestão | n | 消化不良 | f disease
indispensável | adj | 不可或缺
individualismo | n | 個人主義 | m system
indivisível | adj | 不可分割
índole | n | 性質 | f quality
indomável | adj | 不屈
indumentária | n | 服飾 | f clothing
indutivo | adj | 歸納 | rel
ineficiência | n | 低效率 | f quality
ineficiente | adj | 低效
inelegível | adj | 無被選資格 | @politics
inépcia | n | 無能 | f quality
inerte | adj | 惰性 | rel
inexistência | n | 不存在 | f state vo
inexorável | adj | 不可阻擋
infeccioso | adj | 傳染性 | rel @health
infectar | v | 感染 | @health
inflar | v | 給 O 充氣
inflar | v | 誇大 | obj=abstract
influente | adj | 有影響力
informal | adj | 非正式 | rel
informatizado | adj | 電腦化 | rel
informatizar | v | 把 O 電腦化
infrequente | adj | 不常見
infringir | v | 違反
ingerência | n | 干涉 | f action
ingressar | v | 加入 | intr
ingressar | v | 進入 P | prep=em
inibitório | adj | 抑制性 | rel
iniciático | adj | 入門 | rel
iniquidade | n | 不公 | f state
injusto | adj | 不公平
inorgânico | adj | 無機 | rel
inovador | adj | 創新
inox | n | 不鏽鋼 | m substance
inquietude | n | 不安 | f feeling
inquisidor | n | 宗教裁判官 | m human
insalubre | adj | 不衛生
insalubridade | n | 不衛生狀況 | f state
insatisfatório | adj | 不理想
insecto | n | 昆蟲 | m animal 隻
insegurança | n | 不安全感 | f feeling
inseminação | n | 授精 | f action @health
insensibilidade | n | 麻木 | f quality
insidioso | adj | 陰險
insinuante | adj | 撩人
insolação | n | 中暑 | f disease @health
insolação | n | 日照 | f amount near=hora,anual,clima,precipitação
insolvente | adj | 無償還能力 | @law
insolvente | n | 無償還能力人 | mf human @law
instalador | n | 安裝人員 | m human
instantâneo | adj | 即時 | rel
instável | adj | 不穩定
instruído | adj | 有學識
instrumentação | n | 儀器 | f device
instrumentar | v | 為 O 配器
insubordinação | n | 抗命 | f action
insumo | n | 原材料 | m substance
intangível | adj | 無形 | rel
integrismo | n | 原教旨主義 | m system
intelectualidade | n | 知識界 | f org
inteligível | adj | 易懂
intendente | n | 總管 | mf human
intendente | n | 警務總長 | mf human title near=polícia,PSP,CPSP
intensidade | n | 強度 | f amount
intensivo | adj | 密集
intento | n | 意圖 | m abstract
intercalar | v | 穿插
intercalar | adj | 中期 | rel
intercambiar | v | 交換
intercessão | n | 代禱 | f action
interconexão | n | 互聯 | f state
interditar | v | 封閉
interditar | v | 禁止 | obj=action
interesseiro | adj | 唯利是圖
interligação | n | 互聯 | f state
intermediar | v | 居中促成
interministerial | adj | 跨部門 | rel @admin
internato | n | 寄宿學校 | m org 所
internato | n | 實習 | m action @health near=médico,medicina,complementar,geral
interpessoal | adj | 人際 | rel
intersticial | adj | 間質性 | rel @health
intervalo | n | 間隔 | m period
intervalo | n | 休息時間 | m period near=aula,almoço,jogo,café,descanso
intervir | v | 介入 | intr
intervir | v | 參與 P | prep=em
intimidador | adj | 令人生畏
intracelular | adj | 細胞內 | rel @science
intramuscular | adj | 肌肉內 | rel @health
intransferível | adj | 不可轉讓
intrépido | adj | 無畏
intriga | n | 陰謀 | f action
intromissão | n | 干預 | f action
introspecção | n | 內省 | f action
introspectivo | adj | 內省
intuito | n | 目的 | m abstract
inválido | adj | 無效
invenção | n | 發明 | f action 項
invento | n | 發明 | m concrete 項
invernal | adj | 冬季 | rel
inviabilidade | n | 不可行性 | f quality
invisível | adj | 看不見
invulgar | adj | 不尋常
íon | n | 離子 | m substance @science
iraquiano | adj | 伊拉克 | rel
iraquiano | n | 伊拉克人 | m human
irlandês | adj | 愛爾蘭 | rel
irlandês | n | 愛爾蘭人 | m human
irracionalidade | n | 非理性 | f quality
irrealista | adj | 不切實際
irrefutável | adj | 無可辯駁
irreverência | n | 不羈 | f quality
irreverente | adj | 不羈
irrisório | adj | 微不足道
irritado | adj | 惱火
irritar | v | 激怒
irritar-se | v | 生氣 | intr
isenção | n | 豁免 | f action vo
islamita | adj | 伊斯蘭主義 | rel
islamita | n | 伊斯蘭主義者 | mf human
islão | n | 伊斯蘭教 | m system
isolador | n | 絕緣體 | m device
isolante | adj | 絕緣 | rel
isolante | n | 絕緣材料 | m substance
isotérmico | adj | 等溫 | rel
isótopo | n | 同位素 | m substance @science
israelita | adj | 以色列 | rel
israelita | n | 以色列人 | mf human
jamaicano | adj | 牙買加 | rel
jamaicano | n | 牙買加人 | m human
jangada | n | 木筏 | f vehicle 隻
Javé | name | 雅威 | human
Jeová | name | 耶和華 | human
joalheiro | n | 珠寶商 | m human
joaninha | n | 瓢蟲 | f animal 隻
jogável | adj | 可玩
jornalismo | n | 新聞業 | m field
jugo | n | 枷鎖 | m state
jurista | n | 法律專家 | mf human @law
jusante | n | 下游 | f place
juvenil | adj | 青少年 | rel
karaté | n | 空手道 | m game @sport
kelvin | n | 開爾文 | m unit bare
labareda | n | 火焰 | f substance 團
lacunar | adj | 不完整
ladrão | n | 小偷 | m human fem=ladra
ladrar | v | 吠叫 | intr
lagoa | n | 潟湖 | f nature
lagosta | n | 龍蝦 | f animal 隻
lagostim | n | 小龍蝦 | m animal 隻
laia | n | 貨色 | f abstract
lama | n | 泥漿 | f substance
lamentação | n | 哀嘆 | f action
lamentar | v | 對 O 表示遺憾
lamentar | v | 遺憾 | que inf state
lamentar-se | v | 抱怨 | intr
lâmpada | n | 燈泡 | f device
lança | n | 長矛 | f weapon 支
lançador | n | 發射器 | m device
lançador | n | 投手 | m human @sport near=beisebol,basebol,bola
languir | v | 衰弱 | intr
lar | n | 家 | m building
lar | n | 院舍 | m building 間 near=idoso,deficiente,internamento
laringite | n | 喉炎 | f disease @health
lascar | v | 崩裂
latente | adj | 潛在
látex | n | 乳膠 | m substance
latido | n | 吠聲 | m event
latifúndio | n | 大莊園 | m place
latir | v | 吠叫 | intr
latrina | n | 茅廁 | f room
laurear | v | 嘉獎
lavadeira | n | 洗衣婦 | f human
lavandaria | n | 洗衣店 | f building 間
legitimação | n | 合法化 | f action
leishmaniose | n | 利什曼病 | f disease @health
leitoso | adj | 乳白色 | rel
lema | n | 口號 | m info
lenda | n | 傳說 | f info
lenda | n | 傳奇 | f human near=vivo,futebol,música,rock
leninismo | n | 列寧主義 | m system
lenitivo | n | 慰藉 | m abstract
lésbica | n | 女同性戀者 | f human
lésbico | adj | 女同性戀 | rel
lesma | n | 蛞蝓 | f animal 隻
Lesoto | name | 萊索托 | country
leva | n | 批 | f amount group
levante | n | 起義 | m event 場
leveza | n | 輕盈 | f quality
leviandade | n | 輕率 | f quality
levitação | n | 懸浮 | f event
lhama | n | 美洲駝 | f animal 隻
libélula | n | 蜻蜓 | f animal 隻
liberação | n | 釋放 | f action vo
liberalismo | n | 自由主義 | m system
liberalizar | v | 開放
libertador | n | 解放者 | m human
libertinagem | n | 放蕩 | f action
libertino | adj | 放蕩
libido | n | 性慾 | f feeling
líbio | adj | 利比亞 | rel
líbio | n | 利比亞人 | m human
licenciatura | n | 學士學位 | f field @education
ligadura | n | 繃帶 | f tool 條
limão | n | 檸檬 | m food
limiar | n | 門檻 | m amount
limpeza | n | 清潔 | f action vo
límpido | adj | 清澈
linfoma | n | 淋巴瘤 | m disease @health
linguado | n | 龍脷魚 | m animal 條
lingual | adj | 舌 | rel
linguístico | adj | 語言 | rel
lipoaspiração | n | 抽脂 | f action @health
liquidificador | n | 攪拌機 | m device 部
lisonjeado | adj | 受寵若驚
lisonjear | v | 奉承
litigioso | adj | 有爭議 | @law
litigioso | adj | 訴訟 | rel near=divórcio
litorâneo | adj | 沿海 | rel
litro | n | 公升 | m unit bare
lixeiro | n | 清潔工 | m human
lobular | adj | 小葉 | rel @health
localidade | n | 地方 | f place
locomoção | n | 行動 | f action
locução | n | 旁白 | f text
locução | n | 短語 | f text near=adverbial,verbal,latino,prepositivo
logística | n | 物流 | f field
logótipo | n | 標誌 | m info
lograr | v | 取得
lograr | v | 成功 | inf state
loiça | n | 餐具 | f container 件
lombada | n | 減速帶 | f road
lombada | n | 書脊 | f concrete near=livro,capa,volume
lombar | adj | 腰部 | rel
lombriga | n | 蛔蟲 | f animal 條
loucura | n | 瘋狂 | f state
loureiro | n | 月桂樹 | m plant 棵
louvável | adj | 值得稱讚
lubrificação | n | 潤滑 | f action
lubrificar | v | 潤滑
lugarejo | n | 小村莊 | m city
lume | n | 火 | m substance
lúpulo | n | 啤酒花 | m plant
lustre | n | 吊燈 | m device 盞
luto | n | 哀悼 | m state
luxo | n | 奢華 | m quality
macabro | adj | 恐怖
macacão | n | 連身褲 | m clothing 件
macaco | n | 猴子 | m animal 隻
maçom | n | 共濟會會員 | m human
madeixa | n | 髮綹 | f body
madrugada | n | 凌晨 | f day
madurar | v | 成熟 | intr
magenta | adj | 洋紅色 | rel
magia | n | 魔法 | f art
mágica | n | 魔術 | f art
magnetismo | n | 磁性 | m quality
magnífico | adj | 壯麗
magoado | adj | 傷心
magote | n | 群 | m amount group
magro | adj | 瘦
mala | n | 行李箱 | f container
malaio | adj | 馬來 | rel
malaio | n | 馬來人 | m human
malcriado | adj | 沒教養
maldito | adj | 該死
malefício | n | 害處 | m quality
maleta | n | 手提箱 | f container
malfeitor | n | 歹徒 | m human
maluquice | n | 荒唐事 | f action 件
mamão | n | 木瓜 | m food
mamário | adj | 乳腺 | rel @health
manada | n | 群 | f animal group
manancial | n | 水源 | m nature
manco | adj | 跛腳
manequim | n | 人體模型 | m concrete
manguezal | n | 紅樹林 | m nature 片
mania | n | 癖好 | f feeling
maníaco | n | 狂人 | m human
maníaco | adj | 躁狂
manjar | n | 佳餚 | m food 道
manobra | n | 操作 | f action
manobra | n | 手段 | f action near=político,dilatório,fraudulento
manobrista | n | 代客泊車員 | mf human
manteiga | n | 牛油 | f food
manto | n | 斗篷 | m clothing 件
maquiar | v | 為 O 化妝
maquiar | v | 粉飾 | obj=abstract+text
maquiar-se | v | 化妝 | intr
maquilhagem | n | 化妝 | f action
maquinismo | n | 機械裝置 | m device
Maranhão | name | 馬拉尼昂州 | place
maravilhar | v | 使 O 驚嘆
maravilhar-se | v | 對 P 驚嘆 | prep=com
maravilhar-se | v | 驚嘆 | intr
marcante | adj | 突出
marcha | n | 遊行 | f event 場
marcha | n | 進程 | f action near=processo,procedimento,trabalho
marchinha | n | 狂歡節進行曲 | f art 首
marcial | adj | 軍事 | rel
maré | n | 潮汐 | f nature
margarina | n | 人造牛油 | f food
marginalidade | n | 邊緣狀態 | f state
maricas | n | 膽小鬼 | m human
marinada | n | 醃料 | f food
marinheiro | n | 水手 | m human
marinho | adj | 海洋 | rel
mariposa | n | 飛蛾 | f animal 隻
marista | adj | 聖母昆仲會 | rel
marquise | n | 雨篷 | f concrete
marrar | v | 死記硬背 | intr
marreco | n | 水鴨 | m animal 隻
masoquismo | n | 受虐癖 | m state
masoquista | n | 受虐狂 | mf human
mastigação | n | 咀嚼 | f action
materialização | n | 實現 | f action vo
materializar | v | 實現
materializar-se | v | 成為現實 | intr
materno | adj | 母親 | rel
matreiro | adj | 狡猾
maximização | n | 最大化 | f action
mecanizar | v | 使 O 機械化
mecha | n | 髮綹 | f body
medidor | n | 計量器 | m device
mediúnico | adj | 通靈 | rel
medonho | adj | 可怕
medular | adj | 脊髓 | rel @health
medusa | n | 水母 | f animal 隻
megafone | n | 擴音器 | m device
megalómano | adj | 狂妄自大
melanina | n | 黑色素 | f substance
melhora | n | 好轉 | f event
melindroso | adj | 敏感
melodia | n | 旋律 | f art 段
melódico | adj | 旋律優美
memorial | n | 紀念館 | m building 座
menopausa | n | 更年期 | f period @health
menstrual | adj | 月經 | rel @health
menstruar | v | 來月經 | intr
mercador | n | 商人 | m human
mercante | adj | 商用 | rel
mercantil | adj | 商業 | rel
mercê | n | 恩惠 | f abstract
mercearia | n | 雜貨店 | f building 間
merecimento | n | 功績 | m quality
mérito | n | 功績 | m quality
mérito | n | 實體問題 | m abstract @law near=causa,decisão,tribunal,recurso
mesmice | n | 千篇一律 | f state
Mesopotâmia | name | 美索不達米亞 | place
mesozóico | adj | 中生代 | rel
metálico | adj | 金屬 | rel
meteorito | n | 隕石 | m nature 顆
metódico | adj | 有條理
metodologia | n | 方法 | f method 套
metralhar | v | 掃射
métrico | adj | 公制 | rel
mexicano | adj | 墨西哥 | rel
mexicano | n | 墨西哥人 | m human
mialgia | n | 肌肉痛 | f disease @health
miasma | n | 瘴氣 | m substance
micro | adj | 微型 | rel pre
micróbio | n | 微生物 | m animal
microrregião | n | 小區域 | f place
microscopia | n | 顯微鏡檢查 | f method @science
migalha | n | 碎屑 | f food
mijo | n | 尿 | m substance
milagre | n | 奇蹟 | m event
milanês | adj | 米蘭 | rel
milha | n | 英里 | f unit bare
milícia | n | 民兵 | f org
miligrama | n | 毫克 | m unit bare
militante | n | 活躍分子 | mf human @politics
militante | n | 黨員 | mf human @politics near=partido
militarista | adj | 軍國主義 | rel
mímico | n | 默劇演員 | m human
minar | v | 削弱
mindinho | n | 小指 | m body 根
mingau | n | 粥 | m food 碗
miniaturizar | v | 把 O 微型化
minimalista | adj | 極簡 | rel
minimizar | v | 盡量減少
miradouro | n | 觀景台 | m place loc=上 @travel
miríade | n | 無數 | f amount group bare
misericordioso | adj | 仁慈
misoginia | n | 厭女 | f feeling
missa | n | 彌撒 | f event 場
missionário | n | 傳教士 | m human
misto | adj | 混合 | rel
mitose | n | 有絲分裂 | f event @science
mitral | adj | 二尖瓣 | rel @health
moagem | n | 研磨 | f action vo
mobiliário | n | 傢俬 | m furniture 件
mobilidade | n | 流動性 | f quality
mobilização | n | 動員 | f action vo
mobilizador | adj | 有號召力
mocotó | n | 燉牛蹄 | m food
moderação | n | 節制 | f quality
modificador | n | 修飾符 | m text
modismo | n | 風潮 | m event 股
mofo | n | 霉菌 | m substance
moicano | adj | 莫希干 | rel
molar | n | 臼齒 | m body 顆
moldagem | n | 成型 | f action
moldar | v | 塑造
moldura | n | 框架 | f concrete
molecada | n | 孩子們 | f human bare
moleza | n | 輕而易舉的事 | f abstract
molhar | v | 弄濕
momentoso | adj | 重大
monarquista | adj | 保皇派 | rel
monarquista | n | 保皇黨人 | mf human
monastério | n | 修道院 | m building 座
monitorar | v | 監測
monopolista | adj | 壟斷 | rel
monossílabo | n | 單音節詞 | m text
monotonia | n | 單調 | f quality
monotrilho | n | 單軌鐵路 | m vehicle
monstro | n | 怪物 | m animal
montanhismo | n | 登山運動 | m game @sport
montanhista | n | 登山者 | mf human
montra | n | 櫥窗 | f concrete
moralismo | n | 道德說教 | m system
morango | n | 草莓 | m food 顆
morbidade | n | 發病率 | f amount @health
mordomo | n | 管家 | m human
morfologia | n | 形態 | f quality
mortalidade | n | 死亡率 | f amount @health
mortífero | adj | 致命
mortuário | adj | 殯葬 | rel
mosquete | n | 火槍 | m weapon 支
mosquito | n | 蚊子 | m animal 隻
mota | n | 電單車 | f vehicle 輛
motivado | adj | 有幹勁
motivado | adj | 由 P 引起 | prep=por
motocross | n | 越野電單車賽 | m game @sport
mucoso | adj | 黏液 | rel
muçulmano | adj | 穆斯林 | rel
muçulmano | n | 穆斯林 | m human
mudo | adj | 沉默
mudo | adj | 無聲 | rel near=cinema,filme
muitíssimo | adv | 極其 | degree
multibanco | n | 自動櫃員機 | m device 部
multicolorido | adj | 五彩繽紛
multidão | n | 人群 | f human
multifuncional | adj | 多功能 | rel
multilateral | adj | 多邊 | rel
multiplicar | v | 使 O 倍增
multiplicar | v | 把 O 乘以 P | prep=por
multiplicar-se | v | 倍增 | intr
municipalizado | adj | 市營 | rel
murchar | v | 枯萎 | intr
murino | adj | 鼠類 | rel
murmúrio | n | 低語 | m action
murta | n | 香桃木 | f plant
muscular | adj | 肌肉 | rel
musculoso | adj | 肌肉發達
museologia | n | 博物館學 | f field
musgo | n | 苔蘚 | m plant
musicalidade | n | 音樂感 | f quality
musicar | v | 為 O 譜曲
mutilação | n | 殘害 | f action
na berlinda | adj | 備受爭議
nacionalidade | n | 國籍 | f state
nacionalizar | v | 把 O 國有化
nado | n | 游泳 | m action
naja | n | 眼鏡蛇 | f animal 條
namorador | adj | 風流
nanico | adj | 矮小
Nápoles | name | 那不勒斯 | city
narcotraficante | n | 毒販 | mf human
narina | n | 鼻孔 | f body
nasofaringe | n | 鼻咽 | f body @health
natalício | adj | 聖誕 | rel
natalidade | n | 出生率 | f amount
nativo | adj | 本土 | rel
nativo | adj | 原產於 P | prep=de
nativo | n | 當地人 | m human
naufragar | v | 沉沒 | intr
náufrago | n | 海難者 | m human
nazareno | n | 拿撒勒人 | m human
nazi | adj | 納粹 | rel
nazi | n | 納粹分子 | mf human
nebulosa | n | 星雲 | f nature @science
necropsia | n | 驗屍 | f action
necrose | n | 壞死 | f disease @health
necrotério | n | 殮房 | m building
negatividade | n | 消極情緒 | f feeling
negligente | adj | 疏忽
negreiro | adj | 販奴 | rel
neonatal | adj | 新生兒 | rel @health
neurologia | n | 神經科 | f field @health
neurologista | n | 神經科醫生 | mf human @health
neurónio | n | 神經元 | m body @science
neutro | adj | 中立
nhoque | n | 意式薯糰 | m food
nicotina | n | 尼古丁 | f substance
ninar | v | 哄 O 入睡
ninfa | n | 仙女 | f human
ninfomaníaca | n | 性慾亢進的女子 | f human
nióbio | n | 鈮 | m substance
nitidez | n | 清晰度 | f quality
nitrato | n | 硝酸鹽 | m substance
nivelamento | n | 平整 | m action vo
níveo | adj | 雪白
no encalço | adv | 在後追蹤
nocturno | adj | 夜間 | rel
nódoa | n | 污漬 | f concrete 塊
nódulo | n | 結節 | m disease @health
nórdico | adj | 北歐 | rel
normalização | n | 正常化 | f event
normalização | n | 標準化 | f action near=técnico,norma,certificação,contabilístico
normando | adj | 諾曼 | rel
normando | n | 諾曼人 | m human
nortista | adj | 北方 | rel
nortista | n | 北方人 | mf human
nosocomial | adj | 院內 | rel @health
notação | n | 記號 | f system
notação | n | 評級 | f info @finance near=crédito,risco,agência
notificar | v | 通知
notificar | v | 把 P 通知 O | prep=de
notificar | v | 通知 O P | prep=para
nu | adj | 赤裸
nublado | adj | 多雲
numeroso | adj | 眾多 | rel
nuvem | n | 雲 | f nature 朵
nuvem | n | 雲端 | f system @tech near=dado,computação,armazenamento,serviço
obliquidade | n | 傾斜度 | f amount
obscurantista | adj | 蒙昧主義 | rel
observatório | n | 天文台 | m org
obsessivo | adj | 偏執
obstáculo | n | 障礙 | m abstract
obstétrico | adj | 產科 | rel @health
obtuso | adj | 遲鈍
oca | n | 茅屋 | f building 間
ocaso | n | 日落 | m event
octógono | n | 八角形 | m abstract
ocultação | n | 隱瞞 | f action vo
ocultar | v | 隱瞞
ocultar | v | 向 P 隱瞞 O | prep=de
ocultismo | n | 神秘學 | m field
ocultista | n | 神秘學家 | mf human
oculto | adj | 隱藏
ofender | v | 冒犯
ofender | v | 侵犯 | obj=right+law
oferecimento | n | 提供 | m action vo
offset | n | 膠印 | m method
oficialização | n | 正式確立 | f action vo
oficiar | v | 主持
oficiar | v | 致函 P | prep=a @admin
ogiva | n | 彈頭 | f weapon 枚
olaria | n | 陶器作坊 | f building 間
oleiro | n | 陶工 | m human
olheiro | n | 球探 | m human @sport
oligarca | n | 寡頭 | mf human
oncologia | n | 腫瘤科 | f field @health
ondulado | adj | 波浪形 | rel
ondular | v | 起伏 | intr
opcional | adj | 可選
ópera | n | 歌劇 | f art 部
operacionalidade | n | 可操作性 | f quality
opositor | n | 反對者 | m human
orador | n | 講者 | m human
orbe | n | 天體 | m nature
ordeiro | adj | 守秩序
ordenança | n | 法令 | f law
ordinário | adj | 普通 | rel
ordinário | adj | 平常 | rel near=sessão,reunião,assembleia
orelha | n | 耳朵 | f body 隻
orelhão | n | 公共電話亭 | m device
orgânica | n | 組織架構 | f system @admin
orgânico | adj | 有機 | rel
orgânico | adj | 組織 | rel near=lei,estrutura,unidade,diploma,regulamento
organizador | n | 主辦者 | m human
organizador | adj | 主辦 | rel
orientar | v | 指導
orientar | v | 引導 O P | prep=a
orifício | n | 孔 | m concrete
ornamental | adj | 觀賞 | rel
orquestrar | v | 策劃
ortopédico | adj | 骨科 | rel @health
óscar | n | 奧斯卡獎 | m abstract
oscular | v | 親吻
ossada | n | 骸骨 | f body 具
ostentação | n | 炫耀 | f action
ostracismo | n | 排斥 | m state
otomano | adj | 奧斯曼 | rel
ouriço | n | 刺蝟 | m animal 隻
ourives | n | 金匠 | mf human pl=ourives
ovacionar | v | 向 O 歡呼
ovário | n | 卵巢 | m body
ovo | n | 雞蛋 | m food 隻
ovo | n | 卵 | m body near=mosquito,insecto,larva,fêmea,peixe
óxido | n | 氧化物 | m substance @science
oxigenado | adj | 含氧 | rel
oxigénio | n | 氧氣 | m substance
ozono | n | 臭氧 | m substance
pacificação | n | 平定 | f action vo
pacificador | n | 調解人 | m human
pactuar | v | 約定
pactuar | v | 與 P 妥協 | prep=com
padeiro | n | 麵包師 | m human
padronizar | v | 統一
paga | n | 報酬 | f money
paiol | n | 彈藥庫 | m building
pajé | n | 巫師 | m human
pajem | n | 侍童 | m human
paladino | n | 捍衛者 | m human
paleolítico | adj | 舊石器時代 | rel
paleolítico | n | 舊石器時代 | m period
paleontologia | n | 古生物學 | f field @science
palestra | n | 講座 | f event 場
palestrar | v | 演講 | intr
palhaço | n | 小丑 | m human
paliativo | adj | 紓緩 | rel @health
palmada | n | 巴掌 | f action
palmas | n | 掌聲 | f action plural
pálpebra | n | 眼瞼 | f body
pamonha | n | 玉米粽 | f food
pandeiro | n | 鈴鼓 | m instrument
panela | n | 鍋 | f container
panificação | n | 麵包製作 | f action
papa | n | 教宗 | m human title
papa | n | 糊 | f food near=bebé,aveia,comer,milho
paquete | n | 郵輪 | m vehicle 艘
parabólico | adj | 拋物線 | rel
paradisíaco | adj | 天堂般
paraense | adj | 帕拉州 | rel
parafina | n | 石蠟 | f substance
paralelepípedo | n | 鋪路石 | m concrete 塊
paralelismo | n | 相似之處 | m state
parasitológico | adj | 寄生蟲學 | rel @health
parcelar | v | 分期支付
parcelar | adj | 部分 | rel
parco | adj | 微薄
páreo | n | 賽事 | m event 場
paritário | adj | 對等
pároco | n | 本堂神父 | m human
parodiar | v | 戲仿
paroquiano | n | 堂區教友 | m human
parteiro | n | 助產士 | m human
partenariado | n | 夥伴關係 | m state
partícula | n | 粒子 | f substance @science
partidarismo | n | 黨派偏見 | m system @politics
parto | n | 分娩 | m event @health
pasmo | adj | 驚愕
pasmo | n | 驚愕 | m feeling
passadiço | n | 棧道 | m road 條
passear | v | 散步 | intr
passear | v | 在 P 漫步 | prep=por
pasta | n | 文件夾 | f container
pasta | n | 醬 | f food near=amendoim,alho,tomate,camarão
pasta | n | 部門 | f org near=ministro,ministério,titular,secretário
pastelão | n | 鬧劇 | m art
pastoreio | n | 放牧 | m action
patentear | v | 為 O 申請專利
patentear | v | 展示 | near=público,processo,documento,consulta
pateta | n | 傻瓜 | mf human
pateta | adj | 傻
patinar | v | 溜冰 | intr
patinhar | v | 蹚水 | intr
patriarcado | n | 父權制 | m system
patrício | n | 同胞 | m human
patrocinador | n | 贊助商 | m org 家
patrocinar | v | 贊助
pausa | n | 停頓 | f period
pautado | adj | 以 P 為準則 | prep=por
pavimentar | v | 鋪設
peão | n | 行人 | m human
pechincha | n | 便宜貨 | f concrete
peculiar | adj | 獨特
peculiaridade | n | 特點 | f quality
pedagogo | n | 教育家 | m human
pedalada | n | 蹬踏 | f action
pederneira | n | 燧石 | f substance 塊
pedinte | n | 乞丐 | mf human
pedonal | adj | 步行 | rel
pedrada | n | 擲石 | f action
pegajoso | adj | 黏糊糊
peidar | v | 放屁 | intr
peido | n | 屁 | m event
peixeiro | n | 魚販 | m human
pelada | n | 業餘球賽 | f game 場
pelagem | n | 皮毛 | f body
pelejar | v | 搏鬥 | intr
pelourinho | n | 示眾柱 | m building 根
peluche | n | 毛公仔 | m concrete
pelve | n | 骨盆 | f body
pender | v | 懸垂 | intr
pender | v | 傾向 P | prep=para state
pêndulo | n | 鐘擺 | m device
peneira | n | 篩子 | f tool
penetrante | adj | 銳利
penetrar | v | 穿透
penetrar | v | 滲入 P | prep=em
penosidade | n | 艱苦性 | f quality
penúria | n | 貧困 | f state
pepita | n | 金塊 | f substance
perca | n | 鱸魚 | f animal 條
percepção | n | 認知 | f abstract
percurso | n | 路線 | m road 條
percurso | n | 歷程 | m abstract near=profissional,académico,vida,artístico
perdiz | n | 山鶉 | f animal 隻
perdoar | v | 原諒
perdoar | v | 免除 | obj=money
perecimento | n | 滅失 | m event @law
perereca | n | 樹蛙 | f animal 隻
perfeccionista | n | 完美主義者 | mf human
perfeccionista | adj | 追求完美
periculosidade | n | 危險性 | f quality
periférico | adj | 周邊 | rel
perigar | v | 陷入危險 | intr
peripécia | n | 波折 | f event
periquito | n | 長尾鸚鵡 | m animal 隻
perseguição | n | 迫害 | f action
perseguição | n | 追捕 | f action near=polícia,policial,carro,suspeito
perseguidor | n | 迫害者 | m human
perseverar | v | 堅持不懈 | intr
perseverar | v | 堅持 P | prep=em
persistente | adj | 持續
personalizado | adj | 個人化 | rel
perspicácia | n | 洞察力 | f quality
persuasivo | adj | 有說服力
pertences | n | 隨身物品 | m concrete plural
perturbar | v | 擾亂
perturbar | v | 打擾 | obj=human
peruano | adj | 秘魯 | rel
peruano | n | 秘魯人 | m human
pervertido | adj | 變態
pervertido | n | 變態者 | m human
pesadelo | n | 噩夢 | m event 場
pescado | n | 水產 | m food
pescoço | n | 脖子 | m body
peseta | n | 比塞塔 | f currency bare
pesquisável | adj | 可搜尋
pestana | n | 睫毛 | f body 根
pesticida | n | 農藥 | m substance
peteca | n | 毽子 | f game
petiscar | v | 吃小食 | intr
petista | adj | 勞工黨 | rel @politics
petista | n | 勞工黨人 | mf human @politics
petroquímico | adj | 石化 | rel
pião | n | 陀螺 | m concrete
picareta | n | 鎬 | f tool 把
pífio | adj | 差勁
pilão | n | 杵臼 | m tool
pilastra | n | 壁柱 | f concrete 根
pilhar | v | 掠奪
pilotagem | n | 駕駛 | f action
pilotagem | n | 領航 | f action near=porto,navio,embarcação
pimento | n | 甜椒 | m food
pimpolho | n | 小傢伙 | m human
pinçar | v | 夾取
pincelada | n | 筆觸 | f art
pingente | n | 吊墜 | m clothing
pingue | adj | 豐厚
pinta | n | 斑點 | f body
pioneirismo | n | 開拓精神 | m quality
pipi | n | 尿尿 | m substance
pipocar | v | 湧現 | intr
pirata | n | 海盜 | mf human
pirata | adj | 盜版 | rel
pirotecnia | n | 煙花 | f art
pirralho | n | 小鬼 | m human
piruetar | v | 旋轉 | intr
pisar | v | 踩
pisar | v | 踩在 P 上 | prep=em
piso | n | 樓層 | m room
piso | n | 地面 | m concrete loc=上 near=molhado,madeira,escorregadio,cerâmica
plagiar | v | 抄襲
plagiário | n | 抄襲者 | m human
planador | n | 滑翔機 | m vehicle 架
plâncton | n | 浮游生物 | m animal
planejamento | n | 規劃 | m action vo
plantação | n | 種植園 | f place
plaqueta | n | 血小板 | f body @health
plebe | n | 平民 | f human
plebeu | n | 平民 | m human fem=plebeia
plexo | n | 神經叢 | m body
pluma | n | 羽毛 | f body 根
plumagem | n | 羽毛 | f body
pluralidade | n | 多元性 | f quality
pneu | n | 輪胎 | m concrete 條
pneumologista | n | 肺科醫生 | mf human @health
pneumotórax | n | 氣胸 | m disease @health
poção | n | 藥水 | f drink
poeira | n | 灰塵 | f substance
poética | n | 詩學 | f field
poiso | n | 落腳處 | m place
polaridade | n | 極性 | f quality
pólen | n | 花粉 | m substance
polenta | n | 玉米糊 | f food
polidesportivo | n | 綜合運動場 | m building @sport
polidesportivo | adj | 綜合體育 | rel @sport
polimento | n | 拋光 | m action
polinésio | adj | 波利尼西亞 | rel
polinésio | n | 波利尼西亞人 | m human
politização | n | 政治化 | f event
polivalente | adj | 多用途 | rel
pomar | n | 果園 | m place
pompa | n | 排場 | f quality
pomposo | adj | 浮誇
pónei | n | 小馬 | m animal 匹
pontal | n | 岬角 | m nature
pontiagudo | adj | 尖銳
pontificar | v | 高談闊論 | intr
pontífice | n | 教宗 | m human
pontuável | adj | 計分 | rel
pontudo | adj | 尖
pop | adj | 流行 | rel
pop | n | 流行音樂 | m art
popa | n | 船尾 | f concrete
populacional | adj | 人口 | rel
popularização | n | 普及 | f action vo
populista | adj | 民粹主義 | rel @politics
populista | n | 民粹主義者 | mf human @politics
porção | n | 部分 | f amount group
porcaria | n | 垃圾 | f concrete
portabilidade | n | 可攜性 | f quality
portaria | n | 訓令 | f law @admin
portaria | n | 門房 | f room near=prédio,porteiro,condomínio
portátil | adj | 便攜式 | rel
portátil | n | 手提電腦 | m device 部
porte | n | 規模 | m amount
porte | n | 攜帶 | m action vo near=arma,droga
porte | n | 郵費 | m money near=correio,envio
portfólio | n | 作品集 | m document
portfólio | n | 組合 | m abstract @finance near=investimento,produto,activo,empresa
pórtico | n | 門廊 | m building
posar | v | 擺姿勢 | intr
posseiro | n | 土地佔有人 | m human
possessivo | adj | 佔有慾強
possibilitar | v | 使 O 成為可能
possibilitar | v | 使 P 能夠 O | prep=a
posta | n | 魚塊 | f food
postal | adj | 郵政 | rel
postal | n | 明信片 | m document 張
postiço | adj | 假 | rel
postulado | n | 公設 | m info
postulante | n | 申請人 | mf human
potenciador | adj | 促進 P | prep=de
pousar | v | 降落 | intr
pousar | v | 放下 | obj=concrete
pradaria | n | 草原 | f nature 片
praga | n | 蟲害 | f event
prancheta | n | 寫字板 | f tool 塊
prateado | adj | 銀色 | rel
prato | n | 菜式 | m food 道
prato | n | 碟子 | m container near=lavar,partir,copo,talher,quebrar,vazio
precaução | n | 預防措施 | f action 項
preciosidade | n | 珍品 | f concrete 件
precioso | adj | 珍貴
predicar | v | 宣講
predomínio | n | 主導地位 | m state
preexistência | n | 先前存在 | f state
prejudicial | adj | 有害
prejudicial | adj | 對 P 有害 | prep=a
prejudicial | adj | 對 P 有害 | prep=para
prelúdio | n | 前奏 | m art
premeditar | v | 預謀
premiado | adj | 獲獎
premiado | n | 得獎者 | m human
premonição | n | 預感 | f feeling
premonitório | adj | 預兆性 | rel
prenúncio | n | 預兆 | m info
prepúcio | n | 包皮 | m body
presencial | adj | 現場 | rel
presépio | n | 聖誕馬槽 | m art
pressionar | v | 向 O 施壓
pressionar | v | 按 | obj=concrete
pressionar | v | 迫使 O P | prep=a
prestativo | adj | 樂於助人
prestes | adj | 即將 P | prep=a
prestígio | n | 聲望 | m quality
presuntivo | adj | 推定 | rel @law
pretenso | adj | 所謂 | pre
pretextar | v | 以 O 為藉口
prevenir | v | 預防
prevenir | v | 提醒 | obj=human
primazia | n | 首要地位 | f state
priorado | n | 隱修院 | m org
privação | n | 剝奪 | f action vo
privatização | n | 私有化 | f action
privilegiar | v | 優先考慮
pró | n | 好處 | m quality
problemática | n | 問題 | f abstract
problematização | n | 質疑 | f action vo
problematizar | v | 質疑
proclamar | v | 宣告 | que say
proeminente | adj | 傑出
profanar | v | 褻瀆
profano | adj | 世俗 | rel
profeta | n | 先知 | m human fem=profetisa
profundidade | n | 深度 | f amount
programador | n | 程式設計員 | m human @tech
programar | v | 安排
programar | v | 編程 | intr @tech
prole | n | 後代 | f human
proletário | adj | 無產階級 | rel
proletário | n | 無產者 | m human
proliferar | v | 激增 | intr
prólogo | n | 序言 | m text 篇
prolongar | v | 延長
prolongar-se | v | 持續 | intr
prometedor | adj | 有前途
promissor | adj | 有前途
propagação | n | 傳播 | f action
propagador | n | 傳播者 | m human
propina | n | 學費 | f money @education
propina | n | 賄款 | f money near=corrupção,empreiteira,esquema,acusar,delator,político
proporcional | adj | 按比例
proporcional | adj | 與 P 成比例 | prep=a
propulsão | n | 推進 | f action
prosaico | adj | 平淡
próstata | n | 前列腺 | f body @health
prostituição | n | 賣淫 | f action
prostituir | v | 使 O 賣淫
prostituir-se | v | 賣淫 | intr
protagonista | n | 主角 | mf human
protectorado | n | 保護國 | m country
protestantismo | n | 新教 | m system
protrombina | n | 凝血酶原 | f substance @health
providenciar | v | 安排
providenciar | v | 採取措施 P | prep=para
provinciano | adj | 土氣
provocador | adj | 挑釁
provocador | n | 挑釁者 | m human
proximidade | n | 鄰近 | f state
proximidades | n | 附近 | f place plural loc=0
prudente | adj | 謹慎
psicanálise | n | 精神分析 | f field
psicologismo | n | 心理主義 | m system
psicopatia | n | 精神病態 | f disease
psiquiatria | n | 精神科 | f field @health
psíquico | adj | 精神 | rel
psoríase | n | 銀屑病 | f disease @health
puberdade | n | 青春期 | f period
púbico | adj | 恥骨 | rel
publicador | n | 發佈者 | m human
puir | v | 磨損
pulga | n | 跳蚤 | f animal 隻
pulsação | n | 脈搏 | f event
pulverizar | v | 噴灑
punhal | n | 匕首 | m weapon 把
pupa | n | 蛹 | f animal
puré | n | 菜泥 | m food
purgatório | n | 煉獄 | m place
purificador | n | 淨化器 | m device 部
purificar | v | 淨化
puxão | n | 拉扯 | m action
quadrante | n | 象限 | m abstract
qualificado | adj | 合資格
qualificado | adj | 加重 | rel @law near=furto,homicídio,burla,crime,desobediência
quantificação | n | 量化 | f action vo
quantitativo | adj | 定量 | rel
quantitativo | n | 數額 | m amount
queimação | n | 灼熱感 | f feeling
Quelimane | name | 克利馬內 | city
queniano | adj | 肯尼亞 | rel
queniano | n | 肯尼亞人 | m human
querosene | n | 煤油 | m substance
quiche | n | 法式鹹批 | f food
quietar | v | 使 O 安靜
quietude | n | 寧靜 | f state
quilograma | n | 公斤 | m unit bare
quilometragem | n | 里程 | f amount
quilowatt | n | 千瓦 | m unit bare
químico | adj | 化學 | rel @science
químico | n | 化學家 | m human @science
quinteto | n | 五重奏 | m org
quirguiz | adj | 吉爾吉斯 | rel
quisto | n | 囊腫 | m disease @health
quite | adj | 兩清
quotização | n | 會費 | f money
rabi | n | 拉比 | m human title
rabo | n | 尾巴 | m body 條
rachadura | n | 裂縫 | f concrete 條
racial | adj | 種族 | rel
raciocínio | n | 推理 | m action
racionalização | n | 合理化 | f action
radical | adj | 激進
radical | adj | 徹底 | near=mudança,transformação,alteração
radical | n | 激進分子 | mf human
radicalização | n | 激進化 | f event
radiofrequência | n | 射頻 | f amount @tech
raivoso | adj | 憤怒
rancoroso | adj | 記仇
rap | n | 說唱 | m art
rapé | n | 鼻煙 | m substance
raspadinha | n | 即刮彩票 | f game 張 @gaming
raspagem | n | 刮除 | f action vo
raspão | n | 擦傷 | m disease
ratinho | n | 小老鼠 | m animal 隻
reabastecer | v | 補給
reabastecimento | n | 補給 | m action
reabilitação | n | 康復 | f action
reabilitação | n | 修復 | f action vo near=edifício,urbano,património
reafirmar | v | 重申 | que say
reagente | n | 試劑 | m substance 種 @science
reagir | v | 作出反應 | intr
reagir | v | 對 P 作出反應 | prep=a
reagrupar | v | 重新集結
reajuste | n | 調整 | m action vo
realçar | v | 強調 | que say
realinhamento | n | 重新調整 | m action vo
realístico | adj | 逼真
realizável | adj | 可實現
reaparecer | v | 再次出現 | intr
reaparecimento | n | 重現 | m event
reaprender | v | 重新學習
reaprender | v | 重新學習 P | prep=a
reapresentação | n | 重新提交 | f action vo
reassentamento | n | 重新安置 | m action vo
reavaliação | n | 重新評估 | f action vo
reavivar | v | 重燃
rebelião | n | 叛亂 | f event 場
rebento | n | 嫩芽 | m plant
rebocador | n | 拖船 | m vehicle 艘
rebolo | n | 砂輪 | m tool
rebote | n | 籃板球 | m action @sport
recandidatura | n | 再度參選 | f action @politics
recatado | adj | 矜持
receoso | adj | 擔心
receoso | adj | 擔心 P | prep=de
receptáculo | n | 容器 | m container
recessão | n | 衰退 | f event @finance
recitar | v | 朗誦
recomeço | n | 重新開始 | m event
recompensador | adj | 有回報
reconciliação | n | 和解 | f action
reconfortante | adj | 令人欣慰
reconhecível | adj | 可辨認
reconsideração | n | 重新考慮 | f action vo
reconstruir | v | 重建
recontagem | n | 重新點算 | f action vo
recortado | adj | 曲折
recorte | n | 剪報 | m document 份
recrutador | n | 招聘人員 | m human
rectidão | n | 正直 | f quality
redescobrir | v | 重新發現
redistribuição | n | 重新分配 | f action vo
redoma | n | 玻璃罩 | f container
redundante | adj | 多餘
reestruturar | v | 重組
refeição | n | 膳食 | f food 份
refino | n | 提煉 | m action vo
reformatório | n | 感化院 | m building 所
refrigeração | n | 製冷 | f action
refrigerante | n | 汽水 | m drink 罐
refúgio | n | 避難所 | m place
reganhar | v | 重獲
regenerador | adj | 再生 | rel
regionalista | adj | 地方主義 | rel
registador | n | 記錄儀 | m device
rego | n | 溝 | m nature 條
régua | n | 尺子 | f tool 把
reimplantação | n | 重新植入 | f action vo
reinauguração | n | 重新開幕 | f event
reinaugurar | v | 重新啟用
reinfecção | n | 再次感染 | f event @health
reinício | n | 重新開始 | m action vo
reinserir | v | 使 O 重新融入
reinserir | v | 使 O 重新融入 P | prep=em
relançamento | n | 重新推出 | m action vo
relançamento | n | 重振 | m action vo near=economia,económico
relaxar | v | 放鬆
relé | n | 繼電器 | m device
relegar | v | 貶低
relegar | v | 把 O 降至 P | prep=para
relegar | v | 把 O 降至 P | prep=a
reler | v | 重讀
relógio | n | 時鐘 | m device
relógio | n | 手錶 | m device 隻 near=pulso,usar,comprar,luxo,ouro
remador | n | 划艇運動員 | m human @sport
remarcação | n | 改期 | f action
remessa | n | 送交 | f action vo
remessa | n | 匯款 | f money 筆 near=dinheiro,emigrante,dólar,banco,exterior
reminiscência | n | 回憶 | f feeling
reminiscente | adj | 令人想起 P | prep=de
remitir | v | 免除
renascentista | adj | 文藝復興 | rel
renderizar | v | 渲染 | @tech
renina | n | 腎素 | f substance
renovador | adj | 革新
reorganizar | v | 重組
reorientar | v | 調整 O 的方向
repartir | v | 分配
repartir | v | 把 O 分給 P | prep=por
repercussão | n | 反響 | f state
repescagem | n | 復活賽 | f event @sport
repescar | v | 重新起用
repetidor | n | 中繼器 | m device @tech
reportagem | n | 報道 | f info 篇
repositório | n | 資料庫 | m system
representativo | adj | 有代表性
representativo | adj | 代表 P | prep=de
repressor | adj | 壓制性 | rel
reprovação | n | 不及格 | f state @education
reprovação | n | 譴責 | f action near=conduta,moral,social,olhar
repugnante | adj | 令人厭惡
requintar | v | 使 O 更精緻
requinte | n | 精緻 | m quality
rescaldo | n | 餘波 | m state
reservatório | n | 水庫 | m building
resfriado | n | 感冒 | m disease
resfriamento | n | 冷卻 | m action
resgate | n | 救援 | m action vo
resgate | n | 贖金 | m money near=pagar,exigir,sequestrador,sequestro
resgate | n | 贖回 | m action vo @finance near=fundo,título,concessão
residencial | adj | 住宅 | rel
residir | v | 居住 | intr
residir | v | 居住在 P | prep=em state
residir | v | 在於 P | prep=em subj=abstract state
resignar | v | 辭職 | intr
resignar-se | v | 認命 | intr
resignar-se | v | 無奈接受 P | prep=a
resistente | adj | 耐用
resistente | adj | 耐 P | prep=a
resmungar | v | 嘟囔 | que say
resoluto | adj | 堅決
respirar | v | 呼吸
resquício | n | 殘餘 | m abstract
ressaltar | v | 強調 | que say
ressalto | n | 反彈 | m event
ressalva | n | 保留 | f info 項
ressonante | adj | 洪亮
restabelecimento | n | 恢復 | m action vo
restaurador | n | 修復師 | m human
restaurar | v | 修復
restaurar | v | 恢復 | obj=abstract
restrito | adj | 有限
restrito | adj | 僅限於 P | prep=a
resumir | v | 概括
resumir-se | v | 歸結為 P | prep=a state
resumir-se | v | 概括 | intr
retalho | n | 零售 | m action
retalho | n | 碎布 | m concrete 塊 near=tecido,colcha,pano,manta
retenção | n | 扣留 | f action vo
reticências | n | 省略號 | f text plural
retoque | n | 修飾 | m action
retransmitir | v | 轉播
retrato | n | 肖像 | m art 幅
retrospecto | n | 回顧 | m info
reurbanização | n | 都市重建 | f action
revalidação | n | 續期 | f action
revender | v | 轉售
revestir | v | 覆蓋
revestir | v | 具有 | obj=abstract state
revestir-se | v | 具有 P | prep=de state
revestir-se | v | 披上 | intr
revirar | v | 翻找
revisionismo | n | 修正主義 | m system
revisionista | adj | 修正主義 | rel
revisionista | n | 修正主義者 | mf human
revisitar | v | 重溫
revisitar | v | 重訪 | obj=place
revolucionar | v | 徹底改變
revolucionário | adj | 革命 | rel
revolucionário | n | 革命者 | m human
reza | n | 祈禱 | f action
ribalta | n | 聚光燈 | f device loc=下
ridicularizar | v | 嘲笑
rigoroso | adj | 嚴格
rincão | n | 偏遠角落 | m place
rinite | n | 鼻炎 | f disease @health
riqueza | n | 財富 | f money
riso | n | 笑聲 | m action
risonho | adj | 笑容滿面
rival | n | 對手 | mf human
rival | adj | 敵對 | rel
roble | n | 橡樹 | m plant 棵
robô | n | 機械人 | m device @tech
roçar | v | 擦過
rodada | n | 輪 | f event bare
rodar | v | 轉動
rodar | v | 運行 | @tech near=programa,sistema,computador,aplicativo
rodar | v | 拍攝 | near=filme,cena
rodear | v | 圍繞
rodela | n | 圓片 | f food
rodoferroviário | adj | 公鐵兩用 | rel
rodoviária | n | 長途巴士站 | f building
rodoviário | adj | 道路 | rel
rogação | n | 祈求 | f action
rogo | n | 請求 | m action
rolagem | n | 滾動 | f action
rolagem | n | 展期 | f action @finance near=dívida,título
roldana | n | 滑輪 | f device
romã | n | 石榴 | f food
romano | adj | 羅馬 | rel
romano | n | 羅馬人 | m human
romaria | n | 朝聖 | f event
rondar | v | 約為 | state
rondar | v | 在 O 徘徊 | obj=place
rosbife | n | 烤牛肉 | m food
roscar | v | 擰緊
roseira | n | 玫瑰 | f plant 株
rosnar | v | 低吼 | intr
rota | n | 路線 | f road 條
rota | n | 航線 | f road 條 near=aéreo,voo,marítimo,navio,avião
rotear | v | 路由 | @tech
rotura | n | 破裂 | f event
roubalheira | n | 貪污舞弊 | f action
rouco | adj | 沙啞
rouxinol | n | 夜鶯 | m animal 隻
rudimentar | adj | 簡陋
rugir | v | 咆哮 | intr
ruído | n | 噪音 | m event
runa | n | 盧恩字母 | f text
rupestre | adj | 岩石 | rel
ruralista | adj | 農業派 | rel @politics
sabático | adj | 休假 | rel
sabotar | v | 破壞
sacada | n | 陽台 | f room loc=上
sacanear | v | 捉弄
sacerdotal | adj | 司鐸 | rel
sádico | adj | 殘虐
sadomasoquismo | n | 施虐受虐癖 | m state
salamandra | n | 蠑螈 | f animal 隻
salarial | adj | 薪酬 | rel
salazarismo | n | 薩拉查主義 | m system
saldar | v | 結清
saliência | n | 突起 | f concrete
salinidade | n | 鹽度 | f amount
salinização | n | 鹽鹼化 | f event
salitre | n | 硝石 | m substance
saltitante | adj | 蹦蹦跳跳
salvadorenho | adj | 薩爾瓦多 | rel
salvadorenho | n | 薩爾瓦多人 | m human
samambaia | n | 蕨 | f plant 株
sambar | v | 跳森巴舞 | intr
sambista | n | 森巴樂手 | mf human
sambódromo | n | 森巴大道 | m place
sanatório | n | 療養院 | m building 間
sangria | n | 放血 | f action
sangria | n | 桑格利亞酒 | f drink near=beber,vinho,jarro,copo
sanitário | adj | 衛生 | rel @health
sanitário | n | 洗手間 | m room
sânscrito | n | 梵文 | m language
santuário | n | 聖地 | m place
sapata | n | 基腳 | f concrete
sapatear | v | 跳踢踏舞 | intr
sapiência | n | 智慧 | f quality
saquê | n | 清酒 | m drink
saqueador | n | 搶掠者 | m human
sarampo | n | 麻疹 | m disease @health
sarar | v | 痊癒 | intr
sarar | v | 治癒 | obj=disease+body
sarau | n | 文藝晚會 | m event 場
satânico | adj | 撒旦 | rel
sátiro | n | 薩堤爾 | m human
saxofonista | n | 色士風手 | mf human
seccional | adj | 分區 | rel
secura | n | 乾燥 | f state
sedativo | n | 鎮靜劑 | m drug
sedear | v | 設立
sedear | v | 把 O 的總部設在 P | prep=em
sefardita | adj | 塞法迪猶太 | rel
segmentação | n | 細分 | f action vo
segregação | n | 隔離 | f action
seiscentista | adj | 十七世紀 | rel
selectivo | adj | 選擇性 | rel
selo | n | 郵票 | m document 枚
selo | n | 印章 | m tool 枚 near=assinatura,autenticar,apor,oficial
selvageria | n | 野蠻行為 | f action
semestre | n | 學期 | m period
semestre | n | 半年 | m period near=lucro,receita,crescimento,vendas,económico
semideus | n | 半神 | m human
seminarista | n | 修生 | mf human
senciente | adj | 有知覺
senil | adj | 年老昏聵
senil | adj | 老年性 | rel of=disease
sensacionalismo | n | 煽情手法 | m method
sensibilidade | n | 敏感度 | f quality
senso | n | 意識 | m abstract
septo | n | 隔膜 | m body
sérico | adj | 血清 | rel @health
serina | n | 絲氨酸 | f substance
seringueiro | n | 割膠工人 | m human
seropositivo | adj | 血清陽性 | rel @health
seropositivo | n | 愛滋病毒感染者 | m human @health
serra | n | 山脈 | f nature 座
serra | n | 鋸 | f tool 把 near=cortar,madeira,eléctrico,lâmina
serragem | n | 木屑 | f substance
serrote | n | 手鋸 | m tool 把
sertã | n | 平底鍋 | f container
sertanejo | adj | 鄉村 | rel
servente | n | 雜役 | mf human
serventia | n | 用處 | f quality
serviçal | n | 僕人 | mf human
serviente | adj | 供役 | rel @law
sevilhano | adj | 塞維利亞 | rel
shabat | n | 安息日 | m day
sicário | n | 殺手 | m human
sideral | adj | 星際 | rel
significação | n | 意義 | f abstract
silício | n | 矽 | m substance
silvar | v | 呼嘯 | intr
simbionte | n | 共生體 | m animal
simbologia | n | 象徵意義 | f abstract
simetria | n | 對稱 | f quality
simétrico | adj | 對稱
símil | adj | 相似
simpatia | n | 好感 | f feeling
simplificação | n | 簡化 | f action vo
simulado | adj | 模擬 | rel
simulado | adj | 虛偽 | rel @law near=negócio,contrato,acto
simulatório | adj | 虛偽 | rel @law
sinalizador | n | 信號彈 | m device 枚
sinapse | n | 突觸 | f body @science
sincero | adj | 真誠
sincretismo | n | 融合 | m state
sindical | adj | 工會 | rel
síndico | n | 大廈管理人 | m human
síndroma | n | 綜合症 | f disease @health
sinodal | adj | 教會會議 | rel
sinopse | n | 梗概 | f text
sintaxe | n | 句法 | f system
sismógrafo | n | 地震儀 | m device
siso | n | 理智 | m quality
sistematização | n | 系統化 | f action
sistólico | adj | 收縮期 | rel @health
soba | n | 酋長 | m human
sobreposto | adj | 重疊
sobressalto | n | 驚嚇 | m feeling
sobrevivo | adj | 生存 | rel @law
socializar | v | 交際 | intr
sociável | adj | 合群
sociologia | n | 社會學 | f field
soco | n | 拳擊 | m action 記
sofá | n | 沙發 | m furniture 張
sofisticação | n | 精緻 | f quality
solar | adj | 太陽 | rel
solar | adj | 太陽能 | rel near=painel,placa,aquecedor,central,usina
solar | n | 莊園 | m building 座
soldagem | n | 焊接 | f action vo
soldar | v | 焊接
soleira | n | 門檻 | f concrete
solenidade | n | 儀式 | f event 場 loc=上
soletrar | v | 拼讀
solitário | adj | 孤獨
solteiro | adj | 未婚 | rel
solteiro | n | 單身人士 | m human
soltura | n | 釋放 | f action vo
solúvel | adj | 可溶 | rel
solver | v | 清償
soma | n | 總和 | f amount
soma | n | 款項 | f money 筆 near=dinheiro,pagar,avultado
somático | adj | 軀體 | rel
sombra | n | 陰影 | f concrete
sonâmbulo | n | 夢遊者 | m human
sonante | adj | 響亮
sondagem | n | 民意調查 | f action 項
soneca | n | 小睡 | f action
soneto | n | 十四行詩 | m text 首
sopé | n | 山腳 | m nature
soprano | n | 女高音 | mf human
sorgo | n | 高粱 | m plant
soterrar | v | 掩埋
soutien | n | 胸圍 | m clothing 件
stressado | adj | 緊張
stressar | v | 使 O 緊張
suástica | n | 卐字符 | f info
suave | adj | 柔和
subalterno | n | 下屬 | m human
subalterno | adj | 從屬 | rel
subcomissão | n | 小組委員會 | f org
súbdito | n | 臣民 | m human
subordinação | n | 從屬關係 | f state
subornar | v | 賄賂
subsistência | n | 生計 | f state
substância | n | 物質 | f substance 種
substantivo | n | 名詞 | m text
substantivo | adj | 實體 | rel
subtenente | n | 准尉 | mf human title
subterfúgio | n | 託詞 | m method
subtipo | n | 亞型 | m abstract 種
subúrbio | n | 郊區 | m place
subverter | v | 顛覆
suceder | v | 發生 | intr
suceder | v | 接替 | obj=human
suceder | v | 接替 P | prep=a
suceder-se | v | 接連發生 | intr
suculento | adj | 多汁
sucuri | n | 森蚺 | f animal 條
sudoeste | n | 西南部 | m place
sufixo | n | 後綴 | m text
sufocamento | n | 窒息 | m event
sugador | n | 吸器 | m device
sugestivo | adj | 耐人尋味
suicídio | n | 自殺 | m action 宗
suinicultura | n | 養豬業 | f field
sujidade | n | 污垢 | f substance
sulco | n | 溝紋 | m concrete 道
sulfato | n | 硫酸鹽 | m substance
sulfúrico | adj | 硫酸 | rel
sumiço | n | 失蹤 | m event
sumptuário | adj | 奢侈 | rel
superioridade | n | 優勢 | f quality
superlotação | n | 過度擠迫 | f state
supermercado | n | 超級市場 | m building 間
superpopulação | n | 人口過剩 | f state
superprodução | n | 大製作 | f art 部
superprodução | n | 生產過剩 | f state near=crise,preço,mercado
supino | n | 臥推 | m action @sport
suplantar | v | 超越
suportável | adj | 可忍受
surdo | adj | 失聰
surdo | n | 聾人 | m human
surpreendente | adj | 令人驚訝
susceptível | adj | 敏感
susceptível | adj | 可能 P | prep=de
susceptível | adj | 易受 P 影響 | prep=a
suserania | n | 宗主權 | f right
suspensivo | adj | 中止 | rel @law
sutra | n | 佛經 | m book 部
sutura | n | 縫合 | f action @health
tablóide | n | 小報 | m book 份
tacar | v | 扔
táctica | n | 戰術 | f method
tailandês | adj | 泰國 | rel
tailandês | n | 泰國人 | m human
tala | n | 夾板 | f tool 塊
talão | n | 存根 | m document 張
talha | n | 木雕 | f art
talhar | v | 雕刻
talher | n | 餐具 | m tool 套
talo | n | 莖 | m plant 根
tâmara | n | 椰棗 | f food 顆
tampão | n | 塞子 | m concrete
tampar | v | 蓋住
tangível | adj | 有形 | rel
tapada | n | 獵苑 | f place
tapera | n | 破屋 | f building 間
taxação | n | 徵稅 | f action @finance
tecidual | adj | 組織 | rel @health
telão | n | 大屏幕 | m device loc=上
telefonema | n | 電話 | m event 通
telefónico | adj | 電話 | rel
telégrafo | n | 電報 | m device
telepatia | n | 心靈感應 | f abstract
telepático | adj | 心靈感應 | rel
televisar | v | 電視轉播
televisivo | adj | 電視 | rel
telhado | n | 屋頂 | m concrete loc=上
temático | adj | 主題 | rel
temeroso | adj | 畏懼
temível | adj | 可怕
temporizador | n | 定時器 | m device
tenacidade | n | 堅韌 | f quality
tendenciosidade | n | 偏頗 | f quality
tenente | n | 中尉 | mf human title
ténue | adj | 微弱
termal | adj | 溫泉 | rel
termas | n | 溫泉 | f place plural
terminação | n | 末端 | f concrete
terminologia | n | 術語 | f text
termostato | n | 恆溫器 | m device
terramoto | n | 地震 | m event 場
terráqueo | n | 地球人 | m human
terráqueo | adj | 地球 | rel
terrestre | adj | 陸地 | rel
terrestre | adj | 陸路 | rel near=transporte,via,fronteira
territorial | adj | 領土 | rel
testemunhar | v | 見證
testemunhar | v | 作證 | intr
testemunho | n | 證詞 | m info 份
têxtil | adj | 紡織 | rel
têxtil | n | 紡織品 | m concrete
textual | adj | 文本 | rel
texugo | n | 獾 | m animal 隻
tintura | n | 染料 | f substance
tipificar | v | 訂明 | @law
tipográfico | adj | 印刷 | rel
tiroteio | n | 槍戰 | m event 場
titubeante | adj | 猶豫不決
titulação | n | 學銜 | f abstract
toalha | n | 毛巾 | f concrete 條
tocador | n | 演奏者 | m human
toga | n | 法袍 | f clothing 件
tomada | n | 奪取 | f action vo
tomada | n | 插座 | f device near=eléctrico,ligar,ficha,carregador,cabo
tomo | n | 卷 | m book bare
tontura | n | 頭暈 | f disease
topázio | n | 黃玉 | m substance 顆
topete | n | 額髮 | m body
toponímico | adj | 地名 | rel
tora | n | 原木 | f substance 根
torácico | adj | 胸部 | rel @health
torcedor | n | 球迷 | m human @sport
torcicolo | n | 落枕 | m disease
tordo | n | 鶇 | m animal 隻
tormenta | n | 風暴 | f event 場
torradeira | n | 多士爐 | f device
torrado | adj | 烘烤 | rel
torrão | n | 土塊 | m substance
torrencial | adj | 傾盆 | rel
torresmo | n | 豬油渣 | m food
tosta | n | 多士 | f food 份
totalizador | n | 累計器 | m device
totobola | n | 足球彩票 | m game @gaming
touca | n | 軟帽 | f clothing 頂
tóxico | adj | 有毒 | rel
toxicologia | n | 毒理學 | f field @health
toxicológico | adj | 毒理 | rel @health
traçar | v | 制定
traçar | v | 畫 | near=linha,círculo,mapa
tracção | n | 牽引 | f action
trácio | adj | 色雷斯 | rel
tradicionalismo | n | 傳統主義 | m system
tradicionalista | adj | 傳統主義 | rel
tradicionalista | n | 傳統主義者 | mf human
trajectória | n | 軌跡 | f abstract
tralha | n | 雜物 | f concrete
trampa | n | 糞便 | f substance
tranquilizante | n | 鎮靜劑 | m drug
tranquilizante | adj | 令人安心
tranquilo | adj | 平靜
transar | v | 做愛 | intr
transcorrer | v | 進行 | intr
transcorrer | v | 過去 | intr subj=time
transcriptase | n | 轉錄酶 | f substance @science
transdutor | n | 換能器 | m device
transfiguração | n | 變容 | f event
transgressor | n | 違例者 | m human
transmissivo | adj | 移轉 | rel @law
transparência | n | 透明度 | f quality
trapacear | v | 作弊 | intr
trapacear | v | 欺騙 | obj=human
trapaceiro | n | 騙子 | m human
trasladar | v | 遷移
traumatizante | adj | 造成創傷
trenó | n | 雪橇 | m vehicle
tresandar | v | 發臭 | intr
tresandar | v | 散發 P 的臭味 | prep=a state
trevo | n | 三葉草 | m plant
triangulação | n | 三角測量 | f method
triangular | adj | 三角形 | rel
triatlo | n | 三項鐵人賽 | m game @sport
tributar | v | 對 O 徵稅 | @finance
tricentenário | n | 三百週年 | m day
tricô | n | 針織 | m art
tridente | n | 三叉戟 | m weapon 把
trigo | n | 小麥 | m plant
trigonometria | n | 三角學 | f field
trilha | n | 步道 | f road 條
trilha | n | 配樂 | f art near=filme,novela,música
trilho | n | 步道 | m road 條
trilho | n | 路軌 | m road 條 near=trem,comboio,metro,ferroviário
trinco | n | 門閂 | m tool
tripé | n | 三腳架 | m tool
triplicar | v | 使 O 增至三倍
triplicar | v | 增至三倍 | intr
Trípoli | name | 的黎波里 | city
triunfante | adj | 得意洋洋
triunfar | v | 獲勝 | intr
triunfar | v | 戰勝 P | prep=sobre
troco | n | 零錢 | m money
Tróia | name | 特洛伊 | city
troika | n | 三駕馬車 | f org
trombeta | n | 號角 | f instrument
trompete | n | 小號 | m instrument 支
tropical | adj | 熱帶 | rel
trovador | n | 吟遊詩人 | m human
truculência | n | 粗暴 | f quality
truncado | adj | 殘缺
trunfo | n | 王牌 | m abstract 張
tubagem | n | 管道 | f concrete 條
tuberculose | n | 結核病 | f disease @health
tucano | n | 巨嘴鳥 | m animal 隻
tufo | n | 簇 | m concrete group
túlipa | n | 鬱金香 | f plant 朵
tumor | n | 腫瘤 | m disease @health
tumoral | adj | 腫瘤 | rel @health
túnica | n | 長袍 | f clothing 件
turnê | n | 巡迴演出 | f event
turquesa | n | 綠松石 | f substance
turquesa | adj | 碧綠色 | rel
turvo | adj | 渾濁
tutorar | v | 輔導
uísque | n | 威士忌 | m drink 杯
uivar | v | 嚎叫 | intr
ultimar | v | 敲定
ultrajante | adj | 令人憤慨
ultraje | n | 侮辱 | m action
ultramarino | adj | 海外 | rel
umbigo | n | 肚臍 | m body
unicelular | adj | 單細胞 | rel @science
unificador | adj | 統一 | rel
uniforme | n | 制服 | m clothing 套
uniforme | adj | 統一
uniformidade | n | 一致性 | f quality
uníssono | adj | 一致
ureia | n | 尿素 | f substance
urinário | adj | 泌尿 | rel @health
urologia | n | 泌尿科 | f field @health
urubu | n | 禿鷲 | m animal 隻
usurpar | v | 篡奪
uterino | adj | 子宮 | rel @health
utilidade | n | 用途 | f quality
utilitário | adj | 實用
utilitário | n | 工具程式 | m system @tech
utópico | adj | 烏托邦式
vaca | n | 母牛 | f animal 頭
vacar | v | 出缺 | intr
vacatura | n | 出缺 | f state @admin
vacilar | v | 動搖 | intr
vacinal | adj | 疫苗 | rel @health
valentão | n | 惡霸 | m human
valente | adj | 勇敢
valeta | n | 路邊溝 | f road 條
valorização | n | 升值 | f event
valorização | n | 重視 | f action vo near=cultura,profissional,património,trabalho,professor
valorizar | v | 重視 | state
valorizar-se | v | 升值 | intr
valsa | n | 華爾茲 | f art 支
vampiro | n | 吸血鬼 | m human
vaqueiro | n | 牛仔 | m human
varal | n | 晾衣繩 | m tool 條
variável | adj | 可變 | rel
variável | n | 變量 | f amount
varíola | n | 天花 | f disease @health
varredura | n | 掃描 | f action
vaso | n | 花瓶 | m container
vaso | n | 血管 | m body 條 near=sangue,sanguíneo,artéria
vasoconstrição | n | 血管收縮 | f event @health
vau | n | 淺灘 | m nature
vazar | v | 洩漏
veemência | n | 激烈 | f quality
veia | n | 靜脈 | f body 條
veio | n | 礦脈 | m nature 條
velhinha | n | 老婆婆 | f human
velhote | n | 老頭 | m human
veneração | n | 崇敬 | f feeling
veneziano | adj | 威尼斯 | rel
veneziano | n | 威尼斯人 | m human
venezuelano | adj | 委內瑞拉 | rel
venezuelano | n | 委內瑞拉人 | m human
venoso | adj | 靜脈 | rel @health
ventilação | n | 通風 | f action
ventilado | adj | 通風
ventoinha | n | 風扇 | f device 把
ventricular | adj | 心室 | rel @health
Vénus | name | 金星 | nature
Vénus | name | 維納斯 | human near=deusa,amor,estátua,Milo
veraneante | n | 度假者 | mf human
veraneio | n | 避暑 | m action
verdejante | adj | 青翠
vereda | n | 小徑 | f road 條
verga | n | 門楣 | f concrete
vergar | v | 壓彎
vergar-se | v | 屈服 | intr
verídico | adj | 真實
verificador | n | 核查員 | m human
verificável | adj | 可核實
versatilidade | n | 多功能性 | f quality
vertebrado | n | 脊椎動物 | m animal
vesgo | adj | 斜視
véspera | n | 前夕 | f day
viaduto | n | 高架橋 | m road 座
viajante | n | 旅客 | mf human @travel
viatura | n | 車輛 | f vehicle 輛
viável | adj | 可行
víbora | n | 毒蛇 | f animal 條
vibratório | adj | 振動 | rel
viciante | adj | 令人上癮
vicinal | adj | 鄉間 | rel
viçoso | adj | 茂盛
vidro | n | 玻璃 | m substance 塊
vieira | n | 扇貝 | f food 隻
vigarista | n | 騙子 | mf human
vigiar | v | 監視
vinco | n | 摺痕 | m concrete 道
vinculado | adj | 與 P 相關聯 | prep=a
vínculo | n | 聯繫 | m state
vinheta | n | 片頭 | f art
vinheta | n | 標籤 | f document 張 near=selo,colar,receita,visto
vinícola | adj | 釀酒 | rel
vinícola | n | 酒莊 | f org 家
virada | n | 轉折 | f event
virada | n | 逆轉 | f event @sport near=jogo,vitória,gol,time
virgem | n | 處女 | f human
virgem | adj | 原始 | rel
virilidade | n | 男子氣概 | f quality
virose | n | 病毒感染 | f disease @health
virulência | n | 毒性 | f quality
víscera | n | 內臟 | f body
viscosidade | n | 黏度 | f amount
viseense | adj | 維塞烏 | rel
viseira | n | 面罩 | f clothing
visualização | n | 瀏覽 | f action vo
vitalidade | n | 活力 | f quality
vitral | n | 彩繪玻璃窗 | m art 扇
vivenda | n | 別墅 | f building 幢
vivente | n | 生靈 | mf human
vizinhança | n | 鄰里 | f place
volumétrico | adj | 體積 | rel
votante | n | 投票人 | mf human @politics
vulnerável | adj | 脆弱
vulnerável | adj | 易受 P 影響 | prep=a
vulnerável | adj | 弱勢 | rel near=grupo,população,família
vultuoso | adj | 巨額 | rel
vulva | n | 外陰 | f body
xarope | n | 糖漿 | m drug
xavante | adj | 沙萬特族 | rel
xingamento | n | 辱罵 | m action
zagueiro | n | 後衛 | m human @sport
Zaire | name | 扎伊爾 | country
zaragatoa | n | 拭子 | f tool 支 @health
zelote | n | 狂熱分子 | m human
zinir | v | 嗡嗡作響 | intr
zoeira | n | 胡鬧 | f action
zonzo | adj | 頭暈
zoologia | n | 動物學 | f field @science
zootecnia | n | 畜牧學 | f field
