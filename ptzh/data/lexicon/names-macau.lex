# Names of Macau's bodies, offices, laws, institutions and places. Model-written.
AACM | name | 民航局 | org f @admin
AAM | name | 澳門律師公會 | org f @law
Acordo de Estreitamento das Relações Económicas e Comerciais entre o Interior da China e Macau | name | 《內地與澳門關於建立更緊密經貿關係的安排》 | law m @law
Acordo-Quadro de Cooperação Guangdong-Macau | name | 《粵澳合作框架協議》 | law m @law
Aeroporto Internacional de Macau | name | 澳門國際機場 | building m
Air Macau | name | 澳門航空 | org f
Alameda Dr. Carlos d'Assumpção | name | 宋玉生廣場 | road f
Alto de Coloane | name | 疊石塘山 | place m
AMCM | name | 澳門金融管理局 | org f @admin
Área da Grande Baía Guangdong-Hong Kong-Macau | name | 粵港澳大灣區 | place f
Areia Preta | name | 黑沙環 | place f
Arquivo de Macau | name | 澳門檔案館 | building m
Assembleia Legislativa | name | 立法會 | org f @admin
Associação Comercial de Macau | name | 澳門中華總商會 | org f
Associação de Bancos de Macau | name | 澳門銀行公會 | org f
Associação de Beneficência Tung Sin Tong | name | 同善堂 | org f
Associação dos Advogados de Macau | name | 澳門律師公會 | org f @law
Associação dos Macaenses | name | 澳門土生協會 | org f
Associação dos Trabalhadores da Função Pública de Macau | name | 澳門公職人員協會 | org f
Associação Geral das Mulheres de Macau | name | 澳門婦女聯合總會 | org f
Associação Industrial de Macau | name | 澳門廠商聯合會 | org f
Associação Novo Macau | name | 新澳門學社 | org f
ATFPM | name | 澳門公職人員協會 | org f
Autoridade de Aviação Civil | name | 民航局 | org f @admin
Autoridade Monetária de Macau | name | 澳門金融管理局 | org f @admin
Autoridade Monetária e Cambial de Macau | name | 澳門貨幣暨匯兌監理署 | org f @admin
Av. 1.º de Maio | name | 勞動節大馬路 | road f
Av. 24 de Junho | name | 城市日大馬路 | road f
Av. Almeida Ribeiro | name | 新馬路 | road f
Av. da Amizade | name | 友誼大馬路 | road f
Av. da Praia Grande | name | 南灣大馬路 | road f
Av. da República | name | 民國大馬路 | road f
Av. da Universidade | name | 大學大馬路 | road f
Av. de Almeida Ribeiro | name | 新馬路 | road f
Av. de Artur Tamagnini Barbosa | name | 巴波沙大馬路 | road f
Av. de D. João IV | name | 約翰四世大馬路 | road f
Av. de Horta e Costa | name | 高士德大馬路 | road f
Av. de Kwong Tung | name | 廣東大馬路 | road f
Av. de Sidónio Pais | name | 士多鳥拜斯大馬路 | road f
Av. de Venceslau de Morais | name | 慕拉士大馬路 | road f
Av. do Almirante Lacerda | name | 提督馬路 | road f
Av. do Conselheiro Borja | name | 青洲大馬路 | road f
Av. do Conselheiro Ferreira de Almeida | name | 荷蘭園大馬路 | road f
Av. do Coronel Mesquita | name | 美副將大馬路 | road f
Av. do Dr. Rodrigo Rodrigues | name | 羅理基博士大馬路 | road f
Av. do General Castelo Branco | name | 白朗古將軍大馬路 | road f
Av. do Hipódromo | name | 馬場大馬路 | road f
Av. do Infante D. Henrique | name | 殷皇子大馬路 | road f
Av. do Nordeste | name | 東北大馬路 | road f
Av. do Ouvidor Arriaga | name | 雅廉訪大馬路 | road f
Av. Doutor Mário Soares | name | 蘇亞利斯博士大馬路 | road f
Av. Dr. Sun Yat-Sen | name | 孫逸仙大馬路 | road f
Av. Horta e Costa | name | 高士德大馬路 | road f
Av. Olímpica | name | 奧林匹克大馬路 | road f
Av. Panorâmica do Lago Nam Van | name | 南灣湖景大馬路 | road f
Av. Wai Long | name | 偉龍馬路 | road f
Av. Xian Xing Hai | name | 冼星海大馬路 | road f
Avenida 1.º de Maio | name | 勞動節大馬路 | road f
Avenida 24 de Junho | name | 城市日大馬路 | road f
Avenida Almeida Ribeiro | name | 新馬路 | road f
Avenida da Amizade | name | 友誼大馬路 | road f
Avenida da Praia Grande | name | 南灣大馬路 | road f
Avenida da República | name | 民國大馬路 | road f
Avenida da Universidade | name | 大學大馬路 | road f
Avenida de Almeida Ribeiro | name | 新馬路 | road f
Avenida de Artur Tamagnini Barbosa | name | 巴波沙大馬路 | road f
Avenida de D. João IV | name | 約翰四世大馬路 | road f
Avenida de Horta e Costa | name | 高士德大馬路 | road f
Avenida de Kwong Tung | name | 廣東大馬路 | road f
Avenida de Sidónio Pais | name | 士多鳥拜斯大馬路 | road f
Avenida de Venceslau de Morais | name | 慕拉士大馬路 | road f
Avenida do Almirante Lacerda | name | 提督馬路 | road f
Avenida do Conselheiro Borja | name | 青洲大馬路 | road f
Avenida do Conselheiro Ferreira de Almeida | name | 荷蘭園大馬路 | road f
Avenida do Coronel Mesquita | name | 美副將大馬路 | road f
Avenida do Dr. Rodrigo Rodrigues | name | 羅理基博士大馬路 | road f
Avenida do General Castelo Branco | name | 白朗古將軍大馬路 | road f
Avenida do Hipódromo | name | 馬場大馬路 | road f
Avenida do Infante D. Henrique | name | 殷皇子大馬路 | road f
Avenida do Nordeste | name | 東北大馬路 | road f
Avenida do Ouvidor Arriaga | name | 雅廉訪大馬路 | road f
Avenida Doutor Mário Soares | name | 蘇亞利斯博士大馬路 | road f
Avenida Dr. Sun Yat-Sen | name | 孫逸仙大馬路 | road f
Avenida Horta e Costa | name | 高士德大馬路 | road f
Avenida Olímpica | name | 奧林匹克大馬路 | road f
Avenida Panorâmica do Lago Nam Van | name | 南灣湖景大馬路 | road f
Avenida Wai Long | name | 偉龍馬路 | road f
Avenida Xian Xing Hai | name | 冼星海大馬路 | road f
Banco Comercial de Macau | name | 澳門商業銀行 | org m
Banco da China | name | 中國銀行 | org m
Banco Luso Internacional | name | 澳門國際銀行 | org m
Banco Nacional Ultramarino | name | 大西洋銀行 | org m
Banco Tai Fung | name | 大豐銀行 | org m
Barragem de Hac Sá | name | 黑沙水庫 | place f
Barragem de Ká-Hó | name | 九澳水庫 | place f
Biblioteca Central de Macau | name | 澳門中央圖書館 | building f
Biblioteca Pública de Macau | name | 澳門公共圖書館 | building f
Biblioteca Sir Robert Ho Tung | name | 何東圖書館 | building f
Bilhete de Identidade de Residente de Macau | name | 澳門居民身份證 | document m @admin
BIR | name | 居民身份證 | document m @admin
BNU | name | 大西洋銀行 | org m
Boletim Oficial | name | 《公報》 | document m @admin
Boletim Oficial da RAEM | name | 《澳門特別行政區公報》 | document m @admin
Boletim Oficial da Região Administrativa Especial de Macau | name | 《澳門特別行政區公報》 | document m @admin
Boletim Oficial de Macau | name | 《澳門政府公報》 | document m @admin
CAEAL | name | 立法會選舉管理委員會 | org f @admin
CAECE | name | 行政長官選舉管理委員會 | org f @admin
Caixa Económica Postal | name | 郵政儲金局 | org f @admin
Calçada de Santo Agostinho | name | 巴掌圍斜巷 | road f
Câmara Municipal das Ilhas | name | 海島市市政廳 | org f @admin
Canal dos Patos | name | 鴨涌河 | nature m
Canídromo | name | 跑狗場 | building m
Capela de São Francisco Xavier | name | 聖方濟各聖堂 | building f
Capitania dos Portos | name | 港務局 | org f @admin
Cáritas de Macau | name | 澳門明愛 | org f
Caritas Macau | name | 澳門明愛 | org f
Cartório Notarial das Ilhas | name | 海島公證署 | org m @law
Casa de Lou Kau | name | 盧家大屋 | building f
Casa de Portugal em Macau | name | 澳門葡人之家協會 | org f
Casa do Mandarim | name | 鄭家大屋 | building f
Casa Garden | name | 東方基金會會址 | building f
Casas da Taipa | name | 龍環葡韻 | building f plural
Casas-Museu da Taipa | name | 龍環葡韻 | building f plural
CCAC | name | 廉政公署 | org m @admin
Cemitério de São Miguel Arcanjo | name | 聖味基墳場 | building m
Cemitério Protestante | name | 基督教墳場 | building m
Central Térmica de Coloane | name | 路環發電廠 | building f
Centro Cultural de Macau | name | 澳門文化中心 | building m
Centro de Apoio Empresarial de Macau | name | 澳門商務促進中心 | org m @admin
Centro de Arbitragem do Centro de Comércio Mundial de Macau | name | 澳門世界貿易中心仲裁中心 | org m @law
Centro de Ciência de Macau | name | 澳門科學館 | building m
Centro de Coordenação de Contingência do Novo Tipo de Coronavírus | name | 新型冠狀病毒感染應變協調中心 | org m @admin
Centro de Educação Contínua | name | 持續進修中心 | org m @education
Centro de Formação Jurídica e Judiciária | name | 法律及司法培訓中心 | org m @admin
Centro de Incubação de Jovens de Macau | name | 澳門青年創業孵化中心 | org m @admin
Centro de Informações ao Público | name | 政府資訊中心 | org m @admin
Centro de Mediação e de Arbitragem de Conflitos de Consumo de Macau | name | 澳門消費爭議調解及仲裁中心 | org m @law
Centro de Operações de Protecção Civil | name | 民防行動中心 | org m @admin
Centro de Prevenção e Controlo de Doenças | name | 疾病預防及控制中心 | org+building m @health
Centro de Prevenção e Tratamento de Tuberculose | name | 結核病防治中心 | org+building m @health
Centro de Produtividade e Transferência de Tecnologia de Macau | name | 澳門生產力暨科技轉移中心 | org m @admin
Centro de Serviços da RAEM | name | 政府綜合服務中心 | org m @admin
Centro de Transfusões de Sangue | name | 捐血中心 | org+building m @health
Centro Desportivo Olímpico | name | 奧林匹克體育中心 | building m
Centro Ecuménico Kun Iam | name | 觀音蓮花苑 | building m
Centro Histórico de Macau | name | 澳門歷史城區 | place m
Centro Hospitalar Conde de S. Januário | name | 仁伯爵綜合醫院 | org+building m @health
Centro Hospitalar Conde de São Januário | name | 仁伯爵綜合醫院 | org+building m @health
CFJJ | name | 法律及司法培訓中心 | org m @admin
CHCSJ | name | 仁伯爵綜合醫院 | org+building m @health
Chefe do Executivo | n | 行政長官 | m human title @admin
Cheoc Van | name | 竹灣 | place
Circuito da Guia | name | 東望洋跑道 | road m
City of Dreams | name | 新濠天地 | building m
Clube Militar | name | 陸軍俱樂部 | org m
Código Civil | name | 《民法典》 | law m @law
Código Civil de Macau | name | 《澳門民法典》 | law m @law
Código Comercial | name | 《商法典》 | law m @law
Código da Estrada | name | 《道路法典》 | law m @law
Código das Execuções Fiscais | name | 《稅務執行法典》 | law m @law
Código de Procedimento Administrativo | name | 《行政程序法典》 | law m @law
Código de Processo Administrativo Contencioso | name | 《行政訴訟法典》 | law m @law
Código de Processo Civil | name | 《民事訴訟法典》 | law m @law
Código de Processo do Trabalho | name | 《勞動訴訟法典》 | law m @law
Código de Processo Penal | name | 《刑事訴訟法典》 | law m @law
Código de Saúde de Macau | name | 澳門健康碼 | system m @admin
Código do Notariado | name | 《公證法典》 | law m @law
Código do Procedimento Administrativo | name | 《行政程序法典》 | law m @law
Código do Processo Administrativo Contencioso | name | 《行政訴訟法典》 | law m @law
Código do Registo Civil | name | 《民事登記法典》 | law m @law
Código do Registo Comercial | name | 《商業登記法典》 | law m @law
Código do Registo Predial | name | 《物業登記法典》 | law m @law
Código do Trabalho | name | 《勞動法典》 | law m @law
Código Fiscal | name | 《稅務法典》 | law m @law
Código Penal | name | 《刑法典》 | law m @law
Código Penal de Macau | name | 《澳門刑法典》 | law m @law
Cofre dos Assuntos de Justiça | name | 法務公庫 | org m @admin
Colégio de Santa Rosa de Lima | name | 聖羅撒女子中學 | org m @education
Colégio de São Paulo | name | 聖保祿學院 | org m @education
Colégio Diocesano de São José | name | 聖若瑟教區中學 | org m @education
Colégio Mateus Ricci | name | 利瑪竇中學 | org m @education
Colégio Yuet Wah | name | 粵華中學 | org m @education
Colina da Guia | name | 東望洋山 | place f
Colina da Penha | name | 西望洋山 | place f
Colina de Mong-Há | name | 望廈山 | place f
Coloane | name | 路環 | place
Comandante-geral dos Serviços de Polícia Unitários | n | 警察總局局長 | m human title @admin
Comissão da Lei Básica | name | 基本法委員會 | org f @admin
Comissão de Acompanhamento para os Assuntos da Administração Pública | name | 公共行政事務跟進委員會 | org f @admin
Comissão de Acompanhamento para os Assuntos de Finanças Públicas | name | 公共財政事務跟進委員會 | org f @admin
Comissão de Acompanhamento para os Assuntos de Terras e Concessões Públicas | name | 土地及公共批給事務跟進委員會 | org f @admin
Comissão de Apoio Judiciário | name | 司法援助委員會 | org f @admin
Comissão de Assuntos Eleitorais da Assembleia Legislativa | name | 立法會選舉管理委員會 | org f @admin
Comissão de Assuntos Eleitorais do Chefe do Executivo | name | 行政長官選舉管理委員會 | org f @admin
Comissão de Defesa da Segurança do Estado | name | 維護國家安全委員會 | org f @admin
Comissão de Desenvolvimento de Quadros Qualificados | name | 人才發展委員會 | org f @admin
Comissão de Desenvolvimento de Talentos | name | 人才發展委員會 | org f @admin
Comissão de Luta contra a Droga | name | 禁毒委員會 | org f @admin
Comissão de Luta contra a SIDA | name | 防治愛滋病委員會 | org f @admin
Comissão de Perícia do Erro Médico | name | 醫療事故鑑定委員會 | org f @admin
Comissão de Regimento e Mandatos | name | 章程及任期委員會 | org f @admin
Comissão de Terras | name | 土地委員會 | org f @admin
Comissão Eleitoral do Chefe do Executivo | name | 行政長官選舉委員會 | org f @admin
Comissão para a Cibersegurança | name | 網絡安全委員會 | org f @admin
Comissão para os Assuntos de Reabilitação | name | 復康事務委員會 | org f @admin
Comissão para os Assuntos do Cidadão Sénior | name | 長者事務委員會 | org f @admin
Comissão Profissional dos Contabilistas | name | 會計師專業委員會 | org f @admin
Comissariado contra a Corrupção | name | 廉政公署 | org m @admin
Comissariado da Auditoria | name | 審計署 | org m @admin
Comissariado do Ministério dos Negócios Estrangeiros | name | 外交部特派員公署 | org m @admin
Comissário contra a Corrupção | n | 廉政專員 | m human title @admin
Comissário da Auditoria | n | 審計長 | m human title @admin
Companhia de Electricidade de Macau | name | 澳門電力股份有限公司 | org f
Companhia de Telecomunicações de Macau | name | 澳門電訊有限公司 | org f
Complexo de Cuidados de Saúde das Ilhas | name | 離島醫療綜合體 | org+building m @health
Concurso Internacional de Fogo-de-Artifício de Macau | name | 澳門國際煙花比賽匯演 | event m
Conselho Consultivo da Reforma Jurídica | name | 法律改革諮詢委員會 | org m @admin
Conselho Consultivo de Serviços Comunitários | name | 社區服務諮詢委員會 | org m @admin
Conselho Consultivo do Ambiente | name | 環境諮詢委員會 | org m @admin
Conselho Consultivo do Trânsito | name | 交通諮詢委員會 | org m @admin
Conselho Consultivo para os Assuntos Municipais | name | 市政諮詢委員會 | org m @admin
Conselho de Acção Social | name | 社會工作委員會 | org m @admin
Conselho de Administração para os Assuntos Municipais | name | 市政管理委員會 | org m @admin
Conselho de Arquitectura, Engenharia e Urbanismo | name | 建築、工程及城市規劃專業委員會 | org m @admin
Conselho de Ciência e Tecnologia | name | 科技委員會 | org m @admin
Conselho de Consumidores | name | 消費者委員會 | org m @admin
Conselho de Juventude | name | 青年事務委員會 | org m @admin
Conselho do Património Cultural | name | 文化遺產委員會 | org m @admin
Conselho do Planeamento Urbanístico | name | 城市規劃委員會 | org m @admin
Conselho dos Magistrados do Ministério Público | name | 檢察官委員會 | org m @law
Conselho dos Magistrados Judiciais | name | 法官委員會 | org m @law
Conselho dos Profissionais de Saúde | name | 醫療專業委員會 | org m @admin
Conselho Executivo | name | 行政會 | org m @admin
Conselho para a Renovação Urbana | name | 都市更新委員會 | org m @admin
Conselho para o Desenvolvimento Económico | name | 經濟發展委員會 | org m @admin
Conselho para o Desenvolvimento Turístico | name | 旅遊發展委員會 | org m @admin
Conselho para os Assuntos das Mulheres e Crianças | name | 婦女及兒童事務委員會 | org m @admin
Conselho para os Assuntos Médicos | name | 醫務委員會 | org m @admin
Conselho Permanente de Concertação Social | name | 社會協調常設委員會 | org m @admin
Conselho Superior da Advocacia | name | 律師業高等委員會 | org m @law
Conservatória do Registo Civil | name | 民事登記局 | org f @law
Conservatória do Registo Predial | name | 物業登記局 | org f @law
Conservatória dos Registos Comercial e de Bens Móveis | name | 商業及動產登記局 | org f @law
Conservatório de Macau | name | 澳門演藝學院 | org m @education
Constituição da República Popular da China | name | 《中華人民共和國憲法》 | law f @law
Constituição da República Portuguesa | name | 《葡萄牙共和國憲法》 | law f @law
Consulado-Geral de Portugal em Macau | name | 葡萄牙駐澳門總領事館 | org m @admin
Conta Única | name | 一戶通 | system @admin f
Conta Única de Macau | name | 澳門一戶通 | system @admin f
Corpo de Bombeiros | name | 消防局 | org m @admin
Corpo de Polícia de Segurança Pública | name | 治安警察局 | org m @admin
Correios de Macau | name | 澳門郵政 | org m plural
Cotai | name | 路氹城 | place m
CPA | name | 《行政程序法典》 | law m @law
CPAC | name | 《行政訴訟法典》 | law m @law
CPC | name | 《民事訴訟法典》 | law m @law
CPCS | name | 社會協調常設委員會 | org m @admin
CPP | name | 《刑事訴訟法典》 | law m @law
CPSP | name | 治安警察局 | org m @admin
CPTTM | name | 澳門生產力暨科技轉移中心 | org m @admin
Cruz Vermelha de Macau | name | 澳門紅十字會 | org f
CTM | name | 澳門電訊 | org f
Declaração Conjunta Luso-Chinesa | name | 《中葡聯合聲明》 | law f @law
Declaração Conjunta Sino-Portuguesa | name | 《中葡聯合聲明》 | law f @law
Delegação Económica e Comercial de Macau | name | 澳門經濟貿易辦事處 | org f @admin
Departamento de Controlo Fronteiriço | name | 出入境管制廳 | org m @admin
Departamento de Inspecção do Trabalho | name | 勞動監察廳 | org m @admin
Departamento de Segurança Alimentar | name | 食品安全廳 | org m @admin
Departamento de Trânsito | name | 交通廳 | org m @admin
Departamento para os Assuntos de Residência e Permanência | name | 居留及逗留事務廳 | org m @admin
Desfile Internacional de Macau | name | 澳門國際幻彩大巡遊 | event m
Dia Comemorativo do Estabelecimento da RAEM | name | 澳門特別行政區成立紀念日 | event m
Dia Comemorativo do Estabelecimento da Região Administrativa Especial de Macau | name | 澳門特別行政區成立紀念日 | event m
DICJ | name | 博彩監察協調局 | org f @admin
Diocese de Macau | name | 天主教澳門教區 | org f
Direcção de Inspecção e Coordenação de Jogos | name | 博彩監察協調局 | org f @admin
Direcção dos Serviços Correccionais | name | 懲教管理局 | org f @admin
Direcção dos Serviços da Protecção de Dados Pessoais | name | 個人資料保護局 | org f @admin
Direcção dos Serviços da Reforma Jurídica e do Direito Internacional | name | 法律改革及國際法事務局 | org f @admin
Direcção dos Serviços da Supervisão e da Gestão dos Activos Públicos | name | 公共資產監督管理局 | org f @admin
Direcção dos Serviços das Forças de Segurança de Macau | name | 澳門保安部隊事務局 | org f @admin
Direcção dos Serviços de Administração e Função Pública | name | 行政公職局 | org f @admin
Direcção dos Serviços de Assuntos de Justiça | name | 法務局 | org f @admin
Direcção dos Serviços de Assuntos Marítimos e de Água | name | 海事及水務局 | org f @admin
Direcção dos Serviços de Cartografia e Cadastro | name | 地圖繪製暨地籍局 | org f @admin
Direcção dos Serviços de Correios | name | 郵政局 | org f @admin
Direcção dos Serviços de Correios e Telecomunicações | name | 郵電局 | org f @admin
Direcção dos Serviços de Economia | name | 經濟局 | org f @admin
Direcção dos Serviços de Economia e Desenvolvimento Tecnológico | name | 經濟及科技發展局 | org f @admin
Direcção dos Serviços de Educação e de Desenvolvimento da Juventude | name | 教育及青年發展局 | org f @admin
Direcção dos Serviços de Educação e Juventude | name | 教育暨青年局 | org f @admin
Direcção dos Serviços de Estatística e Censos | name | 統計暨普查局 | org f @admin
Direcção dos Serviços de Estudo de Políticas e Desenvolvimento Regional | name | 政策研究和區域發展局 | org f @admin
Direcção dos Serviços de Finanças | name | 財政局 | org f @admin
Direcção dos Serviços de Identificação | name | 身份證明局 | org f @admin
Direcção dos Serviços de Obras Públicas | name | 公共建設局 | org f @admin
Direcção dos Serviços de Protecção Ambiental | name | 環境保護局 | org f @admin
Direcção dos Serviços de Regulação de Telecomunicações | name | 電信管理局 | org f @admin
Direcção dos Serviços de Solos e Construção Urbana | name | 土地工務局 | org f @admin
Direcção dos Serviços de Solos, Obras Públicas e Transportes | name | 土地工務運輸局 | org f @admin
Direcção dos Serviços de Turismo | name | 旅遊局 | org f @admin
Direcção dos Serviços do Ensino Superior | name | 高等教育局 | org f @admin
Direcção dos Serviços Meteorológicos e Geofísicos | name | 地球物理氣象局 | org f @admin
Direcção dos Serviços para os Assuntos da Sede do Governo | name | 政府總部事務局 | org f @admin
Direcção dos Serviços para os Assuntos de Tráfego | name | 交通事務局 | org f @admin
Direcção dos Serviços para os Assuntos Laborais | name | 勞工事務局 | org f @admin
Director-geral dos Serviços de Alfândega | n | 海關關長 | m human title @admin
Doca da Ilha Verde | name | 青洲塘 | place f
Doca do Lam Mau | name | 林茂塘 | place f
Doca dos Pescadores | name | 漁人碼頭 | place f
DSAJ | name | 法務局 | org f @admin
DSAL | name | 勞工事務局 | org f @admin
DSAMA | name | 海事及水務局 | org f @admin
DSASG | name | 政府總部事務局 | org f @admin
DSAT | name | 交通事務局 | org f @admin
DSC | name | 懲教管理局 | org f @admin
DSCC | name | 地圖繪製暨地籍局 | org f @admin
DSE | name | 經濟局 | org f @admin
DSEC | name | 統計暨普查局 | org f @admin
DSEDJ | name | 教育及青年發展局 | org f @admin
DSEDT | name | 經濟及科技發展局 | org f @admin
DSEJ | name | 教育暨青年局 | org f @admin
DSEPDR | name | 政策研究和區域發展局 | org f @admin
DSES | name | 高等教育局 | org f @admin
DSF | name | 財政局 | org f @admin
DSFSM | name | 澳門保安部隊事務局 | org f @admin
DSGAP | name | 公共資產監督管理局 | org f @admin
DSI | name | 身份證明局 | org f @admin
DSOP | name | 公共建設局 | org f @admin
DSPA | name | 環境保護局 | org f @admin
DSPDP | name | 個人資料保護局 | org f @admin
DSRT | name | 電信管理局 | org f @admin
DSSCU | name | 土地工務局 | org f @admin
DSSOPT | name | 土地工務運輸局 | org f @admin
DST | name | 旅遊局 | org f @admin
Edifício Administração Pública | name | 公共行政大樓 | building m
Edifício do Leal Senado | name | 市政署大樓 | building m
Encarregado do Governo | n | 護理總督 | m human title @admin
Ermida da Penha | name | 主教山小堂 | building f
Escola de Pilotagem | name | 航海學校 | org f @education
Escola de Polícia Judiciária | name | 司法警察學校 | org f @education
Escola Hou Kong | name | 濠江中學 | org f @education
Escola Internacional de Macau | name | 澳門國際學校 | org f @education
Escola Kao Yip | name | 教業中學 | org f @education
Escola Keang Peng | name | 鏡平學校 | org f @education
Escola Luso-Chinesa Técnico-Profissional | name | 中葡職業技術學校 | org f @education
Escola Oficial Zheng Guanying | name | 鄭觀應公立學校 | org f @education
Escola Portuguesa de Macau | name | 澳門葡文學校 | org f @education
Escola Pui Ching | name | 培正中學 | org f @education
Escola Pui Tou | name | 培道中學 | org f @education
Escola Secundária Luso-Chinesa de Luís Gonzaga Gomes | name | 高美士中葡中學 | org f @education
Escola Secundária Pui Ching | name | 培正中學 | org f @education
Escola Superior das Forças de Segurança de Macau | name | 澳門保安部隊高等學校 | org f @education
ESFSM | name | 澳門保安部隊高等學校 | org f @education
Estabelecimento Prisional de Coloane | name | 路環監獄 | org m @admin
Estabelecimento Prisional de Macau | name | 澳門監獄 | org m @admin
Estação de Tratamento de Resíduos Especiais e Perigosos | name | 特殊和危險廢物處理站 | building f
Estádio de Macau | name | 澳門運動場 | building m
Estatuto do Advogado | name | 《律師通則》 | law m @law
Estatuto dos Agentes das Forças e Serviços de Segurança | name | 《保安部隊及保安部門人員通則》 | law m @law
Estatuto dos Magistrados | name | 《司法官通則》 | law m @law
Estatuto dos Notários Privados | name | 《私人公證員通則》 | law m @law
Estatuto dos Trabalhadores da Administração Pública de Macau | name | 《澳門公共行政工作人員通則》 | law m @law
Estatuto Orgânico de Macau | name | 《澳門組織章程》 | law m @law
Estrada da Areia Preta | name | 黑沙環馬路 | road f
Estrada da Vitória | name | 得勝馬路 | road f
Estrada de Adolfo Loureiro | name | 羅利老馬路 | road f
Estrada de Coelho do Amaral | name | 連勝馬路 | road f
Estrada de D. Maria II | name | 馬交石炮台馬路 | road f
Estrada de Seac Pai Van | name | 石排灣馬路 | road f
Estrada do Arco | name | 拱形馬路 | road f
Estrada do Istmo | name | 路氹連貫公路 | road f
Estrada do Repouso | name | 鏡湖馬路 | road f
Estrada do Visconde de S. Januário | name | 若憲馬路 | road f
Estrada Flor de Lótus | name | 蓮花路 | road f
ETAPM | name | 《澳門公共行政工作人員通則》 | law m @law
Fai Chi Kei | name | 筷子基 | place m
Faixa e Rota | name | 一帶一路 | system @admin f
FAOM | name | 澳門工會聯合總會 | org f
Farol da Guia | name | 東望洋燈塔 | building m
FDC | name | 文化發展基金 | org m @admin
FDCT | name | 科學技術發展基金 | org m @admin
FDIC | name | 工商業發展基金 | org m @admin
Federação das Associações dos Operários de Macau | name | 澳門工會聯合總會 | org f
Feira Internacional de Macau | name | 澳門國際貿易投資展覽會 | event f
Festa da Deusa A-Má | name | 娘媽誕 | event f
Festa do Deus Tou Tei | name | 土地誕 | event f
Festival da Lusofonia | name | 葡韻嘉年華 | event m
Festival de Artes de Macau | name | 澳門藝術節 | event m
Festival de Gastronomia de Macau | name | 澳門美食節 | event m
Festival do Dragão Embriagado | name | 醉龍節 | event m
Festival dos Barcos-Dragão | name | 龍舟節 | event m
Festival Internacional de Música de Macau | name | 澳門國際音樂節 | event m
Festival Tun Ng | name | 端午節 | event m
Forças de Segurança de Macau | name | 澳門保安部隊 | org f @admin plural
Fortaleza da Guia | name | 東望洋炮台 | building f
Fortaleza de Mong-Há | name | 望廈炮台 | building f
Fortaleza do Monte | name | 大炮台 | building f
Fórum de Macau | name | 中葡論壇 | org m @admin
Fórum Macau | name | 中葡論壇 | org m @admin
Fórum para a Cooperação Económica e Comercial entre a China e os Países de Língua Portuguesa | name | 中國—葡語國家經貿合作論壇 | org m @admin
Freguesia da Sé | name | 大堂區 | place f
Freguesia de Nossa Senhora de Fátima | name | 花地瑪堂區 | place f
Freguesia de Nossa Senhora do Carmo | name | 嘉模堂區 | place f
Freguesia de Santo António | name | 花王堂區 | place f
Freguesia de São Francisco Xavier | name | 聖方濟各堂區 | place f
Freguesia de São Lázaro | name | 望德堂區 | place f
Freguesia de São Lourenço | name | 風順堂區 | place f
FSM | name | 澳門保安部隊 | org f @admin plural
FSS | name | 社會保障基金 | org m @admin
Fundação Macau | name | 澳門基金會 | org f @admin
Fundação Oriente | name | 東方基金會 | org f
Fundação Rui Cunha | name | 官樂怡基金會 | org f
Fundo Correccional | name | 懲教基金 | org m @admin
Fundo das Indústrias Culturais | name | 文化產業基金 | org m @admin
Fundo de Acção Social Escolar | name | 學生福利基金 | org m @admin
Fundo de Cooperação e Desenvolvimento China-Países de Língua Portuguesa | name | 中葡合作發展基金 | org m @admin
Fundo de Desenvolvimento da Cultura | name | 文化發展基金 | org m @admin
Fundo de Desenvolvimento e Apoio à Pesca | name | 漁業發展及援助基金 | org m @admin
Fundo de Desenvolvimento Educativo | name | 教育發展基金 | org m @admin
Fundo de Desenvolvimento Industrial e de Comercialização | name | 工商業發展基金 | org m @admin
Fundo de Garantia Automóvel e Marítimo | name | 汽車及航海保障基金 | org m @admin
Fundo de Garantia de Créditos Laborais | name | 勞動債權保障基金 | org m @admin
Fundo de Pensões de Macau | name | 澳門退休基金會 | org m @admin
Fundo de Protecção de Depósitos | name | 存款保障基金 | org m @admin
Fundo de Reparação Predial | name | 樓宇維修基金 | org m @admin
Fundo de Segurança Social | name | 社會保障基金 | org m @admin
Fundo de Turismo | name | 旅遊基金 | org m @admin
Fundo do Desporto | name | 體育基金 | org m @admin
Fundo do Ensino Superior | name | 高等教育基金 | org m @admin
Fundo Educativo | name | 教育基金 | org m @admin
Fundo para a Protecção Ambiental e a Conservação Energética | name | 環保與節能基金 | org m @admin
Fundo para o Desenvolvimento das Ciências e da Tecnologia | name | 科學技術發展基金 | org m @admin
Gabinete da RAEM em Pequim | name | 澳門特別行政區駐北京辦事處 | org m @admin
Gabinete da Secretária para a Economia e Finanças | name | 經濟財政司司長辦公室 | org m @admin
Gabinete da Secretária para os Assuntos Sociais e Cultura | name | 社會文化司司長辦公室 | org m @admin
Gabinete de Apoio ao Ensino Superior | name | 高等教育輔助辦公室 | org m @admin
Gabinete de Comunicação Social | name | 新聞局 | org m @admin
Gabinete de Gestão de Crises do Turismo | name | 旅遊危機處理辦公室 | org m @admin
Gabinete de Informação Financeira | name | 金融情報辦公室 | org m @admin
Gabinete de Ligação | name | 中聯辦 | org m @admin
Gabinete de Ligação do Governo Popular Central na RAEM | name | 中央人民政府駐澳門特別行政區聯絡辦公室 | org m @admin
Gabinete de Ligação do Governo Popular Central na Região Administrativa Especial de Macau | name | 中央人民政府駐澳門特別行政區聯絡辦公室 | org m @admin
Gabinete do Chefe do Executivo | name | 行政長官辦公室 | org m @admin
Gabinete do Presidente do Tribunal de Última Instância | name | 終審法院院長辦公室 | org m @law
Gabinete do Procurador | name | 檢察長辦公室 | org m @law
Gabinete do Secretário para a Administração e Justiça | name | 行政法務司司長辦公室 | org m @admin
Gabinete do Secretário para a Economia e Finanças | name | 經濟財政司司長辦公室 | org m @admin
Gabinete do Secretário para a Segurança | name | 保安司司長辦公室 | org m @admin
Gabinete do Secretário para os Assuntos Sociais e Cultura | name | 社會文化司司長辦公室 | org m @admin
Gabinete do Secretário para os Transportes e Obras Públicas | name | 運輸工務司司長辦公室 | org m @admin
Gabinete dos Assuntos de Hong Kong e Macau | name | 港澳事務辦公室 | org m @admin
Gabinete para a Protecção de Dados Pessoais | name | 個人資料保護辦公室 | org m @admin
Gabinete para as Infra-estruturas de Transportes | name | 運輸基建辦公室 | org m @admin
Gabinete para o Desenvolvimento de Infra-estruturas | name | 建設發展辦公室 | org m @admin
Gabinete para o Desenvolvimento do Sector Energético | name | 能源業發展辦公室 | org m @admin
GAES | name | 高等教育輔助辦公室 | org m @admin
Galaxy Entertainment | name | 銀河娛樂 | org f
Galaxy Macau | name | 澳門銀河 | building m
Galeria Comemorativa da Lei Básica de Macau | name | 澳門基本法紀念館 | building f
GCE | name | 行政長官辦公室 | org m @admin
GCS | name | 新聞局 | org m @admin
GDI | name | 建設發展辦公室 | org m @admin
GDSE | name | 能源業發展辦公室 | org m @admin
GIF | name | 金融情報辦公室 | org m @admin
Gongbei | name | 拱北 | place
Governador de Macau | n | 澳門總督 | m human title @admin
Governo Central | name | 中央政府 | org m @admin
Governo da RAEM | name | 澳門特區政府 | org m @admin
Governo da Região Administrativa Especial de Macau | name | 澳門特別行政區政府 | org m @admin
Governo de Macau | name | 澳門政府 | org m @admin
Governo Popular Central | name | 中央人民政府 | org m @admin
GPDP | name | 個人資料保護辦公室 | org m @admin
Grand Lisboa | name | 新葡京 | building m
Grande Baía | name | 大灣區 | place f
Grande Baía Guangdong-Hong Kong-Macau | name | 粵港澳大灣區 | place f
Grande Prémio de Macau | name | 澳門格蘭披治大賽車 | event m
Grupo de Ligação Conjunto Luso-Chinês | name | 中葡聯合聯絡小組 | org m @admin
GSAJ | name | 行政法務司司長辦公室 | org m @admin
GSASC | name | 社會文化司司長辦公室 | org m @admin
GSEF | name | 經濟財政司司長辦公室 | org m @admin
GSTOP | name | 運輸工務司司長辦公室 | org m @admin
Guarnição em Macau do Exército de Libertação do Povo Chinês | name | 中國人民解放軍駐澳門部隊 | org f @admin
Hac Sá | name | 黑沙 | place
Hác-Sá | name | 黑沙 | place
Hengqin | name | 橫琴 | place
Hoje Macau | name | 《今日澳門》 | org m
Hospital Conde de São Januário | name | 仁伯爵綜合醫院 | org+building m @health
Hospital das Ilhas | name | 離島醫院 | org+building m @health
Hospital Kiang Wu | name | 鏡湖醫院 | org+building m @health
Hospital Macau Union | name | 澳門協和醫院 | org+building m @health
Hotel Lisboa | name | 葡京酒店 | building m
I Série | name | 第一組 | text f @admin
IACM | name | 民政總署 | org m @admin
IAM | name | 市政署 | org m @admin
Iao Hon | name | 祐漢 | place
IAS | name | 社會工作局 | org m @admin
IC | name | 文化局 | org m @admin
IFT | name | 旅遊學院 | org m @education
IFTM | name | 澳門旅遊學院 | org m @education
Igreja da Sé | name | 主教座堂 | building f
Igreja de Nossa Senhora do Carmo | name | 嘉模聖母堂 | building f
Igreja de Santo Agostinho | name | 聖奧斯定教堂 | building f
Igreja de Santo António | name | 聖安多尼教堂 | building f
Igreja de São Domingos | name | 玫瑰堂 | building f
Igreja de São Lázaro | name | 望德聖母堂 | building f
Igreja de São Lourenço | name | 聖老楞佐教堂 | building f
IH | name | 房屋局 | org m @admin
II Série | name | 第二組 | text f @admin
Ilha da Montanha | name | 橫琴島 | place f
Ilha da Taipa | name | 氹仔島 | place f
Ilha de Coloane | name | 路環島 | place f
Ilha de Hengqin | name | 橫琴島 | place f
Ilha Verde | name | 青洲 | place f
Imprensa Oficial | name | 印務局 | org f @admin
Instituto Cultural | name | 文化局 | org m @admin
Instituto de Acção Social | name | 社會工作局 | org m @admin
Instituto de Enfermagem Kiang Wu de Macau | name | 澳門鏡湖護理學院 | org m @education
Instituto de Estudos Europeus de Macau | name | 澳門歐洲研究學會 | org m @education
Instituto de Formação Turística | name | 旅遊學院 | org m @education
Instituto de Formação Turística de Macau | name | 澳門旅遊學院 | org m @education
Instituto de Gestão de Macau | name | 澳門管理學院 | org m @education
Instituto de Habitação | name | 房屋局 | org m @admin
Instituto de Menores | name | 少年感化院 | org m @admin
Instituto de Promoção do Comércio e do Investimento | name | 招商投資促進局 | org m @admin
Instituto de Promoção do Comércio e do Investimento de Macau | name | 澳門貿易投資促進局 | org m @admin
Instituto do Desporto | name | 體育局 | org m @admin
Instituto Internacional de Macau | name | 澳門國際研究所 | org m @education
Instituto para a Supervisão e Administração Farmacêutica | name | 藥物監督管理局 | org+building m @health
Instituto para os Assuntos Cívicos e Municipais | name | 民政總署 | org m @admin
Instituto para os Assuntos Municipais | name | 市政署 | org m @admin
Instituto Politécnico de Macau | name | 澳門理工學院 | org m @education
Instituto Português do Oriente | name | 東方葡萄牙學會 | org m @education
Interior da China | name | 內地 | place m
IPIM | name | 招商投資促進局 | org m @admin
IPM | name | 澳門理工學院 | org m @education
IPOR | name | 東方葡萄牙學會 | org m @education
ISAF | name | 藥物監督管理局 | org+building m @health
Istmo de Ferreira do Amaral | name | 關閘馬路 | road m
Jardim Camões | name | 白鴿巢公園 | place m
Jardim Cidade das Flores | name | 花城公園 | place m
Jardim Comendador Ho Yin | name | 何賢公園 | place m
Jardim da Flora | name | 二龍喉公園 | place m
Jardim da Montanha Russa | name | 螺絲山公園 | place m
Jardim da Vitória | name | 得勝花園 | place m
Jardim de Lou Lim Ioc | name | 盧廉若公園 | place m
Jardim de Luís de Camões | name | 白鴿巢公園 | place m
Jardim de São Francisco | name | 加思欄花園 | place m
Jardim Lou Lim Ieoc | name | 盧廉若公園 | place m
Jardim Lou Lim Ioc | name | 盧廉若公園 | place m
Jardim Vasco da Gama | name | 華士古達嘉馬花園 | place m
JIC | name | 刑事起訴法庭 | org m @law
Jockey Clube de Macau | name | 澳門賽馬會 | org m
Jornal Ou Mun | name | 《澳門日報》 | org m
Jornal Tribuna de Macau | name | 《澳門論壇日報》 | org m
Jornal Va Kio | name | 《華僑報》 | org m
Juízo de Família e de Menores | name | 家庭及未成年人法庭 | org m @law
Juízo de Instrução Criminal | name | 刑事起訴法庭 | org m @law
Juízo de Pequenas Causas Cíveis | name | 輕微民事案件法庭 | org m @law
Ká Hó | name | 九澳 | place
Ká-Hó | name | 九澳 | place
Kun Iam Tong | name | 觀音堂 | building m
Laboratório de Engenharia Civil de Macau | name | 澳門土木工程實驗室 | org m @admin
Laboratório de Saúde Pública | name | 公共衛生化驗所 | org+building m @health
LAG | name | 施政方針 | document @admin f plural
Lago Nam Van | name | 南灣湖 | place m
Lago Sai Van | name | 西灣湖 | place m
Largo da Companhia de Jesus | name | 耶穌會紀念廣場 | place m
Largo da Sé | name | 大堂前地 | place m
Largo de Santo Agostinho | name | 崗頂前地 | place m
Largo de São Domingos | name | 板樟堂前地 | place m
Largo do Lilau | name | 亞婆井前地 | place m
Largo do Pagode da Barra | name | 媽閣廟前地 | place m
Largo do Senado | name | 議事亭前地 | place m
Leal Senado | name | 市政廳 | org m @admin
LECM | name | 澳門土木工程實驗室 | org m @admin
Lei Básica | name | 《基本法》 | law f @law
Lei Básica da RAEM | name | 《澳門特別行政區基本法》 | law f @law
Lei Básica da Região Administrativa Especial de Macau | name | 《澳門特別行政區基本法》 | law f @law
Lei Básica da Região Administrativa Especial de Macau da República Popular da China | name | 《中華人民共和國澳門特別行政區基本法》 | law f @law
Lei Básica de Macau | name | 《澳門基本法》 | law f @law
Lei da Actividade de Mediação Imobiliária | name | 《房地產中介業務法》 | law f @law
Lei da Arbitragem | name | 《仲裁法》 | law f @law
Lei da Cibersegurança | name | 《網絡安全法》 | law f @law
Lei da Contratação de Trabalhadores Não Residentes | name | 《聘用外地僱員法》 | law f @law
Lei da Contratação Pública | name | 《公共採購法》 | law f @law
Lei da Habitação Económica | name | 《經濟房屋法》 | law f @law
Lei da Nacionalidade | name | 《國籍法》 | law f @law
Lei da Protecção de Dados Pessoais | name | 《個人資料保護法》 | law f @law
Lei das Relações de Trabalho | name | 《勞動關係法》 | law f @law
Lei de Bases da Orgânica do Governo | name | 《政府組織綱要法》 | law f @law
Lei de Bases da Organização Judiciária | name | 《司法組織綱要法》 | law f @law
Lei de Bases do Sistema Educativo Não Superior | name | 《非高等教育制度綱要法》 | law f @law
Lei de Combate à Criminalidade Informática | name | 《打擊電腦犯罪法》 | law f @law
Lei de Enquadramento Orçamental | name | 《預算綱要法》 | law f @law
Lei de Imprensa | name | 《出版法》 | law f @law
Lei de Prevenção e Combate à Violência Doméstica | name | 《預防及打擊家庭暴力法》 | law f @law
Lei de Protecção de Dados Pessoais | name | 《個人資料保護法》 | law f @law
Lei de Protecção dos Animais | name | 《動物保護法》 | law f @law
Lei de Protecção dos Direitos e Interesses do Consumidor | name | 《消費者權益保護法》 | law f @law
Lei de Reunificação | name | 《回歸法》 | law f @law
Lei de Salvaguarda do Património Cultural | name | 《文化遺產保護法》 | law f @law
Lei de Segurança Alimentar | name | 《食品安全法》 | law f @law
Lei de Terras | name | 《土地法》 | law f @law
Lei do Comércio Externo | name | 《對外貿易法》 | law f @law
Lei do Orçamento | name | 《預算案》 | law f @law
Lei do Planeamento Urbanístico | name | 《城市規劃法》 | law f @law
Lei do Recenseamento Eleitoral | name | 《選民登記法》 | law f @law
Lei do Trânsito Rodoviário | name | 《道路交通法》 | law f @law
Lei Eleitoral para a Assembleia Legislativa | name | 《立法會選舉法》 | law f @law
Lei Eleitoral para o Chefe do Executivo | name | 《行政長官選舉法》 | law f @law
Lei relativa à Defesa da Segurança do Estado | name | 《維護國家安全法》 | law f @law
Lei Sindical | name | 《工會法》 | law f @law
Macao | name | 澳門 | city
Macao Water | name | 澳門自來水 | org f
Macau | name | 澳門 | city
Macau Pass | name | 澳門通 | system m @admin
Macau Renovação Urbana | name | 澳門都市更新股份有限公司 | org f
Maratona Internacional de Macau | name | 澳門國際馬拉松 | event f
Melco | name | 新濠 | org f
Mercado de São Domingos | name | 營地街市 | building m
Mercado de São Lourenço | name | 下環街市 | building m
Mercado Vermelho | name | 紅街市 | building m
Metro Ligeiro de Macau | name | 澳門輕軌 | system m @admin
MGM China | name | 美高梅中國 | org f
Mong Há | name | 望廈 | place
Mong-Há | name | 望廈 | place
MP | name | 檢察院 | org m @law
Museu das Comunicações | name | 通訊博物館 | building m
Museu das Ofertas sobre a Transferência de Soberania de Macau | name | 澳門回歸賀禮陳列館 | building m
Museu de Arte de Macau | name | 澳門藝術博物館 | building m
Museu de Macau | name | 澳門博物館 | building m
Museu do Grande Prémio de Macau | name | 澳門大賽車博物館 | building m
Museu dos Bombeiros | name | 消防博物館 | building m
Museu Marítimo | name | 海事博物館 | building m
MUST | name | 澳門科技大學 | org f @education
Nam Kwong | name | 南光 | org f
Nam Van | name | 南灣 | place
NAPE | name | 新口岸 | place m
Nave Desportiva dos Jogos da Ásia Oriental de Macau | name | 澳門東亞運動會體育館 | building f
Novo Bairro de Macau | name | 澳門新街坊 | place m
Novos Aterros Urbanos | name | 新城區 | place m plural
Obra das Mães | name | 母親會 | org f
Orquestra Chinesa de Macau | name | 澳門中樂團 | org f
Orquestra de Macau | name | 澳門樂團 | org f
Pac On | name | 北安 | place
Palácio de Santa Sancha | name | 禮賓府 | building m
Parque Central da Taipa | name | 氹仔中央公園 | place m
Parque de Esculturas Étnicas Chinesas | name | 中華民族雕塑園 | place m
Parque de Seac Pai Van | name | 石排灣郊野公園 | place m
Parque Industrial da Concórdia | name | 聯生工業村 | place m
Parque Industrial Transfronteiriço Zhuhai-Macau | name | 珠澳跨境工業區 | place m
Parque Municipal da Colina da Guia | name | 松山市政公園 | place m
Parque Municipal Dr. Sun Yat Sen | name | 紀念孫中山市政公園 | place m
Parque Sun Yat Sen | name | 紀念孫中山市政公園 | place m
Patane | name | 沙梨頭 | place m
Pavilhão do Panda Gigante de Macau | name | 澳門大熊貓館 | building m
Pavilhão Polidesportivo Tap Seac | name | 塔石體育館 | building m
Península de Macau | name | 澳門半島 | place f
PIDDA | name | 行政當局投資與發展開支計劃 | document m @admin
PJ | name | 司法警察局 | org f @admin
Plano de Apoio a Jovens Empreendedores | name | 青年創業援助計劃 | system m @admin
Plano de Apoio a Pequenas e Médias Empresas | name | 中小企業援助計劃 | system m @admin
Plano de Bonificação para Incentivar o Desenvolvimento e a Valorização Empresarial | name | 鼓勵企業升級發展補貼計劃 | system m @admin
Plano de Comparticipação Pecuniária | name | 現金分享計劃 | system m @admin
Plano de Emprego Pré-Libertação | name | 釋前就業計劃 | system m @admin
Plano de Garantia de Créditos a Pequenas e Médias Empresas | name | 中小企業信用保證計劃 | system m @admin
Plano Director da RAEM | name | 澳門特別行政區城市總體規劃 | document m @admin
Polícia de Segurança Pública | name | 治安警察局 | org f @admin
Polícia Judiciária | name | 司法警察局 | org f @admin
Ponte da Amizade | name | 友誼大橋 | road f
Ponte de Sai Van | name | 西灣大橋 | road f
Ponte Flor de Lótus | name | 蓮花大橋 | road f
Ponte Governador Nobre de Carvalho | name | 嘉樂庇總督大橋 | road f
Ponte Hong Kong-Zhuhai-Macau | name | 港珠澳大橋 | road f
Ponte Macau | name | 澳門大橋 | road f
Ponte Macau-Taipa | name | 澳氹大橋 | road f
Ponte Sai Van | name | 西灣大橋 | road f
Portas do Cerco | name | 關閘 | place f plural
Porto de Ká-Hó | name | 九澳港 | place m
Porto Exterior | name | 外港 | place m
Porto Interior | name | 內港 | place m
Posto Fronteiriço da Ponte Hong Kong-Zhuhai-Macau | name | 港珠澳大橋口岸 | building m
Posto Fronteiriço das Portas do Cerco | name | 關閘口岸 | building m
Posto Fronteiriço de Hengqin | name | 橫琴口岸 | building m
Posto Fronteiriço de Qingmao | name | 青茂口岸 | building m
Posto Fronteiriço Hengqin | name | 橫琴口岸 | building m
Posto Fronteiriço Qingmao | name | 青茂口岸 | building m
Praça da Amizade | name | 友誼廣場 | road f
Praça da Assembleia Legislativa | name | 立法會前地 | road f
Praça das Portas do Cerco | name | 關閘廣場 | road f
Praça de Ferreira do Amaral | name | 亞馬喇前地 | road f
Praça de Jorge Álvares | name | 區華利前地 | road f
Praça de Luís de Camões | name | 白鴿巢前地 | road f
Praça de Ponte e Horta | name | 司打口 | road f
Praça do Tap Seac | name | 塔石廣場 | road f
Praça Ferreira do Amaral | name | 亞馬喇前地 | road f
Praça Flor de Lótus | name | 金蓮花廣場 | road f
Praia de Cheoc Van | name | 竹灣海灘 | place f
Praia de Hac Sá | name | 黑沙海灘 | place f
Praia de Hác-Sá | name | 黑沙海灘 | place f
Praia do Manduco | name | 下環 | place f
Praia Grande | name | 南灣 | place f
Presidente da Assembleia Legislativa | n | 立法會主席 | m human title @admin
Presidente do Tribunal de Última Instância | n | 終審法院院長 | m human title @admin
Primeiro Cartório Notarial | name | 第一公證署 | org m @law
Procissão da Nossa Senhora de Fátima | name | 花地瑪聖像巡遊 | event f
Procissão de Nossa Senhora de Fátima | name | 花地瑪聖像巡遊 | event f
Procissão do Senhor dos Passos | name | 苦難善耶穌聖像出遊 | event f
Programa de Comparticipação nos Cuidados de Saúde | name | 醫療補貼計劃 | system m @admin
Programa de Desenvolvimento e Aperfeiçoamento Contínuo | name | 持續進修發展計劃 | system m @admin
Programa de Inclusão e Harmonia na Comunidade | name | 社會融和計劃 | system m @admin
PSP | name | 治安警察局 | org f @admin
Qingmao | name | 青茂 | place
Quartel dos Mouros | name | 港務局大樓 | building m
R.A.E.M. | name | 澳門特別行政區 | place+org f
Rádio Macau | name | 澳門電台 | org f
RAEHK | name | 香港特別行政區 | place+org f
RAEM | name | 澳門特別行政區 | place+org f
Rede de Serviços de Carinho a Idosos | name | 長者關懷服務網絡 | system f @admin
Região Administrativa Especial de Hong Kong | name | 香港特別行政區 | place+org f
Região Administrativa Especial de Macau | name | 澳門特別行政區 | place+org f
Regime das Carreiras dos Trabalhadores dos Serviços Públicos | name | 《公務人員職程制度》 | law m @law
Regime das Custas nos Tribunais | name | 《法院訴訟費用制度》 | law m @law
Regime de Previdência dos Trabalhadores dos Serviços Públicos | name | 公務人員公積金制度 | system m @admin
Regime do Contrato de Trabalho nos Serviços Públicos | name | 《公共部門勞動合同制度》 | law m @law
Regime Jurídico da Construção Urbana | name | 《都市建築法律制度》 | law m @law
Regime Jurídico da Habitação Social | name | 《社會房屋法律制度》 | law m @law
Regime Jurídico da Propriedade Industrial | name | 《工業產權法律制度》 | law m @law
Regime Jurídico do Erro Médico | name | 《醫療事故法律制度》 | law m @law
Regime Jurídico do Sistema Financeiro | name | 《金融體系法律制度》 | law m @law
Regimento da Assembleia Legislativa | name | 《立法會議事規則》 | law m @law
Regulamento da Contribuição Industrial | name | 《營業稅規章》 | law m @law
Regulamento da Contribuição Predial Urbana | name | 《市區房屋稅規章》 | law m @law
Regulamento do Imposto Complementar de Rendimentos | name | 《所得補充稅規章》 | law m @law
Regulamento do Imposto de Consumo | name | 《消費稅規章》 | law m @law
Regulamento do Imposto do Selo | name | 《印花稅規章》 | law m @law
Regulamento do Imposto Profissional | name | 《職業稅規章》 | law m @law
Regulamento do Imposto sobre Veículos Motorizados | name | 《機動車輛稅規章》 | law m @law
Regulamento do Trânsito Rodoviário | name | 《道路交通規章》 | law m @law
Regulamento Geral da Construção Urbana | name | 《都市建築總章程》 | law m @law
Regulamento Geral dos Espaços Públicos | name | 《公共地方總規章》 | law m @law
Relatório das Linhas de Acção Governativa | name | 施政報告 | document m @admin
Repartição de Finanças de Macau | name | 澳門財稅廳 | org f @admin
Revista de Administração Pública de Macau | name | 《澳門公共行政雜誌》 | book f
Rotunda de Carlos da Maia | name | 三盞燈 | road f
Rua da Barca | name | 渡船街 | road f
Rua da Felicidade | name | 福隆新街 | road f
Rua da Ribeira do Patane | name | 沙梨頭海邊街 | road f
Rua da Tribuna | name | 看台街 | road f
Rua das Estalagens | name | 草堆街 | road f
Rua de Cinco de Outubro | name | 十月初五日街 | road f
Rua de Francisco Xavier Pereira | name | 俾利喇街 | road f
Rua de Luís Gonzaga Gomes | name | 高美士街 | road f
Rua de Malaca | name | 馬六甲街 | road f
Rua de Pedro Nolasco da Silva | name | 伯多祿局長街 | road f
Rua de Pequim | name | 北京街 | road f
Rua de São Domingos | name | 板樟堂街 | road f
Rua de São Lourenço | name | 風順堂街 | road f
Rua de São Paulo | name | 大三巴街 | road f
Rua de Xangai | name | 上海街 | road f
Rua do Almirante Sérgio | name | 河邊新街 | road f
Rua do Campo | name | 水坑尾街 | road f
Rua do Cunha | name | 官也街 | road f
Rua do Dr. Pedro José Lobo | name | 羅保博士街 | road f
Rua do Regedor | name | 地堡街 | road f
Rua dos Ervanários | name | 關前正街 | road f
Rua dos Mercadores | name | 營地大街 | road f
Rua dos Pescadores | name | 漁翁街 | road f
Rua Nova à Guia | name | 東望洋新街 | road f
Ruínas de S. Paulo | name | 大三巴牌坊 | building f plural
Ruínas de São Paulo | name | 大三巴牌坊 | building f plural
SAAM | name | 澳門自來水 | org f
SAFP | name | 行政公職局 | org m plural @admin
Sai Van | name | 西灣 | place
San Kio | name | 新橋 | place
Sands China | name | 金沙中國 | org f
Santa Casa da Misericórdia | name | 仁慈堂 | org f
Sé Catedral | name | 主教座堂 | building f
Seac Pai Van | name | 石排灣 | place
Secretariado Permanente do Fórum de Macau | name | 中葡論壇常設秘書處 | org m @admin
Secretário para a Administração e Justiça | n | 行政法務司司長 | m human title @admin
Secretário para a Economia e Finanças | n | 經濟財政司司長 | m human title @admin
Secretário para a Segurança | n | 保安司司長 | m human title @admin
Secretário para os Assuntos Sociais e Cultura | n | 社會文化司司長 | m human title @admin
Secretário para os Transportes e Obras Públicas | n | 運輸工務司司長 | m human title @admin
Sede do Governo | name | 政府總部 | building f
Segundo Cartório Notarial | name | 第二公證署 | org m @law
Seminário de São José | name | 聖若瑟修院 | building m
Serviços Correccionais | name | 懲教管理局 | org m plural @admin
Serviços das Forças de Segurança de Macau | name | 澳門保安部隊事務局 | org m plural @admin
Serviços de Administração e Função Pública | name | 行政公職局 | org m plural @admin
Serviços de Alfândega | name | 海關 | org m plural @admin
Serviços de Apoio à Assembleia Legislativa | name | 立法會輔助部門 | org m plural @admin
Serviços de Assuntos de Justiça | name | 法務局 | org m plural @admin
Serviços de Assuntos Marítimos e de Água | name | 海事及水務局 | org m plural @admin
Serviços de Cartografia e Cadastro | name | 地圖繪製暨地籍局 | org m plural @admin
Serviços de Correios e Telecomunicações | name | 郵電局 | org m plural @admin
Serviços de Economia | name | 經濟局 | org m plural @admin
Serviços de Economia e Desenvolvimento Tecnológico | name | 經濟及科技發展局 | org m plural @admin
Serviços de Educação e de Desenvolvimento da Juventude | name | 教育及青年發展局 | org m plural @admin
Serviços de Educação e Juventude | name | 教育暨青年局 | org m plural @admin
Serviços de Estatística e Censos | name | 統計暨普查局 | org m plural @admin
Serviços de Finanças | name | 財政局 | org m plural @admin
Serviços de Identificação | name | 身份證明局 | org m plural @admin
Serviços de Obras Públicas | name | 公共建設局 | org m plural @admin
Serviços de Polícia Unitários | name | 警察總局 | org m plural @admin
Serviços de Protecção Ambiental | name | 環境保護局 | org m plural @admin
Serviços de Saúde | name | 衛生局 | org m plural @admin
Serviços de Solos e Construção Urbana | name | 土地工務局 | org m plural @admin
Serviços de Solos, Obras Públicas e Transportes | name | 土地工務運輸局 | org m plural @admin
Serviços de Turismo | name | 旅遊局 | org m plural @admin
Serviços Meteorológicos e Geofísicos | name | 地球物理氣象局 | org m plural @admin
Serviços para os Assuntos de Tráfego | name | 交通事務局 | org m plural @admin
Serviços para os Assuntos Laborais | name | 勞工事務局 | org m plural @admin
SJM | name | 澳博 | org f
SMG | name | 地球物理氣象局 | org m plural @admin
Sociedade de Abastecimento de Águas de Macau | name | 澳門自來水股份有限公司 | org f
Sociedade de Jogos de Macau | name | 澳門博彩股份有限公司 | org f
Sociedade de Turismo e Diversões de Macau | name | 澳門旅遊娛樂股份有限公司 | org f
SPU | name | 警察總局 | org m plural @admin
SSM | name | 衛生局 | org m plural @admin
STDM | name | 澳門旅遊娛樂股份有限公司 | org f
Studio City | name | 新濠影匯 | building m
Tabela Geral do Imposto do Selo | name | 《印花稅繳稅總表》 | law f @law
Taipa | name | 氹仔 | place f
Taipa Grande | name | 大潭山 | place f
Taipa Pequena | name | 小潭山 | place f
Tap Seac | name | 塔石 | place
TCM | name | 澳巴 | org f
TDM | name | 澳廣視 | org f
Teatro D. Pedro V | name | 崗頂劇院 | building m
Teatro Dom Pedro V | name | 崗頂劇院 | building m
Teledifusão de Macau | name | 澳門廣播電視股份有限公司 | org f
Templo de A-Má | name | 媽閣廟 | building m
Templo de Á-Má | name | 媽閣廟 | building m
Templo de Kun Iam | name | 觀音堂 | building m
Templo de Lin Fong | name | 蓮峰廟 | building m
Templo de Na Tcha | name | 哪吒廟 | building m
Templo de Sam Kai Vui Kun | name | 三街會館 | building m
Terminal Marítimo da Taipa | name | 氹仔客運碼頭 | building m
Terminal Marítimo de Passageiros da Taipa | name | 氹仔客運碼頭 | building m
Terminal Marítimo de Passageiros do Porto Exterior | name | 外港客運碼頭 | building m
Terminal Marítimo de Passageiros do Porto Interior | name | 內港客運碼頭 | building m
Terminal Marítimo do Porto Exterior | name | 外港客運碼頭 | building m
TJB | name | 初級法院 | org m @law
Toi San | name | 台山 | place
Torre de Macau | name | 澳門旅遊塔 | building f
Tou Tei | name | 土地公 | human m
Transmac | name | 新福利 | org f
Travessa da Paixão | name | 戀愛巷 | road f
Travessa dos Anjos | name | 天神巷 | road f
Tribunal Administrativo | name | 行政法院 | org m @law
Tribunal de Segunda Instância | name | 中級法院 | org m @law
Tribunal de Última Instância | name | 終審法院 | org m @law
Tribunal Judicial de Base | name | 初級法院 | org m @law
Tribunal Superior de Justiça | name | 高等法院 | org m @law
TSI | name | 中級法院 | org m @law
TUI | name | 終審法院 | org m @law
Tun Ng | name | 端午節 | event m
Tung Sin Tong | name | 同善堂 | org f
UGAMM | name | 澳門街坊會聯合總會 | org f
Um País, Dois Sistemas | name | 一國兩制 | system m @admin
Uma Faixa, Uma Rota | name | 一帶一路 | system @admin f
União Geral das Associações dos Moradores de Macau | name | 澳門街坊會聯合總會 | org f
Universidade da Ásia Oriental | name | 東亞大學 | org f @education
Universidade da Cidade de Macau | name | 澳門城市大學 | org f @education
Universidade de Ciência e Tecnologia de Macau | name | 澳門科技大學 | org f @education
Universidade de Macau | name | 澳門大學 | org f @education
Universidade de São José | name | 聖若瑟大學 | org f @education
Universidade de Turismo de Macau | name | 澳門旅遊大學 | org f @education
Universidade Politécnica de Macau | name | 澳門理工大學 | org f @education
UPM | name | 澳門理工大學 | org f @education
USJ | name | 聖若瑟大學 | org f @education
UTM | name | 澳門旅遊大學 | org f @education
Venetian | name | 威尼斯人 | building m
Vila da Taipa | name | 氹仔舊城區 | place f
Vila de Coloane | name | 路環市區 | place f
Wanzai | name | 灣仔 | place
Wynn Macau | name | 永利澳門 | org f
Wynn Palace | name | 永利皇宮 | building m
ZAPE | name | 新口岸 | place m
Zona A dos Novos Aterros | name | 新城A區 | place f
Zona A dos Novos Aterros Urbanos | name | 新城A區 | place f
Zona de Cooperação Aprofundada | name | 深合區 | place f
Zona de Cooperação Aprofundada entre Guangdong e Macau em Hengqin | name | 橫琴粵澳深度合作區 | place f
