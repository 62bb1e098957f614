# Given names, surnames and well-known people. Model-written.
Aaron | name | 阿倫 | human given m
Abbas | name | 阿巴斯 | human surname
Abdul | name | 阿卜杜勒 | human given m
Abdullah | name | 阿卜杜拉 | human given m
Abe | name | 安倍 | human surname
Abel | name | 阿貝爾 | human given m
Abílio | name | 阿比利奧 | human given m
Abraham | name | 亞伯拉罕 | human given m
Abraham Lincoln | name | 林肯 | human
Abreu | name | 阿布雷烏 | human surname
Abu | name | 阿布 | human given m
Adam | name | 亞當 | human given m
Adam Smith | name | 亞當·斯密 | human
Adams | name | 亞當斯 | human surname
Adelino | name | 阿德利諾 | human given m
Adolf | name | 阿道夫 | human given m
Adolf Hitler | name | 希特勒 | human
Adrian | name | 阿德里安 | human given m
Adriana | name | 阿德里安娜 | human given f
Adriano | name | 阿德里亞諾 | human given m
Afonso | name | 阿豐索 | human given m
Agatha | name | 阿加莎 | human given f
Agostinho | name | 阿戈什蒂紐 | human given m
Aguiar | name | 阿吉亞爾 | human surname
Ahmad | name | 艾哈邁德 | human given m
Ahmed | name | 艾哈邁德 | human given m
Aisha | name | 阿伊莎 | human given f
Akihito | name | 明仁 | human
Akira Kurosawa | name | 黑澤明 | human
Al Gore | name | 戈爾 | human
Alain | name | 阿蘭 | human given m
Alan | name | 艾倫 | human given m
Alan Turing | name | 圖靈 | human
Albano | name | 阿爾巴諾 | human given m
Albert | name | 阿爾伯特 | human given m
Albert Camus | name | 加繆 | human
Albert Einstein | name | 愛因斯坦 | human
Alberto | name | 阿爾貝托 | human given m
Albuquerque | name | 阿爾布開克 | human surname
Alckmin | name | 阿爾克明 | human surname
Alejandro | name | 亞歷杭德羅 | human given m
Aleksandr | name | 亞歷山大 | human given m
Alencar | name | 阿倫卡爾 | human surname
Alessandro | name | 亞歷山德羅 | human given m
Alex | name | 亞歷克斯 | human given m
Alexander | name | 亞歷山大 | human given m
Alexander Lukashenko | name | 盧卡申科 | human
Alexandra | name | 亞歷山德拉 | human given f
Alexandre | name | 亞歷山大 | human given m
Alexandre Magno | name | 亞歷山大大帝 | human
Alexandre, o Grande | name | 亞歷山大大帝 | human
Alexei | name | 阿列克謝 | human given m
Alexey | name | 阿列克謝 | human given m
Alexis Tam | name | 譚俊榮 | human
Alfonso | name | 阿方索 | human given m
Alfred | name | 阿爾弗雷德 | human given m
Alfred Hitchcock | name | 希治閣 | human
Alfred Nobel | name | 諾貝爾 | human
Alfredo | name | 阿爾弗雷多 | human given m
Ali Khamenei | name | 哈梅內伊 | human
Alice | name | 愛麗絲 | human given f
Aline | name | 阿莉妮 | human given f
Alison | name | 艾莉森 | human given f
Allan | name | 艾倫 | human given m
Allen | name | 艾倫 | human surname
Allende | name | 阿連德 | human surname
Almeida | name | 阿爾梅達 | human surname
Alonso | name | 阿隆索 | human surname
Álvares | name | 阿爾瓦雷斯 | human surname
Álvarez | name | 阿爾瓦雷斯 | human surname
Álvaro | name | 阿爾瓦羅 | human given m
Alves | name | 阿爾維斯 | human surname
Amadeu | name | 阿馬德烏 | human given m
Amália | name | 阿瑪莉亞 | human given f
Amanda | name | 阿曼達 | human given f
Amaral | name | 阿馬拉爾 | human surname
Amélia | name | 阿梅莉亞 | human given f
Américo | name | 阿梅里科 | human given m
Amílcar | name | 阿米爾卡 | human given m
Amir | name | 阿米爾 | human given m
Amorim | name | 阿莫林 | human surname
Amy | name | 埃米 | human given f
Ana | name | 安娜 | human given f
Anabela | name | 安娜貝拉 | human given f
Anders | name | 安德斯 | human given m
Andersen | name | 安徒生 | human surname
Anderson | name | 安德森 | human surname
Andrade | name | 安德拉德 | human surname
André | name | 安德烈 | human given m
André Cheong | name | 張永春 | human
Andrea | name | 安德烈婭 | human given f
Andreas | name | 安德烈亞斯 | human given m
Andrei | name | 安德烈 | human given m
Andreia | name | 安德烈婭 | human given f
Andrés | name | 安德烈斯 | human given m
Andrew | name | 安德魯 | human given m
Andrews | name | 安德魯斯 | human surname
Andy | name | 安迪 | human given m
Andy Warhol | name | 沃霍爾 | human
Angela | name | 安吉拉 | human given f
Ângela | name | 安吉拉 | human given f
Angela Leong | name | 梁安琪 | human
Angela Merkel | name | 默克爾 | human
Ângelo | name | 安傑洛 | human given m
Aníbal | name | 阿尼巴爾 | human given m
Aníbal Cavaco Silva | name | 卡瓦科·席爾瓦 | human
Ann | name | 安妮 | human given f
Anna | name | 安娜 | human given f
Annan | name | 安南 | human surname
Anne | name | 安妮 | human given f
Anne Frank | name | 安妮·弗蘭克 | human
Annie | name | 安妮 | human given f
Anselmo | name | 安塞爾莫 | human given m
Anthony | name | 安東尼 | human given m
Anthony Fauci | name | 福奇 | human
Antoine | name | 安托萬 | human given m
Anton | name | 安東 | human given m
Antoni Gaudí | name | 高迪 | human
Antónia | name | 安東尼婭 | human given f
António | name | 安東尼奧 | human given m
António Guterres | name | 古特雷斯 | human
Antonio Vivaldi | name | 維瓦爾第 | human
Antony Blinken | name | 布林肯 | human
Antunes | name | 安圖內斯 | human surname
Ao Ieong U | name | 歐陽瑜 | human
Arafat | name | 阿拉法特 | human surname
Araújo | name | 阿勞若 | human surname
Ariel | name | 阿里埃勒 | human given m
Aristóteles | name | 亞里士多德 | human
Armando | name | 阿曼多 | human given m
Arménio | name | 阿梅尼奧 | human given m
Armstrong | name | 阿姆斯特朗 | human surname
Arnaldo | name | 阿納爾多 | human given m
Arnold | name | 阿諾德 | human given m
Arquimedes | name | 阿基米德 | human
Arthur | name | 阿瑟 | human given m
Artur | name | 阿圖爾 | human given m
Arturo | name | 阿圖羅 | human given m
Ashley | name | 阿什莉 | human given f
Assad | name | 阿薩德 | human surname
Assange | name | 阿桑奇 | human surname
Assis | name | 阿西斯 | human surname
Átila | name | 阿提拉 | human
Audrey | name | 奧黛麗 | human given f
Auguste | name | 奧古斯特 | human given m
Augusto | name | 奧古斯托 | human given m
Augusto Pinochet | name | 皮諾切特 | human
Aung San Suu Kyi | name | 昂山素姬 | human
Aurélio | name | 奧雷利奧 | human given m
Austen | name | 奧斯汀 | human surname
Ayrton Senna | name | 冼拿 | human
Azevedo | name | 阿澤維多 | human surname
Bach | name | 巴赫 | human surname
Bailey | name | 貝利 | human surname
Baker | name | 貝克 | human surname
Baldwin | name | 鮑德溫 | human surname
Baltasar | name | 巴爾塔薩 | human given m
Balzac | name | 巴爾扎克 | human surname
Ban Ki-moon | name | 潘基文 | human
Baptista | name | 巴蒂斯塔 | human surname
Barack | name | 貝拉克 | human given m
Barack Obama | name | 奧巴馬 | human
Bárbara | name | 芭芭拉 | human given f
Barbosa | name | 巴爾博薩 | human surname
Barnes | name | 巴恩斯 | human surname
Barreto | name | 巴雷托 | human surname
Barros | name | 巴羅斯 | human surname
Barroso | name | 巴羅佐 | human surname
Barry | name | 巴里 | human given m
Bartolomeu | name | 巴爾托洛梅烏 | human given m
Bartolomeu Dias | name | 迪亞士 | human
Bashar | name | 巴沙爾 | human given m
Bashar al-Assad | name | 阿薩德 | human
Bastos | name | 巴斯托斯 | human surname
Batista | name | 巴蒂斯塔 | human surname
Batman | name | 蝙蝠俠 | human
Beatriz | name | 貝婭特麗絲 | human given f
Becker | name | 貝克爾 | human surname
Beckham | name | 碧咸 | human surname
Beethoven | name | 貝多芬 | human surname
Bell | name | 貝爾 | human surname
Ben | name | 本 | human given m
Benedito | name | 貝內迪托 | human given m
Benito | name | 貝尼托 | human given m
Benito Mussolini | name | 墨索里尼 | human
Benjamim | name | 本傑明 | human given m
Benjamin | name | 本傑明 | human given m
Benjamin Netanyahu | name | 內塔尼亞胡 | human
Bennett | name | 貝內特 | human surname
Bento | name | 本托 | human given m
Bento XVI | name | 本篤十六世 | human
Berlusconi | name | 貝盧斯科尼 | human surname
Bernard | name | 伯納德 | human given m
Bernardo | name | 貝爾納多 | human given m
Bernie | name | 伯尼 | human given m
Bettencourt | name | 貝當古 | human surname
Betty | name | 貝蒂 | human given f
Bezerra | name | 貝澤拉 | human surname
Bezos | name | 貝索斯 | human surname
Bianca | name | 比安卡 | human given f
Bianchi | name | 比安基 | human surname
Biden | name | 拜登 | human surname
Bill | name | 比爾 | human given m
Bill Clinton | name | 克林頓 | human
Bill Gates | name | 比爾·蓋茨 | human
Billy | name | 比利 | human given m
Bin Laden | name | 本·拉登 | human surname
Bishop | name | 畢曉普 | human surname
Bismarck | name | 俾斯麥 | human surname
Black | name | 布萊克 | human surname
Blair | name | 貝理雅 | human surname
Blake | name | 布萊克 | human surname
Blinken | name | 布林肯 | human surname
Bob | name | 鮑勃 | human given m
Bobby | name | 博比 | human given m
Bohr | name | 玻爾 | human surname
Bolívar | name | 玻利瓦爾 | human surname
Bolsonaro | name | 博索納羅 | human surname
Bolt | name | 保特 | human surname
Bond | name | 邦德 | human surname
Borges | name | 博爾熱斯 | human surname
Boris | name | 鮑里斯 | human given m
Boris Ieltsin | name | 葉利欽 | human
Boris Johnson | name | 約翰遜 | human
Botelho | name | 博特略 | human surname
Boyd | name | 博伊德 | human surname
Brad | name | 布拉德 | human given m
Bradley | name | 布拉德利 | human given m
Branca de Neve | name | 白雪公主 | human
Brandão | name | 布蘭當 | human surname
Brandon | name | 布蘭登 | human given m
Braun | name | 布勞恩 | human surname
Brenda | name | 布倫達 | human given f
Brett | name | 布雷特 | human given m
Brian | name | 布賴恩 | human given m
Brigitte | name | 布麗吉特 | human given f
Brito | name | 布里托 | human surname
Brooks | name | 布魯克斯 | human surname
Brown | name | 布朗 | human surname
Bruce | name | 布魯斯 | human given m
Bruce Lee | name | 李小龍 | human
Bruna | name | 布魯娜 | human given f
Bruno | name | 布魯諾 | human given m
Bryan | name | 布賴恩 | human given m
Bryant | name | 布賴恩特 | human surname
Buffett | name | 巴菲特 | human surname
Burke | name | 伯克 | human surname
Burns | name | 伯恩斯 | human surname
Burton | name | 伯頓 | human surname
Bush | name | 布殊 | human surname
Butler | name | 巴特勒 | human surname
Cabral | name | 卡布拉爾 | human surname
Caetano | name | 卡埃塔諾 | human given m
Caio | name | 卡約 | human given m
Calvino | name | 加爾文 | human surname
Camargo | name | 卡馬戈 | human surname
Cameron | name | 卡梅倫 | human surname
Camila | name | 卡米拉 | human given f
Camilo | name | 卡米洛 | human given m
Camilo Pessanha | name | 庇山耶 | human
Camões | name | 賈梅士 | human surname
Campbell | name | 坎貝爾 | human surname
Camus | name | 加繆 | human surname
Cardoso | name | 卡多佐 | human surname
Carl | name | 卡爾 | human given m
Carl Jung | name | 榮格 | human
Carla | name | 卡拉 | human given f
Carlo | name | 卡洛 | human given m
Carlos | name | 卡洛斯 | human given m
Carlos d'Assumpção | name | 宋玉生 | human
Carlos III | name | 查理斯三世 | human
Carlos Magno | name | 查理曼 | human
Carlos Melancia | name | 文禮治 | human
Carlos V | name | 查理五世 | human
Carlota | name | 卡洛塔 | human given f
Carmen | name | 卡門 | human given f
Carneiro | name | 卡內羅 | human surname
Carol | name | 卡羅爾 | human given f
Carolina | name | 卡羅琳娜 | human given f
Caroline | name | 卡羅琳 | human given f
Carr | name | 卡爾 | human surname
Carrie Lam | name | 林鄭月娥 | human
Carroll | name | 卡羅爾 | human surname
Carter | name | 卡特 | human surname
Carvalho | name | 卡瓦略 | human surname
Castillo | name | 卡斯蒂略 | human surname
Castro | name | 卡斯特羅 | human surname
Catarina | name | 卡塔琳娜 | human given f
Catherine | name | 凱瑟琳 | human given f
Cátia | name | 卡蒂婭 | human given f
Cavaco Silva | name | 卡瓦科·席爾瓦 | human
Cavalcante | name | 卡瓦爾坎蒂 | human surname
Cavalcanti | name | 卡瓦爾坎蒂 | human surname
Cecília | name | 塞西莉亞 | human given f
Célia | name | 塞莉婭 | human given f
Celso | name | 塞爾索 | human given m
Cervantes | name | 塞萬提斯 | human surname
César | name | 塞薩爾 | human given m
Chambers | name | 錢伯斯 | human surname
Chan | name | 陳 | human surname
Chan Tsz King | name | 陳子勁 | human
Chaplin | name | 卓別林 | human surname
Chapman | name | 查普曼 | human surname
Charles | name | 查爾斯 | human given m
Charles Darwin | name | 達爾文 | human
Charles de Gaulle | name | 戴高樂 | human
Charles Dickens | name | 狄更斯 | human
Charles III | name | 查理斯三世 | human
Charlie | name | 查理 | human given m
Charlie Chaplin | name | 卓別林 | human
Charlotte | name | 夏洛特 | human given f
Chávez | name | 查韋斯 | human surname
Che Guevara | name | 哲古華拉 | human
Chen | name | 陳 | human surname
Cheong | name | 張 | human surname
Cheong Weng Chon | name | 張永春 | human
Cheung | name | 張 | human surname
Chiang Kai-shek | name | 蔣介石 | human
Chico | name | 希科 | human given m
Chirac | name | 希拉克 | human surname
Chloe | name | 克洛伊 | human given f
Chomsky | name | 喬姆斯基 | human surname
Chopin | name | 蕭邦 | human surname
Chris | name | 克里斯 | human given m
Christian | name | 克里斯蒂安 | human given m
Christina | name | 克里斯蒂娜 | human given f
Christine | name | 克里斯蒂娜 | human given f
Christine Lagarde | name | 拉加德 | human
Christopher | name | 克里斯托弗 | human given m
Chui Sai Cheong | name | 崔世昌 | human
Chui Sai On | name | 崔世安 | human
Churchill | name | 邱吉爾 | human surname
Cinderela | name | 灰姑娘 | human
Claire | name | 克萊爾 | human given f
Clara | name | 克拉拉 | human given f
Clarice | name | 克拉麗斯 | human given f
Clark | name | 克拉克 | human surname
Clarke | name | 克拉克 | human surname
Claude | name | 克洛德 | human given m
Claude Monet | name | 莫奈 | human
Cláudia | name | 克勞迪婭 | human given f
Cláudio | name | 克勞迪奧 | human given m
Cleópatra | name | 克婁巴特拉 | human
Clinton | name | 克林頓 | human surname
Coelho | name | 科埃略 | human surname
Cohen | name | 科恩 | human surname
Cole | name | 科爾 | human surname
Coleman | name | 科爾曼 | human surname
Colin | name | 科林 | human given m
Collins | name | 柯林斯 | human surname
Collor | name | 科洛爾 | human surname
Colombo | name | 哥倫布 | human surname
Conceição | name | 孔塞桑 | human given f
Confúcio | name | 孔子 | human
Constantino | name | 君士坦丁 | human
Conti | name | 孔蒂 | human surname
Cook | name | 庫克 | human surname
Cooper | name | 庫珀 | human surname
Corbyn | name | 科爾賓 | human surname
Cordeiro | name | 科爾代羅 | human surname
Corrêa | name | 科雷亞 | human surname
Correia | name | 科雷亞 | human surname
Cortés | name | 科爾特斯 | human surname
Costa | name | 科斯塔 | human surname
Coutinho | name | 科蒂尼奧 | human surname
Couto | name | 科托 | human surname
Cox | name | 考克斯 | human surname
Craig | name | 克雷格 | human given m
Crawford | name | 克勞福德 | human surname
Cristiano | name | 克里斯蒂亞諾 | human given m
Cristiano Ronaldo | name | 基斯坦奴·朗拿度 | human
Cristina | name | 克里斯蒂娜 | human given f
Cristina Kirchner | name | 基什內爾 | human
Cristóvão | name | 克里斯托旺 | human given m
Cristóvão Colombo | name | 哥倫布 | human
Cromwell | name | 克倫威爾 | human surname
Cunha | name | 庫尼亞 | human surname
Cunningham | name | 坎寧安 | human surname
Curie | name | 居里 | human surname
Cynthia | name | 辛西婭 | human given f
Cyril Ramaphosa | name | 拉馬福薩 | human
Da Vinci | name | 達文西 | human surname
Dan | name | 丹 | human given m
Daniel | name | 丹尼爾 | human given m
Daniela | name | 達妮埃拉 | human given f
Danilo | name | 達尼洛 | human given m
Danny | name | 丹尼 | human given m
Dantas | name | 丹塔斯 | human surname
Dante | name | 但丁 | human
Darwin | name | 達爾文 | human surname
Dave | name | 戴夫 | human given m
Davi | name | 達維 | human given m
David | name | 大衛 | human given m
David Beckham | name | 碧咸 | human
David Hume | name | 休謨 | human
Davidson | name | 戴維森 | human surname
Davies | name | 戴維斯 | human surname
Davis | name | 戴維斯 | human surname
De Gaulle | name | 戴高樂 | human surname
Dean | name | 迪安 | human surname
Débora | name | 德博拉 | human given f
Deborah | name | 德博拉 | human given f
Delgado | name | 德爾加多 | human surname
Deng | name | 鄧 | human surname
Deng Xiaoping | name | 鄧小平 | human
Denis | name | 丹尼斯 | human given m
Denise | name | 丹妮絲 | human given f
Dennis | name | 丹尼斯 | human given m
Derek | name | 德里克 | human given m
Descartes | name | 笛卡兒 | human surname
Diana | name | 戴安娜 | human given f
Diane | name | 黛安 | human given f
Díaz | name | 迪亞斯 | human surname
Dickens | name | 狄更斯 | human surname
Diego | name | 迭戈 | human given m
Diego Maradona | name | 馬勒當拿 | human
Dilma | name | 迪爾瑪 | human given f
Ding Xuexiang | name | 丁薛祥 | human
Dinis | name | 迪尼什 | human given m
Diogo | name | 迪奧戈 | human given m
Dixon | name | 狄克遜 | human surname
Djokovic | name | 祖高域 | human surname
Dmitri | name | 德米特里 | human given m
Dmitri Medvedev | name | 梅德韋傑夫 | human
Dmitry | name | 德米特里 | human given m
Domingues | name | 多明格斯 | human surname
Donald | name | 唐納德 | human given m
Donald Trump | name | 特朗普 | human
Donald Tsang | name | 曾蔭權 | human
Donna | name | 唐娜 | human given f
Dorothy | name | 多蘿西 | human given f
Dostoiévski | name | 陀思妥耶夫斯基 | human surname
Douglas | name | 道格拉斯 | human given m
Doyle | name | 道爾 | human surname
Drácula | name | 德古拉 | human
Draghi | name | 德拉吉 | human surname
Drake | name | 德雷克 | human surname
Duarte | name | 杜阿爾特 | human given m
Dubois | name | 杜布瓦 | human surname
Dulce | name | 杜爾塞 | human given f
Duncan | name | 鄧肯 | human given m
Dunn | name | 鄧恩 | human surname
Dupont | name | 杜邦 | human surname
Durand | name | 迪朗 | human surname
Durão Barroso | name | 巴羅佐 | human
Duterte | name | 杜特爾特 | human surname
Dwight Eisenhower | name | 艾森豪威爾 | human
Dylan | name | 迪倫 | human given m
Eanes | name | 埃亞內斯 | human surname
Eça de Queirós | name | 埃薩·德·凱羅斯 | human
Eça de Queiroz | name | 埃薩·德·凱羅斯 | human
Eddie | name | 埃迪 | human given m
Edgar | name | 埃德加 | human given m
Edison | name | 愛迪生 | human surname
Edmund | name | 埃德蒙 | human given m
Edmund Ho | name | 何厚鏵 | human
Edmund Ho Hau Wah | name | 何厚鏵 | human
Edmundo | name | 埃德蒙多 | human given m
Edson | name | 埃德松 | human given m
Eduarda | name | 愛德華達 | human given f
Eduardo | name | 愛德華多 | human given m
Edward | name | 愛德華 | human given m
Edward Snowden | name | 斯諾登 | human
Edwards | name | 愛德華茲 | human surname
Edwin | name | 埃德溫 | human given m
Einstein | name | 愛因斯坦 | human surname
Eisenhower | name | 艾森豪威爾 | human surname
Eleanor | name | 埃莉諾 | human given f
Elena | name | 埃萊娜 | human given f
Elias | name | 埃利亞斯 | human given m
Eliot | name | 艾略特 | human surname
Elisa | name | 埃莉薩 | human given f
Elisabete | name | 伊麗莎白 | human given f
Elisabeth | name | 伊麗莎白 | human given f
Elizabeth | name | 伊麗莎白 | human given f
Elizabeth I | name | 伊麗莎白一世 | human
Elizabeth II | name | 伊麗莎白二世 | human
Ellen | name | 埃倫 | human given f
Elliott | name | 艾略特 | human surname
Ellis | name | 埃利斯 | human surname
Elon | name | 埃隆 | human given m
Elon Musk | name | 馬斯克 | human
Elsa | name | 埃爾莎 | human given f
Elsie Ao Ieong | name | 歐陽瑜 | human
Elvira | name | 埃爾維拉 | human given f
Elvis | name | 埃爾維斯 | human given m
Elvis Presley | name | 貓王 | human
Ema | name | 艾瑪 | human given f
Emanuel | name | 埃馬努埃爾 | human given m
Émile | name | 埃米爾 | human given m
Emília | name | 埃米莉亞 | human given f
Emílio | name | 埃米利奧 | human given m
Emily | name | 埃米莉 | human given f
Emma | name | 艾瑪 | human given f
Emmanuel | name | 埃馬紐埃爾 | human given m
Emmanuel Macron | name | 馬克龍 | human
Engels | name | 恩格斯 | human surname
Enrico | name | 恩里科 | human given m
Enrique | name | 恩里克 | human given m
Enzo | name | 恩佐 | human given m
Erdogan | name | 埃爾多安 | human surname
Eric | name | 埃里克 | human given m
Erik | name | 埃里克 | human given m
Ernest | name | 歐內斯特 | human given m
Ernest Hemingway | name | 海明威 | human
Ernesto | name | 埃內斯托 | human given m
Ernst | name | 恩斯特 | human given m
Escobar | name | 埃斯科瓦爾 | human surname
Espinosa | name | 斯賓諾莎 | human
Esposito | name | 埃斯波西托 | human surname
Estaline | name | 斯大林 | human
Esteban | name | 埃斯特萬 | human given m
Ester | name | 埃絲特 | human given f
Estêvão | name | 埃斯特旺 | human given m
Esteves | name | 埃斯特維斯 | human surname
Esther | name | 埃絲特 | human given f
Ethan | name | 伊桑 | human given m
Étienne | name | 艾蒂安 | human given m
Euclides | name | 歐幾里得 | human
Eugene | name | 尤金 | human given m
Eugénia | name | 歐熱尼婭 | human given f
Eugénio | name | 歐熱尼奧 | human given m
Eurico | name | 歐里科 | human given m
Eusébio | name | 尤西比奧 | human given m
Eva | name | 伊娃 | human given f
Evan | name | 埃文 | human given m
Evans | name | 埃文斯 | human surname
Evaristo | name | 埃瓦里斯托 | human given m
Fabiana | name | 法比亞娜 | human given f
Fábio | name | 法比奧 | human given m
Fabrício | name | 法布里西奧 | human given m
Faisal | name | 費薩爾 | human given m
Falcão | name | 法爾康 | human surname
Faraday | name | 法拉第 | human surname
Fátima | name | 法蒂瑪 | human given f
Fauci | name | 福奇 | human surname
Fausto | name | 福斯托 | human given m
Federer | name | 費達拿 | human surname
Federico | name | 費德里科 | human given m
Felipe | name | 費利佩 | human given m
Félix | name | 費利克斯 | human given m
Ferguson | name | 弗格森 | human surname
Fernanda | name | 費爾南達 | human given f
Fernandes | name | 費爾南德斯 | human surname
Fernández | name | 費爾南德斯 | human surname
Fernando | name | 費爾南多 | human given m
Fernando Chui Sai On | name | 崔世安 | human
Fernando Pessoa | name | 費爾南多·佩索阿 | human
Fernão | name | 費爾南 | human given m
Fernão de Magalhães | name | 麥哲倫 | human
Ferraz | name | 費拉斯 | human surname
Ferreira | name | 費雷拉 | human surname
Ferreira do Amaral | name | 亞馬喇 | human
Fidel | name | 菲德爾 | human given m
Figueiredo | name | 菲格雷多 | human surname
Filipa | name | 菲莉帕 | human given f
Filipe | name | 菲利佩 | human given m
Filipe II | name | 腓力二世 | human
Filomena | name | 菲洛梅娜 | human given f
Fiódor Dostoiévski | name | 陀思妥耶夫斯基 | human
Fiona | name | 菲奧娜 | human given f
Fischer | name | 菲舍爾 | human surname
Fisher | name | 費希爾 | human surname
Fitzgerald | name | 菲茨傑拉德 | human surname
Flávia | name | 弗拉維婭 | human given f
Flávio | name | 弗拉維奧 | human given m
Fleming | name | 弗萊明 | human surname
Fletcher | name | 弗萊徹 | human surname
Florinda Chan | name | 陳麗敏 | human
Fonseca | name | 豐塞卡 | human surname
Ford | name | 福特 | human surname
Foster | name | 福斯特 | human surname
Foucault | name | 福柯 | human surname
Fowler | name | 福勒 | human surname
Fox | name | 福克斯 | human surname
Fragoso | name | 弗拉戈索 | human surname
Francesca | name | 弗蘭切斯卡 | human given f
Francesco | name | 弗朗切斯科 | human given m
Francis | name | 弗朗西斯 | human given m
Francis Tam | name | 譚伯源 | human
Francisca | name | 弗朗西斯卡 | human given f
Francisco | name | 弗朗西斯科 | human given m
Franco | name | 佛朗哥 | human surname
François | name | 弗朗索瓦 | human given m
François Hollande | name | 奧朗德 | human
François Mitterrand | name | 密特朗 | human
Françoise | name | 弗朗索瓦絲 | human given f
Frank | name | 弗蘭克 | human given m
Franklin | name | 富蘭克林 | human given m
Franklin Roosevelt | name | 羅斯福 | human
Franz | name | 弗朗茨 | human given m
Franz Kafka | name | 卡夫卡 | human
Franz Schubert | name | 舒伯特 | human
Fraser | name | 弗雷澤 | human surname
Fred | name | 弗雷德 | human given m
Frédéric Chopin | name | 蕭邦 | human
Frederick | name | 弗雷德里克 | human given m
Frederico | name | 弗雷德里科 | human given m
Freeman | name | 弗里曼 | human surname
Freire | name | 弗萊雷 | human surname
Freitas | name | 弗雷塔斯 | human surname
Freud | name | 弗洛伊德 | human surname
Frida | name | 弗里達 | human given f
Friedman | name | 弗里德曼 | human surname
Friedrich | name | 弗里德里希 | human given m
Friedrich Engels | name | 恩格斯 | human
Friedrich Hegel | name | 黑格爾 | human
Friedrich Nietzsche | name | 尼采 | human
Fritz | name | 弗里茨 | human given m
Fumio Kishida | name | 岸田文雄 | human
Furtado | name | 富爾塔多 | human surname
Gabriel | name | 加布里埃爾 | human given m
Gabriel García Márquez | name | 加西亞·馬爾克斯 | human
Gabriela | name | 加布里埃拉 | human given f
Gaddafi | name | 卡扎菲 | human
Gagarin | name | 加加林 | human surname
Galileu | name | 伽利略 | human
Galileu Galilei | name | 伽利略 | human
Galvão | name | 加爾旺 | human surname
Gama | name | 伽馬 | human surname
Gandhi | name | 甘地 | human surname
Gao | name | 高 | human surname
Garcia | name | 加西亞 | human surname
García | name | 加西亞 | human surname
Garcia Leandro | name | 李安道 | human
García Márquez | name | 加西亞·馬爾克斯 | human
Gardner | name | 加德納 | human surname
Garibaldi | name | 加里波第 | human surname
Gary | name | 加里 | human given m
Gaspar | name | 加斯帕爾 | human given m
Gaudí | name | 高迪 | human surname
Gavin | name | 加文 | human given m
Genghis Khan | name | 成吉思汗 | human
Gengis Cão | name | 成吉思汗 | human
Gengis Khan | name | 成吉思汗 | human
Geoffrey | name | 傑弗里 | human given m
Georg | name | 格奧爾格 | human given m
George | name | 喬治 | human given m
George Bush | name | 布殊 | human
George Chinnery | name | 錢納利 | human
George Orwell | name | 奧威爾 | human
George Soros | name | 索羅斯 | human
George W. Bush | name | 喬治·布殊 | human
George Washington | name | 喬治·華盛頓 | human
Georges | name | 喬治 | human given m
Gerald | name | 傑拉爾德 | human given m
Geraldo | name | 熱拉爾多 | human given m
Gérard | name | 熱拉爾 | human given m
Gerhard | name | 格哈德 | human given m
Getúlio | name | 熱圖利奧 | human given m
Giacomo | name | 賈科莫 | human given m
Giacomo Puccini | name | 普契尼 | human
Gibson | name | 吉布森 | human surname
Gil | name | 吉爾 | human given m
Gilbert | name | 吉爾伯特 | human surname
Gilberto | name | 吉爾貝托 | human given m
Giorgia Meloni | name | 梅洛尼 | human
Giorgio | name | 喬治 | human given m
Giovanni | name | 喬瓦尼 | human given m
Girard | name | 吉拉爾 | human surname
Gisela | name | 吉塞拉 | human given f
Giulia | name | 朱莉婭 | human given f
Giuseppe | name | 朱塞佩 | human given m
Giuseppe Garibaldi | name | 加里波第 | human
Giuseppe Verdi | name | 威爾第 | human
Glenn | name | 格倫 | human given m
Godinho | name | 戈迪尼奧 | human surname
Goethe | name | 歌德 | human
Gomes | name | 戈梅斯 | human surname
Gómez | name | 戈麥斯 | human surname
Gonçalo | name | 貢薩洛 | human given m
Gonçalves | name | 貢薩爾維斯 | human surname
Gonzalez | name | 岡薩雷斯 | human surname
González | name | 岡薩雷斯 | human surname
Gonzalo | name | 貢薩洛 | human given m
Gorbachev | name | 戈爾巴喬夫 | human surname
Gorbatchov | name | 戈爾巴喬夫 | human
Gordon | name | 戈登 | human given m
Gore | name | 戈爾 | human surname
Gouveia | name | 戈維亞 | human surname
Goya | name | 戈雅 | human
Grace | name | 格雷絲 | human given f
Graham | name | 格雷厄姆 | human given m
Grant | name | 格蘭特 | human surname
Gray | name | 格雷 | human surname
Green | name | 格林 | human surname
Greene | name | 格林 | human surname
Greg | name | 格雷格 | human given m
Gregor Mendel | name | 孟德爾 | human
Gregório | name | 格雷戈里奧 | human given m
Gregory | name | 格雷戈里 | human given m
Greta | name | 格蕾塔 | human given f
Grey | name | 格雷 | human surname
Griffin | name | 格里芬 | human surname
Griffiths | name | 格里菲思 | human surname
Guardiola | name | 哥迪奧拿 | human surname
Guedes | name | 格德斯 | human surname
Guerreiro | name | 格雷羅 | human surname
Guevara | name | 哲古華拉 | human surname
Guilherme | name | 吉列爾梅 | human given m
Guillaume | name | 紀堯姆 | human given m
Guillermo | name | 吉列爾莫 | human given m
Guo | name | 郭 | human surname
Gusmão | name | 古斯芒 | human surname
Gustave | name | 古斯塔夫 | human given m
Gustavo | name | 古斯塔沃 | human given m
Gutenberg | name | 古騰堡 | human surname
Guterres | name | 古特雷斯 | human surname
Gutiérrez | name | 古鐵雷斯 | human surname
Guzmán | name | 古斯曼 | human surname
Haddad | name | 阿達 | human surname
Hall | name | 霍爾 | human surname
Hamid | name | 哈米德 | human given m
Hamilton | name | 漢密爾頓 | human surname
Hamlet | name | 哈姆雷特 | human
Han Zheng | name | 韓正 | human
Hannah | name | 漢娜 | human given f
Hans | name | 漢斯 | human given m
Hansen | name | 漢森 | human surname
Harold | name | 哈羅德 | human given m
Harper | name | 哈珀 | human surname
Harris | name | 哈里斯 | human surname
Harrison | name | 哈里森 | human surname
Harry | name | 哈里 | human given m
Harry Potter | name | 哈利·波特 | human
Harry Truman | name | 杜魯門 | human
Hart | name | 哈特 | human surname
Haruki Murakami | name | 村上春樹 | human
Harvey | name | 哈維 | human given m
Hasan | name | 哈桑 | human given m
Hassan | name | 哈桑 | human given m
Hawking | name | 霍金 | human surname
Hawkins | name | 霍金斯 | human surname
Hayao Miyazaki | name | 宮崎駿 | human
Hayes | name | 海斯 | human surname
Heather | name | 希瑟 | human given f
Héctor | name | 埃克托爾 | human given m
Hegel | name | 黑格爾 | human surname
Heinrich | name | 海因里希 | human given m
Heitor | name | 埃托爾 | human given m
Hélder | name | 埃爾德 | human given m
Helen | name | 海倫 | human given f
Helena | name | 海倫娜 | human given f
Helena de Senna Fernandes | name | 文綺華 | human
Hélio | name | 埃利奧 | human given m
Helmut | name | 赫爾穆特 | human given m
Helmut Kohl | name | 科爾 | human
Hemingway | name | 海明威 | human surname
Henderson | name | 亨德森 | human surname
Henri | name | 亨利 | human given m
Henrique | name | 恩里克 | human given m
Henrique de Senna Fernandes | name | 飛歷奇 | human
Henrique VIII | name | 亨利八世 | human
Henriques | name | 恩里克斯 | human surname
Henry | name | 亨利 | human given m
Henry Fok | name | 霍英東 | human
Henry Kissinger | name | 基辛格 | human
Herbert | name | 赫伯特 | human given m
Hermann | name | 赫爾曼 | human given m
Hernández | name | 埃爾南德斯 | human surname
Heródoto | name | 希羅多德 | human
Herrera | name | 埃雷拉 | human surname
Hilary | name | 希拉里 | human given f
Hill | name | 希爾 | human surname
Hillary | name | 希拉里 | human given f
Hillary Clinton | name | 希拉里 | human
Hipócrates | name | 希波克拉底 | human
Hirohito | name | 裕仁 | human
Hitchcock | name | 希治閣 | human surname
Hitler | name | 希特勒 | human surname
Ho | name | 何 | human surname
Ho Hau Wah | name | 何厚鏵 | human
Ho Iat Seng | name | 賀一誠 | human
Ho Yin | name | 何賢 | human
Hobbes | name | 霍布斯 | human surname
Hoffman | name | 霍夫曼 | human surname
Hoffmann | name | 霍夫曼 | human surname
Hollande | name | 奧朗德 | human surname
Holmes | name | 霍姆斯 | human surname
Homem-Aranha | name | 蜘蛛俠 | human
Homero | name | 荷馬 | human
Honoré de Balzac | name | 巴爾扎克 | human
Hoover | name | 胡佛 | human surname
Hopkins | name | 霍普金斯 | human surname
Horácio | name | 奧拉西奧 | human given m
Hosni Mubarak | name | 穆巴拉克 | human
Howard | name | 霍華德 | human given m
Hu | name | 胡 | human surname
Hu Jintao | name | 胡錦濤 | human
Huang | name | 黃 | human surname
Hudson | name | 哈德森 | human surname
Hugh | name | 休 | human given m
Hughes | name | 休斯 | human surname
Hugo | name | 雨果 | human given m
Hugo Chávez | name | 查韋斯 | human
Humberto | name | 溫貝托 | human given m
Hume | name | 休謨 | human surname
Hunt | name | 亨特 | human surname
Hunter | name | 亨特 | human surname
Hussein | name | 侯賽因 | human given m
Ian | name | 伊恩 | human given m
Ibrahim | name | 易卜拉欣 | human given m
Ieltsin | name | 葉利欽 | human surname
Ignacio | name | 伊格納西奧 | human given m
Igor | name | 伊戈爾 | human given m
Immanuel Kant | name | 康德 | human
Inácia | name | 伊納西婭 | human given f
Inácio | name | 伊納西奧 | human given m
Inês | name | 伊內斯 | human given f
Infante D. Henrique | name | 恩里克王子 | human
Infante Dom Henrique | name | 恩里克王子 | human
Ingrid | name | 英格麗德 | human given f
Inoue | name | 井上 | human surname
Ip Son Sang | name | 葉迅生 | human
Irene | name | 艾琳 | human given f
Irina | name | 伊琳娜 | human given f
Isaac | name | 艾薩克 | human given m
Isaac Newton | name | 牛頓 | human
Isabel | name | 伊莎貝爾 | human given f
Isabel I | name | 伊麗莎白一世 | human
Isabel II | name | 伊麗莎白二世 | human
Isabela | name | 伊莎貝拉 | human given f
Isabella | name | 伊莎貝拉 | human given f
Isabelle | name | 伊莎貝爾 | human given f
Ismael | name | 伊斯梅爾 | human given m
Iuri | name | 尤里 | human given m
Ivan | name | 伊萬 | human given m
Ivanka | name | 伊萬卡 | human given f
Ivanov | name | 伊萬諾夫 | human surname
Ivo | name | 伊沃 | human given m
Jacinto | name | 雅辛托 | human given m
Jack | name | 傑克 | human given m
Jack Ma | name | 馬雲 | human
Jackie Chan | name | 成龍 | human
Jackson | name | 傑克遜 | human surname
Jacob | name | 雅各布 | human given m
Jacob Zuma | name | 祖馬 | human
Jacobs | name | 雅各布斯 | human surname
Jacqueline | name | 傑奎琳 | human given f
Jacques | name | 雅克 | human given m
Jacques Chirac | name | 希拉克 | human
Jaime | name | 海梅 | human given m
Jair | name | 雅伊爾 | human given m
Jake | name | 傑克 | human given m
Jamal | name | 賈邁勒 | human given m
James | name | 詹姆斯 | human given m
James Bond | name | 占士邦 | human
Jamie | name | 傑米 | human given m
Jan | name | 揚 | human given m
Jane | name | 簡 | human given f
Jane Austen | name | 奧斯汀 | human
Janet | name | 珍妮特 | human given f
Janet Yellen | name | 耶倫 | human
Jared | name | 賈里德 | human given m
Jason | name | 傑森 | human given m
Javier | name | 哈維爾 | human given m
Javier Milei | name | 米萊 | human
Jawaharlal Nehru | name | 尼赫魯 | human
Jay | name | 傑伊 | human given m
Jean | name | 讓 | human given m
Jean-Claude | name | 讓-克洛德 | human given m
Jean-Claude Juncker | name | 容克 | human
Jean-Jacques | name | 讓-雅克 | human given m
Jean-Jacques Rousseau | name | 盧梭 | human
Jean-Paul | name | 讓-保羅 | human given m
Jean-Paul Sartre | name | 薩特 | human
Jean-Pierre | name | 讓-皮埃爾 | human given m
Jeanne | name | 讓娜 | human given f
Jeff | name | 傑夫 | human given m
Jeff Bezos | name | 貝索斯 | human
Jefferson | name | 傑斐遜 | human surname
Jeffrey | name | 傑弗里 | human given m
Jenkins | name | 詹金斯 | human surname
Jennifer | name | 珍妮弗 | human given f
Jenny | name | 珍妮 | human given f
Jens | name | 延斯 | human given m
Jensen | name | 延森 | human surname
Jeremy | name | 傑里米 | human given m
Jeremy Corbyn | name | 科爾賓 | human
Jerónimo | name | 熱羅尼莫 | human given m
Jerry | name | 傑里 | human given m
Jesse | name | 傑西 | human given m
Jéssica | name | 傑西卡 | human given f
Jiang Zemin | name | 江澤民 | human
Jill | name | 吉爾 | human given f
Jim | name | 吉姆 | human given m
Jiménez | name | 希門尼斯 | human surname
Jimmy | name | 吉米 | human given m
Joan | name | 瓊 | human given f
Joana | name | 若安娜 | human given f
Joana d'Arc | name | 聖女貞德 | human
João | name | 若昂 | human given m
João Calvino | name | 加爾文 | human
João Paulo II | name | 若望保祿二世 | human
Joaquim | name | 若阿金 | human given m
Joaquín | name | 華金 | human given m
Joe | name | 喬 | human given m
Joe Biden | name | 拜登 | human
Joel | name | 喬爾 | human given m
Johann | name | 約翰 | human given m
Johann Sebastian Bach | name | 巴赫 | human
Johannes | name | 約翰內斯 | human given m
Johannes Gutenberg | name | 古騰堡 | human
Johannes Kepler | name | 開普勒 | human
John | name | 約翰 | human given m
John F. Kennedy | name | 肯尼迪 | human
John Kerry | name | 克里 | human
John Lee | name | 李家超 | human
John Lennon | name | 約翰·連儂 | human
John Locke | name | 洛克 | human
John Maynard Keynes | name | 凱恩斯 | human
John McCain | name | 麥凱恩 | human
Johnny | name | 約翰尼 | human given m
Johnson | name | 約翰遜 | human surname
Johnston | name | 約翰斯頓 | human surname
Jon | name | 喬恩 | human given m
Jonas | name | 約納斯 | human given m
Jonathan | name | 喬納森 | human given m
Jones | name | 瓊斯 | human surname
Jordan | name | 喬丹 | human given m
Jorge | name | 若熱 | human given m
Jorge Álvares | name | 歐維士 | human
Jorge Amado | name | 若熱·亞馬多 | human
Jorge Neto Valente | name | 華年達 | human
José | name | 若澤 | human given m
José Mourinho | name | 摩連奴 | human
José Pereira Coutinho | name | 高天賜 | human
José Ramos-Horta | name | 拉莫斯·奧爾塔 | human
José Sócrates | name | 若澤·索克拉特斯 | human
Josef | name | 約瑟夫 | human given m
Josef Stalin | name | 斯大林 | human
Josefa | name | 若澤法 | human given f
Joseph | name | 約瑟夫 | human given m
Josh | name | 喬希 | human given m
Joshua | name | 喬舒亞 | human given m
Joyce | name | 喬伊斯 | human surname
Juan | name | 胡安 | human given m
Juan Perón | name | 庇隆 | human
Judite | name | 茹迪特 | human given f
Judith | name | 朱迪思 | human given f
Jules | name | 儒勒 | human given m
Júlia | name | 朱莉婭 | human given f
Julian | name | 朱利安 | human given m
Julian Assange | name | 阿桑奇 | human
Juliana | name | 朱莉安娜 | human given f
Julie | name | 朱莉 | human given f
Julieta | name | 朱麗葉 | human given f
Júlio | name | 儒利奧 | human given m
Júlio César | name | 凱撒 | human
Júlio Verne | name | 凡爾納 | human
Juncker | name | 容克 | human surname
Jung | name | 榮格 | human surname
Jürgen | name | 于爾根 | human given m
Justin | name | 賈斯汀 | human given m
Justin Trudeau | name | 特魯多 | human
Justiniano | name | 查士丁尼 | human
Kadafi | name | 卡扎菲 | human
Kadhafi | name | 卡扎菲 | human surname
Kafka | name | 卡夫卡 | human surname
Kamala | name | 卡馬拉 | human given f
Kamala Harris | name | 賀錦麗 | human
Kangxi | name | 康熙 | human
Kant | name | 康德 | human surname
Karen | name | 卡倫 | human given f
Karim | name | 卡里姆 | human given m
Karl | name | 卡爾 | human given m
Karl Marx | name | 馬克思 | human
Kate | name | 凱特 | human given f
Katherine | name | 凱瑟琳 | human given f
Kathleen | name | 凱瑟琳 | human given f
Kathryn | name | 凱瑟琳 | human given f
Katie | name | 凱蒂 | human given f
Keir Starmer | name | 斯塔默 | human
Keith | name | 基思 | human given m
Keller | name | 凱勒 | human surname
Kelly | name | 凱利 | human surname
Ken | name | 肯 | human given m
Kennedy | name | 肯尼迪 | human surname
Kenneth | name | 肯尼思 | human given m
Kepler | name | 開普勒 | human surname
Kerry | name | 克里 | human surname
Kevin | name | 凱文 | human given m
Keynes | name | 凱恩斯 | human surname
Khaled | name | 哈立德 | human given m
Khalid | name | 哈立德 | human given m
Khamenei | name | 哈梅內伊 | human surname
Khan | name | 汗 | human surname
Khomeini | name | 霍梅尼 | human surname
Khrushchev | name | 赫魯曉夫 | human surname
Kim | name | 金 | human surname
Kim Il-sung | name | 金日成 | human
Kim Jong-il | name | 金正日 | human
Kim Jong-un | name | 金正恩 | human
Kimura | name | 木村 | human surname
King | name | 金 | human surname
Kirchner | name | 基什內爾 | human surname
Kissinger | name | 基辛格 | human surname
Klaus | name | 克勞斯 | human given m
Klein | name | 克萊因 | human surname
Knight | name | 奈特 | human surname
Kobayashi | name | 小林 | human surname
Koch | name | 科赫 | human surname
Kofi Annan | name | 安南 | human
Kohl | name | 科爾 | human surname
Kou Hoi In | name | 高開賢 | human
Krause | name | 克勞澤 | human surname
Kubitschek | name | 庫比契克 | human surname
Kublai Khan | name | 忽必烈 | human
Kumar | name | 庫馬爾 | human surname
Kurt | name | 庫爾特 | human given m
Kwok | name | 郭 | human surname
Kyle | name | 凱爾 | human given m
Kylian Mbappé | name | 麥巴比 | human
Lacerda | name | 拉塞爾達 | human surname
Lagarde | name | 拉加德 | human surname
Lai Ching-te | name | 賴清德 | human
Lam | name | 林 | human surname
Lambert | name | 蘭伯特 | human surname
Lao Tsé | name | 老子 | human
Lao Zi | name | 老子 | human
Lara | name | 拉拉 | human given f
Larissa | name | 拉里薩 | human given f
Larry | name | 拉里 | human given m
Lars | name | 拉爾斯 | human given m
Lau | name | 劉 | human surname
Lau Cheok Va | name | 劉焯華 | human
Laura | name | 勞拉 | human given f
Lauren | name | 勞倫 | human given f
Laurent | name | 洛朗 | human given m
Lavrov | name | 拉夫羅夫 | human surname
Lawrence | name | 勞倫斯 | human given m
Lawrence Ho | name | 何猷龍 | human
Le Pen | name | 勒龐 | human surname
Leandro | name | 萊安德羅 | human given m
Leão XIV | name | 良十四世 | human
Lee | name | 李 | human surname
Lee Hsien Loong | name | 李顯龍 | human
Lee Kuan Yew | name | 李光耀 | human
Lefebvre | name | 勒菲弗 | human surname
Lei Wai Nong | name | 李偉農 | human
Leibniz | name | 萊布尼茨 | human
Leila | name | 萊拉 | human given f
Leitão | name | 萊唐 | human surname
Lenin | name | 列寧 | human
Lênin | name | 列寧 | human
Lenine | name | 列寧 | human
Leo | name | 利奧 | human given m
Leonard | name | 倫納德 | human given m
Leonardo | name | 萊昂納多 | human given m
Leonardo da Vinci | name | 達文西 | human
Leonel | name | 萊昂內爾 | human given m
Leonel Alves | name | 歐安利 | human
Leong | name | 梁 | human surname
Leonid | name | 列昂尼德 | human given m
Leonor | name | 萊昂諾爾 | human given f
Leopoldo | name | 利奧波德 | human given m
Leroy | name | 勒魯瓦 | human surname
Letícia | name | 萊蒂西婭 | human given f
Leung | name | 梁 | human surname
Leung Chun-ying | name | 梁振英 | human
Lev Tolstói | name | 托爾斯泰 | human
Levy | name | 利維 | human surname
Lewis | name | 劉易斯 | human surname
Lewis Hamilton | name | 咸美頓 | human
Li Bai | name | 李白 | human
Li Ka-shing | name | 李嘉誠 | human
Li Keqiang | name | 李克強 | human
Li Qiang | name | 李強 | human
Liam | name | 利亞姆 | human given m
Liang | name | 梁 | human surname
Lídia | name | 莉迪婭 | human given f
Liliana | name | 莉莉安娜 | human given f
Lily | name | 莉莉 | human given f
Lima | name | 利馬 | human surname
Lin | name | 林 | human surname
Lin Zexu | name | 林則徐 | human
Lincoln | name | 林肯 | human surname
Linda | name | 琳達 | human given f
Lino | name | 利諾 | human given m
Lionel | name | 利昂內爾 | human given m
Lionel Leong | name | 梁維特 | human
Lionel Messi | name | 美斯 | human
Lisa | name | 麗莎 | human given f
Liu | name | 劉 | human surname
Lloyd | name | 勞埃德 | human surname
Lobato | name | 洛巴托 | human surname
Locke | name | 洛克 | human surname
Logan | name | 洛根 | human given m
Lopes | name | 洛佩斯 | human surname
López | name | 洛佩斯 | human surname
Lorenzo | name | 洛倫佐 | human given m
Louis | name | 路易 | human given m
Louis Pasteur | name | 巴斯德 | human
Louise | name | 路易絲 | human given f
Lourdes | name | 盧爾德 | human given f
Loureiro | name | 洛雷羅 | human surname
Lourenço | name | 洛倫索 | human given m
Lu Xun | name | 魯迅 | human
Luc | name | 呂克 | human given m
Luca | name | 盧卡 | human given m
Lucas | name | 盧卡斯 | human given m
Lúcia | name | 露西婭 | human given f
Luciana | name | 盧西亞娜 | human given f
Luciano | name | 盧西亞諾 | human given m
Lúcio | name | 盧西奧 | human given m
Lucy | name | 露西 | human given f
Ludwig | name | 路德維希 | human given m
Ludwig van Beethoven | name | 貝多芬 | human
Luigi | name | 路易吉 | human given m
Luis | name | 路易斯 | human given m
Luís | name | 路易斯 | human given m
Luís de Camões | name | 賈梅士 | human
Luís Figo | name | 費高 | human
Luís Montenegro | name | 蒙特內格羅 | human
Luís Vaz de Camões | name | 賈梅士 | human
Luís XIV | name | 路易十四 | human
Luís XVI | name | 路易十六 | human
Luísa | name | 路易莎 | human given f
Luiz | name | 路易斯 | human given m
Luiz Inácio Lula da Silva | name | 盧拉 | human
Luiza | name | 路易莎 | human given f
Lukashenko | name | 盧卡申科 | human surname
Luke | name | 盧克 | human given m
Lula | name | 盧拉 | human surname
Lula da Silva | name | 盧拉 | human
Lurdes | name | 盧爾德 | human given f
Lutero | name | 馬丁·路德 | human surname
Lynch | name | 林奇 | human surname
Ma Man Kei | name | 馬萬祺 | human
Ma Ying-jeou | name | 馬英九 | human
MacDonald | name | 麥克唐納 | human surname
Macedo | name | 馬塞多 | human surname
Machado | name | 馬沙多 | human surname
Machado de Assis | name | 馬查多·德·阿西斯 | human
Machel | name | 馬謝爾 | human surname
Macri | name | 馬克里 | human surname
Macron | name | 馬克龍 | human surname
Madalena | name | 瑪達萊娜 | human given f
Madison | name | 麥迪遜 | human surname
Madonna | name | 麥當娜 | human
Madre Teresa | name | 德蘭修女 | human
Mafalda | name | 瑪法爾達 | human given f
Magalhães | name | 馬加良斯 | human surname
Maggie | name | 瑪吉 | human given f
Mahatma Gandhi | name | 甘地 | human
Mahmoud | name | 馬哈茂德 | human given m
Mahmoud Abbas | name | 阿巴斯 | human
Maia | name | 馬亞 | human surname
Malcolm | name | 馬爾科姆 | human given m
Mancini | name | 曼奇尼 | human surname
Mandela | name | 曼德拉 | human surname
Mann | name | 曼 | human surname
Manoel | name | 馬諾埃爾 | human given m
Manuel | name | 曼努埃爾 | human given m
Manuela | name | 曼努埃拉 | human given f
Mao Tse-tung | name | 毛澤東 | human
Mao Tsé-Tung | name | 毛澤東 | human
Mao Zedong | name | 毛澤東 | human
Maquiavel | name | 馬基雅維利 | human surname
Maradona | name | 馬勒當拿 | human surname
Marc | name | 馬克 | human given m
Marcel | name | 馬塞爾 | human given m
Marcel Proust | name | 普魯斯特 | human
Marcelino | name | 馬塞利諾 | human given m
Marcelo | name | 馬塞洛 | human given m
Marcelo Rebelo de Sousa | name | 德索薩 | human
Márcia | name | 瑪西婭 | human given f
Márcio | name | 馬爾西奧 | human given m
Marco | name | 馬可 | human given m
Marco António | name | 馬克·安東尼 | human
Marco Aurélio | name | 馬可·奧勒留 | human
Marco Polo | name | 馬可·波羅 | human
Marcos | name | 馬科斯 | human given m
Marcus | name | 馬庫斯 | human given m
Margaret | name | 瑪格麗特 | human given f
Margaret Thatcher | name | 戴卓爾夫人 | human
Margarida | name | 瑪格麗達 | human given f
Maria | name | 瑪麗亞 | human given f
María | name | 瑪麗亞 | human given f
Maria Antonieta | name | 瑪麗·安托瓦內特 | human
Maria Helena de Senna Fernandes | name | 文綺華 | human
Mariana | name | 瑪麗安娜 | human given f
Mariano | name | 馬里亞諾 | human given m
Mariano Rajoy | name | 拉霍伊 | human
Marie | name | 瑪麗 | human given f
Marie Curie | name | 居里 | human
Marilyn | name | 瑪麗蓮 | human given f
Marilyn Monroe | name | 瑪麗蓮·夢露 | human
Marina | name | 瑪麗娜 | human given f
Marine Le Pen | name | 勒龐 | human
Marino | name | 馬里諾 | human surname
Mário | name | 馬里奧 | human given m
Mario Draghi | name | 德拉吉 | human
Marisa | name | 瑪麗莎 | human given f
Mark | name | 馬克 | human given m
Mark Twain | name | 馬克·吐溫 | human
Mark Zuckerberg | name | 朱克伯格 | human
Marques | name | 馬克斯 | human surname
Marquês de Pombal | name | 龐巴爾侯爵 | human
Marshall | name | 馬歇爾 | human surname
Marta | name | 瑪爾塔 | human given f
Martha | name | 瑪爾塔 | human given f
Martim | name | 馬爾廷 | human given m
Martin | name | 馬丁 | human given m
Martin Luther King | name | 馬丁·路德·金 | human
Martínez | name | 馬丁內斯 | human surname
Martinho | name | 馬蒂紐 | human given m
Martinho Lutero | name | 馬丁·路德 | human
Martins | name | 馬丁斯 | human surname
Marx | name | 馬克思 | human surname
Mary | name | 瑪麗 | human given f
Mason | name | 梅森 | human surname
Massimo | name | 馬西莫 | human given m
Mateus | name | 馬特烏斯 | human given m
Mateus Ricci | name | 利瑪竇 | human
Matheus | name | 馬特烏斯 | human given m
Matias | name | 馬蒂亞斯 | human given m
Matilde | name | 瑪蒂爾德 | human given f
Matos | name | 馬托斯 | human surname
Matsumoto | name | 松本 | human surname
Matt | name | 馬特 | human given m
Matteo | name | 馬泰奧 | human given m
Matteo Ricci | name | 利瑪竇 | human
Matthew | name | 馬修 | human given m
Matthews | name | 馬修斯 | human surname
Mattos | name | 馬托斯 | human surname
Maurice | name | 莫里斯 | human given m
Maurício | name | 毛里西奧 | human given m
Mauricio Macri | name | 馬克里 | human
Mauro | name | 毛羅 | human given m
Max | name | 馬克斯 | human given m
Max Planck | name | 普朗克 | human
Maxwell | name | 麥克斯韋 | human surname
Mayer | name | 邁爾 | human surname
Mbappé | name | 麥巴比 | human surname
McCain | name | 麥凱恩 | human surname
McCarthy | name | 麥卡錫 | human surname
McDonald | name | 麥克唐納 | human surname
Medeiros | name | 梅德羅斯 | human surname
Médici | name | 美第奇 | human surname
Medina | name | 梅迪納 | human surname
Medvedev | name | 梅德韋傑夫 | human surname
Megan | name | 梅根 | human given f
Meghan | name | 梅根 | human given f
Mehmet | name | 穆罕默德 | human given m
Meireles | name | 梅雷萊斯 | human surname
Melania | name | 梅拉尼婭 | human given f
Melissa | name | 梅利莎 | human given f
Mello | name | 梅洛 | human surname
Melo | name | 梅洛 | human surname
Meloni | name | 梅洛尼 | human surname
Mêncio | name | 孟子 | human
Mendel | name | 孟德爾 | human surname
Mendes | name | 門德斯 | human surname
Mendonça | name | 門東薩 | human surname
Mendoza | name | 門多薩 | human surname
Meneses | name | 梅內澤斯 | human surname
Menezes | name | 梅內澤斯 | human surname
Merkel | name | 默克爾 | human surname
Mesquita | name | 梅斯基塔 | human surname
Messi | name | 美斯 | human surname
Meyer | name | 邁爾 | human surname
Michael | name | 邁克爾 | human given m
Michael Faraday | name | 法拉第 | human
Michael Jackson | name | 米高·積遜 | human
Michael Jordan | name | 米高·佐敦 | human
Michael Phelps | name | 菲比斯 | human
Michael Schumacher | name | 舒麥加 | human
Michel | name | 米歇爾 | human given m
Michel Foucault | name | 福柯 | human
Michel Temer | name | 特梅爾 | human
Michelangelo | name | 米開朗基羅 | human
Michelle | name | 米歇爾 | human given f
Michelle Obama | name | 米歇爾·奧巴馬 | human
Mickey Mouse | name | 米奇老鼠 | human
Miguel | name | 米格爾 | human given m
Miguel Ângelo | name | 米開朗基羅 | human
Miguel de Cervantes | name | 塞萬提斯 | human
Mike | name | 邁克 | human given m
Mike Pence | name | 彭斯 | human
Mike Pompeo | name | 蓬佩奧 | human
Mikhail | name | 米哈伊爾 | human given m
Mikhail Gorbachev | name | 戈爾巴喬夫 | human
Milei | name | 米萊 | human surname
Miller | name | 米勒 | human surname
Mills | name | 米爾斯 | human surname
Miranda | name | 米蘭達 | human surname
Mitch | name | 米奇 | human given m
Mitchell | name | 米切爾 | human surname
Mitt Romney | name | 羅姆尼 | human
Mitterrand | name | 密特朗 | human surname
Mo Yan | name | 莫言 | human
Modi | name | 莫迪 | human surname
Mohamed | name | 穆罕默德 | human given m
Mohammad | name | 穆罕默德 | human given m
Mohammed | name | 穆罕默德 | human given m
Molière | name | 莫里哀 | human
Molina | name | 莫利納 | human surname
Molly | name | 莫莉 | human given f
Monet | name | 莫奈 | human surname
Mónica | name | 莫妮卡 | human given f
Moniz | name | 莫尼斯 | human surname
Monroe | name | 門羅 | human surname
Monteiro | name | 蒙泰羅 | human surname
Montesquieu | name | 孟德斯鳩 | human
Montgomery | name | 蒙哥馬利 | human surname
Moon Jae-in | name | 文在寅 | human
Moore | name | 穆爾 | human surname
Moraes | name | 莫賴斯 | human surname
Morais | name | 莫賴斯 | human surname
Morales | name | 莫拉萊斯 | human surname
Moreau | name | 莫羅 | human surname
Moreira | name | 莫雷拉 | human surname
Moretti | name | 莫雷蒂 | human surname
Morgan | name | 摩根 | human surname
Morris | name | 莫里斯 | human surname
Morrison | name | 莫里森 | human surname
Mota | name | 莫塔 | human surname
Moura | name | 莫拉 | human surname
Mourão | name | 莫朗 | human surname
Mourinho | name | 摩連奴 | human surname
Mozart | name | 莫扎特 | human surname
Muammar Kadhafi | name | 卡扎菲 | human
Mubarak | name | 穆巴拉克 | human surname
Mueller | name | 米勒 | human surname
Mugabe | name | 穆加貝 | human surname
Muhammad | name | 穆罕默德 | human given m
Muhammad Ali | name | 阿里 | human
Müller | name | 米勒 | human surname
Muñoz | name | 穆尼奧斯 | human surname
Murdoch | name | 默多克 | human surname
Murilo | name | 穆里洛 | human given m
Murphy | name | 墨菲 | human surname
Murray | name | 默里 | human surname
Musk | name | 馬斯克 | human surname
Mussolini | name | 墨索里尼 | human surname
Mustafa | name | 穆斯塔法 | human given m
Myers | name | 邁爾斯 | human surname
Nadal | name | 拿度 | human surname
Nadia | name | 納迪婭 | human given f
Nakamura | name | 中村 | human surname
Nancy | name | 南希 | human given f
Nancy Pelosi | name | 佩洛西 | human
Napoleão Bonaparte | name | 拿破崙 | human
Narendra | name | 納倫德拉 | human given m
Narendra Modi | name | 莫迪 | human
Naruhito | name | 德仁 | human
Natália | name | 娜塔莉婭 | human given f
Natalie | name | 納塔莉 | human given f
Natasha | name | 娜塔莎 | human given f
Nathan | name | 內森 | human given m
Navarro | name | 納瓦羅 | human surname
Negrão | name | 內格朗 | human surname
Nehru | name | 尼赫魯 | human surname
Neil | name | 尼爾 | human given m
Nelson | name | 納爾遜 | human given m
Nelson Mandela | name | 曼德拉 | human
Nero | name | 尼祿 | human
Neruda | name | 聶魯達 | human surname
Netanyahu | name | 內塔尼亞胡 | human surname
Neto | name | 內托 | human surname
Neto Valente | name | 華年達 | human
Neumann | name | 諾伊曼 | human surname
Neves | name | 內維斯 | human surname
Newman | name | 紐曼 | human surname
Newton | name | 牛頓 | human surname
Neymar | name | 尼馬 | human
Nguyen | name | 阮 | human surname
Nicholas | name | 尼古拉斯 | human given m
Nichols | name | 尼科爾斯 | human surname
Nick | name | 尼克 | human given m
Nicolas | name | 尼古拉 | human given m
Nicolás | name | 尼古拉斯 | human given m
Nicolás Maduro | name | 馬杜羅 | human
Nicolas Sarkozy | name | 薩科齊 | human
Nicolau | name | 尼古拉 | human given m
Nicolau II | name | 尼古拉二世 | human
Nicolau Maquiavel | name | 馬基雅維利 | human
Nicole | name | 妮科爾 | human given f
Niels Bohr | name | 玻爾 | human
Nielsen | name | 尼爾森 | human surname
Niemeyer | name | 尼邁耶 | human surname
Nietzsche | name | 尼采 | human surname
Nigel | name | 奈傑爾 | human given m
Nikita | name | 尼基塔 | human given m
Nikita Khrushchev | name | 赫魯曉夫 | human
Nikola Tesla | name | 尼古拉·特斯拉 | human
Nikolai | name | 尼古拉 | human given m
Nixon | name | 尼克遜 | human surname
Noah | name | 諾亞 | human given m
Noam Chomsky | name | 喬姆斯基 | human
Nobel | name | 諾貝爾 | human surname
Nobre de Carvalho | name | 嘉樂庇 | human
Nóbrega | name | 諾布雷加 | human surname
Nogueira | name | 諾蓋拉 | human surname
Norberto | name | 諾貝托 | human given m
Norman | name | 諾曼 | human given m
Noronha | name | 諾羅尼亞 | human surname
Novak Djokovic | name | 祖高域 | human
Nunes | name | 努內斯 | human surname
Nuno | name | 努諾 | human given m
Nyusi | name | 紐西 | human surname
O'Brien | name | 奧布賴恩 | human surname
O'Connor | name | 奧康納 | human surname
O'Neill | name | 奧尼爾 | human surname
Obama | name | 奧巴馬 | human surname
Octávio | name | 奧塔維奧 | human given m
Olaf | name | 奧拉夫 | human given m
Olaf Scholz | name | 朔爾茨 | human
Olavo | name | 奧拉沃 | human given m
Oleg | name | 奧列格 | human given m
Olga | name | 奧爾加 | human given f
Oliveira | name | 奧利維拉 | human surname
Oliver | name | 奧利弗 | human given m
Oliver Cromwell | name | 克倫威爾 | human
Olívia | name | 奧利維婭 | human given f
Olivier | name | 奧利維耶 | human given m
Omar | name | 奧馬爾 | human given m
Orbán | name | 歐爾班 | human surname
Orlando | name | 奧蘭多 | human given m
Ortega | name | 奧爾特加 | human surname
Ortiz | name | 奧爾蒂斯 | human surname
Orwell | name | 奧威爾 | human surname
Osama | name | 奧薩馬 | human given m
Osama bin Laden | name | 本·拉登 | human
Oscar | name | 奧斯卡 | human given m
Óscar | name | 奧斯卡 | human given m
Oscar Wilde | name | 王爾德 | human
Osório | name | 奧索里奧 | human surname
Osvaldo | name | 奧斯瓦爾多 | human given m
Otávio | name | 奧塔維奧 | human given m
Otto | name | 奧托 | human given m
Otto von Bismarck | name | 俾斯麥 | human
Ovídio | name | 奧維德 | human
Owen | name | 歐文 | human given m
Pablo | name | 巴勃羅 | human given m
Pablo Neruda | name | 聶魯達 | human
Pablo Picasso | name | 畢加索 | human
Pacheco | name | 帕謝科 | human surname
Paiva | name | 派瓦 | human surname
Palmer | name | 帕爾默 | human surname
Pamela | name | 帕梅拉 | human given f
Pansy Ho | name | 何超瓊 | human
Paolo | name | 保羅 | human given m
Papa Francisco | name | 教宗方濟各 | human
Park Geun-hye | name | 朴槿惠 | human
Parker | name | 帕克 | human surname
Passos Coelho | name | 帕索斯·科埃略 | human
Pasteur | name | 巴斯德 | human surname
Patel | name | 帕特爾 | human surname
Patrícia | name | 帕特里夏 | human given f
Patrick | name | 帕特里克 | human given m
Patterson | name | 帕特森 | human surname
Paul | name | 保羅 | human given m
Paul McCartney | name | 保羅·麥卡尼 | human
Paula | name | 保拉 | human given f
Paulo | name | 保羅 | human given m
Paulo Coelho | name | 保羅·科埃略 | human
Pavel | name | 帕維爾 | human given m
Pavlov | name | 巴甫洛夫 | human surname
Payne | name | 佩恩 | human surname
Pearson | name | 皮爾遜 | human surname
Pedro | name | 佩德羅 | human given m
Pedro, o Grande | name | 彼得大帝 | human
Peixoto | name | 佩肖托 | human surname
Pelé | name | 比利 | human
Pelosi | name | 佩洛西 | human surname
Pence | name | 彭斯 | human surname
Pep Guardiola | name | 哥迪奧拿 | human
Pereira | name | 佩雷拉 | human surname
Pereira Coutinho | name | 高天賜 | human
Pérez | name | 佩雷斯 | human surname
Perkins | name | 珀金斯 | human surname
Perón | name | 庇隆 | human surname
Perry | name | 佩里 | human surname
Pestana | name | 佩斯塔納 | human surname
Pete | name | 皮特 | human given m
Peter | name | 彼得 | human given m
Peterson | name | 彼得森 | human surname
Petrov | name | 彼得羅夫 | human surname
Phelps | name | 菲比斯 | human surname
Phil | name | 菲爾 | human given m
Philip | name | 菲利普 | human given m
Philippe | name | 菲利普 | human given m
Phillip | name | 菲利普 | human given m
Phillips | name | 菲利普斯 | human surname
Picasso | name | 畢加索 | human surname
Pierre | name | 皮埃爾 | human given m
Pietro | name | 彼得羅 | human given m
Pimentel | name | 皮門特爾 | human surname
Pinheiro | name | 皮涅羅 | human surname
Pinho | name | 皮尼奧 | human surname
Pinochet | name | 皮諾切特 | human surname
Pinóquio | name | 匹諾曹 | human
Pinto | name | 平托 | human surname
Pires | name | 皮雷斯 | human surname
Pitágoras | name | 畢達哥拉斯 | human
Pizarro | name | 皮薩羅 | human surname
Planck | name | 普朗克 | human surname
Platão | name | 柏拉圖 | human
Plutarco | name | 普魯塔克 | human
Pol Pot | name | 波爾布特 | human
Pompeo | name | 蓬佩奧 | human surname
Popov | name | 波波夫 | human surname
Porter | name | 波特 | human surname
Potter | name | 波特 | human surname
Powell | name | 鮑威爾 | human surname
Price | name | 普賴斯 | human surname
Priscila | name | 普麗西拉 | human given f
Proust | name | 普魯斯特 | human surname
Ptolomeu | name | 托勒密 | human
Puccini | name | 普契尼 | human surname
Putin | name | 普京 | human surname
Qianlong | name | 乾隆 | human
Qin Shi Huang | name | 秦始皇 | human
Queirós | name | 凱羅斯 | human surname
Queiroz | name | 凱羅斯 | human surname
Quinn | name | 奎因 | human surname
Rachel | name | 蕾切爾 | human given f
Rafael | name | 拉斐爾 | human given m
Rafael Nadal | name | 拿度 | human
Rafaela | name | 拉斐拉 | human given f
Raimundo | name | 雷蒙多 | human given m
Raimundo do Rosário | name | 羅立文 | human
Rainha Vitória | name | 維多利亞女王 | human
Rajoy | name | 拉霍伊 | human surname
Ralph | name | 拉爾夫 | human given m
Ramalho | name | 拉馬略 | human surname
Ramaphosa | name | 拉馬福薩 | human surname
Ramírez | name | 拉米雷斯 | human surname
Ramiro | name | 拉米羅 | human given m
Ramón | name | 拉蒙 | human given m
Ramos | name | 拉莫斯 | human surname
Ramos-Horta | name | 拉莫斯·奧爾塔 | human
Ramsés | name | 拉美西斯 | human
Rangel | name | 蘭熱爾 | human surname
Raquel | name | 拉克爾 | human given f
Rashid | name | 拉希德 | human given m
Rato Mickey | name | 米奇老鼠 | human
Raul | name | 勞爾 | human given m
Raúl | name | 勞爾 | human given m
Raymond | name | 雷蒙德 | human given m
Reagan | name | 列根 | human surname
Rebecca | name | 麗貝卡 | human given f
Rebelo | name | 雷貝洛 | human surname
Recep Tayyip Erdogan | name | 埃爾多安 | human
Reed | name | 里德 | human surname
Regina | name | 雷吉娜 | human given f
Reid | name | 里德 | human surname
Reinaldo | name | 雷納爾多 | human given m
Rembrandt | name | 倫勃朗 | human
Renan | name | 雷南 | human given m
Renata | name | 雷娜塔 | human given f
Renato | name | 雷納托 | human given m
René | name | 勒內 | human given m
René Descartes | name | 笛卡兒 | human
Resende | name | 雷森德 | human surname
Reynolds | name | 雷諾茲 | human surname
Rezende | name | 雷森德 | human surname
Ribeiro | name | 里貝羅 | human surname
Ricardo | name | 里卡多 | human given m
Ricci | name | 里奇 | human surname
Rice | name | 賴斯 | human surname
Richard | name | 理查德 | human given m
Richard Nixon | name | 尼克遜 | human
Richards | name | 理查茲 | human surname
Richardson | name | 理查森 | human surname
Richter | name | 里希特 | human surname
Rick | name | 里克 | human given m
Riley | name | 賴利 | human surname
Rishi Sunak | name | 蘇納克 | human
Rita | name | 麗塔 | human given f
Rivera | name | 里韋拉 | human surname
Rob | name | 羅布 | human given m
Robert | name | 羅伯特 | human given m
Robert Mugabe | name | 穆加貝 | human
Roberta | name | 羅伯塔 | human given f
Roberto | name | 羅伯托 | human given m
Roberts | name | 羅伯茨 | human surname
Robertson | name | 羅伯遜 | human surname
Robin | name | 羅賓 | human given m
Robin Hood | name | 羅賓漢 | human
Robinson | name | 魯賓遜 | human surname
Rocha | name | 羅沙 | human surname
Rocha Vieira | name | 韋奇立 | human
Rodolfo | name | 魯道夫 | human given m
Rodrigo | name | 羅德里戈 | human given m
Rodrigo Duterte | name | 杜特爾特 | human
Rodrigues | name | 羅德里格斯 | human surname
Rodríguez | name | 羅德里格斯 | human surname
Roger | name | 羅傑 | human given m
Roger Federer | name | 費達拿 | human
Rogério | name | 羅熱里奧 | human given m
Rogers | name | 羅傑斯 | human surname
Romanov | name | 羅曼諾夫 | human surname
Romero | name | 羅梅羅 | human surname
Romeu | name | 羅密歐 | human given m
Romney | name | 羅姆尼 | human surname
Ron | name | 羅恩 | human given m
Ronald | name | 羅納德 | human given m
Ronald Reagan | name | 列根 | human
Ronaldinho | name | 朗拿甸奴 | human
Ronaldo | name | 羅納爾多 | human given m
Roosevelt | name | 羅斯福 | human surname
Rosa | name | 羅莎 | human given f
Rosário | name | 羅薩里奧 | human surname
Ross | name | 羅斯 | human surname
Rossi | name | 羅西 | human surname
Rousseau | name | 盧梭 | human surname
Rousseff | name | 羅塞夫 | human surname
Roy | name | 羅伊 | human given m
Ruben | name | 魯本 | human given m
Rúben | name | 魯本 | human given m
Rubens | name | 魯本斯 | human given m
Rubio | name | 魯比奧 | human surname
Rudolf | name | 魯道夫 | human given m
Ruhollah Khomeini | name | 霍梅尼 | human
Rui | name | 魯伊 | human given m
Ruiz | name | 魯伊斯 | human surname
Rupert | name | 魯珀特 | human given m
Rupert Murdoch | name | 默多克 | human
Russell | name | 拉塞爾 | human given m
Rute | name | 露絲 | human given f
Ruth | name | 露絲 | human given f
Ruy | name | 魯伊 | human given m
Ryan | name | 瑞安 | human given m
Sá | name | 薩 | human surname
Saddam | name | 薩達姆 | human
Saddam Hussein | name | 薩達姆 | human
Saladino | name | 薩拉丁 | human
Salazar | name | 薩拉查 | human surname
Saldanha | name | 薩爾達尼亞 | human surname
Sales | name | 薩萊斯 | human surname
Salles | name | 薩萊斯 | human surname
Sally | name | 薩莉 | human given f
Salman | name | 薩勒曼 | human given m
Salvador Allende | name | 阿連德 | human
Salvador Dalí | name | 達利 | human
Sam | name | 薩姆 | human given m
Sam Hou Fai | name | 岑浩輝 | human
Samantha | name | 薩曼莎 | human given f
Sampaio | name | 桑帕約 | human surname
Samuel | name | 塞繆爾 | human given m
Sanches | name | 桑謝斯 | human surname
Sánchez | name | 桑切斯 | human surname
Sancho | name | 桑喬 | human given m
Sanders | name | 桑德斯 | human surname
Sandra | name | 桑德拉 | human given f
Sandro | name | 桑德羅 | human given m
Santana | name | 桑塔納 | human surname
Santos | name | 桑托斯 | human surname
Sara | name | 薩拉 | human given f
Sarah | name | 薩拉 | human given f
Saraiva | name | 薩賴瓦 | human surname
Sarkozy | name | 薩科齊 | human surname
Sarmento | name | 薩爾門托 | human surname
Sarney | name | 薩爾內 | human surname
Sartre | name | 薩特 | human surname
Sasaki | name | 佐佐木 | human surname
Sato | name | 佐藤 | human surname
Savimbi | name | 薩文比 | human surname
Schmidt | name | 施密特 | human surname
Schneider | name | 施奈德 | human surname
Scholz | name | 朔爾茨 | human surname
Schröder | name | 施羅德 | human surname
Schubert | name | 舒伯特 | human surname
Schulz | name | 舒爾茨 | human surname
Schumacher | name | 舒麥加 | human surname
Schwartz | name | 施瓦茨 | human surname
Schwarz | name | 施瓦茨 | human surname
Scott | name | 斯科特 | human given m
Seabra | name | 塞亞布拉 | human surname
Sean | name | 肖恩 | human given m
Sebastian | name | 塞巴斯蒂安 | human given m
Sebastião | name | 塞巴斯蒂昂 | human given m
Seixas | name | 塞沙斯 | human surname
Semedo | name | 塞梅多 | human surname
Séneca | name | 塞內卡 | human
Senna | name | 塞納 | human surname
Sequeira | name | 塞凱拉 | human surname
Serena | name | 塞雷娜 | human given f
Sergei | name | 謝爾蓋 | human given m
Sergei Lavrov | name | 拉夫羅夫 | human
Sergey | name | 謝爾蓋 | human given m
Sérgio | name | 塞爾吉奧 | human given m
Serguei | name | 謝爾蓋 | human given m
Shah | name | 沙阿 | human surname
Shakespeare | name | 莎士比亞 | human surname
Sharma | name | 夏爾馬 | human surname
Sharon | name | 沙倫 | human given f
Shaw | name | 肖 | human surname
Shawn | name | 肖恩 | human given m
Sherlock Holmes | name | 福爾摩斯 | human
Shinzo Abe | name | 安倍晉三 | human
Shirley | name | 雪莉 | human given f
Sigmund Freud | name | 弗洛伊德 | human
Silva | name | 席爾瓦 | human surname
Silveira | name | 西爾韋拉 | human surname
Silvério | name | 西爾韋里奧 | human given m
Sílvia | name | 西爾維婭 | human given f
Sílvio | name | 西爾維奧 | human given m
Silvio Berlusconi | name | 貝盧斯科尼 | human
Simão | name | 西芒 | human given m
Simmons | name | 西蒙斯 | human surname
Simões | name | 西蒙斯 | human surname
Simon | name | 西蒙 | human given m
Simón Bolívar | name | 玻利瓦爾 | human
Simone | name | 西蒙娜 | human given f
Simpson | name | 辛普森 | human surname
Singh | name | 辛格 | human surname
Siqueira | name | 塞凱拉 | human surname
Smirnov | name | 斯米爾諾夫 | human surname
Smith | name | 史密斯 | human surname
Snowden | name | 斯諾登 | human surname
Snyder | name | 斯奈德 | human surname
Soares | name | 蘇亞雷斯 | human surname
Sócrates | name | 蘇格拉底 | human
Sofia | name | 索菲婭 | human given f
Song Man Lei | name | 宋敏莉 | human
Sónia | name | 索尼婭 | human given f
Sónia Chan | name | 陳海帆 | human
Sophia | name | 索菲婭 | human given f
Sophie | name | 索菲 | human given f
Soros | name | 索羅斯 | human surname
Sousa | name | 索薩 | human surname
Souza | name | 索薩 | human surname
Spencer | name | 斯潘塞 | human surname
Spielberg | name | 史匹堡 | human surname
Spinoza | name | 斯賓諾莎 | human
Stalin | name | 斯大林 | human
Stálin | name | 斯大林 | human
Stanley | name | 斯坦利 | human given m
Stanley Ho | name | 何鴻燊 | human
Starmer | name | 斯塔默 | human surname
Stefan | name | 斯特凡 | human given m
Stefano | name | 斯特凡諾 | human given m
Stephanie | name | 斯蒂芬妮 | human given f
Stephen | name | 史蒂文 | human given m
Stephen Hawking | name | 霍金 | human
Steve | name | 史蒂夫 | human given m
Steve Jobs | name | 喬布斯 | human
Steven | name | 史蒂文 | human given m
Steven Spielberg | name | 史匹堡 | human
Stevens | name | 史蒂文斯 | human surname
Stewart | name | 斯圖爾特 | human surname
Stone | name | 斯通 | human surname
Strauss | name | 施特勞斯 | human surname
Stuart | name | 斯圖爾特 | human given m
Suárez | name | 蘇亞雷斯 | human surname
Suharto | name | 蘇哈托 | human
Sukarno | name | 蘇加諾 | human
Sullivan | name | 沙利文 | human surname
Sun Tzu | name | 孫子 | human
Sun Yat Sen | name | 孫中山 | human
Sun Yat-sen | name | 孫中山 | human
Sunak | name | 蘇納克 | human surname
Super-Homem | name | 超人 | human
Superman | name | 超人 | human
Susan | name | 蘇珊 | human given f
Susana | name | 蘇珊娜 | human given f
Susana Chou | name | 曹其真 | human
Suzana | name | 蘇珊娜 | human given f
Suzuki | name | 鈴木 | human surname
Sven | name | 斯文 | human given m
Svetlana | name | 斯韋特蘭娜 | human given f
Swift | name | 斯威夫特 | human surname
Tai Kin Ip | name | 戴建業 | human
Takahashi | name | 高橋 | human surname
Tam Vai Man | name | 譚偉文 | human
Tanaka | name | 田中 | human surname
Tânia | name | 塔尼婭 | human given f
Tariq | name | 塔里克 | human given m
Tatiana | name | 塔季揚娜 | human given f
Tavares | name | 塔瓦雷斯 | human surname
Taylor | name | 泰勒 | human surname
Tchaikovsky | name | 柴可夫斯基 | human
Ted | name | 特德 | human given m
Tedros | name | 譚德塞 | human
Tedros Adhanom Ghebreyesus | name | 譚德塞 | human
Teixeira | name | 特謝拉 | human surname
Teles | name | 特萊斯 | human surname
Telmo | name | 特爾莫 | human given m
Teodoro | name | 特奧多羅 | human given m
Teresa | name | 特蕾莎 | human given f
Tereza | name | 特蕾莎 | human given f
Terry | name | 特里 | human given m
Thatcher | name | 戴卓爾夫人 | human surname
Theodore | name | 西奧多 | human given m
Theresa | name | 特蕾莎 | human given f
Theresa May | name | 文翠珊 | human
Thiago | name | 蒂亞戈 | human given m
Thierry | name | 蒂埃里 | human given m
Thomas | name | 托馬斯 | human given m
Thomas Edison | name | 愛迪生 | human
Thomas Hobbes | name | 霍布斯 | human
Thompson | name | 湯普森 | human surname
Thomson | name | 湯姆森 | human surname
Tiago | name | 蒂亞戈 | human given m
Tiger Woods | name | 活士 | human
Tim | name | 蒂姆 | human given m
Timothy | name | 蒂莫西 | human given m
Todd | name | 托德 | human given m
Tokugawa | name | 德川 | human surname
Tolkien | name | 托爾金 | human
Tolstói | name | 托爾斯泰 | human surname
Tom | name | 湯姆 | human given m
Tomás | name | 托馬斯 | human given m
Tomás de Aquino | name | 托馬斯·阿奎那 | human
Tomé | name | 托梅 | human given m
Tommy | name | 湯米 | human given m
Tony | name | 托尼 | human given m
Tony Blair | name | 貝理雅 | human
Torres | name | 托雷斯 | human surname
Trajano | name | 圖拉真 | human
Travis | name | 特拉維斯 | human given m
Trevor | name | 特雷弗 | human given m
Trótski | name | 托洛茨基 | human
Trotsky | name | 托洛茨基 | human
Trudeau | name | 特魯多 | human surname
Truman | name | 杜魯門 | human surname
Trump | name | 特朗普 | human surname
Tsai Ing-wen | name | 蔡英文 | human
Tucker | name | 塔克 | human surname
Tung Chee-hwa | name | 董建華 | human
Turing | name | 圖靈 | human surname
Turner | name | 特納 | human surname
Tutancámon | name | 圖坦卡蒙 | human
Tutancâmon | name | 圖坦卡蒙 | human
Tyler | name | 泰勒 | human given m
Ulisses | name | 尤利西斯 | human given m
Ursula | name | 烏爾蘇拉 | human given f
Ursula von der Leyen | name | 馮德萊恩 | human
Usain Bolt | name | 保特 | human
Valente | name | 瓦倫特 | human surname
Valentim | name | 瓦倫廷 | human given m
Valentina | name | 瓦倫蒂娜 | human given f
Valter | name | 瓦爾特 | human given m
Van Gogh | name | 梵高 | human surname
Vanessa | name | 瓦妮莎 | human given f
Varela | name | 瓦雷拉 | human surname
Vargas | name | 瓦加斯 | human surname
Vasco | name | 瓦斯科 | human given m
Vasco da Gama | name | 華士古·達伽馬 | human
Vasco Rocha Vieira | name | 韋奇立 | human
Vasconcelos | name | 瓦斯康塞洛斯 | human surname
Vaz | name | 瓦斯 | human surname
Vázquez | name | 巴斯克斯 | human surname
Veiga | name | 韋加 | human surname
Veloso | name | 維洛索 | human surname
Ventura | name | 文圖拉 | human surname
Vera | name | 薇拉 | human given f
Verdi | name | 威爾第 | human surname
Verne | name | 凡爾納 | human surname
Verónica | name | 韋羅妮卡 | human given f
Viana | name | 維亞納 | human surname
Vicente | name | 維森特 | human given m
Victor | name | 維克托 | human given m
Victoria | name | 維多利亞 | human given f
Viegas | name | 維埃加斯 | human surname
Vieira | name | 維埃拉 | human surname
Viktor | name | 維克托 | human given m
Viktor Orbán | name | 歐爾班 | human
Vincent | name | 文森特 | human given m
Vincent van Gogh | name | 梵高 | human
Vincenzo | name | 溫琴佐 | human given m
Vinícius | name | 維尼修斯 | human given m
Virgílio | name | 維吉爾 | human given m
Vitor | name | 維克托 | human given m
Vítor | name | 維克托 | human given m
Vivaldi | name | 維瓦爾第 | human surname
Vladimir | name | 弗拉基米爾 | human given m
Vladimir Putin | name | 普京 | human
Volodymyr | name | 弗拉基米爾 | human given m
Volodymyr Zelensky | name | 澤連斯基 | human
Voltaire | name | 伏爾泰 | human
Von der Leyen | name | 馮德萊恩 | human surname
Wagner | name | 瓦格納 | human surname
Walker | name | 沃克 | human surname
Wallace | name | 華萊士 | human surname
Walsh | name | 沃爾什 | human surname
Walt | name | 沃爾特 | human given m
Walt Disney | name | 華特·迪士尼 | human
Walter | name | 沃爾特 | human given m
Wang | name | 王 | human surname
Wang Huning | name | 王滬寧 | human
Wang Yi | name | 王毅 | human
Ward | name | 沃德 | human surname
Warhol | name | 沃霍爾 | human surname
Warren | name | 沃倫 | human given m
Warren Buffett | name | 巴菲特 | human
Watanabe | name | 渡邊 | human surname
Watkins | name | 沃特金斯 | human surname
Watson | name | 沃森 | human surname
Watts | name | 沃茨 | human surname
Wayne | name | 韋恩 | human given m
Webb | name | 韋布 | human surname
Weber | name | 韋伯 | human surname
Webster | name | 韋伯斯特 | human surname
Wells | name | 韋爾斯 | human surname
Wen Jiabao | name | 溫家寶 | human
Wendy | name | 溫迪 | human given f
Werner | name | 維爾納 | human given m
Wheeler | name | 惠勒 | human surname
White | name | 懷特 | human surname
Wilde | name | 王爾德 | human surname
Wilhelm | name | 威廉 | human given m
Wilkinson | name | 威爾金森 | human surname
William | name | 威廉 | human given m
William Shakespeare | name | 莎士比亞 | human
Williams | name | 威廉斯 | human surname
Williamson | name | 威廉森 | human surname
Wilson | name | 威爾遜 | human surname
Winston | name | 溫斯頓 | human given m
Winston Churchill | name | 邱吉爾 | human
Wolf | name | 沃爾夫 | human surname
Wolfgang | name | 沃爾夫岡 | human given m
Wolfgang Amadeus Mozart | name | 莫扎特 | human
Wong Sio Chak | name | 黃少澤 | human
Wood | name | 伍德 | human surname
Woods | name | 伍茲 | human surname
Woody | name | 伍迪 | human given m
Wright | name | 賴特 | human surname
Wu | name | 吳 | human surname
Xanana Gusmão | name | 夏納納·古斯芒 | human
Xavier | name | 沙維爾 | human given m
Xi Jinping | name | 習近平 | human
Xia Baolong | name | 夏寶龍 | human
Xian Xinghai | name | 冼星海 | human
Xu | name | 徐 | human surname
Yamada | name | 山田 | human surname
Yamaguchi | name | 山口 | human surname
Yamamoto | name | 山本 | human surname
Yang | name | 楊 | human surname
Yao Ming | name | 姚明 | human
Yasser | name | 亞西爾 | human given m
Yasser Arafat | name | 阿拉法特 | human
Yellen | name | 耶倫 | human surname
Yoon Suk-yeol | name | 尹錫悅 | human
Yoshida | name | 吉田 | human surname
Young | name | 揚 | human surname
Youssef | name | 優素福 | human given m
Yuri | name | 尤里 | human given m
Yuri Gagarin | name | 加加林 | human
Yusuf | name | 優素福 | human given m
Yves | name | 伊夫 | human given m
Zé | name | 澤 | human given m
Zelenski | name | 澤連斯基 | human
Zelensky | name | 澤連斯基 | human surname
Zhang | name | 張 | human surname
Zhao | name | 趙 | human surname
Zhao Leji | name | 趙樂際 | human
Zheng | name | 鄭 | human surname
Zheng Guanying | name | 鄭觀應 | human
Zheng He | name | 鄭和 | human
Zhong Nanshan | name | 鍾南山 | human
Zhou | name | 周 | human surname
Zhou Enlai | name | 周恩來 | human
Zhu | name | 朱 | human surname
Zhu Rongji | name | 朱鎔基 | human
Zidane | name | 施丹 | human surname
Zimmermann | name | 齊默爾曼 | human surname
Zinedine Zidane | name | 施丹 | human
Zuckerberg | name | 朱克伯格 | human surname
Zuma | name | 祖馬 | human surname
