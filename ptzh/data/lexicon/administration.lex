# Public administration in the wording of Macau's official Chinese. Model-written.
@admin
24 horas por dia | adv | 每日24小時
a bem da Região | phrase | 為本地區的利益
à consideração superior | phrase | 呈上級考慮
a contar da publicação de | prep | 自 P 公佈起
a requerimento fundamentado de | prep | 應 P 具說明理由的申請
a seu pedido | adv | 應其請求
a título excepcional | adv | 例外地
a título experimental | adv | 以試行方式
abandono do lugar | n | 棄職 | m action
abastecimento de água | n | 供水 | m action
abastecimento público | n | 公共供應 | m action
abono | n | 補助 | m money
abono de residência | n | 住屋補助 | m money
abono para falhas | n | 錯算補助 | m money
abrir concurso | v | 招標 | intr
abrir concurso | v | 開考 | intr near=candidato,lugar,carreira,ingresso
acção de divulgação | n | 推廣活動 | f action
acção de fiscalização | n | 巡查行動 | f action 次
acção de formação | n | 培訓活動 | f action
acção de sensibilização | n | 宣傳活動 | f action
acção governativa | n | 施政 | f action
acção inspectiva | n | 巡查行動 | f action 次
acção social | n | 社會工作 | f action
achar-se aberto | v | 現正進行 | state
acidente de trabalho | n | 工作意外 | m action 宗
acidente em serviço | n | 在職意外 | m action
acordo-quadro | n | 框架協議 | m document 份
acto administrativo | n | 行政行為 | m action 項
acto eleitoral | n | 選舉活動 | m action
acusar a recepção | v | 確認收到 P | prep=de
acusar recepção | v | 確認收到 P | prep=de
adjunto-técnico | n | 技術輔導員 | m human
adjunto-técnico especialista | n | 特級技術輔導員 | m human
adjunto-técnico principal | n | 首席技術輔導員 | m human
administrado | n | 行政相對人 | m human
advertência escrita | n | 書面警告 | f action
afixado | adj | 張貼於 P | prep=em
afixar | v | 張貼
afixar | v | 在 P 張貼 O | prep=em
agência de emprego | n | 職業介紹所 | f org
agente | n | 服務人員 | mf human near=funcionário,administração
agente administrativo | n | 行政服務人員 | m human
agente de autoridade | n | 執法人員 | m human
agente de fiscalização | n | 稽查人員 | m human
agente imobiliário | n | 房地產經紀 | m human
agente policial | n | 警員 | m human
agregado familiar | n | 家團 | m org
agregado familiar candidato | n | 申請家團 | m org
água bruta | n | 原水 | f substance
água reciclada | n | 再生水 | f substance
águas residuais | n | 污水 | f substance plural
ajudas de custo | n | 津貼 | f money plural
ajudas de custo diárias | n | 日津貼 | f money plural
além do quadro | adj | 編制外 | rel
alojamento ilegal | n | 非法住宿 | m action
alteração de finalidade | n | 更改用途 | f action
alteração orçamental | n | 預算修改 | f action
alto grau de autonomia | n | 高度自治 | m system
ano civil | n | 曆年 | m period
ano económico | n | 財政年度 | m period
ano seguinte | n | 翌年 | m day bare
antiguidade | n | 年資 | f quality near=categoria,carreira,serviço,lista
aperfeiçoamento contínuo | n | 持續進修 | m action
aplicar multa | v | 科處罰款 | intr
aplicar multa | v | 向 P 科處罰款 | prep=a
apoio administrativo | n | 行政輔助 | m action
apoio domiciliário | n | 家居支援 | m action
apoio social | n | 社會援助 | m action
apoio técnico-administrativo | n | 技術及行政輔助 | m action
aposentação compulsiva | n | 強迫退休 | f action
aposentação obrigatória | n | 強制退休 | f action
aposentação voluntária | n | 自願退休 | f action
aposentado | n | 退休人員 | m human
apresentação de candidaturas | n | 報名 | f action
aproveitamento do terreno | n | 土地利用 | m action
aptidão física | n | 體格 | f quality
aptidão física e mental | n | 身心健康 | f quality
apuramento geral | n | 總核算 | m action
apuramento parcial | n | 初步核算 | m action
arborização | n | 綠化 | f action
área de atendimento | n | 接待區 | f building
área de governação | n | 施政範疇 | f quality
área funcional | n | 職務範疇 | f quality
área marítima | n | 海域 | f building
assembleia de apuramento geral | n | 總核算委員會 | f org
assembleia de voto | n | 投票站 | f building @admin @politics
assiduidade | n | 勤謹 | f quality
assistência médica gratuita | n | 免費醫療 | f right
assistente social | n | 社會工作者 | mf human
assistente técnico administrativo | n | 行政技術助理員 | m human
associação cívica | n | 民間社團 | f org
associação de moradores | n | 居民會 | f org
associação política | n | 政治社團 | f org
assunto | n | 事由 | m info near=pedido,ofício,requerimento
atendimento ao público | n | 接待公眾 | m action
aterro para resíduos de materiais de construção | n | 建築廢料堆填區 | m building
aterro sanitário | n | 堆填區 | m building
atestado de residência | n | 居住證明 | m document 份
atestado médico | n | 醫生證明 | m document 份
audiência dos interessados | n | 對利害關係人的聽證 | f action
audiência escrita | n | 書面聽證 | f action
audiência prévia | n | 預先聽證 | f action
auferir | v | 收取
auscultação | n | 聽取 | f action vo
auscultação pública | n | 公眾諮詢 | f action
auto de infracção | n | 違法行為筆錄 | m document 份
auto de vistoria | n | 查驗筆錄 | m document 份
auto-atendimento | n | 自助服務 | m action
auto-silo | n | 多層停車場 | m building
autocarro público | n | 公共巴士 | m vehicle 輛
automóvel ligeiro | n | 輕型汽車 | m vehicle 輛
automóvel pesado | n | 重型汽車 | m vehicle 輛
autonomia administrativa | n | 行政自治權 | f right
autonomia administrativa e financeira | n | 行政及財政自治權 | f right
autonomia administrativa, financeira e patrimonial | n | 行政、財政及財產自治權 | f right
autonomia financeira | n | 財政自治權 | f right
autoridade administrativa | n | 行政當局 | f org
autoridade competente | n | 主管當局 | f org
autoridade policial | n | 警察當局 | f org
autoridade sanitária | n | 衛生當局 | f org
autorização de contratação | n | 聘用許可 | f document 份
autorização de permanência | n | 逗留許可 | f document 份
autorização de residência | n | 居留許可 | f document 份
autorização de residência temporária | n | 臨時居留許可 | f document 份
autorização de trabalho | n | 工作許可 | f document 份
autorização especial de permanência | n | 逗留的特別許可 | f document 份
autorização prévia | n | 預先許可 | f action
autuar | v | 檢控 | near=polícia,condutor,infracção,infractor
auxiliar | n | 勤雜人員 | mf human near=carreira,escalão,operário
avaliação da deficiência | n | 殘疾評估 | f action
avaliação de competências integradas | n | 綜合能力評估 | f action
avaliação de desempenho | n | 工作表現評核 | f action
avaliação de impacto ambiental | n | 環境影響評估 | f action
avaliação do desempenho | n | 工作表現評核 | f action
avaliação do impacto ambiental | n | 環境影響評估 | f action
aviso convocatório | n | 召集通告 | m document 份
aviso de abertura | n | 開考通告 | m document 份
avocação | n | 收回 | f action
avocar | v | 收回
balcão de atendimento | n | 服務櫃檯 | m building
bem imóvel classificado | n | 被評定的不動產 | m building
benefício fiscal | n | 稅務優惠 | m right 項
bilhete de identidade de residente | n | 居民身份證 | m document 份
bilhete de identidade de residente não permanente | n | 非永久性居民身份證 | m document 份
bilhete de identidade de residente permanente | n | 永久性居民身份證 | m document 份
bloqueamento | n | 鎖車 | m action near=veículo,remoção
boletim de candidatura | n | 申請表 | m document 份
boletim de inscrição | n | 報名表 | m document 份
boletim de voto | n | 選票 | m document 份 @admin @politics
bonificação de juros | n | 利息補貼 | f money
cabeça de lista | n | 名單第一候選人 | mf human
cabimentar | v | 為 O 預留撥款
cabimento | n | 預留撥款 | m money near=orçamental,verba,despesa
caderno de recenseamento | n | 選民登記冊 | m document 份
calamidade pública | n | 公共災難 | f quality
câmara de voto | n | 劃票間 | f building
caminho de evacuação | n | 疏散通道 | m building
campanha eleitoral | n | 競選活動 | f action @admin @politics
canal de passagem automática | n | 自助過關通道 | m device
cancelamento da inscrição | n | 註銷登記 | m action
candidatar-se | v | 報考 | intr near=concurso,lugar,requisito,carreira,função
candidato admitido | n | 准考人 | m human
candidato aprovado | n | 合格投考人 | m human
candidato efectivo | n | 正選候選人 | m human
candidato eleito | n | 當選候選人 | m human
candidato excluído | n | 被除名的投考人 | m human
candidato suplente | n | 候補候選人 | m human
candidatura | n | 投考 | f action near=júri,carreira,ingresso
capacidade eleitoral | n | 選舉資格 | f right
capacidade eleitoral activa | n | 投票資格 | f right
capacidade eleitoral passiva | n | 被選資格 | f right
capacidade profissional | n | 任職能力 | f quality
captação de quadros qualificados | n | 人才引進 | f action
carência económica | n | 經濟困難 | f quality
carenciado | adj | 有經濟困難
cargo de chefia | n | 主管官職 | m quality
cargo de direcção | n | 領導官職 | m quality
cargo público | n | 公共職務 | m quality
carreira de autocarros | n | 巴士路線 | f road
carreira especial | n | 特別職程 | f system
carreira geral | n | 一般職程 | f system
carreira horizontal | n | 橫向職程 | f system
carreira vertical | n | 直向職程 | f system
carta de qualidade | n | 服務承諾 | f system
cartão de acesso a cuidados de saúde | n | 衛生護理證 | m document 份
cartão de identificação | n | 工作證 | m document 份 near=fiscalização,pessoal,modelo
cartão de registo de avaliação da deficiência | n | 殘疾評估登記證 | m document 份
cedência de passagem | n | 讓先 | f action
cédula profissional | n | 專業證照 | f document 份
cemitério municipal | n | 市政墳場 | m building
central de incineração | n | 焚化中心 | f building
centro comunitário | n | 社區中心 | m building
centro de acolhimento de emergência | n | 避險中心 | m building
centro de detenção | n | 拘留中心 | m building
centro de dia | n | 日間中心 | m building
centro de inspecções de veículos | n | 車輛檢驗中心 | m building
centro de serviços | n | 服務中心 | m building
centro modal de transportes | n | 交通樞紐 | m building
certificado de confirmação do direito de residência | n | 居留權證明書 | m document 份
certificado de habilitações | n | 學歷證明 | m document 份
certificado de origem | n | 產地來源證 | m document 份
certificado sanitário | n | 衛生證明書 | m document 份
cessação de funções | n | 終止職務 | f action
cessação definitiva de funções | n | 確定終止職務 | f action
cessar funções | v | 終止職務 | intr
chefe de departamento | n | 廳長 | m human title
chefe de divisão | n | 處長 | m human title
chefe de gabinete | n | 辦公室主任 | m human title @admin @politics
chefe de secção | n | 科長 | m human title
chefe de sector | n | 組長 | m human title
chefe do gabinete | n | 辦公室主任 | m human title
chefia | n | 主管 | f human
chefia funcional | n | 職務主管 | f human
ciclomotor | n | 輕型摩托車 | m vehicle 輛
circular | n | 傳閱文件 | f document 份
classificação de serviço | n | 工作評核 | f action
classificação final | n | 最後成績 | f quality
coadjuvar | v | 輔助
coima | n | 罰款 | f money
colégio eleitoral | n | 選舉組別 | m org
com efeitos a partir de | prep | 自 P 起生效
comandante-geral | n | 總局局長 | m human title
comércio paralelo | n | 水貨活動 | m action
comissão consultiva | n | 諮詢委員會 | f org
comissão de acompanhamento | n | 跟進委員會 | f org
comissão de avaliação | n | 評審委員會 | f org
comissão de candidatura | n | 提名委員會 | f org
comissão de fiscalização | n | 監察委員會 | f org
comissão de serviço | n | 定期委任 | f action
comissão eleitoral | n | 選舉委員會 | f org
comissão especializada | n | 專責委員會 | f org
comissão eventual de serviço | n | 臨時定期委任 | f action
comissão instaladora | n | 籌設委員會 | f org
comissão paritária | n | 對等委員會 | f org
comissão permanente | n | 常設委員會 | f org
comissariado policial | n | 警司處 | m building
comparticipação pecuniária | n | 現金分享 | f money
competência | n | 職權 | f right near=delegar,exercer,atribuição,conferir,órgão
competência delegada | n | 獲授予的權限 | f right
competência própria | n | 本身權限 | f right
competência subdelegada | n | 獲轉授的權限 | f right
comprovativo | n | 證明 | m document 份
comprovativo de morada | n | 住址證明 | m document 份
comprovativo de rendimentos | n | 收入證明 | m document 份
comunicação prévia | n | 預先通知 | f action
concessão de serviço público | n | 公共服務批給 | f action
concessão de terreno | n | 土地批給 | f action
concessão definitiva | n | 確定批給 | f action
concessão gratuita | n | 無償批給 | f action
concessão por arrendamento | n | 租賃批給 | f action
concessão provisória | n | 臨時批給 | f action
concurso comum | n | 普通開考 | m action
concurso de acesso | n | 晉級開考 | m action
concurso de avaliação de competências integradas | n | 綜合能力評估開考 | m action
concurso de avaliação de competências profissionais ou funcionais | n | 專業或職務能力評估開考 | m action
concurso de gestão uniformizada | n | 統一管理開考 | m action
concurso de ingresso | n | 入職開考 | m action
concurso de prestação de provas | n | 考核方式的開考 | m action
concurso documental | n | 審查文件方式的開考 | m action
concurso especial | n | 特別開考 | m action
concurso externo | n | 對外開考 | m action
concurso interno | n | 內部開考 | m action
condicionamento de trânsito | n | 交通管制 | m action
condições de admissão | n | 報考條件 | f quality plural
condições de trabalho | n | 工作條件 | f quality plural
condução em estado de embriaguez | n | 醉酒駕駛 | f action
condução sob influência de álcool | n | 受酒精影響下駕駛 | f action
conselho administrativo | n | 行政管理委員會 | m org
conselho consultivo | n | 諮詢委員會 | m org
conselho directivo | n | 領導委員會 | m org
conservação energética | n | 節能 | f action
constituir receita | v | 構成 P 的收入 | prep=de state
constituir receita | v | 構成收入 | intr state
construção clandestina | n | 僭建 | f action
consulta pública | n | 公開諮詢 | f action 次
conta geral | n | 總帳目 | f document 份
conta individual | n | 個人帳戶 | f system
contagem de votos | n | 點票 | f action
contentor de lixo | n | 垃圾桶 | m device
conteúdo funcional | n | 職務內容 | m quality
contrato administrativo | n | 行政合同 | m document 份
contrato administrativo de provimento | n | 行政任用合同 | m document 份
contrato administrativo de provimento de longa duração | n | 長期行政任用合同 | m document 份
contrato administrativo de provimento sem termo | n | 不具期限的行政任用合同 | m document 份
contrato além do quadro | n | 編制外合同 | m document 份
contrato de assalariamento | n | 散位合同 | m document 份
contrato de concessão | n | 批給合同 | m document 份
contrato de tarefa | n | 包工合同 | m document 份
contrato individual de trabalho | n | 個人勞動合同 | m document 份
contribuição industrial | n | 營業稅 | f money
contribuição predial | n | 房屋稅 | f money
contribuição predial urbana | n | 市區房屋稅 | f money
contributivo | adj | 供款 | rel
controlo de migração | n | 出入境管控 | m action
controlo de tabagismo | n | 控煙 | m action
controlo do ruído | n | 噪音控制 | m action
controlo fronteiriço | n | 邊境管制 | m action
controlo sanitário | n | 衛生檢疫 | m action
coordenador-adjunto | n | 副主任 | m human title
corrupção eleitoral | n | 賄選 | f action
credencial para o exercício do direito de voto | n | 投票權證明書 | f document 份
cuidador informal | n | 非正式照顧者 | m human
curso de formação | n | 培訓課程 | m action
dar cumprimento | v | 履行 | intr
dar parecer | v | 提供意見 | intr
dar parecer | v | 就 P 提供意見 | prep=sobre
dar posse | v | 為 P 主持就職 | prep=a
dar posse | v | 主持就職 | intr
data da publicação | n | 公佈日 | f period
data de emissão | n | 簽發日期 | f period
data e hora | n | 日期及時間 | f day bare
data e hora limite | n | 截止日期及時間 | f day bare
de forma faseada | adv | 分階段
debate das linhas de acção governativa | n | 施政方針辯論 | m action
declaração alfandegária | n | 報關單 | f document 份
declaração de bens patrimoniais e interesses | n | 財產及利益申報書 | f document 份
declaração de compromisso | n | 承諾書 | f document 份
declaração de início de actividade | n | 開業申報書 | f document 份
declaração de rendimentos | n | 收益申報書 | f document 份
deferido | adj | 獲批准
deferimento | n | 批准 | m action vo
deferimento tácito | n | 默示批准 | m action
deficiência auditiva | n | 聽力殘疾 | f quality
deficiência intelectual | n | 智力殘疾 | f quality
deficiência motora | n | 肢體殘疾 | f quality
deficiência visual | n | 視力殘疾 | f quality
delegação de competências | n | 授權 | f action
delegação de poderes | n | 授權 | f action
delegado do governo | n | 政府代表 | m human
delegar | v | 授予 | near=competência,poder
delegar | v | 將 O 授予 P | prep=em
deliberar | v | 議決 | que inf
demissão | n | 撤職 | f action near=pena,disciplinar,compulsivo
dentro do horário de expediente | adv | 在辦公時間內
depósito de lixo | n | 垃圾房 | m building
deputado nomeado | n | 委任議員 | m human
desalfandegamento | n | 清關 | m action
desconto | n | 扣除 | m action near=aposentação,vencimento,subscritor
desempenho de funções públicas | n | 擔任公職 | m action
desligação do serviço | n | 離職 | f action
desligar do serviço | v | 使 O 離職
desocupação | n | 騰空 | f action vo
despachar | v | 批示 | near=requerimento,processo,director
despacho conjunto | n | 聯合批示 | m document 份
despacho de autorização | n | 許可批示 | m document 份
despacho de nomeação | n | 委任批示 | m document 份
despesas de representação | n | 招待費 | f money plural
destacamento | n | 派駐 | m action near=requisição,funcionário,trabalhador
desvio de poder | n | 權力偏差 | m action
dever de assiduidade | n | 勤謹義務 | m right
dever de correcção | n | 有禮義務 | m right
dever de isenção | n | 無私義務 | m right
dever de obediência | n | 服從義務 | m right
dever de pontualidade | n | 守時義務 | m right
dever de zelo | n | 熱心義務 | m right
devidamente assinado | adj | 已簽妥
devidamente autorizado | adj | 經適當許可
devidamente credenciado | adj | 獲適當授權
devidamente identificado | adj | 具適當身份識別
devidamente preenchido | adj | 已填妥
devoluto | adj | 空置
dia | n | 日 | m period bare @law @admin near=prazo,contar,útil,dentro,após,antecedência,decorrer,multa,atraso
dia de descanso semanal | n | 周假日 | m period
dia de reflexão | n | 冷靜日 | m period
dia e hora | n | 日期及時間 | m day bare
dia e hora limite | n | 截止日期及時間 | m day bare
dia útil seguinte | n | 下一個工作日 | m day bare
dinheiros públicos | n | 公帑 | m money plural
direcção de serviços | n | 局 | f org
director de serviços | n | 局長 | m human title
director dos serviços | n | 局長 | m human title
direito de residência | n | 居留權 | m right
dirigente | n | 領導 | mf human near=serviço,chefia,cargo
dirigente máximo | n | 最高領導 | m human
disciplinarmente | adv | 在紀律上
discricionário | adj | 自由裁量 | rel
dispensa de serviço | n | 免除上班 | f action
dístico | n | 標誌 | m document 份
distribuidor postal | n | 郵差 | m human
diversificação adequada da economia | n | 經濟適度多元 | f action
documento de consulta | n | 諮詢文本 | m document 份
documento de viagem | n | 旅行證件 | m document 份
domínio privado | n | 私產 | m system
domínio público | n | 公有領域 | m field
domínio público | n | 公產 | m system near=terreno,privado,bem
dotação | n | 撥款 | f money
dotação orçamental | n | 預算撥款 | f money
dotação provisional | n | 備用撥款 | f money
dotado de personalidade jurídica | adj | 具有法律人格
durante as horas de expediente | adv | 在辦公時間內
durante o horário de expediente | adv | 在辦公時間內
edifício de interesse arquitectónico | n | 具建築藝術價值的樓宇 | m building
edifício em ruína | n | 殘危樓宇 | m building
efectivo | adj | 正選 | rel near=vogal,suplente,membro,júri
eleição suplementar | n | 補選 | f action
eleitor inscrito | n | 已登記選民 | m human
elemento do agregado familiar | n | 家團成員 | m human
em comissão de serviço | adv | 以定期委任方式
em efectividade de funções | adj | 在職 | rel
em regime de | prep | 以 P 方式
em regime de acumulação | adv | 以兼任方式
em regime de exclusividade | adv | 以專職方式
em regime de substituição | adv | 以代任方式
em suporte de papel | adv | 以紙張方式
em suporte electrónico | adv | 以電子方式
embargar | v | 禁制 | near=obra
embargo da obra | n | 禁制工程 | m action
emissão de licença | n | 發出准照 | f action
emitir parecer | v | 發表意見 | intr
emitir parecer | v | 就 P 發表意見 | prep=sobre
empresa concessionária | n | 承批公司 | f org
empresa de administração de condomínios | n | 分層建築物管理公司 | f org
empresa de capitais públicos | n | 公共資本企業 | f org
encargo orçamental | n | 預算負擔 | m money
encontrar-se à disposição | v | 可供 P 查閱 | prep=de state
encontrar-se aberto | v | 現正進行 | state
encontrar-se afixado | v | 張貼於 P | prep=em state
encontrar-se disponível | v | 可供查閱 | intr state
encontrar-se disponível | v | 載於 P | prep=em state
encontrar-se em fase | v | 處於 P 階段 | prep=de state
encontrar-se regularizado | v | 符合規範 | intr state
entidade autónoma | n | 自治實體 | f org
entidade beneficiária | n | 受惠實體 | f org
entidade co-organizadora | n | 協辦單位 | f org
entidade competente | n | 主管實體 | f org
entidade emissora | n | 簽發實體 | f org
entidade fiscalizadora | n | 監察實體 | f org
entidade gestora | n | 管理實體 | f org
entidade gestora de fundos | n | 基金管理實體 | f org
entidade licenciadora | n | 發牌實體 | f org
entidade organizadora | n | 主辦單位 | f org
entidade privada | n | 私人實體 | f org
entidade pública | n | 公共實體 | f org
entidade requerente | n | 申請實體 | f org
entidade tutelar | n | 監督實體 | f org
entrevista de selecção | n | 甄選面試 | f action
entrevista profissional | n | 專業面試 | f action
enviar em anexo | v | 隨函附上 | state
equipa de projecto | n | 項目組 | f org
equipamento colectivo | n | 公用設施 | m building
equipamento social | n | 社會服務設施 | m building
equiparado | adj | 等同
equiparado | adj | 等同於 P | prep=a
erário público | n | 公帑 | m money
escalão | n | 職階 | m quality near=carreira,categoria,técnico,índice
escrutinador | n | 核票員 | m human
escrutínio secreto | n | 不記名投票 | m action
espaço público | n | 公共地方 | m building
estabelecimento de comidas e bebidas | n | 飲食及飲料場所 | m building
estabelecimento industrial | n | 工業場所 | m building
estação de monitorização | n | 監測站 | f building
estação de tratamento de água | n | 水處理廠 | f building
estação de tratamento de águas residuais | n | 污水處理廠 | f building
estação elevatória | n | 泵站 | f building
estação postal | n | 郵政分局 | f building
estacionamento abusivo | n | 濫泊 | m action
estacionamento ilegal | n | 違例泊車 | m action
estado de emergência | n | 緊急狀態 | m quality @admin @politics
estado de prevenção imediata | n | 即時預防狀態 | m quality
estar em fase | v | 處於 P 階段 | prep=de state
estes Serviços | n | 本局 | m org plural bare
estrutura de protecção civil | n | 民防架構 | f org
estrutura orgânica | n | 組織架構 | f system
exame de condução | n | 駕駛考試 | m action
exame médico | n | 身體檢查 | m action
exame médico | n | 體格檢查 | m action near=candidato,selecção,aptidão
exame psicológico | n | 心理測驗 | m action
excesso de permanência | n | 逾期逗留 | m action
exclusão | n | 除名 | f action near=candidato,prova,lista
execução da lei | n | 執法 | f action
execução orçamental | n | 預算執行 | f action
exercer actividade | v | 經營業務 | intr
exercer funções | v | 擔任職務 | intr
exercer funções | v | 在 P 擔任職務 | prep=em
exercício de funções públicas | n | 擔任公職 | m action
exercício de protecção civil | n | 民防演習 | m action
exoneração | n | 免職 | f action
exonerar | v | 免除 O 的職務
expediente | n | 文書處理 | m action near=arquivo,secção,administrativo
extracto de despacho | n | 批示摘錄 | m document 份
falta injustificada | n | 不合理缺勤 | f action
falta justificada | n | 合理缺勤 | f action
falta por doença | n | 因病缺勤 | f action
família em situação vulnerável | n | 弱勢家庭 | f human
família monoparental | n | 單親家庭 | f human
fazer público | v | 公佈 | que
fazer saber | v | 公佈 | que
fazer-se acompanhar | v | 帶備 P | prep=de state
férias anuais | n | 年假 | f period plural
ficar a aguardar | v | 靜候 | state
ficha de inscrição | n | 報名表 | f document 份
ficha de notação | n | 評核表 | f document 份
fiscal técnico | n | 技術稽查 | m human
fiscalização | n | 監察 | f action vo
fiscalizar | v | 監察
fixação de residência | n | 定居 | f action
fixação de residência temporária | n | 臨時居留 | f action
forças de segurança | n | 保安部隊 | f org plural
forças e serviços de segurança | n | 保安部隊及保安部門 | f org plural
formalidades | n | 手續 | f document 份 plural
formulário de pedido | n | 申請表 | m document 份
fracção habitacional | n | 住宅單位 | f building
fundo autónomo | n | 自治基金 | m org
fundo de maneio | n | 周轉金 | m money
fundo permanente | n | 常設基金 | m money
gases de escape | n | 尾氣 | m substance plural
governação electrónica | n | 電子政務 | f action
governo electrónico | n | 電子政務 | m system
gozar férias | v | 享受年假 | intr
gratificação | n | 酬勞 | f money
grau | n | 職等 | m quality near=carreira,escalão,categoria
grau de deficiência | n | 殘疾程度 | m quality
grau de satisfação | n | 滿意度 | m quality
grupo de pessoal | n | 人員組別 | m system
grupo de trabalho interdepartamental | n | 跨部門工作小組 | m org
guarda prisional | n | 獄警 | m human
guia de depósito | n | 存款憑單 | f document 份
guia de pagamento | n | 繳款憑單 | f document 份
habilitação académica | n | 學歷 | f quality
habilitação profissional | n | 專業資格 | f quality
habilitações literárias | n | 學歷 | f quality plural
habitação económica | n | 經濟房屋 | f building
habitação intermédia | n | 夾心房屋 | f building
habitação para alojamento temporário | n | 暫住房 | f building
habitação para troca | n | 置換房 | f building
habitação privada | n | 私人房屋 | f building
habitação pública | n | 公共房屋 | f building
habitação social | n | 社會房屋 | f building
higiene ambiental | n | 環境衛生 | f quality
higiene e segurança no trabalho | n | 工作衛生及安全 | f field
horário de atendimento | n | 服務時間 | m period
horário de expediente | n | 辦公時間 | m period
horário de funcionamento | n | 辦公時間 | m period
horário de trabalho | n | 工作時間 | m period
horário flexível | n | 彈性上班時間 | m system
idoneidade cívica | n | 公民品德 | f quality
idoso isolado | n | 獨居長者 | m human
imigração ilegal | n | 非法入境 | f action
imigrante ilegal | n | 非法入境者 | m human
importação de mão-de-obra | n | 輸入勞動力 | f action
imposto complementar de rendimentos | n | 所得補充稅 | m money
imposto de circulação | n | 車輛使用牌照稅 | m money
imposto de consumo | n | 消費稅 | m money
imposto de selo | n | 印花稅 | m money
imposto de turismo | n | 旅遊稅 | m money
imposto do selo | n | 印花稅 | m money
imposto do selo especial | n | 特別印花稅 | m money
imposto especial sobre o jogo | n | 博彩特別稅 | m money
imposto profissional | n | 職業稅 | m money
imposto sobre veículos motorizados | n | 機動車輛稅 | m money
impresso próprio | n | 專用表格 | m document 份
impugnação administrativa | n | 行政申訴 | f action
incidente súbito de natureza pública | n | 突發公共事件 | m quality
incompatibilidade | n | 不得兼任 | f quality near=cargo,função,impedimento
indeferido | adj | 不獲批准
indeferimento | n | 不批准 | m action vo
indeferimento tácito | n | 默示駁回 | m action
indeferir | v | 不批准
indicar | v | 指明 | @law @admin
índice de vencimento | n | 薪俸點 | m quality
indiciário | adj | 薪俸點 | rel near=tabela,vencimento
inelegibilidade | n | 無被選資格 | f quality
infiltração de água | n | 滲漏水 | f quality
informações actualizadas | n | 最新資料 | f info plural
informações mais recentes | n | 最新消息 | f info plural
infracção administrativa | n | 行政違法行為 | f action 項
infracção disciplinar | n | 違紀行為 | f action 項
ingresso | n | 入職 | m action near=carreira,concurso,categoria,função
inibição de condução | n | 禁止駕駛 | f action
iniciar funções | v | 開始任職 | intr
inspecção de veículos | n | 驗車 | f action
inspecção periódica | n | 定期檢驗 | f action
inspecção sanitária | n | 衛生檢疫 | f action
instalações municipais | n | 市政設施 | f building plural
instalações sociais | n | 社會設施 | f building plural
instituição particular de solidariedade social | n | 私立社會互助機構 | f org
instituto público | n | 公務法人 | m org
instrução | n | 指引 | f document 份 near=emitir,cumprir,serviço
instruendo | n | 學員 | m human
instruir | v | 為 O 附同 P | prep=com obj=document
insuficiência económica | n | 經濟能力不足 | f quality
interdepartamental | adj | 跨部門 | rel
interdição de entrada | n | 禁止入境 | f action
interesse público | n | 公共利益 | m right
interinamente | adv | 以署任方式
interino | adj | 署任 | rel near=director,cargo,nomeação
interpelação escrita | n | 書面質詢 | f action 份
interpelação oral | n | 口頭質詢 | f action 份
intérprete-tradutor | n | 翻譯員 | m human
invalidez | n | 殘疾 | f quality
investigador criminal | n | 刑事偵查員 | m human
isenção fiscal | n | 稅務豁免 | f right
jovem infractor | n | 違法青少年 | m human
junta de saúde | n | 健康檢查委員會 | f org
junta médica | n | 醫學委員會 | f org
júri | n | 典試委員會 | m org near=candidato,prova,vogal,carreira
júri do concurso | n | 典試委員會 | m org
justificar | v | 說明 | near=preço,falta,ausência,motivo
lar de idosos | n | 安老院舍 | m building
legalmente autorizado | adj | 依法獲准 P | prep=a
letrado | n | 文案 | m human near=carreira,tradutor,categoria
licença administrativa | n | 行政准照 | f document 份
licença de aprendizagem | n | 學習駕駛准照 | f document 份
licença de condução | n | 駕駛執照 | f document 份
licença de exploração | n | 經營准照 | f document 份
licença de exportação | n | 出口准照 | f document 份
licença de funcionamento | n | 運作准照 | f document 份
licença de importação | n | 進口准照 | f document 份
licença de obra | n | 工程准照 | f document 份
licença de ocupação | n | 佔用准照 | f document 份
licença de paternidade | n | 侍產假 | f period
licença de utilização | n | 使用准照 | f document 份
licença de vendilhão | n | 小販准照 | f document 份
licença especial | n | 特別假期 | f period
licença industrial | n | 工業准照 | f document 份
licença provisória | n | 臨時准照 | f document 份
licença sem vencimento | n | 無薪假 | f period
licenciamento | n | 發出准照 | m action
licenciamento administrativo | n | 行政准照的發出 | m action
licenciar | v | 向 O 發出准照 | near=estabelecimento,actividade,obra
limite de idade | n | 年齡上限 | m quality
limite de rendimento | n | 收入上限 | m money
limpeza urbana | n | 城市清潔 | f action
linhas de acção governativa | n | 施政方針 | f system plural
lista classificativa | n | 成績名單 | f document 份
lista classificativa final | n | 最後成績名單 | f document 份
lista de antiguidade | n | 年資表 | f document 份
lista de candidatura | n | 候選名單 | f document 份
lista de espera | n | 輪候名單 | f quality
lista de ordenação | n | 排序名單 | f document 份
lista definitiva | n | 確定名單 | f document 份
lista provisória | n | 臨時名單 | f document 份
livre de barreiras | adj | 無障礙 | rel
livrete | n | 登記摺 | m document 份
local visível | n | 顯眼處 | m place
local, data e hora | n | 地點、日期及時間 | m day bare
local, dia e hora | n | 地點、日期及時間 | m day bare
local, dia e hora limite | n | 地點、截止日期及時間 | m day bare
louvor | n | 嘉許 | m document 份 near=despacho,conceder,serviço
lugar de estacionamento | n | 泊車位 | m building
lugar de origem | n | 原職位 | m quality
lugar do quadro | n | 編制內職位 | m quality
lugar vago | n | 空缺 | m quality
mandatário da candidatura | n | 候選名單受託人 | m human
mandato | n | 議席 | m quality near=distribuição,sufrágio,lista
marcação prévia | n | 預約 | f action
matéria colectável | n | 可課稅金額 | f money
mediação imobiliária | n | 房地產中介 | f action
mediador imobiliário | n | 房地產中介人 | m human
mediante a apresentação de | prep | 憑 P
mediante autorização de | prep | 經 P 許可
mediante autorização prévia de | prep | 經 P 預先許可
mediante despacho de | prep | 經 P 批示
mediante marcação prévia | adv | 經預約
mediante requerimento de | prep | 應 P 的申請
meios humanos | n | 人力 | m abstract plural
meios humanos e materiais | n | 人力及物力 | m abstract plural
menção | n | 評語 | f quality near=desempenho,avaliação,satisfaz
mercado municipal | n | 市政街市 | m building
mês seguinte | n | 翌月 | m day bare
mesa de voto | n | 投票站執行委員會 | f org
mesma hora | n | 相同時間 | f day bare
método de selecção | n | 甄選方法 | m system
metro ligeiro | n | 輕軌 | m system
missão oficial de serviço | n | 公幹 | f action
mobilidade de pessoal | n | 人員調動 | f action
monitorização ambiental | n | 環境監測 | f action
motociclo | n | 重型摩托車 | m vehicle 輛 near=ciclomotor
motorista de ligeiros | n | 輕型車輛司機 | m human
motorista de pesados | n | 重型車輛司機 | m human
na dependência de | prep | 在 P 的管轄下
nada mais havendo a tratar | adv | 別無其他事項 | sentence
não apto | adj | 不合格
não residente | adj | 非本地 | rel
não residente | n | 非本地居民 | m human
nas horas de expediente | adv | 在辦公時間內
no activo | adj | 在職 | rel
no exercício das suas funções | adv | 在執行職務時
no uso de competência delegada | adv | 行使獲授予的權限
nomeação definitiva | n | 確定委任 | f action
nomeação provisória | n | 臨時委任 | f action
nomeado | n | 獲委任人 | m human
nomear | v | 委任 | near=despacho,cargo,comissão,director
nomear definitivamente | v | 確定委任
nomear provisoriamente | v | 臨時委任
nos lugares de estilo | adv | 在常貼告示處 | place
nos lugares do costume | adv | 在常貼告示處 | place
nota curricular | n | 履歷 | f document 份
nota de culpa | n | 控訴書 | f document 份
nota de imprensa | n | 新聞稿 | f document 份
notador | n | 評核人 | m human
notificação postal | n | 郵寄通知 | f action
notificação prévia | n | 預先通知 | f action
novos aterros | n | 新填海區 | m building plural
obra de ampliação | n | 擴建工程 | f action 項
obra de conservação | n | 保養工程 | f action 項
obra de consolidação | n | 加固工程 | f action 項
obra de demolição | n | 拆卸工程 | f action 項
obra de modificação | n | 更改工程 | f action 項
obra ilegal | n | 非法工程 | f action 項
obra pública | n | 公共工程 | f action 項
obra viária | n | 道路工程 | f action 項
ofício | n | 公函 | m document 份 near=enviar,remeter,resposta,referência
ofício-circular | n | 傳閱公函 | m document 份
operação conjunta | n | 聯合行動 | f action 次
operadora de autocarros | n | 巴士公司 | f org
operário qualificado | n | 技術工人 | m human
orçamental | adj | 預算 | rel
orçamento privativo | n | 本身預算 | m document 份
orçamento rectificativo | n | 修正預算 | m document 份
orçamento suplementar | n | 補充預算 | m document 份
ordem de serviço | n | 工作指令 | f document 份
ordenamento do território | n | 土地規劃 | m action
organismo autónomo | n | 自治機構 | m org
organismo dependente | n | 從屬機構 | m org
organismo público | n | 公共機構 | m org
organização e funcionamento | n | 組織及運作 | f system
órgão administrativo | n | 行政機關 | m org
órgão competente | n | 有權限機關 | m org
órgão consultivo | n | 諮詢機關 | m org
órgão municipal | n | 市政機構 | m org
para conhecimento geral | adv | 為使公眾知悉 | sentence
para constar | adv | 為備案 | sentence
para exercer funções em | prep | 以便在 P 擔任職務
para mais detalhes | adv | 如欲了解詳情 | sentence
para mais esclarecimentos | adv | 如有查詢 | sentence
para mais informações | adv | 如欲了解詳情 | sentence
para mais pormenores | adv | 如欲了解詳情 | sentence
para o preenchimento de | prep | 以填補 P
para os devidos efeitos se declara | phrase | 特此聲明
para quaisquer esclarecimentos | adv | 如有任何查詢 | sentence
paragem de autocarros | n | 巴士站 | f building
parcela | n | 地段 | f building near=terreno,área,planta,cadastral
parcela de terreno | n | 地塊 | f building
parecer | n | 意見書 | m document 份
parecer favorável | n | 贊同意見 | m document 份
parecer prévio | n | 預先意見 | m document 份
parecer vinculativo | n | 具約束力的意見 | m document 份
parque de estacionamento público | n | 公共停車場 | m building
parquímetro | n | 泊車收費錶 | m device
passagem fronteiriça | n | 通關 | f action
passagem inferior para peões | n | 行人隧道 | f road
passagem para peões | n | 人行橫道 | f road
passagem superior para peões | n | 行人天橋 | f road
passe mensal | n | 月票 | m document 份
património líquido | n | 資產淨值 | m money
pedido de prorrogação | n | 延期申請 | m document 項
pedido de prorrogação de prazo | n | 延期申請 | m document 項
pela ordem da sua entrada | adv | 按收件次序
pela ordem de entrada | adv | 按收件次序
pelo correio | adv | 以郵寄方式
pena disciplinar | n | 紀律處分 | f action
pensão de aposentação | n | 退休金 | f money
pensão de invalidez | n | 殘疾金 | f money
pensão de sobrevivência | n | 撫卹金 | f money
pensão de velhice | n | 養老金 | f money
pensão ilegal | n | 非法旅館 | f building
pensão para idosos | n | 養老金 | f money
pensão social | n | 救濟金 | f money
pensionista | n | 退休金受領人 | mf human
período de antes da ordem do dia | n | 議程前階段 | m period
período de candidatura | n | 申請期 | m period
período de consulta | n | 諮詢期 | m period
período probatório | n | 試用期 | m period
pessoa colectiva eleitora | n | 法人選民 | f human
pessoa com deficiência | n | 殘疾人士 | f human
pessoal alfandegário | n | 海關關員 | m human
pessoal civil | n | 文職人員 | m human
pessoal da linha da frente | n | 前線人員 | m human
pessoal de chefia | n | 主管人員 | m human
pessoal de direcção | n | 領導人員 | m human
pessoal de direcção e chefia | n | 領導及主管人員 | m human
pessoal de fiscalização | n | 監察人員 | m human
pessoal do quadro | n | 編制內人員 | m human
pessoal militarizado | n | 軍事化人員 | m human
planeamento urbanístico | n | 城市規劃 | m action
plano conjunto de previdência | n | 公積金共同計劃 | m system
plano de actividades | n | 活動計劃 | m document 份
plano de apoio financeiro | n | 資助計劃 | m system
plano de evacuação | n | 疏散計劃 | m system
plano de pormenor | n | 詳細規劃 | m system
plano director | n | 總體規劃 | m system
plano individual de previdência | n | 公積金個人計劃 | m system
plano privado de pensões | n | 私人退休金計劃 | m system
plano quinquenal | n | 五年規劃 | m system
plano urbanístico | n | 城市規劃 | m system
planta cadastral | n | 地籍圖 | f document 份
planta de alinhamento | n | 街道準線圖 | f document 份
planta de condições urbanísticas | n | 規劃條件圖 | f document 份
poder disciplinar | n | 紀律懲戒權 | m right
poder discricionário | n | 自由裁量權 | m right
poderes de autoridade pública | n | 公共當局權力 | m right plural
policiamento comunitário | n | 社區警務 | m action
poluente atmosférico | n | 空氣污染物 | m substance
poluição luminosa | n | 光污染 | f quality
poluição sonora | n | 噪音污染 | f quality
ponto de recolha | n | 收集點 | m building
por conveniência de serviço | adv | 因工作需要
por correio | adv | 以郵寄方式
por correio electrónico | adv | 以電郵
por delegação de | prep | 經 P 授權
por despacho de | prep | 根據 P 的批示
por escrutínio secreto | adv | 以不記名投票方式
por fax | adv | 以傳真
por meios electrónicos | adv | 以電子方式
por motivo de tufão | adv | 因颱風
por ordem de chegada | adv | 按先到先得方式
por sufrágio directo | adv | 以直接選舉方式
por sufrágio indirecto | adv | 以間接選舉方式
por urgente conveniência de serviço | adv | 因緊急工作需要
por via electrónica | adv | 以電子方式
por via postal | adv | 以郵寄方式
portador de deficiência | n | 殘疾人士 | m human
posto alfandegário | n | 海關站 | m building
posto de atendimento | n | 服務站 | m building
posto de migração | n | 出入境事務站 | m building
posto fronteiriço | n | 口岸 | m building
posto policial | n | 警站 | m building
praça de táxis | n | 的士站 | f building
prazo de aproveitamento | n | 利用期間 | m period
prazo de candidatura | n | 申請期限 | m period
prazo de concessão | n | 批給期間 | m period
prazo de validade | n | 有效期 | m period
preencher os requisitos | v | 符合要件 | intr state
prémio | n | 溢價金 | m money near=terreno,concessão,concessionária
prémio de antiguidade | n | 年資獎金 | m money
prémio de concessão | n | 批給溢價金 | m money
prémio de tempo de contribuição | n | 供款時間獎金 | m money
prestação de trabalho extraordinário | n | 超時工作 | f action
prestação extraordinária | n | 額外給付 | f money
prestação social | n | 社會福利金 | f money
prestar esclarecimentos | v | 作出解釋 | intr
prevenção e redução de desastres | n | 防災減災 | f action
previdência | n | 公積金 | f system near=regime,fundo,plano,contribuição
primeiro dia útil seguinte | n | 緊接的首個工作日 | m day bare
procedimento administrativo | n | 行政程序 | m action
procedimento disciplinar | n | 紀律程序 | m action
procedimento sancionatório | n | 處罰程序 | m action
processo administrativo | n | 行政卷宗 | m action
processo de averiguações | n | 簡易調查程序 | m action
processo de inquérito | n | 專案調查程序 | m action
processo disciplinar | n | 紀律程序 | m action 宗
processo individual | n | 個人檔案 | m document 份
programa político | n | 政綱 | m document 份
progressão | n | 晉階 | f action near=escalão,carreira,acesso
promotor de jogo | n | 博彩中介人 | m human
promover | v | 推動
propaganda eleitoral | n | 競選宣傳 | f action
protocolo de cooperação | n | 合作協議 | m document 份
prova de aptidão física | n | 體能測試 | f action
prova de conhecimentos | n | 知識考試 | f action
prova de vida | n | 在生證明 | f action
prova escrita | n | 筆試 | f action
prova oral | n | 口試 | f action
prova prática | n | 實踐考試 | f action
prover | v | 任用 | near=lugar,cargo,vaga,quadro
provimento | n | 任用 | m action near=lugar,cargo,vaga,nomeação,contrato
quadro de avisos | n | 告示板 | m furniture
quadro de pessoal | n | 人員編制 | m system
quadro dirigente | n | 管理人員 | m human
quadro qualificado | n | 人才 | m human
qualificação profissional | n | 專業資格 | f quality
quiosque de auto-atendimento | n | 自助服務機 | m device 部
reagrupamento familiar | n | 家庭團聚 | m action
realojar | v | 安置
reaproveitamento | n | 重新利用 | m action vo
receita consignada | n | 指定收入 | f money
receitas próprias | n | 本身收入 | f money plural
recenseamento eleitoral | n | 選民登記 | m action
recensear-se | v | 辦理選民登記
reclamante | n | 聲明異議人 | mf human
recluso | n | 在囚人 | m human
recolha de opiniões | n | 收集意見 | f action
recolha selectiva | n | 分類回收 | f action
recondução | n | 續任 | f action
reconversão profissional | n | 轉職 | f action
recrutamento central | n | 中央招聘 | m action
recurso administrativo | n | 行政上訴 | m action
recurso hierárquico facultativo | n | 任意訴願 | m action
recurso hierárquico necessário | n | 必要訴願 | m action
recurso tutelar | n | 監督上訴 | m action
recusa de entrada | n | 拒絕入境 | f action
rede de drenagem | n | 排水管網 | f system
rede de esgotos | n | 下水道網 | f system
rede pública de abastecimento | n | 公共供應網 | f system
rede viária | n | 道路網 | f system
redução de emissões | n | 減排 | f action
redução de resíduos | n | 減廢 | f action
reforma administrativa | n | 行政改革 | f action
regime da segurança social | n | 社會保障制度 | m system
regime de aposentação e sobrevivência | n | 退休及撫卹制度 | m system
regime de carreiras | n | 職程制度 | m system
regime de direito privado | n | 私法制度 | m system
regime de previdência | n | 公積金制度 | m system
regime de previdência central não obrigatório | n | 非強制性中央公積金制度 | m system
regime de responsabilização | n | 問責制度 | m system
regime disciplinar | n | 紀律制度 | m system
regime facultativo | n | 任意性制度 | m system
regime obrigatório | n | 強制性制度 | m system
regimento | n | 議事規則 | m document 份 near=assembleia,plenário,deputado
registo biográfico | n | 個人資料紀錄 | m document 份
regresso ao serviço | n | 返回工作崗位 | m action
regulamentar | adj | 規範性 | rel
regulamento interno | n | 內部規章 | m document 份
relatório de actividades | n | 活動報告 | m document 份
relatório de auditoria | n | 審計報告 | m document 份
relatório final | n | 總結報告 | m document 份
remeter em anexo | v | 隨函附上 | state
remoção de veículos | n | 移走車輛 | f action
remuneração acessória | n | 附帶報酬 | f money
remuneratório | adj | 報酬 | rel
rendimento colectável | n | 可課稅收益 | m money
renovação da licença | n | 准照續期 | f action
renovação urbana | n | 都市更新 | f action
reordenamento do trânsito | n | 交通整治 | m action
reordenamento dos bairros antigos | n | 舊區重整 | m action
repartição extraordinária de saldo orçamental | n | 預算盈餘特別分配 | f action
repartição extraordinária de saldos orçamentais | n | 預算盈餘特別分配 | f action
repatriar | v | 遣返
repreensão escrita | n | 書面申誡 | f action
representante do agregado familiar | n | 家團代表 | m human
requerente | n | 申請人 | mf human
requerimento fundamentado | n | 具說明理由的申請 | m document 份
requisição | n | 徵用 | f action near=destacamento,funcionário,trabalhador
requisitos especiais | n | 特別要件 | m quality plural
requisitos gerais | n | 一般要件 | m quality plural
reserva básica | n | 基本儲備 | f money
reserva de terrenos | n | 土地儲備 | f building
reserva extraordinária | n | 超額儲備 | f money
reserva financeira | n | 財政儲備 | f money
residência para idosos | n | 長者公寓 | f building
residente não permanente | n | 非永久性居民 | m human
residente permanente | n | 永久性居民 | m human
resíduos alimentares | n | 廚餘 | m substance plural
resíduos de construção | n | 建築廢料 | m substance plural
resíduos domésticos | n | 家居廢物 | m substance plural
resíduos perigosos | n | 危險廢物 | m substance plural
resíduos sólidos | n | 固體廢物 | m substance plural
resíduos sólidos urbanos | n | 城市固體廢物 | m substance plural
responsabilidade disciplinar | n | 紀律責任 | f right
reunião extraordinária | n | 特別會議 | f event 場
reunião ordinária | n | 平常會議 | f event 場
reunião plenária | n | 全體會議 | f event 場
reunir os requisitos | v | 符合要件 | intr state
reversão | n | 撥歸 | f action near=direito,contribuição,terreno,região
reverter | v | 歸 P 所有 | prep=a near=região,RAEM,fundo,multa
rubrica orçamental | n | 預算項目 | f money
ruído ambiental | n | 環境噪音 | m quality
ruído perturbador | n | 騷擾噪音 | m quality
saldo orçamental | n | 預算盈餘 | m money
salubridade | n | 衛生 | f quality
salvaguarda do património cultural | n | 文化遺產保護 | f action
salvo-conduto | n | 通行證 | m document 份
sanção administrativa | n | 行政處罰 | f action 項
sanção disciplinar | n | 紀律處分 | f action
sancionar | v | 對 O 科處 P | prep=com
saneamento básico | n | 基本衛生設施 | m system
sanitário público | n | 公廁 | m building
secretário-geral adjunto | n | 副秘書長 | m human title
seguir em anexo | v | 隨函附上 | state
segunda via | n | 補發本 | f document 份
segurança contra incêndios | n | 防火安全 | f action
segurança do Estado | n | 國家安全 | f quality
segurança e saúde ocupacional | n | 職業安全健康 | f quality
segurança interna | n | 內部保安 | f quality
segurança pública | n | 公共安全 | f quality
segurança rodoviária | n | 道路安全 | f quality
selagem | n | 查封 | f action vo
selar | v | 查封 | near=estabelecimento,fracção,porta
selo branco | n | 鋼印 | m device
sem barreiras | adj | 無障礙 | rel
senha de presença | n | 出席費 | f money
separação de resíduos | n | 廢物分類 | f action
ser acompanhado | v | 附同 P | prep=de state
série | n | 組 | f document 份 near=boletim,suplemento
serve a presente para | prep | 特此 P
serve o presente para | prep | 特此 P
serviço autónomo | n | 自治部門 | m org
serviço competente | n | 主管部門 | m org
serviço comunitário | n | 社區服務 | m action
serviço de agência única | n | 一站式服務 | m action
serviço de desintoxicação | n | 戒毒服務 | m action
serviço de origem | n | 原部門 | m org
serviço de reabilitação | n | 康復服務 | m action
serviço electrónico | n | 電子服務 | m action
serviço integrado | n | 非自治部門 | m org
serviço público | n | 公共服務 | m action
serviços e entidades públicos | n | 公共部門及實體 | m org plural
serviços e organismos públicos | n | 公共部門及機構 | m org plural
serviços públicos | n | 公共部門 | m org plural
sessão de consulta | n | 諮詢會 | f event 場
sessão de esclarecimento | n | 解釋會 | f event 場
sessão legislativa | n | 立法會會期 | f period
simplificação administrativa | n | 簡化行政程序 | f action
sinalização provisória | n | 臨時交通標誌 | f device
sindicância | n | 全面調查 | f action
sistema de classificação | n | 評分制度 | m system
sistema de videovigilância | n | 錄像監視系統 | m device
situação contributiva | n | 供款狀況 | f state
sob a tutela de | prep | 在 P 的監督下
sob proposta de | prep | 經 P 建議
subcomissário | n | 副警司 | m human title
subconcessão | n | 轉批給 | f action
subconcessionária | n | 轉批給公司 | f org
subconta de conservação | n | 保留子帳戶 | f system
subconta de contribuições | n | 供款子帳戶 | f system
subconta de gestão do governo | n | 政府管理子帳戶 | f system
subdelegação | n | 轉授權 | f action
subdelegação de competências | n | 轉授權 | f action
subdelegar | v | 轉授
subdelegar | v | 將 O 轉授予 P | prep=em
subdirector | n | 副局長 | m human title
subintendente | n | 副警務總長 | m human title
submeter | v | 把 O 送交 P | prep=a
subordinado | adj | 隸屬於 P | prep=a
subscritor | n | 會員 | m human near=aposentação,fundo,pensão,regime
subsídio de casamento | n | 結婚津貼 | m money
subsídio de desemprego | n | 失業津貼 | m money
subsídio de doença | n | 疾病津貼 | m money
subsídio de escolaridade gratuita | n | 免費教育津貼 | m money
subsídio de família | n | 家庭津貼 | m money
subsídio de férias | n | 假期津貼 | m money
subsídio de formação | n | 培訓津貼 | m money
subsídio de funeral | n | 喪葬津貼 | m money
subsídio de invalidez | n | 殘疾津貼 | m money
subsídio de nascimento | n | 出生津貼 | m money
subsídio de Natal | n | 聖誕津貼 | m money
subsídio de propinas | n | 學費津貼 | m money
subsídio de residência | n | 房屋津貼 | m money
subsídio de turno | n | 輪班津貼 | m money
subsídio eventual | n | 偶發性援助金 | m money
subsídio para cuidadores | n | 照顧者津貼 | m money
subsídio para idosos | n | 敬老金 | m money
subsídio por morte | n | 死亡津貼 | m money
subsídio regular | n | 定期援助金 | m money
substância perigosa | n | 危險品 | f substance
substituto | adj | 代 | rel near=director,presidente,chefe
subunidade orgânica | n | 組織附屬單位 | f org
sufrágio directo | n | 直接選舉 | m action
sufrágio indirecto | n | 間接選舉 | m action
sufrágio universal | n | 普選 | m action @admin @politics
superintendência | n | 監管 | f action
superintendente-geral | n | 警務總監 | m human title
superintender | v | 監管
suspensão da actividade | n | 暫停營業 | f action
suspensão de funções | n | 停職 | f action
suspensão preventiva | n | 防範性停職 | f action
tabela de taxas | n | 收費表 | f document 份
tabela indiciária | n | 薪俸表 | f system
tarifa de estacionamento | n | 泊車收費 | f money
taxa de contratação | n | 聘用費 | f money
taxa de inscrição | n | 報名費 | f money
táxi especial | n | 特別的士 | m vehicle 輛
técnico especialista | n | 特級技術員 | m human
técnico especializado | n | 具特別資格技術人員 | m human
técnico principal | n | 首席技術員 | m human
técnico superior | n | 高級技術員 | m human
técnico superior assessor | n | 顧問高級技術員 | m human
técnico superior assessor principal | n | 首席顧問高級技術員 | m human
técnico superior principal | n | 首席高級技術員 | m human
tempo de contribuição | n | 供款時間 | m period
tempo de serviço | n | 服務時間 | m period
terminal marítimo | n | 客運碼頭 | m building
terminal marítimo de passageiros | n | 客運碼頭 | m building
termo de posse | n | 就職狀 | m document 份
terreno concedido | n | 已批給土地 | m building
terreno desaproveitado | n | 閒置土地 | m building
terreno do Estado | n | 國有土地 | m building
terreno vago | n | 無主土地 | m building
teste de alcoolemia | n | 酒精測試 | m action
tipologia | n | 戶型 | f quality near=fracção,habitação
titular da conta | n | 帳戶擁有人 | m human
titular da licença | n | 准照持有人 | m human
titular de cargo público | n | 公共職位據位人 | m human
titular dos principais cargos | n | 主要官員 | m human
título de identificação de trabalhador não residente | n | 外地僱員身份認別證 | m document 份
título de registo de propriedade | n | 所有權登記憑證 | m document 份
título de residência | n | 居留證 | m document 份
título de viagem | n | 旅行證 | m document 份
título de visita | n | 旅遊證 | m document 份
título especial de permanência | n | 特別逗留證 | m document 份
tolerância de ponto | n | 豁免上班 | f period
tomada de posse | n | 就職 | f action
trabalhador da administração pública | n | 公共行政工作人員 | m human
trabalhador da função pública | n | 公務人員 | m human
trabalhador doméstico | n | 家務工作僱員 | m human
trabalhador dos serviços públicos | n | 公務人員 | m human
trabalhador especializado | n | 專業僱員 | m human
trabalhador ilegal | n | 非法勞工 | m human
trabalhador local | n | 本地僱員 | m human
trabalhador não especializado | n | 非專業僱員 | m human
trabalhador não residente | n | 外地僱員 | m human
trabalhador residente | n | 本地僱員 | m human
trabalho extraordinário | n | 超時工作 | m action
trabalho ilegal | n | 非法工作 | m action
trabalho nocturno | n | 夜間工作 | m action
trabalho por turnos | n | 輪班工作 | m action
transbordo | n | 轉乘 | m action near=autocarro,passageiro,carreira
transfronteiriço | adj | 跨境 | rel
transporte colectivo | n | 集體運輸 | m system
tratamento de águas residuais | n | 污水處理 | m action
tratamento de resíduos | n | 廢物處理 | m action
tutela administrativa | n | 行政監督 | f action
tutelar | v | 監督
tutelar | adj | 監督 | rel
unidade orgânica | n | 組織單位 | f org
utente | n | 使用者 | mf human
utilidade pública | n | 公益 | f quality
V. Exa. | name | 閣下 | human
V. Exas. | name | 閣下 | human plural
vacatura do cargo | n | 職位出缺 | f event
vale de saúde | n | 醫療券 | m money
veículo abandonado | n | 棄置車輛 | m vehicle 輛
veículo ligeiro | n | 輕型車輛 | m vehicle 輛
veículo motorizado | n | 機動車輛 | m vehicle 輛
veículo pesado | n | 重型車輛 | m vehicle 輛
veículo prioritário | n | 優先通行車輛 | m vehicle 輛
vencimento de categoria | n | 職級薪俸 | m money
vencimento de exercício | n | 在職薪俸 | m money
vencimento único | n | 獨一薪俸 | m money
verba | n | 款項 | f money
verba de incentivo básico | n | 鼓勵性基本款項 | f money
verificador alfandegário | n | 關員 | m human
via de trânsito | n | 車道 | f road
via pública | n | 公共道路 | f road
vínculo funcional | n | 職務聯繫 | m quality
visto individual | n | 個人遊簽注 | m document 份
vistoria | n | 查驗 | f action 次
vogal | n | 委員 | mf human near=júri,comissão,conselho,presidente
vogal efectivo | n | 正選委員 | m human
vogal suplente | n | 候補委員 | m human
voto de qualidade | n | 決定性一票 | m quality
voto em branco | n | 空白票 | m quality
voto nulo | n | 廢票 | m quality @admin @politics
voto válido | n | 有效票 | m quality
zona baixa | n | 低窪地區 | f building
zona de aterro | n | 填海區 | f building
zona de lazer | n | 休憩區 | f building
zona de protecção | n | 保護區 | f building
zona ecológica | n | 生態保護區 | f building
zona pedonal | n | 行人專用區 | f road
zona tampão | n | 緩衝區 | f building
