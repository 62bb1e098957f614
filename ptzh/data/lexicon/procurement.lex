# Public tenders and works contracts in the wording of Macau's official Chinese. Model-written.
# Domains are given line by line: a meaning with `near=` and no domain needs one of its words.
a que haja lugar | adj | 倘有 | @admin
a que houver lugar | adj | 倘有 | @admin
abaixo indicado | adj | 下列 | rel @admin
abertura das propostas | n | 開標 | f action @admin
abertura do concurso | n | 開展招標 | f action @admin
abrir concurso público | v | 進行公開招標 | intr @admin
abrir concurso público | v | 為 P 進行公開招標 | prep=para @admin
acabamentos | n | 裝修 | m action plural near=obra,revestimento,pintura @admin
accionar a caução | v | 動用擔保金 | intr @admin
aceitação dos bens | n | 驗收財貨 | f action @admin
achado | n | 發現物 | m concrete @admin
acta do acto público | n | 開標會議紀錄 | f document 份 @admin
acto público | n | 公開開標 | m event @admin
acto público | n | 公開活動 | m event 場 near=manifestação,protesto,campanha,presidente,participar,comício,manifestante
acto público de abertura das propostas | n | 公開開標 | m event @admin
acto público do concurso | n | 公開開標 | m event @admin
adiamento do concurso | n | 押後招標 | m action @admin
adiantamento | n | 預付款 | m money near=empreiteiro,pagamento,caução,obra @admin
adiar | v | 把 O 順延至 P | prep=para near=útil,prazo,concurso
adjudicação definitiva | n | 確定判給 | f action @admin
adjudicação parcial | n | 部分判給 | f action @admin
adjudicação provisória | n | 臨時判給 | f action @admin
adjudicar | v | 將 O 判給 P | prep=a @admin
adjudicatária | n | 被判給公司 | f org @admin
adjudicatário | n | 被判給人 | m human @admin
admissão condicional | n | 有條件接納 | f action @admin
admissão das propostas | n | 接納投標書 | f action @admin
admissão dos concorrentes | n | 接納投標人 | f action @admin
admitir | v | 接納 | near=proposta,concorrente,candidatura,apresentação,variante @admin
admitir condicionalmente | v | 有條件接納 | @admin
agrupamento de concorrentes | n | 投標人聯營體 | m org @admin
agrupamento de empresas | n | 企業聯營體 | m org @admin
ajuste directo | n | 直接磋商 | m action @admin
análise das propostas | n | 分析投標書 | f action @admin
andamento dos trabalhos | n | 工程進度 | m action @admin
anteprojecto de arquitectura | n | 建築草案 | m document 份 @admin
anulação do concurso | n | 撤銷招標 | f action @admin
anúncio de concurso | n | 招標公告 | m document 份 @admin
anúncio de concurso público | n | 公開招標公告 | m document 份 @admin
anúncio do concurso | n | 招標公告 | m document 份 @admin
apólice de seguro | n | 保險單 | f document 份 @admin
apreciação da proposta | n | 評審投標書 | f action @admin
apreciação das propostas | n | 評審投標書 | f action @admin
apresentação da proposta | n | 提交投標書 | f action @admin
apresentação das propostas | n | 提交投標書 | f action @admin
apresentar cotação | v | 報價 | intr @admin
apresentar proposta | v | 投標 | intr @admin
apresentar-se uniformizado | v | 穿着制服 | intr state @admin
aprovisionamento | n | 採購 | m action @admin
aquisição centralizada | n | 中央採購 | f action @admin
aquisição de bens | n | 取得財貨 | f action @admin
aquisição de bens e serviços | n | 取得財貨及服務 | f action @admin
aquisição de serviços | n | 取得服務 | f action @admin
arranjo paisagístico | n | 景觀整治 | m action @admin
arranjos exteriores | n | 室外整治 | m action plural @admin
arrematação | n | 競得 | f action @admin
arrematar | v | 競得 | near=hasta,leilão,lote @admin
assinatura reconhecida | n | 經認定的簽名 | f document 份 @admin
assistência | n | 在場 | f action near=medição,empreiteiro,vistoria
assistência técnica | n | 技術支援 | f action @admin
atraso na execução | n | 延誤執行 | m action @admin
auto de consignação | n | 委託筆錄 | m document 份 @admin
auto de medição | n | 計量筆錄 | m document 份 @admin
auto de recepção | n | 接收筆錄 | m document 份 @admin
auto de recepção definitiva | n | 確定接收筆錄 | m document 份 @admin
auto de recepção provisória | n | 臨時接收筆錄 | m document 份 @admin
auto de suspensão | n | 停工筆錄 | m document 份 @admin
autor do projecto | n | 計劃編製者 | m human @admin
autorização da despesa | n | 許可開支 | f action @admin
avaliação das propostas | n | 評標 | f action @admin
base de licitação | n | 競投底價 | f money @admin
bem de consumo corrente | n | 日常消耗品 | m substance @admin
bens | n | 貨品 | m concrete plural near=fornecimento,adjudicatário,especificação,fornecer,adjudicante,fornecedor,entregar,entrega,vender,aquisição
betão betuminoso | n | 瀝青混凝土 | m substance @admin
betão pré-esforçado | n | 預應力混凝土 | m substance @admin
betonagem | n | 澆築混凝土 | f action @admin
boa execução | n | 妥善執行 | f quality @admin
cada lanço | n | 每次出價 | m money bare @admin
caderno de encargos | n | 承投規則 | m document 份 @admin
caminho crítico | n | 關鍵路徑 | m method @admin
cancelamento da caução | n | 取消擔保 | m action @admin
capacidade económica e financeira | n | 經濟及財務能力 | f quality @admin
capacidade financeira | n | 財務能力 | f quality @admin
capacidade técnica | n | 技術能力 | f quality @admin
capacidade técnica e financeira | n | 技術及財務能力 | f quality @admin
carta de autorização | n | 授權書 | f document 份 @admin
caução definitiva | n | 確定擔保 | f money @admin
caução provisória | n | 臨時擔保 | f money @admin
ceder a sua posição contratual | v | 讓與其合同地位 | intr @admin
certidão de inexistência de dívidas | n | 無欠債證明 | f document 份 @admin
certificado de conformidade | n | 合格證明書 | m document 份 @admin
certificado de garantia | n | 保養證明書 | m document 份 @admin
certificado de qualidade | n | 質量證明書 | m document 份 @admin
chave na mão | adj | 全包式 | rel @admin
chefe do consórcio | n | 合作經營體牽頭人 | m human @admin
cheque visado | n | 保付支票 | m document 份 @admin
classificado em primeiro lugar | adj | 排名第一 | @admin
classificado em segundo lugar | adj | 排名第二 | @admin
cláusulas especiais | n | 特別條款 | f document 份 plural @admin
cláusulas gerais | n | 一般條款 | f document 份 plural @admin
cláusulas jurídicas | n | 法律條款 | f document 份 plural @admin
cláusulas técnicas | n | 技術條款 | f document 份 plural @admin
co-contratante | n | 共同訂立合同人 | mf human @admin
cofragem | n | 模板 | f concrete @admin
comissão de abertura das propostas | n | 開標委員會 | f org @admin
comissão de apreciação das propostas | n | 評標委員會 | f org @admin
comissão de avaliação das propostas | n | 評標委員會 | f org @admin
comissão de recepção | n | 驗收委員會 | f org @admin
comissão de vistoria | n | 查驗委員會 | f org @admin
comparecer no local | v | 到場 | intr @admin
concluir a obra | v | 竣工 | intr @admin
conclusão da obra | n | 竣工 | f action @admin
concorrente | n | 投標人 | mf human 名 @admin
concorrente | n | 競爭對手 | mf human near=mercado,rival,superar,vendas,eleição,corrida,quota,principal
concorrente admitido | n | 獲接納的投標人 | m human @admin
concorrente excluído | n | 被淘汰的投標人 | m human @admin
concorrente preferido | n | 獲選投標人 | m human @admin
concorrente preterido | n | 落選投標人 | m human @admin
concorrente vencedor | n | 中標者 | m human @admin
concorrer | v | 競投 | intr near=concurso,empreitada,proposta @admin
concorrer | v | 投標 | intr near=empresa,empresário,entidade,agrupamento,concurso,sociedade,consórcio
concursal | adj | 招標 | rel @admin
concurso de concepção | n | 設計競賽 | m event @admin
concurso deserto | n | 流標 | m event @admin
concurso limitado | n | 限制招標 | m event @admin
concurso limitado por prévia qualificação | n | 預先評定資格的限制招標 | m event @admin
concurso limitado sem qualificação prévia | n | 無預先評定資格的限制招標 | m event @admin
concurso por convite | n | 邀請招標 | m event @admin
concurso público | n | 公開招標 | m event 次 @admin
concurso público internacional | n | 國際公開招標 | m event 次 @admin
condições de pagamento | n | 付款條件 | f quality plural @admin
condições do concurso | n | 招標條件 | f abstract plural @admin
condições do local | n | 現場情況 | f state plural @admin
condições especiais | n | 特別條件 | f document 份 plural @admin
condições gerais | n | 一般條件 | f document 份 plural @admin
condições técnicas | n | 技術條件 | f document 份 plural @admin
conhecimento da contribuição industrial | n | 營業稅繳稅憑單 | m document 份 @admin
conluio | n | 串通 | m action @admin
consignação | n | 委託 | f action near=obra,empreitada,empreiteiro,auto @admin
consignação da obra | n | 工程委託 | f action @admin
consignação dos trabalhos | n | 工程委託 | f action @admin
consignar | v | 委託 | near=obra,empreiteiro @admin
consórcio | n | 合作經營體 | m org near=concorrente,empreitada,proposta,concurso @admin
consórcio externo | n | 對外合作經營 | m org @admin
construtor civil | n | 建築商 | m human @admin
consulta de preços | n | 詢價 | f action @admin
consulta do processo | n | 查閱卷宗 | f action @admin
consulta escrita | n | 書面詢價 | f action @admin
consultadoria | n | 顧問 | f action @admin
conta final | n | 最後結算 | f document 份 @admin
contagem do prazo | n | 期間的計算 | f action @admin
contenção periférica | n | 基坑支護 | f action @admin
contra recibo | adv | 憑收據 | @admin
contratação pública | n | 公共採購 | f action @admin
contratar | v | 投保 | near=seguro
contratar um seguro | v | 投購保險 | intr @admin
contrato adicional | n | 附加合同 | m document 份 @admin
contrato de aquisição | n | 採購合同 | m document 份 @admin
contrato de arrendamento para habitação | n | 住宅租賃合同 | m document 份 @admin
contrato de empreitada | n | 承攬合同 | m document 份 @admin
contrato de fornecimento | n | 供應合同 | m document 份 @admin
contrato de manutenção | n | 保養合同 | m document 份 @admin
contrato de subempreitada | n | 分包合同 | m document 份 @admin
contrato escrito | n | 書面合同 | m document 份 @admin
contrato público | n | 公共合同 | m document 份 @admin
controlo de qualidade | n | 質量控制 | m action @admin
convir ao interesse público | v | 符合公共利益 | intr state @admin
convite à apresentação de propostas | n | 投標邀請書 | m document 份 @admin
correr por conta | v | 由 P 承擔 | prep=de state @admin
correr por conta | v | 由其承擔 | intr state @admin
cotação | n | 報價 | f document 份 near=fornecedor,consulta,solicitar,adjudicação @admin
cravação de estacas | n | 打樁 | f action @admin
critério de adjudicação | n | 判給標準 | m method @admin
critério de apreciação | n | 評審標準 | m method @admin
critério de avaliação | n | 評審標準 | m method @admin
critério de desempate | n | 同分處理準則 | m method @admin
critério de selecção | n | 甄選標準 | m method @admin
critérios de apreciação das propostas | n | 評標標準 | m system plural @admin
critérios de avaliação das propostas | n | 評標標準 | m system plural @admin
cronograma de trabalhos | n | 工作進度表 | m document 份 @admin
cronograma financeiro | n | 財務進度表 | m document 份 @admin
custo do ciclo de vida | n | 生命周期成本 | m money @admin
data da consignação | n | 委託日 | f day @admin
data da consignação da obra | n | 工程委託日 | f day @admin
data de conclusão | n | 完工日期 | f day @admin
data limite | n | 截止日期 | f day @admin
data-limite | n | 截止日期 | f day @admin
de igual valor | adj | 等額 | rel @admin
declaração de integridade e honestidade | n | 廉潔誠信聲明書 | f document 份 @admin
declaração de renúncia | n | 放棄聲明書 | f document 份 @admin
declaração de renúncia | n | 放棄 P 的聲明書 | f document prep=a @admin
defeito de execução | n | 施工缺陷 | m method @admin
defeito de fabrico | n | 製造缺陷 | m method @admin
depósito em dinheiro | n | 現金存款 | m action @admin
depósito em numerário | n | 現金存款 | m action @admin
desconto para garantia | n | 保證金扣除 | m money @admin
desenho de execução | n | 施工圖 | m document 份 @admin
desenho de pormenor | n | 大樣圖 | m document 份 @admin
designação da empreitada | n | 承攬工程名稱 | f text @admin
designação do concurso | n | 招標名稱 | f text @admin
despacho de adjudicação | n | 判給批示 | m document 份 @admin
despesa com obras | n | 工程開支 | f money @admin
despesas do contrato | n | 合同費用 | f money plural @admin
desvio de trânsito | n | 交通改道 | m action @admin
desvio de tubagens | n | 管線遷移 | m action @admin
dia de atraso | n | 延誤日 | m period @admin
dia de calendário | n | 曆日 | m period bare @admin
dia de trabalho | n | 工作天 | m period bare @admin
diferença de preço | n | 差價 | f money @admin
direcção da obra | n | 指導工程 | f action @admin
direcção técnica | n | 技術指導 | f action @admin
direcção técnica da obra | n | 工程技術指導 | f action @admin
director da obra | n | 工程主管 | m human @admin
director técnico | n | 技術主管 | m human @admin
director técnico | n | 技術指導員 | m human @admin
director técnico da obra | n | 工程技術主管 | m human @admin
direito de não adjudicação | n | 不作判給的權利 | m right @admin
dispensa de concurso | n | 免除招標 | f action @admin
dispensa de concurso público | n | 免除公開招標 | f action @admin
documentos da proposta | n | 投標書文件 | m document 份 plural @admin
documentos de habilitação | n | 資格文件 | m document 份 plural @admin
documentos do concurso | n | 招標文件 | m document 份 plural @admin
dono da obra | n | 定作人 | m human @admin
dragagem | n | 疏浚 | f action @admin
durante a obra | adv | 在施工期間 | time @admin
elaboração da proposta | n | 編製投標書 | f action @admin
elaboração do projecto | n | 編製計劃 | f action @admin
elemento de construção | n | 建築構件 | m concrete @admin
elemento pré-fabricado | n | 預製構件 | m substance @admin
em algarismos | adv | 以數字 | @admin
em caso de adjudicação | adv | 如獲判給 | @admin
em caso de atraso | adv | 如有延誤 | sentence @admin
em caso de avaria | adv | 如發生故障 | sentence @admin
em caso de divergência | adv | 如有歧義 | sentence @admin
em caso de divergência entre | prep | 如 P 之間有差異 | @admin
em caso de rescisão | adv | 如解除合同 | sentence @admin
em hasta pública | adv | 以公開拍賣方式 | @admin
emprego | n | 僱用 | m action vo near=ilegal,menor,mão-de-obra
empreitada | n | 承攬工程 | f action 項 @admin
empreitada de concepção e construção | n | 設計連建造工程 | f action @admin
empreitada de construção | n | 建造工程 | f action 項 @admin
empreitada de obra | n | 工程承攬 | f action 項 @admin
empreitada de obras públicas | n | 公共工程承攬 | f action @admin
empreitada por percentagem | n | 百分比承攬 | f action @admin
empreitada por preço global | n | 總額承攬 | f action @admin
empreitada por série de preços | n | 系列價金承攬 | f action @admin
empreiteiro | n | 承攬人 | m human near=obra,dono,empreitada,contrato @admin @law
empreiteiro geral | n | 總承建商 | m human @admin
empresa adjudicatária | n | 被判給公司 | f org @admin
empresa concorrente | n | 競投公司 | f org @admin
empresa construtora | n | 建築公司 | f org @admin
empresa fiscalizadora | n | 監察公司 | f org @admin
empresário em nome individual | n | 個人企業主 | m human @admin
encargo plurianual | n | 跨年度負擔 | m money @admin
encarregado da obra | n | 工地主管 | m human @admin
encarregado de segurança | n | 安全督導員 | m human @admin
encerrar | v | 把 O 放入 P | prep=em near=sobrescrito,invólucro,envelope
ensaio | n | 測試 | m action near=instalação,equipamento,fornecimento,material,recepção
ensaio de carga | n | 荷載試驗 | m action @admin
ensaio de funcionamento | n | 運作測試 | m action @admin
ensaio de materiais | n | 材料試驗 | m action @admin
entidade adjudicante | n | 判給實體 | f org @admin
entidade adjudicatária | n | 被判給實體 | f org @admin
entidade contratante | n | 訂立合同實體 | f org @admin
entidade promotora do concurso | n | 招標實體 | f org @admin
entidade que põe a obra a concurso | n | 招標實體 | f org @admin
entrega das propostas | n | 遞交投標書 | f action @admin
entrelinha | n | 行間插寫 | f concrete near=rasura,emenda @admin
equipa técnica | n | 技術團隊 | f org @admin
equipamento de substituição | n | 替代設備 | m device @admin
erros e omissões | n | 錯誤及遺漏 | m action plural @admin
esclarecimento de dúvidas | n | 解答疑問 | m action @admin
especificações técnicas | n | 技術規格 | f document 份 plural @admin
estaleiro de obra | n | 工地 | m place @admin
estimativa de custos | n | 成本估算 | f document 份 @admin
estrutura metálica | n | 鋼結構 | f concrete @admin
estudo de viabilidade | n | 可行性研究 | m document 份 @admin
estudo geotécnico | n | 岩土研究 | m document 份 @admin
estudo prévio | n | 初步研究 | m document 份 @admin
exame do processo | n | 查閱卷宗 | m action @admin
excluir | v | 淘汰 | near=proposta,concorrente,candidato,classificação
exclusão | n | 淘汰 | f action near=concorrente,proposta,concurso
exclusão das propostas | n | 淘汰投標書 | f action @admin
exclusão de propostas | n | 淘汰投標書 | f action @admin
execução da empreitada | n | 承攬工程的施工 | f action @admin
execução da obra | n | 施工 | f action @admin
execução de obras | n | 施工 | f action @admin
execução do contrato | n | 執行合同 | f action @admin
execução dos trabalhos | n | 施工 | f action @admin
experiência em obras | n | 施工經驗 | f quality @admin
experiência em obras semelhantes | n | 同類工程經驗 | f quality @admin
expresso | adj | 以 P 標示 | prep=em pobj=currency @admin
factor de avaliação | n | 評分因素 | m method @admin
falta de propostas | n | 無人投標 | f state @admin
fazer obras | v | 進行工程 | intr @admin
fechado | adj | 密封 | near=sobrescrito,invólucro,envelope,lacrar,opaco
fechado e lacrado | adj | 密封並以火漆封口 | @admin
ficar deserto | v | 流標 | intr @admin
ficha técnica | n | 技術資料表 | f document 份 @admin
fiscal da obra | n | 工程監察員 | m human @admin
fiscalização | n | 監察實體 | f org near=empreiteiro,obra,estaleiro,material
fiscalização da obra | n | 監察工程 | f action @admin
folha | n | 頁 | f document bare near=numerar,rubricar,assinar,processo
forma da proposta | n | 投標書的形式 | f method @admin
fórmula de cálculo | n | 計算公式 | f quality @admin
fornecedor qualificado | n | 合資格供應商 | m org @admin
fornecimento contínuo | n | 持續供應 | m action @admin
fornecimento de bens | n | 供應財貨 | m action @admin
fornecimento e instalação | n | 供應及安裝 | m action @admin
garantia à primeira solicitação | n | 見索即付擔保 | f money @admin
garantia bancária | n | 銀行擔保 | f money @admin
garantia de boa execução | n | 履約擔保 | f money @admin
gestor de projecto | n | 項目經理 | m human @admin
guia de remessa | n | 送貨單 | f document 份 @admin
habilitação dos concorrentes | n | 投標人的資格審查 | f action @admin
hora limite | n | 截止時間 | f day @admin
impermeabilização | n | 防水 | f action @admin
incumprimento contratual | n | 不履行合同 | m action @admin
índice geral do processo do concurso | n | 招標案卷總目錄 | m document @admin
iniciar os trabalhos | v | 動工 | intr @admin
início da obra | n | 動工 | m action @admin
início dos trabalhos | n | 動工 | m action @admin
inspecção do local | n | 實地視察 | f action @admin
inspecção do local dos trabalhos | n | 視察施工地點 | f action @admin
instalações eléctricas | n | 電力裝置 | f concrete plural @admin
instalações electromecânicas | n | 機電設施 | f concrete plural @admin
instalações provisórias | n | 臨時設施 | f concrete plural @admin
integridade e honestidade | n | 廉潔誠信 | f quality @admin
invólucro exterior | n | 外封套 | m container @admin
justificar | v | 說明 O 的理由 | near=preço,anormalmente
lacrado | adj | 以火漆密封 | @admin
lacrar | v | 以火漆密封 | @admin
lacre | n | 火漆 | m container @admin
lançamento do concurso | n | 進行招標 | m action @admin
lançar a concurso | v | 就 O 招標 | @admin
levantamento da caução | n | 提取擔保金 | m action @admin
levantamento da caução | n | 取回擔保金 | m action @admin
levantamento topográfico | n | 地形測量 | m action @admin
libertação da caução | n | 解除擔保 | f action @admin
libertar | v | 解除 | near=caução,garantia
licitação | n | 競投 | f action @admin
licitação verbal | n | 口頭競價 | f action @admin
licitante | n | 競投人 | mf human @admin
liquidação da empreitada | n | 承攬工程結算 | f action @admin
liquidação da obra | n | 工程結算 | f action @admin
lista de concorrentes | n | 投標人名單 | f document 份 @admin
lista de obras executadas | n | 已完成工程清單 | f document 份 @admin
lista de preços unitários | n | 單價表 | f document 份 @admin
lista de quantidades | n | 數量表 | f document 份 @admin
lista de quantidades e preços unitários | n | 工程數量及單價表 | f document 份 @admin
lista dos preços unitários | n | 單價表 | f document 份 @admin
livro de obra | n | 工程紀錄簿 | m document 份 @admin
livro de registo da obra | n | 工程紀錄簿 | m document 份 @admin
locação de bens | n | 租賃財貨 | f action @admin
local da obra | n | 施工地點 | m place @admin
local de entrega | n | 交付地點 | m place @admin
local de execução da obra | n | 施工地點 | m place @admin
local dos trabalhos | n | 施工地點 | m place @admin
lote | n | 組別 | m abstract near=proposta,concurso,adjudicação,concorrente
mal executado | adj | 施工不當 | @admin
manual de manutenção | n | 保養手冊 | m document 份 @admin
manual de operação | n | 操作手冊 | m document 份 @admin
manutenção correctiva | n | 糾正性維修 | f action @admin
manutenção preventiva | n | 預防性保養 | f action @admin
mapa de medições | n | 計量表 | m document 份 @admin
mapa de pessoal | n | 人員表 | m document 份 @admin
mapa de preços | n | 價目表 | m document 份 @admin
mapa de quantidades | n | 工程數量表 | m document 份 @admin
mapa de trabalhos | n | 工作項目表 | m document 份 @admin
material de construção | n | 建築材料 | m substance @admin
medição | n | 計量 | f action near=trabalho,obra,auto,empreiteiro @admin
medição dos trabalhos | n | 工程計量 | f action @admin
medidor orçamentista | n | 工料測量員 | m human @admin
memória descritiva | n | 說明書 | f document 份 @admin
memória descritiva e justificativa | n | 說明及解釋書 | f document 份 @admin
método construtivo | n | 施工方法 | m method @admin
método de execução | n | 施工方法 | m method @admin
minuta | n | 擬本 | f document 份 @admin
minuta do contrato | n | 合同擬本 | f document 份 @admin
modalidade do concurso | n | 招標方式 | f quality @admin
modalidade jurídica de associação | n | 法律上的聯營形式 | f method @admin
modelo da proposta | n | 投標書式樣 | m document @admin
modelo da proposta de preço | n | 報價書式樣 | m document @admin
modelo de declaração | n | 聲明書式樣 | m document 份 @admin
modelo de garantia bancária | n | 銀行擔保式樣 | m document @admin
modelo de proposta | n | 投標書式樣 | m document 份 @admin
modo de apresentação | n | 提交方式 | m method @admin
motivo de exclusão | n | 淘汰理由 | m method @admin
movimento de terras | n | 土方工程 | m action @admin
multa contratual | n | 合同罰款 | f money @admin
multa diária | n | 按日罰款 | f money @admin
muro de suporte | n | 擋土牆 | m place @admin
não adjudicação | n | 不作判給 | f action @admin
negociação competitiva | n | 競爭性談判 | f action @admin
no estado em que se encontra | adv | 按現狀 | @admin
no estado em que se encontram | adv | 按現狀 | @admin
norma técnica | n | 技術規範 | f document 份 @admin
nota de encomenda | n | 訂貨單 | f document 份 @admin
notarialmente | adv | 以公證方式 | @admin
notificação da adjudicação | n | 判給通知 | f action @admin
objecto da empreitada | n | 承攬標的 | m method @admin
objecto do concurso | n | 招標標的 | m method @admin
obra auxiliar | n | 輔助工程 | f action 項 @admin
obra de aterro | n | 填海工程 | f action 項 @admin
obra de beneficiação | n | 改善工程 | f action 項 @admin
obra de construção | n | 建造工程 | f action 項 @admin
obra de decoração | n | 裝修工程 | f action 項 @admin
obra de drenagem | n | 排水工程 | f action 項 @admin
obra de fundação | n | 地基工程 | f action 項 @admin
obra de manutenção | n | 保養工程 | f action 項 @admin
obra de natureza semelhante | n | 同類工程 | f action 項 @admin
obra de pavimentação | n | 鋪路工程 | f action 項 @admin
obra de remodelação | n | 改建工程 | f action 項 @admin
obra de reparação | n | 維修工程 | f action 項 @admin
obra semelhante | n | 同類工程 | f action 項 @admin
obras | n | 工程 | f action 項 plural
obras | n | 作品 | f art 件 plural near=artista,exposição,autor,escritor,pintor,museu,arte,colecção,literário,compositor,publicar,livro,expor,direito,licença,reunir,poeta,galeria
obrigar-se | v | 承擔義務 | state @admin
opaco e fechado | adj | 不透明及密封 | @admin
opaco, fechado e lacrado | adj | 不透明、密封並以火漆封口 | @admin
orçamentar | v | 為 O 編製預算 | @admin
ordem de caixa | n | 銀行本票 | f money @admin
ordem de compra | n | 採購單 | f document 份 @admin
ordem escrita | n | 書面指令 | f document @admin
pagamento faseado | n | 分階段付款 | m action @admin
pagamento por medição | n | 按計量付款 | m action @admin
parceria público-privada | n | 公私合營 | f action @admin
participação de consórcios | n | 合作經營的參與 | f action @admin
patente | adj | 可供查閱 | near=processo,concurso,consulta @admin
patenteado | adj | 公開展示 | near=concurso,peça,processo
peça | n | 文件 | f document 份 near=concurso,processo,patentear,instruir
peça sobressalente | n | 備件 | f concrete @admin
peças desenhadas | n | 圖則 | f document 份 plural @admin
peças do concurso | n | 招標文件 | f document 份 plural @admin
peças escritas | n | 文字資料 | f document 份 plural @admin
peças patenteadas | n | 招標文件 | f document plural @admin
peças patenteadas | n | 展示的文件 | f document plural @admin
pedido de esclarecimento | n | 解釋請求 | m action @admin
penalidade | n | 罰則 | f money @admin
percentagem de participação | n | 參與比例 | f amount @admin
perda da caução | n | 喪失擔保金 | f action @admin
perder a caução | v | 喪失擔保金 | intr @admin
período de garantia | n | 保養期 | m period @admin
pessoal técnico | n | 技術人員 | m human @admin
planeamento dos trabalhos | n | 工程規劃 | m action @admin
plano de equipamentos | n | 設備計劃 | m document 份 @admin
plano de mão-de-obra | n | 人力計劃 | m document 份 @admin
plano de pagamentos | n | 付款計劃 | m document 份 @admin
plano de qualidade | n | 質量計劃 | m document 份 @admin
plano de segurança | n | 安全計劃 | m document 份 @admin
plano de segurança e saúde | n | 安全及健康計劃 | m document 份 @admin
plano de trabalhos | n | 施工計劃 | m document 份 @admin
plano definitivo de trabalhos | n | 確定工作計劃 | m document 份 @admin
planta de implantação | n | 總平面圖 | f document 份 @admin
planta de localização | n | 位置圖 | f document 份 @admin
plurianual | adj | 跨年度 | rel @admin
pontuação final | n | 最後得分 | f quality @admin
pontuação total | n | 總得分 | f quality @admin
pôr a concurso | v | 就 O 招標 | @admin
por ajuste directo | adv | 以直接磋商方式 | @admin
por cada dia de atraso | adv | 每延誤一日 | @admin
por concurso público | adv | 以公開招標方式 | @admin
por conta do adjudicatário | adv | 由被判給人負擔費用 | @admin
por conta do empreiteiro | adv | 由承攬人負擔費用 | @admin
por extenso | adv | 以大寫 | @admin
por preço global | adv | 以總價方式 | @admin
por série de preços | adv | 以系列價金方式 | @admin
posse administrativa | n | 行政接管 | f action @admin
posto a concurso | adj | 招標 | @admin
prazo contratual | n | 合同期限 | m period @admin
prazo de apresentação das propostas | n | 投標期限 | m period @admin
prazo de conclusão | n | 完工期限 | m period @admin
prazo de entrega | n | 交貨期 | m period @admin
prazo de entrega das propostas | n | 截標期限 | m period @admin
prazo de execução | n | 執行期 | m period @admin
prazo de execução da obra | n | 施工期 | m period @admin
prazo de garantia | n | 保養期 | m period @admin
prazo de pagamento | n | 付款期限 | m period @admin
prazo de prestação dos serviços | n | 提供服務期間 | m period @admin
prazo de validade das propostas | n | 投標書有效期 | m period @admin
prazo do concurso | n | 招標期 | m period @admin
prazo máximo de execução | n | 最長施工期 | m period @admin
prazo parcial | n | 階段性工期 | m period @admin
pré-qualificação | n | 資格預審 | f action @admin
preço anormalmente baixo | n | 異常低價 | m money @admin
preço apresentado | n | 所報價格 | m money @admin
preço base | n | 底價 | m money @admin
preço contratual | n | 合同價格 | m money @admin
preço da adjudicação | n | 判給價 | m money @admin
preço da obra | n | 工程造價 | m money @admin
preço da proposta | n | 投標價 | m money @admin
preço de venda ao público | n | 零售價 | m money @admin
preço global | n | 總價 | m money @admin
preço máximo | n | 最高價格 | m money @admin
preço proposto | n | 投標價 | m money @admin
preço total | n | 總價 | m money @admin
preço total da adjudicação | n | 判給總價 | m money @admin
prémio por antecipação | n | 提前完工獎金 | m money @admin
presente concurso | n | 本招標 | m event bare @admin
prestação da caução | n | 提供擔保 | f action @admin
prestação da caução definitiva | n | 提供確定擔保 | f action @admin
prestação da caução provisória | n | 提供臨時擔保 | f action @admin
prestação de falsas declarações | n | 作虛假聲明 | f action @admin
prestação de garantia | n | 提供擔保 | f action @admin
prestação de serviços | n | 提供服務 | f action @admin
prestação dos serviços | n | 提供服務 | f action @admin
prestador de serviços | n | 服務提供者 | m human @admin
prestar a caução definitiva | v | 提供確定擔保 | intr @admin
prestar caução provisória | v | 提供臨時擔保 | intr @admin
prestar uma caução | v | 提供擔保 | intr @admin
prestar uma caução definitiva | v | 提供確定擔保 | intr @admin
prestar uma caução provisória | v | 提供臨時擔保 | intr @admin
preterir | v | 不採納 | near=proposta,concorrente @admin
prévia qualificação | n | 預先評定資格 | f action @admin
princípio da concorrência | n | 競爭原則 | m method @admin
princípio da transparência | n | 透明原則 | m method @admin
procedimento concursal | n | 招標程序 | m action @admin
procedimento de contratação | n | 採購程序 | m action @admin
processo construtivo | n | 施工工序 | m method @admin
processo de concurso | n | 招標案卷 | m document 份 @admin
processo do concurso | n | 招標案卷 | m document 份 @admin
programa base | n | 基本方案 | m document 份 @admin
programa de concurso | n | 招標方案 | m document 份 @admin
programa de trabalhos | n | 工作計劃 | m document 份 @admin
programa do concurso | n | 招標方案 | m document 份 @admin
programa preliminar | n | 初步方案 | m document 份 @admin
projectista | n | 設計者 | mf human @admin
projecto | n | 設計 | m document near=empreiteiro,variante,obra,empreitada,erro,omissão
projecto base | n | 基本計劃 | m document 份 @admin
projecto de alteração | n | 修改計劃 | m document 份 @admin
projecto de arquitectura | n | 建築計劃 | m document 份 @admin
projecto de especialidade | n | 專業計劃 | m document 份 @admin
projecto de estruturas | n | 結構計劃 | m document 份 @admin
projecto de execução | n | 施工計劃 | m document 份 @admin
projecto de obra | n | 工程計劃 | m document 份 @admin
projecto variante | n | 變更計劃 | m document 份 @admin
pronto a funcionar | adj | 可即時運作 | @admin
proponente | n | 投標人 | mf human near=concurso,proposta,adjudicação @admin
proposta | n | 投標書 | f document 份 near=concorrente,concurso,adjudicação,caução,sobrescrito,adjudicatário,adjudicante,rasura,empreitada,lote,cotação,adjudicar,excluir,instruir,unitário,redigir,original,entregar,pontuação,fax,anexo,modelo,elaborar,elaboração,abrir,avaliação,avaliar,comissão,caderno,preço,admitir,receber,base,entrada,apreciar,critério,exclusão,procurador,consórcio,manter,ordenar,relatório @admin
proposta admitida | n | 獲接納的投標書 | f document 份 @admin
proposta base | n | 基本標書 | f document 份 @admin
proposta condicionada | n | 附條件的投標書 | f document 份 @admin
proposta de adjudicação | n | 判給建議書 | f document 份 @admin
proposta de preço | n | 報價書 | f document 份 @admin
proposta de preço mais baixo | n | 報價最低的投標書 | f document 份 @admin
proposta economicamente mais vantajosa | n | 經濟上最有利的投標書 | f document 份 @admin
proposta excluída | n | 被淘汰的投標書 | f document 份 @admin
proposta financeira | n | 財務標書 | f document 份 @admin
proposta técnica | n | 技術標書 | f document 份 @admin
proposta variante | n | 替代標書 | f document 份 @admin
proposta vencedora | n | 中標標書 | f document 份 @admin
prorrogação do prazo | n | 延長期限 | f action @admin
quantia retida | n | 被扣留的款項 | f money @admin
quantidade estimada | n | 估計數量 | f quality @admin
rasura | n | 塗改 | f concrete @admin
razoabilidade do preço | n | 價格合理性 | f quality @admin
realizar obras | v | 進行工程 | intr @admin
recepção da obra | n | 工程接收 | f action @admin
recepção definitiva | n | 確定接收 | f action @admin
recepção provisória | n | 臨時接收 | f action @admin
reconhecido notarialmente | adj | 經公證認定 | @admin
reconhecimento | n | 勘察 | m action near=local,inspeccionar
redacção da proposta | n | 編製投標書 | f action @admin
redes subterrâneas | n | 地下管線 | f concrete plural @admin
reforçar a caução | v | 追加擔保 | intr @admin
reforço | n | 追加 | m action vo near=caução,verba,dotação
reforço da caução | n | 追加擔保 | m action @admin
regras da arte | n | 工藝規範 | f quality plural @admin
rejeitar | v | 拒收 | near=material,bem,bens,especificação,equipamento
relação | n | 一覽表 | f document 份 near=obra,equipamento,nominal
relação qualidade-preço | n | 性價比 | f quality @admin
relatório de avaliação | n | 評審報告 | m document 份 @admin
relatório de ensaio | n | 測試報告 | m document 份 @admin
relatório de progresso | n | 進度報告 | m document 份 @admin
relatório preliminar | n | 初步報告 | m document 份 @admin
repartição de encargos | n | 分段支付負擔 | f action @admin
repavimentação | n | 重鋪路面 | f action @admin
repor | v | 補足 | near=caução
reposição do equilíbrio financeiro | n | 恢復財務平衡 | f action @admin
representante do concorrente | n | 投標人代表 | m human @admin
requisitos essenciais | n | 基本要求 | m abstract plural @admin
requisitos mínimos | n | 最低要求 | m abstract plural @admin
requisitos técnicos | n | 技術要求 | m document 份 plural @admin
rescisão convencional | n | 協議解除 | f action @admin
rescisão do contrato | n | 解除合同 | f action @admin
reservar-se o direito | v | 保留 P 的權利 | prep=de state @admin
reservar-se o direito | v | 保留權利 | intr state @admin
resgate da concessão | n | 贖回批給 | m action @admin
restituição da caução | n | 退還擔保金 | f action @admin
resultado do concurso | n | 招標結果 | m info @admin
retenção de garantia | n | 保留金 | f money @admin
reverter a favor | v | 撥歸 P 所有 | prep=de state @admin
revisão de preços | n | 價格修訂 | f action @admin
rosto | n | 封面 | m document near=sobrescrito,invólucro,envelope
rosto do sobrescrito | n | 信封封面 | m concrete loc=上 @admin
rubrica | n | 簡簽 | f concrete near=assinatura,folha,rubricar @admin
sediadas no exterior | adj | 住所設於外地 | @admin
sediado no exterior | adj | 住所設於外地 | @admin
sediados no exterior | adj | 住所設於外地 | @admin
segundo terço | n | 第二個三分之一期間 | m period bare @admin
segurar | v | 為 O 投保 | near=pessoal,acidente,risco,trabalhador,seguro @law
seguro contra todos os riscos | n | 全險 | m money @admin
seguro de acidentes de trabalho | n | 工作意外保險 | m money @admin
seguro de caução | n | 保證保險 | m money @admin
seguro de responsabilidade civil | n | 民事責任保險 | m money @admin
seguro-caução | n | 保證保險 | m money @admin
sem encargos adicionais | adv | 在不另收費的情況下 | @admin
sem rasuras | adj | 無塗改 | @admin
sequestro da concessão | n | 暫時接管批給 | m action @admin
ser por preço global | v | 以總額承攬 | intr state @admin
ser por série de preços | v | 以系列價金承攬 | intr state @admin
serviço de consultadoria | n | 顧問服務 | m action @admin
serviço de consultoria | n | 顧問服務 | m action @admin
serviço de fiscalização | n | 監察服務 | m action @admin
serviço de gestão | n | 管理服務 | m action @admin
serviço de limpeza | n | 清潔服務 | m action @admin
serviço de manutenção | n | 保養服務 | m action @admin
serviço de reparação e manutenção | n | 維修及保養服務 | m action @admin
serviço de segurança | n | 保安服務 | m action @admin
serviço de vigilância | n | 看守服務 | m action @admin
serviço pós-venda | n | 售後服務 | m action @admin
serviço semelhante | n | 同類服務 | m action @admin
serviços de segurança e vigilância | n | 保安及看守服務 | m action plural @admin
servir apenas de referência | v | 僅供參考 | intr state @admin
sob pena de exclusão | adv | 否則將被淘汰 | sentence @admin
sobrescrito | n | 信封 | m container @admin
sobrescrito exterior | n | 外層信封 | m container @admin
sondagem geotécnica | n | 地質鑽探 | f action @admin
subcontratação | n | 分判 | f action @admin
subcontratado | n | 分判商 | m human @admin
subcontratar | v | 分判 | @admin
subempreitada | n | 分包工程 | f action 項 @admin
subempreitar | v | 分包 | @admin
subempreiteiro | n | 分包商 | m human @admin
subfactor | n | 子因素 | m method @admin
submissão | n | 遵從 P | f action prep=a near=legislação,lei,foro,jurisdição @admin
superestrutura | n | 上蓋 | f concrete near=obra,fundação,construção @admin
suspensão dos trabalhos | n | 停工 | f action @admin
tapume | n | 圍板 | m place @admin
técnico responsável | n | 負責技術員 | m human @admin
telas finais | n | 竣工圖 | f document 份 plural @admin
termos de referência | n | 工作範圍說明 | m document 份 plural @admin
terraplenagem | n | 平整土地 | f action @admin
tipo de empreitada | n | 承攬類型 | m method @admin
trabalhos | n | 工作 | m action plural
trabalhos | n | 工程 | m action plural near=empreiteiro,obra,empreitada,estaleiro,consignação,medição,fiscalização,executar
trabalhos a mais | n | 後加工程 | m action plural @admin
trabalhos a menos | n | 減少的工程 | m action plural @admin
trabalhos acessórios | n | 附屬工作 | m action plural @admin
trabalhos adicionais | n | 附加工程 | m action plural @admin
trabalhos executados | n | 已完成工程 | m action plural @admin
trabalhos imprevistos | n | 未預見的工作 | m action plural @admin
trabalhos preparatórios | n | 準備工作 | m action plural @admin
tradução legalizada | n | 經認證的譯本 | f document 份 @admin
único responsável | n | 唯一責任人 | m human @admin
validade da proposta | n | 投標書有效期 | f period @admin
valor base | n | 底價 | m money @admin
valor da adjudicação | n | 判給金額 | m money @admin
valor do contrato | n | 合同金額 | m money @admin
valor estimado | n | 估計金額 | m money @admin
valor total da adjudicação | n | 判給總金額 | m money @admin
variante | n | 變更方案 | f document near=projecto,proposta
variante ao projecto | n | 設計的替代方案 | f document @admin
vazadouro | n | 棄土場 | m place @admin
verba prevista | n | 預算款項 | f money @admin
visita ao local | n | 實地視察 | f action @admin
