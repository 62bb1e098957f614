# Official statistics and open data in the wording of Macau's official Chinese. Model-written.
@admin
a preços constantes | adv | 按不變價格
a preços constantes | adj | 按不變價格計算
a preços correntes | adv | 按當年價格
a preços correntes | adj | 按當年價格計算
a preços encadeados | adj | 以環比物量計算
à procura de novo emprego | adj | 尋找新工作
a tempo completo | adj | 全職 | rel
abuso de drogas | n | 濫藥 | m action
acervo bibliográfico | n | 館藏 | m book
actividade económica | n | 行業 | f field near=ramo,classificação,beneficiado,sector
actividade económica beneficiada | n | 受惠行業 | f field
actividade imobiliária | n | 房地產業務 | f action
actividade médica | n | 醫務活動 | f action
actividade privada | n | 私人業務 | f action
actividades financeiras | n | 金融業 | f field plural
actividades imobiliárias | n | 不動產業務 | f field plural
activos externos | n | 對外資產 | m money plural
actual situação | n | 現況 | f state
acumulado | adj | 累計 | rel
aeronave | n | 航空器 | f vehicle 架
aeronave civil | n | 民用航空器 | f vehicle 架
aeronave registada | n | 已登記航空器 | f vehicle 架
agregado familiar | n | 住戶 | m human near=censos,inquérito,população,dimensão,despesa
agregado monetário | n | 貨幣供應量 | m money
agregado unipessoal | n | 單人住戶 | m human
agrupado | adj | 按 P 分組 | prep=por
águas costeiras | n | 沿岸水域 | f nature plural
ajustado sazonalmente | adj | 經季節性調整 | rel
ajustamento sazonal | n | 季節性調整 | m action
alojamento colectivo | n | 集體居住單位 | m building
alojamento de baixo custo | n | 經濟型住宿場所 | m building
altura da maré | n | 潮高 | f amount
amostragem aleatória | n | 隨機抽樣 | f action
amostragem estratificada | n | 分層抽樣 | f action
amostral | adj | 抽樣 | rel
análise laboratorial | n | 化驗 | f action
ano base | n | 基年 | m period
ano de construção | n | 建成年份 | m period
ano de escolaridade | n | 年級 | m period
ano de referência | n | 參考年 | m period
anos de serviço | n | 服務年數 | m amount plural
anualmente | adv | 按年 | time
anuário estatístico | n | 統計年鑑 | m info
apoio financeiro | n | 資助 | m money 項
apoio financeiro conjunto | n | 聯合資助 | m money
após dedução de | prep | 扣除 P 後
apreender | v | 檢獲 | near=droga,estupefaciente,quantidade,mercadoria,cigarro
área bruta | n | 總面積 | f amount
área bruta de construção | n | 總建築面積 | f amount
área de construção | n | 建築面積 | f amount
área de estudo | n | 學科範疇 | f field
área de solos | n | 土地面積 | f amount
área formativa | n | 培訓範疇 | f field
área terrestre | n | 陸地面積 | f amount
área útil | n | 實用面積 | f amount
área verde | n | 綠地面積 | f amount
arredondamento | n | 四捨五入 | m action
arredondar | v | 四捨五入 | near=valor,número,casa,total
árvore antiga | n | 古樹 | f plant 棵
assinante | n | 用戶 | mf human near=telefónico,móvel,internet,serviço
associação desportiva | n | 體育總會 | f org
até ao momento presente | adv | 至今 | time
até o presente | adv | 至今 | time
atleta inscrito | n | 註冊運動員 | mf human
atribuição de verba | n | 款項分配 | f action
autorização de execução | n | 動工批示 | f action
avaliação da qualificação profissional | n | 職業技能鑑定 | f action
aviação executiva | n | 商務航空 | f field
aviso de storm surge | n | 風暴潮警告 | m info
balança comercial | n | 貿易差額 | f money
balança de pagamentos | n | 國際收支 | f money
bem de capital | n | 資本貨物 | m field
bem de consumo | n | 消費品 | m field
bem duradouro | n | 耐用品 | m field
beneficiado | adj | 受惠 | rel
boletim mensal de estatística | n | 統計月刊 | m info
cabaz de bens e serviços | n | 一籃子商品及服務 | m money
cama de hospital | n | 醫院病床 | f building 張
cama de internamento | n | 住院病床 | f building 張
campo desportivo | n | 運動場 | m place
campo livre | n | 自由波地 | m place
cancelamento de inscrição | n | 註銷登記 | m action
capital fixo | n | 固定資本 | m money
carência química de oxigénio | n | 化學需氧量 | f amount
carga aérea | n | 空運貨物 | f field
carga contentorizada | n | 貨櫃貨物 | f field
cartão pré-pago de telemóvel | n | 流動電話儲值卡 | m document 張
casa própria | n | 自置物業 | f building
casino | n | 娛樂場 | m building 間
caso confirmado | n | 確診個案 | m action 宗
caso de cancro | n | 癌症個案 | m event 宗
caso importado | n | 輸入個案 | m action 宗
caso notificado | n | 申報個案 | m action 宗
catálogo de dados | n | 數據目錄 | m info
causa de lesão | n | 傷害成因 | f abstract
causa de morte | n | 死因 | f field
censitário | adj | 普查 | rel
censos | n | 人口普查 | m action plural
centro de actividades | n | 活動中心 | m building
certificado de operador aéreo | n | 空運經營人證明書 | m document
chefe do agregado familiar | n | 戶主 | mf human
chegada de visitantes | n | 旅客到訪人次 | f amount
chinês simplificado | n | 簡體中文 | m language
chinês tradicional | n | 繁體中文 | m language
chuva intensa | n | 暴雨 | f event
ciclovia | n | 單車徑 | f road 條
cifrar-se | v | 為 P | prep=em state
cifrar-se | v | 達 | state
cinzas volantes | n | 飛灰 | f substance plural
circulação monetária | n | 流通貨幣 | f money
classe etária | n | 歲組 | f field
classificação das actividades económicas | n | 行業分類 | f info
classificação económica | n | 經濟分類 | f system
classificação funcional | n | 功能分類 | f system
classificação orgânica | n | 組織分類 | f system
classificado | adj | 按 P 劃分 | prep=por
coeficiente de Gini | n | 堅尼系數 | m amount
colheita de amostras | n | 採樣 | f action
com carácter regular | adj | 定期 | rel
com idade igual ou superior a | prep | 年齡在 P 及以上
com idade inferior a | prep | 年齡在 P 以下
com idade superior a | prep | 年齡在 P 以上
combate à droga | n | 禁毒 | m action
combustíveis e lubrificantes | n | 燃料及潤滑油 | m field plural
comércio a retalho | n | 零售業 | m action
comércio externo | n | 對外貿易 | m action
comércio externo de mercadorias | n | 對外商品貿易 | m action
comércio por grosso | n | 批發業 | m action
comércio por grosso e a retalho | n | 批發及零售業 | m action
comércio transfronteiriço | n | 跨境貿易 | m action
comprimento rodoviário | n | 行車道路總長度 | m amount
concentração dos poluentes | n | 污染物濃度 | f amount
conjunto de dados | n | 數據集 | m info
conjunto de semáforos | n | 交通燈組 | m device
consciencialização | n | 意識 | f feeling
consulta externa | n | 門診 | f action
consumo de água | n | 用水量 | m amount
consumo de combustíveis | n | 燃料消耗量 | m amount
consumo de electricidade | n | 用電量 | m amount
consumo de energia | n | 能源消耗量 | m amount
consumo final | n | 最終消費 | m money
consumo intermédio | n | 中間消耗 | m money
consumo per capita | n | 人均消耗量 | m amount
consumo privado | n | 私人消費 | m money
consumo próprio | n | 自用 | m action
conta satélite do turismo | n | 旅遊附屬帳 | f info
contas nacionais | n | 國民經濟核算 | f info plural
contas públicas | n | 公共帳目 | f info plural
contentor de carga | n | 載貨貨櫃 | m container
contentor vazio | n | 空貨櫃 | m container
contentorizado | adj | 貨櫃 | rel
contribuinte | n | 供款人 | mf human near=previdência,contribuição,inscrição,fundo
controlo de mosquitos | n | 控蚊 | m action
convenções e exposições | n | 會議及展覽 | m field plural
crédito ao sector privado | n | 私人部門貸款 | m money
crédito vencido | n | 逾期貸款 | m money
crescimento homólogo | n | 按年增長 | m amount
crescimento natural | n | 自然增長 | m amount
crescimento real | n | 實質增長 | m amount
crime contra as pessoas | n | 侵犯人身罪 | m action
crime contra o património | n | 侵犯財產罪 | m action
crime relevante | n | 嚴重罪案 | m action 宗
crime violento | n | 暴力犯罪 | m action
croupier | n | 荷官 | mf human
cuidados de saúde comunitários | n | 社區醫療衛生 | m action plural
cuidados de saúde diferenciados | n | 專科衛生護理 | m action plural
cuidados de saúde generalizados | n | 一般衛生護理 | m action plural
cuidados de saúde primários | n | 初級衛生保健 | m action plural
cultura festiva | n | 節慶文化 | f field
curso de licenciatura | n | 學士學位課程 | m field
curso de pós-graduação | n | 研究生課程 | m field
curso marítimo | n | 海事課程 | m field
curso popular | n | 熱門課程 | m field
dador de sangue | n | 捐血者 | m human
dados abertos | n | 開放數據 | m info plural
dados administrativos | n | 行政數據 | m info plural
dados em tempo real | n | 實時數據 | m info plural
dados estatísticos | n | 統計數據 | m info plural
dados preliminares | n | 初步數據 | m info plural
dados provisórios | n | 臨時數據 | m info plural
dados revistos | n | 修訂數據 | m info plural
decil | n | 十分位數 | m amount
défice da balança comercial | n | 貿易逆差 | m money
deflacionar | v | 平減
deflactor implícito | n | 內含平減物價指數 | m amount
deflator | n | 平減物價指數 | m amount
delinquência juvenil | n | 青少年犯罪 | f action
demográfico | adj | 人口 | rel
densidade populacional | n | 人口密度 | f amount
depósitos de não residentes | n | 非本地居民存款 | m money plural
depósitos de residentes | n | 居民存款 | m money plural
depressão tropical | n | 熱帶低氣壓 | f event
desagregado por | prep | 按 P 細分
desagregar | v | 細分 | near=dado,estatística,sexo
desenho e modelo | n | 設計及新型 | m field
desenho ou modelo | n | 設計或新型 | m field
despesa corrente | n | 經常開支 | f money
despesa de capital | n | 資本開支 | f money
despesa de consumo | n | 消費支出 | f money
despesa de consumo final | n | 最終消費支出 | f money
despesa de consumo final do governo | n | 政府最終消費支出 | f money
despesa de consumo privado | n | 私人消費支出 | f money
despesa dos visitantes | n | 旅客消費 | f money
despesa em alimentação | n | 餐飲消費 | f money
despesa em alojamento | n | 住宿消費 | f money
despesa em compras | n | 購物消費 | f money
despesa não relacionada com o jogo | n | 非博彩消費 | f money
despesa no jogo | n | 博彩消費 | f money
despesa per capita | n | 人均消費 | f money
despesa pública | n | 公共開支 | f money
despesa total | n | 總開支 | f money
despesa total dos visitantes | n | 旅客總消費 | f money
despesas com pessoal | n | 員工支出 | f money plural
despesas de exploração | n | 經營費用 | f money plural
despesas de produção | n | 生產開支 | f money plural
despesas per capita | n | 人均消費 | f money plural
desporto de alto rendimento | n | 競技體育 | m field
desporto para todos | n | 大眾體育 | m field
desrespeito pelo sinal vermelho | n | 衝紅燈 | m action
diariamente | adv | 每日 | time
dias de trabalho perdidos | n | 損失工作日數 | m amount plural
dicionário de dados | n | 數據字典 | m info
dimensão da amostra | n | 樣本規模 | f amount
dimensão média do agregado familiar | n | 住戶平均人數 | f amount
dióxido de azoto | n | 二氧化氮 | m substance
direcção do vento | n | 風向 | f amount
direcção e velocidade do vento | n | 風向及風速 | f amount
discriminado por | prep | 按 P 細分
distribuição de mandatos | n | 議席分配 | f action
dividido | adj | 除以 P | prep=por near=número,soma,total,valor
doação de sangue | n | 捐血 | f action
doença crónica | n | 慢性病 | f field
doença de declaração obrigatória | n | 強制申報疾病 | f field
doença evitável pela vacinação | n | 疫苗可預防疾病 | f disease
doença profissional | n | 職業病 | f field
doença transmissível | n | 傳染病 | f field
doente com alta | n | 出院病人 | mf human
doente internado | n | 住院病人 | m human
domiciliado | adj | 居於 P | prep=em
dormida | n | 留宿晚數 | f amount near=hotel,hóspede,turista
dotação orçamentada | n | 預算撥款 | f money
drone | n | 無人機 | m vehicle 架
duração do desemprego | n | 失業時間 | f period
duração do trabalho | n | 工作時數 | f amount
duração mediana do trabalho | n | 工作時數中位數 | f amount
durante o período de referência | adv | 在參考期內 | time
economicamente activo | adj | 從事經濟活動 | rel
educação ambiental | n | 環保教育 | f field
educação contínua | n | 持續教育 | f field
educação não superior | n | 非高等教育 | f field
educação sanitária | n | 健康教育 | f action
eleições legislativas da Região Administrativa Especial de Macau | n | 澳門特別行政區立法會選舉 | f event plural
eleições para a Assembleia Legislativa | n | 立法會選舉 | f event plural
eleitor singular | n | 自然人選民 | m human
elevação | n | 山丘 | f nature near=altitude,colina
em comparação com o mesmo período de | prep | 與 P 同期比較
em fase de construção | adj | 在建 | rel
em fase de projecto | adj | 設計階段 | rel
em gramas | adj | 以克計
em milhares de patacas | adj | 以千澳門元計
em milhões de patacas | adj | 以百萬澳門元計
em mililitros | adj | 以毫升計
em patacas | adj | 以澳門元計
em percentagem | adj | 以百分比計
em regime de trânsito | adj | 轉口 | rel
em relação ao período homólogo | adv | 較去年同期
em relação ao período homólogo de | prep | 較 P 同期
em termos acumulados | adv | 累計
em termos anuais | adv | 按年
em termos mensais | adv | 按月
em termos nominais | adv | 名義上
em termos reais | adv | 實質
em termos trimestrais | adv | 按季
em toneladas | adj | 以公噸計
em volume encadeado | adj | 以環比物量計算
emissão de gases com efeito de estufa | n | 溫室氣體排放 | f amount
empreendimento habitacional | n | 住宅項目 | m building
empreendimento hoteleiro | n | 酒店項目 | m building
empregado administrativo | n | 文員 | m human
empréstimo comercial para actividades imobiliárias | n | 商用物業貸款 | m money
empréstimo de livros | n | 圖書借閱 | m action
empréstimo hipotecário | n | 按揭貸款 | m money
empréstimo hipotecário para habitação | n | 住宅按揭貸款 | m money
energia amiga do ambiente | n | 環保能源 | f substance
englobar | v | 包括 | state
ensino especial | n | 特殊教育 | m field
ensino infantil | n | 幼兒教育 | m field
ensino não superior | n | 非高等教育 | m field
ensino primário | n | 小學教育 | m field
ensino primário recorrente | n | 小學回歸教育 | m field
ensino recorrente | n | 回歸教育 | m field
ensino regular | n | 正規教育 | m field
ensino secundário complementar | n | 高中教育 | m field
ensino secundário geral | n | 初中教育 | m field
ensino secundário geral recorrente | n | 初中回歸教育 | m field
ensino secundário recorrente | n | 中學回歸教育 | m field
ensino técnico-profissional | n | 職業技術教育 | m field
entidade licenciada | n | 持牌實體 | f org
entrada de visitantes | n | 入境旅客 | f amount
entrada prisional | n | 入獄 | f action
entradas e saídas | n | 進出 | f action plural
entradas e saídas | n | 出入境 | f amount plural near=visitante,posto,fronteiriço,pessoa
envelhecimento da população | n | 人口老化 | m action
equipamento de reabilitação | n | 康復設施 | m building
erro de amostragem | n | 抽樣誤差 | m amount
escalão de rendimento | n | 收入組別 | m field
escalão etário | n | 歲組 | m field
escola oficial | n | 公立學校 | f org 所
escola particular | n | 私立學校 | f org 所
especialidade | n | 專科 | f field @health near=médico,hospitalar,internamento,consulta,cirurgia,saúde,cuidado
espectáculo público | n | 公開表演 | m event 場
esperança de vida à nascença | n | 出生時平均預期壽命 | f amount
estabelecimento hoteleiro | n | 酒店業場所 | m building
estação | n | 監測站 | f building near=monitoramento,qualidade
estação automática | n | 自動站 | f building
estação da berma da estrada | n | 路邊監測站 | f building
estação de monitoramento | n | 監測站 | f building
estação de monitorização automática | n | 自動監測站 | f building
estação meteorológica | n | 氣象站 | f building
estado de tempo | n | 天氣狀況 | m state
estado do tempo | n | 天氣狀況 | m info
estar ao serviço | v | 在職 | intr state
estatística educativa | n | 教育統計 | f info
estatística educativa não superior | n | 非高等教育統計 | f info
estatística oficial | n | 官方統計 | f info
estatísticas demográficas | n | 人口統計 | f info plural
estimativa da população | n | 人口估計 | f info
estimativa preliminar | n | 初步估算 | f info
estrutura etária | n | 年齡結構 | f field
estrutura sectorial | n | 產業結構 | f field
estudante do exterior | n | 外地生 | m human
estudante graduado | n | 畢業生 | m human
estudante local | n | 本地生 | m human
estudante matriculado | n | 註冊學生 | m human
estudante não residente | n | 外地學生 | m human
estudantes não residentes | n | 外地學生 | m human 名 plural
eventos e festividades | n | 節慶活動 | m event plural
evolução | n | 變化 | f state near=preço,índice,taxa
exame complementar de diagnóstico | n | 輔助診斷檢查 | m action
excedente bruto | n | 盈餘總額 | m money
excedente de exploração | n | 經營盈餘 | m money
excluir | v | 不包括 | state near=despesa,incluir,abranger,população,valor
excrementos de cão | n | 狗糞 | m substance plural
exportação de bens | n | 貨物出口 | f action
exportação de serviços | n | 服務出口 | f action
exportação de serviços do jogo | n | 博彩服務出口 | f action
exportação doméstica | n | 本地產品出口 | f action
exportação temporária | n | 暫時出口 | f action
face ao ano anterior | adv | 較上年
face ao mês anterior | adv | 較上月
face ao mesmo período de | prep | 較 P 同期
face ao período homólogo | adv | 較去年同期
face ao período homólogo de | prep | 較 P 同期
face ao trimestre anterior | adv | 較上季
factor de ponderação | n | 權數 | m amount
fase de conclusão | n | 竣工階段 | f period
fase de construção | n | 在建階段 | f period
fase de projecto | n | 設計階段 | f period
feto-morto | n | 死胎 | m human
final do período | n | 期末 | m period
fluxo de passageiros | n | 客流量 | m amount
fluxo de pessoas | n | 人流 | m amount
fluxo de veículos | n | 車流量 | m amount
fonte de dados | n | 數據來源 | f info
forma de contratação | n | 聘用方式 | f field
forma de provimento | n | 任用方式 | f method
formação bruta de capital fixo | n | 固定資本形成總額 | f money
formato de dados | n | 數據格式 | m info
fornecimento | n | 提供 | m action vo near=dados,informação,estatístico,estatística
fracção autónoma comercial | n | 商業單位 | f building
fracção autónoma destinada a escritórios | n | 辦公室單位 | f room
fracção autónoma habitacional | n | 住宅單位 | f building
fracção autónoma industrial | n | 工業單位 | f building
fracção comercial | n | 商業單位 | f building
fracção devoluta | n | 空置單位 | f room
fracção industrial | n | 工業單位 | f building
fracção para escritório | n | 辦公室單位 | f room
fracções autónomas destinadas a escritórios | n | 辦公室單位 | f room plural
frequência de actualização | n | 更新頻率 | f amount
frequência de doação | n | 捐血次數 | f amount
frequência de partidas | n | 班次 | f amount
ganho familiar | n | 家庭收入 | m money
generalidade | n | 概況 | f info near=execução,trabalho,situação
grande evento | n | 盛事 | m event 項
grupo etário | n | 歲組 | m field
grupo profissional | n | 職業組別 | m field
guia de turismo livre de barreiras | n | 無障礙旅遊指南 | m book
habilidades vocacionais | n | 職業技能 | f quality plural
habitação construída | n | 現貨住宅 | f building
habitação e combustíveis | n | 住屋及燃料 | m field
habitação em construção | n | 住宅樓花 | f building
higiene alimentar | n | 食物衛生 | f field
higiene ambiental e alimentar | n | 環境及食物衛生 | f field
hiperligação | n | 超連結 | f info
horário | adj | 每小時 | rel near=meteorológico,registo,concentração,média,dados,informação
horas de sol | n | 日照時數 | f amount plural
horas extraordinárias | n | 超時工作 | f amount plural
hóspede | n | 住客 | mf human near=hotel,quarto,ocupação,permanência
hotel-apartamento | n | 公寓式酒店 | m building 間
hoteleiro | adj | 酒店 | rel
humidade relativa | n | 相對濕度 | f amount
idade do edifício | n | 樓齡 | f amount
idade mediana | n | 年齡中位數 | f amount
idade mediana ao primeiro casamento | n | 初婚年齡中位數 | f amount
imigrante da China continental | n | 中國內地移民 | mf human
importação de bens | n | 貨物進口 | f action
importação de serviços | n | 服務進口 | f action
imposto directo | n | 直接稅 | m money
imposto do selo sobre transmissões de bens | n | 財產移轉印花稅 | m money
imposto indirecto | n | 間接稅 | m money
indicador de saúde | n | 健康指標 | m info 項
indicador económico | n | 經濟指標 | m info 項
indicador estatístico | n | 統計指標 | m info 項
índice de confiança do consumidor | n | 消費者信心指數 | m amount
índice de dependência | n | 撫養比率 | m amount
índice de dependência de idosos | n | 老年人口撫養比率 | m amount
índice de envelhecimento | n | 老化指數 | m amount
índice de preços | n | 價格指數 | m amount
índice de preços da habitação | n | 住宅樓價指數 | m amount
índice de preços dos materiais de construção | n | 建築材料價格指數 | m amount
índice de preços no consumidor | n | 消費物價指數 | m amount
índice de preços no consumidor geral | n | 綜合消費物價指數 | m amount
índice de preços turísticos | n | 旅遊物價指數 | m amount
índice de produção industrial | n | 工業生產指數 | m amount
índice de qualidade do ar | n | 空氣質量指數 | m amount
índice de salários | n | 工資指數 | m amount
índice de satisfação | n | 滿意度指數 | m amount
índice de termos de troca | n | 貿易價格比率指數 | m amount
índice de valor unitário | n | 單位價格指數 | m amount
índice de volume | n | 數量指數 | m amount
índice geral | n | 總指數 | m amount
índice global de preços da habitação | n | 整體住宅樓價指數 | m amount
índice ultravioleta | n | 紫外線指數 | m amount
indústrias culturais | n | 文化產業 | f field plural
infecção por VIH | n | 愛滋病病毒感染 | f disease
inflação subjacente | n | 核心通脹 | f amount
informação estatística | n | 統計資料 | f info
informações básicas | n | 基本資料 | f info plural
informações meteorológicas | n | 氣象資訊 | f info plural
informações turísticas | n | 旅遊資訊 | f info plural
infracção de trânsito | n | 交通違例 | f action 宗
inquérito ao emprego | n | 就業調查 | m action
inquérito aos orçamentos familiares | n | 住戶收支調查 | m action
inquérito às despesas dos visitantes | n | 旅客消費調查 | m action
inquérito de conjuntura | n | 景氣調查 | m action
inquérito de satisfação | n | 滿意度調查 | m action
inquérito industrial | n | 工業調查 | m action
inquérito por amostragem | n | 抽樣調查 | m action
inquirido | n | 受訪者 | m human
inscrito | adj | 在 P 登記 | prep=em
instalações culturais | n | 文化設施 | f building plural
instalações desportivas | n | 體育設施 | f building plural
instalações para beber | n | 飲水設施 | f concrete plural
instalações recreativas | n | 康樂設施 | f building plural
instituição de crédito | n | 信用機構 | f org
instituição de ensino superior | n | 高等院校 | f org 所
instituição do ensino superior | n | 高等院校 | f org 所
intensidade energética | n | 能源強度 | f amount
intercensos | n | 中期人口統計 | m action plural
internamento hospitalar | n | 住院 | m action
intervalo de confiança | n | 置信區間 | m amount
investigação e desenvolvimento | n | 研究與發展 | f action
investimento de carteira | n | 證券投資 | m money
investimento directo | n | 直接投資 | m money
investimento directo estrangeiro | n | 外來直接投資 | m money
investimento privado | n | 私人投資 | m money
investimento público | n | 公共投資 | m money
itinerário marítimo | n | 海上航線 | m building
jacto privado | n | 私人飛機 | m vehicle 架
jogos de fortuna ou azar | n | 幸運博彩 | m field plural
jovem internado | n | 院生 | m human
licença de pessoal aeronáutico | n | 航空人員執照 | f document
licenciado | adj | 持牌 | rel near=entidade,estabelecimento,empresa,operador,restaurante,hotel
língua corrente | n | 日常用語 | f field
linha de costa | n | 海岸線 | f amount
linha telefónica fixa | n | 固定電話線 | f field
lixo compactado | n | 壓縮式垃圾 | m substance
local de origem | n | 來源地 | m field
local de residência | n | 居住地 | m field
lugar com parquímetro | n | 咪錶泊車位 | m place
lugar de carregamento | n | 充電位 | m place
mãe reclusa | n | 在囚母親 | f human
manter-se inalterado | v | 維持不變 | intr state
máquina de jogo | n | 博彩機 | f device 部
máquina de reciclagem | n | 回收機 | f device
máquina de reciclagem inteligente | n | 智能回收機 | f device
maré astronómica | n | 天文潮 | f event
massa monetária | n | 貨幣供應量 | f money
matrícula cancelada | n | 已註銷車輛登記 | f document
matriculado | adj | 在 P 註冊 | prep=em
matriculado | adj | 註冊 | rel
média anual | n | 年平均數 | f amount
média aritmética | n | 算術平均數 | f amount
média diária | n | 日平均數 | f amount
média mensal | n | 月平均數 | f amount
média móvel | n | 移動平均數 | f amount
média ponderada | n | 加權平均數 | f amount
mediana | n | 中位數 | f amount
médico interno | n | 實習醫生 | m human
meio de pagamento | n | 支付方式 | m method
meio de realização | n | 辦理途徑 | m method
mensal | adj | 月度 | rel
mensalmente | adv | 按月 | time
mercado emissor | n | 客源市場 | m field
mês de referência | n | 參考月 | m period
mês homólogo | n | 去年同月 | m period
mesa de jogo | n | 賭枱 | f device 張
mestre de medicina tradicional chinesa | n | 中醫師 | m human
metadados | n | 元數據 | m info plural
microdados | n | 微觀數據 | m info plural
ministrar | v | 開辦 | near=curso
modalidade | n | 類別 | f abstract
modalidade analítica | n | 檢驗項目 | f abstract
modalidade de análise | n | 檢驗項目 | f abstract
modalidade de educação | n | 教育類型 | f field
moeda externa | n | 外幣 | f money
momento presente | n | 現時 | m day bare
monitoramento | n | 監測 | m action vo
monitorização da qualidade da água | n | 水質監測 | f action
monitorização da qualidade do ar | n | 空氣質量監測 | f action
montante despendido | n | 實際開支 | m money
montante total | n | 總金額 | m money
motivo da visita | n | 來訪目的 | m field
motociclo pesado | n | 重型電單車 | m vehicle 輛
movido | adj | 以 P 驅動 | prep=a
movimento de aeronaves | n | 航機升降架次 | m amount
movimento de contentores | n | 貨櫃流量 | m amount
movimento de embarcações | n | 船舶流量 | m amount
movimento de passageiros | n | 客運量 | m amount
movimento de veículos | n | 車流量 | m amount
movimento de visitantes | n | 旅客流量 | m amount
movimento fronteiriço | n | 出入境人次 | m amount
movimento migratório | n | 人口遷移 | m amount
multa de trânsito | n | 交通罰款 | f money
multiplicado | adj | 乘以 P | prep=por
na área de saúde | adj | 衛生範疇 | rel
na óptica da despesa | adj | 按支出法計算
na óptica da produção | adj | 按生產法計算
nado vivo | n | 活產嬰兒 | m human
nado-vivo | n | 活產嬰兒 | m human
não docente | adj | 非教學 | rel
nível de água | n | 水位 | m amount
nível de curso | n | 課程程度 | m field
nível de ensino | n | 教育階段 | m field
nível de escolaridade | n | 教育程度 | m field
nível de ruído | n | 噪音水平 | m amount
no fim do ano | adv | 在年終 | time
no fim do ano | adj | 年終 | rel
no fim do período | adj | 期末 | rel
no período compreendido entre | prep | 在 P 期間
no período de referência | adv | 在參考期內 | time
no período em análise | adv | 在統計期內 | time
nome da estação | n | 站名 | m text
nome de curso | n | 課程名稱 | m text
nome de domínio | n | 域名 | m info
nota explicativa | n | 註釋 | f info
nota metodológica | n | 統計方法說明 | f info
novo caso | n | 新增個案 | m event 宗
novos empréstimos aprovados | n | 新批核貸款 | m money plural
núcleo | n | 小組 | m org near=higiene,direcção,serviços,divisão,chefe
número | n | 數目 | m amount
número acumulado | n | 累計數目 | m amount
número cumulativo | n | 累計數量 | m amount
número de acidentes | n | 意外宗數 | m amount
número de alunos | n | 學生人數 | m amount
número de assinantes | n | 用戶數 | m amount
número de beneficiários | n | 受益人數目 | m amount
número de camas | n | 床位數目 | m amount
número de candidatos | n | 報名人數 | m amount
número de casamentos | n | 結婚宗數 | m amount
número de casos | n | 個案數目 | m amount
número de cirurgias | n | 手術人次 | m amount
número de consultas | n | 求診人次 | m amount
número de consultas externas | n | 門診人次 | m amount
número de contribuintes | n | 供款人數目 | m amount
número de crianças | n | 兒童人數 | m amount
número de crimes | n | 罪案宗數 | m amount
número de dadores de sangue | n | 捐血人數 | m amount
número de divórcios | n | 離婚宗數 | m amount
número de docentes | n | 教學人員人數 | m amount
número de doentes | n | 病人數目 | m amount
número de dormidas | n | 留宿晚數 | m amount
número de edifícios | n | 樓宇數目 | m amount
número de eleitores | n | 選民人數 | m amount
número de emissão | n | 發出數量 | m amount
número de empregadores | n | 僱主數目 | m amount
número de enfermeiros | n | 護士人數 | m amount
número de escolas | n | 學校數目 | m amount
número de espectadores | n | 觀眾人次 | m amount
número de estudantes | n | 學生人數 | m amount
número de famílias | n | 家庭數目 | m amount
número de feridos | n | 受傷人數 | m amount
número de formandos | n | 學員人數 | m amount
número de graduados | n | 畢業人數 | m amount
número de hóspedes | n | 住客人次 | m amount
número de idosos | n | 長者人數 | m amount
número de indivíduos | n | 人數 | m amount
número de internamentos | n | 住院人次 | m amount
número de internamentos hospitalares | n | 住院人次 | m amount
número de investigadores | n | 研究人員人數 | m amount
número de jovens | n | 青少年人數 | m amount
número de leitores | n | 讀者人次 | m amount
número de médicos | n | 醫生人數 | m amount
número de mortos | n | 死亡人數 | m amount
número de nascimentos | n | 出生人數 | m amount
número de óbitos | n | 死亡人數 | m amount
número de parcelas | n | 地段數目 | m amount
número de participantes | n | 參與人數 | m amount
número de passageiros | n | 乘客人次 | m amount
número de pedidos | n | 申請數目 | m amount
número de pessoal | n | 人員數目 | m amount
número de pessoal docente | n | 教學人員人數 | m amount
número de pessoal não docente | n | 非教學人員人數 | m amount
número de pessoas | n | 人數 | m amount
número de processos | n | 案件數目 | m amount
número de profissionais | n | 專業人員數目 | m amount
número de quartos | n | 客房數目 | m amount
número de queixas | n | 投訴宗數 | m amount
número de reclusos | n | 在囚人數 | m amount
número de sessões | n | 場次 | m amount
número de subscritores | n | 會員人數 | m amount
número de trabalhadores | n | 僱員人數 | m amount
número de trabalhadores dos serviços públicos | n | 公務人員數目 | m amount
número de trabalhadores não residentes | n | 外地僱員人數 | m amount
número de transacções | n | 交易宗數 | m amount
número de tratamentos | n | 治療人次 | m amount
número de tratamentos de urgência | n | 急診治療人次 | m amount
número de turmas | n | 班數 | m amount
número de utentes | n | 使用人次 | m amount
número de utilizadores | n | 用戶數 | m amount
número de vacinações | n | 疫苗接種數目 | m amount
número de vagas | n | 名額 | m amount
número de vezes | n | 次數 | m amount
número de visitantes | n | 旅客人次 | m amount
número de visitas | n | 到訪人次 | m amount
número de vítimas | n | 受害人數 | m amount
número de voos | n | 航班數目 | m amount
número de votantes | n | 投票人數 | m amount
número médio | n | 平均數 | m amount
número total | n | 總數 | m amount
objecto postal | n | 郵件 | m concrete 件
obra concluída | n | 已竣工工程 | f action
ocupação profissional | n | 職業 | f field
operação | n | 業務 | f action @finance near=RMB,renminbi,depósito,bancário,comércio,cambial
operador aéreo | n | 空運經營人 | m human
óptica da despesa | n | 支出法 | f field
óptica da produção | n | 生產法 | f field
óptica do rendimento | n | 收入法 | f field
organizar | v | 開辦 | near=curso
oxigénio dissolvido | n | 溶解氧 | m substance
pagamento móvel | n | 移動支付 | m action
país de destino | n | 目的國 | m field
país de origem | n | 原產國 | m field
país de proveniência | n | 來源國 | m country
parque automóvel | n | 車輛總數 | m amount
parque natural | n | 郊野公園 | m building
parque para cães | n | 狗公園 | m place
parte do corpo atingida | n | 身體受傷部位 | f body
participação nos lucros | n | 花紅 | f money
partículas finas | n | 微細懸浮粒子 | f field plural
partículas inaláveis | n | 可吸入懸浮粒子 | f field plural
pedido aprovado | n | 獲批申請 | m action 宗
pedido concluído | n | 已完成申請 | m document 項
pedido de extensão | n | 延伸申請 | m document 項
pedido de informação | n | 查詢 | m action
pedido de informações | n | 查詢 | m action
pedido de patente | n | 專利申請 | m document 項
pedido de registo | n | 註冊申請 | m action 宗
pedido de renovação | n | 續期申請 | m document 項
pedido indeferido | n | 不獲批准的申請 | m action 宗
pensão | n | 公寓 | f building 間 near=hotel,quarto,hóspede
pequenas e médias empresas | n | 中小企業 | f org plural
percentil | n | 百分位數 | m amount
período anterior | n | 上一期 | m period
período base | n | 基期 | m period
período compreendido | n | P 之間的期間 | m period prep=entre
período contabilístico | n | 核算期 | m period
período de base | n | 基期 | m period
período de permanência | n | 逗留時間 | m period
período de referência | n | 參考期 | m period
período de tempo | n | 時段 | m period
período médio de permanência | n | 平均逗留時間 | m period
pernoitar | v | 留宿 | intr
peso bruto | n | 毛重 | m amount
peso líquido | n | 淨重 | m amount
peso relativo | n | 比重 | m amount
pessoa ao serviço | n | 在職員工 | f human
pessoal aeronáutico | n | 航空作業人員 | m human
pessoal ao serviço | n | 在職員工 | m human
pessoal de enfermagem | n | 護理人員 | m human
pessoal de saúde | n | 醫護人員 | m human
pessoal de saúde e enfermagem | n | 醫護人員 | m human
pessoal docente | n | 教學人員 | m human
pessoal não docente | n | 非教學人員 | m human
PIB per capita | n | 人均本地生產總值 | m amount
pirâmide etária | n | 人口金字塔 | f info
plataforma de investigação | n | 科研平台 | f org
ponderação | n | 權數 | f amount near=índice,factor,cabaz
ponderado | adj | 按 P 加權 | prep=por
ponderar | v | 加權 | near=índice,média,factor
ponto base | n | 個基點 | m unit bare
ponto de orvalho | n | 露點 | m amount
ponto percentual | n | 個百分點 | m unit bare
ponto turístico | n | 景點 | m building
população activa | n | 勞動人口 | f human
população adulta | n | 成年人口 | f human
população desempregada | n | 失業人口 | f human
população empregada | n | 就業人口 | f human
população escolar | n | 學生人口 | f human
população feminina | n | 女性人口 | f human
população flutuante | n | 流動人口 | f human
população idosa | n | 老年人口 | f human
população inactiva | n | 非勞動人口 | f human
população jovem | n | 少年兒童人口 | f human
população local | n | 本地人口 | f human
população marítima | n | 水上人口 | f human
população masculina | n | 男性人口 | f human
população média | n | 平均人口 | f human
população prisional | n | 在囚人口 | f human
população residente | n | 居住人口 | f human
população subempregada | n | 就業不足人口 | f human
população terrestre | n | 陸上人口 | f human
população total | n | 總人口 | f human
população-alvo | n | 目標人口 | f human
por ano | adj | 每年 | rel
por conta de outrem | adj | 受僱 | rel
por conta própria | adj | 自僱 | rel
por trimestre | adv | 按季 | time
por trimestre | adj | 每季 | rel
pós-pago | adj | 後付 | rel
posto fronteiriço terrestre | n | 陸路口岸 | m building
pré-pago | adj | 預付 | rel
precipitação acumulada | n | 累積雨量 | f amount
precipitação total | n | 總降雨量 | f amount
preço constante | n | 不變價格 | m money
preço corrente | n | 當年價格 | m money
preço de compra | n | 購買價 | m money
preço de transacção | n | 成交價 | m money
preço de venda a retalho | n | 零售價 | m money
preço médio | n | 平均價格 | m money
preço médio de transacção | n | 平均成交價 | m money
preço médio por metro quadrado | n | 每平方米平均價格 | m money
preço médio por quarto | n | 平均房價 | m money
preço no produtor | n | 生產者價格 | m money
preço por grosso | n | 批發價 | m money
prémio | n | 獎賞 | m money near=remuneração,salário,subsídio,gorjeta,comissão
prémio bruto | n | 毛保費 | m money
prémio do fim do ano | n | 年終賞金 | m money
prevenção e controlo de doenças | n | 疾病預防控制 | f action
processo concluído | n | 已完成案件 | m action 宗
processo entrado | n | 新收案件 | m action 宗
processo findo | n | 已審結案件 | m action 宗
processo instaurado | n | 開立的案件 | m action 宗
procura externa | n | 外部需求 | f amount
procura interna | n | 內部需求 | f amount
produção bruta | n | 生產總額 | f amount
produção de electricidade | n | 發電量 | f amount
produtividade do trabalho | n | 勞動生產率 | f amount
produto interno bruto | n | 本地生產總值 | m money
produto interno bruto per capita | n | 人均本地生產總值 | m money
produtos alimentares e bebidas não alcoólicas | n | 食物及非酒精飲品 | m field plural
programa de duplo grau | n | 雙學位課程 | m field
projecção da população | n | 人口預測 | f info
projecto-chave | n | 重點項目 | m action
prosseguir estudos | v | 升學 | intr
prosseguir os seus estudos | v | 升學 | intr
protecção radiológica | n | 放射防護 | f action
quadro estatístico | n | 統計表 | m info
qualidade da água | n | 水質 | f amount
qualidade do ar | n | 空氣質量 | f amount
quartil | n | 四分位數 | m amount
quarto de hóspedes | n | 客房 | m building 間
quarto disponível | n | 可提供客房 | m building 間
quintil | n | 五分位數 | m amount
rácio aluno/professor | n | 師生比 | m amount
rácio de crédito vencido | n | 不良貸款比率 | m amount
rácio de solvabilidade | n | 資本充足率 | m amount
rácio entre empréstimos e depósitos | n | 貸存比率 | m amount
rajada máxima | n | 最高陣風 | f amount
ramo de actividade | n | 行業 | m field
ramo de actividade económica | n | 行業 | m field
recebimento | n | 領取 | m action vo
receita bruta | n | 毛收入 | f money
receita bruta do jogo | n | 博彩毛收入 | f money
receita corrente | n | 經常收入 | f money
receita de capital | n | 資本收入 | f money
receita fiscal | n | 稅收 | f money
receita postal | n | 郵政收入 | f money
receita pública | n | 公共收入 | f money
receitas cobradas | n | 已徵收收入 | f money plural
recenseamento da população | n | 人口普查 | m action
reclamação | n | 異議 | f action 項 near=sugestão,queixa
recolha de dados | n | 收集數據 | f action
rede postal | n | 郵政網絡 | f field
reexportação | n | 再出口 | f action
regime de trânsito | n | 轉運制度 | m system
relação de masculinidade | n | 性別比 | f amount
remuneração do trabalho | n | 工作薪酬 | f money
remuneração irregular | n | 非定期報酬 | f money
remuneração média | n | 平均薪酬 | f money
remuneração por horas extraordinárias | n | 超時工作報酬 | f money
remuneração regular | n | 定期報酬 | f money
renda média | n | 平均租金 | f money
rendimento disponível | n | 可支配收入 | m money
rendimento do emprego | n | 工作收入 | m money
rendimento familiar | n | 家庭收入 | m money
rendimento mensal | n | 每月收入 | m money
rendimento mensal do emprego | n | 月工作收入 | m money
rendimento nacional bruto | n | 本地居民總收入 | m money
rendimento per capita | n | 人均收入 | m money
reportado a | prep | 截至 P
reportar | v | 截至 P | prep=até
reserva | n | 預約 | f action near=instalação,desportivo,campo,sala,vez
reserva cambial | n | 外匯儲備 | f money
residente empregado | n | 就業居民 | m human
resíduos electrónicos | n | 電子廢物 | m substance plural
resíduos especiais e perigosos | n | 特殊和危險廢物 | m substance plural
resíduos recicláveis | n | 可回收物 | m substance plural
respondente | n | 受訪者 | mf human
restaurantes e similares | n | 飲食業 | m field plural
resultado da eleição | n | 選舉結果 | m info
resultado das eleições | n | 選舉結果 | m info
resumo | n | 概況 | m info
retroactivos | n | 補薪 | m money plural
revisto | adj | 修訂 | rel near=dado,valor,estimativa
saída de ambulância | n | 救護車出勤 | f action
saída de incêndio | n | 火警出勤 | f action
salário base | n | 基本薪金 | m money
salário diário | n | 日薪 | m money
salário diário médio | n | 平均日薪 | m money
salário médio | n | 平均工資 | m money
salário nominal | n | 名義工資 | m money
salário real | n | 實質工資 | m money
saldo da balança comercial | n | 貿易差額 | m money
saldo dos empréstimos | n | 貸款餘額 | m money
saldo migratório | n | 淨遷移 | m amount
sanitário para cães | n | 狗廁所 | m building
satisfação do cidadão | n | 市民滿意度 | f amount
satisfação dos cidadãos | n | 市民滿意度 | f amount
sector | n | 界別 | m field near=eleição,eleitoral,subsector,sufrágio,colégio
sector bancário | n | 銀行業 | m field
sector da construção | n | 建築業 | m field
sector da restauração | n | 飲食業 | m field
sector das lotarias e outros jogos de aposta | n | 博彩業 | m field
sector de actividade | n | 行業 | m field
sector de actividade económica | n | 行業 | m field
sector do jogo | n | 博彩業 | m field
sector hoteleiro | n | 酒店業 | m field
sector primário | n | 第一產業 | m field
sector secundário | n | 第二產業 | m field
sector segurador | n | 保險業 | m field
sector terciário | n | 第三產業 | m field
segredo estatístico | n | 統計保密 | m field
sem dedução de | prep | 未扣除 P
semanalmente | adv | 按周 | time
semestralmente | adv | 每半年 | time
série cronológica | n | 時間序列 | f info
série temporal | n | 時間序列 | f info
serviço de apoio | n | 支援服務 | m action
serviço de telecomunicações móveis | n | 流動電信服務 | m action
serviço de urgência | n | 急診部 | m building
serviço pós-pago | n | 後付費服務 | m action
serviço telefónico móvel | n | 流動電話服務 | m action
serviços prestados às empresas | n | 工商服務業 | m field plural
sinal de chuva intensa | n | 暴雨警告信號 | m info
sinal de tempestade tropical | n | 熱帶氣旋信號 | m info
sinal de trovoada | n | 雷暴警告信號 | m info
situação | n | 概況 | f state near=área,estatística
situação actual | n | 現況 | f state
situação geral | n | 概況 | f info
situação geral dos pedidos | n | 申請概況 | f state
situação na profissão | n | 職業身份 | f field
situação presente | n | 現況 | f state
situar-se | v | 為 P | prep=em state subj=amount+money
sob demanda | adv | 按需要
sociedade constituída | n | 新成立公司 | f org 間
sociedade dissolvida | n | 解散公司 | f org 間
sólidos suspensos | n | 懸浮固體 | m substance plural
storm surge | n | 風暴潮 | m event
subordinado | adj | P 轄下 | prep=a pobj=org
subscritor | n | 用戶 | mf human near=telefónico,móvel,internet
subsector | n | 界別分組 | m field near=eleição,eleitoral,membro
subsídios de férias e de Natal | n | 假期及聖誕津貼 | m money plural
subunidade | n | 附屬單位 | f org
taxa bruta de natalidade | n | 粗出生率 | f amount
taxa de abandono escolar | n | 離校率 | f amount
taxa de actividade | n | 勞動力參與率 | f amount
taxa de afluência às urnas | n | 投票率 | f amount
taxa de alfabetização | n | 識字率 | f amount
taxa de aprovação | n | 合格率 | f amount
taxa de câmbio efectiva | n | 匯率指數 | f amount
taxa de cobertura | n | 覆蓋率 | f amount
taxa de cobertura vacinal | n | 疫苗接種覆蓋率 | f amount
taxa de crescimento médio anual | n | 年均增長率 | f amount
taxa de crescimento natural | n | 自然增長率 | f amount
taxa de crescimento real | n | 實質增長率 | f amount
taxa de criminalidade | n | 犯罪率 | f amount
taxa de desemprego dos residentes | n | 本地居民失業率 | f amount
taxa de desemprego global | n | 總體失業率 | f amount
taxa de desocupação | n | 空置率 | f amount
taxa de divórcio | n | 離婚率 | f amount
taxa de emprego | n | 就業率 | f amount
taxa de escolarização | n | 就學率 | f amount
taxa de execução | n | 執行率 | f amount
taxa de execução orçamental | n | 預算執行率 | f amount
taxa de incidência | n | 發病率 | f amount
taxa de inflação | n | 通脹率 | f amount
taxa de juro preferencial | n | 最優惠利率 | f amount
taxa de mortalidade infantil | n | 嬰兒死亡率 | f amount
taxa de mortalidade materna | n | 孕產婦死亡率 | f amount
taxa de mortalidade neonatal | n | 新生兒死亡率 | f amount
taxa de nupcialidade | n | 結婚率 | f amount
taxa de ocupação | n | 使用率 | f amount
taxa de ocupação hoteleira | n | 酒店入住率 | f amount
taxa de ocupação média | n | 平均入住率 | f amount
taxa de participação | n | 參與率 | f amount
taxa de penetração | n | 普及率 | f amount
taxa de pontualidade | n | 準點率 | f amount
taxa de prevalência | n | 患病率 | f amount
taxa de prosseguimento de estudos | n | 升學率 | f amount
taxa de reciclagem | n | 回收率 | f amount
taxa de recrutamento | n | 僱員僱用率 | f amount
taxa de reincidência | n | 重犯率 | f amount
taxa de resposta | n | 回應率 | f amount
taxa de retenção | n | 留級率 | f amount
taxa de rotatividade | n | 僱員流失率 | f amount
taxa de sobrevivência | n | 存活率 | f amount
taxa de subemprego | n | 就業不足率 | f amount
taxa de utilização | n | 使用率 | f amount
taxa de vagas | n | 職位空缺率 | f amount
taxa de variação | n | 變動率 | f amount
taxa de variação homóloga | n | 按年變動率 | f amount
taxa de variação real | n | 實質變動率 | f amount
técnico superior de saúde | n | 高級衛生技術員 | m human
técnico-profissional | adj | 職業技術 | rel
temperatura do ar | n | 氣溫 | f amount
temperatura máxima | n | 最高氣溫 | f amount
temperatura média | n | 平均氣溫 | f amount
temperatura mínima | n | 最低氣溫 | f amount
tempestade tropical severa | n | 強烈熱帶風暴 | f event
tempo de residência | n | 居住年期 | m period
tempo médio de espera | n | 平均輪候時間 | m period
tempo médio de internamento | n | 平均住院時間 | m period
tempo presente | n | 實時天氣 | m state
tipo de escola | n | 學校類別 | m field
totalizar | v | 合共 | state
trabalhador a tempo completo | n | 全職僱員 | m human
trabalhador a tempo parcial | n | 兼職僱員 | m human
trabalhador da construção | n | 建築工人 | m human
trabalhador da construção não residente | n | 外地建築工人 | m human 名
trabalhador da construção residente | n | 本地建築工人 | m human 名
trabalhador familiar não remunerado | n | 無酬家屬幫工 | m human
trabalhador não qualificado | n | 非技術工人 | m human
trabalhador por conta de outrem | n | 僱員 | m human
trabalhador por conta própria | n | 自僱人士 | m human
trabalhador remunerado | n | 有薪僱員 | m human
trabalhadores não residentes | n | 外地僱員 | m human 名 plural
transacção de imóveis | n | 不動產交易 | f action
trânsito directo | n | 直接轉運 | m action
transportes, armazenagem e comunicações | n | 運輸、倉儲及通訊業 | m field plural
transtorno do jogo | n | 賭博失調 | m event
tratamento de urgência | n | 急診治療 | m action
tratamento no exterior | n | 外地治療 | m action
trimestral | adj | 按季 | rel near=prestação,variação
trimestralmente | adv | 按季 | time
trimestre de referência | n | 參考季度 | m period
trimestre homólogo | n | 去年同季 | m period
trocas comerciais | n | 貿易往來 | f action plural
turista | n | 留宿旅客 | mf human near=excursionista
ultrapassagem do sinal vermelho | n | 衝紅燈 | f action
unidade de alojamento | n | 居住單位 | f building
unidade de medida | n | 計量單位 | f field
unidade escolar | n | 校部 | f building
unidade estatística | n | 統計單位 | f field
universidade parceira | n | 合作院校 | f org
vaga de emprego | n | 職位空缺 | f amount
valor absoluto | n | 絕對值 | m amount
valor acrescentado | n | 增加值 | m money
valor acrescentado bruto | n | 增加值總額 | m money
valor acumulado | n | 累計值 | m amount
valor das exportações | n | 出口貨值 | m money
valor das importações | n | 進口貨值 | m money
valor de transacção | n | 成交金額 | m money
valor médio | n | 平均值 | m amount
valor total | n | 總額 | m money
variação anual | n | 按年變動 | f amount
variação de existências | n | 庫存變化 | f amount
variação de preços | n | 價格變動 | f amount
variação de volume | n | 物量變動 | f amount
variação homóloga | n | 按年變動 | f amount
variação mensal | n | 按月變動 | f amount
variação percentual | n | 百分比變動 | f amount
variação real | n | 實質變動 | f amount
variação trimestral | n | 按季變動 | f amount
veículo com matrícula nova | n | 新登記車輛 | m vehicle 輛
veículo matriculado | n | 註冊車輛 | m vehicle 輛
velocidade do vento | n | 風速 | f amount
ventos fortes de monção | n | 強烈季候風 | m event plural
verificar | v | 錄得 | near=período,fluxo,aumento,descida,variação
vestuário e calçado | n | 衣履 | m field
via de transmissão | n | 傳染途徑 | f field
viagem em excursão | n | 隨團旅遊 | f action
vício da droga | n | 毒癮 | m state
VIH | name | 愛滋病病毒 | disease m @health
vínculo formal de emprego | n | 正式工作聯繫 | m state
visitante em excursão | n | 隨團旅客 | m human
visitante internacional | n | 國際旅客 | m human
vistoria à obra concluída | n | 竣工檢驗 | f action
vítima | n | 受害人 | f human 名 near=trabalho,crime,número
volume de água | n | 水量 | m amount
volume de água abastecida | n | 供水量 | m amount
volume de carga | n | 貨運量 | m amount
volume de negócios | n | 營業額 | m money
volume de resíduos | n | 廢物量 | m amount
volume de tráfego | n | 交通流量 | m amount
volume de vendas | n | 銷貨量 | m amount
voo comercial | n | 商業航班 | m event
voo de chegada | n | 抵達航班 | m event
voo de partida | n | 離境航班 | m event
zona de churrasco | n | 燒烤區 | f place
zona estatística | n | 統計分區 | f building
