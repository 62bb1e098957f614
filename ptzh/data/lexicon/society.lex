# Terms of crime, disasters, weather, religion, media, the arts and family. Model-written.
abalo secundário | n | 餘震 | m event
abrigo temporário | n | 臨時庇護所 | m building
abuso de menores | n | 虐待未成年人 | m action
abuso infantil | n | 虐待兒童 | m action
acção colectiva | n | 集體訴訟 | f abstract
acidente automobilístico | n | 車禍 | m event 宗
acidente de automóvel | n | 車禍 | m event 宗
acidente de avião | n | 空難 | m event 宗
acidente de trem | n | 火車事故 | m event 宗
acidente fatal | n | 致命事故 | m event 宗
acidente ferroviário | n | 鐵路事故 | m event 宗
acidente nuclear | n | 核事故 | m event 宗
aclamado pela crítica | adj | 廣受好評
acordo de confissão | n | 認罪協議 | m abstract
acordo pré-nupcial | n | 婚前協議 | m text
actriz secundária | n | 女配角 | f human
acusação criminal | n | 刑事指控 | f abstract
advogado de defesa | n | 辯護律師 | m human
agência funerária | n | 殯儀館 | f building
agente especial | n | 特工 | mf human
agente federal | n | 聯邦探員 | mf human
agente penitenciário | n | 獄警 | mf human
agressão sexual | n | 性侵犯 | f action
agressor sexual | n | 性侵者 | m human
água benta | n | 聖水 | f concrete
alarme falso | n | 虛驚 | m event
alerta de tsunami | n | 海嘯警報 | m abstract
alerta vermelho | n | 紅色警報 | m abstract
aliança de casamento | n | 結婚戒指 | f concrete 枚
alta pressão | n | 高壓 | f abstract
alta sociedade | n | 上流社會 | f org
ameaça de bomba | n | 炸彈威脅 | f action
ameaça de morte | n | 死亡威脅 | f action
amigo íntimo | n | 密友 | m human
amigo próximo | n | 好友 | m human
âncora | n | 主播 | mf human near=telejornal,notícia,jornalista,CNN,emissora
angariação de fundos | n | 籌款 | f action
aniversário de casamento | n | 結婚紀念日 | m event
anjo da guarda | n | 守護天使 | m human
área atingida | n | 受災地區 | f place
área de desastre | n | 災區 | f place
arma de choque | n | 電擊槍 | f concrete
arma do crime | n | 兇器 | f concrete
arrecadação de fundos | n | 籌款 | f action
arte de rua | n | 街頭藝術 | f art
arte rupestre | n | 岩畫 | f art
artigo de opinião | n | 評論文章 | m text
assalto a banco | n | 銀行劫案 | m action
assalto à mão armada | n | 持械搶劫 | m action
assassinato em massa | n | 大屠殺 | m action
assassinato em primeiro grau | n | 一級謀殺 | m action
assassino de aluguel | n | 職業殺手 | m human
assassino profissional | n | 職業殺手 | m human
astro de cinema | n | 影星 | m human
astro do rock | n | 搖滾明星 | m human
ataque a tiros | n | 槍擊案 | m event 宗
ataque com faca | n | 持刀襲擊 | m event
aterragem de emergência | n | 緊急降落 | f event
aterragem forçada | n | 迫降 | f event
atirador solitário | n | 獨行槍手 | m human
bafómetro | n | 酒精測試儀 | m concrete
baile de formatura | n | 畢業舞會 | m event
baixa pressão | n | 低壓 | f abstract
banca de jornais | n | 報攤 | f building
banca de jornal | n | 報攤 | f building
banco alimentar | n | 食物銀行 | m org
banco das testemunhas | n | 證人席 | m place
banco de alimentos | n | 食物銀行 | m org
banco dos réus | n | 被告席 | m place
banda marcial | n | 步操樂隊 | f org
barão da droga | n | 毒梟 | m human
batedor de carteira | n | 扒手 | m human
batedor de carteiras | n | 扒手 | m human
bateria | n | 爵士鼓 | f instrument near=guitarra,banda,baterista,vocal
batida policial | n | 警方突擊搜查 | f event
bilhete de suicídio | n | 遺書 | m text
bloqueio de estrada | n | 路障 | m place
bodas de ouro | n | 金婚 | f event plural
bodas de prata | n | 銀婚 | f event plural
boletim de ocorrência | n | 報案記錄 | m text
bom samaritano | n | 好心人 | m human
bombeiro voluntário | n | 志願消防員 | m human
brutalidade policial | n | 警察暴力 | f action
burca | n | 罩袍 | f concrete
busca e resgate | n | 搜救 | f action
busca e salvamento | n | 搜救 | f action
caça ao homem | n | 追捕行動 | f event
cadeira eléctrica | n | 電椅 | f concrete
câmera corporal | n | 隨身攝錄機 | f concrete
câmera de vigilância | n | 監控鏡頭 | f concrete
caminhão de bombeiros | n | 消防車 | m concrete 輛
canal de notícias | n | 新聞頻道 | m org
canção de amor | n | 情歌 | f art 首
canção de Natal | n | 聖誕歌 | f art 首
canonizar | v | 把 O 封為聖人
cantautor | n | 創作歌手 | m human
cantor e compositor | n | 創作歌手 | m human
cão farejador | n | 搜索犬 | m concrete 隻
cão policial | n | 警犬 | m concrete 隻
capotamento | n | 翻車 | m event
carma | n | 業報 | abstract m
carro da polícia | n | 警車 | m concrete 輛
carro de bombeiros | n | 消防車 | m concrete 輛
carro de polícia | n | 警車 | m concrete 輛
carro funerário | n | 靈車 | m concrete 輛
carro-patrulha | n | 巡邏車 | m concrete 輛
cartel de drogas | n | 販毒集團 | m org
casa de leilões | n | 拍賣行 | f building
casa de ópera | n | 歌劇院 | f building
casa de shows | n | 演出場地 | f building
casa funerária | n | 殯儀館 | f building
casa móvel | n | 活動房屋 | f building
casamento arranjado | n | 包辦婚姻 | m event
casamento entre pessoas do mesmo sexo | n | 同性婚姻 | m event
casamento homossexual | n | 同性婚姻 | m event
casamento real | n | 王室婚禮 | m event
caso extraconjugal | n | 婚外情 | m abstract
causas naturais | n | 自然原因 | f abstract plural
cerimónia de casamento | n | 婚禮 | f event
cerimónia de premiação | n | 頒獎典禮 | f event
cerimónia fúnebre | n | 喪禮 | f event
cerimónia religiosa | n | 宗教儀式 | f event
chá de bebé | n | 迎嬰派對 | m event
chamada de emergência | n | 緊急電話 | f abstract
chefe da máfia | n | 黑手黨頭目 | mf human
cheia repentina | n | 山洪 | f event
choque em cadeia | n | 連環相撞 | m event
chuva congelante | n | 凍雨 | f event
chuvisco | n | 毛毛雨 | m event
ciberbullying | n | 網絡欺凌 | m action
cidade santa | n | 聖城 | f place
cinebiografia | n | 傳記片 | f art 部
cinza vulcânica | n | 火山灰 | f concrete
clima extremo | n | 極端天氣 | m event
cobertura da mídia | n | 媒體報道 | f abstract
cobertura jornalística | n | 新聞報道 | f abstract
coestrelar | v | 聯合主演
colisão frontal | n | 迎頭相撞 | f event
combate a incêndios | n | 滅火 | m action
comédia de situação | n | 處境喜劇 | f art 部
comédia romântica | n | 愛情喜劇 | f art 部
comissário de polícia | n | 警察局長 | m human title
companheiro de cela | n | 獄友 | m human
companhia de dança | n | 舞蹈團 | f org
companhia de teatro | n | 劇團 | f org
comparecer ao tribunal | v | 出庭 | intr
comparecer em tribunal | v | 出庭 | intr
concurso de beleza | n | 選美比賽 | m event
conduta imprópria | n | 不當行為 | f action
confinamento solitário | n | 單獨監禁 | m abstract
conflito de gerações | n | 代溝 | m abstract
conjunto habitacional | n | 屋邨 | m building
controlador de tráfego aéreo | n | 航空交通管制員 | m human
cordão policial | n | 警方封鎖線 | m place
coroa de flores | n | 花圈 | f concrete
coroinha | n | 輔祭 | f human
corredor da morte | n | 死囚牢房 | m building
corrente de jacto | n | 急流 | f abstract
correspondente estrangeiro | n | 駐外記者 | mf human
corte de apelações | n | 上訴法院 | m org
cortejo fúnebre | n | 送葬隊伍 | m event
crime de colarinho branco | n | 白領犯罪 | m action
crime de ódio | n | 仇恨犯罪 | m action
crime do colarinho branco | n | 白領犯罪 | m action
crime passional | n | 情殺 | m action
criminoso sexual | n | 性罪犯 | m human
crítico de cinema | n | 影評人 | m human
crueldade contra animais | n | 虐待動物 | f action
culto | n | 邪教 | m org near=seita,lavagem,satânico
cultura pop | n | 流行文化 | f abstract
cultura popular | n | 流行文化 | f abstract
custódia policial | n | 警方羈押 | f abstract
dama de honor | n | 伴娘 | f human
dama de honra | n | 伴娘 | f human
de baixo orçamento | adj | 低成本 | rel
defensoria pública | n | 公設辯護人辦公室 | f org
delação premiada | n | 污點證人協議 | f abstract
delegacia de polícia | n | 警察局 | f building
delegado de polícia | n | 警長 | m human title
departamento de polícia | n | 警察局 | m org
derramamento de óleo | n | 漏油 | m event
derramamento de petróleo | n | 漏油 | m event
desastre aéreo | n | 空難 | m event 宗
designer de moda | n | 時裝設計師 | mf human
desigualdade social | n | 社會不平等 | f abstract
deslizamento de lama | n | 泥石流 | m event
despedida de solteiro | n | 告別單身派對 | f event
desvio de verbas | n | 挪用公款 | m action
detective particular | n | 私家偵探 | mf human
detective privado | n | 私家偵探 | mf human
detector de fumaça | n | 煙霧探測器 | m concrete
detector de mentiras | n | 測謊機 | m concrete
detector de metais | n | 金屬探測器 | m concrete
digressão mundial | n | 世界巡演 | f event
direcção perigosa | n | 危險駕駛 | f action
director artístico | n | 藝術總監 | m human
director de cinema | n | 電影導演 | m human
director de fotografia | n | 攝影指導 | m human
disco de platina | n | 白金唱片 | m concrete 張
disco de vinil | n | 黑膠唱片 | m concrete 張
discriminação racial | n | 種族歧視 | f action
dublê | n | 替身演員 | human mf
editora discográfica | n | 唱片公司 | f org
embriaguez ao volante | n | 醉酒駕駛 | f action
enchente repentina | n | 山洪 | f event
engavetamento | n | 連環相撞 | m event
entrega de prémios | n | 頒獎 | f event
entregar-se à polícia | v | 向警方自首 | intr
entrevista exclusiva | n | 獨家專訪 | f event
episódio piloto | n | 試播集 | m art
equipa de busca | n | 搜索隊 | f org
equipe de busca | n | 搜索隊 | f org
equipe de emergência | n | 應急小組 | f org
erro humano | n | 人為失誤 | m event
escala de Richter | n | 黎克特制 | f abstract
escala Richter | n | 黎克特制 | f abstract
escapar ileso | v | 安然脫險 | intr
escrituras sagradas | n | 聖經 | f text plural
esfaqueamento | n | 持刀傷人 | m action
esforços de resgate | n | 救援工作 | m event plural
espancar até a morte | v | 毆打致死
estado crítico | n | 危殆狀態 | m abstract
estado de calamidade | n | 災難狀態 | m abstract
estelionatário | n | 騙徒 | m human
estilista de moda | n | 時裝設計師 | mf human
estrangulamento mortal | n | 勒殺 | m action
estreia mundial | n | 全球首演 | f event
estrela de cinema | n | 影星 | f human
estrela do rock | n | 搖滾明星 | f human
estrela pop | n | 流行歌星 | f human
estúdio de cinema | n | 電影公司 | m org
estúdio de gravação | n | 錄音室 | m building
fã-clube | n | 歌迷會 | org m
falha humana | n | 人為失誤 | f event
falha mecânica | n | 機械故障 | f event
falso alarme | n | 虛驚 | m event
família adoptiva | n | 收養家庭 | f org
família de acolhimento | n | 寄養家庭 | f org
família nuclear | n | 核心家庭 | f org
fé cristã | n | 基督教信仰 | m abstract
ferimento à bala | n | 槍傷 | m disease
ferimento de bala | n | 槍傷 | m disease
ferimento de faca | n | 刀傷 | m disease
festival de cinema | n | 電影節 | m event
festival de música | n | 音樂節 | m event
ficar desabrigado | v | 無家可歸 | intr
ficar desalojado | v | 無家可歸 | intr
ficha criminal | n | 犯罪記錄 | f abstract
filha adoptiva | n | 養女 | f human
filme biográfico | n | 傳記片 | m art 部
filme de faroeste | n | 西部片 | m art 部
filme de suspense | n | 懸疑片 | m art 部
filme mudo | n | 默片 | m art 部
final feliz | n | 圓滿結局 | m abstract
fogo posto | n | 縱火 | m action
formação de quadrilha | n | 結夥犯罪 | f action
fortemente armado | adj | 全副武裝
frente quente | n | 暖鋒 | f event
fuga da prisão | n | 越獄 | f event
fuga de gás | n | 燃氣洩漏 | f event
fuga de informação | n | 洩密 | f action
fugir da prisão | v | 越獄 | intr
fugir do local | v | 逃離現場 | intr
funeral de Estado | n | 國葬 | m event
furo de reportagem | n | 獨家新聞 | m text
furto em loja | n | 店舖盜竊 | m action
gabinete do xerife | n | 警長辦公室 | m org
galeria de arte | n | 美術館 | f building
ganhar as manchetes | v | 登上頭條 | intr
gémeos idênticos | n | 同卵雙胞胎 | m human plural
gémeos siameses | n | 連體嬰 | m human plural
grande júri | n | 大陪審團 | m org
grande mídia | n | 主流媒體 | m org
guarda compartilhada | n | 共同撫養權 | mf abstract
guarda partilhada | n | 共同撫養權 | mf abstract
guitarra eléctrica | n | 電結他 | f concrete 把
herdeiro do trono | n | 王位繼承人 | m human
hijab | n | 頭巾 | m concrete
história de ninar | n | 睡前故事 | f art
homem armado | n | 持槍男子 | m human
homicídio culposo | n | 過失殺人 | m action
homicídio em primeiro grau | n | 一級謀殺 | m action
homicídio em segundo grau | n | 二級謀殺 | m action
homicídio involuntário | n | 過失殺人 | m action
identidade de género | n | 性別認同 | f abstract
imagens de vigilância | n | 監控錄像 | m text plural
imame | n | 伊瑪目 | human m
imprensa estatal | n | 官方媒體 | f org
imprensa local | n | 當地媒體 | f org
imprensa sensacionalista | n | 小報 | f org
inalação de fumaça | n | 吸入濃煙 | f disease
inalação de fumo | n | 吸入濃煙 | f disease
incêndio criminoso | n | 縱火 | m action
incêndio de mato | n | 山火 | m event
índice de audiência | n | 收視率 | m amount
índice de criminalidade | n | 犯罪率 | m amount
indústria cinematográfica | n | 電影業 | f org
indústria musical | n | 音樂產業 | f org
injecção letal | n | 注射死刑 | f abstract
inquérito policial | n | 警方調查 | m event
instituição de caridade | n | 慈善機構 | f org
inundação repentina | n | 山洪 | f event
invasão de domicílio | n | 擅闖民居 | f action
invasão de privacidade | n | 侵犯私隱 | f action
investigação policial | n | 警方調查 | f event
investigador particular | n | 私家偵探 | m human
irmã caçula | n | 妹妹 | f human
irmã gémea | n | 孿生姊妹 | f human
irmão caçula | n | 弟弟 | m human
jornalista de investigação | n | 調查記者 | mf human
jornalista investigativo | n | 調查記者 | mf human
juiz distrital | n | 地區法官 | m human
juiz federal | n | 聯邦法官 | m human
juízo final | n | 最後審判 | m abstract
laços familiares | n | 親情 | m abstract plural
lei islâmica | n | 伊斯蘭教法 | f abstract
lenda urbana | n | 都市傳說 | f abstract
libertar sob fiança | v | 准予保釋
líder espiritual | n | 精神領袖 | mf human
líder religioso | n | 宗教領袖 | mf human
ligar para a polícia | v | 報警 | intr
linha da pobreza | n | 貧窮線 | f abstract
linha de energia | n | 輸電線 | f concrete
linha de pobreza | n | 貧窮線 | f abstract
linha de sucessão | n | 繼承順位 | f abstract
livro de memórias | n | 回憶錄 | m text 本
livro sagrado | n | 聖典 | m text
local sagrado | n | 聖地 | m place
locutor de rádio | n | 電台播音員 | m human
lugar sagrado | n | 聖地 | m place
luto nacional | n | 全國哀悼 | m event
má conduta sexual | n | 不當性行為 | m action
mãe adoptiva | n | 養母 | f human
mãe biológica | n | 生母 | f human
mãe de aluguel | n | 代孕母親 | f human
mandado de prisão | n | 逮捕令 | m text
manter refém | v | 挾持
maré de tempestade | n | 風暴潮 | f event
massa de ar | n | 氣團 | f abstract
matar a facadas | v | 刺死
matéria de capa | n | 封面故事 | f text
médico legista | n | 法醫 | m human
médico-legista | n | 法醫 | m human
meia-irmã | n | 異父母姊妹 | f human
membro de gangue | n | 幫派成員 | m human
mídia estatal | n | 官方媒體 | f org
mídia local | n | 當地媒體 | f org
missa do galo | n | 子夜彌撒 | f event
mobilidade social | n | 社會流動 | f abstract
monge budista | n | 僧人 | m human
morrer queimado | v | 被燒死 | intr
mulá | n | 毛拉 | human m
música country | n | 鄉村音樂 | f art
música de câmara | n | 室內樂 | f art
música electrónica | n | 電子音樂 | f art
música folclórica | n | 民間音樂 | f art
música gospel | n | 福音音樂 | f art
música tema | n | 主題曲 | f art 首
nevão | n | 大雪 | m event
nível da água | n | 水位 | m amount
nome de solteira | n | 婚前姓氏 | m abstract
nome do meio | n | 中間名 | m abstract
notícia de última hora | n | 突發新聞 | f text
oficial de polícia | n | 警官 | mf human
olho do furacão | n | 風眼 | m abstract
onda gigante | n | 巨浪 | f event
operação de busca | n | 搜索行動 | f event
operação de salvamento | n | 救援行動 | f event
operação policial | n | 警方行動 | f event
ordem de evacuação | n | 疏散令 | f abstract
ordem de restrição | n | 禁制令 | f abstract
ordem religiosa | n | 修會 | f org
organização criminosa | n | 犯罪組織 | f org
organização de caridade | n | 慈善機構 | f org
padrinho de casamento | n | 伴郎 | m human
pagar fiança | v | 繳付保釋金 | intr
pai biológico | n | 生父 | m human
pai solteiro | n | 單親父親 | m human
pancada de chuva | n | 驟雨 | f event
papel coadjuvante | n | 配角 | m abstract
papel secundário | n | 配角 | m abstract
parada do orgulho gay | n | 同志驕傲遊行 | f event
parcialmente nublado | adj | 局部多雲
parente distante | n | 遠親 | mf human
parente próximo | n | 近親 | mf human
participação especial | n | 客串 | f abstract
patrulha de fronteira | n | 邊境巡邏隊 | f org
pecado original | n | 原罪 | m abstract
pedido de socorro | n | 求救 | m abstract
pena capital | n | 死刑 | f abstract
pentecostal | adj | 五旬節派 | rel
perigo de vida | n | 生命危險 | m abstract
perseguição policial | n | 警方追捕 | f event
pessoa de cor | n | 有色人種 | f human
piano de cauda | n | 三角鋼琴 | m concrete
piloto | n | 機師 | m human near=aeronave,avião,voo,helicóptero
pista de dança | n | 舞池 | f place
polícia à paisana | n | 便衣警察 | f human
polícia de trânsito | n | 交通警察 | f org
polícia estadual | n | 州警 | f org
polícia montada | n | 騎警 | f org
polícia rodoviária | n | 公路警察 | f org
policial à paisana | n | 便衣警察 | mf human
porte de arma | n | 攜帶武器 | m action
porte ilegal de arma | n | 非法持槍 | m action
posse de drogas | n | 藏毒 | f action
pouso de emergência | n | 緊急降落 | m event
pouso forçado | n | 迫降 | m event
predador sexual | n | 性侵慣犯 | m human
prédio de apartamentos | n | 公寓樓 | m building
prequela | n | 前傳 | f art 部
primeira comunhão | n | 初領聖體 | f event
principal suspeito | n | 主要嫌疑人 | m human
príncipe consorte | n | 王夫 | m human
prisão de segurança máxima | n | 高度設防監獄 | f building
prisão domiciliária | n | 軟禁 | f abstract
procurador federal | n | 聯邦檢察官 | m human
produtor executivo | n | 執行製片人 | m human
produtor musical | n | 音樂製作人 | m human
programa de auditório | n | 綜藝節目 | m art
programa de entrevistas | n | 訪談節目 | m art
promotor de justiça | n | 檢察官 | m human
promotor distrital | n | 地方檢察官 | m human
promotor público | n | 檢察官 | m human
prova circunstancial | n | 間接證據 | f abstract
pulseira electrónica | n | 電子手環 | f concrete
quacre | n | 貴格會教徒 | human mf
quartel de bombeiros | n | 消防局 | m building
quarteto de cordas | n | 弦樂四重奏 | m org
queda de avião | n | 墜機事故 | f event 宗
queda de granizo | n | 降雹 | f event
queda de neve | n | 降雪 | f event
queimadura de terceiro grau | n | 三級燒傷 | f disease
rainha-mãe | n | 王太后 | f human title
rastro de destruição | n | 滿目瘡痍 | m abstract
reality show | n | 真人秀 | art m
realizador de cinema | n | 電影導演 | m human
receita de bilheteira | n | 票房收入 | f amount
receita de bilheteria | n | 票房收入 | f amount
rede de televisão | n | 電視網 | f org
rede de TV | n | 電視網 | f org
relatório de autópsia | n | 驗屍報告 | m text
repórter fotográfico | n | 攝影記者 | mf human
resistir à prisão | v | 拒捕 | intr
respiração boca a boca | n | 人工呼吸 | f action
retrato falado | n | 疑犯拼圖 | m concrete
retrato-robô | n | 疑犯拼圖 | m concrete
retuitar | v | 轉發
reunião de família | n | 家庭聚會 | f event
revista em quadrinhos | n | 漫畫書 | f text 本
risco de morte | n | 生命危險 | m abstract
romance gráfico | n | 圖像小說 | m art 部
roubo à mão armada | n | 持械搶劫 | m action
roubo de carro | n | 偷車 | m action
rusga policial | n | 警方突擊搜查 | f event
saco de areia | n | 沙包 | m concrete
sair da pista | v | 衝出路面 | intr
sala de concertos | n | 音樂廳 | f building
santo padroeiro | n | 主保聖人 | m human
semana da moda | n | 時裝週 | f event
semana de moda | n | 時裝週 | f event
sensação térmica | n | 體感溫度 | f amount
sentença de morte | n | 死刑判決 | f abstract
serviço fúnebre | n | 喪禮 | m event
serviço meteorológico | n | 氣象部門 | m org
serviço religioso | n | 宗教儀式 | m event
sessão de autógrafos | n | 簽名會 | f event
sessão de fotos | n | 拍攝活動 | f event
set de filmagem | n | 片場 | m place
show de talentos | n | 選秀節目 | m event
sinal de socorro | n | 求救信號 | m abstract
sique | n | 錫克教徒 | human mf
sob custódia policial | adv | 在警方羈押下
sonegação de impostos | n | 逃稅 | f action
sumo pontífice | n | 教宗 | m human
sumo sacerdote | n | 大祭司 | m human
super-herói | n | 超級英雄 | m human
supertufão | n | 超強颱風 | m event
talk show | n | 清談節目 | art m
tataravô | n | 高祖父 | m human
tempestade de gelo | n | 冰暴 | f event
tempestade de granizo | n | 雹暴 | f event
tempestade de inverno | n | 冬季風暴 | f event
tempestade eléctrica | n | 雷暴 | f event
tempestade tropical | n | 熱帶風暴 | f event
templo budista | n | 佛寺 | m building
tentativa de assassinato | n | 謀殺未遂 | f action
tentativa de suicídio | n | 企圖自殺 | f action
teor de álcool no sangue | n | 血液酒精濃度 | m amount
teoria conspiratória | n | 陰謀論 | f abstract
tia-avó | n | 姑婆 | f human
tio-avô | n | 叔公 | m human
tiroteio em massa | n | 大規模槍擊案 | m event 宗
tocar o solo | v | 着地 | intr
tomada de reféns | n | 劫持人質 | f event
tornozeleira electrónica | n | 電子腳鐐 | f concrete
torre de controle | n | 控制塔 | f building
torre de controlo | n | 控制塔 | f building
trabalho voluntário | n | 義務工作 | m action
traficante de droga | n | 毒販 | mf human
traficante de drogas | n | 毒販 | mf human
tráfico humano | n | 人口販運 | m action
tráfico sexual | n | 性販運 | m action
tremor secundário | n | 餘震 | m event
tribunal de apelação | n | 上訴法院 | m org
tribunal de magistrados | n | 裁判法院 | m org
tribunal distrital | n | 地區法院 | m org
tribunal federal | n | 聯邦法院 | m org
trigémeo | n | 三胞胎 | m human
trisavô | n | 高祖父 | m human
tromba d'água | n | 水龍捲 | f event
tromba-d'água | n | 水龍捲 | f event
tuíte | n | 推文 | text m 條
turnê mundial | n | 世界巡演 | f event
ultraortodoxo | adj | 極端正統派 | rel
urna funerária | n | 骨灰甕 | f concrete
vazamento de gás | n | 燃氣洩漏 | m event
vazamento de óleo | n | 漏油 | m event
veículo de comunicação | n | 媒體 | m org
veículo de imprensa | n | 媒體 | m org
veredicto de culpado | n | 有罪裁決 | m abstract
véu islâmico | n | 伊斯蘭頭巾 | m concrete
viatura policial | n | 警車 | f concrete 輛
vida amorosa | n | 感情生活 | f abstract
vida após a morte | n | 來世 | f abstract
vídeo musical | n | 音樂錄像 | m art
vigília à luz de velas | n | 燭光悼念會 | f event
violência armada | n | 槍械暴力 | f action
violência policial | n | 警察暴力 | f action
vocalista principal | n | 主唱 | mf human
vórtice polar | n | 極地渦旋 | m event
xaria | n | 伊斯蘭教法 | f abstract
zona de desastre | n | 災區 | f place
