# The closed classes, and the commonest words whose entries need the grammar's own features. Model-written.
# Grouped by class. A headword may list its forms: singular,plural or m.sg,f.sg,m.pl,f.pl.
# `0` is no Chinese at all, `.name=text` is an attribute that rules print, and `weight=` favours an entry.

# Determiners. `.plain` is the form before a numeral.
o,a,os,as | det | 0 | definite
um | det | 一 | indefinite m sg
um | det | 一 | indefinite formal m sg @law
um | det | 一 | indefinite talk m sg @talk
uma | det | 一 | indefinite f sg
uma | det | 一 | indefinite formal f sg @law
uma | det | 一 | indefinite talk f sg @talk
uns | det | 一些 | m pl .plain=約
umas | det | 一些 | f pl .plain=約
este | det | 這 | classifies m sg .plain=這
este | det | 該 | m sg .plain=該 @law @admin
esta | det | 這 | classifies f sg .plain=這
esta | det | 該 | f sg .plain=該 @law @admin
estes | det | 這些 | m pl .plain=這
estes | det | 該等 | m pl .plain=該 @law
estas | det | 這些 | f pl .plain=這
estas | det | 該等 | f pl .plain=該 @law
esse | det | 這 | classifies m sg .plain=這
esse | det | 該 | m sg .plain=該 @law @admin weight=0.3
essa | det | 這 | classifies f sg .plain=這
essa | det | 該 | f sg .plain=該 @law @admin weight=0.3
esses | det | 這些 | m pl .plain=這
esses | det | 該等 | m pl .plain=該 @law
essas | det | 這些 | f pl .plain=這
essas | det | 該等 | f pl .plain=該 @law
aquele | det | 那 | classifies m sg .plain=那
aquele | det | 該 | m sg .plain=該 @law
aquela | det | 那 | classifies f sg .plain=那
aquela | det | 該 | f sg .plain=該 @law
aqueles | det | 那些 | m pl .plain=那
aquelas | det | 那些 | f pl .plain=那
todos | det | 所有 | predet m pl
todas | det | 所有 | predet f pl
todo | det | 整個 | predet m sg
toda | det | 整個 | predet f sg
todo | det | 每 | classifies m sg
toda | det | 每 | classifies f sg
nem todos | det | 並非所有 | predet m pl
nem todas | det | 並非所有 | predet f pl
ambos | det | 兩個 | predet m pl
ambas | det | 兩個 | predet f pl
ambos os | det | 兩 | classifies m pl
ambas as | det | 兩 | classifies f pl
todo e qualquer | det | 任何 | sg
toda e qualquer | det | 任何 | sg
cada | det | 每 | classifies .plain=每
cada | det | 每一 | .plain=每 @law
qualquer,quaisquer | det | 任何 | .plain=任何
algum | det | 某 | classifies m sg
algum | det | 任何 | m sg @law
alguma | det | 某 | classifies f sg
alguma | det | 任何 | f sg @law
alguns | det | 一些 | m pl
algumas | det | 一些 | f pl
nenhum,nenhuma,nenhuns,nenhumas | det | 任何 | negative
muito | det | 很多 | m sg
muita | det | 很多 | f sg
muitos | det | 許多 | m pl
muitas | det | 許多 | f pl
pouco,pouca,poucos,poucas | det | 很少
tanto,tanta,tantos,tantas | det | 這麼多
demasiado,demasiada,demasiados,demasiadas | det | 太多
bastante,bastantes | det | 相當多
vários | det | 多 | classifies m pl
várias | det | 多 | classifies f pl
mais | det | 更多 | .plain=另外
menos | det | 更少 | .plain=少
tal | det | 該 | sg
tais | det | 這些 | pl
um outro | det | 另一 | classifies m sg
uma outra | det | 另一 | classifies f sg
outro | det | 另一 | classifies m sg
outra | det | 另一 | classifies f sg
outros | det | 其他 | m pl .plain=另外
outras | det | 其他 | f pl .plain=另外
um ou mais | det | 一個或多個 | pl
uma ou mais | det | 一個或多個 | pl
mais um | det | 又一 | classifies m sg
mais uma | det | 又一 | classifies f sg
um pouco de | det | 一點
o mesmo | det | 同一 | m sg
a mesma | det | 同一 | f sg
o presente | det | 本 | m sg weight=1
a presente | det | 本 | f sg weight=1
o referido | det | 上述 | m sg weight=-0.5
a referida | det | 上述 | f sg weight=-0.5
a maioria dos | det | 大多數 | pl weight=-1
a maioria das | det | 大多數 | pl weight=-1
a maior parte dos | det | 大部分 | pl weight=-1
a maior parte das | det | 大部分 | pl weight=-1
a maior parte do | det | 大部分 | sg weight=-1
a maior parte da | det | 大部分 | sg weight=-1
uma série de | det | 一系列
um conjunto de | det | 一系列
um grande número de | det | 大量
dezenas de | det | 數十 | classifies pl
centenas de | det | 數百 | classifies pl
milhares de | det | 數千 | classifies pl
dezenas de milhares de | det | 數萬 | classifies pl
centenas de milhares de | det | 數十萬 | classifies pl
bilhões de | det | 數十億 | pl weight=-1
milhares de milhões de | det | 數十億 | pl
milhões de | det | 數百萬 | pl weight=-1
que | det | 甚麼 | question weight=-1.5
qual,quais | det | 哪 | question classifies weight=-0.5
quanto,quanta,quantos,quantas | det | 多少 | question
cujo,cuja,cujos,cujas | det | 其 | weight=-1

