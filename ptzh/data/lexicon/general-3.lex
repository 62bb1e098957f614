# General vocabulary of middle frequency. Model-written.
a contento | adv | 令人滿意地
a despeito de | prep | 儘管有 P
à espreita | adv | 伺機
à mercê de | prep | 任由 P 擺佈
a pique | adv | 急劇
a posteriori | adv | 事後
a pretexto de | prep | 以 P 為藉口
a priori | adv | 事先
a rogo de | prep | 應 P 的請求 | @law
à toa | adv | 無緣無故
à-vontade | n | 從容 | m quality
aba | n | 邊緣 | f concrete
aba | n | 分頁 | f text @tech near=navegador,clicar,abrir,janela
abacaxi | n | 菠蘿 | m food
abade | n | 修道院院長 | m human title
abadia | n | 修道院 | f building 座
abafar | v | 掩蓋
abastecer | v | 供應
abastecer | v | 為 O 加油 | obj=vehicle
abastecer | v | 向 O 供應 P | prep=de
abastecer | v | 向 O 供應 P | prep=com
abate | n | 屠宰 | m action vo
abate | n | 砍伐 | m action vo near=árvore,floresta,madeira
abate | n | 報廢 | m action vo near=veículo,viatura,bem,equipamento
abater | v | 擊落
abater | v | 宰殺 | obj=animal
abater | v | 擊斃 | obj=human
abater | v | 砍伐 | obj=plant
abater | v | 扣減 | obj=money+amount
abater-se | v | 襲擊 P | prep=sobre
abater-se | v | 倒塌 | intr
abatido | adj | 憔悴
abdicar | v | 退位 | intr
abdicar | v | 放棄 P | prep=de
abdominal | adj | 腹部 | rel @health
abelha | n | 蜜蜂 | f animal 隻
abençoado | adj | 有福
aberração | n | 反常現象 | f state
abismo | n | 深淵 | m nature
abóbora | n | 南瓜 | f food
abolir | v | 廢除
abonador | n | 證明人 | m human @law
abonar | v | 發放 | @admin
aborígene | n | 原住民 | mf human
aborígene | adj | 原住民 | rel
aborrecido | adj | 無聊
aborrecido | adj | 不高興 | of=human
aborrecimento | n | 煩惱 | m feeling
abortar | v | 墮胎 | intr
abortar | v | 中止 | obj=action+event
abrandamento | n | 放緩 | m event
abrandar | v | 放緩
abrangência | n | 覆蓋範圍 | f amount
absolver | v | 判 O 無罪 | @law
absolver | v | 裁定 O 的 P 不成立 | prep=de @law
absolvição | n | 無罪判決 | f action @law
absolvição da instância | n | 駁回起訴 | f action @law
absorção | n | 吸收 | f action vo
absorvente | adj | 吸水 | rel
absorvente | n | 衛生巾 | m concrete 片
abstenção | n | 棄權 | f action @politics
abstracto | adj | 抽象
abstrair | v | 抽離
abstrair | v | 撇開 P | prep=de
abundância | n | 豐富 | f quality
abundante | adj | 豐富
acabamento | n | 飾面 | m concrete
acabamento | n | 收尾 | m action near=obra,fase,trabalho
academia | n | 學院 | f org 所
academia | n | 健身房 | f building 家 near=malhar,ginástica,musculação,treinar,exercício
acampar | v | 露營 | intr
acantonamento | n | 駐紮 | m action
acareação | n | 對質 | f action @law
acariciar | v | 撫摸
acarretar | v | 帶來
acatar | v | 遵從
acautelar | v | 保障
acautelar | v | 防範 | near=risco,perigo,prejuízo,problema
accionar | v | 啟動
accionar | v | 起訴 | @law near=judicialmente,tribunal,justiça
accionário | adj | 股權 | rel @finance
aceitante | n | 承兌人 | mf human @law
aceleração | n | 加速 | f action
acelerador | n | 加速器 | m device
acelerador | n | 油門 | m device near=carro,pé,pisar,travão,pedal
acenar | v | 揮手 | intr
acenar | v | 向 P 揮手 | prep=a
acenar | v | 向 P 揮手 | prep=para
acentuado | adj | 明顯
acertado | adj | 正確
acerto | n | 調整 | m action
acerto de contas | n | 清算 | m action
aceso | adj | 亮着
aceso | adj | 激烈 | of=abstract
acessibilidade | n | 無障礙環境 | f quality
acessibilidade | n | 交通便利性 | f quality near=transporte,estrada,rodoviário,ponte
achador | n | 拾得人 | m human @law
acidentado | adj | 崎嶇
acidentado | adj | 失事 | of=vehicle
acidentado | n | 傷者 | m human 名
acidentalmente | adv | 意外地
acidente de viação | n | 交通意外 | m event 宗
acidente vascular cerebral | n | 中風 | m disease @health
aclamado | adj | 備受讚譽
aclamar | v | 稱讚
acolhedor | adj | 溫馨
acolhedor | adj | 好客 | of=human
acolhimento | n | 接待 | m action vo
acolhimento | n | 收容 | m action vo near=refugiado,criança,centro,sem-abrigo,menor
acomodação | n | 住宿 | f room @travel
acomodar | v | 容納
acomodar-se | v | 安頓下來 | intr
acompanhante | n | 陪同者 | mf human
aconselhamento | n | 輔導 | m action
acordado | adj | 商定
acordado | adj | 醒着 | of=human+animal
acórdão | n | 合議庭裁判 | m document 份 pl=acórdãos @law
acorde | n | 和弦 | m art
açoreano | adj | 亞速爾 | rel
acorrer | v | 趕來 | intr
acorrer | v | 趕往 P | prep=a
acostar | v | 靠岸 | intr
acostumado | adj | 習慣
acostumado | adj | 習慣 P | prep=a
acostumado | adj | 習慣 P | prep=com
acta | n | 會議紀錄 | f document 份 @admin
activar | v | 啟動
activismo | n | 行動主義 | m action
actor coadjuvante | n | 男配角 | m human
actriz | n | 女演員 | f human
actriz coadjuvante | n | 女配角 | f human
actualidade | n | 時事 | f info
actualização | n | 更新 | f action vo
actualização | n | 調整 | f action vo near=salário,vencimento,renda,pensão,subsídio,tarifa
actualizar | v | 更新
actualizar | v | 調整 | obj=money+amount
actuante | adj | 活躍
acumulação | n | 累積 | f action vo
acumulação de funções | n | 兼任職務 | f action @admin
acúmulo | n | 積累 | m event
adaptativo | adj | 適應性 | rel
ademais | adv | 此外 | sentence
adequar | v | 調整
adequar | v | 使 O 配合 P | prep=a
adequar-se | v | 適合
adequar-se | v | 適合 P | prep=a state
adereço | n | 道具 | m concrete 件
adesivo | n | 貼紙 | m concrete 張
adiamento | n | 推遲 | m action vo
adido | n | 專員 | m human title
aditamento | n | 增補 | m action vo @law
adivinha | n | 謎語 | f text
adjacente | adj | 毗鄰
adjacente | adj | 毗鄰 P | prep=a
adjectivo | n | 形容詞 | m info
adjudicação | n | 判給 | f action vo @admin
adjudicar | v | 判給 | @admin
adjudicar | v | 把 O 判給 P | prep=a @admin
administrativamente | adv | 在行政上
admiração | n | 欽佩 | f feeling
admiração | n | 對 P 的欽佩 | f feeling prep=por
admirador | n | 仰慕者 | m human
admirável | adj | 令人欽佩
admissibilidade | n | 可受理性 | f quality @law
admissível | adj | 可接受
adobe | n | 土坯 | m substance
adoecer | v | 生病 | intr
adoptivo | adj | 收養 | rel
adoração | n | 崇拜 | f action
adorável | adj | 可愛
adrenalina | n | 腎上腺素 | f substance
adstrito | adj | 隸屬 P | prep=a
adstrito | adj | 受約束
aduaneiro | adj | 海關 | rel
adultério | n | 通姦 | m action
adúltero | adj | 通姦
advento | n | 出現 | m event
adverso | adj | 不利
adverso | adj | 不良 | rel near=efeito,reacção,evento,medicamento,vacina
advertência | n | 警告 | f info 項
advogar | v | 主張 | que state
advogar | v | 從事律師業 | intr @law
aerodinâmico | adj | 空氣動力學 | rel
aerossol | n | 氣溶膠 | m substance
afastado | adj | 偏遠
afastado | adj | 遠離 P | prep=de
afectação | n | 分配 | f action vo @admin
afectivo | adj | 情感 | rel
afecto | n | 感情 | m feeling
afecto | adj | 分配予 P | prep=a @admin
afegão | adj | 阿富汗 | rel
afegão | n | 阿富汗人 | m human fem=afegã pl=afegãos
afeição | n | 喜愛 | f feeling
aferir | v | 評估
afiado | adj | 鋒利
afiançar | v | 為 O 作保 | @law
afiançar | v | 保證 | que say
afiar | v | 磨利
afilhado | n | 教子 | m human
afinar | v | 微調
afinar | v | 給 O 調音 | obj=instrument
afinidade | n | 親近感 | f feeling
afinidade | n | 姻親關係 | f state @law near=parentesco,cônjuge,grau,parente,casamento
aflição | n | 痛苦 | f feeling
aflito | adj | 焦急
afluxo | n | 湧入 | m event
afogar | v | 淹死
afogar-se | v | 溺水 | intr
afora | prep | 除 P 之外
afrontar | v | 對抗
agência noticiosa | n | 通訊社 | f org 家
ágil | adj | 敏捷
agilizar | v | 加快
agonia | n | 痛苦 | f feeling
agraciar | v | 嘉獎
agraciar | v | 向 O 頒授 P | prep=com
agradecido | adj | 感激
agradecido | adj | 感激 P | prep=por
agrado | n | 滿意 | m feeling
agravado | adj | 加重 | rel @law
agravamento | n | 惡化 | m event
agravamento | n | 加重 | m action vo near=pena,multa,imposto,sanção,taxa
agregação | n | 聚合 | f action
agressividade | n | 攻擊性 | f quality
agressor | n | 施襲者 | m human 名
agrupamento | n | 組合 | m org
agrupar | v | 把 O 分組
agrupar-se | v | 聚集 | intr
água potável | n | 飲用水 | f drink
águas pluviais | n | 雨水 | f substance plural
aguerrido | adj | 頑強
águia | n | 鷹 | f animal 隻
agulha | n | 針 | f tool 根
ajeitar | v | 整理
ajoelhar | v | 跪下 | intr
ajoelhar-se | v | 跪下 | intr
ajudante | n | 助手 | mf human
alagar | v | 淹沒
alagoano | adj | 阿拉戈斯州 | rel
alargado | adj | 廣泛
alargamento | n | 擴大 | m action vo
alarmante | adj | 令人震驚
alarmar | v | 使 O 驚慌
alavancagem | n | 槓桿 | f method @finance
alavancar | v | 推動
albanês | adj | 阿爾巴尼亞 | rel
albanês | n | 阿爾巴尼亞人 | m human
albergar | v | 容納 | state
albergue | n | 旅舍 | m building 家 @travel
albino | adj | 白化 | rel
albufeira | n | 水庫 | f nature
alcatrão | n | 焦油 | m substance
alcoólatra | n | 酗酒者 | mf human
alcoolismo | n | 酗酒 | m disease
aleatoriamente | adv | 隨機
alegadamente | adv | 據稱
alegado | adj | 涉嫌 | pre
alegoria | n | 寓言 | f art
alegrar | v | 使 O 高興
alegrar-se | v | 感到高興 | intr state
alegrar-se | v | 為 P 感到高興 | prep=com state
alegremente | adv | 愉快地
aleluia | phrase | 哈利路亞
alergia | n | 過敏 | f disease @health
alergia | n | 對 P 過敏 | f disease prep=a
alérgico | adj | 過敏 | rel @health
alérgico | adj | 對 P 過敏 | prep=a
alfabético | adj | 字母 | rel
alfabetização | n | 掃盲 | f action @education
alface | n | 生菜 | f food 棵
alfândega | n | 海關 | f org
alfandegário | adj | 海關 | rel
alga | n | 海藻 | f plant 種
algarvio | adj | 阿爾加維 | rel
algema | n | 手銬 | f tool 副
algemar | v | 給 O 戴上手銬
algures | adv | 在某處 | place
alhear-se | v | 置身事外 | intr
alhear-se | v | 對 P 漠不關心 | prep=de state
alho | n | 大蒜 | m food
alicerce | n | 基礎 | m abstract
alicerce | n | 地基 | m building near=casa,edifício,parede,obra
aliciar | v | 引誘
alienígena | n | 外星人 | mf human
alienígena | adj | 外星 | rel
alimentício | adj | 食品 | rel
alinhamento | n | 對接 | m action
alinhamento | n | 街道準線 | m abstract near=planta,rua,construção,terreno
alíquota | n | 稅率 | f amount @finance
aliviado | adj | 如釋重負
almejar | v | 渴望 | inf state
almofada | n | 靠墊 | f furniture
alocar | v | 分配
alocar | v | 把 O 分配給 P | prep=a
alongamento | n | 伸展運動 | m action
alpaca | n | 羊駝 | f animal 隻
Alpes | name | 阿爾卑斯山 | nature
alteza | n | 殿下 | f human title
alucinação | n | 幻覺 | f state
aludir | v | 提及
aludir | v | 提及 P | prep=a
alumínio | n | 鋁 | m substance
alvará | n | 執照 | m document 張 @admin
alvejar | v | 槍擊
alvenaria | n | 磚石結構 | f substance
álveo | n | 河床 | m nature
alveolar | adj | 肺泡 | rel @health
alvorada | n | 黎明 | f day
amador | adj | 業餘 | rel
amador | n | 業餘愛好者 | m human
amadurecer | v | 成熟 | intr
amadurecimento | n | 成熟 | m event
amálgama | n | 混合體 | f substance
amamentar | v | 給 O 餵母乳
amamentar | v | 哺乳 | intr
amarelado | adj | 泛黃
amargar | v | 忍受
amargo | adj | 苦
amargo | adj | 苦澀 | of=abstract
amarra | n | 束縛 | f abstract
amassar | v | 揉
amassar | v | 撞凹 | obj=vehicle
amável | adj | 和藹
ambicioso | adj | 雄心勃勃
ambientalista | n | 環保人士 | mf human
ambientalista | adj | 環保 | rel
ambíguo | adj | 含糊
ambulante | adj | 流動 | rel
ameaçador | adj | 具威脅性
amém | phrase | 阿門
amendoim | n | 花生 | m food 顆
amenizar | v | 緩解
ameno | adj | 溫和
aminoácido | n | 氨基酸 | m substance 種 @science
amistoso | adj | 友好
amistoso | n | 友誼賽 | m event 場 @sport
amnistiar | v | 赦免 | @law
amora | n | 黑莓 | f food 顆
amortização | n | 攤還 | f action vo @finance
amortização | n | 攤銷 | f action @finance near=depreciação,activo,reintegração,exercício
amostragem | n | 抽樣 | f action
amparo | n | 庇護 | m action
amplificador | n | 擴音器 | m device
amplificar | v | 放大
amplitude | n | 幅度 | f amount
anágua | n | 襯裙 | f clothing 條
analfabetismo | n | 文盲 | m state
analfabeto | n | 文盲 | m human
analfabeto | adj | 不識字
análise curricular | n | 履歷分析 | f action @admin
analítico | adj | 分析 | rel
anarquista | n | 無政府主義者 | mf human
anarquista | adj | 無政府主義 | rel
anatomia | n | 解剖學 | f field @health
ancião | n | 長者 | m human fem=anciã pl=anciãos
âncora | n | 錨 | f tool
ancorar | v | 停泊
andino | adj | 安第斯 | rel
anedota | n | 笑話 | f text
anestesia | n | 麻醉 | f action @health
anexar | v | 附上
anexar | v | 吞併 | obj=place
anexar | v | 把 O 附於 P | prep=a
anfiteatro | n | 圓形劇場 | m building 座
anfiteatro | n | 演講廳 | m room near=universidade,faculdade,aula,conferência,palestra
angariar | v | 籌集
angariar | v | 招攬 | obj=human
angular | adj | 角 | rel
angustiado | adj | 焦慮
animador | adj | 令人鼓舞
animador | n | 動畫師 | m human
animador | n | 主持人 | m human near=programa,rádio,festa,televisão
animal de estimação | n | 寵物 | m animal 隻
ânimo | n | 士氣 | m feeling
anistia | n | 大赦 | f action @law
anonimato | n | 匿名 | m state
anormal | adj | 異常
anormalidade | n | 異常 | f state
anotação | n | 註釋 | f info 條
anseio | n | 渴望 | m feeling
ânsia | n | 渴望 | f feeling
ansiar | v | 渴望 | inf state
ansiar | v | 渴望 P | prep=por state
ansiosamente | adv | 焦急地
anta | n | 貘 | f animal 隻
antárctico | adj | 南極 | rel
anteceder | v | 先於 | state
antepassado | n | 祖先 | m human
anteprojecto | n | 初稿 | m document 份
antever | v | 預見 | que state
antibiótico | n | 抗生素 | m drug 種 @health
antídoto | n | 解毒劑 | m drug 種
antipático | adj | 不友善
antologia | n | 選集 | f book 部
antropologia | n | 人類學 | f field @science
antropólogo | n | 人類學家 | m human
ao amparo de | prep | 根據 P
ao arrepio de | prep | 違背 P
apagão | n | 大停電 | m event 次
apanágio | n | 特質 | m quality
aparato | n | 裝備 | m device
aparentar | v | 看似 | inf state
apatia | n | 冷漠 | f feeling
apátrida | n | 無國籍人士 | mf human
apeadeiro | n | 小車站 | m building
apegar-se | v | 依戀 P | prep=a state
apegar-se | v | 產生感情 | intr
apego | n | 依戀 | m feeling
apego | n | 對 P 的依戀 | m feeling prep=a
apelação | n | 上訴 | f action @law
apelidar | v | 稱呼
apelidar | v | 把 O 稱為 P | prep=de
apêndice | n | 附錄 | m document
apêndice | n | 闌尾 | m body @health near=cirurgia,inflamação,intestino,operar
aperceber-se | v | 察覺 | que
aperceber-se | v | 察覺到 P | prep=de
aperfeiçoamento | n | 完善 | m action vo
aperfeiçoamento | n | 進修 | m action @education near=curso,profissional,formação,contínuo
aperfeiçoar | v | 完善
apertado | adj | 緊
apertado | adj | 狹窄 | of=place
apertado | adj | 嚴格 | near=controlo,segurança,vigilância,regra,fiscalização
apetecer | v | 想要 | inf state
apetite | n | 食慾 | m feeling
ápice | n | 頂峰 | m state
apitar | v | 鳴哨 | intr
apitar | v | 執法 | @sport
apito | n | 哨子 | m tool
aplicabilidade | n | 適用性 | f quality
apocalipse | n | 世界末日 | m event
apoderar-se | v | 奪取
apoderar-se | v | 奪取 P | prep=de
apoiante | n | 支持者 | mf human
apólice | n | 保險單 | f document 份 @finance
apologia | n | 宣揚 | f action vo
aportar | v | 靠岸 | intr
aportar | v | 注入 | obj=money
aposentar | v | 使 O 退休
aposentar-se | v | 退休 | intr
aposento | n | 房間 | m room
apostador | n | 投注者 | m human @gaming
apostólico | adj | 宗座 | rel
apóstolo | n | 使徒 | m human title
aprazer | v | 使 O 高興
apreciável | adj | 可觀
apreensão | n | 扣押 | f action vo
apreensão | n | 憂慮 | f feeling near=sentir,causar,manifestar,futuro,clima,gerar,medo
aprendiz | n | 學徒 | mf human
apressar | v | 加快
apressar | v | 催促 | obj=human
apressar-se | v | 趕快 | intr
apressar-se | v | 急忙 P | prep=a
aprimoramento | n | 完善 | m action vo
aprimorar | v | 完善
aprisionar | v | 囚禁
aprofundado | adj | 深入
aprontar | v | 準備好
apropriação | n | 侵佔 | f action vo
aproximado | adj | 大致
aptidão | n | 能力 | f quality
apto | adj | 合格
apto | adj | 有能力 P | prep=a
apto | adj | 適合 P | prep=para
apuramento | n | 核算 | m action vo
apuramento | n | 晉級 | m event @sport near=final,mundial,equipa,selecção,fase
apuramento | n | 查明 | m action vo near=verdade,facto,responsabilidade,causa
apuro | n | 困境 | m state
aquando de | prep | 在 P 時
aquário | n | 水族館 | m building
aquário | n | 魚缸 | m container near=casa,dourado,vidro,limpar
aquático | adj | 水上 | rel
aquático | adj | 水生 | rel of=animal+plant
aquém de | prep | 低於 P
arame | n | 鐵絲 | m concrete 根
arar | v | 犁
arbitrário | adj | 任意
arcar | v | 承擔
arcar | v | 承擔 P | prep=com
arcebispo | n | 大主教 | m human title
ardente | adj | 熾熱
arder | v | 燃燒 | intr
arduamente | adv | 努力
árduo | adj | 艱巨
areia | n | 沙 | f substance
argelino | adj | 阿爾及利亞 | rel
argelino | n | 阿爾及利亞人 | m human
argila | n | 黏土 | f substance
arguir | v | 提出 | @law
arguir | v | 辯稱 | que say
argumentação | n | 論據 | f info
argumentista | n | 編劇 | mf human
ariano | adj | 雅利安 | rel
árido | adj | 乾旱
armação | n | 框架 | f concrete
armadilha | n | 陷阱 | f concrete
armadilhar | v | 在 O 設置陷阱
armadura | n | 盔甲 | f clothing 副
armamento | n | 軍備 | m weapon
arménio | adj | 亞美尼亞 | rel
arménio | n | 亞美尼亞人 | m human
aro | n | 圈 | m concrete
aroma | n | 香氣 | m quality 股
arqueiro | n | 弓箭手 | m human
arqueologia | n | 考古學 | f field @science
arqueólogo | n | 考古學家 | m human
arquibancada | n | 看台 | f place loc=上 @sport
arquidiocese | n | 總教區 | f org
arquitecto | n | 建築師 | m human title
arquitectónico | adj | 建築 | rel
arquivamento | n | 歸檔 | m action vo @law
arquivar | v | 把 O 歸檔
arraial | n | 民間節慶 | m event
arrancada | n | 衝刺 | f action
arranhar | v | 抓傷
arranhar | v | 刮花 | obj=concrete
arranque | n | 啟動 | m action vo
arrasador | adj | 毀滅性
arrebentar | v | 弄斷
arrebentar | v | 斷裂 | intr
arrefecimento | n | 冷卻 | m event
arremesso | n | 投擲 | m action vo
arrendar | v | 租賃
arrendar | v | 把 O 租給 P | prep=a
arrendatário | n | 承租人 | m human @law
arrependido | adj | 後悔
arrependimento | n | 悔意 | m feeling
arrepiar | v | 使 O 毛骨悚然
arrepio | n | 寒顫 | m state 陣
arriscado | adj | 危險
arrogância | n | 傲慢 | f quality
arrogante | adj | 傲慢
arrogar-se | v | 自稱擁有 | state
arrojado | adj | 大膽
arrombar | v | 撬開
arruinar | v | 毀掉
arrumado | adj | 整潔
arsenal | n | 武器庫 | m weapon
artéria | n | 動脈 | f body 條 @health
artéria | n | 幹道 | f road 條 near=cidade,trânsito,rua,avenida,circulação
arterial | adj | 動脈 | rel @health
artesanal | adj | 手工 | rel
artesanato | n | 手工藝品 | m art
artesão | n | 工匠 | m human fem=artesã pl=artesãos
articulado | n | 訴辯書狀 | m document 份 @law
articulado | n | 條文 | m law near=lei,proposta,diploma,projecto
articulista | n | 專欄作家 | mf human
artificialmente | adv | 人為地
artilharia | n | 火炮 | f weapon
artilheiro | n | 射手 | m human @sport
ás | n | 王牌 | m human
às avessas | adv | 顛倒地
às escondidas | adv | 偷偷地
ascendência | n | 血統 | f quality
ascensor | n | 升降機 | m device 部
asfalto | n | 瀝青 | m substance
asfixiar | v | 使 O 窒息
asma | n | 哮喘 | f disease @health
áspero | adj | 粗糙
aspirante | n | 有志者 | mf human
aspirar | v | 吸入
aspirar | v | 渴望 P | prep=a state
assado | adj | 烤 | rel
assado | n | 烤肉 | m food
assar | v | 烤
assassínio | n | 謀殺 | m action 宗
assediar | v | 騷擾
assemelhar-se | v | 相似 | intr state
assemelhar-se | v | 與 P 相似 | prep=a state
assente | adj | 已確定
assente | adj | 基於 P | prep=em
assíduo | adj | 勤勉
assimétrico | adj | 不對稱
associativo | adj | 社團 | rel
assolar | v | 肆虐
assombrar | v | 困擾
assumidamente | adv | 公開
assustado | adj | 害怕
astral | adj | 星體 | rel
astronomia | n | 天文學 | f field @science
atacado | n | 批發 | m field
atalho | n | 捷徑 | m road 條
atalho | n | 快捷鍵 | m device @tech near=teclado,tecla,ecrã,clicar
atar | v | 綁
atar | v | 把 O 綁在 P 上 | prep=a
atear | v | 點燃
atear fogo | v | 縱火 | intr
atear fogo | v | 放火焚燒 P | prep=a
atelier | n | 工作室 | m room 間
atencioso | adj | 體貼
atendível | adj | 應予考慮 | @law
atentamente | adv | 密切
atentar | v | 注意 | intr
atentar | v | 危害 P | prep=contra
atentar | v | 留意 P | prep=em
atentar | v | 留意 P | prep=para
aterrissar | v | 降落 | intr @travel
aterrissar | v | 降落在 P | prep=em
aterrorizar | v | 使 O 恐懼
atestar | v | 證明 | que
ateu | n | 無神論者 | m human fem=ateia
atípico | adj | 非典型 | rel
atirador | n | 槍手 | m human 名
atmosférico | adj | 大氣 | rel
atómico | adj | 原子 | rel @science
átomo | n | 原子 | m substance @science
atormentar | v | 折磨
atracar | v | 停靠 | intr
atracar | v | 停靠在 P | prep=em
atracção | n | 吸引力 | f quality
atracção | n | 景點 | f place @travel near=turístico,visitar,turista,principal,cidade,parque
atracção | n | 吸引 | f action vo near=investimento,talento,capital,empresa
atrás das grades | adv | 在獄中 | place
atrever-se | v | 敢 | state
atrever-se | v | 敢 P | prep=a state
atrito | n | 摩擦 | m event
atrocidade | n | 暴行 | f action
atroz | adj | 殘暴
atum | n | 吞拿魚 | m animal 條
aturar | v | 忍受
áudio | n | 音頻 | m info @tech
audiovisual | adj | 視聽 | rel
auditivo | adj | 聽覺 | rel
auditor | n | 核數師 | m human @finance
auditório | n | 禮堂 | m room
aura | n | 光環 | f quality
aurora | n | 曙光 | f event
aurora boreal | n | 北極光 | f event
ausentar-se | v | 離開 | intr
ausentar-se | v | 離開 P | prep=de
austeridade | n | 緊縮 | f state @finance
austríaco | adj | 奧地利 | rel
austríaco | n | 奧地利人 | m human
autenticação | n | 認證 | f action vo
autenticado | adj | 經認證 | @law
auto-estima | n | 自尊 | f feeling
auto-estrada | n | 高速公路 | f road 條
autódromo | n | 賽車場 | m place @sport
autógrafo | n | 親筆簽名 | m text
automação | n | 自動化 | f field @tech
automatizado | adj | 自動化 | rel
automobilista | n | 駕駛者 | mf human
automobilístico | adj | 汽車 | rel
autónomo | adj | 自治 | rel
autónomo | adj | 獨立 | of=human+action+room
autónomo | adj | 自動駕駛 | rel of=vehicle
autopeça | n | 汽車零件 | f device
autópsia | n | 驗屍 | f action
autoritário | adj | 專制
autoritarismo | n | 威權主義 | m system @politics
aval | n | 認可 | m action
aval | n | 保證 | m document @finance near=livrança,letra,banco,empréstimo,fiança
avalanche | n | 雪崩 | f event 場
avaliador | n | 評估員 | m human
avante | adv | 向前
avaria | n | 故障 | f event 次
aveirense | adj | 阿威羅 | rel
avença | n | 定期服務合同 | f document 份
aventurar-se | v | 冒險 | intr
aventurar-se | v | 冒險 P | prep=a
aventureiro | n | 冒險家 | m human
aventureiro | adj | 愛冒險
averbamento | n | 附註 | m document 項 @law
averbar | v | 附註 | @law
averiguação | n | 調查 | f action vo 項
avermelhado | adj | 泛紅
avesso | n | 反面 | m place
avesso | adj | 抗拒 P | prep=a
aviador | n | 飛行員 | m human
ávido | adj | 熱切
ávido | adj | 渴求 P | prep=de
ávido | adj | 渴求 P | prep=por
avó paterna | n | 祖母 | f human
avô paterno | n | 祖父 | m human
azedo | adj | 酸
azeite | n | 橄欖油 | m food
azeite de oliva | n | 橄欖油 | m food
azeitona | n | 橄欖 | f food 顆
azulado | adj | 泛藍
azulejo | n | 瓷磚 | m concrete 塊
babaca | n | 蠢貨 | mf human
bacana | adj | 棒
bacharel | n | 學士 | m human @education
bacharelado | n | 學士學位 | m right @education
bacharelato | n | 高等專科學位 | m right @education
bacia hidrográfica | n | 流域 | f nature
bacon | n | 煙肉 | m food 片
bacteriano | adj | 細菌 | rel @health
baga | n | 漿果 | f food 顆
bailar | v | 跳舞 | intr
bailarino | n | 舞蹈員 | m human
baixista | n | 貝斯手 | mf human
balaústre | n | 欄杆柱 | m concrete 根
balcânico | adj | 巴爾幹 | rel
Balcãs | name | 巴爾幹地區 | place
balde | n | 桶 | m container group
balé | n | 芭蕾舞 | m art
balear | v | 開槍擊中
balir | v | 咩咩叫 | intr
balístico | adj | 彈道 | rel
baliza | n | 球門 | f place @sport
balneário | n | 更衣室 | m room
balneário | n | 海濱度假區 | m place near=praia,turista,litoral,cidade,verão
balsa | n | 渡輪 | f vehicle 艘
báltico | adj | 波羅的海 | rel
bambo | adj | 鬆弛
bambu | n | 竹子 | m plant 根
banal | adj | 平庸
banana | n | 香蕉 | f food 根
bandeja | n | 托盤 | f container
bandolim | n | 曼陀林 | m instrument 把
banhar | v | 給 O 洗澡
banhar | v | 環繞 | obj=place state
banhar-se | v | 沐浴 | intr
banheira | n | 浴缸 | f furniture
banqueiro | n | 銀行家 | m human @finance
banquete | n | 宴會 | m event 場
baptismo | n | 洗禮 | m event
baptizado | n | 洗禮 | m event
baptizar | v | 為 O 施洗
baptizar | v | 把 O 命名為 P | prep=de
baptizar | v | 把 O 命名為 P | prep=como
baptizar | v | 命名 | obj=place+concrete+abstract
baralho | n | 紙牌 | m game 副 @gaming
barata | n | 蟑螂 | f animal 隻
bárbaro | adj | 野蠻
bárbaro | n | 蠻族 | m human
barbeiro | n | 理髮師 | m human
barco de recreio | n | 遊艇 | m vehicle 艘
barman | n | 調酒師 | m human pl=barmen
barraca | n | 棚屋 | f building 間
barraca | n | 帳篷 | f tool 頂 near=acampar,acampamento,armar,camping,dormir
barraca | n | 攤位 | f place near=feira,vender,comida,praia,mercado
barracão | n | 棚屋 | m building 間
barraco | n | 棚屋 | m building 間
barranco | n | 溝壑 | m nature
barricada | n | 路障 | f concrete
barril | n | 桶 | m container group
barro | n | 黏土 | m substance
barroco | adj | 巴洛克 | rel
barroco | n | 巴洛克風格 | m art
barulhento | adj | 嘈雜
basco | adj | 巴斯克 | rel
basco | n | 巴斯克人 | m human
basco | n | 巴斯克語 | m language near=falar,língua,idioma,traduzir
basquetebol | n | 籃球 | m game @sport
bastão | n | 棍棒 | m tool 根
bastardo | n | 私生子 | m human
batalhar | v | 奮鬥 | intr
batalhar | v | 為 P 奮鬥 | prep=por
batata frita | n | 薯條 | f food
baterista | n | 鼓手 | mf human
batida | n | 節拍 | f event
batida | n | 碰撞 | f event near=carro,acidente,veículo,trânsito
batida | n | 搜捕 | f action near=polícia,policial
batido | n | 奶昔 | m drink 杯
batimento | n | 跳動 | m event
batimento cardíaco | n | 心跳 | m event @health
batom | n | 口紅 | m concrete 支
baú | n | 箱子 | m container
bazar | n | 市集 | m place
beco | n | 小巷 | m road 條
beco sem saída | n | 死胡同 | m road 條
beijinho | n | 吻 | m action
beirar | v | 接近 | state
beisebol | n | 棒球 | m game @sport
beligerante | adj | 交戰 | rel
belíssimo | adj | 極美
bem-estar | n | 福祉 | m state
bem-humorado | adj | 幽默
bem-vindo | adj | 受歡迎
bem-vindo | phrase | 歡迎
bênção | n | 祝福 | f action pl=bênçãos
beneficência | n | 慈善 | f action
beneficente | adj | 慈善 | rel
beneficiação | n | 修繕 | f action vo
benéfico | adj | 有益
benéfico | adj | 對 P 有益 | prep=para
benéfico | adj | 對 P 有益 | prep=a
benfiquista | adj | 賓菲加 | rel @sport
bengala | n | 手杖 | f tool 根
benigno | adj | 良性 | rel @health
bermuda | n | 短褲 | f clothing 條
berrar | v | 大叫 | que say
betão | n | 混凝土 | m substance
beterraba | n | 甜菜 | f food
bexiga | n | 膀胱 | f body @health
bezerro | n | 小牛 | m animal 頭
bibliotecário | n | 圖書館員 | m human
bica | n | 濃縮咖啡 | f drink 杯
bica | n | 出水口 | f device near=água,fonte,chafariz
bicampeão | n | 兩屆冠軍 | m human fem=bicampeã @sport
bicha | n | 人龍 | f abstract 條
bicheiro | n | 地下彩票莊家 | m human @gaming
bife | n | 牛扒 | m food 塊
bigode | n | 小鬍子 | m body
bilionário | n | 億萬富翁 | m human
binário | adj | 二進制 | rel @tech
bingo | n | 賓果 | m game @gaming
biográfico | adj | 傳記 | rel
biólogo | n | 生物學家 | m human @science
bioquímica | n | 生物化學 | f field @science
bioquímico | adj | 生物化學 | rel @science
biotecnologia | n | 生物科技 | f field @science
bipolar | adj | 兩極 | rel
bissexual | adj | 雙性戀 | rel
bizarro | adj | 怪異
blazer | n | 西裝外套 | m clothing 件
blindado | adj | 裝甲 | rel
blindado | n | 裝甲車 | m vehicle 輛
blindar | v | 保護
bloco operatório | n | 手術室 | m room @health
boate | n | 夜總會 | f building 家
bobagem | n | 蠢話 | f info 句
bochecha | n | 臉頰 | f body
bode | n | 公山羊 | m animal 隻
bode expiatório | n | 代罪羔羊 | m human
bóia | n | 浮標 | f tool
boicotar | v | 抵制
boina | n | 貝雷帽 | f clothing 頂
bolacha | n | 餅乾 | f food 塊
boleto | n | 繳費單 | m document 張
bolinha | n | 小球 | f concrete
bolívar | n | 玻利瓦爾 | m currency bare
boliviano | adj | 玻利維亞 | rel
boliviano | n | 玻利維亞人 | m human
bolseiro | n | 獎學金受益人 | m human @education
bolsista | adj | 股市 | rel @finance
bolsista | n | 獎學金得主 | mf human @education
bombardeamento | n | 轟炸 | m action 次
bombardear | v | 轟炸
bombardeio | n | 轟炸 | m action 次
bombardeiro | n | 轟炸機 | m vehicle 架
bonde | n | 電車 | m vehicle 輛
boné | n | 鴨舌帽 | m clothing 頂
bonequinho | n | 小玩偶 | m concrete
boom | n | 熱潮 | m event 股
bordado | n | 刺繡 | m art
bordar | v | 繡
bordel | n | 妓院 | m building 家
bossa nova | n | 巴薩諾瓦 | f art
bota | n | 靴子 | f clothing 雙
botânica | n | 植物學 | f field @science
botânico | adj | 植物 | rel
botânico | n | 植物學家 | m human
bote | n | 小艇 | m vehicle 艘
boto | n | 亞馬遜河豚 | m animal 隻
bovino | adj | 牛 | rel
bovino | n | 牛 | m animal 頭
boxe | n | 拳擊 | m game @sport
bracarense | adj | 布拉加 | rel
brando | adj | 溫和
brasa | n | 炭火 | f substance
Brasileirão | name | 巴西足球甲級聯賽 | event @sport
bravio | adj | 野生
bravura | n | 英勇 | f quality
brecha | n | 缺口 | f place
brecha | n | 漏洞 | f abstract near=lei,segurança,legislação,sistema,legal
brigadeiro | n | 准將 | m human title
brigadeiro | n | 巧克力球 | m food near=chocolate,doce,comer,bolo,festa
brinco | n | 耳環 | m clothing 對
brindar | v | 乾杯 | intr
brindar | v | 為 P 乾杯 | prep=a
brindar | v | 為 O 獻上 P | prep=com
brisa | n | 微風 | f event 陣
bronquite | n | 支氣管炎 | f disease @health
brotar | v | 冒出 | intr
brotar | v | 發芽 | intr subj=plant
brusco | adj | 突然
brutalidade | n | 殘暴 | f quality
bruxa | n | 女巫 | f human
bruxaria | n | 巫術 | f method
bruxo | n | 巫師 | m human
buda | n | 佛 | m human 尊
budismo | n | 佛教 | m system
budista | adj | 佛教 | rel
budista | n | 佛教徒 | mf human
bula | n | 藥品說明書 | f document 份
bula | n | 教宗詔書 | f document near=papa,papal,igreja,diocese
bumbum | n | 屁股 | m body
burguês | adj | 資產階級 | rel
burguês | n | 資產者 | m human
burguesia | n | 資產階級 | f org
burla | n | 詐騙 | f action 宗 @law
burlar | v | 詐騙
burlar | v | 規避 | obj=law+system
burocrático | adj | 官僚 | rel
burrice | n | 愚蠢 | f quality
busto | n | 半身像 | m art 座
búzio | n | 海螺 | m animal
cabana | n | 小屋 | f building 間
cabeçalho | n | 標題 | m text
cabeceira | n | 床頭 | f place
cabeleireiro | n | 理髮師 | m human
cabeludo | adj | 多毛
cabo-verdiano | adj | 佛得角 | rel
cabo-verdiano | n | 佛得角人 | m human
cabra | n | 山羊 | f animal 隻
caçada | n | 狩獵 | f action 次
cacau | n | 可可 | m food
cacete | n | 棍棒 | m weapon 根
cachaça | n | 甘蔗酒 | f drink 杯
cache | n | 緩存 | f device @tech
cacho | n | 串 | m concrete group
cachoeira | n | 瀑布 | f nature
cacique | n | 酋長 | m human title
caco | n | 碎片 | m concrete 塊
caçula | n | 老么 | mf human
cadastrar | v | 登記
cadastrar-se | v | 註冊 | intr
cadastro | n | 登記冊 | m document
cadastro | n | 地籍 | m document near=cartografia,terreno,predial,planta
cadastro | n | 犯罪紀錄 | m document near=criminal,polícia,crime,suspeito
cadeado | n | 掛鎖 | m tool 把
cadência | n | 節奏 | f quality
caderneta | n | 小冊子 | f document 本
caderneta | n | 存摺 | f document 本 near=banco,poupança,conta,depósito,bancário
cadete | n | 軍校學員 | mf human
cagar | v | 拉屎 | intr
caiar | v | 粉刷
caipira | adj | 鄉村 | rel
caipira | n | 鄉下人 | mf human
caixão | n | 棺材 | m container 副
caju | n | 腰果 | m food 顆
cal | n | 石灰 | f substance
calado | adj | 沉默
calamidade | n | 災難 | f event 場
calçada | n | 人行道 | f road 條
calçada portuguesa | n | 葡式碎石路 | f road
calçadão | n | 步行街 | m road 條
calção | n | 短褲 | m clothing 條
calçar | v | 穿
calcinha | n | 女裝內褲 | f clothing 條
cálcio | n | 鈣 | m substance
caldeira | n | 鍋爐 | f device
caldeirão | n | 大鍋 | m container 口
caldo | n | 湯 | m food 碗
calhar | v | 碰巧 | intr
calibre | n | 口徑 | m amount
cálice | n | 高腳杯 | m container
californiano | adj | 加州 | rel
calmamente | adv | 平靜地
caloria | n | 卡路里 | f unit bare
caloroso | adj | 熱烈
calouro | n | 新生 | m human @education
calúnia | n | 誹謗 | f action
calunioso | adj | 誹謗性
camarário | adj | 市政 | rel
camarote | n | 包廂 | m room
camarote | n | 船艙 | m room near=navio,cruzeiro,barco,bordo
camelô | n | 街頭小販 | m human
camião | n | 貨車 | m vehicle 輛
caminhoneiro | n | 貨車司機 | m human
camisinha | n | 安全套 | f concrete
camisola | n | 毛衣 | f clothing 件
camisola | n | 球衣 | f clothing 件 @sport near=clube,jogador,selecção,equipa,número
camping | n | 露營 | m game @travel
camuflar | v | 偽裝
camundongo | n | 小鼠 | m animal 隻
canadiano | adj | 加拿大 | rel
canadiano | n | 加拿大人 | m human
canalha | n | 無賴 | mf human
canalização | n | 管道 | f device
canalizar | v | 引導
canalizar | v | 把 O 投放於 P | prep=para
cananeu | n | 迦南人 | m human
cancerígeno | adj | 致癌 | @health
cândido | adj | 純真
candomblé | n | 坎東布萊教 | m system
caneca | n | 杯 | f container group
canela | n | 肉桂 | f food
canela | n | 小腿 | f body near=perna,joelho,chute,pontapé,dor
canino | adj | 犬 | rel
canónico | adj | 正典 | rel
cansativo | adj | 累人
cantão | n | 州 | m place
cantata | n | 清唱劇 | f art 部
canteiro | n | 花圃 | m place
canteiro de obras | n | 工地 | m place
cântico | n | 聖歌 | m art 首
cantina | n | 食堂 | f room
cantinho | n | 小角落 | m place
caótico | adj | 混亂
capacete | n | 頭盔 | m clothing 頂
capacitação | n | 培訓 | f action vo
capacitado | adj | 具備能力
capacitado | adj | 有能力 P | prep=para
capacitar | v | 培訓
capacitar | v | 使 O 有能力 P | prep=para
capacitar | v | 使 O 有能力 P | prep=a
capanga | n | 打手 | m human
capitalista | adj | 資本主義 | rel
capitalista | n | 資本家 | mf human
capitalização | n | 資本化 | f action @finance
capitalização bolsista | n | 市值 | f amount @finance
capitalizar | v | 利用
capitalizar | v | 把 O 資本化 | obj=money @finance
capoeira | n | 卡波耶拉 | f game
capricho | n | 任性 | m quality
cápsula | n | 膠囊 | f drug 粒
cápsula | n | 太空艙 | f vehicle near=espacial,astronauta,espaço,órbita,nave
captação | n | 吸納 | f action vo
captação | n | 採集 | f action vo near=água,imagem,som,sinal
caracol | n | 蝸牛 | m animal 隻
característico | adj | 典型
característico | adj | P 特有 | prep=de
caracterização | n | 特徵描述 | f action
Caraíbas | name | 加勒比地區 | place
caranguejo | n | 螃蟹 | m animal 隻
caravana | n | 車隊 | f vehicle 支
carcaça | n | 殘骸 | f concrete 具
cárcere | n | 監獄 | m building
cardápio | n | 菜單 | m document 份
cardiovascular | adj | 心血管 | rel @health
careca | adj | 禿頭
carente | adj | 貧困
carente | adj | 缺乏 P | prep=de
carinhoso | adj | 親切
carisma | n | 個人魅力 | m quality
carismático | adj | 有魅力
carnavalesco | adj | 狂歡節 | rel
carnificina | n | 大屠殺 | f event 場
carnívoro | adj | 食肉 | rel
carnívoro | n | 食肉動物 | m animal 種
carpete | n | 地毯 | f furniture 張
carpinteiro | n | 木匠 | m human
carrasco | n | 劊子手 | m human
carregador | n | 充電器 | m device
carregador | n | 搬運工 | m human near=bagagem,mala,carga,porto
carrinha | n | 小型貨車 | f vehicle 輛
carruagem | n | 車廂 | f vehicle 節
carruagem | n | 馬車 | f vehicle 輛 near=cavalo,puxar,rei,cocheiro
carta registada | n | 掛號信 | f document 封
carteiro | n | 郵差 | m human
cartilha | n | 手冊 | f book 本
cartola | n | 高頂禮帽 | f clothing 頂
cartoon | n | 漫畫 | m art 幅
cartório | n | 公證署 | m org @law
cartucho | n | 彈藥筒 | m weapon
cartucho | n | 墨盒 | m device near=tinta,impressora,toner,imprimir
cartunista | n | 漫畫家 | mf human
casarão | n | 大宅 | m building 座
casca | n | 外皮 | f concrete
casca | n | 殼 | f concrete near=ovo,noz,amendoim,camarão
cascata | n | 瀑布 | f nature
cascavel | n | 響尾蛇 | f animal 條
casco | n | 船體 | m concrete
casco | n | 蹄 | m body near=cavalo,animal,boi,pata
casinha | n | 小屋 | f building 間
caso omisso | n | 未有規定的情況 | m state @law
cassação | n | 吊銷 | f action vo @law
cassar | v | 吊銷 | @law
cassar | v | 褫奪 | near=mandato,deputado,direito,senador
cassete | n | 錄音帶 | f device 盒
cassino | n | 賭場 | m building 家 @gaming
casta | n | 種姓 | f abstract
casta | n | 葡萄品種 | f plant near=vinho,uva,vinha,tinto
castanha | n | 栗子 | f food 顆
castanho | adj | 棕色 | rel
castigar | v | 懲罰
casto | adj | 貞潔
castor | n | 河狸 | m animal 隻
casual | adj | 偶然
casual | adj | 休閒 | rel of=clothing
casualmente | adv | 偶然
casulo | n | 繭 | m concrete
catalisador | n | 催化劑 | m substance
catar | v | 撿
catarata | n | 瀑布 | f nature
catarata | n | 白內障 | f disease @health near=olho,cirurgia,visão,operar,glaucoma
catarinense | adj | 聖卡塔琳娜州 | rel
catástrofe | n | 災難 | f event 場
catastrófico | adj | 災難性
cativante | adj | 迷人
cativar | v | 吸引
cativeiro | n | 囚禁 | m state
cativeiro | n | 圈養環境 | m state near=animal,espécie,reprodução,panda,criar
cauda | n | 尾巴 | f body 條
caudal | n | 流量 | m amount
cauteloso | adj | 謹慎
cavalaria | n | 騎兵 | f org 支
cavalgar | v | 騎馬 | intr
cavalgar | v | 騎 | obj=animal
cavalheiro | n | 紳士 | m human
cavar | v | 挖
caveira | n | 骷髏頭 | f body
cavidade | n | 腔 | f body
cd | n | 光碟 | m device 張
cearense | adj | 塞阿拉州 | rel
cebola | n | 洋蔥 | f food
cedência | n | 讓與 | f action vo
cedência | n | 讓步 | f action near=negociação,fazer,pressão,exigência
cédula | n | 證書 | f document 張
cédula | n | 紙幣 | f money 張 near=dinheiro,real,dólar,falso,moeda
cédula | n | 選票 | f document 張 near=voto,eleitor,votação,urna,eleição
cegar | v | 使 O 失明
cegueira | n | 失明 | f disease
ceia | n | 晚餐 | f food 頓
ceifeira-debulhadora | n | 聯合收割機 | f vehicle 台
celeiro | n | 穀倉 | m building 座
celeste | adj | 天上
celestial | adj | 天上
celta | adj | 凱爾特 | rel
celta | n | 凱爾特人 | mf human
celulose | n | 纖維素 | f substance
celulose | n | 紙漿 | f substance near=papel,fábrica,indústria,eucalipto
cenoura | n | 胡蘿蔔 | f food 根
censurar | v | 審查
censurar | v | 譴責 | obj=agent+action
centavo | n | 分 | m currency bare
centenário | n | 一百周年 | m event
centenário | adj | 百年 | rel
centrado | adj | 以 P 為中心 | prep=em
centralizar | v | 集中
centroavante | n | 中鋒 | m human @sport
cep | n | 郵政編碼 | m info
cepticismo | n | 懷疑態度 | m feeling
cereja | n | 櫻桃 | f food 顆
cerimonial | adj | 禮儀 | rel
cerimonial | n | 儀式 | m event
cerne | n | 核心 | m abstract
certame | n | 盛會 | m event 屆
certeiro | adj | 精準
certificação | n | 認證 | f action vo 項
cervejaria | n | 啤酒屋 | f building 家
cesariana | n | 剖腹產 | f action @health
cesto | n | 籃子 | m container
chácara | n | 小莊園 | f place
chacina | n | 屠殺 | f action 場
chaga | n | 瘡傷 | f disease
chalé | n | 小木屋 | m building 間
chamamento | n | 召喚 | m action
chamativo | adj | 搶眼
chaminé | n | 煙囪 | f building 根
champanhe | n | 香檳 | m drink 瓶
chanceler | n | 總理 | mf human title @politics
chanceler | n | 外長 | mf human title near=Itamaraty,brasileiro,diplomacia,chinês,russo
chantagem | n | 勒索 | f action
charme | n | 魅力 | m quality
charmoso | adj | 有魅力
chassi | n | 底盤 | m device
chateado | adj | 不高興
chateado | adj | 生 P 的氣 | prep=com
checagem | n | 核查 | f action vo
checo | adj | 捷克 | rel
checo | n | 捷克人 | m human
checo | n | 捷克語 | m language near=falar,língua,idioma,traduzir
cheiro | n | 氣味 | m quality 股
chibatada | n | 鞭打 | f action
chiclete | n | 口香糖 | m food 塊
chifre | n | 角 | m body 隻
chinelo | n | 拖鞋 | m clothing 雙
chique | adj | 時髦
chocado | adj | 震驚
chocado | adj | 對 P 感到震驚 | prep=com
chocante | adj | 令人震驚
chorão | adj | 愛哭
choro | n | 哭聲 | m event
chumbar | v | 否決
chumbar | v | 不及格 | intr @education
chuveiro | n | 淋浴器 | m device
chuvoso | adj | 多雨
cibernético | adj | 網絡 | rel @tech
ciclismo | n | 單車運動 | m game @sport
ciclone | n | 氣旋 | m event
cientificamente | adv | 科學地
cifra | n | 數字 | f amount
cifrar-se | v | 達到 P | prep=em state
cilada | n | 圈套 | f method
cilindro | n | 圓柱體 | m concrete
cilindro | n | 汽缸 | m device near=motor,válvula,potência,cavalo
cílio | n | 睫毛 | m body 根
cimo | n | 頂部 | m place
cínico | adj | 玩世不恭
cinismo | n | 犬儒心態 | m quality
cinto | n | 腰帶 | m clothing 條
cinto de segurança | n | 安全帶 | m tool 條
cinturão | n | 地帶 | m place
cinturão | n | 腰帶 | m clothing 條 near=campeão,luta,boxe,título,peso
cinzeiro | n | 煙灰缸 | m container
círculo vicioso | n | 惡性循環 | m state
circundar | v | 環繞 | state
cisterna | n | 蓄水池 | f container
ciumento | adj | 愛吃醋
civeta | n | 果子狸 | f animal 隻
civilizado | adj | 文明
clamar | v | 呼喊 | que say
clamar | v | 呼籲 P | prep=por
clandestino | adj | 秘密 | rel
clandestino | adj | 非法 | rel near=imigrante,imigração,trabalhador,obra,construção,aborto
clareza | n | 清晰度 | f quality
claustro | n | 迴廊 | m room
clérigo | n | 神職人員 | m human
clero | n | 神職人員 | m org
clientela | n | 客戶群 | f human
clip | n | 短片 | m art 段
clivagem | n | 分歧 | f state
clone | n | 複製體 | m concrete
cloreto | n | 氯化物 | m substance
cloro | n | 氯 | m substance
co-produção | n | 聯合製作 | f action
coadjuvante | n | 配角 | mf human
coadjuvante | adj | 輔助 | rel
cobiçar | v | 覬覦 | state
coçar | v | 搔
coçar | v | 發癢 | intr
cocktail | n | 雞尾酒 | m drink 杯
codificação | n | 編碼 | f action
codificar | v | 編碼
coeficiente | n | 系數 | m amount
coelho | n | 兔子 | m animal 隻
coercivo | adj | 強制 | rel @law
coerência | n | 一致性 | f quality
coerente | adj | 連貫
coerente | adj | 與 P 一致 | prep=com
coexistir | v | 共存 | intr
coexistir | v | 與 P 共存 | prep=com
cofre | n | 保險箱 | m container
cofres públicos | n | 公帑 | m money plural @finance
cogitar | v | 考慮 | inf que
cognitivo | adj | 認知 | rel
cogumelo | n | 蘑菇 | m food
coincidente | adj | 一致
coincidente | adj | 與 P 一致 | prep=com
coincidentemente | adv | 巧合的是 | sentence
coitado | adj | 可憐
coitado | n | 可憐人 | m human
colaborativo | adj | 協作 | rel
colarinho | n | 衣領 | m clothing
colchão | n | 床墊 | m furniture 張
coleccionar | v | 收藏
colectânea | n | 選集 | f book 部
colegial | adj | 合議 | rel @admin
cólera | n | 霍亂 | f disease @health
cólera | n | 憤怒 | f feeling near=raiva,ódio,gritar,fúria
colesterol | n | 膽固醇 | m substance @health
colete | n | 背心 | m clothing 件
colete salva-vidas | n | 救生衣 | m clothing 件
coletiva de imprensa | n | 記者會 | f event 場
colidir | v | 相撞 | intr
colidir | v | 與 P 相撞 | prep=com
colidir | v | 與 P 抵觸 | prep=com pobj=abstract+law state
colmeia | n | 蜂巢 | f place
colónia | n | 殖民地 | f place
colónia | n | 群落 | f animal near=ave,formiga,abelha,bactéria,pinguim
colonizador | n | 殖民者 | m human
colonizar | v | 殖民
colono | n | 定居者 | m human
coloração | n | 顏色 | f quality
com afinco | adv | 努力地
com agrado | adv | 欣然
com clareza | adv | 清楚地
com firmeza | adv | 堅定地
com naturalidade | adv | 自然地
com regularidade | adv | 定期
comarca | n | 司法區 | f place @law
combustão | n | 燃燒 | f event
comediante | n | 喜劇演員 | mf human
comentador | n | 評論員 | m human
comentarista | n | 評論員 | mf human
comercializável | adj | 可銷售
cominação | n | 告誡 | f action @law
comitente | n | 委託人 | mf human @law
comitiva | n | 代表團 | f org
commodity | n | 大宗商品 | f concrete pl=commodities @finance
comoção | n | 震動 | f feeling
comodato | n | 使用借貸 | m document @law
comodidade | n | 便利 | f quality
comodidades | n | 設施 | f device plural @travel
cómodo | adj | 舒適
cômodo | n | 房間 | m room
comovente | adj | 感人
comover | v | 感動
comover-se | v | 受感動 | intr
comovido | adj | 感動
compactar | v | 壓縮
compacto | adj | 緊湊
compadecer-se | v | 同情 P | prep=de state
compadecer-se | v | 容許 P | prep=com state
compadecer-se | v | 心生憐憫 | intr
compaixão | n | 同情心 | f feeling
comparativamente | adv | 相比之下 | sentence
comparativamente a | prep | 與 P 相比
comparativamente com | prep | 與 P 相比
comparável | adj | 可比
comparável | adj | 與 P 相當 | prep=a
comparecimento | n | 出席 | m action
comparência | n | 出席 | f action
comparticipar | v | 分擔
comparticipar | v | 分擔 P | prep=em
compartimento | n | 隔間 | m room
compasso | n | 節拍 | m art
compasso | n | 圓規 | m tool near=régua,círculo,desenhar,esquadro
compatibilidade | n | 兼容性 | f quality
compatibilizar | v | 協調
compatibilizar | v | 使 O 與 P 相協調 | prep=com
compelir | v | 迫使
compelir | v | 迫使 O P | prep=a
compensado | n | 膠合板 | m substance 塊
compensável | adj | 可抵銷 | @law
competidor | n | 競爭者 | m human
competitividade | n | 競爭力 | f quality
compilar | v | 彙編
compilar | v | 編譯 | @tech near=código,programa,fonte,linguagem
comportamental | adj | 行為 | rel
composse | n | 共同佔有 | f right @law
compossuidor | n | 共同佔有人 | m human @law
composto | n | 化合物 | m substance 種 @science
composto | adj | 複合 | rel
composto | adj | 由 P 組成 | prep=por
composto | adj | 由 P 組成 | prep=de
compreensível | adj | 可以理解
compreensivo | adj | 通情達理
compressão | n | 壓縮 | f action vo
compressor | n | 壓縮機 | m device 台
comprimido | n | 藥片 | m drug 片 @health
comprimir | v | 壓縮
compropriedade | n | 共有 | f right @law
comproprietário | n | 共有人 | m human @law
comprovação | n | 證明 | f action vo
comprovado | adj | 經證實
compulsão | n | 強迫行為 | f disease
compulsivo | adj | 強迫性 | rel
compulsivo | adj | 強制 | rel near=aposentação,internamento,pecuniário,sanção
computacional | adj | 計算 | rel @tech
computadorizado | adj | 電腦化 | rel
computar | v | 計算
comuna | n | 市鎮 | f city
comunicabilidade | n | 可共有性 | f quality @law
comunicador | n | 傳播者 | m human
comunicativo | adj | 健談
comunicativo | adj | 溝通 | rel of=abstract
comunicável | adj | 可共有 | @law
comunismo | n | 共產主義 | m system @politics
concedente | n | 批給人 | mf agent @admin
concedente | adj | 批給 | rel @admin
conceituado | adj | 知名
conceitual | adj | 概念 | rel
concelhio | adj | 市 | rel
concentrado | adj | 集中
concentrado | adj | 專注 | of=human
concernir | v | 涉及 P | prep=a state
concernir | v | 涉及 | state
concertação | n | 協調 | f action
concessionária | n | 承批公司 | f org 家 @admin
concessionário | n | 承批人 | m agent @admin
concessionário | n | 經銷商 | m org 家 near=automóvel,carro,marca,veículo
concha | n | 貝殼 | f concrete
conciliação | n | 調解 | f action
concílio | n | 大公會議 | m event
conclusivo | adj | 確鑿
concordância | n | 同意 | f action
concordata | n | 和解協議 | f document 份 @law
concordata | n | 政教協定 | f document 份 near=Sé,igreja,Vaticano,católico
concorrência desleal | n | 不正當競爭 | f action @law
concorrencial | adj | 競爭 | rel
concorrido | adj | 熱門
concretamente | adv | 具體而言 | sentence
condecoração | n | 勳章 | f concrete 枚
condenado | n | 被判刑人 | m human @law
condessa | n | 伯爵夫人 | f human title
condizer | v | 相符 | intr state
condizer | v | 與 P 相符 | prep=com state
condolência | n | 慰問 | f feeling
condor | n | 神鷹 | m animal 隻
cone | n | 圓錐體 | m concrete
conector | n | 連接器 | m device @tech
confecção | n | 製作 | f action vo
confederação | n | 聯合會 | f org
conferenciar | v | 商議 | intr
confessório | adj | 自認 | rel @law
confinamento | n | 封鎖隔離 | m state
confiscar | v | 沒收
confitente | n | 自認人 | mf human @law
confortar | v | 安慰
confrangedor | adj | 令人難堪
congelado | adj | 冷凍 | rel
congelado | adj | 被凍結 | of=money+abstract
congelamento | n | 凍結 | m action vo
congénito | adj | 先天性 | rel @health
conglomerado | n | 企業集團 | m org 家
congregação | n | 修會 | f org
congregar | v | 匯聚
congressista | n | 國會議員 | mf human title @politics
conjugado | adj | 結合 P | prep=com
conjugar | v | 結合
conjugar | v | 把 O 與 P 結合 | prep=com
conjuntura | n | 形勢 | f state loc=下
conotação | n | 含義 | f info
conquistador | n | 征服者 | m human
consagração | n | 確立 | f action vo
consagrado | adj | 享負盛名
consagrado | adj | P 所規定 | prep=em @law
conscientizar | v | 提高 O 的意識
conscientizar | v | 提高 O 對 P 的認識 | prep=sobre
conserto | n | 修理 | m action vo
consignar | v | 載明 | que @law
consignar | v | 把 O 撥作 P | prep=a obj=money
consistência | n | 一致性 | f quality
consistência | n | 稠度 | f quality near=massa,molho,creme,mistura,cremoso
consola | n | 遊戲機 | f device 台 @tech
consolação | n | 安慰 | f feeling
consolar | v | 安慰
console | n | 遊戲機 | m device 台 @tech
consolo | n | 安慰 | m feeling
consórcio | n | 財團 | m org
consórcio | n | 合作經營 | m org @law near=contrato,concorrente,membro,proposta,adjudicar
conspirar | v | 密謀 | intr
conspirar | v | 密謀反對 P | prep=contra
constatação | n | 發現 | f action 項
constelação | n | 星座 | f nature
constitucionalidade | n | 合憲性 | f quality @law
constrangedor | adj | 令人尷尬
constrangido | adj | 尷尬
constrangimento | n | 限制 | m state
constrangimento | n | 尷尬 | m feeling near=sentir,vergonha,causar,situação,passar
construção naval | n | 造船業 | f field
construtivo | adj | 建設性
consuetudinário | adj | 習慣 | rel @law
cônsul | n | 領事 | m human title pl=cônsules fem=consulesa
consultivo | adj | 諮詢 | rel
consultora | n | 顧問公司 | f org 家
consultoria | n | 顧問服務 | f action
consumação | n | 完成 | f action
consumação | n | 既遂 | f state @law near=crime,tentativa,facto,agente
conta de gerência | n | 管理帳目 | f document @finance
contabilidade | n | 會計 | f field @finance
contabilístico | adj | 會計 | rel @finance
contabilizar | v | 統計
contagem regressiva | n | 倒數 | f action
contágio | n | 傳染 | m event @health
contagioso | adj | 具傳染性 | @health
contaminado | adj | 受污染
contaminar | v | 污染
contaminar | v | 感染 | obj=human+animal
contatar | v | 聯絡
contencioso | n | 訴訟 | m action @law
contencioso | adj | 司法 | rel @law
contentamento | n | 滿足 | m feeling
contentar | v | 使 O 滿意
contentar-se | v | 知足 | intr state
contentar-se | v | 滿足於 P | prep=com state
contingência | n | 突發情況 | f event
contingente | n | 特遣隊 | m org 支
contingente | n | 配額 | m amount near=importação,exportação,vaga,pautal
conto de fadas | n | 童話 | m book
contorno | n | 輪廓 | m abstract
contrabaixo | n | 低音提琴 | m instrument 把
contrabando | n | 走私 | m action vo
contracção | n | 收縮 | f event
contracepção | n | 避孕 | f action @health
contraceptivo | n | 避孕用品 | m drug @health
contraceptivo | adj | 避孕 | rel @health
contraponto | n | 對比 | m abstract
contraprova | n | 反證 | f info @law
contrariado | adj | 不悅
contrastar | v | 對比
contrastar | v | 與 P 形成對比 | prep=com state
contratante | n | 締約方 | mf agent @law
contratante | adj | 締約 | rel @law
contribuidor | n | 貢獻者 | m human
contributo | n | 貢獻 | m action
contributo | n | 對 P 的貢獻 | m action prep=para
controverso | adj | 具爭議
controvertido | adj | 有爭議
contusão | n | 挫傷 | f disease @health
convalescente | adj | 康復期 | rel @health
convalescer | v | 休養 | intr @health
convalidar | v | 使 O 轉為有效 | @law
convencimento | n | 確信 | m state
convénio | n | 協定 | m document 項
convergência | n | 趨同 | f event
convergente | adj | 趨同
convergir | v | 趨同 | intr
convergir | v | 匯聚到 P | prep=para
conversor | n | 轉換器 | m device
convés | n | 甲板 | m place loc=上
convicto | adj | 堅定
convicto | adj | 確信 P | prep=de
convincente | adj | 令人信服
convivência | n | 共處 | f action
convocatória | n | 召集書 | f document 份
convulsão | n | 抽搐 | f disease @health
convulsão | n | 動盪 | f event near=social,político,país,económico
cooperar | v | 合作 | intr
cooperar | v | 與 P 合作 | prep=com
cooperativa | n | 合作社 | f org 家
cooperativo | adj | 合作 | rel
copyright | n | 版權 | m right
coquetel | n | 雞尾酒 | m drink 杯
corante | n | 色素 | m substance 種
corar | v | 臉紅 | intr
cordão | n | 繩子 | m concrete 條
cordão umbilical | n | 臍帶 | m body 條
cordilheira | n | 山脈 | f nature 條
coreógrafo | n | 編舞家 | m human
coringa | n | 百搭牌 | m concrete 張
corintiano | adj | 哥連泰斯 | rel @sport
corno | n | 角 | m body 隻
coroação | n | 加冕 | f event
corolário | n | 必然結果 | m abstract
corpo celeste | n | 天體 | m nature @science
corpóreo | adj | 有形
corpus | n | 語料庫 | m text
correcção | n | 更正 | f action vo
correcto | adj | 正確
corregedoria | n | 監察部門 | f org
córrego | n | 小溪 | m nature 條
correlação | n | 相關性 | f state
correligionário | n | 黨友 | m human @politics
correria | n | 奔忙 | f action
corretor | n | 經紀 | m human @finance
corretora | n | 經紀公司 | f org 家 @finance
corroborar | v | 印證 | que
corroer | v | 侵蝕
corromper | v | 腐蝕
corromper | v | 賄賂 | obj=human
corrosão | n | 腐蝕 | f event
corrosivo | adj | 腐蝕性
cortador | n | 切割器 | m tool
cortejo | n | 巡遊隊伍 | m event
cortês | adj | 有禮
cortesia | n | 禮貌 | f quality
cortina | n | 窗簾 | f furniture 幅
coruja | n | 貓頭鷹 | f animal 隻
corvo | n | 烏鴉 | m animal 隻
coser | v | 縫
cosmético | n | 化妝品 | m concrete
cosmético | adj | 美容 | rel
cósmico | adj | 宇宙 | rel @science
cosmopolita | adj | 國際化
costeiro | adj | 沿海 | rel
costela | n | 肋骨 | f body 根
costela | n | 排骨 | f food near=porco,assar,churrasco,molho,grelhar
costura | n | 縫紉 | f action
costureira | n | 裁縫 | f human
cota | n | 配額 | f amount
cotado | adj | 上市 | rel @finance
cotovelo | n | 手肘 | m body
couro cabeludo | n | 頭皮 | m body
cova | n | 坑 | f place
covarde | adj | 懦弱
covarde | n | 懦夫 | mf human
covardia | n | 懦弱 | f quality
cowboy | n | 牛仔 | m human
cozido | adj | 煮熟
cozido | n | 雜燴 | m food
cozinheiro | n | 廚師 | m human
crack | n | 快克可卡因 | m drug
crânio | n | 頭骨 | m body
craque | n | 球星 | mf human @sport
cratera | n | 隕石坑 | f nature
cratera | n | 火山口 | f nature near=vulcão,lava,erupção,vulcânico
cratera | n | 大坑 | f place near=estrada,explosão,rua,bomba
craveira | n | 水準 | f quality
cravo | n | 康乃馨 | m plant 朵
cravo | n | 丁香 | m food near=canela,pimenta,especiaria,tempero
creditar | v | 存入 | @finance
creditar | v | 把 O 歸功於 P | prep=a
creditório | adj | 債權 | rel @law
credível | adj | 可信
cremoso | adj | 香滑
crente | n | 信徒 | mf human
crepúsculo | n | 黃昏 | m day
crespo | adj | 捲曲
cria | n | 幼崽 | f animal 隻
criado | n | 僕人 | m human
criminalidade | n | 犯罪活動 | f action
crioulo | n | 克里奧爾語 | m language
crioulo | adj | 克里奧爾 | rel
criptografia | n | 加密技術 | f field @tech
cristalino | adj | 清澈
cristianismo | n | 基督教 | m system
criticamente | adv | 批判地
crocodilo | n | 鱷魚 | m animal 條
crónica | n | 專欄文章 | f text 篇
crónica | n | 編年史 | f book 部 near=século,rei,medieval,reino
crónico | adj | 慢性 | rel @health
crónico | adj | 長期 | near=problema,défice,falta,atraso,desemprego
cronista | n | 專欄作家 | mf human
cronista | n | 編年史家 | mf human near=século,rei,medieval,reino
cronograma | n | 時間表 | m document 份
cronológico | adj | 時間 | rel
crosse | n | 越野賽 | m event @sport
crosta | n | 硬殼 | f concrete 層
crosta terrestre | n | 地殼 | f nature
cru | adj | 生 | rel
crucificar | v | 把 O 釘在十字架上
crueldade | n | 殘忍 | f quality
cruz | n | 十字架 | f concrete
cruzada | n | 十字軍東征 | f event 次
cruzada | n | 反對 P 的運動 | f event 場 prep=contra
cruzado | adj | 交叉 | rel
cruzado | n | 十字軍戰士 | m human
cu | n | 屁股 | m body
cúbico | adj | 立方 | rel
cubista | adj | 立體派 | rel
cubo | n | 立方體 | m concrete
cubo de gelo | n | 冰塊 | m concrete
cueca | n | 內褲 | f clothing 條
cuidadosamente | adv | 仔細地
cuidadoso | adj | 小心
cume | n | 山頂 | m nature
cumplicidade | n | 共謀 | f action
cumplicidade | n | 默契 | f feeling near=amizade,amor,casal,olhar,amigo
cunhada | n | 嫂子 | f human
cunhado | n | 姐夫 | m human
cunhar | v | 鑄造
cunhar | v | 創造 | near=termo,expressão,palavra,conceito
cunho | n | 色彩 | m quality
cupom | n | 優惠券 | m document 張
curatela | n | 保佐 | f right @law
curativo | n | 敷料 | m drug @health
curativo | adj | 治療 | rel @health
curdo | adj | 庫爾德 | rel
curdo | n | 庫爾德人 | m human
curricular | adj | 課程 | rel @education
cursar | v | 修讀 | @education
curvar | v | 彎曲
curvar-se | v | 彎腰 | intr
curvar-se | v | 屈從於 P | prep=a
cuspir | v | 吐
cuspir | v | 吐痰 | intr
custear | v | 承擔 O 的費用
czar | n | 沙皇 | m human title
dádiva | n | 饋贈 | f concrete 份
dádiva de sangue | n | 捐血 | f action @health
dador | n | 捐贈者 | m human
dançante | adj | 適合跳舞
danoso | adj | 有害
data-base | n | 基準日 | f day
datado | adj | 過時
datado | adj | 日期為 P | prep=de
de improviso | adv | 即興
de meia-idade | adj | 中年 | rel
de molde a | conj | 以便 S
de praxe | adj | 例行 | rel
de relevo | adj | 重要
de renome | adj | 知名
de sobra | adj | 充足
de vanguarda | adj | 前衛
debilidade | n | 虛弱 | f state
debilitar | v | 削弱
debutar | v | 首次亮相 | intr
decadência | n | 衰落 | f state
decepção | n | 失望 | f feeling
decepcionado | adj | 失望
decepcionado | adj | 對 P 失望 | prep=com
decididamente | adv | 斷然
decifrar | v | 破解
decisivamente | adv | 決定性地
declaratório | adj | 宣告性 | rel @law
declinar | v | 婉拒
declinar | v | 衰退 | intr
decolar | v | 起飛 | intr @travel
decomposição | n | 分解 | f event
decorador | n | 室內設計師 | m human
decorar | v | 裝飾
decorar | v | 背熟 | obj=text
decorativo | adj | 裝飾 | rel
decrescente | adj | 遞減
dedicado | adj | 盡心盡力
dedicado | adj | 致力於 P | prep=a of=agent
defeituoso | adj | 有瑕疵
defensiva | n | 守勢 | f state
deferir | v | 批准 | @admin
defeso | n | 禁捕期 | m period
defeso | n | 休賽期 | m period @sport near=clube,jogador,contratar,época
défice | n | 赤字 | m money @finance
défice | n | 不足 | m state near=atenção,democrático,habitacional,cognitivo,pessoal
déficit | n | 赤字 | m money @finance
deflagrar | v | 爆發 | intr
deflagrar | v | 引發
deformidade | n | 畸形 | f disease
defrontar | v | 迎戰
defrontar-se | v | 交鋒 | intr
defrontar-se | v | 面對 P | prep=com state
defunto | n | 死者 | m human
degeneração | n | 退化 | f event
degenerativo | adj | 退化性 | rel @health
degradar | v | 破壞
degradar-se | v | 惡化 | intr
deitado | adj | 躺着
deitado | adj | 躺在 P 上 | prep=em
delação | n | 告發 | f action
delapidar | v | 揮霍
delator | n | 告發者 | m human
deletar | v | 刪除 | @tech
delgado | adj | 纖細
deliberadamente | adv | 故意
delícia | n | 美味 | f food
deliciar | v | 使 O 陶醉
deliciar-se | v | 盡情享受 P | prep=com
deliciar-se | v | 陶醉 | intr
delimitar | v | 劃定
delinear | v | 勾畫
delinear | v | 擬定 | near=plano,estratégia,política,projecto,programa
delinquente | n | 犯罪分子 | mf human @law
delírio | n | 妄想 | m state
demandado | n | 被告 | m human @law
demasiadamente | adv | 過於 | degree
demência | n | 失智症 | f disease @health
demente | adj | 精神錯亂
demissionário | adj | 已請辭
democraticamente | adv | 以民主方式
demolir | v | 拆卸
denegrir | v | 詆毀
dengue | n | 登革熱 | f disease @health
denominador | n | 分母 | m amount
denominador comum | n | 共同點 | m abstract
denotar | v | 顯示 | que state
denso | adj | 濃密
dentada | n | 咬痕 | f event
dental | adj | 牙科 | rel
dentário | adj | 牙科 | rel @health
dentista | n | 牙醫 | mf human @health
denunciante | n | 檢舉人 | mf human @law
depor | v | 作證 | intr @law
depor | v | 推翻 | obj=human+org
depor | v | 放下 | obj=weapon
deposição | n | 罷黜 | f action vo
deposição | n | 棄置 | f action vo near=resíduo,lixo,aterro,material
depreciativo | adj | 貶損性
depressivo | adj | 抑鬱
deprimente | adj | 令人沮喪
deprimido | adj | 沮喪
deprimir | v | 使 O 沮喪
depurador | n | 除錯器 | m device @tech
derivação | n | 衍生 | f action
derivada | n | 導數 | f amount @science
derradeiro | adj | 最後 | pre
derramamento | n | 洩漏 | m event
derramamento de sangue | n | 流血事件 | m event
derramar | v | 灑
derramar | v | 流 | near=sangue,lágrima
derrame | n | 洩漏 | m event
derrame | n | 中風 | m disease @health near=cerebral,sofrer,hospital,morrer,doente
derrapagem | n | 打滑 | f event
derrapagem | n | 超支 | f event @finance near=orçamento,custo,orçamental,obra,despesa
derreter | v | 融化
derreter-se | v | 融化 | intr
derrubada | n | 推翻 | f action vo
derrubada | n | 砍伐 | f action vo near=árvore,floresta,mata
derrube | n | 推翻 | m action vo
desabafar | v | 傾訴 | que say
desabafo | n | 傾訴 | m action
desabar | v | 倒塌 | intr
desabilitar | v | 停用 | @tech
desacelerar | v | 放緩
desacerto | n | 失誤 | m event
desaconselhar | v | 不建議 | state
desacordo | n | 分歧 | m state
desafiador | adj | 具挑戰性
desafiante | adj | 具挑戰性
desafiante | n | 挑戰者 | mf human
desagradar | v | 使 O 不快
desagradar | v | 使 P 不快 | prep=a
desaguar | v | 注入 P | prep=em state
desaguar | v | 流入 | state
desaire | n | 失利 | m event 次
desalojado | n | 無家可歸者 | m human
desalojar | v | 迫使 O 遷離
desanimar | v | 使 O 氣餒
desanimar | v | 氣餒 | intr
desânimo | n | 沮喪 | m feeling
desapontado | adj | 失望
desapontado | adj | 對 P 失望 | prep=com
desapontar | v | 使 O 失望
desaprovação | n | 不贊同 | f feeling
desarmamento | n | 裁軍 | m action
desarmar | v | 解除 O 的武裝
desarmar | v | 拆除 | obj=weapon+concrete
desastrado | adj | 笨拙
desastroso | adj | 災難性
desatender | v | 不理會 | state
desavença | n | 不和 | f state
descalço | adj | 赤腳
descarga | n | 排放 | f action vo
descarga | n | 卸貨 | f action near=carga,mercadoria,navio,camião,porto
descarga eléctrica | n | 放電 | f event
descarregar | v | 卸下
descarregar | v | 下載 | @tech near=ficheiro,aplicação,formulário,internet,programa,sítio,página
descartável | adj | 一次性 | rel
descarte | n | 棄置 | m action vo
descascar | v | 給 O 去皮
descendência | n | 後裔 | f human
descendência | n | 血統 | f quality near=português,chinês,italiano,africano,origem
descentralização | n | 權力下放 | f action @politics
descentralizado | adj | 分散
descida | n | 下降 | f event
descobrimento | n | 發現 | m event vo
descolar | v | 起飛 | intr
descolar | v | 揭下 | obj=concrete
desconcertante | adj | 令人困惑
desconfiança | n | 不信任 | f feeling
desconformidade | n | 不符 | f state
desconfortável | adj | 不舒服
desconhecimento | n | 不了解 | m state vo
desconsiderar | v | 忽視
descontentamento | n | 不滿 | m feeling
descontentamento | n | 對 P 的不滿 | m feeling prep=com
descontente | adj | 不滿
descontente | adj | 對 P 不滿 | prep=com
descontrolado | adj | 失控
descontrolar-se | v | 失控 | intr
descrédito | n | 信譽掃地 | m state
descuido | n | 疏忽 | m event
desculpável | adj | 可原諒
desdobramento | n | 後續發展 | m event
desdobrar | v | 展開
desdobrar-se | v | 分為 P | prep=em state
desdobrar-se | v | 展開 | intr
desejável | adj | 可取
desembargador | n | 上訴法院法官 | m human title @law
desembarque | n | 登陸 | m action
desembarque | n | 下機 | m action near=avião,voo,aeroporto,aeronave
desenhista | n | 畫師 | mf human
desenrolar | v | 展開
desenrolar | n | 進展 | m event
desenrolar-se | v | 進行 | intr
desentendimento | n | 爭執 | m event
desenterrar | v | 挖出
desequilíbrio | n | 失衡 | m state
deserdação | n | 剝奪繼承權 | f action @law
deserdar | v | 剝奪 O 的繼承權 | @law
desertar | v | 叛逃 | intr
desesperadamente | adv | 拼命
desesperar | v | 使 O 絕望
desesperar | v | 絕望 | intr
desesperar-se | v | 絕望 | intr
desfavorável | adj | 不利
desfavorável | adj | 對 P 不利 | prep=a
desfavorecido | adj | 弱勢 | rel
desfilar | v | 巡遊 | intr
desfrute | n | 享用 | m action vo
desgaste | n | 損耗 | m state
desgosto | n | 傷心 | m feeling
desgraça | n | 不幸 | f event
designadamente | adv | 尤其是 | sentence
desígnio | n | 目標 | m abstract
desigual | adj | 不平等
desiludido | adj | 失望
desiludido | adj | 對 P 失望 | prep=com
desiludir | v | 使 O 失望
desilusão | n | 失望 | f feeling
desinfecção | n | 消毒 | f action vo @health
desinfectar | v | 消毒 | @health
desintegrar | v | 瓦解
desintegrar-se | v | 解體 | intr
desinteresse | n | 漠不關心 | m feeling
desintoxicação | n | 戒毒 | f action @health
desleal | adj | 不忠
deslizamento | n | 滑坡 | m event 次
deslizamento de terras | n | 山泥傾瀉 | m event 次
deslizar | v | 滑動 | intr
deslumbrante | adj | 絢麗
desmaiar | v | 暈倒 | intr
desmantelar | v | 瓦解
desmantelar | v | 拆除 | obj=concrete+building
desmentir | v | 否認 | que say
desmontar | v | 拆卸
desmoronamento | n | 倒塌 | m event
desmoronar | v | 倒塌 | intr
desmoronar-se | v | 倒塌 | intr
desobediência | n | 違令 | f action
desobrigar | v | 免除 O 的義務
desobrigar | v | 使 O 無須 P | prep=de
desocupar | v | 騰空
desoneração | n | 減免 | f action vo @finance
desonrar | v | 使 O 蒙羞
desordem | n | 混亂 | f state
despachar | v | 處理
despachar | v | 托運 | near=bagagem,mala,voo,aeroporto
despachar-se | v | 趕快 | intr
despeito | n | 怨恨 | m feeling
despejar | v | 傾倒
despejar | v | 驅逐 | obj=human
despejo | n | 勒遷 | m action @law
despejo | n | 傾倒 | m action vo near=lixo,resíduo,esgoto,rio,entulho
despencar | v | 暴跌 | intr
despencar | v | 墜落 | intr subj=human+concrete
despender | v | 花費
despercebido | adj | 不被察覺
desperdício | n | 浪費 | m action vo
despojar | v | 剝奪
despojar | v | 剝奪 O 的 P | prep=de
despojo | n | 戰利品 | m concrete
despontar | v | 嶄露頭角 | intr
desprender | v | 鬆開
desprender-se | v | 脫落 | intr
desprezar | v | 輕視 | state
desprezível | adj | 卑鄙
desprezível | adj | 微不足道 | of=amount
desprezo | n | 蔑視 | m feeling
desprezo | n | 對 P 的蔑視 | m feeling prep=por
desproporcional | adj | 不成比例
desprovido | adj | 缺乏 P | prep=de
desqualificar | v | 取消 O 的資格
desrespeitar | v | 違反
desrespeitar | v | 不尊重 | obj=human state
desrespeito | n | 不尊重 | m action
desrespeito | n | 對 P 的不尊重 | m action prep=por
destacado | adj | 傑出
destinação | n | 用途 | f abstract
destruidor | adj | 毀滅性
destruidor | n | 破壞者 | m human
destrutivo | adj | 破壞性
desumano | adj | 不人道
desvalorização | n | 貶值 | f event @finance
desvalorizar | v | 淡化
desvalorizar | v | 貶值 | intr @finance
desvalorizar | v | 使 O 貶值 | obj=money+currency
desvalorizar-se | v | 貶值 | intr @finance
desvendar | v | 揭開
desvinculação | n | 脫鈎 | f action
desvinculação | n | 離職 | f action @admin near=trabalhador,serviço,compensação,funcionário
desvincular | v | 使 O 脫離 P | prep=de
desvincular | v | 解除 O 的聯繫
desvincular-se | v | 脫離 P | prep=de
desvincular-se | v | 離職 | intr
detalhado | adj | 詳細
detectável | adj | 可檢測
detective | n | 偵探 | mf human title
detector | n | 探測器 | m device
detergente | n | 清潔劑 | m substance
deteriorável | adj | 易變壞
detido | n | 被拘留者 | m human 名 @law
detonar | v | 引爆
detrito | n | 碎屑 | m substance
deturpar | v | 歪曲
devaneio | n | 遐想 | m abstract
devastar | v | 摧毀
deveras | adv | 確實 | degree
devoção | n | 虔誠 | f feeling
devorar | v | 吞噬
devoto | adj | 虔誠
devoto | n | 信徒 | m human
diagnosticar | v | 診斷 | @health
diagnosticar | v | 診斷 O 患有 P | prep=com @health
diagrama | n | 圖表 | m document 張
dialogante | adj | 願意對話
dialogar | v | 對話 | intr
dialogar | v | 與 P 對話 | prep=com
diâmetro | n | 直徑 | m amount
dianteira | n | 領先位置 | f place
dianteiro | adj | 前 | rel
dianteiro | n | 前鋒 | m human @sport
didáctico | adj | 教學 | rel @education
difamar | v | 誹謗
difamatório | adj | 誹謗性
diferenciação | n | 區分 | f action vo
diferenciado | adj | 差異化
diferencial | n | 差異 | m amount
diferencial | adj | 差別 | rel
diferendo | n | 爭端 | m event 宗
difuso | adj | 分散
digerir | v | 消化
dígito | n | 數字 | m info
digressão | n | 巡迴演出 | f event 次
dilacerar | v | 撕裂
dilema | n | 兩難局面 | m state
diligente | adj | 勤勉
diluir | v | 稀釋
dilúvio | n | 大洪水 | m event 場
diminuto | adj | 微小
dinamite | n | 炸藥 | f weapon
diocese | n | 教區 | f org
dióxido | n | 二氧化物 | m substance
dióxido de carbono | n | 二氧化碳 | m substance
diplomacia | n | 外交 | f field @politics
directivo | adj | 領導 | rel
director-geral | n | 總幹事 | m human title pl=directores-gerais fem=directora-geral
director-geral | n | 總經理 | m human title near=empresa,companhia,hotel,sociedade,banco,grupo
directório | n | 目錄 | m document @tech
directório | n | 委員會 | m org near=partido,nacional,municipal,regional
direito canónico | n | 教會法 | m law
direitos aduaneiros | n | 關稅 | m money plural @finance
disciplinar | adj | 紀律 | rel
disciplinar | v | 規範
discípulo | n | 門徒 | m human
discografia | n | 唱片作品 | f art
discordância | n | 異議 | f state
discoteca | n | 的士高 | f building 家
discrepância | n | 差異 | f state
discriminar | v | 歧視
discriminar | v | 逐項列明 | obj=money+text+amount
discriminatório | adj | 歧視性
discursar | v | 發表講話 | intr
disfarce | n | 偽裝 | m method
disfunção | n | 功能障礙 | f disease @health
disparate | n | 胡說八道 | m info
disparidade | n | 差距 | f state
dispêndio | n | 開支 | m money
dispneia | n | 呼吸困難 | f disease @health
disponente | n | 處分人 | mf human @law
disponibilização | n | 提供 | f action vo
disquete | n | 磁碟 | f device 張 @tech
disseminar | v | 傳播
disseminar-se | v | 蔓延 | intr
dissertação | n | 論文 | f document 篇 @education
dissidente | n | 異見人士 | mf human @politics
dissimulação | n | 掩飾 | f action vo
dissimular | v | 掩飾
distintivo | adj | 獨特
distintivo | n | 徽章 | m concrete 枚
distorção | n | 扭曲 | f action
distracção | n | 分心 | f state
distracção | n | 消遣 | f game near=lazer,diversão,tempo,procurar
distribuidor | n | 分銷商 | m org 家
distribuidora | n | 分銷商 | f org 家
distrital | adj | 區 | rel
ditame | n | 準則 | m law
ditatorial | adj | 獨裁 | rel
diurno | adj | 日間 | rel
diva | n | 天后 | f human
divergente | adj | 不一致
divergir | v | 有分歧 | intr state
divergir | v | 與 P 不同 | prep=de state
diversificado | adj | 多元化
diversificar | v | 使 O 多元化
divertimento | n | 娛樂 | m action
dividendo | n | 股息 | m money @finance
divindade | n | 神明 | f human
divisível | adj | 可分割
divisória | n | 隔板 | f furniture 塊
divisório | adj | 分隔 | rel
divorciado | adj | 離婚
divorciar-se | v | 離婚 | intr
divorciar-se | v | 與 P 離婚 | prep=de
docinho | n | 小甜點 | m food
documental | adj | 文獻 | rel
doença contagiosa | n | 傳染病 | f disease 種 @health
domar | v | 馴服
doméstica | n | 家傭 | f human
domiciliado | adj | 定居
domiciliado | adj | 住所位於 P | prep=em @law
domiciliar | adj | 居家 | rel
dominação | n | 統治 | f action
dominicano | adj | 多米尼加 | rel
dominicano | n | 多米尼加人 | m human
dormente | adj | 麻木
dormitório | n | 宿舍 | m room 間
dormitório | n | 睡房 | m room 間 near=apartamento,casa,suite,sala
dorsal | adj | 背部 | rel
dosagem | n | 劑量 | f amount @health
dossier | n | 卷宗 | m document 份
dossier | n | 議題 | m info near=negociação,governo,político,ministro,discutir
dotado | adj | 有天賦
dotado | adj | 具有 P | prep=de
dote | n | 嫁妝 | m money
dote | n | 天賦 | m quality near=artístico,vocal,culinário,mostrar,talento
doutoramento | n | 博士學位 | m right @education
drasticamente | adv | 大幅
drástico | adj | 劇烈
drástico | adj | 嚴厲 | near=medida,solução,decisão,sanção
drenagem | n | 排水 | f action
drink | n | 酒 | m drink 杯
drogado | n | 吸毒者 | m human
drogar | v | 給 O 下藥
drogar-se | v | 吸毒 | intr
dromedário | n | 單峰駱駝 | m animal 頭
dublar | v | 為 O 配音
dueto | n | 二重唱 | m art
duna | n | 沙丘 | f nature 座
duo | n | 二人組 | m org
dupla tributação | n | 雙重徵稅 | f action @finance
duplicação | n | 重複 | f action
duplicado | n | 複本 | m document 份
duramente | adv | 嚴厲
dureza | n | 硬度 | f quality
duriense | adj | 杜羅河地區 | rel
eclipse | n | 日食 | m event 次
eclipse | n | 月食 | m event 次 near=Lua,lua
eclipse lunar | n | 月食 | m event 次
eclipse solar | n | 日食 | m event 次
eclodir | v | 爆發 | intr
eclodir | v | 孵化 | intr near=ovo,larva,ninho
ecoar | v | 迴響 | intr
ecoar | v | 呼應
ecologia | n | 生態學 | f field @science
ecologista | n | 環保人士 | mf human
ecologista | adj | 環保 | rel
economicamente | adv | 在經濟上
economicista | adj | 唯經濟論
ecoturismo | n | 生態旅遊 | m field @travel
ecu | n | 歐洲貨幣單位 | m currency bare
edema | n | 水腫 | m disease @health
edificação | n | 建築物 | f building 座
edificação | n | 建設 | f action vo near=sociedade,nação,Estado,sistema
edificar | v | 建造
edilidade | n | 市政府 | f org
edital | n | 告示 | m document 份 @admin
educador | n | 教育工作者 | m human @education
efectivar | v | 落實
efeito de estufa | n | 溫室效應 | m event
efeito estufa | n | 溫室效應 | m event
egoísmo | n | 自私 | m quality
egoísta | adj | 自私
elástico | adj | 有彈性
elástico | n | 橡皮筋 | m concrete 條
eldorado | n | 黃金國 | m place
electivo | adj | 選舉產生
electivo | adj | 選修 | rel near=disciplina,curso,matéria
electivo | adj | 非緊急 | rel near=cirurgia,procedimento
electrodoméstico | n | 家用電器 | m device 件
electrónica | n | 電子學 | f field @tech
electrónico | adj | 電子 | rel
elegância | n | 優雅 | f quality
elegível | adj | 符合資格
eleito | adj | 當選 | rel
eleito | n | 當選人 | m human @politics
eleitorado | n | 選民 | m human @politics
elementar | adj | 基本 | rel
elétron | n | 電子 | m substance @science
eliminatória | n | 淘汰賽 | f event 場 @sport
eliminatório | adj | 淘汰 | rel
elo | n | 紐帶 | m abstract
elucidar | v | 闡明
em abundância | adv | 大量
em duplicado | adv | 一式兩份
em jejum | adv | 空腹
em sintonia com | prep | 與 P 一致
em tempo oportuno | adv | 適時
em termos homólogos | adv | 按年 | @finance
em vão | adv | 徒勞地
emagrecer | v | 減肥 | intr
emanar | v | 散發
emanar | v | 源自 P | prep=de state
embalar | v | 包裝
embalar | v | 哄 O 入睡 | obj=human
embarque | n | 登機 | m action @travel
embarque | n | 登船 | m action near=navio,barco,porto,cais,embarcação
embate | n | 碰撞 | m event
embate | n | 交鋒 | m event 場 near=jogo,equipa,político,candidato,final
emblema | n | 徽章 | m concrete 枚
emblemático | adj | 標誌性
emboscada | n | 伏擊 | f action 次
embraiagem | n | 離合器 | f device
embrião | n | 胚胎 | m body
embutir | v | 嵌入
emigração | n | 移居外地 | f action
emigrante | n | 僑民 | mf human
emigrar | v | 移居外地 | intr
emigrar | v | 移居 P | prep=para
eminente | adj | 傑出
emirado | n | 酋長國 | m country
emocionado | adj | 感動
emoldurar | v | 給 O 裝框
emotivo | adj | 感性
emparcelamento | n | 土地合併 | m action @law
empatia | n | 同理心 | f feeling
empobrecido | adj | 貧困
empolgado | adj | 興奮
empolgado | adj | 對 P 感到興奮 | prep=com
empolgar | v | 使 O 興奮
empossar | v | 使 O 就職
empreender | v | 開展
empreender | v | 創業 | intr
empreiteira | n | 承建商 | f org 家
enaltecer | v | 讚揚
encaixe | n | 接口 | m concrete
encaixe | n | 進帳 | m money @finance near=milhão,venda,financeiro,euro,privatização
encaminhamento | n | 轉介 | m action vo
encantado | adj | 着迷
encantado | adj | 對 P 着迷 | prep=com
encantador | adj | 迷人
encanto | n | 魅力 | m quality
encarnação | n | 化身 | f abstract
encarnado | adj | 紅色 | rel
encarnar | v | 體現
encarnar | v | 飾演 | near=personagem,papel,actor,filme
encenação | n | 舞台演出 | f art
encenar | v | 上演
encetar | v | 展開
enchente | n | 洪水 | f event 場
enciclopédia | n | 百科全書 | f book 部
encobrir | v | 掩蓋
encolher | v | 縮小
encolher os ombros | v | 聳肩 | intr
encorajamento | n | 鼓勵 | m action
encravar | v | 卡住
encruzilhada | n | 十字路口 | f road
encurralar | v | 圍困
endurecer | v | 收緊
endurecer | v | 變硬 | intr
energia eólica | n | 風能 | f substance
enfarte | n | 心肌梗塞 | m disease @health
enfermidade | n | 疾病 | f disease 種 @health
enfermo | n | 病人 | m human @health
enfermo | adj | 患病
enfiteuta | n | 永佃權人 | mf human @law
enfoque | n | 重點 | m abstract
enforcar | v | 絞死
enforcar-se | v | 上吊 | intr
enfrentamento | n | 應對 | m action vo
enfurecido | adj | 憤怒
engajado | adj | 積極投入
engajar | v | 動員
engajar-se | v | 投身 P | prep=em
engajar-se | v | 參與
enganado | adj | 弄錯 | pred
enganoso | adj | 具誤導性
engarrafamento | n | 交通堵塞 | m event
engenho | n | 裝置 | m device
engenho | n | 糖廠 | m building near=açúcar,cana,escravo,senhor
engenho | n | 才智 | m quality near=arte,talento,humano,criatividade
engordar | v | 發胖 | intr
engravidar | v | 懷孕 | intr
enigma | n | 謎 | m abstract
enjoar | v | 感到噁心 | intr
enjoar | v | 厭倦 P | prep=de
enlatado | adj | 罐裝 | rel
enlatado | n | 罐頭 | m food
enlouquecer | v | 發瘋 | intr
enlouquecer | v | 使 O 發瘋 | obj=human
enquadramento | n | 框架 | m system
ensaiar | v | 排練
enseada | n | 小海灣 | f nature
ensolarado | adj | 陽光明媚
ente | n | 實體 | m org
ente querido | n | 親人 | m human
entendido | n | 行家 | m human
enterite | n | 腸炎 | f disease @health
entorno | n | 周邊 | m place
entravar | v | 阻礙
entrave | n | 障礙 | m abstract
entrementes | adv | 與此同時 | sentence
entreter | v | 娛樂
entreter-se | v | 消遣 | intr
entrosamento | n | 默契 | m state
entulho | n | 建築廢料 | m substance
entupir | v | 堵塞
entusiasmar | v | 使 O 振奮
entusiasmar-se | v | 感到興奮 | intr
entusiasmar-se | v | 對 P 感到興奮 | prep=com
entusiasta | n | 愛好者 | mf human
entusiasta | adj | 熱情
enumeração | n | 列舉 | f action vo
enumerar | v | 列舉
enunciado | n | 表述 | m text
enunciar | v | 列明
envelhecer | v | 變老 | intr
envelhecido | adj | 老化
envelhecimento | n | 老化 | m event
envenenamento | n | 中毒 | m event
envenenar | v | 毒害
envergar | v | 身穿 | state
envergonhar | v | 使 O 蒙羞
envergonhar-se | v | 感到羞愧 | intr
envergonhar-se | v | 為 P 感到羞愧 | prep=de
envolto | adj | 籠罩在 P 中 | prep=em
envolvente | adj | 引人入勝
envolvente | adj | 周邊 | rel of=place
envolvente | n | 周邊環境 | f place
enxame | n | 群 | m animal group
enxofre | n | 硫磺 | m substance
enxugar | v | 擦乾
eólico | adj | 風力 | rel
epicentro | n | 震央 | m place
epicentro | n | 中心 | m place near=pandemia,surto,crise,epidemia,conflito
épico | adj | 史詩式
epidemiologia | n | 流行病學 | f field @health
epidemiológico | adj | 流行病學 | rel @health
episcopal | adj | 主教 | rel
equação | n | 方程式 | f info @science
equacionar | v | 考慮 | inf
equatorial | adj | 赤道 | rel
equatoriano | adj | 厄瓜多爾 | rel
equatoriano | n | 厄瓜多爾人 | m human
equilibrado | adj | 均衡
equitativo | adj | 公平
equivalência | n | 等同 | f state
equivocado | adj | 錯誤
equívoco | n | 誤解 | m event
erosão | n | 侵蝕 | f event
erótico | adj | 情色 | rel
errante | adj | 流浪
erroneamente | adv | 錯誤地
erudito | adj | 博學
erudito | n | 學者 | m human
erupção | n | 噴發 | f event 次
erupção cutânea | n | 皮疹 | f disease @health
esbarrar | v | 碰撞 | intr
esbarrar | v | 碰上 P | prep=em
esbarrar | v | 碰上 P | prep=com
esboçar | v | 勾勒
esboçar | v | 露出 | near=sorriso,reacção,gesto
esboço | n | 草圖 | m document 份
esbulhador | n | 侵奪人 | m human @law
esbulhar | v | 侵奪 | @law
esbulho | n | 侵奪 | m action @law
escadaria | n | 階梯 | f building
escalação | n | 出場陣容 | f info @sport
escalonar | v | 分階段安排
escandaloso | adj | 駭人聽聞
escarpa | n | 陡崖 | f nature
escavar | v | 挖掘
esclarecido | adj | 開明
esclerose | n | 硬化症 | f disease @health
Escócia | name | 蘇格蘭 | country
escoltar | v | 護送
escopo | n | 範圍 | m abstract
escória | n | 渣滓 | f substance
escorpião | n | 蠍子 | m animal 隻
escorregar | v | 滑倒 | intr
escorrer | v | 流淌 | intr
escorrer | v | 瀝乾 | obj=food
escoteiro | n | 童軍 | m human
escravatura | n | 奴隸制 | f system
escravizar | v | 奴役
escritura | n | 公證書 | f document 份 @law
escritura | n | 聖經 | f book near=sagrado,Deus,bíblia,profeta
escrivão | n | 書記員 | m human fem=escrivã pl=escrivães @law
escrúpulo | n | 顧忌 | m feeling
escrutínio | n | 投票 | m event 次 @politics
escrutínio | n | 審視 | m action near=público,rigoroso,sujeito,imprensa
escultor | n | 雕塑家 | m human
escuridão | n | 黑暗 | f state loc=中
esfaquear | v | 刺傷
esfregaço | n | 塗片 | m concrete @health
esfriar | v | 冷卻
esgotamento | n | 枯竭 | m state
eslavo | adj | 斯拉夫 | rel
eslavo | n | 斯拉夫人 | m human
esmagador | adj | 壓倒性 | rel
esmagadora maioria | n | 絕大多數 | f amount
esmagar | v | 壓碎
esmagar | v | 擊潰 | obj=agent
esmagar | v | 鎮壓 | near=revolta,rebelião,protesto,oposição,insurreição
esmalte | n | 琺瑯 | m substance
esmalte | n | 指甲油 | m substance near=unha,pintar,cor,manicure
esmeralda | n | 祖母綠 | f substance 顆
espada | n | 劍 | f weapon 把
espalhafato | n | 喧鬧 | m event
espancar | v | 毆打
espanto | n | 驚訝 | m feeling
espantoso | adj | 驚人
espartano | adj | 斯巴達式
especialização | n | 專業化 | f action
especiaria | n | 香料 | f food 種
especificidade | n | 特殊性 | f quality
espécime | n | 標本 | m concrete
espectacular | adj | 壯觀
especular | v | 猜測 | que
especular | v | 投機 | intr @finance near=bolsa,mercado,preço,imobiliário
especulativo | adj | 投機性 | rel
espelhar | v | 反映
esperado | adj | 預期
espesso | adj | 厚
espesso | adj | 濃 | near=fumo,nevoeiro,molho,fumaça,líquido
espetar | v | 刺
espícula | n | 刺突 | f body @science
espingarda | n | 步槍 | f weapon 支
espinha | n | 脊柱 | f body
espinha | n | 魚骨 | f body 根 near=peixe,bacalhau,garganta
espinha | n | 暗瘡 | f disease 顆 near=pele,rosto,acne,cara
espinha dorsal | n | 支柱 | f abstract
espinho | n | 刺 | m plant 根
espionagem | n | 間諜活動 | f action
espiral | n | 螺旋 | f abstract
espírita | adj | 唯靈論 | rel
espiritualidade | n | 靈性 | f quality
espirrar | v | 打噴嚏 | intr
espirro | n | 噴嚏 | m event
esplanada | n | 露天茶座 | f place
esplendor | n | 輝煌 | m quality
espólio | n | 遺產 | m concrete
espólio | n | 藏品 | m concrete near=museu,colecção,biblioteca,arquivo,exposição
esponja | n | 海綿 | f concrete 塊
espontaneamente | adv | 自發地
esporádico | adj | 零星
esposo | n | 丈夫 | m human
espreitar | v | 窺視
espremer | v | 擠
espuma | n | 泡沫 | f substance
espumante | n | 氣泡酒 | m drink 瓶
esqueleto | n | 骨骼 | m body 副
esquentar | v | 加熱
esquentar | v | 變熱 | intr
esquerdista | adj | 左翼 | rel @politics
esquerdista | n | 左翼人士 | mf human @politics
esqui | n | 滑雪 | m game @sport
esquilo | n | 松鼠 | m animal 隻
esquisito | adj | 古怪
estabilizar | v | 穩定
estabilizar | v | 趨於穩定 | intr
estabilizar-se | v | 趨於穩定 | intr
estábulo | n | 馬廄 | m building
estadunidense | adj | 美國 | rel
estadunidense | n | 美國人 | mf human
estagiário | n | 實習生 | m human 名
estagiário | adj | 實習 | rel
estaleiro | n | 船廠 | m building 家
estaleiro | n | 工地 | m place near=obra,construção,civil,empreiteiro,trabalhador
estampar | v | 印上
estância | n | 度假勝地 | f place @travel
estande | n | 展位 | m place
estante | n | 書架 | f furniture
estático | adj | 靜態
estatueta | n | 小雕像 | f art 座
estatura | n | 身高 | f amount
estatutário | adj | 章程規定 | @law
esteira | n | 蓆子 | f concrete 張
esteira | n | 跑步機 | f device 台 near=correr,academia,ginásio,exercício
estelar | adj | 恆星 | rel @science
estéreo | adj | 立體聲 | rel
estereótipo | n | 刻板印象 | m abstract
estéril | adj | 不育
estéril | adj | 無菌 | rel of=concrete+room
estéril | adj | 貧瘠 | of=nature
estéril | adj | 徒勞無功 | of=abstract
esterilizar | v | 給 O 消毒
esterilizar | v | 給 O 絕育 | obj=animal+human
estética | n | 美學 | f field
esticar | v | 伸展
estigma | n | 污名 | m abstract
estilista | n | 時裝設計師 | mf human
estimado | adj | 估計
estimado | adj | 尊敬 | before of=human
estimulante | adj | 令人振奮
estimulante | n | 興奮劑 | m drug 種
estirpe | n | 毒株 | f abstract 種 @health
estival | adj | 夏季 | rel
estocar | v | 儲存
estória | n | 故事 | f text
estorvar | v | 妨礙
estrato | n | 階層 | m abstract
estrato | n | 地層 | m nature near=rocha,geológico,solo,sedimento
estreante | n | 新人 | mf human
estreante | adj | 首次亮相
estreitar | v | 加強
estreitar | v | 收窄 | obj=place+amount
estreitar-se | v | 變窄 | intr
estrelar | v | 主演
estrema | n | 地界 | f place
estressado | adj | 壓力大
estressar | v | 使 O 緊張
estrito | adj | 嚴格
estrondo | n | 巨響 | m event 聲
estruturar | v | 構建
estufa | n | 溫室 | f building
estupidez | n | 愚蠢 | f quality
estuprador | n | 強姦犯 | m human 名
esvaziamento | n | 清空 | m action vo
esvaziar | v | 清空
esvoaçar | v | 飄動 | intr
etanol | n | 乙醇 | m substance
eternamente | adv | 永遠
eternizar | v | 使 O 永存
etíope | adj | 埃塞俄比亞 | rel
etíope | n | 埃塞俄比亞人 | mf human
etiqueta | n | 標籤 | f document
etiqueta | n | 禮儀 | f method near=regra,social,protocolo,respiratório,mesa
etiquetar | v | 給 O 貼標籤
eucalipto | n | 桉樹 | m plant 棵
euforia | n | 狂喜 | f feeling
eutanásia | n | 安樂死 | f action
evacuar | v | 疏散
evadir | v | 逃避
evadir-se | v | 逃脫 | intr
evadir-se | v | 逃離 P | prep=de
evaporar | v | 蒸發
evaporar-se | v | 蒸發 | intr
evasão | n | 逃脫 | f action
evasão escolar | n | 輟學 | f action @education
evasão fiscal | n | 逃稅 | f action @finance
eventualidade | n | 可能情況 | f event
evidentemente | adv | 顯然 | sentence
evolutivo | adj | 進化 | rel
ex-chefe | n | 前主管 | mf human title
ex-deputado | n | 前議員 | m human title
ex-governador | n | 前州長 | m human title
ex-governador | n | 前總督 | m human title near=Macau,Kong,colónia,Timor
ex-jogador | n | 前球員 | m human @sport
ex-jornalista | n | 前記者 | mf human
ex-prefeito | n | 前市長 | m human title
ex-secretário | n | 前秘書 | m human title
ex-vice-presidente | n | 前副總統 | mf human title
exacto | adj | 準確
exagerado | adj | 誇張
exagerado | adj | 過高 | of=amount+money
exagero | n | 誇張 | m quality
exaltar | v | 頌揚
exaltar-se | v | 激動起來 | intr
exarar | v | 繕立 | @law
exarar | v | 把 O 載於 P | prep=em @law
exarar | v | 作出 | near=despacho,parecer
exaustão | n | 疲憊 | f state
exaustivo | adj | 詳盡
exausto | adj | 筋疲力盡
exaustor | n | 抽油煙機 | m device 台
excêntrico | adj | 古怪
excerto | n | 節錄 | m text 段
excitação | n | 興奮 | f feeling
excitante | adj | 刺激
excitar | v | 使 O 興奮
exclusividade | n | 專屬性 | f quality
excursão | n | 旅行團 | f event @travel
excursionista | n | 不過夜旅客 | mf human @travel
excutir | v | 盡索 | @law
executável | adj | 可執行
executor | n | 執行者 | m human
exemplificar | v | 舉例說明 | que say
exequente | n | 請求執行人 | mf human @law
exibicionista | adj | 愛炫耀
exibidor | n | 放映商 | m org
exigente | adj | 要求嚴格
exigibilidade | n | 可請求性 | f quality @law
exíguo | adj | 狹小
exíguo | adj | 微薄 | of=money+amount
exilado | n | 流亡者 | m human
exilado | adj | 流亡
exilar | v | 流放
exilar-se | v | 流亡 | intr
exilar-se | v | 流亡 P | prep=em
exímio | adj | 出色
eximir | v | 免除
eximir | v | 免除 O 的 P | prep=de
eximir-se | v | 逃避
eximir-se | v | 逃避 P | prep=a
eximir-se | v | 逃避 P | prep=de
existencial | adj | 存在 | rel
êxodo | n | 外流 | m event
exonerar | v | 免去 O 的職務 | @admin
exonerar | v | 免除 O 的 P | prep=de
expediente | n | 文書 | m document @admin
expediente | n | 辦公時間 | m period near=hora,horário,fim,durante,fora
expediente | n | 手段 | m method near=recorrer,usar,utilizar,dilatório
experienciar | v | 體驗
explicitamente | adv | 明確
explicitar | v | 闡明 | que
explorador | n | 探險家 | m human
exponencial | adj | 指數式 | rel
exportador | n | 出口商 | m org 家
exportador | adj | 出口 | rel
expositor | n | 參展商 | m org 家
expressionista | adj | 表現主義 | rel
expurgar | v | 清除
exterminador | n | 終結者 | m human
exterminar | v | 消滅
extermínio | n | 滅絕 | m action vo
extirpar | v | 根除
extorquir | v | 勒索
extrapolar | v | 超出
extrapolar | v | 推斷 | obj=info
extraterrestre | adj | 外星 | rel
extraterrestre | n | 外星人 | mf human
extravagante | adj | 奢華
extremidade | n | 末端 | f place
extremista | n | 極端分子 | mf human
extremista | adj | 極端主義 | rel
fabrico | n | 製造 | m action vo
fabuloso | adj | 絕妙
facada | n | 刀傷 | f action 處
façanha | n | 壯舉 | f action 項
faceta | n | 面貌 | f quality
facturação | n | 營業額 | f money @finance
facturar | v | 進帳 | @finance
fada | n | 仙女 | f human
fadado | adj | 注定 P | prep=a
fadiga | n | 疲勞 | f state
fado | n | 法多 | m art
faixa de rodagem | n | 車行道 | f road 條
fala | n | 講話 | f info
falácia | n | 謬論 | f info
falido | adj | 破產 | @finance
falido | n | 破產人 | m human @law
falir | v | 破產 | intr @finance
falsificação | n | 偽造 | f action vo
falsificado | adj | 偽造
falsificar | v | 偽造
faltoso | adj | 違規 | rel
faltoso | n | 違規者 | m human
familiarizar | v | 使 O 熟悉 P | prep=com
familiarizar | v | 使 O 熟悉
familiarizar-se | v | 熟悉
familiarizar-se | v | 熟悉 P | prep=com
faminto | adj | 飢餓
fanático | adj | 狂熱
fanático | n | 狂熱分子 | m human
fantoche | n | 傀儡 | m concrete
farda | n | 制服 | f clothing 套
fardado | adj | 穿制服
fardo | n | 負擔 | m abstract
faro | n | 嗅覺 | m quality
farofa | n | 炒木薯粉 | f food
farra | n | 狂歡 | f event
farsa | n | 鬧劇 | f event 場
fartura | n | 豐足 | f state
fascículo | n | 分冊 | m book
fascinar | v | 使 O 着迷
fascismo | n | 法西斯主義 | m system @politics
fascista | adj | 法西斯 | rel @politics
fascista | n | 法西斯分子 | mf human @politics
fatia | n | 片 | f food group
fatia | n | 份額 | f amount near=mercado,orçamento,maior,receita,investimento
faturamento | n | 營業額 | m money @finance
favorecimento | n | 偏袒 | m action vo
fax | n | 傳真 | m document 份 pl=faxes
faxina | n | 大掃除 | f action 次
fazer jus | v | 無愧於 P | prep=a state
fazer xixi | v | 小便 | intr
fechadura | n | 門鎖 | f tool 把
fecundidade | n | 生育力 | f quality
feder | v | 發臭 | intr
federalista | adj | 聯邦主義 | rel @politics
federativo | adj | 聯邦 | rel
feição | n | 面貌 | f quality
feijoada | n | 豆燉肉 | f food
feiticeiro | n | 巫師 | m human
feitiço | n | 魔咒 | m action
feitio | n | 脾氣 | m quality
feitura | n | 製作 | f action vo
feixe | n | 束 | m concrete group
felicitar | v | 祝賀
felicitar | v | 就 P 向 O 表示祝賀 | prep=por
felino | n | 貓科動物 | m animal 隻
felino | adj | 貓科 | rel
fêmea | n | 雌性 | f animal
feminismo | n | 女權主義 | m system
fenda | n | 裂縫 | f place 道
fender | v | 劈開
fenício | adj | 腓尼基 | rel
fenício | n | 腓尼基人 | m human
feroz | adj | 兇猛
feroz | adj | 激烈 | of=abstract
ferragem | n | 五金 | f tool
ferreiro | n | 鐵匠 | m human
férreo | adj | 鋼鐵般
ferrovia | n | 鐵路 | f road 條
fértil | adj | 肥沃
fertilidade | n | 生育能力 | f quality
fertilidade | n | 肥力 | f quality near=solo,terra,agrícola
fertilizante | n | 肥料 | m substance 種
ferver | v | 煮沸
ferver | v | 沸騰 | intr
fervoroso | adj | 熱誠
festejo | n | 慶祝活動 | m event 項
festinha | n | 小派對 | f event
fetal | adj | 胎兒 | rel @health
fetiche | n | 戀物癖 | m abstract
feto | n | 胎兒 | m human @health
fiar | v | 紡
fiar-se | v | 相信 P | prep=em state
fiar-se | v | 相信 | state
ficar aquém | v | 未達到 P | prep=de state
ficar aquém | v | 未達預期 | intr state
ficcional | adj | 虛構
fictício | adj | 虛構
fidelidade | n | 忠誠 | f quality
fidelidade | n | 對 P 的忠誠 | f quality prep=a
figurante | n | 臨時演員 | mf human
figurino | n | 戲服 | m clothing 套
filão | n | 礦脈 | m nature 條
filé | n | 肉排 | m food 塊
fileira | n | 排 | f abstract group
fileiras | n | 隊伍 | f org plural loc=中
filho adoptivo | n | 養子女 | m human
filial | n | 子公司 | f org 家
filiar-se | v | 加入
filiar-se | v | 加入 P | prep=em
filiar-se | v | 加入 P | prep=a
filipino | adj | 菲律賓 | rel
filipino | n | 菲律賓人 | m human
filogenético | adj | 系統發育 | rel @science
filosófico | adj | 哲學 | rel
filtrar | v | 過濾
finalíssima | n | 總決賽 | f event 場 @sport
finalização | n | 完成 | f action vo
finlandês | adj | 芬蘭 | rel
finlandês | n | 芬蘭人 | m human
finlandês | n | 芬蘭語 | m language near=falar,língua,idioma,traduzir
fio dental | n | 牙線 | m tool
fiorde | n | 峽灣 | m nature
firmeza | n | 堅定 | f quality
fisiologia | n | 生理學 | f field @science
fisiológico | adj | 生理 | rel @health
flagrar | v | 當場發現
flamenguista | adj | 法林明高 | rel @sport
flanco | n | 側翼 | m place
flash | n | 閃光燈 | m device pl=flashes
flauta | n | 長笛 | f instrument 支
flecha | n | 箭 | f weapon 支
flertar | v | 調情 | intr
flertar | v | 與 P 調情 | prep=com
flexibilidade | n | 靈活性 | f quality
flexibilização | n | 放寬 | f action vo
floral | adj | 花卉 | rel
Florença | name | 佛羅倫斯 | city
florescer | v | 蓬勃發展 | intr
florescer | v | 開花 | intr subj=plant
fluente | adj | 流利
fluente | adj | 精通 P | prep=em
flutuação | n | 波動 | f event
flutuar | v | 漂浮 | intr
flutuar | v | 浮動 | intr subj=amount+money+currency
fluvial | adj | 河流 | rel
focagem | n | 對焦 | f action
focinho | n | 口鼻 | m body
fofoca | n | 閒話 | f info
fofocar | v | 說閒話 | intr
fogão | n | 爐灶 | m device
folclore | n | 民俗 | m art
folclórico | adj | 民俗 | rel
fôlego | n | 氣息 | m state
folheto | n | 小冊子 | m document 本
folia | n | 狂歡 | f event
fone | n | 耳機 | m device 副
fone de ouvido | n | 耳機 | m device 副
fonográfico | adj | 唱片 | rel
forca | n | 絞刑架 | f tool
forense | adj | 法證 | rel @law
forjar | v | 偽造
forjar | v | 締造 | near=aliança,identidade,acordo,amizade,nação
forjar | v | 鍛造 | obj=substance+weapon+tool
formador | n | 培訓導師 | m human @education
formalismo | n | 形式主義 | m system
formalizar | v | 正式確定
formalizar | v | 正式提出 | near=pedido,candidatura,queixa,proposta,denúncia
formativo | adj | 培訓 | rel @education
formidável | adj | 了不起
formiga | n | 螞蟻 | f animal 隻
formigueiro | n | 蟻穴 | m place
formigueiro | n | 麻刺感 | m state near=mão,perna,braço,sentir,dormência
formoso | adj | 美麗
formulação | n | 制定 | f action vo
forró | n | 福霍舞曲 | m art
fortalecimento | n | 加強 | m action vo
fortuito | adj | 偶然
fosco | adj | 啞光 | rel
fósforo | n | 火柴 | m tool 根
fósforo | n | 磷 | m substance near=cálcio,azoto,nitrogénio,potássio,mineral
fossa | n | 坑 | f place
fossa séptica | n | 化糞池 | f place
fosso | n | 鴻溝 | m abstract 道
fosso | n | 護城河 | m place 條 near=castelo,muralha,fortaleza,ponte
fotocópia | n | 影印本 | f document 份
foz | n | 河口 | f nature
fracassado | adj | 失敗
fracassar | v | 失敗 | intr
fracção | n | 部分 | f amount
fracção | n | 單位 | f room near=prédio,habitação,edifício,condómino,autónomo,arrendar,proprietário
fracção autónoma | n | 獨立單位 | f room @law
fraccionar | v | 分割
fractura | n | 骨折 | f disease 處 @health
fractura | n | 裂痕 | f state near=social,político,sociedade,rocha,partido
fragilidade | n | 脆弱性 | f quality
fragmentação | n | 碎片化 | f state
fragrância | n | 香味 | f quality 股
fralda | n | 尿片 | f clothing 片
framboesa | n | 覆盆子 | f food 顆
francamente | adv | 坦白說 | sentence
francófono | adj | 法語 | rel
franqueador | n | 特許人 | m org
franquia | n | 特許經營 | f right
franquia | n | 系列 | f art near=filme,jogo,série,personagem
franquia | n | 自負額 | f money near=seguro,apólice,sinistro,segurado
fraquejar | v | 動搖 | intr
frasco | n | 瓶 | m container group
fraternidade | n | 博愛 | f quality
frei | n | 修士 | m human title
freio | n | 剎車 | m device
freneticamente | adv | 瘋狂地
frenético | adj | 狂熱
frescura | n | 清新 | f quality
fresta | n | 縫隙 | f place 道
frete | n | 運費 | m money
frigorífico | n | 雪櫃 | m device 台
frigorífico | adj | 冷藏 | rel
fritar | v | 炸
frito | adj | 炸 | rel
frívolo | adj | 輕浮
fronteiro | adj | 對面
frustrado | adj | 沮喪
frustrado | adj | 失敗 | of=action+event
frustrante | adj | 令人沮喪
frustrar | v | 挫敗
frustrar | v | 使 O 沮喪 | obj=human
frustrar-se | v | 落空 | intr
fugaz | adj | 短暫
fugitivo | n | 逃犯 | m human 名
fulano | n | 某人 | m human
fulcral | adj | 關鍵
fumador | n | 吸煙者 | m human
fumante | n | 吸煙者 | mf human
fundamentado | adj | 具理據
fundamentalista | adj | 原教旨主義 | rel
fundamentalista | n | 原教旨主義者 | mf human
fundamentalmente | adv | 從根本上
fundir | v | 合併
fundir | v | 熔化 | obj=substance
fundir-se | v | 合併 | intr
fundir-se | v | 與 P 合併 | prep=com
fúnebre | adj | 喪葬 | rel
funerária | n | 殯儀館 | f org 家
funerário | adj | 殯葬 | rel
fungo | n | 真菌 | m plant 種
funk | n | 放克音樂 | m art
furão | n | 雪貂 | m animal 隻
fúria | n | 憤怒 | f feeling
furo | n | 孔 | m concrete
furtar | v | 盜竊
furtar-se | v | 逃避 P | prep=a
furtar-se | v | 逃避
furto | n | 盜竊 | m action 宗 @law
fusca | n | 甲蟲車 | m vehicle 輛
fuso | n | 紡錘 | m tool
fuso horário | n | 時區 | m place
futebolista | n | 足球員 | mf human 名 @sport
fútil | adj | 膚淺
futuramente | adv | 將來 | time
futurista | adj | 未來主義 | rel
fuzileiro | n | 海軍陸戰隊員 | m human 名
gabar | v | 誇獎
gabar-se | v | 自誇 | que
gabar-se | v | 誇耀 P | prep=de
gago | adj | 口吃
gaiola | n | 籠子 | f container
gaita | n | 口琴 | f instrument
gaita de foles | n | 風笛 | f instrument
gala | n | 晚會 | f event 場
galão | n | 加侖 | m unit bare
galão | n | 牛奶咖啡 | m drink 杯 near=café,leite,torrada,beber
galardão | n | 獎項 | m concrete
galego | adj | 加利西亞 | rel
galego | n | 加利西亞人 | m human
galego | n | 加利西亞語 | m language near=falar,língua,idioma,traduzir
galho | n | 樹枝 | m plant 根
galpão | n | 倉庫 | m building 間
ganância | n | 貪婪 | f quality
gancho | n | 鈎子 | m tool
gang | n | 幫派 | m org
ganso | n | 鵝 | m animal 隻
garanhão | n | 種馬 | m animal 匹
garçom | n | 侍應 | m human
garfo | n | 叉子 | m tool 把
gargalhada | n | 大笑 | f event 陣
garra | n | 爪 | f body
garra | n | 鬥志 | f quality near=equipa,jogar,mostrar,determinação,lutar
gaseificado | adj | 有氣 | rel
gasoso | adj | 氣態 | rel
gastronomia | n | 美食 | f food @travel
gatinhar | v | 爬行 | intr
gatinho | n | 小貓 | m animal 隻
gel | n | 凝膠 | m substance
gelado | adj | 冰冷
gelado | n | 雪糕 | m food
gema | n | 蛋黃 | f food
gema | n | 寶石 | f substance 顆 near=precioso,diamante,jóia,pedra
gémeo | n | 雙胞胎 | m human
gémeo | adj | 孿生 | rel
gemer | v | 呻吟 | intr
generalização | n | 普及 | f event
generalização | n | 以偏概全 | f action near=fazer,evitar,injusto,abusivo,perigoso
genericamente | adv | 概括地
género alimentício | n | 食品 | m food
generosidade | n | 慷慨 | f quality
génese | n | 起源 | f event
geneticamente | adv | 在基因上
geneticamente modificado | adj | 轉基因 | rel
genial | adj | 絕妙
genialidade | n | 才華 | f quality
génio | n | 天才 | m human
génio | n | 脾氣 | m quality near=mau,forte,difícil,feitio
genital | adj | 生殖器 | rel @health
genocídio | n | 種族滅絕 | m action
genro | n | 女婿 | m human
gentileza | n | 好意 | f quality
genuíno | adj | 真正
geologia | n | 地質學 | f field @science
geológico | adj | 地質 | rel @science
geometria | n | 幾何 | f field @science
geométrico | adj | 幾何 | rel
geopolítica | n | 地緣政治 | f field @politics
geopolítico | adj | 地緣政治 | rel @politics
georgiano | adj | 格魯吉亞 | rel
georgiano | n | 格魯吉亞人 | m human
gerência | n | 管理層 | f org
germânico | adj | 日耳曼 | rel
germe | n | 病菌 | m animal
gesso | n | 石膏 | m substance
gestação | n | 妊娠 | f state @health
gestante | n | 孕婦 | f human @health
gestual | adj | 手勢 | rel
gibraltino | adj | 直布羅陀 | rel
ginástica | n | 體操 | f game @sport
giz | n | 粉筆 | m tool 支
glaciar | n | 冰川 | m nature 條
glândula | n | 腺體 | f body @health
glicose | n | 葡萄糖 | f substance @health
globalmente | adv | 總體上
glóbulo | n | 血球 | m body @health
glóbulo branco | n | 白血球 | m body @health
glóbulo vermelho | n | 紅血球 | m body @health
glorioso | adj | 輝煌
goiano | adj | 戈亞斯州 | rel
gole | n | 口 | m amount group
goleada | n | 大勝 | f event 場 @sport
golear | v | 大勝 | @sport
golfinho | n | 海豚 | m animal 隻
golfo | n | 海灣 | m nature
golpista | n | 政變分子 | mf human
golpista | n | 騙徒 | mf human near=vítima,dinheiro,fraude,banco,enganar
gorar | v | 使 O 落空
gorar-se | v | 落空 | intr
gorila | n | 大猩猩 | m animal 隻
gorjeta | n | 小費 | f money 筆
gótico | adj | 哥特式 | rel
gotícula | n | 飛沫 | f substance @health
governação | n | 施政 | f action @politics
governança | n | 治理 | f action
governista | adj | 親政府 | rel @politics
gracioso | adj | 優雅
gracioso | adj | 無償 | rel @law near=título,recurso,reclamação
grade | n | 柵欄 | f concrete 道
gradual | adj | 逐步
graduar | v | 把 O 分級
graduar-se | v | 畢業 | intr @education
graduar-se | v | 畢業於 P | prep=em pobj=org
gráfica | n | 印刷廠 | f org 家
grafite | n | 塗鴉 | m art
grafite | n | 石墨 | f substance near=carbono,lápis,diamante,mineral
gramática | n | 語法 | f field
gramatical | adj | 語法 | rel
grampo | n | 夾子 | m tool
grampo | n | 竊聽 | m action near=telefónico,telefone,polícia,ilegal,conversa
grande penalidade | n | 點球 | f event @sport
grandioso | adj | 宏偉
granito | n | 花崗岩 | m substance
gratificante | adj | 令人欣慰
gratuidade | n | 免費 | f quality
gratuitidade | n | 免費 | f quality
gravata | n | 領帶 | f clothing 條
gravíssimo | adj | 極其嚴重
gravoso | adj | 嚴苛
gravura | n | 版畫 | f art 幅
grelhado | adj | 烤 | rel
grelhar | v | 烤
grevista | n | 罷工者 | mf human
grifar | v | 在 O 下劃線
grife | n | 名牌 | f org
gringo | n | 外國佬 | m human
gripal | adj | 流感 | rel @health
gritante | adj | 明顯
grosseiro | adj | 粗魯
grosseiro | adj | 嚴重 | near=erro,negligência,violação,culpa
grotesco | adj | 怪誕
grudar | v | 黏
grudar | v | 黏在 P 上 | prep=em
gruta | n | 洞穴 | f nature
guarnição | n | 駐軍 | f org 支
guarnição | n | 配菜 | f food near=prato,arroz,servir,batata
guerrilha | n | 游擊隊 | f org 支
guerrilheiro | n | 游擊隊員 | m human 名
gueto | n | 貧民區 | m place
guindaste | n | 起重機 | m device 台
guineense | adj | 幾內亞比紹 | rel
guineense | n | 幾內亞比紹人 | mf human
guionista | n | 編劇 | mf human
guitarrista | n | 結他手 | mf human
guloseima | n | 零食 | f food
guru | n | 大師 | m human
habeas corpus | n | 人身保護令 | m document @law
hábil | adj | 熟練
habilidoso | adj | 靈巧
habilitado | adj | 具備資格
habilitado | adj | 具備 P 的資格 | prep=a
habilitado | adj | 具備 P 的資格 | prep=para
habilitado | adj | 具有 P | prep=com
habitável | adj | 適合居住
habituado | adj | 習慣
habituado | adj | 習慣 P | prep=a
habituar | v | 使 O 習慣 P | prep=a
habituar | v | 使 O 習慣
habituar-se | v | 習慣
habituar-se | v | 習慣 P | prep=a
hackear | v | 入侵 | @tech
haitiano | adj | 海地 | rel
haitiano | n | 海地人 | m human
hambúrguer | n | 漢堡包 | m food
handebol | n | 手球 | m game @sport
harmonioso | adj | 和諧
harmonização | n | 協調 | f action vo
harmonizar | v | 協調
harmonizar | v | 使 O 與 P 協調 | prep=com
hasta pública | n | 公開拍賣 | f event @law
haste | n | 桿 | f concrete 根
havaiano | adj | 夏威夷 | rel
hebraico | adj | 希伯來 | rel
hebraico | n | 希伯來語 | m language
hebreu | n | 希伯來人 | m human fem=hebreia
hegemonia | n | 霸權 | f state
hélio | n | 氦 | m substance
hemoglobina | n | 血紅蛋白 | f substance @health
hemorragia | n | 出血 | f disease @health
hepático | adj | 肝 | rel @health
hepatite | n | 肝炎 | f disease @health
heptatlo | n | 七項全能 | m game @sport
herança jacente | n | 待繼承遺產 | f money @law
heresia | n | 異端 | f abstract
heróico | adj | 英勇
hesitação | n | 猶豫 | f feeling
hesitante | adj | 猶豫
heterossexual | adj | 異性戀 | rel
heterossexual | n | 異性戀者 | mf human
hexadecimal | adj | 十六進制 | rel @tech
híbrido | adj | 混合 | rel
híbrido | adj | 混合動力 | rel of=vehicle
hidratação | n | 補水 | f action
hidratante | n | 潤膚霜 | m substance
hidratante | adj | 保濕 | rel
hidratar | v | 為 O 補水
hidratar-se | v | 補充水分 | intr
hidráulico | adj | 液壓 | rel
hidráulico | adj | 水利 | rel near=obra,engenharia,barragem,rio,recurso
hídrico | adj | 水 | rel
hidrográfico | adj | 水文 | rel
hierárquico | adj | 等級 | rel
higiénico | adj | 衛生 | rel
hilário | adj | 滑稽
hindu | adj | 印度教 | rel
hindu | n | 印度教徒 | mf human
hipertensão | n | 高血壓 | f disease @health
hipertexto | n | 超文本 | m text @tech
hipocrisia | n | 虛偽 | f quality
hipócrita | adj | 虛偽
hipócrita | n | 偽君子 | mf human
hipotético | adj | 假設
hippie | n | 嬉皮士 | mf human
histeria | n | 歇斯底里 | f state
histérico | adj | 歇斯底里
hobby | n | 愛好 | m game
holocausto | n | 大屠殺 | m event
homologar | v | 確認 | @admin
homologia | n | 同源性 | f quality @science
homólogo | n | 對口官員 | m human @politics
homólogo | adj | 同期 | rel
homónimo | adj | 同名 | rel
homossexualidade | n | 同性戀 | f state
honestidade | n | 誠實 | f quality
honorário | adj | 名譽 | rel
honorários | n | 服務費 | m money plural 筆
honoris causa | adj | 榮譽 | rel
honrado | adj | 正直
honrado | adj | 榮幸 | pred
honroso | adj | 光榮
hóquei | n | 曲棍球 | m game @sport
hóquei em patins | n | 雪屐曲棍球 | m game @sport
hóquei no gelo | n | 冰球 | m game @sport
horário nobre | n | 黃金時段 | m period
horas de expediente | n | 辦公時間 | f period plural @admin
horizontalmente | adv | 橫向
hormonal | adj | 荷爾蒙 | rel @health
hospedado | adj | 住在 P | prep=em @travel
hospedado | adj | 入住 | @travel
hospedagem | n | 住宿 | f action @travel
hospitalidade | n | 熱情好客 | f quality
hospitalização | n | 住院 | f event @health
hospitalizado | adj | 住院 | @health
hospitalizar | v | 把 O 送院 | @health
hostilidade | n | 敵意 | f feeling
hostilidades | n | 敵對行動 | f action plural
humanismo | n | 人文主義 | m system
humanista | adj | 人文主義 | rel
humanista | n | 人文主義者 | mf human
húmido | adj | 潮濕
humildade | n | 謙遜 | f quality
humilhação | n | 羞辱 | f action
humilhante | adj | 屈辱
humorista | n | 喜劇演員 | mf human
humorístico | adj | 幽默
húngaro | adj | 匈牙利 | rel
húngaro | n | 匈牙利人 | m human
húngaro | n | 匈牙利語 | m language near=falar,língua,idioma,traduzir
iate | n | 遊艇 | m vehicle 艘
ibérico | adj | 伊比利亞 | rel
idade fértil | n | 育齡 | f period
idealismo | n | 理想主義 | m system
idealizador | n | 發起人 | m human
idealizar | v | 構思
identificável | adj | 可識別
idiotice | n | 蠢事 | f action 件
idolatrar | v | 崇拜 | state
idoneidade | n | 適當資格 | f quality @law
iemenita | adj | 也門 | rel
iemenita | n | 也門人 | mf human
iene | n | 日圓 | m currency bare
ignorante | adj | 無知
igualar | v | 追平
igualzinho | adj | 一模一樣
iguaria | n | 佳餚 | f food 道
ilegalidade | n | 違法行為 | f action @law
ilegalmente | adv | 非法
ilegitimidade | n | 不具正當性 | f state @law
ilegítimo | adj | 不正當
ilicitamente | adv | 不法 | @law
ilicitude | n | 不法性 | f quality @law
ilidir | v | 推翻 | @law
ilimitado | adj | 無限
ilíquido | adj | 未結算 | @finance
iludir | v | 欺騙
iludir | v | 規避 | obj=abstract+law
iludir-se | v | 自欺欺人 | intr
iluminado | adj | 明亮
ilustrador | n | 插畫家 | m human
ilustre | adj | 傑出
imaculado | adj | 潔淨無瑕
imaterial | adj | 非物質 | rel
imbecil | n | 蠢貨 | mf human
imbecil | adj | 愚蠢
imediações | n | 附近 | f place plural loc=0
iminência | n | 迫近 | f state
iminente | adj | 迫在眉睫
imitação | n | 模仿 | f action vo
imitação | n | 仿製品 | f concrete near=vender,produto,marca,barato,original
imoral | adj | 不道德
imortal | adj | 不朽
imortalidade | n | 永生 | f state
impaciente | adj | 不耐煩
impactar | v | 影響
ímpar | adj | 獨一無二
ímpar | adj | 奇數 | rel near=número,par,ano,dia,página
imparável | adj | 勢不可擋
imparcial | adj | 公正
impasse | n | 僵局 | m state
impecável | adj | 無可挑剔
impediente | adj | 妨礙性 | rel @law
impeditivo | adj | 妨礙性 | rel
impeditivo | adj | 妨礙 P | prep=de
impensável | adj | 不可想像
imperfeito | adj | 不完美
imperialismo | n | 帝國主義 | m system @politics
imperialista | adj | 帝國主義 | rel
ímpeto | n | 衝勁 | m quality 股
implacável | adj | 無情
implante | n | 植入物 | m device @health
imponente | adj | 宏偉
impopular | adj | 不受歡迎
importado | adj | 進口 | rel
impossibilitar | v | 使 O 無法進行
impossibilitar | v | 使 O 無法 P | prep=de
impotência | n | 無力感 | f feeling
impotência | n | 陽痿 | f disease near=sexual,eréctil,homem,tratamento
impotente | adj | 無能為力
impraticável | adj | 不可行
impreciso | adj | 不準確
imprescindível | adj | 不可或缺
impressionado | adj | 印象深刻
impressionado | adj | 對 P 印象深刻 | prep=com
impresso | n | 表格 | m document 份
impresso | adj | 印刷 | rel
impressora | n | 打印機 | f device 台 @tech
imprevisível | adj | 難以預料
imprevisto | adj | 意外
imprevisto | n | 突發情況 | m event
impróprio | adj | 不當
impróprio | adj | 不適合 P | prep=para
improvisado | adj | 臨時
improvisar | v | 即興創作
improviso | n | 即興發揮 | m action
imprudente | adj | 魯莽
impugnabilidade | n | 可爭執性 | f quality @law
impugnável | adj | 可爭執 | @law
impulsivo | adj | 衝動
impune | adj | 逍遙法外
impunidade | n | 有罪不罰 | f state
imputabilidade | n | 可歸責性 | f quality @law
imputação | n | 歸責 | f action @law
imputar | v | 歸咎
imputar | v | 把 O 歸責於 P | prep=a @law
imundo | adj | 骯髒
imunológico | adj | 免疫 | rel @health
imutabilidade | n | 不可變更性 | f quality
in loco | adv | 實地
in vitro | adj | 體外 | rel @science
inabalável | adj | 堅定不移
inábil | adj | 笨拙
inabilidade | n | 無能力 | f quality
inacessível | adj | 難以到達
inacessível | adj | 難以負擔 | near=preço,caro,custo,habitação
inadmissível | adj | 不可接受
inalação | n | 吸入 | f action vo
inalar | v | 吸入
inalterado | adj | 不變
inapropriado | adj | 不恰當
inaugural | adj | 開幕 | rel
inca | adj | 印加 | rel
inca | n | 印加人 | mf human
incansável | adj | 孜孜不倦
incapacitar | v | 使 O 喪失能力
incessante | adj | 不停
inchar | v | 腫脹 | intr
incineração | n | 焚化 | f action vo
incineradora | n | 焚化爐 | f building 座
inciso | n | 項 | m law @law
incitar | v | 煽動
incitar | v | 煽動 O P | prep=a
inclinação | n | 傾向 | f quality
inclinação | n | 傾斜度 | f amount near=grau,terreno,ângulo,eixo,rampa
inclusivamente | adv | 甚至
inclusivo | adj | 包容
incluso | adj | 包括在內
incógnita | n | 未知數 | f abstract
incógnito | adj | 身份不明
incomodado | adj | 不自在
incómodo | n | 不便 | m state
incómodo | adj | 令人不適
incomparável | adj | 無與倫比
incompetência | n | 無能 | f quality
incompetência | n | 無管轄權 | f state @law near=tribunal,excepção,territorial,absoluto
incompetente | adj | 無能
incompetente | adj | 無管轄權 | @law near=tribunal,juiz,declarar,órgão
incomunicável | adj | 與外界隔絕
incondicional | adj | 無條件
incondicionalmente | adv | 無條件地
inconsciente | adj | 無意識
inconsciente | adj | 不省人事 | of=human
inconsciente | n | 潛意識 | m abstract
inconstitucional | adj | 違憲 | @law
incontável | adj | 無數
incontestável | adj | 無可爭辯
incontrolável | adj | 無法控制
incrementar | v | 加強
incrementar | v | 增加 | obj=amount+money
incremento | n | 增長 | m event
incriminar | v | 使 O 入罪 | @law
incubação | n | 孵化 | f action
incursão | n | 入侵 | f action 次
indagar | v | 詢問 | que say
indecente | adj | 不雅
indeciso | adj | 猶豫不決
indefeso | adj | 無力自衛
indefinição | n | 不明朗 | f state
indefinido | adj | 不確定
indenizar | v | 賠償 | @law
independentista | adj | 主張獨立 | @politics
independentista | n | 獨立派人士 | mf human @politics
indeterminado | adj | 不確定
indeterminável | adj | 無法確定
indexação | n | 指數掛鈎 | f action @finance
indexação | n | 編製索引 | f action near=documento,página,pesquisa,dado
indexador | n | 掛鈎指數 | m amount @finance
indicativo | adj | 指示性 | rel
indicativo | n | 區號 | m info
indiciar | v | 顯示 | que state
indiciar | v | 指控 | obj=human @law
indiciar | v | 以 P 指控 O | prep=por @law
Índico | name | 印度洋 | nature
indiferença | n | 冷漠 | f feeling
indiferenciado | adj | 無差別
indiferente | adj | 漠不關心
indiferente | adj | 對 P 漠不關心 | prep=a
indigência | n | 赤貧 | f state
indigente | n | 貧民 | mf human
indignação | n | 憤慨 | f feeling
indignado | adj | 憤慨
indignado | adj | 對 P 感到憤慨 | prep=com
indignar | v | 激怒
indignar-se | v | 感到憤慨 | intr
indignar-se | v | 對 P 感到憤慨 | prep=com
indirectamente | adv | 間接
indisciplina | n | 違紀 | f action
indiscriminado | adj | 不加區別
indiscutível | adj | 無可爭議
indisponibilidade | n | 無法使用 | f state
individualidade | n | 個性 | f quality
individualidade | n | 知名人士 | f human near=mérito,reconhecido,convidar,presença,designar
indivisibilidade | n | 不可分割性 | f quality
indução | n | 誘導 | f action vo
indústria transformadora | n | 製造業 | f field
industrializado | adj | 工業化 | rel
industrializar | v | 使 O 工業化
inequivocamente | adv | 明確地
inequívoco | adj | 明確
inesquecível | adj | 難忘
inestimável | adj | 無可估量
inevitavelmente | adv | 不可避免地
inexecução | n | 不執行 | f action vo @law
inexperiência | n | 缺乏經驗 | f quality
inexperiente | adj | 缺乏經驗
inexplicável | adj | 無法解釋
inexpressivo | adj | 微不足道
inexpressivo | adj | 木無表情 | of=body+human
inexpugnável | adj | 堅不可摧
infalível | adj | 萬無一失
infame | adj | 臭名昭著
infantaria | n | 步兵 | f org
infarto | n | 心肌梗塞 | m disease @health
infelicidade | n | 不幸 | f state
infernal | adj | 地獄般
infiel | adj | 不忠
infiel | n | 異教徒 | mf human
infiltração | n | 滲漏 | f event
infiltração | n | 滲透 | f action near=agente,espião,polícia,terrorista,organização
infiltrar | v | 滲透
infiltrar-se | v | 滲入 | intr
infiltrar-se | v | 滲入 P | prep=em
infinidade | n | 無數 | f amount
infinitamente | adv | 無限 | degree
inflacionário | adj | 通脹 | rel @finance
inflamação | n | 炎症 | f disease @health
inflamado | adj | 發炎 | @health
inflamado | adj | 激昂 | of=text+abstract
inflamatório | adj | 炎症 | rel @health
inflamável | adj | 易燃 | rel
influir | v | 產生影響 | intr
influir | v | 影響 P | prep=em
informação privilegiada | n | 內幕消息 | f info @finance
informador | n | 線人 | m human
informante | n | 線人 | mf human
infortúnio | n | 不幸 | m event
infractor | n | 違法者 | m human @law
ingenuidade | n | 天真 | f quality
ingénuo | adj | 天真
ingerir | v | 攝取
ingestão | n | 攝入 | f action vo
ingrato | adj | 忘恩負義
ingrato | adj | 吃力不討好 | of=abstract
inibidor | n | 抑制劑 | m drug 種 @health
iniciação | n | 入門 | f action
iniciante | n | 初學者 | mf human
inimaginável | adj | 難以想像
ininterrupto | adj | 不間斷
injecção | n | 注射 | f action vo @health
injecção | n | 注入 | f action vo near=capital,liquidez,dinheiro,fundo
injectar | v | 注射
injectar | v | 注入 | obj=money
injectar | v | 向 P 注入 O | prep=em
injustamente | adv | 不公正地
injustificado | adj | 不合理
injustificável | adj | 毫無道理
inobservância | n | 不遵守 | f action vo @law
inocência | n | 清白 | f quality
inocência | n | 純真 | f quality near=criança,infância,infantil,olhar,perder
inocuidade | n | 無害性 | f quality
inofensivo | adj | 無害
inoficiosidade | n | 損害特留份 | f state @law
inoficioso | adj | 損害特留份 | @law
inoportuno | adj | 不合時宜
inovar | v | 創新
inquestionável | adj | 毋庸置疑
inquietação | n | 不安 | f feeling
inquietar | v | 使 O 不安
inquilino | n | 租客 | m human
insaciável | adj | 永不滿足
insano | adj | 瘋狂
insatisfação | n | 不滿 | f feeling
insatisfação | n | 對 P 的不滿 | f feeling prep=com
insensível | adj | 麻木不仁
insensível | adj | 對 P 無動於衷 | prep=a
inseparável | adj | 不可分割
inseparável | adj | 與 P 密不可分 | prep=de
inseparável | adj | 形影不離 | of=human
inserção | n | 融入 | f action
inserção | n | 插入 | f action vo near=texto,dado,cartão,imagem,cateter
insignificante | adj | 微不足道
insinuação | n | 暗示 | f info
insistência | n | 堅持 | f action
insistente | adj | 堅持不懈
insólito | adj | 不尋常
inspecção | n | 檢查 | f action vo 次
inspeccionar | v | 檢查
inspector | n | 督察 | m human title
inspirador | adj | 鼓舞人心
instabilidade | n | 不穩定 | f state
instantaneamente | adv | 瞬間
instar | v | 敦促
instar | v | 敦促 O P | prep=a
instauração | n | 提起 | f action vo @law
instauração | n | 建立 | f action vo near=regime,república,democracia,ditadura,sistema
instigador | n | 教唆者 | m human
instigar | v | 教唆
instigar | v | 教唆 O P | prep=a
instinto | n | 本能 | m quality
instruir | v | 指示
instruir | v | 指示 O P | prep=a
instruir | v | 組成 | @law near=processo,autos
instruir | v | 為 O 附上 P | prep=com @admin
instrumental | adj | 工具性 | rel
instrumental | adj | 器樂 | rel near=música,álbum,faixa,versão,banda
instrutor | n | 教練 | m human
instrutor | n | 預審員 | m human @law near=processo,disciplinar,arguido,instrução
insucesso | n | 失敗 | m event
insultar | v | 侮辱
insulto | n | 侮辱 | m action
insuportável | adj | 難以忍受
insusceptível | adj | 不可 P | prep=de
intacto | adj | 完好無損
inteirar-se | v | 了解
inteirar-se | v | 了解 P | prep=de
intencional | adj | 故意
interacção | n | 互動 | f action
interacção | n | 與 P 的互動 | f action prep=com
interbancário | adj | 銀行同業 | rel @finance
interceptar | v | 攔截
interdisciplinar | adj | 跨學科 | rel
interino | adj | 臨時 | rel
interino | adj | 代理 | rel of=human
interiorizar | v | 內化
interligado | adj | 相互關聯
interligar | v | 連接
interlocutor | n | 對話者 | m human
interminável | adj | 無休止
intermitente | adj | 間歇性
internação | n | 住院 | f event @health
internacionalização | n | 國際化 | f action
internado | adj | 住院 | @health
internamente | adv | 在內部
internar | v | 把 O 送院 | @health
interpelação | n | 質詢 | f action 份 @politics
interpelação | n | 催告 | f action @law near=devedor,credor,mora,obrigação,judicial
interpelar | v | 質詢
interpelar | v | 催告 | @law near=devedor,credor,cumprir,mora
interpretativo | adj | 解釋性 | rel
interrogação | n | 疑問 | f info
interrogar | v | 訊問
interrogar-se | v | 自問 | que
interrogatório | n | 訊問 | m action 次 @law
intersecção | n | 交匯處 | f place
interveniente | n | 參與者 | mf human
intestinal | adj | 腸道 | rel @health
intestino | n | 腸道 | m body @health
intestino delgado | n | 小腸 | m body
intimação | n | 傳票 | f document 張 @law
intimamente | adv | 密切
intimar | v | 傳喚 | @law
intimar | v | 勒令 O P | prep=a @law
intimar | v | 勒令 O P | prep=para @law
intimidar | v | 恐嚇
intitular | v | 把 O 命名為
intitular-se | v | 題為 | state
intolerância | n | 不寬容 | f quality
intolerância | n | 不耐症 | f disease near=lactose,glúten,alimentar,alergia
intoxicação | n | 中毒 | f disease @health
intravenoso | adj | 靜脈 | rel @health
intrigante | adj | 耐人尋味
intrigar | v | 使 O 好奇
intrínseco | adj | 內在
intrometer-se | v | 干涉 | intr
intrometer-se | v | 干涉 P | prep=em
intuição | n | 直覺 | f feeling
intuitivo | adj | 直觀
inundar | v | 淹沒
inutilização | n | 作廢 | f action vo
inutilizar | v | 使 O 無法使用
invalidade | n | 非有效 | f state @law
invalidar | v | 使 O 無效
invariavelmente | adv | 總是
invasivo | adj | 侵入性 | rel
invasor | n | 入侵者 | m human
invasor | adj | 入侵 | rel
invencibilidade | n | 不敗紀錄 | f state @sport
inventor | n | 發明家 | m human
investida | n | 進攻 | f action 次
investidura | n | 就職 | f event
inviabilizar | v | 使 O 無法進行
inviável | adj | 不可行
invicto | adj | 不敗 | @sport
invocação | n | 援引 | f action vo
invocável | adj | 可援引 | @law
invólucro | n | 封套 | m container
iogurte | n | 乳酪 | m food 杯
ir a pique | v | 沉沒 | intr
íris | n | 虹膜 | f body
irmandade | n | 兄弟會 | f org
ironicamente | adv | 諷刺的是 | sentence
irónico | adj | 諷刺
ironizar | v | 諷刺 | que say
irracional | adj | 非理性
irrelevante | adj | 無關緊要
irresistível | adj | 難以抗拒
irresponsável | adj | 不負責任
irreversível | adj | 不可逆轉
irrigação | n | 灌溉 | f action
irritação | n | 惱怒 | f feeling
irritação | n | 刺激 | f disease near=pele,olho,garganta
irromper | v | 爆發 | intr
irromper | v | 闖入 P | prep=em subj=human
isento | adj | 獲豁免
isento | adj | 獲豁免 P | prep=de
isento | adj | 公正 | near=imparcial,independente,jornalismo,rigoroso,objectivo
islã | n | 伊斯蘭教 | m system
islamismo | n | 伊斯蘭教 | m system
islamista | adj | 伊斯蘭主義 | rel
islamista | n | 伊斯蘭主義者 | mf human
islandês | adj | 冰島 | rel
islandês | n | 冰島人 | m human
islandês | n | 冰島語 | m language near=falar,língua,idioma,traduzir
isoladamente | adv | 單獨
itinerante | adj | 巡迴 | rel
jacinto | n | 風信子 | m plant 株
jacto | n | 噴射機 | m vehicle 架
jacto | n | 噴流 | m substance near=água,ar,gás,tinta,vapor
jade | n | 玉 | m substance 塊
jaqueta | n | 夾克 | f clothing 件
jardim zoológico | n | 動物園 | m place
jardinagem | n | 園藝 | f field
jardineiro | n | 園丁 | m human
jarro | n | 壺 | m container group
jazida | n | 礦藏 | f nature 處
jeans | n | 牛仔褲 | m clothing 條
jejum | n | 禁食 | m action
jesuíta | n | 耶穌會士 | m human
jesuíta | adj | 耶穌會 | rel
jihad | n | 聖戰 | f event
jipe | n | 吉普車 | m vehicle 輛
jóia | n | 珠寶 | f clothing 件
judaico | adj | 猶太 | rel
judaísmo | n | 猶太教 | m system
jugoslavo | adj | 南斯拉夫 | rel
juíza | n | 法官 | f human title @law
julgador | n | 審判者 | m human @law
junção | n | 結合 | f action
junção | n | 附入 | f action vo @law near=documento,autos,processo,parecer
Júpiter | name | 木星 | nature
jurado | n | 陪審員 | m human @law
jurado | n | 評判 | m human near=concurso,prémio,festival,programa,candidato
juramento | n | 宣誓 | m action
juridicamente | adv | 在法律上 | @law
juros | n | 利息 | m money plural @finance
justificado | adj | 合理
khmer | adj | 高棉 | rel
Kosovo | name | 科索沃 | country
labirinto | n | 迷宮 | m place 座
laboração | n | 運作 | f action
laboral | adj | 勞動 | rel
laborar | v | 運作 | intr
laboratorial | adj | 實驗室 | rel
laborioso | adj | 費力
lacuna | n | 漏洞 | f abstract
ladeira | n | 斜坡 | f road 條
lagarto | n | 蜥蜴 | m animal 隻
laje | n | 樓板 | f concrete 塊
lamaçal | n | 泥潭 | m place
lamacento | adj | 泥濘
lamber | v | 舔
lamentavelmente | adv | 遺憾的是 | sentence
lance | n | 出價 | m money
lance | n | 攻勢 | m event 次 @sport near=jogo,golo,árbitro,bola,área,minuto
lancha | n | 快艇 | f vehicle 艘
lanchonete | n | 小食店 | f building 家
lanço | n | 路段 | m road
lanço | n | 出價 | m money near=leilão,hasta,licitação,arrematação
lápis | n | 鉛筆 | m tool 支
lapso | n | 疏忽 | m event
lapso de tempo | n | 時段 | m period
laranjeira | n | 橙樹 | f plant 棵
lareira | n | 壁爐 | f furniture
largada | n | 起跑 | f event @sport
largamente | adv | 廣泛
larva | n | 幼蟲 | f animal 條
laser | n | 激光 | m device
lastro | n | 壓艙物 | m concrete
lateral-esquerdo | n | 左後衛 | m human @sport
latim | n | 拉丁語 | m language
laudo | n | 鑑定報告 | m document 份
lavanderia | n | 洗衣店 | f building 家
lavar a louça | v | 洗碗 | intr
lavoura | n | 農耕 | f field
lavrador | n | 農民 | m human
leccionar | v | 教授 | @education
leccionar | v | 任教 | intr @education
legalidade | n | 合法性 | f quality @law
legalizar | v | 使 O 合法化
legendar | v | 為 O 配字幕
legião | n | 軍團 | f org
legislar | v | 立法 | intr @law
legislar | v | 就 P 立法 | prep=sobre @law
legislatura | n | 立法屆 | f period @politics
legítima | n | 特留份 | f right @law
legitimamente | adv | 正當地
legitimar | v | 使 O 合法化
legume | n | 蔬菜 | m food 種
leigo | n | 外行人 | m human
leigo | n | 平信徒 | m human near=igreja,padre,católico,bispo,religioso
leiloar | v | 拍賣
leite condensado | n | 煉奶 | m food
leiteiro | adj | 產奶 | rel
lembrete | n | 提示 | m info
leme | n | 舵 | m device
lençol | n | 床單 | m concrete 張
lençol freático | n | 地下水層 | m nature
lendário | adj | 傳奇 | rel
lentidão | n | 緩慢 | f quality
leonino | adj | 士砵亭 | rel @sport
leonino | adj | 顯失公平 | @law near=contrato,cláusula,pacto
leque | n | 扇子 | m tool 把
lesado | n | 受害人 | m human @law
lesionado | adj | 受傷
lesionar | v | 弄傷
lesionar-se | v | 受傷 | intr
letalidade | n | 致死率 | f amount @health
letreiro | n | 招牌 | m concrete 塊
leucemia | n | 白血病 | f disease @health
levar avante | v | 推進
levemente | adv | 輕微
libanês | adj | 黎巴嫩 | rel
libanês | n | 黎巴嫩人 | m human
liberalização | n | 自由化 | f action
liberalização | n | 開放 | f action vo near=jogo,mercado,sector,telecomunicação
liberatório | adj | 免除債務 | @law
libertário | adj | 自由意志主義 | rel
liceu | n | 中學 | m org 所 @education
licitar | v | 競投
ligamento | n | 韌帶 | m body 條 @health
liminar | adj | 初端 | rel @law
liminar | n | 臨時禁令 | f document 項 @law
limitado | adj | 有限
linchamento | n | 私刑 | m action
linear | adj | 線性 | rel
linfócito | n | 淋巴細胞 | m body @health
lingerie | n | 女性內衣 | f clothing 件
língua gestual | n | 手語 | f language
linguista | n | 語言學家 | mf human
linha férrea | n | 鐵路 | f road 條
linhagem | n | 血統 | f abstract
linho | n | 亞麻 | m substance
liquidar | v | 清償 | @finance
liquidar | v | 清算 | obj=org
liquidar | v | 結算 | near=imposto,taxa,conta,contribuição
liquidez | n | 流動性 | f quality @finance
lira | n | 里拉 | f currency bare
lírico | adj | 抒情 | rel
lírico | adj | 歌劇 | rel near=cantor,canto,ópera,soprano,teatro
lírio | n | 百合 | m plant 朵
listagem | n | 清單 | f document 份
listra | n | 條紋 | f concrete 道
literal | adj | 字面 | rel
litisconsórcio | n | 共同訴訟 | m action @law
lívido | adj | 鐵青
livreiro | n | 書商 | m human
lixar | v | 打磨
lixeira | n | 垃圾桶 | f container
lixeira | n | 垃圾場 | f place near=aterro,céu,resíduo,municipal
lobby | n | 遊說團體 | m org @politics
lobby | n | 大堂 | m room near=hotel,recepção,entrada,edifício
lobisomem | n | 狼人 | m human
lobista | n | 說客 | mf human
locadora | n | 租賃公司 | f org 家
locomotiva | n | 火車頭 | f vehicle
locutor | n | 播音員 | m human
lodo | n | 污泥 | m substance
logradouro | n | 公共地方 | m place
loira | n | 金髮女郎 | f human
loiro | adj | 金髮 | rel
loiro | adj | 金色 | rel of=body
lojista | n | 商戶 | mf human
lombo | n | 里脊肉 | m food 塊
lona | n | 帆布 | f substance 塊
londrino | adj | 倫敦 | rel
londrino | n | 倫敦人 | m human
longínquo | adj | 遙遠
lotação | n | 容納人數 | f amount
lotação | n | 載客量 | f amount near=veículo,passageiro,autocarro,embarcação
lotado | adj | 擁擠
lotar | v | 擠滿
loteamento | n | 土地分割 | m action
loteria | n | 彩票 | f game @gaming
louça | n | 餐具 | f tool
loura | n | 金髮女郎 | f human
louvar | v | 讚揚
louvor | n | 嘉獎 | m action
louvor | n | 讚美 | m action near=Deus,hino,cântico,senhor,igreja
luar | n | 月光 | m event loc=下
lúcido | adj | 清醒
lucrar | v | 獲利
lucrar | v | 從 P 中獲利 | prep=com
lúdico | adj | 趣味 | rel
lugar-comum | n | 陳詞濫調 | m info pl=lugares-comuns
luminoso | adj | 明亮
luso | adj | 葡萄牙 | rel
lusófono | adj | 葡語 | rel
luxuoso | adj | 豪華
luzir | v | 發光 | intr
maca | n | 擔架 | f tool 副
macarrão | n | 麵條 | m food
machismo | n | 大男子主義 | m system
machista | adj | 大男子主義
maciço | adj | 大規模
maciço | adj | 實心 | rel of=substance+furniture
maciço | n | 山地 | m nature
macio | adj | 柔軟
maço | n | 包 | m container group
macro | adj | 宏觀 | rel
madame | n | 夫人 | f human title
madeirense | adj | 馬德拉 | rel
madeirense | n | 馬德拉人 | mf human
madrasta | n | 繼母 | f human
madre | n | 修女 | f human title
maduro | adj | 成熟
maestro | n | 指揮家 | m human title fem=maestrina
mãezinha | n | 媽媽 | f human
máfia | n | 黑手黨 | f org
mafioso | n | 黑手黨成員 | m human
mafioso | adj | 黑手黨 | rel
magma | n | 岩漿 | m substance
magnésio | n | 鎂 | m substance
mago | n | 巫師 | m human
mágoa | n | 傷痛 | f feeling
maionese | n | 蛋黃醬 | f food
maioritário | adj | 佔多數
maiúscula | n | 大寫字母 | f text
majestade | n | 陛下 | f human
majestade | n | 威嚴 | f quality near=beleza,paisagem,montanha,grandeza
majoritário | adj | 佔多數
mal-estar | n | 不適 | m state
mal-estar | n | 不滿 | m feeling near=governo,político,causar,partido,social
mal-humorado | adj | 脾氣壞
malandro | n | 無賴 | m human
malandro | adj | 狡猾
malária | n | 瘧疾 | f disease @health
maldade | n | 惡意 | f quality
maldição | n | 詛咒 | f action
maléfico | adj | 有害
malha | n | 網絡 | f system
malha | n | 針織品 | f clothing near=lã,algodão,camisola,casaco,tecido,vestuário
malhação | n | 健身 | f game
malhar | v | 健身 | intr
maligno | adj | 惡性 | rel @health
maligno | adj | 邪惡 | near=espírito,força,poder,plano
maltratar | v | 虐待
malvado | adj | 邪惡
mamar | v | 吃奶 | intr
mamífero | n | 哺乳動物 | m animal 種
mamilo | n | 乳頭 | m body
mancha | n | 污漬 | f concrete 塊
manchar | v | 弄髒
manchar | v | 玷污 | obj=abstract
manchu | adj | 滿族 | rel
manchu | n | 滿族人 | mf human
mandado | n | 命令狀 | m document 份 @law
mandado de busca | n | 搜查令 | m document @law
mandado de captura | n | 拘捕令 | m document @law
mandamento | n | 誡命 | m law 條
mandíbula | n | 下頜 | f body
mandioca | n | 木薯 | f food
maneiro | adj | 酷
manejo | n | 管理 | m action vo
manga | n | 衣袖 | f clothing
manga | n | 芒果 | f food near=fruta,sumo,suco,comer,banana,maduro
mangueira | n | 軟管 | f tool 條
manha | n | 詭計 | f method
Manila | name | 馬尼拉 | city
manipulador | adj | 善於操控
manipulador | n | 操縱者 | m human
manso | adj | 溫順
manta | n | 毯子 | f concrete 張
mantimento | n | 糧食 | m food
manuscrito | n | 手稿 | m document 份
manuscrito | adj | 手寫
manusear | v | 處理
mapeamento | n | 測繪 | m action vo
mapear | v | 繪製 O 的地圖
mapear | v | 梳理 | obj=abstract
maquete | n | 模型 | f concrete
maquinar | v | 密謀
maranhense | adj | 馬拉尼昂州 | rel
maravilhado | adj | 驚嘆
maravilhado | adj | 對 P 驚嘆不已 | prep=com
marechal | n | 元帥 | m human title
marfim | n | 象牙 | m substance
marginalizado | adj | 被邊緣化
marginalizar | v | 把 O 邊緣化
marioneta | n | 木偶 | f concrete
marionete | n | 木偶 | f concrete
mármore | n | 大理石 | m substance
maroto | adj | 調皮
marquês | n | 侯爵 | m human title
marrom | adj | 棕色 | rel
marroquino | adj | 摩洛哥 | rel
marroquino | n | 摩洛哥人 | m human
marxismo | n | 馬克思主義 | m system @politics
marxista | adj | 馬克思主義 | rel
marxista | n | 馬克思主義者 | mf human
mascarado | adj | 蒙面
mascarar | v | 掩飾
massacrar | v | 屠殺
massagista | n | 按摩師 | mf human
massivo | adj | 大規模
mastigar | v | 咀嚼
mastro | n | 桅杆 | m concrete 根
mastro | n | 旗杆 | m concrete 根 near=bandeira,hastear,içar
masturbar-se | v | 自慰 | intr
matador | n | 殺手 | m human
matança | n | 屠殺 | f action 場
matemático | adj | 數學 | rel
matemático | n | 數學家 | m human
matéria-prima | n | 原材料 | f substance 種 pl=matérias-primas
matinal | adj | 早晨 | rel
matricial | adj | 矩陣 | rel
matricial | adj | 房屋紀錄 | rel @law near=valor,prédio,inscrição,artigo
maturação | n | 成熟 | f event
mausoléu | n | 陵墓 | m building 座
máxima | n | 格言 | f info 句
máxima | n | 最高氣溫 | f amount near=grau,temperatura,mínima,tempo
mediação | n | 調解 | f action
mediação | n | 中介 | f action near=imobiliário,seguro,actividade,contrato,comissão
mediador | n | 調解員 | m human
mediador | n | 中介人 | m human near=seguro,imobiliário,comissão,licença,contrato
mediar | v | 調解
mediar | v | 相隔 | intr state near=prazo,dia,tempo,período
mediático | adj | 媒體 | rel
mediático | adj | 備受關注 | of=human+event
medicação | n | 藥物 | f drug @health
medicar | v | 給 O 用藥 | @health
medicinal | adj | 藥用 | rel @health
medíocre | adj | 平庸
mediocridade | n | 平庸 | f quality
meditação | n | 冥想 | f action
meditar | v | 冥想 | intr
meditar | v | 思考 P | prep=sobre
médium | n | 靈媒 | mf human
medula | n | 骨髓 | f body @health
medula espinal | n | 脊髓 | f body @health
medula óssea | n | 骨髓 | f body @health
megawatt | n | 兆瓦 | m unit bare
meia-final | n | 準決賽 | f event 場 pl=meias-finais @sport
meia-idade | n | 中年 | f period
meia-noite | n | 午夜 | f day
meigo | adj | 溫柔
meio-campo | n | 中場 | m place @sport
melancia | n | 西瓜 | f food
melancólico | adj | 憂鬱
melão | n | 蜜瓜 | m food
melhoramento | n | 改善 | m action vo
membrana | n | 膜 | f body 層
memorando | n | 備忘錄 | m document 份
memorável | adj | 難忘
memorizar | v | 記住
menção honrosa | n | 優異獎 | f concrete
mendigo | n | 乞丐 | m human
menosprezar | v | 輕視 | state
mensageiro | n | 信使 | m human
mensalidade | n | 月費 | f money
menstruação | n | 月經 | f state @health
mentalidade | n | 心態 | f quality 種
mentor | n | 導師 | m human
mercê de | prep | 由於 P
mercenário | n | 僱傭兵 | m human 名
mercúrio | n | 汞 | m substance
merecedor | adj | 值得 P | prep=de
merecido | adj | 應得
mergulho | n | 潛水 | m game
meridional | adj | 南部 | rel
mero | adj | 單純 | pre
mesada | n | 零用錢 | f money
mesclar | v | 融合
mesquinho | adj | 小氣
mesquita | n | 清真寺 | f building 座
messias | n | 彌賽亞 | m human
mestiço | adj | 混血 | rel
mestiço | n | 混血兒 | m human
metabólico | adj | 代謝 | rel @health
metabolismo | n | 新陳代謝 | m system @health
metáfora | n | 比喻 | f info
metalúrgico | adj | 冶金 | rel
metalúrgico | n | 冶金工人 | m human
meteoro | n | 流星 | m nature 顆
meteorologia | n | 氣象 | f field
meteorologista | n | 氣象學家 | mf human
meticuloso | adj | 一絲不苟
metodológico | adj | 方法論 | rel
metralhadora | n | 機關槍 | f weapon 挺
metro cúbico | n | 立方米 | m unit bare
metrópole | n | 大都市 | f city 座
microondas | n | 微波爐 | m device 台
microscópio | n | 顯微鏡 | m device 台 @science
migrante | n | 移民 | mf human
migrar | v | 遷移 | intr
migrar | v | 遷移到 P | prep=para
migratório | adj | 移民 | rel
migratório | adj | 遷徙 | rel near=ave,espécie,peixe,animal
mijar | v | 撒尿 | intr
milagroso | adj | 神奇
Milão | name | 米蘭 | city
milénio | n | 千年 | m period
mililitro | n | 毫升 | m unit bare
militância | n | 政治活動 | f action @politics
mimar | v | 寵愛
mimo | n | 寵愛 | m action
minhoto | adj | 米尼奧 | rel
miniatura | n | 微縮模型 | f concrete
minimamente | adv | 起碼
minimização | n | 盡量減少 | f action vo
ministerial | adj | 部長級 | rel @politics
ministrar | v | 講授 | @education
ministrar | v | 施用 | obj=drug
ministro-presidente | n | 州長 | m human title
minoritário | adj | 少數 | rel
minúscula | n | 小寫字母 | f text
minúsculo | adj | 微小
mirar | v | 瞄準
miserável | adj | 悲慘
mísero | adj | 微薄 | pre
mística | n | 神秘色彩 | f quality
místico | adj | 神秘
mítico | adj | 傳奇 | rel
mitigação | n | 減緩 | f action vo
mitologia | n | 神話 | f field
moçambicano | adj | 莫桑比克 | rel
moçambicano | n | 莫桑比克人 | m human
moção | n | 動議 | f document 項 @politics
moção de censura | n | 不信任動議 | f document 項 @politics
mocidade | n | 青春 | f period
modelagem | n | 建模 | f action
modelar | v | 塑造
modelar | adj | 模範 | rel
modem | n | 數據機 | m device 台 @tech
moderado | adj | 溫和
moderado | adj | 適度 | of=amount+action
moderador | n | 主持人 | m human
modernismo | n | 現代主義 | m art
modernizar | v | 使 O 現代化
moer | v | 研磨
moinho | n | 磨坊 | m building 座
moita | n | 灌木叢 | f plant
mola | n | 彈簧 | f tool
molde | n | 模具 | m tool
moldes | n | 方式 | m method plural
molécula | n | 分子 | f substance @science
molecular | adj | 分子 | rel @science
moleque | n | 小子 | m human
molhado | adj | 濕
momentâneo | adj | 短暫
monarca | n | 君主 | mf human
monetariamente | adv | 在金錢上
mongol | adj | 蒙古 | rel
mongol | n | 蒙古人 | mf human
monólogo | n | 獨白 | m art 段
monótono | adj | 單調
monstruoso | adj | 駭人
montanhoso | adj | 多山
monumental | adj | 宏偉
moralidade | n | 道德 | f quality
mordida | n | 咬傷 | f event
moroso | adj | 耗時
morteiro | n | 迫擊炮 | m weapon 門
mosaico | n | 馬賽克 | m art
mosca | n | 蒼蠅 | f animal 隻
mosteiro | n | 修道院 | m building 座
mote | n | 主題 | m info
motel | n | 汽車旅館 | m building 家
motim | n | 暴動 | m event 場
motocicleta | n | 電單車 | f vehicle 輛
motociclista | n | 電單車駕駛者 | mf human
motorizada | n | 電單車 | f vehicle 輛
motorizado | adj | 機動 | rel
mouchão | n | 沙洲 | m nature
mouro | n | 摩爾人 | m human
mouro | adj | 摩爾 | rel
movimentado | adj | 繁忙
muda | n | 幼苗 | f plant 株
muda de roupa | n | 替換衣物 | f clothing 套
multar | v | 對 O 罰款
multar | v | 對 O 罰款 P | prep=em
multiétnico | adj | 多民族 | rel
multimédia | adj | 多媒體 | rel @tech
multimédia | n | 多媒體 | f field @tech
multimídia | adj | 多媒體 | rel @tech
multinacional | adj | 跨國 | rel
multinacional | n | 跨國公司 | f org 家
multiplicação | n | 倍增 | f event
multiplicação | n | 乘法 | f method near=divisão,adição,número,subtracção
multiplicidade | n | 多樣性 | f quality
múmia | n | 木乃伊 | f concrete 具
munição | n | 彈藥 | f weapon
municiar | v | 為 O 供應彈藥
mural | n | 壁畫 | m art 幅
muralha | n | 城牆 | f building 道
murar | v | 用牆圍住
murro | n | 拳 | m action bare
musa | n | 繆斯 | f human
musculação | n | 重量訓練 | f game @sport
música erudita | n | 古典音樂 | f art
mutante | adj | 突變 | rel
mutante | n | 突變體 | mf animal
mutilar | v | 殘害
mutuamente | adv | 互相
mutuante | n | 貸與人 | mf agent @law
na actualidade | adv | 目前 | time
na esteira de | prep | 繼 P 之後
na eventualidade de | prep | 萬一 P
na iminência de | prep | 在即將 P 之際
na óptica de | prep | 在 P 看來
nacionalismo | n | 民族主義 | m system @politics
naco | n | 塊 | m food group
nadador | n | 泳手 | m human @sport
nadador-salvador | n | 救生員 | m human
não tripulado | adj | 無人 | rel
narração | n | 敘述 | f action vo
narrador | n | 敘述者 | m human
nas imediações de | prep | 在 P 附近
nasal | adj | 鼻腔 | rel
nata | n | 忌廉 | f food
natação | n | 游泳 | f game @sport
naturalidade | n | 出生地 | f place @admin
naturalizado | adj | 入籍
naturalizar | v | 使 O 入籍
naturalizar-se | v | 入籍 | intr
nau | n | 大帆船 | f vehicle 艘
náusea | n | 噁心 | f disease @health
naval | adj | 海軍 | rel
navalha | n | 剃刀 | f tool 把
navegável | adj | 可通航
nazismo | n | 納粹主義 | m system @politics
neblina | n | 薄霧 | f event
necessitado | adj | 有需要
necessitado | n | 有需要人士 | m human
nefasto | adj | 有害
negação | n | 否認 | f action vo
negativamente | adv | 負面地
negligenciar | v | 忽視
neoliberal | adj | 新自由主義 | rel
nervo | n | 神經 | m body 條
neural | adj | 神經 | rel
neurológico | adj | 神經系統 | rel @health
neutralidade | n | 中立 | f state
neutralizar | v | 抵消
neutralizar | v | 制服 | obj=human
nevado | adj | 積雪
névoa | n | 薄霧 | f event
nevoeiro | n | 霧 | m event 場
nexo | n | 關聯 | m abstract
nexo de causalidade | n | 因果關係 | m abstract @law
nicho | n | 小眾市場 | m field
nicho | n | 壁龕 | m place near=parede,imagem,estátua,altar,fachada
nicho ecológico | n | 生態位 | m abstract
nigeriano | adj | 尼日利亞 | rel
nigeriano | n | 尼日利亞人 | m human
níquel | n | 鎳 | m substance
nirvana | n | 涅槃 | m state
nitidamente | adv | 明顯
nítido | adj | 清晰
nivelar | v | 拉平
no que concerne a | prep | 關於 P
no tocante a | prep | 關於 P
nobre | adj | 高尚
nobre | n | 貴族 | mf human
nobreza | n | 貴族 | f human
nobreza | n | 高尚 | f quality near=carácter,espírito,gesto,alma
nocivo | adj | 有害
nocivo | adj | 對 P 有害 | prep=a
nocivo | adj | 對 P 有害 | prep=para
noiva | n | 新娘 | f human
noivar | v | 訂婚 | intr
nojo | n | 厭惡 | m feeling
nomenclatura | n | 命名法 | f system
nominal | adj | 名義 | rel
nominativo | adj | 記名 | rel @finance
nora | n | 兒媳 | f human
nordestino | adj | 東北部 | rel
nordestino | n | 東北部人 | m human
normalidade | n | 正常狀態 | f state
normalizar | v | 使 O 正常化
normalizar | v | 恢復正常 | intr
normalizar-se | v | 恢復正常 | intr
normativo | adj | 規範性 | rel @law
normativo | n | 規定 | m law 項 @law
nortear | v | 指導
nortenho | adj | 北部 | rel
norueguês | adj | 挪威 | rel
norueguês | n | 挪威人 | m human
norueguês | n | 挪威語 | m language near=falar,língua,idioma,traduzir
nostalgia | n | 懷舊之情 | f feeling
nostálgico | adj | 懷舊
nota de rodapé | n | 腳註 | f text
notário privativo | n | 專責公證員 | m human @law
noticioso | adj | 新聞 | rel
notoriamente | adv | 明顯
notoriedade | n | 知名度 | f quality
novato | n | 新手 | m human
noz | n | 核桃 | f food 顆
nuance | n | 細微差別 | f quality
nuca | n | 後頸 | f body
nudez | n | 裸體 | f state
num ápice | adv | 轉眼間
numeração | n | 編號 | f info
numerar | v | 為 O 編號
numérico | adj | 數字 | rel
núpcias | n | 婚禮 | f event plural
nutrição | n | 營養 | f field @health
nutricionista | n | 營養師 | mf human @health
nutriente | n | 營養素 | m substance 種
nutrir | v | 滋養
nutrir | v | 懷有 | obj=feeling state
o mais tardar | adv | 最遲
obcecado | adj | 痴迷
obcecado | adj | 痴迷於 P | prep=por
obcecado | adj | 痴迷於 P | prep=com
obesidade | n | 肥胖症 | f disease @health
obeso | adj | 肥胖
objecção | n | 異議 | f info 項
objectiva | n | 鏡頭 | f device
objectivamente | adv | 客觀地
obrigacionista | adj | 債券 | rel @finance
obrigacionista | n | 債券持有人 | mf human @finance
obrigatoriamente | adv | 必須
obsceno | adj | 淫穢
obscurecer | v | 遮蔽
obscuridade | n | 昏暗 | f state
obscuridade | n | 含糊 | f quality @law near=ambiguidade,sentença,contradição,acórdão
obscuro | adj | 晦澀
obsessão | n | 痴迷 | f feeling
obsessão | n | 對 P 的痴迷 | f feeling prep=por
obsoleto | adj | 過時
obstrução | n | 阻礙 | f action vo
ocasional | adj | 偶然
ocasionar | v | 引致
oceânico | adj | 海洋 | rel
ocorrido | n | 事件 | m event
ocular | adj | 眼部 | rel
ocupacional | adj | 職業 | rel
ocupante | n | 佔用人 | mf human
ocupante | n | 乘員 | mf human near=veículo,carro,avião,viatura,acidente
odioso | adj | 可憎
odontologia | n | 牙科 | f field @health
odontológico | adj | 牙科 | rel @health
odor | n | 氣味 | m quality 股
ofensa | n | 冒犯 | f action
ofensa | n | 侵害 | f action @law near=integridade,crime,corporal,direito,honra
oferenda | n | 祭品 | f concrete
oficializar | v | 正式確認
ofuscar | v | 使 O 黯然失色
oleoso | adj | 油膩
oligopólio | n | 寡頭壟斷 | m system @finance
oliva | n | 橄欖 | f food
ombudsman | n | 申訴專員 | m human
omisso | adj | 未作規定 | @law
omitir | v | 遺漏
omitir | v | 隱瞞 | near=verdade,informação,facto,deliberadamente,mentir
onça | n | 美洲豹 | f animal 隻
onça | n | 安士 | f unit bare near=ouro,dólar,prata,peso,grama
onerosidade | n | 有償性 | f quality @law
opacidade | n | 不透明 | f quality
opala | n | 蛋白石 | f substance
operadora | n | 營運商 | f org 家
operatório | adj | 手術 | rel @health
opinar | v | 發表意見 | intr
opinar | v | 認為 | que say state
opinar | v | 就 P 發表意見 | prep=sobre
ópio | n | 鴉片 | m drug
oponente | n | 對手 | mf human
oportunamente | adv | 適時
oportunismo | n | 機會主義 | m quality
oportunista | adj | 投機
oportunista | n | 機會主義者 | mf human
oportuno | adj | 適時
opressão | n | 壓迫 | f action
oprimido | adj | 受壓迫
óptica | n | 角度 | f abstract
óptica | n | 光學 | f field @science near=física,luz,lente,laser
óptico | adj | 光學 | rel
optimismo | n | 樂觀 | m feeling
optimista | adj | 樂觀
optimista | adj | 對 P 感到樂觀 | prep=com
optimista | n | 樂觀主義者 | mf human
optimizar | v | 優化
oratória | n | 演講術 | f art
oratório | n | 小聖堂 | m building
órbita | n | 軌道 | f place 條 loc=上 @science
orbital | adj | 軌道 | rel @science
orçado | adj | 預算為 P | prep=em
orçamentar | v | 把 O 列入預算 | @finance
orçar | v | 估算
orçar | v | 估計為 P | prep=em state
ordenamento | n | 規劃 | m action
ordenamento jurídico | n | 法律體系 | m system @law
orfanato | n | 孤兒院 | m building 所
órfão | n | 孤兒 | m human fem=órfã pl=órfãos
órfão | adj | 失去雙親
organizacional | adj | 組織 | rel
organizado | adj | 有組織
organizado | adj | 有條理 | of=human
orgasmo | n | 性高潮 | m state
orgia | n | 縱慾狂歡 | f event
orientador | n | 導師 | m human @education
orientador | adj | 指導 | rel
originalidade | n | 獨創性 | f quality
originariamente | adv | 原本
orla | n | 沿岸 | f place
ornamentação | n | 裝飾 | f art
orquídea | n | 蘭花 | f plant 朵
ortodoxo | adj | 正統
ortodoxo | adj | 東正教 | rel near=igreja,cristão,patriarca,russo,grego,católico
ortografia | n | 拼寫 | f system
ortográfico | adj | 拼寫 | rel
oscilar | v | 波動 | intr
oscilar | v | 在 P 之間波動 | prep=entre state
ósseo | adj | 骨骼 | rel @health
ostentar | v | 展示
ostra | n | 蠔 | f animal 隻
otário | n | 傻瓜 | m human
ourivesaria | n | 金舖 | f building 家
ousadia | n | 膽量 | f quality
ousado | adj | 大膽
outrora | adv | 昔日 | time
outrossim | adv | 此外 | sentence
ouvinte | n | 聽眾 | mf human
ovelha | n | 綿羊 | f animal 隻
overdose | n | 用藥過量 | f event @health
oxalá | adv | 但願 | sentence
oxigenação | n | 氧合 | f event @health
pá | n | 鏟子 | f tool 把
pá | n | 葉片 | f device near=turbina,hélice,rotor,eólico
pacificamente | adv | 和平地
pacificar | v | 平定
padaria | n | 麵包店 | f building 家
padrasto | n | 繼父 | m human
padroeiro | n | 主保聖人 | m human
pagante | adj | 付費 | rel
pagão | adj | 異教 | rel
pagão | n | 異教徒 | m human fem=pagã pl=pagãos
pagode | n | 寶塔 | m building 座
pagode | n | 帕戈吉音樂 | m art near=samba,música,grupo,cantor
pai adoptivo | n | 養父 | m human
pairar | v | 盤旋 | intr
pairar | v | 籠罩 P | prep=sobre state
pais adoptivos | n | 養父母 | m human plural
paisagístico | adj | 景觀 | rel
paizinho | n | 爸爸 | m human
pala | n | 遮簷 | f concrete
paladar | n | 味覺 | m quality
palavrão | n | 粗話 | m info 句
palavras cruzadas | n | 填字遊戲 | f game plural
palestino | adj | 巴勒斯坦 | rel
palestino | n | 巴勒斯坦人 | m human
palha | n | 稻草 | f plant 根
pálido | adj | 蒼白
palito | n | 牙籤 | m tool 根
palmeira | n | 棕櫚樹 | f plant 棵
palmo | n | 掌寬 | m unit
palpável | adj | 明顯
palpite | n | 猜測 | m info
pancada | n | 撞擊 | f action
panfleto | n | 傳單 | m document 張
panqueca | n | 班戟 | f food 塊
pantanal | n | 濕地 | m nature 片
pântano | n | 沼澤 | m nature 片
pantera | n | 豹 | f animal 隻
papagaio | n | 鸚鵡 | m animal 隻
papagaio de papel | n | 風箏 | m concrete 隻
papel higiénico | n | 衛生紙 | m concrete 卷
papelada | n | 文書工作 | f document
papelão | n | 紙板 | m substance
paquistanês | adj | 巴基斯坦 | rel
paquistanês | n | 巴基斯坦人 | m human
parabenizar | v | 祝賀
paradeiro | n | 下落 | m place
paradigma | n | 範式 | m system 種
paradigmático | adj | 典型
paradoxo | n | 悖論 | m abstract
parafuso | n | 螺絲 | m tool 顆
paraguaio | adj | 巴拉圭 | rel
paraguaio | n | 巴拉圭人 | m human
paralelamente | adv | 與此同時 | sentence
paralelamente a | prep | 在 P 的同時
paralisação | n | 停工 | f event 次
paralisado | adj | 癱瘓
paralisar | v | 癱瘓
paralisia | n | 癱瘓 | f disease @health
paramilitar | adj | 準軍事 | rel
paramilitar | n | 準軍事人員 | mf human
paranaense | adj | 巴拉那州 | rel
paranóico | adj | 多疑
parasita | n | 寄生蟲 | m animal 種
parasitar | v | 寄生於 | state
pardo | adj | 棕褐色 | rel
paredão | n | 堤壩 | m building 道
parental | adj | 父母 | rel
paridade | n | 平等 | f state
paridade | n | 平價 | f amount @finance near=moeda,dólar,compra,câmbio,euro
parir | v | 生產 | intr
parir | v | 生下 | obj=human+animal
parisiense | adj | 巴黎 | rel
parisiense | n | 巴黎人 | mf human
paródia | n | 戲仿 | f art
paróquia | n | 堂區 | f place
participativo | adj | 參與式 | rel
particularidade | n | 特點 | f quality
parvo | adj | 傻
parvo | n | 傻瓜 | m human
pascal | adj | 復活節 | rel
passar despercebido | v | 未被察覺 | intr state
passarela | n | 行人天橋 | f road 座
passarela | n | 時裝天橋 | f place loc=上 near=moda,modelo,desfile,desfilar
passarinho | n | 小鳥 | m animal 隻
passatempo | n | 消遣 | m game
passeata | n | 遊行 | f event 場
passional | adj | 激情 | rel
passível | adj | 可被 P | prep=de
pastagem | n | 牧場 | f nature 片
pastel | n | 餡餅 | m food
pastel de nata | n | 葡撻 | m food
pastilha | n | 含片 | f drug 片
pastilha elástica | n | 口香糖 | f food 塊
pasto | n | 牧場 | m nature 片
pastoral | adj | 牧靈 | rel
pata | n | 爪子 | f body 隻
patamar | n | 水平 | m amount
paterno | adj | 父親
patético | adj | 可悲
patim | n | 溜冰鞋 | m clothing 雙
patologia | n | 疾病 | f disease 種 @health
patológico | adj | 病態 | rel @health
patriota | n | 愛國者 | mf human
patriota | adj | 愛國
patriótico | adj | 愛國 | rel
patroa | n | 女僱主 | f human
patrono | n | 贊助人 | m human
patrono | n | 主保聖人 | m human near=santo,igreja,festa,padroeiro
patrono | n | 代理律師 | m human @law near=advogado,nomear,judiciário,oficioso
patrulhamento | n | 巡邏 | m action
pavimentação | n | 路面鋪設 | f action
pavimento | n | 路面 | m road
pavimento | n | 樓層 | m room near=edifício,prédio,andar,térreo
pavor | n | 恐懼 | m feeling
pecador | n | 罪人 | m human
pecar | v | 犯罪 | intr
pecar | v | 失之於 P | prep=por state
pecuária | n | 畜牧業 | f field
pecuário | adj | 畜牧 | rel
pedágio | n | 通行費 | m money
pedagogia | n | 教育學 | f field @education
pedal | n | 踏板 | m device
pedalar | v | 騎單車 | intr
pedestre | n | 行人 | mf human
pedestre | adj | 步行 | rel
pediatra | n | 兒科醫生 | mf human @health
pedofilia | n | 戀童癖 | f disease
pedófilo | n | 戀童癖者 | m human
pedra angular | n | 基石 | f abstract
pedreira | n | 石礦場 | f place
pedreiro | n | 泥水匠 | m human
pegada | n | 足跡 | f concrete
peixinho | n | 小魚 | m animal 條
pelado | adj | 赤裸
película | n | 薄膜 | f substance 層
película | n | 影片 | f art 部 near=cinema,realizador,actor,estrear,festival
pêlo | n | 毛 | m body
pelotão | n | 排 | m org
pelotão | n | 主車群 | m org @sport near=ciclista,etapa,corrida,fuga,volta
peludo | adj | 毛茸茸
penalidade | n | 處罰 | f action 項
penalizar | v | 懲罰
penálti | n | 點球 | m event @sport
pênalti | n | 點球 | m event @sport
pendurar | v | 掛
pendurar | v | 把 O 掛在 P 上 | prep=em
penetração | n | 滲透 | f action
penhasco | n | 懸崖 | m nature
penhorar | v | 查封 | @law
penitenciária | n | 監獄 | f building 所
penitenciário | adj | 監獄 | rel
pensão alimentícia | n | 扶養費 | f money @law
Pentágono | name | 五角大樓 | org
pentágono | n | 五邊形 | m abstract
pente | n | 梳子 | m tool 把
pentear | v | 梳
pentear-se | v | 梳頭 | intr
penúltimo | adj | 倒數第二 | pre
pepino | n | 青瓜 | m food 條
pequenino | adj | 小小
pequeníssimo | adj | 極小
pêra | n | 梨 | f food
perceptível | adj | 可察覺
percussão | n | 敲擊樂 | f art
perdedor | n | 失敗者 | m human
perdição | n | 沉淪 | f state
perdurar | v | 持續 | intr
peregrinação | n | 朝聖 | f event 次
peregrino | n | 朝聖者 | m human
peremptório | adj | 斷然
perfuração | n | 鑽探 | f action vo
perfuração | n | 穿孔 | f disease @health
pergaminho | n | 羊皮紙 | m document 張
perícia | n | 鑑定 | f action @law
perícia | n | 技巧 | f quality near=grande,demonstrar,habilidade,condutor,piloto
pericial | adj | 鑑定 | rel @law
periclitante | adj | 岌岌可危
perigosamente | adv | 危險地
perímetro | n | 範圍 | m place loc=內
periodicamente | adv | 定期
periodicidade | n | 週期 | f amount
período de incubação | n | 潛伏期 | m period @health
período homólogo | n | 去年同期 | m period @finance
perjúrio | n | 偽證 | m action @law
permear | v | 貫穿 | state
permutar | v | 交換
pernambucano | adj | 伯南布哥州 | rel
perpetuamente | adv | 永久
perpetuar | v | 延續
persistência | n | 堅持不懈 | f quality
personalização | n | 個人化 | f action
personalizável | adj | 可自訂
personificar | v | 體現 | state
perspectivar | v | 展望
persuadir | v | 說服
persuadir | v | 說服 O P | prep=a
perturbação | n | 干擾 | f event vo
perturbação | n | 障礙 | f disease @health near=mental,sono,ansiedade,psíquico,personalidade
perturbador | adj | 令人不安
perua | n | 旅行車 | f vehicle 輛
peruca | n | 假髮 | f clothing 頂
perverso | adj | 邪惡
pescaria | n | 捕魚 | f action
pesqueiro | adj | 漁業 | rel
pesqueiro | n | 漁船 | m vehicle 艘
pêssego | n | 桃 | m food
pessimista | adj | 悲觀
peste | n | 瘟疫 | f disease 場
petisco | n | 小食 | m food
petroleiro | n | 油輪 | m vehicle 艘
petroleiro | n | 石油工人 | m human near=greve,sindicato,salário,Petrobras
petrolífera | n | 石油公司 | f org 家
petrolífero | adj | 石油 | rel
pia | n | 水槽 | f furniture
pianista | n | 鋼琴家 | mf human
piar | v | 啾啾叫 | intr
picada | n | 叮咬 | f event
picante | adj | 辣
piercing | n | 穿環 | m clothing
pijama | n | 睡衣 | m clothing 套
pilotar | v | 駕駛
pílula | n | 藥丸 | f drug 粒 @health
pingar | v | 滴
pingar | v | 滴水 | intr
pingo | n | 滴 | m amount group
pinguim | n | 企鵝 | m animal 隻
pinhal | n | 松林 | m nature 片
pinho | n | 松木 | m substance
pino | n | 插銷 | m tool
piora | n | 惡化 | f event
pipa | n | 風箏 | f concrete 隻
pipa | n | 酒桶 | f container near=vinho,carvalho,adega,litro
pipoca | n | 爆米花 | f food
piquenique | n | 野餐 | m event 次
pirâmide | n | 金字塔 | f building 座
piranha | n | 食人魚 | f animal 條
pirar | v | 發瘋 | intr
pirataria | n | 盜版 | f action
pirataria | n | 海盜活動 | f action near=navio,mar,costa,marítimo,Somália
piscar | v | 閃爍 | intr
piscar | v | 眨 | obj=body
pistão | n | 活塞 | m device
pivô | n | 核心人物 | m human
pivô | n | 中鋒 | m human @sport
pizzaria | n | 薄餅店 | f building 家
plágio | n | 抄襲 | m action
planar | v | 滑翔 | intr
planear | v | 規劃
planear | v | 計劃 | inf state
planetário | adj | 行星 | rel @science
planetário | n | 天文館 | m building
planície | n | 平原 | f nature 片
planilha | n | 電子表格 | f document 份 @tech
plano de contingência | n | 應急預案 | m document
plantel | n | 球員陣容 | m org @sport
plantio | n | 種植 | m action vo
plasmar | v | 體現
plateia | n | 觀眾 | f human
platina | n | 鉑金 | f substance
plausível | adj | 合理
pleito | n | 選舉 | m event 次 @politics
pleito | n | 訴訟 | m action 宗 @law
plenitude | n | 圓滿 | f state
plural | adj | 多元
plural | n | 複數 | m info
pluralismo | n | 多元主義 | m system
pluvial | adj | 雨水 | rel
pódio | n | 領獎台 | m place loc=上 @sport
poetisa | n | 女詩人 | f human
poker | n | 撲克 | m game @gaming
polaco | adj | 波蘭 | rel
polaco | n | 波蘭人 | m human
polaco | n | 波蘭語 | m language near=falar,língua,idioma,traduzir
polar | adj | 極地 | rel
polegada | n | 英寸 | f unit bare
polegar | n | 拇指 | m body
polémica | n | 爭議 | f event 場
polémico | adj | 具爭議
policiamento | n | 警務巡邏 | m action
político-partidário | adj | 政黨政治 | rel @politics
pólo | n | 中心 | m place
pólo | n | 極 | m place near=norte,sul,magnético,positivo,negativo
polonês | adj | 波蘭 | rel
polonês | n | 波蘭人 | m human
polonês | n | 波蘭語 | m language near=falar,língua,idioma,traduzir
polpa | n | 果肉 | f food
poluir | v | 污染
polvo | n | 章魚 | m animal 隻
pólvora | n | 火藥 | f substance
pombo | n | 鴿子 | m animal 隻
ponderação | n | 考量 | f action vo
ponderação | n | 比重 | f amount near=factor,coeficiente,cento,classificação,índice
ponderado | adj | 審慎
ponderado | adj | 加權 | rel of=amount
ponderar | v | 考慮 | inf que
ponderoso | adj | 重大
pontapé | n | 踢擊 | m action
pontapé de saída | n | 開球 | m action @sport
ponteiro | n | 指針 | m device 根
pontifício | adj | 宗座 | rel
ponto de interrogação | n | 問號 | m text
ponto de viragem | n | 轉捩點 | m event
pontual | adj | 個別 | rel
pontual | adj | 準時 | of=human+vehicle
pontualidade | n | 守時 | f quality
pontuar | v | 得分 | intr @sport
pontuar | v | 為 O 評分
popularizar | v | 普及
popularizar-se | v | 流行起來 | intr
populoso | adj | 人口眾多
por conseguinte | adv | 因此 | sentence
pôr em xeque | v | 動搖
por gentileza | adv | 請
por interposta pessoa | adv | 透過他人 | @law
por tempo indeterminado | adv | 無限期
porão | n | 地下室 | m room
porão | n | 貨艙 | m room near=navio,avião,bagagem,carga,barco
porcelana | n | 瓷器 | f concrete 件
porno | adj | 色情 | rel
pornografia | n | 色情物品 | f art
pornográfico | adj | 色情 | rel
porrada | n | 毆打 | f action
porreiro | adj | 棒
portagem | n | 通行費 | f money
portar | v | 攜帶
portar-se | v | 表現 | intr
porteiro | n | 門衛 | m human
portista | adj | 波爾圖隊 | rel @sport
portuário | adj | 港口 | rel
portuense | adj | 波爾圖 | rel
pós-guerra | n | 戰後時期 | m period
pose | n | 姿勢 | f state
positivamente | adv | 積極
possessório | adj | 佔有 | rel @law
póstumo | adj | 身後
potássio | n | 鉀 | m substance
potável | adj | 可飲用
pote | n | 罐 | m container group
potenciar | v | 促進
potente | adj | 強勁
poupador | n | 儲戶 | m human @finance
pouso | n | 着陸 | m event 次
povoado | n | 村落 | m city
prado | n | 草地 | m nature 片
pragmático | adj | 務實
prancha | n | 板 | f tool 塊
prancha | n | 衝浪板 | f tool 塊 near=surf,onda,surfista,surfe,mar
praticante | n | 練習者 | mf human
praxe | n | 慣例 | f method
pré-histórico | adj | 史前 | rel
prece | n | 禱告 | f action
precipitação | n | 降水 | f event
precipitação | n | 草率 | f quality near=agir,decisão,evitar,erro,decidir
precipitar | v | 加速
precipitar-se | v | 倉促行事 | intr
preço unitário | n | 單價 | m money
preconceituoso | adj | 有偏見
preconizar | v | 主張 | que state
precursor | n | 先驅 | m human
predador | n | 捕食者 | m animal
predatório | adj | 掠奪性
predizer | v | 預言 | que
predominantemente | adv | 主要
predominar | v | 佔主導地位 | intr state
prefaciar | v | 為 O 作序
prefácio | n | 序言 | m text 篇
preferencial | adj | 優先 | rel
preferencial | adj | 優惠 | rel near=preço,taxa,tarifa,tratamento,política
preferencialmente | adv | 優先
preferente | n | 優先權人 | mf human @law
preferível | adj | 更可取
prefixo | n | 前綴 | m info
pregação | n | 佈道 | f action
pregador | n | 傳道人 | m human
prego | n | 釘子 | m tool 顆
preguiça | n | 懶惰 | f quality
preguiçoso | adj | 懶惰
prematuramente | adv | 過早
prematuro | adj | 過早
prematuro | adj | 早產 | rel of=human
premente | adj | 迫切
premiê | n | 總理 | mf human title @politics
premissa | n | 前提 | f abstract
prenda | n | 禮物 | f concrete 份
prensar | v | 壓
preocupante | adj | 令人擔憂
preparativos | n | 籌備工作 | m action plural
preparatório | adj | 籌備 | rel
preparo | n | 準備 | m action vo
preparo | n | 預付金 | m money @law near=custas,pagar,recurso,pagamento
preponderância | n | 主導地位 | f state
preponderante | adj | 主導 | rel
prerrogativa | n | 特權 | f right 項
presenciar | v | 目睹
presentear | v | 送禮物給
presentear | v | 向 O 贈送 P | prep=com
preservativo | n | 安全套 | m concrete
presidiário | n | 囚犯 | m human 名
presídio | n | 監獄 | m building 所
pressão arterial | n | 血壓 | f amount @health
pressupor | v | 以 O 為前提 | state
pressupor | v | 假定 | que state
pressuposto | n | 前提 | m abstract 項
prestar juramento | v | 宣誓 | intr
prestigiado | adj | 享負盛名
prestigiar | v | 為 O 增光
presumivelmente | adv | 據推測 | sentence
presunto | n | 火腿 | m food 片
pretendido | adj | 預期
pretensão | n | 要求 | f info 項
pretexto | n | 藉口 | m abstract
prevalência | n | 患病率 | f amount @health
prevalência | n | 優先 | f state @law near=lei,norma,direito,princípio,interesse
prezado | adj | 尊敬 | pre
prezar | v | 珍視 | state
prima | n | 表姐妹 | f human
primata | n | 靈長類動物 | m animal 種
primeira-dama | n | 第一夫人 | f human title
primogénito | n | 長子 | m human
principado | n | 公國 | m country
principiante | n | 初學者 | mf human
principiar | v | 開始
prioritário | adj | 優先 | rel
prisão domiciliar | n | 軟禁 | f state @law
prisma | n | 角度 | m abstract
prisma | n | 稜鏡 | m tool near=luz,vidro,cor,óptico
privativo | adj | 專用 | rel
privatizar | v | 把 O 私有化
privilegiado | adj | 得天獨厚
privilegiado | adj | 享有特權 | of=human
proa | n | 船頭 | f place
procedência | n | 來源 | f abstract
procedência | n | 理由成立 | f state @law near=acção,recurso,pedido,excepção
procedente | adj | 理由成立 | @law
procedente | adj | 來自 P | prep=de
procissão | n | 宗教巡遊 | f event 次
proclamação | n | 宣告 | f action vo
prodigalidade | n | 揮霍 | f quality
prodígio | n | 奇才 | m human
produto acabado | n | 製成品 | m concrete
produtora | n | 製作公司 | f org 家
proeza | n | 壯舉 | f action 項
profecia | n | 預言 | f info
profícuo | adj | 富有成效
profissionalismo | n | 專業精神 | m quality
prognóstico | n | 預測 | m info
prognóstico | n | 預後 | m info @health near=doente,doença,paciente,tratamento,diagnóstico
progressista | adj | 進步 | rel @politics
progressista | n | 進步派人士 | mf human @politics
progressivamente | adv | 逐步
projecção | n | 預測 | f info 項
projecção | n | 放映 | f action vo near=filme,imagem,vídeo,ecrã,sala
projecção | n | 影響力 | f quality near=internacional,ganhar,mundial,nacional
projectar | v | 設計
projectar | v | 投射 | near=imagem,luz,sombra,ecrã,tela
projectar | v | 放映 | near=filme,vídeo,documentário
projectar | v | 預計 | que state
projéctil | n | 彈頭 | m weapon 枚
projectista | n | 設計師 | mf human
projecto-piloto | n | 先導計劃 | m action 項 pl=projectos-piloto
proliferação | n | 擴散 | f event
prolongado | adj | 長時間
prolongamento | n | 延長 | m action vo
prolongamento | n | 加時賽 | m event @sport near=jogo,golo,empate,minuto,penálti
promontório | n | 海岬 | m nature
promotoria | n | 檢察院 | f org @law
prontuário | n | 病歷 | m document 份 @health
pronúncia | n | 發音 | f quality
pronúncia | n | 起訴 | f action @law near=despacho,arguido,instrução,juiz,acusação
pronunciamento | n | 講話 | m info 次
propagar | v | 傳播
propagar-se | v | 蔓延 | intr
propagar-se | v | 蔓延至 P | prep=a
propensão | n | 傾向 | f quality
propensão | n | P 的傾向 | f quality prep=para
propenso | adj | 容易 P | prep=a
propenso | adj | 有傾向
propiciar | v | 提供
propício | adj | 有利
propício | adj | 有利於 P | prep=a
propício | adj | 有利於 P | prep=para
prorrogar | v | 延長
prorrogar | v | 把 O 延長至 P | prep=até
prós e contras | n | 利弊 | m abstract plural
prosa | n | 散文 | f art
prosperidade | n | 繁榮 | f state
próspero | adj | 繁榮
prossecução | n | 實現 | f action vo
prosseguimento | n | 繼續進行 | m action vo
prostituta | n | 妓女 | f human
protagonismo | n | 主導地位 | m state
proteico | adj | 蛋白質 | rel
protótipo | n | 原型 | m device
prova documental | n | 書證 | f document @law
prova testemunhal | n | 人證 | f info @law
proveniência | n | 來源 | f abstract
provento | n | 收益 | m money 筆 @finance
provincial | adj | 省 | rel
provisoriamente | adv | 暫時
provocação | n | 挑釁 | f action
prudência | n | 謹慎 | f quality
psicanalista | n | 精神分析師 | mf human
psicopata | n | 精神變態者 | mf human
psiquiatra | n | 精神科醫生 | mf human @health
psiquiátrico | adj | 精神科 | rel @health
pub | n | 酒吧 | m building 家
pudim | n | 布丁 | m food
pudor | n | 羞恥心 | m feeling
pulo | n | 跳躍 | m action
pulsar | v | 跳動 | intr
pulseira | n | 手鐲 | f clothing 隻
puma | n | 美洲獅 | m animal 隻
punhado | n | 把 | m amount group
punk | n | 朋克 | m art
pupila | n | 瞳孔 | f body
pupilo | n | 門生 | m human
pureza | n | 純度 | f quality
purificação | n | 淨化 | f action vo
pus | n | 膿 | m substance @health
putativo | adj | 推定 | rel
puzzle | n | 拼圖 | m game
quadrangular | adj | 四邊形 | rel
quadril | n | 髖部 | m body
quântico | adj | 量子 | rel @science
quarentena | n | 隔離檢疫 | f state @health
quaresma | n | 四旬期 | f period
quarteirão | n | 街區 | m place
quarteto | n | 四重奏 | m org
queimada | n | 燒荒 | f action
queimadura | n | 燒傷 | f disease @health
queixo | n | 下巴 | m body
quesito | n | 項目 | m abstract
quesito | n | 疑問點 | m info @law near=tribunal,perito,resposta,provar
questionário | n | 問卷 | m document 份
questionável | adj | 值得商榷
quilombo | n | 逃奴聚居地 | m place
quinzena | n | 半個月 | f period bare
quitar | v | 清償 | @finance
quota-parte | n | 份額 | f amount
quotidiano | n | 日常生活 | m state
quotidiano | adj | 日常 | rel
rabino | n | 拉比 | m human title
ração | n | 飼料 | f food
ração | n | 口糧 | f food near=soldado,combate,diário,refugiado
rachar | v | 裂開 | intr
rachar | v | 劈開
rácio | n | 比率 | m amount
raciocinar | v | 思考 | intr
racionalidade | n | 理性 | f quality
radiante | adj | 容光煥發
radicalizar | v | 使 O 激進化
radicalizar-se | v | 變得激進 | intr
radicar | v | 源於 | state
radicar | v | 源於 P | prep=em state
radicar-se | v | 定居 | intr
radicar-se | v | 定居於 P | prep=em
radiografia | n | X光檢查 | f action @health
radiologia | n | 放射科 | f field @health
raia | n | 鰩魚 | f animal 條
raia | n | 邊境 | f place near=fronteira,Espanha,espanhol,aldeia
rajada | n | 陣風 | f event
rajada | n | 掃射 | f action 輪 near=tiro,metralhadora,disparar,bala
ralar | v | 刨碎
rali | n | 拉力賽 | m event 場 @sport
ramal | n | 支線 | m road 條
ramal | n | 分機 | m device near=telefone,ligar,número
ramificação | n | 分支 | f abstract
rancho | n | 牧場 | m place
rancho folclórico | n | 土風舞團 | m org
rancor | n | 怨恨 | m feeling
ranger | v | 嘎吱作響 | intr
rapariga | n | 女孩 | f human
raposa | n | 狐狸 | f animal 隻
raptar | v | 綁架
rapto | n | 綁架 | m action 宗
raptor | n | 綁匪 | m human 名
raridade | n | 珍品 | f concrete 件
rascunho | n | 草稿 | m document 份
raso | adj | 淺
raspar | v | 刮
raspar | v | 剃 | near=cabelo,cabeça,barba
rasteiro | adj | 低矮
rasto | n | 痕跡 | m concrete
rastro | n | 痕跡 | m concrete
reabertura | n | 重開 | f action vo
reabilitar | v | 修復
reabilitar | v | 使 O 康復 | obj=human
reabrir | v | 重開
reactor | n | 反應堆 | m device 座
readquirir | v | 重新取得
realce | n | 突出 | m action
realeza | n | 王室 | f org
realismo | n | 現實主義 | m system
realista | adj | 現實
realista | adj | 逼真 | of=art+concrete
realojamento | n | 安置 | m action vo
reatamento | n | 恢復 | m action vo
reavaliar | v | 重新評估
reaver | v | 取回
rebaixamento | n | 降級 | m event
rebaixar | v | 降低
rebaixar | v | 使 O 降級 | obj=org
rebaixar | v | 貶低 | obj=human
rebanho | n | 畜群 | m animal
rebater | v | 反駁 | que say
rebelar-se | v | 反叛 | intr
rebelar-se | v | 反抗 P | prep=contra
rebeldia | n | 叛逆 | f quality
rebentar | v | 爆裂 | intr
rebentar | v | 爆發 | intr subj=event
rebentar | v | 炸開
rebolar | v | 打滾 | intr
rebuliço | n | 騷動 | m event 陣
recarregar | v | 給 O 充電
recarregar | v | 給 O 增值 | near=cartão,saldo,conta,passe
recear | v | 擔心 | que inf state
recém-promovido | adj | 新晉升
recepcionista | n | 接待員 | mf human
recessivo | adj | 隱性 | rel @science
recessivo | adj | 衰退 | rel @finance near=economia,económico,política,efeito
recesso | n | 休會期 | m period
recheado | adj | 有餡
recheado | adj | 充滿 P | prep=de
rechear | v | 填滿
rechear | v | 在 O 中填入 P | prep=com
recibo | n | 收據 | m document 張
reciclar | v | 回收
recinto | n | 場地 | m place loc=內
reciprocamente | adv | 相互
reciprocidade | n | 互惠 | f state
recíproco | adj | 相互 | rel
reclame | n | 廣告招牌 | m concrete
reclusão | n | 監禁 | f state @law
recolhimento | n | 收集 | m action vo
recolhimento | n | 繳納 | m action vo near=imposto,contribuição,taxa,tributo
recolocação | n | 重新安置 | f action vo
recolocar | v | 重新放置
recombinação | n | 重組 | f event @science
recomendável | adj | 值得推薦
recompensa | n | 獎賞 | f money 份
reconciliar | v | 使 O 和解
reconciliar-se | v | 和解 | intr
reconciliar-se | v | 與 P 和解 | prep=com
reconduzir | v | 續任
reconduzir | v | 把 O 歸結為 P | prep=a
reconhecido | adj | 公認
reconquistar | v | 奪回
reconstituição | n | 重組 | f action vo
reconstituir | v | 重建
reconvenção | n | 反訴 | f action @law
reconversão | n | 轉型 | f action
recordação | n | 回憶 | f info 段
recordação | n | 紀念品 | f concrete 件 near=comprar,loja,vender,turista,oferecer
recordista | n | 紀錄保持者 | mf human @sport
recreação | n | 康樂 | f action
recreativo | adj | 康樂 | rel
recreio | n | 休憩 | m action
recreio | n | 課間休息 | m period near=escola,aluno,criança,aula
recriação | n | 重現 | f action vo
recriar | v | 重現
recruta | n | 新兵 | mf human 名
rectificar | v | 更正
recto | adj | 筆直
recto | n | 直腸 | m body @health
recuo | n | 後退 | m event
recuo | n | 下跌 | m event near=índice,preço,cento,taxa,venda
recurso hierárquico | n | 訴願 | m action @law
recursos hídricos | n | 水資源 | m substance plural
redactor | n | 編輯 | m human
redenção | n | 救贖 | f action
redentor | n | 救世主 | m human
redigir | v | 撰寫
redimir | v | 救贖
redimir-se | v | 贖罪 | intr
redireccionar | v | 轉移
redireccionar | v | 把 O 轉向 P | prep=para
redondezas | n | 附近 | f place plural loc=0
reduto | n | 據點 | m place
reedição | n | 再版 | f action vo
reeditar | v | 再版
reeleição | n | 連任 | f event @politics
reencontrar | v | 與 O 重逢
reencontrar | v | 找回 | obj=abstract+concrete
reencontrar-se | v | 重逢 | intr
reencontro | n | 重逢 | m event
reenvio | n | 轉送 | m action vo
reenvio | n | 發回重審 | m action @law near=processo,julgamento,tribunal,recurso
reescrever | v | 重寫
reexaminar | v | 重新審查
refazer | v | 重做
refazer | v | 重建 | near=vida,casa,cidade
referenciar | v | 提及
refinamento | n | 精緻 | m quality
refinar | v | 提煉
refinar | v | 完善 | obj=abstract
refinaria | n | 煉油廠 | f building 家
reformista | adj | 改革派 | rel @politics
reformista | n | 改革派 | mf human @politics
reformulação | n | 重新制定 | f action vo
reformular | v | 重新制定
refrão | n | 副歌 | m art 段
refrescante | adj | 清爽
refrescar | v | 使 O 涼爽
refrescar-se | v | 消暑 | intr
refugiar-se | v | 避難 | intr
refugiar-se | v | 到 P 避難 | prep=em
refutar | v | 駁斥
rega | n | 灌溉 | f action
regalia | n | 福利 | f right 項
regar | v | 澆灌
regata | n | 帆船賽 | f event 場 @sport
regência | n | 攝政 | f state
regeneração | n | 再生 | f event
regente | n | 攝政王 | mf human
regente | n | 指揮 | mf human near=orquestra,coro,coral,música,concerto
reggae | n | 雷鬼音樂 | m art
régio | adj | 王室 | rel
regionalização | n | 區域化 | f action
regressão | n | 倒退 | f event
regressão | n | 回歸 | f method near=linear,análise,modelo,variável
regressivo | adj | 倒退
regularidade | n | 規律性 | f quality
regularidade | n | 合規性 | f quality @law near=legalidade,verificar,processo,conta,acto
regularizar | v | 使 O 合乎規範
regularizar | v | 清繳 | obj=money
reimportação | n | 再進口 | f action vo
reinado | n | 統治時期 | m period
reiniciar | v | 重新啟動
reinserção | n | 重新融入 | f action
reinserção social | n | 重返社會 | f action
reintegração | n | 重新融入 | f action
reintegrar | v | 使 O 復職
reintegrar | v | 使 O 重新融入 P | prep=em
reinventar | v | 重塑
reinventar-se | v | 自我革新 | intr
reiterado | adj | 反覆
reiterar | v | 重申 | que say
reitoria | n | 校長辦公室 | f org @education
relâmpago | n | 閃電 | m event 道
relator | n | 報告員 | m human
relator | n | 裁判書製作人 | m human @law near=acórdão,juiz,recurso,tribunal,despacho
relaxado | adj | 放鬆
relaxamento | n | 放鬆 | m action
relevar | v | 具重要性 | intr state
relevar | v | 寬恕
relevo | n | 地形 | m nature
relevo | n | 重要性 | m quality near=dar,assumir,especial,particular,ganhar
religiosidade | n | 宗教情懷 | f quality
relíquia | n | 遺物 | f concrete 件
relutante | adj | 不情願
relutante | adj | 不願 P | prep=em
relva | n | 草地 | f nature 片 loc=上
relvado | n | 草坪 | m place 片 loc=上
remake | n | 翻拍版 | m art
remar | v | 划船 | intr
rematar | v | 總結說 | say que
rematar | v | 射門 | intr @sport near=bola,baliza,golo,área,poste,minuto
remir | v | 贖回 | @law
remix | n | 混音版 | m art
remo | n | 划艇 | m game @sport
remo | n | 槳 | m tool 支 near=barco,remar,canoa,madeira
remodelação | n | 改建 | f action vo
remodelação | n | 改組 | f action vo near=governo,governamental,ministro,gabinete,ministerial
remodelar | v | 翻新
remodelar | v | 改組 | obj=org
remontar | v | 重新組裝
remontar | v | 可追溯至 P | prep=a state
remorso | n | 悔恨 | m feeling
remunerado | adj | 有薪 | rel
rena | n | 馴鹿 | f animal 隻
renal | adj | 腎 | rel @health
renascença | n | 文藝復興 | f period
rendição | n | 投降 | f action
renegociar | v | 重新談判
renome | n | 聲譽 | m quality
renomear | v | 重新命名
rentabilidade | n | 盈利能力 | f amount @finance
rentável | adj | 有利可圖
reorganização | n | 重組 | f action vo
reparo | n | 維修 | m action vo
reparo | n | 批評 | m info near=merecer,crítica,comentário,deixar
repassar | v | 轉交
repassar | v | 把 O 轉給 P | prep=a
repassar | v | 把 O 轉給 P | prep=para
repasse | n | 撥款 | m money 筆 @finance
repelir | v | 擊退
repensar | v | 重新思考
repentino | adj | 突然
repercutir | v | 引起反響 | intr
repercutir-se | v | 產生影響 | intr
repercutir-se | v | 影響 P | prep=em
repertório | n | 曲目 | m art
repetidamente | adv | 多次
repetitivo | adj | 重複
repleto | adj | 充滿 P | prep=de
repleto | adj | 滿
réplica | n | 複製品 | f concrete 件
réplica | n | 餘震 | f event 次 near=sismo,terramoto,magnitude,tremor,terremoto
réplica | n | 反駁 | f document @law near=autor,réu,contestação,tréplica
replicação | n | 複製 | f action vo
replicar | v | 複製
replicar | v | 反駁 | que say
repor | v | 恢復
repor | v | 退回 | obj=money
repor | v | 補充 | near=stock,estoque,líquido,energia,reserva
reportório | n | 曲目 | m art
reposição | n | 恢復 | f action vo
reposição | n | 退回 | f action vo near=dinheiro,quantia,verba,indevido,pagamento
repousar | v | 休息 | intr
repousar | v | 建基於 P | prep=em subj=abstract state
repouso | n | 休息 | m state
represa | n | 水壩 | f building 座
reprimir | v | 鎮壓
reprimir | v | 壓抑 | obj=feeling
reprimir | v | 遏止 | near=crime,criminalidade,infracção,ilegal,tráfico
reprise | n | 重播 | f event
reprodutivo | adj | 生殖 | rel @health
reprodutor | adj | 生殖 | rel
reprodutor | n | 播放器 | m device
reprovar | v | 不贊成 | state
reprovar | v | 不及格 | intr @education
reprovar | v | 否決 | obj=document+law
republicar | v | 重新公佈 | @law
repudiar | v | 譴責
repudiar | v | 拋棄 | @law near=herança,legado,herdeiro
repulsa | n | 反感 | f feeling
reputado | adj | 著名
reputar | v | 認為 | state
requisitar | v | 徵用
requisitar | v | 索取 | obj=text
resenha | n | 評論 | f text 篇
reservado | adj | 預留
reservado | adj | 內斂 | of=human
respeitável | adj | 可敬
respirador | n | 呼吸機 | m device 台 @health
responsivo | adj | 響應式 | rel @tech
ressaca | n | 宿醉 | f state
ressalvar | v | 保留
ressalvar | v | 補充指出 | que say
ressarcir | v | 賠償 | @law
ressarcir | v | 向 O 賠償 P | prep=de
ressentimento | n | 怨恨 | m feeling
ressonância | n | 共振 | f event
ressonância magnética | n | 磁力共振 | f action @health
ressurreição | n | 復活 | f event
ressuscitar | v | 使 O 復活
ressuscitar | v | 復活 | intr
restabelecer | v | 恢復
restabelecer-se | v | 康復 | intr
restritivo | adj | 限制性 | rel
retaliação | n | 報復 | f action
retardado | adj | 延遲
retardamento | n | 延遲 | m action vo
retardar | v | 延緩
retido | adj | 滯留 | of=human+vehicle
retiro | n | 靜修 | m event
retoma | n | 復甦 | f event @finance
retomada | n | 恢復 | f action vo
retórica | n | 言辭 | f info 種
retórico | adj | 修辭 | rel
retracção | n | 收縮 | f event
retractação | n | 撤回 | f action vo @law
retribuir | v | 回報
retroceder | v | 倒退 | intr
retrocesso | n | 倒退 | m event
retrospectiva | n | 回顧 | f event
reutilização | n | 重複使用 | f action vo
revelador | adj | 發人深省
revelador | adj | 反映 P | prep=de
revendedor | n | 經銷商 | m org 家
reverenciar | v | 崇敬 | state
reverendo | n | 牧師 | m human title
reverso | n | 背面 | m place
reverso | adj | 反向 | rel
revés | n | 挫折 | m event 次
revestimento | n | 塗層 | m substance 層
reviravolta | n | 逆轉 | f event 次
revisional | adj | 修訂 | rel
revisor | n | 審校員 | m human
revisor | n | 查票員 | m human near=comboio,bilhete,passageiro
revisor oficial de contas | n | 註冊核數師 | m human @finance
revistar | v | 搜查
revitalização | n | 活化 | f action vo
reviver | v | 重溫
revogabilidade | n | 可廢止性 | f quality @law
revogatório | adj | 廢止性 | rel @law
revoltar | v | 激怒
revoltar-se | v | 反抗 | intr
revoltar-se | v | 反抗 P | prep=contra
revólver | n | 左輪手槍 | m weapon 把
riacho | n | 小溪 | m nature 條
rifle | n | 步槍 | m weapon 支
rim | n | 腎臟 | m body @health
rimar | v | 押韻 | intr
ringue | n | 擂台 | m place loc=上 @sport
rinoceronte | n | 犀牛 | m animal 頭
riscar | v | 劃掉
rítmico | adj | 有節奏
rito | n | 儀式 | m event
rivalidade | n | 競爭 | f state
robótica | n | 機械人技術 | f field @tech
robótico | adj | 機械人 | rel @tech
robusto | adj | 強健
robusto | adj | 穩健 | of=abstract
roça | n | 農田 | f place
rochedo | n | 巨岩 | m nature 塊
rochoso | adj | 多岩石
rodagem | n | 拍攝 | f action vo
rodapé | n | 頁腳 | m text
rodeado | adj | 被 P 環繞 | prep=de
rodeado | adj | 被 P 環繞 | prep=por
rodeio | n | 牛仔競技 | m event
roedor | n | 嚙齒動物 | m animal 隻
roer | v | 啃
rogar | v | 懇求 | que
rol | n | 名單 | m document 份
roleta | n | 輪盤 | f game @gaming
rolo | n | 卷 | m concrete group
romancista | n | 小說家 | mf human
romantismo | n | 浪漫主義 | m art
rombo | n | 虧空 | m money
rombo | n | 破洞 | m concrete near=casco,navio,parede,água
romeno | adj | 羅馬尼亞 | rel
romeno | n | 羅馬尼亞人 | m human
romeno | n | 羅馬尼亞語 | m language near=falar,língua,idioma,traduzir
rompimento | n | 破裂 | m event
rosário | n | 念珠 | m concrete 串
rotação | n | 旋轉 | f event
rotação | n | 輪換 | f action near=pessoal,cargo,jogador,trabalhador,cultura
roteirista | n | 編劇 | mf human
rotular | v | 給 O 貼標籤
rotular | v | 把 O 標籤為 P | prep=de
rotular | v | 把 O 標籤為 P | prep=como
rótulo | n | 標籤 | m document
rubricar | v | 簡簽 | @admin
rubro | adj | 鮮紅
rude | adj | 粗魯
ruir | v | 倒塌 | intr
ruivo | adj | 紅髮 | rel
rum | n | 冧酒 | m drink 杯
saborear | v | 品嚐
saboroso | adj | 美味
sabotagem | n | 蓄意破壞 | f action vo
sabre | n | 軍刀 | m weapon 把
saca | n | 袋 | f container group
sacanagem | n | 缺德事 | f action 件
sacar | v | 拔出
sacar | v | 提取 | obj=money
sacola | n | 袋子 | f container
sacramento | n | 聖事 | m event
sacro | adj | 宗教 | rel
sacudir | v | 搖晃
safar-se | v | 脫身 | intr
safar-se | v | 擺脫 P | prep=de
safári | n | 野生動物觀賞之旅 | m event 次 @travel
sagrar-se | v | 成為
saguão | n | 大堂 | m room
salgado | adj | 鹹
salgar | v | 用鹽醃
salgueiro | n | 柳樹 | m plant 棵
saliva | n | 唾液 | f substance
salmão | n | 三文魚 | m animal 條
salmo | n | 聖詠 | m text 篇
salsa | n | 歐芹 | f food
salsa | n | 莎莎舞 | f art near=dançar,dança,música,ritmo
salsicha | n | 香腸 | f food 條
salvaguarda | n | 保障 | f action vo
salvaguardar | v | 維護
salvamento | n | 救援 | m action vo
samaritano | n | 撒瑪利亞人 | m human
samurai | n | 武士 | m human
sanar | v | 補正 | @law
sanar | v | 解決 | near=problema,dúvida,crise,conflito
sanável | adj | 可補正 | @law
sancionar | v | 處罰
sancionar | v | 簽署批准 | obj=law
sancionar | v | 制裁 | obj=country
sandália | n | 涼鞋 | f clothing 雙
sandes | n | 三文治 | f food 份
sandinista | adj | 桑地諾 | rel @politics
sanduíche | n | 三文治 | mf food 份
sangrar | v | 流血 | intr
sangrento | adj | 血腥
sanidade | n | 衛生 | f state
sanidade | n | 健全 | f state near=mental,loucura,louco,perder
santidade | n | 神聖 | f quality
santista | adj | 桑托斯 | rel
são-paulino | adj | 聖保羅隊 | rel @sport
saquear | v | 洗劫
sarcasmo | n | 諷刺 | m quality
sarcástico | adj | 諷刺
sardinha | n | 沙甸魚 | f animal 條
sashimi | n | 刺身 | m food
Satanás | name | 撒旦 | human
sátira | n | 諷刺作品 | f art 部
satisfatório | adj | 令人滿意
saturação | n | 飽和 | f state
Saturno | name | 土星 | nature
saudação | n | 問候 | f info
savana | n | 稀樹草原 | f nature 片
sazonal | adj | 季節性 | rel
se calhar | adv | 也許 | sentence
sebe | n | 樹籬 | f plant 道
sebo | n | 油脂 | m substance
sebo | n | 舊書店 | m building 家 near=livro,livraria,disco,comprar
secador | n | 吹風機 | m device
secagem | n | 烘乾 | f action vo
secreção | n | 分泌物 | f substance @health
secretariado | n | 秘書處 | m org
sectorial | adj | 行業 | rel
secular | adj | 世俗 | rel
secular | adj | 數百年 | near=tradição,árvore,história,amizade,edifício
seda | n | 絲綢 | f substance
sediado | adj | 總部設於 P | prep=em
sedimento | n | 沉積物 | m substance
sedução | n | 誘惑 | f action
sedutor | adj | 誘人
segurador | n | 保險人 | m org @finance
seguradora | n | 保險公司 | f org 家 @finance
seguramente | adv | 肯定
seita | n | 教派 | f org
seita | n | 黑社會 | f org near=crime,criminoso,polícia,Macau,tríade
selar | v | 密封
selar | v | 敲定 | near=acordo,vitória,aliança,paz,destino
seleccionar | v | 挑選
selva | n | 叢林 | f nature 片 loc=中
sem escrúpulos | adj | 無良
sem hesitação | adv | 毫不猶豫地
sem rodeios | adv | 直截了當地
sem-teto | n | 無家可歸者 | mf human
semáforo | n | 交通燈 | m device
semanalmente | adv | 每週 | time
semanário | n | 週報 | m book 份
semântico | adj | 語義 | rel
semear | v | 播種
semear | v | 散播 | obj=feeling+state
senhorio | n | 出租人 | m human @law
sénior | adj | 資深
sénior | n | 長者 | mf human
sensacional | adj | 精彩絕倫
sensacionalista | adj | 譁眾取寵
sensato | adj | 明智
sensibilização | n | 宣傳教育 | f action
sensibilizar | v | 提高 O 的意識
sensibilizar | v | 提高 O 對 P 的認識 | prep=para
sensivelmente | adv | 大約
sensivelmente | adv | 明顯 | near=aumentar,diminuir,melhorar,reduzir,alterar
sensorial | adj | 感官 | rel
sensual | adj | 性感
sentenciar | v | 判決 | @law
sentenciar | v | 判處 O P | prep=a @law
sentimental | adj | 感情 | rel
sentinela | n | 哨兵 | f human 名
separatista | adj | 分離主義 | rel @politics
separatista | n | 分離主義者 | mf human @politics
sepultura | n | 墳墓 | f place 座
sequela | n | 後遺症 | f disease @health
sequela | n | 續集 | f art 部 near=filme,jogo,estrear,livro
sequencial | adj | 順序 | rel
sequestrador | n | 綁匪 | m human 名
sereia | n | 美人魚 | f animal 條
sereno | adj | 平靜
seringa | n | 針筒 | f tool 支 @health
sermão | n | 講道 | m info 篇
serpente | n | 蛇 | f animal 條
serrano | adj | 山區 | rel
serrar | v | 鋸
sertão | n | 內陸腹地 | m nature
seta | n | 箭頭 | f concrete
seteira | n | 射擊孔 | f place
severidade | n | 嚴重程度 | f quality
sexista | adj | 性別歧視
short | n | 短褲 | m clothing 條
Sibéria | name | 西伯利亞 | place
sida | n | 愛滋病 | f disease @health
sigiloso | adj | 機密 | rel
signatário | n | 簽署人 | m human
signatário | adj | 簽署 | rel
significante | adj | 顯著
signo | n | 星座 | m abstract
signo | n | 符號 | m info near=linguístico,significado,linguagem,símbolo
sílaba | n | 音節 | f info
silenciar | v | 使 O 噤聲
silicone | n | 矽膠 | m substance
silo | n | 筒倉 | m building 座
silo | n | 多層停車場 | m building near=automóvel,estacionamento,veículo,parque
simbolismo | n | 象徵意義 | m quality
similaridade | n | 相似性 | f quality
simpatizante | n | 支持者 | mf human
simplicidade | n | 簡樸 | f quality
simplificado | adj | 簡化 | rel
simpósio | n | 研討會 | m event 場
simulador | n | 模擬器 | m device
sinagoga | n | 猶太會堂 | f building 座
sinalização | n | 標誌 | f concrete
sinalizar | v | 標示
sinalizar | v | 示意 | que
sinceridade | n | 誠意 | f quality
sincronizar | v | 同步
sindicalista | n | 工會人士 | mf human
sinistro | adj | 陰森
sinistro | n | 事故 | m event 宗
sínodo | n | 主教會議 | m event
sinónimo | n | 同義詞 | m info
sintético | adj | 合成 | rel
sintetizar | v | 概括
sintetizar | v | 合成 | obj=substance
sintomático | adj | 有症狀 | @health
sintonia | n | 協調 | f state
siri | n | 梭子蟹 | m animal 隻
sisa | n | 物業轉移稅 | f money @finance
sísmico | adj | 地震 | rel
sismo | n | 地震 | m event 次
sistematicamente | adv | 系統地
sistemático | adj | 系統性
sitiar | v | 圍困
sito | adj | 位於 P | prep=em
situado | adj | 位於 P | prep=em
skate | n | 滑板 | m game
slogan | n | 口號 | m info 句
sob o pretexto de | prep | 以 P 為藉口
soberbo | adj | 絕佳
sobra | n | 剩餘物 | f concrete
sobrancelha | n | 眉毛 | f body
sobrecarga | n | 超負荷 | f state
sobrecarregar | v | 使 O 不堪重負
sobremesa | n | 甜品 | f food 份
sobrenatural | adj | 超自然 | rel
sobrepor | v | 疊加
sobrepor-se | v | 重疊 | intr
sobrepor-se | v | 凌駕於 P 之上 | prep=a state
sobreposição | n | 重疊 | f state
sobrevir | v | 隨後發生 | intr
sobrevoar | v | 飛越
sóbrio | adj | 清醒
sóbrio | adj | 樸素 | of=concrete+abstract+building
socar | v | 拳打
social-democrata | adj | 社會民主黨 | rel @politics
social-democrata | n | 社會民主黨人 | mf human pl=sociais-democratas @politics
socialismo | n | 社會主義 | m system @politics
socialmente | adv | 在社會上
socioeconómico | adj | 社會經濟 | rel
sociólogo | n | 社會學家 | m human
sódio | n | 鈉 | m substance
sofisticado | adj | 精密
sofisticado | adj | 高雅 | near=restaurante,elegante,ambiente,estilo,gosto,hotel
sola | n | 鞋底 | f clothing
solene | adj | 莊嚴
solha | n | 比目魚 | f animal 條
solista | n | 獨奏家 | mf human
solstício | n | 至日 | m day
solstício de inverno | n | 冬至 | m day
solstício de verão | n | 夏至 | m day
solteirão | n | 單身漢 | m human
solvência | n | 償付能力 | f quality @finance
solvente | n | 溶劑 | m substance 種
solvente | adj | 有償付能力 | @finance
somali | adj | 索馬里 | rel
somali | n | 索馬里人 | mf human
somatório | n | 總和 | m amount
sombrio | adj | 陰暗
sombrio | adj | 黯淡 | of=abstract+time
sonda | n | 探測器 | f device @science
sondar | v | 試探
sonegação | n | 隱瞞 | f action vo
sonegação fiscal | n | 逃稅 | f action @finance
sonegar | v | 隱瞞
sonegar | v | 逃 | near=imposto,tributo
sonhador | n | 夢想家 | m human
sonhador | adj | 愛幻想
sonoridade | n | 音色 | f quality
soporífero | adj | 催眠
soprar | v | 吹
sopro | n | 氣息 | m event
sórdido | adj | 骯髒
sorologia | n | 血清學 | f field @health
sorridente | adj | 面帶笑容
sortear | v | 抽出
sortudo | adj | 幸運
sorvedouro | n | 無底洞 | m place
sossegar | v | 平靜下來 | intr
sossegar | v | 安撫 | obj=human
sossego | n | 寧靜 | m state
sotaque | n | 口音 | m quality 種
sportinguista | adj | 士砵亭 | rel @sport
spray | n | 噴霧劑 | m substance
stand | n | 展位 | m place
standard | adj | 標準 | rel
status quo | n | 現狀 | m state
suavizar | v | 緩和
subconsciente | n | 潛意識 | m abstract
subdivisão | n | 分區 | f place
subempregado | adj | 就業不足
subemprego | n | 就業不足 | m state
subempreitada | n | 次承攬 | f action @law
subestimar | v | 低估
subitamente | adv | 突然
subjectivo | adj | 主觀
subjugar | v | 征服
sublime | adj | 崇高
sublocação | n | 轉租 | f action vo @law
sublocatário | n | 次承租人 | m human @law
submerso | adj | 被淹沒
submetralhadora | n | 衝鋒槍 | f weapon 支
submissão | n | 提交 | f action vo
submissão | n | 服從 | f state near=obediência,poder,autoridade,mulher,domínio
submisso | adj | 順從
submundo | n | 黑道 | m place
suborno | n | 賄賂 | m action
subsecretário | n | 副秘書長 | m human title
subsector | n | 分支行業 | m field
subsidiar | v | 資助
subsolo | n | 地下 | m place loc=0
substancialmente | adv | 大幅
substrato | n | 基質 | m substance
subtil | adj | 微妙
subtítulo | n | 副標題 | m text
subvenção | n | 補助金 | f money 筆 @finance
sucumbir | v | 倒下 | intr
sucumbir | v | 屈服於 P | prep=a
sucursal | n | 分支機構 | f org 家
sucursal | n | 分行 | f org 家 near=banco,bancário,crédito
sufocar | v | 使 O 窒息
sufocar | v | 窒息 | intr
sufocar | v | 扼殺 | obj=abstract
sugar | v | 吸
suíno | adj | 豬 | rel
suíno | n | 豬 | m animal 頭
suite | n | 套房 | f room 間 @travel
sujar | v | 弄髒
sujeição | n | 受制 | f state
sujeição | n | 受 P 約束 | f state prep=a
sujeira | n | 污垢 | f substance
sul-africano | adj | 南非 | rel
sul-africano | n | 南非人 | m human
sulista | adj | 南方 | rel
sultão | n | 蘇丹 | m human title
sumário | n | 摘要 | m document 份
sumário | adj | 簡易 | rel
sunga | n | 泳褲 | f clothing 條
suor | n | 汗水 | m substance
superação | n | 克服 | f action vo
supercomputador | n | 超級電腦 | m device 台 @tech
superestrutura | n | 上層建築 | f system
superintendente | n | 警務總長 | mf human title
superintendente | n | 總監 | mf human title near=empresa,director,banco,hospital,regional
superior hierárquico | n | 上級 | m human @admin
superiormente | adv | 由上級 | @admin
superliga | n | 超級聯賽 | f event @sport
superstição | n | 迷信 | f abstract 種
supervisor | n | 主管 | m human
suplementar | adj | 補充 | rel
suplemento | n | 補充劑 | m drug
suplemento | n | 副刊 | m document near=boletim,jornal,série,publicar,número
suplemento | n | 附加費 | m money near=pagar,preço,euro,remuneratório,quarto
suplente | n | 候補成員 | mf human
suplente | n | 替補球員 | mf human @sport near=jogo,equipa,jogador,banco,treinador
suplente | adj | 候補 | rel
suposição | n | 假設 | f info
supremacia | n | 霸主地位 | f state
supressão | n | 取消 | f action vo
supressor | adj | 抑制 | rel
suprimir | v | 取消
suprimir | v | 刪除 | obj=text
suprimir | v | 壓制 | near=liberdade,revolta,oposição,protesto,imunitário
surf | n | 衝浪 | m game @sport
surfar | v | 衝浪 | intr
surfe | n | 衝浪 | m game @sport
surfista | n | 衝浪者 | mf human
surpreendentemente | adv | 令人驚訝的是 | sentence
surpreendido | adj | 驚訝
surpreendido | adj | 對 P 感到驚訝 | prep=com
surra | n | 毒打 | f action 頓
surrar | v | 痛打
surreal | adj | 超現實
surtar | v | 抓狂 | intr
sushi | n | 壽司 | m food
sushiman | n | 壽司師傅 | m human
suspense | n | 懸念 | m feeling
suspirar | v | 嘆氣 | intr
suspiro | n | 嘆息 | m event 聲
sussurrar | v | 低聲說 | que say
sussurro | n | 低語 | m event
sustentabilidade | n | 可持續性 | f quality
sustentação | n | 支撐 | f action vo
susto | n | 驚嚇 | m feeling
sutiã | n | 胸罩 | m clothing 件
sutil | adj | 微妙
tabagismo | n | 吸煙 | m disease @health
tabu | n | 禁忌 | m abstract
tábua | n | 木板 | f concrete 塊
tabuleiro | n | 托盤 | m container
tabuleiro | n | 棋盤 | m concrete near=xadrez,jogo,peça,jogar,damas
tabuleiro | n | 橋面 | m road near=ponte,viaduto,faixa,trânsito
tacitamente | adv | 默示地
taco | n | 球桿 | m tool 支
táctico | adj | 戰術 | rel
tacto | n | 觸覺 | m quality
tacto | n | 分寸 | m quality near=diplomacia,falta,político,sensibilidade
tambor | n | 鼓 | m instrument 面
tampa | n | 蓋子 | f concrete
tampouco | adv | 也不
tangencial | adj | 微弱
tango | n | 探戈 | m art
tão-pouco | adv | 也不
tapa | n | 耳光 | m action 記
tapar | v | 遮住
tara | n | 皮重 | f amount
tardar | v | 遲遲不來 | intr
tardar | v | 遲遲不 P | prep=em state
tardar | v | 遲遲不 P | prep=a state
tardiamente | adv | 遲遲才
tardio | adj | 遲來
tartaruga | n | 龜 | f animal 隻
tatuar | v | 紋上
taxa de fecundidade | n | 生育率 | f amount
taxar | v | 對 O 徵稅
tchetcheno | adj | 車臣 | rel
tchetcheno | n | 車臣人 | m human
tecer | v | 編織
tecer | v | 作出 | near=crítica,comentário,elogio,consideração
tecla | n | 按鍵 | f device
teclar | v | 打字 | intr
tecnologicamente | adv | 在技術上
tédio | n | 無聊 | m feeling
teia | n | 網 | f concrete 張
teimoso | adj | 固執
teledifusão | n | 電視廣播 | f field
telefonia | n | 電話通訊 | f system @tech
telegrama | n | 電報 | m document 封
telejornal | n | 電視新聞 | m info
telemetria | n | 遙測 | f field @tech
telenovela | n | 電視劇 | f art 部
telescópio | n | 望遠鏡 | m device 台 @science
telespectador | n | 電視觀眾 | m human
televisor | n | 電視機 | m device 台
temática | n | 主題 | f info
temido | adj | 令人畏懼
temor | n | 恐懼 | m feeling
temperado | adj | 溫帶 | rel
temperado | adj | 調好味 | of=food
temperamento | n | 性情 | m quality
temperar | v | 給 O 調味
temperar | v | 用 P 給 O 調味 | prep=com
tempero | n | 調味料 | m food 種
tencionar | v | 打算 | inf state
tenda | n | 帳篷 | f tool 頂
tendencioso | adj | 偏頗
tendente | adj | 旨在 P | prep=a
ténis | n | 網球 | m game @sport
ténis | n | 運動鞋 | m clothing 雙 near=calçar,par,sapato,roupa,comprar,usar
tenista | n | 網球運動員 | mf human @sport
tenor | n | 男高音 | m human
tensão arterial | n | 血壓 | f amount @health
teológico | adj | 神學 | rel
teólogo | n | 神學家 | m human
teorema | n | 定理 | m info @science
teoricamente | adv | 理論上 | sentence
teorizar | v | 推論 | que
terapeuta | n | 治療師 | mf human @health
terapêutica | n | 療法 | f method 種 @health
terapêutico | adj | 治療 | rel @health
terceirizar | v | 外判
terceiro-mundista | adj | 第三世界 | rel
terno | n | 西裝 | m clothing 套
terno | adj | 溫柔
terreiro | n | 場院 | m place
térreo | n | 地面層 | m room
térreo | adj | 地面 | rel
tesão | n | 性慾 | m feeling
tesoura | n | 剪刀 | f tool 把
tesoureiro | n | 司庫 | m human
testa | n | 額頭 | f body
testemunha ocular | n | 目擊者 | f human
testemunhal | adj | 證人 | rel @law
testículo | n | 睾丸 | m body
testosterona | n | 睾酮 | f substance @health
textura | n | 質感 | f quality
textura | n | 口感 | f quality near=sabor,cremoso,macio,massa,crocante
tia | n | 阿姨 | f human title
tiara | n | 頭冠 | f clothing 頂
tibetano | adj | 西藏 | rel
tibetano | n | 藏族人 | m human
tibetano | n | 藏語 | m language near=falar,língua,idioma,traduzir
tigela | n | 碗 | f container group
timão | n | 舵 | m device
timbre | n | 音色 | m quality
timorense | adj | 東帝汶 | rel
timorense | n | 東帝汶人 | mf human
tímpano | n | 耳膜 | m body
tingir | v | 染
tinto | adj | 紅 | rel
tipicamente | adv | 通常
tiragem | n | 發行量 | f amount
tirano | n | 暴君 | m human
tirar sarro | v | 取笑 P | prep=de
titã | n | 巨人 | m human
toca | n | 洞穴 | f nature
tocante | adj | 感人
tocha | n | 火炬 | f tool 支
toco | n | 樹樁 | m plant
toiro | n | 公牛 | m animal 頭
tolerante | adj | 寬容
tolo | adj | 愚蠢
tolo | n | 傻瓜 | m human
tombar | v | 倒下 | intr
tombar | v | 把 O 列為文物 | obj=building+place
tombo | n | 摔跤 | m event
tomografia | n | 斷層掃描 | f action @health
tonalidade | n | 色調 | f quality 種
tónica | n | 重點 | f abstract
tonto | adj | 頭暈
tonto | adj | 傻 | near=ideia,pergunta,coisa,parecer
topográfico | adj | 地形 | rel
tórax | n | 胸部 | m body @health
torneira | n | 水龍頭 | f device
tornozelo | n | 腳踝 | m body
torpedo | n | 魚雷 | m weapon 枚
totalitário | adj | 極權 | rel @politics
touro | n | 公牛 | m animal 頭
toxicidade | n | 毒性 | f quality
toxicodependência | n | 藥物依賴 | f disease @health
toxicodependente | n | 藥物依賴者 | mf human @health
toxina | n | 毒素 | f substance 種
traçado | n | 路線 | m road
tractor | n | 拖拉機 | m vehicle 台
traidor | n | 叛徒 | m human
trajecto | n | 路線 | m road 條
tramar | v | 密謀
tramitação | n | 程序 | f method @law
tramitar | v | 正在審議 | intr state
tramitar | v | 處理
trâmite | n | 程序 | m method @admin
trança | n | 辮子 | f body 條
trancar | v | 鎖上
trancar | v | 把 O 鎖在 P 裏 | prep=em
trançar | v | 編
tranquilamente | adv | 平靜地
trans | adj | 跨性別 | rel
transbordar | v | 溢出 | intr
transbordar | v | 泛濫 | intr subj=nature
transbordar | v | 洋溢着 P | prep=de state
transcrever | v | 轉錄
transeunte | n | 途人 | mf human 名
transexual | n | 跨性別者 | mf human
transexual | adj | 跨性別 | rel
transformador | n | 變壓器 | m device 台
transformador | adj | 變革性
transgressão | n | 違規行為 | f action
transitado em julgado | adj | 已確定 | @law
transitório | adj | 過渡 | rel
transmissor | n | 發射器 | m device
transmissor | adj | 傳播 | rel
transmontano | adj | 山後地區 | rel
transparecer | v | 流露 | intr
transplante | n | 移植 | m action vo @health
transpor | v | 跨越
transpor | v | 把 O 轉化為 P | prep=para
transposição | n | 轉換 | f action vo
transtorno bipolar | n | 躁鬱症 | m disease @health
transversal | adj | 橫向 | rel
transversal | adj | 跨領域 | of=abstract
trapaça | n | 騙局 | f action
traumático | adj | 創傷性
traumatizar | v | 使 O 受創傷
trava | n | 鎖扣 | f tool
travão | n | 剎車 | m device
trave | n | 橫樑 | f concrete 根
travesseiro | n | 枕頭 | m concrete
travessia | n | 橫渡 | f action vo
travesti | n | 易服者 | mf human
trazer à tona | v | 揭示
trégua | n | 休戰 | f event
tremendo | adj | 巨大
tremor | n | 震動 | m event
tremor de terra | n | 地震 | m event 次
trémulo | adj | 顫抖
trepar | v | 攀爬
trespassar | v | 刺穿
trespassar | v | 頂讓 | @law near=estabelecimento,loja,negócio,comercial
treta | n | 廢話 | f info
triângulo | n | 三角形 | m abstract
tribal | adj | 部落 | rel
tributação | n | 徵稅 | f action @finance
tridimensional | adj | 三維 | rel
trilogia | n | 三部曲 | f art 部
trincheira | n | 戰壕 | f place 條
tripulado | adj | 載人 | rel
tripulante | n | 機組人員 | mf human 名
tripulante | n | 船員 | mf human 名 near=navio,barco,embarcação,mar,pesca,porto
trivial | adj | 瑣碎
troço | n | 路段 | m road
tropeçar | v | 絆倒 | intr
tropeçar | v | 被 P 絆倒 | prep=em
trote | n | 惡作劇 | m action
trote | n | 小跑 | m action near=cavalo,galope,passo
trovão | n | 雷聲 | m event
trovoada | n | 雷暴 | f event 場
truque | n | 把戲 | m method
truta | n | 鱒魚 | f animal 條
tsunami | n | 海嘯 | m event 場
tufão | n | 颱風 | m event
tuitar | v | 發推文 | intr
tuitar | v | 發推文稱 | que say
tumulto | n | 騷亂 | m event 場
tupi | adj | 圖皮 | rel
tupi | n | 圖皮語 | m language
turbar | v | 妨害
turbilhão | n | 漩渦 | m event
turbina | n | 渦輪機 | f device 台
turbulência | n | 動盪 | f state
turbulência | n | 氣流顛簸 | f event near=avião,voo,piloto,passageiro
tutor | n | 監護人 | m human @law
tutor | n | 導師 | m human @education near=aluno,curso,estudante,aula,ensino
tv | n | 電視 | f device 台
ucraniano | adj | 烏克蘭 | rel
ucraniano | n | 烏克蘭人 | m human
ucraniano | n | 烏克蘭語 | m language near=falar,língua,idioma,traduzir
úlcera | n | 潰瘍 | f disease @health
ultimato | n | 最後通牒 | m document 份
ultrapassagem | n | 超車 | f action
underground | adj | 地下 | rel
unha | n | 指甲 | f body
unicamente | adv | 僅
unicórnio | n | 獨角獸 | m animal 隻
unido | adj | 團結
unificação | n | 統一 | f action vo
unificado | adj | 統一
unificar | v | 統一
uniformizado | adj | 穿制服
unitário | adj | 單一 | rel
urânio | n | 鈾 | m substance
urbanismo | n | 城市規劃 | m field
urbanista | n | 城市規劃師 | mf human
urbanístico | adj | 城市規劃 | rel
urina | n | 尿液 | f substance @health
urso polar | n | 北極熊 | m animal 隻
uruguaio | adj | 烏拉圭 | rel
uruguaio | n | 烏拉圭人 | m human
usual | adj | 慣常
usura | n | 高利貸 | f action @law
usurário | adj | 暴利 | rel @law
utensílio | n | 用具 | m tool 件
útero | n | 子宮 | m body @health
utopia | n | 烏托邦 | f abstract
vaca leiteira | n | 奶牛 | f animal 頭
vacância | n | 出缺 | f state @admin
vacinar | v | 為 O 接種疫苗 | @health
vacinar-se | v | 接種疫苗 | intr @health
vácuo | n | 真空 | m state
vagabundo | n | 流浪漢 | m human
vagamente | adv | 隱約
vagão | n | 車廂 | m vehicle 節
vagina | n | 陰道 | f body
vaginal | adj | 陰道 | rel @health
vaia | n | 噓聲 | f event 陣
vaidade | n | 虛榮心 | f quality
valado | n | 圍壟 | m place
validação | n | 驗證 | f action vo
validar | v | 驗證
valor nominal | n | 面值 | m amount @finance
válvula | n | 閥門 | f device
válvula | n | 瓣膜 | f body near=coração,cardíaco,mitral,aórtico
vandalismo | n | 蓄意破壞 | m action
vanguarda | n | 前沿 | f abstract
vantajoso | adj | 有利
vantajoso | adj | 對 P 有利 | prep=para
vão | adj | 徒勞
vão | n | 空隙 | m place pl=vãos
vapor | n | 蒸汽 | m substance
varejo | n | 零售 | m field
variante | n | 變體 | f abstract 種
variante | n | 變異株 | f abstract 種 @health near=vírus,coronavírus,vacina,infecção,contagioso
varrer | v | 打掃
varrer | v | 席捲 | subj=event
várzea | n | 河漫灘 | f nature
vascular | adj | 血管 | rel @health
vasculhar | v | 翻查
vassalo | n | 附庸 | m human
vassoura | n | 掃帚 | f tool 把
veado | n | 鹿 | m animal 隻
vector | n | 向量 | m abstract
vector | n | 傳播媒介 | m animal @health near=doença,mosquito,vírus,dengue,transmissão
vector | n | 方向 | m abstract near=estratégico,desenvolvimento,política,estratégia
vectorial | adj | 向量 | rel
vedação | n | 圍欄 | f concrete 道
vedado | adj | 被禁止
vedar | v | 禁止
vedar | v | 禁止 P 進行 O | prep=a obj=action
vedar | v | 封閉 | obj=place+concrete
veementemente | adv | 強烈
vegetação | n | 植被 | f plant
vegetariano | adj | 素食 | rel
vegetariano | n | 素食者 | m human
veicular | v | 傳播
velar | v | 守護
velar | v | 確保 P | prep=por state
veleiro | n | 帆船 | m vehicle 艘
velhice | n | 老年 | f period
velório | n | 守靈 | m event
veloz | adj | 快速
veludo | n | 天鵝絨 | m substance
vendar | v | 蒙住
vendedor ambulante | n | 小販 | m human
venenoso | adj | 有毒
venerar | v | 崇敬 | state
venerável | adj | 可敬
Veneza | name | 威尼斯 | city
ventilador | n | 風扇 | m device 台
ventilador | n | 呼吸機 | m device 台 @health near=doente,hospital,paciente,intensivo,pulmonar
ventre | n | 腹部 | m body
veracidade | n | 真實性 | f quality
verbo | n | 動詞 | m info
verdadeiramente | adv | 真正
verdura | n | 蔬菜 | f food 種
veredicto | n | 裁決 | m document 項 @law
vergonhoso | adj | 可恥
verme | n | 蠕蟲 | m animal 條
versar | v | 涉及 | state
versar | v | 涉及 P | prep=sobre state
versículo | n | 經文 | m text 節
vértebra | n | 椎骨 | f body 節
verter | v | 倒
verter | v | 把 O 載入 P | prep=em obj=abstract+text
vertigem | n | 眩暈 | f disease
vertiginoso | adj | 飛快
vespa | n | 黃蜂 | f animal 隻
vestiário | n | 更衣室 | m room 間
vestibular | n | 大學入學試 | m event @education
vestimenta | n | 服飾 | f clothing
vestuário | n | 服裝 | m clothing 件
vetar | v | 否決 | @politics
veterinária | n | 獸醫學 | f field
veto | n | 否決 | m action @politics
véu | n | 面紗 | m clothing
vexame | n | 恥辱 | m event
via férrea | n | 鐵路 | f road 條
viabilizar | v | 促成
viação | n | 道路交通 | f field
viário | adj | 道路 | rel
vibração | n | 振動 | f event
vibrante | adj | 充滿活力
vibrar | v | 振動 | intr
vibrar | v | 為 P 歡呼 | prep=com subj=human
vice-prefeito | n | 副市長 | m human title
vice-versa | adv | 反之亦然
vicioso | adj | 惡性 | rel
vidente | n | 預言家 | mf human
videoclipe | n | 音樂錄像 | m art
videoconferência | n | 視像會議 | f event 次
videogame | n | 電子遊戲 | m game 款 @tech
videojogo | n | 電子遊戲 | m game 款 @tech
viés | n | 偏見 | m quality
Vietname | name | 越南 | country
vietnamita | adj | 越南 | rel
vietnamita | n | 越南人 | mf human
vietnamita | n | 越南語 | m language near=falar,língua,idioma,traduzir
viga | n | 橫樑 | f concrete 根
vigia | n | 看守 | mf human
vigilante | adj | 警惕
vigilante | n | 保安員 | mf human 名
vigília | n | 守夜活動 | f event
vigorosamente | adv | 大力
vigoroso | adj | 強勁
vil | adj | 卑鄙
vilarejo | n | 小村莊 | m city
vinagre | n | 醋 | m food
vinculativo | adj | 具約束力 | @law
vingador | n | 復仇者 | m human
vinha | n | 葡萄園 | f place
vinho tinto | n | 紅酒 | m drink 瓶
vinicultor | n | 釀酒商 | m human
vinil | n | 黑膠唱片 | m concrete 張
violador | n | 強姦犯 | m human 名
violador | adj | 違反 P | prep=de
violentar | v | 強暴
violeta | n | 紫羅蘭 | f plant 朵
violeta | adj | 紫色 | rel
violinista | n | 小提琴家 | mf human
violino | n | 小提琴 | m instrument 把
violoncelo | n | 大提琴 | m instrument 把
vip | adj | 貴賓 | rel
vir à tona | v | 浮出水面 | intr
viragem | n | 轉變 | f event
virgindade | n | 童貞 | f state
virológico | adj | 病毒學 | rel @health
virulento | adj | 毒性強
visado | n | 當事人 | m human
viscoso | adj | 黏稠
visionário | adj | 有遠見
visionário | n | 有遠見的人 | m human
visita de cortesia | n | 禮節性拜訪 | f event 次
visita guiada | n | 導賞 | f event 次 @travel
visitação | n | 參觀 | f action
visivelmente | adv | 明顯
vislumbrar | v | 看到
vistoriar | v | 查驗
vitamina | n | 維生素 | f substance 種 @health
vitimar | v | 使 O 喪生
vitoriano | adj | 維多利亞時代 | rel
vitrina | n | 櫥窗 | f furniture
viúva | n | 寡婦 | f human
viuvez | n | 喪偶 | f state
viúvo | n | 鰥夫 | m human
viúvo | adj | 喪偶
viveiro | n | 苗圃 | m place
viveiro | n | 養殖場 | m place near=peixe,marisco,camarão,ostra
vivência | n | 體驗 | f event
vivenciar | v | 體驗
voador | adj | 飛行 | rel
vocabulário | n | 詞彙 | m info
vocacionado | adj | 專門面向 P | prep=para
vocalista | n | 主唱 | mf human
vodka | n | 伏特加 | f drink 杯
volátil | adj | 波動大
volátil | adj | 揮發性 | rel of=substance
volumoso | adj | 體積龐大
voluntariado | n | 志願服務 | m action
vomitar | v | 嘔吐 | intr
vomitar | v | 吐出 | obj=concrete
vulcânico | adj | 火山 | rel
vulcão | n | 火山 | m nature 座
vulgar | adj | 普通
vulgar | adj | 粗俗 | near=linguagem,palavra,piada,gesto,ofensivo
vulgo | adv | 俗稱
western | n | 西部片 | m art 部
whisky | n | 威士忌 | m drink 杯
xenofobia | n | 排外情緒 | f feeling
xeque | n | 酋長 | m human title
xerife | n | 警長 | m human title
xícara | n | 杯 | f container group
xiita | adj | 什葉派 | rel
xiita | n | 什葉派教徒 | mf human
xingar | v | 辱罵
xixi | n | 尿 | m substance
yankee | n | 美國佬 | mf human
yuppie | n | 雅皮士 | mf human
zaga | n | 後防線 | f org @sport
zebra | n | 斑馬 | f animal 匹
zelador | n | 管理員 | m human
zelo | n | 熱心 | m quality
zerar | v | 把 O 清零
zinco | n | 鋅 | m substance
zoar | v | 取笑
zodíaco | n | 黃道十二宮 | m abstract
zodíaco chinês | n | 生肖 | m abstract
zombar | v | 嘲笑
zombar | v | 嘲笑 P | prep=de
zombie | n | 殭屍 | m human
zoológico | n | 動物園 | m place
zoom | n | 變焦 | m device
zulu | adj | 祖魯 | rel
zumbi | n | 殭屍 | m human
zumbir | v | 嗡嗡作響 | intr
