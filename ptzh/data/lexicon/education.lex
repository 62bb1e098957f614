# Schools, higher education and research, in Macau's wording. Model-written.
@education
abandonar a escola | v | 輟學 | intr
abandonar os estudos | v | 輟學 | intr
abandono escolar | n | 輟學 | m abstract
absentismo escolar | n | 曠課 | m abstract
acampamento de Verão | n | 夏令營 | m event
acção social escolar | n | 學生福利 | f action
acesso ao ensino superior | n | 升讀高等教育 | m action
aconselhamento aos alunos | n | 學生輔導 | m action
acreditação de cursos | n | 課程認證 | f action
actividade extracurricular | n | 餘暇活動 | f event
actividade lectiva | n | 教學活動 | f event
admissão por recomendação | n | 保送入學 | f action
agência de acreditação | n | 認證機構 | f org
agente de aconselhamento | n | 輔導員 | m human
aluno de intercâmbio | n | 交換生 | m human
aluno do ensino primário | n | 小學生 | m human
aluno do ensino secundário | n | 中學生 | m human
aluno finalista | n | 應屆畢業生 | m human
aluno inclusivo | n | 融合生 | m human
aluno interno | n | 寄宿生 | m human
aluno repetente | n | 留級生 | m human
aluno sobredotado | n | 資優學生 | m human
aluno transferido | n | 插班生 | m human
aluno transfronteiriço | n | 跨境學生 | m human
ambiente escolar | n | 校園環境 | m abstract
andar na escola | v | 上學 | intr state
ano escolar | n | 學校年度 | m period
ano preparatório | n | 預科年 | m period
ano sabático | n | 學術休假年 | m period
antigo aluno | n | 校友 | m human
anulação da matrícula | n | 取消學籍 | f action
apoio pedagógico | n | 教學輔助 | m action
aprender de cor | v | 背誦
aprendizagem ao longo da vida | n | 終身學習 | f action
aprendizagem autónoma | n | 自主學習 | f action
aprendizagem cooperativa | n | 合作學習 | f action
aprendizagem permanente | n | 終身學習 | f action
aproveitamento escolar | n | 學業成績 | m abstract
área disciplinar | n | 學科範疇 | f field
artigo científico | n | 學術論文 | m document 篇
assistente de investigação | n | 研究助理 | m human
assistir às aulas | v | 聽課 | intr
associação de antigos alunos | n | 校友會 | f org
associação de estudantes | n | 學生會 | f org
associação de pais | n | 家長會 | f org
aula de apoio | n | 輔導課 | f event
aula de compensação | n | 補課 | f event
aula de demonstração | n | 示範課 | f event
aula em linha | n | 網課 | f event
aula particular | n | 私人補習 | f event
aula prática | n | 實踐課 | f event
aula presencial | n | 面授課堂 | f event
aula teórica | n | 理論課 | f event
autonomia pedagógica | n | 教學自主 | f abstract
avaliação contínua | n | 持續評核 | f action
avaliação diversificada | n | 多元評核 | f action
avaliação formativa | n | 形成性評核 | f action
avaliação institucional | n | 院校評鑑 | f action
avaliação sumativa | n | 總結性評核 | f action
boletim de notas | n | 成績表 | m document 份
boletim escolar | n | 成績表 | m document 份
bolsa de investigação | n | 研究資助 | f money
bolsa de mérito | n | 獎學金 | f money
bolsa especial | n | 特別助學金 | f money
bolsa-empréstimo | n | 貸學金 | f money
caderneta do aluno | n | 學生手冊 | f document 本
caderno de exercícios | n | 練習簿 | m document 本
calendário escolar | n | 校曆 | m period
campo de férias | n | 假期營 | m event
campus universitário | n | 大學校園 | m place
cantina escolar | n | 學校飯堂 | f room
carreira docente | n | 教師職程 | f abstract
carta de admissão | n | 錄取通知書 | f document 份
carta de curso | n | 畢業證書 | f document 份
cartão de estudante | n | 學生證 | m document 張
centrado no aluno | adj | 以學生為本
centro de apoio pedagógico complementar | n | 補充教學輔助中心 | m org 間
centro de explicações | n | 補習社 | m org 間
cerimónia de abertura do ano lectivo | n | 開學禮 | f event
cerimónia de formatura | n | 畢業典禮 | f event
cerimónia de graduação | n | 畢業典禮 | f event
cerimónia do içar da bandeira | n | 升旗儀式 | f event
certificado de conclusão | n | 結業證書 | m document 份
certificado de frequência | n | 修讀證明 | m document 份
chumbar no exame | v | 考試不及格 | intr
ciclo de estudos | n | 學習階段 | m system
colégio interno | n | 寄宿學校 | m org
colégio residencial | n | 住宿式書院 | m org
comissão científica | n | 學術委員會 | f org
competência linguística | n | 語言能力 | f abstract
componente lectiva | n | 授課時數 | f period
compreensão escrita | n | 閱讀理解 | f abstract
compreensão oral | n | 聽力理解 | f abstract
comprovativo de matrícula | n | 在學證明 | m document 份
comunidade educativa | n | 教育界 | f abstract
concluir o curso | v | 完成課程 | intr
concluir os estudos | v | 完成學業 | intr
concurso de eloquência | n | 演講比賽 | m event
concurso de recitação | n | 朗誦比賽 | m event
conselho científico | n | 學術委員會 | m org
conselho da universidade | n | 校董會 | m org
conselho de turma | n | 班級會議 | m org
conselho pedagógico | n | 教學委員會 | m org
cooperação entre família e escola | n | 家校合作 | f action
coordenador de curso | n | 課程主任 | m human
corpo discente | n | 全體學生 | m human
corpo docente | n | 師資隊伍 | m human
currículo escolar | n | 學校課程 | m system
curso conferente de grau | n | 學位課程 | m system
curso de curta duração | n | 短期課程 | m system
curso de doutoramento | n | 博士學位課程 | m system
curso de graduação | n | 本科課程 | m system
curso de iniciação | n | 入門課程 | m system
curso de mestrado | n | 碩士學位課程 | m system
curso de reciclagem | n | 複修課程 | m system
curso de Verão | n | 暑期課程 | m system
curso intensivo | n | 密集課程 | m system
curso nocturno | n | 夜間課程 | m system
curso preparatório | n | 預科課程 | m system
curso superior | n | 高等教育課程 | m system
de escolha múltipla | adj | 多項選擇 | rel
de língua veicular chinesa | adj | 以中文授課
de língua veicular inglesa | adj | 以英語授課
de língua veicular portuguesa | adj | 以葡語授課
defender a tese | v | 進行論文答辯 | intr
defesa de tese | n | 論文答辯 | f event
delegado de turma | n | 班長 | m human
desempenho académico | n | 學業表現 | m abstract
desenvolvimento integral | n | 全人發展 | m abstract
desporto escolar | n | 學校體育 | m action
dever de casa | n | 家課 | m action
dia aberto | n | 開放日 | m event
dia lectivo | n | 上課日 | m period
dificuldade de aprendizagem | n | 學習困難 | f abstract
diploma de associado | n | 副學士文憑 | m document 份
diploma de graduação | n | 畢業證書 | m document 份
direcção da escola | n | 學校領導層 | f org
director da escola | n | 校長 | m human
director de escola | n | 校長 | m human
director de turma | n | 班主任 | m human
disciplina de opção | n | 選修科目 | f abstract
disciplina obrigatória | n | 必修科目 | f abstract
disciplina opcional | n | 選修科目 | f abstract
disciplina optativa | n | 選修科目 | f abstract
dissertação de mestrado | n | 碩士論文 | f document 篇
divulgação científica | n | 科普 | f action
doutoramento honoris causa | n | 榮譽博士學位 | m abstract
dupla titulação | n | 雙學位 | f abstract
duração do curso | n | 修業期 | f period
edifício escolar | n | 校舍 | m place
educação cívica | n | 公民教育 | f field
educação comunitária | n | 社區教育 | f field
educação de adultos | n | 成人教育 | f field
educação familiar | n | 家庭教育 | f field
educação física | n | 體育 | f field
educação geral | n | 通識教育 | f field
educação inclusiva | n | 融合教育 | f field
educação moral e cívica | n | 品德與公民教育 | f field
educação musical | n | 音樂教育 | f field
educação para a segurança nacional | n | 國家安全教育 | f field
educação parental | n | 家長教育 | f field
educação patriótica | n | 愛國教育 | f field
educação regular | n | 正規教育 | f field
educação sexual | n | 性教育 | f field
educação visual | n | 視覺藝術 | f field
educador de infância | n | 幼兒教師 | m human
em idade escolar | adj | 學齡 | rel
em regime pós-laboral | adj | 工餘 | rel
em regime presencial | adj | 面授 | rel
empréstimo para estudos | n | 升學貸款 | m money
encarregado de educação | n | 家長 | m human
engenharia electrotécnica | n | 電機工程 | f field
engenharia informática | n | 計算機工程 | f field
ensino à distância | n | 遙距教育 | m field
ensino artístico | n | 藝術教育 | m field
ensino básico | n | 基礎教育 | m field
ensino bilingue | n | 雙語教學 | m field
ensino diferenciado | n | 差異化教學 | m field
ensino em turmas reduzidas | n | 小班教學 | m field
ensino fundamental | n | 基礎教育 | m field
ensino gratuito | n | 免費教育 | m field
ensino inclusivo | n | 融合教育 | m field
ensino inteligente | n | 智慧教學 | m field
ensino médio | n | 高中教育 | m field
ensino nocturno | n | 夜間教育 | m field
ensino obrigatório | n | 義務教育 | m field
ensino particular | n | 私立教育 | m field
ensino pré-escolar | n | 學前教育 | m field
ensino presencial | n | 面授教學 | m field
ensino secundário | n | 中學教育 | m field
entrar na universidade | v | 升讀大學 | intr
enunciado do exame | n | 試題 | m document
época de exames | n | 考試期 | f period
época de recurso | n | 補考期 | f period
escola de condução | n | 駕駛學校 | f org 所
escola de línguas | n | 語言學校 | f org 所
escola de pós-graduação | n | 研究生院 | f org 所
escola geminada | n | 姊妹學校 | f org 所
escola luso-chinesa | n | 中葡學校 | f org 所
escola nocturna | n | 夜校 | f org 所
escola primária | n | 小學 | f org 所
escola privada | n | 私立學校 | f org 所
escola profissional | n | 職業學校 | f org 所
escola pública | n | 公立學校 | f org 所
escola secundária | n | 中學 | f org 所
escolaridade gratuita | n | 免費教育 | f field
escolaridade obrigatória | n | 義務教育 | f field
espírito crítico | n | 批判精神 | m abstract
estágio curricular | n | 課程實習 | m action
estágio pedagógico | n | 教學實習 | m action
estudante de doutoramento | n | 博士生 | mf human
estudante de intercâmbio | n | 交換生 | mf human
estudante de licenciatura | n | 本科生 | mf human
estudante de mestrado | n | 碩士生 | mf human
estudante de pós-graduação | n | 研究生 | mf human
estudante internacional | n | 國際學生 | mf human
estudante universitário | n | 大學生 | mf human
estudar no estrangeiro | v | 留學 | intr
estudar no exterior | v | 在外地升學 | intr
estudo de caso | n | 個案研究 | m action
exame de acesso | n | 入學考試 | m event
exame de admissão | n | 入學考試 | m event
exame de proficiência | n | 能力測試 | m event
exame de recurso | n | 補考 | m event
exame escrito | n | 筆試 | m event
exame final | n | 期末考試 | m event
exame nacional | n | 全國考試 | m event
exame oral | n | 口試 | m event
exame simulado | n | 模擬考試 | m event
exame suplementar | n | 補考 | m event
exame unificado de acesso | n | 四校聯考 | m event
exame vestibular | n | 大學入學考試 | m event
exigências das competências académicas básicas | n | 基本學力要求 | f abstract plural
expressão escrita | n | 書面表達 | f abstract
expressão oral | n | 口語表達 | f abstract
factor de impacto | n | 影響因子 | m abstract
faculdade de direito | n | 法學院 | f org 所
faculdade de letras | n | 文學院 | f org 所
faculdade de medicina | n | 醫學院 | f org 所
férias de Inverno | n | 寒假 | f period plural
férias de Verão | n | 暑假 | f period plural
férias escolares | n | 學校假期 | f period plural
férias grandes | n | 暑假 | f period plural
ficha de trabalho | n | 工作紙 | f document 張
folha de respostas | n | 答題紙 | f document 張
formação de professores | n | 教師培訓 | f action
formação pedagógica | n | 師範培訓 | f action
fraude académica | n | 學術造假 | f action
frequentar a escola | v | 上學 | intr
gestão de empresas | n | 工商管理 | f field
grau académico | n | 學位 | m abstract
grau de doutor | n | 博士學位 | m abstract
grau de licenciado | n | 學士學位 | m abstract
grau de mestre | n | 碩士學位 | m abstract
habilitação para a docência | n | 任教資格 | f abstract
histórico escolar | n | 成績單 | m document 份
horário escolar | n | 上課時間表 | m period
idade escolar | n | 學齡 | f period
início das aulas | n | 開課 | m action
instituição educativa | n | 教育機構 | f org 所
insucesso escolar | n | 學業失敗 | m abstract
integridade académica | n | 學術誠信 | f abstract
intercâmbio académico | n | 學術交流 | m action
interrupção lectiva | n | 學校假期 | f period
investigação aplicada | n | 應用研究 | f action
investigação científica | n | 科學研究 | f action
investigação fundamental | n | 基礎研究 | f action
investigador de pós-doutoramento | n | 博士後研究員 | m human
investigador principal | n | 首席研究員 | m human
ir às aulas | v | 上課 | intr
isenção de propinas | n | 學費豁免 | f money
jardim de infância | n | 幼稚園 | m org 所
júri de doutoramento | n | 博士論文答辯委員會 | m org
laboratório de referência do Estado | n | 國家重點實驗室 | m org
liberdade académica | n | 學術自由 | f abstract
língua de ensino | n | 教學語言 | f abstract
língua veicular | n | 教學語言 | f abstract
literacia científica | n | 科學素養 | f abstract
literacia digital | n | 數字素養 | f abstract
livro de ponto | n | 點名冊 | m document 本
livro didáctico | n | 教科書 | m document 本
manual escolar | n | 教科書 | m document 本
material didáctico | n | 教材 | m document
material escolar | n | 學習用品 | m document
média final | n | 總平均分 | f abstract
membro do júri | n | 評審委員 | m human
mensalidade escolar | n | 每月學費 | f money
mérito académico | n | 學術成就 | m abstract
mestrado integrado | n | 本碩連讀課程 | m system
método de ensino | n | 教學方法 | m system
mobilidade estudantil | n | 學生交流 | f action
mudança de curso | n | 轉讀課程 | f action
mudar de escola | v | 轉校 | intr
necessidades educativas especiais | n | 特殊教育需要 | f abstract plural
nota de aprovação | n | 及格分數 | f abstract
nota mínima | n | 最低分數 | f abstract
novo aluno | n | 新生 | m human
objectivo de aprendizagem | n | 學習目標 | m abstract
observação de aulas | n | 觀課 | f action
orientação vocacional | n | 升學就業輔導 | f action
orientador de tese | n | 論文導師 | m human
passagem de ano lectivo | n | 升級 | f action
passar de ano | v | 升級 | intr
pátio da escola | n | 操場 | m place
pensamento crítico | n | 批判思維 | m abstract
percurso escolar | n | 求學經歷 | m abstract
pergunta de escolha múltipla | n | 選擇題 | f document 道
período de matrícula | n | 註冊期 | m period
período lectivo | n | 學期 | m period
plano curricular | n | 課程計劃 | m system
plano de aula | n | 教案 | m document 份
plano de estudos | n | 學習計劃 | m system
plano educativo individual | n | 個別化教育計劃 | m document 份
português língua estrangeira | n | 葡語作為外語 | m field
prática pedagógica | n | 教學實習 | f action
produção científica | n | 科研成果 | f abstract
professor adjunto | n | 副教授 | m human
professor associado | n | 副教授 | m human
professor auxiliar | n | 助理教授 | m human
professor catedrático | n | 正教授 | m human
professor convidado | n | 客座教授 | m human
professor de apoio | n | 資源教師 | m human
professor emérito | n | 榮休教授 | m human
professor estagiário | n | 實習教師 | m human
professor honorário | n | 名譽教授 | m human
professor primário | n | 小學教師 | m human
professor substituto | n | 代課教師 | m human
professor universitário | n | 大學教師 | m human
professor visitante | n | 訪問教授 | m human
programa da disciplina | n | 科目大綱 | m system
programa de intercâmbio | n | 交流計劃 | m system
projecto de investigação | n | 研究項目 | m document
projecto educativo | n | 教育計劃 | m document
prosseguimento de estudos | n | 升學 | m action
prosseguir os estudos | v | 升學 | intr
prova de aferição | n | 水平測試 | f event
psicólogo escolar | n | 學校心理輔導員 | m human
quadro curricular | n | 課程框架 | m system
quadro de honra | n | 榮譽榜 | m abstract
qualidade do ensino | n | 教學質量 | f abstract
rácio professor-aluno | n | 師生比 | m abstract
ramo de conhecimento | n | 學術領域 | m field
recinto escolar | n | 校園 | m place
reconhecimento de habilitações | n | 學歷認可 | m action
referência bibliográfica | n | 參考文獻 | f document
reforma curricular | n | 課程改革 | f action
regime de internato | n | 寄宿制 | m system
regresso às aulas | n | 開學 | m action
regulamento escolar | n | 校規 | m document
reinício das aulas | n | 復課 | m action
relatório de estágio | n | 實習報告 | m document 份
rendimento escolar | n | 學業成績 | m abstract
renovação da matrícula | n | 續辦註冊 | f action
repetir o ano | v | 留級 | intr
reprovar no exame | v | 考試不及格 | intr
residência de estudantes | n | 學生宿舍 | f room
residência universitária | n | 大學宿舍 | f room
resultado de aprendizagem | n | 學習成果 | m abstract
retenção escolar | n | 留級 | f action
retomar as aulas | v | 復課 | intr
reunião de pais | n | 家長會 | f event
revisão da literatura | n | 文獻綜述 | f action
revisão por pares | n | 同行評審 | f action
revista científica | n | 學術期刊 | f document 份
revisto por pares | adj | 經同行評審
sala de estudo | n | 自修室 | f room
sala de exame | n | 試場 | f room
sala de leitura | n | 閱覽室 | f room
sala de professores | n | 教員室 | f room
segunda língua | n | 第二語言 | f abstract
seguro escolar | n | 學生保險 | m money
seminário académico | n | 學術研討會 | m event
senado universitário | n | 教務委員會 | m org
sistema de créditos | n | 學分制 | m system
sistema de escolaridade gratuita | n | 免費教育學校系統 | m system
sistema educativo | n | 教育制度 | m system
sistema escolar | n | 學校系統 | m system
subsídio para aquisição de manuais escolares | n | 書簿津貼 | m money
subsídio para o desenvolvimento profissional | n | 專業發展津貼 | m money
sucesso escolar | n | 學業成功 | m abstract
suspender as aulas | v | 停課 | intr
suspensão das aulas | n | 停課 | f action
suspensão de estudos | n | 休學 | f action
taxa de admissão | n | 錄取率 | f abstract
taxa de matrícula | n | 註冊費 | f money
tempo de estudo | n | 學習時間 | m period
tempo lectivo | n | 課節 | m period
tese de doutoramento | n | 博士論文 | f document 篇
teste de diagnóstico | n | 診斷測驗 | m event
teste de nivelamento | n | 分班測試 | m event
tirar boas notas | v | 取得好成績 | intr
trabalhador-estudante | n | 在職學生 | mf human
trabalho de campo | n | 實地考察 | m action
trabalho de fim de curso | n | 畢業論文 | m document 篇
trabalho de grupo | n | 小組作業 | m action
transferência de créditos | n | 學分轉移 | f action
transferência de escola | n | 轉校 | f action
transição de ano | n | 升級 | f action
transporte escolar | n | 校車服務 | m action
unidade académica | n | 學術單位 | f org
unidade curricular | n | 學科單元 | f abstract
unidade de crédito | n | 學分 | f abstract
universidade aberta | n | 公開大學 | f org 所
universidade sénior | n | 長者書院 | f org 所
vaga escolar | n | 學額 | f abstract
viagem de finalistas | n | 畢業旅行 | f event
violência escolar | n | 校園暴力 | f action
visita de estudo | n | 參觀學習 | f event