outro,outra,outros,outras | adj | 其他 | rel before weight=-0.7
demais | adj | 其他 | rel before weight=1
mesmo,mesma,mesmos,mesmas | adj | 相同 | pre absolute
tal,tais | adj | 這樣 | pre absolute weight=-1

maior,maiores | adj | 更大 | graded pre
maior,maiores | adj | 最大 | graded super pre weight=0.3
menor,menores | adj | 較小 | graded pre
menor,menores | adj | 最小 | graded super pre weight=0.3
melhor,melhores | adj | 更好 | graded pre
melhor,melhores | adj | 最好 | graded super pre weight=0.3
pior,piores | adj | 更差 | graded pre
pior,piores | adj | 最差 | graded super pre weight=0.3

# Possessives.
meu,minha,meus,minhas | poss | 我的 | @talk
teu,tua,teus,tuas | poss | 你的 | @talk
seu,sua,seus,suas | poss | 其
seu,sua,seus,suas | poss | 你的 | near=você,favor,obrigado,agradecer,vocês,?
seu,sua,seus,suas | poss | 他的 | near=ele @talk
seu,sua,seus,suas | poss | 她的 | near=ela
seu,sua,seus,suas | poss | 他們的 | near=eles
nosso,nossa,nossos,nossas | poss | 我們的
vosso,vossa,vossos,vossas | poss | 你們的

