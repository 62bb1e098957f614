# General vocabulary of middle frequency. Model-written.
à beira de | prep | 在 P 邊緣
a bordo | adv | 在船上 | place
a bordo de | prep | 在 P 上
à espera de | prep | 等待 P
abordagem | n | 方法 | f method 種
abordar | v | 探討
abordar | v | 接觸 | obj=human
absoluto | adj | 絕對 | rel
abuso | n | 濫用 | m action vo
abuso | n | 虐待 | m action near=criança,vítima,físico,menor
abuso sexual | n | 性侵犯 | m action
académico | adj | 學術 | rel @education
académico | n | 學者 | m human
acertar | v | 擊中
acertar | v | 猜對 | intr
acertar | v | 商定 | near=detalhe,acordo,contrato,preço,pormenor
acessível | adj | 容易到達
acessível | adj | 實惠 | of=money+amount
acessível | adj | 易懂 | of=text
acessório | n | 配件 | m tool 件
acessório | adj | 附加 | rel
acontecimento | n | 事件 | m event
acrescer | v | 增加
acrescer | v | 附加於 P | prep=a
acrescido de | prep | 另加 P
activo | adj | 活躍
activo | n | 資產 | m money 項 @finance
actor | n | 演員 | m human fem=actriz
actriz | n | 女演員 | f human
actuação | n | 表現 | f action
actuação | n | 演出 | f event 場 near=palco,banda,concerto,artista,festival
actuação | n | 行動 | f action near=polícia,governo,autoridade,administração
actualização | n | 更新 | f action vo
actualização | n | 調整 | f action vo near=salário,renda,vencimento,pensão,preço
acusação | n | 指控 | f action 項
acusação | n | 控訴 | f action @law near=arguido,deduzir,ministério,instrução
adiantar | v | 透露 | que say
adiantar | v | 預付 | obj=money
administrar | v | 管理
administrar | v | 施用 | obj=drug
adquirente | n | 取得人 | mf human @law
adversário | n | 對手 | m human
aeronave | n | 飛機 | f vehicle 架
africano | adj | 非洲 | rel
africano | n | 非洲人 | m human
agrícola | adj | 農業 | rel
agricultura | n | 農業 | f field
aguardar | v | 等待 | que
aguardar | v | 等待 P | prep=por
alcance | n | 範圍 | m amount
aldeia | n | 村莊 | f city
alegre | adj | 快樂
alerta | n | 警報 | m info
alerta | adj | 警覺
aliado | n | 盟友 | m human
aliança | n | 聯盟 | f org
aliança | n | 婚戒 | f clothing 枚 near=dedo,ouro,noivo,anel
aliás | adv | 其實 | sentence
alienação | n | 轉讓 | f action vo @law
alienar | v | 轉讓 | @law
almirante | n | 海軍上將 | m human title
almoço | n | 午餐 | m food+event 頓
altamente | adv | 高度 | degree
amarelo | adj | 黃色 | rel
amarelo | n | 黃色 | m quality
ameaça | n | 威脅 | f action
ameaça | n | 對 P 的威脅 | f action prep=a
amplo | adj | 廣泛
amplo | adj | 寬敞 | of=place
anteriormente | adv | 此前 | time
anulabilidade | n | 可撤銷性 | f quality @law
anular | v | 撤銷
anulável | adj | 可撤銷 | @law
apagar | v | 刪除
apagar | v | 撲滅 | near=fogo,incêndio,chama
apagar | v | 關掉 | near=luz,lâmpada,televisão
apagar-se | v | 熄滅 | intr
apaixonar | v | 使 O 着迷
apaixonar-se | v | 墜入愛河 | intr
apaixonar-se | v | 愛上 P | prep=por
apanhar | v | 抓住
apanhar | v | 乘搭 | obj=vehicle
apanhar | v | 染上 | obj=disease
aparência | n | 外表 | f quality
aparentemente | adv | 似乎
aposentação | n | 退休 | f state @admin
apostar | v | 投注 | @gaming
apostar | v | 打賭 | que
apostar | v | 着力發展 P | prep=em pobj=abstract
apostar | v | 看好 P | prep=em pobj=agent state
apreciar | v | 欣賞
apreciar | v | 審議 | obj=document+law near=pedido,proposta,recurso,tribunal,assembleia
árabe | adj | 阿拉伯 | rel
árabe | n | 阿拉伯人 | mf human
árabe | n | 阿拉伯語 | m language near=falar,língua,traduzir,palavra,escrever
arco | n | 拱門 | m building 座
arco | n | 弓 | m weapon 把 near=flecha,seta,atirar,violino
armar | v | 武裝
armar | v | 搭建 | near=tenda,barraca,palco
arrecadar | v | 籌集
arrecadar | v | 徵收 | near=imposto,taxa,receita,tributo
arrumar | v | 整理
arrumar | v | 找到 | near=emprego,namorado,trabalho,dinheiro
artístico | adj | 藝術 | rel
assassinar | v | 殺害
assistente | n | 助理 | mf human 名
assistente | n | 輔助人 | mf human @law near=arguido,ofendido,acusação
associado | n | 會員 | m human 名
associado | adj | 相關
associado | adj | 與 P 相關 | prep=a
assumpção | n | 承擔 | f action vo
atleta | n | 運動員 | mf human 名 @sport
atraso | n | 延誤 | m event
autarquia | n | 地方政府 | f org @admin
autêntico | adj | 真正
automático | adj | 自動 | rel
autónomo | adj | 自治 | rel
autónomo | adj | 獨立 | of=human+org
autoral | adj | 原創 | rel
auxiliar | v | 協助
auxiliar | v | 協助 O P | prep=em
auxiliar | adj | 輔助 | rel
auxiliar | n | 助理 | mf human 名
avanço | n | 進展 | m event 項
aventura | n | 冒險 | f event 次
aviação | n | 航空 | f field
avó | n | 祖母 | f human
avô | n | 祖父 | m human
avós | n | 祖父母 | m human plural
bala | n | 子彈 | f weapon 顆
bancário | adj | 銀行 | rel @finance
bandeira | n | 旗幟 | f concrete 面
banheiro | n | 洗手間 | m room 間
barco | n | 船 | m vehicle 艘
barreira | n | 障礙 | f abstract
bateria | n | 電池 | f device 塊
bateria | n | 鼓 | f instrument 套 near=tocar,guitarra,banda,samba,baixo
beijo | n | 吻 | m action
beira | n | 邊緣 | f place
bem-sucedido | adj | 成功
beneficiar | v | 惠及
beneficiar | v | 受益 | intr
beneficiar | v | 享有 P | prep=de state
beneficiar-se | v | 受益於 P | prep=de
benfeitoria | n | 改善物 | f concrete @law
bloqueio | n | 封鎖 | m action vo
bolo | n | 蛋糕 | m food
botão | n | 按鈕 | m tool
botão | n | 鈕扣 | m clothing 顆 near=camisa,casaco,coser
brilhante | adj | 出色
brilhante | adj | 明亮 | of=concrete+nature
brincadeira | n | 玩笑 | f action
brincadeira | n | 遊戲 | f game near=criança,infância,brinquedo
bruto | adj | 粗暴
bruto | adj | 總 | rel of=money+amount
cachorro | n | 狗 | m animal 隻
cadeira | n | 椅子 | f furniture 張
cadeira | n | 議席 | f abstract @politics near=parlamento,senado,partido,câmara
calçada | n | 人行道 | f road 條
calçado | n | 鞋類 | m clothing
calendário | n | 日程表 | m info
calendário | n | 曆法 | m system near=lunar,gregoriano,chinês,juliano
calmo | adj | 平靜
calor | n | 高溫 | m state
calor | n | 熱量 | m amount @science near=energia,transferência,libertar,gerar
câmera | n | 相機 | f device 部
caminhar | v | 步行 | intr
caminhar | v | 走向 P | prep=para
camisa | n | 襯衫 | f clothing 件
camisa | n | 球衣 | f clothing 件 @sport near=clube,time,jogador,selecção
cancelamento | n | 取消 | m action vo
cancelamento | n | 註銷 | m action vo near=registo,licença,inscrição,matrícula
câncer | n | 癌症 | m disease @health
candidatura | n | 申請 | f action 份
candidatura | n | 參選 | f action @politics near=eleição,presidência,partido,presidente,eleitoral,deputado
cansado | adj | 累
cansado | adj | 厭倦 P | prep=de
canto | n | 角落 | m place
canto | n | 歌唱 | m art near=música,dança,voz,coral,aula,pássaro
capa | n | 封面 | f concrete loc=上
capa | n | 斗篷 | f clothing 件 near=vestir,usar,preto,chuva
capitão | n | 上尉 | m human title pl=capitães
capitão | n | 隊長 | m human title @sport near=equipa,time,selecção,jogador
capitão | n | 船長 | m human title near=navio,barco,tripulação,embarcação
capturar | v | 捕獲
capturar | v | 抓獲 | obj=human
carácter | n | 性質 | m quality pl=caracteres
carácter | n | 品格 | m quality near=homem,pessoa,personalidade,bom
carioca | adj | 里約熱內盧 | rel
carioca | n | 里約熱內盧人 | mf human
caro | adj | 貴
caro | adj | 親愛 | before of=human
castelo | n | 城堡 | m building 座
caução | n | 擔保金 | f money 筆 @law
cavalo | n | 馬 | m animal 匹
ceder | v | 讓出
ceder | v | 讓步 | intr
ceder | v | 屈服於 P | prep=a intr
ceder | v | 把 O 讓與 P | prep=a pobj=agent
célula | n | 細胞 | f body @science
cérebro | n | 大腦 | m body
certamente | adv | 肯定
certificar | v | 證明 | que
certificar-se | v | 確保 | que state
certificar-se | v | 確保 P | prep=de state
cerveja | n | 啤酒 | f drink 杯
cessação | n | 終止 | f action vo
cheirar | v | 聞
cheirar | v | 有 P 的味道 | prep=a state
choque | n | 衝擊 | m event
choque | n | 碰撞 | m event near=carro,veículo,comboio,frontal,acidente
ciclo | n | 週期 | m period
ciclo | n | 階段 | m period @education near=ensino,escola,aluno,básico
cientista | n | 科學家 | mf human @science
circuito | n | 線路 | m road 條
circuito | n | 賽道 | m road 條 @sport near=corrida,piloto,prémio,volta
circuito | n | 電路 | m device @tech near=eléctrico,integrado,electrónico
circulação | n | 流通 | f action
circulação | n | 通行 | f action near=veículo,trânsito,via,estrada,peão
circulação | n | 循環 | f action near=sangue,sanguíneo,ar
circular | v | 流通 | intr
circular | v | 行駛 | intr subj=vehicle
circular | v | 流傳 | intr subj=text
circular | adj | 圓形 | rel
circular | n | 通函 | f document 份 @admin
cirurgia | n | 手術 | f event 次 @health
classificação | n | 分類 | f action
classificação | n | 排名 | f amount @sport near=campeonato,lugar,equipa,liga,geral
classificação | n | 成績 | f amount near=candidato,prova,valor,aluno,exame
clínica | n | 診所 | f building+org 間 @health
clínico | adj | 臨床 | rel @health
cobrança | n | 徵收 | f action vo
colar | v | 貼上
colar | v | 把 O 貼在 P 上 | prep=em
colar | n | 項鏈 | m clothing 條
colecção | n | 收藏 | f concrete
colecção | n | 系列 | f abstract near=moda,lançar,roupa,verão,inverno,livro
coleta | n | 收集 | f action vo
coluna | n | 柱子 | f concrete 根
coluna | n | 專欄 | f text near=jornal,escrever,revista,opinião
coluna | n | 脊柱 | f body near=dor,vertebral,lesão,cirurgia
coluna | n | 欄 | f info near=tabela,linha,mapa,quadro
com o objectivo de | prep | 為了 P
com urgência | adv | 緊急
combater | v | 打擊
combater | v | 對抗 | obj=disease
combater | v | 作戰 | intr
combater | v | 撲救 | near=incêndio,fogo,chama,bombeiro
comemorar | v | 慶祝
companheiro | n | 同伴 | m human
comparação | n | 比較 | f action
competência | n | 權限 | f right 項
competência | n | 能力 | f quality 種 near=profissional,desenvolver,aluno,formação,linguístico,adquirir
competência | n | 管轄權 | f right @law near=tribunal,juízo,territorial
complicado | adj | 複雜
componente | n | 組成部分 | mf abstract
componente | n | 組件 | mf device @tech near=electrónico,computador,peça,software
comprometer | v | 損害
comprometer-se | v | 作出承諾 | intr
comprometer-se | v | 承諾 P | prep=a state
comprometer-se | v | 致力於 P | prep=com state
comunhão | n | 共有 | f state @law
comunhão | n | 聖餐 | f event near=igreja,missa,padre,católico
comunicado | n | 聲明 | m document 份
comunista | adj | 共產主義 | rel @politics
comunista | n | 共產黨人 | mf human @politics
concentração | n | 集中 | f action
concentração | n | 濃度 | f amount near=sangue,partícula,poluente,oxigénio,carbono,álcool
concentrar | v | 集中
concentrar | v | 把 O 集中在 P | prep=em
concentrar-se | v | 集中精神 | intr
concentrar-se | v | 專注於 P | prep=em
concentrar-se | v | 集中在 P | prep=em pobj=place state
concerto | n | 音樂會 | m event 場
concorrer | v | 競爭 | intr
concorrer | v | 競逐 P | prep=a
concorrer | v | 與 P 競爭 | prep=com
concorrer | v | 促成 P | prep=para
condução | n | 駕駛 | f action vo
condução | n | 主持 | f action vo near=processo,política,negociação,trabalho,investigação
conexão | n | 連接 | f abstract
confessar | v | 承認 | que say
confirmação | n | 確認 | f action vo
confissão | n | 供認 | f action
conformidade | n | 一致性 | f quality
confronto | n | 衝突 | m event 場
confronto | n | 對決 | m event 場 @sport
confusão | n | 混亂 | f state 場
confusão | n | 混淆 | f state near=evitar,termo,nome,conceito,marca
conquista | n | 成就 | f event 項
conquista | n | 征服 | f action vo near=território,império,cidade,exército,terra
conquista | n | 奪得 | f action vo @sport near=título,taça,medalha,campeonato
conservação | n | 保護 | f action vo
conservação | n | 保存 | f action vo near=documento,dado,alimento,prazo,arquivo
conservador | adj | 保守
conservador | n | 保守派 | m human @politics
conservador | n | 登記官 | m human @law near=registo,conservatória,notário
conservar | v | 保存
consistir | v | 包括 | state
consistir | v | 在於 P | prep=em state
consistir | v | 由 P 組成 | prep=de state
constitucional | adj | 憲法 | rel @law
consulta | n | 諮詢 | f action vo 次
consulta | n | 門診 | f event 次 @health near=médico,hospital,marcar,doente
consulta | n | 查閱 | f action vo near=processo,documento,dado,arquivo
consumidor | n | 消費者 | m human
contacto | n | 接觸 | m action
contacto | n | 與 P 的接觸 | m action prep=com
contacto | n | 聯絡方式 | m info near=telefone,nome,endereço,morada
contemporâneo | adj | 當代 | rel
continente | n | 大陸 | m place
contínuo | adj | 持續
contraente | n | 立約人 | mf human @law
contrair | v | 感染
contrair | v | 承擔 | near=dívida,obrigação,empréstimo,encargo
contrair | v | 締結 | near=casamento,matrimónio
contrair-se | v | 收縮 | intr
contribuinte | n | 納稅人 | mf human @finance
convencer | v | 說服
convencer | v | 說服 O P | prep=a
convencer | v | 使 O 相信 P | prep=de
convencer-se | v | 相信 P | prep=de state
convencionar | v | 約定 | que @law
conversão | n | 轉換 | f action vo
converter | v | 轉換
converter | v | 把 O 轉換為 P | prep=em
converter-se | v | 轉變為 P | prep=em
converter-se | v | 皈依 P | prep=a
convite | n | 邀請 | m action
convocar | v | 召集
convocar | v | 召開 | obj=event
copo | n | 杯 | m container group
coragem | n | 勇氣 | f quality
coroa | n | 王冠 | f clothing 頂
corredor | n | 走廊 | m room 條
corredor | n | 跑手 | m human 名 @sport near=maratona,corrida,prova,etapa
correio | n | 郵件 | m document 封
correios | n | 郵局 | m org plural
corrupção | n | 貪污 | f action
costumar | v | 通常 | inf state
cozinha | n | 廚房 | f room
cozinha | n | 菜式 | f food near=tradicional,português,chinês,prato,restaurante,macaense
criador | n | 創作者 | m human
criador | n | 飼養者 | m human near=gado,animal,cão,cavalo,raça
criminal | adj | 刑事 | rel @law
criminoso | n | 罪犯 | m human 名
criminoso | adj | 犯罪 | rel
critério | n | 標準 | m abstract 項
cruzar | v | 穿過
cruzar | v | 交叉 | obj=body+info
cruzar-se | v | 相遇 | intr
cruzar-se | v | 遇見 P | prep=com
cruzeiro | n | 郵輪 | m vehicle 艘 @travel
culpar | v | 責怪
culpar | v | 把 P 歸咎於 O | prep=por
dados | n | 數據 | m info plural
dança | n | 舞蹈 | f art 種
dar prioridade | v | 優先考慮 P | prep=a
dar um passeio | v | 散步 | intr
decretar | v | 宣佈 | que
decretar | v | 命令 | @law near=juiz,tribunal,prisão,providência
dedo | n | 手指 | m body 根
definitivo | adj | 最終 | rel
deitar | v | 放倒
deitar | v | 把 O 倒入 P | prep=em
deitar fora | v | 扔掉
deitar-se | v | 躺下 | intr
deitar-se | v | 躺在 P 上 | prep=em
deliberação | n | 決議 | f document 項 @admin
demanda | n | 需求 | f abstract
demanda | n | 訴訟 | f action 宗 @law near=tribunal,réu,juiz,judicial
democracia | n | 民主 | f system @politics
democrático | adj | 民主 | rel @politics
dente | n | 牙齒 | m body 顆
derrotar | v | 擊敗
derrubar | v | 推倒
derrubar | v | 推翻 | obj=org+system+law
derrubar | v | 擊落 | near=avião,míssil,drone,helicóptero
desactivar | v | 停用
descer | v | 走下
descer | v | 下來 | intr
descer | v | 下降 | intr subj=amount+money
descer | v | 從 P 下來 | prep=de pobj=vehicle+place+furniture
descer | v | 降至 P | prep=para pobj=amount+unit
descrição | n | 描述 | f info
desculpar | v | 原諒
desculpar-se | v | 道歉 | intr
desculpar-se | v | 為 P 道歉 | prep=por
desempenhar | v | 擔任
desempenhar | v | 發揮 | near=papel
desempenhar | v | 履行 | near=função,tarefa,dever,missão
desenhar | v | 畫
desenhar | v | 設計 | obj=building+system+clothing+method
design | n | 設計 | m art
designação | n | 名稱 | f info
designação | n | 指定 | f action vo near=membro,representante,árbitro,administrador
destruição | n | 破壞 | f action vo
detectar | v | 發現
determinação | n | 決心 | f quality
determinação | n | 確定 | f action vo near=valor,montante,preço,pena,prazo,lei
determinação | n | 命令 | f document 項 near=judicial,cumprir,juiz,autoridade
devolver | v | 歸還
devolver | v | 把 O 還給 P | prep=a
diálogo | n | 對話 | m event 次
diferenciar | v | 區分
diferenciar | v | 把 O 與 P 區分開 | prep=de
diferenciar-se | v | 有所不同 | intr state
diferenciar-se | v | 有別於 P | prep=de state
dimensão | n | 規模 | f amount
dimensão | n | 尺寸 | f amount near=metro,centímetro,largura,peso,formato
diminuição | n | 減少 | f action vo
direcção | n | 方向 | f abstract
direcção | n | 領導層 | f org near=membro,cargo,partido,empresa,clube,eleger,reunião,chefia
direcção | n | 理事會 | f org near=associação,associado,assembleia,estatuto,vogal
direcção | n | 執導 | f action near=filme,elenco,roteiro,peça,actor
direccionar | v | 引導
direccionar | v | 把 O 導向 P | prep=para
directamente | adv | 直接
directo | adj | 直接 | rel
direito autoral | n | 著作權 | m right @law
dissolução | n | 解散 | f action vo
dissolução | n | 解銷 | f action vo @law near=casamento,divórcio,cônjuge
divulgação | n | 發佈 | f action vo
divulgação | n | 推廣 | f action vo near=cultura,actividade,campanha,promoção,jurídico,científico
doar | v | 捐贈
doar | v | 向 P 捐贈 O | prep=a
doca | n | 碼頭 | f building
dolo | n | 故意 | m state @law
dolo | n | 欺詐 | m action @law near=erro,coacção,declarante,anulação
dom | n | 天賦 | m quality 種
doméstico | adj | 家庭 | rel
doméstico | adj | 國內 | rel near=mercado,voo,consumo,economia
domicílio | n | 住所 | m place
dominante | adj | 主導 | rel
dominar | v | 主導
dominar | v | 掌握 | obj=language+method+field
dominar | v | 統治 | obj=place
dupla | n | 二人組 | f org
duplo | adj | 雙重 | rel
duro | adj | 硬
duro | adj | 艱難 | of=abstract+time
duro | adj | 嚴厲 | of=human+text
ecológico | adj | 生態 | rel
editar | v | 編輯
editar | v | 出版 | obj=book
editor | n | 編輯 | m human
editor | n | 編輯器 | m tool @tech near=texto,imagem,código,ficheiro
editora | n | 出版社 | f org 家
elaborar | v | 制定
elaborar | v | 編製 | obj=document+book
eléctrico | adj | 電力 | rel
eléctrico | adj | 電動 | rel of=vehicle+device+tool
eléctrico | n | 電車 | m vehicle 輛
eleitor | n | 選民 | m human 名 @politics
em comparação com | prep | 與 P 相比
em conformidade com | prep | 按照 P
em direcção a | prep | 朝 P
em directo | adv | 現場
em excesso | adv | 過度
em homenagem a | prep | 為紀念 P
em honra de | prep | 為紀念 P
em virtude de | prep | 由於 P
emoção | n | 情感 | f feeling 種
empregador | n | 僱主 | m human
empresarial | adj | 企業 | rel
enfim | adv | 總之 | sentence
engenharia | n | 工程 | f field
ensaio | n | 試驗 | m action 項
ensaio | n | 排練 | m event 次 near=banda,orquestra,peça,teatro,coro,espectáculo
ensaio | n | 隨筆 | m book 篇 near=escrever,autor,livro,publicar,poesia
entrar em contacto | v | 聯絡 P | prep=com
envio | n | 發送 | m action vo
envio | n | 派遣 | m action vo near=tropa,soldado,equipa,missão,militar
epidemia | n | 疫情 | f event 場 @health
escala | n | 規模 | f amount
escala | n | 中途停留 | f event @travel near=voo,avião,aeroporto,navio
escapar | v | 逃脫 | intr
escapar | v | 逃離 P | prep=de
escapar | v | 逃過 P | prep=a
esclarecer | v | 澄清 | que say
escrita | n | 寫作 | f action
escrita | n | 文字 | f language 種 near=sistema,alfabeto,chinês,caractere
escritura | n | 公證書 | f document 份 @law
escudo | n | 盾牌 | m weapon 面
escuro | adj | 黑暗
escuro | adj | 深色 | of=clothing+body
escuro | n | 黑暗 | m state loc=中
escutar | v | 聽
especialidade | n | 專業 | f field
especialidade | n | 特色菜 | f food 道 near=prato,restaurante,cozinha,gastronomia
especificamente | adv | 專門
espera | n | 等候 | f action
esporte | n | 體育運動 | m game 項 @sport
esquerdo | adj | 左 | rel
essencialmente | adv | 主要
estágio | n | 實習 | m action
estágio | n | 階段 | m period near=inicial,avançado,doença,desenvolvimento,final
estar à espera | v | 等待 P | prep=de state
estar patente | v | 展出 | intr subj=event+art state
estender | v | 延長
estender | v | 伸出 | obj=body
estender | v | 把 O 擴展至 P | prep=a
estender-se | v | 延伸 | intr
estender-se | v | 延伸至 P | prep=a
estender-se | v | 綿延 P | prep=por state
estipular | v | 訂定 | que @law
estreia | n | 首演 | f event
estreia | n | 首秀 | f event @sport
estreia | n | 首映 | f event near=filme,cinema,série
etário | adj | 年齡 | rel
euro | n | 歐元 | m currency bare
eventual | adj | 可能
evidência | n | 證據 | f info 項
evolução | n | 演變 | f action
evolução | n | 進化 | f action @science near=espécie,teoria,selecção,biológico,animal
exacto | adj | 準確
exceder | v | 超過 | state
excesso | n | 過量 | m state
excesso de velocidade | n | 超速 | m action
exemplar | n | 份 | m book group
exemplar | adj | 堪稱典範
exequível | adj | 可執行
exibição | n | 放映 | f action vo
exibição | n | 出示 | f action vo near=documento,bilhete,cartão,identificação
exibição | n | 表現 | f action @sport near=equipa,jogador,jogo
exigência | n | 要求 | f abstract 項
expansão | n | 擴張 | f action
explicação | n | 解釋 | f info
explorar | v | 探索
explorar | v | 經營 | near=concessão,estabelecimento,casino,negócio,licença,concessionária
explorar | v | 剝削 | obj=human
explorar | v | 開採 | obj=substance
explosão | n | 爆炸 | f event 次
exportação | n | 出口 | f action vo @finance
extra | adj | 額外
extremamente | adv | 極其 | degree
extremo | adj | 極端 | rel
extremo | n | 盡頭 | m place
fã | n | 粉絲 | mf human
facilitar | v | 方便
facilitar | v | 促進 | obj=action
facilmente | adv | 輕易
faixa etária | n | 年齡組別 | f abstract
favorável | adj | 有利
favorável | adj | 有利於 P | prep=a
favorável | adj | 贊同 | near=parecer,voto,opinião
febre | n | 發燒 | f disease @health
fechamento | n | 關閉 | m action vo
federação | n | 聯合會 | f org
felicidade | n | 幸福 | f feeling
ferir | v | 傷害
ferir-se | v | 受傷 | intr
ferro | n | 鐵 | m substance
fiança | n | 保證 | f right @law
fiança | n | 保釋金 | f money near=libertar,pagar,preso,liberdade,prisão
finalidade | n | 目的 | f abstract
financiamento | n | 融資 | m action @finance
financiamento | n | 資助 | m action vo near=projecto,público,campanha,terrorismo,investigação
findar | v | 結束
fiscal | adj | 稅務 | rel @finance
fiscal | adj | 財政 | rel near=política,ano,ajuste,défice,déficit,estímulo
fiscal | n | 稽查員 | mf human 名
fixação | n | 訂定 | f action vo
fixo | adj | 固定 | rel
fluxo | n | 流量 | m amount
focar | v | 聚焦
focar | v | 專注於 P | prep=em
focar-se | v | 專注於 P | prep=em
formal | adj | 正式
fornecimento | n | 供應 | m action vo
fortaleza | n | 堡壘 | f building 座
fortuna | n | 財富 | f money 筆
fórum | n | 論壇 | m event loc=上
fraco | adj | 弱
frequentemente | adv | 經常
fronteiriço | adj | 邊境 | rel
fuga | n | 逃亡 | f action
fuga | n | 洩漏 | f event near=gás,informação,água,dado
fundador | n | 創辦人 | m human
fundador | adj | 創始 | rel
gabinete | n | 辦公室 | m org+room
gabinete | n | 內閣 | m org @politics near=remodelação,formar,demissão,coligação
galeria | n | 畫廊 | f building 間
garota | n | 女孩 | f human
garoto | n | 男孩 | m human
gato | n | 貓 | m animal 隻
gelo | n | 冰 | m substance 塊
género | n | 類型 | m abstract 種
género | n | 性別 | m quality near=igualdade,identidade,mulher,violência,discriminação
género | n | 屬 | m abstract near=espécie,família,planta,botânico
gestor | n | 管理人員 | m human 名
gigante | adj | 巨大
gigante | n | 巨人 | mf human
gigante | n | 巨頭 | mf org near=empresa,tecnologia,mercado,sector
golo | n | 入球 | m event @sport
gostoso | adj | 美味
gráfico | n | 圖表 | m info 張
gráfico | adj | 圖形 | rel
gravação | n | 錄製 | f action vo
gravação | n | 錄音 | f info 段 near=ouvir,conversa,áudio,telefónico
greve | n | 罷工 | f event 場
grosso | adj | 厚
grosso | adj | 粗魯 | of=human
habitacional | adj | 住宅 | rel
habitante | n | 居民 | mf human 名
habitual | adj | 慣常
herói | n | 英雄 | m human fem=heroína
homenagem | n | 致敬 | f action
honra | n | 榮譽 | f quality
horizonte | n | 地平線 | m nature loc=上
horrível | adj | 可怕
hospedeiro | n | 宿主 | m animal @science
humanidade | n | 人類 | f human bare
humor | n | 幽默 | m quality
humor | n | 心情 | m feeling near=bom,mau,mudança,estado
ideal | adj | 理想
ideal | n | 理想 | m abstract
idiota | n | 白痴 | mf human
idiota | adj | 愚蠢
idoso | n | 長者 | m human
idoso | adj | 年長
ilegal | adj | 非法 | rel
imenso | adj | 巨大
imenso | adv | 非常 | degree
imobiliário | adj | 房地產 | rel
impedimento | n | 障礙 | m state
impedimento | n | 迴避 | m state @law near=suspeição,escusa,juiz,incidente
impedimento | n | 越位 | m event @sport near=gol,árbitro,lance,atacante
império | n | 帝國 | m country
implicar | v | 意味着 | que state
implicar | v | 導致 | @law state
impossibilidade | n | 不可能 | f state
impossibilidade | n | 無法 P | f state prep=de
impressão | n | 印象 | f feeling
impressão | n | 印刷 | f action vo near=papel,livro,gráfico,tinta,documento,impressora
inaugurar | v | 為 O 揭幕
inaugurar | v | 啟用 | obj=building+road
inaugurar | v | 開幕 | intr
incentivar | v | 鼓勵
incentivar | v | 鼓勵 O P | prep=a
incidente | n | 事件 | m event 宗
incomodar | v | 打擾
incomodar-se | v | 介意 | intr state
independência | n | 獨立 | f state
indiano | adj | 印度 | rel
indiano | n | 印度人 | m human
indígena | adj | 原住民 | rel
indígena | n | 原住民 | mf human
infância | n | 童年 | f period
infantil | adj | 兒童 | rel
infantil | adj | 幼稚 | pred
inferno | n | 地獄 | m place
inflação | n | 通脹 | f amount @finance
influenciar | v | 影響
inicialmente | adv | 最初 | time
inovação | n | 創新 | f action 項
inscrever | v | 登記
inscrever-se | v | 報名 | intr
inscrever-se | v | 報名參加 P | prep=em
insistir | v | 堅持 | que state
insistir | v | 堅持 P | prep=em state
inspirar | v | 啟發
inspirar-se | v | 獲得靈感 | intr
inspirar-se | v | 從 P 獲得靈感 | prep=em
integral | adj | 全部
integrante | n | 成員 | mf human 名
integrante | adj | 組成 | rel
inteligência | n | 智力 | f quality
inteligência | n | 情報 | f info near=serviço,agência,militar,agente,relatório
intenso | adj | 強烈
interagir | v | 互動 | intr
interagir | v | 與 P 互動 | prep=com
interdição | n | 禁止 | f action vo
interdição | n | 禁治產 | f state @law near=inabilitação,tutor,anomalia,incapacidade
interrupção | n | 中斷 | f action vo
introduzir | v | 引入
introduzir | v | 輸入 | near=senha,código,dado,palavra-passe,nome
introduzir | v | 把 O 引入 P | prep=em
inúmero | adj | 無數 | rel pre
invadir | v | 入侵
invadir | v | 闖入 | obj=building+room
inverno | n | 冬季 | m period
investigador | n | 研究員 | m human 名
investigador | n | 調查員 | m human 名 near=polícia,crime,criminal,suspeito,acidente
investigar | v | 調查
investigar | v | 研究 | near=cientista,universidade,laboratório,estudo,científico
invocar | v | 援引
isolar | v | 隔離
isolar-se | v | 自我隔離 | intr
item | n | 項目 | m abstract
jantar | n | 晚餐 | m food+event 頓
jantar | v | 吃晚飯 | intr
jornada | n | 旅程 | f event 段
jornada | n | 輪比賽 | f event bare @sport near=liga,campeonato,jogo
jornada de trabalho | n | 工作時間 | f period
judeu | n | 猶太人 | m human fem=judia
judeu | adj | 猶太 | rel
juntamente | adv | 一起
juntamente com | prep | 連同 P
jurisdição | n | 管轄權 | f right @law
laranja | n | 橙 | f food
laranja | adj | 橙色 | rel
lavagem | n | 清洗 | f action vo
lavagem de dinheiro | n | 洗黑錢 | f action @law
leão | n | 獅子 | m animal 頭 fem=leoa
legalmente | adv | 依法
leite | n | 牛奶 | m drink 杯
leitor | n | 讀者 | m human
leitor | n | 播放器 | m device 部 near=dvd,cd,música,vídeo,multimédia
lento | adj | 緩慢
lesado | n | 受害人 | m human @law
lesão | n | 損傷 | f disease 處
lesar | v | 損害
leve | adj | 輕
leve | adj | 輕微 | of=disease+event+action
liberalidade | n | 慷慨行為 | f action @law
libertar | v | 釋放
libertar | v | 解放 | obj=place
libertar-se | v | 擺脫 P | prep=de
linguagem | n | 語言 | f language 種
liquidação | n | 清算 | f action vo @finance
liquidação | n | 結算 | f action vo near=imposto,pagamento,cobrança,taxa
líquido | n | 液體 | m substance 種
líquido | adj | 液態 | rel
líquido | adj | 淨 | rel of=money+amount
literário | adj | 文學 | rel
livrar | v | 解救
livrar | v | 使 O 擺脫 P | prep=de
livrar-se | v | 擺脫 P | prep=de
lobo | n | 狼 | m animal 隻
locador | n | 出租人 | m human @law
locatário | n | 承租人 | m human @law
lucrativo | adj | 有利可圖
mail | n | 電郵 | m document 封
maioridade | n | 成年 | f state
mandante | n | 委任人 | mf human @law
mandante | n | 主謀 | mf human near=crime,assassinato,homicídio,morte
mandatário | n | 受任人 | m human @law
manifestação | n | 示威 | f event 場
manifestação | n | 表現 | f abstract 種 near=cultural,artístico,clínico,sintoma,forma,doença
manifestação | n | 表達 | f action vo near=vontade,interesse,opinião,pensamento
manifesto | adj | 明顯
manifesto | n | 宣言 | m document 份
manutenção | n | 保養 | f action vo
manutenção | n | 維持 | f action vo near=paz,ordem,segurança,estabilidade,emprego,taxa,contrato
marcador | n | 標記 | m tool
marcador | n | 比分 | m amount @sport near=golo,inaugurar,minuto,abrir
marina | n | 遊艇碼頭 | f building
marketing | n | 市場營銷 | m field
masculino | adj | 男性 | rel
masculino | adj | 男子 | rel @sport of=org+event+game
matemática | n | 數學 | f field
matemático | adj | 數學 | rel
matemático | n | 數學家 | m human
mato | n | 叢林 | m nature 片
mecanismo | n | 機制 | m system
medicamento | n | 藥物 | m drug 種 @health
medicina | n | 醫學 | f field @health
mencionar | v | 提到 | que say
mensal | adj | 每月 | rel
mental | adj | 精神 | rel
mente | n | 頭腦 | f body
mentira | n | 謊言 | f info
mercadoria | n | 貨物 | f concrete 批
mero | adj | 單純 | pre
meta | n | 目標 | f abstract
meta | n | 終點 | f place @sport near=cortar,corrida,linha,etapa
metal | n | 金屬 | m substance 種
meter | v | 放入
meter | v | 把 O 放進 P | prep=em
meter-se | v | 插手 P | prep=em
meter-se | v | 招惹 P | prep=com
mexer | v | 動
mexer | v | 攪拌 | obj=food+drink
mexer | v | 碰 P | prep=em
mexer | v | 招惹 P | prep=com
mexer-se | v | 動 | intr
moda | n | 時尚 | f field
modalidade | n | 形式 | f method 種
modalidade | n | 項目 | f game @sport near=desporto,atleta,olímpico,competição,desportivo
monitor | n | 顯示器 | m device 台
monitorização | n | 監測 | f action vo
montar | v | 組裝
montar | v | 騎 | obj=animal
montar | v | 設立 | obj=org+system
morcego | n | 蝙蝠 | m animal 隻
motorista | n | 司機 | mf human 名
mover | v | 移動
mover | v | 提起 | @law near=acção,processo,execução
mover-se | v | 移動 | intr
multa | n | 罰款 | f money 筆
múltiplo | adj | 多重 | rel
muro | n | 圍牆 | m building 道 loc=上
músico | n | 音樂家 | m human
mútuo | adj | 相互 | rel
mútuo | n | 消費借貸 | m action @law
namorada | n | 女朋友 | f human
namorado | n | 男朋友 | m human
namorar | v | 談戀愛 | intr
namorar | v | 與 P 談戀愛 | prep=com
nave | n | 飛船 | f vehicle 艘
nave | n | 中殿 | f room near=igreja,capela,altar,catedral
navegar | v | 航行 | intr
navegar | v | 瀏覽 P | prep=em pobj=text+system @tech
negativo | adj | 負面 | rel
negativo | adj | 陰性 | rel @health near=teste,vírus,análise,amostra
nervoso | adj | 緊張
nervoso | adj | 神經 | rel of=system+body
neta | n | 孫女 | f human
neto | n | 孫子 | m human
nomeadamente | adv | 尤其是
norte-americano | adj | 美國 | rel
norte-americano | n | 美國人 | m human
notar | v | 注意到 | que
novela | n | 電視劇 | f art 部
novidade | n | 新消息 | f info
nubente | n | 結婚人 | mf human @law
nuclear | adj | 核 | rel
núcleo | n | 核心 | m abstract
objectivo | n | 目標 | m abstract
objectivo | adj | 客觀
óbvio | adj | 明顯
ocupação | n | 佔領 | f action vo
ocupação | n | 職業 | f field near=profissão,emprego,idade,principal
ocupação | n | 佔用 | f action vo near=terreno,espaço,licença,fracção
ódio | n | 仇恨 | m feeling
oficialmente | adv | 正式
onda | n | 浪潮 | f event 股
onda | n | 海浪 | f nature near=mar,praia,surf,metro,vento
onda | n | 波 | f abstract @science near=rádio,frequência,sonoro,electromagnético
oneroso | adj | 昂貴
oneroso | adj | 有償 | rel @law near=título,contrato,gratuito,negócio,alienação
operador | n | 營運商 | m org 家
operador | n | 操作員 | m human 名 near=máquina,câmara,grua,computador
operadora | n | 營運商 | f org 家
óptimo | adj | 極好
ora | adv | 而 | sentence
orçamento | n | 預算 | m money 份 @finance
ordenar | v | 下令 | que inf
ordenar | v | 命令 P O | prep=a
ordenar | v | 排列 | near=lista,alfabético,ordem,coluna
organismo | n | 機構 | m org
organismo | n | 生物體 | m body @science near=célula,vivo,vírus,bactéria,espécie
orgulho | n | 驕傲 | m feeling
orientação | n | 指導 | f action
orientação | n | 指引 | f info 項 near=emitir,seguir,cumprir,técnico
orientação sexual | n | 性取向 | f quality
oriente | n | 東方 | m place
ouvido | n | 耳朵 | m body 隻
pacote | n | 包裹 | m container
pacote | n | 方案 | m abstract near=medida,estímulo,ajuda,económico,reforma
pacote | n | 套餐 | m abstract near=turístico,viagem,hotel,internet
pacto | n | 協定 | m document 項
painel | n | 面板 | m device 塊
painel | n | 小組 | m org near=especialista,perito,debate,intergovernamental
pais | n | 父母 | m human plural
paixão | n | 熱情 | f feeling
paixão | n | 對 P 的熱愛 | f feeling prep=por
pandemia | n | 疫情 | f event 場 @health
pão | n | 麵包 | m food pl=pães
parada | n | 車站 | f place
parada | n | 巡遊 | f event 場 near=militar,desfile,gay,orgulho
parcial | adj | 部分 | rel
parlamentar | adj | 議會 | rel @politics
parlamentar | n | 議員 | mf human 名 @politics
passeio | n | 遊覽 | m event 次
passeio | n | 行人道 | m road 條 near=peão,estacionar,rua,passadeira
pataca | n | 澳門元 | f currency bare
patente | n | 專利 | f right 項
patente | n | 軍銜 | f quality near=militar,oficial,general,exército,capitão
patente | adj | 明顯
pato | n | 鴨 | m animal 隻
paulista | adj | 聖保羅 | rel
paulista | n | 聖保羅人 | mf human
pedaço | n | 塊 | m concrete group
penal | adj | 刑事 | rel @law
penhor | n | 質權 | m right @law
perfazer | v | 合計 | state
perfilhação | n | 認領 | f action @law
performance | n | 表現 | f action
permanente | adj | 永久 | rel
permanente | adj | 常設 | rel of=org
pérola | n | 珍珠 | f concrete 顆
pertencente | adj | 所屬
pertencente | adj | 屬於 P | prep=a
pesado | adj | 重
pesado | adj | 沉重 | of=abstract
pesado | adj | 重型 | rel of=vehicle+weapon+device
pescador | n | 漁民 | m human 名
pesquisador | n | 研究人員 | m human 名 @science
pesquisar | v | 研究
pesquisar | v | 搜尋 | @tech near=internet,site,google,ficheiro
pessoalmente | adv | 親自
petróleo | n | 石油 | m substance
piada | n | 笑話 | f info
pintura | n | 繪畫 | f art 幅
placa | n | 牌子 | f concrete 塊
placa | n | 板塊 | f nature near=tectónico,sismo,terremoto
placa | n | 車牌 | f concrete near=carro,veículo,matrícula
plástico | n | 塑膠 | m substance
plástico | adj | 塑膠 | rel
poema | n | 詩 | m book 首
por virtude de | prep | 因 P
postar | v | 發佈 | @tech
pousada | n | 旅館 | f building 家 @travel
povoação | n | 村鎮 | f city
praceta | n | 小廣場 | f road
precedente | n | 先例 | m abstract
precedente | adj | 先前
preliminar | adj | 初步 | rel
preocupado | adj | 擔心
preocupado | adj | 擔心 P | prep=com
preparação | n | 準備 | f action vo
presidencial | adj | 總統 | rel @politics
preso | n | 囚犯 | m human 名
prestar homenagem | v | 向 P 致敬 | prep=a
prévio | adj | 事先 | rel
previsão | n | 預測 | f info 項
primário | adj | 初級 | rel
primeiros socorros | n | 急救 | m action plural
princesa | n | 公主 | f human title
prioridade | n | 優先事項 | f abstract 項
privar | v | 剝奪
privar | v | 剝奪 O 的 P | prep=de
probatório | adj | 證明 | rel @law
procedimento | n | 程序 | m method 項
processar | v | 處理
processar | v | 起訴 | obj=agent @law
procurador | n | 檢察官 | m human title @law
procurador | n | 受權人 | m human @law near=procuração,representado,poder,mandato,constituir
profissão | n | 職業 | f field 種
progenitor | n | 父母一方 | m human @law
progenitores | n | 父母 | m human plural
programação | n | 節目安排 | f info
programação | n | 編程 | f field @tech near=linguagem,computador,código,software
progresso | n | 進展 | m event
propaganda | n | 宣傳 | f action
proporcionar | v | 提供
proporcionar | v | 為 P 提供 O | prep=a
protecção | n | 保護 | f action vo
proteína | n | 蛋白質 | f substance 種 @science
protesto | n | 抗議 | m event 場
protocolo | n | 協議 | m document 份
provável | adj | 可能
proveniente | adj | 外來
proveniente | adj | 來自 P | prep=de
providência | n | 措施 | f action 項
puro | adj | 純粹
puro | adj | 純淨 | of=substance+drink
puta | n | 婊子 | f human
quantia | n | 款項 | f money 筆
quartel | n | 軍營 | m building 座
queimar | v | 燒毀
queimar | v | 燃燒 | intr
queimar-se | v | 燒傷 | intr
queixa | n | 投訴 | f action 宗
quinta | n | 莊園 | f place 座
raça | n | 種族 | f abstract
raça | n | 品種 | f abstract near=cão,gato,cavalo,gado,cachorro
raio | n | 閃電 | m event 道
raio | n | 半徑 | m amount near=quilómetro,metro,km,círculo
raio | n | 光線 | m substance 道 near=sol,luz,solar,ultravioleta
raiva | n | 憤怒 | f feeling
raiva | n | 狂犬病 | f disease near=vacina,cão,vírus,animal
raro | adj | 罕見
recair | v | 復發 | intr
recair | v | 落在 P 上 | prep=sobre
recair | v | 落在 P 上 | prep=em
recebimento | n | 收取 | m action vo
reclamação | n | 投訴 | f action 宗
reclamação | n | 聲明異議 | f action @law near=recurso,acto,despacho,prazo,impugnação
recluso | n | 囚犯 | m human 名
recolha | n | 收集 | f action vo
recordar | v | 回憶
recordar | v | 指出 | que say
recordar-se | v | 記得 | state que
recordar-se | v | 記得 P | prep=de state
recorrer | v | 上訴 | intr @law
recorrer | v | 求助於 P | prep=a
recorrer | v | 採用 P | prep=a pobj=abstract+concrete
recorrer | v | 對 P 提起上訴 | prep=de @law
recuperação | n | 恢復 | f action vo
recuperação | n | 復甦 | f event @finance near=economia,económico,mercado,turismo
recuperação | n | 康復 | f event @health near=doente,paciente,lesão,cirurgia
referente | adj | 相關
referente | adj | 關於 P | prep=a
reflectir | v | 反映
reflectir | v | 思考 | intr
reflectir | v | 思考 P | prep=sobre
reflectir | v | 反射 | near=luz,espelho,raio,superfície
reflectir-se | v | 反映在 P 上 | prep=em
reforçar | v | 加強
reforçar | v | 強調 | que say
reforço | n | 加強 | m action vo
reforço | n | 新援 | m human 名 @sport near=clube,contratar,equipa,temporada
reger | v | 規範 | state
reger-se | v | 受 P 規範 | prep=por state
regressar | v | 返回 | intr
regressar | v | 返回 P | prep=a
regressar | v | 從 P 回來 | prep=de
regresso | n | 回歸 | m action
regresso | n | 返回 P | m action prep=a
regulamento | n | 規章 | m law 項 @law
rejeitar | v | 拒絕
rejeitar | v | 駁回 | @law near=recurso,tribunal,juiz
relato | n | 敘述 | m info
renovação | n | 更新 | f action vo
renovação | n | 續期 | f action near=contrato,licença,autorização,prazo,mandato
renovar | v | 更新
renovar | v | 為 O 續期 | obj=document
renovar | v | 翻新 | obj=building+room
reparação | n | 維修 | f action vo
reparação | n | 彌補 | f action vo @law near=dano,prejuízo,vítima,indemnização
reparar | v | 修理
reparar | v | 注意到 | que
reparar | v | 注意到 P | prep=em
reparar | v | 彌補 | near=dano,prejuízo,erro,injustiça
repartição | n | 分配 | f action vo
repartição | n | 部門 | f org @admin near=público,finanças,chefe,funcionário
reportar | v | 報告 | que say
reportar-se | v | 涉及 P | prep=a state
reprodução | n | 複製 | f action vo
reprodução | n | 繁殖 | f action near=espécie,animal,ave,época,sexual
reprodução | n | 播放 | f action vo near=vídeo,música,áudio,lista
reservar | v | 預留
reservar | v | 預訂 | near=hotel,quarto,mesa,bilhete,voo,passagem
reservar-se | v | 保留 | state
restar | v | 剩下
retornar | v | 返回 | intr
retornar | v | 返回 P | prep=a
retornar | v | 返回 P | prep=para
retorno | n | 回歸 | m action
retorno | n | 回報 | m money @finance near=investimento,taxa,financeiro,investidor
reutilizar | v | 重複使用
rever | v | 檢討
rever | v | 修訂 | obj=law+document
rever | v | 再見到 | obj=human
rir | v | 笑 | intr
rir | v | 嘲笑 P | prep=de
rir-se | v | 笑 | intr
rir-se | v | 嘲笑 P | prep=de
ritmo | n | 節奏 | m quality
ritmo | n | 速度 | m amount near=crescimento,crescer,acelerado,lento,economia
roda | n | 車輪 | f tool
romance | n | 小說 | m book 部
romance | n | 戀情 | m event 段 near=viver,namorado,casal,amoroso
saco | n | 袋 | m container group
salão | n | 大廳 | m room
satisfação | n | 滿足感 | f feeling
satisfação | n | 滿足 | f action vo near=necessidade,requisito,crédito,interesse
satisfação | n | 滿意度 | f amount near=cliente,grau,índice,inquérito,utente
saudade | n | 思念 | f feeling
saudável | adj | 健康
seca | n | 乾旱 | f event 場
seção | n | 部分 | f abstract
secção | n | 部分 | f abstract
secção | n | 科 | f org @admin near=chefe,divisão,departamento
secção | n | 節 | f text @law near=capítulo,artigo,subsecção,disposto
secretaria | n | 秘書處 | f org @admin
secreto | adj | 秘密 | rel
secundário | adj | 次要
secundário | adj | 中學 | rel @education near=ensino,escola,aluno
seguidor | n | 追隨者 | m human 名
segurar | v | 握住
segurar | v | 扶住 | obj=human
sem fins lucrativos | adj | 非牟利 | rel
senado | n | 參議院 | m org @politics
senha | n | 密碼 | f info @tech
sensação | n | 感覺 | f feeling 種
sensível | adj | 敏感
sensível | adj | 對 P 敏感 | prep=a
sentir saudades | v | 想念 P | prep=de state
separador | n | 分頁 | m tool @tech
sérvio | adj | 塞爾維亞 | rel
sérvio | n | 塞爾維亞人 | m human
shopping | n | 購物中心 | m building 家
símbolo | n | 象徵 | m abstract
símbolo | n | 符號 | m info near=letra,número,químico,matemático,caractere
sindicato | n | 工會 | m org
sobreviver | v | 生存 | intr
sobreviver | v | 在 P 中倖存 | prep=a
socialista | adj | 社會主義 | rel @politics
socialista | n | 社會黨人 | mf human @politics
socorro | n | 救援 | m action
socorro | phrase | 救命
solicitação | n | 請求 | f action 項
solidariedade | n | 團結互助 | f quality
solidário | adj | 團結互助
solidário | adj | 連帶 | rel @law near=responsabilidade,obrigação,devedor,credor
soltar | v | 放開
soltar | v | 釋放 | obj=human
sonhar | v | 做夢 | intr
sonhar | v | 夢見 | que
sonhar | v | 夢見 P | prep=com
sonhar | v | 夢想 P | prep=em state
status | n | 地位 | m state
sucessor | n | 繼任者 | m human
sucessor | n | 繼受人 | m human @law near=herança,herdeiro,sucessão
suíço | adj | 瑞士 | rel
suíço | n | 瑞士人 | m human
sumir | v | 消失 | intr
surpreender | v | 使 O 驚訝
surpreender | v | 令人驚訝 | intr
surpreender-se | v | 感到驚訝 | intr
surpreender-se | v | 對 P 感到驚訝 | prep=com
surto | n | 疫情 | m event 場 @health
suspensão | n | 中止 | f action vo
suspensão | n | 停賽 | f action @sport near=jogador,cartão,jogo,cumprir
sustentar | v | 支撐
sustentar | v | 主張 | que say state
sustentar | v | 供養 | obj=human near=família,filho
tabela | n | 表 | f info 張
tabela | n | 積分榜 | f info @sport near=campeonato,ponto,liga,classificação
talento | n | 才華 | m quality
talento | n | 人才 | m human near=atrair,formar,jovem,formação,captação
taxa de ocupação | n | 入住率 | f amount @travel
temer | v | 擔心 | que inf state
temer | v | 害怕 | obj=agent state
temperatura | n | 溫度 | f amount
temperatura | n | 氣溫 | f amount near=máximo,mínimo,verão,inverno,clima,chuva,meteorológico
tempestade | n | 風暴 | f event 場
tender | v | 趨向 | state
tender | v | 往往 P | prep=a state
tensão | n | 緊張局勢 | f state
tensão | n | 電壓 | f amount near=eléctrico,volt,corrente,cabo
ter a honra | v | 有幸 P | prep=de state
ter em mente | v | 記住 | que state
ter febre | v | 發燒 | intr
ter orgulho | v | 為 P 感到自豪 | prep=de state
ter orgulho | v | 為 P 感到自豪 | prep=em state
ter saudades | v | 想念 P | prep=de state
ter vergonha | v | 感到羞愧 | intr state
ter vergonha | v | 為 P 感到羞愧 | prep=de state
térmico | adj | 熱 | rel
tesouro | n | 寶藏 | m concrete
tesouro | n | 國庫 | m org @finance near=título,público,nacional,dívida
testamentário | adj | 遺囑 | rel @law
típico | adj | 典型
todavia | adv | 然而 | sentence
tonelada | n | 噸 | f unit bare
topo | n | 頂部 | m place
toque | n | 觸碰 | m action
toque | n | 鈴聲 | m abstract near=telemóvel,celular,telefone,sino,campainha
tráfego | n | 交通 | m abstract
tráfego | n | 流量 | m amount @tech near=dado,rede,internet,site
transcrição | n | 轉錄 | f action vo
transformação | n | 轉變 | f event
transição | n | 過渡 | f event
transportar | v | 運送
transportar | v | 把 O 運往 P | prep=para
trecho | n | 片段 | m text
trecho | n | 路段 | m road near=rodovia,estrada,quilómetro,obra,avenida
treinador | n | 教練 | m human title @sport
treinamento | n | 培訓 | m action 次
treinar | v | 訓練
treino | n | 訓練 | m action 次 @sport
trem | n | 火車 | m vehicle 列
tribuna | n | 講台 | f place loc=上
tropa | n | 部隊 | f org 支
turma | n | 班 | f org @education
turno | n | 班次 | m period
turno | n | 輪投票 | m event bare @politics near=eleição,candidato,voto,presidencial
universal | adj | 普遍
universitário | adj | 大學 | rel @education
universitário | n | 大學生 | m human 名 @education
universo | n | 宇宙 | m nature
urgência | n | 緊迫性 | f quality
urgência | n | 急診 | f place @health near=hospital,serviço,médico,doente
urgente | adj | 緊急
usucapião | n | 取得時效 | f right @law
vale | n | 山谷 | m nature
vale | n | 代用券 | m document 張 near=compra,desconto,saúde,pataca,refeição
validade | n | 有效性 | f quality
validade | n | 有效期 | f period near=prazo,ano,expirar,data,passaporte,mês
variação | n | 變化 | f event
variedade | n | 種類 | f abstract
variedade | n | 品種 | f abstract near=planta,uva,espécie,cultivar
vazio | adj | 空
vazio | n | 空白 | m state
vencimento | n | 薪俸 | m money
vencimento | n | 到期 | m event near=data,dívida,obrigação,prazo,juro,prestação
vereador | n | 市議員 | m human title @politics
vergonha | n | 恥辱 | f feeling
verificação | n | 核實 | f action vo
vigência | n | 生效期 | f period @law
vinho | n | 葡萄酒 | m drink 瓶
violar | v | 違反
violar | v | 侵犯 | obj=right
violar | v | 強姦 | obj=human
violento | adj | 暴力
violento | adj | 猛烈 | near=tempestade,incêndio,explosão,sismo,vento
virtude | n | 美德 | f quality 種
visual | adj | 視覺 | rel
visual | n | 造型 | m quality
voar | v | 飛行 | intr
voar | v | 飛往 P | prep=para
voo | n | 航班 | m event @travel
voo | n | 飛行 | m action 次 near=ave,pássaro,espacial,asa,altitude,teste
