# Terms of crime, disasters, weather, religion, media, the arts and family. Model-written.
abalo secundário | n | 餘震 | m event
abrigo temporário | n | 臨時庇護所 | m building
abuso de menores | n | 虐待未成年人 | m action
abuso de substâncias | n | 濫用藥物 | m action
abuso infantil | n | 虐待兒童 | m action
abuso sexual infantil | n | 性侵兒童 | m action
acção colectiva | n | 集體訴訟 | f abstract
acidente automobilístico | n | 車禍 | m event 宗
acidente de automóvel | n | 車禍 | m event 宗
acidente de avião | n | 空難 | m event 宗
acidente de helicóptero | n | 直升機事故 | m event
acidente de moto | n | 電單車意外 | m event
acidente de ônibus | n | 巴士意外 | m event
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
agente do FBI | n | 聯邦調查局探員 | mf human
agente especial | n | 特工 | mf human
agente federal | n | 聯邦探員 | mf human
agente penitenciário | n | 獄警 | mf human
agiota | n | 放高利貸者 | human mf
agressão física | n | 毆打 | f action
agressão sexual | n | 性侵犯 | f action
agressor sexual | n | 性侵者 | m human
água benta | n | 聖水 | f concrete
aguardar julgamento | v | 候審 | intr
alarme falso | n | 虛驚 | m event
álbum ao vivo | n | 現場專輯 | m art 張
álbum de família | n | 家庭相簿 | m text
álbum solo | n | 個人專輯 | m art 張
alerta de furacão | n | 颶風警報 | m text
alerta de inundação | n | 洪水警報 | m text
alerta de tempestade | n | 風暴警報 | m text
alerta de tornado | n | 龍捲風警報 | m text
alerta de tsunami | n | 海嘯警報 | m abstract
alerta meteorológico | n | 天氣警報 | m text
alerta vermelho | n | 紅色警報 | m abstract
aliança de casamento | n | 結婚戒指 | f concrete 枚
alta pressão | n | 高壓 | f abstract
alta sociedade | n | 上流社會 | f org
ameaça de bomba | n | 炸彈威脅 | f action
ameaça de morte | n | 死亡威脅 | f action
amigo de longa data | n | 老朋友 | m human
amigo íntimo | n | 密友 | m human
amigo próximo | n | 好友 | m human
âncora | n | 主播 | mf human near=telejornal,notícia,jornalista,CNN,emissora
angariação de fundos | n | 籌款 | f action
aniversário de casamento | n | 結婚紀念日 | m event
anjo da guarda | n | 守護天使 | m human
apresentação ao vivo | n | 現場表演 | f event
apresentador de rádio | n | 電台主持人 | m human
arder em chamas | v | 熊熊燃燒 | intr
área atingida | n | 受災地區 | f place
área de desastre | n | 災區 | f place
arma de choque | n | 電擊槍 | f concrete
arma do crime | n | 兇器 | f concrete
arqui-inimigo | n | 死敵 | m human
arrecadação de fundos | n | 籌款 | f action
arte abstracta | n | 抽象藝術 | f art
arte contemporânea | n | 當代藝術 | f art
arte de rua | n | 街頭藝術 | f art
arte moderna | n | 現代藝術 | f art
arte rupestre | n | 岩畫 | f art
artigo de opinião | n | 評論文章 | m text
artista de rua | n | 街頭藝人 | mf human
artista plástico | n | 視覺藝術家 | mf human
artista solo | n | 獨唱歌手 | mf human
assaltante armado | n | 持械劫匪 | mf human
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
ataque de tubarão | n | 鯊魚襲擊 | m event
atentado ao pudor | n | 猥褻 | m action
aterragem de emergência | n | 緊急降落 | f event
aterragem forçada | n | 迫降 | f event
atirador solitário | n | 獨行槍手 | m human
ator mirim | n | 童星 | m human
atropelamento e fuga | n | 撞人後逃逸 | m event
audiência preliminar | n | 初步聆訊 | f event
audiolivro | n | 有聲書 | m text
bafómetro | n | 酒精測試儀 | m concrete
baile de formatura | n | 畢業舞會 | m event
baile de máscaras | n | 化裝舞會 | m event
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
briga de bar | n | 酒吧鬥毆 | f event
brutalidade policial | n | 警察暴力 | f action
burca | n | 罩袍 | f concrete
busca e resgate | n | 搜救 | f action
busca e salvamento | n | 搜救 | f action
caça ao homem | n | 追捕行動 | f event
caça ao tesouro | n | 尋寶遊戲 | f event
caçador de recompensas | n | 賞金獵人 | m human
caçador furtivo | n | 偷獵者 | m human
cadeira eléctrica | n | 電椅 | f concrete
cafetão | n | 皮條客 | m human
calor extremo | n | 酷熱 | m event
câmara lenta | n | 慢鏡頭 | f art
câmera corporal | n | 隨身攝錄機 | f concrete
câmera de vigilância | n | 監控鏡頭 | f concrete
câmera lenta | n | 慢鏡頭 | f art
caminhão de bombeiros | n | 消防車 | m concrete 輛
canal de notícias | n | 新聞頻道 | m org
canção de amor | n | 情歌 | f art 首
canção de Natal | n | 聖誕歌 | f art 首
canonizar | v | 把 O 封為聖人
cantautor | n | 創作歌手 | m human
canto gregoriano | n | 額我略聖詠 | m art
cantor de ópera | n | 歌劇演員 | m human
cantor e compositor | n | 創作歌手 | m human
cantor pop | n | 流行歌手 | m human
cão farejador | n | 搜索犬 | m concrete 隻
cão policial | n | 警犬 | m concrete 隻
capotamento | n | 翻車 | m event
cárcere privado | n | 非法禁錮 | m action
carma | n | 業報 | abstract m
carro da polícia | n | 警車 | m concrete 輛
carro de bombeiros | n | 消防車 | m concrete 輛
carro de polícia | n | 警車 | m concrete 輛
carro funerário | n | 靈車 | m concrete 輛
carro-patrulha | n | 巡邏車 | m concrete 輛
carta ao editor | n | 讀者來信 | f text
cartão de aniversário | n | 生日卡 | m text
cartão de Natal | n | 聖誕卡 | m text
cartel de drogas | n | 販毒集團 | m org
casa de leilões | n | 拍賣行 | f building
casa de ópera | n | 歌劇院 | f building
casa de shows | n | 演出場地 | f building
casa funerária | n | 殯儀館 | f building
casa móvel | n | 活動房屋 | f building
casamento arranjado | n | 包辦婚姻 | m event
casamento entre pessoas do mesmo sexo | n | 同性婚姻 | m event
casamento forçado | n | 強迫婚姻 | m action
casamento homossexual | n | 同性婚姻 | m event
casamento infantil | n | 童婚 | m action
casamento real | n | 王室婚禮 | m event
caso extraconjugal | n | 婚外情 | m abstract
causas naturais | n | 自然原因 | f abstract plural
celebrar missa | v | 主持彌撒 | intr
cenógrafo | n | 舞台設計師 | m human
cerimónia de casamento | n | 婚禮 | f event
cerimónia de premiação | n | 頒獎典禮 | f event
cerimónia fúnebre | n | 喪禮 | f event
cerimónia religiosa | n | 宗教儀式 | f event
chá de bebé | n | 迎嬰派對 | m event
chamada de emergência | n | 緊急電話 | f abstract
checagem de fatos | n | 事實核查 | f action
chefe da máfia | n | 黑手黨頭目 | mf human
chefe de família | n | 一家之主 | mf human
chefe dos bombeiros | n | 消防局長 | mf human
cheia repentina | n | 山洪 | f event
choque em cadeia | n | 連環相撞 | m event
chuva congelante | n | 凍雨 | f event
chuva de granizo | n | 冰雹 | f event
chuva de monção | n | 季風雨 | f event
chuva fraca | n | 小雨 | f event
chuvisco | n | 毛毛雨 | m event
ciberbullying | n | 網絡欺凌 | m action
ciclone extratropical | n | 溫帶氣旋 | m event
cidade santa | n | 聖城 | f place
cinebiografia | n | 傳記片 | f art 部
cinza vulcânica | n | 火山灰 | f concrete
clima extremo | n | 極端天氣 | m event
cobertura da mídia | n | 媒體報道 | f abstract
cobertura jornalística | n | 新聞報道 | f abstract
coestrelar | v | 聯合主演
colisão frontal | n | 迎頭相撞 | f event
coluna de opinião | n | 評論專欄 | f text
colunista social | n | 社交專欄作家 | mf human
combate a incêndios | n | 滅火 | m action
comédia de situação | n | 處境喜劇 | f art 部
comédia romântica | n | 愛情喜劇 | f art 部
comédia stand-up | n | 單口喜劇 | f art
comissário de polícia | n | 警察局長 | m human title
companheiro de cela | n | 獄友 | m human
companhia de dança | n | 舞蹈團 | f org
companhia de teatro | n | 劇團 | f org
comparecer ao tribunal | v | 出庭 | intr
comparecer em tribunal | v | 出庭 | intr
concerto beneficente | n | 慈善音樂會 | m event
concurso de beleza | n | 選美比賽 | m event
condenado à morte | n | 死囚 | m human
conduta imprópria | n | 不當行為 | f action
confinamento solitário | n | 單獨監禁 | m abstract
conflito de gerações | n | 代溝 | m abstract
conjunto habitacional | n | 屋邨 | m building
continuar foragido | v | 仍然在逃 | intr state
controlador de tráfego aéreo | n | 航空交通管制員 | m human
coralista | n | 合唱團員 | mf human
cordão policial | n | 警方封鎖線 | m place
coroa de flores | n | 花圈 | f concrete
coroinha | n | 輔祭 | m human
corredor da morte | n | 死囚牢房 | m building
corrente de jacto | n | 急流 | f abstract
correspondente estrangeiro | n | 駐外記者 | mf human
corte de apelações | n | 上訴法院 | m org
cortejo fúnebre | n | 送葬隊伍 | m event
criança pequena | n | 幼兒 | f human
crime de colarinho branco | n | 白領犯罪 | m action
crime de honra | n | 名譽殺人 | m action
crime de ódio | n | 仇恨犯罪 | m action
crime do colarinho branco | n | 白領犯罪 | m action
crime federal | n | 聯邦罪行 | m action
crime passional | n | 情殺 | m action
crime sexual | n | 性罪行 | m action
criminoso sexual | n | 性罪犯 | m human
crise de meia-idade | n | 中年危機 | f event
crítico de cinema | n | 影評人 | m human
crueldade contra animais | n | 虐待動物 | f action
culto | n | 邪教 | m org near=seita,lavagem,satânico
cultura pop | n | 流行文化 | f abstract
cultura popular | n | 流行文化 | f abstract
cumprir pena | v | 因 P 服刑 | prep=por
custódia policial | n | 警方羈押 | f abstract
dama de honor | n | 伴娘 | f human
dama de honra | n | 伴娘 | f human
dança de salão | n | 社交舞 | f art
dança do ventre | n | 肚皮舞 | f art
dança folclórica | n | 民間舞蹈 | f art
de baixo orçamento | adj | 低成本 | rel
declarar-se culpado | v | 承認 P | prep=de
declarar-se inocente | v | 否認 P | prep=de
defensoria pública | n | 公設辯護人辦公室 | f org
delação premiada | n | 污點證人協議 | f abstract
delegacia de polícia | n | 警察局 | f building
delegado de polícia | n | 警長 | m human title
delinquente juvenil | n | 少年犯 | mf human
departamento de polícia | n | 警察局 | m org
derramamento de óleo | n | 漏油 | m event
derramamento de petróleo | n | 漏油 | m event
desastre aéreo | n | 空難 | m event 宗
desastre ambiental | n | 環境災難 | m event
desastre ecológico | n | 生態災難 | m event
desastre nuclear | n | 核災難 | m event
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
dez mandamentos | n | 十誡 | text m plural
digressão mundial | n | 世界巡演 | f event
direcção perigosa | n | 危險駕駛 | f action
director artístico | n | 藝術總監 | m human
director de cinema | n | 電影導演 | m human
director de fotografia | n | 攝影指導 | m human
diretor de elenco | n | 選角導演 | m human
dirigir embriagado | v | 醉酒駕駛 | intr
disco de platina | n | 白金唱片 | m concrete 張
disco de vinil | n | 黑膠唱片 | m concrete 張
discriminação racial | n | 種族歧視 | f action
drama de época | n | 古裝劇 | m art 部
dublê | n | 替身演員 | human mf
duplo homicídio | n | 雙重謀殺 | action m
editor executivo | n | 執行總編輯 | m human
editor-executivo | n | 執行總編輯 | m human
editora discográfica | n | 唱片公司 | f org
efeitos sonoros | n | 音效 | m art plural
efeitos visuais | n | 視覺效果 | m art plural
embriaguez ao volante | n | 醉酒駕駛 | f action
enchente repentina | n | 山洪 | f event
encontro às cegas | n | 相親 | m event
engavetamento | n | 連環相撞 | m event
ensaio geral | n | 綵排 | m event
entrega de prémios | n | 頒獎 | f event
entregar-se à polícia | v | 向警方自首 | intr
entrevista exclusiva | n | 獨家專訪 | f event
episódio piloto | n | 試播集 | m art
equipa de busca | n | 搜索隊 | f org
equipe de busca | n | 搜索隊 | f org
equipe de emergência | n | 應急小組 | f org
erro humano | n | 人為失誤 | m event
erro judiciário | n | 冤案 | m action
escala de Richter | n | 黎克特制 | f abstract
escala Richter | n | 黎克特制 | f abstract
escândalo de corrupção | n | 貪污醜聞 | m event
escândalo sexual | n | 性醜聞 | m event
escapar ileso | v | 安然脫險 | intr
escrituras sagradas | n | 聖經 | f text plural
esfaqueamento | n | 持刀傷人 | m action
esforços de resgate | n | 救援工作 | m event plural
espancar até a morte | v | 毆打致死
esquema de pirâmide | n | 層壓式騙局 | m action
esquema Ponzi | n | 龐氏騙局 | m action
estado crítico | n | 危殆狀態 | m abstract
estado de calamidade | n | 災難狀態 | m abstract
estar a monte | v | 在逃 | intr state
estar fora de perigo | v | 脫離危險 | intr state
estelionatário | n | 騙徒 | m human
estilista de moda | n | 時裝設計師 | mf human
estreia mundial | n | 全球首演 | f event
estrela de cinema | n | 影星 | f human
estrela de televisão | n | 電視明星 | f human
estrela do rock | n | 搖滾明星 | f human
estrela pop | n | 流行歌星 | f human
estrela pornô | n | 色情片演員 | f human
estúdio de cinema | n | 電影公司 | m org
estúdio de gravação | n | 錄音室 | m building
estupro coletivo | n | 輪姦 | m action
evento beneficente | n | 慈善活動 | m event
ex-companheiro | n | 前伴侶 | m human
ex-noivo | n | 前未婚夫 | m human
ex-presidiário | n | 釋囚 | m human
explosão de gás | n | 氣體爆炸 | f event
fã-clube | n | 歌迷會 | org m
faixa-título | n | 同名曲目 | f art
falha do motor | n | 引擎故障 | f event
falha humana | n | 人為失誤 | f event
falha mecânica | n | 機械故障 | f event
falha no motor | n | 引擎故障 | f event
falso alarme | n | 虛驚 | m event
família adoptiva | n | 收養家庭 | f org
família de acolhimento | n | 寄養家庭 | f org
família nuclear | n | 核心家庭 | f org
fazer justiça com as próprias mãos | v | 動用私刑 | intr
fazer o sinal da cruz | v | 畫十字聖號 | intr
fé cristã | n | 基督教信仰 | f abstract
ferimento à bala | n | 槍傷 | m disease
ferimento de bala | n | 槍傷 | m disease
ferimento de faca | n | 刀傷 | m disease
festa à fantasia | n | 化裝舞會 | f event
festa surpresa | n | 驚喜派對 | f event
festival de cinema | n | 電影節 | m event
festival de música | n | 音樂節 | m event
ficar desabrigado | v | 無家可歸 | intr
ficar desalojado | v | 無家可歸 | intr
ficar ilhado | v | 被困 | intr
ficar noivo | v | 與 P 訂婚 | prep=de
ficar sem energia | v | 斷電 | intr
ficha criminal | n | 犯罪記錄 | f abstract
filha adoptiva | n | 養女 | f human
filho adulto | n | 成年子女 | m human
filho do meio | n | 排行中間的孩子 | m human
filho ilegítimo | n | 私生子 | m human
filme biográfico | n | 傳記片 | m art 部
filme de aventura | n | 冒險片 | m art 部
filme de comédia | n | 喜劇片 | m art 部
filme de faroeste | n | 西部片 | m art 部
filme de guerra | n | 戰爭片 | m art 部
filme de super-herói | n | 超級英雄電影 | m art 部
filme de suspense | n | 懸疑片 | m art 部
filme independente | n | 獨立電影 | m art 部
filme mudo | n | 默片 | m art 部
filme policial | n | 警匪片 | m art 部
filme pornográfico | n | 色情片 | m art 部
fim de semana de estreia | n | 首映週末 | m event
final feliz | n | 圓滿結局 | m abstract
flagelado | n | 災民 | m human
fogo posto | n | 縱火 | m action
força letal | n | 致命武力 | f action
formação de quadrilha | n | 結夥犯罪 | f action
fortemente armado | adj | 全副武裝
fracasso de bilheteria | n | 票房失利 | m event
fraude bancária | n | 銀行欺詐 | f action
fraude electrónica | n | 電信欺詐 | f action
fraude postal | n | 郵件欺詐 | f action
frente quente | n | 暖鋒 | f event
frio extremo | n | 嚴寒 | m event
fuga da prisão | n | 越獄 | f event
fuga de gás | n | 燃氣洩漏 | f event
fuga de informação | n | 洩密 | f action
fugir da prisão | v | 越獄 | intr
fugir de casa | v | 離家出走 | intr
fugir do local | v | 逃離現場 | intr
funeral de Estado | n | 國葬 | m event
furar o sinal | v | 闖紅燈 | intr
furo de reportagem | n | 獨家新聞 | m text
furto em loja | n | 店舖盜竊 | m action
futura mãe | n | 準媽媽 | human f
gabinete do xerife | n | 警長辦公室 | m org
galeria de arte | n | 美術館 | f building
ganhar as manchetes | v | 登上頭條 | intr
gémeos idênticos | n | 同卵雙胞胎 | m human plural
gémeos siameses | n | 連體嬰 | m human plural
gentrificação | n | 士紳化 | f action
grande júri | n | 大陪審團 | m org
grande mídia | n | 主流媒體 | f org
gravação de áudio | n | 錄音 | f text
gravação de vídeo | n | 錄像 | f text
guarda compartilhada | n | 共同撫養權 | f abstract
guarda partilhada | n | 共同撫養權 | f abstract
guerra de gangues | n | 幫派火併 | f event
guitarra eléctrica | n | 電結他 | f concrete 把
heavy metal | n | 重金屬音樂 | m art
herdeiro do trono | n | 王位繼承人 | m human
hijab | n | 頭巾 | m concrete
história de ninar | n | 睡前故事 | f art
homem armado | n | 持槍男子 | m human
homicídio culposo | n | 過失殺人 | m action
homicídio em primeiro grau | n | 一級謀殺 | m action
homicídio em segundo grau | n | 二級謀殺 | m action
homicídio involuntário | n | 過失殺人 | m action
humor negro | n | 黑色幽默 | m art
identidade de género | n | 性別認同 | f abstract
imagem de satélite | n | 衛星圖像 | f text
imagens aéreas | n | 航拍畫面 | text f plural
imagens de vigilância | n | 監控錄像 | f text plural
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
intolerância religiosa | n | 宗教不容忍 | f action
inundação repentina | n | 山洪 | f event
invasão de domicílio | n | 擅闖民居 | f action
invasão de privacidade | n | 侵犯私隱 | f action
investigação policial | n | 警方調查 | f event
investigador particular | n | 私家偵探 | m human
ir a julgamento | v | 因 P 受審 | prep=por
irmã caçula | n | 妹妹 | f human
irmã gémea | n | 孿生姊妹 | f human
irmão caçula | n | 弟弟 | m human
islamofobia | n | 伊斯蘭恐懼症 | f action
jornalismo de investigação | n | 調查報道 | m action
jornalismo investigativo | n | 調查報道 | m action
jornalista de investigação | n | 調查記者 | mf human
jornalista investigativo | n | 調查記者 | mf human
jovem adulto | n | 年輕人 | mf human
juiz distrital | n | 地區法官 | m human
juiz federal | n | 聯邦法官 | m human
juízo final | n | 最後審判 | m abstract
julgamento por júri | n | 陪審團審判 | m event
laços familiares | n | 親情 | m abstract plural
ladrão de banco | n | 銀行劫匪 | m human
laudo médico | n | 醫療報告 | m text
lei islâmica | n | 伊斯蘭教法 | f abstract
lenda urbana | n | 都市傳說 | f abstract
lesão corporal | n | 人身傷害 | f action
libertar sob fiança | v | 准予保釋
líder espiritual | n | 精神領袖 | mf human
líder religioso | n | 宗教領袖 | mf human
ligar para a polícia | v | 報警 | intr
linchamento virtual | n | 網絡公審 | m action
linha da pobreza | n | 貧窮線 | f abstract
linha de energia | n | 輸電線 | f concrete
linha de pobreza | n | 貧窮線 | f abstract
linha de sucessão | n | 繼承順位 | f abstract
livro de autoajuda | n | 自助書籍 | m text
livro de memórias | n | 回憶錄 | m text 本
livro de receitas | n | 食譜 | m text
livro ilustrado | n | 圖畫書 | m text
livro sagrado | n | 聖典 | m text
lobo solitário | n | 獨狼 | m human
local sagrado | n | 聖地 | m place
locutor de rádio | n | 電台播音員 | m human
lugar sagrado | n | 聖地 | m place
luto nacional | n | 全國哀悼 | m event
má conduta sexual | n | 不當性行為 | f action
mãe adoptiva | n | 養母 | f human
mãe biológica | n | 生母 | f human
mãe de aluguel | n | 代孕母親 | f human
mãe de família | n | 家庭主婦 | f human
mandado de prisão | n | 逮捕令 | m text
manter refém | v | 挾持
maré de tempestade | n | 風暴潮 | f event
massa de ar | n | 氣團 | f abstract
matar a facadas | v | 刺死
matéria de capa | n | 封面故事 | f text
médico legista | n | 法醫 | m human
médico-legista | n | 法醫 | m human
membro de gangue | n | 幫派成員 | m human
mídia estatal | n | 官方媒體 | f org
mídia local | n | 當地媒體 | f org
missa de sétimo dia | n | 七日追思彌撒 | f event
missa do galo | n | 子夜彌撒 | f event
missa dominical | n | 主日彌撒 | f event
mobilidade social | n | 社會流動 | f abstract
monge budista | n | 僧人 | m human
morrer queimado | v | 被燒死 | intr
motorista bêbado | n | 醉駕司機 | mf human
motorista de caminhão | n | 貨車司機 | mf human
motorista de ônibus | n | 巴士司機 | mf human
motorista embriagado | n | 醉駕司機 | mf human
mudança de sexo | n | 變性 | f action
mulá | n | 毛拉 | human m
música country | n | 鄉村音樂 | f art
música de câmara | n | 室內樂 | f art
música de fundo | n | 背景音樂 | f art
música electrónica | n | 電子音樂 | f art
música folclórica | n | 民間音樂 | f art
música gospel | n | 福音音樂 | f art
música sacra | n | 宗教音樂 | f art
música tema | n | 主題曲 | f art 首
mutilação genital | n | 生殖器切割 | f action
neblina densa | n | 濃霧 | f event
negar as acusações | v | 否認指控 | intr
nevão | n | 大雪 | m event
neve intensa | n | 大雪 | f event
nevoeiro denso | n | 濃霧 | m event
nível da água | n | 水位 | m amount
noite de estreia | n | 首演之夜 | f event
nome de solteira | n | 婚前姓氏 | m abstract
nome do meio | n | 中間名 | m abstract
notícia de última hora | n | 突發新聞 | f text
oficial de polícia | n | 警官 | mf human
olho do furacão | n | 風眼 | m abstract
onda de crimes | n | 犯罪潮 | f event
onda de violência | n | 暴力浪潮 | f event
onda gigante | n | 巨浪 | f event
operação de busca | n | 搜索行動 | f event
operação de salvamento | n | 救援行動 | f event
operação policial | n | 警方行動 | f event
ordem de evacuação | n | 疏散令 | f abstract
ordem de restrição | n | 禁制令 | f abstract
ordem religiosa | n | 修會 | f org
organização criminosa | n | 犯罪組織 | f org
organização de caridade | n | 慈善機構 | f org
padre católico | n | 天主教神父 | m human
padrinho de casamento | n | 伴郎 | m human
pagamento de propina | n | 行賄 | m action
pagar fiança | v | 繳付保釋金 | intr
pai biológico | n | 生父 | m human
pai solteiro | n | 單親父親 | m human
pancada de chuva | n | 驟雨 | f event
pane elétrica | n | 電力故障 | event f
paparazzo | n | 狗仔隊 | m human pl=paparazzi
papel coadjuvante | n | 配角 | m abstract
papel secundário | n | 配角 | m abstract
parada do orgulho gay | n | 同志驕傲遊行 | f event
parcialmente nublado | adj | 局部多雲
parente distante | n | 遠親 | mf human
parente próximo | n | 近親 | mf human
participação especial | n | 客串 | f abstract
passageiro clandestino | n | 偷渡者 | m human
passar o sinal vermelho | v | 闖紅燈 | intr
pastor evangélico | n | 福音派牧師 | m human
patrulha de fronteira | n | 邊境巡邏隊 | f org
pecado original | n | 原罪 | m abstract
pedido de extradição | n | 引渡請求 | m text
pedido de resgate | n | 贖金要求 | m text
pedido de socorro | n | 求救 | m abstract
pena capital | n | 死刑 | f abstract
pentecostal | adj | 五旬節派 | rel
perigo de vida | n | 生命危險 | m abstract
perseguição policial | n | 警方追捕 | f event
perseguição religiosa | n | 宗教迫害 | f action
pessoa de cor | n | 有色人種 | f human
piano de cauda | n | 三角鋼琴 | m concrete
piloto | n | 機師 | m human near=aeronave,avião,voo,helicóptero
piloto de helicóptero | n | 直升機機師 | m human
pisoteamento | n | 踩踏 | m event
pista de dança | n | 舞池 | f place
polícia à paisana | n | 便衣警察 | m human
polícia de trânsito | n | 交通警察 | f org
polícia estadual | n | 州警 | f org
polícia montada | n | 騎警 | f org
polícia rodoviária | n | 公路警察 | f org
policial à paisana | n | 便衣警察 | mf human
porta-voz da polícia | n | 警方發言人 | mf human
porte de arma | n | 攜帶武器 | m action
porte ilegal de arma | n | 非法持槍 | m action
posse de drogas | n | 藏毒 | f action
pouso de emergência | n | 緊急降落 | m event
pouso forçado | n | 迫降 | m event
predador sexual | n | 性侵慣犯 | m human
prédio de apartamentos | n | 公寓樓 | m building
prequela | n | 前傳 | f art 部
prestar queixa | v | 舉報 P | prep=contra
primeira comunhão | n | 初領聖體 | f event
primo distante | n | 遠房表親 | m human
principal suspeito | n | 主要嫌疑人 | m human
príncipe consorte | n | 王夫 | m human
prisão de segurança máxima | n | 高度設防監獄 | f building
prisão domiciliária | n | 軟禁 | f abstract
procurador federal | n | 聯邦檢察官 | m human
produtor executivo | n | 執行製片人 | m human
produtor musical | n | 音樂製作人 | m human
profissional do sexo | n | 性工作者 | mf human
programa de auditório | n | 綜藝節目 | m art
programa de entrevistas | n | 訪談節目 | m art
programa infantil | n | 兒童節目 | m art
programa matinal | n | 晨間節目 | m art
promotor de justiça | n | 檢察官 | m human
promotor distrital | n | 地方檢察官 | m human
promotor público | n | 檢察官 | m human
protecção de testemunhas | n | 證人保護 | f action
prova circunstancial | n | 間接證據 | f abstract
pulseira electrónica | n | 電子手環 | f concrete
quacre | n | 貴格會教徒 | human mf
quadrinista | n | 漫畫家 | mf human
quartel de bombeiros | n | 消防局 | m building
quarteto de cordas | n | 弦樂四重奏 | m org
quebrar o jejum | v | 開齋 | intr
queda de árvores | n | 樹木倒塌 | f event
queda de avião | n | 墜機事故 | f event 宗
queda de granizo | n | 降雹 | f event
queda de neve | n | 降雪 | f event
queda de rochas | n | 落石 | f event
queima de fogos | n | 煙花匯演 | f event
queimadura de terceiro grau | n | 三級燒傷 | f disease
racionamento de água | n | 限制用水 | m event
rainha-mãe | n | 王太后 | f human title
reality show | n | 真人秀 | art m
realizador de cinema | n | 電影導演 | m human
rebelião na prisão | n | 監獄暴動 | f event
receita de bilheteira | n | 票房收入 | f amount
receita de bilheteria | n | 票房收入 | f amount
receptador | n | 銷贓者 | m human
rede de televisão | n | 電視網 | f org
rede de TV | n | 電視網 | f org
relatório de autópsia | n | 驗屍報告 | m text
relatório policial | n | 警方報告 | m text
repórter fotográfico | n | 攝影記者 | mf human
resistir à prisão | v | 拒捕 | intr
respiração boca a boca | n | 人工呼吸 | f action
responder em liberdade | v | 獲釋候審 | intr
retirar a queixa | v | 撤回投訴 | intr
retirar as acusações | v | 撤銷指控 | intr
retrato falado | n | 疑犯拼圖 | m concrete
retrato-robô | n | 疑犯拼圖 | m concrete
retuitar | v | 轉發
reunião de família | n | 家庭聚會 | f event
revista corporal | n | 搜身 | f action
revista em quadrinhos | n | 漫畫書 | f text 本
risco de morte | n | 生命危險 | m abstract
rito de passagem | n | 成年禮 | m event
rock alternativo | n | 另類搖滾 | m art
romance gráfico | n | 圖像小說 | m art 部
romance histórico | n | 歷史小說 | m text
rompimento de barragem | n | 潰壩 | m event
roubar a cena | v | 搶盡風頭 | intr
roubo à mão armada | n | 持械搶劫 | m action
roubo de carro | n | 偷車 | m action
rusga policial | n | 警方突擊搜查 | f event
sacar uma arma | v | 拔出武器 | intr
saco de areia | n | 沙包 | m concrete
sair da cadeia | v | 出獄 | intr
sair da pista | v | 衝出路面 | intr
sair em turnê | v | 巡迴演出 | intr
sala de concertos | n | 音樂廳 | f building
santo padroeiro | n | 主保聖人 | m human
sapateado | n | 踢躂舞 | m art
seca severa | n | 嚴重乾旱 | f event
segurança particular | n | 私人保安 | human m
semana da moda | n | 時裝週 | f event
semana de moda | n | 時裝週 | f event
sensação térmica | n | 體感溫度 | f amount
sentença de morte | n | 死刑判決 | f abstract
série animada | n | 動畫劇集 | f art 部
série de comédia | n | 喜劇劇集 | f art 部
série dramática | n | 劇集 | f art 部
serviço fúnebre | n | 喪禮 | m event
serviço meteorológico | n | 氣象部門 | m org
serviço religioso | n | 宗教儀式 | m event
sessão de autógrafos | n | 簽名會 | f event
sessão de fotos | n | 拍攝活動 | f event
set de filmagem | n | 片場 | m place
show ao vivo | n | 現場演出 | m event
show de talentos | n | 選秀節目 | m event
sinal de socorro | n | 求救信號 | m abstract
sique | n | 錫克教徒 | human mf
sitcom | n | 處境喜劇 | art f 部
sob custódia policial | adv | 在警方羈押下
socialite | n | 名媛 | human mf
sonegação de impostos | n | 逃稅 | f action
spoiler | n | 劇透 | m text
sucumbir aos ferimentos | v | 傷重不治 | intr
sumo pontífice | n | 教宗 | m human
sumo sacerdote | n | 大祭司 | m human
super-herói | n | 超級英雄 | m human
supertufão | n | 超強颱風 | m event
talk show | n | 清談節目 | art m
tataravô | n | 高祖父 | m human
teatro de marionetas | n | 木偶戲 | m art
teatro musical | n | 音樂劇 | m art
televangelista | n | 電視佈道家 | mf human
tempestade de gelo | n | 冰暴 | f event
tempestade de granizo | n | 雹暴 | f event
tempestade de inverno | n | 冬季風暴 | f event
tempestade eléctrica | n | 雷暴 | f event
tempestade tropical | n | 熱帶風暴 | f event
templo budista | n | 佛寺 | m building
tentativa de assalto | n | 搶劫未遂 | f action
tentativa de assassinato | n | 謀殺未遂 | f action
tentativa de estupro | n | 強姦未遂 | f action
tentativa de fuga | n | 企圖逃跑 | f action
tentativa de roubo | n | 搶劫未遂 | f action
tentativa de suicídio | n | 企圖自殺 | f action
teor de álcool no sangue | n | 血液酒精濃度 | m amount
teoria conspiratória | n | 陰謀論 | f abstract
teste de ADN | n | DNA檢測 | m action
teste de DNA | n | DNA檢測 | m action
teste de elenco | n | 試鏡 | m event
teste de paternidade | n | 親子鑑定 | m action
teste do bafômetro | n | 酒精測試 | m action
testemunha de Jeová | n | 耶和華見證人 | f human
testemunha-chave | n | 關鍵證人 | f human
texto sagrado | n | 經文 | m text
tia-avó | n | 姑婆 | f human
tio-avô | n | 叔公 | m human
tira de quadrinhos | n | 連環漫畫 | f text
tiroteio em escola | n | 校園槍擊案 | m event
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
trocar alianças | v | 交換戒指 | intr
trocar tiros | v | 交火 | intr
tromba d'água | n | 水龍捲 | f event
tromba-d'água | n | 水龍捲 | f event
tuíte | n | 推文 | text m 條
turnê mundial | n | 世界巡演 | f event
última ceia | n | 最後的晚餐 | event f
últimas palavras | n | 遺言 | text f plural
ultraortodoxo | adj | 極端正統派 | rel
urna funerária | n | 骨灰甕 | f concrete
uso de drogas | n | 吸毒 | m action
uso excessivo da força | n | 過度使用武力 | m action
usuário de drogas | n | 吸毒者 | m human
vazamento de gás | n | 燃氣洩漏 | m event
vazamento de óleo | n | 漏油 | m event
veículo de comunicação | n | 媒體 | m org
veículo de imprensa | n | 媒體 | m org
vento contrário | n | 逆風 | m event
vento lateral | n | 側風 | m event
veredicto de culpado | n | 有罪裁決 | m abstract
verificação de antecedentes | n | 背景審查 | f action
verificação de factos | n | 事實核查 | f action
véu islâmico | n | 伊斯蘭頭巾 | m concrete
via-sacra | n | 苦路 | f event
viatura policial | n | 警車 | f concrete 輛
viciado em drogas | n | 吸毒者 | m human
vida amorosa | n | 感情生活 | f abstract
vida após a morte | n | 來世 | f abstract
vídeo musical | n | 音樂錄像 | m art
vídeo viral | n | 熱傳影片 | m text
vigia nocturno | n | 夜間看守 | human m
vigília à luz de velas | n | 燭光悼念會 | f event
violação colectiva | n | 輪姦 | f action
violência armada | n | 槍械暴力 | f action
violência policial | n | 警察暴力 | f action
violoncelista | n | 大提琴家 | mf human
vizinho do lado | n | 隔壁鄰居 | m human
vocalista principal | n | 主唱 | mf human
vórtice polar | n | 極地渦旋 | m event
xaria | n | 伊斯蘭教法 | f abstract
youtuber | n | 網絡影片博主 | human mf
zona de desastre | n | 災區 | f place
