# Names of organisations, religions, festivals, events, eras and heavenly bodies. Model-written.
A-Má | name | 媽祖 | human f
Á-Má | name | 媽祖 | human f
Abraão | name | 亞伯拉罕 | human
Academia Chinesa de Ciências | name | 中國科學院 | org f
Academia Sueca | name | 瑞典學院 | org f
ACNUR | name | 聯合國難民署 | org m
Acordo de Paris | name | 《巴黎協定》 | law m
Acordo de Schengen | name | 《申根協定》 | law m
Adão | name | 亞當 | human
Administração Geral das Alfândegas | name | 海關總署 | org f
AFP | name | 法新社 | org f
Afrodite | name | 阿佛洛狄忒 | human
Agência de Segurança Nacional | name | 國家安全局 | org f
Agência Espacial Europeia | name | 歐洲太空總署 | org f
Agência Europeia de Medicamentos | name | 歐洲藥品管理局 | org f
Agência Internacional de Energia | name | 國際能源署 | org f
Agência Internacional de Energia Atómica | name | 國際原子能機構 | org f
Agência Lusa | name | 葡新社 | org f
Agência Xinhua | name | 新華社 | org f
AIEA | name | 國際原子能機構 | org f
Air China | name | 中國國際航空 | org f
Air France | name | 法國航空 | org f
Airbus | name | 空中巴士 | org f
Ajax | name | 阿積士 | org m @sport
Al Jazeera | name | 半島電視台 | org f
Al Qaeda | name | 基地組織 | org f
Al-Qaeda | name | 基地組織 | org f
Al-Qaida | name | 基地組織 | org f
Alá | name | 真主 | human
Alcorão | name | 《古蘭經》 | book m
Alibaba | name | 阿里巴巴 | org f
Alipay | name | 支付寶 | org f
All Blacks | name | 全黑隊 | org m @sport plural
Alto Comissariado das Nações Unidas para os Refugiados | name | 聯合國難民署 | org m
Amazon | name | 亞馬遜 | org f
Amnistia Internacional | name | 國際特赦組織 | org f
Analectos | name | 《論語》 | book m plural
ANC | name | 非洲人國民大會 | org m @politics
Andrómeda | name | 仙女座 | nature
Anistia Internacional | name | 國際特赦組織 | org f
Antigo Regime | name | 舊制度 | period m
Antigo Testamento | name | 《舊約》 | book m
Antiguidade Clássica | name | 古典時代 | period f
Anvisa | name | 巴西國家衛生監督局 | org f
APEC | name | 亞太經合組織 | org f
APN | name | 全國人大 | org f
Apollo | name | 阿波羅 | vehicle
Apolo | name | 阿波羅 | human
Apple | name | 蘋果公司 | org f
Aquiles | name | 阿喀琉斯 | human
ASEAN | name | 東盟 | org f
Assembleia da República | name | 葡萄牙國會 | org f
Assembleia Geral da ONU | name | 聯合國大會 | org f
Assembleia Geral das Nações Unidas | name | 聯合國大會 | org f
Assembleia Popular Nacional | name | 全國人民代表大會 | org f
Associação das Nações do Sudeste Asiático | name | 東南亞國家聯盟 | org f
Associated Press | name | 美聯社 | org f
AstraZeneca | name | 阿斯利康 | org f
Atena | name | 雅典娜 | human
Atlético de Madrid | name | 馬德里體育會 | org m @sport
Audi | name | 奧迪 | org f
Autoridade Palestina | name | 巴勒斯坦權力機構 | org f
Autoridade Palestiniana | name | 巴勒斯坦權力機構 | org f
Baidu | name | 百度 | org f
Banco Asiático de Desenvolvimento | name | 亞洲開發銀行 | org m
Banco Asiático de Investimento em Infra-estruturas | name | 亞洲基礎設施投資銀行 | org m
Banco Central Europeu | name | 歐洲央行 | org m
Banco da Inglaterra | name | 英倫銀行 | org m
Banco de Desenvolvimento da China | name | 國家開發銀行 | org m
Banco de Inglaterra | name | 英倫銀行 | org m
Banco de Portugal | name | 葡萄牙銀行 | org m
Banco do Brasil | name | 巴西銀行 | org m
Banco Europeu de Investimento | name | 歐洲投資銀行 | org m
Banco Industrial e Comercial da China | name | 中國工商銀行 | org m
Banco Mundial | name | 世界銀行 | org m
Banco Popular da China | name | 中國人民銀行 | org m
Barça | name | 巴塞隆拿 | org m @sport
Barclays | name | 巴克萊 | org m
Bayer | name | 拜耳 | org f
Bayern | name | 拜仁慕尼黑 | org m @sport
Bayern de Munique | name | 拜仁慕尼黑 | org m @sport
BBC | name | 英國廣播公司 | org f
BCE | name | 歐洲央行 | org m
Beatles | name | 披頭四 | org m plural
Benfica | name | 賓菲加 | org m @sport
Berkeley | name | 伯克利 | org f
Bíblia | name | 《聖經》 | book f
Big Bang | name | 宇宙大爆炸 | event m
Bloco de Esquerda | name | 左翼集團 | org m @politics
Bloomberg | name | 彭博 | org f
BMW | name | 寶馬 | org f
Boca Juniors | name | 小保加 | org m @sport
Boeing | name | 波音 | org f
Boko Haram | name | 博科聖地 | org m
Bolsa de Hong Kong | name | 香港交易所 | org f
Bolsa de Nova Iorque | name | 紐約證券交易所 | org f
Bolsa de Nova York | name | 紐約證券交易所 | org f
Borussia Dortmund | name | 多蒙特 | org m @sport
Botafogo | name | 保地花高 | org m @sport
Brexit | name | 英國脫歐 | event m
BRICS | name | 金磚國家 | org m plural
Brics | name | 金磚國家 | org m plural
British Airways | name | 英國航空 | org f
Buda | name | 佛陀 | human
Bundesliga | name | 德甲 | event @sport f
Bundestag | name | 德國聯邦議院 | org m
BYD | name | 比亞迪 | org f
Caim | name | 該隱 | human
Caixa Geral de Depósitos | name | 葡萄牙儲蓄信貸銀行 | org f
Câmara dos Comuns | name | 下議院 | org f
Câmara dos Deputados | name | 眾議院 | org f
Câmara dos Lordes | name | 上議院 | org f
Câmara dos Representantes | name | 眾議院 | org f
Campeonato da Europa | name | 歐洲錦標賽 | event m @sport
Campeonato do Mundo de Futebol | name | 世界盃足球賽 | event m @sport
Canon | name | 佳能 | org f
Cáritas | name | 明愛 | org f
Carta das Nações Unidas | name | 《聯合國憲章》 | law f
Casa Branca | name | 白宮 | org f
Cathay Pacific | name | 國泰航空 | org f
CBF | name | 巴西足協 | org @sport f
CCPPC | name | 政協 | org f
CDC | name | 疾控中心 | org m
CEDEAO | name | 西非國家經濟共同體 | org f
CEE | name | 歐洲經濟共同體 | org f
Centros de Controle e Prevenção de Doenças | name | 疾病控制與預防中心 | org m plural
CERN | name | 歐洲核子研究組織 | org m
CGD | name | 葡萄牙儲蓄信貸銀行 | org f
Chelsea | name | 車路士 | org m @sport
Cheng Ming | name | 清明節 | day m
China Daily | name | 《中國日報》 | book m
Chong Chao | name | 中秋節 | day m
Chong Yeong | name | 重陽節 | day m
CIA | name | 中央情報局 | org f
CICV | name | 紅十字國際委員會 | org m
Citigroup | name | 花旗集團 | org m
CNN | name | 美國有線電視新聞網 | org f
Coca-Cola | name | 可口可樂 | org f
COI | name | 國際奧委會 | org m @sport
Cometa Halley | name | 哈雷彗星 | nature m
Comissão Europeia | name | 歐盟委員會 | org f
Comissão Militar Central | name | 中央軍事委員會 | org f
Comissão Nacional de Desenvolvimento e Reforma | name | 國家發展和改革委員會 | org f
Comissão Nacional de Saúde | name | 國家衛生健康委員會 | org f
Comité Central | name | 中央委員會 | org m
Comité Internacional da Cruz Vermelha | name | 紅十字國際委員會 | org m
Comité Olímpico Internacional | name | 國際奧委會 | org m @sport
Comité Permanente da Assembleia Popular Nacional | name | 全國人民代表大會常務委員會 | org m
Commonwealth | name | 英聯邦 | org f
Companhia das Índias Orientais | name | 東印度公司 | org f
Companhia de Jesus | name | 耶穌會 | org f
Comunidade dos Países de Língua Portuguesa | name | 葡語國家共同體 | org f
Comunidade Económica Europeia | name | 歐洲經濟共同體 | org f
Comunidade Europeia | name | 歐洲共同體 | org f
Conferência Consultiva Política do Povo Chinês | name | 中國人民政治協商會議 | org f
Congresso dos Estados Unidos | name | 美國國會 | org m
Congresso dos EUA | name | 美國國會 | org m
Congresso Nacional | name | 國會 | org m
Congresso Nacional Africano | name | 非洲人國民大會 | org m @politics
Conselho da Europa | name | 歐洲委員會 | org m
Conselho da União Europeia | name | 歐盟理事會 | org m
Conselho de Direitos Humanos | name | 人權理事會 | org m
Conselho de Estado | name | 國務院 | org m
Conselho de Segurança | name | 安理會 | org m
Conselho de Segurança da ONU | name | 聯合國安理會 | org m
Conselho de Segurança das Nações Unidas | name | 聯合國安理會 | org m
Conselho Económico e Social | name | 經濟及社會理事會 | org m
Conselho Europeu | name | 歐洲理事會 | org m
Contra-Reforma | name | 反宗教改革 | event f
Convenção da Haia | name | 《海牙公約》 | law f
Convenção das Nações Unidas contra a Corrupção | name | 《聯合國反腐敗公約》 | law f
Convenção de Berna | name | 《伯爾尼公約》 | law f
Convenção de Genebra | name | 《日內瓦公約》 | law f
Convenção de Haia | name | 《海牙公約》 | law f
Convenção de Viena | name | 《維也納公約》 | law f
Convenção sobre os Direitos da Criança | name | 《兒童權利公約》 | law f
Convenção sobre os Direitos das Pessoas com Deficiência | name | 《殘疾人權利公約》 | law f
Copa América | name | 美洲國家盃 | event @sport f
Copa Davis | name | 台維斯盃 | event @sport f
Copa Libertadores | name | 南美自由盃 | event @sport f
Corão | name | 《古蘭經》 | book m
Corinthians | name | 哥連泰斯 | org m @sport
Cortina de Ferro | name | 鐵幕 | event f
CPLP | name | 葡語國家共同體 | org f
Crescente Vermelho | name | 紅新月會 | org m
Cretáceo | name | 白堊紀 | period m
Cretácico | name | 白堊紀 | period m
Cristo | name | 基督 | human
Cruz Vermelha | name | 紅十字會 | org f
Cruzadas | name | 十字軍東征 | event f plural
Cruzeiro do Sul | name | 南十字座 | nature m
Culto dos Antepassados | name | 重陽節 | day m
Cupido | name | 丘比特 | human
Daesh | name | 伊斯蘭國 | org m
Daily Mail | name | 《每日郵報》 | book m
Daily Telegraph | name | 《每日電訊報》 | book m
Dalai Lama | name | 達賴喇嘛 | human m
Declaração da Independência | name | 《獨立宣言》 | law f
Declaração de Independência | name | 《獨立宣言》 | law f
Declaração Universal dos Direitos do Homem | name | 《世界人權宣言》 | law f
Declaração Universal dos Direitos Humanos | name | 《世界人權宣言》 | law f
Dell | name | 戴爾 | org f
Deloitte | name | 德勤 | org f
Departamento de Defesa | name | 國防部 | org m
Departamento de Estado | name | 國務院 | org m
Departamento de Justiça | name | 司法部 | org m
Departamento de Segurança Interna | name | 國土安全部 | org m
Departamento do Tesouro | name | 財政部 | org m
Der Spiegel | name | 《明鏡》 | book m
Deutsche Bank | name | 德意志銀行 | org m
Dia D | name | 諾曼第登陸日 | event m
Dia da Criança | name | 兒童節 | day m
Dia da Fraternidade Universal | name | 元旦 | day m
Dia da Implantação da República Popular da China | name | 中華人民共和國國慶日 | day m
Dia da Independência | name | 獨立日 | day m
Dia da Mãe | name | 母親節 | day m
Dia das Bruxas | name | 萬聖節 | day m
Dia das Crianças | name | 兒童節 | day m
Dia das Mães | name | 母親節 | day m
Dia de Acção de Graças | name | 感恩節 | day m
Dia de Finados | name | 追思節 | day m
Dia de Portugal | name | 葡萄牙日 | day m
Dia de São Valentim | name | 情人節 | day m
Dia de Todos os Santos | name | 諸聖節 | day m
Dia do Buda | name | 佛誕節 | day m
Dia do Pai | name | 父親節 | day m
Dia do Trabalhador | name | 勞動節 | day m
Dia do Trabalho | name | 勞動節 | day m
Dia dos Namorados | name | 情人節 | day m
Dia dos Pais | name | 父親節 | day m
Dia Internacional da Mulher | name | 國際婦女節 | day m
Dia Mundial do Ambiente | name | 世界環境日 | day m
Dia Nacional | name | 國慶節 | day m
Diário da República | name | 《共和國公報》 | book m
Diário de Notícias | name | 《新聞日報》 | book m
Diário do Povo | name | 《人民日報》 | book m
Dinastia Han | name | 漢朝 | period f
Dinastia Ming | name | 明朝 | period f
Dinastia Qin | name | 秦朝 | period f
Dinastia Qing | name | 清朝 | period f
Dinastia Shang | name | 商朝 | period f
Dinastia Song | name | 宋朝 | period f
Dinastia Sui | name | 隋朝 | period f
Dinastia Tang | name | 唐朝 | period f
Dinastia Yuan | name | 元朝 | period f
Dinastia Zhou | name | 周朝 | period f
Dioniso | name | 狄俄尼索斯 | human
Direcção-Geral da Saúde | name | 衛生總局 | org f
Disney | name | 迪士尼 | org f
Divina Comédia | name | 《神曲》 | book f
Diwali | name | 排燈節 | day m
Dom Quixote | name | 唐吉訶德 | book m
Dow Jones | name | 道瓊斯 | amount m @finance
Duma | name | 國家杜馬 | org f
EDP | name | 葡萄牙電力公司 | org f
EEE | name | 歐洲經濟區 | org m
EFE | name | 埃菲社 | org f
El Niño | name | 厄爾尼諾 | event m
El País | name | 《國家報》 | book m
Embraer | name | 巴西航空工業公司 | org f
Emirates | name | 阿聯酋航空 | org f
Emmy | name | 艾美獎 | event m
Encélado | name | 土衛二 | nature
Era do Gelo | name | 冰河時期 | period f
Era dos Descobrimentos | name | 大航海時代 | period f
Ericsson | name | 愛立信 | org f
Espaço Económico Europeu | name | 歐洲經濟區 | org m
Espírito Santo | name | 聖神 | human m
Estação Espacial Internacional | name | 國際太空站 | vehicle f
Estado Islâmico | name | 伊斯蘭國 | org m
Estado Novo | name | 新國家政權 | period m
Estrela Polar | name | 北極星 | nature f
Eurocopa | name | 歐洲國家盃 | event @sport f
Eurogrupo | name | 歐元集團 | org m
Europol | name | 歐洲刑警組織 | org f
Eurostat | name | 歐盟統計局 | org m
Exército de Libertação do Povo Chinês | name | 中國人民解放軍 | org m
Exército de Libertação Popular | name | 解放軍 | org m
Exército Popular de Libertação | name | 解放軍 | org m
Exército Vermelho | name | 紅軍 | org m
Exposição Mundial | name | 世界博覽會 | event f
ExxonMobil | name | 埃克森美孚 | org f
FAO | name | 聯合國糧農組織 | org f
FARC | name | 哥倫比亞革命武裝力量 | org f plural
Fatah | name | 法塔赫 | org m
FBI | name | 聯邦調查局 | org m
FC Barcelona | name | 巴塞隆拿 | org m @sport
FC Porto | name | 波圖 | org m @sport
FDA | name | 美國食品藥物管理局 | org f
Fed | name | 聯儲局 | org m
Federação Portuguesa de Futebol | name | 葡萄牙足協 | org @sport f
Federal Reserve | name | 聯儲局 | org m
Feira de Cantão | name | 廣交會 | event f
Ferrari | name | 法拉利 | org f
Festa da Primavera | name | 春節 | day f
Festival da Primavera | name | 春節 | day m
Festival das Lanternas | name | 元宵節 | day m
Festival de Barcos-Dragão | name | 端午節 | day m
Festival de Cannes | name | 康城影展 | event m
Festival do Barco-Dragão | name | 端午節 | day m
Festival do Bolo Lunar | name | 中秋節 | day m
Festival do Meio-Outono | name | 中秋節 | day m
FIA | name | 國際汽聯 | org @sport f
Fiat | name | 快意 | org f
FIFA | name | 國際足協 | org @sport f
Fifa | name | 國際足協 | org @sport f
Financial Times | name | 《金融時報》 | book m
Fitch | name | 惠譽 | org f
Fluminense | name | 富明尼斯 | org m @sport
FMI | name | 國際貨幣基金組織 | org m
Folha de S. Paulo | name | 《聖保羅頁報》 | book f
Folha de São Paulo | name | 《聖保羅頁報》 | book f
Forbes | name | 《福布斯》 | book f
Força Aérea Real | name | 皇家空軍 | org f
Fórmula 1 | name | 一級方程式 | event @sport f
Fórmula 3 | name | 三級方程式 | event @sport f
Fórmula Um | name | 一級方程式 | event @sport f
Fórum Económico Mundial | name | 世界經濟論壇 | org m
Fox News | name | 霍士新聞 | org f
Foxconn | name | 富士康 | org f
France Presse | name | 法新社 | org f
France-Presse | name | 法新社 | org f
FRELIMO | name | 莫桑比克解放陣線 | org f
Frelimo | name | 莫桑比克解放陣線 | org f
Fretilin | name | 東帝汶獨立革命陣線 | org f
Fundação Calouste Gulbenkian | name | 古本江基金會 | org f
Fundação Gulbenkian | name | 古本江基金會 | org f
Fundo Monetário Internacional | name | 國際貨幣基金組織 | org m
G20 | name | 二十國集團 | org m
G7 | name | 七國集團 | org m
G8 | name | 八國集團 | org m
GAFI | name | 金融行動特別工作組 | org m
Ganimedes | name | 木衛三 | nature
GATT | name | 《關稅及貿易總協定》 | law m
General Electric | name | 通用電氣 | org f
General Motors | name | 通用汽車 | org f
Global Times | name | 《環球時報》 | book m
Globo de Ouro | name | 金球獎 | event m
GNR | name | 共和國國民警衛隊 | org f
Goldman Sachs | name | 高盛 | org f
Golias | name | 歌利亞 | human
Grammy | name | 格林美獎 | event m
Grand Slam | name | 大滿貫 | event m @sport
Grande Depressão | name | 大蕭條 | period f
Grande Salto em Frente | name | 大躍進 | event m
Greenpeace | name | 綠色和平 | org f
Grupo de Acção Financeira | name | 金融行動特別工作組 | org m
Guanyin | name | 觀音 | human f
Guarda Nacional | name | 國民警衛隊 | org f
Guarda Nacional Republicana | name | 共和國國民警衛隊 | org f
Guarda Revolucionária | name | 革命衛隊 | org f
Guardian | name | 《衛報》 | book m
Guerra Civil Americana | name | 美國內戰 | event f
Guerra Civil Espanhola | name | 西班牙內戰 | event f
Guerra da Coreia | name | 朝鮮戰爭 | event f
Guerra da Independência | name | 獨立戰爭 | event f
Guerra das Estrelas | name | 《星球大戰》 | book f
Guerra de Secessão | name | 美國內戰 | event f
Guerra do Golfo | name | 海灣戰爭 | event f
Guerra do Iraque | name | 伊拉克戰爭 | event f
Guerra do Ópio | name | 鴉片戰爭 | event f
Guerra do Pacífico | name | 太平洋戰爭 | event f
Guerra do Vietnã | name | 越南戰爭 | event f
Guerra do Vietname | name | 越南戰爭 | event f
Guerra dos Cem Anos | name | 百年戰爭 | event f
Guerra dos Seis Dias | name | 六日戰爭 | event f
Guerra dos Sete Anos | name | 七年戰爭 | event f
Guerra dos Trinta Anos | name | 三十年戰爭 | event f
Guerra nas Estrelas | name | 《星球大戰》 | book f
Guerra Sino-Japonesa | name | 中日戰爭 | event f
Guerras Napoleónicas | name | 拿破崙戰爭 | event f plural
Guerras Púnicas | name | 布匿戰爭 | event f plural
Hades | name | 哈迪斯 | human
Halloween | name | 萬聖節 | day m
Hamas | name | 哈馬斯 | org m
Hang Seng | name | 恒生指數 | amount m @finance
Hanucá | name | 光明節 | day m
Harvard | name | 哈佛 | org f
Hércules | name | 赫拉克勒斯 | human
Herodes | name | 希律 | human
Hezbollah | name | 真主黨 | org m
Hilton | name | 希爾頓 | org f
Holocausto | name | 納粹大屠殺 | event m
Holoceno | name | 全新世 | period m
Honda | name | 本田 | org f
HSBC | name | 滙豐 | org m
Huawei | name | 華為 | org f
Hubble | name | 哈勃 | vehicle
Human Rights Watch | name | 人權觀察 | org f
Hyundai | name | 現代汽車 | org f
I Ching | name | 《易經》 | book m
I Guerra Mundial | name | 第一次世界大戰 | event f
IATA | name | 國際航空運輸協會 | org f
IBGE | name | 巴西地理統計局 | org m
ICAO | name | 國際民航組織 | org f
ICBC | name | 中國工商銀行 | org m
Idade da Pedra | name | 石器時代 | period f
Idade do Bronze | name | 青銅時代 | period f
Idade do Ferro | name | 鐵器時代 | period f
Idade Moderna | name | 近代 | period f
Igreja Anglicana | name | 聖公會 | org f
Igreja de Inglaterra | name | 英格蘭教會 | org f
Igreja Ortodoxa | name | 東正教會 | org f
II Guerra Mundial | name | 第二次世界大戰 | event f
IKEA | name | 宜家 | org f
Ikea | name | 宜家 | org f
Iluminismo | name | 啟蒙運動 | period m
Imaculada Conceição | name | 聖母無原罪瞻禮 | day f
Imperial College | name | 帝國理工學院 | org m
Índice Hang Seng | name | 恒生指數 | amount m @finance
INE | name | 國家統計局 | org m
Inquisição | name | 宗教裁判所 | org f
Instituto Camões | name | 賈梅士學院 | org m
Instituto Confúcio | name | 孔子學院 | org m
Instituto Nacional de Estatística | name | 國家統計局 | org m
Intel | name | 英特爾 | org f
Inter de Milão | name | 國際米蘭 | org m @sport
INTERPOL | name | 國際刑警組織 | org f
Interpol | name | 國際刑警組織 | org f
IPCC | name | 政府間氣候變化專門委員會 | org m
Irmandade Muçulmana | name | 穆斯林兄弟會 | org f
ISIS | name | 伊斯蘭國 | org m
Itamaraty | name | 巴西外交部 | org m
Jesus | name | 耶穌 | human
Jesus Cristo | name | 耶穌基督 | human
Jogos Asiáticos | name | 亞運會 | event m @sport plural
Jogos da Ásia Oriental | name | 東亞運動會 | event m @sport plural
Jogos da Lusofonia | name | 葡語系運動會 | event m @sport plural
Jogos Nacionais | name | 全國運動會 | event m @sport plural
Jogos Olímpicos | name | 奧運會 | event m @sport plural
Jogos Olímpicos de Inverno | name | 冬季奧運會 | event m @sport plural
Jogos Paralímpicos | name | 殘奧會 | event m @sport plural
Johnson & Johnson | name | 強生 | org f
JP Morgan | name | 摩根大通 | org f
JPMorgan | name | 摩根大通 | org f
Judas | name | 猶大 | human
Jurássico | name | 侏羅紀 | period m
Juventus | name | 祖雲達斯 | org @sport f
KGB | name | 克格勃 | org m
Khmer Vermelho | name | 紅色高棉 | org m
Kremlin | name | 克里姆林宮 | org m
Krishna | name | 克里希納 | human
Ku Klux Klan | name | 三K黨 | org m
Kun Iam | name | 觀音 | human f
Kuomintang | name | 國民黨 | org m @politics
Lakers | name | 湖人 | org m @sport plural
Lancet | name | 《柳葉刀》 | book f
Lava Jato | name | 洗車行動 | event f
Le Figaro | name | 《費加羅報》 | book m
Le Monde | name | 《世界報》 | book m
Lehman Brothers | name | 雷曼兄弟 | org f
Lenovo | name | 聯想 | org f
Liga Árabe | name | 阿拉伯國家聯盟 | org f
Liga das Nações | name | 國際聯盟 | org f
Liga dos Campeões | name | 歐洲聯賽冠軍盃 | event @sport f
Liga Europa | name | 歐霸盃 | event @sport f
Longa Marcha | name | 長征 | event f
Lúcifer | name | 路西法 | human
Lufthansa | name | 漢莎航空 | org f
Luftwaffe | name | 德國空軍 | org f
Lusa | name | 葡新社 | org f
Lusíadas | name | 《葡國魂》 | book m plural
Magna Carta | name | 《大憲章》 | law f
Manchester City | name | 曼城 | org m @sport
Manchester United | name | 曼聯 | org m @sport
Maomé | name | 穆罕默德 | human
Marinha Real | name | 皇家海軍 | org f
Marriott | name | 萬豪 | org f
Marvel | name | 漫威 | org f
Mastercard | name | 萬事達卡 | org f
Mazu | name | 媽祖 | human f
McDonald's | name | 麥當勞 | org f
Médicos Sem Fronteiras | name | 無國界醫生 | org m
Mercedes-Benz | name | 平治 | org f
Mercosul | name | 南方共同市場 | org m
Mercúrio | name | 水星 | nature
Michelin | name | 米芝蓮 | org f
Microsoft | name | 微軟 | org f
Ministério da Administração Interna | name | 內政部 | org m
Ministério da Agricultura | name | 農業部 | org m
Ministério da Ciência e Tecnologia | name | 科學技術部 | org m
Ministério da Cultura | name | 文化部 | org m
Ministério da Cultura e Turismo | name | 文化和旅遊部 | org m
Ministério da Defesa | name | 國防部 | org m
Ministério da Economia | name | 經濟部 | org m
Ministério da Educação | name | 教育部 | org m
Ministério da Fazenda | name | 財政部 | org m
Ministério da Justiça | name | 司法部 | org m
Ministério da Saúde | name | 衛生部 | org m
Ministério da Segurança Pública | name | 公安部 | org m
Ministério das Finanças | name | 財政部 | org m
Ministério das Relações Exteriores | name | 外交部 | org m
Ministério do Ambiente | name | 環境部 | org m
Ministério do Comércio | name | 商務部 | org m
Ministério do Interior | name | 內政部 | org m
Ministério do Meio Ambiente | name | 環境部 | org m
Ministério do Trabalho | name | 勞工部 | org m
Ministério dos Negócios Estrangeiros | name | 外交部 | org m
Ministério dos Transportes | name | 交通部 | org m
MIT | name | 麻省理工學院 | org m
Mitsubishi | name | 三菱 | org f
Moisés | name | 摩西 | human
Mona Lisa | name | 《蒙娜麗莎》 | book f
Moody's | name | 穆迪 | org f
Morgan Stanley | name | 摩根士丹利 | org f
Mossad | name | 摩薩德 | org m
Motorola | name | 摩托羅拉 | org f
MPLA | name | 安人運 | org m @politics
Mundial de Futebol | name | 世界盃足球賽 | event m @sport
Na Tcha | name | 哪吒 | human
Nações Unidas | name | 聯合國 | org f plural
NAFTA | name | 《北美自由貿易協定》 | law m
NASA | name | 美國太空總署 | org f
Nasa | name | 美國太空總署 | org f
Nasdaq | name | 納斯達克 | org f
Natal | name | 聖誕節 | day m
National Geographic | name | 《國家地理》 | book f
NATO | name | 北約 | org f
Neolítico | name | 新石器時代 | period m
Neptuno | name | 海王星 | nature
Nestlé | name | 雀巢 | org f
Netuno | name | 海王星 | nature
New Deal | name | 新政 | event m
New York Times | name | 《紐約時報》 | book m
NHS | name | 英國國民保健署 | org m
Nikkei | name | 日經指數 | amount m @finance
Nintendo | name | 任天堂 | org f
Nissan | name | 日產 | org f
Nobel da Literatura | name | 諾貝爾文學獎 | event m
Nobel da Paz | name | 諾貝爾和平獎 | event m
Noé | name | 挪亞 | human
Nokia | name | 諾基亞 | org f
Nossa Senhora | name | 聖母 | human f
Nossa Senhora de Fátima | name | 花地瑪聖母 | human f
Novartis | name | 諾華 | org f
Novo Testamento | name | 《新約》 | book m
NSA | name | 國家安全局 | org f
Nvidia | name | 英偉達 | org f
OACI | name | 國際民航組織 | org f
OCDE | name | 經合組織 | org f
Odin | name | 奧丁 | human
OEA | name | 美洲國家組織 | org f
OIM | name | 國際移民組織 | org f
OIT | name | 國際勞工組織 | org f
Olimpíadas | name | 奧運會 | event @sport f plural
OLP | name | 巴勒斯坦解放組織 | org f
OMC | name | 世貿組織 | org f
OMI | name | 國際海事組織 | org f
OMM | name | 世界氣象組織 | org f
OMPI | name | 世界知識產權組織 | org f
OMS | name | 世衛組織 | org f @health
OMT | name | 世界旅遊組織 | org f
ONU | name | 聯合國 | org f
OPAS | name | 泛美衛生組織 | org f
OPEP | name | 石油輸出國組織 | org f
Operação Lava Jato | name | 洗車行動 | event f
Oracle | name | 甲骨文 | org f
Ordem dos Advogados | name | 律師公會 | org f
Organização da Aviação Civil Internacional | name | 國際民航組織 | org f
Organização das Nações Unidas | name | 聯合國 | org f
Organização das Nações Unidas para a Educação, a Ciência e a Cultura | name | 聯合國教育、科學及文化組織 | org f
Organização de Cooperação de Xangai | name | 上海合作組織 | org f
Organização do Tratado do Atlântico Norte | name | 北大西洋公約組織 | org f
Organização dos Estados Americanos | name | 美洲國家組織 | org f
Organização dos Países Exportadores de Petróleo | name | 石油輸出國組織 | org f
Organização Internacional de Normalização | name | 國際標準化組織 | org f
Organização Internacional do Trabalho | name | 國際勞工組織 | org f
Organização Internacional para as Migrações | name | 國際移民組織 | org f
Organização Marítima Internacional | name | 國際海事組織 | org f
Organização Meteorológica Mundial | name | 世界氣象組織 | org f
Organização Mundial da Propriedade Intelectual | name | 世界知識產權組織 | org f
Organização Mundial da Saúde | name | 世界衛生組織 | org f @health
Organização Mundial das Alfândegas | name | 世界海關組織 | org f
Organização Mundial de Comércio | name | 世界貿易組織 | org f
Organização Mundial de Saúde | name | 世界衛生組織 | org f @health
Organização Mundial de Turismo | name | 世界旅遊組織 | org f
Organização Mundial do Comércio | name | 世界貿易組織 | org f
Organização Mundial do Turismo | name | 世界旅遊組織 | org f
Organização Pan-Americana da Saúde | name | 泛美衛生組織 | org f
Organização para a Cooperação e Desenvolvimento Económico | name | 經濟合作與發展組織 | org f
Organização para a Libertação da Palestina | name | 巴勒斯坦解放組織 | org f
Oríon | name | 獵戶座 | nature
Órion | name | 獵戶座 | nature
Os Lusíadas | name | 《葡國魂》 | book m plural
Óscares | name | 奧斯卡金像獎 | event m plural
OSCE | name | 歐安組織 | org f
Osíris | name | 奧西里斯 | human
OTAN | name | 北約 | org f
Otan | name | 北約 | org f
Oxfam | name | 樂施會 | org f
Pacto de Varsóvia | name | 華沙條約組織 | org m
Pacto Internacional sobre os Direitos Civis e Políticos | name | 《公民權利和政治權利國際公約》 | law m
Pacto Internacional sobre os Direitos Económicos, Sociais e Culturais | name | 《經濟、社會及文化權利國際公約》 | law m
Pai Natal | name | 聖誕老人 | human m
PAIGC | name | 幾佛獨立黨 | org m @politics
Palácio do Eliseu | name | 愛麗舍宮 | org m
Palácio do Planalto | name | 巴西總統府 | org m
Paleolítico | name | 舊石器時代 | period m
PALOP | name | 非洲葡語國家 | org m plural
Panasonic | name | 松下 | org f
Papai Noel | name | 聖誕老人 | human m
Paris Saint-Germain | name | 巴黎聖日耳門 | org m @sport
Parlamento Europeu | name | 歐洲議會 | org m
Partido Comunista | name | 共產黨 | org m @politics
Partido Comunista Chinês | name | 中國共產黨 | org m @politics
Partido Comunista da China | name | 中國共產黨 | org m @politics
Partido Comunista Português | name | 葡萄牙共產黨 | org m @politics
Partido Conservador | name | 保守黨 | org m @politics
Partido Democrata | name | 民主黨 | org m @politics
Partido Democrático | name | 民主黨 | org m @politics
Partido Democrático Progressista | name | 民進黨 | org m @politics
Partido dos Trabalhadores | name | 勞工黨 | org m @politics
Partido Liberal | name | 自由黨 | org m @politics
Partido Liberal Democrata | name | 自由民主黨 | org m @politics
Partido Nazi | name | 納粹黨 | org m @politics
Partido Nazista | name | 納粹黨 | org m @politics
Partido Popular | name | 人民黨 | org m @politics
Partido Republicano | name | 共和黨 | org m @politics
Partido Social Democrata | name | 社會民主黨 | org m @politics
Partido Social-Democrata | name | 社會民主黨 | org m @politics
Partido Socialista | name | 社會黨 | org m @politics
Partido Trabalhista | name | 工黨 | org m @politics
Partido Verde | name | 綠黨 | org m @politics
Páscoa | name | 復活節 | day f
PCC | name | 中國共產黨 | org m @politics
PCP | name | 葡萄牙共產黨 | org m @politics
Pepsi | name | 百事 | org f
Peste Negra | name | 黑死病 | event f
Petrobras | name | 巴西石油公司 | org f
Peugeot | name | 標致 | org f
Pfizer | name | 輝瑞 | org f
PGR | name | 共和國總檢察院 | org f
Philips | name | 飛利浦 | org f
Pilatos | name | 彼拉多 | human
Plano Marshall | name | 馬歇爾計劃 | event m
Pleistoceno | name | 更新世 | period m
PNUD | name | 聯合國開發計劃署 | org m
Polícia Federal | name | 聯邦警察 | org f
Politburo | name | 政治局 | org m
Porsche | name | 保時捷 | org f
Poseidon | name | 波塞冬 | human
Posídon | name | 波塞冬 | human
Premier League | name | 英超 | event @sport f
Prémio Nobel | name | 諾貝爾獎 | event m
Prémio Nobel da Literatura | name | 諾貝爾文學獎 | event m
Prémio Nobel da Paz | name | 諾貝爾和平獎 | event m
Prémio Nobel de Literatura | name | 諾貝爾文學獎 | event m
Prémio Pulitzer | name | 普利策獎 | event m
Primavera Árabe | name | 阿拉伯之春 | event f
Primeira Guerra | name | 一戰 | event f
Primeira Guerra Mundial | name | 第一次世界大戰 | event f
Princeton | name | 普林斯頓 | org f
Procuradoria-Geral da República | name | 共和國總檢察院 | org f
Programa Alimentar Mundial | name | 世界糧食計劃署 | org m
Programa das Nações Unidas para o Desenvolvimento | name | 聯合國開發計劃署 | org m
Protocolo de Kyoto | name | 《京都議定書》 | law m
Protocolo de Quioto | name | 《京都議定書》 | law m
PS | name | 社會黨 | org m @politics
PSD | name | 社會民主黨 | org m @politics
PSDB | name | 巴西社會民主黨 | org m @politics
PSG | name | 巴黎聖日耳門 | org m @sport
PSOE | name | 西班牙工人社會黨 | org m @politics
Qingming | name | 清明節 | day m
Qualcomm | name | 高通 | org f
Quaresma | name | 四旬期 | period f
RAF | name | 皇家空軍 | org f
Ramadã | name | 齋月 | period m
Ramadão | name | 齋月 | period m
Real Madrid | name | 皇家馬德里 | org m @sport
Receita Federal | name | 聯邦稅務局 | org f
Rede Globo | name | 環球電視台 | org f
Reforma Protestante | name | 宗教改革 | event f
Regulamento Geral de Protecção de Dados | name | 《通用數據保護條例》 | law m
Regulamento Geral sobre a Protecção de Dados | name | 《通用數據保護條例》 | law m
Regulamento Sanitário Internacional | name | 《國際衛生條例》 | law m
Renascença | name | 文藝復興 | period f
Renault | name | 雷諾 | org f
Repórteres Sem Fronteiras | name | 無國界記者 | org m
Reserva Federal | name | 聯儲局 | org f
Reuters | name | 路透社 | org f
Revolução Americana | name | 美國革命 | event f
Revolução Cultural | name | 文化大革命 | event f
Revolução de Outubro | name | 十月革命 | event f
Revolução de Xinhai | name | 辛亥革命 | event f
Revolução dos Cravos | name | 康乃馨革命 | event f
Revolução Francesa | name | 法國大革命 | event f
Revolução Industrial | name | 工業革命 | event f
Revolução Russa | name | 俄國革命 | event f
RGPD | name | 《通用數據保護條例》 | law m
Roland Garros | name | 法國網球公開賽 | event m @sport
Rolling Stones | name | 滾石樂隊 | org m plural
Rolls-Royce | name | 勞斯萊斯 | org f
Romeu e Julieta | name | 《羅密歐與朱麗葉》 | book m
Royal Society | name | 皇家學會 | org f
RTP | name | 葡萄牙廣播電視台 | org f
Ryanair | name | 瑞安航空 | org f
SADC | name | 南部非洲發展共同體 | org f
Samsung | name | 三星 | org f
Santa Sé | name | 教廷 | org f
Santander | name | 桑坦德 | org m
Santíssima Trindade | name | 聖三一 | human f
Santo Agostinho | name | 聖奧古斯丁 | human
Santo António | name | 聖安多尼 | human
São Francisco Xavier | name | 聖方濟各·沙勿略 | human
São João | name | 聖若翰 | human
São Jorge | name | 聖佐治 | human
São José | name | 聖若瑟 | human
São Pedro | name | 聖伯多祿 | human
Scotland Yard | name | 蘇格蘭場 | org f
Segunda Guerra | name | 二戰 | event f
Segunda Guerra Mundial | name | 第二次世界大戰 | event f
Semana Dourada | name | 黃金週 | period f
Semana Santa | name | 聖週 | period f
Senhor dos Anéis | name | 《魔戒》 | book m
Serviço Nacional de Saúde | name | 國家醫療服務體系 | org m
Sexta-feira Santa | name | 耶穌受難日 | day f
Shell | name | 蜆殼 | org f
Shenzhou | name | 神舟 | vehicle
Shiva | name | 濕婆 | human
Siemens | name | 西門子 | org f
Sinopec | name | 中國石化 | org f
Sinopharm | name | 國藥集團 | org f
Sinovac | name | 科興 | org f
SNS | name | 國家醫療服務體系 | org m
Sociedade das Nações | name | 國際聯盟 | org f
Sony | name | 索尼 | org f
Sorbonne | name | 索邦大學 | org f
South China Morning Post | name | 《南華早報》 | book m
Soyuz | name | 聯盟號 | vehicle
Sporting | name | 士砵亭 | org m @sport
Standard & Poor's | name | 標準普爾 | org f
Stanford | name | 史丹福 | org f
Star Wars | name | 《星球大戰》 | book f
Starbucks | name | 星巴克 | org f
STF | name | 聯邦最高法院 | org m
STJ | name | 最高法院 | org m
Super Bowl | name | 超級碗 | event m @sport
Suprema Corte | name | 最高法院 | org f
Supremo Tribunal Administrativo | name | 最高行政法院 | org m
Supremo Tribunal de Justiça | name | 最高法院 | org m
Supremo Tribunal Federal | name | 聯邦最高法院 | org m
Supremo Tribunal Popular | name | 最高人民法院 | org m
Taça Davis | name | 台維斯盃 | event @sport f
Taça de Portugal | name | 葡萄牙盃 | event @sport f
Taça do Mundo | name | 世界盃 | event @sport f
Talibã | name | 塔利班 | org m
Taliban | name | 塔利班 | org m
Talmude | name | 《塔木德》 | book m
Tao Te Ching | name | 《道德經》 | book m
TAP | name | 葡萄牙航空 | org f
Tencent | name | 騰訊 | org f
Terra | name | 地球 | nature f loc=上
Tesla | name | 特斯拉 | org f
The Economist | name | 《經濟學人》 | book m
The Guardian | name | 《衛報》 | book m
The Independent | name | 《獨立報》 | book m
The Lancet | name | 《柳葉刀》 | book f
The New York Times | name | 《紐約時報》 | book m
The Times | name | 《泰晤士報》 | book m
The Wall Street Journal | name | 《華爾街日報》 | book m
The Washington Post | name | 《華盛頓郵報》 | book m
Tiangong | name | 天宮 | vehicle
Titanic | name | 鐵達尼號 | vehicle m
Torá | name | 《妥拉》 | book f
Toshiba | name | 東芝 | org f
Tottenham | name | 熱刺 | org m @sport
Tour de France | name | 環法單車賽 | event m @sport
Toyota | name | 豐田 | org f
TPI | name | 國際刑事法院 | org m
Transparência Internacional | name | 透明國際 | org f
Tratado de Lisboa | name | 《里斯本條約》 | law m
Tratado de Maastricht | name | 《馬斯特里赫特條約》 | law m
Tratado de Roma | name | 《羅馬條約》 | law m
Tratado de Tordesilhas | name | 《托德西利亞斯條約》 | law m
Tratado de Versalhes | name | 《凡爾賽條約》 | law m
Triássico | name | 三疊紀 | period m
Tribunal Constitucional | name | 憲法法院 | org m
Tribunal de Contas | name | 審計法院 | org m
Tribunal de Justiça da União Europeia | name | 歐盟法院 | org m
Tribunal Europeu dos Direitos do Homem | name | 歐洲人權法院 | org m
Tribunal Europeu dos Direitos Humanos | name | 歐洲人權法院 | org m
Tribunal Internacional de Justiça | name | 國際法院 | org m
Tribunal Penal Internacional | name | 國際刑事法院 | org m
Tribunal Superior Eleitoral | name | 高等選舉法院 | org m
TSE | name | 高等選舉法院 | org m
Tung Ng | name | 端午節 | day m
TV Globo | name | 環球電視台 | org f
UE | name | 歐盟 | org f
UEFA | name | 歐洲足協 | org @sport f
Uefa | name | 歐洲足協 | org @sport f
UIT | name | 國際電信聯盟 | org f
UNESCO | name | 聯合國教科文組織 | org f
Unesco | name | 聯合國教科文組織 | org f
União Africana | name | 非洲聯盟 | org f
União Europeia | name | 歐盟 | org f
União Internacional de Telecomunicações | name | 國際電信聯盟 | org f
União Postal Universal | name | 萬國郵政聯盟 | org f
UNICEF | name | 聯合國兒童基金會 | org f
Unicef | name | 聯合國兒童基金會 | org f
Unilever | name | 聯合利華 | org f
UnionPay | name | 銀聯 | org f
UNITA | name | 安盟 | org f
Universidade Católica Portuguesa | name | 葡萄牙天主教大學 | org f
Universidade da Califórnia | name | 加州大學 | org f
Universidade de Cambridge | name | 劍橋大學 | org f
Universidade de Coimbra | name | 科英布拉大學 | org f
Universidade de Columbia | name | 哥倫比亞大學 | org f
Universidade de Harvard | name | 哈佛大學 | org f
Universidade de Hong Kong | name | 香港大學 | org f
Universidade de Lisboa | name | 里斯本大學 | org f
Universidade de Oxford | name | 牛津大學 | org f
Universidade de Pequim | name | 北京大學 | org f
Universidade de São Paulo | name | 聖保羅大學 | org f
Universidade de Stanford | name | 史丹福大學 | org f
Universidade de Tsinghua | name | 清華大學 | org f
Universidade do Minho | name | 米尼奧大學 | org f
Universidade do Porto | name | 波爾圖大學 | org f
Universidade Harvard | name | 哈佛大學 | org f
Universidade Johns Hopkins | name | 約翰斯·霍普金斯大學 | org f
Universidade Nova de Lisboa | name | 里斯本新大學 | org f
Universidade Stanford | name | 史丹福大學 | org f
Universidade Tsinghua | name | 清華大學 | org f
Ursa Maior | name | 大熊座 | nature f
USP | name | 聖保羅大學 | org f
Velho Testamento | name | 《舊約》 | book m
Via Láctea | name | 銀河系 | nature f
Virgem Maria | name | 聖母瑪利亞 | human f
Vishnu | name | 毗濕奴 | human
Volkswagen | name | 大眾汽車 | org f
Volta a França | name | 環法單車賽 | event m @sport
Wall Street Journal | name | 《華爾街日報》 | book m
Walmart | name | 沃爾瑪 | org f
Warner Bros | name | 華納兄弟 | org f
Washington Post | name | 《華盛頓郵報》 | book m
WeChat | name | 微信 | org m
Weibo | name | 微博 | org m
WikiLeaks | name | 維基解密 | org f
Wikipedia | name | 維基百科 | org f
Wikipédia | name | 維基百科 | org f
Wimbledon | name | 溫布頓 | event m @sport
WWF | name | 世界自然基金會 | org m
Xiaomi | name | 小米 | org f
Xinhua | name | 新華社 | org f
Yale | name | 耶魯 | org f
Zeus | name | 宙斯 | human
