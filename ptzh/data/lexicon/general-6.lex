# General vocabulary of lower frequency. Model-written.
abençoar | v | 保佑
abolição | n | 廢除 | f action vo
aborto | n | 墮胎 | m action @health
abraço | n | 擁抱 | m action
abrangente | adj | 全面
acaso | n | 偶然 | m abstract
aceitável | adj | 可接受
acelerar | v | 加快
acelerar | v | 加速 | intr
acentuar | v | 突顯
acentuar-se | v | 加劇 | intr
acidental | adj | 意外 | rel
acompanhamento | n | 跟進 | m action vo
acréscimo | n | 增幅 | m amount
acumular | v | 累積
acumular | v | 兼任 | near=cargo,função
acumular-se | v | 積聚 | intr
adepto | n | 球迷 | m human 名 @sport
adepto | n | 支持者 | m human near=ideia,teoria,política,religião
adequação | n | 適當性 | f quality
adesão | n | 加入 | f action
adesão | n | 加入 P | f action prep=a
adiante | adv | 向前
adição | n | 添加 | f action vo
adjunto | adj | 助理 | rel
adjunto | n | 助理 | m human
admirar | v | 欽佩 | state
admirar | v | 欣賞 | obj=place+art+concrete
admirar-se | v | 感到驚訝 | intr
adolescência | n | 青春期 | f period
adolescente | n | 青少年 | mf human 名
adolescente | adj | 青少年 | rel
adormecer | v | 睡着 | intr
advertir | v | 警告 | que say
advertir | v | 提醒 O 注意 P | prep=para
advocacia | n | 律師業 | f field @law
afiliar-se | v | 加入 P | prep=a
afirmação | n | 說法 | f info
afro | adj | 非洲裔 | rel
agendar | v | 安排
agendar | v | 把 O 定於 P | prep=para
aglomeração | n | 聚集 | f event
agregado | n | 家團 | m org
agregado | adj | 總體 | rel
agressivo | adj | 具攻擊性
aguentar | v | 忍受
ajuste | n | 調整 | m action vo
alertar | v | 提醒
alertar | v | 警告 | que say
alertar | v | 提醒 O 注意 P | prep=para
aliar | v | 結合
aliar | v | 把 O 與 P 結合 | prep=a
aliar-se | v | 與 P 結盟 | prep=a
alívio | n | 寬慰 | m feeling
alívio | n | 緩解 | m action vo near=dor,sintoma,pressão
altar | n | 祭壇 | m furniture loc=上
altitude | n | 海拔 | f amount
aluguel | n | 租金 | m money
amanhecer | n | 黎明 | m day
amanhecer | v | 天亮 | intr
amante | n | 情人 | mf human
amante | n | 愛好者 | mf human near=música,arte,natureza,cinema,desporto
amazónico | adj | 亞馬遜 | rel
ambulância | n | 救護車 | f vehicle 輛
amoroso | adj | 愛情 | rel
amoroso | adj | 親切 | of=human
ampliação | n | 擴大 | f action vo
ampliação | n | 擴建 | f action vo near=obra,edifício,aeroporto,hospital
ampliar | v | 擴大
anal | adj | 肛門 | rel
analista | n | 分析師 | mf human
ancestral | n | 祖先 | mf human
ancestral | adj | 祖傳 | rel
anel | n | 戒指 | m clothing 枚
anfitrião | n | 東道主 | m human fem=anfitriã
anfitrião | adj | 主辦 | rel
angra | n | 小海灣 | f nature
animar | v | 鼓舞
animar-se | v | 振作 | intr
anomalia | n | 異常 | f state
ansiedade | n | 焦慮 | f feeling
antecedência | n | 提前 | f abstract
antiviral | adj | 抗病毒 | rel @health
antiviral | n | 抗病毒藥物 | m drug @health
aparecimento | n | 出現 | m event
apelido | n | 姓氏 | m info
apelido | n | 綽號 | m info near=ganhar,apelidar,carinhoso,conhecido
apelo | n | 呼籲 | m action
aplaudir | v | 為O鼓掌
aplaudir | v | 鼓掌 | intr
aposta | n | 投注 | f action @gaming
aposta | n | 對 P 的投入 | f action prep=em
apuração | n | 調查 | f action vo
apuração | n | 點算 | f action vo near=voto,urna,eleição
apurar | v | 查明 | que
apurar | v | 核算 | obj=money+amount
apurar-se | v | 晉級 P | prep=para @sport
arena | n | 競技場 | f building
armário | n | 櫃 | m furniture
armazenamento | n | 儲存 | m action vo
arqueológico | adj | 考古 | rel
arrastar | v | 拖
arrastar-se | v | 拖延 | intr
arrecadação | n | 徵收 | f action vo @finance
artificial | adj | 人工 | rel
ascensão | n | 崛起 | f event
aspiração | n | 願望 | f feeling
assalto | n | 搶劫 | m event 宗
assédio | n | 騷擾 | m action
assentar | v | 安放
assentar | v | 建基於 P | prep=em state
assentimento | n | 同意 | m action
assessoria | n | 顧問服務 | f action
assessoria | n | 辦公室 | f org near=imprensa,comunicação,informar
astro | n | 明星 | m human
astro | n | 天體 | m nature near=céu,sol,planeta
atirar | v | 扔
atirar | v | 開槍 | intr
atirar | v | 向 P 開槍 | prep=em
atirar | v | 向 P 投擲 O | prep=contra
atirar-se | v | 撲向 P | prep=a
atlas | n | 地圖集 | m book 本
atletismo | n | 田徑 | m game @sport
atmosfera | n | 氣氛 | f abstract
atmosfera | n | 大氣層 | f nature @science near=terra,planeta,gás,carbono,oxigénio
audição | n | 聽力 | f quality
audição | n | 聽證 | f event @law near=testemunha,comissão,parlamentar,arguido
averiguar | v | 調查
avistar | v | 看見
babar | v | 流口水 | intr
bacia | n | 盆地 | f nature
bacia | n | 流域 | f nature near=rio,hidrográfico
bacia | n | 盆 | f container near=lavar,plástico
bagagem | n | 行李 | f concrete 件
balada | n | 抒情歌 | f art 首
balanço | n | 總結 | m info
balanço | n | 資產負債表 | m document @finance near=activo,passivo,contas,exercício
baleia | n | 鯨魚 | f animal 條
bancar | v | 出資支持
bando | n | 群 | m amount group
barriga | n | 肚子 | f body
barulho | n | 噪音 | m abstract
besta | n | 野獸 | f animal 頭
bicho | n | 動物 | m animal 隻
bicicleta | n | 單車 | f vehicle 輛
bico | n | 喙 | m body
blusa | n | 上衣 | f clothing 件
boato | n | 謠言 | m info
bobo | adj | 傻
bobo | n | 傻瓜 | m human
boi | n | 牛 | m animal 頭
bombeiro | n | 消防員 | m human 名
brigar | v | 吵架 | intr
brigar | v | 與 P 吵架 | prep=com
brilhar | v | 閃耀 | intr
brinde | n | 贈品 | m concrete 份
brinde | n | 祝酒 | m action near=fazer,propor,taça,champanhe
burro | n | 驢 | m animal 頭
burro | adj | 愚蠢
cabina | n | 艙 | f room
caçador | n | 獵人 | m human
caderno | n | 筆記本 | m book 本
calças | n | 褲子 | f clothing 條 plural
cálculo | n | 計算 | m action vo
camarão | n | 蝦 | m food 隻
camiseta | n | T恤 | f clothing 件
cancro | n | 癌症 | m disease @health
cansar | v | 使O疲倦
cansar-se | v | 疲倦 | intr
cansar-se | v | 厭倦 P | prep=de
captura | n | 抓捕 | f action vo
cardeal | n | 樞機主教 | m human title
cardíaco | adj | 心臟 | rel @health
carteira | n | 錢包 | f container
carteira | n | 組合 | f money @finance near=investimento,crédito,activo,título
catalão | adj | 加泰羅尼亞 | rel fem=catalã
catalão | n | 加泰羅尼亞語 | m language
causador | n | 肇事者 | m human
causador | adj | 引致 P | prep=de
caverna | n | 洞穴 | f nature
cego | adj | 失明
cego | adj | 盲目 | of=abstract
cego | n | 盲人 | m human
célebre | adj | 著名
celebridade | n | 名人 | f human
cepa | n | 毒株 | f substance @health
cereal | n | 穀物 | m food
cerebral | adj | 腦部 | rel @health
cerrar | v | 緊閉
cesta | n | 籃子 | f container
chapa | n | 板 | f concrete 塊
chapa | n | 競選組合 | f org @politics near=eleição,candidato,vice
chatear | v | 煩擾
chatear-se | v | 生氣 | intr
checar | v | 核實
chumbo | n | 鉛 | m substance
chupar | v | 吮吸
ciente | adj | 知情
ciente | adj | 知悉 P | prep=de
cigarro | n | 香煙 | m concrete 支
círculo | n | 圓圈 | m abstract
círculo | n | 圈子 | m abstract near=amigo,social,político
cirurgião | n | 外科醫生 | m human fem=cirurgiã @health
ciúme | n | 嫉妒 | m feeling
coca | n | 古柯 | f plant
coincidência | n | 巧合 | f event
colaborador | n | 合作者 | m human
colaborador | n | 員工 | m human near=empresa,salário,equipa,formação
colo | n | 懷抱 | m body
colocação | n | 放置 | f action vo
colocação | n | 名次 | f abstract @sport near=campeonato,tabela,ranking
colombiano | adj | 哥倫比亞 | rel
colombiano | n | 哥倫比亞人 | m human
colonização | n | 殖民 | f action
colunista | n | 專欄作家 | mf human
comerciante | n | 商人 | mf human
comparecer | v | 到場 | intr
comparecer | v | 出席 P | prep=a
comparecer | v | 前往 P | prep=em
competitivo | adj | 有競爭力
complexidade | n | 複雜性 | f quality
composição | n | 組成 | f abstract
composição | n | 作品 | f art near=música,musical,compositor,piano
compositor | n | 作曲家 | m human
comprimento | n | 長度 | m amount
concelho | n | 市 | m city
concepção | n | 構思 | f action
concepção | n | 受孕 | f event @health near=gravidez,bebé,nascimento
concreto | adj | 具體
concreto | n | 混凝土 | m substance
condado | n | 郡 | m place
condicional | adj | 有條件 | rel
condicionar | v | 制約
condicionar | v | 以 P 作為 O 的條件 | prep=a
conduta | n | 行為 | f action
conduta | n | 管道 | f concrete 條 near=água,gás,ar,esgoto
condutor | n | 駕駛者 | m human 名
confortável | adj | 舒適
confuso | adj | 混亂
confuso | adj | 困惑 | of=human
congelar | v | 凍結
congelar | v | 冷凍 | obj=food
congelar | v | 結冰 | intr
conselheiro | n | 顧問 | m human title
consenso | n | 共識 | m abstract
conspiração | n | 陰謀 | f action
constituinte | adj | 制憲 | rel @politics
constituinte | n | 成分 | m substance
constituinte | n | 委託人 | mf human @law near=advogado,mandatário
constitutivo | adj | 構成 | rel
consumar | v | 完成
consumir | v | 消耗
consumir | v | 食用 | obj=food
consumir | v | 飲用 | obj=drink
contador | n | 會計師 | m human
contador | n | 計量錶 | m device near=água,electricidade,gás,leitura
contenção | n | 遏制 | f action vo
contente | adj | 高興
contente | adj | 對 P 滿意 | prep=com
continuidade | n | 延續性 | f quality
convencional | adj | 傳統 | rel
conviver | v | 相處 | intr
conviver | v | 與 P 相處 | prep=com
convívio | n | 聯誼 | m action
cooperação | n | 合作 | f action
coordenação | n | 協調 | f action vo
copiar | v | 複製
corajoso | adj | 勇敢
coral | n | 珊瑚 | m nature
coral | n | 合唱團 | m org near=cantar,igreja,música,orquestra
coral | adj | 合唱 | rel
corda | n | 繩子 | f tool 條
corda | n | 弦 | f tool 根 near=guitarra,violino,instrumento,violão
corrigir | v | 糾正
corrigir | v | 更正 | obj=text
creche | n | 托兒所 | f building 間
credibilidade | n | 公信力 | f quality
crença | n | 信仰 | f abstract
crescente | adj | 日益增長
criatividade | n | 創意 | f quality
cubano | adj | 古巴 | rel
cubano | n | 古巴人 | m human
culinário | adj | 烹飪 | rel
culto | n | 崇拜 | m action
culto | adj | 有學識
cumprimentar | v | 問候
cumulativo | adj | 累積 | rel
currículo | n | 履歷 | m document 份
currículo | n | 課程 | m system @education near=escolar,ensino,escola,disciplina
curtir | v | 享受
curva | n | 曲線 | f abstract 條
curva | n | 彎道 | f road near=estrada,carro,pista,circuito
custódia | n | 羈押 | f state @law
custódia | n | 撫養權 | f right near=filho,criança,divórcio
dação | n | 代物清償 | f action @law
danificar | v | 損壞
debater | v | 討論
debater-se | v | 面對 P | prep=com state
declínio | n | 衰落 | m event
decoração | n | 裝飾 | f art
decorrente | adj | 隨之產生
decorrente | adj | 由 P 產生 | prep=de
dedicação | n | 奉獻 | f quality
defensivo | adj | 防禦性 | rel
deficiência | n | 缺陷 | f state
deficiência | n | 殘疾 | f state near=pessoa,portador,físico,mental,visual,auditivo
deficiente | n | 殘疾人士 | mf human
deficiente | adj | 有缺陷
delegação | n | 代表團 | f org
delegação | n | 授予 | f action vo @admin near=competência,poder
delito | n | 罪行 | m action 項 @law
delta | n | 三角洲 | m nature
demitir | v | 解僱
demitir-se | v | 辭職 | intr
demitir-se | v | 辭去 P | prep=de
democrata | n | 民主黨人 | mf human @politics
democrata | adj | 民主黨 | rel @politics
densidade | n | 密度 | f amount
dependente | adj | 依賴他人
dependente | adj | 依賴 P | prep=de
dependente | n | 受扶養人 | mf human
derivado | n | 衍生物 | m substance
derivado | adj | 源自 P | prep=de
desafiar | v | 挑戰
desagradável | adj | 令人不快
desaparecimento | n | 失蹤 | m event
desbloquear | v | 解鎖
descansar | v | 休息 | intr
descoberta | n | 發現 | f event 項
desconfiar | v | 懷疑 | que state
desconfiar | v | 懷疑 P | prep=de state
desconforto | n | 不適 | m feeling
desempregado | adj | 失業
desempregado | n | 失業者 | m human 名
desemprego | n | 失業 | m state
deserto | n | 沙漠 | m nature
deserto | adj | 荒涼
desfazer | v | 消除
desfazer | v | 拆開 | obj=concrete
desfazer-se | v | 瓦解 | intr
desfazer-se | v | 處理掉 P | prep=de
desfile | n | 巡遊 | m event 場
desligar | v | 關掉
desligar | v | 掛斷 | near=telefone,chamada
deslocamento | n | 移動 | m action
desporto | n | 體育 | m field @sport
desvio | n | 偏差 | m state
desvio | n | 挪用 | m action vo near=dinheiro,fundo,verba,recurso
desvio | n | 改道 | m action near=trânsito,estrada,rota
deterioração | n | 惡化 | f event
determinante | adj | 決定性 | rel
detrás | adv | 在後面 | place
detrimento | n | 損害 | m state
diagnóstico | n | 診斷 | m action @health
dificultar | v | 妨礙
digno | adj | 有尊嚴
digno | adj | 值得 P | prep=de
dinâmico | adj | 有活力
diplomático | adj | 外交 | rel @politics
directoria | n | 董事會 | f org
discreto | adj | 低調
disfarçar | v | 掩飾
disfarçar-se | v | 假扮成 P | prep=de
disparar | v | 發射
disparar | v | 開槍 | intr
disparar | v | 飆升 | intr subj=amount+money
disparar | v | 向 P 開槍 | prep=contra
disparo | n | 射擊 | m action 次
disseminação | n | 傳播 | f action vo
distante | adj | 遙遠
distante | adj | 遠離 P | prep=de
distinção | n | 區別 | f abstract
distinção | n | 榮譽 | f abstract near=receber,atribuir,prémio
ditador | n | 獨裁者 | m human
ditar | v | 決定
ditar | v | 口述 | obj=text
divergência | n | 分歧 | f state
diversidade | n | 多樣性 | f quality
divertido | adj | 有趣
documentário | n | 紀錄片 | m art 部
doer | v | 痛 | intr state
dose | n | 劑量 | f amount
dose | n | 劑 | f unit bare @health near=vacina,vacinação
dourar | v | 把O煎至金黃
drama | n | 戲劇 | m art 部
duvidar | v | 懷疑 | que state
duvidar | v | 懷疑 P | prep=de state
eclesiástico | adj | 教會 | rel
ego | n | 自我 | m abstract
elefante | n | 大象 | m animal 頭
elenco | n | 演員陣容 | m abstract
elenco | n | 陣容 | m abstract @sport near=clube,jogador,treinador,time
embarcação | n | 船隻 | f vehicle 艘
embargo | n | 禁運 | m action
embargo | n | 異議 | m action @law near=executado,terceiro,deduzir,execução
emendar | v | 修正
emissor | n | 發射器 | m device
emissor | adj | 發行 | rel
emocionante | adj | 激動人心
emocionar | v | 感動
emocionar-se | v | 感動 | intr
empatar | v | 打成平手 | intr @sport
empatar | v | 與 P 打成平手 | prep=com @sport
empate | n | 平局 | m event 場 @sport
empreendimento | n | 項目 | m action
encaixar | v | 嵌入
encaixar-se | v | 適合 P | prep=em state
encaminhar | v | 轉交
encaminhar | v | 把 O 轉交 P | prep=para
encaminhar | v | 把 O 轉交 P | prep=a
encaminhar-se | v | 走向 P | prep=para
encantar | v | 迷住
encarar | v | 面對
encarar | v | 把 O 視為 P | prep=como state
encarregado | n | 負責人 | m human
encarregado | adj | 負責 P | prep=de
encomenda | n | 訂單 | f document 份
encomenda | n | 包裹 | f concrete near=correio,postal,entregar,enviar
encomendar | v | 訂購
encomendar | v | 向 P 訂購 O | prep=a
energético | adj | 能源 | rel
enfermeiro | n | 護士 | m human 名 @health
engenheiro | n | 工程師 | m human title
enredo | n | 情節 | m info
enrolar | v | 捲起
entendimento | n | 理解 | m abstract
entendimento | n | 共識 | m abstract near=chegar,alcançar,partes
enterro | n | 葬禮 | m event 場
entretenimento | n | 娛樂 | m field
entrevistado | n | 受訪者 | m human 名
entusiasmo | n | 熱情 | m feeling
envelope | n | 信封 | m container
envolvimento | n | 參與 | m action
equador | n | 赤道 | m place
erva | n | 草 | f plant
escada | n | 樓梯 | f concrete loc=上
escalar | v | 攀登
escalar | v | 派出 | obj=human
escavação | n | 挖掘 | f action vo
escocês | adj | 蘇格蘭 | rel
escocês | n | 蘇格蘭人 | m human
escolaridade | n | 學歷 | f quality @education
esfregar | v | 擦
esgotar | v | 耗盡
esgotar | v | 售罄 | intr
esgotar-se | v | 耗盡 | intr
espacial | adj | 太空 | rel
especializado | adj | 專門 | rel
especializado | adj | 專門從事 P | prep=em
especificação | n | 規格 | f info
especificar | v | 列明 | que
esperto | adj | 精明
esquadrão | n | 中隊 | m org 支
estacionar | v | 泊車 | intr
estacionar | v | 停泊 | obj=vehicle
estátua | n | 雕像 | f concrete 座
estável | adj | 穩定
estimular | v | 刺激
estimular | v | 鼓勵 O P | prep=a
estoque | n | 庫存 | m amount
estrago | n | 破壞 | m event
estranhar | v | 對O感到奇怪 | state
estresse | n | 壓力 | m feeling
estrutural | adj | 結構性 | rel
estupro | n | 強姦 | m action @law
eterno | adj | 永恆
evidente | adj | 明顯
evocar | v | 喚起
evoluir | v | 演變 | intr
evoluir | v | 演變為 P | prep=para
examinar | v | 檢查
examinar | v | 審查 | obj=text+abstract
exílio | n | 流亡 | m state
experiente | adj | 經驗豐富
experimento | n | 實驗 | m action 項 @science
explícito | adj | 明確
exportar | v | 出口
exportar | v | 向 P 出口 O | prep=para
expulsar | v | 驅逐
expulsar | v | 把 O 逐出 P | prep=de
fabricar | v | 製造
fama | n | 名聲 | f quality
fantasiar | v | 幻想
fantástico | adj | 精彩
faraó | n | 法老 | m human title
farinha | n | 麵粉 | f food
farmacêutico | adj | 製藥 | rel @health
farmacêutico | n | 藥劑師 | m human @health
farol | n | 燈塔 | m building 座
farol | n | 車頭燈 | m device near=carro,veículo,acender
fartar-se | v | 受夠 P | prep=de
farto | adj | 豐盛
farto | adj | 受夠了 P | prep=de
fauna | n | 動物 | f nature
favorecer | v | 有利於 | state
feedback | n | 反饋 | m info
feio | adj | 難看
feriado | n | 假日 | m day
ferroviário | adj | 鐵路 | rel
festejar | v | 慶祝
festivo | adj | 節日 | rel
ficção | n | 虛構作品 | f art
ficheiro | n | 檔案 | m document @tech
figurar | v | 出現 | intr
figurar | v | 列於 P | prep=em state
filmagem | n | 拍攝 | f action vo
filmar | v | 拍攝
financiar | v | 資助
fino | adj | 薄
fino | adj | 精緻 | near=gosto,restaurante,porcelana
firmar | v | 簽訂
firmar | v | 與 P 簽訂 O | prep=com
firme | adj | 堅定
fita | n | 帶子 | f concrete 條
fitar | v | 凝視
flexível | adj | 靈活
fluminense | adj | 里約熱內盧州 | rel
fofo | adj | 可愛
foguete | n | 火箭 | m vehicle 枚
formular | v | 提出
formular | v | 制定 | near=política,plano,estratégia
formulário | n | 表格 | m document 份
forno | n | 焗爐 | m device
fóssil | n | 化石 | m concrete 塊
fóssil | adj | 化石 | rel
fotográfico | adj | 攝影 | rel
fragmento | n | 碎片 | m concrete 塊
frango | n | 雞肉 | m food
frequentar | v | 常去
frequentar | v | 就讀 | near=escola,curso,universidade,ensino
fumar | v | 吸煙 | intr
fumar | v | 抽 | obj=concrete
fumo | n | 煙 | m substance
funeral | n | 葬禮 | m event 場
fungível | adj | 可替代 | rel @law
gajo | n | 傢伙 | m human
ganir | v | 哀叫 | intr
geladeira | n | 雪櫃 | f device 台
generalidade | n | 大多數 | f amount group bare
generalizar | v | 推廣
generalizar-se | v | 普及 | intr
genérico | adj | 一般 | rel
genérico | n | 仿製藥 | m drug @health
gentil | adj | 親切
gerador | n | 發電機 | m device 台
ginásio | n | 健身房 | m building 間 @sport
golfe | n | 高爾夫球 | m game @sport
grama | n | 克 | m unit bare
grama | n | 草 | f plant
grátis | adj | 免費 | rel
grátis | adv | 免費
guarani | adj | 瓜拉尼 | rel
hábito | n | 習慣 | m abstract
hectare | n | 公頃 | m unit bare
helicóptero | n | 直升機 | m vehicle 架
higiene | n | 衛生 | f state
holandês | adj | 荷蘭 | rel
holandês | n | 荷蘭人 | m human
honrar | v | 尊崇
honrar | v | 履行 | near=compromisso,dívida,promessa,contrato
horror | n | 恐怖 | m feeling
hospedar | v | 接待
hospedar-se | v | 入住 P | prep=em @travel
hospedar-se | v | 住宿 | intr
hostil | adj | 敵對
humanitário | adj | 人道 | rel
ícone | n | 標誌 | m abstract
ícone | n | 圖標 | m info @tech near=clicar,ecrã,tela,aplicação
idêntico | adj | 相同
idêntico | adj | 與 P 相同 | prep=a
identificador | n | 識別碼 | m info @tech
iluminação | n | 照明 | f system
ilustrar | v | 說明
ilustrar | v | 為O繪製插圖 | obj=book
imigrante | n | 移民 | mf human 名
implorar | v | 懇求 | que
imposição | n | 強加 | f action vo
imprimir | v | 打印
impulsionar | v | 推動
imune | adj | 免疫
imune | adj | 不受 P 影響 | prep=a
inadequado | adj | 不適當
incomum | adj | 罕見
incorporar | v | 納入
incorporar | v | 把 O 納入 P | prep=em
incumbir | v | 委託
incumbir | v | 委託 O P | prep=de
incumbir | v | 由 P 負責 | prep=a state
indevido | adj | 不當 | rel
indicador | n | 指標 | m amount 項
índio | n | 印第安人 | m human
indisponível | adj | 無法使用
indonésio | adj | 印尼 | rel
indonésio | n | 印尼人 | m human
inédito | adj | 前所未有
inédito | adj | 未發表 | of=text+art
inerente | adj | 固有
inerente | adj | P 固有 | prep=a
inexistente | adj | 不存在
infinito | adj | 無限
influenza | n | 流感 | f disease @health
informático | adj | 資訊 | rel @tech
informativo | adj | 資訊 | rel
informe | n | 報告 | m document 份
ingrediente | n | 材料 | m food 種
inibição | n | 抑制 | f action vo
inibir | v | 抑制
inibir | v | 禁止 O P | prep=de
injustiça | n | 不公 | f state
inscrito | n | 報名者 | m human 名
instante | n | 瞬間 | m period
institucional | adj | 機構 | rel
instituidor | n | 創立人 | m human
insuficiência | n | 不足 | f state
insuficiência | n | 衰竭 | f disease @health near=cardíaco,renal,respiratório,hepático
insuficiente | adj | 不足
íntegro | adj | 正直
intensificar | v | 加強
intensificar-se | v | 加劇 | intr
intercâmbio | n | 交流 | m action
interferência | n | 干擾 | f action
interferir | v | 干預 | intr
interferir | v | 干預 P | prep=em
interferir | v | 干擾 P | prep=com
intermediário | n | 中介人 | m human
intermediário | adj | 中間 | rel
intermédio | adj | 中間 | rel
intérprete | n | 傳譯員 | mf human
intérprete | n | 演繹者 | mf human near=canção,música,cantor,fado
inventar | v | 發明
inventar | v | 編造 | near=história,desculpa,mentira
inversão | n | 逆轉 | f event
inverter | v | 扭轉
isentar | v | 豁免
isentar | v | 免除 O 的 P | prep=de
israelense | adj | 以色列 | rel
israelense | n | 以色列人 | mf human
jamais | adv | 從不
jazz | n | 爵士樂 | m art
joelho | n | 膝蓋 | m body
jogada | n | 招數 | f action
jogada | n | 攻勢 | f action 次 @sport near=golo,gol,bola,área
jornalístico | adj | 新聞 | rel
judiciário | adj | 司法 | rel @law
júnior | adj | 初級 | rel
jurar | v | 發誓 | que inf
lamento | n | 哀歎 | m action
lanterna | n | 電筒 | f device 支
lanterna | n | 燈籠 | f concrete 盞 near=festival,papel,chinês,vermelho
largar | v | 放開
largar | v | 放棄 | obj=abstract
lealdade | n | 忠誠 | f quality
legenda | n | 字幕 | f text
legenda | n | 圖片說明 | f text near=foto,fotografia,imagem,figura
lembrança | n | 回憶 | f abstract
lembrança | n | 紀念品 | f concrete 件 near=comprar,loja,oferecer
lenço | n | 手帕 | m clothing 條
letal | adj | 致命
levantamento | n | 調查 | m action
levantamento | n | 提取 | m action vo near=dinheiro,numerário,conta,depósito
levantamento | n | 解除 | m action vo near=sanção,restrição,suspensão,embargo
liberal | adj | 自由派 | rel
liberal | n | 自由派人士 | mf human
libertação | n | 釋放 | f action vo
libertação | n | 解放 | f action near=nacional,guerra,exército,movimento,frente
libra | n | 英鎊 | f currency bare
ligeiro | adj | 輕微
ligeiro | adj | 輕型 | rel of=vehicle
lisboeta | adj | 里斯本 | rel
lisboeta | n | 里斯本人 | mf human
liso | adj | 光滑
livraria | n | 書店 | f building 間
lógico | adj | 合乎邏輯
logístico | adj | 物流 | rel
lutador | n | 鬥士 | m human
luva | n | 手套 | f clothing 雙
maçã | n | 蘋果 | f food 個
mágico | adj | 神奇
mágico | n | 魔術師 | m human
magnético | adj | 磁性 | rel
magoar | v | 傷害
magoar-se | v | 受傷 | intr
maldizer | v | 咒罵
maluco | adj | 瘋狂
maluco | n | 瘋子 | m human
manifestante | n | 示威者 | mf human 名
mano | n | 兄弟 | m human
mansão | n | 豪宅 | f building 座
manual | n | 手冊 | m book 本
manual | adj | 手動 | rel
maratona | n | 馬拉松 | f event 場 @sport
maravilha | n | 奇跡 | f abstract
marcação | n | 預約 | f action vo
marcação | n | 防守 | f action @sport near=jogador,bola,adversário
Marte | name | 火星 | nature
martelo | n | 錘子 | m tool 把
mascote | n | 吉祥物 | mf concrete
massagem | n | 按摩 | f action
mata | n | 樹林 | f nature 片
matricular | v | 為O註冊
matricular-se | v | 註冊 | intr @education
matricular-se | v | 報讀 P | prep=em @education
matrimonial | adj | 婚姻 | rel
mel | n | 蜂蜜 | m food
mentiroso | n | 騙子 | m human
mentiroso | adj | 不誠實
mestrado | n | 碩士課程 | m field @education
meteorológico | adj | 氣象 | rel
metragem | n | 長度 | f amount
metrô | n | 地鐵 | m vehicle
metropolitano | adj | 大都會 | rel
metropolitano | n | 地鐵 | m vehicle
migração | n | 遷移 | f action
milho | n | 玉米 | m food
mineração | n | 採礦 | f field
minério | n | 礦石 | m substance
mini | adj | 迷你 | rel pre
minoria | n | 少數 | f amount
minoria | n | 少數群體 | f org near=étnico,religioso,direito
mistério | n | 謎 | m abstract
mobilizar | v | 動員
mobilizar-se | v | 行動起來 | intr
mochila | n | 背包 | f container
modernidade | n | 現代性 | f quality
modernização | n | 現代化 | f action
modesto | adj | 樸素
modesto | adj | 謙虛 | of=human
mole | adj | 柔軟
montagem | n | 安裝 | f action vo
moradia | n | 住宅 | f building
morro | n | 山丘 | m nature 座
motivação | n | 動力 | f feeling
moto | n | 電單車 | f vehicle 輛
movimentação | n | 調動 | f action
narrar | v | 講述
nascente | n | 泉源 | f nature
nascente | adj | 新興 | rel
náutico | adj | 航海 | rel
negociador | n | 談判代表 | m human
ninho | n | 巢 | m place
nojento | adj | 噁心
noroeste | n | 西北部 | m place
notável | adj | 顯著
notável | adj | 傑出 | of=human
noticiar | v | 報道 | que say
obedecer | v | 服從
obedecer | v | 服從 P | prep=a
obedecer | v | 遵守 P | prep=a pobj=text+abstract state
obediência | n | 服從 | f action
óbito | n | 死亡 | m event
observação | n | 觀察 | f action vo
observação | n | 意見 | f info near=fazer,apresentar,formular,comentário
obtenção | n | 取得 | f action vo
ocorrência | n | 事件 | f event 宗
óculos | n | 眼鏡 | m tool 副 plural
olimpíada | n | 奧運會 | f event 屆 @sport
ombro | n | 肩膀 | m body
operacional | adj | 運作 | rel
oposto | adj | 相反
oposto | adj | 與 P 相反 | prep=a
oposto | n | 反面 | m abstract
oral | adj | 口頭 | rel
oral | adj | 口腔 | rel near=saúde,higiene,cavidade
orar | v | 祈禱 | intr
orar | v | 為 P 祈禱 | prep=por
orgulhar | v | 令O自豪 | state
orgulhar-se | v | 為 P 感到自豪 | prep=de state
originar | v | 引起
originar-se | v | 源於 P | prep=de state
originar-se | v | 起源於 P | prep=em state
ousar | v | 敢於 | inf state
paciência | n | 耐心 | f quality
paisagem | n | 風景 | f nature
palestiniano | adj | 巴勒斯坦 | rel
palestiniano | n | 巴勒斯坦人 | m human
panorama | n | 概況 | m abstract
panorama | n | 全景 | m nature near=vista,cidade,miradouro
papo | n | 閒聊 | m action
paragem | n | 車站 | f place
paragem | n | 停頓 | f event near=actividade,produção,cardíaco,obra
paralelo | adj | 平行
paralelo | adj | 與 P 平行 | prep=a
paroquial | adj | 堂區 | rel
partidário | adj | 政黨 | rel @politics
partidário | n | 支持者 | m human
pássaro | n | 鳥 | m animal 隻
pátio | n | 庭院 | m place
pau | n | 木棍 | m tool 根
paulistano | adj | 聖保羅 | rel
paulistano | n | 聖保羅人 | m human
pautar | v | 規範
pautar-se | v | 遵循 P | prep=por state
pavilhão | n | 展館 | m building 座
pavilhão | n | 體育館 | m building 座 near=desportivo,polidesportivo,jogo
pedagógico | adj | 教學 | rel @education
península | n | 半島 | f nature
pénis | n | 陰莖 | m body
percorrer | v | 走遍
perfeição | n | 完美 | f quality
periferia | n | 郊區 | f place
permanência | n | 逗留 | f action
perpétuo | adj | 永久 | rel
persa | adj | 波斯 | rel
persa | n | 波斯人 | mf human
pertinente | adj | 相關 | rel
peru | n | 火雞 | m animal 隻
pescar | v | 捕魚 | intr
pescar | v | 釣 | obj=animal+food
péssimo | adj | 糟糕
piedade | n | 憐憫 | f feeling
pilar | n | 支柱 | m abstract
pinheiro | n | 松樹 | m plant 棵
pintar | v | 畫
pintar | v | 粉刷 | obj=building+room
pintar | v | 把 O 塗成 P | prep=de
pio | adj | 虔誠
pistola | n | 手槍 | f weapon 把
placar | n | 比分 | m amount @sport
plantar | v | 種植
plenário | n | 全體會議 | m event @politics
plenário | adj | 全體 | rel
pobreza | n | 貧窮 | f state
podre | adj | 腐爛
poeta | n | 詩人 | m human fem=poetisa
poluição | n | 污染 | f state
pontuação | n | 得分 | f amount
porco | n | 豬 | m animal 頭
portador | n | 持有人 | m human
portador | n | 帶菌者 | m human @health near=vírus,doença,bactéria
posicionamento | n | 定位 | m abstract
posicionar | v | 放置
posicionar-se | v | 表態 | intr
posicionar-se | v | 定位為 P | prep=como
postura | n | 姿態 | f abstract
poupança | n | 儲蓄 | f money @finance
poupança | n | 節省 | f action vo near=energia,água,tempo
prateleira | n | 架子 | f furniture loc=上
precisão | n | 精確度 | f quality
preconceito | n | 偏見 | m feeling
predefinição | n | 預設值 | f info @tech
predominante | adj | 主要 | rel
pregar | v | 宣揚
pregar | v | 釘 | obj=concrete
premiar | v | 獎勵
preservação | n | 保護 | f action vo
preservar | v | 保護
presidir | v | 主持
presidir | v | 主持 P | prep=a
prestador | n | 提供者 | m agent
presumível | adj | 推定 | rel
preventivo | adj | 預防性 | rel
previsível | adj | 可預見
priorizar | v | 優先考慮
problemático | adj | 有問題
processador | n | 處理器 | m device @tech
processamento | n | 處理 | m action vo
produtividade | n | 生產力 | f amount
progressivo | adj | 漸進 | rel
proposição | n | 命題 | f info
prosperar | v | 繁榮 | intr
provedor | n | 供應商 | m org
provedor | n | 申訴專員 | m human title near=justiça,queixa,europeu
psicologia | n | 心理學 | f field
psicológico | adj | 心理 | rel
psicólogo | n | 心理學家 | m human
publicitário | adj | 廣告 | rel
publicitário | n | 廣告人 | m human
pulso | n | 手腕 | m body
pulso | n | 脈搏 | m amount near=medir,batimento,fraco
punho | n | 拳頭 | m body
punição | n | 懲罰 | f action
punitivo | adj | 懲罰性 | rel
puto | n | 小子 | m human
puxar | v | 拉
quadrado | adj | 方形 | rel
quadrado | n | 正方形 | m abstract
qualificação | n | 資格 | f quality
qualificar | v | 評定
qualificar | v | 把 O 定性為 P | prep=como
qualificar | v | 把 O 形容為 P | prep=de
qualificar-se | v | 晉級 | intr @sport
qualificar-se | v | 晉級 P | prep=para @sport
quebra | n | 下跌 | f event
quebra | n | 違反 | f action vo near=contrato,sigilo,confiança,regra
queijo | n | 芝士 | m food 塊
queima | n | 焚燒 | f action vo
questionar | v | 質疑
quieto | adj | 安靜
quilo | n | 公斤 | m unit bare
quilómetro | n | 公里 | m unit bare
racional | adj | 理性
racista | adj | 種族主義 | rel
racista | n | 種族主義者 | mf human
radiação | n | 輻射 | f substance @science
raiz | n | 根 | f plant
raiz | n | 根源 | f abstract near=problema,crise,conflito,histórico,cultural
ramo | n | 行業 | m field
ramo | n | 樹枝 | m plant 根 near=árvore,folha,tronco,pássaro
ramo | n | 束 | m amount group near=flor,rosa
ranking | n | 排名 | m info
rapper | n | 饒舌歌手 | mf human
rasgar | v | 撕破
rastrear | v | 追蹤
rato | n | 老鼠 | m animal 隻
rato | n | 滑鼠 | m device @tech near=computador,teclado,clicar,botão
recado | n | 口信 | m info
recheio | n | 餡料 | m food
reciclagem | n | 回收 | f action vo
recife | n | 礁石 | m nature
recomendação | n | 建議 | f info 項
reconstrução | n | 重建 | f action vo
recrutar | v | 招聘
recuar | v | 後退 | intr
recuar | v | 回落 | intr subj=amount+money
redondo | adj | 圓形 | rel
reformado | adj | 退休 | rel
reformado | n | 退休人士 | m human
regulação | n | 規管 | f action vo
regulador | adj | 監管 | rel
regulador | n | 監管機構 | m org
reinar | v | 統治 | intr
reivindicar | v | 要求
reivindicar | v | 聲稱對O負責 | near=atentado,ataque
relevância | n | 重要性 | f quality
remate | n | 射門 | m action 次 @sport
remédio | n | 藥物 | m drug
remoto | adj | 偏遠
remoto | adj | 遠程 | rel of=action+device+system
render | v | 帶來
render-se | v | 投降 | intr
render-se | v | 向 P 屈服 | prep=a
repórter | n | 記者 | mf human 名
repressão | n | 鎮壓 | f action vo
republicano | adj | 共和黨 | rel @politics
republicano | n | 共和黨人 | m human @politics
resgatar | v | 救出
resgatar | v | 贖回 | obj=money
resíduo | n | 廢物 | m substance
resistir | v | 抵抗
resistir | v | 抵抗 P | prep=a
respeitante | adj | 有關 P | prep=a
respiração | n | 呼吸 | f action
responsabilizar | v | 追究O的責任
responsabilizar | v | 要求 O 對 P 負責 | prep=por
responsabilizar-se | v | 對 P 負責 | prep=por state
responsabilizar-se | v | 負責 | intr state
restauração | n | 修復 | f action vo
restauração | n | 餐飲業 | f field near=hotelaria,sector,estabelecimento,comércio
resumo | n | 摘要 | m text 份
retomar | v | 恢復
retrotrair | v | 追溯 | @law
revelação | n | 披露 | f action vo
rígido | adj | 嚴格
rígido | adj | 堅硬 | of=concrete
rocha | n | 岩石 | f substance 塊
rodovia | n | 公路 | f road 條
rolar | v | 滾動
romântico | adj | 浪漫
romper | v | 打破
romper | v | 與 P 決裂 | prep=com
romper-se | v | 破裂 | intr
roteiro | n | 路線 | m info 條
roteiro | n | 劇本 | m text near=filme,escrever,cinema,série,actor
roxo | adj | 紫色 | rel
ruína | n | 廢墟 | f place
rumo | n | 方向 | m abstract
rumor | n | 傳聞 | m info
ruptura | n | 破裂 | f event
rústico | adj | 質樸
sabão | n | 肥皂 | m substance 塊
sabedoria | n | 智慧 | f quality
sábio | adj | 明智
sábio | n | 智者 | m human
sacerdote | n | 神父 | m human
sacrificar | v | 犧牲
sacrifício | n | 犧牲 | m action
saga | n | 傳奇 | f art 部
sal | n | 鹽 | m food
salada | n | 沙律 | f food 份
salientar | v | 強調 | que say
samba | n | 森巴 | m art
sapato | n | 鞋 | m clothing 雙
sargento | n | 中士 | m human title
saudar | v | 問候
saudar | v | 歡迎 | obj=abstract
saudita | adj | 沙特 | rel
saudita | n | 沙特人 | mf human
secar | v | 弄乾
secar | v | 變乾 | intr
seco | adj | 乾燥
seduzir | v | 引誘
seguimento | n | 跟進 | m action vo
semanal | adj | 每周 | rel
semelhança | n | 相似之處 | f quality
sensor | n | 感應器 | m device @tech
sequestrar | v | 綁架
sequestrar | v | 劫持 | obj=vehicle
seriedade | n | 嚴肅性 | f quality
servo | n | 僕人 | m human
sexualidade | n | 性 | f abstract
sexy | adj | 性感
simpático | adj | 友善
simplificar | v | 簡化
simular | v | 模擬
simultâneo | adj | 同步 | rel
sincronização | n | 同步 | f action vo
single | n | 單曲 | m art 首
singular | adj | 獨特
singular | n | 單數 | m language
sino | n | 鐘 | m instrument 口
síntese | n | 概要 | f text
síntese | n | 合成 | f action vo @science near=proteína,químico,composto
soberania | n | 主權 | f right @politics
sobrevivente | n | 倖存者 | mf human 名
sobrinha | n | 侄女 | f human
sobrinho | n | 侄子 | m human
sogra | n | 岳母 | f human
sogro | n | 岳父 | m human
soja | n | 大豆 | f food
solto | adj | 鬆散
sorteio | n | 抽籤 | m event 次
sorvete | n | 雪糕 | m food
soviético | adj | 蘇聯 | rel
súbito | adj | 突然
sublinhar | v | 強調 | que say
submarino | n | 潛艇 | m vehicle 艘
submarino | adj | 海底 | rel
subscrição | n | 認購 | f action vo @finance
subscrição | n | 訂閱 | f action vo near=revista,jornal,serviço,canal
sudeste | n | 東南部 | m place
sufrágio | n | 選舉 | m event @politics
sujo | adj | 骯髒
sumo | n | 果汁 | m drink 杯
superficial | adj | 表面 | rel
supervisão | n | 監管 | f action vo
supremo | adj | 最高 | rel
surpreso | adj | 驚訝
surpreso | adj | 對 P 感到驚訝 | prep=com
suspeitar | v | 懷疑 | que state
suspeitar | v | 懷疑 P | prep=de state
sustento | n | 生計 | m abstract
talentoso | adj | 有才華
taxista | n | 的士司機 | mf human 名
teatral | adj | 戲劇 | rel
tecto | n | 天花板 | m concrete loc=上
tecto | n | 上限 | m amount near=salarial,gasto,dívida,despesa
telefonar | v | 打電話 | intr
telefonar | v | 給 P 打電話 | prep=a
telefonar | v | 給 P 打電話 | prep=para
temporal | adj | 時間 | rel
temporal | n | 暴風雨 | m event 場
tento | n | 入球 | m event @sport
teologia | n | 神學 | f field
término | n | 結束 | m event
terremoto | n | 地震 | m event 場
terror | n | 恐怖 | m feeling
terrorismo | n | 恐怖主義 | m abstract
terrorista | n | 恐怖分子 | mf human 名
terrorista | adj | 恐怖主義 | rel
tigre | n | 老虎 | m animal 隻
tolerar | v | 容忍
tomate | n | 番茄 | m food 個
tópico | n | 主題 | m info
torcer | v | 扭
torcer | v | 支持 P | prep=por state
torcer | v | 希望 P | prep=para state
torto | adj | 歪斜
tortura | n | 酷刑 | f action
torturar | v | 折磨
trabalhista | adj | 勞工 | rel
traço | n | 特徵 | m quality
tradutor | n | 翻譯員 | m human
traficante | n | 毒販 | mf human 名
tragédia | n | 悲劇 | f event 場
trágico | adj | 悲慘
traição | n | 背叛 | f action
tranquilidade | n | 寧靜 | f state
transparente | adj | 透明
traseiro | adj | 後部 | rel
traseiro | n | 屁股 | m body
trevas | n | 黑暗 | f state plural
triagem | n | 篩查 | f action vo
tributário | adj | 稅務 | rel @finance
tricolor | adj | 三色 | rel
trio | n | 三人組 | m org
tripulação | n | 機組人員 | f human
tripulação | n | 船員 | f human near=navio,barco,embarcação,submarino
troféu | n | 獎盃 | m concrete 座 @sport
trono | n | 王位 | m abstract
tubo | n | 管 | m concrete 根
túmulo | n | 墳墓 | m place 座
unânime | adj | 一致
urbanização | n | 城市化 | f action
usina | n | 發電廠 | f building 座
usufruir | v | 享有 | state
usufruir | v | 享有 P | prep=de state
vacinação | n | 疫苗接種 | f action @health
vala | n | 溝渠 | f place 條
valia | n | 價值 | f quality
valioso | adj | 寶貴
vazamento | n | 洩漏 | m event
vela | n | 蠟燭 | f concrete 支
vela | n | 帆 | f concrete near=barco,vento,navio,mastro
verbal | adj | 口頭 | rel
vertente | n | 方面 | f abstract
vertical | adj | 垂直 | rel
vestígio | n | 痕跡 | m abstract
vestígio | n | 遺跡 | m concrete near=arqueológico,romano,antigo
veterano | n | 老將 | m human
veterano | n | 退伍軍人 | m human near=guerra,exército,combate
veterano | adj | 資深 | rel
veterinário | n | 獸醫 | m human
veterinário | adj | 獸醫 | rel
viciado | adj | 上癮
viciado | adj | 沉迷於 P | prep=em
viciado | n | 成癮者 | m human
viciar | v | 使O上癮
viciar-se | v | 沉迷於 P | prep=em
vigente | adj | 現行 | rel @law
vigorar | v | 生效 | intr state @law
vilão | n | 反派 | m human pl=vilões fem=vilã
vingança | n | 報復 | f action
visibilidade | n | 能見度 | f amount
visibilidade | n | 知名度 | f quality near=marca,internacional,ganhar,dar
vitalício | adj | 終身 | rel
vocação | n | 志向 | f quality
volante | n | 方向盤 | m device
volante | n | 防守中場 | m human @sport near=jogador,clube,time,gol
vulnerabilidade | n | 脆弱性 | f quality
vulnerabilidade | n | 漏洞 | f state @tech near=sistema,software,rede
workshop | n | 工作坊 | m event 場