# Pronouns.
eu | pron | 我 | subject p1 sg human
tu | pron | 你 | subject p2 sg human
você | pron | 你 | sg human @talk
vocês | pron | 你們 | pl human @talk
vós | pron | 你們 | p2 pl human
ele | pron | 他 | m sg human
ele | pron | 其 | m sg oblique @law
ela | pron | 她 | f sg human
ela | pron | 其 | f sg oblique @law
eles | pron | 他們 | m pl human
eles | pron | 其 | m pl oblique @law
elas | pron | 她們 | f pl human
elas | pron | 其 | f pl oblique @law
nós | pron | 我們 | p1 pl human
a gente | pron | 我們 | sg human weight=-1
mim | pron | 我 | p1 sg human
ti | pron | 你 | p2 sg human
si | pron | 自己 | human
v. ex.ª | pron | 閣下 | sg human
vossa excelência | pron | 閣下 | sg human
isto | pron | 這 | m sg sem=abstract+concrete pointing .object=這個
isso | pron | 這 | m sg sem=abstract+concrete pointing .object=這一點
aquilo | pron | 那個 | m sg sem=abstract+concrete
este | pron | 這 | m sg
este | pron | 其 | m sg @law
esta | pron | 這 | f sg
esta | pron | 其 | f sg @law
estes | pron | 這些 | m pl
estes | pron | 其 | m pl @law
estas | pron | 這些 | f pl
estas | pron | 其 | f pl @law
esse | pron | 這 | m sg
essa | pron | 這 | f sg
esses | pron | 這些 | m pl
essas | pron | 這些 | f pl
aquele | pron | 那個 | m sg
aquele | pron | 人 | m sg human @law
aquela | pron | 那個 | f sg
aqueles | pron | 那些人 | m pl
aquelas | pron | 那些 | f pl
tudo | pron | 一切 | m sg
tudo isto | pron | 這一切 | m sg
tudo isso | pron | 這一切 | m sg
todos | pron | 所有人 | m pl human
todas | pron | 全部 | f pl
toda a gente | pron | 所有人 | sg human
todo mundo | pron | 所有人 | sg human
nem todos | pron | 並非所有人 | m pl human
nem todo mundo | pron | 並非所有人 | sg human
ambos | pron | 兩者 | m pl
ambas | pron | 兩者 | f pl
algo | pron | 一些事情 | m sg
alguma coisa | pron | 甚麼東西 | sg
alguém | pron | 有人 | sg human
ninguém | pron | 任何人 | negative sg human
nada | pron | 任何東西 | negative m sg
nenhum,nenhuma,nenhuns,nenhumas | pron | 任何一個 | negative
dezenas | pron | 數十 | f pl
centenas | pron | 數百 | f pl
milhares | pron | 數千 | m pl
milhões | pron | 數百萬 | m pl weight=-2
bilhões | pron | 數十億 | m pl weight=-2
nenhuma das partes | pron | 任何一方 | negative f sg human
uma das partes | pron | 一方 | f sg human
o presente artigo | pron | 本條 | m sg law
o presente número | pron | 本款 | m sg law
a presente alínea | pron | 本項 | f sg law
outrem | pron | 他人 | sg human
outro | pron | 另一個 | m sg
outra | pron | 另一個 | f sg
outros | pron | 其他 | m pl
outras | pron | 其他 | f pl
o outro | pron | 另一個 | m sg weight=-1
a outra | pron | 另一個 | f sg weight=-1
qualquer deles | pron | 其中任何一個 | m sg
qualquer delas | pron | 其中任何一個 | f sg
algum deles | pron | 其中任何一個 | m sg
alguma delas | pron | 其中任何一個 | f sg
os outros | pron | 其他人 | m pl weight=-1
alguns | pron | 有些人 | m pl
algumas | pron | 有些 | f pl
muitos | pron | 許多人 | m pl
muitas | pron | 許多 | f pl
poucos | pron | 很少人 | m pl
muito | pron | 很多 | m sg weight=-1
mais | pron | 更多 | weight=-1.5
cada um | pron | 每個人 | m sg
cada uma | pron | 每一個 | f sg
qualquer um | pron | 任何人 | m sg
qualquer uma | pron | 任何一個 | f sg
o mesmo | pron | 其 | m sg weight=-2
a mesma | pron | 其 | f sg weight=-2
os mesmos | pron | 其 | m pl weight=-2
as mesmas | pron | 其 | f pl weight=-2
tal | pron | 這 | sg weight=-0.5

-me | cl | 我 | acc dat p1 sg human
-te | cl | 你 | acc dat p2 sg human
-nos | cl | 我們 | acc dat p1 pl human
-vos | cl | 你們 | acc dat p2 pl human
-lhe | cl | 他 | dat sg human
-lhe | cl | 其 | dat sg human @law
-lhes | cl | 他們 | dat pl human
-o | cl | 它 | acc sg
-o | cl | 他 | acc sg human near=ela,eu,pedir,ajudar,conhecer,convidar
-a | cl | 它 | acc sg
-a | cl | 她 | acc sg human near=ele,ela,eu,pedir,ajudar,conhecer,convidar
-o | cl | 之 | acc sg @law
-a | cl | 之 | acc sg @law
-os | cl | 它們 | acc pl
-os | cl | 之 | acc pl @law
-as | cl | 它們 | acc pl
-as | cl | 之 | acc pl @law

