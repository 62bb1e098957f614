# Employment, labour relations and social security, in Macau's wording. Model-written.
@admin
à procura do primeiro emprego | adj | 尋找第一份工作
abandono do posto de trabalho | n | 擅離職守 | m action
abono de família | n | 家庭津貼 | m money
acidente de trajecto | n | 上下班途中意外 | m event 宗
acordo de empresa | n | 企業協議 | m document 份
acordo de não concorrência | n | 競業禁止協議 | m document 份
acréscimo salarial | n | 額外報酬 | m money
actualização salarial | n | 薪酬調整 | f action
acumulação de férias | n | 累積年假 | f action
ajustamento salarial | n | 薪酬調整 | m action
altamente qualificado | adj | 高質素
ambiente de trabalho | n | 工作環境 | m abstract
anúncio de emprego | n | 招聘廣告 | m document 份
aperfeiçoamento profissional | n | 專業進修 | m action
apoio ao emprego | n | 就業支援 | m action
apto para o trabalho | adj | 適合工作
arranjar emprego | v | 找到工作 | intr
assédio moral | n | 職場欺凌 | m action
assédio no trabalho | n | 職場騷擾 | m action
associação patronal | n | 僱主團體 | f org
associação sindical | n | 工會 | f org
aumentar os salários | v | 加薪 | intr
aumento salarial | n | 加薪 | m action
auxiliar administrativo | n | 行政助理 | m human
baixa médica | n | 病假 | f period
bem remunerado | adj | 高薪 | rel
benefícios sociais | n | 社會福利 | m abstract plural
bolsa de emprego | n | 就業選配服務 | f abstract
bónus anual | n | 年終花紅 | m money
bónus de fim de ano | n | 年終花紅 | m money
caderno reivindicativo | n | 訴求書 | m document 份
candidato a emprego | n | 求職者 | m human
carga de trabalho | n | 工作量 | f abstract
carga horária | n | 時數 | f abstract
carreira profissional | n | 職業生涯 | f abstract
carta de apresentação | n | 求職信 | f document 份
carta de demissão | n | 辭職信 | f document 份
carta de despedimento | n | 解僱信 | f document 份
carta de motivação | n | 自薦信 | f document 份
carta de recomendação | n | 推薦信 | f document 份
cartão azul | n | 藍卡 | m document 份
cartão de segurança ocupacional | n | 職安卡 | m document 份
carteira profissional | n | 專業工作證 | f document 份
categoria profissional | n | 職級 | f abstract
central sindical | n | 工會聯合會 | f org
certificação profissional | n | 專業認證 | f abstract
certificado de aptidão profissional | n | 職業技能證明書 | m document 份
certificado de trabalho | n | 工作證明書 | m document 份
chefe de equipa | n | 組長 | m human
chefe de turno | n | 當值主管 | m human
comissão de trabalhadores | n | 工人委員會 | f org
comissão de vendas | n | 銷售佣金 | f money
compensação pecuniária | n | 金錢補償 | f money
compensação por despedimento | n | 解僱補償 | f money
competência profissional | n | 專業能力 | f abstract
competências transversais | n | 通用技能 | f abstract plural
complemento de reforma | n | 退休補助金 | m money
concertação social | n | 社會協調 | f action
conciliação laboral | n | 勞資調解 | f action
concurso de aptidão profissional | n | 職業技能競賽 | m event
conflito laboral | n | 勞資糾紛 | m event 宗
congelamento salarial | n | 凍薪 | m action
congelar os salários | v | 凍薪 | intr
conselheiro de carreira | n | 職業輔導員 | m human
conta individual de previdência | n | 公積金個人帳戶 | f abstract
contratação de trabalhadores não residentes | n | 聘用外地僱員 | f action
contratação ilegal | n | 非法僱用 | f action
contrato a prazo | n | 定期合同 | m document 份
contrato a termo certo | n | 具確定期限的合同 | m document 份
contrato a termo incerto | n | 具不確定期限的合同 | m document 份
contrato colectivo | n | 集體合同 | m document 份
contrato de aprendizagem | n | 學徒合同 | m document 份
contrato de estágio | n | 實習合同 | m document 份
contrato sem termo | n | 不具期限的合同 | m document 份
contribuição do empregador | n | 僱主供款 | f money
contribuição do trabalhador | n | 僱員供款 | f money
contribuição em atraso | n | 欠繳供款 | f money
contribuição obrigatória | n | 強制性供款 | f money
convenção colectiva de trabalho | n | 集體勞動協議 | f document 份
convocar uma greve | v | 發起罷工 | intr
cortar os salários | v | 減薪 | intr
corte de pessoal | n | 裁員 | m action
corte salarial | n | 減薪 | m action
crédito laboral | n | 勞動債權 | m money
criação de emprego | n | 創造就業 | f action
criar postos de trabalho | v | 創造就業崗位 | intr
cumprir o aviso prévio | v | 履行預先通知義務 | intr
custo da mão-de-obra | n | 勞工成本 | m money
de colarinho azul | adj | 藍領 | rel
de mão-de-obra intensiva | adj | 勞動密集型 | rel
décimo terceiro mês | n | 雙糧 | m money
décimo terceiro salário | n | 第十三個月工資 | m money
delegado sindical | n | 工會代表 | m human
desconto no salário | n | 扣薪 | m action
descrição de funções | n | 職務說明 | f document 份
desempregado de longa duração | n | 長期失業者 | m human
desemprego estrutural | n | 結構性失業 | m abstract
desemprego involuntário | n | 非自願失業 | m abstract
desemprego jovem | n | 青年失業 | m abstract
despedimento colectivo | n | 集體解僱 | m action
despedimento ilícito | n | 不法解僱 | m action
despedimento sumário | n | 即時解僱 | m action
despedir com justa causa | v | 以合理理由解僱
despedir sem justa causa | v | 不以合理理由解僱
dia de descanso compensatório | n | 補假日 | m period
dia de folga | n | 休息日 | m period
diálogo social | n | 社會對話 | m action
director de recursos humanos | n | 人力資源總監 | m human
direito à greve | n | 罷工權 | m abstract
direitos e interesses dos trabalhadores | n | 僱員權益 | m abstract plural
direitos laborais | n | 勞動權益 | m abstract plural
dirigente sindical | n | 工會領袖 | m human
discriminação no emprego | n | 就業歧視 | f action
disparidade salarial | n | 薪酬差距 | f abstract
economia de plataformas | n | 平台經濟 | f abstract
elevação das competências profissionais | n | 提升職業技能 | f action
em idade activa | adj | 處於勞動年齡
em período experimental | adj | 處於試用期
emparelhamento de emprego | n | 就業配對 | m action
emparelhamento profissional | n | 職業配對 | m action
empregado de balcão | n | 櫃枱服務員 | m human
empregado de escritório | n | 文員 | m human
empregado de limpeza | n | 清潔工 | m human
empresa de trabalho temporário | n | 勞務派遣公司 | f org
empresa social | n | 社會企業 | f org
encaminhamento profissional | n | 就業轉介 | m action
entrar ao serviço | v | 入職 | intr
entrar no mercado de trabalho | v | 投身職場 | intr
entregador de comida | n | 外賣員 | m human
entrevista de emprego | n | 求職面試 | f event 次
equilíbrio entre trabalho e família | n | 工作與家庭平衡 | m abstract
escala de serviço | n | 值勤表 | f document 份
escala de turnos | n | 輪班表 | f document 份
escassez de mão-de-obra | n | 人手短缺 | f abstract
esgotamento profissional | n | 職業倦怠 | m abstract
estágio profissional | n | 職業實習 | m action
estágio remunerado | n | 有薪實習 | m action
ética profissional | n | 職業道德 | f abstract
exame médico ocupacional | n | 職業健康檢查 | m action
experiência profissional | n | 工作經驗 | f abstract
exploração laboral | n | 勞動剝削 | f action
falta de mão-de-obra | n | 人手不足 | f abstract
falta de pessoal | n | 人手不足 | f abstract
feira de emprego | n | 招聘會 | f event 場
férias não gozadas | n | 未享受的年假 | f period plural
férias pagas | n | 有薪假期 | f period plural
férias remuneradas | n | 有薪假期 | f period plural
ficar desempregado | v | 失業 | intr
fiel de armazém | n | 倉務員 | m human
folha de pagamento | n | 薪金表 | f document 份
folha de ponto | n | 考勤表 | f document 份
folha de salários | n | 薪金表 | f document 份
formação em serviço | n | 在職培訓 | f action
formação pré-laboral | n | 職前培訓 | f action
formação profissional | n | 職業培訓 | f action
formação remunerada | n | 帶薪培訓 | f action
formação subsidiada | n | 帶津培訓 | f action
fuga de cérebros | n | 人才外流 | f action
greve de zelo | n | 按章工作行動 | f event
guarda de segurança | n | 保安員 | m human
horário reduzido | n | 縮減工時 | m period
horas extras | n | 加班 | f period plural
idade activa | n | 勞動年齡 | f period
idade de reforma | n | 退休年齡 | f period
igualdade salarial | n | 同工同酬 | f abstract
incapacidade para o trabalho | n | 無工作能力 | f abstract
indemnização por despedimento | n | 解僱賠償 | f money
infracção laboral | n | 勞動違法行為 | f action
ingressar no mercado de trabalho | v | 投身職場 | intr
inserção profissional | n | 投身職場 | f action
inspecção do trabalho | n | 勞動監察 | f action
inspector do trabalho | n | 勞動監察員 | m human
intervalo para refeição | n | 用膳時間 | m period
isenção de horário de trabalho | n | 不受上下班時間限制 | f abstract
jovem empreendedor | n | 青年創業者 | m human
liberdade sindical | n | 工會自由 | f abstract
licença de casamento | n | 婚假 | f period
licença não remunerada | n | 無薪假 | f period
licença parental | n | 育兒假 | f period
licença por doença | n | 病假 | f period
licença por luto | n | 恩恤假 | f period
licença remunerada | n | 有薪假 | f period
licença sabática | n | 學術休假 | f period
litígio laboral | n | 勞動爭議 | m event 宗
mal remunerado | adj | 低薪 | rel
manual do trabalhador | n | 員工手冊 | m document 份
mão-de-obra barata | n | 廉價勞動力 | f abstract
mão-de-obra importada | n | 外地勞工 | f abstract
mão-de-obra qualificada | n | 技術勞工 | f abstract
mapa de férias | n | 年假表 | m document 份
mapa de horário de trabalho | n | 工作時間表 | m document 份
marcação de férias | n | 安排年假 | f action
massa salarial | n | 薪酬總額 | f money
mecanismo de saída | n | 退場機制 | m abstract
mercado laboral | n | 勞動市場 | m abstract
meter baixa | v | 請病假 | intr
mobilidade ascendente | n | 向上流動 | f abstract
mobilidade horizontal | n | 橫向流動 | f abstract
mobilidade profissional | n | 職業流動 | f abstract
mudança de emprego | n | 轉職 | f action
não remunerado | adj | 無薪 | rel
negociação colectiva | n | 集體談判 | f action
nível salarial | n | 薪酬水平 | m abstract
oferta de emprego | n | 職位空缺 | f abstract
oficina protegida | n | 庇護工場 | f org
operador de caixa | n | 收銀員 | m human
oportunidade de emprego | n | 就業機會 | f abstract
orientação profissional | n | 職業輔導 | f action
orientador de estágio | n | 實習導師 | m human
pacote salarial | n | 薪酬待遇 | m money
pagar contribuições | v | 繳納供款 | intr
parceiro social | n | 社會夥伴 | m human
parte laboral | n | 勞方 | f org
parte patronal | n | 資方 | f org
pausa para amamentação | n | 哺乳時間 | f period
pedido de demissão | n | 辭職申請 | m document 份
pensão antecipada | n | 提前發放的養老金 | f money
pensão de reforma | n | 退休金 | f money
percurso profissional | n | 職業經歷 | m abstract
período de aviso prévio | n | 預先通知期 | m period
período de descanso | n | 休息時間 | m period
período de estágio | n | 實習期 | m period
perspectivas de emprego | n | 就業前景 | f abstract plural
pessoal administrativo | n | 行政人員 | m human
pessoal de apoio | n | 輔助人員 | m human
picar o ponto | v | 打卡 | intr
planeamento de carreira | n | 職業生涯規劃 | m action
pleno emprego | n | 充分就業 | m abstract
poder de direcção | n | 領導權 | m abstract
política favorável à família | n | 家庭友善政策 | f abstract
pré-aviso de greve | n | 罷工預告 | m document 份
preencher uma vaga | v | 填補空缺 | intr
prémio de assiduidade | n | 勤工獎 | m money
prémio de desempenho | n | 工作表現獎金 | m money
prémio de produtividade | n | 生產獎金 | m money
primeiro emprego | n | 第一份工作 | m abstract
prioridade no emprego | n | 優先就業 | f abstract
procura de emprego | n | 求職 | f action
procurar emprego | v | 求職 | intr
profissional de nível avançado | n | 高級專業人才 | m human
progressão na carreira | n | 職業晉升 | f action
proposta de emprego | n | 聘用要約 | f document 份
quadro altamente qualificado | n | 優秀人才 | m human
quadro bilingue | n | 雙語人才 | m human
quadro médio | n | 中層管理人員 | m human
quadro superior | n | 高級管理人員 | m human
queixa laboral | n | 勞資投訴 | f action
quota de trabalhadores não residentes | n | 外僱配額 | f abstract
reabilitação profissional | n | 職業康復 | f action
recibo de salário | n | 糧單 | m document 份
recibo de vencimento | n | 糧單 | m document 份
reclamar salários em atraso | v | 追討欠薪 | intr
recrutamento local | n | 本地招聘 | m action
recuperação de salários | n | 追討欠薪 | f action
redução da remuneração | n | 降低報酬 | f action
redução de pessoal | n | 裁員 | f action
redução salarial | n | 減薪 | f action
reduzir o pessoal | v | 裁員 | intr
reforma antecipada | n | 提前退休 | f action
regalias sociais | n | 員工福利 | f abstract plural
registo de assiduidade | n | 出勤紀錄 | m document 份
registo de ponto | n | 考勤紀錄 | m document 份
regresso ao trabalho | n | 復工 | m action
remuneração do trabalho extraordinário | n | 超時工作報酬 | f money
remuneração em dívida | n | 拖欠的報酬 | f money
remuneração em espécie | n | 實物報酬 | f money
remuneração normal | n | 正常報酬 | f money
rendimento do trabalho | n | 工作收入 | m money
representante dos empregadores | n | 資方代表 | m human
representante dos trabalhadores | n | 勞方代表 | m human
requalificação profissional | n | 職業再培訓 | f action
rescisão por mútuo acordo | n | 協議解約 | f action
reserva de talentos | n | 人才儲備 | f abstract
retenção de documentos | n | 扣留證件 | f action
retenção de talentos | n | 留住人才 | f action
retomar o trabalho | v | 復工 | intr
reversão de direitos | n | 權益歸屬 | f action
revogação da autorização de contratação | n | 廢止聘用許可 | f action
risco profissional | n | 職業風險 | m abstract
rotação de funções | n | 崗位輪換 | f action
rotatividade de pessoal | n | 員工流失 | f abstract
saídas profissionais | n | 就業出路 | f abstract plural
salário à peça | n | 計件工資 | m money
salário anual | n | 年薪 | m money
salário bruto | n | 稅前工資 | m money
salário em atraso | n | 欠薪 | m money
salário inicial | n | 起薪 | m money
salário líquido | n | 實收工資 | m money
salário mensal | n | 月薪 | m money
salário por hora | n | 時薪 | m money
satisfação no trabalho | n | 工作滿意度 | f abstract
saúde ocupacional | n | 職業健康 | f abstract
segurança no emprego | n | 就業保障 | f abstract
segurança no trabalho | n | 工作安全 | f abstract
seguro de desemprego | n | 失業保險 | m money
semana de trabalho | n | 工作周 | f period
sessão de emparelhamento | n | 配對會 | f event 場
sessão de recrutamento | n | 招聘會 | f event 場
subir na carreira | v | 晉升 | intr
subsídio complementar | n | 補充津貼 | m money
subsídio de alimentação | n | 膳食津貼 | m money
subsídio de alojamento | n | 住宿津貼 | m money
subsídio de refeição | n | 膳食津貼 | m money
subsídio de risco | n | 危險津貼 | m money
subsídio de trabalho nocturno | n | 夜間工作津貼 | m money
subsídio de transporte | n | 交通津貼 | m money
suspensão do contrato de trabalho | n | 中止勞動合同 | f action
tabela salarial | n | 薪酬表 | f document 份
técnico de segurança no trabalho | n | 職業安全技術員 | m human
teste de técnicas profissionais | n | 職業技能測試 | m action
trabalhador a tempo inteiro | n | 全職僱員 | m human
trabalhador altamente qualificado | n | 高技能僱員 | m human
trabalhador com baixos rendimentos | n | 低收入僱員 | m human
trabalhador da construção civil | n | 建築工人 | m human
trabalhador da linha da frente | n | 前線員工 | m human
trabalhador de base | n | 基層員工 | m human
trabalhador de meia-idade | n | 中年僱員 | m human
trabalhador de plataforma | n | 平台工作者 | m human
trabalhador eventual | n | 散工 | m human
trabalhador independente | n | 自僱人士 | m human
trabalhador indiferenciado | n | 非技術工人 | m human
trabalhador menor | n | 未成年僱員 | m human
trabalhador migrante | n | 移民工人 | m human
trabalhador por turnos | n | 輪班僱員 | m human
trabalhador portador de deficiência | n | 殘疾僱員 | m human
trabalhador qualificado | n | 技術工人 | m human
trabalhador sazonal | n | 季節性僱員 | m human
trabalhador sinistrado | n | 工傷僱員 | m human
trabalhador subempregado | n | 就業不足人士 | m human
trabalhador transfronteiriço | n | 跨境僱員 | m human
trabalhar por conta própria | v | 自僱 | intr
trabalhar por turnos | v | 輪班工作 | intr
trabalho à distância | n | 遙距工作 | m action
trabalho a tempo inteiro | n | 全職工作 | m action
trabalho a tempo parcial | n | 兼職工作 | m action
trabalho braçal | n | 體力勞動 | m action
trabalho digno | n | 體面勞動 | m action
trabalho em altura | n | 高空工作 | m action
trabalho em espaço confinado | n | 密閉空間工作 | m action
trabalho forçado | n | 強迫勞動 | m action
trabalho infantil | n | 童工 | m action
trabalho precário | n | 不穩定工作 | m action
trabalho remoto | n | 遙距工作 | m action
trabalho suplementar | n | 超時工作 | m action
trabalho temporário | n | 臨時工作 | m action
transferência do local de trabalho | n | 調換工作地點 | f action
turno da manhã | n | 早班 | m period
turno da noite | n | 夜班 | m period
turno de dia | n | 日班 | m period
verba de incentivo | n | 鼓勵性款項 | f money
vida activa | n | 工作生涯 | f period
vínculo laboral | n | 僱傭關係 | m abstract
visto de trabalho | n | 工作簽證 | m document 份
