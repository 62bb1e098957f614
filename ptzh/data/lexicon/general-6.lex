# General vocabulary of lower frequency. Model-written.
abacate | n | 牛油果 | m food
abalo | n | 震動 | m event
abananado | adj | 不知所措
abanar | v | 搖動
abatimento | n | 扣減 | m action vo
abatimento | n | 沮喪 | m feeling near=tristeza,moral,sentir
abdicação | n | 退位 | f action
abdução | n | 劫持 | f action
abduzir | v | 劫持
abençoar | v | 保佑
abóbada | n | 拱頂 | f concrete
abobrinha | n | 翠玉瓜 | f food
abolição | n | 廢除 | f action vo
abolicionista | n | 廢奴主義者 | mf human
abolicionista | adj | 廢奴 | rel
abortamento | n | 流產 | m event @health
aborto | n | 墮胎 | m action @health
abraço | n | 擁抱 | m action
abrangente | adj | 全面
abrasão | n | 磨損 | f event
abrasivo | adj | 磨蝕性 | rel
abrasivo | n | 磨料 | m substance
abreviatura | n | 縮寫 | f language
abridor | n | 開瓶器 | m tool
absentismo | n | 缺勤 | m state
absolutista | adj | 專制主義 | rel
abundar | v | 比比皆是 | intr state
abundar | v | 盛產 P | prep=em state
acácia | n | 金合歡 | f plant 棵
açaí | n | 巴西莓 | m food
acaso | n | 偶然 | m abstract
aceitabilidade | n | 可接受性 | f quality
aceitável | adj | 可接受
acelerar | v | 加快
acelerar | v | 加速 | intr
aceno | n | 示意 | m action
acento | n | 重音 | m language
acentuar | v | 突顯
acentuar-se | v | 加劇 | intr
acetato | n | 醋酸鹽 | m substance
acetona | n | 丙酮 | f substance
achatar | v | 壓平
achocolatado | n | 朱古力飲品 | m drink
acidental | adj | 意外 | rel
ácido ascórbico | n | 抗壞血酸 | m substance
ácido ribonucleico | n | 核糖核酸 | m substance
ácido úrico | n | 尿酸 | m substance
acinte | n | 挑釁 | m action
acolá | adv | 在那邊 | place
acompanhamento | n | 跟進 | m action vo
aconchegante | adj | 溫馨
acondicionamento | n | 包裝 | m action vo
aconselhável | adj | 可取
açoriano | adj | 亞速爾 | rel
açoriano | n | 亞速爾人 | m human
acossar | v | 追逼
açougueiro | n | 肉販 | m human
acrescento | n | 增補 | m action
acréscimo | n | 增幅 | m amount
acrobata | n | 雜技演員 | mf human
acrobático | adj | 雜技 | rel
activação | n | 啟動 | f action vo
açude | n | 水壩 | m building 座
acumular | v | 累積
acumular | v | 兼任 | near=cargo,função
acumular-se | v | 積聚 | intr
adaptabilidade | n | 適應能力 | f quality
adepto | n | 球迷 | m human 名 @sport
adepto | n | 支持者 | m human near=ideia,teoria,política,religião
adequação | n | 適當性 | f quality
aderência | n | 附着力 | f quality
adesão | n | 加入 | f action
adesão | n | 加入 P | f action prep=a
adiante | adv | 向前
adição | n | 添加 | f action vo
aditivo | n | 添加劑 | m substance
adjunção | n | 附合 | f action @law
adjunto | adj | 助理 | rel
adjunto | n | 助理 | m human
admirar | v | 欽佩 | state
admirar | v | 欣賞 | obj=place+art+concrete
admirar-se | v | 感到驚訝 | intr
adolescência | n | 青春期 | f period
adolescente | n | 青少年 | mf human 名
adolescente | adj | 青少年 | rel
adormecer | v | 睡着 | intr
adriático | adj | 亞得里亞海 | rel
adubar | v | 給O施肥
adulteração | n | 篡改 | f action vo
adulteração | n | 摻假 | f action near=alimento,leite,combustível,bebida
adutor | n | 內收肌 | m body
advérbio | n | 副詞 | m language
advertir | v | 警告 | que say
advertir | v | 提醒 O 注意 P | prep=para
advocacia | n | 律師業 | f field @law
aerodinâmica | n | 空氣動力學 | f field
aeronáutico | adj | 航空 | rel
afecção | n | 疾病 | f disease
aferição | n | 評定 | f action vo
afiliação | n | 隸屬關係 | f state
afiliar-se | v | 加入 P | prep=a
afirmação | n | 說法 | f info
afluente | n | 支流 | m nature 條
afluir | v | 湧入 | intr
afluir | v | 湧向 P | prep=a
afro | adj | 非洲裔 | rel
afundamento | n | 沉沒 | m event
agachamento | n | 深蹲 | m action
agenciar | v | 代理
agendar | v | 安排
agendar | v | 把 O 定於 P | prep=para
agilidade | n | 敏捷 | f quality
agitador | n | 煽動者 | m human
agito | n | 熱鬧 | m state
aglomeração | n | 聚集 | f event
aglomerar | v | 聚集
aglomerar-se | v | 聚集 | intr
agnóstico | n | 不可知論者 | m human
agonizar | v | 奄奄一息 | intr state
ágora | n | 廣場 | f place
agravante | n | 加重情節 | f abstract @law
agravante | adj | 加重 | rel @law
agravo | n | 抗告 | m action @law
agregado | n | 家團 | m org
agregado | adj | 總體 | rel
agremiação | n | 社團 | f org
agressivo | adj | 具攻擊性
agridoce | adj | 酸甜
agrotóxico | n | 農藥 | m substance
aguado | adj | 稀
aguardente | n | 燒酒 | f drink
aguentar | v | 忍受
aio | n | 侍從 | m human
airbag | n | 安全氣囊 | m device
ajuntar | v | 聚集
ajuste | n | 調整 | m action vo
alanina | n | 丙氨酸 | f substance
alarde | n | 炫耀 | m action
albatroz | n | 信天翁 | m animal 隻
albergueiro | n | 旅舍主人 | m human
alça | n | 肩帶 | f concrete 條
alcácer | n | 城堡 | m building 座
alcaide | n | 城堡總督 | m human title
alçapão | n | 活板門 | m concrete
alcatraz | n | 鰹鳥 | m animal 隻
alce | n | 駝鹿 | m animal 頭
Alcobaça | name | 阿爾科巴薩 | city
aldeão | n | 村民 | m human fem=aldeã
aleatoriedade | n | 隨機性 | f quality
aleijar | v | 弄傷
alento | n | 鼓舞 | m feeling
alertar | v | 提醒
alertar | v | 警告 | que say
alertar | v | 提醒 O 注意 P | prep=para
aleta | n | 翼片 | f concrete
algarismo | n | 數字 | m info
aliar | v | 結合
aliar | v | 把 O 與 P 結合 | prep=a
aliar-se | v | 與 P 結盟 | prep=a
álibi | n | 不在場證明 | m info @law
alisamento | n | 拉直 | m action
alisar | v | 撫平
alistar | v | 徵召
alistar-se | v | 入伍 | intr
alistar-se | v | 加入 P | prep=em
alívio | n | 寬慰 | m feeling
alívio | n | 緩解 | m action vo near=dor,sintoma,pressão
almanaque | n | 年鑑 | m book 本
almedina | n | 舊城區 | f place
almôndega | n | 肉丸 | f food
alocação | n | 分配 | f action vo
alongado | adj | 細長
alpinismo | n | 登山運動 | m game @sport
alpinista | n | 登山者 | mf human
altar | n | 祭壇 | m furniture loc=上
alternado | adj | 交替 | rel
altifalante | n | 揚聲器 | m device
altitude | n | 海拔 | f amount
alucinado | adj | 瘋狂
aluguel | n | 租金 | m money
alvoroço | n | 騷動 | m event
Amã | name | 安曼 | city
âmago | n | 核心 | m abstract
amanhar | v | 耕作
amanhecer | n | 黎明 | m day
amanhecer | v | 天亮 | intr
amante | n | 情人 | mf human
amante | n | 愛好者 | mf human near=música,arte,natureza,cinema,desporto
amarar | v | 在水上降落 | intr
amarelar | v | 變黃 | intr
amargurar | v | 使O痛苦
amarração | n | 繫泊 | f action
amazonense | adj | 亞馬遜州 | rel
amazónico | adj | 亞馬遜 | rel
ambicionar | v | 渴望 | inf state
ambivalente | adj | 矛盾
ambrosia | n | 仙饌 | f food
ambulância | n | 救護車 | f vehicle 輛
ambulatório | adj | 門診 | rel @health
ambulatório | n | 門診部 | m org @health
ameba | n | 變形蟲 | f animal
amedrontado | adj | 害怕
amêndoa | n | 杏仁 | f food 顆
amianto | n | 石棉 | m substance
amido | n | 澱粉 | m substance
amina | n | 胺 | f substance
amniótico | adj | 羊膜 | rel
amoroso | adj | 愛情 | rel
amoroso | adj | 親切 | of=human
amortecedor | n | 避震器 | m device
amostrar | v | 抽樣
amparar | v | 扶持
ampliação | n | 擴大 | f action vo
ampliação | n | 擴建 | f action vo near=obra,edifício,aeroporto,hospital
ampliar | v | 擴大
ampola | n | 安瓿 | f container
amputação | n | 截肢 | f action @health
amputar | v | 截去
anafado | adj | 肥胖
anal | adj | 肛門 | rel
analgésico | n | 止痛藥 | m drug
analista | n | 分析師 | mf human
anarquia | n | 無政府狀態 | f state
anarquismo | n | 無政府主義 | m abstract
ancestral | n | 祖先 | mf human
ancestral | adj | 祖傳 | rel
ancoradouro | n | 錨地 | m place
andança | n | 遊歷 | f action
andarilho | n | 流浪者 | m human
andorinha | n | 燕子 | f animal 隻
andróide | n | 人形機械人 | m device
anel | n | 戒指 | m clothing 枚
anestesiar | v | 麻醉 | @health
anfitrião | n | 東道主 | m human fem=anfitriã
anfitrião | adj | 主辦 | rel
anglicano | adj | 聖公會 | rel
anglófono | adj | 英語 | rel
angra | n | 小海灣 | f nature
animar | v | 鼓舞
animar-se | v | 振作 | intr
animosidade | n | 敵意 | f feeling
aninhar-se | v | 依偎 | intr
anomalia | n | 異常 | f state
anonimizar | v | 把O匿名化
ansiedade | n | 焦慮 | f feeling
antecedência | n | 提前 | f abstract
antenado | adj | 消息靈通
anteparo | n | 擋板 | m concrete
anti-histamínico | n | 抗組胺藥 | m drug
antiaéreo | adj | 防空 | rel
antidemocrático | adj | 反民主
antidepressivo | n | 抗抑鬱藥 | m drug
antiético | adj | 不道德
antimicrobiano | adj | 抗菌 | rel
antioxidante | n | 抗氧化劑 | m substance
antioxidante | adj | 抗氧化 | rel
antipatia | n | 反感 | f feeling
antipatizar | v | 對 P 反感 | prep=com state
antiquário | n | 古董商 | m human
antiviral | adj | 抗病毒 | rel @health
antiviral | n | 抗病毒藥物 | m drug @health
antológico | adj | 經典
ao relento | adv | 露天
apache | adj | 阿帕奇 | rel
aparecimento | n | 出現 | m event
aparelhagem | n | 音響設備 | f device 套
apartar | v | 分開
apartidário | adj | 無黨派 | rel
apelativo | adj | 吸引人
apelido | n | 姓氏 | m info
apelido | n | 綽號 | m info near=ganhar,apelidar,carinhoso,conhecido
apelo | n | 呼籲 | m action
apendicite | n | 闌尾炎 | f disease
aperitivo | n | 開胃小食 | m food
apetecível | adj | 誘人
apetrecho | n | 用具 | m tool 件
apicultor | n | 養蜂人 | m human
apicultura | n | 養蜂業 | f field
apinhar | v | 擠滿
apinhar-se | v | 擠在一起 | intr
aplaudir | v | 為O鼓掌
aplaudir | v | 鼓掌 | intr
apocalíptico | adj | 末日般
apologista | n | 擁護者 | mf human
aporte | n | 注資 | m money @finance
aposta | n | 投注 | f action @gaming
aposta | n | 對 P 的投入 | f action prep=em
apóstata | n | 叛教者 | mf human
apoteose | n | 高潮 | f event
aprazível | adj | 宜人
apreensivo | adj | 憂慮
aproveitador | n | 投機者 | m human
apuração | n | 調查 | f action vo
apuração | n | 點算 | f action vo near=voto,urna,eleição
apurar | v | 查明 | que
apurar | v | 核算 | obj=money+amount
apurar-se | v | 晉級 P | prep=para @sport
aquarela | n | 水彩畫 | f art 幅
aquartelamento | n | 營房 | m building
aquoso | adj | 水性 | rel
aramaico | n | 阿拉米語 | m language
arauto | n | 使者 | m human
arbitrariedade | n | 專斷 | f quality
arbóreo | adj | 樹木 | rel
arca | n | 箱子 | f container
arcabouço | n | 框架 | m system
árctico | adj | 北極 | rel
ardiloso | adj | 狡詐
ardor | n | 灼熱感 | m feeling
arena | n | 競技場 | f building
aristocrata | n | 貴族 | mf human
armário | n | 櫃 | m furniture
armazenamento | n | 儲存 | m action vo
arpão | n | 魚叉 | m weapon
arqueológico | adj | 考古 | rel
arraigar-se | v | 扎根 | intr
arrastão | n | 拖網漁船 | m vehicle 艘
arrastar | v | 拖
arrastar-se | v | 拖延 | intr
arrasto | n | 拖網 | m action
arrebatamento | n | 狂喜 | m feeling
arrebatar | v | 奪得
arrecadação | n | 徵收 | f action vo @finance
arremessador | n | 投手 | m human @sport
arribar | v | 靠岸 | intr
arrotar | v | 打嗝 | intr
arruaça | n | 騷亂 | f event
arrumo | n | 儲物室 | m room
articulador | n | 協調人 | m human
artificial | adj | 人工 | rel
artrite | n | 關節炎 | f disease
arvense | adj | 大田 | rel
arvorar | v | 懸掛
ascensão | n | 崛起 | f event
asfixiante | adj | 令人窒息
asneira | n | 蠢話 | f info
aspargo | n | 蘆筍 | m food
aspiração | n | 願望 | f feeling
aspirador | n | 吸塵機 | m device 台
assalariado | n | 受薪者 | m human
assalariado | adj | 受薪 | rel
assalariar | v | 僱用
assalto | n | 搶劫 | m event 宗
assear | v | 清潔
assédio | n | 騷擾 | m action
assentar | v | 安放
assentar | v | 建基於 P | prep=em state
assentimento | n | 同意 | m action
assessorar | v | 輔助
assessoria | n | 顧問服務 | f action
assessoria | n | 辦公室 | f org near=imprensa,comunicação,informar
assexuado | adj | 無性 | rel
assimilação | n | 同化 | f action
assimilar | v | 吸收
assoar | v | 擤
associativismo | n | 結社活動 | m action
assombração | n | 鬼魂 | f abstract
assoreamento | n | 淤積 | m event
astigmatismo | n | 散光 | m disease
astro | n | 明星 | m human
astro | n | 天體 | m nature near=céu,sol,planeta
astrofísico | n | 天體物理學家 | m human
astrofísico | adj | 天體物理 | rel
astrológico | adj | 占星 | rel
astúcia | n | 狡猾 | f quality
astuto | adj | 狡猾
ateísmo | n | 無神論 | m abstract
ateísta | n | 無神論者 | mf human
ateliê | n | 工作室 | m room
aterrador | adj | 駭人
aterrissagem | n | 着陸 | f action
atiçar | v | 煽動
atinente | adj | 有關 P | prep=a
atirar | v | 扔
atirar | v | 開槍 | intr
atirar | v | 向 P 開槍 | prep=em
atirar | v | 向 P 投擲 O | prep=contra
atirar-se | v | 撲向 P | prep=a
atlas | n | 地圖集 | m book 本
atletismo | n | 田徑 | m game @sport
atmosfera | n | 氣氛 | f abstract
atmosfera | n | 大氣層 | f nature @science near=terra,planeta,gás,carbono,oxigénio
atolar | v | 陷入泥中 | intr
atolar-se | v | 陷入 P | prep=em
atractivo | adj | 吸引人
atractivo | n | 吸引力 | m quality
atrelar | v | 拴
atrelar | v | 把 O 與 P 掛鈎 | prep=a
atrevimento | n | 膽大妄為 | m quality
atribulado | adj | 多災多難
átrio | n | 大堂 | m room
audacioso | adj | 大膽
audaz | adj | 大膽
audição | n | 聽力 | f quality
audição | n | 聽證 | f event @law near=testemunha,comissão,parlamentar,arguido
auscultador | n | 耳機 | m device 副
austero | adj | 簡樸
austero | adj | 嚴厲 | of=human
austral | adj | 南部 | rel
autismo | n | 自閉症 | m disease
autobiografia | n | 自傳 | f book 本
autocontrole | n | 自制力 | m quality
autocracia | n | 專制 | f system @politics
autocrítica | n | 自我批評 | f action
autóctone | adj | 本土 | rel
autodeterminação | n | 自決 | f right
autografar | v | 在O上簽名
automatizar | v | 使O自動化
avariado | adj | 故障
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
babaquice | n | 蠢事 | f action
babar | v | 流口水 | intr
baboseira | n | 廢話 | f info
bacia | n | 盆地 | f nature
bacia | n | 流域 | f nature near=rio,hidrográfico
bacia | n | 盆 | f container near=lavar,plástico
bacilo | n | 桿菌 | m animal
badalar | v | 鳴響 | intr
baderna | n | 騷亂 | f event
bafejar | v | 眷顧
bagageiro | n | 行李箱 | m container
bagageiro | n | 行李員 | m human near=hotel,gorjeta
bagagem | n | 行李 | f concrete 件
bagulho | n | 破爛 | m concrete
bairrismo | n | 地方主義 | m abstract
bajular | v | 奉承
balada | n | 抒情歌 | f art 首
balança | n | 秤 | f device
balanceado | adj | 均衡
balanceamento | n | 平衡 | m action vo
balanço | n | 總結 | m info
balanço | n | 資產負債表 | m document @finance near=activo,passivo,contas,exercício
baleeiro | n | 捕鯨船 | m vehicle 艘
baleeiro | adj | 捕鯨 | rel
baleia | n | 鯨魚 | f animal 條
balela | n | 無稽之談 | f info
bálsamo | n | 香膏 | m substance
baluarte | n | 堡壘 | m building 座
bancar | v | 出資支持
bancarrota | n | 破產 | f state
bandeirante | n | 拓荒者 | m human
bando | n | 群 | m amount group
banhista | n | 泳客 | mf human 名
banimento | n | 封禁 | m action vo
baobá | n | 猴麵包樹 | m plant 棵
barba | n | 鬍子 | f body
barbado | adj | 留鬍子
barca | n | 渡船 | f vehicle 艘
barcaça | n | 駁船 | f vehicle 艘
barricar | v | 堵住
barriga | n | 肚子 | f body
barulho | n | 噪音 | m abstract
bastião | n | 堡壘 | m building 座
Bastilha | name | 巴士底獄 | building f
bata | n | 工作袍 | f clothing 件
batel | n | 小艇 | m vehicle 艘
batina | n | 神父袍 | f clothing 件
baton | n | 唇膏 | m concrete 支
batucar | v | 敲打
batuta | n | 指揮棒 | f tool
bávaro | adj | 巴伐利亞 | rel
bebedor | n | 飲酒者 | m human
bebedouro | n | 飲水機 | m device
beca | n | 法袍 | f clothing 件
bege | adj | 米色 | rel
beiju | n | 木薯餅 | m food
beirão | adj | 貝拉 | rel
beliche | n | 雙層床 | m furniture 張
beliscar | v | 捏
belvedere | n | 觀景台 | m place
bem-intencionado | adj | 善意
bemol | n | 降號 | m info
bengali | n | 孟加拉語 | m language
bengali | adj | 孟加拉 | rel
beringela | n | 茄子 | f food
besta | n | 野獸 | f animal 頭
bíblia | n | 聖經 | f book 本
bicentenário | n | 二百周年 | m event
bíceps | n | 二頭肌 | m body
bichano | n | 小貓 | m animal 隻
bicho | n | 動物 | m animal 隻
bicicleta | n | 單車 | f vehicle 輛
bico | n | 喙 | m body
bienal | n | 雙年展 | f event 屆
bienal | adj | 兩年一度
biénio | n | 兩年期 | m period
bígamo | n | 重婚者 | m human
bigorna | n | 鐵砧 | f tool
bilheteira | n | 售票處 | f place
bimestre | n | 兩個月 | m period
biocombustível | n | 生物燃料 | m substance
biodegradável | adj | 可生物降解
biogás | n | 沼氣 | m substance
biomassa | n | 生物質 | f substance
biomédico | adj | 生物醫學 | rel
biometria | n | 生物識別 | f field @tech
biosfera | n | 生物圈 | f nature
bip | n | 嗶聲 | m abstract
bípede | adj | 雙足 | rel
biquíni | n | 比堅尼 | m clothing 件
birmanês | adj | 緬甸 | rel
biruta | adj | 瘋瘋癲癲
bisneto | n | 曾孫 | m human
bissemanal | adj | 每周兩次
bivalve | n | 雙殼貝類 | m animal
blindagem | n | 裝甲 | f concrete
blogar | v | 寫網誌 | intr
blusa | n | 上衣 | f clothing 件
boato | n | 謠言 | m info
bobo | adj | 傻
bobo | n | 傻瓜 | m human
bodega | n | 小酒館 | f building 間
bofetada | n | 耳光 | f action 記
boi | n | 牛 | m animal 頭
bolar | v | 想出
boleia | n | 順風車 | f action
bombástico | adj | 爆炸性 | rel
bombeiro | n | 消防員 | m human 名
bombo | n | 大鼓 | m instrument
bombom | n | 朱古力糖 | m food 顆
bonitão | n | 帥哥 | m human
borbulha | n | 暗瘡 | f disease 顆
bordão | n | 口頭禪 | m text 句
bósnio | adj | 波斯尼亞 | rel
bracelete | n | 手鐲 | mf clothing 隻
bradar | v | 高呼 | que say
brandir | v | 揮舞
branqueamento | n | 清洗 | m action vo
branqueamento | n | 美白 | m action near=dente,dentário,pele
braseiro | n | 火盆 | m container
breque | n | 剎車 | m device
bretão | adj | 布列塔尼 | rel
brevidade | n | 簡短 | f quality
brigar | v | 吵架 | intr
brigar | v | 與 P 吵架 | prep=com
brilhar | v | 閃耀 | intr
brinde | n | 贈品 | m concrete 份
brinde | n | 祝酒 | m action near=fazer,propor,taça,champanhe
broa | n | 玉米麵包 | f food
brochura | n | 小冊子 | f book 本
bronzear | v | 曬黑
bronzear-se | v | 曬黑 | intr
broto | n | 嫩芽 | m plant
brunir | v | 擦亮
brutamontes | n | 莽漢 | m human
bucal | adj | 口腔 | rel
bucho | n | 肚 | m body
bucólico | adj | 田園 | rel
bufê | n | 自助餐 | m food
bugiganga | n | 小玩意 | f concrete
bulboso | adj | 球莖狀 | rel
bumerangue | n | 迴旋鏢 | m tool
buquê | n | 花束 | m plant
burro | n | 驢 | m animal 頭
burro | adj | 愚蠢
cabeçada | n | 頭槌 | f action 記
cabecear | v | 頂球 | intr @sport
cabeçote | n | 汽缸蓋 | m device
cabedal | n | 皮革 | m substance
cabide | n | 衣架 | m tool
cabina | n | 艙 | f room
cabrão | n | 混蛋 | m human
caca | n | 便便 | f substance
caçador | n | 獵人 | m human
caçarola | n | 燉鍋 | f container
cacheado | adj | 捲曲
caderno | n | 筆記本 | m book 本
cadinho | n | 坩堝 | m container
cádmio | n | 鎘 | m substance
cafeicultor | n | 咖啡種植者 | m human
cafeteira | n | 咖啡壺 | f container
cágado | n | 淡水龜 | m animal 隻
caíque | n | 小帆船 | m vehicle 艘
caixeiro | n | 店員 | m human
calcado | adj | 基於 P | prep=em
calcanhar | n | 腳跟 | m body
calcar | v | 踩踏
calças | n | 褲子 | f clothing 條 plural
calculista | adj | 工於心計
cálculo | n | 計算 | m action vo
caldeu | adj | 迦勒底 | rel
calibração | n | 校準 | f action vo
calibrar | v | 校準
califado | n | 哈里發國 | m country
caligrafia | n | 書法 | f art
calmaria | n | 平靜 | f state
caloiro | n | 新生 | m human @education
calórico | adj | 熱量 | rel
calórico | adj | 高熱量 | of=food+drink
calvície | n | 禿頭 | f disease
calvinista | adj | 加爾文派 | rel
calvo | adj | 禿頭
camaradagem | n | 情誼 | f feeling
camarão | n | 蝦 | m food 隻
caminhante | n | 步行者 | mf human
camioneta | n | 小貨車 | f vehicle 輛
camiseta | n | T恤 | f clothing 件
campesino | adj | 農村 | rel
campismo | n | 露營 | m action @travel
canavial | n | 甘蔗田 | m place
cancro | n | 癌症 | m disease @health
candelabro | n | 燭台 | m concrete
canguru | n | 袋鼠 | m animal 隻
canibalismo | n | 同類相食 | m action
cansar | v | 使O疲倦
cansar-se | v | 疲倦 | intr
cansar-se | v | 厭倦 P | prep=de
cantarolar | v | 哼唱
cantiga | n | 歌謠 | f art 首
capão | n | 閹雞 | m animal 隻
Capela Sistina | name | 西斯廷教堂 | building f
capitanear | v | 率領
capotar | v | 翻側 | intr
caprichar | v | 用心做 | intr
caprichar | v | 在 P 上下功夫 | prep=em
captura | n | 抓捕 | f action vo
carabina | n | 卡賓槍 | f weapon 支
caramelo | n | 焦糖 | m food
caramujo | n | 螺 | m animal 隻
caravela | n | 卡拉維爾帆船 | f vehicle 艘
carboidrato | n | 碳水化合物 | m substance
carbonizar | v | 燒焦
cardeal | n | 樞機主教 | m human title
cardíaco | adj | 心臟 | rel @health
cardiologia | n | 心臟科 | f field @health
cardiopulmonar | adj | 心肺 | rel
cárie | n | 蛀牙 | f disease
caril | n | 咖喱 | m food
carimbado | adj | 已蓋章
cariz | n | 性質 | m quality
carniça | n | 腐肉 | f substance
carnudo | adj | 肉厚
carocha | n | 甲蟲 | f animal 隻
carpintaria | n | 木工 | f field
carranca | n | 怒容 | f body
carrapato | n | 蜱蟲 | m animal 隻
carreiro | n | 小徑 | m road 條
carreteiro | n | 貨車司機 | m human
carroça | n | 馬車 | f vehicle 輛
carteira | n | 錢包 | f container
carteira | n | 組合 | f money @finance near=investimento,crédito,activo,título
cartografia | n | 地圖繪製 | f field
cartógrafo | n | 製圖師 | m human
casamenteiro | n | 媒人 | m human
casebre | n | 陋屋 | m building 間
casmurro | adj | 固執
casório | n | 婚禮 | m event 場
caspa | n | 頭皮屑 | f substance
casquinha | n | 甜筒 | f food
cassetete | n | 警棍 | m weapon 根
castanhal | n | 栗樹林 | m nature
castanheiro | n | 栗樹 | m plant 棵
castidade | n | 貞潔 | f quality
castração | n | 閹割 | f action
castrar | v | 閹割
castrista | adj | 卡斯特羅派 | rel
catacumba | n | 地下墓穴 | f place
catalão | adj | 加泰羅尼亞 | rel fem=catalã
catalão | n | 加泰羅尼亞語 | m language
catalogação | n | 編目 | f action
catalogar | v | 為O編目
catecismo | n | 教理問答 | m book
categórico | adj | 斬釘截鐵
catequista | n | 傳道員 | mf human
cateter | n | 導管 | m tool 根 @health
cativo | adj | 被俘
cativo | n | 俘虜 | m human
caule | n | 莖 | m plant
causador | n | 肇事者 | m human
causador | adj | 引致 P | prep=de
causativo | adj | 使役 | rel
causo | n | 軼事 | m text
cavalar | adj | 馬 | rel
caverna | n | 洞穴 | f nature
caviar | n | 魚子醬 | m food
cedro | n | 雪松 | m plant 棵
cego | adj | 失明
cego | adj | 盲目 | of=abstract
cego | n | 盲人 | m human
cegonha | n | 鸛 | f animal 隻
ceifar | v | 收割
ceifar | v | 奪去 | near=vida
célebre | adj | 著名
celebridade | n | 名人 | f human
célere | adj | 快捷
celeridade | n | 快捷 | f quality
cenografia | n | 舞台設計 | f art
centauro | n | 半人馬 | m animal
centeio | n | 黑麥 | m food
centopeia | n | 蜈蚣 | f animal 條
centralidade | n | 中心地位 | f quality
centralização | n | 集中 | f action vo
centrar | v | 集中
centrar | v | 把 O 集中於 P | prep=em
centrar-se | v | 集中於 P | prep=em state
cepa | n | 毒株 | f substance @health
cerda | n | 鬃毛 | f body
cereal | n | 穀物 | m food
cerebral | adj | 腦部 | rel @health
cerrar | v | 緊閉
certificador | adj | 認證 | rel
certificador | n | 認證機構 | m org
cesta | n | 籃子 | f container
chacota | n | 嘲笑 | f action
chafariz | n | 噴泉 | m building 座
chancelaria | n | 外交部 | f org @politics
chapa | n | 板 | f concrete 塊
chapa | n | 競選組合 | f org @politics near=eleição,candidato,vice
chapinhar | v | 戲水 | intr
charque | n | 鹹牛肉乾 | m food
chatear | v | 煩擾
chatear-se | v | 生氣 | intr
checar | v | 核實
cheiroso | adj | 芳香
chicotada | n | 鞭打 | f action
chicote | n | 鞭子 | m tool 條
chicotear | v | 鞭打
chimarrão | n | 馬黛茶 | m drink
chimpanzé | n | 黑猩猩 | m animal 隻
chocalho | n | 搖鈴 | m instrument
choco | n | 墨魚 | m food
chope | n | 生啤酒 | m drink 杯
chouriço | n | 葡式臘腸 | m food 條
chumbo | n | 鉛 | m substance
chupar | v | 吮吸
chupeta | n | 奶嘴 | f tool
churrascaria | n | 烤肉店 | f building 間
chuteira | n | 球鞋 | f clothing 雙 @sport
chuto | n | 射門 | m action @sport
ciático | adj | 坐骨 | rel
Cícero | name | 西塞羅 | human
ciclope | n | 獨眼巨人 | m human
cidra | n | 蘋果酒 | f drink
cidreira | n | 檸檬香蜂草 | f plant
ciente | adj | 知情
ciente | adj | 知悉 P | prep=de
cigarro | n | 香煙 | m concrete 支
cimeira | n | 峰會 | f event 次 @politics
cinemático | adj | 運動學 | rel
cinética | n | 動力學 | f field
cinquentenário | n | 五十周年 | m event
cintilante | adj | 閃爍
cipó | n | 藤蔓 | m plant
cipreste | n | 柏樹 | m plant 棵
cipriota | adj | 塞浦路斯 | rel
círculo | n | 圓圈 | m abstract
círculo | n | 圈子 | m abstract near=amigo,social,político
circuncisão | n | 割禮 | f action
circundante | adj | 周邊 | rel
circunferência | n | 圓周 | f amount
circunscrição | n | 區域 | f place @admin
circunspecto | adj | 審慎
cirurgião | n | 外科醫生 | m human fem=cirurgiã @health
cismar | v | 沉思 | intr
cisne | n | 天鵝 | m animal 隻
ciúme | n | 嫉妒 | m feeling
civilidade | n | 禮貌 | f quality
civismo | n | 公民意識 | m quality
clamor | n | 呼聲 | m action
clandestinidade | n | 地下狀態 | f state
clarividência | n | 洞察力 | f quality
classificativo | adj | 評分 | rel
classificatório | adj | 資格賽 | rel @sport
classista | adj | 階級 | rel
claustrofobia | n | 幽閉恐懼症 | f disease
clavícula | n | 鎖骨 | f body
climatologia | n | 氣候學 | f field
clímax | n | 高潮 | m event
clinicar | v | 行醫 | intr
cloaca | n | 泄殖腔 | f body
clorofórmio | n | 氯仿 | m substance
coágulo | n | 血塊 | m body
coarctar | v | 限制
cobaia | n | 實驗品 | f animal
cobarde | adj | 懦弱
cobarde | n | 懦夫 | mf human
cobra | n | 蛇 | f animal 條
cobrador | n | 收款員 | m human
coca | n | 古柯 | f plant
coceira | n | 痕癢 | f disease
coche | n | 馬車 | m vehicle 輛
cocó | n | 便便 | m substance
coda | n | 尾聲 | f art
coentro | n | 芫荽 | m food
coerção | n | 脅迫 | f action
coeso | adj | 團結
coincidência | n | 巧合 | f event
coiote | n | 郊狼 | m animal 隻
coiso | n | 那玩意 | m concrete
cola | n | 膠水 | f substance
colaborador | n | 合作者 | m human
colaborador | n | 員工 | m human near=empresa,salário,equipa,formação
coligado | adj | 聯合 | rel
colo | n | 懷抱 | m body
colocação | n | 放置 | f action vo
colocação | n | 名次 | f abstract @sport near=campeonato,tabela,ranking
colombiano | adj | 哥倫比亞 | rel
colombiano | n | 哥倫比亞人 | m human
cólon | n | 結腸 | m body
colonização | n | 殖民 | f action
colossal | adj | 巨大
colosso | n | 巨人 | m concrete
colunista | n | 專欄作家 | mf human
colutório | n | 漱口水 | m drug
comedir | v | 節制
comerciante | n | 商人 | mf human
cometa | n | 彗星 | m nature 顆
cómico | adj | 滑稽
cómico | n | 喜劇演員 | m human
comodismo | n | 安於現狀 | m quality
compadre | n | 老兄 | m human
comparecer | v | 到場 | intr
comparecer | v | 出席 P | prep=a
comparecer | v | 前往 P | prep=em
compenetrar-se | v | 全神貫注 | intr
competitivo | adj | 有競爭力
compilador | n | 編譯器 | m device @tech
complexidade | n | 複雜性 | f quality
complô | n | 陰謀 | m action
composição | n | 組成 | f abstract
composição | n | 作品 | f art near=música,musical,compositor,piano
compositor | n | 作曲家 | m human
comprimento | n | 長度 | m amount
comprometedor | adj | 不利
compromissório | adj | 仲裁 | rel @law
comutador | n | 交換機 | m device
comutar | v | 切換
comutar | v | 減輕 | @law near=pena,sentença
concelho | n | 市 | m city
concepção | n | 構思 | f action
concepção | n | 受孕 | f event @health near=gravidez,bebé,nascimento
concernente | adj | 有關 P | prep=a
concertado | adj | 協調一致
conciso | adj | 簡潔
conclamar | v | 號召
conclamar | v | 號召 O P | prep=a
concórdia | n | 和睦 | f state
concreto | adj | 具體
concreto | n | 混凝土 | m substance
concussão | n | 腦震盪 | f disease
concussão | n | 違法收取 | f action @law near=crime,funcionário,corrupção,peculato
condado | n | 郡 | m place
conde | n | 伯爵 | m human title fem=condessa
condecorar | v | 向O授勳
condicional | adj | 有條件 | rel
condicionar | v | 制約
condicionar | v | 以 P 作為 O 的條件 | prep=a
condimento | n | 調味料 | m food
conduta | n | 行為 | f action
conduta | n | 管道 | f concrete 條 near=água,gás,ar,esgoto
conduto | n | 管道 | m concrete 條
condutor | n | 駕駛者 | m human 名
confeccionar | v | 製作
confederado | adj | 邦聯 | rel
conferencista | n | 講者 | mf human
confessional | adj | 教派 | rel
confessor | n | 告解神父 | m human
confinante | adj | 毗鄰 | rel
confinante | adj | 與 P 毗鄰 | prep=com
confins | n | 邊陲 | m place plural
confirmatório | adj | 確認性 | rel
confluência | n | 匯合處 | f place
confortável | adj | 舒適
confraria | n | 兄弟會 | f org
confuso | adj | 混亂
confuso | adj | 困惑 | of=human
conga | n | 康加鼓 | f instrument
congelador | n | 冷凍櫃 | m device
congelar | v | 凍結
congelar | v | 冷凍 | obj=food
congelar | v | 結冰 | intr
congestionamento | n | 擠塞 | m state
congolês | adj | 剛果 | rel
conivência | n | 縱容 | f action
conivente | adj | 縱容
conivente | adj | 縱容 P | prep=com
conjectura | n | 猜想 | f info
conjuntivo | adj | 結締 | rel
conjuntivo | n | 虛擬式 | m language
consagrar | v | 確立
consagrar | v | 把 O 奉獻給 P | prep=a
consagrar-se | v | 成名 | intr
conselheiro | n | 顧問 | m human title
consenso | n | 共識 | m abstract
conservadorismo | n | 保守主義 | m abstract
conservante | n | 防腐劑 | m substance
consignatário | n | 收貨人 | m human
conspiração | n | 陰謀 | f action
consternação | n | 驚愕 | f feeling
constituinte | adj | 制憲 | rel @politics
constituinte | n | 成分 | m substance
constituinte | n | 委託人 | mf human @law near=advogado,mandatário
constitutivo | adj | 構成 | rel
constranger | v | 使O尷尬
constranger | v | 強迫 O P | prep=a
constrição | n | 收縮 | f event
consumado | adj | 既遂 | rel @law
consumar | v | 完成
consumir | v | 消耗
consumir | v | 食用 | obj=food
consumir | v | 飲用 | obj=drink
consumismo | n | 消費主義 | m abstract
consumista | adj | 消費主義 | rel
contabilista | n | 會計師 | mf human @finance
contador | n | 會計師 | m human
contador | n | 計量錶 | m device near=água,electricidade,gás,leitura
contagiar | v | 感染
contaminante | n | 污染物 | m substance
contemplativo | adj | 沉思
contenção | n | 遏制 | f action vo
contender | v | 爭執 | intr
contender | v | 與 P 相抵觸 | prep=com state
contente | adj | 高興
contente | adj | 對 P 滿意 | prep=com
conterrâneo | n | 同鄉 | m human
contextualização | n | 背景說明 | f action
contextualizar | v | 交代O的背景
continuidade | n | 延續性 | f quality
contista | n | 短篇小說家 | mf human
contorcido | adj | 扭曲
contrabalançar | v | 抵銷
contracenar | v | 同台演出 | intr
contracenar | v | 與 P 合演 | prep=com
contramuro | n | 護牆 | m concrete
contrapeso | n | 制衡 | m abstract
contraposição | n | 對立 | f state
contrastante | adj | 對比鮮明
controlável | adj | 可控
controverter | v | 爭議
convencional | adj | 傳統 | rel
convento | n | 修道院 | m building 座
conversível | adj | 可兌換 | rel
conversível | n | 開篷車 | m vehicle 輛
convidativo | adj | 誘人
conviver | v | 相處 | intr
conviver | v | 與 P 相處 | prep=com
convívio | n | 聯誼 | m action
cooperação | n | 合作 | f action
cooperante | adj | 合作
cooperante | n | 援助人員 | mf human
cooptar | v | 拉攏
coordenação | n | 協調 | f action vo
copeiro | n | 餐務員 | m human
copiar | v | 複製
corajoso | adj | 勇敢
coral | n | 珊瑚 | m nature
coral | n | 合唱團 | m org near=cantar,igreja,música,orquestra
coral | adj | 合唱 | rel
coralino | adj | 珊瑚 | rel
corcel | n | 駿馬 | m animal 匹
corda | n | 繩子 | f tool 條
corda | n | 弦 | f tool 根 near=guitarra,violino,instrumento,violão
cordel | n | 細繩 | m tool 條
coreografar | v | 編排
coreográfico | adj | 編舞 | rel
coríntio | adj | 科林斯 | rel
córneo | adj | 角質 | rel
corneta | n | 號角 | f instrument
coronha | n | 槍托 | f concrete
corretagem | n | 經紀業務 | f field @finance
corrigir | v | 糾正
corrigir | v | 更正 | obj=text
corrimão | n | 扶手 | m concrete pl=corrimãos
corso | adj | 科西嘉 | rel
cortejar | v | 追求
córtex | n | 皮質 | m body
cortiça | n | 軟木 | f substance
cós | n | 褲腰 | m clothing
cosmo | n | 宇宙 | m nature
cosmonauta | n | 太空人 | mf human
cosmovisão | n | 世界觀 | f abstract
costurar | v | 縫製
cotonete | n | 棉花棒 | m tool 支
country | n | 鄉村音樂 | m art
cousa | n | 東西 | f concrete
coxo | adj | 跛腳
creche | n | 托兒所 | f building 間
credenciar | v | 認可
credibilidade | n | 公信力 | f quality
cremação | n | 火葬 | f action
crença | n | 信仰 | f abstract
crescente | adj | 日益增長
criacionista | n | 神創論者 | mf human
criacionista | adj | 神創論 | rel
criançada | n | 孩子們 | f human
criatividade | n | 創意 | f quality
criptográfico | adj | 加密 | rel @tech
críquete | n | 板球 | m game @sport
cristalizar | v | 結晶 | intr
cristalizar | v | 使O定型
crível | adj | 可信
crivo | n | 篩子 | m tool
cromar | v | 給O鍍鉻
cronologia | n | 年表 | f info
cronómetro | n | 秒錶 | m device
crucificação | n | 釘十字架 | f action
crupe | n | 哮吼 | m disease
cubano | adj | 古巴 | rel
cubano | n | 古巴人 | m human
cubículo | n | 小隔間 | m room
cuia | n | 葫蘆瓢 | f container
culinária | n | 烹飪 | f field
culinário | adj | 烹飪 | rel
culpabilizar | v | 歸咎於
culto | n | 崇拜 | m action
culto | adj | 有學識
cumprimentar | v | 問候
cumulativo | adj | 累積 | rel
cúmulo | n | 極點 | m abstract
cunha | n | 楔子 | f tool
cúria | n | 教廷 | f org
currículo | n | 履歷 | m document 份
currículo | n | 課程 | m system @education near=escolar,ensino,escola,disciplina
curtir | v | 享受
curva | n | 曲線 | f abstract 條
curva | n | 彎道 | f road near=estrada,carro,pista,circuito
curvatura | n | 曲率 | f amount
curvilíneo | adj | 曲線 | rel
curvo | adj | 彎曲
cuspe | n | 唾液 | m substance
custódia | n | 羈押 | f state @law
custódia | n | 撫養權 | f right near=filho,criança,divórcio
custoso | adj | 代價高昂
dação | n | 代物清償 | f action @law
dálmata | n | 斑點狗 | m animal 隻
danado | adj | 該死
danificar | v | 損壞
datação | n | 年代測定 | f action
de bruços | adv | 俯臥
de relance | adv | 匆匆
debater | v | 討論
debater-se | v | 面對 P | prep=com state
debilitador | adj | 使人虛弱
debochado | adj | 輕佻
debruado | adj | 鑲邊
debulhadora | n | 脫粒機 | f device 台
debutante | n | 新人 | mf human
decapitação | n | 斬首 | f action
decibel | n | 分貝 | m unit bare
decimal | adj | 十進制 | rel
decimal | n | 小數 | m amount
declínio | n | 衰落 | m event
decompor | v | 分解
decompor-se | v | 分解 | intr
decoração | n | 裝飾 | f art
decorrente | adj | 隨之產生
decorrente | adj | 由 P 產生 | prep=de
decrescer | v | 減少 | intr
decréscimo | n | 減幅 | m amount
dedicação | n | 奉獻 | f quality
dedicatória | n | 獻詞 | f text
dedutível | adj | 可扣除 | @finance
defecação | n | 排便 | f action
defecar | v | 排便 | intr
defensivo | adj | 防禦性 | rel
deficiência | n | 缺陷 | f state
deficiência | n | 殘疾 | f state near=pessoa,portador,físico,mental,visual,auditivo
deficiente | n | 殘疾人士 | mf human
deficiente | adj | 有缺陷
deformação | n | 變形 | f state
deformado | adj | 變形
defraudar | v | 欺詐
defraudar | v | 辜負 | near=expectativa,esperança,confiança
degelo | n | 融冰 | m event
degredo | n | 流放 | m action
degustar | v | 品嚐
delatar | v | 告發
delegação | n | 代表團 | f org
delegação | n | 授予 | f action vo @admin near=competência,poder
delegável | adj | 可授權 | @admin
deleitar | v | 使O愉悅
deleitar-se | v | 享受 P | prep=com
deliberativo | adj | 議決 | rel
delimitação | n | 劃定 | f action vo
delito | n | 罪行 | m action 項 @law
delta | n | 三角洲 | m nature
demarcar | v | 劃定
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
depravado | adj | 墮落
depredação | n | 破壞 | f action vo
derivado | n | 衍生物 | m substance
derivado | adj | 源自 P | prep=de
dermatite | n | 皮膚炎 | f disease
dermatologista | n | 皮膚科醫生 | mf human @health
desabamento | n | 倒塌 | m event
desabrochar | v | 綻放 | intr
desacreditado | adj | 信譽掃地
desafiar | v | 挑戰
desafinar | v | 走音 | intr
desafixar | v | 撕下
desagradável | adj | 令人不快
desagrado | n | 不滿 | m feeling
desagregação | n | 解體 | f event
desagregação | n | 細分 | f action vo near=dado,sexo,estatística
desajustamento | n | 失調 | m state
desamparado | adj | 無助
desamparar | v | 遺棄
desamparo | n | 無助 | m state
desanimador | adj | 令人氣餒
desaparecimento | n | 失蹤 | m event
desapego | n | 超脫 | m feeling
desapropriação | n | 徵收 | f action vo @law
desapropriar | v | 徵收 | @law
desbloquear | v | 解鎖
desbloqueio | n | 解鎖 | m action vo
desbravador | n | 開拓者 | m human
desbravar | v | 開拓
descabido | adj | 不合理
descansar | v | 休息 | intr
descarregamento | n | 下載 | m action vo @tech
descarregamento | n | 卸載 | m action vo near=carga,mercadoria,navio,camião
descasado | adj | 離異
descoberta | n | 發現 | f event 項
descodificar | v | 解碼
descoloração | n | 褪色 | f event
descompressão | n | 減壓 | f action
desconfiar | v | 懷疑 | que state
desconfiar | v | 懷疑 P | prep=de state
desconforto | n | 不適 | m feeling
descongelamento | n | 解凍 | m action
desconhecedor | adj | 不知情
desconhecedor | adj | 不了解 P | prep=de
desconstruir | v | 解構
descontaminar | v | 淨化
descontinuação | n | 停止 | f action vo
descontinuado | adj | 停產
descontrair | v | 放鬆
descontrole | n | 失控 | m state
descrente | adj | 不信
descrente | n | 不信者 | mf human
descumprir | v | 違反
desdramatizar | v | 淡化
desempate | n | 決勝 | m action
desempregado | adj | 失業
desempregado | n | 失業者 | m human 名
desemprego | n | 失業 | m state
desencanto | n | 失望 | m feeling
desencontrar-se | v | 彼此錯過 | intr
desencontro | n | 分歧 | m event
desenrascar | v | 幫O解圍
desenrascar-se | v | 隨機應變 | intr
desenvoltura | n | 從容 | f quality
desequilibrar | v | 使O失衡
desequilibrar-se | v | 失去平衡 | intr
deserto | n | 沙漠 | m nature
deserto | adj | 荒涼
desertor | n | 逃兵 | m human
desestabilização | n | 動搖 | f action vo
desfalcar | v | 削弱
desfalque | n | 虧空 | m action
desfalque | n | 缺陣球員 | m human @sport near=jogo,time,técnico,lesão
desfazer | v | 消除
desfazer | v | 拆開 | obj=concrete
desfazer-se | v | 瓦解 | intr
desfazer-se | v | 處理掉 P | prep=de
desfiar | v | 撕碎
desfile | n | 巡遊 | m event 場
desgastante | adj | 令人疲憊
desgravação | n | 錄音轉錄 | f action
desinteressado | adj | 不感興趣
desinteressado | adj | 無私 | of=abstract
desinteressante | adj | 無趣
desleixado | adj | 馬虎
desligar | v | 關掉
desligar | v | 掛斷 | near=telefone,chamada
deslocado | n | 流離失所者 | m human
deslocamento | n | 移動 | m action
deslumbrar | v | 使O着迷
desmanchar | v | 拆散
desmando | n | 胡作非為 | m action
desmantelamento | n | 瓦解 | m action vo
desmascarar | v | 揭穿
desmembramento | n | 分拆 | m action vo
desmobilização | n | 復員 | f action
desmonte | n | 拆解 | m action vo
desmoralizar | v | 打擊O的士氣
desmotivar | v | 使O氣餒
desnível | n | 落差 | m amount
desnortear | v | 使O不知所措
desolado | adj | 悲傷
desolado | adj | 荒涼 | of=place
desordeiro | n | 滋事者 | m human
desorientar | v | 使O迷失方向
desovar | v | 產卵 | intr
despedaçado | adj | 破碎
despertador | n | 鬧鐘 | m device
desperto | adj | 清醒
despoletar | v | 引發
despoluição | n | 污染治理 | f action
desportista | n | 運動員 | mf human 名 @sport
desporto | n | 體育 | m field @sport
déspota | n | 暴君 | mf human
despreocupar-se | v | 放心 | intr
despreparo | n | 準備不足 | m state
despretensioso | adj | 樸實
desprotegido | adj | 不受保護
desregrado | adj | 放縱
destemido | adj | 無畏
destilaria | n | 蒸餾酒廠 | f building
destravar | v | 解鎖
destroçar | v | 摧毀
destroço | n | 殘骸 | m concrete
desunião | n | 不團結 | f state
desuso | n | 廢棄 | m state
desventura | n | 不幸 | f event
desvio | n | 偏差 | m state
desvio | n | 挪用 | m action vo near=dinheiro,fundo,verba,recurso
desvio | n | 改道 | m action near=trânsito,estrada,rota
detalhar | v | 詳細說明
deterioração | n | 惡化 | f event
determinante | adj | 決定性 | rel
detestável | adj | 可憎
detrás | adv | 在後面 | place
detrimento | n | 損害 | m state
devorador | n | 吞噬者 | m human
dextrímano | adj | 慣用右手
diabete | n | 糖尿病 | mf disease
diabético | n | 糖尿病患者 | m human @health
diabético | adj | 患糖尿病
diabolismo | n | 魔鬼崇拜 | m abstract
diácono | n | 執事 | m human
diagnóstico | n | 診斷 | m action @health
dialecto | n | 方言 | m language 種
diarista | n | 鐘點工 | mf human
dietético | adj | 飲食 | rel
dificultar | v | 妨礙
digitalizar | v | 數碼化
digitalizar | v | 掃描 | obj=document
dignar-se | v | 屈尊 | inf
digno | adj | 有尊嚴
digno | adj | 值得 P | prep=de
dilaceramento | n | 撕裂 | m action
dilatação | n | 擴張 | f action
dinâmico | adj | 有活力
dinamismo | n | 活力 | m quality
dínamo | n | 發電機 | m device
dinar | n | 第納爾 | m currency bare
dinástico | adj | 王朝 | rel
diocesano | adj | 教區 | rel
diplomático | adj | 外交 | rel @politics
directoria | n | 董事會 | f org
discar | v | 撥打
discente | n | 學生 | mf human @education
discente | adj | 學生 | rel
discernimento | n | 判斷力 | m quality
discográfico | adj | 唱片 | rel
discorde | adj | 不一致
discreto | adj | 低調
discursivo | adj | 話語 | rel
disenteria | n | 痢疾 | f disease
disfarçar | v | 掩飾
disfarçar-se | v | 假扮成 P | prep=de
disjuntor | n | 斷路器 | m device
dislexia | n | 讀寫障礙 | f disease
disparar | v | 發射
disparar | v | 開槍 | intr
disparar | v | 飆升 | intr subj=amount+money
disparar | v | 向 P 開槍 | prep=contra
disparatado | adj | 荒唐
disparo | n | 射擊 | m action 次
dispendioso | adj | 昂貴
dispensa | n | 免除 | f action vo
disperso | adj | 分散
displicente | adj | 漫不經心
disrupção | n | 顛覆 | f event
dissecação | n | 解剖 | f action vo
disseminação | n | 傳播 | f action vo
dissipação | n | 消散 | f event
dissipação | n | 揮霍 | f action vo near=bem,património
distante | adj | 遙遠
distante | adj | 遠離 P | prep=de
distinção | n | 區別 | f abstract
distinção | n | 榮譽 | f abstract near=receber,atribuir,prémio
distorcer | v | 歪曲
ditador | n | 獨裁者 | m human
ditar | v | 決定
ditar | v | 口述 | obj=text
divagar | v | 離題 | intr
divergência | n | 分歧 | f state
diversidade | n | 多樣性 | f quality
divertido | adj | 有趣
divisor | n | 除數 | m amount
dizimar | v | 大量消滅
dobradiça | n | 鉸鏈 | f concrete
dobrador | n | 配音員 | m human
docência | n | 教學工作 | f field @education
documentário | n | 紀錄片 | m art 部
doçura | n | 甜美 | f quality
doer | v | 痛 | intr state
domesticado | adj | 馴養
domesticar | v | 馴化
domiciliário | adj | 家居 | rel
dominância | n | 優勢 | f state
donzela | n | 少女 | f human
dose | n | 劑量 | f amount
dose | n | 劑 | f unit bare @health near=vacina,vacinação
dossel | n | 華蓋 | m concrete
dourar | v | 把O煎至金黃
doutorando | n | 博士生 | m human @education
doutrinador | n | 學者 | m human @law
dragar | v | 疏浚
drama | n | 戲劇 | m art 部
dramatização | n | 戲劇化 | f action
driblar | v | 避開
driblar | v | 盤過 | obj=human @sport
drogaria | n | 藥房 | f building 間
druida | n | 德魯伊 | m human
duelar | v | 決鬥 | intr
duplicata | n | 副本 | f document 份
durabilidade | n | 耐用性 | f quality
durável | adj | 耐用
duto | n | 管道 | m concrete 條
duvidar | v | 懷疑 | que state
duvidar | v | 懷疑 P | prep=de state
ébrio | adj | 醉酒
eclesiástico | adj | 教會 | rel
eclosão | n | 爆發 | f event
eclosão | n | 孵化 | f event near=ovo,larva
ecografia | n | 超聲波檢查 | f action @health
Édipo | name | 伊底帕斯 | human
editável | adj | 可編輯
efémero | adj | 短暫
efésio | n | 以弗所人 | m human
Egeu | name | 愛琴海 | nature m
ego | n | 自我 | m abstract
egresso | n | 畢業生 | m human
égua | n | 母馬 | f animal 匹
ejaculação | n | 射精 | f action
electricista | n | 電工 | mf human
electrólito | n | 電解質 | m substance
elefante | n | 大象 | m animal 頭
elenco | n | 演員陣容 | m abstract
elenco | n | 陣容 | m abstract @sport near=clube,jogador,treinador,time
elfo | n | 精靈 | m human
eloquente | adj | 雄辯
em riste | adj | 高舉
emagrecimento | n | 減肥 | m action
emanação | n | 散發 | f event
embaixada | n | 大使館 | f org+building @politics
embarcação | n | 船隻 | f vehicle 艘
embargo | n | 禁運 | m action
embargo | n | 異議 | m action @law near=executado,terceiro,deduzir,execução
embasar | v | 支持
embriagado | adj | 醉酒
embriagar | v | 灌醉
embriagar-se | v | 喝醉 | intr
embriaguez | n | 醉酒 | f state
embrulhar | v | 包
emendar | v | 修正
eminência | n | 閣下 | f human
emissor | n | 發射器 | m device
emissor | adj | 發行 | rel
emocionante | adj | 激動人心
emocionar | v | 感動
emocionar-se | v | 感動 | intr
emotividade | n | 感性 | f quality
empatar | v | 打成平手 | intr @sport
empatar | v | 與 P 打成平手 | prep=com @sport
empate | n | 平局 | m event 場 @sport
empobrecimento | n | 貧困化 | m event
empolgação | n | 興奮 | f feeling
empreendimento | n | 項目 | m action
emular | v | 模擬
émulo | n | 對手 | m human
emulsão | n | 乳劑 | f substance
encadernação | n | 裝訂 | f action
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
encantatório | adj | 迷人
encapuzar | v | 蒙住O的頭
encarar | v | 面對
encarar | v | 把 O 視為 P | prep=como state
encarceramento | n | 監禁 | m action
encarregado | n | 負責人 | m human
encarregado | adj | 負責 P | prep=de
encefalite | n | 腦炎 | f disease
encimar | v | 位於O頂部 | state
encoberto | adj | 隱蔽
encoberto | adj | 密雲 | near=céu,tempo
encomenda | n | 訂單 | f document 份
encomenda | n | 包裹 | f concrete near=correio,postal,entregar,enviar
encomendar | v | 訂購
encomendar | v | 向 P 訂購 O | prep=a
encosta | n | 山坡 | f nature loc=上
encurtar | v | 縮短
endereçar | v | 寄送
endereçar | v | 向 P 發出 O | prep=a
endócrino | adj | 內分泌 | rel
energético | adj | 能源 | rel
enfeitar | v | 裝飾
enfeitiçar | v | 迷惑
enfermaria | n | 病房 | f room @health
enfermeiro | n | 護士 | m human 名 @health
enfisema | n | 肺氣腫 | m disease
enfraquecimento | n | 削弱 | m action
enfurecer | v | 激怒
enfurecer-se | v | 大怒 | intr
enganação | n | 欺騙 | f action
enganador | adj | 具誤導性
engatar | v | 掛上
engate | n | 掛鈎 | m tool
engenheiro | n | 工程師 | m human title
engrandecer | v | 使O增光
enjeitar | v | 拒絕
enjoo | n | 噁心 | m disease
enlace | n | 聯姻 | m event
enlouquecedor | adj | 令人發瘋
enlutado | adj | 哀痛
enojar | v | 令O噁心
enraizado | adj | 根深蒂固
enraizar | v | 扎根 | intr
enraizar-se | v | 扎根於 P | prep=em
enredo | n | 情節 | m info
enrolar | v | 捲起
enroscar | v | 擰緊
enroscar-se | v | 蜷縮 | intr
ensaboar | v | 給O塗肥皂
entalhe | n | 雕刻 | m art
entediado | adj | 無聊
entendimento | n | 理解 | m abstract
entendimento | n | 共識 | m abstract near=chegar,alcançar,partes
enterro | n | 葬禮 | m event 場
entomologia | n | 昆蟲學 | f field
entrelaçado | adj | 交織
entrelaçamento | n | 交織 | m state
entretenimento | n | 娛樂 | m field
entrevistado | n | 受訪者 | m human 名
entroncamento | n | 交匯處 | m road
entropia | n | 熵 | f amount @science
entusiasmo | n | 熱情 | m feeling
envelope | n | 信封 | m container
enveredar | v | 前行 | intr
enveredar | v | 走上 P | prep=por
envolvimento | n | 參與 | m action
enxamear | v | 蜂擁 | intr
enxoval | n | 嫁妝 | m concrete
enzimático | adj | 酶 | rel
epifania | n | 頓悟 | f event
epilepsia | n | 癲癇 | f disease
episódico | adj | 偶發
epístola | n | 書信 | f text 封
epitelial | adj | 上皮 | rel
epitélio | n | 上皮 | m body
epíteto | n | 稱號 | m info
equador | n | 赤道 | m place
equino | adj | 馬 | rel
equinócio | n | 晝夜平分點 | m day
equipagem | n | 船員 | f human
equiparar | v | 等同
equiparar | v | 把 O 等同於 P | prep=a
equiparar-se | v | 等同於 P | prep=a state
equivocar-se | v | 弄錯 | intr
erário | n | 公帑 | m money @finance
ermida | n | 小教堂 | f building 座
ermo | adj | 荒涼
erotismo | n | 情色 | m quality
erradicar | v | 根除
errata | n | 勘誤表 | f document
erróneo | adj | 錯誤
erva | n | 草 | f plant
ervilha | n | 豌豆 | f food 顆
esbanjar | v | 揮霍
esbirro | n | 爪牙 | m human
esbranquiçado | adj | 發白
escada | n | 樓梯 | f concrete loc=上
escalada | n | 升級 | f event
escalada | n | 攀岩 | f game @sport near=montanha,rocha,parede,praticar
escalar | v | 攀登
escalar | v | 派出 | obj=human
escaravelho | n | 甲蟲 | m animal 隻
escarro | n | 痰 | m substance
escavação | n | 挖掘 | f action vo
escavador | n | 挖掘者 | m human
escocês | adj | 蘇格蘭 | rel
escocês | n | 蘇格蘭人 | m human
escolaridade | n | 學歷 | f quality @education
escolho | n | 暗礁 | m nature
escombros | n | 瓦礫 | m concrete plural
escopeta | n | 霰彈槍 | f weapon 支
escriba | n | 抄寫員 | m human
escrutinar | v | 審視
esculpir | v | 雕刻
escurecer | v | 變暗 | intr
escurecer | v | 使O變暗
escurecimento | n | 變暗 | m event
escuso | adj | 見不得光
esférico | adj | 球形 | rel
esfinge | n | 獅身人面像 | f concrete 座
esfregar | v | 擦
esgotar | v | 耗盡
esgotar | v | 售罄 | intr
esgotar-se | v | 耗盡 | intr
esgueirar-se | v | 溜走 | intr
esguio | adj | 修長
eslovaco | adj | 斯洛伐克 | rel
eslovaco | n | 斯洛伐克人 | m human
eslovénio | adj | 斯洛文尼亞 | rel
esmagamento | n | 壓碎 | m action
esmiuçar | v | 細究
esmolar | v | 乞討
espaçamento | n | 間距 | m amount
espacial | adj | 太空 | rel
espancamento | n | 毆打 | m action
espartilho | n | 緊身胸衣 | m clothing 件
especializado | adj | 專門 | rel
especializado | adj | 專門從事 P | prep=em
especificação | n | 規格 | f info
especificar | v | 列明 | que
espectral | adj | 光譜 | rel
espectrometria | n | 光譜測定法 | f method
especulador | n | 投機者 | m human @finance
esperançado | adj | 滿懷希望
esperteza | n | 精明 | f quality
esperto | adj | 精明
espiga | n | 穗 | f plant
espigão | n | 尖釘 | m tool
espinafre | n | 菠菜 | m food
espinal | adj | 脊髓 | rel
espinhal | adj | 脊髓 | rel
espiritismo | n | 通靈術 | m abstract
espiritualista | adj | 唯靈論 | rel
espirituoso | adj | 風趣
esponsais | n | 婚約 | m event plural
espora | n | 馬刺 | f tool
esporo | n | 孢子 | m plant
esposar | v | 娶
Esposende | name | 埃斯波森德 | city
esquadrão | n | 中隊 | m org 支
esquizofrenia | n | 精神分裂症 | f disease
estacionar | v | 泊車 | intr
estacionar | v | 停泊 | obj=vehicle
estada | n | 逗留 | f action
estandarte | n | 旗幟 | m concrete 面
estanho | n | 錫 | m substance
estática | n | 靜電 | f substance
estátua | n | 雕像 | f concrete 座
estável | adj | 穩定
estereofónico | adj | 立體聲 | rel
esterilidade | n | 不育 | f disease
esterilização | n | 消毒 | f action
esterilização | n | 絕育 | f action near=animal,cão,gato,mulher,forçado
esticador | n | 拉緊器 | m tool
estigmatização | n | 污名化 | f action
estigmatizar | v | 把O污名化
estimular | v | 刺激
estimular | v | 鼓勵 O P | prep=a
estiramento | n | 拉傷 | m disease
estocástico | adj | 隨機 | rel
estónio | adj | 愛沙尼亞 | rel
estopim | n | 導火線 | m abstract
estoque | n | 庫存 | m amount
estorvo | n | 障礙 | m abstract
estragado | adj | 損壞
estragado | adj | 變質 | of=food+drink
estrago | n | 破壞 | m event
estrangulamento | n | 勒頸 | m action
estrangulamento | n | 瓶頸 | m state near=trânsito,económico,produção,tráfego
estranhar | v | 對O感到奇怪 | state
estresse | n | 壓力 | m feeling
estribo | n | 馬鐙 | m tool
estrofe | n | 詩節 | f text
estrondoso | adj | 轟動
estrutural | adj | 結構性 | rel
estupendo | adj | 極好
estupro | n | 強姦 | m action @law
esvair-se | v | 消逝 | intr
esverdear | v | 變綠 | intr
etarra | n | 埃塔成員 | mf human
eterno | adj | 永恆
ética | n | 道德 | f abstract
etimologia | n | 詞源 | f field
etnocêntrico | adj | 民族中心主義 | rel
etnográfico | adj | 民族誌 | rel
eucaristia | n | 聖體聖事 | f event
eufemismo | n | 委婉語 | m language
eurodeputado | n | 歐洲議會議員 | m human title @politics
Eurovisão | name | 歐洲歌唱大賽 | event f
evangelista | n | 傳道者 | mf human
evidente | adj | 明顯
evocação | n | 追憶 | f action vo
evocar | v | 喚起
evolucionário | adj | 進化 | rel
evoluir | v | 演變 | intr
evoluir | v | 演變為 P | prep=para
exacerbar | v | 加劇
examinador | n | 考官 | m human
examinar | v | 檢查
examinar | v | 審查 | obj=text+abstract
exaurir | v | 耗盡
exclamar | v | 驚呼 | que say
excremento | n | 糞便 | m substance
executório | adj | 具執行力 | @law
exequibilidade | n | 可行性 | f quality
exequibilidade | n | 可執行性 | f quality @law near=sentença,título,decisão
exílio | n | 流亡 | m state
exorbitante | adj | 過高
exorcismo | n | 驅魔 | m action
exortação | n | 勸勉 | f action
expansionista | adj | 擴張性 | rel
expansivo | adj | 擴張性 | rel
expansivo | adj | 開朗 | of=human
expedir | v | 發出
expedir | v | 向 P 寄發 O | prep=para
expedito | adj | 快捷
experiente | adj | 經驗豐富
experimentação | n | 實驗 | f action
experimento | n | 實驗 | m action 項 @science
expiração | n | 屆滿 | f event
expiração | n | 呼氣 | f action near=inspiração,ar,pulmão
explanar | v | 闡述
explicativo | adj | 說明性 | rel
explícito | adj | 明確
exportar | v | 出口
exportar | v | 向 P 出口 O | prep=para
expositivo | adj | 展覽 | rel
expropriar | v | 徵收 | @law
expulsar | v | 驅逐
expulsar | v | 把 O 逐出 P | prep=de
exteriorizar | v | 表露
extintivo | adj | 消滅性 | rel @law
extraconjugal | adj | 婚外 | rel
extracto | n | 提取物 | m substance
extracto | n | 摘錄 | m text near=despacho,acta,publicar,texto
extracto | n | 結單 | m document 份 @finance near=conta,bancário,banco
extraditar | v | 引渡 | @law
extraditar | v | 把 O 引渡到 P | prep=para @law
extramuros | adj | 城外 | rel
extravagância | n | 奢侈 | f quality
extrovertido | adj | 外向
exuberante | adj | 繁茂
exuberante | adj | 熱情奔放 | of=human
fabricar | v | 製造
fabril | adj | 製造 | rel
facão | n | 砍刀 | m tool 把
facilitador | n | 促進者 | m human
factível | adj | 可行
factura | n | 發票 | f document 張 @finance
Faial | name | 法亞爾島 | place m
falange | n | 指骨 | f body
falciforme | adj | 鐮狀 | rel
falível | adj | 會出錯
falsear | v | 歪曲
fama | n | 名聲 | f quality
famigerado | adj | 臭名昭著
familiaridade | n | 熟悉程度 | f quality
fantasiado | adj | 裝扮成 P | prep=de
fantasiar | v | 幻想
fantástico | adj | 精彩
faraó | n | 法老 | m human title
faraónico | adj | 法老 | rel
faraónico | adj | 規模浩大 | near=obra,projecto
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
fastidioso | adj | 枯燥
fauna | n | 動物 | f nature
fauno | n | 牧神 | m human
favo | n | 蜂巢 | m concrete
favorecer | v | 有利於 | state
febril | adj | 發燒
fecundação | n | 受精 | f action
feedback | n | 反饋 | m info
feio | adj | 難看
feitor | n | 監工 | m human
fel | n | 膽汁 | m substance
felicitação | n | 祝賀 | f action
fenomenal | adj | 非凡
fenomenologia | n | 現象學 | f field
fenótipo | n | 表型 | m quality @science
feriado | n | 假日 | m day
fermentar | v | 發酵
ferocidade | n | 兇猛 | f quality
ferrenho | adj | 堅定
ferroviário | adj | 鐵路 | rel
fervor | n | 熱忱 | m feeling
fervura | n | 沸騰 | f state
festejar | v | 慶祝
festim | n | 盛宴 | m event 場
festivo | adj | 節日 | rel
fétido | adj | 惡臭
ficção | n | 虛構作品 | f art
ficheiro | n | 檔案 | m document @tech
fidalgo | n | 貴族 | m human
fidedignidade | n | 可靠性 | f quality
fidedigno | adj | 可靠
figueira | n | 無花果樹 | f plant 棵
figuração | n | 具象表現 | f art
figurar | v | 出現 | intr
figurar | v | 列於 P | prep=em state
filamento | n | 細絲 | m concrete
filantropia | n | 慈善事業 | f field
filantrópico | adj | 慈善 | rel
filarmónico | adj | 愛樂 | rel
filisteu | n | 非利士人 | m human
filmagem | n | 拍攝 | f action vo
filmar | v | 拍攝
filologia | n | 語文學 | f field
financiar | v | 資助
finar-se | v | 去世 | intr
fincar | v | 插入
finito | adj | 有限
fino | adj | 薄
fino | adj | 精緻 | near=gosto,restaurante,porcelana
fintar | v | 晃過
firmar | v | 簽訂
firmar | v | 與 P 簽訂 O | prep=com
firme | adj | 堅定
fisgar | v | 鈎住
fisionomia | n | 面貌 | f quality
fissão | n | 裂變 | f event @science
fissura | n | 裂縫 | f concrete 條
fissurar | v | 開裂 | intr
fístula | n | 瘻管 | f disease
fita | n | 帶子 | f concrete 條
fitar | v | 凝視
fivela | n | 扣環 | f concrete
fixador | n | 定型劑 | m substance
flamenco | n | 佛蘭明高 | m art
flanela | n | 法蘭絨 | f substance
flexibilizar | v | 放寬
flexível | adj | 靈活
floco | n | 薄片 | m concrete
floricultura | n | 花卉栽培 | f field
florido | adj | 開滿鮮花
florista | n | 花商 | mf human
fluência | n | 流利程度 | f quality
fluidez | n | 流暢度 | f quality
fluminense | adj | 里約熱內盧州 | rel
flúor | n | 氟 | m substance
fluorescente | adj | 熒光 | rel
fofo | adj | 可愛
fofoqueiro | adj | 愛說閒話
fogoso | adj | 熱情
foguete | n | 火箭 | m vehicle 枚
folhado | n | 酥皮點心 | m food
folhado | adj | 酥皮 | rel
folhear | v | 翻閱
folículo | n | 毛囊 | m body
folículo | n | 卵泡 | m body near=ovário,óvulo,ovulação
fonema | n | 音位 | m language
fontanário | n | 噴泉 | m building 座
forasteiro | n | 外地人 | m human
formalidade | n | 手續 | f action 項
formando | n | 學員 | m human 名 @education
formatação | n | 格式化 | f action @tech
formigamento | n | 刺麻感 | m disease
formular | v | 提出
formular | v | 制定 | near=política,plano,estratégia
formulário | n | 表格 | m document 份
forno | n | 焗爐 | m device
forrar | v | 鋪
fóssil | n | 化石 | m concrete 塊
fóssil | adj | 化石 | rel
fotográfico | adj | 攝影 | rel
fotojornalista | n | 攝影記者 | mf human
fragilizar | v | 削弱
fragmento | n | 碎片 | m concrete 塊
franchisado | n | 加盟商 | m human
frangalho | n | 碎片 | m concrete
frango | n | 雞肉 | m food
franja | n | 劉海 | f body
franqueado | n | 加盟商 | m human
fraterno | adj | 兄弟般
fraudar | v | 詐騙
freguês | n | 顧客 | m human
freixo | n | 白蠟樹 | m plant 棵
frequentador | n | 常客 | m human
frequentar | v | 常去
frequentar | v | 就讀 | near=escola,curso,universidade,ensino
fretar | v | 包租
friagem | n | 寒潮 | f event
frisar | v | 強調 | que say
friso | n | 飾帶 | m concrete
fronte | n | 額頭 | f body
frouxo | adj | 鬆弛
frugalidade | n | 節儉 | f quality
frutífero | adj | 富有成果
frutose | n | 果糖 | f substance
fuçar | v | 翻找
fulminante | adj | 迅猛
fumado | adj | 煙燻 | rel of=food
fumar | v | 吸煙 | intr
fumar | v | 抽 | obj=concrete
fumo | n | 煙 | m substance
funda | n | 投石索 | f weapon
fundamentar | v | 說明O的理由
fundamentar | v | 以 P 作為 O 的依據 | prep=em
fundamentar-se | v | 以 P 為依據 | prep=em state
fundiário | adj | 土地 | rel
fundição | n | 鑄造 | f action
funeral | n | 葬禮 | m event 場
fungível | adj | 可替代 | rel @law
furtivo | adj | 偷偷摸摸
fusco | adj | 昏暗
fusível | n | 保險絲 | m device
fuzilamento | n | 槍決 | m action
fuzilar | v | 槍決
gabarito | n | 標準答案 | m info
gabonês | adj | 加蓬 | rel
gafanhoto | n | 蝗蟲 | m animal 隻
gaio | n | 松鴉 | m animal 隻
gajo | n | 傢伙 | m human
galáctico | adj | 星系 | rel
galinheiro | n | 雞舍 | m building
galocha | n | 雨靴 | f clothing 雙
galope | n | 疾馳 | m action
gamba | n | 大蝦 | f food 隻
gambá | n | 負鼠 | m animal 隻
ganancioso | adj | 貪婪
gânglio | n | 神經節 | m body
gânglio | n | 淋巴結 | m body near=linfático,inchado,pescoço
gângster | n | 黑幫分子 | m human
ganir | v | 哀叫 | intr
garça | n | 鷺 | f animal 隻
gare | n | 車站 | f building
gargarejar | v | 漱口 | intr
gari | n | 清道夫 | mf human
garimpeiro | n | 淘金者 | m human
garimpo | n | 淘金 | m action
gasoduto | n | 天然氣管道 | m concrete 條
gasolineira | n | 油站 | f building
gata | n | 母貓 | f animal 隻
gavião | n | 鷹 | m animal 隻
geada | n | 霜 | f nature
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
geociência | n | 地球科學 | f field
geofísico | adj | 地球物理 | rel
geofísico | n | 地球物理學家 | m human
geracional | adj | 世代 | rel
gerador | n | 發電機 | m device 台
germinar | v | 發芽 | intr
giba | n | 駝峰 | f body
ginásio | n | 健身房 | m building 間 @sport
ginecologia | n | 婦科 | f field @health
giroscópio | n | 陀螺儀 | m device
glamour | n | 魅力 | m quality
glicerol | n | 甘油 | m substance
gloriar-se | v | 以 P 為榮 | prep=de state
glossário | n | 詞彙表 | m text
gnu | n | 角馬 | m animal 隻
golfe | n | 高爾夫球 | m game @sport
golfista | n | 高爾夫球手 | mf human @sport
gorro | n | 毛線帽 | m clothing 頂
governativo | adj | 施政 | rel @politics
gradiente | n | 梯度 | m amount
grama | n | 克 | m unit bare
grama | n | 草 | f plant
granja | n | 農場 | f place
grátis | adj | 免費 | rel
grátis | adv | 免費
graxo | adj | 脂肪 | rel
grelo | n | 菜心 | m food
gripar | v | 患感冒 | intr
grossura | n | 厚度 | f amount
grota | n | 山溝 | f nature
grupúsculo | n | 小團體 | m org
guaraná | n | 瓜拉納 | m drink
guarani | adj | 瓜拉尼 | rel
guardador | n | 看守人 | m human
guerrear | v | 交戰 | intr
guilda | n | 行會 | f org
guita | n | 細繩 | f tool 條
gula | n | 貪吃 | f quality
gutural | adj | 喉音 | rel
hábito | n | 習慣 | m abstract
hálito | n | 口氣 | m abstract
hectare | n | 公頃 | m unit bare
helicoidal | adj | 螺旋形 | rel
helicóptero | n | 直升機 | m vehicle 架
helvético | adj | 瑞士 | rel
hemisférico | adj | 半球 | rel
hemodinâmica | n | 血流動力學 | f field
hemoptise | n | 咯血 | f disease
hera | n | 常春藤 | f plant
herbáceo | adj | 草本 | rel
herbário | n | 植物標本館 | m building
herbicida | n | 除草劑 | m substance
herbívoro | adj | 草食 | rel
herbívoro | n | 草食動物 | m animal
herético | adj | 異端 | rel
hérnia | n | 疝氣 | f disease
hertz | n | 赫茲 | m unit bare
hialino | adj | 透明 | rel
hidra | n | 九頭蛇 | f animal
hidrato | n | 水合物 | m substance
hidráulica | n | 水力學 | f field
hidrogénio | n | 氫 | m substance
hidrológico | adj | 水文 | rel
hidromassagem | n | 水力按摩 | f action
hidróxido | n | 氫氧化物 | m substance
higiene | n | 衛生 | f state
hilariante | adj | 令人捧腹
hiperplasia | n | 增生 | f disease
hipnótico | adj | 催眠 | rel
hipófise | n | 腦下垂體 | f body
hipotensão | n | 低血壓 | f disease
histologia | n | 組織學 | f field
historiografia | n | 史學 | f field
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
hortaliça | n | 蔬菜 | f food
horticultor | n | 園藝師 | m human
hospedar | v | 接待
hospedar-se | v | 入住 P | prep=em @travel
hospedar-se | v | 住宿 | intr
hostil | adj | 敵對
hostilizar | v | 敵視
Huambo | name | 萬博 | city
humanitário | adj | 人道 | rel
humedecer | v | 弄濕
humidade | n | 濕度 | f amount
húmus | n | 腐殖質 | m substance
huno | n | 匈人 | m human
içar | v | 升起
içar | v | 懸掛 | near=sinal,tufão
ícone | n | 標誌 | m abstract
ícone | n | 圖標 | m info @tech near=clicar,ecrã,tela,aplicação
icterícia | n | 黃疸 | f disease
idealização | n | 理想化 | f action
idem | adv | 同上
idêntico | adj | 相同
idêntico | adj | 與 P 相同 | prep=a
identificador | n | 識別碼 | m info @tech
ideólogo | n | 理論家 | m human
idílico | adj | 如詩如畫
idolatria | n | 偶像崇拜 | f action
ignição | n | 點火 | f action
ilhéu | n | 小島 | m nature
ilhota | n | 小島 | f nature
iliquidez | n | 流動性不足 | f state @finance
iluminação | n | 照明 | f system
iluminador | n | 燈光師 | m human
ilusionista | n | 魔術師 | mf human
ilustrar | v | 說明
ilustrar | v | 為O繪製插圖 | obj=book
imã | n | 伊瑪目 | m human
imaginativo | adj | 富想像力
imbuir | v | 薰陶
imbuir | v | 向 O 灌輸 P | prep=de
imensidão | n | 浩瀚 | f quality
imigrante | n | 移民 | mf human 名
imigrar | v | 移民 | intr
imigrar | v | 移居 P | prep=para
imitador | n | 模仿者 | m human
imobilizar | v | 固定
imobilizar | v | 制服 | obj=human
impagável | adj | 無法償還
impedância | n | 阻抗 | f amount
impenetrável | adj | 無法穿透
imperdoável | adj | 不可原諒
imperfeição | n | 瑕疵 | f quality
imperioso | adj | 迫切
impertinente | adj | 無禮
impertinente | adj | 無關 | @law near=diligência,prova,dilatório
impetrar | v | 提請 | @law
ímpio | adj | 不虔誠
implorar | v | 懇求 | que
imposição | n | 強加 | f action vo
impostor | n | 冒充者 | m human
imprecisão | n | 不準確之處 | f quality
impressionismo | n | 印象派 | m art
imprestável | adj | 無用
imprimir | v | 打印
imprudência | n | 魯莽 | f quality
impulsão | n | 推力 | f amount
impulsionar | v | 推動
impulsividade | n | 衝動 | f quality
imundície | n | 污穢 | f substance
imune | adj | 免疫
imune | adj | 不受 P 影響 | prep=a
imunitário | adj | 免疫 | rel @health
imunodeficiência | n | 免疫缺陷 | f disease
imunoglobulina | n | 免疫球蛋白 | f substance
imutável | adj | 不變
inadequado | adj | 不適當
inatingível | adj | 遙不可及
inato | adj | 天生
incesto | n | 亂倫 | m action
inchaço | n | 腫脹 | m disease
incidental | adj | 附帶 | rel
incinerador | n | 焚化爐 | m device
incisivo | adj | 尖銳
incitação | n | 煽動 | f action vo
incolor | adj | 無色 | rel
incompreendido | adj | 不被理解
incompreensível | adj | 難以理解
incomum | adj | 罕見
inconcebível | adj | 不可思議
inconfidência | n | 洩密 | f action
inconsistência | n | 不一致 | f state
inconsolável | adj | 悲痛欲絕
inconstante | adj | 反覆無常
incorporar | v | 納入
incorporar | v | 把 O 納入 P | prep=em
incorruptível | adj | 廉潔
inculto | adj | 沒文化
inculto | adj | 荒蕪 | of=place
incumbência | n | 任務 | f right 項
incumbir | v | 委託
incumbir | v | 委託 O P | prep=de
incumbir | v | 由 P 負責 | prep=a state
indecência | n | 不雅行為 | f action
indesmentível | adj | 不容否認
indevido | adj | 不當 | rel
indicador | n | 指標 | m amount 項
índigo | n | 靛藍 | m quality
índio | n | 印第安人 | m human
indisponível | adj | 無法使用
indisputado | adj | 無可爭議
individualizar | v | 個別列明
indonésio | adj | 印尼 | rel
indonésio | n | 印尼人 | m human
industrialização | n | 工業化 | f action
indutor | n | 電感器 | m device
inédito | adj | 前所未有
inédito | adj | 未發表 | of=text+art
inenarrável | adj | 難以形容
inerente | adj | 固有
inerente | adj | P 固有 | prep=a
inexactidão | n | 不準確之處 | f quality
inexequível | adj | 無法執行
inexistente | adj | 不存在
inextricável | adj | 錯綜複雜
infalibilidade | n | 絕對正確 | f quality
infantário | n | 托兒所 | m building 間
infante | n | 王子 | m human title fem=infanta
infanticídio | n | 殺嬰 | m action @law
infecciosidade | n | 傳染性 | f quality
inferência | n | 推論 | f action
infértil | adj | 不育
infértil | adj | 貧瘠 | of=place
infertilidade | n | 不育 | f disease
infestação | n | 蟲害 | f event
infestar | v | 侵擾
infidelidade | n | 不忠 | f action
infindável | adj | 無盡
infinito | adj | 無限
infirmar | v | 推翻
inflexão | n | 轉折 | f event
infligir | v | 施加
infligir | v | 對 P 造成 O | prep=a
influenza | n | 流感 | f disease @health
influxo | n | 流入 | m event
informática | n | 資訊科技 | f field @tech
informático | adj | 資訊 | rel @tech
informativo | adj | 資訊 | rel
informe | n | 報告 | m document 份
infravermelho | adj | 紅外線 | rel
infravermelho | n | 紅外線 | m substance
infundir | v | 注入
ingrediente | n | 材料 | m food 種
inhame | n | 芋頭 | m food
inibição | n | 抑制 | f action vo
inibir | v | 抑制
inibir | v | 禁止 O P | prep=de
inigualável | adj | 無與倫比
inimitável | adj | 無法模仿
iníquo | adj | 不公
injustiça | n | 不公 | f state
injustiçado | adj | 受冤屈
inocentar | v | 宣告O無罪
inócuo | adj | 無害
inoperante | adj | 失效
inoxidável | adj | 不鏽 | rel
inquietante | adj | 令人不安
inscrito | n | 報名者 | m human 名
inserto | adj | 載於 P | prep=em
insígnia | n | 徽章 | f concrete 枚
insignificância | n | 微不足道 | f quality
insípido | adj | 淡而無味
insolúvel | adj | 無法解決
insolúvel | adj | 不溶 | of=substance
instante | n | 瞬間 | m period
instigante | adj | 引人深思
instintivo | adj | 本能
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
interdependência | n | 相互依存 | f state
interestelar | adj | 星際 | rel
interferência | n | 干擾 | f action
interferir | v | 干預 | intr
interferir | v | 干預 P | prep=em
interferir | v | 干擾 P | prep=com
interiorização | n | 內化 | f action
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
intransigência | n | 不妥協 | f quality
intransitável | adj | 無法通行
intransponível | adj | 不可逾越
intrincado | adj | 錯綜複雜
intrusão | n | 入侵 | f action
inumano | adj | 不人道
inusitado | adj | 不尋常
invejoso | adj | 好妒忌
invencível | adj | 無敵
inventar | v | 發明
inventar | v | 編造 | near=história,desculpa,mentira
inversão | n | 逆轉 | f event
inverter | v | 扭轉
inviolável | adj | 不可侵犯
invisibilidade | n | 隱形 | f quality
ioga | n | 瑜伽 | mf game
ioiô | n | 搖搖 | m game
iónico | adj | 離子 | rel @science
irado | adj | 憤怒
irradiação | n | 輻照 | f action
irrecusável | adj | 無法拒絕
irredutível | adj | 毫不讓步
irreparável | adj | 無法彌補
irrestrito | adj | 不受限制
irrigar | v | 灌溉
irritativo | adj | 刺激性 | rel
irritável | adj | 易怒
isco | n | 誘餌 | m concrete
isentar | v | 豁免
isentar | v | 免除 O 的 P | prep=de
israelense | adj | 以色列 | rel
israelense | n | 以色列人 | mf human
itálico | n | 斜體 | m text
itálico | adj | 意大利 | rel
iteração | n | 迭代 | f action
IVA | name | 增值稅 | money m @finance
jacarandá | n | 藍花楹 | m plant 棵
jaguar | n | 美洲豹 | m animal 隻
jaleco | n | 白袍 | m clothing 件
jamais | adv | 從不
jararaca | n | 矛頭蝮 | f animal 條
jarda | n | 碼 | f unit bare
jaula | n | 籠子 | f container
jazigo | n | 墓穴 | m place
jazz | n | 爵士樂 | m art
jazzístico | adj | 爵士樂 | rel
joelheira | n | 護膝 | f clothing
joelho | n | 膝蓋 | m body
jogada | n | 招數 | f action
jogada | n | 攻勢 | f action 次 @sport near=golo,gol,bola,área
joint venture | n | 合資企業 | f org 家 @finance
joio | n | 稗子 | m plant
jordano | adj | 約旦 | rel
jornaleiro | n | 報販 | m human
jornalístico | adj | 新聞 | rel
jubileu | n | 禧年 | m event
júbilo | n | 歡欣 | m feeling
judiar | v | 虐待 P | prep=de
judiciário | adj | 司法 | rel @law
judoca | n | 柔道運動員 | mf human @sport
junco | n | 燈心草 | m plant
junco | n | 中式帆船 | m vehicle 艘 near=chinês,barco,vela,porto,navegar
júnior | adj | 初級 | rel
jura | n | 誓言 | f info
jurar | v | 發誓 | que inf
jurássico | adj | 侏羅紀 | rel
justiceiro | n | 義警 | m human
justificável | adj | 情有可原
Kinshasa | name | 金沙薩 | city
lacaio | n | 走狗 | m human
lactação | n | 哺乳 | f action
lactato | n | 乳酸鹽 | m substance
ladear | v | 位於O兩側 | state
ladrilho | n | 地磚 | m concrete 塊
laguna | n | 潟湖 | f nature
lambada | n | 倫巴達舞 | f art
Lamego | name | 拉梅古 | city
lamento | n | 哀歎 | m action
laminar | adj | 層狀 | rel
lamparina | n | 油燈 | f device 盞
lanchar | v | 吃下午茶 | intr
lantejoula | n | 亮片 | f concrete
lanterna | n | 電筒 | f device 支
lanterna | n | 燈籠 | f concrete 盞 near=festival,papel,chinês,vermelho
lapela | n | 翻領 | f clothing
lápide | n | 墓碑 | f concrete 塊
largar | v | 放開
largar | v | 放棄 | obj=abstract
lasanha | n | 千層麵 | f food
lasca | n | 碎片 | f concrete
lástima | n | 遺憾 | f feeling
latência | n | 延遲 | f amount @tech
latência | n | 潛伏期 | f period @health near=vírus,doença,infecção
lauda | n | 頁 | f unit bare
lavabo | n | 洗手間 | m room
lavador | n | 清洗工 | m human
lavanda | n | 薰衣草 | f plant
lealdade | n | 忠誠 | f quality
legenda | n | 字幕 | f text
legenda | n | 圖片說明 | f text near=foto,fotografia,imagem,figura
legendagem | n | 字幕製作 | f action
legível | adj | 清晰可讀
légua | n | 里格 | f unit bare
leiloeiro | n | 拍賣師 | m human
lembrança | n | 回憶 | f abstract
lembrança | n | 紀念品 | f concrete 件 near=comprar,loja,oferecer
lenço | n | 手帕 | m clothing 條
leninista | adj | 列寧主義 | rel
lepra | n | 麻風病 | f disease
leproso | n | 麻風病人 | m human
lerdo | adj | 遲鈍
letal | adj | 致命
letrista | n | 填詞人 | mf human
leucócito | n | 白血球 | m body
levantador | n | 二傳手 | m human @sport
levantamento | n | 調查 | m action
levantamento | n | 提取 | m action vo near=dinheiro,numerário,conta,depósito
levantamento | n | 解除 | m action vo near=sanção,restrição,suspensão,embargo
levedura | n | 酵母 | f substance
leviatã | n | 利維坦 | m animal
Levítico | name | 利未記 | book m
léxico | n | 詞彙 | m language
liana | n | 藤本植物 | f plant
liberal | adj | 自由派 | rel
liberal | n | 自由派人士 | mf human
libertação | n | 釋放 | f action vo
libertação | n | 解放 | f action near=nacional,guerra,exército,movimento,frente
libra | n | 英鎊 | f currency bare
libra esterlina | n | 英鎊 | f currency bare
libriano | n | 天秤座的人 | m human
ligeireza | n | 輕率 | f quality
ligeiro | adj | 輕微
ligeiro | adj | 輕型 | rel of=vehicle
lilás | adj | 淡紫色 | rel
lilás | n | 丁香 | m plant
limbo | n | 懸而未決的狀態 | m state
limitativo | adj | 限制性 | rel
limpador | n | 清潔器 | m tool
linchar | v | 私刑處死
linearidade | n | 線性 | f quality
linguajar | n | 說話方式 | m language
linguiça | n | 香腸 | f food 條
linguística | n | 語言學 | f field
linhaça | n | 亞麻籽 | f food
lirismo | n | 抒情 | m quality
lisboeta | adj | 里斯本 | rel
lisboeta | n | 里斯本人 | mf human
lise | n | 裂解 | f action @science
liso | adj | 光滑
listrado | adj | 有條紋
literacia | n | 素養 | f quality
livraria | n | 書店 | f building 間
locomover-se | v | 移動 | intr
logar | v | 登入
lógico | adj | 合乎邏輯
logístico | adj | 物流 | rel
lombardo | adj | 倫巴第 | rel
lotérica | n | 彩票站 | f building
lousa | n | 黑板 | f tool 塊 loc=上
lubrificante | n | 潤滑劑 | m substance
ludo | n | 飛行棋 | m game
lula | n | 魷魚 | f food
luminária | n | 燈具 | f device 盞
luminosidade | n | 亮度 | f amount
lunático | n | 瘋子 | m human
lunático | adj | 瘋癲
luneta | n | 望遠鏡 | f device
lupa | n | 放大鏡 | f tool
lusofonia | n | 葡語世界 | f abstract
lutador | n | 鬥士 | m human
luterano | adj | 路德宗 | rel
luva | n | 手套 | f clothing 雙
luxemburguês | adj | 盧森堡 | rel
maçã | n | 蘋果 | f food 個
maçador | adj | 煩人
macaense | n | 土生葡人 | mf human
macaense | adj | 澳門 | rel
macaense | adj | 土生葡人 | rel near=comunidade,gastronomia,cozinha,culinária,patuá,diáspora
maçante | adj | 沉悶
mação | n | 共濟會會員 | m human
maçarico | n | 噴燈 | m tool
macedónio | adj | 馬其頓 | rel
macrocefalia | n | 巨頭症 | f disease
macrófago | n | 巨噬細胞 | m body
madeireira | n | 木材公司 | f org 家
madeireiro | adj | 木材 | rel
madeireiro | n | 伐木者 | m human
madrileno | adj | 馬德里 | rel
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
maioral | n | 頭目 | m human
maiúsculo | adj | 大寫 | rel
majestoso | adj | 雄偉
mal-intencionado | adj | 惡意
malabarismo | n | 雜耍 | m art
Málaga | name | 馬拉加 | city
malandragem | n | 狡詐 | f quality
maldizer | v | 咒罵
maldoso | adj | 惡毒
maleável | adj | 可塑
malgaxe | adj | 馬達加斯加 | rel
malote | n | 郵袋 | m container
malte | n | 麥芽 | m food
maluco | adj | 瘋狂
maluco | n | 瘋子 | m human
mambo | n | 曼波 | m art
mamute | n | 猛獁象 | m animal 頭
mandão | adj | 專橫 | fem=mandona
mandarim | n | 普通話 | m language
manejar | v | 操作
manganês | n | 錳 | m substance
manganésio | n | 錳 | m substance
mangue | n | 紅樹林 | m nature
manicure | n | 美甲 | f action
manifestante | n | 示威者 | mf human 名
mano | n | 兄弟 | m human
manobrar | v | 操縱
mansão | n | 豪宅 | f building 座
mantenedor | n | 維護者 | m human
manual | n | 手冊 | m book 本
manual | adj | 手動 | rel
manufacturar | v | 製造
manuseio | n | 處理 | m action vo
maquiador | n | 化妝師 | m human
maquinista | n | 火車司機 | mf human
Maracanã | name | 馬拉簡拿球場 | building m
maracujá | n | 百香果 | m food
marajá | n | 大君 | m human
maratona | n | 馬拉松 | f event 場 @sport
maravilha | n | 奇跡 | f abstract
marcação | n | 預約 | f action vo
marcação | n | 防守 | f action @sport near=jogador,bola,adversário
marcenaria | n | 木工 | f field
maresia | n | 海風 | f nature
margarida | n | 雛菊 | f plant 朵
marginalização | n | 邊緣化 | f action
marinar | v | 醃製
marmanjo | n | 大男人 | m human
marmita | n | 飯盒 | f container
marmota | n | 土撥鼠 | f animal 隻
Marte | name | 火星 | nature
martelar | v | 錘打
martelo | n | 錘子 | m tool 把
mascote | n | 吉祥物 | mf concrete
massagem | n | 按摩 | f action
masturbação | n | 自慰 | f action
mata | n | 樹林 | f nature 片
matadouro | n | 屠宰場 | m building
materialismo | n | 唯物主義 | m abstract
materialista | adj | 唯物主義 | rel
materialista | adj | 拜金 | of=human
matilha | n | 群 | f amount group
matraquear | v | 喋喋不休 | intr
matriarca | n | 女族長 | f human
matricular | v | 為O註冊
matricular-se | v | 註冊 | intr @education
matricular-se | v | 報讀 P | prep=em @education
matrimonial | adj | 婚姻 | rel
Mauritânia | name | 毛里塔尼亞 | country f
maxila | n | 頜骨 | f body
mecanização | n | 機械化 | f action
mecanizado | adj | 機械化 | rel
mecenas | n | 贊助人 | mf human
medalhão | n | 紀念章 | m concrete 枚
medalhista | n | 獎牌得主 | mf human @sport
medicamentoso | adj | 藥物 | rel
medroso | adj | 膽小
meeiro | n | 佃農 | m human
megálito | n | 巨石 | m concrete 塊
mel | n | 蜂蜜 | m food
melaço | n | 糖蜜 | m food
melodramático | adj | 煽情
meloso | adj | 甜膩
mendigar | v | 乞討
meninada | n | 孩子們 | f human
meningite | n | 腦膜炎 | f disease
mensurável | adj | 可量度
menta | n | 薄荷 | f plant
mentiroso | n | 騙子 | m human
mentiroso | adj | 不誠實
mento | n | 下巴 | m body
mentol | n | 薄荷醇 | m substance
merendar | v | 吃點心 | intr
mergulhador | n | 潛水員 | m human 名
meridiano | n | 子午線 | m place
mestrado | n | 碩士課程 | m field @education
metafísico | adj | 形而上
metano | n | 甲烷 | m substance
metempsicose | n | 輪迴 | f abstract
meteorológico | adj | 氣象 | rel
metodista | adj | 循道宗 | rel
metragem | n | 長度 | f amount
metrô | n | 地鐵 | m vehicle
metrologia | n | 計量學 | f field
metropolitano | adj | 大都會 | rel
metropolitano | n | 地鐵 | m vehicle
mexilhão | n | 青口 | m food
mico | n | 狨猴 | m animal 隻
micose | n | 真菌病 | f disease
microbiano | adj | 微生物 | rel
microlitro | n | 微升 | m unit bare
migar | v | 弄碎
migração | n | 遷移 | f action
milenar | adj | 千年 | rel
milheiral | n | 玉米田 | m place
milho | n | 玉米 | m food
militarismo | n | 軍國主義 | m abstract
militarização | n | 軍事化 | f action
mimetizar | v | 模仿
mimoso | adj | 嬌柔
minarete | n | 宣禮塔 | m building 座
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
mirabolante | adj | 異想天開
miraculoso | adj | 神奇
miragem | n | 海市蜃樓 | f abstract
mirim | adj | 兒童 | rel
mirrar | v | 枯萎 | intr
miso | n | 味噌 | m food
misógino | adj | 厭女
missiva | n | 信函 | f document 封
mistério | n | 謎 | m abstract
misticismo | n | 神秘主義 | m abstract
misturador | n | 攪拌器 | m device
mitológico | adj | 神話 | rel
mó | n | 磨石 | f tool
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
modificativo | adj | 變更性 | rel @law
modulação | n | 調制 | f action
moedor | n | 研磨機 | m device
mogno | n | 桃花心木 | m substance
mole | adj | 柔軟
molestar | v | 騷擾
molibdénio | n | 鉬 | m substance
molusco | n | 軟體動物 | m animal
monção | n | 季候風 | f nature
monocromático | adj | 單色 | rel
monocultura | n | 單一種植 | f method
monogamia | n | 一夫一妻制 | f system
monóxido | n | 一氧化物 | m substance
monstruosidade | n | 暴行 | f action
montagem | n | 安裝 | f action vo
montão | n | 堆 | m amount group
Montijo | name | 蒙蒂茹 | city
moradia | n | 住宅 | f building
moralista | adj | 說教
moralista | n | 道德家 | mf human
mórbido | adj | 病態
morfina | n | 嗎啡 | f drug
moribundo | adj | 垂死
mórmon | n | 摩門教徒 | mf human
mórmon | adj | 摩門教 | rel
morno | adj | 溫熱
morro | n | 山丘 | m nature 座
moscovita | adj | 莫斯科 | rel
mostarda | n | 芥末 | f food
motivação | n | 動力 | f feeling
moto | n | 電單車 | f vehicle 輛
motociclismo | n | 電單車運動 | m game @sport
mousse | n | 慕斯 | f food
movimentação | n | 調動 | f action
muco | n | 黏液 | m substance
mudez | n | 緘默 | f state
muleta | n | 拐杖 | f tool 根
mulherada | n | 女人們 | f human
multifacetado | adj | 多面
multiplicador | n | 乘數 | m amount
multiplicador | adj | 倍增 | rel
mundano | adj | 世俗
munícipe | n | 市民 | mf human
munir | v | 裝備
munir | v | 為 O 配備 P | prep=de
munir-se | v | 備妥 P | prep=de
murmurar | v | 低聲說 | que say
mutável | adj | 可變
mutuado | adj | 借出
mutuar | v | 借貸 | @finance
nadadeira | n | 鰭 | f body
naipe | n | 花色 | m abstract
napalm | n | 凝固汽油彈 | m weapon
Napoleão | name | 拿破崙 | human
napolitano | adj | 那不勒斯 | rel
narcisismo | n | 自戀 | m quality
narrar | v | 講述
nascente | n | 泉源 | f nature
nascente | adj | 新興 | rel
natividade | n | 誕生 | f event
nato | adj | 天生
nato | adj | 當然 | rel near=membro,vogal
naturalismo | n | 自然主義 | m abstract
naturalização | n | 入籍 | f action
náutico | adj | 航海 | rel
nebulização | n | 霧化 | f action
nebulosidade | n | 雲量 | f amount
néctar | n | 花蜜 | m food
negativar | v | 把O列入失信名單
negociador | n | 談判代表 | m human
negociável | adj | 可協商
negociável | adj | 可轉讓 | @finance near=título,valor,instrumento
negritude | n | 黑人特質 | f quality
néon | n | 霓虹 | m substance
neoplasia | n | 腫瘤 | f disease
neozelandês | adj | 新西蘭 | rel
neozelandês | n | 新西蘭人 | m human
nepalês | adj | 尼泊爾 | rel
nepalês | n | 尼泊爾人 | m human
nepotismo | n | 裙帶關係 | m abstract
nervosismo | n | 緊張 | m feeling
neurocirurgia | n | 神經外科 | f field @health
neurocirurgião | n | 神經外科醫生 | m human fem=neurocirurgiã @health
neurose | n | 神經症 | f disease
neurótico | adj | 神經質
neutralização | n | 中和 | f action vo
neutralizador | n | 中和劑 | m substance
nevasca | n | 暴風雪 | f event 場
niilismo | n | 虛無主義 | m abstract
ninho | n | 巢 | m place
nipónico | adj | 日本 | rel
nitroglicerina | n | 硝酸甘油 | f substance
nitroso | adj | 亞硝 | rel
nocaute | n | 擊倒 | m action @sport
nocautear | v | 擊倒 | @sport
nojento | adj | 噁心
noroeste | n | 西北部 | m place
notável | adj | 顯著
notável | adj | 傑出 | of=human
noticiar | v | 報道 | que say
nova-iorquino | adj | 紐約 | rel
nova-iorquino | n | 紐約人 | m human
noviço | n | 見習修士 | m human
núbil | adj | 適婚 | rel
nupcial | adj | 婚禮 | rel
nutritivo | adj | 有營養
obedecer | v | 服從
obedecer | v | 服從 P | prep=a
obedecer | v | 遵守 P | prep=a pobj=text+abstract state
obediência | n | 服從 | f action
obediente | adj | 聽話
óbito | n | 死亡 | m event
oblíquo | adj | 傾斜
oboé | n | 雙簧管 | m instrument
obreiro | n | 工人 | m human
obrigatoriedade | n | 強制性 | f quality
obscenidade | n | 猥褻 | f quality
observação | n | 觀察 | f action vo
observação | n | 意見 | f info near=fazer,apresentar,formular,comentário
obstetra | n | 產科醫生 | mf human @health
obstetrício | adj | 產科 | rel
obtenção | n | 取得 | f action vo
obus | n | 榴彈炮 | m weapon 門
obviar | v | 避免
obviar | v | 避免 P | prep=a
occipital | adj | 枕部 | rel
ócio | n | 閒暇 | m state
ocioso | adj | 閒置
ocioso | adj | 遊手好閒 | of=human
oco | adj | 空心
ocorrência | n | 事件 | f event 宗
óculos | n | 眼鏡 | m tool 副 plural
ode | n | 頌歌 | f art 首
ofegante | adj | 氣喘
ofensor | n | 加害人 | m human
ofertante | n | 要約人 | mf human @law
oftalmologia | n | 眼科 | f field @health
oftalmologista | n | 眼科醫生 | mf human @health
oleoduto | n | 輸油管 | m concrete 條
oligarquia | n | 寡頭政治 | f system
olimpíada | n | 奧運會 | f event 屆 @sport
olival | n | 橄欖園 | m place
ombro | n | 肩膀 | m body
omnívoro | adj | 雜食 | rel
oncologista | n | 腫瘤科醫生 | mf human @health
ontologia | n | 本體論 | f field
operacional | adj | 運作 | rel
operante | adj | 有效
oposto | adj | 相反
oposto | adj | 與 P 相反 | prep=a
oposto | n | 反面 | m abstract
opressivo | adj | 壓迫性 | rel
opulência | n | 富麗 | f quality
oráculo | n | 神諭 | m info
oral | adj | 口頭 | rel
oral | adj | 口腔 | rel near=saúde,higiene,cavidade
oralidade | n | 口語 | f language
orangotango | n | 紅毛猩猩 | m animal 隻
orar | v | 祈禱 | intr
orar | v | 為 P 祈禱 | prep=por
ordenação | n | 排序 | f action
ordenhar | v | 給O擠奶
organizativo | adj | 組織 | rel
orgulhar | v | 令O自豪 | state
orgulhar-se | v | 為 P 感到自豪 | prep=de state
originar | v | 引起
originar-se | v | 源於 P | prep=de state
originar-se | v | 起源於 P | prep=em state
ortopedia | n | 骨科 | f field @health
ortopedista | n | 骨科醫生 | mf human @health
orvalho | n | 露水 | m substance
ostensivo | adj | 明顯
osteoporose | n | 骨質疏鬆症 | f disease
ousar | v | 敢於 | inf state
outeiro | n | 小山丘 | m nature 座
ouvidoria | n | 申訴專員辦公室 | f org
ovino | n | 綿羊 | m animal 隻
ovino | adj | 綿羊 | rel
ovni | n | 不明飛行物 | m vehicle
ovulação | n | 排卵 | f action
óvulo | n | 卵子 | m body
oxidação | n | 氧化 | f action
oxidar | v | 氧化
pacato | adj | 寧靜
paciência | n | 耐心 | f quality
padronizado | adj | 標準化 | rel
pagador | n | 付款人 | m human
paganismo | n | 異教 | m abstract
pagável | adj | 應付
paisagem | n | 風景 | f nature
paisagismo | n | 園林設計 | m field
paisagista | n | 園林設計師 | mf human
paleontólogo | n | 古生物學家 | m human
Palestina | name | 巴勒斯坦 | country f
palestiniano | adj | 巴勒斯坦 | rel
palestiniano | n | 巴勒斯坦人 | m human
paletó | n | 西裝外套 | m clothing 件
palheta | n | 撥片 | f tool
paliar | v | 緩解
palidez | n | 蒼白 | f quality
palpitar | v | 跳動 | intr
pampa | n | 潘帕斯草原 | mf nature
panamenho | adj | 巴拿馬 | rel
pancreatite | n | 胰腺炎 | f disease
panetone | n | 意式聖誕麵包 | m food
panorama | n | 概況 | m abstract
panorama | n | 全景 | m nature near=vista,cidade,miradouro
pantanoso | adj | 多沼澤
panteão | n | 先賢祠 | m building 座
papai | n | 爸爸 | m human
papão | n | 妖怪 | m human
papelaria | n | 文具店 | f building 間
papelinho | n | 紙條 | m document 張
papila | n | 乳突 | f body
papiro | n | 紙莎草 | m plant
papo | n | 閒聊 | m action
paradoxal | adj | 自相矛盾
paragem | n | 車站 | f place
paragem | n | 停頓 | f event near=actividade,produção,cardíaco,obra
paralelo | adj | 平行
paralelo | adj | 與 P 平行 | prep=a
paralítico | adj | 癱瘓
paralítico | n | 癱瘓者 | m human
paranormal | adj | 超自然 | rel
paraquedista | n | 傘兵 | mf human
parcelamento | n | 分期付款 | m action @finance
parcelamento | n | 分割 | m action vo near=solo,terreno,terra
parlenda | n | 童謠 | f text 首
paroquial | adj | 堂區 | rel
partição | n | 分割 | f action
partição | n | 分區 | f info @tech near=disco,sistema
partidário | adj | 政黨 | rel @politics
partidário | n | 支持者 | m human
pasmar | v | 驚訝 | intr
passadeira | n | 斑馬線 | f road loc=上
passadeira | n | 地毯 | f concrete near=vermelho,tapete
pássaro | n | 鳥 | m animal 隻
passe | n | 通行證 | m document 張
passe | n | 傳球 | m action 次 @sport near=bola,golo,gol,jogador,área
passividade | n | 被動 | f quality
pastar | v | 吃草 | intr
pastelaria | n | 餅店 | f building 間
patada | n | 踢 | f action
patenteado | adj | 獲專利
patinador | n | 溜冰運動員 | m human
patinagem | n | 溜冰 | f game @sport
pátio | n | 庭院 | m place
patologista | n | 病理學家 | mf human
patriarca | n | 族長 | m human
patriarca | n | 宗主教 | m human title near=igreja,ortodoxo,Lisboa,cardeal
patronal | adj | 僱主 | rel
patronato | n | 資方 | m org
patrulha | n | 巡邏隊 | f org 支
pau | n | 木棍 | m tool 根
paulada | n | 棍擊 | f action
paulistano | adj | 聖保羅 | rel
paulistano | n | 聖保羅人 | m human
pauta | n | 議程 | f document
pauta | n | 樂譜 | f text near=música,musical,nota
pautar | v | 規範
pautar-se | v | 遵循 P | prep=por state
pauzinho | n | 筷子 | m tool 雙
pavilhão | n | 展館 | m building 座
pavilhão | n | 體育館 | m building 座 near=desportivo,polidesportivo,jogo
pavoroso | adj | 可怕
pecaminoso | adj | 有罪
pechinchar | v | 講價 | intr
pedagógico | adj | 教學 | rel @education
pedestal | n | 基座 | m concrete loc=上
pediatria | n | 兒科 | f field @health
peia | n | 束縛 | f abstract
pejorativo | adj | 貶義 | rel
pélvis | n | 骨盆 | f body
penedo | n | 巨石 | m nature 塊
penicilina | n | 青黴素 | f drug
penico | n | 便盆 | m container
península | n | 半島 | f nature
pénis | n | 陰莖 | m body
penitência | n | 懺悔 | f action
penoso | adj | 艱辛
pensante | adj | 有思想
pentacampeão | n | 五屆冠軍 | m human fem=pentacampeã @sport
Pentecostes | name | 五旬節 | day m
peralta | adj | 淘氣
perceptivo | adj | 感知 | rel
percorrer | v | 走遍
peregrinar | v | 朝聖 | intr
perene | adj | 持久
perene | adj | 多年生 | rel of=plant
perfeição | n | 完美 | f quality
perfumar | v | 使O芳香
perfurar | v | 刺穿
perfurar | v | 鑽探 | near=poço,petróleo,solo
pericardite | n | 心包炎 | f disease
periferia | n | 郊區 | f place
peripatético | adj | 逍遙學派 | rel
périplo | n | 巡迴之旅 | m event
permanência | n | 逗留 | f action
permeabilidade | n | 滲透性 | f quality
permeável | adj | 可滲透
permilagem | n | 千分比 | f amount
pernilongo | n | 蚊子 | m animal 隻
peróxido | n | 過氧化物 | m substance
perpetrar | v | 犯下
perpétuo | adj | 永久 | rel
perplexidade | n | 困惑 | f feeling
persa | adj | 波斯 | rel
persa | n | 波斯人 | mf human
perseverança | n | 毅力 | f quality
perspicaz | adj | 敏銳
persuasão | n | 說服 | f action
pertença | n | 歸屬 | f state
pertinente | adj | 相關 | rel
perturbado | adj | 不安
peru | n | 火雞 | m animal 隻
perversão | n | 變態 | f state
perversidade | n | 邪惡 | f quality
pescar | v | 捕魚 | intr
pescar | v | 釣 | obj=animal+food
péssimo | adj | 糟糕
pestanejar | v | 眨眼 | intr
piauiense | adj | 皮奧伊州 | rel
picado | adj | 切碎 | of=food
pichar | v | 在O上塗鴉
piedade | n | 憐憫 | f feeling
piegas | adj | 多愁善感
pigmeu | n | 俾格米人 | m human
pilar | n | 支柱 | m abstract
pimentão | n | 甜椒 | m food
pinacoteca | n | 美術館 | f building 座
pinça | n | 鑷子 | f tool 把
pinheiro | n | 松樹 | m plant 棵
pintar | v | 畫
pintar | v | 粉刷 | obj=building+room
pintar | v | 把 O 塗成 P | prep=de
pio | adj | 虔誠
pipo | n | 小木桶 | m container
piquete | n | 糾察隊 | m org
pirão | n | 木薯糊 | m food
piscicultura | n | 養魚業 | f field
pistola | n | 手槍 | f weapon 把
piza | n | 薄餅 | f food
placar | n | 比分 | m amount @sport
placebo | n | 安慰劑 | m drug
plangente | adj | 哀怨
planificação | n | 規劃 | f action vo
plantar | v | 種植
plasmático | adj | 血漿 | rel
plasticidade | n | 可塑性 | f quality
plastificado | adj | 過膠
plátano | n | 懸鈴木 | m plant 棵
plebiscito | n | 全民投票 | m event @politics
pleitear | v | 爭取
plenário | n | 全體會議 | m event @politics
plenário | adj | 全體 | rel
pluralista | adj | 多元
Plutão | name | 冥王星 | nature
pobreza | n | 貧窮 | f state
poça | n | 水窪 | f nature
poderio | n | 實力 | m quality
podre | adj | 腐爛
poente | n | 西面 | m place
poeta | n | 詩人 | m human fem=poetisa
polarizado | adj | 兩極分化
polido | adj | 彬彬有禮 | of=human
poliéster | n | 聚酯 | m substance
polímero | n | 聚合物 | m substance
polimorfismo | n | 多態性 | m quality
polinização | n | 授粉 | f action
pólipo | n | 息肉 | m disease
polir | v | 打磨
politécnico | adj | 理工 | rel @education
politicagem | n | 政治把戲 | f action
politiquice | n | 政治把戲 | f action
politizar | v | 把O政治化
poltrona | n | 扶手椅 | f furniture 張
poluição | n | 污染 | f state
polvilho | n | 木薯澱粉 | m food
polvorosa | n | 騷動 | f state
pomada | n | 藥膏 | f drug
pompom | n | 絨球 | m concrete
pontão | n | 浮橋 | m building 座
pontuação | n | 得分 | f amount
porco | n | 豬 | m animal 頭
poro | n | 毛孔 | m body
porquinho | n | 小豬 | m animal 隻
portador | n | 持有人 | m human
portador | n | 帶菌者 | m human @health near=vírus,doença,bactéria
portentoso | adj | 驚人
porto-riquenho | adj | 波多黎各 | rel
posicionamento | n | 定位 | m abstract
posicionar | v | 放置
posicionar-se | v | 表態 | intr
posicionar-se | v | 定位為 P | prep=como
posológico | adj | 劑量 | rel
possessão | n | 屬地 | f place
possessão | n | 附身 | f state near=demónio,demoníaco,espírito
postergar | v | 推遲
postura | n | 姿態 | f abstract
potencialidade | n | 潛力 | f quality
poupança | n | 儲蓄 | f money @finance
poupança | n | 節省 | f action vo near=energia,água,tempo
povoamento | n | 定居 | m action
povoar | v | 定居於
prantear | v | 哀悼
prateleira | n | 架子 | f furniture loc=上
práxis | n | 實踐 | f action
precarização | n | 不穩定化 | f action
precedência | n | 優先次序 | f abstract
precipício | n | 懸崖 | m nature
precisão | n | 精確度 | f quality
preclusão | n | 失權 | f state @law
preconceito | n | 偏見 | m feeling
predação | n | 捕食 | f action
predefinição | n | 預設值 | f info @tech
predestinar | v | 註定
predominância | n | 主導地位 | f state
predominante | adj | 主要 | rel
preexistente | adj | 原有 | rel
prega | n | 褶 | f concrete
pregar | v | 宣揚
pregar | v | 釘 | obj=concrete
premiar | v | 獎勵
prenome | n | 名字 | m info
prensa | n | 壓機 | f device 台
presbiteriano | adj | 長老會 | rel
presbítero | n | 長老 | m human
presentinho | n | 小禮物 | m concrete 份
preservação | n | 保護 | f action vo
preservar | v | 保護
presidir | v | 主持
presidir | v | 主持 P | prep=a
pressuroso | adj | 急切
prestador | n | 提供者 | m agent
presumível | adj | 推定 | rel
presunçoso | adj | 自負
pretérito | adj | 過去 | rel
pretérito | n | 過去式 | m language
preventivo | adj | 預防性 | rel
previsível | adj | 可預見
primar | v | 出眾 | intr state
primar | v | 以 P 見稱 | prep=por state
primórdio | n | 初期 | m period
primoroso | adj | 精美
priorizar | v | 優先考慮
problemático | adj | 有問題
processador | n | 處理器 | m device @tech
processamento | n | 處理 | m action vo
procriação | n | 生育 | f action
prodigioso | adj | 驚人
produtividade | n | 生產力 | f amount
profanação | n | 褻瀆 | f action vo
proficiência | n | 熟練程度 | f quality
profissionalizar | v | 使O專業化
profissionalizar-se | v | 轉為職業 | intr
profundeza | n | 深處 | f place
profusão | n | 大量 | f amount group bare
prognosticar | v | 預測 | que
progressivo | adj | 漸進 | rel
projector | n | 投影機 | m device 台
proletariado | n | 無產階級 | m org
prolífico | adj | 多產
promíscuo | adj | 濫交
promissória | n | 本票 | f document 張 @finance
promissório | adj | 承諾 | rel
promulgar | v | 頒佈 | @law
pronome | n | 代詞 | m language
prontidão | n | 準備狀態 | f state
proposição | n | 命題 | f info
proselitismo | n | 勸人改宗 | m action
prospecção | n | 勘探 | f action vo
prospecto | n | 宣傳單張 | m document 份
prospecto | n | 招股章程 | m document 份 @finance near=oferta,acção,emissão
prosperar | v | 繁榮 | intr
prostíbulo | n | 妓院 | m building 間
protozoário | n | 原生動物 | m animal
protuberância | n | 隆起 | f concrete
provação | n | 磨難 | f event
provedor | n | 供應商 | m org
provedor | n | 申訴專員 | m human title near=justiça,queixa,europeu
proveitoso | adj | 有益
provérbio | n | 諺語 | m text 句
provindo | adj | 來自 P | prep=de
pseudónimo | n | 筆名 | m info
psicologia | n | 心理學 | f field
psicológico | adj | 心理 | rel
psicólogo | n | 心理學家 | m human
psicomotor | adj | 心理動作 | rel
psicossocial | adj | 社會心理 | rel
psicoterapeuta | n | 心理治療師 | mf human
psicoterapia | n | 心理治療 | f method @health
psiu | phrase | 噓
publicitar | v | 公佈
publicitar | v | 宣傳 | near=produto,marca,serviço
publicitário | adj | 廣告 | rel
publicitário | n | 廣告人 | m human
pulso | n | 手腕 | m body
pulso | n | 脈搏 | m amount near=medir,batimento,fraco
pulverização | n | 噴灑 | f action vo
punção | n | 穿刺 | f action @health
punho | n | 拳頭 | m body
punição | n | 懲罰 | f action
punitivo | adj | 懲罰性 | rel
purista | n | 純粹主義者 | mf human
puritano | n | 清教徒 | m human
puritano | adj | 清教 | rel
púrpura | n | 紫色 | f quality
púrpura | adj | 紫色 | rel
pusilanimidade | n | 怯懦 | f quality
puto | n | 小子 | m human
puxador | n | 把手 | m concrete
puxar | v | 拉
quadrado | adj | 方形 | rel
quadrado | n | 正方形 | m abstract
quádruplo | n | 四倍 | m amount
quádruplo | adj | 四重 | rel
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
quermesse | n | 義賣遊園會 | f event
questionar | v | 質疑
quiabo | n | 秋葵 | m food
quicar | v | 彈跳 | intr
quieto | adj | 安靜
quilate | n | 克拉 | m unit bare
quilo | n | 公斤 | m unit bare
quilómetro | n | 公里 | m unit bare
quimera | n | 幻想 | f abstract
quimono | n | 和服 | m clothing 件
rã | n | 青蛙 | f animal 隻
rabanete | n | 小蘿蔔 | m food
rabugento | adj | 愛發牢騷
racional | adj | 理性
racionalismo | n | 理性主義 | m abstract
racionamento | n | 配給 | m action
racista | adj | 種族主義 | rel
racista | n | 種族主義者 | mf human
radiação | n | 輻射 | f substance @science
radiodifusão | n | 廣播 | f field
radiológico | adj | 放射 | rel
raide | n | 突襲 | m action 次
raiz | n | 根 | f plant
raiz | n | 根源 | f abstract near=problema,crise,conflito,histórico,cultural
ramo | n | 行業 | m field
ramo | n | 樹枝 | m plant 根 near=árvore,folha,tronco,pássaro
ramo | n | 束 | m amount group near=flor,rosa
ranhura | n | 凹槽 | f concrete
ranking | n | 排名 | m info
rapadura | n | 紅糖塊 | f food
rapper | n | 饒舌歌手 | mf human
raquete | n | 球拍 | f tool @sport
rasgar | v | 撕破
rastejante | adj | 爬行 | rel
rastejar | v | 爬行 | intr
rastrear | v | 追蹤
rastreio | n | 篩查 | m action vo @health
rateado | adj | 按比例分攤
rato | n | 老鼠 | m animal 隻
rato | n | 滑鼠 | m device @tech near=computador,teclado,clicar,botão
ravina | n | 溝壑 | f nature
razoabilidade | n | 合理性 | f quality
reacender | v | 重新點燃
reactivar | v | 重新啟動
reajustamento | n | 調整 | m action vo
reanimar | v | 使O復甦
reaproveitar | v | 再利用
reaproximação | n | 修好 | f action
reatar | v | 恢復
rebatedor | n | 擊球手 | m human @sport
reboque | n | 拖車 | m vehicle 輛
rebuçado | n | 糖果 | m food 顆
recado | n | 口信 | m info
recalque | n | 壓抑 | m feeling
recapitular | v | 回顧
recapturar | v | 重新抓獲
recapturar | v | 奪回 | obj=place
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
recobrar | v | 恢復
recomendação | n | 建議 | f info 項
recomprar | v | 回購 | @finance
reconstrução | n | 重建 | f action vo
recontar | v | 重述
recontar | v | 重新點算 | near=voto,dinheiro
recortar | v | 剪下
recrutar | v | 招聘
rectângulo | n | 長方形 | m abstract
recuar | v | 後退 | intr
recuar | v | 回落 | intr subj=amount+money
recusa | n | 拒絕 | f action vo
redefinição | n | 重新界定 | f action vo
redefinir | v | 重新界定
redemocratização | n | 恢復民主 | f action
redemoinho | n | 漩渦 | m nature
redesenhar | v | 重新設計
redondo | adj | 圓形 | rel
redundar | v | 導致 P | prep=em
redutor | adj | 過於簡化
redutor | n | 還原劑 | m substance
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
refrigerar | v | 冷藏
regalo | n | 享受 | m feeling
regionalismo | n | 地區主義 | m abstract
regozijar-se | v | 欣喜 | intr
regozijar-se | v | 對 P 感到欣喜 | prep=com state
regredir | v | 倒退 | intr
regulação | n | 規管 | f action vo
regulador | adj | 監管 | rel
regulador | n | 監管機構 | m org
regulamentador | adj | 規範性 | rel
regularização | n | 規範化 | f action
reinar | v | 統治 | intr
reinstalação | n | 重新安裝 | f action vo
reintrodução | n | 重新引入 | f action vo
reivindicar | v | 要求
reivindicar | v | 聲稱對O負責 | near=atentado,ataque
rejeito | n | 尾礦 | m substance
relacional | adj | 關係 | rel
relance | n | 一瞥 | m action
relatividade | n | 相對論 | f field @science
relaxante | adj | 令人放鬆
releitura | n | 重新詮釋 | f action
reles | adj | 卑劣
relevância | n | 重要性 | f quality
relicário | n | 聖物盒 | m container
relojoeiro | n | 鐘錶匠 | m human
remarcar | v | 重新安排
remate | n | 射門 | m action 次 @sport
remediar | v | 補救
remédio | n | 藥物 | m drug
remendar | v | 修補
remendo | n | 補丁 | m concrete
remexer | v | 翻動
remição | n | 贖回 | f action vo @law
remoto | adj | 偏遠
remoto | adj | 遠程 | rel of=action+device+system
removível | adj | 可拆卸
renascer | v | 重生 | intr
render | v | 帶來
render-se | v | 投降 | intr
render-se | v | 向 P 屈服 | prep=a
renegado | n | 叛徒 | m human
rente | adj | 緊貼 P | prep=a
renunciável | adj | 可放棄 | @law
reparador | adj | 修復性 | rel
repatriação | n | 遣返 | f action vo
repelente | n | 驅蟲劑 | m substance
repelente | adj | 令人厭惡
repórter | n | 記者 | mf human 名
repostar | v | 轉發
repreensão | n | 申誡 | f action
represália | n | 報復 | f action
repressão | n | 鎮壓 | f action vo
repressivo | adj | 壓制性 | rel
reprisar | v | 重播
republicano | adj | 共和黨 | rel @politics
republicano | n | 共和黨人 | m human @politics
requalificação | n | 重整 | f action vo
reservista | n | 預備役軍人 | mf human
resgatar | v | 救出
resgatar | v | 贖回 | obj=money
resguardar | v | 保護
resguardar | v | 保護 O 免受 P | prep=de
resíduo | n | 廢物 | m substance
resiliente | adj | 有韌性
resina | n | 樹脂 | f substance
resistir | v | 抵抗
resistir | v | 抵抗 P | prep=a
resolúvel | adj | 可解除 | @law
respeitante | adj | 有關 P | prep=a
respeitoso | adj | 恭敬
respingo | n | 飛濺物 | m substance
respiração | n | 呼吸 | f action
resplandecer | v | 閃耀 | intr
responsabilizar | v | 追究O的責任
responsabilizar | v | 要求 O 對 P 負責 | prep=por
responsabilizar-se | v | 對 P 負責 | prep=por state
responsabilizar-se | v | 負責 | intr state
ressentido | adj | 心懷怨恨
ressoar | v | 迴響 | intr
ressurgimento | n | 復興 | m event
ressurgir | v | 再次出現 | intr
restauração | n | 修復 | f action vo
restauração | n | 餐飲業 | f field near=hotelaria,sector,estabelecimento,comércio
restauro | n | 修復 | m action vo
resumo | n | 摘要 | m text 份
reticente | adj | 有所保留
retomar | v | 恢復
retrair | v | 收縮
retrair-se | v | 退縮 | intr
retributivo | adj | 報酬 | rel
retrotrair | v | 追溯 | @law
retrovisor | n | 後視鏡 | m device
reumático | adj | 風濕性 | rel
reumatismo | n | 風濕病 | m disease
revelação | n | 披露 | f action vo
revenda | n | 轉售 | f action vo
reverberação | n | 迴響 | f event
reverência | n | 崇敬 | f feeling
revidar | v | 還擊
revigorar | v | 重振
ribeirinho | adj | 沿河 | rel
rígido | adj | 嚴格
rígido | adj | 堅硬 | of=concrete
rijo | adj | 堅硬
rima | n | 韻 | f text
rinoplastia | n | 隆鼻手術 | f action @health
risca | n | 條紋 | f abstract
ritualização | n | 儀式化 | f action
rixa | n | 鬥毆 | f event
robustez | n | 穩健性 | f quality
rocha | n | 岩石 | f substance 塊
rodízio | n | 輪換 | m action
rodovia | n | 公路 | f road 條
rojão | n | 煙花 | m concrete
rolar | v | 滾動
românico | adj | 羅馬式 | rel
românico | adj | 羅曼 | rel of=language
romanização | n | 羅馬化 | f action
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
roseta | n | 玫瑰花飾 | f concrete
rotativa | n | 輪轉印刷機 | f device 台
rotatividade | n | 流動率 | f amount
roteiro | n | 路線 | m info 條
roteiro | n | 劇本 | m text near=filme,escrever,cinema,série,actor
rotineiro | adj | 例行 | rel
roto | adj | 破爛
rotulagem | n | 標籤 | f action
roupão | n | 浴袍 | m clothing 件
roxo | adj | 紫色 | rel
rubéola | n | 德國麻疹 | f disease
rublo | n | 盧布 | m currency bare
ruela | n | 小巷 | f road 條
ruidoso | adj | 嘈雜
ruína | n | 廢墟 | f place
ruinoso | adj | 毀滅性 | rel
ruiva | n | 紅髮女子 | f human
rumar | v | 前進 | intr
rumar | v | 前往 P | prep=a
rumar | v | 前往 P | prep=para
rumba | n | 倫巴 | f art
rumo | n | 方向 | m abstract
rumor | n | 傳聞 | m info
ruptura | n | 破裂 | f event
rústico | adj | 質樸
sabão | n | 肥皂 | m substance 塊
sabedoria | n | 智慧 | f quality
sábio | adj | 明智
sábio | n | 智者 | m human
sabotador | n | 破壞者 | m human
sacerdote | n | 神父 | m human
saciar | v | 滿足
sacrificar | v | 犧牲
sacrifício | n | 犧牲 | m action
sacrilégio | n | 褻瀆 | m action
sacrococcígeo | adj | 骶尾 | rel
safadeza | n | 無恥行徑 | f action
safena | n | 隱靜脈 | f body
saga | n | 傳奇 | f art 部
Sagitário | name | 人馬座 | abstract
saia | n | 裙子 | f clothing 條
sal | n | 鹽 | m food
salada | n | 沙律 | f food 份
salame | n | 莎樂美腸 | m food
salientar | v | 強調 | que say
saliente | adj | 突出
salino | adj | 含鹽
Salomão | name | 所羅門 | human
salteador | n | 強盜 | m human
salutar | adj | 有益
sálvia | n | 鼠尾草 | f plant
samba | n | 森巴 | m art
sanguessuga | n | 水蛭 | f animal 條
sanguinário | adj | 嗜血
santíssimo | adj | 至聖 | rel pre
sapateiro | n | 鞋匠 | m human
sapatilha | n | 運動鞋 | f clothing 雙
sapato | n | 鞋 | m clothing 雙
sarado | adj | 健美
saraiva | n | 冰雹 | f nature
Saramago | name | 薩拉馬戈 | human
sarda | n | 雀斑 | f body
sargento | n | 中士 | m human title
satanista | n | 撒旦教徒 | mf human
satirizar | v | 諷刺
saudar | v | 問候
saudar | v | 歡迎 | obj=abstract
saudita | adj | 沙特 | rel
saudita | n | 沙特人 | mf human
saudosista | adj | 懷舊
saudoso | adj | 令人懷念
saveiro | n | 帆船 | m vehicle 艘
sax | n | 色士風 | m instrument
saxão | adj | 撒克遜 | rel
saxão | n | 撒克遜人 | m human
sazonalidade | n | 季節性 | f quality
seara | n | 麥田 | f nature
secar | v | 弄乾
secar | v | 變乾 | intr
seco | adj | 乾燥
secretar | v | 分泌
secretor | adj | 分泌 | rel
secularização | n | 世俗化 | f action
sedação | n | 鎮靜 | f action @health
sedento | adj | 口渴
sedento | adj | 渴望 P | prep=de
sedimentação | n | 沉積 | f action
seduzir | v | 引誘
segmentar | v | 細分
segregar | v | 隔離
segregar | v | 分泌 | obj=substance
seguimento | n | 跟進 | m action vo
seiva | n | 樹液 | f substance
seixo | n | 卵石 | m substance 塊
seleccionador | n | 國家隊教練 | m human title @sport
semanal | adj | 每周 | rel
semelhança | n | 相似之處 | f quality
sementeira | n | 播種 | f action
semicondutor | n | 半導體 | m substance @tech
semifinalista | n | 四強選手 | mf human @sport
seminu | adj | 半裸
semiótico | adj | 符號學 | rel
senda | n | 道路 | f road 條
senhorial | adj | 領主 | rel
seno | n | 正弦 | m amount
sensatez | n | 理智 | f quality
sensor | n | 感應器 | m device @tech
sensualidade | n | 性感 | f quality
sentimentalismo | n | 多愁善感 | m quality
senzala | n | 奴隸屋 | f building
separável | adj | 可分離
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
serralheiro | n | 鎖匠 | m human
servil | adj | 卑躬屈膝
servo | n | 僕人 | m human
sexólogo | n | 性學家 | m human
sextante | n | 六分儀 | m device
sexualidade | n | 性 | f abstract
sexy | adj | 性感
siderúrgico | adj | 鋼鐵 | rel
silenciador | n | 消音器 | m device
sílica | n | 二氧化矽 | f substance
silvestre | adj | 野生 | rel
silvicultura | n | 林業 | f field
simbiótico | adj | 共生 | rel
simpático | adj | 友善
simplificar | v | 簡化
simplista | adj | 過於簡單
simplório | adj | 頭腦簡單
simular | v | 模擬
simultâneo | adj | 同步 | rel
síncope | n | 昏厥 | f disease
sincronização | n | 同步 | f action vo
sindicalismo | n | 工會運動 | m abstract
single | n | 單曲 | m art 首
singular | adj | 獨特
singular | n | 單數 | m language
sinhá | n | 太太 | f human
sino | n | 鐘 | m instrument 口
síntese | n | 概要 | f text
síntese | n | 合成 | f action vo @science near=proteína,químico,composto
sintonizar | v | 收聽
sionista | adj | 猶太復國主義 | rel
sirene | n | 警笛 | f device
Síria | name | 敘利亞 | country f
sistematizar | v | 系統整理
soberania | n | 主權 | f right @politics
soberba | n | 傲慢 | f quality
sobrado | n | 兩層樓房 | m building 座
sobranceria | n | 傲慢 | f quality
sobrante | adj | 剩餘 | rel
sobredito | adj | 上述 | rel pre
sobreiro | n | 軟木橡樹 | m plant 棵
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
solda | n | 焊接 | f action
soldador | n | 焊工 | m human
soldo | n | 軍餉 | m money
soledade | n | 孤寂 | f feeling
solidez | n | 穩健性 | f quality
solidificar | v | 鞏固
solidificar | v | 凝固 | intr
solitária | n | 單獨囚室 | f room
solto | adj | 鬆散
solubilidade | n | 溶解度 | f amount
soluçar | v | 抽泣 | intr
soluço | n | 打嗝 | m action
sonambulismo | n | 夢遊症 | m disease
sonolento | adj | 昏昏欲睡
sorocabano | adj | 索羅卡巴 | rel
sorteio | n | 抽籤 | m event 次
sorvete | n | 雪糕 | m food
sósia | n | 替身 | mf human
sótão | n | 閣樓 | m room
sova | n | 痛打 | f action 頓
soviético | adj | 蘇聯 | rel
stalinista | adj | 斯大林主義 | rel
suavidade | n | 柔和 | f quality
subchefe | n | 副主管 | mf human title
subcomandante | n | 副指揮官 | mf human title
subconjunto | n | 子集 | m abstract
subcontinente | n | 次大陸 | m place
subdesenvolvido | adj | 欠發達
subdividir | v | 細分
subdividir | v | 把 O 細分為 P | prep=em
subdividir-se | v | 細分為 P | prep=em state
subdomínio | n | 子域名 | m info @tech
subfamília | n | 亞科 | f abstract @science
subgrupo | n | 分組 | m org
súbito | adj | 突然
sublevação | n | 起義 | f event
sublimação | n | 昇華 | f action
sublinhar | v | 強調 | que say
submarino | n | 潛艇 | m vehicle 艘
submarino | adj | 海底 | rel
subordinar | v | 支配
subordinar | v | 使 O 服從 P | prep=a
subordinar-se | v | 從屬於 P | prep=a state
subprefeitura | n | 區政府 | f org
subsariano | adj | 撒哈拉以南 | rel
subscrição | n | 認購 | f action vo @finance
subscrição | n | 訂閱 | f action vo near=revista,jornal,serviço,canal
subserviência | n | 卑躬屈膝 | f quality
subsidiária | n | 子公司 | f org 家 @finance
subsistema | n | 子系統 | m system
substanciar | v | 充實
substituível | adj | 可替代
suburbano | adj | 郊區 | rel
subversivo | adj | 顛覆性 | rel
sucção | n | 抽吸 | f action
sudário | n | 裹屍布 | m concrete
sudeste | n | 東南部 | m place
suéter | n | 毛衣 | m clothing 件
suevo | n | 蘇維匯人 | m human
sufrágio | n | 選舉 | m event @politics
sujo | adj | 骯髒
sulino | adj | 南方 | rel
sumo | n | 果汁 | m drink 杯
sunita | adj | 遜尼派 | rel
sunita | n | 遜尼派教徒 | mf human
superalimentar | v | 過度餵養
superávit | n | 盈餘 | m money @finance
superficial | adj | 表面 | rel
superlotado | adj | 過度擁擠
supernova | n | 超新星 | f nature 顆
supersticioso | adj | 迷信
supervisão | n | 監管 | f action vo
supervisar | v | 監督
suplementação | n | 補充 | f action vo
suplicar | v | 哀求 | que
suplício | n | 折磨 | m state
supremo | adj | 最高 | rel
suprível | adj | 可補正 | @law
surdez | n | 失聰 | f disease
surpreso | adj | 驚訝
surpreso | adj | 對 P 感到驚訝 | prep=com
surtir | v | 產生
suspeitar | v | 懷疑 | que state
suspeitar | v | 懷疑 P | prep=de state
sustento | n | 生計 | m abstract
suster | v | 支撐
suster | v | 屏住 | near=respiração
tabacaria | n | 煙草店 | f building 間
tabelar | v | 規定O的價格
tabelião | n | 公證員 | m human pl=tabeliães fem=tabeliã @law
tabernáculo | n | 會幕 | m building
tacho | n | 鍋 | m container
tagarela | adj | 多嘴
tagarela | n | 話匣子 | mf human
tagarelice | n | 閒扯 | f action
talco | n | 滑石粉 | m substance
talentoso | adj | 有才華
talhado | adj | 適合 P | prep=para
talho | n | 肉店 | m building 間
talismã | n | 護身符 | m concrete
tamanco | n | 木屐 | m clothing 雙
tâmil | adj | 泰米爾 | rel
tâmil | n | 泰米爾語 | m language
tampo | n | 蓋板 | m concrete
tangente | n | 切線 | f abstract
tanger | v | 彈奏
tangerina | n | 柑 | f food
tânico | adj | 單寧 | rel
tântalo | n | 鉭 | m substance
tantra | n | 密續 | m abstract
tapioca | n | 木薯粉 | f food
taquara | n | 竹子 | f plant
tarja | n | 條帶 | f concrete
taro | n | 芋頭 | m food
tarte | n | 餡餅 | f food
tasmânio | adj | 塔斯曼尼亞 | rel
tatu | n | 犰狳 | m animal 隻
távola | n | 桌 | f furniture
taxativo | adj | 明確
taxativo | adj | 盡數列舉 | @law near=enumeração,elenco,lista,rol
taxista | n | 的士司機 | mf human 名
taxonomia | n | 分類學 | f field
teatral | adj | 戲劇 | rel
teca | n | 柚木 | f substance
tecelagem | n | 紡織 | f field
tecnólogo | n | 技術專家 | m human
tecto | n | 天花板 | m concrete loc=上
tecto | n | 上限 | m amount near=salarial,gasto,dívida,despesa
tedioso | adj | 乏味
teimar | v | 固執己見 | intr
teimar | v | 執意 P | prep=em state
teledisco | n | 音樂錄像 | m art
telefilme | n | 電視電影 | m art 部
telefonar | v | 打電話 | intr
telefonar | v | 給 P 打電話 | prep=a
telefonar | v | 給 P 打電話 | prep=para
telegráfico | adj | 電報 | rel
telescópico | adj | 伸縮式 | rel
teletrabalho | n | 遠程工作 | m action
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
tertúlia | n | 座談會 | f event 場
tessalonicense | n | 帖撒羅尼迦人 | mf human
tétano | n | 破傷風 | m disease
texano | adj | 得克薩斯 | rel
tigre | n | 老虎 | m animal 隻
timidez | n | 羞怯 | f quality
timoneiro | n | 舵手 | m human
tinir | v | 叮噹作響 | intr
tique | n | 抽搐 | m disease
tira | n | 條 | f concrete group
titânio | n | 鈦 | m substance
toldo | n | 遮篷 | m concrete
tolerar | v | 容忍
tomate | n | 番茄 | m food 個
tomilho | n | 百里香 | m plant
tópico | n | 主題 | m info
topografia | n | 地形 | f nature
topógrafo | n | 測量員 | m human
toranja | n | 西柚 | f food
torcer | v | 扭
torcer | v | 支持 P | prep=por state
torcer | v | 希望 P | prep=para state
torrada | n | 多士 | f food 片
torta | n | 餡餅 | f food
torto | adj | 歪斜
tortuosidade | n | 曲折 | f quality
tortuoso | adj | 曲折
tortura | n | 酷刑 | f action
torturador | n | 施刑者 | m human
torturar | v | 折磨
tostão | n | 分錢 | m currency bare
totoloto | n | 樂透彩票 | m game
toucinho | n | 肥豬肉 | m food
tourada | n | 鬥牛 | f event 場
toureiro | n | 鬥牛士 | m human
tournée | n | 巡迴演出 | f event
trabalhista | adj | 勞工 | rel
traço | n | 特徵 | m quality
tradutor | n | 翻譯員 | m human
traficante | n | 毒販 | mf human 名
tragédia | n | 悲劇 | f event 場
trágico | adj | 悲慘
traição | n | 背叛 | f action
traiçoeiro | adj | 陰險
traineira | n | 拖網漁船 | f vehicle 艘
trajar | v | 身穿 | state
trampo | n | 工作 | m action
trampolim | n | 跳板 | m tool
tranca | n | 門閂 | f tool
tranquilidade | n | 寧靜 | f state
tranquilizar | v | 安撫
transacto | adj | 上一 | rel
transalpino | adj | 意大利 | rel
transcendência | n | 超越性 | f quality
transcendental | adj | 超驗 | rel
transcendente | adj | 超凡
transiente | adj | 瞬態 | rel
translação | n | 平移 | f action
translação | n | 公轉 | f action near=Terra,Sol,planeta,órbita
transmutação | n | 嬗變 | f event
transparente | adj | 透明
transpirar | v | 出汗 | intr
transplantar | v | 移植
trapézio | n | 梯形 | m abstract
trapézio | n | 空中鞦韆 | m tool near=circo,acrobata
traseira | n | 後部 | f place
traseiro | adj | 後部 | rel
traseiro | n | 屁股 | m body
trauma | n | 創傷 | m disease
traumatismo | n | 創傷 | m disease
traumatologia | n | 創傷科 | f field @health
trautear | v | 哼唱
travessura | n | 惡作劇 | f action
travestir-se | v | 裝扮成 P | prep=de
trela | n | 狗帶 | f tool 條
trepador | adj | 攀緣 | rel
trepidação | n | 震動 | f event
trevas | n | 黑暗 | f state plural
tríade | n | 三合會 | f org
triagem | n | 篩查 | f action vo
tribuno | n | 護民官 | m human
tributário | adj | 稅務 | rel @finance
tricampeão | n | 三屆冠軍 | m human fem=tricampeã @sport
triciclo | n | 三輪車 | m vehicle 輛
tricolor | adj | 三色 | rel
trinca | n | 裂縫 | f concrete
trio | n | 三人組 | m org
tripa | n | 腸 | f body
tríplice | adj | 三重 | rel pre
tripulação | n | 機組人員 | f human
tripulação | n | 船員 | f human near=navio,barco,embarcação,submarino
triturar | v | 磨碎
triunfal | adj | 凱旋 | rel
trocador | n | 交換器 | m device
troféu | n | 獎盃 | m concrete 座 @sport
tromba | n | 象鼻 | f body
trombonista | n | 長號手 | mf human
trono | n | 王位 | m abstract
tropeço | n | 挫折 | m event
tropeiro | n | 趕騾人 | m human
trouxa | n | 傻瓜 | mf human
trucidar | v | 殘殺
trufa | n | 松露 | f food
trupe | n | 劇團 | f org
tuba | n | 大號 | f instrument
tubérculo | n | 塊莖 | m plant
tubo | n | 管 | m concrete 根
tubular | adj | 管狀 | rel
tumba | n | 墳墓 | f place 座
túmulo | n | 墳墓 | m place 座
tungsténio | n | 鎢 | m substance
tupinambá | n | 圖皮南巴人 | mf human
turba | n | 人群 | f human
turbante | n | 頭巾 | m clothing 條
turbulento | adj | 動盪
tutoria | n | 輔導 | f action
uivo | n | 嚎叫 | m action
ultramar | n | 海外 | m place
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
vagabundar | v | 遊蕩 | intr
vagar | v | 遊蕩 | intr
vagar | v | 出缺 | intr @admin near=lugar,cargo
vagem | n | 豆莢 | f food
vaiar | v | 向O喝倒彩
vaidoso | adj | 虛榮
vala | n | 溝渠 | f place 條
valência | n | 功能 | f quality
valia | n | 價值 | f quality
valioso | adj | 寶貴
valquíria | n | 女武神 | f human
vampirizar | v | 榨取
vandalizar | v | 肆意破壞
vangloriar-se | v | 自誇 | intr
vangloriar-se | v | 誇耀 P | prep=de
varão | n | 男子 | m human
varar | v | 穿透
variabilidade | n | 變異性 | f quality
varicela | n | 水痘 | f disease
vasodilatador | n | 血管擴張劑 | m drug
Vaticano | name | 梵蒂岡 | country m
vazamento | n | 洩漏 | m event
vazão | n | 流量 | f amount
vegetar | v | 虛度光陰 | intr
vegetativo | adj | 植物性 | rel
vela | n | 蠟燭 | f concrete 支
vela | n | 帆 | f concrete near=barco,vento,navio,mastro
veleidade | n | 妄想 | f feeling
velejar | v | 駕駛帆船 | intr
velinha | n | 小蠟燭 | f concrete 支
velocista | n | 短跑運動員 | mf human @sport
venta | n | 鼻孔 | f body
ventilar | v | 使O通風
verbal | adj | 口頭 | rel
verbete | n | 詞條 | m text
vermelhidão | n | 發紅 | f disease
verruga | n | 疣 | f disease
vertente | n | 方面 | f abstract
vertical | adj | 垂直 | rel
verticalidade | n | 垂直度 | f quality
vértice | n | 頂點 | m place
vesícula | n | 囊泡 | f body
vestígio | n | 痕跡 | m abstract
vestígio | n | 遺跡 | m concrete near=arqueológico,romano,antigo
veterano | n | 老將 | m human
veterano | n | 退伍軍人 | m human near=guerra,exército,combate
veterano | adj | 資深 | rel
veterinário | n | 獸醫 | m human
veterinário | adj | 獸醫 | rel
viabilização | n | 促成 | f action vo
vibrião | n | 弧菌 | m animal
viciado | adj | 上癮
viciado | adj | 沉迷於 P | prep=em
viciado | n | 成癮者 | m human
viciar | v | 使O上癮
viciar-se | v | 沉迷於 P | prep=em
vicissitude | n | 變遷 | f event
vidraça | n | 窗玻璃 | f concrete 塊
vidrado | adj | 上釉
vidrado | adj | 迷戀 P | prep=em
vigente | adj | 現行 | rel @law
vigorar | v | 生效 | intr state @law
vilão | n | 反派 | m human pl=vilões fem=vilã
vindouro | adj | 未來 | rel
vingança | n | 報復 | f action
vinhedo | n | 葡萄園 | m place
vintém | n | 分錢 | m currency bare
viperino | adj | 惡毒
virginal | adj | 純潔
Virgínia | name | 弗吉尼亞州 | place f
visconde | n | 子爵 | m human title fem=viscondessa
visibilidade | n | 能見度 | f amount
visibilidade | n | 知名度 | f quality near=marca,internacional,ganhar,dar
vislumbre | n | 一瞥 | m abstract
visor | n | 顯示屏 | m device loc=上
vistoso | adj | 華麗
vitalício | adj | 終身 | rel
vitelo | n | 小牛 | m animal 頭
vitimização | n | 受害 | f state
vítreo | adj | 玻璃質 | rel
vivacidade | n | 活力 | f quality
vocábulo | n | 詞語 | m language
vocação | n | 志向 | f quality
volante | n | 方向盤 | m device
volante | n | 防守中場 | m human @sport near=jogador,clube,time,gol
volatilidade | n | 波動性 | f quality @finance
vólei | n | 排球 | m game @sport
volúpia | n | 快感 | f feeling
volver | v | 轉向
vórtice | n | 漩渦 | m nature
vulcanologia | n | 火山學 | f field
vulgaridade | n | 粗俗 | f quality
vulnerabilidade | n | 脆弱性 | f quality
vulnerabilidade | n | 漏洞 | f state @tech near=sistema,software,rede
workshop | n | 工作坊 | m event 場
xerez | n | 雪利酒 | m drink
xisto | n | 頁岩 | m substance
zangado | adj | 生氣
zangado | adj | 生 P 的氣 | prep=com
zangar | v | 惹惱
zangar-se | v | 生氣 | intr
zangar-se | v | 生 P 的氣 | prep=com
zelar | v | 維護
zelar | v | 確保 P | prep=por state
zeloso | adj | 盡責
zoonose | n | 人畜共患病 | f disease