# Question words.
onde | wh | 在哪裏 | adjunct complement .plain=在哪裏
a onde | wh | 哪裏
para onde | wh | 哪裏
de onde | wh | 從哪裏 | adjunct complement .plain=來自哪裏
quando | wh | 甚麼時候 | adjunct complement .plain=是甚麼時候
como | wh | 如何 | adjunct complement .plain=怎麼樣
como | wh | 怎麼 | adjunct complement .plain=怎麼樣 @talk
porque | wh | 為甚麼 | adjunct weight=-0.5
porquê | wh | 為甚麼 | adjunct
por que | wh | 為甚麼 | adjunct
por quê | wh | 為甚麼 | adjunct
por que razão | wh | 為甚麼 | adjunct
para que | wh | 為甚麼 | adjunct weight=-1.5
a que horas | wh | 幾點 | adjunct complement .plain=是幾點
há quanto tempo | wh | 多久
quanto tempo | wh | 多久
quem | wh | 誰 | complement human .plain=是誰
o que | wh | 甚麼 | complement .plain=是甚麼 weight=-1
o quê | wh | 甚麼
que | wh | 甚麼 | complement .plain=是甚麼 weight=-1.5
quê | wh | 甚麼
qual,quais | wh | 哪個 | complement .plain=是甚麼
quanto | wh | 多少 | complement .plain=是多少

que | relpron | 0
que | relpron | 0 | formal @law @admin weight=0.3

# What introduces examples after a noun.
incluindo | such | 包括
inclusive | such | 包括
tais como | such | 例如
como por exemplo | such | 例如
por exemplo | such | 例如 | weight=-0.5
nomeadamente | such | 尤其是
designadamente | such | 尤其是
especialmente | such | 特別是 | weight=-0.5
em especial | such | 尤其是
ou seja | such | 即
isto é | such | 即
a saber | such | 即

# Negation. `.past` is the form for what did not happen.
não | neg | 不 | plain .past=沒有
não | neg | 不 | plain talk .past=沒 @talk
não | neg | 不 | plain formal .past=未 @law weight=0.3
nunca | neg | 從不 | .past=從未
nunca | neg | 從來不 | .past=從來沒 @talk
jamais | neg | 絕不 | .past=從未
nunca mais | neg | 再也不 | .past=再也沒有
já não | neg | 不再 | .past=不再
não mais | neg | 不再 | .past=不再
ainda não | neg | 尚未 | .past=尚未
ainda não | neg | 還沒 | .past=還沒 @talk
nem | neg | 也不 | .past=也沒有 weight=-0.5
nem sequer | neg | 甚至不 | .past=甚至沒有
nem sempre | neg | 並不總是 | .past=並不總是
não só | adv | 不僅 | focus outer
não apenas | adv | 不僅 | focus outer
não | phrase | 不 | weight=-1

# Conjunctions. `.clause` joins clauses, `.verb` joins verbs, and `.opening` begins a sentence.
e | cc | 和 | plain .verb=並 .opening=而且
e | cc | 及 | plain .verb=並 .opening=而且 @law @admin @finance weight=0.3
ou | cc | 或 | .clause=或 .verb=或 .opening=或者
ou | cc | 還是 | question .clause=還是 .verb=還是 .opening=還是 near=?
e/ou | cc | 及／或 | .clause=或者 .verb=及／或
nem | cc | 或 | .clause=也不 .verb=也不 .opening=也不
mas | cc | 但 | adversative .clause=但 .verb=但 .opening=但
mas | cc | 但是 | adversative .clause=但是 .verb=但是 .opening=但是 @talk
mas também | cc | 還有 | .clause=而且 .verb=而且 .opening=但也
como também | cc | 還有 | .clause=而且 .verb=而且
mas sim | cc | 而是 | .clause=而是 .verb=而是
e não | cc | 而非 | .clause=而不是 .verb=而不 weight=-2
bem como | cc | 以及 | .clause=以及 .verb=以及
assim como | cc | 以及 | .clause=同樣 .verb=以及 weight=0.3
e ainda | cc | 以及 | .clause=而且 .verb=並且 weight=-1
& | cc | & | .clause=& .verb=& .opening=&
se | conj | 如果 S
se | conj | 如 S | @law @admin weight=0.3
caso | conj | 如 S
quando | conj | 當 S 時
quando | conj | S 的時候 | @talk
quando | conj | 如 S | @law
porque | conj | 因為 S | after
pois | conj | 因為 S | after
porquanto | conj | 因為 S | after
como | conj | 正如 S
conforme | conj | 正如 S
segundo | conj | 據 S | weight=-0.5
enquanto | conj | 在 S 時
senão | conj | 否則 S | after
salvo se | conj | 除非 S
salvo se | conj | 但 S 者除外 | after @code
salvo se | conj | 但 S 的情況除外 | after @law @admin
excepto se | conj | 除非 S
excepto se | conj | 但 S 者除外 | after @code
excepto se | conj | 但 S 的情況除外 | after @law @admin
salvo quando | conj | 但 S 的情況除外 | after
sempre que | conj | 每當 S
sempre que | conj | 如 S | @law @admin
embora | conj | 雖然 S
embora | conj | 即使 S | @code
conquanto | conj | 雖然 S
consoante | conj | 視乎 S

