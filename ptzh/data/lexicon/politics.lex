# Terms of elections, government, diplomacy and war. Model-written.
abrigo antiaéreo | n | 防空洞 | m place
academia militar | n | 軍校 | f place
acção militar | n | 軍事行動 | f event
acordo comercial | n | 貿易協定 | m document @politics
acordo de cessar-fogo | n | 停火協議 | m document @politics
acordo de livre comércio | n | 自由貿易協定 | m document @politics
acordo de saída | n | 退出協議 | m document @politics
Acordo de Sexta-Feira Santa | name | 貝爾法斯特協議 | document m
acordo nuclear | n | 核協議 | m document @politics
activista dos direitos humanos | n | 人權活動人士 | mf human @politics
adido militar | n | 武官 | m human @politics
Administração Federal de Aviação | name | 聯邦航空管理局 | org f
admitir a derrota | v | 承認落敗 | intr @politics
adversário político | n | 政敵 | m human @politics
afluência às urnas | n | 投票率 | f amount @politics
Agência Central de Inteligência | name | 中央情報局 | org f
agência de espionagem | n | 間諜機構 | f org @politics
agência de inteligência | n | 情報機構 | f org @politics
Agência de Protecção Ambiental | name | 環境保護局 | org f
agência federal | n | 聯邦機構 | f org @politics
agência governamental | n | 政府機構 | f org @politics
agente duplo | n | 雙重間諜 | mf human
agente nervoso | n | 神經毒劑 | mf weapon
agitação social | n | 社會動盪 | f @politics state
águas internacionais | n | 國際水域 | f place plural
Air Force One | name | 空軍一號 | vehicle m
ajuda externa | n | 外援 | f abstract @politics
ajuda militar | n | 軍事援助 | f abstract @politics
aliança militar | n | 軍事同盟 | f org
alto comando | n | 最高指揮部 | m org
analista político | n | 政治分析員 | mf human @politics
ano eleitoral | n | 選舉年 | m @politics period
anti-imigração | adj | 反移民 | rel
antigovernamental | adj | 反政府 | rel
antitanque | adj | 反坦克 | rel
anunciar a candidatura | v | 宣佈參選 | intr
anúncio de campanha | n | 競選廣告 | m @politics info
apoio aéreo | n | 空中支援 | m action
arma biológica | n | 生物武器 | f weapon
arma química | n | 化學武器 | f weapon
arsenal nuclear | n | 核武庫 | m weapon
artefacto explosivo | n | 爆炸裝置 | m weapon
asilo político | n | 政治庇護 | m abstract @politics
assembleia constituinte | n | 制憲會議 | f org @politics
assembleia nacional | n | 國民議會 | f org @politics
assentamento judaico | n | 猶太人定居點 | m place @politics
assento parlamentar | n | 議席 | m abstract @politics
assessor de segurança nacional | n | 國家安全顧問 | m human @politics title
assessor presidencial | n | 總統顧問 | m human @politics
Associação Nacional do Rifle | name | 全國步槍協會 | org f
ataque com mísseis | n | 導彈襲擊 | m event
ataque de drone | n | 無人機襲擊 | m event
ataque preventivo | n | 先發制人打擊 | m event
ataque químico | n | 化學武器襲擊 | m event
ataque suicida | n | 自殺式襲擊 | m event
ataque surpresa | n | 突襲 | m event
atentado a bomba | n | 炸彈襲擊 | m event
atentado à bomba | n | 炸彈襲擊 | m event
atirador de elite | n | 狙擊手 | m human
audiência de confirmação | n | 提名聽證會 | f @politics event
autocrata | n | 獨裁者 | mf human @politics
avião de guerra | n | 戰機 | m vehicle 架
avião espião | n | 偵察機 | m vehicle 架
avião militar | n | 軍機 | m vehicle 架
baixas civis | n | 平民傷亡 | f event plural
bala de borracha | n | 橡膠子彈 | f weapon 枚
banho de sangue | n | 血腥屠殺 | m event
barco de patrulha | n | 巡邏艇 | m vehicle 艘
base eleitoral | n | 票倉 | f org @politics
base militar | n | 軍事基地 | f place
base naval | n | 海軍基地 | f place
Biblioteca do Congresso | name | 國會圖書館 | org f
bipartidário | adj | 兩黨 | rel
bloco de oposição | n | 反對派陣營 | m @politics org
bloqueio naval | n | 海上封鎖 | m action
bomba caseira | n | 土製炸彈 | f weapon 枚
bomba de fragmentação | n | 集束炸彈 | f weapon 枚
bomba de hidrogénio | n | 氫彈 | f weapon 枚
bomba nuclear | n | 核彈 | f weapon 枚
bombardeio aéreo | n | 空襲 | m event
cabine de votação | n | 投票間 | f place @politics
cabo eleitoral | n | 助選員 | m human @politics
cadeia de comando | n | 指揮系統 | f system
câmara estadual | n | 州議會 | f @politics org
campanha de difamação | n | 抹黑行動 | f action @politics
campanha presidencial | n | 總統競選活動 | f action @politics
campo de prisioneiros | n | 戰俘營 | m place
campo de treinamento | n | 訓練營 | m place
campo de treino | n | 訓練營 | m place
campo minado | n | 雷區 | m place
candidatar-se à presidência | v | 競選總統 | intr @politics
candidato à presidência | n | 總統候選人 | m human @politics
candidato a presidente | n | 總統候選人 | m human @politics
candidato independente | n | 獨立候選人 | m human @politics
candidato presidencial | n | 總統候選人 | m human @politics
canhão de água | n | 水炮 | m weapon
carreira política | n | 政治生涯 | f abstract @politics
cartão de eleitor | n | 選民證 | m @politics document
cédula de votação | n | 選票 | f document @politics
célula terrorista | n | 恐怖小組 | f org
cenário político | n | 政局 | m abstract @politics
Centro Nacional de Furacões | name | 國家颶風中心 | org m
cerimónia de posse | n | 就職典禮 | f event @politics
chefe de campanha | n | 競選經理 | mf human @politics
chefe do estado-maior | n | 參謀長 | mf human title
cientista político | n | 政治學家 | mf human @politics
cimeira de líderes | n | 領導人峰會 | f event @politics
classe governante | n | 統治階層 | f @politics org
coalizão de governo | n | 執政聯盟 | f @politics org
coalizão governista | n | 執政聯盟 | f org @politics
cocktail molotov | n | 汽油彈 | m weapon 枚
colete à prova de bala | n | 避彈衣 | m clothing 件
coligação governamental | n | 執政聯盟 | f org @politics
combate corpo a corpo | n | 肉搏戰 | m event
comboio militar | n | 軍車車隊 | m org
comentador político | n | 政治評論員 | m human @politics
comentarista político | n | 政治評論員 | mf human @politics
comício de campanha | n | 競選集會 | m event @politics
comissão parlamentar | n | 議會委員會 | f org @politics
comissão parlamentar de inquérito | n | 議會調查委員會 | f org @politics
comité de acção política | n | 政治行動委員會 | m @politics org
comité de inteligência | n | 情報委員會 | m org @politics
comité judiciário | n | 司法委員會 | m org @politics
Comité Nacional Democrata | name | 民主黨全國委員會 | org m
Comité Nacional Republicano | name | 共和黨全國委員會 | org m
companheiro de chapa | n | 競選搭檔 | m human @politics
comparecimento às urnas | n | 投票率 | m amount @politics
compra de votos | n | 賄選 | f action @politics
comunidade de inteligência | n | 情報界 | f org @politics
concorrer à presidência | v | 競選總統 | intr @politics
concorrer à reeleição | v | 競選連任 | intr @politics
congresso do partido | n | 黨代表大會 | m event @politics
conselheiro de segurança nacional | n | 國家安全顧問 | m human @politics title
conselheiro sénior | n | 高級顧問 | m human @politics
Conselho de Segurança Nacional | name | 國家安全委員會 | org m
conselho do condado | n | 郡議會 | m @politics org
Conselho Privado | name | 樞密院 | org m
consultor político | n | 政治顧問 | m human @politics
contra-almirante | n | 海軍少將 | m human title
contra-espionagem | n | 反間諜 | f action
contra-ofensiva | n | 反攻 | f event
contraterrorismo | n | 反恐 | m action
contratorpedeiro | n | 驅逐艦 | m vehicle 艘
controle de armas | n | 槍械管制 | m action @politics
controlo de armas | n | 槍械管制 | m action @politics
convenção partidária | n | 黨代表大會 | f event @politics
convocar eleições | v | 宣佈舉行選舉 | intr @politics
coquetel molotov | n | 汽油彈 | m weapon 枚
corpo de fuzileiros navais | n | 海軍陸戰隊 | m org
corredor humanitário | n | 人道走廊 | m place
correspondente de guerra | n | 戰地記者 | mf human
corrida eleitoral | n | 選戰 | f event @politics
corrida presidencial | n | 總統競選 | f event @politics
cortar relações diplomáticas | v | 斷交 | intr @politics
corte marcial | n | 軍事法庭 | m org
criança-soldado | n | 童兵 | f human
crime contra a humanidade | n | 危害人類罪 | m event
criminoso de guerra | n | 戰犯 | m human
crise constitucional | n | 憲政危機 | f event @politics
crise de refugiados | n | 難民危機 | f event
crise diplomática | n | 外交危機 | f event @politics
crise humanitária | n | 人道危機 | f event
crise migratória | n | 移民危機 | f event
crise política | n | 政治危機 | f event @politics
culto da personalidade | n | 個人崇拜 | m abstract @politics
cumprir o mandato | v | 完成任期 | intr
danos colaterais | n | 附帶損害 | m event plural
de linha dura | adj | 強硬派 | rel
debate presidencial | n | 總統候選人辯論 | m event @politics
debate televisivo | n | 電視辯論 | m event @politics
declaração conjunta | n | 聯合聲明 | f document @politics
declaração de guerra | n | 宣戰書 | f document @politics
declarar vitória | v | 宣佈獲勝 | intr @politics
defensor dos direitos humanos | n | 人權捍衛者 | m human @politics
defesa aérea | n | 防空 | f weapon
defesa antimísseis | n | 導彈防禦 | f weapon
democracia directa | n | 直接民主 | f system @politics
democracia parlamentar | n | 議會民主制 | f system @politics
democracia representativa | n | 代議民主 | f system @politics
Departamento de Agricultura | name | 農業部 | org m
Departamento de Comércio | name | 商務部 | org m
Departamento de Energia | name | 能源部 | org m
deportação em massa | n | 大規模遣返 | f @politics action
deputado estadual | n | 州議員 | m human @politics
deputado federal | n | 聯邦眾議員 | m human @politics
desarmamento nuclear | n | 核裁軍 | m action @politics
desfile militar | n | 閱兵 | m event
desistir da candidatura | v | 退出競選 | intr
deslocado interno | n | 境內流離失所者 | m human
desnuclearização | n | 無核化 | f action @politics
desobediência civil | n | 公民抗命 | f action @politics
destróier | n | 驅逐艦 | m vehicle 艘
desvio à direita | n | 右傾 | m @politics event
devastado pela guerra | adj | 飽受戰爭蹂躪 | rel
dia da eleição | n | 選舉日 | m @politics day
dia das eleições | n | 選舉日 | m @politics day
disciplina partidária | n | 黨紀 | f abstract @politics
discurso de posse | n | 就職演說 | m document @politics
discurso de vitória | n | 勝選演說 | m document @politics
discurso inaugural | n | 就職演說 | m document @politics
dispositivo explosivo | n | 爆炸裝置 | m weapon
disputa eleitoral | n | 選戰 | f event @politics
disputa territorial | n | 領土爭端 | f action @politics
dissidente político | n | 政治異見人士 | mf human @politics
dissolver o parlamento | v | 解散議會 | intr
dissuasão nuclear | n | 核威懾 | f action
distrito congressional | n | 國會選區 | m place @politics
distrito eleitoral | n | 選區 | m place @politics
ditadura militar | n | 軍事獨裁 | f system @politics
doação de campanha | n | 競選捐款 | f @politics money
documento confidencial | n | 機密文件 | m document @politics
eleição antecipada | n | 提前選舉 | f @politics event
eleição estadual | n | 州選舉 | f event @politics
eleição federal | n | 聯邦選舉 | f event @politics
eleição geral | n | 大選 | f event @politics
eleição local | n | 地方選舉 | f event @politics
eleição parcial | n | 補選 | f event @politics
eleição parlamentar | n | 議會選舉 | f event @politics
eleição primária | n | 初選 | f event @politics
eleições de meio de mandato | n | 中期選舉 | f event @politics plural
eleições intercalares | n | 中期選舉 | f event @politics plural
eleitor indeciso | n | 游離選民 | m human @politics
eleitor registado | n | 登記選民 | m human @politics
eleitor registrado | n | 登記選民 | m human @politics
elite política | n | 政治精英 | f @politics org
embargo comercial | n | 貿易禁運 | m abstract @politics
embargo de armas | n | 武器禁運 | m abstract @politics
emenda constitucional | n | 憲法修正案 | f document @politics
empate técnico | n | 勢均力敵 | m event @politics
encarregado de negócios | n | 代辦 | m human @politics
engenho explosivo | n | 爆炸裝置 | m weapon
enriquecimento de urânio | n | 鈾濃縮 | m action @politics
ensaio nuclear | n | 核試驗 | m event
entrar em greve de fome | v | 開始絕食 | intr
equilíbrio de poder | n | 均勢 | m abstract @politics
escudo humano | n | 人肉盾牌 | m human
esfera de influência | n | 勢力範圍 | f abstract @politics
espectro político | n | 政治光譜 | m abstract @politics
esquadrão antibomba | n | 拆彈小組 | m org
esquadrão da morte | n | 暗殺隊 | m org
estado de bem-estar social | n | 福利國家 | m system @politics
Estado falhado | n | 失敗國家 | m @politics org
Estado pária | n | 流氓國家 | m @politics org
Estado policial | n | 警察國家 | m @politics org
Estado soberano | n | 主權國家 | m org @politics
Estado-Maior Conjunto | name | 參謀長聯席會議 | org m
Estado-nação | n | 民族國家 | m org @politics
estado-nação | n | 民族國家 | m org @politics
estado-pêndulo | n | 搖擺州 | m place @politics
Estado-providência | n | 福利國家 | m system @politics
estrategista político | n | 政治策略師 | mf human @politics
estrategista-chefe | n | 首席策略師 | mf human @politics
eurocepticismo | n | 疑歐主義 | m system @politics
eurocéptico | n | 疑歐派 | m human @politics
ex-primeiro-ministro | n | 前總理 | m human @politics title
ex-senador | n | 前參議員 | m human @politics title
exercício militar | n | 軍事演習 | m event
Exército Republicano Irlandês | name | 愛爾蘭共和軍 | org m
exilado político | n | 政治流亡者 | m human @politics
expansionismo | n | 擴張主義 | m system @politics
financiamento de campanha | n | 競選融資 | m action @politics
fogo amigo | n | 友軍誤擊 | m event
fogo cruzado | n | 交火 | m event
fogo de artilharia | n | 炮火 | m event
foguete | n | 火箭彈 | m weapon 枚 near=disparar,Gaza,Hamas,morteiro
força de manutenção da paz | n | 維和部隊 | f org
força de ocupação | n | 佔領軍 | f org
força de paz | n | 維和部隊 | f org
força expedicionária | n | 遠征軍 | f org
força naval | n | 海軍部隊 | f org
força terrestre | n | 地面部隊 | f org
forças aliadas | n | 盟軍 | f org plural
forças da coalizão | n | 聯軍 | f org plural
Forças de Defesa de Israel | name | 以色列國防軍 | org f plural
forças do governo | n | 政府軍 | f org plural
forças governamentais | n | 政府軍 | f org plural
forças rebeldes | n | 叛軍 | f org plural
formar governo | v | 組閣 | intr @politics
franco-atirador | n | 狙擊手 | m human
fraude eleitoral | n | 選舉舞弊 | f action @politics
freios e contrapesos | n | 制衡 | m abstract @politics plural
fronteira rígida | n | 硬邊界 | f abstract @politics
fuzil de assalto | n | 突擊步槍 | m weapon 支
gabinete sombra | n | 影子內閣 | m org @politics
gás mostarda | n | 芥子氣 | m weapon
gás pimenta | n | 胡椒噴霧 | m weapon
gastos militares | n | 軍費 | m plural money
general de brigada | n | 准將 | m human title
gerente de campanha | n | 競選經理 | mf human @politics
governador eleito | n | 候任州長 | m human @politics
governo de gestão | n | 看守政府 | m org @politics
governo de transição | n | 過渡政府 | m org @politics
governo de unidade nacional | n | 民族團結政府 | m org @politics
governo estadual | n | 州政府 | m org @politics
governo fantoche | n | 傀儡政府 | m org @politics
governo federal | n | 聯邦政府 | m org @politics
governo interino | n | 臨時政府 | m org @politics
governo minoritário | n | 少數派政府 | m org @politics
governo no exílio | n | 流亡政府 | m org @politics
governo provisório | n | 臨時政府 | m org @politics
granada de mão | n | 手榴彈 | f weapon 枚
grande coalizão | n | 大聯合政府 | @politics f org
grande eleitor | n | 選舉人 | human @politics m
grupo de direitos humanos | n | 人權組織 | m org @politics
grupo de interesse | n | 利益集團 | m @politics org
grupo de reflexão | n | 智庫 | m org @politics
grupo extremista | n | 極端組織 | m org @politics
grupo militante | n | 武裝組織 | m org @politics
grupo rebelde | n | 反叛組織 | m org @politics
grupo separatista | n | 分離組織 | m org @politics
guarda de honra | n | 儀仗隊 | f org
guerra ao terror | n | 反恐戰爭 | f event
guerra cibernética | n | 網絡戰 | f event
guerra de desgaste | n | 消耗戰 | f event
guerra de guerrilha | n | 游擊戰 | f event
guerra nuclear | n | 核戰爭 | f event
guerra por procuração | n | 代理人戰爭 | f event
guerra psicológica | n | 心理戰 | f event
guerra santa | n | 聖戰 | f event
guinada à direita | n | 向右轉 | f @politics event
hastear a bandeira | v | 升旗 | intr
helicóptero de ataque | n | 武裝直升機 | m vehicle 架
herói de guerra | n | 戰爭英雄 | m human
impasse político | n | 政治僵局 | m abstract @politics
impor sanções | v | 實施制裁 | intr @politics
impor sanções | v | 對 P 實施制裁 | @politics prep=a
imunidade diplomática | n | 外交豁免權 | f abstract @politics
incidente diplomático | n | 外交事件 | m event @politics
índice de aprovação | n | 支持率 | m amount @politics
indulto presidencial | n | 總統特赦 | m abstract @politics
instabilidade política | n | 政局不穩 | f @politics state
instalação nuclear | n | 核設施 | f place
integridade territorial | n | 領土完整 | f abstract @politics
intenções de voto | n | 支持率 | f abstract @politics plural
interesse nacional | n | 國家利益 | m abstract @politics
interferência eleitoral | n | 干預選舉 | f action @politics
intervenção militar | n | 軍事干預 | f event
isolacionismo | n | 孤立主義 | m system @politics
jacto de combate | n | 戰鬥機 | m vehicle 架
junta militar | n | 軍政府 | f org @politics
Knesset | name | 以色列國會 | org m
laços diplomáticos | n | 外交關係 | m abstract @politics plural
lança-chamas | n | 火焰噴射器 | weapon m
lança-foguetes | n | 火箭發射器 | weapon m
lançar a candidatura | v | 宣佈參選 | intr
levantar as sanções | v | 解除制裁 | intr @politics
levante popular | n | 民眾起義 | m event @politics
Liberais Democratas | name | 自由民主黨 | org m plural
liberdade religiosa | n | 宗教自由 | f abstract @politics
líder comunitário | n | 社區領袖 | mf human @politics
líder conservador | n | 保守黨領袖 | mf human @politics
líder da maioria | n | 多數黨領袖 | mf human @politics
líder da minoria | n | 少數黨領袖 | mf human @politics
líder do partido | n | 黨魁 | mf human @politics
líder oposicionista | n | 反對派領袖 | mf human @politics
líder parlamentar | n | 黨團領袖 | mf human @politics
líder partidário | n | 黨魁 | mf human @politics
líder rebelde | n | 叛軍首領 | mf human @politics
líder sindical | n | 工會領袖 | mf human @politics
líder supremo | n | 最高領袖 | mf human @politics
líder trabalhista | n | 工黨領袖 | mf human @politics
limite de mandatos | n | 任期限制 | m abstract @politics
linha vermelha | n | 紅線 | f abstract @politics
lista eleitoral | n | 選民名冊 | f @politics document
local de votação | n | 投票站 | m place @politics
luta armada | n | 武裝鬥爭 | f event
luta pelo poder | n | 權力鬥爭 | f action @politics
maioria parlamentar | n | 議會多數 | f abstract @politics
manobra militar | n | 軍事演習 | f event
marcha de protesto | n | 抗議遊行 | f event @politics
medalha de honra | n | 榮譽勳章 | f concrete 枚
medida de austeridade | n | 緊縮措施 | f abstract @politics
membro do congresso | n | 國會議員 | m human @politics
membro do gabinete | n | 內閣成員 | m human @politics
membro do parlamento | n | 國會議員 | m human @politics
mercado único | n | 單一市場 | m org @politics
mesário | n | 票站人員 | m human @politics
militante | n | 武裝分子 | mf human near=ataque,matar,islâmico,armado,exército
ministro da Agricultura | n | 農業部長 | m human @politics title
ministro da Cultura | n | 文化部長 | m human @politics title
ministro da Economia | n | 經濟部長 | m human @politics title
ministro da Educação | n | 教育部長 | m human @politics title
ministro da Energia | n | 能源部長 | m human @politics title
ministro da Justiça | n | 司法部長 | m human @politics title
ministro da Saúde | n | 衛生部長 | m human @politics title
ministro das Relações Externas | n | 外交部長 | m human @politics title
ministro do Comércio | n | 貿易部長 | m human @politics title
ministro do Exterior | n | 外交部長 | m human @politics title
ministro do Meio Ambiente | n | 環境部長 | m human @politics title
ministro do Trabalho | n | 勞工部長 | m human @politics title
ministro dos Transportes | n | 交通部長 | m human @politics title
ministro sombra | n | 影子大臣 | m human @politics
ministro-sombra | n | 影子大臣 | m human @politics
missão de paz | n | 維和任務 | f event
missão de reconhecimento | n | 偵察任務 | f event
missão diplomática | n | 外交使團 | f org @politics
míssil antiaéreo | n | 防空導彈 | m weapon 枚
míssil balístico intercontinental | n | 洲際彈道導彈 | m weapon 枚
míssil terra-ar | n | 地對空導彈 | m weapon 枚
moção de desconfiança | n | 不信任動議 | f action @politics
monarquia absoluta | n | 君主專制 | f system @politics
monarquia constitucional | n | 君主立憲制 | f system @politics
morrer em combate | v | 陣亡 | intr
movimento de independência | n | 獨立運動 | m org @politics
movimento dos direitos civis | n | 民權運動 | m org @politics
movimento separatista | n | 分離運動 | m org @politics
mudança de regime | n | 政權更迭 | f action @politics
munição real | n | 實彈 | f weapon
muro fronteiriço | n | 邊境牆 | m place
não proliferação | n | 防擴散 | m action @politics
negacionista | n | 否認論者 | mf human @politics
negociador-chefe | n | 首席談判代表 | m human @politics
neonazista | n | 新納粹分子 | mf human @politics
noite eleitoral | n | 選舉之夜 | f @politics day
Obamacare | name | 奧巴馬醫改 | system m
objector de consciência | n | 良心拒服兵役者 | m human
observador eleitoral | n | 選舉觀察員 | m human @politics
obstrução da justiça | n | 妨礙司法公正 | f action @politics
ofensiva terrestre | n | 地面攻勢 | f event
ogiva nuclear | n | 核彈頭 | f weapon
operação militar | n | 軍事行動 | f event
orçamento de defesa | n | 國防預算 | m money
ordem internacional | n | 國際秩序 | f @politics system
pacto de não agressão | n | 互不侵犯條約 | m document @politics
palácio presidencial | n | 總統府 | m place @politics
parada militar | n | 閱兵 | f event
paralisação do governo | n | 政府停擺 | f event @politics
Parlamento Escocês | name | 蘇格蘭議會 | org m
participação eleitoral | n | 投票率 | f amount @politics
partido governante | n | 執政黨 | m org @politics
partido governista | n | 執政黨 | m org @politics
Partido Nacional Escocês | name | 蘇格蘭民族黨 | org m
Partido Unionista Democrático | name | 民主統一黨 | org m
partilha de poder | n | 權力分享 | f action @politics
pelotão de fuzilamento | n | 行刑隊 | m org
percentagem de votos | n | 得票率 | f amount @politics
perdão presidencial | n | 總統特赦 | m abstract @politics
perder a maioria | v | 失去多數席位 | intr
permanecer no poder | v | 繼續執政 | intr @politics
pesquisa | n | 民調 | f info @politics near=eleitor,candidato,voto,eleição
pesquisa de boca de urna | n | 票站調查 | f document @politics
pesquisa eleitoral | n | 選舉民調 | f document @politics
piloto de caça | n | 戰鬥機飛行員 | m human
plano de paz | n | 和平計劃 | m document @politics
plataforma eleitoral | n | 競選政綱 | f abstract @politics
poder brando | n | 軟實力 | m @politics quality
poder de fogo | n | 火力 | m quality
poder de veto | n | 否決權 | m abstract @politics
polarização política | n | 政治兩極化 | f @politics state
Polícia Metropolitana | name | 倫敦警察廳 | org f
polícia secreta | n | 秘密警察 | f org @politics
política de imigração | n | 移民政策 | f abstract @politics
política interna | n | 國內政治 | f abstract @politics
política migratória | n | 移民政策 | f abstract @politics
politicamente correcto | n | 政治正確 | @politics m abstract
posto avançado | n | 前哨 | m place
potência mundial | n | 世界強國 | f org @politics
potência nuclear | n | 核大國 | f org @politics
pré-candidato | n | 參選人 | m human @politics
presença militar | n | 軍事存在 | f state
presidenciável | n | 總統候選人 | human @politics mf
presidente cessante | n | 即將卸任的總統 | mf human @politics
presidente do parlamento | n | 議會議長 | mf human @politics title
presidente do senado | n | 參議院議長 | mf human @politics title
presidente em exercício | n | 代總統 | mf human @politics
prestar continência | v | 敬禮 | intr
prestar o serviço militar | v | 服兵役 | intr
Primeira Emenda | name | 第一修正案 | law f
primeiro mandato | n | 首個任期 | m abstract @politics
primeiro-ministro interino | n | 代總理 | m human @politics
prisioneiro de consciência | n | 良心犯 | m human @politics
pró-democracia | adj | 民主派 | rel
pró-europeu | adj | 親歐 | rel
pró-independência | adj | 支持獨立 | rel
pró-ocidental | adj | 親西方 | rel
pró-russo | adj | 親俄 | rel
processo de destituição | n | 罷免程序 | m event @politics
processo de impeachment | n | 彈劾程序 | m event @politics
procurador especial | n | 特別檢察官 | m human @politics
programa nuclear | n | 核計劃 | m abstract
proibição de viagens | n | 旅行禁令 | f @politics action
proliferação nuclear | n | 核擴散 | f action @politics
promessa de campanha | n | 競選承諾 | f abstract @politics
promessa eleitoral | n | 競選承諾 | f abstract @politics
promotor especial | n | 特別檢察官 | m human @politics
protesto pacífico | n | 和平抗議 | m event @politics
Quinta Emenda | name | 第五修正案 | law f
recesso parlamentar | n | 國會休會期 | m @politics period
reconhecer a derrota | v | 承認落敗 | intr @politics
recontagem de votos | n | 重新點票 | f action @politics
redistritamento | n | 重劃選區 | m @politics action
reduto eleitoral | n | 票倉 | m place @politics
referendo de independência | n | 獨立公投 | m @politics event
reforma ministerial | n | 內閣改組 | f event @politics
refugiado político | n | 政治難民 | m human @politics
regime autoritário | n | 威權政權 | m system @politics
regras de combate | n | 交戰規則 | f plural law
reivindicar a responsabilidade | v | 承認責任 | intr
relações bilaterais | n | 雙邊關係 | f abstract @politics plural
rendição incondicional | n | 無條件投降 | f event
representação proporcional | n | 比例代表制 | f system @politics
retirada das tropas | n | 撤軍 | f event
retirada de tropas | n | 撤軍 | f event
retirar a candidatura | v | 退出競選 | intr
reunião de cúpula | n | 峰會 | f event @politics
revolta popular | n | 民眾起義 | f event @politics
rifle de assalto | n | 突擊步槍 | m weapon 支
rival político | n | 政敵 | mf human @politics
rodada de negociações | n | 談判 | f event @politics
ronda negocial | n | 談判 | f event @politics
Sala Oval | name | 橢圓形辦公室 | room f
Salão Oval | name | 橢圓形辦公室 | room m
sanção económica | n | 經濟制裁 | f abstract @politics
secção eleitoral | n | 票站 | f place @politics
secessionista | n | 分離主義者 | mf human @politics
secretário da Defesa | n | 國防部長 | m human @politics title
secretário de Comércio | n | 商務部長 | m human @politics title
secretário de Defesa | n | 國防部長 | m human @politics title
secretário de imprensa | n | 新聞秘書 | m human @politics title
secretário de Relações Exteriores | n | 外交大臣 | m human @politics title
secretário de Segurança Interna | n | 國土安全部長 | m human @politics title
secretário do Interior | n | 內政部長 | m human @politics title
secretário do Tesouro | n | 財政部長 | m human @politics title
secretário dos Negócios Estrangeiros | n | 外交大臣 | m human @politics title
sede de campanha | n | 競選總部 | f place @politics
Segunda Emenda | name | 第二修正案 | law f
segundo mandato | n | 第二任期 | m abstract @politics
segundo referendo | n | 第二次公投 | m @politics event
senador estadual | n | 州參議員 | m human @politics
senhor da guerra | n | 軍閥 | m human
serviço activo | n | 現役 | m state
Serviço Geológico dos Estados Unidos | name | 美國地質調查局 | org m
serviço militar obrigatório | n | 義務兵役 | m system @politics
Serviço Nacional de Meteorologia | name | 國家氣象局 | org m
Serviço Nacional de Parques | name | 國家公園管理局 | org m
Serviço Secreto | name | 特勤局 | org m
servir no exército | v | 服役 | intr
sessão conjunta | n | 聯席會議 | f event @politics
Sinn Féin | name | 新芬黨 | org m
sionismo | n | 猶太復國主義 | m system @politics
sistema bipartidário | n | 兩黨制 | m system @politics
sistema multipartidário | n | 多黨制 | m system @politics
slogan de campanha | n | 競選口號 | m @politics info
sofrer baixas | v | 遭受傷亡 | intr
soldado raso | n | 列兵 | m human
solicitante de asilo | n | 尋求庇護者 | mf human
solução de dois Estados | n | 兩國方案 | f abstract @politics
sondagem à boca das urnas | n | 票站調查 | f document @politics
spray de pimenta | n | 胡椒噴霧 | m weapon
submarino nuclear | n | 核潛艇 | m vehicle 艘
sufrágio feminino | n | 婦女選舉權 | m abstract @politics
sufragista | n | 婦女參政論者 | mf human @politics
Super Terça | name | 超級星期二 | event f
superdelegado | n | 超級代表 | m human @politics
supremacia branca | n | 白人至上主義 | f abstract @politics
supremacista branco | n | 白人至上主義者 | mf human @politics
supressão de eleitores | n | 壓制選民 | f @politics action
suspender as sanções | v | 解除制裁 | intr @politics
tanque de guerra | n | 坦克 | m vehicle 輛
taxa de abstenção | n | 棄權率 | f amount @politics
Tea Party | name | 茶黨 | org m
teatro de operações | n | 戰區 | m place
tecnocrata | n | 技術官僚 | mf human @politics
telegrama diplomático | n | 外交電報 | m document @politics
teocracia | n | 神權政治 | f system @politics
terra de ninguém | n | 無人地帶 | f place
território ocupado | n | 被佔領土 | m place @politics
território ultramarino | n | 海外領地 | m place @politics
teste de míssil | n | 導彈試射 | m event
teste nuclear | n | 核試驗 | m event
teto da dívida | n | 債務上限 | m abstract @politics
tiro de advertência | n | 鳴槍示警 | m event
título de eleitor | n | 選民證 | @politics m document
trabalhador humanitário | n | 人道救援人員 | m human
transferência de poder | n | 權力移交 | f action @politics
tratado de paz | n | 和約 | m document @politics
tribunal marcial | n | 軍事法庭 | m org
troca de prisioneiros | n | 交換囚犯 | f action @politics
tropas terrestres | n | 地面部隊 | f org plural
UKIP | name | 英國獨立黨 | org m
ultranacionalista | n | 極端民族主義者 | mf human @politics
união aduaneira | n | 關稅同盟 | f org @politics
união alfandegária | n | 關稅同盟 | f org @politics
unilateralismo | n | 單邊主義 | m system @politics
unionista | n | 聯合派 | mf human @politics
urna electrónica | n | 電子投票機 | f @politics device
vácuo de poder | n | 權力真空 | m abstract @politics
vazio de poder | n | 權力真空 | m abstract @politics
veterano de guerra | n | 退伍軍人 | m human
vice-almirante | n | 海軍中將 | mf human title
vice-chanceler | n | 副總理 | mf human @politics title
vice-governador | n | 副州長 | mf human @politics title
violência sectária | n | 教派暴力 | f event
visita oficial | n | 正式訪問 | f event @politics
vitória esmagadora | n | 壓倒性勝利 | f event @politics
vontade política | n | 政治意願 | f abstract @politics
votação antecipada | n | 提前投票 | f action @politics
votação nominal | n | 記名表決 | f action @politics
voto de confiança | n | 信任投票 | m action @politics
voto de desconfiança | n | 不信任投票 | m action @politics
voto de desempate | n | 決定性一票 | m abstract @politics
voto de não confiança | n | 不信任投票 | m action @politics
voto de protesto | n | 抗議票 | m abstract @politics
voto eleitoral | n | 選舉人票 | m abstract @politics
voto obrigatório | n | 強制投票 | m @politics system
voto pelo correio | n | 郵寄投票 | m action @politics
voto popular | n | 普選票 | m abstract @politics
voto por correspondência | n | 郵寄投票 | m action @politics
voto útil | n | 策略性投票 | m @politics action
Watergate | name | 水門事件 | event m
zona de combate | n | 戰區 | f place
zona de conflito | n | 衝突地區 | f place
zona desmilitarizada | n | 非軍事區 | f place
zona-tampão | n | 緩衝區 | f place
