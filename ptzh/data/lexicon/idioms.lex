# Verbal idioms, multiword adjectives and set phrases. Model-written.
a conta por favor | phrase | 請結帳
a cores | adj | 彩色 | rel
a culpa é minha | phrase | 是我的錯
à deriva | adj | 漂流
a diesel | adj | 柴油 | rel
a gás | adj | 燃氣 | rel
a gente se vê | phrase | 回頭見
à nossa saúde | phrase | 乾杯
a preto e branco | adj | 黑白 | rel
à prova d'água | adj | 防水 | rel
à prova de água | adj | 防水 | rel
à prova de bala | adj | 防彈 | rel
à prova de balas | adj | 防彈 | rel
à prova de fogo | adj | 防火 | rel
a quem possa interessar | phrase | 敬啟者
a salvo | adj | 平安
a sério | phrase | 真的嗎
à solta | adj | 逍遙法外
à sua escolha | adj | 任選
à sua saúde | phrase | 乾杯
a tempo inteiro | adj | 全職 | rel
a tempo parcial | adj | 兼職 | rel @admin
a vapor | adj | 蒸汽 | rel
à venda | adj | 待售
abaixo da média | adj | 低於平均水平
abaixo do esperado | adj | 低於預期
abanar a cabeça | v | 搖頭 | intr
abater a tiro | v | 槍殺
abraços | phrase | 祝好
abrir a boca | v | 開口 | intr
abrir a porta | v | 開門 | intr
abrir ao público | v | 向公眾開放 | intr
abrir as portas | v | 開門 | intr
abrir as portas | v | 向 P 敞開大門 | prep=a
abrir caminho | v | 為 P 鋪路 | prep=a
abrir caminho | v | 為 P 鋪路 | prep=para
abrir caminho | v | 開路 | intr
abrir espaço | v | 為 P 騰出空間 | prep=para
abrir falência | v | 破產 | intr
abrir fogo | v | 向 P 開火 | prep=contra
abrir o apetite | v | 開胃 | intr state
abrir o coração | v | 敞開心扉 | intr
abrir o jogo | v | 坦白 | intr
abrir o marcador | v | 首開紀錄 | intr @sport
abrir o placar | v | 首開紀錄 | intr @sport
abrir os olhos | v | 睜開眼睛 | intr
abrir portas | v | 開業 | intr
abrir portas | v | 為 P 打開大門 | prep=para
abrir um inquérito | v | 展開調查 | intr
abrir um negócio | v | 創業 | intr
abrir um precedente | v | 開先例 | intr
abrir um processo | v | 立案 | intr
abrir uma conta | v | 開戶 | intr
abrir uma excepção | v | 破例 | intr
abrir uma investigação | v | 展開調查 | intr
abrir vantagem | v | 取得領先 | intr
acabar bem | v | 圓滿結束 | intr
acabar mal | v | 收場慘淡 | intr state
acabou | phrase | 結束了
acenar com a cabeça | v | 點頭 | intr
acender a luz | v | 開燈 | intr
acertar contas | v | 算賬 | intr
acertar em cheio | v | 正中要害 | intr
achar bem | v | 贊成 | inf que state
achar estranho | v | 覺得奇怪 | intr que state
achar graça | v | 覺得 P 有趣 | prep=a state
achar melhor | v | 覺得最好 | inf que state
achar piada | v | 覺得 P 有趣 | prep=a state
achar por bem | v | 認為應該 | inf state
acho que não | phrase | 我想不是
acho que sim | phrase | 我想是的
acima citado | adj | 上述 | rel
acima da média | adj | 高於平均水平
acima de qualquer suspeita | adj | 無可懷疑
acima do esperado | adj | 高於預期
acima do peso | adj | 超重
acima indicado | adj | 上述 | rel
acima mencionado | adj | 上述 | rel
acordar cedo | v | 早起 | intr
adeus | phrase | 再見
adoptar medidas | v | 採取措施 | intr
agora não | phrase | 現在不行
agradecemos a compreensão | phrase | 感謝您的諒解
agradecemos a sua colaboração | phrase | 多謝合作
agradecemos a sua compreensão | phrase | 感謝您的諒解
agradecemos a sua preferência | phrase | 多謝惠顧
agradecemos desde já | phrase | 先此致謝
agradecer muito | v | 非常感謝 | state
agradeço desde já | phrase | 先此致謝
aguardamos a sua resposta | phrase | 敬候回覆
aguarde um momento | phrase | 請稍等
aguardo a sua resposta | phrase | 敬候回覆
ah | phrase | 啊
ai | phrase | 哎喲
ainda bem | phrase | 那就好
ajude-me | phrase | 幫幫我
ajustar contas | v | 算賬 | intr
alargar horizontes | v | 開闊視野 | intr
alcançar um acordo | v | 達成協議 | intr
aleluia | phrase | 哈利路亞
almoçar fora | v | 外出用餐 | intr
alô | phrase | 喂
alugar um carro | v | 租車 | intr
ameaçado de extinção | adj | 瀕危 | rel
amém | phrase | 阿門
amigo do ambiente | adj | 環保
amo-te | phrase | 我愛你
anda cá | phrase | 過來
anda lá | phrase | 快點
andar a cavalo | v | 騎馬 | intr
andar a pé | v | 走路 | intr
andar à procura | v | 尋找 P | prep=de state
andar às voltas | v | 兜圈子 | intr state
andar de autocarro | v | 坐巴士 | intr
andar de avião | v | 坐飛機 | intr
andar de barco | v | 坐船 | intr
andar de carro | v | 坐車 | intr
andar de comboio | v | 坐火車 | intr
andar de mãos dadas | v | 手牽手 | intr state
andar de metro | v | 坐地鐵 | intr
andar de mota | v | 騎電單車 | intr
andar de moto | v | 騎電單車 | intr
andar de ônibus | v | 坐巴士 | intr
andar de táxi | v | 坐的士 | intr
andar de trem | v | 坐火車 | intr
angariar fundos | v | 籌款 | intr
antecipadamente grato | phrase | 先此致謝
antes tarde do que nunca | phrase | 遲做總比不做好
ao ar livre | adj | 戶外 | rel
ao cair da noite | adv | 入夜時 | time
ao vivo | adj | 現場 | rel
apagar a luz | v | 關燈 | intr
apanhar ar | v | 透透氣 | intr state
apanhar boleia | v | 搭便車 | intr
apanhar chuva | v | 淋雨 | intr
apanhar de surpresa | v | 令 O 措手不及 | state
apanhar frio | v | 着涼 | intr
apanhar o autocarro | v | 坐巴士 | intr
apanhar o avião | v | 坐飛機 | intr
apanhar o comboio | v | 坐火車 | intr
apanhar o metro | v | 坐地鐵 | intr
apanhar sol | v | 曬太陽 | intr
apanhar um susto | v | 嚇一跳 | intr
apanhar um táxi | v | 坐的士 | intr
apanhar uma constipação | v | 感冒 | intr
apanhar uma gripe | v | 患上流感 | intr
apertar a mão | v | 握手 | intr
apertar a mão | v | 與 P 握手 | prep=de
apertar as mãos | v | 握手 | intr
apertar o cinto | v | 繫安全帶 | intr
apertar o cinto | v | 勒緊褲帶 | intr near=crise,austeridade,despesa,economia,orçamento
apontar o dedo | v | 指責 P | prep=a
apresentar a demissão | v | 辭職 | intr
apresentar condolências | v | 表示哀悼 | intr
apresentar desculpas | v | 道歉 | intr
apresentar queixa | v | 投訴 | intr @law
apresentar queixa | v | 報案 | intr near=polícia,esquadra,delegacia,crime,roubo,vítima
apresentar sintomas | v | 出現症狀 | intr
aproveitar a ocasião | v | 把握機會 | intr
aproveitar a ocasião | v | 藉此機會 P | prep=para state
aproveitar a oportunidade | v | 把握機會 | intr
aproveitar a oportunidade | v | 藉此機會 P | prep=para state
aproveitar ao máximo | v | 充分利用
aqui está | phrase | 給你
aqui tem | phrase | 給你
arranjar um emprego | v | 找到工作 | intr
arrecadar fundos | v | 籌款 | intr
arregaçar as mangas | v | 捲起袖子 | intr
arrumar a cama | v | 整理床鋪 | intr
arrumar as malas | v | 收拾行李 | intr
as melhoras | phrase | 早日康復
às ordens | phrase | 隨時效勞
assegurar a passagem | v | 晉級 P | prep=a
assentar arraiais | v | 在 P 落腳 | prep=em
assim chamado | adj | 所謂
assistir à televisão | v | 看電視 | intr
assistir televisão | v | 看電視 | intr
assistir TV | v | 看電視 | intr
assoar o nariz | v | 擤鼻涕 | intr
assumir a forma | v | 採取 P 的形式 | prep=de state
assumir a liderança | v | 取得領先 | intr
assumir a liderança | v | 接掌 P | prep=de pobj=org
assumir a presidência | v | 就任總統 | intr
assumir a presidência | v | 出任 P 主席 | prep=de pobj=org
assumir a responsabilidade | v | 承擔責任 | intr
assumir a responsabilidade | v | 對 P 承擔責任 | prep=por
assumir funções | v | 上任 | intr
assumir o cargo | v | 上任 | intr
assumir o comando | v | 接掌 P | prep=de
assumir o comando | v | 接掌指揮權 | intr
assumir o compromisso | v | 承諾 P | prep=de
assumir o controle | v | 控制 P | prep=de
assumir o controlo | v | 控制 P | prep=de
assumir o poder | v | 上台 | intr
assumir o trono | v | 即位 | intr
assumir riscos | v | 冒險 | intr
até a próxima | phrase | 下次見
até à próxima | phrase | 下次見
até à vista | phrase | 再見
até amanhã | phrase | 明天見
até breve | phrase | 希望很快再見
até depois | phrase | 回頭見
até já | phrase | 待會見
até logo | phrase | 再見
até logo | phrase | 待會見
até mais | phrase | 再見
até mais tarde | phrase | 待會見
até mais ver | phrase | 再見
até para a semana | phrase | 下周見
até que enfim | phrase | 終於
até segunda | phrase | 星期一見
até sempre | phrase | 再會
atear fogo | v | 放火燒 P | prep=a
atenciosamente | phrase | 謹啟
atender o telefone | v | 接電話 | intr
atingir a superfície | v | 到達地表 | intr
atingir o auge | v | 達到頂峰 | intr
atingir o pico | v | 達到高峰 | intr
atirar a toalha ao chão | v | 認輸 | intr
atrair a atenção | v | 引人注意 | intr
atrair a atenção | v | 引起 P 的注意 | prep=de
atravessar a rua | v | 過馬路 | intr
baixar os braços | v | 放棄 | intr
balançar a cabeça | v | 搖頭 | intr
basta | phrase | 夠了
bater a cabeça | v | 撞到頭 | intr
bater as botas | v | 去世 | intr
bater certo | v | 吻合 | intr state
bater com a cabeça | v | 撞到頭 | intr
bater com a porta | v | 拂袖而去 | intr
bater de frente | v | 與 P 正面衝突 | prep=com
bater em retirada | v | 撤退 | intr
bater na porta | v | 敲門 | intr
bater no fundo | v | 跌至谷底 | intr
bater o recorde | v | 打破紀錄 | intr
bater palmas | v | 鼓掌 | intr
bater papo | v | 聊天 | intr
bater recorde | v | 破紀錄 | intr
bater recordes | v | 打破紀錄 | intr
bater um recorde | v | 打破紀錄 | intr
beber um copo | v | 喝一杯 | intr state
beijinhos | phrase | 祝好
beijos | phrase | 親親
bem colocado | adj | 處於有利位置
bem conhecido | adj | 眾所周知
bem conservado | adj | 保存完好
bem definido | adj | 明確
bem disposto | adj | 心情好
bem equipado | adj | 設備齊全
bem feito | adj | 做得好
bem informado | adj | 消息靈通
bem localizado | adj | 位置優越
bem pago | adj | 高薪 | rel
bem preparado | adj | 準備充分
bem preparado | adj | 為 P 做好充分準備 | prep=para
bem preservado | adj | 保存完好
bem recebido | adj | 受歡迎
bem sucedido | adj | 成功
bem usado | adj | 運用得當
bem-vinda | phrase | 歡迎
bem-vindas | phrase | 歡迎
bem-vindo | phrase | 歡迎
bem-vindo de volta | phrase | 歡迎回來
bem-vindos | phrase | 歡迎
boa estadia | phrase | 祝你入住愉快
boa ideia | phrase | 好主意
boa noite | phrase | 晚上好
boa noite a todos | phrase | 大家晚上好
boa Páscoa | phrase | 復活節快樂
boa pergunta | phrase | 問得好
boa recuperação | phrase | 祝你早日康復
boa semana | phrase | 祝你一周愉快
boa sorte | phrase | 祝你好運
boa tarde | phrase | 下午好
boa tarde a todos | phrase | 大家下午好
boa viagem | phrase | 一路順風
boas férias | phrase | 假期愉快
boas festas | phrase | 節日快樂
bom Ano Novo | phrase | 新年快樂
bom apetite | phrase | 請慢用
bom descanso | phrase | 好好休息
bom dia | phrase | 早上好
bom dia a todos | phrase | 大家早上好
bom fim de semana | phrase | 周末愉快
bom fim-de-semana | phrase | 周末愉快
bom Natal | phrase | 聖誕快樂
bom proveito | phrase | 請慢用
bom regresso | phrase | 回程順利
bom te ver | phrase | 見到你真好
bom trabalho | phrase | 做得好
bons sonhos | phrase | 祝你好夢
bora | phrase | 走吧
cada vez maior | adj | 越來越大
cada vez mais comum | adj | 越來越普遍
cada vez melhor | adj | 越來越好
cada vez menor | adj | 越來越小
cada vez pior | adj | 越來越差
cair ao chão | v | 倒在地上 | intr
cair aos pedaços | v | 破敗不堪 | intr state
cair bem | v | 受歡迎 | intr state
cair do céu | v | 從天而降 | intr
cair doente | v | 生病 | intr
cair em desgraça | v | 失勢 | intr
cair em desuso | v | 不再使用 | intr state
cair em si | v | 醒悟 | intr
cair na armadilha | v | 落入圈套 | intr
cair na tentação | v | 禁不住誘惑 | intr state
cair nas mãos | v | 落入 P 手中 | prep=de
cair no chão | v | 倒在地上 | intr
cair no esquecimento | v | 被遺忘 | intr
cair no sono | v | 入睡 | intr
cair por terra | v | 落空 | intr
cala a boca | phrase | 閉嘴
cala-te | phrase | 閉嘴
cale-se | phrase | 閉嘴
calma | phrase | 冷靜點
cara senhora | phrase | 尊敬的女士
caramba | phrase | 天哪
caro cliente | phrase | 尊敬的客戶
caro senhor | phrase | 尊敬的先生
caros colegas | phrase | 各位同事
causar a morte | v | 導致 P 死亡 | prep=de
causar a morte | v | 致人死亡 | intr
causar boa impressão | v | 留下好印象 | intr
causar danos | v | 造成損害 | intr
causar danos | v | 對 P 造成損害 | prep=a
causar estragos | v | 造成破壞 | intr
causar impacto | v | 產生影響 | intr
causar polémica | v | 引起爭議 | intr
causar problemas | v | 造成麻煩 | intr
ceder o lugar | v | 讓座 | intr
ceder o lugar | v | 讓位給 P | prep=a
certo | phrase | 好的
cessar funções | v | 離任 | intr
chamar a atenção | v | 引人注意 | intr
chamar a atenção | v | 引起 P 的注意 | prep=de
chamar a atenção | v | 提請注意 P | prep=para state
chamar a polícia | v | 報警 | intr
chamar a si | v | 攬下
chamar atenção | v | 引人注意 | intr
chamar atenção | v | 引起 P 的注意 | prep=de
chamar atenção | v | 提請注意 P | prep=para state
chamar um táxi | v | 叫的士 | intr
chamar uma ambulância | v | 叫救護車 | intr
chau | phrase | 再見
chega | phrase | 夠了
chegar a acordo | v | 與 P 達成協議 | prep=com
chegar à conclusão | v | 得出結論 | intr
chegar a consenso | v | 達成共識 | intr
chegar à final | v | 進入決賽 | intr
chegar à superfície | v | 到達地表 | intr
chegar a tempo | v | 及時趕到 | intr
chegar a um acordo | v | 與 P 達成協議 | prep=com
chegar a um consenso | v | 達成共識 | intr
chegar a um entendimento | v | 達成共識 | intr
chegar a uma conclusão | v | 得出結論 | intr
chegar a vias de facto | v | 動手 | intr
chegar ao fim | v | 結束 | intr
chegar ao mercado | v | 上市 | intr
chegar ao poder | v | 上台 | intr
chegar ao ponto | v | 到了 P 的地步 | prep=de state
chegar ao topo | v | 登上頂峰 | intr
chegar ao topo | v | 登上 P 的頂峰 | prep=de
chegar aos cinemas | v | 上映 | intr
chegar às lojas | v | 上市 | intr
chegar atrasada | v | 遲到 | intr
chegar atrasados | v | 遲到 | intr
chegar cedo | v | 早到 | intr
chegar em casa | v | 到家 | intr
chegar perto | v | 接近 P | prep=de
chegar perto | v | 靠近 | intr
chegar tarde | v | 遲到 | intr
cheirar bem | v | 很香 | intr state
cheirar mal | v | 發臭 | intr state
chover a cântaros | v | 下傾盆大雨 | intr
chover a potes | v | 下傾盆大雨 | intr
claro | phrase | 當然
claro que não | phrase | 當然不是
claro que sim | phrase | 當然
clique aqui | phrase | 點擊這裏
colocado em operação | adj | 投入使用
colocar a culpa | v | 歸咎於 P | prep=em state
colocar à disposição | v | 提供
colocar à prova | v | 考驗
colocar à venda | v | 出售
colocar armadilhas | v | 設置陷阱 | intr
colocar de lado | v | 擱置
colocar em alerta | v | 使 O 進入戒備狀態
colocar em causa | v | 危及
colocar em circulação | v | 發行
colocar em dúvida | v | 質疑
colocar em evidência | v | 凸顯
colocar em funcionamento | v | 啟用
colocar em liberdade | v | 釋放
colocar em operação | v | 把 O 投入使用
colocar em órbita | v | 把 O 送入軌道
colocar em ordem | v | 整理
colocar em perigo | v | 危及
colocar em prática | v | 落實
colocar em primeiro lugar | v | 把 O 放在首位
colocar em quarentena | v | 隔離
colocar em questão | v | 質疑
colocar em votação | v | 把 O 付諸表決
colocar em xeque | v | 動搖
colocar fogo | v | 放火燒 P | prep=em
colocar limites | v | 限制 P | prep=a
colocar no ar | v | 播出
colocar no mercado | v | 把 O 推向市場
colocar pressão | v | 向 P 施壓 | prep=em
colocar pressão | v | 向 P 施壓 | prep=sobre
colocar um fim | v | 結束 P | prep=a
com a mais elevada consideração | phrase | 謹致崇高敬意
com certeza | phrase | 當然
com elevada consideração | phrase | 謹致崇高敬意
com elevada estima e consideração | phrase | 謹致崇高敬意
com fins lucrativos | adj | 牟利 | rel
com licença | phrase | 不好意思
com muito gosto | phrase | 非常樂意
com muito prazer | phrase | 非常樂意
com os melhores cumprimentos | phrase | 謹致問候
com os meus melhores cumprimentos | phrase | 謹致問候
com os nossos melhores cumprimentos | phrase | 謹致問候
com sua licença | phrase | 失陪了
com todo o gosto | phrase | 非常樂意
combinado | phrase | 一言為定
começar de fresco | v | 重新開始 | intr
comer bem | v | 吃得好 | intr state
comer fora | v | 外出用餐 | intr
cometer crimes | v | 犯罪 | intr
cometer erros | v | 犯錯 | intr
cometer um crime | v | 犯罪 | intr
cometer um erro | v | 犯錯 | intr
como assim | phrase | 甚麼意思
como correu | phrase | 進行得怎麼樣
como é que estás | phrase | 你好嗎
como é que se chama | phrase | 你叫甚麼名字
como é que te chamas | phrase | 你叫甚麼名字
como está | phrase | 你好嗎
como estás | phrase | 你好嗎
como foi o seu dia | phrase | 你今天過得怎麼樣
como posso ajudá-lo | phrase | 有甚麼可以幫你的嗎
como posso ajudar | phrase | 有甚麼可以幫忙的嗎
como queiras | phrase | 隨你的便
como quiser | phrase | 隨你的便
como se chama | phrase | 你叫甚麼名字
como se diz | phrase | 怎麼說
como se escreve | phrase | 怎麼寫
como te chamas | phrase | 你叫甚麼名字
como tem passado | phrase | 近來好嗎
como vai | phrase | 你好嗎
como vai você | phrase | 你好嗎
como vão as coisas | phrase | 最近怎麼樣
como você está | phrase | 你好嗎
como você se chama | phrase | 你叫甚麼名字
como vocês estão | phrase | 你們好嗎
conceder uma entrevista | v | 接受採訪 | intr
conceder uma entrevista | v | 接受 P 採訪 | prep=a
conferir posse | v | 為 P 主持就職 | prep=a
conhecer bem | v | 熟悉 | state
conjugar esforços | v | 攜手合作 | intr
conseguir um emprego | v | 找到工作 | intr
constituir família | v | 成家 | intr
contar a verdade | v | 說出真相 | intr
contar histórias | v | 講故事 | intr
contar mentiras | v | 說謊 | intr
contar piadas | v | 講笑話 | intr
contar uma história | v | 講故事 | intr
contar uma piada | v | 講笑話 | intr
conte comigo | phrase | 包在我身上
cordiais saudações | phrase | 謹致誠摯問候
cordialmente | phrase | 謹啟
correr atrás | v | 追求 P | prep=de
correr mal | v | 出錯 | intr
correr o mundo | v | 傳遍世界 | intr
correr o risco | v | 有 P 的風險 | prep=de state
correr perigo | v | 處於危險之中 | intr state
correr risco | v | 冒險 | intr
correr risco de vida | v | 有生命危險 | intr state
correr riscos | v | 冒險 | intr
cortar a estrada | v | 封路 | intr
cortar custos | v | 削減成本 | intr
cortar gastos | v | 削減開支 | intr
cortar o cabelo | v | 剪頭髮 | intr
cortar o mal pela raiz | v | 斬草除根 | intr state
cortar relações | v | 斷絕關係 | intr
cortar relações | v | 與 P 斷絕關係 | prep=com
creio que não | phrase | 我想不是
creio que sim | phrase | 我想是的
criar coragem | v | 鼓起勇氣 | intr
criar empregos | v | 創造就業 | intr
criar raízes | v | 扎根 | intr
cruzar a linha de chegada | v | 衝過終點線 | intr
cruzar os braços | v | 袖手旁觀 | intr state
cuida-te | phrase | 保重
cuidado | phrase | 小心
cuide-se | phrase | 保重
cumprir a lei | v | 守法 | intr
cumprir a palavra | v | 信守諾言 | intr
cumprir a promessa | v | 兌現承諾 | intr
cumprir o serviço militar | v | 服兵役 | intr
custar caro | v | 代價高昂 | intr state
custar os olhos da cara | v | 貴得驚人 | intr state
da actualidade | adj | 當今
dá licença | phrase | 借過
da mais alta prioridade | adj | 最優先
da sua época | adj | 同時代
daquela época | adj | 當時
daquele tempo | adj | 當時
dar a cara | v | 出面 | intr
dar à costa | v | 沖上岸 | intr
dar a entender | v | 暗示 | que say
dar a impressão | v | 給人 P 的印象 | prep=de state
dar a largada | v | 啟動 | intr
dar à luz | v | 分娩 | intr
dar a mão | v | 牽着 P 的手 | prep=a
dar a notícia | v | 宣佈消息 | intr
dar a opinião | v | 發表意見 | intr
dar a palavra | v | 請 P 發言 | prep=a
dar a sua opinião | v | 發表意見 | intr
dar a vida | v | 為 P 獻出生命 | prep=por
dar a vitória | v | 使 P 獲勝 | prep=a
dar a volta | v | 繞 P 一圈 | prep=a
dar a volta ao marcador | v | 反超比分 | intr
dar a volta ao mundo | v | 環遊世界 | intr
dar a volta ao resultado | v | 反敗為勝 | intr
dar a volta por cima | v | 東山再起 | intr
dar abrigo | v | 收容 P | prep=a
dar acesso | v | 允許使用 P | prep=a state
dar acesso | v | 通往 P | prep=a pobj=place state
dar alta | v | 准許 P 出院 | prep=a
dar apoio | v | 提供支援 | intr
dar apoio | v | 為 P 提供支援 | prep=a
dar as boas-vindas | v | 歡迎 P | prep=a state
dar as boas-vindas | v | 表示歡迎 | intr state
dar as costas | v | 背棄 P | prep=a
dar as mãos | v | 攜手 | intr
dar asas | v | 放飛 P | prep=a
dar assistência | v | 協助 P | prep=a
dar atenção | v | 關注 P | prep=a state
dar aula | v | 教書 | intr
dar aula | v | 教 P | prep=de
dar aulas | v | 教書 | intr
dar aulas | v | 教 P | prep=de
dar autorização | v | 准許 | intr
dar aval | v | 批准 P | prep=a
dar azar | v | 帶來厄運 | intr
dar azo | v | 引起 P | prep=a
dar banho | v | 給 P 洗澡 | prep=a
dar boleia | v | 載 P 一程 | prep=a
dar bom dia | v | 問早安 | intr
dar bons resultados | v | 取得良好效果 | intr
dar cabo | v | 毀掉 P | prep=de
dar carona | v | 載 P 一程 | prep=a
dar cobertura | v | 掩護 P | prep=a
dar como certo | v | 認定 | state
dar como exemplo | v | 以 O 為例 | state
dar conselhos | v | 提供建議 | intr
dar conta | v | 報告 P | prep=de
dar conta | v | 應付 P | prep=de near=conseguir,trabalho,tarefa,demanda,recado
dar conta do recado | v | 勝任 | intr state
dar continuidade | v | 繼續推進 P | prep=a
dar corda | v | 縱容 P | prep=a
dar corpo | v | 塑造 P | prep=a
dar crédito | v | 相信 P | prep=a state
dar de cara | v | 迎面遇上 P | prep=com
dar de caras | v | 迎面遇上 P | prep=com
dar de comer | v | 餵 P | prep=a
dar de mamar | v | 餵奶 | intr
dar de ombros | v | 聳肩 | intr
dar de presente | v | 贈送
dar declarações | v | 發表言論 | intr
dar destaque | v | 強調 P | prep=a
dar detalhes | v | 透露詳情 | intr
dar em nada | v | 毫無結果 | intr state
dar emprego | v | 僱用 P | prep=a
dar ênfase | v | 強調 P | prep=a
dar entrada | v | 進入 P | prep=em
dar entrevistas | v | 接受採訪 | intr
dar erro | v | 出錯 | intr
dar espaço | v | 給 P 留出空間 | prep=a
dar esperança | v | 給 P 帶來希望 | prep=a
dar esperança | v | 帶來希望 | intr
dar exemplo | v | 為 P 樹立榜樣 | prep=para
dar explicações | v | 作出解釋 | intr
dar forma | v | 塑造 P | prep=a
dar frutos | v | 取得成效 | intr
dar garantias | v | 作出保證 | intr
dar gorjeta | v | 給小費 | intr
dar graças | v | 感謝 P | prep=a state
dar importância | v | 重視 P | prep=a state
dar impulso | v | 推動 P | prep=a
dar indicações | v | 作出指示 | intr
dar informações | v | 提供資訊 | intr
dar instruções | v | 作出指示 | intr
dar jeito | v | 有用 | intr state
dar licença | v | 讓一讓 | intr
dar lucro | v | 盈利 | intr
dar lugar | v | 讓位於 P | prep=a
dar luz verde | v | 批准 P | prep=a
dar mais um passo | v | 再邁進一步 | intr
dar mais um passo | v | 為 P 再邁進一步 | prep=para
dar maus resultados | v | 產生不良後果 | intr
dar medo | v | 令人害怕 | intr state
dar meia volta | v | 掉頭 | intr
dar meia-volta | v | 掉頭 | intr
dar mostras | v | 表現出 P | prep=de
dar nas vistas | v | 引人注目 | intr state
dar negativo | v | 呈陰性 | intr state
dar no mesmo | v | 沒有分別 | intr state
dar nome | v | 為 P 命名 | prep=a
dar notícias | v | 告知近況 | intr state
dar o alarme | v | 發出警報 | intr
dar o alerta | v | 發出警報 | intr
dar o aval | v | 批准 P | prep=a
dar o braço a torcer | v | 讓步 | intr
dar o dito por não dito | v | 出爾反爾 | intr
dar o exemplo | v | 以身作則 | intr state
dar o fora | v | 離開 | intr
dar o melhor de si | v | 全力以赴 | intr state
dar o nome | v | 為 P 命名 | prep=a
dar o pontapé de saída | v | 揭開序幕 | intr
dar o primeiro passo | v | 邁出第一步 | intr
dar o que falar | v | 引起熱議 | intr
dar o seu contributo | v | 作出貢獻 | intr
dar o seu melhor | v | 全力以赴 | intr state
dar o tom | v | 定下基調 | intr
dar o troco | v | 找錢 | intr
dar o tudo por tudo | v | 全力以赴 | intr
dar opinião | v | 發表意見 | intr
dar ordem | v | 下令 | intr
dar ordens | v | 下令 | intr
dar os parabéns | v | 祝賀 P | prep=a state
dar os parabéns | v | 表示祝賀 | intr state
dar os pêsames | v | 向 P 表示哀悼 | prep=a
dar os primeiros passos | v | 起步 | intr
dar ouvidos | v | 聽從 P | prep=a
dar palpites | v | 出主意 | intr
dar palpites | v | 對 P 發表意見 | prep=em
dar parabéns | v | 祝賀 P | prep=a state
dar passagem | v | 讓路 | intr
dar pena | v | 令人同情 | intr state
dar permissão | v | 准許 | intr
dar por concluído | v | 宣佈 O 結束
dar por encerrado | v | 宣佈 O 結束
dar por si | v | 回過神來 | intr
dar por terminado | v | 宣佈 O 結束
dar pormenores | v | 透露詳情 | intr
dar positivo | v | 呈陽性 | intr state
dar prazer | v | 帶來樂趣 | intr state
dar preferência | v | 優先選擇 P | prep=a state
dar prejuízo | v | 虧損 | intr
dar problema | v | 出問題 | intr
dar problemas | v | 出問題 | intr
dar prosseguimento | v | 繼續推進 P | prep=a
dar provas | v | 表現出 P | prep=de
dar que falar | v | 引起熱議 | intr
dar razão | v | 認同 P | prep=a state
dar ré | v | 倒車 | intr
dar resultado | v | 取得成效 | intr
dar resultados | v | 取得成效 | intr
dar risada | v | 大笑 | intr
dar sangue | v | 捐血 | intr
dar seguimento | v | 繼續推進 P | prep=a
dar sentido | v | 賦予 P 意義 | prep=a
dar sinais | v | 顯示出 P 的跡象 | prep=de
dar sinal verde | v | 批准 P | prep=a
dar sono | v | 令人犯睏 | intr state
dar sorte | v | 帶來好運 | intr
dar suporte | v | 支援 P | prep=a
dar tempo | v | 來得及 | intr state
dar tempo | v | 來得及 P | prep=de state
dar trabalho | v | 費功夫 | intr state
dar um abraço | v | 擁抱 P | prep=a
dar um abraço | v | 擁抱 P | prep=em
dar um aperto de mão | v | 與 P 握手 | prep=a
dar um beijo | v | 親吻 P | prep=a
dar um beijo | v | 親吻 P | prep=em
dar um chute | v | 踢 P | prep=em
dar um concerto | v | 舉行音樂會 | intr
dar um conselho | v | 提供建議 | intr
dar um contributo | v | 作出貢獻 | intr
dar um exemplo | v | 舉例 | intr
dar um golpe | v | 發動政變 | intr
dar um grito | v | 大叫一聲 | intr
dar um impulso | v | 推動 P | prep=a
dar um jeito | v | 想辦法 | intr state
dar um mergulho | v | 下水游泳 | intr
dar um murro | v | 拳打 P | prep=em
dar um passo | v | 邁出一步 | intr
dar um passo à frente | v | 向前邁進一步 | intr
dar um passo atrás | v | 後退一步 | intr
dar um passo em frente | v | 向前邁進一步 | intr
dar um pontapé | v | 踢 P | prep=em
dar um presente | v | 送禮物 | intr
dar um presente | v | 送禮物給 P | prep=a
dar um recado | v | 傳話 | intr
dar um salto | v | 跳躍 | intr
dar um show | v | 舉行演出 | intr
dar um soco | v | 拳打 P | prep=em
dar um sorriso | v | 微笑 | intr
dar um suspiro | v | 歎氣 | intr
dar um susto | v | 嚇 P 一跳 | prep=a
dar um telefonema | v | 打電話 | intr
dar um tempo | v | 暫停一下 | intr state
dar um tiro | v | 開槍 | intr
dar uma ajuda | v | 幫忙 | intr
dar uma aula | v | 上一堂課 | intr
dar uma chance | v | 給 P 一個機會 | prep=a
dar uma conferência de imprensa | v | 舉行記者會 | intr
dar uma contribuição | v | 作出貢獻 | intr
dar uma dica | v | 給個建議 | intr
dar uma entrevista | v | 接受採訪 | intr
dar uma entrevista | v | 接受 P 採訪 | prep=a
dar uma explicação | v | 作出解釋 | intr
dar uma festa | v | 舉辦派對 | intr
dar uma gargalhada | v | 大笑 | intr
dar uma ideia | v | 讓人了解 P | prep=de state
dar uma lição | v | 教訓 P | prep=a
dar uma mão | v | 幫忙 | intr
dar uma mãozinha | v | 幫忙 | intr
dar uma olhada | v | 看一看 | intr state
dar uma olhada | v | 看一看 P | prep=em state
dar uma olhadela | v | 看一看 | intr state
dar uma oportunidade | v | 給 P 一個機會 | prep=a
dar uma palestra | v | 演講 | intr
dar uma resposta | v | 作出答覆 | intr
dar uma vista de olhos | v | 看一看 | intr state
dar uma vista de olhos | v | 看一看 P | prep=a state
dar uma volta | v | 散步 | intr
dar uma volta ao mundo | v | 環遊世界 | intr
dar valor | v | 重視 P | prep=a state
dar vida | v | 賦予 P 生命 | prep=a
dar visibilidade | v | 提高 P 的知名度 | prep=a
dar vontade | v | 讓人想 P | prep=de state
dar voz | v | 為 P 發聲 | prep=a
dar-se ao luxo | v | 有餘裕 P | prep=de state
dar-se ao trabalho | v | 費心 P | prep=de state
dar-se mal | v | 與 P 合不來 | prep=com state
dar-se mal | v | 吃苦頭 | intr
de alta definição | adj | 高清 | rel
de alta prioridade | adj | 優先 | rel
de alta qualidade | adj | 優質 | rel
de alta renda | adj | 高收入 | rel
de alta resolução | adj | 高解像度 | rel
de alta tecnologia | adj | 高科技 | rel
de alta velocidade | adj | 高速 | rel
de alto desempenho | adj | 高性能 | rel
de alto nível | adj | 高級別 | rel
de alto padrão | adj | 高檔 | rel
de alto risco | adj | 高風險 | rel
de alto valor | adj | 高價值 | rel
de ambos os sexos | adj | 男女 | rel
de baixa qualidade | adj | 劣質
de baixa renda | adj | 低收入 | rel
de baixo carbono | adj | 低碳 | rel
de baixo custo | adj | 低成本 | rel
de baixo rendimento | adj | 低收入 | rel
de baixo risco | adj | 低風險 | rel
de baixos rendimentos | adj | 低收入 | rel
de boa qualidade | adj | 優質
de boa saúde | adj | 健康
de bolso | adj | 袖珍 | rel
de bom gosto | adj | 有品味
de bom humor | adj | 心情好
de brinquedo | adj | 玩具 | rel
de carne e osso | adj | 有血有肉
de centro-direita | adj | 中右翼 | rel
de centro-esquerda | adj | 中左翼 | rel
de classe média | adj | 中產 | rel
de classe mundial | adj | 世界級 | rel
de código aberto | adj | 開源 | rel
de confiança | adj | 可靠
de cor amarela | adj | 黃色 | rel
de cor azul | adj | 藍色 | rel
de cor branca | adj | 白色 | rel
de cor cinzenta | adj | 灰色 | rel
de cor preta | adj | 黑色 | rel
de cor verde | adj | 綠色 | rel
de cor vermelha | adj | 紅色 | rel
de cortar a respiração | adj | 令人歎為觀止
de costume | adj | 慣常
de curta duração | adj | 短期 | rel
de curto alcance | adj | 短程 | rel
de difícil acesso | adj | 難以到達
de direita | adj | 右翼 | rel
de elite | adj | 精英 | rel
de esquerda | adj | 左翼 | rel
de estimação | adj | 心愛
de extrema direita | adj | 極右 | rel
de extrema esquerda | adj | 極左 | rel
de extrema importância | adj | 極其重要
de extrema-direita | adj | 極右 | rel
de extrema-esquerda | adj | 極左 | rel
de fabricação própria | adj | 自製 | rel
de fabrico próprio | adj | 自製 | rel
de fácil acesso | adj | 容易到達
de grande categoria | adj | 高水平
de grande dimensão | adj | 大型 | rel
de grande escala | adj | 大規模 | rel
de grande importância | adj | 非常重要
de grande porte | adj | 大型 | rel
de grande sucesso | adj | 非常成功
de grande valor | adj | 價值很高
de grandes dimensões | adj | 大型 | rel
de ida e volta | adj | 往返 | rel
de idade avançada | adj | 年邁
de jeito nenhum | phrase | 絕對不行
de larga escala | adj | 大規模 | rel
de língua espanhola | adj | 西班牙語 | rel
de língua inglesa | adj | 英語 | rel
de longa data | adj | 多年
de longa distância | adj | 長途 | rel
de longa duração | adj | 長期 | rel
de longo alcance | adj | 遠程 | rel
de longo curso | adj | 長途 | rel
de luxo | adj | 豪華 | rel
de má qualidade | adj | 劣質
de maior sucesso | adj | 最成功
de mão única | adj | 單向 | rel
de mau gosto | adj | 低俗
de mau humor | adj | 心情不好
de média dimensão | adj | 中型 | rel
de médio alcance | adj | 中程 | rel
de médio porte | adj | 中型 | rel
de médio prazo | adj | 中期 | rel
de meia idade | adj | 中年 | rel
de meio período | adj | 兼職 | rel
de mesmo nome | adj | 同名 | rel
de nada | phrase | 不客氣
de nova geração | adj | 新一代 | rel
de onde és | phrase | 你是哪裏人
de onde você é | phrase | 你是哪裏人
de origem animal | adj | 動物源性 | rel
de origem chinesa | adj | 華裔 | rel
de origem portuguesa | adj | 葡裔 | rel
de origem vegetal | adj | 植物性 | rel
de pequena dimensão | adj | 小型 | rel
de pequeno porte | adj | 小型 | rel
de prestígio | adj | 知名
de primeira classe | adj | 一流 | rel
de primeira linha | adj | 一流 | rel
de primeira necessidade | adj | 生活必需
de primeira qualidade | adj | 一流
de qualidade | adj | 優質 | rel
de renome internacional | adj | 世界知名
de renome mundial | adj | 世界知名
de rotina | adj | 例行
de segunda classe | adj | 二等 | rel
de segunda mão | adj | 二手 | rel
de sempre | adj | 一貫
de sentido único | adj | 單向 | rel
de sucesso | adj | 成功
de tenra idade | adj | 年幼
de tirar o fôlego | adj | 令人歎為觀止
de todas as idades | adj | 各年齡層
de todo o mundo | adj | 世界各地
de todo o país | adj | 全國各地
de todo o tipo | adj | 各種 | rel
de todos os tempos | adj | 有史以來
de todos os tipos | adj | 各種 | rel
de topo | adj | 頂級 | rel
de última geração | adj | 最新一代 | rel
de última hora | adj | 最後一刻
de urgência | adj | 緊急 | rel
de uso comum | adj | 常用
de uso diário | adj | 日用 | rel
de uso pessoal | adj | 個人用 | rel
de uso único | adj | 一次性 | rel
de utilização única | adj | 一次性 | rel
de vário tipo | adj | 各種 | rel
de vários tipos | adj | 多種 | rel
de verdade | adj | 真正
declarar a independência | v | 宣佈獨立 | intr
declarar falência | v | 宣佈破產 | intr
declarar guerra | v | 向 P 宣戰 | prep=a
declarar guerra | v | 宣戰 | intr
declarar independência | v | 宣佈獨立 | intr
declarar-se culpado | v | 認罪 | intr
declarar-se inocente | v | 不認罪 | intr state
deitar a culpa | v | 歸咎於 P | prep=em state
deitar a perder | v | 斷送
deitar abaixo | v | 推倒
deitar fogo | v | 放火燒 P | prep=a
deixa comigo | phrase | 交給我吧
deixa estar | phrase | 算了
deixa lá | phrase | 算了
deixa para lá | phrase | 算了
deixa pra lá | phrase | 算了
deixa-me em paz | phrase | 別煩我
deixar a desejar | v | 不盡如人意 | intr state
deixar a escola | v | 輟學 | intr
deixar a sua marca | v | 在 P 留下印記 | prep=em
deixar a sua marca | v | 留下印記 | intr
deixar bem claro | v | 明確表示 | que say
deixar cair | v | 掉落
deixar de existir | v | 不復存在 | intr state
deixar de fora | v | 排除
deixar de funcionar | v | 停止運作 | intr
deixar de lado | v | 把 O 擱在一邊
deixar dúvidas | v | 留下疑問 | intr
deixar em aberto | v | 不排除 | state
deixar em paz | v | 不打擾 | state
deixar entrar | v | 讓 O 進入
deixar escapar | v | 錯過
deixar marcas | v | 留下印記 | intr
deixar muito a desejar | v | 不盡如人意 | intr state
deixar o cargo | v | 離任 | intr
deixar o país | v | 離開該國 | intr
deixar o poder | v | 下台 | intr
deixar para trás | v | 拋下
deixar passar | v | 放過
deixar recado | v | 留言 | intr
deixar sair | v | 讓 O 離開
deixar saudades | v | 令人懷念 | intr state
deixar sem resposta | v | 不回答
deixar sua marca | v | 在 P 留下印記 | prep=em
deixar sua marca | v | 留下印記 | intr
deixar um recado | v | 留言 | intr
deixar uma mensagem | v | 留言 | intr
deixar-se levar | v | 受 P 左右 | prep=por state
deixe comigo | phrase | 交給我吧
demorar muito | v | 需要很久 | intr state
densamente povoado | adj | 人口稠密
depende | phrase | 看情況
depor as armas | v | 放下武器 | intr
depressa | phrase | 快點
descanse em paz | phrase | 願逝者安息
descartar a possibilidade | v | 排除 P 的可能性 | prep=de
descer as escadas | v | 下樓 | intr
descer de divisão | v | 降級 | intr @sport
desculpa | phrase | 對不起
desculpa lá | phrase | 不好意思
desculpa o atraso | phrase | 抱歉，我遲到了
desculpa-me | phrase | 對不起
desculpe | phrase | 對不起
desculpe a demora | phrase | 抱歉讓你久等了
desculpe incomodar | phrase | 抱歉打擾了
desculpe o atraso | phrase | 抱歉，我遲到了
desculpe o incómodo | phrase | 抱歉打擾了
desculpe pelo atraso | phrase | 抱歉我遲到了
desculpe-me | phrase | 對不起
desculpem | phrase | 對不起
desde já agradeço | phrase | 先此致謝
desempenhar funções | v | 任職 | intr
desempenhar o papel | v | 扮演 P 的角色 | prep=de
desempenhar um papel central | v | 發揮核心作用 | intr
desempenhar um papel crucial | v | 發揮關鍵作用 | intr
desempenhar um papel decisivo | v | 發揮決定性作用 | intr
desempenhar um papel essencial | v | 發揮關鍵作用 | intr
desempenhar um papel fundamental | v | 發揮關鍵作用 | intr
desempenhar um papel importante | v | 發揮重要作用 | intr
desligar a luz | v | 關燈 | intr
desligar o telefone | v | 掛電話 | intr
despacha-te | phrase | 快點
desse tipo | adj | 這類 | rel
deste tipo | adj | 這類 | rel
Deus do céu | phrase | 天哪
Deus me livre | phrase | 千萬不要
digno de nota | adj | 值得注意
disponha | phrase | 不客氣
diverte-te | phrase | 玩得開心
divirta-se | phrase | 玩得開心
divirtam-se | phrase | 玩得開心
dizer a verdade | v | 說實話 | intr
dizer adeus | v | 告別 | intr
dizer adeus | v | 告別 P | prep=a
dizer mal | v | 說 P 的壞話 | prep=de
dizer não | v | 拒絕 | intr
dizer não | v | 對 P 說不 | prep=a
dizer olá | v | 打招呼 | intr
dizer que não | v | 拒絕 | intr
dizer que sim | v | 答應 | intr
do dia a dia | adj | 日常 | rel
do dia-a-dia | adj | 日常 | rel
do mesmo nome | adj | 同名 | rel
do mesmo sexo | adj | 同性 | rel
do mundo inteiro | adj | 世界各地
do mundo todo | adj | 世界各地
do pós-guerra | adj | 戰後 | rel
do seu tempo | adj | 同時代
do sexo feminino | adj | 女性 | rel
do sexo masculino | adj | 男性 | rel
doar sangue | v | 捐血 | intr
dorme bem | phrase | 睡個好覺
dormir a sesta | v | 小睡 | intr
dormir bem | v | 睡得好 | intr state
dormir mal | v | 睡不好 | intr state
dos dias modernos | adj | 現代 | rel
dos nossos dias | adj | 當今 | rel
dos tempos modernos | adj | 現代 | rel
durar muito | v | 持續很久 | intr state
durar pouco | v | 持續不久 | intr state
durma bem | phrase | 睡個好覺
é a vida | phrase | 這就是人生
e agora | phrase | 現在怎麼辦
e aí | phrase | 怎麼樣
é claro | phrase | 當然
e daí | phrase | 那又怎樣
e depois | phrase | 然後呢
é engano | phrase | 打錯了
e então | phrase | 怎麼樣
é isso | phrase | 就是這樣
é isso aí | phrase | 就是這樣
é isso mesmo | phrase | 沒錯
é melhor prevenir do que remediar | phrase | 預防勝於治療
é mesmo | phrase | 是啊
é muita gentileza sua | phrase | 你太客氣了
é pena | phrase | 真可惜
é proibido fumar | phrase | 禁止吸煙
é só isso | phrase | 就這些
e tu | phrase | 你呢
é tudo | phrase | 就這些
é uma pena | phrase | 真可惜
é verdade | phrase | 是真的
e você | phrase | 你呢
economizar dinheiro | v | 省錢 | intr
economizar tempo | v | 節省時間 | intr
eita | phrase | 哎呀
em aberto | adj | 懸而未決
em alta | adj | 上漲
em andamento | adj | 進行中
em anexo | adj | 隨附
em apreço | adj | 有關 | rel
em apuros | adj | 陷入困境
em ascensão | adj | 崛起中
em atraso | adj | 逾期
em baixa | adj | 下跌
em boa saúde | adj | 健康良好
em boas condições | adj | 狀況良好
em bom estado | adj | 狀況良好
em branco | adj | 空白
em cartaz | adj | 上映中
em cativeiro | adj | 圈養 | rel
em chamas | adj | 起火
em comum | adj | 共同
em conflito | adj | 衝突中
em conserva | adj | 罐裝 | rel
em constante evolução | adj | 不斷發展
em constante mudança | adj | 不斷變化
em construção | adj | 興建中
em crescimento | adj | 不斷增長
em crise | adj | 陷入危機
em declínio | adj | 衰落中
em destaque | adj | 重點 | rel
em desuso | adj | 已廢棄
em dificuldades | adj | 陷入困境
em disputa | adj | 有爭議
em estado crítico | adj | 情況危殆
em estado grave | adj | 情況嚴重
em exercício | adj | 在任 | rel
em expansão | adj | 擴展中
em falta | adj | 欠缺 | @law
em fuga | adj | 在逃
em funcionamento | adj | 運作中
em funções | adj | 在任 | rel
em guerra | adj | 交戰中
em más condições | adj | 狀況欠佳
em mau estado | adj | 狀況欠佳
em miniatura | adj | 微型 | rel
em movimento | adj | 移動中
em mutação | adj | 不斷變化
em ouro | adj | 金 | rel
em part-time | adj | 兼職 | rel
em perigo | adj | 處於危險中
em perigo de extinção | adj | 瀕危 | rel
em pó | adj | 粉狀 | rel
em potencial | adj | 潛在 | rel
em preto e branco | adj | 黑白 | rel
em que posso ajudar | phrase | 有甚麼可以幫您
em que posso ser útil | phrase | 有甚麼可以幫您
em queda | adj | 下跌
em rápido crescimento | adj | 快速增長
em risco | adj | 面臨風險
em ruínas | adj | 破敗
em segunda mão | adj | 二手 | rel
em série | adj | 連環 | rel
em situação irregular | adj | 身份不合法
em suspenso | adj | 懸而未決
em tamanho real | adj | 實物大小
em tempo integral | adj | 全職 | rel
em tempo real | adj | 實時 | rel
em uso | adj | 在使用中
em vias de desenvolvimento | adj | 發展中 | rel
em vias de extinção | adj | 瀕危 | rel
em vigor | adj | 有效 | rel pred
em voga | adj | 流行
encher o depósito | v | 加滿油 | intr
encher o tanque | v | 加滿油 | intr
engolir sapos | v | 忍氣吞聲 | intr state
entender mal | v | 誤解
entendi | phrase | 明白了
entendido | phrase | 明白
entrada proibida | phrase | 禁止進入
entrar com recurso | v | 提出上訴 | intr
entrar com uma acção | v | 提起訴訟 | intr
entrar de férias | v | 開始放假 | intr
entrar em acção | v | 採取行動 | intr
entrar em acordo | v | 達成協議 | intr
entrar em campo | v | 上場 | intr @sport
entrar em cartaz | v | 上映 | intr
entrar em casa | v | 進屋 | intr
entrar em cena | v | 登場 | intr
entrar em choque | v | 與 P 發生衝突 | prep=com
entrar em circulação | v | 開始流通 | intr
entrar em colapso | v | 崩潰 | intr
entrar em coma | v | 陷入昏迷 | intr
entrar em concorrência | v | 與 P 競爭 | prep=com
entrar em conflito | v | 發生衝突 | intr
entrar em conflito | v | 與 P 發生衝突 | prep=com
entrar em confronto | v | 發生衝突 | intr
entrar em confronto | v | 與 P 發生衝突 | prep=com
entrar em contacto | v | 聯絡 | intr
entrar em contacto | v | 與 P 聯絡 | prep=com
entrar em contacto | v | 接觸 P | prep=com pobj=substance+body+animal+concrete
entrar em contato | v | 聯絡 P | prep=com
entrar em crise | v | 陷入危機 | intr
entrar em decadência | v | 走向衰落 | intr
entrar em declínio | v | 衰落 | intr
entrar em depressão | v | 陷入抑鬱 | intr
entrar em desespero | v | 陷入絕望 | intr
entrar em detalhes | v | 細說 | intr
entrar em erupção | v | 噴發 | intr
entrar em extinção | v | 滅絕 | intr
entrar em falência | v | 破產 | intr
entrar em funções | v | 上任 | intr
entrar em greve | v | 罷工 | intr
entrar em greve geral | v | 發動總罷工 | intr
entrar em guerra | v | 開戰 | intr
entrar em jogo | v | 發揮作用 | intr
entrar em negociações | v | 展開談判 | intr
entrar em operação | v | 投入運作 | intr
entrar em órbita | v | 進入軌道 | intr
entrar em pânico | v | 陷入恐慌 | intr
entrar em pormenores | v | 細說 | intr
entrar em produção | v | 投產 | intr
entrar em quarentena | v | 接受隔離 | intr
entrar em recessão | v | 陷入衰退 | intr
entrar em serviço | v | 投入運作 | intr
entrar em trabalho de parto | v | 臨產 | intr
entrar na faculdade | v | 上大學 | intr
entrar na justiça | v | 提起訴訟 | intr
entrar na lista | v | 上榜 | intr
entrar na moda | v | 流行起來 | intr
entrar na política | v | 從政 | intr
entrar no ar | v | 開播 | intr
entrar no autocarro | v | 上巴士 | intr
entrar no avião | v | 登機 | intr
entrar no carro | v | 上車 | intr
entrar no país | v | 入境 | intr
entrar para a história | v | 載入史冊 | intr
enviar uma mensagem | v | 發送訊息 | intr
enviar uma mensagem | v | 向 P 發送訊息 | prep=a
envidar esforços | v | 努力 | intr
envidar esforços | v | 努力 P | prep=para state
era uma vez | phrase | 從前
esclarecer dúvidas | v | 解答疑問 | intr
escovar os dentes | v | 刷牙 | intr
espera aí | phrase | 等一下
espera um pouco | phrase | 等一下
esperar ansiosamente | v | 期待 P | prep=por state
espere aí | phrase | 等一下
espere um momento | phrase | 請稍等
espere um pouco | phrase | 請稍等
espero que não | phrase | 希望不會
espero que sim | phrase | 希望如此
esqueça | phrase | 算了
esquece | phrase | 算了
está bem | phrase | 好的
está bom | phrase | 好的
está certo | phrase | 沒錯
está combinado | phrase | 一言為定
está delicioso | phrase | 真好吃
está lá | phrase | 喂
está tudo bem | phrase | 一切都好
estabelecer contacto | v | 與 P 取得聯繫 | prep=com
estabelecer relações diplomáticas | v | 建交 | intr
estabelecer relações diplomáticas | v | 與 P 建交 | prep=com
estar à altura | v | 勝任 P | prep=de state
estar à beira | v | 瀕臨 P | prep=de state
estar a brincar | v | 在開玩笑 | intr state
estar a caminho | v | 在路上 | intr state
estar a cargo | v | 由 P 負責 | prep=de state
estar a chegar | v | 快到了 | intr state
estar à disposição | v | 隨時為 P 效勞 | prep=de state
estar à espera | v | 等待 | intr state
estar a favor | v | 贊成 | intr state
estar a favor | v | 贊成 P | prep=de state
estar a fim | v | 想 P | prep=de state
estar à frente | v | 領先 | intr state
estar à frente | v | 領導 P | prep=de pobj=org+action state
estar à mesa | v | 在用餐 | intr state
estar a par | v | 了解 P | prep=de state
estar a ponto | v | 即將 P | prep=de state
estar a salvo | v | 安全 | intr state
estar à venda | v | 有售 | intr state
estar à vista | v | 顯而易見 | intr state
estar à vontade | v | 感到自在 | intr state
estar afim | v | 想 P | prep=de state
estar ao alcance | v | 是 P 力所能及的 | prep=de state
estar ao corrente | v | 了解 P | prep=de state
estar ao dispor | v | 隨時為 P 效勞 | prep=de state
estar ao telefone | v | 在打電話 | intr state
estar bem | v | 很好 | intr state
estar com calor | v | 覺得熱 | intr state
estar com ciúmes | v | 吃醋 | intr state
estar com dor | v | 感到疼痛 | intr state
estar com dor | v | P 痛 | prep=em state
estar com dor | v | P 痛 | prep=de state
estar com dor de cabeça | v | 頭痛 | intr state
estar com dor de dente | v | 牙痛 | intr state
estar com dor de garganta | v | 喉嚨痛 | intr state
estar com dores | v | 感到疼痛 | intr state
estar com febre | v | 發燒 | intr
estar com gripe | v | 患了流感 | intr state
estar com pressa | v | 趕時間 | intr state
estar com problemas | v | 遇到了問題 | intr state
estar com raiva | v | 生氣 | intr
estar com saudade | v | 想念 P | prep=de state
estar com saudades | v | 想念 P | prep=de state
estar com saudades | v | 想念 | intr state
estar com sono | v | 睏 | intr
estar com sorte | v | 走運 | intr state
estar com tosse | v | 咳嗽 | intr state
estar com vergonha | v | 不好意思 | intr state
estar com vontade | v | 想 P | prep=de state
estar confiante | v | 相信 | que state
estar contra | v | 反對 | state
estar de acordo | v | 符合 P | prep=com subj=abstract+text state
estar de baixa | v | 休病假 | intr state
estar de bom humor | v | 心情好 | intr state
estar de cama | v | 臥病在床 | intr state
estar de dieta | v | 節食 | intr
estar de férias | v | 在休假 | intr state
estar de folga | v | 休息 | intr state
estar de licença | v | 在休假 | intr state
estar de luto | v | 服喪 | intr state
estar de mau humor | v | 心情不好 | intr state
estar de olho | v | 留意 P | prep=em state
estar de parabéns | v | 值得祝賀 | intr state
estar de passagem | v | 路過 | intr state
estar de pé | v | 站着 | intr state
estar de plantão | v | 值班 | intr state
estar de portas abertas | v | 對外開放 | intr state
estar de prevenção | v | 處於戒備狀態 | intr state
estar de regresso | v | 回來 | intr
estar de ressaca | v | 宿醉 | intr state
estar de saída | v | 即將離開 | intr state
estar de serviço | v | 值班 | intr state
estar de visita | v | 正在訪問 P | prep=a state
estar de volta | v | 回到 P | prep=a
estar doente | v | 生病 | intr state
estar doentes | v | 生病 | intr state
estar em alerta | v | 處於戒備狀態 | intr state
estar em alta | v | 走俏 | intr state
estar em análise | v | 正在審議中 | intr state
estar em andamento | v | 正在進行 | intr state
estar em busca | v | 尋找 P | prep=de state
estar em cartaz | v | 上映 | intr state
estar em casa | v | 在家 | intr state
estar em causa | v | 受到質疑 | intr state
estar em choque | v | 十分震驚 | intr state
estar em cima da mesa | v | 正在討論中 | intr state
estar em coma | v | 處於昏迷狀態 | intr state
estar em condições | v | 有條件 P | prep=de state
estar em conformidade | v | 符合 P | prep=com state
estar em construção | v | 在興建中 | intr state
estar em contacto | v | 與 P 有接觸 | prep=com state
estar em crise | v | 陷入危機 | intr state
estar em curso | v | 正在進行 | intr state
estar em debate | v | 正在討論 | intr state
estar em declínio | v | 正在衰落 | intr state
estar em desacordo | v | 不同意 P | prep=com state
estar em desvantagem | v | 處於劣勢 | intr state
estar em dia | v | 沒有拖欠 | intr state
estar em discussão | v | 正在討論中 | intr state
estar em dúvida | v | 拿不定主意 | intr state
estar em estudo | v | 正在研究中 | intr state
estar em exposição | v | 展出 | intr state
estar em falta | v | 短缺 | intr state
estar em forma | v | 狀態良好 | intr state
estar em funcionamento | v | 在運作 | intr state
estar em greve | v | 罷工 | intr
estar em guerra | v | 處於戰爭狀態 | intr state
estar em guerra | v | 與 P 交戰 | prep=com state
estar em jogo | v | 利害攸關 | intr state
estar em julgamento | v | 受審 | intr state
estar em liberdade | v | 處於自由狀態 | intr state
estar em paz | v | 內心平靜 | intr state
estar em pé | v | 站着 | intr state
estar em perigo | v | 處於危險之中 | intr state
estar em promoção | v | 正在促銷 | intr state
estar em queda | v | 在下跌 | intr state
estar em risco | v | 處於危險之中 | intr state
estar em risco | v | 面臨 P 的風險 | prep=de state
estar em segurança | v | 很安全 | intr state
estar em uso | v | 在使用 | intr state
estar em vantagem | v | 佔優勢 | intr state
estar em vias | v | 即將 P | prep=de state
estar em vigor | v | 有效 | intr state
estar enganado | v | 弄錯 | intr
estar errado | v | 有誤 | intr state subj=text+amount+money+time
estar farto | v | 受夠了 P | prep=de state
estar fora de questão | v | 絕無可能 | intr state
estar longe de ser | v | 遠非 | state
estar mal | v | 不好 | intr state
estar melhor | v | 好些了 | intr state
estar na base | v | 是 P 的基礎 | prep=de state
estar na hora | v | 是時候 P | prep=de state
estar na iminência | v | 即將 P | prep=de state
estar na moda | v | 流行 | intr state
estar na origem | v | 是 P 的起因 | prep=de state
estar nas tintas | v | 毫不在乎 | intr state
estar no ar | v | 正在播出 | intr state
estar no caminho certo | v | 走在正確的道路上 | intr state
estar no controle | v | 控制 P | prep=de state
estar no poder | v | 執政 | intr state
estar por dentro | v | 了解 P | prep=de state
estar por detrás | v | 是 P 的幕後原因 | prep=de state
estar por trás | v | 是 P 的幕後原因 | prep=de state
estar presente | v | 存在於 P | prep=em subj=plant+substance+animal+abstract state
estar presentes | v | 在場 | intr state
estar presentes | v | 出席 P | prep=em pobj=event
estar prestes | v | 即將 P | prep=a state
estar sob controle | v | 受到控制 | intr state
estar sob controle | v | 受 P 控制 | prep=de state
estar sob controlo | v | 受到控制 | intr state
estar sob investigação | v | 正接受調查 | intr state
estar sob o controlo | v | 受 P 控制 | prep=de state
estar sob pressão | v | 承受壓力 | intr state
esteja à vontade | phrase | 請隨意
estender a mão | v | 伸出手 | intr
estender a roupa | v | 晾衣服 | intr
estimado cliente | phrase | 尊敬的客戶
estou a caminho | phrase | 我在路上
estou a ver | phrase | 我明白了
estou bem | phrase | 我很好
estou chegando | phrase | 我快到了
estou perdida | phrase | 我迷路了
estou perdido | phrase | 我迷路了
estou só a ver | phrase | 我只是看看
estou só olhando | phrase | 我只是看看
eu também | phrase | 我也是
eu também não | phrase | 我也不
eu te amo | phrase | 我愛你
exactamente | phrase | 正是
exacto | phrase | 沒錯
Excelentíssima Senhora | phrase | 尊敬的女士
Excelentíssimo Senhor | phrase | 尊敬的先生
exercer a prostituição | v | 賣淫 | intr
exercer funções | v | 任職 | intr
exercer influência | v | 施加影響 | intr
exercer influência | v | 對 P 產生影響 | prep=sobre
exercer o cargo | v | 擔任 P | prep=de
exercer pressão | v | 施壓 | intr
exercer pressão | v | 向 P 施壓 | prep=sobre
exigir a demissão | v | 要求 P 辭職 | prep=de state
Exma. Senhora | phrase | 尊敬的女士
Exma. Sra. | phrase | 尊敬的女士
Exmo. Senhor | phrase | 尊敬的先生
Exmo. Sr. | phrase | 尊敬的先生
Exmos. Senhores | phrase | 敬啟者
faça favor | phrase | 請
faça o favor | phrase | 請
fácil de usar | adj | 易於使用
fácil de utilizar | adj | 易於使用
falar a favor | v | 表示支持 P | prep=de
falar a sério | v | 說真的 | intr state
falar a verdade | v | 說實話 | intr
falar alto | v | 大聲說話 | intr
falar ao telefone | v | 通電話 | intr
falar ao telefone | v | 與 P 通電話 | prep=com
falar baixo | v | 小聲說話 | intr
falar bem | v | 稱讚 P | prep=de
falar contra | v | 公開反對
falar devagar | v | 慢慢說 | intr
falar em nome | v | 代表 P 發言 | prep=de
falar em público | v | 公開演講 | intr
falar mal | v | 說 P 的壞話 | prep=de
falar por si | v | 不言自明 | intr state
falar sério | v | 說真的 | intr state
faltar à palavra | v | 食言 | intr
faltar à verdade | v | 說謊 | intr
faltar ao respeito | v | 不尊重 P | prep=a state
faltar ao trabalho | v | 缺勤 | intr
faltar às aulas | v | 缺課 | intr
faltar com a verdade | v | 說謊 | intr
faz favor | phrase | 請
fazer a barba | v | 刮鬍子 | intr
fazer a cama | v | 整理床鋪 | intr
fazer a cobertura | v | 報道 P | prep=de
fazer a diferença | v | 帶來改變 | intr
fazer a distinção | v | 區分 P | prep=entre
fazer a entrega | v | 交付 P | prep=de
fazer a escolha certa | v | 作出正確選擇 | intr
fazer a estreia | v | 首次亮相 | intr
fazer a gestão | v | 管理 P | prep=de
fazer a inscrição | v | 報名 | intr
fazer a lição de casa | v | 做功課 | intr
fazer a ligação | v | 連接 P | prep=entre state
fazer a limpeza | v | 打掃 | intr
fazer a mala | v | 收拾行李 | intr
fazer a matrícula | v | 註冊 | intr
fazer a ponte | v | 在 P 之間搭建橋樑 | prep=entre
fazer a prova | v | 參加考試 | intr
fazer a reserva | v | 預訂 | intr
fazer a sesta | v | 小睡 | intr
fazer a sua estreia | v | 首次亮相 | intr
fazer a sua parte | v | 盡一分力 | intr state
fazer a travessia | v | 橫渡 | intr
fazer alterações | v | 作出修改 | intr
fazer alusão | v | 提及 P | prep=a
fazer ameaças | v | 發出威脅 | intr
fazer amizade | v | 與 P 交朋友 | prep=com
fazer amizades | v | 交朋友 | intr
fazer amor | v | 做愛 | intr
fazer aniversário | v | 過生日 | intr
fazer aparições | v | 在 P 露面 | prep=em
fazer as compras | v | 購物 | intr
fazer as contas | v | 算賬 | intr
fazer as honras | v | 盡地主之誼 | intr
fazer as malas | v | 收拾行李 | intr
fazer as pazes | v | 和好 | intr
fazer as unhas | v | 修指甲 | intr
fazer as vezes | v | 代替 P | prep=de
fazer asneira | v | 做蠢事 | intr
fazer ataques | v | 抨擊 P | prep=a
fazer aumentar | v | 使 O 增加
fazer avançar | v | 推進
fazer backup | v | 備份 | intr
fazer backup | v | 備份 P | prep=de
fazer bagunça | v | 搗亂 | intr
fazer baldeação | v | 轉車 | intr
fazer barulho | v | 吵鬧 | intr
fazer batota | v | 作弊 | intr
fazer besteira | v | 做蠢事 | intr
fazer bom tempo | v | 天氣好 | intr state
fazer buscas | v | 進行搜查 | intr
fazer cair | v | 使 O 倒下
fazer calor | v | 天氣熱 | intr state
fazer caminhadas | v | 遠足 | intr
fazer campanha | v | 開展競選活動 | intr
fazer campanha | v | 發起運動反對 P | prep=contra
fazer campanha | v | 為 P 助選 | prep=por pobj=human
fazer campismo | v | 露營 | intr
fazer caretas | v | 做鬼臉 | intr
fazer carreira | v | 發展事業 | intr
fazer check-in | v | 辦理登記手續 | intr
fazer check-out | v | 退房 | intr
fazer chegar | v | 送達
fazer chichi | v | 小便 | intr
fazer cócegas | v | 給 P 撓癢 | prep=a
fazer comentários | v | 發表評論 | intr
fazer comida | v | 做飯 | intr
fazer companhia | v | 陪伴 P | prep=a
fazer concessões | v | 作出讓步 | intr
fazer confusão | v | 弄混 | intr
fazer contacto | v | 與 P 聯絡 | prep=com
fazer contas | v | 算賬 | intr
fazer crer | v | 使人相信 | que state
fazer críticas | v | 批評 P | prep=a
fazer cumprir | v | 執行
fazer de conta | v | 假裝 | que state
fazer de tudo | v | 想盡辦法 P | prep=para state
fazer declarações | v | 發表言論 | intr
fazer desporto | v | 做運動 | intr
fazer dieta | v | 節食 | intr
fazer diferença | v | 帶來改變 | intr
fazer dinheiro | v | 賺錢 | intr
fazer distinção | v | 區分 P | prep=entre
fazer doutorado | v | 讀博士 | intr
fazer download | v | 下載 P | prep=de @tech
fazer download | v | 下載 | intr @tech
fazer eco | v | 呼應 P | prep=de
fazer economias | v | 存錢 | intr
fazer efeito | v | 見效 | intr
fazer elogios | v | 稱讚 P | prep=a
fazer escala | v | 中途停留 | intr
fazer escolhas | v | 作出選擇 | intr
fazer esforços | v | 努力 | intr
fazer esforços | v | 努力 P | prep=para state
fazer estágio | v | 實習 | intr
fazer exames | v | 接受檢查 | intr near=médico,sangue,hospital,doente,paciente,clínica
fazer exercícios | v | 做運動 | intr
fazer experiências | v | 做實驗 | intr
fazer explodir | v | 引爆
fazer faculdade | v | 上大學 | intr
fazer falta | v | 不可或缺 | intr state
fazer faxina | v | 打掃 | intr
fazer férias | v | 度假 | intr
fazer figura de parvo | v | 出醜 | intr
fazer fila | v | 排隊 | intr
fazer fortuna | v | 發財 | intr
fazer fotos | v | 拍照 | intr
fazer frente | v | 應對 P | prep=a
fazer frio | v | 天氣冷 | intr state
fazer fronteira | v | 與 P 接壤 | prep=com state
fazer funcionar | v | 使 O 運作
fazer furor | v | 引起轟動 | intr
fazer ginástica | v | 做運動 | intr
fazer grande diferença | v | 帶來很大改變 | intr
fazer greve | v | 罷工 | intr
fazer história | v | 創造歷史 | intr
fazer hora extra | v | 加班 | intr
fazer horas extraordinárias | v | 加班 | intr
fazer horas extras | v | 加班 | intr
fazer ideia | v | 知道 | state
fazer ideia | v | 知道 P | prep=de state
fazer ioga | v | 練瑜伽 | intr
fazer isso | v | 這樣做 | intr
fazer isto | v | 這樣做 | intr
fazer jejum | v | 禁食 | intr
fazer justiça | v | 伸張正義 | intr
fazer lembrar | v | 令人想起 | state
fazer login | v | 登入 | intr @tech
fazer logout | v | 登出 | intr @tech
fazer manchetes | v | 登上頭條 | intr
fazer marcha-atrás | v | 倒車 | intr
fazer menção | v | 提及 P | prep=a
fazer mergulho | v | 潛水 | intr
fazer mestrado | v | 讀碩士 | intr
fazer mudanças | v | 作出修改 | intr
fazer muita diferença | v | 帶來很大改變 | intr
fazer muito calor | v | 很熱 | intr state
fazer muito frio | v | 很冷 | intr state
fazer muito sucesso | v | 大受歡迎 | intr state
fazer música | v | 創作音樂 | intr
fazer negócio | v | 做生意 | intr
fazer negócios | v | 做生意 | intr
fazer notar | v | 指出 | que say
fazer o almoço | v | 做午飯 | intr
fazer o balanço | v | 總結 P | prep=de
fazer o bem | v | 行善 | intr
fazer o cadastro | v | 註冊 | intr
fazer o check-in | v | 辦理登記手續 | intr
fazer o check-out | v | 退房 | intr
fazer o dever de casa | v | 做功課 | intr
fazer o download | v | 下載 P | prep=de @tech
fazer o download | v | 下載 | intr @tech
fazer o exame | v | 參加考試 | intr
fazer o favor | v | 請 P | prep=de state
fazer o jantar | v | 做晚飯 | intr
fazer o melhor | v | 盡力 | intr state
fazer o mesmo | v | 也這樣做 | intr state
fazer o pagamento | v | 付款 | intr
fazer o papel | v | 扮演 P | prep=de
fazer o ponto da situação | v | 通報最新情況 | intr
fazer o possível | v | 盡力 | intr
fazer o possível | v | 盡力 P | prep=para state
fazer o quê | phrase | 有甚麼辦法呢
fazer o registo | v | 登記 | intr
fazer o seu melhor | v | 盡力 | intr state
fazer o teste | v | 接受檢測 | intr
fazer o upload | v | 上傳 P | prep=de @tech
fazer oposição | v | 反對 P | prep=a state
fazer os possíveis | v | 盡力 | intr
fazer os possíveis | v | 盡力 P | prep=para state
fazer os trabalhos de casa | v | 做功課 | intr
fazer papel de bobo | v | 出醜 | intr
fazer parceria | v | 與 P 合作 | prep=com
fazer parte | v | 屬於 P | prep=de state
fazer parte | v | 參與其中 | intr state
fazer pensar | v | 令 O 深思 | state
fazer perguntas | v | 向 P 提問 | prep=a
fazer pesquisas | v | 進行研究 | intr
fazer piadas | v | 開玩笑 | intr
fazer planos | v | 制訂計劃 | intr
fazer pressão | v | 施壓 | intr
fazer pressão | v | 向 P 施壓 | prep=sobre
fazer previsões | v | 作出預測 | intr
fazer progressos | v | 取得進展 | intr
fazer promessas | v | 作出承諾 | intr
fazer propaganda | v | 宣傳 P | prep=de
fazer publicidade | v | 做廣告 | intr
fazer queixa | v | 投訴 | intr
fazer queixa | v | 報案 | intr near=polícia,esquadra,delegacia,crime,roubo,vítima
fazer quimioterapia | v | 接受化療 | intr
fazer refém | v | 挾持
fazer reserva | v | 預訂 | intr
fazer rir | v | 逗 O 笑
fazer ruído | v | 製造噪音 | intr
fazer saber | v | 告知 | que
fazer sacrifícios | v | 作出犧牲 | intr
fazer sempre questão | v | 一直堅持 P | prep=de state
fazer sexo | v | 發生性行為 | intr
fazer silêncio | v | 保持安靜 | intr
fazer sinal | v | 向 P 示意 | prep=a
fazer sol | v | 天晴 | intr state
fazer subir | v | 推高
fazer sucesso | v | 大受歡迎 | intr state
fazer surf | v | 衝浪 | intr
fazer terapia | v | 接受治療 | intr
fazer testes | v | 進行測試 | intr
fazer toda a diferença | v | 起決定作用 | intr state
fazer todo o possível | v | 盡力 | intr
fazer todo o possível | v | 盡力 P | prep=para state
fazer transbordo | v | 轉車 | intr
fazer tratamento | v | 接受治療 | intr
fazer troça | v | 取笑 P | prep=de
fazer um aborto | v | 墮胎 | intr
fazer um acordo | v | 達成協議 | intr
fazer um apelo | v | 發出呼籲 | intr
fazer um apelo | v | 呼籲 P | prep=a
fazer um balanço | v | 總結 P | prep=de
fazer um bom trabalho | v | 做得很好 | intr state
fazer um brinde | v | 祝酒 | intr
fazer um churrasco | v | 燒烤 | intr
fazer um comentário | v | 發表評論 | intr
fazer um curso | v | 修讀課程 | intr
fazer um depósito | v | 存款 | intr
fazer um discurso | v | 發表講話 | intr
fazer um donativo | v | 捐款 | intr
fazer um empréstimo | v | 貸款 | intr
fazer um esforço | v | 努力 | intr
fazer um esforço | v | 努力 P | prep=para state
fazer um estágio | v | 實習 | intr
fazer um exame | v | 參加考試 | intr
fazer um exame | v | 接受檢查 | intr near=médico,sangue,hospital,doente,paciente,clínica
fazer um favor | v | 幫個忙 | intr state
fazer um filme | v | 拍電影 | intr
fazer um gol | v | 入球 | intr @sport
fazer um intervalo | v | 休息一下 | intr state
fazer um investimento | v | 投資 | intr
fazer um passeio | v | 遊覽 | intr
fazer um pedido | v | 提出請求 | intr
fazer um piquenique | v | 野餐 | intr
fazer um pronunciamento | v | 發表講話 | intr
fazer um show | v | 舉行演出 | intr
fazer um telefonema | v | 打電話 | intr
fazer um teste | v | 進行測試 | intr
fazer uma análise | v | 分析 P | prep=de
fazer uma aparição | v | 露面 | intr
fazer uma aposta | v | 打賭 | intr
fazer uma apresentação | v | 作介紹 | intr
fazer uma avaliação | v | 評估 P | prep=de
fazer uma boa compra | v | 買得划算 | intr
fazer uma busca | v | 搜尋 | intr
fazer uma caminhada | v | 遠足 | intr
fazer uma chamada | v | 打電話 | intr
fazer uma cirurgia | v | 做手術 | intr @health
fazer uma comparação | v | 作比較 | intr
fazer uma comparação | v | 比較 P | prep=entre
fazer uma declaração | v | 發表聲明 | intr
fazer uma denúncia | v | 舉報 | intr
fazer uma descoberta | v | 有所發現 | intr
fazer uma doação | v | 捐款 | intr
fazer uma encomenda | v | 下訂單 | intr
fazer uma escolha | v | 作出選擇 | intr
fazer uma experiência | v | 做實驗 | intr
fazer uma festa | v | 舉辦派對 | intr
fazer uma homenagem | v | 向 P 致敬 | prep=a
fazer uma ligação | v | 打電話 | intr
fazer uma lista | v | 列清單 | intr
fazer uma manifestação | v | 舉行示威 | intr
fazer uma oferta | v | 出價 | intr
fazer uma operação | v | 做手術 | intr @health
fazer uma parada | v | 停留 | intr
fazer uma paragem | v | 停留 | intr
fazer uma parceria | v | 與 P 合作 | prep=com
fazer uma pausa | v | 休息一下 | intr state
fazer uma pergunta | v | 向 P 提問 | prep=a
fazer uma pesquisa | v | 進行研究 | intr
fazer uma promessa | v | 許下承諾 | intr
fazer uma proposta | v | 提出建議 | intr
fazer uma prova | v | 參加考試 | intr
fazer uma queixa | v | 投訴 | intr
fazer uma reclamação | v | 投訴 | intr
fazer uma refeição | v | 用餐 | intr
fazer uma reserva | v | 預訂 | intr
fazer uma sugestão | v | 提出建議 | intr
fazer uma surpresa | v | 給 P 一個驚喜 | prep=a
fazer uma tatuagem | v | 紋身 | intr
fazer uma transferência | v | 轉帳 | intr
fazer uma viagem | v | 旅行 | intr
fazer uma visita | v | 拜訪 P | prep=a
fazer uma visita | v | 訪問 P | prep=a pobj=place
fazer uma visita | v | 到訪 | intr
fazer upload | v | 上傳 P | prep=de @tech
fazer valer | v | 維護
fazer várias viagens | v | 多次前往 P | prep=a
fazer vento | v | 颳風 | intr
fazer ver | v | 使人明白 | que state
fazer viagens | v | 前往 P | prep=a
fazer vista grossa | v | 對 P 視而不見 | prep=a state
fazer vítimas | v | 造成傷亡 | intr
fazer voluntariado | v | 做義工 | intr
fazer votos | v | 祝願 P | prep=de state
fazer-se à estrada | v | 上路 | intr
fazer-se entender | v | 表達清楚 | intr state
fazer-se ouvir | v | 發聲 | intr
fazer-se passar | v | 冒充 P | prep=por
fazer-se sentir | v | 顯現 | intr
fechar à chave | v | 鎖上
fechar a porta | v | 關門 | intr
fechar as fronteiras | v | 關閉邊境 | intr
fechar as portas | v | 停業 | intr
fechar com chave de ouro | v | 圓滿結束 | intr
fechar em queda | v | 收低 | intr
fechar negócio | v | 成交 | intr
fechar os olhos | v | 閉上眼睛 | intr
fechar os olhos | v | 對 P 視而不見 | prep=a state
fechar portas | v | 停業 | intr
fechar um acordo | v | 達成協議 | intr
feito à mão | adj | 手工 | rel
feito à medida | adj | 度身訂造
feito em casa | adj | 自製 | rel
feito sob medida | adj | 度身訂造
felicidades | phrase | 祝你幸福
feliz aniversário | phrase | 生日快樂
feliz Ano Novo | phrase | 新年快樂
feliz dia das mães | phrase | 母親節快樂
feliz dia dos pais | phrase | 父親節快樂
feliz Natal | phrase | 聖誕快樂
feliz Páscoa | phrase | 復活節快樂
fica à vontade | phrase | 請隨意
ficar a cargo | v | 由 P 負責 | prep=de state
ficar a conhecer | v | 了解到 | que
ficar à espera | v | 等待 P | prep=de state
ficar à frente | v | 領先於 P | prep=de state
ficar à-vontade | v | 感到自在 | intr state
ficar acordado | v | 醒着 | intr state
ficar atento | v | 留意 | intr state
ficar atento | v | 留意 P | prep=a state
ficar bem | v | 沒事 | intr state
ficar bem | v | 很適合 P | prep=a state
ficar bravo | v | 生氣 | intr
ficar calado | v | 保持沉默 | intr
ficar calmo | v | 冷靜 | intr state
ficar chocado | v | 感到震驚 | intr state
ficar chocado | v | 對 P 感到震驚 | prep=com state
ficar com a impressão | v | 覺得 P | prep=de state
ficar com fome | v | 餓 | intr
ficar com medo | v | 害怕起來 | intr
ficar com raiva | v | 生氣 | intr
ficar com vontade | v | 想 P | prep=de state
ficar conhecida | v | 出名 | intr
ficar conhecida | v | 被稱為 P | prep=como state
ficar conhecida | v | 因 P 而聞名 | prep=por state
ficar conhecido | v | 出名 | intr
ficar conhecido | v | 被稱為 P | prep=como state
ficar conhecido | v | 因 P 而聞名 | prep=por state
ficar contente | v | 很高興 | intr state
ficar contente | v | 對 P 感到高興 | prep=com state
ficar contente | v | 很高興 P | prep=por state
ficar de boca aberta | v | 目瞪口呆 | intr
ficar de cama | v | 臥病在床 | intr state
ficar de fora | v | 被排除在外 | intr
ficar de olho | v | 留意 P | prep=em state
ficar de pé | v | 站起來 | intr
ficar em casa | v | 留在家中 | intr
ficar em choque | v | 十分震驚 | intr state
ficar em contacto | v | 保持聯絡 | intr state
ficar em dúvida | v | 猶豫 | intr state
ficar em pé | v | 站起來 | intr
ficar em primeiro lugar | v | 獲得第一名 | intr
ficar em quarto lugar | v | 排名第四 | intr state
ficar em segredo | v | 保密 | intr state
ficar em segundo lugar | v | 獲得第二名 | intr
ficar em silêncio | v | 保持沉默 | intr
ficar em terceiro lugar | v | 獲得第三名 | intr
ficar em último lugar | v | 排名最後 | intr state
ficar em vigor | v | 繼續有效 | intr state
ficar famoso | v | 成名 | intr
ficar famoso | v | 因 P 而成名 | prep=por
ficar feliz | v | 很高興 | intr state
ficar feliz | v | 對 P 感到高興 | prep=com state
ficar feliz | v | 很高興 P | prep=em state
ficar feliz | v | 很高興 P | prep=por state
ficar ferida | v | 受傷 | intr
ficar feridas | v | 受傷 | intr
ficar feridos | v | 受傷 | intr
ficar gravemente feridas | v | 受重傷 | intr
ficar gravemente ferido | v | 受重傷 | intr
ficar gravemente feridos | v | 受重傷 | intr
ficar grávida | v | 懷孕 | intr
ficar hospedado | v | 住在 P | prep=em state
ficar internado | v | 住院 | intr
ficar longe | v | 很遠 | intr state
ficar longe | v | 遠離 P | prep=de state
ficar na cama | v | 躺在床上 | intr state
ficar na fila | v | 排隊 | intr
ficar na história | v | 載入史冊 | intr
ficar na memória | v | 留在記憶中 | intr state
ficar noivo | v | 訂婚 | intr
ficar para depois | v | 留待以後 | intr state
ficar para mais tarde | v | 留待日後 | intr state
ficar para trás | v | 落後 | intr
ficar perto | v | 在附近 | intr state
ficar perto | v | 靠近 P | prep=de state
ficar por fazer | v | 尚未完成 | intr state
ficar preocupado | v | 感到擔心 | intr state
ficar preocupado | v | 擔心 P | prep=com state
ficar preso | v | 被困 | intr
ficar presos | v | 被困 | intr
ficar pronta | v | 完成 | intr
ficar pronto | v | 完成 | intr
ficar quieto | v | 保持安靜 | intr state
ficar sabendo | v | 得知 | que
ficar satisfeito | v | 感到滿意 | intr state
ficar satisfeito | v | 對 P 感到滿意 | prep=com state
ficar sem dinheiro | v | 沒錢 | intr
ficar sem luz | v | 停電 | intr
ficar sem palavras | v | 無言以對 | intr state
ficar surpreendida | v | 感到驚訝 | intr state
ficar surpreendida | v | 對 P 感到驚訝 | prep=com state
ficar surpreendido | v | 感到驚訝 | intr state
ficar surpreendido | v | 對 P 感到驚訝 | prep=com state
ficar surpresa | v | 感到驚訝 | intr state
ficar surpresa | v | 對 P 感到驚訝 | prep=com state
ficar surpreso | v | 感到驚訝 | intr state
ficar surpreso | v | 對 P 感到驚訝 | prep=com state
ficar tranquilo | v | 放心 | intr state
ficar triste | v | 感到難過 | intr state
ficar zangado | v | 生氣 | intr
fico a aguardar a sua resposta | phrase | 敬候回覆
fique à vontade | phrase | 請隨意
fique com o troco | phrase | 不用找了
fique tranquilo | phrase | 放心吧
foi mal | phrase | 不好意思
foi sem querer | phrase | 我不是故意的
foi um prazer | phrase | 很榮幸
fora da lei | adj | 非法 | rel
fora de cogitação | adj | 絕無可能
fora de controle | adj | 失控
fora de controlo | adj | 失控
fora de época | adj | 反季節 | rel
fora de moda | adj | 過時
fora de perigo | adj | 脫離危險
fora de prazo | adj | 逾期
fora de questão | adj | 絕無可能
fora de série | adj | 非同尋常
fora de serviço | adj | 暫停服務
fora de uso | adj | 停用
fora do comum | adj | 非同尋常
fora do normal | adj | 異常
fora do prazo | adj | 逾期
franzir a testa | v | 皺眉 | intr
franzir o sobrolho | v | 皺眉 | intr
fugir da raia | v | 臨陣退縮 | intr
funcionar bem | v | 運作良好 | intr state
furar a fila | v | 插隊 | intr
ganhar a confiança | v | 贏得 P 的信任 | prep=de
ganhar a eleição | v | 勝選 | intr
ganhar a vida | v | 謀生 | intr
ganhar as eleições | v | 贏得選舉 | intr
ganhar coragem | v | 鼓起勇氣 | intr
ganhar de volta | v | 奪回
ganhar destaque | v | 備受矚目 | intr state
ganhar dinheiro | v | 賺錢 | intr
ganhar espaço | v | 日益普及 | intr state
ganhar experiência | v | 積累經驗 | intr
ganhar fama | v | 成名 | intr
ganhar força | v | 勢頭增強 | intr
ganhar forma | v | 成形 | intr
ganhar importância | v | 變得重要 | intr state
ganhar impulso | v | 勢頭增強 | intr state
ganhar na lotaria | v | 中彩票 | intr
ganhar na loteria | v | 中彩票 | intr
ganhar notoriedade | v | 出名 | intr
ganhar peso | v | 體重增加 | intr
ganhar popularidade | v | 日益流行 | intr state
ganhar tempo | v | 爭取時間 | intr
ganhar terreno | v | 勢頭增強 | intr
ganhar um prémio | v | 獲獎 | intr
ganhar velocidade | v | 加速 | intr
ganhar vida | v | 變得鮮活 | intr
garantir a passagem | v | 晉級 P | prep=a
gastar dinheiro | v | 花錢 | intr
gerar empregos | v | 創造就業 | intr
gerar polémica | v | 引起爭議 | intr
gostar imenso | v | 非常喜歡 P | prep=de state
gostar mais | v | 更喜歡 P | prep=de state
gostar muito | v | 很喜歡 P | prep=de state
gostar muito | v | 很喜歡 | intr state
graças a Deus | phrase | 謝天謝地
grata pela atenção | phrase | 感謝垂注
grato pela atenção | phrase | 感謝垂注
gravemente doente | adj | 病重
gravemente ferido | adj | 重傷
guardar rancor | v | 懷恨在心 | intr state
guardar segredo | v | 保守秘密 | intr
guardar silêncio | v | 保持沉默 | intr state
há quanto tempo | phrase | 好久不見
hein | phrase | 嗯
hum | phrase | 嗯
igualmente | phrase | 你也一樣
imagina | phrase | 不客氣
inaugurar o marcador | v | 首開紀錄 | intr @sport
iniciar funções | v | 上任 | intr
iniciar sessão | v | 登入 | intr @tech
ir a bordo | v | 上船 | intr
ir à casa de banho | v | 上洗手間 | intr
ir à falência | v | 破產 | intr
ir à final | v | 進入決賽 | intr
ir à guerra | v | 參戰 | intr
ir à igreja | v | 去教堂 | intr
ir a julgamento | v | 受審 | intr
ir a leilão | v | 被拍賣 | intr
ir à luta | v | 奮力爭取 | intr
ir à missa | v | 望彌撒 | intr
ir à pesca | v | 去釣魚 | intr
ir à praia | v | 去海灘 | intr
ir a tribunal | v | 上法庭 | intr
ir a votos | v | 付諸表決 | intr
ir adiante | v | 繼續進行 | intr
ir ainda mais longe | v | 更進一步 | intr
ir além | v | 超越 P | prep=de state
ir além | v | 更進一步 | intr state
ir ao ar | v | 播出 | intr
ir ao banheiro | v | 上洗手間 | intr
ir ao cinema | v | 去看電影 | intr
ir ao dentista | v | 看牙醫 | intr
ir ao estrangeiro | v | 出國 | intr
ir ao fundo | v | 沉沒 | intr
ir ao médico | v | 看醫生 | intr
ir ao teatro | v | 去看戲 | intr
ir ao trabalho | v | 上班 | intr
ir às ruas | v | 上街 | intr
ir às urnas | v | 投票 | intr
ir atrás | v | 追 P | prep=de
ir bem | v | 進展順利 | intr state
ir contra | v | 違背 | state
ir de encontro | v | 與 P 相抵觸 | prep=a state
ir de férias | v | 去度假 | intr
ir directo ao assunto | v | 直入正題 | intr state
ir dormir | v | 去睡覺 | intr
ir em frente | v | 往前走 | intr
ir longe demais | v | 做得太過分 | intr state
ir mais longe | v | 更進一步 | intr state
ir mal | v | 情況不佳 | intr state
ir para a cadeia | v | 入獄 | intr
ir para a escola | v | 上學 | intr
ir para a guerra | v | 參戰 | intr
ir para a prisão | v | 入獄 | intr
ir para a rua | v | 上街 | intr
ir para a universidade | v | 上大學 | intr
ir para o estrangeiro | v | 出國 | intr
ir para o trabalho | v | 上班 | intr
ir parar | v | 落到 P | prep=a
ir parar | v | 落到 P | prep=em
ir pelos ares | v | 被炸毀 | intr
ir por água abaixo | v | 付諸東流 | intr
ir preso | v | 入獄 | intr
isso mesmo | phrase | 沒錯
já chega | phrase | 夠了
já está | phrase | 好了
já percebi | phrase | 我明白了
já volto | phrase | 我馬上回來
já vou | phrase | 我馬上來
jantar fora | v | 外出用餐 | intr
jogar à bola | v | 踢足球 | intr
jogar a toalha | v | 認輸 | intr
jogar às cartas | v | 打牌 | intr
jogar basquete | v | 打籃球 | intr
jogar basquetebol | v | 打籃球 | intr
jogar bem | v | 表現出色 | intr state
jogar bola | v | 踢足球 | intr
jogar cartas | v | 打牌 | intr
jogar em casa | v | 主場作賽 | intr
jogar futebol | v | 踢足球 | intr
jogar golfe | v | 打高爾夫球 | intr
jogar limpo | v | 公平競爭 | intr state
jogar no lixo | v | 扔掉
jogar ténis | v | 打網球 | intr
jogar videogame | v | 玩電子遊戲 | intr
jogar vôlei | v | 打排球 | intr
jogar voleibol | v | 打排球 | intr
jogar xadrez | v | 下棋 | intr
juntar dinheiro | v | 存錢 | intr
juntar forças | v | 攜手合作 | intr
lamento | phrase | 很遺憾
lamento muito | phrase | 非常抱歉
lançar a primeira pedra | v | 奠基 | intr
lançar as bases | v | 為 P 奠定基礎 | prep=de
lançar as bases | v | 為 P 奠定基礎 | prep=para
lançar dúvidas | v | 對 P 提出質疑 | prep=sobre
lançar luz | v | 闡明 P | prep=sobre
lançar mão | v | 動用 P | prep=de
lançar um alerta | v | 發出警告 | intr
lançar um apelo | v | 發出呼籲 | intr
lançar um apelo | v | 呼籲 P | prep=a
lançar um ataque | v | 發動襲擊 | intr
lançar-se candidato | v | 宣佈參選 | intr
latino americano | adj | 拉丁美洲 | rel
lavar a cara | v | 洗臉 | intr
lavar a loiça | v | 洗碗 | intr
lavar a roupa | v | 洗衣服 | intr
lavar a roupa suja | v | 互揭醜事 | intr
lavar as mãos | v | 洗手 | intr
lavar dinheiro | v | 洗黑錢 | intr
lavar o cabelo | v | 洗頭 | intr
lavar o rosto | v | 洗臉 | intr
lavar os pratos | v | 洗碗 | intr
lavar roupa | v | 洗衣服 | intr
leia mais | phrase | 閱讀更多
leia também | phrase | 延伸閱讀
levantar a hipótese | v | 提出 P 的可能性 | prep=de
levantar a mão | v | 舉手 | intr
levantar a voz | v | 提高嗓門 | intr
levantar dinheiro | v | 提款 | intr
levantar dúvidas | v | 引起疑問 | intr
levantar dúvidas | v | 引起對 P 的質疑 | prep=sobre
levantar questões | v | 引發疑問 | intr
levantar questões | v | 對 P 提出質疑 | prep=sobre
levantar suspeitas | v | 引起懷疑 | intr
levantar voo | v | 起飛 | intr
levar a cabo | v | 進行
levar à cena | v | 上演
levar a crer | v | 令人相信 | que state
levar a culpa | v | 背黑鍋 | intr
levar a efeito | v | 進行
levar à falência | v | 使 O 破產
levar à justiça | v | 把 O 繩之以法
levar a mal | v | 介意 | state
levar a melhor | v | 佔上風 | intr
levar à morte | v | 導致死亡 | intr
levar a peito | v | 對 O 耿耿於懷 | state
levar a pior | v | 吃虧 | intr
levar à prática | v | 落實
levar a tribunal | v | 把 O 告上法庭
levar a vida | v | 過日子 | intr state
levar a votos | v | 把 O 付諸表決
levar adiante | v | 推進
levar algum tempo | v | 需要一些時間 | intr state
levar ao extremo | v | 把 O 推向極端
levar ao forno | v | 把 O 放入焗爐
levar ao hospital | v | 把 O 送院
levar consigo | v | 隨身攜帶
levar de volta | v | 帶回
levar em consideração | v | 考慮 | que state
levar embora | v | 帶走
levar jeito | v | 有天分 | intr state
levar muito tempo | v | 需要很長時間 | intr state
levar para casa | v | 把 O 帶回家
levar por diante | v | 推進
levar tempo | v | 需要時間 | intr state
levar um susto | v | 嚇一跳 | intr
levar um tiro | v | 中槍 | intr
levar uma multa | v | 被罰款 | intr
levar vantagem | v | 佔優勢 | intr state
ligações externas | phrase | 外部連結
ligar a luz | v | 開燈 | intr
ligar de volta | v | 回電 | intr
ligo mais tarde | phrase | 我稍後再打
mais alguma coisa | phrase | 還需要別的嗎
mais bem colocado | adj | 處於更有利位置
mais nada | phrase | 沒有別的了
mais ou menos | phrase | 還可以
mais recente | adj | 最新
mais vale prevenir do que remediar | phrase | 預防勝於治療
mais vale tarde do que nunca | phrase | 遲做總比不做好
mais vendido | adj | 最暢銷
mal disposto | adj | 不舒服
mal pago | adj | 低薪 | rel
mal sucedido | adj | 失敗
mandar bem | v | 表現出色 | intr
mandar cumprimentos | v | 向 P 問好 | prep=a
mandar embora | v | 趕走
mandar mensagem | v | 發訊息 | intr
mandar mensagem | v | 給 P 發訊息 | prep=para
mandar um abraço | v | 向 P 問好 | prep=a
mandar uma mensagem | v | 發訊息 | intr
mandar uma mensagem | v | 給 P 發訊息 | prep=a
mandar uma mensagem | v | 給 P 發訊息 | prep=para
manter a calma | v | 保持冷靜 | intr
manter a distância | v | 保持距離 | intr state
manter a forma | v | 保持身材 | intr state
manter a mente aberta | v | 保持開放心態 | intr state
manter a palavra | v | 信守諾言 | intr
manter contacto | v | 保持聯繫 | intr
manter distância | v | 保持距離 | intr state
manter em mente | v | 記住 | que state
manter em segredo | v | 對 O 保密
manter informado | v | 隨時通知 | state
manter o contacto | v | 保持聯繫 | intr
manter o foco | v | 持續關注 P | prep=em state
manter o silêncio | v | 保持沉默 | intr state
manter relações | v | 與 P 保持關係 | prep=com state
manter sob controle | v | 控制住
manter sob controlo | v | 控制住
manter uma mente aberta | v | 保持開放心態 | intr state
manter viva | v | 延續 | state
manter vivo | v | 延續 | state
manter-se em contacto | v | 保持聯繫 | intr
manter-se em forma | v | 保持健康 | intr state
manter-se inalterada | v | 保持不變 | intr state
marcar a diferença | v | 與眾不同 | intr state
marcar consulta | v | 預約看診 | intr
marcar encontro | v | 約定見面 | intr
marcar época | v | 具有劃時代意義 | intr state
marcar golos | v | 入球 | intr @sport
marcar gols | v | 入球 | intr @sport
marcar o fim | v | 標誌着 P 的結束 | prep=de state
marcar o início | v | 標誌着 P 的開始 | prep=de state
marcar passo | v | 停滯不前 | intr state
marcar pontos | v | 得分 | intr @sport
marcar presença | v | 出席 | intr
marcar um encontro | v | 約定見面 | intr
marcar um gol | v | 入球 | intr @sport
marcar um golo | v | 入球 | intr @sport
marcar uma consulta | v | 預約看診 | intr
marcar uma data | v | 定下日期 | intr
marcar uma reunião | v | 安排會議 | intr
matar a fome | v | 充飢 | intr
matar a sede | v | 解渴 | intr
matar a tiro | v | 槍殺
matar a tiros | v | 槍殺
matar aula | v | 缺課 | intr
matar dois coelhos de uma cajadada | v | 一舉兩得 | intr state
matar o tempo | v | 消磨時間 | intr
matar saudades | v | 一解思念之情 | intr state
me ajuda | phrase | 幫幫我
me deixe em paz | phrase | 別煩我
me desculpa | phrase | 對不起
me desculpe | phrase | 對不起
medir esforços | v | 吝惜努力 | intr state
melhor colocado | adj | 處於更有利位置
melhoras | phrase | 祝你早日康復
melhores cumprimentos | phrase | 謹致問候
merda | phrase | 該死
meter a pata | v | 出差錯 | intr
meter conversa | v | 搭話 | intr
meter mãos à obra | v | 動手 | intr
meter medo | v | 嚇人 | intr state
meter o nariz | v | 插手 P | prep=em
meter o pé na argola | v | 出差錯 | intr
meu Deus | phrase | 天哪
meus parabéns | phrase | 恭喜
meus pêsames | phrase | 請節哀
mil desculpas | phrase | 萬分抱歉
minhas senhoras e meus senhores | phrase | 各位女士、各位先生
montar a cavalo | v | 騎馬 | intr
morrer à fome | v | 餓死 | intr
morrer afogado | v | 溺斃 | intr
morrer de fome | v | 餓死 | intr
morrer de frio | v | 凍死 | intr
morrer de medo | v | 嚇得要命 | intr state
morrer de rir | v | 笑得要命 | intr state
morrer de velhice | v | 老死 | intr
morrer jovem | v | 英年早逝 | intr
mudar de assunto | v | 轉換話題 | intr
mudar de casa | v | 搬家 | intr
mudar de direcção | v | 改變方向 | intr
mudar de emprego | v | 換工作 | intr
mudar de lado | v | 倒戈 | intr
mudar de lugar | v | 換位置 | intr
mudar de mãos | v | 易手 | intr
mudar de nome | v | 改名 | intr
mudar de opinião | v | 改變主意 | intr
mudar de posição | v | 改變立場 | intr
mudar de roupa | v | 換衣服 | intr
mudar de rumo | v | 改變方向 | intr
mudar de vida | v | 改變生活 | intr
mudar para melhor | v | 好轉 | intr
muitas felicidades | phrase | 祝一切順利
muitíssimo obrigado | phrase | 非常感謝
muito agradecido | phrase | 非常感謝
muito bem | phrase | 很好
muito gosto | phrase | 很高興認識你
muito obrigada | phrase | 非常感謝
muito obrigada pela ajuda | phrase | 非常感謝你的幫助
muito obrigado | phrase | 非常感謝
muito obrigado pela ajuda | phrase | 非常感謝你的幫助
muito prazer | phrase | 幸會
muito prazer | phrase | 很高興認識你
muitos parabéns | phrase | 恭喜
mundialmente conhecido | adj | 舉世聞名
mundialmente famoso | adj | 舉世聞名
na moda | adj | 流行
nada de especial | phrase | 沒甚麼特別的
nada disso | phrase | 不是這樣的
nada fácil | adj | 一點也不容易
nada mais | phrase | 僅此而已
nada mal | phrase | 不錯
nada pequeno | adj | 不小
não acredito | phrase | 我不敢相信
não adianta | phrase | 沒有用
não autorizado | adj | 未經授權
não desista | phrase | 不要放棄
não é mesmo | phrase | 不是嗎
não é nada | phrase | 沒甚麼
não é preciso | phrase | 不用了
não é verdade | phrase | 這不是真的
não entendi | phrase | 我沒聽懂
não essencial | adj | 非必要 | rel
não faço a mínima ideia | phrase | 我不知道
não faço ideia | phrase | 我不知道
não faz mal | phrase | 沒關係
não ficcional | adj | 紀實 | rel
não foi nada | phrase | 沒甚麼
não governamental | adj | 非政府 | rel
não há de quê | phrase | 不客氣
não há pressa | phrase | 不着急
não há problema | phrase | 沒問題
não identificado | adj | 身份不明
não importa | phrase | 沒關係
não incomodar | phrase | 請勿打擾
não interessa | phrase | 無所謂
não me diga | phrase | 不會吧
não me digas | phrase | 不會吧
não oficial | adj | 非官方 | rel
não percebi | phrase | 我沒聽懂
não perturbe | phrase | 請勿打擾
não pode ser | phrase | 不可能
não precisa | phrase | 不用了
não se incomode | phrase | 不用麻煩了
não se preocupe | phrase | 別擔心
não sei | phrase | 我不知道
não te preocupes | phrase | 別擔心
não tem de quê | phrase | 不客氣
não tem importância | phrase | 沒關係
não tem problema | phrase | 沒問題
não tenha medo | phrase | 別害怕
não tenhas medo | phrase | 別害怕
não tenho a certeza | phrase | 我不確定
não tenho certeza | phrase | 我不確定
não tenho ideia | phrase | 我不知道
não vale a pena | phrase | 不值得
navegar na internet | v | 上網 | intr
nem eu | phrase | 我也不
nem pensar | phrase | 絕對不行
nem por isso | phrase | 不見得
nossa senhora | phrase | 天哪
novo em folha | adj | 嶄新
o prazer é meu | phrase | 這是我的榮幸
o prazer é todo meu | phrase | 這是我的榮幸
o que achas | phrase | 你覺得怎麼樣
o que aconteceu | phrase | 發生了甚麼事
o que deseja | phrase | 請問需要甚麼
o que é isso | phrase | 這是甚麼
o que é isto | phrase | 這是甚麼
o que é que se passa | phrase | 怎麼了
o que foi | phrase | 怎麼了
o que há de novo | phrase | 有甚麼新消息
o que houve | phrase | 怎麼了
o que quer dizer | phrase | 甚麼意思
o que se passa | phrase | 怎麼了
o que você acha | phrase | 你覺得怎麼樣
o que você quer dizer | phrase | 你是甚麼意思
oba | phrase | 太好了
obrigada | phrase | 謝謝
obrigada a todos | phrase | 謝謝大家
obrigada pela ajuda | phrase | 謝謝你的幫助
obrigada pela sua ajuda | phrase | 謝謝你的幫助
obrigada por tudo | phrase | 謝謝你所做的一切
obrigadão | phrase | 多謝
obrigadinho | phrase | 謝謝
obrigado | phrase | 謝謝
obrigado a todos | phrase | 謝謝大家
obrigado eu | phrase | 該我謝謝你
obrigado mesmo assim | phrase | 還是謝謝你
obrigado na mesma | phrase | 還是謝謝你
obrigado pela ajuda | phrase | 謝謝你的幫助
obrigado pela atenção | phrase | 感謝垂注
obrigado pela colaboração | phrase | 多謝合作
obrigado pela compreensão | phrase | 感謝您的諒解
obrigado pela sua ajuda | phrase | 謝謝你的幫助
obrigado pela sua atenção | phrase | 感謝垂注
obrigado pelo convite | phrase | 謝謝你的邀請
obrigado por ter vindo | phrase | 謝謝你的光臨
obrigado por tudo | phrase | 謝謝你所做的一切
ocupar o cargo | v | 擔任 P | prep=de
ocupar o cargo | v | 任職 | intr
ocupar o lugar | v | 取代 P | prep=de
ocupar o primeiro lugar | v | 位居第一 | intr state
ocupar o segundo lugar | v | 位居第二 | intr state
ocupar o terceiro lugar | v | 位居第三 | intr state
ocupar uma área | v | 佔地 P | prep=de state
oh | phrase | 哦
oi | phrase | 嗨
oi | phrase | 你好
ok | phrase | 好的
olá | phrase | 你好
olá a todos | phrase | 大家好
olé | phrase | 好啊
olhar em volta | v | 環顧四周 | intr
olhar para a frente | v | 向前看 | intr
olhar para trás | v | 回頭看 | intr
opa | phrase | 哎呀
óptimo | phrase | 太好了
ora essa | phrase | 不客氣
os meus parabéns | phrase | 恭喜
os meus pêsames | phrase | 請節哀
os meus sentimentos | phrase | 請節哀
ouvir falar | v | 聽說 P | prep=em state
ouvir música | v | 聽音樂 | intr
oxalá | phrase | 但願如此
pagar a conta | v | 付賬 | intr
pagar a renda | v | 交租 | intr
pagar caro | v | 付出沉重代價 | intr
pagar com cartão | v | 刷卡 | intr
pagar em dinheiro | v | 付現金 | intr
pagar impostos | v | 繳稅 | intr
pagar o aluguel | v | 交租 | intr
pagar tributo | v | 向 P 納貢 | prep=a
para com isso | phrase | 別這樣
parabéns | phrase | 恭喜
parabéns a você | phrase | 生日快樂
parar de fumar | v | 戒煙 | intr
pare com isso | phrase | 別這樣
partir do pressuposto | v | 假定 P | prep=de state
partir do princípio | v | 假定 P | prep=de state
partir o coração | v | 令 P 心碎 | prep=de
partir para o ataque | v | 發動進攻 | intr
passar a bola | v | 傳球 | intr @sport
passar a fazer parte | v | 成為 P 的一部分 | prep=de
passar a ferro | v | 熨
passar à final | v | 晉級決賽 | intr
passar à frente | v | 超過 P | prep=de
passar à frente | v | 插隊 | intr
passar à história | v | 載入史冊 | intr
passar a noite | v | 過夜 | intr
passar à ofensiva | v | 轉守為攻 | intr
passar a palavra | v | 請 P 發言 | prep=a
passar à prática | v | 付諸實踐 | intr
passar à reforma | v | 退休 | intr
passar a se chamar | v | 改名為
passar a ter | v | 開始擁有 | state
passar a vida | v | 一輩子 P | prep=a state
passar adiante | v | 傳下去
passar ao ataque | v | 發動進攻 | intr
passar as férias | v | 度假 | intr
passar buscas | v | 搜查 P | prep=a
passar de moda | v | 過時 | intr
passar despercebido | v | 不被察覺 | intr state
passar dificuldades | v | 經歷困難 | intr
passar do tempo | n | 時間的流逝 | m event
passar dos limites | v | 過分 | intr state
passar em branco | v | 被忽略 | intr
passar em revista | v | 回顧
passar férias | v | 度假 | intr
passar fome | v | 捱餓 | intr
passar frio | v | 受凍 | intr
passar mal | v | 感到不適 | intr
passar na prova | v | 通過考試 | intr
passar no exame | v | 通過考試 | intr
passar o dia | v | 度過一天 | intr
passar o fim-de-semana | v | 過周末 | intr
passar o Natal | v | 過聖誕節 | intr
passar o tempo | v | 消磨時間 | intr
passar pela cabeça | v | 在腦海中閃過 | intr
passar por cima | v | 無視 P | prep=de
passar por dificuldades | v | 經歷困難 | intr
passar revista | v | 搜查 P | prep=a
passar roupa | v | 熨衣服 | intr
passar tempo | v | 花時間 | intr
passar tempo | v | 與 P 共度時光 | prep=com
passar uma esponja | v | 把 P 一筆勾銷 | prep=sobre
passar vergonha | v | 出醜 | intr
passear o cão | v | 遛狗 | intr
peço desculpa | phrase | 對不起
peço desculpas | phrase | 對不起
peço imensa desculpa | phrase | 非常抱歉
pede deferimento | phrase | 懇請批准
pedimos desculpa pelo incómodo | phrase | 不便之處，敬請原諒
pedimos desculpas pelo transtorno | phrase | 不便之處，敬請原諒
pedir a conta | v | 結賬 | intr
pedir a demissão | v | 辭職 | intr
pedir a palavra | v | 要求發言 | intr
pedir anonimato | v | 要求匿名 | intr
pedir asilo | v | 申請庇護 | intr
pedir autorização | v | 申請許可 | intr
pedir boleia | v | 搭便車 | intr
pedir calma | v | 呼籲冷靜 | intr
pedir conselho | v | 向 P 請教 | prep=a
pedir demissão | v | 辭職 | intr
pedir desculpa | v | 為 P 道歉 | prep=por
pedir desculpas | v | 向 P 道歉 | prep=a
pedir desculpas | v | 為 P 道歉 | prep=por
pedir em casamento | v | 向 O 求婚
pedir esmola | v | 乞討 | intr
pedir explicações | v | 要求解釋 | intr
pedir falência | v | 申請破產 | intr
pedir informações | v | 查詢 | intr
pedir informações | v | 向 P 查詢 | prep=a
pedir licença | v | 請求允許 | intr
pedir o divórcio | v | 提出離婚 | intr
pedir perdão | v | 請求原諒 | intr
pedir permissão | v | 請求允許 | intr
pedir socorro | v | 求救 | intr
pedir um empréstimo | v | 申請貸款 | intr
pedir um favor | v | 請 P 幫忙 | prep=a
pedir um favor | v | 請人幫忙 | intr
pegar a estrada | v | 上路 | intr
pegar carona | v | 搭便車 | intr
pegar de surpresa | v | 令 O 措手不及 | state
pegar em armas | v | 拿起武器 | intr
pegar emprestado | v | 借
pegar leve | v | 手下留情 | intr state
pegar no sono | v | 入睡 | intr
pegar o avião | v | 坐飛機 | intr
pegar o metrô | v | 坐地鐵 | intr
pegar o ônibus | v | 坐巴士 | intr
pegar o trem | v | 坐火車 | intr
pegar sol | v | 曬太陽 | intr
pegar um ônibus | v | 坐巴士 | intr
pegar um resfriado | v | 感冒 | intr
pegar um táxi | v | 坐的士 | intr
pelo amor de Deus | phrase | 看在上帝的份上
pensar bem | v | 好好想想 | intr state
pensar duas vezes | v | 三思 | intr state
per capita | adj | 人均 | rel @admin
peraí | phrase | 等一下
percebi | phrase | 明白了
perdão | phrase | 對不起
perder a cabeça | v | 失去理智 | intr
perder a calma | v | 失去冷靜 | intr
perder a consciência | v | 失去知覺 | intr
perder a conta | v | 數不清 P | prep=de state
perder a esperança | v | 失去希望 | intr
perder a hora | v | 睡過頭 | intr
perder a memória | v | 失憶 | intr
perder a oportunidade | v | 錯失機會 | intr
perder a paciência | v | 失去耐性 | intr
perder a razão | v | 失去理智 | intr
perder a validade | v | 失效 | intr
perder as eleições | v | 敗選 | intr
perder de vista | v | 看不見 | state
perder dinheiro | v | 虧錢 | intr
perder espaço | v | 失去優勢 | intr
perder força | v | 減弱 | intr
perder o apetite | v | 沒有胃口 | intr state
perder o autocarro | v | 錯過巴士 | intr
perder o avião | v | 錯過航班 | intr
perder o comboio | v | 錯過火車 | intr
perder o contacto | v | 失去聯繫 | intr
perder o contacto | v | 與 P 失去聯繫 | prep=com
perder o controle | v | 失控 | intr
perder o controlo | v | 失控 | intr
perder o emprego | v | 失業 | intr
perder o equilíbrio | v | 失去平衡 | intr
perder o interesse | v | 失去興趣 | intr
perder o jogo | v | 輸掉比賽 | intr
perder o juízo | v | 失去理智 | intr
perder o ônibus | v | 錯過巴士 | intr
perder o sentido | v | 失去意義 | intr
perder o sono | v | 失眠 | intr
perder o trem | v | 錯過火車 | intr
perder o voo | v | 錯過航班 | intr
perder os sentidos | v | 失去知覺 | intr
perder terreno | v | 失去優勢 | intr
perder uma oportunidade | v | 錯失機會 | intr
perder valor | v | 貶值 | intr
perfeito | phrase | 太好了
perseguir o objectivo | v | 力求 P | prep=de state
pisar na bola | v | 出差錯 | intr
piscar o olho | v | 眨眼 | intr
pode entrar | phrase | 請進
pode repetir | phrase | 可以再說一遍嗎
pode ser | phrase | 可以
pois claro | phrase | 當然
pois é | phrase | 沒錯
politicamente correcto | adj | 政治正確
pôr a culpa | v | 歸咎於 P | prep=em state
pôr à disposição | v | 提供
pôr a hipótese | v | 考慮 P 的可能性 | prep=de state
pôr a mão na massa | v | 動手 | intr
pôr a mesa | v | 擺餐具 | intr
pôr a nu | v | 揭露
pôr à prova | v | 考驗
pôr à venda | v | 出售
por amor de Deus | phrase | 看在上帝的份上
pôr cobro | v | 制止 P | prep=a
pôr de lado | v | 把 O 擱在一邊
pôr de parte | v | 把 O 擱在一邊
pôr de pé | v | 建立
pôr em alerta | v | 使 O 進入戒備狀態
pôr em andamento | v | 啟動
pôr em causa | v | 危及
pôr em cena | v | 上演
pôr em circulação | v | 發行
pôr em contacto | v | 讓 O 與 P 取得聯繫 | prep=com
pôr em destaque | v | 突出
pôr em dia | v | 更新
pôr em dúvida | v | 質疑
pôr em evidência | v | 突顯
pôr em funcionamento | v | 啟動
pôr em jogo | v | 危及 | state
pôr em liberdade | v | 釋放
pôr em marcha | v | 啟動
pôr em operação | v | 把 O 投入使用
pôr em órbita | v | 把 O 送入軌道
pôr em ordem | v | 整理
pôr em perigo | v | 危及
pôr em primeiro lugar | v | 把 O 放在首位
pôr em quarentena | v | 隔離
pôr em questão | v | 質疑
pôr em vigor | v | 實施
pôr em xeque | v | 危及
por favor | phrase | 請
pôr fogo | v | 放火燒 P | prep=a
por gentileza | phrase | 請
pôr mãos à obra | v | 動手 | intr
pôr na rua | v | 趕走
por nada | phrase | 不客氣
pôr no ar | v | 播出
pôr no lixo | v | 扔掉
por obséquio | phrase | 請
pôr os pés | v | 踏足 P | prep=em
pôr ovos | v | 下蛋 | intr
pôr pressão | v | 向 P 施壓 | prep=em
pôr pressão | v | 向 P 施壓 | prep=sobre
por que não | phrase | 為甚麼不呢
pôr termo | v | 結束 P | prep=a
pôr um fim | v | 結束 P | prep=a
pôr um ponto final | v | 為 P 畫上句號 | prep=em
pôr-se a caminho | v | 動身 | intr
pôr-se de pé | v | 站起來 | intr
pôr-se em contacto | v | 與 P 聯絡 | prep=com
pôr-se em fuga | v | 逃走 | intr
porque não | phrase | 為甚麼不呢
porra | phrase | 他媽的
portar-se bem | v | 守規矩 | intr state
posso ajudar | phrase | 有甚麼可以幫您
poupar dinheiro | v | 省錢 | intr
poupar esforços | v | 吝惜努力 | intr state
poupar tempo | v | 節省時間 | intr
poxa | phrase | 哎呀
praticar desporto | v | 做運動 | intr
praticar esportes | v | 做運動 | intr
prazer em conhecê-la | phrase | 很高興認識你
prazer em conhecê-lo | phrase | 很高興認識你
prazer em conhecer você | phrase | 很高興認識你
prazer em conhecer-te | phrase | 很高興認識你
prazer em te conhecer | phrase | 很高興認識你
pregar um susto | v | 嚇 P 一跳 | prep=a
pregar uma partida | v | 捉弄 P | prep=a
pregar uma peça | v | 捉弄 P | prep=a
prender a respiração | v | 屏住呼吸 | intr
prestar apoio | v | 提供支援 | intr
prestar apoio | v | 為 P 提供支援 | prep=a
prestar assistência | v | 提供協助 | intr
prestar assistência | v | 向 P 提供協助 | prep=a
prestar atenção | v | 注意 P | prep=em state
prestar auxílio | v | 提供援助 | intr
prestar contas | v | 交代 | intr
prestar contas | v | 向 P 交代 | prep=a
prestar declarações | v | 作出陳述 | intr
prestar depoimento | v | 作證 | intr @law
prestar esclarecimentos | v | 作出說明 | intr
prestar homenagem | v | 致敬 | intr
prestar queixa | v | 投訴 | intr
prestar queixa | v | 報案 | intr near=polícia,esquadra,delegacia,crime,roubo,vítima
prestar serviço | v | 提供服務 | intr
prestar serviço militar | v | 服兵役 | intr
prestar socorro | v | 施救 | intr
prestar solidariedade | v | 表示聲援 | intr
prestar tributo | v | 向 P 致敬 | prep=a
prezada senhora | phrase | 尊敬的女士
prezado cliente | phrase | 尊敬的客戶
prezado senhor | phrase | 尊敬的先生
prezados senhores | phrase | 敬啟者
procurar a reeleição | v | 尋求連任 | intr
procurar ajuda | v | 求助 | intr
procurar trabalho | v | 找工作 | intr
procurar um médico | v | 求醫 | intr
proferir um discurso | v | 發表講話 | intr
proibida a entrada | phrase | 禁止進入
proibido fumar | phrase | 禁止吸煙
pronto | phrase | 好了
pronto a usar | adj | 即用 | rel
propriamente dito | adj | 本身
próspero Ano Novo | phrase | 新年快樂
provocar a morte | v | 導致 P 死亡 | prep=de
provocar escândalo | v | 引起轟動 | intr
psiu | phrase | 噓
putz | phrase | 哎呀
puxar conversa | v | 搭話 | intr
puxar o gatilho | v | 扣動扳機 | intr
qual é o problema | phrase | 有甚麼問題
qual é o seu nome | phrase | 你叫甚麼名字
qual é o teu nome | phrase | 你叫甚麼名字
quanto custa | phrase | 多少錢
quanto custa isso | phrase | 這個多少錢
quanto custa isto | phrase | 這個多少錢
quanto é | phrase | 多少錢
quanto tempo demora | phrase | 需要多久
quantos anos tem | phrase | 你多大了
quantos anos tens | phrase | 你多大了
quantos anos você tem | phrase | 你多大了
que absurdo | phrase | 太荒謬了
que alívio | phrase | 總算鬆了一口氣
que azar | phrase | 真倒霉
que bom | phrase | 太好了
que bom ver você | phrase | 見到你真好
que calor | phrase | 真熱
que chatice | phrase | 真煩人
que coincidência | phrase | 真巧
que delícia | phrase | 真好吃
que dia é hoje | phrase | 今天幾號
que estranho | phrase | 真奇怪
que fixe | phrase | 太棒了
que frio | phrase | 真冷
que giro | phrase | 真好看
que horas são | phrase | 現在幾點
que horror | phrase | 太可怕了
que idade tem | phrase | 你多大了
que idade tens | phrase | 你多大了
que interessante | phrase | 真有趣
que legal | phrase | 太棒了
que lindo | phrase | 真漂亮
que maravilha | phrase | 太好了
que nojo | phrase | 真噁心
que pena | phrase | 真可惜
que saudade | phrase | 好想念啊
que saudades | phrase | 好想念啊
que sorte | phrase | 真幸運
que surpresa | phrase | 真沒想到
que susto | phrase | 嚇我一跳
que tal | phrase | 怎麼樣
que vergonha | phrase | 真丟臉
quebrar o gelo | v | 打破僵局 | intr
quebrar o recorde | v | 打破紀錄 | intr
quebrar o silêncio | v | 打破沉默 | intr
quem diria | phrase | 誰想得到呢
quem é | phrase | 是誰
quem fala | phrase | 請問是哪位
quem me dera | phrase | 但願如此
quem sabe | phrase | 誰知道呢
querer dizer | v | 意味着 | que state
querer dizer | v | 想說 | subj=human que state
querer saber | v | 想知道 | que state
querer saber | v | 在乎 P | prep=de state
rápidas melhoras | phrase | 早日康復
receber críticas | v | 受到批評 | intr
receber de volta | v | 收回
receber o nome | v | 被命名為 P | prep=de
receber o nome | v | 得名 | intr
receber tratamento | v | 接受治療 | intr
receber visitas | v | 接待客人 | intr
recuperar o fôlego | v | 喘口氣 | intr state
recuperar os sentidos | v | 甦醒 | intr
regressar a casa | v | 回家 | intr
regressar à normalidade | v | 恢復正常 | intr
regressar ao país | v | 回國 | intr
regressar ao poder | v | 重新掌權 | intr
regressar ao trabalho | v | 復工 | intr
regressar às vitórias | v | 重拾勝績 | intr
reivindicar a autoria | v | 宣稱對 P 負責 | prep=de state
render homenagem | v | 向 P 致敬 | prep=a
renunciar ao cargo | v | 辭職 | intr
repercutir bem | v | 獲得良好反響 | intr
repercutir mal | v | 引起負面反響 | intr
reservar uma mesa | v | 訂位 | intr
respeitosamente | phrase | 敬上
respirar de alívio | v | 鬆一口氣 | intr
respirar fundo | v | 深呼吸 | intr
responder à pergunta | v | 回答問題 | intr
restar dúvidas | v | 存在疑問 | intr state
retornar ao trabalho | v | 復工 | intr
reunir condições | v | 具備條件 | intr state
rir às gargalhadas | v | 大笑 | intr
roer as unhas | v | 咬指甲 | intr
romper o silêncio | v | 打破沉默 | intr
romper relações | v | 斷絕關係 | intr
romper relações | v | 與 P 斷絕關係 | prep=com
saber ao certo | v | 確切知道 | que state
saber bem | v | 很清楚 | que state
saber de cor | v | 熟記 | state
saber mais | phrase | 了解更多
sacar dinheiro | v | 提款 | intr
sacudir a cabeça | v | 搖頭 | intr
sagrar-se campeão | v | 奪冠 | intr @sport
saiba mais | phrase | 了解更多
sair a ganhar | v | 得益 | intr
sair à noite | v | 晚上出去玩 | intr
sair a perder | v | 吃虧 | intr
sair à rua | v | 上街 | intr
sair às ruas | v | 上街 | intr
sair barato | v | 划算 | intr state
sair caro | v | 代價高昂 | intr state
sair correndo | v | 跑出去 | intr
sair da cama | v | 起床 | intr
sair da prisão | v | 出獄 | intr
sair de cena | v | 退場 | intr
sair de circulação | v | 停止流通 | intr
sair de fábrica | v | 出廠 | intr
sair de férias | v | 去度假 | intr
sair de moda | v | 過時 | intr
sair derrotado | v | 落敗 | intr
sair do ar | v | 停播 | intr
sair do armário | v | 出櫃 | intr
sair do carro | v | 下車 | intr
sair do controle | v | 失控 | intr
sair do hospital | v | 出院 | intr
sair do lugar | v | 挪動 | intr
sair do país | v | 出國 | intr
sair do papel | v | 付諸實行 | intr
sair do trabalho | v | 下班 | intr
sair ganhando | v | 得益 | intr
sair ileso | v | 安然無恙 | intr state
sair na frente | v | 領先 | intr
sair perdendo | v | 吃虧 | intr
sair vencedor | v | 獲勝 | intr
sair vitorioso | v | 獲勝 | intr
sair-se bem | v | 表現出色 | intr state
sair-se mal | v | 表現不佳 | intr state
saltar à vista | v | 顯而易見 | intr state
saltar aos olhos | v | 顯而易見 | intr state
saltar aos olhos | v | 在 P 眼中顯而易見 | prep=de state
são e salvo | adj | 平安
saudações cordiais | phrase | 謹致誠摯問候
se cuida | phrase | 保重
se Deus quiser | phrase | 但願如此
se faz favor | phrase | 請
seguir adiante | v | 繼續前進 | intr
seguir as instruções | v | 按照指示操作 | intr
seguir as pisadas | v | 效法 P | prep=de
seguir em frente | v | 繼續前進 | intr
seguir o conselho | v | 聽從建議 | intr
seguir o conselho | v | 聽從 P 的建議 | prep=de
seguir o exemplo | v | 效法 P | prep=de
seguir os passos | v | 效法 P | prep=de
seguir viagem | v | 繼續上路 | intr
sei lá | phrase | 我不知道
seja bem-vinda | phrase | 歡迎
seja bem-vindo | phrase | 歡迎
sejam bem-vindos | phrase | 歡迎
sem açúcar | adj | 無糖 | rel
sem álcool | adj | 無酒精 | rel
sem chumbo | adj | 無鉛 | rel
sem dúvida | phrase | 毫無疑問
sem experiência | adj | 沒有經驗
sem fim | adj | 無盡
sem fio | adj | 無線 | rel
sem fios | adj | 無線 | rel
sem fôlego | adj | 喘不過氣
sem fundamento | adj | 毫無根據
sem gás | adj | 無氣 | rel
sem glúten | adj | 無麩質 | rel
sem graça | adj | 乏味
sem igual | adj | 無與倫比
sem importância | adj | 無關緊要
sem lactose | adj | 無乳糖 | rel
sem limites | adj | 無限
sem mais de momento | phrase | 專此奉達
sem motorista | adj | 無人駕駛 | rel
sem nome | adj | 無名 | rel
sem outro assunto | phrase | 專此奉達
sem outro assunto de momento | phrase | 專此奉達
sem par | adj | 無與倫比
sem paralelo | adj | 無與倫比
sem precedentes | adj | 前所未有
sem problema | phrase | 沒問題
sem problemas | phrase | 沒問題
sem saída | adj | 沒有出路
sem sal | adj | 無鹽 | rel
sem sentido | adj | 毫無意義
sem sintomas | adj | 無症狀 | rel
sem terra | adj | 無地 | rel
sem valor | adj | 毫無價值
sem vida | adj | 沒有生命跡象
senhoras e senhores | phrase | 各位女士、各位先生
sente-se | phrase | 請坐
sentidas condolências | phrase | 請節哀
sentir a falta | v | 想念 P | prep=de state
sentir dor | v | 感到疼痛 | intr state
sentir dor | v | 感到 P 痛 | prep=em state
sentir medo | v | 感到害怕 | intr state
sentir na pele | v | 親身體會
sentir necessidade | v | 覺得有必要 P | prep=de state
sentir orgulho | v | 為 P 感到自豪 | prep=de state
sentir pena | v | 同情 P | prep=de state
sentir saudade | v | 想念 P | prep=de state
sentir saudades | v | 想念 | intr state
sentir vontade | v | 想 P | prep=de state
sentir-se à vontade | v | 感到自在 | intr state
sentir-se bem | v | 感覺良好 | intr state
sentir-se culpada | v | 感到內疚 | intr state
sentir-se culpada | v | 因 P 感到內疚 | prep=por state
sentir-se culpado | v | 感到內疚 | intr state
sentir-se culpado | v | 因 P 感到內疚 | prep=por state
sentir-se em casa | v | 感到賓至如歸 | intr state
sentir-se mal | v | 感到不適 | intr
sentir-se melhor | v | 感覺好些 | intr state
ser a favor | v | 贊成 | intr state
ser a favor | v | 贊成 P | prep=de state
ser a vez | v | 輪到 P | prep=de
ser alvo | v | 遭到 P | prep=de
ser bem recebida | v | 受到好評 | intr state
ser bem recebidas | v | 受到歡迎 | intr state
ser bem recebido | v | 受到好評 | intr state
ser bem recebidos | v | 受到歡迎 | intr state
ser bem sucedida | v | 取得成功 | intr
ser bem sucedidas | v | 取得成功 | intr
ser bem sucedido | v | 取得成功 | intr
ser bem sucedidos | v | 取得成功 | intr
ser bem-sucedido | v | 取得成功 | intr
ser capaz | v | 能夠 P | prep=de state
ser composta | v | 由 P 組成 | prep=por state
ser compostas | v | 由 P 組成 | prep=por state
ser composto | v | 由 P 組成 | prep=por state
ser composto | v | 由 P 組成 | prep=de state
ser compostos | v | 由 P 組成 | prep=por state
ser conduzida | v | 進行 | intr subj=abstract+text
ser conduzido | v | 進行 | intr subj=abstract+text
ser contra | v | 反對 | state
ser da autoria | v | 出自 P 之手 | prep=de state
ser da opinião | v | 認為 P | prep=de state
ser da responsabilidade | v | 由 P 負責 | prep=de state
ser de admirar | v | 奇怪 | que state
ser de destacar | v | 值得一提的是 | que state
ser de esperar | v | 在意料之中 | intr que state
ser de estranhar | v | 奇怪 | que state
ser de graça | v | 免費 | intr state
ser de notar | v | 值得注意的是 | que state
ser de opinião | v | 認為 P | prep=de state
ser de referir | v | 值得一提的是 | que state
ser de salientar | v | 值得強調的是 | que state
ser de se admirar | v | 奇怪 | que state
ser do interesse | v | 符合 P 的利益 | prep=de state
ser fã | v | 是 P 的粉絲 | prep=de state
ser fruto | v | 是 P 的成果 | prep=de state
ser hora | v | 是時候 P | prep=de state
ser mentira | v | 是假的 | intr state
ser morta | v | 被殺 | intr
ser morta | v | 被 P 殺害 | prep=por
ser mortas | v | 被殺 | intr
ser mortas | v | 被 P 殺害 | prep=por
ser morto | v | 被殺 | intr
ser morto | v | 被 P 殺害 | prep=por
ser mortos | v | 被殺 | intr
ser mortos | v | 被 P 殺害 | prep=por
ser motivo | v | 引起 P | prep=de state
ser notícia | v | 成為新聞 | intr
ser o caso | v | 是這樣 | intr state
ser o caso | v | 是 P 的情況 | prep=de state
ser objecto | v | 受到 P | prep=de
ser palco | v | 是 P 的發生地 | prep=de state
ser parte | v | 是 P 的一部分 | prep=de state
ser responsável | v | 負責 P | prep=por state
ser resultado | v | 是 P 的結果 | prep=de state
ser sinónimo | v | 是 P 的代名詞 | prep=de state
ser tarde de mais | v | 為時已晚 | intr state
ser tarde demais | v | 為時已晚 | intr state
ser tido | v | 被視為 P | prep=como state
ser todo ouvidos | v | 洗耳恭聽 | intr state
ser um prazer | v | 很榮幸 | inf state
ser um sucesso | v | 大獲成功 | intr state
ser uma honra | v | 很榮幸 | inf state
ser verdade | v | 是真的 | intr state
ser vítima | v | 遭受 P | prep=de
sério | phrase | 真的嗎
servir de base | v | 作為 P 的基礎 | prep=a state
servir de exemplo | v | 作為榜樣 | intr state
servir de inspiração | v | 為 P 提供靈感 | prep=para
servir de lição | v | 成為教訓 | intr
servir de modelo | v | 成為典範 | intr
sexualmente transmissível | adj | 性傳播 | rel
sim | phrase | 是的
sinto a tua falta | phrase | 我想你
sinto muito | phrase | 很抱歉
sinto muito | phrase | 非常抱歉
sinto sua falta | phrase | 我想你
só o tempo dirá | phrase | 只有時間能證明
só um instante | phrase | 請稍等
só um minuto | phrase | 請稍等
só um momento | phrase | 請稍等
soar o alarme | v | 敲響警鐘 | intr
sob controle | adj | 受控
sob controlo | adj | 受控
sob medida | adj | 度身訂造
socorro | phrase | 救命
sofrer alterações | v | 發生變化 | intr
sofrer danos | v | 受損 | intr
sofrer ferimentos | v | 受傷 | intr
sofrer um acidente | v | 遇到意外 | intr
sofrer um ataque | v | 遭到襲擊 | intr
sofrer um ataque cardíaco | v | 心臟病發作 | intr
sofrer um gol | v | 失球 | intr @sport
sofrer um golo | v | 失球 | intr @sport
sofrer um revés | v | 受挫 | intr
sofrer uma derrota | v | 遭遇失敗 | intr
sofrer uma lesão | v | 受傷 | intr
soltar um suspiro | v | 歎氣 | intr
soltar uma gargalhada | v | 大笑 | intr
sonhar acordado | v | 做白日夢 | intr
subir a bordo | v | 登船 | intr
subir ao palco | v | 登台 | intr
subir ao poder | v | 上台 | intr
subir ao pódio | v | 登上頒獎台 | intr @sport
subir ao trono | v | 登基 | intr
subir as escadas | v | 上樓 | intr
subir de divisão | v | 升級 | intr @sport
subir de tom | v | 升級 | intr
surtir efeito | v | 見效 | intr
surtir o efeito desejado | v | 達到預期效果 | intr
suscitar dúvidas | v | 引起疑問 | intr
suspirar de alívio | v | 鬆一口氣 | intr
suster a respiração | v | 屏住呼吸 | intr
tá bom | phrase | 好的
talvez | phrase | 也許吧
tanto faz | phrase | 無所謂
tchau | phrase | 再見
te amo | phrase | 我愛你
tecer comentários | v | 發表評論 | intr
tecer críticas | v | 批評 P | prep=a
tecer elogios | v | 稱讚 P | prep=a
tem a certeza | phrase | 你確定嗎
tem calma | phrase | 冷靜點
tem certeza | phrase | 你確定嗎
tem cuidado | phrase | 小心
tem razão | phrase | 你說得對
tem um bom dia | phrase | 祝你今天愉快
tenha calma | phrase | 冷靜點
tenha cuidado | phrase | 小心
tenha um bom dia | phrase | 祝你今天愉快
tenho saudades tuas | phrase | 我想你
tens a certeza | phrase | 你確定嗎
tens razão | phrase | 你說得對
tentar a minha sorte | v | 碰碰運氣 | intr
tentar a sua sorte | v | 碰碰運氣 | intr
tentar o tudo por tudo | v | 孤注一擲 | intr
ter a bondade | v | 請 P | prep=de state
ter a capacidade | v | 有能力 P | prep=de state
ter a chance | v | 有機會 P | prep=de state
ter a consciência | v | 意識到 P | prep=de state
ter a coragem | v | 有勇氣 P | prep=de state
ter a culpa | v | 有錯 | intr state
ter à disposição | v | 可使用 | state
ter a duração | v | 為期 P | prep=de state
ter a esperança | v | 希望 P | prep=de state
ter a função | v | 用於 P | prep=de state
ter a gentileza | v | 請 P | prep=de state
ter a honra | v | 榮幸地 P | prep=de state
ter a ideia | v | 想到 P | prep=de
ter a impressão | v | 覺得 P | prep=de state
ter a liberdade | v | 可以自由 P | prep=de state
ter a noção | v | 了解 P | prep=de state
ter a obrigação | v | 有義務 P | prep=de state
ter a oportunidade | v | 有機會 P | prep=de state
ter a palavra | v | 有發言權 | intr state
ter a possibilidade | v | 可以 P | prep=de state
ter a responsabilidade | v | 有責任 P | prep=de state
ter a sensação | v | 覺得 P | prep=de state
ter a seu cargo | v | 負責 | state
ter a sorte | v | 有幸 P | prep=de state
ter à sua disposição | v | 可使用 | state
ter a sua sede | v | 總部設在 P | prep=em state
ter a última palavra | v | 有最終決定權 | intr state
ter a vantagem | v | 具有 P 的優點 | prep=de state
ter a vantagem | v | 佔上風 | intr state
ter acesso | v | 獲取 P | prep=a state
ter acesso | v | 進入 P | prep=a pobj=place state
ter alergia | v | 對 P 過敏 | prep=a state
ter ao seu dispor | v | 可使用 | state
ter assento | v | 在 P 擁有席位 | prep=em state
ter aula | v | 上課 | intr
ter aulas | v | 上課 | intr
ter autorização | v | 獲准 P | prep=para state
ter azar | v | 運氣不好 | intr state
ter boa memória | v | 記性好 | intr state
ter boas intenções | v | 出於好意 | intr state
ter bom aspecto | v | 看起來不錯 | intr state
ter cabimento | v | 合理 | intr state
ter calma | v | 冷靜 | intr state
ter calor | v | 覺得熱 | intr state
ter capacidade | v | 有能力 P | prep=de state
ter capacidade | v | 有能力 P | prep=para state
ter ciúmes | v | 吃醋 | intr state
ter ciúmes | v | 嫉妒 P | prep=de state
ter como alvo | v | 針對 | state
ter como base | v | 以 O 為基礎 | state
ter como consequência | v | 導致
ter como destino | v | 前往 | state
ter como efeito | v | 導致
ter como finalidade | v | 旨在 | inf state
ter como foco | v | 着眼於 | state
ter como função | v | 用於 | inf state
ter como meta | v | 旨在 | inf state
ter como missão | v | 以 O 為使命 | inf state
ter como propósito | v | 旨在 | inf state
ter como resultado | v | 導致
ter como tema | v | 以 O 為主題 | state
ter compromisso | v | 有約 | intr state
ter condições | v | 有能力 P | prep=de state
ter confiança | v | 對 P 有信心 | prep=em state
ter confiança | v | 有信心 | intr state
ter conhecimento | v | 知道 P | prep=de state
ter consequências | v | 產生後果 | intr
ter conserto | v | 可以修好 | intr state
ter contacto | v | 與 P 接觸 | prep=com
ter coragem | v | 有勇氣 P | prep=de state
ter culpa | v | 有錯 | intr state
ter de volta | v | 取回
ter dificuldade | v | 難以 P | prep=para state
ter dificuldade | v | 有困難 | intr state
ter dificuldades | v | 難以 P | prep=em state
ter dificuldades | v | 難以 P | prep=para state
ter dificuldades | v | 有困難 | intr state
ter direito | v | 有權 P | prep=de state
ter direito | v | 有權獲得 P | prep=a state
ter dor | v | 感到疼痛 | intr state
ter dor | v | P 痛 | prep=em state
ter dor | v | P 痛 | prep=de state
ter dor de cabeça | v | 頭痛 | intr state
ter dor de dentes | v | 牙痛 | intr state
ter dor de garganta | v | 喉嚨痛 | intr state
ter dores | v | 感到疼痛 | intr state
ter dores | v | P 痛 | prep=em state
ter dores de cabeça | v | 頭痛 | intr state
ter duração | v | 為期 P | prep=de state
ter dúvidas | v | 有疑問 | intr state
ter dúvidas | v | 對 P 有疑問 | prep=sobre state
ter efeito | v | 見效 | intr
ter efeito | v | 對 P 產生影響 | prep=em
ter efeito | v | 對 P 產生影響 | prep=sobre
ter em atenção | v | 考慮 | que state
ter em comum | v | 共同擁有 | state
ter em consideração | v | 考慮 | que state
ter em mãos | v | 手上有 | state
ter esperança | v | 希望 P | prep=de state
ter esperança | v | 抱有希望 | intr state
ter êxito | v | 取得成功 | intr
ter experiência | v | 有 P 經驗 | prep=em state
ter experiência | v | 有經驗 | intr state
ter fama | v | 以 P 聞名 | prep=de state
ter fé | v | 相信 P | prep=em state
ter filhos | v | 有孩子 | intr state
ter fim | v | 結束 | intr
ter gosto | v | 樂意 P | prep=em state
ter ideia | v | 知道 P | prep=de state
ter ideia | v | 知道 | intr state
ter impacto | v | 對 P 產生影響 | prep=em
ter impacto | v | 對 P 產生影響 | prep=sobre
ter impacto | v | 產生影響 | intr
ter importância | v | 重要 | intr state
ter importante papel | v | 發揮重要作用 | intr
ter influência | v | 對 P 產生影響 | prep=em
ter influência | v | 對 P 產生影響 | prep=sobre
ter intenção | v | 打算 P | prep=de state
ter interesse | v | 對 P 感興趣 | prep=em state
ter interesse | v | 對 P 感興趣 | prep=por state
ter interesse | v | 感興趣 | intr state
ter inveja | v | 嫉妒 P | prep=de state
ter inveja | v | 嫉妒 | intr state
ter jeito | v | 擅長 P | prep=para state
ter liberdade | v | 可以自由 P | prep=de state
ter longa vida | v | 長久存在 | intr state
ter lucro | v | 盈利 | intr
ter lugar | v | 發生 | intr near=acidente,incidente,ataque,crime,explosão,batalha,mudança
ter má sorte | v | 運氣不好 | intr state
ter mau aspecto | v | 看起來不好 | intr state
ter motivos | v | 有理由 P | prep=para state
ter muito gosto | v | 樂意 P | prep=em state
ter nada a ver | v | 與 P 有任何關係 | prep=com state
ter necessidade | v | 需要 P | prep=de state
ter noção | v | 了解 P | prep=de state
ter nojo | v | 厭惡 P | prep=de state
ter notícias | v | 得到 P 的消息 | prep=de state
ter notícias | v | 有消息 | intr state
ter o apoio | v | 得到 P 的支持 | prep=de
ter o costume | v | 習慣 P | prep=de state
ter o cuidado | v | 注意 P | prep=de state
ter o dever | v | 有義務 P | prep=de state
ter o direito de voto | v | 有投票權 | intr state
ter o hábito | v | 習慣 P | prep=de state
ter o objectivo | v | 旨在 P | prep=de state
ter o poder | v | 有權 P | prep=de state
ter o potencial | v | 有潛力 P | prep=para state
ter o prazer | v | 很高興 P | prep=de state
ter obrigação | v | 有義務 P | prep=de state
ter ocasião | v | 有機會 P | prep=de state
ter oportunidade | v | 有機會 P | prep=de state
ter origem | v | 起源於 P | prep=em state
ter os dias contados | v | 時日無多 | intr state
ter paciência | v | 有耐心 | intr state
ter pela frente | v | 面臨 | state
ter pena | v | 感到遺憾 | que state
ter pena | v | 同情 P | prep=de state
ter permissão | v | 獲准 P | prep=para state
ter pesadelos | v | 做噩夢 | intr
ter peso | v | 有分量 | intr state
ter piada | v | 有趣 | intr state
ter por base | v | 以 O 為基礎 | state
ter por fim | v | 旨在 | inf state
ter por finalidade | v | 旨在 | inf state
ter possibilidade | v | 可以 P | prep=de state
ter potencial | v | 有潛力 P | prep=para state
ter prazer | v | 樂意 P | prep=em state
ter prejuízo | v | 虧損 | intr
ter presente | v | 記住 | que state
ter pressa | v | 趕時間 | intr state
ter prioridade | v | 享有優先權 | intr state
ter problemas | v | 遇到問題 | intr state
ter problemas | v | 在 P 方面遇到問題 | prep=com state
ter que ver | v | 與 P 有關 | prep=com state
ter raiva | v | 生 P 的氣 | prep=de state
ter raízes | v | 植根於 P | prep=em state
ter razões | v | 有理由 P | prep=para state
ter receio | v | 害怕 P | prep=de state
ter receio | v | 擔心 | que state
ter reflexos | v | 對 P 產生影響 | prep=em
ter relação | v | 與 P 有關 | prep=com state
ter relações sexuais | v | 發生性行為 | intr
ter respeito | v | 尊重 P | prep=por state
ter saudade | v | 想念 P | prep=de state
ter saudades | v | 想念 | intr state
ter sede | v | 總部設在 P | prep=em state
ter sentido | v | 有道理 | intr state
ter sono | v | 睏 | intr
ter sorte | v | 運氣好 | intr state
ter tempo | v | 有時間 | intr state
ter tempo | v | 有時間 P | prep=para state
ter tempo | v | 有時間 P | prep=de state
ter tempo livre | v | 有空 | intr state
ter tendência | v | 傾向於 P | prep=para state
ter tendência | v | 傾向於 P | prep=a state
ter todo o gosto | v | 樂意 P | prep=em state
ter tosse | v | 咳嗽 | intr state
ter tudo a ver | v | 與 P 密切相關 | prep=com state
ter um acidente | v | 遇到意外 | intr
ter um ataque cardíaco | v | 心臟病發作 | intr
ter um bebé | v | 生孩子 | intr
ter um bom desempenho | v | 表現良好 | intr state
ter um caso | v | 與 P 有私情 | prep=com state
ter um custo | v | 耗資 P | prep=de state
ter um efeito | v | 對 P 產生影響 | prep=em
ter um efeito | v | 對 P 產生影響 | prep=sobre
ter um enfarte | v | 心臟病發作 | intr
ter um impacto | v | 對 P 產生影響 | prep=em
ter um impacto | v | 產生影響 | intr
ter um importante papel | v | 發揮重要作用 | intr
ter um infarto | v | 心臟病發作 | intr
ter um mau desempenho | v | 表現欠佳 | intr state
ter um papel fundamental | v | 發揮關鍵作用 | intr
ter um papel importante | v | 發揮重要作用 | intr
ter um pesadelo | v | 做噩夢 | intr
ter uma área | v | 面積為 P | prep=de state
ter uma conversa | v | 談一談 | intr
ter uma conversa | v | 與 P 談話 | prep=com
ter uma população | v | 人口為 P | prep=de state
ter uma reunião | v | 開會 | intr
ter uma reunião | v | 與 P 開會 | prep=com
ter valor | v | 有價值 | intr state
ter vida longa | v | 長久存在 | intr state
terminar sessão | v | 登出 | intr @tech
tirar a carta | v | 考駕駛執照 | intr
tirar a carta de condução | v | 考駕駛執照 | intr
tirar a própria vida | v | 自殺 | intr
tirar a roupa | v | 脫衣服 | intr
tirar a vida | v | 奪去 P 的生命 | prep=a
tirar apontamentos | v | 做筆記 | intr
tirar conclusões | v | 得出結論 | intr
tirar conclusões | v | 從 P 得出結論 | prep=de
tirar do ar | v | 把 O 下架
tirar do papel | v | 落實
tirar dúvidas | v | 解答疑問 | intr
tirar folga | v | 休假 | intr
tirar fotografias | v | 拍照 | intr
tirar fotos | v | 拍照 | intr
tirar novas conclusões | v | 得出新結論 | intr
tirar o chapéu | v | 脫帽致敬 | intr
tirar o máximo partido | v | 充分利用 P | prep=de
tirar o sono | v | 令 P 失眠 | prep=a state
tirar os sapatos | v | 脫鞋 | intr
tirar proveito | v | 利用 P | prep=de
tirar um cochilo | v | 小睡 | intr
tirar um curso | v | 修讀課程 | intr
tirar uma foto | v | 拍照 | intr
tirar uma fotografia | v | 拍照 | intr
tirar uma soneca | v | 小睡 | intr
tirar vantagem | v | 利用 P | prep=de
tocar a campainha | v | 按門鈴 | intr
tocar à campainha | v | 按門鈴 | intr
tocar bateria | v | 打鼓 | intr
tocar flauta | v | 吹笛子 | intr
tocar guitarra | v | 彈結他 | intr
tocar piano | v | 彈鋼琴 | intr
tocar violão | v | 彈結他 | intr
tocar violino | v | 拉小提琴 | intr
todos os direitos reservados | phrase | 版權所有
tomar a decisão | v | 決定 P | prep=de
tomar a dianteira | v | 領先 | intr
tomar a iniciativa | v | 採取主動 | intr
tomar a iniciativa | v | 主動 P | prep=de state
tomar a liberdade | v | 冒昧 P | prep=de state
tomar a palavra | v | 發言 | intr
tomar ar | v | 透透氣 | intr state
tomar as medidas necessárias | v | 採取必要措施 | intr
tomar as rédeas | v | 掌管 P | prep=de
tomar atenção | v | 注意 | intr state
tomar atenção | v | 注意 P | prep=a state
tomar café | v | 喝咖啡 | intr
tomar café da manhã | v | 吃早餐 | intr
tomar chá | v | 喝茶 | intr
tomar chuva | v | 淋雨 | intr
tomar como base | v | 以 O 為基礎 | state
tomar como exemplo | v | 以 O 為例 | state
tomar conhecimento | v | 得知 P | prep=de
tomar consciência | v | 意識到 P | prep=de state
tomar conta | v | 籠罩 P | prep=de subj=feeling+state
tomar coragem | v | 鼓起勇氣 | intr
tomar cuidado | v | 小心 P | prep=com state
tomar de assalto | v | 攻佔
tomar decisões | v | 作出決定 | intr
tomar duche | v | 淋浴 | intr
tomar em consideração | v | 考慮 | que state
tomar em conta | v | 考慮 | que state
tomar emprestado | v | 借
tomar fôlego | v | 喘口氣 | intr state
tomar forma | v | 成形 | intr
tomar gosto | v | 喜歡上 P | prep=por
tomar juízo | v | 懂事 | intr
tomar medicamentos | v | 服藥 | intr
tomar medidas | v | 採取措施 | intr
tomar muito cuidado | v | 十分小心 | intr state
tomar muito cuidado | v | 十分注意 P | prep=para state
tomar nota | v | 記下 P | prep=de
tomar nota | v | 記下 | intr
tomar notas | v | 做筆記 | intr
tomar o café da manhã | v | 吃早餐 | intr
tomar o controle | v | 控制 P | prep=de
tomar o controlo | v | 控制 P | prep=de
tomar o cuidado | v | 注意 P | prep=de state
tomar o lugar | v | 取代 P | prep=de
tomar o lugar | v | 取而代之 | intr
tomar o pequeno-almoço | v | 吃早餐 | intr
tomar o poder | v | 奪取政權 | intr
tomar o pulso | v | 了解 P 的情況 | prep=a
tomar o rumo | v | 朝 P 前進 | prep=de
tomar parte | v | 參加 P | prep=em
tomar partido | v | 偏袒一方 | intr
tomar posição | v | 表態 | intr
tomar posse | v | 佔有 P | prep=de pobj=place+concrete
tomar precauções | v | 採取預防措施 | intr
tomar proveito | v | 利用 P | prep=de
tomar providências | v | 採取措施 | intr
tomar remédio | v | 服藥 | intr
tomar rumo | v | 走上正軌 | intr
tomar sol | v | 曬太陽 | intr
tomar sorvete | v | 吃雪糕 | intr
tomar um banho | v | 洗澡 | intr
tomar um café | v | 喝咖啡 | intr
tomar um chá | v | 喝茶 | intr
tomar um copo | v | 喝一杯 | intr state
tomar um duche | v | 淋浴 | intr
tomar um susto | v | 嚇一跳 | intr
tomar um táxi | v | 乘的士 | intr
tomar uma atitude | v | 採取行動 | intr
tomar uma atitude radical | v | 採取果斷行動 | intr
tomar uma bebida | v | 喝一杯 | intr
tomar uma cerveja | v | 喝啤酒 | intr
tomar uma decisão | v | 作出決定 | intr
tomar uma medida | v | 採取措施 | intr
tomar uma posição | v | 表明立場 | intr
tomar vacina | v | 接種疫苗 | intr
tomara | phrase | 但願如此
topo de gama | adj | 頂級 | rel
tornar claro | v | 表明 | que state
tornar possível | v | 使 O 成為可能
tornar pública | v | 公佈
tornar realidade | v | 實現
tornar-se conhecido | v | 出名 | intr
tornar-se independente | v | 獨立 | intr
tornar-se realidade | v | 成為現實 | intr
trabalhar duro | v | 努力工作 | intr
trabalhar em conjunto | v | 合作 | intr
trabalhar em conjunto | v | 與 P 合作 | prep=com
trabalhar em equipa | v | 團隊合作 | intr
traçar um plano | v | 制定計劃 | intr
tratar bem | v | 善待 | state
tratar mal | v | 虐待
travar conhecimento | v | 結識 P | prep=com
travar uma batalha | v | 作戰 | intr
travar uma guerra | v | 作戰 | intr
trazer à luz | v | 揭示
trazer benefícios | v | 帶來好處 | intr
trazer consigo | v | 帶來
trazer de volta | v | 帶回
trocar de roupa | v | 換衣服 | intr
trocar ideias | v | 交換意見 | intr
trocar impressões | v | 交換意見 | intr
trocar opiniões | v | 交換意見 | intr
tu é que sabes | phrase | 你決定吧
tudo bem | phrase | 沒問題
tudo bem | phrase | 一切都好
tudo bem com você | phrase | 你好嗎
tudo bem contigo | phrase | 你好嗎
tudo bom | phrase | 你好嗎
tudo certo | phrase | 一切都好
tudo de bom | phrase | 祝一切順利
tudo óptimo | phrase | 一切都很好
uau | phrase | 哇
ufa | phrase | 呼
um abraço | phrase | 祝好
um grande abraço | phrase | 祝好
um momento | phrase | 請稍等
único no mundo | adj | 舉世無雙
unir esforços | v | 攜手合作 | intr
unir forças | v | 攜手合作 | intr
usar da palavra | v | 發言 | intr
usar máscaras | v | 戴口罩 | intr
vai correr tudo bem | phrase | 一切都會順利的
vai ficar tudo bem | phrase | 一切都會好起來的
valer a pena lembrar | v | 值得一提的是 | que state
valer destacar | v | 值得一提的是 | que state
valer lembrar | v | 值得一提的是 | que state
valer ressaltar | v | 值得強調的是 | que state
valeu | phrase | 謝謝
vamos | phrase | 走吧
vamos a isso | phrase | 開始吧
vamos começar | phrase | 我們開始吧
vamos embora | phrase | 我們走吧
vamos lá | phrase | 來吧
vamos lá a ver | phrase | 這麼說吧
vamos ver | phrase | 看看吧
veja também | phrase | 參見
vem cá | phrase | 過來
vemo-nos amanhã | phrase | 明天見
vencer as eleições | v | 贏得選舉 | intr
venha cá | phrase | 過來
ver a luz do dia | v | 面世 | intr
ver com bons olhos | v | 樂見 | state
ver filmes | v | 看電影 | intr
ver também | phrase | 參見
ver televisão | v | 看電視 | intr
ver TV | v | 看電視 | intr
ver um filme | v | 看電影 | intr
ver-se forçado | v | 被迫 P | prep=a state
ver-se livre | v | 擺脫 P | prep=de
ver-se obrigada | v | 被迫 P | prep=a state
ver-se obrigado | v | 被迫 P | prep=a state
ver-se obrigados | v | 被迫 P | prep=a state
vir à cabeça | v | 浮現在腦海 | intr
vir a calhar | v | 來得正好 | intr state
vir a caminho | v | 在路上 | intr state
vir à luz | v | 曝光 | intr
vir à memória | v | 浮現在腦海 | intr
vir à mente | v | 浮現在腦海 | intr
vir a público | v | 公開 | intr
vir a saber | v | 得知 | que
vir a ser | v | 成為
vir abaixo | v | 倒塌 | intr
vir ao caso | v | 相關 | intr state
vir ao de cima | v | 浮出水面 | intr
vir ao mundo | v | 出生 | intr
vir buscar | v | 來取
vir buscar | v | 來接 | obj=human
vir de longe | v | 由來已久 | intr state
vir tarde demais | v | 來得太遲 | intr state
virar a página | v | 翻開新的一頁 | intr
virar as costas | v | 背棄 P | prep=a
virar costas | v | 背棄 P | prep=a
virar moda | v | 流行起來 | intr
virar notícia | v | 成為新聞 | intr
virar o jogo | v | 扭轉局面 | intr
viver bem | v | 過得好 | intr state
você que sabe | phrase | 你決定吧
você tem razão | phrase | 你說得對
voltar a casa | v | 回家 | intr
voltar à escola | v | 復課 | intr
voltar à estaca zero | v | 回到原點 | intr
voltar à normalidade | v | 恢復正常 | intr
voltar a si | v | 甦醒 | intr
voltar à tona | v | 再度浮現 | intr
voltar à vida | v | 復活 | intr
voltar ao normal | v | 恢復正常 | intr
voltar ao país | v | 回國 | intr
voltar ao poder | v | 重新掌權 | intr
voltar ao trabalho | v | 復工 | intr
voltar às aulas | v | 復課 | intr
voltar as costas | v | 背棄 P | prep=a
voltar às vitórias | v | 重拾勝績 | intr
voltar atrás | v | 反悔 | intr
volte sempre | phrase | 歡迎再來
volto já | phrase | 我馬上回來
votar a favor | v | 投贊成票 | intr
votar a favor | v | 投票贊成 P | prep=de
votar contra | v | 投票反對
votar contra | v | 投反對票 | intr