# A preposition that a frame governs.
a | case | 0 | prep=a
de | case | 0 | prep=de
em | case | 0 | prep=em
com | case | 0 | prep=com
por | case | 0 | prep=por
para | case | 0 | prep=para
sobre | case | 0 | prep=sobre
contra | case | 0 | prep=contra
entre | case | 0 | prep=entre
como | case | 0 | prep=como
até | case | 0 | prep=até
sem | case | 0 | prep=sem
perante | case | 0 | prep=perante
sob | case | 0 | prep=sob
desde | case | 0 | prep=desde
que | case | 0 | prep=que
do que | case | 0 | prep=que

# A preposition that modifies a verb. `.front` is its form at the head of a sentence.
em | prep | 在 P | prep=em locative
em | prep | 於 P | prep=em strict pobj=day weight=0.5
em | prep | P | prep=em strict pobj=day weight=0.5 @talk
em | prep | 以 P | prep=em strict pobj=language+money+currency
a | prep | 向 P | prep=a weight=-0.3
a | prep | 於 P | prep=a strict pobj=day weight=0.4
a | prep | P | prep=a strict pobj=day weight=0.4 @talk
a | prep | 在 P | prep=a strict pobj=period
a | prep | 到 P | prep=a strict pobj=place weight=-0.2
a | prep | 對 P | prep=a strict pobj=abstract+text weight=-0.5
a | prep | 以 P | prep=a strict counted pobj=currency+unit+amount weight=-0.5
a | prep | 以 P | prep=a strict pobj=abstract near=ritmo,velocidade,preço,custo weight=0.3
ao | prep | 在 P 時 | strict pobj=clause
de | prep | 從 P | prep=de
de | prep | 乘 P | prep=de strict pobj=vehicle weight=0.6
com | prep | 與 P | prep=com pobj=agent+country
com | prep | 和 P | prep=com strict pobj=human @talk
com | prep | 以 P | prep=com weight=0.4
com | prep | 用 P | prep=com @talk
com | prep | 用 P | prep=com strict pobj=tool+device+instrument+weapon+substance weight=0.3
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
para | prep | 為 P | prep=para .front=對於
para | prep | 以 P | prep=para after strict pobj=clause .front=為了 weight=0.3
para | prep | 以 P | prep=para after strict pobj=clause .front=為 weight=0.3 @law @admin
para | prep | 來 P | prep=para talk after strict pobj=clause .front=為了 @talk
para | prep | 給 P | prep=para strict pobj=human @talk
para | prep | 往 P | prep=para strict pobj=place
para | prep | 至 P | prep=para after strict counted pobj=amount+currency+unit .front=至
sobre | prep | 就 P | prep=sobre
sobre | prep | 對 P | prep=sobre @code
sobre | prep | 在 P 上 | prep=sobre strict pobj=concrete+nature+building+road weight=0.3
contra | prep | 針對 P | prep=contra
entre | prep | 在 P 之間 | prep=entre
como | prep | 作為 P | prep=como
até | prep | 直至 P | prep=até
até | prep | 直到 P | prep=até @talk
até | prep | 於 P 前 | prep=até strict pobj=day
até a | prep | 於 P 前 | prep=até strict pobj=day
sem | prep | 在沒有 P 的情況下 | prep=sem
sem | prep | 未經 P | prep=sem pobj=action+document @law @admin
sem | prep | 而不 P | prep=sem after strict pobj=clause .front=不
perante | prep | 向 P | prep=perante pobj=agent
perante | prep | 面對 P | prep=perante weight=0.4
ante | prep | 面對 P
sob | prep | 在 P 下 | prep=sob
desde | prep | 自 P 以來 | prep=desde
desde | prep | 從 P 起 | prep=desde @talk
após | prep | 在 P 後
durante | prep | 在 P 期間
mediante | prep | 透過 P
mediante | prep | 經 P | pobj=action
segundo | prep | 根據 P
conforme | prep | 按照 P
consoante | prep | 視乎 P
via | prep | 透過 P
senão | prep | 除 P 外
excepto | prep | 除 P 外
salvo | prep | 除 P 外
incluindo | prep | 包括 P | after .front=包括 weight=1
inclusive | prep | 包括 P | after .front=包括
enquanto | prep | 作為 P | weight=-0.5
no valor de | prep | 金額為 P | after
no montante de | prep | 金額為 P | after
há | prep | P 前 | strict pobj=period
no dia seguinte ao de | prep | 自 P 翌日起
no dia imediato ao de | prep | 自 P 翌日起
a partir do dia seguinte ao de | prep | 自 P 翌日起
a contar do dia seguinte ao de | prep | 自 P 翌日起

