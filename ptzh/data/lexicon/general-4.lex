# General vocabulary: words of middling and low frequency. Model-written.
abandono | n | 放棄 | m action vo
abandono | n | 遺棄 | m action vo near=animal,criança,idoso
abastecimento | n | 供應 | m action vo
abcesso | n | 膿腫 | m disease @health
abismar | v | 使 O 震驚
abominação | n | 可憎之事 | f abstract
abominar | v | 憎惡 | state
aborrecer | v | 使 O 厭煩
aborrecer-se | v | 感到厭煩
aborrecer-se | v | 生 P 的氣 | prep=com
abraçar | v | 擁抱
abraçar-se | v | 相擁
abreviação | n | 縮寫 | f text
abrigo | n | 庇護所 | m building
abrupto | adj | 突然
abside | n | 後殿 | f room
absorver | v | 吸收
abster-se | v | 棄權
abster-se | v | 不 P | prep=de state
abstinência | n | 戒斷 | f state
abstinência | n | 禁慾 | f state near=sexual
absurdo | adj | 荒謬
absurdo | n | 荒唐事 | m abstract 件
abusador | n | 施虐者 | m human
acabrunhar | v | 使 O 沮喪
açafrão | n | 藏紅花 | m food
acalorado | adj | 激烈
acampamento | n | 營地 | m place
acanhar | v | 使 O 羞怯
acanhar-se | v | 害羞
acarajé | n | 炸豆餅 | m food
acender | v | 點燃
acender | v | 打開 | near=luz,lâmpada,candeeiro
acender-se | v | 亮起
acerola | n | 針葉櫻桃 | f food
acervo | n | 館藏 | m concrete
achatamento | n | 壓平 | m action vo
acidez | n | 酸度 | f amount
ácido | n | 酸 | m substance 種
ácido | adj | 酸性 | rel
acinzentar | v | 使 O 變灰
acirrado | adj | 激烈
acólito | n | 輔祭 | m human
acólito | n | 追隨者 | m human near=líder,partido,político
acometer | v | 侵襲
aconchego | n | 溫馨 | m feeling
aconselhar | v | 建議 | que inf state
aconselhar | v | 建議 O P | prep=a state
acoplamento | n | 對接 | m action
acorrentado | adj | 被鎖住
acre | n | 英畝 | m unit bare
acre | adj | 辛辣
acrílico | n | 亞加力 | m substance
acrílico | adj | 丙烯酸 | rel
acudir | v | 救助
acudir | v | 趕往 P | prep=a pobj=place
acuidade | n | 敏銳度 | f quality
acusador | n | 控訴人 | m human
acusador | adj | 指責
adaptável | adj | 適應性強
adentrar | v | 進入
adestramento | n | 訓練 | m action vo
adiposo | adj | 脂肪 | rel
adivinhar | v | 猜 | que
adivinho | n | 占卜師 | m human
adjacência | n | 鄰近地區 | f place
adoçante | n | 甜味劑 | m food 種
adoçar | v | 使 O 變甜
adormecido | adj | 沉睡
adstringente | adj | 收斂性 | rel
adstringente | n | 收斂劑 | m drug
adubo | n | 肥料 | m substance
adventista | adj | 復臨教會 | rel
adventista | n | 復臨教徒 | mf human
adversidade | n | 逆境 | f state
advir | v | 產生 | intr
advir | v | 源於 P | prep=de state
aeróbico | adj | 有氧 | rel
aeroclube | n | 航空俱樂部 | m org
aeroportuário | adj | 機場 | rel
aerossolizar | v | 霧化
afastamento | n | 疏遠 | m action
afastamento | n | 離任 | m action near=cargo,função,presidente
afável | adj | 和藹
afectuoso | adj | 親切
aficionado | n | 愛好者 | m human
aficionado | adj | 熱衷於 P | prep=por
afinação | n | 調音 | f action
afinco | n | 毅力 | m quality
afirmativa | n | 說法 | f info
afixação | n | 張貼 | f action vo
afluência | n | 人流 | f amount
aforamento | n | 長期租借 | m right @law
aforismo | n | 格言 | m text 句
afta | n | 口瘡 | f disease
afundar | v | 沉沒
afundar | v | 擊沉 | obj=vehicle
afundar-se | v | 沉沒
agachar | v | 蹲下
agachar-se | v | 蹲下
agasalho | n | 禦寒衣物 | m clothing 件
ágata | n | 瑪瑙 | f substance
agendado | adj | 預定
agendado | adj | 定於 P | prep=para
agendamento | n | 預約 | m action vo
agiotar | v | 放高利貸 | intr
agitar | v | 搖動
agitar-se | v | 躁動
aglomerado | n | 聚集體 | m concrete
aglomerado | n | 聚居區 | m place near=urbano,populacional,habitacional
agonizante | adj | 垂死
agostiniano | adj | 奧斯定會 | rel
agradar | v | 取悅
agradar | v | 令 P 滿意 | prep=a state
agradável | adj | 宜人
agradável | adj | 隨和 | of=human
agradável | adj | 愉快 | of=event+time+action
agradecimento | n | 感謝 | m feeling
agressão | n | 襲擊 | f action 次
agressão | n | 侵略 | f action near=guerra,militar,país
agreste | adj | 荒涼
agricultor | n | 農民 | m human 名
agroindustrial | adj | 農產品加工 | rel
agronomia | n | 農學 | f field
aipo | n | 西芹 | m food
ajustar | v | 調整
ajustar-se | v | 適應 P | prep=a
ajustável | adj | 可調節
ala | n | 側翼 | f place
ala | n | 派系 | f org near=partido,conservador,radical
alagamento | n | 水浸 | m event
alambique | n | 蒸餾器 | m device
alargar | v | 擴大
alargar | v | 延長 | obj=time
alargar | v | 把 O 擴展至 P | prep=a
alargar-se | v | 擴大
alarme | n | 警報 | m device
alarmista | adj | 危言聳聽
alastrar | v | 蔓延
alastrar | v | 蔓延至 P | prep=a
alastrar-se | v | 蔓延
alavanca | n | 槓桿 | f tool
albergaria | n | 旅舍 | f building 間
alcachofra | n | 洋薊 | f food
alcateia | n | 狼群 | f animal
álcool | n | 酒精 | m substance pl=álcoois
álcool | n | 酒 | m drink near=beber,consumir,ingerir
alcoólico | adj | 酒精 | rel
alcoólico | n | 酗酒者 | m human
alcunha | n | 綽號 | f info
alcunhar | v | 給 O 起綽號
aleitamento | n | 哺乳 | m action
alfabeto | n | 字母表 | m text
alfaiate | n | 裁縫 | m human
alferes | n | 少尉 | m human title
alfinete | n | 別針 | m tool 枚
algar | n | 洞穴 | m nature
algodão | n | 棉花 | m substance
algoritmo | n | 演算法 | m method 種 @tech
alheamento | n | 疏離 | m state
alicate | n | 鉗子 | m tool 把
alinhar | v | 對齊
alinhar | v | 使 O 與 P 一致 | prep=com
alinhar-se | v | 與 P 保持一致 | prep=com state
almoxarifado | n | 物料倉 | m room
alojamento | n | 住宿 | m place @travel
alongar | v | 延長
alongar | v | 伸展 | obj=body
alongar-se | v | 延伸
alpino | adj | 高山 | rel
altear | v | 加高
alternância | n | 交替 | f event
altiplano | n | 高原 | m nature
altruísmo | n | 利他主義 | m quality
altruísta | adj | 無私
alucinar | v | 產生幻覺
alugar | v | 租
alugar | v | 把 O 租給 P | prep=a
aluguer | n | 租賃 | m action vo
aluguer | n | 租金 | m money near=pagar,caro,mensal
alunar | v | 登月 | intr
alvejante | n | 漂白劑 | m substance
alvéolo | n | 肺泡 | m body
amadorismo | n | 不專業 | m quality
amamentação | n | 母乳餵哺 | f action
amaranto | n | 莧菜 | m plant
amargurado | adj | 痛苦
âmbar | n | 琥珀 | m substance
ambientado | adj | 已適應
ambientado | adj | 以 P 為背景 | prep=em
amêijoa | n | 蜆 | f food 隻
americanizado | adj | 美國化
amigão | n | 好哥們 | m human 個
amiúde | adv | 經常
amo | n | 主人 | m human
amoedar | v | 把 O 鑄成錢幣
amoníaco | n | 氨 | m substance
amontoado | n | 堆 | m amount group
amontoado | adj | 堆積
amoralidade | n | 非道德性 | f quality
amortecimento | n | 減震 | m action
ampulheta | n | 沙漏 | f tool
amuleto | n | 護身符 | m concrete
anabolizante | n | 合成代謝類固醇 | m drug 種
anagrama | n | 易位詞 | m text
analisador | n | 分析儀 | m device 部
analógico | adj | 模擬 | rel
análogo | adj | 類似
análogo | adj | 類似 P | prep=a
ananás | n | 菠蘿 | m food
anão | n | 侏儒 | m human fem=anã
anão | adj | 矮 | rel
anca | n | 髖部 | f body
ancestralidade | n | 血統 | f abstract
anchova | n | 鯷魚 | f animal 條
andante | adj | 遊歷 | rel
andante | n | 行板 | m art
anelar | adj | 環狀 | rel
anelar | n | 無名指 | m body
anelar | v | 渴望 | state
anemia | n | 貧血 | f disease @health
aneurisma | n | 動脈瘤 | m disease @health
anexação | n | 吞併 | f action vo
anfetamina | n | 安非他命 | f drug
angelical | adj | 天使般
angélico | adj | 天使般
angina | n | 心絞痛 | f disease @health
ângulo | n | 角度 | m amount
angustiante | adj | 令人痛苦
anilhar | v | 給 O 戴上腳環
animação | n | 動畫 | f art 部
animação | n | 熱鬧氣氛 | f state near=festa,rua,nocturno,público
aniquilação | n | 毀滅 | f action vo
aniquilar | v | 殲滅
anis | n | 茴芹 | m plant
aniversariante | n | 壽星 | mf human
anorexia | n | 厭食症 | f disease @health
antecipado | adj | 提前 | rel
antena | n | 天線 | f device 根
anteontem | adv | 前天 | time
anterioridade | n | 在先性 | f quality
antevisão | n | 前瞻 | f info
anticorpo | n | 抗體 | m substance 種 @health
antidoping | adj | 反興奮劑 | rel @sport
antílope | n | 羚羊 | m animal 隻
antiquado | adj | 過時
antítese | n | 對立面 | f abstract
antivírus | n | 防毒軟件 | m system @tech
anuário | n | 年鑑 | m book 本
anuidade | n | 年費 | f money
ânus | n | 肛門 | m body
anzol | n | 魚鈎 | m tool
apagamento | n | 抹除 | m action vo
apanhador | n | 採摘者 | m human
aparte | n | 插話 | m info
aparthotel | n | 公寓式酒店 | m building 間 @travel
apavorado | adj | 驚恐
apavorar | v | 嚇壞
apavorar-se | v | 驚恐
apaziguar | v | 安撫
apaziguar | v | 平息 | obj=abstract
apelar | v | 呼籲 | say
apelar | v | 呼籲 P | prep=a
apelar | v | 呼籲 P | prep=para
apelar | v | 上訴 | intr @law near=tribunal,sentença,condenação
apertar | v | 握緊
apertar | v | 按 | near=botão,tecla
apertar | v | 繫緊 | near=cinto
apertar | v | 收緊 | obj=abstract+text
aperto | n | 困境 | m state
aperto | n | 緊縮 | m action near=monetário,fiscal,orçamental
apetitoso | adj | 令人垂涎
apetrechamento | n | 裝備 | m action vo
aplacar | v | 平息
apócrifo | adj | 偽託
apodrecer | v | 腐爛
apogeu | n | 鼎盛時期 | m period
apontamento | n | 筆記 | m text
apor | v | 加上
apor | v | 在 P 上加上 O | prep=em
apor | v | 加蓋 | near=carimbo,selo
apreciador | n | 愛好者 | m human
apreendido | adj | 被扣押
apregoar | v | 宣揚 | que
aprendizado | n | 學習 | m action
aprendizagem | n | 學習 | f action @education
apresentante | n | 提交人 | mf human
apresentável | adj | 體面
aprofundar | v | 深化
aprofundar-se | v | 加深
aproveitamento | n | 利用 | m action vo
aproveitamento | n | 成績 | m amount @education near=aluno,escolar,curso
aproximação | n | 靠近 | f action
apunhalar | v | 刺傷
aquecedor | n | 暖爐 | m device 部
aquecer | v | 加熱
aquecer | v | 變暖 | intr
aquecer-se | v | 取暖
aquífero | n | 含水層 | m nature
aquisitivo | adj | 購買 | rel
aquisitivo | adj | 取得 | rel @law near=prescrição,posse,facto
ara | n | 祭壇 | f furniture
arábico | adj | 阿拉伯 | rel
aracnídeo | n | 蛛形綱動物 | m animal 種
arara | n | 金剛鸚鵡 | f animal 隻
arbítrio | n | 裁量 | m right
arborizado | adj | 綠樹成蔭
arbusto | n | 灌木 | m plant 棵
arcada | n | 拱廊 | f building 條
arcada | n | 牙弓 | f body near=dentário,dente
arcaico | adj | 古老
ardina | n | 報童 | mf human
ardósia | n | 板岩 | f substance
areal | n | 沙灘 | m nature 片
arejar | v | 使 O 通風
arejar | v | 透氣 | intr
arenito | n | 砂岩 | m substance
arenoso | adj | 沙質 | rel
aresta | n | 棱 | f concrete 條
argamassar | v | 用砂漿砌
argola | n | 環 | f concrete
argumentar | v | 辯稱 | que say
argumentar | v | 爭辯 | intr
aridez | n | 乾旱 | f quality
aristocracia | n | 貴族 | f human
armamentista | adj | 軍備 | rel
armazém | n | 倉庫 | m building
armazenagem | n | 儲存 | f action vo
armazenar | v | 儲存
armeiro | n | 槍械匠 | m human
arpoador | n | 魚叉手 | m human
arquétipo | n | 原型 | m abstract
arquidiocesano | adj | 總教區 | rel
arquipélago | n | 群島 | m nature
arquitectura | n | 建築 | f field
arquitectura | n | 架構 | f system @tech near=software,sistema,rede,computador
arranjo | n | 安排 | m action
arranjo | n | 編曲 | m art near=música,canção,musical,orquestra
arredado | adj | 遠離
arredado | adj | 遠離 P | prep=de
arredores | n | 郊區 | m place plural
arrefecer | v | 冷卻
arrefecer | v | 降溫 | intr
arremessar | v | 投擲
arrepender-se | v | 後悔 | state
arrepender-se | v | 後悔 P | prep=de state
arriscar | v | 冒險
arriscar | v | 拿 O 冒險 | obj=abstract+concrete
arriscar-se | v | 冒險
arriscar-se | v | 有 P 的風險 | prep=a state
arritmia | n | 心律不正 | f disease @health
arroba | n | 阿羅巴 | f unit bare
arroio | n | 小溪 | m nature 條
arrombamento | n | 撬竊 | m action
arroz | n | 米飯 | m food
arroz | n | 稻米 | m plant near=cultivo,produção,tonelada,plantação,cultivar
arrumação | n | 整理 | f action vo
articulação | n | 協調 | f action
articulação | n | 關節 | f body near=dor,joelho,osso,músculo
artífice | n | 工匠 | mf human
artimanha | n | 詭計 | f method
arvoredo | n | 樹叢 | m nature 片
ascender | v | 上升 | intr
ascender | v | 達到 P | prep=a
ascender | v | 登上 P | prep=a near=trono,poder
asco | n | 厭惡 | m feeling
asfaltado | adj | 柏油 | rel
asiático | adj | 亞洲 | rel
asiático | n | 亞洲人 | m human
aspirina | n | 阿士匹靈 | f drug 片
asqueroso | adj | 噁心
assassino | n | 兇手 | m human 名
assassino | adj | 致命
assentamento | n | 定居點 | m place
assinalável | adj | 顯著
assírio | adj | 亞述 | rel
assírio | n | 亞述人 | m human
assobiadela | n | 噓聲 | f event 陣
assobio | n | 口哨聲 | m event
assombroso | adj | 驚人
assustador | adj | 嚇人
asteróide | n | 小行星 | m nature 顆 @science
astrólogo | n | 占星師 | m human
astronave | n | 太空船 | f vehicle 艘
atabalhoado | adj | 慌亂
atacante | n | 前鋒 | mf human 名 @sport
atacante | n | 襲擊者 | mf human 名 near=polícia,vítima,arma,bomba
atalaia | n | 瞭望塔 | f building 座
atemporal | adj | 永恆
atendimento | n | 接待 | m action vo
atendimento | n | 診治 | m action @health near=médico,hospital,paciente,doente
atenuante | n | 減輕情節 | f abstract @law
atenuante | adj | 減輕 | rel
ater-se | v | 遵循
ater-se | v | 局限於 P | prep=a state
atolado | adj | 陷入泥濘
atolado | adj | 深陷 P | prep=em
atracação | n | 靠泊 | f action
atraente | adj | 吸引人
atravessadouro | n | 穿行小徑 | m road 條
atribuível | adj | 可歸因
atribuível | adj | 可歸因於 P | prep=a
atrofiar | v | 萎縮
atropelar | v | 撞倒
atropelo | n | 踐踏 | m action
atropelo | n | 踐踏 P | m action prep=a
audácia | n | 膽量 | f quality
auditoria | n | 審計 | f action 次
auricular | adj | 耳部 | rel
auricular | n | 耳機 | m device 副
auricular | adj | 心房 | rel near=fibrilhação,fibrilação
auspício | n | 預兆 | m info
auspicioso | adj | 吉利
australiano | adj | 澳洲 | rel
australiano | n | 澳洲人 | m human
autarca | n | 地方首長 | mf human
autárquico | adj | 市政 | rel
autobiográfico | adj | 自傳體 | rel
autoclismo | n | 沖廁水箱 | m device
autocolante | n | 貼紙 | m concrete 張
autocolante | adj | 自黏 | rel
autoconfiança | n | 自信 | f feeling
autodenominado | adj | 自稱
autodestruição | n | 自我毀滅 | f action
automobilismo | n | 賽車運動 | m game @sport
automotor | adj | 機動 | rel
automóvel | n | 汽車 | m vehicle 輛
automóvel | adj | 汽車 | rel
autonomia | n | 自主權 | f right
autonomia | n | 自治 | f right near=região,grau,território,Macau
autonomia | n | 續航力 | f amount near=bateria,quilómetro
avaliável | adj | 可評估
avarento | adj | 吝嗇
avarento | n | 守財奴 | m human 個
avareza | n | 吝嗇 | f quality
avariar | v | 損壞
avariar | v | 發生故障 | intr
avariar-se | v | 發生故障
avatar | n | 虛擬形象 | m abstract
ave | n | 鳥類 | f animal 種
aveludado | adj | 柔滑
avental | n | 圍裙 | m clothing 條
aviário | n | 養雞場 | m building
aviário | adj | 禽類 | rel
avicultura | n | 家禽養殖業 | f field
avulsão | n | 撕脫 | f event
avulso | adj | 單獨 | rel
avulso | adj | 單行 | rel of=law
axioma | n | 公理 | m abstract 條
azarar | v | 給 O 帶來霉運
azeri | adj | 阿塞拜疆 | rel
azeri | n | 阿塞拜疆人 | mf human
babilónio | adj | 巴比倫 | rel
babilónio | n | 巴比倫人 | m human
babuíno | n | 狒狒 | m animal 隻
bacano | adj | 很棒
bacteriófago | n | 噬菌體 | m animal 種 @science
bafo | n | 口氣 | m substance
bagaço | n | 渣 | m substance
bagunça | n | 混亂 | f state
baía | n | 海灣 | f nature
baiacu | n | 河豚 | m animal 條
baiano | adj | 巴伊亞 | rel
baiano | n | 巴伊亞人 | m human
baião | n | 巴昂舞曲 | m art
baile | n | 舞會 | m event 場
balançar | v | 搖晃
balcão | n | 櫃檯 | m furniture
banalidade | n | 瑣事 | f abstract
banalização | n | 庸俗化 | f event
bancada | n | 看台 | f place
bancada | n | 黨團 | f org @politics near=deputado,partido,parlamentar,líder
bancada | n | 工作台 | f furniture near=cozinha,laboratório
bandido | n | 匪徒 | m human 名
banditismo | n | 匪患 | m action
banir | v | 禁止
banir | v | 驅逐 | obj=human
bantu | adj | 班圖 | rel
baptista | adj | 浸信會 | rel
barão | n | 男爵 | m human title
barbante | n | 細繩 | m tool 條
barbaridade | n | 暴行 | f action
barbárie | n | 野蠻行徑 | f action
barbatana | n | 鰭 | f body
barbear | v | 給 O 刮鬍子
barbear-se | v | 刮鬍子
barítono | n | 男中音 | m human
barómetro | n | 氣壓計 | m device
barómetro | n | 晴雨表 | m abstract near=economia,opinião,mercado,político
barqueiro | n | 船夫 | m human
barrigudo | adj | 大腹便便
barrote | n | 木樑 | m concrete 根
basalto | n | 玄武岩 | m substance
basílica | n | 大殿 | f building 座
batalhador | adj | 勤奮
batalhador | n | 奮鬥者 | m human
batalhão | n | 營 | m org
batata | n | 馬鈴薯 | f food
batedor | n | 偵察兵 | m human
batedor | n | 擊球手 | m human near=beisebol,críquete,bola
batente | n | 門框 | m concrete
baunilha | n | 雲呢拿 | f food
bazuca | n | 火箭筒 | f weapon
beatificação | n | 宣福 | f action
beato | n | 真福者 | m human title
beato | adj | 虔誠
bêbado | adj | 喝醉
bêbado | n | 醉漢 | m human
bebedeira | n | 醉酒 | f state
beduíno | n | 貝都因人 | m human
beduíno | adj | 貝都因 | rel
beiço | n | 嘴唇 | m body
beldade | n | 美人 | f human
belenense | adj | 貝倫 | rel
belga | adj | 比利時 | rel
belga | n | 比利時人 | mf human
bélico | adj | 軍事 | rel
bendito | adj | 蒙福
bendizer | v | 讚頌
beneficiamento | n | 加工 | m action vo
benesse | n | 好處 | f abstract
benevolência | n | 仁慈 | f quality
benevolente | adj | 仁慈
benfeitor | n | 恩人 | m human
Benguela | name | 本格拉 | city
bento | adj | 神聖 | rel
bergamota | n | 香檸檬 | f food
berinjela | n | 茄子 | f food
besteira | n | 蠢事 | f action 件
besteira | n | 廢話 | f info near=falar,dizer
beta | adj | 測試 | rel @tech
bíblico | adj | 聖經 | rel
bibliográfico | adj | 書目 | rel
biblioteconomia | n | 圖書館學 | f field
bicarbonato | n | 碳酸氫鹽 | m substance
bidimensional | adj | 二維 | rel
bigamia | n | 重婚 | f action @law
bilingue | adj | 雙語 | rel
binóculos | n | 雙筒望遠鏡 | m device 副 plural
bioética | n | 生命倫理學 | f field
biografia | n | 傳記 | f book 本
biógrafo | n | 傳記作家 | m human
biologia | n | 生物學 | f field @science
bipolaridade | n | 兩極性 | f quality
bisavô | n | 曾祖父 | m human
biscoito | n | 餅乾 | m food 塊
bit | n | 位元 | m unit bare @tech
bizantino | adj | 拜占庭 | rel
bizantino | n | 拜占庭人 | m human
bizarrice | n | 怪事 | f event 件
blasfémia | n | 褻瀆 | f action
bloqueador | n | 阻斷劑 | m drug 種
bloqueador | n | 攔截器 | m device near=anúncio,sinal
blues | n | 藍調 | m art
blusão | n | 夾克 | m clothing 件
bobina | n | 線圈 | f device
bocado | n | 點 | m amount group
boda | n | 婚禮 | f event 場
bófia | n | 警察 | f human
boiar | v | 漂浮 | intr
bojo | n | 腹部 | m concrete
boletim | n | 簡報 | m document 份
boletim | n | 表格 | m document 份 near=preencher,inscrição,candidatura
bolonhês | adj | 博洛尼亞 | rel
bolsão | n | 聚集區 | m place
bombar | v | 爆紅 | intr
bombeamento | n | 泵送 | m action vo
bombear | v | 泵送
boneca | n | 洋娃娃 | f concrete
boneco | n | 玩偶 | m concrete
bónus | n | 獎金 | m money 筆
borboleta | n | 蝴蝶 | f animal 隻
borda | n | 邊緣 | f place
bordo | n | 船舷 | m concrete
borla | n | 流蘇 | f clothing
borrar | v | 弄髒
borrego | n | 羔羊 | m animal 隻
borrego | n | 羊肉 | m food near=assado,ensopado,comer,prato
bosque | n | 樹林 | m nature 片
botequim | n | 小酒館 | m building 間
botija | n | 氣罐 | f container
braçadeira | n | 臂章 | f clothing
braçadeira | n | 管夾 | f tool near=tubo,mangueira,cabo
brado | n | 呼喊 | m event
braile | n | 點字 | m language
brâmane | n | 婆羅門 | mf human
brasão | n | 紋章 | m art
bravo | adj | 生氣
bravo | adj | 勇敢 | before
bravo | adj | 生 P 的氣 | prep=com
brecar | v | 剎停
brecar | v | 剎車 | intr
brejo | n | 沼澤 | m nature 片
breu | n | 漆黑 | m state
brinquedo | n | 玩具 | m concrete 件
broca | n | 鑽頭 | f tool
broncoscopia | n | 支氣管鏡檢查 | f method @health
bronze | n | 青銅 | m substance
bronze | n | 銅牌 | m concrete 枚 @sport near=conquistar,campeonato,olímpico
Bruxelas | name | 布魯塞爾 | city
bucha | n | 襯套 | f tool
bué | adv | 超級 | degree
búfalo | n | 水牛 | m animal 頭
bufar | v | 喘粗氣 | intr
búlgaro | adj | 保加利亞 | rel
búlgaro | n | 保加利亞人 | m human
bulimia | n | 暴食症 | f disease @health
bulir | v | 動
bulir | v | 觸碰 P | prep=em
bunda | n | 屁股 | f body
buraco | n | 洞 | m place
burgo | n | 城鎮 | m city
burocracia | n | 官僚作風 | f abstract
bússola | n | 指南針 | f tool
buzina | n | 喇叭 | f device
buzinar | v | 按喇叭 | intr
cabal | adj | 充分
cabala | n | 陰謀 | f action
cabala | n | 卡巴拉 | f abstract near=judaico,místico,judeu
cabaré | n | 歌舞廳 | m building 間
cabecinha | n | 小腦袋 | f body
cabeçudo | adj | 固執
cabedelo | n | 沙嘴 | m nature
cabeleira | n | 頭髮 | f body
cabrito | n | 小山羊 | m animal 隻
caça | n | 狩獵 | f action
caça | n | 追捕 P | f action prep=a pobj=human
caça | n | 戰鬥機 | m vehicle 架
cachê | n | 演出費 | m money
cachecol | n | 圍巾 | m clothing 條
cacto | n | 仙人掌 | m plant 棵
cadáver | n | 屍體 | m body 具
cafeína | n | 咖啡因 | f substance
cagão | n | 膽小鬼 | m human 個 fem=cagona
caiaque | n | 皮艇 | m vehicle 艘
cãibra | n | 抽筋 | f disease
câimbra | n | 抽筋 | f disease
caixote | n | 箱 | m container group
calamitoso | adj | 災難性 | rel
calcário | n | 石灰岩 | m substance
calcário | adj | 石灰質 | rel
calço | n | 墊塊 | m tool
calejado | adj | 飽經歷練
calejado | adj | 長滿老繭 | of=body
calha | n | 排水槽 | f concrete 條
calhamaço | n | 厚書 | m book 本
calhau | n | 石塊 | m substance 塊
califa | n | 哈里發 | m human title
Calígula | name | 卡利古拉 | human
calo | n | 繭 | m body
calvário | n | 苦難 | m state
camareiro | n | 客房服務員 | m human
camarim | n | 化妝間 | m room 間
cambista | n | 黃牛黨 | mf human
cambista | n | 兌換商 | mf human near=moeda,câmbio,dólar
cambojano | adj | 柬埔寨 | rel
cambojano | n | 柬埔寨人 | m human
camelo | n | 駱駝 | m animal 頭
caminhão | n | 貨車 | m vehicle 輛
camionete | n | 小貨車 | f vehicle 輛
camomila | n | 洋甘菊 | f plant
campainha | n | 門鈴 | f device
campista | n | 露營者 | mf human
campus | n | 校園 | m place @education
canadense | adj | 加拿大 | rel
canadense | n | 加拿大人 | mf human
canário | n | 金絲雀 | m animal 隻
canastra | n | 籃 | f container group
cancela | n | 閘門 | f concrete 道
canceroso | adj | 癌性 | rel @health
caneco | n | 杯 | m container group
caneta | n | 筆 | f tool 支
canhão | n | 大炮 | m weapon 門
canhoto | n | 左撇子 | m human
canhoto | adj | 慣用左手
canibal | n | 食人者 | mf human
canibal | adj | 食人 | rel
canil | n | 狗房 | m building
canivete | n | 摺刀 | m tool 把
canja | n | 雞粥 | f food 碗
cano | n | 水管 | m concrete 條
cano | n | 槍管 | m concrete near=arma,pistola,espingarda
canoa | n | 獨木舟 | f vehicle 艘
canoagem | n | 獨木舟運動 | f game @sport
cânon | n | 正典 | m text
canonização | n | 封聖 | f action
cantaria | n | 石工 | f art
cantoria | n | 歌唱 | f action
caos | n | 混亂 | m state
capacho | n | 門墊 | m furniture 張
capar | v | 閹割
capataz | n | 工頭 | m human
capilar | adj | 頭髮 | rel
capilar | n | 微血管 | m body 條
capivara | n | 水豚 | f animal 隻
caprichoso | adj | 任性
captar | v | 捕捉
captar | v | 吸引 | obj=money+human near=investimento,cliente,atenção,turista
captor | n | 擄人者 | m human
caput | n | 主文 | m law @law
capuz | n | 兜帽 | m clothing 頂
carapuça | n | 尖頂帽 | f clothing 頂
carbono | n | 碳 | m substance
carcerário | adj | 監獄 | rel
carecer | v | 缺乏 | state
carecer | v | 缺乏 P | prep=de state
carecer | v | 須經 P | prep=de state near=autorização,aprovação,homologação,consentimento
caricato | adj | 滑稽
caricaturar | v | 醜化
carícia | n | 愛撫 | f action
carnal | adj | 肉體 | rel
carneiro | n | 綿羊 | m animal 隻
carniceiro | n | 屠夫 | m human
caroço | n | 果核 | m plant 顆
caroço | n | 腫塊 | m body near=mama,pescoço,seio,pele
carpa | n | 鯉魚 | f animal 條
carregamento | n | 裝載 | m action vo
carregamento | n | 充電 | m action near=bateria,eléctrico,posto
carregamento | n | 增值 | m action near=cartão,saldo
carreta | n | 拖車 | f vehicle 輛
carril | n | 路軌 | m road 條
carroçaria | n | 車身 | f concrete
cartaz | n | 海報 | m document 張
cartel | n | 卡特爾 | m org
cartel | n | 販毒集團 | m org near=droga,tráfico,mexicano
cartela | n | 卡 | f document 張
cartela | n | 排 | f amount group near=comprimido,pílula,remédio
cárter | n | 曲軸箱 | m device
cartesiano | adj | 笛卡兒 | rel
cartolina | n | 卡紙 | f substance 張
cartomante | n | 紙牌占卜師 | mf human
casaca | n | 燕尾服 | f clothing 件
castiçal | n | 燭台 | m furniture
casualidade | n | 偶然 | f event
catarro | n | 痰 | m substance
catequizar | v | 向 O 傳授教理
catolicismo | n | 天主教 | m abstract
causalidade | n | 因果關係 | f abstract
cautela | n | 謹慎 | f quality
cavaleiro | n | 騎士 | m human 名
cavalete | n | 畫架 | m furniture
cavalheirismo | n | 紳士風度 | m quality
cavaquinho | n | 四弦小結他 | m instrument 把
cear | v | 吃宵夜 | intr
ceifeiro | n | 收割者 | m human
cela | n | 牢房 | f room 間
celeuma | n | 爭議 | f event 場
celulite | n | 橙皮紋 | f disease
cénico | adj | 舞台 | rel
censor | n | 審查員 | m human
censura | n | 審查 | f action
censura | n | 譴責 | f action near=moção,voto,merecer
cêntimo | n | 分 | m currency bare
centrífugo | adj | 離心 | rel
centrista | adj | 中間派 | rel
centrista | n | 中間派人士 | mf human @politics
ceptro | n | 權杖 | m concrete 根
cerâmico | adj | 陶瓷 | rel
cerceamento | n | 限制 | m action vo
cerrado | n | 稀樹草原 | m nature
cerrado | adj | 濃密
cerrado | adj | 緊閉 | of=body
cerro | n | 山丘 | m nature 座
cervejeiro | n | 釀酒師 | m human
cervejeiro | adj | 啤酒 | rel
cervo | n | 鹿 | m animal 隻
césio | n | 銫 | m substance
chama | n | 火焰 | f substance
chamariz | n | 誘餌 | m abstract
champô | n | 洗髮水 | m substance 瓶
chamuscar | v | 燒焦
chapada | n | 高原 | f nature
chapada | n | 耳光 | f action 記 near=dar,levar,cara
chapadão | n | 高原 | m nature
chapéu | n | 帽子 | m clothing 頂
charlatão | n | 江湖騙子 | m human
charuto | n | 雪茄 | m concrete 支
chatice | n | 麻煩事 | f event 件
chávena | n | 杯 | f container group
checoslovaco | adj | 捷克斯洛伐克 | rel
chefiar | v | 領導
cheque | n | 支票 | m document 張 @finance
chileno | adj | 智利 | rel
chileno | n | 智利人 | m human
chiqueiro | n | 豬圈 | m building
chita | n | 印花棉布 | f substance
chita | n | 獵豹 | f animal 隻 near=leão,savana,animal,veloz
chocar | v | 震驚
chocar | v | 與 P 相撞 | prep=com
chocar | v | 撞上 P | prep=contra
chocar-se | v | 相撞
chocolate | n | 朱古力 | m food 塊
choradeira | n | 哭鬧 | f action
choramingar | v | 啜泣 | intr
chulo | adj | 粗俗
chulo | n | 皮條客 | m human
churrasqueira | n | 燒烤爐 | f device
chutar | v | 踢
cianeto | n | 氰化物 | m substance
ciberespaço | n | 網絡空間 | m place @tech
cicatriz | n | 疤痕 | f body 道
cicatrização | n | 癒合 | f event @health
ciclista | n | 單車手 | mf human 名
cidadania | n | 公民身份 | f right
cidadela | n | 城堡 | f building 座
cigano | n | 吉卜賽人 | m human
cigano | adj | 吉卜賽 | rel
ciliar | adj | 纖毛 | rel
ciliar | adj | 河岸 | rel near=mata,vegetação
cima | n | 上方 | f place
cineclube | n | 電影會 | m org
cinegético | adj | 狩獵 | rel
cinemateca | n | 電影資料館 | f building
cinematografia | n | 電影藝術 | f art
cinematográfico | adj | 電影 | rel
cinta | n | 束帶 | f clothing 條
cinza | n | 灰燼 | f substance
cinza | adj | 灰色 | rel
cio | n | 發情期 | m period
cioso | adj | 謹慎
cioso | adj | 珍視 P | prep=de
ciranda | n | 圓圈舞 | f art
circense | adj | 馬戲 | rel
circo | n | 馬戲團 | m org
circunscrito | adj | 有限
circunscrito | adj | 局限於 P | prep=a
cirílico | adj | 西里爾 | rel
cirrose | n | 肝硬化 | f disease @health
cirúrgico | adj | 外科 | rel @health
cisco | n | 微塵 | m substance 粒
cisto | n | 囊腫 | m disease @health
citologia | n | 細胞學 | f field @science
cívico | adj | 公民 | rel
civilização | n | 文明 | f abstract
claque | n | 啦啦隊 | f org @sport
clarão | n | 閃光 | m event 道
clarear | v | 使 O 變亮
clarear | v | 變亮 | intr
clareira | n | 林間空地 | f place 片
claridade | n | 光亮 | f quality
clave | n | 譜號 | f text
clemência | n | 寬恕 | f feeling
clementina | n | 小柑橘 | f food
clientelismo | n | 裙帶政治 | m system @politics
climatérico | adj | 天氣 | rel
clipe | n | 短片 | m art 段
clipe | n | 萬字夾 | m tool near=papel
clonagem | n | 複製 | f action vo
coabitar | v | 同居 | intr
coabitar | v | 與 P 同住 | prep=com
coactivo | adj | 強制 | rel
coala | n | 樹熊 | m animal 隻
cobertor | n | 毛毯 | m furniture 張
cocaína | n | 可卡因 | f drug
cóccix | n | 尾骨 | m body
cócega | n | 癢 | f feeling
cocheiro | n | 馬車夫 | m human
cochilo | n | 小睡 | m action
coco | n | 椰子 | m food
codorna | n | 鵪鶉 | f animal 隻
coercitivo | adj | 強制性 | rel
coexistência | n | 共存 | f state
coincidir | v | 一致 | intr state
coincidir | v | 與 P 吻合 | prep=com state
coincidir | v | 適逢 P | prep=com pobj=time+event state
coito | n | 性交 | m action
colateral | adj | 附帶 | rel
colcha | n | 床罩 | f furniture 張
coleccionador | n | 收藏家 | m human
colectiva | n | 記者會 | f event 場
colectividade | n | 集體 | f org
colectivismo | n | 集體主義 | m abstract
colector | n | 收集器 | m device
colector | n | 下水道 | m concrete 條 near=esgoto,pluvial,drenagem,residual
colheita | n | 收成 | f event
colheita | n | 採集 | f action vo near=sangue,amostra,dado
colher | v | 採摘
colher | v | 收集 | obj=info+abstract
colher | n | 湯匙 | f tool group
cólica | n | 絞痛 | f disease @health
colina | n | 山丘 | f nature 座
coliseu | n | 競技場 | m building 座
colmatar | v | 填補
colonial | adj | 殖民 | rel
colonialismo | n | 殖民主義 | m system
coloquial | adj | 口語化
colóquio | n | 研討會 | m event 場
colorado | adj | 紅色 | rel
colorir | v | 給 O 上色
comadre | n | 乾親 | f human
comandar | v | 指揮
combatente | n | 戰鬥人員 | mf human 名
combativo | adj | 好鬥
combinação | n | 組合 | f abstract 種
comédia | n | 喜劇 | f art 部
comemoração | n | 慶祝活動 | f event 項
comendador | n | 勳爵 | m human title
comercializar | v | 銷售
comerciar | v | 買賣
comichão | n | 痕癢 | f feeling
comilão | adj | 貪吃
comilão | n | 貪吃鬼 | m human 個 fem=comilona
comissariar | v | 策劃
comissionar | v | 委託
cômoro | n | 土丘 | m nature
compactuar | v | 同流合污 | intr
compactuar | v | 縱容 P | prep=com state
compassivo | adj | 富有同情心
compatriota | n | 同胞 | mf human
compensador | adj | 值得
compensatório | adj | 補償性 | rel
compilação | n | 彙編 | f book
complacência | n | 縱容 | f quality
compleição | n | 體格 | f quality
complicação | n | 併發症 | f disease 種
complicação | n | 麻煩 | f state near=burocracia,evitar,processo
compostar | v | 把 O 製成堆肥
compostura | n | 儀態 | f quality
compreensão | n | 理解 | f action
comprometimento | n | 投入 | m state
comprometimento | n | 損害 | m state near=pulmonar,cognitivo,função
comprovar | v | 證明 | que
computação | n | 計算 | f field @tech
comunicacional | adj | 傳播 | rel
comutação | n | 轉換 | f action
comutação | n | 減刑 | f action @law near=pena,indulto
cona | n | 屄 | f body
côncavo | adj | 凹陷
conceber | v | 構思
conceber | v | 受孕 | intr
concertar | v | 協調
concidadão | n | 同胞 | m human pl=concidadãos fem=concidadã
conciliador | adj | 願意和解
conciliador | n | 調解員 | m human
conclave | n | 教宗選舉會議 | m event 次
concomitante | adj | 同時發生
concorde | adj | 一致
concorrência | n | 競爭 | f action
concubinato | n | 姘居 | m state
condenatório | adj | 有罪 | rel @law
condensação | n | 凝結 | f event
condensador | n | 冷凝器 | m device
condensador | n | 電容器 | m device near=circuito,eléctrico,carga
condicionado | adj | 受限制
condicionado | adj | 取決於 P | prep=a
condicionador | n | 護髮素 | m substance 瓶
condicionamento | n | 限制 | m action vo
condicionamento | n | 體能訓練 | m action near=físico
condicionante | n | 制約因素 | f abstract
condicionante | adj | 制約 | rel
condizente | adj | 相稱
condizente | adj | 與 P 相稱 | prep=com
condutividade | n | 傳導性 | f quality @science
confeiteiro | n | 糕點師 | m human
confete | n | 彩紙屑 | m concrete
confidência | n | 心底話 | f info
confidencial | adj | 機密 | rel
confinar | v | 禁閉
confinar | v | 與 P 接壤 | prep=com state
confinar | v | 把 O 限制在 P | prep=a
confinar-se | v | 局限於 P | prep=a state
confisco | n | 沒收 | m action vo
conformação | n | 構造 | f abstract
conformismo | n | 墨守成規 | m quality
conforto | n | 舒適 | m state
conforto | n | 安慰 | m feeling near=palavra,dor,luto
confrontação | n | 對抗 | f action
confrontação | n | 四至 | f place near=prédio,terreno,planta,área
congelante | adj | 冰冷
congénere | adj | 同類 | rel
congénere | n | 同類機構 | mf org
congestionado | adj | 擠塞
congestionar | v | 堵塞
congratulação | n | 祝賀 | f info
consciente | adj | 清醒
consciente | adj | 意識到 P | prep=de
consciente | adj | 有意識 | of=action
consecutivo | adj | 連續 | rel
consentir | v | 同意 | que
consentir | v | 同意 P | prep=em
conserva | n | 罐頭 | f food
considerável | adj | 可觀
consolidação | n | 鞏固 | f action vo
consorte | n | 配偶 | mf human
conspirador | n | 密謀者 | m human
conspiratório | adj | 陰謀 | rel
construtor | n | 建造商 | m human
consulado | n | 領事館 | m org
consultor | n | 顧問 | m human 名
contagem | n | 點算 | f action vo
contemplação | n | 沉思 | f action
contemplar | v | 涵蓋 | state
contemplar | v | 凝望 | subj=human
contenda | n | 爭端 | f event 場
contíguo | adj | 相鄰
contíguo | adj | 毗鄰 P | prep=a
continental | adj | 大陸 | rel
contrabandista | n | 走私者 | mf human 名
contradizer | v | 與 O 矛盾 | state
contradizer | v | 反駁 | obj=human
contradizer-se | v | 自相矛盾 | state
contrapartida | n | 回報 | f abstract
contraproducente | adj | 適得其反
contrariar | v | 違背
contrariar | v | 反駁 | obj=human
contraste | n | 對比 | m abstract
contratação | n | 聘用 | f action vo
contratempo | n | 挫折 | m event
controlador | n | 控制器 | m device
controlador | adj | 控股 | rel near=accionista,grupo,empresa
controvérsia | n | 爭議 | f event 場
conturbado | adj | 動盪
convalescença | n | 康復期 | f period @health
conveniência | n | 便利 | f quality
conveniente | adj | 適宜
converso | n | 皈依者 | m human
convicção | n | 信念 | f feeling
convocatório | adj | 召集 | rel
cooperativismo | n | 合作社運動 | m system
coordenada | n | 座標 | f info
coordenado | adj | 協調
coordenar | v | 協調
Copérnico | name | 哥白尼 | human
coque | n | 髮髻 | m body
coque | n | 焦炭 | m substance near=carvão,petróleo
cordelinho | n | 細繩 | m tool 條
cordial | adj | 親切
cordialidade | n | 熱誠 | f quality
corista | n | 合唱團員 | mf human
corja | n | 烏合之眾 | f human 群
coroar | v | 為 O 加冕
coroar | v | 使 O 圓滿 | obj=abstract
corporativo | adj | 企業 | rel
corregedor | n | 監察官 | m human
correlativo | adj | 相關
correspondência | n | 信件 | f document 封
correspondência | n | 與 P 的對應 | f abstract prep=com
corriqueiro | adj | 平常
corruptor | n | 行賄者 | m human
corsário | n | 私掠者 | m human
cortesão | n | 朝臣 | m human
corveta | n | 輕型護衛艦 | f vehicle 艘
cosmologia | n | 宇宙學 | f field @science
costumeiro | adj | 慣常
costureiro | n | 裁縫 | m human
couro | n | 皮革 | m substance
couve | n | 捲心菜 | f food 棵
coxa | n | 大腿 | f body 條
coxim | n | 軟墊 | m furniture
cozinhado | n | 菜餚 | m food 道
cozinhado | adj | 煮熟
craniano | adj | 顱部 | rel @health
crasso | adj | 嚴重
credo | n | 信條 | m abstract
creme | n | 乳霜 | m substance
creme | n | 忌廉 | m food near=bolo,leite,açúcar,ovo,sopa
cretino | n | 蠢貨 | m human 個
criacionismo | n | 神創論 | m abstract
criatura | n | 生物 | f animal
criminalista | n | 刑法專家 | mf human
criminalista | adj | 刑事 | rel
criminologia | n | 犯罪學 | f field
cripta | n | 地下墓室 | f room
criptomoeda | n | 加密貨幣 | f money 種 @finance
crista | n | 冠 | f body
crista | n | 頂峰 | f nature near=onda,serra,montanha
cristal | n | 水晶 | m substance 塊
cristalização | n | 結晶 | f event
cristandade | n | 基督教世界 | f abstract
croata | adj | 克羅地亞 | rel
croata | n | 克羅地亞人 | mf human
croissant | n | 牛角包 | m food
cromático | adj | 色彩 | rel
cromatografia | n | 色譜法 | f method @science
cromo | n | 鉻 | m substance
cromo | n | 貼紙 | m concrete 張 near=caderneta,colecção,trocar
cromossoma | n | 染色體 | m body 條 @science
croquete | n | 炸肉卷 | m food
crucial | adj | 關鍵
cruzamento | n | 十字路口 | m road
cruzamento | n | 傳中 | m action @sport near=bola,golo,gol,cabeça
Cuba | name | 古巴 | country
cuco | n | 布穀鳥 | m animal 隻
cuidador | n | 照顧者 | m human
culminante | adj | 最高 | rel
culminar | v | 達到高潮 | intr
culminar | v | 以 P 告終 | prep=em state
culminar | v | 以 P 告終 | prep=com state
culpabilidade | n | 罪責 | f state @law
cupim | n | 白蟻 | m animal 隻
cúpula | n | 峰會 | f event 次
cúpula | n | 圓頂 | f building near=igreja,catedral,edifício,basílica
cúpula | n | 高層 | f org near=partido,militar
curado | adj | 痊癒
curado | adj | 醃製 | rel of=food
curinga | n | 百搭牌 | m game 張
curioso | adj | 好奇
curioso | adj | 有趣 | of=abstract+text+concrete
curral | n | 畜欄 | m building
curtume | n | 製革廠 | m building 間
custeio | n | 經費 | m money
danificado | adj | 受損
debaixo | adv | 在下面 | place
débil | adj | 虛弱
debitar | v | 扣除
debitar | v | 從 P 扣除 O | prep=de
debruçar-se | v | 俯身
debruçar-se | v | 研究 P | prep=sobre
decano | n | 元老 | m human
decano | n | 院長 | m human near=faculdade,universidade
decatlo | n | 十項全能 | m game @sport
decente | adj | 體面
decepcionar | v | 令 O 失望
decepcionar | v | 令人失望 | intr
decepcionar-se | v | 失望
decímetro | n | 分米 | m unit bare
decisivo | adj | 決定性 | rel
decisório | adj | 決策 | rel
declamar | v | 朗誦
decote | n | 領口 | m clothing
décuplo | n | 十倍 | m amount bare
defronte | adv | 在對面 | place
defumar | v | 煙燻
degradante | adj | 有辱人格
deidade | n | 神祇 | f human
deixa | n | 提示 | f info
dejecto | n | 排泄物 | m substance
delegacia | n | 警署 | f building 間
deleite | n | 愉悅 | m feeling
delicioso | adj | 美味
delineador | n | 眼線筆 | m tool 支
delinquência | n | 犯罪 | f action
delirar | v | 胡言亂語 | intr
delirar | v | 為 P 瘋狂 | prep=com
delonga | n | 拖延 | f action
demagogia | n | 蠱惑民心 | f action @politics
demarcar-se | v | 與 P 劃清界線 | prep=de
democratizar | v | 普及
democratizar | v | 使 O 民主化 | obj=country+org
demolição | n | 拆卸 | f action vo
demolidor | adj | 毀滅性 | rel
demonstração | n | 示範 | f action 次
demonstração | n | 表現 | f action near=força,apoio,carinho,afecto
demonstrativo | adj | 示範性 | rel
demonstrativo | n | 報表 | m document 份
demora | n | 延誤 | f event
demótico | adj | 通俗 | rel
demover | v | 勸阻
demover | v | 勸 O 放棄 P | prep=de
denominação | n | 名稱 | f info
denominar | v | 稱為 | state
denominar | v | 把 O 稱為 P | prep=de
denominar-se | v | 稱為 | state
dentadura | n | 假牙 | f device 副
dentição | n | 牙齒 | f body
deontologia | n | 職業道德 | f field
deparar | v | 遇到
deparar | v | 遇到 P | prep=com
deparar-se | v | 遇到 P | prep=com
dependência | n | 依賴 | f state
dependência | n | 對 P 的依賴 | f state prep=de
dependência | n | 成癮 | f state near=droga,álcool,jogo,químico
deposto | adj | 被廢黜
depravação | n | 墮落 | f state
depreciação | n | 貶值 | f event @finance
depreciação | n | 折舊 | f event near=activo,equipamento,amortização
depuração | n | 淨化 | f action vo
depuração | n | 除錯 | f action @tech near=código,programa,erro
dermatologia | n | 皮膚科 | f field @health
derretimento | n | 融化 | m event
desabrigado | adj | 無家可歸
desabrigado | n | 無家可歸者 | m human 名
desaceleração | n | 放緩 | f event
desacreditar | v | 詆毀
desacreditar | v | 不相信 P | prep=de state
desactivação | n | 停用 | f action vo
desactualização | n | 過時 | f state
desadequado | adj | 不合適
desadequado | adj | 不適合 P | prep=a
desaforo | n | 無禮言行 | m action
desajeitado | adj | 笨拙
desajustado | adj | 不適應
desajustado | adj | 不合適 | of=abstract
desalento | n | 氣餒 | m feeling
desamor | n | 冷漠 | m feeling
desandar | v | 變糟 | intr
desapontamento | n | 失望 | m feeling
desarme | n | 解除武裝 | m action
desarme | n | 攔截 | m action @sport near=bola,jogador,jogo
desarticulado | adj | 脫節
desarticular | v | 瓦解
desassociar | v | 分開
desassociar | v | 把 O 與 P 分開 | prep=de
desatar | v | 解開
desatar | v | 突然 P 起來 | prep=a
desatenção | n | 疏忽 | f state
desbancar | v | 取代
desbotar | v | 褪色
descalçar | v | 脫下
descalçar-se | v | 脫鞋
descamação | n | 脫皮 | f disease
descanso | n | 休息 | m action
descolagem | n | 起飛 | f action
descolonização | n | 非殖民化 | f event
descolorir | v | 漂白
descolorir | v | 褪色 | intr
descomplicar | v | 簡化
descongelar | v | 解凍
desconstrução | n | 解構 | f action vo
descontaminação | n | 去污 | f action
descontar | v | 扣除
descontar | v | 從 P 中扣除 O | prep=de
descontar | v | 兌現 | near=cheque
descontinuidade | n | 不連續性 | f quality
descrença | n | 懷疑 | f feeling
descuidar | v | 忽視
descuidar | v | 忽視 P | prep=de
descuidar-se | v | 疏忽
deseducação | n | 缺乏教養 | f state
desejoso | adj | 渴望
desejoso | adj | 渴望 P | prep=de
desembocar | v | 流出 | intr
desembocar | v | 流入 P | prep=em
desembocar | v | 通往 P | prep=em subj=road state
desembocar | v | 導致 P | prep=em pobj=abstract
desempatar | v | 打破平局
desempregar | v | 使 O 失業
desenfreado | adj | 毫無節制
desengavetar | v | 重新提出
desenhador | n | 繪圖員 | m human
desentender-se | v | 鬧翻
desentender-se | v | 與 P 鬧翻 | prep=com
desértico | adj | 沙漠 | rel
desesperador | adj | 令人絕望
desesperança | n | 絕望 | f feeling
desfecho | n | 結局 | m event
desferir | v | 施以
desferir | v | 向 P 施以 O | prep=contra
desfigurar | v | 使 O 面目全非
desfiladeiro | n | 峽谷 | m nature
desfrutar | v | 享受
desfrutar | v | 享受 P | prep=de state
desgastado | adj | 磨損
desgastado | adj | 疲憊 | of=human
desgostoso | adj | 不快
desgraçar | v | 毀掉
desgrudar | v | 分開
desgrudar | v | 離開 P | prep=de
desidratado | adj | 脫水
designer | n | 設計師 | mf human
desigualdade | n | 不平等 | f state
desincentivo | n | 抑制因素 | m abstract
desinformação | n | 虛假資訊 | f info
desinformado | adj | 不知情
desinformar | v | 誤導
desinstalar | v | 卸載 | @tech
desistência | n | 放棄 | f action vo
deslealdade | n | 不忠 | f quality
deslocar | v | 移動
deslocar-se | v | 出行
deslocar-se | v | 前往 P | prep=a
deslocar-se | v | 前往 P | prep=para
deslumbramento | n | 驚歎 | m feeling
desmaio | n | 昏厥 | m event
desmarcar | v | 取消
desmarcar-se | v | 擺脫盯防
desmatar | v | 砍伐
desmerecer | v | 貶低
desmitificar | v | 破除 O 的神話
desmobilizador | adj | 令人洩氣
desnudar | v | 揭露
desnudar-se | v | 脫光衣服
desnutrição | n | 營養不良 | f disease @health
desobstruído | adj | 暢通
desolação | n | 淒涼 | f feeling
desolador | adj | 淒涼
desonerado | adj | 獲免除
desonerado | adj | 獲免除 P | prep=de
desonestidade | n | 不誠實 | f quality
desordenado | adj | 無序
desordenar | v | 打亂
desorganização | n | 混亂 | f state
despachante | n | 報關員 | mf human
despedimento | n | 解僱 | m action vo
desperdiçar | v | 浪費
despiciendo | adj | 微不足道
despido | adj | 赤裸
despido | adj | 沒有 P | prep=de
despistar | v | 甩掉
despistar | v | 篩查 | obj=disease
despistar-se | v | 失控
despotismo | n | 專制 | m system
desprendimento | n | 超脫 | m quality
desprendimento | n | 脫落 | m event near=retina,placenta,rocha
despreocupado | adj | 無憂無慮
despromovido | adj | 被降級
despronúncia | n | 不起訴 | f action @law
desrespeitoso | adj | 無禮
desserviço | n | 損害 | m action
destacável | adj | 可拆卸
destinatário | n | 收件人 | m human
destinatário | n | 對象 | m human near=programa,medida,apoio,curso
destituído | adj | 被免職
destituído | adj | 缺乏 P | prep=de
destituir | v | 罷免
destituir | v | 解除 O 的 P | prep=de
destreza | n | 靈巧 | f quality
desumanidade | n | 不人道 | f quality
detentor | n | 持有人 | m human
deteriorar | v | 損壞
deteriorar-se | v | 惡化
determinável | adj | 可確定
determinismo | n | 決定論 | m abstract
detonador | n | 雷管 | m device
devastação | n | 破壞 | f event
devastador | adj | 毀滅性 | rel
devir | n | 演變 | m event
devotado | adj | 忠誠
devotado | adj | 致力於 P | prep=a
devotar | v | 奉獻
devotar | v | 把 O 奉獻給 P | prep=a
diagonal | n | 對角線 | f abstract 條
diagonal | adj | 對角 | rel
diapasão | n | 音叉 | m tool
diária | n | 每日房價 | f money
diária | n | 日津貼 | f money near=servidor,viagem,deslocação
diarreia | n | 腹瀉 | f disease @health
dicção | n | 吐字 | f quality
dicionário | n | 詞典 | m book 本
dicotomia | n | 二分法 | f abstract
diesel | n | 柴油 | m substance
diferir | v | 不同 | intr state
diferir | v | 與 P 不同 | prep=de state
diferir | v | 延遲 | obj=action+money
difteria | n | 白喉 | f disease @health
difundir | v | 傳播
difundir-se | v | 傳播
difusão | n | 傳播 | f action vo
digestivo | adj | 消化 | rel
digitação | n | 打字 | f action
digitalização | n | 數碼化 | f action @tech
dilatar | v | 擴張
dilatar | v | 延長 | obj=time
dilatar-se | v | 膨脹
dilatório | adj | 拖延性 | rel
dinâmica | n | 動態 | f abstract
dinamização | n | 推動 | f action vo
dinamizar | v | 推動
dinossauro | n | 恐龍 | m animal 隻
diplomado | n | 畢業生 | m human 名
diplomado | adj | 有文憑
diplomar | v | 向 O 頒發文憑
diplomar-se | v | 畢業
diplomar-se | v | 畢業於 P | prep=em
directriz | n | 指引 | f law 項
discado | adj | 撥號 | rel
discagem | n | 撥號 | f action
discutível | adj | 值得商榷
disforia | n | 煩躁不安 | f disease @health
díspar | adj | 迥異
disparada | n | 飆升 | f event
dispensável | adj | 可有可無
dissociação | n | 分離 | f action
dissolver | v | 解散
dissolver | v | 溶解 | obj=substance+food+drug
dissolver-se | v | 解散
dissolver-se | v | 溶解 | subj=substance+food+drug
distanciação | n | 疏離 | f action
distanciado | adj | 疏遠
distanciado | adj | 遠離 P | prep=de
distensão | n | 拉傷 | f disease
distensão | n | 緩和 | f event near=político,relação
distensão | n | 脹氣 | f disease near=abdominal
distinguir | v | 區分
distinguir | v | 把 O 與 P 區分開 | prep=de
distinguir | v | 表彰 | near=prémio,medalha
distinguir-se | v | 脫穎而出
distinguir-se | v | 以 P 見稱 | prep=por state
distinguir-se | v | 有別於 P | prep=de state
distrair | v | 使 O 分心
distrair-se | v | 分心
distratar | v | 解除 | @law
distrofia | n | 營養不良症 | f disease @health
ditado | n | 諺語 | m text 句
ditado | n | 默書 | m action near=aluno,professor,escola
divã | n | 長沙發 | m furniture 張
diversão | n | 娛樂 | f action
divertir | v | 逗樂
divertir-se | v | 玩得開心
divino | adj | 神聖
divisa | n | 外匯 | f money
divisa | n | 邊界 | f place near=estado,município
divisa | n | 格言 | f text near=lema,brasão
divisibilidade | n | 可分性 | f quality
divulgador | n | 推廣者 | m human
dízimo | n | 什一奉獻 | m money
dobra | n | 褶 | f concrete 道
dobradinha | n | 雙冠 | f event @sport
dobradinha | n | 燉牛肚 | f food near=feijão,prato,comer
dobro | n | 兩倍 | m amount bare
dócil | adj | 溫順
documentação | n | 文件 | f document 份
documentado | adj | 有記錄
documentar | v | 記錄
documentarista | n | 紀錄片導演 | mf human
dogma | n | 教條 | m abstract
dogmático | adj | 教條
doidão | adj | 瘋瘋癲癲
doideira | n | 瘋狂 | f state
doido | adj | 瘋狂
doido | n | 瘋子 | m human 個
dólmen | n | 石棚墓 | m building 座
dolorido | adj | 疼痛
domesticação | n | 馴化 | f action vo
dominó | n | 多米諾骨牌 | m game
domo | n | 穹頂 | m building
doravante | adv | 今後 | time
dormência | n | 麻木 | f disease
dormência | n | 休眠 | f state near=semente,planta
dotar | v | 配備
dotar | v | 為 O 配備 P | prep=de
dotar | v | 為 O 配備 P | prep=com
dourado | adj | 金色 | rel
doutrinação | n | 思想灌輸 | f action
doutrinal | adj | 學理 | rel
doutrinário | adj | 學說 | rel
dragão | n | 龍 | m animal 條
drible | n | 盤球 | m action @sport
dualidade | n | 二元性 | f quality
dualismo | n | 二元論 | m abstract
ducado | n | 公國 | m country
duelo | n | 對決 | m event 場
duende | n | 小精靈 | m human 個
duplicidade | n | 重複 | f state
duplicidade | n | 表裏不一 | f quality near=moral,carácter,hipocrisia
dúzia | n | 打 | f unit group
ébola | n | 伊波拉 | m disease @health
economista | n | 經濟學家 | mf human
ecoponto | n | 回收站 | m place
Éden | name | 伊甸園 | place
edificante | adj | 有教益
edil | n | 市議員 | mf human
educacional | adj | 教育 | rel @education
educado | adj | 有禮貌
educar | v | 教育
efervescência | n | 活躍 | f state
eficiência | n | 效率 | f quality
eficiente | adj | 高效
efluente | n | 廢水 | m substance
egiptologia | n | 埃及學 | f field
ejacular | v | 射精
elaboração | n | 編製 | f action vo
electricidade | n | 電力 | f substance
electrizante | adj | 激動人心
elegante | adj | 優雅
elegia | n | 輓歌 | f art 首
elemental | adj | 元素 | rel
elevação | n | 提升 | f action vo
elevação | n | 海拔 | f amount near=metro,terreno
elevador | n | 升降機 | m device 部
elipse | n | 橢圓 | f abstract
elíptico | adj | 橢圓形 | rel
elite | n | 精英 | f human
elitista | adj | 精英主義 | rel
elixir | n | 靈藥 | m drug 種
elogiar | v | 稱讚
elogio | n | 讚揚 | m info
eloquência | n | 口才 | f quality
ema | n | 美洲鴕 | f animal 隻
emancipado | adj | 已解除親權 | @law
embaixador | n | 大使 | m human title @politics
embalagem | n | 包裝 | f container
embalo | n | 勢頭 | m state
embaraçar | v | 使 O 尷尬
embaraçar | v | 妨礙 | obj=abstract
embebido | adj | 浸透
embebido | adj | 浸透 P | prep=em
embelezamento | n | 美化 | m action vo
embreagem | n | 離合器 | f device
embriologia | n | 胚胎學 | f field @science
embrionário | adj | 胚胎 | rel
embrionário | adj | 萌芽 | rel near=fase,estado,projecto
emenda | n | 修正案 | f law 項
emergente | adj | 新興 | rel
emérito | adj | 榮休 | rel
emir | n | 埃米爾 | m human title
emissora | n | 廣播機構 | f org 家
empada | n | 餡餅 | f food
empadão | n | 焗餡餅 | m food
empanado | adj | 裹上麵包糠
empanado | n | 炸物 | m food
empanar | v | 給 O 裹上麵包糠
empecilho | n | 障礙 | m abstract
empilhadeira | n | 叉車 | f vehicle 輛
empilhar | v | 堆疊
empírico | adj | 實證 | rel
empório | n | 商埠 | m place
empório | n | 商店 | m building 間 near=loja,produto,comprar
empreendedor | n | 創業者 | m human
empreendedor | adj | 有創業精神
empresariado | n | 商界 | m org
emprestar | v | 借出
emprestar | v | 把 O 借給 P | prep=a
emprestar | v | 把 O 借給 P | prep=para
empurrar | v | 推
empurrar | v | 把 O 推向 P | prep=para
encalhar | v | 擱淺
encapsulamento | n | 封裝 | m action vo
encapsular | v | 封裝
encaracolar | v | 捲曲
encarecimento | n | 漲價 | m event
encharcado | adj | 濕透
encharcar | v | 浸濕
enchido | n | 香腸 | m food 條
encíclica | n | 通諭 | f document 份
encorajador | adj | 令人鼓舞
encorajar | v | 鼓勵
encorajar | v | 鼓勵 O P | prep=a
encorpado | adj | 醇厚
encorpado | adj | 壯實 | of=human
encostado | adj | 靠着
encostado | adj | 靠着 P | prep=a
encostado | adj | 靠着 P | prep=em
encostar | v | 靠
encostar | v | 把 O 靠在 P 上 | prep=a
encostar | v | 把 O 靠在 P 上 | prep=em
encostar-se | v | 靠在 P 上 | prep=a
encosto | n | 靠背 | m furniture
encrenca | n | 麻煩 | f state
encrencar | v | 使 O 惹上麻煩
encrencar-se | v | 惹上麻煩
endividamento | n | 負債 | m state @finance
endividar | v | 使 O 負債
endividar-se | v | 負債
endométrio | n | 子宮內膜 | m body @health
endotelial | adj | 內皮 | rel @health
enervar | v | 惹惱
enervar-se | v | 發火
enfermagem | n | 護理 | f field @health
enferrujar | v | 生鏽
enfitêutico | adj | 永佃 | rel @law
enfraquecido | adj | 虛弱
engarrafado | adj | 瓶裝 | rel
engarrafado | adj | 擠塞 | near=trânsito,rua,estrada
engasgar | v | 噎住
engasgar-se | v | 噎住
engolir | v | 吞下
enguia | n | 鰻魚 | f animal 條
enjoativo | adj | 膩人
enlamear | v | 弄髒
enquadrar | v | 規範
enquadrar | v | 把 O 納入 P | prep=em
enquadrar-se | v | 符合 P | prep=em state
enriquecimento | n | 致富 | m action
enriquecimento | n | 濃縮 | m action near=urânio
enriquecimento | n | 充實 | m action vo near=cultural,curricular,conhecimento
enrocamento | n | 堆石 | m building
enrolamento | n | 繞組 | m device
ensaísta | n | 散文家 | mf human
ensanguentar | v | 血染
ensinamento | n | 教誨 | m info
ensopar | v | 浸透
ensurdecedor | adj | 震耳欲聾
entalar | v | 夾住
entardecer | n | 黃昏 | m day
entardecer | v | 天色漸暗 | intr
entediante | adj | 乏味
entonação | n | 語調 | f quality
entorse | n | 扭傷 | f disease
entrelaçar | v | 交織
entrelaçar-se | v | 交織
entrosar | v | 使 O 融合
entrosar-se | v | 融入
entrosar-se | v | 與 P 打成一片 | prep=com
entusiástico | adj | 熱烈
envergadura | n | 規模 | f amount
envergadura | n | 翼展 | f amount near=asa,ave,avião,metro
envidraçar | v | 給 O 裝玻璃
envolvência | n | 氛圍 | f state
enxaguar | v | 沖洗
enxuto | adj | 精簡
enxuto | adj | 乾爽 | of=concrete
episcopado | n | 主教團 | m org
epitáfio | n | 墓誌銘 | m text
epopeia | n | 史詩 | f book 部
equestre | adj | 馬術 | rel
equilibrar | v | 平衡
equilibrar-se | v | 保持平衡
eremita | n | 隱士 | mf human
ergonomia | n | 人體工學 | f field
erguer | v | 舉起
erguer | v | 興建 | obj=building
erguer-se | v | 站起來
erguer-se | v | 聳立 | subj=place state
erigir | v | 建立
escadinha | n | 小樓梯 | f place
escaldar | v | 燙
escalonamento | n | 分階段安排 | m action vo
escama | n | 鱗片 | f body 片
escancarado | adj | 敞開
escancarado | adj | 明目張膽 | of=abstract
escândalo | n | 醜聞 | m event 宗
escandinavo | adj | 斯堪的納維亞 | rel
escandinavo | n | 斯堪的納維亞人 | m human
escarlate | adj | 猩紅色 | rel
escassez | n | 短缺 | f state
escoamento | n | 排放 | m action vo
escoamento | n | 疏導 | m action vo near=trânsito,tráfego
escoamento | n | 外銷 | m action near=produção,produto,safra
escorar | v | 支撐
escoriação | n | 擦傷 | f disease 處
escorregadio | adj | 濕滑
escotilha | n | 艙口 | f concrete
escovar | v | 刷
escravo | n | 奴隸 | m human 名
escrivaninha | n | 書桌 | f furniture 張
escudeiro | n | 侍從 | m human
escultura | n | 雕塑 | f art 件
escuta | n | 監聽 | f action
escuta | n | 聆聽 | f action near=activo,atento,diálogo
escuteiro | n | 童軍 | m human 名
esfarrapado | adj | 破爛
esfarrapado | adj | 牽強 | near=desculpa
esfolar | v | 剝 O 的皮
esfolar | v | 擦傷 | obj=body
esgoto | n | 污水 | m substance
esgoto | n | 下水道 | m place near=rede,tampa,entupir
esmaltado | adj | 搪瓷 | rel
esoterismo | n | 神秘學 | m field
espaçado | adj | 有間隔
espaçonave | n | 太空船 | f vehicle 艘
espadachim | n | 劍客 | m human
espairecer | v | 散心 | intr
espalhamento | n | 擴散 | m event
espantalho | n | 稻草人 | m concrete
espantar | v | 使 O 驚訝
espantar | v | 嚇走 | obj=animal
espantar-se | v | 驚訝
espasmo | n | 痙攣 | m disease @health
especializar | v | 使 O 專業化
especializar-se | v | 專門從事 P | prep=em state
especificado | adj | 指定
especificador | n | 說明符 | m text @tech
espectáculo | n | 表演 | m event 場
espectro | n | 光譜 | m abstract
espectro | n | 頻譜 | m abstract near=radioeléctrico,frequência
espectro | n | 範圍 | m abstract near=amplo,largo
espectroscopia | n | 光譜學 | f field @science
especulação | n | 猜測 | f action
especulação | n | 投機 | f action near=imobiliário,financeiro,mercado,preço
espelho | n | 鏡子 | m furniture 面
esperançoso | adj | 滿懷希望
esperanto | n | 世界語 | m language
espernear | v | 蹬腿 | intr
espeto | n | 烤肉叉 | m tool 支
espiar | v | 窺探
espinhense | adj | 埃斯皮尼奧 | rel
espinhoso | adj | 棘手
espinhoso | adj | 多刺 | of=plant
espiritual | adj | 精神 | rel
esplendoroso | adj | 輝煌
espumar | v | 起泡 | intr
esquartejar | v | 肢解
esquemático | adj | 簡略
esquiar | v | 滑雪 | intr
esquimó | n | 愛斯基摩人 | mf human
esquimó | adj | 愛斯基摩 | rel
essencialidade | n | 必要性 | f quality
estabilização | n | 穩定 | f action vo
estabilizador | n | 穩定器 | m device
estabilizador | adj | 穩定 | rel
estaca | n | 樁 | f concrete 根
estagnação | n | 停滯 | f state
estagnado | adj | 停滯
estalagem | n | 旅館 | f building 間
estalar | v | 劈啪作響
estalar | v | 爆發 | intr subj=abstract
estardalhaço | n | 喧鬧 | m event
estarrecedor | adj | 駭人
estarrecido | adj | 驚呆
estenose | n | 狹窄 | f disease @health
esterno | n | 胸骨 | m body
estético | adj | 美學 | rel
estetoscópio | n | 聽診器 | m device @health
estiagem | n | 乾旱 | f event 場
estibordo | n | 右舷 | m place
estilete | n | 美工刀 | m tool 把
estilhaço | n | 碎片 | m concrete 塊
estilística | n | 文體學 | f field
estilístico | adj | 風格 | rel
estilizado | adj | 風格化
estilizar | v | 使 O 風格化
estimulação | n | 刺激 | f action vo
estivador | n | 碼頭工人 | m human
estofo | n | 軟墊 | m furniture
estomacal | adj | 胃部 | rel
estonteante | adj | 令人目眩
estragar | v | 破壞
estragar | v | 弄壞 | obj=concrete
estragar-se | v | 變壞
estratégico | adj | 戰略 | rel
estrategista | n | 戰略家 | mf human
estratificado | adj | 分層 | rel
estratosfera | n | 平流層 | f nature
estrear | v | 首演
estrear | v | 上映 | intr near=filme,cinema
estrear | v | 首播 | intr near=série,programa,novela,temporada
estrear | v | 首次亮相 | intr subj=human
estrear-se | v | 首次亮相
estreito | adj | 狹窄
estreito | adj | 緊密 | of=abstract
estreito | n | 海峽 | m nature
estrelato | n | 明星地位 | m state
estria | n | 條紋 | f concrete 條
estria | n | 妊娠紋 | f body 條 near=pele,gravidez,celulite
estrume | n | 糞肥 | m substance
estruturação | n | 構建 | f action vo
estúdio | n | 工作室 | m room 間
estúdio | n | 製片廠 | m org 家 near=filme,cinema,Hollywood
estúdio | n | 錄音室 | m room 間 near=álbum,gravar,disco
estudioso | n | 學者 | m human
estudioso | adj | 好學
estupefacção | n | 驚愕 | f feeling
estupefaciente | n | 麻醉品 | m drug 種
estúpido | adj | 愚蠢
esventrar | v | 剖開
esverdeado | adj | 帶綠色
éter | n | 乙醚 | m substance
etéreo | adj | 空靈
ético | adj | 道德 | rel
etiologia | n | 病因 | f abstract @health
etiológico | adj | 病原 | rel @health
eugenia | n | 優生學 | f field
evangelismo | n | 傳福音 | m action
evangelizar | v | 向 O 傳福音
evangelizar | v | 傳福音 | intr
evaporação | n | 蒸發 | f event
evasivo | adj | 含糊其辭
evicção | n | 追奪 | f action @law
evidenciar | v | 顯示 | que
evolucionista | adj | 進化論 | rel
evolucionista | n | 進化論者 | mf human
exacerbação | n | 加劇 | f event
exalar | v | 散發
exaltação | n | 頌揚 | f action vo
exaltação | n | 激動 | f feeling near=ânimo,momento,estado
excentricidade | n | 怪癖 | f quality
excentricidade | n | 離心率 | f amount near=órbita,orbital,elipse
excepcional | adj | 特殊
excepcional | adj | 出色 | near=talento,qualidade,desempenho,jogador
excessivo | adj | 過度
exclamação | n | 感歎 | f info
exclusivista | adj | 排他
excomunhão | n | 絕罰 | f action
exegese | n | 詮釋 | f action
exercitar | v | 鍛煉
exercitar-se | v | 做運動
êxito | n | 成功 | m event
exortar | v | 敦促
exortar | v | 敦促 O P | prep=a
expedição | n | 遠征 | f event 次
expedição | n | 寄發 | f action vo near=correspondência,documento,mercadoria,ofício
expensas | n | 費用 | f money plural
expressividade | n | 表現力 | f quality
expropriado | n | 被徵收人 | m human @law
expropriado | adj | 被徵收
expulsão | n | 驅逐 | f action vo
êxtase | n | 狂喜 | m feeling
extinto | adj | 已滅絕
extinto | adj | 已撤銷 | of=org
extintor | n | 滅火器 | m device
extravasar | v | 宣洩
extravasar | v | 溢出 | intr
extravasar | v | 超出 | near=âmbito,competência,limite
extremar | v | 使 O 走向極端
extremar-se | v | 走向極端
exultante | adj | 欣喜若狂
fabricante | n | 製造商 | mf org 家
fábula | n | 寓言 | f text 則
facultativo | adj | 非強制性 | rel
faísca | n | 火花 | f substance
falcão | n | 隼 | m animal 隻
falecimento | n | 逝世 | m event
falésia | n | 懸崖 | f nature
falhanço | n | 失敗 | m event 次
falho | adj | 有缺陷
fanfarrão | n | 吹牛大王 | m human fem=fanfarrona
fanfarrão | adj | 愛吹牛
fantasia | n | 幻想 | f abstract
fantasia | n | 化裝服飾 | f clothing 套 near=carnaval,vestir,festa
fantasma | n | 幽靈 | m human 個
farelo | n | 麩皮 | m food
faringe | n | 咽 | f body
fariseu | n | 法利賽人 | m human
fármaco | n | 藥物 | m drug 種 @health
farmacológico | adj | 藥理 | rel @health
farrapo | n | 破布 | m clothing 塊
faseado | adj | 分階段
fatídico | adj | 不幸
favela | n | 貧民窟 | f place
fecho | n | 關閉 | m action vo
fecho | n | 拉鏈 | m concrete near=casaco,calça,mala
fecundar | v | 使 O 受精
federado | adj | 聯邦 | rel
federalismo | n | 聯邦制 | m system @politics
fedorento | adj | 臭
feirante | n | 攤販 | mf human
feitiçaria | n | 巫術 | f method
feito | n | 壯舉 | m event 項
felizardo | n | 幸運兒 | m human
feminicídio | n | 殺害女性罪 | m action @law
feminilidade | n | 女性氣質 | f quality
fémur | n | 股骨 | m body
fénix | n | 鳳凰 | f animal 隻
feno | n | 乾草 | m plant
ferida | n | 傷口 | f disease 處
ferimento | n | 傷 | m disease 處
fermento | n | 酵母 | m food
ferradura | n | 馬蹄鐵 | f tool
ferrão | n | 螫針 | m body 根
ferrugem | n | 鐵鏽 | f substance
fertilização | n | 受精 | f action
fertilização | n | 施肥 | f action near=solo,terra,cultura
festividade | n | 節慶 | f event
feudal | adj | 封建 | rel
feudalismo | n | 封建制度 | m system
feudo | n | 封地 | m place 塊
fiável | adj | 可靠
fibrose | n | 纖維化 | f disease @health
fibroso | adj | 纖維狀 | rel
fígado | n | 肝臟 | m body
figo | n | 無花果 | m food
figurão | n | 大人物 | m human
figurativo | adj | 具象 | rel
figurinista | n | 服裝設計師 | mf human
filete | n | 魚柳 | m food 塊
filhote | n | 幼崽 | m animal 隻
filosofia | n | 哲學 | f field
filosofia | n | 理念 | f abstract near=empresa,gestão,trabalho
finalista | n | 決賽選手 | mf human 名
finalista | n | 應屆畢業生 | mf human 名 @education near=aluno,curso,escola
finalizar | v | 完成
findo | adj | 已結束
fio | n | 線 | m concrete 條
fio | n | 電線 | m concrete 條 near=eléctrico,cobre,tomada
firmamento | n | 蒼穹 | m nature
fisiopatologia | n | 病理生理學 | f field @health
fisioterapeuta | n | 物理治療師 | mf human @health
fisioterapia | n | 物理治療 | f field @health
fito | n | 目的 | m abstract
flagelo | n | 禍害 | m event
Flandres | name | 佛蘭德 | place
flautista | n | 長笛手 | mf human
flaviense | adj | 沙維什 | rel
flexionar | v | 彎曲
florestal | adj | 森林 | rel
florir | v | 開花 | intr
flotilha | n | 小型船隊 | f vehicle 支
fluido | n | 液體 | m substance 種
fluido | adj | 流暢
fluir | v | 流動 | intr
fluxograma | n | 流程圖 | m document 張
foca | n | 海豹 | f animal 隻
focalizar | v | 聚焦
fofinho | adj | 可愛
fogaça | n | 甜麵包 | f food
fogueira | n | 篝火 | f concrete 堆
foice | n | 鐮刀 | f tool 把
folga | n | 休假 | f period
folgado | adj | 寬鬆
folgado | adj | 厚臉皮 | of=human
folgar | v | 休息 | intr
folgar | v | 很高興 P | prep=em state
folhetim | n | 連載小說 | m book 部
fomentar | v | 促進
fomento | n | 促進 | m action vo
foragido | n | 逃犯 | m human 名
foragido | adj | 在逃 | rel
foragir-se | v | 潛逃
formalista | adj | 形式主義 | rel
formalização | n | 正式確立 | f action vo
formulador | n | 制定者 | m human
fornalha | n | 火爐 | f device
forquilha | n | 叉 | f tool 把
forrado | adj | 有襯裏
forrado | adj | 鋪滿 P | prep=de
fortificação | n | 防禦工事 | f building 座
fortificado | adj | 設防
fortificado | adj | 強化 | rel of=food+drink
fotografar | v | 拍攝
fotovoltaico | adj | 光伏 | rel
fracasso | n | 失敗 | m event 次
fraccionamento | n | 分拆 | m action vo
fracturar | v | 折斷
fragata | n | 護衛艦 | f vehicle 艘
frágil | adj | 脆弱
fragmentar | v | 分割
fragmentar-se | v | 分裂
franciscano | adj | 方濟各會 | rel
franciscano | n | 方濟各會士 | m human
franqueza | n | 坦率 | f quality
franzino | adj | 瘦弱
fratricida | adj | 自相殘殺
frear | v | 遏制
frear | v | 剎車 | intr
freira | n | 修女 | f human
fresco | adj | 新鮮
fresco | adj | 涼爽 | near=tempo,noite,clima,vento,brisa,local,lugar
fresco | n | 壁畫 | m art 幅
frescor | n | 清新 | m quality
fretado | adj | 包租
fricção | n | 摩擦 | f event
friccionar | v | 揉搓
frigorificar | v | 冷藏
fritura | n | 油炸食品 | f food
fronha | n | 枕套 | f furniture
frontal | adj | 正面 | rel
frontal | adj | 直率 | of=human
frota | n | 車隊 | f vehicle 支
frota | n | 船隊 | f vehicle 支 near=navio,barco,pesca,naval
frota | n | 機隊 | f vehicle 支 near=avião,aeronave,aéreo
fruticultura | n | 水果種植業 | f field
fubá | n | 粟米粉 | m food
fuinha | n | 石貂 | f animal 隻
fuligem | n | 煤煙 | f substance
fungadela | n | 抽鼻子 | f action
furacão | n | 颶風 | m event 場
furado | adj | 有洞
futilidade | n | 瑣事 | f abstract
fuzil | n | 步槍 | m weapon 支
gado | n | 牲畜 | m animal 頭
gaélico | n | 蓋爾語 | m language
gaélico | adj | 蓋爾 | rel
gaguejar | v | 結結巴巴地說
gaguejar | v | 口吃 | intr
gaja | n | 女人 | f human 個
galante | adj | 殷勤
gálata | n | 加拉太人 | mf human
galáxia | n | 星系 | f nature @science
galeão | n | 大帆船 | m vehicle 艘
galera | n | 大夥 | f human
galerista | n | 畫廊經營者 | mf human
galhardo | adj | 英勇
galileu | n | 加利利人 | m human
galopante | adj | 急劇
gamão | n | 雙陸棋 | m game
gangue | n | 幫派 | mf org
garagem | n | 車房 | f room
gargalhar | v | 大笑 | intr
garganta | n | 喉嚨 | f body
gárgula | n | 滴水獸 | f art
garrafa | n | 瓶 | f container group
garrote | n | 止血帶 | m tool 條
garupa | n | 後座 | f place
gástrico | adj | 胃部 | rel @health
gastronómico | adj | 美食 | rel
gatilho | n | 扳機 | m tool
gatilho | n | 誘因 | m abstract near=ansiedade,crise,emocional
gaveta | n | 抽屜 | f furniture
gaveto | n | 街角 | m place
gazela | n | 瞪羚 | f animal 隻
gazeta | n | 公報 | f book 份
gelatinoso | adj | 膠狀 | rel
gélido | adj | 冰冷
geminado | adj | 半獨立式 | rel
geminado | adj | 結為姊妹城市 | of=city
geminiano | n | 雙子座的人 | m human
generalista | adj | 綜合 | rel
generalista | n | 通才 | mf human
generoso | adj | 慷慨
geneticista | n | 遺傳學家 | mf human @science
genético | adj | 遺傳 | rel
genitália | n | 生殖器 | f body
genocida | adj | 種族滅絕 | rel
genocida | n | 種族滅絕者 | mf human
genoma | n | 基因組 | m substance @science
genótipo | n | 基因型 | m abstract 種 @science
gentio | n | 外邦人 | m human
geógrafo | n | 地理學家 | m human
geotérmico | adj | 地熱 | rel
gerenciamento | n | 管理 | m action vo
gerenciar | v | 管理
gergelim | n | 芝麻 | m food
Gestapo | name | 蓋世太保 | org
gesto | n | 舉動 | m action
gesto | n | 手勢 | m action near=mão,dedo
ginasta | n | 體操運動員 | mf human 名 @sport
gincana | n | 競技遊戲 | f game 場
ginecologista | n | 婦科醫生 | mf human @health
girafa | n | 長頸鹿 | f animal 隻
girar | v | 旋轉
girar | v | 轉動 | obj=concrete
giro | n | 旋轉 | m action
giro | adj | 好看
glacê | n | 糖霜 | m food
gladiador | n | 角鬥士 | m human 名
glande | n | 龜頭 | f body
gleba | n | 地塊 | f place
globalidade | n | 整體 | f abstract
glória | n | 榮耀 | f abstract
glorificar | v | 頌揚
glúten | n | 麩質 | m substance
glúteo | n | 臀肌 | m body
glúteo | adj | 臀部 | rel
gnomo | n | 地精 | m human 個
gnóstico | adj | 諾斯底派 | rel
gola | n | 衣領 | f clothing
goleador | n | 射手 | m human 名 @sport
goleiro | n | 守門員 | m human 名 @sport
golpear | v | 擊打
gomo | n | 瓣 | m amount group
gôndola | n | 貢多拉 | f vehicle 艘
gôndola | n | 貨架 | f furniture near=supermercado,produto
gongo | n | 鑼 | m instrument 面
gonorreia | n | 淋病 | f disease @health
gordo | adj | 胖
gotejar | v | 滴落
gourmet | adj | 精品 | rel
gourmet | n | 美食家 | mf human
governabilidade | n | 管治能力 | f quality @politics
governamental | adj | 政府 | rel
governante | n | 執政者 | mf human @politics
governar | v | 統治
governar | v | 執政 | intr
graal | n | 聖杯 | m container
gradativo | adj | 漸進
grafismo | n | 圖像設計 | m art
gramado | n | 草坪 | m place 片
grampear | v | 釘
grampear | v | 竊聽 | near=telefone,conversa,ligação,polícia
grana | n | 錢 | f money
granada | n | 手榴彈 | f weapon 枚
granítico | adj | 花崗岩 | rel
gratidão | n | 感激 | f feeling
gravador | n | 錄音機 | m device 部
gravidade | n | 嚴重性 | f quality
gravidade | n | 重力 | f abstract @science near=força,Terra,planeta,massa,Newton,centro
gravidez | n | 懷孕 | f state @health
gravitacional | adj | 引力 | rel @science
grelha | n | 烤架 | f tool
grelha | n | 表 | f document near=avaliação,programação,salarial
gretar | v | 龜裂
grifo | n | 獅鷲 | m animal 隻
grifo | n | 着重標示 | m text near=nosso,texto,original
grilo | n | 蟋蟀 | m animal 隻
grinalda | n | 花環 | f clothing
gripe | n | 流感 | f disease @health
gritaria | n | 叫喊聲 | f event 陣
grito | n | 叫聲 | m event
grupamento | n | 分隊 | m org
guapo | adj | 英俊
guará | n | 美洲紅䴉 | m animal 隻
guardanapo | n | 餐巾 | m tool 張
guardião | n | 守護者 | m human pl=guardiães fem=guardiã
gueixa | n | 藝伎 | f human
guerreiro | n | 戰士 | m human 名
guilhotinar | v | 把 O 送上斷頭台
guinar | v | 急轉 | intr
guinéu | n | 堅尼 | m currency bare
guirlanda | n | 花環 | f concrete
guisar | v | 燉
guloso | adj | 貪吃
habilitação | n | 資格 | f right
habilitação | n | 學歷 | f quality near=académico,literário,escolar
habitado | adj | 有人居住
hangar | n | 飛機庫 | m building
haras | n | 養馬場 | m place
hardware | n | 硬件 | m device @tech
harpia | n | 角鵰 | f animal 隻
hasta | n | 拍賣 | f event
haxixe | n | 大麻樹脂 | m drug
hegemónico | adj | 霸權 | rel
heleno | n | 希臘人 | m human
heleno | adj | 希臘 | rel
heliporto | n | 直升機場 | m building
hemodiálise | n | 血液透析 | f method @health
herdade | n | 莊園 | f place 座
herdar | v | 繼承
herdar | v | 從 P 繼承 O | prep=de
hereditário | adj | 遺傳性 | rel
hereditário | adj | 世襲 | rel near=monarquia,título,capitania,cargo
hereditário | adj | 繼承 | rel @law near=direito,sucessão,quinhão
herege | n | 異端分子 | mf human
hermenêutico | adj | 詮釋學 | rel
hermético | adj | 密封
hermético | adj | 晦澀 | of=text+abstract
heterodoxo | adj | 非正統 | rel
hiato | n | 間斷 | m period 段
hibernar | v | 冬眠 | intr
hiena | n | 鬣狗 | f animal 隻
hífen | n | 連字號 | m text
hinário | n | 聖詩集 | m book 本
hino | n | 頌歌 | m art 首
hipérbole | n | 誇張 | f text
hipérbole | n | 雙曲線 | f abstract 條 near=equação,elipse,parábola
hipermercado | n | 大型超市 | m building 間
hipertrofiar | v | 使 O 肥大
hipertrofiar | v | 肥大 | intr
hípico | adj | 馬術 | rel
hipnotizador | n | 催眠師 | m human
hipoclorito | n | 次氯酸鹽 | m substance
hipotermia | n | 低溫症 | f disease @health
hipoxia | n | 缺氧 | f disease @health
hirto | adj | 僵硬
hispano | adj | 西班牙裔 | rel
hispano | n | 西班牙裔人士 | m human
histopatológico | adj | 組織病理學 | rel @health
historial | n | 往績 | m info
historiar | v | 記述
holofote | n | 聚光燈 | m device 盞
holograma | n | 全息圖 | m info
homicídio | n | 殺人案 | m event 宗 @law
homicídio | n | 殺人罪 | m action near=acusar,condenar,crime
horripilante | adj | 令人毛骨悚然
horrorizar | v | 使 O 驚駭
horrorizar-se | v | 感到驚駭
horroroso | adj | 可怕
horta | n | 菜園 | f place
hortelã | n | 薄荷 | f plant
hospício | n | 精神病院 | m building 間
hospitaleiro | adj | 好客
hóstia | n | 聖體餅 | f food
humanização | n | 人性化 | f action
humanizar | v | 使 O 人性化
iceberg | n | 冰山 | m nature 座
iconografia | n | 圖像 | f art
idealista | adj | 理想主義 | rel
idealista | n | 理想主義者 | mf human
ideário | n | 理念 | m abstract
identificativo | adj | 識別 | rel
ideologia | n | 意識形態 | f abstract 種
ideológico | adj | 意識形態 | rel
idiossincrasia | n | 特質 | f quality
ignorância | n | 無知 | f state
igualitário | adj | 平等
iguana | n | 鬣蜥 | f animal 隻
ilibar | v | 宣告 O 無罪
ilibar | v | 免除 O 的 P | prep=de
iluminismo | n | 啟蒙運動 | m event
iluminista | adj | 啟蒙 | rel
iluminista | n | 啟蒙思想家 | mf human
ilusório | adj | 虛幻
ilustrativo | adj | 說明性 | rel
imaginação | n | 想像力 | f quality
imaginário | adj | 虛構
imaginário | n | 想像 | m abstract
imaginável | adj | 可以想像
imbatível | adj | 無敵
imbróglio | n | 糾葛 | m state
imediatismo | n | 急功近利 | m quality
imensurável | adj | 不可估量
imersão | n | 沉浸 | f action
imerso | adj | 浸沒
imerso | adj | 沉浸於 P | prep=em
imobilização | n | 固定 | f action vo
imobilizado | adj | 動彈不得
imobilizado | n | 固定資產 | m money @finance
impaciência | n | 不耐煩 | f feeling
impala | n | 黑斑羚 | f animal 隻
impelir | v | 推動
impelir | v | 驅使 O P | prep=a
imperdível | adj | 不容錯過
imperial | adj | 帝國 | rel
impermeável | adj | 防水 | rel
impermeável | n | 雨衣 | m clothing 件
impessoal | adj | 沒有人情味
impetigo | n | 膿皰病 | m disease @health
impetuoso | adj | 衝動
implícito | adj | 隱含
implodir | v | 爆破
implodir | v | 崩潰 | intr
imponderável | adj | 難以預料
imponderável | n | 不可預知的因素 | m abstract
impopularidade | n | 不得人心 | f state
importador | n | 進口商 | m human
importador | adj | 進口 | rel
importe | n | 金額 | m money
impregnar | v | 滲透
impregnar | v | 使 O 充滿 P | prep=de
impressionante | adj | 令人印象深刻
impressionar | v | 打動
impressionar | v | 令人讚歎 | intr
impressionista | adj | 印象派 | rel
impressionista | n | 印象派畫家 | mf human
improbidade | n | 不廉潔行為 | f action @law
improdutivo | adj | 沒有成效
impropriedade | n | 不當之處 | f quality
improvável | adj | 不大可能
impulsionador | n | 推動者 | m human
impuro | adj | 不潔
imunossupressão | n | 免疫抑制 | f state @health
in extremis | adv | 在最後關頭
inacabado | adj | 未完成
inacreditável | adj | 難以置信
inanimado | adj | 無生命
inaptidão | n | 不勝任 | f quality
incalculável | adj | 無法估量
incandescente | adj | 熾熱
incapacitação | n | 喪失能力 | f state
incendiar | v | 縱火焚燒
incendiar-se | v | 起火
incendiário | n | 縱火犯 | m human 名
incendiário | adj | 煽動性 | rel
incentivo | n | 鼓勵措施 | m method 項
incentivo | n | 鼓勵 P | m action prep=a
incidir | v | 涉及 | state
incidir | v | 針對 P | prep=sobre state
incidir | v | 集中於 P | prep=em state
inclinado | adj | 傾斜
inclinado | adj | 傾向於 P | prep=a
incoerência | n | 矛盾 | f state
incompleto | adj | 不完整
inconclusivo | adj | 沒有定論
inconformismo | n | 不服 | m feeling
inconfundível | adj | 獨一無二
incontinência | n | 失禁 | f disease @health
incorrecto | adj | 不正確
incrédulo | adj | 難以置信
incubadora | n | 孵化器 | f org
incubadora | n | 保溫箱 | f device near=bebé,prematuro,hospital
incubar | v | 孵化
inculpado | n | 被控人 | m human @law
indecisão | n | 猶豫不決 | f state
indelicado | adj | 無禮
independer | v | 不受影響 | state
independer | v | 不取決於 P | prep=de state
indesejado | adj | 不受歡迎
indesejado | adj | 意外 | rel near=gravidez
indestrutível | adj | 堅不可摧
indício | n | 跡象 | m info
indigno | adj | 可恥
indigno | adj | 不配 P | prep=de
indirecto | adj | 間接 | rel
indisciplinado | adj | 不守紀律
indiscreto | adj | 冒失
indisfarçável | adj | 掩飾不住
indisposição | n | 不適 | f disease
indisposto | adj | 不適
indistinguível | adj | 難以區分
individualista | adj | 個人主義 | rel
individualista | n | 個人主義者 | mf human
individualizado | adj | 個人化
indolor | adj | 無痛 | rel
indulgência | n | 寬容 | f feeling
induzir | v | 誘發
induzir | v | 誘使 O P | prep=a
inegável | adj | 不可否認
inércia | n | 慣性 | f quality
inesgotável | adj | 取之不盡
inesperado | adj | 意想不到
inevitável | adj | 不可避免
inexplorado | adj | 未開發
infâmia | n | 惡名 | f quality
infectado | adj | 受感染
infectado | adj | 感染 P | prep=com
infectado | adj | 感染 P | prep=por
infectado | n | 感染者 | m human 名 @health
infeliz | adj | 不幸
inferioridade | n | 劣勢 | f state
inferir | v | 推斷 | que
inferir | v | 從 P 推斷 O | prep=de
infestado | adj | 受侵擾
infestado | adj | 滿是 P | prep=de
ínfimo | adj | 微乎其微
inflacionista | adj | 通脹 | rel @finance
inflamar | v | 激起
inflamar | v | 發炎 | intr
inflamar-se | v | 燃燒
inflável | adj | 充氣 | rel
inflexível | adj | 強硬
infográfico | n | 資訊圖 | m info 張
informalidade | n | 非正規性 | f quality
infrutífero | adj | 徒勞
infundado | adj | 毫無根據
infusão | n | 輸注 | f action
infusão | n | 花草茶 | f drink near=erva,chá,folha,beber
ingratidão | n | 忘恩負義 | f quality
íngreme | adj | 陡峭
inimizade | n | 敵意 | f feeling
injector | n | 噴射器 | m device
injunção | n | 強制令 | f law 項 @law
injustiçar | v | 冤枉
inocente | adj | 無辜
inocente | n | 無辜者 | mf human
inóspito | adj | 荒涼
inquebrável | adj | 牢不可破
inquieto | adj | 不安
insanidade | n | 瘋狂 | f state
insatisfeito | adj | 不滿
insatisfeito | adj | 對 P 不滿 | prep=com
insecticida | n | 殺蟲劑 | m substance 種
inseguro | adj | 不安全
inseguro | adj | 缺乏自信 | of=human
insensatez | n | 愚蠢 | f quality
insensato | adj | 不明智
inserir | v | 插入
inserir | v | 輸入 | obj=info
inserir | v | 把 O 插入 P | prep=em
inserir-se | v | 屬於 P | prep=em state
insinuar | v | 暗示 | que say
insónia | n | 失眠 | f disease
inspiração | n | 靈感 | f abstract
instituir | v | 設立
instrumentista | n | 樂手 | mf human
insubstituível | adj | 不可替代
insulina | n | 胰島素 | f drug @health
insuperável | adj | 無法超越
insuperável | adj | 無法克服 | near=obstáculo,dificuldade,barreira
insurreição | n | 起義 | f event 場
insustentável | adj | 難以持續
integração | n | 整合 | f action vo
integração | n | 融入 P | f action prep=em
integridade | n | 完整性 | f quality
integridade | n | 誠信 | f quality near=honestidade,ética,moral,carácter
interactivo | adj | 互動 | rel
intercepção | n | 攔截 | f action vo
intercepção | n | 截聽 | f action vo near=telefónico,comunicação,conversação
intercomunicação | n | 互通 | f action
intercontinental | adj | 洲際 | rel
interestadual | adj | 跨州 | rel
interface | n | 介面 | f system @tech
interioridade | n | 內心世界 | f abstract
intermediação | n | 中介 | f action
intermunicipal | adj | 跨市 | rel
interrogador | n | 審訊者 | m human
intimidade | n | 隱私 | f state
intimidade | n | 親密關係 | f state near=casal,sexual,parceiro
intimista | adj | 溫馨
íntimo | adj | 親密
intoxicar | v | 使 O 中毒
intoxicar-se | v | 中毒
intransigente | adj | 毫不妥協
introdução | n | 引入 | f action vo
introdução | n | 導言 | f text near=livro,capítulo,texto,prefácio
introdutório | adj | 入門 | rel
introvertido | adj | 內向
intruso | n | 入侵者 | m human
inumerável | adj | 無數 | rel
inundação | n | 水浸 | f event 場
inútil | adj | 無用
inutilidade | n | 無用 | f quality
inutilizável | adj | 無法使用
invasão | n | 入侵 | f action 次 vo
invejar | v | 羨慕 | state
invejável | adj | 令人羨慕
inventariado | n | 被繼承人 | m human @law
inventividade | n | 創造力 | f quality
inventivo | adj | 有創意
inverso | adj | 相反
inverso | n | 反面 | m abstract
invertebrado | n | 無脊椎動物 | m animal 種
invertebrado | adj | 無脊椎 | rel
invertido | adj | 顛倒
inviolabilidade | n | 不可侵犯性 | f right @law
involuntário | adj | 非自願 | rel
iodo | n | 碘 | m substance
ionização | n | 電離 | f event @science
iraniano | adj | 伊朗 | rel
iraniano | n | 伊朗人 | m human
irídio | n | 銥 | m substance
ironia | n | 諷刺 | f abstract
irradiar | v | 散發
irradiar | v | 放射至 P | prep=para
irreal | adj | 不真實
irreconhecível | adj | 面目全非
irregular | adj | 不規則
irregular | adj | 違規 | rel of=action+state
irregularidade | n | 不當情事 | f event 項
irremediável | adj | 無可挽回
irritabilidade | n | 易怒 | f state
irritante | adj | 惱人
isca | n | 誘餌 | f food
islâmico | adj | 伊斯蘭 | rel
isolamento | n | 隔離 | m action
isolamento | n | 孤立 | m state near=internacional,político,diplomático
isonomia | n | 平等 | f right @law
isqueiro | n | 打火機 | m tool
isquemia | n | 缺血 | f disease @health
itinerário | n | 行程 | m info @travel
jabuti | n | 陸龜 | m animal 隻
jabuticaba | n | 嘉寶果 | f food
jaca | n | 大樹菠蘿 | f food
jacaré | n | 鱷魚 | m animal 條
Jacarta | name | 雅加達 | city
jacente | adj | 待繼承 | rel @law
jacobino | adj | 雅各賓派 | rel
jante | n | 輪圈 | f concrete
jargão | n | 行話 | m language
jarra | n | 壺 | f container group
jarra | n | 花瓶 | f container near=flor,porcelana
jasmim | n | 茉莉 | m plant
javali | n | 野豬 | m animal 頭
jazer | v | 躺着 | intr state
jazer | v | 躺在 P | prep=em state
jeitão | n | 派頭 | m quality
jeitoso | adj | 靈巧
jérsei | n | 針織布 | m substance
jingle | n | 廣告歌 | m art 首
joalharia | n | 珠寶店 | f building 間
joalharia | n | 珠寶 | f concrete near=peça,artigo,relógio
jogatina | n | 賭博 | f action @gaming
jóquei | n | 騎師 | m human @sport
jorrar | v | 噴湧
jovial | adj | 開朗
juba | n | 鬃毛 | f body
jujuba | n | 軟糖 | f food 顆
jumento | n | 驢 | m animal 頭
junta | n | 委員會 | f org
junta | n | 接縫 | f concrete near=tubo,dilatação,borracha
justificação | n | 理由 | f info
justificativa | n | 理由 | f info
justificativo | adj | 證明 | rel
justificativo | n | 證明文件 | m document 份
kamikaze | adj | 自殺式 | rel
kamikaze | n | 神風特攻隊員 | m human
kart | n | 小型賽車 | m vehicle 輛
kartódromo | n | 小型賽車場 | m place @sport
kit | n | 套裝 | m tool
lábia | n | 花言巧語 | f quality
labial | adj | 唇部 | rel
lábio | n | 嘴唇 | m body
labutar | v | 辛勤勞動 | intr
lacar | v | 給 O 上漆
laço | n | 紐帶 | m abstract
laço | n | 蝴蝶結 | m clothing near=fita,cabelo,vestido
lacónico | adj | 簡短
lacrimal | adj | 淚腺 | rel
lácteo | adj | 乳類 | rel
lactose | n | 乳糖 | f substance
ladainha | n | 連禱文 | f text
ladainha | n | 老調 | f info near=mesmo,repetir,velho
ladeado | adj | 被夾在中間
ladeado | adj | 兩旁有 P | prep=por
ladeado | adj | 兩旁有 P | prep=de
lagar | n | 榨坊 | m building
lagarta | n | 毛蟲 | f animal 條
lagartixa | n | 壁虎 | f animal 隻
lágrima | n | 眼淚 | f substance 滴
laico | adj | 世俗 | rel
lajear | v | 用石板鋪砌
lamecha | adj | 多愁善感
lamentável | adj | 令人遺憾
lâmina | n | 刀片 | f tool 塊
lampejo | n | 閃光 | m event 道
lampião | n | 燈籠 | m device 盞
lanche | n | 小食 | m food 份
lancheira | n | 飯盒 | f container
lanígero | adj | 產毛 | rel
lapa | n | 岩洞 | f nature
lapidar | v | 琢磨
lapidar | adj | 精闢
laranjal | n | 橙園 | m place
largura | n | 寬度 | f amount
laringe | n | 喉 | f body
lascado | adj | 崩裂
lastimável | adj | 可悲
lata | n | 罐 | f container group
latão | n | 黃銅 | m substance
latejar | v | 抽痛 | intr
lateral | adj | 側面 | rel
lateral | n | 側面 | f place
lateral | n | 邊後衛 | m human @sport
latifundiário | n | 大地主 | m human
lato | adj | 廣義 | rel
latrocínio | n | 搶劫殺人 | m action @law
lavatório | n | 洗手盆 | m furniture
lavra | n | 開採 | f action
laxante | n | 瀉藥 | m drug
lazer | n | 休閒 | m action
leal | adj | 忠誠
leal | adj | 忠於 P | prep=a
lebre | n | 野兔 | f animal 隻
legalista | adj | 法律至上 | rel
legalista | n | 效忠派 | mf human
legalização | n | 合法化 | f action
legendário | adj | 傳奇 | rel
legionário | n | 軍團士兵 | m human 名
legista | n | 法醫 | mf human
leguminosa | n | 豆類 | f plant 種
leilão | n | 拍賣 | m event 場
leitão | n | 乳豬 | m animal 隻
leito | n | 病床 | m furniture 張
leito | n | 河床 | m nature near=rio,ribeira
lenhador | n | 伐木工 | m human
lente | n | 鏡片 | f tool 塊
lente | n | 鏡頭 | f device near=câmara,câmera,fotografia
lentilha | n | 小扁豆 | f food
leopardo | n | 豹 | m animal 隻
lesbianismo | n | 女同性戀 | m abstract
leviano | adj | 輕率
levitar | v | 懸浮 | intr
liberalizante | adj | 自由化 | rel
liberto | adj | 獲釋
liberto | adj | 擺脫 P | prep=de
lição | n | 教訓 | f abstract
lição | n | 課 | f event 堂 @education near=professor,aluno,escola,estudar,piano
licor | n | 利口酒 | m drink 杯
lida | n | 勞作 | f action
ligante | n | 黏合劑 | m substance 種
ligante | n | 配體 | m substance near=receptor,proteína,molécula
limar | v | 銼平
limítrofe | adj | 毗鄰
limoeiro | n | 檸檬樹 | m plant 棵
limonada | n | 檸檬水 | f drink 杯
limusine | n | 豪華轎車 | f vehicle 輛
lince | n | 猞猁 | m animal 隻
lindeza | n | 美麗 | f quality
linfático | adj | 淋巴 | rel @health
lipídio | n | 脂質 | m substance
liquidável | adj | 可結算
listar | v | 列出
lisura | n | 公正 | f quality
literatice | n | 蹩腳文學 | f art
lítio | n | 鋰 | m substance
litisconsorte | n | 共同訴訟人 | mf human @law
litoral | n | 沿海地區 | m place
litoral | adj | 沿海 | rel
liturgia | n | 禮儀 | f event
litúrgico | adj | 禮儀 | rel
livramento | n | 解救 | m action
loa | n | 頌詞 | f text
lóbulo | n | 葉 | m body
lóbulo | n | 耳垂 | m body near=orelha
loção | n | 潤膚露 | f substance 瓶
locar | v | 出租
locativo | adj | 租賃 | rel
locupletar-se | v | 不當得利
logaritmo | n | 對數 | m amount
lógica | n | 邏輯 | f abstract
logomarca | n | 標誌 | f info
lomba | n | 減速丘 | f road
longevidade | n | 長壽 | f quality
longitudinal | adj | 縱向 | rel
lontra | n | 水獺 | f animal 隻
lorde | n | 勳爵 | m human title
lotaria | n | 彩票 | f game @gaming
lote | n | 批 | m amount group
lote | n | 地段 | m place near=terreno,construção,aterro,zona
louro | adj | 金髮 | rel
louro | adj | 金色 | rel of=body
louro | n | 月桂 | m plant
louros | n | 榮譽 | m abstract plural
lucidez | n | 清醒 | f quality
lucratividade | n | 盈利能力 | f amount @finance
lunar | adj | 月球 | rel
lunar | adj | 農曆 | rel near=ano,calendário,mês
lúpus | n | 狼瘡 | m disease @health
lusitano | adj | 葡萄牙 | rel
lusitano | n | 盧西塔尼亞人 | m human
luxúria | n | 色慾 | f feeling
maça | n | 狼牙棒 | f weapon 根
maçaneta | n | 門把手 | f tool
maçar | v | 煩擾
macete | n | 竅門 | m method
machado | n | 斧頭 | m tool 把
machão | n | 大男人 | m human 個
macho | adj | 雄性 | rel
macho | n | 雄性 | m animal
machucar | v | 弄傷
machucar-se | v | 受傷
macieira | n | 蘋果樹 | f plant 棵
maçonaria | n | 共濟會 | f org
macroeconomia | n | 宏觀經濟 | f field @finance
macumba | n | 馬庫姆巴教 | f abstract
madona | n | 聖母像 | f art
madrinha | n | 教母 | f human
madrinha | n | 伴娘 | f human near=casamento,noiva
magicar | v | 琢磨
magistério | n | 教職 | m field
magistral | adj | 精湛
magneto | n | 磁鐵 | m device 塊
magnificência | n | 壯麗 | f quality
magnitude | n | 規模 | f amount
magnitude | n | 震級 | f amount near=sismo,terremoto,terramoto,Richter
magno | adj | 重大
magreza | n | 消瘦 | f quality
malabarista | n | 雜耍藝人 | mf human
malagueta | n | 辣椒 | f food
maldivo | adj | 馬爾代夫 | rel
malévolo | adj | 惡毒
malformação | n | 畸形 | f disease @health
malho | n | 大錘 | m tool 把
malícia | n | 惡意 | f feeling
malicioso | adj | 惡意 | rel
malmequer | n | 雛菊 | m plant 朵
maltês | adj | 馬耳他 | rel
maltês | n | 馬耳他人 | m human
malva | n | 錦葵 | f plant
mama | n | 乳房 | f body
mamã | n | 媽媽 | f human
mamadeira | n | 奶瓶 | f container
mamona | n | 蓖麻 | f plant
mancar | v | 跛行 | intr
manchete | n | 頭條 | f text 則
mando | n | 指揮權 | m right
mangar | v | 取笑
mangar | v | 取笑 P | prep=de
manhoso | adj | 狡猾
maninho | adj | 荒蕪
maninho | n | 小弟 | m human
manipulação | n | 操縱 | f action vo
manipular | v | 操縱
manipular | v | 處理 | obj=concrete
manjedoura | n | 馬槽 | f container
manjericão | n | 羅勒 | m plant
maquiagem | n | 化妝 | f action
maquiavélico | adj | 不擇手段
maratonista | n | 馬拉松選手 | mf human @sport
marceneiro | n | 木匠 | m human
marchar | v | 行進 | intr
marciano | adj | 火星 | rel
marciano | n | 火星人 | m human
marisco | n | 海鮮 | m food
marmelo | n | 榲桲 | m food
maronita | adj | 馬龍派 | rel
maronita | n | 馬龍派教徒 | mf human
mártir | n | 殉道者 | mf human
martírio | n | 殉道 | m event
marujo | n | 水手 | m human 名
mascar | v | 咀嚼
masculinidade | n | 男子氣概 | f quality
masmorra | n | 地牢 | f room
massacre | n | 屠殺 | m event 場
massagear | v | 按摩
matagal | n | 灌木叢 | m nature 片
matiz | n | 色調 | m quality 種
matizar | v | 使 O 有層次
matrícula | n | 註冊 | f action
matrícula | n | 車牌 | f info near=veículo,carro,automóvel,chapa
matrimónio | n | 婚姻 | m state
matriz | n | 矩陣 | f abstract
matriz | n | 總部 | f org near=empresa,filial
matriz | n | 結構 | f system near=energético
maturidade | n | 成熟 | f quality
matutino | adj | 早間 | rel
matutino | n | 早報 | m book 份
maxilar | n | 頜骨 | m body
maxilar | adj | 上頜 | rel
maximizar | v | 使 O 最大化
mazela | n | 弊病 | f state
meados | n | 中期 | m time plural
mealheiro | n | 錢罌 | m container
meandro | n | 曲折 | m abstract
meandro | n | 河曲 | m nature near=rio
mecanicismo | n | 機械論 | m abstract
mecânico | adj | 機械 | rel
mecânico | n | 機械技工 | m human 名
medalha | n | 獎牌 | f concrete 枚
medalha | n | 勳章 | f concrete 枚 near=mérito,condecorar,agraciar,honra
medianeiro | n | 調停人 | m human
mediano | adj | 中等 | rel
mediatização | n | 媒體化 | f event
medieval | adj | 中世紀 | rel
mediterrâneo | adj | 地中海 | rel
mediterrânico | adj | 地中海 | rel
mega | adj | 巨型 | rel
megera | n | 潑婦 | f human 個
melado | n | 糖漿 | m food
melado | adj | 黏糊糊
melancolia | n | 憂鬱 | f feeling
melanésio | adj | 美拉尼西亞 | rel
melanésio | n | 美拉尼西亞人 | m human
meliante | n | 歹徒 | mf human 名
melopeia | n | 吟唱 | f art
memorização | n | 記憶 | f action vo
menir | n | 立石 | m concrete 塊
menstruado | adj | 來月經
mensurar | v | 衡量
menu | n | 菜單 | m document 份
menu | n | 選單 | m info @tech near=clicar,opção,seleccionar,ecrã
Mércia | name | 麥西亞 | country
merengue | n | 蛋白霜 | m food
mergulhado | adj | 浸沒
mergulhado | adj | 陷於 P | prep=em
mergulhar | v | 潛水
mergulhar | v | 潛入 P | prep=em
mergulhar | v | 陷入 P | prep=em pobj=abstract
mergulhar | v | 把 O 浸入 P | prep=em obj=concrete
meseta | n | 高原 | f nature
messe | n | 軍官食堂 | f room
messe | n | 莊稼 | f plant near=trigo,colheita,campo
messiânico | adj | 救世主式 | rel
metafórico | adj | 比喻性 | rel
metalurgia | n | 冶金 | f field
metamorfose | n | 蛻變 | f event
metástase | n | 癌轉移 | f disease @health
métrica | n | 指標 | f amount 項
miar | v | 喵喵叫 | intr
mica | n | 雲母 | f substance
micção | n | 排尿 | f action @health
microbiologia | n | 微生物學 | f field @science
microcefalia | n | 小頭症 | f disease @health
microcosmo | n | 縮影 | m abstract
microfone | n | 麥克風 | m device
micrografia | n | 顯微照片 | f document 張
microorganismo | n | 微生物 | m animal 種 @science
microscópico | adj | 微小
milhagem | n | 里程 | f amount
miliciano | n | 民兵 | m human 名
milímetro | n | 毫米 | m unit bare
milionário | n | 百萬富翁 | m human
milionário | adj | 巨額
minado | adj | 佈滿地雷
mineiro | n | 礦工 | m human 名
mineiro | adj | 採礦 | rel
mineiro | adj | 米納斯吉拉斯州 | rel near=cidade,capital,campeonato,interior,município
mineral | n | 礦物 | m substance 種
mineral | adj | 礦物 | rel
mineralógico | adj | 礦物學 | rel
minerar | v | 開採
minimalismo | n | 極簡主義 | m art
minotauro | n | 牛頭怪 | m animal
míope | adj | 近視
míope | adj | 短視 | of=abstract
miopia | n | 近視 | f disease @health
mirante | n | 觀景台 | m building
miscigenação | n | 種族融合 | f event
miséria | n | 貧困 | f state
misericórdia | n | 憐憫 | f feeling
missal | n | 彌撒經書 | m book 本
míssil | n | 導彈 | m weapon 枚
misterioso | adj | 神秘
mistura | n | 混合物 | f substance 種
misturar | v | 混合
misturar | v | 把 O 與 P 混合 | prep=com
misturar-se | v | 混合
misturar-se | v | 與 P 混在一起 | prep=com
mitigar | v | 緩解
mito | n | 神話 | m info
miúdo | n | 孩子 | m human 個
miúdo | adj | 細小
mixar | v | 為 O 混音
moça | n | 姑娘 | f human
moçada | n | 年輕人 | f human
moço | n | 小伙子 | m human
moço | adj | 年輕
modal | adj | 模態 | rel
modelação | n | 建模 | f action
modificável | adj | 可修改
modular | adj | 模組化 | rel
modular | v | 調節
módulo | n | 模組 | m system
módulo | n | 單元 | m abstract @education near=curso,formação,aula
moído | adj | 磨碎
mol | n | 摩爾 | m unit bare
moléstia | n | 疾病 | f disease 種
molhe | n | 防波堤 | m building 道
molho | n | 醬汁 | m food
monarquia | n | 君主制 | f system
monárquico | adj | 君主制 | rel
monárquico | n | 保皇派 | m human
mondar | v | 給 O 除草
monge | n | 僧侶 | m human 名 fem=monja
monitoria | n | 監測 | f action vo
monitoria | n | 助教工作 | f action @education near=aluno,bolsa,disciplina
monitorizar | v | 監測
monobloco | adj | 一體式 | rel
monobloco | n | 一體式結構 | m concrete
monócito | n | 單核細胞 | m body @health
monogâmico | adj | 一夫一妻制 | rel
monografia | n | 專題論文 | f document 篇
monolítico | adj | 鐵板一塊
monopólio | n | 壟斷 | m state
monopolizar | v | 壟斷
monsenhor | n | 蒙席 | m human title
montador | n | 裝配工 | m human
montano | adj | 山地 | rel
monumento | n | 紀念碑 | m building 座
monumento | n | 古蹟 | m building 處 near=histórico,património,visitar,classificado
moratório | adj | 遲延 | rel @law
morbilidade | n | 發病率 | f amount @health
mordaça | n | 封口物 | f tool
morder | v | 咬
mordomia | n | 特殊待遇 | f right
moreno | adj | 膚色黝黑
morfológico | adj | 形態 | rel
morgue | n | 停屍間 | f room
morsa | n | 海象 | f animal 頭
mortadela | n | 意式肉腸 | f food
mortal | adj | 致命
mortal | n | 凡人 | mf human
mortandade | n | 大量死亡 | f event
mosqueteiro | n | 火槍手 | m human
mostra | n | 展覽 | f event
mostrador | n | 錶盤 | m device
motivador | adj | 激勵人心
motivar | v | 激勵
motivar | v | 引發 | obj=abstract
motivar | v | 激勵 O P | prep=a
motoqueiro | n | 電單車司機 | m human 名
motorização | n | 動力配置 | f system
motriz | adj | 驅動 | rel
movimentar | v | 移動
movimentar | v | 調動 | obj=money+human
movimentar-se | v | 移動
mucosa | n | 黏膜 | f body @health
mula | n | 騾子 | f animal 頭
mulato | n | 黑白混血兒 | m human
mulherengo | adj | 好色
mulherengo | n | 花花公子 | m human
multidisciplinar | adj | 跨學科 | rel
multilíngue | adj | 多語言 | rel
multimilionário | n | 億萬富翁 | m human
multimilionário | adj | 耗資巨大
multissecular | adj | 有數百年歷史
municipalidade | n | 市政當局 | f org
munido | adj | 有備
munido | adj | 帶備 P | prep=de
musculatura | n | 肌肉 | f body
músculo | n | 肌肉 | m body 塊
museológico | adj | 博物館 | rel
mutabilidade | n | 可變性 | f quality
mutação | n | 突變 | f event 種
nabo | n | 蕪菁 | m food
nacionalista | adj | 民族主義 | rel
nacionalista | n | 民族主義者 | mf human
nacionalização | n | 國有化 | f action
nadar | v | 游泳 | intr
nádega | n | 臀部 | f body
nadir | n | 最低點 | m abstract
namoradeiro | adj | 風流
namoro | n | 戀愛 | m state 段
nanquim | n | 墨汁 | m substance
narcisista | adj | 自戀
narcisista | n | 自戀者 | mf human
narciso | n | 水仙 | m plant 朵
narcótico | n | 麻醉品 | m drug 種
narcótico | adj | 麻醉 | rel
narcotráfico | n | 販毒 | m action
nariz | n | 鼻子 | m body
narrativa | n | 敘事 | f text
narrativo | adj | 敘事 | rel
nascença | n | 出生 | f event
nativista | adj | 本土主義 | rel
naturalista | n | 博物學家 | mf human
naturalista | adj | 自然主義 | rel
naturista | n | 天體主義者 | mf human
naturista | adj | 自然療法 | rel
naufrágio | n | 海難 | m event 宗
náutica | n | 航海 | f field
navegante | n | 航海者 | mf human
nazista | adj | 納粹 | rel
nazista | n | 納粹分子 | mf human
nebuloso | adj | 模糊
negativa | n | 拒絕 | f action
negociante | n | 商人 | mf human
negociata | n | 不正當交易 | f action 宗
neoclássico | adj | 新古典主義 | rel
neoconservador | adj | 新保守主義 | rel
neoconservador | n | 新保守主義者 | m human
neoliberalismo | n | 新自由主義 | m abstract
neologismo | n | 新詞 | m text
neura | n | 煩躁 | f feeling
neurotransmissor | n | 神經遞質 | m substance 種 @science
nevar | v | 下雪 | intr
neve | n | 雪 | f substance 場
niilista | adj | 虛無主義 | rel
niilista | n | 虛無主義者 | mf human
ninja | n | 忍者 | mf human
noitada | n | 通宵玩樂 | f event
noivo | n | 未婚夫 | m human
noivo | n | 新郎 | m human near=casamento,cerimónia,altar,noiva
nominalista | adj | 唯名論 | rel
noticiário | n | 新聞節目 | m info
notório | adj | 眾所周知
novelista | n | 小說家 | mf human
novena | n | 九日敬禮 | f event
novilho | n | 小牛 | m animal 頭
núbio | adj | 努比亞 | rel
núbio | n | 努比亞人 | m human
nudismo | n | 天體主義 | m abstract
nudista | n | 天體主義者 | mf human
nudista | adj | 天體 | rel
numerologia | n | 數字命理學 | f field
numismático | adj | 錢幣 | rel
núncio | n | 教廷大使 | m human
nutricional | adj | 營養 | rel
oásis | n | 綠洲 | m nature 片
obelisco | n | 方尖碑 | m building 座
obituário | n | 訃告 | m text 則
objectividade | n | 客觀性 | f quality
obliteração | n | 抹除 | f action vo
observador | n | 觀察員 | m human 名
observância | n | 遵守 | f action vo
observável | adj | 可觀測
obsolescência | n | 過時 | f state
obstinado | adj | 固執
obstinar-se | v | 固執己見
obstinar-se | v | 執意 P | prep=em state
obstruir | v | 阻塞
obstruir | v | 妨礙 | obj=abstract
obstrutivo | adj | 阻塞性 | rel @health
obturador | n | 快門 | m device
oceano | n | 海洋 | m nature
oceanografia | n | 海洋學 | f field @science
oclusão | n | 閉塞 | f state
oclusão | n | 咬合 | f state near=dente,dentário
ocre | adj | 赭色 | rel
ocre | n | 赭石 | m substance
odisseia | n | 艱辛歷程 | f event 段
Oeiras | name | 奧埃拉什 | city
ofensiva | n | 攻勢 | f action 場
ofensivo | adj | 冒犯性 | rel
ofensivo | adj | 進攻 | rel near=jogo,equipa,ataque,militar,jogador
ofertar | v | 提供
ofertar | v | 向 P 贈送 O | prep=a
óleo | n | 油 | m substance
oleosidade | n | 油膩 | f quality
Olimpo | name | 奧林匹斯山 | nature
oliveira | n | 橄欖樹 | f plant 棵
olmo | n | 榆樹 | m plant 棵
omelete | n | 奄列 | f food 份
ondulação | n | 起伏 | f state
ondulação | n | 海浪 | f nature near=mar,costa,vento,metro
onomatopaico | adj | 擬聲 | rel
ontológico | adj | 本體論 | rel
opaco | adj | 不透明
operário | n | 工人 | m human 名
operário | adj | 工人 | rel
operativo | adj | 操作 | rel
oposicionista | adj | 反對派 | rel
oposicionista | n | 反對派人士 | mf human @politics
opressor | n | 壓迫者 | m human
opressor | adj | 壓迫性 | rel
oprimir | v | 壓迫
oração | n | 祈禱 | f action
oração | n | 分句 | f text near=subordinado,verbo,frase,gramática
orbitar | v | 環繞 O 運行
orca | n | 虎鯨 | f animal 頭
ordenações | n | 律令 | f law plural
orgulhoso | adj | 自豪
orgulhoso | adj | 為 P 感到自豪 | prep=de
orientado | adj | 定向
orientado | adj | 面向 P | prep=para
originário | adj | 原始
originário | adj | 源自 P | prep=de
oriundo | adj | 外來
oriundo | adj | 來自 P | prep=de
orixá | n | 奧里沙神 | m human
ornamento | n | 裝飾 | m concrete
ornitorrinco | n | 鴨嘴獸 | m animal 隻
orquestra | n | 樂團 | f org
ortodoxia | n | 正統 | f abstract
oscilação | n | 波動 | f event
oscilante | adj | 搖擺不定
osmose | n | 滲透 | f event
osso | n | 骨頭 | m body 塊
ova | n | 魚子 | f food
ovação | n | 熱烈掌聲 | f event 陣
oval | adj | 橢圓形 | rel
oxidante | n | 氧化劑 | m substance 種
oxidante | adj | 氧化性 | rel
paca | n | 駝鼠 | f animal 隻
pacífico | adj | 和平
pacifista | adj | 和平主義 | rel
pacifista | n | 和平主義者 | mf human
paço | n | 宮殿 | m building 座
padecer | v | 受苦
padecer | v | 患有 P | prep=de state
padrinho | n | 教父 | m human
padrinho | n | 伴郎 | m human near=casamento,noivo
padronização | n | 標準化 | f action
paginar | v | 為 O 編頁碼
pago | adj | 已支付 | rel
pago | adj | 有薪 | rel near=férias,licença,trabalho
paineira | n | 美人樹 | f plant 棵
paio | n | 豬肉腸 | m food 條
paisano | n | 平民 | m human
palacete | n | 大宅 | m building 座
palanque | n | 講台 | m place
palato | n | 上顎 | m body
paleta | n | 調色板 | f tool
palhaçada | n | 鬧劇 | f event 場
palheiro | n | 草堆 | m place
palhoça | n | 茅屋 | f building 間
palpitação | n | 心悸 | f disease @health
panca | n | 怪癖 | f quality
pança | n | 肚子 | f body
pancadaria | n | 毆鬥 | f event 場
pâncreas | n | 胰臟 | m body
pane | n | 故障 | f event
pânico | n | 恐慌 | m feeling
pano | n | 布 | m substance 塊
pantufa | n | 拖鞋 | f clothing 雙
papaína | n | 木瓜蛋白酶 | f substance
papal | adj | 教宗 | rel
papoila | n | 罌粟花 | f plant 朵
paquera | n | 調情 | f action
parábola | n | 寓言 | f text 則
parábola | n | 拋物線 | f abstract 條 near=equação,curva,gráfico
parafrasear | v | 轉述
parágrafo | n | 段落 | m text
paraíso | n | 天堂 | m place
paralelizável | adj | 可並行
paramédico | n | 救護員 | m human 名 @health
parâmetro | n | 參數 | m amount
paranóia | n | 妄想症 | f disease
parapeito | n | 護牆 | m concrete
parapeito | n | 窗台 | m concrete near=janela
paraplégico | adj | 下身癱瘓
paraplégico | n | 截癱患者 | m human
parasitário | adj | 寄生 | rel
parcialidade | n | 偏袒 | f quality
pardal | n | 麻雀 | m animal 隻
parelho | adj | 勢均力敵
pária | n | 賤民 | mf human
parlamentarismo | n | 議會制 | m system @politics
parmesão | n | 帕爾馬芝士 | m food
particularismo | n | 特殊主義 | m abstract
partitura | n | 樂譜 | f document 份
pasquim | n | 小報 | m book 份
passa | n | 葡萄乾 | f food 顆
passada | n | 步伐 | f action
passador | n | 濾網 | m tool
passador | n | 毒販 | m human near=droga
passaporte | n | 護照 | m document 本 @travel
passivo | adj | 被動
passivo | n | 負債 | m money @finance
pastor | n | 牧師 | m human title
pastor | n | 牧羊人 | m human near=ovelha,rebanho,cabra,gado
patarata | n | 傻瓜 | mf human 個
patife | n | 無賴 | m human 個
patrão | n | 老闆 | m human fem=patroa
pátria | n | 祖國 | f country
patriarcal | adj | 父權 | rel
patriotismo | n | 愛國主義 | m feeling
patrocínio | n | 贊助 | m action
patrulhar | v | 巡邏
pausar | v | 暫停
pavão | n | 孔雀 | m animal 隻
pavio | n | 燈芯 | m concrete 根
pediátrico | adj | 兒科 | rel @health
pedregulho | n | 大石 | m substance 塊
pégaso | n | 飛馬 | m animal 匹
peitoral | adj | 胸部 | rel
peitoral | n | 胸肌 | m body
pelicano | n | 鵜鶘 | m animal 隻
pelota | n | 小球 | f concrete
pelouro | n | 職責範圍 | m field @admin
pelúcia | n | 毛絨 | f substance
pélvico | adj | 盆腔 | rel @health
penalização | n | 處罰 | f action
penca | n | 串 | f amount group
penha | n | 岩崖 | f nature
peninsular | adj | 半島 | rel
penitente | n | 懺悔者 | mf human
penitente | adj | 悔罪
pensador | n | 思想家 | m human
pensativo | adj | 若有所思
pentagrama | n | 五角星 | m abstract
pentagrama | n | 五線譜 | m text near=nota,música,clave
pequenez | n | 渺小 | f quality
perambular | v | 遊蕩 | intr
perambular | v | 在 P 遊蕩 | prep=por
percalço | n | 波折 | m event
percentagem | n | 百分比 | f amount
percentual | n | 百分比 | m amount
percentual | adj | 百分比 | rel
percevejo | n | 床蝨 | m animal 隻
percussionista | n | 敲擊樂手 | mf human
perecer | v | 喪生 | intr
perecer | v | 滅失 | intr subj=concrete
perecível | adj | 易腐
perfilar | v | 排列
perfilar-se | v | 列隊
perfilar-se | v | 有望成為 P | prep=como state
perfumado | adj | 芳香
perfume | n | 香水 | m substance 瓶
perfume | n | 香氣 | m quality near=flor,rosa
perfurante | adj | 穿刺性 | rel
periódico | adj | 定期 | rel
periódico | n | 期刊 | m book 份
peritonite | n | 腹膜炎 | f disease @health
permissivo | adj | 寬鬆
pernicioso | adj | 有害
pernil | n | 豬腿 | m food
perpetuação | n | 延續 | f action vo
perplexo | adj | 困惑
persecução | n | 追訴 | f action @law
perseguir | v | 追趕
perseguir | v | 迫害 | near=regime,religião,político,cristão,judeu
perseguir | v | 追求 | obj=abstract
persiana | n | 百葉簾 | f furniture
pérsico | adj | 波斯 | rel
persistir | v | 持續 | intr state
persistir | v | 堅持 P | prep=em state
personalizar | v | 自訂
personificação | n | 化身 | f abstract
pesagem | n | 稱重 | f action
pêsames | n | 哀悼 | m feeling plural
pesca | n | 捕魚 | f action
pesca | n | 漁業 | f field near=agricultura,sector,indústria
pessimismo | n | 悲觀情緒 | m feeling
pétala | n | 花瓣 | f plant 片
petição | n | 請願書 | f document 份
piano | n | 鋼琴 | m instrument 架
picadeiro | n | 馴馬場 | m place
picadeiro | n | 馬戲場 | m place near=circo,palhaço
picar | v | 叮
picar | v | 切碎 | obj=food
pico | n | 高峰 | m abstract
pico | n | 山峰 | m nature 座 near=montanha,serra,metro,altitude
piedoso | adj | 虔誠
pifar | v | 壞掉 | intr
pigmentação | n | 色素沉着 | f state
pigmento | n | 色素 | m substance 種
pignoratício | adj | 質權 | rel @law
pilha | n | 電池 | f device 顆
pilha | n | 堆 | f amount group near=livro,papel,roupa,prato,lixo
pilhagem | n | 搶掠 | f action vo
pimenta | n | 胡椒 | f food
pimentinha | n | 小辣椒 | f food
pináculo | n | 頂峰 | m place
pincel | n | 畫筆 | m tool 支
pinha | n | 松果 | f plant
pinhão | n | 松子 | m food 顆
pinto | n | 小雞 | m animal 隻
pintor | n | 畫家 | m human
piolho | n | 蝨子 | m animal 隻
pioneiro | n | 先驅 | m human
pioneiro | adj | 開創性 | rel
piorar | v | 惡化
piorar | v | 使 O 惡化 | obj=abstract
pirateado | adj | 盜版 | rel
pirotécnico | adj | 煙花 | rel
pisco | n | 知更鳥 | m animal 隻
pisco | n | 皮斯科酒 | m drink near=Peru,Chile,bebida,beber
pistoleiro | n | 槍手 | m human 名
pitanga | n | 紅果仔 | f food
pitoresco | adj | 風景如畫
pivete | n | 街童 | m human 個
pizza | n | 薄餅 | f food
placenta | n | 胎盤 | f body
plácido | adj | 平靜
planeamento | n | 規劃 | m action
plantador | n | 種植者 | m human
plantão | n | 值班 | m action
pleural | adj | 胸膜 | rel @health
pleurisia | n | 胸膜炎 | f disease @health
pneumático | adj | 氣動 | rel
pneumático | n | 輪胎 | m concrete 條
pneumonia | n | 肺炎 | f disease @health
poço | n | 井 | m place 口
podar | v | 修剪
podridão | n | 腐爛 | f state
poesia | n | 詩歌 | f art 首
poético | adj | 富有詩意
polarização | n | 兩極分化 | f state
polarizar | v | 使 O 兩極分化
policiar | v | 巡邏
polietileno | n | 聚乙烯 | m substance
poligamia | n | 多配偶制 | f system
poliglota | adj | 通曉多種語言
poliglota | n | 通曉多種語言的人 | mf human
polígono | n | 多邊形 | m abstract
poliomielite | n | 小兒麻痺症 | f disease @health
polipropileno | n | 聚丙烯 | m substance
politizado | adj | 政治化
poluente | n | 污染物 | m substance 種
poluente | adj | 污染性 | rel
poluidor | n | 污染者 | m human
poluidor | adj | 污染性 | rel
pomba | n | 鴿子 | f animal 隻
pombal | n | 鴿舍 | m building
poncho | n | 斗篷 | m clothing 件
popularidade | n | 人氣 | f quality
populismo | n | 民粹主義 | m abstract @politics
póquer | n | 撲克 | m game @gaming
por um triz | adv | 險些
porca | n | 螺母 | f tool
porca | n | 母豬 | f animal 頭 near=leitão,porco,quinta,parir
porcentagem | n | 百分比 | f amount
pormenor | n | 細節 | m info
porosidade | n | 孔隙度 | f amount
poroso | adj | 多孔
porquê | n | 原因 | m abstract
porrete | n | 棍棒 | m weapon 根
Portalegre | name | 波塔萊格雷 | city
portão | n | 大門 | m concrete 扇
porventura | adv | 或許
positividade | n | 積極性 | f quality
positividade | n | 陽性率 | f amount near=teste,taxa
positivismo | n | 實證主義 | m abstract
positivista | adj | 實證主義 | rel
positivista | n | 實證主義者 | mf human
possante | adj | 強勁
postagem | n | 帖文 | f text 篇
poste | n | 柱 | m concrete 根
posteridade | n | 後世 | f human
postular | v | 主張 | que state
potência | n | 強國 | f country
potência | n | 功率 | f amount near=motor,eléctrico,watt,energia,instalado
potencializar | v | 增強
potro | n | 小馬 | m animal 匹
poupar | v | 節省
poupar | v | 儲蓄 | intr
poupar | v | 放過 | obj=human
pragmática | n | 語用學 | f field
pragmatismo | n | 務實精神 | m quality
praiano | adj | 海濱 | rel
pranto | n | 痛哭 | m action
prata | n | 銀 | f substance
prata | n | 銀牌 | f concrete 枚 @sport near=conquistar,campeonato,olímpico
pratear | v | 給 O 鍍銀
preâmbulo | n | 序言 | m text
precário | adj | 不穩定
precário | adj | 簡陋 | of=place
preceder | v | 先於 | state
preceptor | n | 導師 | m human
precoce | adj | 早期 | rel
precoce | adj | 早熟 | of=human
predefinir | v | 預設
predestinação | n | 宿命 | f abstract
predeterminado | adj | 預定
predial | adj | 物業 | rel
predicado | n | 謂語 | m text
predicado | n | 優點 | m quality near=possuir,reunir,qualidade
predição | n | 預測 | f info
predisposição | n | 傾向 | f quality
preencher | v | 填寫
preencher | v | 填補 | near=vaga,lacuna,lugar,vazio
preencher | v | 符合 | state near=requisito,condição,critério
preenchimento | n | 填寫 | m action vo
preenchimento | n | 填補 | m action vo near=vaga,lugar,lacuna
pregão | n | 交易時段 | m period @finance
pregão | n | 競價採購 | m event near=licitação,electrónico,edital
pregão | n | 叫賣聲 | m event near=vendedor,rua
prelado | n | 主教 | m human
prensagem | n | 壓製 | f action vo
preparador | n | 教練 | m human @sport
preposição | n | 介詞 | f text
prepotência | n | 專橫 | f quality
prepotente | adj | 專橫
presa | n | 獵物 | f animal
prescrito | adj | 規定
prescrito | adj | 處方 | of=drug
presilha | n | 夾子 | f tool
pressa | n | 匆忙 | f state
presságio | n | 預兆 | m info
pressentimento | n | 預感 | m feeling 種
pressentir | v | 預感到 | que
prestável | adj | 樂於助人
presteza | n | 迅速 | f quality
prestigioso | adj | 享有盛譽
pretendente | n | 追求者 | mf human
pretensioso | adj | 自命不凡
pretor | n | 裁判官 | m human
prevalecente | adj | 盛行
prevalecer | v | 佔上風 | intr state
prevalecer | v | 優先於 P | prep=sobre state
prevaricador | n | 違規者 | m human
prevenido | adj | 有準備
previsibilidade | n | 可預見性 | f quality
primitivo | adj | 原始
primordial | adj | 首要
prisional | adj | 監獄 | rel
prisioneiro | n | 囚犯 | m human 名
prisioneiro | n | 俘虜 | m human 名 near=guerra,soldado,batalha
probabilidade | n | 機率 | f amount
procrastinação | n | 拖延 | f action
procriar | v | 繁殖
pródigo | adj | 揮霍
pródigo | adj | 富於 P | prep=em
produtivo | adj | 生產 | rel
produtivo | adj | 富有成效 | near=reunião,dia,conversa,diálogo
proeminência | n | 顯赫地位 | f quality
professar | v | 信奉 | state
profético | adj | 預言性 | rel
profetizar | v | 預言 | que
profilaxia | n | 預防 | f method @health
profuso | adj | 大量
progesterona | n | 黃體酮 | f substance @health
programado | adj | 預定
programático | adj | 綱領性 | rel
programável | adj | 可編程
progredir | v | 進步 | intr
proibição | n | 禁止 | f action vo
proibição | n | 禁令 | f law 項 near=levantar,violar,impor,suspender
promiscuidade | n | 濫交 | f action
promiscuidade | n | 勾結 | f state near=político,poder,interesse
promocional | adj | 推廣 | rel
promotor | n | 發起人 | m human
promotor | n | 檢察官 | m human @law near=justiça,acusação,denúncia,réu,crime
promulgação | n | 頒佈 | f action vo @law
propano | n | 丙烷 | m substance
propender | v | 傾向 | state
propender | v | 傾向於 P | prep=para state
propiciador | adj | 有利
propulsor | n | 推進器 | m device
propulsor | adj | 推進 | rel
prorrogação | n | 延長 | f action vo
prorrogação | n | 加時賽 | f event @sport near=gol,jogo,pênalti,empate
prostituto | n | 男妓 | m human
prostrar | v | 擊倒
prostrar-se | v | 俯伏
protagonizar | v | 主演
protease | n | 蛋白酶 | f substance 種 @science
proteccionismo | n | 保護主義 | m system
protector | adj | 保護 | rel
protector | n | 保護者 | m human
protector | n | 防曬霜 | m substance near=solar,sol,praia
prótese | n | 義肢 | f device
prótese | n | 假牙 | f device near=dentário,dente
protestante | adj | 新教 | rel
protestante | n | 新教徒 | mf human
protestar | v | 抗議
protestar | v | 抗議 P | prep=contra
provador | n | 試身室 | m room 間
provador | n | 品酒師 | m human near=vinho
proveito | n | 利益 | m abstract
provençal | adj | 普羅旺斯 | rel
providencial | adj | 及時
provir | v | 來自 | state
provir | v | 來自 P | prep=de state
provisão | n | 備用金 | f money 筆
provisão | n | 補給品 | f concrete near=água,alimento,viagem
provocante | adj | 撩人
provocativo | adj | 挑釁性 | rel
prussiano | adj | 普魯士 | rel
prussiano | n | 普魯士人 | m human
psicanalítico | adj | 精神分析 | rel
psicopatologia | n | 精神病理學 | f field @health
psicose | n | 精神病 | f disease @health
psicótico | adj | 精神病性 | rel
psicótico | n | 精神病患者 | m human
psicotrópico | n | 精神藥物 | m drug 種
psicotrópico | adj | 精神科 | rel
psique | n | 心靈 | f abstract
pugilista | n | 拳擊手 | mf human 名 @sport
pujança | n | 活力 | f quality
pular | v | 跳
pular | v | 跳過 | obj=abstract+text+concrete
pulmão | n | 肺 | m body @health
pulmonar | adj | 肺部 | rel @health
púlpito | n | 講道壇 | m furniture
pulsão | n | 衝動 | f feeling
pum | n | 屁 | m event
pungente | adj | 令人心酸
pungente | adj | 刺鼻 | near=cheiro,odor,aroma
purgar | v | 清除
purpurina | n | 閃粉 | f substance
puxada | n | 拉動 | f action
quadra | n | 球場 | f place @sport
quadra | n | 節期 | f period near=festivo,natalício,Natal
quadra | n | 街區 | f place near=rua,distância
quadriciclo | n | 四輪電單車 | m vehicle 輛
quadrilha | n | 犯罪團夥 | f org
quadrimestre | n | 四個月期間 | m period
qualificativo | n | 修飾語 | m text
qualificativo | adj | 資格 | rel
qualitativo | adj | 定性 | rel
quartzo | n | 石英 | m substance
queimador | n | 燃燒器 | m device
queixar-se | v | 抱怨 | que say
queixar-se | v | 抱怨 P | prep=de
queixar-se | v | 向 P 投訴 | prep=a
querelar | v | 控告
querubim | n | 小天使 | m human
questionamento | n | 質疑 | m action
quiçá | adv | 也許
quimioterapia | n | 化療 | f method @health
quintal | n | 後院 | m place
quinzenal | adj | 雙週 | rel
quiosque | n | 售賣亭 | m building
quociente | n | 商數 | m amount
rabeca | n | 民間提琴 | f instrument 把
rabiscar | v | 亂畫
rabisco | n | 塗鴉 | m text
racionalizar | v | 使 O 合理化
racismo | n | 種族主義 | m abstract
radar | n | 雷達 | m device 部
radiador | n | 散熱器 | m device
radicalidade | n | 激進性 | f quality
radicalismo | n | 激進主義 | m abstract
radicular | adj | 根部 | rel
radioterapia | n | 放射治療 | f method @health
raiar | v | 破曉 | intr
raiar | v | 近乎 | state obj=abstract
ralo | n | 排水口 | m concrete
ralo | adj | 稀疏
rama | n | 枝葉 | f plant
rampa | n | 斜坡 | f road 條
ranço | n | 油餿味 | m quality
ranço | n | 反感 | m feeling near=pegar,ter,pessoa
randomizar | v | 隨機分配
ranho | n | 鼻涕 | m substance
ranzinza | adj | 脾氣壞
rapar | v | 剃
rapaziada | n | 小伙子們 | f human
rapidez | n | 速度 | f quality
rapinar | v | 掠奪
rasgado | adj | 撕破
rasgo | n | 裂口 | m concrete 道
rasteira | n | 絆腳 | f action
rastreamento | n | 追蹤 | m action vo
ratazana | n | 大老鼠 | f animal 隻
rateio | n | 按比例分配 | m action vo
ratoeira | n | 捕鼠器 | f tool
reafectação | n | 重新分配 | f action vo
reajustar | v | 調整
realizador | n | 導演 | m human
reanimação | n | 復甦 | f action
reassumir | v | 重新擔任
reassumir | v | 重掌 | near=poder,controlo,controle,comando
rebaptizar | v | 給 O 改名
rebaptizar | v | 把 O 改名為 P | prep=de
rebaptizar | v | 把 O 改名為 P | prep=como
rebelde | n | 叛亂分子 | mf human 名
rebelde | adj | 叛逆
rebocar | v | 拖走
reboco | n | 灰泥 | m substance
recaída | n | 復發 | f event
recandidatar-se | v | 再次參選
recandidatar-se | v | 再次競選 P | prep=a
recanto | n | 角落 | m place
recarregável | adj | 可充電
recebedor | n | 收款人 | m human
receio | n | 憂慮 | m feeling
receio | n | 對 P 的憂慮 | m feeling prep=de
recepção | n | 接收 | f action vo
recepção | n | 接待處 | f room near=hotel,balcão,chave,hóspede
recepção | n | 招待會 | f event 場 near=oferecer,convidado,embaixada,aniversário
recifense | adj | 累西腓 | rel
recifense | n | 累西腓人 | mf human
recipiente | n | 容器 | m container
recital | n | 演奏會 | m event 場
reclamo | n | 廣告招牌 | m info
recobrir | v | 覆蓋
recobrir | v | 用 P 覆蓋 O | prep=de
recobrir | v | 用 P 覆蓋 O | prep=com
recomeçar | v | 重新開始
recomeçar | v | 重新開始 P | prep=a
recompensar | v | 獎賞
recompor | v | 重組
recompor-se | v | 恢復鎮定
recôncavo | n | 灣區 | m nature
reconsiderar | v | 重新考慮
reconverter | v | 改造
reconverter | v | 把 O 改造為 P | prep=em
recorde | n | 紀錄 | m abstract 項
recorde | adj | 創紀錄
recorrência | n | 復發 | f event
recrutamento | n | 招聘 | m action vo
rédea | n | 韁繩 | f tool 條
redimensionar | v | 調整 O 的規模
redistribuir | v | 重新分配
redor | n | 周圍 | m place
redundância | n | 冗餘 | f state
redutível | adj | 可縮減
reeducação | n | 再教育 | f action
reeleger | v | 再次選出
reeleger-se | v | 連任
reembolsar | v | 償還
reembolsar | v | 向 P 退還 O | prep=a
reembolsável | adj | 可退還
reembolso | n | 退款 | m money 筆
reembolso | n | 償還 | m action vo near=despesa,empréstimo,dívida
reencarnação | n | 轉世 | f event
reencarnar | v | 轉世 | intr
reentrar | v | 重新進入
reentrar | v | 重新進入 P | prep=em
reerguer | v | 重建
reerguer-se | v | 重新振作
reestruturação | n | 重組 | f action vo
reexame | n | 覆核 | m action vo
refém | n | 人質 | mf human 名
referendo | n | 公投 | m event 次 @politics
reflexão | n | 反思 | f action
reflexão | n | 對 P 的思考 | f action prep=sobre
reflexão | n | 反射 | f action near=luz,onda
reflexo | n | 反映 | m abstract
reflexo | n | 倒影 | m abstract near=espelho,água
reflexo | n | 反應 | m action near=rápido,lento
reformador | n | 改革者 | m human
reformador | adj | 改革 | rel
reformar | v | 改革
reformar | v | 翻新 | obj=place
reformar-se | v | 退休
refracção | n | 折射 | f event @science
refresco | n | 清涼飲料 | m drink 杯
refutação | n | 反駁 | f action vo
regadio | n | 灌溉 | m action
regenerar | v | 使 O 再生
regenerar-se | v | 再生
regenerativo | adj | 再生 | rel
registrador | n | 記錄器 | m device
registrador | n | 登記官 | m human near=cartório,imóvel,civil
regozijo | n | 欣喜 | m feeling
regravar | v | 重新錄製
regulamentação | n | 規範 | f law 項
reimpressão | n | 重印 | f action vo
reinante | adj | 在位 | rel
reinante | adj | 盛行 | of=abstract
reinstalar | v | 重新安裝
reinvenção | n | 重塑 | f action vo
reiteração | n | 重申 | f action vo
reitor | n | 校長 | m human title @education
rejeição | n | 拒絕 | f action vo
rejuvenescimento | n | 年輕化 | m event
relançar | v | 重新推出
relançar | v | 重振 | near=economia,turismo,carreira
relativismo | n | 相對主義 | m abstract
relembrar | v | 回顧
relembrar | v | 提醒 | que say
relutância | n | 不情願 | f feeling
reluzente | adj | 閃亮
remanescente | adj | 剩餘
remanescente | n | 餘額 | m amount
remetente | n | 寄件人 | mf human
remeter | v | 寄送
remeter | v | 把 O 送交 P | prep=a
remeter | v | 把 O 轉交 P | prep=para
remível | adj | 可贖回
remoção | n | 移除 | f action vo
remoer | v | 反覆思量
remunerável | adj | 可獲報酬
Renamo | name | 莫桑比克全國抵抗運動 | org
renascimento | n | 復興 | m event
renegar | v | 背棄
renegociação | n | 重新談判 | f action vo
renovável | adj | 可再生 | rel
renovável | adj | 可續期 | near=contrato,mandato,prazo,período,licença
reparável | adj | 可修復
repetição | n | 重複 | f action vo
repolho | n | 椰菜 | m food 棵
repreender | v | 斥責
reprivatização | n | 再私有化 | f action
reprovador | adj | 帶責備意味
réptil | n | 爬行動物 | m animal 種
repugnância | n | 反感 | f feeling
repulsivo | adj | 令人厭惡
reputação | n | 聲譽 | f quality
requeijão | n | 鮮乳酪 | m food
requintado | adj | 精緻
rescisório | adj | 解約 | rel @law
resfriar | v | 冷卻
resfriar-se | v | 着涼
residual | adj | 殘餘 | rel
resignação | n | 無奈 | f feeling
resignação | n | 辭職 | f action near=cargo,papa,pedido
resiliência | n | 韌性 | f quality
resolutivo | adj | 解除 | rel @law
respaldo | n | 支持 | m action
respeitabilidade | n | 聲望 | f quality
respiro | n | 喘息 | m action
resplandecente | adj | 燦爛
ressecar | v | 使 O 乾燥
ressecar | v | 變乾 | intr
ressentir | v | 怨恨 | state
ressentir-se | v | 受影響
ressentir-se | v | 受 P 影響 | prep=de
ressumar | v | 滲出
resumido | adj | 簡要
retaguarda | n | 後方 | f place
retaliar | v | 報復
retaliar | v | 報復 P | prep=contra
reter | v | 保留
reter | v | 扣留 | obj=human+vehicle
reter | v | 扣繳 | near=imposto,fonte
retículo | n | 網狀結構 | m concrete
retinir | v | 叮噹作響 | intr
retocar | v | 修飾
retorcido | adj | 扭曲
retratar | v | 描繪
retratar-se | v | 收回言論
retribuição | n | 回報 | f money
retroactivo | adj | 具追溯力
retroactivo | n | 補發款項 | m money
retrógrado | adj | 守舊
retrospectivo | adj | 回顧性 | rel
retrucar | v | 反駁 | que say
retumbante | adj | 轟動
reunificação | n | 統一 | f event
reutilizável | adj | 可重複使用
revanche | n | 復仇 | f action
réveillon | n | 除夕派對 | m event
reverencial | adj | 敬畏
reversível | adj | 可逆
revezamento | n | 輪換 | m action
revezamento | n | 接力 | m game @sport near=metro,tocha,prova
revezar | v | 輪換
revezar-se | v | 輪流
revigorante | adj | 提神
revisar | v | 修訂
revitalizar | v | 活化
revivalismo | n | 復古主義 | m art
revolta | n | 起義 | f event 場
revolta | n | 憤慨 | f feeling near=sentir,causar,gerar,tristeza
revoltante | adj | 令人憤慨
revoltoso | n | 叛亂者 | m human
revoltoso | adj | 叛亂
revolver | v | 翻動
revolver-se | v | 翻滾
rezar | v | 祈禱
rezar | v | 為 P 祈禱 | prep=por
rezar | v | 向 P 祈禱 | prep=a
ribatejano | adj | 里巴特茹 | rel
ribeirão | n | 溪流 | m nature 條
ridículo | adj | 荒謬
rifar | v | 以抽獎送出
rigidez | n | 僵硬 | f quality
rigor | n | 嚴謹 | m quality
rímel | n | 睫毛膏 | m substance 支
risada | n | 笑聲 | f event 陣
risoto | n | 意大利燴飯 | m food
ritual | n | 儀式 | m event
rivalizar | v | 競爭 | intr
rivalizar | v | 與 P 匹敵 | prep=com state
robalo | n | 鱸魚 | m animal 條
rodado | adj | 經驗豐富
rodo | n | 刮水器 | m tool
rolamento | n | 軸承 | m device
rolante | adj | 滾動 | rel
rolha | n | 瓶塞 | f tool
romani | adj | 羅姆 | rel
romani | n | 羅姆語 | m language
romeiro | n | 朝聖者 | m human
rondó | n | 迴旋曲 | m art 首
rosa | n | 玫瑰 | f plant 朵
rosa | adj | 粉紅色 | rel
rosácea | n | 玫瑰痤瘡 | f disease
rosácea | n | 玫瑰窗 | f art near=igreja,fachada,catedral
rosado | adj | 粉紅色 | rel
rosca | n | 螺紋 | f concrete
rosca | n | 麵包圈 | f food near=pão,doce,bolo,comer
rossio | n | 廣場 | m place
rotativo | adj | 旋轉 | rel
rotativo | adj | 輪值 | rel near=presidência,turno
rotatório | adj | 旋轉 | rel
rotina | n | 常規 | f abstract
rótula | n | 膝蓋骨 | f body
roupagem | n | 外衣 | f clothing
roupeiro | n | 衣櫃 | m furniture
rubi | n | 紅寶石 | m substance 顆
rupia | n | 盧比 | f currency bare
sabá | n | 安息日 | m day
sabiá | n | 鶇鳥 | m animal 隻
sabonete | n | 香皂 | m substance 塊
sabor | n | 味道 | m quality 種
sacana | n | 混蛋 | mf human 個
sacanice | n | 卑鄙行為 | f action
sacarose | n | 蔗糖 | f substance
sacerdócio | n | 聖職 | m field
sacramental | adj | 聖事 | rel
sacristia | n | 聖器室 | f room
sadio | adj | 健康
sadismo | n | 施虐癖 | m quality
safira | n | 藍寶石 | f substance 顆
safra | n | 收成 | f event
sagacidade | n | 睿智 | f quality
sagaz | adj | 精明
saibro | n | 紅土 | m substance
saldo | n | 結餘 | m money @finance
salesiano | adj | 慈幼會 | rel
salesiano | n | 慈幼會士 | m human
salivar | v | 流口水 | intr
salivar | adj | 唾液 | rel
saltador | n | 跳躍運動員 | m human @sport
saltar | v | 跳
saltar | v | 跳過 | obj=abstract+text+concrete
saltar | v | 從 P 跳下 | prep=de
saltimbanco | n | 江湖藝人 | m human
salto | n | 跳躍 | m action 次
salto | n | 鞋跟 | m concrete near=sapato,bota,sandália
salvação | n | 救贖 | f action
salvador | n | 救星 | m human
saneamento | n | 環境衛生 | m field
sanfona | n | 手風琴 | f instrument 部
sanguíneo | adj | 血液 | rel
sanha | n | 狂怒 | f feeling
sanita | n | 馬桶 | f furniture
santeiro | n | 聖像工匠 | m human
santificação | n | 聖化 | f action
santificar | v | 使 O 聖化
são | adj | 健康
sapataria | n | 鞋店 | f building 間
sapeca | adj | 淘氣
sapo | n | 蟾蜍 | m animal 隻
sarcófago | n | 石棺 | m container 具
sardo | adj | 撒丁島 | rel
sarjeta | n | 排水溝 | f road 條
sarraceno | n | 撒拉森人 | m human
sarraceno | adj | 撒拉森 | rel
Satã | name | 撒旦 | human
satanismo | n | 撒旦崇拜 | m abstract
satélite | n | 衛星 | m device 顆
satírico | adj | 諷刺 | rel
saturado | adj | 飽和
saturar | v | 使 O 飽和
sauna | n | 桑拿 | f room
saxofone | n | 色士風 | m instrument 支
secante | n | 割線 | f abstract 條
secante | adj | 無聊
secessão | n | 分離 | f event
secretária | n | 秘書 | f human
secretária | n | 書桌 | f furniture 張 near=cadeira,gaveta,sentar,cima,computador
secretária | n | 司長 | f human title near=RAEM,Macau,Administração,Assuntos
secretariar | v | 擔任 O 的秘書
secretismo | n | 隱秘作風 | m quality
sectário | adj | 宗派 | rel
secundar | v | 附和
sedã | n | 轎車 | m vehicle 輛
sedar | v | 給 O 注射鎮靜劑
sedentário | adj | 缺乏運動
sedentarismo | n | 缺乏運動 | m state
sediar | v | 主辦
sedimentar | adj | 沉積 | rel
sedimentar | v | 鞏固
sedimentar | v | 沉澱 | intr
sedoso | adj | 絲滑
sege | n | 輕便馬車 | f vehicle 輛
segmento | n | 部分 | m abstract
segmento | n | 細分市場 | m field near=mercado,consumidor,cliente
seguridade | n | 保障 | f system
seio | n | 乳房 | m body
Seixal | name | 塞沙爾 | city
sela | n | 馬鞍 | f tool
selectividade | n | 選擇性 | f quality
selim | n | 車座 | m concrete
selvagem | adj | 野生 | rel
selvagem | adj | 野蠻 | of=human+action
semblante | n | 面容 | m body
semestral | adj | 半年度 | rel
semifinal | n | 準決賽 | f event 場 @sport
seminário | n | 研討會 | m event 場
seminário | n | 修院 | m building 所 near=padre,diocese,sacerdote
semita | adj | 閃米特 | rel
semita | n | 閃米特人 | mf human
senegalês | adj | 塞內加爾 | rel
senegalês | n | 塞內加爾人 | m human
sensitivo | adj | 感覺 | rel
sensitivo | n | 通靈者 | m human
separatismo | n | 分離主義 | m abstract @politics
séptico | adj | 敗血性 | rel @health
sepulcro | n | 墳墓 | m building 座
sequeiro | n | 旱地 | m place
sequóia | n | 紅杉 | f plant 棵
serafim | n | 熾天使 | m human
sergipano | adj | 塞爾希培州 | rel
serraria | n | 鋸木廠 | f building 間
sertanista | n | 內陸探險家 | mf human
sésamo | n | 芝麻 | m food
sesta | n | 午睡 | f action
setentrional | adj | 北部 | rel
severo | adj | 嚴厲
severo | adj | 嚴重 | of=state+disease+event
sexismo | n | 性別歧視 | m abstract
siamês | adj | 暹羅 | rel
siamês | adj | 連體 | rel near=gémeo,irmão
siberiano | adj | 西伯利亞 | rel
siciliano | adj | 西西里 | rel
siciliano | n | 西西里人 | m human
siderurgia | n | 鋼鐵業 | f field
sidra | n | 蘋果酒 | f drink 杯
sífilis | n | 梅毒 | f disease @health
sigilo | n | 保密 | m state
sigla | n | 簡稱 | f text
silabário | n | 音節文字 | m language
silencioso | adj | 安靜
silhueta | n | 輪廓 | f abstract
simbiose | n | 共生 | f state
simbólico | adj | 象徵性 | rel
simbolizar | v | 象徵 | state
símio | n | 猿猴 | m animal 隻
simpatizar | v | 有好感 | state
simpatizar | v | 對 P 有好感 | prep=com state
sincronismo | n | 同步 | m state
síncrono | adj | 同步 | rel
síndrome | n | 綜合症 | f disease 種 @health
sinergia | n | 協同效應 | f abstract
sinfonia | n | 交響曲 | f art 首
singelo | adj | 樸素
singularidade | n | 獨特性 | f quality
sinistrado | n | 傷者 | m human 名
sinistrado | adj | 遇事
sintetizador | n | 合成器 | m instrument 部
sintrense | adj | 辛特拉 | rel
sinuoso | adj | 蜿蜒
sinusite | n | 鼻竇炎 | f disease @health
sírio | adj | 敘利亞 | rel
sírio | n | 敘利亞人 | m human
skinhead | n | 光頭黨成員 | mf human
soar | v | 響起
soar | v | 聽起來像 P | prep=a state
soar | v | 聽起來像 P | prep=como state
sobejar | v | 剩餘 | intr
soberano | adj | 主權 | rel
soberano | n | 君主 | m human
sobrar | v | 剩下 | intr
sobremaneira | adv | 極為 | degree
sobrenome | n | 姓氏 | m info
sobressair | v | 突出 | intr state
sobressalente | adj | 備用 | rel
sobressalente | n | 備件 | m concrete 件
sobrestar | v | 中止 | @law
sobrevida | n | 存活期 | f period @health
sociabilidade | n | 社交能力 | f quality
sociocultural | adj | 社會文化 | rel
socorrer | v | 救助
socorrer-se | v | 借助 P | prep=de
socorrista | n | 急救員 | mf human 名
sódico | adj | 含鈉 | rel
sodomia | n | 雞姦 | f action
sofrimento | n | 痛苦 | m feeling
sofrível | adj | 差強人意
solavanco | n | 顛簸 | m event
solidão | n | 孤獨 | f feeling
solidarizar-se | v | 表示聲援
solidarizar-se | v | 聲援 P | prep=com
sólido | adj | 穩固
sólido | adj | 固體 | rel of=substance+food
sólido | n | 固體 | m substance
solucionar | v | 解決
somar | v | 合計 | state
somar | v | 把 O 加到 P 上 | prep=a
somar | v | 累積 | near=ponto,vitória
somar-se | v | 加入 P | prep=a
sombrinha | n | 陽傘 | f tool 把
sono | n | 睡眠 | m state
sonolência | n | 嗜睡 | f state
sonoro | adj | 聲音 | rel
sonoro | adj | 響亮 | before
sopa | n | 湯 | f food 碗
soquete | n | 插座 | m device
soro | n | 血清 | m substance @health
sorrateiro | adj | 鬼祟
sorriso | n | 微笑 | m action
sortilégio | n | 巫術 | m method
soterrado | adj | 被掩埋
subaquático | adj | 水下 | rel
subcategoria | n | 子類別 | f abstract
subcutâneo | adj | 皮下 | rel @health
subespécie | n | 亞種 | f abstract @science
subestação | n | 變電站 | f building 座
subestimação | n | 低估 | f action vo
subida | n | 上升 | f event
subida | n | 上坡路 | f road 段 near=íngreme,estrada,ladeira
subjacente | adj | 潛在
subjacente | adj | P 背後 | prep=a
subjugação | n | 征服 | f action vo
subliminar | adj | 潛意識 | rel
subproduto | n | 副產品 | m substance 種
subscrever | v | 簽署
subscrever | v | 認購 | obj=money near=acção,capital,obrigação
subscrever | v | 訂閱 | near=canal,revista,serviço
subscrever | v | 贊同 | near=opinião,ideia,palavra
subserviente | adj | 卑躬屈膝
subsistir | v | 繼續存在 | intr state
substitutivo | adj | 替代 | rel
substitutivo | n | 替代法案 | m law 項
subterrâneo | adj | 地下 | rel
subtracção | n | 減法 | f method
subtracção | n | 竊取 | f action vo @law near=coisa,documento,crime,furto
subtrair | v | 減去
subtrair | v | 竊取 | obj=concrete+money
subtrair-se | v | 逃避 P | prep=a
sucata | n | 廢鐵 | f substance
sucessivo | adj | 連續
sucinto | adj | 簡明
suco | n | 果汁 | m drink 杯
sudanês | adj | 蘇丹 | rel
sudanês | n | 蘇丹人 | m human
sueco | adj | 瑞典 | rel
sueco | n | 瑞典人 | m human
sueco | n | 瑞典語 | m language near=falar,língua,traduzir
suficiência | n | 充足性 | f quality
sufocante | adj | 令人窒息
sufoco | n | 困境 | m state
suicida | adj | 自殺式 | rel
suicida | n | 自殺者 | mf human
suicidar-se | v | 自殺
sumptuosidade | n | 奢華 | f quality
súmula | n | 摘要 | f text 份
superestimar | v | 高估
superficialidade | n | 膚淺 | f quality
supérfluo | adj | 多餘
superiora | n | 女修院院長 | f human
superpotência | n | 超級大國 | f country
supérstite | adj | 在生 | rel @law
supertaça | n | 超級盃 | f event @sport
supervisionar | v | 監督
súplica | n | 懇求 | f action
supor | v | 假設 | que state
suposto | adj | 所謂 | pre
suposto | adj | 涉嫌 | rel of=action+event near=crime,fraude,corrupção
surdina | n | 弱音器 | f tool
surfactante | n | 表面活性劑 | m substance 種
surgimento | n | 出現 | m event
surrealismo | n | 超現實主義 | m art
surrealista | adj | 超現實主義 | rel
surrealista | n | 超現實主義者 | mf human
suscitar | v | 引起
suspenso | adj | 暫停
suspenso | adj | 懸掛 | of=concrete
suspensório | n | 吊帶 | m clothing 副
sustentável | adj | 可持續 | rel
tabaco | n | 煙草 | m substance
tabaqueiro | adj | 煙草 | rel
taberna | n | 酒館 | f building 間
tabuada | n | 乘數表 | f text
tabuleta | n | 招牌 | f concrete 塊
tacada | n | 擊球 | f action
taciturno | adj | 沉默寡言
tainha | n | 烏頭魚 | f animal 條
talhão | n | 地塊 | m place
talibã | adj | 塔利班 | rel
talibã | n | 塔利班 | mf org
talude | n | 斜坡 | m place
tanga | n | 丁字褲 | f clothing 條
tanino | n | 單寧 | m substance
tanque | n | 水箱 | m container
tanque | n | 坦克 | m vehicle 輛 near=guerra,exército,militar,soldado,blindado
tanque | n | 油箱 | m container near=gasolina,combustível,carro
tântrico | adj | 密宗 | rel
tapeçaria | n | 掛毯 | f art 幅
tapete | n | 地毯 | m furniture 張
taquicardia | n | 心跳過速 | f disease @health
tarado | n | 色狼 | m human 個
tarado | adj | 變態
tarifa | n | 收費 | f money
tarifa | n | 關稅 | f money near=importação,aduaneiro,comercial,exportação
tarifário | n | 收費表 | m document 份
tarifário | adj | 收費 | rel
tarso | n | 跗骨 | m body
tártaro | n | 牙石 | m substance
tártaro | adj | 韃靼 | rel
tatuador | n | 紋身師 | m human
tatuagem | n | 紋身 | f art
taurino | adj | 鬥牛 | rel
taurino | n | 金牛座的人 | m human
taverna | n | 酒館 | f building 間
táxi | n | 的士 | m vehicle 輛
teima | n | 執拗 | f quality
teimosia | n | 固執 | f quality
telecomunicação | n | 電訊 | f field @tech
teleférico | n | 纜車 | m vehicle
telefonista | n | 接線員 | mf human
teleportar | v | 瞬間傳送
telex | n | 電傳 | m document 份
temerário | adj | 魯莽
tempão | n | 很長時間 | m period bare
temperança | n | 節制 | f quality
tempestuoso | adj | 狂暴
templário | n | 聖殿騎士 | m human
templário | adj | 聖殿騎士團 | rel
tendinite | n | 肌腱炎 | f disease @health
tenebroso | adj | 陰森
tenso | adj | 緊張
tentação | n | 誘惑 | f feeling
tentáculo | n | 觸手 | m body 條
tentador | adj | 誘人
teor | n | 內容 | m info
teor | n | 含量 | m amount near=álcool,gordura,açúcar,sal,enxofre,alcoólico
teórico | adj | 理論 | rel
teórico | n | 理論家 | m human
terapia | n | 療法 | f method 種 @health
terço | n | 三分之一 | m amount group bare
terço | n | 念珠 | m concrete 串 near=rezar,oração,igreja
termodinâmico | adj | 熱力學 | rel @science
terraço | n | 天台 | m room
terracota | n | 赤陶 | f substance
terrível | adj | 可怕
tese | n | 論點 | f info
tese | n | 論文 | f document 篇 @education near=doutoramento,doutorado,mestrado,universidade
testamentaria | n | 遺囑執行 | f action @law
teta | n | 乳頭 | f body
tetracampeão | n | 四屆冠軍 | m human fem=tetracampeã @sport
tíbia | n | 脛骨 | f body
tíbio | adj | 軟弱
tifo | n | 斑疹傷寒 | m disease @health
tijolo | n | 磚 | m substance 塊
tímido | adj | 害羞
timo | n | 胸腺 | m body
tino | n | 判斷力 | m quality
tinteiro | n | 墨盒 | m container
tipografia | n | 印刷廠 | f org 家
tipografia | n | 字體設計 | f art near=fonte,design,letra
tirania | n | 暴政 | f system
tiranossauro | n | 暴龍 | m animal 隻
tireóide | n | 甲狀腺 | f body @health
tiririca | n | 香附子 | f plant
tirolês | adj | 蒂羅爾 | rel
toar | v | 作響 | intr
tocaia | n | 埋伏 | f action
tolerância | n | 寬容 | f quality
tolerável | adj | 可容忍
tolice | n | 蠢事 | f action 件
tomador | n | 借款人 | m human
tomador | n | 投保人 | m human near=seguro,apólice,seguradora
tona | n | 水面 | f place
topar | v | 同意 | inf
topar | v | 碰見 P | prep=com
topologia | n | 拓撲學 | f field @science
torção | n | 扭轉 | f action
torção | n | 扭傷 | f disease near=tornozelo,joelho,pé
torcida | n | 球迷 | f human @sport
torcido | adj | 扭曲
tormento | n | 折磨 | m feeling
torneio | n | 錦標賽 | m event 項 @sport
torneiro | n | 車工 | m human
toro | n | 原木 | m substance 根
torpe | adj | 卑劣
torra | n | 烘焙 | f action
torrar | v | 烘烤
torrar | v | 揮霍 | obj=money
torrente | n | 激流 | f nature 股
tosa | n | 剪毛 | f action
toscano | adj | 托斯卡納 | rel
tosco | adj | 粗糙
tosquia | n | 剪毛 | f action
tossir | v | 咳嗽 | intr
tostar | v | 烘烤
totalitarismo | n | 極權主義 | m system @politics
totem | n | 圖騰 | m art
toupeira | n | 鼴鼠 | f animal 隻
trabalhão | n | 苦差 | m action 件
trabalhoso | adj | 費力
traça | n | 蛀蟲 | f animal 隻
traça | n | 風貌 | f quality near=original,arquitectónico,edifício
trafegar | v | 行駛 | intr
trafegar | v | 在 P 行駛 | prep=por
traficar | v | 販運
tráfico | n | 販運 | m action vo
tragar | v | 吞下
trair | v | 背叛
traje | n | 服裝 | m clothing 套
trama | n | 情節 | f info
trama | n | 陰謀 | f action near=golpe,golpista,assassinar
tranco | n | 顛簸 | m event
tranqueira | n | 雜物 | f concrete
transaccionar | v | 交易
transatlântico | adj | 跨大西洋 | rel
transatlântico | n | 遠洋郵輪 | m vehicle 艘
transcender | v | 超越
transeuropeu | adj | 泛歐 | rel
transfusão | n | 輸血 | f action 次 @health
transigir | v | 妥協 | intr
transigir | v | 與 P 妥協 | prep=com
transitar | v | 通行
transitar | v | 轉入 P | prep=para
translativo | adj | 移轉性 | rel @law
translúcido | adj | 半透明
transnacional | adj | 跨國 | rel
transpiração | n | 出汗 | f action
transportador | n | 承運人 | m human
transportador | adj | 運輸 | rel
transtornar | v | 擾亂
transtornar | v | 使 O 心煩意亂 | obj=human
transtorno | n | 障礙 | m disease 種
transtorno | n | 不便 | m state near=causar,trânsito,desculpa,passageiro
trapalhão | adj | 笨手笨腳
trapalhão | n | 糊塗蟲 | m human 個 fem=trapalhona
trapo | n | 破布 | m clothing 塊
traqueia | n | 氣管 | f body
traste | n | 廢物 | m concrete
tratador | n | 飼養員 | m human
tratável | adj | 可治療
trato | n | 協議 | m abstract
trato | n | 道 | m body near=respiratório,urinário,digestivo,gastrointestinal
travagem | n | 剎車 | f action
travamento | n | 卡頓 | m event
travar | v | 遏止
travar | v | 剎車 | intr
travar | v | 展開 | near=batalha,luta,guerra,combate
travar | v | 死機 | intr subj=device
travessão | n | 破折號 | m text
travessão | n | 橫楣 | m concrete @sport near=bola,gol,chute,goleiro
travesso | adj | 頑皮
tremer | v | 顫抖 | intr
tribo | n | 部落 | f org
tribulação | n | 磨難 | f event
tributo | n | 稅項 | m money
tributo | n | 對 P 的致敬 | m action prep=a
tricotar | v | 編織
trienal | adj | 三年期 | rel
trienal | n | 三年展 | f event
trilhar | v | 走上
trimestral | adj | 季度 | rel
trinar | v | 啼囀 | intr
trincar | v | 咬
trincar | v | 開裂 | intr
triplo | adj | 三重 | rel
triplo | n | 三倍 | m amount bare
trirreme | n | 三列槳戰船 | f vehicle 艘
tristeza | n | 悲傷 | f feeling
tristonho | adj | 憂傷
tritão | n | 蠑螈 | m animal 隻
triturador | n | 粉碎機 | m device 部
triunfo | n | 勝利 | m event 場
troça | n | 嘲笑 | f action
trocadilho | n | 雙關語 | m text
troiano | adj | 特洛伊 | rel
troiano | n | 特洛伊人 | m human
trombone | n | 長號 | m instrument 支
trombose | n | 血栓 | f disease @health
trompa | n | 圓號 | f instrument 支
trompa | n | 輸卵管 | f body near=útero,ovário,óvulo,Falópio
trompetista | n | 小號手 | mf human
tronco | n | 樹幹 | m plant 根
tronco | n | 軀幹 | m body near=braço,perna,cabeça,corpo
trópico | n | 回歸線 | m place 條
trópicos | n | 熱帶 | m place plural
tropismo | n | 趨向性 | m quality @science
trova | n | 歌謠 | f art 首
tubarão | n | 鯊魚 | m animal 條
tubulação | n | 管道 | f concrete 條
tumultuar | v | 擾亂
turbinado | adj | 增強
turco | adj | 土耳其 | rel
turco | n | 土耳其人 | m human
turco | n | 土耳其語 | m language near=falar,língua,traduzir
turvar | v | 使 O 模糊
tutorial | n | 教程 | m text
ultimação | n | 完成 | f action vo
ultravioleta | adj | 紫外 | rel
umbilical | adj | 臍帶 | rel
úmero | n | 肱骨 | m body
unanimidade | n | 一致同意 | f state
ungir | v | 為 O 傅油
unilateral | adj | 單方面 | rel
universalidade | n | 普遍性 | f quality
uno | adj | 統一
Urano | name | 天王星 | nature
uretra | n | 尿道 | f body
urinar | v | 小便 | intr
urna | n | 票箱 | f container @politics
urna | n | 骨灰盅 | f container near=cinza,funerário
urso | n | 熊 | m animal 隻
urticária | n | 蕁麻疹 | f disease @health
usurpador | n | 篡位者 | m human
utilizável | adj | 可用
uva | n | 葡萄 | f food 顆
vadiar | v | 遊蕩 | intr
vadio | n | 遊手好閒者 | m human
vadio | adj | 流浪 | rel
vagir | v | 啼哭 | intr
vaguear | v | 遊蕩 | intr
vaguear | v | 在 P 遊蕩 | prep=por
vaivém | n | 往返 | m action
vaivém | n | 穿梭機 | m vehicle 架 near=espacial,NASA
valentia | n | 勇氣 | f quality
valete | n | 侍從 | m human
valorizado | adj | 受重視
valoroso | adj | 英勇
vândalo | n | 破壞者 | m human
vanguardista | adj | 前衛
vanguardista | n | 先鋒派 | mf human
vara | n | 竿 | f tool 根
vara | n | 法庭 | f org @law near=juiz,criminal,cível,federal,justiça
varanda | n | 露台 | f room
vareta | n | 細桿 | f tool 根
variância | n | 方差 | f amount
variz | n | 靜脈曲張 | f disease @health
vaselina | n | 凡士林 | f substance
vasilha | n | 容器 | f container
vastidão | n | 遼闊 | f quality
vasto | adj | 廣泛 | pre
vasto | adj | 廣闊 | of=place
vaticinar | v | 預言 | que
vegetal | adj | 植物 | rel
vegetal | n | 蔬菜 | m food 種
veiculação | n | 傳播 | f action vo
velejador | n | 帆船運動員 | m human @sport
velo | n | 羊毛 | m substance
vendaval | n | 狂風 | m event 場
veneno | n | 毒藥 | m substance 種
ventania | n | 大風 | f event 陣
ventar | v | 颳風 | intr
ventoso | adj | 多風
ventrículo | n | 心室 | m body @health
verbena | n | 馬鞭草 | f plant
vernáculo | adj | 本土 | rel
vernáculo | n | 本地語言 | m language
verniz | n | 清漆 | m substance
verniz | n | 指甲油 | m substance near=unha
verosímil | adj | 可信
versátil | adj | 多用途
versátil | adj | 多才多藝 | of=human
verso | n | 詩句 | m text
verso | n | 背面 | m place near=folha,página,documento,cartão,frente
vertebral | adj | 脊椎 | rel
vespertino | adj | 午後 | rel
vespertino | n | 晚報 | m book 份
veste | n | 衣袍 | f clothing 件
vestíbulo | n | 門廳 | m room
viabilidade | n | 可行性 | f quality
vibrador | n | 震動器 | m device
videira | n | 葡萄藤 | f plant 株
videoclip | n | 音樂錄像 | m art 段
vidrar | v | 給 O 上釉
viela | n | 小巷 | f road 條
vienense | adj | 維也納 | rel
vienense | n | 維也納人 | mf human
vigário | n | 代牧 | m human
vime | n | 柳條 | m substance
vinculação | n | 約束 | f state
vincular | v | 約束 | state
vincular | v | 把 O 與 P 掛鈎 | prep=a
vincular-se | v | 受 P 約束 | prep=a state
vinda | n | 到來 | f event
vingar | v | 為 O 報仇
vingar | v | 成功 | intr
vingar-se | v | 報仇
vingar-se | v | 報復 P | prep=de
vingativo | adj | 報復心強
viola | n | 結他 | f instrument 把
viola | n | 中提琴 | f instrument 把 near=violino,orquestra,violoncelo
violão | n | 結他 | m instrument 把
violeiro | n | 民謠結他手 | m human
violonista | n | 結他手 | mf human
viral | adj | 病毒 | rel @health
viral | adj | 爆紅 | near=vídeo,internet,publicação,meme
vírgula | n | 逗號 | f text
viril | adj | 陽剛
virilha | n | 腹股溝 | f body
virologia | n | 病毒學 | f field @science
virtuosismo | n | 精湛技藝 | m quality
virtuoso | adj | 高尚
virtuoso | adj | 良性 | rel near=ciclo,círculo
visionamento | n | 觀看 | m action vo
visível | adj | 可見
visualizar | v | 查看
vital | adj | 至關重要
vitiligo | n | 白癜風 | m disease @health
vitorioso | adj | 獲勝
vivaz | adj | 活潑
vocacional | adj | 職業 | rel
vocal | adj | 聲樂 | rel
vocal | n | 主唱 | m human
voga | n | 風尚 | f state
voleibol | n | 排球 | m game @sport
voltagem | n | 電壓 | f amount
voluntarismo | n | 唯意志論 | m abstract
voluptuário | adj | 奢侈 | rel
vómito | n | 嘔吐 | m disease @health
voraz | adj | 貪婪
vovô | n | 爺爺 | m human
vulto | n | 身影 | m abstract
vulto | n | 名人 | m human near=cultura,literatura,história
washingtoniano | adj | 華盛頓 | rel
xadrez | n | 國際象棋 | m game
xaile | n | 披肩 | m clothing 條
xamã | n | 薩滿 | mf human
xampu | n | 洗髮水 | m substance 瓶
xará | n | 同名的人 | mf human
xelim | n | 先令 | m currency bare
xenófobo | adj | 排外
xenófobo | n | 排外者 | m human
xerém | n | 粟米糊 | m food
xodó | n | 心肝寶貝 | m human 個
zangão | n | 雄蜂 | m animal 隻
zarpar | v | 啟航 | intr
zoofilia | n | 戀獸癖 | f disease
