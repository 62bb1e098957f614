# Terms of sport. Model-written.
abaixo do par | adv | 低於標準桿 | @sport
Aberto Britânico | name | 英國公開賽 | event @sport m
Aberto da Austrália | name | 澳洲網球公開賽 | event @sport m
Aberto da França | name | 法國網球公開賽 | event @sport m
Aberto dos Estados Unidos | name | 美國公開賽 | event @sport m
Aberto dos EUA | name | 美國公開賽 | event @sport m
acertar a trave | v | 擊中門柱 | intr @sport
acima do par | adv | 高於標準桿 | @sport
actual campeão | n | 衛冕冠軍 | m human @sport
afundanço | n | 灌籃 | m event @sport
Agência Mundial Antidoping | name | 世界反興奮劑機構 | org f @sport
agente livre | n | 自由球員 | mf human @sport
aldeia olímpica | n | 奧運村 | f place @sport
ampliar a vantagem | v | 擴大領先優勢 | intr @sport
apanha-bolas | n | 球僮 | human @sport mf
apito inicial | n | 開場哨 | m event @sport
árbitro assistente | n | 助理裁判 | m human @sport
árbitro de vídeo | n | 視像助理裁判 | m human @sport
área de pênalti | n | 禁區 | f place @sport
arremesso de peso | n | 推鉛球 | m game @sport
arremesso lateral | n | 界外球 | m event @sport
artes marciais mistas | n | 綜合格鬥 | f game @sport plural
assistente técnico | n | 助理教練 | mf human @sport
Aston Villa | name | 阿斯頓維拉 | org m @sport
atleta olímpico | n | 奧運選手 | mf human @sport
atleta paralímpico | n | 殘奧選手 | mf human @sport
autogolo | n | 烏龍球 | m event @sport
auxiliar técnico | n | 助理教練 | mf human @sport
backhand | n | 反手 | m event @sport
badminton | n | 羽毛球 | m game @sport
balançar as redes | v | 破門 | intr @sport
banco de reservas | n | 後備席 | m place @sport
banco de suplentes | n | 後備席 | m place @sport
bandeira quadriculada | n | 方格旗 | f concrete @sport
bandeirinha | n | 邊線裁判 | human @sport mf
barra fixa | n | 單槓 | f game @sport
barras assimétricas | n | 高低槓 | f game @sport plural
barras paralelas | n | 雙槓 | f game @sport plural
bastão de esqui | n | 滑雪杖 | m concrete @sport
biatlo | n | 冬季兩項 | m game @sport
birdie | n | 小鳥球 | m event @sport
bobsled | n | 雪車 | m game @sport
bobsleigh | n | 雪車 | m game @sport
bogey | n | 柏忌 | m event @sport
bola de basquete | n | 籃球 | f concrete @sport
bola de futebol | n | 足球 | f concrete @sport
bola de golfe | n | 高爾夫球 | f concrete @sport
Bola de Ouro | name | 金球獎 | event @sport f
bola de ténis | n | 網球 | f concrete @sport
bola parada | n | 定位球 | f event @sport
bota de esqui | n | 滑雪靴 | f concrete @sport
braçadeira de capitão | n | 隊長臂章 | f concrete @sport
break point | n | 破發點 | event @sport m
Bulls | name | 公牛隊 | org m @sport plural
buraco em um | n | 一桿進洞 | m event @sport
cabeceamento | n | 頭球 | m event @sport
cabeceio | n | 頭球 | m event @sport
caddie | n | 球僮 | m human @sport
camisola amarela | n | 黃色領騎衫 | f concrete @sport
campeão em título | n | 衛冕冠軍 | m human @sport
campeão europeu | n | 歐洲冠軍 | m human @sport
campeão nacional | n | 全國冠軍 | m human @sport
campeão olímpico | n | 奧運冠軍 | m human @sport
campeonato de construtores | n | 車隊錦標賽 | m abstract @sport
campo de beisebol | n | 棒球場 | m place @sport
caneleira | n | 護脛 | f concrete @sport
canoísta | n | 獨木舟運動員 | mf human @sport
capitão da equipa | n | 隊長 | m human @sport
capitão do time | n | 隊長 | m human @sport
carro de segurança | n | 安全車 | m concrete @sport
categoria de base | n | 青訓梯隊 | f org @sport
cavalo com alças | n | 鞍馬 | m game @sport
Celtic | name | 凱爾特人隊 | org m @sport
Celtics | name | 凱爾特人隊 | org m @sport plural
centro de treinamento | n | 訓練中心 | m place @sport
cerimónia de medalhas | n | 頒獎儀式 | f event @sport
cesta | n | 入球 | f @sport event near=basquete,NBA,arremesso
cesta de três pontos | n | 三分球 | f event @sport
chama olímpica | n | 奧運聖火 | f concrete @sport
Champions League | name | 歐洲冠軍聯賽 | event @sport f
chefe de equipe | n | 車隊領隊 | mf human @sport
chute a gol | n | 射門 | m event @sport
ciclismo de estrada | n | 公路單車 | m game @sport
ciclismo de pista | n | 場地單車 | m game @sport
cobrança de escanteio | n | 角球 | f event @sport
cobrança de falta | n | 任意球 | f event @sport
cobrar um pênalti | v | 主罰點球 | intr @sport
combate de boxe | n | 拳擊賽 | m event @sport 場
comentarista esportivo | n | 體育評論員 | mf human @sport
comité olímpico | n | 奧委會 | m org @sport
companheiro de time | n | 隊友 | m human @sport
condicionamento físico | n | 體能 | m abstract @sport
conquistar o título | v | 奪冠 | intr @sport
controlo antidoping | n | 藥檢 | m event @sport
Copa da Inglaterra | name | 英格蘭足總盃 | event @sport f
Copa da Liga | name | 聯賽盃 | event @sport f
Copa das Confederações | name | 洲際國家盃 | event @sport f
Copa Ryder | name | 萊德盃 | event @sport f
Copa Stanley | name | 史丹利盃 | event @sport f
corrida com barreiras | n | 跨欄 | f game @sport
corrida de automóveis | n | 賽車 | f game @sport
corrida de carros | n | 賽車 | f game @sport
corrida de obstáculos | n | 障礙賽 | f game @sport
corrida de revezamento | n | 接力賽 | f game @sport
cortar a meta | v | 衝過終點 | intr @sport
Crystal Palace | name | 水晶宮 | org m @sport
culturismo | n | 健美 | m game @sport
curling | n | 冰壺 | m game @sport
defender o título | v | 衛冕 | intr @sport
desempate por penáltis | n | 點球大戰 | m event @sport
desporto aquático | n | 水上運動 | m game @sport
desporto de inverno | n | 冬季運動 | m game @sport
desporto motorizado | n | 賽車運動 | m game @sport
diferença de golos | n | 淨勝球 | f abstract @sport
director desportivo | n | 體育總監 | m human @sport
disco | n | 冰球 | m @sport concrete near=hóquei
disputa de pênaltis | n | 點球大戰 | f event @sport
disputa por pênaltis | n | 點球大戰 | f event @sport
Dodgers | name | 道奇隊 | org m @sport plural
dupla falta | n | 雙發失誤 | event @sport f
duplas femininas | n | 女雙 | f event @sport plural
duplas masculinas | n | 男雙 | f event @sport plural
duplas mistas | n | 混雙 | f event @sport plural
em sets directos | adv | 直落 | @sport
empatar a partida | v | 扳平比分 | intr @sport
empatar o jogo | v | 扳平比分 | intr @sport
empate sem golos | n | 互交白卷 | m event @sport
empate sem gols | n | 互交白卷 | m event @sport
ensaio | n | 達陣 | m @sport event near=râguebi,rúgbi,rugby
enterrada | n | 灌籃 | f event @sport
entrada | n | 局 | f @sport period near=beisebol,basebol,arremessador,rebatedor
entrar em quadra | v | 上場 | intr @sport
enxadrista | n | 棋手 | mf human @sport
equipa adversária | n | 對手球隊 | f org @sport
equipa nacional | n | 國家隊 | f org @sport
equipa visitante | n | 客隊 | f org @sport
equipe da casa | n | 主隊 | f org @sport
equipe nacional | n | 國家隊 | f org @sport
equipe olímpica | n | 奧運代表隊 | f org @sport
equipe visitante | n | 客隊 | f org @sport
escuderia | n | 車隊 | f org @sport
esgrimista | n | 劍擊運動員 | mf human @sport
espírito desportivo | n | 體育精神 | m abstract @sport
espírito esportivo | n | 體育精神 | m abstract @sport
esporte aquático | n | 水上運動 | m game @sport
esporte coletivo | n | 團體運動 | m game @sport
esporte de contato | n | 接觸性運動 | m game @sport
esporte de inverno | n | 冬季運動 | m game @sport
esqui alpino | n | 高山滑雪 | m game @sport
esqui aquático | n | 滑水 | m game @sport
esqui cross-country | n | 越野滑雪 | m game @sport
esqui de fundo | n | 越野滑雪 | m game @sport
esqui estilo livre | n | 自由式滑雪 | m game @sport
esqui nórdico | n | 北歐滑雪 | m game @sport
estádio de futebol | n | 足球場 | m place @sport
evento esportivo | n | 體育賽事 | m event @sport
exame antidoping | n | 藥檢 | m event @sport
fair play | n | 公平競賽 | abstract @sport m
fairway | n | 球道 | m place @sport
falsa partida | n | 搶跑 | f event @sport
fase de qualificação | n | 外圍賽 | f event @sport
fase eliminatória | n | 淘汰賽階段 | f event @sport
fisiculturismo | n | 健美 | m game @sport
forehand | n | 正手 | m event @sport
forma física | n | 體能 | f abstract @sport
fundista | n | 長跑運動員 | mf human @sport
futebol australiano | n | 澳式足球 | m game @sport
futebol de praia | n | 沙灘足球 | m game @sport
futebol de salão | n | 室內足球 | m game @sport
futebol feminino | n | 女子足球 | m game @sport
gandula | n | 球僮 | human @sport mf
ginástica artística | n | 競技體操 | f game @sport
ginástica rítmica | n | 藝術體操 | f game @sport
gol contra | n | 烏龍球 | m event @sport
gol da vitória | n | 致勝入球 | m event @sport
gol de cabeça | n | 頭球 | m event @sport
gol de empate | n | 扳平入球 | m event @sport
goleiro reserva | n | 後備守門員 | m human @sport
golo da vitória | n | 致勝入球 | m event @sport
golo do empate | n | 扳平入球 | m event @sport
golo na própria baliza | n | 烏龍球 | m event @sport
grande final | n | 總決賽 | event @sport f
hall da fama | n | 名人堂 | abstract @sport m
halterofilismo | n | 舉重 | m game @sport
halterofilista | n | 舉重運動員 | mf human @sport
hat-trick | n | 帽子戲法 | m event @sport
home run | n | 全壘打 | event @sport m
homem do jogo | n | 全場最佳球員 | m human @sport
hooligan | n | 足球流氓 | m human @sport
hóquei em campo | n | 草地曲棍球 | m game @sport
hóquei sobre gelo | n | 冰球 | m game @sport
hóquei sobre grama | n | 草地曲棍球 | m game @sport
hóquei sobre o gelo | n | 冰球 | m game @sport
iatismo | n | 帆船運動 | m game @sport
janela de transferências | n | 轉會窗 | f abstract @sport
jiu-jítsu | n | 柔術 | m game @sport
jogador de basquete | n | 籃球員 | m human @sport
jogador de beisebol | n | 棒球員 | m human @sport
jogador de críquete | n | 板球員 | m human @sport
jogador de golfe | n | 高爾夫球手 | m human @sport
jogador de rúgbi | n | 欖球員 | m human @sport
jogador de ténis | n | 網球員 | m human @sport
jogador mais valioso | n | 最有價值球員 | m human @sport
jogador reserva | n | 後備球員 | m human @sport
jogar beisebol | v | 打棒球 | intr @sport
jogar críquete | v | 打板球 | intr @sport
jogar fora de casa | v | 客場作賽 | intr @sport
jogo da primeira mão | n | 首回合 | m event @sport
jogo de abertura | n | 揭幕戰 | m event @sport 場
jogo de exibição | n | 表演賽 | m event @sport 場
jogo de ida | n | 首回合 | m event @sport 場
jogo de volta | n | 次回合 | m event @sport 場
jogo decisivo | n | 決勝戰 | m event @sport 場
jogo em casa | n | 主場比賽 | m event @sport 場
jogo fora de casa | n | 客場比賽 | m event @sport 場
jogo inaugural | n | 揭幕戰 | m event @sport 場
Jogos da Commonwealth | name | 英聯邦運動會 | event @sport m plural
Jogos Olímpicos de Verão | name | 夏季奧運會 | event @sport m plural
Jogos Pan-Americanos | name | 泛美運動會 | event @sport m plural
kitesurf | n | 風箏衝浪 | m game @sport
Knicks | name | 尼克斯隊 | org m @sport plural
La Liga | name | 西班牙甲級聯賽 | event @sport f
lacrosse | n | 棍網球 | m game @sport
lançamento de dardo | n | 擲標槍 | m game @sport
lançamento de disco | n | 擲鐵餅 | m game @sport
lançamento do dardo | n | 擲標槍 | m game @sport
lançamento do disco | n | 擲鐵餅 | m game @sport
lançamento do martelo | n | 擲鏈球 | m game @sport
lançamento do peso | n | 推鉛球 | m game @sport
lançamento lateral | n | 界外球 | m event @sport
lance livre | n | 罰球 | m event @sport
largada falsa | n | 搶跑 | f event @sport
lateral direito | n | 右後衛 | m human @sport
lateral esquerdo | n | 左後衛 | m human @sport
Leicester City | name | 萊斯特城 | org m @sport
líder de torcida | n | 啦啦隊員 | mf human @sport
liga principal | n | 頂級聯賽 | f org @sport
linha de fundo | n | 底線 | f place @sport
linha de gol | n | 球門線 | f place @sport
linha de golo | n | 球門線 | f place @sport
linha de largada | n | 起跑線 | f place @sport
linha de meta | n | 終點線 | f place @sport
linha de partida | n | 起跑線 | f place @sport
linha lateral | n | 邊線 | f place @sport
luge | n | 雪橇 | m game @sport
luta de boxe | n | 拳擊賽 | f event @sport 場
luta greco-romana | n | 古典式摔跤 | f game @sport
luta pelo título | n | 冠軍爭奪戰 | f event @sport
luva de boxe | n | 拳套 | f concrete @sport
marca de grande penalidade | n | 罰球點 | f place @sport
marca do pênalti | n | 罰球點 | f place @sport
marcha atlética | n | 競走 | f game @sport
mata-mata | n | 淘汰賽 | event @sport m
match point | n | 賽點 | event @sport m
medalhista de bronze | n | 銅牌得主 | mf human @sport
medalhista de ouro | n | 金牌得主 | mf human @sport
medalhista de prata | n | 銀牌得主 | mf human @sport
médio defensivo | n | 防守中場 | m human @sport
médio ofensivo | n | 進攻中場 | m human @sport
meia-atacante | n | 進攻中場 | human @sport mf
melhor marca pessoal | n | 個人最佳成績 | m abstract @sport
mercado de transferências | n | 轉會市場 | m abstract @sport
mesatenista | n | 乒乓球運動員 | mf human @sport
nado borboleta | n | 蝶泳 | m game @sport
nado costas | n | 背泳 | m game @sport
nado de costas | n | 背泳 | m game @sport
nado de peito | n | 蛙泳 | m game @sport
nado livre | n | 自由泳 | m game @sport
nado peito | n | 蛙泳 | m game @sport
nado sincronizado | n | 花樣游泳 | m game @sport
natação sincronizada | n | 花樣游泳 | f game @sport
Newcastle United | name | 紐卡斯爾聯 | org m @sport
nocaute técnico | n | 技術擊倒 | m event @sport
nos acréscimos | adv | 在補時階段 | @sport
nos pênaltis | adv | 在點球大戰中 | @sport
número um do mundo | n | 世界第一 | m human @sport
Olimpíadas de Inverno | name | 冬季奧運會 | event @sport f plural
onze inicial | n | 正選陣容 | org @sport m
Open da Austrália | name | 澳洲網球公開賽 | event @sport m
parada nos boxes | n | 進站 | f event @sport
paragem nas boxes | n | 進站 | f event @sport
pares mistos | n | 混雙 | m event @sport plural
partida amistosa | n | 友誼賽 | f event @sport 場
partida de abertura | n | 揭幕戰 | f event @sport 場
patinação de velocidade | n | 速度滑冰 | f game @sport
patinação no gelo | n | 溜冰 | f game @sport
patinador artístico | n | 花樣滑冰運動員 | m human @sport
patinagem de velocidade | n | 速度滑冰 | f game @sport
patinagem no gelo | n | 溜冰 | f game @sport
patins de gelo | n | 冰鞋 | concrete @sport m plural
Patriots | name | 愛國者隊 | org m @sport plural
pendurar as chuteiras | v | 掛靴 | intr @sport
pentatlo moderno | n | 現代五項 | m game @sport
pequena área | n | 小禁區 | place @sport f
peso-leve | n | 輕量級拳手 | m human @sport
peso-médio | n | 中量級拳手 | m human @sport
peso-pena | n | 羽量級拳手 | m human @sport
PGA Tour | name | 美巡賽 | event @sport m
piloto de corrida | n | 賽車手 | m human @sport
piloto de corridas | n | 賽車手 | m human @sport
piloto de testes | n | 試車手 | m human @sport
pista de atletismo | n | 田徑跑道 | f place @sport
pista de corrida | n | 賽道 | f place @sport
pista de esqui | n | 滑雪道 | f place @sport
pista de gelo | n | 溜冰場 | f place @sport
pista de patinação | n | 溜冰場 | f place @sport
pit stop | n | 進站 | event @sport m
placar agregado | n | 總比分 | m abstract @sport
placar final | n | 最終比分 | m abstract @sport
playoff | n | 季後賽 | m event @sport
pole position | n | 桿位 | abstract @sport f
pontapé de baliza | n | 球門球 | m event @sport
pontapé de bicicleta | n | 倒掛金鈎 | m event @sport
pontapé inicial | n | 開球 | m event @sport
por nocaute | adv | 以擊倒方式 | @sport
pós-temporada | n | 季後賽 | event @sport f
posse de bola | n | 控球權 | f abstract @sport
poste | n | 門柱 | m @sport concrete near=bola,remate,golo,guarda-redes
prancha de surf | n | 衝浪板 | f concrete @sport
prancha de surfe | n | 衝浪板 | f concrete @sport
preparação física | n | 體能訓練 | f abstract @sport
primeiro colocado | n | 第一名 | m human @sport
primeiro saque | n | 一發 | m event @sport
putt | n | 推桿 | m event @sport
quadra central | n | 中央球場 | f place @sport
quadra de basquete | n | 籃球場 | f place @sport
quadra de saibro | n | 紅土球場 | f place @sport
quadra dura | n | 硬地球場 | f place @sport
quadro de medalhas | n | 獎牌榜 | m abstract @sport
quarterback | n | 四分衛 | m human @sport
quarto árbitro | n | 第四裁判 | m human @sport
quebra de saque | n | 破發 | f event @sport
quebra de serviço | n | 破發 | f event @sport
quebrar o saque | v | 破發 | intr @sport
râguebi | n | 欖球 | m game @sport
ranking mundial | n | 世界排名 | m abstract @sport
raquete de ténis | n | 網球拍 | f concrete @sport
recorde olímpico | n | 奧運紀錄 | m abstract @sport
recorde pessoal | n | 個人最佳成績 | m abstract @sport
recordista mundial | n | 世界紀錄保持者 | mf human @sport
Red Bull | name | 紅牛 | org m @sport
Red Sox | name | 紅襪隊 | org m @sport plural
revezamento da tocha | n | 火炬傳遞 | m event @sport
rinque | n | 溜冰場 | m place @sport
rodada final | n | 最後一輪 | f event @sport
rugby | n | 欖球 | m game @sport
Ryder Cup | name | 萊德盃 | event @sport f
sacar | v | 發球 | @sport intr near=tenista,set,ace
safety car | n | 安全車 | concrete @sport m
saldo de gols | n | 淨勝球 | m abstract @sport
salto de esqui | n | 跳台滑雪 | m game @sport
saltos ornamentais | n | 跳水 | m game @sport plural
saltos para a água | n | 跳水 | m game @sport plural
segundo colocado | n | 第二名 | m human @sport
segundo saque | n | 二發 | m event @sport
Seis Nações | name | 六國賽 | event @sport f plural
selecção brasileira | n | 巴西隊 | f org @sport
selecção portuguesa | n | 葡萄牙隊 | f org @sport
sequência de derrotas | n | 連敗 | f event @sport
sequência de vitórias | n | 連勝 | f event @sport
série de vitórias | n | 連勝 | f event @sport
sessão de qualificação | n | 排位賽 | f event @sport
sessão de treino | n | 訓練課 | f event @sport
set point | n | 盤點 | event @sport m
simples feminino | n | 女單 | event @sport m
simples masculino | n | 男單 | event @sport m
singulares femininos | n | 女單 | event @sport m plural
singulares masculinos | n | 男單 | event @sport m plural
slalom | n | 迴轉賽 | m game @sport
slalom gigante | n | 大迴轉 | m game @sport
snooker | n | 桌球 | m game @sport
snowboard | n | 單板滑雪 | m game @sport
snowboarder | n | 單板滑雪運動員 | m human @sport
softbol | n | 壘球 | m game @sport
Springboks | name | 南非欖球隊 | org m @sport plural
squash | n | 壁球 | m game @sport
substância proibida | n | 禁藥 | f abstract @sport
sumô | n | 相撲 | m game @sport
tabela classificativa | n | 積分榜 | f abstract @sport
tabela de classificação | n | 積分榜 | f abstract @sport
Taça da Liga | name | 聯賽盃 | event @sport f
Taça de Inglaterra | name | 英格蘭足總盃 | event @sport f
Taça Ryder | name | 萊德盃 | event @sport f
taco de beisebol | n | 棒球棒 | m concrete @sport 支
taco de golfe | n | 高爾夫球桿 | m concrete @sport 支
tempo de compensação | n | 補時 | m abstract @sport
tempo de descontos | n | 補時 | m abstract @sport
tempo extra | n | 加時 | m abstract @sport
tempo regulamentar | n | 法定時間 | m abstract @sport
temporada regular | n | 常規賽 | f event @sport
terceiro colocado | n | 第三名 | m human @sport
teste antidoping | n | 藥檢 | m event @sport
tie-break | n | 搶七 | m event @sport
tiebreak | n | 搶七 | m event @sport
time adversário | n | 對手球隊 | m org @sport
time titular | n | 正選陣容 | m org @sport
time visitante | n | 客隊 | m org @sport
tiro ao alvo | n | 打靶 | m game @sport
tiro de canto | n | 角球 | m event @sport
tiro de meta | n | 球門球 | m event @sport
tiro esportivo | n | 射擊運動 | m game @sport
tiro livre | n | 任意球 | m event @sport
título mundial | n | 世界冠軍 | m abstract @sport
tocha olímpica | n | 奧運火炬 | f concrete @sport
torcida organizada | n | 球迷組織 | f org @sport
touchdown | n | 達陣 | m event @sport
trave | n | 門柱 | f @sport concrete near=bola,chute,gol,goleiro
trave de equilíbrio | n | 平衡木 | f game @sport
treinador adjunto | n | 助理教練 | m human @sport
treinador principal | n | 主教練 | m human @sport
treino classificatório | n | 排位賽 | m event @sport
treino livre | n | 自由練習 | m event @sport
triatleta | n | 三項鐵人運動員 | mf human @sport
turfe | n | 賽馬 | m game @sport
ultramaratona | n | 超級馬拉松 | f event @sport
US Open | name | 美國公開賽 | event @sport m
velódromo | n | 單車賽場 | m place @sport
vencer de virada | v | 反勝 | intr @sport
vice-líder | n | 第二名 | human @sport mf
vila olímpica | n | 奧運村 | f place @sport
voleio | n | 截擊 | m event @sport
volta de aquecimento | n | 暖胎圈 | f event @sport
volta de honra | n | 繞場致意 | f event @sport
volta mais rápida | n | 最快圈速 | f event @sport
volta olímpica | n | 繞場致意 | f event @sport
Wallabies | name | 澳洲欖球隊 | org m @sport plural
Warriors | name | 勇士隊 | org m @sport plural
West Ham | name | 西漢姆聯 | org m @sport
windsurf | n | 滑浪風帆 | m game @sport
World Series | name | 世界大賽 | event @sport f
xadrezista | n | 棋手 | mf human @sport
zona de despromoção | n | 降級區 | f place @sport
zona de rebaixamento | n | 降級區 | f place @sport