# A preposition that modifies a noun.
em | nprep | 在 P | prep=em locative
em | nprep | P | prep=em pobj=place+day+field+language weight=0.2
a | nprep | 對 P | prep=a weight=-0.2
com | nprep | 有 P | prep=com
com | nprep | 患有 P | prep=com pobj=disease
com | nprep | 與 P | prep=com pobj=agent+country
por | nprep | 由 P | prep=por weight=-0.5
por | nprep | 因 P | prep=por bare weight=0.6
por | nprep | 按 P 劃分 | prep=por bare near=número,estatística,estatístico,dado,distribuição,taxa,total,sexo,idade,tipo,grupo,categoria,sector,ramo,nível,área,zona,classe,percentagem,ano,valor,montante,quantidade,estrutura,população
por | nprep | 每 P | prep=por bare pobj=period+unit
para | nprep | P | prep=para
sobre | nprep | 關於 P | prep=sobre weight=0.7
contra | nprep | 針對 P | prep=contra weight=0.4
entre | nprep | P 之間 | prep=entre weight=0.5
sem | nprep | 沒有 P | prep=sem
sem | nprep | 無 P | prep=sem @law @admin
sob | nprep | P 下 | prep=sob
após | nprep | P 後 | weight=-0.3
segundo | nprep | 按 P 劃分 | weight=-0.3
consoante | nprep | 按 P 劃分
de acordo com | nprep | 按 P 劃分 | weight=-0.7
no valor de | nprep | 金額為 P | weight=0.8
no montante de | nprep | 金額為 P | weight=0.8
na área de | nprep | P 範疇
no âmbito de | nprep | P 範疇 | weight=-0.5
até | nprep | 截至 P | prep=até weight=-0.4

# What qualifies a quantity.
cerca de | approx | 約 P
aproximadamente | approx | 約 P
perto de | approx | 近 P
quase | approx | 近 P
mais de | approx | 超過 P
mais do que | approx | 超過 P
acima de | approx | 超過 P
menos de | approx | 不足 P
pelo menos | approx | 至少 P
no mínimo | approx | 至少 P
no máximo | approx | 最多 P
até | approx | 最多 P | weight=-0.6
apenas | approx | 僅 P
um total de | approx | 共 P

