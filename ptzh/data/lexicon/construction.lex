# Public works, land and building, in Macau's wording. Model-written.
@admin
abertura de valas | n | 開挖坑道 | f action
abrir ao trânsito | v | 通車 | intr
abrir valas | v | 開挖坑道 | intr
acesso sem barreiras | n | 無障礙通道 | m road 條
aço estrutural | n | 結構鋼 | m substance
aço galvanizado | n | 鍍鋅鋼 | m substance
alçado principal | n | 正立面圖 | m document 份
alojamento temporário | n | 臨時安置 | m action
altura máxima permitida | n | 最大許可高度 | f amount
aluimento de terras | n | 地陷 | m action
alvará de construção | n | 建築執照 | m document 份
ameaça de ruína | n | 倒塌危險 | f abstract
ameaçar ruína | v | 有倒塌危險 | intr state
andaime de bambu | n | 竹棚架 | m concrete
andaime metálico | n | 金屬棚架 | m concrete
andar modelo | n | 示範單位 | m building
anexação de terrenos | n | 土地合併 | f action
anteprojecto de obra | n | 工程草案 | m document 份
aparelho de apoio | n | 支座 | m concrete
área coberta | n | 有蓋面積 | f amount
área de implantação | n | 建築佔地面積 | f amount
área descoberta | n | 露天面積 | f amount
área do terreno | n | 土地面積 | f amount
armador de ferro | n | 扎鐵工 | m human
arnês de segurança | n | 安全帶 | m concrete 條
arquitecto paisagista | n | 園境師 | m human
assentamento diferencial | n | 不均勻沉降 | m action
assentamento do solo | n | 地面沉降 | m action
auto de embargo | n | 禁止施工筆錄 | m document 份
avaliação do impacto no trânsito | n | 交通影響評估 | f action
barragem de marés | n | 擋潮閘 | f building
barreira acústica | n | 隔音屏障 | f concrete
barreira arquitectónica | n | 建築障礙 | f abstract
bate-estacas | n | 打樁機 | m concrete 台
betão à vista | n | 清水混凝土 | m substance
betão pronto | n | 預拌混凝土 | m substance
betonado no local | adj | 現澆 | rel
betonagem da laje | n | 澆築樓板 | f action
bloco de betão | n | 混凝土砌塊 | m concrete
boletim de ensaio | n | 試驗報告 | m document 份
bomba de betão | n | 混凝土泵 | f concrete
caducidade da concessão | n | 批給失效 | f action
caixa de escada | n | 樓梯間 | f concrete
caixa de retenção de gorduras | n | 隔油井 | f concrete
caixa de visita | n | 檢查井 | f concrete
caixa do elevador | n | 升降機槽 | f concrete
caixilharia de alumínio | n | 鋁門窗 | f concrete
calçada à portuguesa | n | 葡式碎石路面 | f concrete
cálculo estrutural | n | 結構計算 | m action
camada de desgaste | n | 磨耗層 | f concrete
câmara de visita | n | 沙井 | f concrete
camião-betoneira | n | 混凝土攪拌車 | m concrete 輛
capacete de segurança | n | 安全帽 | m concrete 頂
capacidade de carga | n | 承載力 | f amount
carga permanente | n | 恒載 | f amount
carpinteiro de cofragem | n | 釘板工 | m human
casa das máquinas | n | 機房 | f building
central de betão | n | 混凝土攪拌站 | f building
certificado de segurança de funcionamento | n | 安全運作證明書 | m document 份
cilindro compactador | n | 壓路機 | m concrete 台
cobertura verde | n | 綠化屋頂 | f concrete
coeficiente de segurança | n | 安全係數 | m amount
cofragem metálica | n | 鋼模板 | f concrete
colector de águas pluviais | n | 雨水渠 | m concrete
colector de esgotos | n | 污水渠 | m concrete
compactação do solo | n | 土壤壓實 | f action
complexo habitacional | n | 住宅群 | m building
concepção e construção | n | 設計連建造 | f action
concessão de terrenos | n | 土地批給 | f action
concessão por aforamento | n | 長期租借批給 | f action
concessionário do terreno | n | 土地承批人 | m human
concluir as obras | v | 竣工 | intr
conduta de água | n | 水管 | f concrete
conduta de ventilação | n | 通風管道 | f concrete
conquista de terras ao mar | n | 填海造地 | f action
conservação de edifícios | n | 樓宇保養 | f action
consolidação do solo | n | 地基加固 | f action
construção modular | n | 組裝合成建築 | f action
construção pré-fabricada | n | 裝配式建築 | f action
construir de raiz | v | 新建
contrato de concessão de terreno | n | 土地批給合同 | m document 份
corredor visual | n | 景觀視廊 | m abstract
corrosão das armaduras | n | 鋼筋鏽蝕 | f action
corte longitudinal | n | 縱剖面圖 | m document 份
corte transversal | n | 橫剖面圖 | m document 份
cota altimétrica | n | 標高 | f amount
cota de soleira | n | 門檻標高 | f amount
cravar estacas | v | 打樁 | intr
cronograma da obra | n | 工程進度表 | m document 份
cura do betão | n | 混凝土養護 | f action
custo de construção | n | 建築成本 | m amount
de uso misto | adj | 混合用途 | rel
defeito de construção | n | 建築缺陷 | m abstract
demarcação do terreno | n | 土地劃界 | f action
demolição voluntária | n | 自願拆卸 | f action
densidade de construção | n | 建築密度 | f amount
derrapagem orçamental | n | 超支 | f action
desafectação do domínio público | n | 脫離公產 | f action
desenho de fabrico | n | 製造圖 | m document 份
desocupação do terreno | n | 騰空土地 | f action
despacho de caducidade | n | 宣告失效批示 | m document 份
despacho de concessão | n | 批給批示 | m document 份
diário de obra | n | 施工日誌 | m document 份
dique de protecção | n | 防護堤 | m concrete
direcção de obra | n | 工程指導 | f action
director de obra | n | 工程主管 | m human
divisão em lotes | n | 劃分地段 | f action
edifício alto | n | 高層建築 | m building
edifício classificado | n | 被評定的建築物 | m building
edifício de escritórios | n | 寫字樓 | m building
edifício de uso misto | n | 商住樓宇 | m building
edifício degradado | n | 殘舊樓宇 | m building
edifício em construção | n | 在建樓宇 | m building
edifício habitacional | n | 住宅樓宇 | m building
edifício industrial | n | 工業大廈 | m building
elemento estrutural | n | 結構構件 | m concrete
elevação de cargas | n | 吊運 | f action
em regime de propriedade horizontal | adj | 屬分層所有權制度
em risco de ruína | adj | 有倒塌危險
empreitada chave na mão | n | 全包承攬工程 | f action 項
encarregado de obra | n | 管工 | m human
encontro da ponte | n | 橋台 | m concrete
engenheiro de estruturas | n | 結構工程師 | m human
engenheiro electromecânico | n | 機電工程師 | m human
engenheiro residente | n | 駐場工程師 | m human
ensaio de compressão | n | 抗壓試驗 | m action
ensaio de estanquidade | n | 水密性試驗 | m action
ensaio não destrutivo | n | 無損檢測 | m action
entrar em obras | v | 開始施工 | intr
entrega da obra | n | 工程交付 | f action
escada de emergência | n | 走火樓梯 | f concrete
escavação a céu aberto | n | 明挖 | f action
escavação de túneis | n | 隧道開挖 | f action
estabilização de taludes | n | 斜坡鞏固 | f action
estaca cravada | n | 打入樁 | f concrete 根
estaca moldada | n | 灌注樁 | f concrete 根
estaca-prancha | n | 板樁 | f concrete 根
estaleiro de construção | n | 建築工地 | m place
estar em obras | v | 正在施工 | intr state
estrutura de suporte | n | 支撐結構 | f concrete
exceder o orçamento | v | 超支 | intr
finalidade comercial | n | 商業用途 | f abstract
finalidade habitacional | n | 住宅用途 | f abstract
finalidade industrial | n | 工業用途 | f abstract
fiscal de obra | n | 工程監察員 | m human
frente de obra | n | 施工面 | f place
fundação directa | n | 淺基礎 | f concrete
fundação por estacas | n | 樁基礎 | f concrete
galeria técnica | n | 共同管道 | f building
ganhar terreno ao mar | v | 填海造地 | intr
gesso cartonado | n | 石膏板 | m substance
gestão de projecto | n | 項目管理 | f action
grua móvel | n | 流動式起重機 | f concrete 台
grua-torre | n | 塔式起重機 | f concrete 台
ilha artificial | n | 人工島 | f place
iluminação de emergência | n | 應急照明 | f concrete
impermeabilização da cobertura | n | 天台防水 | f action
índice de ocupação do solo | n | 覆蓋率 | m amount
índice de utilização do solo | n | 地積比率 | m amount
índice líquido de utilização do solo | n | 淨地積比率 | m amount
iniciar as obras | v | 動工 | intr
injecção de calda de cimento | n | 水泥灌漿 | f action
inspecção de edifícios | n | 樓宇檢驗 | f action
instalação eléctrica | n | 電力裝置 | f concrete
instalação sanitária | n | 衛生間 | f concrete
isolamento acústico | n | 隔音 | m action
isolamento térmico | n | 隔熱 | m action
junta de dilatação | n | 伸縮縫 | f concrete
laje de cobertura | n | 屋面板 | f concrete
laje de fundação | n | 基礎底板 | f concrete
laje maciça | n | 實心樓板 | f concrete
lançamento da primeira pedra | n | 奠基 | m action
legalização de obras | n | 工程合法化 | f action
levantamento cadastral | n | 地籍測量 | m action
licença de construção | n | 建築准照 | f document 份
licença de demolição | n | 拆卸准照 | f document 份
licença de tapume | n | 圍板准照 | f document 份
licenciamento de obras | n | 工程准照審批 | m action
ligação à rede pública | n | 接駁公共管網 | f action
ligação à terra | n | 接地 | f concrete
lote de terreno | n | 地段 | m place
maciço de encabeçamento | n | 樁帽 | m concrete
malha electrossoldada | n | 焊接鋼筋網 | f concrete
malha urbana | n | 城市肌理 | f abstract
mapa de acabamentos | n | 飾面表 | m document 份
martelo pneumático | n | 風鎬 | m concrete
material de enchimento | n | 填料 | m substance
material inerte | n | 惰性物料 | m substance
membrana impermeabilizante | n | 防水膜 | f concrete
mestre-de-obras | n | 工頭 | m human
modificação do aproveitamento | n | 更改土地利用 | f action
montagem de andaimes | n | 搭棚 | f action
montagem de armaduras | n | 扎鐵 | f action
montar andaimes | v | 搭棚 | intr
moradia unifamiliar | n | 獨立住宅 | f building
mosaico cerâmico | n | 瓷磚 | m substance
muro de contenção | n | 擋土牆 | m concrete
muro de vedação | n | 圍牆 | m concrete
nível freático | n | 地下水位 | m amount
nó rodoviário | n | 道路交匯處 | m road
nota de cálculo | n | 計算書 | f document 份
novo aterro | n | 新填海區 | m place
obra clandestina | n | 僭建工程 | f action 項
obra de arborização | n | 綠化工程 | f action 項
obra de dragagem | n | 疏浚工程 | f action 項
obra de restauro | n | 修復工程 | f action 項
obra de superestrutura | n | 上蓋工程 | f action 項
obra de urbanização | n | 土地開發工程 | f action 項
obra marítima | n | 海事工程 | f action 項
obra particular | n | 私人工程 | f action 項
ocupação ilegal de terrenos | n | 非法佔用土地 | f action
omisso no registo predial | adj | 未在物業登記中標示
operador de grua | n | 起重機操作員 | m human
ordem de alteração | n | 變更指令 | f document 份
ordem de demolição | n | 拆卸令 | f document 份
ordem de embargo | n | 禁止施工令 | f document 份
ordem de suspensão | n | 停工令 | f document 份
orla costeira | n | 海岸帶 | f place
parede de alvenaria | n | 砌體牆 | f concrete
parede de tijolo | n | 磚牆 | f concrete
parede divisória | n | 間隔牆 | f concrete
parede estrutural | n | 結構牆 | f concrete
parede exterior | n | 外牆 | f concrete
parede mestra | n | 承重牆 | f concrete
parede moldada | n | 地下連續牆 | f concrete
parede-cortina | n | 幕牆 | f concrete
parque de estacionamento subterrâneo | n | 地下停車場 | m place
parte comum | n | 共同部分 | f place
passagem desnivelada | n | 立體交叉通道 | f road
passagem superior | n | 天橋 | f road 座
pavimento antiderrapante | n | 防滑地面 | m concrete
pavimento táctil | n | 盲道 | m concrete
pé-direito | n | 樓層淨高 | m amount
peça pré-fabricada | n | 預製件 | f concrete
pedido de aprovação de materiais | n | 材料報批申請 | m document 份
permuta de terrenos | n | 土地交換 | f action
pilar da ponte | n | 橋墩 | m concrete
pilar de betão | n | 混凝土柱 | m concrete
pintura de fachadas | n | 外牆髹漆 | f action
piso de refúgio | n | 避火層 | m building
piso técnico | n | 設備層 | m building
plano de aproveitamento | n | 利用計劃 | m document 份
plano de desvio de trânsito | n | 交通改道方案 | m document 份
plano de escavação | n | 開挖方案 | m document 份
plano de gestão ambiental | n | 環境管理計劃 | m document 份
planta de alinhamento oficial | n | 街道準線圖 | f document 份
planta do piso | n | 樓層平面圖 | f document 份
planta topográfica | n | 地形圖 | f document 份
plataforma de trabalho | n | 工作平台 | f concrete
plataforma elevatória | n | 升降工作台 | f concrete
poço de ventilação | n | 通風井 | m concrete
ponte atirantada | n | 斜拉橋 | f road 座
ponte marítima | n | 跨海大橋 | f road 座
ponte suspensa | n | 懸索橋 | f road 座
porta corta-fogo | n | 防火門 | f concrete
posto de transformação | n | 變壓房 | m building
prazo de arrendamento | n | 租賃期 | m amount
preço do domínio útil | n | 利用權價金 | m amount
prémio do terreno | n | 土地溢價金 | m amount
projecto de abastecimento de água | n | 供水計劃 | m document 份
projecto de ampliação | n | 擴建計劃 | m document 份
projecto de climatização | n | 空調計劃 | m document 份
projecto de demolição | n | 拆卸計劃 | m document 份
projecto de drenagem | n | 排水計劃 | m document 份
projecto de electricidade | n | 供電計劃 | m document 份
projecto de fundações | n | 基礎計劃 | m document 份
projecto de legalização | n | 合法化計劃 | m document 份
projecto de segurança contra incêndios | n | 防火安全計劃 | m document 份
promotor imobiliário | n | 地產發展商 | m human
prospecção geotécnica | n | 岩土勘探 | f action
provete de betão | n | 混凝土試件 | m concrete
quadro eléctrico | n | 配電箱 | m concrete
rampa de acesso | n | 匝道 | f road 條
reabilitação urbana | n | 舊區活化 | f action
reaproveitamento do terreno | n | 重新利用土地 | m action
rebaixamento do nível freático | n | 降低地下水位 | m action
recobrimento das armaduras | n | 鋼筋保護層 | m concrete
reconstrução de edifícios | n | 樓宇重建 | f action
recuperação de terrenos | n | 收回土地 | f action
rede de abastecimento de água | n | 供水管網 | f concrete
rede de protecção | n | 安全網 | f concrete
reforço estrutural | n | 結構加固 | m action
relatório de sondagens | n | 鑽探報告 | m document 份
relatório de vistoria | n | 檢驗報告 | m document 份
relatório geotécnico | n | 岩土報告 | m document 份
remoção de amianto | n | 清除石棉 | f action
remoção de entulho | n | 清理瓦礫 | f action
renovação da concessão | n | 批給續期 | f action
reordenamento viário | n | 道路重整 | m action
reparação de fachadas | n | 外牆維修 | f action
repavimentação da via | n | 重鋪路面 | f action
reposição do pavimento | n | 修復路面 | f action
resíduo de construção | n | 建築廢料 | m substance
resistência à compressão | n | 抗壓強度 | f amount
resistência ao fogo | n | 耐火性能 | f amount
resistência sísmica | n | 抗震能力 | f amount
resistente a sismos | adj | 抗震 | rel
resistente ao fogo | adj | 耐火 | rel
retomar as obras | v | 復工 | intr
reversão do terreno | n | 土地歸還 | f action
revestimento exterior | n | 外牆飾面 | m concrete
revisão da concessão | n | 修改批給 | f action
sapata de fundação | n | 基腳 | f concrete
segurança estrutural | n | 結構安全 | f abstract
separação de águas pluviais e residuais | n | 雨污分流 | f action
separador central | n | 中央分隔帶 | m road
servidão administrativa | n | 行政地役權 | f abstract
servidão aeronáutica | n | 航空役權 | f abstract
sistema de chuveiros automáticos | n | 自動灑水系統 | m concrete
sistema pedonal | n | 步行系統 | m road
solo urbanizável | n | 可都市化土地 | m place
subestação eléctrica | n | 變電站 | f building
suspender as obras | v | 停工 | intr
tabuleiro da ponte | n | 橋面 | m road
tanque de retenção | n | 蓄洪池 | m concrete
tapume de obra | n | 工地圍板 | m concrete
tecto falso | n | 假天花 | m concrete
terreno conquistado ao mar | n | 填海土地 | m place 幅
terreno disponível | n | 可處置土地 | m place 幅
terreno não aproveitado | n | 閒置土地 | m place 幅
terreno para construção | n | 建築用地 | m place 幅
terreno rústico | n | 農用土地 | m place 幅
terreno urbano | n | 都市土地 | m place 幅
título de concessão | n | 批給憑證 | m document 份
torre habitacional | n | 住宅大樓 | f building
transmissão da concessão | n | 批給移轉 | f action
troca de terrenos | n | 土地交換 | f action
tubo de queda | n | 落水管 | m concrete
túnel imerso | n | 沉管隧道 | m road 條
túnel subaquático | n | 水底隧道 | m road 條
túnel submarino | n | 海底隧道 | m road 條
unidade operativa de planeamento e gestão | n | 規劃分區 | f place
uso do solo | n | 土地用途 | m abstract
uso dos solos | n | 土地用途 | m abstract
válvula de maré | n | 防潮閥 | f concrete
varão de aço | n | 鋼筋 | m substance
venda em planta | n | 樓花銷售 | f action
via circular | n | 環城路 | f road 條
via de acesso | n | 連接道路 | f road 條
vida útil | n | 使用年限 | f amount
vidro duplo | n | 雙層玻璃 | m substance
vidro laminado | n | 夾層玻璃 | m substance
vidro temperado | n | 強化玻璃 | m substance
viga de fundação | n | 地樑 | f concrete
viga metálica | n | 鋼樑 | f concrete
viga-caixão | n | 箱樑 | f concrete
vistoria final | n | 竣工檢驗 | f action
zona de equipamentos colectivos | n | 公用設施區 | f place
zona habitacional | n | 居住區 | f place
zona não edificável | n | 非建築區 | f place
