# Health care and public health, in Macau's wording. Model-written.
@health
aborto espontâneo | n | 自然流產 | m disease
aconselhamento psicológico | n | 心理輔導 | m action
acto médico | n | 醫療行為 | m action
açúcar no sangue | n | 血糖 | m abstract
ajudante técnico de farmácia | n | 藥房技術助理 | m human
aleitamento materno | n | 母乳餵哺 | m action
alimentação equilibrada | n | 均衡飲食 | f abstract
alta hospitalar | n | 出院 | f action
altamente contagioso | adj | 傳染性強
análise à urina | n | 驗尿 | f action
análise ao sangue | n | 驗血 | f action
anestesia geral | n | 全身麻醉 | f action
anestesia local | n | 局部麻醉 | f action
aparelho auditivo | n | 助聽器 | m device
apneia do sono | n | 睡眠窒息症 | f disease
artrite reumatóide | n | 類風濕關節炎 | f disease
assistência médica | n | 醫療服務 | f action
ataque cardíaco | n | 心臟病發 | m disease
atraso de desenvolvimento | n | 發展遲緩 | m disease
autogestão da saúde | n | 自我健康管理 | f action
auxiliar de enfermagem | n | 護理助理員 | m human
banco de sangue | n | 血庫 | m building
barreira imunológica | n | 免疫屏障 | f abstract
bebé prematuro | n | 早產嬰兒 | m human
boletim de vacinas | n | 疫苗接種手冊 | m document 本
cadeia de transmissão | n | 傳播鏈 | f abstract
câncer de mama | n | 乳癌 | m disease
câncer de pulmão | n | 肺癌 | m disease
cancro colorrectal | n | 大腸癌 | m disease
cancro da mama | n | 乳癌 | m disease
cancro da nasofaringe | n | 鼻咽癌 | m disease
cancro da pele | n | 皮膚癌 | m disease
cancro da próstata | n | 前列腺癌 | m disease
cancro do colo do útero | n | 子宮頸癌 | m disease
cancro do estômago | n | 胃癌 | m disease
cancro do fígado | n | 肝癌 | m disease
cancro do pulmão | n | 肺癌 | m disease
carga viral | n | 病毒載量 | f amount
cárie dentária | n | 蛀牙 | f disease
cartão de utente | n | 就診卡 | m document 張
caso esporádico | n | 散發個案 | m event 宗
caso mortal | n | 死亡個案 | m event 宗
caso suspeito | n | 疑似個案 | m event 宗
centro de diálise | n | 透析中心 | m building
centro de transfusões de sangue | n | 捐血中心 | m building
centro hospitalar | n | 綜合醫院 | m building 間
cessação tabágica | n | 戒煙 | f action
choque anafiláctico | n | 過敏性休克 | m disease
cigarro electrónico | n | 電子煙 | m device
cirurgia ambulatória | n | 日間手術 | f action
cirurgia geral | n | 普通外科 | f abstract
cirurgia minimamente invasiva | n | 微創手術 | f action
cirurgia plástica | n | 整形外科 | f action
clínica dentária | n | 牙科診所 | f room
clínica geral | n | 全科 | f abstract
clinicamente estável | adj | 病情穩定
clínico geral | n | 全科醫生 | m human
cobertura vacinal | n | 疫苗覆蓋率 | f amount
código de saúde | n | 健康碼 | m document
colheita de sangue | n | 抽血 | f action
congestão nasal | n | 鼻塞 | f disease
consentimento informado | n | 知情同意 | m action
consulta à distância | n | 遠程診症 | f action
consulta de especialidade | n | 專科門診 | f action
consulta de seguimento | n | 覆診 | f action
consultar um médico | v | 求診 | intr
consultório médico | n | 醫務所 | m building 間
consumo de álcool | n | 飲酒 | m action
contacto próximo | n | 密切接觸者 | m human
controlo de infecção | n | 感染控制 | m action
controlo do tabagismo | n | 控煙 | m action
correr perigo de vida | v | 有生命危險 | intr state
corrimento nasal | n | 流鼻水 | m disease
cuidados continuados | n | 延續護理 | m action plural
cuidados de enfermagem | n | 護理服務 | m action plural
cuidados domiciliários | n | 家居護理 | m action plural
cuidados intensivos | n | 深切治療 | m action plural
cuidados paliativos | n | 紓緩治療 | m action plural
cuidados pré-natais | n | 產前保健 | m action plural
dador de órgãos | n | 器官捐贈者 | m human
dar entrada no hospital | v | 入院 | intr
défice cognitivo | n | 認知障礙 | m disease
deixar de fumar | v | 戒煙 | intr
densidade óssea | n | 骨質密度 | f amount
depressão pós-parto | n | 產後抑鬱 | f disease
desfibrilhador automático externo | n | 自動體外除顫器 | m device
diabetes gestacional | n | 妊娠糖尿病 | f disease
diagnóstico precoce | n | 早期診斷 | m action
diálise peritoneal | n | 腹膜透析 | f action
dificuldade respiratória | n | 呼吸困難 | f disease
dispositivo médico | n | 醫療器械 | m device
distanciamento social | n | 保持社交距離 | m action
doação de órgãos | n | 器官捐贈 | f action
doador de sangue | n | 捐血者 | m human
doença auto-imune | n | 自身免疫疾病 | f disease
doença cardíaca | n | 心臟病 | f disease
doença cardiovascular | n | 心血管疾病 | f disease
doença coronária | n | 冠心病 | f disease
doença de Alzheimer | n | 阿茲海默症 | f disease
doença de base | n | 基礎疾病 | f disease
doença de mão, pé e boca | n | 手足口病 | f disease
doença de Parkinson | n | 柏金遜症 | f disease
doença dos legionários | n | 軍團菌病 | f disease
doença hereditária | n | 遺傳病 | f disease
doença infecciosa | n | 傳染病 | f disease
doença mental | n | 精神病 | f disease
doença não transmissível | n | 非傳染病 | f disease
doença pulmonar obstrutiva crónica | n | 慢性阻塞性肺病 | f disease
doença rara | n | 罕見病 | f disease
doença sexualmente transmissível | n | 性傳播疾病 | f disease
doente crónico | n | 慢性病患者 | mf human
doente mental | n | 精神病患者 | mf human
doente oncológico | n | 癌症病人 | mf human
doente terminal | n | 末期病人 | mf human
dor abdominal | n | 腹痛 | f disease
dor de garganta | n | 喉嚨痛 | f disease
dor lombar | n | 腰痛 | f disease
dor muscular | n | 肌肉痠痛 | f disease
dor no peito | n | 胸痛 | f disease
dose de reforço | n | 加強劑 | f drug
educação para a saúde | n | 健康教育 | f action
efeito colateral | n | 副作用 | m disease
efeito secundário | n | 副作用 | m disease
eliminação de mosquitos | n | 滅蚊 | f action
em estado estável | adj | 情況穩定
em fase terminal | adj | 末期 | rel
emergência de saúde pública | n | 突發公共衛生事件 | f abstract
enfarte do miocárdio | n | 心肌梗塞 | m disease
enfermaria de isolamento | n | 隔離病房 | f room
enfermeiro especialista | n | 專科護士 | m human
ensaio clínico | n | 臨床試驗 | m action
envelhecimento activo | n | 積極樂頤年 | m action
equipamento de protecção individual | n | 個人防護裝備 | m device
erro médico | n | 醫療事故 | m event 宗
esclerose múltipla | n | 多發性硬化症 | f disease
estabelecimento de saúde | n | 醫療場所 | m building
estado clínico | n | 病情 | m abstract
exame de sangue | n | 驗血 | m action
exame imagiológico | n | 影像檢查 | m action
exame pré-natal | n | 產前檢查 | m action
excesso de peso | n | 超重 | m disease
factor de risco | n | 風險因素 | m abstract
falta de ar | n | 氣促 | f disease
farmácia chinesa | n | 中藥房 | f room
farmácia comunitária | n | 社區藥房 | f room
fazer quarentena | v | 接受隔離 | intr
febre amarela | n | 黃熱病 | f disease
febre de dengue | n | 登革熱 | f disease
febre tifóide | n | 傷寒 | f disease
fertilização in vitro | n | 體外受精 | f action
fígado gordo | n | 脂肪肝 | m disease
folheto informativo | n | 說明書 | m document 份
fonte de infecção | n | 感染源 | f abstract
frequência cardíaca | n | 心率 | f amount
fumador passivo | n | 二手煙吸入者 | m human
fumo passivo | n | 二手煙 | m abstract
golpe de calor | n | 中暑 | m disease
gripe aviária | n | 禽流感 | f disease
gripe das aves | n | 禽流感 | f disease
gripe sazonal | n | 季節性流感 | f disease
gripe suína | n | 豬流感 | f disease
grupo de alto risco | n | 高危人群 | m human
grupo de risco | n | 高危人群 | m human
grupo sanguíneo | n | 血型 | m abstract
hemorragia cerebral | n | 腦出血 | f disease
hérnia discal | n | 椎間盤突出 | f disease
higiene pessoal | n | 個人衛生 | f abstract
hipertensão arterial | n | 高血壓 | f disease
historial clínico | n | 病史 | m document
hospital de campanha | n | 方艙醫院 | m building 間
hospital de dia | n | 日間醫院 | m building 間
hospital de reabilitação | n | 康復醫院 | m building 間
hospital universitário | n | 大學附屬醫院 | m building 間
imunidade de grupo | n | 群體免疫 | f abstract
índice de massa corporal | n | 體重指數 | m abstract
indústria de big health | n | 大健康產業 | f abstract
infecção colectiva | n | 群集性感染 | f disease
infecção hospitalar | n | 醫院感染 | f disease
infecção por enterovírus | n | 腸病毒感染 | f disease
infecção respiratória | n | 呼吸道感染 | f disease
infecção urinária | n | 尿道感染 | f disease
ingrediente medicinal chinês | n | 中藥材 | m drug
inquérito epidemiológico | n | 流行病學調查 | m action
insuficiência cardíaca | n | 心臟衰竭 | f disease
insuficiência renal | n | 腎衰竭 | f disease
insuficiência respiratória | n | 呼吸衰竭 | f disease
internamento compulsivo | n | 強制住院 | m action
internato médico | n | 醫生實習培訓 | m action
interrupção voluntária da gravidez | n | 自願中斷懷孕 | f action
intervenção cirúrgica | n | 手術 | f action
intervenção precoce | n | 早期介入 | f action
intoxicação alimentar | n | 食物中毒 | f disease
isolamento domiciliário | n | 居家隔離 | m action
laboratório de análises clínicas | n | 化驗所 | m building 間
litígio médico | n | 醫療爭議 | m event 宗
marcação de consulta | n | 預約門診 | f action
medicamento antiviral | n | 抗病毒藥物 | m drug
medicamento de venda livre | n | 非處方藥 | m drug
medicamento falsificado | n | 假藥 | m drug
medicamento genérico | n | 仿製藥 | m drug
medicamento sujeito a receita médica | n | 處方藥 | m drug
medicamento tradicional chinês | n | 中成藥 | m drug
medicina de precisão | n | 精準醫療 | f abstract
medicina estética | n | 醫學美容 | f abstract
medicina familiar | n | 家庭醫學 | f abstract
medicina interna | n | 內科 | f abstract
medicina ocidental | n | 西醫 | f abstract
medicina tradicional chinesa | n | 中醫藥 | f abstract
médico assistente | n | 主治醫生 | m human
médico de clínica geral | n | 全科醫生 | m human
médico de família | n | 家庭醫生 | m human
médico de medicina tradicional chinesa | n | 中醫生 | m human
médico de serviço | n | 當值醫生 | m human
médico dentista | n | 牙科醫生 | m human
médico especialista | n | 專科醫生 | m human
médico residente | n | 住院醫生 | m human
medidor de tensão arterial | n | 血壓計 | m device
medir a temperatura | v | 量體溫 | intr
medir a tensão | v | 量血壓 | intr
morte cerebral | n | 腦死亡 | f disease
morte súbita | n | 猝死 | f disease
observação médica | n | 醫學觀察 | f action
paragem cardíaca | n | 心臟驟停 | f disease
paralisia cerebral | n | 腦癱 | f disease
parto natural | n | 自然分娩 | m action
parto prematuro | n | 早產 | m action
passar uma receita | v | 開處方 | intr
pedra nos rins | n | 腎結石 | f disease
perda auditiva | n | 聽力損失 | f disease
perda de apetite | n | 食慾不振 | f disease
perícia médica | n | 醫學鑑定 | f action
perturbação bipolar | n | 躁鬱症 | f disease
perturbação de ansiedade | n | 焦慮症 | f disease
perturbação do espectro do autismo | n | 自閉症譜系障礙 | f disease
pessoal médico | n | 醫護人員 | m human
pico da gripe | n | 流感高峰期 | m abstract
pílula contraceptiva | n | 避孕藥 | f drug
planeamento familiar | n | 家庭計劃 | m action
planta medicinal | n | 藥用植物 | f drug
por via intravenosa | adv | 經靜脈注射
portador assintomático | n | 無症狀感染者 | m human
posto de saúde | n | 衛生站 | m building
posto de urgência | n | 急診站 | m building
posto de vacinação | n | 接種站 | m building
prestador de cuidados de saúde | n | 醫療服務提供者 | m human
prevenção epidémica | n | 防疫 | f action
princípio activo | n | 有效成分 | m drug
prisão de ventre | n | 便秘 | f disease
processo clínico | n | 病歷 | m document 份
produto farmacêutico | n | 藥品 | m drug
profissional de saúde | n | 醫療人員 | mf human
programa de vacinação | n | 防疫接種計劃 | m document
promoção da saúde | n | 健康促進 | f action
pronto-socorro | n | 急診室 | m room
quadro clínico | n | 臨床表現 | m abstract
quarto de isolamento | n | 隔離病房 | m room
rastreio de contactos | n | 接觸者追蹤 | m action
rastreio do cancro | n | 癌症篩查 | m action
rastreio neonatal | n | 新生兒篩查 | m action
reacção adversa | n | 不良反應 | f disease
reacção alérgica | n | 過敏反應 | f disease
reanimação cardiopulmonar | n | 心肺復甦 | f action
receita médica | n | 醫生處方 | f abstract
recorrer ao médico | v | 求醫 | intr
recuperar a consciência | v | 恢復意識 | intr
registo de saúde electrónico | n | 電子健康紀錄 | m document
relatório médico | n | 醫療報告 | m document 份
resistência aos antibióticos | n | 抗生素耐藥性 | f abstract
resistente a medicamentos | adj | 耐藥 | rel
sala de amamentação | n | 哺乳室 | f room
sala de observação | n | 觀察室 | f room
sala de operações | n | 手術室 | f room
sala de partos | n | 產房 | f room
sala de recobro | n | 復甦室 | f room
saturação de oxigénio | n | 血氧飽和度 | f amount
saúde materno-infantil | n | 婦幼保健 | f abstract
saúde mental | n | 精神健康 | f abstract
saúde oral | n | 口腔健康 | f abstract
saúde pública | n | 公共衛生 | f abstract
seguro de saúde | n | 醫療保險 | m abstract
sinal vital | n | 生命體徵 | m abstract
sistema imunitário | n | 免疫系統 | m abstract
sistema imunológico | n | 免疫系統 | m abstract
sob prescrição médica | adv | 按醫生處方
soro fisiológico | n | 生理鹽水 | m drug
stress pós-traumático | n | 創傷後壓力症 | m disease
suplemento alimentar | n | 膳食補充劑 | m drug
suporte básico de vida | n | 基本生命支援 | m action
taxa de letalidade | n | 病死率 | f amount
taxa de ocupação de camas | n | 病床使用率 | f amount
taxa de vacinação | n | 接種率 | f amount
técnico de radiologia | n | 放射技術員 | m human
temperatura corporal | n | 體溫 | f amount
tempo de espera | n | 輪候時間 | m abstract
terapeuta da fala | n | 語言治療師 | mf human
terapeuta ocupacional | n | 職業治療師 | mf human
terapia da fala | n | 語言治療 | f action
terapia dirigida | n | 標靶治療 | f action
terapia ocupacional | n | 職業治療 | f action
testagem em massa | n | 全民檢測 | f action
testamento vital | n | 預設醫療指示 | m document
testar negativo | v | 檢測呈陰性 | intr
testar positivo | v | 檢測呈陽性 | intr
teste de ácido nucleico | n | 核酸檢測 | m action
teste de gravidez | n | 驗孕 | m action
teste genético | n | 基因檢測 | m action
teste rápido de antigénio | n | 快速抗原檢測 | m action
tirar sangue | v | 抽血 | intr
tomar a vacina | v | 接種疫苗 | intr
tomografia computorizada | n | 電腦斷層掃描 | f action
tosse convulsa | n | 百日咳 | f disease
transfusão de sangue | n | 輸血 | f action
transmissão comunitária | n | 社區傳播 | f action
transmissão por gotículas | n | 飛沫傳播 | f action
transplante de medula óssea | n | 骨髓移植 | m action
transplante de órgãos | n | 器官移植 | m action
transplante renal | n | 腎臟移植 | m action
tratamento ambulatório | n | 門診治療 | m action
tratamento de desintoxicação | n | 戒毒治療 | m action
tratamento de suporte | n | 支持治療 | m action
traumatismo craniano | n | 頭部創傷 | m disease
tumor benigno | n | 良性腫瘤 | m disease
tumor maligno | n | 惡性腫瘤 | m disease
úlcera de pressão | n | 壓瘡 | f disease
úlcera gástrica | n | 胃潰瘍 | f disease
unidade de cuidados intensivos | n | 深切治療部 | f room
unidade de terapia intensiva | n | 深切治療部 | f room
usar máscara | v | 佩戴口罩 | intr
vacina contra a gripe | n | 流感疫苗 | f drug
vacina inactivada | n | 滅活疫苗 | f drug
ventilação mecânica | n | 機械通氣 | f action
vesícula biliar | n | 膽囊 | f body
via respiratória | n | 呼吸道 | f body
vigilância epidemiológica | n | 流行病學監測 | f action
visita domiciliária | n | 家訪 | f action
xarope para a tosse | n | 止咳水 | m drug