# Copulas and auxiliaries.
ser | cop | 很 | ownneg .neg=不
ser | cop | 0 | ownneg .neg=不 @law
estar | cop | 很 | ownneg .neg=不
ficar | cop | 變得 | weight=-0.3
ficar | cop | 0 | @law
parecer | cop | 似乎
permanecer | cop | 仍然
continuar | cop | 仍然 | weight=-0.3
ser | aux | 0
ser | aux | 0 | formal @law @admin
estar | aux | 0
ficar | aux | 0
ter | aux | 0
haver | aux | 0
ir | aux | 0
ir | aux | 0 | talk @talk
vir | aux | 0
andar | aux | 0
ser | v | 是 | state
ser | v | 為 | state formal ownneg .neg=非為 @law
ser | v | 為 P | prep=de state pobj=currency+amount+unit+period
ser | v | 是 P 的 | prep=de state weight=-0.6
estar | v | 在 | intr state weight=-1
estar | v | 在 P | prep=em state pobj=place+org+concrete+event
estar | v | 處於 P | prep=em state pobj=abstract
estar | v | 和 P 在一起 | prep=com state pobj=human
estar | v | 有 P | prep=com state ownneg .neg=沒有
ter | v | 有 | state ownneg .neg=沒有
ter | v | 有 | state ownneg .neg=無 @law
ter | v | 必須 P | prep=de state modal ownneg pobj=clause .neg=不必
ter | v | 須 P | prep=de state modal ownneg pobj=clause .neg=無須 @law
ter que | v | 必須 | inf state modal ownneg .neg=不必
ter | v | 以 O 為 P | prep=como state
ter | v | 以 O 為 P | prep=por state weight=-0.5
ter-se | v | 視為 P | prep=por state
ter direito | v | 有權 P | prep=a state pobj=clause
ter direito | v | 有權享有 P | prep=a state weight=0.3
haver | v | 有 | state exist ownneg .neg=沒有
haver | v | 有 | state exist ownneg .neg=無 @law
haver | v | 將 P | prep=de state modal pobj=clause weight=-1
existir | v | 存在 | state exist
poder | v | 可以 | inf state modal ownneg .neg=不能
poder | v | 可 | inf state modal ownneg formal .neg=不得 @law @admin
poder | v | 得 | inf state modal ownneg formal .neg=不得 @code weight=2
conseguir | v | 能夠 | inf state ownneg ownpast .neg=無法 .past=成功
conseguir | v | 能 | inf state ownneg ownpast .neg=不能 .past=成功 @talk
dever | v | 應該 | inf state modal
dever | v | 應 | inf state modal formal @law @admin weight=0.3
dever | v | 欠 | obj=money+currency
dever | v | 欠 P O | prep=a weight=-0.5
tornar | v | 使 O 變得 | factitive state
considerar | v | 認為 | que say factitive state
achar | v | 覺得 | que say factitive state
manter | v | 保持 | factitive
ser difícil | v | 很難 | inf state modal ownneg .neg=不難
ser fácil | v | 很容易 | inf state modal ownneg .neg=不容易
ser necessário | v | 需要 | inf state modal ownneg .neg=無須
ser obrigatório | v | 必須 | inf state modal ownneg .neg=無須
ser possível | v | 可以 | inf state modal ownneg .neg=無法
ser permitido | v | 可 | inf state modal ownneg .neg=不得

# Adverbs that the grammar places specially.
muito | adv | 非常 | degree
muito | adv | 很 | degree @talk
muito | adv | 大幅 | near=crescer,aumentar,subir,descer,baixar,diminuir,cair,melhorar,piorar,reduzir,variar weight=-0.6
mais | adv | 更 | degree
mais | adv | 最 | degree super weight=0.3
menos | adv | 較不 | degree
menos | adv | 最不 | degree super weight=0.3
tão | adv | 如此 | degree
tão | adv | 這麼 | degree @talk
pouco | adv | 不太 | degree
um pouco | adv | 有點 | degree
demasiado | adv | 太 | degree
demais | adv | 太 | degree
cada vez mais | adv | 越來越 | degree
ainda mais | adv | 更加 | degree
muito mais | adv | 更 | degree
já | adv | 已 | outer
já | adv | 已經 | outer @talk
ainda | adv | 仍 | outer
ainda | adv | 還 | outer @talk
também | adv | 也 | outer
também | adv | 亦 | outer @law @admin weight=0.3
só | adv | 只 | focus outer
só | adv | 僅 | focus outer @law
apenas | adv | 僅 | focus outer
apenas | adv | 只 | focus outer @talk
somente | adv | 僅 | focus outer
mesmo | adv | 甚至 | focus outer
até | adv | 甚至 | focus outer weight=-0.8
até mesmo | adv | 甚至 | focus outer
nomeadamente | adv | 尤其是 | focus sentence
designadamente | adv | 尤其是 | focus sentence
especialmente | adv | 特別是 | focus sentence
principalmente | adv | 主要 | focus outer
sobretudo | adv | 尤其是 | focus sentence
uns dos outros | adv | 互相
umas das outras | adv | 互相
p. ex. | adv | 例如 | focus sentence
por exemplo | adv | 例如 | focus sentence
senhor | n | 先生 | m human title after fem=senhor
senhora | n | 女士 | f human title after
senhorita | n | 小姐 | f human title after

