# Casinos, betting and their regulation, in Macau's wording. Model-written.
@gaming
aceitação de apostas | n | 接受投注 | f action
aceitar apostas | v | 接受投注 | intr
aconselhamento sobre o jogo | n | 博彩輔導 | m action
actividade de jogo | n | 博彩活動 | f action
actividade de promoção de jogos | n | 博彩中介業務 | f action
actividade não jogo | n | 非博彩業務 | f abstract
analista do sector do jogo | n | 博彩業分析員 | mf human
angariação de jogadores | n | 招攬賭客 | f action
angariador de apostas | n | 收注人 | m human
angariar jogadores | v | 招攬賭客 | intr
aposta ao vivo | n | 即場投注 | f action 注
aposta combinada | n | 複式投注 | f action 注
aposta de cota fixa | n | 固定賠率投注 | f action 注
aposta desportiva | n | 體育博彩 | f action 注
aposta hípica | n | 賽馬投注 | f action 注
aposta ilegal | n | 非法投注 | f action 注
aposta ilícita | n | 不法投注 | f action 注
aposta lateral | n | 邊注 | f action 注
aposta máxima | n | 最高投注額 | f money
aposta média | n | 平均投注額 | f money
aposta mínima | n | 最低投注額 | f money
aposta múltipla | n | 過關投注 | f action 注
aposta mútua | n | 互相博彩 | f action 注
aposta no banqueiro | n | 莊家投注 | f action 注
aposta no empate | n | 和局投注 | f action 注
aposta online | n | 網上投注 | f action 注
aposta paralela | n | 賭枱底投注 | f action 注
aposta por procuração | n | 代理投注 | f action 注
aposta por telefone | n | 電話投注 | f action 注
apostar tudo | v | 孤注一擲 | intr
área de jogo de massas | n | 中場區 | f room
área de limites elevados | n | 高額投注區 | f room
área não jogo | n | 非博彩區 | f room
aumentar a aposta | v | 加注 | intr
auto-exclusão | n | 自我隔離 | f action
bacará | n | 百家樂 | m game
bacará de massas | n | 中場百家樂 | m game
bacará sem comissão | n | 免佣百家樂 | m game
bacará VIP | n | 貴賓百家樂 | m game
banca de jogo | n | 賭枱 | f device 張
baralhador automático | n | 自動洗牌機 | m device 台
baralhar as cartas | v | 洗牌 | intr
baralho de cartas | n | 紙牌 | m device 副
bate-fichas | n | 疊碼仔 | mf human
bilhete de lotaria | n | 彩票 | m document 張
bilhete premiado | n | 中獎彩票 | m document 張
bola da roleta | n | 輪盤珠 | f device
boletim de apostas | n | 投注單 | m document 張
bónus de boas-vindas | n | 迎新獎賞 | m money
caça-níqueis | n | 角子機 | m device 台
caixa do casino | n | 娛樂場帳房 | f room
câmbio ilegal | n | 非法兌換 | m action
câmbio ilícito para jogo | n | 為賭博的不法匯兌 | m action
cambista ilegal | n | 換錢黨 | m human
capital mundial do jogo | n | 世界博彩之都 | f place
carta de corte | n | 切牌卡 | f concrete 張
carta de jogar | n | 紙牌 | f concrete 張
cartão de membro | n | 會員卡 | m document 張
casa de apostas | n | 投注公司 | f org 家
casa de jogo | n | 賭場 | f place
casino clandestino | n | 地下賭場 | m building 間
casino físico | n | 實體賭場 | m building 間
casino flutuante | n | 海上賭場 | m building 間
casino online | n | 網上賭場 | m building 間
casino satélite | n | 衛星娛樂場 | m building 間
casino-satélite | n | 衛星娛樂場 | m building 間
caução do promotor de jogo | n | 博彩中介擔保金 | f money
cavalo de corrida | n | 賽駒 | m animal 匹
cavalo favorito | n | 熱門馬 | m animal 匹
cavalo vencedor | n | 頭馬 | m animal 匹
centro de apostas | n | 投注中心 | m building 間
chefe de banca | n | 賭枱主任 | m human
cliente VIP | n | 貴賓客戶 | m human
clube VIP | n | 貴賓會 | m org
coacção à prática de jogo | n | 脅迫賭博 | f action
cobrança de dívidas de jogo | n | 追收賭債 | f action
cobrir a aposta | v | 跟注 | intr
colaborador de promotor de jogo | n | 博彩中介合作人 | m human
colocar uma aposta | v | 下注 | intr
combinação vencedora | n | 中獎組合 | f abstract
comissão de jogo | n | 博彩佣金 | f money
comissão dos promotores de jogo | n | 博彩中介佣金 | f money
complexo de entretenimento | n | 娛樂綜合體 | m building 間
comprar fichas | v | 購買籌碼 | intr
concessão de crédito para jogo | n | 博彩信貸 | f action
concessão de jogo | n | 博彩批給 | f abstract
concessão do jogo | n | 博彩批給 | f abstract
concessionária de jogo | n | 博彩承批公司 | f org 家
concessionária do jogo | n | 博彩承批公司 | f org 家
concurso para atribuição de concessões de jogo | n | 博彩批給公開競投 | m event
contagem de cartas | n | 算牌 | f action
contagem de receitas | n | 點算收入 | f action
contar cartas | v | 算牌 | intr
contrair dívidas de jogo | v | 欠下賭債 | intr
contrato de concessão de jogo | n | 博彩批給合同 | m document 份
contrato de promoção de jogos | n | 博彩中介合同 | m document 份
contrato de subconcessão | n | 轉批給合同 | m document 份
controlo de entradas | n | 入場管制 | m action
copo de dados | n | 骰盅 | m device
corretor de apostas | n | 莊家 | m human
corrida de cavalos | n | 賽馬 | f event 場
corrida de galgos | n | 賽狗 | f event 場
cortar o baralho | v | 切牌 | intr
crédito de jogo | n | 博彩信貸 | m money
crédito para jogo | n | 博彩信貸 | m money
crime relacionado com o jogo | n | 涉賭犯罪 | m abstract
criminalidade ligada ao jogo | n | 涉賭犯罪 | f abstract
crupiê | n | 莊荷 | mf human
cussec | n | 骰寶 | m game
dado viciado | n | 灌鉛骰子 | m device 顆
dar as cartas | v | 派牌 | intr
dependência do jogo | n | 賭博成癮 | f abstract
dependente do jogo | adj | 依賴博彩業
depósito de fichas | n | 籌碼存款 | m money
distribuir as cartas | v | 派牌 | intr
distúrbio do jogo | n | 賭博失調 | m abstract
dívida de jogo | n | 賭債 | f money
dobrar a aposta | v | 加倍下注 | intr
elemento não jogo | n | 非博彩元素 | m abstract
embaixador do jogo responsável | n | 負責任博彩大使 | m human
empregado da tesouraria | n | 帳房員工 | m human
empresa de jogo | n | 博彩企業 | f org 家
empresa promotora de jogo | n | 博彩中介公司 | f org 家
empréstimo ilícito para jogo | n | 為賭博的不法借貸 | m action
encerramento de casinos | n | 關閉娛樂場 | m action
entidade concedente de crédito | n | 信貸實體 | f org 家
estância integrada | n | 綜合度假村 | f place
exclusão a pedido de terceiros | n | 第三者申請隔離 | f action
exclusivo do jogo | n | 博彩專營權 | m abstract
expansão dos mercados de clientes estrangeiros | n | 拓展外國客源市場 | f action
exploração de casinos | n | 經營娛樂場 | f action
exploração de jogos de fortuna ou azar | n | 經營幸運博彩 | f action
explorar jogos de fortuna ou azar | v | 經營幸運博彩 | intr
extra-jogo | adj | 非博彩 | rel
extracção da lotaria | n | 彩票開獎 | f action
fabricante de máquinas de jogo | n | 博彩機製造商 | m org
fantan | n | 番攤 | m game
fazer apostas | v | 投注 | intr
fazer bluff | v | 虛張聲勢 | intr
ficha de jogo | n | 籌碼 | f concrete
ficha falsa | n | 假籌碼 | f concrete
ficha morta | n | 泥碼 | f concrete
ficha não negociável | n | 泥碼 | f concrete
ficha negociável | n | 現金碼 | f concrete
ficha promocional | n | 推廣籌碼 | f concrete
ficha viva | n | 現金碼 | f concrete
fiscal de banca | n | 賭枱監場 | m human
fiscalização do jogo | n | 博彩監察 | f action
fornecedor de máquinas de jogo | n | 博彩機供應商 | m org
frequentador de casinos | n | 娛樂場常客 | m human
fundo de apostas | n | 彩池 | m money
furto de fichas | n | 盜竊籌碼 | m action
ganhar a aposta | v | 贏得賭注 | intr
ganhar a lotaria | v | 中彩票 | intr
ganhar o jackpot | v | 中大獎 | intr
ganho de jogo | n | 博彩贏款 | m money
ganho teórico | n | 理論贏額 | m amount
gerador de números aleatórios | n | 隨機數產生器 | m device
gerente de casino | n | 娛樂場經理 | m human
girar a roleta | v | 轉動輪盤 | intr
golpe de sorte | n | 一時好運 | m abstract
grande apostador | n | 豪賭客 | m human
grande sorteio | n | 大抽獎 | m event
hotel-casino | n | 娛樂場酒店 | m building 間
idade mínima de entrada | n | 最低入場年齡 | f amount
igualar a aposta | v | 跟注 | intr
imposto directo sobre o jogo | n | 博彩直接稅 | m money
imposto sobre o jogo | n | 博彩稅 | m money
indústria de jogo | n | 博彩業 | f abstract
indústria do jogo | n | 博彩業 | f abstract
inspector de jogos | n | 博彩督察 | m human
interdição de entrada nos casinos | n | 禁止進入娛樂場 | f action
investimento não jogo | n | 非博彩投資 | m action
jogada grátis | n | 免費遊戲 | f abstract
jogador compulsivo | n | 強迫性賭徒 | m human
jogador de massas | n | 中場客 | m human
jogador inveterado | n | 嗜賭者 | m human
jogador patológico | n | 病態賭徒 | m human
jogador premium | n | 高端賭客 | m human
jogador problemático | n | 問題賭徒 | m human
jogador VIP | n | 貴賓客 | m human
jogar a dinheiro | v | 賭錢 | intr
jogar na lotaria | v | 買彩票 | intr
jogar no casino | v | 在娛樂場博彩 | intr
jogo a crédito | n | 信貸博彩 | m action
jogo a dinheiro | n | 賭博 | m game
jogo bancado | n | 莊家對賭博彩 | m game
jogo clandestino | n | 地下賭博 | m action
jogo compulsivo | n | 強迫性賭博 | m action
jogo de azar | n | 博彩 | m game
jogo de cartas | n | 紙牌遊戲 | m game
jogo de casino | n | 娛樂場博彩 | m game
jogo de dados | n | 骰子遊戲 | m game
jogo de fortuna e azar | n | 幸運博彩 | m game
jogo de fortuna ou azar | n | 幸運博彩 | m game
jogo de massas | n | 中場博彩 | m action
jogo de perícia | n | 技巧遊戲 | m game
jogo do bicho | n | 動物彩票 | m game
jogo electrónico de mesa | n | 電子桌面博彩 | m game
jogo em casino | n | 娛樂場博彩 | m game
jogo em linha | n | 網上博彩 | m game
jogo excessivo | n | 過度賭博 | m action
jogo fraudulento | n | 欺詐性賭博 | m action
jogo ilegal | n | 非法賭博 | m action
jogo interactivo | n | 互動博彩 | m game
jogo online | n | 網上博彩 | m game
jogo paralelo | n | 賭枱底 | m action
jogo patológico | n | 病態賭博 | m abstract
jogo problemático | n | 問題賭博 | m action
jogo responsável | n | 負責任博彩 | m action
jogo transfronteiriço | n | 跨境賭博 | m action
jogo VIP | n | 貴賓博彩 | m action
keno | n | 金路 | m game
laboratório de ensaio de jogos | n | 博彩測試實驗室 | m org
lançar os dados | v | 擲骰 | intr
liberalização do jogo | n | 賭權開放 | f action
licença de jogo | n | 賭牌 | f document 個
licença de promotor de jogo | n | 博彩中介准照 | f document
limite da mesa | n | 賭枱限紅 | m amount
limite de aposta | n | 投注限額 | m amount
limite de mesas | n | 賭枱上限 | m amount
limite de perdas | n | 虧損限額 | m amount
limite máximo das comissões | n | 佣金上限 | m amount
linha de apoio ao jogador | n | 博彩輔導熱線 | f abstract
lista de exclusão | n | 隔離名單 | f document 份
lotaria chinesa | n | 中式彩票 | f game
lotaria desportiva | n | 體育彩票 | f game
lotaria ilícita | n | 不法彩票 | f game
lotaria instantânea | n | 即發彩票 | f game
ludopatia | n | 病態賭博 | f abstract
magnata do jogo | n | 博彩大亨 | m human
mah-jong | n | 麻將 | m game
manipulação de resultados | n | 操縱賽果 | f action
mão vencedora | n | 勝出牌組 | f abstract
máquina caça-níqueis | n | 角子機 | f device 台
máquina de baralhar | n | 洗牌機 | f device 台
maré de azar | n | 厄運連連 | f abstract
maré de sorte | n | 好運連連 | f abstract
mercado de massas | n | 中場市場 | m abstract
mercado do jogo | n | 博彩市場 | m abstract
mercado VIP | n | 貴賓市場 | m abstract
mesa de bacará | n | 百家樂枱 | f device 張
mesa de jogo electrónica | n | 電子賭枱 | f device 張
mesa de póquer | n | 撲克枱 | f device 張
mesa de roleta | n | 輪盤枱 | f device 張
mesa inteligente | n | 智能賭枱 | f device 張
mesa VIP | n | 貴賓賭枱 | f device 張
monopólio do jogo | n | 博彩專營權 | m abstract
montante das apostas | n | 投注額 | m amount
mostrar as cartas | v | 攤牌 | intr
não relacionado com o jogo | adj | 非博彩 | rel
número da sorte | n | 幸運號碼 | m abstract
número premiado | n | 中獎號碼 | m abstract
operador de jogo | n | 博彩經營者 | m org
operador de vigilância | n | 監控員 | m human
operadora de casinos | n | 娛樂場營運商 | f org 家
operadora de jogo | n | 博彩企業 | f org 家
pacapio | n | 白鴿票 | m game
pagamento de prémios | n | 派彩 | m action
pagar os prémios | v | 派彩 | intr
pai kao | n | 牌九 | m game
parte fixa do prémio | n | 溢價金固定部分 | f money
parte variável do prémio | n | 溢價金可變部分 | f money
partida de póquer | n | 撲克牌局 | f event 場
partilha de receitas | n | 收入分成 | f action
pedido de auto-exclusão | n | 自我隔離申請 | m document 份
perder a aposta | v | 輸掉賭注 | intr
pista de areia | n | 沙地跑道 | f place
pista de relva | n | 草地跑道 | f place
plataforma de apostas | n | 投注平台 | f org 家
política de jogo | n | 博彩政策 | f abstract
póquer de três cartas | n | 三張牌撲克 | m game
posto de apostas | n | 投注站 | m building 間
prémio acumulado | n | 累積獎金 | m money
prémio não reclamado | n | 無人認領的獎金 | m money
prémio progressivo | n | 累進獎金 | m money
prevenção do jogo problemático | n | 預防問題賭博 | f action
principal empregado | n | 主要僱員 | m human
probabilidade de ganhar | n | 勝算 | f amount
programa de auto-exclusão | n | 自我隔離計劃 | m abstract
proibição de entrada nos casinos | n | 禁止進入娛樂場 | f action
projecto não jogo | n | 非博彩項目 | m abstract
promoção de jogo | n | 博彩中介 | f action
promoção de jogos | n | 博彩中介 | f action
promotor de jogos | n | 博彩中介 | m human
proprietário de cavalos | n | 馬主 | m human
publicidade ao jogo | n | 博彩廣告 | f action
quebrar a banca | v | 贏光莊家 | intr
quiosque de jogo responsável | n | 負責任博彩資訊亭 | m building 間
quota de mesas | n | 賭枱配額 | f amount
receita bruta acumulada | n | 累計毛收入 | f money
receita bruta de jogo | n | 博彩毛收入 | f money
receita bruta dos jogos | n | 博彩毛收入 | f money
receita de jogo | n | 博彩收入 | f money
receita do jogo | n | 博彩收入 | f money
receita dos casinos | n | 娛樂場收入 | f money
receita líquida do jogo | n | 博彩淨收入 | f money
receita média diária | n | 日均收入 | f money
receita não jogo | n | 非博彩收入 | f money
reclamar o prémio | v | 領獎 | intr
rede de agiotagem | n | 高利貸集團 | f org 家
rede de apostas ilegais | n | 非法投注集團 | f org 家
regime de licenciamento | n | 發牌制度 | m abstract
regulação do jogo | n | 博彩監管 | f action
regulador do jogo | n | 博彩監管機構 | m org
rei do jogo | n | 賭王 | m human
relacionado com o jogo | adj | 與博彩有關
relatório de transacção de valor elevado | n | 巨額交易報告 | m document 份
renovação das licenças de jogo | n | 賭牌續期 | f action
requisito mínimo de controlo interno | n | 內部監控基本要求 | m abstract
resort integrado | n | 綜合度假村 | m building 間
reversão dos casinos | n | 娛樂場歸屬 | f action
revisão intercalar | n | 中期檢討 | f action
roda da sorte | n | 幸運輪 | f game
roleta americana | n | 美式輪盤 | f game
roleta electrónica | n | 電子輪盤 | f game
roleta francesa | n | 法式輪盤 | f game
ronda de apostas | n | 下注回合 | f event 場
sala de bingo | n | 賓果廳 | f room
sala de contagem | n | 點算室 | f room
sala de fumo | n | 吸煙室 | f room
sala de jogo | n | 博彩廳 | f room
sala de máquinas de jogo | n | 角子機室 | f room
sala de póquer | n | 撲克廳 | f room
sala de vigilância | n | 監控室 | f room
sala VIP | n | 貴賓廳 | f room
salão de mah-jong | n | 麻將館 | m building 間
sector de jogo | n | 博彩業 | m abstract
segmento de massas | n | 中場業務 | m abstract
segmento de massas premium | n | 高端中場業務 | m abstract
segmento VIP | n | 貴賓業務 | m abstract
sequência de cor | n | 同花順 | f abstract
sistema de monitorização central | n | 中央監控系統 | m abstract
slot machine | n | 角子機 | f device 台
sociedade gestora de casinos | n | 娛樂場管理公司 | f org 家
sorte de principiante | n | 新手運 | f abstract
subir a aposta | v | 加注 | intr
supervisor de mesa | n | 賭枱監場 | m human
tabela de prémios | n | 賠彩表 | f document 份
tabuleiro de fichas | n | 籌碼盤 | m device
talão de aposta | n | 投注彩票 | m document 張
taxa de comissão | n | 佣金率 | f amount
taxa de participação no jogo | n | 博彩參與率 | f amount
taxa de retorno ao jogador | n | 玩家回報率 | f amount
técnico de máquinas de jogo | n | 博彩機技術員 | m human
tentar a sorte | v | 碰運氣 | intr
terminal de apostas | n | 投注終端機 | m device 台
tesouraria do casino | n | 娛樂場帳房 | f room
torneio de bacará | n | 百家樂大賽 | m event 場
torneio de póquer | n | 撲克錦標賽 | m event 場
trabalhador de casino | n | 娛樂場員工 | m human
trabalhador do jogo | n | 博彩從業員 | m human
trabalhador do sector do jogo | n | 博彩從業員 | m human
transacção de valor elevado | n | 巨額交易 | f action
transporte de fichas | n | 運送籌碼 | m action
tratamento do distúrbio do jogo | n | 賭博失調治療 | m action
treinador de cavalos | n | 練馬師 | m human
troca de fichas | n | 兌換籌碼 | f action
troca ilegal de dinheiro | n | 非法換錢 | f action
trocar fichas | v | 兌換籌碼 | intr
utensílio de jogo | n | 博彩用具 | m device
valor da aposta | n | 注碼 | m amount
vendedor de lotaria | n | 彩票銷售員 | m human
verificação da capacidade financeira | n | 財力審查 | f action
verificação da idoneidade | n | 適當資格審查 | f action
viciação de resultados | n | 操縱賽果 | f action
viciado em jogo | adj | 嗜賭
viciado no jogo | adj | 嗜賭
vício do jogo | n | 賭癮 | m abstract
volume de apostas | n | 投注額 | m amount
volume de fichas | n | 轉碼數 | m amount
zona de apostas | n | 投注區 | f room
zona para jogadores estrangeiros | n | 外國客專用博彩區 | f room
