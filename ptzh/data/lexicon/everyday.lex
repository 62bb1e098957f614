# Everyday life: verb phrases, household words, colloquial Brazilian and conversational formulae. Model-written.
à balda | adv | 隨便
a caminho da escola | adv | 在上學路上 | place
a caminho de casa | adv | 在回家路上 | place
a caminho do trabalho | adv | 在上班路上 | place
a gente se fala | phrase | 再聯絡
à hora do jantar | adv | 晚飯時 | time
à lareira | adv | 在壁爐旁 | place
a manhã inteira | adv | 整個上午 | time
a manhã toda | adv | 整個上午 | time
à minha frente | adv | 在我前面 | place
à noitinha | adv | 入夜時 | time
à porta de casa | adv | 在家門口 | place
a semana inteira | adv | 整個星期 | time
a semana toda | adv | 整個星期 | time
a tarde inteira | adv | 整個下午 | time
a tarde toda | adv | 整個下午 | time
à tardinha | adv | 傍晚 | time
à tua frente | adv | 在你前面 | place
à tua saúde | phrase | 祝你健康
abafado | adj | 悶熱
abaixar o som | v | 調低音量 | intr
abotoar | v | 扣上
abrir a janela | v | 開窗 | intr
acabar a luz | v | 停電 | intr
aceitar | v | 收 | near=cartão,cheque,gorjeta
acordar muito cedo | v | 起得很早 | intr state
acordar tarde | v | 起得晚 | intr
adiantado | adj | 提前
adiantado | adj | 快 | pred near=relógio
adoentado | adj | 不舒服
afilhada | n | 教女 | f human
agasalhar-se | v | 穿暖和 | intr
agorinha | adv | 剛才 | time
água de coco | n | 椰子水 | f drink 杯
água gelada | n | 冰水 | f drink 杯
água sem gás | n | 無氣礦泉水 | f drink 瓶
aguentar mais | v | 再忍受 | inf state
ah é | phrase | 是嗎
aipim | n | 木薯 | m food
aleijar-se | v | 受傷 | intr
ali à frente | adv | 在前面 | place
ali ao lado | adv | 在那旁邊 | place
ali na esquina | adv | 在那邊街角 | place
amanhã de manhã cedo | adv | 明天一早 | time
amanhã de noite | adv | 明天晚上 | time
amanhã de tarde | adv | 明天下午 | time
amigo da escola | n | 同學 | m human
amigo de escola | n | 同學 | m human
amuar | v | 賭氣 | intr
andar de baloiço | v | 盪鞦韆 | intr
andar de cabeça no ar | v | 心不在焉 | intr state
andar de metrô | v | 坐地鐵 | intr
andar de patins | v | 溜冰 | intr
andar de skate | v | 玩滑板 | intr
andar depressa | v | 走得快 | intr state
andar descalço | v | 赤腳走路 | intr
andar devagar | v | 慢慢走 | intr state
andar na faculdade | v | 讀大學 | intr state
andar na universidade | v | 讀大學 | intr state
anoitecer cedo | v | 天黑得早 | intr state
anoitecer tarde | v | 天黑得晚 | intr state
antes das aulas | adv | 上課前 | time
antes das refeições | adv | 飯前 | time
antes de deitar | adv | 睡前 | time
antes de sair | adv | 出門前 | time
antes do almoço | adv | 午飯前 | time
antes do jantar | adv | 晚飯前 | time
antes do trabalho | adv | 上班前 | time
ao acordar | adv | 醒來時 | time
ao calhas | adv | 隨便
ao deitar | adv | 睡前 | time
ao fim de semana | adv | 周末 | time
ao fundo do corredor | adv | 在走廊盡頭 | place
ao meu lado | adv | 在我旁邊 | place
ao nosso lado | adv | 在我們旁邊 | place
ao pé de mim | adv | 在我身邊 | place
ao pé de ti | adv | 在你身邊 | place
ao pequeno-almoço | adv | 早餐時 | time
ao teu lado | adv | 在你旁邊 | place
ao virar da esquina | adv | 在街角 | place
aos quadrados | adj | 格子 | rel
apaixonado | adj | 愛上 P | prep=por
apanhar a roupa | v | 收衣服 | intr
apanhar gripe | v | 患上流感 | intr
apanhar o barco | v | 坐船 | intr
apanhar trânsito | v | 遇上塞車 | intr
apanhar um escaldão | v | 曬傷 | intr
apanhar um susto | v | 被 P 嚇了一跳 | prep=com state
apanhar uma molha | v | 被淋濕 | intr
apanhar uma multa | v | 被罰款 | intr
aparelho | n | 牙套 | m device 副 near=dente,dentista
apertar os cintos | v | 繫好安全帶 | intr
apressado | adj | 匆忙
aprontar-se | v | 準備好 | intr
aqui ao lado | adv | 在隔壁 | place
aqui do lado | adv | 在隔壁 | place
aqui em cima | adv | 在這上面 | place
aqui embaixo | adv | 在這下面 | place
aqui fora | adv | 在這外面 | place
arrancar um dente | v | 拔牙 | intr
arranjar trabalho | v | 找到工作 | intr
arranjar-se | v | 梳妝打扮 | intr
arrependido | adj | 後悔 P | prep=de
arroz branco | n | 白飯 | m food 碗
arroz com feijão | n | 豆子飯 | m food 份
arroz doce | n | 甜米布丁 | m food
arrumar a casa | v | 收拾屋子 | intr
arrumar a mala | v | 收拾行李 | intr
arrumar a mesa | v | 擺餐具 | intr
arrumar emprego | v | 找到工作 | intr
arrumar o quarto | v | 收拾房間 | intr
arrumar um emprego | v | 找到工作 | intr
arrumar-se | v | 梳妝打扮 | intr
às quartas | adv | 每逢星期三 | time
às quartas-feiras | adv | 每逢星期三 | time
às quintas | adv | 每逢星期四 | time
às quintas-feiras | adv | 每逢星期四 | time
às riscas | adj | 條紋 | rel
às segundas | adv | 每逢星期一 | time
às sextas | adv | 每逢星期五 | time
às terças | adv | 每逢星期二 | time
às terças-feiras | adv | 每逢星期二 | time
assentar bem | v | 適合 P | prep=a state
assim assim | phrase | 馬馬虎虎
assoar-se | v | 擤鼻涕 | intr
assustar-se | v | 被 P 嚇到 | prep=com
atacador | n | 鞋帶 | m clothing 條
atarefado | adj | 忙碌
até daqui a pouco | phrase | 待會見
até qualquer dia | phrase | 改天見
atender a porta | v | 應門 | intr
atrapalhar-se | v | 手忙腳亂 | intr
atrasado | adj | 趕不上 P | prep=para
atrasado | adj | 慢 | pred near=relógio
atrasar-se | v | 趕不上 P | prep=para
aula de chinês | n | 中文課 | f event 堂
aula de inglês | n | 英語課 | f event 堂
aula de matemática | n | 數學課 | f event 堂
aula de natação | n | 游泳課 | f event 堂
aula de piano | n | 鋼琴課 | f event 堂
aula de português | n | 葡語課 | f event 堂
aumentar de preço | v | 漲價 | intr
aumentar o som | v | 調高音量 | intr
avozinha | n | 奶奶 | f human
azarado | adj | 倒霉
bagunceiro | adj | 愛搗亂
baixar a voz | v | 壓低聲音 | intr
baixar de preço | v | 降價 | intr
baixar o som | v | 調低音量 | intr
baixar-se | v | 彎腰 | intr
balada | n | 夜店派對 | f event near=sair,noite,dançar,amigo
baldar-se | v | 偷懶 | intr
baralhar-se | v | 弄糊塗 | intr
bate-papo | n | 聊天 | m event 次
bater o ponto | v | 打卡 | intr
bater ponto | v | 打卡 | intr
bater um papo | v | 聊聊天 | intr
bazar | v | 走人 | intr
beber demais | v | 喝得太多 | intr state
beber uns copos | v | 喝幾杯 | intr
beijar-se | v | 接吻 | intr
beijo grande | phrase | 親親
bem feito | phrase | 活該
bem passado | adj | 全熟 | rel
bem-disposto | adj | 心情好
bifana | n | 豬扒包 | f food
birrento | adj | 愛鬧脾氣
bisneta | n | 曾孫女 | f human
boa aula | phrase | 上課順利
boa continuação | phrase | 祝一切順利
boa prova | phrase | 考試順利
boas entradas | phrase | 新年快樂
boas melhoras | phrase | 早日康復
bocejar | v | 打呵欠 | intr
bolo de chocolate | n | 朱古力蛋糕 | m food
bom domingo | phrase | 星期日愉快
bom feriado | phrase | 假期愉快
bom final de semana | phrase | 周末愉快
bom passeio | phrase | 玩得開心
bons olhos te vejam | phrase | 好久不見
bora lá | phrase | 走吧
botar a mesa | v | 擺餐具 | intr
botar fora | v | 扔掉
botar gasolina | v | 加油 | intr
brigado | phrase | 謝謝
brincar às escondidas | v | 玩捉迷藏 | intr
cá em baixo | adv | 在這下面 | place
cá em casa | adv | 在我們家 | place
cá em cima | adv | 在這上面 | place
cachorrinho | n | 小狗 | m animal 隻
cair | v | 斷線 | intr near=internet,ligação,chamada,conexão
cair da cama | v | 從床上摔下來 | intr
cair fora | v | 離開 | intr
cair na gargalhada | v | 大笑起來 | intr
cair na real | v | 認清現實 | intr
calar a boca | v | 閉嘴 | intr
calçar-se | v | 穿鞋 | intr
calorão | n | 酷熱 | m state
calorento | adj | 怕熱
camisola de lã | n | 毛衣 | f clothing 件
canalizador | n | 水喉匠 | m human
cantar bem | v | 唱得好 | intr state
cantar mal | v | 唱得不好 | intr state
cantar muito bem | v | 唱得很好 | intr state
cãozinho | n | 小狗 | m animal 隻
carregar o celular | v | 給手機充電 | intr
carregar o telemóvel | v | 給手機充電 | intr
cervejinha | n | 啤酒 | f drink 杯
chá com leite | n | 奶茶 | m drink 杯
chá gelado | n | 凍茶 | m drink 杯
chamar o médico | v | 叫醫生 | intr
chatear-se | v | 生 P 的氣 | prep=com pobj=human state
chave de casa | n | 家門鑰匙 | f tool 把
chave do carro | n | 車匙 | f tool 把
chegar a horas | v | 準時到達 | intr
chegar ao trabalho | v | 到達工作地點 | intr
chegar aqui | v | 到這裏 | intr
chegar cá | v | 到這裏 | intr
chegar cedo demais | v | 到得太早 | intr state
chegar na hora | v | 準時到達 | intr
chegar tarde demais | v | 到得太晚 | intr state
cheirar muito bem | v | 非常香 | intr state
cheirar muito mal | v | 非常臭 | intr state
chocolate quente | n | 熱朱古力 | m drink 杯
chorar de alegria | v | 喜極而泣 | intr
chorar de rir | v | 笑出眼淚 | intr
chorar de tanto rir | v | 笑出眼淚 | intr
chover bastante | v | 下不少雨 | intr state
chover muito | v | 下大雨 | intr state
chover pouco | v | 很少下雨 | intr state
chupa-chupa | n | 棒棒糖 | m food 根
chuvada | n | 大雨 | f event 場
chuviscar | v | 下毛毛雨 | intr
cinto | n | 安全帶 | m tool 條 near=carro,avião,aterrar,pousar,conduzir,dirigir,passageiro
coçar-se | v | 搔癢 | intr
coitada | phrase | 真可憐
coitadinho | phrase | 真可憐
coitado | phrase | 真可憐
colega de casa | n | 室友 | mf human
colega de escola | n | 同學 | mf human
colocar gasolina | v | 加油 | intr
colocar o cinto | v | 繫安全帶 | intr
com a boca cheia | adv | 嘴裏含着食物
com gelo | adj | 加冰
com jeitinho | adv | 小心翼翼
comer demais | v | 吃得太多 | intr state
comer depressa | v | 吃得快 | intr state
comer mal | v | 吃得不好 | intr state
comer muito | v | 吃得多 | intr state
comer pouco | v | 吃得少 | intr state
comida brasileira | n | 巴西菜 | f food
comida caseira | n | 家常菜 | f food
comida chinesa | n | 中國菜 | f food
comida italiana | n | 意大利菜 | f food
comida japonesa | n | 日本菜 | f food
comida portuguesa | n | 葡國菜 | f food
comida tailandesa | n | 泰國菜 | f food
como estão | phrase | 你們好嗎
como quiseres | phrase | 隨你的便
como tens passado | phrase | 近來好嗎
como vai a vida | phrase | 最近過得怎麼樣
como vai isso | phrase | 最近怎麼樣
como vais | phrase | 你好嗎
como vão | phrase | 你們好嗎
comportar-se bem | v | 守規矩 | intr state
comportar-se mal | v | 不守規矩 | intr state
conduzir bem | v | 開車開得好 | intr state
constipado | adj | 得了感冒
constipar-se | v | 感冒 | intr
conta da água | n | 水費單 | f document 張
conta da luz | n | 電費單 | f document 張
contente | adj | 為 P 感到高興 | prep=por
conversar um pouco | v | 聊一會兒 | intr
correr muito bem | v | 進展很順利 | intr state
cortar a grama | v | 割草 | intr
cortar a relva | v | 割草 | intr
cortar as unhas | v | 剪指甲 | intr
cortar caminho | v | 抄近路 | intr
coscuvilhar | v | 說閒話 | intr
cozinhar bem | v | 很會做菜 | intr state
cozinhar mal | v | 做菜不好吃 | intr state
cozinhar muito bem | v | 很會做菜 | intr state
cumprimentar-se | v | 互相問候 | intr
custar a passar | v | 過得很慢 | intr state
custar barato | v | 很便宜 | intr state
custar uma fortuna | v | 非常昂貴 | intr state
dá-me licença | phrase | 請讓一讓
dançar bem | v | 跳舞跳得好 | intr state
dançar muito bem | v | 跳舞跳得很好 | intr state
daqui a bocadinho | adv | 一會兒 | time
daqui a nada | adv | 馬上 | time
daqui a pouquinho | adv | 一會兒 | time
daqui a uns dias | adv | 過幾天 | time
dar água na boca | v | 令人垂涎 | intr state
dar bandeira | v | 露出馬腳 | intr
dar barraca | v | 出洋相 | intr
dar bola | v | 理會 P | prep=para state
dar comida | v | 餵 P | prep=a
dar comida | v | 餵 P | prep=para
dar cumprimentos | v | 向 P 問好 | prep=a
dar desconto | v | 打折 | intr
dar em cima | v | 追求 P | prep=de
dar fome | v | 令人覺得餓 | intr state
dar mancada | v | 出洋相 | intr
dar muito trabalho | v | 很費工夫 | intr state
dar nojo | v | 令人噁心 | intr state
dar o recado | v | 向 P 轉達口信 | prep=a
dar os bons-dias | v | 向 P 道早安 | prep=a
dar para o torto | v | 出差錯 | intr
dar raiva | v | 令人生氣 | intr state
dar sede | v | 令人口渴 | intr state
dar troco | v | 找錢 | intr
dar um desconto | v | 打折 | intr
dar um pulo | v | 去一趟 P | prep=em
dar um raspanete | v | 責罵 P | prep=a
dar um recado | v | 給 P 帶個口信 | prep=a
dar um telefonema | v | 給 P 打個電話 | prep=a
dar um toque | v | 給 P 打個電話 | prep=a
dar uma boleia | v | 順路載 P | prep=a
dar uma bronca | v | 責罵 P | prep=em
dar uma caminhada | v | 散步 | intr
dar uma carona | v | 順路載 P | prep=a
dar uma carona | v | 順路載 P | prep=para pobj=human
dar uma corrida | v | 跑一跑 | intr
dar uma descansada | v | 休息一下 | intr
dar uma espiada | v | 看一眼 | intr
dar uma espreitadela | v | 看一眼 | intr
dar uma ligada | v | 給 P 打個電話 | prep=para
dar uma passada | v | 去一趟 P | prep=em
dar uma queda | v | 摔一跤 | intr
dar uma saída | v | 出去一下 | intr
dar-se | v | 與 P 合得來 | prep=com state pobj=human
dar-se muito bem | v | 相處得很好 | intr state
dar-se muito bem | v | 與 P 相處得很好 | prep=com pobj=human state
de barriga vazia | adv | 空着肚子
de bicicleta | adv | 騎單車
de boca cheia | adv | 嘴裏含着食物
de estômago vazio | adv | 空腹
de fininho | adv | 悄悄
de hoje a oito | adv | 下星期的今天 | time
de maneira nenhuma | phrase | 絕對不行
de manga comprida | adj | 長袖 | rel
de manga curta | adj | 短袖 | rel
de manhãzinha | adv | 清晨 | time
de mansinho | adv | 輕輕
de modo algum | phrase | 絕對不行
de mota | adv | 騎電單車
de moto | adv | 騎電單車
de oito em oito horas | adv | 每八小時 | time
de olhos abertos | adv | 睜着眼睛
de tardinha | adv | 傍晚 | time
deitar no lixo | v | 把 O 扔進垃圾桶
deitar-se cedo | v | 早睡 | intr
deitar-se muito tarde | v | 睡得很晚 | intr state
deitar-se tarde | v | 晚睡 | intr
deixa eu ver | phrase | 讓我看看
deixa ver | phrase | 讓我看看
deixa-me ver | phrase | 讓我看看
deixar de beber | v | 戒酒 | intr
deixar em casa | v | 把 O 留在家裏
deixar queimar | v | 把 O 燒焦
deixar recado | v | 給 P 留言 | prep=com
deixar recado | v | 給 P 留言 | prep=para
deixar um recado | v | 給 P 留言 | prep=para
deixe estar | phrase | 不用麻煩了
demorar muito | v | 很久才 P | prep=a state
demorar muito | v | 很久才 P | prep=para state
demorar um pouco | v | 花一點時間 | intr state
demorar-se | v | 逗留 | intr
depois da aula | adv | 下課後 | time
depois da escola | adv | 放學後 | time
depois das aulas | adv | 放學後 | time
depois das refeições | adv | 飯後 | time
depois do trabalho | adv | 下班後 | time
depressinha | adv | 趕快
desabotoar | v | 解開
desatar a chorar | v | 哭起來 | intr
desatar a rir | v | 笑起來 | intr
descansar um pouco | v | 休息一下 | intr
descer de preço | v | 降價 | intr
descer do autocarro | v | 下巴士 | intr
descer do ônibus | v | 下巴士 | intr
desculpa a demora | phrase | 抱歉讓你久等了
desculpe lá | phrase | 不好意思
desentupir | v | 疏通
desfazer a mala | v | 打開行李 | intr
despachar a mala | v | 託運行李 | intr
despachar as malas | v | 託運行李 | intr
despejar o lixo | v | 倒垃圾 | intr
Deus queira | phrase | 但願如此
Deus te abençoe | phrase | 上帝保佑你
devolver | v | 退 | near=loja,recibo,talão,camisa,vestido,sapato,tamanho
dia de anos | n | 生日 | m day
dia de chuva | n | 雨天 | m day
dia de sol | n | 晴天 | m day
dirigir bem | v | 開車開得好 | intr state
divertir-se bastante | v | 玩得很開心 | intr state
divertir-se imenso | v | 玩得很開心 | intr state
divertir-se muito | v | 玩得很開心 | intr state
dividir a conta | v | 分攤帳單 | intr
dizer asneiras | v | 胡說 | intr
dizer disparates | v | 胡說 | intr
dizer palavrões | v | 說粗話 | intr
do lado de | prep | 在 P 旁邊
do meu lado | adv | 在我旁邊 | place
do outro lado da rua | adv | 在馬路對面 | place
dobrar a esquina | v | 轉過街角 | intr
dobrar a roupa | v | 疊衣服 | intr
doido | adj | 迷戀 P | prep=por
doido | adj | 很想 P | prep=para
domingo que vem | adv | 下星期日 | time
dor de estômago | n | 胃痛 | f disease
dor de ouvido | n | 耳痛 | f disease
dorido | adj | 痠痛
dorminhoco | n | 貪睡的人 | m human
dormir até tarde | v | 睡懶覺 | intr
dormir cedo | v | 早睡 | intr
dormir demais | v | 睡得太多 | intr state
dormir fora | v | 在外過夜 | intr
dormir muito | v | 睡得多 | intr state
dormir muito bem | v | 睡得很好 | intr state
dormir muito mal | v | 睡得很差 | intr state
dormir muito tarde | v | 睡得很晚 | intr state
dormir pouco | v | 睡得少 | intr state
dormir tarde | v | 晚睡 | intr
dormir um pouco | v | 睡一會兒 | intr
dormitar | v | 打盹 | intr
duas vezes ao dia | adv | 每日兩次 | time
duas vezes por ano | adv | 每年兩次 | time
duas vezes por mês | adv | 每月兩次 | time
e a senhora | phrase | 您呢
é contigo | phrase | 由你決定
e o senhor | phrase | 您呢
e vocês | phrase | 你們呢
ei | phrase | 喂
em bicos de pés | adv | 踮着腳
em miúdo | adv | 小時候 | time
em promoção | adj | 特價 | rel
embirrar | v | 找 P 的麻煩 | prep=com
embrulhar para oferta | v | 把 O 包成禮物
embrulhar para presente | v | 把 O 包成禮物
empanturrar-se | v | 吃撐 | intr
encher | v | 漲水 | intr subj=nature
encher o saco | v | 煩人 | intr state
encomendar comida | v | 叫外賣 | intr
enganar-se | v | 弄錯 P | prep=em
enganar-se no caminho | v | 走錯路 | intr
enganar-se no número | v | 打錯電話 | intr
engomar | v | 熨
engripado | adj | 得了流感
engripar-se | v | 患上流感 | intr
enguiçar | v | 發生故障 | intr
enjoado | adj | 想吐
ensonado | adj | 睏
entediar-se | v | 感到無聊 | intr
entender-se | v | 與 P 合得來 | prep=com pobj=human state
entrar na fila | v | 排隊 | intr
entrar para a faculdade | v | 上大學 | intr
entrar para a universidade | v | 上大學 | intr
entregar em casa | v | 送貨上門 | intr
enxugar-se | v | 擦乾身體 | intr
epá | phrase | 哎呀
errar o caminho | v | 走錯路 | intr
escutar música | v | 聽音樂 | intr
espera lá | phrase | 等一下
esperar na fila | v | 排隊等候 | intr
esperar um bocadinho | v | 等一下 | intr
esperar um minuto | v | 等一下 | intr
esperar um momento | v | 稍等 | intr
esperar um pouco | v | 等一下 | intr
esperar um pouquinho | v | 等一下 | intr
espreguiçar-se | v | 伸懶腰 | intr
esquecer em casa | v | 把 O 忘在家裏
essa noite | adv | 今晚 | time
essa semana | adv | 這個星期 | time
esse fim de semana | adv | 這個周末 | time
estacionar o carro | v | 泊車 | intr
estafado | adj | 筋疲力盡
estaladiço | adj | 酥脆
estar à espera de bebé | v | 懷孕 | intr state
estar à mão | v | 在手邊 | intr state
estar à minha espera | v | 在等我 | intr state
estar a morrer de calor | v | 熱極了 | intr state
estar a morrer de fome | v | 餓極了 | intr state
estar a morrer de frio | v | 冷極了 | intr state
estar a morrer de sede | v | 渴極了 | intr state
estar a morrer de sono | v | 睏極了 | intr state
estar à nossa espera | v | 在等我們 | intr state
estar à rasca | v | 很狼狽 | intr state
estar à sua espera | v | 在等您 | intr state
estar à tua espera | v | 在等你 | intr state
estar à vossa espera | v | 在等你們 | intr state
estar bom tempo | v | 天氣好 | intr state
estar calor | v | 天氣熱 | intr state
estar cheia de calor | v | 覺得很熱 | intr state
estar cheia de fome | v | 很餓 | intr state
estar cheia de frio | v | 覺得很冷 | intr state
estar cheia de sede | v | 很渴 | intr state
estar cheia de sono | v | 很睏 | intr state
estar cheio de calor | v | 覺得很熱 | intr state
estar cheio de fome | v | 很餓 | intr state
estar cheio de frio | v | 覺得很冷 | intr state
estar cheio de sede | v | 很渴 | intr state
estar cheio de sono | v | 很睏 | intr state
estar com a razão | v | 說得對 | intr state
estar com azar | v | 倒霉 | intr state
estar com boa cara | v | 氣色很好 | intr state
estar com bom aspecto | v | 氣色很好 | intr state
estar com cara | v | 看起來像 P | prep=de state
estar com ciúme | v | 吃醋 | intr state
estar com ciúme | v | 嫉妒 P | prep=de state
estar com ciúmes | v | 嫉妒 P | prep=de state
estar com coceira | v | 發癢 | intr state
estar com diarreia | v | 腹瀉 | intr state
estar com dor de barriga | v | 肚子痛 | intr state
estar com dor de costas | v | 背痛 | intr state
estar com dor de dentes | v | 牙痛 | intr state
estar com dor de estômago | v | 胃痛 | intr state
estar com dor de ouvido | v | 耳朵痛 | intr state
estar com dor de ouvidos | v | 耳朵痛 | intr state
estar com dor nas costas | v | 背痛 | intr state
estar com dor nas pernas | v | 腿痛 | intr state
estar com dor no peito | v | 胸口痛 | intr state
estar com dores de barriga | v | 肚子痛 | intr state
estar com dores de cabeça | v | 頭痛 | intr state
estar com dores de costas | v | 背痛 | intr state
estar com dores de dentes | v | 牙痛 | intr state
estar com dores de estômago | v | 胃痛 | intr state
estar com dores de garganta | v | 喉嚨痛 | intr state
estar com dores de ouvidos | v | 耳朵痛 | intr state
estar com dores nas costas | v | 背痛 | intr state
estar com dores nas pernas | v | 腿痛 | intr state
estar com dores no peito | v | 胸口痛 | intr state
estar com enjoo | v | 想吐 | intr state
estar com insónia | v | 失眠 | intr state
estar com inveja | v | 羨慕 P | prep=de state
estar com má cara | v | 臉色不好 | intr state
estar com muita fome | v | 很餓 | intr state
estar com muita pressa | v | 很趕時間 | intr state
estar com muita saudade | v | 很想念 P | prep=de state
estar com muita sede | v | 很渴 | intr state
estar com muita vontade | v | 很想 P | prep=de state
estar com muitas saudades | v | 很想念 P | prep=de state
estar com muito calor | v | 覺得很熱 | intr state
estar com muito frio | v | 覺得很冷 | intr state
estar com muito medo | v | 很害怕 | intr state
estar com muito medo | v | 很害怕 P | prep=de state
estar com muito sono | v | 很睏 | intr state
estar com o nariz entupido | v | 鼻塞 | intr state
estar com pena | v | 同情 P | prep=de state
estar com preguiça | v | 懶得動 | intr state
estar com preguiça | v | 懶得 P | prep=de state
estar com razão | v | 說得對 | intr state
estar com saudade de casa | v | 想家 | intr state
estar com saudades de casa | v | 想家 | intr state
estar com soluços | v | 打嗝 | intr state
estar com tontura | v | 頭暈 | intr state
estar com tonturas | v | 頭暈 | intr state
estar com vergonha | v | 不好意思 P | prep=de state
estar de boa | v | 很自在 | intr state
estar de brincadeira | v | 開玩笑 | intr state
estar de castigo | v | 受罰 | intr state
estar de mudança | v | 正在搬家 | intr state
estar de partida | v | 即將出發 | intr state
estar de pernas para o ar | v | 亂七八糟 | intr state
estar de rastos | v | 筋疲力盡 | intr state
estar de regime | v | 節食 | intr state
estar de saco cheio | v | 受夠了 | intr state
estar de saco cheio | v | 受夠了 P | prep=de state
estar de viagem | v | 出門在外 | intr state
estar de visita | v | 來作客 | intr state
estar em baixo | v | 情緒低落 | intr state
estar em jejum | v | 空腹 | intr state
estar em liquidação | v | 正在清貨 | intr state
estar em reunião | v | 在開會 | intr state
estar em saldo | v | 正在減價 | intr state
estar farta | v | 受夠了 P | prep=de state
estar fartos | v | 受夠了 P | prep=de state
estar mau tempo | v | 天氣不好 | intr state
estar morrendo de calor | v | 熱極了 | intr state
estar morrendo de fome | v | 餓極了 | intr state
estar morrendo de frio | v | 冷極了 | intr state
estar morrendo de medo | v | 怕極了 | intr state
estar morrendo de saudade | v | 非常想念 P | prep=de state
estar morrendo de saudades | v | 非常想念 P | prep=de state
estar morrendo de sede | v | 渴極了 | intr state
estar morrendo de sono | v | 睏極了 | intr state
estar morrendo de vontade | v | 非常想 P | prep=de state
estar muito calor | v | 天氣很熱 | intr state
estar muito vento | v | 風很大 | intr state
estar na cama | v | 在床上 | intr state
estar na fila | v | 在排隊 | intr state
estar na mesma | v | 還是老樣子 | intr state
estar nevoeiro | v | 有霧 | intr state
estar no banho | v | 在洗澡 | intr state
estar no telefone | v | 在講電話 | intr state
estar no trabalho | v | 在上班 | intr state
estar numa reunião | v | 在開會 | intr state
estar por perto | v | 在附近 | intr state
estar presa no trânsito | v | 被堵在路上 | intr state
estar preso no trânsito | v | 被堵在路上 | intr state
estar sem apetite | v | 沒胃口 | intr state
estar sem bateria | v | 沒電 | intr state
estar sem dinheiro | v | 沒錢 | intr state
estar sem emprego | v | 失業 | intr state
estar sem fome | v | 不餓 | intr state
estar sem grana | v | 沒錢 | intr state
estar sem paciência | v | 不耐煩 | intr state
estar sem rede | v | 沒有信號 | intr state
estar sem sinal | v | 沒有信號 | intr state
estar sem sono | v | 不睏 | intr state
estar sem tempo | v | 沒時間 | intr state
estar sem trabalho | v | 沒有工作 | intr state
estar sem vontade | v | 不想 P | prep=de state
estar sem voz | v | 失聲 | intr state
estar sol | v | 天晴 | intr state
estar um dia bonito | v | 天氣很好 | intr state
estar um dia lindo | v | 天氣很好 | intr state
estar um forno | v | 熱極了 | intr state
estar um gelo | v | 冷極了 | intr state
estar um lindo dia | v | 天氣很好 | intr state
estar uma bagunça | v | 很亂 | intr state
estar uma confusão | v | 很亂 | intr state
estar uma delícia | v | 非常好吃 | intr state
estar vento | v | 有風 | intr state
estendal | n | 晾衣架 | m tool
estressar-se | v | 感到緊張 | intr
estudar muito | v | 努力學習 | intr state
eu é que agradeço | phrase | 該我謝謝你
eu que agradeço | phrase | 該我謝謝你
explicador | n | 補習老師 | m human
falar besteira | v | 胡說 | intr
falar bobagem | v | 胡說 | intr
falar demais | v | 話太多 | intr state
falar depressa | v | 說得快 | intr state
falar mais alto | v | 說大聲一點 | intr state
falar mais baixo | v | 說小聲一點 | intr state
falar mais devagar | v | 說慢一點 | intr state
falar muito depressa | v | 說得很快 | intr state
falar muito rápido | v | 說得很快 | intr state
falar no telefone | v | 講電話 | intr
falar palavrão | v | 說粗話 | intr
falar rápido | v | 說得快 | intr state
falar rápido demais | v | 說得太快 | intr state
faltar a água | v | 停水 | intr
faltar à escola | v | 缺課 | intr
faltar a luz | v | 停電 | intr
faltar água | v | 缺水 | intr
faltar luz | v | 停電 | intr
faxineira | n | 清潔女工 | f human
faz muito tempo | adv | 很久以前 | time
faz parte | phrase | 這是難免的
faz pouco tempo | adv | 不久前 | time
fazer a chamada | v | 點名 | intr
fazer a comida | v | 做飯 | intr
fazer a lição | v | 做功課 | intr
fazer a vontade | v | 順 P 的意 | prep=a
fazer análises | v | 做化驗 | intr
fazer bem | v | 對 P 有益 | prep=para state
fazer birra | v | 鬧脾氣 | intr
fazer biscates | v | 打零工 | intr
fazer café | v | 煮咖啡 | intr
fazer caminhada | v | 健行 | intr
fazer carinho | v | 撫摸 P | prep=em
fazer chá | v | 泡茶 | intr
fazer cocó | v | 大便 | intr
fazer desconto | v | 打折 | intr
fazer festas | v | 撫摸 P | prep=a
fazer fofoca | v | 說閒話 | intr
fazer gazeta | v | 逃課 | intr
fazer mais calor | v | 天氣更熱 | intr state
fazer mais frio | v | 天氣更冷 | intr state
fazer mal | v | 對 P 有害 | prep=para state
fazer manha | v | 撒嬌 | intr
fazer mau tempo | v | 天氣不好 | intr state
fazer muito sol | v | 陽光很猛 | intr state
fazer muito vento | v | 風很大 | intr state
fazer musculação | v | 做重量訓練 | intr
fazer natação | v | 游泳 | intr
fazer o café da manhã | v | 做早餐 | intr
fazer o pequeno-almoço | v | 做早餐 | intr
fazer os deveres | v | 做功課 | intr
fazer plantão | v | 值班 | intr
fazer regime | v | 節食 | intr
fazer serão | v | 加夜班 | intr
fazer tanto calor | v | 天氣這麼熱 | intr state
fazer tanto frio | v | 天氣這麼冷 | intr state
fazer tenção | v | 打算 P | prep=de state
fazer tenções | v | 打算 P | prep=de state
fazer um bico | v | 打零工 | intr
fazer um curativo | v | 包紮傷口 | intr
fazer um desconto | v | 打折 | intr
fazer um lanche | v | 吃點心 | intr
fazer um preço melhor | v | 便宜一點 | intr state
fazer uma directa | v | 熬通宵 | intr
fechar a conta | v | 結帳 | intr
fechar a janela | v | 關窗 | intr
feriadão | n | 長假期 | m period
ferver água | v | 燒水 | intr
fica combinado | phrase | 一言為定
fica descansado | phrase | 放心吧
fica tranquilo | phrase | 放心吧
ficar a caminho | v | 順路 | intr state
ficar à direita | v | 在右邊 | intr state
ficar à esquerda | v | 在左邊 | intr state
ficar à vontade | v | 不必拘束 | intr state
ficar acordada | v | 不睡覺 | intr state
ficar ao lado | v | 在 P 旁邊 | prep=de state
ficar apertada | v | 太緊 | intr state
ficar apertado | v | 太緊 | intr state
ficar aqui | v | 留在這裏 | intr
ficar atrás | v | 在 P 後面 | prep=de state
ficar bêbado | v | 喝醉 | intr
ficar bem | v | 適合 P | prep=em pobj=human state
ficar brava | v | 生氣 | intr
ficar brava | v | 生 P 的氣 | prep=com pobj=human state
ficar cá | v | 留在這裏 | intr
ficar calada | v | 保持沉默 | intr state
ficar caro | v | 很貴 | intr state
ficar chateada | v | 生氣 | intr
ficar chateada | v | 生 P 的氣 | prep=com pobj=human state
ficar chateado | v | 生氣 | intr
ficar chateado | v | 生 P 的氣 | prep=com pobj=human state
ficar com ciúmes | v | 吃醋 | intr
ficar com ciúmes | v | 嫉妒 P | prep=de state
ficar com febre | v | 發燒 | intr
ficar com frio | v | 覺得冷 | intr
ficar com pena | v | 感到可惜 | intr
ficar com pena | v | 同情 P | prep=de state
ficar com saudades | v | 想念 P | prep=de state
ficar com sede | v | 覺得口渴 | intr
ficar com sono | v | 發睏 | intr
ficar com vergonha | v | 不好意思 | intr
ficar com vergonha | v | 不好意思 P | prep=de state
ficar em frente | v | 在 P 對面 | prep=a state
ficar em frente | v | 在 P 對面 | prep=de state
ficar escuro | v | 變暗 | intr
ficar largo | v | 太寬鬆 | intr state
ficar mal | v | 不適合 P | prep=a state
ficar molhada | v | 被弄濕 | intr
ficar molhado | v | 被弄濕 | intr
ficar molhados | v | 被弄濕 | intr
ficar muito bem | v | 很適合 P | prep=a state
ficar muito bem | v | 很適合 P | prep=em pobj=human state
ficar muito longe | v | 非常遠 | intr state
ficar muito longe | v | 離 P 非常遠 | prep=de state
ficar noiva | v | 訂婚 | intr
ficar para jantar | v | 留下來吃晚飯 | intr
ficar preocupada | v | 擔心 | intr state
ficar preocupada | v | 擔心 P | prep=com state
ficar quieta | v | 安靜下來 | intr state
ficar sem água | v | 停水 | intr
ficar sem ar | v | 喘不過氣來 | intr
ficar sem graça | v | 感到尷尬 | intr
ficar sem jeito | v | 感到尷尬 | intr
ficar sem papel | v | 沒紙 | intr
ficar sem saber | v | 不知道 | que state
ficar triste | v | 為 P 難過 | prep=com state
ficar triste | v | 為 P 難過 | prep=por state
ficar zangada | v | 生氣 | intr
ficar zangada | v | 生 P 的氣 | prep=com pobj=human state
fim de semana prolongado | n | 長周末 | m period
fique descansado | phrase | 請放心
física | n | 物理 | f field
forreta | adj | 吝嗇
fraco | adj | 淡 | of=drink
frango assado | n | 烤雞 | m food 隻
fresco | adj | 涼快 | pred near=hoje,ontem,amanhã,manhã,sombra
friorento | adj | 怕冷
ganhar bem | v | 收入高 | intr state
ganhar mal | v | 收入低 | intr state
ganhar pouco | v | 賺得少 | intr state
garoar | v | 下毛毛雨 | intr
garotinha | n | 小女孩 | f human
garotinho | n | 小男孩 | m human
geladinho | adj | 冰涼
gelado | adj | 冰涼 | pred of=body+drink+nature
gelataria | n | 雪糕店 | f building 間
gostar bastante | v | 很喜歡 P | prep=de state
gostar tanto | v | 這麼喜歡 P | prep=de state
grávida | adj | 懷着 P | prep=de
gripado | adj | 得了流感
guardar | v | 把 O 放進 P | prep=em pobj=container+device
guardar dinheiro | v | 存錢 | intr
guria | n | 小女孩 | f human
hoje de madrugada | adv | 今天凌晨 | time
hoje de noite | adv | 今晚 | time
hora de dormir | n | 睡覺時間 | f day
hora do jantar | n | 晚飯時間 | f day
implicar | v | 找 P 的麻煩 | prep=com pobj=human
insosso | adj | 淡而無味
ir à academia | v | 去健身房 | intr
ir à aula | v | 上課 | intr
ir a pé | v | 走路去 P | prep=até
ir a pé | v | 走路去 P | prep=para
ir ao cabeleireiro | v | 去理髮店 | intr
ir ao ginásio | v | 去健身房 | intr
ir com a cara | v | 對 P 有好感 | prep=de state
ir de autocarro | v | 坐巴士去 | intr
ir de avião | v | 坐飛機去 | intr
ir de barco | v | 坐船去 | intr
ir de bicicleta | v | 騎單車去 | intr
ir de carro | v | 開車去 | intr
ir de comboio | v | 坐火車去 | intr
ir de metro | v | 坐地鐵去 | intr
ir de metrô | v | 坐地鐵去 | intr
ir de ônibus | v | 坐巴士去 | intr
ir de táxi | v | 坐的士去 | intr
ir de trem | v | 坐火車去 | intr
ir lá | v | 去那裏 | intr
ir lá fora | v | 到外面去 | intr
ir lá para fora | v | 到外面去 | intr
ir para a aula | v | 去上課 | intr
ir pra casa | v | 回家 | intr
ir trabalhar | v | 去上班 | intr
irmãozinho | n | 弟弟 | m human
irmãzinha | n | 妹妹 | f human
irritado | adj | 對 P 感到惱火 | prep=com
irritar-se | v | 對 P 發火 | prep=com
já era | phrase | 完了
já já | adv | 馬上 | time
janta | n | 晚飯 | f food 頓
jogar às escondidas | v | 玩捉迷藏 | intr
jogar badminton | v | 打羽毛球 | intr
jogar conversa fora | v | 閒聊 | intr
jogar mahjong | v | 打麻將 | intr
jogar pingue-pongue | v | 打乒乓球 | intr
lã | n | 羊毛 | f substance
lá para baixo | adv | 到下面 | place
lá para cima | adv | 到上面 | place
lá para dentro | adv | 到裏面 | place
lá para fora | adv | 到外面 | place
lambuzar-se | v | 弄得滿身都是 | intr
lanchinho | n | 點心 | m food 份
lavar a cabeça | v | 洗頭 | intr
lavar louça | v | 洗碗 | intr
lavar o carro | v | 洗車 | intr
lavar o chão | v | 拖地 | intr
ler em voz alta | v | 朗讀 | intr
ler o jornal | v | 看報紙 | intr
levantar a mesa | v | 收拾餐桌 | intr
levantar-se cedo | v | 早起 | intr
levantar-se muito cedo | v | 起得很早 | intr state
levantar-se tarde | v | 起得晚 | intr
levar a casa | v | 送 O 回家
levar ao colo | v | 抱着 | state
levar bronca | v | 挨罵 | intr
levar o lixo | v | 倒垃圾 | intr
levar pontos | v | 縫針 | intr
levar um fora | v | 被拒絕 | intr
levar um raspanete | v | 挨罵 | intr
levar um susto | v | 被 P 嚇了一跳 | prep=com state
levar um tombo | v | 摔一跤 | intr
levar uma bronca | v | 挨罵 | intr
levar uma injecção | v | 打針 | intr
ligar o carro | v | 發動汽車 | intr
limpar a casa | v | 打掃屋子 | intr
limpar o pó | v | 擦灰塵 | intr
lindíssimo | adj | 非常漂亮
logo à tarde | adv | 今天下午 | time
loja de brinquedos | n | 玩具店 | f building 間
loja de roupa | n | 服裝店 | f building 間
loja de roupas | n | 服裝店 | f building 間
louco | adj | 迷戀 P | prep=por
louco | adj | 很想 P | prep=para
mãe | n | 媽媽 | f human @talk
magrinho | adj | 瘦小
mal passado | adj | 偏生 | rel
maldisposto | adj | 不舒服
mandar beijinhos | v | 向 P 問好 | prep=a
mandar lembranças | v | 向 P 問好 | prep=a
mandar lembranças | v | 向 P 問好 | prep=para
mandar mensagem | v | 給 P 發訊息 | prep=a
mandar notícias | v | 來消息 | intr
mandar um abraço | v | 向 P 問好 | prep=para
mandar um beijo | v | 向 P 問好 | prep=para
maninha | n | 妹妹 | f human
maquilhar-se | v | 化妝 | intr
máquina de café | n | 咖啡機 | f device 部
marcar mesa | v | 訂位 | intr
matar a saudade | v | 敘舊 | intr
mau | adj | 不擅長 P | prep=em
medir a febre | v | 量體溫 | intr
medir a pressão | v | 量血壓 | intr
meia de leite | n | 牛奶咖啡 | f drink 杯
meia dose | n | 半份 | f food
meio que | adv | 有點 | degree
menos mal | phrase | 還好
mesa de jantar | n | 餐桌 | f furniture 張
meter gasolina | v | 加油 | intr
meter nojo | v | 令人噁心 | intr state
mexerica | n | 橘子 | f food
mimado | adj | 嬌生慣養
minha nossa | phrase | 天哪
misto-quente | n | 火腿芝士多士 | m food 份
mofar | v | 發霉 | intr
molhar-se | v | 弄濕身體 | intr
molho de tomate | n | 番茄醬 | m food
morar aqui | v | 住在這裏 | intr state
morar junto | v | 住在一起 | intr state
morar lá | v | 住在那裏 | intr state
morar longe | v | 住得遠 | intr state
morar longe | v | 住得離 P 很遠 | prep=de state
morar perto | v | 住得近 | intr state
morar perto | v | 住在 P 附近 | prep=de state
morar sozinha | v | 獨自居住 | intr state
morar sozinho | v | 獨自居住 | intr state
morrer de medo | v | 非常害怕 P | prep=de state
morrer de saudade | v | 非常想念 P | prep=de state
morrer de saudades | v | 非常想念 P | prep=de state
morrer de vergonha | v | 羞得無地自容 | intr state
morto de cansaço | adj | 累極
morto de fome | adj | 餓極
morto de sede | adj | 渴極
morto de sono | adj | 睏極
mudar a fralda | v | 換尿片 | intr
mudar de autocarro | v | 轉巴士 | intr
mudar de canal | v | 轉台 | intr
mudar de comboio | v | 轉火車 | intr
mudar de linha | v | 轉線 | intr
muito obrigada pela sua ajuda | phrase | 非常感謝你的幫助
muito obrigado pela sua ajuda | phrase | 非常感謝你的幫助
mulher-a-dias | n | 鐘點工 | f human
na boa | adv | 輕鬆
na chuva | adv | 在雨中 | place
na hora do jantar | adv | 晚飯時 | time
na minha frente | adv | 在我面前 | place
na ponta dos pés | adv | 踮着腳
na porta de | prep | 在 P 門口
na próxima quarta | adv | 下星期三 | time
na próxima quinta | adv | 下星期四 | time
na próxima segunda | adv | 下星期一 | time
na próxima sexta | adv | 下星期五 | time
na próxima terça | adv | 下星期二 | time
na quarta passada | adv | 上星期三 | time
na quinta passada | adv | 上星期四 | time
na segunda passada | adv | 上星期一 | time
na sexta passada | adv | 上星期五 | time
na terça passada | adv | 上星期二 | time
nada a ver | phrase | 毫不相干
nada de mais | phrase | 沒甚麼大不了
nada feito | phrase | 不行
nadar bem | v | 游得好 | intr state
não brinca | phrase | 別開玩笑
não dá | phrase | 不行
não há remédio | phrase | 沒辦法
não tem jeito | phrase | 沒辦法
não tem mal | phrase | 沒關係
não tem pressa | phrase | 不急
né | phrase | 對吧
negócio fechado | phrase | 成交
nem a brincar | phrase | 絕對不行
nem me fale | phrase | 別提了
nem me fales | phrase | 別提了
nem morto | phrase | 死也不要
nem sonhar | phrase | 想都別想
nervoso | adj | 對 P 感到緊張 | prep=com
nevar muito | v | 下大雪 | intr state
no andar de baixo | adv | 在樓下 | place
no andar de cima | adv | 在樓上 | place
no café da manhã | adv | 早餐時 | time
no fim da rua | adv | 在街尾 | place
no fim de semana | adv | 周末 | time
no fim do corredor | adv | 在走廊盡頭 | place
no final de semana | adv | 周末 | time
nódoa negra | n | 瘀青 | f disease 塊
nos finais de semana | adv | 周末 | time
nota | n | 鈔票 | f money 張 near=troco,carteira,trocar
numa boa | adv | 輕鬆
número | n | 尺碼 | m amount near=calçar,sapato,vestir,bota,sandália
número de sapato | n | 鞋碼 | m amount
o caminho todo | adv | 一路上 | time
o fim de semana inteiro | adv | 整個周末 | time
o fim de semana todo | adv | 整個周末 | time
o inverno todo | adv | 整個冬天 | time
o mês inteiro | adv | 整個月 | time
o mês todo | adv | 整個月 | time
o mesmo para ti | phrase | 你也一樣
o mesmo para você | phrase | 你也一樣
o tempo inteiro | adv | 一直 | time
o verão todo | adv | 整個夏天 | time
obrigada pelo convite | phrase | 謝謝你的邀請
olha lá | phrase | 喂
olha só | phrase | 你看
ontem de noite | adv | 昨晚 | time
ontem de tarde | adv | 昨天下午 | time
ordenado | n | 工資 | m money 份
ouve lá | phrase | 你聽着
ouvir bem | v | 聽得清楚 | intr state
ouvir mal | v | 聽力不好 | intr state
ouvir muito mal | v | 聽力很差 | intr state
ouvir rádio | v | 聽收音機 | intr
paciente | adj | 對 P 有耐心 | prep=com
pagar à vista | v | 一次付清 | intr
pagar bem | v | 待遇好 | intr state
pagar mal | v | 待遇差 | intr state
pagar mico | v | 出醜 | intr
pagar no cartão | v | 刷卡 | intr
pai | n | 爸爸 | m human @talk
pão com manteiga | n | 牛油麵包 | m food
pão de forma | n | 方包 | m food
pão francês | n | 小麵包 | m food
pão-duro | n | 吝嗇鬼 | m human
papá | n | 爸爸 | m human
papear | v | 聊天 | intr
papo-seco | n | 豬仔包 | m food
paquerar | v | 搭訕
para a casa de | prep | 到 P 家
para casa de | prep | 到 P 家
para você também | phrase | 你也一樣
parar de beber | v | 戒酒 | intr
parar de chover | v | 停雨 | intr
parar o carro | v | 停車 | intr
passar | v | 把 O 遞給 P | prep=a obj=food+drink+tool+container+substance
passar a correr | v | 過得飛快 | intr state
passar a noite em branco | v | 徹夜未眠 | intr
passar a noite em claro | v | 徹夜未眠 | intr
passar a roupa | v | 熨衣服 | intr
passar batom | v | 塗口紅 | intr
passar depressa | v | 過得快 | intr state
passar devagar | v | 過得慢 | intr state
passar no teste | v | 通過測驗 | intr
passar no vestibular | v | 考上大學 | intr
passar o aspirador | v | 吸塵 | intr
passar o cartão | v | 刷卡 | intr
passar pano | v | 拖地 | intr
passar perfume | v | 噴香水 | intr
passar protector solar | v | 塗防曬霜 | intr
passar rápido | v | 過得快 | intr state
passar voando | v | 過得飛快 | intr state
passear com o cachorro | v | 遛狗 | intr
pedir aumento | v | 要求加薪 | intr
pedir comida | v | 點餐 | intr
pedir dinheiro emprestado | v | 借錢 | intr
pedir dinheiro emprestado | v | 向 P 借錢 | prep=a
pedir emprestada | v | 借
pedir emprestado | v | 向 P 借 O | prep=a
pedir um aumento | v | 要求加薪 | intr
pegar ao colo | v | 抱起
pegar chuva | v | 淋雨 | intr
pegar fila | v | 排隊 | intr
pegar gripe | v | 患上流感 | intr
pegar no colo | v | 抱起
pegar no pé | v | 找 P 的麻煩 | prep=de
pegar trânsito | v | 遇上塞車 | intr
pegar uma gripe | v | 患上流感 | intr
peixe cru | n | 生魚 | m food 份
pendurar a roupa | v | 晾衣服 | intr
pensar melhor | v | 再想想 | intr
pensar um pouco | v | 想一想 | intr
penso rápido | n | 膠布 | m concrete 塊
pentear o cabelo | v | 梳頭 | intr
perder a graça | v | 變得沒意思 | intr
perder a vontade | v | 失去興致 | intr
perder a voz | v | 失聲 | intr
perder o ano | v | 留級 | intr
perder o fôlego | v | 喘不過氣來 | intr
perdido | adj | 丟失
perdido | adj | 迷失方向 | pred of=human
perguntar o caminho | v | 問路 | intr
perrengue | n | 麻煩事 | m event 件
pertinho de | prep | 在 P 附近
péssimo | adj | 很不擅長 P | prep=em
pintar as unhas | v | 塗指甲油 | intr
pintar o cabelo | v | 染髮 | intr
pirar-se | v | 溜走 | intr
pneu furado | n | 爆胎 | m event
pó | n | 灰塵 | m substance
pó | n | 粉末 | m substance near=leite,chocolate,café,sabão,mármore,branco,fino,reduzir,misturar
pode crer | phrase | 沒錯
pode deixar | phrase | 放心吧
pode ser que sim | phrase | 也許是吧
podes crer | phrase | 沒錯
pois sim | phrase | 才怪
pôr | v | 戴上 | near=óculos,chapéu,boné,luva,máscara,capacete,cachecol,anel
pôr a carregar | v | 給 O 充電
pôr a conversa em dia | v | 敘舊 | intr
pôr batom | v | 塗口紅 | intr
pôr de castigo | v | 處罰
pôr de molho | v | 浸泡
pôr gasolina | v | 加油 | intr
por mim tudo bem | phrase | 我沒意見
pôr o cinto | v | 繫安全帶 | intr
pôr o dedo no ar | v | 舉手 | intr
pôr o despertador | v | 設鬧鐘 | intr
pôr perfume | v | 噴香水 | intr
pôr protector solar | v | 塗防曬霜 | intr
por tudo e por nada | adv | 動不動就
portar-se mal | v | 不聽話 | intr state
prenda de Natal | n | 聖誕禮物 | f concrete 份
preparar o almoço | v | 準備午飯 | intr
preparar o jantar | v | 準備晚飯 | intr
previsão | n | 天氣預報 | f info near=tufão,chuva,chover,sol,trovoada
prova de história | n | 歷史考試 | f event 次
prova de inglês | n | 英語考試 | f event 次
prova de matemática | n | 數學考試 | f event 次
prova de português | n | 葡語考試 | f event 次
pular corda | v | 跳繩 | intr
puxa vida | phrase | 哎呀
puxa-saco | n | 馬屁精 | mf human
puxar à mãe | v | 像媽媽 | intr state
puxar ao pai | v | 像爸爸 | intr state
qualquer hora | adv | 隨時 | time
quarto com vista para o mar | n | 海景房 | m room 間
quarto de hora | n | 刻鐘 | m period bare
quarto livre | n | 空房 | m room 間
quarto vago | n | 空房 | m room 間
que bagunça | phrase | 真亂
que chato | phrase | 真煩人
que confusão | phrase | 真亂
que disparate | phrase | 真荒唐
que droga | phrase | 真糟糕
que engraçado | phrase | 真有趣
que exagero | phrase | 太誇張了
que fofo | phrase | 真可愛
que foi | phrase | 怎麼了
que fome | phrase | 好餓
que loucura | phrase | 太瘋狂了
que nada | phrase | 哪裏的話
que óptimo | phrase | 太好了
que raiva | phrase | 真氣人
que remédio | phrase | 有甚麼辦法呢
que saco | phrase | 真煩
que se passa | phrase | 怎麼了
que seca | phrase | 真無聊
que sono | phrase | 好睏
que tristeza | phrase | 真令人難過
quebrar a cabeça | v | 絞盡腦汁 | intr
quebrar o galho | v | 幫忙應急 | intr
quente | adj | 燙 | pred of=food+drink
querido | adj | 可愛 | pred
química | n | 化學 | f field
quitanda | n | 蔬果店 | f building 間
rachar a conta | v | 分攤帳單 | intr
ralhar | v | 責罵 | intr
ralhar | v | 責罵 P | prep=com
receber o ordenado | v | 領工資 | intr
receber o salário | v | 領工資 | intr
receber um aumento | v | 獲得加薪 | intr
recepção | n | 前台 | f room loc=0 near=hotel,mala,chave,quarto,bagagem,hóspede
refilar | v | 頂嘴 | intr
refogar | v | 炒香
regar as flores | v | 澆花 | intr
regar as plantas | v | 給植物澆水 | intr
regatear | v | 講價 | intr
relampejar | v | 打閃 | intr
repetir de ano | v | 留級 | intr
requentar | v | 翻熱
reservar mesa | v | 訂位 | intr
resfriado | adj | 得了感冒
ressonar | v | 打鼾 | intr
roupa suja | n | 髒衣服 | f clothing 件
ruim | adj | 不擅長 P | prep=em
sábado que vem | adv | 下星期六 | time
saber | v | 有 P 的味道 | prep=a subj=food+drink pobj=food+drink+plant+substance state
sair à mãe | v | 像媽媽 | intr state
sair ao pai | v | 像爸爸 | intr state
sair da escola | v | 放學 | intr
sair daqui | v | 離開這裏 | intr
sair das aulas | v | 下課 | intr
sair do serviço | v | 下班 | intr
salada de fruta | n | 水果沙律 | f food 份
salada de frutas | n | 水果沙律 | f food 份
saldo | n | 減價 | m event near=loja,vestido,roupa,sapato,casaco,camisola
saltar à corda | v | 跳繩 | intr
santinho | phrase | 保重
satisfeito | adj | 飽 | pred near=comer,comida,prato,sobremesa,jantar,almoço
se calhar | phrase | 也許吧
se fazes favor | phrase | 麻煩你
secar | v | 乾 | intr subj=clothing
secar o cabelo | v | 吹頭髮 | intr
secar-se | v | 擦乾身體 | intr
seguir recto | v | 一直走 | intr
segunda | n | 星期一 | f day
seja o que Deus quiser | phrase | 聽天由命吧
sem cafeína | adj | 不含咖啡因
sem gelo | adj | 不加冰
sem stress | phrase | 別緊張
semana | n | 星期 | f period 個 @talk
sempre às ordens | phrase | 隨時效勞
senha do cartão | n | 銀行卡密碼 | f info
sentar-se à mesa | v | 入座 | intr
sentar-se aqui | v | 坐在這裏 | intr
sentir a minha falta | v | 想念我 | intr state
sentir a sua falta | v | 想念你 | intr state
sentir a tua falta | v | 想念你 | intr state
sentir a vossa falta | v | 想念你們 | intr state
sentir calor | v | 覺得熱 | intr state
sentir ciúmes | v | 嫉妒 P | prep=de state
sentir fome | v | 覺得餓 | intr state
sentir frio | v | 覺得冷 | intr state
sentir inveja | v | 羨慕 P | prep=de state
sentir medo | v | 害怕 P | prep=de state
sentir minha falta | v | 想念我 | intr state
sentir muita falta | v | 很想念 P | prep=de state
sentir muitas saudades | v | 很想念 P | prep=de state
sentir muito a falta | v | 很想念 P | prep=de state
sentir sede | v | 覺得口渴 | intr state
sentir sono | v | 覺得睏 | intr state
sentir sua falta | v | 想念你 | intr state
sentir tonturas | v | 頭暈 | intr state
sentir tua falta | v | 想念你 | intr state
sentir vergonha | v | 感到羞愧 | intr state
sentir vergonha | v | 為 P 感到羞愧 | prep=de state
sentir-se muito bem | v | 感覺非常好 | intr state
sentir-se muito mal | v | 感覺很不舒服 | intr state
sentir-se muito melhor | v | 感覺好多了 | intr state
sentir-se pior | v | 感覺更差 | intr state
sentir-se só | v | 感到孤獨 | intr state
sentir-se sozinha | v | 感到孤獨 | intr state
sentir-se sozinho | v | 感到孤獨 | intr state
ser a minha vez | v | 輪到我 | intr state
ser a minha vez | v | 輪到我 P | prep=de state
ser a nossa vez | v | 輪到我們 | intr state
ser a nossa vez | v | 輪到我們 P | prep=de state
ser a sua vez | v | 輪到你 | intr state
ser a sua vez | v | 輪到你 P | prep=de state
ser a tua vez | v | 輪到你 | intr state
ser a tua vez | v | 輪到你 P | prep=de state
ser altura | v | 是時候 P | prep=de state
ser canja | v | 很容易 | intr state
ser cedo demais | v | 太早 | intr state
ser de noite | v | 天黑 | intr
ser horas | v | 該 P 了 | prep=de state
ser minha vez | v | 輪到我 | intr state
ser minha vez | v | 輪到我 P | prep=de state
ser moleza | v | 很容易 | intr state
ser muito cedo | v | 時間很早 | intr state
ser muito tarde | v | 時間很晚 | intr state
ser operada | v | 接受手術 | intr
ser operado | v | 接受手術 | intr
ser sua vez | v | 輪到你 | intr state
ser sua vez | v | 輪到你 P | prep=de state
ser um amor | v | 很可愛 | intr state
ser um saco | v | 很煩人 | intr state
ser uma chatice | v | 很麻煩 | intr state
ser uma delícia | v | 非常好吃 | intr state
ser uma graça | v | 很可愛 | intr state
ser uma pena | v | 很可惜 | intr state
ser uma seca | v | 很無聊 | intr state
ser uma vergonha | v | 很丟臉 | intr state
serve-te | phrase | 隨便吃
simpático | adj | 對 P 友善 | prep=com
sinal vermelho | n | 紅燈 | m concrete
sirva-se | phrase | 請隨便吃
só um minutinho | phrase | 請稍等
só um segundo | phrase | 請稍等
soltar pipa | v | 放風箏 | intr
sopa de legumes | n | 雜菜湯 | f food 碗
subir de preço | v | 漲價 | intr
suco de abacaxi | n | 菠蘿汁 | m drink 杯
suco de maçã | n | 蘋果汁 | m drink 杯
suco de uva | n | 葡萄汁 | m drink 杯
sujar-se | v | 弄髒自己 | intr
sumo de ananás | n | 菠蘿汁 | m drink 杯
sumo de maçã | n | 蘋果汁 | m drink 杯
tá bem | phrase | 好的
tá certo | phrase | 好的
tagarelar | v | 喋喋不休 | intr
talvez não | phrase | 也許不是
talvez sim | phrase | 也許是
tarefas domésticas | n | 家務 | f action plural
tchim-tchim | phrase | 乾杯
tem horas | phrase | 請問現在幾點
tens horas | phrase | 現在幾點
tensão alta | n | 高血壓 | f disease
ter a mania | v | 總愛 P | prep=de state
ter a tensão alta | v | 有高血壓 | intr state
ter boas notas | v | 成績好 | intr state
ter bom coração | v | 心地好 | intr state
ter bom feitio | v | 脾氣好 | intr state
ter bom gosto | v | 有品味 | intr state
ter cheiro | v | 有 P 的氣味 | prep=de state
ter comichão | v | 發癢 | intr state
ter diarreia | v | 腹瀉 | intr state
ter dor de barriga | v | 肚子痛 | intr state
ter dor de costas | v | 背痛 | intr state
ter dor de dente | v | 牙痛 | intr state
ter dor de estômago | v | 胃痛 | intr state
ter dor de ouvido | v | 耳朵痛 | intr state
ter dor de ouvidos | v | 耳朵痛 | intr state
ter dor nas costas | v | 背痛 | intr state
ter dor nas pernas | v | 腿痛 | intr state
ter dor no peito | v | 胸口痛 | intr state
ter dores de barriga | v | 肚子痛 | intr state
ter dores de costas | v | 背痛 | intr state
ter dores de dentes | v | 牙痛 | intr state
ter dores de estômago | v | 胃痛 | intr state
ter dores de garganta | v | 喉嚨痛 | intr state
ter dores de ouvidos | v | 耳朵痛 | intr state
ter dores nas costas | v | 背痛 | intr state
ter dores nas pernas | v | 腿痛 | intr state
ter dores no peito | v | 胸口痛 | intr state
ter folga | v | 休息 | intr state
ter horror | v | 極其厭惡 P | prep=a state
ter imensas saudades | v | 非常想念 P | prep=de state
ter imenso que fazer | v | 有很多事要做 | intr state
ter insónia | v | 失眠 | intr state
ter insónias | v | 失眠 | intr state
ter juízo | v | 懂事 | intr state
ter má memória | v | 記性差 | intr state
ter mais que fazer | v | 有別的事要忙 | intr state
ter mania | v | 總愛 P | prep=de state
ter más notas | v | 成績不好 | intr state
ter mau feitio | v | 脾氣不好 | intr state
ter muita fome | v | 很餓 | intr state
ter muita graça | v | 很有趣 | intr state
ter muita paciência | v | 很有耐心 | intr state
ter muita paciência | v | 對 P 很有耐心 | prep=com pobj=human state
ter muita piada | v | 很有趣 | intr state
ter muita pressa | v | 很趕時間 | intr state
ter muita saudade | v | 很想念 P | prep=de state
ter muita sede | v | 很渴 | intr state
ter muita sorte | v | 很幸運 | intr state
ter muita vontade | v | 很想 P | prep=de state
ter muitas saudades | v | 很想念 P | prep=de state
ter muito calor | v | 覺得很熱 | intr state
ter muito frio | v | 覺得很冷 | intr state
ter muito jeito | v | 很擅長 P | prep=para state
ter muito medo | v | 很害怕 | intr state
ter muito medo | v | 很害怕 P | prep=de state
ter muito o que fazer | v | 有很多事要做 | intr state
ter muito orgulho | v | 為 P 深感自豪 | prep=em state
ter muito que fazer | v | 有很多事要做 | intr state
ter muito sono | v | 很睏 | intr state
ter o nariz entupido | v | 鼻塞 | intr state
ter o sono leve | v | 睡得淺 | intr state
ter o sono pesado | v | 睡得沉 | intr state
ter pavor | v | 非常害怕 P | prep=de state
ter planos | v | 有安排 | intr state
ter planos | v | 打算 P | prep=de state
ter preguiça | v | 懶得動 | intr state
ter preguiça | v | 懶得 P | prep=de state
ter pressão alta | v | 有高血壓 | intr state
ter pressão baixa | v | 有低血壓 | intr state
ter prisão de ventre | v | 便秘 | intr state
ter sabor | v | 有 P 的味道 | prep=a state
ter saudades de casa | v | 想家 | intr state
ter saudades minhas | v | 想念我 | intr state
ter saudades suas | v | 想念你 | intr state
ter saudades tuas | v | 想念你 | intr state
ter saudades vossas | v | 想念你們 | intr state
ter soluços | v | 打嗝 | intr state
ter tantas saudades | v | 好想念 P | prep=de state
ter tensão alta | v | 有高血壓 | intr state
ter tensão baixa | v | 有低血壓 | intr state
ter toda a razão | v | 說得完全對 | intr state
ter tonturas | v | 頭暈 | intr state
ter uma dúvida | v | 有一個疑問 | intr state
ter uma dúvida | v | 對 P 有一個疑問 | prep=sobre state
tirar a febre | v | 量體溫 | intr
tirar a mesa | v | 收拾餐桌 | intr
tirar boa nota | v | 考得好 | intr state
tirar dinheiro | v | 取錢 | intr
tirar foto | v | 拍照 | intr
tirar fotografias | v | 給 P 拍照 | prep=a
tirar má nota | v | 考得不好 | intr state
tirar más notas | v | 成績不好 | intr state
tirar nota baixa | v | 考得不好 | intr state
tirar nota boa | v | 考得好 | intr state
tirar o lixo | v | 倒垃圾 | intr
tirar o pó | v | 擦灰塵 | intr
tirar um dia de folga | v | 休一天假 | intr
tirar uma boa nota | v | 取得好成績 | intr
tirar uma dúvida | v | 請教一個問題 | intr
tirar uma folga | v | 休假 | intr
tirar uma foto | v | 給 P 拍照 | prep=a
tirar uma foto | v | 給 P 拍照 | prep=de
tirar uma fotografia | v | 給 P 拍照 | prep=a
tirar uma selfie | v | 自拍 | intr
titia | n | 阿姨 | f human
titio | n | 叔叔 | m human
toda a manhã | adv | 整個上午 | time
toda a semana | adv | 整個星期 | time
toda a tarde | adv | 整個下午 | time
toda hora | adv | 總是 | time
toda manhã | adv | 每天早上 | time
toda noite | adv | 每晚 | time
todo fim de semana | adv | 每個周末 | time
todo mês | adv | 每個月 | time
todo santo dia | adv | 天天 | time
todos os fins de semana | adv | 每個周末 | time
toma lá | phrase | 拿去吧
tomar banho de mar | v | 在海裏游泳 | intr
tomar banho de sol | v | 曬太陽 | intr
tomar injecção | v | 打針 | intr
tomar um susto | v | 被 P 嚇了一跳 | prep=com state
tomar uma ducha | v | 淋浴 | intr
tomar uma injecção | v | 打針 | intr
tomara que não | phrase | 但願不會
tomara que sim | phrase | 但願如此
torcer | v | 支持 P | prep=para pobj=org state
torcer o pé | v | 扭傷腳 | intr
torcer o tornozelo | v | 扭傷腳踝 | intr
tosta mista | n | 火腿芝士多士 | f food 份
trabalhar de casa | v | 在家工作 | intr
trabalhar demais | v | 工作過度 | intr state
trabalhar em casa | v | 在家工作 | intr
trabalhar muito | v | 努力工作 | intr state
trancar a porta | v | 鎖門 | intr
traquina | adj | 頑皮
trazer a conta | v | 拿帳單來 | intr
trazer a conta | v | 給 P 拿帳單來 | prep=a
treco | n | 東西 | m concrete
tremer de frio | v | 冷得發抖 | intr state
tremer de medo | v | 嚇得發抖 | intr state
três vezes ao dia | adv | 每日三次 | time
três vezes por semana | adv | 每星期三次 | time
triste | adj | 為 P 難過 | prep=com
trocado | n | 零錢 | m money
trocar a fralda | v | 換尿片 | intr
trocar de emprego | v | 換工作 | intr
trocar de ônibus | v | 轉巴士 | intr
trovejar | v | 打雷 | intr
tudo jóia | phrase | 一切都好
ui | phrase | 哎喲
um dia desses | adv | 改天 | time
um minutinho | phrase | 稍等一下
um pouquinho mais | adv | 再稍微 | degree
um tantinho | adv | 有點 | degree
uma vez ao dia | adv | 每日一次 | time
ursinho | n | 玩具熊 | m concrete 隻
urso de peluche | n | 玩具熊 | m concrete 隻
usar aparelho | v | 戴牙套 | intr state
usar barba | v | 留鬍子 | intr state
usar óculos | v | 戴眼鏡 | intr state
vá lá | phrase | 拜託啦
vai com Deus | phrase | 一路平安
vai-se andando | phrase | 還過得去
vamos nessa | phrase | 走吧
varrer o chão | v | 掃地 | intr
vemo-nos em breve | phrase | 很快再見
ventar muito | v | 颳大風 | intr state
ver as horas | v | 看時間 | intr
ver as montras | v | 逛街 | intr
ver as notícias | v | 看新聞 | intr
ver bem | v | 看得清楚 | intr state
ver mal | v | 視力不好 | intr state
ver montras | v | 逛街 | intr
verde | adj | 未熟 | pred of=food near=banana,fruta,manga,pêra,ainda
vestir | v | 穿上 | near=casaco,camisola,pijama
viajar a negócios | v | 出差 | intr
viajar a trabalho | v | 出差 | intr
viajar em trabalho | v | 出差 | intr
vir a pé | v | 走路來 | intr
vir aí | v | 快要來 | intr state
vir aqui | v | 來這裏 | intr
vir para casa | v | 回家 | intr
vir ter | v | 來找 P | prep=com
vira e mexe | adv | 時不時 | time
vira-lata | n | 雜種狗 | m animal 隻
virar a esquina | v | 轉過街角 | intr
virar a noite | v | 熬通宵 | intr
viver aqui | v | 住在這裏 | intr state
viver sozinha | v | 獨自生活 | intr state
viver sozinho | v | 獨自生活 | intr state
vó | n | 奶奶 | f human
vô | n | 爺爺 | m human
volta e meia | adv | 時不時 | time
voltar a pé | v | 走路回去 | intr
voltar de férias | v | 度假回來 | intr
voltar do serviço | v | 下班回來 | intr
voltar do trabalho | v | 下班回來 | intr
vou indo | phrase | 還過得去
vovó | n | 奶奶 | f human
