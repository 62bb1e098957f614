# Official statistics and open data in the wording of Macau's official Chinese. Model-written.
# Domains are given line by line: a meaning with `near=` and no domain needs one of its words.
a preços constantes | adv | 按不變價格 | @admin
a preços constantes | adj | 按不變價格計算 | @admin
a preços correntes | adv | 按當年價格 | @admin
a preços correntes | adj | 按當年價格計算 | @admin
a preços encadeados | adj | 以環比物量計算 | @admin
à procura de novo emprego | adj | 尋找新工作 | @admin
a tempo completo | adj | 全職 | rel @admin
abuso de drogas | n | 濫藥 | m action @admin
acervo bibliográfico | n | 館藏 | m book @admin
actividade económica | n | 行業 | f field near=ramo,classificação,beneficiado,sector @admin
actividade económica beneficiada | n | 受惠行業 | f field @admin
actividade imobiliária | n | 房地產業務 | f action @admin
actividade médica | n | 醫務活動 | f action @admin
actividade privada | n | 私人業務 | f action @admin
actividades financeiras | n | 金融業 | f field plural @admin
actividades imobiliárias | n | 不動產業務 | f field plural @admin
activos externos | n | 對外資產 | m money plural @admin
actual situação | n | 現況 | f state @admin
acumulado | adj | 累計 | rel @admin
aeronave | n | 航空器 | f vehicle 架 @admin
aeronave civil | n | 民用航空器 | f vehicle 架 @admin
aeronave registada | n | 已登記航空器 | f vehicle 架 @admin
agregado familiar | n | 住戶 | m human near=censos,inquérito,população,dimensão,despesa @admin
agregado monetário | n | 貨幣供應量 | m money @admin
agregado unipessoal | n | 單人住戶 | m human @admin
agrupado | adj | 按 P 分組 | prep=por @admin
águas costeiras | n | 沿岸水域 | f nature plural @admin
ajustado sazonalmente | adj | 經季節性調整 | rel @admin
ajustamento sazonal | n | 季節性調整 | m action @admin
alojamento colectivo | n | 集體居住單位 | m building @admin
alojamento de baixo custo | n | 經濟型住宿場所 | m building @admin
altura da maré | n | 潮高 | f amount @admin
amostragem aleatória | n | 隨機抽樣 | f action @admin
amostragem estratificada | n | 分層抽樣 | f action @admin
amostral | adj | 抽樣 | rel @admin
análise laboratorial | n | 化驗 | f action @admin
ano base | n | 基年 | m period @admin
ano de construção | n | 建成年份 | m period @admin
ano de escolaridade | n | 年級 | m period @admin
ano de referência | n | 參考年 | m period @admin
anos de serviço | n | 服務年數 | m amount plural @admin
anualmente | adv | 按年 | time @admin
anuário estatístico | n | 統計年鑑 | m info @admin
apoio financeiro | n | 資助 | m money 項 @admin
apoio financeiro conjunto | n | 聯合資助 | m money @admin
após dedução de | prep | 扣除 P 後 | @admin
apreender | v | 檢獲 | near=droga,estupefaciente,quantidade,mercadoria,cigarro
área bruta | n | 總面積 | f amount @admin
área bruta de construção | n | 總建築面積 | f amount @admin
área de construção | n | 建築面積 | f amount @admin
área de estudo | n | 學科範疇 | f field @admin
área de solos | n | 土地面積 | f amount @admin
área formativa | n | 培訓範疇 | f field @admin
área terrestre | n | 陸地面積 | f amount @admin
área útil | n | 實用面積 | f amount @admin
área verde | n | 綠地面積 | f amount @admin
arredondamento | n | 四捨五入 | m action @admin
arredondar | v | 四捨五入 | near=valor,número,casa,total @admin
árvore antiga | n | 古樹 | f plant 棵 @admin
assinante | n | 用戶 | mf human near=telefónico,móvel,internet,serviço @admin
associação desportiva | n | 體育總會 | f org @admin
até ao momento presente | adv | 至今 | time @admin
até o presente | adv | 至今 | time @admin
atleta inscrito | n | 註冊運動員 | mf human @admin
atribuição de verba | n | 款項分配 | f action @admin
autorização de execução | n | 動工批示 | f action @admin
avaliação da qualificação profissional | n | 職業技能鑑定 | f action @admin
aviação executiva | n | 商務航空 | f field @admin
aviso de storm surge | n | 風暴潮警告 | m info @admin
balança comercial | n | 貿易差額 | f money @admin
balança de pagamentos | n | 國際收支 | f money @admin
bem de capital | n | 資本貨物 | m field @admin
bem de consumo | n | 消費品 | m field @admin
bem duradouro | n | 耐用品 | m field @admin
beneficiado | adj | 受惠 | rel @admin
boletim mensal de estatística | n | 統計月刊 | m info @admin
cabaz de bens e serviços | n | 一籃子商品及服務 | m money @admin
cama de hospital | n | 醫院病床 | f building 張 @admin
cama de internamento | n | 住院病床 | f building 張 @admin
campo desportivo | n | 運動場 | m place @admin
campo livre | n | 自由波地 | m place @admin
campos desportivos e recreativos | n | 康體場地 | m place plural @admin
cancelamento de inscrição | n | 註銷登記 | m action @admin
capita | n | 人頭 | m human @admin
capital fixo | n | 固定資本 | m money @admin
carência química de oxigénio | n | 化學需氧量 | f amount @admin
carga aérea | n | 空運貨物 | f field @admin
carga contentorizada | n | 貨櫃貨物 | f field @admin
cartão pré-pago de telemóvel | n | 流動電話儲值卡 | m document 張 @admin
casa própria | n | 自置物業 | f building @admin
casino | n | 娛樂場 | m building 間 @admin
caso confirmado | n | 確診個案 | m action 宗 @admin
caso de cancro | n | 癌症個案 | m event 宗 @admin
caso importado | n | 輸入個案 | m action 宗 @admin
caso notificado | n | 申報個案 | m action 宗 @admin
catálogo de dados | n | 數據目錄 | m info @admin
causa de lesão | n | 傷害成因 | f abstract @admin
causa de morte | n | 死因 | f field @admin
censitário | adj | 普查 | rel @admin
censos | n | 人口普查 | m action plural @admin
centro de actividades | n | 活動中心 | m building @admin
certificado de operador aéreo | n | 空運經營人證明書 | m document @admin
chefe do agregado familiar | n | 戶主 | mf human @admin
chegada de visitantes | n | 旅客到訪人次 | f amount @admin
chinês simplificado | n | 簡體中文 | m language @admin
chinês tradicional | n | 繁體中文 | m language @admin
chuva intensa | n | 暴雨 | f event @admin
ciclovia | n | 單車徑 | f road 條 @admin
cifrar-se | v | 達 | state @admin
cifrar-se | v | 為 P | prep=em state @admin
cinzas volantes | n | 飛灰 | f substance plural @admin
circulação monetária | n | 流通貨幣 | f money @admin
classe etária | n | 歲組 | f field @admin
classificação das actividades económicas | n | 行業分類 | f info @admin
classificação económica | n | 經濟分類 | f system @admin
classificação funcional | n | 功能分類 | f system @admin
classificação orgânica | n | 組織分類 | f system @admin
classificada por | prep | 按 P 劃分 | @admin
classificadas por | prep | 按 P 劃分 | @admin
classificado | adj | 按 P 劃分 | prep=por @admin
classificado conforme | prep | 按 P 劃分 | @admin
classificado por | prep | 按 P 劃分 | @admin
classificados por | prep | 按 P 劃分 | @admin
coeficiente de Gini | n | 堅尼系數 | m amount @admin
colheita de amostras | n | 採樣 | f action @admin
com carácter regular | adj | 定期 | rel @admin
combate à droga | n | 禁毒 | m action @admin
combustíveis e lubrificantes | n | 燃料及潤滑油 | m field plural @admin
comércio a retalho | n | 零售業 | m action @admin
comércio externo | n | 對外貿易 | m action @admin
comércio externo de mercadorias | n | 對外商品貿易 | m action @admin
comércio por grosso | n | 批發業 | m action @admin
comércio por grosso e a retalho | n | 批發及零售業 | m action @admin
comércio transfronteiriço | n | 跨境貿易 | m action @admin
comprimento rodoviário | n | 行車道路總長度 | m amount @admin
concentração dos poluentes | n | 污染物濃度 | f amount @admin
conjunto de dados | n | 數據集 | m info @admin
conjunto de semáforos | n | 交通燈組 | m device @admin
consciencialização | n | 意識 | f feeling @admin
consulta externa | n | 門診 | f action @admin
consumo de água | n | 用水量 | m amount @admin
consumo de combustíveis | n | 燃料消耗量 | m amount @admin
consumo de electricidade | n | 用電量 | m amount @admin
consumo de energia | n | 能源消耗量 | m amount @admin
consumo final | n | 最終消費 | m money @admin
consumo intermédio | n | 中間消耗 | m money @admin
consumo per capita | n | 人均消耗量 | m amount @admin
consumo privado | n | 私人消費 | m money @admin
consumo próprio | n | 自用 | m action @admin
conta satélite do turismo | n | 旅遊附屬帳 | f info @admin
contas nacionais | n | 國民經濟核算 | f info plural @admin
contas públicas | n | 公共帳目 | f info plural @admin
contentor de carga | n | 載貨貨櫃 | m container @admin
contentor vazio | n | 空貨櫃 | m container @admin
contentorizado | adj | 貨櫃 | rel @admin
contribuinte | n | 供款人 | mf human near=previdência,contribuição,inscrição,fundo
controlo de mosquitos | n | 控蚊 | m action @admin
convenções e exposições | n | 會議及展覽 | m field plural @admin
crédito ao sector privado | n | 私人部門貸款 | m money @admin
crédito vencido | n | 逾期貸款 | m money @admin
crescimento homólogo | n | 按年增長 | m amount @admin
crescimento natural | n | 自然增長 | m amount @admin
crescimento real | n | 實質增長 | m amount @admin
crime contra as pessoas | n | 侵犯人身罪 | m action @admin
crime contra o património | n | 侵犯財產罪 | m action @admin
crime relevante | n | 嚴重罪案 | m action 宗 @admin
crime violento | n | 暴力犯罪 | m action @admin
croupier | n | 荷官 | mf human @admin
cuidados de saúde comunitários | n | 社區醫療衛生 | m action plural @admin
cuidados de saúde diferenciados | n | 專科衛生護理 | m action plural @admin
cuidados de saúde generalizados | n | 一般衛生護理 | m action plural @admin
cuidados de saúde primários | n | 初級衛生保健 | m action plural @admin
cultura festiva | n | 節慶文化 | f field @admin
curso de licenciatura | n | 學士學位課程 | m field @admin
curso de pós-graduação | n | 研究生課程 | m field @admin
curso marítimo | n | 海事課程 | m field @admin
curso popular | n | 熱門課程 | m field @admin
dador de sangue | n | 捐血者 | m human @admin
dados abertos | n | 開放數據 | m info plural @admin
dados administrativos | n | 行政數據 | m info plural @admin
dados em tempo real | n | 實時數據 | m info plural @admin
dados estatísticos | n | 統計數據 | m info plural @admin
dados estatísticos relativos | n | 關於 P 的統計數據 | m info plural prep=a @admin
dados preliminares | n | 初步數據 | m info plural @admin
dados provisórios | n | 臨時數據 | m info plural @admin
dados relativos | n | 關於 P 的數據 | m info plural prep=a @admin
dados revistos | n | 修訂數據 | m info plural @admin
decil | n | 十分位數 | m amount @admin
défice da balança comercial | n | 貿易逆差 | m money @admin
deflacionar | v | 平減 | @admin
deflactor implícito | n | 內含平減物價指數 | m amount @admin
deflator | n | 平減物價指數 | m amount @admin
delinquência juvenil | n | 青少年犯罪 | f action @admin
demográfico | adj | 人口 | rel @admin
densidade populacional | n | 人口密度 | f amount @admin
depósitos de não residentes | n | 非本地居民存款 | m money plural @admin
depósitos de residentes | n | 居民存款 | m money plural @admin
depressão tropical | n | 熱帶低氣壓 | f event @admin
desagregado por | prep | 按 P 細分 | @admin
desagregar | v | 細分 | near=dado,estatística,sexo @admin
desenho e modelo | n | 設計及新型 | m field @admin
desenho ou modelo | n | 設計或新型 | m field @admin
despesa corrente | n | 經常開支 | f money @admin
despesa de capital | n | 資本開支 | f money @admin
despesa de consumo | n | 消費支出 | f money @admin
despesa de consumo final | n | 最終消費支出 | f money @admin
despesa de consumo final do governo | n | 政府最終消費支出 | f money @admin
despesa de consumo privado | n | 私人消費支出 | f money @admin
despesa dos visitantes | n | 旅客消費 | f money @admin
despesa em alimentação | n | 餐飲消費 | f money @admin
despesa em alojamento | n | 住宿消費 | f money @admin
despesa em compras | n | 購物消費 | f money @admin
despesa não relacionada com o jogo | n | 非博彩消費 | f money @admin
despesa no jogo | n | 博彩消費 | f money @admin
despesa per capita | n | 人均消費 | f money @admin
despesa pública | n | 公共開支 | f money @admin
despesa total | n | 總開支 | f money @admin
despesa total dos visitantes | n | 旅客總消費 | f money @admin
despesas com pessoal | n | 員工支出 | f money plural @admin
despesas de exploração | n | 經營費用 | f money plural @admin
despesas de produção | n | 生產開支 | f money plural @admin
despesas per capita | n | 人均消費 | f money plural @admin
desporto de alto rendimento | n | 競技體育 | m field @admin
desporto para todos | n | 大眾體育 | m field @admin
desrespeito pelo sinal vermelho | n | 衝紅燈 | m action @admin
diariamente | adv | 每日 | time @admin
dias de trabalho perdidos | n | 損失工作日數 | m amount plural @admin
dicionário de dados | n | 數據字典 | m info @admin
dimensão da amostra | n | 樣本規模 | f amount @admin
dimensão média do agregado familiar | n | 住戶平均人數 | f amount @admin
dióxido de azoto | n | 二氧化氮 | m substance @admin
direcção do vento | n | 風向 | f amount @admin
direcção e velocidade do vento | n | 風向及風速 | f amount @admin
discriminado por | prep | 按 P 細分 | @admin
distribuição de mandatos | n | 議席分配 | f action @admin
dividida pelo número de | prep | 除以 P 的數目 | @admin
dividido pelo número de | prep | 除以 P 的數目 | @admin
doação de sangue | n | 捐血 | f action @admin
doença crónica | n | 慢性病 | f field @admin
doença de declaração obrigatória | n | 強制申報疾病 | f field @admin
doença evitável pela vacinação | n | 疫苗可預防疾病 | f disease @admin
doença profissional | n | 職業病 | f field @admin
doença transmissível | n | 傳染病 | f field @admin
doente com alta | n | 出院病人 | mf human @admin
doente internado | n | 住院病人 | m human @admin
domiciliado | adj | 居於 P | prep=em @admin
dormida | n | 留宿晚數 | f amount near=hotel,hóspede,turista @admin
dotação orçamentada | n | 預算撥款 | f money @admin
drone | n | 無人機 | m vehicle 架 @admin
duração do desemprego | n | 失業時間 | f period @admin
duração do trabalho | n | 工作時數 | f amount @admin
duração mediana do trabalho | n | 工作時數中位數 | f amount @admin
durante o período de referência | adv | 在參考期內 | time @admin
economicamente activo | adj | 從事經濟活動 | rel @admin
educação ambiental | n | 環保教育 | f field @admin
educação contínua | n | 持續教育 | f field @admin
educação não superior | n | 非高等教育 | f field @admin
educação sanitária | n | 健康教育 | f action @admin
eleições legislativas da Região Administrativa Especial de Macau | n | 澳門特別行政區立法會選舉 | f event plural @admin
eleições para a Assembleia Legislativa | n | 立法會選舉 | f event plural @admin
eleitor singular | n | 自然人選民 | m human @admin
elevação | n | 山丘 | f nature near=altitude,colina
em comparação com o mesmo período de | prep | 與 P 同期比較 | @admin
em fase de construção | adj | 在建 | rel @admin
em fase de projecto | adj | 設計階段 | rel @admin
em gramas | adj | 以克計 | @admin
em milhares de patacas | adj | 以千澳門元計 | @admin
em milhões de patacas | adj | 以百萬澳門元計 | @admin
em mililitros | adj | 以毫升計 | @admin
em percentagem | adj | 以百分比計 | @admin
em regime de trânsito | adj | 轉口 | rel @admin
em relação ao período homólogo | adv | 較去年同期 | @admin
em relação ao período homólogo de | prep | 較 P 同期 | @admin
em termos acumulados | adv | 累計 | @admin
em termos anuais | adv | 按年 | @admin
em termos mensais | adv | 按月 | @admin
em termos nominais | adv | 名義上 | @admin
em termos reais | adv | 實質 | @admin
em termos trimestrais | adv | 按季 | @admin
em toneladas | adj | 以公噸計 | @admin
em volume encadeado | adj | 以環比物量計算 | @admin
emissão de gases com efeito de estufa | n | 溫室氣體排放 | f amount @admin
empreendimento habitacional | n | 住宅項目 | m building @admin
empreendimento hoteleiro | n | 酒店項目 | m building @admin
empregado administrativo | n | 文員 | m human @admin
empréstimo comercial para actividades imobiliárias | n | 商用物業貸款 | m money @admin
empréstimo de livros | n | 圖書借閱 | m action @admin
empréstimo hipotecário | n | 按揭貸款 | m money @admin
empréstimo hipotecário para habitação | n | 住宅按揭貸款 | m money @admin
energia amiga do ambiente | n | 環保能源 | f substance @admin
englobar | v | 包括 | state @admin
ensino especial | n | 特殊教育 | m field @admin
ensino infantil | n | 幼兒教育 | m field @admin
ensino não superior | n | 非高等教育 | m field @admin
ensino primário | n | 小學教育 | m field @admin
ensino primário recorrente | n | 小學回歸教育 | m field @admin
ensino recorrente | n | 回歸教育 | m field @admin
ensino regular | n | 正規教育 | m field @admin
ensino secundário complementar | n | 高中教育 | m field @admin
ensino secundário geral | n | 初中教育 | m field @admin
ensino secundário geral recorrente | n | 初中回歸教育 | m field @admin
ensino secundário recorrente | n | 中學回歸教育 | m field @admin
ensino técnico-profissional | n | 職業技術教育 | m field @admin
entidade licenciada | n | 持牌實體 | f org @admin
entrada de visitantes | n | 入境旅客 | f amount @admin
entrada prisional | n | 入獄 | f action @admin
entradas e saídas | n | 進出 | f action plural @admin
entradas e saídas | n | 出入境 | f amount plural near=visitante,posto,fronteiriço,pessoa @admin
envelhecimento da população | n | 人口老化 | m action @admin
equipamento de reabilitação | n | 康復設施 | m building @admin
erro de amostragem | n | 抽樣誤差 | m amount @admin
escalão de rendimento | n | 收入組別 | m field @admin
escalão etário | n | 歲組 | m field @admin
escola oficial | n | 公立學校 | f org 所 @admin
escola particular | n | 私立學校 | f org 所 @admin
especialidade | n | 專科 | f field near=médico,hospitalar,internamento,consulta,cirurgia,saúde,cuidado
espectáculo público | n | 公開表演 | m event 場 @admin
esperança de vida à nascença | n | 出生時平均預期壽命 | f amount @admin
estabelecimento hoteleiro | n | 酒店業場所 | m building @admin
estação | n | 監測站 | f building near=monitoramento,qualidade
estação automática | n | 自動站 | f building @admin
estação da berma da estrada | n | 路邊監測站 | f building @admin
estação de monitoramento | n | 監測站 | f building @admin
estação de monitorização automática | n | 自動監測站 | f building @admin
estação meteorológica | n | 氣象站 | f building @admin
estado de tempo | n | 天氣狀況 | m state @admin
estado do tempo | n | 天氣狀況 | m info @admin
estar ao serviço | v | 在職 | intr state @admin
estatística educativa | n | 教育統計 | f info @admin
estatística educativa não superior | n | 非高等教育統計 | f info @admin
estatística oficial | n | 官方統計 | f info @admin
estatísticas demográficas | n | 人口統計 | f info plural @admin
estimativa da população | n | 人口估計 | f info @admin
estimativa preliminar | n | 初步估算 | f info @admin
estrutura etária | n | 年齡結構 | f field @admin
estrutura sectorial | n | 產業結構 | f field @admin
estudante do exterior | n | 外地生 | m human @admin
estudante graduado | n | 畢業生 | m human @admin
estudante local | n | 本地生 | m human @admin
estudante matriculado | n | 註冊學生 | m human @admin
estudante não residente | n | 外地學生 | m human @admin
estudantes não residentes | n | 外地學生 | m human 名 plural @admin
estudos no exterior | n | 在外升學 | m action plural @admin
eventos e festividades | n | 節慶活動 | m event plural @admin
evolução | n | 變化 | f state near=preço,índice,taxa
exame complementar de diagnóstico | n | 輔助診斷檢查 | m action @admin
excedente bruto | n | 盈餘總額 | m money @admin
excedente de exploração | n | 經營盈餘 | m money @admin
excluir | v | 不包括 | state near=despesa,incluir,abranger,população,valor
excrementos de cão | n | 狗糞 | m substance plural @admin
exportação de bens | n | 貨物出口 | f action @admin
exportação de serviços | n | 服務出口 | f action @admin
exportação de serviços do jogo | n | 博彩服務出口 | f action @admin
exportação doméstica | n | 本地產品出口 | f action @admin
exportação temporária | n | 暫時出口 | f action @admin
face ao ano anterior | adv | 較上年 | @admin
face ao mês anterior | adv | 較上月 | @admin
face ao mesmo período de | prep | 較 P 同期 | @admin
face ao período homólogo | adv | 較去年同期 | @admin
face ao período homólogo de | prep | 較 P 同期 | @admin
face ao trimestre anterior | adv | 較上季 | @admin
factor de ponderação | n | 權數 | m amount @admin
fase de conclusão | n | 竣工階段 | f period @admin
fase de construção | n | 在建階段 | f period @admin
fase de projecto | n | 設計階段 | f period @admin
feto-morto | n | 死胎 | m human @admin
final do período | n | 期末 | m period @admin
fluxo de passageiros | n | 客流量 | m amount @admin
fluxo de pessoas | n | 人流 | m amount @admin
fluxo de veículos | n | 車流量 | m amount @admin
fonte de dados | n | 數據來源 | f info @admin
forma de contratação | n | 聘用方式 | f field @admin
forma de provimento | n | 任用方式 | f method @admin
formação bruta de capital fixo | n | 固定資本形成總額 | f money @admin
formato de dados | n | 數據格式 | m info @admin
fornecimento | n | 提供 | m action vo near=dados,informação,estatístico,estatística
fracção autónoma comercial | n | 商業單位 | f building @admin
fracção autónoma destinada a escritórios | n | 辦公室單位 | f room @admin
fracção autónoma habitacional | n | 住宅單位 | f building @admin
fracção autónoma industrial | n | 工業單位 | f building @admin
fracção comercial | n | 商業單位 | f building @admin
fracção devoluta | n | 空置單位 | f room @admin
fracção industrial | n | 工業單位 | f building @admin
fracção para escritório | n | 辦公室單位 | f room @admin
fracções autónomas destinadas a escritórios | n | 辦公室單位 | f room plural @admin
frequência de actualização | n | 更新頻率 | f amount @admin
frequência de doação | n | 捐血次數 | f amount @admin
frequência de partidas | n | 班次 | f amount @admin
ganho familiar | n | 家庭收入 | m money @admin
generalidade | n | 概況 | f info near=execução,trabalho,situação
grande evento | n | 盛事 | m event 項 @admin
grupo etário | n | 歲組 | m field @admin
grupo profissional | n | 職業組別 | m field @admin
guia de turismo livre de barreiras | n | 無障礙旅遊指南 | m book @admin
habilidades vocacionais | n | 職業技能 | f quality plural @admin
habitação construída | n | 現貨住宅 | f building @admin
habitação e combustíveis | n | 住屋及燃料 | m field @admin
habitação em construção | n | 住宅樓花 | f building @admin
higiene alimentar | n | 食物衛生 | f field @admin
higiene ambiental e alimentar | n | 環境及食物衛生 | f field @admin
hiperligação | n | 超連結 | f info @admin
horário | adj | 每小時 | rel near=meteorológico,registo,concentração,média,dados,informação @admin
horas de sol | n | 日照時數 | f amount plural @admin
horas extraordinárias | n | 超時工作 | f amount plural @admin
hóspede | n | 住客 | mf human near=hotel,quarto,ocupação,permanência @admin
hotel-apartamento | n | 公寓式酒店 | m building 間 @admin
hoteleiro | adj | 酒店 | rel @admin
humidade relativa | n | 相對濕度 | f amount @admin
idade do edifício | n | 樓齡 | f amount @admin
idade mediana | n | 年齡中位數 | f amount @admin
idade mediana ao primeiro casamento | n | 初婚年齡中位數 | f amount @admin
imigrante da China continental | n | 中國內地移民 | mf human @admin
importação de bens | n | 貨物進口 | f action @admin
importação de serviços | n | 服務進口 | f action @admin
imposto directo | n | 直接稅 | m money @admin
imposto do selo sobre transmissões de bens | n | 財產移轉印花稅 | m money @admin
imposto indirecto | n | 間接稅 | m money @admin
indicador de saúde | n | 健康指標 | m info 項 @admin
indicador económico | n | 經濟指標 | m info 項 @admin
indicador estatístico | n | 統計指標 | m info 項 @admin
índice de confiança do consumidor | n | 消費者信心指數 | m amount @admin
índice de dependência | n | 撫養比率 | m amount @admin
índice de dependência de idosos | n | 老年人口撫養比率 | m amount @admin
índice de envelhecimento | n | 老化指數 | m amount @admin
índice de preços | n | 價格指數 | m amount @admin
índice de preços da habitação | n | 住宅樓價指數 | m amount @admin
índice de preços dos materiais de construção | n | 建築材料價格指數 | m amount @admin
índice de preços no consumidor | n | 消費物價指數 | m amount @admin
índice de preços no consumidor geral | n | 綜合消費物價指數 | m amount @admin
índice de preços turísticos | n | 旅遊物價指數 | m amount @admin
índice de produção industrial | n | 工業生產指數 | m amount @admin
índice de qualidade do ar | n | 空氣質量指數 | m amount @admin
índice de salários | n | 工資指數 | m amount @admin
índice de satisfação | n | 滿意度指數 | m amount @admin
índice de termos de troca | n | 貿易價格比率指數 | m amount @admin
índice de valor unitário | n | 單位價格指數 | m amount @admin
índice de volume | n | 數量指數 | m amount @admin
índice geral | n | 總指數 | m amount @admin
índice global de preços da habitação | n | 整體住宅樓價指數 | m amount @admin
índice ultravioleta | n | 紫外線指數 | m amount @admin
indústrias culturais | n | 文化產業 | f field plural @admin
infecção por VIH | n | 愛滋病病毒感染 | f disease @admin
inflação subjacente | n | 核心通脹 | f amount @admin
informação estatística | n | 統計資料 | f info @admin
informação relativa | n | 關於 P 的資料 | f info prep=a @admin
informações básicas | n | 基本資料 | f info plural @admin
informações meteorológicas | n | 氣象資訊 | f info plural @admin
informações relativas | n | 關於 P 的資料 | f info plural prep=a @admin
informações turísticas | n | 旅遊資訊 | f info plural @admin
infracção de trânsito | n | 交通違例 | f action 宗 @admin
inquérito ao emprego | n | 就業調查 | m action @admin
inquérito aos orçamentos familiares | n | 住戶收支調查 | m action @admin
inquérito às despesas dos visitantes | n | 旅客消費調查 | m action @admin
inquérito de conjuntura | n | 景氣調查 | m action @admin
inquérito de satisfação | n | 滿意度調查 | m action @admin
inquérito industrial | n | 工業調查 | m action @admin
inquérito por amostragem | n | 抽樣調查 | m action @admin
inquirido | n | 受訪者 | m human @admin
inscrito | adj | 在 P 登記 | prep=em @admin
instalações culturais | n | 文化設施 | f building plural @admin
instalações desportivas | n | 體育設施 | f building plural @admin
instalações para beber | n | 飲水設施 | f concrete plural @admin
instalações recreativas | n | 康樂設施 | f building plural @admin
instituição de crédito | n | 信用機構 | f org @admin
instituição de ensino superior | n | 高等院校 | f org 所 @admin
instituição do ensino superior | n | 高等院校 | f org 所 @admin
intensidade energética | n | 能源強度 | f amount @admin
intercensos | n | 中期人口統計 | m action plural @admin
internamento hospitalar | n | 住院 | m action @admin
intervalo de confiança | n | 置信區間 | m amount @admin
investigação e desenvolvimento | n | 研究與發展 | f action @admin
investimento de carteira | n | 證券投資 | m money @admin
investimento directo | n | 直接投資 | m money @admin
investimento directo estrangeiro | n | 外來直接投資 | m money @admin
investimento privado | n | 私人投資 | m money @admin
investimento público | n | 公共投資 | m money @admin
itinerário marítimo | n | 海上航線 | m building @admin
jacto privado | n | 私人飛機 | m vehicle 架 @admin
jogos de fortuna ou azar | n | 幸運博彩 | m field plural @admin
jovem internado | n | 院生 | m human @admin
licença de pessoal aeronáutico | n | 航空人員執照 | f document @admin
licenciado | adj | 持牌 | rel near=entidade,estabelecimento,empresa,operador,restaurante,hotel @admin
língua corrente | n | 日常用語 | f field @admin
linha de costa | n | 海岸線 | f amount @admin
linha telefónica fixa | n | 固定電話線 | f field @admin
lixo compactado | n | 壓縮式垃圾 | m substance @admin
local de origem | n | 來源地 | m field @admin
local de residência | n | 居住地 | m field @admin
lugar com parquímetro | n | 咪錶泊車位 | m place @admin
lugar de carregamento | n | 充電位 | m place @admin
mãe reclusa | n | 在囚母親 | f human @admin
manter-se inalterado | v | 維持不變 | intr state @admin
máquina de jogo | n | 博彩機 | f device 部 @admin
máquina de reciclagem | n | 回收機 | f device @admin
máquina de reciclagem inteligente | n | 智能回收機 | f device @admin
maré astronómica | n | 天文潮 | f event @admin
massa monetária | n | 貨幣供應量 | f money @admin
matrícula cancelada | n | 已註銷車輛登記 | f document @admin
matriculado | adj | 在 P 註冊 | prep=em @admin
matriculado | adj | 註冊 | rel @admin
média anual | n | 年平均數 | f amount @admin
média aritmética | n | 算術平均數 | f amount @admin
média diária | n | 日平均數 | f amount @admin
média mensal | n | 月平均數 | f amount @admin
média móvel | n | 移動平均數 | f amount @admin
média ponderada | n | 加權平均數 | f amount @admin
mediana | n | 中位數 | f amount @admin
médico interno | n | 實習醫生 | m human @admin
meio de pagamento | n | 支付方式 | m method @admin
meio de realização | n | 辦理途徑 | m method @admin
mensal | adj | 月度 | rel @admin
mensalmente | adv | 按月 | time @admin
mercado emissor | n | 客源市場 | m field @admin
mês de referência | n | 參考月 | m period @admin
mês homólogo | n | 去年同月 | m period @admin
mesa de jogo | n | 賭枱 | f device 張 @admin
mestre de medicina tradicional chinesa | n | 中醫師 | m human @admin
metadados | n | 元數據 | m info plural @admin
microdados | n | 微觀數據 | m info plural @admin
ministrar | v | 開辦 | near=curso
modalidade | n | 類別 | f abstract @admin
modalidade analítica | n | 檢驗項目 | f abstract @admin
modalidade de análise | n | 檢驗項目 | f abstract @admin
modalidade de educação | n | 教育類型 | f field @admin
moeda externa | n | 外幣 | f money @admin
momento presente | n | 現時 | m day bare @admin
monitoramento | n | 監測 | m action vo @admin
monitorização da qualidade da água | n | 水質監測 | f action @admin
monitorização da qualidade do ar | n | 空氣質量監測 | f action @admin
montante despendido | n | 實際開支 | m money @admin
montante total | n | 總金額 | m money @admin
motivo da visita | n | 來訪目的 | m field @admin
motociclo pesado | n | 重型電單車 | m vehicle 輛 @admin
movido | adj | 以 P 驅動 | prep=a @admin
movimento de aeronaves | n | 航機升降架次 | m amount @admin
movimento de contentores | n | 貨櫃流量 | m amount @admin
movimento de embarcações | n | 船舶流量 | m amount @admin
movimento de passageiros | n | 客運量 | m amount @admin
movimento de veículos | n | 車流量 | m amount @admin
movimento de visitantes | n | 旅客流量 | m amount @admin
movimento fronteiriço | n | 出入境人次 | m amount @admin
movimento migratório | n | 人口遷移 | m amount @admin
multa de trânsito | n | 交通罰款 | f money @admin
multiplicado | adj | 乘以 P | prep=por @admin
na área de saúde | adj | 衛生範疇 | rel @admin
na óptica da despesa | adj | 按支出法計算 | @admin
na óptica da produção | adj | 按生產法計算 | @admin
nado vivo | n | 活產嬰兒 | m human @admin
nado-vivo | n | 活產嬰兒 | m human @admin
não docente | adj | 非教學 | rel @admin
nível de água | n | 水位 | m amount @admin
nível de curso | n | 課程程度 | m field @admin
nível de ensino | n | 教育階段 | m field @admin
nível de escolaridade | n | 教育程度 | m field @admin
nível de ruído | n | 噪音水平 | m amount @admin
no fim do ano | adv | 在年終 | time @admin
no fim do ano | adj | 年終 | rel @admin
no fim do período | adj | 期末 | rel @admin
no período compreendido entre | prep | 在 P 期間 | @admin
no período de referência | adv | 在參考期內 | time @admin
no período em análise | adv | 在統計期內 | time @admin
nome da estação | n | 站名 | m text @admin
nome de curso | n | 課程名稱 | m text @admin
nome de domínio | n | 域名 | m info @admin
nota explicativa | n | 註釋 | f info @admin
nota metodológica | n | 統計方法說明 | f info @admin
novo caso | n | 新增個案 | m event 宗 @admin
novos empréstimos aprovados | n | 新批核貸款 | m money plural @admin
núcleo | n | 小組 | m org near=higiene,direcção,serviços,divisão,chefe
número | n | 數目 | m amount @admin
número acumulado | n | 累計數目 | m amount @admin
número cumulativo | n | 累計數量 | m amount @admin
número de acidentes | n | 意外宗數 | m amount @admin
número de alunos | n | 學生人數 | m amount @admin
número de assinantes | n | 用戶數 | m amount @admin
número de beneficiários | n | 受益人數目 | m amount @admin
número de camas | n | 床位數目 | m amount @admin
número de candidatos | n | 報名人數 | m amount @admin
número de casamentos | n | 結婚宗數 | m amount @admin
número de casos | n | 個案數目 | m amount @admin
número de cirurgias | n | 手術人次 | m amount @admin
número de consultas | n | 求診人次 | m amount @admin
número de consultas externas | n | 門診人次 | m amount @admin
número de contribuintes | n | 供款人數目 | m amount @admin
número de crianças | n | 兒童人數 | m amount @admin
número de crimes | n | 罪案宗數 | m amount @admin
número de dadores de sangue | n | 捐血人數 | m amount @admin
número de divórcios | n | 離婚宗數 | m amount @admin
número de docentes | n | 教學人員人數 | m amount @admin
número de doentes | n | 病人數目 | m amount @admin
número de dormidas | n | 留宿晚數 | m amount @admin
número de edifícios | n | 樓宇數目 | m amount @admin
número de eleitores | n | 選民人數 | m amount @admin
número de emissão | n | 發出數量 | m amount @admin
número de empregadores | n | 僱主數目 | m amount @admin
número de enfermeiros | n | 護士人數 | m amount @admin
número de escolas | n | 學校數目 | m amount @admin
número de espectadores | n | 觀眾人次 | m amount @admin
número de estudantes | n | 學生人數 | m amount @admin
número de famílias | n | 家庭數目 | m amount @admin
número de feridos | n | 受傷人數 | m amount @admin
número de formandos | n | 學員人數 | m amount @admin
número de graduados | n | 畢業人數 | m amount @admin
número de hóspedes | n | 住客人次 | m amount @admin
número de idosos | n | 長者人數 | m amount @admin
número de indivíduos | n | 人數 | m amount @admin
número de internamentos | n | 住院人次 | m amount @admin
número de internamentos hospitalares | n | 住院人次 | m amount @admin
número de investigadores | n | 研究人員人數 | m amount @admin
número de jovens | n | 青少年人數 | m amount @admin
número de leitores | n | 讀者人次 | m amount @admin
número de médicos | n | 醫生人數 | m amount @admin
número de mortos | n | 死亡人數 | m amount @admin
número de nascimentos | n | 出生人數 | m amount @admin
número de óbitos | n | 死亡人數 | m amount @admin
número de parcelas | n | 地段數目 | m amount @admin
número de participantes | n | 參與人數 | m amount @admin
número de passageiros | n | 乘客人次 | m amount @admin
número de pedidos | n | 申請數目 | m amount @admin
número de pessoal | n | 人員數目 | m amount @admin
número de pessoal docente | n | 教學人員人數 | m amount @admin
número de pessoal não docente | n | 非教學人員人數 | m amount @admin
número de pessoas | n | 人數 | m amount @admin
número de processos | n | 案件數目 | m amount @admin
número de profissionais | n | 專業人員數目 | m amount @admin
número de quartos | n | 客房數目 | m amount @admin
número de queixas | n | 投訴宗數 | m amount @admin
número de reclusos | n | 在囚人數 | m amount @admin
número de sessões | n | 場次 | m amount @admin
número de subscritores | n | 會員人數 | m amount @admin
número de trabalhadores | n | 僱員人數 | m amount @admin
número de trabalhadores dos serviços públicos | n | 公務人員數目 | m amount @admin
número de trabalhadores não residentes | n | 外地僱員人數 | m amount @admin
número de transacções | n | 交易宗數 | m amount @admin
número de tratamentos | n | 治療人次 | m amount @admin
número de tratamentos de urgência | n | 急診治療人次 | m amount @admin
número de turmas | n | 班數 | m amount @admin
número de utentes | n | 使用人次 | m amount @admin
número de utilizadores | n | 用戶數 | m amount @admin
número de vacinações | n | 疫苗接種數目 | m amount @admin
número de vagas | n | 名額 | m amount @admin
número de vezes | n | 次數 | m amount @admin
número de visitantes | n | 旅客人次 | m amount @admin
número de visitas | n | 到訪人次 | m amount @admin
número de vítimas | n | 受害人數 | m amount @admin
número de voos | n | 航班數目 | m amount @admin
número de votantes | n | 投票人數 | m amount @admin
número médio | n | 平均數 | m amount @admin
número total | n | 總數 | m amount @admin
objecto postal | n | 郵件 | m concrete 件 @admin
obra concluída | n | 已竣工工程 | f action @admin
ocupação profissional | n | 職業 | f field @admin
operação | n | 業務 | f action near=RMB,renminbi,depósito,bancário,comércio,cambial
operador aéreo | n | 空運經營人 | m human @admin
óptica da despesa | n | 支出法 | f field @admin
óptica da produção | n | 生產法 | f field @admin
óptica do rendimento | n | 收入法 | f field @admin
organizar | v | 開辦 | near=curso
oxigénio dissolvido | n | 溶解氧 | m substance @admin
pagamento móvel | n | 移動支付 | m action @admin
país de destino | n | 目的國 | m field @admin
país de origem | n | 原產國 | m field @admin
país de proveniência | n | 來源國 | m country @admin
parque automóvel | n | 車輛總數 | m amount @admin
parque natural | n | 郊野公園 | m building @admin
parque para cães | n | 狗公園 | m place @admin
parte do corpo atingida | n | 身體受傷部位 | f body @admin
participação nos lucros | n | 花紅 | f money @admin
partículas finas | n | 微細懸浮粒子 | f field plural @admin
partículas inaláveis | n | 可吸入懸浮粒子 | f field plural @admin
pedido aprovado | n | 獲批申請 | m action 宗 @admin
pedido concluído | n | 已完成申請 | m document 項 @admin
pedido de extensão | n | 延伸申請 | m document 項 @admin
pedido de informação | n | 查詢 | m action @admin
pedido de informações | n | 查詢 | m action @admin
pedido de patente | n | 專利申請 | m document 項 @admin
pedido de registo | n | 註冊申請 | m action 宗 @admin
pedido de renovação | n | 續期申請 | m document 項 @admin
pedido indeferido | n | 不獲批准的申請 | m action 宗 @admin
pensão | n | 公寓 | f building 間 near=hotel,quarto,hóspede
pequenas e médias empresas | n | 中小企業 | f org plural @admin
percentil | n | 百分位數 | m amount @admin
período anterior | n | 上一期 | m period @admin
período base | n | 基期 | m period @admin
período compreendido | n | P 之間的期間 | m period prep=entre @admin
período contabilístico | n | 核算期 | m period @admin
período de base | n | 基期 | m period @admin
período de permanência | n | 逗留時間 | m period @admin
período de referência | n | 參考期 | m period @admin
período de tempo | n | 時段 | m period @admin
período médio de permanência | n | 平均逗留時間 | m period @admin
pernoitar | v | 留宿 | intr @admin
peso bruto | n | 毛重 | m amount @admin
peso líquido | n | 淨重 | m amount @admin
peso relativo | n | 比重 | m amount @admin
pessoa ao serviço | n | 在職員工 | f human @admin
pessoal aeronáutico | n | 航空作業人員 | m human @admin
pessoal ao serviço | n | 在職員工 | m human @admin
pessoal de enfermagem | n | 護理人員 | m human @admin
pessoal de saúde | n | 醫護人員 | m human @admin
pessoal de saúde e enfermagem | n | 醫護人員 | m human @admin
pessoal docente | n | 教學人員 | m human @admin
pessoal não docente | n | 非教學人員 | m human @admin
PIB per capita | n | 人均本地生產總值 | m amount @admin
pirâmide etária | n | 人口金字塔 | f info @admin
plataforma de investigação | n | 科研平台 | f org @admin
ponderação | n | 權數 | f amount near=índice,factor,cabaz @admin
ponderado | adj | 按 P 加權 | prep=por @admin
ponderar | v | 加權 | near=índice,média,factor @admin
ponto base | n | 個基點 | m unit bare @admin
ponto de orvalho | n | 露點 | m amount @admin
ponto percentual | n | 個百分點 | m unit bare @admin
ponto turístico | n | 景點 | m building @admin
população activa | n | 勞動人口 | f human @admin
população adulta | n | 成年人口 | f human @admin
população desempregada | n | 失業人口 | f human @admin
população empregada | n | 就業人口 | f human @admin
população escolar | n | 學生人口 | f human @admin
população feminina | n | 女性人口 | f human @admin
população flutuante | n | 流動人口 | f human @admin
população idosa | n | 老年人口 | f human @admin
população inactiva | n | 非勞動人口 | f human @admin
população jovem | n | 少年兒童人口 | f human @admin
população local | n | 本地人口 | f human @admin
população marítima | n | 水上人口 | f human @admin
população masculina | n | 男性人口 | f human @admin
população média | n | 平均人口 | f human @admin
população prisional | n | 在囚人口 | f human @admin
população residente | n | 居住人口 | f human @admin
população subempregada | n | 就業不足人口 | f human @admin
população terrestre | n | 陸上人口 | f human @admin
população total | n | 總人口 | f human @admin
população-alvo | n | 目標人口 | f human @admin
por ano | adj | 每年 | rel @admin
por conta de outrem | adj | 受僱 | rel @admin
por conta própria | adj | 自僱 | rel @admin
por trimestre | adv | 按季 | time @admin
pós-pago | adj | 後付 | rel @admin
posto fronteiriço terrestre | n | 陸路口岸 | m building @admin
praticar | v | 干犯 | near=irregularidade,infracção
pré-pago | adj | 預付 | rel @admin
precipitação acumulada | n | 累積雨量 | f amount @admin
precipitação total | n | 總降雨量 | f amount @admin
preço constante | n | 不變價格 | m money @admin
preço corrente | n | 當年價格 | m money @admin
preço de compra | n | 購買價 | m money @admin
preço de transacção | n | 成交價 | m money @admin
preço de venda a retalho | n | 零售價 | m money @admin
preço médio | n | 平均價格 | m money @admin
preço médio de transacção | n | 平均成交價 | m money @admin
preço médio por metro quadrado | n | 每平方米平均價格 | m money @admin
preço médio por quarto | n | 平均房價 | m money @admin
preço no produtor | n | 生產者價格 | m money @admin
preço por grosso | n | 批發價 | m money @admin
prémio | n | 獎賞 | m money near=remuneração,salário,subsídio,gorjeta,comissão,promitente,promessa
prémio bruto | n | 毛保費 | m money @admin
prémio do fim do ano | n | 年終賞金 | m money @admin
prevenção e controlo de doenças | n | 疾病預防控制 | f action @admin
processo concluído | n | 已完成案件 | m action 宗 @admin
processo entrado | n | 新收案件 | m action 宗 @admin
processo findo | n | 已審結案件 | m action 宗 @admin
processo instaurado | n | 開立的案件 | m action 宗 @admin
processos instaurados e concluídos | n | 開立及完成的案件 | m action 宗 plural @admin
procura externa | n | 外部需求 | f amount @admin
procura interna | n | 內部需求 | f amount @admin
produção bruta | n | 生產總額 | f amount @admin
produção de electricidade | n | 發電量 | f amount @admin
produtividade do trabalho | n | 勞動生產率 | f amount @admin
produto interno bruto | n | 本地生產總值 | m money @admin
produto interno bruto per capita | n | 人均本地生產總值 | m money @admin
produtos alimentares e bebidas não alcoólicas | n | 食物及非酒精飲品 | m field plural @admin
programa de duplo grau | n | 雙學位課程 | m field @admin
projecção da população | n | 人口預測 | f info @admin
projecto-chave | n | 重點項目 | m action @admin
prosseguir estudos | v | 升學 | intr @admin
prosseguir os seus estudos | v | 升學 | intr @admin
protecção radiológica | n | 放射防護 | f action @admin
quadro estatístico | n | 統計表 | m info @admin
qualidade da água | n | 水質 | f amount @admin
qualidade do ar | n | 空氣質量 | f amount @admin
quartil | n | 四分位數 | m amount @admin
quarto de hóspedes | n | 客房 | m building 間 @admin
quarto disponível | n | 可提供客房 | m building 間 @admin
quintil | n | 五分位數 | m amount @admin
rácio aluno/professor | n | 師生比 | m amount @admin
rácio de crédito vencido | n | 不良貸款比率 | m amount @admin
rácio de solvabilidade | n | 資本充足率 | m amount @admin
rácio entre empréstimos e depósitos | n | 貸存比率 | m amount @admin
rajada máxima | n | 最高陣風 | f amount @admin
ramo de actividade | n | 行業 | m field @admin
ramo de actividade económica | n | 行業 | m field @admin
recebimento | n | 領取 | m action vo @admin
receita bruta | n | 毛收入 | f money @admin
receita bruta do jogo | n | 博彩毛收入 | f money @admin
receita corrente | n | 經常收入 | f money @admin
receita de capital | n | 資本收入 | f money @admin
receita fiscal | n | 稅收 | f money @admin
receita postal | n | 郵政收入 | f money @admin
receita pública | n | 公共收入 | f money @admin
receitas cobradas | n | 已徵收收入 | f money plural @admin
recenseamento da população | n | 人口普查 | m action @admin
reclamação | n | 異議 | f action 項 near=sugestão,queixa,peça,concurso,dúvida,concorrente,deliberação
recolha de dados | n | 收集數據 | f action @admin
rede postal | n | 郵政網絡 | f field @admin
reexportação | n | 再出口 | f action @admin
regime de trânsito | n | 轉運制度 | m system @admin
relação de masculinidade | n | 性別比 | f amount @admin
remuneração do trabalho | n | 工作薪酬 | f money @admin
remuneração irregular | n | 非定期報酬 | f money @admin
remuneração média | n | 平均薪酬 | f money @admin
remuneração por horas extraordinárias | n | 超時工作報酬 | f money @admin
remuneração regular | n | 定期報酬 | f money @admin
renda média | n | 平均租金 | f money @admin
rendimento disponível | n | 可支配收入 | m money @admin
rendimento do emprego | n | 工作收入 | m money @admin
rendimento familiar | n | 家庭收入 | m money @admin
rendimento mensal | n | 每月收入 | m money @admin
rendimento mensal do emprego | n | 月工作收入 | m money @admin
rendimento nacional bruto | n | 本地居民總收入 | m money @admin
rendimento per capita | n | 人均收入 | m money @admin
reportado a | prep | 截至 P | @admin
reportar | v | 截至 P | prep=até @admin
reserva | n | 預約 | f action near=instalação,desportivo,campo,sala,vez
reserva cambial | n | 外匯儲備 | f money @admin
residente empregado | n | 就業居民 | m human @admin
resíduos electrónicos | n | 電子廢物 | m substance plural @admin
resíduos especiais e perigosos | n | 特殊和危險廢物 | m substance plural @admin
resíduos recicláveis | n | 可回收物 | m substance plural @admin
respondente | n | 受訪者 | mf human @admin
restaurantes e similares | n | 飲食業 | m field plural @admin
resultado da eleição | n | 選舉結果 | m info @admin
resultado das eleições | n | 選舉結果 | m info @admin
resumo | n | 概況 | m info @admin
retroactivos | n | 補薪 | m money plural @admin
revisto | adj | 修訂 | rel near=dado,valor,estimativa @admin
saída de ambulância | n | 救護車出勤 | f action @admin
saída de incêndio | n | 火警出勤 | f action @admin
salário base | n | 基本薪金 | m money @admin
salário diário | n | 日薪 | m money @admin
salário diário médio | n | 平均日薪 | m money @admin
salário médio | n | 平均工資 | m money @admin
salário nominal | n | 名義工資 | m money @admin
salário real | n | 實質工資 | m money @admin
saldo da balança comercial | n | 貿易差額 | m money @admin
saldo dos empréstimos | n | 貸款餘額 | m money @admin
saldo migratório | n | 淨遷移 | m amount @admin
sanitário para cães | n | 狗廁所 | m building @admin
satisfação do cidadão | n | 市民滿意度 | f amount @admin
satisfação dos cidadãos | n | 市民滿意度 | f amount @admin
sector | n | 界別 | m field near=eleição,eleitoral,subsector,sufrágio,colégio
sector bancário | n | 銀行業 | m field @admin
sector da construção | n | 建築業 | m field @admin
sector da restauração | n | 飲食業 | m field @admin
sector das lotarias e outros jogos de aposta | n | 博彩業 | m field @admin
sector de actividade | n | 行業 | m field @admin
sector de actividade económica | n | 行業 | m field @admin
sector do jogo | n | 博彩業 | m field @admin
sector hoteleiro | n | 酒店業 | m field @admin
sector primário | n | 第一產業 | m field @admin
sector secundário | n | 第二產業 | m field @admin
sector segurador | n | 保險業 | m field @admin
sector terciário | n | 第三產業 | m field @admin
segredo estatístico | n | 統計保密 | m field @admin
sem dedução de | prep | 未扣除 P | @admin
semanalmente | adv | 按周 | time @admin
semestralmente | adv | 每半年 | time @admin
série cronológica | n | 時間序列 | f info @admin
série temporal | n | 時間序列 | f info @admin
serviço de apoio | n | 支援服務 | m action @admin
serviço de telecomunicações móveis | n | 流動電信服務 | m action @admin
serviço de urgência | n | 急診部 | m building @admin
serviço pós-pago | n | 後付費服務 | m action @admin
serviço telefónico móvel | n | 流動電話服務 | m action @admin
serviços prestados às empresas | n | 工商服務業 | m field plural @admin
sinal de chuva intensa | n | 暴雨警告信號 | m info @admin
sinal de tempestade tropical | n | 熱帶氣旋信號 | m info @admin
sinal de trovoada | n | 雷暴警告信號 | m info @admin
situação | n | 概況 | f state near=área,estatística
situação actual | n | 現況 | f state @admin
situação geral | n | 概況 | f info @admin
situação geral dos pedidos | n | 申請概況 | f state @admin
situação na profissão | n | 職業身份 | f field @admin
situação presente | n | 現況 | f state @admin
situar-se | v | 為 P | prep=em state subj=amount+money @admin
sob demanda | adv | 按需要 | @admin
sociedade constituída | n | 新成立公司 | f org 間 @admin
sociedade dissolvida | n | 解散公司 | f org 間 @admin
sólidos suspensos | n | 懸浮固體 | m substance plural @admin
storm surge | n | 風暴潮 | m event @admin
subordinado | adj | P 轄下 | prep=a pobj=org @admin
subscritor | n | 用戶 | mf human near=telefónico,móvel,internet @admin
subsector | n | 界別分組 | m field near=eleição,eleitoral,membro
subsídios de férias e de Natal | n | 假期及聖誕津貼 | m money plural @admin
subunidade | n | 附屬單位 | f org @admin
taxa bruta de natalidade | n | 粗出生率 | f amount @admin
taxa de abandono escolar | n | 離校率 | f amount @admin
taxa de actividade | n | 勞動力參與率 | f amount @admin
taxa de afluência às urnas | n | 投票率 | f amount @admin
taxa de alfabetização | n | 識字率 | f amount @admin
taxa de aprovação | n | 合格率 | f amount @admin
taxa de câmbio efectiva | n | 匯率指數 | f amount @admin
taxa de cobertura | n | 覆蓋率 | f amount @admin
taxa de cobertura vacinal | n | 疫苗接種覆蓋率 | f amount @admin
taxa de crescimento médio anual | n | 年均增長率 | f amount @admin
taxa de crescimento natural | n | 自然增長率 | f amount @admin
taxa de crescimento real | n | 實質增長率 | f amount @admin
taxa de criminalidade | n | 犯罪率 | f amount @admin
taxa de desemprego dos residentes | n | 本地居民失業率 | f amount @admin
taxa de desemprego global | n | 總體失業率 | f amount @admin
taxa de desocupação | n | 空置率 | f amount @admin
taxa de divórcio | n | 離婚率 | f amount @admin
taxa de emprego | n | 就業率 | f amount @admin
taxa de escolarização | n | 就學率 | f amount @admin
taxa de execução | n | 執行率 | f amount @admin
taxa de execução orçamental | n | 預算執行率 | f amount @admin
taxa de incidência | n | 發病率 | f amount @admin
taxa de inflação | n | 通脹率 | f amount @admin
taxa de juro preferencial | n | 最優惠利率 | f amount @admin
taxa de mortalidade infantil | n | 嬰兒死亡率 | f amount @admin
taxa de mortalidade materna | n | 孕產婦死亡率 | f amount @admin
taxa de mortalidade neonatal | n | 新生兒死亡率 | f amount @admin
taxa de nupcialidade | n | 結婚率 | f amount @admin
taxa de ocupação | n | 使用率 | f amount @admin
taxa de ocupação hoteleira | n | 酒店入住率 | f amount @admin
taxa de ocupação média | n | 平均入住率 | f amount @admin
taxa de participação | n | 參與率 | f amount @admin
taxa de penetração | n | 普及率 | f amount @admin
taxa de pontualidade | n | 準點率 | f amount @admin
taxa de prevalência | n | 患病率 | f amount @admin
taxa de prosseguimento de estudos | n | 升學率 | f amount @admin
taxa de reciclagem | n | 回收率 | f amount @admin
taxa de recrutamento | n | 僱員僱用率 | f amount @admin
taxa de reincidência | n | 重犯率 | f amount @admin
taxa de resposta | n | 回應率 | f amount @admin
taxa de retenção | n | 留級率 | f amount @admin
taxa de rotatividade | n | 僱員流失率 | f amount @admin
taxa de sobrevivência | n | 存活率 | f amount @admin
taxa de subemprego | n | 就業不足率 | f amount @admin
taxa de utilização | n | 使用率 | f amount @admin
taxa de vagas | n | 職位空缺率 | f amount @admin
taxa de variação | n | 變動率 | f amount @admin
taxa de variação homóloga | n | 按年變動率 | f amount @admin
taxa de variação real | n | 實質變動率 | f amount @admin
técnico superior de saúde | n | 高級衛生技術員 | m human @admin
técnico-profissional | adj | 職業技術 | rel @admin
temperatura do ar | n | 氣溫 | f amount @admin
temperatura máxima | n | 最高氣溫 | f amount @admin
temperatura média | n | 平均氣溫 | f amount @admin
temperatura mínima | n | 最低氣溫 | f amount @admin
tempestade tropical severa | n | 強烈熱帶風暴 | f event @admin
tempo de residência | n | 居住年期 | m period @admin
tempo médio de espera | n | 平均輪候時間 | m period @admin
tempo médio de internamento | n | 平均住院時間 | m period @admin
tempo presente | n | 實時天氣 | m state @admin
tipo de escola | n | 學校類別 | m field @admin
totalizar | v | 合共 | state @admin
trabalhador a tempo completo | n | 全職僱員 | m human @admin
trabalhador a tempo parcial | n | 兼職僱員 | m human @admin
trabalhador da construção | n | 建築工人 | m human @admin
trabalhador da construção não residente | n | 外地建築工人 | m human 名 @admin
trabalhador da construção residente | n | 本地建築工人 | m human 名 @admin
trabalhador familiar não remunerado | n | 無酬家屬幫工 | m human @admin
trabalhador não qualificado | n | 非技術工人 | m human @admin
trabalhador por conta de outrem | n | 僱員 | m human @admin
trabalhador por conta própria | n | 自僱人士 | m human @admin
trabalhador remunerado | n | 有薪僱員 | m human @admin
trabalhadores não residentes | n | 外地僱員 | m human 名 plural @admin
transacção de imóveis | n | 不動產交易 | f action @admin
trânsito directo | n | 直接轉運 | m action @admin
transportes, armazenagem e comunicações | n | 運輸、倉儲及通訊業 | m field plural @admin
transtorno do jogo | n | 賭博失調 | m event @admin
tratamento de urgência | n | 急診治療 | m action @admin
tratamento no exterior | n | 外地治療 | m action @admin
trimestral | adj | 按季 | rel near=prestação,variação
trimestralmente | adv | 按季 | time @admin
trimestre de referência | n | 參考季度 | m period @admin
trimestre homólogo | n | 去年同季 | m period @admin
trocas comerciais | n | 貿易往來 | f action plural @admin
turista | n | 留宿旅客 | mf human near=excursionista @admin
ultrapassagem do sinal vermelho | n | 衝紅燈 | f action @admin
unidade de alojamento | n | 居住單位 | f building @admin
unidade de medida | n | 計量單位 | f field @admin
unidade escolar | n | 校部 | f building @admin
unidade estatística | n | 統計單位 | f field @admin
universidade parceira | n | 合作院校 | f org @admin
vaga de emprego | n | 職位空缺 | f amount @admin
valor absoluto | n | 絕對值 | m amount @admin
valor acrescentado | n | 增加值 | m money @admin
valor acrescentado bruto | n | 增加值總額 | m money @admin
valor acumulado | n | 累計值 | m amount @admin
valor das exportações | n | 出口貨值 | m money @admin
valor das importações | n | 進口貨值 | m money @admin
valor de transacção | n | 成交金額 | m money @admin
valor médio | n | 平均值 | m amount @admin
valor total | n | 總額 | m money @admin
variação anual | n | 按年變動 | f amount @admin
variação de existências | n | 庫存變化 | f amount @admin
variação de preços | n | 價格變動 | f amount @admin
variação de volume | n | 物量變動 | f amount @admin
variação homóloga | n | 按年變動 | f amount @admin
variação mensal | n | 按月變動 | f amount @admin
variação percentual | n | 百分比變動 | f amount @admin
variação real | n | 實質變動 | f amount @admin
variação trimestral | n | 按季變動 | f amount @admin
veículo com matrícula nova | n | 新登記車輛 | m vehicle 輛 @admin
veículo matriculado | n | 註冊車輛 | m vehicle 輛 @admin
velocidade do vento | n | 風速 | f amount @admin
ventos fortes de monção | n | 強烈季候風 | m event plural @admin
verificar | v | 錄得 | near=período,fluxo,aumento,descida,variação
vestuário e calçado | n | 衣履 | m field @admin
via de transmissão | n | 傳染途徑 | f field @admin
viagem em excursão | n | 隨團旅遊 | f action @admin
vício da droga | n | 毒癮 | m state @admin
VIH | name | 愛滋病病毒 | disease m @health
vínculo formal de emprego | n | 正式工作聯繫 | m state @admin
visitante em excursão | n | 隨團旅客 | m human @admin
visitante internacional | n | 國際旅客 | m human @admin
vistoria à obra concluída | n | 竣工檢驗 | f action @admin
vítima | n | 受害人 | f human 名 near=trabalho,crime,número
vítima de acidentes de trabalho | n | 工作意外受害人 | f human 名 @admin
vítimas de acidentes de trabalho | n | 工作意外受害人 | f human 名 plural @admin
volume de água | n | 水量 | m amount @admin
volume de água abastecida | n | 供水量 | m amount @admin
volume de carga | n | 貨運量 | m amount @admin
volume de negócios | n | 營業額 | m money @admin
volume de resíduos | n | 廢物量 | m amount @admin
volume de tráfego | n | 交通流量 | m amount @admin
volume de vendas | n | 銷貨量 | m amount @admin
voo comercial | n | 商業航班 | m event @admin
voo de chegada | n | 抵達航班 | m event @admin
voo de partida | n | 離境航班 | m event @admin
zona de churrasco | n | 燒烤區 | f place @admin
zona estatística | n | 統計分區 | f building @admin
