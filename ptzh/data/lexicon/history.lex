# Terms of history and archaeology. Model-written.
abdicar do trono | v | 退位 | intr
abolição da escravatura | n | 廢除奴隸制 | f event
abolição da escravidão | n | 廢除奴隸制 | f event
achado arqueológico | n | 考古發現 | m concrete
agricultura de subsistência | n | 自給農業 | f system
Alemanha Nazi | name | 納粹德國 | country f
Alemanha Nazista | name | 納粹德國 | country f
algarismo romano | n | 羅馬數字 | m text
Alta Idade Média | name | 中世紀早期 | period f
alto-relevo | n | 高浮雕 | m art
Ana Bolena | name | 安妮·博林 | human f
ânfora | n | 雙耳瓶 | f concrete
anglo-saxão | n | 盎格魯-撒克遜人 | m human
anglo-saxão | adj | 盎格魯-撒克遜 | rel
antigos egípcios | n | 古埃及人 | human m plural
antigos gregos | n | 古希臘人 | human m plural
antigos romanos | n | 古羅馬人 | human m plural
arco e flecha | n | 弓箭 | m concrete
arco longo | n | 長弓 | m weapon
arco triunfal | n | 凱旋門 | m place
aríete | n | 攻城槌 | concrete m
Armada Espanhola | name | 西班牙無敵艦隊 | org f
arquiduque | n | 大公 | m human title
ascender ao trono | v | 登基 | intr
astrolábio | n | 星盤 | m concrete
austro-húngaro | adj | 奧匈 | rel
auto-de-fé | n | 火刑儀式 | m event
Baixa Idade Média | name | 中世紀晚期 | period f
bala de canhão | n | 炮彈 | f concrete
banho público | n | 公共浴場 | m place
barco a vapor | n | 蒸汽船 | m concrete 艘
Batalha da Grã-Bretanha | name | 不列顛戰役 | event f
Batalha de Gettysburg | name | 葛底斯堡戰役 | event f
Batalha de Hastings | name | 黑斯廷斯戰役 | event f
Batalha de Trafalgar | name | 特拉法加海戰 | event f
Batalha de Waterloo | name | 滑鐵盧戰役 | event f
batalha decisiva | n | 決戰 | f event
batalha naval | n | 海戰 | f event
berbere | n | 柏柏爾人 | human mf
berço da civilização | n | 文明的搖籃 | m place
besta | n | 弩 | f weapon near=flecha,arco,arqueiro,seta
bloco soviético | n | 蘇聯集團 | m org
bobo da corte | n | 宮廷小丑 | m human
brasão de armas | n | 紋章 | m concrete
bula papal | n | 教宗詔書 | f text
caçador de tesouros | n | 尋寶者 | m human
caçador-coletor | n | 狩獵採集者 | m human
caçador-recolector | n | 狩獵採集者 | m human
cair em ruínas | v | 淪為廢墟 | intr
calendário gregoriano | n | 公曆 | m system
calendário juliano | n | 儒略曆 | m system
calendário lunar | n | 陰曆 | m system
calvinismo | n | 加爾文主義 | m system
câmara de gás | n | 毒氣室 | f place
câmara funerária | n | 墓室 | f place
campanha militar | n | 戰役 | f event
campo de extermínio | n | 滅絕營 | m place
campo de trabalho forçado | n | 勞改營 | m place
canato | n | 汗國 | m system
cápsula do tempo | n | 時間囊 | f concrete
carga de cavalaria | n | 騎兵衝鋒 | f event
carolíngio | adj | 加洛林 | rel
carro de boi | n | 牛車 | m concrete
carro de guerra | n | 戰車 | m concrete
carroça coberta | n | 篷車 | f concrete
carta régia | n | 王室特許狀 | f document
cartaginês | n | 迦太基人 | m human
casa | n | 王朝 | f org near=Tudor,Stuart,Habsburgo,Bourbon,dinastia
casa real | n | 王室 | f org
catapulta | n | 投石機 | f concrete
cavaleiro templário | n | 聖殿騎士 | m human
cavalo de Troia | n | 特洛伊木馬 | m concrete
chefe tribal | n | 部落首領 | mf human
cidade murada | n | 有城牆的城市 | f place
cidade perdida | n | 失落之城 | f city
círculo de pedras | n | 石圈 | m building
circum-navegação | n | 環球航行 | f event
circum-navegar | v | 環航
civilização antiga | n | 古代文明 | f org
civilização ocidental | n | 西方文明 | f org
classe dominante | n | 統治階級 | f org
códice | n | 手抄本 | m text
Código de Hamurabi | name | 漢謨拉比法典 | law m
código Morse | n | 摩斯密碼 | m text
colectivização | n | 集體化 | f event
colónia penal | n | 流放地 | f place
comércio de escravos | n | 奴隸貿易 | m event
comércio de especiarias | n | 香料貿易 | m event
comércio de peles | n | 毛皮貿易 | m event
comércio triangular | n | 三角貿易 | m event
Compra da Louisiana | name | 路易斯安那購地 | event f
Concílio de Trento | name | 特倫托會議 | event m
concubina | n | 妾 | f human
Congresso Continental | name | 大陸會議 | org m
Congresso de Viena | name | 維也納會議 | event m
conquista normanda | n | 諾曼征服 | f event
conquistar a independência | v | 取得獨立 | intr
corrida ao ouro | n | 淘金熱 | f event
corrida de bigas | n | 戰車比賽 | f event
corrida do ouro | n | 淘金熱 | f event
corte imperial | n | 朝廷 | m org
corte real | n | 宮廷 | m org
cota de malha | n | 鎖子甲 | f concrete
Crescente Fértil | name | 新月沃地 | place m
Crise dos Mísseis de Cuba | name | 古巴導彈危機 | event f
cuneiforme | adj | 楔形 | rel
czarina | n | 女沙皇 | f human
czarista | adj | 沙皇 | rel
dama de companhia | n | 侍女 | f human
de antes da guerra | adj | 戰前 | rel
decreto real | n | 王室詔令 | m document
descaroçador de algodão | n | 軋棉機 | m device
descoberta arqueológica | n | 考古發現 | f event
destino manifesto | n | 昭昭天命 | m system
deus da guerra | n | 戰神 | m human
deus do sol | n | 太陽神 | m human
deusa do amor | n | 愛神 | f human
direito divino | n | 君權神授 | m system
domínio britânico | n | 英國統治 | m system
domínio colonial | n | 殖民統治 | m system
domínio romano | n | 羅馬統治 | m system
dono de escravos | n | 奴隸主 | m human
Doutrina Monroe | name | 門羅主義 | system f
eduardiano | adj | 愛德華時代 | rel
egiptólogo | n | 埃及學家 | m human
elisabetano | adj | 伊麗莎白時代 | rel
entreposto comercial | n | 貿易站 | m place
era colonial | n | 殖民時代 | f period
era cristã | n | 公元 | f period
era espacial | n | 太空時代 | f period
era moderna | n | 近代 | f period
era soviética | n | 蘇聯時代 | f period
era vitoriana | n | 維多利亞時代 | f period
escavação arqueológica | n | 考古發掘 | f event
esclavagista | adj | 蓄奴 | rel
escravista | adj | 蓄奴 | rel
escravo fugitivo | n | 逃亡奴隸 | m human
escrita cuneiforme | n | 楔形文字 | f text
Espártaco | name | 斯巴達克斯 | human m
espartano | n | 斯巴達人 | m human
Estados Confederados | name | 美利堅聯盟國 | country m plural
estalinismo | n | 斯大林主義 | m system
estrada romana | n | 羅馬古道 | f road
etrusco | n | 伊特魯里亞人 | m human
etrusco | adj | 伊特魯里亞 | rel
Exército Continental | name | 大陸軍 | org m
êxodo rural | n | 農村人口外流 | m event
expansão marítima | n | 海上擴張 | f event
família imperial | n | 皇室 | f org
febre do ouro | n | 淘金熱 | f event
feitoria | n | 商站 | f place
ferramenta de pedra | n | 石器 | f concrete 件
ferrovia transcontinental | n | 橫貫大陸鐵路 | f road
Festa do Chá de Boston | name | 波士頓傾茶事件 | event f
figura histórica | n | 歷史人物 | f human
fonte primária | n | 第一手資料 | f text
frente ocidental | n | 西線 | f place
frente oriental | n | 東線 | f place
ganhar a independência | v | 取得獨立 | intr
godo | n | 哥特人 | m human
governador colonial | n | 殖民地總督 | m human
Grande Fome | name | 大饑荒 | event f
Grande Guerra | name | 第一次世界大戰 | event f
grandes navegações | n | 大航海 | f event plural
grão-duque | n | 大公 | m human title
grão-mestre | n | 大團長 | m human
grão-vizir | n | 大維齊爾 | m human
greco-romano | adj | 希臘羅馬 | rel
guarda pretoriana | n | 禁衛軍 | f org
Guerra Civil Inglesa | name | 英國內戰 | event f
guerra colonial | n | 殖民戰爭 | f event
Guerra da Crimeia | name | 克里米亞戰爭 | event f
Guerra das Malvinas | name | 福克蘭戰爭 | event f
Guerra das Rosas | name | 玫瑰戰爭 | event f
guerra de independência | n | 獨立戰爭 | f event
guerra de religião | n | 宗教戰爭 | f event
guerra de sucessão | n | 王位繼承戰爭 | f event
guerra de trincheiras | n | 塹壕戰 | f event
Guerra de Troia | name | 特洛伊戰爭 | event f
Guerra do Peloponeso | name | 伯羅奔尼撒戰爭 | event f
Guerra dos Bôeres | name | 布爾戰爭 | event f
Guerra Franco-Prussiana | name | 普法戰爭 | event f
Guerra Hispano-Americana | name | 美西戰爭 | event f
guerra religiosa | n | 宗教戰爭 | f event
Guerra Revolucionária | name | 美國獨立戰爭 | event f
Guerra Russo-Japonesa | name | 日俄戰爭 | event f
guerra-relâmpago | n | 閃電戰 | f event
guilhotina | n | 斷頭台 | f concrete
gulag | n | 古拉格 | m place
Hamurabi | name | 漢謨拉比 | human m
helenístico | adj | 希臘化 | rel
herdar o trono | v | 繼承王位 | intr
história oral | n | 口述歷史 | f system
hitita | n | 赫梯人 | mf human
homem das cavernas | n | 穴居人 | m human
homem pré-histórico | n | 史前人類 | m human
huguenote | n | 胡格諾派教徒 | human mf
idade das trevas | n | 黑暗時代 | f period
imperador romano | n | 羅馬皇帝 | m human
imperatriz viúva | n | 皇太后 | f human
Império Asteca | name | 阿茲特克帝國 | country m
império colonial | n | 殖民帝國 | m org
Império Espanhol | name | 西班牙帝國 | country m
Império Inca | name | 印加帝國 | country m
Império Romano do Ocidente | name | 西羅馬帝國 | country m
Império Romano do Oriente | name | 東羅馬帝國 | country m
inuíte | n | 因紐特人 | human mf
invasões bárbaras | n | 蠻族入侵 | f event plural
Invencível Armada | name | 無敵艦隊 | org f
isabelino | adj | 伊麗莎白時代 | rel
jacobino | n | 雅各賓派 | m human
jóias da coroa | n | 王室珠寶 | f concrete plural
jurar fidelidade | v | 宣誓效忠 | intr
jurar lealdade | v | 宣誓效忠 | intr
kaiser | n | 德皇 | m human
ladrão de túmulos | n | 盜墓者 | m human
legião romana | n | 羅馬軍團 | f org
lei seca | n | 禁酒令 | f system
Liga Hanseática | name | 漢薩同盟 | org f
linha do tempo | n | 時間線 | f abstract
linhagem real | n | 王室血統 | f abstract
locomotiva a vapor | n | 蒸汽機車 | f concrete
macarthismo | n | 麥卡錫主義 | m system
machado de guerra | n | 戰斧 | m concrete
Manuscritos do Mar Morto | name | 死海古卷 | book m plural
maori | n | 毛利人 | human mf
máquina de cerco | n | 攻城器械 | f weapon
marcha da morte | n | 死亡行軍 | f event
marco histórico | n | 歷史里程碑 | m abstract
máscara de gás | n | 防毒面具 | f concrete
máscara mortuária | n | 死亡面具 | f concrete
Mayflower | name | 五月花號 | vehicle m
memorial de guerra | n | 戰爭紀念碑 | m place
menestrel | n | 吟遊詩人 | m human
mercantilismo | n | 重商主義 | m system
merovíngio | adj | 墨洛溫 | rel
mesopotâmico | adj | 美索不達米亞 | rel
micénico | adj | 邁錫尼 | rel
minoico | adj | 米諾斯 | rel
mitologia grega | n | 希臘神話 | f system
mitologia nórdica | n | 北歐神話 | f system
moeda de ouro | n | 金幣 | f concrete 枚
moeda de prata | n | 銀幣 | f concrete 枚
moinho de água | n | 水磨 | m concrete
monarca absoluto | n | 專制君主 | mf human
monoteísmo | n | 一神教 | m system
monte funerário | n | 墳丘 | m building
Montezuma | name | 蒙特祖馬 | human m
motor a vapor | n | 蒸汽機 | m concrete
movimento de resistência | n | 抵抗運動 | m org
movimento operário | n | 工人運動 | m org
mumificação | n | 木乃伊製作 | f event
mumificar | v | 把 O 製成木乃伊
muralha da cidade | n | 城牆 | f place
Muralha de Adriano | name | 哈德良長城 | building f
Nabucodonosor | name | 尼布甲尼撒 | human m
napoleónico | adj | 拿破崙 | rel
navio a vapor | n | 蒸汽船 | m concrete 艘
navio negreiro | n | 販奴船 | m concrete 艘
navio pirata | n | 海盜船 | m concrete 艘
necrópole | n | 墓地 | place f
Nefertiti | name | 娜芙蒂蒂 | human f
neogótico | adj | 新哥特式 | rel
nobreza rural | n | 鄉紳 | f org
Noite dos Cristais | name | 水晶之夜 | event f
olmeca | n | 奧爾梅克人 | human mf
ordem | n | 騎士團 | f org near=templário,cavaleiro,teutónico
ostrogodo | n | 東哥特人 | m human
pagar tributo | v | 進貢 | intr
pais fundadores | n | 開國元勳 | m human plural
partir para o exílio | v | 流亡 | intr
Pedra de Roseta | name | 羅塞塔石碑 | concrete f
pequena nobreza | n | 小貴族 | f org
peregrino | n | 清教徒移民 | m human near=Mayflower,Plymouth
Péricles | name | 伯里克利 | human m
período colonial | n | 殖民時期 | m period
período entre guerras | n | 兩次大戰之間 | m period
pintura rupestre | n | 岩畫 | f concrete 幅
pirâmide de degraus | n | 階梯金字塔 | f building
plantação de algodão | n | 棉花種植園 | f place
poema épico | n | 史詩 | m text
pogrom | n | 大迫害 | m event
politeísmo | n | 多神教 | m system
ponta de flecha | n | 箭頭 | f concrete
ponte levadiça | n | 吊橋 | f place
ponte terrestre | n | 陸橋 | f nature
pós-colonial | adj | 後殖民 | rel
posto comercial | n | 貿易站 | m place
potências aliadas | n | 同盟國 | f org plural
Potências Centrais | name | 同盟國 | org f plural
potências do Eixo | n | 軸心國 | f org plural
povo nómada | n | 遊牧民族 | m org
pré-colombiano | adj | 前哥倫布時期 | rel
pré-colonial | adj | 前殖民時期 | rel
prensa móvel | n | 活字印刷機 | f concrete
pretendente ao trono | n | 王位覬覦者 | mf human
Primeira Cruzada | name | 第一次十字軍東征 | event f
primogenitura | n | 長子繼承制 | f system
príncipe regente | n | 攝政王 | m human title
Proclamação de Emancipação | name | 解放奴隸宣言 | document f
Projecto Manhattan | name | 曼哈頓計劃 | event m
Projeto Manhattan | name | 曼哈頓計劃 | event m
proprietário de escravos | n | 奴隸主 | m human
quebra da bolsa | n | 股市崩盤 | f event
Queda da Bastilha | name | 攻佔巴士底獄 | event f
queimar na fogueira | v | 對 O 處以火刑
rainha consorte | n | 王后 | f human
Rebelião dos Boxers | name | 義和團運動 | event f
reconstituição histórica | n | 歷史重演 | f event
registo histórico | n | 歷史記載 | m text
registro histórico | n | 歷史記載 | m text
Rei Artur | name | 亞瑟王 | human m
rei-sol | n | 太陽王 | m human
relógio de sol | n | 日晷 | m concrete
reserva indígena | n | 原住民保留地 | f place
Restauração Meiji | name | 明治維新 | event f
revolta camponesa | n | 農民起義 | f event
revolta de escravos | n | 奴隸起義 | f event
revolução agrícola | n | 農業革命 | f event
Revolução Bolchevique | name | 布爾什維克革命 | event f
revolução científica | n | 科學革命 | f event
Revolução Cubana | name | 古巴革命 | event f
Revolução Gloriosa | name | 光榮革命 | event f
Revolução Islâmica | name | 伊斯蘭革命 | event f
Ricardo Coração de Leão | name | 獅心王理查 | human m
roda d'água | n | 水車 | f concrete
roda de fiar | n | 紡車 | f concrete
rota comercial | n | 貿易路線 | f place
rota das especiarias | n | 香料之路 | f place
rotação de culturas | n | 輪作 | f system
sacrifício humano | n | 人祭 | m event
sala do trono | n | 王座廳 | f place
sangue real | n | 王室血統 | m quality
Santo Graal | name | 聖杯 | concrete m
saqueador de túmulos | n | 盜墓者 | m human
segregação racial | n | 種族隔離 | f system
selo real | n | 御璽 | m tool
senhor de engenho | n | 糖廠主 | m human
senhor de escravos | n | 奴隸主 | m human
senhor feudal | n | 封建領主 | m human
servo | n | 農奴 | m human near=feudal,senhor,gleba,camponês
servo da gleba | n | 農奴 | m human
sistema de castas | n | 種姓制度 | m system
sistema de escrita | n | 文字系統 | m text
sistema feudal | n | 封建制度 | m system
sobrevivente do Holocausto | n | 大屠殺倖存者 | mf human
solução final | n | 最終解決方案 | f abstract
stalinismo | n | 斯大林主義 | m system
sultanato | n | 蘇丹國 | m system
sumério | n | 蘇美爾人 | m human
sumério | adj | 蘇美爾 | rel
supremacia racial | n | 種族至上 | f system
suserano | n | 宗主 | m human
tábua de argila | n | 泥板 | f concrete
tear mecânico | n | 動力織布機 | m device
templo funerário | n | 祭廟 | m building
tempo de guerra | n | 戰時 | m period
tempo de paz | n | 和平時期 | m period
tempos antigos | n | 古代 | m period plural
tempos medievais | n | 中世紀 | m period plural
tempos modernos | n | 現代 | m period plural
tempos pré-históricos | n | 史前時代 | m period plural
termas romanas | n | 羅馬浴場 | f place plural
terra arrasada | n | 焦土 | f system
terra prometida | n | 應許之地 | f place
terra queimada | n | 焦土 | f system
tipos móveis | n | 活字 | m concrete plural
título de nobreza | n | 貴族頭銜 | m abstract
Tomada da Bastilha | name | 攻佔巴士底獄 | event f
torre de menagem | n | 主塔 | f place
torre de vigia | n | 瞭望塔 | f place
trabalhos forçados | n | 苦役 | m system plural
tradição oral | n | 口述傳統 | f system
traficante de escravos | n | 奴隸販子 | mf human
tráfico de escravos | n | 奴隸貿易 | m event
tráfico negreiro | n | 黑奴貿易 | m event
treze colónias | n | 十三殖民地 | org f plural
tribo nómade | n | 遊牧部落 | f org
Tríplice Aliança | name | 三國同盟 | org f
Tríplice Entente | name | 三國協約 | org f
triunvirato | n | 三頭政治 | m system
túmulo real | n | 王陵 | m place
Vale dos Reis | name | 帝王谷 | place m
vassalagem | n | 臣屬關係 | f system
Velho Mundo | name | 舊大陸 | place m
Velho Oeste | name | 舊西部 | place m
vestígio arqueológico | n | 考古遺跡 | m concrete
viagem inaugural | n | 首航 | f event
vice-rei | n | 總督 | mf human title
viking | n | 維京人 | human mf
viking | adj | 維京 | rel
vila medieval | n | 中世紀小鎮 | f city
víquingue | n | 維京人 | human mf
virada do século | n | 世紀之交 | f period
viragem do século | n | 世紀之交 | f period
visigodo | n | 西哥特人 | m human
vizir | n | 維齊爾 | m human
Xerxes | name | 薛西斯 | human m
xogum | n | 幕府將軍 | m human
xogunato | n | 幕府 | m system
zepelim | n | 齊柏林飛艇 | m concrete
zigurate | n | 塔廟 | m place
zoroastrismo | n | 祆教 | m system
