# Terms of science, nature and medicine. Model-written.
abelha operária | n | 工蜂 | f animal 隻
abelha-rainha | n | 蜂后 | f animal 隻
acelerador de partículas | n | 粒子加速器 | m device @science
acidificação dos oceanos | n | 海洋酸化 | f event @science
ácido clorídrico | n | 鹽酸 | m substance @science
ácido sulfúrico | n | 硫酸 | m substance @science
actividade sísmica | n | 地震活動 | f event @science
actividade vulcânica | n | 火山活動 | f event @science
afélio | n | 遠日點 | m @science place
agência espacial | n | 太空機構 | f @science org
aglomerado de galáxias | n | 星系團 | m nature @science
aglomerado estelar | n | 星團 | m nature @science
água do mar | n | 海水 | f substance
água pesada | n | 重水 | f @science substance
águia-careca | n | 白頭海鵰 | f animal 隻
águia-real | n | 金鵰 | f animal 隻
Alfa Centauri | name | 南門二 | nature
alga marinha | n | 海藻 | f plant
alimento processado | n | 加工食品 | m @health food
alunagem | n | 登月 | f event @science
amonite | n | 菊石 | animal 隻 f
anã branca | n | 白矮星 | nature @science f 顆
anã marrom | n | 褐矮星 | nature @science f 顆
anã vermelha | n | 紅矮星 | nature @science f 顆
ancestral comum | n | 共同祖先 | mf abstract @science
andorinha-do-mar | n | 燕鷗 | f animal 隻
anel | n | 環 | m nature near=Saturno,planeta,Urano
anel de crescimento | n | 年輪 | m @science abstract
anemia falciforme | n | 鐮狀細胞貧血 | f @health disease
anêmona-do-mar | n | 海葵 | f animal 隻
animal de fazenda | n | 農場動物 | m animal
Antropoceno | name | 人類世 | period m
arborícola | adj | 樹棲 | rel
areia movediça | n | 流沙 | f substance
arqueoptérix | n | 始祖鳥 | m animal 隻
artrópode | n | 節肢動物 | m animal
árvore evolutiva | n | 演化樹 | f @science abstract
astrobiologia | n | 天體生物學 | f field @science
astrofísica | n | 天體物理學 | f field @science
ataque de pânico | n | 恐慌發作 | m disease @health
atracção gravitacional | n | 引力 | f abstract @science
atum-rabilho | n | 藍鰭吞拿魚 | m animal 條
aumento do nível do mar | n | 海平面上升 | m event
aurora austral | n | 南極光 | f event @science
ausência de peso | n | 失重 | f @science state
ave aquática | n | 水鳥 | f animal 隻
ave canora | n | 鳴禽 | f animal 隻
ave marinha | n | 海鳥 | f animal 隻
ave-do-paraíso | n | 極樂鳥 | f animal 隻
axolote | n | 美西螈 | m animal 隻
balão meteorológico | n | 氣象氣球 | m device @science
baleia assassina | n | 虎鯨 | f animal 隻
baleia jubarte | n | 座頭鯨 | f animal 隻
baleia-cinzenta | n | 灰鯨 | f animal 隻
baleia-franca | n | 露脊鯨 | f animal 隻
baleia-jubarte | n | 座頭鯨 | f animal 隻
baleia-minke | n | 小鬚鯨 | f animal 隻
banco de areia | n | 沙洲 | m nature
barbatana dorsal | n | 背鰭 | f body
barracuda | n | 梭魚 | f animal 條
barreira de coral | n | 堡礁 | f nature
barreira do som | n | 音障 | f abstract @science
beluga | n | 白鯨 | f animal 隻
bétula | n | 樺樹 | f plant
bicarbonato de sódio | n | 小蘇打 | m substance
bicho-pau | n | 竹節蟲 | m animal 隻
bicho-preguiça | n | 樹懶 | m animal 隻
biologia marinha | n | 海洋生物學 | f field @science
biologia molecular | n | 分子生物學 | f field @science
biólogo marinho | n | 海洋生物學家 | m human @science
bioluminescência | n | 生物發光 | f event @science
boi-almiscarado | n | 麝牛 | m animal 隻
bolsa | n | 育兒袋 | f body near=canguru,marsupial,coala
bonobo | n | 倭黑猩猩 | m animal 隻
borboleta-monarca | n | 帝王蝶 | f animal 隻
bosão de Higgs | n | 希格斯玻色子 | f substance @science
bóson de Higgs | n | 希格斯玻色子 | m substance @science
botar ovos | v | 產卵 | intr
branqueamento de corais | n | 珊瑚白化 | m event @science
brânquia | n | 鰓 | f body
braquiossauro | n | 腕龍 | m animal 隻
búfalo-d'água | n | 水牛 | m animal 隻
buraco de minhoca | n | 蟲洞 | m nature @science
buraco de ozônio | n | 臭氧洞 | m abstract
cabra-montesa | n | 野山羊 | f animal 隻
caça ilegal | n | 非法捕獵 | f event
cacatua | n | 鳳頭鸚鵡 | f animal 隻
cachalote | n | 抹香鯨 | m animal 隻
caixa torácica | n | 胸腔 | f body
calota de gelo | n | 冰蓋 | f nature @science
calota glacial | n | 冰蓋 | f nature @science
camada de gelo | n | 冰層 | f nature
câmara magmática | n | 岩漿房 | f nature @science
Cambriano | name | 寒武紀 | period m
caminhada espacial | n | 太空漫步 | f event @science
campo eléctrico | n | 電場 | m abstract @science
campo gravitacional | n | 引力場 | m abstract @science
câncer de cólon | n | 結腸癌 | m disease @health
câncer de fígado | n | 肝癌 | m disease @health
câncer de ovário | n | 卵巢癌 | m disease @health
câncer de pâncreas | n | 胰臟癌 | m disease @health
câncer de pele | n | 皮膚癌 | m disease @health
câncer de próstata | n | 前列腺癌 | m disease @health
câncer do colo do útero | n | 子宮頸癌 | m disease @health
cão de caça | n | 獵犬 | m animal 隻
cão de guarda | n | 看門狗 | m animal 隻
cão pastor | n | 牧羊犬 | m animal 隻
cão selvagem | n | 野狗 | m animal 隻
cão-da-pradaria | n | 草原犬鼠 | m animal 隻
cápsula espacial | n | 太空艙 | f device @science
captura de carbono | n | 碳捕集 | f event @science
caranguejo-eremita | n | 寄居蟹 | m animal 隻
caranguejo-ferradura | n | 鱟 | m animal 隻
caravela-portuguesa | n | 僧帽水母 | f animal 隻
carbonato de cálcio | n | 碳酸鈣 | m substance @science
Carbonífero | name | 石炭紀 | period m
carga eléctrica | n | 電荷 | f abstract @science
carga negativa | n | 負電荷 | f abstract @science
carga positiva | n | 正電荷 | f abstract @science
caribu | n | 北美馴鹿 | m animal 隻
carro autónomo | n | 自動駕駛汽車 | m vehicle 輛
Cassini | name | 卡西尼號 | vehicle f
casuar | n | 食火雞 | m animal 隻
cavalo selvagem | n | 野馬 | m animal 隻
cefalópode | n | 頭足類動物 | m animal
celacanto | n | 腔棘魚 | m animal 條
célula cancerígena | n | 癌細胞 | f body
célula cancerosa | n | 癌細胞 | f body
célula cerebral | n | 腦細胞 | f @health body
célula de combustível | n | 燃料電池 | f device @science
célula nervosa | n | 神經細胞 | f body
célula sanguínea | n | 血細胞 | f body
célula solar | n | 太陽能電池 | f device @science
célula T | n | T細胞 | f @health body
Cenozoico | name | 新生代 | period m
centro de gravidade | n | 重心 | m @science place
cetáceo | n | 鯨類 | m animal
céu nocturno | n | 夜空 | m nature @science
chuva de meteoros | n | 流星雨 | f event @science
cianobactéria | n | 藍綠菌 | f plant
ciclo da água | n | 水循環 | m event @science
ciclo das rochas | n | 岩石循環 | m @science event
ciclo de vida | n | 生命週期 | m event
ciclo do carbono | n | 碳循環 | m event @science
cintura de asteróides | n | 小行星帶 | f nature @science
cinturão de asteroides | n | 小行星帶 | m nature @science
Cinturão de Kuiper | name | 柯伊伯帶 | nature m
circuito eléctrico | n | 電路 | m abstract @science
Círculo de Fogo | name | 環太平洋火山帶 | nature m
cirurgia de coração aberto | n | 心臟直視手術 | f action @health
clima mediterrâneo | n | 地中海氣候 | m state
clima temperado | n | 溫帶氣候 | m state
clima tropical | n | 熱帶氣候 | m state
climatologista | n | 氣候學家 | mf human @science
cloreto de sódio | n | 氯化鈉 | m substance @science
cloroplasto | n | 葉綠體 | m body
coágulo sanguíneo | n | 血栓 | m disease @health
cobra venenosa | n | 毒蛇 | f animal 條
cobra-coral | n | 珊瑚蛇 | f animal 條
código genético | n | 遺傳密碼 | m abstract @science
coma induzido | n | 人工昏迷 | m action @health
composto orgânico | n | 有機化合物 | m substance @science
conífera | n | 針葉樹 | f plant
contagem decrescente | n | 倒數 | f @science event
controle da missão | n | 任務控制中心 | m @science org
controle de natalidade | n | 節育 | m action @health
convecção | n | 對流 | f event @science
copa das árvores | n | 樹冠 | f plant
coqueluche | n | 百日咳 | m disease @health
cor primária | n | 原色 | f quality
cordas vocais | n | 聲帶 | f body plural
cormorão | n | 鸕鷀 | m animal 隻
coroa solar | n | 日冕 | f nature @science
corrente alternada | n | 交流電 | f @science abstract
corrente contínua | n | 直流電 | f @science abstract
Corrente do Golfo | name | 墨西哥灣暖流 | nature f
corrente marítima | n | 洋流 | f nature @science
corrente oceânica | n | 洋流 | f nature @science
corrente sanguínea | n | 血液 | f body
corrida espacial | n | 太空競賽 | f event @science
córtex cerebral | n | 大腦皮層 | m body
coruja-das-neves | n | 雪鴞 | f animal 隻
coruja-das-torres | n | 倉鴞 | f animal 隻
cosmólogo | n | 宇宙學家 | m human @science
craca | n | 藤壺 | f animal 隻
cratera de impacto | n | 撞擊坑 | f nature @science
crise climática | n | 氣候危機 | f event
criticamente ameaçado | adj | 極度瀕危 | rel
crocodilo de água salgada | n | 灣鱷 | m animal 條
cromossomo sexual | n | 性染色體 | m @science body
crosta continental | n | 大陸地殼 | f @science nature
crosta oceânica | n | 海洋地殼 | f @science nature
Curiosity | name | 好奇號 | vehicle m
dano cerebral | n | 腦損傷 | m disease @health
datação por carbono | n | 碳定年法 | f event @science
datação por radiocarbono | n | 放射性碳定年法 | f event @science
de água doce | adj | 淡水 | rel
de águas profundas | adj | 深海 | rel
de sangue frio | adj | 冷血 | rel
de sangue quente | adj | 溫血 | rel
decaimento radioactivo | n | 放射性衰變 | m event @science
declínio cognitivo | n | 認知衰退 | m @health state
decompositor | n | 分解者 | m animal
defeito congénito | n | 先天缺陷 | m disease @health
déficit de atenção | n | 注意力不足 | m @health disease
dente de leite | n | 乳齒 | m body
deriva continental | n | 大陸漂移 | f event @science
derrame cerebral | n | 中風 | m disease @health
descoberta científica | n | 科學發現 | f event @science
desvio para o vermelho | n | 紅移 | m abstract @science
deutério | n | 氘 | m substance @science
Devoniano | name | 泥盆紀 | period m
diabetes tipo 1 | n | 一型糖尿病 | @health f disease
diabetes tipo 2 | n | 二型糖尿病 | @health f disease
diabo-da-tasmânia | n | 袋獾 | m animal 隻
difracção | n | 衍射 | f event @science
dimorfismo sexual | n | 兩性異形 | m @science state
dingo | n | 澳洲野犬 | m animal 隻
dióxido de nitrogênio | n | 二氧化氮 | m substance @science
disco de acreção | n | 吸積盤 | m @science nature
disco protoplanetário | n | 原行星盤 | m @science nature
distrofia muscular | n | 肌肉萎縮症 | f @health disease
distúrbio alimentar | n | 飲食失調 | m disease @health
diversidade genética | n | 遺傳多樣性 | f abstract @science
divisão celular | n | 細胞分裂 | f event @science
doador de órgãos | n | 器官捐贈者 | m @health human
dodô | n | 渡渡鳥 | m animal 隻
doença autoimune | n | 自身免疫疾病 | f disease @health
doença celíaca | n | 乳糜瀉 | f @health disease
doença da vaca louca | n | 瘋牛病 | f disease @health
doença de Chagas | n | 恰加斯病 | f @health disease
doença de Lyme | n | 萊姆病 | f disease @health
doença do sono | n | 昏睡病 | f @health disease
doença genética | n | 遺傳病 | f disease @health
doença terminal | n | 絕症 | f disease @health
dorsal oceânica | n | 洋中脊 | m nature @science
dragão-de-komodo | n | 科莫多巨蜥 | m animal 隻
dugongo | n | 儒艮 | m animal 隻
duna de areia | n | 沙丘 | f nature
dupla hélice | n | 雙螺旋 | @science f abstract
eclipse total | n | 全食 | m event @science
ecolocalização | n | 回聲定位 | f event @science
edição genética | n | 基因編輯 | f event @science
efeito placebo | n | 安慰劑效應 | m abstract @health
eixo de rotação | n | 自轉軸 | m abstract @science
electricidade estática | n | 靜電 | f abstract @science
electroíman | n | 電磁鐵 | m device @science
electrólise | n | 電解 | f event @science
electromagnetismo | n | 電磁學 | m field @science
elefante africano | n | 非洲象 | m animal 隻
elefante asiático | n | 亞洲象 | m animal 隻
elefante-marinho | n | 象海豹 | m animal 隻
elemento químico | n | 化學元素 | m substance @science
eletroímã | n | 電磁鐵 | device @science m
elevação do nível do mar | n | 海平面上升 | f event
elo perdido | n | 缺失的環節 | m @science abstract
emaranhamento quântico | n | 量子糾纏 | m @science state
emergência climática | n | 氣候緊急狀態 | f state
emissões de carbono | n | 碳排放 | f amount plural
empuxo | n | 推力 | m abstract @science
emu | n | 鴯鶓 | m animal 隻
energia cinética | n | 動能 | f abstract @science
energia das marés | n | 潮汐能 | f abstract
energia escura | n | 暗能量 | f abstract @science
energia geotérmica | n | 地熱能 | f abstract @science
energia mecânica | n | 機械能 | f abstract @science
energia potencial | n | 勢能 | f abstract @science
energia química | n | 化學能 | f abstract @science
energia térmica | n | 熱能 | f abstract @science
enguia eléctrica | n | 電鰻 | f animal 條
entomologista | n | 昆蟲學家 | mf human @science
epigenética | n | 表觀遺傳學 | f @science field
época de acasalamento | n | 交配季節 | f event
época de reprodução | n | 繁殖季節 | f event
equidna | n | 針鼴 | f animal 隻
equinócio de outono | n | 秋分 | m event
equinócio de primavera | n | 春分 | m event
era geológica | n | 地質年代 | f @science period
erosão do solo | n | 水土流失 | f event
erupção solar | n | 太陽耀斑 | f event @science
erva marinha | n | 海草 | f plant
escudo térmico | n | 隔熱罩 | m device @science
espaço exterior | n | 外太空 | m nature @science
espaço profundo | n | 深空 | m nature @science
espaço sideral | n | 外太空 | m nature @science
espaço-tempo | n | 時空 | m abstract @science
especiação | n | 物種形成 | f event @science
espécie ameaçada de extinção | n | 瀕危物種 | f animal
espécie em vias de extinção | n | 瀕危物種 | f animal
espécie endémica | n | 特有物種 | f animal
espécie nativa | n | 本地物種 | f animal
espectro electromagnético | n | 電磁波譜 | m abstract @science
espectrómetro | n | 光譜儀 | m device @science
estado da matéria | n | 物態 | m abstract @science
estado gasoso | n | 氣態 | m abstract @science
estado líquido | n | 液態 | m abstract @science
estado sólido | n | 固態 | m abstract @science
estalactite | n | 鐘乳石 | f nature @science
estalagmite | n | 石筍 | f nature @science
estegossauro | n | 劍龍 | m animal 隻
estorninho | n | 椋鳥 | m animal 隻
estrela binária | n | 雙星 | f nature @science
estrela de neutrões | n | 中子星 | f nature @science 顆
estrela de nêutrons | n | 中子星 | f nature @science 顆
estrela massiva | n | 大質量恆星 | f @science nature
estrela-mãe | n | 母恆星 | f @science nature
estresse pós-traumático | n | 創傷後壓力症 | m disease @health
estrondo sónico | n | 音爆 | m @science event
esturjão | n | 鱘魚 | m animal 條
eucarionte | n | 真核生物 | m animal
evolução convergente | n | 趨同演化 | f @science event
exoesqueleto | n | 外骨骼 | m body
exoplaneta | n | 系外行星 | nature @science m 顆
exploração espacial | n | 太空探索 | f event @science
explosão de raios gama | n | 伽馬射線暴 | f @science event
expressão genética | n | 基因表達 | f event @science
extinção em massa | n | 大滅絕 | f event @science
falcão-peregrino | n | 遊隼 | m animal 隻
falência de órgãos | n | 器官衰竭 | f disease @health
falha geológica | n | 斷層 | f nature @science
fase da Lua | n | 月相 | f @science state
fase lunar | n | 月相 | f @science state
fato espacial | n | 太空衣 | m device @science
febre aftosa | n | 口蹄疫 | f disease @health
febre do feno | n | 花粉症 | f disease @health
febre hemorrágica | n | 出血熱 | f disease @health
feira de ciências | n | 科學展覽 | f event
feixe de luz | n | 光束 | m @science abstract
fentanil | n | 芬太尼 | m drug
feromona | n | 信息素 | f substance @science
feromônio | n | 信息素 | m substance @science
fibrose cística | n | 囊性纖維化 | f disease @health
física de partículas | n | 粒子物理學 | f field @science
física nuclear | n | 核物理學 | f field @science
física quântica | n | 量子物理學 | f field @science
fissão nuclear | n | 核裂變 | f event @science
fitoplâncton | n | 浮游植物 | m plant
flora intestinal | n | 腸道菌群 | f body
floresta boreal | n | 北方針葉林 | f nature
floresta de coníferas | n | 針葉林 | f nature
floresta pluvial | n | 雨林 | f nature
floresta temperada | n | 溫帶森林 | f nature
flutuabilidade | n | 浮力 | f abstract @science
fluxo de lava | n | 熔岩流 | m nature @science
fluxo piroclástico | n | 火山碎屑流 | m @science nature
fonte hidrotermal | n | 熱液噴口 | f nature @science
força centrífuga | n | 離心力 | f abstract @science
força centrípeta | n | 向心力 | f abstract @science
força da gravidade | n | 重力 | f abstract @science
força gravitacional | n | 引力 | f abstract @science
formação rochosa | n | 岩層 | f nature
formiga-cortadeira | n | 切葉蟻 | f animal 隻
fossa oceânica | n | 海溝 | f nature @science
fóssil vivo | n | 活化石 | m @science animal
fossilizar | v | 石化
fraturamento hidráulico | n | 水力壓裂 | m event
fusão nuclear | n | 核聚變 | f event @science
galáxia anã | n | 矮星系 | f @science nature
galáxia espiral | n | 旋渦星系 | f nature @science
gânglio linfático | n | 淋巴結 | m body
ganho de peso | n | 體重增加 | m action @health
ganso-do-canadá | n | 加拿大雁 | m animal 隻
gás de xisto | n | 頁岩氣 | m substance
gás nobre | n | 惰性氣體 | m substance @science
gato selvagem | n | 野貓 | m animal 隻
gêiser | n | 間歇泉 | m nature @science
gelo marinho | n | 海冰 | m substance @science
gelo seco | n | 乾冰 | m substance
gene dominante | n | 顯性基因 | m @science body
gene recessivo | n | 隱性基因 | m @science body
gibão | n | 長臂猿 | m animal 隻
gigante gasoso | n | 氣態巨行星 | mf nature @science 顆
gigante vermelha | n | 紅巨星 | nature @science f 顆
glaciação | n | 冰期 | f event @science
glândula sudorípara | n | 汗腺 | f body
golfinho-nariz-de-garrafa | n | 寬吻海豚 | m animal 隻
Gondwana | name | 岡瓦納大陸 | place
gordura saturada | n | 飽和脂肪 | f substance
gordura trans | n | 反式脂肪 | f substance
gorila-das-montanhas | n | 山地大猩猩 | m animal 隻
grafeno | n | 石墨烯 | m substance @science
Grande Colisor de Hádrons | name | 大型強子對撞機 | device m
grande felino | n | 大型貓科動物 | m animal
Grande Mancha Vermelha | name | 大紅斑 | nature f
grande símio | n | 類人猿 | m animal
grande tubarão branco | n | 大白鯊 | m animal 條
gravidade zero | n | 零重力 | f abstract @science
gripe espanhola | n | 西班牙流感 | f disease @health
grupo de controle | n | 對照組 | m abstract @science
grupo de controlo | n | 對照組 | m abstract @science
guepardo | n | 獵豹 | m animal 隻
habitat natural | n | 自然棲息地 | m nature
hemorragia interna | n | 內出血 | f disease @health
hera venenosa | n | 毒藤 | f plant
hidrosfera | n | 水圈 | f nature @science
hipersónico | adj | 高超音速 | rel
hominídeo | n | 人科動物 | m human @science
Homo erectus | name | 直立人 | human m
Homo sapiens | name | 智人 | human m
horizonte de eventos | n | 事件視界 | m nature @science
iaque | n | 犛牛 | m animal 隻
ictiossauro | n | 魚龍 | m animal 隻
ilha de calor | n | 熱島 | f abstract
ilusão de óptica | n | 視錯覺 | f abstract
impressora 3D | n | 3D打印機 | f device
imunidade de rebanho | n | 群體免疫 | f state @health
imunoterapia | n | 免疫療法 | f action @health
intemperismo | n | 風化 | m event @science
interplanetário | adj | 行星際 | rel
intestino grosso | n | 大腸 | m body
intolerância à lactose | n | 乳糖不耐症 | f @health disease
ionosfera | n | 電離層 | f nature @science
jaguatirica | n | 豹貓 | f animal 隻
jejum intermitente | n | 間歇性斷食 | m @health method
jiboia | n | 蟒蛇 | f animal 條
krill | n | 磷蝦 | m animal
La Niña | name | 拉尼娜 | event f
lado oculto da Lua | n | 月球背面 | m @science place
leão da montanha | n | 美洲獅 | m animal 隻
leito do rio | n | 河床 | m nature @science
leito marinho | n | 海床 | m nature @science
lêmingue | n | 旅鼠 | m animal 隻
lémure | n | 狐猴 | m animal 隻
lente côncava | n | 凹透鏡 | f @science tool
lente convexa | n | 凸透鏡 | f @science tool
lente gravitacional | n | 引力透鏡 | f @science abstract
leopardo-das-neves | n | 雪豹 | m animal 隻
lesão cerebral | n | 腦損傷 | f disease @health
ligação covalente | n | 共價鍵 | f abstract @science
ligação química | n | 化學鍵 | f abstract @science
ligamento cruzado | n | 十字韌帶 | m body
líquen | n | 地衣 | m plant
litosfera | n | 岩石圈 | f nature @science
lixo espacial | n | 太空垃圾 | m substance @science
lixo nuclear | n | 核廢料 | m substance
lobo cinzento | n | 灰狼 | m animal 隻
lobo frontal | n | 額葉 | m body
lobo temporal | n | 顳葉 | m body
lobo-cinzento | n | 灰狼 | m animal 隻
lobo-guará | n | 鬃狼 | m animal 隻
lobo-marinho | n | 海狗 | m animal 隻
lontra-marinha | n | 海獺 | f animal 隻
lua nova | n | 新月 | f nature
lula-gigante | n | 大王烏賊 | f animal 隻
luz infravermelha | n | 紅外光 | f abstract @science
luz ultravioleta | n | 紫外光 | f abstract @science
luz visível | n | 可見光 | f abstract @science
macaco-aranha | n | 蜘蛛猴 | m animal 隻
macaco-prego | n | 捲尾猴 | m animal 隻
maconha medicinal | n | 醫用大麻 | f drug
magnetosfera | n | 磁層 | f nature @science
mal de Alzheimer | n | 阿茲海默症 | m disease @health
mal de Parkinson | n | 帕金森症 | m disease @health
mamangava | n | 熊蜂 | f animal 隻
mamba-negra | n | 黑曼巴蛇 | f animal 條
mamífero marinho | n | 海洋哺乳動物 | m animal
mamute-lanoso | n | 長毛象 | m animal 隻
mancha solar | n | 太陽黑子 | f nature @science
manto | n | 地幔 | m nature @science near=crosta,núcleo,magma,tectónico
manto de gelo | n | 冰蓋 | m nature @science
manto terrestre | n | 地幔 | m nature @science
máquina simples | n | 簡單機械 | f @science device
marca-passo | n | 心臟起搏器 | m device @health
maré vermelha | n | 紅潮 | f event
marsupial | n | 有袋動物 | m animal
martim-pescador | n | 翠鳥 | m animal 隻
massa atómica | n | 原子質量 | f amount @science
massa crítica | n | 臨界質量 | f @science amount
massa solar | n | 太陽質量 | f amount @science
mastodonte | n | 乳齒象 | m animal 隻
mata virgem | n | 原始森林 | f nature
matéria orgânica | n | 有機物 | f substance @science
material genético | n | 遺傳物質 | m substance @science
mecânica quântica | n | 量子力學 | f field @science
mecanismo de defesa | n | 防禦機制 | m @science system
medicina alternativa | n | 替代療法 | f @health field
medula espinhal | n | 脊髓 | f body
megalodonte | n | 巨齒鯊 | m animal 隻
meiose | n | 減數分裂 | f event @science
membrana celular | n | 細胞膜 | f body
memória de curto prazo | n | 短期記憶 | f @health quality
memória de longo prazo | n | 長期記憶 | f @health quality
Mesozoico | name | 中生代 | period m
metabolizar | v | 代謝
metal pesado | n | 重金屬 | m substance
meteoroide | n | 流星體 | m nature @science
método científico | n | 科學方法 | m abstract @science
mico-leão-dourado | n | 金獅狨 | m animal 隻
microbioma | n | 微生物組 | @science m abstract
microgravidade | n | 微重力 | f abstract @science
microplástico | n | 微塑膠 | m substance
microscópio electrónico | n | 電子顯微鏡 | m device @science
minério de ferro | n | 鐵礦石 | m substance
missão espacial | n | 太空任務 | f event @science
missão tripulada | n | 載人任務 | f event @science
mitocôndria | n | 線粒體 | f body
modelo climático | n | 氣候模型 | m @science abstract
modelo padrão | n | 標準模型 | m @science abstract
módulo de pouso | n | 着陸器 | m device @science
módulo lunar | n | 登月艙 | m device @science
momento angular | n | 角動量 | m amount @science
morcego-vampiro | n | 吸血蝙蝠 | m animal 隻
moreia | n | 海鱔 | f animal 條
mosca-da-fruta | n | 果蠅 | f animal 隻
mosca-tsé-tsé | n | 采采蠅 | f animal 隻
mudanças climáticas | n | 氣候變化 | f event plural
multicelular | adj | 多細胞 | rel
multiverso | n | 多重宇宙 | m @science nature
musaranho | n | 鼩鼱 | m animal 隻
mutação genética | n | 基因突變 | f event @science
nadadeira dorsal | n | 背鰭 | f body
narval | n | 獨角鯨 | m animal 隻
náutilo | n | 鸚鵡螺 | m animal 隻
neandertal | n | 尼安德特人 | m human @science
nervo óptico | n | 視神經 | m body
neurocientista | n | 神經科學家 | mf human @science
neurodegenerativo | adj | 神經退化性 | rel
neutralidade de carbono | n | 碳中和 | f amount
neutrino | n | 中微子 | m substance @science
nidificar | v | 築巢 | intr
nitrogênio líquido | n | 液氮 | m substance @science
níveis pré-industriais | n | 工業化前水平 | m plural amount
núcleo atómico | n | 原子核 | m substance @science
núcleo de gelo | n | 冰芯 | m @science substance
núcleo terrestre | n | 地核 | m nature @science
número atómico | n | 原子序數 | m amount @science
nuvem de cinzas | n | 火山灰雲 | f nature
Nuvem de Oort | name | 奧爾特雲 | nature f
obsidiana | n | 黑曜石 | f substance @science
oceanógrafo | n | 海洋學家 | m human @science
onça-parda | n | 美洲獅 | f animal 隻
onda | n | 浪 | f nature near=mar,praia,surfista,barco
onda cerebral | n | 腦電波 | f @health abstract
onda de rádio | n | 無線電波 | f abstract @science
onda electromagnética | n | 電磁波 | f abstract @science
onda gravitacional | n | 引力波 | f abstract @science
onda sísmica | n | 地震波 | f abstract @science
onda sonora | n | 聲波 | f abstract @science
opioide | n | 鴉片類藥物 | m drug @health
órbita baixa | n | 低軌道 | f @science nature
órbita geoestacionária | n | 地球靜止軌道 | f nature @science
órbita terrestre | n | 地球軌道 | f nature @science
organela | n | 細胞器 | f body
organismo vivo | n | 生物體 | m animal
ornitologia | n | 鳥類學 | f field @science
ornitólogo | n | 鳥類學家 | m human @science
paciente zero | n | 零號病人 | mf @health human
Paleozoico | name | 古生代 | period m
panda-vermelho | n | 小熊貓 | m animal 隻
Pangeia | name | 盤古大陸 | place f
papa-formigas | n | 食蟻獸 | animal 隻 m
papagaio-do-mar | n | 海鸚 | m animal 隻
papila gustativa | n | 味蕾 | f body
par de bases | n | 鹼基對 | m @science substance
parada cardíaca | n | 心臟驟停 | f disease @health
parede celular | n | 細胞壁 | f body
partícula elementar | n | 基本粒子 | f substance @science
partícula subatómica | n | 亞原子粒子 | f substance @science
passeio espacial | n | 太空漫步 | m event @science
pastor alemão | n | 德國牧羊犬 | m animal 隻
pata dianteira | n | 前肢 | f body
pata traseira | n | 後肢 | f body
pedra-pomes | n | 浮石 | f substance
peixe dourado | n | 金魚 | m animal 條
peixe-leão | n | 獅子魚 | m animal 條
peixe-palhaço | n | 小丑魚 | m animal 條
peixe-voador | n | 飛魚 | m animal 條
pepino-do-mar | n | 海參 | m animal 隻
perda de habitat | n | 棲息地喪失 | f event
perda de memória | n | 失憶 | f @health disease
perda de peso | n | 體重下降 | f action @health
periélio | n | 近日點 | m @science place
perigeu | n | 近地點 | m @science place
período glacial | n | 冰期 | m @science period
período interglacial | n | 間冰期 | m @science period
permafrost | n | 永久凍土 | m nature @science
Permiano | name | 二疊紀 | period m
perna protética | n | 義肢 | f @health device
pesca excessiva | n | 過度捕撈 | f event
peste bubónica | n | 鼠疫 | f disease @health
peste suína africana | n | 非洲豬瘟 | f disease @health
pílula anticoncepcional | n | 避孕藥 | f drug @health
pinguim-imperador | n | 皇帝企鵝 | m animal 隻
pintarroxo | n | 知更鳥 | m animal 隻
piroclástico | adj | 火山碎屑 | rel
píton | n | 蟒蛇 | m animal 條
placa de Petri | n | 培養皿 | f device @science
planeta anão | n | 矮行星 | m nature @science 顆
planeta rochoso | n | 岩質行星 | m nature @science 顆
planície aluvial | n | 沖積平原 | f nature @science
plano inclinado | n | 斜面 | m device @science
planta carnívora | n | 食蟲植物 | f plant
planta com flor | n | 開花植物 | f plant
plástico descartável | n | 即棄塑膠 | m substance
plataforma continental | n | 大陸架 | f nature @science
plataforma de gelo | n | 冰架 | f nature @science
plataforma de lançamento | n | 發射台 | f device @science
plesiossauro | n | 蛇頸龍 | m animal 隻
poeira cósmica | n | 宇宙塵埃 | f substance @science
polinizador | n | 傳粉者 | m animal
polinizar | v | 為 O 授粉
pólo magnético | n | 磁極 | m abstract @science
poluição plástica | n | 塑膠污染 | f state
pombo-correio | n | 信鴿 | m animal 隻
ponto de congelação | n | 冰點 | m amount @science
ponto de congelamento | n | 冰點 | m amount @science
porco-formigueiro | n | 土豚 | m animal 隻
pósitron | n | 正電子 | m substance @science
pouso lunar | n | 登月 | m event @science
predador de topo | n | 頂級捕食者 | m animal
preguiça | n | 樹懶 | f animal 隻 near=árvore,mamífero,floresta
presa | n | 長牙 | f body near=elefante,marfim,morsa,mamute
pressão do ar | n | 氣壓 | f amount
pressão sanguínea | n | 血壓 | f amount @health
primatologista | n | 靈長類學家 | mf human @science
princípio da incerteza | n | 不確定性原理 | m @science abstract
privação de sono | n | 睡眠不足 | f @health state
procarionte | n | 原核生物 | m animal
programa espacial | n | 太空計劃 | m @science abstract
proliferação de algas | n | 藻華 | f event
protoestrela | n | 原恆星 | f @science nature
Próxima Centauri | name | 比鄰星 | nature
pterodáctilo | n | 翼手龍 | m animal 隻
pterossauro | n | 翼龍 | m animal 隻
pulgão | n | 蚜蟲 | m animal 隻
quarto crescente | n | 上弦月 | m nature
quarto minguante | n | 下弦月 | m nature
quasar | n | 類星體 | m nature @science
queratina | n | 角蛋白 | f substance @science
química orgânica | n | 有機化學 | f field @science
radiação cósmica de fundo | n | 宇宙背景輻射 | f @science abstract
radiação solar | n | 太陽輻射 | f abstract @science
radical livre | n | 自由基 | mf @science substance
radiotelescópio | n | 射電望遠鏡 | m device @science
raia-manta | n | 蝠鱝 | f animal 條
raio cósmico | n | 宇宙射線 | m abstract @science
raio gama | n | 伽馬射線 | m abstract @science
raio laser | n | 激光束 | m @science abstract
raposa-do-ártico | n | 北極狐 | f animal 隻
raposa-vermelha | n | 赤狐 | f animal 隻
reacção química | n | 化學反應 | f event @science
reactor nuclear | n | 核反應堆 | m device @science
refractar | v | 折射
registo fóssil | n | 化石記錄 | m abstract @science
registro fóssil | n | 化石記錄 | m abstract @science
reino animal | n | 動物界 | m abstract @science
reino vegetal | n | 植物界 | m abstract @science
relatividade geral | n | 廣義相對論 | f field @science
relatividade restrita | n | 狹義相對論 | f field @science
relógio biológico | n | 生物鐘 | m abstract @science
reprodução assexuada | n | 無性生殖 | f event @science
reprodução em cativeiro | n | 人工繁殖 | f @science action
reprodução sexuada | n | 有性生殖 | f event @science
resíduo nuclear | n | 核廢料 | m substance
resistência a antibióticos | n | 抗生素耐藥性 | f disease @health
resistência do ar | n | 空氣阻力 | f abstract @science
respiração celular | n | 細胞呼吸 | f event @science
ribossomo | n | 核糖體 | m body
rinoceronte-branco | n | 白犀牛 | m animal 隻
rinoceronte-negro | n | 黑犀牛 | m animal 隻
ritmo circadiano | n | 晝夜節律 | m abstract @science
ritual de acasalamento | n | 求偶儀式 | m @science event
rocha derretida | n | 熔岩 | f substance @science
rocha ígnea | n | 火成岩 | f substance @science
rocha metamórfica | n | 變質岩 | f substance @science
rocha sedimentar | n | 沉積岩 | f substance @science
rocha vulcânica | n | 火山岩 | f substance @science
rota migratória | n | 遷徙路線 | f @science place
rover | n | 探測車 | m device @science
sagui | n | 狨猴 | m animal 隻
satélite artificial | n | 人造衛星 | m device @science 顆
satélite natural | n | 天然衛星 | m nature @science 顆
saurópode | n | 蜥腳類恐龍 | m animal 隻
selecção artificial | n | 人工選擇 | f @science method
selecção sexual | n | 性選擇 | f @science method
sequoia | n | 紅杉 | f plant
síndrome de abstinência | n | 戒斷症狀 | f @health disease
síndrome de Down | n | 唐氏綜合症 | f disease @health
sismologia | n | 地震學 | f field @science
sismólogo | n | 地震學家 | m human @science
sistema circulatório | n | 循環系統 | m body
sistema digestivo | n | 消化系統 | m body
sistema nervoso | n | 神經系統 | m body
sistema nervoso central | n | 中樞神經系統 | m body
sistema planetário | n | 行星系統 | m nature @science
sistema respiratório | n | 呼吸系統 | m body
sobrepesca | n | 過度捕撈 | f event
sobrevivência do mais apto | n | 適者生存 | f @science abstract
Sputnik | name | 斯普特尼克 | vehicle m
subatómico | adj | 亞原子 | rel
subida do nível do mar | n | 海平面上升 | f event
suicídio assistido | n | 協助自殺 | m action @health
sumidouro de carbono | n | 碳匯 | m @science abstract
superbactéria | n | 超級細菌 | f disease @health
supercondutividade | n | 超導性 | f abstract @science
supercondutor | n | 超導體 | m device @science
supercontinente | n | 超大陸 | nature @science m
superfície lunar | n | 月球表面 | f nature @science
superfície terrestre | n | 地球表面 | f nature @science
superlua | n | 超級月亮 | f @science nature
supermassivo | adj | 超大質量 | rel
supervulcão | n | 超級火山 | m @science nature
suporte de vida | n | 維生系統 | m @health device
suricata | n | 狐獴 | f animal 隻
taiga | n | 針葉林 | f nature
tamanduá | n | 食蟻獸 | animal 隻 m
tapir | n | 貘 | m animal 隻
tarântula | n | 狼蛛 | f animal 隻
tardígrado | n | 水熊蟲 | m animal 隻
tartaruga-de-couro | n | 棱皮龜 | f animal 隻
tartaruga-gigante | n | 象龜 | f animal 隻
tartaruga-verde | n | 綠海龜 | f animal 隻
tectónica de placas | n | 板塊構造 | f field @science
teia alimentar | n | 食物網 | f abstract @science
telescópio espacial | n | 太空望遠鏡 | m device @science
temperatura ambiente | n | 室溫 | f amount
tempestade solar | n | 太陽風暴 | f event @science
tempo geológico | n | 地質年代 | m @science period
tendão de Aquiles | n | 跟腱 | m body
tênia | n | 絛蟲 | f animal 條
tensão superficial | n | 表面張力 | f abstract @science
tentilhão | n | 雀 | m animal 隻
teoria da evolução | n | 進化論 | f field @science
teoria da relatividade | n | 相對論 | f field @science
teoria das cordas | n | 弦理論 | f field @science
terapia genética | n | 基因療法 | f action @health
terapia génica | n | 基因療法 | f action @health
terapia hormonal | n | 荷爾蒙療法 | f @health method
termodinâmica | n | 熱力學 | f field @science
terópode | n | 獸腳類恐龍 | m animal 隻
terras raras | n | 稀土 | f substance plural
teste clínico | n | 臨床試驗 | m action @health
tigre siberiano | n | 東北虎 | m animal 隻
tigre-de-bengala | n | 孟加拉虎 | m animal 隻
tigre-dentes-de-sabre | n | 劍齒虎 | m animal 隻
tipo sanguíneo | n | 血型 | m quality @health
tomografia computadorizada | n | 電腦斷層掃描 | f action @health
traje espacial | n | 太空衣 | m device @science
transplante de coração | n | 心臟移植 | m action @health
transtorno alimentar | n | 飲食失調 | m disease @health
transtorno de ansiedade | n | 焦慮症 | m @health disease
transtorno obsessivo-compulsivo | n | 強迫症 | m @health disease
tricerátops | n | 三角龍 | m animal 隻
trilobite | n | 三葉蟲 | f animal 隻
trocar de pele | v | 蛻皮 | intr
tronco cerebral | n | 腦幹 | m body
tronco de árvore | n | 樹幹 | m plant
troposfera | n | 對流層 | f nature @science
tubarão branco | n | 大白鯊 | m animal 條
tubarão-baleia | n | 鯨鯊 | m animal 條
tubarão-branco | n | 大白鯊 | m animal 條
tubarão-martelo | n | 雙髻鯊 | m animal 條
tubarão-tigre | n | 虎鯊 | m animal 條
tubo de ensaio | n | 試管 | m device @science
tumor cerebral | n | 腦腫瘤 | m disease @health
tundra | n | 苔原 | f nature
turbina eólica | n | 風力發電機 | f device @science
turismo espacial | n | 太空旅遊 | m @science action
unidade astronómica | n | 天文單位 | f amount @science
universo observável | n | 可觀測宇宙 | m @science nature
universo paralelo | n | 平行宇宙 | m @science nature
Ursa Menor | name | 小熊座 | nature f
urso negro | n | 黑熊 | m animal 隻
urso-cinzento | n | 灰熊 | m animal 隻
urso-de-óculos | n | 眼鏡熊 | m animal 隻
urso-negro | n | 黑熊 | m animal 隻
usina a carvão | n | 燃煤發電廠 | f building
usina solar | n | 太陽能發電廠 | f building
vaso sanguíneo | n | 血管 | m body
veículo de lançamento | n | 運載火箭 | m device @science
velocidade de escape | n | 逃逸速度 | f @science amount
velocidade do som | n | 音速 | f amount @science
velociraptor | n | 迅猛龍 | m animal 隻
vento solar | n | 太陽風 | m nature @science
viagem espacial | n | 太空旅行 | f event @science
vida extraterrestre | n | 外星生命 | f abstract @science
visão nocturna | n | 夜視能力 | f quality
vitória-régia | n | 王蓮 | f plant
viúva-negra | n | 黑寡婦蜘蛛 | f animal 隻
vombate | n | 袋熊 | m animal 隻
voo espacial | n | 太空飛行 | m event @science
Voyager | name | 旅行者號 | vehicle f
vulcanólogo | n | 火山學家 | m human @science
vulcão activo | n | 活火山 | m nature @science 座
vulcão adormecido | n | 休眠火山 | m nature @science 座
vulcão extinto | n | 死火山 | m nature @science 座
zero absoluto | n | 絕對零度 | m amount @science
zona de subducção | n | 俯衝帶 | f nature @science
zona habitável | n | 宜居帶 | f nature @science
zooplâncton | n | 浮游動物 | m animal
