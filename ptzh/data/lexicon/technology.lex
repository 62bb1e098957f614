# Computing, telecommunications and electronic government, in Macau's wording. Model-written.
@tech
aceder à Internet | v | 上網 | intr
acesso à Internet | n | 上網 | m action
acesso não autorizado | n | 未經授權存取 | m action
acesso remoto | n | 遠端存取 | m action
acordo de nível de serviço | n | 服務水平協議 | m abstract
actualização de segurança | n | 安全更新 | f action
actualização de software | n | 軟件更新 | f action
administrador de rede | n | 網絡管理員 | m human
administrador de sistemas | n | 系統管理員 | m human
alojamento de sítios | n | 網站寄存 | m action
alta definição | n | 高清 | f abstract
alta disponibilidade | n | 高可用性 | f abstract
alta tecnologia | n | 高新技術 | f field
ambiente de produção | n | 生產環境 | m system
ambiente de testes | n | 測試環境 | m system
análise de dados | n | 數據分析 | f action
analista de sistemas | n | 系統分析員 | mf human
antena parabólica | n | 碟形天線 | f device
aplicação informática | n | 應用程式 | f system
aplicação móvel | n | 流動應用程式 | f system
aplicação para telemóvel | n | 手機應用程式 | f system
aplicativo móvel | n | 流動應用程式 | m system
aprendizagem por reforço | n | 強化學習 | f field
aprendizagem profunda | n | 深度學習 | f field
área de transferência | n | 剪貼簿 | f system
armazém de dados | n | 數據倉庫 | m system
armazenamento de dados | n | 數據儲存 | m action
armazenamento em nuvem | n | 雲端儲存 | m action
arrastar e largar | v | 拖放
assinatura digital | n | 數碼簽署 | f info
assistente virtual | n | 虛擬助理 | m system
assistido por computador | adj | 電腦輔助 | rel
ataque de negação de serviço | n | 阻斷服務攻擊 | m action
autenticação de dois factores | n | 雙重認證 | f action
autenticação multifactor | n | 多重認證 | f action
autonomia da bateria | n | 電池續航力 | f abstract
balanceamento de carga | n | 負載平衡 | m action
balcão electrónico | n | 電子服務平台 | m system
barra de tarefas | n | 工作列 | f system
baseado na nuvem | adj | 雲端 | rel
bateria de lítio | n | 鋰電池 | f device
braço robótico | n | 機械臂 | m device
burla online | n | 網絡詐騙 | f action
burla telefónica | n | 電話詐騙 | f action
cabo de dados | n | 數據線 | m device 條
cabo de rede | n | 網線 | m device 條
cabo submarino | n | 海底電纜 | m device 條
cadeia de blocos | n | 區塊鏈 | f system
caixa de correio electrónico | n | 電子郵箱 | f system
caixa de diálogo | n | 對話框 | f system
câmara digital | n | 數碼相機 | f device 部
capacidade de armazenamento | n | 儲存容量 | f abstract
capacidade de computação | n | 算力 | f abstract
carregador portátil | n | 流動充電器 | m device
carregamento rápido | n | 快速充電 | m action
carregamento sem fios | n | 無線充電 | m action
carregar a bateria | v | 充電 | intr
cartão inteligente | n | 智能卡 | m device 張
cartão SIM | n | SIM卡 | m device 張
carteira digital | n | 數碼錢包 | f system
carteira electrónica | n | 電子錢包 | f system
cavalo de Tróia | n | 木馬程式 | m system
centro de computação em nuvem | n | 雲計算中心 | m org
centro de incubação | n | 孵化中心 | m org
certificado digital | n | 數碼證書 | m info
certificado electrónico | n | 電子證書 | m info
chamada de vídeo | n | 視像通話 | f action
chave privada | n | 私鑰 | f info
chave pública | n | 公鑰 | f info
cidade inteligente | n | 智慧城市 | f field
ciência de dados | n | 數據科學 | f field
cientista de dados | n | 數據科學家 | mf human
circuito impresso | n | 印刷電路 | m device
cobertura de rede | n | 網絡覆蓋 | f abstract
código de acesso | n | 登入密碼 | m info
código de erro | n | 錯誤代碼 | m info
código de verificação | n | 驗證碼 | m info
coluna inteligente | n | 智能音箱 | f device
comando à distância | n | 遙控器 | m device
comércio electrónico transfronteiriço | n | 跨境電商 | m field
compra online | n | 網購 | f action
computação de alto desempenho | n | 高性能計算 | f field
computação na nuvem | n | 雲計算 | f field
computação quântica | n | 量子計算 | f field
computador de secretária | n | 桌上電腦 | m device 部
condução autónoma | n | 自動駕駛 | f field
consola de jogos | n | 遊戲機 | f device 部
conta de usuário | n | 用戶帳戶 | f system
conta de utilizador | n | 用戶帳戶 | f system
contador inteligente | n | 智能電錶 | m device
conteúdo digital | n | 數碼內容 | m info
contrato inteligente | n | 智能合約 | m system
controlador de dispositivo | n | 驅動程式 | m system
controlo de acessos | n | 存取控制 | m action
controlo de versões | n | 版本控制 | m action
copiar e colar | v | 複製並貼上
correio não solicitado | n | 垃圾郵件 | m info
criador de conteúdos | n | 內容創作者 | m human
criar uma conta | v | 開立帳戶 | intr
crime cibernético | n | 網絡犯罪 | m action
dados biométricos | n | 生物特徵資料 | m info plural
dados de localização | n | 位置資料 | m info plural
dados de treino | n | 訓練數據 | m info plural
dados móveis | n | 流動數據 | m info plural
dados sensíveis | n | 敏感資料 | m info plural
de quinta geração | adj | 第五代 | rel
dependência da Internet | n | 網絡成癮 | f abstract
desenvolvimento de software | n | 軟件開發 | m action
desligar o computador | v | 關閉電腦 | intr
desporto electrónico | n | 電子競技 | m field
detecção remota | n | 遙感 | f action
direito ao esquecimento | n | 被遺忘權 | m abstract
disco externo | n | 外置硬碟 | m device
dispositivo de armazenamento | n | 儲存裝置 | m device
dispositivo vestível | n | 可穿戴裝置 | m device
duplo clique | n | 雙擊 | m action
economia digital | n | 數字經濟 | f field
em ecrã inteiro | adv | 以全屏幕
empresa emergente | n | 初創企業 | f org 家
empresa tecnológica | n | 科技企業 | f org 家
encriptação de ponta a ponta | n | 端對端加密 | f action
endereço IP | n | IP地址 | m info
engenharia de software | n | 軟件工程 | f field
engenharia inversa | n | 逆向工程 | f action
engenharia social | n | 社交工程 | f field
engenheiro de software | n | 軟件工程師 | m human
engenheiro informático | n | 電腦工程師 | m human
entidade certificadora | n | 認證實體 | f org
equipamento informático | n | 資訊設備 | m device
erro de programação | n | 程式錯誤 | m abstract
espaço em disco | n | 磁碟空間 | m abstract
espectro radioeléctrico | n | 無線電頻譜 | m abstract
estação de base | n | 基站 | f device
estação de trabalho | n | 工作站 | f device
estrutura de dados | n | 數據結構 | f abstract
exclusão digital | n | 數碼鴻溝 | f abstract
experiência do utilizador | n | 用戶體驗 | f abstract
fabrico inteligente | n | 智能製造 | m action
faixa de frequências | n | 頻段 | f abstract
falha de segurança | n | 安全漏洞 | f abstract
falha do sistema | n | 系統故障 | f abstract
falha informática | n | 電腦故障 | f abstract
falsificação profunda | n | 深度偽造 | f action
fazer duplo clique | v | 雙擊 | intr
fazer uma cópia de segurança | v | 備份 | intr
ficar sem bateria | v | 沒電 | intr
ficar sem rede | v | 失去網絡訊號 | intr
ficheiro anexo | n | 附件 | m info
ficheiro comprimido | n | 壓縮檔 | m info
ficheiro de registo | n | 日誌檔案 | m info
ficheiro executável | n | 執行檔 | m info
fluxo transfronteiriço de dados | n | 數據跨境流動 | m action
fonte de alimentação | n | 電源供應器 | f device
fonte de alimentação ininterrupta | n | 不間斷電源 | f device
formato de ficheiro | n | 檔案格式 | m info
fornecedor de serviços de Internet | n | 互聯網服務供應商 | m org
fosso digital | n | 數碼鴻溝 | m abstract
fuga de dados | n | 資料外洩 | f action
fundo de ecrã | n | 桌布 | m info
gémeo digital | n | 數字孿生 | m system
gerado por inteligência artificial | adj | 由人工智能生成
gestor de palavras-passe | n | 密碼管理器 | m system
gigante tecnológico | n | 科技巨頭 | m org
grande modelo de linguagem | n | 大語言模型 | m system
grandes dados | n | 大數據 | m info plural
histórico de navegação | n | 瀏覽紀錄 | m info
identidade digital | n | 數碼身份 | f info
impressão 3D | n | 三維打印 | f field
impressora a laser | n | 激光打印機 | f device 台
impressora de jacto de tinta | n | 噴墨打印機 | f device 台
impressora multifunções | n | 多功能打印機 | f device 台
incidente de cibersegurança | n | 網絡安全事故 | m action
incubadora de empresas | n | 企業孵化器 | f org
influenciador digital | n | 網紅 | m human
informática forense | n | 電腦法證 | f field
infra-estrutura crítica | n | 關鍵基礎設施 | f system
iniciar a sessão | v | 登入 | intr
início de sessão | n | 登入 | m action
inovação científica e tecnológica | n | 科技創新 | f action
inovação tecnológica | n | 科技創新 | f action
integração de sistemas | n | 系統整合 | f action
integridade dos dados | n | 數據完整性 | f abstract
inteligência artificial generativa | n | 生成式人工智能 | f field
interconexão de dados | n | 資料互聯 | f action
interface de programação de aplicações | n | 應用程式介面 | f system
interface do utilizador | n | 用戶界面 | f system
interface gráfica | n | 圖形界面 | f system
Internet das coisas | n | 物聯網 | f field
interrupção do serviço | n | 服務中斷 | f action
introdução de dados | n | 數據輸入 | f action
itinerância de dados | n | 數據漫遊 | f action
janela emergente | n | 彈出視窗 | f info
legível por máquina | adj | 機器可讀
leitor de cartões | n | 讀卡器 | m device
ler o código QR | v | 掃描二維碼 | intr
licença de software | n | 軟件授權 | f info
ligação à Internet | n | 互聯網連接 | f action
ligar o computador | v | 開啟電腦 | intr
linha de comandos | n | 命令列 | f system
lixo electrónico | n | 電子垃圾 | m info
loja de aplicações | n | 應用程式商店 | f system
loja online | n | 網店 | f system
loja virtual | n | 網店 | f system
manual do utilizador | n | 用戶手冊 | m info
manutenção do sistema | n | 系統維護 | f action
máquina virtual | n | 虛擬機 | f system
marketing digital | n | 數碼營銷 | m field
megadados | n | 大數據 | m info plural
meio de identificação electrónica | n | 電子身份識別工具 | m info
memória de acesso aleatório | n | 隨機存取記憶體 | f device
mensagem de erro | n | 錯誤訊息 | f info
mensagem de voz | n | 語音訊息 | f info
mensagem instantânea | n | 即時訊息 | f info
menu pendente | n | 下拉式選單 | m info
migração de dados | n | 數據遷移 | f action
mineração de dados | n | 數據挖掘 | f action
modelo de linguagem | n | 語言模型 | m system
modo de segurança | n | 安全模式 | m abstract
modo de voo | n | 飛行模式 | m abstract
navegação por satélite | n | 衛星導航 | f action
neutralidade da rede | n | 網絡中立 | f abstract
nómada digital | n | 數碼遊民 | m human
notificação electrónica | n | 電子通知 | f info
nuvem privada | n | 私有雲 | f system
nuvem pública | n | 公有雲 | f system
operador de telecomunicações | n | 電訊營運商 | m org
operadora móvel | n | 流動電訊營運商 | f org 家
orientado a objectos | adj | 面向對象 | rel
pagamento electrónico | n | 電子支付 | m action
pagamento sem contacto | n | 非接觸式支付 | m action
painel de controlo | n | 控制面板 | m system
palavra-passe de uso único | n | 一次性密碼 | f info
parque tecnológico | n | 科技園 | m org
partilha de dados | n | 數據共享 | f action
pegada digital | n | 數碼足跡 | f info
perda de dados | n | 資料遺失 | f action
pirataria informática | n | 黑客活動 | f action
placa de rede | n | 網卡 | f device 張
plano de dados | n | 數據計劃 | m info
plataforma digital | n | 數碼平台 | f system
plataforma electrónica | n | 電子平台 | f system
poder computacional | n | 算力 | m abstract
política de privacidade | n | 私隱政策 | f info
porta USB | n | USB接口 | f device
portabilidade de números | n | 號碼可攜 | f action
posto de carregamento | n | 充電站 | m device
processador de texto | n | 文字處理軟件 | m system
processamento de dados | n | 數據處理 | m action
processamento de linguagem natural | n | 自然語言處理 | m field
programa antivírus | n | 防毒軟件 | m system
programa de computador | n | 電腦程式 | m system
programa informático | n | 電腦程式 | m system
programa malicioso | n | 惡意程式 | m system
protegido por palavra-passe | adj | 受密碼保護
protocolo de comunicação | n | 通訊協定 | m system
prova de conceito | n | 概念驗證 | f action
reconhecimento de voz | n | 語音識別 | m action
reconhecimento óptico de caracteres | n | 光學字符識別 | m action
recuperação de dados | n | 數據復原 | f action
recuperação de desastres | n | 災難復原 | f action
rede de fibra óptica | n | 光纖網絡 | f system
rede eléctrica inteligente | n | 智能電網 | f system
rede fixa | n | 固網 | f system
rede informática | n | 電腦網絡 | f system
rede local | n | 局域網 | f system
rede móvel | n | 流動網絡 | f system
rede privada virtual | n | 虛擬專用網絡 | f system
rede sem fios | n | 無線網絡 | f system
registo de nome real | n | 實名登記 | m action
relógio inteligente | n | 智能手錶 | m device 隻
repor a palavra-passe | v | 重設密碼 | intr
requisitos do sistema | n | 系統要求 | m info plural
resolução do ecrã | n | 屏幕解像度 | f abstract
reunião virtual | n | 線上會議 | f action
robô de conversação | n | 聊天機械人 | m system
roubo de dados | n | 盜取資料 | m action
roubo de identidade | n | 身份盜用 | m action
segurança da informação | n | 資訊安全 | f field
selo electrónico | n | 電子印章 | m info
selo temporal | n | 時間戳 | m info
serviço em nuvem | n | 雲端服務 | m system
servidor de correio | n | 郵件伺服器 | m device 台
síntese de voz | n | 語音合成 | f action
sistema de detecção de intrusões | n | 入侵偵測系統 | m system
sistema de ficheiros | n | 檔案系統 | m system
sistema de gestão documental | n | 文件管理系統 | m system
sistema de informação geográfica | n | 地理資訊系統 | m system
sistema de navegação | n | 導航系統 | m system
sistema embebido | n | 嵌入式系統 | m system
sistema informático | n | 電腦系統 | m system
software de código aberto | n | 開源軟件 | m system
software livre | n | 自由軟件 | m system
software malicioso | n | 惡意軟件 | m system
software pirata | n | 盜版軟件 | m system
suporte técnico | n | 技術支援 | m action
tecla de atalho | n | 快捷鍵 | f device
técnico de informática | n | 資訊技術員 | m human
tecnologia de ponta | n | 尖端科技 | f field
telefone inteligente | n | 智能手機 | m device 部
telemóvel inteligente | n | 智能手機 | m device 部
televisão por satélite | n | 衛星電視 | f system
tempo de inactividade | n | 停機時間 | m abstract
tempo de resposta | n | 回應時間 | m abstract
terminal de pagamento | n | 支付終端機 | m device 台
terminar a sessão | v | 登出 | intr
termos de utilização | n | 使用條款 | m info plural
teste de aceitação | n | 驗收測試 | m action
teste de intrusão | n | 滲透測試 | m action
teste de penetração | n | 滲透測試 | m action
teste unitário | n | 單元測試 | m action
tolerância a falhas | n | 容錯 | f abstract
tornar-se viral | v | 在網上瘋傳 | intr
tradução automática | n | 機器翻譯 | f field
tráfego de dados | n | 數據流量 | m abstract
transferência de tecnologia | n | 技術轉移 | f action
transformação de resultados científicos | n | 科研成果轉化 | f action
transformação digital | n | 數碼轉型 | f action
transição digital | n | 數碼轉型 | f action
transmissão ao vivo | n | 直播 | f action
transmissão em directo | n | 直播 | f action
transmitir em directo | v | 直播
unidade central de processamento | n | 中央處理器 | f device
unidade de processamento gráfico | n | 圖形處理器 | f device
utilizador activo | n | 活躍用戶 | m human
utilizador final | n | 最終用戶 | m human
vazamento de dados | n | 資料外洩 | m action
veículo aéreo não tripulado | n | 無人機 | m device 架
veículo autónomo | n | 自動駕駛車輛 | m device 輛
velocidade de descarregamento | n | 下載速度 | f abstract
velocidade de transmissão | n | 傳輸速度 | f abstract
verificação de identidade | n | 身份驗證 | f action
versão beta | n | 測試版 | f info
versão experimental | n | 試用版 | f info
violação de dados | n | 資料外洩 | f action
vírus informático | n | 電腦病毒 | m system
visão computacional | n | 計算機視覺 | f field
vulnerabilidade de segurança | n | 安全漏洞 | f abstract
