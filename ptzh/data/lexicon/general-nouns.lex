# General nouns. Model-written.
à-vontade | n | 從容 | m quality
aba | n | 邊緣 | f concrete
aba | n | 分頁 | f text @tech near=navegador,clicar,abrir,janela
abacate | n | 牛油果 | m food
abacaxi | n | 菠蘿 | m food
abade | n | 修道院院長 | m human title
abadia | n | 修道院 | f building 座
abajur | n | 枱燈 | m device 盞
abalo | n | 震動 | m event
abandono | n | 放棄 | m action vo
abandono | n | 遺棄 | m action vo near=animal,criança,idoso
abastecimento | n | 供應 | m action vo
abate | n | 屠宰 | m action vo
abate | n | 砍伐 | m action vo near=árvore,floresta,madeira
abate | n | 報廢 | m action vo near=veículo,viatura,bem,equipamento
abatimento | n | 扣減 | m action vo
abatimento | n | 沮喪 | m feeling near=tristeza,moral,sentir
abcesso | n | 膿腫 | m disease @health
abdicação | n | 退位 | f action
abdome | n | 腹部 | m body
abdómen | n | 腹部 | m body
abdução | n | 劫持 | f action
abelha | n | 蜜蜂 | f animal 隻
aberração | n | 反常現象 | f state
abertura | n | 開放 | f action
abertura | n | 開幕 | f event near=cerimónia,festival,exposição,sessão,discurso,jogo,olímpico,copa,evento,congresso,conferência,feira
abertura | n | 開設 | f action vo near=conta,loja,empresa,curso,escritório
abertura | n | 展開 | f action vo near=concurso,inquérito,processo,investigação
abertura | n | 開口 | f concrete near=parede,estreito,janela,luz,ar,fresta
abertura | n | 開業 | f event near=hotel,restaurante,casino
abeto | n | 冷杉 | m plant 棵
abismo | n | 深淵 | m nature
ablução | n | 淨禮 | f action
abnegação | n | 無私 | f quality
abóbada | n | 拱頂 | f concrete
abóbora | n | 南瓜 | f food
abobrinha | n | 翠玉瓜 | f food
abolição | n | 廢除 | f action vo
abolicionista | n | 廢奴主義者 | mf human
abominação | n | 可憎之事 | f abstract
abonador | n | 證明人 | m human @law
abordagem | n | 方法 | f method 種
abordagem | n | 截查 | f action near=policial,polícia
aborígene | n | 原住民 | mf human
aborrecimento | n | 煩惱 | m feeling
abortamento | n | 流產 | m event @health
aborto | n | 墮胎 | m action @health
abraço | n | 擁抱 | m action
abrandamento | n | 放緩 | m event
abrangência | n | 覆蓋範圍 | f amount
abrasão | n | 磨損 | f event
abrasivo | n | 磨料 | m substance
abreviação | n | 縮寫 | f text
abreviatura | n | 縮寫 | f language
abridor | n | 開瓶器 | m tool
abrigo | n | 庇護所 | m building
abscesso | n | 膿腫 | m disease @health
absentismo | n | 缺勤 | m state
abside | n | 後殿 | f room
absinto | n | 苦艾酒 | m drink
absolutismo | n | 專制主義 | m system
absolvição | n | 無罪判決 | f action @law
absolvição da instância | n | 駁回起訴 | f action @law
absorção | n | 吸收 | f action vo
absorvente | n | 衛生巾 | m concrete 片
abstenção | n | 棄權 | f action @politics
abstinência | n | 戒斷 | f state
abstinência | n | 禁慾 | f state near=sexual
abstracção | n | 抽象 | f abstract
absurdo | n | 荒唐事 | m abstract 件
abundância | n | 豐富 | f quality
abusador | n | 施虐者 | m human
abuso | n | 濫用 | m action vo
abuso | n | 虐待 | m action near=criança,vítima,físico,menor
abuso | n | 侵犯 | m action vo near=sexual,direitos
abuso sexual | n | 性侵犯 | m action
abutre | n | 禿鷲 | m animal 隻
acabamento | n | 飾面 | m concrete
acabamento | n | 收尾 | m action near=obra,fase,trabalho
acácia | n | 金合歡 | f plant 棵
academia | n | 學院 | f org 所
academia | n | 健身房 | f building 家 near=malhar,ginástica,musculação,treinar,exercício
académico | n | 學者 | m human
academismo | n | 學院派 | m system
açafrão | n | 藏紅花 | m food
açaí | n | 巴西莓 | m food
acampamento | n | 營地 | m place
acantonamento | n | 駐紮 | m action
acarajé | n | 炸豆餅 | m food
acareação | n | 對質 | f action @law
ácaro | n | 蟎蟲 | m animal 隻
acasalamento | n | 交配 | m action
acaso | n | 偶然 | m abstract
acção | n | 行動 | f action 項
acção | n | 訴訟 | f action 宗 @law near=intentar,tribunal,réu,propor,judicial,autor
acção | n | 股份 | f money @finance near=accionista,capital,investidor,vender,comprar
acção | n | 活動 | f event 項 near=formação,divulgação,sensibilização,promoção
acção | n | 作用 | f abstract near=medicamento,mecanismo,enzima,vento,erosão,substância
acção | n | 股票 | f money near=cotação,bolsa,subir,cair,índice,pregão,mercado,Nasdaq,dividendo,valorizar,Bovespa,investimento,imóvel,poupança,fundo
acção | n | 動作 | f art near=filme,cena,aventura,jogo
acção | n | 行為 | f action near=sombrio,cruel,consequência,responsável,arrepender,moral,palavra,condenar,justificar
accionista | n | 股東 | mf human @finance
aceitabilidade | n | 可接受性 | f quality
aceitação | n | 接受 | f action vo
aceitante | n | 承兌人 | mf human @law
aceleração | n | 加速 | f action
acelerador | n | 加速器 | m device
acelerador | n | 油門 | m device near=carro,pé,pisar,travão,pedal
aceno | n | 示意 | m action
acento | n | 重音 | m language
acentuação | n | 加劇 | f event
acentuação | n | 重音標示 | f system near=palavra,gráfico,regra,ortografia
acepção | n | 含義 | f abstract
acerola | n | 針葉櫻桃 | f food
acerto | n | 調整 | m action
acerto de contas | n | 清算 | m action
acervo | n | 館藏 | m concrete
acessibilidade | n | 無障礙環境 | f quality
acessibilidade | n | 交通便利性 | f quality near=transporte,estrada,rodoviário,ponte
acesso | n | 通道 | m road
acesso | n | 訪問 | m action @tech near=site,conta,servidor,página,senha,internet
acesso | n | 獲取 P | m action prep=a
acesso | n | 進入 P | m action prep=a pobj=place
acesso | n | 晉級 | m action @admin near=carreira,concurso,categoria,progressão
acesso | n | 存取 | m action @tech
acesso | n | 使用 P | m action prep=a pobj=system+device
acesso | n | 使用權 | m right near=taxa,cobrar,pagar,gratuito,ilimitado
acessório | n | 配件 | m tool 件
acetato | n | 醋酸鹽 | m substance
acetona | n | 丙酮 | f substance
achador | n | 拾得人 | m human @law
achatamento | n | 壓平 | m action vo
achocolatado | n | 朱古力飲品 | m drink
acidentado | n | 傷者 | m human 名
acidente | n | 意外 | m event 宗
acidente | n | 事故 | m event 宗 near=nuclear,aéreo,avião,grave,ferroviário,carro,rodovia,estrada,morrer,vítima,causa,colisão,ônibus,autocarro,helicóptero,comboio,trem
acidente de viação | n | 交通意外 | m event 宗 @admin
acidente vascular cerebral | n | 中風 | m disease @health
acidez | n | 酸度 | f amount
ácido | n | 酸 | m substance 種
ácido ascórbico | n | 抗壞血酸 | m substance
ácido ribonucleico | n | 核糖核酸 | m substance
ácido úrico | n | 尿酸 | m substance
acidose | n | 酸中毒 | f disease @health
acinte | n | 挑釁 | m action
aclamação | n | 歡呼 | f action
aço | n | 鋼 | m substance
acolhimento | n | 接待 | m action vo
acolhimento | n | 收容 | m action vo near=refugiado,criança,centro,sem-abrigo,menor
acólito | n | 輔祭 | m human
acólito | n | 追隨者 | m human near=líder,partido,político
acomodação | n | 住宿 | f room @travel
acompanhamento | n | 跟進 | m action vo
acompanhante | n | 陪同者 | mf human
aconchego | n | 溫馨 | m feeling
acondicionamento | n | 包裝 | m action vo
aconselhamento | n | 輔導 | m action
acontecimento | n | 事件 | m event
acoplamento | n | 對接 | m action
acórdão | n | 合議庭裁判 | m document 份 pl=acórdãos @law
acorde | n | 和弦 | m art
acordeão | n | 手風琴 | m instrument 部
acordo | n | 協議 | m document 項
acordo | n | 協定 | m document 項 near=comércio,comercial,Paris,Schengen,bilateral
açoriano | n | 亞速爾人 | m human
acostamento | n | 路肩 | m road
açougue | n | 肉店 | m building 間
açougueiro | n | 肉販 | m human
acre | n | 英畝 | m unit bare
acreditação | n | 認可 | f action
acrescento | n | 增補 | m action
acréscimo | n | 增幅 | m amount
acrílico | n | 亞加力 | m substance
acrobacia | n | 雜技 | f art
acrobata | n | 雜技演員 | mf human
acrónimo | n | 縮略詞 | m text
acta | n | 會議紀錄 | f document 份 @admin
activação | n | 啟動 | f action vo
actividade | n | 活動 | f event 項
actividade | n | 業務 | f action 項 near=empresa,exercer,exercício,sociedade,bancário,licença,seguradora
activismo | n | 行動主義 | m action
activista | n | 活動人士 | mf human
activo | n | 資產 | m money 項 @finance
acto | n | 行為 | m action 項
acto | n | 儀式 | m event near=solene,inaugural,presidir,cerimónia
acto | n | 集會 | m event 場 near=manifestante,protesto,praça,sindicato
acto | n | 幕 | m art bare near=peça,ópera
actor | n | 演員 | m human fem=actriz
actor coadjuvante | n | 男配角 | m human
actriz | n | 女演員 | f human
actriz coadjuvante | n | 女配角 | f human
actuação | n | 表現 | f action
actuação | n | 演出 | f event 場 near=palco,banda,concerto,artista,festival
actuação | n | 行動 | f action near=polícia,governo,autoridade,administração
actualidade | n | 時事 | f info
actualização | n | 更新 | f action vo
actualização | n | 調整 | f action vo near=salário,renda,vencimento,pensão,preço,subsídio,tarifa
açúcar | n | 糖 | m food
açude | n | 水壩 | m building 座
acuidade | n | 敏銳度 | f quality
aculturação | n | 文化適應 | f event
acumulação | n | 累積 | f action vo
acumulação de funções | n | 兼任職務 | f action @admin
acumulador | n | 蓄電池 | m device
acúmulo | n | 積累 | m event
acupunctura | n | 針灸 | f method
acusação | n | 指控 | f action 項
acusação | n | 控訴 | f action @law near=arguido,deduzir,ministério,instrução,inquérito,crime
acusação | n | 控方 | f org near=defesa,alegar,pedir,sustentar,testemunha
acusação | n | 對 P 的指控 | f action 項 prep=contra
acusado | n | 被告 | m human 名 @law
acusador | n | 控訴人 | m human
acústica | n | 音響效果 | f quality
adaga | n | 匕首 | f weapon 把
adaptabilidade | n | 適應能力 | f quality
adaptação | n | 適應 | f action
adaptação | n | 適應 P | f action prep=a
adaptação | n | 改編 | f action near=livro,filme,romance,cinema,obra,teatro,peça,série,televisão,tradução,conto
adaptador | n | 轉接器 | m device @tech
adega | n | 酒窖 | f building
adendo | n | 附錄 | m document
adenovírus | n | 腺病毒 | m disease
adepto | n | 球迷 | m human 名 @sport
adepto | n | 支持者 | m human near=ideia,teoria,política,religião
adequação | n | 適當性 | f quality
adereço | n | 道具 | m concrete 件
aderência | n | 附着力 | f quality
aderente | n | 加入者 | mf human
adesão | n | 加入 | f action
adesão | n | 加入 P | f action prep=a
adesivo | n | 貼紙 | m concrete 張
adestramento | n | 訓練 | m action vo
adiamento | n | 推遲 | m action vo
adição | n | 添加 | f action vo
adido | n | 專員 | m human title
aditamento | n | 增補 | m action vo @law
aditivo | n | 添加劑 | m substance
adivinha | n | 謎語 | f text
adivinhação | n | 占卜 | f action
adivinho | n | 占卜師 | m human
adjacência | n | 鄰近地區 | f place
adjectivo | n | 形容詞 | m info
adjudicação | n | 判給 | f action vo @admin
adjunção | n | 附合 | f action @law
adjunto | n | 助理 | m human
administração | n | 管理 | f action vo
administração | n | 行政當局 | f org @admin
administração | n | 政府 | f org near=Trump,Biden,Obama,Bush,americano,norte-americano,Clinton,Reagan,Lincoln,Washington,Carter,Nixon,Kennedy,Roosevelt,prefeito,governador,presidencial
administração | n | 管理層 | f org near=empresa,hospital,banco,trabalhador
administração | n | 給藥 | f action near=dose,oral,intravenoso
administração pública | n | 公共行政 | f field @admin
administrador | n | 管理人 | m human
administrador | n | 董事 | m human title near=empresa,sociedade,conselho,banco,executivo
administrador | n | 管理員 | m human @tech
admiração | n | 欽佩 | f feeling
admiração | n | 對 P 的欽佩 | f feeling prep=por
admirador | n | 仰慕者 | m human
admissão | n | 錄取 | f action vo
admissão | n | 接納 | f action vo near=proposta,recurso,candidatura,concorrente @law
admissibilidade | n | 可受理性 | f quality @law
adn | n | DNA | m substance @science
adobe | n | 土坯 | m substance
adoçante | n | 甜味劑 | m food 種
adolescência | n | 青春期 | f period
adolescente | n | 青少年 | mf human 名
adopção | n | 採用 | f action vo
adopção | n | 收養 | f action vo near=criança,menor,adoptante,filho,casal @law
adopção | n | 採取 | f action vo near=medida,política
adopção | n | 通過 | f action vo near=formal,resolução,directiva,conselho,texto,declaração
adoptante | n | 收養人 | mf human @law
adoração | n | 崇拜 | f action
adorador | n | 崇拜者 | m human
adorno | n | 飾物 | m concrete 件
adquirente | n | 取得人 | mf human @law
adrenalina | n | 腎上腺素 | f substance
adro | n | 教堂前地 | m place
adstringente | n | 收斂劑 | m drug
adubo | n | 肥料 | m substance
adulteração | n | 篡改 | f action vo
adulteração | n | 摻假 | f action near=alimento,leite,combustível,bebida
adultério | n | 通姦 | m action
adulto | n | 成年人 | m human 名
adutor | n | 內收肌 | m body
adventista | n | 復臨教徒 | mf human
advento | n | 出現 | m event
advérbio | n | 副詞 | m language
adversário | n | 對手 | m human
adversidade | n | 逆境 | f state
advertência | n | 警告 | f info 項
advocacia | n | 律師業 | f field @law
advogado | n | 律師 | m human title @law
aeroclube | n | 航空俱樂部 | m org
aerodinâmica | n | 空氣動力學 | f field
aeródromo | n | 機場 | m place
aeromoça | n | 空姐 | f human
aeronave | n | 飛機 | f vehicle 架
aeroplano | n | 飛機 | m vehicle 架
aeroporto | n | 機場 | m building @travel
aerossol | n | 氣溶膠 | m substance
afã | n | 熱忱 | m feeling
afastamento | n | 疏遠 | m action
afastamento | n | 離任 | m action near=cargo,função,presidente
afazeres | n | 事務 | m action plural
afecção | n | 疾病 | f disease
afectação | n | 分配 | f action vo @admin
afecto | n | 感情 | m feeling
afegão | n | 阿富汗人 | m human fem=afegã pl=afegãos
afeição | n | 喜愛 | f feeling
aferição | n | 評定 | f action vo
aficionado | n | 愛好者 | m human
afilhado | n | 教子 | m human
afiliação | n | 隸屬關係 | f state
afinação | n | 調音 | f action
afinco | n | 毅力 | m quality
afinidade | n | 親近感 | f feeling
afinidade | n | 姻親關係 | f state @law near=parentesco,cônjuge,grau,parente,casamento,linha
afirmação | n | 說法 | f info
afirmação | n | 言論 | f info near=polémico,ministro
afirmativa | n | 說法 | f info
afixação | n | 張貼 | f action vo
aflição | n | 痛苦 | f feeling
afluência | n | 人流 | f amount
afluente | n | 支流 | m nature 條
afluxo | n | 湧入 | m event
afogamento | n | 遇溺 | m event
aforamento | n | 長期租借 | m right @law
aforismo | n | 格言 | m text 句
afresco | n | 壁畫 | m art 幅
africano | n | 非洲人 | m human
afro-americano | n | 非裔美國人 | m human
afrodisíaco | n | 春藥 | m drug
afta | n | 口瘡 | f disease
afundamento | n | 沉沒 | m event
agachamento | n | 深蹲 | m action
agasalho | n | 禦寒衣物 | m clothing 件
ágata | n | 瑪瑙 | f substance
agência | n | 機構 | f org
agência | n | 通訊社 | f org 家 near=notícia,noticioso,Lusa,Reuters,Xinhua,citar,AFP,Efe,informar,noticiar,AP,Tass,estatal,France,Press
agência | n | 分行 | f org 間 near=banco,bancário
agência | n | 旅行社 | f org 家 near=viagem,turismo,pacote
agência | n | 公司 | f org 家 near=publicidade,modelo,imobiliário,marketing
agência de viagens | n | 旅行社 | f org 間 @travel
agência noticiosa | n | 通訊社 | f org 家
agenda | n | 議程 | f document
agenda | n | 日程 | f document near=cheio,ocupado,lotado,pessoal,marcar
agendamento | n | 預約 | m action vo
agente | n | 人員 | mf human 名
agente | n | 警員 | mf human 名 near=polícia,policial,PSP,deter,patrulha
agente | n | 代理人 | mf human 名 near=comercial,imobiliário,seguro,viagem,jogador
agente | n | 行為人 | mf human @law near=crime,punir,pena,culpa,dolo,facto
agente | n | 特工 | mf human 名 near=secreto,FBI,CIA,espião,espionagem,KGB,duplo,infiltrado,Mossad
agente | n | 經紀人 | mf human near=actor,cantor,artista
agente | n | 劑 | mf substance near=químico,tóxico,nervoso,laranja,oxidante
agilidade | n | 敏捷 | f quality
agitação | n | 動盪 | f state
agitador | n | 煽動者 | m human
agito | n | 熱鬧 | m state
aglomeração | n | 聚集 | f event
aglomerado | n | 聚集體 | m concrete
aglomerado | n | 聚居區 | m place near=urbano,populacional,habitacional
agnóstico | n | 不可知論者 | m human
agonia | n | 痛苦 | f feeling
ágora | n | 廣場 | f place
agradecimento | n | 感謝 | m feeling
agrado | n | 滿意 | m feeling
agravamento | n | 惡化 | m event
agravamento | n | 加重 | m action vo near=pena,multa,imposto,sanção,taxa @law
agravante | n | 加重情節 | f abstract @law
agravo | n | 抗告 | m action @law
agregação | n | 聚合 | f action
agregado | n | 家團 | m org
agremiação | n | 社團 | f org
agressão | n | 襲擊 | f action 次
agressão | n | 侵略 | f action near=guerra,militar,país
agressão | n | 毆打 | f action near=físico,soco,vítima,espancar
agressividade | n | 攻擊性 | f quality
agressor | n | 施襲者 | m human 名
agricultor | n | 農民 | m human 名
agricultura | n | 農業 | f field
agroindústria | n | 農產品加工業 | f field
agronegócio | n | 農業產業 | m field
agronomia | n | 農學 | f field
agrónomo | n | 農學家 | m human
agrotóxico | n | 農藥 | m substance
agrupamento | n | 組合 | m org
água | n | 水 | f drink+substance 杯
água doce | n | 淡水 | f substance
água potável | n | 飲用水 | f drink
aguardente | n | 燒酒 | f drink
aguarela | n | 水彩畫 | f art 幅
águas | n | 水域 | f nature plural
águas pluviais | n | 雨水 | f substance plural @admin
águia | n | 鷹 | f animal 隻
agulha | n | 針 | f tool 根
aiatolá | n | 阿亞圖拉 | m human title
aidético | n | 愛滋病患者 | m human
aio | n | 侍從 | m human
aipo | n | 西芹 | m food
airbag | n | 安全氣囊 | m device
ajuda | n | 幫助 | f action
ajuda | n | 援助 | f action near=humanitário,financeiro,militar,internacional,externo
ajudante | n | 助手 | mf human
ajustamento | n | 調整 | m action vo
ajuste | n | 調整 | m action vo
ala | n | 側翼 | f place
ala | n | 派系 | f org near=partido,conservador,radical
alabastro | n | 雪花石膏 | m substance
alagamento | n | 水浸 | m event
alambique | n | 蒸餾器 | m device
alameda | n | 林蔭道 | f road 條
álamo | n | 白楊 | m plant 棵
alanina | n | 丙氨酸 | f substance
alarde | n | 炫耀 | m action
alargamento | n | 擴大 | m action vo
alarme | n | 警報 | m device
alarme | n | 鬧鐘 | m device near=acordar,manhã,despertar,dormir,cama
alavanca | n | 槓桿 | f tool
alavancagem | n | 槓桿 | f method @finance
albanês | n | 阿爾巴尼亞人 | m human
albatroz | n | 信天翁 | m animal 隻
albergaria | n | 旅舍 | f building 間
albergue | n | 旅舍 | m building 家 @travel
albergueiro | n | 旅舍主人 | m human
albufeira | n | 水庫 | f nature
álbum | n | 專輯 | m art 張
álbum | n | 相簿 | m book 本 near=foto,fotografia
alça | n | 肩帶 | f concrete 條
alcácer | n | 城堡 | m building 座
alcachofra | n | 洋薊 | f food
alcaçuz | n | 甘草 | m plant
alçada | n | 權限 | f right
alçado | n | 立面圖 | m document 張
alcaide | n | 城堡總督 | m human title
alcance | n | 範圍 | m amount
alcance | n | 射程 | m amount near=míssil,arma,foguete
alcance | n | 影響力 | m quality near=global,público,audiência
alçapão | n | 活板門 | m concrete
alcateia | n | 狼群 | f animal
alcatrão | n | 焦油 | m substance
alcatraz | n | 鰹鳥 | m animal 隻
alce | n | 駝鹿 | m animal 頭
Alcobaça | name | 阿爾科巴薩 | city
álcool | n | 酒精 | m substance pl=álcoois
álcool | n | 酒 | m drink near=beber,consumir,ingerir
alcoólatra | n | 酗酒者 | mf human
alcoólico | n | 酗酒者 | m human
alcoolismo | n | 酗酒 | m disease
alcunha | n | 綽號 | f info
aldeão | n | 村民 | m human fem=aldeã
aldeia | n | 村莊 | f city
aleatoriedade | n | 隨機性 | f quality
alecrim | n | 迷迭香 | m plant
alegação | n | 陳述 | f info @law
alegações | n | 指稱 | f info plural
alegoria | n | 寓言 | f art
alegria | n | 喜悅 | f feeling
aleitamento | n | 哺乳 | m action
alemão | n | 德國人 | m human fem=alemã pl=alemães
alemão | n | 德語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua
alento | n | 鼓舞 | m feeling
alergia | n | 過敏 | f disease @health
alergia | n | 對 P 過敏 | f disease prep=a
alerta | n | 警報 | m info
aleta | n | 翼片 | f concrete
alfabetização | n | 掃盲 | f action @education
alfabeto | n | 字母表 | m text
alface | n | 生菜 | f food 棵
alfaiataria | n | 裁縫店 | f building 間
alfaiate | n | 裁縫 | m human
Alfama | name | 阿爾法瑪 | place
alfândega | n | 海關 | f org
alferes | n | 少尉 | m human title
alfinete | n | 別針 | m tool 枚
alga | n | 海藻 | f plant 種
algar | n | 洞穴 | m nature
algarismo | n | 數字 | m info
álgebra | n | 代數 | f field
algema | n | 手銬 | f tool 副
algodão | n | 棉花 | m substance
algoritmo | n | 演算法 | m method 種 @tech
algoz | n | 劊子手 | m human
alheamento | n | 疏離 | m state
alho | n | 大蒜 | m food
aliado | n | 盟友 | m human
aliança | n | 聯盟 | f org
aliança | n | 婚戒 | f clothing 枚 near=dedo,ouro,noivo,anel
álibi | n | 不在場證明 | m info @law
Alicante | name | 阿利坎特 | city
alicate | n | 鉗子 | m tool 把
alicerce | n | 基礎 | m abstract
alicerce | n | 地基 | m building near=casa,edifício,parede,obra
aliciamento | n | 引誘 | m action vo
alienação | n | 轉讓 | f action vo @law
alienígena | n | 外星人 | mf human
alimentação | n | 飲食 | f food
alimentação | n | 餐飲 | f field near=alojamento,hospedagem,transporte,despesa,gasto
alimentação | n | 供電 | f action near=eléctrico,cabo,fonte,energia
alimentador | n | 供料器 | m device
alimento | n | 食物 | m food 種
alimento | n | 食品 | m food 種 near=preço,produção,indústria,segurança,venda,importação,exportação,processado,bebida
alimentos | n | 食品 | m food plural
alimentos | n | 扶養費 | m money plural @law near=pensão,prestar,cônjuge,obrigação,menor
alínea | n | 項 | f law bare @law
alinhamento | n | 對接 | m action
alinhamento | n | 街道準線 | m abstract near=planta,rua,construção,terreno
alíquota | n | 稅率 | f amount @finance
alisamento | n | 拉直 | m action
alistamento | n | 入伍 | m action
alívio | n | 寬慰 | m feeling
alívio | n | 緩解 | m action vo near=dor,sintoma,pressão
alma | n | 靈魂 | f abstract
almanaque | n | 年鑑 | m book 本
almedina | n | 舊城區 | f place
almirante | n | 海軍上將 | m human title
almoço | n | 午餐 | m food 頓
almofada | n | 靠墊 | f furniture
almôndega | n | 肉丸 | f food
almoxarifado | n | 物料倉 | m room
alocação | n | 分配 | f action vo
alojamento | n | 住宿 | m place @travel
alongamento | n | 伸展運動 | m action
alpaca | n | 羊駝 | f animal 隻
alpendre | n | 門廊 | m room
Alpes | name | 阿爾卑斯山 | nature
alpinismo | n | 登山運動 | m game @sport
alpinista | n | 登山者 | mf human
alqueire | n | 阿爾克雷 | m unit bare
alquimia | n | 煉金術 | f field
alquimista | n | 煉金術士 | mf human
alta | n | 上漲 | f event @finance
alta | n | 出院 | f event near=hospital,paciente,doente,médico,internado
alta velocidade | n | 高速 | f amount
altar | n | 祭壇 | m furniture loc=上
alteração | n | 修改 | f action 項 vo
alteração | n | 變化 | f event near=clima,temperatura,comportamento,sofrer,hormonal,climático,registar,significativo,humor,genético,mercado,preço,ambiente,observar
alteração | n | 更改 | f action 項 vo near=horário,data,nome,morada,endereço,reserva,voo,obra,empreiteiro,plano
alterações climáticas | n | 氣候變化 | f event plural @science
alternância | n | 交替 | f event
alternativa | n | 替代方案 | f method
alternativa | n | 選擇 | f abstract near=outro,sem,único,restar
alternativa | n | P 的替代方案 | f method prep=a
alteza | n | 殿下 | f human title
altifalante | n | 揚聲器 | m device
altiplano | n | 高原 | m nature
altitude | n | 海拔 | f amount
altruísmo | n | 利他主義 | m quality
altura | n | 高度 | f amount
altura | n | 時候 | f day near=nessa,nesta,naquela,ano,certo,melhor,chegar
altura | n | 身高 | f amount near=peso,idade,homem,criança
alucinação | n | 幻覺 | f state
aluguel | n | 租金 | m money
aluguel | n | 租賃 | m action vo near=carro,bicicleta,contrato,serviço,equipamento
aluguer | n | 租賃 | m action vo
aluguer | n | 租金 | m money near=pagar,caro,mensal,renda,vencido,pagamento
alumínio | n | 鋁 | m substance
aluno | n | 學生 | m human 名 @education
alusão | n | 暗示 | f info
alvará | n | 執照 | m document 張 @admin
alvejante | n | 漂白劑 | m substance
alvenaria | n | 磚石結構 | f substance
álveo | n | 河床 | m nature
alvéolo | n | 肺泡 | m body
alvo | n | 目標 | m abstract
alvorada | n | 黎明 | f day
alvorecer | n | 黎明 | m day
alvoroço | n | 騷動 | m event
alzheimer | n | 阿爾茨海默病 | m disease
Amã | name | 安曼 | city
amabilidade | n | 好意 | f quality
amador | n | 業餘愛好者 | m human
amadorismo | n | 不專業 | m quality
amadurecimento | n | 成熟 | m event
âmago | n | 核心 | m abstract
amálgama | n | 混合體 | f substance
amamentação | n | 母乳餵哺 | f action
amanhecer | n | 黎明 | m day
amante | n | 情人 | mf human
amante | n | 愛好者 | mf human near=música,arte,natureza,cinema,desporto
amaranto | n | 莧菜 | m plant
amarelo | n | 黃色 | m quality
amarra | n | 束縛 | f abstract
amarração | n | 繫泊 | f action
amazona | n | 女騎手 | f human
âmbar | n | 琥珀 | m substance
ambição | n | 抱負 | f feeling
ambição | n | 雄心 | f feeling near=mostrar,espacial,global,projecto
ambientação | n | 場景設定 | f state
ambientalista | n | 環保人士 | mf human
ambiente | n | 環境 | m state
ambiente | n | 氣氛 | m state near=festa,descontraído,acolhedor,tenso,festivo,animado,agradável,romântico,familiar,calmo,relaxante,restaurante,bar,tensão
ambiguidade | n | 歧義 | f quality
âmbito | n | 範圍 | m abstract loc=內
ambrosia | n | 仙饌 | f food
ambulância | n | 救護車 | f vehicle 輛
ambulatório | n | 門診部 | m org @health
ameaça | n | 威脅 | f state
ameaça | n | 對 P 的威脅 | f state prep=a
ameba | n | 變形蟲 | f animal
amêijoa | n | 蜆 | f food 隻
ameixa | n | 李子 | f food
amêndoa | n | 杏仁 | f food 顆
amendoim | n | 花生 | m food 顆
americano | n | 美國人 | m human
ameríndio | n | 美洲原住民 | m human
ametista | n | 紫水晶 | f substance 顆
amianto | n | 石棉 | m substance
amido | n | 澱粉 | m substance
amiga | n | 朋友 | f human
amigão | n | 好哥們 | m human 個
amígdala | n | 扁桃體 | f body
amigo | n | 朋友 | m human
amina | n | 胺 | f substance
aminoácido | n | 氨基酸 | m substance 種 @science
amistoso | n | 友誼賽 | m event 場 @sport
amizade | n | 友誼 | f feeling
amnésia | n | 失憶症 | f disease
amo | n | 主人 | m human
amônia | n | 氨 | f substance
amoníaco | n | 氨 | m substance
amontoado | n | 堆 | m amount group
amor | n | 愛 | m feeling
amor | n | 愛情 | m feeling near=história,romance,casamento,paixão,canção
amor | n | 對 P 的愛 | m feeling prep=por
amora | n | 黑莓 | f food 顆
amoralidade | n | 非道德性 | f quality
amoreira | n | 桑樹 | f plant 棵
amortecedor | n | 避震器 | m device
amortecimento | n | 減震 | m action
amortização | n | 攤還 | f action vo @finance
amortização | n | 攤銷 | f action @finance near=depreciação,activo,reintegração,exercício
amostra | n | 樣本 | f concrete 份
amostragem | n | 抽樣 | f action
amparo | n | 庇護 | m action
ampliação | n | 擴大 | f action vo
ampliação | n | 擴建 | f action vo near=obra,edifício,aeroporto,hospital
amplificação | n | 放大 | f action vo
amplificador | n | 擴音器 | m device
amplitude | n | 幅度 | f amount
ampola | n | 安瓿 | f container
ampulheta | n | 沙漏 | f tool
amputação | n | 截肢 | f action @health
amuleto | n | 護身符 | m concrete
anabolizante | n | 合成代謝類固醇 | m drug 種
anaconda | n | 森蚺 | f animal 條
anagrama | n | 易位詞 | m text
anágua | n | 襯裙 | f clothing 條
analfabetismo | n | 文盲 | m state
analfabeto | n | 文盲 | m human
analgésico | n | 止痛藥 | m drug
analisador | n | 分析儀 | m device 部
análise | n | 分析 | f action 項 vo
análise | n | 化驗 | f action 次 @health near=sangue,urina,laboratório,clínico
análise curricular | n | 履歷分析 | f action @admin
analista | n | 分析師 | mf human
analogia | n | 類比 | f abstract
ananás | n | 菠蘿 | m food
anão | n | 侏儒 | m human fem=anã
anarquia | n | 無政府狀態 | f state
anarquismo | n | 無政府主義 | m abstract
anarquista | n | 無政府主義者 | mf human
anatomia | n | 解剖學 | f field @health
anca | n | 髖部 | f body
ancestral | n | 祖先 | mf human
ancestralidade | n | 血統 | f abstract
anchova | n | 鯷魚 | f animal 條
ancião | n | 長者 | m human fem=anciã pl=anciãos
âncora | n | 錨 | f tool
ancoradouro | n | 錨地 | m place
ancoragem | n | 錨固 | f action
andaime | n | 棚架 | m concrete
andamento | n | 進度 | m state
andança | n | 遊歷 | f action
andante | n | 行板 | m art
andar | n | 樓層 | m room
andar | n | 層 | m unit bare near=edifício,prédio,torre,dois,três,dez
andarilho | n | 流浪者 | m human
andebol | n | 手球 | m game @sport
andor | n | 聖像轎 | m concrete
andorinha | n | 燕子 | f animal 隻
andróide | n | 人形機械人 | m device
anedota | n | 笑話 | f text
anel | n | 戒指 | m clothing 枚
anelar | n | 無名指 | m body
anemia | n | 貧血 | f disease @health
anestesia | n | 麻醉 | f action @health
anestésico | n | 麻醉藥 | m drug
anestesista | n | 麻醉科醫生 | mf human @health
aneurisma | n | 動脈瘤 | m disease @health
anexação | n | 吞併 | f action vo
anexo | n | 附件 | m document 份
anfetamina | n | 安非他命 | f drug
anfíbio | n | 兩棲動物 | m animal
anfiteatro | n | 圓形劇場 | m building 座
anfiteatro | n | 演講廳 | m room near=universidade,faculdade,aula,conferência,palestra
anfitrião | n | 東道主 | m human fem=anfitriã
angariação | n | 籌集 | f action vo
angariação | n | 招攬 | f action vo near=cliente,jogador,sócio
angina | n | 心絞痛 | f disease @health
angiotensina | n | 血管緊張素 | f substance @health
angolano | n | 安哥拉人 | m human
angra | n | 小海灣 | f nature
ângulo | n | 角度 | m amount
angústia | n | 苦惱 | f feeling
animação | n | 動畫 | f art 部
animação | n | 熱鬧氣氛 | f state near=festa,rua,nocturno,público
animador | n | 動畫師 | m human
animador | n | 主持人 | m human near=programa,rádio,festa,televisão
animal | n | 動物 | m animal 隻
animal de estimação | n | 寵物 | m animal 隻
anime | n | 動漫 | m art 部
ânimo | n | 士氣 | m feeling
animosidade | n | 敵意 | f feeling
aniquilação | n | 毀滅 | f action vo
anis | n | 茴芹 | m plant
anistia | n | 大赦 | f action @law
aniversariante | n | 壽星 | mf human
aniversário | n | 生日 | m day
aniversário | n | 周年 | m day bare near=fundação,estabelecimento,comemorar,independência,república,morte,assinalar,cidade,empresa,revolução,guerra,criação,RAEM,transferência,casamento,º
anjo | n | 天使 | m human
ano | n | 年 | m period bare
ano lectivo | n | 學年 | m period @education @admin
ano novo | n | 新年 | m day
ano passado | n | 去年 | m day bare
anoitecer | n | 黃昏 | m day
anomalia | n | 異常 | f state
anonimato | n | 匿名 | m state
anorexia | n | 厭食症 | f disease @health
anormalidade | n | 異常 | f state
anotação | n | 註釋 | f info 條
anseio | n | 渴望 | m feeling
ânsia | n | 渴望 | f feeling
ansiedade | n | 焦慮 | f feeling
ansiolítico | n | 抗焦慮藥 | m drug @health
anta | n | 貘 | f animal 隻
antagonismo | n | 對立 | m state
antagonista | n | 對手 | mf human
antebraço | n | 前臂 | m body
antecâmara | n | 前廳 | f room
antecedência | n | 提前 | f abstract
antecedente | n | 先例 | m event
antecessor | n | 前任 | m human
antecipação | n | 提前 | f action
antena | n | 天線 | f device 根
anteparo | n | 擋板 | m concrete
antepassado | n | 祖先 | m human
anteprojecto | n | 初稿 | m document 份
anterioridade | n | 在先性 | f quality
antevisão | n | 前瞻 | f info
anti-herói | n | 反英雄 | m human
anti-histamínico | n | 抗組胺藥 | m drug
anti-inflamatório | n | 消炎藥 | m drug 種
anti-semitismo | n | 反猶太主義 | m abstract
anti-séptico | n | 消毒劑 | m substance
antibiótico | n | 抗生素 | m drug 種 @health
anticoagulante | n | 抗凝血劑 | m drug @health
anticoncepcional | n | 避孕藥 | m drug
anticorpo | n | 抗體 | m substance 種 @health
anticristo | n | 敵基督 | m human
antidepressivo | n | 抗抑鬱藥 | m drug
antídoto | n | 解毒劑 | m drug 種
antígeno | n | 抗原 | m substance @health
antiguidade | n | 古代 | f period
antiguidade | n | 古董 | f concrete 件 near=loja,comprar,feira,coleccionador,leilão
antílope | n | 羚羊 | m animal 隻
antimatéria | n | 反物質 | f substance @science
antioxidante | n | 抗氧化劑 | m substance
antipatia | n | 反感 | f feeling
antiquário | n | 古董商 | m human
antisséptico | n | 消毒劑 | m substance
antiterrorismo | n | 反恐 | m action
antítese | n | 對立面 | f abstract
antiviral | n | 抗病毒藥物 | m drug @health
antivírus | n | 防毒軟件 | m system @tech
antologia | n | 選集 | f book 部
antro | n | 巢穴 | m place
antropologia | n | 人類學 | f field @science
antropólogo | n | 人類學家 | m human
anuário | n | 年鑑 | m book 本
anuência | n | 同意 | f action
anuidade | n | 年費 | f money
anulabilidade | n | 可撤銷性 | f quality @law
anulação | n | 撤銷 | f action vo
anunciação | n | 聖母領報 | f event
anunciante | n | 廣告商 | mf org
anúncio | n | 公告 | m document 份
anúncio | n | 廣告 | m text 則 near=publicidade,publicitário,televisão,marca,produto,site,jornal,bloquear,anunciante,Google,Facebook,personalizado,exibir,campanha,online,rastreador,televisivo,TV,comercial,outdoor,cartaz,revista,classificado,intervalo,YouTube,roteiro
anúncio | n | 宣佈 | m action vo near=fazer,feito,após,oficial,surpresa
ânus | n | 肛門 | m body
anzol | n | 魚鈎 | m tool
aorta | n | 主動脈 | f body @health
apagamento | n | 抹除 | m action vo
apagão | n | 大停電 | m event 次
apanágio | n | 特質 | m quality
apanhador | n | 採摘者 | m human
aparato | n | 裝備 | m device
aparecimento | n | 出現 | m event
aparelhagem | n | 音響設備 | f device 套
aparelho | n | 設備 | m device 部
aparelho | n | 飛機 | m vehicle 架 near=piloto,voo,despenhar,aterrar,tripulante
aparelho | n | 系統 | m system near=digestivo,respiratório,circulatório,urinário
aparência | n | 外表 | f quality
aparição | n | 露面 | f event 次
apartamento | n | 公寓 | m room 套
aparte | n | 插話 | m info
aparthotel | n | 公寓式酒店 | m building 間 @travel
apatia | n | 冷漠 | f feeling
apátrida | n | 無國籍人士 | mf human
apeadeiro | n | 小車站 | m building
apedrejamento | n | 石刑 | m action
apego | n | 依戀 | m feeling
apego | n | 對 P 的依戀 | m feeling prep=a
apelação | n | 上訴 | f action @law
apelido | n | 姓氏 | m info
apelido | n | 綽號 | m info near=ganhar,apelidar,carinhoso,conhecido,chamar,receber,dar,infância,amigo
apelo | n | 呼籲 | m action
apelo | n | 吸引力 | m quality near=visual,comercial,estético,artístico,sexual,emocional,irresistível,perder,turístico
apêndice | n | 附錄 | m document
apêndice | n | 闌尾 | m body @health near=cirurgia,inflamação,intestino,operar
apendicite | n | 闌尾炎 | f disease
aperfeiçoamento | n | 完善 | m action vo
aperfeiçoamento | n | 進修 | m action @education near=curso,profissional,formação,contínuo
aperitivo | n | 開胃小食 | m food
aperto | n | 困境 | m state
aperto | n | 緊縮 | m action near=monetário,fiscal,orçamental
apetite | n | 食慾 | m feeling
apetrechamento | n | 裝備 | m action vo
apetrecho | n | 用具 | m tool 件
ápice | n | 頂峰 | m state
apicultor | n | 養蜂人 | m human
apicultura | n | 養蜂業 | f field
apito | n | 哨子 | m tool
aplauso | n | 掌聲 | m action
aplicabilidade | n | 適用性 | f quality
aplicação | n | 應用 | f action vo
aplicação | n | 適用 | f action @law near=lei,norma,âmbito,regime,disposição,diploma
aplicação | n | 應用程式 | f system @tech near=móvel,telemóvel,descarregar,instalar,utilizador,app,Android,iOS,iPhone,smartphone,Google,web,baixar,usuário,software
aplicação | n | 科處 | f action vo near=multa,sanção,pena,penalidade
aplicação | n | 實施 | f action vo near=medida,política,plano,acordo,programa
aplicação | n | 投資 | f money 項 near=financeiro,poupança,fundo,rendimento,remuneração,juro,render,investidor
aplicativo | n | 應用程式 | m system @tech
apneia | n | 呼吸暫停 | f disease @health
apocalipse | n | 世界末日 | m event
apogeu | n | 鼎盛時期 | m period
apoiador | n | 支持者 | m human 名
apoiante | n | 支持者 | mf human
apoio | n | 支持 | m action
apoio | n | 援助 | m action near=financeiro,judiciário,económico,humanitário,social
apoio | n | 對 P 的支持 | m action prep=a
apoio | n | 支援 | m action near=técnico,logístico,psicológico,militar,cliente,serviço,médico
apoio | n | 資助 | m money 項 near=pataca,candidatura,conceder,montante,euro,finalidade,beneficiário
apólice | n | 保險單 | f document 份 @finance
apologia | n | 宣揚 | f action vo
apologista | n | 擁護者 | mf human
apontador | n | 筆刨 | m tool
apontamento | n | 筆記 | m text
aporte | n | 注資 | m money @finance
aposentação | n | 退休 | f state @admin
aposentadoria | n | 退休 | f state
aposento | n | 房間 | m room
aposta | n | 投注 | f action @gaming
aposta | n | 對 P 的投入 | f action prep=em
aposta | n | 重點 | f abstract near=estratégia,governo,empresa,investimento,prioridade,formação,inovação,qualidade
apostador | n | 投注者 | m human @gaming
apostasia | n | 叛教 | f action
apóstata | n | 叛教者 | mf human
apóstolo | n | 使徒 | m human title
apoteose | n | 高潮 | f event
app | n | 應用程式 | mf system @tech
apreciação | n | 審議 | f action vo
apreciação | n | 升值 | f event near=dólar,iene,euro,moeda,cambial,paridade,yuan,câmbio
apreciação | n | 欣賞 | f action vo near=arte,música,beleza,estético,vinho
apreciador | n | 愛好者 | m human
apreço | n | 讚賞 | m feeling
apreensão | n | 扣押 | f action vo
apreensão | n | 憂慮 | f feeling near=sentir,causar,manifestar,futuro,clima,gerar,medo
aprendiz | n | 學徒 | mf human
aprendizado | n | 學習 | m action
aprendizagem | n | 學習 | f action @education
apresentação | n | 提交 | f action vo
apresentação | n | 介紹 | f action near=sessão,breve,produto,fazer,projecto
apresentação | n | 演出 | f event 場 near=banda,palco,música,dança,show,teatro,cantor,orquestra,artista,turnê,ingresso,plateia,vivo
apresentação | n | 出示 | f action vo near=bilhete,passaporte,cartão
apresentação | n | 簡報 | f event near=slide,PowerPoint
apresentação | n | 提出 | f action vo near=queixa,reclamação,recurso,sugestão
apresentador | n | 主持人 | m human
apresentante | n | 提交人 | mf human
aprimoramento | n | 完善 | m action vo
aprisionamento | n | 囚禁 | m action vo
aprofundamento | n | 深化 | m action vo
apropriação | n | 侵佔 | f action vo
aprovação | n | 批准 | f action vo
aprovação | n | 通過 | f action vo near=lei,proposta,orçamento,parlamento,assembleia
aprovação | n | 合格 | f state @education near=exame,prova,aluno
aprovação | n | 支持率 | f amount near=sondagem,pesquisa,índice,popularidade,cento
aproveitador | n | 投機者 | m human
aproveitamento | n | 利用 | m action vo
aproveitamento | n | 成績 | m amount @education near=aluno,escolar,curso
aproximação | n | 靠近 | f action
aptidão | n | 能力 | f quality
apunhalamento | n | 持刀傷人 | m action
apuração | n | 調查 | f action vo
apuração | n | 點算 | f action vo near=voto,urna,eleição
apuramento | n | 核算 | m action vo
apuramento | n | 晉級 | m event @sport near=final,mundial,equipa,selecção,fase
apuramento | n | 查明 | m action vo near=verdade,facto,responsabilidade,causa
apuro | n | 困境 | m state
aquarela | n | 水彩畫 | f art 幅
aquário | n | 水族館 | m building
aquário | n | 魚缸 | m container near=casa,dourado,vidro,limpar
aquartelamento | n | 營房 | m building
aquecedor | n | 暖爐 | m device 部
aquecimento | n | 加熱 | m action
aquecimento | n | 暖化 | m event near=global,planeta,clima
aquecimento | n | 熱身 | m action @sport near=treino,jogo,exercício
aqueduto | n | 輸水道 | m building 條
aqueu | n | 亞該亞人 | m human
aquicultura | n | 水產養殖 | f field
aquífero | n | 含水層 | m nature
aquisição | n | 取得 | f action vo
aquisição | n | 購置 | f action vo near=equipamento,serviço,habitação,material,despesa,veículo,concurso,mobiliário
aquisição | n | 收購 | f action vo @finance near=empresa,fusão,oferta
ar | n | 空氣 | m substance
ar | n | 神情 | m quality near=cansado,triste,sério,feliz,modesto,inocente,preocupado,satisfeito,superior,sorriso
ara | n | 祭壇 | f furniture
árabe | n | 阿拉伯人 | mf human
árabe | n | 阿拉伯語 | m language near=falar,língua,traduzir,palavra,escrever
aracnídeo | n | 蛛形綱動物 | m animal 種
aramaico | n | 阿拉米語 | m language
arame | n | 鐵絲 | m concrete 根
aranha | n | 蜘蛛 | f animal 隻
arara | n | 金剛鸚鵡 | f animal 隻
araucária | n | 南洋杉 | f plant 棵
arauto | n | 使者 | m human
arbitragem | n | 仲裁 | f action @law
arbitragem | n | 裁判工作 | f action @sport near=jogo,futebol,pênalti,campeonato
arbitrariedade | n | 專斷 | f quality
arbítrio | n | 裁量 | m right
árbitro | n | 裁判 | m human 名 @sport
arbusto | n | 灌木 | m plant 棵
arca | n | 箱子 | f container
arcabouço | n | 框架 | m system
arcada | n | 拱廊 | f building 條
arcada | n | 牙弓 | f body near=dentário,dente
arcanjo | n | 總領天使 | m human
arcano | n | 奧秘 | m abstract
arcebispo | n | 大主教 | m human title
arco | n | 拱門 | m building 座
arco | n | 弓 | m weapon 把 near=flecha,seta,atirar,violino
ardil | n | 詭計 | m method
ardina | n | 報童 | mf human
ardor | n | 灼熱感 | m feeling
ardósia | n | 板岩 | f substance
área | n | 區域 | f place near=urbano,cidade,protegido,residencial,parque,costeiro,metropolitano,piquenique,lazer,embarque,estacionamento,verde,restrito,comum
área | n | 地區 | f place near=rural,remoto,região,população,afectado,montanhoso,pobre,habitante,floresta,norte,sul,viver,morar,surto,país,lago,ilha,rio,vale,guerra,controlar,desastre,habitat,seca,inundação
área | n | 領域 | f field near=saúde,educação,ciência,investigação,pesquisa,conhecimento,estudo,tecnologia,cooperação,especialista,perito,formação,cultura,economia,direito,engenharia,actuação,profissional,investimento,negócio,actividade,ensino,trabalhar,experiência,social,financeiro,jurídico,científico,governação,informática,medicina,arte,interesse,competência,sector,especialização,política,comércio,turismo,prioritário,técnico,segurança,gestão,académico,licenciatura,curso,desenvolvimento,reforma,serviço @admin
área | n | 面積 | f amount near=metro,quadrado,hectare,quilómetro,total,bruto,útil,km²,m²,km2,m2,ocupar,cobrir
área | n | 禁區 | f place near=bola,golo,gol,remate,chute,cruzamento,pênalti
areal | n | 沙灘 | m nature 片
areia | n | 沙 | f substance
arena | n | 競技場 | f building
arenito | n | 砂岩 | m substance
arenque | n | 鯡魚 | m animal 條
aresta | n | 棱 | f concrete 條
Argel | name | 阿爾及爾 | city
argelino | n | 阿爾及利亞人 | m human
argentino | n | 阿根廷人 | m human
argila | n | 黏土 | f substance
argola | n | 環 | f concrete
argumentação | n | 論據 | f info
argumentador | n | 辯論者 | m human
argumentista | n | 編劇 | mf human
argumento | n | 論點 | m info
argumento | n | 劇本 | m text near=filme,realizador,escrever,cinema
argumento | n | 理由 | m abstract near=usar,utilizar,justificar,principal
ária | n | 詠嘆調 | f art 首
arianismo | n | 亞流主義 | m system
aridez | n | 乾旱 | f quality
aristocracia | n | 貴族 | f human
aristocrata | n | 貴族 | mf human
arma | n | 武器 | f weapon 件
arma | n | 槍 | f weapon 支 near=disparar,tiro,apontar,bala,sacar,calibre,assaltante,munição,pistola,carregar,ladrão
arma de fogo | n | 槍械 | f weapon 支
armação | n | 框架 | f concrete
armada | n | 艦隊 | f org 支
armadilha | n | 陷阱 | f concrete
armador | n | 船東 | m human
armadura | n | 盔甲 | f clothing 副
armamento | n | 軍備 | m weapon
armário | n | 櫃 | m furniture
armazém | n | 倉庫 | m building
armazenagem | n | 儲存 | f action vo
armazenamento | n | 儲存 | m action vo
armeiro | n | 槍械匠 | m human
arménio | n | 亞美尼亞人 | m human
armistício | n | 停戰協定 | m document
aro | n | 圈 | m concrete
aroma | n | 香氣 | m quality 股
arpão | n | 魚叉 | m weapon
arpoador | n | 魚叉手 | m human
arqueiro | n | 弓箭手 | m human
arqueologia | n | 考古學 | f field @science
arqueólogo | n | 考古學家 | m human
arquétipo | n | 原型 | m abstract
arquibancada | n | 看台 | f place loc=上 @sport
arquidiocese | n | 總教區 | f org
arquipélago | n | 群島 | m nature
arquitecto | n | 建築師 | m human title
arquitectura | n | 建築 | f field
arquitectura | n | 架構 | f system @tech near=software,sistema,rede,computador
arquivamento | n | 歸檔 | m action vo @law
arquivista | n | 檔案管理員 | mf human
arquivo | n | 檔案 | m document 份
arquivo | n | 檔案館 | m building near=histórico,nacional,biblioteca,museu
arraia | n | 魟魚 | f animal 條
arraial | n | 民間節慶 | m event
arrais | n | 船長 | m human pl=arrais
arrancada | n | 衝刺 | f action
arranhão | n | 抓痕 | m concrete 道
arranjador | n | 編曲家 | m human
arranjo | n | 安排 | m action
arranjo | n | 編曲 | m art near=música,canção,musical,orquestra
arranque | n | 啟動 | m action vo
arrastão | n | 拖網漁船 | m vehicle 艘
arrasto | n | 拖網 | m action
arrebatamento | n | 狂喜 | m feeling
arrecadação | n | 徵收 | f action vo @finance
arredores | n | 郊區 | m place plural
arrefecimento | n | 冷卻 | m event
arremessador | n | 投手 | m human @sport
arremesso | n | 投擲 | m action vo
arrendamento | n | 租賃 | m action vo
arrendatário | n | 承租人 | m human @law
arrependimento | n | 悔意 | m feeling
arrepio | n | 寒顫 | m state 陣
arritmia | n | 心律不正 | f disease @health
arroba | n | 阿羅巴 | f unit bare
arrogância | n | 傲慢 | f quality
arroio | n | 小溪 | m nature 條
arrojo | n | 膽識 | m quality
arrombamento | n | 撬竊 | m action
arroto | n | 飽嗝 | m event
arroz | n | 米飯 | m food
arroz | n | 稻米 | m plant near=cultivo,produção,tonelada,plantação,cultivar
arruaça | n | 騷亂 | f event
arruaceiro | n | 滋事者 | m human
arrumação | n | 整理 | f action vo
arrumo | n | 儲物室 | m room
arsenal | n | 武器庫 | m weapon
arte | n | 藝術 | f art 種
artefacto | n | 器物 | m concrete 件
artéria | n | 動脈 | f body 條 @health
artéria | n | 幹道 | f road 條 near=cidade,trânsito,rua,avenida,circulação
artesanato | n | 手工藝品 | m art
artesão | n | 工匠 | m human fem=artesã pl=artesãos
articulação | n | 協調 | f action
articulação | n | 關節 | f body near=dor,joelho,osso,músculo
articulado | n | 訴辯書狀 | m document 份 @law
articulado | n | 條文 | m law near=lei,proposta,diploma,projecto @law
articulador | n | 協調人 | m human
articulista | n | 專欄作家 | mf human
artífice | n | 工匠 | mf human
artifício | n | 手段 | m method
artigo | n | 文章 | m text 篇
artigo | n | 條文 | m law @law near=lei,disposto,código,alínea,decreto,regulamento,previsto,termo,constituição,revogar,violar
artigo | n | 物品 | m concrete 件 near=loja,vender,comprar,luxo,vestuário,venda
artigo | n | 論文 | m text 篇 near=científico,académico,Nature,Science,Lancet,pesquisador
artigo | n | 條 | m law bare near=anterior,seguinte,revogar,aplicar-se,vigor,redacção
artilharia | n | 火炮 | f weapon
artilheiro | n | 射手 | m human @sport
artimanha | n | 詭計 | f method
artista | n | 藝術家 | mf human
artista | n | 藝人 | mf human near=música,cantor,palco,álbum,concerto
artrite | n | 關節炎 | f disease
árvore | n | 樹 | f plant 棵 loc=上
arvoredo | n | 樹叢 | m nature 片
ás | n | 王牌 | m human
asa | n | 翅膀 | f body 隻
asa | n | 機翼 | f concrete near=avião,aeronave
ascendência | n | 血統 | f quality
ascendente | n | 直系血親尊親屬 | mf human @law
ascensão | n | 崛起 | f event
ascensor | n | 升降機 | m device 部
asco | n | 厭惡 | m feeling
asfalto | n | 瀝青 | m substance
asiático | n | 亞洲人 | m human
asilo | n | 庇護 | m right
asilo | n | 安老院 | m building 間 near=idoso,velho
asma | n | 哮喘 | f disease @health
asneira | n | 蠢話 | f info
asno | n | 驢 | m animal 頭
aspargo | n | 蘆筍 | m food
aspas | n | 引號 | f text plural
aspecto | n | 方面 | m abstract loc=0
aspecto | n | 外觀 | m quality near=físico,visual,mau,estranho,aparência,cor,moderno,bonito,jovem,saudável,cansado,rústico
aspiração | n | 願望 | f feeling
aspiração | n | 希望 | f feeling near=manter,título,finalista,apuramento
aspirador | n | 吸塵機 | m device 台
aspirante | n | 有志者 | mf human
aspirina | n | 阿士匹靈 | f drug 片
assado | n | 烤肉 | m food
assalariado | n | 受薪者 | m human
assaltante | n | 劫匪 | mf human
assalto | n | 搶劫 | m event 宗
assalto | n | 進攻 | m event 次 near=tropa,militar,exército,fortaleza
assalto | n | 回合 | m unit bare near=boxe,combate,pugilista
assassinato | n | 謀殺 | m action 宗
assassínio | n | 謀殺 | m action 宗
assassino | n | 兇手 | m human 名
assédio | n | 騷擾 | m action
assembleia | n | 大會 | f org
assembleia | n | 議會 | f org @politics near=deputado,nacional,municipal,parlamento,regional
assembleia geral | n | 大會 | f org @law
assembleia geral | n | 股東會 | f org near=sócio,accionista,sociedade,capital @law
assentamento | n | 定居點 | m place
assentimento | n | 同意 | m action
assento | n | 座位 | m furniture
assento | n | 議席 | m abstract @politics near=parlamento,partido,deputado
assento | n | 紀錄 | m document @law near=nascimento,casamento,óbito,registo,lavrar
assessor | n | 顧問 | m human title
assessoria | n | 顧問服務 | f action
assessoria | n | 辦公室 | f org near=imprensa,comunicação,informar
assimetria | n | 不對稱 | f quality
assimilação | n | 同化 | f action
assinante | n | 訂戶 | mf human 名
assinatura | n | 簽名 | f text
assinatura | n | 簽署 | f action vo near=acordo,contrato,protocolo,tratado,cerimónia,memorando,data
assinatura | n | 訂閱 | f action near=mensal,revista,plano,cancelar,anual,jornal,streaming
assírio | n | 亞述人 | m human
assistência | n | 援助 | f action
assistência | n | 觀眾 | f human near=aplaudir,palco,estádio,sala,jogo,espectador,bancada,recorde,média,concerto
assistência | n | 助攻 | f action 次 @sport near=golo,gol
assistência | n | 協助 | f action near=técnico,cliente,prestar,pedir
assistência | n | 護理 | f action near=médico,hospitalar,saúde,doente
assistente | n | 助理 | mf human 名
assistente | n | 輔助人 | mf human @law near=arguido,ofendido,acusação,constituir
assoalho | n | 地板 | m concrete loc=上
assobiadela | n | 噓聲 | f event 陣
assobio | n | 口哨聲 | m event
associação | n | 協會 | f org
associação | n | 社團 | f org @law near=estatuto,associado,fundação,constituir,lucrativo
associação | n | 關聯 | f state near=entre,risco,estudo
associado | n | 會員 | m human 名
associativismo | n | 結社活動 | m action
assombração | n | 鬼魂 | f abstract
assombro | n | 驚嘆 | m feeling
assoreamento | n | 淤積 | m event
assumpção | n | 承擔 | f action vo
assunto | n | 事情 | m abstract 件
assunto | n | 事務 | m abstract near=interno,externo,social,jurídico,europeu,secretário,comissão,municipal
assunto | n | 話題 | m abstract near=falar,conversa,mudar,conversar
assunto | n | 問題 | m abstract near=discutir,resolver,tratar,abordar,comentar,sobre,especialista,debater
assunto | n | 主題 | m abstract near=email,e-mail,mensagem,livro
asteca | n | 阿茲特克人 | mf human
asterisco | n | 星號 | m text
asteróide | n | 小行星 | m nature 顆 @science
astigmatismo | n | 散光 | m disease
astro | n | 明星 | m human
astro | n | 天體 | m nature near=céu,sol,planeta
astrofísico | n | 天體物理學家 | m human
astrologia | n | 占星術 | f field
astrólogo | n | 占星師 | m human
astronauta | n | 太空人 | mf human @science
astronave | n | 太空船 | f vehicle 艘
astronomia | n | 天文學 | f field @science
astrónomo | n | 天文學家 | m human @science
astúcia | n | 狡猾 | f quality
atacadista | n | 批發商 | mf org
atacado | n | 批發 | m field
atacante | n | 前鋒 | mf human 名 @sport
atacante | n | 襲擊者 | mf human 名 near=polícia,vítima,arma,bomba
atalaia | n | 瞭望塔 | f building 座
atalho | n | 捷徑 | m road 條
atalho | n | 快捷鍵 | m device @tech near=teclado,tecla,ecrã,clicar
ataque | n | 襲擊 | m event 次
ataque | n | 對 P 的襲擊 | m event 次 prep=a
ataque | n | 對 P 的襲擊 | m event 次 prep=contra
ataque | n | 進攻 | m action @sport near=equipa,time,gol,golo,defesa,jogador
ataque | n | 攻擊 | m event 次 @tech near=informático,hacker,cibernético,pessoal,verbal,vírus,malware,phishing,cão,tubarão,crítica,adversário,imprensa
ataque | n | 發作 | m event 次 near=asma,pânico,epiléptico,ansiedade
ateísmo | n | 無神論 | m abstract
ateísta | n | 無神論者 | mf human
ateliê | n | 工作室 | m room
atelier | n | 工作室 | m room 間
atenção | n | 關注 | f feeling
atenção | n | 注意力 | f feeling near=desviar,concentrar,foco,distrair,défice,déficit
atenção | n | 注意 | f feeling near=especial,merecer,exigir,requerer @code
atendente | n | 服務員 | mf human 名
atendimento | n | 接待 | m action vo
atendimento | n | 診治 | m action @health near=médico,hospital,paciente,doente
atendimento | n | 服務 | m action near=cliente,horário,qualidade,público,restaurante,hotel,central
ateniense | n | 雅典人 | mf human
atentado | n | 襲擊 | m event 宗
atenuação | n | 減輕 | f action vo
atenuante | n | 減輕情節 | f abstract @law
aterragem | n | 降落 | f event
aterrissagem | n | 着陸 | f action
aterro | n | 填海區 | m place
aterro | n | 堆填區 | m place near=lixo,resíduo,sanitário
atestado | n | 證明 | m document 份
ateu | n | 無神論者 | m human fem=ateia
ático | n | 閣樓 | m room
atirador | n | 槍手 | m human 名
atitude | n | 態度 | f feeling 種
atitude | n | 做法 | f action 種 near=tomar,criticar,condenar,lamentável
atlas | n | 地圖集 | m book 本
atleta | n | 運動員 | mf human 名 @sport
atletismo | n | 田徑 | m game @sport
atmosfera | n | 氣氛 | f abstract
atmosfera | n | 大氣層 | f nature @science near=terra,planeta,gás,carbono,oxigénio,climático,oceano,vapor,emissão,poluente,ar,temperatura,camada,estufa,ozono,Marte,nuvem,chuva,sistema,CO2,meteorito,radiação
átomo | n | 原子 | m substance @science
atracação | n | 靠泊 | f action
atracção | n | 吸引力 | f quality
atracção | n | 景點 | f place @travel near=turístico,visitar,turista,principal,cidade,parque
atracção | n | 吸引 | f action vo near=investimento,talento,capital,empresa
atracção | n | 表演嘉賓 | f human near=festival,show,palco,banda
atracção | n | 焦點 | f abstract near=imprensa,actor,actriz,estrela,cartaz,festival
atractivo | n | 吸引力 | m quality
atraso | n | 延誤 | m event near=entrega,envio,obra,voo,encomenda,resposta
atraso | n | 落後 | m state near=económico,tecnológico,desenvolvimento
atraso | n | 遲到 | m event near=desculpa,aula,trabalho,chegar
atraso | n | 拖欠 | m event near=salário,pagamento
atravessadouro | n | 穿行小徑 | m road 條
atrelado | n | 拖車 | m vehicle 輛
atrevimento | n | 膽大妄為 | m quality
atribuição | n | 發放 | f action vo
atribuição | n | 職責 | f right 項 @admin near=competência,natureza,prosseguir,âmbito,prossecução,serviço,direcção
atributo | n | 屬性 | m quality
átrio | n | 大堂 | m room
atrito | n | 摩擦 | m event
atrocidade | n | 暴行 | f action
atropelamento | n | 撞人事故 | m event 宗
atropelo | n | 踐踏 | m action
atropelo | n | 踐踏 P | m action prep=a
atum | n | 吞拿魚 | m animal 條
audácia | n | 膽量 | f quality
audição | n | 聽力 | f quality
audição | n | 聽證 | f event @law near=testemunha,comissão,parlamentar,arguido
audiência | n | 聽證 | f event 次 @law near=adjudicatário,interessado,multa,prévio
audiência | n | 觀眾 | f human near=televisão,programa,canal,público,rir,filme,moderno,cinema,espectáculo,palco,milhão,atrair,jovem,aplaudir,plateia,vídeo,conquistar
audiência | n | 會見 | f event 次 near=papa,receber,rei,presidente,solicitar,ministro,pedir,conceder,embaixador
audiência | n | 收視率 | f amount near=novela,Ibope,ponto,recorde,emissora,líder,dado,share,nível,SIC,TVI,RTP,semana,horário
audiência | n | 聆訊 | f event 次 near=juiz,tribunal,réu,advogado
áudio | n | 音頻 | m info @tech
auditor | n | 核數師 | m human @finance
auditoria | n | 審計 | f action 次
auditório | n | 禮堂 | m room
auge | n | 巔峰 | m state
aula | n | 課 | f event 節 @education loc=上
aumento | n | 增加 | m event
aumento | n | 上升 | m event near=temperatura,taxa,custo,nível,inflação
aumento | n | 上漲 | m event near=preço,renda,tarifa,combustível,aluguel
aumento | n | 增長 | m event near=cento,venda,receita,exportação,PIB,lucro,população,procura
aumento | n | 加薪 | m event near=pedir,chefe,patrão
aura | n | 光環 | f quality
auréola | n | 光環 | f concrete
auricular | n | 耳機 | m device 副
aurora | n | 曙光 | f event
aurora boreal | n | 北極光 | f event @science
auscultador | n | 耳機 | m device 副
ausência | n | 缺乏 | f state vo
ausência | n | 缺席 | f state near=reunião,impedimento,presidente,justificar,jogador,durante,lesão,jogo,sessão,cerimónia,notar,aula
ausente | n | 失蹤人 | mf human @law
auspício | n | 預兆 | m info
austeridade | n | 緊縮 | f state @finance
australiano | n | 澳洲人 | m human
austríaco | n | 奧地利人 | m human
autarca | n | 地方首長 | mf human
autarquia | n | 地方政府 | f org @admin
autárquicas | n | 地方選舉 | f event plural @politics
autenticação | n | 認證 | f action vo
autenticidade | n | 真實性 | f quality
autismo | n | 自閉症 | m disease
autista | n | 自閉症患者 | mf human
auto | n | 筆錄 | m document 份 @law
auto-estima | n | 自尊 | f feeling
auto-estrada | n | 高速公路 | f road 條
auto-isolamento | n | 自我隔離 | m action
auto-suficiência | n | 自給自足 | f state
autobiografia | n | 自傳 | f book 本
autocarro | n | 巴士 | m vehicle 輛
autoclismo | n | 沖廁水箱 | m device
autocolante | n | 貼紙 | m concrete 張
autoconfiança | n | 自信 | f feeling
autocontrole | n | 自制力 | m quality
autocracia | n | 專制 | f system @politics
autocrítica | n | 自我批評 | f action
autodefesa | n | 自衛 | f action
autodestruição | n | 自我毀滅 | f action
autodeterminação | n | 自決 | f right
autódromo | n | 賽車場 | m place @sport
autogestão | n | 自主管理 | f system
autógrafo | n | 親筆簽名 | m text
automação | n | 自動化 | f field @tech
automobilismo | n | 賽車運動 | m game @sport
automobilista | n | 駕駛者 | mf human
automóvel | n | 汽車 | m vehicle 輛
autonomia | n | 自主權 | f right
autonomia | n | 自治 | f right near=região,grau,território,Macau,catalão,Tibete,Hong,província,Açores,independência
autonomia | n | 續航力 | f amount near=bateria,quilómetro
autopeça | n | 汽車零件 | f device
autópsia | n | 驗屍 | f action
autor | n | 作者 | m human
autor | n | 原告 | m human near=réu,acção,tribunal,contestação,reconvenção,pedir,demandado,demandar
autor | n | 作案者 | m human near=crime,ataque,atentado,disparo,homicídio
autor | n | 作案人 | m human 名 near=assalto,presumível,crime,atentado,homicídio,disparo,roubo,furto,massacre,ataque
autoria | n | 作者身份 | f abstract
autoridade | n | 當局 | f org
autoridade | n | 權威 | f quality near=moral,respeito,exercer,questionar,abuso,princípio,desafiar,paterno,perder,minar,matéria
autoridade | n | 官員 | f human near=presidente,ministro,convidado,presente,cerimónia
autoritarismo | n | 威權主義 | m system @politics
autorização | n | 許可 | f document 項
autorização | n | 批准 | f action near=prévio,dar,aguardar,carecer,sujeito
autos | n | 卷宗 | m document plural @law
auxiliador | n | 協助者 | m human
auxiliar | n | 助理 | mf human 名
auxílio | n | 援助 | m action
aval | n | 認可 | m action
aval | n | 保證 | m document @finance near=livrança,letra,banco,empréstimo,fiança,avalista,cheque @law
avalanche | n | 雪崩 | f event 場
avaliação | n | 評估 | f action 項 vo
avaliação | n | 評核 | f action @admin near=desempenho,trabalhador,aluno
avaliação | n | 評價 | f info near=positivo,negativo,cliente,hóspede,crítico,governo,bom
avaliação | n | 估值 | f amount near=imóvel,mercado,bilhão
avaliador | n | 評估員 | m human
avançado | n | 前鋒 | m human @sport
avanço | n | 進展 | m event 項
avanço | n | 進步 | m event 項 near=tecnológico,tecnologia,científico,ciência,medicina
avanço | n | 推進 | m action near=tropa,exército,força
avanço | n | 蔓延 | m action near=doença,vírus,pandemia,fogo,coronavírus
avarento | n | 守財奴 | m human 個
avareza | n | 吝嗇 | f quality
avaria | n | 故障 | f event 次
avatar | n | 虛擬形象 | m abstract
avc | n | 中風 | m disease @health
ave | n | 鳥類 | f animal 種
ave | n | 鳥 | f animal 隻 near=voar,ninho,gaiola,pena
ave | n | 家禽 | f animal near=carne,gripe,criação,frango,suíno
aveia | n | 燕麥 | f food
avelã | n | 榛子 | f food 顆
avença | n | 定期服務合同 | f document 份
avenida | n | 大道 | f road 條 loc=上
avental | n | 圍裙 | m clothing 條
aventura | n | 冒險 | f event 次
aventureiro | n | 冒險家 | m human
averbamento | n | 附註 | m document 項 @law
averiguação | n | 調查 | f action vo 項
aversão | n | 厭惡 | f feeling
aversão | n | 對 P 的厭惡 | f feeling prep=a
avesso | n | 反面 | m place
avestruz | n | 鴕鳥 | mf animal 隻
aviação | n | 航空 | f field
aviador | n | 飛行員 | m human
avião | n | 飛機 | m vehicle 架 loc=上
aviário | n | 養雞場 | m building
avicultura | n | 家禽養殖業 | f field
aviso | n | 通知 | m document 份 near=ignorar,pagamento,receber
aviso | n | 通告 | m document 份 @admin near=publicar,boletim,concurso,abertura,afixar,n.º
aviso | n | 警告 | m info near=perigo,tempestade,meteorológico,ignorar,risco,chuva
avivamento | n | 復興 | m event
avo | n | 仙 | m currency bare
avó | n | 祖母 | f human
avô | n | 祖父 | m human pl=avôs
avó paterna | n | 祖母 | f human
avô paterno | n | 祖父 | m human
avós | n | 祖父母 | m human plural
avulsão | n | 撕脫 | f event
axila | n | 腋下 | f body
axioma | n | 公理 | m abstract 條
azar | n | 厄運 | m state
azeite | n | 橄欖油 | m food
azeite de oliva | n | 橄欖油 | m food
azeitona | n | 橄欖 | f food 顆
azenha | n | 水磨坊 | f building 座
azeri | n | 阿塞拜疆人 | mf human
azia | n | 胃灼熱 | f disease
azitromicina | n | 阿奇霉素 | f drug
azul | n | 藍色 | m quality
azulejo | n | 瓷磚 | m concrete 塊
babá | n | 保姆 | f human
babaca | n | 蠢貨 | mf human
babado | n | 荷葉邊 | m clothing
babaquice | n | 蠢事 | f action
babilónio | n | 巴比倫人 | m human
baboseira | n | 廢話 | f info
babuíno | n | 狒狒 | m animal 隻
bacalhau | n | 馬介休 | m food
bacharel | n | 學士 | m human @education
bacharelado | n | 學士學位 | m right @education
bacharelato | n | 高等專科學位 | m right @education
bacia | n | 盆地 | f nature
bacia | n | 流域 | f nature near=rio,hidrográfico,Amazonas,amazónico,afluente,Congo,Danúbio,Nilo,Tejo,drenar
bacia | n | 盆 | f container near=lavar,plástico,pedra,altar,água,metal,cobre
bacia hidrográfica | n | 流域 | f nature
bacilo | n | 桿菌 | m animal
backup | n | 備份 | m info @tech
baço | n | 脾臟 | m body
bacon | n | 煙肉 | m food 片
bactéria | n | 細菌 | f animal 種 @health
bacteriófago | n | 噬菌體 | m animal 種 @science
baderna | n | 騷亂 | f event
bafio | n | 霉味 | m quality 股
bafo | n | 口氣 | m substance
baga | n | 漿果 | f food 顆
bagaço | n | 渣 | m substance
bagageira | n | 車尾箱 | f container
bagageiro | n | 行李箱 | m container
bagageiro | n | 行李員 | m human near=hotel,gorjeta
bagagem | n | 行李 | f concrete 件
bago | n | 果粒 | m food 顆
bagre | n | 鯰魚 | m animal 條
bagulho | n | 破爛 | m concrete
bagunça | n | 混亂 | f state
baía | n | 海灣 | f nature
baiacu | n | 河豚 | m animal 條
baiano | n | 巴伊亞人 | m human
baião | n | 巴昂舞曲 | m art
bailarino | n | 舞蹈員 | m human
baile | n | 舞會 | m event 場
bainha | n | 鞘 | f concrete
baioneta | n | 刺刀 | f weapon 把
bairrismo | n | 地方主義 | m abstract
bairro | n | 街區 | m place
baixa | n | 下跌 | f event near=bolsa,índice,fechar,preço
baixa | n | 傷亡 | f event near=soldado,guerra,combate,civil,sofrer
baixa | n | 病假 | f period near=médico,doença
baixa | n | 市中心 | f place near=cidade,Lisboa,Porto,rua
baixada | n | 低地 | f nature
baixista | n | 貝斯手 | mf human
bajulador | n | 馬屁精 | m human
bala | n | 子彈 | f weapon 顆
bala | n | 糖果 | f food 顆 near=doce,chocolate,criança,chiclete
balada | n | 抒情歌 | f art 首
balança | n | 秤 | f device
balanceamento | n | 平衡 | m action vo
balanço | n | 總結 | m info
balanço | n | 資產負債表 | m document 份 near=conta,aprovação,exercício,sociedade,assembleia,relatório
balanço | n | 餘額 | m money near=conta,bancário,cliente,poupança
balanço | n | 傷亡數字 | m amount near=morto,ferido,vítima,confronto,atentado,sismo
balão | n | 氣球 | m concrete
balaústre | n | 欄杆柱 | m concrete 根
balcão | n | 櫃檯 | m furniture
Balcãs | name | 巴爾幹地區 | place
balconista | n | 售貨員 | mf human 名
balde | n | 桶 | m container group
baldio | n | 荒地 | m place 塊
balé | n | 芭蕾舞 | m art
baleeiro | n | 捕鯨船 | m vehicle 艘
baleia | n | 鯨魚 | f animal 條
balela | n | 無稽之談 | f info
baliza | n | 球門 | f place @sport
balneário | n | 更衣室 | m room
balneário | n | 海濱度假區 | m place near=praia,turista,litoral,cidade,verão
balsa | n | 渡輪 | f vehicle 艘
bálsamo | n | 香膏 | m substance
baluarte | n | 堡壘 | m building 座
bambu | n | 竹子 | m plant 根
banalidade | n | 瑣事 | f abstract
banalização | n | 庸俗化 | f event
banana | n | 香蕉 | f food 根
bananal | n | 香蕉園 | m place
bananeira | n | 香蕉樹 | f plant 棵
banca | n | 銀行業 | f org @finance
banca | n | 攤檔 | f building near=jornal,mercado,fruta,revista,vender,fascículo,fila,jornaleiro,feira,peixe,comprar,exemplar
bancada | n | 看台 | f place
bancada | n | 黨團 | f org @politics near=deputado,partido,parlamentar,líder,socialista,moção,social-democrata,comunista,votar,proposta
bancada | n | 工作台 | f furniture near=cozinha,laboratório
bancarrota | n | 破產 | f state
banco | n | 銀行 | m org 家
banco | n | 長椅 | m furniture 張 near=jardim,sentar,parque,praça,madeira
banco | n | 座位 | m furniture near=traseiro,carro,passageiro,condutor
banco | n | 後備席 | m furniture near=suplente,treinador,golo
banda | n | 樂隊 | f org 支
banda | n | 頻段 | f amount @tech near=frequência,rádio,espectro
bandeira | n | 旗幟 | f concrete 面
bandeirante | n | 拓荒者 | m human
bandeja | n | 托盤 | f container
bandido | n | 匪徒 | m human 名
banditismo | n | 匪患 | m action
bando | n | 群 | m amount group
bandolim | n | 曼陀林 | m instrument 把
bangalô | n | 平房 | m building 間
banheira | n | 浴缸 | f furniture
banheiro | n | 洗手間 | m room 間
banhista | n | 泳客 | mf human 名
banho | n | 洗澡 | m action
banho | n | 浴 | m substance near=químico,ácido,termal,turco
banho-maria | n | 隔水加熱 | m method
banimento | n | 封禁 | m action vo
banner | n | 橫幅 | m text
banqueiro | n | 銀行家 | m human @finance
banquete | n | 宴會 | m event 場
bantu | n | 班圖人 | mf human
baobá | n | 猴麵包樹 | m plant 棵
baptismo | n | 洗禮 | m event
baptizado | n | 洗禮 | m event
baque | n | 打擊 | m event
baqueta | n | 鼓棒 | f tool 根
bar | n | 酒吧 | m building 間
baralho | n | 紙牌 | m game 副 @gaming
barão | n | 男爵 | m human title
barata | n | 蟑螂 | f animal 隻
barba | n | 鬍子 | f body
barbante | n | 細繩 | m tool 條
barbaridade | n | 暴行 | f action
barbárie | n | 野蠻行徑 | f action
bárbaro | n | 蠻族 | m human
barbatana | n | 鰭 | f body
barbearia | n | 理髮店 | f building 間
barbeiro | n | 理髮師 | m human
barca | n | 渡船 | f vehicle 艘
barcaça | n | 駁船 | f vehicle 艘
barco | n | 船 | m vehicle 艘 loc=上
barco de recreio | n | 遊艇 | m vehicle 艘
bardo | n | 吟遊詩人 | m human
barítono | n | 男中音 | m human
barman | n | 調酒師 | m human pl=barmen
barómetro | n | 氣壓計 | m device
barómetro | n | 晴雨表 | m abstract near=economia,opinião,mercado,político
baronesa | n | 男爵夫人 | f human title
barqueiro | n | 船夫 | m human
barra | n | 棒 | f concrete 根
barra | n | 欄 | f info @tech near=ferramenta,menu,endereço,pesquisa,lateral,tarefa,toque,navegação,display
barraca | n | 棚屋 | f building 間
barraca | n | 帳篷 | f tool 頂 near=acampar,acampamento,armar,camping,dormir
barraca | n | 攤位 | f place near=feira,vender,comida,praia,mercado
barracão | n | 棚屋 | m building 間
barraco | n | 棚屋 | m building 間
barragem | n | 水壩 | f building 座
barramento | n | 匯流排 | m device @tech
barranco | n | 溝壑 | m nature
barreira | n | 障礙 | f abstract
barreira | n | 屏障 | f concrete 道 near=natural,protecção,físico,coral
barreira | n | 壁壘 | f abstract near=comercial,tarifário,alfandegário
barreira | n | 路障 | f concrete near=polícia,policial,estrada
barricada | n | 路障 | f concrete
barriga | n | 肚子 | f body
barril | n | 桶 | m container group
barro | n | 黏土 | m substance
barroco | n | 巴洛克風格 | m art
barrote | n | 木樑 | m concrete 根
barulheira | n | 吵鬧聲 | f event
barulho | n | 噪音 | m abstract
barzinho | n | 小酒吧 | m building 間
basalto | n | 玄武岩 | m substance
basco | n | 巴斯克人 | m human
basco | n | 巴斯克語 | m language near=falar,língua,idioma,traduzir
base | n | 基礎 | f abstract loc=上
base | n | 基地 | f place near=militar,aéreo,naval,treino,espacial,formação,exército,tropa,soldado,guerrilha,míssil,americano,lançamento
base | n | 底部 | f place near=montanha,coluna,pirâmide,crânio,torre
base | n | 依據 | f abstract near=legal,jurídico,científico,cálculo
base de dados | n | 數據庫 | f system @tech
basebol | n | 棒球 | m game @sport
basílica | n | 大殿 | f building 座
basquete | n | 籃球 | m game @sport
basquetebol | n | 籃球 | m game @sport
bastão | n | 棍棒 | m tool 根
bastardo | n | 私生子 | m human
bastião | n | 堡壘 | m building 座
bastidores | n | 幕後 | m place plural loc=0
Bastilha | name | 巴士底獄 | building f
bastonário | n | 公會會長 | m human title
bata | n | 工作袍 | f clothing 件
batalha | n | 戰役 | f event 場
batalhador | n | 奮鬥者 | m human
batalhão | n | 營 | m org
batata | n | 馬鈴薯 | f food
batata frita | n | 薯條 | f food
batedor | n | 偵察兵 | m human
batedor | n | 擊球手 | m human near=beisebol,críquete,bola
batel | n | 小艇 | m vehicle 艘
batente | n | 門框 | m concrete
bateria | n | 電池 | f device 塊
bateria | n | 鼓 | f instrument 套 near=tocar,guitarra,banda,samba,baixo
baterista | n | 鼓手 | mf human
batida | n | 節拍 | f event
batida | n | 碰撞 | f event near=carro,acidente,veículo,trânsito
batida | n | 搜捕 | f action near=polícia,policial
batido | n | 奶昔 | m drink 杯
batimento | n | 跳動 | m event
batimento cardíaco | n | 心跳 | m event @health
batina | n | 神父袍 | f clothing 件
batom | n | 口紅 | m concrete 支
baton | n | 唇膏 | m concrete 支
batuque | n | 鼓樂 | m art
batuta | n | 指揮棒 | f tool
baú | n | 箱子 | m container
baunilha | n | 雲呢拿 | f food
bauxita | n | 鋁土礦 | f substance
bazar | n | 市集 | m place
bazuca | n | 火箭筒 | f weapon
beatificação | n | 宣福 | f action
beato | n | 真福者 | m human title
bêbado | n | 醉漢 | m human
bebé | n | 嬰兒 | mf human 名
bebedeira | n | 醉酒 | f state
bêbedo | n | 醉漢 | m human
bebedor | n | 飲酒者 | m human
bebedouro | n | 飲水機 | m device
bebida | n | 飲品 | f drink 杯
beca | n | 法袍 | f clothing 件
beco | n | 小巷 | m road 條
beco sem saída | n | 死胡同 | m road 條
beduíno | n | 貝都因人 | m human
beiço | n | 嘴唇 | m body
beijinho | n | 吻 | m action
beijo | n | 吻 | m action
beijoca | n | 親吻 | f action
beiju | n | 木薯餅 | m food
beira | n | 邊緣 | f place
beisebol | n | 棒球 | m game @sport
beldade | n | 美人 | f human
beleza | n | 美 | f quality
beleza | n | 美容 | f field near=salão,produto,tratamento,cosmético
beleza | n | 美景 | f nature near=natural,paisagem,praia,ilha
beleza | n | 美貌 | f quality near=mulher,rosto,jovem
belga | n | 比利時人 | mf human
beliche | n | 雙層床 | m furniture 張
belvedere | n | 觀景台 | m place
bem | n | 財產 | m concrete 項 near=dinheiro,adquirir,administrador,comum
bem | n | 好處 | m abstract near=mal,próprio
bem | n | 商品 | m concrete 種 near=consumo,serviço,produção,preço,essencial,durável
bem imóvel | n | 不動產 | m building @law
bem móvel | n | 動產 | m concrete @law
bem-estar | n | 福祉 | m state
bemol | n | 降號 | m info
bênção | n | 祝福 | f action pl=bênçãos
beneficência | n | 慈善 | f action
beneficiação | n | 修繕 | f action vo
beneficiamento | n | 加工 | m action vo
beneficiário | n | 受益人 | m human 名
benefício | n | 好處 | m abstract
benefício | n | 優惠 | m right 項 near=fiscal,imposto,isenção
benefício | n | 福利 | m money 項 near=social,trabalhador,previdência,subsídio,salário
benefício | n | 益處 | m abstract near=saúde,exercício,risco
benemérito | n | 善長 | m human
benesse | n | 好處 | f abstract
benevolência | n | 仁慈 | f quality
benfeitor | n | 恩人 | m human
benfeitoria | n | 改善物 | f concrete @law
bengala | n | 手杖 | f tool 根
bengali | n | 孟加拉語 | m language
Benguela | name | 本格拉 | city
bens | n | 財產 | m concrete plural 項 near=comum,próprio,herança,adquirir,alheio,venda,perder,administrador
bens | n | 貨物 | m concrete plural near=serviço,consumo,exportação,importação,mercadoria,fornecimento
berçário | n | 育嬰室 | m room
berço | n | 搖籃 | m furniture
bergamota | n | 香檸檬 | f food
berimbau | n | 撥鈴波琴 | m instrument
beringela | n | 茄子 | f food
berinjela | n | 茄子 | f food
berma | n | 路肩 | f road
bermuda | n | 短褲 | f clothing 條
berro | n | 喊叫 | m action
besouro | n | 甲蟲 | m animal 隻
besta | n | 野獸 | f animal 頭
besteira | n | 蠢事 | f action 件
besteira | n | 廢話 | f info near=falar,dizer
betão | n | 混凝土 | m substance
beterraba | n | 甜菜 | f food
bexiga | n | 膀胱 | f body @health
bezerro | n | 小牛 | m animal 頭
bíblia | n | 聖經 | f book 本
bibliografia | n | 參考書目 | f document
biblioteca | n | 圖書館 | f building 間
bibliotecário | n | 圖書館員 | m human
biblioteconomia | n | 圖書館學 | f field
bica | n | 濃縮咖啡 | f drink 杯
bica | n | 出水口 | f device near=água,fonte,chafariz
bicampeão | n | 兩屆冠軍 | m human fem=bicampeã @sport
bicampeonato | n | 兩連冠 | m abstract @sport
bicarbonato | n | 碳酸氫鹽 | m substance
bicentenário | n | 二百周年 | m event
bíceps | n | 二頭肌 | m body
bicha | n | 人龍 | f abstract 條
bichano | n | 小貓 | m animal 隻
bicheiro | n | 地下彩票莊家 | m human @gaming
bicho | n | 動物 | m animal 隻
bicicleta | n | 單車 | f vehicle 輛
bico | n | 喙 | m body
bienal | n | 雙年展 | f event 屆
biénio | n | 兩年期 | m period
bife | n | 牛扒 | m food 塊
bifurcação | n | 分岔口 | f road
biga | n | 雙馬戰車 | f vehicle 輛
bigamia | n | 重婚 | f action @law
bígamo | n | 重婚者 | m human
bigode | n | 小鬍子 | m body
bigorna | n | 鐵砧 | f tool
bijuteria | n | 人造首飾 | f clothing 件
bilhar | n | 桌球 | m game
bilhete | n | 票 | m document 張
bilhete | n | 便條 | m document 張 near=escrever,autor,deixar,recado,manuscrito,suicida
bilhete de identidade | n | 身份證 | m document 張
bilheteira | n | 售票處 | f place
bilheteria | n | 售票處 | f place
bilheteria | n | 票房 | f money near=filme,milhão,recorde,cinema,arrecadar
bilionário | n | 億萬富翁 | m human
bimestre | n | 兩個月 | m period
bingo | n | 賓果 | m game @gaming
binóculos | n | 雙筒望遠鏡 | m device 副 plural
biocombustível | n | 生物燃料 | m substance
biodiesel | n | 生物柴油 | m substance
biodiversidade | n | 生物多樣性 | f quality
bioética | n | 生命倫理學 | f field
biogás | n | 沼氣 | m substance
biografia | n | 傳記 | f book 本
biógrafo | n | 傳記作家 | m human
biologia | n | 生物學 | f field @science
biólogo | n | 生物學家 | m human @science
bioma | n | 生物群落 | m nature
biomassa | n | 生物質 | f substance
biombo | n | 屏風 | m furniture 扇
biometria | n | 生物識別 | f field @tech
biópsia | n | 活組織檢查 | f action @health
bioquímica | n | 生物化學 | f field @science
biosfera | n | 生物圈 | f nature
biossegurança | n | 生物安全 | f field
biotecnologia | n | 生物科技 | f field @science
bip | n | 嗶聲 | m abstract
bipartidarismo | n | 兩黨制 | m system @politics
bipolaridade | n | 兩極性 | f quality
biquíni | n | 比堅尼 | m clothing 件
birra | n | 鬧脾氣 | f action
bis | n | 加演 | m event
bisavô | n | 曾祖父 | m human
biscate | n | 散工 | m action 份
biscoito | n | 餅乾 | m food 塊
bisneto | n | 曾孫 | m human
bispo | n | 主教 | m human title
bissexualidade | n | 雙性戀 | f state
bisturi | n | 手術刀 | m tool 把
bit | n | 位元 | m unit bare @tech
bivalve | n | 雙殼貝類 | m animal
bizantino | n | 拜占庭人 | m human
bizarrice | n | 怪事 | f event 件
blasfémia | n | 褻瀆 | f action
blazer | n | 西裝外套 | m clothing 件
blecaute | n | 大停電 | m event 次
blindado | n | 裝甲車 | m vehicle 輛
blindagem | n | 裝甲 | f concrete
bloco | n | 集團 | m org
bloco | n | 座 | m building bare near=edifício,andar,apartamento,habitação
bloco | n | 塊 | m concrete group near=pedra,gelo,betão,cimento,madeira
bloco | n | 街區 | m place near=rua,quarteirão
bloco | n | 巡遊隊伍 | m org near=carnaval,folião
bloco operatório | n | 手術室 | m room @health @admin
blog | n | 博客 | m text @tech loc=上
blogueiro | n | 博主 | m human
bloqueador | n | 阻斷劑 | m drug 種
bloqueador | n | 攔截器 | m device near=anúncio,sinal
bloqueio | n | 封鎖 | m action vo
blues | n | 藍調 | m art
blusa | n | 上衣 | f clothing 件
blusão | n | 夾克 | m clothing 件
boate | n | 夜總會 | f building 家
boato | n | 謠言 | m info
bobagem | n | 蠢話 | f info 句
bobina | n | 線圈 | f device
bobo | n | 傻瓜 | m human
boca | n | 嘴 | f body 張
bocado | n | 點 | m amount group
bocal | n | 噴嘴 | m device
bochecha | n | 臉頰 | f body
boda | n | 婚禮 | f event 場
bode | n | 公山羊 | m animal 隻
bode expiatório | n | 代罪羔羊 | m human
bodega | n | 小酒館 | f building 間
bofetada | n | 耳光 | f action 記
bófia | n | 警察 | f human
boi | n | 牛 | m animal 頭
bóia | n | 浮標 | f tool
boicote | n | 抵制 | m action vo
boina | n | 貝雷帽 | f clothing 頂
bojo | n | 腹部 | m concrete
bola | n | 球 | f concrete
bolacha | n | 餅乾 | f food 塊
bolanha | n | 水稻田 | f place
bolão | n | 合資投注 | m game @gaming
bolchevique | n | 布爾什維克 | mf human
boleia | n | 順風車 | f action
bolero | n | 波麗露舞曲 | m art 首
boletim | n | 簡報 | m document 份
boletim | n | 表格 | m document 份 near=preencher,inscrição,candidatura
boleto | n | 繳費單 | m document 張
bolha | n | 氣泡 | f concrete
bolha | n | 泡沫 | f state near=imobiliário,mercado,financeiro,especulativo
boliche | n | 保齡球 | m game
bolinha | n | 小球 | f concrete
bolinho | n | 小糕點 | m food
bolívar | n | 玻利瓦爾 | m currency bare
boliviano | n | 玻利維亞人 | m human
bolo | n | 蛋糕 | m food
bolo | n | 總額 | m amount near=global,orçamento,verba,receita,publicitário,repartir
bolor | n | 霉菌 | m substance
bolota | n | 橡子 | f plant 顆
bolsa | n | 袋 | f container
bolsa | n | 股市 | f org @finance near=acção,índice,investidor,cotar,fechar,subir,cair,Nova,Tóquio,Xangai,alta,queda,pregão,mercado,Wall,valor,dólar,negociação,corretor,operador,transaccionar,sessão,título
bolsa | n | 獎學金 | f money 項 @education near=estudante,aluno,mérito,candidatura,doutoramento,universidade,estudar,ganhar,conceder,pesquisa,investigação,mestrado
bolsa | n | 手袋 | f container near=mulher,roubar,couro,carteira,sapato
bolsa de estudo | n | 獎學金 | f money 項 @education
bolsão | n | 聚集區 | m place
bolseiro | n | 獎學金受益人 | m human @education
bolsista | n | 獎學金得主 | mf human @education
bolso | n | 口袋 | m container
bomba | n | 炸彈 | f weapon 枚
bomba | n | 泵 | f device near=água,gasolina,combustível,calor
bomba-relógio | n | 定時炸彈 | f weapon 枚
bombardeamento | n | 轟炸 | m action 次
bombardeio | n | 轟炸 | m action 次
bombardeiro | n | 轟炸機 | m vehicle 架
bombeamento | n | 泵送 | m action vo
bombeiro | n | 消防員 | m human 名
bombo | n | 大鼓 | m instrument
bombom | n | 朱古力糖 | m food 顆
bombordo | n | 左舷 | m place
bondade | n | 善良 | f quality
bonde | n | 電車 | m vehicle 輛
boné | n | 鴨舌帽 | m clothing 頂
boneca | n | 洋娃娃 | f concrete
boneco | n | 玩偶 | m concrete
bonecreiro | n | 木偶藝人 | m human
bonequinho | n | 小玩偶 | m concrete
bonitão | n | 帥哥 | m human
bonsai | n | 盆景 | m plant 盆
bónus | n | 獎金 | m money 筆
boom | n | 熱潮 | m event 股
borboleta | n | 蝴蝶 | f animal 隻
borbulha | n | 暗瘡 | f disease 顆
borda | n | 邊緣 | f place
bordado | n | 刺繡 | m art
bordão | n | 口頭禪 | m text 句
bordel | n | 妓院 | m building 家
bordo | n | 船舷 | m concrete
Borgonha | name | 勃艮第 | place
borla | n | 流蘇 | f clothing
borracha | n | 橡膠 | f substance
borracha | n | 橡皮擦 | f tool 塊 near=lápis,apagar,caneta
borracho | n | 雛鴿 | m animal 隻
borrão | n | 污跡 | m concrete
borrego | n | 羔羊 | m animal 隻
borrego | n | 羊肉 | m food near=assado,ensopado,comer,prato
bosque | n | 樹林 | m nature 片
bossa nova | n | 巴薩諾瓦 | f art
bota | n | 靴子 | f clothing 雙
botânica | n | 植物學 | f field @science
botânico | n | 植物學家 | m human
botão | n | 按鈕 | m tool
botão | n | 鈕扣 | m clothing 顆 near=camisa,casaco,coser
bote | n | 小艇 | m vehicle 艘
boteco | n | 小酒館 | m building 間
botequim | n | 小酒館 | m building 間
boticário | n | 藥劑師 | m human
botija | n | 氣罐 | f container
boto | n | 亞馬遜河豚 | m animal 隻
bovino | n | 牛 | m animal 頭
boxe | n | 拳擊 | m game @sport
boxeador | n | 拳擊手 | m human @sport
braçadeira | n | 臂章 | f clothing
braçadeira | n | 管夾 | f tool near=tubo,mangueira,cabo
bracelete | n | 手鐲 | mf clothing 隻
braço | n | 手臂 | m body 隻
braço | n | 支流 | m nature 條 near=rio,delta,margem,desaguar,estuário
braço | n | 分支 | m org near=armado,político,financeiro,organização,militar
brado | n | 呼喊 | m event
braile | n | 點字 | m language
brâmane | n | 婆羅門 | mf human
branco | n | 白色 | m quality
branco | n | 白人 | m human near=negro,racismo,raça,população
branqueamento | n | 清洗 | m action vo
branqueamento | n | 美白 | m action near=dente,dentário,pele
brasa | n | 炭火 | f substance
brasão | n | 紋章 | m art
braseiro | n | 火盆 | m container
Brasileirão | name | 巴西足球甲級聯賽 | event @sport
brasileiro | n | 巴西人 | m human
bravura | n | 英勇 | f quality
brecha | n | 缺口 | f place
brecha | n | 漏洞 | f abstract near=lei,segurança,legislação,sistema,legal
brechó | n | 二手店 | m building 間
brejo | n | 沼澤 | m nature 片
breque | n | 剎車 | m device
breu | n | 漆黑 | m state
brevidade | n | 簡短 | f quality
briga | n | 爭吵 | f event 場
brigada | n | 旅 | f org
brigada | n | 大隊 | f org near=polícia,trânsito,incêndio,fiscalização
brigadeiro | n | 准將 | m human title
brigadeiro | n | 巧克力球 | m food near=chocolate,doce,comer,bolo,festa
brilhantismo | n | 才華 | m quality
brilho | n | 光澤 | m quality
brincadeira | n | 玩笑 | f action
brincadeira | n | 遊戲 | f game near=criança,infância,brinquedo
brinco | n | 耳環 | m clothing 對
brinde | n | 贈品 | m concrete 份
brinde | n | 祝酒 | m action near=fazer,propor,taça,champanhe
brinquedo | n | 玩具 | m concrete 件
brio | n | 自尊 | m feeling
brisa | n | 微風 | f event 陣
britânico | n | 英國人 | m human
broa | n | 玉米麵包 | f food
broca | n | 鑽頭 | f tool
broche | n | 胸針 | m clothing 枚
brochura | n | 小冊子 | f book 本
brócolis | n | 西蘭花 | m food pl=brócolis
broncoscopia | n | 支氣管鏡檢查 | f method @health
brônquio | n | 支氣管 | m body @health
bronquiolite | n | 細支氣管炎 | f disease @health
bronquite | n | 支氣管炎 | f disease @health
bronze | n | 青銅 | m substance
bronze | n | 銅牌 | m concrete 枚 @sport near=conquistar,campeonato,olímpico
bronzeado | n | 古銅膚色 | m quality
bronzeamento | n | 美黑 | m action
broto | n | 嫩芽 | m plant
bruma | n | 薄霧 | f nature
brutalidade | n | 殘暴 | f quality
brutamontes | n | 莽漢 | m human
bruxa | n | 女巫 | f human
bruxaria | n | 巫術 | f method
Bruxelas | name | 布魯塞爾 | city
bruxo | n | 巫師 | m human
bucha | n | 襯套 | f tool
bucho | n | 肚 | m body
buda | n | 佛 | m human 尊
budismo | n | 佛教 | m system
budista | n | 佛教徒 | mf human
bueiro | n | 下水道口 | m concrete
búfalo | n | 水牛 | m animal 頭
bufê | n | 自助餐 | m food
bufo | n | 告密者 | m human
bug | n | 程式錯誤 | m abstract @tech
bugiganga | n | 小玩意 | f concrete
bula | n | 藥品說明書 | f document 份
bula | n | 教宗詔書 | f document near=papa,papal,igreja,diocese
bulbo | n | 鱗莖 | m plant
buldogue | n | 鬥牛犬 | m animal 隻
búlgaro | n | 保加利亞人 | m human
bulimia | n | 暴食症 | f disease @health
bulímico | n | 貪食症患者 | m human
bullying | n | 欺凌 | m action
bumbum | n | 屁股 | m body
bumerangue | n | 迴旋鏢 | m tool
bunda | n | 屁股 | f body
buquê | n | 花束 | m plant
buraco | n | 洞 | m place
burburinho | n | 喧嘩 | m event 陣
burgo | n | 城鎮 | m city
burguês | n | 資產者 | m human
burguesia | n | 資產階級 | f org
burla | n | 詐騙 | f action 宗 @law
burocracia | n | 官僚作風 | f abstract
burocrata | n | 官僚 | mf human
burrice | n | 愚蠢 | f quality
burro | n | 驢 | m animal 頭
busca | n | 尋找 | f action vo
busca | n | 搜查 | f action near=polícia,mandado,apreensão,domiciliário,residência,casa,judiciária,efectuar,escritório,sede,suspeito,deter,PJ
busca | n | 搜尋 | f action near=salvamento,resgate,desaparecido,Google,site,barra,ferramenta,resultado,internet,sobrevivente,bombeiro
busca | n | 追求 P | f action prep=por pobj=abstract
busca | n | 追求 | f action vo near=felicidade,verdade,perfeição,excelência,lucro,sentido,paz,poder
buscador | n | 搜尋引擎 | m system @tech
bússola | n | 指南針 | f tool
busto | n | 半身像 | m art 座
buzina | n | 喇叭 | f device
búzio | n | 海螺 | m animal
cabaça | n | 葫蘆 | f plant
cabala | n | 陰謀 | f action
cabala | n | 卡巴拉 | f abstract near=judaico,místico,judeu
cabana | n | 小屋 | f building 間
cabaré | n | 歌舞廳 | m building 間
cabeça | n | 頭 | f body
cabeça | n | 頭腦 | f body near=ideia,pensamento,usar
cabeça | n | 頭部 | f body near=ferimento,tiro,lesão,pancada,atingir,trauma
cabeçada | n | 頭槌 | f action 記
cabeçalho | n | 標題 | m text
cabeceira | n | 床頭 | f place
cabecinha | n | 小腦袋 | f body
cabeçote | n | 汽缸蓋 | m device
cabedal | n | 皮革 | m substance
cabedelo | n | 沙嘴 | m nature
cabeleira | n | 頭髮 | f body
cabeleireiro | n | 理髮師 | m human
cabelo | n | 頭髮 | m body
cabide | n | 衣架 | m tool
cabina | n | 艙 | f room
Cabinda | name | 卡賓達 | place
cabine | n | 艙 | f room
cabine | n | 駕駛室 | f room near=camião,caminhão,motorista
cabine | n | 機艙 | f room near=avião,voo,piloto,passageiro
cabo | n | 電纜 | m concrete 條
cabo | n | 海角 | m nature near=costa,farol,navegar,dobrar
cabo | n | 柄 | m concrete near=faca,vassoura,madeira
cabo | n | 下士 | m human title near=soldado,sargento,PM,exército,recruta,militar,tenente,capitão,quartel,GNR,guarda
cabo | n | 纜線 | m concrete 條 near=USB,aço,ligar
cabo-verdiano | n | 佛得角人 | m human
cabra | n | 山羊 | f animal 隻
cabrão | n | 混蛋 | m human
cabrito | n | 小山羊 | m animal 隻
caca | n | 便便 | f substance
caça | n | 狩獵 | f action
caça | n | 追捕 P | f action prep=a pobj=human
caça | n | 戰鬥機 | m vehicle 架
caçada | n | 狩獵 | f action 次
caçador | n | 獵人 | m human
caçamba | n | 車斗 | f container
caçarola | n | 燉鍋 | f container
cacau | n | 可可 | m food
cacaueiro | n | 可可樹 | m plant 棵
cacete | n | 棍棒 | m weapon 根
cachaça | n | 甘蔗酒 | f drink 杯
cache | n | 緩存 | f device @tech
cachê | n | 演出費 | m money
cachecol | n | 圍巾 | m clothing 條
cachimbo | n | 煙斗 | m tool
cacho | n | 串 | m concrete group
cachoeira | n | 瀑布 | f nature
cachorro | n | 狗 | m animal 隻
cacilheiro | n | 渡輪 | m vehicle 艘
cacique | n | 酋長 | m human title
caco | n | 碎片 | m concrete 塊
cacto | n | 仙人掌 | m plant 棵
caçula | n | 老么 | mf human
cadarço | n | 鞋帶 | m clothing 條
cadastro | n | 登記冊 | m document
cadastro | n | 地籍 | m document near=cartografia,terreno,predial,planta @admin
cadastro | n | 犯罪紀錄 | m document near=criminal,polícia,crime,suspeito
cadáver | n | 屍體 | m body 具
cadeado | n | 掛鎖 | m tool 把
cadeia | n | 監獄 | f building
cadeia | n | 鏈 | f system 條 near=abastecimento,produção,valor,alimentar,industrial,fornecimento,molécula,carbono,DNA,aminoácido,caracteres,elo,comando,transmissão,evento,consoante
cadeia | n | 連鎖集團 | f org near=hotel,loja,supermercado,restaurante,aparthotel,hoteleiro,quarto,fast-food,retalho,franquia,cinema
cadeia | n | 電視網 | f org near=televisão,TV,CNN,rádio,emissora
cadeira | n | 椅子 | f furniture 張 loc=上
cadeira | n | 議席 | f abstract @politics near=parlamento,senado,partido,câmara,deputado,eleição,assembleia,vereador,congresso
cadeira | n | 科目 | f field near=curso,faculdade,reprovar,semestre
cadeira | n | 席位 | f abstract near=conselho,comissão,academia,administração,ONU
cadeirante | n | 輪椅使用者 | mf human
cadência | n | 節奏 | f quality
caderneta | n | 小冊子 | f document 本
caderneta | n | 存摺 | f document 本 near=banco,poupança,conta,depósito,bancário
caderno | n | 筆記本 | m book 本
cadete | n | 軍校學員 | mf human
cadinho | n | 坩堝 | m container
cádmio | n | 鎘 | m substance
caducidade | n | 失效 | f state @law
cafajeste | n | 無賴 | m human
café | n | 咖啡 | m drink 杯
café | n | 咖啡館 | m building 間 near=esquina,sentar,restaurante,bar,esplanada,rua
café da manhã | n | 早餐 | m food 份
cafeeiro | n | 咖啡樹 | m plant 棵
cafeicultor | n | 咖啡種植者 | m human
cafeína | n | 咖啡因 | f substance
cafeteira | n | 咖啡壺 | f container
cafeteria | n | 咖啡店 | f building 間
cafezinho | n | 咖啡 | m drink 杯
cágado | n | 淡水龜 | m animal 隻
cagão | n | 膽小鬼 | m human 個 fem=cagona
caiaque | n | 皮艇 | m vehicle 艘
cãibra | n | 抽筋 | f disease
câimbra | n | 抽筋 | f disease
caipira | n | 鄉下人 | mf human
caipirinha | n | 卡琵莉亞雞尾酒 | f drink 杯
caíque | n | 小帆船 | m vehicle 艘
cais | n | 碼頭 | m place
caixa | n | 盒子 | f container
caixa | n | 盒 | f container group near=chocolate,bombom,fósforo,comprimido,lápis
caixa | n | 收銀處 | f place near=pagar,supermercado,fila
caixa | n | 箱子 | f container near=papelão,madeira,pesado,cartão
caixa | n | 框 | f info near=texto,diálogo,pesquisa,selecção
caixa | n | 現金 | m money near=fluxo,empresa,dinheiro
caixa | n | 自動櫃員機 | m device near=saque,sacar,levantar,multibanco
caixão | n | 棺材 | m container 副
caixeiro | n | 店員 | m human
caixote | n | 箱 | m container group
cajado | n | 手杖 | m tool 根
caju | n | 腰果 | m food 顆
cajueiro | n | 腰果樹 | m plant 棵
cal | n | 石灰 | f substance
calabouço | n | 地牢 | m room
calafrio | n | 寒顫 | m feeling 陣
calamidade | n | 災難 | f event 場
calão | n | 俚語 | m language
calça | n | 褲子 | f clothing 條
calçada | n | 人行道 | f road 條
calçada portuguesa | n | 葡式碎石路 | f road
calçadão | n | 步行街 | m road 條
calçado | n | 鞋類 | m clothing
calçamento | n | 路面 | m road
calcanhar | n | 腳跟 | m body
calção | n | 短褲 | m clothing 條
calcário | n | 石灰岩 | m substance
calças | n | 褲子 | f clothing 條 plural
calcinha | n | 女裝內褲 | f clothing 條
cálcio | n | 鈣 | m substance
calço | n | 墊塊 | m tool
calculadora | n | 計算機 | f device 部
cálculo | n | 計算 | m action vo
calda | n | 糖漿 | f food
caldeira | n | 鍋爐 | f device
caldeirão | n | 大鍋 | m container 口
caldo | n | 湯 | m food 碗
caleidoscópio | n | 萬花筒 | m device
calendário | n | 日程表 | m info
calendário | n | 曆法 | m system near=lunar,gregoriano,chinês,juliano
calendário | n | 日曆 | m document near=parede,Google,aplicação,marcar
calendário | n | 賽程 | m info near=jogo,campeonato,temporada,clube
calha | n | 排水槽 | f concrete 條
calhamaço | n | 厚書 | m book 本
calhau | n | 石塊 | m substance 塊
calibração | n | 校準 | f action vo
calibre | n | 口徑 | m amount
cálice | n | 高腳杯 | m container
califa | n | 哈里發 | m human title
califado | n | 哈里發國 | m country
caligrafia | n | 書法 | f art
Calígula | name | 卡利古拉 | human
calma | n | 冷靜 | f state
calmante | n | 鎮靜劑 | m drug
calmaria | n | 平靜 | f state
calo | n | 繭 | m body
caloiro | n | 新生 | m human @education
calor | n | 高溫 | m state
calor | n | 熱量 | m amount @science near=energia,transferência,libertar,gerar
calor | n | 炎熱 | m state near=verão,sol,frio,humidade,dia
calor | n | 溫暖 | m feeling near=humano,abraço,família
caloria | n | 卡路里 | f unit bare
calota | n | 輪轂蓋 | f concrete
calota | n | 冰蓋 | f nature near=polar,gelo,glacial
calote | n | 賴賬 | m action
calouro | n | 新生 | m human @education
calúnia | n | 誹謗 | f action
calvário | n | 苦難 | m state
calvície | n | 禿頭 | f disease
cama | n | 床 | f furniture 張 loc=上
camada | n | 層 | f concrete group
camada | n | 階層 | f abstract near=social,população,sociedade
camaleão | n | 變色龍 | m animal 隻
câmara | n | 議院 | f org @politics
câmara | n | 相機 | f device 部 near=fotográfico,foto,digital,lente,filmar,imagem,vídeo
câmara | n | 鏡頭 | f device near=vigilância,segurança,videovigilância
câmara | n | 市政府 | f org near=autarca,vereador,Lisboa,Porto,concelho,autarquia
câmara | n | 眾議院 | f org near=senado,senador,federal,plenário,congresso
câmara | n | 攝影機 | f device 部 near=captar,gravar,televisão
câmara de comércio | n | 商會 | f org
câmara municipal | n | 市政廳 | f org
camarada | n | 同志 | mf human title
camaradagem | n | 情誼 | f feeling
camarão | n | 蝦 | m food 隻
camareiro | n | 客房服務員 | m human
camarim | n | 化妝間 | m room 間
camarote | n | 包廂 | m room
camarote | n | 船艙 | m room near=navio,cruzeiro,barco,bordo
câmbio | n | 匯兌 | m money @finance
cambista | n | 黃牛黨 | mf human
cambista | n | 兌換商 | mf human near=moeda,câmbio,dólar
cambojano | n | 柬埔寨人 | m human
camélia | n | 山茶花 | f plant 朵
camelídeo | n | 駱駝科動物 | m animal
camelo | n | 駱駝 | m animal 頭
camelô | n | 街頭小販 | m human
câmera | n | 相機 | f device 部
camião | n | 貨車 | m vehicle 輛
caminhada | n | 步行 | f action
caminhante | n | 步行者 | mf human
caminhão | n | 貨車 | m vehicle 輛
caminho | n | 道路 | m road 條 loc=上
caminho | n | 路 | m road 條 loc=上 near=casa,perder,saber,mostrar,indicar,curto
caminho | n | 途徑 | m method near=melhor,único,solução,paz,diálogo
caminho | n | 小路 | m road 條 loc=上 near=terra,estreito,pedra,floresta
caminhoneiro | n | 貨車司機 | m human
caminhonete | n | 小貨車 | f vehicle 輛
camioneta | n | 小貨車 | f vehicle 輛
camionete | n | 小貨車 | f vehicle 輛
camisa | n | 襯衫 | f clothing 件
camisa | n | 球衣 | f clothing 件 @sport near=clube,time,jogador,selecção
camiseta | n | T恤 | f clothing 件
camisinha | n | 安全套 | f concrete
camisola | n | 毛衣 | f clothing 件
camisola | n | 球衣 | f clothing 件 @sport near=clube,jogador,selecção,equipa,número
camomila | n | 洋甘菊 | f plant
campainha | n | 門鈴 | f device
campanário | n | 鐘樓 | m building 座
campanha | n | 活動 | f event 項
campanha | n | 競選活動 | f event @politics near=candidato,eleição,presidencial,partido,voto,eleitoral,comício,eleitor,Trump,Clinton,reeleição,prefeito
campanha | n | 戰役 | f event 場 near=militar,exército,guerra
campanha | n | 運動 | f event 場 near=contra,lançar,sensibilização,boicote
campeão | n | 冠軍 | m human @sport fem=campeã
campeonato | n | 錦標賽 | m game 屆 @sport
campeonato | n | 聯賽 | m game near=clube,jornada,rodada,futebol,brasileiro,paulista,carioca,português,espanhol,inglês,italiano,time,líder,tabela
camping | n | 露營 | m game @travel
campino | n | 牧牛人 | m human
campismo | n | 露營 | m action @travel
campista | n | 露營者 | mf human
campo | n | 田野 | m nature
campo | n | 領域 | m field near=ciência,investigação,pesquisa,estudo,arte,conhecimento,tecnologia,política,medicina,educação,cultura,economia,saúde,especialista,actuação,física
campo | n | 球場 | m place @sport loc=上 near=futebol,jogador,jogo,golfe,ténis,equipa,bola
campo | n | 鄉村 | m place near=cidade,viver,casa,morar,vida
campo | n | 營地 | m place near=refugiado,concentração,prisioneiro,extermínio,internamento,deportar
campo | n | 欄位 | m info @tech near=preencher,formulário,obrigatório
campo | n | 場 | m abstract near=eléctrico,gravitacional
campo | n | 農田 | m nature 片 near=arroz,trigo,milho,cultivo,agricultor
campo | n | 陣營 | m org near=adversário,político,oposto
camponês | n | 農民 | m human
campus | n | 校園 | m place @education
camuflagem | n | 偽裝 | f action
camundongo | n | 小鼠 | m animal 隻
cana | n | 甘蔗 | f plant 根
canadense | n | 加拿大人 | mf human
canadiano | n | 加拿大人 | m human
canal | n | 頻道 | m system near=televisão,TV,YouTube,emitir,transmitir,notícia,programa
canal | n | 渠道 | m method near=comunicação,diplomático,distribuição,venda,denúncia
canal | n | 運河 | m nature 條 near=água,navio,barco,rio,Suez,Panamá,dragar,navegação,navegável,construção,escavar,irrigação,eclusa,Veneza,Amesterdão,ponte,mar,porto,lago,sedimento,margem,marítimo,gôndola,Bósforo
canal | n | 水道 | m nature 條 near=ilha,estreito,escolho,baía,recife,fiorde
canalha | n | 無賴 | mf human
canalização | n | 管道 | f device
cananeu | n | 迦南人 | m human
canário | n | 金絲雀 | m animal 隻
canastra | n | 籃 | f container group
canavial | n | 甘蔗田 | m place
canção | n | 歌曲 | f art 首
cancela | n | 閘門 | f concrete 道
cancelamento | n | 取消 | m action vo
cancelamento | n | 註銷 | m action vo near=registo,licença,inscrição,matrícula @code
câncer | n | 癌症 | m disease @health
cancerização | n | 癌變 | f event @health
cancioneiro | n | 歌集 | m book 本
cancro | n | 癌症 | m disease @health
candeeiro | n | 燈 | m device 盞
candeia | n | 油燈 | f device 盞
candelabro | n | 燭台 | m concrete
candidato | n | 候選人 | m human 名 @politics near=eleição,partido,presidente,voto,campanha,presidência
candidato | n | 投考人 | m human 名 @admin near=concurso,prova,júri,admitir,vaga,excluir,carreira,ingresso,licenciatura,lista,recurso,possuir,habilitação
candidato | n | 申請人 | m human 名 near=bolsa,emprego,curso,entrevista,asilo,visto,subsídio,habitação,empréstimo,seleccionar,seleccionado,notificar
candidato | n | P 候選人 | m human 名 prep=a
candidato | n | 考生 | m human 名 near=vestibular,exame,Enem
candidatura | n | 申請 | f action 份
candidatura | n | 參選 | f action @politics near=eleição,presidência,partido,presidente,eleitoral,deputado,candidato,anunciar,prefeito,governador,presidencial,apoiar,reeleição,coligação,coligar,campanha,senado,vice,lançar,retirar
candidatura | n | 申辦 | f action near=olímpico,mundial,jogos
candomblé | n | 坎東布萊教 | m system
caneca | n | 杯 | f container group
caneco | n | 杯 | m container group
canela | n | 肉桂 | f food
canela | n | 小腿 | f body near=perna,joelho,chute,pontapé,dor
caneta | n | 筆 | f tool 支
cangaceiro | n | 土匪 | m human
cangaço | n | 盜匪活動 | m action
canguru | n | 袋鼠 | m animal 隻
cânhamo | n | 大麻 | m plant
canhão | n | 大炮 | m weapon 門
canhoto | n | 左撇子 | m human
canibal | n | 食人者 | mf human
canibalismo | n | 同類相食 | m action
canil | n | 狗房 | m building
cânion | n | 峽谷 | m nature
canivete | n | 摺刀 | m tool 把
canja | n | 雞粥 | f food 碗
cano | n | 水管 | m concrete 條
cano | n | 槍管 | m concrete near=arma,pistola,espingarda
canoa | n | 獨木舟 | f vehicle 艘
canoagem | n | 獨木舟運動 | f game @sport
cânon | n | 正典 | m text
cânone | n | 準則 | m system
canonização | n | 封聖 | f action
cansaço | n | 疲勞 | m feeling
cantador | n | 民間歌手 | m human
cantão | n | 州 | m place
cantaria | n | 石工 | f art
cantata | n | 清唱劇 | f art 部
canteiro | n | 花圃 | m place
canteiro de obras | n | 工地 | m place
cântico | n | 聖歌 | m art 首
cantiga | n | 歌謠 | f art 首
cantina | n | 食堂 | f room
cantinho | n | 小角落 | m place
canto | n | 角落 | m place
canto | n | 歌唱 | m art near=música,dança,voz,coral,aula,pássaro
canto | n | 角球 | m event near=golo,cabeceamento,marcar,bola
cantor | n | 歌手 | m human
cantoria | n | 歌唱 | f action
canudo | n | 吸管 | m tool 根
cânula | n | 插管 | f tool 根 @health
cão | n | 狗 | m animal 隻 pl=cães fem=cadela
caos | n | 混亂 | m state
capa | n | 封面 | f concrete loc=上
capa | n | 斗篷 | f clothing 件 near=vestir,usar,preto,chuva
capa | n | 保護套 | f concrete near=telemóvel,celular,sofá
capacete | n | 頭盔 | m clothing 頂
capacho | n | 門墊 | m furniture 張
capacidade | n | 能力 | f quality
capacidade | n | 容量 | f amount near=litro,armazenamento,máximo,passageiro,lugar,bateria,estádio
capacidade | n | 產能 | f amount near=produção,fábrica,instalado,produtivo
capacidade | n | P 的能力 | f quality prep=para
capacitação | n | 培訓 | f action vo
capanga | n | 打手 | m human
capão | n | 閹雞 | m animal 隻
capataz | n | 工頭 | m human
capela | n | 小教堂 | f building 座
Capela Sistina | name | 西斯廷教堂 | building f
capelão | n | 隨行神父 | m human pl=capelães
capilar | n | 微血管 | m body 條
capim | n | 草 | m plant
capital | n | 首都 | f city
capital | n | 資本 | m money @finance near=fuga,investimento,investidor,estrangeiro,privado,mercado,empresa,banco,fluxo,aumento,entrada,accionista
capital | n | 首府 | f city near=estado,província,região,distrito
capital social | n | 公司資本 | m money @finance @law
capitalismo | n | 資本主義 | m system
capitalista | n | 資本家 | mf human
capitalização | n | 資本化 | f action @finance
capitalização bolsista | n | 市值 | f amount @finance
capitania | n | 港務局 | f org
capitania | n | 都督轄區 | f place near=hereditário,donatário,colonial,século
capitão | n | 上尉 | m human title pl=capitães
capitão | n | 隊長 | m human title @sport near=equipa,time,selecção,jogador
capitão | n | 船長 | m human title near=navio,barco,tripulação,embarcação
capitólio | n | 國會大廈 | m building
capitulação | n | 投降 | f action
capítulo | n | 章 | m text bare
capítulo | n | 篇章 | m text near=novo,história,abrir
capítulo | n | 集 | m art bare near=novela,série
capivara | n | 水豚 | f animal 隻
capô | n | 引擎蓋 | m concrete
capoeira | n | 卡波耶拉 | f game
capote | n | 大衣 | m clothing 件
cappuccino | n | 泡沫咖啡 | m drink 杯
capricho | n | 任性 | m quality
Capricórnio | name | 摩羯座 | abstract
cápsula | n | 膠囊 | f drug 粒
cápsula | n | 太空艙 | f vehicle near=espacial,astronauta,espaço,órbita,nave
captação | n | 吸納 | f action vo
captação | n | 採集 | f action vo near=água,imagem,som,sinal
captador | n | 拾音器 | m device
captor | n | 擄人者 | m human
captura | n | 抓捕 | f action vo
capuchinho | n | 嘉布遣會修士 | m human
caput | n | 主文 | m law @law
capuz | n | 兜帽 | m clothing 頂
caqui | n | 柿子 | m food
cara | n | 臉 | f body 張
cara | n | 傢伙 | m human
carabina | n | 卡賓槍 | f weapon 支
caracol | n | 蝸牛 | m animal 隻
carácter | n | 性質 | m quality pl=caracteres
carácter | n | 性格 | m quality near=homem,pessoa,forte,personalidade
carácter | n | 字符 | m text near=chinês,texto,senha,letra
carácter | n | 品格 | m quality near=homem,pessoa,personalidade,bom
carácter | n | 個性 | m quality near=som,personalidade,forte,vinho,personagem
caractere | n | 字符 | m text
característica | n | 特點 | f quality
caracterização | n | 特徵描述 | f action
Caraíbas | name | 加勒比地區 | place
caramelo | n | 焦糖 | m food
caramujo | n | 螺 | m animal 隻
caranguejo | n | 螃蟹 | m animal 隻
carapaça | n | 甲殼 | f body
carapuça | n | 尖頂帽 | f clothing 頂
caratê | n | 空手道 | m game @sport
caravana | n | 車隊 | f vehicle 支
caravela | n | 卡拉維爾帆船 | f vehicle 艘
carboidrato | n | 碳水化合物 | m substance
carbonato | n | 碳酸鹽 | m substance
carboneto | n | 碳化物 | m substance
carbono | n | 碳 | m substance
carburador | n | 化油器 | m device
carcaça | n | 殘骸 | f concrete 具
cárcere | n | 監獄 | m building
carcereiro | n | 獄卒 | m human
cardápio | n | 菜單 | m document 份
cardeal | n | 樞機主教 | m human title
cardiologia | n | 心臟科 | f field @health
cardiologista | n | 心臟科醫生 | mf human @health
cardume | n | 魚群 | m animal
carência | n | 缺乏 | f state vo
careta | n | 鬼臉 | f action
carga | n | 貨物 | f concrete
carga | n | 負擔 | f amount near=fiscal,tributário,trabalho,horário,imposto,contribuinte,emocional
carga | n | 電荷 | f amount @science near=eléctrico,electrão,positivo,negativo
carga | n | 電量 | f amount near=bateria,telemóvel,celular
carga | n | 載量 | f amount near=viral
carga | n | 衝鋒 | f action 次 near=cavalaria,policial,baioneta,infantaria
carga | n | 彈頭 | f weapon 枚 near=míssil,ogiva
cargo | n | 職位 | m right
cargo | n | 職務 | m right near=exercer,desempenhar,exoneração,exonerar,titular,direcção,chefia,cessar @law @admin
cargueiro | n | 貨輪 | m vehicle 艘
caricatura | n | 諷刺漫畫 | f art 幅
carícia | n | 愛撫 | f action
caridade | n | 慈善 | f action
cárie | n | 蛀牙 | f disease
caril | n | 咖喱 | m food
carimbo | n | 印章 | m tool 枚
carinho | n | 關愛 | m feeling
carioca | n | 里約熱內盧人 | mf human
carisma | n | 個人魅力 | m quality
cariz | n | 性質 | m quality
carnaúba | n | 巴西棕櫚 | f plant
carnaval | n | 嘉年華 | m event
carne | n | 肉 | f food 塊
carnê | n | 繳款簿 | m document 本
carneiro | n | 綿羊 | m animal 隻
carniça | n | 腐肉 | f substance
carniceiro | n | 屠夫 | m human
carnificina | n | 大屠殺 | f event 場
carnívoro | n | 食肉動物 | m animal 種
carocha | n | 甲蟲 | f animal 隻
caroço | n | 果核 | m plant 顆
caroço | n | 腫塊 | m body near=mama,pescoço,seio,pele
carona | n | 順風車 | f vehicle
carpa | n | 鯉魚 | f animal 條
carpete | n | 地毯 | f furniture 張
carpintaria | n | 木工 | f field
carpinteiro | n | 木匠 | m human
carranca | n | 怒容 | f body
carrão | n | 豪車 | m vehicle 輛
carrapato | n | 蜱蟲 | m animal 隻
carrasco | n | 劊子手 | m human
carregador | n | 充電器 | m device
carregador | n | 搬運工 | m human near=bagagem,mala,carga,porto
carregamento | n | 裝載 | m action vo
carregamento | n | 充電 | m action near=bateria,eléctrico,posto
carregamento | n | 增值 | m action near=cartão,saldo
carreira | n | 職業生涯 | f period
carreira | n | 職程 | f system @admin near=categoria,escalão,técnico,ingresso,acesso,regime,pessoal
carreira | n | 路線 | f road 條 near=autocarro,paragem,itinerário @admin
carreira | n | 事業 | f period near=sucesso,musical,solo,construir,família,promissor
carreira | n | 生涯 | f period near=político,artístico,militar,académico,literário
carreiro | n | 小徑 | m road 條
carreta | n | 拖車 | f vehicle 輛
carreteiro | n | 貨車司機 | m human
carretel | n | 線軸 | m tool
carril | n | 路軌 | m road 條
carrinha | n | 小型貨車 | f vehicle 輛
carrinho | n | 手推車 | m vehicle 輛
carro | n | 汽車 | m vehicle 輛
carro | n | 車 | m vehicle 輛 near=meu,teu,nosso,estacionar,alugar,conduzir,dirigir,entrar,sair,chave
carroça | n | 馬車 | f vehicle 輛
carroçaria | n | 車身 | f concrete
carroceria | n | 車身 | f concrete
carrossel | n | 旋轉木馬 | m device
carruagem | n | 車廂 | f vehicle 節
carruagem | n | 馬車 | f vehicle 輛 near=cavalo,puxar,rei,cocheiro
carta | n | 信 | f document 封
carta | n | 紙牌 | f game 張 near=jogar,baralho,jogo,póquer
carta | n | 憲章 | f law near=nações,direitos,olímpico,fundamental,ONU,constitucional,democrático
carta | n | 特許狀 | f document 份 near=foral,guilda,outorgar,régio,burgo,feudal
carta | n | 圖 | f document 張 near=ordenamento,topográfico,náutico,geológico,navegação
carta de condução | n | 駕駛執照 | f document @admin
carta registada | n | 掛號信 | f document 封
cartão | n | 卡 | m document 張
cartão | n | 紙板 | m substance near=papel,embalagem,reciclar,reciclagem,cartolina,plástico
cartão | n | 牌 | m document 張 near=amarelo,vermelho,árbitro
cartão | n | 賀卡 | m document 張 near=Natal,aniversário,parabéns
cartão amarelo | n | 黃牌 | m concrete 張 @sport
cartão de crédito | n | 信用卡 | m document 張
cartão vermelho | n | 紅牌 | m concrete 張 @sport
cartaz | n | 海報 | m document 張
carteira | n | 錢包 | f container
carteira | n | 組合 | f money @finance near=investimento,crédito,activo,título
carteirinha | n | 會員證 | f document 張
carteiro | n | 郵差 | m human
cartel | n | 卡特爾 | m org
cartel | n | 販毒集團 | m org near=droga,tráfico,mexicano
cartela | n | 卡 | f document 張
cartela | n | 排 | f amount group near=comprimido,pílula,remédio
cárter | n | 曲軸箱 | m device
cartilagem | n | 軟骨 | f body
cartilha | n | 手冊 | f book 本
cartografia | n | 地圖繪製 | f field
cartógrafo | n | 製圖師 | m human
cartola | n | 高頂禮帽 | f clothing 頂
cartolina | n | 卡紙 | f substance 張
cartomante | n | 紙牌占卜師 | mf human
cartoon | n | 漫畫 | m art 幅
cartório | n | 公證署 | m org @law
cartucho | n | 彈藥筒 | m weapon
cartucho | n | 墨盒 | m device near=tinta,impressora,toner,imprimir
cartum | n | 漫畫 | m art 幅
cartunista | n | 漫畫家 | mf human
carvalho | n | 橡樹 | m plant 棵
carvão | n | 煤 | m substance
casa | n | 房子 | f building 間 near=comprar,vender,alugar,arrendar,construir,grande,velho,preço,pintar
casa | n | 家 | f place near=voltar,ficar,sair,chegar,regressar,meu,nosso,ir,trabalhar,deixar,perto,longe,visitar,convidar,jantar,amigo,pais,mãe,levar,minha,tua,nossa,dormir
casa | n | 房屋 | f building 間 near=destruir,danificar,inundar,incêndio,milhar,centena @code
casa de banho | n | 洗手間 | f room 間
casaca | n | 燕尾服 | f clothing 件
casaco | n | 外套 | m clothing 件
casal | n | 夫婦 | m human 對
casal | n | 情侶 | m human 對 near=namorado,jovem,namorar,gay
casamenteiro | n | 媒人 | m human
casamento | n | 婚姻 | m state 段
casamento | n | 婚禮 | m event 場 near=festa,convidado,cerimónia,vestido,convidar,igreja,noiva
casarão | n | 大宅 | m building 座
casca | n | 外皮 | f concrete
casca | n | 殼 | f concrete near=ovo,noz,amendoim,camarão
cascalho | n | 碎石 | m substance
cascata | n | 瀑布 | f nature
cascavel | n | 響尾蛇 | f animal 條
casco | n | 船體 | m concrete
casco | n | 蹄 | m body near=cavalo,animal,boi,pata
casebre | n | 陋屋 | m building 間
caserna | n | 營房 | f building
casinha | n | 小屋 | f building 間
caso | n | 情況 | m state 種 loc=下
caso | n | 案件 | m event 宗 near=polícia,tribunal,crime,investigação,investigar,juiz,suspeito,julgar,corrupção,homicídio,fraude,acusado,procurador,advogado,arquivar,burla
caso | n | 病例 | m event 宗 @health near=confirmar,infecção,doença,vírus,covid,importado,gripe,sintoma,coronavírus,surto,paciente,morte,óbito,notificar,dengue,sarampo,epidemia,pandemia,diagnosticar,covid-19,ébola
caso | n | 個案 | m event 宗 near=estudo,isolado,raro
caso omisso | n | 未有規定的情況 | m state @law
casório | n | 婚禮 | m event 場
caspa | n | 頭皮屑 | f substance
casquinha | n | 甜筒 | f food
cassação | n | 吊銷 | f action vo @law
cassete | n | 錄音帶 | f device 盒
cassetete | n | 警棍 | m weapon 根
cassino | n | 賭場 | m building 家 @gaming
casta | n | 種姓 | f abstract
casta | n | 葡萄品種 | f plant near=vinho,uva,vinha,tinto
castanha | n | 栗子 | f food 顆
castanhal | n | 栗樹林 | m nature
castanheiro | n | 栗樹 | m plant 棵
castelhano | n | 西班牙語 | m language
castelo | n | 城堡 | m building 座
castiçal | n | 燭台 | m furniture
castidade | n | 貞潔 | f quality
castigo | n | 懲罰 | m action
castor | n | 河狸 | m animal 隻
castração | n | 閹割 | f action
casualidade | n | 偶然 | f event
casulo | n | 繭 | m concrete
catacumba | n | 地下墓穴 | f place
catador | n | 拾荒者 | m human
catalão | n | 加泰羅尼亞語 | m language
catalisador | n | 催化劑 | m substance
catalogação | n | 編目 | f action
catálogo | n | 目錄 | m document 份
catapora | n | 水痘 | f disease
catarata | n | 瀑布 | f nature
catarata | n | 白內障 | f disease @health near=olho,cirurgia,visão,operar,glaucoma
catarro | n | 痰 | m substance
catarse | n | 宣洩 | f event
catástrofe | n | 災難 | f event 場
catecismo | n | 教理問答 | m book
cátedra | n | 教席 | f abstract @education
catedral | n | 主教座堂 | f building 座
catedrático | n | 講座教授 | m human @education
categoria | n | 類別 | f abstract
categoria | n | 職級 | f abstract @admin near=carreira,escalão,índice,técnico,acesso
categoria | n | 行業 | f org near=greve,sindicato,piso,reajuste,assembleia,dissídio
categorização | n | 分類 | f action
catequese | n | 教理講授 | f action
catequista | n | 傳道員 | mf human
cateter | n | 導管 | m tool 根 @health
cativeiro | n | 囚禁 | m state
cativeiro | n | 圈養環境 | m state near=animal,espécie,reprodução,panda,criar
cativo | n | 俘虜 | m human
catolicismo | n | 天主教 | m abstract
católico | n | 天主教徒 | m human 名
catraca | n | 閘機 | f device
caução | n | 擔保金 | f money 筆 @law
caucasiano | n | 白種人 | m human
cauda | n | 尾巴 | f body 條
caudal | n | 流量 | m amount
caule | n | 莖 | m plant
causa | n | 原因 | f abstract near=cessar,origem,imputável,qualquer,mesmo
causa | n | 事業 | f abstract near=defender,apoiar,nobre,lutar,social,monárquico,palestiniano,palestino,republicano,liberal,abraçar,aderir,humanitário,ambiental,simpatizante,justo,independência,feminista,dedicar
causa | n | 案件 | f event 宗 near=tribunal,juiz,julgamento,valor,advogado,julgar
causador | n | 肇事者 | m human
causalidade | n | 因果關係 | f abstract
causo | n | 軼事 | m text
cautela | n | 謹慎 | f quality
cavalaria | n | 騎兵 | f org 支
cavaleiro | n | 騎士 | m human 名
cavalete | n | 畫架 | m furniture
cavalheirismo | n | 紳士風度 | m quality
cavalheiro | n | 紳士 | m human
cavalo | n | 馬 | m animal 匹
cavanhaque | n | 山羊鬍子 | m body
cavaquinho | n | 四弦小結他 | m instrument 把
caveira | n | 骷髏頭 | f body
caverna | n | 洞穴 | f nature
caviar | n | 魚子醬 | m food
cavidade | n | 腔 | f body
Caxemira | name | 克什米爾 | place
caxemira | n | 羊絨 | f substance
caxumba | n | 腮腺炎 | f disease @health
cd | n | 光碟 | m device 張
cebola | n | 洋蔥 | f food
cebolinha | n | 蔥 | f food
cedência | n | 讓與 | f action vo
cedência | n | 讓步 | f action near=negociação,fazer,pressão,exigência
cedro | n | 雪松 | m plant 棵
cédula | n | 證書 | f document 張
cédula | n | 紙幣 | f money 張 near=dinheiro,real,dólar,falso,moeda
cédula | n | 選票 | f document 張 near=voto,eleitor,votação,urna,eleição
cefaleia | n | 頭痛 | f disease @health
cego | n | 盲人 | m human
cegonha | n | 鸛 | f animal 隻
cegueira | n | 失明 | f disease
ceia | n | 晚餐 | f food 頓
ceifeira-debulhadora | n | 聯合收割機 | f vehicle 台
ceifeiro | n | 收割者 | m human
cela | n | 牢房 | f room 間
celebração | n | 慶祝活動 | f event
celebração | n | 訂立 | f action vo near=contrato,acordo,negócio,protocolo,escritura @law
celebridade | n | 名人 | f human
celeiro | n | 穀倉 | m building 座
celeridade | n | 快捷 | f quality
celeuma | n | 爭議 | f event 場
celibato | n | 獨身 | m state
celta | n | 凱爾特人 | mf human
célula | n | 細胞 | f body @science
celular | n | 手機 | m device 部
celulite | n | 橙皮紋 | f disease
celulose | n | 纖維素 | f substance
celulose | n | 紙漿 | f substance near=papel,fábrica,indústria,eucalipto
cemitério | n | 墳場 | m place
cena | n | 場景 | f event
cena | n | 現場 | f place near=crime,acidente
cena | n | 一幕 | f event bare near=ver,assistir,presenciar,testemunha
cena | n | 舞台 | f place loc=上 near=político,internacional,musical
cena | n | 圈子 | f abstract near=artístico,underground,rock,punk,jazz,indie,literário,alternativo
cenário | n | 情景 | m state loc=下
cenário | n | 景色 | m nature near=natural,belo,montanha,paisagem
cenário | n | 佈景 | m art near=palco,teatro,figurino
cenário | n | 形勢 | m state loc=下 near=político,económico,internacional,actual,crise,mundial,global,eleitoral,nacional
cenário | n | 場景 | m place near=filme,jogo,crime,guerra
cenário | n | 情況 | m state loc=下 near=pior,melhor,possível,provável,hipotético
cenografia | n | 舞台設計 | f art
cenoura | n | 胡蘿蔔 | f food 根
censo | n | 人口普查 | m action 次
censor | n | 審查員 | m human
censura | n | 審查 | f action
censura | n | 譴責 | f action near=moção,voto,merecer
centauro | n | 半人馬 | m animal
centavo | n | 分 | m currency bare
centeio | n | 黑麥 | m food
centenário | n | 一百周年 | m event
centímetro | n | 厘米 | m unit bare
cêntimo | n | 分 | m currency bare
centopeia | n | 蜈蚣 | f animal 條
central | n | 中心 | f building
central | n | 發電廠 | f building 座 near=nuclear,eléctrico,energia,térmico,hidroeléctrico
centralidade | n | 中心地位 | f quality
centralização | n | 集中 | f action vo
centrista | n | 中間派人士 | mf human @politics
centro | n | 中心 | m building
centro | n | 中部 | m place loc=0 near=país,norte,sul,região
centro | n | 市中心 | m place loc=0 near=hotel,bairro,rua,autocarro,ônibus,táxi,periferia,aeroporto
centro comercial | n | 購物中心 | m building
centro da cidade | n | 市中心 | m place
centro de saúde | n | 衛生中心 | m building @health @admin
centroavante | n | 中鋒 | m human @sport
centurião | n | 百夫長 | m human
cep | n | 郵政編碼 | m info
cepa | n | 毒株 | f substance @health
cepa | n | 品種 | f plant near=uva,vinho,vinha,planta,cannabis,maconha,erva
cepticismo | n | 懷疑態度 | m feeling
céptico | n | 懷疑論者 | m human
ceptro | n | 權杖 | m concrete 根
cera | n | 蠟 | f substance
cerâmica | n | 陶瓷 | f substance
cerca | n | 圍欄 | f concrete 道
cercado | n | 圍欄 | m concrete
cerceamento | n | 限制 | m action vo
cerco | n | 圍困 | m event
cerda | n | 鬃毛 | f body
cereal | n | 穀物 | m food
cérebro | n | 大腦 | m body
cereja | n | 櫻桃 | f food 顆
cerejeira | n | 櫻桃樹 | f plant 棵
cerimónia | n | 儀式 | f event 場 loc=上
cerimonial | n | 儀式 | m event
cerne | n | 核心 | m abstract
cerrado | n | 稀樹草原 | m nature
cerro | n | 山丘 | m nature 座
certame | n | 盛會 | m event 屆
certeza | n | 把握 | f feeling
certificação | n | 認證 | f action vo 項
certificado | n | 證明書 | m document 份
certificado | n | 證書 | m document 張 near=digital,electrónico,curso,formação,participação,servidor,chave
certificador | n | 認證機構 | m org
cerveja | n | 啤酒 | f drink 杯
cervejaria | n | 啤酒屋 | f building 家
cervejeiro | n | 釀酒師 | m human
cervo | n | 鹿 | m animal 隻
cesárea | n | 剖腹產 | f action @health
cesariana | n | 剖腹產 | f action @health
césio | n | 銫 | m substance
cessação | n | 終止 | f action vo
cessão | n | 讓與 | f action vo @law
cessar-fogo | n | 停火 | m event
cesta | n | 籃子 | f container
cesto | n | 籃子 | m container
cetim | n | 緞 | m substance
cetona | n | 酮 | f substance
céu | n | 天空 | m nature
céu | n | 天堂 | m place near=Deus,inferno,anjo,alma
cevada | n | 大麥 | f plant
chá | n | 茶 | m drink 杯
chacal | n | 胡狼 | m animal 隻
chácara | n | 小莊園 | f place
chacina | n | 屠殺 | f action 場
chacota | n | 嘲笑 | f action
chafariz | n | 噴泉 | m building 座
chaga | n | 瘡傷 | f disease
chalé | n | 小木屋 | m building 間
chaleira | n | 水壺 | f container
chama | n | 火焰 | f substance
chamada | n | 電話 | f event
chamada | n | 通話 | f event 次 near=vídeo,voz,duração,gravar,custo,internacional
chamada | n | 點名 | f action near=aluno,professor,aula
chamada | n | 場次 | f event near=exame,prova
chamamento | n | 召喚 | m action
chamariz | n | 誘餌 | m abstract
chaminé | n | 煙囪 | f building 根
champanhe | n | 香檳 | m drink 瓶
champô | n | 洗髮水 | m substance 瓶
chance | n | 機會 | f abstract
chance | n | 機率 | f amount near=aumentar,reduzir,diminuir,cento,sobrevivência
chancelaria | n | 外交部 | f org @politics
chanceler | n | 總理 | mf human title @politics
chanceler | n | 外長 | mf human title near=Itamaraty,brasileiro,diplomacia,chinês,russo
chantagem | n | 勒索 | f action
chantagista | n | 勒索者 | mf human
chantilly | n | 鮮奶油 | m food
chão | n | 地面 | m place loc=上
chapa | n | 板 | f concrete 塊
chapa | n | 競選組合 | f org @politics near=eleição,candidato,vice
chapada | n | 高原 | f nature
chapada | n | 耳光 | f action 記 near=dar,levar,cara
chapadão | n | 高原 | m nature
chapeleiro | n | 製帽匠 | m human
chapéu | n | 帽子 | m clothing 頂
charada | n | 謎語 | f game
charco | n | 水窪 | m nature
charlatão | n | 江湖騙子 | m human
charme | n | 魅力 | m quality
charque | n | 鹹牛肉乾 | m food
charuto | n | 雪茄 | m concrete 支
chassi | n | 底盤 | m device
chat | n | 聊天 | m action
chatice | n | 麻煩事 | f event 件
chave | n | 鑰匙 | f tool 把
chave | n | 關鍵 | f abstract near=sucesso,problema,futuro,compreender,campanha,vitória,êxito,solução
chave | n | 密鑰 | f info @tech near=criptografia,público,privado
chaveiro | n | 鑰匙扣 | m concrete
chávena | n | 杯 | f container group
checagem | n | 核查 | f action vo
checo | n | 捷克人 | m human
checo | n | 捷克語 | m language near=falar,língua,idioma,traduzir
chefão | n | 頭目 | m human
chefe | n | 主管 | mf human title
chefe | n | 上司 | mf human near=meu,teu,nosso,colega
chefe | n | 廚師 | mf human title near=cozinha,restaurante,prato
chefe | n | 首領 | mf human near=tribo,máfia,quadrilha,rebelde
chefe | n | 負責人 | mf human title near=delegação,missão,departamento,equipa,diplomacia,agência,polícia
chefe de Estado | n | 國家元首 | mf human @politics
chegada | n | 抵達 | f event
chegada | n | 到來 | f event near=inverno,verão,primavera,português,europeu,internet,bebé,tecnologia
chegada | n | 抵達 P | f event prep=a
cheia | n | 洪水 | f event 場
cheiro | n | 氣味 | m quality 股
cheque | n | 支票 | m document 張 @finance
chibatada | n | 鞭打 | f action
chiclete | n | 口香糖 | m food 塊
chicotada | n | 鞭打 | f action
chicote | n | 鞭子 | m tool 條
chifre | n | 角 | m body 隻
chileno | n | 智利人 | m human
chilique | n | 歇斯底里 | m event
chimarrão | n | 馬黛茶 | m drink
chimpanzé | n | 黑猩猩 | m animal 隻
chinelo | n | 拖鞋 | m clothing 雙
chinês | n | 中國人 | m human
chinês | n | 中文 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua,português,inglês,aula,redigir
chiqueiro | n | 豬圈 | m building
chita | n | 印花棉布 | f substance
chita | n | 獵豹 | f animal 隻 near=leão,savana,animal,veloz
chocalho | n | 搖鈴 | m instrument
choco | n | 墨魚 | m food
chocolate | n | 朱古力 | m food 塊
chope | n | 生啤酒 | m drink 杯
choque | n | 衝擊 | m event
choque | n | 碰撞 | m event near=carro,veículo,comboio,frontal,acidente
choque | n | 震驚 | m feeling near=notícia,morte,tristeza,surpresa,causar
choque | n | 休克 | m disease near=séptico,anafiláctico,paciente
choque | n | 觸電 | m event near=eléctrico
choradeira | n | 哭鬧 | f action
choro | n | 哭聲 | m event
chouriço | n | 葡式臘腸 | m food 條
chuchu | n | 佛手瓜 | m food
chulé | n | 腳臭 | m quality
chulo | n | 皮條客 | m human
chumbo | n | 鉛 | m substance
chupão | n | 吻痕 | m body
chupeta | n | 奶嘴 | f tool
churrascaria | n | 烤肉店 | f building 間
churrasco | n | 燒烤 | m food
churrasqueira | n | 燒烤爐 | f device
churro | n | 西班牙油條 | m food 根
chuteira | n | 球鞋 | f clothing 雙 @sport
chuto | n | 射門 | m action @sport
chuva | n | 雨 | f nature 場
chuveiro | n | 淋浴器 | m device
cianeto | n | 氰化物 | m substance
ciano | n | 青色 | m quality
cianose | n | 發紺 | f disease @health
ciberespaço | n | 網絡空間 | m place @tech
cibersegurança | n | 網絡安全 | f field @tech
cicatriz | n | 疤痕 | f body 道
cicatrização | n | 癒合 | f event @health
Cícero | name | 西塞羅 | human
ciclismo | n | 單車運動 | m game @sport
ciclista | n | 單車手 | mf human 名
ciclo | n | 周期 | m period
ciclo | n | 階段 | m period @education near=ensino,escola,aluno,básico
ciclo | n | 循環 | m period near=vicioso,água,carbono,violência,pobreza
ciclo | n | 系列 | m abstract group near=conferência,cinema,concerto,palestra
ciclone | n | 氣旋 | m event
ciclope | n | 獨眼巨人 | m human
cidadania | n | 公民身份 | f right
cidadão | n | 公民 | m human 名 pl=cidadãos fem=cidadã near=direito,nacionalidade,estrangeiro,passaporte
cidadão | n | 市民 | m human 名 pl=cidadãos near=Macau,cidade,serviço,atendimento,opinião,apresentar,consulta,apelar,dirigir
cidade | n | 城市 | f city 座
cidade natal | n | 家鄉 | f city
cidadela | n | 城堡 | f building 座
cidra | n | 蘋果酒 | f drink
cidreira | n | 檸檬香蜂草 | f plant
ciência | n | 科學 | f field @science
cientista | n | 科學家 | mf human @science
cifra | n | 數字 | f amount
cigano | n | 吉卜賽人 | m human
cigarra | n | 蟬 | f animal 隻
cigarro | n | 香煙 | m concrete 支
cilada | n | 圈套 | f method
cilindrada | n | 汽缸容積 | f amount
cilindro | n | 圓柱體 | m concrete
cilindro | n | 汽缸 | m device near=motor,válvula,potência,cavalo
cílio | n | 睫毛 | m body 根
cima | n | 上方 | f place
cimeira | n | 峰會 | f event 次 @politics
cimento | n | 水泥 | m substance
cimo | n | 頂部 | m place
cineasta | n | 電影導演 | mf human
cineclube | n | 電影會 | m org
cinéfilo | n | 影迷 | m human
cinegrafista | n | 攝影師 | mf human
cinema | n | 電影 | m art
cinema | n | 電影院 | m building 間 near=ir,bilhete,sala,pipoca,estrear
cinemateca | n | 電影資料館 | f building
cinematografia | n | 電影藝術 | f art
cinética | n | 動力學 | f field
cinismo | n | 犬儒心態 | m quality
cinquentenário | n | 五十周年 | m event
cinta | n | 束帶 | f clothing 條
cinto | n | 腰帶 | m clothing 條
cinto de segurança | n | 安全帶 | m tool 條
cintura | n | 腰部 | f body
cinturão | n | 地帶 | m place
cinturão | n | 腰帶 | m clothing 條 near=campeão,luta,boxe,título,peso
cinza | n | 灰燼 | f substance
cinzeiro | n | 煙灰缸 | m container
cio | n | 發情期 | m period
cipó | n | 藤蔓 | m plant
cipreste | n | 柏樹 | m plant 棵
ciranda | n | 圓圈舞 | f art
circo | n | 馬戲團 | m org
circuito | n | 線路 | m road 條
circuito | n | 賽道 | m road 條 @sport near=corrida,piloto,prémio,volta
circuito | n | 電路 | m device @tech near=eléctrico,integrado,electrónico
circuito | n | 巡迴賽 | m game near=ténis,surf,ATP,mundial
circulação | n | 流通 | f action
circulação | n | 通行 | f action near=veículo,trânsito,via,estrada,peão
circulação | n | 循環 | f action near=sangue,sanguíneo,ar
circulação | n | 發行量 | f amount near=jornal,revista,exemplar
circulação | n | 傳播 | f action near=vírus,informação,notícia
circulação | n | 流動 | f action near=pessoa,livre,restrição
circular | n | 通函 | f document 份 @admin
círculo | n | 圓圈 | m abstract
círculo | n | 圈子 | m abstract near=amigo,social,político,íntimo,elite,restrito,intelectual,literário,diplomático,académico
círculo vicioso | n | 惡性循環 | m state
circuncisão | n | 割禮 | f action
circunferência | n | 圓周 | f amount
circunscrição | n | 區域 | f place @admin
circunstância | n | 情況 | f state 種 loc=下
círio | n | 大蠟燭 | m concrete 支
cirrose | n | 肝硬化 | f disease @health
cirurgia | n | 手術 | f event 次 @health
cirurgião | n | 外科醫生 | m human fem=cirurgiã @health
cisco | n | 微塵 | m substance 粒
cisne | n | 天鵝 | m animal 隻
cisterna | n | 蓄水池 | f container
cisto | n | 囊腫 | m disease @health
citação | n | 引文 | f text 段
citocina | n | 細胞因子 | f substance @health
citologia | n | 細胞學 | f field @science
citoplasma | n | 細胞質 | m body @science
ciúme | n | 嫉妒 | m feeling
civeta | n | 果子狸 | f animal 隻
civil | n | 平民 | mf human 名
civilidade | n | 禮貌 | f quality
civilização | n | 文明 | f abstract
civismo | n | 公民意識 | m quality
clã | n | 氏族 | m org
clamor | n | 呼聲 | m action
clandestinidade | n | 地下狀態 | f state
claque | n | 啦啦隊 | f org @sport
clarão | n | 閃光 | m event 道
clareira | n | 林間空地 | f place 片
clareza | n | 清晰度 | f quality
claridade | n | 光亮 | f quality
clarificação | n | 澄清 | f action vo
clarinete | n | 單簧管 | m instrument 支
clarividência | n | 洞察力 | f quality
classe | n | 階級 | f org
classe | n | 類別 | f abstract near=produto,veículo,activo,medicamento @code
classe | n | 班級 | f org @education near=aluno,professor,escola,aula,turma,colega
classe | n | 艙位 | f place @travel near=voo,executivo,bilhete
classe | n | 階層 | f org near=social,alto,baixo,rico,pobre
classe | n | 年級 | f org bare near=quarta,primário
classe média | n | 中產階級 | f org
clássico | n | 經典之作 | m art 部
classificação | n | 分類 | f action
classificação | n | 排名 | f amount @sport near=campeonato,lugar,liga,liderar,geral,equipa
classificação | n | 評分 | f amount near=candidato,valor,prova,final,concurso
classificação | n | 成績 | f amount near=candidato,prova,valor,aluno,exame
classificação | n | 晉級 | f event near=garantir,vaga,copa,semifinal,oitavas,conseguir
classificação | n | 評級 | f amount near=crédito,agência,risco,estrela
classificador | n | 分類器 | m device
claustro | n | 迴廊 | m room
claustro | n | 修道院 | m building 座 near=freira,irmã,dissolver,monge,fundar
claustrofobia | n | 幽閉恐懼症 | f disease
cláusula | n | 條款 | f law 項 @law
clausulado | n | 條款 | m text
clave | n | 譜號 | f text
clavícula | n | 鎖骨 | f body
clemência | n | 寬恕 | f feeling
clementina | n | 小柑橘 | f food
clérigo | n | 神職人員 | m human
clero | n | 神職人員 | m org
clichê | n | 陳詞濫調 | m info
cliente | n | 客戶 | mf human
cliente | n | 顧客 | mf human near=loja,restaurante,bar,supermercado,café
clientela | n | 客戶群 | f human
clientelismo | n | 裙帶政治 | m system @politics
clima | n | 氣候 | m state
clima | n | 氣氛 | m state near=tensão,festa,medo,confiança,político
climatologia | n | 氣候學 | f field
clímax | n | 高潮 | m event
clínica | n | 診所 | f building+org 間 @health
clip | n | 短片 | m art 段
clipe | n | 短片 | m art 段
clipe | n | 萬字夾 | m tool near=papel
clique | n | 點擊 | m action 次 @tech
clitóris | n | 陰蒂 | m body
clivagem | n | 分歧 | f state
cloaca | n | 泄殖腔 | f body
clonagem | n | 複製 | f action vo
clone | n | 複製體 | m concrete
cloreto | n | 氯化物 | m substance
cloro | n | 氯 | m substance
clorofila | n | 葉綠素 | f substance
clorofórmio | n | 氯仿 | m substance
cloroquina | n | 氯喹 | f drug @health
clube | n | 俱樂部 | m org
clube | n | 球會 | m org @sport near=futebol,jogador,treinador,liga,golo
co-piloto | n | 副機長 | m human
co-produção | n | 聯合製作 | f action
coabitação | n | 同居 | f state
coadjuvante | n | 配角 | mf human
coagulação | n | 凝血 | f event @health
coágulo | n | 血塊 | m body
coala | n | 樹熊 | m animal 隻
coalizão | n | 聯盟 | f org
cobaia | n | 實驗品 | f animal
cobalto | n | 鈷 | m substance
cobarde | n | 懦夫 | mf human
cobardia | n | 懦弱 | f quality
cobertor | n | 毛毯 | m furniture 張
cobertura | n | 覆蓋 | f action
cobertura | n | 報道 | f action near=jornalístico,imprensa,mediático,televisão,TV,mídia,carnaval,eleição,repórter,noticioso,emissora
cobertura | n | 保障範圍 | f amount near=seguro,apólice,risco
cobertura | n | 屋頂 | f building near=edifício,telhado,prédio
cobertura | n | 覆蓋率 | f amount near=vacinal,vacinação,florestal,cento
cobertura | n | 頂層公寓 | f room 套 near=apartamento,luxo
cobra | n | 蛇 | f animal 條
cobrador | n | 收款員 | m human
cobrança | n | 徵收 | f action vo
cobrança | n | 收取 | f action vo near=tarifa,pedágio,portagem,comissão,mensalidade
cobrança | n | 追收 | f action vo near=dívida
cobrança | n | 主罰 | f action near=falta,pênalti,escanteio
coca | n | 古柯 | f plant
cocaína | n | 可卡因 | f drug
cocar | n | 羽冠 | m clothing 頂
cóccix | n | 尾骨 | m body
cócega | n | 癢 | f feeling
coceira | n | 痕癢 | f disease
coche | n | 馬車 | m vehicle 輛
cocheiro | n | 馬車夫 | m human
cochilo | n | 小睡 | m action
cocktail | n | 雞尾酒 | m drink 杯
coco | n | 椰子 | m food
cocó | n | 便便 | m substance
coda | n | 尾聲 | f art
codificação | n | 編碼 | f action
codificador | n | 編碼器 | m device @tech
código | n | 代碼 | m info
código | n | 法典 | m law 部 @law near=civil,penal,comercial,processo,artigo,procedimento
código | n | 守則 | m law near=conduta,ética,deontológico
codinome | n | 代號 | m info
codorna | n | 鵪鶉 | f animal 隻
coeficiente | n | 系數 | m amount
coelho | n | 兔子 | m animal 隻
coentro | n | 芫荽 | m food
coerção | n | 脅迫 | f action
coerência | n | 一致性 | f quality
coesão | n | 凝聚力 | f quality
coexistência | n | 共存 | f state
cofre | n | 保險箱 | m container
cofres públicos | n | 公帑 | m money plural @finance
cogitação | n | 思考 | f action
cognição | n | 認知 | f abstract
cogumelo | n | 蘑菇 | m food
coice | n | 後踢 | m action
coincidência | n | 巧合 | f event
coiote | n | 郊狼 | m animal 隻
coisa | n | 事情 | f abstract 件
coisa | n | 東西 | f concrete 件 near=comprar,comer,levar,trazer,vender,guardar,beber,caro,pegar,usar,pôr,colocar,mala,barato,pequeno,roubar
coisa | n | 物 | f concrete @law near=posse,possuidor,proprietário,móvel,imóvel,entrega,alheio,locatário,restituir,comprador @code
coiso | n | 那玩意 | m concrete
coitado | n | 可憐人 | m human
coito | n | 性交 | m action
cola | n | 膠水 | f substance
colaboração | n | 合作 | f action
colaborador | n | 合作者 | m human
colaborador | n | 員工 | m human near=empresa,salário,equipa,formação
colagem | n | 拼貼 | f art
colágeno | n | 膠原蛋白 | m substance
colapso | n | 崩潰 | m event
colar | n | 項鏈 | m clothing 條
colarinho | n | 衣領 | m clothing
colcha | n | 床罩 | f furniture 張
colchão | n | 床墊 | m furniture 張
colecção | n | 收藏 | f concrete
colecção | n | 系列 | f abstract near=moda,lançar,roupa,verão,inverno,livro,estilista,desfile,primavera,outono,marca
colecção | n | 藏品 | f concrete near=museu,arte,exposição,peça,galeria
colecção | n | 叢書 | f book 套 near=editora,volume
colecção | n | 合集 | f art 套 near=single,disco,canção,conto,ensaio,poema,CD
coleccionador | n | 收藏家 | m human
colectânea | n | 選集 | f book 部
colectiva | n | 記者會 | f event 場
colectividade | n | 集體 | f org
colectivismo | n | 集體主義 | m abstract
colector | n | 收集器 | m device
colector | n | 下水道 | m concrete 條 near=esgoto,pluvial,drenagem,residual
colega | n | 同事 | mf human
colega | n | 同學 | mf human near=escola,turma,aula,classe,professor,curso
colega | n | 隊友 | mf human near=jogador,equipa,time
colégio | n | 學校 | m org 所 @education
coleira | n | 頸圈 | f concrete
cólera | n | 霍亂 | f disease @health
cólera | n | 憤怒 | f feeling near=raiva,ódio,gritar,fúria
colesterol | n | 膽固醇 | m substance @health
coleta | n | 收集 | f action vo
colete | n | 背心 | m clothing 件
colete salva-vidas | n | 救生衣 | m clothing 件
coletiva de imprensa | n | 記者會 | f event 場
colheita | n | 收成 | f event
colheita | n | 採集 | f action vo near=sangue,amostra,dado
colher | n | 湯匙 | f tool group
colibri | n | 蜂鳥 | m animal 隻
cólica | n | 絞痛 | f disease @health
coligação | n | 聯盟 | f org @politics
colina | n | 山丘 | f nature 座
colírio | n | 眼藥水 | m drug
colisão | n | 碰撞 | f event
coliseu | n | 競技場 | m building 座
colmeia | n | 蜂巢 | f place
colo | n | 懷抱 | m body
colocação | n | 放置 | f action vo
colocação | n | 名次 | f abstract @sport near=campeonato,tabela,ranking
colombiano | n | 哥倫比亞人 | m human
cólon | n | 結腸 | m body
colónia | n | 殖民地 | f place
colónia | n | 群落 | f animal near=ave,formiga,abelha,bactéria,pinguim
colonialismo | n | 殖民主義 | m system
colonização | n | 殖民 | f action
colonizador | n | 殖民者 | m human
colono | n | 定居者 | m human
colóquio | n | 研討會 | m event 場
coloração | n | 顏色 | f quality
colosso | n | 巨人 | m concrete
coluna | n | 柱子 | f concrete 根
coluna | n | 專欄 | f text near=jornal,escrever,revista,opinião,leitor,semanal,colunista,publicar,campanha
coluna | n | 脊柱 | f body near=dor,vertebral,lesão,cirurgia
coluna | n | 欄 | f info near=tabela,linha,mapa,quadro
coluna | n | 縱隊 | f org 支 near=militar,tanque,soldado
colunista | n | 專欄作家 | mf human
colutório | n | 漱口水 | m drug
comadre | n | 乾親 | f human
comandante | n | 指揮官 | mf human title
comandante | n | 機長 | mf human title near=avião,voo,piloto
comando | n | 指揮 | m action loc=下
comando | n | 指令 | m info @tech near=executar,linha,digitar,voz,verbal,piloto,transmitir,obedecer,enviar,cão
comando | n | 遙控器 | m device near=televisão,pilha,botão
comando | n | 司令部 | m org near=militar,exército,naval,general,tropa
comando | n | 控制權 | m right near=assumir,empresa,partido
comando | n | 指揮權 | m right near=dispensar,destituir,retirar,entregar,legião,receber,exonerar
comando | n | 領先位置 | m state near=classificação,corrida,prova,campeonato,etapa
comarca | n | 司法區 | f place @law
combate | n | 戰鬥 | m event 場
combate | n | 打擊 P | m action prep=a
combate | n | 防治 P | m action prep=a pobj=disease
combatente | n | 戰鬥人員 | mf human 名
combinação | n | 組合 | f abstract 種
combinação | n | 結合 | f action near=perfeito,tradição,entre
comboio | n | 火車 | m vehicle 列 loc=上
combustão | n | 燃燒 | f event
combustível | n | 燃料 | m substance 種
começo | n | 開始 | m event
comédia | n | 喜劇 | f art 部
comediante | n | 喜劇演員 | mf human
comemoração | n | 慶祝活動 | f event 項
comendador | n | 勳爵 | m human title
comensal | n | 食客 | mf human
comentador | n | 評論員 | m human
comentário | n | 評論 | m text 條
comentário | n | 言論 | m info near=racista,ofensivo,polémico,sexista
comentarista | n | 評論員 | mf human
comercialização | n | 銷售 | f action vo
comerciante | n | 商人 | mf human
comércio | n | 貿易 | m field
comércio | n | 商業 | m field near=loja,local,tradicional,retalho,rua,bairro
comércio | n | 交易 | m action near=ilegal,droga,arma,animal,marfim @code
cometa | n | 彗星 | m nature 顆
comichão | n | 痕癢 | f feeling
comício | n | 集會 | m event 場 @politics
cómico | n | 喜劇演員 | m human
comida | n | 食物 | f food
comida | n | 菜 | f food near=chinês,japonês,italiano,português,restaurante,típico,delicioso,mexicano
comilão | n | 貪吃鬼 | m human 個 fem=comilona
cominação | n | 告誡 | f action @law
comissão | n | 委員會 | f org
comissão | n | 佣金 | f money near=pagar,cobrar,venda,receber,percentagem
comissariado | n | 專員公署 | m org
comissário | n | 專員 | m human title
comissário | n | 委員 | m human title near=europeu,Bruxelas
comissário | n | 警司 | m human title near=polícia,PSP
comité | n | 委員會 | m org
comitente | n | 委託人 | mf human @law
comitiva | n | 代表團 | f org
commodity | n | 大宗商品 | f concrete pl=commodities @finance
comoção | n | 震動 | f feeling
cómoda | n | 抽屜櫃 | f furniture
comodato | n | 使用借貸 | m document @law
comodidade | n | 便利 | f quality
comodidades | n | 設施 | f device plural @travel
comodismo | n | 安於現狀 | m quality
cômodo | n | 房間 | m room
comodoro | n | 海軍准將 | m human title
comorbidade | n | 合併症 | f disease 種 @health
cômoro | n | 土丘 | m nature
compactação | n | 壓實 | f action vo
compactação | n | 壓縮 | f action vo @tech near=arquivo,dado,ficheiro
compadre | n | 老兄 | m human
compaixão | n | 同情心 | f feeling
companheirismo | n | 情誼 | m feeling
companheiro | n | 同伴 | m human
companheiro | n | 伴侶 | m human near=viver,casamento,namorar,relação,filho,amor
companheiro | n | 隊友 | m human near=equipa,time,jogador
companhia | n | 公司 | f org 家
companhia | n | 陪伴 | f state near=amigo,fazer,gostar,agradável,sozinho,solidão,cão,menor,alimentos
companhia | n | 劇團 | f org near=teatro,dança,bailado,ópera
companhia aérea | n | 航空公司 | f org 家 @travel
comparação | n | 比較 | f action
comparecimento | n | 出席 | m action
comparência | n | 出席 | f action
comparsa | n | 同夥 | mf human
comparticipação | n | 分擔 | f action vo
compartilhamento | n | 分享 | m action vo
compartimento | n | 隔間 | m room
compáscuo | n | 共同放牧權 | m right @law
compasso | n | 節拍 | m art
compasso | n | 圓規 | m tool near=régua,círculo,desenhar,esquadro
compatibilidade | n | 兼容性 | f quality
compatriota | n | 同胞 | mf human
compêndio | n | 綱要 | m book 本
compensação | n | 補償 | f money 項
compensação | n | 抵銷 | f action near=crédito,dívida,devedor,credor,obrigação,compensável,recíproco,invocar,declarar,oponível
compensação | n | 賠償 | f money 筆 near=dano,vítima,prejuízo,indemnizar,surra
compensado | n | 膠合板 | m substance 塊
competência | n | 權限 | f right 項 near=órgão,assembleia,entidade,autoridade,administração,funcionário,notário,delegar
competência | n | 能力 | f quality 種 near=profissional,desenvolver,aluno,formação,linguístico,adquirir,demonstrar,técnico,digital,social,experiência,conhecimento,falta,inteligência,dedicação,honestidade,reconhecido,talento,seriedade
competência | n | 管轄權 | f right @law near=tribunal,juízo,territorial,julgar,causa
competência | n | P 的職權 | f right prep=para pobj=clause
competição | n | 比賽 | f game 項 @sport
competição | n | 競爭 | f state near=mercado,empresa,económico,global
competidor | n | 競爭者 | m human
competitividade | n | 競爭力 | f quality
compilação | n | 彙編 | f book
compilador | n | 編譯器 | m device @tech
complacência | n | 縱容 | f quality
compleição | n | 體格 | f quality
complementação | n | 補充 | f action vo
complementaridade | n | 互補性 | f quality
complemento | n | 補充 | m abstract
complexidade | n | 複雜性 | f quality
complexo | n | 綜合體 | m building
complicação | n | 併發症 | f disease 種
complicação | n | 麻煩 | f state near=burocracia,evitar,processo
complô | n | 陰謀 | m action
componente | n | 組成部分 | mf abstract
componente | n | 組件 | mf device @tech near=electrónico,computador,peça,software,bateria,fabricação,fabricante,motor,automóvel,fábrica,chip
componente | n | 成分 | mf substance 種 near=químico,activo,vacina,alimento,sangue,fórmula
comporta | n | 水閘 | f building 道
comportamento | n | 行為 | m action 種
comportamento | n | 表現 | m quality near=mercado,economia,preço,índice,bolsa,inflação
composição | n | 組成 | f abstract
composição | n | 作品 | f art near=música,musical,compositor,piano
composição | n | 創作 | f action vo near=independente,poema,romance,música,ópera,canção
compósito | n | 複合材料 | m substance
compositor | n | 作曲家 | m human
composse | n | 共同佔有 | f right @law
compossuidor | n | 共同佔有人 | m human @law
composto | n | 化合物 | m substance 種 @science
compostura | n | 儀態 | f quality
compota | n | 果醬 | f food
compra | n | 購買 | f action vo
compra | n | 收購 | f action vo near=empresa,banco,participação,grupo,bilhão
compra e venda | n | 買賣 | f action @law
comprador | n | 買家 | m human
comprador | n | 買方 | m human near=vendedor,contrato,coisa,sinal,escritura,promitente @law
compras | n | 購物 | f action plural
compreensão | n | 理解 | f action
compreensibilidade | n | 可理解性 | f quality
compressa | n | 敷布 | f tool 塊
compressão | n | 壓縮 | f action vo
compressor | n | 壓縮機 | m device 台
comprimento | n | 長度 | m amount
comprimido | n | 藥片 | m drug 片 @health
comprometimento | n | 投入 | m state
comprometimento | n | 損害 | m state near=pulmonar,cognitivo,função
compromisso | n | 承諾 | m right 項
compromisso | n | 約會 | m event near=agenda,marcar,hoje,amanhã,cancelar
compromisso | n | 妥協 | m action near=solução,negociação
compromisso | n | 對 P 的承諾 | m right 項 prep=com
compropriedade | n | 共有 | f right @law
comproprietário | n | 共有人 | m human @law
comprovação | n | 證明 | f action vo
comprovante | n | 憑證 | m document 份
compulsão | n | 強迫行為 | f disease
computação | n | 計算 | f field @tech
computador | n | 電腦 | m device 台 @tech
comuna | n | 市鎮 | f city
comunhão | n | 共有 | f state @law
comunhão | n | 聖餐 | f event near=igreja,missa,padre,católico
comunicabilidade | n | 可共有性 | f quality @law
comunicação | n | 溝通 | f action
comunicação | n | 通訊 | f action @tech near=rede,tecnologia,sistema,satélite,electrónico,equipamento,notificação
comunicação | n | 通知 | f document 份 @law near=escrito,prazo,receber,prévio,enviar,anterior,carta,morada,endereço @code
comunicação | n | 傳播 | f field near=social,massa,marketing,curso,jornalismo
comunicação social | n | 傳媒 | f org
comunicado | n | 聲明 | m document 份
comunicador | n | 傳播者 | m human
comunidade | n | 社區 | f org
comunidade | n | 社會 | f org near=internacional
comunidade | n | 社群 | f org near=português,chinês,macaense,imigrante,online,judaico,muçulmano,cigano,gay,LGBT,emigrante
comunidade | n | 群體 | f org near=LGBT,gay,negro,cigano,indígena,religioso
comunidade | n | 共同體 | f org near=económico,europeu,estados,monetário,destino
comunismo | n | 共產主義 | m system @politics
comunista | n | 共產黨人 | mf human @politics
comutação | n | 轉換 | f action
comutação | n | 減刑 | f action @law near=pena,indulto
comutador | n | 交換機 | m device
cona | n | 屄 | f body
concedente | n | 批給人 | mf agent @admin
conceito | n | 概念 | m abstract
concelho | n | 市 | m city
concentração | n | 集中 | f action
concentração | n | 濃度 | f amount near=sangue,partícula,poluente,oxigénio,carbono,álcool
concentração | n | 專注力 | f quality near=atenção,memória,perder,falta,dificuldade
concentração | n | 集會 | f event 場 near=manifestante,protesto,praça
concepção | n | 構思 | f action
concepção | n | 受孕 | f event @health near=gravidez,bebé,nascimento,filho,mãe,período,paternidade,momento,nascituro
concepção | n | 觀念 | f abstract near=mundo,tradicional,filosófico,vida,dominante,social,moral
concepção | n | 設計 | f action vo near=projecto,construção,produto
concertação | n | 協調 | f action
concerto | n | 音樂會 | m event 場
concerto | n | 協奏曲 | m art 首 near=violino,opus,oboé,harpa,violoncelo,sinfonia,sonata
concessão | n | 批給 | f action vo @admin
concessão | n | 發放 | f action vo near=subsídio,crédito,bolsa,visto,empréstimo,apoio
concessão | n | 讓步 | f action near=fazer,negociação,mútuo
concessão | n | 特許經營權 | f right near=rodovia,aeroporto,leilão,privado,exploração
concessionária | n | 承批公司 | f org 家 @admin
concessionário | n | 承批人 | m agent @admin
concessionário | n | 經銷商 | m org 家 near=automóvel,carro,marca,veículo
concha | n | 貝殼 | f concrete
concidadão | n | 同胞 | m human pl=concidadãos fem=concidadã
conciliação | n | 調解 | f action
conciliador | n | 調解員 | m human
concílio | n | 大公會議 | m event
conclave | n | 教宗選舉會議 | m event 次
conclusão | n | 結論 | f info
conclusão | n | 完成 | f action vo near=obra,curso,trabalho,prazo,projecto,construção
conclusão | n | 結束 | f event near=negociação,investigação,processo,reunião,após
concordância | n | 同意 | f action
concordata | n | 和解協議 | f document 份 @law
concordata | n | 政教協定 | f document 份 near=Sé,igreja,Vaticano,católico
concórdia | n | 和睦 | f state
concorrência | n | 競爭 | f action
concorrência desleal | n | 不正當競爭 | f action @law
concretização | n | 落實 | f action vo
concreto | n | 混凝土 | m substance
concubinato | n | 姘居 | m state
concurso | n | 比賽 | m event near=beleza,fotografia,vencedor,prémio,música,miss
concurso | n | 開考 | m event 次 @admin near=ingresso,acesso,candidato,lugar,júri,vaga,carreira,escalão,recrutamento,professor,admissão
concurso | n | 招標 | m event 次 @admin near=anúncio,peça,objecto,aquisição,programa,proposta,empreitada,adjudicação,concorrente,fornecimento,caução,obra,adjudicar,construção,concessão,consórcio,caderno,deserto,prestação,anular,entidade,inscrito,inscrição
concussão | n | 腦震盪 | f disease
concussão | n | 違法收取 | f action @law near=crime,funcionário,corrupção,peculato
condado | n | 郡 | m place
conde | n | 伯爵 | m human title fem=condessa
condecoração | n | 勳章 | f concrete 枚
condenação | n | 定罪 | f action
condenação | n | 譴責 | f action near=internacional,ataque,ONU,unânime,violência,veemente
condenado | n | 被判刑人 | m human @law
condensação | n | 凝結 | f event
condensador | n | 冷凝器 | m device
condensador | n | 電容器 | m device near=circuito,eléctrico,carga
condescendência | n | 遷就 | f feeling
condessa | n | 伯爵夫人 | f human title
condição | n | 條件 | f state 項 loc=下
condição | n | 狀況 | f state near=saúde,físico,meteorológico,médico,climático,piorar,melhorar,deteriorar,precário,degradar
condição | n | 疾病 | f disease 種 near=crónico,preexistente,subjacente,diagnosticar,raro,feto,cirurgia,genético,sintoma,hereditário,sofrer,tratável,congénito
condição | n | 身份 | f state near=refugiado,cidadão,estrangeiro
condicionador | n | 護髮素 | m substance 瓶
condicionamento | n | 限制 | m action vo
condicionamento | n | 體能訓練 | m action near=físico
condicionante | n | 制約因素 | f abstract
condimento | n | 調味料 | m food
condolência | n | 慰問 | f feeling
condomínio | n | 住宅小區 | m building
condomínio | n | 管理費 | m money near=pagar,taxa,despesa,água,electricidade,encargo,quota
condómino | n | 分層所有人 | m human @law
condor | n | 神鷹 | m animal 隻
condução | n | 駕駛 | f action vo
condução | n | 主持 | f action vo near=processo,política,negociação,trabalho,investigação
conduta | n | 行為 | f action
conduta | n | 管道 | f concrete 條 near=água,gás,ar,esgoto
condutividade | n | 傳導性 | f quality @science
conduto | n | 管道 | m concrete 條
condutor | n | 駕駛者 | m human 名
cone | n | 圓錐體 | m concrete
conectividade | n | 連通性 | f quality
conector | n | 連接器 | m device @tech
cónego | n | 詠禮司鐸 | m human title
conexão | n | 連接 | f abstract
conexão | n | 聯繫 | f state near=entre,emocional,crime,história
conexão | n | 轉機 | f event near=voo,aeroporto,escala
confecção | n | 製作 | f action vo
confederação | n | 聯合會 | f org
confeitaria | n | 糕餅店 | f building 間
confeiteiro | n | 糕點師 | m human
conferência | n | 會議 | f event 次 loc=上
conferência | n | 講座 | f event 場 near=proferir,professor,ciclo,palestra
conferência de imprensa | n | 新聞發佈會 | f event 場 loc=上
conferencista | n | 講者 | mf human
confessionário | n | 告解室 | m room
confessor | n | 告解神父 | m human
confete | n | 彩紙屑 | m concrete
confiabilidade | n | 可靠性 | f quality
confiança | n | 信心 | f feeling
confiança | n | 對 P 的信心 | f feeling prep=em
confiança | n | 信任 | f feeling near=mútuo,relação,ganhar,abuso,merecer,trair,perder,quebra,digno,depositar,pessoa,amigo
confiança | n | 自信 | f feeling near=auto-estima,autoestima,si
confidência | n | 心底話 | f info
confidencialidade | n | 保密性 | f quality
confidente | n | 知己 | mf human
configuração | n | 設定 | f system @tech
configuração | n | 配置 | f system near=hardware,rede,servidor
configuração | n | 格局 | f abstract near=político,actual,território
confinamento | n | 封鎖隔離 | m state
confins | n | 邊陲 | m place plural
confirmação | n | 確認 | f action vo
confisco | n | 沒收 | m action vo
confissão | n | 供認 | f action
confitente | n | 自認人 | mf human @law
conflito | n | 衝突 | m event 場
conflito | n | P 之間的衝突 | m event 場 prep=entre
conflito | n | 與 P 的衝突 | m event 場 prep=com
conflitualidade | n | 衝突 | f state
confluência | n | 匯合處 | f place
conformação | n | 構造 | f abstract
conformidade | n | 一致性 | f quality
conformismo | n | 墨守成規 | m quality
conforto | n | 舒適 | m state
conforto | n | 安慰 | m feeling near=palavra,dor,luto,amigo,família,consolo,vítima,fé,encontrar
confraria | n | 兄弟會 | f org
confraternização | n | 聯歡會 | f event 場
confrontação | n | 對抗 | f action
confrontação | n | 四至 | f place near=prédio,terreno,planta,área
confronto | n | 衝突 | m event 場
confronto | n | 對決 | m event 場 @sport near=equipa,time,jogo,final,copa
confronto | n | 與 P 的衝突 | m event 場 prep=com
confronto | n | P 之間的衝突 | m event 場 prep=entre
confusão | n | 混亂 | f state 場
confusão | n | 混淆 | f state near=evitar,termo,nome,conceito,marca
confusão | n | 困惑 | f feeling near=causar,gerar,leitor,mental
confusão | n | 騷亂 | f event 場 near=briga,polícia,torcedor,tumulto
conga | n | 康加鼓 | f instrument
congelador | n | 冷凍櫃 | m device
congelamento | n | 凍結 | m action vo
congénere | n | 同類機構 | mf org
congestionamento | n | 擠塞 | m state
conglomerado | n | 企業集團 | m org 家
congratulação | n | 祝賀 | f info
congregação | n | 修會 | f org
congressista | n | 國會議員 | mf human title @politics
congresso | n | 國會 | m org @politics
congresso | n | 大會 | m event loc=上 near=internacional,realizar,participar,mundial,organizar,participante,palestra,científico,médico,tema,informática,partido,delegado
congresso | n | 代表大會 | m event loc=上 near=comunista,partido,delegado
conhaque | n | 干邑 | m drink 杯
conhecedor | n | 行家 | m human
conhecido | n | 熟人 | m human
conhecimento | n | 知識 | m info
conhecimento | n | 知悉 | m state @law near=data,facto,prazo,contar
conhecimento | n | 了解 | m state near=profundo,melhor,realidade
conivência | n | 縱容 | f action
conjectura | n | 猜想 | f info
conjugação | n | 結合 | f action vo
conjugação | n | 變位 | f system near=verbo,verbal
cônjuge | n | 配偶 | mf human @law
conjunção | n | 連詞 | f text
conjunção | n | 結合 | f state near=factor,esforço,circunstância
conjuntivite | n | 結膜炎 | f disease @health
conjuntivo | n | 虛擬式 | m language
conjunto | n | 系列 | m abstract group bare
conjunto | n | 樂團 | m org near=musical,tocar
conjunto | n | 建築群 | m building near=arquitectónico,edifício,monumental
conjunto | n | 整體 | m abstract near=economia,sociedade @code
conjunto | n | 套 | m abstract group near=regra,ferramenta,norma
conjuntura | n | 形勢 | f state loc=下
conotação | n | 含義 | f info
conquista | n | 成就 | f event 項
conquista | n | 征服 | f action vo near=território,império,cidade,exército,terra,romano,espanhol,árabe,América,muçulmano,normando,reino,campanha,guerra,militar,principado,rei,imperador,persa,otomano,mongol,comandante,tropa,Balcãs,invasão,colonização,mouro,península,ilha
conquista | n | 奪得 | f action vo @sport near=título,taça,medalha,campeonato,copa,ouro,prémio,troféu,mundial
conquistador | n | 征服者 | m human
consagração | n | 確立 | f action vo
consagração | n | 祝聖 | f event near=igreja,catedral,bispo,altar,capela,basílica
consciência | n | 意識 | f feeling
consciência | n | 良心 | f feeling near=tranquilo,pesado,limpo,liberdade,objector
consciência | n | 知覺 | f feeling near=perder,recuperar,perda,desmaiar
conscientização | n | 意識提升 | f action
conselheiro | n | 顧問 | m human title
conselho | n | 委員會 | m org
conselho | n | 建議 | m info near=dar,seguir,pedir,bom,ouvir,útil,médico,precisar,aceitar,amigo,prático,sábio,oferecer,meu,graças,sugestão,pai,mãe,valioso,ignorar,dica,recomendação,informação,simples
conselho | n | 理事會 | m org near=europeu,segurança,ONU,Europa
conselho de administração | n | 董事會 | m org
consenso | n | 共識 | m abstract
consentimento | n | 同意 | m action
consequência | n | 後果 | f event
conserto | n | 修理 | m action vo
conserva | n | 罐頭 | f food
conservação | n | 保護 | f action vo
conservação | n | 保存 | f action vo near=documento,dado,alimento,prazo,arquivo @code
conservacionista | n | 自然保育人士 | mf human
conservador | n | 保守派 | m human @politics
conservador | n | 登記官 | m human @law near=registo,conservatória,notário
conservadorismo | n | 保守主義 | m abstract
conservante | n | 防腐劑 | m substance
conservatório | n | 音樂學院 | m org 所
consideração | n | 考慮 | f action
consignatário | n | 收貨人 | m human
consistência | n | 一致性 | f quality
consistência | n | 稠度 | f quality near=massa,molho,creme,mistura,cremoso
consoante | n | 輔音 | f text
consócio | n | 合夥人 | m human
consola | n | 遊戲機 | f device 台 @tech
consolação | n | 安慰 | f feeling
console | n | 遊戲機 | m device 台 @tech
consolidação | n | 鞏固 | f action vo
consolo | n | 安慰 | m feeling
consonância | n | 一致 | f state
consórcio | n | 財團 | m org
consórcio | n | 合作經營 | m org @law near=contrato,concorrente,membro,proposta,adjudicar,líder
consorte | n | 配偶 | mf human
conspiração | n | 陰謀 | f action
conspirador | n | 密謀者 | m human
constância | n | 恆心 | f quality
constância | n | 存續期 | f period @law near=matrimónio,casamento
constatação | n | 發現 | f action 項
constelação | n | 星座 | f nature
consternação | n | 驚愕 | f feeling
constipação | n | 感冒 | f disease
constipação | n | 便秘 | f disease near=intestinal,intestino,diarreia,fibra
constitucionalidade | n | 合憲性 | f quality @law
constituição | n | 憲法 | f law 部 @law near=república,constitucional,inconstitucional,revisão,consagrar,violar,federal,determinar,disposto,contrariar,previsto,termos,conforme,fundamental,liberdade
constituição | n | 設立 | f action vo near=sociedade,empresa,associação,comissão,fundação,hipoteca,pessoa,estatutos,júri,fundo,consórcio,órgão
constituição | n | 構成 | f abstract near=étnico,químico,genético,física,demográfico,equipa,júri,solo
constituinte | n | 成分 | m substance
constituinte | n | 委託人 | mf human @law near=advogado,mandatário
constrangimento | n | 限制 | m state
constrangimento | n | 尷尬 | m feeling near=sentir,vergonha,causar,situação,passar
constrangimento | n | 制約 | m abstract near=orçamental,financeiro,dificuldade,económico
constrição | n | 收縮 | f event
construção | n | 建設 | f action vo
construção | n | 建築 | f building near=antigo,material,sector,ilegal,civil,madeira
construção | n | 建造 | f action vo near=ponte,edifício,casa,igreja,navio,prédio,templo,castelo,muralha
construção | n | 建立 | f action vo near=sociedade,confiança,identidade,relação,modelo
construção naval | n | 造船業 | f field
construtor | n | 建造商 | m human
cônsul | n | 領事 | m human title pl=cônsules fem=consulesa
consulado | n | 領事館 | m org
consulta | n | 諮詢 | f action 次
consulta | n | 門診 | f event 次 @health near=médico,marcar,hospital,dentista,doente
consulta | n | 查閱 | f action vo near=processo,documento,disponível,dado,arquivo,facilitar,epígrafe,índice,cláusula
consulta | n | 查詢 | f action 次 near=online,site,pesquisa,saldo
consultor | n | 顧問 | m human 名
consultora | n | 顧問公司 | f org 家
consultoria | n | 顧問服務 | f action
consultório | n | 診所 | m building 間 @health
consumação | n | 完成 | f action
consumação | n | 既遂 | f state @law near=crime,tentativa,facto,agente
consumidor | n | 消費者 | m human
consumismo | n | 消費主義 | m abstract
consumível | n | 消耗品 | m concrete
consumo | n | 消費 | m action
consumo | n | 消耗 | m amount near=energia,água,combustível,electricidade
consumo | n | 攝取 | m action vo near=açúcar,sal,álcool,gordura,caloria
consumo | n | 吸食 | m action vo near=droga,estupefaciente,tabaco
conta | n | 帳戶 | f money near=banco,bancário,abrir,transferência,transferir,depósito,depositar,creditar,debitar,saldo,titular,utilizador,usuário,senha,Twitter,Instagram
conta | n | 帳單 | f document 張 near=pagar,restaurante,luz,água,electricidade,pedir
conta | n | 帳目 | f document near=relatório,gerência,aprovar,auditoria,prestar,exercício
conta | n | 計算 | f action near=raciocínio,somar,matemática,cabeça,calculadora
conta de gerência | n | 管理帳目 | f document @finance @admin
contabilidade | n | 會計 | f field @finance
contabilista | n | 會計師 | mf human @finance
contacto | n | 接觸 | m action
contacto | n | 聯絡 | m action near=telefone,email,informação,número,endereço
contacto | n | 與 P 的接觸 | m action prep=com
contacto | n | 聯絡方式 | m info near=telefone,nome,endereço,morada
contacto | n | 聯繫 | m action near=manter,perder,estabelecer,retomar
contacto | n | 接觸者 | m human near=rastreamento,rastreio,rastrear
contador | n | 會計師 | m human
contador | n | 計量錶 | m device near=água,electricidade,gás,leitura
contador | n | 講述者 | m human near=história,causo,piada,anedota
contagem | n | 點算 | f action vo
contagem regressiva | n | 倒數 | f action
contágio | n | 傳染 | m event @health
contaminação | n | 污染 | f event
contaminante | n | 污染物 | m substance
contêiner | n | 貨櫃 | m container
contemplação | n | 沉思 | f action
contenção | n | 遏制 | f action vo
contencioso | n | 訴訟 | m action @law
contenda | n | 爭端 | f event 場
contentamento | n | 滿足 | m feeling
contentor | n | 貨櫃 | m container
contentor | n | 垃圾箱 | m container near=lixo,resíduo,reciclagem
contentor | n | 容器 | m container near=plástico,vidro,reciclagem
conterrâneo | n | 同鄉 | m human
contestação | n | 反對 | f action
conteúdo | n | 內容 | m info
contexto | n | 背景 | m state loc=下
contexto | n | 語境 | m state loc=中 near=palavra,frase,citação,texto
contextualização | n | 背景說明 | f action
contiguidade | n | 毗鄰 | f state
continência | n | 敬禮 | f action
continente | n | 大陸 | m place
contingência | n | 突發情況 | f event
contingente | n | 特遣隊 | m org 支
contingente | n | 配額 | m amount near=importação,exportação,vaga,pautal
continuação | n | 延續 | f action vo
continuidade | n | 延續性 | f quality
contista | n | 短篇小說家 | mf human
conto | n | 故事 | m text
conto | n | 康托 | m currency bare near=mil,milhão,escudo,custar,orçamento,verba,pagar,preço,valor,investimento,prejuízo,lucro,dívida
conto | n | 短篇小說 | m book 篇 near=romance,escritor,autor,colectânea,antologia,publicar,poema,novela
conto de fadas | n | 童話 | m book
contorno | n | 輪廓 | m abstract
contra-indicação | n | 禁忌症 | f info
contrabaixo | n | 低音提琴 | m instrument 把
contrabandista | n | 走私者 | mf human 名
contrabando | n | 走私 | m action vo
contracapa | n | 封底 | f document loc=上
contracção | n | 收縮 | f event
contracepção | n | 避孕 | f action @health
contraceptivo | n | 避孕用品 | m drug @health
contracultura | n | 反主流文化 | f system
contradição | n | 矛盾 | f state
contraditório | n | 辯論 | m action @law
contraente | n | 立約人 | mf human @law
contramão | n | 逆行方向 | f road
contramedida | n | 對策 | f action 項
contramuro | n | 護牆 | m concrete
contrapartida | n | 回報 | f abstract
contrapeso | n | 制衡 | m abstract
contraponto | n | 對比 | m abstract
contraposição | n | 對立 | f state
contraproposta | n | 反建議 | f document
contraprova | n | 反證 | f info @law
contraste | n | 對比 | m abstract
contratação | n | 聘用 | f action vo
contratação | n | 簽約 | f action near=jogador,clube,reforço,atacante,avançado
contratante | n | 締約方 | mf agent @law
contratempo | n | 挫折 | m event
contrato | n | 合同 | m document 份
contribuição | n | 貢獻 | f action 項
contribuição | n | 對 P 的貢獻 | f action prep=para
contribuição | n | 供款 | f money near=pagar,pagamento,fundo,previdência,mensal,empregador,regime,beneficiário,segurança @admin
contribuidor | n | 貢獻者 | m human
contribuinte | n | 納稅人 | mf human @finance
contributo | n | 貢獻 | m action
contributo | n | 對 P 的貢獻 | m action prep=para
controlador | n | 控制器 | m device
controle | n | 控制 | m action vo
controle | n | 控制權 | m right near=accionário,empresa,assumir,disputa
controlo | n | 控制 | m action vo
controlo | n | 監控 | m action vo near=fiscalização,qualidade,fronteira,sanitário,interno
controvérsia | n | 爭議 | f event 場
contusão | n | 挫傷 | f disease @health
convalescença | n | 康復期 | f period @health
convenção | n | 公約 | f law 項
convenção | n | 協定 | f document 項 @law near=parte,contrário,antenupcial,salvo,colectivo,casamento,esposado,nubente
convenção | n | 大會 | f event near=partido,republicano,democrata,centro
convenção | n | 慣例 | f method near=social,costume,desafiar,romper,literário,género
convenção | n | 黨代表大會 | f event 次 near=partido,candidato,delegado,republicano,democrata,coligação,chapa,candidatura
convencimento | n | 確信 | m state
conveniência | n | 便利 | f quality
convénio | n | 協定 | m document 項
convento | n | 修道院 | m building 座
convergência | n | 趨同 | f event
conversa | n | 談話 | f event 次
conversa | n | 與 P 的談話 | f event 次 prep=com
conversa | n | 對話 | f event 段 near=gravar,mensagem,WhatsApp,telefónico
conversação | n | 會談 | f event
conversão | n | 轉換 | f action vo
conversível | n | 開篷車 | m vehicle 輛
converso | n | 皈依者 | m human
conversor | n | 轉換器 | m device
convertido | n | 皈依者 | m human
convés | n | 甲板 | m place loc=上
convicção | n | 信念 | f feeling
convidado | n | 嘉賓 | m human
convite | n | 邀請 | m action
convite | n | 請柬 | m document 張 near=enviar,imprimir,casamento
conviva | n | 賓客 | mf human
convivência | n | 共處 | f action
convívio | n | 聯誼 | m action
convívio | n | 聯誼活動 | m event near=promover,organizar,almoço,jantar
convocação | n | 召集 | f action vo
convocatória | n | 召集書 | f document 份
convulsão | n | 抽搐 | f disease @health
convulsão | n | 動盪 | f event near=social,político,país,económico
cookie | n | Cookie | m info @tech
cooperação | n | 合作 | f action
cooperante | n | 援助人員 | mf human
cooperativa | n | 合作社 | f org 家
cooperativismo | n | 合作社運動 | m system
coordenação | n | 協調 | f action vo
coordenada | n | 座標 | f info
coordenador | n | 協調員 | m human title
coordenador-geral | n | 總協調人 | m human title
coorte | n | 隊列 | f abstract
copa | n | 盃賽 | f game @sport
copa do mundo | n | 世界盃 | f game 屆 @sport
copeiro | n | 餐務員 | m human
Copérnico | name | 哥白尼 | human
cópia | n | 副本 | f document 份 near=original,conformidade,proposta
cópia | n | 冊 | f unit bare near=edição,livro,publicar,tiragem,imprimir,romance,exemplar
cópia | n | 張 | f unit bare near=álbum,disco,single,CD,platina,banda,gravadora
cópia | n | 複製品 | f concrete 件 near=original,pintura,escultura,estátua,fiel,réplica,falso
copo | n | 杯 | m container group
cópula | n | 性交 | f action
copyright | n | 版權 | m right
coque | n | 髮髻 | m body
coque | n | 焦炭 | m substance near=carvão,petróleo
coqueiro | n | 椰子樹 | m plant 棵
coquetel | n | 雞尾酒 | m drink 杯
cor | n | 顏色 | f quality 種
coração | n | 心 | m body 顆
coração | n | 心臟 | m body @health near=doença,ataque,sangue,transplante,bater,cirurgia,pulmão,rim,fígado,artéria,músculo,batimento,órgão,problema,médico
coração | n | 中心 | m place near=cidade,bairro,histórico,situar
coragem | n | 勇氣 | f quality
coral | n | 珊瑚 | m nature
coral | n | 合唱團 | m org near=cantar,igreja,música,orquestra
corante | n | 色素 | m substance 種
corcel | n | 駿馬 | m animal 匹
corcunda | n | 駝子 | mf human
corda | n | 繩子 | f tool 條
corda | n | 弦 | f tool 根 near=guitarra,violino,instrumento,violão
cordão | n | 繩子 | m concrete 條
cordão umbilical | n | 臍帶 | m body 條
cordeiro | n | 羔羊 | m animal 隻
cordel | n | 細繩 | m tool 條
cordelinho | n | 細繩 | m tool 條
cordialidade | n | 熱誠 | f quality
cordilheira | n | 山脈 | f nature 條
coreano | n | 韓國人 | m human
coreano | n | 韓語 | m language near=falar,língua,traduzir,aprender
coreografia | n | 編舞 | f art
coreógrafo | n | 編舞家 | m human
coreto | n | 音樂亭 | m building 座
coringa | n | 百搭牌 | m concrete 張
Corinto | name | 科林斯 | city
corista | n | 合唱團員 | mf human
coriza | n | 流鼻涕 | f disease @health
corja | n | 烏合之眾 | f human 群
corneta | n | 號角 | f instrument
corno | n | 角 | m body 隻
cornucópia | n | 豐饒之角 | f concrete
coro | n | 合唱團 | m org
coroa | n | 王冠 | f clothing 頂
coroação | n | 加冕 | f event
corolário | n | 必然結果 | m abstract
coronavírus | n | 冠狀病毒 | m disease 種 @health pl=coronavírus
coronel | n | 上校 | m human title
coronha | n | 槍托 | f concrete
corpo | n | 身體 | m body near=humano,célula,sangue,proteína,produzir,músculo,mente,saúde
corpo | n | 屍體 | m body 具 near=morto,vítima,enterrar,autópsia,resgatar,cadáver,assassinar,polícia,bombeiro,carbonizado,decomposição,sepultura,necrotério,morgue,IML,desaparecido
corpo | n | 遺體 | m body 具 near=funeral,velório,sepultar,cremar,trasladar,velar
corpo | n | 機構 | m org near=comissão,consultivo,independente,legislativo,governativo
corpo | n | 天體 | m nature near=celeste,órbita,planeta,asteróide
corpo celeste | n | 天體 | m nature @science
corporação | n | 企業 | f org 家
corporação | n | 部隊 | f org 支 near=polícia,bombeiro,militar,agente
corporativismo | n | 社團主義 | m system
corpus | n | 語料庫 | m text
correcção | n | 更正 | f action vo
correctivo | n | 遮瑕膏 | m substance
corredor | n | 走廊 | m room 條
corredor | n | 跑手 | m human 名 @sport near=maratona,corrida,prova,etapa,atleta,meta,prémio,melhor
corregedor | n | 監察官 | m human
corregedoria | n | 監察部門 | f org
córrego | n | 小溪 | m nature 條
correia | n | 皮帶 | f concrete 條
correio | n | 郵件 | m document 封
correio | n | 郵局 | m building 間 near=ir,selo,balcão,agência
correio | n | 郵寄 | m method near=enviar,voto,receber,via
correios | n | 郵局 | m org plural
correlação | n | 相關性 | f state
correligionário | n | 黨友 | m human @politics
corrente | n | 水流 | f nature 股
corrente | n | 電流 | f substance @science near=eléctrico,tensão,circuito,alternado
corrente | n | 鏈 | f concrete 條 near=ouro,ferro,bicicleta,cadeado
corrente | n | 流派 | f abstract near=pensamento,filosófico,artístico,político
corrente | n | 洋流 | f nature 股 near=oceano,marítimo,Golfo,Atlântico
corrente | n | 派別 | f org near=partido,interno
correnteza | n | 水流 | f nature 股
correria | n | 奔忙 | f action
correspondência | n | 信件 | f document 封
correspondência | n | 與 P 的對應 | f abstract prep=com
correspondente | n | 特派記者 | mf human 名
corretagem | n | 經紀業務 | f field @finance
corretor | n | 經紀 | m human @finance
corretora | n | 經紀公司 | f org 家 @finance
corrida | n | 比賽 | f game 場 @sport
corrida | n | 跑步 | f action near=caminhada,exercício,natação,sapato
corrida | n | 競賽 | f event 場 near=armamento,espacial
corrida | n | 競選 | f event near=eleitoral,presidencial,candidato,Branca
corrida | n | 車程 | f event 段 near=táxi,Uber,motorista
corrimão | n | 扶手 | m concrete pl=corrimãos
corrosão | n | 腐蝕 | f event
corrupção | n | 貪污 | f action
corrupto | n | 腐敗分子 | m human
corruptor | n | 行賄者 | m human
corsário | n | 私掠者 | m human
corselete | n | 胸甲 | m clothing
cortador | n | 切割器 | m tool
corte | n | 削減 | m action vo
corte | n | 傷口 | m disease near=dedo,sangue,pele,faca,profundo
corte | n | 中斷 | m event near=energia,água,electricidade,luz,trânsito
corte | n | 法院 | f org @law
corte | n | 宮廷 | f org near=rei,imperial,real,rainha,nobre,imperador,dinastia,príncipe,cortesão,palácio,Versalhes,monarca,nobreza,embaixador,sultão,reino,poeta,pintor,bobo
corte | n | 下調 | m action vo near=juro,taxa
cortejo | n | 巡遊隊伍 | m event
cortesão | n | 朝臣 | m human
cortesia | n | 禮貌 | f quality
córtex | n | 皮質 | m body
cortiça | n | 軟木 | f substance
cortiço | n | 貧民公寓 | m building
corticosteróide | n | 皮質類固醇 | m drug @health
cortina | n | 窗簾 | f furniture 幅
coruja | n | 貓頭鷹 | f animal 隻
corveta | n | 輕型護衛艦 | f vehicle 艘
corvo | n | 烏鴉 | m animal 隻
cós | n | 褲腰 | m clothing
cosmético | n | 化妝品 | m concrete
cosmo | n | 宇宙 | m nature
cosmologia | n | 宇宙學 | f field @science
cosmonauta | n | 太空人 | mf human
cosmos | n | 宇宙 | m nature
cosmovisão | n | 世界觀 | f abstract
cossaco | n | 哥薩克人 | m human
costa | n | 海岸 | f nature
costas | n | 背部 | f body plural
costela | n | 肋骨 | f body 根
costela | n | 排骨 | f food near=porco,assar,churrasco,molho,grelhar
costume | n | 習俗 | m abstract
costume | n | 習慣 | m abstract near=hábito
costura | n | 縫紉 | f action
costureira | n | 裁縫 | f human
costureiro | n | 裁縫 | m human
cota | n | 配額 | f amount
cotação | n | 價格 | f amount @finance
cotação | n | 聲望 | f quality near=político,líder,ministro,popularidade,treinador
cotidiano | n | 日常生活 | m state
coto | n | 殘肢 | m body
cotonete | n | 棉花棒 | m tool 支
cotovelo | n | 手肘 | m body
cotovia | n | 雲雀 | f animal 隻
coturno | n | 軍靴 | m clothing 雙
country | n | 鄉村音樂 | m art
couraçado | n | 戰列艦 | m vehicle 艘
couro | n | 皮革 | m substance
couro cabeludo | n | 頭皮 | m body
cousa | n | 東西 | f concrete
couve | n | 捲心菜 | f food 棵
cova | n | 坑 | f place
covarde | n | 懦夫 | mf human
covardia | n | 懦弱 | f quality
coveiro | n | 掘墓人 | m human
covil | n | 巢穴 | m place
cowboy | n | 牛仔 | m human
coxa | n | 大腿 | f body 條
coxim | n | 軟墊 | m furniture
coxinha | n | 炸雞肉包 | f food
cozido | n | 雜燴 | m food
cozimento | n | 烹煮 | m action
cozinha | n | 廚房 | f room
cozinha | n | 菜式 | f food near=tradicional,português,chinês,prato,restaurante,macaense,francês,italiano,japonês,regional,local,internacional,mediterrânico,gastronomia,chef,típico,sabor
cozinhado | n | 菜餚 | m food 道
cozinheiro | n | 廚師 | m human
crachá | n | 工作證 | m document 張
crack | n | 快克可卡因 | m drug
crânio | n | 頭骨 | m body
craque | n | 球星 | mf human @sport
cratera | n | 隕石坑 | f nature
cratera | n | 火山口 | f nature near=vulcão,lava,erupção,vulcânico
cratera | n | 大坑 | f place near=estrada,explosão,rua,bomba
craveira | n | 水準 | f quality
cravo | n | 康乃馨 | m plant 朵
cravo | n | 丁香 | m food near=canela,pimenta,especiaria,tempero
creatina | n | 肌酸 | f substance
creche | n | 托兒所 | f building 間
credencial | n | 憑證 | f document
credenciamento | n | 資格認證 | m action
credibilidade | n | 公信力 | f quality
crédito | n | 信貸 | m money @finance
crédito | n | 債權 | m right 項 @law near=credor,devedor,cessão,penhor,hipoteca,privilégio,prescrição,dívida
crédito | n | 學分 | m unit 個 @education near=curso,disciplina,aluno
credo | n | 信條 | m abstract
credor | n | 債權人 | m human @law
cremação | n | 火葬 | f action
crematório | n | 火葬場 | m building
creme | n | 乳霜 | m substance
creme | n | 忌廉 | m food near=bolo,leite,açúcar,ovo,sopa
crença | n | 信仰 | f abstract
crença | n | 信念 | f abstract near=firme,forte,convicção,partilhar
crente | n | 信徒 | mf human
crepe | n | 可麗餅 | m food
crepúsculo | n | 黃昏 | m day
crescimento | n | 增長 | m event
crescimento | n | 成長 | m event near=criança,pessoal,saudável
crescimento | n | 生長 | m event near=célula,bactéria,cabelo,planta,tumor
Creta | name | 克里特島 | place
cretino | n | 蠢貨 | m human 個
cria | n | 幼崽 | f animal 隻
criação | n | 建立 | f action vo
criação | n | 創作 | f action vo near=artístico,arte,obra,artista,literário
criação | n | 創造 | f action vo near=emprego,valor,riqueza,condição,oportunidade
criação | n | 飼養 | f action vo near=gado,animal,porco,ave
criação | n | 設立 | f action vo near=comissão,fundo,empresa,serviço,gabinete,centro,órgão,zona,conselho,instituto,grupo,prémio
criacionismo | n | 神創論 | m abstract
criacionista | n | 神創論者 | mf human
criado | n | 僕人 | m human
criador | n | 創造者 | m human
criador | n | 飼養者 | m human near=gado,animal,cão,cavalo,raça
criador | n | 創作者 | m human near=conteúdo,série,obra,personagem,artista,vídeo
criador | n | 創辦人 | m human near=empresa,site,Facebook,marca,projecto
criança | n | 兒童 | f human 名
criança | n | 孩子 | f human near=mãe,pai,brincar,chorar,dormir,meu,aquele,filho,bebé,brinquedo,avó,ela,eu,levar,pequeno,cuidar
criançada | n | 孩子們 | f human
criatividade | n | 創意 | f quality
criatura | n | 生物 | f animal
crime | n | 犯罪 | m action 宗 @law
crime | n | 罪行 | m action 項 @law near=cometer,acusar,condenar,confessar,grave,praticar
criminalidade | n | 犯罪活動 | f action
criminalista | n | 刑法專家 | mf human
criminalização | n | 刑事化 | f action
criminologia | n | 犯罪學 | f field
criminoso | n | 罪犯 | m human 名
crina | n | 鬃毛 | f body
crioulo | n | 克里奧爾語 | m language
cripta | n | 地下墓室 | f room
criptografia | n | 加密技術 | f field @tech
criptomoeda | n | 加密貨幣 | f money 種 @finance
críquete | n | 板球 | m game @sport
crise | n | 危機 | f event 場
crise | n | 發作 | f event 次 near=asma,úlcera,epilepsia,epiléptico,ansiedade,pânico,tosse,enxaqueca,renal,nervo,choro
crista | n | 冠 | f body
crista | n | 頂峰 | f nature near=onda,serra,montanha
cristal | n | 水晶 | m substance 塊
cristalização | n | 結晶 | f event
cristandade | n | 基督教世界 | f abstract
cristão | n | 基督徒 | m human fem=cristã pl=cristãos
cristianismo | n | 基督教 | m system
critério | n | 標準 | m abstract 項
crítica | n | 批評 | f info
crítica | n | 對 P 的批評 | f info prep=a
crítica | n | 評論 | f info near=filme,livro,literário,cinema,positivo,elogiar,álbum,teatro,escrever,jornal,revista,resenha,favorável
crítica | n | 評論界 | f org near=público,aclamado,aclamar,sucesso
criticismo | n | 批判主義 | m system
crítico | n | 評論家 | m human
crítico | n | 批評者 | m human near=governo,regime,medida,lei,política,presidente
crivo | n | 篩子 | m tool
croata | n | 克羅地亞人 | mf human
croché | n | 鈎織 | m art
crocodilo | n | 鱷魚 | m animal 條
croissant | n | 牛角包 | m food
cromatografia | n | 色譜法 | f method @science
cromo | n | 鉻 | m substance
cromo | n | 貼紙 | m concrete 張 near=caderneta,colecção,trocar
cromossoma | n | 染色體 | m body 條 @science
cromossomo | n | 染色體 | m body 條 @science
crónica | n | 專欄文章 | f text 篇
crónica | n | 編年史 | f book 部 near=século,rei,medieval,reino
cronista | n | 專欄作家 | mf human
cronista | n | 編年史家 | mf human near=século,rei,medieval,reino
cronograma | n | 時間表 | m document 份
cronologia | n | 年表 | f info
cronómetro | n | 秒錶 | m device
croquete | n | 炸肉卷 | m food
crosse | n | 越野賽 | m event @sport
crosta | n | 硬殼 | f concrete 層
crosta | n | 地殼 | f nature near=terrestre,oceânico,continental,manto,placa,Terra,magma,rocha,planeta
crosta terrestre | n | 地殼 | f nature @science
crucificação | n | 釘十字架 | f action
crucifixo | n | 十字架 | m concrete
crueldade | n | 殘忍 | f quality
crupe | n | 哮吼 | m disease
crustáceo | n | 甲殼類動物 | m animal
cruz | n | 十字架 | f concrete
cruzada | n | 十字軍東征 | f event 次
cruzada | n | 反對 P 的運動 | f event 場 prep=contra
cruzado | n | 十字軍戰士 | m human
cruzador | n | 巡洋艦 | m vehicle 艘
cruzamento | n | 十字路口 | m road
cruzamento | n | 傳中 | m action @sport near=bola,golo,gol,cabeça
cruzeiro | n | 郵輪 | m vehicle 艘 @travel
cruzeiro | n | 克魯塞羅 | m currency bare near=real,milhão,mil,moeda,salário,troco,cruzado,converter,inflação,URV
cu | n | 屁股 | m body
Cuba | name | 古巴 | country
cubano | n | 古巴人 | m human
cubículo | n | 小隔間 | m room
cubo | n | 立方體 | m concrete
cubo de gelo | n | 冰塊 | m concrete
cuco | n | 布穀鳥 | m animal 隻
cueca | n | 內褲 | f clothing 條
cuia | n | 葫蘆瓢 | f container
cuidado | n | 護理 | m action
cuidado | n | 謹慎 | m quality near=máximo,extremo,exigir,agir
cuidado | n | 照顧 | m action near=criança,filho,idoso,família
cuidado | n | 小心 | m quality near=preciso,necessário,todo,redobrado
cuidador | n | 照顧者 | m human
cuidados de saúde | n | 醫療服務 | m action plural @health
culinária | n | 烹飪 | f field
culpa | n | 過錯 | f state
culpa | n | 內疚 | f feeling near=sentir,sentimento,vergonha
culpa | n | 責任 | f right near=assumir,atribuir,admitir,acidente,crise
culpabilidade | n | 罪責 | f state @law
culpado | n | 罪魁禍首 | m human
cultivo | n | 種植 | m action vo
culto | n | 崇拜 | m action
cultura | n | 文化 | f field 種
cultura | n | 作物 | f plant near=agrícola,milho,arroz,soja,colheita,solo
cume | n | 山頂 | m nature
cúmplice | n | 同謀 | mf human 名
cumplicidade | n | 共謀 | f action
cumplicidade | n | 默契 | f feeling near=amizade,amor,casal,olhar,amigo
cumprimento | n | 履行 | m action vo near=legado,encargo,obrigação,contrato,prestação
cumprimento | n | 遵守 | m action vo near=lei,norma,regra,regulamento,disposição,prazo
cumprimento | n | 問候 | m action near=enviar,apresentar,melhor,cordial
cumprimento | n | 執行 | m action vo near=pena,mandado,decisão,sentença,ordem
cúmulo | n | 極點 | m abstract
cunha | n | 楔子 | f tool
cunhada | n | 嫂子 | f human
cunhado | n | 姐夫 | m human
cunho | n | 色彩 | m quality
cupão | n | 優惠券 | m document 張
cupão | n | 票息 | m money @finance near=obrigação,juro,taxa
cupido | n | 丘比特 | m human
cupim | n | 白蟻 | m animal 隻
cupom | n | 優惠券 | m document 張
cúpula | n | 峰會 | f event 次
cúpula | n | 圓頂 | f building near=igreja,catedral,edifício,basílica
cúpula | n | 高層 | f org near=partido,militar,empresa,governo,polícia,dirigente,exército
cura | n | 治癒 | f action vo @health
curador | n | 保佐人 | m human @law
curador | n | 策展人 | m human near=exposição,museu,arte,artista
curandeiro | n | 巫醫 | m human
curatela | n | 保佐 | f right @law
curativo | n | 敷料 | m drug @health
curdo | n | 庫爾德人 | m human
cúria | n | 教廷 | f org
curinga | n | 百搭牌 | m game 張
curiosidade | n | 好奇心 | f feeling
curiosidade | n | 趣聞 | f info 則 near=história,facto,saber,conhecer,algumas
curral | n | 畜欄 | m building
currículo | n | 履歷 | m document 份
currículo | n | 課程 | m system @education near=escolar,ensino,escola,disciplina
cursinho | n | 補習班 | m org
curso | n | 課程 | m system @education
curso | n | 進程 | m action near=história,acontecimento,mudar,doença,guerra,vida,evento
curso | n | 河道 | m nature near=rio
curtição | n | 樂事 | f event
curtume | n | 製革廠 | m building 間
curva | n | 曲線 | f abstract 條
curva | n | 彎道 | f road near=estrada,carro,pista,circuito
curvatura | n | 曲率 | f amount
cuscuz | n | 古斯米 | m food
cuspe | n | 唾液 | m substance
custas | n | 訴訟費用 | f money plural @law
custeio | n | 經費 | m money
custo | n | 成本 | m money
custo | n | 費用 | m money near=pagar,suportar,viagem,adicional,tratamento,cobrir
custo | n | 代價 | m abstract near=humano,político,social
custódia | n | 羈押 | f state @law
custódia | n | 撫養權 | f right near=filho,criança,divórcio
custódia | n | 託管 | f action near=acção,título,banco,investidor,activo
cutícula | n | 角質層 | f body
czar | n | 沙皇 | m human title
dação | n | 代物清償 | f action @law
dádiva | n | 饋贈 | f concrete 份
dádiva de sangue | n | 捐血 | f action @health @admin
dado | n | 數據 | m info 項
dado | n | 資料 | m info 項 near=pessoal,identificação,titular,fornecer,protecção,preencher
dador | n | 捐贈者 | m human
dados | n | 數據 | m info plural
dados pessoais | n | 個人資料 | m info plural
dálmata | n | 斑點狗 | m animal 隻
dama | n | 女士 | f human
dança | n | 舞蹈 | f art
dançarino | n | 舞者 | m human
dano | n | 損害 | m state 項
dano | n | 損壞 | m state near=edifício,estrutura,casa,veículo,equipamento,estrutural
dano | n | 損傷 | m state near=cerebral,pulmonar,pulmão,fígado,órgão,célula,tecido
dano | n | 損失 | m state near=milhão,material,económico
dardo | n | 飛鏢 | m weapon 支
data | n | 日期 | f day
data-base | n | 基準日 | f day
datação | n | 年代測定 | f action
debate | n | 辯論 | m event 場
debate | n | 討論 | m event 場 near=público,tema,questão,sociedade,gerar,promover,aberto
debilidade | n | 虛弱 | f state
débito | n | 欠款 | m money @finance
deboche | n | 嘲弄 | m action
debulhadora | n | 脫粒機 | f device 台
debutante | n | 新人 | mf human
década | n | 十年 | f period 個
decadência | n | 衰落 | f state
decano | n | 元老 | m human
decano | n | 院長 | m human near=faculdade,universidade
decapitação | n | 斬首 | f action
decatlo | n | 十項全能 | m game @sport
decência | n | 體面 | f quality
decepção | n | 失望 | f feeling
decibel | n | 分貝 | m unit bare
decimal | n | 小數 | m amount
decímetro | n | 分米 | m unit bare
decisão | n | 決定 | f action 項 near=liquidatário,administrador,sócio,maioria,rescisão,comissão,júri,reclamação,hierárquico
decisão | n | 裁判 | f document 項 @law near=tribunal,juiz,judicial,recurso,julgado,transitar,proferir
decisor | n | 決策者 | m human
declamação | n | 朗誦 | f action vo
declaração | n | 聲明 | f document 份
declaração | n | 申報 | f document near=imposto,rendimento,fiscal,alfândega,patrimonial
declaração | n | 宣言 | f document near=independência,universal,direitos
declaração | n | 意思表示 | f action near=negocial,declarante,declaratário,anulável,tácito,expresso,vontade,erro,aceitação,eficaz,revogar,destinatário,dolo,coacção,sério @code
declaração | n | 言論 | f info near=polémico,criticar,racista,entrevista,reagir,comentar
declaração | n | 申報表 | f document 份 near=entregar,imposto,IRS,contribuinte,receita,preencher
declinação | n | 偏角 | f amount
declinação | n | 變格 | f system near=latim,substantivo,caso,gramática
declínio | n | 衰落 | m event
declínio | n | 下跌 | m event near=preço,venda,taxa,produção,lucro,receita
declive | n | 斜坡 | m nature
decolagem | n | 起飛 | f event
decomposição | n | 分解 | f event
decoração | n | 裝飾 | f art
decorador | n | 室內設計師 | m human
decoro | n | 禮儀 | m quality
decorrência | n | 結果 | f state
decote | n | 領口 | m clothing
decréscimo | n | 減幅 | m amount
decreto | n | 法令 | m law 項 @law
décuplo | n | 十倍 | m amount bare
decurso | n | 過程 | m period
dedicação | n | 奉獻 | f quality
dedicatória | n | 獻詞 | f text
dedo | n | 手指 | m body 根
dedução | n | 扣除 | f action vo
dedução | n | 推論 | f action near=lógico,raciocínio,indução
defecação | n | 排便 | f action
defeito | n | 缺陷 | m quality
defeito | n | 瑕疵 | m quality @law
defensiva | n | 守勢 | f state
defensor | n | 捍衛者 | m human
defensor | n | 支持者 | m human near=ideia,teoria,proposta,medida,reforma,crítico
defensor | n | 後衛 | m human 名 near=jogador,time,gol,clube
defensoria | n | 公設辯護處 | f org
defesa | n | 保護 | f action vo near=ambiente,consumidor,património,animal,natureza
defesa | n | 國防 | f field near=ministro,ministério,nacional,militar,secretário,aviação,armamento,indústria,gasto,orçamento,NATO,OTAN,exército
defesa | n | 辯護 | f action @law near=advogado,arguido,réu,acusação,julgamento
defesa | n | 防守 | f action @sport near=atacante,golo,gol,bola,zagueiro,avançado,adversário,remate
defesa | n | 防禦 | f action near=aéreo,míssil,ataque,sistema,muralha,eficaz,activo,inimigo,fortaleza,fortificação,invasão,reforçar,invasor,castelo,imunitário,organismo,cibernético,meio,opor,devedor,fiador
defesa | n | 後衛 | m human @sport
defesa | n | 維護 | f action vo near=direito,interesse,liberdade,democracia,soberania
defesa | n | 辯方 | f org near=alegar,recorrer,argumentar,pedir,negar
defeso | n | 禁捕期 | m period
defeso | n | 休賽期 | m period @sport near=clube,jogador,contratar,época
défice | n | 赤字 | m money @finance
défice | n | 不足 | m state near=atenção,democrático,habitacional,cognitivo,pessoal
deficiência | n | 缺陷 | f state
deficiência | n | 殘疾 | f state near=pessoa,portador,físico,mental,visual,auditivo
deficiência | n | 缺乏 | f state vo near=vitamina,ferro,nutricional
deficiente | n | 殘疾人士 | mf human
déficit | n | 赤字 | m money @finance
definição | n | 定義 | f text
definição | n | 制定 | f action vo near=política,estratégia,regra,critério,objectivo
definição | n | 設定 | f system near=navegador,Firefox,menu,privacidade,alterar,dispositivo,conta
definição | n | 清晰度 | f amount near=imagem,alto,vídeo
deformação | n | 變形 | f state
deformidade | n | 畸形 | f disease
defunto | n | 死者 | m human
degelo | n | 融冰 | m event
degeneração | n | 退化 | f event
degradação | n | 退化 | f event
degrau | n | 台階 | m concrete 級
degredo | n | 流放 | m action
degustação | n | 品嚐 | f action vo
deidade | n | 神祇 | f human
deixa | n | 提示 | f info
dejecto | n | 排泄物 | m substance
delação | n | 告發 | f action
delator | n | 告發者 | m human
delegação | n | 代表團 | f org
delegação | n | 授予 | f action vo @admin near=competência,poder
delegacia | n | 警署 | f building 間
delegado | n | 代表 | m human
deleite | n | 愉悅 | m feeling
deliberação | n | 決議 | f document 項 @admin
delicadeza | n | 細膩 | f quality
delícia | n | 美味 | f food
delimitação | n | 劃定 | f action vo
delineador | n | 眼線筆 | m tool 支
delinquência | n | 犯罪 | f action
delinquente | n | 犯罪分子 | mf human @law
delírio | n | 妄想 | m state
delito | n | 罪行 | m action 項 @law
delonga | n | 拖延 | f action
delta | n | 三角洲 | m nature
demagogia | n | 蠱惑民心 | f action @politics
demanda | n | 需求 | f abstract
demanda | n | 訴訟 | f action 宗 @law near=tribunal,réu,juiz,judicial,autor
demanda | n | 對 P 的需求 | f abstract prep=por
demanda | n | 訴求 | f abstract 項 near=manifestante,sindicato,atender,movimento
demandado | n | 被告 | m human @law
demência | n | 失智症 | f disease @health
demissão | n | 辭職 | f action
demissão | n | 解僱 | f action near=trabalhador,funcionário,empregado,massa,empresa,causa
democracia | n | 民主 | f system @politics
democrata | n | 民主黨人 | mf human @politics
democratização | n | 民主化 | f event
demografia | n | 人口學 | f field
demolição | n | 拆卸 | f action vo
demónio | n | 惡魔 | m human
demonstração | n | 示範 | f action 次
demonstração | n | 表現 | f action near=força,apoio,carinho,afecto,poder,solidariedade,amor,respeito,confiança
demonstração | n | 演示 | f action 次 near=produto,software,versão
demonstração | n | 示威 | f event near=manifestante,rua,protesto
demonstrativo | n | 報表 | m document 份
demora | n | 延誤 | f event
dendê | n | 油棕 | m plant
dengue | n | 登革熱 | f disease @health
denominação | n | 名稱 | f info
denominador | n | 分母 | m amount
denominador comum | n | 共同點 | m abstract
densidade | n | 密度 | f amount
dentada | n | 咬痕 | f event
dentadura | n | 假牙 | f device 副
dente | n | 牙齒 | m body 顆
dentição | n | 牙齒 | f body
dentista | n | 牙醫 | mf human @health
denúncia | n | 舉報 | f action 宗
denúncia | n | 單方終止 | f action vo @law near=contrato,arrendamento,antecedência,senhorio,parte,locação,renovar
denúncia | n | 指控 | f action 項 near=corrupção,negar,abuso,fraude,assédio,investigar,irregularidade
denunciante | n | 檢舉人 | mf human @law
deontologia | n | 職業道德 | f field
departamento | n | 部門 | m org
departamento | n | 系 | m org @education near=universidade,faculdade,professor
departamento | n | 廳 | m org @admin near=chefe,divisão,direcção,subunidade
departamento | n | 省 | m place near=francês,Colômbia,Bolívia,Peru,comuna
dependência | n | 依賴 | f state
dependência | n | 對 P 的依賴 | f state prep=de
dependência | n | 成癮 | f state near=droga,álcool,jogo,químico
dependência | n | 設施 | f building near=hotel,edifício,acesso,circulação,clube,escola,interior
dependente | n | 受扶養人 | mf human
depilação | n | 脫毛 | f action
depoimento | n | 證言 | m info 份 @law
deportação | n | 驅逐出境 | f action
deposição | n | 罷黜 | f action vo
deposição | n | 棄置 | f action vo near=resíduo,lixo,aterro,material
depositante | n | 存戶 | mf human 名
depósito | n | 存款 | m money 筆 @finance
depósito | n | 倉庫 | m building near=armazém,material,munição,mercadoria
depósito | n | 存放 | m action vo @law near=depositário,coisa,documento
depósito | n | 油箱 | m container near=gasolina,combustível,encher
depósito | n | 按金 | m money 筆 near=reserva,aluguer,hotel,reembolsável
depósito | n | 礦床 | m nature near=mineral,ouro,minério,petróleo
depravação | n | 墮落 | f state
depreciação | n | 貶值 | f event @finance
depreciação | n | 折舊 | f event near=activo,equipamento,amortização
depredação | n | 破壞 | f action vo
depressão | n | 抑鬱症 | f disease @health
depressão | n | 蕭條 | f state near=económico,economia,crise
depressão | n | 低氣壓 | f nature near=tropical,tempestade,vento
depuração | n | 淨化 | f action vo
depuração | n | 除錯 | f action @tech near=código,programa,erro
depurador | n | 除錯器 | m device @tech
deputado | n | 議員 | m human title 名 @politics
dérbi | n | 打吡戰 | m game 場 @sport
derivação | n | 衍生 | f action
derivada | n | 導數 | f amount @science
derivado | n | 衍生物 | m substance
derivativo | n | 衍生工具 | m money @finance
dermatite | n | 皮膚炎 | f disease
dermatologia | n | 皮膚科 | f field @health
dermatologista | n | 皮膚科醫生 | mf human @health
derramamento | n | 洩漏 | m event
derramamento de sangue | n | 流血事件 | m event
derrame | n | 洩漏 | m event
derrame | n | 中風 | m disease @health near=cerebral,sofrer,hospital,morrer,doente
derrapagem | n | 打滑 | f event
derrapagem | n | 超支 | f event @finance near=orçamento,custo,orçamental,obra,despesa
derretimento | n | 融化 | m event
derrocada | n | 崩塌 | f event
derrota | n | 失敗 | f event 場
derrota | n | 失利 | f event 場 near=jogo,equipa,time,campeonato,golo,gol
derrubada | n | 推翻 | f action vo
derrubada | n | 砍伐 | f action vo near=árvore,floresta,mata
derrube | n | 推翻 | m action vo
desabafo | n | 傾訴 | m action
desabamento | n | 倒塌 | m event
desabrigado | n | 無家可歸者 | m human 名
desacato | n | 藐視 | m action
desaceleração | n | 放緩 | f event
desacerto | n | 失誤 | m event
desacordo | n | 分歧 | m state
desactivação | n | 停用 | f action vo
desactualização | n | 過時 | f state
desafiante | n | 挑戰者 | mf human
desafio | n | 挑戰 | m abstract 項
desaforo | n | 無禮言行 | m action
desagrado | n | 不滿 | m feeling
desagregação | n | 解體 | f event
desagregação | n | 細分 | f action vo near=dado,sexo,estatística
desaire | n | 失利 | m event 次
desajustamento | n | 失調 | m state
desalento | n | 氣餒 | m feeling
desalojado | n | 無家可歸者 | m human
desamor | n | 冷漠 | m feeling
desamparo | n | 無助 | m state
desânimo | n | 沮喪 | m feeling
desaparecimento | n | 失蹤 | m event
desapego | n | 超脫 | m feeling
desapontamento | n | 失望 | m feeling
desapropriação | n | 徵收 | f action vo @law
desaprovação | n | 不贊同 | f feeling
desarmamento | n | 裁軍 | m action
desarme | n | 解除武裝 | m action
desarme | n | 攔截 | m action @sport near=bola,jogador,jogo
desastre | n | 災難 | m event 場
desastre | n | 事故 | m event 宗 near=automóvel,viação,carro,ferroviário
desatenção | n | 疏忽 | f state
desavença | n | 不和 | f state
desbloqueio | n | 解鎖 | m action vo
desbravador | n | 開拓者 | m human
descamação | n | 脫皮 | f disease
descanso | n | 休息 | m action
descarga | n | 排放 | f action vo
descarga | n | 卸貨 | f action near=carga,mercadoria,navio,camião,porto
descarga eléctrica | n | 放電 | f event
descarregamento | n | 下載 | m action vo @tech
descarregamento | n | 卸載 | m action vo near=carga,mercadoria,navio,camião
descarrilamento | n | 出軌 | m event
descarte | n | 棄置 | m action vo
descendência | n | 後裔 | f human
descendência | n | 血統 | f quality near=português,chinês,italiano,africano,origem
descendente | n | 後代 | mf human
descendente | n | 直系血親卑親屬 | mf human @law near=cônjuge,ascendente,herdeiro,sucessão
descentralização | n | 權力下放 | f action @politics
descida | n | 下降 | f event
desclassificação | n | 取消資格 | f action
descoberta | n | 發現 | f event 項
descobridor | n | 發現者 | m human
descobrimento | n | 發現 | m event vo
descolagem | n | 起飛 | f action
descolonização | n | 非殖民化 | f event
descoloração | n | 褪色 | f event
descompressão | n | 減壓 | f action
desconfiança | n | 不信任 | f feeling
desconformidade | n | 不符 | f state
desconforto | n | 不適 | m feeling
descongelamento | n | 解凍 | m action
desconhecido | n | 陌生人 | m human
desconhecimento | n | 不了解 | m state vo
desconstrução | n | 解構 | f action vo
descontaminação | n | 去污 | f action
descontentamento | n | 不滿 | m feeling
descontentamento | n | 對 P 的不滿 | m feeling prep=com
descontinuação | n | 停止 | f action vo
descontinuidade | n | 不連續性 | f quality
desconto | n | 折扣 | m money
desconto | n | 扣款 | m money 筆 near=salário,folha,vencimento,previdência,ordenado
descontrole | n | 失控 | m state
descrédito | n | 信譽掃地 | m state
descrença | n | 懷疑 | f feeling
descrente | n | 不信者 | mf human
descrição | n | 描述 | f info
descriminalização | n | 非刑事化 | f action
descritor | n | 描述詞 | m text
descuido | n | 疏忽 | m event
desculpa | n | 藉口 | f info
desculpa | n | 道歉 | f action near=pedido,aceitar,apresentar,público,dever
descumprimento | n | 違反 | m action vo
desdém | n | 輕蔑 | m feeling
desdobramento | n | 後續發展 | m event
deseducação | n | 缺乏教養 | f state
desejo | n | 願望 | m feeling
desejo | n | 慾望 | m feeling near=sexual,carnal
desembargador | n | 上訴法院法官 | m human title @law
desembarque | n | 登陸 | m action
desembarque | n | 下機 | m action near=avião,voo,aeroporto,aeronave
desempate | n | 決勝 | m action
desempenho | n | 表現 | m quality
desempenho | n | 履行 | m action vo near=função,cargo,tarefa,mandato,dever @code
desempenho | n | 性能 | m quality @tech near=processador,motor,computador,bateria,navegador,Firefox,sistema,memória,velocidade,carro,dispositivo
desempenho | n | 業績 | m amount near=empresa,financeiro,trimestre
desempregado | n | 失業者 | m human 名
desemprego | n | 失業 | m state
desencanto | n | 失望 | m feeling
desencontro | n | 分歧 | m event
desenhador | n | 繪圖員 | m human
desenhista | n | 畫師 | mf human
desenho | n | 圖畫 | m art 幅
desenho | n | 設計 | m art near=projecto,arquitecto,industrial,produto,urbano
desenho | n | 繪畫 | m art near=pintura,aula,curso,escultura
desenho | n | 動畫片 | m art 部 near=TV,televisão,Disney,assistir
desenlace | n | 結局 | m event
desenrolar | n | 進展 | m event
desentendimento | n | 爭執 | m event
desenvoltura | n | 從容 | f quality
desenvolvedor | n | 開發者 | m human 名 @tech
desenvolvimento | n | 發展 | m action near=económico,social,sustentável,país,região,economia,urbano
desenvolvimento | n | 開發 | m action vo near=software,produto,vacina,aplicação,jogo,sistema,tecnologia,aplicativo,medicamento,ferramenta,web,plataforma,arma,fármaco,código,terapia,navegador
desenvolvimento | n | 發育 | m action near=criança,cérebro,feto,embrião,infantil
desequilíbrio | n | 失衡 | m state
deserção | n | 叛逃 | f action
deserdação | n | 剝奪繼承權 | f action @law
desertificação | n | 荒漠化 | f event
deserto | n | 沙漠 | m nature
desertor | n | 逃兵 | m human
desesperança | n | 絕望 | f feeling
desespero | n | 絕望 | m feeling
desestabilização | n | 動搖 | f action vo
desfalque | n | 虧空 | m action
desfalque | n | 缺陣球員 | m human @sport near=jogo,time,técnico,lesão
desfecho | n | 結局 | m event
desfibrilador | n | 除顫器 | m device 部 @health
desfiladeiro | n | 峽谷 | m nature
desfile | n | 巡遊 | m event 場
desfrute | n | 享用 | m action vo
desgaste | n | 損耗 | m state
desgosto | n | 傷心 | m feeling
desgoverno | n | 管治失當 | m state
desgraça | n | 不幸 | f event
desgraçado | n | 混蛋 | m human
desgravação | n | 錄音轉錄 | f action
desidratação | n | 脫水 | f disease @health
design | n | 設計 | m art
designação | n | 名稱 | f info
designação | n | 指定 | f action vo near=membro,representante,árbitro,administrador @law @code
designer | n | 設計師 | mf human
desígnio | n | 目標 | m abstract
desigualdade | n | 不平等 | f state
desilusão | n | 失望 | f feeling
desincentivo | n | 抑制因素 | m abstract
desinfecção | n | 消毒 | f action vo @health
desinfectante | n | 消毒劑 | m substance
desinformação | n | 虛假資訊 | f info
desintegração | n | 解體 | f event
desinteresse | n | 漠不關心 | m feeling
desintoxicação | n | 戒毒 | f action @health
desinvestimento | n | 撤資 | m action @finance
desistência | n | 放棄 | f action vo
desistente | n | 退出者 | mf human
deslealdade | n | 不忠 | f quality
desleixo | n | 疏忽 | m quality
desligamento | n | 關閉 | m action vo
deslizamento | n | 滑坡 | m event 次
deslizamento de terras | n | 山泥傾瀉 | m event 次
deslize | n | 失誤 | m action
deslocação | n | 出行 | f action
deslocação | n | 前往 P | f action prep=a
deslocado | n | 流離失所者 | m human
deslocamento | n | 移動 | m action
deslumbramento | n | 驚歎 | m feeling
desmaio | n | 昏厥 | m event
desmame | n | 斷奶 | m action
desmando | n | 胡作非為 | m action
desmantelamento | n | 瓦解 | m action vo
desmatamento | n | 砍伐森林 | m action
desmembramento | n | 分拆 | m action vo
desmobilização | n | 復員 | f action
desmontagem | n | 拆卸 | f action vo
desmonte | n | 拆解 | m action vo
desmoronamento | n | 倒塌 | m event
desnível | n | 落差 | m amount
desnutrição | n | 營養不良 | f disease @health
desobediência | n | 違令 | f action
desodorante | n | 止汗劑 | m substance
desolação | n | 淒涼 | f feeling
desoneração | n | 減免 | f action vo @finance
desonestidade | n | 不誠實 | f quality
desordeiro | n | 滋事者 | m human
desordem | n | 混亂 | f state
desorganização | n | 混亂 | f state
desorientação | n | 迷失方向 | f state
despachante | n | 報關員 | mf human
despacho | n | 批示 | m document 份 @admin
despedida | n | 告別 | f event
despedimento | n | 解僱 | m action vo
despeito | n | 怨恨 | m feeling
despejo | n | 勒遷 | m action @law
despejo | n | 傾倒 | m action vo near=lixo,resíduo,esgoto,rio,entulho
despensa | n | 食品儲藏室 | f room
desperdício | n | 浪費 | m action vo
despertador | n | 鬧鐘 | m device
despertar | n | 覺醒 | m event
despesa | n | 開支 | f money 項
despesa | n | 花費 | f money 項 near=pagar,viagem,médico,cobrir,reembolso,suportar,alojamento
despesa | n | P 的費用 | f money 項 prep=com
despojo | n | 戰利品 | m concrete near=guerra,saque
despojo | n | 遺骸 | m body near=cadáver,mortal,sepultar,túmulo,enterrar,trasladar,exumar
despolitização | n | 去政治化 | f action
despoluição | n | 污染治理 | f action
desportista | n | 運動員 | mf human 名 @sport
desporto | n | 體育 | m field @sport
desposório | n | 婚約 | m event
déspota | n | 暴君 | mf human
despotismo | n | 專制 | m system
desprazer | n | 不快 | m feeling
desprendimento | n | 超脫 | m quality
desprendimento | n | 脫落 | m event near=retina,placenta,rocha
despreparo | n | 準備不足 | m state
desprezo | n | 蔑視 | m feeling
desprezo | n | 對 P 的蔑視 | m feeling prep=por
despromoção | n | 降級 | f event
despronúncia | n | 不起訴 | f action @law
desqualificação | n | 取消資格 | f action
desrespeito | n | 不尊重 | m action
desrespeito | n | 對 P 的不尊重 | m action prep=por
desserviço | n | 損害 | m action
destacamento | n | 分遣隊 | m org 支
destaque | n | 亮點 | m abstract
desterro | n | 流放 | m state
destilação | n | 蒸餾 | f action
destilaria | n | 蒸餾酒廠 | f building
destinação | n | 用途 | f abstract
destinatário | n | 收件人 | m human
destinatário | n | 對象 | m human near=programa,medida,apoio,curso
destino | n | 目的地 | m place near=turístico,viagem,turista,voo,popular,férias
destino | n | 命運 | m abstract near=vida,acreditar,humanidade,sorte,trágico,decidir,mudar,selar,cruel,incerto,ironia,mesmo,próprio,nosso,Deus,traçar,república,nação,humano,sina,ombro,mão,deus,escapar,triste,fatal
destino | n | 用途 | m abstract near=verba,bens,dinheiro,imóvel @code
destituição | n | 罷免 | f action vo
destreza | n | 靈巧 | f quality
destroço | n | 殘骸 | m concrete
destruição | n | 破壞 | f action vo
destruição | n | 毀滅 | f action vo near=total,mundo,cidade,templo
destruição | n | 銷毀 | f action vo near=documento,prova,arma,droga
destruidor | n | 破壞者 | m human
desumanidade | n | 不人道 | f quality
desunião | n | 不團結 | f state
desuso | n | 廢棄 | m state
desvalorização | n | 貶值 | f event @finance
desvantagem | n | 劣勢 | f quality
desventura | n | 不幸 | f event
desvinculação | n | 脫鈎 | f action
desvinculação | n | 離職 | f action @admin near=trabalhador,serviço,compensação,funcionário
desvio | n | 偏差 | m state
desvio | n | 挪用 | m action vo near=dinheiro,fundo,verba,recurso
desvio | n | 改道 | m action near=trânsito,estrada,rota
detalhamento | n | 詳細程度 | m quality
detalhe | n | 細節 | m info
detecção | n | 檢測 | f action vo
detective | n | 偵探 | mf human title
detector | n | 探測器 | m device
detenção | n | 拘捕 | f action vo
detento | n | 囚犯 | m human 名
detentor | n | 持有人 | m human
detergente | n | 清潔劑 | m substance
deterioração | n | 惡化 | f event
determinação | n | 決心 | f quality
determinação | n | 確定 | f action vo near=valor,montante,preço,pena,prazo,lei @code
determinação | n | 命令 | f document 項 near=judicial,cumprir,juiz,autoridade
determinação | n | 決定 | f action 項 near=desrespeitar,cumprir,tribunal,judicial,ministro,descumprir,juiz,acatar
determinismo | n | 決定論 | m abstract
detido | n | 被拘留者 | m human 名 @law
detonação | n | 引爆 | f action vo
detonador | n | 雷管 | m device
detractor | n | 批評者 | m human
detrimento | n | 損害 | m state
detrito | n | 碎屑 | m substance
Deus | name | 上帝 | human
deus | n | 神 | m human fem=deusa
devaneio | n | 遐想 | m abstract
devastação | n | 破壞 | f event
devedor | n | 債務人 | m human @law
dever | n | 義務 | m right 項
dever | n | 作業 | m action 份 near=escola,professor,aluno,lição
devir | n | 演變 | m event
devoção | n | 虔誠 | f feeling
devolução | n | 退還 | f action vo
devorador | n | 吞噬者 | m human
devoto | n | 信徒 | m human
dia | n | 天 | m period bare
dia | n | 日子 | m day near=feliz,especial,difícil,importante,lindo,triste
dia útil | n | 工作日 | m period @admin
diabete | n | 糖尿病 | mf disease
diabetes | n | 糖尿病 | f disease @health
diabético | n | 糖尿病患者 | m human @health
diabo | n | 魔鬼 | m human
diabolismo | n | 魔鬼崇拜 | m abstract
diácono | n | 執事 | m human
diafragma | n | 橫膈膜 | m body
diagnóstico | n | 診斷 | m action @health
diagonal | n | 對角線 | f abstract 條
diagrama | n | 圖表 | m document 張
dialéctica | n | 辯證法 | f field
dialecto | n | 方言 | m language 種
diálise | n | 透析 | f action @health
diálogo | n | 對話 | m event 次
diamante | n | 鑽石 | m substance 顆
diâmetro | n | 直徑 | m amount
dianteira | n | 領先位置 | f place
dianteiro | n | 前鋒 | m human @sport
diapasão | n | 音叉 | m tool
diária | n | 每日房價 | f money
diária | n | 日津貼 | f money near=servidor,viagem,deslocação
diário | n | 日記 | m book 本
diário | n | 日報 | m book 份 near=jornal,noticiar,publicar,edição
diarista | n | 鐘點工 | mf human
diarreia | n | 腹瀉 | f disease @health
diáspora | n | 海外僑民 | f human
dica | n | 建議 | f info
dica | n | 提示 | f info near=jogo,resposta,senha
dicção | n | 吐字 | f quality
dicionário | n | 詞典 | m book 本
dicotomia | n | 二分法 | f abstract
didáctica | n | 教學法 | f method @education
diesel | n | 柴油 | m substance
dieta | n | 飲食 | f food
diferença | n | 差異 | f abstract
diferença | n | P 之間的區別 | f abstract prep=entre
diferença | n | 差額 | f money near=pagar,valor,preço,montante
diferença | n | 區別 | f abstract near=qual,nenhum,notar,principal
diferença | n | 差距 | f amount near=ponto,voto,reduzir,salarial,rico,idade
diferenciação | n | 區分 | f action vo
diferencial | n | 差異 | m amount
diferendo | n | 爭端 | m event 宗
dificuldade | n | 困難 | f state
difteria | n | 白喉 | f disease @health
difusão | n | 傳播 | f action vo
difusor | n | 擴散器 | m device
digestão | n | 消化 | f action
digitação | n | 打字 | f action
digitalização | n | 數碼化 | f action @tech
dígito | n | 數字 | m info
dignidade | n | 尊嚴 | f quality
dignitário | n | 政要 | m human
digressão | n | 巡迴演出 | f event 次
dilaceramento | n | 撕裂 | m action
dilatação | n | 擴張 | f action
dilatador | n | 擴張器 | m device
dilema | n | 兩難局面 | m state
diligência | n | 努力 | f action
diluição | n | 稀釋 | f action vo
dilúvio | n | 大洪水 | m event 場
dimensão | n | 規模 | f amount
dimensão | n | 尺寸 | f amount near=metro,centímetro,largura,peso,formato
dimensão | n | 層面 | f abstract loc=上 near=social,humano,político,cultural,ético,espiritual
dimensão | n | 維度 | f abstract near=espaço,tempo,terceiro,quarto
diminuição | n | 減少 | f action vo
diminutivo | n | 暱稱 | m text
dinamarquês | n | 丹麥人 | m human
dinâmica | n | 動態 | f abstract
dinamismo | n | 活力 | m quality
dinamite | n | 炸藥 | f weapon
dinamização | n | 推動 | f action vo
dínamo | n | 發電機 | m device
dinar | n | 第納爾 | m currency bare
dinastia | n | 王朝 | f period
dinheiro | n | 錢 | m money 筆
dinheiro | n | 資金 | m money 筆 near=público,financiar,investir,projecto,desviar,fundo,governo
dinossauro | n | 恐龍 | m animal 隻
diocese | n | 教區 | f org
dióxido | n | 二氧化物 | m substance
dióxido de carbono | n | 二氧化碳 | m substance @science
diploma | n | 文憑 | m document 份
diplomacia | n | 外交 | f field @politics
diplomado | n | 畢業生 | m human 名
diplomata | n | 外交官 | mf human
dipolo | n | 偶極子 | m device
dique | n | 堤壩 | m building 道
direcção | n | 方向 | f abstract near=aqueduto,corrente,água,mudar
direcção | n | 領導層 | f org near=partido,clube,membro,eleger,cargo,reunião,chefia
direcção | n | 理事會 | f org near=associação,assembleia,fiscal,associado,estatuto,vogal
direcção | n | 領導 | f action loc=下 near=sob,chefia,cargo
direcção | n | 執導 | f action near=filme,elenco,roteiro,peça,actor,fotografia,actriz,estrelar,produção,montagem,cineasta,argumento,Oscar
direcção | n | 管理層 | f org near=empresa,escola,hospital,banco,jornal,administração,comunicado,museu,teatro,fábrica,trabalhador
direcção | n | 局 | f org near=notificar,comunicar,requerimento,requerer,titular,submeter
direcção-geral | n | 總局 | f org pl=direcções-gerais
direccionamento | n | 引導 | m action vo
directiva | n | 指令 | f law 項
director | n | 主任 | m human title
director | n | 局長 | m human title @admin near=serviço,delegar,subdelegar,serviços,direcção,subdirector,despacho,substituto,Macau,finanças
director | n | 導演 | m human title near=filme,cinema,actor,cena,actriz,longa,Hollywood,Oscar,roteiro,elenco,documentário,peça,longa-metragem,Óscar,filmagem
director | n | 校長 | m human title near=escola,colégio
director | n | 總監 | m human title near=empresa,financeiro,artístico,marketing,comercial,técnico
director | n | 主管 | m human title near=departamento,operação,vendas
director | n | 館長 | m human title near=museu,biblioteca
director | n | 院長 | m human title near=hospital,faculdade
director | n | 總編輯 | m human title near=jornal,revista
director-executivo | n | 執行董事 | m human title
director-geral | n | 總幹事 | m human title pl=directores-gerais fem=directora-geral
director-geral | n | 總經理 | m human title near=empresa,companhia,hotel,sociedade,banco,grupo
directoria | n | 董事會 | f org
directório | n | 目錄 | m document @tech
directório | n | 委員會 | m org near=partido,nacional,municipal,regional
directriz | n | 指引 | f law 項
direita | n | 右邊 | f place loc=0
direita | n | 右翼 | f org @politics near=partido,esquerda,governo,político,eleição,coligação,candidato,conservador,radical,deputado,populista,voto,líder,centro
direitista | n | 右翼人士 | mf human @politics
direito | n | 權利 | m right 項
direito | n | 法律 | m field near=faculdade,curso,licenciatura,estudar,professor,licenciado,ramo,fonte
direito | n | P 的權利 | m right 項 prep=a
direito autoral | n | 著作權 | m right @law
direito canónico | n | 教會法 | m law
direitos aduaneiros | n | 關稅 | m money plural @finance
direitos humanos | n | 人權 | m right plural @politics
dirigente | n | 領導人 | mf human
dirigível | n | 飛艇 | m vehicle 艘
discagem | n | 撥號 | f action
discente | n | 學生 | mf human @education
discernimento | n | 判斷力 | m quality
disciplina | n | 紀律 | f system
disciplina | n | 科目 | f field @education near=curso,aluno,ensino,leccionar,professor,escola
discípulo | n | 門徒 | m human
disco | n | 唱片 | m art 張
disco | n | 磁碟 | m device @tech near=rígido,computador,ficheiro,espaço
disco | n | 專輯 | m art 張 near=lançar,banda,gravar,faixa,cantor,estreia
disco | n | 圓盤 | m concrete near=metal,girar,diâmetro
disco | n | 碟 | m device near=travão,freio,ventilado,traseira,embraiagem
discografia | n | 唱片作品 | f art
discordância | n | 異議 | f state
discórdia | n | 不和 | f state
discoteca | n | 的士高 | f building 家
discrepância | n | 差異 | f state
discrição | n | 謹慎 | f quality
discriminação | n | 歧視 | f action
discurso | n | 講話 | m text 篇
discurso | n | 演說 | m text 篇 near=posse,proferir,histórico,famoso
discurso | n | 言論 | m info near=racista,político,populista,oficial,radical
discussão | n | 討論 | f action 次
discussão | n | 爭吵 | f event 次 near=briga,violento,casal,agredir,polícia,ferimento,esfaquear,bar,vizinho,marido,insulto
disenteria | n | 痢疾 | f disease
disfarce | n | 偽裝 | m method
disforia | n | 煩躁不安 | f disease @health
disfunção | n | 功能障礙 | f disease @health
disjuntor | n | 斷路器 | m device
dislexia | n | 讀寫障礙 | f disease
disparada | n | 飆升 | f event
disparate | n | 胡說八道 | m info
disparidade | n | 差距 | f state
disparo | n | 射擊 | m action 次
dispêndio | n | 開支 | m money
dispensa | n | 免除 | f action vo
dispersão | n | 分散 | f action
display | n | 顯示屏 | m device
dispneia | n | 呼吸困難 | f disease @health
disponente | n | 處分人 | mf human @law
disponibilidade | n | 可用性 | f quality
disponibilidade | n | 意願 | f feeling near=manifestar,mostrar,demonstrar,colaborar,revelar,negociar,diálogo,acordo,dialogar
disponibilidade | n | 供應 | f amount near=água,vacina,alimento,produto,quarto,vaga,leito
disponibilização | n | 提供 | f action vo
disposição | n | 規定 | f law 項 @law near=revogar,contrariar,legal,aplicável,regulamento,diploma,violar,presente
disposição | n | 意願 | f feeling near=mostrar,demonstrar,manifestar,negociar,diálogo
disposição | n | 處分 | f action near=bens,acto,poder,testamentário,bem,alienação,oneração,administração,repúdio,testador,favor,legado,nulo,esposado,herdeiro,beneficiário,anulável,caducar,testamento,legatário
disposição | n | 佈局 | f abstract near=móvel,sala,espaço,peça
dispositivo | n | 裝置 | m device @tech
dispositivo | n | 條文 | m law 項 near=lei,constitucional,legal,medida,artigo,decreto,constituição,vetar
dispositivo | n | 部署 | m system near=policial,segurança,militar,incêndio
disposto | n | 規定 | m law bare @law
disputa | n | 爭端 | f event 場
disputa | n | 競爭 | f event 場 near=eleitoral,candidato,título,vaga,acirrado,presidência,liderança,mercado
disputa | n | 對 P 的爭奪 | f event prep=por
disquete | n | 磁碟 | f device 張 @tech
disrupção | n | 顛覆 | f event
dissecação | n | 解剖 | f action vo
disseminação | n | 傳播 | f action vo
dissertação | n | 論文 | f document 篇 @education
dissidência | n | 異見 | f state
dissidente | n | 異見人士 | mf human @politics
dissimulação | n | 掩飾 | f action vo
dissipação | n | 消散 | f event
dissipação | n | 揮霍 | f action vo near=bem,património
dissociação | n | 分離 | f action
dissolução | n | 解散 | f action vo near=sociedade,sócio,associação,administrador,liquidação,assembleia,liquidatário,causa
dissolução | n | 解銷 | f action vo @law near=casamento,divórcio,cônjuge
dissonância | n | 不協調 | f state
dissuasão | n | 威懾 | f action
distância | n | 距離 | f amount
distanciação | n | 疏離 | f action
distanciamento | n | 疏離 | m state
distensão | n | 拉傷 | f disease
distensão | n | 緩和 | f event near=político,relação
distensão | n | 脹氣 | f disease near=abdominal
distinção | n | 區別 | f abstract
distinção | n | 榮譽 | f abstract near=receber,atribuir,prémio
distintivo | n | 徽章 | m concrete 枚
distorção | n | 扭曲 | f action
distracção | n | 分心 | f state
distracção | n | 消遣 | f game near=lazer,diversão,tempo,procurar
distribuição | n | 分配 | f action vo
distribuição | n | 分發 | f action vo near=alimento,máscara,gratuito,ajuda,vacina,cópia
distribuição | n | 分佈 | f state near=geográfico,espécie,população,etário
distribuição | n | 分銷 | f action near=produto,venda,canal,comercial
distribuição | n | 發行 | f action vo near=filme,disco,cinema
distribuição | n | 配送 | f action near=logística,centro,armazém,encomenda
distribuição | n | 供應 | f action vo near=água,energia,electricidade,gás
distribuidor | n | 分銷商 | m org 家
distribuidora | n | 分銷商 | f org 家
distrito | n | 區 | m place
distrofia | n | 營養不良症 | f disease @health
distúrbio | n | 障礙 | m disease
distúrbio | n | 騷亂 | m event near=rua,polícia,protesto,causar
ditado | n | 諺語 | m text 句
ditado | n | 默書 | m action near=aluno,professor,escola
ditador | n | 獨裁者 | m human
ditadura | n | 獨裁統治 | f system @politics
ditame | n | 準則 | m law
diurético | n | 利尿劑 | m drug
diva | n | 天后 | f human
divã | n | 長沙發 | m furniture 張
divergência | n | 分歧 | f state
diversão | n | 娛樂 | f action
diversidade | n | 多樣性 | f quality
diversificação | n | 多元化 | f action
divertimento | n | 娛樂 | m action
dívida | n | 債務 | f money 筆 @finance
dividendo | n | 股息 | m money @finance
divindade | n | 神明 | f human
divisa | n | 外匯 | f money
divisa | n | 邊界 | f place near=estado,município
divisa | n | 格言 | f text near=lema,brasão
divisão | n | 劃分 | f action vo
divisão | n | 處 | f org @admin near=chefe,departamento,direcção,subunidade
divisão | n | 分歧 | f state near=político,partido,interno,profundo,sociedade,provocar,causar,racial,religioso,ideológico,superar
divisão | n | 級別 | f abstract @sport near=clube,campeonato,subir,futebol,derrota,triunfo,equipa,liga,descer
divisão | n | 師 | f org near=exército,infantaria,blindado
divisão | n | 房間 | f room near=casa,apartamento
divisão | n | 部門 | f org near=empresa,negócio,grupo,director
divisão | n | 分工 | f action near=trabalho,tarefa
divisibilidade | n | 可分性 | f quality
divisor | n | 除數 | m amount
divisória | n | 隔板 | f furniture 塊
divórcio | n | 離婚 | m event
divulgação | n | 發佈 | f action vo
divulgação | n | 推廣 | f action vo near=cultura,actividade,campanha,promoção,jurídico,científico
divulgação | n | 公佈 | f action vo near=resultado,dado,relatório,lista,número
divulgação | n | 披露 | f action vo near=pessoal,confidencial,autorizado,terceiro
divulgação | n | 傳播 | f action vo near=falso,boato
divulgador | n | 推廣者 | m human
dízimo | n | 什一奉獻 | m money
dó | n | 憐憫 | m feeling
doação | n | 捐贈 | f action 項 vo
doação | n | 贈與 | f action 項 @law near=doador,donatário,revogação,bens,casamento,bem,contrato,herança @code
doador | n | 捐贈者 | m human 名
doador | n | 贈與人 | m human @law near=donatário,doação,bem
dobra | n | 褶 | f concrete 道
dobrada | n | 燉牛肚 | f food
dobradiça | n | 鉸鏈 | f concrete
dobradinha | n | 雙冠 | f event @sport
dobradinha | n | 燉牛肚 | f food near=feijão,prato,comer
dobrador | n | 配音員 | m human
dobro | n | 兩倍 | m amount bare
doca | n | 碼頭 | f building
doce | n | 甜點 | m food
docência | n | 教學工作 | f field @education
docente | n | 教師 | mf human 名 @education
docinho | n | 小甜點 | m food
documentação | n | 文件 | f document 份
documentário | n | 紀錄片 | m art 部
documentarista | n | 紀錄片導演 | mf human
documento | n | 文件 | m document 份
documento de identificação | n | 身份證明文件 | m document 份 @admin
doçura | n | 甜美 | f quality
doença | n | 疾病 | f disease 種 @health
doença contagiosa | n | 傳染病 | f disease 種 @health
doente | n | 病人 | mf human 名 @health
dogma | n | 教條 | m abstract
doideira | n | 瘋狂 | f state
doido | n | 瘋子 | m human 個
dólar | n | 美元 | m currency bare
dólmen | n | 石棚墓 | m building 座
dolo | n | 故意 | m state @law
dolo | n | 欺詐 | m action @law near=erro,coacção,declarante,anulação,anulável
dom | n | 天賦 | m quality 種
doméstica | n | 家傭 | f human
domesticação | n | 馴化 | f action vo
domicílio | n | 住所 | m place
dominação | n | 統治 | f action
dominância | n | 優勢 | f state
dominicano | n | 多米尼加人 | m human
domínio | n | 領域 | m field
domínio | n | 統治 | m state loc=下 near=sob,império,colonial,romano,português,espanhol,rei,persa,otomano,britânico,francês,árabe,mouro,muçulmano,soviético,estrangeiro,dinastia,reino,libertar,vassalo,imperador,holandês,japonês,independência,suevo,visigodo,filipino,século,árabes
domínio | n | 掌握 | m action vo near=língua,inglês,técnica
domínio | n | 域名 | m info @tech near=internet,site,registar,servidor
domínio | n | 主導地位 | m state near=mercado,absoluto,hegemonia,equipa,time,combater,quebrar,desafiar
dominó | n | 多米諾骨牌 | m game
domo | n | 穹頂 | m building
donatário | n | 受贈人 | m human @law
donativo | n | 捐款 | m money 筆
doninha | n | 鼬鼠 | f animal 隻
dono | n | 主人 | m human
dono | n | 老闆 | m human near=loja,empresa,restaurante,bar,negócio
donzela | n | 少女 | f human
dopamina | n | 多巴胺 | f substance
dor | n | 疼痛 | f disease @health
dor | n | 痛苦 | f feeling near=perda,morte,sofrimento,tristeza,amor,família
dor de cabeça | n | 頭痛 | f disease @health
dormência | n | 麻木 | f disease
dormência | n | 休眠 | f state near=semente,planta
dormitório | n | 宿舍 | m room 間
dormitório | n | 睡房 | m room 間 near=apartamento,casa,suite,sala
dorso | n | 背部 | m body
dosagem | n | 劑量 | f amount @health
dose | n | 劑量 | f amount
dose | n | 劑 | f unit bare @health near=vacina,vacinação
dose | n | 份 | f unit group bare near=tranquilidade,sorte,humor,coragem,paciência,optimismo,ironia
dossel | n | 華蓋 | m concrete
dossiê | n | 檔案 | m document 份
dossier | n | 卷宗 | m document 份
dossier | n | 議題 | m info near=negociação,governo,político,ministro,discutir
dote | n | 嫁妝 | m money
dote | n | 天賦 | m quality near=artístico,vocal,culinário,mostrar,talento
dourada | n | 金頭鯛 | f animal 條
doutor | n | 博士 | m human title
doutor | n | 醫生 | m human title near=doente,hospital,dor,consulta,paciente,remédio
doutorado | n | 博士學位 | m field @education
doutoramento | n | 博士學位 | m right @education
doutorando | n | 博士生 | m human @education
doutrina | n | 理論 | f abstract
doutrina | n | 教義 | f abstract near=igreja,católico,cristão,fé,religioso
doutrinação | n | 思想灌輸 | f action
doutrinador | n | 學者 | m human @law
download | n | 下載 | m action vo @tech
dracena | n | 龍血樹 | f plant 棵
dragão | n | 龍 | m animal 條
drama | n | 戲劇 | m art 部
drama | n | 悲劇 | m event 場 near=refugiado,família,viver,humano
drama | n | 劇情片 | m art 部 near=filme,comédia,realizador
dramatização | n | 戲劇化 | f action
dramaturgia | n | 戲劇創作 | f art
dramaturgo | n | 劇作家 | m human
drenagem | n | 排水 | f action
dreno | n | 引流管 | m tool 根
drible | n | 盤球 | m action @sport
drink | n | 酒 | m drink 杯
droga | n | 毒品 | f drug 種
droga | n | 藥物 | f drug 種 @health near=tratamento,paciente,testar,doença,medicamento,eficaz,clínico,câncer,antiviral,vacina,dose,laboratório,aprovar,efeito,vírus,asma,cancro,estudo,esclerose,sida,aids,eficácia,farmacêutico,diabetes,cura,tumor,experimental
drogado | n | 吸毒者 | m human
drogaria | n | 藥房 | f building 間
dromedário | n | 單峰駱駝 | m animal 頭
druida | n | 德魯伊 | m human
dualidade | n | 二元性 | f quality
dualismo | n | 二元論 | m abstract
dublador | n | 配音員 | m human
dublagem | n | 配音 | f action
ducado | n | 公國 | m country
duche | n | 淋浴 | m action
duelo | n | 對決 | m event 場
duende | n | 小精靈 | m human 個
dueto | n | 二重唱 | m art
duna | n | 沙丘 | f nature 座
duo | n | 二人組 | m org
dupla | n | 二人組 | f org
dupla tributação | n | 雙重徵稅 | f action @finance
duplicação | n | 重複 | f action
duplicação | n | 擴闊 | f action vo near=rodovia,estrada,via,pista,trecho
duplicação | n | 倍增 | f event near=número,produção,capacidade,população,preço,capital
duplicado | n | 複本 | m document 份
duplicata | n | 副本 | f document 份
duplicidade | n | 重複 | f state
duplicidade | n | 表裏不一 | f quality near=moral,carácter,hipocrisia
duque | n | 公爵 | m human title
duquesa | n | 公爵夫人 | f human title
durabilidade | n | 耐用性 | f quality
duração | n | 持續時間 | f amount
duração | n | 期限 | f period near=contrato,mandato,concessão,licença
duração | n | 時長 | f amount near=filme,vídeo,minuto,hora,viagem,voo
dureza | n | 硬度 | f quality
duto | n | 管道 | m concrete 條
dúvida | n | 疑問 | f feeling
dúzia | n | 打 | f unit group
e-mail | n | 電郵 | m document 封 @tech
ébano | n | 烏木 | m substance
ébola | n | 伊波拉 | m disease @health
ebulição | n | 沸騰 | f state
eclipse | n | 日食 | m event 次
eclipse | n | 月食 | m event 次 near=Lua,lua
eclipse lunar | n | 月食 | m event 次 @science
eclipse solar | n | 日食 | m event 次 @science
eclosão | n | 爆發 | f event
eclosão | n | 孵化 | f event near=ovo,larva
eco | n | 迴響 | m event
ecografia | n | 超聲波檢查 | f action @health
ecologia | n | 生態學 | f field @science
ecologista | n | 環保人士 | mf human
economia | n | 經濟 | f field
economia | n | 經濟體 | f org near=maior,emergente,avançado,desenvolvido
economia | n | 經濟學 | f field near=professor,curso,estudar,faculdade,licenciatura,Nobel
economista | n | 經濟學家 | mf human
ecoponto | n | 回收站 | m place
ecossistema | n | 生態系統 | m system
ecoturismo | n | 生態旅遊 | m field @travel
ecrã | n | 屏幕 | m device loc=上
ecu | n | 歐洲貨幣單位 | m currency bare
eczema | n | 濕疹 | m disease
edema | n | 水腫 | m disease @health
Éden | name | 伊甸園 | place
edição | n | 版本 | f text
edição | n | 屆 | f unit bare near=festival,prémio,evento,feira,torneio,concurso,campeonato
edição | n | 編輯 | f action vo near=vídeo,imagem,texto,software,genético,manuscrito,revisão,montagem,foto,áudio
edição | n | 期 | f unit bare near=revista,jornal,semanário,domingo,sábado,fim-de-semana
edificação | n | 建築物 | f building 座
edificação | n | 建設 | f action vo near=sociedade,nação,Estado,sistema
edifício | n | 建築物 | m building 座
edifício | n | 大樓 | m building 座 near=andar,escritório,sede,apartamento,elevador,residencial,piso
edil | n | 市議員 | mf human
edilidade | n | 市政府 | f org
Édipo | name | 伊底帕斯 | human
edital | n | 告示 | m document 份 @admin
editor | n | 編輯 | m human
editor | n | 編輯器 | m tool @tech near=texto,imagem,código,ficheiro
editora | n | 出版社 | f org 家
editoração | n | 編輯排版 | f action
editorial | n | 社論 | m text 篇
educação | n | 教育 | f field @education
educação | n | 教養 | f quality near=falta,respeito,boa,má
educador | n | 教育工作者 | m human @education
efectividade | n | 成效 | f quality
efeito | n | 效果 | m abstract
efeito | n | 效力 | m abstract @law near=produzir,jurídico,retroactivo,contrato,suspensivo,lei,nulidade,sentença
efeito | n | 影響 | m abstract near=negativo,economia,pandemia,clima,crise,saúde,positivo,sobre,ambiente,alteração,guerra,sentir,nocivo,prejudicial,devastador,mitigar,minimizar,inflação
efeito | n | 作用 | m abstract near=medicamento,droga,terapêutico,protector,antiviral
efeito | n | 效應 | m abstract near=estufa,placebo,borboleta
efeito de estufa | n | 溫室效應 | m event @science
efeito estufa | n | 溫室效應 | m event @science
efervescência | n | 活躍 | f state
efésio | n | 以弗所人 | m human
eficácia | n | 成效 | f quality
eficácia | n | 效力 | f quality @law near=contrato,acto,lei,terceiro,negócio,vacina
eficácia | n | 療效 | f quality near=medicamento,tratamento,fármaco,terapia,droga
eficiência | n | 效率 | f quality
efígie | n | 肖像 | f art
efluente | n | 廢水 | m substance
Egeu | name | 愛琴海 | nature m
égide | n | 庇護 | f state
egípcio | n | 埃及人 | m human
egiptologia | n | 埃及學 | f field
ego | n | 自我 | m abstract
egocentrismo | n | 自我中心 | m quality
egoísmo | n | 自私 | m quality
egresso | n | 畢業生 | m human
égua | n | 母馬 | f animal 匹
eira | n | 曬穀場 | f place
eirado | n | 露台 | m room
eixo | n | 軸線 | m abstract 條
ejaculação | n | 射精 | f action
elaboração | n | 編製 | f action vo
elasticidade | n | 彈性 | f quality
elástico | n | 橡皮筋 | m concrete 條
eldorado | n | 黃金國 | m place
electricidade | n | 電力 | f substance
electricista | n | 電工 | mf human
eléctrico | n | 電車 | m vehicle 輛
electrificação | n | 電氣化 | f action
eléctrodo | n | 電極 | m device
electrodoméstico | n | 家用電器 | m device 件
electrólito | n | 電解質 | m substance
electrónica | n | 電子學 | f field @tech
electrotecnia | n | 電工技術 | f field
elefante | n | 大象 | m animal 頭
elegância | n | 優雅 | f quality
elegia | n | 輓歌 | f art 首
elegibilidade | n | 被選資格 | f right
eleição | n | 選舉 | f event 次 @politics
eleito | n | 當選人 | m human @politics
eleitor | n | 選民 | m human 名 @politics
eleitorado | n | 選民 | m human @politics
elemento | n | 元素 | m abstract
elemento | n | 資料 | m info 項 @admin near=identificação,fornecer,documento,necessário,seguinte,informação,útil,apreciação,apresentar,solicitar,registo,assento
elemento | n | 成員 | m human 名 near=equipa,grupo,polícia,júri,banda,organização,quadrilha,comitiva,direcção,tripulação,GNR,PSP,deter,gangue,guarda,comando,força,brigada,bombeiro,exército
elemento | n | 因素 | m abstract near=essencial,fundamental,importante,chave,central,principal
elenco | n | 演員陣容 | m abstract
elenco | n | 陣容 | m abstract @sport near=clube,jogador,treinador,time
elétron | n | 電子 | m substance @science
elevação | n | 提升 | f action vo
elevação | n | 海拔 | f amount near=metro,terreno
elevador | n | 升降機 | m device 部
elfo | n | 精靈 | m human
eliminação | n | 消除 | f action vo
eliminação | n | 淘汰 | f event @sport near=copa,campeonato,equipa,time
eliminatória | n | 淘汰賽 | f event 場 @sport
elipse | n | 橢圓 | f abstract
elite | n | 精英 | f human
elixir | n | 靈藥 | m drug 種
elmo | n | 頭盔 | m clothing 頂
elo | n | 紐帶 | m abstract
elogio | n | 讚揚 | m info
eloquência | n | 口才 | f quality
elucidação | n | 闡明 | f action vo
ema | n | 美洲鴕 | f animal 隻
emagrecimento | n | 減肥 | m action
email | n | 電郵 | m document 封 @tech
emanação | n | 散發 | f event
emancipação | n | 解放 | f action
embaixada | n | 大使館 | f org+building @politics
embaixador | n | 大使 | m human title @politics
embalagem | n | 包裝 | f container
embalo | n | 勢頭 | m state
embaraço | n | 尷尬 | m feeling
embarcação | n | 船隻 | f vehicle 艘
embargo | n | 禁運 | m action
embargo | n | 異議 | m action @law near=executado,terceiro,deduzir,execução
embarque | n | 登機 | m action @travel
embarque | n | 登船 | m action near=navio,barco,porto,cais,embarcação
embate | n | 碰撞 | m event
embate | n | 交鋒 | m event 場 near=jogo,equipa,político,candidato,final
embelezamento | n | 美化 | m action vo
emblema | n | 徽章 | m concrete 枚
embolia | n | 栓塞 | f disease @health
emboscada | n | 伏擊 | f action 次
embraiagem | n | 離合器 | f device
embreagem | n | 離合器 | f device
embriaguez | n | 醉酒 | f state
embrião | n | 胚胎 | m body
embriologia | n | 胚胎學 | f field @science
embrulho | n | 包裹 | m container
embuste | n | 騙局 | m action 場
emenda | n | 修正案 | f law 項
ementa | n | 菜單 | f document 份
emergência | n | 緊急情況 | f state loc=下
emergência | n | 急症室 | f room near=hospital,levar,atender
emergência | n | 興起 | f event near=racionalidade,classe,movimento,potência,moderno,nacionalismo,burguesia
emigração | n | 移居外地 | f action
emigrante | n | 僑民 | mf human
eminência | n | 閣下 | f human
emir | n | 埃米爾 | m human title
emirado | n | 酋長國 | m country
emissão | n | 發出 | f action vo
emissão | n | 排放 | f action near=gás,carbono,CO2,estufa,poluente,reduzir
emissão | n | 發行 | f action vo @finance near=obrigação,dívida,acção,moeda,selo
emissão | n | 廣播 | f action near=rádio,televisão,canal
emissário | n | 使者 | m human
emissor | n | 發射器 | m device
emissor | n | 排放國 | m country near=carbono,estufa,emissão,CO2,poluente,clima
emissora | n | 廣播機構 | f org 家
emoção | n | 情感 | f feeling 種
emoji | n | 表情符號 | m info
emoliente | n | 潤膚劑 | m drug
emotividade | n | 感性 | f quality
empada | n | 餡餅 | f food
empadão | n | 焗餡餅 | m food
empanado | n | 炸物 | m food
emparcelamento | n | 土地合併 | m action @law
emparelhamento | n | 配對 | m action vo
empate | n | 平局 | m event 場 @sport
empate | n | 票數相同 | m state near=voto,votação,deliberação,qualidade,maioria
empatia | n | 同理心 | f feeling
empecilho | n | 障礙 | m abstract
empenho | n | 努力 | m action
empilhadeira | n | 叉車 | f vehicle 輛
empobrecimento | n | 貧困化 | m event
empoderamento | n | 賦權 | m action
empolgação | n | 興奮 | f feeling
empório | n | 商埠 | m place
empório | n | 商店 | m building 間 near=loja,produto,comprar
empreendedor | n | 創業者 | m human
empreendedorismo | n | 創業 | m action
empreendimento | n | 項目 | m action
empreendimento | n | 樓盤 | m building near=imobiliário,residencial,apartamento
empregabilidade | n | 就業能力 | f quality
empregado | n | 僱員 | m human 名
empregado | n | 服務員 | m human 名 near=restaurante,café,bar
empregado | n | 員工 | m human 名 near=empresa,mil,fábrica,demitir,greve
empregador | n | 僱主 | m human
emprego | n | 工作 | m action 份
emprego | n | 就業 | m state near=taxa,desemprego,mercado,política,promover,oportunidade,criação,crescimento,nível,geração,inflação,rendimento,sector
emprego | n | 使用 | m action vo near=força,arma,meio,violência
emprego | n | 職位 | m right near=criar,gerar,mil,milhar,cortar,eliminar
empreiteira | n | 承建商 | f org 家
empreiteiro | n | 承建商 | m org 家
empresa | n | 公司 | f org 家
empresa | n | 企業 | f org 家 near=pequeno,médio,estatal,privado,público,sector,economia,trabalhador,apoio,local,estrangeiro,multinacional,empresário,incentivo,imposto,competitividade @law @admin
empresa-mãe | n | 母公司 | f org 家
empresariado | n | 商界 | m org
empresário | n | 企業家 | m human
empresário | n | 商人 | m human near=acusado,preso,rico,suborno,propina
empresário | n | 經紀人 | m human near=jogador,cantor,banda
empréstimo | n | 貸款 | m money 筆 @finance
empréstimo | n | 借用 | m action near=livro,biblioteca,animal,comodatário
empréstimo | n | 外借 | m action near=jogador,clube
empréstimo | n | 借詞 | m text near=língua,linguístico,palavra,vocabulário,latim
empurrão | n | 推撞 | m action
emulação | n | 模擬 | f action vo
emulador | n | 模擬器 | m system @tech
émulo | n | 對手 | m human
emulsão | n | 乳劑 | f substance
encadernação | n | 裝訂 | f action
encaixe | n | 接口 | m concrete
encaixe | n | 進帳 | m money @finance near=milhão,venda,financeiro,euro,privatização
encaminhamento | n | 轉介 | m action vo
encanador | n | 水喉匠 | m human
encanamento | n | 管道 | m concrete
encantamento | n | 陶醉 | m feeling
encanto | n | 魅力 | m quality
encapsulamento | n | 封裝 | m action vo
encarceramento | n | 監禁 | m action
encarecimento | n | 漲價 | m event
encargo | n | 負擔 | m money 項
encarnação | n | 化身 | f abstract
encarregado | n | 負責人 | m human
encarte | n | 插頁 | m document 張
encefalite | n | 腦炎 | f disease
encenação | n | 舞台演出 | f art
encenador | n | 舞台導演 | m human
encerramento | n | 關閉 | m action vo
encerramento | n | 閉幕 | m event near=cerimónia,sessão,festival,discurso
enchente | n | 洪水 | f event 場
enchido | n | 香腸 | m food 條
enchimento | n | 填充 | m action vo
encíclica | n | 通諭 | f document 份
enciclopédia | n | 百科全書 | f book 部
enclave | n | 飛地 | m place 塊
encobrimento | n | 掩蓋 | m action vo
encomenda | n | 訂單 | f document 份
encomenda | n | 包裹 | f concrete near=correio,postal,entregar,enviar
encontro | n | 會面 | m event 次
encontro | n | 比賽 | m game 場 @sport near=golo,equipa,árbitro,minuto,jornada
encontro | n | 約會 | m event 次 near=namorado,romântico,namorada
encontro | n | 會議 | m event 次 loc=上 near=participar,internacional,anual,organizar,debater,participante,especialista,nacional
encontro | n | 與 P 的會面 | m event 次 prep=com
encorajamento | n | 鼓勵 | m action
encosta | n | 山坡 | f nature loc=上
encosto | n | 靠背 | m furniture
encrenca | n | 麻煩 | f state
encriptação | n | 加密 | f action @tech
encruzilhada | n | 十字路口 | f road
endemia | n | 地方病 | f disease @health
endemicidade | n | 地方流行性 | f quality @health
endereçamento | n | 尋址 | m action @tech
endereço | n | 地址 | m info
endividamento | n | 負債 | m state @finance
endocrinologia | n | 內分泌科 | f field @health
endométrio | n | 子宮內膜 | m body @health
endoscopia | n | 內窺鏡檢查 | f action @health
endurecimento | n | 硬化 | m event
endurecimento | n | 收緊 | m action vo near=lei,regra,medida,política,pena
energia | n | 能源 | f substance
energia | n | 能量 | f substance @science near=corpo,partícula,cinético,caloria,célula,positivo,alimento,luz,massa,átomo,libertar,onda,calor,metabolismo
energia | n | 精力 | f quality near=tempo,cheio,gastar,cansado
energia | n | 電力 | f substance near=corte,apagão,fornecimento,tarifa,conta,falta,distribuidora
energia eólica | n | 風能 | f substance @science
enfarte | n | 心肌梗塞 | m disease @health
ênfase | n | 重點 | f abstract
enfeite | n | 裝飾品 | m concrete 件
enfermagem | n | 護理 | f field @health
enfermaria | n | 病房 | f room @health
enfermeiro | n | 護士 | m human 名 @health
enfermidade | n | 疾病 | f disease 種 @health
enfermo | n | 病人 | m human @health
enfisema | n | 肺氣腫 | m disease
enfiteuta | n | 永佃權人 | mf human @law
enfoque | n | 重點 | m abstract
enforcamento | n | 絞刑 | m action
enfraquecimento | n | 削弱 | m action
enfrentamento | n | 應對 | m action vo
engajamento | n | 參與 | m action
enganação | n | 欺騙 | f action
engano | n | 錯誤 | m action
engarrafamento | n | 交通堵塞 | m event
engate | n | 掛鈎 | m tool
engenharia | n | 工程 | f field
engenheiro | n | 工程師 | m human title
engenho | n | 裝置 | m device
engenho | n | 糖廠 | m building near=açúcar,cana,escravo,senhor
engenho | n | 才智 | m quality near=arte,talento,humano,criatividade
engodo | n | 誘餌 | m abstract
engrenagem | n | 齒輪 | f device
enguia | n | 鰻魚 | f animal 條
enigma | n | 謎 | m abstract
enjoo | n | 噁心 | m disease
enlace | n | 聯姻 | m event
enlatado | n | 罐頭 | m food
enquadramento | n | 框架 | m system
enquete | n | 民意調查 | f action 項
enredo | n | 情節 | m info
enriquecimento | n | 致富 | m action
enriquecimento | n | 濃縮 | m action near=urânio
enriquecimento | n | 充實 | m action vo near=cultural,curricular,conhecimento
enrocamento | n | 堆石 | m building
enrolamento | n | 繞組 | m device
ensaio | n | 試驗 | m action 項
ensaio | n | 排練 | m event 次 near=banda,orquestra,peça,teatro,coro,espectáculo
ensaio | n | 隨筆 | m book 篇 near=escrever,autor,livro,publicar,poesia
ensaio | n | 論文 | m text 篇 near=filosófico,crítico
ensaio | n | 寫真 | m art 輯 near=fotográfico,sensual,fotógrafo
ensaísta | n | 散文家 | mf human
enseada | n | 小海灣 | f nature
ensinamento | n | 教誨 | m info
ensino | n | 教育 | m field @education
ensino | n | 教學 | m action @education near=método,língua,aprendizagem,qualidade,material,inglês,português,matemática,professor,aula,online,presencial
ensino superior | n | 高等教育 | m field @education
ensopado | n | 燉菜 | m food 道
entalhe | n | 雕刻 | m art
entardecer | n | 黃昏 | m day
ente | n | 實體 | m org
ente querido | n | 親人 | m human
enteada | n | 繼女 | f human
enteado | n | 繼子 | m human
entendido | n | 行家 | m human
entendimento | n | 理解 | m abstract
entendimento | n | 共識 | m abstract near=chegar,alcançar,partes
enterite | n | 腸炎 | f disease @health
enterro | n | 葬禮 | m event 場
entidade | n | 機構 | f org
entidade | n | 實體 | f org near=competente,público,privado,jurídico,fiscalizador,adjudicante,tutelar,serviço,Macau @admin @law
entidade patronal | n | 僱主 | f org
entomologia | n | 昆蟲學 | f field
entonação | n | 語調 | f quality
entorno | n | 周邊 | m place
entorpecente | n | 毒品 | m drug
entorse | n | 扭傷 | f disease
entrada | n | 入口 | f place
entrada | n | 進入 | f action near=proibir,permitir,impedir,autorizar,evitar
entrada | n | 進入 P | f action prep=em
entrada | n | 入境 | f action near=visto,fronteira,saída,visitante,passaporte
entrada | n | 門票 | f document 張 near=euro,custar,museu,comprar,preço
entrada | n | 加入 P | f action prep=em pobj=org
entrada | n | 前菜 | f food 道 near=sobremesa,prato,menu,sopa
entrada | n | 首期 | f money near=prestação,financiamento,parcela
entrada | n | 入場 | f action near=livre,gratuito,franca,grátis
entrada | n | 流入 | f action near=capital,ar,água,dinheiro
entrada | n | 詞條 | f text 條 near=dicionário,enciclopédia,verbete,glossário
entrada em vigor | n | 生效 | f event @law
entranhas | n | 內臟 | f body plural
entrave | n | 障礙 | m abstract
entrega | n | 交付 | f action vo
entrega | n | 遞交 | f action vo near=documento,proposta,candidatura,declaração,requerimento
entrega | n | 頒發 | f action vo near=prémio,diploma,medalha,cerimónia
entrega | n | 送貨 | f action near=encomenda,domicílio,grátis,loja
entregador | n | 送貨員 | m human
entrelaçamento | n | 交織 | m state
entreposto | n | 貨棧 | m building
entretenimento | n | 娛樂 | m field
entrevista | n | 採訪 | f event 次
entrevista | n | 面試 | f event 次 near=emprego,candidato,selecção,vaga,concurso
entrevista | n | 對 P 的採訪 | f event 次 prep=com
entrevistado | n | 受訪者 | m human 名
entrevistador | n | 訪問員 | m human
entroncamento | n | 交匯處 | m road
entropia | n | 熵 | f amount @science
entrosamento | n | 默契 | m state
entulho | n | 建築廢料 | m substance
entusiasmo | n | 熱情 | m feeling
entusiasta | n | 愛好者 | mf human
enumeração | n | 列舉 | f action vo
enunciado | n | 表述 | m text
enunciador | n | 陳述者 | m human
envelhecimento | n | 老化 | m event
envelope | n | 信封 | m container
envenenamento | n | 中毒 | m event
envergadura | n | 規模 | f amount
envergadura | n | 翼展 | f amount near=asa,ave,avião,metro
envergadura | n | 聲望 | f quality near=moral,intelectual,político
enviado | n | 特使 | m human 名
enviado | n | 特派記者 | m human 名 near=nosso,jornal,reportagem,repórter,televisão
envio | n | 發送 | m action vo
envio | n | 派遣 | m action vo near=tropa,soldado,equipa,missão,militar
envolvência | n | 氛圍 | f state
envolvente | n | 周邊環境 | f place
envolvimento | n | 參與 | m action
envolvimento | n | 參與 P | m action prep=em
enxada | n | 鋤頭 | f tool 把
enxame | n | 群 | m animal group
enxaqueca | n | 偏頭痛 | f disease @health
enxerto | n | 移植物 | m body @health
enxerto | n | 嫁接 | m action near=planta,árvore,videira
enxofre | n | 硫磺 | m substance
enxoval | n | 嫁妝 | m concrete
enxurrada | n | 洪流 | f nature 股
enzima | n | 酶 | f substance 種 @science
épica | n | 史詩 | f art
epicentro | n | 震央 | m place
epicentro | n | 中心 | m place near=pandemia,surto,crise,epidemia,conflito
epidemia | n | 疫情 | f event 場 @health
epidemiologia | n | 流行病學 | f field @health
epidemiologista | n | 流行病學家 | mf human @health
epiderme | n | 表皮 | f body
epifania | n | 頓悟 | f event
epilepsia | n | 癲癇 | f disease
epílogo | n | 尾聲 | m text
episcopado | n | 主教團 | m org
episódio | n | 事件 | m event
episódio | n | 集 | m art bare near=série,temporada,televisão,assistir,exibir,piloto,último,primeiro,personagem,estrear,podcast,novela,Netflix,ar,programa,emitir,TV,animado,elenco,novo
epistemologia | n | 認識論 | f field
epístola | n | 書信 | f text 封
epitáfio | n | 墓誌銘 | m text
epitélio | n | 上皮 | m body
epíteto | n | 稱號 | m info
época | n | 時期 | f period
época | n | 賽季 | f period @sport near=clube,jogador,golo,campeonato,liga,equipa,plantel,treinador,estádio,contratar,reforço,escalão,jogo,tenista,divisão
época | n | 季節 | f period near=chuva,alto,baixo,tufão,colheita
época | n | 時代 | f period near=colonial,romano,medieval,moderno,nosso,dourado
época | n | 時候 | f day near=ano,melhor,Natal
epopeia | n | 史詩 | f book 部
equação | n | 方程式 | f info @science
equador | n | 赤道 | m place
equatoriano | n | 厄瓜多爾人 | m human
equidade | n | 公平 | f quality
equilíbrio | n | 平衡 | m state
equinócio | n | 晝夜平分點 | m day
equipa | n | 團隊 | f org
equipa | n | 球隊 | f org 支 @sport near=jogo,jogador,treinador,golo,futebol,campeonato,vencer,liga
equipa | n | 車隊 | f org 支 near=piloto,Fórmula,Ferrari
equipagem | n | 船員 | f human
equipamento | n | 設備 | m device
equiparação | n | 等同 | f action
equipe | n | 團隊 | f org
equipe | n | 球隊 | f org 支 @sport near=jogo,jogador,técnico,gol,futebol,campeonato,vencer,partida,rodada,treinador
equipe | n | 車隊 | f org 支 near=piloto,Fórmula,corrida,Ferrari
equitação | n | 馬術 | f game @sport
equivalência | n | 等同 | f state
equívoco | n | 誤解 | m event
era | n | 時代 | f period
erário | n | 公帑 | m money @finance
erecção | n | 勃起 | f state
eremita | n | 隱士 | mf human
ergonomia | n | 人體工學 | f field
ermida | n | 小教堂 | f building 座
erosão | n | 侵蝕 | f event
erotismo | n | 情色 | m quality
erradicação | n | 根除 | f action vo
errância | n | 漂泊 | f action
errata | n | 勘誤表 | f document
erro | n | 錯誤 | m abstract
erudição | n | 學識 | f quality
erudito | n | 學者 | m human
erupção | n | 噴發 | f event 次
erupção cutânea | n | 皮疹 | f disease @health
erva | n | 草 | f plant
erva | n | 香草 | f plant near=aromático,tempero,cozinha,molho,azeite,alho,especiaria
erva | n | 草藥 | f plant near=medicinal,chá,remédio,medicina,curar
erva | n | 大麻 | f drug near=fumar,legalizar,legalmente,droga,maconha,cannabis
ervilha | n | 豌豆 | f food 顆
esbanjamento | n | 揮霍 | m action vo
esbirro | n | 爪牙 | m human
esboço | n | 草圖 | m document 份
esbulhador | n | 侵奪人 | m human @law
esbulho | n | 侵奪 | m action @law
escada | n | 樓梯 | f concrete loc=上
escada | n | 梯子 | f tool 把 near=buscar,encostar,bombeiro,corda,telhado,portátil
escadaria | n | 階梯 | f building
escadinha | n | 小樓梯 | f place
escala | n | 規模 | f amount
escala | n | 中途停留 | f event @travel near=voo,avião,aeroporto,navio
escala | n | 等級 | f amount near=Richter,grau,zero,pontuação
escala | n | 比例尺 | f amount near=mapa,planta
escalação | n | 出場陣容 | f info @sport
escalada | n | 升級 | f event
escalada | n | 攀岩 | f game @sport near=montanha,rocha,parede,praticar
escalador | n | 攀登者 | m human
escalão | n | 級別 | m abstract
escalonamento | n | 分階段安排 | m action vo
escama | n | 鱗片 | f body 片
escamudo | n | 青鱈 | m animal 條
escândalo | n | 醜聞 | m event 宗
escandinavo | n | 斯堪的納維亞人 | m human
escanteio | n | 角球 | m event @sport
escapamento | n | 排氣管 | m device
escapatória | n | 出路 | f method
escaravelho | n | 甲蟲 | m animal 隻
escárnio | n | 嘲笑 | m action
escarpa | n | 陡崖 | f nature
escarro | n | 痰 | m substance
escassez | n | 短缺 | f state
escavação | n | 挖掘 | f action vo
escavadeira | n | 挖掘機 | f vehicle 台
escavador | n | 挖掘者 | m human
esclarecimento | n | 解釋 | m info
esclerose | n | 硬化症 | f disease @health
escoamento | n | 排放 | m action vo
escoamento | n | 疏導 | m action vo near=trânsito,tráfego
escoamento | n | 外銷 | m action near=produção,produto,safra
escocês | n | 蘇格蘭人 | m human
Escócia | name | 蘇格蘭 | country
escola | n | 學校 | f org+building 所 @education
escolaridade | n | 學歷 | f quality @education
escolha | n | 選擇 | f action
escolho | n | 暗礁 | m nature
escoliose | n | 脊柱側彎 | f disease @health
escolta | n | 護送 | f action vo
escombros | n | 瓦礫 | m concrete plural
esconderijo | n | 藏身處 | m place
escopeta | n | 霰彈槍 | f weapon 支
escopo | n | 範圍 | m abstract
escória | n | 渣滓 | f substance
escoriação | n | 擦傷 | f disease 處
escorpião | n | 蠍子 | m animal 隻
escorregador | n | 滑梯 | m device
escoteiro | n | 童軍 | m human
escotilha | n | 艙口 | f concrete
escova | n | 刷子 | f tool 把
escravatura | n | 奴隸制 | f system
escravidão | n | 奴隸制 | f system
escravo | n | 奴隸 | m human 名
escriba | n | 抄寫員 | m human
escrita | n | 寫作 | f action
escrita | n | 文字 | f language 種 near=sistema,alfabeto,chinês,caractere
escritor | n | 作家 | m human
escritório | n | 辦公室 | m room 間
escritório | n | 事務所 | m org 間 near=advogado,advocacia,contabilidade,arquitectura
escritório | n | 辦事處 | m org near=abrir,regional,representação,ONU,sede,filial
escritura | n | 公證書 | f document 份 @law
escritura | n | 聖經 | f book near=sagrado,Deus,bíblia,profeta
escriturário | n | 文員 | m human
escrivaninha | n | 書桌 | f furniture 張
escrivão | n | 書記員 | m human fem=escrivã pl=escrivães @law
escroto | n | 陰囊 | m body
escrúpulo | n | 顧忌 | m feeling
escrutínio | n | 投票 | m event 次 @politics
escrutínio | n | 審視 | m action near=público,rigoroso,sujeito,imprensa
escudeiro | n | 侍從 | m human
escudo | n | 盾牌 | m weapon 面
escudo | n | 士姑度 | m currency bare near=mil,milhão,peseta,taxa,preço,custar,pagar,cambial,moeda,desvalorização,dólar,marco,aumento,conto,cêntimo,euro
escultor | n | 雕塑家 | m human
escultura | n | 雕塑 | f art 件
escurecimento | n | 變暗 | m event
escuridão | n | 黑暗 | f state loc=中
escuro | n | 黑暗 | m state loc=中
escuta | n | 監聽 | f action
escuta | n | 聆聽 | f action near=activo,atento,diálogo,música,orquestra,concerto
escuteiro | n | 童軍 | m human 名
esfera | n | 領域 | f field
esfera | n | 球體 | f concrete near=raio,diâmetro,metal,cubo
esfíncter | n | 括約肌 | m body
esfinge | n | 獅身人面像 | f concrete 座
esforço | n | 努力 | m action
esfregaço | n | 塗片 | m concrete @health
esgotamento | n | 枯竭 | m state
esgoto | n | 污水 | m substance
esgoto | n | 下水道 | m place near=rede,tampa,entupir
eslavo | n | 斯拉夫人 | m human
eslovaco | n | 斯洛伐克人 | m human
esloveno | n | 斯洛文尼亞人 | m human
esmagadora maioria | n | 絕大多數 | f amount
esmagamento | n | 壓碎 | m action
esmalte | n | 琺瑯 | m substance
esmalte | n | 指甲油 | m substance near=unha,pintar,cor,manicure
esmeralda | n | 祖母綠 | f substance 顆
esmero | n | 用心 | m quality
esmola | n | 施捨 | f money
esófago | n | 食道 | m body
esoterismo | n | 神秘學 | m field
espaçamento | n | 間距 | m amount
espaço | n | 空間 | m place
espaço | n | 太空 | m nature @science near=astronauta,NASA,satélite,foguete,Terra,nave,órbita,lançar,foguetão,telescópio,sonda,Lua,Marte,espacial,lua,planeta,astronáutica,cosmonauta,vaivém,sideral,galáxia,extraterrestre
espaço | n | 場所 | m place near=fechado,cultural,público,lazer,evento,nocturno
espaçonave | n | 太空船 | f vehicle 艘
espada | n | 劍 | f weapon 把
espadachim | n | 劍客 | m human
espaguete | n | 意大利麵 | m food
espalhafato | n | 喧鬧 | m event
espalhamento | n | 擴散 | m event
espancamento | n | 毆打 | m action
espanhol | n | 西班牙人 | m human
espanhol | n | 西班牙語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua,inglês,aula
espantalho | n | 稻草人 | m concrete
espanto | n | 驚訝 | m feeling
espartilho | n | 緊身胸衣 | m clothing 件
espasmo | n | 痙攣 | m disease @health
espátula | n | 鏟子 | f tool 把
especialidade | n | 專業 | f field
especialidade | n | 特色菜 | f food 道 near=prato,restaurante,cozinha,gastronomia
especialista | n | 專家 | mf human
especialista | n | P 專家 | mf human prep=em
especialização | n | 專業化 | f action
especiaria | n | 香料 | f food 種
espécie | n | 物種 | f animal near=animal,planta,ave,extinção,peixe,género,ameaçado,nativo,habitat,vírus
espécie | n | 種 | f abstract group near=uma
especificação | n | 規格 | f info
especificador | n | 說明符 | m text @tech
especificidade | n | 特殊性 | f quality
espécime | n | 標本 | m concrete
espectáculo | n | 表演 | m event 場
espectáculo | n | 景象 | m event near=natureza,natural,paisagem,triste
espectador | n | 觀眾 | m human
espectro | n | 光譜 | m abstract
espectro | n | 頻譜 | m abstract near=radioeléctrico,frequência
espectro | n | 範圍 | m abstract near=amplo,largo
espectrometria | n | 光譜測定法 | f method
espectroscopia | n | 光譜學 | f field @science
especulação | n | 猜測 | f action
especulação | n | 投機 | f action near=imobiliário,financeiro,mercado,preço
especulador | n | 投機者 | m human @finance
espelho | n | 鏡子 | m furniture 面
espera | n | 等待 | f action
espera | n | 等候 | f action
esperança | n | 希望 | f feeling
esperança de vida | n | 預期壽命 | f amount @admin
esperanto | n | 世界語 | m language
esperma | n | 精液 | m substance
espermatozóide | n | 精子 | m body
esperteza | n | 精明 | f quality
espessura | n | 厚度 | f amount
espeto | n | 烤肉叉 | m tool 支
espião | n | 間諜 | m human fem=espiã
espícula | n | 刺突 | f body @science
espiga | n | 穗 | f plant
espigão | n | 尖釘 | m tool
espinafre | n | 菠菜 | m food
espingarda | n | 步槍 | f weapon 支
espinha | n | 脊柱 | f body
espinha | n | 魚骨 | f body 根 near=peixe,bacalhau,garganta
espinha | n | 暗瘡 | f disease 顆 near=pele,rosto,acne,cara
espinha dorsal | n | 支柱 | f abstract
espinho | n | 刺 | m plant 根
espionagem | n | 間諜活動 | f action
espiral | n | 螺旋 | f abstract
espiritismo | n | 通靈術 | m abstract
espírito | n | 精神 | m abstract 種
espírito | n | 靈魂 | m abstract near=morto,alma,corpo,maligno
espiritualidade | n | 靈性 | f quality
espirro | n | 噴嚏 | m event
esplanada | n | 露天茶座 | f place
esplendor | n | 輝煌 | m quality
espólio | n | 遺產 | m concrete
espólio | n | 藏品 | m concrete near=museu,colecção,biblioteca,arquivo,exposição
esponja | n | 海綿 | f concrete 塊
esponsais | n | 婚約 | m event plural
espontaneidade | n | 自發性 | f quality
espora | n | 馬刺 | f tool
esporão | n | 骨刺 | m body
esporo | n | 孢子 | m plant
esporte | n | 體育運動 | m game 項 @sport
esportista | n | 運動員 | mf human 名
esposa | n | 妻子 | f human
Esposende | name | 埃斯波森德 | city
esposo | n | 丈夫 | m human
espreitadela | n | 窺看 | f action
espuma | n | 泡沫 | f substance
espumante | n | 氣泡酒 | m drink 瓶
esquadra | n | 警署 | f building 間
esquadra | n | 艦隊 | f org 支 near=navio,naval,almirante,mar
esquadrão | n | 中隊 | m org 支
esquecimento | n | 遺忘 | m state
esqueleto | n | 骨骼 | m body 副
esquema | n | 方案 | m method
esquema | n | 騙局 | m action near=fraude,corrupção,fraudulento,pirâmide,burla
esquema | n | 示意圖 | m document 張 near=figura,ilustrar,desenho
esquerda | n | 左邊 | f place loc=0
esquerda | n | 左翼 | f org @politics near=partido,direita,governo,político,eleição,coligação,candidato,socialista,comunista,radical,deputado,militante,voto,líder,PT,centro
esquerdista | n | 左翼人士 | mf human @politics
esqui | n | 滑雪 | m game @sport
esquiador | n | 滑雪者 | m human @sport
esquilo | n | 松鼠 | m animal 隻
esquimó | n | 愛斯基摩人 | mf human
esquina | n | 街角 | f place
esquizofrenia | n | 精神分裂症 | f disease
essência | n | 本質 | f quality
essencialidade | n | 必要性 | f quality
estabelecimento | n | 場所 | m building
estabelecimento | n | 建立 | m action vo near=relação,parceria,mecanismo,sistema,diplomático
estabelecimento | n | 機構 | m org near=ensino,saúde,prisional,hospitalar
estabelecimento | n | 店舖 | m building 間 near=comercial,dono,cliente,loja
estabelecimento | n | 成立 | m event near=RAEM,aniversário
estabelecimento de ensino | n | 教育機構 | m org @education
estabilidade | n | 穩定 | f state
estabilização | n | 穩定 | f action vo
estabilizador | n | 穩定器 | m device
estábulo | n | 馬廄 | m building
estaca | n | 樁 | f concrete 根
estação | n | 車站 | f building near=comboio,metro,trem,metrô,autocarro,ônibus,linha,ferroviário
estação | n | 季節 | f period near=ano,verão,inverno,chuva,seco,primavera,outono,chuvoso,frio,quente,monção,colheita,moda,colecção,reprodução,baixa,alta
estação | n | 電視台 | f org near=televisão,TV,canal,emitir,SIC,TVI,RTP,audiência,telespectador,programação,emissão
estação | n | 站 | f building near=espacial,tratamento,meteorológico,monitorização,rede,emissor,base,científico,Antárctida,elevatório,bombeamento
estação | n | 電台 | f org near=rádio
estação | n | 度假區 | f place near=esqui,balnear
estacionamento | n | 停車場 | m place
estacionamento | n | 泊車 | m action near=proibido,proibir,lugar,tarifa,ilegal,taxa,zona,gratuito,minuto,hora
estada | n | 逗留 | f action
estadia | n | 逗留 | f period
estádio | n | 體育場 | m building 座 @sport
estadista | n | 政治家 | mf human @politics
estado | n | 國家 | m org near=estrangeiro,português,território,lei,património,autarquia,domínio,crédito,sucessão,pertencer
estado | n | 狀態 | m state loc=下 near=coisa,gestão,bom,mau,crítico,grave,emergência,físico,encontrar,líquido,alerta,choque,sólido,gasoso,espírito,mental,avançado,natural,actual,calamidade,emocional,lamentável,psicológico,selvagem,puro,permanente,vegetativo,deplorável,degradação,abandono,embriaguez,inicial,original,bruto,natureza
estado | n | 州 | m place near=americano,governador,federal,brasileiro,Califórnia,Texas,Paulo,capital,norte,sul,Rio,Bahia,Minas,Flórida,Iorque,município,EUA,estadual,interior,Amazonas,Paraná,senador,Brasil,Washington,Kansas,Ontário,Alasca,Nevada,Ohio,Virgínia,Carolina,Geórgia,Arizona,Michigan,Pensilvânia,Colorado,Illinois,Jersey,australiano,mexicano,norte-americano,Baviera,condado,Ceará,Pernambuco,Pará,Goiás,escravagista,primária
estado | n | 情況 | m state near=saúde,conservação,estrada,economia,clínico,tempo
estado civil | n | 婚姻狀況 | m state @law
estadunidense | n | 美國人 | mf human
estafeta | n | 速遞員 | mf human
estafeta | n | 接力賽 | f game @sport near=metro,prova,equipa,corrida
estagiário | n | 實習生 | m human 名
estágio | n | 階段 | m period
estágio | n | 實習 | m action near=estudante,estagiário,empresa,curso,profissional,remunerado,vaga,curricular,aluno,formação,concurso,carreira,ingresso,advocacia
estágio | n | 集訓 | m action near=selecção,equipa,jogador,treinador
estagnação | n | 停滯 | f state
estalagem | n | 旅館 | f building 間
estaleiro | n | 船廠 | m building 家
estaleiro | n | 工地 | m place near=obra,construção,civil,empreiteiro,trabalhador @admin
estalo | n | 劈啪聲 | m event
estampa | n | 圖案 | f art
estância | n | 度假勝地 | f place @travel
estandarte | n | 旗幟 | m concrete 面
estande | n | 展位 | m place
estanho | n | 錫 | m substance
estante | n | 書架 | f furniture
estardalhaço | n | 喧鬧 | m event
estatal | n | 國有企業 | f org 家
estática | n | 靜電 | f substance
estatística | n | 統計 | f info 項
estátua | n | 雕像 | f concrete 座
estatueta | n | 小雕像 | f art 座
estatura | n | 身高 | f amount
estatura | n | 分量 | f quality near=moral,político,ideológico,intelectual,estadista
estatuto | n | 地位 | m state
estatuto | n | 章程 | m law 份 @law near=associação,sociedade,alteração,aprovar,fundação,assembleia
estatuto | n | 通則 | m law @admin near=trabalhador,pessoal,docente
estatuto | n | 身份 | m state near=refugiado,residente,arguido,observador
esteio | n | 支柱 | m abstract
esteira | n | 蓆子 | f concrete 張
esteira | n | 跑步機 | f device 台 near=correr,academia,ginásio,exercício
estelionato | n | 詐騙 | m action @law
estenose | n | 狹窄 | f disease @health
estepe | n | 草原 | f nature 片
estepe | n | 備用輪胎 | m concrete near=pneu,carro
éster | n | 酯 | m substance
esterco | n | 糞肥 | m substance
estereótipo | n | 刻板印象 | m abstract
esterilidade | n | 不育 | f disease
esterilização | n | 消毒 | f action
esterilização | n | 絕育 | f action near=animal,cão,gato,mulher,forçado
esterno | n | 胸骨 | m body
esteróide | n | 類固醇 | m drug
estética | n | 美學 | f field
esteticista | n | 美容師 | mf human
estetoscópio | n | 聽診器 | m device @health
estiagem | n | 乾旱 | f event 場
estibordo | n | 右舷 | m place
esticador | n | 拉緊器 | m tool
estigma | n | 污名 | m abstract
estigmatização | n | 污名化 | f action
estilete | n | 美工刀 | m tool 把
estilhaço | n | 碎片 | m concrete 塊
estilicídio | n | 滴水 | m event @law
estilista | n | 時裝設計師 | mf human
estilística | n | 文體學 | f field
estilização | n | 風格化 | f action
estilo | n | 風格 | m quality 種
estilo de vida | n | 生活方式 | m method 種
estimação | n | 珍愛 | f feeling
estimativa | n | 估算 | f info 項
estimulação | n | 刺激 | f action vo
estimulante | n | 興奮劑 | m drug 種
estímulo | n | 刺激 | m action
estipulação | n | 約定 | f law 項 @law
estipulante | n | 訂約人 | mf human @law
estiramento | n | 拉傷 | m disease
estirpe | n | 毒株 | f abstract 種 @health
estivador | n | 碼頭工人 | m human
estofo | n | 軟墊 | m furniture
estoicismo | n | 斯多葛主義 | m system
estojo | n | 盒子 | m container
estômago | n | 胃 | m body
estopim | n | 導火線 | m abstract
estoque | n | 庫存 | m amount
estória | n | 故事 | f text
estorvo | n | 障礙 | m abstract
estouro | n | 爆裂聲 | m event
estrada | n | 公路 | f road 條 loc=上
estrada | n | 道路 | f road 條 loc=上 near=cortar,segurança,acidente,bloquear,terra,estreito
estrago | n | 破壞 | m event
estrangeiro | n | 外國人 | m human
estrangeiro | n | 外國 | m place loc=0 near=viajar,vindo,vir,partir,fugir,proveniente,enviar
estrangulamento | n | 勒頸 | m action
estrangulamento | n | 瓶頸 | m state near=trânsito,económico,produção,tráfego
estranhamento | n | 陌生感 | m feeling
estranheza | n | 詫異 | f feeling
estranho | n | 陌生人 | m human
estratagema | n | 計謀 | m method
estratégia | n | 策略 | f method 項
estratégia | n | 戰略 | f method 項 near=nacional,desenvolvimento,militar,país,global
estrategista | n | 戰略家 | mf human
estratificação | n | 分層 | f state
estrato | n | 階層 | m abstract
estrato | n | 地層 | m nature near=rocha,geológico,solo,sedimento
estratosfera | n | 平流層 | f nature
estreante | n | 新人 | mf human
estreia | n | 首演 | f event
estreia | n | 首秀 | f event @sport
estreia | n | 首映 | f event near=filme,cinema,série
estreia | n | 首次亮相 | f event near=carreira,actor,cantor,selecção,clube,equipa
estreitamento | n | 收窄 | m event
estreitamento | n | 加強 | m action vo near=relação,laço,cooperação
estreito | n | 海峽 | m nature
estrela | n | 星星 | f nature 顆
estrela | n | 明星 | f human near=cinema,futebol,pop,Hollywood,música,filme,actor,actriz,cantor,televisão,rock,equipa,elenco,NBA,jogador
estrela | n | 恆星 | f nature 顆 @science near=planeta,galáxia,massa,órbita,Sol,astrónomo,telescópio,anã,luz,sistema
estrela | n | 星 | f unit bare near=hotel,cinco,quatro,Michelin
estrelato | n | 明星地位 | m state
estrema | n | 地界 | f place
estresse | n | 壓力 | m feeling
estria | n | 條紋 | f concrete 條
estria | n | 妊娠紋 | f body 條 near=pele,gravidez,celulite
estribo | n | 馬鐙 | m tool
estripador | n | 開膛手 | m human
estrofe | n | 詩節 | f text
estrogênio | n | 雌激素 | m substance
estrondo | n | 巨響 | m event 聲
estrume | n | 糞肥 | m substance
estrutura | n | 結構 | f system
estrutura | n | 架構 | f system near=orgânico,organização,administrativo,governo
estrutura | n | 建築 | f building 座 near=madeira,metálico,betão,desabar,construir,erguer,pedra
estrutura | n | 設施 | f building near=hotel,turista,atendimento,hospital
estruturação | n | 構建 | f action vo
estuário | n | 河口 | m nature
estudante | n | 學生 | mf human 名 @education
estúdio | n | 工作室 | m room 間
estúdio | n | 製片廠 | m org 家 near=filme,cinema,Hollywood
estúdio | n | 錄音室 | m room 間 near=álbum,gravar,disco
estudioso | n | 學者 | m human
estudo | n | 研究 | m action 項 near=revelar,recente,mostrar,indicar,concluir,publicar,sugerir,investigador,pesquisador
estudo | n | 學習 | m action near=aluno,escola,prosseguir,plano,abandonar,interromper,hábito,horário,bolsa
estudo-piloto | n | 試點研究 | m action 項
estufa | n | 溫室 | f building
estupefacção | n | 驚愕 | f feeling
estupefaciente | n | 麻醉品 | m drug 種
estupidez | n | 愚蠢 | f quality
estuprador | n | 強姦犯 | m human 名
estupro | n | 強姦 | m action @law
esvaziamento | n | 清空 | m action vo
etanol | n | 乙醇 | m substance
etapa | n | 階段 | f period
etapa | n | 賽段 | f game @sport near=volta,ciclista,corrida,vencer
etarra | n | 埃塔成員 | mf human
éter | n | 乙醚 | m substance
eternidade | n | 永恆 | f period
ética | n | 道德 | f abstract
etimologia | n | 詞源 | f field
etiologia | n | 病因 | f abstract @health
etíope | n | 埃塞俄比亞人 | mf human
etiqueta | n | 標籤 | f document
etiqueta | n | 禮儀 | f method near=regra,social,protocolo,respiratório,mesa
etnia | n | 民族 | f org
etnografia | n | 民族誌 | f field
eucaliptal | n | 桉樹林 | m nature 片
eucalipto | n | 桉樹 | m plant 棵
eucaristia | n | 聖體聖事 | f event
eufemismo | n | 委婉語 | m language
euforia | n | 狂喜 | f feeling
eugenia | n | 優生學 | f field
eunuco | n | 太監 | m human
euro | n | 歐元 | m currency bare
eurobónus | n | 歐洲債券 | m money @finance
eurodeputado | n | 歐洲議會議員 | m human title @politics
europeu | n | 歐洲人 | m human fem=europeia
Eurovisão | name | 歐洲歌唱大賽 | event f
eutanásia | n | 安樂死 | f action
evacuação | n | 疏散 | f action vo
evangelho | n | 福音 | m book
evangélico | n | 福音派信徒 | m human
evangelismo | n | 傳福音 | m action
evangelista | n | 傳道者 | mf human
evangelização | n | 傳教 | f action
evaporação | n | 蒸發 | f event
evasão | n | 逃脫 | f action
evasão escolar | n | 輟學 | f action @education
evasão fiscal | n | 逃稅 | f action @finance
evento | n | 活動 | m event 項
evento | n | 事件 | m event near=histórico,extremo,adverso,trágico,climático,raro,ocorrer,causar,sequência,grave,catastrófico,traumático,história,extinção,recente,ataque,acidente,reacção,guerra,revolução,testemunha,violento,desencadear,natural,crise,morte @code
eventualidade | n | 可能情況 | f event
evicção | n | 追奪 | f action @law
evidência | n | 證據 | f info 項
evocação | n | 追憶 | f action vo
evolução | n | 演變 | f action
evolução | n | 進化 | f action @science near=espécie,teoria,selecção,biológico,animal
evolução | n | 發展 | f action near=situação,economia,tecnologia,mercado,doença,pandemia,tecnológico,sector
evolucionista | n | 進化論者 | mf human
ex-chefe | n | 前主管 | mf human title
ex-deputado | n | 前議員 | m human title
ex-governador | n | 前州長 | m human title
ex-governador | n | 前總督 | m human title near=Macau,Kong,colónia,Timor
ex-jogador | n | 前球員 | m human @sport
ex-jornalista | n | 前記者 | mf human
ex-prefeito | n | 前市長 | m human title
ex-secretário | n | 前秘書 | m human title
ex-vice-presidente | n | 前副總統 | mf human title
exacerbação | n | 加劇 | f event
exactidão | n | 準確性 | f quality
exagero | n | 誇張 | m quality
exaltação | n | 頌揚 | f action vo
exaltação | n | 激動 | f feeling near=ânimo,momento,estado
exame | n | 考試 | m event 次 @education
exame | n | 檢查 | m action 項 @health near=médico,sangue,clínico,paciente,hospital,imagem,tomografia,diagnóstico,laboratório,laboratorial,físico,urina,DNA,doença,rotina,submeter,corpo,autópsia,perícia,morte,efectuar,revelar,demonstrar,tumor,pulmão,cancro,câncer,detectar,lesão,ressonância,radiografia,doente,grávida,coração @code
exame | n | 審查 | m action vo @law
examinador | n | 考官 | m human
exaustão | n | 疲憊 | f state
exaustor | n | 抽油煙機 | m device 台
excedente | n | 盈餘 | m money
excelência | n | 卓越 | f quality
excentricidade | n | 怪癖 | f quality
excentricidade | n | 離心率 | f amount near=órbita,orbital,elipse
excepção | n | 例外 | f abstract near=regra,salvo,lei,previsto,consignado,admitir
excerto | n | 節錄 | m text 段
excesso | n | 過度 | m state
excesso | n | 過量 | m state near=álcool,sal,açúcar,gordura,consumo
excesso | n | 過剩 | m state near=oferta,produção,capacidade
excesso de velocidade | n | 超速 | m action @admin
excitação | n | 興奮 | f feeling
exclamação | n | 感歎 | f info
exclusão | n | 排除 | f action vo
exclusão | n | 排斥 | f state near=social,pobreza,discriminação
exclusividade | n | 專屬性 | f quality
excomunhão | n | 絕罰 | f action
excreção | n | 排泄 | f action
excremento | n | 糞便 | m substance
excursão | n | 旅行團 | f event @travel
excursionista | n | 不過夜旅客 | mf human @travel
execução | n | 執行 | f action vo
execução | n | 處決 | f action near=morte,condenado,prisioneiro,fuzilamento
executivo | n | 政府 | m org
executivo | n | 高管 | m human 名 near=empresa,banco,companhia,director,principal,ex,alto,Google,Apple,multinacional,grupo,salário,indústria,remuneração,bónus,desempenho,director-geral,accionista,contratar,sénior,demitir,negócio,jovem,corporação
executivo-chefe | n | 行政總裁 | m human title
executivos | n | 高管 | m human 名 plural
executor | n | 執行者 | m human
exegese | n | 詮釋 | f action
exemplar | n | 份 | m book group
exemplo | n | 例子 | m abstract
exemplo | n | 榜樣 | m abstract near=seguir,jovem,inspirar
exequente | n | 請求執行人 | mf human @law
exequibilidade | n | 可行性 | f quality
exequibilidade | n | 可執行性 | f quality @law near=sentença,título,decisão
exercício | n | 行使 | m action vo near=poder,direito,faculdade,paternal
exercício | n | 運動 | m action near=físico,saúde,corpo,praticar,dieta,regular,aeróbico,alimentação,peso,ginásio,academia,caminhada,muscular,intenso,risco,doença,coração,reduzir,diário,moderado,benefício,semana,minuto
exercício | n | 練習 | m action near=aluno,aula,resolver,gramática,livro
exercício | n | 演習 | m event 次 near=militar,naval,conjunto,simulacro
exercício | n | 從事 | m action vo near=actividade,profissão,comércio
exercício | n | 履行 | m action vo near=função,cargo
exercício | n | 財政年度 | m period @finance near=conta,lucro,resultado,balanço
exército | n | 軍隊 | m org 支
exército | n | 陸軍 | m org near=marinha,aeronáutica,aérea
exibição | n | 放映 | f action vo
exibição | n | 出示 | f action vo near=documento,bilhete,cartão,identificação @law
exibição | n | 表現 | f action @sport near=equipa,jogador,jogo,sofrível,brilhante,vitória,golo,derrota,adversário,guarda-redes,visitado
exibição | n | 展覽 | f event near=museu,pintura,galeria,obra,quadro,mapa,escultura
exibicionismo | n | 炫耀 | m action
exibidor | n | 放映商 | m org
exigência | n | 要求 | f abstract 項
exigibilidade | n | 可請求性 | f quality @law
exiguidade | n | 不足 | f quality
exilado | n | 流亡者 | m human
exílio | n | 流亡 | m state
existência | n | 存在 | f state
êxito | n | 成功 | m event
êxodo | n | 外流 | m event
exorbitância | n | 天價 | f money
exorcismo | n | 驅魔 | m action
exorcista | n | 驅魔師 | mf human
exortação | n | 勸勉 | f action
expansão | n | 擴張 | f action
expatriado | n | 外派人員 | m human
expectativa | n | 期望 | f feeling
expectativa | n | 預期 | f abstract near=mercado,analista,superar,crescimento,inflação
expectoração | n | 痰 | f substance @health
expedição | n | 遠征 | f event 次
expedição | n | 寄發 | f action vo near=correspondência,documento,mercadoria,ofício
expedidor | n | 發貨人 | m human
expediente | n | 文書 | m document @admin
expediente | n | 辦公時間 | m period near=hora,horário,fim,durante,fora
expediente | n | 手段 | m method near=recorrer,usar,utilizar,dilatório
expensas | n | 費用 | f money plural
experiência | n | 經驗 | f abstract
experiência | n | 體驗 | f event 次 near=único,utilizador,usuário,inesquecível,cliente,viagem,proporcionar,navegação,melhorar,agradável,turista,visitante,gastronómico,incrível,oferecer
experiência | n | 實驗 | f action 項 @science near=laboratório,cientista,científico,realizar,aluno,participante,resultado,investigador,pesquisador,rato,voluntário
experiência | n | 經歷 | f event 段 near=viver,contar,traumático,pessoal,partilhar,passar,infância,relatar,terrível,falar,descrever,recordar,lembrar,doloroso,próprio
experimentação | n | 實驗 | f action
experimento | n | 實驗 | m action 項 @science
expertise | n | 專長 | f quality
expiação | n | 贖罪 | f action
expiração | n | 屆滿 | f event
expiração | n | 呼氣 | f action near=inspiração,ar,pulmão
explicação | n | 解釋 | f info
exploração | n | 經營 | f action vo
exploração | n | 開採 | f action vo near=petróleo,gás,mina,mineral,recurso,água,pedreira,subterrâneo
exploração | n | 探索 | f action near=espacial,espaço,Marte,científico,Lua,lunar,expedição,explorador,marítimo,África,oceano,navegador,descoberta,descobrimento,Colombo,Américas,navegar,Árctico,Antárctida,criativo,caverna,polar,viagem,colonização
exploração | n | 剝削 | f action near=sexual,infantil,vítima,abuso,escravo
exploração | n | 勘探 | f action vo near=prospecção,geológico
exploração | n | 農場 | f place near=agrícola,pecuário,agricultor,leiteiro,gado,extensivo
explorador | n | 探險家 | m human
explosão | n | 爆炸 | f event 次
explosão | n | 激增 | f event near=demográfico,caso,preço,consumo,procura
explosão | n | 爆發 | f event near=guerra,conflito,violência,raiva,revolta,epidemia,alegria,fúria,criatividade,protesto
explosivo | n | 炸藥 | m weapon
expoente | n | 代表人物 | m human
exportação | n | 出口 | f action vo @finance
exportador | n | 出口商 | m org 家
exposição | n | 展覽 | f event
exposição | n | 接觸 P | f state prep=a
exposição | n | 暴露 | f state near=risco,radiação,vírus,prolongado,ocupacional
exposição | n | 陳述 | f info near=motivo,oral,facto
exposição | n | 接觸 | f action near=vírus,sintoma,radiação,contágio,infecção,tóxico,amianto,poluente
expositor | n | 參展商 | m org 家
expressão | n | 表達 | f action near=liberdade,forma,artístico,gene
expressão | n | 表述 | f text near=palavra,usar,significar,termo,utilizar
expressão | n | 表情 | f quality near=rosto,facial,cara,olhar,deprimido,triste,sério,sorriso,olho,assustado,sereno
expressão | n | 說法 | f text near=popular,idiomático,conhecido,famoso
expressividade | n | 表現力 | f quality
expropriado | n | 被徵收人 | m human @law
expulsão | n | 驅逐 | f action vo
expurgação | n | 消除 | f action vo @law
expurgo | n | 清除 | m action vo
exsudato | n | 滲出液 | m substance @health
êxtase | n | 狂喜 | m feeling
extensão | n | 範圍 | f amount
extensão | n | 長度 | f amount near=quilómetro,km
extensão | n | 延長 | f action vo near=prazo,contrato,linha,visto
extensão | n | 擴充功能 | f system near=Firefox,navegador,Chrome,instalar
extensão | n | 面積 | f amount near=hectare,territorial
extensão | n | 程度 | f amount near=dano,lesão,estrago,problema
extensão | n | 分機 | f info near=telefone
extensão | n | 擴建 | f action vo near=bairro,metro,porto,aeroporto,edifício,obra,rede
extensão | n | 分站 | f building near=saúde
exterior | n | 外地 | m place loc=0
exterior | n | 外部 | m place loc=0 near=edifício,interior,casa,igreja
exterior | n | 國外 | m place loc=0 near=viajar,país,brasileiro,viver,morar,estudar,enviar,exportar
exterminador | n | 終結者 | m human
extermínio | n | 滅絕 | m action vo
externato | n | 走讀學校 | m org 所 @education
extinção | n | 消滅 | f event
extinção | n | 滅絕 | f event near=espécie,animal,ameaçar,risco,dinossauro
extinção | n | 撤銷 | f action vo @admin near=serviço,organismo,gabinete
extintor | n | 滅火器 | m device
extracção | n | 提取 | f action vo
extracção | n | 開採 | f action vo near=petróleo,minério,ouro,madeira,gás,areia
extracto | n | 提取物 | m substance
extracto | n | 摘錄 | m text near=despacho,acta,publicar,texto @law
extracto | n | 結單 | m document 份 @finance near=conta,bancário,banco
extradição | n | 引渡 | f action vo @law
extraterrestre | n | 外星人 | mf human
extravagância | n | 奢侈 | f quality
extremidade | n | 末端 | f place
extremismo | n | 極端主義 | m system
extremista | n | 極端分子 | mf human
extremo | n | 盡頭 | m place
extremo | n | 極端 | m abstract near=oposto,outro,levar,chegar,dois,cair
extremo | n | 翼鋒 | m human near=golo,jogador,clube,avançado,lateral,cruzamento
exuberância | n | 繁茂 | f quality
exumação | n | 起掘 | f action vo
fã | n | 粉絲 | mf human
fábrica | n | 工廠 | f building 間
fabricação | n | 製造 | f action vo
fabricante | n | 製造商 | mf org 家
fabrico | n | 製造 | m action vo
fábula | n | 寓言 | f text 則
faca | n | 刀 | f tool 把
facada | n | 刀傷 | f action 處
façanha | n | 壯舉 | f action 項
facão | n | 砍刀 | m tool 把
facção | n | 派系 | f org
face | n | 臉 | f body
face | n | 面 | f abstract near=moeda,outro,oculto,Lua
face | n | 面貌 | f quality near=mudar,cidade,novo
faceta | n | 面貌 | f quality
fachada | n | 外牆 | f concrete loc=上
facho | n | 火炬 | m tool 把
facilidade | n | 便利 | f quality
facilidade | n | 能力 | f quality near=aprender,comunicação
facilidade | n | 設施 | f building near=hotel,oferecer,hóspede,cadeira,deficiente
facilitação | n | 便利化 | f action
facilitador | n | 促進者 | m human
facto | n | 事實 | m abstract 項
factor | n | 因素 | m abstract
factura | n | 發票 | f document 張 @finance
facturação | n | 營業額 | f money @finance
faculdade | n | 學院 | f org 所 @education
faculdade | n | 大學 | f org 所 near=entrar,estudar,terminar,formar,colega,cursar
faculdade | n | 能力 | f quality near=mental
fada | n | 仙女 | f human
fadiga | n | 疲勞 | f state
fadista | n | 法多歌手 | mf human
fado | n | 法多 | m art
fagocitose | n | 吞噬作用 | f event @science
Faial | name | 法亞爾島 | place m
faísca | n | 火花 | f substance
faixa | n | 地帶 | f place
faixa | n | 車道 | f road 條 near=rodagem,trânsito,carro,estrada,autocarro
faixa | n | 曲目 | f art 首 near=álbum,disco,música,canção,banda,gravar,single,cantar,vocal,guitarra,CD,compor,regravar,remix,bónus,EP,LP
faixa | n | 橫額 | f concrete 條 near=manifestante,cartaz,protesto
faixa | n | 範圍 | f amount near=preço,valor,frequência,temperatura,renda,salarial
faixa | n | 階層 | f org near=população,sociedade,eleitorado,consumidor
faixa de rodagem | n | 車行道 | f road 條 @admin
faixa etária | n | 年齡組 | f amount
faixa etária | n | 年齡組別 | f abstract @admin
fala | n | 講話 | f text
falácia | n | 謬論 | f info
falange | n | 指骨 | f body
falante | n | 使用者 | mf human
falcão | n | 隼 | m animal 隻
falcão | n | 鷹派 | m human near=reputação,pomba,guerra,Pentágono,conservador,política
falcatrua | n | 騙局 | f action
falecimento | n | 逝世 | m event
falência | n | 破產 | f event
falência | n | 衰竭 | f disease near=órgão,renal,hepático
falésia | n | 懸崖 | f nature
falha | n | 故障 | f event
falha | n | 漏洞 | f quality near=segurança,lei,vulnerabilidade
falha | n | 失誤 | f action near=humano,cometer,admitir,gestão
falha | n | 斷層 | f nature near=geológico,sismo,tectónico,terremoto
falha | n | 缺陷 | f quality near=projecto,sistema,grave,estrutural,corrigir
falha | n | 過失 | f event near=culpar,culpabilizar,próprio,reconhecer,admitir,desculpa,assumir
falhanço | n | 失敗 | m event 次
falido | n | 破產人 | m human @law
falsete | n | 假聲 | m art
falsidade | n | 虛假 | f quality
falsificação | n | 偽造 | f action vo
falta | n | 缺乏 | f state vo
falta | n | 缺勤 | f event 次 @admin near=justificar,injustificado,férias,doença,trabalhador,justificado
falta | n | 犯規 | f event 次 @sport near=árbitro,cartão,jogador,penálti
faltoso | n | 違規者 | m human
fama | n | 名聲 | f quality
família | n | 家庭 | f org
família | n | 家人 | f human near=meu,amigo,visitar,jantar,teu,saudade,minha,nossa,reunir,viajar
família | n | 家族 | f org near=nobre,real,imperial,dinastia,poderoso,tradicional,herdeiro,linhagem
família | n | 科 | f abstract near=género,espécie,ordem,subfamília,planta,botânico,peixe,insecto
família | n | 家屬 | f human near=vítima,condolência,falecido,desaparecido
familiar | n | 家屬 | mf human 名
familiaridade | n | 熟悉程度 | f quality
fanático | n | 狂熱分子 | m human
fanatismo | n | 狂熱 | m feeling
fandango | n | 方丹戈舞 | m art
fanfarra | n | 銅管樂隊 | f org 支
fanfarrão | n | 吹牛大王 | m human fem=fanfarrona
fantasia | n | 幻想 | f abstract
fantasia | n | 化裝服飾 | f clothing 套 near=carnaval,vestir,festa
fantasma | n | 幽靈 | m human 個
fantoche | n | 傀儡 | m concrete
faraó | n | 法老 | m human title
farda | n | 制服 | f clothing 套
fardo | n | 負擔 | m abstract
farelo | n | 麩皮 | m food
faringe | n | 咽 | f body
farinha | n | 麵粉 | f food
fariseu | n | 法利賽人 | m human
farmacêutico | n | 藥劑師 | m human @health
farmácia | n | 藥房 | f building 間 @health
fármaco | n | 藥物 | m drug 種 @health
farmacologia | n | 藥理學 | f field
faro | n | 嗅覺 | m quality
faroeste | n | 西部片 | m art 部
farofa | n | 炒木薯粉 | f food
farol | n | 燈塔 | m building 座
farol | n | 車頭燈 | m device near=carro,veículo,acender
farpa | n | 木刺 | f concrete 根
farpa | n | 譏諷 | f info near=trocar,troca,lançar
farra | n | 狂歡 | f event
farrapo | n | 破布 | m clothing 塊
farsa | n | 鬧劇 | f event 場
farsante | n | 騙子 | mf human
fartura | n | 豐足 | f state
fascículo | n | 分冊 | m book
fascinação | n | 着迷 | f feeling
fascínio | n | 魅力 | m quality
fascínio | n | 對 P 的迷戀 | m feeling prep=por
fascismo | n | 法西斯主義 | m system @politics
fascista | n | 法西斯分子 | mf human @politics
fase | n | 階段 | f period
fasquia | n | 門檻 | f amount
fatalidade | n | 不幸 | f event
fatia | n | 片 | f food group
fatia | n | 份額 | f amount near=mercado,orçamento,maior,receita,investimento
fato | n | 事實 | m abstract 項
fato | n | 西裝 | m clothing 套 near=vestir,gravata,camisa,usar,casaco
faturamento | n | 營業額 | m money @finance
fauna | n | 動物 | f nature
fauna | n | 動物群 | f animal
fauno | n | 牧神 | m human
fava | n | 蠶豆 | f food
favela | n | 貧民窟 | f place
favo | n | 蜂巢 | m concrete
favor | n | 幫忙 | m action
favorecimento | n | 偏袒 | m action vo
favoritismo | n | 偏袒 | m action
favorito | n | 熱門 | m human
fax | n | 傳真 | m document 份 pl=faxes
faxina | n | 大掃除 | f action 次
faxineiro | n | 清潔工 | m human 名
fazedor | n | 製造者 | m human
fazenda | n | 農場 | f place
fazenda | n | 財政 | f field near=ministro,ministério,secretaria,público
fazendeiro | n | 農場主 | m human
fé | n | 信仰 | f feeling
fé | n | 信心 | f feeling near=ter,perder,futuro,governo
febre | n | 發燒 | f disease @health
febre | n | 熱潮 | f event 股 near=consumo,moda,ouro,especulativo,compra,investimento
fechadura | n | 門鎖 | f tool 把
fechamento | n | 關閉 | m action vo
fecho | n | 關閉 | m action vo
fecho | n | 拉鏈 | m concrete near=casaco,calça,mala
fecundação | n | 受精 | f action
fecundidade | n | 生育力 | f quality
federação | n | 聯合會 | f org
federação | n | 足協 | f org near=futebol,FIFA
federação | n | 聯邦 | f country near=russo,estado,unidade
federalismo | n | 聯邦制 | m system @politics
federalização | n | 聯邦化 | f action
fedor | n | 臭味 | m quality 股
feed | n | 動態消息 | m info @tech
feedback | n | 反饋 | m info
feição | n | 面貌 | f quality
feijão | n | 豆 | m food
feijoada | n | 豆燉肉 | f food
feira | n | 展銷會 | f event
feira | n | 市集 | f place near=fruta,rua,artesanato,legume,comprar
feira | n | 博覽會 | f event near=internacional,mundial,expositor
feirante | n | 攤販 | mf human
feitiçaria | n | 巫術 | f method
feiticeiro | n | 巫師 | m human
feitiço | n | 魔咒 | m action
feitio | n | 脾氣 | m quality
feito | n | 壯舉 | m event 項
feitor | n | 監工 | m human
feitura | n | 製作 | f action vo
feixe | n | 束 | m concrete group
fel | n | 膽汁 | m substance
felicidade | n | 幸福 | f feeling
felicitação | n | 祝賀 | f action
felino | n | 貓科動物 | m animal 隻
felizardo | n | 幸運兒 | m human
feltro | n | 毛氈 | m substance
fêmea | n | 雌性 | f animal
feminicídio | n | 殺害女性罪 | m action @law
feminilidade | n | 女性氣質 | f quality
feminismo | n | 女權主義 | m system
feminista | n | 女權主義者 | mf human
fémur | n | 股骨 | m body
fenda | n | 裂縫 | f place 道
fenício | n | 腓尼基人 | m human
fénix | n | 鳳凰 | f animal 隻
feno | n | 乾草 | m plant
fenómeno | n | 現象 | m event 種
fenomenologia | n | 現象學 | f field
fenótipo | n | 表型 | m quality @science
fera | n | 猛獸 | f animal 頭
feriado | n | 假日 | m day
férias | n | 假期 | f period plural
férias | n | 年假 | f period plural @admin near=falta,trabalhador,gozo,subsídio
ferida | n | 傷口 | f disease 處
ferido | n | 傷者 | m human 名
ferimento | n | 傷 | m disease 處
fermentação | n | 發酵 | f event
fermento | n | 酵母 | m food
ferocidade | n | 兇猛 | f quality
ferradura | n | 馬蹄鐵 | f tool
ferragem | n | 五金 | f tool
ferramenta | n | 工具 | f tool 種
ferrão | n | 螫針 | m body 根
ferreiro | n | 鐵匠 | m human
ferro | n | 鐵 | m substance
ferrovia | n | 鐵路 | f road 條
ferrugem | n | 鐵鏽 | f substance
fertilidade | n | 生育能力 | f quality
fertilidade | n | 肥力 | f quality near=solo,terra,agrícola
fertilização | n | 受精 | f action
fertilização | n | 施肥 | f action near=solo,terra,cultura
fertilizante | n | 肥料 | m substance 種
fervor | n | 熱忱 | m feeling
fervura | n | 沸騰 | f state
festa | n | 派對 | f event
festa | n | 節慶 | f event near=tradicional,religioso,popular,santo,celebrar,procissão
festa | n | 節日 | f event near=Natal,Páscoa,feriado,ano-novo,lunar
festança | n | 盛大派對 | f event 場
festejo | n | 慶祝活動 | m event 項
festim | n | 盛宴 | m event 場
festinha | n | 小派對 | f event
festival | n | 節慶 | m event
festival | n | 藝術節 | m event near=arte,teatro,dança
festival | n | 音樂節 | m event near=música,rock,banda,palco,jazz,concerto,show
festival | n | 電影節 | m event near=cinema,filme,Cannes,Veneza,Berlim,realizador
festividade | n | 節慶 | f event
fetiche | n | 戀物癖 | m abstract
feto | n | 胎兒 | m human @health
feudalismo | n | 封建制度 | m system
feudo | n | 封地 | m place 塊
fezes | n | 糞便 | f substance plural
fiabilidade | n | 可靠性 | f quality
fiação | n | 電線 | f device
fiação | n | 紡紗 | f action near=tecelagem,algodão,têxtil,fábrica
fiador | n | 保證人 | m human @law
fiambre | n | 火腿 | m food 片
fiança | n | 保證 | f right @law
fiança | n | 保釋金 | f money near=libertar,pagar,preso,liberdade,prisão
fiasco | n | 慘敗 | m event 場
fibra | n | 纖維 | f substance
fibrilação | n | 顫動 | f disease @health
fibrose | n | 纖維化 | f disease @health
ficção | n | 虛構作品 | f art
ficha | n | 表格 | f document 份
ficha | n | 籌碼 | f concrete @gaming near=casino,jogo,aposta
ficha | n | 插頭 | f device near=tomada,eléctrico
ficheiro | n | 檔案 | m document @tech
fidalgo | n | 貴族 | m human
fidedignidade | n | 可靠性 | f quality
fideicomisso | n | 信託替換 | m right @law
fidelidade | n | 忠誠 | f quality
fidelidade | n | 對 P 的忠誠 | f quality prep=a
fiel | n | 信徒 | mf human
fígado | n | 肝臟 | m body
figo | n | 無花果 | m food
figueira | n | 無花果樹 | f plant 棵
figura | n | 人物 | f human
figura | n | 圖 | f art 幅 near=mostrar,tabela,gráfico,ilustrar,geométrico
figura | n | 形象 | f quality near=paterno,imagem,mítico,símbolo
figuração | n | 具象表現 | f art
figurante | n | 臨時演員 | mf human
figurão | n | 大人物 | m human
figurinha | n | 貼紙 | f concrete 張
figurinista | n | 服裝設計師 | mf human
figurino | n | 戲服 | m clothing 套
fila | n | 隊伍 | f abstract 條
fila | n | 排 | f place bare near=primeiro,segundo,último,sentar
fila | n | 長龍 | f abstract 條 near=longo,enorme,quilómetro,formar
filamento | n | 細絲 | m concrete
filantropia | n | 慈善事業 | f field
filantropo | n | 慈善家 | m human
filão | n | 礦脈 | m nature 條
filé | n | 肉排 | m food 塊
fileira | n | 排 | f abstract group
fileiras | n | 隊伍 | f org plural loc=中
filete | n | 魚柳 | m food 塊
filha | n | 女兒 | f human
filho | n | 兒子 | m human
filho | n | 孩子 | m human near=grávida,nascer,criar,casal,pais,cuidar,educar
filho adoptivo | n | 養子女 | m human
filhos | n | 子女 | m human plural 名
filhote | n | 幼崽 | m animal 隻
filiação | n | 黨籍 | f state
filial | n | 子公司 | f org 家
filipino | n | 菲律賓人 | m human
filisteu | n | 非利士人 | m human
filmagem | n | 拍攝 | f action vo
filme | n | 電影 | m art 部
filmografia | n | 電影作品 | f art
filo | n | 門 | m abstract @science
filologia | n | 語文學 | f field
filosofia | n | 哲學 | f field
filosofia | n | 理念 | f abstract near=empresa,gestão,trabalho
filósofo | n | 哲學家 | m human
filtração | n | 過濾 | f action vo
filtragem | n | 過濾 | f action vo
filtro | n | 過濾器 | m device
fim | n | 結束 | m event
fim | n | 目的 | m abstract near=lucrativo,comercial,utilizar,destinar,prosseguir,atingir,diverso @law
fim | n | 盡頭 | m place near=rua,corredor,estrada,túnel
fim | n | 終結 | m event near=era,império,regime,ditadura,escravatura,escravidão
fim | n | 結局 | m event near=filme,história,livro,trágico
fim de semana | n | 周末 | m day
fim-de-semana | n | 周末 | m day
finado | n | 亡者 | m human
final | n | 結尾 | m time
final | n | 決賽 | f game 場 @sport
final | n | 結局 | m event near=feliz,filme,história,novela,trágico
final | n | 結束 | m event near=guerra,jogo,reunião,mandato,contrato,partida,temporada,época
finalidade | n | 目的 | f abstract
finalíssima | n | 總決賽 | f event 場 @sport
finalista | n | 決賽選手 | mf human 名
finalista | n | 應屆畢業生 | mf human 名 @education near=aluno,curso,escola
finalização | n | 完成 | f action vo
finanças | n | 財政 | f field plural @finance
finanças | n | 財務 | f field plural near=pessoal,empresa,família,clube
financiador | n | 出資人 | m human
financiamento | n | 融資 | m action @finance
financiamento | n | 資助 | m action vo near=projecto,público,campanha,terrorismo,investigação
financiamento | n | 資金 | m money near=obter,receber,falta,garantir,procurar,cortar,fonte
financiamento | n | 貸款 | m money 筆 near=banco,juro,casa,imóvel,carro,parcela
fingimento | n | 假裝 | m action
finlandês | n | 芬蘭人 | m human
finlandês | n | 芬蘭語 | m language near=falar,língua,idioma,traduzir
fio | n | 線 | m concrete 條
fio | n | 電線 | m concrete 條 near=eléctrico,cobre,tomada
fio dental | n | 牙線 | m tool
fiorde | n | 峽灣 | m nature
firewall | n | 防火牆 | mf system @tech
firma | n | 公司 | f org 家
firmamento | n | 蒼穹 | m nature
firmeza | n | 堅定 | f quality
fiscal | n | 稽查員 | mf human 名
fiscalidade | n | 稅制 | f system @finance
fisco | n | 稅務機關 | m org @finance
física | n | 物理學 | f field @science
físico | n | 物理學家 | m human @science
fisiologia | n | 生理學 | f field @science
fisionomia | n | 面貌 | f quality
fisiopatologia | n | 病理生理學 | f field @health
fisioterapeuta | n | 物理治療師 | mf human @health
fisioterapia | n | 物理治療 | f field @health
fissão | n | 裂變 | f event @science
fissura | n | 裂縫 | f concrete 條
fístula | n | 瘻管 | f disease
fita | n | 帶子 | f concrete 條
fito | n | 目的 | m abstract
fivela | n | 扣環 | f concrete
fixação | n | 訂定 | f action vo
fixador | n | 定型劑 | m substance
flagelo | n | 禍害 | m event
flamenco | n | 佛蘭明高 | m art
Flamengo | name | 法林明高 | org
flamingo | n | 紅鸛 | m animal 隻
flanco | n | 側翼 | m place
Flandres | name | 佛蘭德 | place
flanela | n | 法蘭絨 | f substance
flap | n | 襟翼 | m device
flash | n | 閃光燈 | m device pl=flashes
flauta | n | 長笛 | f instrument 支
flautista | n | 長笛手 | mf human
flecha | n | 箭 | f weapon 支
flexão | n | 彎曲 | f action
flexibilidade | n | 靈活性 | f quality
flexibilização | n | 放寬 | f action vo
floco | n | 薄片 | m concrete
flor | n | 花 | f plant 朵
floração | n | 開花 | f event
Florença | name | 佛羅倫斯 | city
florescimento | n | 繁榮 | m event
floresta | n | 森林 | f nature 片
floricultura | n | 花卉栽培 | f field
florista | n | 花商 | mf human
flotilha | n | 小型船隊 | f vehicle 支
fluência | n | 流利程度 | f quality
fluidez | n | 流暢度 | f quality
fluido | n | 液體 | m substance 種
flúor | n | 氟 | m substance
flutuação | n | 波動 | f event
fluxo | n | 流量 | m amount
fluxo | n | 流動 | m action near=capital,ar,sangue,informação,migratório
fluxograma | n | 流程圖 | m document 張
fobia | n | 恐懼症 | f disease
foca | n | 海豹 | f animal 隻
focagem | n | 對焦 | f action
focinho | n | 口鼻 | m body
foco | n | 重點 | m abstract
foco | n | 焦點 | m abstract near=atenção,câmara,lente
foco | n | 源頭 | m place near=incêndio,infecção,contágio,dengue
foco | n | 疫源地 | m place near=caso,surto,epidemia,endémico
fofoca | n | 閒話 | f info
fogaça | n | 甜麵包 | f food
fogão | n | 爐灶 | m device
fogo | n | 火 | m substance
fogo | n | 火災 | m event 場 near=bombeiro,combater,florestal,deflagrar,hectare
fogo | n | 火力 | m abstract near=artilharia,inimigo,tropa
fogo | n | 大火 | m event 場 near=destruir,alastrar,extinguir,controlar,consumir,atingir
fogo de artifício | n | 煙花 | m concrete
fogueira | n | 篝火 | f concrete 堆
foguete | n | 火箭 | m vehicle 枚
foice | n | 鐮刀 | f tool 把
folclore | n | 民俗 | m art
folclorista | n | 民俗學家 | mf human
fole | n | 風箱 | m tool
fôlego | n | 氣息 | m state
folga | n | 休假 | f period
folha | n | 葉子 | f plant 片
folha | n | 紙 | f concrete 張 near=escrever,branco,imprimir,caderno,A4
folha de papel | n | 紙 | f concrete 張
folhado | n | 酥皮點心 | m food
folhagem | n | 枝葉 | f plant
folhetim | n | 連載小說 | m book 部
folheto | n | 小冊子 | m document 本
folia | n | 狂歡 | f event
folião | n | 狂歡者 | m human
folículo | n | 毛囊 | m body
folículo | n | 卵泡 | m body near=ovário,óvulo,ovulação
fome | n | 飢餓 | f state
fomento | n | 促進 | m action vo
fone | n | 耳機 | m device 副
fone de ouvido | n | 耳機 | m device 副 @tech
fonema | n | 音位 | m language
fonoaudiologia | n | 言語治療 | f field @health
fonoaudiólogo | n | 言語治療師 | m human
fonograma | n | 錄音製品 | m art
fontanário | n | 噴泉 | m building 座
fonte | n | 來源 | f abstract
fonte | n | 消息人士 | f human near=dizer,anonimato,próximo,Lusa,confirmar,citar,revelar,afirmar,oficial,policial,diplomático,segundo,ouvir,ligado,informar,adiantar,saber,apurar,garantir
fonte | n | 噴泉 | f building 座 near=praça,jardim,largo,parque
fonte | n | 字體 | f text near=tamanho,letra,negrito
fonte | n | 史料 | f text near=historiador,histórico,crónica,medieval,primário,antigo,batalha
fonte | n | 泉 | f nature near=termal,água,mineral,nascente
foragido | n | 逃犯 | m human 名
forasteiro | n | 外地人 | m human
forca | n | 絞刑架 | f tool
força | n | 力量 | f quality 股
força | n | 部隊 | f org 支 near=militar,segurança,soldado,exército,policial,russo,especial,ataque,tropa,rebelde,aliado,americano,sírio,iraquiano,combate,NATO,ONU,guerra,ocupação,inimigo,governamental,britânico,alemão,francês,japonês,soviético,general,comando,render,invadir,invasão,batalha,cavalaria,naval,fronteira,armado,israelita,ucraniano,curdo,capturar,derrotar,retirar
força | n | 武力 | f action near=uso,usar,recorrer,violência
força | n | 力 | f abstract near=gravidade,atrito,Newton
força | n | 勢力 | f org 股 near=político,oposição,conservador
forças armadas | n | 武裝部隊 | f org plural
forma | n | 方式 | f method 種
forma | n | 形式 | f method 種 near=sob,escrito,legal,assumir,conteúdo,vida,arte,casamento,negócio,acto,testamento,contrato,exigir,prescrever,observar,falta,especial
forma | n | 形狀 | f quality near=tamanho,cor,redondo,círculo,geométrico,estranho,oval,tridimensional
forma | n | 方法 | f method 種 near=melhor,encontrar,único,eficaz,simples,fácil,procurar
forma | n | 狀態 | f state near=físico,atleta,jogador,recuperar,excelente,tenista,capitão
forma | n | 類型 | f abstract 種 near=cancro,câncer,doença,diabetes,demência,leucemia,hepatite
formação | n | 培訓 | f action 項
formação | n | 形成 | f action near=estrela,planeta,rocha,nuvem,processo,gelo,solar,galáxia,ilha,cristal,coágulo,identidade,preço,opinião,geológico,montanha,solo,império,tempestade,universo
formação | n | 組建 | f action vo near=governo,equipa,coligação
formação | n | 教育 | f field near=académico,superior,universitário,sólido
formação | n | 陣容 | f abstract near=banda,original,titular
formação | n | 隊伍 | f org 支 near=defrontar,derrotar,visitante,adversário,golo,liga
formador | n | 培訓導師 | m human @education
formaldeído | n | 甲醛 | m substance
formalidade | n | 手續 | f action 項
formalismo | n | 形式主義 | m system
formalização | n | 正式確立 | f action vo
formando | n | 學員 | m human 名 @education
formatação | n | 格式化 | f action @tech
formato | n | 格式 | m abstract 種
formato | n | 形狀 | m quality near=redondo,coração,tamanho,cor
formato | n | 形式 | m method 種 near=programa,evento,torneio,competição,online,presencial
formatura | n | 畢業典禮 | f event @education
formiga | n | 螞蟻 | f animal 隻
formigamento | n | 刺麻感 | m disease
formigueiro | n | 蟻穴 | m place
formigueiro | n | 麻刺感 | m state near=mão,perna,braço,sentir,dormência
formol | n | 福爾馬林 | m substance
fórmula | n | 公式 | f method
fórmula | n | 配方 | f method near=leite,produto,ingrediente,secreto
formulação | n | 制定 | f action vo
formulador | n | 制定者 | m human
formulário | n | 表格 | m document 份
fornalha | n | 火爐 | f device
fornecedor | n | 供應商 | m org 家
fornecimento | n | 供應 | m action vo
forno | n | 焗爐 | m device
foro | n | 論壇 | m event
forquilha | n | 叉 | f tool 把
forragem | n | 草料 | f food
forro | n | 襯裏 | m concrete
forró | n | 福霍舞曲 | m art
fortalecimento | n | 加強 | m action vo
fortaleza | n | 堡壘 | f building 座
forte | n | 堡壘 | m building 座
fortificação | n | 防禦工事 | f building 座
fortuna | n | 財富 | f money 筆
fórum | n | 論壇 | m event loc=上
fosfato | n | 磷酸鹽 | m substance
fósforo | n | 火柴 | m tool 根
fósforo | n | 磷 | m substance near=cálcio,azoto,nitrogénio,potássio,mineral
fossa | n | 坑 | f place
fossa séptica | n | 化糞池 | f place
fóssil | n | 化石 | m concrete 塊
fosso | n | 鴻溝 | m abstract 道
fosso | n | 護城河 | m place 條 near=castelo,muralha,fortaleza,ponte
foto | n | 照片 | f art 張
fotocópia | n | 影印本 | f document 份
fotografia | n | 照片 | f art 張
fotografia | n | 攝影 | f field near=curso,arte,exposição,concurso,pintura,cinema
fotógrafo | n | 攝影師 | m human
fotojornalista | n | 攝影記者 | mf human
fóton | n | 光子 | m substance @science
fotossíntese | n | 光合作用 | f event @science
foz | n | 河口 | f nature
fracasso | n | 失敗 | m event 次
fracção | n | 部分 | f amount
fracção | n | 單位 | f room @admin near=autónomo,prédio,habitação,condómino,edifício,habitacional,arrendar,proprietário,venda,condomínio
fracção autónoma | n | 獨立單位 | f room @law
fraccionamento | n | 分拆 | m action vo
fractura | n | 骨折 | f disease 處 @health
fractura | n | 裂痕 | f state near=social,político,sociedade,rocha,partido
frade | n | 修士 | m human
fragata | n | 護衛艦 | f vehicle 艘
fragilidade | n | 脆弱性 | f quality
fragmentação | n | 碎片化 | f state
fragmento | n | 碎片 | m concrete 塊
fragrância | n | 香味 | f quality 股
fralda | n | 尿片 | f clothing 片
framboesa | n | 覆盆子 | f food 顆
framework | n | 框架 | m system @tech
francês | n | 法國人 | m human
francês | n | 法語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua,inglês,aula
franchisado | n | 加盟商 | m human
franciscano | n | 方濟各會士 | m human
franco | n | 法郎 | m currency bare
francofonia | n | 法語圈 | f place
frangalho | n | 碎片 | m concrete
frango | n | 雞肉 | m food
franja | n | 劉海 | f body
franqueado | n | 加盟商 | m human
franqueador | n | 特許人 | m org
franqueza | n | 坦率 | f quality
franquia | n | 特許經營 | f right
franquia | n | 系列 | f art near=filme,jogo,série,personagem
franquia | n | 自負額 | f money near=seguro,apólice,sinistro,segurado
fraqueza | n | 弱點 | f quality
frasco | n | 瓶 | m container group
frase | n | 句子 | f text
fraternidade | n | 博愛 | f quality
fraude | n | 欺詐 | f action 宗
freelancer | n | 自由職業者 | mf human
freguês | n | 顧客 | m human
freguesia | n | 堂區 | f place
frei | n | 修士 | m human title
freio | n | 剎車 | m device
freira | n | 修女 | f human
freixo | n | 白蠟樹 | m plant 棵
frenesi | n | 狂熱 | m feeling
frente | n | 前面 | f place loc=0
frente | n | 陣線 | f org near=libertação,nacional,popular,unido
frente | n | 前線 | f place loc=0 near=guerra,batalha,soldado,combate
frente | n | 戰線 | f place 條 loc=上 near=oriental,ocidental,ofensiva,exército,tropa,ataque,otomano,russo,alemão
frente | n | 鋒面 | f nature near=frio,chuva,meteorologia,temperatura
frequência | n | 頻率 | f amount
frequência | n | 修讀 | f action vo @education near=curso,formação
frequência | n | 班次 | f amount near=voo,autocarro,comboio,ônibus
frequentador | n | 常客 | m human
fresco | n | 壁畫 | m art 幅
frescor | n | 清新 | m quality
frescura | n | 清新 | f quality
fresta | n | 縫隙 | f place 道
frete | n | 運費 | m money
friagem | n | 寒潮 | f event
fricção | n | 摩擦 | f event
frieza | n | 冷漠 | f quality
frigideira | n | 平底鍋 | f container
frigobar | n | 小冰箱 | m device
frigorífico | n | 雪櫃 | m device 台
frio | n | 寒冷 | m state
friso | n | 飾帶 | m concrete
fritura | n | 油炸食品 | f food
fronha | n | 枕套 | f furniture
fronte | n | 額頭 | f body
fronteira | n | 邊境 | f place
fronteira | n | 邊界 | f place near=entre,definir,traçar,limite
fronteira | n | 與 P 的邊境 | f place prep=com
frota | n | 車隊 | f vehicle 支
frota | n | 船隊 | f vehicle 支 near=navio,barco,pesca,naval
frota | n | 機隊 | f vehicle 支 near=avião,aeronave,aéreo
frota | n | 艦隊 | f org 支 near=guerra,almirante,batalha,marinha,bloqueio,invasão,esquadra,couraçado,mar,armada
frugalidade | n | 節儉 | f quality
frustração | n | 挫折感 | f feeling
fruta | n | 水果 | f food 種
fruticultura | n | 水果種植業 | f field
fruto | n | 果實 | m plant
fruto | n | 成果 | m abstract near=trabalho,esforço,cooperação,dar,colher
fruto | n | 孳息 | m money @law near=possuidor,usufrutuário,civil,pendente,coisa,juro
frutose | n | 果糖 | f substance
fubá | n | 粟米粉 | m food
fuga | n | 逃亡 | f action
fuga | n | 洩漏 | f event near=gás,informação,água,dado
fuga | n | 越獄 | f event near=prisão,preso,presídio,cadeia
fuga | n | 外流 | f event near=capital,cérebro
fugitivo | n | 逃犯 | m human 名
fuinha | n | 石貂 | f animal 隻
fulano | n | 某人 | m human
fulgor | n | 光輝 | m quality
fuligem | n | 煤煙 | f substance
fumaça | n | 煙霧 | f substance
fumador | n | 吸煙者 | m human
fumante | n | 吸煙者 | mf human
fumo | n | 煙 | m substance
função | n | 功能 | f abstract 項
função | n | 職務 | f right 項 near=exercer,desempenhar,cargo,cessar,assumir,exercício,trabalhador,iniciar,êxito @code
função | n | 函數 | f abstract @science near=matemático,variável,equação,derivada
função pública | n | 公職 | f field @admin
Funchal | name | 豐沙爾 | city
funcionalidade | n | 功能 | f abstract 項 @tech
funcionalismo | n | 公務員隊伍 | m org @admin
funcionamento | n | 運作 | m action
funcionário | n | 員工 | m human 名
funcionário | n | 公務員 | m human 名 @admin near=agente,administração,quadro,nomeação @code
funcionário | n | 官員 | m human 名 near=governo,alto,ministério,embaixada
funcionário | n | 工作人員 | m human 名 near=hotel,aeroporto,museu,hospital,escola,balcão
funcionário público | n | 公務員 | m human 名 @admin
funda | n | 投石索 | f weapon
fundação | n | 基金會 | f org
fundação | n | 成立 | f event near=aniversário,desde,república,cidade,data
fundador | n | 創辦人 | m human
fundamentalismo | n | 原教旨主義 | m system
fundamentalista | n | 原教旨主義者 | mf human
fundamento | n | 依據 | m abstract
fundamento | n | 基礎 | m abstract near=teórico,económico,ciência,básico
fundição | n | 鑄造 | f action
fundo | n | 基金 | m money @finance near=investidor,investimento,gestor,pensão,rendimento
fundo | n | 底部 | m place loc=0 near=mar,rio,poço,oceano,lago,garrafa,caixa
fundo | n | 背景 | m abstract near=cor,imagem,música,branco,ruído
fundo | n | 深處 | m place loc=0 near=coração,alma,floresta
fundo | n | 盡頭 | m place loc=0 near=corredor,rua,sala
fundo de previdência | n | 公積金 | m money @admin
fundos | n | 資金 | m money plural 筆
funeral | n | 葬禮 | m event 場
funerária | n | 殯儀館 | f org 家
fungadela | n | 抽鼻子 | f action
fungo | n | 真菌 | m plant 種
funil | n | 漏斗 | m tool
funk | n | 放克音樂 | m art
furacão | n | 颶風 | m event 場
furadeira | n | 電鑽 | f tool 把
furão | n | 雪貂 | m animal 隻
furgão | n | 客貨車 | m vehicle 輛
fúria | n | 憤怒 | f feeling
furna | n | 洞穴 | f nature
furo | n | 孔 | m concrete
furor | n | 轟動 | m state
furto | n | 盜竊 | m action 宗 @law
fusão | n | 融合 | f action
fusão | n | 聚變 | f event near=nuclear,hidrogénio,reactor
fusca | n | 甲蟲車 | m vehicle 輛
fuselagem | n | 機身 | f concrete
fusível | n | 保險絲 | m device
fuso | n | 紡錘 | m tool
fuso horário | n | 時區 | m place
futebol | n | 足球 | m game @sport
futebolista | n | 足球員 | mf human 名 @sport
futilidade | n | 瑣事 | f abstract
futsal | n | 五人足球 | m game @sport
futuro | n | 未來 | m time loc=0
futuro | n | 前途 | m abstract near=carreira,promissor,brilhante
fuzil | n | 步槍 | m weapon 支
fuzilamento | n | 槍決 | m action
fuzileiro | n | 海軍陸戰隊員 | m human 名
Gabão | name | 加蓬 | country
gabardina | n | 風衣 | f clothing 件
gabarito | n | 標準答案 | m info
gabinete | n | 辦公室 | m org+room
gabinete | n | 內閣 | m org near=remodelação,formar,demissão,coligação,ministerial,membro,primeiro-ministro,sombra,Churchill,Chamberlain,parlamento,guerra
gabinete | n | 事務所 | m org 家 near=arquitecto,arquitectura,projectista,advogado,contabilidade,engenharia
gado | n | 牲畜 | m animal 頭
gaélico | n | 蓋爾語 | m language
gafanhoto | n | 蝗蟲 | m animal 隻
gafe | n | 失言 | f action
gaio | n | 松鴉 | m animal 隻
gaiola | n | 籠子 | f container
gaita | n | 口琴 | f instrument
gaita de foles | n | 風笛 | f instrument
gaivota | n | 海鷗 | f animal 隻
gaja | n | 女人 | f human 個
gajo | n | 傢伙 | m human
gala | n | 晚會 | f event 場
galã | n | 美男子 | m human
galão | n | 加侖 | m unit bare
galão | n | 牛奶咖啡 | m drink 杯 near=café,leite,torrada,beber
galardão | n | 獎項 | m concrete
gálata | n | 加拉太人 | mf human
galáxia | n | 星系 | f nature @science
galé | n | 槳帆船 | f vehicle 艘
galeão | n | 大帆船 | m vehicle 艘
galego | n | 加利西亞人 | m human
galego | n | 加利西亞語 | m language near=falar,língua,idioma,traduzir
galera | n | 大夥 | f human
galeria | n | 畫廊 | f building 間
galeria | n | 展廳 | f room near=museu
galeria | n | 圖庫 | f info near=foto,imagem
galeria | n | 坑道 | f road 條 near=mina,subterrâneo
galerista | n | 畫廊經營者 | mf human
galês | n | 威爾士人 | m human
galgo | n | 格力犬 | m animal 隻
galho | n | 樹枝 | m plant 根
galileu | n | 加利利人 | m human
galinha | n | 雞 | f animal+food 隻
galinheiro | n | 雞舍 | m building
galo | n | 公雞 | m animal 隻
galocha | n | 雨靴 | f clothing 雙
galope | n | 疾馳 | m action
galpão | n | 倉庫 | m building 間
gama | n | 系列 | f abstract group
gamão | n | 雙陸棋 | m game
gamba | n | 大蝦 | f food 隻
gambá | n | 負鼠 | m animal 隻
Gâmbia | name | 岡比亞 | country
gambiarra | n | 權宜之計 | f method
ganância | n | 貪婪 | f quality
gancho | n | 鈎子 | m tool
ganês | n | 加納人 | m human
gang | n | 幫派 | m org
ganga | n | 牛仔布 | f substance
gânglio | n | 神經節 | m body
gânglio | n | 淋巴結 | m body near=linfático,inchado,pescoço
gangorra | n | 蹺蹺板 | f device
gângster | n | 黑幫分子 | m human
gangue | n | 幫派 | mf org
ganhador | n | 獲獎者 | m human
ganho | n | 收益 | m money
ganho | n | 提升 | m event near=produtividade,eficiência,desempenho
ganho | n | 增加 | m event near=peso
ganso | n | 鵝 | m animal 隻
garagem | n | 車房 | f room
garanhão | n | 種馬 | m animal 匹
garantia | n | 保障 | f right 項
garantia | n | 擔保 | f right 項 @law near=crédito,hipoteca,bancário,prestar,dívida,empréstimo,banco,credor
garantia | n | 保養期 | f period near=produto,defeito,fabricante,reparação
garantia | n | 保證 | f right near=dar,nenhum,haver,sucesso,oferecer,qualidade
garbo | n | 風度 | m quality
garça | n | 鷺 | f animal 隻
garçom | n | 侍應 | m human
garçonete | n | 女侍應 | f human
gare | n | 車站 | f building
garfo | n | 叉子 | m tool 把
gargalhada | n | 大笑 | f event 陣
gargalo | n | 瓶頸 | m state
garganta | n | 喉嚨 | f body
gárgula | n | 滴水獸 | f art
gari | n | 清道夫 | mf human
garimpeiro | n | 淘金者 | m human
garimpo | n | 淘金 | m action
garoa | n | 毛毛雨 | f nature 場
garota | n | 女孩 | f human
garoto | n | 男孩 | m human
garra | n | 爪 | f body
garra | n | 鬥志 | f quality near=equipa,jogar,mostrar,determinação,lutar
garrafa | n | 瓶 | f container group
garrafão | n | 大瓶 | m container group
garrote | n | 止血帶 | m tool 條
garupa | n | 後座 | f place
gás | n | 氣體 | m substance 種
gás | n | 天然氣 | m substance near=petróleo,gasoduto,preço,russo,fornecimento
gás | n | 燃氣 | m substance near=fogão,botija,fuga,cozinha,água
gás natural | n | 天然氣 | m substance @science
gasoduto | n | 天然氣管道 | m concrete 條
gasóleo | n | 柴油 | m substance
gasolina | n | 汽油 | f substance
gasolineira | n | 油站 | f building
gasosa | n | 汽水 | f drink
gasto | n | 開支 | m money 項
gastrite | n | 胃炎 | f disease @health
gastroenterite | n | 腸胃炎 | f disease @health
gastronomia | n | 美食 | f food @travel
gata | n | 母貓 | f animal 隻
gatilho | n | 扳機 | m tool
gatilho | n | 誘因 | m abstract near=ansiedade,crise,emocional
gatinho | n | 小貓 | m animal 隻
gato | n | 貓 | m animal 隻
gaúcho | n | 南里奧格蘭德州人 | m human
gaulês | n | 高盧人 | m human
gaveta | n | 抽屜 | f furniture
gaveto | n | 街角 | m place
gavião | n | 鷹 | m animal 隻
gay | n | 同性戀者 | mf human
gazela | n | 瞪羚 | f animal 隻
gazeta | n | 公報 | f book 份
geada | n | 霜 | f nature
gel | n | 凝膠 | m substance
geladeira | n | 雪櫃 | f device 台
gelado | n | 雪糕 | m food
gelatina | n | 明膠 | f food
geleia | n | 果醬 | f food
geleira | n | 冰川 | f nature
gelo | n | 冰 | m substance 塊
gema | n | 蛋黃 | f food
gema | n | 寶石 | f substance 顆 near=precioso,diamante,jóia,pedra
gémeo | n | 雙胞胎 | m human
geminiano | n | 雙子座的人 | m human
gene | n | 基因 | m body @science
genealogia | n | 家譜 | f info
general | n | 將軍 | m human title
generalidade | n | 大多數 | f amount group bare
generalista | n | 通才 | mf human
generalização | n | 普及 | f event
generalização | n | 以偏概全 | f action near=fazer,evitar,injusto,abusivo,perigoso
genérico | n | 仿製藥 | m drug @health
género | n | 類型 | m abstract 種
género | n | 性別 | m quality near=igualdade,identidade,mulher,violência,sexo,discriminação,homem,masculino,feminino,orientação,raça,idade,desigualdade
género | n | 屬 | m abstract near=espécie,família,planta,botânico
género | n | 體裁 | m abstract 種 near=literário
género alimentício | n | 食品 | m food @admin
generosidade | n | 慷慨 | f quality
génese | n | 起源 | f event
Génesis | name | 創世記 | book
génesis | n | 起源 | m event
genética | n | 遺傳學 | f field @science
geneticista | n | 遺傳學家 | mf human @science
gengibre | n | 薑 | m food
gengiva | n | 牙齦 | f body
genialidade | n | 才華 | f quality
génio | n | 天才 | m human
génio | n | 脾氣 | m quality near=mau,forte,difícil,feitio
genitália | n | 生殖器 | f body
genocida | n | 種族滅絕者 | mf human
genocídio | n | 種族滅絕 | m action
genoma | n | 基因組 | m substance @science
genótipo | n | 基因型 | m abstract 種 @science
genro | n | 女婿 | m human
gentalha | n | 烏合之眾 | f human
gente | n | 人 | f human bare
gentileza | n | 好意 | f quality
gentio | n | 外邦人 | m human
geociência | n | 地球科學 | f field
geofísico | n | 地球物理學家 | m human
geografia | n | 地理 | f field
geógrafo | n | 地理學家 | m human
geolocalização | n | 地理定位 | f system @tech
geologia | n | 地質學 | f field @science
geólogo | n | 地質學家 | m human
geometria | n | 幾何 | f field @science
geopolítica | n | 地緣政治 | f field @politics
georgiano | n | 格魯吉亞人 | m human
geração | n | 一代 | f human bare
geração | n | 生產 | f action vo near=energia,electricidade,resíduo
gerador | n | 發電機 | m device 台
gerência | n | 管理層 | f org
gerenciador | n | 管理器 | m system @tech
gerenciamento | n | 管理 | m action vo
gerente | n | 經理 | mf human title
gergelim | n | 芝麻 | m food
germe | n | 病菌 | m animal
germinação | n | 發芽 | f event
gesso | n | 石膏 | m substance
gestação | n | 妊娠 | f state @health
gestante | n | 孕婦 | f human @health
gestão | n | 管理 | f action vo
gestão | n | 任期 | f period near=prefeito,governador,anterior,durante
Gestapo | name | 蓋世太保 | org
gesto | n | 舉動 | m action
gesto | n | 手勢 | m action near=mão,dedo
gesto | n | 姿態 | m action near=governo,simbólico,político,vontade,paz
gestor | n | 管理人員 | m human 名
giba | n | 駝峰 | f body
gibi | n | 漫畫書 | m book 本
gigante | n | 巨人 | mf human
gigante | n | 巨頭 | mf org near=empresa,tecnologia,mercado,sector
gim | n | 氈酒 | m drink
ginásio | n | 健身房 | m building 間 @sport
ginasta | n | 體操運動員 | mf human 名 @sport
ginástica | n | 體操 | f game @sport
gincana | n | 競技遊戲 | f game 場
ginecologia | n | 婦科 | f field @health
ginecologista | n | 婦科醫生 | mf human @health
girafa | n | 長頸鹿 | f animal 隻
girassol | n | 向日葵 | m plant 朵
gíria | n | 俚語 | f language
girino | n | 蝌蚪 | m animal 隻
giro | n | 旋轉 | m action
giroscópio | n | 陀螺儀 | m device
giz | n | 粉筆 | m tool 支
glacê | n | 糖霜 | m food
glaciar | n | 冰川 | m nature 條
gladiador | n | 角鬥士 | m human 名
glamour | n | 魅力 | m quality
glande | n | 龜頭 | f body
glândula | n | 腺體 | f body @health
gleba | n | 地塊 | f place
glicemia | n | 血糖 | f amount @health
glicerina | n | 甘油 | f substance
glicerol | n | 甘油 | m substance
glicoproteína | n | 糖蛋白 | f substance @science
glicose | n | 葡萄糖 | f substance @health
globalidade | n | 整體 | f abstract
globalização | n | 全球化 | f event
globo | n | 地球 | m nature loc=上
glóbulo | n | 血球 | m body @health
glóbulo branco | n | 白血球 | m body @health
glóbulo vermelho | n | 紅血球 | m body @health
glória | n | 榮耀 | f abstract
glossário | n | 詞彙表 | m text
glúten | n | 麩質 | m substance
glúteo | n | 臀肌 | m body
gnomo | n | 地精 | m human 個
gnu | n | 角馬 | m animal 隻
goiaba | n | 番石榴 | f food
goiabeira | n | 番石榴樹 | f plant 棵
gol | n | 入球 | m event @sport pl=gols
gola | n | 衣領 | f clothing
golaço | n | 精彩入球 | m event @sport
gole | n | 口 | m amount group
goleada | n | 大勝 | f event 場 @sport
goleador | n | 射手 | m human 名 @sport
goleiro | n | 守門員 | m human 名 @sport
golfe | n | 高爾夫球 | m game @sport
golfinho | n | 海豚 | m animal 隻
golfista | n | 高爾夫球手 | mf human @sport
golfo | n | 海灣 | m nature
golo | n | 入球 | m event @sport
golpe | n | 打擊 | m event
golpe | n | 政變 | m event 場 near=militar,governo,derrubar,tentativa,poder,ditadura,presidente,1964,golpista,exército,democracia
golpe | n | 騙局 | m event near=dinheiro,vítima,fraude,aplicar,cair,denunciar,golpista,estelionato,burla,lesar,milhão,empresa
golpe de Estado | n | 政變 | m event 場 @politics
golpista | n | 政變分子 | mf human
golpista | n | 騙徒 | mf human near=vítima,dinheiro,fraude,banco,enganar
goma | n | 樹膠 | f substance
gomo | n | 瓣 | m amount group
gôndola | n | 貢多拉 | f vehicle 艘
gôndola | n | 貨架 | f furniture near=supermercado,produto
gongo | n | 鑼 | m instrument 面
gonorreia | n | 淋病 | f disease @health
gonzo | n | 鉸鏈 | m concrete
gordura | n | 脂肪 | f substance
gorila | n | 大猩猩 | m animal 隻
gorjeta | n | 小費 | f money 筆
gorro | n | 毛線帽 | m clothing 頂
gospel | n | 福音音樂 | m art
gosto | n | 品味 | m feeling
gosto | n | 味道 | m quality near=comida,doce,amargo,boca,sal
gosto | n | 對 P 的喜愛 | m feeling prep=por
gosto | n | 口味 | m feeling near=todos,consumidor,paladar,prato
gota | n | 滴 | f substance group
goteira | n | 漏水 | f event
gotícula | n | 飛沫 | f substance @health
gourmet | n | 美食家 | mf human
governabilidade | n | 管治能力 | f quality @politics
governação | n | 施政 | f action @politics
governador | n | 州長 | m human title
governador | n | 總督 | m human title near=Macau,colónia,colonial,Índia,Hong,português
governador | n | 行長 | m human title near=banco
governador-geral | n | 總督 | m human title pl=governadores-gerais
governança | n | 治理 | f action
governanta | n | 女管家 | f human
governante | n | 執政者 | mf human @politics
governo | n | 政府 | m org
gozo | n | 享受 | m action vo
graal | n | 聖杯 | m container
graça | n | 恩典 | f abstract
graça | n | 趣味 | f quality near=piada,perder
graça | n | 優雅 | f quality near=beleza,elegância
gradação | n | 漸變 | f state
grade | n | 柵欄 | f concrete 道
gradiente | n | 梯度 | m amount
graduação | n | 本科課程 | f field @education
graduação | n | 排序 | f action near=crédito,candidato,lista
grafia | n | 拼寫 | f text
gráfica | n | 印刷廠 | f org 家
gráfico | n | 圖表 | m info 張
grafismo | n | 圖像設計 | m art
grafite | n | 塗鴉 | m art
grafite | n | 石墨 | f substance near=carbono,lápis,diamante,mineral
grama | n | 克 | m unit bare
grama | n | 草 | f plant
gramado | n | 草坪 | m place 片
gramática | n | 語法 | f field
gramínea | n | 禾本科植物 | f plant
grampo | n | 夾子 | m tool
grampo | n | 竊聽 | m action near=telefónico,telefone,polícia,ilegal,conversa
grana | n | 錢 | f money
granada | n | 手榴彈 | f weapon 枚
grande número | n | 大量 | m amount group bare
grande parte | n | 大部分 | f amount group bare
grande penalidade | n | 點球 | f event @sport
grande quantidade | n | 大量 | f amount group bare
grandeza | n | 偉大 | f quality
grandiosidade | n | 宏偉 | f quality
granito | n | 花崗岩 | m substance
granizo | n | 冰雹 | m nature
granja | n | 農場 | f place
grão | n | 穀物 | m food
grão | n | 顆粒 | m substance near=areia,pólen,poeira
gratidão | n | 感激 | f feeling
gratuidade | n | 免費 | f quality
gratuitidade | n | 免費 | f quality
grau | n | 程度 | m amount loc=上
grau | n | 度 | m unit bare near=temperatura,Celsius,centígrado,ângulo,negativo,aquecimento,latitude,longitude,calor,frio,global,inclinação,Fahrenheit,termómetro,clima,objectivo,girar
grau | n | 學位 | m abstract @education near=licenciado,mestre,doutor,académico
grau | n | 級 | m unit bare near=Richter,sismo,terremoto,magnitude,substituição,fideicomissário
gravação | n | 錄製 | f action vo
gravação | n | 錄音 | f info 段 near=ouvir,conversa,áudio,telefónico
gravador | n | 錄音機 | m device 部
gravadora | n | 唱片公司 | f org 家
gravata | n | 領帶 | f clothing 條
graveto | n | 細樹枝 | m plant 根
grávida | n | 孕婦 | f human
gravidade | n | 嚴重性 | f quality
gravidade | n | 重力 | f abstract @science near=força,Terra,planeta,massa,Newton,centro,lua,órbita,atrair,estrela,espaço,Einstein
gravidez | n | 懷孕 | f state @health
gravura | n | 版畫 | f art 幅
grego | n | 希臘人 | m human
grego | n | 希臘語 | m language near=falar,latim,palavra,traduzir,língua
grelha | n | 烤架 | f tool
grelha | n | 表 | f document near=avaliação,programação,salarial
grelo | n | 菜心 | m food
grémio | n | 協會 | m org
greve | n | 罷工 | f event 場
greve | n | 罷課 | f event 場 near=estudante,aluno
grevista | n | 罷工者 | mf human
grife | n | 名牌 | f org
grifo | n | 獅鷲 | m animal 隻
grifo | n | 着重標示 | m text near=nosso,texto,original
grilhão | n | 鐐銬 | m tool 副
grilo | n | 蟋蟀 | m animal 隻
grinalda | n | 花環 | f clothing
gringo | n | 外國佬 | m human
gripe | n | 流感 | f disease @health
gritaria | n | 叫喊聲 | f event 陣
grito | n | 叫聲 | m event
groselha | n | 醋栗 | f food
grosseria | n | 粗魯言行 | f action
grossura | n | 厚度 | f amount
grota | n | 山溝 | f nature
grude | n | 漿糊 | m substance
grupamento | n | 分隊 | m org
grupo | n | 群體 | m org
grupo | n | 群 | m human group near=pessoa,jovem,amigo,turista,homem,criança,estudante,mulher,cientista,pesquisador,investigador,manifestante,aluno,soldado,animal,rapaz,morador
grupo | n | 集團 | m org near=empresa,empresarial,accionista,económico,financeiro,hoteleiro,criminoso,industrial,bancário,holding,multinacional,filial,facturação,faturamento,adquirir,editorial,lucro,fusão,subsidiária,bolsa,milhão
grupo | n | 小組 | m org near=trabalho,fase,estudo,discussão,especialista,copa,mundial,selecção,jogo,equipa,pesquisa,investigação
grupo | n | 團體 | m org near=associação,religioso,cívico,ambientalista,activista,cultural,indígena,caridade,lobby,pressão,feminista,minoritário,defesa,apoio,voluntário,comunitário
grupo | n | 組織 | m org near=terrorista,armado,rebelde,extremista,islâmico,radical,separatista,reivindicar,rapto,atentado,guerrilheiro,paramilitar,militante,jihadista,extremismo,sequestro,clandestino
grupo | n | 樂隊 | m org 支 near=álbum,rock,disco,vocalista,canção,show,guitarra,bateria,punk,baixista,vocal,pop,turnê,guitarrista,baterista
grupo | n | 組 | m org near=controlo,controle,placebo,dividir,campeonato,eliminatória,apuramento
grupo | n | 黨團 | m org near=deputado,parlamento,resolução,bancada
grupo de trabalho | n | 工作小組 | m org
grupúsculo | n | 小團體 | m org
gruta | n | 洞穴 | f nature
guará | n | 美洲紅䴉 | m animal 隻
guaraná | n | 瓜拉納 | m drink
guarda | n | 警衛 | mf human 名
guarda | n | 保管 | f action vo near=documento,coisa,depósito,conservação,responsável,palavra-passe,chave,objecto,depositário,animal @code
guarda | n | 撫養權 | f right near=filho,criança,menor,divórcio
guardador | n | 看守人 | m human
guardanapo | n | 餐巾 | m tool 張
guardião | n | 守護者 | m human pl=guardiães fem=guardiã
guardiões | n | 守護者 | m human plural
guarita | n | 崗亭 | f building
guarnição | n | 駐軍 | f org 支
guarnição | n | 配菜 | f food near=prato,arroz,servir,batata
guatemalteco | n | 危地馬拉人 | m human
guaxinim | n | 浣熊 | m animal 隻
gueixa | n | 藝伎 | f human
guerra | n | 戰爭 | f event 場
guerra civil | n | 內戰 | f event 場
guerreiro | n | 戰士 | m human 名
guerrilha | n | 游擊隊 | f org 支
guerrilheiro | n | 游擊隊員 | m human 名
gueto | n | 貧民區 | m place
guia | n | 指南 | m book 本
guia | n | 導遊 | mf human 名 near=turístico,turista,grupo,excursão,acompanhar,local,contratar,explicar,levar,visita,acompanhado,experiente
guia | n | 憑單 | f document 張 @admin near=pagamento,depósito
guião | n | 劇本 | m text
guichê | n | 櫃枱 | m place
guilda | n | 行會 | f org
guincho | n | 絞盤 | m device
guincho | n | 拖車 | m vehicle 輛 near=carro,veículo,chamar,rebocar
guindaste | n | 起重機 | m device 台
guineense | n | 幾內亞比紹人 | mf human
guinéu | n | 堅尼 | m currency bare
guionista | n | 編劇 | mf human
guirlanda | n | 花環 | f concrete
guita | n | 細繩 | f tool 條
guitarra | n | 結他 | f instrument 把
guitarrista | n | 結他手 | mf human
gula | n | 貪吃 | f quality
guloseima | n | 零食 | f food
gume | n | 刀刃 | m concrete
guri | n | 男孩 | m human
guru | n | 大師 | m human
habeas corpus | n | 人身保護令 | m document @law
habilidade | n | 技能 | f quality 項
habilidade | n | 能力 | f quality near=natural,demonstrar,especial,político,perder,afectar,impacto,obter,cognitivo,mental
habilitação | n | 資格 | f right
habilitação | n | 學歷 | f quality near=académico,literário,escolar
habitação | n | 住房 | f building
habitação | n | 房屋 | f building near=económico,social,público,Macau,fracção,candidatura,arrendamento
habitante | n | 居民 | mf human 名
habitat | n | 棲息地 | m place
hábito | n | 習慣 | m abstract
hacker | n | 黑客 | mf human @tech
haitiano | n | 海地人 | m human
hálito | n | 口氣 | m abstract
hall | n | 大堂 | m room
hambúrguer | n | 漢堡包 | m food
handebol | n | 手球 | m game @sport
handicap | n | 不利因素 | m abstract
hangar | n | 飛機庫 | m building
hanseníase | n | 痲瘋病 | f disease
happening | n | 偶發藝術 | m art
haras | n | 養馬場 | m place
hardware | n | 硬件 | m device @tech
harém | n | 後宮 | m place
harmonia | n | 和諧 | f state
harmonização | n | 協調 | f action vo
harpa | n | 豎琴 | f instrument 架
harpia | n | 角鵰 | f animal 隻
hashtag | n | 話題標籤 | f info
hasta | n | 拍賣 | f event
hasta pública | n | 公開拍賣 | f event @law
haste | n | 桿 | f concrete 根
haxixe | n | 大麻樹脂 | m drug
hebraico | n | 希伯來語 | m language
hebreu | n | 希伯來人 | m human fem=hebreia
hectare | n | 公頃 | m unit bare
hedonista | n | 享樂主義者 | mf human
hegemonia | n | 霸權 | f state
heleno | n | 希臘人 | m human
hélice | n | 螺旋槳 | f device
helicóptero | n | 直升機 | m vehicle 架
hélio | n | 氦 | m substance
heliporto | n | 直升機場 | m building
hemácia | n | 紅血球 | f body @health
hematologia | n | 血液學 | f field @health
hematoma | n | 血腫 | m disease @health
hemisfério | n | 半球 | m place
hemodiálise | n | 血液透析 | f method @health
hemodinâmica | n | 血流動力學 | f field
hemoglobina | n | 血紅蛋白 | f substance @health
hemograma | n | 血常規檢查 | m action @health
hemoptise | n | 咯血 | f disease
hemorragia | n | 出血 | f disease @health
heparina | n | 肝素 | f drug
hepatite | n | 肝炎 | f disease @health
heptatlo | n | 七項全能 | m game @sport
hera | n | 常春藤 | f plant
herança | n | 遺產 | f money 筆
herança | n | 傳統 | f abstract near=europeu,africano,judaico,cristão,português,árabe,indígena,colonial
herança jacente | n | 待繼承遺產 | f money @law
herbário | n | 植物標本館 | m building
herbicida | n | 除草劑 | m substance
herbívoro | n | 草食動物 | m animal
herdade | n | 莊園 | f place 座
herdeiro | n | 繼承人 | m human @law
hereditariedade | n | 遺傳 | f quality
herege | n | 異端分子 | mf human
heresia | n | 異端 | f abstract
hérnia | n | 疝氣 | f disease
herói | n | 英雄 | m human fem=heroína
heroína | n | 女英雄 | f human
heroína | n | 海洛英 | f drug near=droga,cocaína,tráfico,grama,apreender,vício,viciado,overdose,injectar,dependência,consumo,toxicodependente,ópio,morfina,traficante,quilo,dose,haxixe
heroísmo | n | 英雄氣概 | m quality
herpes | n | 皰疹 | m disease @health
hertz | n | 赫茲 | m unit bare
hesitação | n | 猶豫 | f feeling
heterogeneidade | n | 異質性 | f quality
heterossexual | n | 異性戀者 | mf human
hiato | n | 間斷 | m period 段
hibernação | n | 冬眠 | f state
hidra | n | 九頭蛇 | f animal
hidratação | n | 補水 | f action
hidratante | n | 潤膚霜 | m substance
hidrato | n | 水合物 | m substance
hidráulica | n | 水力學 | f field
hidrelétrica | n | 水電站 | f building 座
hidrocarboneto | n | 碳氫化合物 | m substance
hidrogénio | n | 氫 | m substance
hidrólise | n | 水解 | f event @science
hidromassagem | n | 水力按摩 | f action
hidromel | n | 蜂蜜酒 | m drink
hidrovia | n | 水道 | f road 條
hidroxicloroquina | n | 羥氯喹 | f drug @health
hidróxido | n | 氫氧化物 | m substance
hiena | n | 鬣狗 | f animal 隻
hierarquia | n | 等級 | f system
hieróglifo | n | 象形文字 | m text
hífen | n | 連字號 | m text
higiene | n | 衛生 | f state
higienização | n | 清潔消毒 | f action vo
higienizador | n | 消毒劑 | m substance
hinário | n | 聖詩集 | m book 本
hindu | n | 印度教徒 | mf human
hinduísmo | n | 印度教 | m system
hino | n | 頌歌 | m art 首
hip-hop | n | 嘻哈 | m art
hipérbole | n | 誇張 | f text
hipérbole | n | 雙曲線 | f abstract 條 near=equação,elipse,parábola
hiperinflação | n | 惡性通脹 | f state
hipermercado | n | 大型超市 | m building 間
hiperplasia | n | 增生 | f disease
hipersensibilidade | n | 過敏 | f disease
hipertensão | n | 高血壓 | f disease @health
hipertexto | n | 超文本 | m text @tech
hipismo | n | 馬術 | m game @sport
hipnose | n | 催眠 | f state
hipnotizador | n | 催眠師 | m human
hipocampo | n | 海馬體 | m body
hipoclorito | n | 次氯酸鹽 | m substance
hipocrisia | n | 虛偽 | f quality
hipócrita | n | 偽君子 | mf human
hipódromo | n | 賽馬場 | m place
hipófise | n | 腦下垂體 | f body
hipopótamo | n | 河馬 | m animal 隻
hipotálamo | n | 下丘腦 | m body
hipoteca | n | 抵押 | f right 項 @law
hipotensão | n | 低血壓 | f disease
hipotermia | n | 低溫症 | f disease @health
hipótese | n | 假設 | f abstract
hipótese | n | 可能性 | f abstract near=haver,admitir,afastar,excluir,descartar,estudar,ponderar,colocar,considerar,investigar
hipótese | n | 情況 | f state loc=下 @law @code
hipótese | n | 機會 | f abstract near=ganhar,vencer,sobreviver,sobrevivência,dar,nenhum,pouco,cura,sucesso,êxito,maior,aumentar
hipoxemia | n | 低氧血症 | f disease
hipoxia | n | 缺氧 | f disease @health
hippie | n | 嬉皮士 | mf human
hispano | n | 西班牙裔人士 | m human
histeria | n | 歇斯底里 | f state
histologia | n | 組織學 | f field
história | n | 歷史 | f field 段 loc=上 near=ferroviário,século,mundial,universal,historiador,arte,militar,moderno,antigo,geografia,humanidade,primeira
história | n | 故事 | f text near=contar,personagem,ler,amor,filme,livro,ouvir,escrever,engraçado,narrar,romance,conto,inspirar,baseado,verdadeiro,real,triste,final,protagonista,enredo,novela,série,inventar,literário,publicar,antologia,colectânea,escritor,ficção,argumentista,roteiro,vilão,herói,episódio,narrativa,fábula,comovente,inspirador,leitor,quadrinho,arco,policial,narrador
historiador | n | 歷史學家 | m human
historial | n | 往績 | m info
historicismo | n | 歷史主義 | m system
histórico | n | 紀錄 | m info
historiografia | n | 史學 | f field
hit | n | 熱門歌曲 | m art 首
hobby | n | 愛好 | m game
holandês | n | 荷蘭人 | m human
holocausto | n | 大屠殺 | m event
holofote | n | 聚光燈 | m device 盞
holograma | n | 全息圖 | m info
hombridade | n | 骨氣 | f quality
homem | n | 男子 | m human 名
homem | n | 男人 | m human near=mulher,bom,aquele,amar,rico,velho
homem | n | 人類 | m human near=natureza,animal,humanidade,evolução,globo,planeta,espécie,Deus,aquecer,Terra,pré-histórico,máquina
homem | n | 人 | m human near=deus,livre,comum,primeiro,honesto,poderoso @code
homenageado | n | 獲表彰者 | m human
homenagem | n | 致敬 | f action
homenagem | n | 對 P 的致敬 | f action prep=a
homenagem | n | 悼念 | f action near=vítima,morte,falecido
homeopatia | n | 順勢療法 | f method @health
homicida | n | 殺人犯 | mf human
homicídio | n | 殺人案 | m event 宗 @law
homicídio | n | 殺人罪 | m action near=acusar,condenar,crime
homilia | n | 講道 | f text 篇
homofobia | n | 恐同 | f feeling
homogeneidade | n | 同質性 | f quality
homologia | n | 同源性 | f quality @science
homólogo | n | 對口官員 | m human @politics
homossexual | n | 同性戀者 | mf human
homossexualidade | n | 同性戀 | f state
homossexualismo | n | 同性戀 | m state
honestidade | n | 誠實 | f quality
honorários | n | 服務費 | m money plural 筆
honra | n | 榮譽 | f quality
honraria | n | 榮譽 | f abstract 項
hóquei | n | 曲棍球 | m game @sport
hóquei em patins | n | 雪屐曲棍球 | m game @sport
hóquei no gelo | n | 冰球 | m game @sport
hora | n | 小時 | f period
hora | n | 時間 | f time near=local,chegada,partida,data,marcar,certo,jantar,almoço,dormir,acordar
hora de ponta | n | 繁忙時間 | f period
horário | n | 時間 | m time
horário | n | 時間表 | m document near=comboio,autocarro,aula,consultar,voo
horário | n | 時段 | m period near=pico,nobre,nocturno,disponível
horário de funcionamento | n | 開放時間 | m time
horário nobre | n | 黃金時段 | m period
horas de expediente | n | 辦公時間 | f period plural @admin
horda | n | 大群 | f human group
horizonte | n | 地平線 | m nature loc=上
horizonte | n | 視野 | m abstract near=alargar,ampliar,abrir,novo,expandir
hormona | n | 荷爾蒙 | f substance @health
hormônio | n | 激素 | m substance 種 @health
horóscopo | n | 星座運程 | m info
horror | n | 恐怖 | m feeling
horta | n | 菜園 | f place
hortaliça | n | 蔬菜 | f food
hortelã | n | 薄荷 | f plant
horticultor | n | 園藝師 | m human
horticultura | n | 園藝 | f field
horto | n | 苗圃 | m place
hospedagem | n | 住宿 | f action @travel
hóspede | n | 客人 | mf human @travel
hospedeiro | n | 宿主 | m animal @science
hospício | n | 精神病院 | m building 間
hospital | n | 醫院 | m building+org 間 @health
hospitalidade | n | 熱情好客 | f quality
hospitalização | n | 住院 | f event @health
hoste | n | 隊伍 | f org 支
hóstia | n | 聖體餅 | f food
hostilidade | n | 敵意 | f feeling
hostilidades | n | 敵對行動 | f action plural
hotel | n | 酒店 | m building 間 @travel
hotelaria | n | 酒店業 | f field @travel
hotline | n | 熱線 | f system 條
Huambo | name | 萬博 | city
humanidade | n | 人類 | f human bare
humanidade | n | 人性 | f quality near=compaixão,bondade,tratar,falta
humanismo | n | 人文主義 | m system
humanista | n | 人文主義者 | mf human
humanização | n | 人性化 | f action
humano | n | 人類 | m human
humidade | n | 濕度 | f amount
humildade | n | 謙遜 | f quality
humilhação | n | 羞辱 | f action
humor | n | 幽默 | m quality
humor | n | 心情 | m feeling near=bom,mau,mudança,estado
humor | n | 情緒 | m feeling near=alteração,oscilação,mercado,transtorno
humorista | n | 喜劇演員 | mf human
húmus | n | 腐殖質 | m substance
húngaro | n | 匈牙利人 | m human
húngaro | n | 匈牙利語 | m language near=falar,língua,idioma,traduzir
huno | n | 匈人 | m human
ianque | n | 美國佬 | mf human
ião | n | 離子 | m substance @science
iate | n | 遊艇 | m vehicle 艘
ibuprofeno | n | 布洛芬 | m drug
iceberg | n | 冰山 | m nature 座
ícone | n | 標誌 | m abstract
ícone | n | 圖標 | m info @tech near=clicar,ecrã,tela,aplicação
iconografia | n | 圖像 | f art
icterícia | n | 黃疸 | f disease
ida | n | 前往 | f action
ida | n | 前往 P | f action prep=a
idade | n | 年齡 | f amount
idade fértil | n | 育齡 | f period
idade média | n | 中世紀 | f period bare
ideal | n | 理想 | m abstract
idealismo | n | 理想主義 | m system
idealista | n | 理想主義者 | mf human
idealização | n | 理想化 | f action
idealizador | n | 發起人 | m human
ideário | n | 理念 | m abstract
ideia | n | 想法 | f abstract
ideia | n | 主意 | f abstract near=bom,óptimo,mau,excelente
ideia | n | 理念 | f abstract near=defender,político,liberal,filosofia,democracia
ideia | n | 概念 | f abstract near=vago,geral,noção
identidade | n | 身份 | f info
identificação | n | 識別 | f action vo
identificação | n | 身份資料 | f info @admin near=requerente,nome,completo,elemento
identificação | n | 身份證明 | f document near=apresentar,mostrar,exibir,foto,válido
identificador | n | 識別碼 | m info @tech
ideologia | n | 意識形態 | f abstract 種
ideólogo | n | 理論家 | m human
idioma | n | 語言 | m language 種
idiossincrasia | n | 特質 | f quality
idiota | n | 白痴 | mf human
idiotice | n | 蠢事 | f action 件
idolatria | n | 偶像崇拜 | f action
ídolo | n | 偶像 | m human
idoneidade | n | 適當資格 | f quality @law
idoso | n | 長者 | m human
iemenita | n | 也門人 | mf human
iene | n | 日圓 | m currency bare
ignição | n | 點火 | f action
ignorância | n | 無知 | f state
igreja | n | 教堂 | f building 座
igreja | n | 教會 | f org near=católico,papa,bispo,fiel,ortodoxo,evangélico,doutrina,hierarquia,Vaticano,estado,padre,clero,sínodo,reforma
igualação | n | 均等化 | f action
igualdade | n | 平等 | f state
iguana | n | 鬣蜥 | f animal 隻
iguaria | n | 佳餚 | f food 道
ilação | n | 推論 | f info
ilegalidade | n | 違法行為 | f action @law
ilegitimidade | n | 不具正當性 | f state @law
ilha | n | 島嶼 | f nature 座 loc=上
ilhéu | n | 小島 | m nature
ilhota | n | 小島 | f nature
Ilíada | name | 伊利亞特 | book
ilicitude | n | 不法性 | f quality @law
iliquidez | n | 流動性不足 | f state @finance
iluminação | n | 照明 | f system
iluminador | n | 燈光師 | m human
iluminismo | n | 啟蒙運動 | m event
iluminista | n | 啟蒙思想家 | mf human
ilusão | n | 幻覺 | f feeling
ilusionista | n | 魔術師 | mf human
ilustração | n | 插圖 | f art 幅
ilustrador | n | 插畫家 | m human
imã | n | 伊瑪目 | m human
imagem | n | 圖像 | f art 張
imagem | n | 形象 | f quality near=marca,melhorar,país,público,cidade,prejudicar,promover
imagem | n | 畫面 | f art near=vídeo,câmara,televisão,mostrar,vigilância
imagem | n | 圖片 | f art 張 near=site,página,publicar,ficheiro,clicar,legenda,texto
imagem | n | 影像 | f art near=satélite,tomografia,médico,radiografia
imaginação | n | 想像力 | f quality
imaginário | n | 想像 | m abstract
imaturidade | n | 不成熟 | f quality
imbecil | n | 蠢貨 | mf human
imbróglio | n | 糾葛 | m state
imediações | n | 附近 | f place plural loc=0
imediatismo | n | 急功近利 | m quality
imensidão | n | 浩瀚 | f quality
imersão | n | 沉浸 | f action
imigração | n | 移民 | f action
imigrante | n | 移民 | mf human 名
iminência | n | 迫近 | f state
imitação | n | 模仿 | f action vo
imitação | n | 仿製品 | f concrete near=vender,produto,marca,barato,original
imitador | n | 模仿者 | m human
imobiliária | n | 地產公司 | f org 家
imobilização | n | 固定 | f action vo
imobilizado | n | 固定資產 | m money @finance
imoralidade | n | 不道德行為 | f action
imortalidade | n | 永生 | f state
imóvel | n | 物業 | m building
imóvel | n | 不動產 | m building @law near=móvel,registo,hipoteca,bem,transmissão,direito,penhora
impaciência | n | 不耐煩 | f feeling
impacto | n | 影響 | m abstract
impacto | n | 對 P 的影響 | m abstract prep=em
impacto | n | 對 P 的影響 | m abstract prep=sobre
impacto | n | 撞擊 | m event near=colisão,asteróide,carro,queda,bala,meteorito,cratera,míssil
impala | n | 黑斑羚 | f animal 隻
imparcialidade | n | 公正 | f quality
impasse | n | 僵局 | m state
impeachment | n | 彈劾 | m action @politics
impedância | n | 阻抗 | f amount
impedimento | n | 障礙 | m state
impedimento | n | 迴避 | m state near=suspeição,escusa,juiz,incidente
impedimento | n | 越位 | m event @sport near=gol,árbitro,lance,atacante
imperador | n | 皇帝 | m human title fem=imperatriz
imperfeição | n | 瑕疵 | f quality
imperialismo | n | 帝國主義 | m system @politics
império | n | 帝國 | m country
impermeável | n | 雨衣 | m clothing 件
impetigo | n | 膿皰病 | m disease @health
ímpeto | n | 衝勁 | m quality 股
implantação | n | 建立 | f action vo
implante | n | 植入物 | m device @health
implementação | n | 實施 | f action vo
implemento | n | 器具 | m tool 件
implicação | n | 影響 | f state
implosão | n | 內爆 | f event
imponderável | n | 不可預知的因素 | m abstract
impopularidade | n | 不得人心 | f state
importação | n | 進口 | f action vo
importador | n | 進口商 | m human
importância | n | 重要性 | f quality near=escasso,grande,maior,pouco,particular,especial
importância | n | 款項 | f money 筆 near=pagar,pataca,receber,quantia,devido,restituir,entregar,garantia,depositar,deduzir @code
importe | n | 金額 | m money
imposição | n | 強加 | f action vo
impossibilidade | n | 不可能 | f state
impossibilidade | n | 無法 P | f state prep=de
imposto | n | 稅款 | m money 項 @finance
impostor | n | 冒充者 | m human
impotência | n | 無力感 | f feeling
impotência | n | 陽痿 | f disease near=sexual,eréctil,homem,tratamento
imprecisão | n | 不準確之處 | f quality
imprensa | n | 媒體 | f org
impreparação | n | 準備不足 | f state
impressão | n | 印象 | f feeling
impressão | n | 印刷 | f action vo near=papel,livro,gráfico,tinta,documento,publicação,maquinaria,edição,jornal,prensa,tipografia,indústria
impressão | n | 打印 | f action vo near=3D,impressora,ficheiro
impressionismo | n | 印象派 | m art
impressionista | n | 印象派畫家 | mf human
impresso | n | 表格 | m document 份
impressora | n | 打印機 | f device 台 @tech
imprevisibilidade | n | 不可預測性 | f quality
imprevisto | n | 突發情況 | m event
improbidade | n | 不廉潔行為 | f action @law
impropriedade | n | 不當之處 | f quality
improvisação | n | 即興創作 | f action
improviso | n | 即興發揮 | m action
imprudência | n | 魯莽 | f quality
impugnabilidade | n | 可爭執性 | f quality @law
impulsão | n | 推力 | f amount
impulsionador | n | 推動者 | m human
impulsividade | n | 衝動 | f quality
impulso | n | 衝動 | m feeling
impulso | n | 動力 | m abstract near=dar,novo,economia,desenvolvimento
impunidade | n | 有罪不罰 | f state
impureza | n | 雜質 | f substance
imputabilidade | n | 可歸責性 | f quality @law
imputação | n | 歸責 | f action @law
imundície | n | 污穢 | f substance
imunidade | n | 免疫力 | f quality @health
imunidade | n | 豁免權 | f right @law near=parlamentar,diplomático,deputado,jurisdição
imunização | n | 免疫接種 | f action @health
imunodeficiência | n | 免疫缺陷 | f disease
imunogenicidade | n | 免疫原性 | f quality
imunoglobulina | n | 免疫球蛋白 | f substance
imunologia | n | 免疫學 | f field @health
imunossupressão | n | 免疫抑制 | f state @health
imutabilidade | n | 不可變更性 | f quality
inabilidade | n | 無能力 | f quality
inacção | n | 不作為 | f action
inactividade | n | 不活動 | f state
inadimplência | n | 拖欠 | f state @finance
inalação | n | 吸入 | f action vo
inalienabilidade | n | 不可轉讓性 | f quality @law
inaplicabilidade | n | 不適用 | f state
inaptidão | n | 不勝任 | f quality
inauguração | n | 開幕 | f event
inca | n | 印加人 | mf human
incandescência | n | 白熾 | f state
incapacidade | n | 無能力 | f state
incapacitação | n | 喪失能力 | f state
incapaz | n | 無行為能力人 | mf human @law
incendiário | n | 縱火犯 | m human 名
incêndio | n | 火災 | m event 場
incêndio | n | 大火 | m event 場 near=destruir,combater,extinguir,alastrar,controlar,consumir
incenso | n | 香 | m substance 支
incentivador | n | 推動者 | m human
incentivo | n | 鼓勵措施 | m method 項
incentivo | n | 鼓勵 P | m action prep=a
incerteza | n | 不確定性 | f state
incesto | n | 亂倫 | m action
inchaço | n | 腫脹 | m disease
incidência | n | 發生率 | f amount near=acidente,crime
incidência | n | 課徵對象 | f abstract near=imposto,taxa,tributário
incidência | n | 發病率 | f amount near=doença,caso,cancro,câncer,infecção,covid-19
incidente | n | 事件 | m event 宗
incineração | n | 焚化 | f action vo
incinerador | n | 焚化爐 | m device
incineradora | n | 焚化爐 | f building 座
incisão | n | 切口 | f concrete 道
inciso | n | 項 | m law @law
incitação | n | 煽動 | f action vo
inclinação | n | 傾向 | f quality
inclinação | n | 傾斜度 | f amount near=grau,terreno,ângulo,eixo,rampa
inclusão | n | 納入 | f action vo
inclusão | n | 共融 | f state near=social,diversidade,deficiência
incoerência | n | 矛盾 | f state
incógnita | n | 未知數 | f abstract
incómodo | n | 不便 | m state
incompatibilidade | n | 不相容 | f state
incompetência | n | 無能 | f quality
incompetência | n | 無管轄權 | f state @law near=tribunal,excepção,territorial,absoluto,juízo
incompreensão | n | 不理解 | f state
inconfidência | n | 洩密 | f action
inconformismo | n | 不服 | m feeling
inconsciência | n | 昏迷 | f state
inconsciente | n | 潛意識 | m abstract
inconsistência | n | 不一致 | f state
inconstância | n | 反覆無常 | f quality
incontinência | n | 失禁 | f disease @health
inconveniência | n | 不便 | f state
inconveniente | n | 不便 | m state
incorporação | n | 併入 | f action vo
incredulidade | n | 懷疑 | f feeling
incremento | n | 增長 | m event
incubação | n | 孵化 | f action
incubadora | n | 孵化器 | f org
incubadora | n | 保溫箱 | f device near=bebé,prematuro,hospital
inculpado | n | 被控人 | m human @law
incumbência | n | 任務 | f right 項
incursão | n | 入侵 | f action 次
indagação | n | 探問 | f action
indecência | n | 不雅行為 | f action
indecisão | n | 猶豫不決 | f state
indefinição | n | 不明朗 | f state
indemnização | n | 賠償 | f money 項 @law
independência | n | 獨立 | f state
independentista | n | 獨立派人士 | mf human @politics
indexação | n | 指數掛鈎 | f action @finance
indexação | n | 編製索引 | f action near=documento,página,pesquisa,dado
indexador | n | 掛鈎指數 | m amount @finance
indiano | n | 印度人 | m human
indicação | n | 指示 | f info
indicação | n | 註明 | f action vo near=nome,data,motivo,endereço
indicação | n | 提名 | f action near=cargo,Oscar,prémio,senado
indicação | n | 跡象 | f info near=haver,nenhum,claro,primeiro
indicação | n | 適應症 | f info near=medicamento,terapêutico
indicador | n | 指標 | m amount 項
indicativo | n | 區號 | m info
índice | n | 指數 | m amount
índice | n | 薪俸點 | m amount @admin near=vencimento,tabela,escalão,indiciário,categoria
índice | n | 目錄 | m text near=livro,página,capítulo
índice | n | 比率 | m amount near=criminalidade,desemprego,mortalidade,aprovação,analfabetismo,pobreza,rejeição,homicídio
indiciamento | n | 指控 | m action vo @law
indício | n | 跡象 | m info
Índico | name | 印度洋 | nature
indiferença | n | 冷漠 | f feeling
indígena | n | 原住民 | mf human
indigência | n | 赤貧 | f state
indigente | n | 貧民 | mf human
indigestão | n | 消化不良 | f disease
indignação | n | 憤慨 | f feeling
indignidade | n | 侮辱 | f action
índigo | n | 靛藍 | m quality
índio | n | 印第安人 | m human
indisciplina | n | 違紀 | f action
indisponibilidade | n | 無法使用 | f state
indisposição | n | 不適 | f disease
individualidade | n | 個性 | f quality
individualidade | n | 知名人士 | f human near=mérito,reconhecido,convidar,presença,designar
individualismo | n | 個人主義 | m system
individualista | n | 個人主義者 | mf human
indivíduo | n | 個人 | m human
indivíduo | n | 人士 | m human 名 near=deter,polícia,suspeito,identificar
indivíduo | n | 個體 | m animal near=espécie,população,adulto,genético
indivisibilidade | n | 不可分割性 | f quality
índole | n | 性質 | f quality
indonésio | n | 印尼人 | m human
indução | n | 誘導 | f action vo
indulgência | n | 寬容 | f feeling
indumentária | n | 服飾 | f clothing
indústria | n | 產業 | f field
indústria | n | 工業 | f field near=agricultura,comércio,pesado,fábrica,químico,têxtil
indústria | n | 行業 | f field near=música,cinema,turismo,jogo,moda,tabaco
indústria | n | 工廠 | f org 家 near=lojista,instalar,fechar,demitir,poluidor,funcionário,operário
indústria transformadora | n | 製造業 | f field @admin
industrialização | n | 工業化 | f action
indutor | n | 電感器 | m device
ineficiência | n | 低效率 | f quality
inépcia | n | 無能 | f quality
inércia | n | 慣性 | f quality
inexactidão | n | 不準確之處 | f quality
inexecução | n | 不執行 | f action vo @law
inexistência | n | 不存在 | f state vo
inexperiência | n | 缺乏經驗 | f quality
infalibilidade | n | 絕對正確 | f quality
infâmia | n | 惡名 | f quality
infância | n | 童年 | f period
infantaria | n | 步兵 | f org
infantário | n | 托兒所 | m building 間
infante | n | 王子 | m human title fem=infanta
infanticídio | n | 殺嬰 | m action @law
infarto | n | 心肌梗塞 | m disease @health
infecção | n | 感染 | f disease @health
infecciosidade | n | 傳染性 | f quality
infectado | n | 感染者 | m human 名 @health
infelicidade | n | 不幸 | f state
inferência | n | 推論 | f action
inferioridade | n | 劣勢 | f state
inferno | n | 地獄 | m place
infertilidade | n | 不育 | f disease
infestação | n | 蟲害 | f event
infidelidade | n | 不忠 | f action
infiel | n | 異教徒 | mf human
infiltração | n | 滲漏 | f event
infiltração | n | 滲透 | f action near=agente,espião,polícia,terrorista,organização
infinidade | n | 無數 | f amount
inflação | n | 通脹 | f amount @finance
inflamação | n | 炎症 | f disease @health
inflexão | n | 轉折 | f event
influência | n | 影響 | f abstract loc=下
influência | n | 對 P 的影響 | f abstract prep=sobre
influência | n | 對 P 的影響 | f abstract prep=em
influenciador | n | 網紅 | m human
influenza | n | 流感 | f disease @health
influxo | n | 流入 | m event
infográfico | n | 資訊圖 | m info 張
informação | n | 資訊 | f info 項
informação | n | 消息 | f info near=confirmar,jornal,agência,fonte,avançar,divulgar,desmentir
informação privilegiada | n | 內幕消息 | f info @finance
informador | n | 線人 | m human
informalidade | n | 非正規性 | f quality
informante | n | 線人 | mf human
informática | n | 資訊科技 | f field @tech
informe | n | 報告 | m document 份
infortúnio | n | 不幸 | m event
infractor | n | 違法者 | m human @law
infravermelho | n | 紅外線 | m substance
infusão | n | 輸注 | f action
infusão | n | 花草茶 | f drink near=erva,chá,folha,beber
ingenuidade | n | 天真 | f quality
ingerência | n | 干涉 | f action
ingestão | n | 攝入 | f action vo
inglês | n | 英語 | m language near=falar,aprender,língua,traduzir,tradução,versão,palavra,idioma,fluente,aula,professor
inglês | n | 英國人 | m human near=chegar,franceses,ocupar,invadir,turista,derrotar
ingratidão | n | 忘恩負義 | f quality
ingrediente | n | 材料 | m food 種
ingresso | n | 門票 | m document 張
ingresso | n | 加入 P | m action prep=em
inhame | n | 芋頭 | m food
inibição | n | 抑制 | f action vo
inibidor | n | 抑制劑 | m drug 種 @health
iniciação | n | 入門 | f action
inicialização | n | 啟動 | f action @tech
iniciante | n | 初學者 | mf human
iniciativa | n | 倡議 | f action 項
iniciativa | n | 活動 | f event 項 near=organizar,participar,decorrer,promover,edição
iniciativa | n | 舉措 | f action 項 near=governo,lançar,visar,apoiar,objectivo,empresa
iniciativa | n | 主動性 | f quality near=falta,espírito,criatividade
início | n | 開始 | m event
início | n | 初期 | m period near=carreira,pandemia,surto,guerra,epidemia,doença
inimigo | n | 敵人 | m human
inimizade | n | 敵意 | f feeling
iniquidade | n | 不公 | f state
injecção | n | 注射 | f action vo @health
injecção | n | 注入 | f action vo near=capital,liquidez,dinheiro,fundo
injector | n | 噴射器 | m device
injunção | n | 強制令 | f law 項 @law
injustiça | n | 不公 | f state
inobservância | n | 不遵守 | f action vo @law
inocência | n | 清白 | f quality
inocência | n | 純真 | f quality near=criança,infância,infantil,olhar,perder
inocente | n | 無辜者 | mf human
inocuidade | n | 無害性 | f quality
inoficiosidade | n | 損害特留份 | f state @law
inovação | n | 創新 | f action 項
inox | n | 不鏽鋼 | m substance
inquérito | n | 調查 | m action 項
inquietação | n | 不安 | f feeling
inquietude | n | 不安 | f feeling
inquilino | n | 租客 | m human
inquisidor | n | 宗教裁判官 | m human
insalubridade | n | 不衛生狀況 | f state
insanidade | n | 瘋狂 | f state
insatisfação | n | 不滿 | f feeling
insatisfação | n | 對 P 的不滿 | f feeling prep=com
inscrição | n | 報名 | f action
inscrição | n | 登錄 | f action @law near=registo,predial,hipoteca,descrição,conservatória
inscrição | n | 銘文 | f text near=pedra,latim,túmulo,gravar,templo,antigo,monumento,parede,romano,lápide,hieróglifo,estela
inscrição | n | 註冊 | f action near=site,conta,utilizador,eleitor,obra,empreiteiro,renovação,construtor
inscrito | n | 報名者 | m human 名
insecticida | n | 殺蟲劑 | m substance 種
insecto | n | 昆蟲 | m animal 隻
insegurança | n | 不安全感 | f feeling
inseminação | n | 授精 | f action @health
insensatez | n | 愚蠢 | f quality
insensibilidade | n | 麻木 | f quality
inserção | n | 融入 | f action
inserção | n | 插入 | f action vo near=texto,dado,cartão,imagem,cateter
insígnia | n | 徽章 | f concrete 枚
insignificância | n | 微不足道 | f quality
insinuação | n | 暗示 | f info
insistência | n | 堅持 | f action
insolação | n | 中暑 | f disease @health
insolação | n | 日照 | f amount near=hora,anual,clima,precipitação
insolvente | n | 無償還能力人 | mf human @law
insónia | n | 失眠 | f disease
inspecção | n | 檢查 | f action vo 次
inspector | n | 督察 | m human title
inspiração | n | 靈感 | f abstract
instabilidade | n | 不穩定 | f state
instalação | n | 安裝 | f action vo
instalação | n | 設施 | f building near=nuclear,militar,industrial,desportivo,médico,portuário,auxiliar,provisório @code
instalação | n | 裝置藝術 | f art 件 near=artista,exposição,escultura,bienal,galeria,museu
instalação | n | 設立 | f action vo near=empresa,fábrica,comissão,CPI
instalações | n | 設施 | f building plural
instalador | n | 安裝人員 | m human
instância | n | 層級 | f abstract
instância | n | 機構 | f org near=internacional,europeu,competente,partido
instante | n | 瞬間 | m period
instauração | n | 提起 | f action vo @law
instauração | n | 建立 | f action vo near=regime,república,democracia,ditadura,sistema
instigador | n | 教唆者 | m human
instinto | n | 本能 | m quality
institucionalização | n | 制度化 | f action
instituição | n | 機構 | f org
instituição | n | 制度 | f system near=democrático,romano,casamento,escravidão,república
instituidor | n | 創立人 | m human
instituto | n | 研究所 | m org
instituto | n | 學院 | m org 所 @education near=politécnico,superior,curso,aluno,formação
instituto | n | 局 | m org @admin
instrução | n | 指示 | f info 項
instrução | n | 說明 | f info near=manual,ler,uso,utilização,embalagem,seguir,passo,instalação,detalhado,abaixo
instrução | n | 預審 | f action near=juiz,criminal,arguido,inquérito,pronúncia,acusação
instrução | n | 教育 | f field near=nível,grau,primário,moral,religioso,analfabeto
instrumentação | n | 儀器 | f device
instrumentista | n | 樂手 | mf human
instrumento | n | 工具 | m tool 種
instrumento | n | 樂器 | m instrument 種 near=tocar,musical,música,corda,orquestra,guitarra,piano,som,violino,músico,sopro,percussão
instrumento | n | 文書 | m document 份 @law near=ratificação,notarial,internacional,público
instrumento | n | 儀器 | m device @science near=medição,medir,científico
instrutor | n | 教練 | m human
instrutor | n | 預審員 | m human @law near=processo,disciplinar,arguido,instrução @admin
insubordinação | n | 抗命 | f action
insucesso | n | 失敗 | m event
insuficiência | n | 不足 | f state
insuficiência | n | 衰竭 | f disease @health near=cardíaco,renal,respiratório,hepático
insulina | n | 胰島素 | f drug @health
insulto | n | 侮辱 | m action
insumo | n | 原材料 | m substance
insurgência | n | 叛亂 | f event
insurgente | n | 叛亂分子 | mf human
insurreição | n | 起義 | f event 場
integração | n | 整合 | f action vo
integração | n | 融入 P | f action prep=em
integração | n | 一體化 | f action near=europeu,regional,económico,Mercosul
integração | n | 融合 | f action near=imigrante,social,cultural,refugiado
integrante | n | 成員 | mf human 名
integridade | n | 完整性 | f quality
integridade | n | 誠信 | f quality near=honestidade,ética,moral,carácter
integrismo | n | 原教旨主義 | m system
intelecto | n | 智力 | m quality
intelectual | n | 知識分子 | mf human
intelectualidade | n | 知識界 | f org
inteligência | n | 智力 | f quality
inteligência | n | 情報 | f info near=serviço,agência,militar,agente,relatório
inteligência | n | 智慧 | f quality near=beleza,coragem,humor,sensibilidade
intempérie | n | 惡劣天氣 | f event
intenção | n | 意圖 | f abstract
intendente | n | 總管 | mf human
intendente | n | 警務總長 | mf human title near=polícia,PSP,CPSP
intensidade | n | 強度 | f amount
intensificação | n | 加強 | f action vo
intento | n | 意圖 | m abstract
interacção | n | 互動 | f action
interacção | n | 與 P 的互動 | f action prep=com
interactividade | n | 互動性 | f quality
intercâmbio | n | 交流 | m action
intercepção | n | 攔截 | f action vo
intercepção | n | 截聽 | f action vo near=telefónico,comunicação,conversação
interceptação | n | 攔截 | f action vo
intercessão | n | 代禱 | f action
intercomunicação | n | 互通 | f action
interconexão | n | 互聯 | f state
interdependência | n | 相互依存 | f state
interdição | n | 禁止 | f action vo
interdição | n | 禁治產 | f state @law near=inabilitação,tutor,anomalia,incapacidade,interdito
interessado | n | 利害關係人 | m human @law
interessado | n | 有意者 | m human near=inscrever,inscrição,contactar,consultar,bilhete,concurso,proposta,inspeccionar,caderno
interesse | n | 利益 | m abstract near=defender,proteger,conflito,nacional,público,legítimo,próprio,servir,mostrar,atendível,digno,sério
interesse | n | 興趣 | m feeling near=mostrar,despertar,demonstrar,manifestar,perder,suscitar,crescente,atrair,curiosidade,especial,tema,leitor,falta
interesse | n | 對 P 的興趣 | m feeling prep=por
interesse | n | 對 P 的興趣 | m feeling prep=em
interface | n | 介面 | f system @tech
interferência | n | 干擾 | f action
interferon | n | 干擾素 | m drug
interfone | n | 對講機 | m device
interior | n | 內部 | m place loc=0
interior | n | 內陸 | m place loc=0 near=litoral,país,estado,cidade,região
interior | n | 內地 | m place loc=0 near=China,Macau
interioridade | n | 內心世界 | f abstract
interiorização | n | 內化 | f action
interligação | n | 互聯 | f state
interlocutor | n | 對話者 | m human
intermediação | n | 中介 | f action
intermediário | n | 中介人 | m human
internação | n | 住院 | f event @health
internacionalização | n | 國際化 | f action
internamento | n | 住院 | m action @health
internato | n | 寄宿學校 | m org 所
internato | n | 實習 | m action @health near=médico,medicina,complementar,geral
internauta | n | 網民 | mf human 名
internet | n | 互聯網 | f system @tech loc=上
interoperabilidade | n | 互操作性 | f quality
interpelação | n | 質詢 | f action 份 @politics
interpelação | n | 催告 | f action @law near=devedor,credor,mora,obrigação,judicial,cumprir
interpretação | n | 解釋 | f action vo
interpretação | n | 傳譯 | f action near=tradução,simultâneo,consecutivo
interpretação | n | 演繹 | f action near=actor,actriz,papel,música,coreografia,bailarino,pianista,cantor,prémio,espectáculo,filme
interpretação | n | 解讀 | f action vo near=dado,resultado,história,sonho,texto,diferente
intérprete | n | 傳譯員 | mf human
intérprete | n | 演繹者 | mf human near=canção,música,cantor,fado
interrogação | n | 疑問 | f info
interrogador | n | 審訊者 | m human
interrogatório | n | 訊問 | m action 次 @law
interrupção | n | 中斷 | f action vo
interruptor | n | 開關 | m device
intersecção | n | 交匯處 | f place
intervalo | n | 間隔 | m period
intervalo | n | 休息時間 | m period near=aula,almoço,café,descanso
intervalo | n | 中場休息 | m period near=golo,gol,equipa,empate,jogo
intervalo | n | 區間 | m amount near=confiança,valor
intervenção | n | 干預 | f action
intervenção | n | 發言 | f event 次 near=deputado,discurso,sessão,plenário,debate,orador,aplaudir
intervenção | n | 手術 | f action 次 @health near=cirúrgico
intervenção | n | 介入 | f action near=polícia,bombeiro,autoridade,tribunal
intervenção | n | 工程 | f action 項 near=obra,requalificação,edifício,restauro
interveniente | n | 參與者 | mf human
interventor | n | 接管人 | m human
intestino | n | 腸道 | m body @health
intestino delgado | n | 小腸 | m body
intimação | n | 傳票 | f document 張 @law
intimidação | n | 恐嚇 | f action
intimidade | n | 隱私 | f state
intimidade | n | 親密關係 | f state near=casal,sexual,parceiro
intolerância | n | 不寬容 | f quality
intolerância | n | 不耐症 | f disease near=lactose,glúten,alimentar,alergia
intoxicação | n | 中毒 | f disease @health
intranet | n | 內聯網 | f system
intransigência | n | 不妥協 | f quality
intriga | n | 陰謀 | f action
introdução | n | 引入 | f action vo
introdução | n | 導言 | f text near=livro,capítulo,texto,prefácio
intromissão | n | 干預 | f action
introspecção | n | 內省 | f action
intrusão | n | 入侵 | f action
intruso | n | 入侵者 | m human
intubação | n | 插管 | f action @health
intuição | n | 直覺 | f feeling
intuito | n | 目的 | m abstract
inundação | n | 水浸 | f event 場
inutilidade | n | 無用 | f quality
inutilização | n | 作廢 | f action vo
invalidade | n | 非有效 | f state @law
invasão | n | 入侵 | f action 次 vo
invasor | n | 入侵者 | m human
invenção | n | 發明 | f action 項
invencibilidade | n | 不敗紀錄 | f state @sport
inventariado | n | 被繼承人 | m human @law
inventário | n | 清單 | m document 份
inventividade | n | 創造力 | f quality
invento | n | 發明 | m concrete 項
inventor | n | 發明家 | m human
inverno | n | 冬天 | m period
inverno | n | 冬季 | m period
inversão | n | 逆轉 | f event
inverso | n | 反面 | m abstract
invertebrado | n | 無脊椎動物 | m animal 種
investida | n | 進攻 | f action 次
investidor | n | 投資者 | m human @finance
investidura | n | 就職 | f event
investigação | n | 調查 | f action 項 vo
investigação | n | 研究 | f action 項 @science near=científico,universidade,centro,desenvolvimento,académico,ensino,laboratório,cientista,bolsa,projecto,médico,cancro,publicar,instituto,tecnologia,inovação,vacina
investigador | n | 研究人員 | m human 名
investigador | n | 調查員 | m human 名 near=polícia,crime,criminal,suspeito,acidente,homicídio,FBI,judiciária,incêndio,queda
investimento | n | 投資 | m money 項 @finance
investimento | n | 對 P 的投資 | m money prep=em
inviabilidade | n | 不可行性 | f quality
inviolabilidade | n | 不可侵犯性 | f right @law
invisibilidade | n | 隱形 | f quality
invocação | n | 援引 | f action vo
invólucro | n | 封套 | m container
iodo | n | 碘 | m substance
ioga | n | 瑜伽 | mf game
iogurte | n | 乳酪 | m food 杯
ioiô | n | 搖搖 | m game
íon | n | 離子 | m substance @science
ionização | n | 電離 | f event @science
iraniano | n | 伊朗人 | m human
iraquiano | n | 伊拉克人 | m human
irídio | n | 銥 | m substance
íris | n | 虹膜 | f body
irlandês | n | 愛爾蘭人 | m human
irmã | n | 姊妹 | f human
irmã mais nova | n | 妹妹 | f human
irmã mais velha | n | 姐姐 | f human
irmandade | n | 兄弟會 | f org
irmão | n | 兄弟 | m human fem=irmã pl=irmãos
irmão mais novo | n | 弟弟 | m human
irmão mais velho | n | 哥哥 | m human
ironia | n | 諷刺 | f abstract
irracionalidade | n | 非理性 | f quality
irradiação | n | 輻照 | f action
irregularidade | n | 不當情事 | f event 項
irreverência | n | 不羈 | f quality
irrigação | n | 灌溉 | f action
irritabilidade | n | 易怒 | f state
irritação | n | 惱怒 | f feeling
irritação | n | 刺激 | f disease near=pele,olho,garganta
isca | n | 誘餌 | f food
isco | n | 誘餌 | m concrete
isenção | n | 豁免 | f action vo
islã | n | 伊斯蘭教 | m system
islamismo | n | 伊斯蘭教 | m system
islamista | n | 伊斯蘭主義者 | mf human
islamita | n | 伊斯蘭主義者 | mf human
islandês | n | 冰島人 | m human
islandês | n | 冰島語 | m language near=falar,língua,idioma,traduzir
islão | n | 伊斯蘭教 | m system
isolador | n | 絕緣體 | m device
isolamento | n | 隔離 | m action
isolamento | n | 孤立 | m state near=internacional,político,diplomático
isolante | n | 絕緣材料 | m substance
isonomia | n | 平等 | f right @law
isopor | n | 發泡膠 | m substance
isótopo | n | 同位素 | m substance @science
isqueiro | n | 打火機 | m tool
isquemia | n | 缺血 | f disease @health
israelense | n | 以色列人 | mf human
israelita | n | 以色列人 | mf human
istmo | n | 地峽 | m nature
italiano | n | 意大利人 | m human
italiano | n | 意大利語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua
itálico | n | 斜體 | m text
item | n | 項目 | m abstract
item | n | 物品 | m concrete 件 near=comprar,bagagem,mala,loja,pessoal,vender,levar,essencial
iteração | n | 迭代 | f action
itinerário | n | 行程 | m info @travel
IVA | name | 增值稅 | money m @finance
jabuti | n | 陸龜 | m animal 隻
jabuticaba | n | 嘉寶果 | f food
jaca | n | 大樹菠蘿 | f food
jacarandá | n | 藍花楹 | m plant 棵
jacaré | n | 鱷魚 | m animal 條
Jacarta | name | 雅加達 | city
jacinto | n | 風信子 | m plant 株
jacto | n | 噴射機 | m vehicle 架
jacto | n | 噴流 | m substance near=água,ar,gás,tinta,vapor
jade | n | 玉 | m substance 塊
jaguar | n | 美洲豹 | m animal 隻
jaleco | n | 白袍 | m clothing 件
jamaicano | n | 牙買加人 | m human
janela | n | 窗戶 | f concrete 扇
janela | n | 視窗 | f system @tech near=clicar,navegador,ecrã
jangada | n | 木筏 | f vehicle 隻
jantar | n | 晚餐 | m food 頓
jante | n | 輪圈 | f concrete
japonês | n | 日本人 | m human
japonês | n | 日語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua
jaqueta | n | 夾克 | f clothing 件
jararaca | n | 矛頭蝮 | f animal 條
jarda | n | 碼 | f unit bare
jardim | n | 花園 | m place 座
jardim zoológico | n | 動物園 | m place
jardinagem | n | 園藝 | f field
jardineiro | n | 園丁 | m human
jargão | n | 行話 | m language
jarra | n | 壺 | f container group
jarra | n | 花瓶 | f container near=flor,porcelana
jarro | n | 壺 | m container group
jasmim | n | 茉莉 | m plant
jatinho | n | 私人飛機 | m vehicle 架
jaula | n | 籠子 | f container
javali | n | 野豬 | m animal 頭
Javé | name | 雅威 | human
jazida | n | 礦藏 | f nature 處
jazigo | n | 墓穴 | m place
jazz | n | 爵士樂 | m art
jazzman | n | 爵士樂手 | m human
jeans | n | 牛仔褲 | m clothing 條
jeitão | n | 派頭 | m quality
jeitinho | n | 變通辦法 | m method
jeito | n | 方式 | m method 種
jeito | n | 辦法 | m method near=encontrar,dar,achar,outro,único
jeito | n | 樣子 | m quality near=andar,falar,engraçado,estranho
jejum | n | 禁食 | m action
Jeová | name | 耶和華 | human
jérsei | n | 針織布 | m substance
jesuíta | n | 耶穌會士 | m human
jihad | n | 聖戰 | f event
jihadista | n | 聖戰分子 | mf human 名
jingle | n | 廣告歌 | m art 首
jipe | n | 吉普車 | m vehicle 輛
joalharia | n | 珠寶店 | f building 間
joalharia | n | 珠寶 | f concrete near=peça,artigo,relógio
joalheiro | n | 珠寶商 | m human
joalheria | n | 珠寶店 | f building 間
joaninha | n | 瓢蟲 | f animal 隻
joelheira | n | 護膝 | f clothing
joelho | n | 膝蓋 | m body
jogabilidade | n | 可玩性 | f quality
jogada | n | 招數 | f action
jogada | n | 攻勢 | f action 次 @sport near=golo,gol,bola,área
jogador | n | 球員 | m human 名 @sport
jogador | n | 玩家 | m human 名 near=online,consola,personagem,videojogo,casino,aposta,carta
jogador | n | 選手 | m human 名 near=ténis,xadrez,golfe,póquer
jogatina | n | 賭博 | f action @gaming
jogo | n | 比賽 | m game 場 @sport near=equipa,time,golo,gol,campeonato,futebol,estádio,selecção,treinador
jogo | n | 遊戲 | m game near=vídeo,computador,criança,consola,online,divertido,brincar,tabuleiro,carta,PlayStation,Nintendo,Xbox,videogame,videojogo,personagem,console,lançar,telemóvel,celular,aplicativo
jogo | n | 博彩 | m field @gaming near=casino,receita,concessionária,sector,indústria,Macau,operadora,imposto
jóia | n | 珠寶 | f clothing 件
joint venture | n | 合資企業 | f org 家 @finance
joint-venture | n | 合資企業 | f org 家
joio | n | 稗子 | m plant
jóquei | n | 騎師 | m human @sport
jornada | n | 旅程 | f event 段
jornada | n | 輪比賽 | f event bare @sport near=liga,campeonato,jogo,derrota,vitória,empate,classificação,árbitro,clube,equipa,golo,marcar,recuperação,lugar
jornada | n | 工時 | f period near=trabalho,hora,semanal,redução
jornada de trabalho | n | 工作時間 | f period
jornal | n | 報紙 | m book 份 loc=上
jornaleiro | n | 報販 | m human
jornalismo | n | 新聞業 | m field
jornalista | n | 記者 | mf human 名
jovem | n | 年輕人 | mf human
jovem | n | 青年 | mf human 名 near=associação,programa,empreendedor,Macau,política,polícia,deter,morto
juba | n | 鬃毛 | f body
jubileu | n | 禧年 | m event
júbilo | n | 歡欣 | m feeling
judaísmo | n | 猶太教 | m system
judeu | n | 猶太人 | m human fem=judia
judô | n | 柔道 | m game @sport
judoca | n | 柔道運動員 | mf human @sport
jugo | n | 枷鎖 | m state
juiz | n | 法官 | m human title @law fem=juíza pl=juízes
juíza | n | 法官 | f human title @law
juizado | n | 法庭 | m org
juízo | n | 法庭 | m org @law
juízo | n | 判斷 | m abstract near=valor,formar,fazer,próprio
jujuba | n | 軟糖 | f food 顆
julgador | n | 審判者 | m human @law
julgamento | n | 審判 | m event 次 @law
julgamento | n | 判斷 | m abstract near=erro,próprio,moral,capacidade
jumento | n | 驢 | m animal 頭
junção | n | 結合 | f action
junção | n | 附入 | f action vo @law near=documento,autos,processo,parecer
junco | n | 燈心草 | m plant
junco | n | 中式帆船 | m vehicle 艘 near=chinês,barco,vela,porto,navegar
junta | n | 委員會 | f org
junta | n | 接縫 | f concrete near=tubo,dilatação,borracha
junta | n | 軍政府 | f org near=militar,golpe
Júpiter | name | 木星 | nature
jura | n | 誓言 | f info
jurado | n | 陪審員 | m human @law
jurado | n | 評判 | m human near=concurso,prémio,festival,programa,candidato
juramento | n | 宣誓 | m action
júri | n | 評審團 | m org
júri | n | 陪審團 | m org near=réu,julgamento,tribunal,culpado,condenar,absolver
jurisdição | n | 管轄權 | f right @law
jurista | n | 法律專家 | mf human @law
juro | n | 利息 | m money @finance
juros | n | 利息 | m money plural @finance
jusante | n | 下游 | f place
justiça | n | 司法 | f field @law
justiça | n | 正義 | f quality near=social,paz,igualdade,liberdade,lutar,verdade
justiça | n | 法院 | f org near=determinar,decidir,condenar,recorrer,liminar,autorizar,processar,mandar,negar
justiceiro | n | 義警 | m human
justificação | n | 理由 | f info
justificativa | n | 理由 | f info
justificativo | n | 證明文件 | m document 份
juventude | n | 青年 | f human bare
juventude | n | 青年時期 | f period near=durante,sua,minha,passar,infância
juventude | n | 青春 | f period near=eterno,beleza,perder
kabuki | n | 歌舞伎 | m art
kamikaze | n | 神風特攻隊員 | m human
karaokê | n | 卡拉OK | m art
karaté | n | 空手道 | m game @sport
kart | n | 小型賽車 | m vehicle 輛
kartódromo | n | 小型賽車場 | m place @sport
kelvin | n | 開爾文 | m unit bare
Kinshasa | name | 金沙薩 | city
kit | n | 套裝 | m tool
kitchenette | n | 小廚房 | f room
Kosovo | name | 科索沃 | country
labareda | n | 火焰 | f substance 團
lábia | n | 花言巧語 | f quality
lábio | n | 嘴唇 | m body
labirinto | n | 迷宮 | m place 座
laboração | n | 運作 | f action
laboratório | n | 實驗室 | m room @science
lacaio | n | 走狗 | m human
laço | n | 紐帶 | m abstract
laço | n | 蝴蝶結 | m clothing near=fita,cabelo,vestido
lactação | n | 哺乳 | f action
lactato | n | 乳酸鹽 | m substance
lacticínio | n | 乳製品 | m food
lactose | n | 乳糖 | f substance
lacuna | n | 漏洞 | f abstract
ladainha | n | 連禱文 | f text
ladainha | n | 老調 | f info near=mesmo,repetir,velho
ladeira | n | 斜坡 | f road 條
lado | n | 一邊 | m place bare loc=0
lado | n | 方面 | m abstract near=positivo,negativo,bom,humano
lado | n | 一側 | m place bare loc=0 near=rua,estrada,rio,esquerdo,direito,corpo,edifício,fronteira,norte,sul
lado | n | 一方 | m org bare near=conflito,guerra,negociação,acordo,ambos
ladrão | n | 小偷 | m human fem=ladra
ladrilho | n | 地磚 | m concrete 塊
lagar | n | 榨坊 | m building
lagarta | n | 毛蟲 | f animal 條
lagartixa | n | 壁虎 | f animal 隻
lagarto | n | 蜥蜴 | m animal 隻
lago | n | 湖 | m nature
lagoa | n | 潟湖 | f nature
lagosta | n | 龍蝦 | f animal 隻
lagostim | n | 小龍蝦 | m animal 隻
lágrima | n | 眼淚 | f substance 滴
laguna | n | 潟湖 | f nature
laia | n | 貨色 | f abstract
laje | n | 樓板 | f concrete 塊
lama | n | 泥漿 | f substance
lamaçal | n | 泥潭 | m place
lambada | n | 倫巴達舞 | f art
Lamego | name | 拉梅古 | city
lamentação | n | 哀嘆 | f action
lamento | n | 哀歎 | m action
lâmina | n | 刀片 | f tool 塊
lâmpada | n | 燈泡 | f device
lamparina | n | 油燈 | f device 盞
lampejo | n | 閃光 | m event 道
lampião | n | 燈籠 | m device 盞
lança | n | 長矛 | f weapon 支
lançador | n | 發射器 | m device
lançador | n | 投手 | m human @sport near=beisebol,basebol,bola
lançamento | n | 推出 | m action vo
lançamento | n | 發射 | m action vo near=míssil,foguete,satélite,foguetão,espacial
lançamento | n | 發行 | m action near=livro,álbum,disco,filme
lançamento | n | 發佈 | m action vo near=versão,Firefox,software,trailer,actualização,relatório,foto,imagem,vídeo,moda,colecção
lançamento | n | 啟動 | m action vo near=campanha,programa,projecto,concurso,iniciativa
lance | n | 出價 | m money
lance | n | 攻勢 | m event 次 @sport near=jogo,golo,árbitro,bola,área,minuto
lancha | n | 快艇 | f vehicle 艘
lanche | n | 小食 | m food 份
lancheira | n | 飯盒 | f container
lanchonete | n | 小食店 | f building 家
lanço | n | 路段 | m road
lanço | n | 出價 | m money near=leilão,hasta,licitação,arrematação,pataca,inferior,mínimo,licitante
lantejoula | n | 亮片 | f concrete
lanterna | n | 電筒 | f device 支
lanterna | n | 燈籠 | f concrete 盞 near=festival,papel,chinês,vermelho
lapa | n | 岩洞 | f nature
lapela | n | 翻領 | f clothing
lápide | n | 墓碑 | f concrete 塊
lápis | n | 鉛筆 | m tool 支
lapso | n | 疏忽 | m event
lapso de tempo | n | 時段 | m period
laptop | n | 手提電腦 | m device 部
lar | n | 家 | m building
lar | n | 院舍 | m building 間 near=idoso,deficiente,internamento
laranja | n | 橙 | f food
laranjal | n | 橙園 | m place
laranjeira | n | 橙樹 | f plant 棵
lareira | n | 壁爐 | f furniture
largada | n | 起跑 | f event @sport
largo | n | 前地 | m place
largura | n | 寬度 | f amount
laringe | n | 喉 | f body
laringite | n | 喉炎 | f disease @health
larva | n | 幼蟲 | f animal 條
lasanha | n | 千層麵 | f food
lasca | n | 碎片 | f concrete
laser | n | 激光 | m device
lástima | n | 遺憾 | f feeling
lastro | n | 壓艙物 | m concrete
lata | n | 罐 | f container group
latão | n | 黃銅 | m substance
latência | n | 延遲 | f amount @tech
latência | n | 潛伏期 | f period @health near=vírus,doença,infecção
lateral | n | 側面 | f place
lateral | n | 邊後衛 | m human @sport
lateral-esquerdo | n | 左後衛 | m human @sport
látex | n | 乳膠 | m substance
latido | n | 吠聲 | m event
latifundiário | n | 大地主 | m human
latifúndio | n | 大莊園 | m place
latim | n | 拉丁語 | m language
latino-americano | n | 拉丁美洲人 | m human
latrina | n | 茅廁 | f room
latrocínio | n | 搶劫殺人 | m action @law
lauda | n | 頁 | f unit bare
laudo | n | 鑑定報告 | m document 份
lavabo | n | 洗手間 | m room
lavadeira | n | 洗衣婦 | f human
lavador | n | 清洗工 | m human
lavagem | n | 清洗 | f action vo
lavagem de dinheiro | n | 洗黑錢 | f action @law
lavanda | n | 薰衣草 | f plant
lavandaria | n | 洗衣店 | f building 間
lavanderia | n | 洗衣店 | f building 家
lavatório | n | 洗手盆 | m furniture
lavoura | n | 農耕 | f field
lavra | n | 開採 | f action
lavrador | n | 農民 | m human
laxante | n | 瀉藥 | m drug
layout | n | 版面 | m abstract
lazer | n | 休閒 | m action
lealdade | n | 忠誠 | f quality
leão | n | 獅子 | m animal 頭 fem=leoa
lebre | n | 野兔 | f animal 隻
legado | n | 遺產 | m abstract
legado | n | 遺贈 | m right @law near=testador,legatário,herdeiro,testamento,herança @code
legalidade | n | 合法性 | f quality @law
legalista | n | 效忠派 | mf human
legalização | n | 合法化 | f action
legatário | n | 受遺贈人 | m human @law
legenda | n | 字幕 | f text
legenda | n | 圖片說明 | f text near=foto,fotografia,imagem,figura
legendagem | n | 字幕製作 | f action
legião | n | 軍團 | f org
legionário | n | 軍團士兵 | m human 名
legislação | n | 法例 | f law @law
legislativas | n | 議會選舉 | f event plural @politics
legislatura | n | 立法屆 | f period @politics
legista | n | 法醫 | mf human
legítima | n | 特留份 | f right @law
legitimação | n | 合法化 | f action
legitimidade | n | 正當性 | f quality
légua | n | 里格 | f unit bare
legume | n | 蔬菜 | m food 種
leguminosa | n | 豆類 | f plant 種
lei | n | 法律 | f law 部 @law
leigo | n | 外行人 | m human
leigo | n | 平信徒 | m human near=igreja,padre,católico,bispo,religioso
leilão | n | 拍賣 | m event 場
leiloeiro | n | 拍賣師 | m human
leishmaniose | n | 利什曼病 | f disease @health
leitão | n | 乳豬 | m animal 隻
leite | n | 牛奶 | m drink 杯
leite condensado | n | 煉奶 | m food
leito | n | 病床 | m furniture 張
leito | n | 河床 | m nature near=rio,ribeira,água,corrente,margem @code
leitor | n | 讀者 | m human
leitor | n | 播放器 | m device 部 near=dvd,cd,música,vídeo,multimédia
leitura | n | 閱讀 | f action vo
leitura | n | 宣讀 | f action vo near=sentença,acórdão,acta
leitura | n | 解讀 | f action near=político,diferente,interpretação,dado
leitura | n | 讀數 | f amount near=contador,termómetro,sensor
lema | n | 口號 | m info
lembrança | n | 回憶 | f abstract
lembrança | n | 紀念品 | f concrete 件 near=comprar,loja,oferecer
lembrancinha | n | 小禮物 | f concrete 份
lembrete | n | 提示 | m info
leme | n | 舵 | m device
lenço | n | 手帕 | m clothing 條
lenço | n | 頭巾 | m clothing 條 near=cabeça,islâmico,cabelo,muçulmano
lençol | n | 床單 | m concrete 張
lençol freático | n | 地下水層 | m nature
lenda | n | 傳說 | f info
lenda | n | 傳奇 | f human near=vivo,futebol,música,rock
lenha | n | 木柴 | f substance
lenhador | n | 伐木工 | m human
leninismo | n | 列寧主義 | m system
lenitivo | n | 慰藉 | m abstract
lente | n | 鏡片 | f tool 塊
lente | n | 鏡頭 | f device near=câmara,câmera,fotografia
lentidão | n | 緩慢 | f quality
lentilha | n | 小扁豆 | f food
leopardo | n | 豹 | m animal 隻
lepra | n | 麻風病 | f disease
leproso | n | 麻風病人 | m human
leque | n | 扇子 | m tool 把
lesado | n | 受害人 | m human @law
lesão | n | 損傷 | f disease 處
lesão | n | 傷勢 | f disease near=jogador,joelho,recuperar,muscular,afastado,tornozelo
lesão | n | 病變 | f disease 處 near=pele,pulmonar,tumor,tomografia
lesbianismo | n | 女同性戀 | m abstract
lésbica | n | 女同性戀者 | f human
lesma | n | 蛞蝓 | f animal 隻
Lesoto | name | 萊索托 | country
leste | n | 東部 | m place loc=0
letalidade | n | 致死率 | f amount @health
letra | n | 字母 | f text
letra | n | 歌詞 | f text near=música,canção,cantar,compor,melodia,compositor,refrão
letra | n | 匯票 | f document 張 near=câmbio,livrança,sacador,endosso,aceite
letra | n | 字跡 | f text near=ilegível,caligrafia,bonito
letreiro | n | 招牌 | m concrete 塊
letrista | n | 填詞人 | mf human
leucemia | n | 白血病 | f disease @health
leucócito | n | 白血球 | m body
leva | n | 批 | f amount group
levantador | n | 二傳手 | m human @sport
levantamento | n | 調查 | m action
levantamento | n | 提取 | m action vo near=dinheiro,numerário,conta,depósito
levantamento | n | 解除 | m action vo near=sanção,restrição,suspensão,embargo
levante | n | 起義 | m event 場
levedura | n | 酵母 | f substance
leveza | n | 輕盈 | f quality
leviandade | n | 輕率 | f quality
leviatã | n | 利維坦 | m animal
levitação | n | 懸浮 | f event
Levítico | name | 利未記 | book m
léxico | n | 詞彙 | m language
lhama | n | 美洲駝 | f animal 隻
liana | n | 藤本植物 | f plant
libanês | n | 黎巴嫩人 | m human
libélula | n | 蜻蜓 | f animal 隻
liberação | n | 釋放 | f action vo
liberação | n | 發放 | f action vo near=verba,recurso,crédito,dinheiro
liberação | n | 批准 | f action vo near=uso,venda,obra
liberal | n | 自由派人士 | mf human
liberalidade | n | 慷慨行為 | f action @law
liberalismo | n | 自由主義 | m system
liberalização | n | 自由化 | f action
liberalização | n | 開放 | f action vo near=jogo,mercado,sector,telecomunicação
liberdade | n | 自由 | f right
liberdade de expressão | n | 言論自由 | f right @politics
libertação | n | 釋放 | f action vo
libertação | n | 解放 | f action near=nacional,guerra,exército,movimento,frente
libertador | n | 解放者 | m human
libertinagem | n | 放蕩 | f action
libido | n | 性慾 | f feeling
líbio | n | 利比亞人 | m human
libra | n | 英鎊 | f currency bare
libra esterlina | n | 英鎊 | f currency bare
libriano | n | 天秤座的人 | m human
lição | n | 教訓 | f abstract
lição | n | 課 | f event 堂 @education near=professor,aluno,escola,estudar,piano
licença | n | 許可證 | f document
licença | n | 假期 | f period near=maternidade,paternidade,vencimento,parental,gozar
licença | n | 准照 | f document @admin near=Macau,requerer,emissão,titular,renovação,estabelecimento,obra,original,cópia,validade,pedido,taxa
licença | n | 許可 | f document near=software,uso,autor,licenciar,creative,código,conceder
licença | n | 牌照 | f document near=jogo,casino,operar,táxi,bancário
licença de maternidade | n | 產假 | f period @admin
licenciado | n | 學士 | m human @education
licenciador | n | 許可人 | m human
licenciante | n | 許可人 | mf human
licenciatura | n | 學士學位 | f field @education
liceu | n | 中學 | m org 所 @education
licor | n | 利口酒 | m drink 杯
lida | n | 勞作 | f action
líder | n | 領導人 | mf human title
líder | n | 領先者 | mf human near=mercado,campeonato,classificação,sector
líder | n | 領袖 | mf human title near=religioso,espiritual,oposição,rebelde,comunitário,sindical,indígena,estudantil,partido,parlamentar
liderança | n | 領導 | f action loc=下
liderança | n | 領先地位 | f state near=mercado,campeonato,classificação,corrida,prova,troféu,ponto,ranking,tabela,sólido,vantagem,sondagem
liderança | n | 領導層 | f org near=partido,novo,chinês,mudança,disputar
liderança | n | 領導力 | f quality near=capacidade,competência,qualidade
liderança | n | 領袖 | f human near=indígena,comunitário,local,político
liga | n | 聯賽 | f game @sport
liga | n | 聯盟 | f org near=árabe,nações,partido,nobreza,cidade,hanseático,formar,aliança,muçulmano,comunista,membro,Delos
liga | n | 合金 | f substance near=metal,alumínio,aço,cobre
ligação | n | 聯繫 | f state
ligação | n | 與 P 的聯繫 | f state prep=com
ligação | n | 連接 | f action near=internet,rede,cabo,ponte,ferroviário,estrada,marítimo
ligação | n | 電話 | f event near=telefone,atender,receber,telefónico
ligação | n | 連接 P | f action prep=a pobj=system+place+device
ligação | n | 結合 | f action near=receptor,proteína,molécula
ligação | n | 與 P 的聯繫 | f state prep=a
ligação | n | P 之間的聯繫 | f state prep=entre
ligadura | n | 繃帶 | f tool 條
ligamento | n | 韌帶 | m body 條 @health
ligante | n | 黏合劑 | m substance 種
ligante | n | 配體 | m substance near=receptor,proteína,molécula
ligeireza | n | 輕率 | f quality
lilás | n | 丁香 | m plant
limão | n | 檸檬 | m food
limbo | n | 懸而未決的狀態 | m state
limiar | n | 門檻 | m amount
liminar | n | 臨時禁令 | f document 項 @law
limitação | n | 限制 | f state 項
limite | n | 限制 | m amount
limite | n | 上限 | m amount near=máximo,exceder,ultrapassar,montante,valor
limite | n | 界線 | m place near=terreno,território,cidade,fronteira,prédio,transpor
limite | n | 極限 | m amount near=humano,chegar,capacidade,paciência,corpo,físico
limoeiro | n | 檸檬樹 | m plant 棵
limonada | n | 檸檬水 | f drink 杯
limpador | n | 清潔器 | m tool
limpeza | n | 清潔 | f action vo
limusine | n | 豪華轎車 | f vehicle 輛
lince | n | 猞猁 | m animal 隻
linchamento | n | 私刑 | m action
lindeza | n | 美麗 | f quality
linearidade | n | 線性 | f quality
linfócito | n | 淋巴細胞 | m body @health
linfoma | n | 淋巴瘤 | m disease @health
lingerie | n | 女性內衣 | f clothing 件
língua | n | 語言 | f language 種
língua | n | 舌頭 | f body near=boca,dente,morder,lábio
língua chinesa | n | 中文 | f language
língua gestual | n | 手語 | f language
língua inglesa | n | 英語 | f language
língua portuguesa | n | 葡萄牙語 | f language
língua-mãe | n | 母語 | f language
linguado | n | 龍脷魚 | m animal 條
linguagem | n | 語言 | f language 種
linguajar | n | 說話方式 | m language
linguiça | n | 香腸 | f food 條
linguista | n | 語言學家 | mf human
linguística | n | 語言學 | f field
linha | n | 線 | f abstract 條
linha | n | 路線 | f road 條 near=metro,autocarro,comboio,ônibus,ferroviário,estação,político,partido,aéreo,transporte,ferry,ideológico,conservador,progressista,liberal,reformista,maglev,trem,metrô,eléctrico,ferrovia
linha | n | 行 | f text bare near=texto,página,código,parágrafo
linha | n | 熱線 | f system 條 near=telefónico,apoio,ligar,atendimento
linha | n | 系列 | f abstract near=produto,roupa,cosmético
linha | n | 句 | f text bare near=poema,verso,diálogo,frase,publicação,carta
linha férrea | n | 鐵路 | f road 條
linhaça | n | 亞麻籽 | f food
linhagem | n | 血統 | f abstract
linho | n | 亞麻 | m substance
link | n | 連結 | m info @tech
lipídio | n | 脂質 | m substance
lipoaspiração | n | 抽脂 | f action @health
liquidação | n | 清算 | f action vo @finance
liquidação | n | 結算 | f action vo near=imposto,pagamento,cobrança,taxa
liquidez | n | 流動性 | f quality @finance
liquidificador | n | 攪拌機 | m device 部
líquido | n | 液體 | m substance 種
lira | n | 里拉 | f currency bare
lírio | n | 百合 | m plant 朵
lirismo | n | 抒情 | m quality
lisboeta | n | 里斯本人 | mf human
lise | n | 裂解 | f action @science
lista | n | 名單 | f document 份
lista | n | 清單 | f document 份 near=compra,produto,tarefa,bens,item,material
lista | n | 列表 | f document near=menu,clicar,seleccionar,site,ficheiro,página
lista | n | 榜單 | f document 份 near=Forbes,Billboard,ranking,melhores,vendidos
listagem | n | 清單 | f document 份
listra | n | 條紋 | f concrete 道
lisura | n | 公正 | f quality
literacia | n | 素養 | f quality
literatice | n | 蹩腳文學 | f art
literatura | n | 文學 | f field
literatura | n | 文獻 | f text @science near=científico,revisão,médico
lítio | n | 鋰 | m substance
litisconsórcio | n | 共同訴訟 | m action @law
litisconsorte | n | 共同訴訟人 | mf human @law
litoral | n | 沿海地區 | m place
litro | n | 公升 | m unit bare
liturgia | n | 禮儀 | f event
livramento | n | 解救 | m action
livraria | n | 書店 | f building 間
livreiro | n | 書商 | m human
livreto | n | 小冊子 | m book 本
livro | n | 書 | m book 本
lixão | n | 垃圾場 | m place
lixeira | n | 垃圾桶 | f container
lixeira | n | 垃圾場 | f place near=aterro,céu,resíduo,municipal
lixeiro | n | 清潔工 | m human
lixo | n | 垃圾 | m substance
loa | n | 頌詞 | f text
lobby | n | 遊說團體 | m org @politics
lobby | n | 大堂 | m room near=hotel,recepção,entrada,edifício
lobisomem | n | 狼人 | m human
lobista | n | 說客 | mf human
lobo | n | 狼 | m animal 隻
lóbulo | n | 葉 | m body
lóbulo | n | 耳垂 | m body near=orelha
locador | n | 出租人 | m human @law
locadora | n | 租賃公司 | f org 家
local | n | 地點 | m place
local | n | 現場 | m place near=polícia,acidente,bombeiro,crime,incêndio,ambulância
local | n | 地方 | m place near=seguro,bom,ideal,melhor,tranquilo,público,outro,visitar,perfeito
localidade | n | 地方 | f place
localização | n | 位置 | f place
loção | n | 潤膚露 | f substance 瓶
locatário | n | 承租人 | m human @law
lockdown | n | 封城 | m action
locomoção | n | 行動 | f action
locomotiva | n | 火車頭 | f vehicle
locução | n | 旁白 | f text
locução | n | 短語 | f text near=adverbial,verbal,latino,prepositivo
locutor | n | 播音員 | m human
lodo | n | 污泥 | m substance
logaritmo | n | 對數 | m amount
lógica | n | 邏輯 | f abstract
login | n | 登入 | m action @tech
logística | n | 物流 | f field
logomarca | n | 標誌 | f info
logótipo | n | 標誌 | m info
logout | n | 登出 | m action @tech
logradouro | n | 公共地方 | m place
loiça | n | 餐具 | f container 件
loira | n | 金髮女郎 | f human
loja | n | 商店 | f building 間
lojista | n | 商戶 | mf human
lomba | n | 減速丘 | f road
lombada | n | 減速帶 | f road
lombada | n | 書脊 | f concrete near=livro,capa,volume
lombo | n | 里脊肉 | m food 塊
lombriga | n | 蛔蟲 | f animal 條
lona | n | 帆布 | f substance 塊
londrino | n | 倫敦人 | m human
longevidade | n | 長壽 | f quality
lontra | n | 水獺 | f animal 隻
lopinavir | n | 洛匹那韋 | m drug
lorde | n | 勳爵 | m human title
lotação | n | 容納人數 | f amount
lotação | n | 載客量 | f amount near=veículo,passageiro,autocarro,embarcação
lotaria | n | 彩票 | f game @gaming
lote | n | 批 | m amount group
lote | n | 地段 | m place near=terreno,construção,aterro,zona
loteamento | n | 土地分割 | m action
loteria | n | 彩票 | f game @gaming
lotérica | n | 彩票站 | f building
lótus | n | 蓮花 | m plant 朵
louça | n | 餐具 | f tool
louco | n | 瘋子 | m human
loucura | n | 瘋狂 | f state
loura | n | 金髮女郎 | f human
loureiro | n | 月桂樹 | m plant 棵
louro | n | 月桂 | m plant
louros | n | 榮譽 | m abstract plural
lousa | n | 黑板 | f tool 塊 loc=上
louvor | n | 嘉獎 | m action
louvor | n | 讚美 | m action near=Deus,hino,cântico,senhor,igreja
lua | n | 月亮 | f nature loc=上
lua | n | 月球 | f nature loc=上 @science near=missão,astronauta,sonda,NASA,superfície,órbita,Terra,pousar,Apollo,espacial,Marte,lunar
lua | n | 衛星 | f nature 顆 near=Júpiter,Saturno,planeta
luar | n | 月光 | m event loc=下
lubrificação | n | 潤滑 | f action
lubrificante | n | 潤滑劑 | m substance
lucidez | n | 清醒 | f quality
lucratividade | n | 盈利能力 | f amount @finance
lucro | n | 利潤 | m money @finance
ludo | n | 飛行棋 | m game
lugar | n | 地方 | m place
lugar | n | 座位 | m furniture near=sentar,reservar,avião,autocarro,janela,sala,teatro
lugar | n | 職位 | m abstract @admin near=quadro,preenchimento,concurso,vago,carreira,provimento
lugar | n | 名次 | m abstract @sport near=classificação,campeonato,corrida,pódio,ranking,subir,terminar,Billboard,top,etapa,medalha,prova,tabela
lugar | n | 位置 | m place near=ocupar,ranking,lista,tabela,trocar,substituir
lugar-comum | n | 陳詞濫調 | m info pl=lugares-comuns
lugarejo | n | 小村莊 | m city
lula | n | 魷魚 | f food
lume | n | 火 | m substance
luminária | n | 燈具 | f device 盞
luminosidade | n | 亮度 | f amount
lunático | n | 瘋子 | m human
luneta | n | 望遠鏡 | f device
lupa | n | 放大鏡 | f tool
lúpulo | n | 啤酒花 | m plant
lúpus | n | 狼瘡 | m disease @health
lusitano | n | 盧西塔尼亞人 | m human
lusofonia | n | 葡語世界 | f abstract
lustre | n | 吊燈 | m device 盞
luta | n | 鬥爭 | f action 場
luta | n | 打擊 P | f action prep=contra
luta | n | 爭取 P 的鬥爭 | f action prep=por
luta | n | 搏鬥 | f action 場 near=corporal,faca,soco
luta | n | 比賽 | f game 場 near=boxe,UFC,ringue,lutador
luta | n | 抗擊 P | f action prep=contra pobj=disease
lutador | n | 鬥士 | m human
luto | n | 哀悼 | m state
luva | n | 手套 | f clothing 雙
luxo | n | 奢侈品 | m concrete 種
luxo | n | 奢華 | m quality near=conforto,viver,hotel,vida
luxúria | n | 色慾 | f feeling
luz | n | 光 | f substance 道
luz | n | 燈 | f device 盞 near=acender,apagar,ligar,desligar,aceso
luz | n | 電 | f substance near=conta,falta,cortar,corte,água,apagão
luz | n | 光線 | f substance near=natural,fraco,forte,janela,ambiente
maca | n | 擔架 | f tool 副
maça | n | 狼牙棒 | f weapon 根
maçã | n | 蘋果 | f food 個
macacão | n | 連身褲 | m clothing 件
macaco | n | 猴子 | m animal 隻
macaense | n | 土生葡人 | mf human
maçaneta | n | 門把手 | f tool
mação | n | 共濟會會員 | m human
maçarico | n | 噴燈 | m tool
macarrão | n | 麵條 | m food
macete | n | 竅門 | m method
machado | n | 斧頭 | m tool 把
machão | n | 大男人 | m human 個
machismo | n | 大男子主義 | m system
macho | n | 雄性 | m animal
maciço | n | 山地 | m nature
macieira | n | 蘋果樹 | f plant 棵
maço | n | 包 | m container group
maçom | n | 共濟會會員 | m human
maçonaria | n | 共濟會 | f org
maconha | n | 大麻 | f drug
macrocefalia | n | 巨頭症 | f disease
macroeconomia | n | 宏觀經濟 | f field @finance
macrófago | n | 巨噬細胞 | m body
macumba | n | 馬庫姆巴教 | f abstract
madame | n | 夫人 | f human title
madeira | n | 木材 | f substance
madeireira | n | 木材公司 | f org 家
madeireiro | n | 伐木者 | m human
madeirense | n | 馬德拉人 | mf human
madeixa | n | 髮綹 | f body
madona | n | 聖母像 | f art
madrasta | n | 繼母 | f human
madre | n | 修女 | f human title
madrinha | n | 教母 | f human
madrinha | n | 伴娘 | f human near=casamento,noiva
madrugada | n | 凌晨 | f day
mãe | n | 母親 | f human
maestria | n | 精湛技藝 | f quality
maestro | n | 指揮家 | m human title fem=maestrina
mãezinha | n | 媽媽 | f human
máfia | n | 黑手黨 | f org
mafioso | n | 黑手黨成員 | m human
magia | n | 魔法 | f art
mágica | n | 魔術 | f art
mágico | n | 魔術師 | m human
magistério | n | 教職 | m field
magistratura | n | 司法官團 | f org @law
maglev | n | 磁浮列車 | m vehicle
magma | n | 岩漿 | m substance
magnata | n | 大亨 | mf human
magnésio | n | 鎂 | m substance
magnetismo | n | 磁性 | m quality
magneto | n | 磁鐵 | m device 塊
magnificência | n | 壯麗 | f quality
magnitude | n | 規模 | f amount
magnitude | n | 震級 | f amount near=sismo,terremoto,terramoto,Richter
magnólia | n | 木蘭 | f plant 棵
mago | n | 巫師 | m human
mágoa | n | 傷痛 | f feeling
magote | n | 群 | m amount group
magreza | n | 消瘦 | f quality
maia | n | 瑪雅人 | mf human
mail | n | 電郵 | m document 封
maiô | n | 泳衣 | m clothing 件
maionese | n | 蛋黃醬 | f food
maior parte | n | 大部分 | f amount group bare
maioral | n | 頭目 | m human
maioria | n | 大多數 | f amount group bare
maioridade | n | 成年 | f state
maiúscula | n | 大寫字母 | f text
majestade | n | 陛下 | f human
majestade | n | 威嚴 | f quality near=beleza,paisagem,montanha,grandeza
major | n | 少校 | m human title
mal | n | 邪惡 | m abstract pl=males
mal | n | 傷害 | m abstract pl=males near=fazer,causar,nenhum,reparar
mal | n | 弊病 | m abstract pl=males near=sociedade,país,combater,raiz,remédio,crónico
mal-estar | n | 不適 | m state
mal-estar | n | 不滿 | m feeling near=governo,político,causar,partido,social
mala | n | 行李箱 | f container
mala | n | 手袋 | f container near=senhora,carteira,roubar
mala | n | 車尾箱 | f container near=carro
malabarismo | n | 雜耍 | m art
malabarista | n | 雜耍藝人 | mf human
Málaga | name | 馬拉加 | city
malagueta | n | 辣椒 | f food
malaio | n | 馬來人 | m human
malandragem | n | 狡詐 | f quality
malandro | n | 無賴 | m human
malária | n | 瘧疾 | f disease @health
maldade | n | 惡意 | f quality
maldição | n | 詛咒 | f action
malefício | n | 害處 | m quality
maleta | n | 手提箱 | f container
malfeitor | n | 歹徒 | m human
malformação | n | 畸形 | f disease @health
malha | n | 網絡 | f system
malha | n | 針織品 | f clothing near=lã,algodão,camisola,casaco,tecido,vestuário
malhação | n | 健身 | f game
malho | n | 大錘 | m tool 把
malícia | n | 惡意 | f feeling
malmequer | n | 雛菊 | m plant 朵
malote | n | 郵袋 | m container
malta | n | 大夥 | f human bare
malte | n | 麥芽 | m food
maltês | n | 馬耳他人 | m human
maluco | n | 瘋子 | m human
maluquice | n | 荒唐事 | f action 件
malva | n | 錦葵 | f plant
malware | n | 惡意軟件 | m system @tech
mama | n | 乳房 | f body
mamã | n | 媽媽 | f human
mamadeira | n | 奶瓶 | f container
mamãe | n | 媽媽 | f human
mamão | n | 木瓜 | m food
mambo | n | 曼波 | m art
mamífero | n | 哺乳動物 | m animal 種
mamilo | n | 乳頭 | m body
mamona | n | 蓖麻 | f plant
mamute | n | 猛獁象 | m animal 頭
manada | n | 群 | f animal group
manancial | n | 水源 | m nature
mancha | n | 污漬 | f concrete 塊
manchete | n | 頭條 | f text 則
manchu | n | 滿族人 | mf human
mandado | n | 命令狀 | m document 份 @law
mandado de busca | n | 搜查令 | m document @law
mandado de captura | n | 拘捕令 | m document @law
mandamento | n | 誡命 | m law 條
mandante | n | 委任人 | mf human @law
mandante | n | 主謀 | mf human near=crime,assassinato,homicídio,morte
mandarim | n | 普通話 | m language
mandatário | n | 受任人 | m human @law
mandato | n | 任期 | m period
mandato | n | 委任 | m right near=mandatário,mandante,procuração,revogação,contrato,depósito,empreitada @code
mandato | n | 授權 | m right near=ONU,popular,claro,negociar,conferir
mandíbula | n | 下頜 | f body
mandioca | n | 木薯 | f food
mando | n | 指揮權 | m right
maneira | n | 方式 | f method 種
maneira | n | 方法 | f method 種 near=melhor,encontrar,único,eficaz,simples,fácil
manejo | n | 管理 | m action vo
manequim | n | 人體模型 | m concrete
manga | n | 衣袖 | f clothing
manga | n | 芒果 | f food near=fruta,sumo,suco,comer,banana,maduro
manga | n | 回合 | f event bare near=prova,corrida,eliminatória,final,vencer,motocross,surfista,regata
manganês | n | 錳 | m substance
manganésio | n | 錳 | m substance
mangue | n | 紅樹林 | m nature
mangueira | n | 軟管 | f tool 條
manguezal | n | 紅樹林 | m nature 片
manha | n | 詭計 | f method
manhã | n | 早上 | f day
mania | n | 癖好 | f feeling
maníaco | n | 狂人 | m human
manicómio | n | 精神病院 | m building 間
manicure | n | 美甲 | f action
manifestação | n | 示威 | f event 場 near=polícia,protesto,manifestante,rua
manifestação | n | 表現 | f abstract 種 near=cultural,artístico,clínico,sintoma,forma,doença
manifestação | n | 表達 | f action vo near=vontade,interesse,opinião,pensamento
manifestante | n | 示威者 | mf human 名
manifesto | n | 宣言 | m document 份
Manila | name | 馬尼拉 | city
maninho | n | 小弟 | m human
manipulação | n | 操縱 | f action vo
manipulador | n | 操縱者 | m human
manjar | n | 佳餚 | m food 道
manjedoura | n | 馬槽 | f container
manjericão | n | 羅勒 | m plant
mano | n | 兄弟 | m human
manobra | n | 操作 | f action
manobra | n | 手段 | f action near=político,dilatório,fraudulento
manobrista | n | 代客泊車員 | mf human
mansão | n | 豪宅 | f building 座
manta | n | 毯子 | f concrete 張
manteiga | n | 牛油 | f food
mantenedor | n | 維護者 | m human
mantimento | n | 糧食 | m food
manto | n | 斗篷 | m clothing 件
manto | n | 層 | m unit group bare near=neve,gelo,nuvem,nevoeiro,silêncio,vegetação
manual | n | 手冊 | m book 本
manuscrito | n | 手稿 | m document 份
manuseio | n | 處理 | m action vo
manutenção | n | 保養 | f action vo
manutenção | n | 維持 | f action vo near=paz,ordem,segurança,estabilidade,emprego,taxa,contrato @code
manutenção | n | 維護 | f action vo near=sistema,site,software,servidor,estrada,rede,edifício,infra-estrutura
mão | n | 手 | f body 隻
mão-de-obra | n | 勞動力 | f human bare
mapa | n | 地圖 | m document 張 loc=上
mapa | n | 表 | m document @admin near=anexo,pessoal,constante
mapeamento | n | 測繪 | m action vo
maquete | n | 模型 | f concrete
maquiador | n | 化妝師 | m human
maquiagem | n | 化妝 | f action
maquilhagem | n | 化妝 | f action
máquina | n | 機器 | f device 台
máquina | n | 相機 | f device 部 near=foto,fotografia,fotografar
máquina de lavar | n | 洗衣機 | f device 台
máquina fotográfica | n | 相機 | f device 部
maquinaria | n | 機械 | f device
maquinário | n | 機械 | m device
maquinismo | n | 機械裝置 | m device
maquinista | n | 火車司機 | mf human
mar | n | 海 | m nature loc=上
Maracanã | name | 馬拉簡拿球場 | building m
maracujá | n | 百香果 | m food
marajá | n | 大君 | m human
Maranhão | name | 馬拉尼昂州 | place
maratona | n | 馬拉松 | f event 場 @sport
maratonista | n | 馬拉松選手 | mf human @sport
maravilha | n | 奇跡 | f abstract
marca | n | 品牌 | f abstract near=modelo,origem,produto
marca | n | 商標 | f right @law near=registo,registar,patente,titular
marca | n | 痕跡 | f concrete near=deixar,pele,corpo,sangue,pneu
marca | n | 紀錄 | f amount @sport
marca | n | 大關 | f amount near=ultrapassar,atingir,superar,milhão
marca | n | 標誌 | f abstract near=estilo,característico,registrada
marca | n | 標記 | f info near=localizar,indicar,pedra,linha,assinalar,chão,parede,giz
marca | n | 印記 | f abstract near=indelével,história,literário,profundo,memória,geração,legado
marcação | n | 預約 | f action vo
marcação | n | 防守 | f action @sport near=jogador,bola,adversário
marcador | n | 標記 | m tool
marcador | n | 比分 | m amount @sport near=golo,inaugurar,minuto,abrir
marcenaria | n | 木工 | f field
marceneiro | n | 木匠 | m human
marcha | n | 遊行 | f event 場
marcha | n | 進程 | f action near=processo,procedimento,trabalho
marchinha | n | 狂歡節進行曲 | f art 首
marciano | n | 火星人 | m human
marco | n | 里程碑 | m abstract
marco | n | 地標 | m building near=torre,edifício,cidade,arquitectónico,turístico,ponte,monumento
maré | n | 潮汐 | f nature
marechal | n | 元帥 | m human title
maresia | n | 海風 | f nature
marfim | n | 象牙 | m substance
margarida | n | 雛菊 | f plant 朵
margarina | n | 人造牛油 | f food
margem | n | 岸 | f nature
margem | n | 幅度 | f amount near=erro,vitória,pequeno,largo,voto
margem | n | 利潤率 | f amount @finance near=lucro,bruto,operacional,preço,distribuidor,revendedor,comercialização
margem | n | 餘地 | f abstract near=manobra,dúvida,negociação
margem | n | 岸邊 | f place loc=0 near=rio,lago,Tejo
margem | n | 差距 | f amount near=vencer,ganhar,estreito,confortável
margem | n | 邊緣 | f place loc=0 near=deserto,floresta,sociedade,cidade,página
marginal | n | 海濱大道 | f road 條
marginal | n | 歹徒 | m human 名 near=polícia,toxicodependente,assalto,bandido,crime,traficante,perigoso,prender,roubar
marginalidade | n | 邊緣狀態 | f state
marginalização | n | 邊緣化 | f action
maricas | n | 膽小鬼 | m human
marido | n | 丈夫 | m human
marina | n | 遊艇碼頭 | f building
marinada | n | 醃料 | f food
marinheiro | n | 水手 | m human
marioneta | n | 木偶 | f concrete
marionete | n | 木偶 | f concrete
mariposa | n | 飛蛾 | f animal 隻
marisco | n | 海鮮 | m food
marketing | n | 市場營銷 | m field
marmanjo | n | 大男人 | m human
marmelo | n | 榲桲 | m food
marmita | n | 飯盒 | f container
mármore | n | 大理石 | m substance
marmota | n | 土撥鼠 | f animal 隻
maronita | n | 馬龍派教徒 | mf human
marquês | n | 侯爵 | m human title
marquise | n | 雨篷 | f concrete
marreco | n | 水鴨 | m animal 隻
marroquino | n | 摩洛哥人 | m human
Marte | name | 火星 | nature
martelo | n | 錘子 | m tool 把
mártir | n | 殉道者 | mf human
martírio | n | 殉道 | m event
marujo | n | 水手 | m human 名
marxismo | n | 馬克思主義 | m system @politics
marxista | n | 馬克思主義者 | mf human
máscara | n | 口罩 | f clothing
máscara | n | 面具 | f clothing near=carnaval,teatro,disfarce,baile
mascote | n | 吉祥物 | mf concrete
masculinidade | n | 男子氣概 | f quality
masmorra | n | 地牢 | f room
masoquismo | n | 受虐癖 | m state
masoquista | n | 受虐狂 | mf human
massa | n | 質量 | f amount @science
massa | n | 麵團 | f food near=farinha,forno,bolo,amassar,pão,ovo
massa | n | 麵食 | f food near=comer,molho,arroz,prato,italiano
massa | n | 群眾 | f human near=popular,povo,mobilizar
massacre | n | 屠殺 | m event 場
massagem | n | 按摩 | f action
massagista | n | 按摩師 | mf human
mastigação | n | 咀嚼 | f action
mastro | n | 桅杆 | m concrete 根
mastro | n | 旗杆 | m concrete 根 near=bandeira,hastear,içar
masturbação | n | 自慰 | f action
mata | n | 樹林 | f nature 片
matador | n | 殺手 | m human
matadouro | n | 屠宰場 | m building
matagal | n | 灌木叢 | m nature 片
matança | n | 屠殺 | f action 場
matemática | n | 數學 | f field
matemático | n | 數學家 | m human
matéria | n | 事宜 | f abstract 項
matéria | n | 物質 | f substance @science near=orgânico,escuro,energia,átomo
matéria | n | 科目 | f field @education near=escola,aluno,estudar,prova
matéria | n | 報道 | f text 篇 near=jornal,revista,publicar,repórter
matéria | n | 問題 | f abstract near=sobre,especialista,nesta,esta,delicado
matéria-prima | n | 原材料 | f substance 種 pl=matérias-primas
material | n | 材料 | m substance 種
material | n | 資料 | m info 份 near=divulgação,informativo,publicar,leitura,vídeo,inédito
material | n | 物資 | m concrete 批 near=médico,protecção,hospitalar,enviar
material | n | 物質 | m substance 種 near=genético,radioactivo,orgânico
materialismo | n | 唯物主義 | m abstract
materialização | n | 實現 | f action vo
maternidade | n | 母親身份 | f state
maternidade | n | 產科醫院 | f building @health near=hospital,nascer,parto
matilha | n | 群 | f amount group
matiz | n | 色調 | m quality 種
mato | n | 叢林 | m nature 片
matriarca | n | 女族長 | f human
matrícula | n | 註冊 | f action
matrícula | n | 車牌 | f info near=veículo,carro,automóvel,chapa,viatura,letra,camião,mota
matrimónio | n | 婚姻 | m state
matriz | n | 矩陣 | f abstract
matriz | n | 總部 | f org near=empresa,filial
matriz | n | 結構 | f system near=energético
maturação | n | 成熟 | f event
maturidade | n | 成熟 | f quality
matutino | n | 早報 | m book 份
Mauritânia | name | 毛里塔尼亞 | country f
mausoléu | n | 陵墓 | m building 座
maxila | n | 頜骨 | f body
maxilar | n | 頜骨 | m body
máxima | n | 格言 | f info 句
máxima | n | 最高氣溫 | f amount near=grau,temperatura,mínima,tempo,°c,previsão,calor,ºC
maximização | n | 最大化 | f action
máximo | n | 最大值 | m amount
mazela | n | 弊病 | f state
meados | n | 中期 | m time plural
mealheiro | n | 錢罌 | m container
meandro | n | 曲折 | m abstract
meandro | n | 河曲 | m nature near=rio
mecanicismo | n | 機械論 | m abstract
mecânico | n | 機械技工 | m human 名
mecanismo | n | 機制 | m system
mecanização | n | 機械化 | f action
mecenas | n | 贊助人 | mf human
mecha | n | 髮綹 | f body
medalha | n | 獎牌 | f concrete 枚
medalha | n | 勳章 | f concrete 枚 near=mérito,condecorar,agraciar,honra
medalha de ouro | n | 金牌 | f concrete 枚 @sport
medalhão | n | 紀念章 | m concrete 枚
medalhista | n | 獎牌得主 | mf human @sport
média | n | 平均值 | f amount
média | n | 媒體 | m org near=social,jornalista,notícia,imprensa
média | n | 平均水平 | f amount near=acima,abaixo,nacional,europeu,mundial,superior,inferior
mediação | n | 調解 | f action
mediação | n | 中介 | f action near=imobiliário,seguro,actividade,contrato,comissão
mediador | n | 調解員 | m human
mediador | n | 中介人 | m human near=seguro,imobiliário,comissão,licença,contrato
medianeiro | n | 調停人 | m human
mediatização | n | 媒體化 | f event
medicação | n | 藥物 | f drug @health
medicamento | n | 藥物 | m drug 種 @health
medição | n | 測量 | f action vo
medicina | n | 醫學 | f field @health
médico | n | 醫生 | m human 名 @health
medida | n | 措施 | f action 項
medida | n | 尺寸 | f amount near=tamanho,comprimento,largura,peso,unidade
medida | n | 指標 | f amount near=medir,indicador
medidor | n | 計量器 | m device
médio | n | 中場球員 | m human @sport
mediocridade | n | 平庸 | f quality
meditação | n | 冥想 | f action
médium | n | 靈媒 | mf human
medo | n | 恐懼 | m feeling
medula | n | 骨髓 | f body @health
medula espinal | n | 脊髓 | f body @health
medula óssea | n | 骨髓 | f body @health
medusa | n | 水母 | f animal 隻
meeiro | n | 佃農 | m human
megafone | n | 擴音器 | m device
megálito | n | 巨石 | m concrete 塊
megawatt | n | 兆瓦 | m unit bare
megera | n | 潑婦 | f human 個
meia | n | 襪子 | f clothing 雙
meia | n | 中場 | m human near=jogador,clube,time,gol,atacante,técnico,volante,contrato,zagueiro,selecção,camisa
meia hora | n | 半小時 | f period bare
meia-final | n | 準決賽 | f event 場 pl=meias-finais @sport
meia-idade | n | 中年 | f period
meia-noite | n | 午夜 | f day
meia-vida | n | 半衰期 | f period
meio | n | 方式 | m method 種
meio | n | 中間 | m place loc=0 near=rua,sala,estrada,praça,mesa
meio | n | 資源 | m abstract near=financeiro,humano,dispor,suficiente,económico,faltar,falta,escassez,dotar,mobilizar
meio | n | 手段 | m method 種 near=todos,legal,pacífico,violento,fim,único,recorrer
meio | n | 環境 | m place near=urbano,aquático,marinho,natural
meio ambiente | n | 環境 | m nature
meio de transporte | n | 交通工具 | m vehicle 種
meio-campo | n | 中場 | m place @sport
meio-dia | n | 中午 | m day
meios de comunicação | n | 媒體 | m org plural
mel | n | 蜂蜜 | m food
melaço | n | 糖蜜 | m food
melado | n | 糖漿 | m food
melancia | n | 西瓜 | f food
melancolia | n | 憂鬱 | f feeling
melanésio | n | 美拉尼西亞人 | m human
melanina | n | 黑色素 | f substance
melão | n | 蜜瓜 | m food
melhora | n | 好轉 | f event
melhoramento | n | 改善 | m action vo
melhoria | n | 改善 | f action vo
meliante | n | 歹徒 | mf human 名
melodia | n | 旋律 | f art 段
melopeia | n | 吟唱 | f art
membrana | n | 膜 | f body 層
membro | n | 成員 | m human 名
membro | n | 肢體 | m body near=inferior,superior,amputar
meme | n | 迷因 | m info
memorando | n | 備忘錄 | m document 份
memória | n | 記憶 | f abstract
memória | n | 記憶體 | f device @tech near=computador,RAM,processador,cartão,GB
memória | n | 回憶 | f abstract near=infância,bom,feliz,guardar,recordar
memorial | n | 紀念館 | m building 座
memorização | n | 記憶 | f action vo
menção honrosa | n | 優異獎 | f concrete
mendigo | n | 乞丐 | m human
menina | n | 女孩 | f human
meninada | n | 孩子們 | f human
meningite | n | 腦膜炎 | f disease
menino | n | 男孩 | m human
menir | n | 立石 | m concrete 塊
menopausa | n | 更年期 | f period @health
menor | n | 未成年人 | mf human 名
mensageiro | n | 信使 | m human
mensagem | n | 訊息 | f info 條
mensagem | n | 賀詞 | f text near=Natal,felicitação,parabéns
mensalidade | n | 月費 | f money
menstruação | n | 月經 | f state @health
menta | n | 薄荷 | f plant
mentalidade | n | 心態 | f quality 種
mente | n | 頭腦 | f body
mente | n | 心靈 | f body near=corpo,espírito,alma,paz
mentira | n | 謊言 | f info
mentiroso | n | 騙子 | m human
mento | n | 下巴 | m body
mentol | n | 薄荷醇 | m substance
mentor | n | 導師 | m human
mentoria | n | 指導 | f action
menu | n | 菜單 | m document 份
menu | n | 選單 | m info @tech near=clicar,opção,seleccionar,ecrã
mercadinho | n | 小超市 | m building 間
mercado | n | 市場 | m place loc=上
mercador | n | 商人 | m human
mercadoria | n | 貨物 | f concrete 批
mercê | n | 恩惠 | f abstract
mercearia | n | 雜貨店 | f building 間
mercenário | n | 僱傭兵 | m human 名
Mércia | name | 麥西亞 | country
mercúrio | n | 汞 | m substance
merda | n | 狗屎 | f substance
merecimento | n | 功績 | m quality
merengue | n | 蛋白霜 | m food
mergulhador | n | 潛水員 | m human 名
mergulho | n | 潛水 | m game
meridiano | n | 子午線 | m place
mérito | n | 功績 | m quality
mérito | n | 實體問題 | m abstract @law near=causa,decisão,tribunal,recurso
mérito | n | 優點 | m quality near=grande,principal
meritocracia | n | 精英制度 | f system
mês | n | 月 | m period 個
mês passado | n | 上個月 | m day bare
mesa | n | 桌子 | f furniture 張 loc=上 near=reservar
mesa | n | 主席團 | f org near=assembleia,secretário
mesa | n | 餐桌 | f furniture 張 loc=上 near=jantar,prato,comida
mesa | n | 賭枱 | f furniture 張 near=casino,bacará
mesada | n | 零用錢 | f money
meseta | n | 高原 | f nature
mesmice | n | 千篇一律 | f state
Mesopotâmia | name | 美索不達米亞 | place
mesquita | n | 清真寺 | f building 座
messe | n | 軍官食堂 | f room
messe | n | 莊稼 | f plant near=trigo,colheita,campo
messias | n | 彌賽亞 | m human
mestiço | n | 混血兒 | m human
mestrado | n | 碩士課程 | m field @education
mestre | n | 大師 | m human title
mestre | n | 碩士 | m human @education near=grau,doutor,licenciado,universidade
meta | n | 目標 | f abstract
meta | n | 終點 | f place near=cortar,linha,etapa
metabolismo | n | 新陳代謝 | m system @health
metade | n | 一半 | f amount group bare
metáfora | n | 比喻 | f info
metal | n | 金屬 | m substance 種
metalurgia | n | 冶金 | f field
metalúrgico | n | 冶金工人 | m human
metamorfose | n | 蛻變 | f event
metano | n | 甲烷 | m substance
metástase | n | 癌轉移 | f disease @health
metempsicose | n | 輪迴 | f abstract
meteorito | n | 隕石 | m nature 顆
meteoro | n | 流星 | m nature 顆
meteorologia | n | 氣象 | f field
meteorologista | n | 氣象學家 | mf human
método | n | 方法 | m method 種
metodologia | n | 方法 | f method 套
metragem | n | 長度 | f amount
metralhadora | n | 機關槍 | f weapon 挺
métrica | n | 指標 | f amount 項
metro | n | 米 | m unit bare near=altura,distância,comprimento,largura,profundidade,altitude,cem,mil
metro | n | 地鐵 | m vehicle near=estação,linha,apanhar,autocarro,transporte,comboio
metrô | n | 地鐵 | m vehicle
metro cúbico | n | 立方米 | m unit bare
metro quadrado | n | 平方米 | m unit bare
metrologia | n | 計量學 | f field
metrópole | n | 大都市 | f city 座
metropolitano | n | 地鐵 | m vehicle
mexicano | n | 墨西哥人 | m human
mexilhão | n | 青口 | m food
mialgia | n | 肌肉痛 | f disease @health
miasma | n | 瘴氣 | m substance
mica | n | 雲母 | f substance
micção | n | 排尿 | f action @health
mico | n | 狨猴 | m animal 隻
micose | n | 真菌病 | f disease
micróbio | n | 微生物 | m animal
microbiologia | n | 微生物學 | f field @science
microcefalia | n | 小頭症 | f disease @health
microcosmo | n | 縮影 | m abstract
microfone | n | 麥克風 | m device
micrografia | n | 顯微照片 | f document 張
microlitro | n | 微升 | m unit bare
microondas | n | 微波爐 | m device 台
microorganismo | n | 微生物 | m animal 種 @science
microrganismo | n | 微生物 | m animal 種 @science
microrregião | n | 小區域 | f place
microscopia | n | 顯微鏡檢查 | f method @science
microscópio | n | 顯微鏡 | m device 台 @science
mídia | n | 媒體 | f org
migalha | n | 碎屑 | f food
migração | n | 遷移 | f action
migrante | n | 移民 | mf human
mijo | n | 尿 | m substance
milagre | n | 奇蹟 | m event
Milão | name | 米蘭 | city
milénio | n | 千年 | m period
milha | n | 英里 | f unit bare
milhagem | n | 里程 | f amount
milheiral | n | 玉米田 | m place
milho | n | 玉米 | m food
milícia | n | 民兵 | f org
miliciano | n | 民兵 | m human 名
miligrama | n | 毫克 | m unit bare
mililitro | n | 毫升 | m unit bare
milímetro | n | 毫米 | m unit bare
milionário | n | 百萬富翁 | m human
militância | n | 政治活動 | f action @politics
militante | n | 活躍分子 | mf human @politics
militante | n | 黨員 | mf human @politics near=partido
militar | n | 軍人 | mf human 名
militarismo | n | 軍國主義 | m abstract
militarização | n | 軍事化 | f action
mímico | n | 默劇演員 | m human
mimo | n | 寵愛 | m action
mina | n | 礦場 | f place 座
mina | n | 地雷 | f weapon 枚 near=explodir,terrestre,guerra,antipessoal
minarete | n | 宣禮塔 | m building 座
mindinho | n | 小指 | m body 根
mineiro | n | 礦工 | m human 名
mineração | n | 採礦 | f field
mineradora | n | 礦業公司 | f org 家
mineral | n | 礦物 | m substance 種
minério | n | 礦石 | m substance
mingau | n | 粥 | m food 碗
minhoca | n | 蚯蚓 | f animal 條
miniatura | n | 微縮模型 | f concrete
minimalismo | n | 極簡主義 | m art
minimização | n | 盡量減少 | f action vo
mínimo | n | 最低限度 | m amount
minissérie | n | 迷你劇 | f art 部
ministério | n | 部 | m org @politics
ministério público | n | 檢察院 | m org @law
ministro | n | 部長 | m human title @politics
ministro | n | 大法官 | m human title near=STF,supremo,STJ,relator
ministro | n | 大臣 | m human title near=britânico,japonês,rei
ministro-adjunto | n | 副部長 | m human title
ministro-presidente | n | 州長 | m human title
minoria | n | 少數 | f amount
minoria | n | 少數群體 | f org near=étnico,religioso,direito
minotauro | n | 牛頭怪 | m animal
minúcia | n | 細節 | f info
minúscula | n | 小寫字母 | f text
minuto | n | 分鐘 | m period bare
miocárdio | n | 心肌 | m body
miolo | n | 內部 | m concrete
miopia | n | 近視 | f disease @health
miradouro | n | 觀景台 | m place loc=上 @travel
miragem | n | 海市蜃樓 | f abstract
mirante | n | 觀景台 | m building
miríade | n | 無數 | f amount group bare
miscigenação | n | 種族融合 | f event
miséria | n | 貧困 | f state
misericórdia | n | 憐憫 | f feeling
miso | n | 味噌 | m food
misoginia | n | 厭女 | f feeling
missa | n | 彌撒 | f event 場
missal | n | 彌撒經書 | m book 本
missão | n | 任務 | f action 項
missão | n | 使命 | f right near=visão,instituição,valor,nobre
missão | n | 代表團 | f org near=diplomático,permanente,empresarial,observação
missão | n | 特派團 | f org near=ONU,paz
missão | n | 傳教團 | f org near=jesuíta,missionário
míssil | n | 導彈 | m weapon 枚
missionário | n | 傳教士 | m human
missiva | n | 信函 | f document 封
mistério | n | 謎 | m abstract
mística | n | 神秘色彩 | f quality
misticismo | n | 神秘主義 | m abstract
mistura | n | 混合物 | f substance 種
misturador | n | 攪拌器 | m device
mitigação | n | 減緩 | f action vo
mito | n | 神話 | m info
mitologia | n | 神話 | f field
mitose | n | 有絲分裂 | f event @science
miúdo | n | 孩子 | m human 個
mixagem | n | 混音 | f action
mó | n | 磨石 | f tool
moagem | n | 研磨 | f action vo
mobília | n | 傢俬 | f furniture 件
mobiliário | n | 傢俬 | m furniture 件
mobilidade | n | 流動性 | f quality
mobilização | n | 動員 | f action vo
moça | n | 姑娘 | f human
moçada | n | 年輕人 | f human
moçambicano | n | 莫桑比克人 | m human
moção | n | 動議 | f document 項 @politics
moção de censura | n | 不信任動議 | f document 項 @politics
mochila | n | 背包 | f container
mocidade | n | 青春 | f period
mocinha | n | 少女 | f human
moço | n | 小伙子 | m human
mocotó | n | 燉牛蹄 | m food
moda | n | 時尚 | f field
modalidade | n | 形式 | f method 種
modalidade | n | 項目 | f game @sport near=desporto,atleta,olímpico,competição,desportivo
modelação | n | 建模 | f action
modelagem | n | 建模 | f action
modelo | n | 模式 | m method 種
modelo | n | 型號 | m abstract near=carro,telemóvel,marca,lançar,aparelho,versão,celular,iPhone,motor,veículo,automóvel,smartphone,fabricante,vender,preço,compacto,Ford,Toyota,sedã,avião,relógio,montadora,impressora,portátil,tecnologia,equipado
modelo | n | 模型 | m system @science near=matemático,computador,simulação,escala,teórico,linguagem,previsão,prever,estatístico,climático,animal,3D,dado
modelo | n | 式樣 | m document @admin near=anexo,impresso,aprovar,cartão,formulário
modelo | n | 模特兒 | f human near=moda,desfile,actriz,passarela,fotógrafo,beleza,posar,roupa,vestir,estilista,capa,manequim,namorada,fotografia,pintor,ensaio
modelo | n | 典範 | m abstract near=exemplo,seguir
modem | n | 數據機 | m device 台 @tech
moderação | n | 節制 | f quality
moderador | n | 主持人 | m human
modernidade | n | 現代性 | f quality
modernismo | n | 現代主義 | m art
modernização | n | 現代化 | f action
modéstia | n | 謙虛 | f quality
modificação | n | 修改 | f action 項 vo
modificador | n | 修飾符 | m text
modismo | n | 風潮 | m event 股
modo | n | 方式 | m method 種 near=qualquer,outro,exercício,mesmo
modo | n | 模式 | m method @tech
modulação | n | 調制 | f action
módulo | n | 模組 | m system
módulo | n | 單元 | m abstract @education near=curso,formação,aula
moeda | n | 貨幣 | f money 種 @finance
moeda | n | 硬幣 | f money 枚 near=nota,ouro,prata,bolso,cunhar
moedor | n | 研磨機 | m device
mofo | n | 霉菌 | m substance
mogno | n | 桃花心木 | m substance
moinho | n | 磨坊 | m building 座
moita | n | 灌木叢 | f plant
mol | n | 摩爾 | m unit bare
mola | n | 彈簧 | f tool
molar | n | 臼齒 | m body 顆
moldagem | n | 成型 | f action
molde | n | 模具 | m tool
moldes | n | 方式 | m method plural
moldura | n | 框架 | f concrete
molecada | n | 孩子們 | f human bare
molécula | n | 分子 | f substance @science
moleque | n | 小子 | m human
moléstia | n | 疾病 | f disease 種
moletom | n | 運動衫 | m clothing 件
moleza | n | 輕而易舉的事 | f abstract
molhe | n | 防波堤 | m building 道
molho | n | 醬汁 | m food
molibdénio | n | 鉬 | m substance
molusco | n | 軟體動物 | m animal
momento | n | 時刻 | m day
momento | n | 時候 | m day near=certo,melhor,bom,ideal,chegar,mau
momento | n | 時機 | m day near=oportuno,adequado,aproveitar,esperar
monarca | n | 君主 | mf human
monarquia | n | 君主制 | f system
monárquico | n | 保皇派 | m human
monarquista | n | 保皇黨人 | mf human
monastério | n | 修道院 | m building 座
monção | n | 季候風 | f nature
monetização | n | 變現 | f action
monge | n | 僧侶 | m human 名 fem=monja
mongol | n | 蒙古人 | mf human
monitor | n | 顯示器 | m device 台
monitoria | n | 監測 | f action vo
monitoria | n | 助教工作 | f action @education near=aluno,bolsa,disciplina
monitorização | n | 監測 | f action vo
monobloco | n | 一體式結構 | m concrete
monócito | n | 單核細胞 | m body @health
monocultura | n | 單一種植 | f method
monogamia | n | 一夫一妻制 | f system
monografia | n | 專題論文 | f document 篇
monólogo | n | 獨白 | m art 段
monopólio | n | 壟斷 | m state
monossílabo | n | 單音節詞 | m text
monotonia | n | 單調 | f quality
monotrilho | n | 單軌鐵路 | m vehicle
monóxido | n | 一氧化物 | m substance
monsenhor | n | 蒙席 | m human title
monstro | n | 怪物 | m animal
monstruosidade | n | 暴行 | f action
montador | n | 裝配工 | m human
montagem | n | 安裝 | f action vo
montanha | n | 山 | f nature 座 loc=上
montanha | n | 山區 | f place near=aldeia,região,viver,estrada
montanhismo | n | 登山運動 | m game @sport
montanhista | n | 登山者 | mf human
montante | n | 金額 | m money
montão | n | 堆 | m amount group
monte | n | 山 | m nature 座 loc=上
monte | n | 堆 | m amount group near=coisa,gente,dinheiro,lixo,papel,problema
Montijo | name | 蒙蒂茹 | city
montra | n | 櫥窗 | f concrete
monumento | n | 紀念碑 | m building 座
monumento | n | 古蹟 | m building 處 near=histórico,património,visitar,classificado
morada | n | 地址 | f info
moradia | n | 住宅 | f building
morador | n | 居民 | m human 名
moral | n | 道德 | f abstract
moral | n | 士氣 | m feeling near=tropa,equipa,soldado,levantar
moralidade | n | 道德 | f quality
moralismo | n | 道德說教 | m system
moralista | n | 道德家 | mf human
morango | n | 草莓 | m food 顆
morbidade | n | 發病率 | f amount @health
morbilidade | n | 發病率 | f amount @health
morcego | n | 蝙蝠 | m animal 隻
mordaça | n | 封口物 | f tool
mordida | n | 咬傷 | f event
mordomia | n | 特殊待遇 | f right
mordomo | n | 管家 | m human
morfina | n | 嗎啡 | f drug
morfologia | n | 形態 | f quality
morgue | n | 停屍間 | f room
mórmon | n | 摩門教徒 | mf human
morro | n | 山丘 | m nature 座
morsa | n | 海象 | f animal 頭
mortadela | n | 意式肉腸 | f food
mortal | n | 凡人 | mf human
mortalidade | n | 死亡率 | f amount @health
mortandade | n | 大量死亡 | f event
morte | n | 死亡 | f event
morteiro | n | 迫擊炮 | m weapon 門
morto | n | 死者 | m human 名
mosaico | n | 馬賽克 | m art
mosca | n | 蒼蠅 | f animal 隻
moscadeira | n | 肉豆蔻樹 | f plant 棵
mosquete | n | 火槍 | m weapon 支
mosqueteiro | n | 火槍手 | m human
mosquito | n | 蚊子 | m animal 隻
mostarda | n | 芥末 | f food
mosteiro | n | 修道院 | m building 座
mostra | n | 展覽 | f event
mostrador | n | 錶盤 | m device
mota | n | 電單車 | f vehicle 輛
mote | n | 主題 | m info
motel | n | 汽車旅館 | m building 家
motim | n | 暴動 | m event 場
motivação | n | 動力 | f feeling
motivo | n | 原因 | m abstract
motivo | n | 理由 | m abstract near=justificado,válido,invocar,haver,fundamentado
motivo | n | 圖案 | m art near=floral,geométrico,decorativo,decorar,azulejo,bordado,ornamental,pintado
moto | n | 電單車 | f vehicle 輛
motoboy | n | 電單車速遞員 | m human
motocicleta | n | 電單車 | f vehicle 輛
motociclismo | n | 電單車運動 | m game @sport
motociclista | n | 電單車駕駛者 | mf human
motociclo | n | 電單車 | m vehicle 輛
motocross | n | 越野電單車賽 | m game @sport
motoqueiro | n | 電單車司機 | m human 名
motor | n | 引擎 | m device 台
motor | n | 動力 | m abstract near=crescimento,economia,desenvolvimento
motorista | n | 司機 | mf human 名
motorização | n | 動力配置 | f system
motorizada | n | 電單車 | f vehicle 輛
motosserra | n | 電鋸 | f tool 把
mouchão | n | 沙洲 | m nature
mouro | n | 摩爾人 | m human
mousse | n | 慕斯 | f food
móvel | n | 家具 | m furniture 件
móvel | n | 動產 | m concrete @law near=imóvel,registo,penhor
movimentação | n | 調動 | f action
movimento | n | 運動 | m action
movimento | n | 動作 | m action near=corpo,braço,mão,brusco,lento,dança
movimento | n | 流量 | m amount near=passageiro,fronteira,trânsito,carga,aeroporto
movimento | n | 客流 | m amount near=loja,comércio,restaurante,cliente
movimento | n | 移動 | m action near=placa,objecto,sensor,detectar,tropa
movimento | n | 舉措 | m action 項 near=empresa,estratégico,surpreender,aquisição,concorrente,ousado
muco | n | 黏液 | m substance
mucosa | n | 黏膜 | f body @health
muçulmano | n | 穆斯林 | m human
muda | n | 幼苗 | f plant 株
muda de roupa | n | 替換衣物 | f clothing 套
mudança | n | 變化 | f event
mudança | n | 改變 | f action vo near=nome,atitude,hábito,comportamento,estratégia
mudança | n | 變革 | f event near=social,político,profundo,promover
mudança | n | 搬家 | f event near=casa,apartamento,caixa,camião
mudez | n | 緘默 | f state
mula | n | 騾子 | f animal 頭
mulato | n | 黑白混血兒 | m human
muleta | n | 拐杖 | f tool 根
mulher | n | 女性 | f human 名
mulher | n | 妻子 | f human near=marido,casar,meu,divórcio,filho,esposo,casado,divorciar,viúvo,ex,sogro,casamento
mulher | n | 女人 | f human near=bonito,aquele,amar,velho,lindo
mulher | n | 女子 | f human 名 near=polícia,deter,preso,morrer,ferido,suspeito,identificar
mulher | n | 婦女 | f human 名 near=direito,grávida,violência,igualdade,criança,associação
mulherada | n | 女人們 | f human
mulherengo | n | 花花公子 | m human
multa | n | 罰款 | f money 筆
multibanco | n | 自動櫃員機 | m device 部
multiculturalismo | n | 多元文化主義 | m abstract
multidão | n | 人群 | f human
multimédia | n | 多媒體 | f field @tech
multimilionário | n | 億萬富翁 | m human
multinacional | n | 跨國公司 | f org 家
multiplicação | n | 倍增 | f event
multiplicação | n | 乘法 | f method near=divisão,adição,número,subtracção
multiplicador | n | 乘數 | m amount
multiplicidade | n | 多樣性 | f quality
múmia | n | 木乃伊 | f concrete 具
mundial | n | 世界盃 | m game 屆 @sport
mundo | n | 世界 | m place loc=上
munição | n | 彈藥 | f weapon
municipalidade | n | 市政當局 | f org
munícipe | n | 市民 | mf human
município | n | 市 | m city
município | n | 市政府 | m org near=anunciar,decidir,autarca,aprovar,investir
mural | n | 壁畫 | m art 幅
muralha | n | 城牆 | f building 道
murmúrio | n | 低語 | m action
muro | n | 圍牆 | m building 道 loc=上
murro | n | 拳 | m action bare
murta | n | 香桃木 | f plant
musa | n | 繆斯 | f human
musculação | n | 重量訓練 | f game @sport
musculatura | n | 肌肉 | f body
músculo | n | 肌肉 | m body 塊
museologia | n | 博物館學 | f field
museu | n | 博物館 | m building 間
musgo | n | 苔蘚 | m plant
música | n | 音樂 | f art
música | n | 歌曲 | f art 首 near=cantar,álbum,letra,gravar,cantor,lançar,single,compor,sucesso,faixa,refrão,disco,favorito,chamada
música erudita | n | 古典音樂 | f art
musical | n | 音樂劇 | m art 部
musicalidade | n | 音樂感 | f quality
músico | n | 音樂家 | m human
mutabilidade | n | 可變性 | f quality
mutação | n | 突變 | f event 種
mutante | n | 突變體 | mf animal
mutilação | n | 殘害 | f action
mutirão | n | 集體行動 | m action
mutuante | n | 貸與人 | mf agent @law
mútuo | n | 消費借貸 | m action @law
nabo | n | 蕪菁 | m food
nação | n | 國家 | f country
nação | n | 民族 | f org near=indígena,chinês,povo,identidade
nacional | n | 國民 | mf human
nacionalidade | n | 國籍 | f state
nacionalismo | n | 民族主義 | m system @politics
nacionalista | n | 民族主義者 | mf human
nacionalização | n | 國有化 | f action
naco | n | 塊 | m food group
nadadeira | n | 鰭 | f body
nadador | n | 泳手 | m human @sport
nadador-salvador | n | 救生員 | m human
nádega | n | 臀部 | f body
nadir | n | 最低點 | m abstract
nado | n | 游泳 | m action
naipe | n | 花色 | m abstract
naja | n | 眼鏡蛇 | f animal 條
namorada | n | 女朋友 | f human
namorado | n | 男朋友 | m human
namoro | n | 戀愛 | m state 段
nanopartícula | n | 納米粒子 | f substance
nanotecnologia | n | 納米技術 | f field @science
nanquim | n | 墨汁 | m substance
napalm | n | 凝固汽油彈 | m weapon
Napoleão | name | 拿破崙 | human
Nápoles | name | 那不勒斯 | city
narcisismo | n | 自戀 | m quality
narcisista | n | 自戀者 | mf human
narciso | n | 水仙 | m plant 朵
narcótico | n | 麻醉品 | m drug 種
narcotraficante | n | 毒販 | mf human
narcotráfico | n | 販毒 | m action
narina | n | 鼻孔 | f body
nariz | n | 鼻子 | m body
narração | n | 敘述 | f action vo
narrador | n | 敘述者 | m human
narrativa | n | 敘事 | f text
nascença | n | 出生 | f event
nascente | n | 泉源 | f nature
nascer do sol | n | 日出 | m event
nascimento | n | 出生 | m event
nascimento | n | 誕生 | m event near=nação,movimento,ideia,Jesus,Cristo
nasofaringe | n | 鼻咽 | f body @health
nata | n | 忌廉 | f food
natação | n | 游泳 | f game @sport
natal | n | 聖誕節 | m day
natalidade | n | 出生率 | f amount
natividade | n | 誕生 | f event
nativo | n | 當地人 | m human
naturalidade | n | 出生地 | f place @admin
naturalismo | n | 自然主義 | m abstract
naturalista | n | 博物學家 | mf human
naturalização | n | 入籍 | f action
natureza | n | 性質 | f quality
natureza | n | 大自然 | f nature near=animal,beleza,proteger,conservação,paisagem,floresta,contacto,parque,homem,ambiente,selvagem,ecologia,ecológico,amante,respeito,harmonia,planta,ave,preservar,preservação,mãe,espécie,montanha,reserva
naturista | n | 天體主義者 | mf human
nau | n | 大帆船 | f vehicle 艘
naufrágio | n | 海難 | m event 宗
náufrago | n | 海難者 | m human
náusea | n | 噁心 | f disease @health
náutica | n | 航海 | f field
navalha | n | 剃刀 | f tool 把
nave | n | 飛船 | f vehicle 艘
nave | n | 中殿 | f room near=igreja,capela,altar,catedral
navegação | n | 航行 | f action
navegação | n | 瀏覽 | f action @tech near=site,internet,cookie,página
navegação | n | 導航 | f action near=satélite,GPS,sistema
navegador | n | 瀏覽器 | m system @tech
navegador | n | 航海家 | m human near=português,descobrir,século,viagem,mar,ilha
navegante | n | 航海者 | mf human
navio | n | 船 | m vehicle 艘 loc=上
navio-hospital | n | 醫療船 | m vehicle 艘
nazareno | n | 拿撒勒人 | m human
nazi | n | 納粹分子 | mf human
nazismo | n | 納粹主義 | m system @politics
nazista | n | 納粹分子 | mf human
neblina | n | 薄霧 | f event
nebulização | n | 霧化 | f action
nebulosa | n | 星雲 | f nature @science
nebulosidade | n | 雲量 | f amount
necessidade | n | 需要 | f state
necessidade | n | 需求 | f state near=satisfazer,atender,responder,cliente,básico,mercado,população
necessitado | n | 有需要人士 | m human
necropsia | n | 驗屍 | f action
necrose | n | 壞死 | f disease @health
necrotério | n | 殮房 | m building
néctar | n | 花蜜 | m food
negação | n | 否認 | f action vo
negativa | n | 拒絕 | f action
negatividade | n | 消極情緒 | f feeling
negligência | n | 疏忽 | f action
negociação | n | 談判 | f event 次
negociador | n | 談判代表 | m human
negociante | n | 商人 | mf human
negociata | n | 不正當交易 | f action 宗
negócio | n | 業務 | m action 項
negócio | n | 交易 | m action 宗 near=fechar,compra,venda,milhão,acordo,concluir
negócio | n | 生意 | m action near=abrir,pequeno,família,montar,próprio
negócio | n | 法律行為 | m action @law near=nulo,nulidade,anulável,declaração,anulação,celebrar
negócios estrangeiros | n | 外交 | m field plural @politics
negrito | n | 粗體 | m text
negritude | n | 黑人特質 | f quality
negro | n | 黑人 | m human
nenê | n | 寶寶 | mf human
neném | n | 寶寶 | mf human
neoconservador | n | 新保守主義者 | m human
neoliberalismo | n | 新自由主義 | m abstract
neologismo | n | 新詞 | m text
néon | n | 霓虹 | m substance
neoplasia | n | 腫瘤 | f disease
neozelandês | n | 新西蘭人 | m human
nepalês | n | 尼泊爾人 | m human
nepotismo | n | 裙帶關係 | m abstract
nerd | n | 書呆子 | mf human
nervo | n | 神經 | m body 條
nervosismo | n | 緊張 | m feeling
neta | n | 孫女 | f human
neto | n | 孫子 | m human
neura | n | 煩躁 | f feeling
neurociência | n | 神經科學 | f field @science
neurocirurgia | n | 神經外科 | f field @health
neurocirurgião | n | 神經外科醫生 | m human fem=neurocirurgiã @health
neurologia | n | 神經科 | f field @health
neurologista | n | 神經科醫生 | mf human @health
neurónio | n | 神經元 | m body @science
neurose | n | 神經症 | f disease
neurotransmissor | n | 神經遞質 | m substance 種 @science
neutralidade | n | 中立 | f state
neutralização | n | 中和 | f action vo
neutralizador | n | 中和劑 | m substance
nevasca | n | 暴風雪 | f event 場
neve | n | 雪 | f substance 場
névoa | n | 薄霧 | f event
nevoeiro | n | 霧 | m event 場
newsletter | n | 電子報 | f document 份
nexo | n | 關聯 | m abstract
nexo de causalidade | n | 因果關係 | m abstract @law
nhoque | n | 意式薯糰 | m food
nicho | n | 小眾市場 | m field
nicho | n | 壁龕 | m place near=parede,imagem,estátua,altar,fachada
nicho ecológico | n | 生態位 | m abstract
nicotina | n | 尼古丁 | f substance
nigeriano | n | 尼日利亞人 | m human
niilismo | n | 虛無主義 | m abstract
niilista | n | 虛無主義者 | mf human
ninfa | n | 仙女 | f human
ninfomaníaca | n | 性慾亢進的女子 | f human
ninho | n | 巢 | m place
ninja | n | 忍者 | mf human
nióbio | n | 鈮 | m substance
níquel | n | 鎳 | m substance
nirvana | n | 涅槃 | m state
nitidez | n | 清晰度 | f quality
nitrato | n | 硝酸鹽 | m substance
nitrogênio | n | 氮 | m substance
nitroglicerina | n | 硝酸甘油 | f substance
nível | n | 水平 | m amount loc=上
nível | n | 級別 | m amount near=alerta,categoria,risco,hierárquico
nível | n | 層面 | m abstract loc=上 near=político,institucional,individual,diplomático
nível | n | 程度 | m amount near=escolaridade,dificuldade,satisfação,confiança,gravidade,protecção
nivelamento | n | 平整 | m action vo
nó | n | 結 | m concrete
nobre | n | 貴族 | mf human
nobreza | n | 貴族 | f human
nobreza | n | 高尚 | f quality near=carácter,espírito,gesto,alma
noção | n | 概念 | f abstract
noção | n | 認識 | f abstract near=básico,clara,mínimo
nocaute | n | 擊倒 | m action @sport
nódoa | n | 污漬 | f concrete 塊
nódulo | n | 結節 | m disease @health
noitada | n | 通宵玩樂 | f event
noite | n | 晚上 | f day
noite | n | 晚 | f period bare near=passar,hotel,estadia,dia,diária
noiva | n | 新娘 | f human
noivo | n | 未婚夫 | m human
noivo | n | 新郎 | m human near=casamento,cerimónia,altar,noiva
nojo | n | 厭惡 | m feeling
nómada | n | 遊牧民 | mf human
nómade | n | 遊牧民 | mf human
nome | n | 名字 | m info
nome | n | 名稱 | m info near=empresa,produto,cidade,marca,sociedade,rua,ficheiro,país,rio,ilha,grupo,banda,espécie,científico,doença,vírus,local,região,oficial,domínio,partido,clube,entidade,firma,associação,estabelecimento,projecto,curso
nome | n | 姓名 | m info near=completo,morada,endereço,requerente,apelido,identificação @law
nome | n | 人物 | m human near=carismático,sonante,consagrado,incontornável,prestígio
nomeação | n | 任命 | f action vo
nomeação | n | 委任 | f action @admin near=definitivo,provisório,comissão,despacho,cargo,lugar
nomeação | n | 提名 | f action 項 near=prémio,Óscar,Oscar
nomenclatura | n | 命名法 | f system
nora | n | 兒媳 | f human
nordeste | n | 東北部 | m place loc=0
nordestino | n | 東北部人 | m human
norma | n | 規範 | f law 項
norma | n | 規定 | f law 項 @law near=lei,aplicável,violar,legal,artigo,diploma
normalidade | n | 正常狀態 | f state
normalização | n | 正常化 | f event
normalização | n | 標準化 | f action near=técnico,norma,certificação,contabilístico
normando | n | 諾曼人 | m human
normativo | n | 規定 | m law 項 @law
noroeste | n | 西北部 | m place
norte | n | 北部 | m place loc=0
norte | n | 北方 | m place loc=0 near=rumo,direcção,vento,migrar
norte-americano | n | 美國人 | m human
norte-coreano | n | 朝鮮人 | m human
nortista | n | 北方人 | mf human
norueguês | n | 挪威人 | m human
norueguês | n | 挪威語 | m language near=falar,língua,idioma,traduzir
nostalgia | n | 懷舊之情 | f feeling
nota | n | 說明 | f document 份
nota | n | 成績 | f amount @education near=aluno,exame,teste,prova,tirar,escola
nota | n | 紙幣 | f money 張 near=euro,pataca,dólar,moeda,falso,dinheiro,troco,cédula,libra,real,cruzeiro,escudo
nota | n | 筆記 | f text near=tomar,caderno,bloco,escrever
nota | n | 音符 | f art near=musical,piano,tocar,melodia
nota | n | 聲明 | f document 份 near=imprensa,divulgar,oficial,afirmar,informar,assessoria,emitir,enviar,ministério,declarar,comunicado,porta-voz,segundo,referir
nota | n | 註釋 | f text near=rodapé,autor,tradutor
nota | n | 評分 | f amount near=agência,rating,avaliação,crédito,dez,crítico,júri,máximo,atribuir
nota de rodapé | n | 腳註 | f text
notação | n | 記號 | f system
notação | n | 評級 | f info @finance near=crédito,risco,agência
notário privativo | n | 專責公證員 | m human @law
notícia | n | 消息 | f info
notícia | n | 新聞 | f info 則 near=jornal,televisão,ler,agência,falso,site,canal
noticiário | n | 新聞節目 | m info
notificação | n | 通知 | f document 份
notoriedade | n | 知名度 | f quality
nova geração | n | 新一代 | f human bare
nova-iorquino | n | 紐約人 | m human
novato | n | 新手 | m human
novela | n | 電視劇 | f art 部
novela | n | 中篇小說 | f book 部 near=conto,escritor,romance,publicar,editar,livro
novelista | n | 小說家 | mf human
novena | n | 九日敬禮 | f event
noviço | n | 見習修士 | m human
novidade | n | 新事物 | f abstract
novidade | n | 新消息 | f info near=contar,haver,alguma,saber
novidade | n | 新功能 | f abstract near=versão,actualização,aplicativo,usuário,utilizador
novilho | n | 小牛 | m animal 頭
noz | n | 核桃 | f food 顆
nuance | n | 細微差別 | f quality
nubente | n | 結婚人 | mf human @law
núbio | n | 努比亞人 | m human
nuca | n | 後頸 | f body
núcleo | n | 核心 | m abstract
núcleo | n | 細胞核 | m body near=célula,ADN,DNA
núcleo | n | 原子核 | m substance near=átomo,protão,próton,neutrão
núcleo | n | 地核 | m nature near=Terra,manto,crosta
nucleocapsídeo | n | 核衣殼 | m substance
nucleotídeo | n | 核苷酸 | m substance @science
nudez | n | 裸體 | f state
nudismo | n | 天體主義 | m abstract
nudista | n | 天體主義者 | mf human
nulidade | n | 無效 | f state @law
numeração | n | 編號 | f info
numerário | n | 現金 | m money
número | n | 數量 | m amount
número | n | 號碼 | m info near=telefone,telemóvel,conta,passaporte,bilhete,cartão,marcar,porta
número | n | 數字 | m info near=mostrar,indicar,oficial,revelar,estatística,par,ímpar,dado,impressionante,exacto,divulgar,último,estimativa,segundo,confirmar,apontar,alarmante,animador,percentagem
número | n | 人數 | m amount near=pessoa,visitante,turista,aluno,trabalhador,morto,vítima,participante,desempregado,habitante,estudante,ferido,infectado,passageiro,eleitor,paciente,funcionário,residente,criança,refugiado
número | n | 期 | m unit bare near=revista,edição
numerologia | n | 數字命理學 | f field
núncio | n | 教廷大使 | m human
núpcias | n | 婚禮 | f event plural
nutrição | n | 營養 | f field @health
nutricionista | n | 營養師 | mf human @health
nutriente | n | 營養素 | m substance 種
nuvem | n | 雲 | f nature 朵
nuvem | n | 雲端 | f system @tech near=dado,computação,armazenamento,serviço
oásis | n | 綠洲 | m nature 片
obediência | n | 服從 | f action
obelisco | n | 方尖碑 | m building 座
obesidade | n | 肥胖症 | f disease @health
óbito | n | 死亡 | m event
obituário | n | 訃告 | m text 則
objecção | n | 異議 | f info 項
objectiva | n | 鏡頭 | f device
objectividade | n | 客觀性 | f quality
objectivo | n | 目標 | m abstract
objectivo | n | 目的 | m abstract near=visita,estudo,reunião,principal,viagem,iniciativa,evento
objecto | n | 物品 | m concrete 件 near=perdido,achado,reclamar,abandonado,apreender,apreendido,pessoal,proibido,valor,transportar
objecto | n | 標的 | m abstract @law near=contrato,negócio,concurso,obrigação,lei,recurso,processo @admin
objecto | n | 對象 | m abstract near=estudo,investigação,análise,crítica,pesquisa,debate,discussão,atenção,interesse
objecto | n | 物體 | m concrete @science
obliquidade | n | 傾斜度 | f amount
obliteração | n | 抹除 | f action vo
oboé | n | 雙簧管 | m instrument
obra | n | 作品 | f art 件 near=autor,artista,escritor,pintor,museu,exposição,literário,poeta,compositor
obra | n | 工程 | f action 項 near=empreiteiro,estaleiro,material,projecto,dono,fiscalização,construção,público,empreitada,adjudicar,concluir,estrada,edifício,execução,reparação,começar,atraso,custo,metro,ponte,rodovia,engenheiro,remodelação,ampliação,prefeitura,concurso,orçamento,restauro,saneamento,coordenação,dimensão,localização,garantia @law @admin
obra | n | 著作 | f book 部 near=filósofo,publicar,historiador
obreiro | n | 工人 | m human
obrigação | n | 義務 | f right 項 near=julgar,indemnizar,restituir,prestar,administrar,entregar,alimentos,dever,comunicar,informar,pagar,reparar,conservar,manter,cessar,adjudicatário,concorrente,contratual,trabalhador,empregador,emergente
obrigação | n | 債務 | f right 項 @law near=credor,devedor,fiador,solidário,prestação
obrigação | n | 債券 | f money @finance near=emitir,emissão,tesouro,juro,investidor
obrigacionista | n | 債券持有人 | mf human @finance
obrigatoriedade | n | 強制性 | f quality
obscenidade | n | 猥褻 | f quality
obscuridade | n | 昏暗 | f state
obscuridade | n | 含糊 | f quality @law near=ambiguidade,sentença,contradição,acórdão
observação | n | 觀察 | f action vo
observação | n | 意見 | f info near=fazer,apresentar,formular,comentário
observador | n | 觀察員 | m human 名
observância | n | 遵守 | f action vo
observatório | n | 天文台 | m org
obsessão | n | 痴迷 | f feeling
obsessão | n | 對 P 的痴迷 | f feeling prep=por
obsolescência | n | 過時 | f state
obstáculo | n | 障礙 | m abstract
obstetra | n | 產科醫生 | mf human @health
obstrução | n | 阻礙 | f action vo
obtenção | n | 取得 | f action vo
obturador | n | 快門 | m device
obus | n | 榴彈炮 | m weapon 門
oca | n | 茅屋 | f building 間
ocasião | n | 場合 | f event
ocasião | n | 機會 | f abstract near=aproveitar,perder,oportunidade
ocaso | n | 日落 | m event
oceano | n | 海洋 | m nature
oceanografia | n | 海洋學 | f field @science
ocidente | n | 西方 | m place loc=0
ócio | n | 閒暇 | m state
oclusão | n | 閉塞 | f state
oclusão | n | 咬合 | f state near=dente,dentário
ocorrência | n | 發生 | f event
ocorrência | n | 事件 | f event 宗 near=polícia,registar,registrar,bombeiro,boletim,atender
ocorrido | n | 事件 | m event
ocre | n | 赭石 | m substance
octógono | n | 八角形 | m abstract
óculos | n | 眼鏡 | m tool 副 plural
ocultação | n | 隱瞞 | f action vo
ocultismo | n | 神秘學 | m field
ocultista | n | 神秘學家 | mf human
ocupação | n | 佔領 | f action vo
ocupação | n | 職業 | f field near=profissão,emprego,idade,principal
ocupação | n | 佔用 | f action vo near=terreno,espaço,licença,fracção @law
ocupação | n | 入住率 | f amount near=hotel,hoteleiro,quarto,índice,pousada,leito
ocupante | n | 佔用人 | mf human
ocupante | n | 乘員 | mf human near=veículo,carro,avião,viatura,acidente
ode | n | 頌歌 | f art 首
ódio | n | 仇恨 | m feeling
odisseia | n | 艱辛歷程 | f event 段
odontologia | n | 牙科 | f field @health
odor | n | 氣味 | m quality 股
Oeiras | name | 奧埃拉什 | city
oeste | n | 西部 | m place loc=0
ofensa | n | 冒犯 | f action
ofensa | n | 侵害 | f action @law near=integridade,crime,corporal,direito,honra
ofensiva | n | 攻勢 | f action 場
ofensor | n | 加害人 | m human
oferecimento | n | 提供 | m action vo
oferenda | n | 祭品 | f concrete
oferta | n | 供應 | f amount near=procura,demanda
oferta | n | 報價 | f money near=aceitar,recusar,milhão,compra,apresentar,aquisição
oferta | n | 優惠 | f abstract 項 near=desconto,especial,promoção,aproveitar
oferta | n | 禮物 | f concrete 份 near=Natal,aniversário,agradecer
ofertante | n | 要約人 | mf human @law
offset | n | 膠印 | m method
oficial | n | 官員 | mf human 名
oficial | n | 軍官 | mf human 名 near=exército,militar,marinha,soldado,SS,artilharia,artilheiro,patente,regimento,tropa,general,coronel,capitão,infantaria,cavalaria,batalhão,guerra,quartel,naval,comandante,sargento
oficial | n | 警官 | mf human 名 near=polícia,policial,PM,prender,suspeito,patrulha
oficialização | n | 正式確立 | f action vo
oficina | n | 工場 | f building 間
oficina | n | 工作坊 | f event near=participar,criança,arte,curso,palestra,tema,participante,inscrição,escrita,teatro,pintura,ministrar,gratuito
oficina | n | 修車廠 | f building 間 near=carro,mecânico,automóvel
ofício | n | 行業 | m field
oftalmologia | n | 眼科 | f field @health
oftalmologista | n | 眼科醫生 | mf human @health
ogiva | n | 彈頭 | f weapon 枚
olaria | n | 陶器作坊 | f building 間
oleiro | n | 陶工 | m human
óleo | n | 油 | m substance
oleoduto | n | 輸油管 | m concrete 條
oleosidade | n | 油膩 | f quality
olfacto | n | 嗅覺 | m quality
olhar | n | 目光 | m abstract
olheiro | n | 球探 | m human @sport
olho | n | 眼睛 | m body 隻
oligarca | n | 寡頭 | mf human
oligarquia | n | 寡頭政治 | f system
oligopólio | n | 寡頭壟斷 | m system @finance
olimpíada | n | 奧運會 | f event 屆 @sport
Olimpo | name | 奧林匹斯山 | nature
oliva | n | 橄欖 | f food
olival | n | 橄欖園 | m place
oliveira | n | 橄欖樹 | f plant 棵
olmo | n | 榆樹 | m plant 棵
ombro | n | 肩膀 | m body
ombudsman | n | 申訴專員 | m human
omelete | n | 奄列 | f food 份
omissão | n | 遺漏 | f action near=bens,herança,partilha,erro,menção,nome,indicação
onça | n | 美洲豹 | f animal 隻
onça | n | 安士 | f unit bare near=ouro,dólar,prata,peso,grama
oncologia | n | 腫瘤科 | f field @health
oncologista | n | 腫瘤科醫生 | mf human @health
onda | n | 浪潮 | f event 股
onda | n | 海浪 | f nature near=mar,praia,surf,metro,vento
onda | n | 波 | f abstract @science near=rádio,frequência,sonoro,electromagnético,segundo,terceiro,pandemia,contágio,infecção,covid,gravitacional,luz
ondulação | n | 起伏 | f state
ondulação | n | 海浪 | f nature near=mar,costa,vento,metro
onerosidade | n | 有償性 | f quality @law
ong | n | 非政府組織 | f org
ônibus | n | 巴士 | m vehicle 輛
ontologia | n | 本體論 | f field
opacidade | n | 不透明 | f quality
opala | n | 蛋白石 | f substance
opção | n | 選擇 | f abstract
opção | n | 選項 | f abstract @tech near=menu,clicar,seleccionar
ópera | n | 歌劇 | f art 部
operação | n | 行動 | f action 次 near=polícia,PJ,policial,militar,deter,detectar,exército,apreender,GNR,PSP
operação | n | 手術 | f action 次 @health near=médico,hospital,cirurgião,doente,coração
operação | n | 交易 | f action 項 @finance near=bancário,crédito,cambial,financeiro,compra
operação | n | 營運 | f action near=empresa,metro,início,custo,aeroporto,entrar,colocar,usina,fábrica,central,linha
operação | n | 操作 | f action near=sistema,máquina,manual,simples,equipamento
operação | n | 運算 | f action near=matemático,aritmético
operação | n | 作業 | f action near=colheita,resgate,limpeza,salvamento,descarga,chuva
operacionalidade | n | 可操作性 | f quality
operador | n | 營運商 | m org 家
operador | n | 操作員 | m human 名 near=máquina,câmara,grua,computador,radar,rádio,central,telefone
operador | n | 交易員 | m human 名 near=bolsa,mercado,sessão,investidor,acção,cotação,câmbio,valorização
operadora | n | 營運商 | f org 家
operário | n | 工人 | m human 名
opinião | n | 意見 | f info
opinião | n | 對 P 的看法 | f info prep=sobre
opinião | n | 看法 | f info near=mudar,diferente,pessoal,partilhar,qual
opinião pública | n | 輿論 | f info @politics
ópio | n | 鴉片 | m drug
oponente | n | 對手 | mf human
oportunidade | n | 機會 | f abstract
oportunidade | n | P 的機會 | f abstract prep=para
oportunidade | n | 機遇 | f abstract near=desafio,desenvolvimento
oportunismo | n | 機會主義 | m quality
oportunista | n | 機會主義者 | mf human
oposição | n | 反對派 | f org @politics
oposição | n | 反對 | f action near=manifestar,forte,enfrentar,deduzir @law @code
oposição | n | 對 P 的反對 | f action prep=a
oposicionista | n | 反對派人士 | mf human @politics
opositor | n | 反對者 | m human
oposto | n | 反面 | m abstract
opressão | n | 壓迫 | f action
opressor | n | 壓迫者 | m human
óptica | n | 角度 | f abstract
óptica | n | 光學 | f field @science near=física,luz,lente,laser
optimismo | n | 樂觀 | m feeling
optimista | n | 樂觀主義者 | mf human
optimização | n | 優化 | f action vo
opulência | n | 富麗 | f quality
oração | n | 祈禱 | f action
oração | n | 分句 | f text near=subordinado,verbo,frase,gramática
oráculo | n | 神諭 | m info
orador | n | 講者 | m human
oralidade | n | 口語 | f language
orangotango | n | 紅毛猩猩 | m animal 隻
oratória | n | 演講術 | f art
oratório | n | 小聖堂 | m building
orbe | n | 天體 | m nature
órbita | n | 軌道 | f place 條 loc=上 @science
orca | n | 虎鯨 | f animal 頭
orçamento | n | 預算 | m money 份 @finance
orçamento | n | 報價單 | m document 份 near=enviar,solicitar,pedir,reparação,fornecedor,gratuito
ordem | n | 命令 | f document 項
ordem | n | 秩序 | f state near=público,manter,social,perturbar,mundial,restabelecer
ordem | n | 順序 | f method near=alfabético,cronológico,seguinte,decrescente,chegada,crescente
ordem | n | 修會 | f org near=religioso,monge,frade,franciscano,padre,salesiano,jesuíta,beneditino,convento,mosteiro,dominicano
ordem | n | 公會 | f org near=advogado,médico,bastonário
ordem | n | 訂單 | f document 份 near=compra,venda,encomenda,corretora
ordem | n | 目 | f abstract near=espécie,insecto,mamífero,subordem,taxonómico
ordem | n | 勳章 | f concrete 枚 near=condecorar,agraciar,grã-cruz,comendador,mérito
ordem do dia | n | 議程 | f document
ordenação | n | 排序 | f action
ordenações | n | 律令 | f law plural
ordenamento | n | 規劃 | m action
ordenamento jurídico | n | 法律體系 | m system @law
ordenança | n | 法令 | f law
orelha | n | 耳朵 | f body 隻
orelhão | n | 公共電話亭 | m device
orfanato | n | 孤兒院 | m building 所
órfão | n | 孤兒 | m human fem=órfã pl=órfãos
orgânica | n | 組織架構 | f system @admin
organismo | n | 機構 | m org
organismo | n | 生物體 | m body @science near=célula,vivo,vírus,bactéria,espécie
organismo | n | 身體 | m body near=nosso,humano,defesa,absorver,eliminar,vitamina,sangue,saúde
organização | n | 組織 | f org
organização | n | 主辦方 | f org near=evento,festival,prova,torneio,participante,bilhete
organização | n | 籌辦 | f action vo near=responsável,encarregar,candidatura,mundial,olímpico
organizador | n | 主辦者 | m human
órgão | n | 機關 | m org
órgão | n | 器官 | m body @health near=transplante,corpo,doação,tecido,vital,coração,fígado,enzima,rim,pulmão
órgão | n | 管風琴 | m instrument near=tocar,igreja,tubo
órgão | n | 媒體 | m org 家 near=informação,imprensa,jornal,entrevista,noticioso
orgasmo | n | 性高潮 | m state
orgia | n | 縱慾狂歡 | f event
orgulho | n | 驕傲 | m feeling
orgulho | n | 自豪 | m feeling near=sentir,grande,motivo,nacional
orientação | n | 指導 | f action
orientação | n | 指引 | f info 項 near=emitir,seguir,cumprir,técnico
orientação | n | 取向 | f abstract near=sexual,político
orientação | n | 方向 | f abstract near=sentido,mapa,bússola,mudar
orientação sexual | n | 性取向 | f quality
orientador | n | 導師 | m human @education
oriente | n | 東方 | m place
orifício | n | 孔 | m concrete
origem | n | 來源 | f abstract
origem | n | 起源 | f abstract near=vida,universo,história,palavra,nome,remontar
origem | n | 血統 | f abstract near=português,judaico,africano,italiano,chinês,família,descendente
origem | n | 原因 | f abstract near=incêndio,problema,acidente,conflito
origem | n | 出身 | f abstract near=humilde,nobre,família,pobre,social,operário,modesto,burguês
original | n | 正本 | m document 份 near=cópia,conformidade,duplicado,fotocópia
original | n | 原作 | m art near=filme,livro,tradução,adaptação,versão,cópia
originalidade | n | 獨創性 | f quality
orixá | n | 奧里沙神 | m human
orla | n | 沿岸 | f place
ornamentação | n | 裝飾 | f art
ornamento | n | 裝飾 | m concrete
ornitorrinco | n | 鴨嘴獸 | m animal 隻
orogénese | n | 造山運動 | f event
orquestra | n | 樂團 | f org
orquídea | n | 蘭花 | f plant 朵
ortodoxia | n | 正統 | f abstract
ortografia | n | 拼寫 | f system
ortopedia | n | 骨科 | f field @health
ortopedista | n | 骨科醫生 | mf human @health
orvalho | n | 露水 | m substance
óscar | n | 奧斯卡獎 | m abstract
oscilação | n | 波動 | f event
osmose | n | 滲透 | f event
ossada | n | 骸骨 | f body 具
osso | n | 骨頭 | m body 塊
ostentação | n | 炫耀 | f action
osteonecrose | n | 骨壞死 | f disease
osteoporose | n | 骨質疏鬆症 | f disease
ostra | n | 蠔 | f animal 隻
ostracismo | n | 排斥 | m state
otário | n | 傻瓜 | m human
otomano | n | 奧斯曼人 | m human
ouriço | n | 刺蝟 | m animal 隻
ourives | n | 金匠 | mf human pl=ourives
ourivesaria | n | 金舖 | f building 家
ouro | n | 黃金 | m substance
ousadia | n | 膽量 | f quality
outeiro | n | 小山丘 | m nature 座
outono | n | 秋天 | m period
ouvido | n | 耳朵 | m body 隻
ouvidor | n | 申訴專員 | m human
ouvidoria | n | 申訴專員辦公室 | f org
ouvinte | n | 聽眾 | mf human
ova | n | 魚子 | f food
ovação | n | 熱烈掌聲 | f event 陣
ovário | n | 卵巢 | m body
ovelha | n | 綿羊 | f animal 隻
overdose | n | 用藥過量 | f event @health
ovino | n | 綿羊 | m animal 隻
ovni | n | 不明飛行物 | m vehicle
ovo | n | 雞蛋 | m food 隻
ovo | n | 卵 | m body near=mosquito,insecto,larva,fêmea,peixe
ovulação | n | 排卵 | f action
óvulo | n | 卵子 | m body
oxidação | n | 氧化 | f action
oxidante | n | 氧化劑 | m substance 種
óxido | n | 氧化物 | m substance @science
oxigenação | n | 氧合 | f event @health
oxigénio | n | 氧氣 | m substance
ozônio | n | 臭氧 | m substance
ozono | n | 臭氧 | m substance
pá | n | 鏟子 | f tool 把
pá | n | 葉片 | f device near=turbina,hélice,rotor,eólico
paca | n | 駝鼠 | f animal 隻
paciência | n | 耐心 | f quality
paciente | n | 病人 | mf human 名 @health
pacificação | n | 平定 | f action vo
pacificador | n | 調解人 | m human
pacifista | n | 和平主義者 | mf human
paço | n | 宮殿 | m building 座
pacote | n | 包裹 | m container
pacote | n | 方案 | m abstract near=medida,estímulo,ajuda,económico,reforma
pacote | n | 套餐 | m abstract near=turístico,viagem,hotel,internet
pacote | n | 包 | m container group near=bolacha,biscoito,açúcar,arroz,cigarro,leite
pacote | n | 套件 | m system near=software,instalar,Linux
pacote | n | 套票 | m document near=viagem,hotel,pensão,turístico,diária,passagem,noite,agência
pacto | n | 協定 | m document 項
padaria | n | 麵包店 | f building 家
padeiro | n | 麵包師 | m human
padrão | n | 標準 | m method 項
padrão | n | 模式 | m method 種 near=comportamento,consumo,sono,repetir,climático,chuva,chuvoso,encontrar,identificar,observar,mudança,semelhante,migração,migratório,dado,seguir,regular,reconhecer,distribuição,crescimento,actividade
padrão | n | 圖案 | m art near=cor,tecido,geométrico,azulejo
padrão | n | 預設 | m method near=navegador,configuração,definir
padrasto | n | 繼父 | m human
padre | n | 神父 | m human title
padrinho | n | 教父 | m human
padrinho | n | 伴郎 | m human near=casamento,noivo
padroeiro | n | 主保聖人 | m human
padronização | n | 標準化 | f action
paga | n | 報酬 | f money
pagador | n | 付款人 | m human
pagamento | n | 支付 | m action vo
pagamento | n | 繳納 | m action vo near=imposto,taxa,multa,propina,contribuição
pagamento | n | 付款 | m action near=método,forma,cartão,efectuar,prazo,meio,online,comprovativo,prestação,atraso
paganismo | n | 異教 | m abstract
pagão | n | 異教徒 | m human fem=pagã pl=pagãos
página | n | 頁面 | f text loc=上
página | n | 頁 | f unit bare near=livro,ler,relatório,documento,capítulo
página | n | 網頁 | f text loc=上 @tech near=internet,web,electrónico,site,oficial
página | n | 專頁 | f text loc=上 near=Facebook,Instagram
pagode | n | 寶塔 | m building 座
pagode | n | 帕戈吉音樂 | m art near=samba,música,grupo,cantor
pai | n | 父親 | m human
pai adoptivo | n | 養父 | m human
paineira | n | 美人樹 | f plant 棵
painel | n | 面板 | m device 塊
painel | n | 小組 | m org near=especialista,perito,debate,intergovernamental
paio | n | 豬肉腸 | m food 條
paiol | n | 彈藥庫 | m building
pais | n | 父母 | m human plural
país | n | 國家 | m country
pais adoptivos | n | 養父母 | m human plural
paisagem | n | 風景 | f nature
paisagismo | n | 園林設計 | m field
paisagista | n | 園林設計師 | mf human
paisano | n | 平民 | m human
paixão | n | 熱情 | f feeling
paixão | n | 對 P 的熱愛 | f feeling prep=por
paizinho | n | 爸爸 | m human
pajé | n | 巫師 | m human
pajem | n | 侍童 | m human
pala | n | 遮簷 | f concrete
palacete | n | 大宅 | m building 座
palácio | n | 宮殿 | m building 座
paladar | n | 味覺 | m quality
paladino | n | 捍衛者 | m human
palanque | n | 講台 | m place
palato | n | 上顎 | m body
palavra | n | 詞 | f text
palavra | n | 話 | f text 句 near=dizer,ouvir,agradecer,proferir,acreditar,suas,minhas,últimas,sábio,duro
palavra | n | 字 | f text near=mil,limite
palavrão | n | 粗話 | m info 句
palavras cruzadas | n | 填字遊戲 | f game plural
palco | n | 舞台 | m place loc=上
paleolítico | n | 舊石器時代 | m period
paleontologia | n | 古生物學 | f field @science
paleontólogo | n | 古生物學家 | m human
Palestina | name | 巴勒斯坦 | country f
palestiniano | n | 巴勒斯坦人 | m human
palestino | n | 巴勒斯坦人 | m human
palestra | n | 講座 | f event 場
palestrante | n | 講者 | mf human
paleta | n | 調色板 | f tool
paletó | n | 西裝外套 | m clothing 件
palha | n | 稻草 | f plant 根
palhaçada | n | 鬧劇 | f event 場
palhaço | n | 小丑 | m human
palheiro | n | 草堆 | m place
palheta | n | 撥片 | f tool
palhoça | n | 茅屋 | f building 間
palidez | n | 蒼白 | f quality
palito | n | 牙籤 | m tool 根
palma | n | 手掌 | f body
palma | n | 棕櫚 | f plant near=óleo,folha
palma | n | 棕櫚葉 | f plant near=flor,ramo,coroa
palmada | n | 巴掌 | f action
palmas | n | 掌聲 | f action plural
palmeira | n | 棕櫚樹 | f plant 棵
palmito | n | 棕櫚心 | m food
palmo | n | 掌寬 | m unit
pálpebra | n | 眼瞼 | f body
palpitação | n | 心悸 | f disease @health
palpite | n | 猜測 | m info
pamonha | n | 玉米粽 | f food
pampa | n | 潘帕斯草原 | mf nature
panca | n | 怪癖 | f quality
pança | n | 肚子 | f body
pancada | n | 撞擊 | f action
pancada | n | 桿 | f unit bare near=golfe,par,buraco,volta,golfista
pancada | n | 毆打 | f action near=levar,apanhar,agredir,vítima,polícia
pancadaria | n | 毆鬥 | f event 場
pâncreas | n | 胰臟 | m body
pancreatite | n | 胰腺炎 | f disease
panda | n | 熊貓 | m animal 隻
pandeiro | n | 鈴鼓 | m instrument
pandemia | n | 疫情 | f event 場 @health
pane | n | 故障 | f event
panela | n | 鍋 | f container
panetone | n | 意式聖誕麵包 | m food
panfleto | n | 傳單 | m document 張
pangolim | n | 穿山甲 | m animal 隻
pânico | n | 恐慌 | m feeling
panificação | n | 麵包製作 | f action
pano | n | 布 | m substance 塊
panorama | n | 概況 | m abstract
panorama | n | 全景 | m nature near=vista,cidade,miradouro
panorama | n | 形勢 | m state loc=下 near=assustador,sombrio,económico,político,actual,mudar,desolador
panorama | n | 格局 | m state near=teatro,musical,cultural,literário,artístico,audiovisual
panqueca | n | 班戟 | f food 塊
pantanal | n | 濕地 | m nature 片
pântano | n | 沼澤 | m nature 片
panteão | n | 先賢祠 | m building 座
pantera | n | 豹 | f animal 隻
pantufa | n | 拖鞋 | f clothing 雙
panturrilha | n | 小腿 | f body
pão | n | 麵包 | m food pl=pães
pãozinho | n | 小麵包 | m food
papa | n | 教宗 | m human title
papa | n | 糊 | f food near=bebé,aveia,comer,milho
papado | n | 教宗任期 | m period
papagaio | n | 鸚鵡 | m animal 隻
papagaio de papel | n | 風箏 | m concrete 隻
papai | n | 爸爸 | m human
papaína | n | 木瓜蛋白酶 | f substance
papão | n | 妖怪 | m human
papel | n | 作用 | m abstract
papel | n | 紙 | m concrete 張 near=folha,escrever,caneta,imprimir,saco,pedaço,lápis,reciclar,cartão,embrulho,rolo,papelão,plástico,jornal,impresso,livro,tinta,vidro,impressão,cópia,celulose,pasta,fabricar,tonelada,resma,offset
papel | n | 角色 | m abstract near=actor,actriz,filme,interpretar,personagem,série,secundário,protagonista,novela,elenco,peça,vilão,musical,teatral,teatro,aceitar,audição,ópera,Oscar,Óscar,comédia,Hollywood,estrelar,contracenar,coadjuvante,bruxa
papel | n | 股票 | m money near=bolsa,pregão,cotação
papel higiénico | n | 衛生紙 | m concrete 卷
papelada | n | 文書工作 | f document
papelão | n | 紙板 | m substance
papelaria | n | 文具店 | f building 間
papelinho | n | 紙條 | m document 張
papila | n | 乳突 | f body
papiro | n | 紙莎草 | m plant
papo | n | 閒聊 | m action
papoila | n | 罌粟花 | f plant 朵
paquera | n | 調情 | f action
paquete | n | 郵輪 | m vehicle 艘
paquistanês | n | 巴基斯坦人 | m human
par | n | 對 | m amount group bare
par | n | 雙 | m amount group bare near=sapato,meia,luva,bota
par | n | 同行 | m human near=revisão
parábola | n | 寓言 | f text 則
parábola | n | 拋物線 | f abstract 條 near=equação,curva,gráfico
paracetamol | n | 撲熱息痛 | m drug
parada | n | 車站 | f place
parada | n | 巡遊 | f event 場 near=militar,desfile,gay,orgulho
parada | n | 站 | f place bare near=próximo,primeiro,última,viagem,roteiro,turnê
parada | n | 排行榜 | f text near=álbum,single,Billboard,topo,canção,música,sucesso
paradeiro | n | 下落 | m place
paradigma | n | 範式 | m system 種
paradoxo | n | 悖論 | m abstract
parafina | n | 石蠟 | f substance
parafuso | n | 螺絲 | m tool 顆
paragem | n | 車站 | f place
paragem | n | 停頓 | f event near=actividade,produção,cardíaco,obra,forçado,longo,campeonato,lesão,fábrica,técnico
parágrafo | n | 段落 | m text
paraguaio | n | 巴拉圭人 | m human
paraíso | n | 天堂 | m place
paralelepípedo | n | 鋪路石 | m concrete 塊
paralelismo | n | 相似之處 | m state
paralimpíada | n | 殘奧會 | f event 屆
paralisação | n | 停工 | f event 次
paralisia | n | 癱瘓 | f disease @health
paralítico | n | 癱瘓者 | m human
paramédico | n | 救護員 | m human 名 @health
parâmetro | n | 參數 | m amount
paramilitar | n | 準軍事人員 | mf human
paranóia | n | 妄想症 | f disease
parapeito | n | 護牆 | m concrete
parapeito | n | 窗台 | m concrete near=janela
paraplégico | n | 截癱患者 | m human
paraquedista | n | 傘兵 | mf human
parasita | n | 寄生蟲 | m animal 種
parceiro | n | 合作夥伴 | m agent
parceiro | n | 伴侶 | m human near=sexual,relação,amor,relacionamento
parceiro | n | 夥伴 | m agent near=comercial,estratégico,europeu,coligação
parcela | n | 部分 | f amount group
parcela | n | 分期付款 | f money near=pagar,mensal,juro,financiamento
parcelamento | n | 分期付款 | m action @finance
parcelamento | n | 分割 | m action vo near=solo,terreno,terra
parceria | n | 合作 | f state
parceria | n | 與 P 的合作 | f state prep=com
parceria | n | 夥伴關係 | f state near=estratégico,global,estabelecer
parcialidade | n | 偏袒 | f quality
pardal | n | 麻雀 | m animal 隻
parecer | n | 意見 | m document 份 @admin
paredão | n | 堤壩 | m building 道
parede | n | 牆 | f concrete 面 loc=上
parentalidade | n | 育兒 | f action
parente | n | 親戚 | mf human
parente | n | 血親 | mf human @law near=afim,grau,colateral,linha
parentesco | n | 親屬關係 | m state
parêntese | n | 括號 | m text
páreo | n | 賽事 | m event 場
pária | n | 賤民 | mf human
paridade | n | 平等 | f state
paridade | n | 平價 | f amount @finance near=moeda,dólar,compra,câmbio,euro
parisiense | n | 巴黎人 | mf human
parkinson | n | 帕金遜病 | m disease
parlamentar | n | 議員 | mf human 名 @politics
parlamentarismo | n | 議會制 | m system @politics
parlamento | n | 議會 | m org @politics
parlenda | n | 童謠 | f text 首
parmesão | n | 帕爾馬芝士 | m food
pároco | n | 本堂神父 | m human
paródia | n | 戲仿 | f art
paróquia | n | 堂區 | f place
paroquiano | n | 堂區教友 | m human
parque | n | 公園 | m place
parque | n | 園區 | m place near=industrial,tecnológico,científico
parque | n | 樂園 | m place near=temático,aquático,Disney
parque | n | 停車場 | m place near=estacionar,carro,automóvel
parque de estacionamento | n | 停車場 | m place
parquinho | n | 兒童遊樂場 | m place
parte | n | 部分 | f abstract near=segundo,primeiro,restante,proporcional,proporção,herança,acrescer,preço,prédio,valor,metade,quota,comum,correspondente,desigual,dividir,exceder,caber
parte | n | 當事人 | f human @law near=contrato,litígio,acordo,tribunal,processo,convenção,vontade,juiz,negociação,entendimento,ambos,mediador,intermediário,disputa,conflito,obrigar,declarar,suportar,comunicação,assinar,acordar,designar,faltoso,outorgante,cooperação,divergência,protocolo,encargo
parte | n | 地方 | f place near=mundo
parteiro | n | 助產士 | m human
partenariado | n | 夥伴關係 | m state
partição | n | 分割 | f action
partição | n | 分區 | f info @tech near=disco,sistema
participação | n | 參與 | f action
participação | n | 參與 P | f action prep=em
participação | n | 股權 | f money @finance near=capital,accionista,social,adquirir,vender
participação | n | 參加 P | f action prep=em pobj=event+game
participação | n | 份額 | f amount near=mercado,PIB
participação | n | 投票率 | f amount near=eleitor,abstenção,urna
participante | n | 參加者 | mf human 名
partícula | n | 粒子 | f substance @science
particular | n | 私人 | m human
particularidade | n | 特點 | f quality
particularismo | n | 特殊主義 | m abstract
partida | n | 比賽 | f game 場 @sport near=gol,time,jogador,vencer,campeonato
partida | n | 出發 | f event near=chegada,hora,voo,comboio,ponto,data,viagem
partida | n | 離去 | f event near=lamentar,regressar,despedida,súbito,chorar,exílio,saudade,após
partidário | n | 支持者 | m human
partidarismo | n | 黨派偏見 | m system @politics
partido | n | 政黨 | m org @politics
partido | n | 黨 | m org near=membro,líder,congresso,militante,filiar,meu,nosso,presidente,direcção
partilha | n | 分享 | f action vo
partilha | n | 分割 | f action vo @law near=herança,bens,herdeiro,divórcio,bem,inventário,cônjuge
partitura | n | 樂譜 | f document 份
parto | n | 分娩 | m event @health
parvo | n | 傻瓜 | m human
pasmo | n | 驚愕 | m feeling
pasquim | n | 小報 | m book 份
passa | n | 葡萄乾 | f food 顆
passada | n | 步伐 | f action
passadeira | n | 斑馬線 | f road loc=上
passadeira | n | 地毯 | f concrete near=vermelho,tapete
passadiço | n | 棧道 | m road 條
passado | n | 過去 | m time loc=0
passador | n | 濾網 | m tool
passador | n | 毒販 | m human near=droga
passageiro | n | 乘客 | m human 名 @travel
passagem | n | 通過 | f action
passagem | n | 票 | f document 張 @travel near=comprar,ônibus,preço,ida
passagem | n | 通道 | f road 條 near=estreito,subterrâneo,peão,bloquear,secreto
passagem | n | 段落 | f text near=livro,texto,Bíblia,citar,discutir,discute,obra,capítulo,autor,evangelho,romance,ler,bíblico,discurso,poema
passagem | n | 機票 | f document 張 near=aéreo,avião,voo
passagem | n | 經過 | f event near=tufão,furacão,tempestade,ciclone,comboio
passagem | n | 流逝 | f event near=tempo
passagem | n | 山口 | f nature near=montanha,desfiladeiro,Alpes,Termópilas,vale,cordilheira
passaporte | n | 護照 | m document 本 @travel
passarela | n | 行人天橋 | f road 座
passarela | n | 時裝天橋 | f place loc=上 near=moda,modelo,desfile,desfilar
passarinho | n | 小鳥 | m animal 隻
pássaro | n | 鳥 | m animal 隻
passatempo | n | 消遣 | m game
passe | n | 通行證 | m document 張
passe | n | 傳球 | m action 次 @sport near=bola,golo,gol,jogador,área
passe | n | 月票 | m document 張 near=mensal,metro,autocarro,transporte
passeata | n | 遊行 | f event 場
passeio | n | 遊覽 | m event 次
passeio | n | 行人道 | m road 條 near=peão,estacionar,rua,passadeira
passeio | n | 散步 | m event 次 near=parque,jardim,tarde,cão,pé
passividade | n | 被動 | f quality
passivo | n | 負債 | m money @finance
passo | n | 步 | m action bare
passo | n | 步驟 | m action near=seguir,processo,instrução
passo | n | 腳步 | m action near=ouvir,som,corredor
password | n | 密碼 | f info @tech
pasta | n | 文件夾 | f container
pasta | n | 醬 | f food near=amendoim,alho,tomate,camarão
pasta | n | 部門 | f org near=ministro,ministério,titular,secretário
pastagem | n | 牧場 | f nature 片
pastel | n | 餡餅 | m food
pastel de nata | n | 葡撻 | m food
pastelão | n | 鬧劇 | m art
pastelaria | n | 餅店 | f building 間
pastelaria | n | 糕點 | f food near=pão,produto,doçaria,fabrico,conventual
pastilha | n | 含片 | f drug 片
pastilha | n | 藥片 | f drug 片 near=dissolver,efervescente,tomar,água
pastilha elástica | n | 口香糖 | f food 塊
pasto | n | 牧場 | m nature 片
pastor | n | 牧師 | m human title
pastor | n | 牧羊人 | m human near=ovelha,rebanho,cabra,gado
pastoreio | n | 放牧 | m action
pata | n | 爪子 | f body 隻
pataca | n | 澳門元 | f currency bare
patada | n | 踢 | f action
patamar | n | 水平 | m amount
patarata | n | 傻瓜 | mf human 個
patente | n | 專利 | f right 項
patente | n | 軍銜 | f quality near=militar,oficial,general,exército,capitão
paternidade | n | 父親身份 | f state @law
pateta | n | 傻瓜 | mf human
patife | n | 無賴 | m human 個
patim | n | 溜冰鞋 | m clothing 雙
patinação | n | 溜冰 | f game
patinador | n | 溜冰運動員 | m human
patinagem | n | 溜冰 | f game @sport
pátio | n | 庭院 | m place
pato | n | 鴨 | m animal 隻
patogénese | n | 發病機制 | f abstract @health
patogenicidade | n | 致病性 | f quality @health
patógeno | n | 病原體 | m disease 種 @health
patologia | n | 疾病 | f disease 種 @health
patologista | n | 病理學家 | mf human
patrão | n | 老闆 | m human fem=patroa
pátria | n | 祖國 | f country
patriarca | n | 族長 | m human
patriarca | n | 宗主教 | m human title near=igreja,ortodoxo,Lisboa,cardeal
patriarcado | n | 父權制 | m system
patrício | n | 同胞 | m human
património | n | 財產 | m money
património | n | 遺產 | m abstract 項 near=cultural,mundial,histórico,UNESCO,humanidade,imaterial,arquitectónico
patriota | n | 愛國者 | mf human
patriotismo | n | 愛國主義 | m feeling
patroa | n | 女僱主 | f human
patrocinador | n | 贊助商 | m org 家
patrocínio | n | 贊助 | m action
patronato | n | 資方 | m org
patrono | n | 贊助人 | m human
patrono | n | 主保聖人 | m human near=santo,igreja,festa,padroeiro
patrono | n | 代理律師 | m human @law near=advogado,nomear,judiciário,oficioso
patrulha | n | 巡邏隊 | f org 支
patrulhamento | n | 巡邏 | m action
pau | n | 木棍 | m tool 根
paulada | n | 棍擊 | f action
paulista | n | 聖保羅人 | mf human
paulistano | n | 聖保羅人 | m human
pausa | n | 停頓 | f period
pausa | n | 休息 | f period near=almoço,café,trabalho,descanso,intervalo
pausa | n | 暫停 | f event near=carreira,combate,negociação,humanitário,guerra
pauta | n | 議程 | f document
pauta | n | 樂譜 | f text near=música,musical,nota
pauzinho | n | 筷子 | m tool 雙
pavão | n | 孔雀 | m animal 隻
pavilhão | n | 展館 | m building 座
pavilhão | n | 體育館 | m building 座 near=desportivo,polidesportivo,jogo
pavimentação | n | 路面鋪設 | f action
pavimento | n | 路面 | m road
pavimento | n | 樓層 | m room near=edifício,prédio,andar,térreo
pavio | n | 燈芯 | m concrete 根
pavor | n | 恐懼 | m feeling
paz | n | 和平 | f state
paz | n | 平靜 | f state near=interior,sentir,tranquilidade,sossego,espírito
pé | n | 腳 | m body 隻
pé | n | 英尺 | m unit bare near=altitude,altura,metro,polegada,lancha,embarcação,comprimento,iate,veleiro,barco,contentor
peão | n | 行人 | m human
peça | n | 作品 | f art 件
peça | n | 件 | f unit group bare near=roupa,vestuário,mobiliário
peça | n | 零件 | f concrete near=carro,máquina,motor,substituir,reposição,fabricante,automóvel,avião,fábrica,trocar,veículo,metálico,montagem,industrial,componente,equipamento,sobressalente
peça | n | 戲劇 | f art 部 near=teatro,palco,encenar,actor,estrear,Shakespeare,dramaturgo,elenco,actriz,encenação,cartaz,escrever
peça | n | 棋子 | f concrete 枚 near=xadrez,tabuleiro
pecado | n | 罪過 | m action
pecador | n | 罪人 | m human
pechincha | n | 便宜貨 | f concrete
pecuária | n | 畜牧業 | f field
pecuarista | n | 牧場主 | mf human
peculiaridade | n | 特點 | f quality
pedaço | n | 塊 | m concrete group
pedágio | n | 通行費 | m money
pedagogia | n | 教育學 | f field @education
pedagogo | n | 教育家 | m human
pedal | n | 踏板 | m device
pedalada | n | 蹬踏 | f action
pederneira | n | 燧石 | f substance 塊
pedestal | n | 基座 | m concrete loc=上
pedestre | n | 行人 | mf human
pediatra | n | 兒科醫生 | mf human @health
pediatria | n | 兒科 | f field @health
pedido | n | 請求 | m action 項
pedido | n | 申請 | m document 項 @admin near=apresentar,deferir,indeferir,formulário,requerente,licença,autorização,visto,asilo,patente,empréstimo,registo,subsídio,falência,adesão,cidadania,acompanhar,acompanhado,documento,instruir,apreciação,renovação,inscrição
pedido | n | 訂單 | m document 張 near=cliente,entrega,loja,compra,produto
pedido | n | 要求 | m action 項 near=atender,recusar,rejeitar,responder,comentário,satisfazer
pedinte | n | 乞丐 | mf human
pedofilia | n | 戀童癖 | f disease
pedófilo | n | 戀童癖者 | m human
pedra | n | 石頭 | f substance 塊
pedra angular | n | 基石 | f abstract
pedrada | n | 擲石 | f action
pedregulho | n | 大石 | m substance 塊
pedreira | n | 石礦場 | f place
pedreiro | n | 泥水匠 | m human
pegada | n | 足跡 | f concrete
pegadinha | n | 惡作劇 | f action
pégaso | n | 飛馬 | m animal 匹
peia | n | 束縛 | f abstract
peido | n | 屁 | m event
peito | n | 胸部 | m body
peitoral | n | 胸肌 | m body
peixe | n | 魚 | m animal+food 條
peixeiro | n | 魚販 | m human
peixinho | n | 小魚 | m animal 條
pelada | n | 業餘球賽 | f game 場
pelagem | n | 皮毛 | f body
pele | n | 皮膚 | f body
pele | n | 皮革 | f substance near=casaco,sapato,mala,animal
pele | n | 毛皮 | f substance near=couro,lã,casaco,raposa,comércio,caçador
pelicano | n | 鵜鶘 | m animal 隻
película | n | 薄膜 | f substance 層
película | n | 影片 | f art 部 near=cinema,realizador,actor,estrear,festival,cinemateca,cineasta,exibir,rodar,protagonizar,documental
pêlo | n | 毛 | m body
pelota | n | 小球 | f concrete
pelotão | n | 排 | m org
pelotão | n | 主車群 | m org @sport near=ciclista,etapa,corrida,fuga,volta
pelourinho | n | 示眾柱 | m building 根
pelouro | n | 職責範圍 | m field @admin
peluche | n | 毛公仔 | m concrete
pelúcia | n | 毛絨 | f substance
pelve | n | 骨盆 | f body
pélvis | n | 骨盆 | f body
pena | n | 刑罰 | f action @law
pena | n | 羽毛 | f body 根 near=ave,pássaro,asa
pena | n | 遺憾 | f feeling near=sentir,grande,imenso
pena de morte | n | 死刑 | f action @law
pena de prisão | n | 徒刑 | f action @law
penalidade | n | 處罰 | f action 項
penalização | n | 處罰 | f action
penálti | n | 點球 | m event @sport
pênalti | n | 點球 | m event @sport
penca | n | 串 | f amount group
pendrive | n | USB手指 | m device
pêndulo | n | 鐘擺 | m device
penedo | n | 巨石 | m nature 塊
peneira | n | 篩子 | f tool
penetração | n | 滲透 | f action
penha | n | 岩崖 | f nature
penhasco | n | 懸崖 | m nature
penhor | n | 質權 | m right @law
penicilina | n | 青黴素 | f drug
penico | n | 便盆 | m container
península | n | 半島 | f nature
pénis | n | 陰莖 | m body
penitência | n | 懺悔 | f action
penitenciária | n | 監獄 | f building 所
penitente | n | 懺悔者 | mf human
penosidade | n | 艱苦性 | f quality
pensador | n | 思想家 | m human
pensamento | n | 思想 | m abstract
pensamento | n | 想法 | m abstract near=meu,negativo,ler,cabeça
pensamento | n | 思維 | m abstract near=crítico,lógico,criativo
pensão | n | 退休金 | f money
pensão | n | 旅館 | f building 間 @travel near=hotel,quarto,hospedar
pensão | n | 撫養費 | f money near=alimentos,alimentício,filho,divórcio
pensão alimentícia | n | 扶養費 | f money @law
pentacampeão | n | 五屆冠軍 | m human fem=pentacampeã @sport
Pentágono | name | 五角大樓 | org
pentágono | n | 五邊形 | m abstract
pentagrama | n | 五角星 | m abstract
pentagrama | n | 五線譜 | m text near=nota,música,clave
pente | n | 梳子 | m tool 把
Pentecostes | name | 五旬節 | day m
penumbra | n | 昏暗 | f state
penúria | n | 貧困 | f state
pepino | n | 青瓜 | m food 條
pepita | n | 金塊 | f substance
peptídeo | n | 肽 | m substance
pequenez | n | 渺小 | f quality
pequeno-almoço | n | 早餐 | m food 份
pêra | n | 梨 | f food
perca | n | 鱸魚 | f animal 條
percalço | n | 波折 | m event
percentagem | n | 百分比 | f amount
percentual | n | 百分比 | m amount
percepção | n | 認知 | f abstract
percevejo | n | 床蝨 | m animal 隻
percurso | n | 路線 | m road 條
percurso | n | 歷程 | m abstract near=profissional,académico,vida,artístico
percurso | n | 路程 | m road 段 near=quilómetro,km,minuto,hora,demorar
percussão | n | 敲擊樂 | f art
percussionista | n | 敲擊樂手 | mf human
perda | n | 損失 | f event
perda | n | 喪失 | f event vo near=direito,mandato,memória,capacidade,nacionalidade,audição,olfacto,paladar,apetite,consciência,visão,biodiversidade @code
perda | n | 失去 | f event vo near=emprego,controlo,controle,confiança,vida,filho,ente,habitat
perda | n | 遺失 | f event vo near=cartão,documento,bilhete,passaporte,chave,bagagem,extravio,furto
perdedor | n | 失敗者 | m human
perdição | n | 沉淪 | f state
perdiz | n | 山鶉 | f animal 隻
perecimento | n | 滅失 | m event @law
peregrinação | n | 朝聖 | f event 次
peregrino | n | 朝聖者 | m human
perereca | n | 樹蛙 | f animal 隻
perfeccionista | n | 完美主義者 | mf human
perfeição | n | 完美 | f quality
perfil | n | 概況 | m info
perfil | n | 個人主頁 | m info @tech near=Facebook,Instagram,rede,foto,utilizador,usuário
perfil | n | 形象 | m quality near=discreto,público,baixo
perfil | n | 特徵 | m quality near=consumidor,candidato,eleitor,paciente,cliente,traçar
perfil | n | 設定檔 | m info near=Firefox,navegador
perfilhação | n | 認領 | f action @law
performance | n | 表現 | f action
perfume | n | 香水 | m substance 瓶
perfume | n | 香氣 | m quality near=flor,rosa
perfuração | n | 鑽探 | f action vo
perfuração | n | 穿孔 | f disease @health
pergaminho | n | 羊皮紙 | m document 張
pergunta | n | 問題 | f info
pericardite | n | 心包炎 | f disease
perícia | n | 鑑定 | f action @law
perícia | n | 技巧 | f quality near=grande,demonstrar,habilidade,condutor,piloto
periculosidade | n | 危險性 | f quality
periferia | n | 郊區 | f place
perigo | n | 危險 | m state
perímetro | n | 範圍 | m place loc=內
periodicidade | n | 周期 | f amount
periódico | n | 期刊 | m book 份
período | n | 時期 | m period
período | n | 期間 | m period @law @admin near=prazo,igual,mesmo,compreendido,validade,contrato,férias,inscrição
período | n | 時段 | m period near=manhã,tarde,nocturno,horário,hora
período de incubação | n | 潛伏期 | m period @health
período homólogo | n | 去年同期 | m period @finance @admin
peripécia | n | 波折 | f event
périplo | n | 巡迴之旅 | m event
periquito | n | 長尾鸚鵡 | m animal 隻
perito | n | 專家 | m human 名
peritonite | n | 腹膜炎 | f disease @health
perjúrio | n | 偽證 | m action @law
permanência | n | 逗留 | f action
permeabilidade | n | 滲透性 | f quality
permilagem | n | 千分比 | f amount
permissão | n | 許可 | f right
perna | n | 腿 | f body 條
pernil | n | 豬腿 | m food
pernilongo | n | 蚊子 | m animal 隻
pérola | n | 珍珠 | f concrete 顆
peróxido | n | 過氧化物 | m substance
perpetuação | n | 延續 | f action vo
perplexidade | n | 困惑 | f feeling
persa | n | 波斯人 | mf human
persecução | n | 追訴 | f action @law
perseguição | n | 迫害 | f action
perseguição | n | 追捕 | f action near=polícia,policial,carro,suspeito
perseguidor | n | 迫害者 | m human
perseverança | n | 毅力 | f quality
persiana | n | 百葉簾 | f furniture
persistência | n | 堅持不懈 | f quality
persistência | n | 持續存在 | f state near=vírus,sintoma,problema,fonte,infecção,inflação
personagem | n | 角色 | mf human
personagem | n | 人物 | mf human near=histórico,importante,história,romance
personalidade | n | 個性 | f quality
personalidade | n | 知名人士 | f human near=convidar,político,mérito,reunir,vário,elite,convidado,homenagear,destacado,presença,várias,ilustre
personalidade | n | 人格 | f right @law near=jurídico,direito
personalização | n | 個人化 | f action
personificação | n | 化身 | f abstract
personificador | n | 模仿者 | m human
perspectiva | n | 角度 | f abstract
perspectiva | n | 前景 | f abstract near=futuro,crescimento,económico,bom,emprego,sector,abrir,mercado,negócio,carreira,lucro,melhorar,optimista,sombrio,paz,recuperação,debater,desemprego,abertura,deparar,enfrentar,perante,expansão
perspectiva | n | 觀點 | f abstract near=diferente,partilhar,crítico,pessoal
perspicácia | n | 洞察力 | f quality
persuasão | n | 說服 | f action
pertença | n | 歸屬 | f state
pertences | n | 隨身物品 | m concrete plural
perturbação | n | 干擾 | f event vo
perturbação | n | 障礙 | f disease @health near=mental,sono,ansiedade,psíquico,personalidade
peru | n | 火雞 | m animal 隻
perua | n | 旅行車 | f vehicle 輛
peruano | n | 秘魯人 | m human
peruca | n | 假髮 | f clothing 頂
perversão | n | 變態 | f state
perversidade | n | 邪惡 | f quality
pervertido | n | 變態者 | m human
pesadelo | n | 噩夢 | m event 場
pesagem | n | 稱重 | f action
pêsames | n | 哀悼 | m feeling plural
pesar | n | 哀痛 | m feeling
pesca | n | 捕魚 | f action
pesca | n | 漁業 | f field near=agricultura,sector,indústria
pescado | n | 水產 | m food
pescador | n | 漁民 | m human 名
pescaria | n | 捕魚 | f action
pescoço | n | 脖子 | m body
peseta | n | 比塞塔 | f currency bare
peso | n | 重量 | m amount
peso | n | 體重 | m amount near=perder,ganhar,corpo,dieta,altura,excesso,bebé
peso | n | 比重 | m amount near=economia,PIB,total,sector
peso | n | 披索 | m currency bare near=argentino,mexicano,chileno,filipino
pesqueiro | n | 漁船 | m vehicle 艘
pesquisa | n | 研究 | f action 項
pesquisa | n | 搜尋 | f action @tech near=motor,Google,internet,palavra,barra,navegador,Firefox,termo,sugestão,histórico
pesquisa | n | 調查 | f action 項 near=opinião,eleitor,entrevistado,voto,mercado,Datafolha,Ibope,intenção,candidato,cento,apontar,consumidor,IBGE,empresário,entrevistar,questionário
pesquisa | n | 民意調查 | f action 項 near=Datafolha,Ibope,candidato,eleitor,intenção,entrevistado,percentual,eleitoral,voto
pesquisador | n | 研究人員 | m human 名 @science
pêssego | n | 桃 | m food
pessimismo | n | 悲觀情緒 | m feeling
pessoa | n | 人 | f human 個
pessoa colectiva | n | 法人 | f org @law
pessoa singular | n | 自然人 | f human @law
pessoal | n | 人員 | m human 名
pestana | n | 睫毛 | f body 根
peste | n | 瘟疫 | f disease 場
pesticida | n | 農藥 | m substance
pétala | n | 花瓣 | f plant 片
peteca | n | 毽子 | f game
petição | n | 請願書 | f document 份
petisco | n | 小食 | m food
petista | n | 勞工黨人 | mf human @politics
petroleiro | n | 油輪 | m vehicle 艘
petroleiro | n | 石油工人 | m human near=greve,sindicato,salário,Petrobras
petróleo | n | 石油 | m substance
petrolífera | n | 石油公司 | f org 家
phishing | n | 網絡釣魚 | m action @tech
pia | n | 水槽 | f furniture
piada | n | 笑話 | f info
pianista | n | 鋼琴家 | mf human
piano | n | 鋼琴 | m instrument 架
pião | n | 陀螺 | m concrete
pib | n | 國內生產總值 | m amount @finance
picada | n | 叮咬 | f event
picadeiro | n | 馴馬場 | m place
picadeiro | n | 馬戲場 | m place near=circo,palhaço
picanha | n | 牛臀肉 | f food
picape | n | 皮卡 | f vehicle 輛
picareta | n | 鎬 | f tool 把
pico | n | 高峰 | m abstract
pico | n | 山峰 | m nature 座 near=montanha,serra,metro,altitude
picolé | n | 雪條 | m food 根
piedade | n | 憐憫 | f feeling
píer | n | 碼頭 | m building
piercing | n | 穿環 | m clothing
pigmentação | n | 色素沉着 | f state
pigmento | n | 色素 | m substance 種
pigmeu | n | 俾格米人 | m human
pijama | n | 睡衣 | m clothing 套
pilão | n | 杵臼 | m tool
pilar | n | 支柱 | m abstract
pilastra | n | 壁柱 | f concrete 根
pilha | n | 電池 | f device 顆
pilha | n | 堆 | f amount group near=livro,papel,roupa,prato,lixo
pilhagem | n | 搶掠 | f action vo
pilotagem | n | 駕駛 | f action
pilotagem | n | 領航 | f action near=porto,navio,embarcação
piloto | n | 飛行員 | m human 名
piloto | n | 車手 | m human 名 @sport near=corrida,fórmula,prémio,carro,circuito,treino,qualificação,equipa,escuderia,volta,pole,Ferrari,McLaren,rali,NASCAR,campeão,moto,pódio,GP,grelha
pílula | n | 藥丸 | f drug 粒 @health
pimenta | n | 胡椒 | f food
pimentão | n | 甜椒 | m food
pimentinha | n | 小辣椒 | f food
pimento | n | 甜椒 | m food
pimpolho | n | 小傢伙 | m human
pinacoteca | n | 美術館 | f building 座
pináculo | n | 頂峰 | m place
pinça | n | 鑷子 | f tool 把
pincel | n | 畫筆 | m tool 支
pincelada | n | 筆觸 | f art
pingente | n | 吊墜 | m clothing
pingo | n | 滴 | m amount group
pinguim | n | 企鵝 | m animal 隻
pinha | n | 松果 | f plant
pinhal | n | 松林 | m nature 片
pinhão | n | 松子 | m food 顆
pinheiro | n | 松樹 | m plant 棵
pinho | n | 松木 | m substance
pino | n | 插銷 | m tool
pinta | n | 斑點 | f body
pinto | n | 小雞 | m animal 隻
pintor | n | 畫家 | m human
pintura | n | 繪畫 | f art 幅
piolho | n | 蝨子 | m animal 隻
pioneirismo | n | 開拓精神 | m quality
pioneiro | n | 先驅 | m human
piora | n | 惡化 | f event
pipa | n | 風箏 | f concrete 隻
pipa | n | 酒桶 | f container near=vinho,carvalho,adega,litro
pipi | n | 尿尿 | m substance
pipo | n | 小木桶 | m container
pipoca | n | 爆米花 | f food
pique | n | 尖頂 | m concrete
piquenique | n | 野餐 | m event 次
piquete | n | 糾察隊 | m org
pirâmide | n | 金字塔 | f building 座
piranha | n | 食人魚 | f animal 條
pirão | n | 木薯糊 | m food
pirata | n | 海盜 | mf human
pirataria | n | 盜版 | f action
pirataria | n | 海盜活動 | f action near=navio,mar,costa,marítimo,Somália
pirotecnia | n | 煙花 | f art
pirralho | n | 小鬼 | m human
pirulito | n | 棒棒糖 | m food 根
pisão | n | 踩踏 | m action
piscicultura | n | 養魚業 | f field
piscina | n | 游泳池 | f place
pisco | n | 知更鳥 | m animal 隻
pisco | n | 皮斯科酒 | m drink near=Peru,Chile,bebida,beber
piso | n | 樓層 | m room
piso | n | 地面 | m concrete loc=上 near=molhado,madeira,escorregadio,cerâmica
pista | n | 跑道 | f road 條 loc=上
pista | n | 線索 | f info 條 near=polícia,investigação,crime,seguir,dar,encontrar,rastreamento,suspeito,investigador,detective
pista | n | 賽道 | f road 條 @sport near=piloto,corrida,circuito
pista | n | 舞池 | f place near=dança,dançar,discoteca
pista | n | 行車線 | f road 條 near=rodovia,avenida,carro,trânsito,motorista
pista | n | 滑雪道 | f road 條 near=esqui,neve
pistão | n | 活塞 | m device
pistola | n | 手槍 | f weapon 把
pistoleiro | n | 槍手 | m human 名
pitada | n | 撮 | f amount group
pitanga | n | 紅果仔 | f food
pivete | n | 街童 | m human 個
pivô | n | 核心人物 | m human
pivô | n | 中鋒 | m human @sport
pixel | n | 像素 | m unit bare
piza | n | 薄餅 | f food
pizza | n | 薄餅 | f food
pizzaria | n | 薄餅店 | f building 家
placa | n | 牌子 | f concrete 塊
placa | n | 板塊 | f nature near=tectónico,sismo,terremoto,colisão,crosta,subducção,vulcão,oceânico,continental,falha,litosfera,manto,sísmico,Pacífico,ilha
placa | n | 車牌 | f concrete near=carro,veículo,matrícula
placa | n | 路牌 | f concrete 塊 near=rua,estrada,trânsito,sinalização
placa | n | 板 | f concrete 塊 near=metal,aço,madeira,vidro,gelo
placa | n | 牌匾 | f concrete 塊 near=comemorativo,homenagem,descerrar,inaugurar,receber
placar | n | 比分 | m amount @sport
placebo | n | 安慰劑 | m drug
placenta | n | 胎盤 | f body
plagiário | n | 抄襲者 | m human
plágio | n | 抄襲 | m action
planador | n | 滑翔機 | m vehicle 架
planalto | n | 高原 | m nature
plâncton | n | 浮游生物 | m animal
planeamento | n | 規劃 | m action
planejamento | n | 規劃 | m action vo
planeta | n | 行星 | m nature 顆 loc=上
planeta | n | 地球 | m nature loc=上 near=nosso,salvar,aquecimento,clima,proteger,população,habitante,país,ambiente,região,lugar,espécie,futuro,todo,global,temperatura
planetário | n | 天文館 | m building
planície | n | 平原 | f nature 片
planificação | n | 規劃 | f action vo
planilha | n | 電子表格 | f document 份 @tech
plano | n | 計劃 | m method 項
plano | n | 層面 | m abstract loc=上 near=internacional,político,teórico,jurídico
plano | n | 套餐 | m abstract near=mensal,operadora,assinatura,dado
plano de contingência | n | 應急預案 | m document @admin
planta | n | 植物 | f plant 種
planta | n | 平面圖 | f document 份 near=edifício,cadastral,anexo,terreno,projecto,escala
planta | n | 工廠 | f building 間 near=industrial,produção,fábrica
plantação | n | 種植園 | f place
plantador | n | 種植者 | m human
plantão | n | 值班 | m action
plantel | n | 球員陣容 | m org @sport
plantio | n | 種植 | m action vo
plaqueta | n | 血小板 | f body @health
plasticidade | n | 可塑性 | f quality
plástico | n | 塑膠 | m substance
plataforma | n | 平台 | f system loc=上
plataforma | n | 月台 | f place loc=上 near=comboio,estação,trem,metro
plátano | n | 懸鈴木 | m plant 棵
plátano | n | 大蕉 | m food near=banana
plateia | n | 觀眾 | f human
platina | n | 鉑金 | f substance
play-off | n | 附加賽 | m game 場 @sport
playboy | n | 花花公子 | m human
plebe | n | 平民 | f human
plebeu | n | 平民 | m human fem=plebeia
plebiscito | n | 全民投票 | m event @politics
pleito | n | 選舉 | m event 次 @politics
pleito | n | 訴訟 | m action 宗 @law
plenário | n | 全體會議 | m event @politics
plenitude | n | 圓滿 | f state
pleurisia | n | 胸膜炎 | f disease @health
plexo | n | 神經叢 | m body
pluma | n | 羽毛 | f body 根
plumagem | n | 羽毛 | f body
plural | n | 複數 | m info
pluralidade | n | 多元性 | f quality
pluralismo | n | 多元主義 | m system
Plutão | name | 冥王星 | nature
plutónio | n | 鈈 | m substance
pneu | n | 輪胎 | m concrete 條
pneumático | n | 輪胎 | m concrete 條
pneumologista | n | 肺科醫生 | mf human @health
pneumonia | n | 肺炎 | f disease @health
pneumotórax | n | 氣胸 | m disease @health
pobre | n | 窮人 | mf human
pobreza | n | 貧窮 | f state
poça | n | 水窪 | f nature
poção | n | 藥水 | f drink
poço | n | 井 | m place 口
podcast | n | 播客 | m art
poder | n | 權力 | m right 項
poder | n | 力量 | m quality near=mente,amor,palavra,mágico
poder | n | 政權 | m org near=tomar,golpe,derrubar,regime,transição
poder | n | 實力 | m quality near=militar,económico
poder | n | 強國 | m country near=colonial,europeu,ocidental,imperial
poder de compra | n | 購買力 | m amount
poder paternal | n | 親權 | m right @law
poderio | n | 實力 | m quality
pódio | n | 領獎台 | m place loc=上 @sport
podridão | n | 腐爛 | f state
poeira | n | 灰塵 | f substance
poema | n | 詩 | m book 首
poente | n | 西面 | m place
poesia | n | 詩歌 | f art 首
poeta | n | 詩人 | m human fem=poetisa
poética | n | 詩學 | f field
poetisa | n | 女詩人 | f human
poiso | n | 落腳處 | m place
poker | n | 撲克 | m game @gaming
polaco | n | 波蘭人 | m human
polaco | n | 波蘭語 | m language near=falar,língua,idioma,traduzir
polaridade | n | 極性 | f quality
polarização | n | 兩極分化 | f state
pole | n | 桿位 | f abstract @sport
polegada | n | 英寸 | f unit bare
polegar | n | 拇指 | m body
polémica | n | 爭議 | f event 場
pólen | n | 花粉 | m substance
polenta | n | 玉米糊 | f food
polícia | n | 警方 | f org bare
polícia | n | 警察 | m human 名 near=dois,três,fardado,ferido,agredir,um
policial | n | 警察 | mf human 名
policiamento | n | 警務巡邏 | m action
polidesportivo | n | 綜合運動場 | m building @sport
poliéster | n | 聚酯 | m substance
polietileno | n | 聚乙烯 | m substance
poligamia | n | 多配偶制 | f system
poliglota | n | 通曉多種語言的人 | mf human
polígono | n | 多邊形 | m abstract
polimento | n | 拋光 | m action
polimerase | n | 聚合酶 | f substance @science
polímero | n | 聚合物 | m substance
polimorfismo | n | 多態性 | m quality
polinésio | n | 波利尼西亞人 | m human
polinização | n | 授粉 | f action
poliomielite | n | 小兒麻痺症 | f disease @health
pólipo | n | 息肉 | m disease
polipropileno | n | 聚丙烯 | m substance
política | n | 政策 | f method 項 near=económico,externo,público,monetário,fiscal,social,governo,ambiental,adoptar,medida,colonial,cambial,agrícola,educativo
política | n | 政治 | f field near=entrar,carreira,religião,interessar,falar,envolver,futebol,abandonar,história,filosofia
politicagem | n | 政治把戲 | f action
político | n | 政治人物 | m human @politics
politiquice | n | 政治把戲 | f action
politização | n | 政治化 | f event
pólo | n | 中心 | m place
pólo | n | 極 | m place near=norte,sul,magnético,positivo,negativo
polonês | n | 波蘭人 | m human
polonês | n | 波蘭語 | m language near=falar,língua,idioma,traduzir
polónio | n | 釙 | m substance
polpa | n | 果肉 | f food
poltrona | n | 扶手椅 | f furniture 張
poluente | n | 污染物 | m substance 種
poluição | n | 污染 | f state
poluidor | n | 污染者 | m human
polvilho | n | 木薯澱粉 | m food
polvo | n | 章魚 | m animal 隻
pólvora | n | 火藥 | f substance
polvorosa | n | 騷動 | f state
pomada | n | 藥膏 | f drug
pomar | n | 果園 | m place
pomba | n | 鴿子 | f animal 隻
pombal | n | 鴿舍 | m building
pombo | n | 鴿子 | m animal 隻
pompa | n | 排場 | f quality
pompom | n | 絨球 | m concrete
poncho | n | 斗篷 | m clothing 件
ponderação | n | 考量 | f action vo
ponderação | n | 比重 | f amount near=factor,coeficiente,cento,classificação,índice
pónei | n | 小馬 | m animal 匹
ponta | n | 尖端 | f place loc=0
ponta | n | 末端 | f place loc=0 near=dedo,língua,corda,rua,mesa
ponta | n | 邊鋒 | m human near=jogador,time,gol
pontal | n | 岬角 | m nature
pontão | n | 浮橋 | m building 座
pontapé | n | 踢擊 | m action
pontapé de saída | n | 開球 | m action @sport
ponte | n | 橋 | f road 座
ponte | n | 橋樑 | f abstract 座 near=cultura,cooperação,papel,diálogo
ponteiro | n | 指針 | m device 根
pontífice | n | 教宗 | m human
ponto | n | 點 | m abstract
ponto | n | 分 | m unit bare @sport near=marcar,vantagem,somar,classificação,jogo,equipa,liderança,líder,campeonato,tabela,rodada,jornada,cesta,perder,jogar,derrota,empate,vitória,converter,rebote,cesto,liderar,time,piloto,mundial,pontuação,escala
ponto | n | 地點 | m place near=encontro,cidade,turístico,recolha,venda,mapa,país,mundo,acesso,local
ponto | n | 要點 | m abstract near=principal,acordo,discussão,agenda,documento,essencial
ponto | n | 程度 | m amount near=chegar,tal
ponto de interrogação | n | 問號 | m text
ponto de viragem | n | 轉捩點 | m event
ponto de vista | n | 觀點 | m abstract
ponto percentual | n | 百分點 | m unit 個
pontuação | n | 得分 | f amount
pontualidade | n | 守時 | f quality
pop | n | 流行音樂 | m art
popa | n | 船尾 | f concrete
população | n | 人口 | f amount
população | n | 居民 | f human bare near=dever,precaução,aconselhar,governo,alertar,servir,apelar,informar,necessidade,vida,proteger
população | n | 民眾 | f human bare near=apoio,pedir,medo,confiança,sensibilizar,orientar,recomendar,revolta,acesso,ajudar,benefício,atender
população | n | 種群 | f animal near=espécie,ave,peixe,animal,morcego,selvagem
população | n | 人群 | f human near=risco,vulnerável,estudo
popularidade | n | 人氣 | f quality
popularização | n | 普及 | f action vo
populismo | n | 民粹主義 | m abstract @politics
populista | n | 民粹主義者 | mf human @politics
póquer | n | 撲克 | m game @gaming
pôr do sol | n | 日落 | m event
porão | n | 地下室 | m room
porão | n | 貨艙 | m room near=navio,avião,bagagem,carga,barco
porca | n | 螺母 | f tool
porca | n | 母豬 | f animal 頭 near=leitão,porco,quinta,parir
porção | n | 部分 | f amount group
porcaria | n | 垃圾 | f concrete
porcelana | n | 瓷器 | f concrete 件
porcentagem | n | 百分比 | f amount
porco | n | 豬 | m animal 頭
pormenor | n | 細節 | m info
pornografia | n | 色情物品 | f art
poro | n | 毛孔 | m body
porosidade | n | 孔隙度 | f amount
porquê | n | 原因 | m abstract
porquinho | n | 小豬 | m animal 隻
porrada | n | 毆打 | f action
porrete | n | 棍棒 | m weapon 根
porta | n | 門 | f concrete 扇
porta | n | 登機口 | f place near=embarque,voo
porta | n | 端口 | f device near=USB,HDMI,servidor
porta-voz | n | 發言人 | mf human title pl=porta-vozes
portabilidade | n | 可攜性 | f quality
portador | n | 持有人 | m human
portador | n | 帶菌者 | m human @health near=vírus,doença,bactéria,assintomático,HIV
portador | n | 患者 | m human near=diabetes,síndrome,crónico,câncer
portagem | n | 通行費 | f money
portal | n | 門戶網站 | m system @tech loc=上
portal | n | 大門 | m concrete near=igreja,gótico,pedra,entrada
Portalegre | name | 波塔萊格雷 | city
portão | n | 大門 | m concrete 扇
portaria | n | 訓令 | f law @admin
portaria | n | 門房 | f room near=prédio,porteiro,condomínio
portátil | n | 手提電腦 | m device 部
porte | n | 規模 | m amount
porte | n | 攜帶 | m action vo near=arma,droga
porte | n | 郵費 | m money near=correio,envio
porteiro | n | 門衛 | m human
portfólio | n | 作品集 | m document
portfólio | n | 組合 | m abstract @finance near=investimento,produto,activo,empresa
pórtico | n | 門廊 | m building
porto | n | 港口 | m place
português | n | 葡萄牙人 | m human
português | n | 葡萄牙語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua,chinês,inglês,aula,curso,tradução,versão,hebraico,espanhol,francês,palavra,latim,idioma,fluente,legenda,redigir
pós-graduação | n | 研究生課程 | f system @education
pós-guerra | n | 戰後時期 | m period
pose | n | 姿勢 | f state
posição | n | 位置 | f place loc=上
posição | n | 立場 | f abstract near=governo,defender,tomar,assumir,oficial,manifestar,reiterar,amigável,político,negociação,postura,firme,neutro,contrário,favorável,conservador,partido,ministro,esclarecer,criticar,divergente,assumido
posição | n | 地位 | f state near=mercado,dominante,social,liderança,reforçar,jurídico @code
posição | n | 名次 | f abstract near=ranking,classificação,tabela,subir,campeonato,volta,corrida,piloto,prova,perder
posição | n | 姿勢 | f state near=corpo,sentado,deitado,dormir
posição | n | 職位 | f right near=cargo,emprego,chefia,vaga
posição | n | 陣地 | f place near=inimigo,tropa,exército,artilharia,bombardear,fortificado,defensivo,rebelde
posicionamento | n | 定位 | m abstract
positividade | n | 積極性 | f quality
positividade | n | 陽性率 | f amount near=teste,taxa
positivismo | n | 實證主義 | m abstract
positivista | n | 實證主義者 | mf human
posse | n | 佔有 | f right @law
posse | n | 持有 | f action vo near=arma,droga,documento,ilegal
posse | n | 就職 | f event near=presidente,cerimónia,governo,tomada,discurso,governador,eleito,eleição,ministro,nomeação,nomear,cargo,conferir
posseiro | n | 土地佔有人 | m human
possessão | n | 屬地 | f place
possessão | n | 附身 | f state near=demónio,demoníaco,espírito
possibilidade | n | 可能性 | f abstract 種
possuidor | n | 佔有人 | m human @law
post | n | 帖文 | m text 則
posta | n | 魚塊 | f food
postagem | n | 帖文 | f text 篇
postal | n | 明信片 | m document 張
poste | n | 柱 | m concrete 根
poster | n | 海報 | m document 張
pôster | n | 海報 | m document 張
posteridade | n | 後世 | f human
posto | n | 崗位 | m abstract loc=上
posto | n | 站 | m building near=gasolina,combustível,atendimento,saúde,vacinação,turismo,polícia
posto | n | 職位 | m right near=ocupar,assumir,cargo,deixar
posto | n | 軍銜 | m right near=general,coronel,capitão,promover,patente
posto de trabalho | n | 工作崗位 | m abstract
postulado | n | 公設 | m info
postulante | n | 申請人 | mf human
postura | n | 姿態 | f abstract
postura | n | 姿勢 | f state near=corpo,coluna,sentar,ioga
postura | n | 立場 | f abstract near=governo,adoptar,firme,crítico,político,conflito,oposição,defender,conservador,neutro,oficial,partido,negociação
potássio | n | 鉀 | m substance
pote | n | 罐 | m container group
potência | n | 強國 | f country
potência | n | 功率 | f amount near=motor,eléctrico,watt,energia,instalado,megawatt,quilowatt,reactor,cavalo,MW,kW,turbina
potência | n | 大國 | f country near=grande,mundial,económico,regional,nuclear,emergente,ocidental
potencial | n | 潛力 | m quality
potencialidade | n | 潛力 | f quality
potro | n | 小馬 | m animal 匹
poupador | n | 儲戶 | m human @finance
poupança | n | 儲蓄 | f money @finance
poupança | n | 節省 | f action vo near=energia,água,tempo
pousada | n | 旅館 | f building 家 @travel
pouso | n | 着陸 | m event 次
povo | n | 人民 | m human bare
povo | n | 民族 | m org near=indígena,antigo,nómada,cultura,língua
povoação | n | 村鎮 | f city
povoado | n | 村落 | m city
povoamento | n | 定居 | m action
praça | n | 廣場 | f place loc=上
praceta | n | 小廣場 | f road
pradaria | n | 草原 | f nature 片
prado | n | 草地 | m nature 片
praga | n | 蟲害 | f event
pragmática | n | 語用學 | f field
pragmatismo | n | 務實精神 | m quality
praia | n | 海灘 | f nature loc=上
prancha | n | 板 | f tool 塊
prancha | n | 衝浪板 | f tool 塊 near=surf,onda,surfista,surfe,mar
prancheta | n | 寫字板 | f tool 塊
pranto | n | 痛哭 | m action
prata | n | 銀 | f substance
prata | n | 銀牌 | f concrete 枚 @sport near=conquistar,campeonato,olímpico
prateleira | n | 架子 | f furniture loc=上
prática | n | 實踐 | f action
prática | n | 做法 | f method 種 near=comum,bom,habitual,melhor,ilegal,comercial
prática | n | 實施 | f action vo @law near=crime,acto,infracção
prática | n | 練習 | f action near=exigir,treino,requerer,aprender
prática | n | 行為 | f action near=abusivo,corrupção,discriminatório,desleal,proibir
prática | n | 從事 | f action vo near=desporto,esporte,exercício,actividade
praticante | n | 練習者 | mf human
praticante | n | 運動員 | mf human 名 near=clube,modalidade,federado,sócio,federação
praticidade | n | 實用性 | f quality
prato | n | 菜式 | m food 道 near=típico,tradicional,restaurante,cozinha
prato | n | 碟子 | m container near=lavar,partir,copo,talher,quebrar,vazio
praxe | n | 慣例 | f method
práxis | n | 實踐 | f action
prazer | n | 樂趣 | m feeling
prazer | n | 快樂 | m feeling near=dor,sentir,vida
prazer | n | 榮幸 | m feeling near=conhecer,receber,honra,anunciar
prazo | n | 期限 | m period
pré-condição | n | 先決條件 | f state
pré-lançamento | n | 預發佈 | m event
pré-pagamento | n | 預付 | m action
preâmbulo | n | 序言 | m text
precariedade | n | 不穩定 | f state
precarização | n | 不穩定化 | f action
precaução | n | 預防措施 | f action 項
prece | n | 禱告 | f action
precedência | n | 優先次序 | f abstract
precedente | n | 先例 | m abstract
preceito | n | 準則 | m law 項
preceptor | n | 導師 | m human
preciosidade | n | 珍品 | f concrete 件
precipício | n | 懸崖 | m nature
precipitação | n | 降水 | f event
precipitação | n | 草率 | f quality near=agir,decisão,evitar,erro,decidir
precisão | n | 精確度 | f quality
preclusão | n | 失權 | f state @law
preço | n | 價格 | m amount
preço unitário | n | 單價 | m money @admin
preconceito | n | 偏見 | m feeling
precursor | n | 先驅 | m human
predação | n | 捕食 | f action
predador | n | 捕食者 | m animal
predefinição | n | 預設值 | f info @tech
predestinação | n | 宿命 | f abstract
predicado | n | 謂語 | m text
predicado | n | 優點 | m quality near=possuir,reunir,qualidade
predição | n | 預測 | f info
prédio | n | 大樓 | m building 幢
prédio | n | 房地產 | m building @law near=rústico,urbano,servidão,serviente,dominante,proprietário,registo,hipoteca,descrito
predisposição | n | 傾向 | f quality
predominância | n | 主導地位 | f state
predomínio | n | 主導地位 | m state
preenchimento | n | 填寫 | m action vo
preenchimento | n | 填補 | m action vo near=vaga,lugar,lacuna,quinhão,quota,legítima @code
preexistência | n | 先前存在 | f state
prefácio | n | 序言 | m text 篇
prefeito | n | 市長 | m human title
prefeitura | n | 市政府 | f org
prefeitura | n | 市政廳 | f building near=histórico,século,edifício,prédio
preferência | n | 偏好 | f feeling
preferência | n | 優先權 | f right @law near=direito,exercer,venda,gozar,credor
preferente | n | 優先權人 | mf human @law
prefixo | n | 前綴 | m info
prega | n | 褶 | f concrete
pregação | n | 佈道 | f action
pregador | n | 傳道人 | m human
pregão | n | 交易時段 | m period @finance
pregão | n | 競價採購 | m event near=licitação,electrónico,edital
pregão | n | 叫賣聲 | m event near=vendedor,rua
prego | n | 釘子 | m tool 顆
preguiça | n | 懶惰 | f quality
prejuízo | n | 損失 | m money 項
prejuízo | n | 虧損 | m money @finance near=lucro,trimestre,empresa,registar,líquido
prelado | n | 主教 | m human
prelúdio | n | 前奏 | m art
premiação | n | 頒獎 | f event
premiado | n | 得獎者 | m human
premiê | n | 總理 | mf human title @politics
prémio | n | 獎 | m abstract
prémio | n | 獎金 | m money 筆 near=dinheiro,pataca,euro,antiguidade,lotaria @code
prémio | n | 保費 | m money near=seguro,seguradora,apólice
premissa | n | 前提 | f abstract
premonição | n | 預感 | f feeling
prenda | n | 禮物 | f concrete 份
prenome | n | 名字 | m info
prensa | n | 壓機 | f device 台
prensagem | n | 壓製 | f action vo
prenúncio | n | 預兆 | m info
preocupação | n | 擔憂 | f feeling
preocupação | n | 對 P 的擔憂 | f feeling prep=com
preocupação | n | 關注 | f feeling near=principal,prioridade,constante,central,ambiental,estético,social
preparação | n | 準備 | f action vo
preparador | n | 教練 | m human @sport
preparativos | n | 籌備工作 | m action plural
preparo | n | 準備 | m action vo
preparo | n | 預付金 | m money @law near=custas,pagar,recurso,pagamento,processo
preponderância | n | 主導地位 | f state
preposição | n | 介詞 | f text
prepotência | n | 專橫 | f quality
prepúcio | n | 包皮 | m body
prerrogativa | n | 特權 | f right 項
presa | n | 獵物 | f animal
presbítero | n | 長老 | m human
prescrição | n | 時效 | f period @law
prescrição | n | 處方 | f document @health near=médico,medicamento,receita
presença | n | 存在 | f state
presença | n | 出席 | f action near=cerimónia,reunião,contar,evento,confirmar,sessão,ministro,presidente,convidado,inauguração,festa,agradecer
presença | n | 影響力 | f quality near=mercado,reforçar,internacional,expandir
presente | n | 禮物 | m concrete 份
presente | n | 現在 | m time loc=0 near=passado,futuro
presentes | n | 出席者 | m human plural near=acta,reunião,sessão,assembleia,agradecer,voto,unanimidade,cerimónia,maioria
presentinho | n | 小禮物 | m concrete 份
presépio | n | 聖誕馬槽 | m art
preservação | n | 保護 | f action vo
preservativo | n | 安全套 | m concrete
presidência | n | 總統職位 | f right
presidência | n | 主席職位 | f right near=conselho,comissão,assembleia,clube,partido,rotativo
presidência | n | 總統府 | f org near=comunicado,nota,porta-voz,assessor,informar
presidência | n | 總統任期 | f period near=durante
presidência | n | 輪值主席國 | f org near=UE,semestre,europeia,britânico,rotativo,Bruxelas
presidenciais | n | 總統選舉 | f event plural @politics
presidenta | n | 總統 | f human title
presidente | n | 總統 | mf human title near=república,EUA,Trump,Obama,Biden,Putin,Lula,Bolsonaro,eleição,francês,americano,russo
presidente | n | 主席 | mf human title near=sessão,empate,deliberação,acta,substituto,convocar,reunião,vogal,conselho,comissão,assembleia,associação,partido,China,chinês,clube,mesa,júri,federação,câmara,senado,parlamento,sindicato,comité,confederação,fundação,Xi,Jinping,FIFA,direcção,instituto,cooperativa,organização,entidade,liga @code
presidente | n | 總裁 | mf human title near=empresa,grupo,companhia,executivo,fabricante,multinacional,operadora,montadora,construtora,holding,estatal
presidente | n | 院長 | mf human title near=tribunal,academia
presidente | n | 行長 | mf human title near=banco,BCE
presidente da câmara | n | 市長 | mf human title @politics
presidiário | n | 囚犯 | m human 名
presídio | n | 監獄 | m building 所
presilha | n | 夾子 | f tool
preso | n | 囚犯 | m human 名
pressa | n | 匆忙 | f state
presságio | n | 預兆 | m info
pressão | n | 壓力 | f state loc=下
pressão arterial | n | 血壓 | f amount @health
pressentimento | n | 預感 | m feeling 種
pressuposto | n | 前提 | m abstract 項
prestação | n | 提供 | f action vo near=caução,garantia,fiança,serviço,informação,alimentos
prestação | n | 給付 | f money 項 @law near=devedor,credor,obrigação,cumprimento,pecuniário,impossível,anual,periódico,superficiário,renda,exigir,efectuar
prestação | n | 分期付款 | f money near=mensal,pagar,empréstimo,banco,última,pagamento,casa,crédito,carro,primeira
prestação | n | 表現 | f action @sport
prestador | n | 提供者 | m agent
presteza | n | 迅速 | f quality
prestígio | n | 聲望 | m quality
presunção | n | 推定 | f abstract @law
presunto | n | 火腿 | m food 片
pretendente | n | 追求者 | mf human
pretensão | n | 要求 | f info 項
pretérito | n | 過去式 | m language
pretexto | n | 藉口 | m abstract
preto | n | 黑色 | m quality
pretor | n | 裁判官 | m human
prevalência | n | 患病率 | f amount @health
prevalência | n | 優先 | f state @law near=lei,norma,direito,princípio,interesse
prevaricador | n | 違規者 | m human
prevenção | n | 預防 | f action vo
previdência | n | 社會保障 | f system
previsão | n | 預測 | f info 項
previsão | n | 預報 | f info near=chuva,meteorologia,meteorológico,temperatura
previsibilidade | n | 可預見性 | f quality
prima | n | 表姊妹 | f human
prima | n | 表姐妹 | f human
primado | n | 首要地位 | m state
primata | n | 靈長類動物 | m animal 種
primavera | n | 春天 | f period
primazia | n | 首要地位 | f state
primeira-dama | n | 第一夫人 | f human title
primeiro-ministro | n | 總理 | m human title @politics fem=primeira-ministra pl=primeiros-ministros
primeiro-ministro | n | 首相 | m human title near=britânico,japonês,Japão,espanhol,Londres,Espanha,Reino,Tóquio,holandês,sueco @politics
primeiros socorros | n | 急救 | m action plural
primo | n | 表兄弟 | m human
primogénito | n | 長子 | m human
primórdio | n | 初期 | m period
princesa | n | 公主 | f human title
principado | n | 公國 | m country
príncipe | n | 王子 | m human title fem=princesa
principiante | n | 初學者 | mf human
princípio | n | 原則 | m law 項
princípio | n | 開始 | m time near=fim,desde,século,mês
princípio | n | 原理 | m law near=física,funcionamento,científico,químico,máquina,motor,vapor,mecânica,Arquimedes,termodinâmica,incerteza,matemático
priorado | n | 隱修院 | m org
prioridade | n | 優先事項 | f abstract 項
prisão | n | 監獄 | f building 所 near=sair,fugir,guarda,recluso,cela,visitar,detento,transferir
prisão | n | 監禁 | f action @law near=condenar,ano,pena,punir,mês,perpétua,anos,cumprir,sentença
prisão | n | 逮捕 | f action near=mandado,ordem,suspeito,flagrante
prisão | n | 羈押 | f action near=confirmar,preventivo,decretar,juiz
prisão domiciliar | n | 軟禁 | f state @law
prisioneiro | n | 囚犯 | m human 名
prisioneiro | n | 俘虜 | m human 名 near=guerra,soldado,batalha
prisma | n | 角度 | m abstract
prisma | n | 稜鏡 | m tool near=luz,vidro,cor,óptico
privação | n | 剝奪 | f action vo
privacidade | n | 私隱 | f right
privatização | n | 私有化 | f action
privilégio | n | 特權 | m right 項
privilégio | n | 榮幸 | m feeling near=honra,conhecer,trabalhar
pró | n | 好處 | m quality
proa | n | 船頭 | f place
probabilidade | n | 機率 | f amount
problema | n | 問題 | m abstract
problemática | n | 問題 | f abstract
problematização | n | 質疑 | f action vo
procedência | n | 來源 | f abstract
procedência | n | 理由成立 | f state @law near=acção,recurso,pedido,excepção
procedimento | n | 程序 | m method 項 near=preliminar,incidental,cautelar,judicial,criminal
procedimento | n | 手術 | m action 次 near=cirúrgico,anestesia,estético
procedimento | n | 做法 | m method near=estranho,habitual,criticar,correcto,normal
processador | n | 處理器 | m device @tech
processamento | n | 處理 | m action vo
processo | n | 過程 | m action
processo | n | 程序 | m method @admin near=disciplinar,administrativo,selecção,eleitoral,legislativo,instaurar,aprovação,impeachment,candidatura,pedido,inscrição,visto,recrutamento,licitação @code
processo | n | 訴訟 | m action 宗 @law near=tribunal,juiz,advogado,judicial,réu,arguido,civil,penal,mover
processo | n | 卷宗 | m document near=individual,consultar,arquivar,juntar,remeter,folha,n.º @law
processo | n | 進程 | m action near=paz,integração,democratização,reforma,transição,negociação,globalização
processo | n | 工藝 | m method near=fabrico,industrial,fabricação,químico
processo | n | 案件 | m event 宗 near=arquivar,julgamento,acusação,procurador,corrupção,investigação,tramitar,julgar,testemunha,arguido,réu,detido
procissão | n | 宗教巡遊 | f event 次
proclamação | n | 宣告 | f action vo
procrastinação | n | 拖延 | f action
procriação | n | 生育 | f action
procura | n | 需求 | f amount
procura | n | 對 P 的需求 | f amount prep=por
procura | n | 尋找 | f action vo near=emprego,solução,trabalho,resposta,casa
procurador | n | 檢察官 | m human title @law
procurador | n | 受權人 | m human @law near=procuração,representado,poder,mandato,constituir
procurador-geral | n | 總檢察長 | m human title pl=procuradores-gerais fem=procuradora-geral
procuradoria | n | 檢察院 | f org
prodigalidade | n | 揮霍 | f quality
prodígio | n | 奇才 | m human
produção | n | 生產 | f action vo
produção | n | 產量 | f amount near=aumentar,tonelada,cair,anual,queda,barril
produção | n | 製作 | f action vo near=filme,série,televisão,musical,cinema,vídeo
produtividade | n | 生產力 | f amount
produto | n | 產品 | m concrete 種
produto | n | 所得 | m money near=multa,venda,reverter,taxa @code
produto acabado | n | 製成品 | m concrete
produtor | n | 生產商 | m agent
produtor | n | 製作人 | m human near=filme,música,cinema,álbum,realizador,canção,banda,musical,cantor,disco,série,televisão,Hollywood,actor,executivo,gravar,compositor,estúdio,gravadora,rapper,DJ,single,hip-hop,pop,rock,NBC,TV,director,argumentista,roteirista,admirar
produtor | n | 生產國 | m country near=maior,mundial,petróleo,mundo
produtor | n | 農戶 | m human near=rural,agrícola,leite,café,soja,safra
produtora | n | 製作公司 | f org 家
proeminência | n | 顯赫地位 | f quality
proeza | n | 壯舉 | f action 項
profanação | n | 褻瀆 | f action vo
profecia | n | 預言 | f info
professor | n | 教師 | m human title 名 @education
professor | n | 教授 | m human title near=universidade,catedrático,faculdade,doutor,investigador,instituto,Harvard,Oxford,USP,economia,pesquisador,emérito,especialista,direito
professor | n | 老師 | m human title near=meu,nosso,aula,perguntar,turma,minha,inglês,matemática,ensinar
profeta | n | 先知 | m human fem=profetisa
proficiência | n | 熟練程度 | f quality
profilaxia | n | 預防 | f method @health
profissão | n | 職業 | f field 種
profissional | n | 專業人員 | mf human 名
profissionalismo | n | 專業精神 | m quality
profundeza | n | 深處 | f place
profundidade | n | 深度 | f amount
profusão | n | 大量 | f amount group bare
progenitor | n | 父母一方 | m human @law
progenitores | n | 父母 | m human plural
progesterona | n | 黃體酮 | f substance @health
prognóstico | n | 預測 | m info
prognóstico | n | 預後 | m info @health near=doente,doença,paciente,tratamento,diagnóstico,grave
programa | n | 計劃 | m method 項
programa | n | 節目 | m art near=televisão,rádio,TV,apresentador,canal,assistir,transmitir,audiência,episódio,emissora,exibir,entrevista,Globo,BBC,RTP,ar,humor,reportagem,telespectador,locutor,estrear
programa | n | 程式 | m system @tech near=computador,software,instalar,código,informático,modem,Windows,disquete,gerenciamento,ficheiro,arquivo
programa | n | 課程 | m system near=mestrado,doutoramento,doutorado,pós-graduação
programa | n | 綱領 | m document near=partido,eleitoral,ideologia,estatuto
programa | n | 行程 | m info near=visita,viagem
programação | n | 節目安排 | f info
programação | n | 編程 | f field @tech near=linguagem,computador,código,software
programador | n | 程式設計員 | m human @tech
progressão | n | 進展 | f event
progressista | n | 進步派人士 | mf human @politics
progresso | n | 進展 | m event
progresso | n | 進步 | m event near=científico,social,tecnológico,humano,aluno,humanidade,ciência
proibição | n | 禁止 | f action vo
proibição | n | 禁令 | f law 項 near=levantar,violar,impor,suspender
projecção | n | 預測 | f info 項
projecção | n | 放映 | f action vo near=filme,imagem,vídeo,ecrã,sala
projecção | n | 影響力 | f quality near=internacional,ganhar,mundial,nacional
projéctil | n | 彈頭 | m weapon 枚
projectista | n | 設計師 | mf human
projecto | n | 項目 | m action
projecto | n | 草案 | m document 份 near=lei,regulamento,diploma,resolução,decreto
projecto | n | 計劃 | m method 項 near=futuro,vida,sonho,pessoal,ambicioso
projecto | n | 法案 | m law 項 near=senado,câmara,congresso,deputado,votar,senador,plenário
projecto de lei | n | 法案 | m law 項 @politics @law
projecto-piloto | n | 先導計劃 | m action 項 pl=projectos-piloto
projector | n | 投影機 | m device 台
prole | n | 後代 | f human
proletariado | n | 無產階級 | m org
proletário | n | 無產者 | m human
proliferação | n | 擴散 | f event
prólogo | n | 序言 | m text 篇
prolongamento | n | 延長 | m action vo
prolongamento | n | 加時賽 | m event @sport near=jogo,golo,empate,minuto,penálti
promessa | n | 承諾 | f info 項
promiscuidade | n | 濫交 | f action
promiscuidade | n | 勾結 | f state near=político,poder,interesse
promissória | n | 本票 | f document 張 @finance
promoção | n | 推廣 | f action vo
promoção | n | 促進 | f action vo near=saúde,desenvolvimento,igualdade,direito,paz
promoção | n | 晉升 | f action near=carreira,cargo,categoria,posto,diplomata,funcionário,oficial,coronel,general,mérito,antiguidade
promoção | n | 促銷 | f event near=desconto,loja,preço,comprar,cliente,grátis,diária,oferta,produto,válido
promoção | n | 升級 | f event near=divisão,liga,clube
promontório | n | 海岬 | m nature
promotor | n | 發起人 | m human
promotor | n | 檢察官 | m human @law near=justiça,acusação,denúncia,réu,crime
promotoria | n | 檢察院 | f org @law
promulgação | n | 頒佈 | f action vo @law
pronome | n | 代詞 | m language
prontidão | n | 準備狀態 | f state
prontuário | n | 病歷 | m document 份 @health
pronúncia | n | 發音 | f quality
pronúncia | n | 起訴 | f action @law near=despacho,arguido,instrução,juiz,acusação
pronunciamento | n | 講話 | m info 次
propagação | n | 傳播 | f action
propagador | n | 傳播者 | m human
propaganda | n | 宣傳 | f action
propano | n | 丙烷 | m substance
propensão | n | 傾向 | f quality
propensão | n | P 的傾向 | f quality prep=para
propina | n | 學費 | f money @education
propina | n | 賄款 | f money near=corrupção,empreiteira,esquema,acusar,delator,político
proponente | n | 提案人 | mf human
proporção | n | 比例 | f amount
proporcionalidade | n | 比例原則 | f abstract
proposição | n | 命題 | f info
propósito | n | 目的 | m abstract
proposta | n | 建議 | f document 項
proposta | n | 標書 | f document 份 near=concurso,concorrente,adjudicação,caução,abertura
proposta | n | 提案 | f document 項 near=votar,aprovar,parlamento,deputado,senado,congresso,rejeitar,câmara
proposta | n | 報價 | f money near=milhão,compra,clube,jogador
proposta | n | 方案 | f method near=orçamento,reforma,paz
proposta de lei | n | 法案 | f law 項 @politics @law
propriedade | n | 財產 | f concrete 項
propriedade | n | 所有權 | f right @law near=direito,transmissão,aquisição,posse,transferir,adquirir,coisa,transmitir,usufruto @code
propriedade | n | 特性 | f quality @science near=químico,físico,medicinal,material,antioxidante,magnético,antibacteriano,substância,terapêutico,composto
propriedade | n | 物業 | f building near=hectare,comprar,vender,rural,terreno,cerca,fazenda,quinta,vizinho,casa,mansão,herdade,agrícola,imobiliário
propriedade intelectual | n | 知識產權 | f right @law
proprietário | n | 所有人 | m human
proprietário | n | 業主 | m human near=imóvel,casa,apartamento,fracção,edifício,loja,inquilino
proprietário | n | 老闆 | m human near=restaurante,empresa,bar,negócio
propulsão | n | 推進 | f action
propulsor | n | 推進器 | m device
prorrogação | n | 延長 | f action vo
prorrogação | n | 加時賽 | f event @sport near=gol,jogo,pênalti,empate
prós e contras | n | 利弊 | m abstract plural
prosa | n | 散文 | f art
proselitismo | n | 勸人改宗 | m action
prospecção | n | 勘探 | f action vo
prospecto | n | 宣傳單張 | m document 份
prospecto | n | 招股章程 | m document 份 @finance near=oferta,acção,emissão
prosperidade | n | 繁榮 | f state
prossecução | n | 實現 | f action vo
prosseguimento | n | 繼續進行 | m action vo
próstata | n | 前列腺 | f body @health
prostíbulo | n | 妓院 | m building 間
prostituição | n | 賣淫 | f action
prostituta | n | 妓女 | f human
prostituto | n | 男妓 | m human
protagonismo | n | 主導地位 | m state
protagonista | n | 主角 | mf human
protease | n | 蛋白酶 | f substance 種 @science
protecção | n | 保護 | f action vo
protecção civil | n | 民防 | f field @admin
proteccionismo | n | 保護主義 | m system
protector | n | 保護者 | m human
protector | n | 防曬霜 | m substance near=solar,sol,praia
protectorado | n | 保護國 | m country
proteína | n | 蛋白質 | f substance 種 @science
prótese | n | 義肢 | f device
prótese | n | 假牙 | f device near=dentário,dente
protestante | n | 新教徒 | mf human
protestantismo | n | 新教 | m system
protesto | n | 抗議 | m event 場
protesto | n | 針對 P 的抗議 | m event 場 prep=contra
protocolo | n | 協議 | m document 份
protocolo | n | 規程 | m method near=segurança,sanitário,tratamento,clínico,seguir
protocolo | n | 禮儀 | m method near=cerimónia,real,quebrar
próton | n | 質子 | m substance @science
protótipo | n | 原型 | m device
protozoário | n | 原生動物 | m animal
protrombina | n | 凝血酶原 | f substance @health
protuberância | n | 隆起 | f concrete
prova | n | 證據 | f info 項
prova | n | 考試 | f event 次 @education near=realizar,durante,sala,duração,comparecer,júri,enunciado,escrito,oral,aluno,candidato,nota,conhecimento,estudar,vestibular,Enem,escola,matemática,professor,exame,reprovar,local,hora,realização
prova | n | 賽事 | f game 項 @sport near=atleta,corrida,vencer,piloto,metro,etapa,campeonato,ciclista,maratona,natação,pódio,circuito,disputar,km,futebol,rali,clube,vencedor,olímpico,metros,corredor,vitória,título,equipa,golo,triunfo,classificação
prova | n | 證明 | f info near=amor,confiança,vida,residência,pagamento
prova | n | 品嚐 | f event near=vinho
prova documental | n | 書證 | f document @law
prova testemunhal | n | 人證 | f info @law
provação | n | 磨難 | f event
provador | n | 試身室 | m room 間
provador | n | 品酒師 | m human near=vinho
provedor | n | 供應商 | m org
provedor | n | 申訴專員 | m human title near=justiça,queixa,europeu,recomendar,leitor,recomendação,cidadão
proveito | n | 利益 | m abstract
proveniência | n | 來源 | f abstract
provento | n | 收益 | m money 筆 @finance
provérbio | n | 諺語 | m text 句
providência | n | 措施 | f action 項
província | n | 省 | f place
provisão | n | 備用金 | f money 筆
provisão | n | 補給品 | f concrete near=água,alimento,viagem
provisão | n | 提供 | f action vo near=serviço,espaço,bem,água
provocação | n | 挑釁 | f action
provocador | n | 挑釁者 | m human
proximidade | n | 鄰近 | f state
proximidades | n | 附近 | f place plural loc=0
próximo ano | n | 明年 | m day bare
proxy | n | 代理伺服器 | m device @tech
prudência | n | 謹慎 | f quality
prussiano | n | 普魯士人 | m human
pseudónimo | n | 筆名 | m info
psicanálise | n | 精神分析 | f field
psicanalista | n | 精神分析師 | mf human
psicologia | n | 心理學 | f field
psicologismo | n | 心理主義 | m system
psicólogo | n | 心理學家 | m human
psicopata | n | 精神變態者 | mf human
psicopatia | n | 精神病態 | f disease
psicopatologia | n | 精神病理學 | f field @health
psicose | n | 精神病 | f disease @health
psicoterapeuta | n | 心理治療師 | mf human
psicoterapia | n | 心理治療 | f method @health
psicótico | n | 精神病患者 | m human
psicotrópico | n | 精神藥物 | m drug 種
psique | n | 心靈 | f abstract
psiquiatra | n | 精神科醫生 | mf human @health
psiquiatria | n | 精神科 | f field @health
psoríase | n | 銀屑病 | f disease @health
pub | n | 酒吧 | m building 家
puberdade | n | 青春期 | f period
publicação | n | 公佈 | f action vo
publicação | n | 刊物 | f book 份 near=revista,periódico,científico,editora,mensal
publicação | n | 帖文 | f text 則 near=Facebook,Instagram,Twitter,partilhar,blog,blogue,comentário,post,seguidor,viral
publicação | n | 出版 | f action vo near=livro,romance,obra,impressão,editor,póstumo
publicação | n | 發表 | f action vo near=artigo,estudo,relatório
publicador | n | 發佈者 | m human
publicidade | n | 廣告 | f text
publicidade | n | 公開 | f action @law near=acto,registo,princípio
publicitário | n | 廣告人 | m human
público | n | 公眾 | m human bare
público | n | 觀眾 | m human near=espectáculo,concerto,filme,palco,aplaudir,estádio,teatro,cinema,bis,actor,rir,plateia,palhaço,festival,show,peça,atrair,exposição,bienal,pagante,bilheteira,bilheteria,Hollywood,televisão,cantor,banda
pudim | n | 布丁 | m food
pudor | n | 羞恥心 | m feeling
pugilista | n | 拳擊手 | mf human 名 @sport
pujança | n | 活力 | f quality
pulga | n | 跳蚤 | f animal 隻
pulmão | n | 肺 | m body @health
pulo | n | 跳躍 | m action
púlpito | n | 講道壇 | m furniture
pulsação | n | 脈搏 | f event
pulsão | n | 衝動 | f feeling
pulsar | n | 脈衝星 | m nature 顆 @science
pulseira | n | 手鐲 | f clothing 隻
pulso | n | 手腕 | m body
pulso | n | 脈搏 | m amount near=medir,batimento,fraco
pulverização | n | 噴灑 | f action vo
pum | n | 屁 | m event
puma | n | 美洲獅 | m animal 隻
punção | n | 穿刺 | f action @health
punhado | n | 把 | m amount group
punhal | n | 匕首 | m weapon 把
punho | n | 拳頭 | m body
punição | n | 懲罰 | f action
punk | n | 朋克 | m art
pupa | n | 蛹 | f animal
pupila | n | 瞳孔 | f body
pupilo | n | 門生 | m human
puré | n | 菜泥 | m food
pureza | n | 純度 | f quality
purgatório | n | 煉獄 | m place
purificação | n | 淨化 | f action vo
purificador | n | 淨化器 | m device 部
purista | n | 純粹主義者 | mf human
puritano | n | 清教徒 | m human
púrpura | n | 紫色 | f quality
purpurina | n | 閃粉 | f substance
pus | n | 膿 | m substance @health
pusilanimidade | n | 怯懦 | f quality
puta | n | 婊子 | f human
puto | n | 小子 | m human
puxada | n | 拉動 | f action
puxador | n | 把手 | m concrete
puxão | n | 拉扯 | m action
puzzle | n | 拼圖 | m game
quadra | n | 球場 | f place @sport
quadra | n | 節期 | f period near=festivo,natalício,Natal
quadra | n | 街區 | f place near=rua,distância,avenida,bairro
quadrado | n | 正方形 | m abstract
quadrante | n | 象限 | m abstract
quadriciclo | n | 四輪電單車 | m vehicle 輛
quadril | n | 髖部 | m body
quadrilha | n | 犯罪團夥 | f org
quadrimestre | n | 四個月期間 | m period
quadrinhos | n | 漫畫 | m art plural 部
quadro | n | 框架 | m system loc=內
quadro | n | 畫 | m art 幅 near=pintar,pintor,museu,parede,pintura,pendurar,Picasso,leilão,exposição,artista,óleo,tela,galeria,Gogh
quadro | n | 編制 | m system @admin near=pessoal,lugar,nomeação,funcionário,carreira
quadro | n | 表 | m document near=anexo,seguinte,constar,coluna
quadro | n | 黑板 | m furniture near=escrever,professor,giz,aula
quadro | n | 病情 | m state near=clínico,estável,paciente,grave
quadro | n | 形勢 | m state loc=下 near=económico,político,actual,geral,crise,grave,melhorar,agravar,alterar,eleitoral,traçar,sombrio,reverter
quadro | n | 人員 | m human near=qualificado,formação,técnico,bilingue,perder,empresa,superior,partido,recrutar,jovem,dirigente
quádruplo | n | 四倍 | m amount
qualidade | n | 質量 | f quality
qualidade | n | 質素 | f quality near=vida,ensino,serviço,ar
qualidade | n | 身份 | f state near=herdeiro,sócio,representante,membro,credor,devedor,associado,sucessório,titular,cônjuge
qualidade | n | 品質 | f quality 種 near=defeito,humano,pessoal,líder,virtude,assegurar,vendedor,coisa @code
qualificação | n | 資格 | f quality
qualificação | n | 晉級 | f event near=mundial,europeu,selecção,apuramento,fase
qualificação | n | 學歷 | f quality near=académico,habilitação
qualificativo | n | 修飾語 | m text
quantia | n | 款項 | f money 筆
quantidade | n | 數量 | f amount
quantificação | n | 量化 | f action vo
quantitativo | n | 數額 | m amount
quarentena | n | 隔離檢疫 | f state @health
quaresma | n | 四旬期 | f period
quarta | n | 星期三 | f day
quarteirão | n | 街區 | m place
quartel | n | 軍營 | m building 座
quarteto | n | 四重奏 | m org
quarto | n | 房間 | m room
quartzo | n | 石英 | m substance
quebra | n | 下跌 | f event
quebra | n | 違反 | f action vo near=contrato,sigilo,confiança,regra,promessa,dever
queda | n | 下跌 | f event
queda | n | 跌倒 | f event near=idoso,sofrer,escada,ferir,lesão
queda | n | 墜毀 | f event near=avião,helicóptero,aeronave
queda | n | 倒台 | f event near=regime,governo,império,muro,ditadura
queda | n | 下降 | f event near=taxa,número,produção,temperatura,desemprego,inflação,consumo,receita,natalidade,venda,popularidade,PIB
queda | n | 脫落 | f event near=cabelo
queda | n | 陷落 | f event near=Constantinopla,cidade,Roma
queda | n | 滅亡 | f event near=dinastia,civilização,reino,Qing,Ming,califado,monarquia
queijo | n | 芝士 | m food 塊
queima | n | 焚燒 | f action vo
queimação | n | 灼熱感 | f feeling
queimada | n | 燒荒 | f action
queimador | n | 燃燒器 | m device
queimadura | n | 燒傷 | f disease @health
queixa | n | 投訴 | f action 宗
queixo | n | 下巴 | m body
queixoso | n | 投訴人 | m human
Quelimane | name | 克利馬內 | city
queniano | n | 肯尼亞人 | m human
quermesse | n | 義賣遊園會 | f event
querosene | n | 煤油 | m substance
querubim | n | 小天使 | m human
quesito | n | 項目 | m abstract
quesito | n | 疑問點 | m info @law near=tribunal,perito,resposta,provar
questão | n | 問題 | f abstract
questionamento | n | 質疑 | m action
questionário | n | 問卷 | m document 份
quiabo | n | 秋葵 | m food
quiche | n | 法式鹹批 | f food
quietude | n | 寧靜 | f state
quilate | n | 克拉 | m unit bare
quilo | n | 公斤 | m unit bare
quilograma | n | 公斤 | m unit bare
quilombo | n | 逃奴聚居地 | m place
quilometragem | n | 里程 | f amount
quilómetro | n | 公里 | m unit bare
quilowatt | n | 千瓦 | m unit bare
quimera | n | 幻想 | f abstract
químico | n | 化學家 | m human @science
quimioterapia | n | 化療 | f method @health
quimono | n | 和服 | m clothing 件
quinta | n | 農莊 | f place 座
quinta | n | 星期四 | f day near=segunda,terça,quarta,sexta,sábado,feira,próxima,noite,manhã,nesta,última
quintal | n | 後院 | m place
quinteto | n | 五重奏 | m org
quinzena | n | 半個月 | f period bare
quiosque | n | 售賣亭 | m building
quisto | n | 囊腫 | m disease @health
quociente | n | 商數 | m amount
quota | n | 份額 | f amount
quota | n | 股 | f money near=sócio,sociedade,capital,cessão
quota | n | 配額 | f amount near=importação,exportação,pesca,trabalhador
quota | n | 會費 | f money near=associado,jóia,pagar
quota-parte | n | 份額 | f amount
quotidiano | n | 日常生活 | m state
quotização | n | 會費 | f money
rã | n | 青蛙 | f animal 隻
rabanete | n | 小蘿蔔 | m food
rabeca | n | 民間提琴 | f instrument 把
rabi | n | 拉比 | m human title
rabino | n | 拉比 | m human title
rabisco | n | 塗鴉 | m text
rabo | n | 尾巴 | m body 條
raça | n | 種族 | f abstract
raça | n | 品種 | f abstract near=cão,gato,cavalo,gado,cachorro
ração | n | 飼料 | f food
ração | n | 口糧 | f food near=soldado,combate,diário,refugiado
rachadura | n | 裂縫 | f concrete 條
rácio | n | 比率 | m amount
raciocínio | n | 推理 | m action
racionalidade | n | 理性 | f quality
racionalismo | n | 理性主義 | m abstract
racionalização | n | 合理化 | f action
racionamento | n | 配給 | m action
racismo | n | 種族主義 | m abstract
racista | n | 種族主義者 | mf human
radar | n | 雷達 | m device 部
radiação | n | 輻射 | f substance @science
radiador | n | 散熱器 | m device
radialista | n | 電台主持人 | mf human
radical | n | 激進分子 | mf human
radicalidade | n | 激進性 | f quality
radicalismo | n | 激進主義 | m abstract
radicalização | n | 激進化 | f event
rádio | n | 電台 | f org
rádio | n | 收音機 | m device 部
rádio | n | 無線電 | m system near=onda,sinal,frequência,comunicação
radioactividade | n | 放射性 | f quality
radiodifusão | n | 廣播 | f field
radiofrequência | n | 射頻 | f amount @tech
radiografia | n | X光檢查 | f action @health
radiologia | n | 放射科 | f field @health
radioterapia | n | 放射治療 | f method @health
raia | n | 鰩魚 | f animal 條
raia | n | 邊境 | f place near=fronteira,Espanha,espanhol,aldeia
raide | n | 突襲 | m action 次
rainha | n | 女王 | f human title
raio | n | 閃電 | m event 道
raio | n | 半徑 | m amount near=quilómetro,metro,km,círculo
raio | n | 光線 | m substance 道 near=sol,luz,solar,ultravioleta
raiva | n | 憤怒 | f feeling
raiva | n | 狂犬病 | f disease near=vacina,cão,vírus,animal
raiz | n | 根 | f plant
raiz | n | 根源 | f abstract near=problema,crise,conflito,histórico,cultural
rajada | n | 陣風 | f event
rajada | n | 掃射 | f action 輪 near=tiro,metralhadora,disparar,bala
rali | n | 拉力賽 | m event 場 @sport
ralo | n | 排水口 | m concrete
rama | n | 枝葉 | f plant
ramal | n | 支線 | m road 條
ramal | n | 分機 | m device near=telefone,ligar,número
ramificação | n | 分支 | f abstract
ramo | n | 行業 | m field
ramo | n | 樹枝 | m plant 根 near=árvore,folha,tronco,pássaro,raiz,arbusto
ramo | n | 束 | m amount group near=flor,rosa
ramo | n | 分支 | m abstract near=ciência,matemática,família,filosofia,medicina,física
rampa | n | 斜坡 | f road 條
rancho | n | 牧場 | m place
rancho folclórico | n | 土風舞團 | m org
ranço | n | 油餿味 | m quality
ranço | n | 反感 | m feeling near=pegar,ter,pessoa
rancor | n | 怨恨 | m feeling
ranho | n | 鼻涕 | m substance
ranhura | n | 凹槽 | f concrete
ranking | n | 排名 | m info
rap | n | 說唱 | m art
rapadura | n | 紅糖塊 | f food
rapariga | n | 女孩 | f human
rapaz | n | 男孩 | m human
rapaziada | n | 小伙子們 | f human
rapé | n | 鼻煙 | m substance
rapidez | n | 速度 | f quality
raposa | n | 狐狸 | f animal 隻
rapper | n | 饒舌歌手 | mf human
rapto | n | 綁架 | m action 宗
raptor | n | 綁匪 | m human 名
raquete | n | 球拍 | f tool @sport
raridade | n | 珍品 | f concrete 件
rascunho | n | 草稿 | m document 份
rasgo | n | 裂口 | m concrete 道
raspadinha | n | 即刮彩票 | f game 張 @gaming
raspagem | n | 刮除 | f action vo
raspão | n | 擦傷 | m disease
rasteira | n | 絆腳 | f action
rasto | n | 痕跡 | m concrete
rastreador | n | 追蹤器 | m system @tech
rastreamento | n | 追蹤 | m action vo
rastreio | n | 篩查 | m action vo @health
rastro | n | 痕跡 | m concrete
ratazana | n | 大老鼠 | f animal 隻
rateio | n | 按比例分配 | m action vo
ratificação | n | 批准 | f action vo
ratinho | n | 小老鼠 | m animal 隻
rato | n | 老鼠 | m animal 隻
rato | n | 滑鼠 | m device @tech near=computador,teclado,clicar,botão
ratoeira | n | 捕鼠器 | f tool
ravina | n | 溝壑 | f nature
razão | n | 原因 | f abstract
razão | n | 理性 | f quality near=emoção,fé,filosofia
razão | n | 比率 | f amount near=entre,proporção
razoabilidade | n | 合理性 | f quality
reabastecimento | n | 補給 | m action
reabertura | n | 重開 | f action vo
reabilitação | n | 康復 | f action
reabilitação | n | 修復 | f action vo near=edifício,urbano,património
reacção | n | 反應 | f action
reacção | n | 對 P 的反應 | f action prep=a
reactivação | n | 重啟 | f action vo
reactor | n | 反應堆 | m device 座
reafectação | n | 重新分配 | f action vo
reagente | n | 試劑 | m substance 種 @science
reajustamento | n | 調整 | m action vo
reajuste | n | 調整 | m action vo
real | n | 雷亞爾 | m currency bare pl=reais
realce | n | 突出 | m action
realeza | n | 王室 | f org
realidade | n | 現實 | f state
realinhamento | n | 重新調整 | m action vo
realismo | n | 現實主義 | m system
realização | n | 舉行 | f action vo
realização | n | 進行 | f action vo near=estudo,obra,teste,exame,trabalho,análise,inspecção
realização | n | 實現 | f action vo near=sonho,objectivo,fim,direito
realização | n | 成就 | f abstract 項 near=pessoal,maior,profissional
realização | n | 執導 | f action near=filme,realizador,argumento
realização | n | 舉辦 | f action vo near=evento,exposição,festival,copa,olímpico,feira
realizador | n | 導演 | m human
realojamento | n | 安置 | m action vo
reanimação | n | 復甦 | f action
reaparecimento | n | 重現 | m event
reapresentação | n | 重新提交 | f action vo
reaproximação | n | 修好 | f action
reassentamento | n | 重新安置 | m action vo
reatamento | n | 恢復 | m action vo
reavaliação | n | 重新評估 | f action vo
rebaixamento | n | 降級 | m event
rebanho | n | 畜群 | m animal
rebatedor | n | 擊球手 | m human @sport
rebelde | n | 叛亂分子 | mf human 名
rebelde | n | 叛軍 | mf human near=exército,capturar,governo,tropa,combate,controlar,cidade,ofensiva
rebeldia | n | 叛逆 | f quality
rebelião | n | 叛亂 | f event 場
rebento | n | 嫩芽 | m plant
rebocador | n | 拖船 | m vehicle 艘
reboco | n | 灰泥 | m substance
rebolo | n | 砂輪 | m tool
reboque | n | 拖車 | m vehicle 輛
rebote | n | 籃板球 | m action @sport
rebuçado | n | 糖果 | m food 顆
rebuliço | n | 騷動 | m event 陣
recado | n | 口信 | m info
recaída | n | 復發 | f event
recalque | n | 壓抑 | m feeling
recandidatura | n | 再度參選 | f action @politics
recanto | n | 角落 | m place
recarga | n | 充值 | f action
recarga | n | 充電 | f action near=bateria,carro,eléctrico
recebedor | n | 收款人 | m human
recebimento | n | 收取 | m action vo
receio | n | 憂慮 | m feeling
receio | n | 對 P 的憂慮 | m feeling prep=de
receita | n | 收入 | f money @finance
receita | n | 食譜 | f text 份 near=bolo,cozinha,ingrediente,prato,cozinhar,delicioso,culinária,forno,preparar,tradicional,chef,molho,sobremesa,caseiro,avó
receita | n | 處方 | f document 張 @health near=médico,medicamento,farmácia,remédio,antibiótico,vender,injecção,prescrever,passar,aviar,comprimido
recenseamento | n | 普查 | m action 次
recenseamento | n | 登記 | m action near=eleitoral,eleitor
recepção | n | 接收 | f action vo
recepção | n | 接待處 | f room near=hotel,balcão,chave,hóspede
recepção | n | 招待會 | f event 場 near=oferecer,convidado,embaixada,aniversário
recepção | n | 反響 | f state near=crítica,público,positivo,filme,álbum
recepção | n | 歡迎 | f action near=caloroso
recepcionista | n | 接待員 | mf human
receptáculo | n | 容器 | m container
receptividade | n | 接受程度 | f quality
receptor | n | 接收器 | m device
receptor | n | 受體 | m substance @science near=célula,proteína,hormona
recessão | n | 衰退 | f event @finance
recesso | n | 休會期 | m period
recheio | n | 餡料 | m food
recibo | n | 收據 | m document 張
reciclagem | n | 回收 | f action vo
recife | n | 礁石 | m nature
recifense | n | 累西腓人 | mf human
recinto | n | 場地 | m place loc=內
recipiente | n | 容器 | m container
reciprocidade | n | 互惠 | f state
recital | n | 演奏會 | m event 場
reclamação | n | 投訴 | f action 宗
reclamação | n | 聲明異議 | f action @law near=recurso,acto,despacho,prazo,impugnação,decisão,lista @admin
reclamação | n | 抱怨 | f action near=ouvir,constante,morador
reclame | n | 廣告招牌 | m concrete
reclamo | n | 廣告招牌 | m info
reclassificação | n | 重新分類 | f action
reclusão | n | 監禁 | f state @law
recluso | n | 囚犯 | m human 名
recolha | n | 收集 | f action vo
recolhimento | n | 收集 | m action vo
recolhimento | n | 繳納 | m action vo near=imposto,contribuição,taxa,tributo
recolocação | n | 重新安置 | f action vo
recombinação | n | 重組 | f event @science
recomeço | n | 重新開始 | m event
recomendação | n | 建議 | f info 項
recompensa | n | 獎賞 | f money 份
recôncavo | n | 灣區 | m nature
reconciliação | n | 和解 | f action
reconhecimento | n | 認可 | m action vo near=fundação,associação,personalidade,entidade
reconhecimento | n | 識別 | m action @tech near=facial,voz,imagem
reconhecimento | n | 承認 | m action vo @law near=direito,independência,paternidade,dívida,Estado,país,diplomático,Palestina
reconhecimento | n | 偵察 | m action near=militar,avião,voo,missão
reconsideração | n | 重新考慮 | f action vo
reconstituição | n | 重組 | f action vo
reconstrução | n | 重建 | f action vo
recontagem | n | 重新點算 | f action vo
reconvenção | n | 反訴 | f action @law
reconversão | n | 轉型 | f action
recordação | n | 回憶 | f info 段
recordação | n | 紀念品 | f concrete 件 near=comprar,loja,vender,turista,oferecer
recorde | n | 紀錄 | m abstract 項
recordista | n | 紀錄保持者 | mf human @sport
recorrência | n | 復發 | f event
recorte | n | 剪報 | m document 份
recreação | n | 康樂 | f action
recreio | n | 休憩 | m action
recreio | n | 課間休息 | m period near=escola,aluno,criança,aula
recriação | n | 重現 | f action vo
recruta | n | 新兵 | mf human 名
recrutador | n | 招聘人員 | m human
recrutamento | n | 招聘 | m action vo
rectângulo | n | 長方形 | m abstract
rectidão | n | 正直 | f quality
recto | n | 直腸 | m body @health
recuo | n | 後退 | m event
recuo | n | 下跌 | m event near=índice,preço,cento,taxa,venda
recuperação | n | 恢復 | f action vo
recuperação | n | 復甦 | f event @finance near=economia,económico,mercado,turismo
recuperação | n | 康復 | f event @health near=doente,paciente,lesão,cirurgia
recuperação | n | 修復 | f action vo near=edifício,património,estrada,fachada,obra
recuperação | n | 找回 | f action vo near=senha,conta,palavra-passe
recuperação | n | 收復 | f action vo near=território,soberania
recurso | n | 資源 | m abstract 種
recurso | n | 上訴 | m action 項 @law near=interpor,tribunal,decisão,sentença,caber,provimento,contencioso,recorrente,acórdão,advogado,juiz,condenação,supremo,negar,rejeitar,julgar,recusar,cassação,indeferir,apelação,instância,negativa,absolver,STF
recurso | n | 功能 | m system @tech near=aplicativo,usuário,software,versão,navegador,Firefox,activar,utilizador,app,configuração
recurso | n | 資金 | m money 筆 near=milhão,bilhão,orçamento,verba,repassar,captar,liberar,financiar,destinar,dotação,volume,despesa,receber,fundo,financeiro,empréstimo,partido,investir,arrecadar,transferir
recurso hierárquico | n | 訴願 | m action @law @admin
recursos hídricos | n | 水資源 | m substance plural
recursos humanos | n | 人力資源 | m abstract plural
recusa | n | 拒絕 | f action vo
redacção | n | 編輯部 | f org
redacção | n | 作文 | f text 篇 near=aluno,prova,Enem,vestibular,escola
redacção | n | 起草 | f action vo near=texto,documento,constituição
redactor | n | 編輯 | m human
rede | n | 網絡 | f system
rede | n | 網 | f tool 張 near=pesca,peixe,bola,baliza,pescador
rede | n | 連鎖店 | f org 家 near=supermercado,loja,restaurante,farmácia,lanchonete,hotel
rede | n | 電視網 | f org near=televisão,TV
rede | n | 團伙 | f org near=tráfico,criminoso,prostituição,desmantelar
rede social | n | 社交網絡 | f system loc=上 @tech
rédea | n | 韁繩 | f tool 條
redefinição | n | 重新界定 | f action vo
redemocratização | n | 恢復民主 | f action
redemoinho | n | 漩渦 | m nature
redenção | n | 救贖 | f action
redentor | n | 救世主 | m human
redistribuição | n | 重新分配 | f action vo
redoma | n | 玻璃罩 | f container
redondezas | n | 附近 | f place plural loc=0
redor | n | 周圍 | m place
redução | n | 減少 | f action vo
redução | n | 降低 | f action vo near=preço,custo,taxa,risco,imposto,juro,tarifa,idade
redundância | n | 冗餘 | f state
reduto | n | 據點 | m place
redutor | n | 還原劑 | m substance
reedição | n | 再版 | f action vo
reeducação | n | 再教育 | f action
reeleição | n | 連任 | f event @politics
reembolso | n | 退款 | m money 筆
reembolso | n | 償還 | m action vo near=despesa,empréstimo,dívida @code
reencarnação | n | 轉世 | f event
reencontro | n | 重逢 | m event
reenvio | n | 轉送 | m action vo
reenvio | n | 發回重審 | m action @law near=processo,julgamento,tribunal,recurso
reestruturação | n | 重組 | f action vo
reexame | n | 覆核 | m action vo
refeição | n | 餐 | f food 頓
refeição | n | 膳食 | f food 份 near=fornecer,subsídio,escolar,servir,incluir
refeitório | n | 飯堂 | m room
refém | n | 人質 | mf human 名
referência | n | 參考 | f info
referência | n | 提及 P | f action prep=a
referência | n | 標杆 | f abstract near=mundial,tornar,internacional,sector,nacional,incontornável,obrigatório
referência | n | 編號 | f info near=número,pagamento,multibanco,indicar,resposta,ofício
referência | n | 記載 | f info near=histórico,antigo,documento,século,escrito,primeira
referencial | n | 參照標準 | m info
referendo | n | 公投 | m event 次 @politics
refinamento | n | 精緻 | m quality
refinaria | n | 煉油廠 | f building 家
refino | n | 提煉 | m action vo
reflector | n | 射燈 | m device 盞
reflexão | n | 反思 | f action
reflexão | n | 對 P 的思考 | f action prep=sobre
reflexão | n | 反射 | f action near=luz,onda
reflexo | n | 反映 | m abstract
reflexo | n | 倒影 | m abstract near=espelho,água
reflexo | n | 反應 | m action near=rápido,lento
reflorestamento | n | 重新造林 | m action
refluxo | n | 反流 | m disease
reforço | n | 加強 | m action vo
reforço | n | 新援 | m human 名 @sport near=clube,contratar,equipa,temporada
reforma | n | 改革 | f action 項 near=governo,sistema,fiscal,político,económico,tributário,previdência
reforma | n | 退休 | f state near=idade,pensão,trabalhador,antecipado,velhice
reforma | n | 翻新 | f action near=casa,obra,prédio,estádio,apartamento,mosteiro,igreja,catedral,edifício,fachada,museu,teatro,restauro,arquitecto,hotel,cozinha,banheiro,praça,calçamento
reformado | n | 退休人士 | m human
reformador | n | 改革者 | m human
reformatório | n | 感化院 | m building 所
reformista | n | 改革派 | mf human @politics
reformulação | n | 重新制定 | f action vo
refracção | n | 折射 | f event @science
refrão | n | 副歌 | m art 段
refresco | n | 清涼飲料 | m drink 杯
refrigeração | n | 製冷 | f action
refrigerador | n | 雪櫃 | m device 台
refrigerante | n | 汽水 | m drink 罐
refugiado | n | 難民 | m human 名
refúgio | n | 避難所 | m place
refutação | n | 反駁 | f action vo
rega | n | 灌溉 | f action
regadio | n | 灌溉 | m action
regalia | n | 福利 | f right 項
regalo | n | 享受 | m feeling
regata | n | 帆船賽 | f event 場 @sport
regência | n | 攝政 | f state
regeneração | n | 再生 | f event
regente | n | 攝政王 | mf human
regente | n | 指揮 | mf human near=orquestra,coro,coral,música,concerto
reggae | n | 雷鬼音樂 | m art
região | n | 地區 | f place
região | n | 區域 | f place near=corpo,cérebro,genoma,proteína
região | n | 部位 | f body near=lombar,abdominal,pescoço
regime | n | 制度 | m system
regime | n | 政權 | m org @politics near=ditadura,militar,autoritário,derrubar,queda,sírio,comunista,oposição,nazi,nazista,fascista,Assad,ditador,opositor,norte-coreano,iraniano,apartheid,totalitário,soviético,cubano
regimento | n | 團 | m org
regionalismo | n | 地區主義 | m abstract
regionalização | n | 區域化 | f action
registador | n | 記錄儀 | m device
registo | n | 登記 | m action 項
registo | n | 紀錄 | m document 項 near=histórico,manter,médico,criminal,chamada,desde,primeiro,antigo,haver,fóssil,escrito,temperatura,século,recorde
registo | n | 註冊 | m action near=conta,utilizador,site,marca,domínio
registo | n | 唱片 | m art 張 near=single,álbum,pop,disco,banda,CD
registrador | n | 記錄器 | m device
registrador | n | 登記官 | m human near=cartório,imóvel,civil
registro | n | 登記 | m action 項
registro | n | 紀錄 | m document 項 near=histórico,manter,médico,chamada,desde,primeiro,antigo,haver,fóssil,escrito,temperatura,século
registro | n | 註冊 | m action near=conta,usuário,site,marca,domínio
rego | n | 溝 | m nature 條
regozijo | n | 欣喜 | m feeling
regra | n | 規則 | f law 項
regressão | n | 倒退 | f event
regressão | n | 回歸 | f method near=linear,análise,modelo,variável
regresso | n | 回歸 | m action
regresso | n | 返回 P | m action prep=a
régua | n | 尺子 | f tool 把
regulação | n | 規管 | f action vo
regulador | n | 監管機構 | m org
regulamentação | n | 規範 | f law 項
regulamento | n | 規章 | m law 項 @law
regularidade | n | 規律性 | f quality
regularidade | n | 合規性 | f quality @law near=legalidade,verificar,processo,conta,acto
regularização | n | 規範化 | f action
rei | n | 國王 | m human title fem=rainha
reimplantação | n | 重新植入 | f action vo
reimportação | n | 再進口 | f action vo
reimpressão | n | 重印 | f action vo
reinado | n | 統治時期 | m period
reinauguração | n | 重新開幕 | f event
reinfecção | n | 再次感染 | f event @health
reinício | n | 重新開始 | m action vo
reino | n | 王國 | m country
reinserção | n | 重新融入 | f action
reinserção social | n | 重返社會 | f action
reinstalação | n | 重新安裝 | f action vo
reintegração | n | 重新融入 | f action
reintrodução | n | 重新引入 | f action vo
reinvenção | n | 重塑 | f action vo
reiteração | n | 重申 | f action vo
reitor | n | 校長 | m human title @education
reitoria | n | 校長辦公室 | f org @education
reivindicação | n | 訴求 | f abstract 項
reivindicação | n | 主張 | f abstract 項 near=territorial,soberania
rejeição | n | 拒絕 | f action vo
rejeito | n | 尾礦 | m substance
rejuvenescimento | n | 年輕化 | m event
relação | n | 關係 | f state 種
relação | n | 與 P 的關係 | f state prep=com
relação | n | P 之間的關係 | f state prep=entre
relação | n | 清單 | f document 份 near=bens,nominal,anexo
relacionamento | n | 關係 | m state 段
relâmpago | n | 閃電 | m event 道
relançamento | n | 重新推出 | m action vo
relançamento | n | 重振 | m action vo near=economia,económico
relance | n | 一瞥 | m action
relatividade | n | 相對論 | f field @science
relativismo | n | 相對主義 | m abstract
relato | n | 敘述 | m info
relato | n | 報告 | m info near=haver,caso,receber,confirmar,imprensa
relator | n | 報告員 | m human
relator | n | 裁判書製作人 | m human @law near=acórdão,juiz,recurso,tribunal,despacho
relatório | n | 報告 | m document 份
relaxamento | n | 放鬆 | m action
relé | n | 繼電器 | m device
releitura | n | 重新詮釋 | f action
relevância | n | 重要性 | f quality
relevo | n | 地形 | m nature
relevo | n | 重要性 | m quality near=dar,assumir,especial,particular,ganhar
relicário | n | 聖物盒 | m container
religião | n | 宗教 | f field 種
religiosidade | n | 宗教情懷 | f quality
relíquia | n | 遺物 | f concrete 件
relógio | n | 時鐘 | m device
relógio | n | 手錶 | m device 隻 near=pulso,usar,comprar,luxo,ouro
relojoeiro | n | 鐘錶匠 | m human
relutância | n | 不情願 | f feeling
relva | n | 草地 | f nature 片 loc=上
relvado | n | 草坪 | m place 片 loc=上
remador | n | 划艇運動員 | m human @sport
remake | n | 翻拍版 | m art
remanescente | n | 餘額 | m amount
remarcação | n | 改期 | f action
remate | n | 射門 | m action 次 @sport
remdesivir | n | 瑞德西韋 | m drug @health
remédio | n | 藥物 | m drug
remédio | n | 辦法 | m method near=outro,haver,solução
remendo | n | 補丁 | m concrete
remessa | n | 送交 | f action vo
remessa | n | 匯款 | f money 筆 near=dinheiro,emigrante,dólar,banco,exterior
remetente | n | 寄件人 | mf human
remição | n | 贖回 | f action vo @law
reminiscência | n | 回憶 | f feeling
remissão | n | 緩解 | f state
remix | n | 混音版 | m art
remo | n | 划艇 | m game @sport
remo | n | 槳 | m tool 支 near=barco,remar,canoa,madeira
remoção | n | 移除 | f action vo
remodelação | n | 改建 | f action vo
remodelação | n | 改組 | f action vo near=governo,governamental,ministro,gabinete,ministerial
remorso | n | 悔恨 | m feeling
remuneração | n | 報酬 | f money
rena | n | 馴鹿 | f animal 隻
Renamo | name | 莫桑比克全國抵抗運動 | org
renascença | n | 文藝復興 | f period
renascimento | n | 復興 | m event
renda | n | 租金 | f money near=casa,senhorio,inquilino,pagar,arrendamento,loja,apartamento,aluguer
renda | n | 收入 | f money near=baixo,família,imposto,distribuição,capita,desigualdade,trabalhador,população,gerar,emprego,mensal,média,alta,fonte,transferência,salário,familiar,classe,pobre,declaração,fixo,alto,médio,per,concentração,nacional
renda | n | 花邊 | f clothing near=vestido,bordado,seda
renderização | n | 渲染 | f action @tech
rendição | n | 投降 | f action
rendimento | n | 收入 | m money
rendimento | n | 收益 | m money @finance near=investimento,juro,capital,obrigação @code
rendimento | n | 表現 | m quality near=escolar,atleta,aluno,desportivo
rendimento | n | 效率 | m amount near=motor,energia
renegado | n | 叛徒 | m human
renegociação | n | 重新談判 | f action vo
renina | n | 腎素 | f substance
renome | n | 聲譽 | m quality
renovação | n | 更新 | f action vo
renovação | n | 續期 | f action near=contrato,licença,autorização,prazo,mandato,duração
renovação | n | 翻新 | f action vo near=edifício,obra,estádio,hotel,casa
rentabilidade | n | 盈利能力 | f amount @finance
renúncia | n | 放棄 | f action vo
renúncia | n | 放棄 P | f action prep=a
renúncia | n | 辭職 | f action near=presidente,ministro,cargo
reordenamento | n | 重整 | m action vo
reorganização | n | 重組 | f action vo
reparação | n | 維修 | f action vo
reparação | n | 彌補 | f action vo @law near=dano,prejuízo,vítima,indemnização,lesado
reparo | n | 維修 | m action vo
reparo | n | 批評 | m info near=merecer,crítica,comentário,deixar
repartição | n | 分配 | f action vo near=lucro,despesa,encargo,perda,valor
repartição | n | 部門 | f org @admin near=público,finanças,chefe,funcionário,registo,notarial,competente,oficial
repasse | n | 撥款 | m money 筆 @finance
repatriação | n | 遣返 | f action vo
repelente | n | 驅蟲劑 | m substance
repercussão | n | 反響 | f state
repertório | n | 曲目 | m art
repescagem | n | 復活賽 | f event @sport
repetição | n | 重複 | f action vo
repetidor | n | 中繼器 | m device @tech
réplica | n | 複製品 | f concrete 件
réplica | n | 餘震 | f event 次 near=sismo,terramoto,magnitude,tremor,terremoto,abalo
réplica | n | 反駁 | f document @law near=autor,réu,contestação,tréplica
réplica | n | 對白 | f text 句 near=actor,personagem,palco,peça,diálogo
replicação | n | 複製 | f action vo
repolho | n | 椰菜 | m food 棵
reportagem | n | 報道 | f info 篇
repórter | n | 記者 | mf human 名
reportório | n | 曲目 | m art
reposição | n | 恢復 | f action vo
reposição | n | 退回 | f action vo near=dinheiro,quantia,verba,indevido,pagamento,montante @admin
repositório | n | 資料庫 | m system
repouso | n | 休息 | m state
repreensão | n | 申誡 | f action
represa | n | 水壩 | f building 座
represália | n | 報復 | f action
representação | n | 代表 | f action
representação | n | 代理 | f action @law near=poder,legal,procuração,voluntário,procurador,representante,negócio
representação | n | 表現 | f art near=gráfico,imagem,visual,artístico
representação | n | 代表處 | f org near=diplomático,escritório,permanente
representação | n | 演出 | f event near=peça,teatro,actor
representante | n | 代表 | mf human 名
representante | n | 代理人 | mf human @law near=legal,representado,menor,procuração
representatividade | n | 代表性 | f quality
repressão | n | 鎮壓 | f action vo
reprise | n | 重播 | f event
reprivatização | n | 再私有化 | f action
reprodução | n | 複製 | f action vo
reprodução | n | 繁殖 | f action near=espécie,animal,ave,época,sexual,peixe,fêmea,macho,ninho,ovo,acasalamento,cativeiro,planta,insecto,período,cria,célula,bactéria
reprodução | n | 播放 | f action vo near=vídeo,música,áudio,lista
reprodução | n | 生育 | f action near=mulher,humano,fertilidade,assistido,casal,demográfico
reprodutor | n | 播放器 | m device
reprovação | n | 不及格 | f state @education
reprovação | n | 譴責 | f action near=conduta,moral,social,olhar
réptil | n | 爬行動物 | m animal 種
república | n | 共和國 | f country
republicano | n | 共和黨人 | m human @politics
repúdio | n | 譴責 | m action
repugnância | n | 反感 | f feeling
repulsa | n | 反感 | f feeling
reputação | n | 聲譽 | f quality
requalificação | n | 重整 | f action vo
requeijão | n | 鮮乳酪 | m food
requerimento | n | 申請 | m document 份 @admin
requinte | n | 精緻 | m quality
requisição | n | 申請 | f action
requisito | n | 要求 | m abstract 項
requisito | n | 要件 | m abstract 項 @law
requisito | n | 條件 | m abstract 項 near=cumprir,preencher,reunir,satisfazer,candidato
rescaldo | n | 餘波 | m state
resenha | n | 評論 | f text 篇
reserva | n | 儲備 | f money
reserva | n | 預訂 | f action @travel near=hotel,mesa,cancelar,voo,quarto,bilhete,restaurante,antecedência,online,confirmar,antecipado,cancelamento,hóspede
reserva | n | 保護區 | f place near=natural,indígena,floresta,biosfera,parque
reserva | n | 保留 | f action @law near=propriedade,usufruto,sob,formular @code
reserva | n | 後備球員 | mf human 名 near=titular,jogador,time,técnico
reserva | n | 儲量 | f amount near=petróleo,gás,minério,carvão,lítio
reservatório | n | 水庫 | m building
reservatório | n | 宿主 | m animal near=vírus,morcego,animal,natural
reservista | n | 預備役軍人 | mf human
resfriado | n | 感冒 | m disease
resfriamento | n | 冷卻 | m action
resgate | n | 救援 | m action vo
resgate | n | 贖金 | m money near=pagar,exigir,sequestrador,sequestro
resgate | n | 贖回 | m action vo @finance near=fundo,título,concessão
residência | n | 住所 | f building
residência | n | 居留 | f state @admin near=autorização,direito,fixação,permanente,visto,temporário
residência | n | 住宅 | f building near=construir,luxo,invadir,incêndio,particular
residência | n | 官邸 | f building near=oficial,embaixador,presidente,governador
residente | n | 居民 | mf human 名
resíduo | n | 廢物 | m substance
resignação | n | 無奈 | f feeling
resignação | n | 辭職 | f action near=cargo,papa,pedido
resiliência | n | 韌性 | f quality
resina | n | 樹脂 | f substance
resistência | n | 抵抗 | f action
resistência | n | 耐力 | f quality near=físico,força,treino,atleta
resistência | n | 抗藥性 | f quality @health near=antibiótico,bactéria
resistência | n | 阻力 | f abstract near=enfrentar,encontrar,ar,reforma,mudança
resistência | n | 電阻 | f amount near=eléctrico,ohm
resistência | n | 強度 | f amount near=material,aço,betão
resolução | n | 決議 | f document 項
resolução | n | 解決 | f action vo near=problema,conflito,litígio,crise,disputa,questão,caso,pacífico,diferendo
resolução | n | 解除 | f action vo @law near=contrato,incumprimento,arrendamento,contraente
resolução | n | 解像度 | f amount @tech near=imagem,ecrã,alto,pixel,tela
resort | n | 度假村 | m building
respaldo | n | 支持 | m action
respeitabilidade | n | 聲望 | f quality
respeito | n | 尊重 | m feeling
respeito | n | 對 P 的尊重 | m feeling prep=por
respingo | n | 飛濺物 | m substance
respiração | n | 呼吸 | f action
respirador | n | 呼吸機 | m device 台 @health
respiro | n | 喘息 | m action
responsabilidade | n | 責任 | f right 項
responsabilidade | n | 對 P 的責任 | f right prep=por
responsabilização | n | 問責 | f action
responsável | n | 負責人 | mf human
resposta | n | 回應 | f info
resposta | n | 答案 | f info near=pergunta,certo,correcto,errado,saber,encontrar,procura,procurar,buscar,busca,dúvida,mistério
resposta | n | 對 P 的回應 | f info prep=a
resposta | n | 答覆 | f info near=pedido,carta,aguardar,receber,escrito,obter,esperar @code
resposta | n | 反應 | f action near=imune,imunitário,imunológico,inflamatório,corpo,organismo
resposta | n | 應對 | f action near=emergência,pandemia,crise,surto,desastre
resposta | n | 回答 | f info near=dar,simples,sim
resquício | n | 殘餘 | m abstract
ressaca | n | 宿醉 | f state
ressalto | n | 反彈 | m event
ressalva | n | 保留 | f info 項
ressecamento | n | 乾燥 | m state
ressentimento | n | 怨恨 | m feeling
ressonância | n | 共振 | f event
ressonância magnética | n | 磁力共振 | f action @health
ressurgimento | n | 復興 | m event
ressurreição | n | 復活 | f event
restabelecimento | n | 恢復 | m action vo
restante | n | 其餘部分 | m abstract bare
restauração | n | 修復 | f action vo
restauração | n | 餐飲業 | f field near=hotelaria,sector,estabelecimento,comércio
restaurador | n | 修復師 | m human
restaurante | n | 餐廳 | m building 間
restauro | n | 修復 | m action vo
restituição | n | 返還 | f action vo @law
resto | n | 其餘部分 | m abstract bare
resto | n | 其他地區 | m place bare near=país,mundo,Europa,continente,território
resto | n | 殘骸 | m concrete near=avião,navio,encontrar,fóssil
resto | n | 剩餘時間 | m period bare near=dia,ano,vida,semana,noite,temporada
restrição | n | 限制 | f state 項
restrição | n | 對 P 的限制 | f state 項 prep=a
resultado | n | 結果 | m abstract
resultado | n | 成績 | m abstract near=bom,escolar,aluno,excelente,atleta,exame
resultado | n | 業績 | m amount @finance near=lucro,trimestre,líquido,financeiro
resultado | n | 成果 | m abstract near=alcançar,trabalho,esforço,cooperação,concreto
resultado | n | 比分 | m amount near=golo,gol,empate,intervalo
resumo | n | 摘要 | m text 份
retaguarda | n | 後方 | f place
retalho | n | 零售 | m action
retalho | n | 碎布 | m concrete 塊 near=tecido,colcha,pano,manta
retaliação | n | 報復 | f action
retardamento | n | 延遲 | m action vo
retenção | n | 扣留 | f action vo
retenção | n | 保留 | f action vo near=dado,talento,cliente,período
retenção | n | 預扣 | f action near=imposto,fonte
reticências | n | 省略號 | f text plural
retículo | n | 網狀結構 | m concrete
retirada | n | 撤退 | f action
retirada | n | 撤回 | f action vo near=proposta,queixa,candidatura,apoio,pedido
retirada | n | 取出 | f action vo near=dinheiro,objecto,amostra
retiro | n | 靜修 | m event
retoma | n | 復甦 | f event @finance
retomada | n | 恢復 | f action vo
retoque | n | 修飾 | m action
retórica | n | 言辭 | f info 種
retorno | n | 回歸 | m action
retorno | n | 回報 | m money @finance near=investimento,taxa,financeiro,investidor
retorno | n | 返回 P | m action prep=a
retorno | n | 回覆 | m info near=aguardar,email,contacto,obter
retracção | n | 收縮 | f event
retractação | n | 撤回 | f action vo @law
retrato | n | 肖像 | m art 幅
retribuição | n | 回報 | f money
retroactivo | n | 補發款項 | m money
retrocesso | n | 倒退 | m event
retrocesso | n | 挫折 | m event near=sofrer,empresa,derrota
retrospectiva | n | 回顧 | f event
retrospecto | n | 回顧 | m info
retrovisor | n | 後視鏡 | m device
reumatismo | n | 風濕病 | m disease
reunião | n | 會議 | f event 次 loc=上
reunião | n | 會面 | f event 次 near=homólogo,bilateral,privado
reunião | n | 聚會 | f event 次 near=família,amigo,familiar
reunificação | n | 統一 | f event
reurbanização | n | 都市重建 | f action
reutilização | n | 重複使用 | f action vo
revalidação | n | 續期 | f action
revanche | n | 復仇 | f action
réveillon | n | 除夕派對 | m event
revelação | n | 披露 | f action vo
revelação | n | 新星 | f human near=jogador,jovem,prémio,cantor
revelação | n | 啟示 | f info near=divino,Deus
revenda | n | 轉售 | f action vo
revendedor | n | 經銷商 | m org 家
reverberação | n | 迴響 | f event
reverência | n | 崇敬 | f feeling
reverendo | n | 牧師 | m human title
reversão | n | 逆轉 | f action vo
reverso | n | 背面 | m place
revés | n | 挫折 | m event 次
revestimento | n | 塗層 | m substance 層
revezamento | n | 輪換 | m action
revezamento | n | 接力 | m game @sport near=metro,tocha,prova
reviravolta | n | 逆轉 | f event 次
revisão | n | 修訂 | f action vo
revisão | n | 檢修 | f action near=carro,motor,oficina
revisão | n | 再審 | f action @law near=sentença,recurso
revisão | n | 綜述 | f text 篇 near=literatura,sistemático,estudo
revisão | n | 複習 | f action near=prova,exame,matéria
revisão | n | 審查 | f action vo near=pares,conta,processo,independente,polícia,judicial,inquérito
revisão | n | 調整 | f action vo near=preço,tarifa,salário,previsão
revisionismo | n | 修正主義 | m system
revisionista | n | 修正主義者 | mf human
revisor | n | 審校員 | m human
revisor | n | 查票員 | m human near=comboio,bilhete,passageiro
revisor oficial de contas | n | 註冊核數師 | m human @finance
revista | n | 雜誌 | f book 本 loc=上
revitalização | n | 活化 | f action vo
revival | n | 復興 | m event
revivalismo | n | 復古主義 | m art
revogabilidade | n | 可廢止性 | f quality @law
revogação | n | 廢止 | f action vo @law
revolta | n | 起義 | f event 場
revolta | n | 憤慨 | f feeling near=sentir,causar,gerar,tristeza
revoltoso | n | 叛亂者 | m human
revolução | n | 革命 | f event 場
revolucionário | n | 革命者 | m human
revólver | n | 左輪手槍 | m weapon 把
reza | n | 祈禱 | f action
riacho | n | 小溪 | m nature 條
ribalta | n | 聚光燈 | f device loc=下
ribavirina | n | 利巴韋林 | f drug
ribeira | n | 小河 | f nature 條
ribeirão | n | 溪流 | m nature 條
ribeiro | n | 小溪 | m nature 條
ribossoma | n | 核糖體 | m body
rico | n | 富人 | m human
rifle | n | 步槍 | m weapon 支
rifte | n | 裂谷 | m nature
rigidez | n | 僵硬 | f quality
rigor | n | 嚴謹 | m quality
rim | n | 腎臟 | m body @health
rima | n | 韻 | f text
rímel | n | 睫毛膏 | m substance 支
rincão | n | 偏遠角落 | m place
ringue | n | 擂台 | m place loc=上 @sport
rinite | n | 鼻炎 | f disease @health
rinoceronte | n | 犀牛 | m animal 頭
rinoplastia | n | 隆鼻手術 | f action @health
rinovírus | n | 鼻病毒 | m disease
rio | n | 河流 | m nature 條
riqueza | n | 財富 | f money
riqueza | n | 豐富性 | f quality near=cultural,diversidade,biodiversidade,detalhe
risada | n | 笑聲 | f event 陣
risca | n | 條紋 | f abstract
risco | n | 風險 | m state
riso | n | 笑聲 | m action
risoto | n | 意大利燴飯 | m food
ritmo | n | 節奏 | m quality
ritmo | n | 速度 | m amount near=crescimento,crescer,acelerado,lento,economia
rito | n | 儀式 | m event
ritonavir | n | 利托那韋 | m drug
ritual | n | 儀式 | m event
ritualização | n | 儀式化 | f action
rival | n | 對手 | mf human
rivalidade | n | 競爭 | f state
rixa | n | 鬥毆 | f event
robalo | n | 鱸魚 | m animal 條
roble | n | 橡樹 | m plant 棵
robô | n | 機械人 | m device @tech
robótica | n | 機械人技術 | f field @tech
robustez | n | 穩健性 | f quality
roça | n | 農田 | f place
rocha | n | 岩石 | f substance 塊
rochedo | n | 巨岩 | m nature 塊
rock | n | 搖滾樂 | m art
roda | n | 車輪 | f tool
rodada | n | 輪 | f event bare
rodagem | n | 拍攝 | f action vo
rodapé | n | 頁腳 | m text
rodeio | n | 牛仔競技 | m event
rodela | n | 圓片 | f food
rodízio | n | 輪換 | m action
rodo | n | 刮水器 | m tool
rodovia | n | 公路 | f road 條
rodoviária | n | 長途巴士站 | f building
roedor | n | 嚙齒動物 | m animal 隻
rogação | n | 祈求 | f action
rogo | n | 請求 | m action
rojão | n | 煙花 | m concrete
rol | n | 名單 | m document 份
rolagem | n | 滾動 | f action
rolagem | n | 展期 | f action @finance near=dívida,título
rolamento | n | 軸承 | m device
roldana | n | 滑輪 | f device
roleta | n | 輪盤 | f game @gaming
rolha | n | 瓶塞 | f tool
rolo | n | 卷 | m concrete group
romã | n | 石榴 | f food
romance | n | 小說 | m book 部
romance | n | 戀情 | m event 段 near=viver,namorado,casal,amoroso
romancista | n | 小說家 | mf human
romani | n | 羅姆語 | m language
romanização | n | 羅馬化 | f action
romano | n | 羅馬人 | m human
romantismo | n | 浪漫主義 | m art
romaria | n | 朝聖 | f event
rombo | n | 虧空 | m money
rombo | n | 破洞 | m concrete near=casco,navio,parede,água
romeiro | n | 朝聖者 | m human
romeno | n | 羅馬尼亞人 | m human
romeno | n | 羅馬尼亞語 | m language near=falar,língua,idioma,traduzir
rompimento | n | 破裂 | m event
ronco | n | 鼾聲 | m abstract
ronda | n | 輪 | f event group bare
ronda | n | 巡邏 | f action near=polícia,guarda,nocturno
rondó | n | 迴旋曲 | m art 首
roqueiro | n | 搖滾樂手 | m human
rosa | n | 玫瑰 | f plant 朵
rosácea | n | 玫瑰痤瘡 | f disease
rosácea | n | 玫瑰窗 | f art near=igreja,fachada,catedral
rosário | n | 念珠 | m concrete 串
rosbife | n | 烤牛肉 | m food
rosca | n | 螺紋 | f concrete
rosca | n | 麵包圈 | f food near=pão,doce,bolo,comer
rosé | n | 桃紅葡萄酒 | m drink
roseira | n | 玫瑰 | f plant 株
roseta | n | 玫瑰花飾 | f concrete
rossio | n | 廣場 | m place
rosto | n | 臉 | m body 張 loc=上
rota | n | 路線 | f road 條
rota | n | 航線 | f road 條 near=aéreo,voo,marítimo,navio,avião
rotação | n | 旋轉 | f event
rotação | n | 輪換 | f action near=pessoal,cargo,jogador,trabalhador,cultura
rotativa | n | 輪轉印刷機 | f device 台
rotatividade | n | 流動率 | f amount
roteador | n | 路由器 | m device @tech
roteirista | n | 編劇 | mf human
roteiro | n | 路線 | m info 條
roteiro | n | 劇本 | m text near=filme,escrever,cinema,série,actor,director,realizador,roteirista,elenco,actriz,adaptado,Oscar,Hollywood,televisivo,palco,novela,episódio,personagem
roteiro | n | 行程 | m info near=viagem,dia,turista,passeio
rotina | n | 常規 | f abstract
rotina | n | 日常生活 | f state near=diário,mudar,voltar,família,vida,sair,morador
rótula | n | 膝蓋骨 | f body
rotulagem | n | 標籤 | f action
rótulo | n | 標籤 | m document
rotunda | n | 圓形地 | f road
rotura | n | 破裂 | f event
roubalheira | n | 貪污舞弊 | f action
roubo | n | 盜竊 | m action 宗 vo
roupa | n | 衣服 | f clothing 件
roupagem | n | 外衣 | f clothing
roupão | n | 浴袍 | m clothing 件
roupeiro | n | 衣櫃 | m furniture
rouxinol | n | 夜鶯 | m animal 隻
royalties | n | 特許權使用費 | m money plural
rua | n | 街道 | f road 條 loc=上
rubéola | n | 德國麻疹 | f disease
rubi | n | 紅寶石 | m substance 顆
rublo | n | 盧布 | m currency bare
rubrica | n | 欄目 | f text
ruela | n | 小巷 | f road 條
ruga | n | 皺紋 | f body 條
rúgbi | n | 欖球 | m game @sport
ruído | n | 噪音 | m event
ruína | n | 廢墟 | f place
ruiva | n | 紅髮女子 | f human
rum | n | 冧酒 | m drink 杯
rumba | n | 倫巴 | f art
rumo | n | 方向 | m abstract
rumor | n | 傳聞 | m info
runa | n | 盧恩字母 | f text
rupia | n | 盧比 | f currency bare
ruptura | n | 破裂 | f event
ruptura | n | 決裂 | f event near=partido,passado,tradição,político,aliado,igreja
ruptura | n | 中斷 | f event near=serviço,abastecimento,fornecimento,stock,rede
russo | n | 俄羅斯人 | m human
russo | n | 俄語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua
sabá | n | 安息日 | m day
sabão | n | 肥皂 | m substance 塊
sabatina | n | 聽證會 | f event 場
sabedoria | n | 智慧 | f quality
saber | n | 知識 | m info
sabiá | n | 鶇鳥 | m animal 隻
sábio | n | 智者 | m human
sabonete | n | 香皂 | m substance 塊
sabor | n | 味道 | m quality 種
sabotador | n | 破壞者 | m human
sabotagem | n | 蓄意破壞 | f action vo
sabre | n | 軍刀 | m weapon 把
saca | n | 袋 | f container group
sacada | n | 陽台 | f room loc=上
sacana | n | 混蛋 | mf human 個
sacanagem | n | 缺德事 | f action 件
sacanice | n | 卑鄙行為 | f action
sacarose | n | 蔗糖 | f substance
sacerdócio | n | 聖職 | m field
sacerdote | n | 神父 | m human
saco | n | 袋 | m container group
sacola | n | 袋子 | f container
sacramento | n | 聖事 | m event
sacrifício | n | 犧牲 | m action
sacrilégio | n | 褻瀆 | m action
sacristia | n | 聖器室 | f room
sadismo | n | 施虐癖 | m quality
sadomasoquismo | n | 施虐受虐癖 | m state
safadeza | n | 無恥行徑 | f action
safári | n | 野生動物觀賞之旅 | m event 次 @travel
safena | n | 隱靜脈 | f body
safira | n | 藍寶石 | f substance 顆
safra | n | 收成 | f event
saga | n | 傳奇 | f art 部
sagacidade | n | 睿智 | f quality
Sagitário | name | 人馬座 | abstract
saguão | n | 大堂 | m room
saia | n | 裙子 | f clothing 條
saibro | n | 紅土 | m substance
saída | n | 出口 | f place
saída | n | 離開 | f action near=governo,após,anunciar
saída | n | 出境 | f action near=entrada,fronteira,passaporte,visitante
saída | n | 出路 | f method near=crise,solução,encontrar,único
saída | n | 退出 P | f action prep=de pobj=org
saída | n | 離職 | f event near=ministro,cargo,treinador,director
sal | n | 鹽 | m food
sala | n | 房間 | f room
sala | n | 客廳 | f room near=sofá,casa,cozinha,quarto,televisão,apartamento,varanda,banheiro,TV
sala | n | 廳 | f room near=concerto,exposição,cinema,espectáculo,conferência
sala | n | 教室 | f room 間 near=aluno,professor,escola
sala | n | 展廳 | f room near=museu
sala | n | 會議室 | f room near=conselho,reunião,administração
sala de aula | n | 課室 | f room 間 @education
sala de estar | n | 客廳 | f room
sala de reuniões | n | 會議室 | f room 間
salada | n | 沙律 | f food 份
salamandra | n | 蠑螈 | f animal 隻
salame | n | 莎樂美腸 | m food
salão | n | 大廳 | m room
salário | n | 工資 | m money
salário mínimo | n | 最低工資 | m money
salazarismo | n | 薩拉查主義 | m system
saldo | n | 結餘 | m money @finance
salesiano | n | 慈幼會士 | m human
salgadinho | n | 鹹點 | m food
salgueiro | n | 柳樹 | m plant 棵
saliência | n | 突起 | f concrete
salinidade | n | 鹽度 | f amount
salinização | n | 鹽鹼化 | f event
salitre | n | 硝石 | m substance
saliva | n | 唾液 | f substance
salmão | n | 三文魚 | m animal 條
salmo | n | 聖詠 | m text 篇
Salomão | name | 所羅門 | human
salsa | n | 歐芹 | f food
salsa | n | 莎莎舞 | f art near=dançar,dança,música,ritmo
salsa | n | 騷莎舞 | f art near=dançar,som,ritmo,música,merengue,cubano
salsicha | n | 香腸 | f food 條
saltador | n | 跳躍運動員 | m human @sport
salteador | n | 強盜 | m human
saltimbanco | n | 江湖藝人 | m human
salto | n | 跳躍 | m action 次
salto | n | 鞋跟 | m concrete near=sapato,bota,sandália
salvação | n | 救贖 | f action
salvador | n | 救星 | m human
salvadorenho | n | 薩爾瓦多人 | m human
salvaguarda | n | 保障 | f action vo
salvamento | n | 救援 | m action vo
sálvia | n | 鼠尾草 | f plant
samambaia | n | 蕨 | f plant 株
samaritano | n | 撒瑪利亞人 | m human
samba | n | 森巴 | m art
sambista | n | 森巴樂手 | mf human
sambódromo | n | 森巴大道 | m place
samurai | n | 武士 | m human
sanatório | n | 療養院 | m building 間
sanção | n | 制裁 | f action 項
sanção | n | 對 P 的制裁 | f action 項 prep=a
sanção | n | 對 P 的制裁 | f action 項 prep=contra
sandália | n | 涼鞋 | f clothing 雙
sandes | n | 三文治 | f food 份
sanduíche | n | 三文治 | mf food 份
saneamento | n | 環境衛生 | m field
sanfona | n | 手風琴 | f instrument 部
sangramento | n | 出血 | m disease @health
sangria | n | 放血 | f action
sangria | n | 桑格利亞酒 | f drink near=beber,vinho,jarro,copo
sangue | n | 血液 | m substance @health
sanguessuga | n | 水蛭 | f animal 條
sanha | n | 狂怒 | f feeling
sanidade | n | 衛生 | f state
sanidade | n | 健全 | f state near=mental,loucura,louco,perder
sanita | n | 馬桶 | f furniture
sanitário | n | 洗手間 | m room
sânscrito | n | 梵文 | m language
santeiro | n | 聖像工匠 | m human
santidade | n | 神聖 | f quality
santificação | n | 聖化 | f action
santo | n | 聖人 | m human
santuário | n | 聖地 | m place near=peregrino,peregrinação
santuário | n | 保護區 | m place near=animal,selvagem,ave,elefante,baleia,marinho,espécie,panda,fauna
santuário | n | 神殿 | m building 座 near=deus,templo,altar,xintoísta,deusa,grego
sapata | n | 基腳 | f concrete
sapataria | n | 鞋店 | f building 間
sapateiro | n | 鞋匠 | m human
sapatilha | n | 運動鞋 | f clothing 雙
sapato | n | 鞋 | m clothing 雙
sapiência | n | 智慧 | f quality
sapo | n | 蟾蜍 | m animal 隻
saque | n | 提款 | m action
saque | n | 搶掠 | m event near=loja,cidade,violência,vandalismo,tropa
saque | n | 發球 | m action near=ténis,vôlei,set
saquê | n | 清酒 | m drink
saqueador | n | 搶掠者 | m human
saraiva | n | 冰雹 | f nature
Saramago | name | 薩拉馬戈 | human
sarampo | n | 麻疹 | m disease @health
sarau | n | 文藝晚會 | m event 場
sarcasmo | n | 諷刺 | m quality
sarcófago | n | 石棺 | m container 具
sarda | n | 雀斑 | f body
sardinha | n | 沙甸魚 | f animal 條
sargento | n | 中士 | m human title
sarjeta | n | 排水溝 | f road 條
sarraceno | n | 撒拉森人 | m human
sashimi | n | 刺身 | m food
Satã | name | 撒旦 | human
Satanás | name | 撒旦 | human
satanismo | n | 撒旦崇拜 | m abstract
satanista | n | 撒旦教徒 | mf human
satélite | n | 衛星 | m device 顆
sátira | n | 諷刺作品 | f art 部
sátiro | n | 薩堤爾 | m human
satisfação | n | 滿足感 | f feeling
satisfação | n | 滿足 | f action vo near=necessidade,requisito,crédito,interesse,direito @code
satisfação | n | 滿意度 | f amount near=cliente,grau,índice,inquérito,utente
saturação | n | 飽和 | f state
Saturno | name | 土星 | nature
saudação | n | 問候 | f info
saudade | n | 思念 | f feeling
saúde | n | 健康 | f state @health near=problema,risco,estado,bom,mental,prejudicar,bem-estar,cuidar,benefício
saúde | n | 衛生 | f field @health near=ministério,serviço,autoridade,ministro,organização,público,departamento
saúde | n | 醫療 | f field @health near=sistema,cuidado,profissional,seguro,unidade,plano
saudita | n | 沙特人 | mf human
sauna | n | 桑拿 | f room
savana | n | 稀樹草原 | f nature 片
saveiro | n | 帆船 | m vehicle 艘
sax | n | 色士風 | m instrument
saxão | n | 撒克遜人 | m human
saxofone | n | 色士風 | m instrument 支
saxofonista | n | 色士風手 | mf human
sazonalidade | n | 季節性 | f quality
scanner | n | 掃描器 | m device 台
script | n | 腳本 | m info @tech
seara | n | 麥田 | f nature
sebe | n | 樹籬 | f plant 道
sebo | n | 油脂 | m substance
sebo | n | 舊書店 | m building 家 near=livro,livraria,disco,comprar
seca | n | 乾旱 | f event 場
secador | n | 吹風機 | m device
secadora | n | 乾衣機 | f device 台
secagem | n | 烘乾 | f action vo
secante | n | 割線 | f abstract 條
seção | n | 部分 | f abstract
secção | n | 部分 | f abstract
secção | n | 科 | f org @admin near=chefe,divisão,departamento,subunidade
secção | n | 節 | f text @law near=capítulo,artigo,subsecção,disposto,disposição
secessão | n | 分離 | f event
secreção | n | 分泌物 | f substance @health
secretaria | n | 秘書處 | f org @admin
secretária | n | 秘書 | f human
secretária | n | 書桌 | f furniture 張 near=cadeira,gaveta,sentar,cima,computador
secretária | n | 司長 | f human title near=RAEM,Macau,Administração,Assuntos
secretariado | n | 秘書處 | m org
secretário | n | 秘書 | m human title
secretário | n | 司長 | m human title @admin near=deputado,governo,proposta,Macau,RAEM,despacho,economia,finanças,tutela
secretário | n | 部長 | m human title near=americano,norte-americano,tesouro,defesa,EUA
secretário | n | 局長 | m human title near=municipal,estadual,prefeitura,planejamento,município,transporte,prefeito,governador,fazenda
secretário | n | 書記 | m human title near=partido,comunista
secretário-geral | n | 秘書長 | m human title fem=secretária-geral pl=secretários-gerais
secretismo | n | 隱秘作風 | m quality
sector | n | 行業 | m field
sector | n | 部門 | m org near=público,privado,chefe
sector | n | 領域 | m field near=saúde,educação,cultura,diverso,vário,cooperação
secularização | n | 世俗化 | f action
século | n | 世紀 | m period 個
secura | n | 乾燥 | f state
seda | n | 絲綢 | f substance
sedã | n | 轎車 | m vehicle 輛
sedação | n | 鎮靜 | f action @health
sedativo | n | 鎮靜劑 | m drug
sede | n | 總部 | f building
sede | n | 住所 | f place @law near=sociedade,associação,estatuto,firma,estatutos,colectivo
sede | n | 口渴 | f feeling near=fome,água,beber,matar
sede | n | 主辦地 | f place near=copa,olímpico,jogos,mundial,olimpíada
sede | n | 所在地 | f place near=governo,município,concelho,diocese
sedentarismo | n | 缺乏運動 | m state
sedimentação | n | 沉積 | f action
sedimento | n | 沉積物 | m substance
sedução | n | 誘惑 | f action
sege | n | 輕便馬車 | f vehicle 輛
segmentação | n | 細分 | f action vo
segmento | n | 部分 | m abstract
segmento | n | 細分市場 | m field near=mercado,consumidor,cliente
segredo | n | 秘密 | m info
segredo | n | 秘訣 | m method near=sucesso,receita,longevidade,felicidade
segregação | n | 隔離 | f action
seguidor | n | 追隨者 | m human 名
seguimento | n | 跟進 | m action vo
segundo | n | 秒 | m period bare
segurador | n | 保險人 | m org @finance
seguradora | n | 保險公司 | f org 家 @finance
segurança | n | 安全 | f state
segurança | n | 保安員 | m human 名
segurança social | n | 社會保障 | f system @admin
seguridade | n | 保障 | f system
seguro | n | 保險 | m money 份 @finance
seio | n | 乳房 | m body
seio | n | 內部 | m place loc=0 near=partido,família,sociedade,comunidade,organização,igreja,governo,grupo
seita | n | 教派 | f org
seita | n | 黑社會 | f org near=crime,criminoso,polícia,Macau,tríade
seiva | n | 樹液 | f substance
Seixal | name | 塞沙爾 | city
seixo | n | 卵石 | m substance 塊
sela | n | 馬鞍 | f tool
selecção | n | 挑選 | f action vo
selecção | n | 國家隊 | f org 支 @sport near=futebol,jogador,mundial,jogo,treinador,nacional,brasileiro,português,copa,convocar,técnico,seleccionador,golo,gol,Euro,amistoso,argentino,camisa
selecção | n | 甄選 | f action @admin near=concurso,método,recrutamento,candidato,prova,entrevista
selecção | n | 選擇 | f action vo near=ampla,variado,vinho,produto,natural
seleccionador | n | 國家隊教練 | m human title @sport
selectividade | n | 選擇性 | f quality
selim | n | 車座 | m concrete
selo | n | 郵票 | m document 枚
selo | n | 印章 | m tool 枚 near=assinatura,autenticar,apor,oficial
selva | n | 叢林 | f nature 片 loc=中
selvageria | n | 野蠻行為 | f action
sem-terra | n | 無地農民 | mf human
sem-teto | n | 無家可歸者 | mf human
semáforo | n | 交通燈 | m device
semana | n | 周 | f period bare
semana passada | n | 上周 | f day bare
semanário | n | 周報 | m book 份
semblante | n | 面容 | m body
semelhança | n | 相似之處 | f quality
semente | n | 種子 | f plant 顆
sementeira | n | 播種 | f action
semestre | n | 半年 | m period
semestre | n | 學期 | m period near=aluno,curso,universidade,aula,faculdade,lectivo,disciplina,estudante
semicondutor | n | 半導體 | m substance @tech
semideus | n | 半神 | m human
semifinal | n | 準決賽 | f event 場 @sport
semifinalista | n | 四強選手 | mf human @sport
seminário | n | 研討會 | m event 場
seminário | n | 修院 | m building 所 near=padre,diocese,sacerdote
seminarista | n | 修生 | mf human
semita | n | 閃米特人 | mf human
senado | n | 參議院 | m org @politics
senador | n | 參議員 | m human title @politics
senda | n | 道路 | f road 條
senegalês | n | 塞內加爾人 | m human
senha | n | 密碼 | f info @tech
senhorio | n | 出租人 | m human @law
sénior | n | 長者 | mf human
seno | n | 正弦 | m amount
sensação | n | 感覺 | f feeling 種
sensação | n | 轟動 | f event near=causar
sensacionalismo | n | 煽情手法 | m method
sensatez | n | 理智 | f quality
sensibilidade | n | 敏感度 | f quality
sensibilização | n | 宣傳教育 | f action
sensitivo | n | 通靈者 | m human
senso | n | 意識 | m abstract
sensor | n | 感應器 | m device @tech
sensualidade | n | 性感 | f quality
sentença | n | 判決 | f document 項 @law
sentido | n | 意義 | m abstract loc=上
sentido | n | 方向 | m abstract near=trânsito,contrário,oposto,via,circular,inverso,faixa,viaduto,estrada,marcha,norte,sul,ponte,rodovia,avenida
sentido | n | 意思 | m abstract near=palavra,frase,literal,expressão,interpretar
sentido | n | 感官 | m abstract near=visão,olfacto,paladar,audição,cinco,dotar,tacto
sentido | n | 意識 | m abstract near=responsabilidade,dever,crítico,justiça
sentimentalismo | n | 多愁善感 | m quality
sentimento | n | 感情 | m feeling 種
sentimento | n | 感覺 | m feeling 種 near=culpa,insegurança,estranho,pertença
sentimento | n | 情緒 | m feeling 種 near=raiva,medo,nacionalista,mercado,negativo,revolta
sentinela | n | 哨兵 | f human 名
senzala | n | 奴隸屋 | f building
separação | n | 分離 | f action
separação | n | 分居 | f state near=casal,divórcio,cônjuge,casamento,litigioso,pessoa,reconciliação @code
separador | n | 分頁 | m tool @tech
separatismo | n | 分離主義 | m abstract @politics
separatista | n | 分離主義者 | mf human @politics
sepse | n | 敗血症 | f disease
septo | n | 隔膜 | m body
sepulcro | n | 墳墓 | m building 座
sepultamento | n | 安葬 | m action
sepultura | n | 墳墓 | f place 座
sequeiro | n | 旱地 | m place
sequela | n | 後遺症 | f disease @health
sequela | n | 續集 | f art 部 near=filme,jogo,estrear,livro
sequência | n | 序列 | f abstract
sequência | n | 續集 | f art 部 near=filme,franquia
sequência | n | 連串 | f abstract group bare near=vitória,derrota,acontecimento,evento,erro
sequência | n | 順序 | f method near=ordem,lógico,correcto
sequenciamento | n | 測序 | m action @science
sequestrador | n | 綁匪 | m human 名
sequestro | n | 綁架 | m action 宗 vo
sequóia | n | 紅杉 | f plant 棵
ser | n | 生物 | m animal
ser humano | n | 人類 | m human
ser vivo | n | 生物 | m animal
serafim | n | 熾天使 | m human
sereia | n | 美人魚 | f animal 條
serenata | n | 小夜曲 | f art 首
serenidade | n | 平靜 | f feeling
seriado | n | 電視劇 | m art 部
série | n | 系列 | f abstract group bare
série | n | 劇集 | f art 部 near=televisão,episódio,temporada,TV,actor,Netflix,assistir,personagem,HBO,protagonista,actriz,elenco,estrear,exibir,filme,animado,comédia,drama
seriedade | n | 嚴肅性 | f quality
serina | n | 絲氨酸 | f substance
seringa | n | 針筒 | f tool 支 @health
seringueiro | n | 割膠工人 | m human
sermão | n | 講道 | m info 篇
seropositivo | n | 愛滋病毒感染者 | m human @health
serotonina | n | 血清素 | f substance
serpente | n | 蛇 | f animal 條
serra | n | 山脈 | f nature 座
serra | n | 鋸 | f tool 把 near=cortar,madeira,eléctrico,lâmina
serra | n | 山區 | f place near=aldeia,região,subir
serragem | n | 木屑 | f substance
serralheiro | n | 鎖匠 | m human
serraria | n | 鋸木廠 | f building 間
serrote | n | 手鋸 | m tool 把
sertã | n | 平底鍋 | f container
sertanista | n | 內陸探險家 | mf human
sertão | n | 內陸腹地 | m nature
servente | n | 雜役 | mf human
serventia | n | 用處 | f quality
serviçal | n | 僕人 | mf human
serviço | n | 服務 | m action 項
serviço | n | 部門 | m org @admin near=dirigente,competente,entidade,organismo,director,chefe,orgânica,trabalhador,protecção,inspecção,camarário
servidão | n | 地役權 | f right @law
servidor | n | 伺服器 | m device 台 @tech
servidor | n | 公務員 | m human 名 near=público,salário,federal,greve,municipal,estadual,aposentadoria,reajuste,concurso,prefeitura,sindicato,cargo
sérvio | n | 塞爾維亞人 | m human
servo | n | 僕人 | m human
sésamo | n | 芝麻 | m food
sessão | n | 會議 | f event 次 loc=上
sessão | n | 場次 | f event near=cinema,filme,espectáculo,bilhete
sessão | n | 交易日 | f period @finance near=bolsa,índice,fechar,mercado,investidor,operador,acção,cotação,alta,queda
sessão | n | 療程 | f event 次 near=terapia,fisioterapia,quimioterapia
sessão | n | 活動 | f event 場 near=autógrafo,fotografia,esclarecimento,apresentação
sessão | n | 節 | f unit bare near=treino,exercício
sesta | n | 午睡 | f action
set | n | 盤 | m unit bare @sport
set | n | 片場 | m place near=filmagem,actor,filme,gravação
seta | n | 箭頭 | f concrete
seteira | n | 射擊孔 | f place
severidade | n | 嚴重程度 | f quality
sexismo | n | 性別歧視 | m abstract
sexo | n | 性別 | m quality
sexo | n | 性行為 | m action near=fazer,seguro,praticar,preservativo,oral
sexo | n | 性 | m abstract near=droga,amor,violência,falar
sexólogo | n | 性學家 | m human
sexta | n | 星期五 | f day
sextante | n | 六分儀 | m device
sexualidade | n | 性 | f abstract
shabat | n | 安息日 | m day
shopping | n | 購物中心 | m building 家
short | n | 短褲 | m clothing 條
show | n | 演出 | m event 場
show | n | 演唱會 | m event 場 near=cantor,cantora,banda,turnê,rock,álbum
show | n | 節目 | m art near=TV,televisão,apresentador
Sibéria | name | 西伯利亞 | place
sicário | n | 殺手 | m human
siciliano | n | 西西里人 | m human
sida | n | 愛滋病 | f disease @health
siderurgia | n | 鋼鐵業 | f field
sidra | n | 蘋果酒 | f drink 杯
sífilis | n | 梅毒 | f disease @health
sigilo | n | 保密 | m state
sigla | n | 簡稱 | f text
signatário | n | 簽署人 | m human
significação | n | 意義 | f abstract
significado | n | 意義 | m abstract
significado | n | 意思 | m abstract near=palavra,nome,expressão,frase
signo | n | 星座 | m abstract
signo | n | 符號 | m info near=linguístico,significado,linguagem,símbolo
signo | n | 標誌 | m info loc=下 near=sob
sikh | n | 錫克教徒 | mf human
sílaba | n | 音節 | f info
silabário | n | 音節文字 | m language
silenciador | n | 消音器 | m device
silêncio | n | 沉默 | m state
silêncio | n | 寂靜 | m state near=noite,barulho,som,absoluto
silhueta | n | 輪廓 | f abstract
sílica | n | 二氧化矽 | f substance
silício | n | 矽 | m substance
silicone | n | 矽膠 | m substance
silo | n | 筒倉 | m building 座
silo | n | 多層停車場 | m building near=automóvel,estacionamento,veículo,parque
silvicultura | n | 林業 | f field
simbionte | n | 共生體 | m animal
simbiose | n | 共生 | f state
simbolismo | n | 象徵意義 | m quality
símbolo | n | 象徵 | m abstract
símbolo | n | 符號 | m info near=letra,número,químico,matemático,caractere
simbologia | n | 象徵意義 | f abstract
simetria | n | 對稱 | f quality
similaridade | n | 相似性 | f quality
símio | n | 猿猴 | m animal 隻
simpatia | n | 好感 | f feeling
simpatia | n | 同情 | f feeling near=vítima,causa,solidariedade
simpatizante | n | 支持者 | mf human
simplicidade | n | 簡樸 | f quality
simplificação | n | 簡化 | f action vo
simpósio | n | 研討會 | m event 場
simulação | n | 模擬 | f action 次 vo
simulador | n | 模擬器 | m device
sina | n | 命運 | f abstract
sinagoga | n | 猶太會堂 | f building 座
sinal | n | 信號 | m info
sinal | n | 跡象 | m info near=mostrar,recuperação,vida,haver,dar,doença,violência,sintoma,melhoria,desaceleração,primeiro,claro,crise,abrandamento,arrombamento,cansaço,infecção,renovação
sinal | n | 標誌 | m concrete near=trânsito,estrada,proibição
sinal | n | 定金 | m money near=promessa,dobro,promitente,pagamento,contrato-promessa,pagar,comprador,vendedor @code
sinal | n | 交通燈 | m device near=vermelho,verde,cruzamento
sinalização | n | 標誌 | f concrete
sinalizador | n | 信號彈 | m device 枚
sinapse | n | 突觸 | f body @science
sinceridade | n | 誠意 | f quality
síncope | n | 昏厥 | f disease
sincretismo | n | 融合 | m state
sincronia | n | 同步 | f state
sincronismo | n | 同步 | m state
sincronização | n | 同步 | f action vo
sindicalismo | n | 工會運動 | m abstract
sindicalista | n | 工會人士 | mf human
sindicato | n | 工會 | m org
síndico | n | 大廈管理人 | m human
síndroma | n | 綜合症 | f disease @health
síndrome | n | 綜合症 | f disease 種 @health
sinergia | n | 協同效應 | f abstract
sinfonia | n | 交響曲 | f art 首
single | n | 單曲 | m art 首
singular | n | 單數 | m language
singularidade | n | 獨特性 | f quality
sinhá | n | 太太 | f human
sinistrado | n | 傷者 | m human 名
sinistro | n | 事故 | m event 宗
sino | n | 鐘 | m instrument 口
sínodo | n | 主教會議 | m event
sinónimo | n | 同義詞 | m info
sinopse | n | 梗概 | f text
sintaxe | n | 句法 | f system
síntese | n | 概要 | f text
síntese | n | 合成 | f action vo @science near=proteína,químico,composto
sintetizador | n | 合成器 | m instrument 部
sintoma | n | 症狀 | m disease 種 @health
sintonia | n | 協調 | f state
sinuca | n | 桌球 | f game
sinusite | n | 鼻竇炎 | f disease @health
sirene | n | 警笛 | f device
siri | n | 梭子蟹 | m animal 隻
Síria | name | 敘利亞 | country f
sírio | n | 敘利亞人 | m human
sisa | n | 物業轉移稅 | f money @finance
sismo | n | 地震 | m event 次
sismógrafo | n | 地震儀 | m device
siso | n | 理智 | m quality
sistema | n | 系統 | m system
sistema | n | 制度 | m system near=político,jurídico,eleitoral,fiscal,educativo,judicial,capitalista,social
sistema | n | 體系 | m system near=saúde,ensino,financeiro,valor,defesa,bancário,económico @code
sistematização | n | 系統化 | f action
site | n | 網站 | m system @tech loc=上
sítio | n | 地方 | m place
sítio | n | 網站 | m system @tech loc=上 near=internet,electrónico,web
sítio | n | 遺址 | m place near=arqueológico,histórico
situação | n | 情況 | f state 種 loc=下
situação | n | 局勢 | f state near=político,guerra,tensão,internacional,conflito
skate | n | 滑板 | m game
skatista | n | 滑板手 | mf human
skinhead | n | 光頭黨成員 | mf human
slogan | n | 口號 | m info 句
smartphone | n | 智能手機 | m device 部 @tech
sms | n | 短訊 | mf info 條
soba | n | 酋長 | m human
soberania | n | 主權 | f right @politics
soberano | n | 君主 | m human
soberba | n | 傲慢 | f quality
sobra | n | 剩餘物 | f concrete
sobrado | n | 兩層樓房 | m building 座
sobrancelha | n | 眉毛 | f body
sobranceria | n | 傲慢 | f quality
sobrecarga | n | 超負荷 | f state
sobreiro | n | 軟木橡樹 | m plant 棵
sobremesa | n | 甜品 | f food 份
sobrenome | n | 姓氏 | m info
sobreposição | n | 重疊 | f state
sobressalente | n | 備件 | m concrete 件
sobressalto | n | 驚嚇 | m feeling
sobrevida | n | 存活期 | f period @health
sobrevivência | n | 生存 | f state
sobrevivente | n | 倖存者 | mf human 名
sobriedade | n | 節制 | f quality
sobrinha | n | 侄女 | f human
sobrinho | n | 侄子 | m human
sociabilidade | n | 社交能力 | f quality
social-democrata | n | 社會民主黨人 | mf human pl=sociais-democratas @politics
socialismo | n | 社會主義 | m system @politics
socialista | n | 社會黨人 | mf human @politics
socialização | n | 社會化 | f action
sociedade | n | 社會 | f org loc=上
sociedade | n | 公司 | f org 間 near=objecto,sócio,capital,anónimo,quota,accionista,sede,limitada,comercial,gerente,administrador,estatutos @law
sociedade civil | n | 公民社會 | f org @politics
sócio | n | 股東 | m human 名
sócio | n | 會員 | m human 名 near=clube,associação,cartão,Benfica,Sporting,praticante,adepto,sindicato,quota
sócio | n | 合夥人 | m human 名 near=escritório,advogado,negócio,fundador
sociologia | n | 社會學 | f field
sociólogo | n | 社會學家 | m human
soco | n | 拳擊 | m action 記
socorrista | n | 急救員 | mf human 名
socorro | n | 救援 | m action
sódio | n | 鈉 | m substance
sodomia | n | 雞姦 | f action
sofá | n | 沙發 | m furniture 張
sofisticação | n | 精緻 | f quality
sofredor | n | 受苦者 | m human
sofrimento | n | 痛苦 | m feeling
software | n | 軟件 | m system @tech
sogra | n | 岳母 | f human
sogro | n | 岳父 | m human
soja | n | 大豆 | f food
sol | n | 太陽 | m nature
sol | n | 陽光 | m nature loc=下 near=praia,exposição,apanhar,pele,proteger,raio,tomar,banho,calor
sola | n | 鞋底 | f clothing
solar | n | 莊園 | m building 座
solavanco | n | 顛簸 | m event
solda | n | 焊接 | f action
soldado | n | 士兵 | m human 名
soldador | n | 焊工 | m human
soldagem | n | 焊接 | f action vo
soldo | n | 軍餉 | m money
soledade | n | 孤寂 | f feeling
soleira | n | 門檻 | f concrete
solenidade | n | 儀式 | f event 場 loc=上
solha | n | 比目魚 | f animal 條
solicitação | n | 請求 | f action 項
solidão | n | 孤獨 | f feeling
solidariedade | n | 團結互助 | f quality
solidez | n | 穩健性 | f quality
sólido | n | 固體 | m substance
solista | n | 獨奏家 | mf human
solitária | n | 單獨囚室 | f room
solo | n | 土壤 | m substance
solo | n | 地面 | m place loc=上 near=cair,avião,metro,altura,tocar
solo | n | 獨奏 | m art near=guitarra,piano,violino
solo | n | 領土 | m place loc=上 near=americano,brasileiro,português,europeu,nacional,russo,chinês
solstício | n | 至日 | m day
solstício de inverno | n | 冬至 | m day
solstício de verão | n | 夏至 | m day
solteirão | n | 單身漢 | m human
solteiro | n | 單身人士 | m human
soltura | n | 釋放 | f action vo
solubilidade | n | 溶解度 | f amount
solução | n | 解決方案 | f method
solução | n | P 的解決方案 | f method prep=para
solução | n | 溶液 | f substance @science near=aquoso,ácido,água,concentração
solução | n | 辦法 | f method near=encontrar,único,melhor,simples,achar,outro
solucionador | n | 解決者 | m human
soluço | n | 打嗝 | m action
solvência | n | 償付能力 | f quality @finance
solvente | n | 溶劑 | m substance 種
som | n | 聲音 | m quality
soma | n | 總和 | f amount
soma | n | 款項 | f money 筆 near=dinheiro,pagar,avultado
somali | n | 索馬里人 | mf human
somatório | n | 總和 | m amount
sombra | n | 陰影 | f concrete
sombra | n | 樹蔭 | f place loc=下 near=árvore,sentar,descansar
sombra | n | 影子 | f concrete near=parede,projectar,próprio
sombrinha | n | 陽傘 | f tool 把
sommelier | n | 侍酒師 | mf human
sonambulismo | n | 夢遊症 | m disease
sonâmbulo | n | 夢遊者 | m human
sonda | n | 探測器 | f device @science
sondagem | n | 民意調查 | f action 項
sondagem | n | 調查 | f action 項 near=fraude,escândalo,procurador,suspeito
sondagem | n | 鑽探 | f action near=petróleo,solo,geológico,furo,arqueológico
soneca | n | 小睡 | f action
sonegação | n | 隱瞞 | f action vo
sonegação fiscal | n | 逃稅 | f action @finance
soneto | n | 十四行詩 | m text 首
sonhador | n | 夢想家 | m human
sonho | n | 夢想 | m abstract
sonho | n | 夢 | m abstract near=dormir,noite,acordar,pesadelo,estranho
sono | n | 睡眠 | m state
sonolência | n | 嗜睡 | f state
sonoridade | n | 音色 | f quality
sopa | n | 湯 | f food 碗
sopé | n | 山腳 | m nature
soprano | n | 女高音 | mf human
sopro | n | 氣息 | m event
soquete | n | 插座 | m device
sorgo | n | 高粱 | m plant
soro | n | 血清 | m substance @health
sorologia | n | 血清學 | f field @health
sorriso | n | 微笑 | m action
sorte | n | 運氣 | f state
sorteio | n | 抽籤 | m event 次
sortilégio | n | 巫術 | m method
sorvedouro | n | 無底洞 | m place
sorvete | n | 雪糕 | m food
sorveteria | n | 雪糕店 | f building 間
sósia | n | 替身 | mf human
sossego | n | 寧靜 | m state
sótão | n | 閣樓 | m room
sotaque | n | 口音 | m quality 種
soutien | n | 胸圍 | m clothing 件
souvenir | n | 紀念品 | m concrete 件
sova | n | 痛打 | f action 頓
spam | n | 垃圾郵件 | m document @tech
spray | n | 噴霧劑 | m substance
spyware | n | 間諜軟件 | m system @tech
stand | n | 展位 | m place
start-up | n | 初創企業 | f org 家
startup | n | 初創企業 | f org 家
status | n | 地位 | m state
status | n | 狀態 | m state near=pedido,actualizar,verificar,conta,voo,online
status quo | n | 現狀 | m state
stock | n | 庫存 | m amount
streaming | n | 串流 | m system @tech
suástica | n | 卐字符 | f info
suavidade | n | 柔和 | f quality
subalterno | n | 下屬 | m human
subcategoria | n | 子類別 | f abstract
subchefe | n | 副主管 | mf human title
subcomandante | n | 副指揮官 | mf human title
subcomissão | n | 小組委員會 | f org
subconjunto | n | 子集 | m abstract
subconsciente | n | 潛意識 | m abstract
subconta | n | 子帳戶 | f money
subcontinente | n | 次大陸 | m place
súbdito | n | 臣民 | m human
subdivisão | n | 分區 | f place
subdomínio | n | 子域名 | m info @tech
subdução | n | 俯衝 | f event @science
subducção | n | 俯衝 | f event @science
subemprego | n | 就業不足 | m state
subempreitada | n | 次承攬 | f action @law
subespécie | n | 亞種 | f abstract @science
subestação | n | 變電站 | f building 座
subestimação | n | 低估 | f action vo
subfamília | n | 亞科 | f abstract @science
subgrupo | n | 分組 | m org
subida | n | 上升 | f event
subida | n | 上坡路 | f road 段 near=íngreme,estrada,ladeira
subjectividade | n | 主觀性 | f quality
subjugação | n | 征服 | f action vo
sublevação | n | 起義 | f event
sublimação | n | 昇華 | f action
sublocação | n | 轉租 | f action vo @law
sublocatário | n | 次承租人 | m human @law
submarino | n | 潛艇 | m vehicle 艘
submetralhadora | n | 衝鋒槍 | f weapon 支
submissão | n | 提交 | f action vo
submissão | n | 服從 | f state near=obediência,poder,autoridade,mulher,domínio,império,rei,imperador,vassalo,Deus,mongol,tribo,total,forçar
submundo | n | 黑道 | m place
subnotificação | n | 漏報 | f action
subordinação | n | 從屬關係 | f state
suborno | n | 賄賂 | m action
subprefeitura | n | 區政府 | f org
subproduto | n | 副產品 | m substance 種
subscrição | n | 認購 | f action vo @finance
subscrição | n | 訂閱 | f action vo near=revista,jornal,serviço,canal
subscritor | n | 訂戶 | m human 名
subsecretário | n | 副秘書長 | m human title
subsector | n | 分支行業 | m field
subserviência | n | 卑躬屈膝 | f quality
subsidiária | n | 子公司 | f org 家 @finance
subsídio | n | 津貼 | m money 項
subsídio | n | 補貼 | m money 項 near=agrícola,combustível,exportação,empresa,produtor,energia
subsistema | n | 子系統 | m system
subsistência | n | 生計 | f state near=meio,necessário,alimentos,prover
subsolo | n | 地下 | m place loc=0
substância | n | 物質 | f substance 種
substantivo | n | 名詞 | m text
substituição | n | 替換 | f action vo near=fideicomissário,directo,pupilar
substituição | n | 更換 | f action vo near=peça,equipamento,bateria,cartão,documento
substituição | n | 換人 | f action 次 near=jogador,treinador,minuto
substitutivo | n | 替代法案 | m law 項
substrato | n | 基質 | m substance
subtenente | n | 准尉 | mf human title
subterfúgio | n | 託詞 | m method
subtileza | n | 微妙之處 | f quality
subtipo | n | 亞型 | m abstract 種
subtítulo | n | 副標題 | m text
subtracção | n | 減法 | f method
subtracção | n | 竊取 | f action vo @law near=coisa,documento,crime,furto
subúrbio | n | 郊區 | m place
subvenção | n | 補助金 | f money 筆 @finance
sucata | n | 廢鐵 | f substance
sucção | n | 抽吸 | f action
sucessão | n | 繼承 | f action @law
sucessão | n | 連串 | f abstract group bare near=acontecimento,erro,evento,escândalo
sucesso | n | 成功 | m state
sucesso | n | 熱門歌曲 | m art 首 near=cantar,canção,tocar,repertório
sucessor | n | 繼任者 | m human
sucessor | n | 繼受人 | m human @law near=herança,herdeiro,sucessão
suco | n | 果汁 | m drink 杯
sucuri | n | 森蚺 | f animal 條
sucursal | n | 分支機構 | f org 家
sucursal | n | 分行 | f org 家 near=banco,bancário,crédito
sudanês | n | 蘇丹人 | m human
sudário | n | 裹屍布 | m concrete
sudeste | n | 東南部 | m place
sudoeste | n | 西南部 | m place
sueco | n | 瑞典人 | m human
sueco | n | 瑞典語 | m language near=falar,língua,traduzir
suéter | n | 毛衣 | m clothing 件
suevo | n | 蘇維匯人 | m human
suficiência | n | 充足性 | f quality
sufixo | n | 後綴 | m text
sufocamento | n | 窒息 | m event
sufoco | n | 困境 | m state
sufrágio | n | 選舉 | m event @politics
sugador | n | 吸器 | m device
sugestão | n | 建議 | f info 項
suicida | n | 自殺者 | mf human
suicídio | n | 自殺 | m action 宗
suíço | n | 瑞士人 | m human
suinicultura | n | 養豬業 | f field
suíno | n | 豬 | m animal 頭
suite | n | 套房 | f room 間 @travel
sujeição | n | 受制 | f state
sujeição | n | 受 P 約束 | f state prep=a
sujeira | n | 污垢 | f substance
sujeito | n | 主體 | m human
sujeito | n | 傢伙 | m human near=aquele,estranho,simpático
sujidade | n | 污垢 | f substance
sul | n | 南部 | m place loc=0
sul | n | 南方 | m place loc=0 near=rumo,direcção,vento,migrar
sul-africano | n | 南非人 | m human
sul-coreano | n | 韓國人 | m human
sulco | n | 溝紋 | m concrete 道
sulfato | n | 硫酸鹽 | m substance
sultão | n | 蘇丹 | m human title
sumário | n | 摘要 | m document 份
sumiço | n | 失蹤 | m event
sumo | n | 果汁 | m drink 杯
sumptuosidade | n | 奢華 | f quality
súmula | n | 摘要 | f text 份
sunga | n | 泳褲 | f clothing 條
sunita | n | 遜尼派教徒 | mf human
suor | n | 汗水 | m substance
superação | n | 克服 | f action vo
superávit | n | 盈餘 | m money @finance
supercomputador | n | 超級電腦 | m device 台 @tech
supercopa | n | 超級盃 | f game @sport
superestrutura | n | 上層建築 | f system
superficialidade | n | 膚淺 | f quality
superfície | n | 表面 | f place loc=上
superfície | n | 面積 | f amount near=quadrado,hectare,total,terreno,proporção,metro,área
superintendente | n | 警務總長 | mf human title
superintendente | n | 總監 | mf human title near=empresa,director,banco,hospital,regional,ambiente,comercial,ensino
superior | n | 上級 | m human
superior hierárquico | n | 上級 | m human @admin
superiora | n | 女修院院長 | f human
superioridade | n | 優勢 | f quality
superliga | n | 超級聯賽 | f event @sport
superlotação | n | 過度擠迫 | f state
supermercado | n | 超級市場 | m building 間
supermodelo | n | 超級名模 | mf human
supernova | n | 超新星 | f nature 顆
superpoder | n | 超能力 | m quality
superpopulação | n | 人口過剩 | f state
superpotência | n | 超級大國 | f country
superprodução | n | 大製作 | f art 部
superprodução | n | 生產過剩 | f state near=crise,preço,mercado
superstição | n | 迷信 | f abstract 種
supertaça | n | 超級盃 | f event @sport
supervisão | n | 監管 | f action vo
supervisor | n | 主管 | m human
supino | n | 臥推 | m action @sport
suplementação | n | 補充 | f action vo
suplemento | n | 補充劑 | m drug
suplemento | n | 副刊 | m document near=boletim,jornal,série,publicar,número @admin
suplemento | n | 附加費 | m money near=pagar,preço,euro,remuneratório,quarto
suplente | n | 候補成員 | mf human
suplente | n | 替補球員 | mf human @sport near=jogo,equipa,jogador,banco,treinador
súplica | n | 懇求 | f action
suplício | n | 折磨 | m state
suporte | n | 支援 | m action near=técnico,cliente,sistema,software
suporte | n | 載體 | m concrete near=papel,electrónico,digital,informático
suporte | n | 支架 | m tool near=parede,metal,fixar
suporte | n | 支持 | m action near=ideia,teoria,hipótese,político,popular,financeiro,pedir,emocional
suposição | n | 假設 | f info
supremacia | n | 霸主地位 | f state
supressão | n | 取消 | f action vo
suprimento | n | 供應 | m action vo near=alimento,água,energia,falta,comida
surdez | n | 失聰 | f disease
surdina | n | 弱音器 | f tool
surdo | n | 聾人 | m human
surf | n | 衝浪 | m game @sport
surfactante | n | 表面活性劑 | m substance 種
surfe | n | 衝浪 | m game @sport
surfista | n | 衝浪者 | mf human
surgimento | n | 出現 | m event
surpresa | n | 驚喜 | f feeling
surpresa | n | 意外 | f feeling near=desagradável,sem,causar,nenhum
surra | n | 毒打 | f action 頓
surrealismo | n | 超現實主義 | m art
surrealista | n | 超現實主義者 | mf human
surto | n | 疫情 | m event 場 @health
surto | n | 爆發 | m event 次 near=violência,raiva,crescimento
susceptibilidade | n | 易感性 | f quality
suserania | n | 宗主權 | f right
sushi | n | 壽司 | m food
sushiman | n | 壽司師傅 | m human
suspeição | n | 懷疑 | f feeling
suspeita | n | 懷疑 | f feeling
suspeito | n | 疑犯 | m human 名
suspensão | n | 暫停 | f action vo
suspensão | n | 停賽 | f action @sport near=jogador,cartão,jogo,cumprir
suspensão | n | 中止 | f action vo @law near=prazo,processo,eficácia,prescrição,instância,contrato
suspensão | n | 懸掛系統 | f device near=carro,travão,roda,amortecedor
suspense | n | 懸念 | m feeling
suspensório | n | 吊帶 | m clothing 副
suspiro | n | 嘆息 | m event 聲
sussurro | n | 低語 | m event
sustentabilidade | n | 可持續性 | f quality
sustentação | n | 支撐 | f action vo
sustento | n | 生計 | m abstract
susto | n | 驚嚇 | m feeling
sutiã | n | 胸罩 | m clothing 件
sutra | n | 佛經 | m book 部
sutura | n | 縫合 | f action @health
tabacaria | n | 煙草店 | f building 間
tabaco | n | 煙草 | m substance
tabagismo | n | 吸煙 | m disease @health
tabela | n | 表 | f info 張
tabela | n | 積分榜 | f info @sport near=campeonato,ponto,liga,classificação
tabelião | n | 公證員 | m human pl=tabeliães fem=tabeliã @law
taberna | n | 酒館 | f building 間
tabernáculo | n | 會幕 | m building
tablet | n | 平板電腦 | m device 部 @tech
tablóide | n | 小報 | m book 份
tabu | n | 禁忌 | m abstract
tábua | n | 木板 | f concrete 塊
tabuada | n | 乘數表 | f text
tabuleiro | n | 托盤 | m container
tabuleiro | n | 棋盤 | m concrete near=xadrez,jogo,peça,jogar,damas
tabuleiro | n | 橋面 | m road near=ponte,viaduto,faixa,trânsito
tabuleta | n | 招牌 | f concrete 塊
tacada | n | 擊球 | f action
tacho | n | 鍋 | m container
taco | n | 球桿 | m tool 支
táctica | n | 戰術 | f method
tacto | n | 觸覺 | m quality
tacto | n | 分寸 | m quality near=diplomacia,falta,político,sensibilidade
taekwondo | n | 跆拳道 | m game @sport
tag | n | 標籤 | f info
tagarela | n | 話匣子 | mf human
tagarelice | n | 閒扯 | f action
tailandês | n | 泰國人 | m human
tainha | n | 烏頭魚 | f animal 條
tala | n | 夾板 | f tool 塊
talão | n | 存根 | m document 張
talco | n | 滑石粉 | m substance
talento | n | 才華 | m quality
talento | n | 人才 | m human near=atrair,formar,jovem,formação,captação,melhor,novo,trabalhar,contratar,descobrir,reter,futuro,caça,recrutar
talento | n | 天賦 | m quality near=natural,nato
talha | n | 木雕 | f art
talhão | n | 地塊 | m place
talher | n | 餐具 | m tool 套
talho | n | 肉店 | m building 間
talibã | n | 塔利班 | mf org
talismã | n | 護身符 | m concrete
talo | n | 莖 | m plant 根
talude | n | 斜坡 | m place
tamanco | n | 木屐 | m clothing 雙
tamanho | n | 大小 | m amount
tamanho | n | 尺碼 | m amount near=roupa,sapato,camisa,vestido,calças
tamanho | n | 規模 | m amount near=população,economia,mercado,empresa,amostra,problema
tâmara | n | 椰棗 | f food 顆
tambor | n | 鼓 | m instrument 面
tâmil | n | 泰米爾語 | m language
tampa | n | 蓋子 | f concrete
tampão | n | 塞子 | m concrete
tampo | n | 蓋板 | m concrete
tanga | n | 丁字褲 | f clothing 條
tangente | n | 切線 | f abstract
tangerina | n | 柑 | f food
tango | n | 探戈 | m art
tanino | n | 單寧 | m substance
tanque | n | 水箱 | m container
tanque | n | 坦克 | m vehicle 輛 near=guerra,exército,militar,soldado,blindado
tanque | n | 油箱 | m container near=gasolina,combustível,carro
tântalo | n | 鉭 | m substance
tantra | n | 密續 | m abstract
tapa | n | 耳光 | m action 記
tapada | n | 獵苑 | f place
tapeçaria | n | 掛毯 | f art 幅
tapera | n | 破屋 | f building 間
tapete | n | 地毯 | m furniture 張
tapioca | n | 木薯粉 | f food
taquara | n | 竹子 | f plant
taquicardia | n | 心跳過速 | f disease @health
tara | n | 皮重 | f amount
tarado | n | 色狼 | m human 個
tarde | n | 下午 | f day
tarefa | n | 任務 | f action 項
tarifa | n | 收費 | f money
tarifa | n | 關稅 | f money near=importação,aduaneiro,comercial,exportação
tarifário | n | 收費表 | m document 份
tarja | n | 條帶 | f concrete
taro | n | 芋頭 | m food
tarso | n | 跗骨 | m body
tártaro | n | 牙石 | m substance
tartaruga | n | 龜 | f animal 隻
tarte | n | 餡餅 | f food
tatu | n | 犰狳 | m animal 隻
tatuador | n | 紋身師 | m human
tatuagem | n | 紋身 | f art
taurino | n | 金牛座的人 | m human
taverna | n | 酒館 | f building 間
távola | n | 桌 | f furniture
taxa | n | 比率 | f amount
taxa | n | 費用 | f money 項 @admin near=pagar,pagamento,cobrar,isenção,inscrição,pataca,isento,emissão,licença,serviço,adicional,entrada,bagagem,visto,dólar,euro,renovação,devido,tabela,emolumento,recibo,liquidar,administrativo,candidatura,portuário,aeroportuário,moderador
taxa | n | 稅率 | f amount near=imposto,IVA,tributação
taxa | n | 利率 | f amount near=juro,Selic,banco,empréstimo,Euribor
taxa de câmbio | n | 匯率 | f amount @finance
taxa de crescimento | n | 增長率 | f amount @admin
taxa de desemprego | n | 失業率 | f amount @admin
taxa de fecundidade | n | 生育率 | f amount @admin
taxa de juro | n | 利率 | f amount @finance
taxa de ocupação | n | 入住率 | f amount @travel @admin
taxação | n | 徵稅 | f action @finance
táxi | n | 的士 | m vehicle 輛
taxista | n | 的士司機 | mf human 名
taxonomia | n | 分類學 | f field
tchetcheno | n | 車臣人 | m human
teatro | n | 劇院 | m building 座
teatro | n | 戲劇 | m art near=peça,cinema,dança,música,actor,grupo
teca | n | 柚木 | f substance
tecelagem | n | 紡織 | f field
tecido | n | 布料 | m substance 塊
tecido | n | 組織 | m body near=célula,corpo,órgão,muscular,adiposo,nervoso,tumor,sangue,oxigénio,pulmão,bexiga,humano,ósseo,cerebral,amostra,biópsia,fígado,pele,conjuntivo,dano,enzima,coração,lesão,inflamação,pulmonar,vírus,infecção,transplante,regeneração
tecido | n | 結構 | m abstract near=social,urbano,empresarial,económico,industrial,produtivo
tecla | n | 按鍵 | f device
tecladista | n | 鍵盤手 | mf human
teclado | n | 鍵盤 | m device
técnica | n | 技術 | f method 種
técnica | n | 技巧 | f method 種 near=jogador,pintura,respiração,venda,aprender,dominar
técnico | n | 技術員 | m human 名
técnico | n | 教練 | m human title @sport near=equipa,time,selecção,clube,jogador,jogo,gol,campeonato,treino,partida,vitória,derrota,escalar,atacante,futebol,copa,treinar,elenco,zagueiro,demitir
técnico | n | 技術人員 | m human 名 near=equipa,ministério,banco,especialista,engenheiro
tecnologia | n | 技術 | f field 項
tecnologia | n | 科技 | f field near=ciência,empresa,inovação,sector,gigante
tecnólogo | n | 技術專家 | m human
tecto | n | 天花板 | m concrete loc=上
tecto | n | 上限 | m amount near=salarial,gasto,dívida,despesa
tédio | n | 無聊 | m feeling
teen | n | 青少年 | mf human
teia | n | 網 | f concrete 張
teima | n | 執拗 | f quality
teimosia | n | 固執 | f quality
tela | n | 屏幕 | f device loc=上
tela | n | 畫布 | f art 幅 near=pintar,óleo,pintor,pintura
tela | n | 銀幕 | f device loc=上 near=cinema,filme,actor
tela | n | 紗網 | f concrete near=insecto,mosquito,janela,arame
telão | n | 大屏幕 | m device loc=上
telecomunicação | n | 電訊 | f field @tech
teledifusão | n | 電視廣播 | f field
teledisco | n | 音樂錄像 | m art
teleférico | n | 纜車 | m vehicle
telefilme | n | 電視電影 | m art 部
telefone | n | 電話 | m device 部
telefone celular | n | 手機 | m device 部 @tech
telefonema | n | 電話 | m event 通
telefonia | n | 電話通訊 | f system @tech
telefonista | n | 接線員 | mf human
telégrafo | n | 電報 | m device
telegrama | n | 電報 | m document 封
telejornal | n | 電視新聞 | m info
telemarketing | n | 電話推銷 | m action
telemedicina | n | 遠程醫療 | f field
telemetria | n | 遙測 | f field @tech
telemóvel | n | 手機 | m device 部
telenovela | n | 電視劇 | f art 部
telepatia | n | 心靈感應 | f abstract
telescópio | n | 望遠鏡 | m device 台 @science
telespectador | n | 電視觀眾 | m human
teletrabalho | n | 遠程工作 | m action
televisão | n | 電視 | f device 台 loc=上
televisor | n | 電視機 | m device 台
telex | n | 電傳 | m document 份
telha | n | 瓦片 | f concrete 塊
telhado | n | 屋頂 | m concrete loc=上
tema | n | 主題 | m abstract
tema | n | 議題 | m abstract near=debate,discutir,reunião,abordar,discussão
tema | n | 歌曲 | m art 首 near=álbum,cantar,disco,banda,interpretar
temática | n | 主題 | f info
temor | n | 恐懼 | m feeling
tempão | n | 很長時間 | m period bare
temperamento | n | 性情 | m quality
temperança | n | 節制 | f quality
temperatura | n | 溫度 | f amount
temperatura | n | 氣溫 | f amount near=máximo,mínimo,verão,inverno,clima,chuva,meteorológico
tempero | n | 調味料 | m food 種
tempestade | n | 風暴 | f event 場
tempinho | n | 一點時間 | m time bare
templário | n | 聖殿騎士 | m human
templo | n | 廟宇 | m building 座
templo | n | 神廟 | m building 座 near=grego,romano,egípcio,Apolo,maia
templo | n | 寺廟 | m building 座 near=budista,monge,Buda,hindu
tempo | n | 時間 | m time 段
tempo | n | 天氣 | m state near=fresco,seco,húmido,ameno,instável,outono,inverno,verão,primavera,chuva,sol,frio,quente,previsão,chover,nublado,mau,vento,nevoeiro,neve,ensolarado,chuvoso,meteorologia,temperatura
tempo | n | 時代 | m period near=antigo,moderno,romano,colonial,dinamite,ditadura,império,rei,escravatura,guerra,avô
tempo | n | 半場 | m period near=gol,golo,intervalo,placar,pênalti
temporada | n | 賽季 | f period @sport
temporada | n | 季 | f period bare near=série,episódio,televisão,estrear,Netflix,HBO,elenco,personagem,exibir,programa
temporada | n | 季節 | f period near=alto,baixo,chuva,furacão,turista
temporada | n | 演出季 | f period near=teatro,ópera,orquestra
temporal | n | 暴風雨 | m event 場
temporizador | n | 定時器 | m device
tenacidade | n | 堅韌 | f quality
tenda | n | 帳篷 | f tool 頂
tendão | n | 肌腱 | m body
tendência | n | 趨勢 | f abstract 種
tendência | n | 傾向 | f abstract 種 near=político,suicida,natural,engordar
tendência | n | P 的傾向 | f abstract prep=para
tendência | n | 潮流 | f abstract near=moda,estação
tendenciosidade | n | 偏頗 | f quality
tendinite | n | 肌腱炎 | f disease @health
tenente | n | 中尉 | mf human title
ténis | n | 網球 | m game @sport
ténis | n | 運動鞋 | m clothing 雙 near=calçar,par,sapato,roupa,comprar,usar
tenista | n | 網球運動員 | mf human @sport
tenor | n | 男高音 | m human
tensão | n | 緊張局勢 | f state
tensão | n | 電壓 | f amount near=eléctrico,volt,corrente,cabo
tensão | n | 壓力 | f state near=muscular,nervoso,stress,aliviar,ansiedade
tensão | n | P 之間的緊張關係 | f state prep=entre
tensão arterial | n | 血壓 | f amount @health
tentação | n | 誘惑 | f feeling
tentáculo | n | 觸手 | m body 條
tentativa | n | 嘗試 | f action 次
tentativa | n | 企圖 | f action near=golpe,fraude,fuga,assassinato,roubo
tento | n | 入球 | m event @sport
teologia | n | 神學 | f field
teólogo | n | 神學家 | m human
teor | n | 內容 | m info
teor | n | 含量 | m amount near=álcool,gordura,açúcar,sal,enxofre,alcoólico,elevado,alto,baixo,sílica,ferro,sódio,carbono,proteína,água,humidade,cafeína,nicotina,fibra,oxigénio,ouro
teorema | n | 定理 | m info @science
teoria | n | 理論 | f abstract 種
teórico | n | 理論家 | m human
terapeuta | n | 治療師 | mf human @health
terapêutica | n | 療法 | f method 種 @health
terapia | n | 療法 | f method 種 @health
teratoma | n | 畸胎瘤 | m disease
terça | n | 星期二 | f day
terceirização | n | 外判 | f action vo
terceiro | n | 第三人 | m human @law
terço | n | 三分之一 | m amount group bare
terço | n | 念珠 | m concrete 串 near=rezar,oração,igreja
termas | n | 溫泉 | f place plural
terminação | n | 末端 | f concrete
terminal | n | 客運站 | m building
terminal | n | 碼頭 | m building near=marítimo,porto,contentor,ferry,barco,petrolífero,petroquímico,portuário,cruzeiro
terminal | n | 航站樓 | m building near=aeroporto,voo,avião
terminal | n | 終端機 | m device @tech
término | n | 結束 | m event
terminologia | n | 術語 | f text
termo | n | 術語 | m text
termo | n | 屆滿 | m event near=prazo,contrato,mandato,período,usufruto,normal,validade
termo | n | 條款 | m text near=condição,uso,aceitar,serviço,acordo,tratado,contrato,convenção,definir,negociar,rendição,paz,armistício,impor,restante,inalterado,anúncio
termo | n | 詞 | m text near=usar,significar,palavra,latim,grego,referir,designar,cunhar,origem,espanhol,francês,inglês,derivar,aplicar,cunhado,pejorativo,sinónimo
termo | n | 任期 | m period near=presidente,reeleger,presidencial
termómetro | n | 溫度計 | m device 支
termostato | n | 恆溫器 | m device
terno | n | 西裝 | m clothing 套
ternura | n | 柔情 | f feeling
terra | n | 土地 | f nature 片 loc=上
terra | n | 地球 | f nature loc=上 near=planeta,sol,lua,órbita,espaço,atmosfera,asteróide,Marte,satélite,universo,superfície,gravidade,meteorito,estrela,solar,equador,oceano,clima,dinossauro,extinção,cometa,crosta,espacial,rotação,hemisfério,eixo,astronauta,habitável,aquecimento,espécie
terra | n | 陸地 | f nature loc=上 near=mar,navio,barco,ar,avistar,navegador,desembarcar,marinheiro
terra | n | 家鄉 | f place near=natal,meu,regressar,saudade
terra | n | 泥土 | f substance near=vaso,cavar,húmido,saco
terra | n | 地面 | f place near=abaixo,debaixo,tremer,estremecer,soterrar,cair
terra natal | n | 故鄉 | f place
terraço | n | 天台 | m room
terracota | n | 赤陶 | f substance
terramoto | n | 地震 | m event 場
terráqueo | n | 地球人 | m human
terreiro | n | 場院 | m place
terremoto | n | 地震 | m event 場
terreno | n | 土地 | m place 幅 loc=上
terreno | n | 地形 | m nature near=montanhoso,acidentado,plano,irregular
térreo | n | 地面層 | m room
território | n | 領土 | m place
território | n | 地區 | m place near=Macau,residente,administração
território | n | 領地 | m place near=animal,macho,tribo
terror | n | 恐怖 | m feeling
terror | n | 恐懼 | m feeling near=sentir,viver,momento,pânico
terrorismo | n | 恐怖主義 | m abstract
terrorista | n | 恐怖分子 | mf human 名
tertúlia | n | 座談會 | f event 場
tesão | n | 性慾 | m feeling
tese | n | 論點 | f info
tese | n | 論文 | f document 篇 @education near=doutoramento,doutorado,mestrado,universidade
tese | n | 觀點 | f info near=defender,sustentar,rejeitar
tesoura | n | 剪刀 | f tool 把
tesouraria | n | 出納處 | f org
tesoureiro | n | 司庫 | m human
tesouro | n | 寶藏 | m concrete
tesouro | n | 國庫 | m org @finance near=título,público,nacional,dívida
tesouro | n | 財政部 | m org near=secretário,americano,EUA,departamento,funcionário,britânico
tesouro | n | 瑰寶 | m concrete near=cultural,arte,arquitectónico
tessalonicense | n | 帖撒羅尼迦人 | mf human
testa | n | 額頭 | f body
testador | n | 遺囑人 | m human @law
testagem | n | 檢測 | f action vo @health
testamentaria | n | 遺囑執行 | f action @law
testamento | n | 遺囑 | m document 份 @law
teste | n | 測試 | m action 項
teste | n | 檢測 | m action 次 @health near=positivo,negativo,vírus,covid,sangue,nucleico,coronavírus,PCR,diagnóstico,anticorpo,amostra,kit,covid-19,laboratório,rápido,doença
teste | n | 測驗 | m event 次 @education near=aluno,nota,escola,professor,matemática
teste | n | 試驗 | m action 次 near=nuclear,míssil,clínico,animal,vacina
testemunha | n | 證人 | f human 名 @law
testemunha | n | 目擊者 | f human 名 near=acidente,ver,contar,relatar,local
testemunha ocular | n | 目擊者 | f human
testemunho | n | 證詞 | m info 份
testículo | n | 睾丸 | m body
testosterona | n | 睾酮 | f substance @health
teta | n | 乳頭 | f body
tétano | n | 破傷風 | m disease
tetracampeão | n | 四屆冠軍 | m human fem=tetracampeã @sport
têxtil | n | 紡織品 | m concrete
texto | n | 文本 | m text 份
texto | n | 文章 | m text 篇 near=ler,escrever,autor,publicar
texto | n | 文字 | m text 段 near=imagem,mensagem,digitar,caixa,editor,foto
textura | n | 質感 | f quality
textura | n | 口感 | f quality near=sabor,cremoso,macio,massa,crocante
texugo | n | 獾 | m animal 隻
tia | n | 阿姨 | f human title
tiara | n | 頭冠 | f clothing 頂
tibetano | n | 藏族人 | m human
tibetano | n | 藏語 | m language near=falar,língua,idioma,traduzir
tíbia | n | 脛骨 | f body
tifo | n | 斑疹傷寒 | m disease @health
tigela | n | 碗 | f container group
tigre | n | 老虎 | m animal 隻
tijolo | n | 磚 | m substance 塊
timão | n | 舵 | m device
timbre | n | 音色 | m quality
time | n | 球隊 | m org 支 @sport
timidez | n | 羞怯 | f quality
timing | n | 時機 | m time
timo | n | 胸腺 | m body
timoneiro | n | 舵手 | m human
timorense | n | 東帝汶人 | mf human
tímpano | n | 耳膜 | m body
tino | n | 判斷力 | m quality
tinteiro | n | 墨盒 | m container
tintura | n | 染料 | f substance
tio | n | 叔叔 | m human title
tipo | n | 類型 | m abstract 種
tipo | n | 種 | m abstract group near=este,esse,vário,diferente,outro,qualquer,algum,novo
tipografia | n | 印刷廠 | f org 家
tipografia | n | 字體設計 | f art near=fonte,design,letra
tipologia | n | 類型 | f abstract 種
tique | n | 抽搐 | m disease
tira | n | 條 | f concrete group
tiragem | n | 發行量 | f amount
tirania | n | 暴政 | f system
tirano | n | 暴君 | m human
tiranossauro | n | 暴龍 | m animal 隻
tireóide | n | 甲狀腺 | f body @health
tiririca | n | 香附子 | f plant
tiro | n | 槍擊 | m event
tiro | n | 槍聲 | m event near=ouvir,som,barulho
tiro | n | 射擊 | m game @sport
tiro | n | 槍 | m unit bare near=disparar,levar,dois,três,atingir
tiroteio | n | 槍戰 | m event 場
titã | n | 巨人 | m human
titânio | n | 鈦 | m substance
titulação | n | 學銜 | f abstract
titular | n | 持有人 | mf human near=licença,cartão,bilhete,documento,passaporte,alvará,conta,carta,autorização
titular | n | 權利人 | mf human @law near=direito,crédito
titular | n | 據位人 | mf human @admin near=cargo,órgão,conselho,deliberar
titular | n | 正選球員 | mf human @sport near=jogador,time,equipa,técnico,reserva,banco,jogo
título | n | 標題 | m text
título | n | 冠軍 | m abstract @sport near=conquistar,campeão,campeonato,vencer,mundial,clube,equipa,time,copa,liga,torneio,disputar,piloto,temporada
título | n | 稱號 | m abstract near=honorífico,receber,conceder,doutor,conde,atribuir
título | n | 憑證 | m document @law near=executivo,constitutivo,posse,aquisição,registo,válido,credor,obrigação,restituição,quitação,original
título | n | 證券 | m money @finance near=dívida,tesouro,bolsa,emitir
título | n | 書名 | m text near=livro,romance
título | n | 頭銜 | m abstract near=rei,duque,nobreza,príncipe,barão,imperador,nobre,embaixador,marquês,conde,rainha,sultão,cavaleiro,visconde,nobiliárquico,herdar,papa
título | n | 債券 | m money near=tesouro,juro,investidor,rendimento,obrigação,vencimento,investimento,carteira
toalete | n | 洗手間 | m room 間
toalha | n | 毛巾 | f concrete 條
toca | n | 洞穴 | f nature
tocador | n | 演奏者 | m human
tocaia | n | 埋伏 | f action
tocha | n | 火炬 | f tool 支
toco | n | 樹樁 | m plant
toda a gente | n | 大家 | f human bare
todo o mundo | n | 全世界 | m place loc=0
toga | n | 法袍 | f clothing 件
toiro | n | 公牛 | m animal 頭
toldo | n | 遮篷 | m concrete
tolerância | n | 寬容 | f quality
tolice | n | 蠢事 | f action 件
tolo | n | 傻瓜 | m human
tom | n | 語氣 | m quality
tom | n | 色調 | m quality near=cor,azul,verde,pele,claro,escuro
tomada | n | 奪取 | f action vo
tomada | n | 插座 | f device near=eléctrico,ligar,ficha,carregador,cabo
tomador | n | 借款人 | m human
tomador | n | 投保人 | m human near=seguro,apólice,seguradora
tomate | n | 番茄 | m food 個
tombo | n | 摔跤 | m event
tomilho | n | 百里香 | m plant
tomo | n | 卷 | m book bare
tomografia | n | 斷層掃描 | f action @health
tona | n | 水面 | f place
tonalidade | n | 色調 | f quality 種
tonelada | n | 噸 | f unit bare
tónica | n | 重點 | f abstract
tontura | n | 頭暈 | f disease
topázio | n | 黃玉 | m substance 顆
topete | n | 額髮 | m body
tópico | n | 主題 | m info
topo | n | 頂部 | m place
topografia | n | 地形 | f nature
topógrafo | n | 測量員 | m human
topologia | n | 拓撲學 | f field @science
toque | n | 觸碰 | m action
toque | n | 鈴聲 | m abstract near=telemóvel,celular,telefone,sino,campainha
toque | n | 色彩 | m quality near=especial,moderno,pessoal,elegância,humor
tora | n | 原木 | f substance 根
toranja | n | 西柚 | f food
tórax | n | 胸部 | m body @health
torção | n | 扭轉 | f action
torção | n | 扭傷 | f disease near=tornozelo,joelho,pé
torcedor | n | 球迷 | m human @sport
torcicolo | n | 落枕 | m disease
torcida | n | 球迷 | f human @sport
tordo | n | 鶇 | m animal 隻
tormenta | n | 風暴 | f event 場
tormento | n | 折磨 | m feeling
torneio | n | 錦標賽 | m event 項 @sport
torneira | n | 水龍頭 | f device
torneiro | n | 車工 | m human
tornozeleira | n | 腳環 | f device
tornozelo | n | 腳踝 | m body
toro | n | 原木 | m substance 根
torpedo | n | 魚雷 | m weapon 枚
torra | n | 烘焙 | f action
torrada | n | 多士 | f food 片
torradeira | n | 多士爐 | f device
torrão | n | 土塊 | m substance
torre | n | 塔 | f building 座
torre | n | 大樓 | f building 座 near=andar,apartamento,escritório,residencial
torrente | n | 激流 | f nature 股
torresmo | n | 豬油渣 | m food
torta | n | 餡餅 | f food
tortuosidade | n | 曲折 | f quality
tortura | n | 酷刑 | f action
torturador | n | 施刑者 | m human
tosa | n | 剪毛 | f action
tosquia | n | 剪毛 | f action
tosse | n | 咳嗽 | f disease
tosta | n | 多士 | f food 份
tostão | n | 分錢 | m currency bare
total | n | 總數 | m amount
totalidade | n | 全部 | f amount group bare
totalitarismo | n | 極權主義 | m system @politics
totalizador | n | 累計器 | m device
totem | n | 圖騰 | m art
totobola | n | 足球彩票 | m game @gaming
totoloto | n | 樂透彩票 | m game
touca | n | 軟帽 | f clothing 頂
toucinho | n | 肥豬肉 | m food
toupeira | n | 鼴鼠 | f animal 隻
tour | n | 遊覽 | m event 次
tour | n | 巡迴演出 | f event near=banda,cantor,álbum
tourada | n | 鬥牛 | f event 場
toureiro | n | 鬥牛士 | m human
tournée | n | 巡迴演出 | f event
touro | n | 公牛 | m animal 頭
toxicidade | n | 毒性 | f quality
toxicodependência | n | 藥物依賴 | f disease @health
toxicodependente | n | 藥物依賴者 | mf human @health
toxicologia | n | 毒理學 | f field @health
toxina | n | 毒素 | f substance 種
trabalhador | n | 工人 | m human 名
trabalhador | n | 僱員 | m human 名 @law near=empregador,contrato,remuneração,salário,empresa,despedimento
trabalhador | n | 工作人員 | m human 名 @admin near=administração,serviço,função,quadro
trabalhador | n | 員工 | m human 名 near=empresa,despedir,contratar,escritório,banco,hotel,casino,funcionário
trabalhador | n | 勞動者 | m human 名 near=direito,rendimento,mercado,informal,desempregado
trabalhão | n | 苦差 | m action 件
trabalho | n | 工作 | m action 項
trabalho | n | 作品 | m art 件 near=artista,exposição,expor,álbum,pintor,autor,escultor,museu,disco,fotógrafo,título,doar,galeria,compositor
trabalho | n | 勞動 | m action near=contrato,relação,mercado,direito,lei
trabalho | n | 研究 | m action 項 near=cientista,pesquisador,investigador,publicar,científico
trabalho | n | 作業 | m action 份 near=escola,aluno,professor
trabalho de casa | n | 功課 | m action
traça | n | 蛀蟲 | f animal 隻
traça | n | 風貌 | f quality near=original,arquitectónico,edifício
traçado | n | 路線 | m road
tracção | n | 牽引 | f action
traço | n | 特徵 | m quality
traço | n | 痕跡 | m concrete near=sangue,veneno,droga,pólvora,encontrar,vestígio,DNA,desaparecer
traço | n | 筆觸 | m art near=desenho,pintor,pincel,lápis,desenhador
tractor | n | 拖拉機 | m vehicle 台
tradição | n | 傳統 | f abstract
tradição | n | 傳說 | f text near=dizer,segundo,rezar,contar,lenda
tradicionalismo | n | 傳統主義 | m system
tradicionalista | n | 傳統主義者 | mf human
tradução | n | 翻譯 | f action vo
tradução | n | 譯本 | f text 份 near=acompanhar,documento,autenticado,juntar,legalizado,publicar,original,certificado,edição
tradutor | n | 翻譯員 | m human
tráfego | n | 交通 | m abstract
tráfego | n | 流量 | m amount @tech near=dado,rede,internet,site
traficante | n | 毒販 | mf human 名
tráfico | n | 販運 | m action vo
tragédia | n | 悲劇 | f event 場
traição | n | 背叛 | f action
traidor | n | 叛徒 | m human
traineira | n | 拖網漁船 | f vehicle 艘
traje | n | 服裝 | m clothing 套
trajecto | n | 路線 | m road 條
trajectória | n | 軌跡 | f abstract
tralha | n | 雜物 | f concrete
trama | n | 情節 | f info
trama | n | 陰謀 | f action near=golpe,golpista,assassinar
tramitação | n | 程序 | f method @law
trâmite | n | 程序 | m method @admin
trampa | n | 糞便 | f substance
trampo | n | 工作 | m action
trampolim | n | 跳板 | m tool
tranca | n | 門閂 | f tool
trança | n | 辮子 | f body 條
tranco | n | 顛簸 | m event
tranqueira | n | 雜物 | f concrete
tranquilidade | n | 寧靜 | f state
tranquilizante | n | 鎮靜劑 | m drug
transacção | n | 交易 | f action 宗 @finance
transatlântico | n | 遠洋郵輪 | m vehicle 艘
transbordo | n | 轉運 | m action
transcendência | n | 超越性 | f quality
transcrição | n | 轉錄 | f action vo
transcriptase | n | 轉錄酶 | f substance @science
transdutor | n | 換能器 | m device
transeunte | n | 途人 | mf human 名
transexual | n | 跨性別者 | mf human
transferência | n | 轉移 | f action vo
transferência | n | 轉帳 | f action 筆 @finance near=bancário,conta,dinheiro,banco
transferência | n | 轉會 | f action @sport near=jogador,clube
transferência | n | 移交 | f action vo near=soberania,poder,administração
transfiguração | n | 變容 | f event
transformação | n | 轉變 | f event
transformador | n | 變壓器 | m device 台
transfusão | n | 輸血 | f action 次 @health
transgressão | n | 違規行為 | f action
transgressor | n | 違例者 | m human
transição | n | 過渡 | f event
trânsito | n | 交通 | m field
trânsito | n | 過境 | m action near=passageiro,mercadoria,visto,escala
translação | n | 平移 | f action
translação | n | 公轉 | f action near=Terra,Sol,planeta,órbita
transmissão | n | 傳播 | f action near=vírus,doença,infecção,coronavírus,contágio
transmissão | n | 移轉 | f action vo @law near=propriedade,direito,bens,quota,dívida,imóvel,bem
transmissão | n | 轉播 | f action vo near=televisão,directo,vivo,jogo,rádio
transmissão | n | 傳輸 | f action vo @tech near=dado,energia,sinal
transmissibilidade | n | 傳播力 | f quality @health
transmissor | n | 發射器 | m device
transmutação | n | 嬗變 | f event
transparência | n | 透明度 | f quality
transpiração | n | 出汗 | f action
transplante | n | 移植 | m action vo @health
transportador | n | 承運人 | m human
transporte | n | 運輸 | m action vo
transporte | n | 交通 | m field near=público,colectivo,urbano,rede,autocarro,metro,passageiro,trânsito,alojamento,hospedagem,alimentação,cidade,táxi,ônibus
transporte | n | 交通工具 | m vehicle near=apanhar,usar,meio
transposição | n | 轉換 | f action vo
transtorno | n | 障礙 | m disease 種
transtorno | n | 不便 | m state near=causar,trânsito,desculpa,passageiro
transtorno bipolar | n | 躁鬱症 | m disease @health
trapaça | n | 騙局 | f action
trapaceiro | n | 騙子 | m human
trapalhão | n | 糊塗蟲 | m human 個 fem=trapalhona
trapézio | n | 梯形 | m abstract
trapézio | n | 空中鞦韆 | m tool near=circo,acrobata
trapo | n | 破布 | m clothing 塊
traqueia | n | 氣管 | f body
traseira | n | 後部 | f place
traseiro | n | 屁股 | m body
traste | n | 廢物 | m concrete
tratado | n | 條約 | m law 項
tratador | n | 飼養員 | m human
tratamento | n | 治療 | m action vo @health
tratamento | n | 處理 | m action vo near=dado,resíduo,água,lixo,informação,esgoto,pedido
tratamento | n | 待遇 | m action near=igual,igualdade,desigual,favorável,preferencial,justo
trato | n | 協議 | m abstract
trato | n | 道 | m body near=respiratório,urinário,digestivo,gastrointestinal
trauma | n | 創傷 | m disease
traumatismo | n | 創傷 | m disease
traumatologia | n | 創傷科 | f field @health
trava | n | 鎖扣 | f tool
travagem | n | 剎車 | f action
travamento | n | 卡頓 | m event
travão | n | 剎車 | m device
trave | n | 橫樑 | f concrete 根
travessão | n | 破折號 | m text
travessão | n | 橫楣 | m concrete @sport near=bola,gol,chute,goleiro
travesseiro | n | 枕頭 | m concrete
travessia | n | 橫渡 | f action vo
travessura | n | 惡作劇 | f action
travesti | n | 易服者 | mf human
trecho | n | 片段 | m text
trecho | n | 路段 | m road near=rodovia,estrada,quilómetro,obra,avenida
trégua | n | 休戰 | f event
treinador | n | 教練 | m human title @sport
treinamento | n | 培訓 | m action 次
treino | n | 訓練 | m action 次 @sport
trela | n | 狗帶 | f tool 條
trem | n | 火車 | m vehicle 列
tremor | n | 震動 | m event
tremor de terra | n | 地震 | m event 次
trenó | n | 雪橇 | m vehicle
trepidação | n | 震動 | f event
treta | n | 廢話 | f info
trevas | n | 黑暗 | f state plural
trevo | n | 三葉草 | m plant
tríade | n | 三合會 | f org
triagem | n | 篩查 | f action vo
triangulação | n | 三角測量 | f method
triângulo | n | 三角形 | m abstract
triatlo | n | 三項鐵人賽 | m game @sport
tribo | n | 部落 | f org
tribulação | n | 磨難 | f event
tribuna | n | 講台 | f place loc=上
tribunal | n | 法院 | m org @law
tribuno | n | 護民官 | m human
tributação | n | 徵稅 | f action @finance
tributo | n | 稅項 | m money near=imposto,cobrar,arrecadar,fiscal,contribuinte
tributo | n | 對 P 的致敬 | m action prep=a
tributo | n | 貢品 | m concrete near=imperador,vassalo,império,reino,tribo,rei,dinastia
tributo | n | 致敬 | m action near=homenagem,banda,concerto,álbum,cantor,memória,emocionante
tricampeão | n | 三屆冠軍 | m human fem=tricampeã @sport
tricentenário | n | 三百周年 | m day
triciclo | n | 三輪車 | m vehicle 輛
tricô | n | 針織 | m art
tridente | n | 三叉戟 | m weapon 把
trienal | n | 三年展 | f event
trigo | n | 小麥 | m plant
trigonometria | n | 三角學 | f field
trilha | n | 步道 | f road 條
trilha | n | 配樂 | f art near=filme,novela,música,cinematográfico,compor,compositor,cinema,série,canção
trilho | n | 步道 | m road 條
trilho | n | 路軌 | m road 條 near=trem,comboio,metro,ferroviário
trilogia | n | 三部曲 | f art 部
trimestre | n | 季度 | m period
trinca | n | 裂縫 | f concrete
trincheira | n | 戰壕 | f place 條
trinco | n | 門閂 | m tool
trio | n | 三人組 | m org
tripa | n | 腸 | f body
tripé | n | 三腳架 | m tool
triplo | n | 三倍 | m amount bare
Trípoli | name | 的黎波里 | city
tripulação | n | 機組人員 | f human
tripulação | n | 船員 | f human near=navio,barco,embarcação,submarino
tripulante | n | 機組人員 | mf human 名
tripulante | n | 船員 | mf human 名 near=navio,barco,embarcação,mar,pesca,porto
trirreme | n | 三列槳戰船 | f vehicle 艘
tristeza | n | 悲傷 | f feeling
tritão | n | 蠑螈 | m animal 隻
triturador | n | 粉碎機 | m device 部
triunfo | n | 勝利 | m event 場
troca | n | 交換 | f action vo
troca | n | 交流 | f action vo near=experiência,ideia,opinião,cultural,conhecimento
troca | n | 更換 | f action vo near=óleo,pneu,peça,técnico,ministro,comando
troca | n | 兌換 | f action vo near=moeda,dinheiro
troça | n | 嘲笑 | f action
trocadilho | n | 雙關語 | m text
trocador | n | 交換器 | m device
troco | n | 零錢 | m money
troço | n | 路段 | m road
troféu | n | 獎盃 | m concrete 座 @sport
Tróia | name | 特洛伊 | city
troiano | n | 特洛伊人 | m human
troika | n | 三駕馬車 | f org
tromba | n | 象鼻 | f body
trombeta | n | 號角 | f instrument
trombone | n | 長號 | m instrument 支
trombonista | n | 長號手 | mf human
trombose | n | 血栓 | f disease @health
trompa | n | 圓號 | f instrument 支
trompa | n | 輸卵管 | f body near=útero,ovário,óvulo,Falópio
trompete | n | 小號 | m instrument 支
trompetista | n | 小號手 | mf human
tronco | n | 樹幹 | m plant 根
tronco | n | 軀幹 | m body near=braço,perna,cabeça,corpo
trono | n | 王位 | m abstract
tropa | n | 部隊 | f org 支
tropeço | n | 挫折 | m event
tropeiro | n | 趕騾人 | m human
trópico | n | 回歸線 | m place 條
trópicos | n | 熱帶 | m place plural
tropismo | n | 趨向性 | m quality @science
trote | n | 惡作劇 | m action
trote | n | 小跑 | m action near=cavalo,galope,passo
trouxa | n | 傻瓜 | mf human
trova | n | 歌謠 | f art 首
trovador | n | 吟遊詩人 | m human
trovão | n | 雷聲 | m event
trovoada | n | 雷暴 | f event 場
truculência | n | 粗暴 | f quality
trufa | n | 松露 | f food
trunfo | n | 王牌 | m abstract 張
trupe | n | 劇團 | f org
truque | n | 把戲 | m method
truta | n | 鱒魚 | f animal 條
tsunami | n | 海嘯 | m event 場
tuba | n | 大號 | f instrument
tubagem | n | 管道 | f concrete 條
tubarão | n | 鯊魚 | m animal 條
tubérculo | n | 塊莖 | m plant
tuberculose | n | 結核病 | f disease @health
tubo | n | 管 | m concrete 根
tubulação | n | 管道 | f concrete 條
tucano | n | 巨嘴鳥 | m animal 隻
tufão | n | 颱風 | m event
tufo | n | 簇 | m concrete group
túlipa | n | 鬱金香 | f plant 朵
tumba | n | 墳墓 | f place 座
tumor | n | 腫瘤 | m disease @health
túmulo | n | 墳墓 | m place 座
tumulto | n | 騷亂 | m event 場
túnel | n | 隧道 | m road 條
tungsténio | n | 鎢 | m substance
túnica | n | 長袍 | f clothing 件
tupi | n | 圖皮語 | m language
tupinambá | n | 圖皮南巴人 | mf human
turba | n | 人群 | f human
turbante | n | 頭巾 | m clothing 條
turbilhão | n | 漩渦 | m event
turbina | n | 渦輪機 | f device 台
turbulência | n | 動盪 | f state
turbulência | n | 氣流顛簸 | f event near=avião,voo,piloto,passageiro
turco | n | 土耳其人 | m human
turco | n | 土耳其語 | m language near=falar,língua,traduzir
turismo | n | 旅遊業 | m field @travel
turismo | n | 旅遊 | m field @travel near=fazer,cultural,rural,destino,agência,lazer,visto,aventura,centro,serviço,produto,sector,indústria,promoção
turista | n | 遊客 | mf human 名 @travel
turma | n | 班 | f org @education
turnê | n | 巡迴演出 | f event
turno | n | 班次 | m period
turno | n | 輪投票 | m event bare @politics near=eleição,candidato,voto,presidencial,primeiro,segundo,eleito,disputar,Lula,Bolsonaro
turquesa | n | 綠松石 | f substance
tutela | n | 監護 | f right @law
tutela | n | 監督 | f right @admin near=secretário,entidade,sob,ministério,serviço,instituto
tutela | n | 主管部門 | f org near=ministro,governo,autorização,museu,hospital,sindicato
tutor | n | 監護人 | m human @law
tutor | n | 導師 | m human @education near=aluno,curso,estudante,aula,ensino,ensinar,jovem,aprendiz,estagiário,formação
tutoria | n | 輔導 | f action
tutorial | n | 教程 | m text
tv | n | 電視 | f device 台
tweet | n | 推文 | m text 條
ucraniano | n | 烏克蘭人 | m human
ucraniano | n | 烏克蘭語 | m language near=falar,língua,idioma,traduzir
uísque | n | 威士忌 | m drink 杯
uivo | n | 嚎叫 | m action
úlcera | n | 潰瘍 | f disease @health
ultimação | n | 完成 | f action vo
ultimato | n | 最後通牒 | m document 份
ultraje | n | 侮辱 | m action
ultramar | n | 海外 | m place
ultrapassagem | n | 超車 | f action
ultrassom | n | 超聲波 | m method
ultrassom | n | 超聲波檢查 | m action near=grávida,feto,rotina,exame,bebé,gravidez
umbigo | n | 肚臍 | m body
úmero | n | 肱骨 | m body
unanimidade | n | 一致同意 | f state
unção | n | 傅油 | f action
unha | n | 指甲 | f body
união | n | 聯盟 | f org
união | n | 團結 | f state near=força,povo,família,paz,apelar
união | n | 結合 | f state near=casamento,casal,entre
união | n | 聯邦政府 | f org near=estados,municípios,orçamento,Brasília,federal,estadual,repasse
união | n | 工會 | f org near=trabalhador,greve,sindical,operário,laboral
união de facto | n | 事實婚 | f state @law
unicidade | n | 單一性 | f quality
unicórnio | n | 獨角獸 | m animal 隻
unidade | n | 單位 | f org
unidade | n | 團結 | f state near=nacional,povo,partido,apelar
unidade | n | 件 | f unit bare near=vender,produzir,mil,milhão
unidade | n | 部隊 | f org 支 near=militar,exército,elite,combate
unidade | n | 工廠 | f building 間 near=fabril,industrial,produção
unidade | n | 單元 | f abstract near=processamento,didáctico
unificação | n | 統一 | f action vo
uniforme | n | 制服 | m clothing 套
uniformidade | n | 一致性 | f quality
universalidade | n | 普遍性 | f quality
universidade | n | 大學 | f org 所 @education
universitário | n | 大學生 | m human 名 @education
universo | n | 宇宙 | m nature
universo | n | 世界 | m place near=moda,música,Marvel,personagem,digital,infantil
universo | n | 總體 | m abstract near=inquirido,amostra,eleitor,reformado,sondagem,inquérito
upgrade | n | 升級 | m action
upload | n | 上載 | m action vo @tech
urânio | n | 鈾 | m substance
Urano | name | 天王星 | nature
urbanismo | n | 城市規劃 | m field
urbanista | n | 城市規劃師 | mf human
urbanização | n | 城市化 | f action
urbanização | n | 住宅區 | f place near=morador,lote,prédio,apartamento,moradia,despejo,construtor,junto,residente,loteamento
ureia | n | 尿素 | f substance
uretra | n | 尿道 | f body
urgência | n | 緊迫性 | f quality
urgência | n | 急診 | f place @health near=hospital,serviço,médico,doente
urina | n | 尿液 | f substance @health
urna | n | 票箱 | f container @politics
urna | n | 骨灰盅 | f container near=cinza,funerário
urologia | n | 泌尿科 | f field @health
urso | n | 熊 | m animal 隻
urso polar | n | 北極熊 | m animal 隻
urticária | n | 蕁麻疹 | f disease @health
urubu | n | 禿鷲 | m animal 隻
uruguaio | n | 烏拉圭人 | m human
usabilidade | n | 易用性 | f quality
usina | n | 發電廠 | f building 座
uso | n | 使用 | m action vo
uso | n | 用途 | m abstract near=comercial,pessoal,doméstico,diferente,vário,destinar
usuário | n | 用戶 | m human 名 @tech
usucapião | n | 取得時效 | f right @law
usufruto | n | 用益權 | m right @law
usufrutuário | n | 用益權人 | m human @law
usura | n | 高利貸 | f action @law
usurpação | n | 侵佔 | f action vo @law
usurpador | n | 篡位者 | m human
utensílio | n | 用具 | m tool 件
útero | n | 子宮 | m body @health
uti | n | 深切治療部 | f room @health
utilidade | n | 用途 | f quality
utilitário | n | 工具程式 | m system @tech
utilização | n | 使用 | f action vo
utilizador | n | 用戶 | m human 名 @tech
utopia | n | 烏托邦 | f abstract
uva | n | 葡萄 | f food 顆
vaca | n | 母牛 | f animal 頭
vaca leiteira | n | 奶牛 | f animal 頭
vacância | n | 出缺 | f state @admin
vacatura | n | 出缺 | f state @admin
vacina | n | 疫苗 | f drug 種 @health
vacina | n | P 疫苗 | f drug 種 prep=contra @health
vacinação | n | 疫苗接種 | f action @health
vácuo | n | 真空 | m state
vadio | n | 遊手好閒者 | m human
vaga | n | 空缺 | f abstract
vaga | n | 名額 | f abstract near=curso,aluno,inscrição,limitado,escola
vaga | n | 浪潮 | f event 股 near=calor,frio,protesto,pandemia,violência,imigração,refugiado,imigrante,atentado,greve,despedimento,assalto,crime,emigração,invadir
vaga | n | 職位空缺 | f abstract near=emprego,candidato,empresa,contratar
vaga | n | 車位 | f place near=estacionamento,garagem,carro,estacionar
vaga | n | 資格 | f right near=final,copa,semifinal,olímpico,garantir,mundial
vagabundo | n | 流浪漢 | m human
vagão | n | 車廂 | m vehicle 節
vagem | n | 豆莢 | f food
vagina | n | 陰道 | f body
vaia | n | 噓聲 | f event 陣
vaidade | n | 虛榮心 | f quality
vaivém | n | 往返 | m action
vaivém | n | 穿梭機 | m vehicle 架 near=espacial,NASA
vala | n | 溝渠 | f place 條
valado | n | 圍壟 | m place
vale | n | 山谷 | m nature
vale | n | 代用券 | m document 張 near=compra,desconto,saúde,pataca,refeição
vale-refeição | n | 餐券 | m document 張
valência | n | 功能 | f quality
valentão | n | 惡霸 | m human
valentia | n | 勇氣 | f quality
valeta | n | 路邊溝 | f road 條
valete | n | 侍從 | m human
valia | n | 價值 | f quality
validação | n | 驗證 | f action vo
validade | n | 有效性 | f quality
validade | n | 有效期 | f period near=prazo,ano,expirar,data,passaporte,mês
valor | n | 價值 | m amount
valor | n | 金額 | m money near=pagar,pataca,euro,multa,subsídio,total,dólar,máximo,renda,real,milhão,bilhão,contrato,indemnização,empréstimo,dívida,investimento,cobrar,receber,pagamento,salário,aluguel,financiamento
valor | n | 價值觀 | m abstract near=moral,tradicional,democrático,princípio,ético,defender
valor | n | 數值 | m amount @science near=média,mínimo,medir,registar,temperatura,índice,variável
valor mais alto | n | 最高水平 | m amount
valor mais baixo | n | 最低水平 | m amount
valor nominal | n | 面值 | m amount @finance
valorização | n | 升值 | f event
valorização | n | 重視 | f action vo near=cultura,profissional,património,trabalho,professor
valquíria | n | 女武神 | f human
valsa | n | 華爾茲 | f art 支
válvula | n | 閥門 | f device
válvula | n | 瓣膜 | f body near=coração,cardíaco,mitral,aórtico
vampiro | n | 吸血鬼 | m human
vandalismo | n | 蓄意破壞 | m action
vândalo | n | 破壞者 | m human
vanguarda | n | 前沿 | f abstract
vanguardista | n | 先鋒派 | mf human
vantagem | n | 優勢 | f abstract
vantagem | n | 好處 | f abstract near=desvantagem,trazer,obter,oferecer
vantagem | n | 領先優勢 | f abstract near=ponto,golo,gol,ampliar,intervalo
vão | n | 空隙 | m place pl=vãos
vapor | n | 蒸汽 | m substance
vaqueiro | n | 牛仔 | m human
vaquinha | n | 眾籌 | f action
vara | n | 竿 | f tool 根
vara | n | 法庭 | f org @law near=juiz,criminal,cível,federal,justiça
varal | n | 晾衣繩 | m tool 條
varanda | n | 露台 | f room
varão | n | 男子 | m human
varejista | n | 零售商 | mf org 家
varejo | n | 零售 | m field
vareta | n | 細桿 | f tool 根
variabilidade | n | 變異性 | f quality
variação | n | 變化 | f event
variação | n | 變動 | f event near=preço,taxa,índice,homólogo,cambial
variação | n | 差異 | f abstract near=regional,entre,genético
variação | n | 變體 | f abstract 種 near=receita,versão,dialecto
variância | n | 方差 | f amount
variante | n | 變體 | f abstract 種
variante | n | 變異株 | f abstract 種 @health near=vírus,coronavírus,vacina,infecção,contagioso
variável | n | 變量 | f amount
varicela | n | 水痘 | f disease
variedade | n | 種類 | f abstract
variedade | n | 品種 | f abstract near=planta,uva,espécie,cultivar
variedade | n | 多樣性 | f quality near=cultural,riqueza
varinha | n | 魔杖 | f tool 根
varíola | n | 天花 | f disease @health
variz | n | 靜脈曲張 | f disease @health
varredura | n | 掃描 | f action
várzea | n | 河漫灘 | f nature
vaselina | n | 凡士林 | f substance
vasilha | n | 容器 | f container
vaso | n | 花瓶 | m container
vaso | n | 血管 | m body 條 near=sangue,sanguíneo,artéria
vasoconstrição | n | 血管收縮 | f event @health
vasodilatador | n | 血管擴張劑 | m drug
vassalo | n | 附庸 | m human
vassoura | n | 掃帚 | f tool 把
vastidão | n | 遼闊 | f quality
Vaticano | name | 梵蒂岡 | country m
vau | n | 淺灘 | m nature
vazamento | n | 洩漏 | m event
vazão | n | 流量 | f amount
vazio | n | 空白 | m state
veado | n | 鹿 | m animal 隻
vector | n | 向量 | m abstract
vector | n | 傳播媒介 | m animal @health near=doença,mosquito,vírus,dengue,transmissão
vector | n | 方向 | m abstract near=estratégico,desenvolvimento,política,estratégia
vedação | n | 圍欄 | f concrete 道
veemência | n | 激烈 | f quality
vegano | n | 純素食者 | m human
vegetação | n | 植被 | f plant
vegetal | n | 蔬菜 | m food 種
vegetariano | n | 素食者 | m human
veia | n | 靜脈 | f body 條
veiculação | n | 傳播 | f action vo
veículo | n | 車輛 | m vehicle 輛
veio | n | 礦脈 | m nature 條
vela | n | 蠟燭 | f concrete 支
vela | n | 帆 | f concrete near=barco,vento,navio,mastro,canoa,navegar,içar,remo,embarcação,caravela,marinheiro,veleiro,nau
vela | n | 帆船運動 | f game near=olímpico,regata,campeão,modalidade,campeonato
veleidade | n | 妄想 | f feeling
veleiro | n | 帆船 | m vehicle 艘
velejador | n | 帆船運動員 | m human @sport
velhice | n | 老年 | f period
velhinha | n | 老婆婆 | f human
velhinho | n | 老人家 | m human
velho | n | 老人 | m human
velhote | n | 老頭 | m human
velinha | n | 小蠟燭 | f concrete 支
velo | n | 羊毛 | m substance
velocidade | n | 速度 | f amount
velocista | n | 短跑運動員 | mf human @sport
velório | n | 守靈 | m event
veludo | n | 天鵝絨 | m substance
vencedor | n | 獲勝者 | m human
vencimento | n | 薪俸 | m money
vencimento | n | 到期 | m event @law near=data,dívida,obrigação,prazo,juro,prestação,letra,título,boleto,fatura,factura,contrato @code
venda | n | 銷售 | f action vo
venda | n | 銷量 | f amount near=aumentar,cair,crescer,subir,queda,recorde,registar,trimestre,cento,milhão,superar
vendaval | n | 狂風 | m event 場
vendedor | n | 賣家 | m human
vendedor | n | 售貨員 | m human 名 near=loja,cliente,balcão
vendedor | n | 賣方 | m human near=comprador,contrato,coisa,preço @law
vendedor | n | 小販 | m human 名 near=rua,ambulante,feira,mercado
vendedor ambulante | n | 小販 | m human
veneno | n | 毒藥 | m substance 種
veneração | n | 崇敬 | f feeling
Veneza | name | 威尼斯 | city
veneziano | n | 威尼斯人 | m human
venezuelano | n | 委內瑞拉人 | m human
venta | n | 鼻孔 | f body
ventania | n | 大風 | f event 陣
ventilação | n | 通風 | f action
ventilador | n | 風扇 | m device 台
ventilador | n | 呼吸機 | m device 台 @health near=doente,hospital,paciente,intensivo,pulmonar
vento | n | 風 | m nature 陣
ventoinha | n | 風扇 | f device 把
ventre | n | 腹部 | m body
ventrículo | n | 心室 | m body @health
Vénus | name | 金星 | nature
Vénus | name | 維納斯 | human near=deusa,amor,estátua,Milo
veracidade | n | 真實性 | f quality
veraneante | n | 度假者 | mf human
veraneio | n | 避暑 | m action
verão | n | 夏天 | m period
verbena | n | 馬鞭草 | f plant
verbete | n | 詞條 | m text
verbo | n | 動詞 | m info
verdade | n | 真相 | f abstract
verdade | n | 實話 | f info near=dizer,falar,contar
verdade | n | 真理 | f abstract near=absoluto,filosofia,universal,Deus,busca,monopólio,dono,eterno
verde | n | 綠色 | m quality
verdura | n | 蔬菜 | f food 種
vereador | n | 市議員 | m human title @politics
vereda | n | 小徑 | f road 條
veredicto | n | 裁決 | m document 項 @law
verga | n | 門楣 | f concrete
vergonha | n | 恥辱 | f feeling
vergonha | n | 羞恥 | f feeling near=sentir,culpa,medo
verificação | n | 核實 | f action vo
verificação | n | 驗證 | f action vo near=código,conta,identidade,etapa,email
verificação | n | 檢查 | f action vo near=segurança,temperatura,bagagem
verificador | n | 核查員 | m human
verme | n | 蠕蟲 | m animal 條
vermelhidão | n | 發紅 | f disease
vermelho | n | 紅色 | m quality
vernáculo | n | 本地語言 | m language
verniz | n | 清漆 | m substance
verniz | n | 指甲油 | m substance near=unha
verruga | n | 疣 | f disease
versão | n | 版本 | f text
versão | n | 說法 | f info near=polícia,testemunha,facto,contradizer
versatilidade | n | 多功能性 | f quality
versículo | n | 經文 | m text 節
verso | n | 詩句 | m text
verso | n | 背面 | m place near=folha,página,documento,cartão,frente
vértebra | n | 椎骨 | f body 節
vertebrado | n | 脊椎動物 | m animal
vertente | n | 方面 | f abstract
verticalidade | n | 垂直度 | f quality
vértice | n | 頂點 | m place
vertigem | n | 眩暈 | f disease
vesícula | n | 囊泡 | f body
vespa | n | 黃蜂 | f animal 隻
véspera | n | 前夕 | f day
vespertino | n | 晚報 | m book 份
veste | n | 衣袍 | f clothing 件
vestiário | n | 更衣室 | m room 間
vestibular | n | 大學入學試 | m event @education
vestíbulo | n | 門廳 | m room
vestido | n | 連衣裙 | m clothing 條
vestígio | n | 痕跡 | m abstract
vestígio | n | 遺跡 | m concrete near=arqueológico,romano,antigo,escavação,descobrir,templo,muralha,pré-histórico,neolítico,povoado,civilização,ruína,sítio,arqueólogo,medieval
vestimenta | n | 服飾 | f clothing
vestuário | n | 服裝 | m clothing 件
veterano | n | 老將 | m human
veterano | n | 退伍軍人 | m human near=guerra,exército,combate
veterinária | n | 獸醫學 | f field
veterinário | n | 獸醫 | m human
veto | n | 否決 | m action @politics
véu | n | 面紗 | m clothing
vexame | n | 恥辱 | m event
vez | n | 次 | f unit bare
vez | n | 倍 | f unit bare near=maior,superior,menor,multiplicar,rápido,dobro,tamanho
via | n | 途徑 | f method
via | n | 道路 | f road 條 loc=上 near=público,trânsito,veículo,circulação,faixa,rodoviário
via | n | 通路 | f method near=metabólico,sinalização
via férrea | n | 鐵路 | f road 條
viabilidade | n | 可行性 | f quality
viabilização | n | 促成 | f action vo
viação | n | 道路交通 | f field
viaduto | n | 高架橋 | m road 座
viagem | n | 旅行 | f event 次 @travel
viagem | n | 旅程 | f event 段 near=hora,minuto,durar,longo,demorar,começar,fim,continuar,prosseguir,confortável,comboio,trem
viagem | n | P 之旅 | f event 次 prep=a pobj=place
viagem | n | 出訪 | f event 次 near=presidente,oficial,ministro,papa
viagem | n | 航行 | f event 次 near=navio,navegador,caravela,Gama,Colombo
viajante | n | 旅客 | mf human @travel
viatura | n | 車輛 | f vehicle 輛
víbora | n | 毒蛇 | f animal 條
vibração | n | 振動 | f event
vibrador | n | 震動器 | m device
vibrião | n | 弧菌 | m animal
vice | n | 副手 | mf human
vice-prefeito | n | 副市長 | m human title
vice-presidência | n | 副總統職位 | f right
vice-presidente | n | 副總統 | mf human title
vice-presidente | n | 副主席 | mf human title near=conselho,comissão,assembleia,associação,partido,clube,comité @politics
vice-presidente | n | 副總裁 | mf human title near=empresa,grupo,companhia,vendas,marketing,executivo @politics
viciado | n | 成癮者 | m human
vício | n | 癮 | m disease
vício | n | 瑕疵 | m quality @law near=acto,coisa,nulidade,sentença,forma,padecer
vicissitude | n | 變遷 | f event
vida | n | 生活 | f state
vida | n | 生命 | f state near=salvar,perder,morte,risco,perigo,direito,tirar,planeta,ameaçar,custar,ceifar,sinal,Marte,extraterrestre,sacrificar,origem,humano,arriscar,poupar,Deus,devolver,ameaça,sobreviver,integridade,atentar,lesão
vida | n | 一生 | f period near=inteiro,longo,dedicar,resto,durante,toda,último,final,década,fim,obra
vida | n | 人生 | f state near=sentido,sonho,fase,etapa,momento,feliz
vida | n | 壽命 | f period near=bateria,útil,prolongar
videira | n | 葡萄藤 | f plant 株
vidente | n | 預言家 | mf human
vídeo | n | 影片 | m art 段
videoclip | n | 音樂錄像 | m art 段
videoclipe | n | 音樂錄像 | m art
videoconferência | n | 視像會議 | f event 次
videogame | n | 電子遊戲 | m game 款 @tech
videojogo | n | 電子遊戲 | m game 款 @tech
vidraça | n | 窗玻璃 | f concrete 塊
vidro | n | 玻璃 | m substance 塊
vieira | n | 扇貝 | f food 隻
viela | n | 小巷 | f road 條
vienense | n | 維也納人 | mf human
viés | n | 偏見 | m quality
Vietname | name | 越南 | country
vietnamita | n | 越南人 | mf human
vietnamita | n | 越南語 | m language near=falar,língua,idioma,traduzir
viga | n | 橫樑 | f concrete 根
vigário | n | 代牧 | m human
vigarista | n | 騙子 | mf human
vigência | n | 生效期 | f period @law
vigia | n | 看守 | mf human
vigilância | n | 監察 | f action
vigilância | n | 監測 | f action near=epidemiológico,sanitário,doença,saúde,vírus
vigilância | n | 監控 | f action near=câmara,massa,electrónico,privacidade,vídeo
vigilância | n | 警惕 | f feeling near=manter,constante,redobrar
vigilante | n | 保安員 | mf human 名
vigília | n | 守夜活動 | f event
vigor | n | 活力 | m quality
vih | n | 愛滋病病毒 | m disease @health
vila | n | 小鎮 | f city
vilão | n | 反派 | m human pl=vilões fem=vilã
vilarejo | n | 小村莊 | m city
vime | n | 柳條 | m substance
vinagre | n | 醋 | m food
vinco | n | 摺痕 | m concrete 道
vinculação | n | 約束 | f state
vínculo | n | 聯繫 | m state
vinda | n | 到來 | f event
vingador | n | 復仇者 | m human
vingança | n | 報復 | f action
vinha | n | 葡萄園 | f place
vinhedo | n | 葡萄園 | m place
vinheta | n | 片頭 | f art
vinheta | n | 標籤 | f document 張 near=selo,colar,receita,visto
vinho | n | 葡萄酒 | m drink 杯
vinho tinto | n | 紅酒 | m drink 瓶
vinícola | n | 酒莊 | f org 家
vinicultor | n | 釀酒商 | m human
vinil | n | 黑膠唱片 | m concrete 張
vintém | n | 分錢 | m currency bare
viola | n | 結他 | f instrument 把
viola | n | 中提琴 | f instrument 把 near=violino,orquestra,violoncelo
violação | n | 違反 | f action vo
violação | n | 侵犯 | f action vo near=direito,privacidade,soberania,domicílio
violação | n | 強姦 | f action 宗 near=sexual,mulher,vítima,abuso,menor
violador | n | 強姦犯 | m human 名
violão | n | 結他 | m instrument 把
violeiro | n | 民謠結他手 | m human
violência | n | 暴力 | f action
violeta | n | 紫羅蘭 | f plant 朵
violinista | n | 小提琴家 | mf human
violino | n | 小提琴 | m instrument 把
violoncelo | n | 大提琴 | m instrument 把
violonista | n | 結他手 | mf human
virada | n | 轉折 | f event
virada | n | 逆轉 | f event @sport near=jogo,vitória,gol,time
viragem | n | 轉變 | f event
virgem | n | 處女 | f human
virgindade | n | 童貞 | f state
Virgínia | name | 弗吉尼亞州 | place f
vírgula | n | 逗號 | f text
virião | n | 病毒顆粒 | m substance
virilha | n | 腹股溝 | f body
virilidade | n | 男子氣概 | f quality
vírion | n | 病毒顆粒 | m substance
virologia | n | 病毒學 | f field @science
virologista | n | 病毒學家 | mf human
virose | n | 病毒感染 | f disease @health
virtude | n | 美德 | f quality 種
virtude | n | 優點 | f quality near=projecto,defeito,sistema,modelo,proposta,regionalização,método,solução
virtuose | n | 演奏大師 | mf human
virtuosismo | n | 精湛技藝 | m quality
virulência | n | 毒性 | f quality
vírus | n | 病毒 | m disease 種 @health
visado | n | 當事人 | m human
visão | n | 看法 | f abstract
visão | n | 視力 | f quality @health near=olho,perda,audição,perder
visão | n | 願景 | f abstract near=futuro,estratégico,missão
visão | n | 視野 | f abstract near=amplo,panorâmico,campo,global
visão | n | 視覺 | f quality near=sentido,olfacto,tacto
víscera | n | 內臟 | f body
visconde | n | 子爵 | m human title fem=viscondessa
viscosidade | n | 黏度 | f amount
viseira | n | 面罩 | f clothing
visibilidade | n | 能見度 | f amount
visibilidade | n | 知名度 | f quality near=marca,internacional,ganhar,dar
visionamento | n | 觀看 | m action vo
visionário | n | 有遠見的人 | m human
visita | n | 訪問 | f event 次
visita | n | 訪問 P | f event 次 prep=a
visita | n | 參觀 | f event 次 near=museu,guiado,exposição,monumento,bilhete
visita | n | 探訪 | f event 次 near=hospital,família,prisão,doente,lar
visita | n | 參觀 P | f event 次 prep=a pobj=building
visita | n | 瀏覽 | f event 次 near=site,página
visita | n | 客人 | f human near=casa
visita de cortesia | n | 禮節性拜訪 | f event 次
visita guiada | n | 導賞 | f event 次 @travel
visitação | n | 參觀 | f action
visitante | n | 訪客 | mf human 名
visitante | n | 旅客 | mf human 名 @travel near=Macau,turismo,entrada,milhão,hotel,excursionista,turista,permanência,despesa @admin
visitante | n | 遊客 | mf human 名 near=museu,parque,atrair,cidade,ilha,praia,exposição,monumento,templo
visitante | n | 客隊 | mf org near=golo,gol,equipa,time
vislumbre | n | 一瞥 | m abstract
visor | n | 顯示屏 | m device loc=上
vista | n | 景色 | f nature
vista | n | 視力 | f quality near=perder,olho,problema,cansado
vista | n | 景觀 | f nature near=mar,quarto,panorâmico,varanda
visto | n | 簽證 | m document
visual | n | 造型 | m quality
visualização | n | 瀏覽 | f action vo
vitalidade | n | 活力 | f quality
vitamina | n | 維生素 | f substance 種 @health
vitelo | n | 小牛 | m animal 頭
vitiligo | n | 白癜風 | m disease @health
vítima | n | 受害者 | f human 名
vítima | n | 遇難者 | f human 名 near=mortal,acidente,sismo,corpo,tragédia,incêndio
vítima | n | 死傷者 | f human 名 near=número,balanço
vitimização | n | 受害 | f state
vitória | n | 勝利 | f event 場
vitral | n | 彩繪玻璃窗 | m art 扇
vitrina | n | 櫥窗 | f furniture
vitrine | n | 櫥窗 | f concrete
viúva | n | 寡婦 | f human
viuvez | n | 喪偶 | f state
viúvo | n | 鰥夫 | m human
vivacidade | n | 活力 | f quality
viveiro | n | 苗圃 | m place
viveiro | n | 養殖場 | m place near=peixe,marisco,camarão,ostra
vivência | n | 體驗 | f event
vivenda | n | 別墅 | f building 幢
vivente | n | 生靈 | mf human
vizinhança | n | 鄰里 | f place
vizinho | n | 鄰居 | m human
vizinho | n | 鄰國 | m country near=país,fronteira,região,China,Rússia,Brasil
vocabulário | n | 詞彙 | m info
vocábulo | n | 詞語 | m language
vocação | n | 志向 | f quality
vocal | n | 主唱 | m human
vocalista | n | 主唱 | mf human
vodka | n | 伏特加 | f drink 杯
voga | n | 風尚 | f state
vogal | n | 元音 | f text
volante | n | 方向盤 | m device
volante | n | 防守中場 | m human @sport near=jogador,clube,time,gol,campeonato,meia,zagueiro,técnico,titular,escalar,lateral,treino
volatilidade | n | 波動性 | f quality @finance
vólei | n | 排球 | m game @sport
voleibol | n | 排球 | m game @sport
volta | n | 返回 | f action
volta | n | 圈 | f unit bare near=pista,corrida,piloto,circuito,derradeiro,pole,box,treino
volta | n | 輪 | f unit bare near=eleição,presidencial,candidato,voto,campeonato
voltagem | n | 電壓 | f amount
volume | n | 數量 | m amount
volume | n | 音量 | m amount near=som,música,rádio,televisão,baixar
volume | n | 卷 | m book bare near=livro,obra,publicar,colecção
volume | n | 體積 | m amount @science near=cúbico,massa,peso,litro
volume | n | 總額 | m amount near=investimento,crédito,exportação,venda,transacção,comércio
voluntariado | n | 志願服務 | m action
voluntário | n | 志願者 | m human 名
voluntarismo | n | 唯意志論 | m abstract
volúpia | n | 快感 | f feeling
vómito | n | 嘔吐 | m disease @health
vontade | n | 意願 | f feeling
vontade | n | 慾望 | f feeling near=comer,fumar
voo | n | 航班 | m event @travel near=cancelar,aeroporto,companhia,passageiro,directo,atrasar
voo | n | 飛行 | m action near=ave,pássaro,hora,espacial,teste,asa,altitude
vórtice | n | 漩渦 | m nature
votação | n | 投票 | f event 次 @politics
votação | n | 表決 | f event 次 near=proposta,lei,assembleia,plenário,deputado
votante | n | 投票人 | mf human @politics
voto | n | 票 | m unit bare @politics
voto | n | 投票 | m action near=direito,secreto,electrónico,obrigatório,intenção
voto | n | 祝願 | m feeling near=felicidade,sucesso,formular,sincero
voto | n | 選票 | m document 張 near=contar,contagem,urna,eleitor,comprar,apuração,conquistar
voucher | n | 代用券 | m document 張
vovô | n | 爺爺 | m human
voz | n | 聲音 | f quality
vulcanologia | n | 火山學 | f field
vulcão | n | 火山 | m nature 座
vulgaridade | n | 粗俗 | f quality
vulnerabilidade | n | 脆弱性 | f quality
vulnerabilidade | n | 漏洞 | f state @tech near=sistema,software,rede
vulto | n | 身影 | m abstract
vulto | n | 名人 | m human near=cultura,literatura,história
vulva | n | 外陰 | f body
web | n | 網絡 | f system @tech loc=上
webinar | n | 網絡研討會 | m event 場
website | n | 網站 | m system @tech loc=上
western | n | 西部片 | m art 部
whisky | n | 威士忌 | m drink 杯
wi-fi | n | Wi-Fi | m system @tech
widget | n | 小工具 | m system @tech
workshop | n | 工作坊 | m event 場
xadrez | n | 國際象棋 | m game
xaile | n | 披肩 | m clothing 條
xamã | n | 薩滿 | mf human
xampu | n | 洗髮水 | m substance 瓶
xará | n | 同名的人 | mf human
xarope | n | 糖漿 | m drug
xeique | n | 酋長 | m human title
xelim | n | 先令 | m currency bare
xenofobia | n | 排外情緒 | f feeling
xenófobo | n | 排外者 | m human
xeque | n | 酋長 | m human title
xerém | n | 粟米糊 | m food
xerez | n | 雪利酒 | m drink
xerife | n | 警長 | m human title
xícara | n | 杯 | f container group
xiita | n | 什葉派教徒 | mf human
xingamento | n | 辱罵 | m action
xisto | n | 頁岩 | m substance
xixi | n | 尿 | m substance
xodó | n | 心肝寶貝 | m human 個
yankee | n | 美國佬 | mf human
yazidi | n | 雅茲迪人 | mf human
yuppie | n | 雅皮士 | mf human
zaga | n | 後防線 | f org @sport
zagueiro | n | 後衛 | m human @sport
Zaire | name | 扎伊爾 | country
zangão | n | 雄蜂 | m animal 隻
zaragatoa | n | 拭子 | f tool 支 @health
zebra | n | 斑馬 | f animal 匹
zelador | n | 管理員 | m human
zelo | n | 熱心 | m quality
zelote | n | 狂熱分子 | m human
zika | n | 寨卡病毒 | mf disease
zinco | n | 鋅 | m substance
zíper | n | 拉鏈 | m clothing 條
zodíaco | n | 黃道十二宮 | m abstract
zodíaco chinês | n | 生肖 | m abstract
zoeira | n | 胡鬧 | f action
zombie | n | 殭屍 | m human
zona | n | 區域 | f place
zona | n | 地區 | f place near=país,norte,sul,rural,costeiro,afectado,região,montanhoso,remoto,população,fronteiriço
zoneamento | n | 分區規劃 | m action
zoofilia | n | 戀獸癖 | f disease
zoologia | n | 動物學 | f field @science
zoológico | n | 動物園 | m place
zoom | n | 變焦 | m device
zoonose | n | 人畜共患病 | f disease
zootecnia | n | 畜牧學 | f field
zumbi | n | 殭屍 | m human
