# The closed classes, and the commonest words whose entries need the grammar's own features. Model-written.
# Grouped by class. A headword may list its forms: singular,plural or m.sg,f.sg,m.pl,f.pl.
# `0` is no Chinese at all, `.name=text` is an attribute that rules print, and `weight=` favours an entry.
# Determiners. `.plain` is the form before a numeral.
# Possessives.
# Pronouns.
# Question words.
# What introduces examples after a noun.
# Negation. `.past` is the form for what did not happen.
# Conjunctions. `.clause` joins clauses, `.verb` joins verbs, and `.opening` begins a sentence.
# A preposition that a frame governs.
# A preposition that modifies a verb. `.front` is its form at the head of a sentence.
# A preposition that modifies a noun.
# What qualifies a quantity.
# Copulas and auxiliaries.
# Adverbs that the grammar places specially.
# Months and the days of the week.
# The denominators of fractions.
# The units of a citation.
# Currency signs and units of measure.
# Punctuation. A mark that is `after` may end an item of a list; <code> sets the style of a code.
# What remains of a word that only rules name, when no rule takes it.
# What people call each other in talk.
£ | cur | 英鎊
§ | cite | 第 P 段 | m
« | punct | 「
» | punct | 」
– | punct | ——
… | stop | ……
€ | cur | 歐元
! | stop | ！
$ | cur | 元
& | cc | & | .clause=& .verb=& .opening=&
( | punct | （
) | punct | ）
, | punct | ， | after
-a | cl | 它 | acc sg
-a | cl | 她 | acc sg human near=ele,ela,eu,pedir,ajudar,conhecer,convidar
-a | cl | 之 | acc sg @law
-as | cl | 它們 | acc pl
-as | cl | 之 | acc pl @law
-lhe | cl | 他 | dat sg human
-lhe | cl | 其 | dat sg human @law
-lhes | cl | 他們 | dat pl human
-me | cl | 我 | acc dat p1 sg human
-nos | cl | 我們 | acc dat p1 pl human
-o | cl | 它 | acc sg
-o | cl | 他 | acc sg human near=ela,eu,pedir,ajudar,conhecer,convidar
-o | cl | 之 | acc sg @law
-os | cl | 它們 | acc pl
-os | cl | 之 | acc pl @law
-se | rest | 0
-te | cl | 你 | acc dat p2 sg human
-vos | cl | 你們 | acc dat p2 pl human
. | stop | 。
. | stop | <code>。 | @code
: | punct | ： | after
: | punct | <code>： | after @code
; | punct | ； | after
; | punct | <code>； | after @code
? | stop | ？ | weight=-2
a | case | 0 | prep=a
a | prep | 向 P | prep=a weight=-0.3
a | prep | 於 P | prep=a strict pobj=day weight=0.4
a | prep | P | prep=a strict pobj=day weight=0.4 @talk
a | prep | 在 P | prep=a strict pobj=period
a | prep | 到 P | prep=a strict pobj=place weight=-0.2
a | prep | 對 P | prep=a strict pobj=abstract+text weight=-0.5
a | prep | 以 P | prep=a strict counted pobj=currency+unit+amount weight=-0.5
a | prep | 以 P | prep=a strict pobj=abstract near=ritmo,velocidade,preço,custo weight=0.3
a | nprep | 對 P | prep=a weight=-0.2
a contar do dia seguinte ao de | prep | 自 P 翌日起
a gente | pron | 我們 | sg human weight=-1
a maior parte da | det | 大部分 | sg weight=-1
a maior parte das | det | 大部分 | pl weight=-1
a maior parte do | det | 大部分 | sg weight=-1
a maior parte dos | det | 大部分 | pl weight=-1
a maioria das | det | 大多數 | pl weight=-1
a maioria dos | det | 大多數 | pl weight=-1
a mesma | det | 同一 | f sg
a mesma | pron | 其 | f sg weight=-2
a onde | wh | 哪裏
a outra | pron | 另一個 | f sg weight=-1
a partir do dia seguinte ao de | prep | 自 P 翌日起
a presente | det | 本 | f sg weight=1
a presente alínea | pron | 本項 | f sg law
a que horas | wh | 幾點 | adjunct complement .plain=是幾點
a referida | det | 上述 | f sg weight=-0.5
a saber | such | 即
a senhora | pron | 您 | sg human near=?,favor weight=-1.5
a.c. | rest | 公元前
abril | month | 4月
achar | v | 覺得 | que say factitive state
acima de | approx | 超過 P
agosto | month | 8月
ainda | adv | 仍 | outer
ainda | adv | 還 | outer @talk
ainda mais | adv | 更加 | degree
ainda não | neg | 尚未 | .past=尚未
ainda não | neg | 還沒 | .past=還沒 @talk
algo | pron | 一些事情 | m sg
alguém | pron | 有人 | sg human
algum | det | 某 | classifies m sg
algum | det | 任何 | m sg @law
algum deles | pron | 其中任何一個 | m sg
alguma | det | 某 | classifies f sg
alguma | det | 任何 | f sg @law
alguma coisa | pron | 甚麼東西 | sg
alguma delas | pron | 其中任何一個 | f sg
algumas | det | 一些 | f pl
algumas | pron | 有些 | f pl
alguns | det | 一些 | m pl
alguns | pron | 有些人 | m pl
ambas | det | 兩個 | predet f pl
ambas | pron | 兩者 | f pl
ambas as | det | 兩 | classifies f pl
ambos | det | 兩個 | predet m pl
ambos | pron | 兩者 | m pl
ambos os | det | 兩 | classifies m pl
andar | aux | 0
anexo | cite | 附件 P | m
ante | prep | 面對 P
ao | prep | 在 P 時 | strict pobj=clause
apenas | approx | 僅 P
apenas | adv | 僅 | focus outer
apenas | adv | 只 | focus outer @talk
após | prep | 在 P 後
após | nprep | P 後 | weight=-0.3
aproximadamente | approx | 約 P
aquela | det | 那 | classifies f sg .plain=那
aquela | det | 該 | f sg .plain=該 @law
aquela | pron | 那個 | f sg
aquelas | det | 那些 | f pl .plain=那
aquelas | pron | 那些 | f pl
aquele | det | 那 | classifies m sg .plain=那
aquele | det | 該 | m sg .plain=該 @law
aquele | pron | 那個 | m sg
aquele | pron | 人 | m sg human @law
aqueles | det | 那些 | m pl .plain=那
aqueles | pron | 那些人 | m pl
aquilo | pron | 那個 | m sg sem=abstract+concrete
artigo | cite | 第 P 條 | m
as mesmas | pron | 其 | f pl weight=-2
assim como | cc | 以及 | .clause=同樣 .verb=以及 weight=0.3
até | case | 0 | prep=até
até | prep | 直至 P | prep=até
até | prep | 直到 P | prep=até @talk
até | prep | 於 P 前 | prep=até strict pobj=day
até | nprep | 截至 P | prep=até weight=-0.4
até | approx | 最多 P | weight=-0.6
até | adv | 甚至 | focus outer weight=-0.8
até a | prep | 於 P 前 | prep=até strict pobj=day
até mesmo | adv | 甚至 | focus outer
bastante,bastantes | det | 相當多
bem como | cc | 以及 | .clause=以及 .verb=以及
bilhões | pron | 數十億 | m pl weight=-2
bilhões de | det | 數十億 | pl weight=-1
brl | cur | 雷亞爾
°c | n | °C | mf unit bare plural number=sg+pl
cada | det | 每 | classifies .plain=每
cada | det | 每一 | .plain=每 @law
cada um | pron | 每個人 | m sg
cada uma | pron | 每一個 | f sg
cada vez mais | adv | 越來越 | degree
capítulo | cite | 第 P 章 | m
caso | conj | 如 S
centenas | pron | 數百 | f pl
centenas de | det | 數百 | classifies pl
centenas de milhares de | det | 數十萬 | classifies pl
cento | rest | 百
cerca de | approx | 約 P
cláusula | cite | 第 P 條 | f
cm | n | 厘米 | mf unit bare plural number=sg+pl
cny | cur | 元人民幣
com | case | 0 | prep=com
com | prep | 與 P | prep=com pobj=agent+country
com | prep | 和 P | prep=com strict pobj=human @talk
com | prep | 以 P | prep=com weight=0.4
com | prep | 用 P | prep=com @talk
com | prep | 用 P | prep=com strict pobj=tool+device+instrument+weapon+substance weight=0.3
com | nprep | 有 P | prep=com
com | nprep | 患有 P | prep=com pobj=disease
com | nprep | 與 P | prep=com pobj=agent+country
como | wh | 如何 | adjunct complement .plain=怎麼樣
como | wh | 怎麼 | adjunct complement .plain=怎麼樣 @talk
como | conj | 正如 S
como | case | 0 | prep=como
como | prep | 作為 P | prep=como
como por exemplo | such | 例如
como também | cc | 還有 | .clause=而且 .verb=而且
conforme | conj | 正如 S
conforme | prep | 按照 P
conquanto | conj | 雖然 S
conseguir | v | 能夠 | inf state ownneg ownpast .neg=無法 .past=成功
conseguir | v | 能 | inf state ownneg ownpast .neg=不能 .past=成功 @talk
considerar | v | 認為 | que say factitive state
consoante | conj | 視乎 S
consoante | prep | 視乎 P
consoante | nprep | 按 P 劃分
continuar | cop | 仍然 | weight=-0.3
contra | case | 0 | prep=contra
contra | prep | 針對 P | prep=contra
contra | nprep | 針對 P | prep=contra weight=0.4
cujo,cuja,cujos,cujas | det | 其 | weight=-1
d.c. | rest | 公元
de | case | 0 | prep=de
de | prep | 從 P | prep=de
de | prep | 乘 P | prep=de strict pobj=vehicle weight=0.6
de acordo com | nprep | 按 P 劃分 | weight=-0.7
de onde | wh | 從哪裏 | adjunct complement .plain=來自哪裏
décimo,décimos | fraction | 十 | weight=-1.5
demais | adj | 其他 | rel before weight=1
demais | adv | 太 | degree
demasiado | adv | 太 | degree
demasiado,demasiada,demasiados,demasiadas | det | 太多
desde | case | 0 | prep=desde
desde | prep | 自 P 以來 | prep=desde
desde | prep | 從 P 起 | prep=desde @talk
designadamente | such | 尤其是
designadamente | adv | 尤其是 | focus sentence
dever | v | 應該 | inf state modal
dever | v | 應 | inf state modal formal @law @admin weight=0.3
dever | v | 欠 | obj=money+currency
dever | v | 欠 P O | prep=a weight=-0.5
dezembro | month | 12月
dezenas | pron | 數十 | f pl
dezenas de | det | 數十 | classifies pl
dezenas de milhares de | det | 數萬 | classifies pl
divisão | cite | 第 P 目 | f weight=-1
do que | case | 0 | prep=que
domingo | n | 星期日 | m day
durante | prep | 在 P 期間
e | cc | 和 | plain .verb=並 .opening=而且
e | cc | 及 | plain .verb=並 .opening=而且 @law @admin @finance weight=0.3
e ainda | cc | 以及 | .clause=而且 .verb=並且 weight=-1
e não | cc | 而非 | .clause=而不是 .verb=而不 weight=-2
e/ou | cc | 及／或 | .clause=或者 .verb=及／或
ela | pron | 她 | f sg human
ela | pron | 其 | f sg oblique @law
elas | pron | 她們 | f pl human
elas | pron | 其 | f pl oblique @law
ele | pron | 他 | m sg human
ele | pron | 其 | m sg oblique @law
eles | pron | 他們 | m pl human
eles | pron | 其 | m pl oblique @law
em | case | 0 | prep=em
em | prep | 在 P | prep=em locative
em | prep | 於 P | prep=em strict pobj=day weight=0.5
em | prep | P | prep=em strict pobj=day weight=0.5 @talk
em | prep | 以 P | prep=em strict pobj=language+money+currency
em | nprep | 在 P | prep=em locative
em | nprep | P | prep=em pobj=place+day+field+language weight=0.2
em especial | such | 尤其是
embora | conj | 雖然 S
embora | conj | 即使 S | @code
enquanto | conj | 在 S 時
enquanto | prep | 作為 P | weight=-0.5
entre | case | 0 | prep=entre
entre | prep | 在 P 之間 | prep=entre
entre | nprep | P 之間 | prep=entre weight=0.5
especialmente | such | 特別是 | weight=-0.5
especialmente | adv | 特別是 | focus sentence
essa | det | 這 | classifies f sg .plain=這
essa | det | 該 | f sg .plain=該 @law @admin weight=0.3
essa | pron | 這 | f sg
essas | det | 這些 | f pl .plain=這
essas | det | 該等 | f pl .plain=該 @law
essas | pron | 這些 | f pl
esse | det | 這 | classifies m sg .plain=這
esse | det | 該 | m sg .plain=該 @law @admin weight=0.3
esse | pron | 這 | m sg
esses | det | 這些 | m pl .plain=這
esses | det | 該等 | m pl .plain=該 @law
esses | pron | 這些 | m pl
esta | det | 這 | classifies f sg .plain=這
esta | det | 該 | f sg .plain=該 @law @admin
esta | pron | 這 | f sg
esta | pron | 其 | f sg @law
estar | cop | 很 | ownneg .neg=不
estar | aux | 0
estar | v | 在 | intr state weight=-1
estar | v | 在 P | prep=em state pobj=place+org+concrete+event
estar | v | 處於 P | prep=em state pobj=abstract
estar | v | 和 P 在一起 | prep=com state pobj=human
estar | v | 有 P | prep=com state ownneg .neg=沒有
estas | det | 這些 | f pl .plain=這
estas | det | 該等 | f pl .plain=該 @law
estas | pron | 這些 | f pl
estas | pron | 其 | f pl @law
este | det | 這 | classifies m sg .plain=這
este | det | 該 | m sg .plain=該 @law @admin
este | pron | 這 | m sg
este | pron | 其 | m sg @law
estes | det | 這些 | m pl .plain=這
estes | det | 該等 | m pl .plain=該 @law
estes | pron | 這些 | m pl
estes | pron | 其 | m pl @law
etc. | rest | 等
eu | pron | 我 | subject p1 sg human
eur | cur | 歐元
excepto | prep | 除 P 外
excepto se | conj | 除非 S
excepto se | conj | 但 S 者除外 | after @code
excepto se | conj | 但 S 的情況除外 | after @law @admin
existir | v | 存在 | state exist
°f | n | °F | mf unit bare plural number=sg+pl
fevereiro | month | 2月
ficar | cop | 變得 | weight=-0.3
ficar | cop | 0 | @law
ficar | aux | 0
figura | cite | 圖 P | f
g | n | 克 | mf unit bare plural number=sg+pl weight=-0.5
µg | n | 微克 | mf unit bare plural number=sg+pl
gbp | cur | 英鎊
há | prep | P 前 | strict pobj=period
há quanto tempo | wh | 多久
haver | aux | 0
haver | v | 有 | state exist ownneg .neg=沒有
haver | v | 有 | state exist ownneg .neg=無 @law
haver | v | 將 P | prep=de state modal pobj=clause weight=-1
hk$ | cur | 港元
hkd | cur | 港元
incluindo | such | 包括
incluindo | prep | 包括 P | after .front=包括 weight=1
inclusive | such | 包括
inclusive | prep | 包括 P | after .front=包括
ir | aux | 0
ir | aux | 0 | talk @talk
isso | pron | 這 | m sg sem=abstract+concrete pointing .object=這一點
isto | pron | 這 | m sg sem=abstract+concrete pointing .object=這個
isto é | such | 即
já | adv | 已 | outer
já | adv | 已經 | outer @talk
já não | neg | 不再 | .past=不再
jamais | neg | 絕不 | .past=從未
janeiro | month | 1月
julho | month | 7月
junho | month | 6月
kg | n | 公斤 | mf unit bare plural number=sg+pl
km | n | 公里 | mf unit bare plural number=sg+pl
km² | n | 平方公里 | mf unit bare plural number=sg+pl
km/h | n | 公里／小時 | mf unit bare plural number=sg+pl
livro | cite | 第 P 卷 | m weight=-1
m | n | 米 | mf unit bare plural number=sg+pl weight=-0.5
m² | n | 平方米 | mf unit bare plural number=sg+pl
m³ | n | 立方米 | mf unit bare plural number=sg+pl
µm | n | 微米 | mf unit bare plural number=sg+pl
maio | month | 5月
maior,maiores | adj | 更大 | graded pre
maior,maiores | adj | 最大 | graded super pre weight=0.3
mais | det | 更多 | .plain=另外
mais | pron | 更多 | weight=-1.5
mais | adv | 更 | degree
mais | adv | 最 | degree super weight=0.3
mais de | approx | 超過 P
mais do que | approx | 超過 P
mais um | det | 又一 | classifies m sg
mais uma | det | 又一 | classifies f sg
manter | v | 保持 | factitive
março | month | 3月
mas | cc | 但 | adversative .clause=但 .verb=但 .opening=但
mas | cc | 但是 | adversative .clause=但是 .verb=但是 .opening=但是 @talk
mas sim | cc | 而是 | .clause=而是 .verb=而是
mas também | cc | 還有 | .clause=而且 .verb=而且 .opening=但也
mediante | prep | 透過 P
mediante | prep | 經 P | pobj=action
melhor,melhores | adj | 更好 | graded pre
melhor,melhores | adj | 最好 | graded super pre weight=0.3
menor,menores | adj | 較小 | graded pre
menor,menores | adj | 最小 | graded super pre weight=0.3
menos | det | 更少 | .plain=少
menos | adv | 較不 | degree
menos | adv | 最不 | degree super weight=0.3
menos de | approx | 不足 P
mesmo | adv | 甚至 | focus outer
mesmo,mesma,mesmos,mesmas | adj | 相同 | pre absolute
meu,minha,meus,minhas | poss | 我的 | @talk
mg | n | 毫克 | mf unit bare plural number=sg+pl
milhares | pron | 數千 | m pl
milhares de | det | 數千 | classifies pl
milhares de milhões de | det | 數十億 | pl
milhões | pron | 數百萬 | m pl weight=-2
milhões de | det | 數百萬 | pl weight=-1
mim | pron | 我 | p1 sg human
ml | n | 毫升 | mf unit bare plural number=sg+pl
mm | n | 毫米 | mf unit bare plural number=sg+pl
mop | cur | 澳門元
mop$ | cur | 澳門元
muita | det | 很多 | f sg
muitas | det | 許多 | f pl
muitas | pron | 許多 | f pl
muito | det | 很多 | m sg
muito | pron | 很多 | m sg weight=-1
muito | adv | 非常 | degree
muito | adv | 很 | degree @talk
muito | adv | 大幅 | near=crescer,aumentar,subir,descer,baixar,diminuir,cair,melhorar,piorar,reduzir,variar weight=-0.6
muito mais | adv | 更 | degree
muitos | det | 許多 | m pl
muitos | pron | 許多人 | m pl
n.º | cite | 第 P 款 | m
n.º | n | 數目 | m amount weight=-1
na área de | nprep | P 範疇
nada | pron | 任何東西 | negative m sg
não | neg | 不 | plain .past=沒有
não | neg | 不 | plain talk .past=沒 @talk
não | neg | 不 | plain formal .past=未 @law weight=0.3
não | phrase | 不 | weight=-1
não apenas | adv | 不僅 | focus outer
não mais | neg | 不再 | .past=不再
não só | adv | 不僅 | focus outer
nem | neg | 也不 | .past=也沒有 weight=-0.5
nem | cc | 或 | .clause=也不 .verb=也不 .opening=也不
nem sempre | neg | 並不總是 | .past=並不總是
nem sequer | neg | 甚至不 | .past=甚至沒有
nem todas | det | 並非所有 | predet f pl
nem todo mundo | pron | 並非所有人 | sg human
nem todos | det | 並非所有 | predet m pl
nem todos | pron | 並非所有人 | m pl human
nenhum,nenhuma,nenhuns,nenhumas | det | 任何 | negative
nenhum,nenhuma,nenhuns,nenhumas | pron | 任何一個 | negative
nenhuma das partes | pron | 任何一方 | negative f sg human
ninguém | pron | 任何人 | negative sg human
no âmbito de | nprep | P 範疇 | weight=-0.5
no dia imediato ao de | prep | 自 P 翌日起
no dia seguinte ao de | prep | 自 P 翌日起
no máximo | approx | 最多 P
no mínimo | approx | 至少 P
no montante de | prep | 金額為 P | after
no montante de | nprep | 金額為 P | weight=0.8
no valor de | prep | 金額為 P | after
no valor de | nprep | 金額為 P | weight=0.8
nomeadamente | such | 尤其是
nomeadamente | adv | 尤其是 | focus sentence
nós | pron | 我們 | p1 pl human
nosso,nossa,nossos,nossas | poss | 我們的
novembro | month | 11月
nt$ | cur | 新台幣
número | cite | 第 P 款 | m weight=-1
nunca | neg | 從不 | .past=從未
nunca | neg | 從來不 | .past=從來沒 @talk
nunca mais | neg | 再也不 | .past=再也沒有
o mesmo | det | 同一 | m sg
o mesmo | pron | 其 | m sg weight=-2
o outro | pron | 另一個 | m sg weight=-1
o presente | det | 本 | m sg weight=1
o presente artigo | pron | 本條 | m sg law
o presente número | pron | 本款 | m sg law
o que | wh | 甚麼 | complement .plain=是甚麼 weight=-1
o quê | wh | 甚麼
o referido | det | 上述 | m sg weight=-0.5
o senhor | pron | 您 | sg human near=?,favor weight=-1.5
o,a,os,as | det | 0 | definite
oitavo,oitavos | fraction | 八 | weight=-1.5
onde | wh | 在哪裏 | adjunct complement .plain=在哪裏
os mesmos | pron | 其 | m pl weight=-2
os outros | pron | 其他人 | m pl weight=-1
ou | cc | 或 | .clause=或 .verb=或 .opening=或者
ou | cc | 還是 | question .clause=還是 .verb=還是 .opening=還是 near=?
ou seja | such | 即
outra | det | 另一 | classifies f sg
outra | pron | 另一個 | f sg
outras | det | 其他 | f pl .plain=另外
outras | pron | 其他 | f pl
outrem | pron | 他人 | sg human
outro | det | 另一 | classifies m sg
outro | pron | 另一個 | m sg
outro,outra,outros,outras | adj | 其他 | rel before weight=-0.7
outros | det | 其他 | m pl .plain=另外
outros | pron | 其他 | m pl
outubro | month | 10月
p. ex. | adv | 例如 | focus sentence
página | cite | 第 P 頁 | f
para | case | 0 | prep=para
para | prep | 為 P | prep=para .front=對於
para | prep | 以 P | prep=para after strict pobj=clause .front=為了 weight=0.3
para | prep | 以 P | prep=para after strict pobj=clause .front=為 weight=0.3 @law @admin
para | prep | 來 P | prep=para talk after strict pobj=clause .front=為了 @talk
para | prep | 給 P | prep=para strict pobj=human @talk
para | prep | 往 P | prep=para strict pobj=place
para | prep | 至 P | prep=para after strict counted pobj=amount+currency+unit .front=至
para | nprep | P | prep=para
para onde | wh | 哪裏
para que | wh | 為甚麼 | adjunct weight=-1.5
parágrafo | cite | 第 P 段 | m
parecer | cop | 似乎
parte | cite | 第 P 部分 | f weight=-0.5
pelo menos | approx | 至少 P
perante | case | 0 | prep=perante
perante | prep | 向 P | prep=perante pobj=agent
perante | prep | 面對 P | prep=perante weight=0.4
permanecer | cop | 仍然
perto de | approx | 近 P
pior,piores | adj | 更差 | graded pre
pior,piores | adj | 最差 | graded super pre weight=0.3
poder | v | 可以 | inf state modal ownneg .neg=不能
poder | v | 可 | inf state modal ownneg formal .neg=不得 @law @admin
poder | v | 得 | inf state modal ownneg formal .neg=不得 @code weight=2
pois | conj | 因為 S | after
ponto | cite | 第 P 點 | m weight=-0.5
por | case | 0 | prep=por
por | prep | 由 P | prep=por pobj=agent+country
por | prep | 因 P | prep=por weight=0.4
por | prep | 因 P | prep=por strict pobj=clause
por | prep | 以 P | prep=por strict pobj=method+document+device+currency+money+info weight=0.3
por | prep | 經 P | prep=por strict pobj=nature+road weight=0.3
por | prep | 於 P | prep=por strict pobj=day
por | prep | 按 P | prep=por bare weight=0.7
por | prep | 因 P | prep=por strict pobj=feeling+quality+disease+action weight=0.6
por | prep | 每 P | prep=por bare pobj=period+unit weight=0.3
por | prep | 因 P | prep=por bare near=motivo,razão,condenar,acusar,deter,multar,punir,processar,despedir weight=1.5
por | nprep | 由 P | prep=por weight=-0.5
por | nprep | 因 P | prep=por bare weight=0.6
por | nprep | 按 P 劃分 | prep=por bare near=número,estatística,estatístico,dado,distribuição,taxa,total,sexo,idade,tipo,grupo,categoria,sector,ramo,nível,área,zona,classe,percentagem,ano,valor,montante,quantidade,estrutura,população
por | nprep | 每 P | prep=por bare pobj=period+unit
por depósito em | prep | 以存入 P 的方式 | strict pobj=money
por exemplo | such | 例如 | weight=-0.5
por exemplo | adv | 例如 | focus sentence
por que | wh | 為甚麼 | adjunct
por quê | wh | 為甚麼 | adjunct
por que razão | wh | 為甚麼 | adjunct
por transferência para | prep | 以轉帳至 P 的方式 | strict pobj=money
porquanto | conj | 因為 S | after
porque | wh | 為甚麼 | adjunct weight=-0.5
porque | conj | 因為 S | after
porquê | wh | 為甚麼 | adjunct
pouco | adv | 不太 | degree
pouco,pouca,poucos,poucas | det | 很少
poucos | pron | 很少人 | m pl
principalmente | adv | 主要 | focus outer
quadro | cite | 表 P | m
qual,quais | det | 哪 | question classifies weight=-0.5
qual,quais | wh | 哪個 | complement .plain=是甚麼
qual,quais | rest | 0 | weight=-1
qualquer delas | pron | 其中任何一個 | f sg
qualquer deles | pron | 其中任何一個 | m sg
qualquer um | pron | 任何人 | m sg
qualquer uma | pron | 任何一個 | f sg
qualquer,quaisquer | det | 任何 | .plain=任何
quando | wh | 甚麼時候 | adjunct complement .plain=是甚麼時候
quando | conj | 當 S 時
quando | conj | S 的時候 | @talk
quando | conj | 如 S | @law
quanto | wh | 多少 | complement .plain=是多少
quanto tempo | wh | 多久
quanto,quanta,quantos,quantas | det | 多少 | question
quarta-feira | n | 星期三 | f day
quarto,quartos | fraction | 四 | weight=-3
quase | approx | 近 P
que | det | 甚麼 | question weight=-1.5
que | wh | 甚麼 | complement .plain=是甚麼 weight=-1.5
que | relpron | 0
que | relpron | 0 | formal @law @admin weight=0.3
que | case | 0 | prep=que
quê | wh | 甚麼
quem | wh | 誰 | complement human .plain=是誰
quinta-feira | n | 星期四 | f day
quinto,quintos | fraction | 五 | weight=-1.5
r$ | cur | 雷亞爾
rmb | cur | 元人民幣
sábado | n | 星期六 | m day
salvo | prep | 除 P 外
salvo quando | conj | 但 S 的情況除外 | after
salvo se | conj | 除非 S
salvo se | conj | 但 S 者除外 | after @code
salvo se | conj | 但 S 的情況除外 | after @law @admin
se | conj | 如果 S
se | conj | 如 S | @law @admin weight=0.3
se | rest | 0 | weight=-1
secção | cite | 第 P 節 | f
segunda-feira | n | 星期一 | f day
segundo | conj | 據 S | weight=-0.5
segundo | prep | 根據 P
segundo | nprep | 按 P 劃分 | weight=-0.3
sem | case | 0 | prep=sem
sem | prep | 在沒有 P 的情況下 | prep=sem
sem | prep | 未經 P | prep=sem pobj=action+document @law @admin
sem | prep | 而不 P | prep=sem after strict pobj=clause .front=不
sem | nprep | 沒有 P | prep=sem
sem | nprep | 無 P | prep=sem @law @admin
sempre que | conj | 每當 S
sempre que | conj | 如 S | @law @admin
senão | conj | 否則 S | after
senão | prep | 除 P 外
senhor | n | 先生 | m human title after fem=senhor
senhora | n | 女士 | f human title after
senhorita | n | 小姐 | f human title after
ser | cop | 很 | ownneg .neg=不
ser | cop | 0 | ownneg .neg=不 @law
ser | aux | 0
ser | aux | 0 | formal @law @admin
ser | v | 是 | state
ser | v | 為 | state formal ownneg .neg=非為 @law
ser | v | 為 P | prep=de state pobj=currency+amount+unit+period
ser | v | 是 P 的 | prep=de state weight=-0.6
ser difícil | v | 很難 | inf state modal ownneg .neg=不難
ser fácil | v | 很容易 | inf state modal ownneg .neg=不容易
ser necessário | v | 需要 | inf state modal ownneg .neg=無須
ser obrigatório | v | 必須 | inf state modal ownneg .neg=無須
ser permitido | v | 可 | inf state modal ownneg .neg=不得
ser possível | v | 可以 | inf state modal ownneg .neg=無法
setembro | month | 9月
seu,sua,seus,suas | poss | 其
seu,sua,seus,suas | poss | 你的 | near=você,favor,obrigado,agradecer,vocês,?
seu,sua,seus,suas | poss | 他的 | near=ele @talk
seu,sua,seus,suas | poss | 她的 | near=ela
seu,sua,seus,suas | poss | 他們的 | near=eles
sexta-feira | n | 星期五 | f day
sexto,sextos | fraction | 六 | weight=-1.5
si | pron | 自己 | human
só | adv | 只 | focus outer
só | adv | 僅 | focus outer @law
sob | case | 0 | prep=sob
sob | prep | 在 P 下 | prep=sob
sob | nprep | P 下 | prep=sob
sobre | case | 0 | prep=sobre
sobre | prep | 就 P | prep=sobre
sobre | prep | 對 P | prep=sobre @code
sobre | prep | 在 P 上 | prep=sobre strict pobj=concrete+nature+building+road weight=0.3
sobre | nprep | 關於 P | prep=sobre weight=0.7
sobretudo | adv | 尤其是 | focus sentence
somente | adv | 僅 | focus outer
subsecção | cite | 第 P 分節 | f
tabela | cite | 表 P | f
tais | det | 這些 | pl
tais como | such | 例如
tal | det | 該 | sg
tal | pron | 這 | sg weight=-0.5
tal,tais | adj | 這樣 | pre absolute weight=-1
também | adv | 也 | outer
também | adv | 亦 | outer @law @admin weight=0.3
tanto,tanta,tantos,tantas | det | 這麼多
tão | adv | 如此 | degree
tão | adv | 這麼 | degree @talk
ter | aux | 0
ter | v | 有 | state ownneg .neg=沒有
ter | v | 有 | state ownneg .neg=無 @law
ter | v | 必須 P | prep=de state modal ownneg pobj=clause .neg=不必
ter | v | 須 P | prep=de state modal ownneg pobj=clause .neg=無須 @law
ter | v | 以 O 為 P | prep=como state
ter | v | 以 O 為 P | prep=por state weight=-0.5
ter direito | v | 有權 P | prep=a state pobj=clause
ter direito | v | 有權享有 P | prep=a state weight=0.3
ter que | v | 必須 | inf state modal ownneg .neg=不必
ter-se | v | 視為 P | prep=por state
terça-feira | n | 星期二 | f day
terço,terços | fraction | 三
teu,tua,teus,tuas | poss | 你的 | @talk
ti | pron | 你 | p2 sg human
título | cite | 第 P 編 | m
toda | det | 整個 | predet f sg
toda | det | 每 | classifies f sg
toda a gente | pron | 所有人 | sg human
toda e qualquer | det | 任何 | sg
todas | det | 所有 | predet f pl
todas | pron | 全部 | f pl
todo | det | 整個 | predet m sg
todo | det | 每 | classifies m sg
todo e qualquer | det | 任何 | sg
todo mundo | pron | 所有人 | sg human
todos | det | 所有 | predet m pl
todos | pron | 所有人 | m pl human
tornar | v | 使 O 變得 | factitive state
tu | pron | 你 | subject p2 sg human
tudo | pron | 一切 | m sg
tudo isso | pron | 這一切 | m sg
tudo isto | pron | 這一切 | m sg
um | det | 一 | indefinite m sg
um | det | 一 | indefinite formal m sg @law
um | det | 一 | indefinite talk m sg @talk
um conjunto de | det | 一系列
um grande número de | det | 大量
um ou mais | det | 一個或多個 | pl
um outro | det | 另一 | classifies m sg
um pouco | adv | 有點 | degree
um pouco de | det | 一點
um total de | approx | 共 P
uma | det | 一 | indefinite f sg
uma | det | 一 | indefinite formal f sg @law
uma | det | 一 | indefinite talk f sg @talk
uma das partes | pron | 一方 | f sg human
uma ou mais | det | 一個或多個 | pl
uma outra | det | 另一 | classifies f sg
uma série de | det | 一系列
umas | det | 一些 | f pl .plain=約
umas das outras | adv | 互相
uns | det | 一些 | m pl .plain=約
uns dos outros | adv | 互相
us$ | cur | 美元
usd | cur | 美元
v. ex.ª | pron | 閣下 | sg human
várias | det | 多 | classifies f pl
vários | det | 多 | classifies m pl
via | prep | 透過 P
vir | aux | 0
você | pron | 你 | sg human @talk
vocês | pron | 你們 | pl human @talk
vós | pron | 你們 | p2 pl human
vossa excelência | pron | 閣下 | sg human
vosso,vossa,vossos,vossas | poss | 你們的
