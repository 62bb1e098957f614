# Banking, insurance, tax, accounting and trade, in Macau's wording. Model-written.
@finance
a fundo perdido | adj | 無償 | rel
abertura de conta | n | 開戶 | f action
abrir em alta | v | 高開 | intr
abrir em baixa | v | 低開 | intr
abuso de informação privilegiada | n | 內幕交易 | m action
accionista maioritário | n | 大股東 | m human
accionista minoritário | n | 小股東 | m human
activo circulante | n | 流動資產 | m money
activo de risco | n | 風險資產 | m money
activo financeiro | n | 金融資產 | m money
activo fixo tangível | n | 有形固定資產 | m money
activo intangível | n | 無形資產 | m money
activo líquido | n | 資產淨值 | m money
activo sob gestão | n | 管理資產 | m money
activo subjacente | n | 相關資產 | m money
activo virtual | n | 虛擬資產 | m money
agência de notação | n | 評級機構 | f org 家
agente de seguros | n | 保險代理人 | m human
angariar capital | v | 集資 | intr
ano fiscal | n | 財政年度 | m period
antes de impostos | adj | 稅前 | rel
auditor de contas | n | 核數師 | m human
aversão ao risco | n | 避險情緒 | f abstract
balanço consolidado | n | 綜合資產負債表 | m document 份
banca de retalho | n | 零售銀行業務 | f abstract
banca electrónica | n | 電子銀行服務 | f abstract
banca privada | n | 私人銀行業務 | f abstract
banco comercial | n | 商業銀行 | m org
banco correspondente | n | 代理銀行 | m org
banco de compensação | n | 清算銀行 | m org
banco de investimento | n | 投資銀行 | m org
banco depositário | n | 託管銀行 | m org
banco emissor | n | 發鈔銀行 | m org
banco virtual | n | 虛擬銀行 | m org
base monetária | n | 貨幣基礎 | f amount
base tributária | n | 稅基 | f amount
beneficiário efectivo | n | 最終受益人 | m human
bilhete monetário | n | 金融票據 | m document
bolha imobiliária | n | 房地產泡沫 | f abstract
bolsa de valores | n | 證券交易所 | f org 家
caderneta bancária | n | 銀行存摺 | f document 份
câmara de compensação | n | 結算所 | f org 家
capital de risco | n | 創業投資 | m money
capital em dívida | n | 未償還本金 | m money
capital próprio | n | 股東權益 | m money
capital realizado | n | 實繳資本 | m money
capital seguro | n | 保險金額 | m money
capital subscrito | n | 認購資本 | m money
captar depósitos | v | 吸收存款 | intr
carga fiscal | n | 稅務負擔 | f amount
carta de crédito | n | 信用證 | f document 份
cartão de débito | n | 借記卡 | m document 張
cartão pré-pago | n | 預付卡 | m document 張
carteira de crédito | n | 貸款組合 | f money
carteira de investimentos | n | 投資組合 | f money
casa de câmbio | n | 兌換店 | f org 家
casa de penhores | n | 押店 | f org 家
central de depósito de valores mobiliários | n | 中央證券託管機構 | f org 家
certificado de depósito | n | 存款證 | m document 張
cheque ao portador | n | 不記名支票 | m document 張
cheque cruzado | n | 劃線支票 | m document 張
cobertura de risco | n | 風險對沖 | f action
colocação privada | n | 私人配售 | f action
com capital garantido | adj | 保本 | rel
comércio de serviços | n | 服務貿易 | m action
comissão bancária | n | 銀行手續費 | f money
comissão de gestão | n | 管理費 | f money
companhia de seguros | n | 保險公司 | f org 家
conceder crédito | v | 發放貸款 | intr
conhecimento de cobrança | n | 徵稅憑單 | m document 份
conhecimento de embarque | n | 提單 | m document 份
conta à ordem | n | 活期帳戶 | f money
conta conjunta | n | 聯名帳戶 | f money
conta corrente | n | 往來帳戶 | f money
conta de garantia | n | 託管帳戶 | f money
conta inactiva | n | 不動戶 | f money
conta poupança | n | 儲蓄帳戶 | f money
contabilidade organizada | n | 有組織的會計 | f abstract
contabilista habilitado | n | 執業會計師 | m human
contas a pagar | n | 應付帳款 | f money plural
contas a receber | n | 應收帳款 | f money plural
contrair um empréstimo | v | 借款 | intr
contrato de futuros | n | 期貨合約 | m document
controlo cambial | n | 外匯管制 | m action
controlo interno | n | 內部監控 | m action
corretor de seguros | n | 保險經紀人 | m human
corretora de valores | n | 證券公司 | f org 家
corrida aos bancos | n | 銀行擠提 | f action
cortar os juros | v | 減息 | intr
corte de juros | n | 減息 | m action
cotação de abertura | n | 開市價 | f amount
cotação de fecho | n | 收市價 | f amount
cotado em bolsa | adj | 上市 | rel
crédito à exportação | n | 出口信貸 | m money
crédito à habitação | n | 住房貸款 | m money
crédito ao consumo | n | 消費信貸 | m money
crédito documentário | n | 跟單信用證 | m money
crédito fiscal | n | 稅收抵免 | m money
crédito malparado | n | 不良貸款 | m money
crédito pessoal | n | 私人貸款 | m money
crédito rotativo | n | 循環信貸 | m money
custo amortizado | n | 攤銷成本 | m money
custo das vendas | n | 銷售成本 | m money
custo de financiamento | n | 融資成本 | m money
custo de oportunidade | n | 機會成本 | m money
custos com o pessoal | n | 員工成本 | m money plural
data de vencimento | n | 到期日 | f day
data do vencimento | n | 到期日 | f day
de capitais públicos | adj | 公共資本 | rel
débito directo | n | 自動轉帳 | m action
declaração aduaneira | n | 報關單 | f document 份
dedução à colecta | n | 稅額扣減 | f action
dedutível nos impostos | adj | 可扣稅
défice comercial | n | 貿易逆差 | m money
défice orçamental | n | 財政赤字 | m money
demonstração de resultados | n | 損益表 | f document 份
demonstração dos fluxos de caixa | n | 現金流量表 | f document 份
demonstração financeira | n | 財務報表 | f document 份
denominado em renminbi | adj | 以人民幣計價
depois de impostos | adj | 稅後 | rel
depósito à ordem | n | 活期存款 | m money
depósito a prazo | n | 定期存款 | m money
depósito com pré-aviso | n | 通知存款 | m money
depósito de poupança | n | 儲蓄存款 | m money
descida das taxas de juro | n | 減息 | f action
descoberto bancário | n | 銀行透支 | m money
descontar um cheque | v | 兌現支票 | intr
desembaraço aduaneiro | n | 清關 | m action
despesas de funcionamento | n | 運作開支 | f money plural
despesas gerais | n | 一般費用 | f money plural
devolução do imposto | n | 退稅 | f action
diferencial de juros | n | 息差 | m amount
diligência devida | n | 盡職調查 | f action
dinheiro vivo | n | 現金 | m money
director financeiro | n | 財務總監 | m human
disponibilidades sobre o exterior | n | 對外資產 | f money plural
distribuição de dividendos | n | 派息 | f action
distribuir dividendos | v | 派息 | intr
dívida de cobrança duvidosa | n | 呆帳 | f money
dívida externa | n | 外債 | f money
dívida incobrável | n | 壞帳 | f money
dívida soberana | n | 主權債務 | f money
dividendo intercalar | n | 中期股息 | m money
economia paralela | n | 地下經濟 | f abstract
elisão fiscal | n | 避稅 | f action
emissão de obrigações | n | 發行債券 | f action
empresa associada | n | 聯營公司 | f org 家
empresa cotada | n | 上市公司 | f org 家
empresa de fachada | n | 空殼公司 | f org 家
empréstimo bonificado | n | 貼息貸款 | m money
empréstimo comercial imobiliário | n | 商用物業貸款 | m money
empréstimo intercalar | n | 過渡性貸款 | m money
empréstimo obrigacionista | n | 債券借款 | m money
empréstimo sem juros | n | 免息貸款 | m money
empréstimo sindicado | n | 銀團貸款 | m money
encargos financeiros | n | 財務費用 | m money plural
entrada em bolsa | n | 上市 | f action
entrada inicial | n | 首期 | f money
entrar em bolsa | v | 上市 | intr
entrar em incumprimento | v | 違約 | intr
equilibrar as contas | v | 平衡收支 | intr
equivalentes de caixa | n | 現金等價物 | m money plural
esquema em pirâmide | n | 層壓式騙局 | m abstract
excedente comercial | n | 貿易順差 | m money
excedente orçamental | n | 財政盈餘 | m money
extracto bancário | n | 銀行結單 | m document 份
fazer um seguro | v | 投保 | intr
fechar em alta | v | 高收 | intr
fechar em baixa | v | 低收 | intr
fecho de contas | n | 結帳 | m action
finanças modernas | n | 現代金融 | f field plural
finanças públicas | n | 公共財政 | f field plural
finanças verdes | n | 綠色金融 | f field plural
financiamento colectivo | n | 眾籌 | m action
financiamento do terrorismo | n | 資助恐怖主義 | m action
flexibilização quantitativa | n | 量化寬鬆 | f action
fluxo de caixa | n | 現金流量 | m money
fraude fiscal | n | 稅務欺詐 | f action
fuga de capitais | n | 資金外流 | f action
fugir ao fisco | v | 逃稅 | intr
fundo de capital privado | n | 私募股權基金 | m money
fundo de cobertura | n | 對沖基金 | m money
fundo de investimento | n | 投資基金 | m money
fundo de orientação | n | 引導基金 | m money
fundo de pensões | n | 退休基金 | m money
fundo do mercado monetário | n | 貨幣市場基金 | m money
fundo fiduciário | n | 信託基金 | m money
fundo soberano | n | 主權財富基金 | m money
fundos próprios | n | 自有資金 | m money plural
gestão de activos | n | 資產管理 | f action
gestão de fortunas | n | 財富管理 | f action
gestão de risco | n | 風險管理 | f action
gestor de conta | n | 客戶經理 | m human
gestor de fundos | n | 基金經理 | m human
imposto de renda | n | 所得稅 | m money
imposto diferido | n | 遞延稅項 | m money
imposto sobre o valor acrescentado | n | 增值稅 | m money
imposto sucessório | n | 遺產稅 | m money
incentivo fiscal | n | 稅務鼓勵 | m money
inclusão financeira | n | 普惠金融 | f abstract
índice bolsista | n | 股票指數 | m amount
indústria financeira moderna | n | 現代金融業 | f abstract
injecção de capital | n | 注資 | f action
instituição financeira | n | 金融機構 | f org 家
instrumento financeiro | n | 金融工具 | m money
intermediário financeiro | n | 金融中介機構 | m org
investidor institucional | n | 機構投資者 | m human
investidor profissional | n | 專業投資者 | m human
isento de direitos aduaneiros | adj | 免關稅 | rel
isento de impostos | adj | 免稅 | rel
juro composto | n | 複利 | m money
juro simples | n | 單利 | m money
juro vencido | n | 到期利息 | m money
juros acumulados | n | 累計利息 | m money plural
justo valor | n | 公允價值 | m amount
levantamento de numerário | n | 提取現金 | m action
limite de crédito | n | 信用額 | m amount
limite de isenção | n | 免稅額 | m amount
linha de crédito | n | 信貸額度 | f money
liquidação adicional | n | 附加結算 | f action
literacia financeira | n | 理財知識 | f abstract
livre de risco | adj | 無風險 | rel
livro de cheques | n | 支票簿 | m document 本
lucro bruto | n | 毛利 | m money
lucro líquido | n | 純利 | m money
lucro operacional | n | 經營利潤 | m money
lucro por acção | n | 每股盈利 | m money
lucro tributável | n | 應課稅利潤 | m money
lucros retidos | n | 留存收益 | m money plural
mais-valia realizada | n | 已實現資本增值 | f money
manipulação do mercado | n | 操縱市場 | f action
margem bruta | n | 毛利率 | f amount
margem de lucro | n | 利潤率 | f amount
margem de solvência | n | 償付準備金 | f amount
margem financeira | n | 淨利息收入 | f amount
mediador de seguros | n | 保險中介人 | m human
mercado accionista | n | 股票市場 | m place
mercado bolsista | n | 股市 | m place
mercado cambial | n | 外匯市場 | m place
mercado de balcão | n | 場外市場 | m place
mercado de capitais | n | 資本市場 | m place
mercado de futuros | n | 期貨市場 | m place
mercado de obrigações | n | 債券市場 | m place
mercado em alta | n | 牛市 | m abstract
mercado em baixa | n | 熊市 | m abstract
mercado emergente | n | 新興市場 | m place
mercado monetário | n | 貨幣市場 | m place
mercado obrigacionista | n | 債券市場 | m place
mercado primário | n | 一級市場 | m place
mercado secundário | n | 二級市場 | m place
moeda com curso legal | n | 法定貨幣 | f money
moeda digital | n | 數字貨幣 | f money
moeda estrangeira | n | 外幣 | f money
nota de crédito | n | 貸項通知單 | f document 份
nota de débito | n | 借項通知單 | f document 份
notação de crédito | n | 信用評級 | f amount
obrigação convertível | n | 可換股債券 | f money
obrigação do tesouro | n | 國債 | f money
obrigação verde | n | 綠色債券 | f money
oferta pública de aquisição | n | 公開收購要約 | f action
oferta pública inicial | n | 首次公開招股 | f action
opção de venda | n | 認沽期權 | f abstract
opinião com reservas | n | 保留意見 | f document 份
opinião sem reservas | n | 無保留意見 | f document 份
ordem de pagamento | n | 付款指令 | f document 份
pagamento a prestações | n | 分期付款 | m action
pagamento transfronteiriço | n | 跨境支付 | m action
pagar a prestações | v | 分期付款 | intr
pagar a pronto | v | 即時付款 | intr
papel comercial | n | 商業票據 | m document
paraíso fiscal | n | 避稅天堂 | m place
participação de sinistro | n | 保險事故通報 | f action
participação qualificada | n | 主要出資 | f money
passar um cheque | v | 開支票 | intr
passivo contingente | n | 或有負債 | m money
passivo corrente | n | 流動負債 | m money
passivo não corrente | n | 非流動負債 | m money
pataca digital | n | 數字澳門元 | f money
pequeno investidor | n | 散戶 | m human
perda por imparidade | n | 減值損失 | f money
perfil de risco | n | 風險狀況 | m abstract
período de carência | n | 寬限期 | m period
período de tributação | n | 課稅期 | m period
perito avaliador | n | 估價師 | m human
planeamento fiscal | n | 稅務規劃 | m action
plano de contas | n | 會計科目表 | m document
política monetária | n | 貨幣政策 | f abstract
política orçamental | n | 財政政策 | f abstract
ponto de equilíbrio | n | 收支平衡點 | m amount
porto franco | n | 自由港 | m place
prazo de reembolso | n | 還款期 | m period
preço à vista | n | 現貨價格 | m amount
preço de emissão | n | 發行價 | m amount
preço de exercício | n | 行使價 | m amount
prejuízo acumulado | n | 累計虧損 | m money
prejuízo fiscal | n | 稅務虧損 | m money
prémio de emissão | n | 發行溢價 | m money
prémio de risco | n | 風險溢價 | m money
prémio de seguro | n | 保費 | m money
pressão inflacionista | n | 通脹壓力 | f abstract
prestação mensal | n | 每月供款 | f money
produto derivado | n | 衍生產品 | m money
produto estruturado | n | 結構性產品 | m money
produto financeiro | n | 金融產品 | m money
provisão técnica | n | 技術準備金 | f money
quota de mercado | n | 市場份額 | f amount
rácio de adequação de capital | n | 資本充足率 | m amount
rácio de endividamento | n | 負債比率 | m amount
rácio de liquidez | n | 流動比率 | m amount
ramo vida | n | 人壽保險業務 | m abstract
recompra de acções | n | 股份回購 | f action
reconciliação bancária | n | 銀行對帳 | f action
reembolso antecipado | n | 提前還款 | m action
reestruturação da dívida | n | 債務重組 | f action
regime de acréscimo | n | 權責發生制 | m abstract
regime de caixa | n | 現金收付制 | m abstract
regime de indexação cambial | n | 聯繫匯率制度 | m abstract
regulador financeiro | n | 金融監管機構 | m org
regularização de sinistros | n | 理賠 | f action
relatório e contas | n | 年度報告及帳目 | m document 份
render juros | v | 生息 | intr
rendimento fixo | n | 固定收益 | m money
reserva de reavaliação | n | 重估儲備 | f money
reservas obrigatórias | n | 法定存款準備金 | f money plural
resgate financeiro | n | 財政援助 | m action
residente fiscal | n | 稅務居民 | m human
resultado líquido | n | 淨損益 | m money
resultado operacional | n | 經營損益 | m money
resultados transitados | n | 滾存損益 | m money plural
retenção na fonte | n | 就源扣繳 | f action
retorno do investimento | n | 投資回報 | m amount
risco cambial | n | 匯率風險 | m abstract
risco de crédito | n | 信貸風險 | m abstract
risco de liquidez | n | 流動性風險 | m abstract
risco sistémico | n | 系統性風險 | m abstract
saldo credor | n | 貸方餘額 | m money
saldo de tesouraria | n | 庫房結餘 | m money
saldo devedor | n | 借方餘額 | m money
seguro automóvel | n | 汽車保險 | m money
seguro contra incêndio | n | 火險 | m money
seguro de crédito | n | 信用保險 | m money
seguro de vida | n | 人壽保險 | m money
seguro marítimo | n | 海上保險 | m money
seguro multirriscos | n | 綜合保險 | m money
sistema de pagamento rápido | n | 快速支付系統 | m abstract
sociedade de locação financeira | n | 融資租賃公司 | f org 家
sociedade financeira | n | 金融公司 | f org 家
sociedade gestora | n | 管理公司 | f org 家
subida das taxas de juro | n | 加息 | f action
subir os juros | v | 加息 | intr
sujeito passivo | n | 納稅義務人 | m human
supervisão prudencial | n | 審慎監管 | f action
taxa anual efectiva | n | 實際年利率 | f amount
taxa de desconto | n | 貼現率 | f amount
taxa de esforço | n | 供款與入息比率 | f amount
taxa de imposto | n | 稅率 | f amount
taxa de incumprimento | n | 違約率 | f amount
taxa de juros | n | 利率 | f amount
taxa de poupança | n | 儲蓄率 | f amount
taxa de redesconto | n | 再貼現率 | f amount
taxa de rentabilidade | n | 回報率 | f amount
taxa de retorno | n | 回報率 | f amount
taxa de sinistralidade | n | 賠付率 | f amount
taxa directora | n | 政策利率 | f amount
taxa interbancária | n | 銀行同業拆息 | f amount
taxa progressiva | n | 累進稅率 | f amount
taxa variável | n | 浮動利率 | f amount
tecnologia financeira | n | 金融科技 | f abstract
teste de esforço | n | 壓力測試 | m action
titular do cartão | n | 持卡人 | m human
título de dívida | n | 債務證券 | m document
tomada firme | n | 包銷 | f action
transacção suspeita | n | 可疑交易 | f action
transferência bancária | n | 銀行轉帳 | f action
transferência telegráfica | n | 電匯 | f action
unidade de participação | n | 基金單位 | f money
valor actual líquido | n | 淨現值 | m amount
valor contabilístico | n | 帳面價值 | m amount
valor de mercado | n | 市值 | m amount
valor de resgate | n | 贖回價值 | m amount
valor residual | n | 剩餘價值 | m amount
valores mobiliários | n | 有價證券 | m money plural
vencer juros | v | 計息 | intr
venda a descoberto | n | 沽空 | f action
volume de transacções | n | 成交量 | m amount
