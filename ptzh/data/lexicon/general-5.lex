# General vocabulary of middle and lower frequency. Model-written.
abaixar | v | 降低
abaixar-se | v | 彎腰 | intr
abalar | v | 動搖
abalar | v | 震撼 | obj=human+place
abarcar | v | 涵蓋 | state
abrigar | v | 容納 | state
abrigar | v | 收留 | obj=human
abrigar-se | v | 躲避 | intr
abusar | v | 濫用
abusar | v | 濫用 P | prep=de
abusar | v | 侵犯 P | prep=de pobj=human
abusivo | adj | 濫用性 | rel
acalmar | v | 安撫
acalmar-se | v | 冷靜下來 | intr
accionista | n | 股東 | mf human @finance
acelerado | adj | 快速
aço | n | 鋼 | m substance
acolher | v | 接納
acolher | v | 舉辦 | obj=event
acolher | v | 採納 | obj=info+document
acostumar | v | 使 O 習慣
acostumar-se | v | 習慣 P | prep=a
acostumar-se | v | 習慣 P | prep=com
activista | n | 活動人士 | mf human
açúcar | n | 糖 | m food
acústico | adj | 聲學 | rel
aderir | v | 加入 | intr
aderir | v | 加入 P | prep=a
admissão | n | 錄取 | f action vo
admissão | n | 接納 | f action vo near=proposta,recurso,candidatura,concorrente
agarrar | v | 抓住
agarrar-se | v | 緊抓 P | prep=a
agenda | n | 議程 | f document
agenda | n | 日程 | f document near=cheio,ocupado,lotado,pessoal,marcar
agitação | n | 動盪 | f state
agitado | adj | 躁動
agitado | adj | 忙碌 | of=time
agrário | adj | 農業 | rel
agredir | v | 襲擊
agregar | v | 匯集
agropecuário | adj | 農牧 | rel
agudo | adj | 尖銳
agudo | adj | 急性 | rel of=disease @health
ajustado | adj | 合適
alçar | v | 舉起
aleatório | adj | 隨機 | rel
alegação | n | 陳述 | f info @law
alimentação | n | 飲食 | f food
alinhado | adj | 與 P 一致 | prep=com
aliviar | v | 緩解
alojar | v | 安置
alojar-se | v | 入住 P | prep=em
alternar | v | 交替
alusão | n | 暗示 | f info
amarrar | v | 綁
amarrar | v | 把 O 綁在 P 上 | prep=a
ambição | n | 抱負 | f feeling
amigável | adj | 友好
amnésia | n | 失憶症 | f disease
andamento | n | 進度 | m state
anexo | n | 附件 | m document 份
anexo | adj | 附設 | rel
anexo | adj | 附於 P | prep=a
angolano | adj | 安哥拉 | rel
angolano | n | 安哥拉人 | m human
angústia | n | 苦惱 | f feeling
animado | adj | 興奮
animado | adj | 熱鬧 | of=place+event
animado | adj | 動畫 | rel near=filme,série
anime | n | 動漫 | m art 部
anjo | n | 天使 | m human
anónimo | adj | 匿名 | rel
anotar | v | 記下
ansioso | adj | 焦慮
ansioso | adj | 期待 P | prep=por
ansioso | adj | 渴望 P | prep=para
antebraço | n | 前臂 | m body
antecedente | n | 先例 | m event
antecedente | adj | 先前 | rel
antecessor | n | 前任 | m human
antecipação | n | 提前 | f action
antecipar | v | 提前
antecipar | v | 預料 | que say
antenupcial | adj | 婚前 | rel @law
anunciante | n | 廣告商 | mf org
aparente | adj | 表面
aparente | adj | 明顯 | near=sem,motivo,razão
aparição | n | 露面 | f event 次
aplauso | n | 掌聲 | m action
aposentadoria | n | 退休 | f state
apreciação | n | 審議 | f action vo
apreender | v | 扣押
apresentador | n | 主持人 | m human
apropriado | adj | 適當
apropriado | adj | 適合 P | prep=para
apropriar | v | 佔用
apropriar-se | v | 把 P 據為己有 | prep=de
aquecimento | n | 加熱 | m action
aquecimento | n | 暖化 | m event near=global,planeta,clima
aquecimento | n | 熱身 | m action @sport near=treino,jogo,exercício
aqueduto | n | 輸水道 | m building 條
aranha | n | 蜘蛛 | f animal 隻
arbitragem | n | 仲裁 | f action @law
arbitragem | n | 裁判工作 | f action @sport near=jogo,futebol,pênalti,campeonato
armada | n | 艦隊 | f org 支
arrancar | v | 拔掉
arrancar | v | 啟動 | intr
arranjar | v | 找到
arranjar | v | 修理 | obj=device+vehicle
arrasar | v | 摧毀
articular | v | 協調
articular | adj | 關節 | rel
articular-se | v | 與 P 配合 | prep=com
artifício | n | 手段 | m method
asa | n | 翅膀 | f body 隻
asa | n | 機翼 | f concrete near=avião,aeronave
asilo | n | 庇護 | m right
asilo | n | 安老院 | m building 間 near=idoso,velho
aspas | n | 引號 | f text plural
assaltante | n | 劫匪 | mf human
assaltar | v | 搶劫
assessor | n | 顧問 | m human title
assinalar | v | 標示
assinalar | v | 指出 | que say
assinalar | v | 紀念 | near=aniversário,dia,data,centenário
assintomático | adj | 無症狀 | rel @health
assustar | v | 嚇壞
assustar-se | v | 受驚 | intr
astronauta | n | 太空人 | mf human @science
atento | adj | 專注
atento | adj | 留意 P | prep=a
aterro | n | 填海區 | m place
aterro | n | 堆填區 | m place near=lixo,resíduo,sanitário
atlético | adj | 健壯
atrapalhar | v | 妨礙
atrasado | adj | 遲到
atrasado | adj | 落後 | of=place
atrasado | adj | 逾期 | rel of=money
atrasado | adj | 延誤 | of=vehicle+event+action
atrasar | v | 延誤
atrasar-se | v | 遲到 | intr
atributo | n | 屬性 | m quality
auge | n | 巔峰 | m state
autenticidade | n | 真實性 | f quality
autoria | n | 作者身份 | f abstract
auxílio | n | 援助 | m action
azar | n | 厄運 | m state
bacalhau | n | 馬介休 | m food
bactéria | n | 細菌 | f animal 種 @health
balão | n | 氣球 | m concrete
banca | n | 銀行業 | f org @finance
banca | n | 攤檔 | f building near=jornal,mercado,fruta,revista,vender
barrar | v | 阻攔
barrar | v | 塗抹 | near=manteiga,pão
bastidores | n | 幕後 | m place plural loc=0
bebida | n | 飲品 | f drink 杯
beijar | v | 親吻
berço | n | 搖籃 | m furniture
bibliografia | n | 參考書目 | f document
bilateral | adj | 雙邊 | rel
biodiversidade | n | 生物多樣性 | f quality
biológico | adj | 生物 | rel
biológico | adj | 親生 | rel near=pai,mãe,filho
bispo | n | 主教 | m human title
boicote | n | 抵制 | m action vo
bolha | n | 氣泡 | f concrete
bolha | n | 泡沫 | f state near=imobiliário,mercado,financeiro,especulativo
bolso | n | 口袋 | m container
bondade | n | 善良 | f quality
bondoso | adj | 善良
botar | v | 放
botar | v | 把 O 放在 P | prep=em
briga | n | 爭吵 | f event 場
brilho | n | 光澤 | m quality
brincalhão | adj | 愛開玩笑
brutal | adj | 殘暴
caçar | v | 獵捕
caçar | v | 打獵 | intr
cais | n | 碼頭 | m place
calafrio | n | 寒顫 | m feeling 陣
calça | n | 褲子 | f clothing 條
camada | n | 層 | f concrete group
camada | n | 階層 | f abstract near=social,população,sociedade
camarada | n | 同志 | mf human title
cambial | adj | 外匯 | rel @finance
câmbio | n | 匯兌 | m money @finance
caminhada | n | 步行 | f action
camponês | n | 農民 | m human
cana | n | 甘蔗 | f plant 根
candidatar | v | 提名
candidatar-se | v | 參選 | intr
candidatar-se | v | 申請 P | prep=a
candidatar-se | v | 競選 P | prep=a near=presidente,presidência,eleição,deputado,prefeito
cansaço | n | 疲勞 | m feeling
capela | n | 小教堂 | f building 座
capitalismo | n | 資本主義 | m system
caractere | n | 字符 | m text
caracterizar | v | 描述
caracterizar-se | v | 以 P 為特徵 | prep=por state
carência | n | 缺乏 | f state vo
caridade | n | 慈善 | f action
carrossel | n | 旋轉木馬 | m device
carvão | n | 煤 | m substance
casaco | n | 外套 | m clothing 件
caseiro | adj | 自製 | rel
castigo | n | 懲罰 | m action
catálogo | n | 目錄 | m document 份
catedral | n | 主教座堂 | f building 座
cemitério | n | 墳場 | m place
censo | n | 人口普查 | m action 次
centímetro | n | 厘米 | m unit bare
cerâmica | n | 陶瓷 | f substance
cercado | n | 圍欄 | m concrete
cercar | v | 包圍
cerimónia | n | 儀式 | f event 場 loc=上
cervical | adj | 頸椎 | rel @health
cessante | adj | 離任 | rel
chato | adj | 煩人
chato | adj | 無聊 | of=text+art+event
chefão | n | 頭目 | m human
churrasco | n | 燒烤 | m food
cicatrizar | v | 癒合 | intr
cimento | n | 水泥 | m substance
cineasta | n | 電影導演 | mf human
cintura | n | 腰部 | f body
cinzento | adj | 灰色 | rel
clã | n | 氏族 | m org
climático | adj | 氣候 | rel
coabitação | n | 同居 | f state
coagulação | n | 凝血 | f event @health
coesão | n | 凝聚力 | f quality
colaborar | v | 合作 | intr
colaborar | v | 與 P 合作 | prep=com
colaborar | v | 協助 P | prep=em
colapso | n | 崩潰 | m event
coleira | n | 頸圈 | f concrete
coligação | n | 聯盟 | f org @politics
colisão | n | 碰撞 | f event
colorido | adj | 色彩繽紛
comemorativo | adj | 紀念 | rel
comercialização | n | 銷售 | f action vo
comestível | adj | 可食用
comício | n | 集會 | m event 場 @politics
comité | n | 委員會 | m org
comparativo | adj | 比較 | rel
compensar | v | 彌補
compensar | v | 補償 | obj=human
compensar | v | 划算 | intr state
complementar | adj | 補充 | rel
complementar | v | 補充
complemento | n | 補充 | m abstract
complicar | v | 使 O 複雜化
complicar-se | v | 變得複雜 | intr
comportar | v | 包含 | state
comportar-se | v | 表現 | intr
comprido | adj | 長
compulsório | adj | 強制 | rel
conceituar | v | 界定
conciliar | v | 協調
conciliar | v | 兼顧 O 與 P | prep=com
concretização | n | 落實 | f action vo
concretizar | v | 落實
concretizar-se | v | 實現 | intr
confiante | adj | 自信
confiante | adj | 對 P 有信心 | prep=em
confiável | adj | 可靠
configurar | v | 設定
configurar | v | 構成 | state @law near=crime,infracção,violação,abuso
confinado | adj | 受困
confinado | adj | 局限於 P | prep=a
conformar | v | 使 O 符合 P | prep=a
conformar-se | v | 接受 P | prep=com
confrontar | v | 對照
confrontar | v | 質問 | obj=human
confrontar-se | v | 面對 P | prep=com
confundir | v | 混淆
confundir | v | 把 O 誤認為 P | prep=com
confundir | v | 使 O 困惑 | obj=human
conjugal | adj | 夫妻 | rel
consequente | adj | 隨之而來
conservatório | n | 音樂學院 | m org 所
consideração | n | 考慮 | f action
consistente | adj | 一致
consistente | adj | 與 P 一致 | prep=com
consoante | n | 輔音 | f text
consonância | n | 一致 | f state
constância | n | 恆心 | f quality
constância | n | 存續期 | f period @law near=matrimónio,casamento
constatar | v | 發現 | que
consular | adj | 領事 | rel
consultório | n | 診所 | m building 間 @health
consumível | n | 消耗品 | m concrete
consumível | adj | 可消耗
contaminação | n | 污染 | f event
contentor | n | 貨櫃 | m container
contentor | n | 垃圾箱 | m container near=lixo,resíduo,reciclagem
continuação | n | 延續 | f action vo
contornar | v | 繞過
contradição | n | 矛盾 | f state
contraditório | adj | 矛盾
contraditório | n | 辯論 | m action @law
contramão | n | 逆行方向 | f road
contundente | adj | 有力
conversação | n | 會談 | f event
convir | v | 合適 | intr state
convir | v | 宜 | inf state
convir | v | 適合 P | prep=a state
convocação | n | 召集 | f action vo
coordenador | n | 協調員 | m human title
coreano | adj | 韓國 | rel
coreano | n | 韓國人 | m human
coreano | n | 韓語 | m language near=falar,língua,traduzir,aprender
coreografia | n | 編舞 | f art
coro | n | 合唱團 | m org
coronel | n | 上校 | m human title
corporação | n | 企業 | f org 家
corporação | n | 部隊 | f org 支 near=polícia,bombeiro,militar,agente
corporal | adj | 身體 | rel
corrupto | adj | 腐敗
corrupto | n | 腐敗分子 | m human
cosmos | n | 宇宙 | m nature
cotidiano | adj | 日常 | rel
cotidiano | n | 日常生活 | m state
cozinhar | v | 烹煮
cozinhar | v | 做飯 | intr
credencial | n | 憑證 | f document
criativo | adj | 有創意
criativo | adj | 創意 | rel near=indústria,economia,cultural
criptografar | v | 加密 | @tech
cruel | adj | 殘忍
cultivar | v | 種植
cultivar | v | 培養 | obj=abstract
cultivo | n | 種植 | m action vo
cura | n | 治癒 | f action vo @health
curar | v | 治癒 | @health
curar-se | v | 痊癒 | intr
curiosidade | n | 好奇心 | f feeling
dama | n | 女士 | f human
danar-se | v | 見鬼去 | intr
dançarino | n | 舞者 | m human
dardo | n | 飛鏢 | m weapon 支
datar | v | 註明 O 的日期
datar | v | 可追溯至 P | prep=de state
débito | n | 欠款 | m money @finance
decência | n | 體面 | f quality
decepcionante | adj | 令人失望
decorrência | n | 結果 | f state
decurso | n | 過程 | m period
dedução | n | 扣除 | f action vo
dedução | n | 推論 | f action near=lógico,raciocínio,indução
degradação | n | 退化 | f event
degrau | n | 台階 | m concrete 級
delicado | adj | 細膩
delicado | adj | 棘手 | near=situação,questão,assunto,momento,tema
democratização | n | 民主化 | f event
depoimento | n | 證言 | m info 份 @law
depositar | v | 存放
depositar | v | 存入 | obj=money
depositar | v | 把 O 存入 P | prep=em
depositar | v | 對 P 寄予 O | prep=em near=confiança,esperança
depressão | n | 抑鬱症 | f disease @health
depressão | n | 蕭條 | f state near=económico,economia,crise
depressão | n | 低氣壓 | f nature near=tropical,tempestade,vento
derivar | v | 衍生
derivar | v | 源自 P | prep=de state
desastre | n | 災難 | m event 場
descartar | v | 排除
descartar | v | 丟棄 | obj=concrete
descritivo | adj | 描述性 | rel
desembarcar | v | 抵達 | intr
desembarcar | v | 抵達 P | prep=em
desembarcar | v | 卸下 | obj=concrete
desencadear | v | 引發
desespero | n | 絕望 | m feeling
desligamento | n | 關閉 | m action vo
deslocação | n | 出行 | f action
deslocação | n | 前往 P | f action prep=a
desnecessário | adj | 不必要
despacho | n | 批示 | m document 份 @admin
despedida | n | 告別 | f event
despedir | v | 解僱
despedir-se | v | 告別 | intr
despedir-se | v | 向 P 告別 | prep=de
despertar | v | 喚起
despertar | v | 醒來 | intr
despertar | n | 覺醒 | m event
desvantagem | n | 劣勢 | f quality
desviar | v | 轉移
desviar | v | 挪用 | obj=money
desviar-se | v | 偏離 P | prep=de
detecção | n | 檢測 | f action vo
detestar | v | 討厭 | inf state
devolução | n | 退還 | f action vo
diabetes | n | 糖尿病 | f disease @health
diabo | n | 魔鬼 | m human
diabólico | adj | 邪惡
diamante | n | 鑽石 | m substance 顆
dieta | n | 飲食 | f food
digitar | v | 輸入
dignidade | n | 尊嚴 | f quality
dinamarquês | adj | 丹麥 | rel
dinamarquês | n | 丹麥人 | m human
dinastia | n | 王朝 | f period
diplomata | n | 外交官 | mf human
disciplina | n | 紀律 | f system
disciplina | n | 科目 | f field @education near=curso,aluno,ensino,leccionar,professor,escola
discordar | v | 不同意 | intr state
discordar | v | 不同意 P | prep=de state
discriminação | n | 歧視 | f action
dispersão | n | 分散 | f action
dispersar | v | 驅散
dispersar-se | v | 散去 | intr
disponibilidade | n | 可用性 | f quality
disponibilidade | n | 意願 | f feeling near=manifestar,mostrar,demonstrar,colaborar
distanciamento | n | 疏離 | m state
distanciar | v | 拉開
distanciar-se | v | 遠離 P | prep=de
distar | v | 相距 | state
distar | v | 距離 P O | prep=de state
distinto | adj | 不同
distinto | adj | 有別於 P | prep=de
distinto | adj | 傑出 | before of=human
distúrbio | n | 障礙 | m disease
distúrbio | n | 騷亂 | m event near=rua,polícia,protesto,causar
ditadura | n | 獨裁統治 | f system @politics
dito | adj | 所謂 | pre
dobrar | v | 摺疊
dobrar | v | 翻倍 | intr
dobrar | v | 使 O 翻倍 | obj=amount+money
dobrar | v | 彎曲 | obj=body
doloroso | adj | 痛苦
donativo | n | 捐款 | m money 筆
doutor | n | 博士 | m human title
doutor | n | 醫生 | m human title near=doente,hospital,dor,consulta,paciente,remédio
doutorar-se | v | 取得博士學位 | intr @education
dramático | adj | 戲劇性
dramaturgo | n | 劇作家 | m human
duplicar | v | 使 O 翻倍
duplicar | v | 翻倍 | intr
duque | n | 公爵 | m human title
duradouro | adj | 持久
duvidoso | adj | 可疑
eco | n | 迴響 | m event
economizar | v | 節省
ecossistema | n | 生態系統 | m system
ecrã | n | 屏幕 | m device loc=上
editorial | adj | 編輯 | rel
editorial | n | 社論 | m text 篇
egípcio | adj | 埃及 | rel
egípcio | n | 埃及人 | m human
eixo | n | 軸線 | m abstract 條
eliminação | n | 消除 | f action vo
eliminação | n | 淘汰 | f event @sport near=copa,campeonato,equipa,time
emancipar | v | 解放
emancipar | v | 解除 O 的親權 | @law near=menor,casamento
embarcar | v | 出發 | intr
embarcar | v | 登上 P | prep=em
embarcar | v | 啟程前往 P | prep=para
emergir | v | 浮現 | intr
emocional | adj | 情感 | rel
empatado | adj | 打成平手
empenho | n | 努力 | m action
encabeçar | v | 領導
encarregar | v | 委託
encarregar | v | 委託 O P | prep=de
encarregar-se | v | 負責 P | prep=de state
encerramento | n | 關閉 | m action vo
encerramento | n | 閉幕 | m event near=cerimónia,sessão,festival,discurso
encher | v | 填滿
encher | v | 用 P 裝滿 O | prep=de
encher-se | v | 充滿 P | prep=de
encriptar | v | 加密 | @tech
ênfase | n | 重點 | f abstract
enfatizar | v | 強調 | que say
enfiar | v | 塞
enfiar | v | 把 O 塞進 P | prep=em
enfraquecer | v | 削弱
enfraquecer | v | 減弱 | intr
engajamento | n | 參與 | m action
enganar | v | 欺騙
enganar-se | v | 弄錯 | intr
engano | n | 錯誤 | m action
englobar | v | 涵蓋 | state
enriquecer | v | 豐富
enriquecer | v | 致富 | intr
enterrar | v | 埋葬
entrevistar | v | 訪問
enxaqueca | n | 偏頭痛 | f disease @health
enxergar | v | 看見
enzima | n | 酶 | f substance 種 @science
equilíbrio | n | 平衡 | m state
equipado | adj | 配備 P | prep=com
equipar | v | 裝備
equipar | v | 為 O 配備 P | prep=com
equivaler | v | 相當 | intr state
equivaler | v | 相當於 P | prep=a state
erradicação | n | 根除 | f action vo
escasso | adj | 稀少
esclarecimento | n | 解釋 | m info
esconderijo | n | 藏身處 | m place
escravidão | n | 奴隸制 | f system
escusar | v | 免除
escusar | v | 不必 P | prep=de state
escusar-se | v | 拒絕 P | prep=a
esfera | n | 領域 | f field
esfera | n | 球體 | f concrete near=raio,diâmetro,metal,cubo
esforçar-se | v | 努力 | intr
esforçar-se | v | 努力 P | prep=por state
esforçar-se | v | 努力 P | prep=para state
esgotado | adj | 筋疲力盡
esgotado | adj | 售罄 | near=bilhete,ingresso,lotação,edição,produto
espectador | n | 觀眾 | m human
espessura | n | 厚度 | f amount
espião | n | 間諜 | m human fem=espiã
espontâneo | adj | 自發
esportivo | adj | 體育 | rel @sport
esquadra | n | 警署 | f building 間
esquadra | n | 艦隊 | f org 支 near=navio,naval,almirante,mar
esquecimento | n | 遺忘 | m state
esquema | n | 方案 | m method
esquema | n | 騙局 | m action near=fraude,corrupção,fraudulento,pirâmide,burla
esquina | n | 街角 | f place
essência | n | 本質 | f quality
estabilidade | n | 穩定 | f state
estacionamento | n | 泊車 | m action
estadia | n | 逗留 | f period
estatal | adj | 國有 | rel
estatal | n | 國有企業 | f org 家
estimação | n | 珍愛 | f feeling
estimativa | n | 估算 | f info 項
estímulo | n | 刺激 | m action
estômago | n | 胃 | m body
estourar | v | 爆裂
estourar | v | 爆發 | intr subj=event+state
estudantil | adj | 學生 | rel
estuprar | v | 強姦
eternidade | n | 永恆 | f period
etnia | n | 民族 | f org
étnico | adj | 族裔 | rel
evacuação | n | 疏散 | f action vo
evangelho | n | 福音 | m book
evangélico | adj | 福音派 | rel
evangélico | n | 福音派信徒 | m human
evangelização | n | 傳教 | f action
exagerar | v | 誇大
exagerar | v | 誇張 | intr
excedente | n | 盈餘 | m money
excedente | adj | 多餘
excelência | n | 卓越 | f quality
exceptuar | v | 排除
exótico | adj | 異國情調
exótico | adj | 外來 | rel near=espécie,planta,animal
expandir | v | 擴大
expandir-se | v | 擴張 | intr
experimental | adj | 實驗性 | rel
expiatório | adj | 贖罪 | rel
expirar | v | 屆滿 | intr
explodir | v | 爆炸 | intr
explodir | v | 炸毀 | obj=building+vehicle+road
explosivo | adj | 爆炸性 | rel
explosivo | n | 炸藥 | m weapon
expressivo | adj | 顯著
exprimir | v | 表達
expurgação | n | 消除 | f action vo @law
extensivo | adj | 廣泛
extensivo | adj | 延伸適用於 P | prep=a
extenso | adj | 廣泛
extenso | adj | 遼闊 | of=place
externar | v | 表達
fabricação | n | 製造 | f action vo
faca | n | 刀 | f tool 把
facção | n | 派系 | f org
fachada | n | 外牆 | f concrete loc=上
facial | adj | 面部 | rel
facilidade | n | 便利 | f quality
facultar | v | 提供
facultar | v | 向 P 提供 O | prep=a
falante | n | 使用者 | mf human
falante | adj | 健談
falência | n | 破產 | f event
falência | n | 衰竭 | f disease near=órgão,renal,hepático
falsidade | n | 虛假 | f quality
farmácia | n | 藥房 | f building 間 @health
fascinante | adj | 迷人
fatal | adj | 致命
fatalidade | n | 不幸 | f event
fazendeiro | n | 農場主 | m human
fecal | adj | 糞便 | rel
feijão | n | 豆 | m food
feminista | adj | 女權主義 | rel
feminista | n | 女權主義者 | mf human
fenómeno | n | 現象 | m event 種
fibra | n | 纖維 | f substance
ficha | n | 表格 | f document 份
ficha | n | 籌碼 | f concrete @gaming near=casino,jogo,aposta
ficha | n | 插頭 | f device near=tomada,eléctrico
fideicomisso | n | 信託替換 | m right @law
fiel | adj | 忠實
fiel | adj | 忠於 P | prep=a
fiel | n | 信徒 | mf human
fila | n | 隊伍 | f abstract 條
fila | n | 排 | f place bare near=primeiro,segundo,último,sentar
filósofo | n | 哲學家 | m human
filtragem | n | 過濾 | f action vo
filtro | n | 過濾器 | m device
fingir | v | 假裝 | que inf state
fixe | adj | 棒
flagrante | adj | 明顯
Flamengo | name | 法林明高 | org
flamengo | adj | 佛蘭德 | rel
flexão | n | 彎曲 | f action
flutuante | adj | 浮動 | rel
foder | v | 操
folião | n | 狂歡者 | m human
formatar | v | 格式化 | @tech
formatura | n | 畢業典禮 | f event @education
fórmula | n | 公式 | f method
fórmula | n | 配方 | f method near=leite,produto,ingrediente,secreto
fornecedor | n | 供應商 | m org 家
fortalecer | v | 加強
fotógrafo | n | 攝影師 | m human
franco | adj | 坦率
franco | n | 法郎 | m currency bare
fraqueza | n | 弱點 | f quality
fraude | n | 欺詐 | f action 宗
fraudulento | adj | 欺詐性 | rel
freguesia | n | 堂區 | f place
frequente | adj | 常見
frustração | n | 挫折感 | f feeling
fumaça | n | 煙霧 | f substance
funcional | adj | 功能性 | rel
funcional | adj | 職務 | rel @admin near=conteúdo,dever,carreira,situação
furar | v | 刺穿
furioso | adj | 憤怒
Gabão | name | 加蓬 | country
galo | n | 公雞 | m animal 隻
gama | n | 系列 | f abstract group
ganhador | n | 獲獎者 | m human
ganho | n | 收益 | m money
gasolina | n | 汽油 | f substance
gaúcho | adj | 南里奧格蘭德州 | rel
gaúcho | n | 南里奧格蘭德州人 | m human
gene | n | 基因 | m body @science
generalizado | adj | 普遍
genética | n | 遺傳學 | f field @science
geografia | n | 地理 | f field
geográfico | adj | 地理 | rel
gerente | n | 經理 | mf human title
gerir | v | 管理
gigantesco | adj | 巨大
globalização | n | 全球化 | f event
gordura | n | 脂肪 | f substance
gota | n | 滴 | f substance group
graduação | n | 本科課程 | f field @education
graduação | n | 排序 | f action near=crédito,candidato,lista
grandeza | n | 偉大 | f quality
grão | n | 穀物 | m food
grão | n | 顆粒 | m substance near=areia,pólen,poeira
grato | adj | 感激
grato | adj | 感謝 P | prep=por
grávida | n | 孕婦 | f human
grávido | adj | 懷孕
grego | adj | 希臘 | rel
grego | n | 希臘人 | m human
grego | n | 希臘語 | m language near=falar,latim,palavra,traduzir,língua
guiar | v | 引導
guiar | v | 駕駛 | obj=vehicle
guitarra | n | 結他 | f instrument 把
habilitar | v | 使 O 具備資格
habilitar | v | 使 O 有資格 P | prep=a
habilitar-se | v | 申請 P | prep=a
habitar | v | 居住在 | state
habitar | v | 居住在 P | prep=em state
habitat | n | 棲息地 | m place
hacker | n | 黑客 | mf human @tech
hall | n | 大堂 | m room
hemisfério | n | 半球 | m place
heroína | n | 女英雄 | f human
heroína | n | 海洛英 | f drug near=droga,cocaína,tráfico,grama,apreender
hesitar | v | 猶豫 | intr
hesitar | v | 遲疑於 P | prep=em state
hierarquia | n | 等級 | f system
historiador | n | 歷史學家 | m human
homenagear | v | 向 O 致敬
homossexual | adj | 同性戀 | rel
homossexual | n | 同性戀者 | mf human
honesto | adj | 誠實
horizontal | adj | 橫向 | rel
hospitalar | adj | 醫院 | rel @health
humilde | adj | 謙遜
humilde | adj | 貧寒 | near=família,origem,casa
humilhar | v | 羞辱
ida | n | 前往 | f action
ida | n | 前往 P | f action prep=a
ídolo | n | 偶像 | m human
igualdade | n | 平等 | f state
iluminar | v | 照亮
ilusão | n | 幻覺 | f feeling
ilustração | n | 插圖 | f art 幅
imaturo | adj | 不成熟
imigração | n | 移民 | f action
imitar | v | 模仿
impeachment | n | 彈劾 | m action @politics
imperador | n | 皇帝 | m human title fem=imperatriz
implantação | n | 建立 | f action vo
implantar | v | 建立
implantar | v | 植入 | obj=body+device
implementação | n | 實施 | f action vo
implementar | v | 實施
implicação | n | 影響 | f state
impulso | n | 衝動 | m feeling
impulso | n | 動力 | m abstract near=dar,novo,economia,desenvolvimento
imunidade | n | 免疫力 | f quality @health
imunidade | n | 豁免權 | f right @law near=parlamentar,diplomático,deputado,jurisdição
inaceitável | adj | 不可接受
inauguração | n | 開幕 | f event
incerteza | n | 不確定性 | f state
incerto | adj | 不確定
incidência | n | 發生率 | f amount
incidência | n | 課徵對象 | f abstract near=imposto,taxa,tributário
inclinar | v | 傾斜
inclinar-se | v | 俯身 | intr
inclinar-se | v | 傾向於 P | prep=para state
inclusão | n | 納入 | f action vo
inclusão | n | 共融 | f state near=social,diversidade,deficiência
incompatível | adj | 不相容
incompatível | adj | 與 P 不相容 | prep=com
inconveniente | n | 不便 | m state
inconveniente | adj | 不合適
incorporação | n | 併入 | f action vo
indispensável | adj | 不可或缺
indivisível | adj | 不可分割
inexistência | n | 不存在 | f state vo
infeccioso | adj | 傳染性 | rel @health
infectar | v | 感染 | @health
influente | adj | 有影響力
informal | adj | 非正式 | rel
infringir | v | 違反
ingressar | v | 加入 | intr
ingressar | v | 進入 P | prep=em
injusto | adj | 不公平
inovador | adj | 創新
insecto | n | 昆蟲 | m animal 隻
insegurança | n | 不安全感 | f feeling
insolvente | adj | 無償還能力 | @law
insolvente | n | 無償還能力人 | mf human @law
instalador | n | 安裝人員 | m human
instantâneo | adj | 即時 | rel
instável | adj | 不穩定
intensidade | n | 強度 | f amount
intensivo | adj | 密集
interditar | v | 封閉
interditar | v | 禁止 | obj=action
intervalo | n | 間隔 | m period
intervalo | n | 休息時間 | m period near=aula,almoço,jogo,café,descanso
intervir | v | 介入 | intr
intervir | v | 參與 P | prep=em
intuito | n | 目的 | m abstract
inválido | adj | 無效
invenção | n | 發明 | f action 項
invisível | adj | 看不見
iraquiano | adj | 伊拉克 | rel
iraquiano | n | 伊拉克人 | m human
irlandês | adj | 愛爾蘭 | rel
irlandês | n | 愛爾蘭人 | m human
irritado | adj | 惱火
irritar | v | 激怒
irritar-se | v | 生氣 | intr
isenção | n | 豁免 | f action vo
islão | n | 伊斯蘭教 | m system
israelita | adj | 以色列 | rel
israelita | n | 以色列人 | mf human
jamaicano | adj | 牙買加 | rel
jamaicano | n | 牙買加人 | m human
jornalismo | n | 新聞業 | m field
jurista | n | 法律專家 | mf human @law
juvenil | adj | 青少年 | rel
ladrão | n | 小偷 | m human fem=ladra
lagoa | n | 潟湖 | f nature
lama | n | 泥漿 | f substance
lamentar | v | 對 O 表示遺憾
lamentar | v | 遺憾 | que inf state
lamentar-se | v | 抱怨 | intr
lâmpada | n | 燈泡 | f device
lar | n | 家 | m building
lar | n | 院舍 | m building 間 near=idoso,deficiente,internamento
latente | adj | 潛在
lema | n | 口號 | m info
lenda | n | 傳說 | f info
lenda | n | 傳奇 | f human near=vivo,futebol,música,rock
lésbica | n | 女同性戀者 | f human
lésbico | adj | 女同性戀 | rel
levante | n | 起義 | m event 場
liberação | n | 釋放 | f action vo
liberalismo | n | 自由主義 | m system
libertador | n | 解放者 | m human
líbio | adj | 利比亞 | rel
líbio | n | 利比亞人 | m human
licenciatura | n | 學士學位 | f field @education
limão | n | 檸檬 | m food
limiar | n | 門檻 | m amount
limpeza | n | 清潔 | f action vo
linguístico | adj | 語言 | rel
litigioso | adj | 有爭議 | @law
litigioso | adj | 訴訟 | rel near=divórcio
litro | n | 公升 | m unit bare
localidade | n | 地方 | f place
logótipo | n | 標誌 | m info
loucura | n | 瘋狂 | f state
luto | n | 哀悼 | m state
luxo | n | 奢華 | m quality
macacão | n | 連身褲 | m clothing 件
macaco | n | 猴子 | m animal 隻
madrugada | n | 凌晨 | f day
magia | n | 魔法 | f art
mágica | n | 魔術 | f art
magnífico | adj | 壯麗
magoado | adj | 傷心
magro | adj | 瘦
mala | n | 行李箱 | f container
malaio | adj | 馬來 | rel
malaio | n | 馬來人 | m human
maldito | adj | 該死
manobra | n | 操作 | f action
manobra | n | 手段 | f action near=político,dilatório,fraudulento
manteiga | n | 牛油 | f food
manto | n | 斗篷 | m clothing 件
maquilhagem | n | 化妝 | f action
Maranhão | name | 馬拉尼昂州 | place
marcante | adj | 突出
marcha | n | 遊行 | f event 場
marcha | n | 進程 | f action near=processo,procedimento,trabalho
marcial | adj | 軍事 | rel
maré | n | 潮汐 | f nature
marinheiro | n | 水手 | m human
marinho | adj | 海洋 | rel
materno | adj | 母親
melhora | n | 好轉 | f event
melodia | n | 旋律 | f art 段
mercê | n | 恩惠 | f abstract
mérito | n | 功績 | m quality
mérito | n | 實體問題 | m abstract @law near=causa,decisão,tribunal,recurso
metálico | adj | 金屬 | rel
metodologia | n | 方法 | f method 套
mexicano | adj | 墨西哥 | rel
mexicano | n | 墨西哥人 | m human
micro | adj | 微型 | rel pre
milagre | n | 奇蹟 | m event
milha | n | 英里 | f unit bare
milícia | n | 民兵 | f org
militante | n | 活躍分子 | mf human @politics
militante | n | 黨員 | mf human @politics near=partido
minar | v | 削弱
minimizar | v | 盡量減少
missa | n | 彌撒 | f event 場
missionário | n | 傳教士 | m human
misto | adj | 混合 | rel
mobiliário | n | 傢俬 | m furniture 件
mobilidade | n | 流動性 | f quality
mobilização | n | 動員 | f action vo
moderação | n | 節制 | f quality
moldar | v | 塑造
molhar | v | 弄濕
monitorar | v | 監測
monstro | n | 怪物 | m animal
morango | n | 草莓 | m food 顆
mordomo | n | 管家 | m human
mortalidade | n | 死亡率 | f amount @health
mosquito | n | 蚊子 | m animal 隻
mota | n | 電單車 | f vehicle 輛
motivado | adj | 有幹勁
motivado | adj | 由 P 引起 | prep=por
muçulmano | adj | 穆斯林 | rel
muçulmano | n | 穆斯林 | m human
mudo | adj | 沉默
mudo | adj | 無聲 | rel near=cinema,filme
muitíssimo | adv | 極其 | degree
multidão | n | 人群 | f human
multiplicar | v | 使 O 倍增
multiplicar | v | 把 O 乘以 P | prep=por
multiplicar-se | v | 倍增 | intr
muscular | adj | 肌肉 | rel
musicar | v | 為 O 譜曲
nacionalidade | n | 國籍 | f state
Nápoles | name | 那不勒斯 | city
nativo | adj | 本土 | rel
nativo | adj | 原產於 P | prep=de
nativo | n | 當地人 | m human
nazi | adj | 納粹 | rel
nazi | n | 納粹分子 | mf human
necrotério | n | 殮房 | m building
neutro | adj | 中立
ninar | v | 哄 O 入睡
nocturno | adj | 夜間 | rel
notificar | v | 通知
notificar | v | 把 P 通知 O | prep=de
notificar | v | 通知 O P | prep=para
nu | adj | 赤裸
numeroso | adj | 眾多 | rel
nuvem | n | 雲 | f nature 朵
nuvem | n | 雲端 | f system @tech near=dado,computação,armazenamento,serviço
observatório | n | 天文台 | m org
obsessivo | adj | 偏執
obstáculo | n | 障礙 | m abstract
ocultar | v | 隱瞞
ocultar | v | 向 P 隱瞞 O | prep=de
oculto | adj | 隱藏
ofender | v | 冒犯
ofender | v | 侵犯 | obj=right+law
opcional | adj | 可選
ópera | n | 歌劇 | f art 部
opositor | n | 反對者 | m human
orador | n | 講者 | m human
ordinário | adj | 普通 | rel
ordinário | adj | 平常 | rel near=sessão,reunião,assembleia
orelha | n | 耳朵 | f body 隻
orgânico | adj | 有機 | rel
orgânico | adj | 組織 | rel near=lei,estrutura,unidade,diploma,regulamento
organizador | n | 主辦者 | m human
organizador | adj | 主辦 | rel
orientar | v | 指導
orientar | v | 引導 O P | prep=a
orifício | n | 孔 | m concrete
ovário | n | 卵巢 | m body
ovo | n | 雞蛋 | m food 隻
ovo | n | 卵 | m body near=mosquito,insecto,larva,fêmea,peixe
paga | n | 報酬 | f money
palestra | n | 講座 | f event 場
palhaço | n | 小丑 | m human
palmas | n | 掌聲 | f action plural
panela | n | 鍋 | f container
paraense | adj | 帕拉州 | rel
pároco | n | 本堂神父 | m human
partícula | n | 粒子 | f substance @science
parto | n | 分娩 | m event @health
passear | v | 散步 | intr
passear | v | 在 P 漫步 | prep=por
pasta | n | 文件夾 | f container
pasta | n | 醬 | f food near=amendoim,alho,tomate,camarão
pasta | n | 部門 | f org near=ministro,ministério,titular,secretário
patrício | n | 同胞 | m human
patrocinador | n | 贊助商 | m org 家
patrocinar | v | 贊助
pausa | n | 停頓 | f period
peão | n | 行人 | m human
peculiar | adj | 獨特
penetrar | v | 穿透
penetrar | v | 滲入 P | prep=em
percepção | n | 認知 | f abstract
percurso | n | 路線 | m road 條
percurso | n | 歷程 | m abstract near=profissional,académico,vida,artístico
perdoar | v | 原諒
perdoar | v | 免除 | obj=money
perecimento | n | 滅失 | m event @law
periférico | adj | 周邊 | rel
perseguição | n | 迫害 | f action
perseguição | n | 追捕 | f action near=polícia,policial,carro,suspeito
persistente | adj | 持續
personalizado | adj | 個人化 | rel
pertences | n | 隨身物品 | m concrete plural
perturbar | v | 擾亂
perturbar | v | 打擾 | obj=human
peruano | adj | 秘魯 | rel
peruano | n | 秘魯人 | m human
pesadelo | n | 噩夢 | m event 場
pescoço | n | 脖子 | m body
peseta | n | 比塞塔 | f currency bare
petista | adj | 勞工黨 | rel @politics
petista | n | 勞工黨人 | mf human @politics
pilhar | v | 掠奪
pirata | n | 海盜 | mf human
pirata | adj | 盜版 | rel
pisar | v | 踩
pisar | v | 踩在 P 上 | prep=em
piso | n | 樓層 | m room
piso | n | 地面 | m concrete loc=上 near=molhado,madeira,escorregadio,cerâmica
planejamento | n | 規劃 | m action vo
plantação | n | 種植園 | f place
pluralidade | n | 多元性 | f quality
pneu | n | 輪胎 | m concrete 條
poção | n | 藥水 | f drink
poeira | n | 灰塵 | f substance
pop | adj | 流行 | rel
pop | n | 流行音樂 | m art
populacional | adj | 人口 | rel
porção | n | 部分 | f amount group
porcaria | n | 垃圾 | f concrete
portaria | n | 訓令 | f law @admin
portaria | n | 門房 | f room near=prédio,porteiro,condomínio
portátil | adj | 便攜式 | rel
portátil | n | 手提電腦 | m device 部
porte | n | 規模 | m amount
porte | n | 攜帶 | m action vo near=arma,droga
porte | n | 郵費 | m money near=correio,envio
posar | v | 擺姿勢 | intr
possibilitar | v | 使 O 成為可能
possibilitar | v | 使 P 能夠 O | prep=a
postal | adj | 郵政 | rel
postal | n | 明信片 | m document 張
pousar | v | 降落 | intr
pousar | v | 放下 | obj=concrete
praga | n | 蟲害 | f event
prato | n | 菜式 | m food 道
prato | n | 碟子 | m container near=lavar,partir,copo,talher,quebrar,vazio
precaução | n | 預防措施 | f action 項
precioso | adj | 珍貴
prejudicial | adj | 有害
prejudicial | adj | 對 P 有害 | prep=a
prejudicial | adj | 對 P 有害 | prep=para
premiado | adj | 獲獎
premiado | n | 得獎者 | m human
presencial | adj | 現場 | rel
pressionar | v | 向 O 施壓
pressionar | v | 按 | obj=concrete
pressionar | v | 迫使 O P | prep=a
prestes | adj | 即將 P | prep=a
prestígio | n | 聲望 | m quality
presuntivo | adj | 推定 | rel @law
pretenso | adj | 所謂 | pre
prevenir | v | 預防
prevenir | v | 提醒 | obj=human
privação | n | 剝奪 | f action vo
privatização | n | 私有化 | f action
privilegiar | v | 優先考慮
proclamar | v | 宣告 | que say
proeminente | adj | 傑出
profeta | n | 先知 | m human fem=profetisa
profundidade | n | 深度 | f amount
programador | n | 程式設計員 | m human @tech
programar | v | 安排
programar | v | 編程 | intr @tech
prolongar | v | 延長
prolongar-se | v | 持續 | intr
promissor | adj | 有前途
propagação | n | 傳播 | f action
propina | n | 學費 | f money @education
propina | n | 賄款 | f money near=corrupção,empreiteira,esquema,acusar,delator,político
proporcional | adj | 按比例
proporcional | adj | 與 P 成比例 | prep=a
prostituição | n | 賣淫 | f action
protagonista | n | 主角 | mf human
providenciar | v | 安排
providenciar | v | 採取措施 P | prep=para
proximidade | n | 鄰近 | f state
proximidades | n | 附近 | f place plural loc=0
prudente | adj | 謹慎
psicanálise | n | 精神分析 | f field
psiquiatria | n | 精神科 | f field @health
psíquico | adj | 精神 | rel
qualificado | adj | 合資格
qualificado | adj | 加重 | rel @law near=furto,homicídio,burla,crime,desobediência
quantitativo | adj | 定量 | rel
quantitativo | n | 數額 | m amount
químico | adj | 化學 | rel @science
químico | n | 化學家 | m human @science
rabo | n | 尾巴 | m body 條
racial | adj | 種族 | rel
raciocínio | n | 推理 | m action
radical | adj | 激進
radical | adj | 徹底 | near=mudança,transformação,alteração
radical | n | 激進分子 | mf human
rap | n | 說唱 | m art
reabilitação | n | 康復 | f action
reabilitação | n | 修復 | f action vo near=edifício,urbano,património
reafirmar | v | 重申 | que say
reagente | n | 試劑 | m substance 種 @science
reagir | v | 作出反應 | intr
reagir | v | 對 P 作出反應 | prep=a
reajuste | n | 調整 | m action vo
realçar | v | 強調 | que say
reaparecer | v | 再次出現 | intr
rebelião | n | 叛亂 | f event 場
recessão | n | 衰退 | f event @finance
reconciliação | n | 和解 | f action
reconstruir | v | 重建
refeição | n | 膳食 | f food 份
refrigerante | n | 汽水 | m drink 罐
refúgio | n | 避難所 | m place
régua | n | 尺子 | f tool 把
relaxar | v | 放鬆
relógio | n | 時鐘 | m device
relógio | n | 手錶 | m device 隻 near=pulso,usar,comprar,luxo,ouro
repartir | v | 分配
repartir | v | 把 O 分給 P | prep=por
repercussão | n | 反響 | f state
reportagem | n | 報道 | f info 篇
repositório | n | 資料庫 | m system
representativo | adj | 有代表性
representativo | adj | 代表 P | prep=de
repugnante | adj | 令人厭惡
reservatório | n | 水庫 | m building
resgate | n | 救援 | m action vo
resgate | n | 贖金 | m money near=pagar,exigir,sequestrador,sequestro
resgate | n | 贖回 | m action vo @finance near=fundo,título,concessão
residencial | adj | 住宅 | rel
residir | v | 居住 | intr
residir | v | 居住在 P | prep=em state
residir | v | 在於 P | prep=em subj=abstract state
resistente | adj | 耐用
resistente | adj | 耐 P | prep=a
respirar | v | 呼吸
ressaltar | v | 強調 | que say
restaurar | v | 修復
restaurar | v | 恢復 | obj=abstract
restrito | adj | 有限
restrito | adj | 僅限於 P | prep=a
resumir | v | 概括
resumir-se | v | 歸結為 P | prep=a state
retenção | n | 扣留 | f action vo
retrato | n | 肖像 | m art 幅
revender | v | 轉售
revestir | v | 覆蓋
revestir | v | 具有 | obj=abstract state
revestir-se | v | 具有 P | prep=de state
revolucionar | v | 徹底改變
revolucionário | adj | 革命 | rel
revolucionário | n | 革命者 | m human
rigoroso | adj | 嚴格
rinite | n | 鼻炎 | f disease @health
riqueza | n | 財富 | f money
riso | n | 笑聲 | m action
rival | n | 對手 | mf human
rival | adj | 敵對 | rel
robô | n | 機械人 | m device @tech
rodada | n | 輪 | f event bare
rodar | v | 轉動
rodar | v | 運行 | @tech near=programa,sistema,computador,aplicativo
rodar | v | 拍攝 | near=filme,cena
rodear | v | 圍繞
rodoviária | n | 長途巴士站 | f building
rodoviário | adj | 道路 | rel
rogo | n | 請求 | m action
romano | adj | 羅馬 | rel
romano | n | 羅馬人 | m human
rondar | v | 約為 | state
rondar | v | 在 O 徘徊 | obj=place
rota | n | 路線 | f road 條
rota | n | 航線 | f road 條 near=aéreo,voo,marítimo,navio,avião
ruído | n | 噪音 | m event
salarial | adj | 薪酬 | rel
sambar | v | 跳森巴舞 | intr
sanitário | adj | 衛生 | rel @health
sanitário | n | 洗手間 | m room
santuário | n | 聖地 | m place
segregação | n | 隔離 | f action
selo | n | 郵票 | m document 枚
selo | n | 印章 | m tool 枚 near=assinatura,autenticar,apor,oficial
semestre | n | 學期 | m period
semestre | n | 半年 | m period near=lucro,receita,crescimento,vendas,económico
sensibilidade | n | 敏感度 | f quality
senso | n | 意識 | m abstract
serra | n | 山脈 | f nature 座
serra | n | 鋸 | f tool 把 near=cortar,madeira,eléctrico,lâmina
sertanejo | adj | 鄉村 | rel
serviente | adj | 供役 | rel @law
silício | n | 矽 | m substance
simpatia | n | 好感 | f feeling
sincero | adj | 真誠
sindical | adj | 工會 | rel
sinopse | n | 梗概 | f text
sobrevivo | adj | 生存 | rel @law
sociologia | n | 社會學 | f field
soco | n | 拳擊 | m action 記
sofá | n | 沙發 | m furniture 張
solar | adj | 太陽 | rel
solar | adj | 太陽能 | rel near=painel,placa,aquecedor,central,usina
solar | n | 莊園 | m building 座
solitário | adj | 孤獨
solteiro | adj | 未婚 | rel
solteiro | n | 單身人士 | m human
soma | n | 總和 | f amount
soma | n | 款項 | f money 筆 near=dinheiro,pagar,avultado
sombra | n | 陰影 | f concrete
sondagem | n | 民意調查 | f action 項
suave | adj | 柔和
subsistência | n | 生計 | f state
substância | n | 物質 | f substance 種
subúrbio | n | 郊區 | m place
suceder | v | 發生 | intr
suceder | v | 接替 | obj=human
suceder | v | 接替 P | prep=a
suceder-se | v | 接連發生 | intr
sudoeste | n | 西南部 | m place
suicídio | n | 自殺 | m action 宗
superioridade | n | 優勢 | f quality
supermercado | n | 超級市場 | m building 間
surdo | adj | 失聰
surdo | n | 聾人 | m human
surpreendente | adj | 令人驚訝
susceptível | adj | 敏感
susceptível | adj | 可能 P | prep=de
susceptível | adj | 易受 P 影響 | prep=a
suspensivo | adj | 中止 | rel @law
táctica | n | 戰術 | f method
tailandês | adj | 泰國 | rel
tailandês | n | 泰國人 | m human
telefonema | n | 電話 | m event 通
telefónico | adj | 電話 | rel
televisivo | adj | 電視 | rel
telhado | n | 屋頂 | m concrete loc=上
temático | adj | 主題 | rel
tenente | n | 中尉 | mf human title
terrestre | adj | 陸地 | rel
terrestre | adj | 陸路 | rel near=transporte,via,fronteira
territorial | adj | 領土 | rel
testemunhar | v | 見證
testemunhar | v | 作證 | intr
testemunho | n | 證詞 | m info 份
têxtil | adj | 紡織 | rel
têxtil | n | 紡織品 | m concrete
tiroteio | n | 槍戰 | m event 場
toalha | n | 毛巾 | f concrete 條
tomada | n | 奪取 | f action vo
tomada | n | 插座 | f device near=eléctrico,ligar,ficha,carregador,cabo
tomo | n | 卷 | m book bare
torcedor | n | 球迷 | m human @sport
tóxico | adj | 有毒 | rel
traçar | v | 制定
traçar | v | 畫 | near=linha,círculo,mapa
trajectória | n | 軌跡 | f abstract
tranquilo | adj | 平靜
transar | v | 做愛 | intr
transcriptase | n | 轉錄酶 | f substance @science
transparência | n | 透明度 | f quality
trigo | n | 小麥 | m plant
trilha | n | 步道 | f road 條
trilha | n | 配樂 | f art near=filme,novela,música
trilho | n | 步道 | m road 條
trilho | n | 路軌 | m road 條 near=trem,comboio,metro,ferroviário
troco | n | 零錢 | m money
tropical | adj | 熱帶 | rel
tuberculose | n | 結核病 | f disease @health
tucano | n | 巨嘴鳥 | m animal 隻
tumor | n | 腫瘤 | m disease @health
turnê | n | 巡迴演出 | f event
ultimar | v | 敲定
uniforme | n | 制服 | m clothing 套
uniforme | adj | 統一
utilidade | n | 用途 | f quality
vaca | n | 母牛 | f animal 頭
valente | adj | 勇敢
valorização | n | 升值 | f event
valorização | n | 重視 | f action vo near=cultura,profissional,património,trabalho,professor
valorizar | v | 重視 | state
valorizar-se | v | 升值 | intr
vampiro | n | 吸血鬼 | m human
variável | adj | 可變 | rel
variável | n | 變量 | f amount
vaso | n | 花瓶 | m container
vaso | n | 血管 | m body 條 near=sangue,sanguíneo,artéria
vazar | v | 洩漏
veia | n | 靜脈 | f body 條
venezuelano | adj | 委內瑞拉 | rel
venezuelano | n | 委內瑞拉人 | m human
ventilação | n | 通風 | f action
véspera | n | 前夕 | f day
viaduto | n | 高架橋 | m road 座
viajante | n | 旅客 | mf human @travel
viatura | n | 車輛 | f vehicle 輛
viável | adj | 可行
vidro | n | 玻璃 | m substance 塊
vigiar | v | 監視
vinculado | adj | 與 P 相關聯 | prep=a
vínculo | n | 聯繫 | m state
virgem | n | 處女 | f human
virgem | adj | 原始 | rel
visualização | n | 瀏覽 | f action vo
vizinhança | n | 鄰里 | f place
vulnerável | adj | 脆弱
vulnerável | adj | 易受 P 影響 | prep=a
vulnerável | adj | 弱勢 | rel near=grupo,população,família
zagueiro | n | 後衛 | m human @sport
