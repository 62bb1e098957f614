# Public tenders and works contracts in the wording of Macau's official Chinese. Model-written.
@admin
a que haja lugar | adj | 倘有
a que houver lugar | adj | 倘有
abaixo indicado | adj | 下列 | rel
abertura das propostas | n | 開標 | f action
abertura do concurso | n | 開展招標 | f action
abrir concurso público | v | 進行公開招標 | intr
abrir concurso público | v | 為 P 進行公開招標 | prep=para
acabamentos | n | 裝修 | m action plural near=obra,revestimento,pintura
accionar a caução | v | 動用擔保金 | intr
aceitação dos bens | n | 驗收財貨 | f action
achado | n | 發現物 | m concrete
acta do acto público | n | 開標會議紀錄 | f document 份
acto público | n | 公開開標 | m event
acto público | n | 公開活動 | m event 場 @politics near=manifestação,protesto,campanha,presidente,participar,comício,manifestante
acto público de abertura das propostas | n | 公開開標 | m event
acto público do concurso | n | 公開開標 | m event
adiamento do concurso | n | 押後招標 | m action
adiantamento | n | 預付款 | m money near=empreiteiro,pagamento,caução,obra
adiar | v | 把 O 順延至 P | prep=para near=útil,prazo,concurso
adjudicação definitiva | n | 確定判給 | f action
adjudicação parcial | n | 部分判給 | f action
adjudicação provisória | n | 臨時判給 | f action
adjudicar | v | 將 O 判給 P | prep=a
adjudicatária | n | 被判給公司 | f org
adjudicatário | n | 被判給人 | m human
admissão condicional | n | 有條件接納 | f action
admissão das propostas | n | 接納投標書 | f action
admissão dos concorrentes | n | 接納投標人 | f action
admitir | v | 接納 | near=proposta,concorrente,candidatura
admitir condicionalmente | v | 有條件接納
agrupamento de concorrentes | n | 投標人聯營體 | m org
agrupamento de empresas | n | 企業聯營體 | m org
ajuste directo | n | 直接磋商 | m action
análise das propostas | n | 分析投標書 | f action
andamento dos trabalhos | n | 工程進度 | m action
anteprojecto de arquitectura | n | 建築草案 | m document 份
anulação do concurso | n | 撤銷招標 | f action
anúncio de concurso | n | 招標公告 | m document 份
anúncio de concurso público | n | 公開招標公告 | m document 份
anúncio do concurso | n | 招標公告 | m document 份
apólice de seguro | n | 保險單 | f document 份
apreciação da proposta | n | 評審投標書 | f action
apreciação das propostas | n | 評審投標書 | f action
apresentação da proposta | n | 提交投標書 | f action
apresentação das propostas | n | 提交投標書 | f action
apresentar cotação | v | 報價 | intr
apresentar proposta | v | 投標 | intr
aprovisionamento | n | 採購 | m action
aquisição centralizada | n | 中央採購 | f action
aquisição de bens | n | 取得財貨 | f action
aquisição de bens e serviços | n | 取得財貨及服務 | f action
aquisição de serviços | n | 取得服務 | f action
arranjo paisagístico | n | 景觀整治 | m action
arranjos exteriores | n | 室外整治 | m action plural
arrematação | n | 競得 | f action
arrematar | v | 競得 | near=hasta,leilão,lote
assinatura reconhecida | n | 經認定的簽名 | f document 份
assistência técnica | n | 技術支援 | f action
atraso na execução | n | 延誤執行 | m action
auto de consignação | n | 委託筆錄 | m document 份
auto de medição | n | 計量筆錄 | m document 份
auto de recepção | n | 接收筆錄 | m document 份
auto de recepção definitiva | n | 確定接收筆錄 | m document 份
auto de recepção provisória | n | 臨時接收筆錄 | m document 份
auto de suspensão | n | 停工筆錄 | m document 份
autor do projecto | n | 計劃編製者 | m human
autorização da despesa | n | 許可開支 | f action
avaliação das propostas | n | 評標 | f action
base de licitação | n | 競投底價 | f money
bem de consumo corrente | n | 日常消耗品 | m substance
bens | n | 貨品 | m concrete plural near=fornecimento,adjudicatário,especificação,fornecer,adjudicante,fornecedor
betão betuminoso | n | 瀝青混凝土 | m substance
betão pré-esforçado | n | 預應力混凝土 | m substance
betonagem | n | 澆築混凝土 | f action
boa execução | n | 妥善執行 | f quality
caderno de encargos | n | 承投規則 | m document 份
caminho crítico | n | 關鍵路徑 | m method
cancelamento da caução | n | 取消擔保 | m action
capacidade económica e financeira | n | 經濟及財務能力 | f quality
capacidade financeira | n | 財務能力 | f quality
capacidade técnica | n | 技術能力 | f quality
capacidade técnica e financeira | n | 技術及財務能力 | f quality
caução definitiva | n | 確定擔保 | f money
caução provisória | n | 臨時擔保 | f money
ceder a sua posição contratual | v | 讓與其合同地位 | intr
certidão de inexistência de dívidas | n | 無欠債證明 | f document 份
certificado de conformidade | n | 合格證明書 | m document 份
certificado de garantia | n | 保養證明書 | m document 份
certificado de qualidade | n | 質量證明書 | m document 份
chave na mão | adj | 全包式 | rel
chefe do consórcio | n | 合作經營體牽頭人 | m human
cheque visado | n | 保付支票 | m document 份
cláusulas especiais | n | 特別條款 | f document 份 plural
cláusulas gerais | n | 一般條款 | f document 份 plural
cláusulas jurídicas | n | 法律條款 | f document 份 plural
cláusulas técnicas | n | 技術條款 | f document 份 plural
co-contratante | n | 共同訂立合同人 | mf human
cofragem | n | 模板 | f concrete
comissão de abertura das propostas | n | 開標委員會 | f org
comissão de apreciação das propostas | n | 評標委員會 | f org
comissão de avaliação das propostas | n | 評標委員會 | f org
comissão de recepção | n | 驗收委員會 | f org
comissão de vistoria | n | 查驗委員會 | f org
comparecer no local | v | 到場 | intr
concluir a obra | v | 竣工 | intr
conclusão da obra | n | 竣工 | f action
concorrente | n | 投標人 | mf human 名
concorrente | n | 競爭對手 | mf human @finance near=mercado,principal,directo,rival,superar,vendas,marca,produto,eleição,corrida
concorrente admitido | n | 獲接納的投標人 | m human
concorrente excluído | n | 被淘汰的投標人 | m human
concorrente preterido | n | 落選投標人 | m human
concorrente vencedor | n | 中標者 | m human
concorrer | v | 競投 | intr near=concurso,empreitada,proposta
concorrer | v | 投標 | intr near=empresa,empresário,entidade,agrupamento,concurso,sociedade,consórcio
concursal | adj | 招標 | rel
concurso de concepção | n | 設計競賽 | m event
concurso deserto | n | 流標 | m event
concurso limitado | n | 限制招標 | m event
concurso limitado por prévia qualificação | n | 預先評定資格的限制招標 | m event
concurso limitado sem qualificação prévia | n | 無預先評定資格的限制招標 | m event
concurso por convite | n | 邀請招標 | m event
concurso público | n | 公開招標 | m event 次
concurso público internacional | n | 國際公開招標 | m event 次
condições de pagamento | n | 付款條件 | f quality plural
condições do concurso | n | 招標條件 | f abstract plural
condições do local | n | 現場情況 | f state plural
condições especiais | n | 特別條件 | f document 份 plural
condições gerais | n | 一般條件 | f document 份 plural
condições técnicas | n | 技術條件 | f document 份 plural
conhecimento da contribuição industrial | n | 營業稅繳稅憑單 | m document 份
conluio | n | 串通 | m action
consignação | n | 委託 | f action near=obra,empreitada,empreiteiro,auto
consignação da obra | n | 工程委託 | f action
consignação dos trabalhos | n | 工程委託 | f action
consignar | v | 委託 | near=obra,empreiteiro
consórcio | n | 合作經營體 | m org near=concorrente,empreitada,proposta,concurso
consórcio externo | n | 對外合作經營 | m org
construtor civil | n | 建築商 | m human
consulta de preços | n | 詢價 | f action
consulta do processo | n | 查閱卷宗 | f action
consulta escrita | n | 書面詢價 | f action
conta final | n | 最後結算 | f document 份
contagem do prazo | n | 期間的計算 | f action
contenção periférica | n | 基坑支護 | f action
contra recibo | adv | 憑收據
contratação pública | n | 公共採購 | f action
contratar um seguro | v | 投購保險 | intr
contrato adicional | n | 附加合同 | m document 份
contrato de aquisição | n | 採購合同 | m document 份
contrato de empreitada | n | 承攬合同 | m document 份
contrato de fornecimento | n | 供應合同 | m document 份
contrato de manutenção | n | 保養合同 | m document 份
contrato de subempreitada | n | 分包合同 | m document 份
contrato escrito | n | 書面合同 | m document 份
contrato público | n | 公共合同 | m document 份
controlo de qualidade | n | 質量控制 | m action
convite à apresentação de propostas | n | 投標邀請書 | m document 份
correr por conta | v | 由 P 承擔 | prep=de state
correr por conta | v | 由其承擔 | intr state
cotação | n | 報價 | f document 份 near=fornecedor,consulta,solicitar,adjudicação
cravação de estacas | n | 打樁 | f action
critério de adjudicação | n | 判給標準 | m method
critério de apreciação | n | 評審標準 | m method
critério de avaliação | n | 評審標準 | m method
critério de desempate | n | 同分處理準則 | m method
critério de selecção | n | 甄選標準 | m method
critérios de apreciação das propostas | n | 評標標準 | m system plural
critérios de avaliação das propostas | n | 評標標準 | m system plural
cronograma de trabalhos | n | 工作進度表 | m document 份
cronograma financeiro | n | 財務進度表 | m document 份
custo do ciclo de vida | n | 生命周期成本 | m money
data da consignação | n | 委託日 | f day
data de conclusão | n | 完工日期 | f day
data limite | n | 截止日期 | f day
data-limite | n | 截止日期 | f day
de igual valor | adj | 等額 | rel
declaração de integridade e honestidade | n | 廉潔誠信聲明書 | f document 份
declaração de renúncia | n | 放棄聲明書 | f document 份
defeito de execução | n | 施工缺陷 | m method
defeito de fabrico | n | 製造缺陷 | m method
depósito em dinheiro | n | 現金存款 | m action
depósito em numerário | n | 現金存款 | m action
desconto para garantia | n | 保證金扣除 | m money
desenho de execução | n | 施工圖 | m document 份
desenho de pormenor | n | 大樣圖 | m document 份
designação da empreitada | n | 承攬工程名稱 | f text
designação do concurso | n | 招標名稱 | f text
despacho de adjudicação | n | 判給批示 | m document 份
despesa com obras | n | 工程開支 | f money
despesas do contrato | n | 合同費用 | f money plural
desvio de trânsito | n | 交通改道 | m action
desvio de tubagens | n | 管線遷移 | m action
dia de atraso | n | 延誤日 | m period
dia de calendário | n | 曆日 | m period bare
dia de trabalho | n | 工作天 | m period bare
diferença de preço | n | 差價 | f money
direcção da obra | n | 指導工程 | f action
direcção técnica | n | 技術指導 | f action
direcção técnica da obra | n | 工程技術指導 | f action
director da obra | n | 工程主管 | m human
director técnico | n | 技術主管 | m human
director técnico da obra | n | 工程技術主管 | m human
dispensa de concurso | n | 免除招標 | f action
dispensa de concurso público | n | 免除公開招標 | f action
documentos da proposta | n | 投標書文件 | m document 份 plural
documentos de habilitação | n | 資格文件 | m document 份 plural
documentos do concurso | n | 招標文件 | m document 份 plural
dono da obra | n | 定作人 | m human
dragagem | n | 疏浚 | f action
elaboração da proposta | n | 編製投標書 | f action
elaboração do projecto | n | 編製計劃 | f action
elemento pré-fabricado | n | 預製構件 | m substance
em algarismos | adv | 以數字
em caso de adjudicação | adv | 如獲判給
em caso de atraso | adv | 如有延誤 | sentence
em caso de avaria | adv | 如發生故障 | sentence
em caso de divergência | adv | 如有歧義 | sentence
em caso de divergência entre | prep | 如 P 之間有差異
em caso de rescisão | adv | 如解除合同 | sentence
em hasta pública | adv | 以公開拍賣方式
empreitada | n | 承攬工程 | f action 項
empreitada de concepção e construção | n | 設計連建造工程 | f action
empreitada de construção | n | 建造工程 | f action 項
empreitada de obras públicas | n | 公共工程承攬 | f action
empreitada por percentagem | n | 百分比承攬 | f action
empreitada por preço global | n | 總額承攬 | f action
empreitada por série de preços | n | 系列價金承攬 | f action
empreiteiro | n | 承攬人 | m human near=obra,dono,empreitada,contrato
empreiteiro geral | n | 總承建商 | m human
empresa adjudicatária | n | 被判給公司 | f org
empresa concorrente | n | 競投公司 | f org
empresa construtora | n | 建築公司 | f org
empresa fiscalizadora | n | 監察公司 | f org
empresário em nome individual | n | 個人企業主 | m human
encargo plurianual | n | 跨年度負擔 | m money
encarregado da obra | n | 工地主管 | m human
encarregado de segurança | n | 安全督導員 | m human
encerrar | v | 把 O 放入 P | prep=em near=sobrescrito,invólucro,envelope
ensaio de carga | n | 荷載試驗 | m action
ensaio de funcionamento | n | 運作測試 | m action
ensaio de materiais | n | 材料試驗 | m action
entidade adjudicante | n | 判給實體 | f org
entidade adjudicatária | n | 被判給實體 | f org
entidade contratante | n | 訂立合同實體 | f org
entidade promotora do concurso | n | 招標實體 | f org
entidade que põe a obra a concurso | n | 招標實體 | f org
entrega das propostas | n | 遞交投標書 | f action
entrelinha | n | 行間插寫 | f concrete near=rasura,emenda
equipa técnica | n | 技術團隊 | f org
equipamento de substituição | n | 替代設備 | m device
erros e omissões | n | 錯誤及遺漏 | m action plural
esclarecimento de dúvidas | n | 解答疑問 | m action
especificações técnicas | n | 技術規格 | f document 份 plural
estaleiro de obra | n | 工地 | m place
estimativa de custos | n | 成本估算 | f document 份
estrutura metálica | n | 鋼結構 | f concrete
estudo de viabilidade | n | 可行性研究 | m document 份
estudo geotécnico | n | 岩土研究 | m document 份
estudo prévio | n | 初步研究 | m document 份
exame do processo | n | 查閱卷宗 | m action
excluir | v | 淘汰 | near=proposta,concorrente
exclusão | n | 淘汰 | f action near=concorrente,proposta,concurso
exclusão das propostas | n | 淘汰投標書 | f action
execução da obra | n | 施工 | f action
execução do contrato | n | 執行合同 | f action
execução dos trabalhos | n | 施工 | f action
experiência em obras | n | 施工經驗 | f quality
experiência em obras semelhantes | n | 同類工程經驗 | f quality
expresso | adj | 以 P 標示 | prep=em pobj=currency
factor de avaliação | n | 評分因素 | m method
falta de propostas | n | 無人投標 | f state
fechado | adj | 密封 | near=sobrescrito,invólucro,envelope,lacrar,opaco
ficar deserto | v | 流標 | intr
ficha técnica | n | 技術資料表 | f document 份
fiscal da obra | n | 工程監察員 | m human
fiscalização | n | 監察實體 | f org near=empreiteiro,obra,estaleiro,material
fiscalização da obra | n | 監察工程 | f action
folha | n | 頁 | f document bare near=numerar,rubricar,assinar,processo
forma da proposta | n | 投標書的形式 | f method
fórmula de cálculo | n | 計算公式 | f quality
fornecedor qualificado | n | 合資格供應商 | m org
fornecimento contínuo | n | 持續供應 | m action
fornecimento de bens | n | 供應財貨 | m action
fornecimento e instalação | n | 供應及安裝 | m action
garantia à primeira solicitação | n | 見索即付擔保 | f money
garantia bancária | n | 銀行擔保 | f money
garantia de boa execução | n | 履約擔保 | f money
gestor de projecto | n | 項目經理 | m human
guia de remessa | n | 送貨單 | f document 份
habilitação dos concorrentes | n | 投標人的資格審查 | f action
hora limite | n | 截止時間 | f day
impermeabilização | n | 防水 | f action
incumprimento contratual | n | 不履行合同 | m action
iniciar os trabalhos | v | 動工 | intr
início da obra | n | 動工 | m action
início dos trabalhos | n | 動工 | m action
inspecção do local | n | 實地視察 | f action
instalações eléctricas | n | 電力裝置 | f concrete plural
instalações electromecânicas | n | 機電設施 | f concrete plural
instalações provisórias | n | 臨時設施 | f concrete plural
integridade e honestidade | n | 廉潔誠信 | f quality
invólucro exterior | n | 外封套 | m container
lacrado | adj | 以火漆密封
lacrar | v | 以火漆密封
lacre | n | 火漆 | m container
lançamento do concurso | n | 進行招標 | m action
lançar a concurso | v | 就 O 招標
levantamento da caução | n | 提取擔保金 | m action
levantamento topográfico | n | 地形測量 | m action
libertação da caução | n | 解除擔保 | f action
libertar | v | 解除 | near=caução,garantia
licitação | n | 競投 | f action
licitação verbal | n | 口頭競價 | f action
licitante | n | 競投人 | mf human
liquidação da empreitada | n | 承攬工程結算 | f action
liquidação da obra | n | 工程結算 | f action
lista de concorrentes | n | 投標人名單 | f document 份
lista de obras executadas | n | 已完成工程清單 | f document 份
lista de preços unitários | n | 單價表 | f document 份
lista de quantidades | n | 數量表 | f document 份
lista de quantidades e preços unitários | n | 工程數量及單價表 | f document 份
lista dos preços unitários | n | 單價表 | f document 份
livro de obra | n | 工程紀錄簿 | m document 份
livro de registo da obra | n | 工程紀錄簿 | m document 份
locação de bens | n | 租賃財貨 | f action
local da obra | n | 施工地點 | m place
local de entrega | n | 交付地點 | m place
local de execução da obra | n | 施工地點 | m place
lote | n | 組別 | m abstract near=proposta,concurso,adjudicação,concorrente
manual de manutenção | n | 保養手冊 | m document 份
manual de operação | n | 操作手冊 | m document 份
manutenção correctiva | n | 糾正性維修 | f action
manutenção preventiva | n | 預防性保養 | f action
mapa de medições | n | 計量表 | m document 份
mapa de pessoal | n | 人員表 | m document 份
mapa de preços | n | 價目表 | m document 份
mapa de quantidades | n | 工程數量表 | m document 份
mapa de trabalhos | n | 工作項目表 | m document 份
material de construção | n | 建築材料 | m substance
medição | n | 計量 | f action near=trabalho,obra,auto,empreiteiro
medição dos trabalhos | n | 工程計量 | f action
medidor orçamentista | n | 工料測量員 | m human
memória descritiva | n | 說明書 | f document 份
memória descritiva e justificativa | n | 說明及解釋書 | f document 份
método construtivo | n | 施工方法 | m method
método de execução | n | 施工方法 | m method
minuta | n | 擬本 | f document 份
minuta do contrato | n | 合同擬本 | f document 份
modalidade do concurso | n | 招標方式 | f quality
modelo de declaração | n | 聲明書式樣 | m document 份
modelo de proposta | n | 投標書式樣 | m document 份
modo de apresentação | n | 提交方式 | m method
motivo de exclusão | n | 淘汰理由 | m method
movimento de terras | n | 土方工程 | m action
multa contratual | n | 合同罰款 | f money
multa diária | n | 按日罰款 | f money
muro de suporte | n | 擋土牆 | m place
não adjudicação | n | 不作判給 | f action
negociação competitiva | n | 競爭性談判 | f action
no estado em que se encontra | adv | 按現狀
no estado em que se encontram | adv | 按現狀
norma técnica | n | 技術規範 | f document 份
nota de encomenda | n | 訂貨單 | f document 份
notarialmente | adv | 以公證方式
notificação da adjudicação | n | 判給通知 | f action
objecto da empreitada | n | 承攬標的 | m method
objecto do concurso | n | 招標標的 | m method
obra auxiliar | n | 輔助工程 | f action 項
obra de aterro | n | 填海工程 | f action 項
obra de beneficiação | n | 改善工程 | f action 項
obra de construção | n | 建造工程 | f action 項
obra de decoração | n | 裝修工程 | f action 項
obra de drenagem | n | 排水工程 | f action 項
obra de fundação | n | 地基工程 | f action 項
obra de manutenção | n | 保養工程 | f action 項
obra de natureza semelhante | n | 同類工程 | f action 項
obra de pavimentação | n | 鋪路工程 | f action 項
obra de remodelação | n | 改建工程 | f action 項
obra de reparação | n | 維修工程 | f action 項
obra semelhante | n | 同類工程 | f action 項
obras | n | 工程 | f action 項 plural
obrigar-se | v | 承擔義務 | state
opaco e fechado | adj | 不透明及密封
orçamentar | v | 為 O 編製預算
ordem de caixa | n | 銀行本票 | f money
ordem de compra | n | 採購單 | f document 份
pagamento faseado | n | 分階段付款 | m action
pagamento por medição | n | 按計量付款 | m action
parceria público-privada | n | 公私合營 | f action
patente | adj | 可供查閱 | near=processo,concurso,consulta
patenteado | adj | 公開展示 | near=concurso,peça,processo
peça | n | 文件 | f document 份 near=concurso,processo,patentear,instruir
peça sobressalente | n | 備件 | f concrete
peças desenhadas | n | 圖則 | f document 份 plural
peças do concurso | n | 招標文件 | f document 份 plural
peças escritas | n | 文字資料 | f document 份 plural
peças patenteadas | n | 招標文件 | f document plural
pedido de esclarecimento | n | 解釋請求 | m action
penalidade | n | 罰則 | f money
percentagem de participação | n | 參與比例 | f amount
perda da caução | n | 喪失擔保金 | f action
perder a caução | v | 喪失擔保金 | intr
período de garantia | n | 保養期 | m period
pessoal técnico | n | 技術人員 | m human
plano de equipamentos | n | 設備計劃 | m document 份
plano de mão-de-obra | n | 人力計劃 | m document 份
plano de pagamentos | n | 付款計劃 | m document 份
plano de qualidade | n | 質量計劃 | m document 份
plano de segurança | n | 安全計劃 | m document 份
plano de segurança e saúde | n | 安全及健康計劃 | m document 份
plano de trabalhos | n | 施工計劃 | m document 份
plano definitivo de trabalhos | n | 確定工作計劃 | m document 份
planta de implantação | n | 總平面圖 | f document 份
planta de localização | n | 位置圖 | f document 份
plurianual | adj | 跨年度 | rel
pontuação final | n | 最後得分 | f quality
pontuação total | n | 總得分 | f quality
pôr a concurso | v | 就 O 招標
por ajuste directo | adv | 以直接磋商方式
por cada dia de atraso | adv | 每延誤一日
por concurso público | adv | 以公開招標方式
por extenso | adv | 以大寫
por preço global | adv | 以總價方式
por série de preços | adv | 以系列價金方式
posse administrativa | n | 行政接管 | f action
posto a concurso | adj | 招標
prazo contratual | n | 合同期限 | m period
prazo de apresentação das propostas | n | 投標期限 | m period
prazo de conclusão | n | 完工期限 | m period
prazo de entrega | n | 交貨期 | m period
prazo de entrega das propostas | n | 截標期限 | m period
prazo de execução | n | 執行期 | m period
prazo de execução da obra | n | 施工期 | m period
prazo de garantia | n | 保養期 | m period
prazo de pagamento | n | 付款期限 | m period
prazo de prestação dos serviços | n | 提供服務期間 | m period
prazo de validade das propostas | n | 投標書有效期 | m period
prazo do concurso | n | 招標期 | m period
prazo máximo de execução | n | 最長施工期 | m period
prazo parcial | n | 階段性工期 | m period
pré-qualificação | n | 資格預審 | f action
preço anormalmente baixo | n | 異常低價 | m money
preço apresentado | n | 所報價格 | m money
preço base | n | 底價 | m money
preço contratual | n | 合同價格 | m money
preço da adjudicação | n | 判給價 | m money
preço da obra | n | 工程造價 | m money
preço da proposta | n | 投標價 | m money
preço de venda ao público | n | 零售價 | m money
preço global | n | 總價 | m money
preço máximo | n | 最高價格 | m money
preço proposto | n | 投標價 | m money
preço total | n | 總價 | m money
preço total da adjudicação | n | 判給總價 | m money
prémio por antecipação | n | 提前完工獎金 | m money
presente concurso | n | 本招標 | m event bare
prestação da caução | n | 提供擔保 | f action
prestação da caução definitiva | n | 提供確定擔保 | f action
prestação da caução provisória | n | 提供臨時擔保 | f action
prestação de falsas declarações | n | 作虛假聲明 | f action
prestação de garantia | n | 提供擔保 | f action
prestação de serviços | n | 提供服務 | f action
prestação dos serviços | n | 提供服務 | f action
prestador de serviços | n | 服務提供者 | m human
prestar a caução definitiva | v | 提供確定擔保 | intr
preterir | v | 不採納 | near=proposta,concorrente
prévia qualificação | n | 預先評定資格 | f action
princípio da concorrência | n | 競爭原則 | m method
princípio da transparência | n | 透明原則 | m method
procedimento concursal | n | 招標程序 | m action
procedimento de contratação | n | 採購程序 | m action
processo construtivo | n | 施工工序 | m method
processo de concurso | n | 招標案卷 | m document 份
processo do concurso | n | 招標案卷 | m document 份
programa base | n | 基本方案 | m document 份
programa de concurso | n | 招標方案 | m document 份
programa de trabalhos | n | 工作計劃 | m document 份
programa do concurso | n | 招標方案 | m document 份
programa preliminar | n | 初步方案 | m document 份
projectista | n | 設計者 | mf human
projecto | n | 設計 | m document near=empreiteiro,variante,obra,empreitada
projecto base | n | 基本計劃 | m document 份
projecto de alteração | n | 修改計劃 | m document 份
projecto de arquitectura | n | 建築計劃 | m document 份
projecto de especialidade | n | 專業計劃 | m document 份
projecto de estruturas | n | 結構計劃 | m document 份
projecto de execução | n | 施工計劃 | m document 份
projecto de obra | n | 工程計劃 | m document 份
projecto variante | n | 變更計劃 | m document 份
pronto a funcionar | adj | 可即時運作
proponente | n | 投標人 | mf human near=concurso,proposta,adjudicação
proposta | n | 投標書 | f document 份 @admin near=concorrente,concurso,adjudicação,caução,sobrescrito,adjudicatário,adjudicante,preço,entregar,entrega,aceite,excluir,admitir,rasura,redigir,redacção,instruir,empreitada,validade,lote,original,anexo,encargo,avaliar,apreciar
proposta admitida | n | 獲接納的投標書 | f document 份
proposta base | n | 基本標書 | f document 份
proposta condicionada | n | 附條件的投標書 | f document 份
proposta de adjudicação | n | 判給建議書 | f document 份
proposta de preço | n | 報價書 | f document 份
proposta de preço mais baixo | n | 報價最低的投標書 | f document 份
proposta economicamente mais vantajosa | n | 經濟上最有利的投標書 | f document 份
proposta excluída | n | 被淘汰的投標書 | f document 份
proposta financeira | n | 財務標書 | f document 份
proposta técnica | n | 技術標書 | f document 份
proposta variante | n | 替代標書 | f document 份
proposta vencedora | n | 中標標書 | f document 份
prorrogação do prazo | n | 延長期限 | f action
quantidade estimada | n | 估計數量 | f quality
rasura | n | 塗改 | f concrete
razoabilidade do preço | n | 價格合理性 | f quality
recepção da obra | n | 工程接收 | f action
recepção definitiva | n | 確定接收 | f action
recepção provisória | n | 臨時接收 | f action
reconhecido notarialmente | adj | 經公證認定
reconhecimento | n | 勘察 | m action near=local,inspeccionar
redacção da proposta | n | 編製投標書 | f action
redes subterrâneas | n | 地下管線 | f concrete plural
reforçar a caução | v | 追加擔保 | intr
reforço | n | 追加 | m action vo near=caução,verba,dotação
reforço da caução | n | 追加擔保 | m action
regras da arte | n | 工藝規範 | f quality plural
rejeitar | v | 拒收 | near=material,bem,bens,especificação,equipamento
relação | n | 一覽表 | f document 份 near=obra,equipamento,nominal
relação qualidade-preço | n | 性價比 | f quality
relatório de avaliação | n | 評審報告 | m document 份
relatório de ensaio | n | 測試報告 | m document 份
relatório de progresso | n | 進度報告 | m document 份
relatório preliminar | n | 初步報告 | m document 份
repartição de encargos | n | 分段支付負擔 | f action
repavimentação | n | 重鋪路面 | f action
reposição do equilíbrio financeiro | n | 恢復財務平衡 | f action
representante do concorrente | n | 投標人代表 | m human
requisitos essenciais | n | 基本要求 | m abstract plural
requisitos mínimos | n | 最低要求 | m abstract plural
requisitos técnicos | n | 技術要求 | m document 份 plural
rescisão convencional | n | 協議解除 | f action
rescisão do contrato | n | 解除合同 | f action
reservar-se o direito | v | 保留 P 的權利 | prep=de state
reservar-se o direito | v | 保留權利 | intr state
resgate da concessão | n | 贖回批給 | m action
restituição da caução | n | 退還擔保金 | f action
resultado do concurso | n | 招標結果 | m info
retenção de garantia | n | 保留金 | f money
reverter a favor | v | 撥歸 P 所有 | prep=de state
revisão de preços | n | 價格修訂 | f action
rosto | n | 封面 | m document near=sobrescrito,invólucro,envelope
rubrica | n | 簡簽 | f concrete near=assinatura,folha,rubricar
segurar | v | 為 O 投保 | near=pessoal,acidente,risco,trabalhador,seguro
seguro contra todos os riscos | n | 全險 | m money
seguro de acidentes de trabalho | n | 工作意外保險 | m money
seguro de caução | n | 保證保險 | m money
seguro de responsabilidade civil | n | 民事責任保險 | m money
seguro-caução | n | 保證保險 | m money
sem encargos adicionais | adv | 在不另收費的情況下
sem rasuras | adj | 無塗改
sequestro da concessão | n | 暫時接管批給 | m action
serviço de consultadoria | n | 顧問服務 | m action
serviço de consultoria | n | 顧問服務 | m action
serviço de fiscalização | n | 監察服務 | m action
serviço de gestão | n | 管理服務 | m action
serviço de limpeza | n | 清潔服務 | m action
serviço de manutenção | n | 保養服務 | m action
serviço de reparação e manutenção | n | 維修及保養服務 | m action
serviço de segurança | n | 保安服務 | m action
serviço de vigilância | n | 看守服務 | m action
serviço pós-venda | n | 售後服務 | m action
serviço semelhante | n | 同類服務 | m action
serviços de segurança e vigilância | n | 保安及看守服務 | m action plural
sob pena de exclusão | adv | 否則將被淘汰 | sentence
sobrescrito | n | 信封 | m container
sobrescrito exterior | n | 外層信封 | m container
sondagem geotécnica | n | 地質鑽探 | f action
subcontratação | n | 分判 | f action
subcontratado | n | 分判商 | m human
subcontratar | v | 分判
subempreitada | n | 分包工程 | f action 項
subempreitar | v | 分包
subempreiteiro | n | 分包商 | m human
subfactor | n | 子因素 | m method
superestrutura | n | 上蓋 | f concrete near=obra,fundação,construção
suspensão dos trabalhos | n | 停工 | f action
tapume | n | 圍板 | m place
técnico responsável | n | 負責技術員 | m human
telas finais | n | 竣工圖 | f document 份 plural
termos de referência | n | 工作範圍說明 | m document 份 plural
terraplenagem | n | 平整土地 | f action
tipo de empreitada | n | 承攬類型 | m method
trabalhos | n | 工程 | m action plural near=empreiteiro,obra,empreitada,estaleiro,consignação,medição,fiscalização,executar
trabalhos a mais | n | 後加工程 | m action plural
trabalhos a menos | n | 減少的工程 | m action plural
trabalhos acessórios | n | 附屬工作 | m action plural
trabalhos adicionais | n | 附加工程 | m action plural
trabalhos executados | n | 已完成工程 | m action plural
trabalhos imprevistos | n | 未預見的工作 | m action plural
trabalhos preparatórios | n | 準備工作 | m action plural
tradução legalizada | n | 經認證的譯本 | f document 份
validade da proposta | n | 投標書有效期 | f period
valor base | n | 底價 | m money
valor da adjudicação | n | 判給金額 | m money
valor do contrato | n | 合同金額 | m money
valor estimado | n | 估計金額 | m money
valor total da adjudicação | n | 判給總金額 | m money
variante | n | 變更方案 | f document near=projecto,proposta
vazadouro | n | 棄土場 | m place
visita ao local | n | 實地視察 | f action
