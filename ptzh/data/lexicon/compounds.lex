# General compound nouns. Model-written.
à-vontade | n | 自在 | m feeling
abaixo-assinado | n | 聯署信 | @politics m document 封 pl=abaixo-assinados
abalo sísmico | n | 地震 | m event 次
abre-latas | n | 開罐器 | m tool
abridor de latas | n | 開罐器 | m tool
acesso à internet | n | 互聯網接入 | m action
acidente aéreo | n | 空難 | m event 宗
acidente de carro | n | 車禍 | m event 宗
acidente de trânsito | n | 交通意外 | m event 宗
acidente rodoviário | n | 交通意外 | m event 宗
ácido gordo | n | 脂肪酸 | @science m substance 種
ácido graxo | n | 脂肪酸 | @science m substance 種
ácido nucleico | n | 核酸 | m substance
aço inoxidável | n | 不鏽鋼 | @science m substance
acordo de cavalheiros | n | 君子協定 | m document 項
acordo de paz | n | 和平協議 | @politics m document 項
actividade económica | n | 經濟活動 | f action
actor principal | n | 男主角 | m human
actor secundário | n | 男配角 | m human
actriz principal | n | 女主角 | f human
agência de notícias | n | 通訊社 | f org 家
agência oficial de notícias | n | 官方通訊社 | f org 家
agente da polícia | n | 警員 | m human 名
agente secreto | n | 特工 | m human 名
água canalizada | n | 自來水 | f drink
água com gás | n | 氣泡水 | f drink 瓶
água corrente | n | 流動水 | f substance
água da torneira | n | 自來水 | f drink
água mineral | n | 礦泉水 | f drink 瓶
água quente | n | 熱水 | f drink
água salgada | n | 鹹水 | f substance
água subterrânea | n | 地下水 | f substance
água-viva | n | 水母 | f animal 隻
águas termais | n | 溫泉 | f nature plural
águas territoriais | n | 領海 | f place plural
ajuda humanitária | n | 人道援助 | f action
ajuda material | n | 物資援助 | f action
álbum de estreia | n | 首張專輯 | m art 張
álbum de estúdio | n | 錄音室專輯 | m art 張
álcool em gel | n | 酒精搓手液 | m substance
alho-francês | n | 韭蔥 | m food 根
alho-poró | n | 韭蔥 | m food 根
alma gémea | n | 靈魂伴侶 | f human
alta costura | n | 高級時裝 | f field
alta estação | n | 旺季 | f period
alta-costura | n | 高級時裝 | f field
alto comissário | n | 高級專員 | @politics m human title
alto funcionário | n | 高級官員 | m human 名
alto responsável | n | 高級官員 | m human 名
alto-comissário | n | 高級專員 | @politics m human title
alto-falante | n | 揚聲器 | @tech m device
altos e baixos | n | 起伏 | m event plural
amigo de infância | n | 兒時好友 | m human
amor à primeira vista | n | 一見鍾情 | m feeling
amor-próprio | n | 自尊心 | m feeling
ampla gama | n | 多種 | f amount bare
anel de noivado | n | 訂婚戒指 | m clothing 枚
animal de companhia | n | 寵物 | m animal 隻
animal do zodíaco | n | 生肖 | m abstract
animal doméstico | n | 家畜 | m animal 隻
animal selvagem | n | 野生動物 | m animal 隻
ano anterior | n | 前一年 | m day
ano bissexto | n | 閏年 | m period
ano novo chinês | n | 農曆新年 | m day
ano novo lunar | n | 農曆新年 | m day
ano-luz | n | 光年 | @science m unit bare pl=anos-luz
ano-novo | n | 新年 | m day
antigo combatente | n | 退伍軍人 | m human 名
antiguidade clássica | n | 古典時代 | f period
anúncio de televisão | n | 電視廣告 | m text 則
anúncio televisivo | n | 電視廣告 | m text 則
aparição pública | n | 公開露面 | f event 次
aperto de mão | n | 握手 | m action 次
apito final | n | 完場哨聲 | @sport m event
aprendizado de máquina | n | 機器學習 | @tech m field
aprendizagem automática | n | 機器學習 | @tech f field
apresentador de televisão | n | 電視主持人 | m human
apresentador de TV | n | 電視主持人 | m human
apresentador do tempo | n | 天氣節目主持人 | m human
apresentadora do tempo | n | 天氣節目主持人 | f human
aquecimento central | n | 中央供暖 | m device
aquecimento global | n | 全球暖化 | @science m state
ar ambiente | n | 周圍空氣 | m substance
ar condicionado | n | 空調 | m device 部
ar fresco | n | 新鮮空氣 | m substance
ar puro | n | 清新空氣 | m substance
ar-condicionado | n | 空調 | m device 部
arame farpado | n | 鐵絲網 | m concrete 道
arco de história | n | 故事線 | m text 條
arco narrativo | n | 故事線 | m text 條
arco-íris | n | 彩虹 | m nature 道 pl=arco-íris
área de actuação | n | 工作範疇 | f field
área de intervenção | n | 工作範疇 | f field
área metropolitana | n | 都會區 | f place
área protegida | n | 保護區 | f place
área rural | n | 農村地區 | f place
área verde | n | 綠地 | f place 片
arma branca | n | 利器 | f weapon 把
arma de destruição em massa | n | 大規模殺傷性武器 | f weapon 件
arma de destruição maciça | n | 大規模殺傷性武器 | f weapon 件
arma nuclear | n | 核武器 | f weapon 件
arranha-céu | n | 摩天大樓 | m building 座
arranha-céus | n | 摩天大樓 | m building 座 pl=arranha-céus
arroz frito | n | 炒飯 | m food
artes cénicas | n | 表演藝術 | f field plural
artes marciais | n | 武術 | @sport f game plural
artes performativas | n | 表演藝術 | f field plural
artes plásticas | n | 造型藝術 | f field plural
artista de quadrinhos | n | 漫畫家 | mf human
árvore de fruto | n | 果樹 | f plant 棵
árvore de Natal | n | 聖誕樹 | f plant 棵
árvore frutífera | n | 果樹 | f plant 棵
árvore genealógica | n | 族譜 | f document
asa de frango | n | 雞翅 | f food 隻
aspirador de pó | n | 吸塵機 | m device 部
assassino em série | n | 連環殺手 | m human 名
assédio sexual | n | 性騷擾 | m action
assessor de comunicação | n | 傳訊顧問 | m human
assessor de imprensa | n | 新聞主任 | m human title
assessoria de imprensa | n | 新聞辦公室 | f org
assistente de bordo | n | 空中服務員 | mf human 名
assuntos actuais | n | 時事 | m info plural
ataque aéreo | n | 空襲 | m event 次
ataque cibernético | n | 網絡攻擊 | @tech m event 次
ataque informático | n | 網絡攻擊 | @tech m event 次
ataque terrorista | n | 恐怖襲擊 | m event 宗
atentado suicida | n | 自殺式襲擊 | m event 宗
atentado terrorista | n | 恐怖襲擊 | m event 宗
aterro sanitário | n | 垃圾堆填區 | m place
ator coadjuvante | n | 男配角 | m human
atraso mental | n | 智力障礙 | m disease
auto-retrato | n | 自畫像 | m art 幅
autoridades de saúde | n | 衛生部門 | f org plural
autoridades locais | n | 地方當局 | f org plural
autoridades sanitárias | n | 衛生部門 | f org plural
ave de rapina | n | 猛禽 | f animal 隻
ave migratória | n | 候鳥 | f animal 隻
aves de capoeira | n | 家禽 | f animal plural 隻
avião de caça | n | 戰鬥機 | m vehicle 架
avião de combate | n | 戰鬥機 | m vehicle 架
bairro de lata | n | 貧民窟 | m place
bairro residencial | n | 住宅區 | m place
baixa estação | n | 淡季 | f period
baixo-relevo | n | 淺浮雕 | m art 幅
bala perdida | n | 流彈 | f weapon 顆
balão de ar quente | n | 熱氣球 | m vehicle
balde do lixo | n | 垃圾桶 | m container
baleia azul | n | 藍鯨 | f animal 頭
baleia-azul | n | 藍鯨 | f animal 頭
banco de dados | n | 數據庫 | @tech m system
banda de rock | n | 搖滾樂隊 | f org 支
banda desenhada | n | 漫畫 | f book 本
banda larga | n | 寬頻 | @tech f system @admin
banda sonora | n | 配樂 | f art 首
bandeira nacional | n | 國旗 | f concrete 面
barco à vela | n | 帆船 | m vehicle 艘
barco de passageiros | n | 客船 | m vehicle 艘
barco de pesca | n | 漁船 | m vehicle 艘
barco salva-vidas | n | 救生艇 | m vehicle 艘
barco-dragão | n | 龍舟 | @sport m vehicle 艘
barra de endereço | n | 網址列 | @tech f tool
barra de endereços | n | 網址列 | @tech f tool
barra de ferramentas | n | 工具列 | @tech f tool
barreira de entrada | n | 准入門檻 | f abstract
barriga da perna | n | 小腿肚 | f body
base aérea | n | 空軍基地 | f place
batata doce | n | 番薯 | f food
batata quente | n | 燙手山芋 | f abstract
batata-doce | n | 番薯 | f food
bebida alcoólica | n | 酒精飲品 | f drink 種
bebida gaseificada | n | 汽水 | f drink
beija-flor | n | 蜂鳥 | m animal 隻 pl=beija-flores
beira-mar | n | 海邊 | f place loc=0
belas artes | n | 美術 | f field plural
belas-artes | n | 美術 | f field plural
bem comum | n | 公共利益 | m abstract
bem funerário | n | 陪葬品 | m concrete 件
bens pessoais | n | 個人物品 | m concrete plural
best-seller | n | 暢銷書 | m book 本
betão armado | n | 鋼筋混凝土 | @science m substance @admin
bicho-da-seda | n | 蠶 | m animal 條
bilhete de comboio | n | 火車票 | m document 張
bilhete postal | n | 明信片 | m document 張
bloco de notas | n | 記事本 | m book 本
boa ideia | n | 好主意 | f abstract
boa notícia | n | 好消息 | f info
boa parte | n | 很大一部分 | f amount group bare
boa vontade | n | 善意 | f feeling
boas práticas | n | 良好做法 | f method plural
boas-vindas | n | 歡迎 | f action plural
boca de incêndio | n | 消防栓 | f device
boca de urna | n | 票站調查 | f action
boletim meteorológico | n | 天氣預報 | m info
bolo de aniversário | n | 生日蛋糕 | m food
bolo de anos | n | 生日蛋糕 | m food
bolo lunar | n | 月餅 | m food
bom humor | n | 好心情 | m feeling
bom senso | n | 理智 | m quality
bom tempo | n | 好天氣 | m state
bomba atómica | n | 原子彈 | f weapon 枚
bomba de gasolina | n | 加油站 | f building
bombista suicida | n | 自殺式炸彈襲擊者 | mf human 名
boneco de neve | n | 雪人 | m concrete
bote salva-vidas | n | 救生艇 | m vehicle 艘
braço de ferro | n | 角力 | m event 場
braço direito | n | 右臂 | m body
braço-de-ferro | n | 角力 | m event 場
braço-direito | n | 得力助手 | m human
buraco negro | n | 黑洞 | @science m nature
cabeça de cartaz | n | 主打嘉賓 | mf human
cabeça de chave | n | 種子選手 | @sport mf human 名
cabeça de lista | n | 名單首席候選人 | mf human @politics
cabeça de série | n | 種子選手 | @sport mf human 名
cabeça-de-série | n | 種子選手 | @sport mf human 名
cabine telefónica | n | 電話亭 | f building
caça às bruxas | n | 政治迫害 | f action 場
caça furtiva | n | 偷獵 | f action
cachorro-quente | n | 熱狗 | m food
cadeia alimentar | n | 食物鏈 | @science f system 條
cadeia de abastecimento | n | 供應鏈 | f system 條
cadeia de montanhas | n | 山脈 | f nature 條
cadeia de suprimentos | n | 供應鏈 | f system 條
cadeia montanhosa | n | 山脈 | f nature 條
cadeira de rodas | n | 輪椅 | f vehicle 張
café com leite | n | 牛奶咖啡 | m drink 杯
caixa de câmbio | n | 變速箱 | f device
caixa de correio | n | 信箱 | f container
caixa de entrada | n | 收件箱 | @tech f container
caixa de velocidades | n | 變速箱 | f device
caixa do correio | n | 信箱 | f container
caixa electrónico | n | 自動櫃員機 | m device 部
caixa negra | n | 黑盒 | f device
caixa registadora | n | 收銀機 | f device 部
caixa-preta | n | 黑盒 | f device
caixote do lixo | n | 垃圾桶 | m container
calça jeans | n | 牛仔褲 | f clothing 條
calcanhar de Aquiles | n | 致命弱點 | m quality
calças de ganga | n | 牛仔褲 | f clothing 條 plural
calota polar | n | 極地冰蓋 | f nature
cama de solteiro | n | 單人床 | f furniture 張
camada de ozônio | n | 臭氧層 | @science f nature
camada de ozono | n | 臭氧層 | @science f nature
câmara alta | n | 上議院 | @politics f org
câmara baixa | n | 下議院 | @politics f org
câmara de vigilância | n | 監控鏡頭 | @tech f device
câmara fotográfica | n | 相機 | f device 部
câmera de segurança | n | 監控鏡頭 | @tech f device
câmera fotográfica | n | 相機 | f device 部
caminho de ferro | n | 鐵路 | m road 條
caminho-de-ferro | n | 鐵路 | m road 條
campeão do mundo | n | 世界冠軍 | @sport m human
campeão mundial | n | 世界冠軍 | @sport m human
campeonato do mundo | n | 世界錦標賽 | @sport m event 屆
campeonato mundial | n | 世界錦標賽 | @sport m event 屆
campo de acção | n | 活動範圍 | m field
campo de batalha | n | 戰場 | m place loc=上
campo de concentração | n | 集中營 | m place
campo de futebol | n | 足球場 | @sport m place
campo de golfe | n | 高爾夫球場 | @sport m place
campo de jogos | n | 運動場 | m place loc=上
campo de refugiados | n | 難民營 | m place
campo de ténis | n | 網球場 | @sport m place
campo esportivo | n | 運動場 | m place loc=上
campo magnético | n | 磁場 | @science m nature
cana de pesca | n | 魚竿 | f tool 根
cana-de-açúcar | n | 甘蔗 | f plant 根
canal de televisão | n | 電視頻道 | m system
canção de embalar | n | 搖籃曲 | f art 首
canção de ninar | n | 搖籃曲 | f art 首
candidato a asilo | n | 尋求庇護者 | m human
candidato derrotado | n | 落選人 | m human
canteiro de obras | n | 建築工地 | m place
cão-guia | n | 導盲犬 | m animal 隻
capacete azul | n | 維和士兵 | @politics m human 名
capitalização de mercado | n | 市值 | f amount @finance
captura de ecrã | n | 屏幕截圖 | @tech f info 張
captura de tela | n | 屏幕截圖 | @tech f info 張
carne assada | n | 烤肉 | f food
carne bovina | n | 牛肉 | f food 塊
carne de boi | n | 牛肉 | f food 塊
carne de borrego | n | 羊肉 | f food 塊
carne de carneiro | n | 羊肉 | f food 塊
carne de frango | n | 雞肉 | f food 塊
carne de porco | n | 豬肉 | f food 塊
carne de vaca | n | 牛肉 | f food 塊
carne moída | n | 碎肉 | f food
carne picada | n | 碎肉 | f food
carne suína | n | 豬肉 | f food 塊
carreira solo | n | 單飛生涯 | f period
carrinho de bebé | n | 嬰兒車 | m vehicle 輛
carrinho de compras | n | 購物車 | m vehicle 輛
carro armadilhado | n | 汽車炸彈 | m weapon 枚
carro de combate | n | 坦克 | m vehicle 輛
carro de corrida | n | 賽車 | m vehicle 輛
carro desportivo | n | 跑車 | m vehicle 輛
carro eléctrico | n | 電動車 | m vehicle 輛
carro esportivo | n | 跑車 | m vehicle 輛
carro-bomba | n | 汽車炸彈 | m weapon 枚
carro-chefe | n | 主打產品 | m concrete
carro-forte | n | 運鈔車 | m vehicle 輛
carta aberta | n | 公開信 | f document 封
carta branca | n | 全權 | f right
carta de amor | n | 情書 | f document 封
cartão de identificação | n | 身份證 | m document 張
cartão de memória | n | 記憶卡 | @tech m device 張
cartão de visita | n | 名片 | m document 張
cartão postal | n | 明信片 | m document 張
cartão-postal | n | 明信片 | m document 張
cartaz de filme | n | 電影海報 | m document 張
carteira de estudante | n | 學生證 | f document 張
carteira de habilitação | n | 駕駛執照 | f document
carteira de identidade | n | 身份證 | f document 張
carteira de motorista | n | 駕駛執照 | f document
carteirinha de estudante | n | 學生證 | f document 張
casa de campo | n | 鄉間別墅 | f building 間
casa de detenção | n | 拘留所 | f building
casa de espectáculos | n | 演出場館 | f building
casa de praia | n | 海濱別墅 | f building 間
casa de repouso | n | 安老院 | f building 間
casa noturna | n | 夜總會 | f building 家
casa social | n | 社會房屋 | f building
casamento gay | n | 同性婚姻 | m state
caso de amor | n | 戀情 | m event 段
caso extra-conjugal | n | 婚外情 | m event 段
caso grave | n | 重症病例 | m event 宗
catástrofe natural | n | 自然災害 | f event 場
causa da morte | n | 死因 | f abstract
cavalo-marinho | n | 海馬 | m animal 隻
cédula de identidade | n | 身份證 | f document 張
cédula eleitoral | n | 選票 | @politics f document 張
célula estaminal | n | 幹細胞 | @science f body
célula hospedeira | n | 宿主細胞 | f body
célula-tronco | n | 幹細胞 | @science f body
cena do crime | n | 案發現場 | f place
cena musical | n | 樂壇 | f field
cena política | n | 政壇 | f field loc=上
central a carvão | n | 燃煤發電廠 | f building 座
central a gás | n | 燃氣發電廠 | f building 座
central eléctrica | n | 發電廠 | @science f building 座
central eléctrica a carvão | n | 燃煤發電廠 | f building 座
central hidroeléctrica | n | 水電站 | @science f building 座
central nuclear | n | 核電站 | @science f building 座
centro de dados | n | 數據中心 | @tech m building
centro de férias | n | 度假中心 | m building
centro de investigação | n | 研究中心 | m org
centro de pesquisa | n | 研究中心 | m org
centro populacional | n | 人口聚居地 | m place
centro urbano | n | 城市中心 | m place
centro-direita | n | 中右翼 | @politics m org
centro-esquerda | n | 中左翼 | @politics m org
cerimónia de abertura | n | 開幕式 | @sport f event
cerimónia de encerramento | n | 閉幕式 | @sport f event
cerimónia do chá | n | 茶道 | f art
certificado de nascimento | n | 出生證明 | m document 份
cesta básica | n | 基本食品籃 | f food
cesto de lixo | n | 垃圾桶 | m container
chá preto | n | 紅茶 | m drink 杯
chá verde | n | 綠茶 | m drink 杯
chamada telefónica | n | 電話 | f event
chapéu-de-chuva | n | 雨傘 | m tool 把 pl=guarda-chuvas
chave de fenda | n | 螺絲刀 | f tool 把
chave de fendas | n | 螺絲刀 | f tool 把
chave inglesa | n | 扳手 | f tool 把
chefe da diplomacia | n | 外交首長 | m human title
chefe de cozinha | n | 主廚 | mf human
chefe de governo | n | 政府首腦 | @politics mf human
chefe de polícia | n | 警察局長 | m human title
chefe de redacção | n | 總編輯 | m human title
chefe do governo | n | 政府首腦 | m human title
chuva ácida | n | 酸雨 | @science f nature 場
chuva forte | n | 大雨 | f nature 場
chuva torrencial | n | 暴雨 | f nature 場
ciclone tropical | n | 熱帶氣旋 | m event
cidadão comum | n | 普通市民 | m human
cidade antiga | n | 古城 | f city 座
cidade do interior | n | 內陸城市 | f city
cidade grande | n | 大城市 | f city
cidade natal | n | 故鄉 | f place
cidade portuária | n | 港口城市 | f city 座
cidade velha | n | 老城區 | f place
cidade-estado | n | 城邦 | @politics f country
ciência da computação | n | 計算機科學 | @tech f field
ciências humanas | n | 人文科學 | @science f field plural
cinema documental | n | 紀錄片 | m art
circuito integrado | n | 集成電路 | @tech m device 塊
círculo eleitoral | n | 選區 | @politics m place
clara de ovo | n | 蛋白 | f food
classe operária | n | 工人階級 | f org
classe política | n | 政界 | f org @politics
classe trabalhadora | n | 工人階級 | f org
classificação geral | n | 總排名 | @sport f info
clube de futebol | n | 足球會 | m org
clube nocturno | n | 夜總會 | m building 家
co-autor | n | 合著者 | m human
co-fundador | n | 聯合創辦人 | m human
cobertura de vegetação | n | 植被 | f nature bare
cobertura vegetal | n | 植被 | f plant
código aberto | n | 開源 | @tech m method
código de barras | n | 條碼 | m info
código fonte | n | 源代碼 | @tech m text
código postal | n | 郵政編碼 | m info
código QR | n | 二維碼 | m info
código-fonte | n | 源代碼 | @tech m text
colchão de ar | n | 充氣床墊 | m furniture 張
colega de classe | n | 同學 | mf human
colega de equipa | n | 隊友 | mf human
colega de quarto | n | 室友 | mf human
colega de trabalho | n | 同事 | mf human
colega de turma | n | 同學 | mf human
colégio eleitoral | n | 選舉人團 | @politics m org
colete à prova de balas | n | 避彈衣 | m clothing 件
colher de chá | n | 茶匙 | f tool group
colher de sopa | n | 湯匙 | f tool group
coluna vertebral | n | 脊柱 | f body 條
comandante-chefe | n | 總司令 | m human title
comandante-em-chefe | n | 總司令 | m human title
comboio de alta velocidade | n | 高速列車 | m vehicle 列
combustível fóssil | n | 化石燃料 | @science m substance 種
comércio electrónico | n | 電子商務 | @tech m field
comida rápida | n | 快餐 | f food
comissão técnica | n | 教練團隊 | @sport f org
comissário de bordo | n | 空中服務員 | mf human 名
companheiro de equipa | n | 隊友 | m human
companheiro de equipe | n | 隊友 | m human
comprimento de onda | n | 波長 | @science m amount
computação em nuvem | n | 雲計算 | @tech f field
computador pessoal | n | 個人電腦 | @tech m device 部
computador portátil | n | 手提電腦 | @tech m device 部
comunicado de imprensa | n | 新聞稿 | m document 份
comunidade académica | n | 學術界 | f org
comunidade científica | n | 科學界 | f org
comunidade internacional | n | 國際社會 | f org @politics
concreto armado | n | 鋼筋混凝土 | @science m substance
condições climáticas | n | 氣候條件 | f state plural
condições de vida | n | 生活條件 | f state plural
condições meteorológicas | n | 天氣狀況 | f state plural
conferência de imprensa | n | 記者會 | f event 場
conflito armado | n | 武裝衝突 | m event 場
conselho de directores | n | 董事會 | m org
conselho do trabalho | n | 勞資委員會 | m org
consentimento prévio | n | 事先同意 | m action
constituição física | n | 體格 | f quality
constituição fisiológica | n | 體質 | f quality
construção civil | n | 建築業 | f field
construção de barcos | n | 造船 | f field
cônsul-geral | n | 總領事 | @politics m human title pl=cônsules-gerais
consulado-geral | n | 總領事館 | @politics m org
conta de água | n | 水費單 | f document 張
conta de luz | n | 電費單 | f document 張
contra-ataque | n | 反擊 | m action 次
contra-relógio | n | 計時賽 | @sport m event 場
contratação colectiva | n | 集體談判 | f action
controle remoto | n | 遙控器 | @tech m device
controlo remoto | n | 遙控器 | @tech m device
conversações de paz | n | 和談 | @politics f event plural 輪
cópia de segurança | n | 備份 | @tech f info 份
corda bamba | n | 鋼索 | f concrete 條 loc=上
corpo de bombeiros | n | 消防隊 | m org 支
corpo diplomático | n | 外交使團 | @politics m org
corpo humano | n | 人體 | m body
corredor de ônibus | n | 巴士專線 | m road 條
correio de voz | n | 語音信箱 | @tech m system
correio electrónico | n | 電子郵件 | @tech m text 封
corrente de ar | n | 氣流 | f nature 股
corrente eléctrica | n | 電流 | @science f amount
corrida ao armamento | n | 軍備競賽 | f event 場
corrida armamentista | n | 軍備競賽 | f event 場
corrida de rua | n | 公路賽 | f game 場 @sport
corta-mato | n | 越野賽跑 | @sport m game
cortador de cana | n | 甘蔗收割工 | m human 名
corte de cabelo | n | 髮型 | m quality 種
corte de energia | n | 停電 | m event 次
costa leste | n | 東海岸 | f nature
costa oeste | n | 西海岸 | f nature
couve-flor | n | 椰菜花 | f food 棵
creme dental | n | 牙膏 | m substance 支
crença religiosa | n | 宗教信仰 | f abstract
criação de gado | n | 畜牧業 | f field
criado-mudo | n | 床頭櫃 | m furniture
crime de guerra | n | 戰爭罪 | m action 項
crime organizado | n | 有組織犯罪 | m action
crise da meia-idade | n | 中年危機 | f state
crise económica | n | 經濟危機 | f event 場
crise financeira | n | 金融危機 | f event 場
crítica de cinema | n | 影評 | f text 篇
crítica de teatro | n | 劇評 | f text 篇
crítica literária | n | 文學評論 | f text 篇
curso d'água | n | 河道 | m nature 條
curso de água | n | 河道 | m nature 條
curta-metragem | n | 短片 | f art 部
curto-circuito | n | 短路 | @science m event 次
custo de vida | n | 生活成本 | m amount
dança do dragão | n | 舞龍 | f art
dança do leão | n | 舞獅 | f art
danos materiais | n | 財物損失 | m state plural
data de nascimento | n | 出生日期 | f day
data lunar | n | 農曆日期 | f day
décimo lugar | n | 第十名 | m abstract bare
declaração de renda | n | 收入申報表 | f document 份
dedo do pé | n | 腳趾 | m body 根
dedo indicador | n | 食指 | m body 根
defesa central | n | 中後衛 | @sport m human 名
defesa civil | n | 民防部門 | f org
defesa-central | n | 中後衛 | @sport m human 名
dente do siso | n | 智齒 | m body 顆
dente-de-leão | n | 蒲公英 | m plant 株
departamento da polícia | n | 警察局 | m org
derrame de petróleo | n | 漏油事故 | m event 宗
desastre natural | n | 自然災害 | m event 場
desenho animado | n | 動畫片 | m art 部
desfile de moda | n | 時裝表演 | m event 場
design de interiores | n | 室內設計 | m field
designer de interiores | n | 室內設計師 | mf human
deslizamento de terra | n | 山泥傾瀉 | m event 次
desporto radical | n | 極限運動 | @sport m game 項
desvio padrão | n | 標準差 | @science m amount @admin
desvio-padrão | n | 標準差 | @science m amount
dia anterior | n | 前一天 | m day
dia da corrida | n | 比賽當天 | m day
dia de descanso | n | 休息日 | m day
dia do jogo | n | 比賽當天 | m day
dia eleitoral | n | 選舉日 | m day
dia seguinte | n | 第二天 | m day
dia-a-dia | n | 日常生活 | m period loc=中
dióxido de enxofre | n | 二氧化硫 | @science m substance
director criativo | n | 創意總監 | m human title
director executivo | n | 行政總裁 | m human title
director geral | n | 總幹事 | m human title
direitos civis | n | 民權 | @politics m right plural
direitos do homem | n | 人權 | @politics m right plural
disco de estreia | n | 首張專輯 | m art 張
disco rígido | n | 硬盤 | @tech m device
disco voador | n | 飛碟 | @science m vehicle
discurso de ódio | n | 仇恨言論 | m text
dispositivo móvel | n | 流動裝置 | @tech m device 部
disputa legal | n | 法律糾紛 | f event
doença de pele | n | 皮膚病 | f disease
doença do coronavírus | n | 冠狀病毒病 | f disease
domingo de ramos | n | 聖枝主日 | m day
dona de casa | n | 家庭主婦 | f human
dor de barriga | n | 肚子痛 | f disease
dor nas costas | n | 背痛 | f disease
ecrã táctil | n | 觸控屏幕 | @tech m device 塊
editor-chefe | n | 總編輯 | m human title
efeito dominó | n | 骨牌效應 | m state
efeitos especiais | n | 特效 | m method plural
eleição geral e livre | n | 自由大選 | f event @politics
eleição presidencial | n | 總統選舉 | @politics f event 次
eleições antecipadas | n | 提前選舉 | @politics f event plural 次
eleições autárquicas | n | 地方選舉 | @politics f event plural 次
eleições gerais | n | 大選 | @politics f event plural 次
eleições legislativas | n | 議會選舉 | @politics f event plural 次
eleições municipais | n | 地方選舉 | @politics f event plural 次
eleições primárias | n | 初選 | @politics f event plural 次
em bom estado de conservação | adj | 保養良好
em bom estado de funcionamento | adj | 運作良好
embarcação a motor | n | 機動船 | f vehicle 艘
emissora de rádio | n | 電台 | f org 家
emissora de televisão | n | 電視台 | f org 家
empregada doméstica | n | 家傭 | f human 名
empregado de mesa | n | 侍應 | m human 名
empresa de tecnologia | n | 科技公司 | f org 家
empresa estatal | n | 國有企業 | f org 家
empresa privada | n | 私營企業 | f org 家
empréstimo linguístico | n | 借詞 | m text
encargo financeiro | n | 財務負擔 | m money
endereço de e-mail | n | 電郵地址 | @tech m info
endereço de email | n | 電郵地址 | @tech m info
endereço electrónico | n | 電郵地址 | @tech m info
energia atómica | n | 原子能 | f substance
energia eléctrica | n | 電力 | @science f substance
energia eólica offshore | n | 海上風電 | f substance
energia hidrelétrica | n | 水電 | f substance
energia hidroeléctrica | n | 水電 | f substance
energia nuclear | n | 核能 | @science f substance
energia renovável | n | 可再生能源 | @science f substance 種
energia solar | n | 太陽能 | @science f substance
engarrafamento de trânsito | n | 交通擠塞 | m event
engenharia civil | n | 土木工程 | @science f field
engenharia genética | n | 基因工程 | @science f field
engenheiro civil | n | 土木工程師 | m human 名
entrevista coletiva | n | 記者會 | f event 場
enviado especial | n | 特使 | @politics m human title
época de ouro | n | 黃金時代 | f period
equipa da casa | n | 主隊 | @sport f org 支
equipa de futebol | n | 足球隊 | f org 支
equipa de investigação | n | 研究團隊 | f org
equipa de resgate | n | 救援隊 | f org 支
equipa de salvamento | n | 救援隊 | f org 支
equipa técnica | n | 教練團隊 | @sport f org
equipamento eléctrico | n | 電氣設備 | m device
equipe de pesquisa | n | 研究團隊 | f org
equipe de resgate | n | 救援隊 | f org 支
era de ouro | n | 黃金時代 | f period
era glacial | n | 冰河時期 | f period
erupção vulcânica | n | 火山爆發 | f event 次
erva daninha | n | 雜草 | f plant 棵
erva-doce | n | 茴香 | f food
escada rolante | n | 扶手電梯 | f device 部
escoamento superficial | n | 地表徑流 | m substance
escola de samba | n | 森巴舞學校 | f org
escova de dente | n | 牙刷 | f tool 支
escova de dentes | n | 牙刷 | f tool 支
espaço aberto | n | 開放空間 | m place
espaço aéreo | n | 領空 | m place
espaço de tempo | n | 時間 | m time 段
espaço verde | n | 綠地 | m place 片
espécie ameaçada | n | 瀕危物種 | f animal 種
espécie em extinção | n | 瀕危物種 | f animal
espécie invasora | n | 入侵物種 | f animal
espelho retrovisor | n | 後視鏡 | m concrete 面
espinha dorsal | n | 脊柱 | f body 條
espírito de equipa | n | 團隊精神 | m abstract
espólio funerário | n | 陪葬品 | m concrete 件
esporte radical | n | 極限運動 | @sport m game 項
esquadra de polícia | n | 警署 | f building 間
estação chuvosa | n | 雨季 | f period
estação das chuvas | n | 雨季 | f period
estação de comboios | n | 火車站 | f building
estação de esqui | n | 滑雪場 | f place
estação de metro | n | 地鐵站 | f building
estação de metrô | n | 地鐵站 | f building
estação de rádio | n | 電台 | f org 家
estação de televisão | n | 電視台 | f org 家
estação de tratamento | n | 處理廠 | f building 座
estação de trem | n | 火車站 | f building
estação espacial | n | 太空站 | @science f building
estação ferroviária | n | 火車站 | f building
estação orbital | n | 太空站 | f building 座
estação rodoviária | n | 長途巴士站 | f building
estação seca | n | 旱季 | f period
estado da arte | n | 最新水平 | m state
estado de coisas | n | 狀況 | m state loc=下
estado de espírito | n | 心境 | m feeling
estado de saúde | n | 健康狀況 | m state
estado de sítio | n | 戒嚴 | @politics m state
estado emocional | n | 情緒狀態 | m state loc=下
estado hebraico | n | 以色列 | m country bare
estado livre | n | 自由邦 | m place
Estado membro | n | 成員國 | @politics m country
estado vassalo | n | 附庸國 | m country
estado-maior | n | 參謀部 | m org
Estado-membro | n | 成員國 | @politics m country pl=Estados-membros
estaleiro de obras | n | 建築工地 | m place
estrada de ferro | n | 鐵路 | f road 條
estrada de rodagem | n | 公路 | f road 條
estrada de terra | n | 土路 | f road 條
estrela cadente | n | 流星 | @science f nature 顆
estrela-do-mar | n | 海星 | f animal 隻
ex-combatente | n | 退伍軍人 | m human 名
ex-esposa | n | 前妻 | f human
ex-libris | n | 標誌 | m abstract
ex-líbris | n | 標誌 | m abstract
ex-marido | n | 前夫 | m human
ex-mulher | n | 前妻 | f human
ex-namorada | n | 前女友 | f human
ex-namorado | n | 前男友 | m human
ex-presidente | n | 前總統 | @politics mf human title
ex-presidente | n | 前主席 | @politics mf human title near=comissão,conselho,partido,associação,clube,empresa
executivo principal | n | 行政總裁 | m human title
expectativa de vida | n | 預期壽命 | f amount
extintor de incêndio | n | 滅火器 | m device
extrema direita | n | 極右翼 | @politics f org
extrema esquerda | n | 極左翼 | @politics f org
extrema-direita | n | 極右翼 | @politics f org
extrema-esquerda | n | 極左翼 | @politics f org
extremo leste | n | 最東端 | m place
extremo nordeste | n | 最東北端 | m place
extremo noroeste | n | 最西北端 | m place
extremo norte | n | 最北端 | m place
extremo oeste | n | 最西端 | m place
extremo sudeste | n | 最東南端 | m place
extremo sudoeste | n | 最西南端 | m place
extremo sul | n | 最南端 | m place
faca de dois gumes | n | 雙刃劍 | f abstract 把
faixa costeira | n | 沿海地帶 | f place
faixa de pedestres | n | 斑馬線 | f road 條
faixa de rodagem | n | 行車道 | f road 條
falha de energia | n | 停電 | f event 次
falta de água | n | 缺水 | f state
falta de energia | n | 停電 | f event
falta de respeito | n | 不尊重 | f state
falta de tempo | n | 時間不足 | f state
família real | n | 王室 | @politics f org
farinha de carne e ossos | n | 肉骨粉 | f substance
farinha de trigo | n | 麵粉 | f food
fase da lua | n | 月相 | f state
fase de grupos | n | 分組賽 | @sport f event
fase final | n | 最後階段 | f period
fase inicial | n | 初期階段 | f period
fato de banho | n | 泳衣 | m clothing 件
fato de treino | n | 運動服 | m clothing 套
fato-macaco | n | 連身工作服 | m clothing 件
fauna e flora | n | 動植物 | f animal
febre alta | n | 高燒 | f disease
fechado ao trânsito | adj | 禁止車輛通行
fechar ao trânsito | v | 封閉交通 | intr
feijão verde | n | 四季豆 | m food
feijão-verde | n | 四季豆 | m food
feira da ladra | n | 跳蚤市場 | f place
feriado nacional | n | 全國假日 | m day
férias de verão | n | 暑假 | f period plural
ferimento grave | n | 重傷 | m disease
ferimento leve | n | 輕傷 | m disease
ferimento ligeiro | n | 輕傷 | m disease
ferro de engomar | n | 熨斗 | m device
ferro de passar | n | 熨斗 | m device
ferro fundido | n | 鑄鐵 | @science m substance
festa de aniversário | n | 生日派對 | f event 場
festa de anos | n | 生日派對 | f event 場
festa de casamento | n | 婚宴 | f event 場
fibra óptica | n | 光纖 | @tech f substance
ficção científica | n | 科幻 | f art
figura pública | n | 公眾人物 | f human
fila de espera | n | 輪候隊伍 | f abstract 條
filha mais nova | n | 幼女 | f human
filha mais velha | n | 長女 | f human
filha única | n | 獨生女 | f human
filho mais novo | n | 幼子 | m human
filho mais velho | n | 長子 | m human
filho único | n | 獨生子 | m human
filme de acção | n | 動作片 | m art 部
filme de animação | n | 動畫片 | m art 部
filme de cowboys | n | 西部片 | m art 部
filme de terror | n | 恐怖片 | m art 部
fim de ano | n | 年底 | m day
fim de tarde | n | 傍晚 | m day
fim do ano | n | 年底 | m day
fim do mundo | n | 世界末日 | m event
final de semana | n | 周末 | m period
final do ano | n | 年底 | m day
fio condutor | n | 主線 | m abstract 條
fio dentário | n | 牙線 | m tool 條
fiscal de linha | n | 邊線裁判 | @sport m human 名
fita adesiva | n | 膠紙 | f tool 卷
fita métrica | n | 捲尺 | f tool 把
fita-cola | n | 膠紙 | f tool 卷
floco de neve | n | 雪花 | m nature 片
flor de lótus | n | 蓮花 | f plant 朵
floresta tropical | n | 熱帶雨林 | f nature 片
fogo-de-artifício | n | 煙花 | m concrete 場
fogos de artifício | n | 煙花 | m concrete 場 plural
folha de cálculo | n | 試算表 | @tech f document 份
fonte de energia | n | 能源 | @science f substance 種
fonte oficial | n | 官方消息人士 | f human
fonte policial | n | 警方消息人士 | f human
fora-de-jogo | n | 越位 | @sport m event
força aérea | n | 空軍 | f org 支
força de trabalho | n | 勞動力 | f abstract
força de vontade | n | 意志力 | f quality
força motriz | n | 動力 | f abstract
força policial | n | 警隊 | f org
força-tarefa | n | 專責小組 | f org
forças da ordem | n | 執法部隊 | f org plural
forças de segurança | n | 安全部隊 | f org plural 支
forças especiais | n | 特種部隊 | f org plural 支
forma de pensar | n | 思維方式 | f method 種
forma de vida | n | 生命形式 | f abstract 種
forno de micro-ondas | n | 微波爐 | m device 部 pl=micro-ondas
forte chuva | n | 大雨 | f nature 場
foto de perfil | n | 頭像 | f art 張
frango frito | n | 炸雞 | m food
frente fria | n | 冷鋒 | f nature 道
frota de guerra | n | 艦隊 | f org 支
frutos do mar | n | 海鮮 | m food plural
frutos secos | n | 堅果 | m food plural
fuga de capital | n | 資本外流 | f event @finance
fundo comunitário | n | 歐盟基金 | m money
fundo de commodities | n | 商品基金 | m money @finance
fundo do mar | n | 海底 | m nature
fundo do oceano | n | 海底 | m nature loc=0
futebol americano | n | 美式足球 | @sport m game
futuro pai | n | 準爸爸 | m human
fuzileiro naval | n | 海軍陸戰隊員 | m human 名
galinha frita | n | 炸雞 | f food
gás carbónico | n | 二氧化碳 | @science m substance
gás com efeito de estufa | n | 溫室氣體 | @science m substance 種
gás de efeito de estufa | n | 溫室氣體 | @science m substance 種
gás de efeito estufa | n | 溫室氣體 | @science m substance 種
gás do efeito estufa | n | 溫室氣體 | @science m substance 種
gás lacrimogéneo | n | 催淚氣體 | m substance
gel de banho | n | 沐浴露 | m substance
gema de ovo | n | 蛋黃 | f food
geração futura | n | 後代 | f human
gol de placa | n | 精彩入球 | m event
golpe de misericórdia | n | 致命一擊 | m action
golpe militar | n | 軍事政變 | @politics m event 場
goma de mascar | n | 口香糖 | f food 片
gota de água | n | 水滴 | f substance
governo de coalizão | n | 聯合政府 | @politics m org
governo de coligação | n | 聯合政府 | @politics m org
governo militar | n | 軍政府 | m org @politics
grande área | n | 禁區 | @sport f place
grande cidade | n | 大城市 | f city 座
grande empresa | n | 大企業 | f org 家
grande maioria | n | 絕大多數 | f amount group bare
grande potência | n | 大國 | @politics f country
grande prémio | n | 大獎賽 | @sport m event 屆
grande público | n | 大眾 | m human
grande variedade | n | 多種 | f amount bare
grandes linhas | n | 綱要 | f abstract plural
grão-de-bico | n | 鷹嘴豆 | m food
grau Celsius | n | 攝氏度 | m unit bare
grau centígrado | n | 攝氏度 | m unit bare
grelha de partida | n | 起跑排位 | @sport f place
greve de fome | n | 絕食 | @politics f event 次
greve geral | n | 總罷工 | @politics f event 次
grid de largada | n | 起跑排位 | @sport m place
grupo armado | n | 武裝組織 | m org
grupo de caridade | n | 慈善團體 | m org
grupo de pressão | n | 壓力團體 | @politics m org
grupo etário | n | 年齡組別 | m abstract
grupo étnico | n | 族群 | m org
grupo indígena | n | 原住民族群 | m org
grupo parlamentar | n | 議會黨團 | @politics m org
grupo terrorista | n | 恐怖組織 | m org
guarda costeira | n | 海岸警衛隊 | f org 支
guarda de fronteira | n | 邊防人員 | mf human 名
guarda florestal | n | 護林員 | mf human 名
guarda fronteiriço | n | 邊防人員 | m human 名
guarda-chuva | n | 雨傘 | m tool 把 pl=guarda-chuvas
guarda-costas | n | 保鏢 | mf human 名 pl=guarda-costas
guarda-fatos | n | 衣櫃 | m furniture
guarda-florestal | n | 護林員 | mf human 名
guarda-redes | n | 守門員 | @sport mf human 名 pl=guarda-redes
guarda-roupa | n | 衣櫃 | m furniture
guarda-sol | n | 太陽傘 | m tool 把 pl=guarda-sóis
guerra comercial | n | 貿易戰 | f event 場
guerra de palavras | n | 口水戰 | f event 場
guerra fria | n | 冷戰 | f event 場
guerra mundial | n | 世界大戰 | f event 次
guerra terrestre | n | 地面戰 | f event
hemisfério cerebral | n | 大腦半球 | m body
hemisfério norte | n | 北半球 | m place
hemisfério sul | n | 南半球 | m place
hidrato de carbono | n | 碳水化合物 | @science m substance 種
higiene das mãos | n | 手部衛生 | f state
hino nacional | n | 國歌 | m art 首
história de amor | n | 愛情故事 | f text
história de sucesso | n | 成功故事 | f text
história de vida | n | 人生經歷 | f text
história em quadrinhos | n | 漫畫 | f book 本
história real | n | 真實故事 | f text
histórico criminal | n | 犯罪紀錄 | m document
homem de negócios | n | 商人 | m human
homem-bomba | n | 自殺式炸彈襲擊者 | m human 名
homens e mulheres | n | 男女 | m human plural
hóquei em patins | n | 滾軸曲棍球 | @sport m game
hora de chegada | n | 到達時間 | f day
hora de fecho | n | 截止時間 | f day
hora de trabalho | n | 工作時間 | f period
hora do almoço | n | 午飯時間 | f time
hora do rush | n | 繁忙時間 | f period
hora local | n | 當地時間 | f day
horário de pico | n | 繁忙時間 | m period
horário de verão | n | 夏令時間 | m period
hospedeiro intermediário | n | 中間宿主 | m animal
hospedeiro natural | n | 自然宿主 | m animal
ida e volta | n | 往返 | f event
idade de ouro | n | 黃金時代 | f period
idade do cobre | n | 紅銅時代 | f period
idade do gelo | n | 冰河時期 | f period
Idade Média | n | 中世紀 | f period
idade média | n | 平均年齡 | f amount
idade moderna | n | 近代 | f period
igreja anglicana | n | 聖公會 | f org
igreja católica | n | 天主教會 | f org
igreja episcopal | n | 聖公會 | f org
igreja protestante | n | 新教教會 | f org
igualdade de género | n | 性別平等 | f state
ilha vulcânica | n | 火山島 | f nature 座 loc=上
imigração legal | n | 合法移民 | f action
imigrante legal | n | 合法移民 | m human
impressão digital | n | 指紋 | f info 枚
incêndio florestal | n | 山火 | m event 場
índice de ocupação | n | 入住率 | m amount
infra-estrutura | n | 基礎設施 | f building 項
iniciativa privada | n | 私營部門 | f org
inimigo público | n | 公敵 | m human
instrumento musical | n | 樂器 | m instrument 件
inteligência artificial | n | 人工智能 | @tech f field
intenção de voto | n | 投票意向 | @politics f abstract
inverno rigoroso | n | 嚴冬 | m period
investigação e desenvolvimento | n | 研發 | @tech f action
investimento de capital | n | 資本投資 | m money @finance
irmão gémeo | n | 孿生兄弟 | m human
isolamento social | n | 社交隔離 | m action
jacto de tinta | n | 噴墨 | m method
jardim botânico | n | 植物園 | m place
jogador de futebol | n | 足球員 | @sport m human 名
jogo amigável | n | 友誼賽 | @sport m event 場
jogo amistoso | n | 友誼賽 | @sport m event 場
jogo de computador | n | 電腦遊戲 | m game 款
jogo de futebol | n | 足球比賽 | m game 場
jogo de palavras | n | 文字遊戲 | m game
jogo de tabuleiro | n | 棋盤遊戲 | m game 款
jogo de vídeo | n | 電子遊戲 | @tech m game 款
jogo electrónico | n | 電子遊戲 | @tech m game 款
juiz de linha | n | 邊線裁判 | @sport m human 名
justiça do trabalho | n | 勞動法院 | f org
lado direito | n | 右側 | m place loc=0
lado esquerdo | n | 左側 | m place loc=0
lâmina de barbear | n | 剃鬚刀片 | f tool 片
lápis de cor | n | 顏色筆 | m tool 支
lar de idosos | n | 安老院 | m building 間
largura de banda | n | 帶寬 | @tech f amount
lata de lixo | n | 垃圾桶 | f container
lateral-direito | n | 右後衛 | @sport m human 名
latino americano | n | 拉丁美洲人 | m human
lavagem ao cérebro | n | 洗腦 | f action
lavagem cerebral | n | 洗腦 | f action
lavagem das mãos | n | 洗手 | f action
lavagem de mãos | n | 洗手 | f action
leão-marinho | n | 海獅 | m animal 隻
lei marcial | n | 戒嚴 | @politics f state
leite em pó | n | 奶粉 | m food
lenço de papel | n | 紙巾 | m concrete 張
lençol freático | n | 地下水 | m substance
lente de aumentar | n | 放大鏡 | f tool
lente de aumento | n | 放大鏡 | f tool
lente de contacto | n | 隱形眼鏡 | f clothing 副
letra morta | n | 一紙空文 | f abstract
levantamento de peso | n | 舉重 | @sport m game
liberdade de imprensa | n | 新聞自由 | @politics f right
liberdade de voto | n | 自由投票 | f right
lição de casa | n | 功課 | f action 份
líder da oposição | n | 反對派領袖 | m human title
ligação à internet | n | 互聯網連接 | f system
ligação nervosa | n | 神經連接 | f body
limite de velocidade | n | 限速 | m amount
limpeza étnica | n | 種族清洗 | f action
língua de sinais | n | 手語 | f language 種
língua estrangeira | n | 外語 | f language 門
língua franca | n | 通用語 | f language
língua islandesa | n | 冰島語 | f language
língua materna | n | 母語 | f language 種 @admin
linguagem de programação | n | 編程語言 | @tech f language 種
linha costeira | n | 海岸線 | f nature 條
linha da frente | n | 前線 | f place
linha de actuação | n | 行動方針 | f method
linha de chegada | n | 終點線 | @sport f place 條
linha de frente | n | 前線 | f place
linha de montagem | n | 裝配線 | f device 條
linha de pensamento | n | 思路 | f abstract
linha de raciocínio | n | 思路 | f abstract
linhagem celular | n | 細胞系 | f body
lista de compras | n | 購物清單 | f document 張
lista negra | n | 黑名單 | f document 份
lista telefónica | n | 電話簿 | f book 本
livre arbítrio | n | 自由意志 | m abstract
livre directo | n | 自由球 | @sport m event
livre-arbítrio | n | 自由意志 | m abstract
livro electrónico | n | 電子書 | @tech m book 本
livro infantil | n | 兒童讀物 | m book 本
lixo hospitalar | n | 醫療廢物 | m substance
lobby das armas | n | 擁槍遊說團體 | m org
local de culto | n | 宗教場所 | m place
local de enterro | n | 墓地 | m place
local de nascimento | n | 出生地 | m place @admin
local de trabalho | n | 工作場所 | m place
local do acidente | n | 事故現場 | m place
local do crime | n | 案發現場 | m place
local público | n | 公共場所 | m place
loja de conveniência | n | 便利店 | f building 家
longa-metragem | n | 長片 | f art 部
louva-a-deus | n | 螳螂 | m animal 隻
lua cheia | n | 滿月 | @science f nature
lua de mel | n | 蜜月 | f period
lua-de-mel | n | 蜜月 | f period
lugar comum | n | 老生常談 | m info
lugar de descanso | n | 休息之處 | m place
lugar público | n | 公共場所 | m place
luta livre | n | 摔跤 | @sport f game
luz do sol | n | 陽光 | f nature
luz natural | n | 自然光 | f substance
luz solar | n | 陽光 | f nature
luz verde | n | 綠燈 | f abstract
má notícia | n | 壞消息 | f info
maçã do rosto | n | 顴骨 | f body
macaco hidráulico | n | 液壓千斤頂 | m tool
mãe natural | n | 生母 | f human
mãe solteira | n | 單親母親 | f human
maioria absoluta | n | 絕對多數 | f amount
mais-valia | n | 優勢 | f quality
mais-valia | n | 資本收益 | f money @finance near=imposto,venda,tributação,acção,imóvel
major-general | n | 少將 | m human title
mal-entendido | n | 誤會 | m event 場
mandado de segurança | n | 保障令 | m document @law
mandato de segurança | n | 保障令 | m document @law
maneira de pensar | n | 思維方式 | f method 種
manual de instruções | n | 說明書 | m book 本
manutenção da paz | n | 維和 | @politics f action
mão de obra | n | 勞動力 | f abstract
máquina a vapor | n | 蒸汽機 | @science f device 台
máquina de barbear | n | 電鬚刨 | f device 部
máquina de costura | n | 縫紉機 | f device 部
máquina de escrever | n | 打字機 | f device 部
máquina de lavar loiça | n | 洗碗機 | f device 部
máquina de lavar louça | n | 洗碗機 | f device 部
máquina de lavar roupa | n | 洗衣機 | f device 部
máquina de venda | n | 售賣機 | f device 部
máquina de venda automática | n | 自動售賣機 | f device 部
mar aberto | n | 外海 | m nature
marcha a ré | n | 倒車 | f action
marcha-atrás | n | 倒車 | f action
maré alta | n | 漲潮 | f event
maré baixa | n | 退潮 | f event
maré negra | n | 漏油事故 | f event 宗
margem de erro | n | 誤差範圍 | f amount @admin
margem de manobra | n | 迴旋餘地 | f abstract
margem direita | n | 右岸 | f place
margem esquerda | n | 左岸 | f place
máscara facial | n | 口罩 | f clothing
matéria escura | n | 暗物質 | @science f substance
material complementar | n | 補充材料 | m info
mau cheiro | n | 臭味 | m quality 股
mau humor | n | 壞心情 | m feeling
mau tempo | n | 惡劣天氣 | m state loc=下
maus resultados | n | 不良後果 | m abstract plural
maus tratos | n | 虐待 | m action plural
maus-tratos | n | 虐待 | m action plural
mecanismo de busca | n | 搜尋引擎 | @tech m system
mecanismo de pesquisa | n | 搜尋引擎 | @tech m system
medalha de bronze | n | 銅牌 | @sport f concrete 枚
medalha de prata | n | 銀牌 | @sport f concrete 枚
médico veterinário | n | 獸醫 | m human
medida provisória | n | 臨時法令 | f law 項
meia maratona | n | 半程馬拉松 | @sport f event 場
meia-hora | n | 半小時 | f period
meia-maratona | n | 半程馬拉松 | @sport f event 場
meio de campo | n | 中場 | @sport m place
meio de comunicação | n | 媒體 | m org 家
meio de comunicação social | n | 媒體 | m org 家
meio de subsistência | n | 生計 | m method
meio rural | n | 農村地區 | m place
meio-campista | n | 中場球員 | @sport mf human 名
meio-irmão | n | 半血緣兄弟 | m human
melhor amigo | n | 最好的朋友 | m human
melhor marcador | n | 最佳射手 | @sport m human
melhores práticas | n | 良好做法 | f method plural
membro da família | n | 家庭成員 | m human 名
mensagem de texto | n | 短訊 | @tech f text 條
mente aberta | n | 開放心態 | f state
mercado accionário | n | 股市 | m org @finance
mercado comum | n | 共同市場 | m org
mercado de acções | n | 股市 | m org @finance
mercado de aluguéis | n | 租賃市場 | m org
mercado de arrendamento | n | 租賃市場 | m org
mercado de habitação | n | 住房市場 | m org
mercado de pulgas | n | 跳蚤市場 | m place
mercado de trabalho | n | 勞動市場 | m system loc=上
mercado futuro | n | 期貨市場 | m org @finance
mercado matinal | n | 早市 | m place
mercado negro | n | 黑市 | m place loc=上
mês de inverno | n | 冬季月份 | m period
mês de verão | n | 夏季月份 | m period
mesa de cabeceira | n | 床頭櫃 | f furniture
mesa de voto | n | 投票站 | @politics f place
mesa redonda | n | 圓桌會議 | f event 場
mesa-de-cabeceira | n | 床頭櫃 | f furniture
mesa-redonda | n | 圓桌會議 | f event 場
mesmo dia | n | 同一天 | m day
mesmo mês | n | 同月 | m day
mesmo período | n | 同期 | m day
mesmo período do ano anterior | n | 上年同期 | m day
mesmo período do ano passado | n | 去年同期 | m day
micro-ondas | n | 微波爐 | m device 部 pl=micro-ondas
mídia social | n | 社交媒體 | @tech f system loc=上
milha náutica | n | 海里 | f unit bare
mina terrestre | n | 地雷 | f weapon 枚
ministro da Administração Interna | n | 內政部長 | @politics m human title
ministro da Defesa | n | 國防部長 | @politics m human title
ministro da Fazenda | n | 財政部長 | @politics m human title
ministro das Finanças | n | 財政部長 | @politics m human title
ministro das Relações Exteriores | n | 外交部長 | @politics m human title
ministro de estado | n | 國務部長 | m human title
ministro do Interior | n | 內政部長 | @politics m human title
ministro do interior | n | 內政部長 | m human title
ministro dos Negócios Estrangeiros | n | 外交部長 | @politics m human title
minoria étnica | n | 少數民族 | f org
minuto de silêncio | n | 默哀 | m event
míssil balístico | n | 彈道導彈 | m weapon 枚
míssil de cruzeiro | n | 巡航導彈 | m weapon 枚
modelo de negócio | n | 商業模式 | m method 種
modelo de negócios | n | 商業模式 | m method 種
modo de pensar | n | 思維方式 | m method 種
modo de vida | n | 生活方式 | m method 種
moinho de vento | n | 風車 | m building 座
molho de soja | n | 醬油 | m food
monóxido de carbono | n | 一氧化碳 | @science m substance
montanha-russa | n | 過山車 | f device 座
morador de rua | n | 露宿者 | m human 名
motor de busca | n | 搜尋引擎 | @tech m system
motor de pesquisa | n | 搜尋引擎 | @tech m system
motorista de táxi | n | 的士司機 | mf human 名
mudança climática | n | 氣候變化 | @science f state
mudança de planos | n | 計劃改變 | f event
mulher de negócios | n | 女商人 | f human
mulher grávida | n | 孕婦 | f human 名
mundo académico | n | 學術界 | m field
mundo árabe | n | 阿拉伯世界 | m place
mundo artístico | n | 藝術界 | m field
mundo da moda | n | 時裝界 | m field
mundo do espectáculo | n | 演藝界 | m field
mundo dos negócios | n | 商界 | m org
mundo empresarial | n | 商界 | m field
mundo literário | n | 文壇 | m field loc=上
mundo político | n | 政界 | m field
mundo real | n | 現實世界 | m place loc=中
música ao vivo | n | 現場音樂 | f art
música clássica | n | 古典音樂 | f art
música de sucesso | n | 熱門歌曲 | f art 首
música pop | n | 流行音樂 | f art
música popular | n | 流行音樂 | f art
nariz entupido | n | 鼻塞 | m disease
nascer da lua | n | 月出 | m event
nativo americano | n | 美洲原住民 | m human
natureza-morta | n | 靜物畫 | f art 幅
nave espacial | n | 太空船 | @science f vehicle 艘
navio de carga | n | 貨船 | m vehicle 艘
navio de guerra | n | 軍艦 | m vehicle 艘
negociações de paz | n | 和談 | @politics f event plural 輪
nível de vida | n | 生活水平 | m amount
nível do mar | n | 海平面 | m amount
noite de Natal | n | 平安夜 | f day
nome artístico | n | 藝名 | m info
nome científico | n | 學名 | m info
nome completo | n | 全名 | m info
nome de família | n | 姓氏 | m info
nome de usuário | n | 用戶名稱 | @tech m info
nome de utilizador | n | 用戶名稱 | @tech m info
nome póstumo | n | 諡號 | m info
nome próprio | n | 名字 | m info
nome verdadeiro | n | 真名 | m info
nono lugar | n | 第九名 | m abstract bare
nota oficial | n | 官方聲明 | f document 份
notícia falsa | n | 假新聞 | f info 則
novo coronavírus | n | 新型冠狀病毒 | m disease
novo horizonte | n | 新天地 | m abstract
noz-moscada | n | 肉豆蔻 | f food
número de celular | n | 手機號碼 | m info
número de mortes | n | 死亡人數 | m amount
número de telefone | n | 電話號碼 | m info
número de telemóvel | n | 手機號碼 | m info
número primo | n | 質數 | @science m amount
número recorde | n | 創紀錄數量 | m amount
nuvem negra | n | 烏雲 | f nature 片
objecto de estudo | n | 研究對象 | m abstract
objecto de pesquisa | n | 研究對象 | m abstract
objecto pessoal | n | 個人物品 | m concrete 件
objecto religioso | n | 宗教物品 | m concrete 件
obra de arte | n | 藝術品 | f art 件
obra de ficção | n | 虛構作品 | f art 部
obra prima | n | 傑作 | f art 部
obra-prima | n | 傑作 | f art 部 pl=obras-primas
óculos de sol | n | 太陽眼鏡 | m clothing plural 副
óculos escuros | n | 太陽眼鏡 | m clothing plural 副
oficial de artilharia | n | 炮兵軍官 | m human
oitavas de final | n | 十六強賽 | @sport f event plural 場
oitavas-de-final | n | 十六強賽 | @sport f event plural 場
oitavo lugar | n | 第八名 | m abstract bare
oitavos de final | n | 十六強賽 | @sport m event plural 場
oitavos-de-final | n | 十六強賽 | @sport m event plural 場
olho nu | n | 肉眼 | m body
onça-pintada | n | 美洲豹 | f animal 隻
onda de calor | n | 熱浪 | f event 波
onda de choque | n | 衝擊波 | @science f event
onda de frio | n | 寒潮 | f event 波
ônibus espacial | n | 穿梭機 | @science m vehicle 架
operação de resgate | n | 救援行動 | f action 次
operação de vigilância | n | 監視行動 | f action
ordem mundial | n | 世界秩序 | f system @politics
organização não governamental | n | 非政府組織 | @politics f org
organização não-governamental | n | 非政府組織 | @politics f org
órgão da informação | n | 傳媒機構 | m org
órgão de comunicação social | n | 媒體 | m org 家
órgão de informação | n | 傳媒機構 | m org
orquestra de câmara | n | 室內樂團 | f org
orquestra sinfónica | n | 交響樂團 | f org
ouriço-do-mar | n | 海膽 | m animal 隻
ovo cozido | n | 水煮蛋 | m food 隻
ovo estrelado | n | 煎蛋 | m food 隻
ovo frito | n | 煎蛋 | m food 隻
ovos mexidos | n | 炒蛋 | m food plural 份
padrão de beleza | n | 審美標準 | m method
padrão de vida | n | 生活水平 | m amount
página da web | n | 網頁 | @tech f text loc=上
página de internet | n | 網頁 | @tech f text loc=上
página electrónica | n | 網站 | @tech f text loc=上
página inicial | n | 主頁 | @tech f text loc=上
página web | n | 網頁 | @tech f text loc=上
pai de família | n | 一家之主 | m human
pai natural | n | 生父 | m human
painel solar | n | 太陽能板 | @science m device 塊
país anfitrião | n | 東道國 | m country
país de língua portuguesa | n | 葡語國家 | @politics m country
país desenvolvido | n | 發達國家 | @politics m country
país em desenvolvimento | n | 發展中國家 | @politics m country
país em vias de desenvolvimento | n | 發展中國家 | @politics m country
país lusófono | n | 葡語國家 | @politics m country
país membro | n | 成員國 | @politics m country
país natal | n | 祖國 | m country
país vizinho | n | 鄰國 | m country
país-membro | n | 成員國 | @politics m country
palavra de ordem | n | 口號 | @politics f text 句
palavra-chave | n | 關鍵詞 | f text pl=palavras-chave
palavra-passe | n | 密碼 | @tech f info pl=palavras-passe
palma da mão | n | 手掌 | f body
panda gigante | n | 大熊貓 | m animal 隻
panda-gigante | n | 大熊貓 | m animal 隻
panela de pressão | n | 壓力鍋 | f container
pano de fundo | n | 背景 | m abstract loc=下
pano de prato | n | 抹布 | m concrete 塊
pão de ló | n | 海綿蛋糕 | m food
pão de queijo | n | 芝士麵包 | m food
pão integral | n | 全麥麵包 | m food
pão-de-ló | n | 海綿蛋糕 | m food
papel de cópia | n | 影印紙 | m concrete 張
papel de impressão | n | 印刷紙 | m concrete 張
papel de parede | n | 牆紙 | m concrete 張
papel importante | n | 重要作用 | m abstract
papel principal | n | 主角 | m abstract
pára-brisa | n | 擋風玻璃 | m concrete 塊
pára-brisas | n | 擋風玻璃 | m concrete 塊
pára-choque | n | 保險桿 | m concrete
pára-choques | n | 保險桿 | m concrete
pára-quedas | n | 降落傘 | m tool pl=pára-quedas
pára-raios | n | 避雷針 | m device 支
parada de ônibus | n | 巴士站 | f place
parada de sucessos | n | 流行榜 | f document
paragem de autocarro | n | 巴士站 | f place
parque de diversões | n | 遊樂園 | m place
parque eólico | n | 風力發電場 | @science m place
parque industrial | n | 工業區 | m place
parque infantil | n | 兒童遊樂場 | m place
parte central | n | 中部 | f place loc=0
parte da frente | n | 前部 | f place loc=0
parte de baixo | n | 底部 | f place loc=0
parte de cima | n | 上部 | f place loc=0
parte de trás | n | 後部 | f place loc=0
parte do corpo | n | 身體部位 | f body
parte inferior | n | 下部 | f place loc=0
parte interessada | n | 持份者 | f agent
parte leste | n | 東部 | f place loc=0
parte nordeste | n | 東北部 | f place loc=0
parte noroeste | n | 西北部 | f place loc=0
parte norte | n | 北部 | f place loc=0
parte oeste | n | 西部 | f place loc=0
parte significativa | n | 相當一部分 | f amount group bare
parte sudeste | n | 東南部 | f place loc=0
parte sudoeste | n | 西南部 | f place loc=0
parte sul | n | 南部 | f place loc=0
parte superior | n | 上部 | f place loc=0
partida de futebol | n | 足球比賽 | f game 場
partida final | n | 決賽 | f game 場 @sport
partido da oposição | n | 反對黨 | @politics m org
partido de oposição | n | 反對黨 | @politics m org
partido no poder | n | 執政黨 | @politics m org
partido político | n | 政黨 | @politics m org
passadeira vermelha | n | 紅地毯 | f concrete 張
passagem de ano | n | 除夕 | f day
passagem de avião | n | 機票 | f document 張
passagem de nível | n | 平交道口 | f road
passagem de peões | n | 斑馬線 | f road 條
pasta de dente | n | 牙膏 | f substance 支
pasta de dentes | n | 牙膏 | f substance 支
pastel de nata | n | 葡式蛋撻 | m food
patinação artística | n | 花樣滑冰 | @sport f game
patinagem artística | n | 花樣滑冰 | @sport f game
património natural | n | 自然遺產 | m abstract
pau de incenso | n | 香 | m concrete 支
paz de espírito | n | 內心平靜 | f state
peça de artilharia | n | 火炮 | f weapon 門
peça de roupa | n | 衣物 | f clothing 件
peça de teatro | n | 話劇 | f art 部
peça metálica | n | 金屬零件 | f concrete
peça teatral | n | 話劇 | f art 部
pedido de ajuda | n | 求助 | m action
pedido de casamento | n | 求婚 | m action
pedido de desculpa | n | 道歉 | m action
pedido de desculpas | n | 道歉 | m action
pedra de toque | n | 試金石 | f abstract
pedra no rim | n | 腎結石 | f disease
pedra preciosa | n | 寶石 | @science f substance 顆
pegada de carbono | n | 碳足跡 | @science f amount
peixe-boi | n | 海牛 | m animal 頭
peixe-espada | n | 帶魚 | m animal 條
pele de galinha | n | 雞皮疙瘩 | f state
pequena empresa | n | 小企業 | f org 家
pequena parte | n | 一小部分 | f amount group bare
pequena quantidade | n | 少量 | f amount group bare
perda de tempo | n | 浪費時間 | f action
período de espera | n | 等候期 | m period
período pós-clássico | n | 後古典時期 | m period
personagem principal | n | 主角 | mf human
peso-pesado | n | 重量級人物 | @sport m human
pesquisa de opinião | n | 民意調查 | @politics f info 項
pesquisa e desenvolvimento | n | 研發 | @tech f action
pessoa comum | n | 普通人 | f human
pessoa desaparecida | n | 失蹤者 | f human 名
pessoa idosa | n | 長者 | f human
petróleo bruto | n | 原油 | @science m substance
pica-pau | n | 啄木鳥 | m animal 隻 pl=pica-paus
pingue-pongue | n | 乒乓球 | @sport m game
pintura a óleo | n | 油畫 | f art 幅
pirata informático | n | 黑客 | @tech m human 名
placa de vídeo | n | 顯示卡 | @tech f device 張
placa gráfica | n | 顯示卡 | @tech f device 張
placa tectónica | n | 構造板塊 | @science f nature
placa-mãe | n | 主機板 | @tech f device 塊
plano de saúde | n | 醫療保險 | m money 份
planta do pé | n | 腳底 | f body
plataforma de petróleo | n | 鑽油平台 | f building 座
plataforma petrolífera | n | 鑽油平台 | f building 座
poço de petróleo | n | 油井 | m place 口
poder aquisitivo | n | 購買力 | m amount
poder colonial | n | 殖民強國 | m country
poder militar | n | 軍事實力 | m quality
poder público | n | 政府 | m org
polícia civil | n | 民事警察 | f org
polícia de choque | n | 防暴警察 | f org
polícia federal | n | 聯邦警察 | f org
polícia militar | n | 軍警 | f org
policial militar | n | 軍警 | m human 名
política externa | n | 外交政策 | @politics f method 項
política pública | n | 公共政策 | f method 項
pólo aquático | n | 水球 | @sport m game
pólo norte | n | 北極 | m place
pólo sul | n | 南極 | m place
poluição do ar | n | 空氣污染 | f state
ponta de lança | n | 中鋒 | @sport mf human 名
ponta do iceberg | n | 冰山一角 | f abstract
ponta do icebergue | n | 冰山一角 | f abstract
ponta-de-lança | n | 中鋒 | @sport mf human 名
pontapé de canto | n | 角球 | @sport m event
pontapé livre | n | 自由球 | @sport m event
ponto alto | n | 亮點 | m abstract
ponto de ebulição | n | 沸點 | @science m amount
ponto de encontro | n | 聚會地點 | m place
ponto de exclamação | n | 感歎號 | m text
ponto de fusão | n | 熔點 | @science m amount
ponto de inflexão | n | 轉折點 | m event
ponto de ônibus | n | 巴士站 | m place
ponto de partida | n | 起點 | m abstract
ponto de referência | n | 參照點 | m abstract
ponto de ruptura | n | 臨界點 | m abstract
ponto de situação | n | 最新情況 | m info
ponto de táxi | n | 的士站 | m place
ponto de venda | n | 銷售點 | m place
ponto de virada | n | 轉捩點 | m abstract
ponto decisivo | n | 決勝分 | m abstract
ponto em comum | n | 共同點 | m abstract
ponto final | n | 句號 | m text
ponto forte | n | 強項 | m quality
ponto fraco | n | 弱點 | m quality
ponto mais alto | n | 最高點 | m place
ponto morto | n | 僵局 | m state
ponto negativo | n | 缺點 | m abstract
ponto positivo | n | 優點 | m abstract
pontos cardeais | n | 方位 | m abstract plural
população em geral | n | 普通民眾 | f human bare
pôr-do-sol | n | 日落 | m event
porção leste | n | 東部 | f place loc=0
porção norte | n | 北部 | f place loc=0
porção oeste | n | 西部 | f place loc=0
porção sul | n | 南部 | f place loc=0
porco-espinho | n | 豪豬 | m animal 隻
porquinho-da-índia | n | 天竺鼠 | m animal 隻
porta da frente | n | 前門 | f concrete 扇
porta das traseiras | n | 後門 | f concrete 扇
porta de entrada | n | 入口 | f place
porta dos fundos | n | 後門 | f concrete 扇
porta-aviões | n | 航空母艦 | m vehicle 艘 pl=porta-aviões
porta-bagagens | n | 車尾箱 | m container
porta-bandeira | n | 旗手 | mf human 名
porta-chaves | n | 鑰匙扣 | m tool pl=porta-chaves
porta-estandarte | n | 旗手 | mf human 名
porta-malas | n | 車尾箱 | m container
porta-moedas | n | 零錢包 | m container pl=porta-moedas
porto de pesca | n | 漁港 | m place
posto de combustível | n | 加油站 | m building
posto de controle | n | 檢查站 | m place
posto de controlo | n | 檢查站 | m place
posto de gasolina | n | 加油站 | m building
posto de trabalho | n | 職位 | m abstract
potência colonial | n | 殖民強國 | f country
povo indígena | n | 原住民 | m human
povo judeu | n | 猶太民族 | m human
povo nativo | n | 原住民 | m human bare
prática religiosa | n | 宗教活動 | f action
prato do dia | n | 是日精選 | m food 道
prato principal | n | 主菜 | m food 道
pré-época | n | 季前備戰期 | @sport f period
pré-história | n | 史前時期 | f period
pré-requisito | n | 先決條件 | m abstract
pré-temporada | n | 季前備戰期 | @sport f period
prémio honorário | n | 榮譽獎 | m abstract
prenda de anos | n | 生日禮物 | f concrete 份
presente de aniversário | n | 生日禮物 | m concrete 份
presente de Natal | n | 聖誕禮物 | m concrete 份
presidente da república | n | 總統 | @politics mf human title
presidente de saída | n | 即將卸任的總統 | m human
presidente eleito | n | 當選總統 | m human title
presidente executivo | n | 行政總裁 | m human title
presidente interino | n | 臨時總統 | m human title
preso político | n | 政治犯 | @politics m human 名
pressão alta | n | 高血壓 | f disease
pressão atmosférica | n | 氣壓 | f amount @admin
prévio consentimento | n | 事先同意 | m action
previsão do tempo | n | 天氣預報 | f info
previsão meteorológica | n | 天氣預報 | f info @admin
primeira classe | n | 頭等艙 | f place
primeira dama | n | 第一夫人 | f human title
primeira divisão | n | 甲級聯賽 | @sport f event
primeira impressão | n | 第一印象 | f feeling
primeira página | n | 頭版 | f text loc=上
primeira ronda | n | 第一輪 | f event bare
primeira volta | n | 第一輪 | @politics f event
primeira-ministra | n | 總理 | @politics f human title
primeiro classificado | n | 冠軍 | m human
primeiro lugar | n | 第一名 | m abstract bare
primeiro passo | n | 第一步 | m action bare
primeiro tempo | n | 上半場 | m period
primeiro turno | n | 第一輪 | @politics m event
príncipe herdeiro | n | 王儲 | @politics m human title
prisão perpétua | n | 終身監禁 | f action
prisioneiro de guerra | n | 戰俘 | m human 名
prisioneiro político | n | 政治犯 | @politics m human 名
problema de saúde | n | 健康問題 | m disease
processamento alimentar | n | 食品加工 | m field
processamento de alimentos | n | 食品加工 | m field
processo burocrático | n | 行政手續 | m method
processo de paz | n | 和平進程 | @politics m event
processo legal | n | 法律程序 | m method
produto alimentar | n | 食品 | m food 種
produto lácteo | n | 乳製品 | m food 種
produto químico | n | 化學品 | @science m substance 種
profissional da saúde | n | 醫護人員 | mf human 名
profissional liberal | n | 自由職業者 | mf human
programa de rádio | n | 電台節目 | m art
programa de televisão | n | 電視節目 | m art
programa de TV | n | 電視節目 | m art
projecto piloto | n | 試點項目 | m action
projecto-piloto | n | 試點項目 | m action
protector solar | n | 防曬霜 | m substance
proteína S | n | S蛋白 | f substance
prova maior | n | 頂級賽事 | f game
próxima semana | n | 下周 | f day
próximo mês | n | 下個月 | m day
próximo passo | n | 下一步 | m action bare
público em geral | n | 公眾 | m human bare
público familiar | n | 家庭觀眾 | m human
público-alvo | n | 目標受眾 | m human
puré de batata | n | 薯蓉 | m food 份
quadra de tênis | n | 網球場 | @sport f place
quadro negro | n | 黑板 | m furniture 塊
quadro-negro | n | 黑板 | m furniture 塊
qualidade de vida | n | 生活質素 | f quality
quartas de final | n | 八強賽 | @sport f event plural 場
quartas-de-final | n | 八強賽 | @sport f event plural 場
quartel-general | n | 總部 | m building pl=quartéis-generais
quarto de banho | n | 洗手間 | m room 間
quarto de dormir | n | 睡房 | m room 間
quarto lugar | n | 第四名 | m abstract bare
quartos de final | n | 八強賽 | @sport m event plural 場
quartos-de-final | n | 八強賽 | @sport m event plural 場
quebra de confiança | n | 背信 | f action
quebra-cabeça | n | 難題 | m abstract
quebra-cabeças | n | 難題 | m abstract
quebra-gelo | n | 破冰船 | m vehicle 艘
quebra-mar | n | 防波堤 | m building 道
queda de água | n | 瀑布 | f nature
queda de braço | n | 角力 | f event 場
queda de energia | n | 停電 | f event 次
queda-d'água | n | 瀑布 | f nature
questão de tempo | n | 時間問題 | f abstract
questão de vida ou morte | n | 生死攸關的問題 | f abstract
quilómetro quadrado | n | 平方公里 | m unit bare
quilowatt-hora | n | 千瓦時 | m unit bare
quinto lugar | n | 第五名 | m abstract bare
rabo de cavalo | n | 馬尾辮 | m body 條
rabo-de-cavalo | n | 馬尾辮 | m body 條
raio ultravioleta | n | 紫外線 | @science m substance
raio X | n | X光 | @science m substance
raio-X | n | X光 | @science m substance
raiz quadrada | n | 平方根 | @science f amount
rajada de vento | n | 陣風 | f nature 陣
razão de ser | n | 存在的理由 | f abstract
razão principal | n | 主要原因 | f abstract
reacção em cadeia | n | 連鎖反應 | f event
reacção em cadeia da polimerase | n | 聚合酶鏈式反應 | f method
realidade aumentada | n | 擴增實境 | @tech f field
realidade virtual | n | 虛擬現實 | @tech f field
rebelião armada | n | 武裝叛亂 | f event 場
recém-casado | n | 新婚者 | m human
recém-chegado | n | 新來者 | m human
recém-nascido | n | 新生兒 | m human 名
recife de coral | n | 珊瑚礁 | m nature
recinto fechado | n | 室內場所 | m place loc=內
recolher obrigatório | n | 宵禁 | @politics m state
reconhecimento facial | n | 人臉識別 | @tech m method
recorde do mundo | n | 世界紀錄 | @sport m abstract 項
recorde mundial | n | 世界紀錄 | @sport m abstract 項
recuperação de terra | n | 填海造地 | f action
recurso natural | n | 自然資源 | m substance 種
redactor-chefe | n | 總編輯 | m human title
rede neural | n | 神經網絡 | @tech f system
rede neuronal | n | 神經網絡 | @tech f system
referência histórica | n | 歷史記載 | f info
reforma agrária | n | 土地改革 | f action @politics
região leste | n | 東部地區 | f place
região metropolitana | n | 都會區 | f place
região norte | n | 北部地區 | f place
região oeste | n | 西部地區 | f place
região sul | n | 南部地區 | f place
regime militar | n | 軍政府 | m org @politics
reinado de terror | n | 恐怖統治 | m state
relações diplomáticas | n | 外交關係 | @politics f abstract plural
relações exteriores | n | 對外關係 | @politics f field plural
relações externas | n | 對外關係 | @politics f field plural
relações públicas | n | 公共關係 | f field plural
relógio de pulso | n | 手錶 | m device 隻
remate de cabeça | n | 頭槌攻門 | m action @sport
remodelação governamental | n | 內閣改組 | f event 次 @politics
remodelação ministerial | n | 內閣改組 | f event 次 @politics
remuneração de desempenho | n | 績效薪酬 | f money
remuneração por desempenho | n | 績效薪酬 | f money
renda fixa | n | 固定收益 | f money @finance
renda per capita | n | 人均收入 | f money
renda variável | n | 浮動收益 | f money @finance
repórter especial | n | 特派記者 | mf human
requerente de asilo | n | 尋求庇護者 | mf human 名
rés-do-chão | n | 地面層 | m room
reserva de contingência | n | 應急儲備 | f money
reserva de ferro | n | 鐵儲備 | f amount
reserva natural | n | 自然保護區 | f place
resfriado comum | n | 普通感冒 | m disease
residente local | n | 本地居民 | mf human 名
resposta imune | n | 免疫反應 | f action
resposta imunitária | n | 免疫反應 | f action
resposta imunológica | n | 免疫反應 | f action
restos mortais | n | 遺體 | m body plural 具
retardo mental | n | 智力障礙 | m disease
roda-gigante | n | 摩天輪 | f device 座
romance policial | n | 偵探小說 | m book 本
roupa de banho | n | 泳衣 | f clothing 件
roupa de cama | n | 床上用品 | f concrete 套
roupa interior | n | 內衣 | f clothing 件
roupa íntima | n | 內衣 | f clothing 件
rua principal | n | 主街 | f road 條
rua sem saída | n | 死胡同 | f road 條
saca-rolhas | n | 開瓶器 | m tool pl=saca-rolhas
saco de dormir | n | 睡袋 | m concrete
saco de plástico | n | 膠袋 | m container
saco plástico | n | 膠袋 | m container
saco-cama | n | 睡袋 | m concrete
sacola plástica | n | 膠袋 | f container
saída de emergência | n | 緊急出口 | f place
sala de cinema | n | 電影院 | f building 家
sala de espera | n | 等候室 | f room 間
sala de jantar | n | 飯廳 | f room 間
salão de beleza | n | 美容院 | m building 家
salto alto | n | 高跟鞋 | m clothing 雙
salto com vara | n | 撐竿跳高 | @sport m game
salto em altura | n | 跳高 | @sport m game
salto em comprimento | n | 跳遠 | @sport m game
salto em distância | n | 跳遠 | @sport m game
salto triplo | n | 三級跳遠 | @sport m game
sangue-frio | n | 冷靜 | m quality
santuário da vida selvagem | n | 野生動物保護區 | m place
sapato de salto alto | n | 高跟鞋 | m clothing 雙
secador de cabelo | n | 吹風機 | m device
secretária electrónica | n | 電話答錄機 | f device 部
secretária geral | n | 秘書長 | f human title
secretário de Estado | n | 國務卿 | @politics m human title
secretário de Estado | n | 國務秘書 | @politics m human title near=português,Portugal,Lisboa,adjunto,ministério
secretário geral | n | 秘書長 | m human title
secretário-geral | n | 總書記 | @politics m human title near=partido,comunista,PCP,PS
sector privado | n | 私營部門 | m org
século de ouro | n | 黃金世紀 | m period
segunda divisão | n | 乙級聯賽 | @sport f event
segunda ronda | n | 第二輪 | f event bare
segunda volta | n | 第二輪 | @politics f event
segundo classificado | n | 亞軍 | m human
segundo lugar | n | 第二名 | m abstract bare
segundo tempo | n | 下半場 | m period
segundo turno | n | 第二輪 | @politics m event
segurança cibernética | n | 網絡安全 | @tech f field
segurança informática | n | 網絡安全 | @tech f field
selecção nacional | n | 國家隊 | @sport f org 支
selecção natural | n | 自然選擇 | @science f method
seleccionador nacional | n | 國家隊主教練 | @sport m human title
sem-abrigo | n | 無家可歸者 | mf human 名 pl=sem-abrigo
semáforo de trânsito | n | 交通燈 | m device
senso comum | n | 常識 | m abstract
senso de humor | n | 幽默感 | m quality
senso de responsabilidade | n | 責任感 | m feeling
sentido de humor | n | 幽默感 | m quality
sentido de responsabilidade | n | 責任感 | m feeling
série de televisão | n | 電視劇 | f art 部
série de TV | n | 電視劇 | f art 部
série televisiva | n | 電視劇 | f art 部
serviço ao cliente | n | 客戶服務 | m action
serviço de inteligência | n | 情報機構 | m org
serviço militar | n | 兵役 | m right
serviço secreto | n | 情報機構 | m org
serviços de emergência | n | 緊急救援部門 | m org plural
serviços de informações | n | 情報機構 | m org plural
serviços secretos | n | 情報機構 | m org plural
servidor público | n | 公務員 | m human 名
sessão de abertura | n | 開幕式 | f event
sessão de encerramento | n | 閉幕式 | f event
sétimo lugar | n | 第七名 | m abstract bare
sexto lugar | n | 第六名 | m abstract bare
sexto sentido | n | 第六感 | m feeling
shopping center | n | 購物中心 | m building 家
sinal de alarme | n | 警號 | m info
sinal de alerta | n | 警號 | m info
sinal de trânsito | n | 交通標誌 | m concrete
síndrome respiratória aguda grave | n | 嚴重急性呼吸綜合症 | f disease
síndrome respiratória do Oriente Médio | n | 中東呼吸綜合症 | f disease
sistema de mérito | n | 擇優制度 | m system
sistema imune | n | 免疫系統 | m system
sistema operacional | n | 操作系統 | @tech m system
sistema operativo | n | 操作系統 | @tech m system
sistema solar | n | 太陽系 | @science m nature
sítio arqueológico | n | 考古遺址 | @science m place 處
sítio da internet | n | 網站 | @tech m text loc=上
sítio electrónico | n | 網站 | @tech m text loc=上
sítio web | n | 網站 | @tech m text loc=上
social-democracia | n | 社會民主主義 | @politics f system
soldado de cavalaria | n | 騎兵 | m human 名
sonda espacial | n | 太空探測器 | @science f device
sondagem de opinião | n | 民意調查 | @politics f info 項
sonho de consumo | n | 夢寐以求之物 | m abstract
substância química | n | 化學品 | @science f substance 種
sucesso de bilheteira | n | 賣座電影 | m art 部
sucesso de bilheteria | n | 賣座電影 | m art 部
suco de laranja | n | 橙汁 | m drink 杯
sumo de laranja | n | 橙汁 | m drink 杯
t-shirt | n | T恤 | f clothing 件
tabela periódica | n | 元素周期表 | @science f info
tapete vermelho | n | 紅地毯 | m concrete 張
tarefa doméstica | n | 家務 | f action 項
tartaruga marinha | n | 海龜 | f animal 隻
tartaruga-marinha | n | 海龜 | f animal 隻
taxa de acesso | n | 接入費 | f money
taxa de mortalidade | n | 死亡率 | f amount @admin
taxa de natalidade | n | 出生率 | f amount @admin
taxa fixa | n | 固定費率 | f amount
teatro kabuki | n | 歌舞伎 | m art
tecnologia avançada | n | 先進技術 | f method
tecnologia da informação | n | 資訊科技 | @tech f field
tecnologia de informação | n | 資訊科技 | @tech f field
teia de aranha | n | 蜘蛛網 | f concrete 張
tela sensível ao toque | n | 觸控屏幕 | @tech f device 塊
telefone fixo | n | 固網電話 | @tech m device 部
telefone móvel | n | 手機 | @tech m device 部
televisão por cabo | n | 有線電視 | @tech f system
tempestade de areia | n | 沙塵暴 | f event 場
tempestade de neve | n | 暴風雪 | f event 場
tempestade de poeira | n | 沙塵暴 | f event 場
tempo de antena | n | 廣播時段 | m period @politics
tempo de vida | n | 壽命 | m period
tempo livre | n | 空閒時間 | m period
tenente-coronel | n | 中校 | m human title
tenente-general | n | 中將 | m human title
ténis de mesa | n | 乒乓球 | @sport m game
tentativa de atentado | n | 未遂襲擊 | f event
tentativa de golpe | n | 未遂政變 | f event
tentativa de homicídio | n | 殺人未遂 | f action
teoria da conspiração | n | 陰謀論 | f abstract 種
terceira idade | n | 老年 | f period
terceiro classificado | n | 季軍 | m human
terceiro lugar | n | 第三名 | m abstract bare
terceiro mundo | n | 第三世界 | m place
terra agrícola | n | 農地 | f nature 片 loc=上
terra alta | n | 高地 | f nature
terra baixa | n | 低地 | f nature
terra batida | n | 紅土 | f substance loc=上
terra firme | n | 陸地 | f nature
testa de ferro | n | 傀儡 | m human
testa-de-ferro | n | 傀儡 | m human
time da casa | n | 主隊 | @sport m org 支
time de futebol | n | 足球隊 | m org 支
tiro com arco | n | 射箭 | @sport m game
título do tesouro | n | 國債 | m money @finance
título nobre | n | 貴族頭銜 | m abstract
toalha de banho | n | 浴巾 | f concrete 條
toalha de mesa | n | 桌布 | f concrete 塊
todo-o-terreno | n | 越野車 | m vehicle 輛
tomada de decisão | n | 決策 | f action
tomada de decisões | n | 決策 | f action
top de linha | n | 頂級型號 | m abstract
toque de recolher | n | 宵禁 | @politics m state
torre de Babel | n | 巴別塔 | f building
tosse seca | n | 乾咳 | f disease
trabalho árduo | n | 辛勤工作 | m action
trabalho de equipa | n | 團隊合作 | m action
trabalho doméstico | n | 家務 | m action
trabalho em equipa | n | 團隊合作 | m action
trabalho em equipe | n | 團隊合作 | m action
trabalho escravo | n | 奴役勞動 | m action
traço de sangue | n | 血跡 | m concrete
tráfico de droga | n | 販毒 | m action
tráfico de drogas | n | 販毒 | m action
tráfico de pessoas | n | 販賣人口 | m action @law
tráfico de seres humanos | n | 販賣人口 | m action
transcriptase reversa | n | 逆轉錄酶 | f substance
transição de poder | n | 權力交接 | f event
transição pacífica de poder | n | 權力和平交接 | f event
transporte colectivo | n | 公共交通 | m system
transporte público | n | 公共交通 | m system
tratamento médico | n | 治療 | m action
trato gastrointestinal | n | 胃腸道 | m body
trato respiratório | n | 呼吸道 | m body
trato respiratório inferior | n | 下呼吸道 | m body
trato respiratório superior | n | 上呼吸道 | m body
trato urinário | n | 尿道 | m body
treino de musculação | n | 重量訓練 | m action
trem de alta velocidade | n | 高速列車 | m vehicle 列
trem-bala | n | 高速列車 | m vehicle 列
trilha cinematográfica | n | 電影配樂 | f art
trilha sonora | n | 配樂 | f art 首
triplo salto | n | 三級跳遠 | @sport m game
troca de impressões | n | 意見交流 | f action 次
troca de palavras | n | 口角 | f event 次
troca de tiros | n | 交火 | f event 場
tropa de choque | n | 防暴警察 | f org
TV a cabo | n | 有線電視 | @tech f system
última chance | n | 最後機會 | f abstract
última gota | n | 最後一根稻草 | f abstract
última morada | n | 安息之地 | f place
última oportunidade | n | 最後機會 | f abstract
última versão | n | 最新版本 | f text
última vez | n | 最後一次 | f event bare
último lugar de descanso | n | 安息之地 | m place
último romance | n | 最新小說 | m book 部
último terço | n | 最後三分之一 | m amount bare
ursinho de peluche | n | 玩具熊 | m concrete 隻
urso de pelúcia | n | 玩具熊 | m concrete 隻
urso pardo | n | 棕熊 | m animal 隻
urso-pardo | n | 棕熊 | m animal 隻
urso-polar | n | 北極熊 | m animal 隻
usina hidrelétrica | n | 水電站 | @science f building 座
usina nuclear | n | 核電站 | @science f building 座
vaga de calor | n | 熱浪 | f event 波
vaga de frio | n | 寒潮 | f event 波
vaga-lume | n | 螢火蟲 | m animal 隻
vaivém espacial | n | 穿梭機 | @science m vehicle 架
vala comum | n | 萬人坑 | f place
vapor d'água | n | 水蒸氣 | @science m substance
vapor de água | n | 水蒸氣 | @science m substance
vara de pesca | n | 魚竿 | f tool 根
veículo blindado | n | 裝甲車 | m vehicle 輛
veículo eléctrico | n | 電動車 | m vehicle 輛
velocidade da luz | n | 光速 | @science f amount
velocidade de vento | n | 風速 | f amount
vento dominante | n | 盛行風 | m nature
vento forte | n | 強風 | m nature
vento predominante | n | 盛行風 | m nature
véspera de Ano Novo | n | 除夕 | f day
véspera de Natal | n | 平安夜 | f day
vestido de noiva | n | 婚紗 | m clothing 件
vestígio de sangue | n | 血跡 | m concrete
via rápida | n | 快速公路 | f road 條
vias respiratórias | n | 呼吸道 | f body plural
vice-campeão | n | 亞軍 | @sport m human
vice-primeiro-ministro | n | 副總理 | @politics m human title
vida cotidiana | n | 日常生活 | f state loc=中
vida humana | n | 人類生命 | f state
vida marinha | n | 海洋生物 | f animal
vida pessoal | n | 個人生活 | f state loc=中
vida política | n | 政治生活 | f state loc=中
vida privada | n | 私生活 | f state loc=中
vida pública | n | 公共生活 | f state loc=中
vida quotidiana | n | 日常生活 | f state loc=中
vida real | n | 現實生活 | f state loc=中
vida selvagem | n | 野生動物 | f animal
vigilância sanitária | n | 衛生監督 | f action
vinho branco | n | 白葡萄酒 | m drink 瓶
vinho de fruta | n | 果酒 | m drink
vinho do Porto | n | 波特酒 | m drink 瓶
vinho verde | n | 青酒 | m drink 瓶
visão de mundo | n | 世界觀 | f abstract 種
visão do mundo | n | 世界觀 | f abstract 種
visita de Estado | n | 國事訪問 | f event 次 @politics
vítima fatal | n | 死者 | f human 名
vítima mortal | n | 死者 | f human 名
vôlei de praia | n | 沙灘排球 | @sport m game
voleibol de praia | n | 沙灘排球 | @sport m game
voto branco | n | 空白票 | m document 張 @politics
voto em branco | n | 白票 | @politics m document 張
voto feminino | n | 婦女投票權 | m right
zona costeira | n | 沿海地區 | f place
zona de conforto | n | 舒適圈 | f place
zona de exclusão aérea | n | 禁飛區 | f place
zona de guerra | n | 戰區 | f place
zona do euro | n | 歐元區 | f place
zona euro | n | 歐元區 | f place
zona húmida | n | 濕地 | f nature 片
zona industrial | n | 工業區 | f place
zona leste | n | 東區 | f place
zona norte | n | 北區 | f place
zona oeste | n | 西區 | f place
zona residencial | n | 住宅區 | f place
zona rural | n | 農村地區 | f place
zona sul | n | 南區 | f place
zona verde | n | 綠地 | f place 片
