# Public administration in the wording of Macau's official Chinese. Model-written.
# Domains are given line by line: a meaning with `near=` and no domain needs one of its words.
24 horas por dia | adv | 每日24小時 | @admin
a bem da Região | phrase | 為本地區的利益 | @admin
à consideração superior | phrase | 呈上級考慮 | @admin
a contar da publicação de | prep | 自 P 公佈起 | @admin
à primeira solicitação | adv | 一經要求 | @admin
a requerimento fundamentado de | prep | 應 P 具說明理由的申請 | @admin
a seu pedido | adv | 應其請求 | @admin
a seu pedido | adv | 應其要求 | @admin
a título excepcional | adv | 例外地 | @admin
a título experimental | adv | 以試行方式 | @admin
abandono do lugar | n | 棄職 | m action @admin
abastecimento de água | n | 供水 | m action @admin
abastecimento público | n | 公共供應 | m action @admin
abono | n | 補助 | m money @admin
abono de residência | n | 住屋補助 | m money @admin
abono para falhas | n | 錯算補助 | m money @admin
abrir concurso | v | 招標 | intr @admin
abrir concurso | v | 開考 | intr near=candidato,lugar,carreira,ingresso @admin
acção de divulgação | n | 推廣活動 | f action @admin
acção de fiscalização | n | 巡查行動 | f action 次 @admin
acção de formação | n | 培訓活動 | f action @admin
acção de sensibilização | n | 宣傳活動 | f action @admin
acção governativa | n | 施政 | f action @admin
acção inspectiva | n | 巡查行動 | f action 次 @admin
acção social | n | 社會工作 | f action @admin
aceder | v | 答允 P | prep=a near=pedido,solicitação,convite
achar-se aberto | v | 現正進行 | state @admin
acidente de trabalho | n | 工作意外 | m action 宗 @admin
acidente em serviço | n | 在職意外 | m action @admin
acompanhar | v | 留意 | near=informação,página,anúncio
acordar no seguinte | v | 協議如下 | intr @admin
acordo-quadro | n | 框架協議 | m document 份 @admin
acto administrativo | n | 行政行為 | m action 項 @admin
acto eleitoral | n | 選舉活動 | m action @admin
acusar a recepção | v | 確認收到 P | prep=de @admin
acusar recepção | v | 確認收到 P | prep=de @admin
adjunto-técnico | n | 技術輔導員 | m human @admin
adjunto-técnico especialista | n | 特級技術輔導員 | m human @admin
adjunto-técnico principal | n | 首席技術輔導員 | m human @admin
administrado | n | 行政相對人 | m human @admin
advertência escrita | n | 書面警告 | f action @admin
afixado | adj | 張貼於 P | prep=em @admin
afixar | v | 張貼 | @admin
afixar | v | 在 P 張貼 O | prep=em @admin
agência de emprego | n | 職業介紹所 | f org @admin
agente | n | 服務人員 | mf human near=funcionário,administração @admin
agente administrativo | n | 行政服務人員 | m human @admin
agente de autoridade | n | 執法人員 | m human @admin
agente de fiscalização | n | 稽查人員 | m human @admin
agente imobiliário | n | 房地產經紀 | m human @admin
agente policial | n | 警員 | m human @admin
agradecer antecipadamente | v | 預先感謝 | @admin
agradecer desde já | v | 預先感謝 | @admin
agregado familiar | n | 家團 | m org @admin
agregado familiar candidato | n | 申請家團 | m org @admin
água bruta | n | 原水 | f substance @admin
água reciclada | n | 再生水 | f substance @admin
águas residuais | n | 污水 | f substance plural @admin
ajudas de custo | n | 津貼 | f money plural @admin
ajudas de custo diárias | n | 日津貼 | f money plural @admin
além do quadro | adj | 編制外 | rel @admin
alojamento ilegal | n | 非法住宿 | m action @admin
alteração de finalidade | n | 更改用途 | f action @admin
alteração orçamental | n | 預算修改 | f action @admin
alto grau de autonomia | n | 高度自治 | m system @admin
amável convite | n | 盛情邀請 | m action @admin
ano civil | n | 曆年 | m period @admin
ano económico | n | 財政年度 | m period @admin
ano seguinte | n | 翌年 | m day bare @admin
antiguidade | n | 年資 | f quality near=categoria,carreira,serviço,lista,falta,trabalhador,férias,funcionário,aposentação,promoção @admin
aperfeiçoamento contínuo | n | 持續進修 | m action @admin
aplicar multa | v | 科處罰款 | intr @admin
aplicar multa | v | 向 P 科處罰款 | prep=a @admin
apoio administrativo | n | 行政輔助 | m action @admin
apoio domiciliário | n | 家居支援 | m action @admin
apoio social | n | 社會援助 | m action @admin
apoio técnico-administrativo | n | 技術及行政輔助 | m action @admin
aposentação compulsiva | n | 強迫退休 | f action @admin
aposentação obrigatória | n | 強制退休 | f action @admin
aposentação voluntária | n | 自願退休 | f action @admin
aposentado | n | 退休人員 | m human @admin
apresentação de candidaturas | n | 報名 | f action @admin
apresentar | v | 致以 | near=condolência,cumprimento,felicitação,pêsame,voto
apresentar os melhores cumprimentos | v | 謹致問候 | intr @admin
apresentar os meus melhores cumprimentos | v | 謹致問候 | intr @admin
apresentar os nossos melhores cumprimentos | v | 謹致問候 | intr @admin
aproveitamento do terreno | n | 土地利用 | m action @admin
aptidão física | n | 體格 | f quality @admin
aptidão física e mental | n | 身心健康 | f quality @admin
apuramento geral | n | 總核算 | m action @admin
apuramento parcial | n | 初步核算 | m action @admin
arborização | n | 綠化 | f action @admin
área de atendimento | n | 接待區 | f building @admin
área de governação | n | 施政範疇 | f quality @admin
área funcional | n | 職務範疇 | f quality @admin
área marítima | n | 海域 | f building @admin
assembleia de apuramento geral | n | 總核算委員會 | f org @admin
assembleia de voto | n | 投票站 | f building @admin @politics
assiduidade | n | 勤謹 | f quality @admin
assistência médica gratuita | n | 免費醫療 | f right @admin
assistente social | n | 社會工作者 | mf human @admin
assistente técnico administrativo | n | 行政技術助理員 | m human @admin
associação cívica | n | 民間社團 | f org @admin
associação de moradores | n | 居民會 | f org @admin
associação política | n | 政治社團 | f org @admin
assunto | n | 事由 | m info near=pedido,ofício,requerimento,convite,notificação,renovação,reclamação,resposta,informação,candidatura,envio,convocatória,aviso,comunicação @law @admin
assunto | n | 事宜 | m abstract near=encaminhar,competente,apreço,epígrafe
assunto em epígrafe | n | 題述事宜 | m abstract bare @admin
assuntos de interesse | n | 與 P 有關的事項 | m abstract plural prep=para @admin
até ao limite de | prep | 以 P 為限 | @admin
atenção dispensada | n | 關注 | f action @admin
atendimento ao público | n | 接待公眾 | m action @admin
aterro para resíduos de materiais de construção | n | 建築廢料堆填區 | m building @admin
aterro sanitário | n | 堆填區 | m building @admin
atestado de residência | n | 居住證明 | m document 份 @admin
atestado médico | n | 醫生證明 | m document 份 @admin
audiência dos interessados | n | 對利害關係人的聽證 | f action @admin
audiência escrita | n | 書面聽證 | f action @admin
audiência prévia | n | 預先聽證 | f action @admin
auferir | v | 收取 | @admin
auscultação | n | 聽取 | f action vo @admin
auscultação pública | n | 公眾諮詢 | f action @admin
auto de infracção | n | 違法行為筆錄 | m document 份 @admin
auto de vistoria | n | 查驗筆錄 | m document 份 @admin
auto-atendimento | n | 自助服務 | m action @admin
auto-silo | n | 多層停車場 | m building @admin
autocarro público | n | 公共巴士 | m vehicle 輛 @admin
automóvel ligeiro | n | 輕型汽車 | m vehicle 輛 @admin
automóvel pesado | n | 重型汽車 | m vehicle 輛 @admin
autonomia administrativa | n | 行政自治權 | f right @admin
autonomia administrativa e financeira | n | 行政及財政自治權 | f right @admin
autonomia administrativa, financeira e patrimonial | n | 行政、財政及財產自治權 | f right @admin
autonomia financeira | n | 財政自治權 | f right @admin
autor do acto | n | 作出行為者 | m human @admin
autoridade administrativa | n | 行政當局 | f org @admin
autoridade competente | n | 主管當局 | f org @admin
autoridade policial | n | 警察當局 | f org @admin
autoridade sanitária | n | 衛生當局 | f org @admin
autorização de contratação | n | 聘用許可 | f document 份 @admin
autorização de permanência | n | 逗留許可 | f document 份 @admin
autorização de residência | n | 居留許可 | f document 份 @admin
autorização de residência temporária | n | 臨時居留許可 | f document 份 @admin
autorização de trabalho | n | 工作許可 | f document 份 @admin
autorização especial de permanência | n | 逗留的特別許可 | f document 份 @admin
autorização prévia | n | 預先許可 | f action @admin
autuar | v | 檢控 | near=polícia,condutor,infracção,infractor @admin
auxiliar | n | 勤雜人員 | mf human near=carreira,escalão,operário @admin
avaliação da deficiência | n | 殘疾評估 | f action @admin
avaliação de competências integradas | n | 綜合能力評估 | f action @admin
avaliação de desempenho | n | 工作表現評核 | f action @admin
avaliação de impacto ambiental | n | 環境影響評估 | f action @admin
avaliação do desempenho | n | 工作表現評核 | f action @admin
avaliação do impacto ambiental | n | 環境影響評估 | f action @admin
aviso convocatório | n | 召集通告 | m document 份 @admin
aviso de abertura | n | 開考通告 | m document 份 @admin
avocação | n | 收回 | f action @admin
avocar | v | 收回 | @admin
balcão de atendimento | n | 服務櫃檯 | m building @admin
bem imóvel classificado | n | 被評定的不動產 | m building @admin
benefício da excussão prévia | n | 檢索抗辯權 | m right @admin
benefício fiscal | n | 稅務優惠 | m right 項 @admin
bilhete de identidade de residente | n | 居民身份證 | m document 份 @admin
bilhete de identidade de residente não permanente | n | 非永久性居民身份證 | m document 份 @admin
bilhete de identidade de residente permanente | n | 永久性居民身份證 | m document 份 @admin
bloqueamento | n | 鎖車 | m action near=veículo,remoção @admin
boletim de candidatura | n | 申請表 | m document 份 @admin
boletim de inscrição | n | 報名表 | m document 份 @admin
boletim de voto | n | 選票 | m document 份 @admin @politics
bonificação de juros | n | 利息補貼 | f money @admin
cabeça de lista | n | 名單第一候選人 | mf human @admin
cabimentar | v | 為 O 預留撥款 | @admin
cabimento | n | 預留撥款 | m money near=orçamental,verba,despesa @admin
caderno de recenseamento | n | 選民登記冊 | m document 份 @admin
calamidade pública | n | 公共災難 | f quality @admin
câmara de voto | n | 劃票間 | f building @admin
caminho de evacuação | n | 疏散通道 | m building @admin
campanha eleitoral | n | 競選活動 | f action @admin @politics
canal de passagem automática | n | 自助過關通道 | m device @admin
cancelamento da inscrição | n | 註銷登記 | m action @admin
candidatar-se | v | 報考 | intr near=concurso,lugar,requisito,carreira,função,residente,habilitação,público
candidatar-se | v | 提出申請 | intr near=associação,entidade,empresa,subsídio,apoio,instituição
candidato admitido | n | 准考人 | m human @admin
candidato aprovado | n | 合格投考人 | m human @admin
candidato efectivo | n | 正選候選人 | m human @admin
candidato eleito | n | 當選候選人 | m human @admin
candidato excluído | n | 被除名的投考人 | m human @admin
candidato suplente | n | 候補候選人 | m human @admin
candidatura | n | 投考 | f action near=júri,carreira,ingresso @admin
capacidade eleitoral | n | 選舉資格 | f right @admin
capacidade eleitoral activa | n | 投票資格 | f right @admin
capacidade eleitoral passiva | n | 被選資格 | f right @admin
capacidade profissional | n | 任職能力 | f quality @admin
captação de quadros qualificados | n | 人才引進 | f action @admin
carácter eliminatório | n | 淘汰性質 | m quality @admin
carência económica | n | 經濟困難 | f quality @admin
carenciado | adj | 有經濟困難 | @admin
cargo de chefia | n | 主管官職 | m quality @admin
cargo de direcção | n | 領導官職 | m quality @admin
cargo público | n | 公共職務 | m quality @admin
carreira de autocarros | n | 巴士路線 | f road @admin
carreira especial | n | 特別職程 | f system @admin
carreira geral | n | 一般職程 | f system @admin
carreira horizontal | n | 橫向職程 | f system @admin
carreira vertical | n | 直向職程 | f system @admin
carta de qualidade | n | 服務承諾 | f system @admin
cartão de acesso a cuidados de saúde | n | 衛生護理證 | m document 份 @admin
cartão de identificação | n | 工作證 | m document 份 near=fiscalização,pessoal,modelo @admin
cartão de registo de avaliação da deficiência | n | 殘疾評估登記證 | m document 份 @admin
casos fortuitos e de força maior | n | 偶然事件及不可抗力 | m event plural @admin
casos fortuitos ou de força maior | n | 偶然事件或不可抗力 | m event plural @admin
cedência de passagem | n | 讓先 | f action @admin
cédula profissional | n | 專業證照 | f document 份 @admin
cemitério municipal | n | 市政墳場 | m building @admin
central de incineração | n | 焚化中心 | f building @admin
centro comunitário | n | 社區中心 | m building @admin
centro de acolhimento de emergência | n | 避險中心 | m building @admin
centro de detenção | n | 拘留中心 | m building @admin
centro de dia | n | 日間中心 | m building @admin
centro de inspecções de veículos | n | 車輛檢驗中心 | m building @admin
centro de serviços | n | 服務中心 | m building @admin
centro modal de transportes | n | 交通樞紐 | m building @admin
certificado de confirmação do direito de residência | n | 居留權證明書 | m document 份 @admin
certificado de habilitações | n | 學歷證明 | m document 份 @admin
certificado de origem | n | 產地來源證 | m document 份 @admin
certificado sanitário | n | 衛生證明書 | m document 份 @admin
cessação de funções | n | 終止職務 | f action @admin
cessação definitiva de funções | n | 確定終止職務 | f action @admin
cessar funções | v | 終止職務 | intr @admin
chefe de departamento | n | 廳長 | m human title @admin
chefe de divisão | n | 處長 | m human title @admin
chefe de gabinete | n | 辦公室主任 | m human title @admin @politics
chefe de secção | n | 科長 | m human title @admin
chefe de sector | n | 組長 | m human title @admin
chefe do gabinete | n | 辦公室主任 | m human title @admin
chefia | n | 主管 | f human @admin
chefia funcional | n | 職務主管 | f human @admin
ciclomotor | n | 輕型摩托車 | m vehicle 輛 @admin
circular | n | 傳閱文件 | f document 份 @admin
citando | n | 被傳喚人 | m human @admin
classificação de serviço | n | 工作評核 | f action @admin
classificação final | n | 最後成績 | f quality @admin
coadjuvar | v | 輔助 | @admin
coima | n | 罰款 | f money @admin
colégio eleitoral | n | 選舉組別 | m org @admin
com a maior brevidade possível | adv | 盡快 | @admin
com efeitos a partir de | prep | 自 P 起生效 | @admin
com muito gosto | adv | 欣然 | @admin
comandante-geral | n | 總局局長 | m human title @admin
comércio de importação e exportação | n | 進出口貿易 | m action @admin
comércio paralelo | n | 水貨活動 | m action @admin
comissão consultiva | n | 諮詢委員會 | f org @admin
comissão de acompanhamento | n | 跟進委員會 | f org @admin
comissão de avaliação | n | 評審委員會 | f org @admin
comissão de candidatura | n | 提名委員會 | f org @admin
comissão de fiscalização | n | 監察委員會 | f org @admin
comissão de serviço | n | 定期委任 | f action @admin
comissão eleitoral | n | 選舉委員會 | f org @admin
comissão especializada | n | 專責委員會 | f org @admin
comissão eventual de serviço | n | 臨時定期委任 | f action @admin
comissão instaladora | n | 籌設委員會 | f org @admin
comissão paritária | n | 對等委員會 | f org @admin
comissão permanente | n | 常設委員會 | f org @admin
comissariado policial | n | 警司處 | m building @admin
comparticipação pecuniária | n | 現金分享 | f money @admin
competência | n | 職權 | f right near=delegar,exercer,atribuição,conferir,órgão @admin
competência delegada | n | 獲授予的權限 | f right @admin
competência própria | n | 本身權限 | f right @admin
competência subdelegada | n | 獲轉授的權限 | f right @admin
comprovativo | n | 證明 | m document 份 @admin
comprovativo de morada | n | 住址證明 | m document 份 @admin
comprovativo de rendimentos | n | 收入證明 | m document 份 @admin
comunicação prévia | n | 預先通知 | f action @admin
concessão de serviço público | n | 公共服務批給 | f action @admin
concessão de terreno | n | 土地批給 | f action @admin
concessão definitiva | n | 確定批給 | f action @admin
concessão gratuita | n | 無償批給 | f action @admin
concessão por arrendamento | n | 租賃批給 | f action @admin
concessão provisória | n | 臨時批給 | f action @admin
concurso comum | n | 普通開考 | m action @admin
concurso de acesso | n | 晉級開考 | m action @admin
concurso de avaliação de competências integradas | n | 綜合能力評估開考 | m action @admin
concurso de avaliação de competências profissionais ou funcionais | n | 專業或職務能力評估開考 | m action @admin
concurso de gestão uniformizada | n | 統一管理開考 | m action @admin
concurso de ingresso | n | 入職開考 | m action @admin
concurso de prestação de provas | n | 考核方式的開考 | m action @admin
concurso documental | n | 審查文件方式的開考 | m action @admin
concurso especial | n | 特別開考 | m action @admin
concurso externo | n | 對外開考 | m action @admin
concurso interno | n | 內部開考 | m action @admin
condicionamento de trânsito | n | 交通管制 | m action @admin
condições de admissão | n | 報考條件 | f quality plural @admin
condições de trabalho | n | 工作條件 | f quality plural @admin
condução em estado de embriaguez | n | 醉酒駕駛 | f action @admin
condução sob influência de álcool | n | 受酒精影響下駕駛 | f action @admin
conforme solicitado | adv | 應要求 | sentence @admin
conselho administrativo | n | 行政管理委員會 | m org @admin
conselho consultivo | n | 諮詢委員會 | m org @admin
conselho directivo | n | 領導委員會 | m org @admin
conservação energética | n | 節能 | f action @admin
considerar sem efeito | v | 視 O 為無效 | state @admin
constituir receita | v | 構成 P 的收入 | prep=de state @admin
constituir receita | v | 構成收入 | intr state @admin
construção clandestina | n | 僭建 | f action @admin
consulta pública | n | 公開諮詢 | f action 次 @admin
conta geral | n | 總帳目 | f document 份 @admin
conta individual | n | 個人帳戶 | f system @admin
contagem de votos | n | 點票 | f action @admin
contar para efeitos | v | 計入 P | prep=de state @admin
contentor de lixo | n | 垃圾桶 | m device @admin
conteúdo funcional | n | 職務內容 | m quality @admin
contrato administrativo | n | 行政合同 | m document 份 @admin
contrato administrativo de provimento | n | 行政任用合同 | m document 份 @admin
contrato administrativo de provimento de longa duração | n | 長期行政任用合同 | m document 份 @admin
contrato administrativo de provimento sem termo | n | 不具期限的行政任用合同 | m document 份 @admin
contrato além do quadro | n | 編制外合同 | m document 份 @admin
contrato de assalariamento | n | 散位合同 | m document 份 @admin
contrato de concessão | n | 批給合同 | m document 份 @admin
contrato de tarefa | n | 包工合同 | m document 份 @admin
contrato individual de trabalho | n | 個人勞動合同 | m document 份 @admin
contribuição industrial | n | 營業稅 | f money @admin
contribuição predial | n | 房屋稅 | f money @admin
contribuição predial urbana | n | 市區房屋稅 | f money @admin
contributivo | adj | 供款 | rel @admin
controlo de migração | n | 出入境管控 | m action @admin
controlo de tabagismo | n | 控煙 | m action @admin
controlo do ruído | n | 噪音控制 | m action @admin
controlo fronteiriço | n | 邊境管制 | m action @admin
controlo sanitário | n | 衛生檢疫 | m action @admin
conversa telefónica | n | 電話交談 | f action @admin
coordenador-adjunto | n | 副主任 | m human title @admin
coordenar | v | 統籌 | @admin
correio registado | n | 掛號郵件 | m method
corresponder | v | 與 P 相符 | prep=a state near=encomenda,amostra,original,especificação
corrupção eleitoral | n | 賄選 | f action @admin
credenciado | adj | 獲授權 | @admin
credencial para o exercício do direito de voto | n | 投票權證明書 | f document 份 @admin
cuidador informal | n | 非正式照顧者 | m human @admin
cumpre-me informar o seguinte | phrase | 謹通知如下 | @admin
cumpre-nos informar o seguinte | phrase | 謹通知如下 | @admin
curso de formação | n | 培訓課程 | m action @admin
dactilografar | v | 打字 | @admin
dar cumprimento | v | 履行 | intr @admin
dar parecer | v | 提供意見 | intr @admin
dar parecer | v | 就 P 提供意見 | prep=sobre @admin
dar posse | v | 為 P 主持就職 | prep=a @admin
dar posse | v | 主持就職 | intr @admin
data a anunciar | n | 另行公佈的日期 | f day bare @admin
data a designar | n | 另定的日期 | f day bare @admin
data da posse | n | 就職日 | f day @admin
data da publicação | n | 公佈日 | f period @admin
data de emissão | n | 簽發日期 | f period @admin
data e hora | n | 日期及時間 | f day bare @admin
data e hora limite | n | 截止日期及時間 | f day bare @admin
de forma faseada | adv | 分階段 | @admin
debate das linhas de acção governativa | n | 施政方針辯論 | m action @admin
declaração alfandegária | n | 報關單 | f document 份 @admin
declaração de bens patrimoniais e interesses | n | 財產及利益申報書 | f document 份 @admin
declaração de compromisso | n | 承諾書 | f document 份 @admin
declaração de início de actividade | n | 開業申報書 | f document 份 @admin
declaração de rendimentos | n | 收益申報書 | f document 份 @admin
deferido | adj | 獲批准 | @admin
deferimento | n | 批准 | m action vo @admin
deferimento tácito | n | 默示批准 | m action @admin
defesa escrita | n | 書面答辯 | f document @admin
deficiência auditiva | n | 聽力殘疾 | f quality @admin
deficiência intelectual | n | 智力殘疾 | f quality @admin
deficiência motora | n | 肢體殘疾 | f quality @admin
deficiência visual | n | 視力殘疾 | f quality @admin
delegação de competências | n | 授權 | f action @admin
delegação de poderes | n | 授權 | f action @admin
delegado do governo | n | 政府代表 | m human @admin
delegar | v | 授予 | near=competência,poder @admin
delegar | v | 將 O 授予 P | prep=em @admin
deliberar | v | 議決 | que inf @admin
demissão | n | 撤職 | f action near=pena,disciplinar,compulsivo @admin
dentro do horário de expediente | adv | 在辦公時間內 | @admin
depósito de lixo | n | 垃圾房 | m building @admin
deputado nomeado | n | 委任議員 | m human @admin
desalfandegamento | n | 清關 | m action @admin
desconto | n | 扣除 | m action near=aposentação,vencimento,subscritor @admin
desempenho de funções públicas | n | 擔任公職 | m action @admin
desligação do serviço | n | 離職 | f action @admin
desligar do serviço | v | 使 O 離職 | @admin
desocupação | n | 騰空 | f action vo @admin
despachar | v | 批示 | near=requerimento,processo,director @admin
despacho conjunto | n | 聯合批示 | m document 份 @admin
despacho de autorização | n | 許可批示 | m document 份 @admin
despacho de nomeação | n | 委任批示 | m document 份 @admin
despesas de deslocação | n | 交通費 | f money plural @admin
despesas de deslocação e alojamento | n | 交通及住宿費 | f money plural @admin
despesas de representação | n | 招待費 | f money plural @admin
destacamento | n | 派駐 | m action near=requisição,funcionário,trabalhador @admin
desvio de poder | n | 權力偏差 | m action @admin
deve ler-se | phrase | 應改為 | @admin
dever de assiduidade | n | 勤謹義務 | m right @admin
dever de correcção | n | 有禮義務 | m right @admin
dever de isenção | n | 無私義務 | m right @admin
dever de obediência | n | 服從義務 | m right @admin
dever de pontualidade | n | 守時義務 | m right @admin
dever de zelo | n | 熱心義務 | m right @admin
devidamente assinado | adj | 已簽妥 | @admin
devidamente autorizado | adj | 經適當許可 | @admin
devidamente credenciadas | adj | 獲適當授權 | @admin
devidamente credenciado | adj | 獲適當授權 | @admin
devidamente credenciados | adj | 獲適當授權 | @admin
devidamente identificado | adj | 具適當身份識別 | @admin
devidamente preenchido | adj | 已填妥 | @admin
devoluto | adj | 空置 | @admin
dia de descanso semanal | n | 周假日 | m period @admin
dia de reflexão | n | 冷靜日 | m period @admin
dia e hora | n | 日期及時間 | m day bare @admin
dia e hora limite | n | 截止日期及時間 | m day bare @admin
dia útil seguinte | n | 下一個工作日 | m day bare @admin
dignar-se | v | 惠予 | inf state @admin
dinheiros públicos | n | 公帑 | m money plural @admin
direcção de serviços | n | 局 | f org @admin
director de serviços | n | 局長 | m human title @admin
director dos serviços | n | 局長 | m human title @admin
director dos serviços, substituto | n | 代局長 | m human title @admin
director substituto | n | 代局長 | m human title @admin
director, substituto | n | 代局長 | m human title @admin
directora dos serviços | n | 局長 | f human title @admin
directora dos serviços, substituta | n | 代局長 | f human title @admin
direito de residência | n | 居留權 | m right @admin
dirigente | n | 領導 | mf human near=serviço,chefia,cargo @admin
dirigente máximo | n | 最高領導 | m human @admin
dirigido | adj | 致 P | prep=a pobj=agent @admin
disciplinarmente | adv | 在紀律上 | @admin
discricionário | adj | 自由裁量 | rel @admin
dispensa de serviço | n | 免除上班 | f action @admin
disponível | adj | 可供索取 | pred near=formulário,impresso,boletim,cópia,exemplar
disponível | adj | 可供查閱 | pred near=lista,processo,informação,relatório,documento,texto,aviso,regulamento
disponível | adj | 可供使用 | pred near=serviço,sistema,plataforma,aplicação,instalação,equipamento,verba,sala,espaço
dístico | n | 標誌 | m document 份 @admin
distribuidor postal | n | 郵差 | m human @admin
diversificação adequada da economia | n | 經濟適度多元 | f action @admin
documento de consulta | n | 諮詢文本 | m document 份 @admin
documento de viagem | n | 旅行證件 | m document 份 @admin
documentos que instruem a proposta | n | 組成投標書的文件 | m document plural @admin
dólar de Hong Kong | n | 港元 | m currency bare @admin
dólares de Hong Kong | n | 港元 | m currency bare plural @admin
domínio privado | n | 私產 | m system @admin
domínio público | n | 公有領域 | m field @admin
domínio público | n | 公產 | m system near=terreno,privado,bem @admin
dotação | n | 撥款 | f money @admin
dotação orçamental | n | 預算撥款 | f money @admin
dotação provisional | n | 備用撥款 | f money @admin
dotado de personalidade jurídica | adj | 具有法律人格 | @admin
durante as horas de expediente | adv | 在辦公時間內 | @admin
durante o horário de expediente | adv | 在辦公時間內 | @admin
edifício de interesse arquitectónico | n | 具建築藝術價值的樓宇 | m building @admin
edifício em ruína | n | 殘危樓宇 | m building @admin
efectivo | adj | 正選 | rel near=vogal,suplente,membro,júri @admin
eleição suplementar | n | 補選 | f action @admin
eleitor inscrito | n | 已登記選民 | m human @admin
elemento do agregado familiar | n | 家團成員 | m human @admin
em boa ordem | adj | 井然有序 | @admin
em comissão de serviço | adv | 以定期委任方式 | @admin
em data da sua conveniência | adv | 在閣下方便的日期 | @admin
em data da vossa conveniência | adv | 在貴方方便的日期 | @admin
em efectividade de funções | adj | 在職 | rel @admin
em impresso próprio | adv | 以專用表格 | @admin
em infracção | adv | 違規 | @admin
em regime de | prep | 以 P 方式 | @admin
em regime de acumulação | adv | 以兼任方式 | @admin
em regime de exclusividade | adv | 以專職方式 | @admin
em regime de substituição | adv | 以代任方式 | @admin
em suporte de papel | adv | 以紙張方式 | @admin
em suporte electrónico | adv | 以電子方式 | @admin
embargar | v | 禁制 | near=obra @admin
embargo da obra | n | 禁制工程 | m action @admin
emissão de licença | n | 發出准照 | f action @admin
emitir parecer | v | 發表意見 | intr @admin
emitir parecer | v | 就 P 發表意見 | prep=sobre @admin
empresa concessionária | n | 承批公司 | f org @admin
empresa de administração de condomínios | n | 分層建築物管理公司 | f org @admin
empresa de capitais públicos | n | 公共資本企業 | f org @admin
encargo orçamental | n | 預算負擔 | m money @admin
encarregar | v | 囑咐 O P | prep=de near=transmitir,secretário,comunicar,informar
encontrar-se à disposição | v | 可供 P 查閱 | prep=de state @admin
encontrar-se aberto | v | 現正進行 | state @admin
encontrar-se afixado | v | 張貼於 P | prep=em state @admin
encontrar-se ausente | v | 不在 P | prep=de state @admin
encontrar-se disponível | v | 可供查閱 | intr state @admin
encontrar-se disponível | v | 載於 P | prep=em state @admin
encontrar-se em fase | v | 處於 P 階段 | prep=de state @admin
encontrar-se por liquidar | v | 尚未清繳 | intr state @admin
encontrar-se regularizado | v | 符合規範 | intr state @admin
encontrar-se sob videovigilância | v | 設有錄像監視 | intr state @admin
entidade autónoma | n | 自治實體 | f org @admin
entidade beneficiária | n | 受惠實體 | f org @admin
entidade co-organizadora | n | 協辦單位 | f org @admin
entidade competente | n | 主管實體 | f org @admin
entidade emissora | n | 簽發實體 | f org @admin
entidade fiscalizadora | n | 監察實體 | f org @admin
entidade gestora | n | 管理實體 | f org @admin
entidade gestora de fundos | n | 基金管理實體 | f org @admin
entidade licenciadora | n | 發牌實體 | f org @admin
entidade organizadora | n | 主辦單位 | f org @admin
entidade privada | n | 私人實體 | f org @admin
entidade pública | n | 公共實體 | f org @admin
entidade requerente | n | 申請實體 | f org @admin
entidade tutelar | n | 監督實體 | f org @admin
entrevista de selecção | n | 甄選面試 | f action @admin
entrevista profissional | n | 專業面試 | f action @admin
enviar em anexo | v | 隨函附上 | state @admin
enviar junto | v | 隨函附上 | @admin
equipa de projecto | n | 項目組 | f org @admin
equipamento colectivo | n | 公用設施 | m building @admin
equipamento social | n | 社會服務設施 | m building @admin
equiparado | adj | 等同 | @admin
equiparado | adj | 等同於 P | prep=a @admin
erário público | n | 公帑 | m money @admin
escalão | n | 職階 | m quality near=carreira,categoria,técnico,índice @admin
escrutinador | n | 核票員 | m human @admin
escrutínio secreto | n | 不記名投票 | m action @admin
esgotado | adj | 缺貨 | near=artigo,produto,stock,encomendar
espaço público | n | 公共地方 | m building @admin
estabelecimento de comidas e bebidas | n | 飲食及飲料場所 | m building @admin
estabelecimento industrial | n | 工業場所 | m building @admin
estação de monitorização | n | 監測站 | f building @admin
estação de tratamento de água | n | 水處理廠 | f building @admin
estação de tratamento de águas residuais | n | 污水處理廠 | f building @admin
estação elevatória | n | 泵站 | f building @admin
estação postal | n | 郵政分局 | f building @admin
estacionamento abusivo | n | 濫泊 | m action @admin
estacionamento ilegal | n | 違例泊車 | m action @admin
estado de emergência | n | 緊急狀態 | m quality @admin @politics
estado de prevenção imediata | n | 即時預防狀態 | m quality @admin
estar ao dispor | v | 隨時樂意提供 P | prep=para state @admin
estar em fase | v | 處於 P 階段 | prep=de state @admin
este Instituto | name | 本局 | org
este Tribunal | name | 本院 | org
estes Serviços | n | 本局 | m org plural bare @admin
estrutura de protecção civil | n | 民防架構 | f org @admin
estrutura orgânica | n | 組織架構 | f system @admin
exame de condução | n | 駕駛考試 | m action @admin
exame médico | n | 身體檢查 | m action @admin
exame médico | n | 體格檢查 | m action near=candidato,selecção,aptidão @admin
exame psicológico | n | 心理測驗 | m action @admin
excesso de permanência | n | 逾期逗留 | m action @admin
exclusão | n | 除名 | f action near=candidato,prova,lista,sócio,associado
execução da lei | n | 執法 | f action @admin
execução orçamental | n | 預算執行 | f action @admin
exercer actividade | v | 經營業務 | intr @admin
exercer funções | v | 擔任職務 | intr @admin
exercer funções | v | 在 P 擔任職務 | prep=em @admin
exercício de funções públicas | n | 擔任公職 | m action @admin
exercício de protecção civil | n | 民防演習 | m action @admin
exoneração | n | 免職 | f action @admin
exonerar | v | 免除 O 的職務 | @admin
expediente | n | 文書處理 | m action near=arquivo,secção,administrativo @admin
extracto de despacho | n | 批示摘錄 | m document 份 @admin
extraordinariamente | adv | 特別 | @admin
falta de comparência | n | 缺席 P | f action prep=a @admin
falta injustificada | n | 不合理缺勤 | f action @admin
falta justificada | n | 合理缺勤 | f action @admin
falta por doença | n | 因病缺勤 | f action @admin
família em situação vulnerável | n | 弱勢家庭 | f human @admin
família monoparental | n | 單親家庭 | f human @admin
fazer público | v | 公佈 | que @admin
fazer saber | v | 公佈 | que @admin
fazer-se acompanhar | v | 帶備 P | prep=de state @admin
férias anuais | n | 年假 | f period plural @admin
ficar a aguardar | v | 靜候 | state @admin
ficar ao dispor | v | 隨時樂意提供 P | prep=para state @admin
ficar dispensado | v | 獲免除 P | prep=de state @admin
ficar dispensados | v | 獲免除 P | prep=de state @admin
ficar sujeito a multa | v | 可被科處 P 罰款 | prep=de state @admin
ficar sujeitos a multa | v | 可被科處 P 罰款 | prep=de state @admin
ficha de inscrição | n | 報名表 | f document 份 @admin
ficha de notação | n | 評核表 | f document 份 @admin
fiscal técnico | n | 技術稽查 | m human @admin
fiscalização | n | 監察 | f action vo @admin
fiscalizar | v | 監察 | @admin
fixação de residência | n | 定居 | f action @admin
fixação de residência temporária | n | 臨時居留 | f action @admin
forças de segurança | n | 保安部隊 | f org plural @admin
forças e serviços de segurança | n | 保安部隊及保安部門 | f org plural @admin
formalidades | n | 手續 | f document 份 plural @admin
formato A4 | n | A4規格 | m abstract @admin
formulário de pedido | n | 申請表 | m document 份 @admin
forte presunção | n | 重大嫌疑 | f state @admin
fracção habitacional | n | 住宅單位 | f building @admin
fundo autónomo | n | 自治基金 | m org @admin
fundo de maneio | n | 周轉金 | m money @admin
fundo permanente | n | 常設基金 | m money @admin
gases de escape | n | 尾氣 | m substance plural @admin
governação electrónica | n | 電子政務 | f action @admin
governo electrónico | n | 電子政務 | m system @admin
gozar férias | v | 享受年假 | intr @admin
gratificação | n | 酬勞 | f money @admin
grau | n | 職等 | m quality near=carreira,escalão,categoria @admin
grau de deficiência | n | 殘疾程度 | m quality @admin
grau de satisfação | n | 滿意度 | m quality @admin
grupo de pessoal | n | 人員組別 | m system @admin
grupo de trabalho interdepartamental | n | 跨部門工作小組 | m org @admin
guarda prisional | n | 獄警 | m human @admin
guia de depósito | n | 存款憑單 | f document 份 @admin
guia de pagamento | n | 繳款憑單 | f document 份 @admin
habilitação académica | n | 學歷 | f quality @admin
habilitação profissional | n | 專業資格 | f quality @admin
habilitações literárias | n | 學歷 | f quality plural @admin
habitação económica | n | 經濟房屋 | f building @admin
habitação intermédia | n | 夾心房屋 | f building @admin
habitação para alojamento temporário | n | 暫住房 | f building @admin
habitação para troca | n | 置換房 | f building @admin
habitação privada | n | 私人房屋 | f building @admin
habitação pública | n | 公共房屋 | f building @admin
habitação social | n | 社會房屋 | f building @admin
higiene ambiental | n | 環境衛生 | f quality @admin
higiene e segurança no trabalho | n | 工作衛生及安全 | f field @admin
hora de almoço | n | 午膳時間 | f period @admin
horário de atendimento | n | 服務時間 | m period @admin
horário de expediente | n | 辦公時間 | m period @admin
horário de funcionamento | n | 辦公時間 | m period @admin
horário de trabalho | n | 工作時間 | m period @admin
horário flexível | n | 彈性上班時間 | m system @admin
idoneidade cívica | n | 公民品德 | f quality @admin
idoso isolado | n | 獨居長者 | m human @admin
imigração ilegal | n | 非法入境 | f action @admin
imigrante ilegal | n | 非法入境者 | m human @admin
importação de mão-de-obra | n | 輸入勞動力 | f action @admin
imposto complementar de rendimentos | n | 所得補充稅 | m money @admin
imposto de circulação | n | 車輛使用牌照稅 | m money @admin
imposto de consumo | n | 消費稅 | m money @admin
imposto de selo | n | 印花稅 | m money @admin
imposto de turismo | n | 旅遊稅 | m money @admin
imposto do selo | n | 印花稅 | m money @admin
imposto do selo especial | n | 特別印花稅 | m money @admin
imposto especial sobre o jogo | n | 博彩特別稅 | m money @admin
imposto profissional | n | 職業稅 | m money @admin
imposto sobre veículos motorizados | n | 機動車輛稅 | m money @admin
impresso próprio | n | 專用表格 | m document 份 @admin
impugnação administrativa | n | 行政申訴 | f action @admin
incidente súbito de natureza pública | n | 突發公共事件 | m quality @admin
incompatibilidade | n | 不得兼任 | f quality near=cargo,função,impedimento @admin
indeferido | adj | 不獲批准 | @admin
indeferimento | n | 不批准 | m action vo @admin
indeferimento tácito | n | 默示駁回 | m action @admin
indeferir | v | 不批准 | @admin
indicar | v | 指明 | @law @admin
índice de vencimento | n | 薪俸點 | m quality @admin
indiciário | adj | 薪俸點 | rel near=tabela,vencimento @admin
inelegibilidade | n | 無被選資格 | f quality @admin
infiltração de água | n | 滲漏水 | f quality @admin
informação confidencial | n | 機密資料 | f info @admin
informações actualizadas | n | 最新資料 | f info plural @admin
informações mais recentes | n | 最新消息 | f info plural @admin
informar o seguinte | v | 通知如下 | intr @admin
infracção administrativa | n | 行政違法行為 | f action 項 @admin
infracção disciplinar | n | 違紀行為 | f action 項 @admin
ingresso | n | 入職 | m action near=carreira,concurso,categoria,função @admin
inibição de condução | n | 禁止駕駛 | f action @admin
iniciar funções | v | 開始任職 | intr @admin
inspecção de veículos | n | 驗車 | f action @admin
inspecção periódica | n | 定期檢驗 | f action @admin
inspecção sanitária | n | 衛生檢疫 | f action @admin
instalações municipais | n | 市政設施 | f building plural @admin
instalações sociais | n | 社會設施 | f building plural @admin
instituição particular de solidariedade social | n | 私立社會互助機構 | f org @admin
instituto público | n | 公務法人 | m org @admin
instrução | n | 指引 | f document 份 near=emitir,cumprir,serviço @admin
instruendo | n | 學員 | m human @admin
instruir | v | 附同 P | prep=com pobj=text near=pedido,requerimento,proposta,candidatura,petição @admin
insuficiência económica | n | 經濟能力不足 | f quality @admin
interdepartamental | adj | 跨部門 | rel @admin
interdição de entrada | n | 禁止入境 | f action @admin
interesse público | n | 公共利益 | m right @admin
interinamente | adv | 以署任方式 | @admin
interino | adj | 署任 | rel near=director,cargo,nomeação @admin
interpelação escrita | n | 書面質詢 | f action 份 @admin
interpelação oral | n | 口頭質詢 | f action 份 @admin
intérprete-tradutor | n | 翻譯員 | m human @admin
invalidez | n | 殘疾 | f quality @admin
investigador criminal | n | 刑事偵查員 | m human @admin
isenção fiscal | n | 稅務豁免 | f right @admin
jovem infractor | n | 違法青少年 | m human @admin
junção de esclarecimentos | n | 附加的說明文件 | f document @admin
junta de saúde | n | 健康檢查委員會 | f org @admin
junta médica | n | 醫學委員會 | f org @admin
juntar-se | v | 附上 | near=procuração,documento,cópia,certidão,comprovativo
junto | adv | 隨函 | near=enviar,remeter
júri | n | 典試委員會 | m org near=candidato,prova,vogal,carreira,composição,concurso @admin
júri do concurso | n | 典試委員會 | m org @admin
justificar | v | 說明 | near=preço,falta,ausência,motivo
lar de idosos | n | 安老院舍 | m building @admin
legalmente autorizado | adj | 依法獲准 P | prep=a @admin
legalmente constituída | adj | 依法成立 | @admin
legalmente constituídas | adj | 依法成立 | @admin
legalmente constituído | adj | 依法成立 | @admin
legalmente constituídos | adj | 依法成立 | @admin
letrado | n | 文案 | m human near=carreira,tradutor,categoria @admin
licença administrativa | n | 行政准照 | f document 份 @admin
licença de aprendizagem | n | 學習駕駛准照 | f document 份 @admin
licença de condução | n | 駕駛執照 | f document 份 @admin
licença de exploração | n | 經營准照 | f document 份 @admin
licença de exportação | n | 出口准照 | f document 份 @admin
licença de funcionamento | n | 運作准照 | f document 份 @admin
licença de importação | n | 進口准照 | f document 份 @admin
licença de obra | n | 工程准照 | f document 份 @admin
licença de ocupação | n | 佔用准照 | f document 份 @admin
licença de paternidade | n | 侍產假 | f period @admin
licença de utilização | n | 使用准照 | f document 份 @admin
licença de vendilhão | n | 小販准照 | f document 份 @admin
licença especial | n | 特別假期 | f period @admin
licença industrial | n | 工業准照 | f document 份 @admin
licença provisória | n | 臨時准照 | f document 份 @admin
licença sem vencimento | n | 無薪假 | f period @admin
licenciamento | n | 發出准照 | m action @admin
licenciamento administrativo | n | 行政准照的發出 | m action @admin
licenciar | v | 向 O 發出准照 | near=estabelecimento,actividade,obra @admin
limite de idade | n | 年齡上限 | m quality @admin
limite de rendimento | n | 收入上限 | m money @admin
limpeza urbana | n | 城市清潔 | f action @admin
linhas de acção governativa | n | 施政方針 | f system plural @admin
lista classificativa | n | 成績名單 | f document 份 @admin
lista classificativa final | n | 最後成績名單 | f document 份 @admin
lista de antiguidade | n | 年資表 | f document 份 @admin
lista de candidatura | n | 候選名單 | f document 份 @admin
lista de espera | n | 輪候名單 | f quality @admin
lista de ordenação | n | 排序名單 | f document 份 @admin
lista definitiva | n | 確定名單 | f document 份 @admin
lista provisória | n | 臨時名單 | f document 份 @admin
livre de barreiras | adj | 無障礙 | rel @admin
livrete | n | 登記摺 | m document 份 @admin
local visível | n | 顯眼處 | m place @admin
local, data e hora | n | 地點、日期及時間 | m day bare @admin
local, dia e hora | n | 地點、日期及時間 | m day bare @admin
local, dia e hora limite | n | 地點、截止日期及時間 | m day bare @admin
louvor | n | 嘉許 | m document 份 near=despacho,conceder,serviço @admin
lugar de estacionamento | n | 泊車位 | m building @admin
lugar de origem | n | 原職位 | m quality @admin
lugar do quadro | n | 編制內職位 | m quality @admin
lugar vago | n | 空缺 | m quality @admin
mais sentidas condolências | n | 最深切的慰問 | f feeling plural @admin
mandatário da candidatura | n | 候選名單受託人 | m human @admin
mandato | n | 議席 | m quality near=distribuição,sufrágio,lista @admin
marcação prévia | n | 預約 | f action @admin
matéria colectável | n | 可課稅金額 | f money @admin
mediação imobiliária | n | 房地產中介 | f action @admin
mediador imobiliário | n | 房地產中介人 | m human @admin
mediante a apresentação de | prep | 憑 P | @admin
mediante autorização de | prep | 經 P 許可 | @admin
mediante autorização prévia de | prep | 經 P 預先許可 | @admin
mediante despacho de | prep | 經 P 批示 | @admin
mediante marcação prévia | adv | 經預約 | @admin
mediante requerimento de | prep | 應 P 的申請 | @admin
meios humanos | n | 人力 | m abstract plural @admin
meios humanos e materiais | n | 人力及物力 | m abstract plural @admin
menção | n | 評語 | f quality near=desempenho,avaliação,satisfaz @admin
mercado municipal | n | 市政街市 | m building @admin
merecer a melhor atenção | v | 獲高度重視 | intr @admin
merecer a nossa melhor atenção | v | 獲我們高度重視 | intr @admin
mês seguinte | n | 翌月 | m day bare @admin
mesa de voto | n | 投票站執行委員會 | f org @admin
método de selecção | n | 甄選方法 | m system @admin
metro ligeiro | n | 輕軌 | m system @admin
missão oficial de serviço | n | 公幹 | f action @admin
mobilidade de pessoal | n | 人員調動 | f action @admin
monitorização ambiental | n | 環境監測 | f action @admin
motociclo | n | 重型摩托車 | m vehicle 輛 near=ciclomotor @admin
motorista de ligeiros | n | 輕型車輛司機 | m human @admin
motorista de pesados | n | 重型車輛司機 | m human @admin
mudança | n | 遷移 | f action vo near=sede,instalações,escritório,endereço,morada
na dependência de | prep | 在 P 的管轄下 | @admin
nada mais havendo a tratar | adv | 別無其他事項 | sentence @admin
não apto | adj | 不合格 | @admin
não residente | adj | 非本地 | rel @admin
não residente | n | 非本地居民 | m human @admin
nas horas de expediente | adv | 在辦公時間內 | @admin
nestes serviços | adv | 在本局 | place @admin
no activo | adj | 在職 | rel @admin
no exercício das suas funções | adv | 在執行職務時 | @admin
no uso de competência delegada | adv | 行使獲授予的權限 | @admin
nomeação definitiva | n | 確定委任 | f action @admin
nomeação provisória | n | 臨時委任 | f action @admin
nomeado | n | 獲委任人 | m human @admin
nomear | v | 委任 | near=despacho,cargo,comissão,director @admin
nomear definitivamente | v | 確定委任 | @admin
nomear provisoriamente | v | 臨時委任 | @admin
nos lugares de estilo | adv | 在常貼告示處 | place @admin
nos lugares do costume | adv | 在常貼告示處 | place @admin
nos termos propostos | adv | 按建議 | @admin
nossa referência | phrase | 本函編號 | @admin
nota curricular | n | 履歷 | f document 份 @admin
nota de culpa | n | 控訴書 | f document 份 @admin
nota de imprensa | n | 新聞稿 | f document 份 @admin
notador | n | 評核人 | m human @admin
notificação postal | n | 郵寄通知 | f action @admin
notificação prévia | n | 預先通知 | f action @admin
notificando | n | 被通知人 | m human @admin
notificar | v | 通知 P O | prep=a
novos aterros | n | 新填海區 | m building plural @admin
obra de ampliação | n | 擴建工程 | f action 項 @admin
obra de conservação | n | 保養工程 | f action 項 @admin
obra de consolidação | n | 加固工程 | f action 項 @admin
obra de demolição | n | 拆卸工程 | f action 項 @admin
obra de modificação | n | 更改工程 | f action 項 @admin
obra ilegal | n | 非法工程 | f action 項 @admin
obra pública | n | 公共工程 | f action 項 @admin
obra viária | n | 道路工程 | f action 項 @admin
ofício | n | 公函 | m document 份 near=enviar,remeter,resposta,referência,datado,número,através @admin
ofício-circular | n | 傳閱公函 | m document 份 @admin
onde se lê | phrase | 原文為 | @admin
operação conjunta | n | 聯合行動 | f action 次 @admin
operadora de autocarros | n | 巴士公司 | f org @admin
operário qualificado | n | 技術工人 | m human @admin
orçamental | adj | 預算 | rel @admin
orçamento privativo | n | 本身預算 | m document 份 @admin
orçamento rectificativo | n | 修正預算 | m document 份 @admin
orçamento suplementar | n | 補充預算 | m document 份 @admin
ordem de serviço | n | 工作指令 | f document 份 @admin
ordenamento do território | n | 土地規劃 | m action @admin
organismo autónomo | n | 自治機構 | m org @admin
organismo dependente | n | 從屬機構 | m org @admin
organismo público | n | 公共機構 | m org @admin
organização e funcionamento | n | 組織及運作 | f system @admin
órgão administrativo | n | 行政機關 | m org @admin
órgão competente | n | 有權限機關 | m org @admin
órgão consultivo | n | 諮詢機關 | m org @admin
órgão municipal | n | 市政機構 | m org @admin
para conhecimento e devidos efeitos | adv | 以供知悉及作適當處理 | @admin
para conhecimento geral | adv | 為使公眾知悉 | sentence @admin
para constar | adv | 為備案 | sentence @admin
para constar | adv | 為備存查 | sentence @admin
para exercer funções em | prep | 以便在 P 擔任職務 | @admin
para mais detalhes | adv | 如欲了解詳情 | sentence @admin
para mais esclarecimentos | adv | 如有查詢 | sentence @admin
para mais informações | adv | 如欲了解詳情 | sentence @admin
para mais pormenores | adv | 如欲了解詳情 | sentence @admin
para o preenchimento de | prep | 以填補 P | @admin
para os devidos efeitos se declara | phrase | 特此聲明 | @admin
para quaisquer esclarecimentos | adv | 如有任何查詢 | sentence @admin
paragem de autocarros | n | 巴士站 | f building @admin
parcela | n | 地段 | f building near=terreno,área,planta,cadastral @admin
parcela de terreno | n | 地塊 | f building @admin
parecer | n | 意見書 | m document 份 @admin
parecer favorável | n | 贊同意見 | m document 份 @admin
parecer prévio | n | 預先意見 | m document 份 @admin
parecer vinculativo | n | 具約束力的意見 | m document 份 @admin
parque de estacionamento público | n | 公共停車場 | m building @admin
parquímetro | n | 泊車收費錶 | m device @admin
passagem fronteiriça | n | 通關 | f action @admin
passagem inferior para peões | n | 行人隧道 | f road @admin
passagem para peões | n | 人行橫道 | f road @admin
passagem superior para peões | n | 行人天橋 | f road @admin
passe mensal | n | 月票 | m document 份 @admin
património líquido | n | 資產淨值 | m money @admin
pedido de prorrogação | n | 延期申請 | m document 項 @admin
pedido de prorrogação de prazo | n | 延期申請 | m document 項 @admin
pela ordem da sua entrada | adv | 按收件次序 | @admin
pela ordem de entrada | adv | 按收件次序 | @admin
pelo correio | adv | 以郵寄方式 | @admin
pena disciplinar | n | 紀律處分 | f action @admin
pensão de aposentação | n | 退休金 | f money @admin
pensão de invalidez | n | 殘疾金 | f money @admin
pensão de sobrevivência | n | 撫卹金 | f money @admin
pensão de velhice | n | 養老金 | f money @admin
pensão ilegal | n | 非法旅館 | f building @admin
pensão para idosos | n | 養老金 | f money @admin
pensão social | n | 救濟金 | f money @admin
pensionista | n | 退休金受領人 | mf human @admin
período de antes da ordem do dia | n | 議程前階段 | m period @admin
período de candidatura | n | 申請期 | m period @admin
período de consulta | n | 諮詢期 | m period @admin
período probatório | n | 試用期 | m period @admin
pessoa colectiva eleitora | n | 法人選民 | f human @admin
pessoa com deficiência | n | 殘疾人士 | f human @admin
pessoa não autorizada | n | 未經許可人士 | f human @admin
pessoal alfandegário | n | 海關關員 | m human @admin
pessoal civil | n | 文職人員 | m human @admin
pessoal da linha da frente | n | 前線人員 | m human @admin
pessoal de chefia | n | 主管人員 | m human @admin
pessoal de direcção | n | 領導人員 | m human @admin
pessoal de direcção e chefia | n | 領導及主管人員 | m human @admin
pessoal de fiscalização | n | 監察人員 | m human @admin
pessoal do quadro | n | 編制內人員 | m human @admin
pessoal militarizado | n | 軍事化人員 | m human @admin
planeamento urbanístico | n | 城市規劃 | m action @admin
plano conjunto de previdência | n | 公積金共同計劃 | m system @admin
plano de actividades | n | 活動計劃 | m document 份 @admin
plano de apoio financeiro | n | 資助計劃 | m system @admin
plano de evacuação | n | 疏散計劃 | m system @admin
plano de pormenor | n | 詳細規劃 | m system @admin
plano director | n | 總體規劃 | m system @admin
plano individual de previdência | n | 公積金個人計劃 | m system @admin
plano privado de pensões | n | 私人退休金計劃 | m system @admin
plano quinquenal | n | 五年規劃 | m system @admin
plano urbanístico | n | 城市規劃 | m system @admin
planta cadastral | n | 地籍圖 | f document 份 @admin
planta de alinhamento | n | 街道準線圖 | f document 份 @admin
planta de condições urbanísticas | n | 規劃條件圖 | f document 份 @admin
poder disciplinar | n | 紀律懲戒權 | m right @admin
poder discricionário | n | 自由裁量權 | m right @admin
poderes de autoridade pública | n | 公共當局權力 | m right plural @admin
policiamento comunitário | n | 社區警務 | m action @admin
poluente atmosférico | n | 空氣污染物 | m substance @admin
poluição luminosa | n | 光污染 | f quality @admin
poluição sonora | n | 噪音污染 | f quality @admin
ponto de recolha | n | 收集點 | m building @admin
por conveniência de serviço | adv | 因工作需要 | @admin
por correio | adv | 以郵寄方式 | @admin
por correio electrónico | adv | 以電郵 | @admin
por correio registado | adv | 以掛號信 | @admin
por delegação de | prep | 經 P 授權 | @admin
por despacho de | prep | 根據 P 的批示 | @admin
por escrutínio secreto | adv | 以不記名投票方式 | @admin
por fax | adv | 以傳真 | @admin
por liquidar | adj | 未清繳 | @admin
por meios electrónicos | adv | 以電子方式 | @admin
por motivo de tufão | adv | 因颱風 | @admin
por motivos de agenda | adv | 因日程安排 | @admin
por ordem de chegada | adv | 按先到先得方式 | @admin
por sufrágio directo | adv | 以直接選舉方式 | @admin
por sufrágio indirecto | adv | 以間接選舉方式 | @admin
por ter saído com inexactidão | adv | 因刊登有誤 | sentence @admin
por ter saído inexacta | adv | 因刊登有誤 | sentence @admin
por ter saído inexacto | adv | 因刊登有誤 | sentence @admin
por urgente conveniência de serviço | adv | 因緊急工作需要 | @admin
por via electrónica | adv | 以電子方式 | @admin
por via postal | adv | 以郵寄方式 | @admin
portador de deficiência | n | 殘疾人士 | m human @admin
posto alfandegário | n | 海關站 | m building @admin
posto de atendimento | n | 服務站 | m building @admin
posto de migração | n | 出入境事務站 | m building @admin
posto fronteiriço | n | 口岸 | m building @admin
posto policial | n | 警站 | m building @admin
praça de táxis | n | 的士站 | f building @admin
prazo de aproveitamento | n | 利用期間 | m period @admin
prazo de candidatura | n | 申請期限 | m period @admin
prazo de concessão | n | 批給期間 | m period @admin
prazo de validade | n | 有效期 | m period @admin
preencher os requisitos | v | 符合要件 | intr state @admin
prémio | n | 溢價金 | m money near=terreno,concessão,concessionária
prémio de antiguidade | n | 年資獎金 | m money @admin
prémio de concessão | n | 批給溢價金 | m money @admin
prémio de tempo de contribuição | n | 供款時間獎金 | m money @admin
prestação | n | 分期款項 | f money near=restante,vencimento,falta
prestação de trabalho extraordinário | n | 超時工作 | f action @admin
prestação extraordinária | n | 額外給付 | f money @admin
prestação social | n | 社會福利金 | f money @admin
prestar esclarecimentos | v | 作出解釋 | intr @admin
prevenção e redução de desastres | n | 防災減災 | f action @admin
previdência | n | 公積金 | f system near=regime,fundo,plano,contribuição @admin
primeiro dia útil | n | 首個工作日 | m day bare @admin
primeiro dia útil seguinte | n | 緊接的首個工作日 | m day bare @admin
procedimento administrativo | n | 行政程序 | m action @admin
procedimento disciplinar | n | 紀律程序 | m action @admin
procedimento sancionatório | n | 處罰程序 | m action @admin
processo administrativo | n | 行政卷宗 | m action @admin
processo de averiguações | n | 簡易調查程序 | m action @admin
processo de inquérito | n | 專案調查程序 | m action @admin
processo disciplinar | n | 紀律程序 | m action 宗 @admin
processo individual | n | 個人檔案 | m document 份 @admin
programa | n | 大綱 | m document near=prova,legislação,matéria
programa político | n | 政綱 | m document 份 @admin
progressão | n | 晉階 | f action near=escalão,carreira,acesso @admin
promotor de jogo | n | 博彩中介人 | m human @admin
promover | v | 推動 | @admin
propaganda eleitoral | n | 競選宣傳 | f action @admin
propor-se | v | 建議 | near=deferimento,indeferimento,aprovação,adjudicação,autorização,exposto
protestos da minha elevada consideração | n | 崇高的敬意 | m feeling plural bare @admin
protestos da minha mais elevada consideração | n | 最崇高的敬意 | m feeling plural bare @admin
protestos de elevada consideração | n | 崇高的敬意 | m feeling plural bare @admin
protocolo de cooperação | n | 合作協議 | m document 份 @admin
prova de aptidão física | n | 體能測試 | f action @admin
prova de conhecimentos | n | 知識考試 | f action @admin
prova de vida | n | 在生證明 | f action @admin
prova escrita | n | 筆試 | f action @admin
prova oral | n | 口試 | f action @admin
prova prática | n | 實踐考試 | f action @admin
prover | v | 任用 | near=lugar,cargo,vaga,quadro @admin
provimento | n | 任用 | m action near=lugar,cargo,vaga,nomeação,contrato @admin
quadro de avisos | n | 告示板 | m furniture @admin
quadro de pessoal | n | 人員編制 | m system @admin
quadro dirigente | n | 管理人員 | m human @admin
quadro qualificado | n | 人才 | m human @admin
qualificação profissional | n | 專業資格 | f quality @admin
quiosque de auto-atendimento | n | 自助服務機 | m device 部 @admin
reagrupamento familiar | n | 家庭團聚 | m action @admin
realojar | v | 安置 | @admin
reaproveitamento | n | 重新利用 | m action vo @admin
recebedoria | n | 收納處 | f org @admin
receita consignada | n | 指定收入 | f money @admin
receitas próprias | n | 本身收入 | f money plural @admin
recenseamento eleitoral | n | 選民登記 | m action @admin
recensear-se | v | 辦理選民登記 | @admin
recepção | n | 收到 | f action vo near=pedido,requerimento,notificação,carta,ofício
reclamante | n | 聲明異議人 | mf human @admin
reclamar | v | 向 P 提出聲明異議 | prep=para pobj=agent
recluso | n | 在囚人 | m human @admin
recolha de opiniões | n | 收集意見 | f action @admin
recolha selectiva | n | 分類回收 | f action @admin
recondução | n | 續任 | f action @admin
reconversão profissional | n | 轉職 | f action @admin
recrutamento central | n | 中央招聘 | m action @admin
recurso administrativo | n | 行政上訴 | m action @admin
recurso hierárquico facultativo | n | 任意訴願 | m action @admin
recurso hierárquico necessário | n | 必要訴願 | m action @admin
recurso tutelar | n | 監督上訴 | m action @admin
recusa de entrada | n | 拒絕入境 | f action @admin
rede de drenagem | n | 排水管網 | f system @admin
rede de esgotos | n | 下水道網 | f system @admin
rede pública de abastecimento | n | 公共供應網 | f system @admin
rede viária | n | 道路網 | f system @admin
redução de emissões | n | 減排 | f action @admin
redução de resíduos | n | 減廢 | f action @admin
reforma administrativa | n | 行政改革 | f action @admin
regime da segurança social | n | 社會保障制度 | m system @admin
regime de aposentação e sobrevivência | n | 退休及撫卹制度 | m system @admin
regime de carreiras | n | 職程制度 | m system @admin
regime de direito privado | n | 私法制度 | m system @admin
regime de previdência | n | 公積金制度 | m system @admin
regime de previdência central não obrigatório | n | 非強制性中央公積金制度 | m system @admin
regime de responsabilização | n | 問責制度 | m system @admin
regime disciplinar | n | 紀律制度 | m system @admin
regime facultativo | n | 任意性制度 | m system @admin
regime obrigatório | n | 強制性制度 | m system @admin
regimento | n | 議事規則 | m document 份 near=assembleia,plenário,deputado @admin
registo biográfico | n | 個人資料紀錄 | m document 份 @admin
regresso ao serviço | n | 返回工作崗位 | m action @admin
regulamentar | adj | 規範性 | rel @admin
regulamento interno | n | 內部規章 | m document 份 @admin
regularizar a situação | v | 作出補正 | intr @admin
relatório de actividades | n | 活動報告 | m document 份 @admin
relatório de auditoria | n | 審計報告 | m document 份 @admin
relatório final | n | 總結報告 | m document 份 @admin
relatório fundamentado | n | 具理由說明的報告 | m document 份 @admin
remeter em anexo | v | 隨函附上 | state @admin
remoção de veículos | n | 移走車輛 | f action @admin
remuneração acessória | n | 附帶報酬 | f money @admin
remuneratório | adj | 報酬 | rel @admin
rendimento colectável | n | 可課稅收益 | m money @admin
renovação da licença | n | 准照續期 | f action @admin
renovação urbana | n | 都市更新 | f action @admin
reordenamento do trânsito | n | 交通整治 | m action @admin
reordenamento dos bairros antigos | n | 舊區重整 | m action @admin
repartição extraordinária de saldo orçamental | n | 預算盈餘特別分配 | f action @admin
repartição extraordinária de saldos orçamentais | n | 預算盈餘特別分配 | f action @admin
repatriar | v | 遣返 | @admin
repreensão escrita | n | 書面申誡 | f action @admin
representante do agregado familiar | n | 家團代表 | m human @admin
requerente | n | 申請人 | mf human @admin
requerimento fundamentado | n | 具說明理由的申請 | m document 份 @admin
requisição | n | 徵用 | f action near=destacamento,funcionário,trabalhador,expropriação @admin
requisitos especiais | n | 特別要件 | m quality plural @admin
requisitos exigidos | n | 所需要件 | m state plural @admin
requisitos gerais | n | 一般要件 | m quality plural @admin
reserva básica | n | 基本儲備 | f money @admin
reserva de terrenos | n | 土地儲備 | f building @admin
reserva extraordinária | n | 超額儲備 | f money @admin
reserva financeira | n | 財政儲備 | f money @admin
residência para idosos | n | 長者公寓 | f building @admin
residente não permanente | n | 非永久性居民 | m human @admin
residente permanente | n | 永久性居民 | m human @admin
resíduos alimentares | n | 廚餘 | m substance plural @admin
resíduos de construção | n | 建築廢料 | m substance plural @admin
resíduos domésticos | n | 家居廢物 | m substance plural @admin
resíduos perigosos | n | 危險廢物 | m substance plural @admin
resíduos sólidos | n | 固體廢物 | m substance plural @admin
resíduos sólidos urbanos | n | 城市固體廢物 | m substance plural @admin
responsabilidade disciplinar | n | 紀律責任 | f right @admin
reunião extraordinária | n | 特別會議 | f event 場 @admin
reunião ordinária | n | 平常會議 | f event 場 @admin
reunião plenária | n | 全體會議 | f event 場 @admin
reunir os requisitos | v | 符合要件 | intr state @admin
reversão | n | 撥歸 | f action near=direito,contribuição,terreno,região @admin
reverter | v | 歸 P 所有 | prep=a near=região,RAEM,fundo,multa @admin
rubrica orçamental | n | 預算項目 | f money @admin
ruído ambiental | n | 環境噪音 | m quality @admin
ruído perturbador | n | 騷擾噪音 | m quality @admin
saldo orçamental | n | 預算盈餘 | m money @admin
salubridade | n | 衛生 | f quality @admin
salvaguarda do património cultural | n | 文化遺產保護 | f action @admin
salvo-conduto | n | 通行證 | m document 份 @admin
sanção administrativa | n | 行政處罰 | f action 項 @admin
sanção disciplinar | n | 紀律處分 | f action @admin
sancionar | v | 對 O 科處 P | prep=com @admin
saneamento básico | n | 基本衛生設施 | m system @admin
sanitário público | n | 公廁 | m building @admin
secretário-geral adjunto | n | 副秘書長 | m human title @admin
seguir em anexo | v | 隨函附上 | state @admin
segunda e última publicação | n | 第二次即最後一次公佈 | f action bare @admin
segunda via | n | 補發本 | f document 份 @admin
segurança contra incêndios | n | 防火安全 | f action @admin
segurança do Estado | n | 國家安全 | f quality @admin
segurança e saúde ocupacional | n | 職業安全健康 | f quality @admin
segurança interna | n | 內部保安 | f quality @admin
segurança pública | n | 公共安全 | f quality @admin
segurança rodoviária | n | 道路安全 | f quality @admin
selagem | n | 查封 | f action vo @admin
selar | v | 查封 | near=estabelecimento,fracção,porta @admin
selo branco | n | 鋼印 | m device @admin
sem barreiras | adj | 無障礙 | rel @admin
sem mais aviso | adv | 不另行通知而 | @admin
sem motivo justificado | adv | 無合理理由 | @admin
senha de presença | n | 出席費 | f money @admin
senhor director | n | 局長 | m human title @admin
Senhor Secretário | name | 司長 | m human @admin
senhora directora | n | 局長 | f human title @admin
sentidas condolências | n | 深切慰問 | f feeling plural @admin
separação de resíduos | n | 廢物分類 | f action @admin
separadamente | adv | 分別 | @admin
ser acompanhada | v | 附同 P | prep=de pobj=text state @admin
ser acompanhada | v | 由 P 陪同 | prep=de pobj=human state
ser acompanhadas | v | 附同 P | prep=de pobj=text state @admin
ser acompanhadas | v | 由 P 陪同 | prep=de pobj=human state
ser acompanhado | v | 附同 P | prep=de pobj=text state @admin
ser acompanhado | v | 由 P 陪同 | prep=de pobj=human state
ser acompanhados | v | 附同 P | prep=de pobj=text state @admin
ser acompanhados | v | 由 P 陪同 | prep=de pobj=human state
ser coroada de êxito | v | 圓滿成功 | intr @admin
ser coroado de êxito | v | 圓滿成功 | intr @admin
série | n | 組 | f document 份 near=boletim,suplemento @admin
serve a presente para | prep | 特此 P | @admin
serve o presente para | prep | 特此 P | @admin
serviço autónomo | n | 自治部門 | m org @admin
serviço competente | n | 主管部門 | m org @admin
serviço comunitário | n | 社區服務 | m action @admin
serviço de agência única | n | 一站式服務 | m action @admin
serviço de desintoxicação | n | 戒毒服務 | m action @admin
serviço de origem | n | 原部門 | m org @admin
serviço de reabilitação | n | 康復服務 | m action @admin
serviço electrónico | n | 電子服務 | m action @admin
serviço integrado | n | 非自治部門 | m org @admin
serviço público | n | 公共服務 | m action @admin
serviços de consultadoria | n | 顧問服務 | m action plural @admin
serviços de consultoria | n | 顧問服務 | m action plural @admin
serviços e entidades públicos | n | 公共部門及實體 | m org plural @admin
serviços e organismos públicos | n | 公共部門及機構 | m org plural @admin
serviços públicos | n | 公共部門 | m org plural @admin
sessão de consulta | n | 諮詢會 | f event 場 @admin
sessão de esclarecimento | n | 解釋會 | f event 場 @admin
sessão legislativa | n | 立法會會期 | f period @admin
simplificação administrativa | n | 簡化行政程序 | f action @admin
sinalização provisória | n | 臨時交通標誌 | f device @admin
sindicância | n | 全面調查 | f action @admin
sistema de classificação | n | 評分制度 | m system @admin
sistema de videovigilância | n | 錄像監視系統 | m device @admin
situação contributiva | n | 供款狀況 | f state @admin
sob a tutela de | prep | 在 P 的監督下 | @admin
sob proposta de | prep | 經 P 建議 | @admin
sob registo | adv | 以掛號方式 | @admin
sua comunicação de | phrase | 來函日期 | @admin
sua referência | phrase | 來函編號 | @admin
subcomissário | n | 副警司 | m human title @admin
subconcessão | n | 轉批給 | f action @admin
subconcessionária | n | 轉批給公司 | f org @admin
subconta de conservação | n | 保留子帳戶 | f system @admin
subconta de contribuições | n | 供款子帳戶 | f system @admin
subconta de gestão do governo | n | 政府管理子帳戶 | f system @admin
subdelegação | n | 轉授權 | f action @admin
subdelegação de competências | n | 轉授權 | f action @admin
subdelegar | v | 轉授 | @admin
subdelegar | v | 將 O 轉授予 P | prep=em @admin
subdirector | n | 副局長 | m human title @admin
subintendente | n | 副警務總長 | m human title @admin
submeter | v | 把 O 送交 P | prep=a @admin
submeter a aprovação | v | 把 O 提交核准 | @admin
submeter à aprovação | v | 把 O 提交 P 核准 | prep=de @admin
subordinado | adj | 隸屬於 P | prep=a @admin
subscritor | n | 會員 | m human near=aposentação,fundo,pensão,regime @admin
subsídio de casamento | n | 結婚津貼 | m money @admin
subsídio de desemprego | n | 失業津貼 | m money @admin
subsídio de doença | n | 疾病津貼 | m money @admin
subsídio de escolaridade gratuita | n | 免費教育津貼 | m money @admin
subsídio de família | n | 家庭津貼 | m money @admin
subsídio de férias | n | 假期津貼 | m money @admin
subsídio de formação | n | 培訓津貼 | m money @admin
subsídio de funeral | n | 喪葬津貼 | m money @admin
subsídio de invalidez | n | 殘疾津貼 | m money @admin
subsídio de nascimento | n | 出生津貼 | m money @admin
subsídio de Natal | n | 聖誕津貼 | m money @admin
subsídio de propinas | n | 學費津貼 | m money @admin
subsídio de residência | n | 房屋津貼 | m money @admin
subsídio de turno | n | 輪班津貼 | m money @admin
subsídio eventual | n | 偶發性援助金 | m money @admin
subsídio para cuidadores | n | 照顧者津貼 | m money @admin
subsídio para idosos | n | 敬老金 | m money @admin
subsídio por morte | n | 死亡津貼 | m money @admin
subsídio regular | n | 定期援助金 | m money @admin
substância perigosa | n | 危險品 | f substance @admin
substituto | adj | 代 | rel near=director,presidente,chefe @admin
subunidade orgânica | n | 組織附屬單位 | f org @admin
sufrágio directo | n | 直接選舉 | m action @admin
sufrágio indirecto | n | 間接選舉 | m action @admin
sufrágio universal | n | 普選 | m action @admin @politics
sujeito | adj | 可被科處 P | prep=a near=multa,sanção,coima
superintendência | n | 監管 | f action @admin
superintendente-geral | n | 警務總監 | m human title @admin
superintender | v | 監管 | @admin
suspensão da actividade | n | 暫停營業 | f action @admin
suspensão de funções | n | 停職 | f action @admin
suspensão preventiva | n | 防範性停職 | f action @admin
tabela de preços | n | 價目表 | f document 份 @admin
tabela de taxas | n | 收費表 | f document 份 @admin
tabela indiciária | n | 薪俸表 | f system @admin
tarifa de estacionamento | n | 泊車收費 | f money @admin
taxa de contratação | n | 聘用費 | f money @admin
taxa de inscrição | n | 報名費 | f money @admin
táxi especial | n | 特別的士 | m vehicle 輛 @admin
técnico especialista | n | 特級技術員 | m human @admin
técnico especializado | n | 具特別資格技術人員 | m human @admin
técnico principal | n | 首席技術員 | m human @admin
técnico superior | n | 高級技術員 | m human @admin
técnico superior assessor | n | 顧問高級技術員 | m human @admin
técnico superior assessor principal | n | 首席顧問高級技術員 | m human @admin
técnico superior principal | n | 首席高級技術員 | m human @admin
tempo de contribuição | n | 供款時間 | m period @admin
tempo de serviço | n | 服務時間 | m period @admin
temporariamente | adv | 暫時 | @admin
ter cabimento | v | 在 P 中備有撥款 | prep=em near=despesa,rubrica,orçamental,orçamento,verba state
terminal marítimo | n | 客運碼頭 | m building @admin
terminal marítimo de passageiros | n | 客運碼頭 | m building @admin
termo da sua validade | n | 有效期屆滿 | m event @admin
termo da validade | n | 有效期屆滿 | m event @admin
termo de posse | n | 就職狀 | m document 份 @admin
terreno concedido | n | 已批給土地 | m building @admin
terreno desaproveitado | n | 閒置土地 | m building @admin
terreno do Estado | n | 國有土地 | m building @admin
terreno vago | n | 無主土地 | m building @admin
teste de alcoolemia | n | 酒精測試 | m action @admin
tipologia | n | 戶型 | f quality near=fracção,habitação @admin
titular da conta | n | 帳戶擁有人 | m human @admin
titular da licença | n | 准照持有人 | m human @admin
titular de cargo público | n | 公共職位據位人 | m human @admin
titular dos principais cargos | n | 主要官員 | m human @admin
título de identificação de trabalhador não residente | n | 外地僱員身份認別證 | m document 份 @admin
título de registo de propriedade | n | 所有權登記憑證 | m document 份 @admin
título de residência | n | 居留證 | m document 份 @admin
título de viagem | n | 旅行證 | m document 份 @admin
título de visita | n | 旅遊證 | m document 份 @admin
título especial de permanência | n | 特別逗留證 | m document 份 @admin
tolerância de ponto | n | 豁免上班 | f period @admin
tomada de posse | n | 就職 | f action @admin
trabalhador da administração pública | n | 公共行政工作人員 | m human @admin
trabalhador da função pública | n | 公務人員 | m human @admin
trabalhador doméstico | n | 家務工作僱員 | m human @admin
trabalhador dos serviços públicos | n | 公務人員 | m human @admin
trabalhador especializado | n | 專業僱員 | m human @admin
trabalhador ilegal | n | 非法勞工 | m human @admin
trabalhador local | n | 本地僱員 | m human @admin
trabalhador não especializado | n | 非專業僱員 | m human @admin
trabalhador não residente | n | 外地僱員 | m human @admin
trabalhador residente | n | 本地僱員 | m human @admin
trabalho extraordinário | n | 超時工作 | m action @admin
trabalho ilegal | n | 非法工作 | m action @admin
trabalho nocturno | n | 夜間工作 | m action @admin
trabalho por turnos | n | 輪班工作 | m action @admin
transbordo | n | 轉乘 | m action near=autocarro,passageiro,carreira @admin
transfronteiriço | adj | 跨境 | rel @admin
transporte colectivo | n | 集體運輸 | m system @admin
tratamento de águas residuais | n | 污水處理 | m action @admin
tratamento de resíduos | n | 廢物處理 | m action @admin
tutela administrativa | n | 行政監督 | f action @admin
tutelar | v | 監督 | @admin
tutelar | adj | 監督 | rel @admin
unidade orgânica | n | 組織單位 | f org @admin
utente | n | 使用者 | mf human @admin
utilidade pública | n | 公益 | f quality @admin
vacatura do cargo | n | 職位出缺 | f event @admin
vale de saúde | n | 醫療券 | m money @admin
valor | n | 分 | m unit bare near=classificação,escala,nota
vedada ao trânsito | adj | 禁止通車 | @admin
vedado ao trânsito | adj | 禁止通車 | @admin
veículo abandonado | n | 棄置車輛 | m vehicle 輛 @admin
veículo ligeiro | n | 輕型車輛 | m vehicle 輛 @admin
veículo motorizado | n | 機動車輛 | m vehicle 輛 @admin
veículo pesado | n | 重型車輛 | m vehicle 輛 @admin
veículo prioritário | n | 優先通行車輛 | m vehicle 輛 @admin
vencimento de categoria | n | 職級薪俸 | m money @admin
vencimento de exercício | n | 在職薪俸 | m money @admin
vencimento único | n | 獨一薪俸 | m money @admin
verba | n | 款項 | f money @admin
verba de incentivo básico | n | 鼓勵性基本款項 | f money @admin
verificador alfandegário | n | 關員 | m human @admin
via de trânsito | n | 車道 | f road @admin
via pública | n | 公共道路 | f road @admin
videovigilância | n | 錄像監視 | f action @admin
vinculado | adj | 與 P 有聯繫 | prep=a near=serviço,função,administração
vínculo funcional | n | 職務聯繫 | m quality @admin
vir por este meio | v | 特此 | inf state @admin
vir por este meio comunicar | v | 特此通知 | que state @admin
vir por este meio informar | v | 特此通知 | que state @admin
vir por este meio informar | v | 特此通知 O P | prep=de state @admin
vir por este meio requerer | v | 特此申請 | que state @admin
vir por este meio solicitar | v | 特此請求 | que state @admin
visto individual | n | 個人遊簽注 | m document 份 @admin
vistoria | n | 查驗 | f action 次 @admin
vogal | n | 委員 | mf human @admin @law near=júri,comissão,conselho,presidente,reunião,convocação
vogal efectivo | n | 正選委員 | m human @admin
vogal suplente | n | 候補委員 | m human @admin
vossa referência | phrase | 來函編號 | @admin
voto de qualidade | n | 決定性一票 | m quality @admin
voto em branco | n | 空白票 | m quality @admin
voto nulo | n | 廢票 | m quality @admin @politics
voto válido | n | 有效票 | m quality @admin
zona baixa | n | 低窪地區 | f building @admin
zona de aterro | n | 填海區 | f building @admin
zona de lazer | n | 休憩區 | f building @admin
zona de protecção | n | 保護區 | f building @admin
zona ecológica | n | 生態保護區 | f building @admin
zona pedonal | n | 行人專用區 | f road @admin
zona tampão | n | 緩衝區 | f building @admin
