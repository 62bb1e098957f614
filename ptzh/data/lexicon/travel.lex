# Terms of flights, lodging, outdoor pursuits and languages. Model-written.
acampamento base | n | 大本營 | m place @travel
acender uma fogueira | v | 生火 | intr
achados e perdidos | n | 失物招領處 | place @travel m plural
aclimatar-se | v | 適應環境 | intr
actividade ao ar livre | n | 戶外活動 | f game
adaptador de tomada | n | 轉換插頭 | m concrete @travel
aeroporto internacional | n | 國際機場 | m @travel building
africânder | n | 南非荷蘭語 | m language
africâner | n | 南非荷蘭語 | m language
agente de imigração | n | 移民官員 | mf human
agroturismo | n | 農業旅遊 | m event @travel
água engarrafada | n | 瓶裝水 | f concrete
águas bravas | n | 激流 | f plural nature
albergue da juventude | n | 青年旅舍 | m place @travel
aldeia piscatória | n | 漁村 | f place
alfabeto cirílico | n | 西里爾字母 | m language
alfabeto latino | n | 拉丁字母 | m language
aliança aérea | n | 航空聯盟 | f @travel org
altitude de cruzeiro | n | 巡航高度 | f @travel amount
aluguel de carro | n | 租車 | m event @travel
aluguel de carros | n | 租車 | m event @travel
aluguel por temporada | n | 短期租住 | m @travel action
amárico | n | 阿姆哈拉語 | m language
andar à boleia | v | 搭便車 | intr
anel viário | n | 環路 | m place
apertar o cinto de segurança | v | 繫好安全帶 | intr
área de camping | n | 露營區 | f place @travel
área de descanso | n | 休息區 | f place
área de desembarque | n | 抵達區 | f @travel place
área de embarque | n | 登機區 | f place @travel
área de piquenique | n | 野餐區 | f place
área de trânsito | n | 過境區 | f @travel place
área selvagem | n | 荒野 | f place
armadilha para turistas | n | 遊客陷阱 | f place @travel
armar a barraca | v | 搭帳篷 | intr
artigos de higiene pessoal | n | 盥洗用品 | m concrete plural
asa-delta | n | 懸掛式滑翔 | f game
assento na janela | n | 靠窗座位 | m place @travel
assento no corredor | n | 靠通道座位 | m place @travel
assistência consular | n | 領事協助 | f abstract
assistência na estrada | n | 道路救援 | f action
atol | n | 環礁 | m place
autocaravana | n | 露營車 | f vehicle 輛
autocarro de dois andares | n | 雙層巴士 | m vehicle 輛
avião comercial | n | 客機 | m vehicle 架
avião de passageiros | n | 客機 | m vehicle 架
bagagem despachada | n | 託運行李 | f concrete @travel 件
bagagem extraviada | n | 遺失行李 | f @travel concrete
bagagem perdida | n | 遺失行李 | f @travel concrete
bairro histórico | n | 歷史街區 | m place
balonismo | n | 熱氣球運動 | m game
banheiro compartilhado | n | 共用浴室 | m place @travel
banheiro privativo | n | 獨立浴室 | m place @travel
banheiro público | n | 公廁 | m place
banho de sol | n | 日光浴 | m game
barco a motor | n | 機動船 | m vehicle 艘
barco a remo | n | 划艇 | m vehicle 艘
barraca de camping | n | 帳篷 | f concrete @travel 頂
barraca de comida | n | 小食攤 | f place
barreira do idioma | n | 語言障礙 | f abstract
barreira linguística | n | 語言障礙 | f abstract
bastão de caminhada | n | 登山杖 | m concrete @travel 支
bate-volta | n | 即日往返 | event @travel m
beleza natural | n | 自然美景 | f abstract
bicicleta de montanha | n | 山地單車 | f vehicle 輛
bilhete de regresso | n | 回程票 | m document @travel 張
bitola estreita | n | 窄軌 | f quality
bondinho | n | 纜車 | m vehicle
bota de caminhada | n | 登山靴 | f concrete @travel 雙
bote inflável | n | 橡皮艇 | m vehicle 艘
bungee jumping | n | 笨豬跳 | game m
cabine de comando | n | 駕駛艙 | f @travel room
cabine de passageiros | n | 客艙 | f @travel room
cadeia de hotéis | n | 連鎖酒店 | f @travel org
cadeirinha infantil | n | 兒童座椅 | f furniture
café da manhã continental | n | 歐陸式早餐 | m abstract
caixa térmica | n | 保溫箱 | f container
câmbio automático | n | 自動變速 | m abstract
câmbio manual | n | 手動變速 | m abstract
campismo selvagem | n | 野外露營 | m game
campo base | n | 大本營 | m place @travel
cancelamento de voo | n | 航班取消 | m @travel event
canivete suíço | n | 瑞士軍刀 | m concrete 把
cantil | n | 水壺 | m concrete @travel
canyoning | n | 溪降 | m game
capa de chuva | n | 雨衣 | f concrete 件
caractere chinês | n | 漢字 | m language
cardápio do dia | n | 是日菜單 | m text
carimbo de entrada | n | 入境章 | m document @travel
caroneiro | n | 搭便車者 | m human
carrinho de bagagem | n | 行李車 | m concrete @travel
carro alugado | n | 租來的汽車 | m vehicle 輛
carruagem-cama | n | 臥鋪車廂 | f vehicle
cartão de desembarque | n | 入境卡 | m document @travel
cartão-chave | n | 房卡 | m @travel tool
casa de férias | n | 度假屋 | f place @travel
casa de veraneio | n | 度假屋 | f place @travel
casa flutuante | n | 船屋 | f vehicle
casaco impermeável | n | 防水外套 | m clothing 件
cegueira da neve | n | 雪盲 | f disease
centro de mergulho | n | 潛水中心 | m @travel org
certificado de vacinação | n | 疫苗接種證明 | m document @travel
cerveja artesanal | n | 手工啤酒 | f concrete
chave do quarto | n | 房間鑰匙 | f @travel tool
cheque de viagem | n | 旅行支票 | m document @travel
choque cultural | n | 文化衝擊 | m abstract
cidade costeira | n | 沿海城市 | f @travel city
cidade fantasma | n | 鬼城 | f city
cidade litorânea | n | 海濱城市 | f @travel city
cidade turística | n | 旅遊城市 | f place @travel
cilindro de oxigénio | n | 氧氣瓶 | m container
cinto de dinheiro | n | 藏錢腰帶 | m concrete @travel
clonagem de cartão | n | 複製銀行卡 | f action
coberto de neve | adj | 白雪覆蓋
código de área | n | 區號 | m abstract
código de reserva | n | 預訂編號 | m @travel info
código de vestimenta | n | 衣着要求 | m abstract
colchão inflável | n | 充氣床墊 | m concrete
comboio nocturno | n | 夜行列車 | m vehicle 列
comboio suburbano | n | 市郊列車 | m vehicle 列
comida para viagem | n | 外賣 | f food
companheiro de viagem | n | 旅伴 | m @travel human
companhia aérea de baixo custo | n | 廉價航空公司 | f org 家 @travel
compartimento de carga | n | 貨艙 | m @travel room
compartimento superior | n | 頭頂行李架 | m place @travel
comprovante de reserva | n | 預訂證明 | m @travel document
controle de fronteira | n | 邊境檢查 | m event @travel
controle de passaportes | n | 護照檢查 | m event @travel
controle de segurança | n | 安檢 | m event @travel
corredeira | n | 急流 | f place
corrente de retorno | n | 離岸流 | f abstract
corrente para neve | n | 防滑鏈 | f concrete
corta-vento | n | 風衣 | m clothing 件
costume local | n | 當地習俗 | m abstract
crampon | n | 冰爪 | m concrete @travel
cruzar a fronteira | v | 越過邊境 | intr
cruzeiro fluvial | n | 內河遊船 | m event @travel
culinária local | n | 當地美食 | f abstract
curso de idiomas | n | 語言課程 | m abstract
curva fechada | n | 急彎 | f road
de balsa | adv | 乘渡輪
degustação de vinhos | n | 品酒 | f @travel event
diária | n | 房價 | f money near=hotel,quarto,pousada
diário de viagem | n | 遊記 | m document @travel
diarreia do viajante | n | 旅行者腹瀉 | f disease
dinheiro trocado | n | 零錢 | m money
doença de altitude | n | 高山症 | f disease
doença descompressiva | n | 減壓病 | f disease
enjoo de movimento | n | 暈動症 | m disease
enjoo marítimo | n | 暈船 | m disease
entretenimento a bordo | n | 機上娛樂 | m @travel abstract
equipamento de camping | n | 露營裝備 | m tool
equipamento de mergulho | n | 潛水裝備 | m tool
escalada em rocha | n | 攀岩 | f game
escalada no gelo | n | 攀冰 | f game
escassamente povoado | adj | 人煙稀少
escola de idiomas | n | 語言學校 | f org
escritor de viagens | n | 旅行作家 | m @travel human
espaço para as pernas | n | 腿部空間 | m abstract
espeleologia | n | 洞穴探險 | f game
estação das monções | n | 季風季節 | f abstract
esteira de bagagem | n | 行李輸送帶 | f place @travel
estojo de primeiros socorros | n | 急救包 | m concrete
estrada com portagem | n | 收費公路 | f place
estrada costeira | n | 沿海公路 | f road 條
estrada de cascalho | n | 碎石路 | f place
estrada de montanha | n | 山路 | f road 條
estrada secundária | n | 次要道路 | f place
exaustão pelo calor | n | 熱衰竭 | f disease
excursão em terra | n | 岸上觀光 | f @travel event
excursão guiada | n | 導賞團 | f event @travel
expressão idiomática | n | 慣用語 | f language
faixa de ônibus | n | 巴士專線 | f road
falante nativo | n | 母語人士 | mf human
falso cognato | n | 同形異義詞 | m language
família anfitriã | n | 接待家庭 | f org
família linguística | n | 語系 | f language
farsi | n | 波斯語 | m language
fato de mergulho | n | 潛水衣 | m concrete @travel
fazer conexão | v | 轉機 | intr
fazer escala | v | 在 P 中途停留 | prep=em
fazer trilha | v | 遠足 | intr
feira livre | n | 露天市集 | f place
fenda glacial | n | 冰隙 | f nature
ficar sem gasolina | v | 耗盡汽油 | intr
filtro de água | n | 濾水器 | m device
filtro solar | n | 防曬霜 | m concrete
fogareiro | n | 爐具 | m concrete @travel
fonte termal | n | 溫泉 | f place
fora de temporada | adv | 在淡季
foto de passaporte | n | 護照相片 | f @travel concrete
funcionário da alfândega | n | 海關人員 | m human
funicular | n | 纜索鐵路 | m vehicle
garrafa térmica | n | 保溫瓶 | f container
gasolina sem chumbo | n | 無鉛汽油 | f substance
guarani | n | 瓜拉尼語 | m language
guarda-parque | n | 護林員 | mf human
guarda-volumes | n | 行李寄存處 | place @travel m
guia de conversação | n | 會話手冊 | m document @travel
guia de montanha | n | 登山嚮導 | m human
hidroavião | n | 水上飛機 | m vehicle 架
hindi | n | 印地語 | m language
horário de embarque | n | 登機時間 | m @travel day
horário de partida | n | 出發時間 | m @travel day
hotel boutique | n | 精品酒店 | m place @travel
hotel cápsula | n | 膠囊旅館 | m place @travel
hotel fazenda | n | 農莊酒店 | m place @travel
idioma local | n | 當地語言 | m language
idioma nativo | n | 母語 | m language
idioma oficial | n | 官方語言 | m language
iídiche | n | 意第緒語 | m language
ilha deserta | n | 荒島 | f nature
inglês americano | n | 美式英語 | m language
inglês britânico | n | 英式英語 | m language
instrutor de esqui | n | 滑雪教練 | m @travel human
instrutor de mergulho | n | 潛水教練 | m @travel human
intercâmbio estudantil | n | 學生交流 | m event
iorubá | n | 約魯巴語 | m language
jacto particular | n | 私人飛機 | m vehicle 架
jet lag | n | 時差反應 | disease m
jet ski | n | 水上電單車 | vehicle m
kit de primeiros socorros | n | 急救包 | concrete m
lançar âncora | v | 下錨 | intr
lanterna de cabeça | n | 頭燈 | f concrete @travel
lente grande-angular | n | 廣角鏡頭 | f tool
levantar âncora | v | 起錨 | intr
língua de trabalho | n | 工作語言 | f language
língua escrita | n | 書面語 | f language
língua eslava | n | 斯拉夫語 | f language
língua falada | n | 口語 | f language
língua germânica | n | 日耳曼語 | f language
língua indígena | n | 原住民語言 | f language
língua minoritária | n | 少數民族語言 | f language
língua morta | n | 死語言 | f language
língua nativa | n | 母語 | f language
língua românica | n | 羅曼語 | f language
língua tonal | n | 聲調語言 | f language
linguagem corporal | n | 身體語言 | f language
linha das árvores | n | 林木線 | f place
linha de metrô | n | 地鐵線 | f road 條
linha de ônibus | n | 巴士路線 | f road 條
linha internacional de data | n | 國際日期變更線 | f abstract
livre de impostos | adj | 免稅 | rel
livro de frases | n | 會話手冊 | m document @travel
locadora de veículos | n | 租車公司 | f org 家
local de acampamento | n | 營地 | m place @travel
local de mergulho | n | 潛水點 | m @travel place
loja de souvenirs | n | 紀念品店 | f place @travel
loja duty-free | n | 免稅店 | f place @travel
mal da montanha | n | 高山症 | m disease
mal de altitude | n | 高山症 | m disease
mala de mão | n | 手提箱 | f concrete @travel
mala de viagem | n | 行李箱 | f concrete @travel
mão inglesa | n | 靠左行駛 | f abstract
mapa rodoviário | n | 公路地圖 | m document @travel
mapa topográfico | n | 地形圖 | m document @travel
máquina de bilhetes | n | 售票機 | f device
máscara de mergulho | n | 潛水鏡 | f concrete @travel
máscara de oxigénio | n | 氧氣面罩 | f concrete
meia-entrada | n | 半價票 | abstract f
mercado de rua | n | 街頭市集 | m place
mergulho autónomo | n | 水肺潛水 | m game
mergulho com snorkel | n | 浮潛 | m game
mergulho livre | n | 自由潛水 | m game
micro-ônibus | n | 小巴 | vehicle m 輛
milhas aéreas | n | 飛行里數 | @travel f plural amount
mochilão | n | 背包旅行 | event @travel m
mochileiro | n | 背包客 | m human @travel
moeda local | n | 當地貨幣 | f abstract
montar a tenda | v | 搭帳篷 | intr
montar acampamento | v | 紮營 | intr
morador local | n | 當地居民 | m human
mordida de cobra | n | 蛇咬傷 | f disease
mosquetão | n | 登山扣 | m concrete @travel
mosquiteiro | n | 蚊帳 | m concrete
mota de água | n | 水上電單車 | f vehicle 輛
moto de neve | n | 雪地電單車 | f vehicle 輛
motorhome | n | 露營車 | vehicle m 輛
mototáxi | n | 電單車的士 | m vehicle 輛
não pavimentado | adj | 未鋪設路面
neve eterna | n | 終年積雪 | f substance
neve fofa | n | 粉雪 | f substance
nómade digital | n | 數碼遊民 | mf human
nota falsa | n | 假鈔 | f money 張
número de emergência | n | 緊急電話號碼 | m abstract
número do voo | n | 航班編號 | m @travel info
observação de baleias | n | 觀鯨 | f game
observação de estrelas | n | 觀星 | f game
observação de pássaros | n | 觀鳥 | f game
ônibus de dois andares | n | 雙層巴士 | m vehicle 輛
ônibus de turismo | n | 旅遊巴士 | m vehicle 輛
ônibus escolar | n | 校車 | m vehicle 輛
ônibus intermunicipal | n | 城際巴士 | m vehicle 輛
operadora de turismo | n | 旅行社 | f org 家 @travel
ordem das palavras | n | 語序 | f language
orla marítima | n | 海濱 | f place
overbooking | n | 超額訂位 | m event @travel
pacote de férias | n | 度假套餐 | m @travel abstract
parapente | n | 滑翔傘 | game m
paraquedismo | n | 跳傘 | m game
parede de escalada | n | 攀岩牆 | f concrete
parque estadual | n | 州立公園 | m place
parque nacional | n | 國家公園 | m place
pashto | n | 普什圖語 | m language
passageiro frequente | n | 飛行常客 | m human @travel
passagem de ida | n | 單程票 | f document @travel 張
passagem de ida e volta | n | 來回票 | f document @travel 張
passagem de ônibus | n | 巴士票 | f document @travel 張
passagem de trem | n | 火車票 | f document @travel 張
passagem de volta | n | 回程票 | f document @travel 張
passagem só de ida | n | 單程票 | f document @travel 張
passagem subterrânea | n | 地下通道 | f place
passaporte biométrico | n | 生物特徵護照 | m @travel document
passe de esqui | n | 滑雪通票 | m @travel document
passe ferroviário | n | 鐵路通票 | m document @travel
passeio a cavalo | n | 騎馬 | m event @travel
passeio de bicicleta | n | 單車遊 | m event @travel
passeio de camelo | n | 騎駱駝 | m @travel event
passeio de helicóptero | n | 直升機觀光 | m @travel event
passeio de um dia | n | 一日遊 | m event @travel
passeio guiado | n | 導賞團 | m event @travel
passo de montanha | n | 山口 | m place
pau de selfie | n | 自拍桿 | m tool
pé de pato | n | 蛙鞋 | m concrete @travel
pedestrianismo | n | 遠足 | m game
pedido de visto | n | 簽證申請 | m @travel document
pedir carona | v | 搭便車 | intr
pedir direções | v | 問路 | intr
pedir indicações | v | 問路 | intr
pegar um trem | v | 乘火車 | intr
pequenos furtos | n | 小偷小摸 | abstract m plural
percurso pedestre | n | 步行徑 | m place @travel
perdidos e achados | n | 失物招領處 | place @travel m plural
pesca com mosca | n | 飛蠅釣 | f game
pesca desportiva | n | 休閒垂釣 | f game
pesca esportiva | n | 休閒垂釣 | f game
picada de cobra | n | 蛇咬傷 | f disease
picada de insecto | n | 蟲咬 | f disease
picada de mosquito | n | 蚊叮 | f disease
piloto automático | n | 自動駕駛 | m @travel device
piolet | n | 冰鎬 | m concrete @travel
pista de aterragem | n | 跑道 | f place @travel
pista de pouso | n | 跑道 | f place @travel
placa de trânsito | n | 交通標誌 | f concrete
plano de viagem | n | 旅行計劃 | m @travel text
pneu sobressalente | n | 後備輪胎 | m concrete
ponte pênsil | n | 吊橋 | f place
ponto de entrada | n | 入境點 | m @travel place
ponto de mergulho | n | 潛水點 | m @travel place
portão de embarque | n | 登機閘口 | m place @travel
porto de entrada | n | 入境口岸 | m @travel place
porto de escala | n | 停靠港 | m @travel place
português brasileiro | n | 巴西葡語 | m language
português europeu | n | 歐洲葡語 | m language
pouco povoado | adj | 人煙稀少
pousada da juventude | n | 青年旅舍 | f place @travel
praça de pedágio | n | 收費站 | f place
praça principal | n | 主廣場 | f place
praia de areia | n | 沙灘 | f place
praia de nudismo | n | 天體海灘 | f @travel place
programa de milhagem | n | 飛行里數計劃 | m document @travel
programa de passageiro frequente | n | 飛行常客計劃 | m document @travel
protetor de ouvido | n | 耳塞 | m tool
quarto compartilhado | n | 合住房間 | m @travel room
quarto privativo | n | 獨立房間 | m @travel room
queimadura de frio | n | 凍傷 | f disease
queimadura de sol | n | 曬傷 | f disease
queimadura solar | n | 曬傷 | f disease
quíchua | n | 克丘亞語 | m language
quilometragem ilimitada | n | 不限里程 | f amount
radar de velocidade | n | 測速器 | m device
rafting | n | 漂流 | m game
rapel | n | 繩降 | m game
raquete de neve | n | 雪鞋 | f concrete @travel
rede de hotéis | n | 連鎖酒店 | f @travel org
rede mosquiteira | n | 蚊帳 | f concrete
refeição a bordo | n | 飛機餐 | f @travel food
refúgio de montanha | n | 山屋 | m place @travel
região vinícola | n | 葡萄酒產區 | f @travel place
repelente de insectos | n | 驅蟲劑 | m concrete
resort de esqui | n | 滑雪度假區 | place @travel m
restaurante self-service | n | 自助餐廳 | m building 間
riquixá | n | 人力車 | vehicle m 輛
risco de avalanche | n | 雪崩風險 | m state
rodovia interestadual | n | 州際公路 | f place
rota do vinho | n | 葡萄酒之路 | f @travel place
rota panorâmica | n | 景觀路線 | f place @travel
roteiro de viagem | n | 行程 | m @travel text
roupa de mergulho | n | 潛水衣 | f concrete @travel
roupa térmica | n | 保暖衣物 | f concrete
rua de mão única | n | 單行道 | f place
rua de pedestres | n | 步行街 | f place
rua de sentido único | n | 單行道 | f place
safári fotográfico | n | 攝影之旅 | @travel m event
saguão do hotel | n | 酒店大堂 | m @travel room
santuário de vida selvagem | n | 野生動物保護區 | m place
saudades de casa | n | 鄉愁 | f abstract plural
seguro viagem | n | 旅遊保險 | m document @travel
sem litoral | adj | 內陸 | rel
serviço de quarto | n | 客房服務 | m abstract @travel
serviço de traslado | n | 接送服務 | m @travel abstract
sílaba tónica | n | 重讀音節 | f language
sinal | n | 訊號 | m info near=celular,telemóvel,GPS,wi-fi
snorkeling | n | 浮潛 | m game
sol da meia-noite | n | 午夜太陽 | m abstract
solicitação de visto | n | 簽證申請 | f @travel document
sotaque estrangeiro | n | 外國口音 | m quality
suaíli | n | 斯瓦希里語 | m language
tábua de marés | n | 潮汐表 | f document
tagalo | n | 他加祿語 | m language
tampão de ouvido | n | 耳塞 | m tool
taxa de bagagem | n | 行李費 | f @travel money
taxa de embarque | n | 機場稅 | f abstract @travel
taxa de entrada | n | 入場費 | f abstract
taxa de saída | n | 離境稅 | f @travel money
taxa de visto | n | 簽證費 | f @travel money
táxi aquático | n | 水上的士 | m vehicle
táxi compartilhado | n | 共乘的士 | m vehicle
telecadeira | n | 吊椅纜車 | f vehicle
telefone público | n | 公用電話 | m concrete
telefone via satélite | n | 衛星電話 | m concrete
teleobjectiva | n | 長焦鏡頭 | f tool
tempo de viagem | n | 行程時間 | m @travel period
tempo de voo | n | 飛行時間 | m @travel period
tempo verbal | n | 時態 | m language
tenda de campismo | n | 帳篷 | f concrete @travel 頂
terminal de balsas | n | 渡輪碼頭 | m place
terminal de ônibus | n | 巴士總站 | m place
terminal rodoviário | n | 巴士總站 | m place
tirolesa | n | 高空滑索 | f game
tracção nas quatro rodas | n | 四輪驅動 | f abstract
travessia de fronteira | n | 過境 | f event @travel
trekking | n | 徒步旅行 | m game
trem de aterragem | n | 起落架 | m concrete
trem de carga | n | 貨運列車 | m vehicle 列
trem de passageiros | n | 客運列車 | m vehicle 列
trem de pouso | n | 起落架 | m concrete
trem expresso | n | 特快列車 | m vehicle 列
trem noturno | n | 夜行列車 | m vehicle 列
trem suburbano | n | 市郊列車 | m vehicle 列
trenó puxado por cães | n | 狗拉雪橇 | m vehicle
trilha de caminhada | n | 遠足徑 | f place @travel
tripulação de cabine | n | 機艙服務人員 | f org @travel
troca de casas | n | 換屋 | f @travel action
trocar de trem | v | 轉車 | intr
tuk-tuk | n | 篤篤車 | m vehicle 輛
turismo de massa | n | 大眾旅遊 | m event @travel
urdu | n | 烏爾都語 | m language
vaga de estacionamento | n | 車位 | f place
vagão-leito | n | 臥鋪車廂 | m vehicle
vagão-restaurante | n | 餐車 | m vehicle
veículo leve sobre trilhos | n | 輕軌 | m vehicle
verificação de segurança | n | 安檢 | f event @travel
viagem aérea | n | 航空旅行 | f @travel event
viagem de avião | n | 航空旅行 | f @travel event
viagem de barco | n | 乘船旅行 | f @travel event
viagem de carro | n | 自駕遊 | f event @travel
viagem de comboio | n | 火車旅程 | f @travel event
viagem de ida | n | 去程 | f event @travel
viagem de regresso | n | 回程 | f event @travel
viagem de trem | n | 火車旅程 | f @travel event
viagem de volta | n | 回程 | f event @travel
viajante independente | n | 自由行旅客 | mf @travel human
viajar de mochila | v | 背包旅行 | intr
viajar para o exterior | v | 出國旅行 | intr
vila de pescadores | n | 漁村 | f place
visto de estudante | n | 學生簽證 | m document @travel
visto de múltiplas entradas | n | 多次入境簽證 | m document @travel
visto de negócios | n | 商務簽證 | m document @travel
visto de saída | n | 出境簽證 | m document @travel
visto de turista | n | 旅遊簽證 | m document @travel
visto na chegada | n | 落地簽證 | m document @travel
voo charter | n | 包機 | m event @travel
voo de conexão | n | 轉機航班 | m event @travel
voo de longa distância | n | 長途航班 | m event @travel
voo de volta | n | 回程航班 | m event @travel
voo internacional | n | 國際航班 | m event @travel
voo nocturno | n | 夜間航班 | m event @travel
voo sem escalas | n | 直飛航班 | m event @travel
zona de prostituição | n | 紅燈區 | f place