# Months and the days of the week.
janeiro | month | 1月
fevereiro | month | 2月
março | month | 3月
abril | month | 4月
maio | month | 5月
junho | month | 6月
julho | month | 7月
agosto | month | 8月
setembro | month | 9月
outubro | month | 10月
novembro | month | 11月
dezembro | month | 12月
segunda-feira | n | 星期一 | f day
terça-feira | n | 星期二 | f day
quarta-feira | n | 星期三 | f day
quinta-feira | n | 星期四 | f day
sexta-feira | n | 星期五 | f day
sábado | n | 星期六 | m day
domingo | n | 星期日 | m day

# The denominators of fractions.
terço,terços | fraction | 三
quarto,quartos | fraction | 四 | weight=-3
quinto,quintos | fraction | 五 | weight=-1.5
sexto,sextos | fraction | 六 | weight=-1.5
oitavo,oitavos | fraction | 八 | weight=-1.5
décimo,décimos | fraction | 十 | weight=-1.5

# The units of a citation.
artigo | cite | 第 P 條 | m
n.º | cite | 第 P 款 | m
número | cite | 第 P 款 | m weight=-1
n.º | n | 數目 | m amount weight=-1
parágrafo | cite | 第 P 段 | m
§ | cite | 第 P 段 | m
cláusula | cite | 第 P 條 | f
capítulo | cite | 第 P 章 | m
secção | cite | 第 P 節 | f
subsecção | cite | 第 P 分節 | f
divisão | cite | 第 P 目 | f weight=-1
título | cite | 第 P 編 | m
livro | cite | 第 P 卷 | m weight=-1
parte | cite | 第 P 部分 | f weight=-0.5
anexo | cite | 附件 P | m
ponto | cite | 第 P 點 | m weight=-0.5
página | cite | 第 P 頁 | f
figura | cite | 圖 P | f
tabela | cite | 表 P | f
quadro | cite | 表 P | m

# Currency signs and units of measure.
mop | cur | 澳門元
mop$ | cur | 澳門元
hkd | cur | 港元
hk$ | cur | 港元
usd | cur | 美元
us$ | cur | 美元
$ | cur | 元
eur | cur | 歐元
€ | cur | 歐元
£ | cur | 英鎊
gbp | cur | 英鎊
r$ | cur | 雷亞爾
brl | cur | 雷亞爾
rmb | cur | 元人民幣
cny | cur | 元人民幣
nt$ | cur | 新台幣
km | n | 公里 | mf unit bare plural number=sg+pl
m | n | 米 | mf unit bare plural number=sg+pl weight=-0.5
cm | n | 厘米 | mf unit bare plural number=sg+pl
mm | n | 毫米 | mf unit bare plural number=sg+pl
µm | n | 微米 | mf unit bare plural number=sg+pl
µg | n | 微克 | mf unit bare plural number=sg+pl
kg | n | 公斤 | mf unit bare plural number=sg+pl
g | n | 克 | mf unit bare plural number=sg+pl weight=-0.5
mg | n | 毫克 | mf unit bare plural number=sg+pl
ml | n | 毫升 | mf unit bare plural number=sg+pl
m² | n | 平方米 | mf unit bare plural number=sg+pl
km² | n | 平方公里 | mf unit bare plural number=sg+pl
m³ | n | 立方米 | mf unit bare plural number=sg+pl
km/h | n | 公里／小時 | mf unit bare plural number=sg+pl
°c | n | °C | mf unit bare plural number=sg+pl
°f | n | °F | mf unit bare plural number=sg+pl

# Punctuation. A mark that is `after` may end an item of a list; <code> sets the style of a code.
. | stop | 。
. | stop | <code>。 | @code
! | stop | ！
… | stop | ……
? | stop | ？ | weight=-2
, | punct | ， | after
; | punct | ； | after
; | punct | <code>； | after @code
: | punct | ： | after
: | punct | <code>： | after @code
( | punct | （
) | punct | ）
« | punct | 「
» | punct | 」
– | punct | ——

# What remains of a word that only rules name, when no rule takes it.
-se | rest | 0
se | rest | 0 | weight=-1
qual,quais | rest | 0 | weight=-1
etc. | rest | 等
a.c. | rest | 公元前
d.c. | rest | 公元
cento | rest | 百

# What people call each other in talk.
o senhor | pron | 您 | sg human near=?,favor weight=-1.5
a senhora | pron | 您 | sg human near=?,favor weight=-1.5
