# Tourism, hotels, travel and events, in Macau's wording. Model-written.
@travel
a poucos minutos a pé | adv | 步行數分鐘即達
aberto ao público | adj | 對外開放
acompanhante de grupo | n | 領隊 | m human
adequado para famílias | adj | 適合家庭
agente de viagens | n | 旅行代理 | m human
alerta de viagem | n | 旅遊警示 | m document
alojamento local | n | 民宿 | m building 間
alta cozinha | n | 高級餐飲 | f food
alta temporada | n | 旺季 | f period
aluguer de automóveis | n | 租車 | m action
aluguer de bicicletas | n | 單車租賃 | m action
área de exposição | n | 展覽面積 | f place
arroz de marisco | n | 海鮮飯 | m food
arroz de pato | n | 焗鴨飯 | m food
atracção turística | n | 旅遊景點 | f place
atraso de voo | n | 航班延誤 | m action
atravessar a fronteira | v | 過境 | intr
autocarro de ligação | n | 穿梭巴士 | m vehicle 輛
autocarro de turismo | n | 旅遊巴士 | m vehicle 輛
autocarro descapotável | n | 開篷巴士 | m vehicle 輛
autocarro transfronteiriço | n | 跨境巴士 | m vehicle 輛
autocarro turístico | n | 觀光巴士 | m vehicle 輛
aviação civil | n | 民航 | f field
aviso de viagem | n | 旅遊提示 | m document
bagagem de mão | n | 手提行李 | f abstract
bagagem de porão | n | 寄艙行李 | f abstract
bagagem registada | n | 託運行李 | f abstract
bairro antigo | n | 舊區 | m place
baixa temporada | n | 淡季 | f period
balcão de check-in | n | 登機櫃枱 | m place
balcão de informações | n | 詢問處 | m place
banca de comida | n | 小食攤檔 | f building
bilhete combinado | n | 套票 | m document 張
bilhete de avião | n | 機票 | m document 張
bilhete de barco | n | 船票 | m document 張
bilhete de entrada | n | 門票 | m document 張
bilhete de ida | n | 單程票 | m document 張
bilhete de ida e volta | n | 來回票 | m document 張
bilhete electrónico | n | 電子票 | m document 張
bilhete-postal | n | 明信片 | m document 張
biscoito de amêndoa | n | 杏仁餅 | m food
bolsa de contactos | n | 商業配對洽談會 | f event
cadeia hoteleira | n | 連鎖酒店集團 | f org 家
caldo verde | n | 葡式青菜湯 | m food
cama de casal | n | 雙人床 | f abstract
cama extra | n | 加床 | f abstract
cancelamento gratuito | n | 免費取消 | m action
capacidade de acolhimento | n | 接待能力 | f amount
capacidade de carga turística | n | 旅遊承載力 | f amount
capacidade hoteleira | n | 酒店接待能力 | f amount
carne seca | n | 肉乾 | f food
carro de aluguer | n | 租賃汽車 | m vehicle 輛
carta de condução internacional | n | 國際駕駛執照 | f document 張
carta de vinhos | n | 酒單 | f document 份
cartão de chegada | n | 入境卡 | m document 張
cartão de embarque | n | 登機證 | m document 張
cartão de guia turístico | n | 導遊工作證 | m document 張
cartão-de-visita | n | 名片 | m abstract
casa de chá | n | 茶樓 | f building 間
casa de hóspedes | n | 賓館 | f building 間
casa-museu | n | 故居博物館 | f building
centro de congressos | n | 會議中心 | m building
centro de convenções | n | 會議中心 | m building
centro de visitantes | n | 遊客中心 | m building
centro histórico | n | 歷史城區 | m place
centro mundial de turismo e lazer | n | 世界旅遊休閒中心 | m place
chá da tarde | n | 下午茶 | m food
cidade criativa de gastronomia | n | 創意城市美食之都 | f place
circuito turístico | n | 旅遊路線 | m document 條
classe económica | n | 經濟艙 | f abstract
classe executiva | n | 商務艙 | f abstract
código de vestuário | n | 衣着要求 | m abstract
com pequeno-almoço incluído | adj | 包早餐
com tudo incluído | adj | 全包式 | rel
com vista para o mar | adj | 海景 | rel
comida de rua | n | 街頭小食 | f food
companhia de baixo custo | n | 廉價航空公司 | f org 家
companhia de bandeira | n | 國家航空公司 | f org 家
compra forçada | n | 強迫購物 | f action
confirmação de reserva | n | 預訂確認書 | f document 份
consumo mínimo | n | 最低消費 | m money
controlo de multidões | n | 人流管制 | m action
controlo de passaportes | n | 護照檢查 | m action
controlo de segurança | n | 安全檢查 | m action
cozinha cantonense | n | 粵菜 | f food
cozinha macaense | n | 土生葡菜 | f food
cozinha portuguesa | n | 葡國菜 | f food
cupão de desconto | n | 優惠券 | m document 張
data de chegada | n | 抵達日期 | f period
data de partida | n | 出發日期 | f period
de cinco estrelas | adj | 五星級 | rel
de quatro estrelas | adj | 四星級 | rel
de três estrelas | adj | 三星級 | rel
de visita obrigatória | adj | 必遊 | rel
deixar gorjeta | v | 給小費 | intr
depósito de bagagem | n | 行李寄存處 | m place
desfazer as malas | v | 打開行李 | intr
desfile de carros alegóricos | n | 花車巡遊 | m event
despachar a bagagem | v | 託運行李 | intr
destino turístico | n | 旅遊目的地 | m place
desvio de visitantes | n | 旅客分流 | m action
diferença horária | n | 時差 | f period
economia nocturna | n | 夜間經濟 | f field
embaixador do turismo | n | 旅遊大使 | m human
empreendimento turístico | n | 旅遊項目 | m building
empregado de quartos | n | 房務員 | m human
entrada gratuita | n | 免費入場 | f action
entrada livre | n | 免費入場 | f action
época alta | n | 旺季 | f period
época baixa | n | 淡季 | f period
época balnear | n | 泳季 | f period
época de tufões | n | 風季 | f period
escala técnica | n | 技術停站 | f action
especialidade local | n | 地道美食 | f food
espectáculo de fogo-de-artifício | n | 煙花表演 | m event 場
espectáculo de luzes | n | 燈光表演 | m event 場
espectáculo de rua | n | 街頭表演 | m event 場
espectáculo residente | n | 駐場表演 | m event 場
estabelecimento de bebidas | n | 飲料場所 | m building 間
estabelecimento de comidas | n | 飲食場所 | m building 間
estadia mínima | n | 最短入住期 | f period
estância balnear | n | 海濱度假區 | f building
estância de esqui | n | 滑雪場 | f building
estância termal | n | 溫泉度假區 | f building
etiqueta de bagagem | n | 行李牌 | f document 張
evento de grande envergadura | n | 大型活動 | m event
evento emblemático | n | 品牌盛事 | m event
excesso de bagagem | n | 行李超重 | m amount
excesso de turismo | n | 過度旅遊 | m action
excursão de custo zero | n | 零團費旅行團 | f event
excursão facultativa | n | 自費行程 | f event
excursão local | n | 本地遊 | f event
experiência imersiva | n | 沉浸式體驗 | f abstract
fazer turismo | v | 旅遊 | intr
fazer um cruzeiro | v | 乘郵輪旅遊 | intr
feira de turismo | n | 旅遊展 | f event
festival de gastronomia | n | 美食節 | m event
fim-de-semana prolongado | n | 長周末 | m period
fluxo de visitantes | n | 客流 | m amount
franquia de bagagem | n | 免費行李額 | f amount
galinha à africana | n | 非洲雞 | f food
galinha à portuguesa | n | 葡國雞 | f food
gastronomia macaense | n | 土生葡人美食 | f food
gestão hoteleira | n | 酒店管理 | f field
grupo de excursão | n | 旅行團 | m human
grupo hoteleiro | n | 酒店集團 | m org
grupo turístico | n | 旅行團 | m human
guia de viagem | n | 旅遊指南 | m document 本
guia local | n | 當地導遊 | m human
guia turístico | n | 導遊 | m human
guia-intérprete | n | 導遊翻譯 | m human
hora de embarque | n | 登機時間 | f period
hora de partida | n | 出發時間 | f period
horário de abertura | n | 開放時間 | m period
horário de visita | n | 參觀時間 | m period
hotel de charme | n | 精品酒店 | m building 間
hotel de cinco estrelas | n | 五星級酒店 | m building 間
hotel de luxo | n | 豪華酒店 | m building 間
hotel de quatro estrelas | n | 四星級酒店 | m building 間
hotel de três estrelas | n | 三星級酒店 | m building 間
hotel económico | n | 經濟型酒店 | m building 間
imagem turística | n | 旅遊形象 | f abstract
indústria do turismo | n | 旅遊業 | f field
indústria hoteleira | n | 酒店業 | f field
indústria turística | n | 旅遊業 | f field
inspecção alfandegária | n | 海關檢查 | f action
isenção de visto | n | 免簽證 | f action
isento de visto | adj | 免簽證 | rel
itinerário turístico | n | 旅遊路線 | m document 條
jantar de boas-vindas | n | 歡迎晚宴 | m event
jantar de gala | n | 晚宴 | m event
leitão assado | n | 燒乳豬 | m food
levantar a bagagem | v | 提取行李 | intr
ligação aérea | n | 航線 | f abstract
ligação marítima | n | 海上航線 | f abstract
linha aberta para o turismo | n | 旅遊熱線 | f abstract
livro de reclamações | n | 投訴簿 | m document 本
local de interesse turístico | n | 旅遊景點 | m place
loja de lembranças | n | 手信店 | f building 間
loja de recordações | n | 紀念品店 | f building 間
loja franca | n | 免稅店 | f building 間
lotação esgotada | n | 滿座 | f abstract
lugar à janela | n | 靠窗座位 | m place
lugar de corredor | n | 靠通道座位 | m place
mapa turístico | n | 旅遊地圖 | m document 張
meia pensão | n | 半包膳宿 | f abstract
menu de degustação | n | 品嚐菜單 | m document 份
mercado nocturno | n | 夜市 | m place
navio de cruzeiro | n | 郵輪 | m vehicle 輛 艘
observação de aves | n | 觀鳥 | f action
oferta hoteleira | n | 酒店供應 | f amount
oferta turística | n | 旅遊產品 | f abstract
operador turístico | n | 旅遊業者 | m org
pacote de viagem | n | 旅遊套餐 | m abstract
pacote turístico | n | 旅遊套餐 | m abstract
pão com costeleta de porco | n | 豬扒包 | m food
parque aquático | n | 水上樂園 | m place
parque de campismo | n | 營地 | m place
parque temático | n | 主題公園 | m place
passageiro em trânsito | n | 過境旅客 | m human
passagem aérea | n | 機票 | f document 張
passar a fronteira | v | 過關 | intr
passar pela alfândega | v | 過海關 | intr
passe diário | n | 一日通行證 | m document 張
passeio a pé | n | 徒步遊 | m event
passeio de barco | n | 遊船觀光 | m event
passeio marginal | n | 海濱長廊 | m place
passeio turístico | n | 觀光遊 | m event
pastel de bacalhau | n | 馬介休球 | m food
património cultural intangível | n | 非物質文化遺產 | m field
património imaterial | n | 非物質遺產 | m field
património mundial | n | 世界遺產 | m field
pavilhão de exposições | n | 展覽館 | m building
pensão completa | n | 全包膳宿 | f abstract
pequeno-almoço buffet | n | 自助早餐 | m food
pessoal de cabine | n | 機艙服務員 | m human
pico de passagem fronteiriça | n | 通關高峰 | m period
piscina exterior | n | 室外泳池 | f place
piscina interior | n | 室內泳池 | f place
plataforma de observação | n | 觀景台 | f place
ponto de interesse | n | 景點 | m place
porta de embarque | n | 登機閘口 | f place
posto de turismo | n | 旅客詢問處 | m building
pousada de juventude | n | 青年旅舍 | f building 間
praça de alimentação | n | 美食廣場 | f building
prato típico | n | 特色菜 | m food
preço do quarto | n | 房價 | m money
prestação ilegal de alojamento | n | 非法提供住宿 | f action
produto turístico | n | 旅遊產品 | m abstract
programa de fidelização | n | 會員獎勵計劃 | m abstract
programa de viagem | n | 行程 | m document
promoção itinerante | n | 路展 | f event
promoção turística | n | 旅遊推廣 | f action
prova de vinhos | n | 品酒會 | f event
quarto comunicante | n | 連通房 | m room 間
quarto de casal | n | 大床房 | m room 間
quarto de hotel | n | 酒店客房 | m room 間
quarto de solteiro | n | 單人房 | m room 間
quarto duplo | n | 雙人房 | m room 間
quarto familiar | n | 家庭房 | m room 間
quarto individual | n | 單人房 | m room 間
quarto para não fumadores | n | 非吸煙房 | m room 間
quarto triplo | n | 三人房 | m room 間
receita turística | n | 旅遊收入 | f money
recolha de bagagem | n | 提取行李 | f action
recurso turístico | n | 旅遊資源 | m abstract
refeição ligeira | n | 輕食 | f food
regata de barcos-dragão | n | 龍舟賽 | f event
reserva antecipada | n | 提前預訂 | f action
reserva de quarto | n | 訂房 | f action
reservar um quarto | v | 訂房 | intr
restaurante com estrela Michelin | n | 米芝蓮星級餐廳 | m building 間
roda gigante | n | 摩天輪 | f abstract
rota aérea | n | 航線 | f abstract
rota marítima | n | 海上航線 | f abstract
roteiro turístico | n | 旅遊路線 | m document 條
sala de chegadas | n | 入境大堂 | f place
sala de embarque | n | 候機室 | f place
salão de baile | n | 宴會廳 | m room 間
salão de banquetes | n | 宴會廳 | m room 間
salto de bungee | n | 笨豬跳 | m action
sector de convenções e exposições | n | 會展業 | m field
sector do turismo | n | 旅遊業 | m field
sector turístico | n | 旅遊業 | m field
seguro de viagem | n | 旅遊保險 | m money
sem escalas | adj | 直飛 | rel
semana dourada | n | 黃金周 | f period
serviço de bordo | n | 機上服務 | m action
serviço de despertar | n | 叫醒服務 | m action
serviço de lavandaria | n | 洗衣服務 | m action
serviço de quartos | n | 客房送餐服務 | m action
sobretaxa de combustível | n | 燃油附加費 | f money
sopa de fitas | n | 湯麵 | f food
tapete de bagagem | n | 行李輸送帶 | m place
tarifa aérea | n | 機票價格 | f money
tarifa de grupo | n | 團體價 | f money
tarifa promocional | n | 優惠票價 | f money
taxa aeroportuária | n | 機場費 | f money
taxa de cancelamento | n | 取消費 | f money
taxa de ocupação dos quartos | n | 客房入住率 | f amount
taxa de serviço | n | 服務費 | f money
taxa turística | n | 旅遊稅 | f money
terminal de autocarros | n | 巴士總站 | m building
terminal de cruzeiros | n | 郵輪碼頭 | m building
terminal de passageiros | n | 客運大樓 | m building
transportadora aérea | n | 航空公司 | f org 家
transporte aéreo | n | 航空運輸 | m action
trilho pedestre | n | 步行徑 | m place
trocar dinheiro | v | 兌換貨幣 | intr
turismo comunitário | n | 社區旅遊 | m field
turismo cultural | n | 文化旅遊 | m field
turismo de aventura | n | 探險旅遊 | m field
turismo de cruzeiros | n | 郵輪旅遊 | m field
turismo de estudo | n | 研學旅遊 | m field
turismo de incentivos | n | 獎勵旅遊 | m field
turismo de lazer | n | 休閒旅遊 | m field
turismo de massas | n | 大眾旅遊 | m field
turismo de natureza | n | 自然旅遊 | m field
turismo de negócios | n | 商務旅遊 | m field
turismo de saúde | n | 健康旅遊 | m field
turismo desportivo | n | 體育旅遊 | m field
turismo emissor | n | 出境旅遊 | m field
turismo familiar | n | 親子旅遊 | m field
turismo gastronómico | n | 美食旅遊 | m field
turismo inteligente | n | 智慧旅遊 | m field
turismo interno | n | 國內旅遊 | m field
turismo marítimo | n | 海上旅遊 | m field
turismo médico | n | 醫療旅遊 | m field
turismo receptivo | n | 入境旅遊 | m field
turismo rural | n | 鄉村旅遊 | m field
turista de mochila | n | 背包客 | m human
unidade hoteleira | n | 酒店 | f building 間
valer a visita | v | 值得一遊 | intr state
viagem de familiarização | n | 考察之旅 | f event
viagem de ida e volta | n | 往返行程 | f event
viagem de incentivo | n | 獎勵旅遊 | f event
viagem de lazer | n | 休閒旅行 | f event
viagem de negócios | n | 商務旅行 | f event
viagem de um dia | n | 一日遊 | f event
viagem em grupo | n | 團體旅遊 | f event
viagem multidestinos | n | 一程多站旅遊 | f event
viagem organizada | n | 跟團旅遊 | f event
viajante de negócios | n | 商務旅客 | m human
viajante frequente | n | 常旅客 | m human
viajante individual | n | 自由行旅客 | m human
viajar em grupo | v | 跟團旅遊 | intr
viajar por conta própria | v | 自助旅遊 | intr
vida nocturna | n | 夜生活 | f field
visitante do Interior da China | n | 內地旅客 | m human
visitante profissional | n | 專業觀眾 | m human
visitante que pernoita | n | 留宿旅客 | m human
vista nocturna | n | 夜景 | f abstract
vista panorâmica | n | 全景 | f abstract
vista para o mar | n | 海景 | f abstract
visto à chegada | n | 落地簽證 | m document
visto de entrada | n | 入境簽證 | m document
visto de entradas múltiplas | n | 多次入境簽證 | m document
visto de trânsito | n | 過境簽證 | m document
visto de turismo | n | 旅遊簽證 | m document
visto electrónico | n | 電子簽證 | m document
visto turístico | n | 旅遊簽證 | m document
voo de ida | n | 去程航班 | m event 班
voo de ligação | n | 接駁航班 | m event 班
voo de longo curso | n | 長途航班 | m event 班
voo de regresso | n | 回程航班 | m event 班
voo directo | n | 直航航班 | m event 班
voo doméstico | n | 國內航班 | m event 班
voo fretado | n | 包機 | m event 班
voo regular | n | 定期航班 | m event 班
zona turística | n | 旅遊區 | f place
