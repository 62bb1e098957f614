# General adjectives. Model-written.
a curto prazo | adj | 短期 | rel
à distância | adj | 遙距 | rel
a granel | adj | 散裝 | rel
a longo prazo | adj | 長期 | rel
abananado | adj | 不知所措
abandonado | adj | 廢棄 | of=place+concrete
abássida | adj | 阿拔斯 | rel
abastado | adj | 富裕
abatido | adj | 憔悴
abdominal | adj | 腹部 | rel @health
abençoado | adj | 有福
aberto | adj | 開放
aberto | adj | 開着 | near=porta,janela,olho,boca
aberto | adj | 向 P 開放 | prep=a
aberto | adj | 公開 | near=debate,conflito,guerra,apoio,torneio
abolicionista | adj | 廢奴 | rel
abominável | adj | 可憎
aborígene | adj | 原住民 | rel
aborrecido | adj | 無聊
aborrecido | adj | 不高興 | of=human
abrangente | adj | 全面
abrasivo | adj | 磨蝕性 | rel
abrupto | adj | 突然
absolutista | adj | 專制主義 | rel
absoluto | adj | 絕對 | rel
absorvente | adj | 吸水 | rel
abstracto | adj | 抽象
absurdo | adj | 荒謬
abundante | adj | 豐富
abusivo | adj | 濫用性 | rel
académico | adj | 學術 | rel @education
acalorado | adj | 激烈
accionário | adj | 股權 | rel @finance
aceitável | adj | 可接受
acelerado | adj | 快速
acentuado | adj | 明顯
acertado | adj | 正確
aceso | adj | 亮着
aceso | adj | 激烈 | of=abstract
acessível | adj | 容易到達
acessível | adj | 實惠 | of=money+amount near=preço,custo,habitação
acessível | adj | 易懂 | of=text
acessível | adj | 無障礙 | rel near=cadeira,deficiência,deficiente
acessível | adj | 可供 P 使用 | prep=a
acessório | adj | 附加 | rel
acético | adj | 醋酸 | rel
achatado | adj | 扁平
acidentado | adj | 崎嶇
acidentado | adj | 失事 | of=vehicle
acidental | adj | 意外 | rel
ácido | adj | 酸性 | rel
ácido | adj | 尖刻 | near=crítica,humor,comentário,tom,ironia
acima referido | adj | 上述 | rel @law
acirrado | adj | 激烈
aclamado | adj | 備受讚譽
acolhedor | adj | 溫馨
acolhedor | adj | 好客 | of=human
acompanhado | adj | 附同 P | prep=de
acompanhado | adj | 由 P 陪同 | prep=por pobj=human
acompanhado | adj | 在 P 陪同下 | prep=de pobj=human
acompanhado | adj | 伴有 P | prep=de pobj=disease+event+state+feeling
acompanhado | adj | 配 P | prep=de pobj=food+drink
aconchegante | adj | 溫馨
aconselhável | adj | 可取
acordado | adj | 約定 | near=território,prazo,preço,condição,data,valor,termo,local
acordado | adj | 醒着 | of=human
acordado | adj | 商定
açoreano | adj | 亞速爾 | rel
açoriano | adj | 亞速爾 | rel
acorrentado | adj | 被鎖住
acostumado | adj | 習慣
acostumado | adj | 習慣 P | prep=a
acostumado | adj | 習慣 P | prep=com
acre | adj | 辛辣
acrílico | adj | 丙烯酸 | rel
acrobático | adj | 雜技 | rel
activo | adj | 活躍
activo | adj | 積極 | near=participação,papel
activo | adj | 現役 | rel near=militar
activo | adj | 活性 | rel of=substance+drug
activo | adj | 活 | rel near=vulcão
actual | adj | 目前
actual | adj | 現任 | rel of=human
actual | adj | 現行 | rel of=law+system
actual | adj | 當前 | near=situação,crise,contexto,momento,conjuntura
actual | adj | 當今 | near=mundo,sociedade
actuante | adj | 活躍
acurado | adj | 精確
acusado | adj | 被控 P | prep=de
acusador | adj | 指責
acústico | adj | 聲學 | rel
adaptativo | adj | 適應性 | rel
adaptável | adj | 適應性強
adequado | adj | 適當
adequado | adj | 適合 P | prep=a
adequado | adj | 適合 P | prep=para
adequado | adj | 充足 | near=ventilação,alimentação,financiamento,recurso
aderente | adj | 有黏性
adesivo | adj | 黏性 | rel
adicional | adj | 額外
adiposo | adj | 脂肪 | rel
adjacente | adj | 毗鄰
adjacente | adj | 毗鄰 P | prep=a
adjunto | adj | 助理 | rel
adjunto | adj | 輔助 | rel near=terapia,tratamento
administrativo | adj | 行政 | rel @admin
admirável | adj | 令人欽佩
admissível | adj | 可接受
adolescente | adj | 青少年 | rel
adoptivo | adj | 收養 | rel
adorável | adj | 可愛
adormecido | adj | 沉睡
adriático | adj | 亞得里亞海 | rel
adstringente | adj | 收斂性 | rel
adstrito | adj | 隸屬 P | prep=a
adstrito | adj | 受約束
aduaneiro | adj | 海關 | rel
adúltero | adj | 通姦
adulto | adj | 成年 | rel
adventista | adj | 復臨教會 | rel
adverso | adj | 不利
adverso | adj | 不良 | rel near=efeito,reacção,evento,medicamento,vacina
aéreo | adj | 航空 | rel
aéreo | adj | 空中 | rel near=tráfego,vista,imagem,ataque
aeróbico | adj | 有氧 | rel
aerodinâmico | adj | 空氣動力學 | rel
aeroespacial | adj | 航空航天 | rel
aeronáutico | adj | 航空 | rel
aeroportuário | adj | 機場 | rel
afastado | adj | 偏遠
afastado | adj | 遠離 P | prep=de
afável | adj | 和藹
afectado | adj | 受影響
afectado | adj | 受 P 影響 | prep=por
afectivo | adj | 情感 | rel
afecto | adj | 分配予 P | prep=a @admin
afectuoso | adj | 親切
afegão | adj | 阿富汗 | rel
afeminado | adj | 女性化
afiado | adj | 鋒利
aficionado | adj | 熱衷於 P | prep=por
afirmativo | adj | 肯定
aflito | adj | 焦急
afortunado | adj | 幸運
africano | adj | 非洲 | rel
afro | adj | 非洲裔 | rel
afro-americano | adj | 非裔美國 | rel
afrodescendente | adj | 非裔 | rel
afrodisíaco | adj | 催情 | rel
agendado | adj | 預定
agendado | adj | 定於 P | prep=para
ágil | adj | 敏捷
agitado | adj | 躁動
agitado | adj | 忙碌 | of=time
agonizante | adj | 垂死
agostiniano | adj | 奧斯定會 | rel
agradável | adj | 愉快
agradável | adj | 隨和 | of=human
agradável | adj | 宜人 | of=place+state near=clima,temperatura,tempo,ambiente
agradecido | adj | 感激
agradecido | adj | 感激 P | prep=por
agrário | adj | 農業 | rel
agravado | adj | 加重 | rel @law
agravante | adj | 加重 | rel @law
agregado | adj | 總體 | rel
agressivo | adj | 具攻擊性
agreste | adj | 荒涼
agrícola | adj | 農業 | rel
agridoce | adj | 酸甜
agroindustrial | adj | 農產品加工 | rel
agropecuário | adj | 農牧 | rel
aguado | adj | 稀
aguçado | adj | 敏銳
agudo | adj | 尖銳
agudo | adj | 急性 | rel of=disease @health
aguerrido | adj | 頑強
ajustado | adj | 合適
ajustável | adj | 可調節
alado | adj | 有翼
alagado | adj | 被淹
alagoano | adj | 阿拉戈斯州 | rel
alaranjado | adj | 橙色 | rel
alargado | adj | 廣泛
alarmante | adj | 令人震驚
alarmista | adj | 危言聳聽
albanês | adj | 阿爾巴尼亞 | rel
albino | adj | 白化 | rel
alcalino | adj | 鹼性 | rel
alcoólico | adj | 酒精 | rel
alcoolizado | adj | 醉酒
aleatório | adj | 隨機 | rel
alegado | adj | 涉嫌 | pre
alegórico | adj | 寓言式 | rel
alegre | adj | 快樂
aleijado | adj | 殘廢
alemão | adj | 德國 | rel fem=alemã pl=alemães
alentejano | adj | 阿連特茹 | rel
alérgico | adj | 過敏 | rel @health
alérgico | adj | 對 P 過敏 | prep=a
alerta | adj | 警覺
alfabético | adj | 字母 | rel
alfabetizado | adj | 識字
alfandegário | adj | 海關 | rel
algarvio | adj | 阿爾加維 | rel
algébrico | adj | 代數 | rel
alheio | adj | 他人
alheio | adj | 與 P 無關 | prep=a
alienígena | adj | 外星 | rel
alimentado | adj | 由 P 供給 | prep=por
alimentar | adj | 食品 | rel
alimentar | adj | 飲食 | rel near=hábito,distúrbio,regime
alimentício | adj | 食品 | rel
alinhado | adj | 與 P 一致 | prep=com
aliviado | adj | 如釋重負
alongado | adj | 細長
alpino | adj | 高山 | rel
alternado | adj | 交替 | rel
alternativo | adj | 替代 | rel
altivo | adj | 高傲
alto | adj | 高 | rel pre
alto | adj | 高級 | rel before of=human near=funcionário,responsável,oficial,dirigente
alto | adj | 響亮 | near=som,voz,música,barulho
altruísta | adj | 無私
alucinado | adj | 瘋狂
alucinante | adj | 令人目眩
alusivo | adj | 有關 P | prep=a
alveolar | adj | 肺泡 | rel @health
alvirrubro | adj | 紅白色 | rel
amador | adj | 業餘 | rel
amarelado | adj | 泛黃
amarelo | adj | 黃色 | rel
amargo | adj | 苦
amargo | adj | 苦澀 | of=abstract
amargurado | adj | 痛苦
amarrotado | adj | 皺巴巴
amável | adj | 和藹
amazonense | adj | 亞馬遜州 | rel
amazónico | adj | 亞馬遜 | rel
ambicioso | adj | 雄心勃勃
ambientado | adj | 已適應
ambientado | adj | 以 P 為背景 | prep=em
ambiental | adj | 環境 | rel
ambientalista | adj | 環保 | rel
ambíguo | adj | 含糊
ambivalente | adj | 矛盾
ambulante | adj | 流動 | rel
ambulatorial | adj | 門診 | rel @health
ambulatório | adj | 門診 | rel @health
ameaçador | adj | 具威脅性
amedrontado | adj | 害怕
ameno | adj | 溫和
americanizado | adj | 美國化
americano | adj | 美國 | rel
americano | adj | 美洲 | rel near=continente,indígena,nativo
ameríndio | adj | 美洲原住民 | rel
amigável | adj | 友好
amistoso | adj | 友好
amniótico | adj | 羊膜 | rel
amontoado | adj | 堆積
amoroso | adj | 愛情 | rel
amoroso | adj | 親切 | of=human
amoroso | adj | 慈愛 | of=human
amplo | adj | 廣泛
amplo | adj | 寬敞 | of=place
amplo | adj | 全面 | near=reforma,programa,estudo
anafado | adj | 肥胖
anal | adj | 肛門 | rel
analfabeto | adj | 不識字
analítico | adj | 分析 | rel
analógico | adj | 模擬 | rel
análogo | adj | 類似
análogo | adj | 類似 P | prep=a
anão | adj | 矮 | rel
anarquista | adj | 無政府主義 | rel
anatómico | adj | 解剖 | rel
ancestral | adj | 祖傳 | rel
andaluz | adj | 安達盧西亞 | rel
andante | adj | 遊歷 | rel
andino | adj | 安第斯 | rel
anelar | adj | 環狀 | rel
anestésico | adj | 麻醉 | rel
anexo | adj | 附設 | rel
anexo | adj | 附於 P | prep=a
anfíbio | adj | 兩棲 | rel
anfitrião | adj | 主辦 | rel
angelical | adj | 天使般
angélico | adj | 天使般
anglicano | adj | 聖公會 | rel
anglo-americano | adj | 英美 | rel
anglófono | adj | 英語 | rel
angolano | adj | 安哥拉 | rel
angular | adj | 角 | rel
angustiado | adj | 焦慮
angustiante | adj | 令人痛苦
animado | adj | 興奮
animado | adj | 熱鬧 | of=place+event
animado | adj | 動畫 | rel near=filme,série,Disney,personagem,estúdio,curta,longa,princesa,Pixar
animado | adj | 對 P 感到興奮 | prep=com
animador | adj | 令人鼓舞
animal | adj | 動物 | rel
anónimo | adj | 匿名 | rel
anormal | adj | 異常
ansioso | adj | 焦慮
ansioso | adj | 期待 P | prep=por
ansioso | adj | 期待 P | prep=para
antagónico | adj | 對立
antárctico | adj | 南極 | rel
antecedente | adj | 先前 | rel
antecipado | adj | 提前 | rel
antenado | adj | 消息靈通
antenupcial | adj | 婚前 | rel @law
anterior | adj | 之前
anterior | adj | 上一 | rel near=ano,trimestre,número,artigo
anterior | adj | 早於 P | prep=a
anterior | adj | 前一 | rel near=dia,noite,semana,mês
anterior | adj | 以前 | near=versão,estudo,governo,trabalho,experiência
anti-inflamatório | adj | 消炎 | rel
anti-séptico | adj | 消毒 | rel
anti-social | adj | 反社會 | rel
anti-terrorista | adj | 反恐 | rel
antiaéreo | adj | 防空 | rel
antibacteriano | adj | 抗菌 | rel
anticoncepcional | adj | 避孕 | rel
anticorrupção | adj | 反貪 | rel
antidemocrático | adj | 反民主
antidesportivo | adj | 違反體育精神 | @sport
antidoping | adj | 反興奮劑 | rel @sport
antidrogas | adj | 禁毒 | rel
antiético | adj | 不道德
antifascista | adj | 反法西斯 | rel
antigo | adj | 古老 | near=mais
antigo | adj | 前 | rel before of=human+org+country
antigo | adj | 舊 | rel before of=concrete+building+system+law+text
antigo | adj | 古代 | rel near=civilização,grego,romano,Egipto,império,mundo,China,Grécia,Roma,povo,tempo,maia,medieval,egípcio,literatura,persa,arqueológico
antimicrobiano | adj | 抗菌 | rel
antioxidante | adj | 抗氧化 | rel
antipático | adj | 不友善
antiquado | adj | 過時
antisséptico | adj | 消毒 | rel
antiterrorista | adj | 反恐 | rel
antiviral | adj | 抗病毒 | rel @health
antológico | adj | 經典
antropológico | adj | 人類學 | rel
anual | adj | 年度 | rel
anual | adj | 每年 | near=média,crescimento,precipitação
anual | adj | 一年一度 | of=event
anulável | adj | 可撤銷 | @law
apache | adj | 阿帕奇 | rel
apaixonado | adj | 熱情
apaixonado | adj | 墜入愛河 | pred of=human
apaixonante | adj | 引人入勝
aparente | adj | 表面
aparente | adj | 明顯 | near=sem,motivo,razão
apartidário | adj | 無黨派 | rel
apático | adj | 冷漠
apavorado | adj | 驚恐
apavorante | adj | 駭人
apelativo | adj | 吸引人
apertado | adj | 緊
apertado | adj | 狹窄 | of=place
apertado | adj | 嚴格 | near=controlo,segurança,vigilância,regra,fiscalização
apetecível | adj | 誘人
apetitoso | adj | 令人垂涎
apimentado | adj | 辛辣
aplicável | adj | 適用
aplicável | adj | 適用於 P | prep=a
apocalíptico | adj | 末日般
apócrifo | adj | 偽託
apostólico | adj | 宗座 | rel
aprazível | adj | 宜人
apreciável | adj | 可觀
apreendido | adj | 被扣押
apreensivo | adj | 憂慮
apresentável | adj | 體面
aprofundado | adj | 深入
apropriado | adj | 適當
apropriado | adj | 適合 P | prep=para
aproximado | adj | 大致
apto | adj | 合格
apto | adj | 有能力 P | prep=a
apto | adj | 適合 P | prep=para
aquartelado | adj | 駐紮
aquático | adj | 水上 | rel
aquático | adj | 水生 | rel of=animal+plant
aqueménida | adj | 阿契美尼德 | rel
aquisitivo | adj | 購買 | rel
aquisitivo | adj | 取得 | rel @law near=prescrição,posse,facto
aquoso | adj | 水性 | rel
árabe | adj | 阿拉伯 | rel
arábico | adj | 阿拉伯 | rel
arável | adj | 可耕 | rel
arbitrário | adj | 任意
arbóreo | adj | 樹木 | rel
arborizado | adj | 綠樹成蔭
arcaico | adj | 古老
arcano | adj | 神秘
árctico | adj | 北極 | rel
ardente | adj | 熾熱
ardiloso | adj | 狡詐
árduo | adj | 艱巨
arenoso | adj | 沙質 | rel
argelino | adj | 阿爾及利亞 | rel
argentino | adj | 阿根廷 | rel
argumentativo | adj | 論證 | rel
ariano | adj | 雅利安 | rel
árido | adj | 乾旱
arisco | adj | 怕生
aristocrático | adj | 貴族 | rel
aristotélico | adj | 亞里士多德 | rel
aritmético | adj | 算術 | rel
armado | adj | 武裝 | rel
armamentista | adj | 軍備 | rel
arménio | adj | 亞美尼亞 | rel
aromático | adj | 芳香
arqueológico | adj | 考古 | rel
arquidiocesano | adj | 總教區 | rel
arquitectónico | adj | 建築 | rel
arquivístico | adj | 檔案 | rel
arrasado | adj | 悲痛欲絕
arrasador | adj | 毀滅性
arrebatador | adj | 動人心魄
arredado | adj | 遠離
arredado | adj | 遠離 P | prep=de
arredio | adj | 孤僻
arrependido | adj | 後悔
arrepiante | adj | 令人毛骨悚然
arriscado | adj | 危險
arrogante | adj | 傲慢
arrojado | adj | 大膽
arrumado | adj | 整潔
arterial | adj | 動脈 | rel @health
artesanal | adj | 手工 | rel
artesiano | adj | 自流 | rel
articular | adj | 關節 | rel
artificial | adj | 人工 | rel
artístico | adj | 藝術 | rel
arvense | adj | 大田 | rel
ascendente | adj | 上升 | rel
ascético | adj | 苦行 | rel
asfaltado | adj | 柏油 | rel
asfixiante | adj | 令人窒息
asiático | adj | 亞洲 | rel
áspero | adj | 粗糙
asqueroso | adj | 噁心
assado | adj | 烤 | rel
assalariado | adj | 受薪 | rel
assassino | adj | 致命
assente | adj | 已確定
assente | adj | 基於 P | prep=em
assertivo | adj | 果斷
assexuado | adj | 無性 | rel
assíduo | adj | 勤勉
assimétrico | adj | 不對稱
assinado | adj | 簽署
assinalável | adj | 顯著
assíncrono | adj | 非同步 | rel @tech
assintomático | adj | 無症狀 | rel @health
assírio | adj | 亞述 | rel
assistemático | adj | 不成系統
assistencial | adj | 救助 | rel
associado | adj | 相關 | rel
associado | adj | 與 P 相關 | prep=a
associativo | adj | 社團 | rel
assombroso | adj | 驚人
assustado | adj | 害怕
assustador | adj | 嚇人
asteca | adj | 阿茲特克 | rel
astral | adj | 星體 | rel
astrofísico | adj | 天體物理 | rel
astrológico | adj | 占星 | rel
astronómico | adj | 天文 | rel
astronómico | adj | 極高 | of=amount+money
astuto | adj | 狡猾
atabalhoado | adj | 慌亂
atacadista | adj | 批發 | rel
atempado | adj | 及時
atemporal | adj | 永恆
atencioso | adj | 體貼
atendível | adj | 應予考慮 | @law
ateniense | adj | 雅典 | rel
atento | adj | 專注
atento | adj | 留意 P | prep=a
atento | adj | 細心 | of=human
atenuante | adj | 減輕 | rel
aterrador | adj | 駭人
aterrorizado | adj | 對 P 感到恐懼 | prep=com
aterrorizante | adj | 恐怖
atinente | adj | 有關 P | prep=a
atípico | adj | 非典型 | rel
atlântico | adj | 大西洋 | rel
atlético | adj | 健壯
atmosférico | adj | 大氣 | rel
atolado | adj | 陷入泥濘
atolado | adj | 深陷 P | prep=em
atómico | adj | 原子 | rel @science
atordoado | adj | 暈頭轉向
atractivo | adj | 吸引人
atraente | adj | 吸引人
atrapalhado | adj | 手忙腳亂
atrasado | adj | 遲到
atrasado | adj | 落後 | of=place
atrasado | adj | 逾期 | rel of=money
atrasado | adj | 延誤 | of=vehicle+event+action
atrelado | adj | 與 P 掛鈎 | prep=a
atribuível | adj | 可歸因
atribuível | adj | 可歸因於 P | prep=a
atribulado | adj | 多災多難
atroz | adj | 殘暴
atulhado | adj | 塞滿 P | prep=de
audacioso | adj | 大膽
audaz | adj | 大膽
audiovisual | adj | 視聽 | rel
auditivo | adj | 聽覺 | rel
audível | adj | 聽得見
áureo | adj | 黃金 | rel
auricular | adj | 耳部 | rel
auricular | adj | 心房 | rel near=fibrilhação,fibrilação
ausente | adj | 缺席
auspicioso | adj | 吉利
austero | adj | 簡樸
austero | adj | 嚴厲 | of=human
austral | adj | 南部 | rel
australiano | adj | 澳洲 | rel
austríaco | adj | 奧地利 | rel
autárquico | adj | 市政 | rel
autenticado | adj | 經認證 | @law
autêntico | adj | 真正
autista | adj | 患自閉症
auto-imune | adj | 自身免疫 | rel @health
autobiográfico | adj | 自傳體 | rel
autocolante | adj | 自黏 | rel
autóctone | adj | 本土 | rel
autodenominado | adj | 自稱
autodidacta | adj | 自學成才
autoimune | adj | 自身免疫 | rel @health
automático | adj | 自動 | rel
automatizado | adj | 自動化 | rel
automobilístico | adj | 汽車 | rel
automotivo | adj | 汽車 | rel
automotor | adj | 機動 | rel
automóvel | adj | 汽車 | rel
autónomo | adj | 自治 | rel
autónomo | adj | 獨立 | of=human+org @code
autónomo | adj | 自動駕駛 | rel of=vehicle
autoral | adj | 原創 | rel
autoritário | adj | 專制
autossómico | adj | 常染色體 | rel
auxiliar | adj | 輔助 | rel
avaliável | adj | 可評估
avançado | adj | 先進
avançado | adj | 由 P 提出 | prep=por near=argumento,hipótese,proposta,número,explicação,ideia,informação
avarento | adj | 吝嗇
avariado | adj | 故障
avascular | adj | 缺血性 | rel
avassalador | adj | 勢不可擋
aveirense | adj | 阿威羅 | rel
aveludado | adj | 柔滑
aventureiro | adj | 愛冒險
avermelhado | adj | 泛紅
avesso | adj | 抗拒 P | prep=a
aviário | adj | 禽類 | rel
ávido | adj | 熱切
ávido | adj | 渴求 P | prep=de
ávido | adj | 渴求 P | prep=por
avulso | adj | 單獨 | rel
avulso | adj | 單行 | rel of=law
azedo | adj | 酸
azeri | adj | 阿塞拜疆 | rel
azul | adj | 藍色 | rel
azul | adj | 藍 | rel near=céu,olho
azulado | adj | 泛藍
babilónio | adj | 巴比倫 | rel
bacana | adj | 棒
bacano | adj | 很棒
baço | adj | 暗淡
bacteriano | adj | 細菌 | rel @health
badalado | adj | 熱門
bagunçado | adj | 凌亂
baiano | adj | 巴伊亞 | rel
baita | adj | 極大 | pre
baixinho | adj | 矮小
baixo | adj | 低 | rel pre
baixo | adj | 矮 | of=human
balanceado | adj | 均衡
balcânico | adj | 巴爾幹 | rel
baldio | adj | 荒廢
baleeiro | adj | 捕鯨 | rel
balístico | adj | 彈道 | rel
balnear | adj | 海浴 | rel
báltico | adj | 波羅的海 | rel
bambo | adj | 鬆弛
banal | adj | 平庸
bancário | adj | 銀行 | rel @finance
banto | adj | 班圖 | rel
bantu | adj | 班圖 | rel
baptista | adj | 浸信會 | rel
baralhado | adj | 困惑
barato | adj | 便宜
barbado | adj | 留鬍子
bárbaro | adj | 野蠻
barbudo | adj | 留鬍子
barrigudo | adj | 大腹便便
barroco | adj | 巴洛克 | rel
barulhento | adj | 嘈雜
basco | adj | 巴斯克 | rel
basculante | adj | 翻斗 | rel
baseado | adj | 基於 P | prep=em
baseado | adj | 改編自 P | prep=em near=romance,livro,conto,peça
baseado | adj | 總部設在 P | prep=em of=org pobj=city+country
básico | adj | 基本 | rel
básico | adj | 基礎 | rel near=ensino,educação,ciência,investigação
basilar | adj | 根本 | rel
bastante | adj | 足夠
basto | adj | 濃密
batalhador | adj | 勤奮
bávaro | adj | 巴伐利亞 | rel
beato | adj | 虔誠
bêbado | adj | 喝醉
bêbedo | adj | 喝醉
beduíno | adj | 貝都因 | rel
bege | adj | 米色 | rel
beirão | adj | 貝拉 | rel
belenense | adj | 貝倫 | rel
belga | adj | 比利時 | rel
bélico | adj | 軍事 | rel
beligerante | adj | 交戰 | rel
belíssimo | adj | 極美
belo | adj | 美麗 | pre
bem-comportado | adj | 守規矩
bem-humorado | adj | 幽默
bem-intencionado | adj | 善意
bem-sucedido | adj | 成功
bem-vindo | adj | 受歡迎
bendito | adj | 蒙福
beneficente | adj | 慈善 | rel
benéfico | adj | 有益
benéfico | adj | 對 P 有益 | prep=para
benéfico | adj | 對 P 有益 | prep=a
benevolente | adj | 仁慈
benfiquista | adj | 賓菲加 | rel @sport
bengali | adj | 孟加拉 | rel
benigno | adj | 良性 | rel @health
bento | adj | 神聖 | rel
bestial | adj | 棒極
beta | adj | 測試 | rel @tech
bíblico | adj | 聖經 | rel
bibliográfico | adj | 書目 | rel
bicolor | adj | 雙色 | rel
bicudo | adj | 棘手
bidimensional | adj | 二維 | rel
bienal | adj | 兩年一度
bilateral | adj | 雙邊 | rel
biliar | adj | 膽 | rel @health
bilingue | adj | 雙語 | rel
bimestral | adj | 每兩個月一次
binário | adj | 二進制 | rel @tech
biodegradável | adj | 可生物降解
biofísico | adj | 生物物理 | rel @science
biográfico | adj | 傳記 | rel
biológico | adj | 生物 | rel
biológico | adj | 親生 | rel near=pai,mãe,filho
biomédico | adj | 生物醫學 | rel
biométrico | adj | 生物識別 | rel
bioquímico | adj | 生物化學 | rel @science
bípede | adj | 雙足 | rel
bipolar | adj | 兩極 | rel
birmanês | adj | 緬甸 | rel
biruta | adj | 瘋瘋癲癲
bissemanal | adj | 每周兩次
bissexual | adj | 雙性戀 | rel
bizantino | adj | 拜占庭 | rel
bizarro | adj | 怪異
blindado | adj | 裝甲 | rel
bobo | adj | 傻
boçal | adj | 粗俗
boémio | adj | 放蕩不羈
bolchevique | adj | 布爾什維克 | rel
boliviano | adj | 玻利維亞 | rel
bolonhês | adj | 博洛尼亞 | rel
bolsista | adj | 股市 | rel @finance
bom | adj | 好 | pre fem=boa
bom | adj | 良好 | of=abstract
bom | adj | 對 P 有好處 | prep=para
bom | adj | 擅長 P | prep=em of=human
bom | adj | 好吃 | pred of=food
bom | adj | 好喝 | pred of=drink
bombástico | adj | 爆炸性 | rel
bondoso | adj | 善良
bonitinho | adj | 可愛
bonito | adj | 漂亮
bonito | adj | 美麗 | of=place
bonito | adj | 英俊 | near=homem,rapaz
boreal | adj | 北方 | rel
borrado | adj | 模糊
bósnio | adj | 波斯尼亞 | rel
botânico | adj | 植物 | rel
bovino | adj | 牛 | rel
braçal | adj | 體力 | rel
bracarense | adj | 布拉加 | rel
branco | adj | 白色 | rel
branco | adj | 白人 | rel of=human
branco | adj | 白 | rel near=cabelo,pão,arroz,areia,bandeira,carne
brando | adj | 溫和
brasileiro | adj | 巴西 | rel
brasiliense | adj | 巴西利亞 | rel
bravio | adj | 野生
bravo | adj | 生氣
bravo | adj | 勇敢 | before
bravo | adj | 生 P 的氣 | prep=com
bravo | adj | 洶湧 | near=mar
brega | adj | 俗氣
bretão | adj | 布列塔尼 | rel
breve | adj | 簡短
breve | adj | 短暫 | of=time
brilhante | adj | 出色
brilhante | adj | 明亮 | of=concrete+nature
brincalhão | adj | 愛開玩笑
britânico | adj | 英國 | rel
bronco | adj | 粗笨
bronzeado | adj | 曬黑
brusco | adj | 突然
brutal | adj | 殘暴
bruto | adj | 粗暴
bruto | adj | 總 | rel of=money+amount
bucal | adj | 口腔 | rel
bucólico | adj | 田園 | rel
budista | adj | 佛教 | rel
bulboso | adj | 球莖狀 | rel
búlgaro | adj | 保加利亞 | rel
burguês | adj | 資產階級 | rel
burlesco | adj | 滑稽
burocrático | adj | 官僚 | rel
burro | adj | 愚蠢
cabal | adj | 充分
cabeçudo | adj | 固執
cabeludo | adj | 多毛
cabível | adj | 適當
cabo-verdiano | adj | 佛得角 | rel
cacheado | adj | 捲曲
cadente | adj | 墜落
cafeeiro | adj | 咖啡 | rel
cafona | adj | 俗氣
caipira | adj | 鄉村 | rel
calabrês | adj | 卡拉布里亞 | rel
calado | adj | 沉默
calamitoso | adj | 災難性 | rel
calcado | adj | 基於 P | prep=em
calcário | adj | 石灰質 | rel
calculista | adj | 工於心計
caldeu | adj | 迦勒底 | rel
calejado | adj | 飽經歷練
calejado | adj | 長滿老繭 | of=body
californiano | adj | 加州 | rel
calmo | adj | 平靜
calmo | adj | 冷靜 | of=human
calmo | adj | 寧靜 | of=place
calórico | adj | 熱量 | rel
calórico | adj | 高熱量 | of=food+drink
caloroso | adj | 熱烈
calunioso | adj | 誹謗性
calvinista | adj | 加爾文派 | rel
calvo | adj | 禿頭
camarário | adj | 市政 | rel
camaronês | adj | 喀麥隆 | rel
cambial | adj | 外匯 | rel @finance
cambojano | adj | 柬埔寨 | rel
campesino | adj | 農村 | rel
campestre | adj | 鄉村 | rel
canadense | adj | 加拿大 | rel
canadiano | adj | 加拿大 | rel
cancerígeno | adj | 致癌 | @health
canceroso | adj | 癌性 | rel @health
cândido | adj | 純真
canhoto | adj | 慣用左手
canibal | adj | 食人 | rel
canino | adj | 犬 | rel
canónico | adj | 正典 | rel
cansado | adj | 疲倦
cansado | adj | 厭倦 P | prep=de
cansado | adj | 累 | pred
cansativo | adj | 累人
caótico | adj | 混亂
capacitado | adj | 具備能力
capacitado | adj | 有能力 P | prep=para
capaz | adj | 能幹
capaz | adj | 能夠 P | prep=de
capaz | adj | 有能力 | pred
capilar | adj | 頭髮 | rel
capitalista | adj | 資本主義 | rel
caprichoso | adj | 任性
caprino | adj | 山羊 | rel
caqui | adj | 卡其色 | rel
característico | adj | 特有
característico | adj | 典型
característico | adj | P 特有 | prep=de
caraíba | adj | 加勒比 | rel
carcerário | adj | 監獄 | rel
cardíaco | adj | 心臟 | rel @health
cardiopulmonar | adj | 心肺 | rel
cardiovascular | adj | 心血管 | rel @health
careca | adj | 禿頭
carente | adj | 貧困
carente | adj | 缺乏 P | prep=de
caribenho | adj | 加勒比 | rel
caricato | adj | 滑稽
caridoso | adj | 樂善好施
carimbado | adj | 已蓋章
carinhoso | adj | 親切
carioca | adj | 里約熱內盧 | rel
carismático | adj | 有魅力
caríssimo | adj | 非常昂貴
caríssimo | adj | 親愛 | before of=human
carmelita | adj | 加爾默羅會 | rel
carnal | adj | 肉體 | rel
carnavalesco | adj | 狂歡節 | rel
carnívoro | adj | 食肉 | rel
carnudo | adj | 肉厚
caro | adj | 貴
caro | adj | 親愛 | before of=human
caro | adj | 昂貴 | near=produto,equipamento,tratamento,carro,hotel,extremamente
carregado | adj | 滿載
carregado | adj | 滿載 P | prep=de
carregado | adj | 充滿 P | prep=de pobj=abstract
carregado | adj | 帶電 | near=partícula,electricamente,ião,íon,positivamente,negativamente
cartesiano | adj | 笛卡兒 | rel
cartográfico | adj | 製圖 | rel
casado | adj | 已婚
casado | adj | 與 P 結婚 | prep=com
caseiro | adj | 自製 | rel
casmurro | adj | 固執
castanho | adj | 棕色 | rel
castelhano | adj | 卡斯蒂利亞 | rel
casto | adj | 貞潔
castrista | adj | 卡斯特羅派 | rel
casual | adj | 偶然
casual | adj | 休閒 | rel of=clothing
catalão | adj | 加泰羅尼亞 | rel fem=catalã
catarinense | adj | 聖卡塔琳娜州 | rel
catarral | adj | 卡他性 | rel @health
catastrófico | adj | 災難性
categórico | adj | 斬釘截鐵
cativante | adj | 迷人
cativo | adj | 被俘
católico | adj | 天主教 | rel
caucasiano | adj | 高加索 | rel
causador | adj | 引致 P | prep=de
causativo | adj | 使役 | rel
cáustico | adj | 尖刻
cáustico | adj | 腐蝕性 | rel of=substance
cauteloso | adj | 謹慎
cavalar | adj | 馬 | rel
cazaque | adj | 哈薩克 | rel
cearense | adj | 塞阿拉州 | rel
cedido | adj | 割讓給 P | prep=a near=tratado,território,colónia,ilha,província,guerra,soberania,região
cedido | adj | 由 P 提供 | prep=por
cego | adj | 失明
cego | adj | 盲目 | of=abstract
célebre | adj | 著名
célere | adj | 快捷
celeste | adj | 天上
celestial | adj | 天上
celta | adj | 凱爾特 | rel
céltico | adj | 凱爾特 | rel
celular | adj | 細胞 | rel @science
cénico | adj | 舞台 | rel
cenográfico | adj | 佈景 | rel
censurável | adj | 應受譴責
centenário | adj | 百年 | rel
centígrado | adj | 攝氏 | rel
centrado | adj | 以 P 為中心 | prep=em
central | adj | 中央 | rel
central | adj | 核心 | rel near=tema,questão,papel,ideia,elemento,objectivo
central | adj | 中部 | rel near=região,parte,planalto
central | adj | 中心 | rel near=zona,área,praça,localização,ponto
centrífugo | adj | 離心 | rel
centrista | adj | 中間派 | rel
céptico | adj | 持懷疑態度
cerâmico | adj | 陶瓷 | rel
cercado | adj | 被 P 包圍 | prep=por
cerebral | adj | 腦部 | rel @health
cerebrovascular | adj | 腦血管 | rel @health
cerimonial | adj | 禮儀 | rel
cerrado | adj | 濃密
cerrado | adj | 緊閉 | of=body
certeiro | adj | 精準
certificador | adj | 認證 | rel
certo | adj | 正確
certo | adj | 某些 | rel before
certo | adj | 一定 | before of=amount+quality+time+state+feeling
certo | adj | 確信 P | prep=de
certo | adj | 確定 | pred near=ainda,nada,quase @code
certo | adj | 合適 | near=momento,pessoa,lugar,altura,hora,tamanho
certo | adj | 對 | pred of=human
cervejeiro | adj | 啤酒 | rel
cervical | adj | 頸椎 | rel @health
cessante | adj | 離任 | rel
chamado | adj | 所謂 | pre
chamativo | adj | 搶眼
charmoso | adj | 有魅力
chateado | adj | 不高興
chateado | adj | 生 P 的氣 | prep=com
chato | adj | 煩人
chato | adj | 無聊 | of=text+art+event+action+time
checo | adj | 捷克 | rel
checoslovaco | adj | 捷克斯洛伐克 | rel
cheio | adj | 滿
cheio | adj | 充滿 P | prep=de
cheio | adj | 擁擠 | pred of=place+vehicle
cheio | adj | 飽 | pred of=human
cheiroso | adj | 芳香
chileno | adj | 智利 | rel
chinês | adj | 中國 | rel
chique | adj | 時髦
chocado | adj | 震驚
chocado | adj | 對 P 感到震驚 | prep=com
chocante | adj | 令人震驚
chorão | adj | 愛哭
choroso | adj | 含淚
chulo | adj | 粗俗
chuvoso | adj | 多雨
ciático | adj | 坐骨 | rel
cibernético | adj | 網絡 | rel @tech
cíclico | adj | 周期性 | rel
ciente | adj | 知情
ciente | adj | 知悉 P | prep=de
científico | adj | 科學 | rel @science
cigano | adj | 吉卜賽 | rel
ciliar | adj | 纖毛 | rel
ciliar | adj | 河岸 | rel near=mata,vegetação
cilíndrico | adj | 圓柱形 | rel
cinegético | adj | 狩獵 | rel
cinemático | adj | 運動學 | rel
cinematográfico | adj | 電影 | rel
cínico | adj | 玩世不恭
cintilante | adj | 閃爍
cinza | adj | 灰色 | rel
cinzento | adj | 灰色 | rel
cioso | adj | 謹慎
cioso | adj | 珍視 P | prep=de
cipriota | adj | 塞浦路斯 | rel
circense | adj | 馬戲 | rel
circulante | adj | 流通 | rel
circulante | adj | 流動 | rel @finance near=activo,passivo,capital
circular | adj | 圓形 | rel
circulatório | adj | 循環 | rel @health
circundante | adj | 周邊 | rel
circunscrito | adj | 有限
circunscrito | adj | 局限於 P | prep=a
circunspecto | adj | 審慎
circunstancial | adj | 視乎情況
circunstancial | adj | 間接 | rel near=prova,evidência
cirílico | adj | 西里爾 | rel
cirúrgico | adj | 外科 | rel @health
cístico | adj | 囊性 | rel @health
citadino | adj | 城市 | rel
cítrico | adj | 柑橘類 | rel
ciumento | adj | 愛吃醋
cívico | adj | 公民 | rel
civil | adj | 民事 | rel
civil | adj | 民用 | rel near=aviação,uso,aeronave
civil | adj | 公民 | rel near=sociedade,desobediência,liberdade
civil | adj | 平民 | rel near=população,vítima,alvo,morte
civilizado | adj | 文明
clandestino | adj | 秘密 | rel
clandestino | adj | 非法 | rel near=imigrante,imigração,trabalhador,obra,construção,aborto
claro | adj | 清楚
claro | adj | 明確 | of=abstract+text
claro | adj | 淺 | rel near=cor,azul,verde,cabelo,castanho
claro | adj | 明顯 | near=sinal,vantagem,diferença,tendência,exemplo,aumento,violação
claro | adj | 清澈 | near=água
claro | adj | 明亮 | of=room
claro | adj | 淺色 | rel near=casaco,camisa,linho,cabelo,olho,pele,madeira,tom,tecido,vestido
clássico | adj | 經典 | rel
clássico | adj | 古典 | rel near=música,literatura,dança,arquitectura,antiguidade,grego,Grécia,latim,ballet,balé,economia,mecânica,período,compositor,romano
classificativo | adj | 評分 | rel
classificatório | adj | 資格賽 | rel @sport
classista | adj | 階級 | rel
climatérico | adj | 天氣 | rel
climático | adj | 氣候 | rel
clínico | adj | 臨床 | rel @health
clorídrico | adj | 鹽酸 | rel
coactivo | adj | 強制 | rel
coadjuvante | adj | 輔助 | rel
coalhado | adj | 凝結
cobarde | adj | 懦弱
coberto | adj | 有蓋
coberto | adj | 佈滿 P | prep=de
coberto | adj | 覆蓋着 P | prep=por
coberto | adj | 室內 | rel near=piscina,pista,mercado
coercitivo | adj | 強制性 | rel
coercivo | adj | 強制 | rel @law
coerente | adj | 連貫
coerente | adj | 與 P 一致 | prep=com
coeso | adj | 團結
coexistente | adj | 並存
cognitivo | adj | 認知 | rel
coincidente | adj | 一致
coincidente | adj | 與 P 一致 | prep=com
coitado | adj | 可憐
colaborativo | adj | 協作 | rel
colateral | adj | 附帶 | rel
colectável | adj | 可課稅 | rel @finance
colectivo | adj | 集體 | rel
colegial | adj | 合議 | rel @admin
coligado | adj | 聯合 | rel
colombiano | adj | 哥倫比亞 | rel
colonial | adj | 殖民 | rel
colonialista | adj | 殖民主義 | rel
coloquial | adj | 口語化
colorado | adj | 紅色 | rel
colorido | adj | 色彩繽紛
colossal | adj | 巨大
combativo | adj | 好鬥
combinado | adj | 聯合 | rel
combinado | adj | 與 P 結合 | prep=com
combinado | adj | 約定 | near=hora,preço,local,data,dia,valor
comemorativo | adj | 紀念 | rel
comercial | adj | 商業 | rel
comercial | adj | 貿易 | rel near=guerra,acordo,balança,parceiro,défice,relação,troca,excedente
comercial | adj | 商用 | rel near=avião,veículo,voo,aviação
comercializável | adj | 可銷售
comestível | adj | 可食用
cómico | adj | 滑稽
comilão | adj | 貪吃
comissionado | adj | 委任 | rel
cómodo | adj | 舒適
comovente | adj | 感人
comovido | adj | 感動
comovido | adj | 被 P 打動 | prep=com
compacto | adj | 緊湊
comparativo | adj | 比較 | rel
comparável | adj | 可比
comparável | adj | 與 P 相當 | prep=a
compassivo | adj | 富有同情心
compatível | adj | 兼容
compatível | adj | 與 P 相容 | prep=com
compensador | adj | 值得
compensatório | adj | 補償性 | rel
compensável | adj | 可抵銷 | @law
competente | adj | 主管 | rel
competente | adj | 有管轄權 | near=tribunal,juiz,juízo
competente | adj | 稱職 | of=human
competente | adj | 有權 P | prep=para
competido | adj | 競爭激烈
competitivo | adj | 有競爭力
complacente | adj | 縱容
complementar | adj | 補充 | rel
completo | adj | 完整
completo | adj | 全面 | near=análise,investigação,revisão,exame,avaliação,recuperação
completo | adj | 完全 | near=fracasso,desastre,silêncio,ausência
complexo | adj | 複雜
complicado | adj | 複雜
comportado | adj | 規矩
comportamental | adj | 行為 | rel
compósito | adj | 複合 | rel
composto | adj | 由 P 組成 | prep=por
composto | adj | 由 P 組成 | prep=de
composto | adj | 複合 | rel
composto | adj | 鎮定 | pred of=human
compreendido | adj | 介乎 P | prep=entre
compreensível | adj | 可以理解
compreensivo | adj | 通情達理
comprido | adj | 長
comprometedor | adj | 不利
compromissório | adj | 仲裁 | rel @law
comprovado | adj | 經證實
compulsivo | adj | 強迫性 | rel
compulsivo | adj | 強制 | rel near=aposentação,internamento,pecuniário,sanção
compulsório | adj | 強制 | rel
computacional | adj | 計算 | rel @tech
computadorizado | adj | 電腦化 | rel
comum | adj | 常見
comum | adj | 共同 | rel near=interesse,objectivo,bem,acordo,esforço,património,futuro,política @code
comum | adj | 普通 | rel of=human near=cidadão,gripe,constipação,resfriado
comum | adj | 公共 | rel near=área,espaço,parte
comum | adj | P 共有 | prep=a
comunal | adj | 公有 | rel
comunicacional | adj | 傳播 | rel
comunicativo | adj | 健談
comunicativo | adj | 溝通 | rel of=abstract
comunicável | adj | 可共有 | @law
comunista | adj | 共產主義 | rel @politics
comunitário | adj | 社區 | rel
comunitário | adj | 歐盟 | rel near=europeu,Bruxelas,directiva,fundo,verba,legislação
côncavo | adj | 凹陷
concebível | adj | 可以想像
concedente | adj | 批給 | rel @admin
conceituado | adj | 知名
conceitual | adj | 概念 | rel
concelhio | adj | 市 | rel
concentrado | adj | 集中
concentrado | adj | 專注 | of=human
concernente | adj | 有關 P | prep=a
concertado | adj | 協調一致
conciliador | adj | 願意和解
conciso | adj | 簡潔
conclusivo | adj | 確鑿
concomitante | adj | 同時發生
concorde | adj | 一致
concorrencial | adj | 競爭 | rel
concorrido | adj | 熱門
concorrido | adj | 競爭激烈 | near=mercado,vaga,curso,área,vestibular,concurso
concreto | adj | 具體
condenatório | adj | 有罪 | rel @law
condenável | adj | 應受譴責
condensado | adj | 濃縮於 P | prep=em
condicionado | adj | 受限制
condicionado | adj | 取決於 P | prep=a
condicional | adj | 有條件 | rel
condicionante | adj | 制約 | rel
condizente | adj | 相稱
condizente | adj | 與 P 相稱 | prep=com
conduzido | adj | 由 P 進行 | prep=por
conduzido | adj | 由 P 駕駛 | prep=por near=carro,veículo,camião,autocarro,automóvel,viatura,táxi,mota
conduzido | adj | 進行
conexo | adj | 相關 | rel
confederado | adj | 邦聯 | rel
confessional | adj | 教派 | rel
confessório | adj | 自認 | rel @law
confiante | adj | 自信
confiante | adj | 對 P 有信心 | prep=em
confiante | adj | 相信 P | prep=de
confiável | adj | 可靠
confidencial | adj | 機密 | rel
confinado | adj | 受困
confinado | adj | 局限於 P | prep=a
confinante | adj | 毗鄰 | rel
confinante | adj | 與 P 毗鄰 | prep=com
confirmatório | adj | 確認性 | rel
conflitante | adj | 相互衝突
conflituoso | adj | 充滿衝突
conformado | adj | 認命
conforme | adj | 符合 P | prep=a
conforme | adj | 符合 P | prep=com
confortável | adj | 舒適
confrangedor | adj | 令人難堪
confrontado | adj | 面對 P | prep=com
confuso | adj | 混亂
confuso | adj | 困惑 | of=human
confuso | adj | 令人困惑 | of=text+system
congelado | adj | 冷凍 | rel
congelado | adj | 被凍結 | of=money+abstract
congelante | adj | 冰冷
congénere | adj | 同類 | rel
congénito | adj | 先天性 | rel @health
congestionado | adj | 擠塞
congolês | adj | 剛果 | rel
congregacional | adj | 公理會 | rel
conhecedor | adj | 熟悉 P | prep=de
conhecido | adj | 著名
conhecido | adj | 被稱為 P | prep=como
conhecido | adj | 以 P 聞名 | prep=por
conhecido | adj | 已知 | of=abstract+animal+disease+substance near=caso,espécie,causa,cura,tratamento,único @code
conhecido | adj | 有名 | pred
conivente | adj | 縱容
conivente | adj | 縱容 P | prep=com
conjugado | adj | 結合 P | prep=com
conjugal | adj | 夫妻 | rel
conjuntivo | adj | 結締 | rel
conjunto | adj | 聯合 | rel
consagrado | adj | 享負盛名
consagrado | adj | P 所規定 | prep=em @law
consciente | adj | 清醒
consciente | adj | 意識到 P | prep=de
consciente | adj | 有意識 | of=action
consecutivo | adj | 連續 | rel
consensual | adj | 雙方同意
consequencial | adj | 衍生 | rel
consequente | adj | 隨之而來
conservacionista | adj | 自然保育 | rel
conservador | adj | 保守
considerável | adj | 可觀
consistente | adj | 一致
consistente | adj | 與 P 一致 | prep=com
consolidado | adj | 綜合 | rel @finance
conspiratório | adj | 陰謀 | rel
constante | adj | 持續
constante | adj | 載於 P | prep=de
constante | adj | 載於 P | prep=em
constitucional | adj | 憲法 | rel @law
constituído | adj | 由 P 組成 | prep=por
constituinte | adj | 制憲 | rel @politics
constitutivo | adj | 構成 | rel
constrangedor | adj | 令人尷尬
constrangido | adj | 尷尬
construtivo | adj | 建設性
consuetudinário | adj | 習慣 | rel @law
consular | adj | 領事 | rel
consultivo | adj | 諮詢 | rel
consumado | adj | 既遂 | rel @law
consumista | adj | 消費主義 | rel
consumível | adj | 可消耗
contábil | adj | 會計 | rel
contabilístico | adj | 會計 | rel @finance
contagiante | adj | 有感染力
contagioso | adj | 具傳染性 | @health
contaminado | adj | 受污染
contemplativo | adj | 沉思
contemporâneo | adj | 當代 | rel
contencioso | adj | 司法 | rel @law
contente | adj | 高興
contente | adj | 對 P 滿意 | prep=com
contestado | adj | 有爭議
contestado | adj | 受到 P 質疑 | prep=por
contíguo | adj | 相鄰
contíguo | adj | 毗鄰 P | prep=a
continental | adj | 大陸 | rel
contínuo | adj | 持續
contorcido | adj | 扭曲
contraceptivo | adj | 避孕 | rel @health
contraditório | adj | 矛盾
contraproducente | adj | 適得其反
contrariado | adj | 不悅
contrário | adj | 相反
contrário | adj | 違反 P | prep=a
contrário | adj | 反對 P | prep=a of=human+org
contrastante | adj | 對比鮮明
contratante | adj | 締約 | rel @law
controlador | adj | 控股 | rel near=accionista,grupo,empresa
controlável | adj | 可控
controverso | adj | 具爭議
controvertido | adj | 有爭議
contundente | adj | 有力
conturbado | adj | 動盪
convalescente | adj | 康復期 | rel @health
convencido | adj | 確信
convencido | adj | 確信 P | prep=de
convencido | adj | 自負 | near=arrogante,vaidoso,elite,presunçoso
convencido | adj | 被 P 說服 | prep=com
convencional | adj | 傳統 | rel
conveniente | adj | 方便
conveniente | adj | 適宜 | near=considerar,julgar,entender,achar @law
convergente | adj | 趨同
conversível | adj | 可兌換 | rel
convertido | adj | 皈依 P | prep=a
convertido | adj | 轉換為 P | prep=em
convicto | adj | 堅定
convicto | adj | 確信 P | prep=de
convidativo | adj | 誘人
convincente | adj | 令人信服
convocatório | adj | 召集 | rel
cooperante | adj | 合作
cooperativo | adj | 合作 | rel
coordenado | adj | 協調
corajoso | adj | 勇敢
coral | adj | 合唱 | rel
coralino | adj | 珊瑚 | rel
corcunda | adj | 駝背
cordial | adj | 親切
coreano | adj | 韓國 | rel
coreográfico | adj | 編舞 | rel
corintiano | adj | 哥連泰斯 | rel @sport
coríntio | adj | 科林斯 | rel
córneo | adj | 角質 | rel
coronário | adj | 冠狀動脈 | rel @health
corporal | adj | 身體 | rel
corporativista | adj | 社團主義 | rel
corporativo | adj | 企業 | rel
corpóreo | adj | 有形
correctivo | adj | 糾正 | rel
correcto | adj | 正確
correlacionado | adj | 相關
correlacionado | adj | 與 P 相關 | prep=com
correlativo | adj | 相關
correlato | adj | 相關 | rel
corrente | adj | 目前
corrente | adj | 經常 | rel near=despesa,receita,conta
corrente | adj | 本 | rel of=time
corrente | adj | 常用 | near=uso,linguagem,expressão
corrente | adj | 流動 | near=água
correspondente | adj | 相應
correspondente | adj | 相當於 P | prep=a
corriqueiro | adj | 平常
corrosivo | adj | 腐蝕性
corrupto | adj | 腐敗
corso | adj | 科西嘉 | rel
cortante | adj | 鋒利
cortês | adj | 有禮
cosmético | adj | 美容 | rel
cósmico | adj | 宇宙 | rel @science
cosmopolita | adj | 國際化
costeiro | adj | 沿海 | rel
costumeiro | adj | 慣常
cotado | adj | 上市 | rel @finance
cotado | adj | 熱門 | near=nome,candidato,ministro,cargo,vaga,senador,sucessor,favorito,substituir
cotidiano | adj | 日常 | rel
covarde | adj | 懦弱
coxo | adj | 跛腳
cozido | adj | 煮熟
cozinhado | adj | 煮熟
craniano | adj | 顱部 | rel @health
crasso | adj | 嚴重
credenciado | adj | 獲認可
creditado | adj | 因 P 受到肯定 | prep=com
creditório | adj | 債權 | rel @law
credível | adj | 可信
cremoso | adj | 香滑
crescente | adj | 日益增長
crespo | adj | 捲曲
criacionista | adj | 神創論 | rel
criativo | adj | 有創意
criativo | adj | 創意 | rel near=indústria,economia,cultural
criminal | adj | 刑事 | rel @law
criminalista | adj | 刑事 | rel
criminoso | adj | 犯罪 | rel
crioulo | adj | 克里奧爾 | rel
criptográfico | adj | 加密 | rel @tech
cristalino | adj | 清澈
cristão | adj | 基督教 | rel fem=cristã pl=cristãos
criterioso | adj | 審慎
crítico | adj | 關鍵
crítico | adj | 危急 | near=estado,situação,condição
crítico | adj | 批判性 | rel near=pensamento,análise,espírito,visão
crítico | adj | 批評 P | prep=de of=human
crível | adj | 可信
croata | adj | 克羅地亞 | rel
crocante | adj | 香脆
cromático | adj | 色彩 | rel
crónico | adj | 慢性 | rel @health
crónico | adj | 長期 | near=problema,défice,falta,atraso,desemprego
cronológico | adj | 時間 | rel
cru | adj | 生 | rel
crucial | adj | 關鍵
cruel | adj | 殘忍
cruzado | adj | 交叉 | rel
cubano | adj | 古巴 | rel
cúbico | adj | 立方 | rel
cubista | adj | 立體派 | rel
cuidadoso | adj | 小心
culinário | adj | 烹飪 | rel
culminante | adj | 最高 | rel
culpado | adj | 有罪
culpado | adj | 內疚 | near=sentir
culpado | adj | 犯有 P | prep=de
cúltico | adj | 祭祀 | rel
culto | adj | 有學識
cultural | adj | 文化 | rel
cumulativo | adj | 累計 | rel
curado | adj | 痊癒
curado | adj | 醃製 | rel of=food
curativo | adj | 治療 | rel @health
curdo | adj | 庫爾德 | rel
curioso | adj | 好奇
curioso | adj | 有趣 | of=abstract+text+concrete
curioso | adj | 對 P 好奇 | prep=sobre
curioso | adj | 想 P | prep=para
curioso | adj | 奇特 | before near=coincidência,fenómeno,mistura,caso,facto
curricular | adj | 課程 | rel @education
curto | adj | 短 | rel
curto | adj | 短暫 | of=time+event
curto | adj | 簡短 | of=text
curvilíneo | adj | 曲線 | rel
curvo | adj | 彎曲
custoso | adj | 代價高昂
cutâneo | adj | 皮膚 | rel @health
danado | adj | 該死
dançante | adj | 適合跳舞
danificado | adj | 受損
daninho | adj | 有害
danoso | adj | 有害
datado | adj | 過時
datado | adj | 日期為 P | prep=de
de curto prazo | adj | 短期 | rel
de destaque | adj | 重要
de emergência | adj | 緊急 | rel
de longo prazo | adj | 長期 | rel
de madeira | adj | 木製 | rel
de meia-idade | adj | 中年 | rel
de ouro | adj | 金 | rel
de ponta | adj | 尖端 | rel
de praxe | adj | 例行 | rel
de relevo | adj | 重要
de renome | adj | 知名
de sobra | adj | 充足
de vanguarda | adj | 前衛
débil | adj | 虛弱
debilitador | adj | 使人虛弱
debochado | adj | 輕佻
debruado | adj | 鑲邊
decadente | adj | 衰敗
decente | adj | 體面
decepcionado | adj | 失望
decepcionado | adj | 對 P 失望 | prep=com
decepcionante | adj | 令人失望
decimal | adj | 十進制 | rel
decisivo | adj | 決定性 | rel
decisório | adj | 決策 | rel
declarativo | adj | 宣告 | rel @law
declaratório | adj | 宣告性 | rel @law
decorativo | adj | 裝飾 | rel
decorrente | adj | 隨之產生
decorrente | adj | 由 P 產生 | prep=de
decrescente | adj | 遞減
dedicado | adj | 敬業
dedicado | adj | 專門用於 P | prep=a
dedicado | adj | 盡心盡力
dedicado | adj | 致力於 P | prep=a of=agent
dedutível | adj | 可扣除 | @finance
defeituoso | adj | 有瑕疵
defensivo | adj | 防禦性 | rel
deficiente | adj | 有缺陷
deficiente | adj | 缺乏 P | prep=em
deficiente | adj | 缺乏 P | prep=de
deficiente | adj | 不足 | near=alimentação,iluminação,ventilação,formação,manutenção,informação,fiscalização
definitivo | adj | 最終 | rel
deformado | adj | 變形
defumado | adj | 煙燻 | rel
degenerado | adj | 墮落
degenerativo | adj | 退化性 | rel @health
degradante | adj | 有辱人格
deitado | adj | 躺着
deitado | adj | 躺在 P 上 | prep=em
delapidado | adj | 破敗
delegável | adj | 可授權 | @admin
delgado | adj | 纖細
deliberativo | adj | 議決 | rel
delicado | adj | 細膩
delicado | adj | 棘手 | near=situação,questão,assunto,momento,tema
delicioso | adj | 美味
delirante | adj | 瘋狂
demente | adj | 精神錯亂
demissionário | adj | 已請辭
democrata | adj | 民主黨 | rel @politics
democrata-cristão | adj | 基督教民主 | rel
democrático | adj | 民主 | rel @politics
demolidor | adj | 毀滅性 | rel
demoníaco | adj | 邪惡
demonstrativo | adj | 示範性 | rel
demótico | adj | 通俗 | rel
denso | adj | 濃密
dental | adj | 牙科 | rel
dentário | adj | 牙科 | rel @health
dependente | adj | 依賴他人
dependente | adj | 依賴 P | prep=de
dependente | adj | 取決於 P | prep=de of=abstract @code
deplorável | adj | 可悲
deposto | adj | 被廢黜
depravado | adj | 墮落
depreciativo | adj | 貶損性
depressivo | adj | 抑鬱
deprimente | adj | 令人沮喪
deprimido | adj | 沮喪
derivado | adj | 源自 P | prep=de
derradeiro | adj | 最後 | pre
desabrigado | adj | 無家可歸
desaconselhável | adj | 不可取
desacreditado | adj | 信譽掃地
desactualizado | adj | 過時
desadequado | adj | 不合適
desadequado | adj | 不適合 P | prep=a
desafiador | adj | 具挑戰性
desafiante | adj | 具挑戰性
desagradável | adj | 令人不快
desajeitado | adj | 笨拙
desajustado | adj | 不適應
desajustado | adj | 不合適 | of=abstract
desalojado | adj | 流離失所
desamparado | adj | 無助
desanimador | adj | 令人氣餒
desaparecido | adj | 失蹤
desapontado | adj | 失望
desapontado | adj | 對 P 失望 | prep=com
desarrumado | adj | 凌亂
desarticulado | adj | 脫節
desastrado | adj | 笨拙
desastroso | adj | 災難性
descabido | adj | 不合理
descalço | adj | 赤腳
descansado | adj | 安心
descarado | adj | 厚顏無恥
descartável | adj | 一次性 | rel
descasado | adj | 離異
descendente | adj | 下降 | rel
descentralizado | adj | 分散
descomunal | adj | 巨大無比
desconcertante | adj | 令人困惑
desconfiado | adj | 多疑
desconfiado | adj | 懷疑 P | prep=de
desconfortável | adj | 不舒服
desconhecedor | adj | 不知情
desconhecedor | adj | 不了解 P | prep=de
desconhecido | adj | 未知
desconhecido | adj | 不明 | pred
desconhecido | adj | 陌生 | of=human+place
desconhecido | adj | 不為 P 所知 | prep=para
desconhecido | adj | 不為 P 所知 | prep=de pobj=agent
descontente | adj | 不滿
descontente | adj | 對 P 不滿 | prep=com
descontinuado | adj | 停產
descontraído | adj | 輕鬆
descontrolado | adj | 失控
descrente | adj | 不信
descritivo | adj | 描述性 | rel
descrito | adj | 被形容為 P | prep=como
descuidado | adj | 粗心
desculpável | adj | 可原諒
desejável | adj | 可取
desejoso | adj | 渴望
desejoso | adj | 渴望 P | prep=de
deselegante | adj | 不得體
desempregado | adj | 失業
desencantado | adj | 失望
desenfreado | adj | 毫無節制
desenvolvido | adj | 發達 | of=country+place near=economia,mundo,nação
desequilibrado | adj | 失衡
desértico | adj | 沙漠 | rel
deserto | adj | 荒涼
deserto | adj | 荒蕪 | near=terra,região
desesperador | adj | 令人絕望
desfavorável | adj | 不利
desfavorável | adj | 對 P 不利 | prep=a
desfavorecido | adj | 弱勢 | rel
desfocado | adj | 模糊
desgastado | adj | 磨損
desgastado | adj | 疲憊 | of=human
desgastante | adj | 令人疲憊
desgostoso | adj | 不快
desgraçado | adj | 不幸
desidratado | adj | 脫水
designado | adj | 指定
designado | adj | 稱為 P | prep=por
desigual | adj | 不平等
desiludido | adj | 失望
desiludido | adj | 對 P 失望 | prep=com
desinformado | adj | 不知情
desinteressado | adj | 不感興趣
desinteressado | adj | 無私 | of=abstract
desinteressante | adj | 無趣
desleal | adj | 不忠
desleixado | adj | 馬虎
deslizante | adj | 滑動 | rel
deslumbrante | adj | 絢麗
desmobilizador | adj | 令人洩氣
desmontável | adj | 可拆卸
desmotivador | adj | 令人洩氣
desnecessário | adj | 不必要
desobediente | adj | 不聽話
desobstruído | adj | 暢通
desolado | adj | 悲傷
desolado | adj | 荒涼 | of=place
desolador | adj | 淒涼
desonerado | adj | 獲免除
desonerado | adj | 獲免除 P | prep=de
desonesto | adj | 不誠實
desordenado | adj | 無序
desorganizado | adj | 雜亂無章
desorientado | adj | 不知所措
despedaçado | adj | 破碎
despercebido | adj | 不被察覺
desperto | adj | 清醒
despiciendo | adj | 微不足道
despido | adj | 赤裸
despido | adj | 沒有 P | prep=de
desportivo | adj | 體育 | rel @sport
despreocupado | adj | 無憂無慮
despreparado | adj | 準備不足
despretensioso | adj | 樸實
desprevenido | adj | 毫無防備
desprezível | adj | 卑鄙
desprezível | adj | 微不足道 | of=amount
despromovido | adj | 被降級
desproporcionado | adj | 不成比例
desproporcional | adj | 不成比例
desprotegido | adj | 不受保護
desprovido | adj | 缺乏 P | prep=de
desqualificado | adj | 沒有資格 P | prep=para
desregrado | adj | 放縱
desrespeitoso | adj | 無禮
destacado | adj | 傑出
destacável | adj | 可拆卸
destemido | adj | 無畏
destinado | adj | 用於 P | prep=a
destinado | adj | 面向 P | prep=a pobj=agent
destituído | adj | 被免職
destituído | adj | 缺乏 P | prep=de
destro | adj | 慣用右手
destruidor | adj | 毀滅性
destrutivo | adj | 破壞性
desumano | adj | 不人道
detalhado | adj | 詳細
detectável | adj | 可檢測
deteriorável | adj | 易變壞
determinado | adj | 特定 | rel before
determinado | adj | 決心 P | prep=a
determinado | adj | 堅定 | pred
determinado | adj | 某些 | rel before near=animal,local,caso,situação,grupo,área,tipo,pessoa,região,produto,circunstância,condição,país
determinante | adj | 決定性 | rel
determinável | adj | 可確定
detestável | adj | 可憎
devastador | adj | 毀滅性 | rel
devido | adj | 應有 | pre
devido | adj | 應付 | of=money
devotado | adj | 忠誠
devotado | adj | 致力於 P | prep=a
devoto | adj | 虔誠
dextrímano | adj | 慣用右手
diabético | adj | 患糖尿病
diabólico | adj | 邪惡
diagonal | adj | 對角 | rel
dialogante | adj | 願意對話
dianteiro | adj | 前 | rel
diário | adj | 每日 | rel
diário | adj | 日常 | rel near=vida,rotina,uso,trabalho,actividade
didáctico | adj | 教學 | rel @education
diegético | adj | 敘事 | rel
dietético | adj | 飲食 | rel
difamatório | adj | 誹謗性
diferenciado | adj | 差異化
diferencial | adj | 差別 | rel
diferente | adj | 不同
diferente | adj | 與 P 不同 | prep=de
difícil | adj | 困難
difícil | adj | 難以 P | prep=de
difícil | adj | 艱難 | near=momento,decisão,vida,período,tempo,ano,escolha
difícil | adj | 難 | pred
difuso | adj | 分散
digestivo | adj | 消化 | rel
digital | adj | 數碼 | rel @tech
digital | adj | 數字 | rel near=economia,moeda,transformação,assinatura
digno | adj | 有尊嚴
digno | adj | 值得 P | prep=de
dilapidado | adj | 破敗
dilatório | adj | 拖延性 | rel
diligente | adj | 勤勉
dimensional | adj | 尺寸 | rel
diminuto | adj | 微小
dinamarquês | adj | 丹麥 | rel
dinâmico | adj | 有活力
dinástico | adj | 王朝 | rel
diocesano | adj | 教區 | rel
diplomado | adj | 有文憑
diplomático | adj | 外交 | rel @politics
direccional | adj | 定向 | rel
directivo | adj | 領導 | rel
directo | adj | 直接 | rel
directo | adj | 直達 | rel near=voo,comboio,ligação,trem
directo | adj | 直率 | pred of=human
direitista | adj | 右翼 | rel @politics
direito | adj | 右 | rel
dirigido | adj | 由 P 領導 | prep=por
dirigido | adj | 面向 P | prep=a
dirigido | adj | 由 P 執導 | prep=por near=filme,longa-metragem,documentário,episódio,peça,estrelar,protagonizar,elenco,roteiro,comédia,série,escrito,drama,actor
dirigido | adj | 由 P 駕駛 | prep=por near=carro,veículo,caminhão,ônibus,automóvel,moto,motorista
dirigido | adj | 面向 P | prep=para
discado | adj | 撥號 | rel
discente | adj | 學生 | rel
disciplinar | adj | 紀律 | rel
discográfico | adj | 唱片 | rel
discorde | adj | 不一致
discreto | adj | 低調
discriminatório | adj | 歧視性
discursivo | adj | 話語 | rel
discutível | adj | 值得商榷
disfuncional | adj | 功能失調
díspar | adj | 迥異
disparatado | adj | 荒唐
dispendioso | adj | 昂貴
dispensável | adj | 可有可無
disperso | adj | 分散
disperso | adj | 分佈於 P | prep=por
disperso | adj | 零星 | near=tentativa,combate,chuva,protesto,aguaceiro
displicente | adj | 漫不經心
disponível | adj | 可用
disponível | adj | 有空 | pred of=human
disponível | adj | 可供 P | prep=para
disponível | adj | 現有 | near=dado,informação,recurso,evidência,meio
disponível | adj | 可在 P 取得 | prep=em
disponível | adj | 願意 P | prep=para of=human
disposto | adj | 願意 P | prep=a
dissonante | adj | 不協調
distanciado | adj | 疏遠
distanciado | adj | 遠離 P | prep=de
distante | adj | 遙遠
distante | adj | 遠離 P | prep=de
distante | adj | 遠 | pred
distintivo | adj | 獨特
distinto | adj | 不同
distinto | adj | 有別於 P | prep=de
distinto | adj | 傑出 | before of=human
distraído | adj | 心不在焉
distrital | adj | 區 | rel
ditado | adj | 由 P 決定 | prep=por
ditatorial | adj | 獨裁 | rel
dito | adj | 所謂 | pre
ditoso | adj | 幸福
diurético | adj | 利尿 | rel
diurno | adj | 日間 | rel
divergente | adj | 不一致
diversificado | adj | 多元化
diverso | adj | 多個 | rel before
diverso | adj | 不同 | pred @code
diverso | adj | 與 P 不同 | prep=de
diverso | adj | 各種 | rel before of=abstract+concrete
diverso | adj | 多樣 | pred near=fauna,cultura,população,muito,público,etnia,grupo,ecossistema,comunidade,culturalmente,paisagem
divertido | adj | 有趣
dividido | adj | 分裂
dividido | adj | 分為 P | prep=em
dividido | adj | 在 P 之間搖擺 | prep=entre of=human
divino | adj | 神聖
divisível | adj | 可分割
divisório | adj | 分隔 | rel
divorciado | adj | 離婚
divorciado | adj | 與 P 離婚 | prep=de
dobrável | adj | 可摺疊
doce | adj | 甜
doce | adj | 溫柔 | of=human
doce | adj | 甜美 | near=voz,sorriso,sonho
docente | adj | 教學 | rel @education
dócil | adj | 溫順
documentado | adj | 有記錄
documental | adj | 文獻 | rel
doente | adj | 患病
doente | adj | 生病 | pred
doentio | adj | 病態
dogmático | adj | 教條
doidão | adj | 瘋瘋癲癲
doido | adj | 瘋狂
dolorido | adj | 疼痛
doloroso | adj | 痛苦
domesticado | adj | 馴養
doméstico | adj | 家庭 | rel
doméstico | adj | 國內 | rel near=mercado,voo,consumo,economia,investidor,estrangeiro,internacional,político,crise,procura,demanda,produção,externo,indústria
domiciliado | adj | 定居
domiciliado | adj | 住所位於 P | prep=em @law
domiciliar | adj | 居家 | rel
domiciliário | adj | 家居 | rel
dominador | adj | 專橫
dominante | adj | 主導 | rel
dominante | adj | 佔主導地位 | pred
domingueiro | adj | 星期日 | rel
dominical | adj | 星期日 | rel
dominicano | adj | 多米尼加 | rel
dominicano | adj | 道明會 | rel near=padre,frade,frei,convento,ordem,monge,inquisidor,missionário
dormente | adj | 麻木
dorminhoco | adj | 貪睡
dorsal | adj | 背部 | rel
dotado | adj | 有天賦
dotado | adj | 具有 P | prep=de
dotado | adj | 獎金為 P | prep=com pobj=money+currency+amount
dourado | adj | 金色 | rel
douto | adj | 博學
doutorado | adj | 擁有 P 博士學位 | prep=em
doutrinal | adj | 學理 | rel
doutrinário | adj | 學說 | rel
dramático | adj | 戲劇性
drástico | adj | 劇烈
drástico | adj | 嚴厲 | near=medida,solução,decisão,sanção
dúbio | adj | 含糊
duplo | adj | 雙重 | rel
duradouro | adj | 持久
durável | adj | 耐用
duriense | adj | 杜羅河地區 | rel
duro | adj | 硬
duro | adj | 艱難 | of=abstract+time
duro | adj | 嚴厲 | of=human+text near=crítica,medida,pena,sanção,acção,palavra,ataque,repressão
duro | adj | 沉重 | near=golpe,derrota
duro | adj | 強硬 | near=posição,linha,postura,resposta,jogo,negociador,tom,discurso
duvidoso | adj | 可疑
ébrio | adj | 醉酒
ecléctico | adj | 兼收並蓄
eclesiástico | adj | 教會 | rel
ecológico | adj | 生態 | rel
ecologista | adj | 環保 | rel
economicista | adj | 唯經濟論
económico | adj | 經濟 | rel
económico | adj | 實惠 | near=preço,hotel,opção,barato
ecuménico | adj | 普世 | rel
edificante | adj | 有教益
editado | adj | 由 P 出版 | prep=por
editável | adj | 可編輯
editorial | adj | 編輯 | rel
educacional | adj | 教育 | rel @education
educado | adj | 有禮貌
educado | adj | 受過教育 | near=universidade,escola,colégio,população,altamente
educado | adj | 在 P 接受教育 | prep=em
educativo | adj | 教育 | rel @education
efémero | adj | 短暫
eficaz | adj | 有效
eficiente | adj | 高效
egípcio | adj | 埃及 | rel
egocêntrico | adj | 自我中心
egoísta | adj | 自私
elaborado | adj | 精心製作
elaborado | adj | 由 P 編製 | prep=por
elaborado | adj | 複雜 | near=sistema,esquema,plano,ritual,enredo,técnica,teoria
elástico | adj | 有彈性
electivo | adj | 選舉產生
electivo | adj | 選修 | rel near=disciplina,curso,matéria
electivo | adj | 非緊急 | rel near=cirurgia,procedimento
eléctrico | adj | 電力 | rel
eléctrico | adj | 電動 | rel of=vehicle+device+tool
electrificado | adj | 電氣化 | rel
electrizante | adj | 激動人心
electromagnético | adj | 電磁 | rel @science
electrónico | adj | 電子 | rel
elegante | adj | 優雅
elegível | adj | 符合資格
eleito | adj | 當選
eleitoral | adj | 選舉 | rel @politics
elemental | adj | 元素 | rel
elementar | adj | 基本 | rel
elevado | adj | 較高
elevado | adj | 高 | pred
elevado | adj | 大 | rel near=quantidade,número
eliminatório | adj | 淘汰 | rel
elíptico | adj | 橢圓形 | rel
elitista | adj | 精英主義 | rel
eloquente | adj | 雄辯
em causa | adj | 有關 | rel
em curso | adj | 進行中
em desenvolvimento | adj | 發展中 | rel
em linha | adj | 網上 | rel
em massa | adj | 大規模 | rel
em questão | adj | 有關 | rel
em riste | adj | 高舉
em vigor | adj | 現行 | rel
emancipado | adj | 已解除親權 | @law
embaçado | adj | 模糊
embaraçoso | adj | 令人尷尬
embebido | adj | 浸透
embebido | adj | 浸透 P | prep=em
emblemático | adj | 標誌性
embriagado | adj | 醉酒
embrionário | adj | 胚胎 | rel
embrionário | adj | 萌芽 | rel near=fase,estado,projecto
emergencial | adj | 緊急 | rel
emergente | adj | 新興 | rel
emérito | adj | 榮休 | rel
eminente | adj | 傑出
emissor | adj | 發行 | rel
emocionado | adj | 感動
emocional | adj | 情感 | rel
emocionante | adj | 激動人心
emotivo | adj | 感性
empanado | adj | 裹上麵包糠
empapado | adj | 濕透
empatado | adj | 打成平手
empático | adj | 有同理心
empírico | adj | 實證 | rel
empobrecido | adj | 貧困
empoeirado | adj | 佈滿灰塵
empolgado | adj | 興奮
empolgado | adj | 對 P 感到興奮 | prep=com
empolgante | adj | 激動人心
empreendedor | adj | 有創業精神
empresarial | adj | 企業 | rel
emprestado | adj | 借來
encalhado | adj | 擱淺
encantado | adj | 着迷
encantado | adj | 對 P 着迷 | prep=com
encantador | adj | 迷人
encantatório | adj | 迷人
encarnado | adj | 紅色 | rel
encarregado | adj | 負責 P | prep=de
encefálico | adj | 腦 | rel @health
encerrado | adj | 關閉
encerrado | adj | 已了結 | near=assunto,caso,processo,questão,episódio
encharcado | adj | 濕透
encoberto | adj | 隱蔽
encoberto | adj | 密雲 | near=céu,tempo
encorajador | adj | 令人鼓舞
encorpado | adj | 醇厚
encorpado | adj | 壯實 | of=human
encostado | adj | 靠着
encostado | adj | 靠着 P | prep=a
encostado | adj | 靠着 P | prep=em
endémico | adj | 特有
endémico | adj | 地方性 | rel of=disease
endémico | adj | 地方性流行 | near=área,doença,vírus,região,malária
endividado | adj | 負債
endócrino | adj | 內分泌 | rel
endógeno | adj | 內源性 | rel
endotelial | adj | 內皮 | rel @health
energético | adj | 能源 | rel
enérgico | adj | 有力
enfadonho | adj | 乏味
enfático | adj | 斬釘截鐵
enfermo | adj | 患病
enfitêutico | adj | 永佃 | rel @law
enfraquecido | adj | 虛弱
enfurecido | adj | 憤怒
engajado | adj | 積極投入
enganado | adj | 弄錯 | pred
enganador | adj | 具誤導性
enganoso | adj | 具誤導性
engarrafado | adj | 瓶裝 | rel
engarrafado | adj | 擠塞 | near=trânsito,rua,estrada
engenhoso | adj | 巧妙
engraçado | adj | 好笑
enigmático | adj | 神秘
enjoativo | adj | 膩人
enlameado | adj | 泥濘
enlatado | adj | 罐裝 | rel
enlouquecedor | adj | 令人發瘋
enlutado | adj | 哀痛
enorme | adj | 巨大
enraizado | adj | 根深蒂固
ensanguentado | adj | 血跡斑斑
ensolarado | adj | 陽光明媚
ensopado | adj | 濕透
ensurdecedor | adj | 震耳欲聾
entediado | adj | 無聊
entediante | adj | 乏味
entérico | adj | 腸道 | rel @health
entrelaçado | adj | 交織
entusiasmado | adj | 因 P 而興奮 | prep=por
entusiasta | adj | 熱情
entusiástico | adj | 熱烈
envelhecido | adj | 老化
envidraçado | adj | 玻璃幕牆 | rel
enviesado | adj | 有偏差
envolto | adj | 籠罩在 P 中 | prep=em
envolvente | adj | 引人入勝
envolvente | adj | 周邊 | rel of=place
envolvido | adj | 涉及
envolvido | adj | 參與 P | prep=em
envolvido | adj | 參與其中 | pred of=human
enxuto | adj | 精簡
enxuto | adj | 乾爽 | of=concrete
enzimático | adj | 酶 | rel
eólico | adj | 風力 | rel
épico | adj | 史詩式
epidémico | adj | 流行性 | rel @health
epidemiológico | adj | 流行病學 | rel @health
episcopal | adj | 主教 | rel
episódico | adj | 偶發
epistemológico | adj | 認識論 | rel
epitelial | adj | 上皮 | rel
epizoótico | adj | 動物流行病 | rel
equatorial | adj | 赤道 | rel
equatoriano | adj | 厄瓜多爾 | rel
equestre | adj | 馬術 | rel
equilibrado | adj | 均衡
equino | adj | 馬 | rel
equipado | adj | 配備 P | prep=com
equiparável | adj | 可比擬
equiparável | adj | 可與 P 相比 | prep=a
equitativo | adj | 公平
equivalente | adj | 同等 | rel
equivalente | adj | 相當於 P | prep=a
equivocado | adj | 錯誤
erecto | adj | 直立
ermo | adj | 荒涼
erótico | adj | 情色 | rel
errado | adj | 錯誤
errado | adj | 錯 | pred
errante | adj | 流浪
errático | adj | 飄忽不定
erróneo | adj | 錯誤
erudito | adj | 博學
esbelto | adj | 苗條
esbranquiçado | adj | 發白
escaldante | adj | 灼熱
escamoso | adj | 鱗狀 | rel
escancarado | adj | 敞開
escancarado | adj | 明目張膽 | of=abstract
escandaloso | adj | 駭人聽聞
escandinavo | adj | 斯堪的納維亞 | rel
escarlate | adj | 猩紅色 | rel
escasso | adj | 稀少
esclarecedor | adj | 有啟發性
esclarecido | adj | 開明
escocês | adj | 蘇格蘭 | rel
escolar | adj | 學校 | rel @education
escolar | adj | 學業 | rel near=sucesso,desempenho,rendimento,insucesso
escolástico | adj | 經院 | rel
escorregadio | adj | 濕滑
escravagista | adj | 蓄奴 | rel
escrito | adj | 書面 | rel
escrupuloso | adj | 一絲不苟
escultural | adj | 雕塑般
escuro | adj | 黑暗
escuro | adj | 深色 | of=clothing+body
escuro | adj | 深 | rel near=azul,verde,castanho,cor,vermelho
escuso | adj | 見不得光
esfarrapado | adj | 破爛
esfarrapado | adj | 牽強 | near=desculpa
esférico | adj | 球形 | rel
esfomeado | adj | 飢餓
esforçado | adj | 勤奮
esgotado | adj | 筋疲力盡
esgotado | adj | 售罄 | near=bilhete,ingresso,lotação,edição,produto,CD,disco,livro,mercado,stock,estoque,loja,concerto
esguio | adj | 修長
eslavo | adj | 斯拉夫 | rel
eslovaco | adj | 斯洛伐克 | rel
eslovénio | adj | 斯洛文尼亞 | rel
esloveno | adj | 斯洛文尼亞 | rel
esmagador | adj | 壓倒性 | rel
esmaltado | adj | 搪瓷 | rel
esnobe | adj | 勢利
esotérico | adj | 玄奧
espaçado | adj | 有間隔
espacial | adj | 太空 | rel
espacial | adj | 空間 | rel near=distribuição,análise,dado,organização
espaçoso | adj | 寬敞
espalhado | adj | 分散
espalhado | adj | 遍佈 P | prep=por
espanhol | adj | 西班牙 | rel fem=espanhola
espantado | adj | 驚訝
espantoso | adj | 驚人
espartano | adj | 斯巴達式
especial | adj | 特別 | rel
especial | adj | 特殊 | rel near=necessidade,educação,caso,circunstância,ensino,condição
especializado | adj | 專門 | rel
especializado | adj | 專門從事 P | prep=em
especificado | adj | 指定
específico | adj | 特定 | rel
específico | adj | 具體 | near=medida,detalhe,informação,plano,exemplo
específico | adj | P 特有 | prep=de
específico | adj | 專門針對 P | prep=para
espectacular | adj | 壯觀
espectral | adj | 光譜 | rel
especulativo | adj | 投機性 | rel
esperado | adj | 預期
esperançado | adj | 滿懷希望
esperançoso | adj | 滿懷希望
esperto | adj | 精明
espesso | adj | 厚
espesso | adj | 濃 | near=fumo,nevoeiro,molho,fumaça,líquido
espinal | adj | 脊髓 | rel
espinhal | adj | 脊髓 | rel
espinhense | adj | 埃斯皮尼奧 | rel
espinhoso | adj | 棘手
espinhoso | adj | 多刺 | of=plant
espírita | adj | 唯靈論 | rel
espiritual | adj | 精神 | rel
espiritualista | adj | 唯靈論 | rel
espirituoso | adj | 風趣
esplêndido | adj | 壯麗
esplendoroso | adj | 輝煌
espontâneo | adj | 自發
esporádico | adj | 零星
esportivo | adj | 體育 | rel @sport
esquelético | adj | 骨瘦如柴
esquelético | adj | 骨骼 | rel near=músculo,sistema,muscular
esquemático | adj | 簡略
esquerdista | adj | 左翼 | rel @politics
esquerdo | adj | 左 | rel
esquimó | adj | 愛斯基摩 | rel
esquisito | adj | 古怪
essencial | adj | 關鍵
essencial | adj | 基本 | rel near=bem,serviço,necessidade,elemento,produto
essencial | adj | 對 P 至關重要 | prep=para
essencial | adj | 必不可少 | pred
essencial | adj | 必要 | near=viagem,deslocação,actividade
estabilizador | adj | 穩定 | rel
estacionário | adj | 靜止
estadual | adj | 州 | rel
estadunidense | adj | 美國 | rel
estagiário | adj | 實習 | rel
estagnado | adj | 停滯
estanque | adj | 密封
estarrecedor | adj | 駭人
estarrecido | adj | 驚呆
estatal | adj | 國有 | rel
estático | adj | 靜態
estatístico | adj | 統計 | rel
estatutário | adj | 章程規定 | @law
estável | adj | 穩定
estelar | adj | 恆星 | rel @science
estéreo | adj | 立體聲 | rel
estereofónico | adj | 立體聲 | rel
estereotipado | adj | 刻板
estéril | adj | 不育
estéril | adj | 無菌 | rel of=concrete+room
estéril | adj | 貧瘠 | of=nature
estéril | adj | 徒勞無功 | of=abstract
estético | adj | 美學 | rel
estilístico | adj | 風格 | rel
estilizado | adj | 風格化
estiloso | adj | 時尚
estimado | adj | 估計
estimado | adj | 尊敬 | before of=human
estimulante | adj | 令人振奮
estival | adj | 夏季 | rel
estocástico | adj | 隨機 | rel
estomacal | adj | 胃部 | rel
estónio | adj | 愛沙尼亞 | rel
estonteante | adj | 令人目眩
estragado | adj | 損壞
estragado | adj | 變質 | of=food+drink
estrangeiro | adj | 外國 | rel
estranho | adj | 奇怪
estranho | adj | 與 P 無關 | prep=a
estranho | adj | 陌生 | near=lugar,cidade,terra,rosto
estratégico | adj | 戰略 | rel
estratificado | adj | 分層 | rel
estreante | adj | 首次亮相
estreito | adj | 狹窄
estreito | adj | 緊密 | of=abstract
estrelado | adj | 繁星點點
estrelado | adj | 由 P 主演 | prep=por
estrelado | adj | 星級 | rel near=restaurante,chef,Michelin,hotel
estressado | adj | 壓力大
estressante | adj | 壓力大
estridente | adj | 刺耳
estrito | adj | 嚴格
estrondoso | adj | 轟動
estrutural | adj | 結構性 | rel
estudantil | adj | 學生 | rel
estudioso | adj | 好學
estupendo | adj | 極好
estúpido | adj | 愚蠢
esverdeado | adj | 帶綠色
etário | adj | 年齡 | rel
etéreo | adj | 空靈
eterno | adj | 永恆
ético | adj | 道德 | rel
etílico | adj | 酒精 | rel
etiológico | adj | 病原 | rel @health
etíope | adj | 埃塞俄比亞 | rel
étnico | adj | 族裔 | rel
etnocêntrico | adj | 民族中心主義 | rel
etnográfico | adj | 民族誌 | rel
eucarístico | adj | 聖體 | rel
eufórico | adj | 興高采烈
euromediterrânico | adj | 歐洲地中海 | rel
europeu | adj | 歐洲 | rel fem=europeia
evangélico | adj | 福音派 | rel
evasivo | adj | 含糊其辭
eventual | adj | 可能
eventual | adj | 偶爾 | near=trabalho,uso
evidenciado | adj | 體現於 P | prep=por
evidente | adj | 明顯
evitável | adj | 可避免
evolucionário | adj | 進化 | rel
evolucionista | adj | 進化論 | rel
evoluído | adj | 先進
evolutivo | adj | 進化 | rel
exacto | adj | 準確
exacto | adj | 確切 | near=número,data,causa,local,origem,hora,momento
exagerado | adj | 誇張
exagerado | adj | 過高 | of=amount+money
exaustivo | adj | 詳盡
exausto | adj | 筋疲力盡
excedente | adj | 多餘
excelente | adj | 出色
excelente | adj | 極好 | of=concrete+abstract+place
excelente | adj | 優秀 | of=human
excelente | adj | 絕佳 | near=oportunidade,localização,vista,opção,escolha,ideia
excelentíssimo | adj | 尊敬 | pre
excêntrico | adj | 古怪
excepcional | adj | 特殊
excepcional | adj | 出色 | near=talento,qualidade,desempenho,jogador
excessivo | adj | 過度
excitante | adj | 刺激
exclusivista | adj | 排他
exclusivo | adj | 專屬 | rel
exclusivo | adj | 獨家 | rel near=entrevista,reportagem,contrato,distribuidor
executável | adj | 可執行
executivo | adj | 執行 | rel
executivo | adj | 行政 | rel near=poder,ordem,órgão,conselho
executório | adj | 具執行力 | @law
exemplar | adj | 堪稱典範
exequível | adj | 可執行
exibicionista | adj | 愛炫耀
exigente | adj | 要求嚴格
exigido | adj | 所要求
exíguo | adj | 狹小
exíguo | adj | 微薄 | of=money+amount
exilado | adj | 流亡
exímio | adj | 出色
existencial | adj | 存在 | rel
existencial | adj | 關乎存亡 | near=ameaça,segurança,crise,risco
existente | adj | 現有
exorbitante | adj | 過高
exótico | adj | 異國情調
exótico | adj | 外來 | rel near=espécie,planta,animal
expansionista | adj | 擴張性 | rel
expansivo | adj | 擴張性 | rel
expansivo | adj | 開朗 | of=human
expedicionário | adj | 遠征 | rel
expedito | adj | 快捷
experiente | adj | 經驗豐富
experimental | adj | 實驗性 | rel
expiatório | adj | 贖罪 | rel
explicativo | adj | 說明性 | rel
explícito | adj | 明確
exploratório | adj | 探索性 | rel
explosivo | adj | 爆炸性 | rel
exponencial | adj | 指數式 | rel
exportador | adj | 出口 | rel
expositivo | adj | 展覽 | rel
exposto | adj | 暴露
exposto | adj | 暴露於 P | prep=a
exposto | adj | 展出 | near=museu,galeria,obra,quadro,exposição,peça,pintura,feira,vitrine
exposto | adj | 裸露 | near=solo,chão,rocha,pele,fio
expressionista | adj | 表現主義 | rel
expressivo | adj | 顯著
expropriado | adj | 被徵收
extensivo | adj | 廣泛
extensivo | adj | 延伸適用於 P | prep=a
extensivo | adj | 粗放 | rel near=agricultura,pecuária,exploração,criação,pastoreio,cultivo
extenso | adj | 廣泛
extenso | adj | 遼闊 | of=place
extenso | adj | 長 | rel near=lista,texto,praia,costa
extenso | adj | 大量 | near=pesquisa,obra,documentação,dano
extenuante | adj | 令人筋疲力盡
exterior | adj | 外部 | rel
exterior | adj | 對外 | rel near=comércio,política,relação
externo | adj | 外部 | rel
externo | adj | 對外 | rel near=política,comércio,relação
extintivo | adj | 消滅性 | rel @law
extinto | adj | 已滅絕
extinto | adj | 已撤銷 | of=org
extra | adj | 額外
extra-oficial | adj | 非官方 | rel
extracelular | adj | 細胞外 | rel
extraconjugal | adj | 婚外 | rel
extramuros | adj | 城外 | rel
extraordinário | adj | 非凡
extraordinário | adj | 特別 | rel near=reunião,sessão,assembleia,medida,subsídio,receita
extraterrestre | adj | 外星 | rel
extravagante | adj | 奢華
extremista | adj | 極端主義 | rel
extremo | adj | 極端 | rel
extrovertido | adj | 外向
exuberante | adj | 繁茂
exuberante | adj | 熱情奔放 | of=human
exultante | adj | 欣喜若狂
fabril | adj | 製造 | rel
fabuloso | adj | 絕妙
facial | adj | 面部 | rel
fácil | adj | 容易
fácil | adj | 容易 P | prep=de
factível | adj | 可行
factual | adj | 事實 | rel
facultativo | adj | 非強制性 | rel
fadado | adj | 注定 P | prep=a
falador | adj | 多話
falante | adj | 健談
falciforme | adj | 鐮狀 | rel
falho | adj | 有缺陷
falido | adj | 破產 | @finance
falível | adj | 會出錯
falsificado | adj | 偽造
falso | adj | 虛假
falso | adj | 假 | rel of=concrete+document+money
falso | adj | 錯誤 | near=ideia,impressão,sensação
faltoso | adj | 違規 | rel
famigerado | adj | 臭名昭著
familiar | adj | 家庭 | rel
familiar | adj | 熟悉 | near=rosto,voz,som,parecer,soar,tom,ambiente,cheiro,estranho,estranhamente,nome,cara,bastante,tão
familiar | adj | 家族 | rel near=empresa,negócio,história
faminto | adj | 飢餓
famoso | adj | 著名
famoso | adj | 以 P 聞名 | prep=por
famoso | adj | 有名 | pred
fanático | adj | 狂熱
fanfarrão | adj | 愛吹牛
fantasiado | adj | 裝扮成 P | prep=de
fantasioso | adj | 異想天開
fantasmagórico | adj | 鬼魅般
fantástico | adj | 精彩
faraónico | adj | 法老 | rel
faraónico | adj | 規模浩大 | near=obra,projecto
fardado | adj | 穿制服
farejador | adj | 嗅探 | rel
farmacêutico | adj | 製藥 | rel @health
farmacológico | adj | 藥理 | rel @health
farto | adj | 豐盛
farto | adj | 受夠了 P | prep=de
fascinante | adj | 迷人
fascista | adj | 法西斯 | rel @politics
faseado | adj | 分階段
fastidioso | adj | 枯燥
fatal | adj | 致命
fatídico | adj | 不幸
favorável | adj | 有利
favorável | adj | 有利於 P | prep=a
favorável | adj | 贊同 | near=parecer,voto,opinião
favorito | adj | 最喜歡
febril | adj | 發燒
fecal | adj | 糞便 | rel
fechado | adj | 關閉
fechado | adj | 封閉 | near=espaço,ambiente,sistema,local,recinto,sociedade,economia
federado | adj | 聯邦 | rel
federal | adj | 聯邦 | rel
federalista | adj | 聯邦主義 | rel @politics
federativo | adj | 聯邦 | rel
fedorento | adj | 臭
feio | adj | 難看
felino | adj | 貓科 | rel
feliz | adj | 快樂
feliz | adj | 高興 | pred
feliz | adj | 幸福 | near=família,casamento,vida,casal,infância
feliz | adj | 對 P 感到高興 | prep=com
feliz | adj | 為 P 感到高興 | prep=por
feliz | adj | 高興 P | prep=em
feliz | adj | 圓滿 | near=final
feliz | adj | 走運 | pred near=atleta,prova,sorteio,remate
feminino | adj | 女性 | rel
feminino | adj | 女子 | rel @sport
feminista | adj | 女權主義 | rel
fenício | adj | 腓尼基 | rel
fenomenal | adj | 非凡
ferido | adj | 受傷
fermentado | adj | 發酵 | rel
feroz | adj | 兇猛
feroz | adj | 激烈 | of=abstract
ferrenho | adj | 堅定
férreo | adj | 鋼鐵般
ferroviário | adj | 鐵路 | rel
fértil | adj | 肥沃
fervente | adj | 沸騰
fervoroso | adj | 熱誠
festeiro | adj | 愛熱鬧
festivo | adj | 節日 | rel
fetal | adj | 胎兒 | rel @health
fétido | adj | 惡臭
feudal | adj | 封建 | rel
fiável | adj | 可靠
fibroso | adj | 纖維狀 | rel
ficcional | adj | 虛構
fictício | adj | 虛構
fidedigno | adj | 可靠
fiel | adj | 忠實
fiel | adj | 忠於 P | prep=a
figurativo | adj | 具象 | rel
filantrópico | adj | 慈善 | rel
filarmónico | adj | 愛樂 | rel
filipino | adj | 菲律賓 | rel
filogenético | adj | 系統發育 | rel @science
filosófico | adj | 哲學 | rel
final | adj | 最終 | rel
final | adj | 最後 | near=fase,parte,minuto,etapa,dia,capítulo,episódio,palavra,reta,recta
financeiro | adj | 金融 | rel @finance
financeiro | adj | 財務 | rel near=relatório,situação,director,gestão,demonstração,resultado,dificuldade
financeiro | adj | 財政 | rel near=autonomia,apoio,reserva,governo,ano
financeiro | adj | 經濟 | rel near=ajuda,problema,compensação,condição,prejuízo,perda
findo | adj | 已結束
finito | adj | 有限
finlandês | adj | 芬蘭 | rel
fino | adj | 薄
fino | adj | 精緻 | near=gosto,restaurante,porcelana
fino | adj | 細 | of=substance
firme | adj | 堅定
fiscal | adj | 稅務 | rel @finance
fiscal | adj | 財政 | rel near=política,ano,ajuste,défice,déficit,estímulo,crise,equilíbrio,responsabilidade,disciplina,consolidação,meta
físico | adj | 身體 | rel
físico | adj | 物理 | rel @science near=químico,lei,propriedade,fenómeno
físico | adj | 實體 | rel near=loja,suporte,formato
físico | adj | 肢體 | rel near=contacto,violência,agressão,deficiência
físico | adj | 體力 | rel near=esforço,trabalho
físico-químico | adj | 理化 | rel
fisiológico | adj | 生理 | rel @health
fixe | adj | 棒
fixo | adj | 固定 | rel
flácido | adj | 鬆弛
flagrante | adj | 明顯
flamejante | adj | 熊熊燃燒
flamengo | adj | 佛蘭德 | rel
flamenguista | adj | 法林明高 | rel @sport
flaviense | adj | 沙維什 | rel
flexível | adj | 靈活
floral | adj | 花卉 | rel
florentino | adj | 佛羅倫斯 | rel
florescente | adj | 蓬勃
florestal | adj | 森林 | rel
florido | adj | 開滿鮮花
fluente | adj | 流利
fluente | adj | 精通 P | prep=em
fluido | adj | 流暢
fluminense | adj | 里約熱內盧州 | rel
fluorescente | adj | 熒光 | rel
flutuante | adj | 浮動 | rel
flutuável | adj | 可浮運
fluvial | adj | 河流 | rel
fofinho | adj | 可愛
fofo | adj | 可愛
fofoqueiro | adj | 愛說閒話
fogoso | adj | 熱情
folclórico | adj | 民俗 | rel
folgado | adj | 寬鬆
folgado | adj | 厚臉皮 | of=human
folhado | adj | 酥皮 | rel
foliar | adj | 葉面 | rel
fonético | adj | 語音 | rel
fonográfico | adj | 唱片 | rel
foragido | adj | 在逃 | rel
forçoso | adj | 必然
forense | adj | 法證 | rel @law
formado | adj | 由 P 組成 | prep=por
formado | adj | 由 P 組成 | prep=de
formal | adj | 正式
formalista | adj | 形式主義 | rel
formativo | adj | 培訓 | rel @education
formidável | adj | 了不起
formoso | adj | 美麗
forrado | adj | 有襯裏
forrado | adj | 鋪滿 P | prep=de
forte | adj | 強大
forte | adj | 強烈 | of=feeling+action+event near=dor,cheiro,oposição,crítica,impacto,influência,sismo,terremoto,luz,sabor,emoção,reacção,pressão,desejo,contraste
forte | adj | 強勁 | near=crescimento,vento,procura,recuperação
forte | adj | 強壯 | of=human+body+animal
forte | adj | 大 | rel near=chuva,neve
forte | adj | 強 | pred
forte | adj | 濃 | of=drink
forte | adj | 有力 | near=evidência,prova,argumento,candidato,apoio,indício
forte | adj | 烈 | of=drink near=vinho,aguardente,licor,álcool
fortificado | adj | 設防
fortificado | adj | 強化 | rel of=food+drink
fortuito | adj | 偶然
fosco | adj | 啞光 | rel
fóssil | adj | 化石 | rel
fotográfico | adj | 攝影 | rel
fotovoltaico | adj | 光伏 | rel
fracassado | adj | 失敗
fraco | adj | 弱
fraco | adj | 虛弱 | of=human+body
fraco | adj | 疲弱 | near=economia,procura,crescimento,mercado,demanda
fraco | adj | 差 | near=desempenho,resultado,qualidade,nota
fraco | adj | 微弱 | near=luz,sinal,voz,vento
frágil | adj | 脆弱
fragilizado | adj | 脆弱
fragmentado | adj | 零散
francês | adj | 法國 | rel
franciscano | adj | 方濟各會 | rel
franco | adj | 坦率
francófono | adj | 法語 | rel
franzino | adj | 瘦弱
fraterno | adj | 兄弟般
fratricida | adj | 自相殘殺
fraudulento | adj | 欺詐性 | rel
freático | adj | 地下水 | rel
frenético | adj | 狂熱
frequente | adj | 常見
frequente | adj | 頻繁 | near=contacto,viagem,uso,visita,ataque,mudança,lavagem
fresco | adj | 新鮮
fresco | adj | 涼爽 | near=tempo,noite,clima,vento,brisa,local,lugar
fresquinho | adj | 新鮮
fretado | adj | 包租
freudiano | adj | 弗洛伊德 | rel
frigorífico | adj | 冷藏 | rel
frio | adj | 冷 | rel
frio | adj | 冷淡 | of=human
frio | adj | 寒冷 | near=clima,inverno,vento,ar
frito | adj | 炸 | rel
frívolo | adj | 輕浮
frontal | adj | 正面 | rel
frontal | adj | 直率 | of=human
fronteiriço | adj | 邊境 | rel
fronteiro | adj | 對面
frouxo | adj | 鬆弛
frouxo | adj | 鬆懈 | near=moral,disciplina,regra,controlo,fiscalização
frustrado | adj | 沮喪
frustrado | adj | 失敗 | of=action+event
frustrante | adj | 令人沮喪
frutado | adj | 果香濃郁
frutífero | adj | 富有成果
fugaz | adj | 短暫
fulcral | adj | 關鍵
fulminante | adj | 迅猛
fulo | adj | 惱火
fumado | adj | 煙燻 | rel of=food
fumegante | adj | 熱氣騰騰
funcional | adj | 功能性 | rel
funcional | adj | 職務 | rel @admin near=conteúdo,dever,carreira,situação
fundador | adj | 創始 | rel
fundador | adj | 奠基 | rel near=acto,texto,mito
fundamentado | adj | 具理據
fundamental | adj | 基本 | rel
fundamental | adj | 至關重要 | pred
fundamental | adj | 對 P 至關重要 | prep=para
fundamentalista | adj | 原教旨主義 | rel
fundiário | adj | 土地 | rel
fundo | adj | 深
fúnebre | adj | 喪葬 | rel
funerário | adj | 殯葬 | rel
fúngico | adj | 真菌 | rel @health
fungível | adj | 可替代 | rel @law
furado | adj | 有洞
furioso | adj | 憤怒
furtivo | adj | 偷偷摸摸
fusco | adj | 昏暗
futebolístico | adj | 足球 | rel @sport
fútil | adj | 膚淺
futurista | adj | 未來主義 | rel
futuro | adj | 未來 | pre
gabonês | adj | 加蓬 | rel
gaélico | adj | 蓋爾 | rel
gago | adj | 口吃
galáctico | adj | 星系 | rel
galante | adj | 殷勤
galego | adj | 加利西亞 | rel
galês | adj | 威爾士 | rel
galhardo | adj | 英勇
galopante | adj | 急劇
ganancioso | adj | 貪婪
ganês | adj | 加納 | rel
gaseificado | adj | 有氣 | rel
gasoso | adj | 氣態 | rel
gástrico | adj | 胃部 | rel @health
gastrointestinal | adj | 胃腸道 | rel @health
gastronómico | adj | 美食 | rel
gaúcho | adj | 南里奧格蘭德州 | rel
gaulês | adj | 高盧 | rel
gaullista | adj | 戴高樂派 | rel
gay | adj | 同性戀 | rel
gelado | adj | 冰冷
gelatinoso | adj | 膠狀 | rel
gélido | adj | 冰冷
gémeo | adj | 孿生 | rel
geminado | adj | 半獨立式 | rel
geminado | adj | 結為姊妹城市 | of=city
genealógico | adj | 家譜 | rel
generalista | adj | 綜合 | rel
generalizado | adj | 普遍
genérico | adj | 一般 | rel
generoso | adj | 慷慨
geneticamente modificado | adj | 轉基因 | rel
genético | adj | 遺傳 | rel
genial | adj | 絕妙
genital | adj | 生殖器 | rel @health
genocida | adj | 種族滅絕 | rel
genómico | adj | 基因組 | rel @science
gentil | adj | 親切
genuíno | adj | 真正
geofísico | adj | 地球物理 | rel
geográfico | adj | 地理 | rel
geológico | adj | 地質 | rel @science
geométrico | adj | 幾何 | rel
geopolítico | adj | 地緣政治 | rel @politics
georgiano | adj | 格魯吉亞 | rel
geotérmico | adj | 地熱 | rel
geracional | adj | 世代 | rel
gerador | adj | 產生 P | prep=de
gerador | adj | 發電 | rel
geral | adj | 一般 | rel
geral | adj | 總 | rel near=director,secretário,cônsul,gerente,total,consulado
geral | adj | 整體 | rel near=situação,nível,qualidade,tendência,desempenho,visão,resultado,estado,quadro
geral | adj | 普遍 | near=opinião,consenso,sentimento
gerencial | adj | 管理 | rel
germânico | adj | 日耳曼 | rel
gestual | adj | 手勢 | rel
gibraltino | adj | 直布羅陀 | rel
gigante | adj | 巨大
gigantesco | adj | 巨大
gimnodesportivo | adj | 體育 | rel
giratório | adj | 旋轉 | rel
giro | adj | 好看
global | adj | 全球 | rel
global | adj | 總 | rel near=valor,montante,preço,custo,investimento,verba,orçamento,bolo,volume,soma
global | adj | 整體 | rel @law near=avaliação,plano,vantagem,balanço,resultado,apreciação
glorioso | adj | 輝煌
glúteo | adj | 臀部 | rel
gnóstico | adj | 諾斯底派 | rel
goiano | adj | 戈亞斯州 | rel
gordinho | adj | 胖乎乎
gordo | adj | 胖
gorduroso | adj | 油膩
gostoso | adj | 美味
gótico | adj | 哥特式 | rel
gourmet | adj | 精品 | rel
governamental | adj | 政府 | rel
governativo | adj | 施政 | rel @politics
governista | adj | 親政府 | rel @politics
gracioso | adj | 優雅
gracioso | adj | 無償 | rel @law near=título,recurso,reclamação
gradativo | adj | 漸進
gradual | adj | 逐步
gráfico | adj | 圖形 | rel
gramatical | adj | 語法 | rel
grandão | adj | 巨大
grande | adj | 大 | rel pre
grande | adj | 重大 | of=action+event
grande | adj | 大型 | rel of=org
grande | adj | 巨大 | of=feeling+quality+state
grande | adj | 偉大 | near=escritor,poeta,artista,herói,mestre,compositor,pintor,filósofo,cientista,guitarrista,actor,actriz,músico,cantor,líder,estadista,pensador,romancista,dramaturgo,obra-prima
grande | adj | 很大 | near=diferença,impacto,dificuldade,influência,importância,interesse
grandioso | adj | 宏偉
granítico | adj | 花崗岩 | rel
granular | adj | 顆粒狀 | rel
gratificante | adj | 令人欣慰
grátis | adj | 免費 | rel
grato | adj | 感激
grato | adj | 感謝 P | prep=por
grato | adj | 感謝 P | prep=a
gratuito | adj | 免費 | rel
gratuito | adj | 無償 | rel @law near=oneroso,contrato,negócio,transmissão
grave | adj | 嚴重
grávido | adj | 懷孕
gravíssimo | adj | 極其嚴重
gravitacional | adj | 引力 | rel @science
gravoso | adj | 嚴苛
graxo | adj | 脂肪 | rel
grego | adj | 希臘 | rel
gregoriano | adj | 格里高利 | rel
grelhado | adj | 烤 | rel
gripal | adj | 流感 | rel @health
grisalho | adj | 花白
gritante | adj | 明顯
grosseiro | adj | 粗魯
grosseiro | adj | 嚴重 | near=erro,negligência,violação,culpa
grosso | adj | 厚
grosso | adj | 粗魯 | of=human
grotesco | adj | 怪誕
grupal | adj | 群體 | rel
guapo | adj | 英俊
guarani | adj | 瓜拉尼 | rel
guatemalteco | adj | 危地馬拉 | rel
guineense | adj | 幾內亞比紹 | rel
guloso | adj | 貪吃
gutural | adj | 喉音 | rel
hábil | adj | 熟練
habilidoso | adj | 靈巧
habilitado | adj | 具備資格
habilitado | adj | 具備 P 的資格 | prep=a
habilitado | adj | 具備 P 的資格 | prep=para
habilitado | adj | 具有 P | prep=com
habitacional | adj | 住宅 | rel
habitado | adj | 有人居住
habitado | adj | 有 P 居住 | prep=por
habitável | adj | 適合居住
habituado | adj | 習慣
habituado | adj | 習慣 P | prep=a
habitual | adj | 慣常
haitiano | adj | 海地 | rel
hamburguês | adj | 漢堡 | rel
harmónico | adj | 和諧
harmonioso | adj | 和諧
havaiano | adj | 夏威夷 | rel
hebraico | adj | 希伯來 | rel
hediondo | adj | 令人髮指
hedonista | adj | 享樂主義 | rel
hegemónico | adj | 霸權 | rel
heleno | adj | 希臘 | rel
helicoidal | adj | 螺旋形 | rel
helvético | adj | 瑞士 | rel
hemisférico | adj | 半球 | rel
hemorrágico | adj | 出血性 | rel @health
hepático | adj | 肝 | rel @health
herbáceo | adj | 草本 | rel
herbívoro | adj | 草食 | rel
hereditário | adj | 遺傳性 | rel
hereditário | adj | 世襲 | rel near=monarquia,título,capitania,cargo,posse,trono,sucessão,nobreza
hereditário | adj | 繼承 | rel @law near=direito,sucessão,quinhão
herético | adj | 異端 | rel
hermafrodita | adj | 雌雄同體
hermafrodito | adj | 雌雄同體
hermenêutico | adj | 詮釋學 | rel
hermético | adj | 密封
hermético | adj | 晦澀 | of=text+abstract
heróico | adj | 英勇
hesitante | adj | 猶豫
hesitante | adj | 猶豫是否 P | prep=em
hétero | adj | 異性戀 | rel
heterodoxo | adj | 非正統 | rel
heterogéneo | adj | 混雜
heterossexual | adj | 異性戀 | rel
hexadecimal | adj | 十六進制 | rel @tech
hialino | adj | 透明 | rel
híbrido | adj | 混合 | rel
híbrido | adj | 混合動力 | rel of=vehicle
hidratante | adj | 保濕 | rel
hidráulico | adj | 液壓 | rel
hidráulico | adj | 水利 | rel near=obra,engenharia,barragem,rio,recurso
hidrelétrico | adj | 水力發電 | rel
hídrico | adj | 水 | rel
hidroeléctrico | adj | 水力發電 | rel
hidrográfico | adj | 水文 | rel
hidrológico | adj | 水文 | rel
hierárquico | adj | 等級 | rel
higiénico | adj | 衛生 | rel
hilariante | adj | 令人捧腹
hilário | adj | 滑稽
hindu | adj | 印度教 | rel
hípico | adj | 馬術 | rel
hipnótico | adj | 催眠 | rel
hipócrita | adj | 虛偽
hipotético | adj | 假設
hirto | adj | 僵硬
hispânico | adj | 西班牙裔 | rel
hispano | adj | 西班牙裔 | rel
histérico | adj | 歇斯底里
histopatológico | adj | 組織病理學 | rel @health
histórico | adj | 歷史 | rel
histórico | adj | 歷史性 | near=acordo,vitória,momento,decisão,visita,dia
holandês | adj | 荷蘭 | rel
holístico | adj | 整體 | rel
holográfico | adj | 全息 | rel
homicida | adj | 殺人 | rel
homofóbico | adj | 恐同 | rel
homogéneo | adj | 均勻
homólogo | adj | 同期 | rel
homónimo | adj | 同名 | rel
homossexual | adj | 同性戀 | rel
hondurenho | adj | 洪都拉斯 | rel
honesto | adj | 誠實
honorário | adj | 名譽 | rel
honorável | adj | 可敬
honoris causa | adj | 榮譽 | rel
honrado | adj | 正直
honrado | adj | 榮幸 | pred
honrado | adj | 榮獲 P | prep=com
honroso | adj | 光榮
horizontal | adj | 橫向 | rel
hormonal | adj | 荷爾蒙 | rel @health
horrendo | adj | 可怕
horripilante | adj | 令人毛骨悚然
horrível | adj | 可怕
horrível | adj | 糟糕 | near=tempo,comida,serviço,dia
horrorizado | adj | 驚恐
horroroso | adj | 可怕
hortícola | adj | 園藝 | rel
hospedado | adj | 住在 P | prep=em @travel
hospedado | adj | 入住 | @travel
hospitalar | adj | 醫院 | rel @health
hospitaleiro | adj | 好客
hospitalizado | adj | 住院 | @health
hostil | adj | 敵對
humanista | adj | 人文主義 | rel
humanístico | adj | 人文 | rel
humanitário | adj | 人道 | rel
humano | adj | 人類 | rel
humano | adj | 人體 | rel near=célula,tecido,órgão,organismo
humano | adj | 人為 | rel near=erro,falha,factor
humano | adj | 人道 | pred near=tratamento
humanóide | adj | 人形 | rel
húmido | adj | 潮濕
humilde | adj | 謙遜
humilde | adj | 貧寒 | near=família,origem,casa
humilhante | adj | 屈辱
humorístico | adj | 幽默
húngaro | adj | 匈牙利 | rel
ibérico | adj | 伊比利亞 | rel
icónico | adj | 標誌性
ideal | adj | 理想
ideal | adj | 非常適合 P | prep=para
idealista | adj | 理想主義 | rel
idealizado | adj | 理想化
idêntico | adj | 相同
idêntico | adj | 與 P 相同 | prep=a
identificativo | adj | 識別 | rel
identificável | adj | 可識別
ideológico | adj | 意識形態 | rel
idílico | adj | 如詩如畫
idiota | adj | 愚蠢
idoso | adj | 年長
iemenita | adj | 也門 | rel
ignorante | adj | 無知
igual | adj | 相同
igual | adj | 平等 | near=direito,oportunidade,tratamento,lei,cidadão
igual | adj | 與 P 相同 | prep=a
igual | adj | 等於 P | prep=a pobj=amount+money+unit
igualitário | adj | 平等
igualzinho | adj | 一模一樣
ilegal | adj | 非法 | rel
ilegítimo | adj | 不正當
ilegível | adj | 難以辨認
ileso | adj | 安然無恙
ilimitado | adj | 無限
ilíquido | adj | 未結算 | @finance
ilógico | adj | 不合邏輯
iluminado | adj | 明亮
iluminista | adj | 啟蒙 | rel
ilusório | adj | 虛幻
ilustrativo | adj | 說明性 | rel
ilustre | adj | 傑出
imaculado | adj | 潔淨無瑕
imaginário | adj | 虛構
imaginativo | adj | 富想像力
imaginável | adj | 可以想像
imaterial | adj | 非物質 | rel
imaturo | adj | 不成熟
imbatível | adj | 無敵
imbecil | adj | 愚蠢
imediatista | adj | 急功近利
imediato | adj | 即時 | rel
imediato | adj | 直接 | near=causa,consequência,efeito,superior
imemorial | adj | 遠古 | rel
imenso | adj | 巨大
imensurável | adj | 不可估量
imerso | adj | 浸沒
imerso | adj | 沉浸於 P | prep=em
iminente | adj | 迫在眉睫
imobiliário | adj | 房地產 | rel
imobilizado | adj | 動彈不得
imoral | adj | 不道德
imortal | adj | 不朽
imóvel | adj | 靜止
impaciente | adj | 不耐煩
impactante | adj | 震撼
impagável | adj | 無法償還
ímpar | adj | 獨一無二
ímpar | adj | 奇數 | rel near=número,par,ano,dia,página
imparável | adj | 勢不可擋
imparcial | adj | 公正
impecável | adj | 無可挑剔
impediente | adj | 妨礙性 | rel @law
impeditivo | adj | 妨礙性 | rel
impeditivo | adj | 妨礙 P | prep=de
impenetrável | adj | 無法穿透
impensável | adj | 不可想像
imperativo | adj | 必要
imperceptível | adj | 難以察覺
imperdível | adj | 不容錯過
imperdoável | adj | 不可原諒
imperfeito | adj | 不完美
imperial | adj | 帝國 | rel
imperialista | adj | 帝國主義 | rel
imperioso | adj | 迫切
impermeável | adj | 防水 | rel
impertinente | adj | 無禮
impertinente | adj | 無關 | @law near=diligência,prova,dilatório
impessoal | adj | 沒有人情味
impetuoso | adj | 衝動
impiedoso | adj | 無情
ímpio | adj | 不虔誠
implacável | adj | 無情
implícito | adj | 隱含
imponderável | adj | 難以預料
imponente | adj | 宏偉
impopular | adj | 不受歡迎
importado | adj | 進口 | rel
importado | adj | 從 P 進口 | prep=de
importador | adj | 進口 | rel
importante | adj | 重要
importante | adj | 對 P 重要 | prep=para
impossível | adj | 不可能
impossível | adj | 無法 P | prep=de
impotente | adj | 無能為力
impraticável | adj | 不可行
impreciso | adj | 不準確
imprescindível | adj | 不可或缺
impressionado | adj | 印象深刻
impressionado | adj | 對 P 印象深刻 | prep=com
impressionante | adj | 驚人
impressionante | adj | 令人印象深刻 | pred
impressionista | adj | 印象派 | rel
impresso | adj | 印刷 | rel
imprestável | adj | 無用
imprevisível | adj | 難以預料
imprevisto | adj | 意外
improdutivo | adj | 沒有成效
impróprio | adj | 不當
impróprio | adj | 不適合 P | prep=para
improvável | adj | 不太可能
improvisado | adj | 臨時
imprudente | adj | 魯莽
impugnável | adj | 可爭執 | @law
impulsivo | adj | 衝動
impune | adj | 逍遙法外
impuro | adj | 不潔
imputável | adj | 可歸責 | @law
imputável | adj | 可歸責於 P | prep=a @law
imundo | adj | 骯髒
imune | adj | 免疫 | near=resposta,sistema,célula,reacção
imune | adj | 不受 P 影響 | prep=a
imunitário | adj | 免疫 | rel @health
imunocomprometido | adj | 免疫功能低下 | @health
imunológico | adj | 免疫 | rel @health
imunossupressor | adj | 免疫抑制 | rel @health
imutável | adj | 不變
in vitro | adj | 體外 | rel @science
inabalável | adj | 堅定不移
inábil | adj | 笨拙
inacabado | adj | 未完成
inaceitável | adj | 不可接受
inacessível | adj | 難以到達
inacessível | adj | 難以負擔 | near=preço,caro,custo,habitação
inacreditável | adj | 難以置信
inactivo | adj | 不活躍
inactivo | adj | 閒置 | of=concrete
inadequado | adj | 不適當
inadequado | adj | 不適合 P | prep=para
inadmissível | adj | 不可接受
inalável | adj | 可吸入 | rel
inalcançável | adj | 遙不可及
inalterado | adj | 不變
inanimado | adj | 無生命
inaplicável | adj | 不適用
inaplicável | adj | 不適用於 P | prep=a
inapropriado | adj | 不恰當
inatingível | adj | 遙不可及
inato | adj | 天生
inaugural | adj | 開幕 | rel
inca | adj | 印加 | rel
incalculável | adj | 無法估量
incandescente | adj | 熾熱
incansável | adj | 孜孜不倦
incapaz | adj | 無能
incapaz | adj | 無法 P | prep=de
incendiário | adj | 煽動性 | rel
incerto | adj | 不確定
incessante | adj | 不停
incestuoso | adj | 亂倫 | rel
incidental | adj | 附帶 | rel
incipiente | adj | 初步
incisivo | adj | 尖銳
inclinado | adj | 傾斜
inclinado | adj | 傾向於 P | prep=a
inclusivo | adj | 包容
incluso | adj | 包括在內
incoerente | adj | 前後矛盾
incógnito | adj | 身份不明
incolor | adj | 無色 | rel
incomodado | adj | 不自在
incómodo | adj | 令人不適
incomparável | adj | 無與倫比
incompatível | adj | 不相容
incompatível | adj | 與 P 不相容 | prep=com
incompetente | adj | 無能
incompetente | adj | 無管轄權 | @law near=tribunal,juiz,declarar,órgão,juízo
incompleto | adj | 不完整
incomportável | adj | 難以承受
incompreendido | adj | 不被理解
incompreensível | adj | 難以理解
incomum | adj | 罕見
incomunicável | adj | 與外界隔絕
inconcebível | adj | 不可思議
inconciliável | adj | 不可調和
inconclusivo | adj | 沒有定論
incondicional | adj | 無條件
inconformado | adj | 不服
inconformado | adj | 不服 P | prep=com
inconfundível | adj | 獨一無二
inconsciente | adj | 無意識
inconsciente | adj | 不省人事 | of=human
inconsequente | adj | 不顧後果
inconsistente | adj | 前後不一
inconsolável | adj | 悲痛欲絕
inconstante | adj | 反覆無常
inconstitucional | adj | 違憲 | @law
incontável | adj | 無數
incontestável | adj | 無可爭辯
incontornável | adj | 無法迴避
incontrolável | adj | 無法控制
inconveniente | adj | 不合適
incorrecto | adj | 不正確
incorruptível | adj | 廉潔
incrédulo | adj | 難以置信
incrível | adj | 驚人
incrível | adj | 令人難以置信 | pred
inculto | adj | 沒文化
inculto | adj | 荒蕪 | of=place
incurável | adj | 無法治癒
indecente | adj | 不雅
indeciso | adj | 猶豫不決
indefeso | adj | 無力自衛
indefinido | adj | 不確定
indelicado | adj | 無禮
independente | adj | 獨立
independente | adj | 獨立於 P | prep=de
independentista | adj | 主張獨立 | @politics
indescritível | adj | 難以形容
indesejado | adj | 不受歡迎
indesejado | adj | 意外 | rel near=gravidez
indesejável | adj | 不受歡迎
indesmentível | adj | 不容否認
indestrutível | adj | 堅不可摧
indeterminado | adj | 不確定
indeterminável | adj | 無法確定
indevido | adj | 不當 | rel
indiano | adj | 印度 | rel
indicativo | adj | 指示性 | rel
indiferenciado | adj | 無差別
indiferente | adj | 漠不關心
indiferente | adj | 對 P 漠不關心 | prep=a
indígena | adj | 原住民 | rel
indignado | adj | 憤慨
indignado | adj | 對 P 感到憤慨 | prep=com
indigno | adj | 可恥
indigno | adj | 不配 P | prep=de
indirecto | adj | 間接 | rel
indisciplinado | adj | 不守紀律
indiscreto | adj | 冒失
indiscriminado | adj | 不加區別
indiscutível | adj | 無可爭議
indisfarçável | adj | 掩飾不住
indispensável | adj | 不可或缺
indisponível | adj | 無法使用
indisposto | adj | 不適
indisputado | adj | 無可爭議
indistinguível | adj | 難以區分
indistinguível | adj | 與 P 難以區分 | prep=de
individual | adj | 個人 | rel
individualista | adj | 個人主義 | rel
individualizado | adj | 個人化
indivisível | adj | 不可分割
indocumentado | adj | 無證
indolor | adj | 無痛 | rel
indomável | adj | 不屈
indonésio | adj | 印尼 | rel
industrial | adj | 工業 | rel
industrializado | adj | 工業化 | rel
indutivo | adj | 歸納 | rel
inédito | adj | 前所未有
inédito | adj | 未發表 | of=text+art
ineficaz | adj | 無效
ineficiente | adj | 低效
inegável | adj | 不可否認
inelegível | adj | 無被選資格 | @politics
inenarrável | adj | 難以形容
inepto | adj | 無能
inequívoco | adj | 明確
inerente | adj | 固有
inerente | adj | P 固有 | prep=a
inerte | adj | 惰性 | rel
inesgotável | adj | 取之不盡
inespecífico | adj | 非特異性 | rel
inesperado | adj | 意想不到
inesquecível | adj | 難忘
inestimável | adj | 無可估量
inevitável | adj | 不可避免
inexequível | adj | 無法執行
inexistente | adj | 不存在
inexorável | adj | 不可阻擋
inexperiente | adj | 缺乏經驗
inexplicável | adj | 無法解釋
inexplorado | adj | 未開發
inexpressivo | adj | 微不足道
inexpressivo | adj | 木無表情 | of=body+human
inexpugnável | adj | 堅不可摧
inextricável | adj | 錯綜複雜
infalível | adj | 萬無一失
infame | adj | 臭名昭著
infantil | adj | 兒童 | rel
infantil | adj | 幼稚 | pred
infeccioso | adj | 傳染性 | rel @health
infectado | adj | 受感染
infectado | adj | 感染 P | prep=com
infectado | adj | 感染 P | prep=por
infeliz | adj | 不幸
infeliz | adj | 不快樂 | pred of=human
inferior | adj | 較低
inferior | adj | 低於 P | prep=a
inferior | adj | 下 | rel near=parte,membro,lábio,canto,piso
inferior | adj | 少於 P | prep=a pobj=period+unit
infernal | adj | 地獄般
infértil | adj | 不育
infértil | adj | 貧瘠 | of=place
infestado | adj | 受侵擾
infestado | adj | 滿是 P | prep=de
infiel | adj | 不忠
ínfimo | adj | 微乎其微
infindável | adj | 無盡
infinito | adj | 無限
inflacionário | adj | 通脹 | rel @finance
inflacionista | adj | 通脹 | rel @finance
inflamado | adj | 發炎 | @health
inflamado | adj | 激昂 | of=text+abstract
inflamatório | adj | 炎症 | rel @health
inflamatório | adj | 煽動性 | rel near=discurso,publicação,comentário,retórica,declaração,linguagem,mensagem
inflamável | adj | 易燃 | rel
inflável | adj | 充氣 | rel
inflexível | adj | 強硬
influenciado | adj | 受 P 影響 | prep=por
influente | adj | 有影響力
informal | adj | 非正式 | rel
informático | adj | 資訊 | rel @tech
informativo | adj | 資訊 | rel
informatizado | adj | 電腦化 | rel
infravermelho | adj | 紅外線 | rel
infrequente | adj | 不常見
infrutífero | adj | 徒勞
infundado | adj | 毫無根據
ingénuo | adj | 天真
inglês | adj | 英國 | rel
inglês | adj | 英文 | rel near=versão,tradução,palavra,texto,nome,termo,título
ingrato | adj | 忘恩負義
ingrato | adj | 吃力不討好 | of=abstract
íngreme | adj | 陡峭
inibitório | adj | 抑制性 | rel
inicial | adj | 最初
iniciático | adj | 入門 | rel
inigualável | adj | 無與倫比
inimaginável | adj | 難以想像
inimigo | adj | 敵方 | rel
inimitável | adj | 無法模仿
ininterrupto | adj | 不間斷
iníquo | adj | 不公
injectável | adj | 注射用 | rel
injustiçado | adj | 受冤屈
injustificado | adj | 不合理
injustificável | adj | 毫無道理
injusto | adj | 不公平
inocente | adj | 無辜
inócuo | adj | 無害
inofensivo | adj | 無害
inoficioso | adj | 損害特留份 | @law
inoperante | adj | 失效
inoportuno | adj | 不合時宜
inorgânico | adj | 無機 | rel
inóspito | adj | 荒涼
inovador | adj | 創新
inoxidável | adj | 不鏽 | rel
inquebrável | adj | 牢不可破
inquestionável | adj | 毋庸置疑
inquietante | adj | 令人不安
inquieto | adj | 不安
insaciável | adj | 永不滿足
insalubre | adj | 不衛生
insano | adj | 瘋狂
insatisfatório | adj | 不理想
insatisfeito | adj | 不滿
insatisfeito | adj | 對 P 不滿 | prep=com
inseguro | adj | 不安全
inseguro | adj | 缺乏自信 | of=human
insensato | adj | 不明智
insensível | adj | 麻木不仁
insensível | adj | 對 P 無動於衷 | prep=a
inseparável | adj | 不可分割
inseparável | adj | 與 P 密不可分 | prep=de
inseparável | adj | 形影不離 | of=human
inserto | adj | 載於 P | prep=em
insidioso | adj | 陰險
insignificante | adj | 微不足道
insinuante | adj | 撩人
insípido | adj | 淡而無味
insistente | adj | 堅持不懈
insólito | adj | 不尋常
insolúvel | adj | 無法解決
insolúvel | adj | 不溶 | of=substance
insolvente | adj | 無償還能力 | @law
inspirado | adj | 富有靈感
inspirado | adj | 取材於 P | prep=em
inspirado | adj | 受 P 啟發 | prep=por
inspirador | adj | 鼓舞人心
instantâneo | adj | 即時 | rel
instável | adj | 不穩定
instigante | adj | 引人深思
instintivo | adj | 本能
institucional | adj | 機構 | rel
instruído | adj | 有學識
instrumental | adj | 工具性 | rel
instrumental | adj | 器樂 | rel near=música,álbum,faixa,versão,banda
instrutivo | adj | 有啟發性
insubstituível | adj | 不可替代
insuficiente | adj | 不足
insular | adj | 島嶼 | rel
insuperável | adj | 無法超越
insuperável | adj | 無法克服 | near=obstáculo,dificuldade,barreira
insuportável | adj | 難以忍受
insusceptível | adj | 不可 P | prep=de
insustentável | adj | 難以持續
intacto | adj | 完好無損
intangível | adj | 無形 | rel
integrado | adj | 綜合 | rel
integral | adj | 全部
integral | adj | 全額 | rel near=pagamento,reembolso,bolsa,salário
integral | adj | 完整 | near=texto,versão
integral | adj | 全麥 | rel of=food
integrante | adj | 組成 | rel
íntegro | adj | 正直
inteiro | adj | 整個 | rel
inteiro | adj | 完整 | pred
intelectual | adj | 智力 | rel
inteligente | adj | 聰明
inteligente | adj | 智能 | rel of=device+system+place+vehicle
inteligível | adj | 易懂
intempestivo | adj | 不合時宜
intencional | adj | 故意
intensivo | adj | 密集
intensivo | adj | 集約 | rel near=agricultura,pecuária,cultivo,produção,criação
intenso | adj | 強烈
intenso | adj | 激烈 | near=debate,combate,competição,luta,disputa,concorrência,confronto
intenso | adj | 繁忙 | near=tráfego,trânsito,agenda
intenso | adj | 劇烈 | near=dor,exercício
intenso | adj | 強 | rel near=chuva
interactivo | adj | 互動 | rel
interamericano | adj | 美洲 | rel
interbancário | adj | 銀行同業 | rel @finance
intercalar | adj | 中期 | rel
intercontinental | adj | 洲際 | rel
intercultural | adj | 跨文化 | rel
interdisciplinar | adj | 跨學科 | rel
interdito | adj | 禁止 | pred
interessado | adj | 感興趣
interessado | adj | 對 P 感興趣 | prep=em
interessante | adj | 有趣
interessante | adj | 值得 P | prep=de pobj=clause
interessante | adj | 有利 | near=financeiramente,investidor,economicamente,negociação,vantajoso
interesseiro | adj | 唯利是圖
interestadual | adj | 跨州 | rel
interestelar | adj | 星際 | rel
intergovernamental | adj | 政府間 | rel
interino | adj | 臨時 | rel
interino | adj | 代理 | rel of=human
interior | adj | 內部 | rel
interligado | adj | 相互關聯
intermediário | adj | 中間 | rel
intermédio | adj | 中間 | rel
interminável | adj | 無休止
interministerial | adj | 跨部門 | rel @admin
intermitente | adj | 間歇性
intermunicipal | adj | 跨市 | rel
internacional | adj | 國際 | rel
internado | adj | 住院 | @health
interno | adj | 內部 | rel
interno | adj | 國內 | rel near=mercado,procura,consumo,voo,política,produto,guerra,dívida,migração,turismo
interoperável | adj | 可互通
interpessoal | adj | 人際 | rel
interpretado | adj | 由 P 飾演 | prep=por pobj=human
interpretativo | adj | 解釋性 | rel
intersticial | adj | 間質性 | rel @health
intestinal | adj | 腸道 | rel @health
intimidador | adj | 令人生畏
intimista | adj | 溫馨
íntimo | adj | 親密
intocado | adj | 原封未動
intocável | adj | 不可觸碰
intolerante | adj | 不寬容
intolerável | adj | 不可容忍
intracelular | adj | 細胞內 | rel @science
intramuscular | adj | 肌肉內 | rel @health
intransferível | adj | 不可轉讓
intransigente | adj | 毫不妥協
intransitável | adj | 無法通行
intransponível | adj | 不可逾越
intravascular | adj | 血管內 | rel
intravenoso | adj | 靜脈 | rel @health
intrépido | adj | 無畏
intrigante | adj | 耐人尋味
intrincado | adj | 錯綜複雜
intrínseco | adj | 內在
introdutório | adj | 入門 | rel
introspectivo | adj | 內省
introvertido | adj | 內向
intrusivo | adj | 侵入性 | rel
intuitivo | adj | 直觀
inumano | adj | 不人道
inumerável | adj | 無數 | rel
inúmero | adj | 無數 | rel pre
inusitado | adj | 不尋常
inusual | adj | 不尋常
inútil | adj | 無用
inutilizável | adj | 無法使用
inválido | adj | 無效
invasivo | adj | 侵入性 | rel
invasor | adj | 入侵 | rel
invejável | adj | 令人羨慕
invejoso | adj | 好妒忌
invencível | adj | 無敵
inventivo | adj | 有創意
invernal | adj | 冬季 | rel
inverso | adj | 相反
invertebrado | adj | 無脊椎 | rel
invertido | adj | 顛倒
investigativo | adj | 調查 | rel
inviável | adj | 不可行
invicto | adj | 不敗 | @sport
inviolável | adj | 不可侵犯
invisível | adj | 看不見
invocável | adj | 可援引 | @law
involuntário | adj | 非自願 | rel
invulgar | adj | 不尋常
iónico | adj | 離子 | rel @science
irado | adj | 憤怒
iraniano | adj | 伊朗 | rel
iraquiano | adj | 伊拉克 | rel
irlandês | adj | 愛爾蘭 | rel
irónico | adj | 諷刺
irracional | adj | 非理性
irreal | adj | 不真實
irrealista | adj | 不切實際
irreconhecível | adj | 面目全非
irrecusável | adj | 無法拒絕
irredutível | adj | 毫不讓步
irrefutável | adj | 無可辯駁
irregular | adj | 不規則
irregular | adj | 違規 | rel of=action+state
irrelevante | adj | 無關緊要
irrelevante | adj | 平淡 | near=vida,carreira,existência
irremediável | adj | 無可挽回
irreparável | adj | 無法彌補
irresistível | adj | 難以抗拒
irresponsável | adj | 不負責任
irrestrito | adj | 不受限制
irreverente | adj | 不羈
irreversível | adj | 不可逆轉
irrisório | adj | 微不足道
irritado | adj | 惱火
irritante | adj | 惱人
irritativo | adj | 刺激性 | rel
irritável | adj | 易怒
isento | adj | 獲豁免
isento | adj | 獲豁免 P | prep=de
isento | adj | 公正 | near=imparcial,independente,jornalismo,rigoroso,objectivo
isento | adj | 免於 P | prep=de near=crítica,risco,erro,polémica,problema,defeito,dificuldade
islâmico | adj | 伊斯蘭 | rel
islamista | adj | 伊斯蘭主義 | rel
islamita | adj | 伊斯蘭主義 | rel
islandês | adj | 冰島 | rel
isolante | adj | 絕緣 | rel
isotérmico | adj | 等溫 | rel
israelense | adj | 以色列 | rel
israelita | adj | 以色列 | rel
italiano | adj | 意大利 | rel
itálico | adj | 意大利 | rel
itinerante | adj | 巡迴 | rel
jacente | adj | 待繼承 | rel @law
jacobino | adj | 雅各賓派 | rel
jamaicano | adj | 牙買加 | rel
japonês | adj | 日本 | rel
jazzístico | adj | 爵士樂 | rel
jeitoso | adj | 靈巧
jesuíta | adj | 耶穌會 | rel
jihadista | adj | 聖戰 | rel
jogável | adj | 可玩
jordano | adj | 約旦 | rel
jornalístico | adj | 新聞 | rel
jovem | adj | 年輕 | pre
jovial | adj | 開朗
judaico | adj | 猶太 | rel
judeu | adj | 猶太 | rel
judicial | adj | 司法 | rel @law
judiciário | adj | 司法 | rel @law
jugoslavo | adj | 南斯拉夫 | rel
júnior | adj | 初級 | rel
jurássico | adj | 侏羅紀 | rel
jurídico | adj | 法律 | rel @law
justificado | adj | 合理
justificativo | adj | 證明 | rel
justificável | adj | 情有可原
justo | adj | 公平
justo | adj | 合理 | near=preço,valor,indemnização,causa,salário @code
justo | adj | 公正 | near=julgamento,eleição,sociedade,juiz,decisão
justo | adj | 緊身 | of=clothing
juvenil | adj | 青少年 | rel
kamikaze | adj | 自殺式 | rel
khmer | adj | 高棉 | rel
labial | adj | 唇部 | rel
laboral | adj | 勞動 | rel
laboratorial | adj | 實驗室 | rel
laborioso | adj | 費力
lacónico | adj | 簡短
lacrimal | adj | 淚腺 | rel
lacrimogéneo | adj | 催淚 | rel
lácteo | adj | 乳類 | rel
lacunar | adj | 不完整
ladeado | adj | 被夾在中間
ladeado | adj | 兩旁有 P | prep=por
ladeado | adj | 兩旁有 P | prep=de
laico | adj | 世俗 | rel
lamacento | adj | 泥濘
lamecha | adj | 多愁善感
lamentável | adj | 令人遺憾
laminar | adj | 層狀 | rel
lanígero | adj | 產毛 | rel
lapidar | adj | 精闢
laranja | adj | 橙色 | rel
largo | adj | 寬
largo | adj | 寬闊 | of=road+nature
largo | adj | 寬鬆 | of=clothing
largo | adj | 大 | rel before near=maioria,margem,vantagem
lascado | adj | 崩裂
lastimável | adj | 可悲
latente | adj | 潛在
lateral | adj | 側面 | rel
latino | adj | 拉丁 | rel
latino-americano | adj | 拉丁美洲 | rel
lato | adj | 廣義 | rel
leal | adj | 忠誠
leal | adj | 忠於 P | prep=a
lectivo | adj | 教學 | rel @education
legal | adj | 法律 | rel
legal | adj | 合法 | pred near=imigração,imigrante,actividade,aborto,uso,meio,forma,tornar,residente,entrada,permanência,casamento,venda,jogo,idade,estatuto
legal | adj | 法定 | rel near=prazo,representante,idade,juro,limite,requisito,reserva,formalidade @law
legal | adj | 棒 | near=cara,achar,super,você
legalista | adj | 法律至上 | rel
legendário | adj | 傳奇 | rel
legislativo | adj | 立法 | rel @politics
legítimo | adj | 正當 | rel
legítimo | adj | 合法 | rel near=interesse,direito,governo,proprietário
legível | adj | 清晰可讀
leiteiro | adj | 產奶 | rel
leitoso | adj | 乳白色 | rel
lendário | adj | 傳奇 | rel
leninista | adj | 列寧主義 | rel
lento | adj | 緩慢
lento | adj | 慢 | pred
leonino | adj | 士砵亭 | rel @sport
leonino | adj | 顯失公平 | @law near=contrato,cláusula,pacto
lerdo | adj | 遲鈍
lésbico | adj | 女同性戀 | rel
lesionado | adj | 受傷
leste | adj | 東 | rel
letal | adj | 致命
leve | adj | 輕
leve | adj | 輕微 | of=disease+event+action
leve | adj | 清淡 | of=food
leviano | adj | 輕率
lgbt | adj | LGBT | rel
libanês | adj | 黎巴嫩 | rel
liberal | adj | 自由派 | rel
liberalizante | adj | 自由化 | rel
liberatório | adj | 免除債務 | @law
libertário | adj | 自由意志主義 | rel
libertino | adj | 放蕩
liberto | adj | 獲釋
liberto | adj | 擺脫 P | prep=de
líbio | adj | 利比亞 | rel
lícito | adj | 合法
liderado | adj | 由 P 領導 | prep=por
liderado | adj | 由 P 率領 | prep=por near=delegação,comitiva,expedição,exército,tropa,missão,força,frota
ligado | adj | 與 P 有關 | prep=a
ligado | adj | 開着 | pred of=device
ligado | adj | 與 P 相連 | prep=a pobj=concrete+place+system
ligeiro | adj | 輕微
ligeiro | adj | 輕型 | rel of=vehicle
lilás | adj | 淡紫色 | rel
liminar | adj | 初端 | rel @law
limitado | adj | 有限
limitado | adj | 限量 | rel near=edição
limitado | adj | 僅限於 P | prep=a
limitativo | adj | 限制性 | rel
limítrofe | adj | 毗鄰
límpido | adj | 清澈
limpo | adj | 乾淨
limpo | adj | 清潔 | rel near=energia,tecnologia
lindo | adj | 漂亮
linear | adj | 線性 | rel
linfático | adj | 淋巴 | rel @health
lingual | adj | 舌 | rel
linguístico | adj | 語言 | rel
lipídico | adj | 脂質 | rel
liquidável | adj | 可結算
líquido | adj | 液態 | rel
líquido | adj | 淨 | rel of=money+amount
lírico | adj | 抒情 | rel
lírico | adj | 歌劇 | rel near=cantor,canto,ópera,soprano,teatro
lisboeta | adj | 里斯本 | rel
liso | adj | 光滑
lisonjeado | adj | 受寵若驚
listrado | adj | 有條紋
literal | adj | 字面 | rel
literário | adj | 文學 | rel
litigioso | adj | 有爭議 | @law
litigioso | adj | 訴訟 | rel near=divórcio,separação
litoral | adj | 沿海 | rel
litorâneo | adj | 沿海 | rel
litúrgico | adj | 禮儀 | rel
lívido | adj | 鐵青
livre | adj | 自由
livre | adj | 空閒 | of=time+room+furniture
livre | adj | 沒有 P | prep=de
livre | adj | 免費 | near=entrada,acesso
livre | adj | 可以自由 P | prep=para
livre | adj | 有空 | pred near=hoje,amanhã,noite,tarde,sábado
lobular | adj | 小葉 | rel @health
local | adj | 當地 | rel
local | adj | 本地 | rel near=Macau,residente,trabalhador,RAEM
local | adj | 地方 | rel near=governo,poder,administração,eleição @code
localizado | adj | 位於 P | prep=em
locativo | adj | 租賃 | rel
lógico | adj | 合乎邏輯
logístico | adj | 物流 | rel
loiro | adj | 金髮 | rel
loiro | adj | 金色 | rel of=body
lombar | adj | 腰部 | rel
lombardo | adj | 倫巴第 | rel
londrino | adj | 倫敦 | rel
longínquo | adj | 遙遠
longitudinal | adj | 縱向 | rel
longo | adj | 長 | rel
longo | adj | 漫長 | of=time+action+event
longo | adj | 悠久 | near=história,tradição
longo | adj | 長期 | rel near=experiência,relação,carreira
lotado | adj | 擁擠
louco | adj | 瘋狂
louro | adj | 金髮 | rel
louro | adj | 金色 | rel of=body
louvável | adj | 值得稱讚
lúcido | adj | 清醒
lucrativo | adj | 有利可圖
lúdico | adj | 趣味 | rel
luminoso | adj | 明亮
lunar | adj | 月球 | rel
lunar | adj | 農曆 | rel near=ano,calendário,mês
lunático | adj | 瘋癲
lusitano | adj | 葡萄牙 | rel
luso | adj | 葡萄牙 | rel
luso-brasileiro | adj | 葡巴 | rel
lusófono | adj | 葡語 | rel
luterano | adj | 路德宗 | rel
luxemburguês | adj | 盧森堡 | rel
luxuoso | adj | 豪華
macabro | adj | 恐怖
maçador | adj | 煩人
macaense | adj | 澳門 | rel
macaense | adj | 土生葡人 | rel near=comunidade,gastronomia,cozinha,culinária,patuá,diáspora
maçante | adj | 沉悶
macedónio | adj | 馬其頓 | rel
machista | adj | 大男子主義
macho | adj | 雄性 | rel
maciço | adj | 大規模
maciço | adj | 實心 | rel of=substance+furniture
macio | adj | 柔軟
macro | adj | 宏觀 | rel
macroeconómico | adj | 宏觀經濟 | rel
madeireiro | adj | 木材 | rel
madeirense | adj | 馬德拉 | rel
madrileno | adj | 馬德里 | rel
maduro | adj | 成熟
mafioso | adj | 黑手黨 | rel
magenta | adj | 洋紅色 | rel
mágico | adj | 神奇
magistral | adj | 精湛
magnético | adj | 磁性 | rel
magnífico | adj | 壯麗
magno | adj | 重大
magoado | adj | 傷心
magro | adj | 瘦
maia | adj | 瑪雅 | rel
maior | adj | 最大 | pre
maior | adj | 更大 | pred
maior de idade | adj | 成年 | rel
maioritário | adj | 佔多數
maiúsculo | adj | 大寫 | rel
majestoso | adj | 雄偉
majoritário | adj | 佔多數
mal-humorado | adj | 脾氣壞
mal-intencionado | adj | 惡意
malaio | adj | 馬來 | rel
malandro | adj | 狡猾
malcriado | adj | 沒教養
maldito | adj | 該死
maldivo | adj | 馬爾代夫 | rel
maldoso | adj | 惡毒
maleável | adj | 可塑
maléfico | adj | 有害
malévolo | adj | 惡毒
malgaxe | adj | 馬達加斯加 | rel
malicioso | adj | 惡意 | rel
maligno | adj | 惡性 | rel @health
maligno | adj | 邪惡 | near=espírito,força,poder,plano
maltês | adj | 馬耳他 | rel
maluco | adj | 瘋狂
malvado | adj | 邪惡
mamário | adj | 乳腺 | rel @health
manchu | adj | 滿族 | rel
manco | adj | 跛腳
mandão | adj | 專橫 | fem=mandona
maneiro | adj | 酷
manhoso | adj | 狡猾
maníaco | adj | 躁狂
manifesto | adj | 明顯
maninho | adj | 荒蕪
manipulador | adj | 善於操控
manso | adj | 溫順
manual | adj | 手動 | rel
manuscrito | adj | 手寫
maquiavélico | adj | 不擇手段
maranhense | adj | 馬拉尼昂州 | rel
maravilhado | adj | 驚嘆
maravilhado | adj | 對 P 驚嘆不已 | prep=com
maravilhoso | adj | 美妙
marcado | adj | 定於 P | prep=para
marcado | adj | 充滿 P | prep=por
marcado | adj | 明顯 | near=diferença,contraste,tendência
marcante | adj | 突出
marcial | adj | 軍事 | rel
marciano | adj | 火星 | rel
marfinense | adj | 科特迪瓦 | rel
marginal | adj | 邊緣 | rel
marginalizado | adj | 被邊緣化
marinho | adj | 海洋 | rel
marista | adj | 聖母昆仲會 | rel
marítimo | adj | 海上 | rel
marítimo | adj | 海事 | rel near=autoridade,direito,museu,assunto,administração
maronita | adj | 馬龍派 | rel
maroto | adj | 調皮
marrom | adj | 棕色 | rel
marroquino | adj | 摩洛哥 | rel
marxista | adj | 馬克思主義 | rel
mascarado | adj | 蒙面
masculino | adj | 男性 | rel
masculino | adj | 男子 | rel @sport of=org+event+game
massivo | adj | 大規模
matemático | adj | 數學 | rel
material | adj | 物質 | rel
material | adj | 實質 | rel @law
materialista | adj | 唯物主義 | rel
materialista | adj | 拜金 | of=human
materno | adj | 母親 | rel
matinal | adj | 早晨 | rel
matreiro | adj | 狡猾
matricial | adj | 矩陣 | rel
matricial | adj | 房屋紀錄 | rel @law near=valor,prédio,inscrição,artigo
matrimonial | adj | 婚姻 | rel
matutino | adj | 早間 | rel
mau | adj | 壞 | rel pre fem=má
mau | adj | 不好 | pred
mau | adj | 惡劣 | near=tempo,condição,qualidade
mau | adj | 不良 | rel near=hábito,comportamento,gestão,alimentação,funcionamento,prática
mau | adj | 對 P 有害 | prep=para
maxilar | adj | 上頜 | rel
máximo | adj | 最高 | rel
máximo | adj | 最長 | rel of=time
máximo | adj | 最大 | near=capacidade,esforço,tamanho,potência,profundidade,peso,número
mecânico | adj | 機械 | rel
mecanizado | adj | 機械化 | rel
mediano | adj | 中等 | rel
mediático | adj | 媒體 | rel
mediático | adj | 備受關注 | of=human+event
medicamentoso | adj | 藥物 | rel
medicinal | adj | 藥用 | rel @health
médico | adj | 醫療 | rel @health
médico | adj | 醫學 | rel near=estudo,investigação,pesquisa,literatura,ciência,revista,escola,conhecimento,termo
medieval | adj | 中世紀 | rel
médio | adj | 平均 | rel
médio | adj | 中型 | rel of=org
médio | adj | 中等 | rel near=tamanho,porte,nível,altura,dimensão
medíocre | adj | 平庸
mediterrâneo | adj | 地中海 | rel
mediterrânico | adj | 地中海 | rel
mediúnico | adj | 通靈 | rel
medonho | adj | 可怕
medroso | adj | 膽小
medular | adj | 脊髓 | rel @health
mega | adj | 巨型 | rel
megalómano | adj | 狂妄自大
meigo | adj | 溫柔
melado | adj | 黏糊糊
melancólico | adj | 憂鬱
melanésio | adj | 美拉尼西亞 | rel
melhor | adj | 更好 | pre
melhorado | adj | 改良 | rel
melindroso | adj | 敏感
melódico | adj | 旋律優美
melodramático | adj | 煽情
meloso | adj | 甜膩
memorável | adj | 難忘
menor | adj | 較小 | pre
menor | adj | 較低 | of=amount+money
menor | adj | 未成年 | rel of=human @code
mensal | adj | 每月 | rel
menstruado | adj | 來月經
menstrual | adj | 月經 | rel @health
mensurável | adj | 可量度
mental | adj | 精神 | rel
mentiroso | adj | 不誠實
mercante | adj | 商用 | rel
mercantil | adj | 商業 | rel
merecedor | adj | 值得 P | prep=de
merecido | adj | 應得
mergulhado | adj | 浸沒
mergulhado | adj | 陷於 P | prep=em
meridional | adj | 南部 | rel
mero | adj | 單純 | pre
mesoamericano | adj | 中部美洲 | rel
mesozóico | adj | 中生代 | rel
mesquinho | adj | 小氣
messiânico | adj | 救世主式 | rel
mestiço | adj | 混血 | rel
metabólico | adj | 代謝 | rel @health
metafísico | adj | 形而上
metafórico | adj | 比喻性 | rel
metálico | adj | 金屬 | rel
metalúrgico | adj | 冶金 | rel
meteorítico | adj | 隕石 | rel
meteorológico | adj | 氣象 | rel
meticuloso | adj | 一絲不苟
metódico | adj | 有條理
metodista | adj | 循道宗 | rel
metodológico | adj | 方法論 | rel
métrico | adj | 公制 | rel
metropolitano | adj | 大都會 | rel
mexicano | adj | 墨西哥 | rel
micro | adj | 微型 | rel pre
microbiano | adj | 微生物 | rel
microscópico | adj | 微小
midiático | adj | 媒體 | rel
migratório | adj | 移民 | rel
migratório | adj | 遷徙 | rel near=ave,espécie,peixe,animal
milagroso | adj | 神奇
milanês | adj | 米蘭 | rel
milenar | adj | 千年 | rel
milionário | adj | 巨額
militar | adj | 軍事 | rel
militarista | adj | 軍國主義 | rel
mimoso | adj | 嬌柔
minado | adj | 佈滿地雷
mineiro | adj | 採礦 | rel
mineiro | adj | 米納斯吉拉斯州 | rel near=cidade,capital,campeonato,interior,município
mineral | adj | 礦物 | rel
mineralógico | adj | 礦物學 | rel
minhoto | adj | 米尼奧 | rel
mini | adj | 迷你 | rel pre
minimalista | adj | 極簡 | rel
mínimo | adj | 最低 | rel
mínimo | adj | 最小 | near=tamanho,distância,impacto,risco,detalhe
mínimo | adj | 極少 | pred
ministerial | adj | 部長級 | rel @politics
minoritário | adj | 少數 | rel
minucioso | adj | 細緻
minúsculo | adj | 微小
míope | adj | 近視
míope | adj | 短視 | of=abstract
mirabolante | adj | 異想天開
miraculoso | adj | 神奇
mirim | adj | 兒童 | rel
miserável | adj | 悲慘
misericordioso | adj | 仁慈
mísero | adj | 微薄 | pre
misógino | adj | 厭女
misterioso | adj | 神秘
místico | adj | 神秘
misto | adj | 混合 | rel
mítico | adj | 傳奇 | rel
mitológico | adj | 神話 | rel
mitral | adj | 二尖瓣 | rel @health
miúdo | adj | 細小
mobilizador | adj | 有號召力
moçambicano | adj | 莫桑比克 | rel
moço | adj | 年輕
modal | adj | 模態 | rel
modelar | adj | 模範 | rel
moderado | adj | 溫和
moderado | adj | 適度 | of=amount+action
modernista | adj | 現代主義 | rel
moderno | adj | 現代 | rel
modesto | adj | 樸素
modesto | adj | 謙虛 | of=human
modificativo | adj | 變更性 | rel @law
modificável | adj | 可修改
modular | adj | 模組化 | rel
moicano | adj | 莫希干 | rel
moído | adj | 磨碎
mole | adj | 柔軟
molecular | adj | 分子 | rel @science
molhado | adj | 濕
momentâneo | adj | 短暫
momentoso | adj | 重大
monárquico | adj | 君主制 | rel
monarquista | adj | 保皇派 | rel
monegasco | adj | 摩納哥 | rel
monetário | adj | 貨幣 | rel @finance
mongol | adj | 蒙古 | rel
monobloco | adj | 一體式 | rel
monoclonal | adj | 單克隆 | rel @health
monocromático | adj | 單色 | rel
monogâmico | adj | 一夫一妻制 | rel
monolítico | adj | 鐵板一塊
monopolista | adj | 壟斷 | rel
monótono | adj | 單調
monstruoso | adj | 駭人
montanhoso | adj | 多山
montano | adj | 山地 | rel
monumental | adj | 宏偉
moral | adj | 道德 | rel
moral | adj | 精神 | rel near=dano,prejuízo,apoio,coacção,sofrimento,integridade,interesse
moralista | adj | 說教
moratório | adj | 遲延 | rel @law
mórbido | adj | 病態
moreno | adj | 膚色黝黑
morfológico | adj | 形態 | rel
moribundo | adj | 垂死
mórmon | adj | 摩門教 | rel
morno | adj | 溫熱
moroso | adj | 耗時
mortal | adj | 致命
mortífero | adj | 致命
morto | adj | 死亡
morto | adj | 死 | rel of=animal+plant+body
mortuário | adj | 殯葬 | rel
moscovita | adj | 莫斯科 | rel
motivacional | adj | 勵志 | rel
motivado | adj | 有幹勁
motivado | adj | 由 P 引起 | prep=por
motivador | adj | 激勵人心
motor | adj | 運動 | rel fem=motora
motorizado | adj | 機動 | rel
motriz | adj | 驅動 | rel
mouro | adj | 摩爾 | rel
móvel | adj | 流動 | rel
móvel | adj | 移動 | rel near=dispositivo,aplicação,rede,internet,pagamento,dado,plataforma
movimentado | adj | 繁忙
mucoso | adj | 黏液 | rel
muçulmano | adj | 穆斯林 | rel
mudo | adj | 沉默
mudo | adj | 無聲 | rel near=cinema,filme
mulherengo | adj | 好色
multicolorido | adj | 五彩繽紛
multidisciplinar | adj | 跨學科 | rel
multiétnico | adj | 多民族 | rel
multifacetado | adj | 多面
multifuncional | adj | 多功能 | rel
multilateral | adj | 多邊 | rel
multilíngue | adj | 多語言 | rel
multimédia | adj | 多媒體 | rel @tech
multimídia | adj | 多媒體 | rel @tech
multimilionário | adj | 耗資巨大
multinacional | adj | 跨國 | rel
multiplicador | adj | 倍增 | rel
múltiplo | adj | 多重 | rel
multirresistente | adj | 多重耐藥 | rel
multissecular | adj | 有數百年歷史
multiuso | adj | 多用途 | rel
mundano | adj | 世俗
mundial | adj | 世界 | rel
mundial | adj | 全球 | rel near=economia,população,mercado,crise,produção,comércio,pandemia,procura,consumo
municipal | adj | 市政 | rel
municipalizado | adj | 市營 | rel
munido | adj | 有備
munido | adj | 帶備 P | prep=de
murino | adj | 鼠類 | rel
muscular | adj | 肌肉 | rel
musculoso | adj | 肌肉發達
museológico | adj | 博物館 | rel
musical | adj | 音樂 | rel
mutante | adj | 突變 | rel
mutável | adj | 可變
mutuado | adj | 借出
mútuo | adj | 相互 | rel
na berlinda | adj | 備受爭議
nacional | adj | 國家 | rel
nacional | adj | 全國 | rel near=nível,campeonato,média,congresso,território,eleição,greve
nacionalista | adj | 民族主義 | rel
namoradeiro | adj | 風流
namorador | adj | 風流
nanico | adj | 矮小
não tripulado | adj | 無人 | rel
napolitano | adj | 那不勒斯 | rel
narcisista | adj | 自戀
narcótico | adj | 麻醉 | rel
narrativo | adj | 敘事 | rel
nasal | adj | 鼻腔 | rel
nascente | adj | 新興 | rel
nasofaríngeo | adj | 鼻咽 | rel @health
natal | adj | 出生 | rel
natalício | adj | 聖誕 | rel
natalino | adj | 聖誕 | rel
nativista | adj | 本土主義 | rel
nativo | adj | 本土 | rel
nativo | adj | 原產於 P | prep=de
nato | adj | 天生
nato | adj | 當然 | rel near=membro,vogal
natural | adj | 自然 | rel
natural | adj | 天然 | rel of=substance+food+drink
natural | adj | 出生於 P | prep=de pobj=place
natural | adj | 正常 | pred
naturalista | adj | 自然主義 | rel
naturalizado | adj | 入籍
naturista | adj | 自然療法 | rel
náutico | adj | 航海 | rel
naval | adj | 海軍 | rel
navegável | adj | 可通航
nazi | adj | 納粹 | rel
nazista | adj | 納粹 | rel
nebuloso | adj | 模糊
necessário | adj | 必要
necessário | adj | P 所需 | prep=para
necessário | adj | P 所需 | prep=a
necessitado | adj | 有需要
nefasto | adj | 有害
negativo | adj | 負面 | rel
negativo | adj | 陰性 | rel @health near=teste,vírus,análise,amostra
negativo | adj | 負 | rel near=saldo,crescimento,número,carga,valor,taxa
negativo | adj | 否定 | near=resposta
negligente | adj | 疏忽
negociável | adj | 可協商
negociável | adj | 可轉讓 | @finance near=título,valor,instrumento
negreiro | adj | 販奴 | rel
negro | adj | 黑色 | rel
negro | adj | 黑人 | rel of=human+org
negro | adj | 黑暗 | near=período,dia,página,lado,futuro
neoclássico | adj | 新古典主義 | rel
neoconservador | adj | 新保守主義 | rel
neoliberal | adj | 新自由主義 | rel
neonatal | adj | 新生兒 | rel @health
neonazista | adj | 新納粹 | rel
neozelandês | adj | 新西蘭 | rel
nepalês | adj | 尼泊爾 | rel
nervoso | adj | 緊張
nervoso | adj | 神經 | rel of=system+body near=célula,ligação,sensorial,cerebral,impulso,fibra,tecido,terminação,motor
neural | adj | 神經 | rel
neurológico | adj | 神經系統 | rel @health
neurótico | adj | 神經質
neutro | adj | 中立
nevado | adj | 積雪
nigeriano | adj | 尼日利亞 | rel
niilista | adj | 虛無主義 | rel
nipónico | adj | 日本 | rel
nítido | adj | 清晰
nitroso | adj | 亞硝 | rel
níveo | adj | 雪白
nobre | adj | 高尚
nobre | adj | 貴族 | rel near=título,família,sangue,linhagem,origem,casa,nascimento
nobre | adj | 高級 | rel near=bairro,zona,madeira,área,material
nocivo | adj | 有害
nocivo | adj | 對 P 有害 | prep=a
nocivo | adj | 對 P 有害 | prep=para
nocturno | adj | 夜間 | rel
nojento | adj | 噁心
nómade | adj | 遊牧 | rel
nominal | adj | 名義 | rel
nominalista | adj | 唯名論 | rel
nominativo | adj | 記名 | rel @finance
nordestino | adj | 東北部 | rel
nórdico | adj | 北歐 | rel
normal | adj | 正常
normal | adj | 普通 | near=pessoa,cidadão,gente
normando | adj | 諾曼 | rel
normativo | adj | 規範性 | rel @law
norte | adj | 北 | rel
norte-americano | adj | 美國 | rel
norte-coreano | adj | 朝鮮 | rel
nortenho | adj | 北部 | rel
nortista | adj | 北方 | rel
norueguês | adj | 挪威 | rel
nosocomial | adj | 院內 | rel @health
nostálgico | adj | 懷舊
notável | adj | 顯著
notável | adj | 傑出 | of=human
noticioso | adj | 新聞 | rel
notório | adj | 眾所周知
nova-iorquino | adj | 紐約 | rel
novinho | adj | 嶄新
novinho | adj | 年輕 | of=human
novo | adj | 新 | rel pre
novo | adj | 年輕 | pred of=human
novo | adj | 全新 | near=totalmente,completamente,equipamento,material,bens,produto,fornecer
nu | adj | 赤裸
núbil | adj | 適婚 | rel
núbio | adj | 努比亞 | rel
nublado | adj | 多雲
nuclear | adj | 核 | rel
nucleico | adj | 核酸 | rel
nudista | adj | 天體 | rel
nulo | adj | 無效 | @law
numérico | adj | 數字 | rel
numeroso | adj | 眾多 | rel
numismático | adj | 錢幣 | rel
nupcial | adj | 婚禮 | rel
nutricional | adj | 營養 | rel
nutritivo | adj | 有營養
obcecado | adj | 痴迷
obcecado | adj | 痴迷於 P | prep=por
obcecado | adj | 痴迷於 P | prep=com
obediente | adj | 聽話
obeso | adj | 肥胖
objectivo | adj | 客觀
oblíquo | adj | 傾斜
obrigacionista | adj | 債券 | rel @finance
obrigado | adj | 必須 P | prep=a
obrigatório | adj | 強制性 | rel
obrigatório | adj | 必須 | pred
obrigatório | adj | 必修 | rel near=disciplina,cadeira
obsceno | adj | 淫穢
obscurantista | adj | 蒙昧主義 | rel
obscuro | adj | 晦澀
observável | adj | 可觀測
obsessivo | adj | 偏執
obsoleto | adj | 過時
obstetrício | adj | 產科 | rel
obstétrico | adj | 產科 | rel @health
obstinado | adj | 固執
obstrutivo | adj | 阻塞性 | rel @health
obtuso | adj | 遲鈍
óbvio | adj | 明顯
ocasional | adj | 偶然
occipital | adj | 枕部 | rel
oceânico | adj | 海洋 | rel
ocidental | adj | 西方 | rel
ocidental | adj | 西部 | rel near=costa,região,parte,zona
ocioso | adj | 閒置
ocioso | adj | 遊手好閒 | of=human
oco | adj | 空心
ocre | adj | 赭色 | rel
ocular | adj | 眼部 | rel
oculto | adj | 隱藏
ocupacional | adj | 職業 | rel
ocupado | adj | 忙碌
ocupado | adj | 忙 | pred of=human
ocupado | adj | 被佔領 | near=território,zona,Cisjordânia,Palestina
ocupado | adj | 忙於 P | prep=com
ocupado | adj | 有人 | pred of=furniture+room
odioso | adj | 可憎
odontológico | adj | 牙科 | rel @health
oeste | adj | 西 | rel
ofegante | adj | 氣喘
ofensivo | adj | 冒犯性 | rel
ofensivo | adj | 進攻 | rel near=jogo,equipa,ataque,militar,jogador,futebol,time,jogada,defensivo,táctica,médio,poder,arma,capacidade,operação
off-line | adj | 離線 | rel
offline | adj | 離線 | rel
offshore | adj | 離岸 | rel
oficial | adj | 官方 | rel near=língua,site
oficial | adj | 正式 | rel near=visita,abertura,cerimónia,nome,convite
oficioso | adj | 非官方 | rel
oleoso | adj | 油膩
olfactivo | adj | 嗅覺 | rel
olímpico | adj | 奧運 | rel @sport
omíada | adj | 倭馬亞 | rel
omisso | adj | 未作規定 | @law
omnipresente | adj | 無處不在
omnívoro | adj | 雜食 | rel
ondulado | adj | 波浪形 | rel
oneroso | adj | 昂貴
oneroso | adj | 有償 | rel @law near=título,contrato,gratuito,negócio,alienação,transmissão
onipotente | adj | 全能
onipresente | adj | 無處不在
online | adj | 網上 | rel
onomatopaico | adj | 擬聲 | rel
ontológico | adj | 本體論 | rel
opaco | adj | 不透明
opcional | adj | 可選
operacional | adj | 運作 | rel
operado | adj | 接受手術
operado | adj | 由 P 營運 | prep=por
operante | adj | 有效
operário | adj | 工人 | rel
operativo | adj | 操作 | rel
operatório | adj | 手術 | rel @health
oportunista | adj | 投機
oportuno | adj | 適時
oposicionista | adj | 反對派 | rel
oposto | adj | 相反
oposto | adj | 與 P 相反 | prep=a
opressivo | adj | 壓迫性 | rel
opressor | adj | 壓迫性 | rel
oprimido | adj | 受壓迫
óptico | adj | 光學 | rel
optimista | adj | 樂觀
optimista | adj | 對 P 感到樂觀 | prep=com
óptimo | adj | 很好
óptimo | adj | 極好
oral | adj | 口頭 | rel
oral | adj | 口腔 | rel near=saúde,higiene,cavidade
orbital | adj | 軌道 | rel @science
orçado | adj | 預算為 P | prep=em
orçamentário | adj | 預算 | rel
ordeiro | adj | 守秩序
ordinário | adj | 普通 | rel
ordinário | adj | 平常 | rel near=sessão,reunião,assembleia
órfão | adj | 失去雙親
orgânico | adj | 有機 | rel
orgânico | adj | 組織 | rel near=lei,estrutura,unidade,diploma,regulamento
organizacional | adj | 組織 | rel
organizado | adj | 有組織
organizado | adj | 有條理 | of=human
organizador | adj | 主辦 | rel
organizativo | adj | 組織 | rel
orgulhoso | adj | 自豪
orgulhoso | adj | 為 P 感到自豪 | prep=de
orientado | adj | 定向
orientado | adj | 面向 P | prep=para
orientador | adj | 指導 | rel
oriental | adj | 東方 | rel
oriental | adj | 東部 | rel near=costa,região,parte,zona,fronteira,margem,extremo,província,ilha,encosta,frente,Mediterrâneo,vertente,ala,litoral,porção,metade
original | adj | 原來
original | adj | 原創 | rel of=art
original | adj | 原始 | rel near=versão,texto,documento,dado,forma
original | adj | 新穎 | near=ideia,solução
original | adj | 獨創 | rel near=técnica,método,estilo,abordagem,contribuição,pensamento
originário | adj | 原始
originário | adj | 源自 P | prep=de
oriundo | adj | 外來
oriundo | adj | 來自 P | prep=de
ornamental | adj | 觀賞 | rel
ortodoxo | adj | 正統
ortodoxo | adj | 東正教 | rel near=igreja,cristão,patriarca,russo,grego,católico
ortográfico | adj | 拼寫 | rel
ortopédico | adj | 骨科 | rel @health
oscilante | adj | 搖擺不定
ósseo | adj | 骨骼 | rel @health
ostensivo | adj | 明顯
otomano | adj | 奧斯曼 | rel
ousado | adj | 大膽
oval | adj | 橢圓形 | rel
ovino | adj | 綿羊 | rel
oxidante | adj | 氧化性 | rel
oxigenado | adj | 含氧 | rel
pacato | adj | 寧靜
paciente | adj | 有耐心
pacífico | adj | 和平
pacífico | adj | 沒有爭議 | near=matéria,questão,assunto,doutrina,tema,entendimento
pacifista | adj | 和平主義 | rel
padronizado | adj | 標準化 | rel
pagante | adj | 付費 | rel
pagão | adj | 異教 | rel
pagável | adj | 應付
pago | adj | 付費 | rel
pago | adj | 有薪 | rel near=férias,licença,trabalho
paisagístico | adj | 景觀 | rel
paleolítico | adj | 舊石器時代 | rel
palestiniano | adj | 巴勒斯坦 | rel
palestino | adj | 巴勒斯坦 | rel
paliativo | adj | 紓緩 | rel @health
pálido | adj | 蒼白
palpável | adj | 明顯
panamenho | adj | 巴拿馬 | rel
pandémico | adj | 大流行 | rel @health
panorâmico | adj | 全景 | rel
pantanoso | adj | 多沼澤
papal | adj | 教宗 | rel
paquistanês | adj | 巴基斯坦 | rel
parabólico | adj | 拋物線 | rel
paradigmático | adj | 典型
paradisíaco | adj | 天堂般
paradoxal | adj | 自相矛盾
paraense | adj | 帕拉州 | rel
paraguaio | adj | 巴拉圭 | rel
paralelizável | adj | 可並行
paralelo | adj | 平行
paralelo | adj | 與 P 平行 | prep=a
paralímpico | adj | 殘奧 | rel @sport
paralisado | adj | 癱瘓
paralítico | adj | 癱瘓
paramilitar | adj | 準軍事 | rel
paranaense | adj | 巴拉那州 | rel
paranóico | adj | 多疑
paranormal | adj | 超自然 | rel
paraplégico | adj | 下身癱瘓
parasitário | adj | 寄生 | rel
parasitológico | adj | 寄生蟲學 | rel @health
parcelar | adj | 部分 | rel
parcial | adj | 部分 | rel
parco | adj | 微薄
pardo | adj | 棕褐色 | rel
parecido | adj | 相似
parecido | adj | 與 P 相似 | prep=com
parecido | adj | 與 P 相似 | prep=a
parelho | adj | 勢均力敵
parental | adj | 父母 | rel
parisiense | adj | 巴黎 | rel
paritário | adj | 對等
parlamentar | adj | 議會 | rel @politics
paroquial | adj | 堂區 | rel
part-time | adj | 兼職 | rel
participante | adj | 參與
participativo | adj | 參與式 | rel
particular | adj | 私人 | rel
particular | adj | 特別 | of=abstract
particular | adj | 私立 | rel near=escola,ensino,universidade,hospital
particular | adj | 特定 | rel near=caso,situação,tipo,grupo
partidário | adj | 政黨 | rel @politics
parvo | adj | 傻
pascal | adj | 復活節 | rel
pasmo | adj | 驚愕
passado | adj | 過去
passado | adj | 上一 | rel near=temporada,época,século,eleição,legislatura
passageiro | adj | 短暫
passional | adj | 激情 | rel
passível | adj | 可被 P | prep=de
passivo | adj | 被動
pastoral | adj | 牧靈 | rel
patente | adj | 明顯
patenteado | adj | 獲專利
paternal | adj | 父親般
paterno | adj | 父親
pateta | adj | 傻
patético | adj | 可悲
patogénico | adj | 致病 | rel @health
patológico | adj | 病態 | rel @health
patriarcal | adj | 父權 | rel
patriota | adj | 愛國
patriótico | adj | 愛國 | rel
patronal | adj | 僱主 | rel
paulista | adj | 聖保羅 | rel
paulistano | adj | 聖保羅 | rel
paupérrimo | adj | 赤貧
pautado | adj | 以 P 為準則 | prep=por
pavoroso | adj | 可怕
pecaminoso | adj | 有罪
pecuário | adj | 畜牧 | rel
peculiar | adj | 獨特
pedagógico | adj | 教學 | rel @education
pedestre | adj | 步行 | rel
pediátrico | adj | 兒科 | rel @health
pedonal | adj | 步行 | rel
pegajoso | adj | 黏糊糊
peitoral | adj | 胸部 | rel
pejorativo | adj | 貶義 | rel
pelado | adj | 赤裸
peludo | adj | 毛茸茸
pélvico | adj | 盆腔 | rel @health
penal | adj | 刑事 | rel @law
penetrante | adj | 銳利
peninsular | adj | 半島 | rel
penitenciário | adj | 監獄 | rel
penitente | adj | 悔罪
penoso | adj | 艱辛
pensante | adj | 有思想
pensativo | adj | 若有所思
penúltimo | adj | 倒數第二 | pre
pequenininho | adj | 很小
pequenino | adj | 小小
pequeníssimo | adj | 極小
pequeno | adj | 小 | rel pre
pequeno | adj | 小型 | rel of=org+vehicle+device
pequeno | adj | 年幼 | near=filho,criança
pequeno | adj | 輕微 | near=aumento,queda,redução,ferimento,dano,alteração,descida,subida
peralta | adj | 淘氣
percentual | adj | 百分比 | rel
perceptível | adj | 可察覺
perceptivo | adj | 感知 | rel
perecível | adj | 易腐
peremptório | adj | 斷然
perene | adj | 持久
perene | adj | 多年生 | rel of=plant
perfeccionista | adj | 追求完美
perfeito | adj | 完美
perfeito | adj | 非常適合 P | prep=para
perfeito | adj | 理想 | near=local,lugar,destino,momento
perfumado | adj | 芳香
perfurante | adj | 穿刺性 | rel
pericial | adj | 鑑定 | rel @law
periclitante | adj | 岌岌可危
periférico | adj | 周邊 | rel
perigoso | adj | 危險
periódico | adj | 定期 | rel
peripatético | adj | 逍遙學派 | rel
permanente | adj | 永久 | rel
permanente | adj | 常設 | rel of=org
permanente | adj | 常任 | rel near=membro
permanente | adj | 長期 | rel near=exposição,colecção,emprego,trabalho
permeável | adj | 可滲透
permissivo | adj | 寬鬆
pernambucano | adj | 伯南布哥州 | rel
pernicioso | adj | 有害
perpétuo | adj | 永久 | rel
perplexo | adj | 困惑
persa | adj | 波斯 | rel
pérsico | adj | 波斯 | rel
persistente | adj | 持續
persistente | adj | 執着 | of=human
personalizado | adj | 個人化 | rel
personalizável | adj | 可自訂
perspicaz | adj | 敏銳
persuasivo | adj | 有說服力
pertencente | adj | 所屬
pertencente | adj | 屬於 P | prep=a
pertinente | adj | 相關 | rel
perturbado | adj | 不安
perturbador | adj | 令人不安
peruano | adj | 秘魯 | rel
perverso | adj | 邪惡
pervertido | adj | 變態
pesado | adj | 重
pesado | adj | 重型 | rel of=vehicle+weapon+device near=artilharia,cavalaria,veículo,maquinaria,arma
pesado | adj | 沉重 | of=abstract
pesado | adj | 嚴厲 | near=pena,multa,sanção
pesado | adj | 油膩 | of=food
pesado | adj | 慘重 | near=derrota,perda,baixa
pesqueiro | adj | 漁業 | rel
pesquisável | adj | 可搜尋
pessimista | adj | 悲觀
péssimo | adj | 糟糕
pessoal | adj | 個人 | rel
pessoal | adj | 私人 | rel near=vida,assunto,médico,carta,amigo
petista | adj | 勞工黨 | rel @politics
petrolífero | adj | 石油 | rel
petroquímico | adj | 石化 | rel
piauiense | adj | 皮奧伊州 | rel
picado | adj | 切碎 | of=food
picante | adj | 辣
piedoso | adj | 虔誠
piegas | adj | 多愁善感
pífio | adj | 差勁
pignoratício | adj | 質權 | rel @law
pingue | adj | 豐厚
pio | adj | 虔誠
pioneiro | adj | 開創性 | rel
pior | adj | 更糟 | pre
pirata | adj | 盜版 | rel
pirateado | adj | 盜版 | rel
pirotécnico | adj | 煙花 | rel
pitoresco | adj | 風景如畫
plácido | adj | 平靜
planetário | adj | 行星 | rel @science
plangente | adj | 哀怨
plano | adj | 平坦
plasmático | adj | 血漿 | rel
plástico | adj | 塑膠 | rel
plastificado | adj | 過膠
platónico | adj | 柏拉圖式
plausível | adj | 合理
plenário | adj | 全體 | rel
pleno | adj | 完全 | pre
pleno | adj | 充分 | near=confiança,consciência,apoio,conhecimento,utilização
pleno | adj | 充滿 P | prep=de
pleural | adj | 胸膜 | rel @health
plural | adj | 多元
pluralista | adj | 多元
pluvial | adj | 雨水 | rel
pneumático | adj | 氣動 | rel
pobre | adj | 貧窮
pobre | adj | 可憐 | before of=human+animal
pobre | adj | 貧困 | of=place+org
pobre | adj | 缺乏 P | prep=em
poderoso | adj | 強大
podre | adj | 腐爛
poético | adj | 富有詩意
polaco | adj | 波蘭 | rel
polar | adj | 極地 | rel
polarizado | adj | 兩極分化
polémico | adj | 具爭議
policial | adj | 警察 | rel
polidesportivo | adj | 綜合體育 | rel @sport
polido | adj | 彬彬有禮 | of=human
poliglota | adj | 通曉多種語言
polinésio | adj | 波利尼西亞 | rel
politécnico | adj | 理工 | rel @education
político | adj | 政治 | rel
político-partidário | adj | 政黨政治 | rel @politics
politizado | adj | 政治化
polivalente | adj | 多用途 | rel
polonês | adj | 波蘭 | rel
poluente | adj | 污染性 | rel
poluidor | adj | 污染性 | rel
pomposo | adj | 浮誇
ponderado | adj | 審慎
ponderado | adj | 加權 | rel of=amount near=média,índice,taxa @admin
ponderoso | adj | 重大
pontiagudo | adj | 尖銳
pontifício | adj | 宗座 | rel
pontual | adj | 個別 | rel
pontual | adj | 準時 | of=human+vehicle
pontuável | adj | 計分 | rel
pontudo | adj | 尖
pop | adj | 流行 | rel
populacional | adj | 人口 | rel
popular | adj | 受歡迎
popular | adj | 民間 | rel near=cultura,tradição,festa,crença,arte,sabedoria,remédio,medicina,origem,lenda,conto,dança,ditado,folclore,religiosidade
popular | adj | 人民 | rel near=república,partido,assembleia,governo,tribunal,banco
popular | adj | 流行 | rel near=música,canção
popular | adj | 受 P 歡迎 | prep=entre
popular | adj | 熱門 | near=destino,atracção,local,site,aplicação
popular | adj | 民眾 | rel near=apoio,participação,revolta,pressão,protesto,vontade,mobilização
populista | adj | 民粹主義 | rel @politics
populoso | adj | 人口眾多
porno | adj | 色情 | rel
pornográfico | adj | 色情 | rel
poroso | adj | 多孔
porreiro | adj | 棒
portátil | adj | 便攜式 | rel
portentoso | adj | 驚人
portista | adj | 波爾圖隊 | rel @sport
porto-riquenho | adj | 波多黎各 | rel
portuário | adj | 港口 | rel
portuense | adj | 波爾圖 | rel
português | adj | 葡萄牙 | rel
português | adj | 葡語 | rel near=versão,tradução,texto,palavra,gramática,nome
português | adj | 葡式 | rel of=food
positivista | adj | 實證主義 | rel
positivo | adj | 積極
positivo | adj | 陽性 | rel @health near=teste,vírus,covid,testar,amostra,coronavírus,exame,doping
positivo | adj | 正 | rel near=saldo,número,carga,valor
positivo | adj | 正面 | rel near=impacto,imagem,efeito,avaliação,crítica,comentário,reacção
posológico | adj | 劑量 | rel
possante | adj | 強勁
possessivo | adj | 佔有慾強
possessório | adj | 佔有 | rel @law
possível | adj | 可能
possível | adj | 可行 | near=solução,alternativa,tecnicamente
postal | adj | 郵政 | rel
posterior | adj | 其後
posterior | adj | P 之後 | prep=a
postiço | adj | 假 | rel
póstumo | adj | 身後
potável | adj | 可飲用
potenciador | adj | 促進 P | prep=de
potencial | adj | 潛在 | rel
potente | adj | 強勁
pouquíssimo | adj | 極少 | pre
pragmático | adj | 務實
praiano | adj | 海濱 | rel
prateado | adj | 銀色 | rel
prático | adj | 實用
prático | adj | 實際 | rel near=efeito,experiência,aplicação,resultado
prazeroso | adj | 愉快
pré-clínico | adj | 臨床前 | rel @health
pré-datado | adj | 遠期 | rel
pré-escolar | adj | 學前 | rel
pré-fabricado | adj | 預製 | rel
pré-histórico | adj | 史前 | rel
pré-sintomático | adj | 症狀前 | rel
precário | adj | 不穩定
precário | adj | 簡陋 | of=place
precário | adj | 岌岌可危 | near=equilíbrio
precedente | adj | 先前
precioso | adj | 珍貴
preciso | adj | 準確
preciso | adj | 必要 | pred
preciso | adj | 精確 | near=medição,instrumento,cálculo,localização,cronograma,data,dado,número,estimativa,previsão,informação,relógio
precoce | adj | 早期 | rel
precoce | adj | 早熟 | of=human
preconceituoso | adj | 有偏見
predatório | adj | 掠奪性
predeterminado | adj | 預定
predial | adj | 物業 | rel
predilecto | adj | 最喜歡
predominante | adj | 主要 | rel
preexistente | adj | 原有 | rel
preferencial | adj | 優先 | rel
preferencial | adj | 優惠 | rel near=preço,taxa,tarifa,tratamento,política
preferido | adj | 最喜歡
preferível | adj | 更可取
preguiçoso | adj | 懶惰
prejudicial | adj | 有害
prejudicial | adj | 對 P 有害 | prep=a
prejudicial | adj | 對 P 有害 | prep=para
preliminar | adj | 初步 | rel
prematuro | adj | 過早
prematuro | adj | 早產 | rel of=human
premente | adj | 迫切
premiado | adj | 獲獎
premonitório | adj | 預兆性 | rel
preocupado | adj | 擔心
preocupado | adj | 擔心 P | prep=com
preocupado | adj | 擔心 P | prep=em
preocupado | adj | 擔心 P | prep=por
preocupado | adj | 擔心 P | prep=sobre
preocupante | adj | 令人擔憂
preparado | adj | 準備好
preparado | adj | 準備好 P | prep=para
preparatório | adj | 籌備 | rel
preponderante | adj | 主導 | rel
prepotente | adj | 專橫
presbiteriano | adj | 長老會 | rel
prescricional | adj | 時效 | rel
prescrito | adj | 規定
prescrito | adj | 處方 | of=drug
presencial | adj | 現場 | rel
presente | adj | 本 | rel before
presente | adj | 在場 | pred
presente | adj | 出席 P | prep=em pobj=event
presente | adj | 存在於 P | prep=em
presente | adj | 目前 | near=momento,situação
presidencial | adj | 總統 | rel @politics
preso | adj | 被捕
preso | adj | 被困 | near=trânsito,elevador,escombro,neve
pressuroso | adj | 急切
prestativo | adj | 樂於助人
prestável | adj | 樂於助人
prestes | adj | 即將 P | prep=a
prestigiado | adj | 享負盛名
prestigioso | adj | 享有盛譽
presumível | adj | 推定 | rel
presumível | adj | 涉嫌 | rel near=autor,homicida,assassino,assaltante,traficante,terrorista
presunçoso | adj | 自負
presuntivo | adj | 推定 | rel @law
pretendido | adj | 預期
pretensioso | adj | 自命不凡
pretenso | adj | 所謂 | pre
pretérito | adj | 過去 | rel
preto | adj | 黑色 | rel
prevalecente | adj | 盛行
prevalente | adj | 普遍
prevenido | adj | 有準備
preventivo | adj | 預防性 | rel
previdenciário | adj | 社會保障 | rel
prévio | adj | 事先 | rel
prévio | adj | 先前 | near=experiência,estudo,conhecimento
previsível | adj | 可預見
previsto | adj | 預定
previsto | adj | P 規定 | prep=em pobj=law+document
previsto | adj | 定於 P | prep=para pobj=time
previsto | adj | 預計 P | prep=para pobj=action
prezado | adj | 尊敬 | pre
primário | adj | 初級 | rel
primitivo | adj | 原始
primordial | adj | 首要
primoroso | adj | 精美
principal | adj | 主要 | rel pre
prioritário | adj | 優先 | rel
prisional | adj | 監獄 | rel
privado | adj | 私人 | rel
privado | adj | 私立 | rel near=escola,hospital,universidade,ensino,colégio
privado | adj | 私營 | rel near=sector,empresa,economia
privado | adj | 被剝奪 P | prep=de near=liberdade,direito,sono,água,acesso,alimento,oxigénio,ficar
privativo | adj | 專用 | rel
privilegiado | adj | 得天獨厚
privilegiado | adj | 享有特權 | of=human
privilegiado | adj | 特權 | rel near=acesso,tratamento,estatuto,classe,foro
privilegiado | adj | 內幕 | rel near=informação
pró-inflamatório | adj | 促炎 | rel
proactivo | adj | 積極主動
probatório | adj | 證明 | rel @law
problemático | adj | 有問題
procedente | adj | 理由成立 | @law
procedente | adj | 來自 P | prep=de
prodigioso | adj | 驚人
pródigo | adj | 揮霍
pródigo | adj | 富於 P | prep=em
produtivo | adj | 生產 | rel
produtivo | adj | 富有成效 | near=reunião,dia,conversa,diálogo
produtor | adj | 生產 | rel
proeminente | adj | 傑出
proeminente | adj | 突出 | of=abstract+concrete+nature
profano | adj | 世俗 | rel
profético | adj | 預言性 | rel
profícuo | adj | 富有成效
profiláctico | adj | 預防性 | rel @health
profissional | adj | 專業 | rel
profissional | adj | 職業 | rel near=formação,carreira,doença,jogador,futebol,ética,vida,sigilo
profissionalizante | adj | 職業 | rel
profundo | adj | 深刻
profundo | adj | 深 | rel of=place+concrete near=lago,água,metro,poço,mar,rio,vale,túnel,oceano,caverna,buraco,solo
profundo | adj | 深入 | near=análise,estudo,conhecimento,reforma,debate
profundo | adj | 深厚 | near=amizade,amor,raiz,tradição
profundo | adj | 深遠 | near=impacto,influência,consequência
profundo | adj | 嚴重 | near=crise,recessão
profuso | adj | 大量
programado | adj | 預定
programático | adj | 綱領性 | rel
programável | adj | 可編程
progressista | adj | 進步 | rel @politics
progressivo | adj | 漸進 | rel
progressivo | adj | 累進 | rel near=imposto,taxa,tributação,alíquota
progressivo | adj | 前衛 | rel near=rock,metal
progressivo | adj | 進步 | near=conservador,partido,político,liberal
proletário | adj | 無產階級 | rel
prolífico | adj | 多產
prolongado | adj | 長時間
prometedor | adj | 有前途
promíscuo | adj | 濫交
promissor | adj | 有前途
promissório | adj | 承諾 | rel
promocional | adj | 推廣 | rel
pronto | adj | 準備好
pronto | adj | 準備好 P | prep=para
pronto | adj | 願意 P | prep=a
pronto | adj | 完成 | pred of=building+road+text+action
pronto | adj | 可以 P | prep=a of=concrete+text+system
propenso | adj | 容易 P | prep=a
propenso | adj | 有傾向
propiciador | adj | 有利
propício | adj | 有利
propício | adj | 有利於 P | prep=a
propício | adj | 有利於 P | prep=para
proporcional | adj | 按比例
proporcional | adj | 與 P 成比例 | prep=a
proposital | adj | 故意
próprio | adj | 自己 | pre
próprio | adj | 適合 P | prep=para
próprio | adj | P 特有 | prep=de
propulsor | adj | 推進 | rel
prosaico | adj | 平淡
próspero | adj | 繁榮
protector | adj | 保護 | rel
proteico | adj | 蛋白質 | rel
protestante | adj | 新教 | rel
provável | adj | 可能
provável | adj | 很可能 | pred
proveitoso | adj | 有益
provençal | adj | 普羅旺斯 | rel
proveniente | adj | 外來
proveniente | adj | 來自 P | prep=de
providencial | adj | 及時
provincial | adj | 省 | rel
provinciano | adj | 土氣
provindo | adj | 來自 P | prep=de
provisório | adj | 臨時 | rel
provocador | adj | 挑釁
provocante | adj | 撩人
provocativo | adj | 挑釁性 | rel
próximo | adj | 下一個 | rel before
próximo | adj | 附近 | of=place
próximo | adj | 未來 | rel near=anos,dias,meses,semanas,décadas
próximo | adj | 親近 | of=human
próximo | adj | 接近 P | prep=de
próximo | adj | 靠近 P | prep=a
próximo | adj | 接近 P | prep=a pobj=amount+abstract+unit
próximo | adj | 靠近 P | prep=de pobj=place+concrete
próximo | adj | 近 | pred of=place @code
próximo | adj | 密切 | near=relação,contacto,colaboração,ligação
próximo | adj | 下一 | rel before of=event+vehicle+game+action
prudente | adj | 謹慎
prussiano | adj | 普魯士 | rel
psicanalítico | adj | 精神分析 | rel
psicológico | adj | 心理 | rel
psicomotor | adj | 心理動作 | rel
psicossocial | adj | 社會心理 | rel
psicótico | adj | 精神病性 | rel
psicotrópico | adj | 精神科 | rel
psiquiátrico | adj | 精神科 | rel @health
psíquico | adj | 精神 | rel
púbico | adj | 恥骨 | rel
publicitário | adj | 廣告 | rel
público | adj | 公共 | rel
público | adj | 公開 | pred near=declaração,debate,audiência,informação,aparição,apoio,desculpa,acto,aparecer,reconhecimento,demonstração,crítica,leitura,sessão,discurso,anúncio
público | adj | 公立 | rel near=escola,hospital,universidade,ensino
pulmonar | adj | 肺部 | rel @health
pulsante | adj | 充滿活力
pungente | adj | 令人心酸
pungente | adj | 刺鼻 | near=cheiro,odor,aroma
punitivo | adj | 懲罰性 | rel
puritano | adj | 清教 | rel
puro | adj | 純粹
puro | adj | 純淨 | of=substance+drink
púrpura | adj | 紫色 | rel
putativo | adj | 推定 | rel
quadrado | adj | 方形 | rel
quadrangular | adj | 四邊形 | rel
quádruplo | adj | 四重 | rel
qualificado | adj | 合資格
qualificado | adj | 加重 | rel @law near=furto,homicídio,burla,crime,desobediência
qualificado | adj | 技術 | rel near=trabalho,emprego,mão-de-obra,operário,imigrante
qualificativo | adj | 資格 | rel
qualitativo | adj | 定性 | rel
quântico | adj | 量子 | rel @science
quantitativo | adj | 定量 | rel
queniano | adj | 肯尼亞 | rel
quente | adj | 熱 | rel
quente | adj | 炎熱 | near=clima,verão,tempo,dia,seco
quente | adj | 暖和 | of=clothing
quentinho | adj | 暖和
querido | adj | 親愛 | pre
questionável | adj | 值得商榷
quietinho | adj | 安靜
quieto | adj | 安靜
químico | adj | 化學 | rel @science
quinzenal | adj | 雙周 | rel
quirguiz | adj | 吉爾吉斯 | rel
quite | adj | 兩清
quotidiano | adj | 日常 | rel
rabugento | adj | 愛發牢騷
racial | adj | 種族 | rel
racional | adj | 理性
racista | adj | 種族主義 | rel
radiante | adj | 容光煥發
radical | adj | 激進
radical | adj | 徹底 | near=mudança,transformação,alteração
radicular | adj | 根部 | rel
radioactivo | adj | 放射性 | rel
radiofónico | adj | 廣播 | rel
radiológico | adj | 放射 | rel
raivoso | adj | 憤怒
ralo | adj | 稀疏
rancoroso | adj | 記仇
ranzinza | adj | 脾氣壞
rápido | adj | 快速
rápido | adj | 快 | pred
rápido | adj | 迅速 | near=resposta,crescimento,reacção,expansão,recuperação
rápido | adj | 很快 P | prep=a pobj=clause
raro | adj | 罕見
raro | adj | 稀有 | of=animal+plant+substance
rasgado | adj | 撕破
raso | adj | 淺
rasteiro | adj | 低矮
rastejante | adj | 爬行 | rel
rastreável | adj | 可追蹤
rateado | adj | 按比例分攤
razoável | adj | 合理
reaccionário | adj | 反動
real | adj | 真實
real | adj | 實際 | rel of=amount+money near=situação,necessidade,crescimento,estado,tempo,custo,valor,impacto,poder @code
real | adj | 皇家 | rel near=família,palácio,rei,rainha,academia,coroa,decreto,príncipe,monarca,corte,marinha,trono,princesa,casamento,guarda,reino
real | adj | 現實 | rel near=mundo,vida
real | adj | 真正 | near=motivo,ameaça,problema,razão,intenção,perigo
realista | adj | 現實
realista | adj | 逼真 | of=art+concrete
realístico | adj | 逼真
realizado | adj | 由 P 執導 | prep=por near=filme,longa-metragem,documentário,protagonizar,coprotagonizar,protagonizado,comédia,curta-metragem,película
realizável | adj | 可實現
rebelde | adj | 叛逆
recarregável | adj | 可充電
recatado | adj | 矜持
recém-criado | adj | 新成立
recém-eleito | adj | 新當選
recém-promovido | adj | 新晉升
recente | adj | 最近
recente | adj | 最新 | near=mais,versão
recente | adj | 近期 | rel near=estudo,dado,pesquisa,história
receoso | adj | 擔心
receoso | adj | 擔心 P | prep=de
receptivo | adj | 樂於接受
receptivo | adj | 樂於接受 P | prep=a
recessivo | adj | 隱性 | rel @science
recessivo | adj | 衰退 | rel @finance near=economia,económico,política,efeito
recheado | adj | 有餡
recheado | adj | 充滿 P | prep=de
reciclável | adj | 可回收 | rel
recifense | adj | 累西腓 | rel
recíproco | adj | 相互 | rel
recombinante | adj | 重組 | rel
recomendável | adj | 值得推薦
recompensador | adj | 有回報
reconfortante | adj | 令人欣慰
reconhecido | adj | 公認
reconhecível | adj | 可辨認
recorde | adj | 創紀錄
recortado | adj | 曲折
recreativo | adj | 康樂 | rel
rectangular | adj | 長方形 | rel
recto | adj | 筆直
redondo | adj | 圓形 | rel
redundante | adj | 多餘
redutível | adj | 可縮減
redutor | adj | 過於簡化
reduzido | adj | 較少
reduzido | adj | 較低 | near=preço,custo,taxa,risco
reduzido | adj | 較小 | near=dimensão,tamanho,espaço
reembolsável | adj | 可退還
referencial | adj | 參考 | rel
referente | adj | 相關
referente | adj | 關於 P | prep=a
referido | adj | 上述 | rel pre
referido | adj | 被稱為 P | prep=como
reflexivo | adj | 深思
reformado | adj | 退休 | rel
reformador | adj | 改革 | rel
reformista | adj | 改革派 | rel @politics
refractário | adj | 難治
refrescante | adj | 清爽
regenerador | adj | 再生 | rel
regenerativo | adj | 再生 | rel
regimental | adj | 議事規則 | rel
régio | adj | 王室 | rel
regional | adj | 區域 | rel
regionalista | adj | 地方主義 | rel
regressivo | adj | 倒退
regulador | adj | 監管 | rel
regulamentador | adj | 規範性 | rel
regular | adj | 定期 | rel
regular | adj | 正規 | rel near=ensino,exército,situação
regular | adj | 規律 | near=exercício,ritmo,sono
regular | adj | 常規 | rel near=temporada,época,voo,tempo
regulatório | adj | 監管 | rel
reinante | adj | 在位 | rel
reinante | adj | 盛行 | of=abstract
reiterado | adj | 反覆
relacionado | adj | 相關 | rel
relacionado | adj | 與 P 有關 | prep=com
relacionado | adj | 與 P 有關 | prep=a
relacional | adj | 關係 | rel
relativo | adj | 相對 | rel
relativo | adj | 關於 P | prep=a
relaxado | adj | 放鬆
relaxante | adj | 令人放鬆
reles | adj | 卑劣
relevante | adj | 重要
relevante | adj | 相關 | rel near=informação,documento,dado,legislação
relevante | adj | 與 P 相關 | prep=para
religioso | adj | 宗教 | rel
religioso | adj | 虔誠 | pred of=human
relutante | adj | 不情願
relutante | adj | 不願 P | prep=em
reluzente | adj | 閃亮
relvado | adj | 鋪有草坪
remanescente | adj | 剩餘
reminiscente | adj | 令人想起 P | prep=de
remível | adj | 可贖回
remoto | adj | 偏遠
remoto | adj | 遠程 | rel of=action+device+system
remoto | adj | 渺茫 | near=chance,possibilidade,hipótese
remoto | adj | 遙遠 | of=time
removível | adj | 可拆卸
remunerado | adj | 有薪 | rel
remunerável | adj | 可獲報酬
renal | adj | 腎 | rel @health
renascentista | adj | 文藝復興 | rel
renomado | adj | 知名
renovador | adj | 革新
renovável | adj | 可再生 | rel
renovável | adj | 可續期 | near=contrato,mandato,prazo,período,licença,duração,ano,sucessivo,automaticamente
rentável | adj | 有利可圖
rente | adj | 緊貼 P | prep=a
renunciável | adj | 可放棄 | @law
reparador | adj | 修復性 | rel
reparável | adj | 可修復
repelente | adj | 令人厭惡
repentino | adj | 突然
repetitivo | adj | 重複
repleto | adj | 充滿 P | prep=de
repleto | adj | 滿
representativo | adj | 有代表性
representativo | adj | 代表 P | prep=de
repressivo | adj | 壓制性 | rel
repressor | adj | 壓制性 | rel
reprodutivo | adj | 生殖 | rel @health
reprodutor | adj | 生殖 | rel
reprovador | adj | 帶責備意味
republicano | adj | 共和黨 | rel @politics
repugnante | adj | 令人厭惡
repulsivo | adj | 令人厭惡
reputado | adj | 著名
requintado | adj | 精緻
rescisório | adj | 解約 | rel @law
reservado | adj | 預留
reservado | adj | 內斂 | of=human
reservado | adj | 機密 | near=informação,documento,relatório,dado,assunto,processo
residencial | adj | 住宅 | rel
residente | adj | 居住在 P | prep=em
residente | adj | 常住 | rel
residual | adj | 殘餘 | rel
resiliente | adj | 有韌性
resistente | adj | 耐用
resistente | adj | 耐 P | prep=a
resolutivo | adj | 解除 | rel @law
resoluto | adj | 堅決
resolúvel | adj | 可解除 | @law
respectivo | adj | 有關 | rel pre
respeitante | adj | 有關 P | prep=a
respeitável | adj | 可敬
respeitoso | adj | 恭敬
respiratório | adj | 呼吸道 | rel @health
resplandecente | adj | 燦爛
responsável | adj | 負責
responsável | adj | 負責 P | prep=por
responsável | adj | 負責任 | near=forma,modo,maneira,consumo,atitude,uso,turismo,jogo
responsável | adj | 造成 P | prep=por of=disease+substance+event+animal+state
responsável | adj | 佔 P | prep=por pobj=amount+unit
responsivo | adj | 響應式 | rel @tech
ressentido | adj | 心懷怨恨
ressonante | adj | 洪亮
restante | adj | 其餘 | pre
restritivo | adj | 限制性 | rel
restrito | adj | 有限
restrito | adj | 僅限於 P | prep=a
resultante | adj | 由此產生
resultante | adj | 因 P 而產生 | prep=de
resumido | adj | 簡要
retardado | adj | 延遲
reticente | adj | 有所保留
retido | adj | 滯留 | of=human+vehicle
retorcido | adj | 扭曲
retórico | adj | 修辭 | rel
retráctil | adj | 可伸縮
retratado | adj | 被描繪成 P | prep=como
retributivo | adj | 報酬 | rel
retro | adj | 復古 | rel
retrô | adj | 復古 | rel
retroactivo | adj | 具追溯力
retrógrado | adj | 守舊
retrospectivo | adj | 回顧性 | rel
retumbante | adj | 轟動
reumático | adj | 風濕性 | rel
reutilizável | adj | 可重複使用
revelador | adj | 發人深省
revelador | adj | 反映 P | prep=de
reverencial | adj | 敬畏
reversível | adj | 可逆
reverso | adj | 反向 | rel
revertido | adj | 逆轉
revigorante | adj | 提神
revisional | adj | 修訂 | rel
revisionista | adj | 修正主義 | rel
revisto | adj | 經修訂
revogatório | adj | 廢止性 | rel @law
revoltante | adj | 令人憤慨
revoltoso | adj | 叛亂
revolucionário | adj | 革命 | rel
ribatejano | adj | 里巴特茹 | rel
ribeirinho | adj | 沿河 | rel
rico | adj | 富有
rico | adj | 豐富 | of=abstract+text+art+nature
rico | adj | 富含 P | prep=em
rico | adj | 富裕 | of=country+city+place+org
ridículo | adj | 荒謬
rígido | adj | 嚴格
rígido | adj | 堅硬 | of=concrete
rigoroso | adj | 嚴格
rijo | adj | 堅硬
risonho | adj | 笑容滿面
rítmico | adj | 有節奏
rival | adj | 敵對 | rel
robótico | adj | 機械人 | rel @tech
robusto | adj | 強健
robusto | adj | 穩健 | of=abstract
rochoso | adj | 多岩石
rodado | adj | 經驗豐富
rodeado | adj | 被 P 環繞 | prep=de
rodeado | adj | 被 P 環繞 | prep=por
rodoferroviário | adj | 公鐵兩用 | rel
rodoviário | adj | 道路 | rel
rolante | adj | 滾動 | rel
romani | adj | 羅姆 | rel
românico | adj | 羅馬式 | rel
românico | adj | 羅曼 | rel of=language
romano | adj | 羅馬 | rel
romântico | adj | 浪漫
romeno | adj | 羅馬尼亞 | rel
rosa | adj | 粉紅色 | rel
rosado | adj | 粉紅色 | rel
rotativo | adj | 旋轉 | rel
rotativo | adj | 輪值 | rel near=presidência,turno
rotatório | adj | 旋轉 | rel
rotineiro | adj | 例行 | rel
roto | adj | 破爛
rotulado | adj | 被貼上 P 的標籤 | prep=como
rouco | adj | 沙啞
roxo | adj | 紫色 | rel
rubro | adj | 鮮紅
rude | adj | 粗魯
rudimentar | adj | 簡陋
ruidoso | adj | 嘈雜
ruim | adj | 糟糕
ruim | adj | 不好 | pred
ruim | adj | 壞 | rel near=notícia,coisa,hábito
ruim | adj | 對 P 有害 | prep=para
ruinoso | adj | 毀滅性 | rel
ruivo | adj | 紅髮 | rel
rupestre | adj | 岩石 | rel
rural | adj | 農村 | rel
ruralista | adj | 農業派 | rel @politics
russo | adj | 俄羅斯 | rel
rústico | adj | 質樸
sabático | adj | 休假 | rel
sábio | adj | 明智
saboroso | adj | 美味
sacerdotal | adj | 司鐸 | rel
sacramental | adj | 聖事 | rel
sacro | adj | 宗教 | rel
sacrococcígeo | adj | 骶尾 | rel
sádico | adj | 殘虐
sadio | adj | 健康
safávida | adj | 薩法維 | rel
sagaz | adj | 精明
salarial | adj | 薪酬 | rel
salesiano | adj | 慈幼會 | rel
salgado | adj | 鹹
saliente | adj | 突出
salino | adj | 含鹽
salivar | adj | 唾液 | rel
saltitante | adj | 蹦蹦跳跳
salutar | adj | 有益
salvadorenho | adj | 薩爾瓦多 | rel
sanável | adj | 可補正 | @law
sandinista | adj | 桑地諾 | rel @politics
sangrento | adj | 血腥
sanguinário | adj | 嗜血
sanguíneo | adj | 血液 | rel
sanitário | adj | 衛生 | rel @health
santíssimo | adj | 至聖 | rel pre
santista | adj | 桑托斯 | rel
santo | adj | 神聖
santomense | adj | 聖多美 | rel
são | adj | 健康
são-paulino | adj | 聖保羅隊 | rel @sport
são-tomense | adj | 聖多美 | rel
sapeca | adj | 淘氣
sarado | adj | 健美
sarauí | adj | 西撒哈拉 | rel
sarcástico | adj | 諷刺
sardo | adj | 撒丁島 | rel
sarraceno | adj | 撒拉森 | rel
sassânida | adj | 薩珊 | rel
satânico | adj | 撒旦 | rel
satírico | adj | 諷刺 | rel
satisfatório | adj | 令人滿意
satisfeito | adj | 滿意
satisfeito | adj | 對 P 滿意 | prep=com
saturado | adj | 飽和
saudável | adj | 健康
saudita | adj | 沙特 | rel
saudosista | adj | 懷舊
saudoso | adj | 令人懷念
saxão | adj | 撒克遜 | rel
sazonal | adj | 季節性 | rel
secante | adj | 無聊
seccional | adj | 分區 | rel
seco | adj | 乾燥
seco | adj | 乾旱 | near=clima,região,ano,período
seco | adj | 乾 | rel of=food+plant+drink
secreto | adj | 秘密 | rel
secretor | adj | 分泌 | rel
sectário | adj | 宗派 | rel
sectorial | adj | 行業 | rel
secular | adj | 世俗 | rel
secular | adj | 數百年 | near=tradição,árvore,história,amizade,edifício
secundário | adj | 次要
secundário | adj | 中學 | rel @education near=ensino,escola,aluno,habilitação,professor,estudante,diploma
sedentário | adj | 缺乏運動
sedento | adj | 口渴
sedento | adj | 渴望 P | prep=de
sediado | adj | 總部設於 P | prep=em
sedimentar | adj | 沉積 | rel
sedoso | adj | 絲滑
sedutor | adj | 誘人
sefardita | adj | 塞法迪猶太 | rel
seguido | adj | 連續
seguido | adj | 隨後是 P | prep=de
seguido | adj | 隨後是 P | prep=por
seguinte | adj | 下列 | rel
seguinte | adj | 下一 | rel near=ano,fase,passo,etapa,página,número,ciclo,eleição,época,temporada,episódio,geração,jogo,ronda,tema,estação,mandato
seguinte | adj | 以下 | rel near=forma,modo,maneira,informação,exemplo
seguinte | adj | 第二 | rel near=dia,manhã
seguinte | adj | 隨後 | near=anos,dias,meses,semanas,décadas,séculos
seguro | adj | 安全
seguro | adj | 確信 P | prep=de
seguro | adj | 可靠 | near=fonte,informação,dado
seiscentista | adj | 十七世紀 | rel
selectivo | adj | 選擇性 | rel
selecto | adj | 精選
selêucida | adj | 塞琉古 | rel
selvagem | adj | 野生 | rel
selvagem | adj | 野蠻 | of=human+action
sem escrúpulos | adj | 無良
sem fins lucrativos | adj | 非牟利 | rel @admin
sem-tecto | adj | 無家可歸
sem-teto | adj | 無家可歸
semanal | adj | 每周 | rel
semântico | adj | 語義 | rel
semelhante | adj | 類似
semelhante | adj | 與 P 相似 | prep=a
semestral | adj | 半年度 | rel
semiárido | adj | 半乾旱 | rel
seminal | adj | 開創性
seminu | adj | 半裸
semiótico | adj | 符號學 | rel
semita | adj | 閃米特 | rel
senciente | adj | 有知覺
senegalês | adj | 塞內加爾 | rel
senhorial | adj | 領主 | rel
senil | adj | 年老昏聵
senil | adj | 老年性 | rel of=disease
sénior | adj | 資深
sensacional | adj | 精彩絕倫
sensacionalista | adj | 譁眾取寵
sensato | adj | 明智
sensitivo | adj | 感覺 | rel
sensível | adj | 敏感
sensível | adj | 對 P 敏感 | prep=a
sensível | adj | 明顯 | near=melhoria,aumento,redução,queda,diferença
sensorial | adj | 感官 | rel
sensual | adj | 性感
sentado | adj | 坐着
sentado | adj | 坐在 P 上 | prep=em
sentimental | adj | 感情 | rel
separado | adj | 獨立
separado | adj | 與 P 分開 | prep=de
separado | adj | 分居 | near=marido,mulher,casal,divorciado,pais,esposa
separatista | adj | 分離主義 | rel @politics
separável | adj | 可分離
séptico | adj | 敗血性 | rel @health
sequencial | adj | 順序 | rel
sereno | adj | 平靜
sergipano | adj | 塞爾希培州 | rel
sérico | adj | 血清 | rel @health
sério | adj | 嚴重
sério | adj | 認真 | of=human near=trabalho,estudo,esforço,compromisso,declaração
sério | adj | 嚴肅 | near=assunto,conversa,ar,tom,rosto,expressão,filme,música,literatura,vinho
serológico | adj | 血清學 | rel
seropositivo | adj | 血清陽性 | rel @health
serrano | adj | 山區 | rel
sertanejo | adj | 鄉村 | rel
serviente | adj | 供役 | rel @law
servil | adj | 卑躬屈膝
sérvio | adj | 塞爾維亞 | rel
setentrional | adj | 北部 | rel
severo | adj | 嚴厲
severo | adj | 嚴重 | of=state+disease+event
sevilhano | adj | 塞維利亞 | rel
sexista | adj | 性別歧視
sexual | adj | 性 | rel
sexy | adj | 性感
siamês | adj | 暹羅 | rel
siamês | adj | 連體 | rel near=gémeo,irmão
siberiano | adj | 西伯利亞 | rel
siciliano | adj | 西西里 | rel
sideral | adj | 星際 | rel
siderúrgico | adj | 鋼鐵 | rel
sigiloso | adj | 機密 | rel
signatário | adj | 簽署 | rel
significante | adj | 顯著
significativo | adj | 顯著
significativo | adj | 重大 | near=impacto,mudança,avanço,contribuição,risco,passo,alteração
significativo | adj | 相當大 | near=parte,número,quantidade,parcela,proporção
significativo | adj | 有意義 | near=imagem,vida,experiência,relação,gesto
sikh | adj | 錫克教 | rel
silencioso | adj | 安靜
silvestre | adj | 野生 | rel
simbiótico | adj | 共生 | rel
simbólico | adj | 象徵性 | rel
simétrico | adj | 對稱
símil | adj | 相似
similar | adj | 類似
similar | adj | 與 P 類似 | prep=a
simpático | adj | 友善
simples | adj | 簡單
simples | adj | 普通 | before of=human
simples | adj | 簡樸 | near=vida,casa,gente
simples | adj | 容易 P | prep=de pobj=clause
simplificado | adj | 簡化 | rel
simplista | adj | 過於簡單
simplório | adj | 頭腦簡單
simulado | adj | 模擬 | rel
simulado | adj | 虛偽 | rel @law near=negócio,contrato,acto
simulatório | adj | 虛偽 | rel @law
simultâneo | adj | 同步 | rel
simultâneo | adj | 同時
sincero | adj | 真誠
síncrono | adj | 同步 | rel
sindical | adj | 工會 | rel
sinfónico | adj | 交響 | rel
singelo | adj | 樸素
singular | adj | 獨特
sinistrado | adj | 遇事
sinistro | adj | 陰森
sinodal | adj | 教會會議 | rel
sinóptico | adj | 概要 | rel
sintético | adj | 合成 | rel
sintomático | adj | 有症狀 | @health
sintrense | adj | 辛特拉 | rel
sinuoso | adj | 蜿蜒
sionista | adj | 猶太復國主義 | rel
sírio | adj | 敘利亞 | rel
sísmico | adj | 地震 | rel
sistemático | adj | 系統性
sistémico | adj | 系統性 | rel
sistémico | adj | 全身性 | rel @health of=disease
sistólico | adj | 收縮期 | rel @health
sito | adj | 位於 P | prep=em
situado | adj | 位於 P | prep=em
soberano | adj | 主權 | rel
soberbo | adj | 絕佳
sobrante | adj | 剩餘 | rel
sobredito | adj | 上述 | rel pre
sobrenatural | adj | 超自然 | rel
sobreposto | adj | 重疊
sobressalente | adj | 備用 | rel
sobrevivo | adj | 生存 | rel @law
sóbrio | adj | 清醒
sóbrio | adj | 樸素 | of=concrete+abstract+building
social | adj | 社會 | rel
social | adj | 社交 | rel near=rede,média,mídia,distanciamento,plataforma
social-democrata | adj | 社會民主黨 | rel @politics
socialista | adj | 社會主義 | rel @politics
sociável | adj | 合群
socioambiental | adj | 社會環境 | rel
sociocultural | adj | 社會文化 | rel
socioeconómico | adj | 社會經濟 | rel
sociológico | adj | 社會學 | rel
sódico | adj | 含鈉 | rel
sofisticado | adj | 精密
sofisticado | adj | 高雅 | near=restaurante,elegante,ambiente,estilo,gosto,hotel
sofrível | adj | 差強人意
solar | adj | 太陽 | rel
solar | adj | 太陽能 | rel near=painel,placa,aquecedor,central,usina
solene | adj | 莊嚴
solidário | adj | 團結互助
solidário | adj | 連帶 | rel @law near=responsabilidade,obrigação,devedor,credor
solidário | adj | 同情 P | prep=com
sólido | adj | 穩固
sólido | adj | 固體 | rel of=substance+food
solitário | adj | 孤獨
solteiro | adj | 未婚 | rel
solto | adj | 鬆散
solto | adj | 在逃 | pred of=human
solto | adj | 獲釋 | pred near=preso,prisão,fiança,detido,cadeia,juiz,prisioneiro,refém
solúvel | adj | 可溶 | rel
solvente | adj | 有償付能力 | @finance
somali | adj | 索馬里 | rel
somático | adj | 軀體 | rel
sombrio | adj | 陰暗
sombrio | adj | 黯淡 | of=abstract+time
sonante | adj | 響亮
sonhador | adj | 愛幻想
sonolento | adj | 昏昏欲睡
sonoro | adj | 聲音 | rel
sonoro | adj | 響亮 | before
soporífero | adj | 催眠
sórdido | adj | 骯髒
sorocabano | adj | 索羅卡巴 | rel
sorológico | adj | 血清學 | rel @health
sorrateiro | adj | 鬼祟
sorridente | adj | 面帶笑容
sortudo | adj | 幸運
soterrado | adj | 被掩埋
soviético | adj | 蘇聯 | rel
sozinho | adj | 獨自一人
sportinguista | adj | 士砵亭 | rel @sport
stalinista | adj | 斯大林主義 | rel
standard | adj | 標準 | rel
stressado | adj | 緊張
suave | adj | 柔和
suave | adj | 溫和 | near=clima,inverno,temperatura,verão,sabor,exercício,crítica
suave | adj | 平緩 | near=declive,encosta,colina,subida,descida,curva,inclinação
suave | adj | 柔軟 | near=mão,pele,tecido,toque,cabelo,pêlo
subalterno | adj | 從屬 | rel
subaquático | adj | 水下 | rel
subcutâneo | adj | 皮下 | rel @health
subdesenvolvido | adj | 欠發達
subempregado | adj | 就業不足
súbito | adj | 突然
subjacente | adj | 潛在
subjacente | adj | P 背後 | prep=a
subjectivo | adj | 主觀
sublime | adj | 崇高
subliminar | adj | 潛意識 | rel
submarino | adj | 海底 | rel
submerso | adj | 被淹沒
submisso | adj | 順從
subsaariano | adj | 撒哈拉以南 | rel
subsariano | adj | 撒哈拉以南 | rel
subscrito | adj | 由 P 聯署 | prep=por
subsequente | adj | 隨後
subsequente | adj | P 之後 | prep=a
subserviente | adj | 卑躬屈膝
subsidiário | adj | 附屬 | rel
substancial | adj | 重大
substancial | adj | 實質 | rel @law
substantivo | adj | 實體 | rel
substituível | adj | 可替代
substitutivo | adj | 替代 | rel
substituto | adj | 替代 | rel
subterrâneo | adj | 地下 | rel
subtil | adj | 微妙
suburbano | adj | 郊區 | rel
subversivo | adj | 顛覆性 | rel
sucessivo | adj | 連續
sucinto | adj | 簡明
suculento | adj | 多汁
sudanês | adj | 蘇丹 | rel
sueco | adj | 瑞典 | rel
suficiente | adj | 足夠 | pre
suficiente | adj | 足以 P | prep=para
sufocante | adj | 令人窒息
sugestivo | adj | 耐人尋味
sui generis | adj | 獨特
suicida | adj | 自殺式 | rel
suíço | adj | 瑞士 | rel
suíno | adj | 豬 | rel
sujeito | adj | 受 P 約束 | prep=a near=legislação,regime,lei,norma,limitação,restrição
sujeito | adj | 須經 P | prep=a near=aprovação,autorização,registo,homologação,confirmação,licenciamento
sujeito | adj | 須繳納 P | prep=a near=imposto,taxa,selo,propina,emolumento,tributação,pagamento
sujo | adj | 骯髒
sujo | adj | 髒 | pred
sul | adj | 南 | rel
sul-africano | adj | 南非 | rel
sul-americano | adj | 南美 | rel
sul-coreano | adj | 韓國 | rel
sulfúrico | adj | 硫酸 | rel
sulino | adj | 南方 | rel
sulista | adj | 南方 | rel
sumário | adj | 簡易 | rel
sumptuário | adj | 奢侈 | rel
sumptuoso | adj | 豪華
sunita | adj | 遜尼派 | rel
suntuoso | adj | 豪華
super | adj | 超級 | rel pre
superficial | adj | 表面 | rel
supérfluo | adj | 多餘
superior | adj | 高級 | rel
superior | adj | 高於 P | prep=a
superior | adj | 上 | rel near=parte,piso,andar,lábio,membro,canto
superior | adj | 超過 P | prep=a pobj=amount+unit+money+currency+period
superior | adj | 優越 | near=qualidade,desempenho
superior | adj | 更高 | near=nível,valor,preço,número,velocidade,temperatura,taxa,custo,rendimento,salário,altitude,risco
superior | adj | 高等 | rel near=ensino,educação,curso,escola,instituto
superlotado | adj | 過度擁擠
supersticioso | adj | 迷信
supérstite | adj | 在生 | rel @law
suplementar | adj | 補充 | rel
suplente | adj | 候補 | rel
suportável | adj | 可忍受
suposto | adj | 所謂 | pre
suposto | adj | 涉嫌 | rel of=action+event near=crime,fraude,corrupção,autor,envolvimento,abuso,esquema
supremo | adj | 最高 | rel
supressor | adj | 抑制 | rel
suprível | adj | 可補正 | @law
surdo | adj | 失聰
surpreendente | adj | 令人驚訝
surpreendido | adj | 驚訝
surpreendido | adj | 對 P 感到驚訝 | prep=com
surpreso | adj | 驚訝
surpreso | adj | 對 P 感到驚訝 | prep=com
surreal | adj | 超現實
surrealista | adj | 超現實主義 | rel
susceptível | adj | 敏感
susceptível | adj | 可能 P | prep=de
susceptível | adj | 易受 P 影響 | prep=a
suspeito | adj | 可疑
suspeito | adj | 涉嫌 P | prep=de
suspeito | adj | 疑似 | rel near=caso
suspensivo | adj | 中止 | rel @law
suspenso | adj | 暫停
suspenso | adj | 懸掛 | of=concrete
sustentável | adj | 可持續 | rel
sutil | adj | 微妙
tabaqueiro | adj | 煙草 | rel
taciturno | adj | 沉默寡言
táctico | adj | 戰術 | rel
táctil | adj | 觸覺 | rel
tagarela | adj | 多嘴
tailandês | adj | 泰國 | rel
taiwanês | adj | 台灣 | rel
talentoso | adj | 有才華
talhado | adj | 適合 P | prep=para
talibã | adj | 塔利班 | rel
tâmil | adj | 泰米爾 | rel
tangencial | adj | 微弱
tangível | adj | 有形 | rel
tânico | adj | 單寧 | rel
tântrico | adj | 密宗 | rel
tarado | adj | 變態
tardio | adj | 遲來
tarifário | adj | 收費 | rel
tártaro | adj | 韃靼 | rel
tasmânio | adj | 塔斯曼尼亞 | rel
taurino | adj | 鬥牛 | rel
taxativo | adj | 明確
taxativo | adj | 盡數列舉 | @law near=enumeração,elenco,lista,rol
tcheco | adj | 捷克 | rel
tchetcheno | adj | 車臣 | rel
teatral | adj | 戲劇 | rel
tecidual | adj | 組織 | rel @health
técnico | adj | 技術 | rel
tecnológico | adj | 科技 | rel
tectónico | adj | 構造 | rel
tedioso | adj | 乏味
teimoso | adj | 固執
telefónico | adj | 電話 | rel
telegráfico | adj | 電報 | rel
telepático | adj | 心靈感應 | rel
telescópico | adj | 伸縮式 | rel
televisivo | adj | 電視 | rel
temático | adj | 主題 | rel
temerário | adj | 魯莽
temeroso | adj | 畏懼
temido | adj | 令人畏懼
temível | adj | 可怕
temperado | adj | 溫帶 | rel
temperado | adj | 調好味 | of=food
temperamental | adj | 喜怒無常
tempestuoso | adj | 狂暴
templário | adj | 聖殿騎士團 | rel
temporal | adj | 時間 | rel
temporário | adj | 臨時 | rel
tenaz | adj | 頑強
tendencioso | adj | 偏頗
tendente | adj | 旨在 P | prep=a
tenebroso | adj | 陰森
tenro | adj | 嫩
tenso | adj | 緊張
tentador | adj | 誘人
ténue | adj | 微弱
teológico | adj | 神學 | rel
teórico | adj | 理論 | rel
terapêutico | adj | 治療 | rel @health
terceiro-mundista | adj | 第三世界 | rel
terciário | adj | 第三 | rel
termal | adj | 溫泉 | rel
térmico | adj | 熱 | rel
terminal | adj | 末期 | rel
terminal | adj | 終末 | rel near=hospedeiro
termodinâmico | adj | 熱力學 | rel @science
terno | adj | 溫柔
terráqueo | adj | 地球 | rel
térreo | adj | 地面 | rel
terrestre | adj | 陸地 | rel
terrestre | adj | 陸路 | rel near=transporte,via,fronteira
territorial | adj | 領土 | rel
terrível | adj | 可怕
terrorista | adj | 恐怖主義 | rel
testamentário | adj | 遺囑 | rel @law
testemunhal | adj | 證人 | rel @law
texano | adj | 得克薩斯 | rel
têxtil | adj | 紡織 | rel
textual | adj | 文本 | rel
tibetano | adj | 西藏 | rel
tíbio | adj | 軟弱
tido | adj | 被視為 P | prep=como
tímido | adj | 害羞
timorense | adj | 東帝汶 | rel
tinto | adj | 紅 | rel
típico | adj | 典型
tipográfico | adj | 印刷 | rel
tirolês | adj | 蒂羅爾 | rel
titubeante | adj | 猶豫不決
tocante | adj | 感人
tolerante | adj | 寬容
tolerante | adj | 對 P 寬容 | prep=com
tolerável | adj | 可容忍
tolo | adj | 愚蠢
tonto | adj | 頭暈
tonto | adj | 傻 | near=ideia,pergunta,coisa,parecer
topográfico | adj | 地形 | rel
toponímico | adj | 地名 | rel
torácico | adj | 胸部 | rel @health
torcido | adj | 扭曲
torpe | adj | 卑劣
torrado | adj | 烘烤 | rel
torrencial | adj | 傾盆 | rel
torto | adj | 歪斜
tortuoso | adj | 曲折
toscano | adj | 托斯卡納 | rel
tosco | adj | 粗糙
total | adj | 總 | rel
total | adj | 完全 | of=action+state+feeling+quality
total | adj | 全面 | near=apoio,proibição,guerra,controlo,bloqueio,confinamento
totalitário | adj | 極權 | rel @politics
tóxico | adj | 有毒 | rel
tóxico | adj | 對 P 有害 | prep=para
toxicológico | adj | 毒理 | rel @health
trabalhador | adj | 勤勞
trabalhista | adj | 勞工 | rel
trabalhoso | adj | 費力
trácio | adj | 色雷斯 | rel
tradicional | adj | 傳統 | rel
tradicionalista | adj | 傳統主義 | rel
trágico | adj | 悲慘
traiçoeiro | adj | 陰險
tranquilizante | adj | 令人安心
tranquilo | adj | 平靜
tranquilo | adj | 寧靜 | of=place
tranquilo | adj | 放心 | pred of=human
trans | adj | 跨性別 | rel
transacto | adj | 上一 | rel
transalpino | adj | 意大利 | rel
transatlântico | adj | 跨大西洋 | rel
transcendental | adj | 超驗 | rel
transcendental | adj | 至關重要 | near=questão,importância,decisão
transcendente | adj | 超凡
transeuropeu | adj | 泛歐 | rel
transexual | adj | 跨性別 | rel
transformador | adj | 變革性
transgénero | adj | 跨性別 | rel
transgénico | adj | 轉基因 | rel
transiente | adj | 瞬態 | rel
transitado em julgado | adj | 已確定 | @law
transitório | adj | 過渡 | rel
translativo | adj | 移轉性 | rel @law
translúcido | adj | 半透明
transmissível | adj | 可傳播
transmissivo | adj | 移轉 | rel @law
transmissor | adj | 傳播 | rel
transmontano | adj | 山後地區 | rel
transnacional | adj | 跨國 | rel
transparente | adj | 透明
transportador | adj | 運輸 | rel
transversal | adj | 橫向 | rel
transversal | adj | 跨領域 | of=abstract
trapalhão | adj | 笨手笨腳
traseiro | adj | 後部 | rel
tratável | adj | 可治療
traumático | adj | 創傷性
traumatizante | adj | 造成創傷
travesso | adj | 頑皮
tremendo | adj | 巨大
trémulo | adj | 顫抖
trepador | adj | 攀緣 | rel
triangular | adj | 三角形 | rel
tribal | adj | 部落 | rel
tributário | adj | 稅務 | rel @finance
tricolor | adj | 三色 | rel
tridimensional | adj | 三維 | rel
trienal | adj | 三年期 | rel
trimestral | adj | 季度 | rel
tríplice | adj | 三重 | rel pre
triplo | adj | 三重 | rel
tripulado | adj | 載人 | rel
triste | adj | 難過
triste | adj | 悲傷 | of=abstract+text+time
triste | adj | 令人難過 | pred of=abstract+text
tristonho | adj | 憂傷
triunfal | adj | 凱旋 | rel
triunfante | adj | 得意洋洋
trivial | adj | 瑣碎
trocado | adj | 弄錯
troiano | adj | 特洛伊 | rel
tropical | adj | 熱帶 | rel
truncado | adj | 殘缺
tubular | adj | 管狀 | rel
tumoral | adj | 腫瘤 | rel @health
tunisiano | adj | 突尼斯 | rel
tupi | adj | 圖皮 | rel
turbinado | adj | 增強
turbulento | adj | 動盪
turco | adj | 土耳其 | rel
turístico | adj | 旅遊 | rel @travel
turquesa | adj | 碧綠色 | rel
turvo | adj | 渾濁
ucraniano | adj | 烏克蘭 | rel
ulterior | adj | 其後
último | adj | 最後 | rel pre near=vida,morte,morrer,descanso,palavra,vez,minuto,capítulo,página,imperador,rei,sobrevivente,recurso,desejo,lugar,etapa,coisa
último | adj | 最近 | before of=period near=anos,meses,décadas,semanas,dias,horas
último | adj | 最新 | rel near=notícia,dado,versão,relatório,informação,tecnologia,sondagem
último | adj | 上一 | rel before near=eleição,edição,temporada,época,trimestre,censo,jogo
ultrajante | adj | 令人憤慨
ultramarino | adj | 海外 | rel
ultrapassado | adj | 過時
ultravioleta | adj | 紫外 | rel
umbilical | adj | 臍帶 | rel
unânime | adj | 一致
underground | adj | 地下 | rel
unicelular | adj | 單細胞 | rel @science
único | adj | 唯一 | pre
único | adj | 獨特 | near=experiência,estilo,cultura,característica,beleza,paisagem,sabor,oportunidade,momento,ambiente,atmosfera,património,design
único | adj | 單一 | rel near=moeda,mercado,taxa,preço
único | adj | 獨一無二 | pred
unido | adj | 團結
unificado | adj | 統一
unificador | adj | 統一 | rel
uniforme | adj | 統一
uniformizado | adj | 穿制服
unilateral | adj | 單方面 | rel
uníssono | adj | 一致
unitário | adj | 單一 | rel
universal | adj | 普遍
universal | adj | 全民 | rel near=cobertura,saúde,rendimento
universal | adj | 通用 | rel near=linguagem,padrão,sistema
universal | adj | 世界 | rel near=história,literatura,exposição
universitário | adj | 大學 | rel @education
uno | adj | 統一
urbanístico | adj | 城市規劃 | rel
urbano | adj | 城市 | rel
urgente | adj | 緊急
urinário | adj | 泌尿 | rel @health
uruguaio | adj | 烏拉圭 | rel
usual | adj | 慣常
usurário | adj | 暴利 | rel @law
uterino | adj | 子宮 | rel @health
útil | adj | 有用
útil | adj | 對 P 有用 | prep=para
utilitário | adj | 實用
utilizável | adj | 可用
utópico | adj | 烏托邦式
uzbeque | adj | 烏茲別克 | rel
vacinal | adj | 疫苗 | rel @health
vadio | adj | 流浪 | rel
vaginal | adj | 陰道 | rel @health
vago | adj | 模糊
vago | adj | 空缺 | near=lugar,cargo,quarto
vaidoso | adj | 虛榮
valente | adj | 勇敢
válido | adj | 有效
valioso | adj | 寶貴
valorizado | adj | 受重視
valoroso | adj | 英勇
vanguardista | adj | 前衛
vantajoso | adj | 有利
vantajoso | adj | 對 P 有利 | prep=para
vão | adj | 徒勞
varejista | adj | 零售 | rel
variadíssimo | adj | 多種多樣
variável | adj | 可變 | rel
vascular | adj | 血管 | rel @health
vasto | adj | 廣泛 | pre
vasto | adj | 廣闊 | of=place
vazio | adj | 空
vazio | adj | 空無一人 | pred of=road+building+city
vectorial | adj | 向量 | rel
vedado | adj | 被禁止
veemente | adj | 強烈
vegano | adj | 純素 | rel
vegetal | adj | 植物 | rel
vegetariano | adj | 素食 | rel
vegetativo | adj | 植物性 | rel
velho | adj | 舊 | rel
velho | adj | 老 | rel of=human+animal+plant near=amigo
velho | adj | 年長 | near=criança,filho,irmão,irmã,aluno
veloz | adj | 快速
vencedor | adj | 獲勝
venenoso | adj | 有毒
venerável | adj | 可敬
veneziano | adj | 威尼斯 | rel
venezuelano | adj | 委內瑞拉 | rel
venoso | adj | 靜脈 | rel @health
ventilado | adj | 通風
ventilatório | adj | 通氣 | rel
ventoso | adj | 多風
ventricular | adj | 心室 | rel @health
verbal | adj | 口頭 | rel
verbal | adj | 言語 | rel near=técnica,agressão,abuso,violência,ataque
verdadeiro | adj | 真正 | pre
verdadeiro | adj | 真實 | pred
verde | adj | 綠色 | rel
verdejante | adj | 青翠
vergonhoso | adj | 可恥
verídico | adj | 真實
verificável | adj | 可核實
vermelho | adj | 紅色 | rel
vermelho | adj | 紅 | rel near=luz,cartão,sinal,fruto,carne,bandeira,linha
vernáculo | adj | 本土 | rel
verosímil | adj | 可信
versátil | adj | 多用途
versátil | adj | 多才多藝 | of=human
vertebral | adj | 脊椎 | rel
vertical | adj | 垂直 | rel
vertiginoso | adj | 飛快
vesgo | adj | 斜視
vespertino | adj | 午後 | rel
vestido | adj | 裝扮成 P | prep=como
veterano | adj | 資深 | rel
veterinário | adj | 獸醫 | rel
viário | adj | 道路 | rel
viável | adj | 可行
vibrante | adj | 充滿活力
vibratório | adj | 振動 | rel
viciado | adj | 上癮
viciado | adj | 沉迷於 P | prep=em
viciante | adj | 令人上癮
vicinal | adj | 鄉間 | rel
vicioso | adj | 惡性 | rel
viçoso | adj | 茂盛
vidrado | adj | 上釉
vidrado | adj | 迷戀 P | prep=em
vienense | adj | 維也納 | rel
vietnamita | adj | 越南 | rel
vigente | adj | 現行 | rel @law
vigilante | adj | 警惕
vigoroso | adj | 強勁
vil | adj | 卑鄙
vinculado | adj | 與 P 相關聯 | prep=a
vinculante | adj | 有約束力
vinculativo | adj | 具約束力 | @law
vindouro | adj | 未來 | rel
vingativo | adj | 報復心強
vinícola | adj | 釀酒 | rel
violador | adj | 違反 P | prep=de
violento | adj | 暴力
violento | adj | 猛烈 | near=tempestade,incêndio,explosão,sismo,vento
violento | adj | 激烈 | near=confronto,combate,discussão
violeta | adj | 紫色 | rel
vip | adj | 貴賓 | rel
viperino | adj | 惡毒
viral | adj | 病毒 | rel @health
viral | adj | 爆紅 | near=vídeo,internet,publicação,meme
virgem | adj | 原始 | rel
virginal | adj | 純潔
viril | adj | 陽剛
virológico | adj | 病毒學 | rel @health
virtual | adj | 虛擬 | rel @tech
virtuoso | adj | 高尚
virtuoso | adj | 良性 | rel near=ciclo,círculo
virulento | adj | 毒性強
visceral | adj | 內臟 | rel
visceral | adj | 發自內心 | of=feeling
viscoso | adj | 黏稠
viseense | adj | 維塞烏 | rel
visionário | adj | 有遠見
visível | adj | 可見
vistoso | adj | 華麗
visual | adj | 視覺 | rel
vital | adj | 至關重要
vitalício | adj | 終身 | rel
vitimado | adj | 死於 P | prep=por
vitoriano | adj | 維多利亞時代 | rel
vitorioso | adj | 獲勝
vítreo | adj | 玻璃質 | rel
viúvo | adj | 喪偶
vivaz | adj | 活潑
vívido | adj | 生動
vivo | adj | 活着
vivo | adj | 鮮艷 | near=cor,vermelho,tom
vivo | adj | 活 | rel near=animal,peixe,organismo,célula,vírus
vivo | adj | 在世 | near=maior,último,único
vizinho | adj | 鄰近 | rel
voador | adj | 飛行 | rel
vocacionado | adj | 專門面向 P | prep=para
vocacional | adj | 職業 | rel
vocal | adj | 聲樂 | rel
volátil | adj | 波動大
volátil | adj | 揮發性 | rel of=substance
voltado | adj | 面向 P | prep=para
voltado | adj | 面向 P | prep=a
volumétrico | adj | 體積 | rel
volumoso | adj | 體積龐大
voluntário | adj | 自願
voluptuário | adj | 奢侈 | rel
voraz | adj | 貪婪
vulcânico | adj | 火山 | rel
vulgar | adj | 普通
vulgar | adj | 粗俗 | near=linguagem,palavra,piada,gesto,ofensivo
vulnerável | adj | 脆弱
vulnerável | adj | 易受 P 影響 | prep=a
vulnerável | adj | 弱勢 | rel near=grupo,população,família
vultuoso | adj | 巨額 | rel
washingtoniano | adj | 華盛頓 | rel
xavante | adj | 沙萬特族 | rel
xenófobo | adj | 排外
xiita | adj | 什葉派 | rel
yazidi | adj | 雅茲迪 | rel
zangado | adj | 生氣
zangado | adj | 生 P 的氣 | prep=com
zeloso | adj | 盡責
zonzo | adj | 頭暈
zoonótico | adj | 人畜共患 | rel @health
zulu | adj | 祖魯 | rel
