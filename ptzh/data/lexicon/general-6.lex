# General vocabulary of lower frequency. Model-written.
abacate | n | 牛油果 | m food
abalo | n | 震動 | m event
abanar | v | 搖動
abdicação | n | 退位 | f action
abençoar | v | 保佑
abobrinha | n | 翠玉瓜 | f food
abolição | n | 廢除 | f action vo
abolicionista | n | 廢奴主義者 | mf human
abolicionista | adj | 廢奴 | rel
aborto | n | 墮胎 | m action @health
abraço | n | 擁抱 | m action
abrangente | adj | 全面
acácia | n | 金合歡 | f plant 棵
açaí | n | 巴西莓 | m food
acaso | n | 偶然 | m abstract
aceitável | adj | 可接受
acelerar | v | 加快
acelerar | v | 加速 | intr
acento | n | 重音 | m language
acentuar | v | 突顯
acentuar-se | v | 加劇 | intr
achatar | v | 壓平
acidental | adj | 意外 | rel
acolá | adv | 在那邊 | place
acompanhamento | n | 跟進 | m action vo
aconchegante | adj | 溫馨
açoriano | adj | 亞速爾 | rel
açoriano | n | 亞速爾人 | m human
açougueiro | n | 肉販 | m human
acrescento | n | 增補 | m action
acréscimo | n | 增幅 | m amount
açude | n | 水壩 | m building 座
acumular | v | 累積
acumular | v | 兼任 | near=cargo,função
acumular-se | v | 積聚 | intr
adepto | n | 球迷 | m human 名 @sport
adepto | n | 支持者 | m human near=ideia,teoria,política,religião
adequação | n | 適當性 | f quality
aderência | n | 附着力 | f quality
adesão | n | 加入 | f action
adesão | n | 加入 P | f action prep=a
adiante | adv | 向前
adição | n | 添加 | f action vo
aditivo | n | 添加劑 | m substance
adjunto | adj | 助理 | rel
adjunto | n | 助理 | m human
admirar | v | 欽佩 | state
admirar | v | 欣賞 | obj=place+art+concrete
admirar-se | v | 感到驚訝 | intr
adolescência | n | 青春期 | f period
adolescente | n | 青少年 | mf human 名
adolescente | adj | 青少年 | rel
adormecer | v | 睡着 | intr
adutor | n | 內收肌 | m body
advertir | v | 警告 | que say
advertir | v | 提醒 O 注意 P | prep=para
advocacia | n | 律師業 | f field @law
aeronáutico | adj | 航空 | rel
afiliação | n | 隸屬關係 | f state
afiliar-se | v | 加入 P | prep=a
afirmação | n | 說法 | f info
afluente | n | 支流 | m nature 條
afro | adj | 非洲裔 | rel
agenciar | v | 代理
agendar | v | 安排
agendar | v | 把 O 定於 P | prep=para
agilidade | n | 敏捷 | f quality
agitador | n | 煽動者 | m human
aglomeração | n | 聚集 | f event
aglomerar | v | 聚集
aglomerar-se | v | 聚集 | intr
agnóstico | n | 不可知論者 | m human
agravo | n | 抗告 | m action @law
agregado | n | 家團 | m org
agregado | adj | 總體 | rel
agremiação | n | 社團 | f org
agressivo | adj | 具攻擊性
agridoce | adj | 酸甜
agrotóxico | n | 農藥 | m substance
aguardente | n | 燒酒 | f drink
aguentar | v | 忍受
ajuste | n | 調整 | m action vo
alarde | n | 炫耀 | m action
alça | n | 肩帶 | f concrete 條
aldeão | n | 村民 | m human fem=aldeã
alento | n | 鼓舞 | m feeling
alertar | v | 提醒
alertar | v | 警告 | que say
alertar | v | 提醒 O 注意 P | prep=para
algarismo | n | 數字 | m info
aliar | v | 結合
aliar | v | 把 O 與 P 結合 | prep=a
aliar-se | v | 與 P 結盟 | prep=a
alisamento | n | 拉直 | m action
alisar | v | 撫平
alistar | v | 徵召
alistar-se | v | 入伍 | intr
alistar-se | v | 加入 P | prep=em
alívio | n | 寬慰 | m feeling
alívio | n | 緩解 | m action vo near=dor,sintoma,pressão
almanaque | n | 年鑑 | m book 本
alocação | n | 分配 | f action vo
alpinista | n | 登山者 | mf human
altar | n | 祭壇 | m furniture loc=上
alternado | adj | 交替 | rel
altitude | n | 海拔 | f amount
aluguel | n | 租金 | m money
alvoroço | n | 騷動 | m event
amanhecer | n | 黎明 | m day
amanhecer | v | 天亮 | intr
amante | n | 情人 | mf human
amante | n | 愛好者 | mf human near=música,arte,natureza,cinema,desporto
amarar | v | 在水上降落 | intr
amargurar | v | 使O痛苦
amazonense | adj | 亞馬遜州 | rel
amazónico | adj | 亞馬遜 | rel
ambulância | n | 救護車 | f vehicle 輛
ambulatório | adj | 門診 | rel @health
ambulatório | n | 門診部 | m org @health
amêndoa | n | 杏仁 | f food 顆
amido | n | 澱粉 | m substance
amina | n | 胺 | f substance
amniótico | adj | 羊膜 | rel
amoroso | adj | 愛情 | rel
amoroso | adj | 親切 | of=human
amortecedor | n | 避震器 | m device
amparar | v | 扶持
ampliação | n | 擴大 | f action vo
ampliação | n | 擴建 | f action vo near=obra,edifício,aeroporto,hospital
ampliar | v | 擴大
ampola | n | 安瓿 | f container
amputação | n | 截肢 | f action @health
amputar | v | 截去
anal | adj | 肛門 | rel
analgésico | n | 止痛藥 | m drug
analista | n | 分析師 | mf human
anarquia | n | 無政府狀態 | f state
ancestral | n | 祖先 | mf human
ancestral | adj | 祖傳 | rel
andarilho | n | 流浪者 | m human
andorinha | n | 燕子 | f animal 隻
anel | n | 戒指 | m clothing 枚
anfitrião | n | 東道主 | m human fem=anfitriã
anfitrião | adj | 主辦 | rel
anglicano | adj | 聖公會 | rel
anglófono | adj | 英語 | rel
angra | n | 小海灣 | f nature
animar | v | 鼓舞
animar-se | v | 振作 | intr
aninhar-se | v | 依偎 | intr
anomalia | n | 異常 | f state
anonimizar | v | 把O匿名化
ansiedade | n | 焦慮 | f feeling
antecedência | n | 提前 | f abstract
antidepressivo | n | 抗抑鬱藥 | m drug
antiético | adj | 不道德
antimicrobiano | adj | 抗菌 | rel
antioxidante | n | 抗氧化劑 | m substance
antioxidante | adj | 抗氧化 | rel
antipatia | n | 反感 | f feeling
antiviral | adj | 抗病毒 | rel @health
antiviral | n | 抗病毒藥物 | m drug @health
aparecimento | n | 出現 | m event
apelido | n | 姓氏 | m info
apelido | n | 綽號 | m info near=ganhar,apelidar,carinhoso,conhecido
apelo | n | 呼籲 | m action
aperitivo | n | 開胃小食 | m food
aplaudir | v | 為O鼓掌
aplaudir | v | 鼓掌 | intr
apocalíptico | adj | 末日般
aporte | n | 注資 | m money @finance
aposta | n | 投注 | f action @gaming
aposta | n | 對 P 的投入 | f action prep=em
aprazível | adj | 宜人
apreensivo | adj | 憂慮
apuração | n | 調查 | f action vo
apuração | n | 點算 | f action vo near=voto,urna,eleição
apurar | v | 查明 | que
apurar | v | 核算 | obj=money+amount
apurar-se | v | 晉級 P | prep=para @sport
aquarela | n | 水彩畫 | f art 幅
aquoso | adj | 水性 | rel
arauto | n | 使者 | m human
arbitrariedade | n | 專斷 | f quality
arena | n | 競技場 | f building
aristocrata | n | 貴族 | mf human
armário | n | 櫃 | m furniture
armazenamento | n | 儲存 | m action vo
arqueológico | adj | 考古 | rel
arrastão | n | 拖網漁船 | m vehicle 艘
arrastar | v | 拖
arrastar-se | v | 拖延 | intr
arrasto | n | 拖網 | m action
arrebatar | v | 奪得
arrecadação | n | 徵收 | f action vo @finance
arrumo | n | 儲物室 | m room
artificial | adj | 人工 | rel
artrite | n | 關節炎 | f disease
arvorar | v | 懸掛
ascensão | n | 崛起 | f event
aspiração | n | 願望 | f feeling
aspirador | n | 吸塵機 | m device 台
assalariado | n | 受薪者 | m human
assalariado | adj | 受薪 | rel
assalto | n | 搶劫 | m event 宗
assédio | n | 騷擾 | m action
assentar | v | 安放
assentar | v | 建基於 P | prep=em state
assentimento | n | 同意 | m action
assessorar | v | 輔助
assessoria | n | 顧問服務 | f action
assessoria | n | 辦公室 | f org near=imprensa,comunicação,informar
assimilação | n | 同化 | f action
assimilar | v | 吸收
assoar | v | 擤
assombração | n | 鬼魂 | f abstract
astro | n | 明星 | m human
astro | n | 天體 | m nature near=céu,sol,planeta
astrofísico | n | 天體物理學家 | m human
astrofísico | adj | 天體物理 | rel
astúcia | n | 狡猾 | f quality
astuto | adj | 狡猾
ateísmo | n | 無神論 | m abstract
ateliê | n | 工作室 | m room
aterrissagem | n | 着陸 | f action
atiçar | v | 煽動
atirar | v | 扔
atirar | v | 開槍 | intr
atirar | v | 向 P 開槍 | prep=em
atirar | v | 向 P 投擲 O | prep=contra
atirar-se | v | 撲向 P | prep=a
atlas | n | 地圖集 | m book 本
atletismo | n | 田徑 | m game @sport
atmosfera | n | 氣氛 | f abstract
atmosfera | n | 大氣層 | f nature @science near=terra,planeta,gás,carbono,oxigénio
atractivo | adj | 吸引人
atractivo | n | 吸引力 | m quality
atrelar | v | 拴
atrelar | v | 把 O 與 P 掛鈎 | prep=a
átrio | n | 大堂 | m room
audacioso | adj | 大膽
audição | n | 聽力 | f quality
audição | n | 聽證 | f event @law near=testemunha,comissão,parlamentar,arguido
auscultador | n | 耳機 | m device 副
austral | adj | 南部 | rel
autismo | n | 自閉症 | m disease
autobiografia | n | 自傳 | f book 本
autocontrole | n | 自制力 | m quality
autodeterminação | n | 自決 | f right
autografar | v | 在O上簽名
avassalador | adj | 勢不可擋
aveia | n | 燕麥 | f food
avelã | n | 榛子 | f food 顆
averiguar | v | 調查
aversão | n | 厭惡 | f feeling
aversão | n | 對 P 的厭惡 | f feeling prep=a
avestruz | n | 鴕鳥 | mf animal 隻
avistar | v | 看見
azedar | v | 變酸 | intr
azia | n | 胃灼熱 | f disease
babá | n | 保姆 | f human
babar | v | 流口水 | intr
baboseira | n | 廢話 | f info
bacia | n | 盆地 | f nature
bacia | n | 流域 | f nature near=rio,hidrográfico
bacia | n | 盆 | f container near=lavar,plástico
bagagem | n | 行李 | f concrete 件
bagulho | n | 破爛 | m concrete
balada | n | 抒情歌 | f art 首
balanceado | adj | 均衡
balanceamento | n | 平衡 | m action vo
balanço | n | 總結 | m info
balanço | n | 資產負債表 | m document @finance near=activo,passivo,contas,exercício
baleia | n | 鯨魚 | f animal 條
baluarte | n | 堡壘 | m building 座
bancar | v | 出資支持
bancarrota | n | 破產 | f state
bando | n | 群 | m amount group
banimento | n | 封禁 | m action vo
barba | n | 鬍子 | f body
barbado | adj | 留鬍子
barca | n | 渡船 | f vehicle 艘
barriga | n | 肚子 | f body
barulho | n | 噪音 | m abstract
bastião | n | 堡壘 | m building 座
batuta | n | 指揮棒 | f tool
bebedouro | n | 飲水機 | m device
beca | n | 法袍 | f clothing 件
bege | adj | 米色 | rel
beliche | n | 雙層床 | m furniture 張
bemol | n | 降號 | m info
bengali | n | 孟加拉語 | m language
bengali | adj | 孟加拉 | rel
besta | n | 野獸 | f animal 頭
bíblia | n | 聖經 | f book 本
bicho | n | 動物 | m animal 隻
bicicleta | n | 單車 | f vehicle 輛
bico | n | 喙 | m body
biénio | n | 兩年期 | m period
bígamo | n | 重婚者 | m human
bimestre | n | 兩個月 | m period
biocombustível | n | 生物燃料 | m substance
biomassa | n | 生物質 | f substance
biomédico | adj | 生物醫學 | rel
biosfera | n | 生物圈 | f nature
biquíni | n | 比堅尼 | m clothing 件
birmanês | adj | 緬甸 | rel
bisneto | n | 曾孫 | m human
blindagem | n | 裝甲 | f concrete
blusa | n | 上衣 | f clothing 件
boato | n | 謠言 | m info
bobo | adj | 傻
bobo | n | 傻瓜 | m human
bofetada | n | 耳光 | f action 記
boi | n | 牛 | m animal 頭
bolar | v | 想出
boleia | n | 順風車 | f action
bombástico | adj | 爆炸性 | rel
bombeiro | n | 消防員 | m human 名
bombo | n | 大鼓 | m instrument
bombom | n | 朱古力糖 | m food 顆
bonitão | n | 帥哥 | m human
bordão | n | 口頭禪 | m text 句
bósnio | adj | 波斯尼亞 | rel
bracelete | n | 手鐲 | mf clothing 隻
brandir | v | 揮舞
branqueamento | n | 清洗 | m action vo
branqueamento | n | 美白 | m action near=dente,dentário,pele
bretão | adj | 布列塔尼 | rel
brigar | v | 吵架 | intr
brigar | v | 與 P 吵架 | prep=com
brilhar | v | 閃耀 | intr
brinde | n | 贈品 | m concrete 份
brinde | n | 祝酒 | m action near=fazer,propor,taça,champanhe
brochura | n | 小冊子 | f book 本
bronzear | v | 曬黑
bronzear-se | v | 曬黑 | intr
broto | n | 嫩芽 | m plant
bucal | adj | 口腔 | rel
bulboso | adj | 球莖狀 | rel
buquê | n | 花束 | m plant
burro | n | 驢 | m animal 頭
burro | adj | 愚蠢
cabeçada | n | 頭槌 | f action 記
cabecear | v | 頂球 | intr @sport
cabide | n | 衣架 | m tool
cabina | n | 艙 | f room
cabrão | n | 混蛋 | m human
caçador | n | 獵人 | m human
caderno | n | 筆記本 | m book 本
cafeteira | n | 咖啡壺 | f container
calcanhar | n | 腳跟 | m body
calças | n | 褲子 | f clothing 條 plural
cálculo | n | 計算 | m action vo
calibrar | v | 校準
caligrafia | n | 書法 | f art
calmaria | n | 平靜 | f state
camarão | n | 蝦 | m food 隻
caminhante | n | 步行者 | mf human
camiseta | n | T恤 | f clothing 件
canavial | n | 甘蔗田 | m place
cancro | n | 癌症 | m disease @health
canguru | n | 袋鼠 | m animal 隻
cansar | v | 使O疲倦
cansar-se | v | 疲倦 | intr
cansar-se | v | 厭倦 P | prep=de
cantiga | n | 歌謠 | f art 首
capotar | v | 翻側 | intr
caprichar | v | 用心做 | intr
caprichar | v | 在 P 上下功夫 | prep=em
captura | n | 抓捕 | f action vo
caramelo | n | 焦糖 | m food
caravela | n | 卡拉維爾帆船 | f vehicle 艘
carboidrato | n | 碳水化合物 | m substance
cardeal | n | 樞機主教 | m human title
cardíaco | adj | 心臟 | rel @health
cardiologia | n | 心臟科 | f field @health
cardiopulmonar | adj | 心肺 | rel
cárie | n | 蛀牙 | f disease
cariz | n | 性質 | m quality
carrapato | n | 蜱蟲 | m animal 隻
carroça | n | 馬車 | f vehicle 輛
carteira | n | 錢包 | f container
carteira | n | 組合 | f money @finance near=investimento,crédito,activo,título
cartografia | n | 地圖繪製 | f field
casquinha | n | 甜筒 | f food
castanhal | n | 栗樹林 | m nature
castanheiro | n | 栗樹 | m plant 棵
castidade | n | 貞潔 | f quality
castração | n | 閹割 | f action
catacumba | n | 地下墓穴 | f place
catalão | adj | 加泰羅尼亞 | rel fem=catalã
catalão | n | 加泰羅尼亞語 | m language
catecismo | n | 教理問答 | m book
cateter | n | 導管 | m tool 根 @health
cativo | adj | 被俘
cativo | n | 俘虜 | m human
caule | n | 莖 | m plant
causador | n | 肇事者 | m human
causador | adj | 引致 P | prep=de
caverna | n | 洞穴 | f nature
caviar | n | 魚子醬 | m food
cedro | n | 雪松 | m plant 棵
cego | adj | 失明
cego | adj | 盲目 | of=abstract
cego | n | 盲人 | m human
cegonha | n | 鸛 | f animal 隻
célebre | adj | 著名
celebridade | n | 名人 | f human
celeridade | n | 快捷 | f quality
cenografia | n | 舞台設計 | f art
centauro | n | 半人馬 | m animal
centeio | n | 黑麥 | m food
centralização | n | 集中 | f action vo
centrar | v | 集中
centrar | v | 把 O 集中於 P | prep=em
centrar-se | v | 集中於 P | prep=em state
cepa | n | 毒株 | f substance @health
cerda | n | 鬃毛 | f body
cereal | n | 穀物 | m food
cerebral | adj | 腦部 | rel @health
cerrar | v | 緊閉
cesta | n | 籃子 | f container
chacota | n | 嘲笑 | f action
chapa | n | 板 | f concrete 塊
chapa | n | 競選組合 | f org @politics near=eleição,candidato,vice
chapinhar | v | 戲水 | intr
chatear | v | 煩擾
chatear-se | v | 生氣 | intr
checar | v | 核實
cheiroso | adj | 芳香
chicote | n | 鞭子 | m tool 條
chimpanzé | n | 黑猩猩 | m animal 隻
choco | n | 墨魚 | m food
chope | n | 生啤酒 | m drink 杯
chumbo | n | 鉛 | m substance
chupar | v | 吮吸
chupeta | n | 奶嘴 | f tool
churrascaria | n | 烤肉店 | f building 間
chuteira | n | 球鞋 | f clothing 雙 @sport
ciente | adj | 知情
ciente | adj | 知悉 P | prep=de
cigarro | n | 香煙 | m concrete 支
cimeira | n | 峰會 | f event 次 @politics
cinética | n | 動力學 | f field
cintilante | adj | 閃爍
cipó | n | 藤蔓 | m plant
cipriota | adj | 塞浦路斯 | rel
círculo | n | 圓圈 | m abstract
círculo | n | 圈子 | m abstract near=amigo,social,político
circuncisão | n | 割禮 | f action
circundante | adj | 周邊 | rel
circunferência | n | 圓周 | f amount
cirurgião | n | 外科醫生 | m human fem=cirurgiã @health
cismar | v | 沉思 | intr
cisne | n | 天鵝 | m animal 隻
ciúme | n | 嫉妒 | m feeling
clamor | n | 呼聲 | m action
clandestinidade | n | 地下狀態 | f state
classificatório | adj | 資格賽 | rel @sport
clímax | n | 高潮 | m event
clinicar | v | 行醫 | intr
coágulo | n | 血塊 | m body
cobaia | n | 實驗品 | f animal
cobarde | adj | 懦弱
cobarde | n | 懦夫 | mf human
cobra | n | 蛇 | f animal 條
cobrador | n | 收款員 | m human
coca | n | 古柯 | f plant
coceira | n | 痕癢 | f disease
cocó | n | 便便 | m substance
coerção | n | 脅迫 | f action
coeso | adj | 團結
coincidência | n | 巧合 | f event
coiso | n | 那玩意 | m concrete
colaborador | n | 合作者 | m human
colaborador | n | 員工 | m human near=empresa,salário,equipa,formação
colo | n | 懷抱 | m body
colocação | n | 放置 | f action vo
colocação | n | 名次 | f abstract @sport near=campeonato,tabela,ranking
colombiano | adj | 哥倫比亞 | rel
colombiano | n | 哥倫比亞人 | m human
cólon | n | 結腸 | m body
colonização | n | 殖民 | f action
colossal | adj | 巨大
colunista | n | 專欄作家 | mf human
comerciante | n | 商人 | mf human
cometa | n | 彗星 | m nature 顆
cómico | adj | 滑稽
cómico | n | 喜劇演員 | m human
compadre | n | 老兄 | m human
comparecer | v | 到場 | intr
comparecer | v | 出席 P | prep=a
comparecer | v | 前往 P | prep=em
competitivo | adj | 有競爭力
complexidade | n | 複雜性 | f quality
complô | n | 陰謀 | m action
composição | n | 組成 | f abstract
composição | n | 作品 | f art near=música,musical,compositor,piano
compositor | n | 作曲家 | m human
comprimento | n | 長度 | m amount
compromissório | adj | 仲裁 | rel @law
concelho | n | 市 | m city
concepção | n | 構思 | f action
concepção | n | 受孕 | f event @health near=gravidez,bebé,nascimento
conciso | adj | 簡潔
conclamar | v | 號召
conclamar | v | 號召 O P | prep=a
concórdia | n | 和睦 | f state
concreto | adj | 具體
concreto | n | 混凝土 | m substance
condado | n | 郡 | m place
condicional | adj | 有條件 | rel
condicionar | v | 制約
condicionar | v | 以 P 作為 O 的條件 | prep=a
condimento | n | 調味料 | m food
conduta | n | 行為 | f action
conduta | n | 管道 | f concrete 條 near=água,gás,ar,esgoto
conduto | n | 管道 | m concrete 條
condutor | n | 駕駛者 | m human 名
confeccionar | v | 製作
conferencista | n | 講者 | mf human
confessional | adj | 教派 | rel
confinante | adj | 毗鄰 | rel
confinante | adj | 與 P 毗鄰 | prep=com
confins | n | 邊陲 | m place plural
confluência | n | 匯合處 | f place
confortável | adj | 舒適
confraria | n | 兄弟會 | f org
confuso | adj | 混亂
confuso | adj | 困惑 | of=human
congelador | n | 冷凍櫃 | m device
congelar | v | 凍結
congelar | v | 冷凍 | obj=food
congelar | v | 結冰 | intr
congestionamento | n | 擠塞 | m state
congolês | adj | 剛果 | rel
conivência | n | 縱容 | f action
conivente | adj | 縱容
conivente | adj | 縱容 P | prep=com
consagrar | v | 確立
consagrar | v | 把 O 奉獻給 P | prep=a
consagrar-se | v | 成名 | intr
conselheiro | n | 顧問 | m human title
consenso | n | 共識 | m abstract
conservadorismo | n | 保守主義 | m abstract
conservante | n | 防腐劑 | m substance
conspiração | n | 陰謀 | f action
constituinte | adj | 制憲 | rel @politics
constituinte | n | 成分 | m substance
constituinte | n | 委託人 | mf human @law near=advogado,mandatário
constitutivo | adj | 構成 | rel
constranger | v | 使O尷尬
constranger | v | 強迫 O P | prep=a
consumado | adj | 既遂 | rel @law
consumar | v | 完成
consumir | v | 消耗
consumir | v | 食用 | obj=food
consumir | v | 飲用 | obj=drink
contabilista | n | 會計師 | mf human @finance
contador | n | 會計師 | m human
contador | n | 計量錶 | m device near=água,electricidade,gás,leitura
contagiar | v | 感染
contaminante | n | 污染物 | m substance
contenção | n | 遏制 | f action vo
contente | adj | 高興
contente | adj | 對 P 滿意 | prep=com
conterrâneo | n | 同鄉 | m human
contextualizar | v | 交代O的背景
continuidade | n | 延續性 | f quality
contracenar | v | 同台演出 | intr
contracenar | v | 與 P 合演 | prep=com
contrapeso | n | 制衡 | m abstract
contraposição | n | 對立 | f state
contrastante | adj | 對比鮮明
convencional | adj | 傳統 | rel
conversível | adj | 可兌換 | rel
conversível | n | 開篷車 | m vehicle 輛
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
cordel | n | 細繩 | m tool 條
coríntio | adj | 科林斯 | rel
córneo | adj | 角質 | rel
corneta | n | 號角 | f instrument
corrigir | v | 糾正
corrigir | v | 更正 | obj=text
corso | adj | 科西嘉 | rel
córtex | n | 皮質 | m body
cortiça | n | 軟木 | f substance
cosmo | n | 宇宙 | m nature
costurar | v | 縫製
cotonete | n | 棉花棒 | m tool 支
creche | n | 托兒所 | f building 間
credibilidade | n | 公信力 | f quality
crença | n | 信仰 | f abstract
crescente | adj | 日益增長
criançada | n | 孩子們 | f human
criatividade | n | 創意 | f quality
críquete | n | 板球 | m game @sport
crivo | n | 篩子 | m tool
cronologia | n | 年表 | f info
crucificação | n | 釘十字架 | f action
cubano | adj | 古巴 | rel
cubano | n | 古巴人 | m human
cuia | n | 葫蘆瓢 | f container
culinária | n | 烹飪 | f field
culinário | adj | 烹飪 | rel
culto | n | 崇拜 | m action
culto | adj | 有學識
cumprimentar | v | 問候
cumulativo | adj | 累積 | rel
cúmulo | n | 極點 | m abstract
currículo | n | 履歷 | m document 份
currículo | n | 課程 | m system @education near=escolar,ensino,escola,disciplina
curtir | v | 享受
curva | n | 曲線 | f abstract 條
curva | n | 彎道 | f road near=estrada,carro,pista,circuito
curvatura | n | 曲率 | f amount
curvo | adj | 彎曲
custódia | n | 羈押 | f state @law
custódia | n | 撫養權 | f right near=filho,criança,divórcio
dação | n | 代物清償 | f action @law
danado | adj | 該死
danificar | v | 損壞
de bruços | adv | 俯臥
debater | v | 討論
debater-se | v | 面對 P | prep=com state
debochado | adj | 輕佻
debutante | n | 新人 | mf human
declínio | n | 衰落 | m event
decompor | v | 分解
decompor-se | v | 分解 | intr
decoração | n | 裝飾 | f art
decorrente | adj | 隨之產生
decorrente | adj | 由 P 產生 | prep=de
decréscimo | n | 減幅 | m amount
dedicação | n | 奉獻 | f quality
dedicatória | n | 獻詞 | f text
defecação | n | 排便 | f action
defensivo | adj | 防禦性 | rel
deficiência | n | 缺陷 | f state
deficiência | n | 殘疾 | f state near=pessoa,portador,físico,mental,visual,auditivo
deficiente | n | 殘疾人士 | mf human
deficiente | adj | 有缺陷
deformação | n | 變形 | f state
deformado | adj | 變形
delegação | n | 代表團 | f org
delegação | n | 授予 | f action vo @admin near=competência,poder
deliberativo | adj | 議決 | rel
delimitação | n | 劃定 | f action vo
delito | n | 罪行 | m action 項 @law
delta | n | 三角洲 | m nature
demitir | v | 解僱
demitir-se | v | 辭職 | intr
demitir-se | v | 辭去 P | prep=de
democrata | n | 民主黨人 | mf human @politics
democrata | adj | 民主黨 | rel @politics
demoníaco | adj | 邪惡
demónio | n | 惡魔 | m human
densidade | n | 密度 | f amount
dependente | adj | 依賴他人
dependente | adj | 依賴 P | prep=de
dependente | n | 受扶養人 | mf human
deplorável | adj | 可悲
deportação | n | 驅逐出境 | f action
derivado | n | 衍生物 | m substance
derivado | adj | 源自 P | prep=de
dermatite | n | 皮膚炎 | f disease
desabamento | n | 倒塌 | m event
desafiar | v | 挑戰
desagradável | adj | 令人不快
desamparado | adj | 無助
desaparecimento | n | 失蹤 | m event
desapego | n | 超脫 | m feeling
desapropriação | n | 徵收 | f action vo @law
desbloquear | v | 解鎖
desbloqueio | n | 解鎖 | m action vo
descansar | v | 休息 | intr
descoberta | n | 發現 | f event 項
descodificar | v | 解碼
desconfiar | v | 懷疑 | que state
desconfiar | v | 懷疑 P | prep=de state
desconforto | n | 不適 | m feeling
desconstruir | v | 解構
descontrair | v | 放鬆
descontrole | n | 失控 | m state
descrente | adj | 不信
descrente | n | 不信者 | mf human
descumprir | v | 違反
desempate | n | 決勝 | m action
desempregado | adj | 失業
desempregado | n | 失業者 | m human 名
desemprego | n | 失業 | m state
desenvoltura | n | 從容 | f quality
desequilibrar | v | 使O失衡
desequilibrar-se | v | 失去平衡 | intr
deserto | n | 沙漠 | m nature
deserto | adj | 荒涼
desertor | n | 逃兵 | m human
desestabilização | n | 動搖 | f action vo
desfalque | n | 虧空 | m action
desfalque | n | 缺陣球員 | m human @sport near=jogo,time,técnico,lesão
desfazer | v | 消除
desfazer | v | 拆開 | obj=concrete
desfazer-se | v | 瓦解 | intr
desfazer-se | v | 處理掉 P | prep=de
desfile | n | 巡遊 | m event 場
desgastante | adj | 令人疲憊
desinteressante | adj | 無趣
desligar | v | 關掉
desligar | v | 掛斷 | near=telefone,chamada
deslocado | n | 流離失所者 | m human
deslocamento | n | 移動 | m action
desmanchar | v | 拆散
desmembramento | n | 分拆 | m action vo
desmonte | n | 拆解 | m action vo
desovar | v | 產卵 | intr
despertador | n | 鬧鐘 | m device
desperto | adj | 清醒
despoletar | v | 引發
desportista | n | 運動員 | mf human 名 @sport
desporto | n | 體育 | m field @sport
despreocupar-se | v | 放心 | intr
despretensioso | adj | 樸實
desprotegido | adj | 不受保護
destemido | adj | 無畏
destravar | v | 解鎖
destroçar | v | 摧毀
destroço | n | 殘骸 | m concrete
desunião | n | 不團結 | f state
desuso | n | 廢棄 | m state
desvio | n | 偏差 | m state
desvio | n | 挪用 | m action vo near=dinheiro,fundo,verba,recurso
desvio | n | 改道 | m action near=trânsito,estrada,rota
detalhar | v | 詳細說明
deterioração | n | 惡化 | f event
determinante | adj | 決定性 | rel
detrás | adv | 在後面 | place
detrimento | n | 損害 | m state
devorador | n | 吞噬者 | m human
dextrímano | adj | 慣用右手
diabético | n | 糖尿病患者 | m human @health
diabético | adj | 患糖尿病
diácono | n | 執事 | m human
diagnóstico | n | 診斷 | m action @health
dificultar | v | 妨礙
digitalizar | v | 數碼化
digitalizar | v | 掃描 | obj=document
dignar-se | v | 屈尊 | inf
digno | adj | 有尊嚴
digno | adj | 值得 P | prep=de
dilatação | n | 擴張 | f action
dinâmico | adj | 有活力
dinamismo | n | 活力 | m quality
dínamo | n | 發電機 | m device
diocesano | adj | 教區 | rel
diplomático | adj | 外交 | rel @politics
directoria | n | 董事會 | f org
discar | v | 撥打
discernimento | n | 判斷力 | m quality
discreto | adj | 低調
disfarçar | v | 掩飾
disfarçar-se | v | 假扮成 P | prep=de
disparar | v | 發射
disparar | v | 開槍 | intr
disparar | v | 飆升 | intr subj=amount+money
disparar | v | 向 P 開槍 | prep=contra
disparo | n | 射擊 | m action 次
dispendioso | adj | 昂貴
disperso | adj | 分散
disseminação | n | 傳播 | f action vo
distante | adj | 遙遠
distante | adj | 遠離 P | prep=de
distinção | n | 區別 | f abstract
distinção | n | 榮譽 | f abstract near=receber,atribuir,prémio
distorcer | v | 歪曲
ditador | n | 獨裁者 | m human
ditar | v | 決定
ditar | v | 口述 | obj=text
divergência | n | 分歧 | f state
diversidade | n | 多樣性 | f quality
divertido | adj | 有趣
divisor | n | 除數 | m amount
dizimar | v | 大量消滅
docência | n | 教學工作 | f field @education
documentário | n | 紀錄片 | m art 部
doçura | n | 甜美 | f quality
doer | v | 痛 | intr state
domesticar | v | 馴化
dominância | n | 優勢 | f state
donzela | n | 少女 | f human
dose | n | 劑量 | f amount
dose | n | 劑 | f unit bare @health near=vacina,vacinação
dourar | v | 把O煎至金黃
dragar | v | 疏浚
drama | n | 戲劇 | m art 部
driblar | v | 避開
driblar | v | 盤過 | obj=human @sport
durabilidade | n | 耐用性 | f quality
durável | adj | 耐用
duto | n | 管道 | m concrete 條
duvidar | v | 懷疑 | que state
duvidar | v | 懷疑 P | prep=de state
eclesiástico | adj | 教會 | rel
ego | n | 自我 | m abstract
egresso | n | 畢業生 | m human
égua | n | 母馬 | f animal 匹
ejaculação | n | 射精 | f action
electricista | n | 電工 | mf human
elefante | n | 大象 | m animal 頭
elenco | n | 演員陣容 | m abstract
elenco | n | 陣容 | m abstract @sport near=clube,jogador,treinador,time
eloquente | adj | 雄辯
embaixada | n | 大使館 | f org+building @politics
embarcação | n | 船隻 | f vehicle 艘
embargo | n | 禁運 | m action
embargo | n | 異議 | m action @law near=executado,terceiro,deduzir,execução
embasar | v | 支持
embriagar | v | 灌醉
embriagar-se | v | 喝醉 | intr
embriaguez | n | 醉酒 | f state
embrulhar | v | 包
emendar | v | 修正
emissor | n | 發射器 | m device
emissor | adj | 發行 | rel
emocionante | adj | 激動人心
emocionar | v | 感動
emocionar-se | v | 感動 | intr
empatar | v | 打成平手 | intr @sport
empatar | v | 與 P 打成平手 | prep=com @sport
empate | n | 平局 | m event 場 @sport
empolgação | n | 興奮 | f feeling
empreendimento | n | 項目 | m action
encaixar | v | 嵌入
encaixar-se | v | 適合 P | prep=em state
encalhado | adj | 擱淺
encaminhar | v | 轉交
encaminhar | v | 把 O 轉交 P | prep=para
encaminhar | v | 把 O 轉交 P | prep=a
encaminhar-se | v | 走向 P | prep=para
encanador | n | 水喉匠 | m human
encanamento | n | 管道 | m concrete
encantar | v | 迷住
encarar | v | 面對
encarar | v | 把 O 視為 P | prep=como state
encarceramento | n | 監禁 | m action
encarregado | n | 負責人 | m human
encarregado | adj | 負責 P | prep=de
encefalite | n | 腦炎 | f disease
encimar | v | 位於O頂部 | state
encomenda | n | 訂單 | f document 份
encomenda | n | 包裹 | f concrete near=correio,postal,entregar,enviar
encomendar | v | 訂購
encomendar | v | 向 P 訂購 O | prep=a
encosta | n | 山坡 | f nature loc=上
encurtar | v | 縮短
endereçar | v | 寄送
endereçar | v | 向 P 發出 O | prep=a
energético | adj | 能源 | rel
enfeitar | v | 裝飾
enfermaria | n | 病房 | f room @health
enfermeiro | n | 護士 | m human 名 @health
enfisema | n | 肺氣腫 | m disease
enfraquecimento | n | 削弱 | m action
enfurecer | v | 激怒
enfurecer-se | v | 大怒 | intr
enganador | adj | 具誤導性
engatar | v | 掛上
engate | n | 掛鈎 | m tool
engenheiro | n | 工程師 | m human title
enjoo | n | 噁心 | m disease
enlace | n | 聯姻 | m event
enojar | v | 令O噁心
enraizado | adj | 根深蒂固
enraizar | v | 扎根 | intr
enraizar-se | v | 扎根於 P | prep=em
enredo | n | 情節 | m info
enrolar | v | 捲起
entediado | adj | 無聊
entendimento | n | 理解 | m abstract
entendimento | n | 共識 | m abstract near=chegar,alcançar,partes
enterro | n | 葬禮 | m event 場
entrelaçado | adj | 交織
entretenimento | n | 娛樂 | m field
entrevistado | n | 受訪者 | m human 名
entroncamento | n | 交匯處 | m road
entropia | n | 熵 | f amount @science
entusiasmo | n | 熱情 | m feeling
envelope | n | 信封 | m container
envolvimento | n | 參與 | m action
enzimático | adj | 酶 | rel
epilepsia | n | 癲癇 | f disease
epístola | n | 書信 | f text 封
epitelial | adj | 上皮 | rel
epitélio | n | 上皮 | m body
epíteto | n | 稱號 | m info
equador | n | 赤道 | m place
equino | adj | 馬 | rel
equinócio | n | 晝夜平分點 | m day
equiparar | v | 等同
equiparar | v | 把 O 等同於 P | prep=a
equiparar-se | v | 等同於 P | prep=a state
ermo | adj | 荒涼
erotismo | n | 情色 | m quality
erróneo | adj | 錯誤
erva | n | 草 | f plant
ervilha | n | 豌豆 | f food 顆
esbanjar | v | 揮霍
escada | n | 樓梯 | f concrete loc=上
escalar | v | 攀登
escalar | v | 派出 | obj=human
escavação | n | 挖掘 | f action vo
escavador | n | 挖掘者 | m human
escocês | adj | 蘇格蘭 | rel
escocês | n | 蘇格蘭人 | m human
escolaridade | n | 學歷 | f quality @education
escombros | n | 瓦礫 | m concrete plural
escriba | n | 抄寫員 | m human
esculpir | v | 雕刻
escurecer | v | 變暗 | intr
escurecer | v | 使O變暗
esférico | adj | 球形 | rel
esfregar | v | 擦
esgotar | v | 耗盡
esgotar | v | 售罄 | intr
esgotar-se | v | 耗盡 | intr
eslovaco | adj | 斯洛伐克 | rel
eslovaco | n | 斯洛伐克人 | m human
eslovénio | adj | 斯洛文尼亞 | rel
esmolar | v | 乞討
espaçamento | n | 間距 | m amount
espacial | adj | 太空 | rel
espancamento | n | 毆打 | m action
especializado | adj | 專門 | rel
especializado | adj | 專門從事 P | prep=em
especificação | n | 規格 | f info
especificar | v | 列明 | que
esperteza | n | 精明 | f quality
esperto | adj | 精明
espigão | n | 尖釘 | m tool
espinafre | n | 菠菜 | m food
espinhal | adj | 脊髓 | rel
espiritismo | n | 通靈術 | m abstract
espirituoso | adj | 風趣
esporo | n | 孢子 | m plant
esquadrão | n | 中隊 | m org 支
esquizofrenia | n | 精神分裂症 | f disease
estacionar | v | 泊車 | intr
estacionar | v | 停泊 | obj=vehicle
estandarte | n | 旗幟 | m concrete 面
estanho | n | 錫 | m substance
estática | n | 靜電 | f substance
estátua | n | 雕像 | f concrete 座
estável | adj | 穩定
esterilização | n | 消毒 | f action
esterilização | n | 絕育 | f action near=animal,cão,gato,mulher,forçado
estimular | v | 刺激
estimular | v | 鼓勵 O P | prep=a
estopim | n | 導火線 | m abstract
estoque | n | 庫存 | m amount
estragado | adj | 損壞
estragado | adj | 變質 | of=food+drink
estrago | n | 破壞 | m event
estrangulamento | n | 勒頸 | m action
estrangulamento | n | 瓶頸 | m state near=trânsito,económico,produção,tráfego
estranhar | v | 對O感到奇怪 | state
estresse | n | 壓力 | m feeling
estrofe | n | 詩節 | f text
estrondoso | adj | 轟動
estrutural | adj | 結構性 | rel
estupro | n | 強姦 | m action @law
eterno | adj | 永恆
ética | n | 道德 | f abstract
etnográfico | adj | 民族誌 | rel
eucaristia | n | 聖體聖事 | f event
eurodeputado | n | 歐洲議會議員 | m human title @politics
evangelista | n | 傳道者 | mf human
evidente | adj | 明顯
evocar | v | 喚起
evoluir | v | 演變 | intr
evoluir | v | 演變為 P | prep=para
examinar | v | 檢查
examinar | v | 審查 | obj=text+abstract
exclamar | v | 驚呼 | que say
excremento | n | 糞便 | m substance
exílio | n | 流亡 | m state
exorbitante | adj | 過高
exorcismo | n | 驅魔 | m action
expedir | v | 發出
expedir | v | 向 P 寄發 O | prep=para
experiente | adj | 經驗豐富
experimentação | n | 實驗 | f action
experimento | n | 實驗 | m action 項 @science
expiração | n | 屆滿 | f event
expiração | n | 呼氣 | f action near=inspiração,ar,pulmão
explicativo | adj | 說明性 | rel
explícito | adj | 明確
exportar | v | 出口
exportar | v | 向 P 出口 O | prep=para
expulsar | v | 驅逐
expulsar | v | 把 O 逐出 P | prep=de
extintivo | adj | 消滅性 | rel @law
extracto | n | 提取物 | m substance
extracto | n | 摘錄 | m text near=despacho,acta,publicar,texto
extracto | n | 結單 | m document 份 @finance near=conta,bancário,banco
extravagância | n | 奢侈 | f quality
extrovertido | adj | 外向
exuberante | adj | 繁茂
exuberante | adj | 熱情奔放 | of=human
fabricar | v | 製造
fabril | adj | 製造 | rel
facão | n | 砍刀 | m tool 把
facilitador | n | 促進者 | m human
factura | n | 發票 | f document 張 @finance
fama | n | 名聲 | f quality
famigerado | adj | 臭名昭著
familiaridade | n | 熟悉程度 | f quality
fantasiado | adj | 裝扮成 P | prep=de
fantasiar | v | 幻想
fantástico | adj | 精彩
faraó | n | 法老 | m human title
farinha | n | 麵粉 | f food
farmacêutico | adj | 製藥 | rel @health
farmacêutico | n | 藥劑師 | m human @health
farmacologia | n | 藥理學 | f field
faroeste | n | 西部片 | m art 部
farol | n | 燈塔 | m building 座
farol | n | 車頭燈 | m device near=carro,veículo,acender
fartar-se | v | 受夠 P | prep=de
farto | adj | 豐盛
farto | adj | 受夠了 P | prep=de
fascinação | n | 着迷 | f feeling
fascínio | n | 魅力 | m quality
fascínio | n | 對 P 的迷戀 | m feeling prep=por
fauna | n | 動物 | f nature
favorecer | v | 有利於 | state
febril | adj | 發燒
feedback | n | 反饋 | m info
feio | adj | 難看
felicitação | n | 祝賀 | f action
fenomenal | adj | 非凡
fenótipo | n | 表型 | m quality @science
feriado | n | 假日 | m day
ferocidade | n | 兇猛 | f quality
ferrenho | adj | 堅定
ferroviário | adj | 鐵路 | rel
fervor | n | 熱忱 | m feeling
festejar | v | 慶祝
festivo | adj | 節日 | rel
ficção | n | 虛構作品 | f art
ficheiro | n | 檔案 | m document @tech
fidalgo | n | 貴族 | m human
fidedigno | adj | 可靠
figurar | v | 出現 | intr
figurar | v | 列於 P | prep=em state
filamento | n | 細絲 | m concrete
filantrópico | adj | 慈善 | rel
filmagem | n | 拍攝 | f action vo
filmar | v | 拍攝
financiar | v | 資助
fino | adj | 薄
fino | adj | 精緻 | near=gosto,restaurante,porcelana
firmar | v | 簽訂
firmar | v | 與 P 簽訂 O | prep=com
firme | adj | 堅定
fisionomia | n | 面貌 | f quality
fissurar | v | 開裂 | intr
fita | n | 帶子 | f concrete 條
fitar | v | 凝視
fivela | n | 扣環 | f concrete
flamenco | n | 佛蘭明高 | m art
flexível | adj | 靈活
floco | n | 薄片 | m concrete
floricultura | n | 花卉栽培 | f field
florista | n | 花商 | mf human
fluidez | n | 流暢度 | f quality
fluminense | adj | 里約熱內盧州 | rel
flúor | n | 氟 | m substance
fluorescente | adj | 熒光 | rel
fofo | adj | 可愛
fofoqueiro | adj | 愛說閒話
foguete | n | 火箭 | m vehicle 枚
folhear | v | 翻閱
forasteiro | n | 外地人 | m human
formalidade | n | 手續 | f action 項
formando | n | 學員 | m human 名 @education
formatação | n | 格式化 | f action @tech
formular | v | 提出
formular | v | 制定 | near=política,plano,estratégia
formulário | n | 表格 | m document 份
forno | n | 焗爐 | m device
fóssil | n | 化石 | m concrete 塊
fóssil | adj | 化石 | rel
fotográfico | adj | 攝影 | rel
fragilizar | v | 削弱
fragmento | n | 碎片 | m concrete 塊
frango | n | 雞肉 | m food
franqueado | n | 加盟商 | m human
freguês | n | 顧客 | m human
freixo | n | 白蠟樹 | m plant 棵
frequentador | n | 常客 | m human
frequentar | v | 常去
frequentar | v | 就讀 | near=escola,curso,universidade,ensino
fretar | v | 包租
frisar | v | 強調 | que say
fronte | n | 額頭 | f body
frouxo | adj | 鬆弛
frutífero | adj | 富有成果
fuçar | v | 翻找
fulminante | adj | 迅猛
fumado | adj | 煙燻 | rel of=food
fumar | v | 吸煙 | intr
fumar | v | 抽 | obj=concrete
fumo | n | 煙 | m substance
fundamentar | v | 說明O的理由
fundamentar | v | 以 P 作為 O 的依據 | prep=em
fundamentar-se | v | 以 P 為依據 | prep=em state
fundiário | adj | 土地 | rel
fundição | n | 鑄造 | f action
funeral | n | 葬禮 | m event 場
fungível | adj | 可替代 | rel @law
furtivo | adj | 偷偷摸摸
fuzilamento | n | 槍決 | m action
fuzilar | v | 槍決
gabarito | n | 標準答案 | m info
gafanhoto | n | 蝗蟲 | m animal 隻
gajo | n | 傢伙 | m human
galáctico | adj | 星系 | rel
galinheiro | n | 雞舍 | m building
gambá | n | 負鼠 | m animal 隻
ganancioso | adj | 貪婪
ganir | v | 哀叫 | intr
gare | n | 車站 | f building
gari | n | 清道夫 | mf human
garimpeiro | n | 淘金者 | m human
garimpo | n | 淘金 | m action
gasoduto | n | 天然氣管道 | m concrete 條
gata | n | 母貓 | f animal 隻
gavião | n | 鷹 | m animal 隻
geladeira | n | 雪櫃 | f device 台
gelar | v | 結冰 | intr
gelar | v | 冰鎮
gelatina | n | 明膠 | f food
generalidade | n | 大多數 | f amount group bare
generalizar | v | 推廣
generalizar-se | v | 普及 | intr
genérico | adj | 一般 | rel
genérico | n | 仿製藥 | m drug @health
gengibre | n | 薑 | m food
gentil | adj | 親切
gerador | n | 發電機 | m device 台
germinar | v | 發芽 | intr
ginásio | n | 健身房 | m building 間 @sport
glamour | n | 魅力 | m quality
glossário | n | 詞彙表 | m text
gnu | n | 角馬 | m animal 隻
golfe | n | 高爾夫球 | m game @sport
gorro | n | 毛線帽 | m clothing 頂
grama | n | 克 | m unit bare
grama | n | 草 | f plant
granja | n | 農場 | f place
grátis | adj | 免費 | rel
grátis | adv | 免費
graxo | adj | 脂肪 | rel
guaraná | n | 瓜拉納 | m drink
guarani | adj | 瓜拉尼 | rel
guardador | n | 看守人 | m human
guilda | n | 行會 | f org
hábito | n | 習慣 | m abstract
hálito | n | 口氣 | m abstract
hectare | n | 公頃 | m unit bare
helicoidal | adj | 螺旋形 | rel
helicóptero | n | 直升機 | m vehicle 架
hera | n | 常春藤 | f plant
herbicida | n | 除草劑 | m substance
hérnia | n | 疝氣 | f disease
hidra | n | 九頭蛇 | f animal
hidromassagem | n | 水力按摩 | f action
higiene | n | 衛生 | f state
holandês | adj | 荷蘭 | rel
holandês | n | 荷蘭人 | m human
homenageado | n | 獲表彰者 | m human
homogeneidade | n | 同質性 | f quality
homogéneo | adj | 均勻
hondurenho | adj | 洪都拉斯 | rel
honrar | v | 尊崇
honrar | v | 履行 | near=compromisso,dívida,promessa,contrato
honraria | n | 榮譽 | f abstract 項
hormona | n | 荷爾蒙 | f substance @health
horóscopo | n | 星座運程 | m info
horrendo | adj | 可怕
horror | n | 恐怖 | m feeling
hospedar | v | 接待
hospedar-se | v | 入住 P | prep=em @travel
hospedar-se | v | 住宿 | intr
hostil | adj | 敵對
humanitário | adj | 人道 | rel
humedecer | v | 弄濕
humidade | n | 濕度 | f amount
ícone | n | 標誌 | m abstract
ícone | n | 圖標 | m info @tech near=clicar,ecrã,tela,aplicação
idem | adv | 同上
idêntico | adj | 相同
idêntico | adj | 與 P 相同 | prep=a
identificador | n | 識別碼 | m info @tech
idolatria | n | 偶像崇拜 | f action
ignição | n | 點火 | f action
ilhéu | n | 小島 | m nature
iliquidez | n | 流動性不足 | f state @finance
iluminação | n | 照明 | f system
ilustrar | v | 說明
ilustrar | v | 為O繪製插圖 | obj=book
imã | n | 伊瑪目 | m human
imensidão | n | 浩瀚 | f quality
imigrante | n | 移民 | mf human 名
imobilizar | v | 固定
imobilizar | v | 制服 | obj=human
imperdoável | adj | 不可原諒
imperfeição | n | 瑕疵 | f quality
implorar | v | 懇求 | que
imposição | n | 強加 | f action vo
impostor | n | 冒充者 | m human
imprecisão | n | 不準確之處 | f quality
imprimir | v | 打印
impulsionar | v | 推動
imune | adj | 免疫
imune | adj | 不受 P 影響 | prep=a
imunodeficiência | n | 免疫缺陷 | f disease
imunoglobulina | n | 免疫球蛋白 | f substance
imutável | adj | 不變
inadequado | adj | 不適當
inato | adj | 天生
incesto | n | 亂倫 | m action
inchaço | n | 腫脹 | m disease
incidental | adj | 附帶 | rel
incisivo | adj | 尖銳
incompreensível | adj | 難以理解
incomum | adj | 罕見
inconcebível | adj | 不可思議
inconsistência | n | 不一致 | f state
inconstante | adj | 反覆無常
incorporar | v | 納入
incorporar | v | 把 O 納入 P | prep=em
incumbência | n | 任務 | f right 項
incumbir | v | 委託
incumbir | v | 委託 O P | prep=de
incumbir | v | 由 P 負責 | prep=a state
indevido | adj | 不當 | rel
indicador | n | 指標 | m amount 項
índio | n | 印第安人 | m human
indisponível | adj | 無法使用
indonésio | adj | 印尼 | rel
indonésio | n | 印尼人 | m human
industrialização | n | 工業化 | f action
inédito | adj | 前所未有
inédito | adj | 未發表 | of=text+art
inerente | adj | 固有
inerente | adj | P 固有 | prep=a
inexactidão | n | 不準確之處 | f quality
inexequível | adj | 無法執行
inexistente | adj | 不存在
infecciosidade | n | 傳染性 | f quality
inferência | n | 推論 | f action
infestação | n | 蟲害 | f event
infidelidade | n | 不忠 | f action
infindável | adj | 無盡
infinito | adj | 無限
inflexão | n | 轉折 | f event
infligir | v | 施加
infligir | v | 對 P 造成 O | prep=a
influenza | n | 流感 | f disease @health
influxo | n | 流入 | m event
informático | adj | 資訊 | rel @tech
informativo | adj | 資訊 | rel
informe | n | 報告 | m document 份
infravermelho | adj | 紅外線 | rel
infravermelho | n | 紅外線 | m substance
ingrediente | n | 材料 | m food 種
inibição | n | 抑制 | f action vo
inibir | v | 抑制
inibir | v | 禁止 O P | prep=de
inigualável | adj | 無與倫比
injustiça | n | 不公 | f state
injustiçado | adj | 受冤屈
inocentar | v | 宣告O無罪
inócuo | adj | 無害
inoxidável | adj | 不鏽 | rel
inquietante | adj | 令人不安
inscrito | n | 報名者 | m human 名
inserto | adj | 載於 P | prep=em
insígnia | n | 徽章 | f concrete 枚
instante | n | 瞬間 | m period
instigante | adj | 引人深思
institucional | adj | 機構 | rel
instituidor | n | 創立人 | m human
instrutivo | adj | 有啟發性
insuficiência | n | 不足 | f state
insuficiência | n | 衰竭 | f disease @health near=cardíaco,renal,respiratório,hepático
insuficiente | adj | 不足
insular | adj | 島嶼 | rel
insurgente | n | 叛亂分子 | mf human
íntegro | adj | 正直
intelecto | n | 智力 | m quality
intempérie | n | 惡劣天氣 | f event
intensificação | n | 加強 | f action vo
intensificar | v | 加強
intensificar-se | v | 加劇 | intr
intercâmbio | n | 交流 | m action
interceder | v | 說情 | intr
interceder | v | 為 P 說情 | prep=por
interceptação | n | 攔截 | f action vo
interferência | n | 干擾 | f action
interferir | v | 干預 | intr
interferir | v | 干預 P | prep=em
interferir | v | 干擾 P | prep=com
intermediário | n | 中介人 | m human
intermediário | adj | 中間 | rel
intermédio | adj | 中間 | rel
intérprete | n | 傳譯員 | mf human
intérprete | n | 演繹者 | mf human near=canção,música,cantor,fado
interruptor | n | 開關 | m device
interventor | n | 接管人 | m human
intimidação | n | 恐嚇 | f action
intocado | adj | 原封未動
intocável | adj | 不可觸碰
intolerante | adj | 不寬容
intolerável | adj | 不可容忍
intrusão | n | 入侵 | f action
inusitado | adj | 不尋常
invejoso | adj | 好妒忌
invencível | adj | 無敵
inventar | v | 發明
inventar | v | 編造 | near=história,desculpa,mentira
inversão | n | 逆轉 | f event
inverter | v | 扭轉
invisibilidade | n | 隱形 | f quality
ioga | n | 瑜伽 | mf game
irado | adj | 憤怒
irrecusável | adj | 無法拒絕
irredutível | adj | 毫不讓步
irrestrito | adj | 不受限制
irrigar | v | 灌溉
isentar | v | 豁免
isentar | v | 免除 O 的 P | prep=de
israelense | adj | 以色列 | rel
israelense | n | 以色列人 | mf human
IVA | name | 增值稅 | money m @finance
jaguar | n | 美洲豹 | m animal 隻
jamais | adv | 從不
jarda | n | 碼 | f unit bare
jaula | n | 籠子 | f container
jazz | n | 爵士樂 | m art
joelho | n | 膝蓋 | m body
jogada | n | 招數 | f action
jogada | n | 攻勢 | f action 次 @sport near=golo,gol,bola,área
jordano | adj | 約旦 | rel
jornalístico | adj | 新聞 | rel
jubileu | n | 禧年 | m event
júbilo | n | 歡欣 | m feeling
judiciário | adj | 司法 | rel @law
júnior | adj | 初級 | rel
jurar | v | 發誓 | que inf
justiceiro | n | 義警 | m human
justificável | adj | 情有可原
lacaio | n | 走狗 | m human
laguna | n | 潟湖 | f nature
lamento | n | 哀歎 | m action
lanterna | n | 電筒 | f device 支
lanterna | n | 燈籠 | f concrete 盞 near=festival,papel,chinês,vermelho
lápide | n | 墓碑 | f concrete 塊
largar | v | 放開
largar | v | 放棄 | obj=abstract
lasanha | n | 千層麵 | f food
lavabo | n | 洗手間 | m room
lavador | n | 清洗工 | m human
lealdade | n | 忠誠 | f quality
legenda | n | 字幕 | f text
legenda | n | 圖片說明 | f text near=foto,fotografia,imagem,figura
légua | n | 里格 | f unit bare
lembrança | n | 回憶 | f abstract
lembrança | n | 紀念品 | f concrete 件 near=comprar,loja,oferecer
lenço | n | 手帕 | m clothing 條
leproso | n | 麻風病人 | m human
lerdo | adj | 遲鈍
letal | adj | 致命
levantamento | n | 調查 | m action
levantamento | n | 提取 | m action vo near=dinheiro,numerário,conta,depósito
levantamento | n | 解除 | m action vo near=sanção,restrição,suspensão,embargo
levedura | n | 酵母 | f substance
liberal | adj | 自由派 | rel
liberal | n | 自由派人士 | mf human
libertação | n | 釋放 | f action vo
libertação | n | 解放 | f action near=nacional,guerra,exército,movimento,frente
libra | n | 英鎊 | f currency bare
ligeiro | adj | 輕微
ligeiro | adj | 輕型 | rel of=vehicle
lilás | adj | 淡紫色 | rel
lilás | n | 丁香 | m plant
limbo | n | 懸而未決的狀態 | m state
limpador | n | 清潔器 | m tool
linguiça | n | 香腸 | f food 條
linguística | n | 語言學 | f field
lisboeta | adj | 里斯本 | rel
lisboeta | n | 里斯本人 | mf human
liso | adj | 光滑
literacia | n | 素養 | f quality
livraria | n | 書店 | f building 間
logar | v | 登入
lógico | adj | 合乎邏輯
logístico | adj | 物流 | rel
lombardo | adj | 倫巴第 | rel
lousa | n | 黑板 | f tool 塊 loc=上
lubrificante | n | 潤滑劑 | m substance
lula | n | 魷魚 | f food
luminosidade | n | 亮度 | f amount
lunático | n | 瘋子 | m human
lunático | adj | 瘋癲
lupa | n | 放大鏡 | f tool
lusofonia | n | 葡語世界 | f abstract
lutador | n | 鬥士 | m human
luterano | adj | 路德宗 | rel
luva | n | 手套 | f clothing 雙
maçã | n | 蘋果 | f food 個
maçarico | n | 噴燈 | m tool
macedónio | adj | 馬其頓 | rel
macrófago | n | 巨噬細胞 | m body
madeireiro | adj | 木材 | rel
madeireiro | n | 伐木者 | m human
madrugar | v | 早起 | intr
maestria | n | 精湛技藝 | f quality
mágico | adj | 神奇
mágico | n | 魔術師 | m human
magistratura | n | 司法官團 | f org @law
magnata | n | 大亨 | mf human
magnético | adj | 磁性 | rel
magnificar | v | 放大
magnólia | n | 木蘭 | f plant 棵
magoar | v | 傷害
magoar-se | v | 受傷 | intr
maiô | n | 泳衣 | m clothing 件
majestoso | adj | 雄偉
malabarismo | n | 雜耍 | m art
maldizer | v | 咒罵
maldoso | adj | 惡毒
malte | n | 麥芽 | m food
maluco | adj | 瘋狂
maluco | n | 瘋子 | m human
mambo | n | 曼波 | m art
mamute | n | 猛獁象 | m animal 頭
mandarim | n | 普通話 | m language
manejar | v | 操作
mangue | n | 紅樹林 | m nature
manicure | n | 美甲 | f action
manifestante | n | 示威者 | mf human 名
mano | n | 兄弟 | m human
mansão | n | 豪宅 | f building 座
manual | n | 手冊 | m book 本
manual | adj | 手動 | rel
manufacturar | v | 製造
manuseio | n | 處理 | m action vo
maquiador | n | 化妝師 | m human
maracujá | n | 百香果 | m food
maratona | n | 馬拉松 | f event 場 @sport
maravilha | n | 奇跡 | f abstract
marcação | n | 預約 | f action vo
marcação | n | 防守 | f action @sport near=jogador,bola,adversário
marcenaria | n | 木工 | f field
marginalização | n | 邊緣化 | f action
Marte | name | 火星 | nature
martelo | n | 錘子 | m tool 把
mascote | n | 吉祥物 | mf concrete
massagem | n | 按摩 | f action
masturbação | n | 自慰 | f action
mata | n | 樹林 | f nature 片
matadouro | n | 屠宰場 | m building
materialismo | n | 唯物主義 | m abstract
materialista | adj | 唯物主義 | rel
materialista | adj | 拜金 | of=human
matricular | v | 為O註冊
matricular-se | v | 註冊 | intr @education
matricular-se | v | 報讀 P | prep=em @education
matrimonial | adj | 婚姻 | rel
mecenas | n | 贊助人 | mf human
medalhão | n | 紀念章 | m concrete 枚
medalhista | n | 獎牌得主 | mf human @sport
medicamentoso | adj | 藥物 | rel
medroso | adj | 膽小
meeiro | n | 佃農 | m human
mel | n | 蜂蜜 | m food
mendigar | v | 乞討
meningite | n | 腦膜炎 | f disease
menta | n | 薄荷 | f plant
mentiroso | n | 騙子 | m human
mentiroso | adj | 不誠實
merendar | v | 吃點心 | intr
mergulhador | n | 潛水員 | m human 名
mestrado | n | 碩士課程 | m field @education
metafísico | adj | 形而上
metano | n | 甲烷 | m substance
meteorológico | adj | 氣象 | rel
metodista | adj | 循道宗 | rel
metragem | n | 長度 | f amount
metrô | n | 地鐵 | m vehicle
metropolitano | adj | 大都會 | rel
metropolitano | n | 地鐵 | m vehicle
mico | n | 狨猴 | m animal 隻
micose | n | 真菌病 | f disease
migração | n | 遷移 | f action
milenar | adj | 千年 | rel
milho | n | 玉米 | m food
mimoso | adj | 嬌柔
mineração | n | 採礦 | f field
minério | n | 礦石 | m substance
minhoca | n | 蚯蚓 | f animal 條
mini | adj | 迷你 | rel pre
minoria | n | 少數 | f amount
minoria | n | 少數群體 | f org near=étnico,religioso,direito
minúcia | n | 細節 | f info
minucioso | adj | 細緻
miocárdio | n | 心肌 | m body
miolo | n | 內部 | m concrete
miragem | n | 海市蜃樓 | f abstract
misógino | adj | 厭女
mistério | n | 謎 | m abstract
misticismo | n | 神秘主義 | m abstract
mitológico | adj | 神話 | rel
mobília | n | 傢俬 | f furniture 件
mobiliar | v | 佈置
mobilizar | v | 動員
mobilizar-se | v | 行動起來 | intr
mochila | n | 背包 | f container
moderar | v | 緩和
moderar | v | 主持 | near=debate,sessão,painel,mesa
modernidade | n | 現代性 | f quality
modernista | adj | 現代主義 | rel
modernização | n | 現代化 | f action
modéstia | n | 謙虛 | f quality
modesto | adj | 樸素
modesto | adj | 謙虛 | of=human
modulação | n | 調制 | f action
mole | adj | 柔軟
molusco | n | 軟體動物 | m animal
monção | n | 季候風 | f nature
monóxido | n | 一氧化物 | m substance
montagem | n | 安裝 | f action vo
montão | n | 堆 | m amount group
moradia | n | 住宅 | f building
moralista | adj | 說教
moralista | n | 道德家 | mf human
mórbido | adj | 病態
morfina | n | 嗎啡 | f drug
moribundo | adj | 垂死
morno | adj | 溫熱
morro | n | 山丘 | m nature 座
mostarda | n | 芥末 | f food
motivação | n | 動力 | f feeling
moto | n | 電單車 | f vehicle 輛
mousse | n | 慕斯 | f food
movimentação | n | 調動 | f action
muco | n | 黏液 | m substance
mudez | n | 緘默 | f state
muleta | n | 拐杖 | f tool 根
mulherada | n | 女人們 | f human
mundano | adj | 世俗
munícipe | n | 市民 | mf human
mutuado | adj | 借出
naipe | n | 花色 | m abstract
napolitano | adj | 那不勒斯 | rel
narcisismo | n | 自戀 | m quality
narrar | v | 講述
nascente | n | 泉源 | f nature
nascente | adj | 新興 | rel
naturalização | n | 入籍 | f action
náutico | adj | 航海 | rel
néctar | n | 花蜜 | m food
negociador | n | 談判代表 | m human
neoplasia | n | 腫瘤 | f disease
neozelandês | adj | 新西蘭 | rel
neozelandês | n | 新西蘭人 | m human
nepotismo | n | 裙帶關係 | m abstract
nervosismo | n | 緊張 | m feeling
neurose | n | 神經症 | f disease
neurótico | adj | 神經質
neutralização | n | 中和 | f action vo
ninho | n | 巢 | m place
nocaute | n | 擊倒 | m action @sport
nocautear | v | 擊倒 | @sport
nojento | adj | 噁心
noroeste | n | 西北部 | m place
notável | adj | 顯著
notável | adj | 傑出 | of=human
noticiar | v | 報道 | que say
nova-iorquino | adj | 紐約 | rel
nova-iorquino | n | 紐約人 | m human
nupcial | adj | 婚禮 | rel
nutritivo | adj | 有營養
obedecer | v | 服從
obedecer | v | 服從 P | prep=a
obedecer | v | 遵守 P | prep=a pobj=text+abstract state
obediência | n | 服從 | f action
obediente | adj | 聽話
óbito | n | 死亡 | m event
oblíquo | adj | 傾斜
obrigatoriedade | n | 強制性 | f quality
observação | n | 觀察 | f action vo
observação | n | 意見 | f info near=fazer,apresentar,formular,comentário
obstetrício | adj | 產科 | rel
obtenção | n | 取得 | f action vo
obviar | v | 避免
obviar | v | 避免 P | prep=a
ócio | n | 閒暇 | m state
ocioso | adj | 閒置
ocioso | adj | 遊手好閒 | of=human
oco | adj | 空心
ocorrência | n | 事件 | f event 宗
óculos | n | 眼鏡 | m tool 副 plural
ofensor | n | 加害人 | m human
oftalmologista | n | 眼科醫生 | mf human @health
oligarquia | n | 寡頭政治 | f system
olimpíada | n | 奧運會 | f event 屆 @sport
ombro | n | 肩膀 | m body
operacional | adj | 運作 | rel
oposto | adj | 相反
oposto | adj | 與 P 相反 | prep=a
oposto | n | 反面 | m abstract
oráculo | n | 神諭 | m info
oral | adj | 口頭 | rel
oral | adj | 口腔 | rel near=saúde,higiene,cavidade
orar | v | 祈禱 | intr
orar | v | 為 P 祈禱 | prep=por
ordenação | n | 排序 | f action
organizativo | adj | 組織 | rel
orgulhar | v | 令O自豪 | state
orgulhar-se | v | 為 P 感到自豪 | prep=de state
originar | v | 引起
originar-se | v | 源於 P | prep=de state
originar-se | v | 起源於 P | prep=em state
orvalho | n | 露水 | m substance
ostensivo | adj | 明顯
ousar | v | 敢於 | inf state
ovni | n | 不明飛行物 | m vehicle
óvulo | n | 卵子 | m body
oxidação | n | 氧化 | f action
pacato | adj | 寧靜
paciência | n | 耐心 | f quality
padronizado | adj | 標準化 | rel
pagador | n | 付款人 | m human
paisagem | n | 風景 | f nature
paisagismo | n | 園林設計 | m field
palestiniano | adj | 巴勒斯坦 | rel
palestiniano | n | 巴勒斯坦人 | m human
paletó | n | 西裝外套 | m clothing 件
palheta | n | 撥片 | f tool
panorama | n | 概況 | m abstract
panorama | n | 全景 | m nature near=vista,cidade,miradouro
papai | n | 爸爸 | m human
papão | n | 妖怪 | m human
papelaria | n | 文具店 | f building 間
papo | n | 閒聊 | m action
paradoxal | adj | 自相矛盾
paragem | n | 車站 | f place
paragem | n | 停頓 | f event near=actividade,produção,cardíaco,obra
paralelo | adj | 平行
paralelo | adj | 與 P 平行 | prep=a
paranormal | adj | 超自然 | rel
paraquedista | n | 傘兵 | mf human
paroquial | adj | 堂區 | rel
partição | n | 分割 | f action
partição | n | 分區 | f info @tech near=disco,sistema
partidário | adj | 政黨 | rel @politics
partidário | n | 支持者 | m human
pasmar | v | 驚訝 | intr
pássaro | n | 鳥 | m animal 隻
passividade | n | 被動 | f quality
pastar | v | 吃草 | intr
pastelaria | n | 餅店 | f building 間
patinador | n | 溜冰運動員 | m human
patinagem | n | 溜冰 | f game @sport
pátio | n | 庭院 | m place
patologista | n | 病理學家 | mf human
patriarca | n | 族長 | m human
patriarca | n | 宗主教 | m human title near=igreja,ortodoxo,Lisboa,cardeal
patronal | adj | 僱主 | rel
patrulha | n | 巡邏隊 | f org 支
pau | n | 木棍 | m tool 根
paulistano | adj | 聖保羅 | rel
paulistano | n | 聖保羅人 | m human
pauta | n | 議程 | f document
pauta | n | 樂譜 | f text near=música,musical,nota
pautar | v | 規範
pautar-se | v | 遵循 P | prep=por state
pauzinho | n | 筷子 | m tool 雙
pavilhão | n | 展館 | m building 座
pavilhão | n | 體育館 | m building 座 near=desportivo,polidesportivo,jogo
pedagógico | adj | 教學 | rel @education
pedestal | n | 基座 | m concrete loc=上
pediatria | n | 兒科 | f field @health
pejorativo | adj | 貶義 | rel
penedo | n | 巨石 | m nature 塊
península | n | 半島 | f nature
pénis | n | 陰莖 | m body
penitência | n | 懺悔 | f action
penoso | adj | 艱辛
pentacampeão | n | 五屆冠軍 | m human fem=pentacampeã @sport
percorrer | v | 走遍
perene | adj | 持久
perene | adj | 多年生 | rel of=plant
perfeição | n | 完美 | f quality
perfumar | v | 使O芳香
perfurar | v | 刺穿
perfurar | v | 鑽探 | near=poço,petróleo,solo
periferia | n | 郊區 | f place
permanência | n | 逗留 | f action
permeabilidade | n | 滲透性 | f quality
permilagem | n | 千分比 | f amount
peróxido | n | 過氧化物 | m substance
perpétuo | adj | 永久 | rel
persa | adj | 波斯 | rel
persa | n | 波斯人 | mf human
perseverança | n | 毅力 | f quality
perspicaz | adj | 敏銳
persuasão | n | 說服 | f action
pertinente | adj | 相關 | rel
perturbado | adj | 不安
peru | n | 火雞 | m animal 隻
perversão | n | 變態 | f state
pescar | v | 捕魚 | intr
pescar | v | 釣 | obj=animal+food
péssimo | adj | 糟糕
piauiense | adj | 皮奧伊州 | rel
piedade | n | 憐憫 | f feeling
pilar | n | 支柱 | m abstract
pimentão | n | 甜椒 | m food
pinheiro | n | 松樹 | m plant 棵
pintar | v | 畫
pintar | v | 粉刷 | obj=building+room
pintar | v | 把 O 塗成 P | prep=de
pio | adj | 虔誠
piquete | n | 糾察隊 | m org
pistola | n | 手槍 | f weapon 把
placar | n | 比分 | m amount @sport
placebo | n | 安慰劑 | m drug
planificação | n | 規劃 | f action vo
plantar | v | 種植
plasmático | adj | 血漿 | rel
plasticidade | n | 可塑性 | f quality
plebiscito | n | 全民投票 | m event @politics
pleitear | v | 爭取
plenário | n | 全體會議 | m event @politics
plenário | adj | 全體 | rel
Plutão | name | 冥王星 | nature
pobreza | n | 貧窮 | f state
poça | n | 水窪 | f nature
poderio | n | 實力 | m quality
podre | adj | 腐爛
poente | n | 西面 | m place
poeta | n | 詩人 | m human fem=poetisa
polarizado | adj | 兩極分化
polido | adj | 彬彬有禮 | of=human
polímero | n | 聚合物 | m substance
polir | v | 打磨
politécnico | adj | 理工 | rel @education
poltrona | n | 扶手椅 | f furniture 張
poluição | n | 污染 | f state
pomada | n | 藥膏 | f drug
pontuação | n | 得分 | f amount
porco | n | 豬 | m animal 頭
poro | n | 毛孔 | m body
porquinho | n | 小豬 | m animal 隻
portador | n | 持有人 | m human
portador | n | 帶菌者 | m human @health near=vírus,doença,bactéria
posicionamento | n | 定位 | m abstract
posicionar | v | 放置
posicionar-se | v | 表態 | intr
posicionar-se | v | 定位為 P | prep=como
possessão | n | 屬地 | f place
possessão | n | 附身 | f state near=demónio,demoníaco,espírito
postergar | v | 推遲
postura | n | 姿態 | f abstract
potencialidade | n | 潛力 | f quality
poupança | n | 儲蓄 | f money @finance
poupança | n | 節省 | f action vo near=energia,água,tempo
povoamento | n | 定居 | m action
povoar | v | 定居於
prateleira | n | 架子 | f furniture loc=上
precedência | n | 優先次序 | f abstract
precipício | n | 懸崖 | m nature
precisão | n | 精確度 | f quality
preconceito | n | 偏見 | m feeling
predefinição | n | 預設值 | f info @tech
predominância | n | 主導地位 | f state
predominante | adj | 主要 | rel
preexistente | adj | 原有 | rel
pregar | v | 宣揚
pregar | v | 釘 | obj=concrete
premiar | v | 獎勵
presbiteriano | adj | 長老會 | rel
presbítero | n | 長老 | m human
presentinho | n | 小禮物 | m concrete 份
preservação | n | 保護 | f action vo
preservar | v | 保護
presidir | v | 主持
presidir | v | 主持 P | prep=a
prestador | n | 提供者 | m agent
presumível | adj | 推定 | rel
pretérito | adj | 過去 | rel
pretérito | n | 過去式 | m language
preventivo | adj | 預防性 | rel
previsível | adj | 可預見
primar | v | 出眾 | intr state
primar | v | 以 P 見稱 | prep=por state
primórdio | n | 初期 | m period
priorizar | v | 優先考慮
problemático | adj | 有問題
processador | n | 處理器 | m device @tech
processamento | n | 處理 | m action vo
produtividade | n | 生產力 | f amount
proficiência | n | 熟練程度 | f quality
profissionalizar | v | 使O專業化
profissionalizar-se | v | 轉為職業 | intr
profundeza | n | 深處 | f place
profusão | n | 大量 | f amount group bare
progressivo | adj | 漸進 | rel
projector | n | 投影機 | m device 台
proletariado | n | 無產階級 | m org
prolífico | adj | 多產
promulgar | v | 頒佈 | @law
pronome | n | 代詞 | m language
prontidão | n | 準備狀態 | f state
proposição | n | 命題 | f info
prospecção | n | 勘探 | f action vo
prosperar | v | 繁榮 | intr
prostíbulo | n | 妓院 | m building 間
provação | n | 磨難 | f event
provedor | n | 供應商 | m org
provedor | n | 申訴專員 | m human title near=justiça,queixa,europeu
proveitoso | adj | 有益
provérbio | n | 諺語 | m text 句
pseudónimo | n | 筆名 | m info
psicologia | n | 心理學 | f field
psicológico | adj | 心理 | rel
psicólogo | n | 心理學家 | m human
psicossocial | adj | 社會心理 | rel
psicoterapia | n | 心理治療 | f method @health
publicitário | adj | 廣告 | rel
publicitário | n | 廣告人 | m human
pulso | n | 手腕 | m body
pulso | n | 脈搏 | m amount near=medir,batimento,fraco
punção | n | 穿刺 | f action @health
punho | n | 拳頭 | m body
punição | n | 懲罰 | f action
punitivo | adj | 懲罰性 | rel
puritano | n | 清教徒 | m human
puritano | adj | 清教 | rel
púrpura | n | 紫色 | f quality
púrpura | adj | 紫色 | rel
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
quantificar | v | 量化
quebra | n | 下跌 | f event
quebra | n | 違反 | f action vo near=contrato,sigilo,confiança,regra
queijo | n | 芝士 | m food 塊
queima | n | 焚燒 | f action vo
questionar | v | 質疑
quieto | adj | 安靜
quilate | n | 克拉 | m unit bare
quilo | n | 公斤 | m unit bare
quilómetro | n | 公里 | m unit bare
quimera | n | 幻想 | f abstract
quimono | n | 和服 | m clothing 件
racional | adj | 理性
racionamento | n | 配給 | m action
racista | adj | 種族主義 | rel
racista | n | 種族主義者 | mf human
radiação | n | 輻射 | f substance @science
radiodifusão | n | 廣播 | f field
radiológico | adj | 放射 | rel
raiz | n | 根 | f plant
raiz | n | 根源 | f abstract near=problema,crise,conflito,histórico,cultural
ramo | n | 行業 | m field
ramo | n | 樹枝 | m plant 根 near=árvore,folha,tronco,pássaro
ramo | n | 束 | m amount group near=flor,rosa
ranking | n | 排名 | m info
rapper | n | 饒舌歌手 | mf human
raquete | n | 球拍 | f tool @sport
rasgar | v | 撕破
rastejar | v | 爬行 | intr
rastrear | v | 追蹤
rastreio | n | 篩查 | m action vo @health
rato | n | 老鼠 | m animal 隻
rato | n | 滑鼠 | m device @tech near=computador,teclado,clicar,botão
reacender | v | 重新點燃
reactivar | v | 重新啟動
reanimar | v | 使O復甦
reaproveitar | v | 再利用
reboque | n | 拖車 | m vehicle 輛
recado | n | 口信 | m info
receitar | v | 開 | @health
receitar | v | 給 P 開 O | prep=a
recenseamento | n | 普查 | m action 次
recenseamento | n | 登記 | m action near=eleitoral,eleitor
receptividade | n | 接受程度 | f quality
receptivo | adj | 樂於接受
receptivo | adj | 樂於接受 P | prep=a
rechaçar | v | 駁斥
rechaçar | v | 擊退 | near=ataque,invasão,inimigo
recheio | n | 餡料 | m food
reciclagem | n | 回收 | f action vo
reciclável | adj | 可回收 | rel
recife | n | 礁石 | m nature
reclassificação | n | 重新分類 | f action
recomendação | n | 建議 | f info 項
reconstrução | n | 重建 | f action vo
recortar | v | 剪下
recrutar | v | 招聘
rectângulo | n | 長方形 | m abstract
recuar | v | 後退 | intr
recuar | v | 回落 | intr subj=amount+money
redefinir | v | 重新界定
redemocratização | n | 恢復民主 | f action
redemoinho | n | 漩渦 | m nature
redesenhar | v | 重新設計
redondo | adj | 圓形 | rel
refeitório | n | 飯堂 | m room
referencial | adj | 參考 | rel
referencial | n | 參照標準 | m info
reflector | n | 射燈 | m device 盞
reflexivo | adj | 深思
reflorestamento | n | 重新造林 | m action
refluxo | n | 反流 | m disease
reformado | adj | 退休 | rel
reformado | n | 退休人士 | m human
refrigerador | n | 雪櫃 | m device 台
regulação | n | 規管 | f action vo
regulador | adj | 監管 | rel
regulador | n | 監管機構 | m org
regularização | n | 規範化 | f action
reinar | v | 統治 | intr
reivindicar | v | 要求
reivindicar | v | 聲稱對O負責 | near=atentado,ataque
rejeito | n | 尾礦 | m substance
relacional | adj | 關係 | rel
relatividade | n | 相對論 | f field @science
relaxante | adj | 令人放鬆
releitura | n | 重新詮釋 | f action
reles | adj | 卑劣
relevância | n | 重要性 | f quality
remate | n | 射門 | m action 次 @sport
remediar | v | 補救
remédio | n | 藥物 | m drug
remição | n | 贖回 | f action vo @law
remoto | adj | 偏遠
remoto | adj | 遠程 | rel of=action+device+system
render | v | 帶來
render-se | v | 投降 | intr
render-se | v | 向 P 屈服 | prep=a
renunciável | adj | 可放棄 | @law
repelente | n | 驅蟲劑 | m substance
repelente | adj | 令人厭惡
repórter | n | 記者 | mf human 名
repostar | v | 轉發
represália | n | 報復 | f action
repressão | n | 鎮壓 | f action vo
repressivo | adj | 壓制性 | rel
reprisar | v | 重播
republicano | adj | 共和黨 | rel @politics
republicano | n | 共和黨人 | m human @politics
requalificação | n | 重整 | f action vo
resgatar | v | 救出
resgatar | v | 贖回 | obj=money
resíduo | n | 廢物 | m substance
resistir | v | 抵抗
resistir | v | 抵抗 P | prep=a
respeitante | adj | 有關 P | prep=a
respeitoso | adj | 恭敬
respiração | n | 呼吸 | f action
responsabilizar | v | 追究O的責任
responsabilizar | v | 要求 O 對 P 負責 | prep=por
responsabilizar-se | v | 對 P 負責 | prep=por state
responsabilizar-se | v | 負責 | intr state
ressurgimento | n | 復興 | m event
ressurgir | v | 再次出現 | intr
restauração | n | 修復 | f action vo
restauração | n | 餐飲業 | f field near=hotelaria,sector,estabelecimento,comércio
restauro | n | 修復 | m action vo
resumo | n | 摘要 | m text 份
retomar | v | 恢復
retrotrair | v | 追溯 | @law
retrovisor | n | 後視鏡 | m device
revelação | n | 披露 | f action vo
reverência | n | 崇敬 | f feeling
revidar | v | 還擊
rígido | adj | 嚴格
rígido | adj | 堅硬 | of=concrete
rima | n | 韻 | f text
risca | n | 條紋 | f abstract
rocha | n | 岩石 | f substance 塊
rodízio | n | 輪換 | m action
rodovia | n | 公路 | f road 條
rojão | n | 煙花 | m concrete
rolar | v | 滾動
romântico | adj | 浪漫
romper | v | 打破
romper | v | 與 P 決裂 | prep=com
romper-se | v | 破裂 | intr
roncar | v | 打鼾 | intr
ronco | n | 鼾聲 | m abstract
ronda | n | 輪 | f event group bare
ronda | n | 巡邏 | f action near=polícia,guarda,nocturno
roqueiro | n | 搖滾樂手 | m human
rosé | n | 桃紅葡萄酒 | m drink
rotatividade | n | 流動率 | f amount
roteiro | n | 路線 | m info 條
roteiro | n | 劇本 | m text near=filme,escrever,cinema,série,actor
rotineiro | adj | 例行 | rel
roupão | n | 浴袍 | m clothing 件
roxo | adj | 紫色 | rel
rublo | n | 盧布 | m currency bare
ruela | n | 小巷 | f road 條
ruína | n | 廢墟 | f place
ruiva | n | 紅髮女子 | f human
rumar | v | 前進 | intr
rumar | v | 前往 P | prep=a
rumar | v | 前往 P | prep=para
rumo | n | 方向 | m abstract
rumor | n | 傳聞 | m info
ruptura | n | 破裂 | f event
rústico | adj | 質樸
sabão | n | 肥皂 | m substance 塊
sabedoria | n | 智慧 | f quality
sábio | adj | 明智
sábio | n | 智者 | m human
sacerdote | n | 神父 | m human
saciar | v | 滿足
sacrificar | v | 犧牲
sacrifício | n | 犧牲 | m action
saga | n | 傳奇 | f art 部
Sagitário | name | 人馬座 | abstract
saia | n | 裙子 | f clothing 條
sal | n | 鹽 | m food
salada | n | 沙律 | f food 份
salame | n | 莎樂美腸 | m food
salientar | v | 強調 | que say
saliente | adj | 突出
salino | adj | 含鹽
samba | n | 森巴 | m art
sanguessuga | n | 水蛭 | f animal 條
sanguinário | adj | 嗜血
santíssimo | adj | 至聖 | rel pre
sapateiro | n | 鞋匠 | m human
sapatilha | n | 運動鞋 | f clothing 雙
sapato | n | 鞋 | m clothing 雙
sargento | n | 中士 | m human title
saudar | v | 問候
saudar | v | 歡迎 | obj=abstract
saudita | adj | 沙特 | rel
saudita | n | 沙特人 | mf human
saudoso | adj | 令人懷念
sax | n | 色士風 | m instrument
saxão | adj | 撒克遜 | rel
saxão | n | 撒克遜人 | m human
seara | n | 麥田 | f nature
secar | v | 弄乾
secar | v | 變乾 | intr
seco | adj | 乾燥
secretar | v | 分泌
secretor | adj | 分泌 | rel
sedento | adj | 口渴
sedento | adj | 渴望 P | prep=de
sedimentação | n | 沉積 | f action
seduzir | v | 引誘
seguimento | n | 跟進 | m action vo
seiva | n | 樹液 | f substance
seleccionador | n | 國家隊教練 | m human title @sport
semanal | adj | 每周 | rel
semelhança | n | 相似之處 | f quality
sementeira | n | 播種 | f action
semifinalista | n | 四強選手 | mf human @sport
sensatez | n | 理智 | f quality
sensor | n | 感應器 | m device @tech
sensualidade | n | 性感 | f quality
senzala | n | 奴隸屋 | f building
sepse | n | 敗血症 | f disease
sepultamento | n | 安葬 | m action
sepultar | v | 安葬
sequestrar | v | 綁架
sequestrar | v | 劫持 | obj=vehicle
serenata | n | 小夜曲 | f art 首
serenidade | n | 平靜 | f feeling
seriado | n | 電視劇 | m art 部
seriedade | n | 嚴肅性 | f quality
serológico | adj | 血清學 | rel
serotonina | n | 血清素 | f substance
servo | n | 僕人 | m human
sexualidade | n | 性 | f abstract
sexy | adj | 性感
siderúrgico | adj | 鋼鐵 | rel
sílica | n | 二氧化矽 | f substance
silvestre | adj | 野生 | rel
simpático | adj | 友善
simplificar | v | 簡化
simplista | adj | 過於簡單
simular | v | 模擬
simultâneo | adj | 同步 | rel
sincronização | n | 同步 | f action vo
single | n | 單曲 | m art 首
singular | adj | 獨特
singular | n | 單數 | m language
sino | n | 鐘 | m instrument 口
síntese | n | 概要 | f text
síntese | n | 合成 | f action vo @science near=proteína,químico,composto
sintonizar | v | 收聽
sionista | adj | 猶太復國主義 | rel
sirene | n | 警笛 | f device
soberania | n | 主權 | f right @politics
sobredito | adj | 上述 | rel pre
sobrevivente | n | 倖存者 | mf human 名
sobriedade | n | 節制 | f quality
sobrinha | n | 侄女 | f human
sobrinho | n | 侄子 | m human
socialização | n | 社會化 | f action
sociológico | adj | 社會學 | rel
sofredor | n | 受苦者 | m human
sogra | n | 岳母 | f human
sogro | n | 岳父 | m human
soja | n | 大豆 | f food
soldo | n | 軍餉 | m money
solidez | n | 穩健性 | f quality
solidificar | v | 鞏固
solidificar | v | 凝固 | intr
solto | adj | 鬆散
solubilidade | n | 溶解度 | f amount
soluçar | v | 抽泣 | intr
soluço | n | 打嗝 | m action
sonolento | adj | 昏昏欲睡
sorteio | n | 抽籤 | m event 次
sorvete | n | 雪糕 | m food
sósia | n | 替身 | mf human
sótão | n | 閣樓 | m room
soviético | adj | 蘇聯 | rel
suavidade | n | 柔和 | f quality
subchefe | n | 副主管 | mf human title
subcontinente | n | 次大陸 | m place
subdesenvolvido | adj | 欠發達
subdividir | v | 細分
subdividir | v | 把 O 細分為 P | prep=em
subdividir-se | v | 細分為 P | prep=em state
subfamília | n | 亞科 | f abstract @science
subgrupo | n | 分組 | m org
súbito | adj | 突然
sublinhar | v | 強調 | que say
submarino | n | 潛艇 | m vehicle 艘
submarino | adj | 海底 | rel
subordinar | v | 支配
subordinar | v | 使 O 服從 P | prep=a
subordinar-se | v | 從屬於 P | prep=a state
subscrição | n | 認購 | f action vo @finance
subscrição | n | 訂閱 | f action vo near=revista,jornal,serviço,canal
subsidiária | n | 子公司 | f org 家 @finance
suburbano | adj | 郊區 | rel
subversivo | adj | 顛覆性 | rel
sucção | n | 抽吸 | f action
sudeste | n | 東南部 | m place
suéter | n | 毛衣 | m clothing 件
sufrágio | n | 選舉 | m event @politics
sujo | adj | 骯髒
sumo | n | 果汁 | m drink 杯
sunita | adj | 遜尼派 | rel
sunita | n | 遜尼派教徒 | mf human
superávit | n | 盈餘 | m money @finance
superficial | adj | 表面 | rel
supernova | n | 超新星 | f nature 顆
supervisão | n | 監管 | f action vo
suplicar | v | 哀求 | que
supremo | adj | 最高 | rel
surdez | n | 失聰 | f disease
surpreso | adj | 驚訝
surpreso | adj | 對 P 感到驚訝 | prep=com
surtir | v | 產生
suspeitar | v | 懷疑 | que state
suspeitar | v | 懷疑 P | prep=de state
sustento | n | 生計 | m abstract
tabacaria | n | 煙草店 | f building 間
talentoso | adj | 有才華
talhado | adj | 適合 P | prep=para
talismã | n | 護身符 | m concrete
tamanco | n | 木屐 | m clothing 雙
tâmil | adj | 泰米爾 | rel
tâmil | n | 泰米爾語 | m language
tangente | n | 切線 | f abstract
tanger | v | 彈奏
tapioca | n | 木薯粉 | f food
taquara | n | 竹子 | f plant
tarja | n | 條帶 | f concrete
taro | n | 芋頭 | m food
tasmânio | adj | 塔斯曼尼亞 | rel
tatu | n | 犰狳 | m animal 隻
taxista | n | 的士司機 | mf human 名
teatral | adj | 戲劇 | rel
tecelagem | n | 紡織 | f field
tecnólogo | n | 技術專家 | m human
tecto | n | 天花板 | m concrete loc=上
tecto | n | 上限 | m amount near=salarial,gasto,dívida,despesa
tedioso | adj | 乏味
teimar | v | 固執己見 | intr
teimar | v | 執意 P | prep=em state
telefonar | v | 打電話 | intr
telefonar | v | 給 P 打電話 | prep=a
telefonar | v | 給 P 打電話 | prep=para
teletransportar | v | 瞬間傳送
temperamental | adj | 喜怒無常
temporal | adj | 時間 | rel
temporal | n | 暴風雨 | m event 場
tenaz | adj | 頑強
tendão | n | 肌腱 | m body
tenro | adj | 嫩
tento | n | 入球 | m event @sport
teologia | n | 神學 | f field
terciário | adj | 第三 | rel
término | n | 結束 | m event
ternura | n | 柔情 | f feeling
terremoto | n | 地震 | m event 場
terror | n | 恐怖 | m feeling
terrorismo | n | 恐怖主義 | m abstract
terrorista | n | 恐怖分子 | mf human 名
terrorista | adj | 恐怖主義 | rel
texano | adj | 得克薩斯 | rel
tigre | n | 老虎 | m animal 隻
timidez | n | 羞怯 | f quality
tique | n | 抽搐 | m disease
titânio | n | 鈦 | m substance
tolerar | v | 容忍
tomate | n | 番茄 | m food 個
tópico | n | 主題 | m info
topografia | n | 地形 | f nature
torcer | v | 扭
torcer | v | 支持 P | prep=por state
torcer | v | 希望 P | prep=para state
torrada | n | 多士 | f food 片
torta | n | 餡餅 | f food
torto | adj | 歪斜
tortura | n | 酷刑 | f action
torturador | n | 施刑者 | m human
torturar | v | 折磨
tostão | n | 分錢 | m currency bare
tourada | n | 鬥牛 | f event 場
tournée | n | 巡迴演出 | f event
trabalhista | adj | 勞工 | rel
traço | n | 特徵 | m quality
tradutor | n | 翻譯員 | m human
traficante | n | 毒販 | mf human 名
tragédia | n | 悲劇 | f event 場
trágico | adj | 悲慘
traição | n | 背叛 | f action
traiçoeiro | adj | 陰險
trajar | v | 身穿 | state
trampolim | n | 跳板 | m tool
tranca | n | 門閂 | f tool
tranquilidade | n | 寧靜 | f state
tranquilizar | v | 安撫
transcendência | n | 超越性 | f quality
transcendental | adj | 超驗 | rel
transparente | adj | 透明
transplantar | v | 移植
traseira | n | 後部 | f place
traseiro | adj | 後部 | rel
traseiro | n | 屁股 | m body
trauma | n | 創傷 | m disease
traumatismo | n | 創傷 | m disease
travessura | n | 惡作劇 | f action
trevas | n | 黑暗 | f state plural
tríade | n | 三合會 | f org
triagem | n | 篩查 | f action vo
tributário | adj | 稅務 | rel @finance
tricampeão | n | 三屆冠軍 | m human fem=tricampeã @sport
triciclo | n | 三輪車 | m vehicle 輛
tricolor | adj | 三色 | rel
trio | n | 三人組 | m org
tripa | n | 腸 | f body
tríplice | adj | 三重 | rel pre
tripulação | n | 機組人員 | f human
tripulação | n | 船員 | f human near=navio,barco,embarcação,submarino
troféu | n | 獎盃 | m concrete 座 @sport
tromba | n | 象鼻 | f body
trono | n | 王位 | m abstract
tropeço | n | 挫折 | m event
trouxa | n | 傻瓜 | mf human
trupe | n | 劇團 | f org
tubo | n | 管 | m concrete 根
tumba | n | 墳墓 | f place 座
túmulo | n | 墳墓 | m place 座
turbante | n | 頭巾 | m clothing 條
turbulento | adj | 動盪
umedecer | v | 弄濕
unânime | adj | 一致
unção | n | 傅油 | f action
unicidade | n | 單一性 | f quality
urbanização | n | 城市化 | f action
usina | n | 發電廠 | f building 座
usufruir | v | 享有 | state
usufruir | v | 享有 P | prep=de state
usurpação | n | 侵佔 | f action vo @law
vacinação | n | 疫苗接種 | f action @health
vagar | v | 遊蕩 | intr
vagar | v | 出缺 | intr @admin near=lugar,cargo
vaiar | v | 向O喝倒彩
vaidoso | adj | 虛榮
vala | n | 溝渠 | f place 條
valência | n | 功能 | f quality
valia | n | 價值 | f quality
valioso | adj | 寶貴
vangloriar-se | v | 自誇 | intr
vangloriar-se | v | 誇耀 P | prep=de
varão | n | 男子 | m human
varar | v | 穿透
variabilidade | n | 變異性 | f quality
vazamento | n | 洩漏 | m event
vazão | n | 流量 | f amount
vegetar | v | 虛度光陰 | intr
vegetativo | adj | 植物性 | rel
vela | n | 蠟燭 | f concrete 支
vela | n | 帆 | f concrete near=barco,vento,navio,mastro
ventilar | v | 使O通風
verbal | adj | 口頭 | rel
verbete | n | 詞條 | m text
verruga | n | 疣 | f disease
vertente | n | 方面 | f abstract
vertical | adj | 垂直 | rel
vértice | n | 頂點 | m place
vesícula | n | 囊泡 | f body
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
vicissitude | n | 變遷 | f event
vigente | adj | 現行 | rel @law
vigorar | v | 生效 | intr state @law
vilão | n | 反派 | m human pl=vilões fem=vilã
vindouro | adj | 未來 | rel
vingança | n | 報復 | f action
vinhedo | n | 葡萄園 | m place
visconde | n | 子爵 | m human title fem=viscondessa
visibilidade | n | 能見度 | f amount
visibilidade | n | 知名度 | f quality near=marca,internacional,ganhar,dar
vislumbre | n | 一瞥 | m abstract
visor | n | 顯示屏 | m device loc=上
vistoso | adj | 華麗
vitalício | adj | 終身 | rel
vitelo | n | 小牛 | m animal 頭
vocábulo | n | 詞語 | m language
vocação | n | 志向 | f quality
volante | n | 方向盤 | m device
volante | n | 防守中場 | m human @sport near=jogador,clube,time,gol
vulnerabilidade | n | 脆弱性 | f quality
vulnerabilidade | n | 漏洞 | f state @tech near=sistema,software,rede
workshop | n | 工作坊 | m event 場
zangado | adj | 生氣
zangado | adj | 生 P 的氣 | prep=com
zangar | v | 惹惱
zangar-se | v | 生氣 | intr
zangar-se | v | 生 P 的氣 | prep=com
zelar | v | 維護
zelar | v | 確保 P | prep=por state
zoonose | n | 人畜共患病 | f disease
