# General adverbs. Model-written.
a bordo | adv | 在船上 | place
a contento | adv | 令人滿意地
à espreita | adv | 伺機
à noite | adv | 晚上 | time
a pé | adv | 步行
a pique | adv | 急劇
a posteriori | adv | 事後
a princípio | adv | 起初 | time
a priori | adv | 事先
a propósito | adv | 順便一提 | sentence
a qualquer momento | adv | 隨時 | time
a seguir | adv | 接着 | time
a sério | adv | 認真
à tarde | adv | 下午 | time
a tempo | adv | 及時
à toa | adv | 無緣無故
à vontade | adv | 隨意
abaixo | adv | 在下面 | place
acidentalmente | adv | 意外地
acima | adv | 在上面 | place
acima de tudo | adv | 最重要的是 | sentence
acolá | adv | 在那邊 | place
actualmente | adv | 目前 | time
ademais | adv | 此外 | sentence
adentro | adv | 往裏 | place
adiante | adv | 向前
administrativamente | adv | 在行政上
afinal | adv | 畢竟 | sentence
agora | adv | 現在 | time
aí | adv | 在那裏 | place
ainda assim | adv | 儘管如此 | sentence
aleatoriamente | adv | 隨機
alegadamente | adv | 據稱
alegremente | adv | 愉快地
além disso | adv | 此外 | sentence
algures | adv | 在某處 | place
ali | adv | 在那裏 | place
aliás | adv | 其實 | sentence
altamente | adv | 高度 | degree
alto | adv | 大聲
amanhã | adv | 明天 | time
amanhã de manhã | adv | 明天早上 | time
amiúde | adv | 經常
ano passado | adv | 去年 | time
ansiosamente | adv | 焦急地
anteontem | adv | 前天 | time
anteriormente | adv | 此前 | time
antes | adv | 之前 | time
anualmente | adv | 每年 | time
ao ar livre | adv | 在戶外 | place
ao mesmo tempo | adv | 同時 | time
ao redor do mundo | adv | 在世界各地 | place
ao relento | adv | 露天
ao vivo | adv | 現場
aparentemente | adv | 似乎
apenas | adv | 只
apesar disso | adv | 儘管如此 | sentence
aproximadamente | adv | 大約 | degree
aqui | adv | 在這裏 | place
arduamente | adv | 努力
artificialmente | adv | 人為地
às avessas | adv | 顛倒地
às escondidas | adv | 偷偷地
às vezes | adv | 有時 | time
assim | adv | 這樣
assim | adv | 因此 | sentence near=sendo,concluir,pois
assumidamente | adv | 公開
até agora | adv | 至今 | time
até ao momento | adv | 至今 | time
atentamente | adv | 密切
atrás | adv | 在後面 | place
atrás das grades | adv | 在獄中 | place
automaticamente | adv | 自動
avante | adv | 向前
baixo | adv | 低聲
bastante | adv | 相當 | degree
bem | adv | 好好
bem | adv | 很 | degree near=grande,diferente,conhecido,alto,simples,maior,claro,longe,perto,cedo
bué | adv | 超級 | degree
cá | adv | 在這裏 | place
calmamente | adv | 平靜地
caso contrário | adv | 否則 | sentence
casualmente | adv | 偶然
cedo | adv | 早
certamente | adv | 肯定
cientificamente | adv | 科學地
claramente | adv | 清楚
claro | adv | 當然 | sentence
coincidentemente | adv | 巧合的是 | sentence
com afinco | adv | 努力地
com agrado | adv | 欣然
com as necessárias adaptações | adv | 經作出必要配合後 | @law
com certeza | adv | 肯定
com clareza | adv | 清楚地
com cuidado | adv | 小心
com efeito | adv | 事實上 | sentence
com firmeza | adv | 堅定地
com frequência | adv | 經常 | time
com naturalidade | adv | 自然地
com prazer | adv | 樂意
com regularidade | adv | 定期
com sucesso | adv | 成功
com urgência | adv | 緊急
comparativamente | adv | 相比之下 | sentence
completamente | adv | 完全
concretamente | adv | 具體而言 | sentence
contudo | adv | 然而 | sentence
criticamente | adv | 批判地
cuidadosamente | adv | 仔細地
de bruços | adv | 俯臥
de certeza | adv | 肯定
de facto | adv | 事實上 | sentence
de fato | adv | 事實上 | sentence
de graça | adv | 免費
de imediato | adv | 立即
de improviso | adv | 即興
de manhã | adv | 早上 | time
de momento | adv | 目前 | time
de novo | adv | 再次
de pé | adv | 站着
de perto | adv | 密切
de preferência | adv | 最好
de propósito | adv | 故意
de qualquer forma | adv | 無論如何 | sentence
de qualquer maneira | adv | 無論如何 | sentence
de relance | adv | 匆匆
de repente | adv | 突然
de resto | adv | 此外 | sentence
de seguida | adv | 隨後 | time
de verdade | adv | 真的
de vez em quando | adv | 偶爾 | time
debaixo | adv | 在下面 | place
decerto | adv | 想必
decididamente | adv | 斷然
decisivamente | adv | 決定性地
defronte | adv | 在對面 | place
deliberadamente | adv | 故意
demasiadamente | adv | 過於 | degree
democraticamente | adv | 以民主方式
dentro | adv | 在裏面 | place
depois | adv | 之後 | time
depois de amanhã | adv | 後天 | time
depressa | adv | 快
desde então | adv | 從那時起 | time
desesperadamente | adv | 拼命
dessa forma | adv | 這樣 | sentence
desta forma | adv | 這樣 | sentence
desta vez | adv | 這次 | time
deste modo | adv | 這樣 | sentence
detrás | adv | 在後面 | place
devagar | adv | 慢慢
deveras | adv | 確實 | degree
devidamente | adv | 適當地
diariamente | adv | 每天 | time
directamente | adv | 直接
doravante | adv | 今後 | time
drasticamente | adv | 大幅
duramente | adv | 嚴厲
durante o dia | adv | 白天 | time
economicamente | adv | 在經濟上
em abundância | adv | 大量
em baixo | adv | 在下面 | place
em breve | adv | 即將
em casa | adv | 在家 | place
em cima | adv | 在上面 | place
em conjunto | adv | 共同
em directo | adv | 現場
em duplicado | adv | 一式兩份 | @law
em especial | adv | 尤其是 | sentence
em excesso | adv | 過度
em frente | adv | 向前
em geral | adv | 一般來說 | sentence
em grande parte | adv | 在很大程度上
em jejum | adv | 空腹
em média | adv | 平均
em parte | adv | 部分
em particular | adv | 尤其是 | sentence
em primeiro lugar | adv | 首先 | sentence
em princípio | adv | 原則上 | sentence
em regra | adv | 通常
em seguida | adv | 隨後 | time
em segundo lugar | adv | 其次 | sentence
em silêncio | adv | 默默
em tempo oportuno | adv | 適時
em termos homólogos | adv | 按年 | @finance @admin
em toda a parte | adv | 到處 | place
em todo o mundo | adv | 在世界各地 | place
em vão | adv | 徒勞地
em voz alta | adv | 大聲
enfim | adv | 總之 | sentence
então | adv | 那麼 | sentence
então | adv | 當時 | time near=presidente,ministro,governador,época,século
entrementes | adv | 與此同時 | sentence
entretanto | adv | 與此同時 | sentence
erroneamente | adv | 錯誤地
especialmente | adv | 尤其
especificamente | adv | 專門
espontaneamente | adv | 自發地
essencialmente | adv | 主要
esta manhã | adv | 今天早上 | time
esta noite | adv | 今晚 | time
esta semana | adv | 本週 | time
este ano | adv | 今年 | time
eternamente | adv | 永遠
evidentemente | adv | 顯然 | sentence
exactamente | adv | 確切
exactamente | adv | 完全 | near=igual,mesmo,contrário,oposto
exclusivamente | adv | 專門
explicitamente | adv | 明確
expressamente | adv | 明確
extremamente | adv | 極其 | degree
facilmente | adv | 容易
facilmente | adv | 輕易
felizmente | adv | 幸好 | sentence
finalmente | adv | 終於
fora | adv | 在外面 | place
francamente | adv | 坦白說 | sentence
freneticamente | adv | 瘋狂地
frequentemente | adv | 經常 | time
fundamentalmente | adv | 從根本上
futuramente | adv | 將來 | time
genericamente | adv | 概括地
geneticamente | adv | 在基因上
geralmente | adv | 通常
globalmente | adv | 總體上
grátis | adv | 免費
gratuitamente | adv | 免費
hoje | adv | 今天 | time
hoje à noite | adv | 今晚 | time
hoje em dia | adv | 如今 | time
horizontalmente | adv | 橫向
idem | adv | 同上
igualmente | adv | 同樣
ilegalmente | adv | 非法
ilicitamente | adv | 不法 | @law
imediatamente | adv | 立即
imenso | adv | 非常 | degree
in extremis | adv | 在最後關頭
in loco | adv | 實地
inclusivamente | adv | 甚至
inclusive | adv | 甚至
incondicionalmente | adv | 無條件地
independentemente | adv | 獨立
indirectamente | adv | 間接
inequivocamente | adv | 明確地
inevitavelmente | adv | 不可避免地
infelizmente | adv | 遺憾的是 | sentence
infinitamente | adv | 無限 | degree
inicialmente | adv | 最初 | time
injustamente | adv | 不公正地
instantaneamente | adv | 瞬間
internamente | adv | 在內部
intimamente | adv | 密切
invariavelmente | adv | 總是
ironicamente | adv | 諷刺的是 | sentence
isoladamente | adv | 單獨
jamais | adv | 從不
juntamente | adv | 一起
junto | adv | 一起
juntos | adv | 一起
juridicamente | adv | 在法律上 | @law
lá | adv | 在那裏 | place
lá fora | adv | 在外面 | place
lamentavelmente | adv | 遺憾的是 | sentence
largamente | adv | 廣泛
legalmente | adv | 依法
legitimamente | adv | 正當地
levemente | adv | 輕微
logo | adv | 馬上
logo | adv | 因此 | sentence near=concluir,portanto
longe | adv | 遠
mais cedo | adv | 提早
mais ou menos | adv | 大致
mais tarde | adv | 後來 | time
mais uma vez | adv | 再次
mal | adv | 不好
mal | adv | 幾乎不 | near=conseguir,poder,acreditar,conhecer
meio | adv | 有點 | degree
melhor | adv | 更好地
mesmo assim | adv | 儘管如此 | sentence
minimamente | adv | 起碼
monetariamente | adv | 在金錢上
muitas vezes | adv | 經常 | time
muitíssimo | adv | 極其 | degree
mutuamente | adv | 互相
na actualidade | adv | 目前 | time
na altura | adv | 當時 | time
na época | adv | 當時 | time
na minha opinião | adv | 在我看來 | sentence
na ocasião | adv | 當時 | time
na prática | adv | 實際上 | sentence
na próxima semana | adv | 下週 | time
na realidade | adv | 實際上 | sentence
na semana passada | adv | 上週 | time
na verdade | adv | 事實上 | sentence
negativamente | adv | 負面地
nessa altura | adv | 那時 | time
nesse sentido | adv | 為此 | sentence
neste caso | adv | 在此情況下 | sentence
neste momento | adv | 目前 | time
neste sentido | adv | 為此 | sentence
nitidamente | adv | 明顯
no ano passado | adv | 去年 | time
no começo | adv | 起初 | time
no dia seguinte | adv | 第二天 | time
no encalço | adv | 在後追蹤
no entanto | adv | 然而 | sentence
no estrangeiro | adv | 在國外 | place
no final | adv | 最後 | time
no fundo | adv | 其實 | sentence
no futuro | adv | 將來 | time
no início | adv | 起初 | time
no máximo | adv | 最多
no mês passado | adv | 上個月 | time
no mínimo | adv | 至少
no momento | adv | 目前 | time
no próximo ano | adv | 明年 | time
no próximo mês | adv | 下個月 | time
no total | adv | 總共
normalmente | adv | 通常
nos últimos anos | adv | 近年來 | time
notoriamente | adv | 明顯
novamente | adv | 再次
num ápice | adv | 轉眼間
o mais depressa possível | adv | 盡快
o mais rápido possível | adv | 盡快
o mais tardar | adv | 最遲
o tempo todo | adv | 一直 | time
objectivamente | adv | 客觀地
obrigatoriamente | adv | 必須
oficialmente | adv | 正式
online | adv | 在網上 | place
ontem | adv | 昨天 | time
ontem à noite | adv | 昨晚 | time
oportunamente | adv | 適時
ora | adv | 而 | sentence
originariamente | adv | 原本
ou seja | adv | 也就是說 | sentence
outra vez | adv | 再次
outrora | adv | 昔日 | time
outrossim | adv | 此外 | sentence
oxalá | adv | 但願 | sentence
pacificamente | adv | 和平地
para baixo | adv | 向下
para cima | adv | 向上
para o efeito | adv | 為此 | sentence
para sempre | adv | 永遠
para trás | adv | 向後
paralelamente | adv | 與此同時 | sentence
pela primeira vez | adv | 首次
pelo contrário | adv | 相反 | sentence
pelo menos | adv | 至少
perigosamente | adv | 危險地
periodicamente | adv | 定期
perpetuamente | adv | 永久
perto | adv | 在附近 | place
pessoalmente | adv | 親自
por completo | adv | 完全
por conseguinte | adv | 因此 | sentence
por enquanto | adv | 暫時 | time
por escrito | adv | 以書面方式
por favor | adv | 請 | sentence
por fim | adv | 最後 | sentence
por gentileza | adv | 請
por interposta pessoa | adv | 透過他人 | @law
por isso | adv | 因此 | sentence
por outras palavras | adv | 換言之 | sentence
por outro lado | adv | 另一方面 | sentence
por sorte | adv | 幸好 | sentence
por sua vez | adv | 則
por tempo indeterminado | adv | 無限期
por um lado | adv | 一方面 | sentence
por um triz | adv | 險些
por vezes | adv | 有時 | time
porém | adv | 然而 | sentence
portanto | adv | 因此 | sentence
porventura | adv | 或許
positivamente | adv | 積極
posteriormente | adv | 其後 | time
pouco a pouco | adv | 逐漸
praticamente | adv | 幾乎
predominantemente | adv | 主要
preferencialmente | adv | 優先
prematuramente | adv | 過早
presumivelmente | adv | 據推測 | sentence
progressivamente | adv | 逐步
provavelmente | adv | 很可能
provisoriamente | adv | 暫時
quase | adv | 幾乎
quiçá | adv | 也許
rapidamente | adv | 迅速
rápido | adv | 快
realmente | adv | 確實
recentemente | adv | 最近 | time
reciprocamente | adv | 相互
relativamente | adv | 相對 | degree
repetidamente | adv | 多次
respectivamente | adv | 分別
se calhar | adv | 也許 | sentence
seguramente | adv | 肯定
sem dúvida | adv | 無疑
sem hesitação | adv | 毫不猶豫地
sem rodeios | adv | 直截了當地
semanalmente | adv | 每週 | time
sempre | adv | 總是
sensivelmente | adv | 大約
sensivelmente | adv | 明顯 | near=aumentar,diminuir,melhorar,reduzir,alterar
sequer | adv | 甚至
simplesmente | adv | 只是
sistematicamente | adv | 系統地
sobremaneira | adv | 極為 | degree
sobretudo | adv | 尤其
socialmente | adv | 在社會上
sozinho | adv | 獨自
subitamente | adv | 突然
substancialmente | adv | 大幅
super | adv | 非常 | degree
superiormente | adv | 由上級 | @admin
surpreendentemente | adv | 令人驚訝的是 | sentence
tacitamente | adv | 默示地
talvez | adv | 也許
tampouco | adv | 也不
tão-pouco | adv | 也不
tarde | adv | 晚
tardiamente | adv | 遲遲才
tecnologicamente | adv | 在技術上
teoricamente | adv | 理論上 | sentence
tipicamente | adv | 通常
todavia | adv | 然而 | sentence
todos os anos | adv | 每年 | time
todos os dias | adv | 每天 | time
totalmente | adv | 完全
tranquilamente | adv | 平靜地
unicamente | adv | 僅
vagamente | adv | 隱約
várias vezes | adv | 多次
veementemente | adv | 強烈
verdadeiramente | adv | 真正
vice-versa | adv | 反之亦然
vigorosamente | adv | 大力
visivelmente | adv | 明顯
vulgo | adv | 俗稱
