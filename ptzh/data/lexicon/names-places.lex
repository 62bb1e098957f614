# Names of countries, regions, cities, natural features and sites. Model-written.
Aachen | name | 亞琛 | city
Abadia de Westminster | name | 西敏寺 | building f
Abecásia | name | 阿布哈茲 | place f
Aberdeen | name | 阿伯丁 | city
Abidjan | name | 阿比讓 | city
Abrantes | name | 阿布蘭特什 | city
Abu Dabi | name | 阿布扎比 | city
Abu Dhabi | name | 阿布扎比 | city
Abuja | name | 阿布賈 | city
Acapulco | name | 阿卡普爾科 | city
Aceh | name | 亞齊 | place
Aconcágua | name | 阿空加瓜山 | nature m
Açores | name | 亞速爾群島 | place m plural
Acra | name | 阿克拉 | city
Acre | name | 阿克里州 | place m
Acrópole | name | 雅典衛城 | building f
Adelaide | name | 阿德萊德 | city
Áden | name | 亞丁 | city
Adis Abeba | name | 亞的斯亞貝巴 | city
Adriático | name | 亞得里亞海 | nature m
Afeganistão | name | 阿富汗 | country m
África | name | 非洲 | place f
África Austral | name | 南部非洲 | place f
África Central | name | 中部非洲 | place f
África do Norte | name | 北非 | place f
África do Sul | name | 南非 | country f
África Ocidental | name | 西非 | place f
África Oriental | name | 東非 | place f
África Subsaariana | name | 撒哈拉以南非洲 | place f
África Subsariana | name | 撒哈拉以南非洲 | place f
Agra | name | 阿格拉 | city
Alabama | name | 亞拉巴馬州 | place m
Alagoas | name | 阿拉戈斯州 | place
Alasca | name | 阿拉斯加州 | place m
Alaska | name | 阿拉斯加州 | place m
Albânia | name | 阿爾巴尼亞 | country f
Alberta | name | 艾伯塔省 | place
Albufeira | name | 阿爾布費拉 | city
Alemanha | name | 德國 | country f
Alemanha Ocidental | name | 西德 | country f
Alemanha Oriental | name | 東德 | country f
Alentejo | name | 阿連特茹 | place m
Alepo | name | 阿勒頗 | city
Aleppo | name | 阿勒頗 | city
Alexandria | name | 亞歷山大 | city
Algarve | name | 阿爾加維 | place m
Alhambra | name | 阿爾罕布拉宮 | building f
Almada | name | 阿爾馬達 | city
Almaty | name | 阿拉木圖 | city
Alsácia | name | 阿爾薩斯 | place f
Amadora | name | 阿馬多拉 | city f
Amapá | name | 阿馬帕州 | place m
Amarante | name | 阿馬蘭蒂 | city
Amazonas | name | 亞馬遜州 | place m
Amazónia | name | 亞馬遜地區 | place f
América | name | 美洲 | place f
América | name | 美國 | place f near=Trump,Obama,Biden,presidente,americano
América Central | name | 中美洲 | place f
América do Norte | name | 北美洲 | place f
América do Sul | name | 南美洲 | place f
América Latina | name | 拉丁美洲 | place f
Américas | name | 美洲 | place f plural
Amesterdão | name | 阿姆斯特丹 | city
Amsterdã | name | 阿姆斯特丹 | city
Amsterdam | name | 阿姆斯特丹 | city
Anápolis | name | 阿納波利斯 | city
Anatólia | name | 安納托利亞 | place f
Ancara | name | 安卡拉 | city
Anchorage | name | 安克雷奇 | city
Andaluzia | name | 安達盧西亞 | place f
Andes | name | 安第斯山脈 | nature m plural
Andorra | name | 安道爾 | country
Angkor Wat | name | 吳哥窟 | building m
Angola | name | 安哥拉 | country
Angra do Heroísmo | name | 英雄港 | city
Anhui | name | 安徽 | place
Antália | name | 安塔利亞 | city
Antananarivo | name | 塔那那利佛 | city
Antárctico | name | 南極 | place m
Antárctida | name | 南極洲 | place f
Antártica | name | 南極洲 | place f
Antiga Grécia | name | 古希臘 | country f
Antiga Roma | name | 古羅馬 | country f
Antigo Egipto | name | 古埃及 | country m
Antígua e Barbuda | name | 安提瓜和巴布達 | country
Antilhas | name | 安的列斯群島 | place f plural
Antioquia | name | 安條克 | city
Antuérpia | name | 安特衛普 | city
Apalaches | name | 阿巴拉契亞山脈 | nature m plural
Apeninos | name | 亞平寧山脈 | nature m plural
Aquitânia | name | 阿基坦 | place f
Arábia | name | 阿拉伯 | place f
Arábia Saudita | name | 沙特阿拉伯 | country f
Aracaju | name | 阿拉卡茹 | city
Aragão | name | 阿拉貢 | place
Arco do Triunfo | name | 凱旋門 | building m
Árctico | name | 北極 | place m
Argélia | name | 阿爾及利亞 | country f
Argentina | name | 阿根廷 | country f
Arizona | name | 亞利桑那州 | place m
Arkansas | name | 阿肯色州 | place m
Arménia | name | 亞美尼亞 | country f
Aruba | name | 阿魯巴 | place
Ásia | name | 亞洲 | place f
Ásia Central | name | 中亞 | place f
Ásia do Sul | name | 南亞 | place f
Ásia Menor | name | 小亞細亞 | place f
Ásia Meridional | name | 南亞 | place f
Ásia Ocidental | name | 西亞 | place f
Ásia Oriental | name | 東亞 | place f
Ásia-Pacífico | name | 亞太地區 | place f
Asmara | name | 阿斯馬拉 | city
Assíria | name | 亞述 | country f
Assuão | name | 阿斯旺 | city
Assunção | name | 亞松森 | city
Astana | name | 阿斯塔納 | city
Astúrias | name | 阿斯圖里亞斯 | place f plural
Atacama | name | 阿塔卡馬沙漠 | nature m
Atenas | name | 雅典 | city
Ática | name | 阿提卡 | place f
Atlanta | name | 亞特蘭大 | city
Atlantic City | name | 大西洋城 | city
Atlântico | name | 大西洋 | nature m
Atlântico Norte | name | 北大西洋 | nature m
Atlântico Sul | name | 南大西洋 | nature m
Auckland | name | 奧克蘭 | city
Auschwitz | name | 奧斯威辛 | place
Austin | name | 奧斯汀 | city
Austrália | name | 澳洲 | country f
Austrália Ocidental | name | 西澳洲 | place f
Áustria | name | 奧地利 | country f
Áustria-Hungria | name | 奧匈帝國 | country f
Aveiro | name | 阿威羅 | city
Avenida Paulista | name | 保利斯塔大道 | building f
Avignon | name | 阿維尼翁 | city
Avinhão | name | 阿維尼翁 | city
Azerbaijão | name | 阿塞拜疆 | country m
Baamas | name | 巴哈馬 | country f plural
Babilónia | name | 巴比倫 | country f
Baçorá | name | 巴士拉 | city
Badajoz | name | 巴達霍斯 | city
Bafatá | name | 巴法塔 | city
Bagdá | name | 巴格達 | city
Bagdad | name | 巴格達 | city
Bagdade | name | 巴格達 | city
Bahamas | name | 巴哈馬 | country f plural
Bahia | name | 巴伊亞州 | place f
Bahrain | name | 巴林 | country m
Bahrein | name | 巴林 | country m
Baía de Guanabara | name | 瓜納巴拉灣 | nature f
Bairro Alto | name | 上城區 | place m
Baku | name | 巴庫 | city
Bálcãs | name | 巴爾幹地區 | place m plural
Baleares | name | 巴利阿里群島 | place f plural
Bali | name | 峇里島 | place
Báltico | name | 波羅的海 | nature m
Baltimore | name | 巴爾的摩 | city
Baluchistão | name | 俾路支 | place m
Bamako | name | 巴馬科 | city
Bandung | name | 萬隆 | city
Bangalore | name | 班加羅爾 | city
Bangcoc | name | 曼谷 | city
Bangkok | name | 曼谷 | city
Bangladeche | name | 孟加拉國 | country m
Bangladesh | name | 孟加拉國 | country m
Banguecoque | name | 曼谷 | city
Bangui | name | 班吉 | city
Banjul | name | 班珠爾 | city
Barbados | name | 巴巴多斯 | country
Barcelona | name | 巴塞羅那 | city
Barcelos | name | 巴塞盧什 | city
Barém | name | 巴林 | country m
Bari | name | 巴里 | city
Barreiro | name | 巴雷魯 | city m
Basileia | name | 巴塞爾 | city
Basílica de São Pedro | name | 聖伯多祿大殿 | building f
Basra | name | 巴士拉 | city
Baucau | name | 包考 | city
Baviera | name | 巴伐利亞 | place f
Beijing | name | 北京 | city
Beira Alta | name | 上貝拉 | place f
Beira Baixa | name | 下貝拉 | place f
Beirute | name | 貝魯特 | city
Beja | name | 貝雅 | city
Belarus | name | 白俄羅斯 | country f
Belém | name | 貝倫 | city
Belém | name | 伯利恆 | city near=Jesus,Israel,Cisjordânia,presépio,Jerusalém
Belfast | name | 貝爾法斯特 | city
Bélgica | name | 比利時 | country f
Belgrado | name | 貝爾格萊德 | city
Belize | name | 伯利茲 | country m
Belo Horizonte | name | 貝洛奧里藏特 | city
Bengala | name | 孟加拉 | place
Bengasi | name | 班加西 | city
Benghazi | name | 班加西 | city
Benim | name | 貝寧 | country m
Benin | name | 貝寧 | country m
Bérgamo | name | 貝加莫 | city
Bergen | name | 卑爾根 | city
Berlim | name | 柏林 | city
Bermudas | name | 百慕達 | place f plural
Berna | name | 伯爾尼 | city
Beverly Hills | name | 比華利山 | city
Bielorrússia | name | 白俄羅斯 | country f
Bielorússia | name | 白俄羅斯 | country f
Big Ben | name | 大笨鐘 | building m
Bijagós | name | 比熱戈斯群島 | place m plural
Bilbao | name | 畢爾巴鄂 | city
Bilbau | name | 畢爾巴鄂 | city
Birmânia | name | 緬甸 | country f
Birmingham | name | 伯明翰 | city
Bishkek | name | 比什凱克 | city
Bissau | name | 比紹 | city
Bizâncio | name | 拜占庭 | city
Blumenau | name | 布盧梅瑙 | city
Boémia | name | 波希米亞 | place f
Bogotá | name | 波哥大 | city
Bolívia | name | 玻利維亞 | country f
Bolonha | name | 博洛尼亞 | city
Bombaim | name | 孟買 | city
Bona | name | 波恩 | city
Bonn | name | 波恩 | city
Boracay | name | 長灘島 | place
Bordeaux | name | 波爾多 | city
Bordéus | name | 波爾多 | city
Bornéu | name | 婆羅洲 | place m
Bósforo | name | 博斯普魯斯海峽 | nature m
Bósnia | name | 波斯尼亞 | country f
Bósnia e Herzegovina | name | 波黑 | country f
Bósnia-Herzegovina | name | 波黑 | country f
Boston | name | 波士頓 | city
Botsuana | name | 博茨瓦納 | country m
Botswana | name | 博茨瓦納 | country m
Braga | name | 布拉加 | city
Bragança | name | 布拉干薩 | city
Brandemburgo | name | 勃蘭登堡 | place
Brasil | name | 巴西 | country m
Brasília | name | 巴西利亞 | city
Bratislava | name | 布拉迪斯拉發 | city
Brazzaville | name | 布拉柴維爾 | city
Bremen | name | 不來梅 | city
Bretanha | name | 布列塔尼 | place f
Brighton | name | 布賴頓 | city
Brisbane | name | 布里斯班 | city
Bristol | name | 布里斯托爾 | city
Broadway | name | 百老匯 | place
Bronx | name | 布朗克斯 | place
Brooklyn | name | 布魯克林 | place
Bruges | name | 布魯日 | city
Brunei | name | 文萊 | country m
Bucareste | name | 布加勒斯特 | city
Budapeste | name | 布達佩斯 | city
Buenos Aires | name | 布宜諾斯艾利斯 | city
Bulgária | name | 保加利亞 | country f
Burkina Faso | name | 布基納法索 | country m
Burquina Faso | name | 布基納法索 | country m
Burundi | name | 布隆迪 | country m
Busan | name | 釜山 | city
Butão | name | 不丹 | country m
Búzios | name | 布基亞斯 | city
Cabo da Boa Esperança | name | 好望角 | nature m
Cabo da Roca | name | 羅卡角 | nature m
Cabo Delgado | name | 德爾加杜角省 | place m
Cabo Horn | name | 合恩角 | nature m
Cabo Verde | name | 佛得角 | country
Cabul | name | 喀布爾 | city
Cádis | name | 加的斯 | city
Cádiz | name | 加的斯 | city
Cairo | name | 開羅 | city m
Calábria | name | 卡拉布里亞 | place f
Calais | name | 加來 | city
Calcutá | name | 加爾各答 | city
Caldas da Rainha | name | 卡爾達什達賴尼亞 | city
Calecute | name | 卡利卡特 | city
Calgary | name | 卡爾加里 | city
Califórnia | name | 加州 | place f
Camarões | name | 喀麥隆 | country m plural
Camberra | name | 坎培拉 | city
Camboja | name | 柬埔寨 | country m
Cambridge | name | 劍橋 | city
Campinas | name | 坎皮納斯 | city
Campo Grande | name | 大坎普 | city
Campos Elísios | name | 香榭麗舍大道 | building m plural
Canaã | name | 迦南 | place
Canadá | name | 加拿大 | country m
Canal da Mancha | name | 英吉利海峽 | nature m
Canal de Suez | name | 蘇彝士運河 | nature m
Canal do Panamá | name | 巴拿馬運河 | nature m
Canal do Suez | name | 蘇彝士運河 | nature m
Canárias | name | 加那利群島 | place f plural
Canberra | name | 坎培拉 | city
Cancún | name | 坎昆 | city
Cannes | name | 康城 | city
Cantão | name | 廣州 | city
Canterbury | name | 坎特伯雷 | city
Cantuária | name | 坎特伯雷 | city
Capadócia | name | 卡帕多奇亞 | place f
Capitólio | name | 國會大廈 | building m
Capri | name | 卡普里島 | place
Caracas | name | 加拉加斯 | city
Carachi | name | 卡拉奇 | city
Cardiff | name | 加的夫 | city
Caribe | name | 加勒比地區 | place m
Carolina do Norte | name | 北卡羅來納州 | place f
Carolina do Sul | name | 南卡羅來納州 | place f
Cárpatos | name | 喀爾巴阡山脈 | nature m plural
Cartagena | name | 卡塔赫納 | city
Cartago | name | 迦太基 | city
Cartum | name | 喀土穆 | city
Casablanca | name | 卡薩布蘭卡 | city
Cascais | name | 卡斯凱什 | city
Cáspio | name | 裏海 | nature m
Castela | name | 卡斯蒂利亞 | place
Castelo Branco | name | 布朗庫堡 | city
Castelo de São Jorge | name | 聖佐治城堡 | building m
Catalunha | name | 加泰羅尼亞 | place f
Catânia | name | 卡塔尼亞 | city
Catar | name | 卡塔爾 | country m
Cataratas do Iguaçu | name | 伊瓜蘇瀑布 | nature f plural
Cataratas do Niágara | name | 尼亞加拉瀑布 | nature f plural
Cataratas Vitória | name | 維多利亞瀑布 | nature f plural
Catedral de Notre-Dame | name | 巴黎聖母院 | building f
Catmandu | name | 加德滿都 | city
Cáucaso | name | 高加索 | place m
Causeway Bay | name | 銅鑼灣 | place
Caxias do Sul | name | 南卡希亞斯 | city
Cazaquistão | name | 哈薩克斯坦 | country m
Ceará | name | 塞阿拉州 | place m
Cebu | name | 宿霧 | city
Ceilão | name | 錫蘭 | country m
Celebes | name | 蘇拉威西島 | place
Central Park | name | 中央公園 | building m
Ceuta | name | 休達 | city
Chade | name | 乍得 | country m
Changchun | name | 長春 | city
Changsha | name | 長沙 | city
Chaozhou | name | 潮州 | city
Charleston | name | 查爾斯頓 | city
Chechénia | name | 車臣 | place f
Checoslováquia | name | 捷克斯洛伐克 | country f
Chengdu | name | 成都 | city
Chennai | name | 金奈 | city
Chéquia | name | 捷克 | country f
Chernobil | name | 切爾諾貝爾 | place
Chernobyl | name | 切爾諾貝爾 | place
Chiado | name | 希亞多 | place
Chiang Mai | name | 清邁 | city
Chiapas | name | 恰帕斯州 | place
Chicago | name | 芝加哥 | city
Chifre da África | name | 非洲之角 | place m
Chile | name | 智利 | country m
China | name | 中國 | country f
China Continental | name | 中國內地 | place f
Chinatown | name | 唐人街 | place f
Chipre | name | 塞浦路斯 | country
Chisinau | name | 基希訥烏 | city
Chongqing | name | 重慶 | city
Christchurch | name | 基督城 | city
Cidade da Praia | name | 普拉亞 | city f
Cidade de Ho Chi Minh | name | 胡志明市 | city
Cidade do Cabo | name | 開普敦 | city f
Cidade do México | name | 墨西哥城 | city f
Cidade do Panamá | name | 巴拿馬城 | city f
Cidade do Vaticano | name | 梵蒂岡城 | country f
Cidade Proibida | name | 紫禁城 | building f
Cincinnati | name | 辛辛那提 | city
Cingapura | name | 新加坡 | country
Círculo Polar Árctico | name | 北極圈 | place m
Cisjordânia | name | 約旦河西岸 | place f
Cleveland | name | 克利夫蘭 | city
Cochim | name | 科欽 | city
Coimbra | name | 科英布拉 | city
Coliseu | name | 鬥獸場 | building m
Colômbia | name | 哥倫比亞 | country f
Colombo | name | 科倫坡 | city near=Lanka,capital,Ceilão
Colorado | name | 科羅拉多州 | place m
Colúmbia Britânica | name | 卑詩省 | place f
Comores | name | 科摩羅 | country f plural
Conacri | name | 科納克里 | city
Congo | name | 剛果 | country m
Connecticut | name | 康涅狄格州 | place m
Constantinopla | name | 君士坦丁堡 | city
Copacabana | name | 科帕卡巴納 | place
Copenhaga | name | 哥本哈根 | city
Copenhague | name | 哥本哈根 | city
Corcovado | name | 科爾科瓦多山 | nature m
Cordilheira dos Andes | name | 安第斯山脈 | nature f
Córdoba | name | 科爾多瓦 | city
Córdova | name | 科爾多瓦 | city
Coreia | name | 韓國 | country f
Coreia do Norte | name | 朝鮮 | country f
Coreia do Sul | name | 韓國 | country f
Corfu | name | 科孚島 | place
Cork | name | 科克 | city
Corno de África | name | 非洲之角 | place m
Cornualha | name | 康沃爾 | place f
Córsega | name | 科西嘉島 | place f
Corunha | name | 拉科魯尼亞 | city f
Costa do Marfim | name | 科特迪瓦 | country f
Costa Leste | name | 東岸 | place f
Costa Oeste | name | 西岸 | place f
Costa Rica | name | 哥斯達黎加 | country f
Côte d'Azur | name | 蔚藍海岸 | place f
Coventry | name | 考文垂 | city
Covilhã | name | 科維良 | city f
Cracóvia | name | 克拉科夫 | city
Crimeia | name | 克里米亞 | place f
Cristo Redentor | name | 救世基督像 | building m
Croácia | name | 克羅地亞 | country f
Cuiabá | name | 庫亞巴 | city
Curaçao | name | 庫拉索 | place
Curaçau | name | 庫拉索 | place
Curdistão | name | 庫爾德斯坦 | place m
Curilas | name | 千島群島 | place f plural
Curitiba | name | 庫里蒂巴 | city
Cusco | name | 庫斯科 | city
Cuzco | name | 庫斯科 | city
Da Nang | name | 峴港 | city
Daca | name | 達卡 | city
Dacar | name | 達喀爾 | city
Daegu | name | 大邱 | city
Daguestão | name | 達吉斯坦 | place m
Dakar | name | 達喀爾 | city
Dakota do Norte | name | 北達科他州 | place m
Dakota do Sul | name | 南達科他州 | place m
Dalian | name | 大連 | city
Dallas | name | 達拉斯 | city
Dalmácia | name | 達爾馬提亞 | place f
Damão | name | 達曼 | place
Damasco | name | 大馬士革 | city
Danúbio | name | 多瑙河 | nature m
Dar es Salaam | name | 達累斯薩拉姆 | city
Darfur | name | 達爾富爾 | place m
Davos | name | 達沃斯 | city
Delaware | name | 特拉華州 | place m
Delfos | name | 德爾斐 | city
Délhi | name | 德里 | city
Deli | name | 德里 | city
Delta do Rio das Pérolas | name | 珠江三角洲 | place m
Delta do Rio Yangtze | name | 長江三角洲 | place m
Delta do Yangtze | name | 長江三角洲 | place m
Denver | name | 丹佛 | city
Deserto de Gobi | name | 戈壁沙漠 | nature m
Deserto do Atacama | name | 阿塔卡馬沙漠 | nature m
Deserto do Saara | name | 撒哈拉沙漠 | nature m
Deserto do Sara | name | 撒哈拉沙漠 | nature m
Detroit | name | 底特律 | city
Dijon | name | 第戎 | city
Dili | name | 帝力 | city
Díli | name | 帝力 | city
Dinamarca | name | 丹麥 | country f
Disneyland | name | 迪士尼樂園 | building f
Disneylândia | name | 迪士尼樂園 | building f
Distrito de Colúmbia | name | 哥倫比亞特區 | place m
Distrito Federal | name | 聯邦區 | place m
Diu | name | 第烏 | place
Djibuti | name | 吉布提 | country m
Doha | name | 多哈 | city
Dominica | name | 多米尼克 | country f
Donbas | name | 頓巴斯 | place m
Donbass | name | 頓巴斯 | place m
Donetsk | name | 頓涅茨克 | city
Dongguan | name | 東莞 | city
Dortmund | name | 多特蒙德 | city
Douro | name | 杜羅河 | nature m
Dover | name | 多佛爾 | city
Downing Street | name | 唐寧街 | building f
Dresden | name | 德累斯頓 | city
Dubai | name | 杜拜 | city
Dublin | name | 都柏林 | city
Dubrovnik | name | 杜布羅夫尼克 | city
Dunhuang | name | 敦煌 | city
Dunquerque | name | 敦刻爾克 | city
Durban | name | 德班 | city
Dushanbe | name | 杜尚別 | city
Düsseldorf | name | 杜塞爾多夫 | city
E.U.A. | name | 美國 | country m plural
EAU | name | 阿聯酋 | country m plural
Ebro | name | 埃布羅河 | nature m
Edimburgo | name | 愛丁堡 | city
Edmonton | name | 埃德蒙頓 | city
Éfeso | name | 以弗所 | city
Egipto | name | 埃及 | country m
Egito | name | 埃及 | country m
Eindhoven | name | 埃因霍溫 | city
El Salvador | name | 薩爾瓦多 | country
Elba | name | 易北河 | nature m
Elvas | name | 埃爾瓦什 | city
Emirados Árabes | name | 阿聯酋 | country m plural
Emirados Árabes Unidos | name | 阿拉伯聯合酋長國 | country m plural
Empire State Building | name | 帝國大廈 | building m
Equador | name | 厄瓜多爾 | country m
Erevan | name | 埃里溫 | city
Ericeira | name | 埃里塞拉 | city f
Eritreia | name | 厄立特里亞 | country f
Escandinávia | name | 斯堪的納維亞 | place f
Eslováquia | name | 斯洛伐克 | country f
Eslovénia | name | 斯洛文尼亞 | country f
Esmirna | name | 伊茲密爾 | city
Espaço Schengen | name | 申根區 | place m
Espanha | name | 西班牙 | country f
Esparta | name | 斯巴達 | city
Essex | name | 埃塞克斯郡 | place
Essuatíni | name | 斯威士蘭 | country
Estado da Geórgia | name | 佐治亞州 | place m
Estado de Nova Iorque | name | 紐約州 | place m
Estado de Nova York | name | 紐約州 | place m
Estado de São Paulo | name | 聖保羅州 | place m
Estado de Washington | name | 華盛頓州 | place m
Estado do Espírito Santo | name | 聖埃斯皮里圖州 | place m
Estado do Rio de Janeiro | name | 里約熱內盧州 | place m
Estados Unidos | name | 美國 | country m plural
Estados Unidos da América | name | 美國 | country m plural
Estalinegrado | name | 斯大林格勒 | city
Estátua da Liberdade | name | 自由女神像 | building f
Estocolmo | name | 斯德哥爾摩 | city
Estónia | name | 愛沙尼亞 | country f
Estoril | name | 埃斯托里爾 | city m
Estrasburgo | name | 斯特拉斯堡 | city
Estreito de Bering | name | 白令海峽 | nature m
Estreito de Gibraltar | name | 直布羅陀海峽 | nature m
Estreito de Magalhães | name | 麥哲倫海峽 | nature m
Estreito de Malaca | name | 馬六甲海峽 | nature m
Estreito de Ormuz | name | 霍爾木茲海峽 | nature m
Estreito de Taiwan | name | 台灣海峽 | nature m
Estremadura | name | 埃什特雷馬杜拉 | place f
Estremoz | name | 埃什特雷莫什 | city
Estugarda | name | 斯圖加特 | city
Eswatini | name | 斯威士蘭 | country
Etiópia | name | 埃塞俄比亞 | country f
Etna | name | 埃特納火山 | nature m
EUA | name | 美國 | country m plural
Eufrates | name | 幼發拉底河 | nature m
Eurásia | name | 歐亞大陸 | place f
Europa | name | 歐洲 | place f
Europa Central | name | 中歐 | place f
Europa de Leste | name | 東歐 | place f
Europa do Leste | name | 東歐 | place f
Europa do Norte | name | 北歐 | place f
Europa do Sul | name | 南歐 | place f
Europa Ocidental | name | 西歐 | place f
Europa Oriental | name | 東歐 | place f
Eurozona | name | 歐元區 | place f
Everest | name | 珠穆朗瑪峰 | nature m
Evereste | name | 珠穆朗瑪峰 | nature m
Évora | name | 埃武拉 | city
Extremo Oriente | name | 遠東 | place m
Faixa de Gaza | name | 加沙地帶 | place f
Faro | name | 法魯 | city
Fátima | name | 花地瑪 | city near=santuário,peregrino,peregrinação,aparição,basílica
Federação da Rússia | name | 俄羅斯聯邦 | country f
Federação Russa | name | 俄羅斯聯邦 | country f
Fenícia | name | 腓尼基 | country f
Fernando de Noronha | name | 費爾南多-迪諾羅尼亞群島 | place
Figueira da Foz | name | 菲蓋拉達福什 | city f
Fiji | name | 斐濟 | country
Filadélfia | name | 費城 | city
Filipinas | name | 菲律賓 | country f plural
Finlândia | name | 芬蘭 | country f
Floresta Amazónica | name | 亞馬遜雨林 | nature f
Floresta Negra | name | 黑森林 | nature f
Florianópolis | name | 弗洛里亞諾波利斯 | city
Florida | name | 佛羅里達州 | place f
Flórida | name | 佛羅里達州 | place f
Formosa | name | 台灣 | place f
Foshan | name | 佛山 | city
Fossa das Marianas | name | 馬里亞納海溝 | nature f
Foz do Iguaçu | name | 伊瓜蘇市 | city
França | name | 法國 | country f
Francoforte | name | 法蘭克福 | city
Frankfurt | name | 法蘭克福 | city
Freetown | name | 弗里敦 | city
Friburgo | name | 弗賴堡 | city
Fuji | name | 富士山 | nature m
Fujian | name | 福建 | place
Fukuoka | name | 福岡 | city
Fukushima | name | 福島 | city
Fuzhou | name | 福州 | city
Gaborone | name | 哈博羅內 | city
Galápagos | name | 加拉帕戈斯群島 | place f plural
Gales | name | 威爾士 | country m
Gália | name | 高盧 | place f
Galícia | name | 加利西亞 | place f
Galileia | name | 加利利 | place f
Galiza | name | 加利西亞 | place f
Gana | name | 加納 | country
Ganges | name | 恆河 | nature m
Gansu | name | 甘肅 | place
Gante | name | 根特 | city
Gaza | name | 加沙 | place
Gdansk | name | 格但斯克 | city
Genebra | name | 日內瓦 | city
Génova | name | 熱那亞 | city
Geórgia | name | 格魯吉亞 | country f
Gerês | name | 熱雷斯 | nature m
Ghent | name | 根特 | city
Gibraltar | name | 直布羅陀 | place
Gizé | name | 吉薩 | city
Glasgow | name | 格拉斯哥 | city
Goa | name | 果阿 | place
Gobi | name | 戈壁沙漠 | nature m
Goiânia | name | 戈亞尼亞 | city
Goiás | name | 戈亞斯州 | place
Golden Gate | name | 金門大橋 | building f
Golfo da Guiné | name | 幾內亞灣 | nature m
Golfo de Áden | name | 亞丁灣 | nature m
Golfo de Bengala | name | 孟加拉灣 | nature m
Golfo do México | name | 墨西哥灣 | nature m
Golfo Pérsico | name | 波斯灣 | nature m
Gondomar | name | 貢多馬爾 | city
Gotemburgo | name | 哥德堡 | city
Grã-Bretanha | name | 英國 | country f
Granada | name | 格林納達 | country
Granada | name | 格拉納達 | city near=Espanha,Alhambra,Andaluzia,cidade,Sevilha
Grand Canyon | name | 大峽谷 | nature m
Grande Barreira de Corais | name | 大堡礁 | nature f
Grande Barreira de Coral | name | 大堡礁 | nature f
Grande China | name | 大中華區 | place f
Grande Lisboa | name | 大里斯本 | place f
Grande Muralha | name | 長城 | building f
Grande Muralha da China | name | 長城 | building f
Grande Palácio do Povo | name | 人民大會堂 | building m
Grandes Lagos | name | 五大湖 | nature m plural
Graz | name | 格拉茨 | city
Grécia | name | 希臘 | country f
Grécia Antiga | name | 古希臘 | country f
Greenwich | name | 格林尼治 | city
Grenoble | name | 格勒諾布爾 | city
Groenlândia | name | 格陵蘭 | place f
Gronelândia | name | 格陵蘭 | place f
Guadalajara | name | 瓜達拉哈拉 | city
Guadalupe | name | 瓜德羅普 | place
Guadiana | name | 瓜迪亞納河 | nature m
Guam | name | 關島 | place
Guangdong | name | 廣東 | place
Guangxi | name | 廣西 | place
Guangzhou | name | 廣州 | city
Guantánamo | name | 關塔那摩 | place
Guarulhos | name | 瓜魯柳斯 | city
Guatemala | name | 危地馬拉 | country f
Guayaquil | name | 瓜亞基爾 | city
Guiana | name | 圭亞那 | country f
Guiana Francesa | name | 法屬圭亞那 | place f
Guilin | name | 桂林 | city
Guimarães | name | 吉馬良斯 | city
Guiné | name | 幾內亞 | country f
Guiné Bissau | name | 幾內亞比紹 | country f
Guiné Equatorial | name | 赤道幾內亞 | country f
Guiné-Bissau | name | 幾內亞比紹 | country f
Guiné-Conacri | name | 幾內亞 | country f
Guiyang | name | 貴陽 | city
Guizhou | name | 貴州 | place
Gujarat | name | 古吉拉特邦 | place
Haia | name | 海牙 | city
Haifa | name | 海法 | city
Haikou | name | 海口 | city
Hainan | name | 海南 | place
Hainão | name | 海南 | place
Haiti | name | 海地 | country m
Halifax | name | 哈利法克斯 | city
Hamburgo | name | 漢堡 | city
Hangzhou | name | 杭州 | city
Hanói | name | 河內 | city
Hanôver | name | 漢諾威 | city
Harare | name | 哈拉雷 | city
Harbin | name | 哈爾濱 | city
Harlem | name | 哈萊姆 | place
Havai | name | 夏威夷 | place m
Havaí | name | 夏威夷 | place m
Havana | name | 哈瓦那 | city
Hawaii | name | 夏威夷 | place m
Heathrow | name | 希斯路機場 | building m
Hebei | name | 河北 | place
Hebron | name | 希伯倫 | city
Hefei | name | 合肥 | city
Heidelberg | name | 海德堡 | city
Heilongjiang | name | 黑龍江 | place
Helsinque | name | 赫爾辛基 | city
Helsínquia | name | 赫爾辛基 | city
Henan | name | 河南 | place
Himalaia | name | 喜馬拉雅山脈 | nature m
Himalaias | name | 喜馬拉雅山脈 | nature m plural
Hiroshima | name | 廣島 | city
Hiroxima | name | 廣島 | city
Hispânia | name | 西班牙 | place f
Ho Chi Minh | name | 胡志明市 | city
Hobart | name | 霍巴特 | city
Hohhot | name | 呼和浩特 | city
Hokkaido | name | 北海道 | place
Holanda | name | 荷蘭 | country f
Hollywood | name | 荷里活 | place
Homs | name | 霍姆斯 | city
Honduras | name | 洪都拉斯 | country f plural
Hong Kong | name | 香港 | city
Hong-Kong | name | 香港 | city
Hongkong | name | 香港 | city
Honolulu | name | 檀香山 | city
Honshu | name | 本州 | place
Houston | name | 休斯敦 | city
Hubei | name | 湖北 | place
Huíla | name | 威拉省 | place f
Huizhou | name | 惠州 | city
Hunan | name | 湖南 | place
Hungria | name | 匈牙利 | country f
Hyderabad | name | 海得拉巴 | city
Ialta | name | 雅爾塔 | city
Iansequião | name | 長江 | nature m
Ibiza | name | 伊維薩島 | place
Idaho | name | 愛達荷州 | place m
Iémen | name | 也門 | country m
Iêmen | name | 也門 | country m
Ilha da Madeira | name | 馬德拉 | place f
Ilha de Hong Kong | name | 香港島 | place
Ilha de Man | name | 馬恩島 | place f
Ilha de Páscoa | name | 復活節島 | place f
Ilha de São Miguel | name | 聖米格爾島 | place f
Ilha do Pico | name | 皮庫島 | place f
Ilha do Sal | name | 薩爾島 | place f
Ilha Formosa | name | 台灣 | place f
Ilha Terceira | name | 特塞拉島 | place f
Ilhas Baleares | name | 巴利阿里群島 | place f plural
Ilhas Britânicas | name | 不列顛群島 | place f plural
Ilhas Caimão | name | 開曼群島 | place f plural
Ilhas Canárias | name | 加那利群島 | place f plural
Ilhas Cayman | name | 開曼群島 | place f plural
Ilhas Cook | name | 庫克群島 | country f plural
Ilhas Diaoyu | name | 釣魚島 | place f plural
Ilhas Falkland | name | 福克蘭群島 | place f plural
Ilhas Faroé | name | 法羅群島 | place f plural
Ilhas Feroé | name | 法羅群島 | place f plural
Ilhas Fiji | name | 斐濟 | country f plural
Ilhas Galápagos | name | 加拉帕戈斯群島 | place f plural
Ilhas Malvinas | name | 馬爾維納斯群島 | place f plural
Ilhas Marianas | name | 馬里亞納群島 | place f plural
Ilhas Marshall | name | 馬紹爾群島 | country f plural
Ilhas Maurícias | name | 毛里裘斯 | country f plural
Ilhas Salomão | name | 所羅門群島 | country f plural
Ilhas Virgens | name | 維爾京群島 | place f plural
Ilhas Virgens Britânicas | name | 英屬維爾京群島 | place f plural
Illinois | name | 伊利諾伊州 | place m
Império Austro-Húngaro | name | 奧匈帝國 | country m
Império Bizantino | name | 拜占庭帝國 | country m
Império Britânico | name | 大英帝國 | country m
Império Mongol | name | 蒙古帝國 | country m
Império Otomano | name | 奧斯曼帝國 | country m
Império Persa | name | 波斯帝國 | country m
Império Português | name | 葡萄牙帝國 | country m
Império Romano | name | 羅馬帝國 | country m
Império Russo | name | 俄羅斯帝國 | country m
Incheon | name | 仁川 | city
Índia | name | 印度 | country f
Indiana | name | 印第安納州 | place f
Indianápolis | name | 印第安納波利斯 | city
Índias Ocidentais | name | 西印度群島 | place f plural
Índias Orientais | name | 東印度群島 | place f plural
Indo-Pacífico | name | 印太地區 | place m
Indochina | name | 印度支那 | place f
Indonésia | name | 印尼 | country f
Inglaterra | name | 英格蘭 | country f
Inhambane | name | 伊尼揚巴內 | city
Innsbruck | name | 因斯布魯克 | city
Iowa | name | 艾奧瓦州 | place m
Ipanema | name | 伊帕內瑪 | place
Irã | name | 伊朗 | country m
Irão | name | 伊朗 | country m
Iraque | name | 伊拉克 | country m
Irlanda | name | 愛爾蘭 | country f
Irlanda do Norte | name | 北愛爾蘭 | country f
Isfahan | name | 伊斯法罕 | city
Islamabad | name | 伊斯蘭堡 | city
Islamabade | name | 伊斯蘭堡 | city
Islândia | name | 冰島 | country f
Ispaão | name | 伊斯法罕 | city
Israel | name | 以色列 | country
Istambul | name | 伊斯坦布爾 | city
Itália | name | 意大利 | country f
Iucatão | name | 尤卡坦 | place m
Iugoslávia | name | 南斯拉夫 | country f
Izmir | name | 伊茲密爾 | city
Jaipur | name | 齋浦爾 | city
Jamaica | name | 牙買加 | country f
Japão | name | 日本 | country m
Java | name | 爪哇 | place
Jeddah | name | 吉達 | city
Jeju | name | 濟州 | place
Jericó | name | 傑里科 | city
Jerusalém | name | 耶路撒冷 | city
Jiangmen | name | 江門 | city
Jiangsu | name | 江蘇 | place
Jiangxi | name | 江西 | place
Jibuti | name | 吉布提 | country m
Jidá | name | 吉達 | city
Jilin | name | 吉林 | place
Jinan | name | 濟南 | city
Jingdezhen | name | 景德鎮 | city
Joanesburgo | name | 約翰內斯堡 | city
João Pessoa | name | 若昂佩索阿 | city
Joinville | name | 若茵維萊 | city
Jordânia | name | 約旦 | country f
Jordão | name | 約旦河 | nature m
Juba | name | 朱巴 | city
Judeia | name | 猶地亞 | place f
Jugoslávia | name | 南斯拉夫 | country f
Juiz de Fora | name | 茹伊斯迪福拉 | city
Jutlândia | name | 日德蘭半島 | place f
Kaiping | name | 開平 | city
Kaliningrado | name | 加里寧格勒 | city
Kamchatka | name | 堪察加 | place
Kampala | name | 坎帕拉 | city
Kandahar | name | 坎大哈 | city
Kansas | name | 堪薩斯州 | place m
Kansas City | name | 堪薩斯城 | city
Kaohsiung | name | 高雄 | city
Karachi | name | 卡拉奇 | city
Katmandu | name | 加德滿都 | city
Kazan | name | 喀山 | city
Kent | name | 肯特郡 | place
Kentucky | name | 肯塔基州 | place m
Kerala | name | 喀拉拉邦 | place
Kharkiv | name | 哈爾科夫 | city
Kherson | name | 赫爾松 | city
Kiev | name | 基輔 | city
Kigali | name | 基加利 | city
Kilimanjaro | name | 乞力馬扎羅山 | nature m
Kingston | name | 金斯敦 | city
Kiribati | name | 基里巴斯 | country
Kobe | name | 神戶 | city
Koweit | name | 科威特 | country m
Kowloon | name | 九龍 | place
Kuala Lumpur | name | 吉隆坡 | city
Kunming | name | 昆明 | city
Kuwait | name | 科威特 | country m
Kyiv | name | 基輔 | city
Kyoto | name | 京都 | city
Kyushu | name | 九州 | place
La Paz | name | 拉巴斯 | city
Lácio | name | 拉齊奧 | place m
Lago Baikal | name | 貝加爾湖 | nature m
Lago Michigan | name | 密歇根湖 | nature m
Lago Titicaca | name | 的的喀喀湖 | nature m
Lago Vitória | name | 維多利亞湖 | nature m
Lagos | name | 拉各斯 | city
Lagos | name | 拉古什 | city near=Algarve,Portugal,Portimão,Faro
Lahore | name | 拉合爾 | city
Lantau | name | 大嶼山 | place
Lanzhou | name | 蘭州 | city
Laos | name | 老撾 | country m
Lapónia | name | 拉普蘭 | place f
Las Vegas | name | 拉斯維加斯 | city
Lassa | name | 拉薩 | city
Lausana | name | 洛桑 | city
Lausanne | name | 洛桑 | city
Le Mans | name | 勒芒 | city
Leeds | name | 利茲 | city
Leicester | name | 萊斯特 | city
Leiden | name | 萊頓 | city
Leipzig | name | 萊比錫 | city
Leiria | name | 萊里亞 | city
Leninegrado | name | 列寧格勒 | city
Leningrado | name | 列寧格勒 | city
Lesbos | name | 萊斯沃斯島 | place
Leste Asiático | name | 東亞 | place m
Leste da Ásia | name | 東亞 | place m
Leste Europeu | name | 東歐 | place m
Letónia | name | 拉脫維亞 | country f
Lhasa | name | 拉薩 | city
Lião | name | 里昂 | city
Liaoning | name | 遼寧 | place
Líbano | name | 黎巴嫩 | country m
Libéria | name | 利比里亞 | country f
Líbia | name | 利比亞 | country f
Libreville | name | 利伯維爾 | city
Liechtenstein | name | 列支敦士登 | country m
Liège | name | 列日 | city
Ligúria | name | 利古里亞 | place f
Lijiang | name | 麗江 | city
Lille | name | 里爾 | city
Lilongwe | name | 利隆圭 | city
Lisboa | name | 里斯本 | city
Listenstaine | name | 列支敦士登 | country m
Lituânia | name | 立陶宛 | country f
Liubliana | name | 盧布爾雅那 | city
Liverpool | name | 利物浦 | city
Lobito | name | 洛比托 | city
Loire | name | 盧瓦爾河 | nature m
Lombardia | name | 倫巴第 | place f
Lomé | name | 洛美 | city
Londres | name | 倫敦 | city
Londrina | name | 隆德里納 | city
Long Island | name | 長島 | place
Los Angeles | name | 洛杉磯 | city
Louisiana | name | 路易斯安那州 | place f
Loulé | name | 洛萊 | city
Loures | name | 洛里什 | city
Louvre | name | 羅浮宮 | building m
Lovaina | name | 魯汶 | city
Luanda | name | 羅安達 | city
Lubango | name | 盧班戈 | city
Lução | name | 呂宋 | place
Lucerna | name | 盧塞恩 | city
Lugansk | name | 盧甘斯克 | city
Luisiana | name | 路易斯安那州 | place f
Luoyang | name | 洛陽 | city
Lusaca | name | 盧薩卡 | city
Lusitânia | name | 盧西塔尼亞 | place f
Luxemburgo | name | 盧森堡 | country m
Luxor | name | 盧克索 | city
Luzon | name | 呂宋 | place
Lviv | name | 利沃夫 | city
Lyon | name | 里昂 | city
Maastricht | name | 馬斯特里赫特 | city
Macapá | name | 馬卡帕 | city
Macedónia | name | 馬其頓 | country f
Macedónia do Norte | name | 北馬其頓 | country f
Maceió | name | 馬塞約 | city
Machu Picchu | name | 馬丘比丘 | building m
Madagascar | name | 馬達加斯加 | country
Madagáscar | name | 馬達加斯加 | country
Madeira | name | 馬德拉 | place f
Madri | name | 馬德里 | city
Madrid | name | 馬德里 | city
Mafra | name | 馬夫拉 | city
Magrebe | name | 馬格里布 | place m
Maharashtra | name | 馬哈拉施特拉邦 | place
Maine | name | 緬因州 | place m
Mainz | name | 美因茨 | city
Maiorca | name | 馬略卡島 | place
Malabo | name | 馬拉博 | city
Malaca | name | 馬六甲 | city
Malanje | name | 馬蘭熱 | city
Malásia | name | 馬來西亞 | country f
Maláui | name | 馬拉維 | country m
Malawi | name | 馬拉維 | country m
Maldivas | name | 馬爾代夫 | country f plural
Mali | name | 馬里 | country m
Malmö | name | 馬爾默 | city
Malta | name | 馬耳他 | country
Malvinas | name | 馬爾維納斯群島 | place f plural
Manágua | name | 馬那瓜 | city
Manama | name | 麥納麥 | city
Manaus | name | 馬瑙斯 | city
Manchester | name | 曼徹斯特 | city
Manchúria | name | 滿洲 | place f
Manhattan | name | 曼哈頓 | place
Manitoba | name | 馬尼托巴省 | place
Maputo | name | 馬普托 | city
Mar Adriático | name | 亞得里亞海 | nature m
Mar Amarelo | name | 黃海 | nature m
Mar Arábico | name | 阿拉伯海 | nature m
Mar Báltico | name | 波羅的海 | nature m
Mar Cáspio | name | 裏海 | nature m
Mar da China Meridional | name | 南海 | nature m
Mar da China Oriental | name | 東海 | nature m
Mar das Caraíbas | name | 加勒比海 | nature m
Mar de Aral | name | 鹹海 | nature m
Mar de Bering | name | 白令海 | nature m
Mar do Caribe | name | 加勒比海 | nature m
Mar do Japão | name | 日本海 | nature m
Mar do Norte | name | 北海 | nature m
Mar do Sul da China | name | 南海 | nature m
Mar Egeu | name | 愛琴海 | nature m
Mar Jónico | name | 愛奧尼亞海 | nature m
Mar Mediterrâneo | name | 地中海 | nature m
Mar Morto | name | 死海 | nature m
Mar Negro | name | 黑海 | nature m
Mar Vermelho | name | 紅海 | nature m
Mariupol | name | 馬里烏波爾 | city
Marrakech | name | 馬拉喀什 | city
Marraquexe | name | 馬拉喀什 | city
Marrocos | name | 摩洛哥 | country
Marselha | name | 馬賽 | city
Martinica | name | 馬提尼克 | place f
Maryland | name | 馬里蘭州 | place m
Mascate | name | 馬斯喀特 | city
Massachusetts | name | 馬薩諸塞州 | place m
Mata Atlântica | name | 大西洋沿岸森林 | nature f
Mato Grosso | name | 馬托格羅索州 | place m
Mato Grosso do Sul | name | 南馬托格羅索州 | place m
Matola | name | 馬托拉 | city
Matosinhos | name | 馬托西紐什 | city
Maurícia | name | 毛里裘斯 | country f
Maurícias | name | 毛里裘斯 | country f plural
Meca | name | 麥加 | city
Medellín | name | 麥德林 | city
Médio Oriente | name | 中東 | place m
Mediterrâneo | name | 地中海 | nature m
Meizhou | name | 梅州 | city
Mekong | name | 湄公河 | nature m
Melanésia | name | 美拉尼西亞 | place f
Melbourne | name | 墨爾本 | city
Melilla | name | 梅利利亞 | city
Memphis | name | 孟菲斯 | city
Mesoamérica | name | 中部美洲 | place f
México | name | 墨西哥 | country m
Miami | name | 邁阿密 | city
Mianmar | name | 緬甸 | country
Micenas | name | 邁錫尼 | city
Michigan | name | 密歇根州 | place m
Micronésia | name | 密克羅尼西亞 | country f
Milwaukee | name | 密爾沃基 | city
Minas Gerais | name | 米納斯吉拉斯州 | place
Mindanao | name | 棉蘭老島 | place
Mindanau | name | 棉蘭老島 | place
Mindelo | name | 明德盧 | city
Minho | name | 米尼奧 | place m
Minneapolis | name | 明尼阿波利斯 | city
Minnesota | name | 明尼蘇達州 | place m
Minsk | name | 明斯克 | city
Mirandela | name | 米蘭德拉 | city
Mississípi | name | 密西西比州 | place m
Mississippi | name | 密西西比州 | place m
Missouri | name | 密蘇里州 | place m
Moçambique | name | 莫桑比克 | country
Mogadíscio | name | 摩加迪沙 | city
Moldávia | name | 摩爾多瓦 | country f
Moldova | name | 摩爾多瓦 | country f
Molucas | name | 摩鹿加群島 | place f plural
Mombaça | name | 蒙巴薩 | city
Mónaco | name | 摩納哥 | country m
Mondego | name | 蒙德古河 | nature m
Mong Kok | name | 旺角 | place
Mongólia | name | 蒙古 | country f
Mongólia Interior | name | 內蒙古 | place f
Monróvia | name | 蒙羅維亞 | city
Montana | name | 蒙大拿州 | place m
Montanhas Rochosas | name | 落基山脈 | nature f plural
Monte Branco | name | 勃朗峰 | nature m
Monte Carlo | name | 蒙地卡羅 | city
Monte Etna | name | 埃特納火山 | nature m
Monte Everest | name | 珠穆朗瑪峰 | nature m
Monte Evereste | name | 珠穆朗瑪峰 | nature m
Monte Fuji | name | 富士山 | nature m
Monte Kilimanjaro | name | 乞力馬扎羅山 | nature m
Monte Quilimanjaro | name | 乞力馬扎羅山 | nature m
Monte Sinai | name | 西奈山 | nature m
Monte Tai | name | 泰山 | nature m
Monte Vesúvio | name | 維蘇威火山 | nature m
Montenegro | name | 黑山 | country m
Monterrey | name | 蒙特雷 | city
Montes Golã | name | 戈蘭高地 | place m plural
Montes Urais | name | 烏拉爾山脈 | nature m plural
Montevideu | name | 蒙得維的亞 | city
Montevidéu | name | 蒙得維的亞 | city
Montpellier | name | 蒙彼利埃 | city
Montreal | name | 蒙特利爾 | city
Morávia | name | 摩拉維亞 | place f
Moscou | name | 莫斯科 | city
Moscovo | name | 莫斯科 | city
Mossul | name | 摩蘇爾 | city
Mosteiro dos Jerónimos | name | 熱羅尼莫斯修道院 | building m
Mountain View | name | 山景城 | city
Mumbai | name | 孟買 | city
Munique | name | 慕尼黑 | city
Muralha da China | name | 長城 | building f
Múrcia | name | 穆爾西亞 | city
Muro das Lamentações | name | 哭牆 | building m
Muro de Berlim | name | 柏林圍牆 | building m
Museu Britânico | name | 大英博物館 | building m
Museu do Louvre | name | 羅浮宮 | building m
Museu do Palácio | name | 故宮博物院 | building m
Museu do Prado | name | 普拉多博物館 | building m
Myanmar | name | 緬甸 | country
Nacala | name | 納卡拉 | city
Nagasaki | name | 長崎 | city
Nagasáqui | name | 長崎 | city
Nagoia | name | 名古屋 | city
Nagorno-Karabakh | name | 納戈爾諾-卡拉巴赫 | place
Nagoya | name | 名古屋 | city
Nairobi | name | 內羅畢 | city
Nairóbi | name | 內羅畢 | city
Namibe | name | 納米貝 | city
Namíbia | name | 納米比亞 | country f
Nampula | name | 楠普拉 | city
Nanchang | name | 南昌 | city
Nanjing | name | 南京 | city
Nanning | name | 南寧 | city
Nanquim | name | 南京 | city
Nansha | name | 南沙 | place
Nantes | name | 南特 | city
Nara | name | 奈良 | city
Nashville | name | 納什維爾 | city
Nassau | name | 拿騷 | city
Nauru | name | 瑙魯 | country
Navarra | name | 納瓦拉 | place
Naypyidaw | name | 內比都 | city
Nazaré | name | 納扎雷 | city
Nazaré | name | 拿撒勒 | city near=Jesus,Galileia,Israel
Nebraska | name | 內布拉斯加州 | place m
Nepal | name | 尼泊爾 | country m
Nevada | name | 內華達州 | place m
New Hampshire | name | 新罕布什爾州 | place m
New Jersey | name | 新澤西州 | place f
New York | name | 紐約 | city
Newark | name | 紐瓦克 | city
Newcastle | name | 紐卡斯爾 | city
Niamey | name | 尼亞美 | city
Niassa | name | 尼亞薩省 | place m
Nicarágua | name | 尼加拉瓜 | country f
Nice | name | 尼斯 | city
Nicósia | name | 尼科西亞 | city
Níger | name | 尼日爾 | country m
Nigéria | name | 尼日利亞 | country f
Nilo | name | 尼羅河 | nature m
Ningbo | name | 寧波 | city
Ningxia | name | 寧夏 | place
Niterói | name | 尼泰羅伊 | city
Nordeste Asiático | name | 東北亞 | place m
Normandia | name | 諾曼第 | place f
Norte da África | name | 北非 | place m
Norte de África | name | 北非 | place m
Noruega | name | 挪威 | country f
Notre Dame | name | 巴黎聖母院 | building f
Notre-Dame | name | 巴黎聖母院 | building f
Nottingham | name | 諾丁漢 | city
Nouakchott | name | 努瓦克肖特 | city
Nova Caledónia | name | 新喀里多尼亞 | place f
Nova Delhi | name | 新德里 | city
Nova Délhi | name | 新德里 | city
Nova Deli | name | 新德里 | city
Nova Escócia | name | 新斯科舍省 | place f
Nova Gales do Sul | name | 新南威爾士州 | place f
Nova Guiné | name | 新幾內亞 | place f
Nova Inglaterra | name | 新英格蘭 | place f
Nova Iorque | name | 紐約 | city
Nova Jérsei | name | 新澤西州 | place f
Nova Jersey | name | 新澤西州 | place f
Nova Jérsia | name | 新澤西州 | place f
Nova Orleães | name | 新奧爾良 | city
Nova Orleans | name | 新奧爾良 | city
Nova York | name | 紐約 | city
Nova Zelândia | name | 新西蘭 | country f
Novo México | name | 新墨西哥州 | place m
Novo Mundo | name | 新大陸 | place m
Novos Territórios | name | 新界 | place m plural
Novosibirsk | name | 新西伯利亞 | city
Núbia | name | 努比亞 | place f
Nuremberg | name | 紐倫堡 | city
Nuremberga | name | 紐倫堡 | city
Oakland | name | 奧克蘭 | city
Óbidos | name | 奧比杜什 | city
Oceania | name | 大洋洲 | place f
Oceânia | name | 大洋洲 | place f
Oceano Antárctico | name | 南冰洋 | nature m
Oceano Árctico | name | 北冰洋 | nature m
Oceano Atlântico | name | 大西洋 | nature m
Oceano Índico | name | 印度洋 | nature m
Oceano Pacífico | name | 太平洋 | nature m
Odessa | name | 敖德薩 | city
Odivelas | name | 奧迪韋拉什 | city
Ohio | name | 俄亥俄州 | place m
Okinawa | name | 沖繩 | place
Oklahoma | name | 俄克拉何馬州 | place m
Olhão | name | 奧良 | city
Olímpia | name | 奧林匹亞 | city
Olinda | name | 奧林達 | city
Omã | name | 阿曼 | country
Ontário | name | 安大略省 | place m
Ópera de Sydney | name | 悉尼歌劇院 | building f
Oregon | name | 俄勒岡州 | place m
Óregon | name | 俄勒岡州 | place m
Oriente Médio | name | 中東 | place m
Oriente Próximo | name | 近東 | place m
Orinoco | name | 奧里諾科河 | nature m
Orleães | name | 奧爾良 | city
Osaca | name | 大阪 | city
Osaka | name | 大阪 | city
Osasco | name | 奧薩斯庫 | city
Oslo | name | 奧斯陸 | city
Ossétia do Sul | name | 南奧塞梯 | place f
Otava | name | 渥太華 | city
Ottawa | name | 渥太華 | city
Ouro Preto | name | 歐魯普雷圖 | city
Ovar | name | 奧瓦爾 | city
Oxford | name | 牛津 | city
Pacífico | name | 太平洋 | nature m
Pacífico Sul | name | 南太平洋 | nature m
Padrão dos Descobrimentos | name | 發現者紀念碑 | building m
Pádua | name | 帕多瓦 | city
País Basco | name | 巴斯克地區 | place m
País de Gales | name | 威爾士 | country m
Países Baixos | name | 荷蘭 | country m plural
Palácio da Pena | name | 佩納宮 | building m
Palácio de Buckingham | name | 白金漢宮 | building m
Palácio de Potala | name | 布達拉宮 | building m
Palácio de Verão | name | 頤和園 | building m
Palácio de Versalhes | name | 凡爾賽宮 | building m
Palau | name | 帕勞 | country
Palermo | name | 巴勒莫 | city
Palmela | name | 帕爾梅拉 | city
Palmira | name | 巴爾米拉 | city
Palo Alto | name | 帕洛阿爾托 | city
Pamplona | name | 潘普洛納 | city
Panamá | name | 巴拿馬 | country m
Pantanal | name | 潘塔納爾濕地 | place m
Panyu | name | 番禺 | city
Pão de Açúcar | name | 麵包山 | nature m
Papua Nova Guiné | name | 巴布亞新幾內亞 | country f
Papua-Nova Guiné | name | 巴布亞新幾內亞 | country f
Paquistão | name | 巴基斯坦 | country m
Pará | name | 帕拉州 | place m
Paraguai | name | 巴拉圭 | country m
Paraíba | name | 帕拉伊巴州 | place f
Paraná | name | 巴拉那州 | place m
Paraty | name | 帕拉蒂 | city
Paris | name | 巴黎 | city
Parma | name | 帕爾馬 | city
Parque das Nações | name | 萬國公園 | place m
Partenon | name | 帕特農神廟 | building m
Pártenon | name | 帕特農神廟 | building m
Patagónia | name | 巴塔哥尼亞 | place f
Pattaya | name | 芭堤雅 | city
Pearl Harbor | name | 珍珠港 | place
Peloponeso | name | 伯羅奔尼撒 | place m
Pemba | name | 彭巴 | city
Penang | name | 檳城 | city
Peniche | name | 佩尼謝 | city
Península Arábica | name | 阿拉伯半島 | place f
Península Balcânica | name | 巴爾幹半島 | place f
Península Coreana | name | 朝鮮半島 | place f
Península da Coreia | name | 朝鮮半島 | place f
Península Ibérica | name | 伊比利亞半島 | place f
Pensilvânia | name | 賓夕法尼亞州 | place f
Pequim | name | 北京 | city
Pernambuco | name | 伯南布哥州 | place
Pérsia | name | 波斯 | country f
Perth | name | 珀斯 | city
Peru | name | 秘魯 | country m
Peshawar | name | 白沙瓦 | city
Petrópolis | name | 彼得羅波利斯 | city
Phnom Penh | name | 金邊 | city
Phoenix | name | 鳳凰城 | city
Phuket | name | 布吉 | place
Piauí | name | 皮奧伊州 | place m
Piemonte | name | 皮埃蒙特 | place m
Pireneus | name | 比利牛斯山脈 | nature m plural
Pirenéus | name | 比利牛斯山脈 | nature m plural
Pittsburgh | name | 匹茲堡 | city
Plymouth | name | 普利茅斯 | city
Podgorica | name | 波德戈里察 | city
Polinésia | name | 波利尼西亞 | place f
Polinésia Francesa | name | 法屬波利尼西亞 | place f
Pólo Norte | name | 北極 | place m
Pólo Sul | name | 南極 | place m
Polónia | name | 波蘭 | country f
Pomerânia | name | 波美拉尼亞 | place f
Pompeia | name | 龐貝 | city
Ponta Delgada | name | 蓬塔德爾加達 | city
Ponte 25 de Abril | name | 四月二十五日大橋 | building f
Ponte de Lima | name | 蓬蒂迪利馬 | city
Ponte Golden Gate | name | 金門大橋 | building f
Ponte Vasco da Gama | name | 華士古達嘉馬大橋 | building f
Port Moresby | name | 莫爾茲比港 | city
Portimão | name | 波爾蒂芒 | city
Portland | name | 波特蘭 | city
Porto | name | 波爾圖 | city m
Porto Alegre | name | 阿雷格里港 | city
Porto Príncipe | name | 太子港 | city
Porto Rico | name | 波多黎各 | place
Porto Santo | name | 聖港島 | place
Porto Seguro | name | 塞古魯港 | city
Porto Velho | name | 韋柳港 | city
Portsmouth | name | 樸茨茅斯 | city
Portugal | name | 葡萄牙 | country
Potsdam | name | 波茨坦 | city
Póvoa de Varzim | name | 波瓦-迪瓦爾津 | city f
Praça da Paz Celestial | name | 天安門廣場 | building f
Praça de São Pedro | name | 聖伯多祿廣場 | building f
Praça de Tiananmen | name | 天安門廣場 | building f
Praça do Comércio | name | 商業廣場 | building f
Praça Tiananmen | name | 天安門廣場 | building f
Praça Vermelha | name | 紅場 | building f
Praga | name | 布拉格 | city
Pretória | name | 比勒陀利亞 | city
Pristina | name | 普里什蒂納 | city
Provença | name | 普羅旺斯 | place f
Província de Anhui | name | 安徽省 | place f
Província de Cantão | name | 廣東省 | place f
Província de Fujian | name | 福建省 | place f
Província de Gansu | name | 甘肅省 | place f
Província de Guangdong | name | 廣東省 | place f
Província de Guizhou | name | 貴州省 | place f
Província de Hainan | name | 海南省 | place f
Província de Hainão | name | 海南省 | place f
Província de Hebei | name | 河北省 | place f
Província de Heilongjiang | name | 黑龍江省 | place f
Província de Henan | name | 河南省 | place f
Província de Hubei | name | 湖北省 | place f
Província de Hunan | name | 湖南省 | place f
Província de Jiangsu | name | 江蘇省 | place f
Província de Jiangxi | name | 江西省 | place f
Província de Jilin | name | 吉林省 | place f
Província de Liaoning | name | 遼寧省 | place f
Província de Qinghai | name | 青海省 | place f
Província de Shaanxi | name | 陝西省 | place f
Província de Shandong | name | 山東省 | place f
Província de Shanxi | name | 山西省 | place f
Província de Sichuan | name | 四川省 | place f
Província de Yunnan | name | 雲南省 | place f
Província de Zhejiang | name | 浙江省 | place f
Próximo Oriente | name | 近東 | place m
Prússia | name | 普魯士 | country f
Pudong | name | 浦東 | place
Punjab | name | 旁遮普 | place m
Pyongyang | name | 平壤 | city
Qatar | name | 卡塔爾 | country m
Qianhai | name | 前海 | place
Qingdao | name | 青島 | city
Qinghai | name | 青海 | place
Qingyuan | name | 清遠 | city
Quanzhou | name | 泉州 | city
Quebec | name | 魁北克 | place m
Québec | name | 魁北克 | place m
Quebeque | name | 魁北克 | place m
Queens | name | 皇后區 | place
Queensland | name | 昆士蘭州 | place
Queluz | name | 克盧什 | city
Quénia | name | 肯尼亞 | country m
Quilimanjaro | name | 乞力馬扎羅山 | nature m
Quioto | name | 京都 | city
Quirguistão | name | 吉爾吉斯斯坦 | country m
Quirguizistão | name | 吉爾吉斯斯坦 | country m
Quito | name | 基多 | city
Rabat | name | 拉巴特 | city
Rafah | name | 拉法 | city
Rajastão | name | 拉賈斯坦邦 | place m
Ramallah | name | 拉姆安拉 | city
Rangum | name | 仰光 | city
Raqqa | name | 拉卡 | city
Ravena | name | 拉韋納 | city
RDA | name | 東德 | country f
RDC | name | 剛果民主共和國 | country f
Recife | name | 累西腓 | city m
Região Autónoma da Madeira | name | 馬德拉自治區 | place f
Região Autónoma dos Açores | name | 亞速爾自治區 | place f
Reims | name | 蘭斯 | city
Reino Unido | name | 英國 | country m
Reino Unido da Grã-Bretanha e Irlanda do Norte | name | 大不列顛及北愛爾蘭聯合王國 | country m
Reiquiavique | name | 雷克雅未克 | city
Renânia | name | 萊茵蘭 | place f
Rennes | name | 雷恩 | city
Reno | name | 萊茵河 | nature m
República Centro-Africana | name | 中非共和國 | country f
República Checa | name | 捷克 | country f
República da China | name | 中華民國 | country f
República da Coreia | name | 韓國 | country f
República da Irlanda | name | 愛爾蘭共和國 | country f
República de Angola | name | 安哥拉共和國 | country f
República de Cabo Verde | name | 佛得角共和國 | country f
República de Moçambique | name | 莫桑比克共和國 | country f
República de Weimar | name | 魏瑪共和國 | country f
República Democrática do Congo | name | 剛果民主共和國 | country f
República do Congo | name | 剛果共和國 | country f
República Dominicana | name | 多米尼加 | country f
República Federal da Alemanha | name | 德意志聯邦共和國 | country f
República Federativa do Brasil | name | 巴西聯邦共和國 | country f
República Francesa | name | 法蘭西共和國 | country f
República Popular da China | name | 中華人民共和國 | country f
República Popular Democrática da Coreia | name | 朝鮮民主主義人民共和國 | country f
República Portuguesa | name | 葡萄牙共和國 | country f
República Romana | name | 羅馬共和國 | country f
República Tcheca | name | 捷克 | country f
Reykjavik | name | 雷克雅未克 | city
RFA | name | 西德 | country f
Rhode Island | name | 羅得島州 | place m
Riad | name | 利雅得 | city
Riade | name | 利雅得 | city
Ribatejo | name | 里巴特茹 | place m
Ribeirão Preto | name | 里貝朗普雷圖 | city
Richmond | name | 里士滿 | city
Riga | name | 里加 | city
Rio Amarelo | name | 黃河 | nature m
Rio Amazonas | name | 亞馬遜河 | nature m
Rio Branco | name | 里奧布朗庫 | city
Rio Colorado | name | 科羅拉多河 | nature m
Rio Congo | name | 剛果河 | nature m
Rio da Prata | name | 拉普拉塔河 | nature m
Rio Danúbio | name | 多瑙河 | nature m
Rio das Pérolas | name | 珠江 | nature m
Rio de Janeiro | name | 里約熱內盧 | city m
Rio Douro | name | 杜羅河 | nature m
Rio Ebro | name | 埃布羅河 | nature m
Rio Elba | name | 易北河 | nature m
Rio Eufrates | name | 幼發拉底河 | nature m
Rio Ganges | name | 恆河 | nature m
Rio Grande do Norte | name | 北里奧格蘭德州 | place m
Rio Grande do Sul | name | 南里奧格蘭德州 | place m
Rio Guadiana | name | 瓜迪亞納河 | nature m
Rio Hudson | name | 哈德遜河 | nature m
Rio Iansequião | name | 長江 | nature m
Rio Indo | name | 印度河 | nature m
Rio Jordão | name | 約旦河 | nature m
Rio Loire | name | 盧瓦爾河 | nature m
Rio Mekong | name | 湄公河 | nature m
Rio Minho | name | 米尼奧河 | nature m
Rio Mississípi | name | 密西西比河 | nature m
Rio Mississippi | name | 密西西比河 | nature m
Rio Mondego | name | 蒙德古河 | nature m
Rio Negro | name | 內格羅河 | nature m
Rio Níger | name | 尼日爾河 | nature m
Rio Nilo | name | 尼羅河 | nature m
Rio Orinoco | name | 奧里諾科河 | nature m
Rio Paraná | name | 巴拉那河 | nature m
Rio Reno | name | 萊茵河 | nature m
Rio Ródano | name | 羅訥河 | nature m
Rio São Francisco | name | 聖弗朗西斯科河 | nature m
Rio Sena | name | 塞納河 | nature m
Rio Tamisa | name | 泰晤士河 | nature m
Rio Tâmisa | name | 泰晤士河 | nature m
Rio Tejo | name | 特茹河 | nature m
Rio Tibre | name | 台伯河 | nature m
Rio Tigre | name | 底格里斯河 | nature m
Rio Volga | name | 伏爾加河 | nature m
Rio Yangtze | name | 長江 | nature m
Rio Yangtzé | name | 長江 | nature m
Rio Zambeze | name | 贊比西河 | nature m
Ródano | name | 羅訥河 | nature m
Rodes | name | 羅得島 | place
Rodésia | name | 羅得西亞 | country f
Roma | name | 羅馬 | city
Roma Antiga | name | 古羅馬 | country f
Roménia | name | 羅馬尼亞 | country f
Rondônia | name | 朗多尼亞州 | place
Roraima | name | 羅賴馬州 | place
Rossio | name | 羅西奧 | place
Rota da Seda | name | 絲綢之路 | place f
Rota Marítima da Seda | name | 海上絲綢之路 | place f
Roterdã | name | 鹿特丹 | city
Roterdão | name | 鹿特丹 | city
Rouen | name | 魯昂 | city
RPC | name | 中華人民共和國 | country f
Ruanda | name | 盧旺達 | country m
Ruão | name | 魯昂 | city
Rússia | name | 俄羅斯 | country f
Saara | name | 撒哈拉沙漠 | nature m
Saara Ocidental | name | 西撒哈拉 | place m
Sabah | name | 沙巴 | place
Saboia | name | 薩伏依 | place f
Sacalina | name | 薩哈林島 | place
Sacro Império Romano | name | 神聖羅馬帝國 | country m
Sacro Império Romano-Germânico | name | 神聖羅馬帝國 | country m
Sagres | name | 薩格里什 | city
Sahara | name | 撒哈拉沙漠 | nature m
Sahel | name | 薩赫勒 | place m
Saigão | name | 西貢 | city
Saigon | name | 西貢 | city
Saint Louis | name | 聖路易斯 | city
Saipan | name | 塞班島 | place
Salamanca | name | 薩拉曼卡 | city
Salónica | name | 塞薩洛尼基 | city
Salt Lake City | name | 鹽湖城 | city
Salvador | name | 薩爾瓦多 | city
Salzburgo | name | 薩爾茨堡 | city
Samarcanda | name | 撒馬爾罕 | city
Samatra | name | 蘇門答臘 | place
Samoa | name | 薩摩亞 | country
San Antonio | name | 聖安東尼奧 | city
San Diego | name | 聖迭戈 | city
San Francisco | name | 三藩市 | city
San José | name | 聖何塞 | city
San Juan | name | 聖胡安 | city
San Marino | name | 聖馬力諾 | country
San Salvador | name | 聖薩爾瓦多 | city
San Sebastián | name | 聖塞瓦斯蒂安 | city
Saná | name | 薩那 | city
Santa Catarina | name | 聖卡塔琳娜州 | place
Santa Lúcia | name | 聖盧西亞 | country
Santarém | name | 聖塔倫 | city
Santiago | name | 聖地亞哥 | city
Santiago de Compostela | name | 聖地亞哥-德孔波斯特拉 | city
Santiago do Chile | name | 聖地亞哥 | city
Santo Domingo | name | 聖多明各 | city
Santorini | name | 聖托里尼 | place
Sanya | name | 三亞 | city
São Bernardo do Campo | name | 聖貝爾納多-杜坎普 | city
São Cristóvão e Neves | name | 聖基茨和尼維斯 | country
São Francisco | name | 三藩市 | city
São José dos Campos | name | 聖若澤-杜斯坎普斯 | city
São Luís | name | 聖路易斯 | city
São Marinho | name | 聖馬力諾 | country
São Paulo | name | 聖保羅 | city
São Petersburgo | name | 聖彼得堡 | city
São Tomé | name | 聖多美 | city
São Tomé e Príncipe | name | 聖多美和普林西比 | country
São Vicente e Granadinas | name | 聖文森特和格林納丁斯 | country
Sapporo | name | 札幌 | city
Sara Ocidental | name | 西撒哈拉 | place m
Saragoça | name | 薩拉戈薩 | city
Sarajevo | name | 薩拉熱窩 | city
Sarawak | name | 砂拉越 | place
Sardenha | name | 撒丁島 | place f
Saskatchewan | name | 薩斯喀徹溫省 | place
Saxónia | name | 薩克森 | place f
Seattle | name | 西雅圖 | city
Sebastopol | name | 塞瓦斯托波爾 | city
Segóvia | name | 塞哥維亞 | city
Seicheles | name | 塞舌爾 | country f plural
Sena | name | 塞納河 | nature m
Sendai | name | 仙台 | city
Senegal | name | 塞內加爾 | country m
Sergipe | name | 塞爾希培州 | place
Serra da Estrela | name | 埃什特雷拉山 | nature f
Serra Leoa | name | 塞拉利昂 | country f
Sérvia | name | 塞爾維亞 | country f
Sesimbra | name | 塞辛布拉 | city
Setúbal | name | 塞圖巴爾 | city
Seul | name | 首爾 | city
Sevilha | name | 塞維利亞 | city
Seychelles | name | 塞舌爾 | country f plural
Sha Tin | name | 沙田 | place
Shaanxi | name | 陝西 | place
Shandong | name | 山東 | place
Shanghai | name | 上海 | city
Shantou | name | 汕頭 | city
Shanxi | name | 山西 | place
Shaoguan | name | 韶關 | city
Sheffield | name | 謝菲爾德 | city
Shekou | name | 蛇口 | place
Shenyang | name | 瀋陽 | city
Shenzhen | name | 深圳 | city
Sheung Wan | name | 上環 | place
Shijiazhuang | name | 石家莊 | city
Shikoku | name | 四國 | place
Shunde | name | 順德 | city
Sião | name | 暹羅 | country m
Sichuan | name | 四川 | place
Sicília | name | 西西里島 | place f
Sidney | name | 悉尼 | city
Siem Reap | name | 暹粒 | city
Siena | name | 錫耶納 | city
Silésia | name | 西里西亞 | place f
Silicon Valley | name | 矽谷 | place m
Sinai | name | 西奈 | place m
Sines | name | 錫尼什 | city
Singapura | name | 新加坡 | country
Sintra | name | 辛特拉 | city
Siracusa | name | 錫拉庫薩 | city
Skopje | name | 斯科普里 | city
Sochi | name | 索契 | city
Sofala | name | 索法拉省 | place
Sófia | name | 索非亞 | city
Somália | name | 索馬里 | country f
Sorocaba | name | 索羅卡巴 | city
Southampton | name | 南安普敦 | city
Soweto | name | 索韋托 | city
Sri Lanca | name | 斯里蘭卡 | country m
Sri Lanka | name | 斯里蘭卡 | country m
St. Louis | name | 聖路易斯 | city
Stalingrado | name | 斯大林格勒 | city
Stonehenge | name | 巨石陣 | building m
Stuttgart | name | 斯圖加特 | city
Suazilândia | name | 斯威士蘭 | country f
Sudão | name | 蘇丹 | country m
Sudão do Sul | name | 南蘇丹 | country m
Sudeste Asiático | name | 東南亞 | place m
Sudeste da Ásia | name | 東南亞 | place m
Suécia | name | 瑞典 | country f
Sueste Asiático | name | 東南亞 | place m
Suez | name | 蘇彝士 | city
Suíça | name | 瑞士 | country f
Sul da Ásia | name | 南亞 | place m
Sulawesi | name | 蘇拉威西島 | place
Sumatra | name | 蘇門答臘 | place
Suméria | name | 蘇美爾 | place f
Surabaia | name | 泗水 | city
Suriname | name | 蘇里南 | country m
Sussex | name | 薩塞克斯 | place
Suva | name | 蘇瓦 | city
Suzhou | name | 蘇州 | city
Svalbard | name | 斯瓦爾巴群島 | place
Sydney | name | 悉尼 | city
Tadjiquistão | name | 塔吉克斯坦 | country m
Taichung | name | 台中 | city
Tailândia | name | 泰國 | country f
Tainan | name | 台南 | city
Taipé | name | 台北 | city
Taipei | name | 台北 | city
Taishan | name | 台山 | city
Taiti | name | 大溪地 | place m
Taiwan | name | 台灣 | place
Taiyuan | name | 太原 | city
Taj Mahal | name | 泰姬陵 | building m
Tajiquistão | name | 塔吉克斯坦 | country m
Taline | name | 塔林 | city
Tallinn | name | 塔林 | city
Tamil Nadu | name | 泰米爾納德邦 | place
Tamisa | name | 泰晤士河 | nature m
Tâmisa | name | 泰晤士河 | nature m
Tânger | name | 丹吉爾 | city
Tanzânia | name | 坦桑尼亞 | country f
Tashkent | name | 塔什干 | city
Tasmânia | name | 塔斯曼尼亞 | place f
Tavira | name | 塔維拉 | city
Tbilisi | name | 第比利斯 | city
Tchecoslováquia | name | 捷克斯洛伐克 | country f
Tchéquia | name | 捷克 | country f
Tchetchênia | name | 車臣 | place f
Tebas | name | 底比斯 | city
Teerã | name | 德黑蘭 | city
Teerão | name | 德黑蘭 | city
Tegucigalpa | name | 特古西加爾巴 | city
Tejo | name | 特茹河 | nature m
Tel Aviv | name | 特拉維夫 | city
Telavive | name | 特拉維夫 | city
Templo do Céu | name | 天壇 | building m
Tenerife | name | 特內里費島 | place
Tennessee | name | 田納西州 | place m
Terceiro Mundo | name | 第三世界 | place m
Terceiro Reich | name | 第三帝國 | country m
Teresina | name | 特雷西納 | city
Terra do Fogo | name | 火地島 | place f
Terra Nova | name | 紐芬蘭 | place f
Terra Santa | name | 聖地 | place f
Tessalónica | name | 塞薩洛尼基 | city
Tete | name | 太特 | city
Texas | name | 得克薩斯州 | place m
Tiananmen | name | 天安門 | building f
Tianjin | name | 天津 | city
Tibete | name | 西藏 | place m
Tibre | name | 台伯河 | nature m
Tijuana | name | 蒂華納 | city
Timbuktu | name | 廷巴克圖 | city
Times Square | name | 時代廣場 | building f
Timor | name | 帝汶 | place
Timor Leste | name | 東帝汶 | country
Timor-Leste | name | 東帝汶 | country
Tirana | name | 地拉那 | city
Tirol | name | 蒂羅爾 | place m
Tocantins | name | 托坎廷斯州 | place m
Togo | name | 多哥 | country m
Toledo | name | 托萊多 | city
Tombuctu | name | 廷巴克圖 | city
Tonga | name | 湯加 | country
Tóquio | name | 東京 | city
Toronto | name | 多倫多 | city
Torre de Belém | name | 貝倫塔 | building f
Torre de Londres | name | 倫敦塔 | building f
Torre de Pisa | name | 比薩斜塔 | building f
Torre dos Clérigos | name | 教士塔 | building f
Torre Eiffel | name | 艾菲爾鐵塔 | building f
Torres Gémeas | name | 雙子塔 | building f plural
Torres Vedras | name | 托雷什韋德拉什 | city
Toscana | name | 托斯卡納 | place f
Toscânia | name | 托斯卡納 | place f
Toulouse | name | 圖盧茲 | city
Trácia | name | 色雷斯 | place f
Transilvânia | name | 特蘭西瓦尼亞 | place f
Trás-os-Montes | name | 山後地區 | place
Três Gargantas | name | 三峽 | nature f plural
Trieste | name | 的里雅斯特 | city
Trindade e Tobago | name | 特立尼達和多巴哥 | country
Trinidad e Tobago | name | 特立尼達和多巴哥 | country
Trópico de Câncer | name | 北回歸線 | place m
Trópico de Capricórnio | name | 南回歸線 | place m
Tsim Sha Tsui | name | 尖沙咀 | place
Tuen Mun | name | 屯門 | place
Tunes | name | 突尼斯 | city
Túnis | name | 突尼斯 | city
Tunísia | name | 突尼斯 | country f
Turcomenistão | name | 土庫曼斯坦 | country m
Turim | name | 都靈 | city
Turquemenistão | name | 土庫曼斯坦 | country m
Turquia | name | 土耳其 | country f
Tuvalu | name | 圖瓦盧 | country
Uagadugu | name | 瓦加杜古 | city
Uberlândia | name | 烏貝蘭迪亞 | city
Ucrânia | name | 烏克蘭 | country f
Uganda | name | 烏干達 | country m
Ulan Bator | name | 烏蘭巴托 | city
Ulster | name | 阿爾斯特 | place
Úmbria | name | 翁布里亞 | place f
União Soviética | name | 蘇聯 | country f
Uppsala | name | 烏普薩拉 | city
Urais | name | 烏拉爾山脈 | nature m plural
URSS | name | 蘇聯 | country f
Uruguai | name | 烏拉圭 | country m
Urumqi | name | 烏魯木齊 | city
Usbequistão | name | 烏茲別克斯坦 | country m
Ushuaia | name | 烏斯懷亞 | city
Utah | name | 猶他州 | place m
Utrecht | name | 烏得勒支 | city
Utreque | name | 烏得勒支 | city
Uttar Pradesh | name | 北方邦 | place
Uzbequistão | name | 烏茲別克斯坦 | country m
Vale do Douro | name | 杜羅河谷 | place m
Vale do Silício | name | 矽谷 | place m
Valência | name | 巴倫西亞 | city
Valeta | name | 瓦萊塔 | city
Valladolid | name | 巴利亞多利德 | city
Valónia | name | 瓦隆 | place f
Valparaíso | name | 瓦爾帕萊索 | city
Vancouver | name | 溫哥華 | city
Vanuatu | name | 瓦努阿圖 | country
Varanasi | name | 瓦拉納西 | city
Varsóvia | name | 華沙 | city
Vêneto | name | 威尼托 | place m
Venezuela | name | 委內瑞拉 | country f
Vermont | name | 佛蒙特州 | place m
Verona | name | 維羅納 | city
Versalhes | name | 凡爾賽 | city
Vestefália | name | 威斯特伐利亞 | place f
Vesúvio | name | 維蘇威火山 | nature m
Viana do Castelo | name | 維亞納堡 | city
Vichy | name | 維希 | city
Viena | name | 維也納 | city
Vienciana | name | 萬象 | city
Vientiane | name | 萬象 | city
Vietnã | name | 越南 | country m
Vigo | name | 維戈 | city
Vila do Conde | name | 孔迪鎮 | city
Vila Franca de Xira | name | 希拉自由鎮 | city
Vila Nova de Gaia | name | 加亞新城 | city
Vila Real | name | 雷阿爾城 | city
Vilamoura | name | 維拉摩拉 | city
Vílnius | name | 維爾紐斯 | city
Virgínia Ocidental | name | 西弗吉尼亞州 | place f
Viseu | name | 維塞烏 | city
Vladivostok | name | 符拉迪沃斯托克 | city
Volga | name | 伏爾加河 | nature m
Volgogrado | name | 伏爾加格勒 | city
Wall Street | name | 華爾街 | place
Wan Chai | name | 灣仔 | place
Washington | name | 華盛頓 | city
Waterloo | name | 滑鐵盧 | place
Weimar | name | 魏瑪 | city
Wellington | name | 惠靈頓 | city
Wembley | name | 溫布萊 | building m
Wenzhou | name | 溫州 | city
Westminster | name | 威斯敏斯特 | place
Windhoek | name | 溫得和克 | city
Windsor | name | 溫莎 | city
Winnipeg | name | 溫尼伯 | city
Wisconsin | name | 威斯康星州 | place m
World Trade Center | name | 世界貿易中心 | building m
Wuhan | name | 武漢 | city
Wuxi | name | 無錫 | city
Wyoming | name | 懷俄明州 | place m
Xangai | name | 上海 | city
Xi'an | name | 西安 | city
Xiamen | name | 廈門 | city
Xian | name | 西安 | city
Xiangzhou | name | 香洲 | city
Xining | name | 西寧 | city
Xinjiang | name | 新疆 | place
Yangjiang | name | 陽江 | city
Yangon | name | 仰光 | city
Yangtze | name | 長江 | nature m
Yangtzé | name | 長江 | nature m
Yangzhou | name | 揚州 | city
Yantai | name | 煙台 | city
Yaoundé | name | 雅溫得 | city
Yellowstone | name | 黃石 | building m
Yinchuan | name | 銀川 | city
Yiwu | name | 義烏 | city
Yokohama | name | 橫濱 | city
York | name | 約克 | city
Yorkshire | name | 約克郡 | place
Yucatán | name | 尤卡坦 | place m
Yukon | name | 育空 | place
Yunnan | name | 雲南 | place
Zagreb | name | 薩格勒布 | city
Zagrebe | name | 薩格勒布 | city
Zambeze | name | 贊比西河 | nature m
Zambézia | name | 贊比西亞省 | place f
Zâmbia | name | 贊比亞 | country f
Zanzibar | name | 桑給巴爾 | place
Zhangjiajie | name | 張家界 | city
Zhanjiang | name | 湛江 | city
Zhaoqing | name | 肇慶 | city
Zhejiang | name | 浙江 | place
Zhengzhou | name | 鄭州 | city
Zhongshan | name | 中山 | city
Zhuhai | name | 珠海 | city
Zimbabué | name | 津巴布韋 | country m
Zimbábue | name | 津巴布韋 | country m
Zimbabwe | name | 津巴布韋 | country m
Zona Euro | name | 歐元區 | place f
Zurique | name | 蘇黎世 | city
