# Names of countries, regions, cities, natural features and sites. Model-written.
Aachen | name | 亞琛 | city
Aarhus | name | 奧胡斯 | city
Abadia de Westminster | name | 西敏寺 | building f
Abecásia | name | 阿布哈茲 | place f
Aberdeen | name | 阿伯丁 | city
Aberdeenshire | name | 阿伯丁郡 | place
Aberystwyth | name | 阿伯里斯特威斯 | city
Abidjã | name | 阿比讓 | city
Abidjan | name | 阿比讓 | city
Abissínia | name | 阿比西尼亞 | place f
Abrantes | name | 阿布蘭特什 | city
Abu Dabi | name | 阿布扎比 | city
Abu Dhabi | name | 阿布扎比 | city
Abuja | name | 阿布賈 | city
Acapulco | name | 阿卡普爾科 | city
Accra | name | 阿克拉 | city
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
Agadir | name | 阿加迪爾 | city
Agra | name | 阿格拉 | city
Ahmedabad | name | 艾哈邁達巴德 | city
Akron | name | 阿克倫 | city
Alabama | name | 亞拉巴馬州 | place m
Alagoas | name | 阿拉戈斯州 | place
Alasca | name | 阿拉斯加州 | place m
Alaska | name | 阿拉斯加州 | place m
Albânia | name | 阿爾巴尼亞 | country f
Albany | name | 奧爾巴尼 | city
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
Alice Springs | name | 愛麗斯泉 | city
Allahabad | name | 阿拉哈巴德 | city
Allentown | name | 阿倫敦 | city
Almada | name | 阿爾馬達 | city
Almaty | name | 阿拉木圖 | city
Alsácia | name | 阿爾薩斯 | place f
Amadora | name | 阿馬多拉 | city f
Amapá | name | 阿馬帕州 | place m
Amarante | name | 阿馬蘭蒂 | city
Amarillo | name | 阿馬里洛 | city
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
Amritsar | name | 阿姆利則 | city
Amsterdã | name | 阿姆斯特丹 | city
Amsterdam | name | 阿姆斯特丹 | city
Anaheim | name | 阿納海姆 | city
Anápolis | name | 阿納波利斯 | city
Anatólia | name | 安納托利亞 | place f
Anbar | name | 安巴爾省 | place
Ancara | name | 安卡拉 | city
Anchorage | name | 安克雷奇 | city
Andaluzia | name | 安達盧西亞 | place f
Andes | name | 安第斯山脈 | nature m plural
Andhra Pradesh | name | 安得拉邦 | place
Andorra | name | 安道爾 | country
Anfield | name | 安菲爾德 | place
Angkor Wat | name | 吳哥窟 | building m
Anglesey | name | 安格爾西島 | place
Ânglia Oriental | name | 東盎格利亞 | place f
Angola | name | 安哥拉 | country
Angra do Heroísmo | name | 英雄港 | city
Angra dos Reis | name | 安格拉杜斯雷斯 | city
Anhui | name | 安徽 | place
Ann Arbor | name | 安娜堡 | city
Annapolis | name | 安納波利斯 | city
Annapurna | name | 安納普爾納峰 | nature m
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
Antrim | name | 安特里姆 | place
Antuérpia | name | 安特衛普 | city
Apalaches | name | 阿巴拉契亞山脈 | nature m plural
Apeninos | name | 亞平寧山脈 | nature m plural
Apia | name | 阿皮亞 | city
Aqaba | name | 亞喀巴 | city
Aquitânia | name | 阿基坦 | place f
Arábia | name | 阿拉伯 | place f
Arábia Saudita | name | 沙特阿拉伯 | country f
Aracaju | name | 阿拉卡茹 | city
Aragão | name | 阿拉貢 | place
Arco do Triunfo | name | 凱旋門 | building m
Árctico | name | 北極 | place m
Arequipa | name | 阿雷基帕 | city
Argélia | name | 阿爾及利亞 | country f
Argentina | name | 阿根廷 | country f
Arizona | name | 亞利桑那州 | place m
Arkansas | name | 阿肯色州 | place m
Arlington | name | 阿靈頓 | city
Armagh | name | 阿馬 | place
Arménia | name | 亞美尼亞 | country f
Aruba | name | 阿魯巴 | place
Arusha | name | 阿魯沙 | city
Asheville | name | 阿什維爾 | city
Ashgabat | name | 阿什哈巴德 | city
Ásia | name | 亞洲 | place f
Ásia Central | name | 中亞 | place f
Ásia do Sul | name | 南亞 | place f
Ásia Menor | name | 小亞細亞 | place f
Ásia Meridional | name | 南亞 | place f
Ásia Ocidental | name | 西亞 | place f
Ásia Oriental | name | 東亞 | place f
Ásia-Pacífico | name | 亞太地區 | place f
Asmara | name | 阿斯馬拉 | city
Aspen | name | 阿斯彭 | city
Assíria | name | 亞述 | country f
Assuã | name | 阿斯旺 | city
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
Austrália do Sul | name | 南澳州 | place f
Austrália Meridional | name | 南澳州 | place f
Austrália Ocidental | name | 西澳洲 | place f
Áustria | name | 奧地利 | country f
Áustria-Hungria | name | 奧匈帝國 | country f
Aveiro | name | 阿威羅 | city
Avenida Paulista | name | 保利斯塔大道 | building f
Avignon | name | 阿維尼翁 | city
Avinhão | name | 阿維尼翁 | city
Ayutthaya | name | 大城 | city
Azerbaijão | name | 阿塞拜疆 | country m
Baamas | name | 巴哈馬 | country f plural
Babilónia | name | 巴比倫 | country f
Bacia Amazónica | name | 亞馬遜盆地 | nature f
Baçorá | name | 巴士拉 | city
Badajoz | name | 巴達霍斯 | city
Bafatá | name | 巴法塔 | city
Bagan | name | 蒲甘 | city
Bagdá | name | 巴格達 | city
Bagdad | name | 巴格達 | city
Bagdade | name | 巴格達 | city
Bahamas | name | 巴哈馬 | country f plural
Bahia | name | 巴伊亞州 | place f
Bahrain | name | 巴林 | country m
Bahrein | name | 巴林 | country m
Baía de Bengala | name | 孟加拉灣 | nature f
Baía de Chesapeake | name | 切薩皮克灣 | nature f
Baía de Guanabara | name | 瓜納巴拉灣 | nature f
Baía de Ha Long | name | 下龍灣 | nature f
Baía de Hudson | name | 哈得孫灣 | nature f
Baía de São Francisco | name | 舊金山灣 | nature f
Baía dos Porcos | name | 豬灣 | nature f
Bairro Alto | name | 上城區 | place m
Baixa Califórnia | name | 下加利福尼亞 | place f
Baixa Saxónia | name | 下薩克森州 | place f
Bakersfield | name | 貝克斯菲爾德 | city
Baku | name | 巴庫 | city
Bálcãs | name | 巴爾幹地區 | place m plural
Baleares | name | 巴利阿里群島 | place f plural
Bali | name | 峇里島 | place
Ballarat | name | 巴拉瑞特 | city
Balmoral | name | 巴爾莫勒爾 | place
Báltico | name | 波羅的海 | nature m
Baltimore | name | 巴爾的摩 | city
Baluchistão | name | 俾路支 | place m
Bamako | name | 巴馬科 | city
Bandung | name | 萬隆 | city
Banff | name | 班夫 | city
Bangalore | name | 班加羅爾 | city
Bangcoc | name | 曼谷 | city
Bangcoque | name | 曼谷 | city
Bangkok | name | 曼谷 | city
Bangladeche | name | 孟加拉國 | country m
Bangladesh | name | 孟加拉國 | country m
Banguecoque | name | 曼谷 | city
Bangui | name | 班吉 | city
Banjul | name | 班珠爾 | city
Barbados | name | 巴巴多斯 | country
Barcelona | name | 巴塞羅那 | city
Barcelos | name | 巴塞盧什 | city
Barein | name | 巴林 | country m
Barém | name | 巴林 | country m
Bari | name | 巴里 | city
Bariloche | name | 巴里洛切 | city
Barnsley | name | 巴恩斯利 | city
Barreiro | name | 巴雷魯 | city m
Basileia | name | 巴塞爾 | city
Basílica de São Pedro | name | 聖伯多祿大殿 | building f
Basingstoke | name | 貝辛斯托克 | city
Basra | name | 巴士拉 | city
Bath | name | 巴斯 | city
Baton Rouge | name | 巴吞魯日 | city
Baucau | name | 包考 | city
Baviera | name | 巴伐利亞 | place f
Bedford | name | 貝德福德 | city
Bedfordshire | name | 貝德福德郡 | place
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
Ben Nevis | name | 本尼維斯山 | nature m
Bendigo | name | 本迪戈 | city
Bengala | name | 孟加拉 | place
Bengala Ocidental | name | 西孟加拉邦 | place f
Bengaluru | name | 班加羅爾 | city
Bengasi | name | 班加西 | city
Benghazi | name | 班加西 | city
Benim | name | 貝寧 | country m
Benin | name | 貝寧 | country m
Bérgamo | name | 貝加莫 | city
Bergen | name | 卑爾根 | city
Berkshire | name | 伯克郡 | place
Berlim | name | 柏林 | city
Bermudas | name | 百慕達 | place f plural
Berna | name | 伯爾尼 | city
Bethesda | name | 貝塞斯達 | city
Beverly Hills | name | 比華利山 | city
Bhopal | name | 博帕爾 | city
Biafra | name | 比亞法拉 | place
Bielorrússia | name | 白俄羅斯 | country f
Bielorússia | name | 白俄羅斯 | country f
Big Ben | name | 大笨鐘 | building m
Bihar | name | 比哈爾邦 | place
Bijagós | name | 比熱戈斯群島 | place m plural
Bilbao | name | 畢爾巴鄂 | city
Bilbau | name | 畢爾巴鄂 | city
Birmânia | name | 緬甸 | country f
Birmingham | name | 伯明翰 | city
Bishkek | name | 比什凱克 | city
Bissau | name | 比紹 | city
Bizâncio | name | 拜占庭 | city
Blackpool | name | 布萊克浦 | city
Bloemfontein | name | 布隆方丹 | city
Blumenau | name | 布盧梅瑙 | city
Boca Raton | name | 博卡拉頓 | city
Boémia | name | 波希米亞 | place f
Bogotá | name | 波哥大 | city
Boise | name | 博伊西 | city
Bolívia | name | 玻利維亞 | country f
Bolonha | name | 博洛尼亞 | city
Bombaim | name | 孟買 | city
Bona | name | 波恩 | city
Bondi | name | 邦迪 | place
Bonn | name | 波恩 | city
Bora Bora | name | 波拉波拉島 | place
Boracay | name | 長灘島 | place
Bordeaux | name | 波爾多 | city
Bordéus | name | 波爾多 | city
Bornéu | name | 婆羅洲 | place m
Borno | name | 博爾諾州 | place
Borobudur | name | 婆羅浮屠 | place
Bósforo | name | 博斯普魯斯海峽 | nature m
Bósnia | name | 波斯尼亞 | country f
Bósnia e Herzegovina | name | 波黑 | country f
Bósnia-Herzegovina | name | 波黑 | country f
Boston | name | 波士頓 | city
Botsuana | name | 博茨瓦納 | country m
Botswana | name | 博茨瓦納 | country m
Boulder | name | 博爾德 | city
Bournemouth | name | 伯恩茅斯 | city
Bradford | name | 布拉德福德 | city
Braga | name | 布拉加 | city
Bragança | name | 布拉干薩 | city
Brandemburgo | name | 勃蘭登堡 | place
Brasil | name | 巴西 | country m
Brasília | name | 巴西利亞 | city
Bratislava | name | 布拉迪斯拉發 | city
Brazzaville | name | 布拉柴維爾 | city
Bremen | name | 不來梅 | city
Breslávia | name | 弗羅茨瓦夫 | city
Bretanha | name | 布列塔尼 | place f
Bridgeport | name | 布里奇波特 | city
Bridgetown | name | 布里奇敦 | city
Brighton | name | 布賴頓 | city
Brisbane | name | 布里斯班 | city
Bristol | name | 布里斯托爾 | city
Britânia | name | 不列顛尼亞 | place f
Brixton | name | 布里克斯頓 | place
Broadway | name | 百老匯 | place
Bronx | name | 布朗克斯 | place
Brooklyn | name | 布魯克林 | place
Broome | name | 布魯姆 | city
Bruges | name | 布魯日 | city
Brumadinho | name | 布魯馬迪紐 | city
Brunei | name | 文萊 | country m
Bucareste | name | 布加勒斯特 | city
Buckinghamshire | name | 白金漢郡 | place
Budapeste | name | 布達佩斯 | city
Buenos Aires | name | 布宜諾斯艾利斯 | city
Buffalo | name | 布法羅 | city
Bujumbura | name | 布瓊布拉 | city
Bukhara | name | 布哈拉 | city
Bulawayo | name | 布拉瓦約 | city
Bulgária | name | 保加利亞 | country f
Burbank | name | 伯班克 | city
Burj Khalifa | name | 哈利法塔 | building m
Burkina Faso | name | 布基納法索 | country m
Burlington | name | 伯靈頓 | city
Burma | name | 緬甸 | country f
Burnley | name | 伯恩利 | city
Burquina Faso | name | 布基納法索 | country m
Burundi | name | 布隆迪 | country m
Busan | name | 釜山 | city
Butão | name | 不丹 | country m
Búzios | name | 布基亞斯 | city
Byron Bay | name | 拜倫灣 | city
Cabo Canaveral | name | 卡納維拉爾角 | nature m
Cabo da Boa Esperança | name | 好望角 | nature m
Cabo da Roca | name | 羅卡角 | nature m
Cabo Delgado | name | 德爾加杜角省 | place m
Cabo Horn | name | 合恩角 | nature m
Cabo Ocidental | name | 西開普省 | place
Cabo Oriental | name | 東開普省 | place
Cabo Verde | name | 佛得角 | country
Cabul | name | 喀布爾 | city
Cádis | name | 加的斯 | city
Cádiz | name | 加的斯 | city
Cairo | name | 開羅 | city m
Calábria | name | 卡拉布里亞 | place f
Calais | name | 加來 | city
Calçada dos Gigantes | name | 巨人堤道 | nature f
Calcutá | name | 加爾各答 | city
Caldas da Rainha | name | 卡爾達什達賴尼亞 | city
Calecute | name | 卡利卡特 | city
Calgary | name | 卡爾加里 | city
Califórnia | name | 加州 | place f
Camarões | name | 喀麥隆 | country m plural
Camberra | name | 坎培拉 | city
Camboja | name | 柬埔寨 | country m
Cambridge | name | 劍橋 | city
Cambridgeshire | name | 劍橋郡 | place
Camden | name | 卡姆登 | place
Camp David | name | 戴維營 | place
Campala | name | 坎帕拉 | city
Campinas | name | 坎皮納斯 | city
Campo Grande | name | 大坎普 | city
Campos do Jordão | name | 坎普斯-杜若爾當 | city
Campos Elísios | name | 香榭麗舍大道 | building m plural
Canaã | name | 迦南 | place
Canadá | name | 加拿大 | country m
Canal da Mancha | name | 英吉利海峽 | nature m
Canal de Suez | name | 蘇彝士運河 | nature m
Canal do Panamá | name | 巴拿馬運河 | nature m
Canal do Suez | name | 蘇彝士運河 | nature m
Canárias | name | 加那利群島 | place f plural
Canary Wharf | name | 金絲雀碼頭 | place
Canberra | name | 坎培拉 | city
Cancún | name | 坎昆 | city
Cannes | name | 康城 | city
Cantão | name | 廣州 | city
Canterbury | name | 坎特伯雷 | city
Cantuária | name | 坎特伯雷 | city
Capadócia | name | 卡帕多奇亞 | place f
Cape Cod | name | 科德角 | place
Capitólio | name | 國會大廈 | building m
Capri | name | 卡普里島 | place
Caracas | name | 加拉加斯 | city
Carachi | name | 卡拉奇 | city
Carcóvia | name | 哈爾科夫 | city
Cardiff | name | 加的夫 | city
Caribe | name | 加勒比地區 | place m
Carnegie Hall | name | 卡內基音樂廳 | building m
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
Castelo de Edimburgo | name | 愛丁堡城堡 | building m
Castelo de São Jorge | name | 聖佐治城堡 | building m
Castelo de Windsor | name | 溫莎城堡 | building m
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
Cedar Rapids | name | 錫達拉皮茲 | city
Ceilão | name | 錫蘭 | country m
Celebes | name | 蘇拉威西島 | place
Central Park | name | 中央公園 | building m
Centro Espacial Kennedy | name | 肯尼迪太空中心 | building m
Ceuta | name | 休達 | city
Chade | name | 乍得 | country m
Chamonix | name | 霞慕尼 | city
Chandigarh | name | 昌迪加爾 | city
Changchun | name | 長春 | city
Changsha | name | 長沙 | city
Chaozhou | name | 潮州 | city
Charleston | name | 查爾斯頓 | city
Charlottesville | name | 夏洛茨維爾 | city
Charlottetown | name | 夏洛特敦 | city
Chattanooga | name | 查塔努加 | city
Chechénia | name | 車臣 | place f
Checoslováquia | name | 捷克斯洛伐克 | country f
Chelmsford | name | 切姆斯福德 | city
Cheltenham | name | 切爾滕納姆 | city
Chengdu | name | 成都 | city
Chennai | name | 金奈 | city
Chéquia | name | 捷克 | country f
Chernobil | name | 切爾諾貝爾 | place
Chernobyl | name | 切爾諾貝爾 | place
Cheshire | name | 柴郡 | place
Chesterfield | name | 切斯特菲爾德 | city
Cheyenne | name | 夏延 | city
Chiado | name | 希亞多 | place
Chiang Mai | name | 清邁 | city
Chiang Rai | name | 清萊 | city
Chiapas | name | 恰帕斯州 | place
Chicago | name | 芝加哥 | city
Chichén Itzá | name | 奇琴伊察 | place
Chichester | name | 奇切斯特 | city
Chifre da África | name | 非洲之角 | place m
Chile | name | 智利 | country m
China | name | 中國 | country f
China Continental | name | 中國內地 | place f
Chinatown | name | 唐人街 | place f
Chipre | name | 塞浦路斯 | country
Chisinau | name | 基希訥烏 | city
Chittagong | name | 吉大港 | city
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
Círculo Ártico | name | 北極圈 | nature m
Círculo Polar Árctico | name | 北極圈 | place m
Cisjordânia | name | 約旦河西岸 | place f
Cleveland | name | 克利夫蘭 | city
Cochim | name | 科欽 | city
Coimbra | name | 科英布拉 | city
Colchester | name | 科爾切斯特 | city
Colinas de Golã | name | 戈蘭高地 | place plural f
Coliseu | name | 鬥獸場 | building m
Colômbia | name | 哥倫比亞 | country f
Colombo | name | 科倫坡 | city near=Lanka,capital,Ceilão
Colónia do Sacramento | name | 科洛尼亞 | city
Colorado | name | 科羅拉多州 | place m
Colorado Springs | name | 科羅拉多斯普林斯 | city
Colúmbia Britânica | name | 卑詩省 | place f
Columbus | name | 哥倫布 | city
Comores | name | 科摩羅 | country f plural
Conacri | name | 科納克里 | city
Concord | name | 康科德 | city
Condado de Los Angeles | name | 洛杉磯縣 | place m
Condado de Orange | name | 橙縣 | place m
Coney Island | name | 科尼島 | place
Congo | name | 剛果 | country m
Connecticut | name | 康涅狄格州 | place m
Constantinopla | name | 君士坦丁堡 | city
Copacabana | name | 科帕卡巴納 | place
Copenhaga | name | 哥本哈根 | city
Copenhagen | name | 哥本哈根 | city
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
Cornwall | name | 康沃爾郡 | place
Córsega | name | 科西嘉島 | place f
Corunha | name | 拉科魯尼亞 | city f
Costa Amalfitana | name | 阿馬爾菲海岸 | place f
Costa do Golfo | name | 墨西哥灣沿岸 | place f
Costa do Marfim | name | 科特迪瓦 | country f
Costa Leste | name | 東岸 | place f
Costa Oeste | name | 西岸 | place f
Costa Rica | name | 哥斯達黎加 | country f
Côte d'Azur | name | 蔚藍海岸 | place f
Cotonou | name | 科托努 | city
Cotswolds | name | 科茨沃爾德 | place
Covent Garden | name | 科文特花園 | place
Coventry | name | 考文垂 | city
Covilhã | name | 科維良 | city f
Cracóvia | name | 克拉科夫 | city
Crimeia | name | 克里米亞 | place f
Cristo Redentor | name | 救世基督像 | building m
Croácia | name | 克羅地亞 | country f
Croydon | name | 克羅伊登 | city
Cuiabá | name | 庫亞巴 | city
Cumbria | name | 坎布里亞郡 | place
Cupertino | name | 庫比蒂諾 | city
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
Darjeeling | name | 大吉嶺 | city
Dartmoor | name | 達特穆爾 | place
Davao | name | 達沃 | city
Davos | name | 達沃斯 | city
Dayton | name | 代頓 | city
Daytona | name | 代托納 | city
Dearborn | name | 迪爾伯恩 | city
Delaware | name | 特拉華州 | place m
Delfos | name | 德爾斐 | city
Delhi | name | 德里 | city
Délhi | name | 德里 | city
Deli | name | 德里 | city
Delta do Mekong | name | 湄公河三角洲 | nature m
Delta do Níger | name | 尼日爾河三角洲 | nature m
Delta do Nilo | name | 尼羅河三角洲 | nature m
Delta do Okavango | name | 奧卡萬戈三角洲 | nature m
Delta do Rio das Pérolas | name | 珠江三角洲 | place m
Delta do Rio Yangtze | name | 長江三角洲 | place m
Delta do Yangtze | name | 長江三角洲 | place m
Denali | name | 迪納利峰 | nature m
Denpasar | name | 登巴薩 | city
Denver | name | 丹佛 | city
Derby | name | 德比 | city
Derbyshire | name | 德比郡 | place
Derry | name | 德里 | city
Des Moines | name | 得梅因 | city
Deserto de Gobi | name | 戈壁沙漠 | nature m
Deserto de Mojave | name | 莫哈韋沙漠 | nature m
Deserto do Atacama | name | 阿塔卡馬沙漠 | nature m
Deserto do Kalahari | name | 卡拉哈里沙漠 | nature m
Deserto do Saara | name | 撒哈拉沙漠 | nature m
Deserto do Sara | name | 撒哈拉沙漠 | nature m
Detroit | name | 底特律 | city
Devon | name | 德文郡 | place
Dhaka | name | 達卡 | city
Dharamsala | name | 達蘭薩拉 | city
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
Dodoma | name | 多多馬 | city
Doha | name | 多哈 | city
Dolomitas | name | 多洛米蒂山 | place plural f
Dominica | name | 多米尼克 | country f
Donbas | name | 頓巴斯 | place m
Donbass | name | 頓巴斯 | place m
Doncaster | name | 唐卡斯特 | city
Donegal | name | 多尼戈爾 | place
Donetsk | name | 頓涅茨克 | city
Dongguan | name | 東莞 | city
Dorset | name | 多塞特郡 | place
Dortmund | name | 多特蒙德 | city
Douala | name | 杜阿拉 | city
Douro | name | 杜羅河 | nature m
Dover | name | 多佛爾 | city
Downing Street | name | 唐寧街 | building f
Dresden | name | 德累斯頓 | city
Dubai | name | 杜拜 | city
Dublin | name | 都柏林 | city
Dubrovnik | name | 杜布羅夫尼克 | city
Duluth | name | 德盧斯 | city
Dumfries | name | 鄧弗里斯 | city
Dundee | name | 鄧迪 | city
Dunedin | name | 達尼丁 | city
Dunhuang | name | 敦煌 | city
Dunquerque | name | 敦刻爾克 | city
Durban | name | 德班 | city
Durham | name | 達勒姆 | city
Dushanbe | name | 杜尚別 | city
Düsseldorf | name | 杜塞爾多夫 | city
E.U.A. | name | 美國 | country m plural
Eastbourne | name | 伊斯特本 | city
EAU | name | 阿聯酋 | country m plural
Ebro | name | 埃布羅河 | nature m
Edimburgo | name | 愛丁堡 | city
Edmonton | name | 埃德蒙頓 | city
Éfeso | name | 以弗所 | city
Egipto | name | 埃及 | country m
Egito | name | 埃及 | country m
Eindhoven | name | 埃因霍溫 | city
El Paso | name | 埃爾帕索 | city
El Salvador | name | 薩爾瓦多 | country
Elba | name | 易北河 | nature m
Ellis Island | name | 埃利斯島 | place
Elvas | name | 埃爾瓦什 | city
Emirados Árabes | name | 阿聯酋 | country m plural
Emirados Árabes Unidos | name | 阿拉伯聯合酋長國 | country m plural
Empire State Building | name | 帝國大廈 | building m
Entebbe | name | 恩德培 | city
Equador | name | 厄瓜多爾 | country m
Erbil | name | 埃爾比勒 | city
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
Eurotúnel | name | 英法海底隧道 | building m
Eurozona | name | 歐元區 | place f
Evanston | name | 埃文斯頓 | city
Everest | name | 珠穆朗瑪峰 | nature m
Evereste | name | 珠穆朗瑪峰 | nature m
Everglades | name | 大沼澤地 | place
Évora | name | 埃武拉 | city
Exeter | name | 埃克塞特 | city
Extremo Oriente | name | 遠東 | place m
Faisalabad | name | 費薩拉巴德 | city
Faixa de Gaza | name | 加沙地帶 | place f
Falha de San Andreas | name | 聖安德烈亞斯斷層 | nature f
Falkirk | name | 福爾柯克 | city
Fallujah | name | 費盧傑 | city
Faluja | name | 費盧傑 | city
Fargo | name | 法戈 | city
Faro | name | 法魯 | city
Fátima | name | 花地瑪 | city near=santuário,peregrino,peregrinação,aparição,basílica
Fayetteville | name | 費耶特維爾 | city
Federação da Rússia | name | 俄羅斯聯邦 | country f
Federação Russa | name | 俄羅斯聯邦 | country f
Fenícia | name | 腓尼基 | country f
Fernando de Noronha | name | 費爾南多-迪諾羅尼亞群島 | place
Fife | name | 法夫 | place
Figueira da Foz | name | 菲蓋拉達福什 | city f
Fiji | name | 斐濟 | country
Filadélfia | name | 費城 | city
Filipinas | name | 菲律賓 | country f plural
Finlândia | name | 芬蘭 | country f
Flagstaff | name | 弗拉格斯塔夫 | city
Floresta Amazónica | name | 亞馬遜雨林 | nature f
Floresta Negra | name | 黑森林 | nature f
Florianópolis | name | 弗洛里亞諾波利斯 | city
Florida | name | 佛羅里達州 | place f
Flórida | name | 佛羅里達州 | place f
Folkestone | name | 福克斯通 | city
Formosa | name | 台灣 | place f
Fort Lauderdale | name | 勞德代爾堡 | city
Fort Myers | name | 邁爾斯堡 | city
Fort Worth | name | 沃思堡 | city
Foshan | name | 佛山 | city
Fossa das Marianas | name | 馬里亞納海溝 | nature f
Foz do Iguaçu | name | 伊瓜蘇市 | city
França | name | 法國 | country f
Francoforte | name | 法蘭克福 | city
Frankfurt | name | 法蘭克福 | city
Fredericton | name | 弗雷德里克頓 | city
Freetown | name | 弗里敦 | city
Fremantle | name | 弗里曼特爾 | city
Fresno | name | 弗雷斯諾 | city
Friburgo | name | 弗賴堡 | city
Fuji | name | 富士山 | nature m
Fujian | name | 福建 | place
Fukuoka | name | 福岡 | city
Fukushima | name | 福島 | city
Fuzhou | name | 福州 | city
Gaborone | name | 哈博羅內 | city
Gainesville | name | 蓋恩斯維爾 | city
Galápagos | name | 加拉帕戈斯群島 | place f plural
Gales | name | 威爾士 | country m
Gália | name | 高盧 | place f
Galícia | name | 加利西亞 | place f
Galileia | name | 加利利 | place f
Galípoli | name | 加里波利 | place
Galiza | name | 加利西亞 | place f
Galveston | name | 加爾維斯頓 | city
Galway | name | 戈爾韋 | city
Gana | name | 加納 | country
Ganges | name | 恆河 | nature m
Gansu | name | 甘肅 | place
Gante | name | 根特 | city
Gateshead | name | 蓋茨黑德 | city
Gatineau | name | 加蒂諾 | city
Gatwick | name | 蓋特威克 | place
Gauteng | name | 豪登省 | place
Gaza | name | 加沙 | place
Gdansk | name | 格但斯克 | city
Geelong | name | 吉朗 | city
Genebra | name | 日內瓦 | city
Génova | name | 熱那亞 | city
Georgetown | name | 喬治敦 | city
Geórgia | name | 格魯吉亞 | country f
Geórgia do Sul | name | 南喬治亞島 | place f
Gerês | name | 熱雷斯 | nature m
Gettysburg | name | 葛底斯堡 | city
Ghent | name | 根特 | city
Gibraltar | name | 直布羅陀 | place
Gizé | name | 吉薩 | city
Glasgow | name | 格拉斯哥 | city
Glastonbury | name | 格拉斯頓伯里 | city
Gloucester | name | 格洛斯特 | city
Gloucestershire | name | 格洛斯特郡 | place
Goa | name | 果阿 | place
Gobi | name | 戈壁沙漠 | nature m
Goiânia | name | 戈亞尼亞 | city
Goiás | name | 戈亞斯州 | place
Gold Coast | name | 黃金海岸 | city
Golden Gate | name | 金門大橋 | building f
Golfo da Biscaia | name | 比斯開灣 | nature m
Golfo da Guiné | name | 幾內亞灣 | nature m
Golfo da Tailândia | name | 泰國灣 | nature m
Golfo de Áden | name | 亞丁灣 | nature m
Golfo de Bengala | name | 孟加拉灣 | nature m
Golfo de Omã | name | 阿曼灣 | nature m
Golfo do Alasca | name | 阿拉斯加灣 | nature m
Golfo do México | name | 墨西哥灣 | nature m
Golfo Pérsico | name | 波斯灣 | nature m
Gondomar | name | 貢多馬爾 | city
Gotemburgo | name | 哥德堡 | city
Grã-Bretanha | name | 英國 | country f
Granada | name | 格林納達 | country
Granada | name | 格拉納達 | city near=Espanha,Alhambra,Andaluzia,cidade,Sevilha
Grand Canyon | name | 大峽谷 | nature m
Grand Rapids | name | 大急流城 | city
Grande Barreira de Corais | name | 大堡礁 | nature f
Grande Barreira de Coral | name | 大堡礁 | nature f
Grande China | name | 大中華區 | place f
Grande Lago Salgado | name | 大鹽湖 | nature m
Grande Lisboa | name | 大里斯本 | place f
Grande Londres | name | 大倫敦 | place
Grande Manchester | name | 大曼徹斯特 | place
Grande Muralha | name | 長城 | building f
Grande Muralha da China | name | 長城 | building f
Grande Palácio do Povo | name | 人民大會堂 | building m
Grande Pirâmide | name | 大金字塔 | building f
Grandes Lagos | name | 五大湖 | nature m plural
Grandes Planícies | name | 大平原 | place plural f
Graz | name | 格拉茨 | city
Grécia | name | 希臘 | country f
Grécia Antiga | name | 古希臘 | country f
Green Bay | name | 綠灣 | city
Greensboro | name | 格林斯伯勒 | city
Greenville | name | 格林維爾 | city
Greenwich | name | 格林尼治 | city
Grenoble | name | 格勒諾布爾 | city
Grimsby | name | 格里姆斯比 | city
Groenlândia | name | 格陵蘭 | place f
Gronelândia | name | 格陵蘭 | place f
Guadalajara | name | 瓜達拉哈拉 | city
Guadalcanal | name | 瓜達爾卡納爾島 | place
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
Guernsey | name | 根西島 | place
Guiana | name | 圭亞那 | country f
Guiana Francesa | name | 法屬圭亞那 | place f
Guildford | name | 吉爾福德 | city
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
Guwahati | name | 古瓦哈提 | city
Gwangju | name | 光州 | city
Hackney | name | 哈克尼 | place
Haia | name | 海牙 | city
Haifa | name | 海法 | city
Haikou | name | 海口 | city
Hainan | name | 海南 | place
Hainão | name | 海南 | place
Haiphong | name | 海防 | city
Haiti | name | 海地 | country m
Halifax | name | 哈利法克斯 | city
Hamburgo | name | 漢堡 | city
Hampshire | name | 漢普郡 | place
Hampstead | name | 漢普斯特德 | place
Hangzhou | name | 杭州 | city
Hanói | name | 河內 | city
Hanôver | name | 漢諾威 | city
Harare | name | 哈拉雷 | city
Harbin | name | 哈爾濱 | city
Harlem | name | 哈萊姆 | place
Harrisburg | name | 哈里斯堡 | city
Harrogate | name | 哈羅蓋特 | city
Hartford | name | 哈特福德 | city
Hartlepool | name | 哈特爾普爾 | city
Haryana | name | 哈里亞納邦 | place
Havai | name | 夏威夷 | place m
Havaí | name | 夏威夷 | place m
Havana | name | 哈瓦那 | city
Hawaii | name | 夏威夷 | place m
Heathrow | name | 希斯路機場 | building m
Hebei | name | 河北 | place
Hébridas | name | 赫布里底群島 | place plural f
Hebron | name | 希伯倫 | city
Hefei | name | 合肥 | city
Heidelberg | name | 海德堡 | city
Heilongjiang | name | 黑龍江 | place
Helmand | name | 赫爾曼德省 | place
Helsinque | name | 赫爾辛基 | city
Helsínquia | name | 赫爾辛基 | city
Henan | name | 河南 | place
Herat | name | 赫拉特 | city
Hereford | name | 赫里福德 | city
Herefordshire | name | 赫里福德郡 | place
Hertfordshire | name | 赫特福德郡 | place
Himachal Pradesh | name | 喜馬偕爾邦 | place
Himalaia | name | 喜馬拉雅山脈 | nature m
Himalaias | name | 喜馬拉雅山脈 | nature m plural
Hindu Kush | name | 興都庫什山脈 | nature m
Hiroshima | name | 廣島 | city
Hiroxima | name | 廣島 | city
Hispânia | name | 西班牙 | place f
Ho Chi Minh | name | 胡志明市 | city
Hobart | name | 霍巴特 | city
Hoboken | name | 霍博肯 | city
Hodeida | name | 荷台達 | city
Hohhot | name | 呼和浩特 | city
Hoi An | name | 會安 | city
Hokkaido | name | 北海道 | place
Holanda | name | 荷蘭 | country f
Hollywood | name | 荷里活 | place
Homs | name | 霍姆斯 | city
Honduras | name | 洪都拉斯 | country f plural
Hong Kong | name | 香港 | city
Hong-Kong | name | 香港 | city
Hongkong | name | 香港 | city
Honiara | name | 霍尼亞拉 | city
Honolulu | name | 檀香山 | city
Honshu | name | 本州 | place
Houston | name | 休斯敦 | city
Hubei | name | 湖北 | place
Huddersfield | name | 哈德斯菲爾德 | city
Hue | name | 順化 | city
Huíla | name | 威拉省 | place f
Huizhou | name | 惠州 | city
Hull | name | 赫爾 | city
Hunan | name | 湖南 | place
Hungria | name | 匈牙利 | country f
Huntsville | name | 亨茨維爾 | city
Hyde Park | name | 海德公園 | place
Hyderabad | name | 海得拉巴 | city
Ialta | name | 雅爾塔 | city
Iansequião | name | 長江 | nature m
Iaundé | name | 雅溫得 | city
Ibadan | name | 伊巴丹 | city
Ibiza | name | 伊維薩島 | place
Idaho | name | 愛達荷州 | place m
Idlib | name | 伊德利卜 | city
Iémen | name | 也門 | country m
Iêmen | name | 也門 | country m
Ilha Christmas | name | 聖誕島 | place f
Ilha da Madeira | name | 馬德拉 | place f
Ilha de Baffin | name | 巴芬島 | place f
Ilha de Hong Kong | name | 香港島 | place
Ilha de Man | name | 馬恩島 | place f
Ilha de Páscoa | name | 復活節島 | place f
Ilha de São Miguel | name | 聖米格爾島 | place f
Ilha de Skye | name | 斯凱島 | place f
Ilha de Vancouver | name | 溫哥華島 | place f
Ilha de Wight | name | 懷特島 | place f
Ilha do Pico | name | 皮庫島 | place f
Ilha do Príncipe Eduardo | name | 愛德華王子島 | place f
Ilha do Sal | name | 薩爾島 | place f
Ilha Formosa | name | 台灣 | place f
Ilha Norte | name | 北島 | place f
Ilha Robben | name | 羅本島 | place f
Ilha Sul | name | 南島 | place f
Ilha Terceira | name | 特塞拉島 | place f
Ilhas Aleutas | name | 阿留申群島 | place plural f
Ilhas Andamão | name | 安達曼群島 | place plural f
Ilhas Baleares | name | 巴利阿里群島 | place f plural
Ilhas Britânicas | name | 不列顛群島 | place f plural
Ilhas Caimão | name | 開曼群島 | place f plural
Ilhas Canárias | name | 加那利群島 | place f plural
Ilhas Cayman | name | 開曼群島 | place f plural
Ilhas Cook | name | 庫克群島 | country f plural
Ilhas Diaoyu | name | 釣魚島 | place f plural
Ilhas do Canal | name | 海峽群島 | place plural f
Ilhas Falkland | name | 福克蘭群島 | place f plural
Ilhas Faroé | name | 法羅群島 | place f plural
Ilhas Feroé | name | 法羅群島 | place f plural
Ilhas Fiji | name | 斐濟 | country f plural
Ilhas Galápagos | name | 加拉帕戈斯群島 | place f plural
Ilhas Malvinas | name | 馬爾維納斯群島 | place f plural
Ilhas Marianas | name | 馬里亞納群島 | place f plural
Ilhas Marshall | name | 馬紹爾群島 | country f plural
Ilhas Maurícias | name | 毛里裘斯 | country f plural
Ilhas Órcades | name | 奧克尼群島 | place plural f
Ilhas Salomão | name | 所羅門群島 | country f plural
Ilhas Shetland | name | 設得蘭群島 | place plural f
Ilhas Spratly | name | 南沙群島 | place plural f
Ilhas Virgens | name | 維爾京群島 | place f plural
Ilhas Virgens Americanas | name | 美屬維爾京群島 | place plural f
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
Indore | name | 印多爾 | city
Inglaterra | name | 英格蘭 | country f
Inhambane | name | 伊尼揚巴內 | city
Innsbruck | name | 因斯布魯克 | city
Interlaken | name | 因特拉肯 | city
Inverness | name | 因弗內斯 | city
Iowa | name | 艾奧瓦州 | place m
Ipanema | name | 伊帕內瑪 | place
Ipoh | name | 怡保 | city
Ipswich | name | 伊普斯威奇 | city
Iqaluit | name | 伊卡盧伊特 | city
Irã | name | 伊朗 | country m
Irão | name | 伊朗 | country m
Iraque | name | 伊拉克 | country m
Irlanda | name | 愛爾蘭 | country f
Irlanda do Norte | name | 北愛爾蘭 | country f
Isfahã | name | 伊斯法罕 | city
Isfahan | name | 伊斯法罕 | city
Islamabad | name | 伊斯蘭堡 | city
Islamabade | name | 伊斯蘭堡 | city
Islândia | name | 冰島 | country f
Islington | name | 伊斯靈頓 | place
Ispaão | name | 伊斯法罕 | city
Israel | name | 以色列 | country
Istambul | name | 伊斯坦布爾 | city
Itália | name | 意大利 | country f
Iucatão | name | 尤卡坦 | place m
Iugoslávia | name | 南斯拉夫 | country f
Iwo Jima | name | 硫磺島 | place
Izmir | name | 伊茲密爾 | city
Jacksonville | name | 傑克遜維爾 | city
Jaffna | name | 賈夫納 | city
Jaipur | name | 齋浦爾 | city
Jakarta | name | 雅加達 | city
Jalalabad | name | 賈拉拉巴德 | city
Jamaica | name | 牙買加 | country f
Jamestown | name | 詹姆斯敦 | city
Jammu | name | 查謨 | place
Japão | name | 日本 | country m
Java | name | 爪哇 | place
Jeddah | name | 吉達 | city
Jeju | name | 濟州 | place
Jericó | name | 傑里科 | city
Jersey | name | 澤西島 | place
Jersey City | name | 澤西城 | city
Jerusalém | name | 耶路撒冷 | city
Jharkhand | name | 賈坎德邦 | place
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
Jodhpur | name | 焦特布爾 | city
Johor Bahru | name | 新山 | city
Joinville | name | 若茵維萊 | city
Jordânia | name | 約旦 | country f
Jordão | name | 約旦河 | nature m
Juazeiro | name | 茹阿澤魯 | city
Juba | name | 朱巴 | city
Judeia | name | 猶地亞 | place f
Jugoslávia | name | 南斯拉夫 | country f
Juiz de Fora | name | 茹伊斯迪福拉 | city
Juneau | name | 朱諾 | city
Jutlândia | name | 日德蘭半島 | place f
Kabul | name | 喀布爾 | city
Kaduna | name | 卡杜納 | city
Kaiping | name | 開平 | city
Kakadu | name | 卡卡杜 | place
Kalahari | name | 卡拉哈里沙漠 | place
Kalgoorlie | name | 卡爾古利 | city
Kalimantan | name | 加里曼丹 | place
Kaliningrado | name | 加里寧格勒 | city
Kamakura | name | 鎌倉 | city
Kamchatka | name | 堪察加 | place
Kampala | name | 坎帕拉 | city
Kanazawa | name | 金澤 | city
Kandahar | name | 坎大哈 | city
Kandy | name | 康提 | city
Kano | name | 卡諾 | city
Kanpur | name | 坎普爾 | city
Kansas | name | 堪薩斯州 | place m
Kansas City | name | 堪薩斯城 | city
Kaohsiung | name | 高雄 | city
Karachi | name | 卡拉奇 | city
Karbala | name | 卡爾巴拉 | city
Karnataka | name | 卡納塔克邦 | place
Kashgar | name | 喀什 | city
Katanga | name | 加丹加 | place
Kathmandu | name | 加德滿都 | city
Katmandu | name | 加德滿都 | city
Kauai | name | 考艾島 | place
Kazan | name | 喀山 | city
Kelowna | name | 基洛納 | city
Kenosha | name | 基諾沙 | city
Kensington | name | 肯辛頓 | place
Kent | name | 肯特郡 | place
Kentucky | name | 肯塔基州 | place m
Kerala | name | 喀拉拉邦 | place
Key West | name | 基韋斯特 | city
Kharkiv | name | 哈爾科夫 | city
Kherson | name | 赫爾松 | city
Kiev | name | 基輔 | city
Kigali | name | 基加利 | city
Kilauea | name | 基拉韋厄火山 | nature m
Kilimanjaro | name | 乞力馬扎羅山 | nature m
Kilkenny | name | 基爾肯尼 | city
Killarney | name | 基拉尼 | city
Kingston | name | 金斯敦 | city
Kiribati | name | 基里巴斯 | country
Kirkuk | name | 基爾庫克 | city
Kisumu | name | 基蘇木 | city
Kivu | name | 基伍 | place
Knoxville | name | 諾克斯維爾 | city
Kobe | name | 神戶 | city
Kochi | name | 科欽 | city
Koh Samui | name | 蘇梅島 | place
Kolkata | name | 加爾各答 | city
Komodo | name | 科莫多 | place
Kota Kinabalu | name | 亞庇 | city
Koweit | name | 科威特 | country m
Kowloon | name | 九龍 | place
Krabi | name | 甲米 | city
Krakatoa | name | 喀拉喀托火山 | nature m
Kuaite | name | 科威特 | country m
Kuala Lumpur | name | 吉隆坡 | city
Kuching | name | 古晉 | city
Kumamoto | name | 熊本 | city
Kumasi | name | 庫馬西 | city
Kunduz | name | 昆都士 | city
Kunming | name | 昆明 | city
Kuwait | name | 科威特 | country m
KwaZulu-Natal | name | 誇祖魯-納塔爾省 | place
Kyiv | name | 基輔 | city
Kyoto | name | 京都 | city
Kyushu | name | 九州 | place
La Paz | name | 拉巴斯 | city
Labrador | name | 拉布拉多 | place
Lácio | name | 拉齊奧 | place m
Ladakh | name | 拉達克 | place
Lafayette | name | 拉斐特 | city
Lago Baikal | name | 貝加爾湖 | nature m
Lago Chade | name | 乍得湖 | nature m
Lago de Como | name | 科莫湖 | nature m
Lago de Genebra | name | 日內瓦湖 | nature m
Lago Erie | name | 伊利湖 | nature m
Lago Huron | name | 休倫湖 | nature m
Lago Malawi | name | 馬拉維湖 | nature m
Lago Michigan | name | 密歇根湖 | nature m
Lago Ness | name | 尼斯湖 | nature m
Lago Ontário | name | 安大略湖 | nature m
Lago Superior | name | 蘇必利爾湖 | nature m
Lago Tahoe | name | 太浩湖 | nature m
Lago Tanganica | name | 坦噶尼喀湖 | nature m
Lago Titicaca | name | 的的喀喀湖 | nature m
Lago Vitória | name | 維多利亞湖 | nature m
Lagos | name | 拉各斯 | city
Lagos | name | 拉古什 | city near=Algarve,Portugal,Portimão,Faro
Lahore | name | 拉合爾 | city
Lake District | name | 湖區 | place
Lancashire | name | 蘭開夏郡 | place
Langkawi | name | 浮羅交怡 | place
Lansing | name | 蘭辛 | city
Lantau | name | 大嶼山 | place
Lanzhou | name | 蘭州 | city
Laos | name | 老撾 | country m
Lapónia | name | 拉普蘭 | place f
Laredo | name | 拉雷多 | city
Las Cruces | name | 拉斯克魯塞斯 | city
Las Vegas | name | 拉斯維加斯 | city
Lassa | name | 拉薩 | city
Launceston | name | 朗塞斯頓 | city
Lausana | name | 洛桑 | city
Lausanne | name | 洛桑 | city
Le Mans | name | 勒芒 | city
Leeds | name | 利茲 | city
Leicester | name | 萊斯特 | city
Leicestershire | name | 萊斯特郡 | place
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
Lexington | name | 列克星敦 | city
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
Limerick | name | 利默里克 | city
Limpopo | name | 林波波 | place
Lincoln Memorial | name | 林肯紀念堂 | building m
Lincolnshire | name | 林肯郡 | place
Lisboa | name | 里斯本 | city
Listenstaine | name | 列支敦士登 | country m
Little Rock | name | 小石城 | city
Lituânia | name | 立陶宛 | country f
Liubliana | name | 盧布爾雅那 | city
Liverpool | name | 利物浦 | city
Ljubljana | name | 盧布爾雅那 | city
Lobito | name | 洛比托 | city
Loch Ness | name | 尼斯湖 | nature m
Lockerbie | name | 洛克比 | city
Loire | name | 盧瓦爾河 | nature m
Lombardia | name | 倫巴第 | place f
Lombok | name | 龍目島 | place
Lomé | name | 洛美 | city
Londonderry | name | 倫敦德里 | city
Londres | name | 倫敦 | city
Londrina | name | 隆德里納 | city
Long Beach | name | 長灘 | city
Long Island | name | 長島 | place
Los Angeles | name | 洛杉磯 | city
Louisiana | name | 路易斯安那州 | place f
Louisville | name | 路易斯維爾 | city
Loulé | name | 洛萊 | city
Loures | name | 洛里什 | city
Louvre | name | 羅浮宮 | building m
Lovaina | name | 魯汶 | city
Luanda | name | 羅安達 | city
Luang Prabang | name | 琅勃拉邦 | city
Lubango | name | 盧班戈 | city
Lubbock | name | 拉伯克 | city
Lubumbashi | name | 盧本巴希 | city
Lução | name | 呂宋 | place
Lucerna | name | 盧塞恩 | city
Lucknow | name | 勒克瑙 | city
Lugansk | name | 盧甘斯克 | city
Luisiana | name | 路易斯安那州 | place f
Luoyang | name | 洛陽 | city
Lusaca | name | 盧薩卡 | city
Lusaka | name | 盧薩卡 | city
Lusitânia | name | 盧西塔尼亞 | place f
Luton | name | 盧頓 | city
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
Madhya Pradesh | name | 中央邦 | place
Madison Square Garden | name | 麥迪遜廣場花園 | building m
Madri | name | 馬德里 | city
Madrid | name | 馬德里 | city
Madurai | name | 馬杜賴 | city
Mafra | name | 馬夫拉 | city
Magrebe | name | 馬格里布 | place m
Maharashtra | name | 馬哈拉施特拉邦 | place
Maidstone | name | 梅德斯通 | city
Maiduguri | name | 邁杜古里 | city
Maine | name | 緬因州 | place m
Mainz | name | 美因茨 | city
Maiorca | name | 馬略卡島 | place
Makassar | name | 望加錫 | city
Malabo | name | 馬拉博 | city
Malaca | name | 馬六甲 | city
Malanje | name | 馬蘭熱 | city
Malásia | name | 馬來西亞 | country f
Malaui | name | 馬拉維 | country m
Maláui | name | 馬拉維 | country m
Malawi | name | 馬拉維 | country m
Maldivas | name | 馬爾代夫 | country f plural
Mali | name | 馬里 | country m
Malibu | name | 馬利布 | city
Malmö | name | 馬爾默 | city
Malta | name | 馬耳他 | country
Malvinas | name | 馬爾維納斯群島 | place f plural
Manágua | name | 馬那瓜 | city
Manama | name | 麥納麥 | city
Manaus | name | 馬瑙斯 | city
Manchester | name | 曼徹斯特 | city
Manchúria | name | 滿洲 | place f
Mandalay | name | 曼德勒 | city
Manhattan | name | 曼哈頓 | place
Manipur | name | 曼尼普爾邦 | place
Manitoba | name | 馬尼托巴省 | place
Maputo | name | 馬普托 | city
Mar Adriático | name | 亞得里亞海 | nature m
Mar Amarelo | name | 黃海 | nature m
Mar Arábico | name | 阿拉伯海 | nature m
Mar Báltico | name | 波羅的海 | nature m
Mar Cáspio | name | 裏海 | nature m
Mar da China Meridional | name | 南海 | nature m
Mar da China Oriental | name | 東海 | nature m
Mar da Galileia | name | 加利利海 | nature m
Mar da Irlanda | name | 愛爾蘭海 | nature m
Mar da Tasmânia | name | 塔斯曼海 | nature m
Mar das Caraíbas | name | 加勒比海 | nature m
Mar de Andamão | name | 安達曼海 | nature m
Mar de Aral | name | 鹹海 | nature m
Mar de Barents | name | 巴倫支海 | nature m
Mar de Bering | name | 白令海 | nature m
Mar de Coral | name | 珊瑚海 | nature m
Mar de Ross | name | 羅斯海 | nature m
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
Mar-a-Lago | name | 海湖莊園 | place
Margate | name | 馬蓋特 | city
Mariupol | name | 馬里烏波爾 | city
Marrakech | name | 馬拉喀什 | city
Marrakesh | name | 馬拉喀什 | city
Marraquexe | name | 馬拉喀什 | city
Marrocos | name | 摩洛哥 | country
Marselha | name | 馬賽 | city
Martha's Vineyard | name | 馬撒葡萄園島 | place
Martinica | name | 馬提尼克 | place f
Maryland | name | 馬里蘭州 | place m
Masai Mara | name | 馬賽馬拉 | place
Mascate | name | 馬斯喀特 | city
Maseru | name | 馬塞盧 | city
Mashhad | name | 馬什哈德 | city
Massachusetts | name | 馬薩諸塞州 | place m
Mata Atlântica | name | 大西洋沿岸森林 | nature f
Mato Grosso | name | 馬托格羅索州 | place m
Mato Grosso do Sul | name | 南馬托格羅索州 | place m
Matola | name | 馬托拉 | city
Matosinhos | name | 馬托西紐什 | city
Matterhorn | name | 馬特洪峰 | nature m
Maui | name | 毛伊島 | place
Mauna Loa | name | 冒納羅亞火山 | nature m
Maurícia | name | 毛里裘斯 | country f
Maurícias | name | 毛里裘斯 | country f plural
Mayfair | name | 梅費爾 | place
Meca | name | 麥加 | city
Medan | name | 棉蘭 | city
Medellín | name | 麥德林 | city
Médio Oriente | name | 中東 | place m
Mediterrâneo | name | 地中海 | nature m
Meio-Oeste | name | 中西部 | place m
Meizhou | name | 梅州 | city
Mekong | name | 湄公河 | nature m
Melanésia | name | 美拉尼西亞 | place f
Melbourne | name | 墨爾本 | city
Melilla | name | 梅利利亞 | city
Memphis | name | 孟菲斯 | city
Menlo Park | name | 門洛帕克 | city
Merseyside | name | 默西賽德郡 | place
Mesoamérica | name | 中部美洲 | place f
Mesquita de Al-Aqsa | name | 阿克薩清真寺 | building f
México | name | 墨西哥 | country m
Miami | name | 邁阿密 | city
Miami Beach | name | 邁阿密海灘 | city
Mianmar | name | 緬甸 | country
Micenas | name | 邁錫尼 | city
Michigan | name | 密歇根州 | place m
Micronésia | name | 密克羅尼西亞 | country f
Middlesbrough | name | 米德爾斯伯勒 | city
Middlesex | name | 米德爾塞克斯 | place
Midlands | name | 英格蘭中部 | place
Milton Keynes | name | 米爾頓凱恩斯 | city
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
Misrata | name | 米蘇拉塔 | city
Mississauga | name | 密西沙加 | city
Mississípi | name | 密西西比州 | place m
Mississippi | name | 密西西比州 | place m
Missouri | name | 密蘇里州 | place m
Moçambique | name | 莫桑比克 | country
Mogadíscio | name | 摩加迪沙 | city
Mogúncia | name | 美因茨 | city
Moldávia | name | 摩爾多瓦 | country f
Moldova | name | 摩爾多瓦 | country f
Molucas | name | 摩鹿加群島 | place f plural
Mombaça | name | 蒙巴薩 | city
Mombasa | name | 蒙巴薩 | city
Mónaco | name | 摩納哥 | country m
Moncton | name | 蒙克頓 | city
Mondego | name | 蒙德古河 | nature m
Mong Kok | name | 旺角 | place
Mongólia | name | 蒙古 | country f
Mongólia Interior | name | 內蒙古 | place f
Monróvia | name | 蒙羅維亞 | city
Mont Blanc | name | 勃朗峰 | nature m
Montana | name | 蒙大拿州 | place m
Montanha da Mesa | name | 桌山 | nature f
Montanhas Azuis | name | 藍山 | place plural f
Montanhas Rochosas | name | 落基山脈 | nature f plural
Monte Ararat | name | 阿拉拉特山 | nature m
Monte Branco | name | 勃朗峰 | nature m
Monte Carlo | name | 蒙地卡羅 | city
Monte Etna | name | 埃特納火山 | nature m
Monte Everest | name | 珠穆朗瑪峰 | nature m
Monte Evereste | name | 珠穆朗瑪峰 | nature m
Monte Fuji | name | 富士山 | nature m
Monte Kilimanjaro | name | 乞力馬扎羅山 | nature m
Monte Olimpo | name | 奧林匹斯山 | nature m
Monte Quénia | name | 肯尼亞山 | nature m
Monte Quilimanjaro | name | 乞力馬扎羅山 | nature m
Monte Rainier | name | 雷尼爾山 | nature m
Monte Rushmore | name | 拉什莫爾山 | nature m
Monte Santa Helena | name | 聖海倫斯火山 | nature m
Monte Sinai | name | 西奈山 | nature m
Monte Tai | name | 泰山 | nature m
Monte Vesúvio | name | 維蘇威火山 | nature m
Montenegro | name | 黑山 | country m
Monterey | name | 蒙特雷 | city
Monterrey | name | 蒙特雷 | city
Montes Apalaches | name | 阿巴拉契亞山脈 | place plural m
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
Mosul | name | 摩蘇爾 | city
Mountain View | name | 山景城 | city
Multan | name | 木爾坦 | city
Mumbai | name | 孟買 | city
Munique | name | 慕尼黑 | city
Muralha da China | name | 長城 | building f
Múrcia | name | 穆爾西亞 | city
Muro das Lamentações | name | 哭牆 | building m
Muro de Berlim | name | 柏林圍牆 | building m
Museu Britânico | name | 大英博物館 | building m
Museu de História Natural | name | 自然歷史博物館 | building m
Museu do Louvre | name | 羅浮宮 | building m
Museu do Palácio | name | 故宮博物院 | building m
Museu do Prado | name | 普拉多博物館 | building m
Myanmar | name | 緬甸 | country
Mykonos | name | 米科諾斯島 | place
Myrtle Beach | name | 默特爾比奇 | city
Mysore | name | 邁索爾 | city
N'Djamena | name | 恩賈梅納 | city
Nablus | name | 納布盧斯 | city
Nacala | name | 納卡拉 | city
Nagano | name | 長野 | city
Nagasaki | name | 長崎 | city
Nagasáqui | name | 長崎 | city
Nagoia | name | 名古屋 | city
Nagorno-Karabakh | name | 納戈爾諾-卡拉巴赫 | place
Nagoya | name | 名古屋 | city
Nagpur | name | 那格浦爾 | city
Nairobi | name | 內羅畢 | city
Nairóbi | name | 內羅畢 | city
Najaf | name | 納傑夫 | city
Namibe | name | 納米貝 | city
Namíbia | name | 納米比亞 | country f
Nampula | name | 楠普拉 | city
Nanaimo | name | 納奈莫 | city
Nanchang | name | 南昌 | city
Nanjing | name | 南京 | city
Nanning | name | 南寧 | city
Nanquim | name | 南京 | city
Nansha | name | 南沙 | place
Nantes | name | 南特 | city
Nantucket | name | 楠塔基特 | place
Napa | name | 納帕 | place
Nara | name | 奈良 | city
Nashville | name | 納什維爾 | city
Nassau | name | 拿騷 | city
Nauru | name | 瑙魯 | country
Navarra | name | 納瓦拉 | place
Naypyidaw | name | 內比都 | city
Nazaré | name | 納扎雷 | city
Nazaré | name | 拿撒勒 | city near=Jesus,Galileia,Israel
Ndjamena | name | 恩賈梅納 | city
Nebraska | name | 內布拉斯加州 | place m
Negev | name | 內蓋夫 | place
Nepal | name | 尼泊爾 | country m
Nevada | name | 內華達州 | place m
New Brunswick | name | 新不倫瑞克省 | place
New Hampshire | name | 新罕布什爾州 | place m
New Haven | name | 紐黑文 | city
New Jersey | name | 新澤西州 | place f
New Orleans | name | 新奧爾良 | city
New York | name | 紐約 | city
Newark | name | 紐瓦克 | city
Newcastle | name | 紐卡斯爾 | city
Newport | name | 紐波特 | city
Newtown | name | 紐敦 | city
Nha Trang | name | 芽莊 | city
Niamey | name | 尼亞美 | city
Niassa | name | 尼亞薩省 | place m
Nicarágua | name | 尼加拉瓜 | country f
Nice | name | 尼斯 | city
Nicósia | name | 尼科西亞 | city
Níger | name | 尼日爾 | country m
Nigéria | name | 尼日利亞 | country f
Nilo | name | 尼羅河 | nature m
Nilo Azul | name | 青尼羅河 | nature m
Nilo Branco | name | 白尼羅河 | nature m
Ningbo | name | 寧波 | city
Ningxia | name | 寧夏 | place
Nínive | name | 尼尼微 | place
Niterói | name | 尼泰羅伊 | city
Nordeste Asiático | name | 東北亞 | place m
Norfolk | name | 諾福克 | place
Normandia | name | 諾曼第 | place f
Norte da África | name | 北非 | place m
Norte de África | name | 北非 | place m
North Yorkshire | name | 北約克郡 | place
Northampton | name | 北安普敦 | city
Northamptonshire | name | 北安普敦郡 | place
Northumberland | name | 諾森伯蘭郡 | place
Nortúmbria | name | 諾森布里亞 | place
Noruega | name | 挪威 | country f
Norwich | name | 諾里奇 | city
Notre Dame | name | 巴黎聖母院 | building f
Notre-Dame | name | 巴黎聖母院 | building f
Notting Hill | name | 諾丁山 | place
Nottingham | name | 諾丁漢 | city
Nottinghamshire | name | 諾丁漢郡 | place
Nouakchott | name | 努瓦克肖特 | city
Nouméa | name | 努美阿 | city
Nova Caledónia | name | 新喀里多尼亞 | place f
Nova Delhi | name | 新德里 | city
Nova Délhi | name | 新德里 | city
Nova Deli | name | 新德里 | city
Nova Escócia | name | 新斯科舍省 | place f
Nova Gales do Sul | name | 新南威爾士州 | place f
Nova Guiné | name | 新幾內亞 | place f
Nova Iguaçu | name | 新伊瓜蘇 | city
Nova Inglaterra | name | 新英格蘭 | place f
Nova Iorque | name | 紐約 | city
Nova Jérsei | name | 新澤西州 | place f
Nova Jersey | name | 新澤西州 | place f
Nova Jérsia | name | 新澤西州 | place f
Nova Orleães | name | 新奧爾良 | city
Nova Orleans | name | 新奧爾良 | city
Nova York | name | 紐約 | city
Nova Zelândia | name | 新西蘭 | country f
Novo Brunswick | name | 新不倫瑞克省 | place
Novo México | name | 新墨西哥州 | place m
Novo Mundo | name | 新大陸 | place m
Novos Territórios | name | 新界 | place m plural
Novosibirsk | name | 新西伯利亞 | city
Núbia | name | 努比亞 | place f
Nunavut | name | 努納武特 | place
Nuremberg | name | 紐倫堡 | city
Nuremberga | name | 紐倫堡 | city
Nuuk | name | 努克 | city
Oahu | name | 瓦胡島 | place
Oakland | name | 奧克蘭 | city
Oaxaca | name | 瓦哈卡 | city
Óbidos | name | 奧比杜什 | city
Oceania | name | 大洋洲 | place f
Oceânia | name | 大洋洲 | place f
Oceano Antárctico | name | 南冰洋 | nature m
Oceano Árctico | name | 北冰洋 | nature m
Oceano Atlântico | name | 大西洋 | nature m
Oceano Índico | name | 印度洋 | nature m
Oceano Pacífico | name | 太平洋 | nature m
Odessa | name | 敖德薩 | city
Odisha | name | 奧里薩邦 | place
Odivelas | name | 奧迪韋拉什 | city
Ohio | name | 俄亥俄州 | place m
Okinawa | name | 沖繩 | place
Oklahoma | name | 俄克拉何馬州 | place m
Oklahoma City | name | 俄克拉何馬城 | city
Old Trafford | name | 老特拉福德 | place
Oldham | name | 奧爾德姆 | city
Olhão | name | 奧良 | city
Olímpia | name | 奧林匹亞 | city
Olinda | name | 奧林達 | city
Omã | name | 阿曼 | country
Omaha | name | 奧馬哈 | city
Ontário | name | 安大略省 | place m
Ópera de Sydney | name | 悉尼歌劇院 | building f
Oregon | name | 俄勒岡州 | place m
Óregon | name | 俄勒岡州 | place m
Oriente Médio | name | 中東 | place m
Oriente Próximo | name | 近東 | place m
Orinoco | name | 奧里諾科河 | nature m
Orkney | name | 奧克尼群島 | place
Orleães | name | 奧爾良 | city
Osaca | name | 大阪 | city
Osaka | name | 大阪 | city
Osasco | name | 奧薩斯庫 | city
Oslo | name | 奧斯陸 | city
Ossétia do Sul | name | 南奧塞梯 | place f
Otava | name | 渥太華 | city
Ottawa | name | 渥太華 | city
Ouagadougou | name | 瓦加杜古 | city
Ouro Preto | name | 歐魯普雷圖 | city
Ovar | name | 奧瓦爾 | city
Oxford | name | 牛津 | city
Oxfordshire | name | 牛津郡 | place
Pacífico | name | 太平洋 | nature m
Pacífico Sul | name | 南太平洋 | nature m
Padrão dos Descobrimentos | name | 發現者紀念碑 | building m
Pádua | name | 帕多瓦 | city
País Basco | name | 巴斯克地區 | place m
País de Gales | name | 威爾士 | country m
Países Baixos | name | 荷蘭 | country m plural
Paisley | name | 佩斯利 | city
Palácio da Pena | name | 佩納宮 | building m
Palácio de Buckingham | name | 白金漢宮 | building m
Palácio de Kensington | name | 肯辛頓宮 | building m
Palácio de Potala | name | 布達拉宮 | building m
Palácio de Verão | name | 頤和園 | building m
Palácio de Versalhes | name | 凡爾賽宮 | building m
Palácio de Westminster | name | 西敏宮 | building m
Palau | name | 帕勞 | country
Palawan | name | 巴拉望 | place
Palermo | name | 巴勒莫 | city
Palm Beach | name | 棕櫚灘 | city
Palm Springs | name | 棕櫚泉 | city
Palmela | name | 帕爾梅拉 | city
Palmira | name | 巴爾米拉 | city
Palo Alto | name | 帕洛阿爾托 | city
Pamplona | name | 潘普洛納 | city
Panamá | name | 巴拿馬 | country m
Panmunjom | name | 板門店 | city
Pantanal | name | 潘塔納爾濕地 | place m
Panyu | name | 番禺 | city
Pão de Açúcar | name | 麵包山 | nature m
Papeete | name | 帕皮提 | city
Papua Nova Guiné | name | 巴布亞新幾內亞 | country f
Papua-Nova Guiné | name | 巴布亞新幾內亞 | country f
Paquistão | name | 巴基斯坦 | country m
Pará | name | 帕拉州 | place m
Paraguai | name | 巴拉圭 | country m
Paraíba | name | 帕拉伊巴州 | place f
Paramaribo | name | 帕拉馬里博 | city
Paraná | name | 巴拉那州 | place m
Parati | name | 帕拉蒂 | city
Paraty | name | 帕拉蒂 | city
Paris | name | 巴黎 | city
Parkland | name | 帕克蘭 | city
Parma | name | 帕爾馬 | city
Parque das Nações | name | 萬國公園 | place m
Parque Nacional de Banff | name | 班夫國家公園 | place m
Parque Nacional de Yellowstone | name | 黃石國家公園 | place m
Parque Nacional de Yosemite | name | 優勝美地國家公園 | place m
Parque Nacional do Grand Canyon | name | 大峽谷國家公園 | place m
Parque Nacional Kruger | name | 克魯格國家公園 | place m
Partenon | name | 帕特農神廟 | building m
Pártenon | name | 帕特農神廟 | building m
Pasadena | name | 帕薩迪納 | city
Passagem de Drake | name | 德雷克海峽 | nature f
Passagem do Noroeste | name | 西北航道 | nature f
Patagónia | name | 巴塔哥尼亞 | place f
Patna | name | 巴特那 | city
Pattaya | name | 芭堤雅 | city
Pearl Harbor | name | 珍珠港 | place
Peloponeso | name | 伯羅奔尼撒 | place m
Pemba | name | 彭巴 | city
Pembrokeshire | name | 彭布羅克郡 | place
Penang | name | 檳城 | city
Peniche | name | 佩尼謝 | city
Península Antárctica | name | 南極半島 | place f
Península Arábica | name | 阿拉伯半島 | place f
Península Balcânica | name | 巴爾幹半島 | place f
Península Coreana | name | 朝鮮半島 | place f
Península da Coreia | name | 朝鮮半島 | place f
Península de Yucatán | name | 尤卡坦半島 | place f
Península do Sinai | name | 西奈半島 | place f
Península Ibérica | name | 伊比利亞半島 | place f
Pensacola | name | 彭薩科拉 | city
Pensilvânia | name | 賓夕法尼亞州 | place f
Penzance | name | 彭贊斯 | city
Pequim | name | 北京 | city
Pernambuco | name | 伯南布哥州 | place
Persépolis | name | 波斯波利斯 | place
Pérsia | name | 波斯 | country f
Perth | name | 珀斯 | city
Peru | name | 秘魯 | country m
Peshawar | name | 白沙瓦 | city
Peterborough | name | 彼得伯勒 | city
Petra | name | 佩特拉 | place
Petrópolis | name | 彼得羅波利斯 | city
Phnom Penh | name | 金邊 | city
Phoenix | name | 鳳凰城 | city
Phuket | name | 布吉 | place
Piauí | name | 皮奧伊州 | place m
Piccadilly | name | 皮卡迪利 | place
Piemonte | name | 皮埃蒙特 | place m
Pireneus | name | 比利牛斯山脈 | nature m plural
Pirenéus | name | 比利牛斯山脈 | nature m plural
Pittsburgh | name | 匹茲堡 | city
Planalto Tibetano | name | 青藏高原 | nature m
Plymouth | name | 普利茅斯 | city
Podgorica | name | 波德戈里察 | city
Pokhara | name | 博卡拉 | city
Polinésia | name | 波利尼西亞 | place f
Polinésia Francesa | name | 法屬波利尼西亞 | place f
Pólo Norte | name | 北極 | place m
Pólo Sul | name | 南極 | place m
Polónia | name | 波蘭 | country f
Pomerânia | name | 波美拉尼亞 | place f
Pompeia | name | 龐貝 | city
Pondicherry | name | 本地治里 | city
Ponta Delgada | name | 蓬塔德爾加達 | city
Ponte 25 de Abril | name | 四月二十五日大橋 | building f
Ponte de Lima | name | 蓬蒂迪利馬 | city
Ponte de Londres | name | 倫敦橋 | building f
Ponte do Brooklyn | name | 布魯克林大橋 | building f
Ponte Golden Gate | name | 金門大橋 | building f
Ponte Vasco da Gama | name | 華士古達嘉馬大橋 | building f
Port Elizabeth | name | 伊麗莎白港 | city
Port Harcourt | name | 哈科特港 | city
Port Louis | name | 路易港 | city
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
Potomac | name | 波托馬克河 | nature m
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
Providence | name | 普羅維登斯 | city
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
Punta del Este | name | 埃斯特角城 | city
Pyeongchang | name | 平昌 | city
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
Queenstown | name | 皇后鎮 | city
Queluz | name | 克盧什 | city
Quénia | name | 肯尼亞 | country m
Quetta | name | 奎達 | city
Quezon | name | 奎松 | city
Quilimanjaro | name | 乞力馬扎羅山 | nature m
Quinta Avenida | name | 第五大道 | place f
Quinxassa | name | 金沙薩 | city
Quioto | name | 京都 | city
Quirguistão | name | 吉爾吉斯斯坦 | country m
Quirguizistão | name | 吉爾吉斯斯坦 | country m
Quito | name | 基多 | city
Rabat | name | 拉巴特 | city
Rafah | name | 拉法 | city
Rajastão | name | 拉賈斯坦邦 | place m
Rakhine | name | 若開邦 | place
Raleigh | name | 羅利 | city
Ramadi | name | 拉馬迪 | city
Ramallah | name | 拉姆安拉 | city
Rangum | name | 仰光 | city
Raqqa | name | 拉卡 | city
Ravena | name | 拉韋納 | city
Rawalpindi | name | 拉瓦爾品第 | city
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
Represa Hoover | name | 胡佛水壩 | building f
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
Rio Bramaputra | name | 布拉馬普特拉河 | nature m
Rio Branco | name | 里奧布朗庫 | city
Rio Colorado | name | 科羅拉多河 | nature m
Rio Columbia | name | 哥倫比亞河 | nature m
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
Rio Mersey | name | 默西河 | nature m
Rio Minho | name | 米尼奧河 | nature m
Rio Mississípi | name | 密西西比河 | nature m
Rio Mississippi | name | 密西西比河 | nature m
Rio Missouri | name | 密蘇里河 | nature m
Rio Mondego | name | 蒙德古河 | nature m
Rio Murray | name | 墨累河 | nature m
Rio Negro | name | 內格羅河 | nature m
Rio Níger | name | 尼日爾河 | nature m
Rio Nilo | name | 尼羅河 | nature m
Rio Ohio | name | 俄亥俄河 | nature m
Rio Orinoco | name | 奧里諾科河 | nature m
Rio Paraná | name | 巴拉那河 | nature m
Rio Potomac | name | 波托馬克河 | nature m
Rio Reno | name | 萊茵河 | nature m
Rio Ródano | name | 羅訥河 | nature m
Rio São Francisco | name | 聖弗朗西斯科河 | nature m
Rio São Lourenço | name | 聖勞倫斯河 | nature m
Rio Sena | name | 塞納河 | nature m
Rio Severn | name | 塞文河 | nature m
Rio Tamisa | name | 泰晤士河 | nature m
Rio Tâmisa | name | 泰晤士河 | nature m
Rio Tejo | name | 特茹河 | nature m
Rio Tibre | name | 台伯河 | nature m
Rio Tigre | name | 底格里斯河 | nature m
Rio Volga | name | 伏爾加河 | nature m
Rio Yangtze | name | 長江 | nature m
Rio Yangtzé | name | 長江 | nature m
Rio Zambeze | name | 贊比西河 | nature m
Riverside | name | 里弗賽德 | city
Riviera Francesa | name | 法國蔚藍海岸 | place f
Roanoke | name | 羅阿諾克 | city
Rochdale | name | 羅奇代爾 | city
Rochester | name | 羅切斯特 | city
Ródano | name | 羅訥河 | nature m
Rodes | name | 羅得島 | place
Rodésia | name | 羅得西亞 | country f
Roma | name | 羅馬 | city
Roma Antiga | name | 古羅馬 | country f
Roménia | name | 羅馬尼亞 | country f
Rondônia | name | 朗多尼亞州 | place
Roraima | name | 羅賴馬州 | place
Rossio | name | 羅西奧 | place
Roswell | name | 羅斯威爾 | city
Rota 66 | name | 六十六號公路 | place f
Rota da Seda | name | 絲綢之路 | place f
Rota Marítima da Seda | name | 海上絲綢之路 | place f
Roterdã | name | 鹿特丹 | city
Roterdão | name | 鹿特丹 | city
Rotherham | name | 羅瑟勒姆 | city
Rotorua | name | 羅托魯瓦 | city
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
Saint Paul | name | 聖保羅 | city
Saipan | name | 塞班島 | place
Salamanca | name | 薩拉曼卡 | city
Salem | name | 塞勒姆 | city
Salford | name | 索爾福德 | city
Salisbury | name | 索爾茲伯里 | city
Salónica | name | 塞薩洛尼基 | city
Salt Lake City | name | 鹽湖城 | city
Salvador | name | 薩爾瓦多 | city
Salzburgo | name | 薩爾茨堡 | city
Samarcanda | name | 撒馬爾罕 | city
Samatra | name | 蘇門答臘 | place
Samoa | name | 薩摩亞 | country
Samoa Americana | name | 美屬薩摩亞 | place f
San Antonio | name | 聖安東尼奧 | city
San Bernardino | name | 聖貝納迪諾 | city
San Diego | name | 聖迭戈 | city
San Francisco | name | 三藩市 | city
San Jose | name | 聖何塞 | city
San José | name | 聖何塞 | city
San Juan | name | 聖胡安 | city
San Marino | name | 聖馬力諾 | country
San Salvador | name | 聖薩爾瓦多 | city
San Sebastián | name | 聖塞瓦斯蒂安 | city
Saná | name | 薩那 | city
Sana'a | name | 薩那 | city
Sandringham | name | 桑德靈厄姆 | place
Santa Bárbara | name | 聖巴巴拉 | city
Santa Catarina | name | 聖卡塔琳娜州 | place
Santa Lúcia | name | 聖盧西亞 | country
Santa Mônica | name | 聖莫尼卡 | city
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
Sarasota | name | 薩拉索塔 | city
Sarawak | name | 砂拉越 | place
Sardenha | name | 撒丁島 | place f
Saskatchewan | name | 薩斯喀徹溫省 | place
Saskatoon | name | 薩斯卡通 | city
Savannah | name | 薩凡納 | city
Saxónia | name | 薩克森 | place f
Scarborough | name | 斯卡伯勒 | city
Scottsdale | name | 斯科茨代爾 | city
Scranton | name | 斯克蘭頓 | city
Seattle | name | 西雅圖 | city
Sebastopol | name | 塞瓦斯托波爾 | city
Segóvia | name | 塞哥維亞 | city
Seicheles | name | 塞舌爾 | country f plural
Sena | name | 塞納河 | nature m
Sendai | name | 仙台 | city
Senegal | name | 塞內加爾 | country m
Sentosa | name | 聖淘沙 | place
Serengeti | name | 塞倫蓋蒂 | place
Sergipe | name | 塞爾希培州 | place
Serra da Estrela | name | 埃什特雷拉山 | nature f
Serra Leoa | name | 塞拉利昂 | country f
Serra Nevada | name | 內華達山脈 | nature f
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
Sharjah | name | 沙迦 | city
Sharm el-Sheikh | name | 沙姆沙伊赫 | city
Sheffield | name | 謝菲爾德 | city
Shekou | name | 蛇口 | place
Shenyang | name | 瀋陽 | city
Shenzhen | name | 深圳 | city
Shetland | name | 設得蘭群島 | place
Sheung Wan | name | 上環 | place
Shijiazhuang | name | 石家莊 | city
Shikoku | name | 四國 | place
Shimla | name | 西姆拉 | city
Shiraz | name | 設拉子 | city
Shreveport | name | 什里夫波特 | city
Shrewsbury | name | 什魯斯伯里 | city
Shropshire | name | 什羅普郡 | place
Shunde | name | 順德 | city
Sião | name | 暹羅 | country m
Sichuan | name | 四川 | place
Sicília | name | 西西里島 | place f
Sidney | name | 悉尼 | city
Siem Reap | name | 暹粒 | city
Siena | name | 錫耶納 | city
Sierra Nevada | name | 內華達山脈 | nature f
Sihanoukville | name | 西哈努克市 | city
Sikkim | name | 錫金 | place
Silésia | name | 西里西亞 | place f
Silicon Valley | name | 矽谷 | place m
Silverstone | name | 銀石 | place
Sinai | name | 西奈 | place m
Sindh | name | 信德省 | place
Sines | name | 錫尼什 | city
Singapura | name | 新加坡 | country
Sintra | name | 辛特拉 | city
Sioux Falls | name | 蘇福爾斯 | city
Siracusa | name | 錫拉庫薩 | city
Sirte | name | 蘇爾特 | city
Skopje | name | 斯科普里 | city
Slough | name | 斯勞 | city
Snowdonia | name | 斯諾登尼亞 | place
Sochi | name | 索契 | city
Sofala | name | 索法拉省 | place
Sófia | name | 索非亞 | city
Soho | name | 蘇豪區 | place
Somália | name | 索馬里 | country f
Somalilândia | name | 索馬里蘭 | place
Somerset | name | 薩默塞特郡 | place
Sonoma | name | 索諾馬 | place
Sorocaba | name | 索羅卡巴 | city
South Yorkshire | name | 南約克郡 | place
Southampton | name | 南安普敦 | city
Southwark | name | 南華克 | place
Soweto | name | 索韋托 | city
Spokane | name | 斯波坎 | city
Springfield | name | 斯普林菲爾德 | city
Sri Lanca | name | 斯里蘭卡 | country m
Sri Lanka | name | 斯里蘭卡 | country m
Srinagar | name | 斯利那加 | city
St Andrews | name | 聖安德魯斯 | city
St. Louis | name | 聖路易斯 | city
Staffordshire | name | 斯塔福德郡 | place
Stalingrado | name | 斯大林格勒 | city
Stamford | name | 斯坦福德 | city
Stansted | name | 斯坦斯特德 | place
Staten Island | name | 斯塔滕島 | place
Stavanger | name | 斯塔萬格 | city
Stellenbosch | name | 斯泰倫博斯 | city
Stirling | name | 斯特靈 | city
Stockport | name | 斯托克波特 | city
Stoke-on-Trent | name | 特倫特河畔斯托克 | city
Stonehenge | name | 巨石陣 | building m
Stratford-upon-Avon | name | 埃文河畔斯特拉特福 | city
Stuttgart | name | 斯圖加特 | city
Suazilândia | name | 斯威士蘭 | country f
Subcontinente Indiano | name | 印度次大陸 | place m
Sudão | name | 蘇丹 | country m
Sudão do Sul | name | 南蘇丹 | country m
Sudbury | name | 薩德伯里 | city
Sudeste Asiático | name | 東南亞 | place m
Sudeste da Ásia | name | 東南亞 | place m
Suécia | name | 瑞典 | country f
Sueste Asiático | name | 東南亞 | place m
Suez | name | 蘇彝士 | city
Suffolk | name | 薩福克郡 | place
Suíça | name | 瑞士 | country f
Sul da Ásia | name | 南亞 | place m
Sulawesi | name | 蘇拉威西島 | place
Sumatra | name | 蘇門答臘 | place
Suméria | name | 蘇美爾 | place f
Sunderland | name | 桑德蘭 | city
Surabaia | name | 泗水 | city
Surat | name | 蘇拉特 | city
Suriname | name | 蘇里南 | country m
Surrey | name | 薩里郡 | place
Sussex | name | 薩塞克斯 | place
Suva | name | 蘇瓦 | city
Suzhou | name | 蘇州 | city
Svalbard | name | 斯瓦爾巴群島 | place
Swansea | name | 斯旺西 | city
Swindon | name | 斯溫登 | city
Sydney | name | 悉尼 | city
Syracuse | name | 錫拉丘茲 | city
Tabriz | name | 大不里士 | city
Tachkent | name | 塔什干 | city
Tacoma | name | 塔科馬 | city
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
Tallahassee | name | 塔拉哈西 | city
Tallinn | name | 塔林 | city
Tamil Nadu | name | 泰米爾納德邦 | place
Tamisa | name | 泰晤士河 | nature m
Tâmisa | name | 泰晤士河 | nature m
Tanganica | name | 坦噶尼喀 | country f
Tânger | name | 丹吉爾 | city
Tanzânia | name | 坦桑尼亞 | country f
Tashkent | name | 塔什干 | city
Tasmânia | name | 塔斯曼尼亞 | place f
Taunton | name | 湯頓 | city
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
Telangana | name | 特倫甘納邦 | place
Telavive | name | 特拉維夫 | city
Templo do Céu | name | 天壇 | building m
Tenerife | name | 特內里費島 | place
Tennessee | name | 田納西州 | place m
Teotihuacán | name | 特奧蒂瓦坎 | place
Terceiro Mundo | name | 第三世界 | place m
Terceiro Reich | name | 第三帝國 | country m
Teresina | name | 特雷西納 | city
Terra do Fogo | name | 火地島 | place f
Terra Nova | name | 紐芬蘭 | place f
Terra Santa | name | 聖地 | place f
Terras Altas da Escócia | name | 蘇格蘭高地 | place plural f
Território do Norte | name | 北領地 | place
Territórios do Noroeste | name | 西北地區 | place
Tessalónica | name | 塞薩洛尼基 | city
Tete | name | 太特 | city
Texas | name | 得克薩斯州 | place m
Thimphu | name | 廷布 | city
Thunder Bay | name | 桑德貝 | city
Tiananmen | name | 天安門 | building f
Tianjin | name | 天津 | city
Tibete | name | 西藏 | place m
Tibre | name | 台伯河 | nature m
Tigray | name | 提格雷 | place
Tijuana | name | 蒂華納 | city
Tikal | name | 蒂卡爾 | place
Tikrit | name | 提克里特 | city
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
Toowoomba | name | 圖文巴 | city
Topeka | name | 托皮卡 | city
Tóquio | name | 東京 | city
Toronto | name | 多倫多 | city
Torquay | name | 托基 | city
Torre de Belém | name | 貝倫塔 | building f
Torre de Londres | name | 倫敦塔 | building f
Torre de Pisa | name | 比薩斜塔 | building f
Torre dos Clérigos | name | 教士塔 | building f
Torre Eiffel | name | 艾菲爾鐵塔 | building f
Torre Trump | name | 特朗普大廈 | building f
Torres Gémeas | name | 雙子塔 | building f plural
Torres Vedras | name | 托雷什韋德拉什 | city
Toscana | name | 托斯卡納 | place f
Toscânia | name | 托斯卡納 | place f
Toulouse | name | 圖盧茲 | city
Tower Bridge | name | 倫敦塔橋 | building f
Townsville | name | 湯斯維爾 | city
Trácia | name | 色雷斯 | place f
Trafalgar Square | name | 特拉法加廣場 | place
Transilvânia | name | 特蘭西瓦尼亞 | place f
Transnístria | name | 德涅斯特河沿岸 | place f
Transvaal | name | 德蘭士瓦 | place
Trás-os-Montes | name | 山後地區 | place
Trenton | name | 特倫頓 | city
Três Gargantas | name | 三峽 | nature f plural
Trieste | name | 的里雅斯特 | city
Trilha dos Apalaches | name | 阿巴拉契亞步道 | place f
Trilha Inca | name | 印加古道 | place f
Trindade e Tobago | name | 特立尼達和多巴哥 | country
Trinidad e Tobago | name | 特立尼達和多巴哥 | country
Tromsø | name | 特羅姆瑟 | city
Trondheim | name | 特隆赫姆 | city
Trópico de Câncer | name | 北回歸線 | place m
Trópico de Capricórnio | name | 南回歸線 | place m
Trump Tower | name | 特朗普大廈 | building f
Truro | name | 特魯羅 | city
Tsim Sha Tsui | name | 尖沙咀 | place
Tucson | name | 圖森 | city
Tuen Mun | name | 屯門 | place
Tulsa | name | 塔爾薩 | city
Tunes | name | 突尼斯 | city
Túnis | name | 突尼斯 | city
Tunísia | name | 突尼斯 | country f
Turcomenistão | name | 土庫曼斯坦 | country m
Turim | name | 都靈 | city
Turquemenistão | name | 土庫曼斯坦 | country m
Turquia | name | 土耳其 | country f
Tuscaloosa | name | 塔斯卡盧薩 | city
Tuvalu | name | 圖瓦盧 | country
Twickenham | name | 特威克納姆 | place
Uagadugu | name | 瓦加杜古 | city
Uberlândia | name | 烏貝蘭迪亞 | city
Ucrânia | name | 烏克蘭 | country f
Udaipur | name | 烏代布爾 | city
Uganda | name | 烏干達 | country m
Ulaanbaatar | name | 烏蘭巴托 | city
Ulan Bator | name | 烏蘭巴托 | city
Ulster | name | 阿爾斯特 | place
Uluru | name | 烏魯魯 | nature m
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
Uttarakhand | name | 北阿坎德邦 | place
Uzbequistão | name | 烏茲別克斯坦 | country m
Vale da Morte | name | 死亡谷 | nature m
Vale do Douro | name | 杜羅河谷 | place m
Vale do Indo | name | 印度河流域 | nature m
Vale do Rift | name | 東非大裂谷 | nature m
Vale do Silício | name | 矽谷 | place m
Valência | name | 巴倫西亞 | city
Valeta | name | 瓦萊塔 | city
Valladolid | name | 巴利亞多利德 | city
Valletta | name | 瓦萊塔 | city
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
Vilnius | name | 維爾紐斯 | city
Vílnius | name | 維爾紐斯 | city
Virginia Beach | name | 弗吉尼亞海灘 | city
Virgínia Ocidental | name | 西弗吉尼亞州 | place f
Viseu | name | 維塞烏 | city
Vladivostok | name | 符拉迪沃斯托克 | city
Volga | name | 伏爾加河 | nature m
Volgogrado | name | 伏爾加格勒 | city
Waco | name | 韋科 | city
Waikiki | name | 威基基 | place
Wall Street | name | 華爾街 | place
Wan Chai | name | 灣仔 | place
Warrington | name | 沃靈頓 | city
Warwick | name | 沃里克 | city
Warwickshire | name | 沃里克郡 | place
Washington | name | 華盛頓 | city
Waterford | name | 沃特福德 | city
Waterloo | name | 滑鐵盧 | place
Watford | name | 沃特福德 | city
Waziristão | name | 瓦濟里斯坦 | place
Weimar | name | 魏瑪 | city
Wellington | name | 惠靈頓 | city
Wembley | name | 溫布萊 | building m
Wenzhou | name | 溫州 | city
Wessex | name | 威塞克斯 | place
West End | name | 倫敦西區 | place
West Midlands | name | 西米德蘭茲 | place
West Palm Beach | name | 西棕櫚灘 | city
West Point | name | 西點 | city
West Yorkshire | name | 西約克郡 | place
Westminster | name | 威斯敏斯特 | place
Weymouth | name | 韋茅斯 | city
Whitby | name | 惠特比 | city
Whitehall | name | 白廳 | place
Whitehorse | name | 懷特霍斯 | city
Wichita | name | 威奇托 | city
Wigan | name | 威根 | city
Williamsburg | name | 威廉斯堡 | city
Wilmington | name | 威爾明頓 | city
Wiltshire | name | 威爾特郡 | place
Winchester | name | 溫徹斯特 | city
Windhoek | name | 溫得和克 | city
Windsor | name | 溫莎 | city
Winnipeg | name | 溫尼伯 | city
Wisconsin | name | 威斯康星州 | place m
Wollongong | name | 伍倫貢 | city
Wolverhampton | name | 伍爾弗漢普頓 | city
Woodstock | name | 伍德斯托克 | city
Worcester | name | 伍斯特 | city
Worcestershire | name | 伍斯特郡 | place
World Trade Center | name | 世界貿易中心 | building m
Wrexham | name | 雷克瑟姆 | city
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
Yellowknife | name | 耶洛奈夫 | city
Yellowstone | name | 黃石 | building m
Yerevan | name | 埃里溫 | city
Yinchuan | name | 銀川 | city
Yiwu | name | 義烏 | city
Yogyakarta | name | 日惹 | city
Yokohama | name | 橫濱 | city
York | name | 約克 | city
Yorkshire | name | 約克郡 | place
Yorktown | name | 約克鎮 | city
Yosemite | name | 優勝美地 | place
Youngstown | name | 揚斯敦 | city
Yucatán | name | 尤卡坦 | place m
Yukon | name | 育空 | place
Yunnan | name | 雲南 | place
Zagreb | name | 薩格勒布 | city
Zagrebe | name | 薩格勒布 | city
Zambeze | name | 贊比西河 | nature m
Zambézia | name | 贊比西亞省 | place f
Zâmbia | name | 贊比亞 | country f
Zanzibar | name | 桑給巴爾 | place
Zermatt | name | 采爾馬特 | city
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
