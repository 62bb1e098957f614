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
abertamente | adv | 公開
abruptamente | adv | 突然
absolutamente | adv | 絕對
absurdamente | adv | 極其 | degree
abundantemente | adv | 大量
acentuadamente | adv | 大幅
acidentalmente | adv | 意外地
acima | adv | 在上面 | place
acima de tudo | adv | 最重要的是 | sentence
acolá | adv | 在那邊 | place
activamente | adv | 積極
actualmente | adv | 目前 | time
ademais | adv | 此外 | sentence
adentro | adv | 往裏 | place
adequadamente | adv | 適當
adiantadamente | adv | 預先
adiante | adv | 向前
adicionalmente | adv | 此外 | sentence
administrativamente | adv | 在行政上
afinal | adv | 畢竟 | sentence
afinal | adv | 到底 | near=?,quem,qual
afinal | adv | 原來 | sentence near=descobrir,era
agora | adv | 現在 | time
agressivamente | adv | 大力
aí | adv | 在那裏 | place
ainda assim | adv | 儘管如此 | sentence
aleatoriamente | adv | 隨機
alegadamente | adv | 據稱
alegremente | adv | 愉快地
além | adv | 在那邊 | place
além disso | adv | 此外 | sentence
algures | adv | 在某處 | place
ali | adv | 在那裏 | place
aliás | adv | 其實 | sentence
altamente | adv | 高度 | degree
alternadamente | adv | 輪流
alternativamente | adv | 或者 | sentence
alto | adv | 大聲
amanhã | adv | 明天 | time
amanhã de manhã | adv | 明天早上 | time
amargamente | adv | 痛苦地
ambientalmente | adv | 在環境方面
amiúde | adv | 經常
amplamente | adv | 廣泛
amplamente | adv | 大體上 | near=composto,semelhante,inalterado,estável
ano passado | adv | 去年 | time
anonimamente | adv | 匿名
ansiosamente | adv | 焦急地
antecipadamente | adv | 提前
anteontem | adv | 前天 | time
anteriormente | adv | 此前 | time
antes | adv | 之前 | time
antigamente | adv | 從前 | time
anualmente | adv | 每年 | time
ao ar livre | adv | 在戶外 | place
ao mesmo tempo | adv | 同時 | time
ao redor do mundo | adv | 在世界各地 | place
ao relento | adv | 露天
ao vivo | adv | 現場
apaixonadamente | adv | 熱情地
aparentemente | adv | 似乎
aparentemente | adv | 看似 | near=simples,saudável,normal,inofensivo
apenas | adv | 只
apesar disso | adv | 儘管如此 | sentence
apressadamente | adv | 匆忙
apropriadamente | adv | 適當
aproximadamente | adv | 大約 | degree
aqui | adv | 在這裏 | place
arbitrariamente | adv | 任意
arduamente | adv | 努力
artificialmente | adv | 人為地
artisticamente | adv | 在藝術上
às avessas | adv | 顛倒地
às escondidas | adv | 偷偷地
às vezes | adv | 有時 | time
assiduamente | adv | 經常
assim | adv | 這樣
assim | adv | 因此 | sentence near=sendo,concluir,pois
assumidamente | adv | 公開
assustadoramente | adv | 驚人地
até agora | adv | 至今 | time
até ao momento | adv | 至今 | time
atentamente | adv | 密切
atrás | adv | 在後面 | place
atrás das grades | adv | 在獄中 | place
automaticamente | adv | 自動
avante | adv | 向前
baixinho | adv | 輕聲
baixo | adv | 低聲
basicamente | adv | 基本上
bastante | adv | 相當 | degree
bem | adv | 好好
bem | adv | 很 | degree near=grande,diferente,conhecido,alto,simples,maior,claro,longe,perto,cedo,abaixo,acima,pior,menor,distante,pequeno,difícil,baixo
bem | adv | 很好地 | near=funcionar,adaptar,desempenhar,conservar,preservar
biologicamente | adv | 在生物學上
bravamente | adv | 英勇
brevemente | adv | 即將
brevemente | adv | 簡要 | near=explicar,descrever,apresentar,falar,mencionar,resumir
brevemente | adv | 短暫 | near=esteve,foi,trabalhou,aparecer,ocupar,visitar,servir,trabalhar,interromper,governar,reunir,falar,descrever,mencionar
brilhantemente | adv | 出色地
bruscamente | adv | 突然
brutalmente | adv | 殘忍地
bué | adv | 超級 | degree
cá | adv | 在這裏 | place
cabalmente | adv | 充分
calmamente | adv | 平靜地
calorosamente | adv | 熱烈
carinhosamente | adv | 親切地
caso contrário | adv | 否則 | sentence
casualmente | adv | 偶然
categoricamente | adv | 斷然
cautelosamente | adv | 謹慎
cedinho | adv | 一大早 | time
cedo | adv | 早
cedo | adv | 提早 | near=sair,chegar,terminar
cegamente | adv | 盲目
certamente | adv | 肯定
cientificamente | adv | 科學地
cirurgicamente | adv | 通過手術
clandestinamente | adv | 秘密
claramente | adv | 明顯
claramente | adv | 明確 | near=dizer,indicar,definir,afirmar,identificar,estabelecer,explicar
claramente | adv | 清楚地 | near=ver,ouvir,falar,mostrar,lembrar
claramente | adv | 顯然 | sentence near=não,querer
claro | adv | 當然 | sentence
clinicamente | adv | 在臨床上
coincidentemente | adv | 巧合的是 | sentence
colectivamente | adv | 共同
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
comercialmente | adv | 在商業上
comparativamente | adv | 相比之下 | sentence
complementarmente | adv | 此外 | sentence
completamente | adv | 完全
comprovadamente | adv | 經證實
compulsivamente | adv | 強制
comumente | adv | 通常
comummente | adv | 通常
concomitantemente | adv | 同時
concretamente | adv | 具體而言 | sentence
confidencialmente | adv | 私下
confortavelmente | adv | 舒適地
conscientemente | adv | 有意識地
consequentemente | adv | 因此 | sentence
consideravelmente | adv | 大幅
consistentemente | adv | 一貫
constantemente | adv | 不斷
constitucionalmente | adv | 在憲法上
continuamente | adv | 持續
contudo | adv | 然而 | sentence
convencionalmente | adv | 通常
convenientemente | adv | 妥善
corajosamente | adv | 勇敢地
correctamente | adv | 正確
cotidianamente | adv | 每天 | time
criticamente | adv | 批判地
cronologicamente | adv | 按時間順序
cruelmente | adv | 殘忍地
cuidadosamente | adv | 仔細
culturalmente | adv | 在文化上
curiosamente | adv | 有趣的是 | sentence
dantes | adv | 從前 | time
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
declaradamente | adv | 公開
definitivamente | adv | 徹底
definitivamente | adv | 肯定 | near=ser,valer,recomendar,não
definitivamente | adv | 永久 | near=fechar,encerrar,mudar,instalar
defronte | adv | 在對面 | place
deliberadamente | adv | 故意
delicadamente | adv | 輕輕
demasiadamente | adv | 過於 | degree
democraticamente | adv | 以民主方式
densamente | adv | 密集
dentro | adv | 在裏面 | place
depois | adv | 之後 | time
depois | adv | 然後 | time near=primeiro
depois de amanhã | adv | 後天 | time
depressa | adv | 快
descaradamente | adv | 公然
desde então | adv | 從那時起 | time
desesperadamente | adv | 拼命
desnecessariamente | adv | 不必要地
dessa forma | adv | 這樣 | sentence
desta forma | adv | 這樣 | sentence
desta vez | adv | 這次 | time
deste modo | adv | 這樣 | sentence
detalhadamente | adv | 詳細
detrás | adv | 在後面 | place
devagar | adv | 慢慢
devagarinho | adv | 慢慢
deveras | adv | 確實 | degree
devidamente | adv | 妥善
diariamente | adv | 每天 | time
diferentemente | adv | 不同地
dificilmente | adv | 很難
digitalmente | adv | 以數碼方式
directamente | adv | 直接
direitinho | adv | 好好
discretamente | adv | 悄悄
distintamente | adv | 明顯
doravante | adv | 今後 | time
dramaticamente | adv | 急劇
drasticamente | adv | 大幅
duplamente | adv | 加倍
duramente | adv | 嚴厲
durante o dia | adv | 白天 | time
ecologicamente | adv | 在生態上
economicamente | adv | 在經濟上
educadamente | adv | 禮貌地
efectivamente | adv | 確實
efectivamente | adv | 有效 | near=controlar,combater,reduzir,prevenir,proteger
efectivamente | adv | 實際 | near=pagar,prestar,realizar,receber,exercer
eficazmente | adv | 有效
eficientemente | adv | 高效
efusivamente | adv | 熱情
electronicamente | adv | 以電子方式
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
embaixo | adv | 在下面 | place
eminentemente | adv | 主要
emocionalmente | adv | 在情感上
enfaticamente | adv | 堅決
enfim | adv | 總之 | sentence
enfim | adv | 終於 | near=chegar,conseguir,poder
enormemente | adv | 極大地
então | adv | 那麼 | sentence
então | adv | 當時 | time near=presidente,ministro,governador,época,século
então | adv | 於是 | sentence near=decidir,resolver,começar
então | adv | 隨後 | time near=localizou,passou,seguiu,mudou,voltou
entrementes | adv | 與此同時 | sentence
entretanto | adv | 然而 | sentence
entretanto | adv | 與此同時 | sentence near=enquanto,equipa,Lusa,Portugal,Macau,Lisboa
equitativamente | adv | 公平
erradamente | adv | 錯誤地
erroneamente | adv | 錯誤地
escrupulosamente | adv | 嚴格
especialmente | adv | 尤其
especificamente | adv | 專門
especificamente | adv | 具體 | near=mais,referir,mencionar
espiritualmente | adv | 在精神上
espontaneamente | adv | 自發地
esporadicamente | adv | 偶爾
essencialmente | adv | 主要
esta manhã | adv | 今天早上 | time
esta noite | adv | 今晚 | time
esta semana | adv | 本周 | time
estatisticamente | adv | 在統計上
este ano | adv | 今年 | time
esteticamente | adv | 在美學上
estranhamente | adv | 奇怪的是 | sentence
estrategicamente | adv | 在戰略上
estreitamente | adv | 密切
estritamente | adv | 嚴格
eternamente | adv | 永遠
eticamente | adv | 在道德上
etnicamente | adv | 在族裔上
eventualmente | adv | 可能
eventualmente | adv | 最終 | near=acabar,tornar,levar
eventualmente | adv | 偶爾 | near=ocorrer,usar
evidentemente | adv | 顯然 | sentence
exactamente | adv | 確切
exactamente | adv | 完全 | near=igual,mesmo,contrário,oposto
exageradamente | adv | 過分
exaustivamente | adv | 詳盡
excepcionalmente | adv | 格外
excepcionalmente | adv | 例外地 | near=autorizar,permitir,poder,admitir,prorrogar,conceder @law @admin
excessivamente | adv | 過於 | degree
exclusivamente | adv | 只
exclusivamente | adv | 專門 | near=dedicar,destinar,criar,desenvolver
experimentalmente | adv | 通過實驗
explicitamente | adv | 明確
exponencialmente | adv | 急劇
expressamente | adv | 明確
expressivamente | adv | 大幅
extensamente | adv | 廣泛
extensamente | adv | 大大 | near=aumentar,reduzir,melhorar
extensivamente | adv | 廣泛
externamente | adv | 在外部
extremamente | adv | 極其 | degree
facilmente | adv | 輕易
falsamente | adv | 虛假地
fatalmente | adv | 必然
favoravelmente | adv | 積極
felizmente | adv | 幸好 | sentence
ferozmente | adv | 猛烈
fielmente | adv | 忠實
finalmente | adv | 終於
finalmente | adv | 最後 | sentence near=primeiro,segundo,depois
finamente | adv | 精細
financeiramente | adv | 在經濟上
firmemente | adv | 堅定
firmemente | adv | 穩步 | near=aumentar,crescer,subir,avançar,crescimento
firmemente | adv | 牢牢 | near=controlo,controle,segurar,agarrar,fixar,preso,estabelecido,enraizado
fisicamente | adv | 在身體上
fixamente | adv | 目不轉睛地
fluentemente | adv | 流利地
fora | adv | 在外面 | place
forçosamente | adv | 必然
fortemente | adv | 強烈
fortemente | adv | 嚴重 | near=afectar,atingir,danificar,depender,prejudicar
fortemente | adv | 大幅 | near=aumentar,cair,subir,crescer,reduzir
fortemente | adv | 深深 | near=influenciar,marcar,enraizado,inspirar
fortemente | adv | 嚴密 | near=proteger,guardar,vigiar,defender,fortificar,policiar
francamente | adv | 坦白說 | sentence
francamente | adv | 相當 | degree near=positivo,bom,mau,negativo,superior,melhor,optimista
freneticamente | adv | 瘋狂地
frequentemente | adv | 經常 | time
friamente | adv | 冷冷地
frontalmente | adv | 正面
funcionalmente | adv | 在功能上
fundamentalmente | adv | 從根本上
furiosamente | adv | 憤怒地
futuramente | adv | 將來 | time
genericamente | adv | 概括地
generosamente | adv | 慷慨
geneticamente | adv | 在基因上
gentilmente | adv | 友善地
gentilmente | adv | 輕輕 | near=bater,tocar,empurrar,puxar,pousar,massajar
genuinamente | adv | 真正
geograficamente | adv | 在地理上
geralmente | adv | 通常
globalmente | adv | 總體上
globalmente | adv | 在全球 | place near=milhão,mundo,país,caso,vender
graciosamente | adv | 優雅地
gradativamente | adv | 逐步
gradualmente | adv | 逐漸
grandemente | adv | 大大
grátis | adv | 免費
gratuitamente | adv | 免費
gravemente | adv | 嚴重
grosseiramente | adv | 粗略
habilmente | adv | 巧妙地
habitualmente | adv | 通常
hierarquicamente | adv | 按等級
historicamente | adv | 歷史上 | time
hoje | adv | 今天 | time
hoje à noite | adv | 今晚 | time
hoje em dia | adv | 如今 | time
honestamente | adv | 老實說 | sentence
horizontalmente | adv | 橫向
horrivelmente | adv | 極其 | degree
humanamente | adv | 人道地
humildemente | adv | 謙虛地
idealmente | adv | 最好
idem | adv | 同上
ideologicamente | adv | 在意識形態上
igualmente | adv | 同樣
ilegalmente | adv | 非法
ilicitamente | adv | 不法 | @law
imediatamente | adv | 立即
imensamente | adv | 極其 | degree
imenso | adv | 非常 | degree
imperfeitamente | adv | 不完全
impiedosamente | adv | 無情地
implicitamente | adv | 間接
impunemente | adv | 不受懲罰地
in extremis | adv | 在最後關頭
in loco | adv | 實地
inacreditavelmente | adv | 難以置信地
inadvertidamente | adv | 無意中
incansavelmente | adv | 不懈
incessantemente | adv | 不停
inclusivamente | adv | 甚至
inclusive | adv | 甚至
incomumente | adv | 異常 | degree
incondicionalmente | adv | 無條件地
inconscientemente | adv | 不自覺地
incorrectamente | adv | 錯誤地
incrivelmente | adv | 極其 | degree
indefinidamente | adv | 無限期
independentemente | adv | 獨立
indevidamente | adv | 不當
indirectamente | adv | 間接
indiscriminadamente | adv | 不加區別地
indiscutivelmente | adv | 無疑
indistintamente | adv | 不加區別地
individualmente | adv | 單獨
indubitavelmente | adv | 無疑
inequivocamente | adv | 明確地
inerentemente | adv | 本質上
inesperadamente | adv | 意外地
inevitavelmente | adv | 不可避免地
inexplicavelmente | adv | 莫名其妙地
infelizmente | adv | 遺憾的是 | sentence
infinitamente | adv | 無限 | degree
informalmente | adv | 非正式地
ingenuamente | adv | 天真地
inicialmente | adv | 最初 | time
ininterruptamente | adv | 不間斷地
injustamente | adv | 不公正地
injustificadamente | adv | 無理
instantaneamente | adv | 瞬間
instintivamente | adv | 本能地
integralmente | adv | 全部
inteiramente | adv | 完全
intelectualmente | adv | 在智力上
intencionalmente | adv | 故意
intensamente | adv | 強烈
interiormente | adv | 在內心
internacionalmente | adv | 在國際上
internamente | adv | 在內部
intimamente | adv | 密切
intimamente | adv | 內心 | near=desprezar,saber,desejar,sentir,acreditar
intrinsecamente | adv | 本質上
invariavelmente | adv | 總是
inversamente | adv | 反之 | sentence
involuntariamente | adv | 無意中
invulgarmente | adv | 異常 | degree
ironicamente | adv | 諷刺的是 | sentence
irregularmente | adv | 違規
irremediavelmente | adv | 無可挽回地
isoladamente | adv | 單獨
jamais | adv | 從不
juntamente | adv | 一起
junto | adv | 一起
juntos | adv | 一起
juridicamente | adv | 在法律上 | @law
justamente | adv | 正是
justificadamente | adv | 有理由
lá | adv | 在那裏 | place
lá fora | adv | 在外面 | place
lamentavelmente | adv | 遺憾的是 | sentence
largamente | adv | 廣泛
lateralmente | adv | 橫向
legalmente | adv | 依法
legitimamente | adv | 正當地
legitimamente | adv | 確實 | degree near=horrível,assustador,engraçado,bom
lentamente | adv | 慢慢
levemente | adv | 輕輕
levemente | adv | 略微 | degree near=superior,inferior,diferente,maior,menor,ferido,aumentar,subir,cair
levemente | adv | 輕率 | near=tomar,encarar,tratar,decisão
ligeiramente | adv | 略微
lindamente | adv | 出色地
literalmente | adv | 簡直
literalmente | adv | 按字面 | near=significar,traduzir,interpretar
localmente | adv | 在當地 | place
logicamente | adv | 當然 | sentence
logisticamente | adv | 在後勤上
logo | adv | 馬上
logo | adv | 因此 | sentence near=concluir,portanto
logo | adv | 很快 | near=descobrir,perceber,tornar,começar,espalhar
longe | adv | 很遠
loucamente | adv | 瘋狂地
magicamente | adv | 神奇地
maioritariamente | adv | 主要
mais cedo | adv | 提早
mais ou menos | adv | 大致
mais tarde | adv | 後來 | time
mais uma vez | adv | 再次
majoritariamente | adv | 主要
mal | adv | 不好
mal | adv | 幾乎不 | near=conseguir,poder,acreditar,comentar,notar,conhecer,mencionar
manifestamente | adv | 明顯
manualmente | adv | 手動
maravilhosamente | adv | 出色地
marcadamente | adv | 明顯
matematicamente | adv | 在數學上
materialmente | adv | 實質上
mecanicamente | adv | 機械地
meio | adv | 有點 | degree
melhor | adv | 更好地
mentalmente | adv | 在精神上
mesmo assim | adv | 儘管如此 | sentence
metaforicamente | adv | 比喻地
meticulosamente | adv | 精心
milagrosamente | adv | 奇蹟般地
militarmente | adv | 在軍事上
minimamente | adv | 起碼
minuciosamente | adv | 仔細
misteriosamente | adv | 神秘地
moderadamente | adv | 適度
modestamente | adv | 小幅
momentaneamente | adv | 暫時
monetariamente | adv | 在金錢上
moralmente | adv | 在道德上
mormente | adv | 尤其是 | sentence
mortalmente | adv | 致命地
muitas vezes | adv | 經常 | time
muitíssimo | adv | 極其 | degree
mundialmente | adv | 在全世界
musicalmente | adv | 在音樂上
mutuamente | adv | 互相
na actualidade | adv | 目前 | time
na altura | adv | 當時 | time
na época | adv | 當時 | time
na minha opinião | adv | 在我看來 | sentence
na ocasião | adv | 當時 | time
na prática | adv | 實際上 | sentence
na próxima semana | adv | 下周 | time
na realidade | adv | 實際上 | sentence
na semana passada | adv | 上周 | time
na verdade | adv | 事實上 | sentence
nacionalmente | adv | 在全國 | place
naturalmente | adv | 自然
naturalmente | adv | 天然 | near=ocorrer,presente,encontrar
necessariamente | adv | 必然
necessariamente | adv | 一定 | near=não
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
nominalmente | adv | 名義上
normalmente | adv | 通常
nos últimos anos | adv | 近年來 | time
notadamente | adv | 尤其是 | sentence
notavelmente | adv | 顯著
notoriamente | adv | 明顯
novamente | adv | 再次
num ápice | adv | 轉眼間
numericamente | adv | 在數量上
o mais depressa possível | adv | 盡快
o mais rápido possível | adv | 盡快
o mais tardar | adv | 最遲
o tempo todo | adv | 一直 | time
objectivamente | adv | 客觀地
obrigatoriamente | adv | 必須
obviamente | adv | 顯然 | sentence
ocasionalmente | adv | 偶爾
offline | adv | 離線
oficialmente | adv | 正式
online | adv | 在網上 | place
ontem | adv | 昨天 | time
ontem à noite | adv | 昨晚 | time
oportunamente | adv | 適時
ora | adv | 而 | sentence
oralmente | adv | 口頭
orgulhosamente | adv | 自豪地
originalmente | adv | 最初 | time
originariamente | adv | 原本
ostensivamente | adv | 公然
ou seja | adv | 也就是說 | sentence
outra vez | adv | 再次
outrora | adv | 昔日 | time
outrossim | adv | 此外 | sentence
oxalá | adv | 但願 | sentence
pacientemente | adv | 耐心
pacificamente | adv | 和平地
para baixo | adv | 向下
para cima | adv | 向上
para o efeito | adv | 為此 | sentence
para sempre | adv | 永遠
para trás | adv | 向後
paradoxalmente | adv | 矛盾的是 | sentence
paralelamente | adv | 與此同時 | sentence
particularmente | adv | 尤其
particularmente | adv | 特別 | degree near=importante,difícil,útil,grave,vulnerável,interessante,elevado,alto,forte,sensível,perigoso
passivamente | adv | 被動
paulatinamente | adv | 逐步
pela primeira vez | adv | 首次
pelo contrário | adv | 相反 | sentence
pelo menos | adv | 至少
perdidamente | adv | 瘋狂地
perfeitamente | adv | 完全
perfeitamente | adv | 完美 | near=funcionar,combinar,encaixar
perigosamente | adv | 危險地
periodicamente | adv | 定期
permanentemente | adv | 永久
perpetuamente | adv | 永久
pertinho | adv | 在附近 | place
perto | adv | 在附近 | place
pesadamente | adv | 重重
pessoalmente | adv | 親自
pessoalmente | adv | 就個人而言 | sentence near=achar,acreditar,preferir,pensar,gostar
politicamente | adv | 在政治上
popularmente | adv | 通常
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
possivelmente | adv | 可能
posteriormente | adv | 其後 | time
postumamente | adv | 在死後
potencialmente | adv | 可能
pouco a pouco | adv | 逐漸
praticamente | adv | 幾乎
precisamente | adv | 正是
precisamente | adv | 準確 | near=medir,determinar,definir,calcular
precocemente | adv | 及早
precocemente | adv | 過早 | near=morrer,falecer,nascer,envelhecer
predominantemente | adv | 主要
preferencialmente | adv | 優先
prematuramente | adv | 過早
presencialmente | adv | 親身
presentemente | adv | 目前 | time
presumivelmente | adv | 據推測 | sentence
pretensamente | adv | 據稱
preventivamente | adv | 預防性地
primariamente | adv | 主要
primeiramente | adv | 首先 | sentence
primordialmente | adv | 主要
prioritariamente | adv | 優先
privadamente | adv | 私下
proactivamente | adv | 主動
profissionalmente | adv | 在專業上
profundamente | adv | 深深
profundamente | adv | 深入 | near=estudar,analisar,conhecer
profundamente | adv | 極為 | degree near=preocupado,triste,grato,chocado,religioso
progressivamente | adv | 逐步
prontamente | adv | 迅速
propositadamente | adv | 故意
propositalmente | adv | 故意
propriamente | adv | 真正
provavelmente | adv | 可能
provisoriamente | adv | 暫時
psicologicamente | adv | 在心理上
publicamente | adv | 公開
puramente | adv | 純粹
qualitativamente | adv | 在質量上
quantitativamente | adv | 在數量上
quão | adv | 多麼 | degree
quase | adv | 幾乎
quiçá | adv | 也許
quimicamente | adv | 在化學上
quotidianamente | adv | 每天 | time
racionalmente | adv | 理性地
radicalmente | adv | 徹底
rapidamente | adv | 迅速
rapidinho | adv | 很快
rápido | adv | 快
raramente | adv | 很少
razoavelmente | adv | 相當 | degree
razoavelmente | adv | 合理 | near=esperar,exigir,prever @code
realmente | adv | 確實
realmente | adv | 真的 | near=eu,você,tu,gostar,querer,achar
recém | adv | 剛剛
recentemente | adv | 最近 | time
reciprocamente | adv | 相互
reconhecidamente | adv | 公認
recorrentemente | adv | 反覆
regionalmente | adv | 在區域內
regularmente | adv | 定期
relativamente | adv | 相對 | degree
religiosamente | adv | 嚴格
remotamente | adv | 遠程
repentinamente | adv | 突然
repetidamente | adv | 多次
respectivamente | adv | 分別
resumidamente | adv | 簡而言之 | sentence
retrospectivamente | adv | 事後
ricamente | adv | 華麗地
ridiculamente | adv | 極其 | degree
rigorosamente | adv | 嚴格
rotineiramente | adv | 經常
ruidosamente | adv | 大聲
sabiamente | adv | 明智地
satisfatoriamente | adv | 圓滿
se calhar | adv | 也許 | sentence
secretamente | adv | 秘密
seguidamente | adv | 隨後 | time
seguramente | adv | 肯定
sem dúvida | adv | 無疑
sem hesitação | adv | 毫不猶豫地
sem rodeios | adv | 直截了當地
semanalmente | adv | 每周 | time
sempre | adv | 總是
sempre | adv | 一直 | near=foi,fui,esteve,teve,quis,foram,tive,gostei,desde
sempre | adv | 永遠 | near=amar,lembrar,será,estará,ficará
sempre | adv | 始終 | near=manter,defender,permanecer
sensivelmente | adv | 大約
sensivelmente | adv | 明顯 | near=aumentar,diminuir,melhorar,reduzir,alterar @code
sequer | adv | 甚至
seriamente | adv | 認真
seriamente | adv | 嚴重 | near=afectar,ferido,danificar,prejudicar,comprometer,ameaçar,doente
severamente | adv | 嚴重
severamente | adv | 嚴厲 | near=punir,criticar,castigar
sexualmente | adv | 在性方面
significantemente | adv | 顯著
significativamente | adv | 顯著
silenciosamente | adv | 悄悄
simbolicamente | adv | 象徵性地
similarmente | adv | 同樣 | sentence
simplesmente | adv | 只是
simplesmente | adv | 根本 | near=não,impossível
simplesmente | adv | 簡直 | near=incrível,maravilhoso,fantástico,perfeito,lindo
simultaneamente | adv | 同時
sinceramente | adv | 真誠地
sinceramente | adv | 老實說 | sentence near=achar,saber,não
sistematicamente | adv | 系統地
sobremaneira | adv | 極為 | degree
sobretudo | adv | 尤其
socialmente | adv | 在社會上
solenemente | adv | 鄭重
solidamente | adv | 牢固
solidariamente | adv | 共同
sorrateiramente | adv | 偷偷
sozinho | adv | 獨自
suavemente | adv | 輕輕
subitamente | adv | 突然
subjectivamente | adv | 主觀上
subsequentemente | adv | 隨後 | time
substancialmente | adv | 大幅
subtilmente | adv | 巧妙地
suficientemente | adv | 足夠 | degree
sumariamente | adv | 即時
super | adv | 非常 | degree
superficialmente | adv | 粗略
superiormente | adv | 由上級 | @admin
supostamente | adv | 據稱
surpreendentemente | adv | 令人驚訝的是 | sentence
sutilmente | adv | 巧妙地
tacitamente | adv | 默示地
talvez | adv | 也許
tampouco | adv | 也不
tão-pouco | adv | 也不
tão-só | adv | 僅僅
tão-somente | adv | 僅僅
tarde | adv | 晚
tardiamente | adv | 遲遲才
tecnicamente | adv | 在技術上
tecnologicamente | adv | 在技術上
tematicamente | adv | 在主題上 | sentence
tendencialmente | adv | 大體上
teoricamente | adv | 理論上 | sentence
territorialmente | adv | 在地域上
terrivelmente | adv | 極其 | degree
timidamente | adv | 膽怯地
tipicamente | adv | 通常
todavia | adv | 然而 | sentence
todos os anos | adv | 每年 | time
todos os dias | adv | 每天 | time
totalmente | adv | 完全
tradicionalmente | adv | 傳統上
tragicamente | adv | 不幸
tranquilamente | adv | 平靜地
tremendamente | adv | 極其 | degree
tristemente | adv | 悲傷地
ulteriormente | adv | 其後 | time
ultimamente | adv | 最近 | time
unanimemente | adv | 一致
unicamente | adv | 僅
uniformemente | adv | 均勻
unilateralmente | adv | 單方面
universalmente | adv | 普遍
urgentemente | adv | 緊急
usualmente | adv | 通常
vagamente | adv | 隱約
vagarosamente | adv | 慢慢
validamente | adv | 有效
várias vezes | adv | 多次
veementemente | adv | 強烈
velozmente | adv | 飛快
verbalmente | adv | 口頭
verdadeiramente | adv | 真正
verticalmente | adv | 垂直
vertiginosamente | adv | 急劇
vice-versa | adv | 反之亦然
vigorosamente | adv | 大力
violentamente | adv | 猛烈
virtualmente | adv | 幾乎
visivelmente | adv | 明顯
visualmente | adv | 在視覺上
vitaliciamente | adv | 終身
voluntariamente | adv | 自願
vulgarmente | adv | 通常
vulgo | adv | 俗稱
