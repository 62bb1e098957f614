# Verbal idioms, multiword adjectives and set phrases. Model-written.
a cores | adj | 彩色 | rel
à deriva | adj | 漂流
à nossa saúde | phrase | 乾杯
a preto e branco | adj | 黑白 | rel
à prova d'água | adj | 防水 | rel
à prova de água | adj | 防水 | rel
à prova de bala | adj | 防彈 | rel
à prova de balas | adj | 防彈 | rel
à prova de fogo | adj | 防火 | rel
a quem possa interessar | phrase | 敬啟者
a salvo | adj | 平安
à solta | adj | 逍遙法外
à sua saúde | phrase | 乾杯
a tempo inteiro | adj | 全職 | rel
a tempo parcial | adj | 兼職 | rel @admin
à venda | adj | 待售
abanar a cabeça | v | 搖頭 | intr
abater a tiro | v | 槍殺
abraços | phrase | 祝好
abrir caminho | v | 為 P 鋪路 | prep=a
abrir caminho | v | 為 P 鋪路 | prep=para
abrir caminho | v | 開路 | intr
abrir espaço | v | 為 P 騰出空間 | prep=para
abrir falência | v | 破產 | intr
abrir fogo | v | 向 P 開火 | prep=contra
abrir o jogo | v | 坦白 | intr
abrir o marcador | v | 首開紀錄 | intr @sport
abrir o placar | v | 首開紀錄 | intr @sport
abrir os olhos | v | 睜開眼睛 | intr
abrir uma conta | v | 開戶 | intr
abrir uma excepção | v | 破例 | intr
acenar com a cabeça | v | 點頭 | intr
acender a luz | v | 開燈 | intr
acertar contas | v | 算賬 | intr
acertar em cheio | v | 正中要害 | intr
achar graça | v | 覺得 P 有趣 | prep=a state
achar piada | v | 覺得 P 有趣 | prep=a state
acho que não | phrase | 我想不是
acho que sim | phrase | 我想是的
acima citado | adj | 上述 | rel
acima indicado | adj | 上述 | rel
acima mencionado | adj | 上述 | rel
adeus | phrase | 再見
adoptar medidas | v | 採取措施 | intr
agradecemos a compreensão | phrase | 感謝您的諒解
agradecemos a sua colaboração | phrase | 多謝合作
agradecemos a sua compreensão | phrase | 感謝您的諒解
agradecemos a sua preferência | phrase | 多謝惠顧
agradecemos desde já | phrase | 先此致謝
agradeço desde já | phrase | 先此致謝
aguardamos a sua resposta | phrase | 敬候回覆
aguarde um momento | phrase | 請稍等
aguardo a sua resposta | phrase | 敬候回覆
ainda bem | phrase | 那就好
ajustar contas | v | 算賬 | intr
aleluia | phrase | 哈利路亞
almoçar fora | v | 外出用餐 | intr
alô | phrase | 喂
ameaçado de extinção | adj | 瀕危 | rel
amém | phrase | 阿門
amigo do ambiente | adj | 環保
andar a cavalo | v | 騎馬 | intr
andar a pé | v | 走路 | intr
andar à procura | v | 尋找 P | prep=de state
andar às voltas | v | 兜圈子 | intr state
andar de autocarro | v | 坐巴士 | intr
andar de avião | v | 坐飛機 | intr
andar de barco | v | 坐船 | intr
andar de carro | v | 坐車 | intr
andar de comboio | v | 坐火車 | intr
andar de mota | v | 騎電單車 | intr
andar de moto | v | 騎電單車 | intr
andar de ônibus | v | 坐巴士 | intr
andar de trem | v | 坐火車 | intr
angariar fundos | v | 籌款 | intr
antecipadamente grato | phrase | 先此致謝
antes tarde do que nunca | phrase | 遲做總比不做好
apagar a luz | v | 關燈 | intr
apanhar ar | v | 透透氣 | intr state
apanhar boleia | v | 搭便車 | intr
apanhar chuva | v | 淋雨 | intr
apanhar de surpresa | v | 令 O 措手不及 | state
apanhar frio | v | 着涼 | intr
apanhar o autocarro | v | 坐巴士 | intr
apanhar o avião | v | 坐飛機 | intr
apanhar o comboio | v | 坐火車 | intr
apanhar sol | v | 曬太陽 | intr
apanhar um susto | v | 嚇一跳 | intr
apanhar um táxi | v | 坐的士 | intr
apanhar uma constipação | v | 感冒 | intr
apertar a mão | v | 握手 | intr
apertar a mão | v | 與 P 握手 | prep=de
apertar as mãos | v | 握手 | intr
apertar o cinto | v | 繫安全帶 | intr
apertar o cinto | v | 勒緊褲帶 | intr near=crise,austeridade,despesa,economia,orçamento
apresentar a demissão | v | 辭職 | intr
apresentar queixa | v | 投訴 | intr @law
apresentar queixa | v | 報案 | intr near=polícia,esquadra,delegacia,crime,roubo,vítima
aproveitar a ocasião | v | 把握機會 | intr
aproveitar a ocasião | v | 藉此機會 P | prep=para state
aproveitar a oportunidade | v | 把握機會 | intr
aproveitar a oportunidade | v | 藉此機會 P | prep=para state
aproveitar ao máximo | v | 充分利用
arrecadar fundos | v | 籌款 | intr
arregaçar as mangas | v | 捲起袖子 | intr
arrumar a cama | v | 整理床鋪 | intr
arrumar as malas | v | 收拾行李 | intr
as melhoras | phrase | 早日康復
assim chamado | adj | 所謂
assistir à televisão | v | 看電視 | intr
assistir televisão | v | 看電視 | intr
assistir TV | v | 看電視 | intr
assoar o nariz | v | 擤鼻涕 | intr
assumir funções | v | 上任 | intr
assumir o cargo | v | 上任 | intr
assumir o compromisso | v | 承諾 P | prep=de
assumir o controle | v | 控制 P | prep=de
assumir o controlo | v | 控制 P | prep=de
assumir o poder | v | 上台 | intr
assumir riscos | v | 冒險 | intr
até a próxima | phrase | 下次見
até à próxima | phrase | 下次見
até à vista | phrase | 再見
até amanhã | phrase | 明天見
até breve | phrase | 希望很快再見
até já | phrase | 待會見
até logo | phrase | 再見
até logo | phrase | 待會見
até mais | phrase | 再見
até mais ver | phrase | 再見
até para a semana | phrase | 下周見
atear fogo | v | 放火燒 P | prep=a
atenciosamente | phrase | 謹啟
atender o telefone | v | 接電話 | intr
atirar a toalha ao chão | v | 認輸 | intr
atrair a atenção | v | 引人注意 | intr
atrair a atenção | v | 引起 P 的注意 | prep=de
baixar os braços | v | 放棄 | intr
balançar a cabeça | v | 搖頭 | intr
bater as botas | v | 去世 | intr
bater certo | v | 吻合 | intr state
bater em retirada | v | 撤退 | intr
bater na porta | v | 敲門 | intr
bater no fundo | v | 跌至谷底 | intr
bater o recorde | v | 打破紀錄 | intr
bater palmas | v | 鼓掌 | intr
bater papo | v | 聊天 | intr
bater recordes | v | 打破紀錄 | intr
bater um recorde | v | 打破紀錄 | intr
beber um copo | v | 喝一杯 | intr state
beijinhos | phrase | 祝好
bem conhecido | adj | 眾所周知
bem-vinda | phrase | 歡迎
bem-vindas | phrase | 歡迎
bem-vindo | phrase | 歡迎
bem-vindos | phrase | 歡迎
boa ideia | phrase | 好主意
boa noite | phrase | 晚上好
boa Páscoa | phrase | 復活節快樂
boa sorte | phrase | 祝你好運
boa tarde | phrase | 下午好
boa viagem | phrase | 一路順風
boas férias | phrase | 假期愉快
boas festas | phrase | 節日快樂
bom Ano Novo | phrase | 新年快樂
bom apetite | phrase | 請慢用
bom dia | phrase | 早上好
bom fim de semana | phrase | 周末愉快
bom fim-de-semana | phrase | 周末愉快
bom Natal | phrase | 聖誕快樂
bom proveito | phrase | 請慢用
bom trabalho | phrase | 做得好
bons sonhos | phrase | 祝你好夢
cada vez maior | adj | 越來越大
cada vez melhor | adj | 越來越好
cada vez menor | adj | 越來越小
cada vez pior | adj | 越來越差
cair doente | v | 生病 | intr
cair em desgraça | v | 失勢 | intr
cair em desuso | v | 不再使用 | intr state
cair em si | v | 醒悟 | intr
cair nas mãos | v | 落入 P 手中 | prep=de
cair no esquecimento | v | 被遺忘 | intr
cair no sono | v | 入睡 | intr
cair por terra | v | 落空 | intr
cala a boca | phrase | 閉嘴
cala-te | phrase | 閉嘴
cale-se | phrase | 閉嘴
cara senhora | phrase | 尊敬的女士
caro cliente | phrase | 尊敬的客戶
caro senhor | phrase | 尊敬的先生
caros colegas | phrase | 各位同事
causar estragos | v | 造成破壞 | intr
cessar funções | v | 離任 | intr
chamar a atenção | v | 引人注意 | intr
chamar a atenção | v | 引起 P 的注意 | prep=de
chamar a atenção | v | 提請注意 P | prep=para state
chamar a polícia | v | 報警 | intr
chamar atenção | v | 引人注意 | intr
chamar atenção | v | 引起 P 的注意 | prep=de
chamar atenção | v | 提請注意 P | prep=para state
chau | phrase | 再見
chegar a acordo | v | 與 P 達成協議 | prep=com
chegar à conclusão | v | 得出結論 | intr
chegar a consenso | v | 達成共識 | intr
chegar a um acordo | v | 與 P 達成協議 | prep=com
chegar a um consenso | v | 達成共識 | intr
chegar a uma conclusão | v | 得出結論 | intr
chegar ao fim | v | 結束 | intr
chegar ao poder | v | 上台 | intr
chegar em casa | v | 到家 | intr
chover a cântaros | v | 下傾盆大雨 | intr
chover a potes | v | 下傾盆大雨 | intr
claro | phrase | 當然
claro que não | phrase | 當然不是
claro que sim | phrase | 當然
colocar a culpa | v | 歸咎於 P | prep=em state
colocar à disposição | v | 提供
colocar à prova | v | 考驗
colocar à venda | v | 出售
colocar em alerta | v | 使 O 進入戒備狀態
colocar em causa | v | 危及
colocar em dúvida | v | 質疑
colocar em órbita | v | 把 O 送入軌道
colocar em perigo | v | 危及
colocar em prática | v | 落實
colocar em primeiro lugar | v | 把 O 放在首位
colocar em quarentena | v | 隔離
colocar em questão | v | 質疑
colocar um fim | v | 結束 P | prep=a
com a mais elevada consideração | phrase | 謹致崇高敬意
com elevada consideração | phrase | 謹致崇高敬意
com elevada estima e consideração | phrase | 謹致崇高敬意
com fins lucrativos | adj | 牟利 | rel
com licença | phrase | 不好意思
com muito gosto | phrase | 非常樂意
com muito prazer | phrase | 非常樂意
com os melhores cumprimentos | phrase | 謹致問候
com os meus melhores cumprimentos | phrase | 謹致問候
com os nossos melhores cumprimentos | phrase | 謹致問候
com todo o gosto | phrase | 非常樂意
comer fora | v | 外出用餐 | intr
cometer crimes | v | 犯罪 | intr
cometer erros | v | 犯錯 | intr
cometer um crime | v | 犯罪 | intr
cometer um erro | v | 犯錯 | intr
como está | phrase | 你好嗎
como estás | phrase | 你好嗎
como se chama | phrase | 你叫甚麼名字
como te chamas | phrase | 你叫甚麼名字
como tem passado | phrase | 近來好嗎
como vai | phrase | 你好嗎
como vai você | phrase | 你好嗎
como você se chama | phrase | 你叫甚麼名字
conceder uma entrevista | v | 接受採訪 | intr
conceder uma entrevista | v | 接受 P 採訪 | prep=a
conjugar esforços | v | 攜手合作 | intr
constituir família | v | 成家 | intr
contar histórias | v | 講故事 | intr
contar piadas | v | 講笑話 | intr
contar uma história | v | 講故事 | intr
contar uma piada | v | 講笑話 | intr
cordiais saudações | phrase | 謹致誠摯問候
cordialmente | phrase | 謹啟
correr mal | v | 出錯 | intr
correr o risco | v | 有 P 的風險 | prep=de state
correr perigo | v | 處於危險之中 | intr state
correr risco | v | 冒險 | intr
correr riscos | v | 冒險 | intr
cortar o cabelo | v | 剪頭髮 | intr
cortar o mal pela raiz | v | 斬草除根 | intr state
cortar relações | v | 斷絕關係 | intr
cortar relações | v | 與 P 斷絕關係 | prep=com
creio que não | phrase | 我想不是
creio que sim | phrase | 我想是的
criar coragem | v | 鼓起勇氣 | intr
criar raízes | v | 扎根 | intr
cruzar os braços | v | 袖手旁觀 | intr state
cuida-te | phrase | 保重
cuidado | phrase | 小心
cuide-se | phrase | 保重
cumprir a palavra | v | 信守諾言 | intr
custar caro | v | 代價高昂 | intr state
custar os olhos da cara | v | 貴得驚人 | intr state
dar a cara | v | 出面 | intr
dar à costa | v | 沖上岸 | intr
dar a entender | v | 暗示 | que say
dar a impressão | v | 給人 P 的印象 | prep=de state
dar à luz | v | 分娩 | intr
dar a mão | v | 牽着 P 的手 | prep=a
dar a sua opinião | v | 發表意見 | intr
dar a vida | v | 為 P 獻出生命 | prep=por
dar a volta | v | 繞 P 一圈 | prep=a
dar a volta ao mundo | v | 環遊世界 | intr
dar a volta por cima | v | 東山再起 | intr
dar acesso | v | 允許使用 P | prep=a state
dar acesso | v | 通往 P | prep=a pobj=place state
dar alta | v | 准許 P 出院 | prep=a
dar apoio | v | 提供支援 | intr
dar apoio | v | 為 P 提供支援 | prep=a
dar as boas-vindas | v | 歡迎 P | prep=a state
dar as boas-vindas | v | 表示歡迎 | intr state
dar as costas | v | 背棄 P | prep=a
dar as mãos | v | 攜手 | intr
dar asas | v | 放飛 P | prep=a
dar atenção | v | 關注 P | prep=a state
dar aula | v | 教書 | intr
dar aula | v | 教 P | prep=de
dar aulas | v | 教書 | intr
dar aulas | v | 教 P | prep=de
dar autorização | v | 准許 | intr
dar azar | v | 帶來厄運 | intr
dar azo | v | 引起 P | prep=a
dar banho | v | 給 P 洗澡 | prep=a
dar boleia | v | 載 P 一程 | prep=a
dar cabo | v | 毀掉 P | prep=de
dar carona | v | 載 P 一程 | prep=a
dar como certo | v | 認定 | state
dar conselhos | v | 提供建議 | intr
dar conta | v | 報告 P | prep=de
dar conta | v | 應付 P | prep=de near=conseguir,trabalho,tarefa,demanda,recado
dar continuidade | v | 繼續推進 P | prep=a
dar corpo | v | 塑造 P | prep=a
dar crédito | v | 相信 P | prep=a state
dar de cara | v | 迎面遇上 P | prep=com
dar de caras | v | 迎面遇上 P | prep=com
dar de comer | v | 餵 P | prep=a
dar de mamar | v | 餵奶 | intr
dar de ombros | v | 聳肩 | intr
dar de presente | v | 贈送
dar destaque | v | 強調 P | prep=a
dar em nada | v | 毫無結果 | intr state
dar ênfase | v | 強調 P | prep=a
dar entrada | v | 進入 P | prep=em
dar explicações | v | 作出解釋 | intr
dar forma | v | 塑造 P | prep=a
dar frutos | v | 取得成效 | intr
dar gorjeta | v | 給小費 | intr
dar graças | v | 感謝 P | prep=a state
dar importância | v | 重視 P | prep=a state
dar impulso | v | 推動 P | prep=a
dar instruções | v | 作出指示 | intr
dar jeito | v | 有用 | intr state
dar lucro | v | 盈利 | intr
dar lugar | v | 讓位於 P | prep=a
dar luz verde | v | 批准 P | prep=a
dar meia volta | v | 掉頭 | intr
dar meia-volta | v | 掉頭 | intr
dar mostras | v | 表現出 P | prep=de
dar nas vistas | v | 引人注目 | intr state
dar no mesmo | v | 沒有分別 | intr state
dar nome | v | 為 P 命名 | prep=a
dar notícias | v | 告知近況 | intr state
dar o alarme | v | 發出警報 | intr
dar o alerta | v | 發出警報 | intr
dar o braço a torcer | v | 讓步 | intr
dar o dito por não dito | v | 出爾反爾 | intr
dar o exemplo | v | 以身作則 | intr state
dar o melhor de si | v | 全力以赴 | intr state
dar o nome | v | 為 P 命名 | prep=a
dar o pontapé de saída | v | 揭開序幕 | intr
dar o primeiro passo | v | 邁出第一步 | intr
dar o que falar | v | 引起熱議 | intr
dar o seu contributo | v | 作出貢獻 | intr
dar o seu melhor | v | 全力以赴 | intr state
dar ordem | v | 下令 | intr
dar ordens | v | 下令 | intr
dar os parabéns | v | 祝賀 P | prep=a state
dar os parabéns | v | 表示祝賀 | intr state
dar os primeiros passos | v | 起步 | intr
dar ouvidos | v | 聽從 P | prep=a
dar parabéns | v | 祝賀 P | prep=a state
dar permissão | v | 准許 | intr
dar por concluído | v | 宣佈 O 結束
dar por encerrado | v | 宣佈 O 結束
dar por terminado | v | 宣佈 O 結束
dar preferência | v | 優先選擇 P | prep=a state
dar prejuízo | v | 虧損 | intr
dar prosseguimento | v | 繼續推進 P | prep=a
dar provas | v | 表現出 P | prep=de
dar que falar | v | 引起熱議 | intr
dar razão | v | 認同 P | prep=a state
dar ré | v | 倒車 | intr
dar resultado | v | 取得成效 | intr
dar resultados | v | 取得成效 | intr
dar sangue | v | 捐血 | intr
dar seguimento | v | 繼續推進 P | prep=a
dar sentido | v | 賦予 P 意義 | prep=a
dar sinais | v | 顯示出 P 的跡象 | prep=de
dar sinal verde | v | 批准 P | prep=a
dar sorte | v | 帶來好運 | intr
dar trabalho | v | 費功夫 | intr state
dar um abraço | v | 擁抱 P | prep=a
dar um abraço | v | 擁抱 P | prep=em
dar um beijo | v | 親吻 P | prep=a
dar um beijo | v | 親吻 P | prep=em
dar um chute | v | 踢 P | prep=em
dar um concerto | v | 舉行音樂會 | intr
dar um conselho | v | 提供建議 | intr
dar um contributo | v | 作出貢獻 | intr
dar um exemplo | v | 舉例 | intr
dar um grito | v | 大叫一聲 | intr
dar um impulso | v | 推動 P | prep=a
dar um jeito | v | 想辦法 | intr state
dar um mergulho | v | 下水游泳 | intr
dar um murro | v | 拳打 P | prep=em
dar um passo | v | 邁出一步 | intr
dar um passo à frente | v | 向前邁進一步 | intr
dar um passo atrás | v | 後退一步 | intr
dar um passo em frente | v | 向前邁進一步 | intr
dar um pontapé | v | 踢 P | prep=em
dar um salto | v | 跳躍 | intr
dar um soco | v | 拳打 P | prep=em
dar um suspiro | v | 歎氣 | intr
dar um susto | v | 嚇 P 一跳 | prep=a
dar um tiro | v | 開槍 | intr
dar uma ajuda | v | 幫忙 | intr
dar uma chance | v | 給 P 一個機會 | prep=a
dar uma contribuição | v | 作出貢獻 | intr
dar uma entrevista | v | 接受採訪 | intr
dar uma entrevista | v | 接受 P 採訪 | prep=a
dar uma explicação | v | 作出解釋 | intr
dar uma festa | v | 舉辦派對 | intr
dar uma gargalhada | v | 大笑 | intr
dar uma mão | v | 幫忙 | intr
dar uma mãozinha | v | 幫忙 | intr
dar uma olhada | v | 看一看 | intr state
dar uma olhada | v | 看一看 P | prep=em state
dar uma olhadela | v | 看一看 | intr state
dar uma oportunidade | v | 給 P 一個機會 | prep=a
dar uma palestra | v | 演講 | intr
dar uma resposta | v | 作出答覆 | intr
dar uma vista de olhos | v | 看一看 | intr state
dar uma vista de olhos | v | 看一看 P | prep=a state
dar uma volta | v | 散步 | intr
dar valor | v | 重視 P | prep=a state
dar vida | v | 賦予 P 生命 | prep=a
dar voz | v | 為 P 發聲 | prep=a
dar-se ao luxo | v | 有餘裕 P | prep=de state
dar-se ao trabalho | v | 費心 P | prep=de state
dar-se mal | v | 與 P 合不來 | prep=com state
de alta definição | adj | 高清 | rel
de alta qualidade | adj | 優質 | rel
de alta tecnologia | adj | 高科技 | rel
de alta velocidade | adj | 高速 | rel
de alto nível | adj | 高級別 | rel
de alto risco | adj | 高風險 | rel
de baixa qualidade | adj | 劣質
de baixa renda | adj | 低收入 | rel
de baixo custo | adj | 低成本 | rel
de baixo rendimento | adj | 低收入 | rel
de baixo risco | adj | 低風險 | rel
de baixos rendimentos | adj | 低收入 | rel
de boa qualidade | adj | 優質
de bom gosto | adj | 有品味
de carne e osso | adj | 有血有肉
de classe mundial | adj | 世界級 | rel
de código aberto | adj | 開源 | rel
de cortar a respiração | adj | 令人歎為觀止
de curta duração | adj | 短期 | rel
de direita | adj | 右翼 | rel
de esquerda | adj | 左翼 | rel
de extrema direita | adj | 極右 | rel
de extrema esquerda | adj | 極左 | rel
de extrema-direita | adj | 極右 | rel
de extrema-esquerda | adj | 極左 | rel
de fácil acesso | adj | 容易到達
de grande dimensão | adj | 大型 | rel
de grande escala | adj | 大規模 | rel
de grande porte | adj | 大型 | rel
de grandes dimensões | adj | 大型 | rel
de ida e volta | adj | 往返 | rel
de jeito nenhum | phrase | 絕對不行
de larga escala | adj | 大規模 | rel
de longa data | adj | 多年
de longa distância | adj | 長途 | rel
de longa duração | adj | 長期 | rel
de longo alcance | adj | 遠程 | rel
de longo curso | adj | 長途 | rel
de luxo | adj | 豪華 | rel
de má qualidade | adj | 劣質
de mão única | adj | 單向 | rel
de mau gosto | adj | 低俗
de média dimensão | adj | 中型 | rel
de médio porte | adj | 中型 | rel
de médio prazo | adj | 中期 | rel
de meio período | adj | 兼職 | rel
de nada | phrase | 不客氣
de pequena dimensão | adj | 小型 | rel
de pequeno porte | adj | 小型 | rel
de prestígio | adj | 知名
de primeira classe | adj | 一流 | rel
de primeira linha | adj | 一流 | rel
de renome internacional | adj | 世界知名
de renome mundial | adj | 世界知名
de rotina | adj | 例行
de segunda mão | adj | 二手 | rel
de sentido único | adj | 單向 | rel
de sucesso | adj | 成功
de tirar o fôlego | adj | 令人歎為觀止
de todo o mundo | adj | 世界各地
de todo o país | adj | 全國各地
de todos os tempos | adj | 有史以來
de última geração | adj | 最新一代 | rel
de última hora | adj | 最後一刻
de uso único | adj | 一次性 | rel
de utilização única | adj | 一次性 | rel
declarar guerra | v | 向 P 宣戰 | prep=a
declarar guerra | v | 宣戰 | intr
deitar a culpa | v | 歸咎於 P | prep=em state
deitar a perder | v | 斷送
deitar abaixo | v | 推倒
deitar fogo | v | 放火燒 P | prep=a
deixa estar | phrase | 算了
deixa lá | phrase | 算了
deixa para lá | phrase | 算了
deixa pra lá | phrase | 算了
deixa-me em paz | phrase | 別煩我
deixar a desejar | v | 不盡如人意 | intr state
deixar cair | v | 掉落
deixar de fora | v | 排除
deixar de lado | v | 把 O 擱在一邊
deixar em paz | v | 不打擾 | state
deixar escapar | v | 錯過
deixar muito a desejar | v | 不盡如人意 | intr state
deixar o cargo | v | 離任 | intr
deixar para trás | v | 拋下
deixar recado | v | 留言 | intr
deixar um recado | v | 留言 | intr
deixar uma mensagem | v | 留言 | intr
depor as armas | v | 放下武器 | intr
descanse em paz | phrase | 願逝者安息
descer de divisão | v | 降級 | intr @sport
desculpa | phrase | 對不起
desculpa o atraso | phrase | 抱歉，我遲到了
desculpe | phrase | 對不起
desculpe incomodar | phrase | 抱歉打擾了
desculpe o atraso | phrase | 抱歉，我遲到了
desculpe o incómodo | phrase | 抱歉打擾了
desculpem | phrase | 對不起
desde já agradeço | phrase | 先此致謝
desempenhar funções | v | 任職 | intr
desempenhar o papel | v | 扮演 P 的角色 | prep=de
desempenhar um papel crucial | v | 發揮關鍵作用 | intr
desempenhar um papel essencial | v | 發揮關鍵作用 | intr
desempenhar um papel fundamental | v | 發揮關鍵作用 | intr
desempenhar um papel importante | v | 發揮重要作用 | intr
desligar a luz | v | 關燈 | intr
desligar o telefone | v | 掛電話 | intr
Deus do céu | phrase | 天哪
digno de nota | adj | 值得注意
diverte-te | phrase | 玩得開心
divirta-se | phrase | 玩得開心
divirtam-se | phrase | 玩得開心
dizer a verdade | v | 說實話 | intr
dizer adeus | v | 告別 | intr
dizer adeus | v | 告別 P | prep=a
dizer mal | v | 說 P 的壞話 | prep=de
do mundo inteiro | adj | 世界各地
do mundo todo | adj | 世界各地
doar sangue | v | 捐血 | intr
dorme bem | phrase | 睡個好覺
dormir a sesta | v | 小睡 | intr
durma bem | phrase | 睡個好覺
é claro | phrase | 當然
e daí | phrase | 那又怎樣
é isso mesmo | phrase | 沒錯
é melhor prevenir do que remediar | phrase | 預防勝於治療
é pena | phrase | 真可惜
é proibido fumar | phrase | 禁止吸煙
é uma pena | phrase | 真可惜
economizar dinheiro | v | 省錢 | intr
em aberto | adj | 懸而未決
em alta | adj | 上漲
em andamento | adj | 進行中
em anexo | adj | 隨附
em apreço | adj | 有關 | rel
em apuros | adj | 陷入困境
em ascensão | adj | 崛起中
em atraso | adj | 逾期
em baixa | adj | 下跌
em boas condições | adj | 狀況良好
em bom estado | adj | 狀況良好
em branco | adj | 空白
em chamas | adj | 起火
em comum | adj | 共同
em construção | adj | 興建中
em crise | adj | 陷入危機
em declínio | adj | 衰落中
em dificuldades | adj | 陷入困境
em estado crítico | adj | 情況危殆
em estado grave | adj | 情況嚴重
em exercício | adj | 在任 | rel
em expansão | adj | 擴展中
em falta | adj | 欠缺 | @law
em fuga | adj | 在逃
em funcionamento | adj | 運作中
em funções | adj | 在任 | rel
em guerra | adj | 交戰中
em más condições | adj | 狀況欠佳
em mau estado | adj | 狀況欠佳
em part-time | adj | 兼職 | rel
em perigo de extinção | adj | 瀕危 | rel
em preto e branco | adj | 黑白 | rel
em que posso ajudar | phrase | 有甚麼可以幫您
em que posso ser útil | phrase | 有甚麼可以幫您
em queda | adj | 下跌
em ruínas | adj | 破敗
em segunda mão | adj | 二手 | rel
em suspenso | adj | 懸而未決
em tempo integral | adj | 全職 | rel
em vias de desenvolvimento | adj | 發展中 | rel
em vias de extinção | adj | 瀕危 | rel
em vigor | adj | 有效 | rel pred
em voga | adj | 流行
encher o depósito | v | 加滿油 | intr
encher o tanque | v | 加滿油 | intr
engolir sapos | v | 忍氣吞聲 | intr state
entrada proibida | phrase | 禁止進入
entrar em acção | v | 採取行動 | intr
entrar em acordo | v | 達成協議 | intr
entrar em campo | v | 上場 | intr @sport
entrar em cena | v | 登場 | intr
entrar em circulação | v | 開始流通 | intr
entrar em colapso | v | 崩潰 | intr
entrar em coma | v | 陷入昏迷 | intr
entrar em conflito | v | 發生衝突 | intr
entrar em conflito | v | 與 P 發生衝突 | prep=com
entrar em confronto | v | 發生衝突 | intr
entrar em confronto | v | 與 P 發生衝突 | prep=com
entrar em contacto | v | 聯絡 | intr
entrar em contacto | v | 與 P 聯絡 | prep=com
entrar em contacto | v | 接觸 P | prep=com pobj=substance+body+animal+concrete
entrar em crise | v | 陷入危機 | intr
entrar em declínio | v | 衰落 | intr
entrar em depressão | v | 陷入抑鬱 | intr
entrar em detalhes | v | 細說 | intr
entrar em erupção | v | 噴發 | intr
entrar em falência | v | 破產 | intr
entrar em funções | v | 上任 | intr
entrar em greve | v | 罷工 | intr
entrar em guerra | v | 開戰 | intr
entrar em operação | v | 投入運作 | intr
entrar em órbita | v | 進入軌道 | intr
entrar em pânico | v | 陷入恐慌 | intr
entrar em pormenores | v | 細說 | intr
entrar em recessão | v | 陷入衰退 | intr
entrar em serviço | v | 投入運作 | intr
entrar em trabalho de parto | v | 臨產 | intr
entrar para a história | v | 載入史冊 | intr
envidar esforços | v | 努力 | intr
envidar esforços | v | 努力 P | prep=para state
era uma vez | phrase | 從前
esclarecer dúvidas | v | 解答疑問 | intr
escovar os dentes | v | 刷牙 | intr
espere um momento | phrase | 請稍等
espero que não | phrase | 希望不會
espero que sim | phrase | 希望如此
está bem | phrase | 好的
está bom | phrase | 好的
está lá | phrase | 喂
estar à altura | v | 勝任 P | prep=de state
estar a caminho | v | 在路上 | intr state
estar à disposição | v | 隨時為 P 效勞 | prep=de state
estar à espera | v | 等待 | intr state
estar a favor | v | 贊成 | intr state
estar a favor | v | 贊成 P | prep=de state
estar a par | v | 了解 P | prep=de state
estar a ponto | v | 即將 P | prep=de state
estar à venda | v | 有售 | intr state
estar à vontade | v | 感到自在 | intr state
estar ao corrente | v | 了解 P | prep=de state
estar ao dispor | v | 隨時為 P 效勞 | prep=de state
estar com calor | v | 覺得熱 | intr state
estar com dor de cabeça | v | 頭痛 | intr state
estar com dor de dente | v | 牙痛 | intr state
estar com dor de garganta | v | 喉嚨痛 | intr state
estar com febre | v | 發燒 | intr
estar com pressa | v | 趕時間 | intr state
estar com raiva | v | 生氣 | intr
estar com saudade | v | 想念 P | prep=de state
estar com saudades | v | 想念 P | prep=de state
estar com saudades | v | 想念 | intr state
estar com sono | v | 睏 | intr
estar com tosse | v | 咳嗽 | intr state
estar com vontade | v | 想 P | prep=de state
estar contra | v | 反對 | state
estar de acordo | v | 符合 P | prep=com subj=abstract+text state
estar de baixa | v | 休病假 | intr state
estar de bom humor | v | 心情好 | intr state
estar de dieta | v | 節食 | intr
estar de férias | v | 在休假 | intr state
estar de folga | v | 休息 | intr state
estar de luto | v | 服喪 | intr state
estar de mau humor | v | 心情不好 | intr state
estar de olho | v | 留意 P | prep=em state
estar de parabéns | v | 值得祝賀 | intr state
estar de passagem | v | 路過 | intr state
estar de plantão | v | 值班 | intr state
estar de prevenção | v | 處於戒備狀態 | intr state
estar de ressaca | v | 宿醉 | intr state
estar de saída | v | 即將離開 | intr state
estar de serviço | v | 值班 | intr state
estar de volta | v | 回到 P | prep=a
estar em alerta | v | 處於戒備狀態 | intr state
estar em andamento | v | 正在進行 | intr state
estar em busca | v | 尋找 P | prep=de state
estar em cartaz | v | 上映 | intr state
estar em causa | v | 受到質疑 | intr state
estar em cima da mesa | v | 正在討論中 | intr state
estar em condições | v | 有條件 P | prep=de state
estar em conformidade | v | 符合 P | prep=com state
estar em contacto | v | 與 P 有接觸 | prep=com state
estar em curso | v | 正在進行 | intr state
estar em desacordo | v | 不同意 P | prep=com state
estar em dia | v | 沒有拖欠 | intr state
estar em dúvida | v | 拿不定主意 | intr state
estar em exposição | v | 展出 | intr state
estar em forma | v | 狀態良好 | intr state
estar em greve | v | 罷工 | intr
estar em jogo | v | 利害攸關 | intr state
estar em perigo | v | 處於危險之中 | intr state
estar em risco | v | 處於危險之中 | intr state
estar em risco | v | 面臨 P 的風險 | prep=de state
estar em vias | v | 即將 P | prep=de state
estar em vigor | v | 有效 | intr state
estar farto | v | 受夠了 P | prep=de state
estar na base | v | 是 P 的基礎 | prep=de state
estar na hora | v | 是時候 P | prep=de state
estar na iminência | v | 即將 P | prep=de state
estar na moda | v | 流行 | intr state
estar na origem | v | 是 P 的起因 | prep=de state
estar nas tintas | v | 毫不在乎 | intr state
estar prestes | v | 即將 P | prep=a state
esteja à vontade | phrase | 請隨意
estender a mão | v | 伸出手 | intr
estender a roupa | v | 晾衣服 | intr
estimado cliente | phrase | 尊敬的客戶
estou bem | phrase | 我很好
Excelentíssima Senhora | phrase | 尊敬的女士
Excelentíssimo Senhor | phrase | 尊敬的先生
exercer funções | v | 任職 | intr
exercer pressão | v | 施壓 | intr
exercer pressão | v | 向 P 施壓 | prep=sobre
Exma. Senhora | phrase | 尊敬的女士
Exma. Sra. | phrase | 尊敬的女士
Exmo. Senhor | phrase | 尊敬的先生
Exmo. Sr. | phrase | 尊敬的先生
Exmos. Senhores | phrase | 敬啟者
fácil de usar | adj | 易於使用
fácil de utilizar | adj | 易於使用
falar mal | v | 說 P 的壞話 | prep=de
faltar à palavra | v | 食言 | intr
faltar ao respeito | v | 不尊重 P | prep=a state
faltar ao trabalho | v | 缺勤 | intr
faltar às aulas | v | 缺課 | intr
faz favor | phrase | 請
fazer a barba | v | 刮鬍子 | intr
fazer a cama | v | 整理床鋪 | intr
fazer a cobertura | v | 報道 P | prep=de
fazer a diferença | v | 帶來改變 | intr
fazer a distinção | v | 區分 P | prep=entre
fazer a entrega | v | 交付 P | prep=de
fazer a estreia | v | 首次亮相 | intr
fazer a gestão | v | 管理 P | prep=de
fazer a lição de casa | v | 做功課 | intr
fazer a limpeza | v | 打掃 | intr
fazer a mala | v | 收拾行李 | intr
fazer a ponte | v | 在 P 之間搭建橋樑 | prep=entre
fazer a sesta | v | 小睡 | intr
fazer a sua estreia | v | 首次亮相 | intr
fazer a sua parte | v | 盡一分力 | intr state
fazer alterações | v | 作出修改 | intr
fazer alusão | v | 提及 P | prep=a
fazer ameaças | v | 發出威脅 | intr
fazer amizade | v | 與 P 交朋友 | prep=com
fazer amizades | v | 交朋友 | intr
fazer amor | v | 做愛 | intr
fazer aniversário | v | 過生日 | intr
fazer as compras | v | 購物 | intr
fazer as contas | v | 算賬 | intr
fazer as malas | v | 收拾行李 | intr
fazer as pazes | v | 和好 | intr
fazer as vezes | v | 代替 P | prep=de
fazer asneira | v | 做蠢事 | intr
fazer baldeação | v | 轉車 | intr
fazer barulho | v | 吵鬧 | intr
fazer batota | v | 作弊 | intr
fazer besteira | v | 做蠢事 | intr
fazer bom tempo | v | 天氣好 | intr state
fazer calor | v | 天氣熱 | intr state
fazer caminhadas | v | 遠足 | intr
fazer campanha | v | 開展競選活動 | intr
fazer campismo | v | 露營 | intr
fazer caretas | v | 做鬼臉 | intr
fazer carreira | v | 發展事業 | intr
fazer check-in | v | 辦理登記手續 | intr
fazer check-out | v | 退房 | intr
fazer chegar | v | 送達
fazer chichi | v | 小便 | intr
fazer cócegas | v | 給 P 撓癢 | prep=a
fazer comentários | v | 發表評論 | intr
fazer companhia | v | 陪伴 P | prep=a
fazer concessões | v | 作出讓步 | intr
fazer contas | v | 算賬 | intr
fazer críticas | v | 批評 P | prep=a
fazer cumprir | v | 執行
fazer de conta | v | 假裝 | que state
fazer desporto | v | 做運動 | intr
fazer dieta | v | 節食 | intr
fazer diferença | v | 帶來改變 | intr
fazer distinção | v | 區分 P | prep=entre
fazer download | v | 下載 P | prep=de @tech
fazer download | v | 下載 | intr @tech
fazer eco | v | 呼應 P | prep=de
fazer economias | v | 存錢 | intr
fazer efeito | v | 見效 | intr
fazer elogios | v | 稱讚 P | prep=a
fazer escala | v | 中途停留 | intr
fazer esforços | v | 努力 | intr
fazer esforços | v | 努力 P | prep=para state
fazer exames | v | 接受檢查 | intr near=médico,sangue,hospital,doente,paciente,clínica
fazer exercícios | v | 做運動 | intr
fazer experiências | v | 做實驗 | intr
fazer falta | v | 不可或缺 | intr state
fazer faxina | v | 打掃 | intr
fazer figura de parvo | v | 出醜 | intr
fazer fila | v | 排隊 | intr
fazer fortuna | v | 發財 | intr
fazer frente | v | 應對 P | prep=a
fazer frio | v | 天氣冷 | intr state
fazer fronteira | v | 與 P 接壤 | prep=com state
fazer furor | v | 引起轟動 | intr
fazer ginástica | v | 做運動 | intr
fazer greve | v | 罷工 | intr
fazer história | v | 創造歷史 | intr
fazer hora extra | v | 加班 | intr
fazer horas extraordinárias | v | 加班 | intr
fazer horas extras | v | 加班 | intr
fazer ideia | v | 知道 | state
fazer ideia | v | 知道 P | prep=de state
fazer justiça | v | 伸張正義 | intr
fazer lembrar | v | 令人想起 | state
fazer login | v | 登入 | intr @tech
fazer logout | v | 登出 | intr @tech
fazer marcha-atrás | v | 倒車 | intr
fazer menção | v | 提及 P | prep=a
fazer mudanças | v | 作出修改 | intr
fazer negócio | v | 做生意 | intr
fazer negócios | v | 做生意 | intr
fazer notar | v | 指出 | que say
fazer o almoço | v | 做午飯 | intr
fazer o balanço | v | 總結 P | prep=de
fazer o check-in | v | 辦理登記手續 | intr
fazer o check-out | v | 退房 | intr
fazer o dever de casa | v | 做功課 | intr
fazer o download | v | 下載 P | prep=de @tech
fazer o download | v | 下載 | intr @tech
fazer o exame | v | 參加考試 | intr
fazer o favor | v | 請 P | prep=de state
fazer o jantar | v | 做晚飯 | intr
fazer o papel | v | 扮演 P | prep=de
fazer o ponto da situação | v | 通報最新情況 | intr
fazer o possível | v | 盡力 | intr
fazer o possível | v | 盡力 P | prep=para state
fazer o seu melhor | v | 盡力 | intr state
fazer o upload | v | 上傳 P | prep=de @tech
fazer os possíveis | v | 盡力 | intr
fazer os possíveis | v | 盡力 P | prep=para state
fazer os trabalhos de casa | v | 做功課 | intr
fazer papel de bobo | v | 出醜 | intr
fazer parte | v | 屬於 P | prep=de state
fazer parte | v | 參與其中 | intr state
fazer perguntas | v | 向 P 提問 | prep=a
fazer pesquisas | v | 進行研究 | intr
fazer planos | v | 制訂計劃 | intr
fazer pressão | v | 施壓 | intr
fazer pressão | v | 向 P 施壓 | prep=sobre
fazer progressos | v | 取得進展 | intr
fazer queixa | v | 投訴 | intr
fazer queixa | v | 報案 | intr near=polícia,esquadra,delegacia,crime,roubo,vítima
fazer refém | v | 挾持
fazer saber | v | 告知 | que
fazer sacrifícios | v | 作出犧牲 | intr
fazer sexo | v | 發生性行為 | intr
fazer silêncio | v | 保持安靜 | intr
fazer sinal | v | 向 P 示意 | prep=a
fazer sol | v | 天晴 | intr state
fazer sucesso | v | 大受歡迎 | intr state
fazer surf | v | 衝浪 | intr
fazer todo o possível | v | 盡力 | intr
fazer todo o possível | v | 盡力 P | prep=para state
fazer transbordo | v | 轉車 | intr
fazer troça | v | 取笑 P | prep=de
fazer um acordo | v | 達成協議 | intr
fazer um apelo | v | 發出呼籲 | intr
fazer um apelo | v | 呼籲 P | prep=a
fazer um balanço | v | 總結 P | prep=de
fazer um brinde | v | 祝酒 | intr
fazer um churrasco | v | 燒烤 | intr
fazer um curso | v | 修讀課程 | intr
fazer um discurso | v | 發表講話 | intr
fazer um donativo | v | 捐款 | intr
fazer um esforço | v | 努力 | intr
fazer um esforço | v | 努力 P | prep=para state
fazer um exame | v | 參加考試 | intr
fazer um exame | v | 接受檢查 | intr near=médico,sangue,hospital,doente,paciente,clínica
fazer um favor | v | 幫個忙 | intr state
fazer um gol | v | 入球 | intr @sport
fazer um intervalo | v | 休息一下 | intr state
fazer um pedido | v | 提出請求 | intr
fazer um piquenique | v | 野餐 | intr
fazer um pronunciamento | v | 發表講話 | intr
fazer um telefonema | v | 打電話 | intr
fazer uma aposta | v | 打賭 | intr
fazer uma caminhada | v | 遠足 | intr
fazer uma chamada | v | 打電話 | intr
fazer uma cirurgia | v | 做手術 | intr @health
fazer uma declaração | v | 發表聲明 | intr
fazer uma doação | v | 捐款 | intr
fazer uma encomenda | v | 下訂單 | intr
fazer uma escolha | v | 作出選擇 | intr
fazer uma experiência | v | 做實驗 | intr
fazer uma festa | v | 舉辦派對 | intr
fazer uma ligação | v | 打電話 | intr
fazer uma operação | v | 做手術 | intr @health
fazer uma pausa | v | 休息一下 | intr state
fazer uma pergunta | v | 向 P 提問 | prep=a
fazer uma pesquisa | v | 進行研究 | intr
fazer uma promessa | v | 許下承諾 | intr
fazer uma proposta | v | 提出建議 | intr
fazer uma reserva | v | 預訂 | intr
fazer uma sugestão | v | 提出建議 | intr
fazer uma surpresa | v | 給 P 一個驚喜 | prep=a
fazer uma viagem | v | 旅行 | intr
fazer uma visita | v | 拜訪 P | prep=a
fazer uma visita | v | 訪問 P | prep=a pobj=place
fazer uma visita | v | 到訪 | intr
fazer upload | v | 上傳 P | prep=de @tech
fazer valer | v | 維護
fazer vento | v | 颳風 | intr
fazer vista grossa | v | 對 P 視而不見 | prep=a state
fazer voluntariado | v | 做義工 | intr
fazer votos | v | 祝願 P | prep=de state
fazer-se à estrada | v | 上路 | intr
fazer-se ouvir | v | 發聲 | intr
fazer-se passar | v | 冒充 P | prep=por
fazer-se sentir | v | 顯現 | intr
fechar à chave | v | 鎖上
fechar negócio | v | 成交 | intr
fechar os olhos | v | 閉上眼睛 | intr
fechar os olhos | v | 對 P 視而不見 | prep=a state
fechar um acordo | v | 達成協議 | intr
feito à mão | adj | 手工 | rel
feito à medida | adj | 度身訂造
feito sob medida | adj | 度身訂造
feliz aniversário | phrase | 生日快樂
feliz Ano Novo | phrase | 新年快樂
feliz Natal | phrase | 聖誕快樂
feliz Páscoa | phrase | 復活節快樂
fica à vontade | phrase | 請隨意
ficar a cargo | v | 由 P 負責 | prep=de state
ficar à espera | v | 等待 P | prep=de state
ficar bravo | v | 生氣 | intr
ficar calado | v | 保持沉默 | intr
ficar calmo | v | 冷靜 | intr state
ficar com medo | v | 害怕起來 | intr
ficar com raiva | v | 生氣 | intr
ficar de boca aberta | v | 目瞪口呆 | intr
ficar de fora | v | 被排除在外 | intr
ficar de olho | v | 留意 P | prep=em state
ficar de pé | v | 站起來 | intr
ficar em casa | v | 留在家中 | intr
ficar em pé | v | 站起來 | intr
ficar em primeiro lugar | v | 獲得第一名 | intr
ficar em segundo lugar | v | 獲得第二名 | intr
ficar em silêncio | v | 保持沉默 | intr
ficar em terceiro lugar | v | 獲得第三名 | intr
ficar grávida | v | 懷孕 | intr
ficar na história | v | 載入史冊 | intr
ficar noivo | v | 訂婚 | intr
ficar para trás | v | 落後 | intr
ficar sabendo | v | 得知 | que
ficar zangado | v | 生氣 | intr
fico a aguardar a sua resposta | phrase | 敬候回覆
fique à vontade | phrase | 請隨意
fora de cogitação | adj | 絕無可能
fora de controle | adj | 失控
fora de controlo | adj | 失控
fora de moda | adj | 過時
fora de perigo | adj | 脫離危險
fora de prazo | adj | 逾期
fora de questão | adj | 絕無可能
fora de série | adj | 非同尋常
fora de serviço | adj | 暫停服務
fora do comum | adj | 非同尋常
fora do prazo | adj | 逾期
franzir a testa | v | 皺眉 | intr
franzir o sobrolho | v | 皺眉 | intr
furar a fila | v | 插隊 | intr
ganhar a vida | v | 謀生 | intr
ganhar as eleições | v | 贏得選舉 | intr
ganhar coragem | v | 鼓起勇氣 | intr
ganhar destaque | v | 備受矚目 | intr state
ganhar dinheiro | v | 賺錢 | intr
ganhar fama | v | 成名 | intr
ganhar força | v | 勢頭增強 | intr
ganhar forma | v | 成形 | intr
ganhar peso | v | 體重增加 | intr
ganhar popularidade | v | 日益流行 | intr state
ganhar tempo | v | 爭取時間 | intr
ganhar terreno | v | 勢頭增強 | intr
ganhar velocidade | v | 加速 | intr
ganhar vida | v | 變得鮮活 | intr
graças a Deus | phrase | 謝天謝地
grata pela atenção | phrase | 感謝垂注
grato pela atenção | phrase | 感謝垂注
guardar rancor | v | 懷恨在心 | intr state
guardar segredo | v | 保守秘密 | intr
há quanto tempo | phrase | 好久不見
inaugurar o marcador | v | 首開紀錄 | intr @sport
iniciar funções | v | 上任 | intr
iniciar sessão | v | 登入 | intr @tech
ir à casa de banho | v | 上洗手間 | intr
ir à falência | v | 破產 | intr
ir à missa | v | 望彌撒 | intr
ir à pesca | v | 去釣魚 | intr
ir a votos | v | 付諸表決 | intr
ir ao ar | v | 播出 | intr
ir ao banheiro | v | 上洗手間 | intr
ir ao cinema | v | 去看電影 | intr
ir ao fundo | v | 沉沒 | intr
ir ao médico | v | 看醫生 | intr
ir ao trabalho | v | 上班 | intr
ir às ruas | v | 上街 | intr
ir às urnas | v | 投票 | intr
ir de encontro | v | 與 P 相抵觸 | prep=a state
ir de férias | v | 去度假 | intr
ir directo ao assunto | v | 直入正題 | intr state
ir longe demais | v | 做得太過分 | intr state
ir para a cadeia | v | 入獄 | intr
ir para a escola | v | 上學 | intr
ir para a prisão | v | 入獄 | intr
ir para a rua | v | 上街 | intr
ir para o trabalho | v | 上班 | intr
ir pelos ares | v | 被炸毀 | intr
ir por água abaixo | v | 付諸東流 | intr
ir preso | v | 入獄 | intr
isso mesmo | phrase | 沒錯
já chega | phrase | 夠了
já vou | phrase | 我馬上來
jantar fora | v | 外出用餐 | intr
jogar à bola | v | 踢足球 | intr
jogar a toalha | v | 認輸 | intr
jogar às cartas | v | 打牌 | intr
jogar basquete | v | 打籃球 | intr
jogar basquetebol | v | 打籃球 | intr
jogar bola | v | 踢足球 | intr
jogar cartas | v | 打牌 | intr
jogar futebol | v | 踢足球 | intr
jogar golfe | v | 打高爾夫球 | intr
jogar ténis | v | 打網球 | intr
jogar vôlei | v | 打排球 | intr
jogar voleibol | v | 打排球 | intr
jogar xadrez | v | 下棋 | intr
juntar dinheiro | v | 存錢 | intr
juntar forças | v | 攜手合作 | intr
lamento muito | phrase | 非常抱歉
lançar a primeira pedra | v | 奠基 | intr
lançar as bases | v | 為 P 奠定基礎 | prep=de
lançar as bases | v | 為 P 奠定基礎 | prep=para
lançar luz | v | 闡明 P | prep=sobre
lançar mão | v | 動用 P | prep=de
lançar um alerta | v | 發出警告 | intr
lançar um apelo | v | 發出呼籲 | intr
lançar um apelo | v | 呼籲 P | prep=a
lavar a cara | v | 洗臉 | intr
lavar a loiça | v | 洗碗 | intr
lavar a roupa | v | 洗衣服 | intr
lavar as mãos | v | 洗手 | intr
lavar dinheiro | v | 洗黑錢 | intr
lavar o rosto | v | 洗臉 | intr
lavar os pratos | v | 洗碗 | intr
lavar roupa | v | 洗衣服 | intr
levantar a mão | v | 舉手 | intr
levantar a voz | v | 提高嗓門 | intr
levantar dinheiro | v | 提款 | intr
levantar dúvidas | v | 引起疑問 | intr
levantar suspeitas | v | 引起懷疑 | intr
levantar voo | v | 起飛 | intr
levar a cabo | v | 進行
levar à cena | v | 上演
levar a crer | v | 令人相信 | que state
levar a efeito | v | 進行
levar a mal | v | 介意 | state
levar a melhor | v | 佔上風 | intr
levar a peito | v | 對 O 耿耿於懷 | state
levar à prática | v | 落實
levar a tribunal | v | 把 O 告上法庭
levar a vida | v | 過日子 | intr state
levar adiante | v | 推進
levar ao forno | v | 把 O 放入焗爐
levar em consideração | v | 考慮 | que state
levar embora | v | 帶走
levar por diante | v | 推進
levar tempo | v | 需要時間 | intr state
levar um susto | v | 嚇一跳 | intr
levar um tiro | v | 中槍 | intr
levar vantagem | v | 佔優勢 | intr state
ligar a luz | v | 開燈 | intr
mais vale prevenir do que remediar | phrase | 預防勝於治療
mais vale tarde do que nunca | phrase | 遲做總比不做好
mandar embora | v | 趕走
manter a calma | v | 保持冷靜 | intr
manter a palavra | v | 信守諾言 | intr
manter contacto | v | 保持聯繫 | intr
manter em segredo | v | 對 O 保密
manter o contacto | v | 保持聯繫 | intr
manter-se em contacto | v | 保持聯繫 | intr
marcar consulta | v | 預約看診 | intr
marcar encontro | v | 約定見面 | intr
marcar golos | v | 入球 | intr @sport
marcar gols | v | 入球 | intr @sport
marcar passo | v | 停滯不前 | intr state
marcar pontos | v | 得分 | intr @sport
marcar presença | v | 出席 | intr
marcar um encontro | v | 約定見面 | intr
marcar um gol | v | 入球 | intr @sport
marcar um golo | v | 入球 | intr @sport
marcar uma consulta | v | 預約看診 | intr
marcar uma reunião | v | 安排會議 | intr
matar a fome | v | 充飢 | intr
matar a sede | v | 解渴 | intr
matar a tiro | v | 槍殺
matar a tiros | v | 槍殺
matar aula | v | 缺課 | intr
matar dois coelhos de uma cajadada | v | 一舉兩得 | intr state
matar o tempo | v | 消磨時間 | intr
me deixe em paz | phrase | 別煩我
medir esforços | v | 吝惜努力 | intr state
melhores cumprimentos | phrase | 謹致問候
merda | phrase | 該死
meter a pata | v | 出差錯 | intr
meter conversa | v | 搭話 | intr
meter mãos à obra | v | 動手 | intr
meter medo | v | 嚇人 | intr state
meter o nariz | v | 插手 P | prep=em
meter o pé na argola | v | 出差錯 | intr
meu Deus | phrase | 天哪
meus parabéns | phrase | 恭喜
meus pêsames | phrase | 請節哀
minhas senhoras e meus senhores | phrase | 各位女士、各位先生
montar a cavalo | v | 騎馬 | intr
morrer afogado | v | 溺斃 | intr
morrer de fome | v | 餓死 | intr
morrer de rir | v | 笑得要命 | intr state
mudar de assunto | v | 轉換話題 | intr
mudar de casa | v | 搬家 | intr
mudar de emprego | v | 換工作 | intr
mudar de mãos | v | 易手 | intr
mudar de nome | v | 改名 | intr
mudar de opinião | v | 改變主意 | intr
mudar de roupa | v | 換衣服 | intr
mudar de rumo | v | 改變方向 | intr
muitas felicidades | phrase | 祝一切順利
muitíssimo obrigado | phrase | 非常感謝
muito agradecido | phrase | 非常感謝
muito gosto | phrase | 很高興認識你
muito obrigada | phrase | 非常感謝
muito obrigado | phrase | 非常感謝
muito prazer | phrase | 幸會
muito prazer | phrase | 很高興認識你
muitos parabéns | phrase | 恭喜
na moda | adj | 流行
não faço a mínima ideia | phrase | 我不知道
não faço ideia | phrase | 我不知道
não faz mal | phrase | 沒關係
não governamental | adj | 非政府 | rel
não há de quê | phrase | 不客氣
não há problema | phrase | 沒問題
não se preocupe | phrase | 別擔心
não te preocupes | phrase | 別擔心
não tem de quê | phrase | 不客氣
não tem importância | phrase | 沒關係
não tem problema | phrase | 沒問題
navegar na internet | v | 上網 | intr
nem pensar | phrase | 絕對不行
nem por isso | phrase | 不見得
novo em folha | adj | 嶄新
o prazer é meu | phrase | 這是我的榮幸
o prazer é todo meu | phrase | 這是我的榮幸
o que é que se passa | phrase | 怎麼了
o que se passa | phrase | 怎麼了
obrigada | phrase | 謝謝
obrigada pela ajuda | phrase | 謝謝你的幫助
obrigada por tudo | phrase | 謝謝你所做的一切
obrigado | phrase | 謝謝
obrigado pela ajuda | phrase | 謝謝你的幫助
obrigado pela atenção | phrase | 感謝垂注
obrigado pela colaboração | phrase | 多謝合作
obrigado pela compreensão | phrase | 感謝您的諒解
obrigado pela sua atenção | phrase | 感謝垂注
obrigado por tudo | phrase | 謝謝你所做的一切
oi | phrase | 嗨
oi | phrase | 你好
olá | phrase | 你好
olhar para trás | v | 回頭看 | intr
os meus parabéns | phrase | 恭喜
os meus pêsames | phrase | 請節哀
os meus sentimentos | phrase | 請節哀
ouvir falar | v | 聽說 P | prep=em state
pagar a conta | v | 付賬 | intr
pagar caro | v | 付出沉重代價 | intr
pagar impostos | v | 繳稅 | intr
parabéns | phrase | 恭喜
parabéns a você | phrase | 生日快樂
partir do pressuposto | v | 假定 P | prep=de state
partir do princípio | v | 假定 P | prep=de state
partir o coração | v | 令 P 心碎 | prep=de
partir para o ataque | v | 發動進攻 | intr
passar a bola | v | 傳球 | intr @sport
passar a ferro | v | 熨
passar à história | v | 載入史冊 | intr
passar a noite | v | 過夜 | intr
passar a palavra | v | 請 P 發言 | prep=a
passar à reforma | v | 退休 | intr
passar ao ataque | v | 發動進攻 | intr
passar as férias | v | 度假 | intr
passar de moda | v | 過時 | intr
passar despercebido | v | 不被察覺 | intr state
passar dificuldades | v | 經歷困難 | intr
passar dos limites | v | 過分 | intr state
passar em revista | v | 回顧
passar férias | v | 度假 | intr
passar fome | v | 捱餓 | intr
passar mal | v | 感到不適 | intr
passar na prova | v | 通過考試 | intr
passar no exame | v | 通過考試 | intr
passar o tempo | v | 消磨時間 | intr
passar pela cabeça | v | 在腦海中閃過 | intr
passar por cima | v | 無視 P | prep=de
passar por dificuldades | v | 經歷困難 | intr
passear o cão | v | 遛狗 | intr
peço desculpa | phrase | 對不起
peço desculpas | phrase | 對不起
pede deferimento | phrase | 懇請批准
pedimos desculpa pelo incómodo | phrase | 不便之處，敬請原諒
pedimos desculpas pelo transtorno | phrase | 不便之處，敬請原諒
pedir a conta | v | 結賬 | intr
pedir a demissão | v | 辭職 | intr
pedir asilo | v | 申請庇護 | intr
pedir demissão | v | 辭職 | intr
pedir desculpa | v | 為 P 道歉 | prep=por
pedir desculpas | v | 向 P 道歉 | prep=a
pedir desculpas | v | 為 P 道歉 | prep=por
pedir em casamento | v | 向 O 求婚
pedir esmola | v | 乞討 | intr
pedir licença | v | 請求允許 | intr
pedir perdão | v | 請求原諒 | intr
pedir permissão | v | 請求允許 | intr
pedir socorro | v | 求救 | intr
pegar carona | v | 搭便車 | intr
pegar de surpresa | v | 令 O 措手不及 | state
pegar em armas | v | 拿起武器 | intr
pegar emprestado | v | 借
pegar no sono | v | 入睡 | intr
pegar o ônibus | v | 坐巴士 | intr
pegar o trem | v | 坐火車 | intr
pegar sol | v | 曬太陽 | intr
pegar um ônibus | v | 坐巴士 | intr
pegar um resfriado | v | 感冒 | intr
pegar um táxi | v | 坐的士 | intr
pelo amor de Deus | phrase | 看在上帝的份上
pensar duas vezes | v | 三思 | intr state
per capita | adj | 人均 | rel @admin
perdão | phrase | 對不起
perder a cabeça | v | 失去理智 | intr
perder a consciência | v | 失去知覺 | intr
perder a conta | v | 數不清 P | prep=de state
perder a esperança | v | 失去希望 | intr
perder a oportunidade | v | 錯失機會 | intr
perder a paciência | v | 失去耐性 | intr
perder de vista | v | 看不見 | state
perder dinheiro | v | 虧錢 | intr
perder o autocarro | v | 錯過巴士 | intr
perder o avião | v | 錯過航班 | intr
perder o comboio | v | 錯過火車 | intr
perder o controle | v | 失控 | intr
perder o controlo | v | 失控 | intr
perder o emprego | v | 失業 | intr
perder o interesse | v | 失去興趣 | intr
perder o juízo | v | 失去理智 | intr
perder o ônibus | v | 錯過巴士 | intr
perder o sono | v | 失眠 | intr
perder o trem | v | 錯過火車 | intr
perder o voo | v | 錯過航班 | intr
perder os sentidos | v | 失去知覺 | intr
perder terreno | v | 失去優勢 | intr
perder uma oportunidade | v | 錯失機會 | intr
pisar na bola | v | 出差錯 | intr
piscar o olho | v | 眨眼 | intr
pois claro | phrase | 當然
pois é | phrase | 沒錯
pôr a culpa | v | 歸咎於 P | prep=em state
pôr à disposição | v | 提供
pôr a mão na massa | v | 動手 | intr
pôr a mesa | v | 擺餐具 | intr
pôr a nu | v | 揭露
pôr à prova | v | 考驗
pôr à venda | v | 出售
por amor de Deus | phrase | 看在上帝的份上
pôr cobro | v | 制止 P | prep=a
pôr de lado | v | 把 O 擱在一邊
pôr de parte | v | 把 O 擱在一邊
pôr em alerta | v | 使 O 進入戒備狀態
pôr em andamento | v | 啟動
pôr em causa | v | 危及
pôr em circulação | v | 發行
pôr em contacto | v | 讓 O 與 P 取得聯繫 | prep=com
pôr em dia | v | 更新
pôr em dúvida | v | 質疑
pôr em evidência | v | 突顯
pôr em funcionamento | v | 啟動
pôr em liberdade | v | 釋放
pôr em marcha | v | 啟動
pôr em órbita | v | 把 O 送入軌道
pôr em ordem | v | 整理
pôr em perigo | v | 危及
pôr em primeiro lugar | v | 把 O 放在首位
pôr em quarentena | v | 隔離
pôr em questão | v | 質疑
pôr em xeque | v | 危及
por favor | phrase | 請
pôr fogo | v | 放火燒 P | prep=a
por gentileza | phrase | 請
pôr mãos à obra | v | 動手 | intr
por obséquio | phrase | 請
pôr os pés | v | 踏足 P | prep=em
pôr ovos | v | 下蛋 | intr
por que não | phrase | 為甚麼不呢
pôr termo | v | 結束 P | prep=a
pôr um fim | v | 結束 P | prep=a
pôr um ponto final | v | 為 P 畫上句號 | prep=em
pôr-se a caminho | v | 動身 | intr
pôr-se de pé | v | 站起來 | intr
pôr-se em fuga | v | 逃走 | intr
porque não | phrase | 為甚麼不呢
porra | phrase | 他媽的
posso ajudar | phrase | 有甚麼可以幫您
poupar dinheiro | v | 省錢 | intr
poupar esforços | v | 吝惜努力 | intr state
praticar desporto | v | 做運動 | intr
praticar esportes | v | 做運動 | intr
prazer em conhecê-la | phrase | 很高興認識你
prazer em conhecê-lo | phrase | 很高興認識你
prazer em conhecer-te | phrase | 很高興認識你
pregar um susto | v | 嚇 P 一跳 | prep=a
pregar uma partida | v | 捉弄 P | prep=a
pregar uma peça | v | 捉弄 P | prep=a
prender a respiração | v | 屏住呼吸 | intr
prestar apoio | v | 提供支援 | intr
prestar apoio | v | 為 P 提供支援 | prep=a
prestar atenção | v | 注意 P | prep=em state
prestar contas | v | 交代 | intr
prestar contas | v | 向 P 交代 | prep=a
prestar declarações | v | 作出陳述 | intr
prestar depoimento | v | 作證 | intr @law
prestar esclarecimentos | v | 作出說明 | intr
prestar homenagem | v | 致敬 | intr
prestar queixa | v | 投訴 | intr
prestar queixa | v | 報案 | intr near=polícia,esquadra,delegacia,crime,roubo,vítima
prestar socorro | v | 施救 | intr
prestar tributo | v | 向 P 致敬 | prep=a
prezada senhora | phrase | 尊敬的女士
prezado cliente | phrase | 尊敬的客戶
prezado senhor | phrase | 尊敬的先生
prezados senhores | phrase | 敬啟者
proferir um discurso | v | 發表講話 | intr
proibida a entrada | phrase | 禁止進入
proibido fumar | phrase | 禁止吸煙
próspero Ano Novo | phrase | 新年快樂
psiu | phrase | 噓
puxar conversa | v | 搭話 | intr
puxar o gatilho | v | 扣動扳機 | intr
qual é o seu nome | phrase | 你叫甚麼名字
qual é o teu nome | phrase | 你叫甚麼名字
quanto custa | phrase | 多少錢
quanto é | phrase | 多少錢
quantos anos tens | phrase | 你多大了
quantos anos você tem | phrase | 你多大了
que azar | phrase | 真倒霉
que bom | phrase | 太好了
que chatice | phrase | 真煩人
que horas são | phrase | 現在幾點
que horror | phrase | 太可怕了
que pena | phrase | 真可惜
que sorte | phrase | 真幸運
que surpresa | phrase | 真沒想到
quebrar o gelo | v | 打破僵局 | intr
quebrar o recorde | v | 打破紀錄 | intr
quebrar o silêncio | v | 打破沉默 | intr
quem me dera | phrase | 但願如此
quem sabe | phrase | 誰知道呢
querer dizer | v | 意味着 | que state
querer dizer | v | 想說 | subj=human que state
rápidas melhoras | phrase | 早日康復
recuperar o fôlego | v | 喘口氣 | intr state
recuperar os sentidos | v | 甦醒 | intr
regressar a casa | v | 回家 | intr
regressar à normalidade | v | 恢復正常 | intr
render homenagem | v | 向 P 致敬 | prep=a
respeitosamente | phrase | 敬上
respirar de alívio | v | 鬆一口氣 | intr
respirar fundo | v | 深呼吸 | intr
restar dúvidas | v | 存在疑問 | intr state
rir às gargalhadas | v | 大笑 | intr
roer as unhas | v | 咬指甲 | intr
romper o silêncio | v | 打破沉默 | intr
romper relações | v | 斷絕關係 | intr
romper relações | v | 與 P 斷絕關係 | prep=com
saber de cor | v | 熟記 | state
saber mais | phrase | 了解更多
sacar dinheiro | v | 提款 | intr
sagrar-se campeão | v | 奪冠 | intr @sport
saiba mais | phrase | 了解更多
sair à rua | v | 上街 | intr
sair às ruas | v | 上街 | intr
sair caro | v | 代價高昂 | intr state
sair da cama | v | 起床 | intr
sair de cena | v | 退場 | intr
sair de moda | v | 過時 | intr
sair do armário | v | 出櫃 | intr
sair do papel | v | 付諸實行 | intr
sair do trabalho | v | 下班 | intr
sair ileso | v | 安然無恙 | intr state
sair vencedor | v | 獲勝 | intr
sair vitorioso | v | 獲勝 | intr
sair-se bem | v | 表現出色 | intr state
saltar à vista | v | 顯而易見 | intr state
saltar aos olhos | v | 顯而易見 | intr state
são e salvo | adj | 平安
saudações cordiais | phrase | 謹致誠摯問候
se cuida | phrase | 保重
se Deus quiser | phrase | 但願如此
se faz favor | phrase | 請
seguir as pisadas | v | 效法 P | prep=de
seguir em frente | v | 繼續前進 | intr
seguir o exemplo | v | 效法 P | prep=de
seguir os passos | v | 效法 P | prep=de
seguir viagem | v | 繼續上路 | intr
sei lá | phrase | 我不知道
seja bem-vinda | phrase | 歡迎
seja bem-vindo | phrase | 歡迎
sejam bem-vindos | phrase | 歡迎
sem álcool | adj | 無酒精 | rel
sem chumbo | adj | 無鉛 | rel
sem fim | adj | 無盡
sem fio | adj | 無線 | rel
sem fios | adj | 無線 | rel
sem fôlego | adj | 喘不過氣
sem fundamento | adj | 毫無根據
sem glúten | adj | 無麩質 | rel
sem graça | adj | 乏味
sem igual | adj | 無與倫比
sem importância | adj | 無關緊要
sem mais de momento | phrase | 專此奉達
sem outro assunto | phrase | 專此奉達
sem outro assunto de momento | phrase | 專此奉達
sem par | adj | 無與倫比
sem paralelo | adj | 無與倫比
sem precedentes | adj | 前所未有
sem problema | phrase | 沒問題
sem sentido | adj | 毫無意義
senhoras e senhores | phrase | 各位女士、各位先生
sentidas condolências | phrase | 請節哀
sentir a falta | v | 想念 P | prep=de state
sentir saudade | v | 想念 P | prep=de state
sentir saudades | v | 想念 | intr state
sentir-se à vontade | v | 感到自在 | intr state
sentir-se mal | v | 感到不適 | intr
ser a favor | v | 贊成 | intr state
ser a favor | v | 贊成 P | prep=de state
ser alvo | v | 遭到 P | prep=de
ser bem sucedido | v | 取得成功 | intr
ser bem-sucedido | v | 取得成功 | intr
ser capaz | v | 能夠 P | prep=de state
ser contra | v | 反對 | state
ser da opinião | v | 認為 P | prep=de state
ser da responsabilidade | v | 由 P 負責 | prep=de state
ser de opinião | v | 認為 P | prep=de state
ser fruto | v | 是 P 的成果 | prep=de state
ser hora | v | 是時候 P | prep=de state
ser objecto | v | 受到 P | prep=de
ser todo ouvidos | v | 洗耳恭聽 | intr state
servir de base | v | 作為 P 的基礎 | prep=a state
servir de exemplo | v | 作為榜樣 | intr state
sim | phrase | 是的
sinto muito | phrase | 很抱歉
sinto muito | phrase | 非常抱歉
só um momento | phrase | 請稍等
sob controle | adj | 受控
sob controlo | adj | 受控
sob medida | adj | 度身訂造
socorro | phrase | 救命
sofrer um acidente | v | 遇到意外 | intr
sofrer um gol | v | 失球 | intr @sport
sofrer um golo | v | 失球 | intr @sport
soltar um suspiro | v | 歎氣 | intr
soltar uma gargalhada | v | 大笑 | intr
sonhar acordado | v | 做白日夢 | intr
subir ao palco | v | 登台 | intr
subir ao poder | v | 上台 | intr
subir ao pódio | v | 登上頒獎台 | intr @sport
subir ao trono | v | 登基 | intr
subir de divisão | v | 升級 | intr @sport
surtir efeito | v | 見效 | intr
suscitar dúvidas | v | 引起疑問 | intr
suspirar de alívio | v | 鬆一口氣 | intr
suster a respiração | v | 屏住呼吸 | intr
tá bom | phrase | 好的
tanto faz | phrase | 無所謂
tchau | phrase | 再見
tecer comentários | v | 發表評論 | intr
tecer críticas | v | 批評 P | prep=a
tecer elogios | v | 稱讚 P | prep=a
tem um bom dia | phrase | 祝你今天愉快
tenha um bom dia | phrase | 祝你今天愉快
ter a bondade | v | 請 P | prep=de state
ter a capacidade | v | 有能力 P | prep=de state
ter a chance | v | 有機會 P | prep=de state
ter a coragem | v | 有勇氣 P | prep=de state
ter a culpa | v | 有錯 | intr state
ter a esperança | v | 希望 P | prep=de state
ter a gentileza | v | 請 P | prep=de state
ter a honra | v | 榮幸地 P | prep=de state
ter a ideia | v | 想到 P | prep=de
ter a impressão | v | 覺得 P | prep=de state
ter a liberdade | v | 可以自由 P | prep=de state
ter a noção | v | 了解 P | prep=de state
ter a obrigação | v | 有義務 P | prep=de state
ter a oportunidade | v | 有機會 P | prep=de state
ter a palavra | v | 有發言權 | intr state
ter a possibilidade | v | 可以 P | prep=de state
ter a responsabilidade | v | 有責任 P | prep=de state
ter a sensação | v | 覺得 P | prep=de state
ter a seu cargo | v | 負責 | state
ter a sorte | v | 有幸 P | prep=de state
ter a sua sede | v | 總部設在 P | prep=em state
ter a última palavra | v | 有最終決定權 | intr state
ter a vantagem | v | 具有 P 的優點 | prep=de state
ter acesso | v | 獲取 P | prep=a state
ter acesso | v | 進入 P | prep=a pobj=place state
ter aula | v | 上課 | intr
ter aulas | v | 上課 | intr
ter azar | v | 運氣不好 | intr state
ter bom aspecto | v | 看起來不錯 | intr state
ter cabimento | v | 合理 | intr state
ter calma | v | 冷靜 | intr state
ter calor | v | 覺得熱 | intr state
ter capacidade | v | 有能力 P | prep=de state
ter capacidade | v | 有能力 P | prep=para state
ter ciúmes | v | 吃醋 | intr state
ter ciúmes | v | 嫉妒 P | prep=de state
ter como alvo | v | 針對 | state
ter como base | v | 以 O 為基礎 | state
ter como consequência | v | 導致
ter como efeito | v | 導致
ter como finalidade | v | 旨在 | inf state
ter como meta | v | 旨在 | inf state
ter como propósito | v | 旨在 | inf state
ter como resultado | v | 導致
ter como tema | v | 以 O 為主題 | state
ter condições | v | 有能力 P | prep=de state
ter confiança | v | 對 P 有信心 | prep=em state
ter confiança | v | 有信心 | intr state
ter conhecimento | v | 知道 P | prep=de state
ter conserto | v | 可以修好 | intr state
ter contacto | v | 與 P 接觸 | prep=com
ter coragem | v | 有勇氣 P | prep=de state
ter culpa | v | 有錯 | intr state
ter dificuldade | v | 難以 P | prep=para state
ter dificuldade | v | 有困難 | intr state
ter dificuldades | v | 難以 P | prep=em state
ter dificuldades | v | 難以 P | prep=para state
ter dificuldades | v | 有困難 | intr state
ter direito | v | 有權 P | prep=de state
ter direito | v | 有權獲得 P | prep=a state
ter dor de cabeça | v | 頭痛 | intr state
ter dor de dentes | v | 牙痛 | intr state
ter dor de garganta | v | 喉嚨痛 | intr state
ter dores de cabeça | v | 頭痛 | intr state
ter dúvidas | v | 有疑問 | intr state
ter dúvidas | v | 對 P 有疑問 | prep=sobre state
ter efeito | v | 見效 | intr
ter efeito | v | 對 P 產生影響 | prep=em
ter efeito | v | 對 P 產生影響 | prep=sobre
ter em atenção | v | 考慮 | que state
ter em comum | v | 共同擁有 | state
ter em consideração | v | 考慮 | que state
ter em mãos | v | 手上有 | state
ter esperança | v | 希望 P | prep=de state
ter esperança | v | 抱有希望 | intr state
ter êxito | v | 取得成功 | intr
ter fama | v | 以 P 聞名 | prep=de state
ter fé | v | 相信 P | prep=em state
ter fim | v | 結束 | intr
ter gosto | v | 樂意 P | prep=em state
ter impacto | v | 對 P 產生影響 | prep=em
ter impacto | v | 對 P 產生影響 | prep=sobre
ter impacto | v | 產生影響 | intr
ter importância | v | 重要 | intr state
ter influência | v | 對 P 產生影響 | prep=em
ter influência | v | 對 P 產生影響 | prep=sobre
ter intenção | v | 打算 P | prep=de state
ter interesse | v | 對 P 感興趣 | prep=em state
ter interesse | v | 對 P 感興趣 | prep=por state
ter interesse | v | 感興趣 | intr state
ter inveja | v | 嫉妒 P | prep=de state
ter inveja | v | 嫉妒 | intr state
ter jeito | v | 擅長 P | prep=para state
ter liberdade | v | 可以自由 P | prep=de state
ter lucro | v | 盈利 | intr
ter lugar | v | 發生 | intr near=acidente,incidente,ataque,crime,explosão,batalha,mudança
ter muito gosto | v | 樂意 P | prep=em state
ter necessidade | v | 需要 P | prep=de state
ter noção | v | 了解 P | prep=de state
ter o costume | v | 習慣 P | prep=de state
ter o cuidado | v | 注意 P | prep=de state
ter o dever | v | 有義務 P | prep=de state
ter o hábito | v | 習慣 P | prep=de state
ter o objectivo | v | 旨在 P | prep=de state
ter o poder | v | 有權 P | prep=de state
ter o potencial | v | 有潛力 P | prep=para state
ter o prazer | v | 很高興 P | prep=de state
ter obrigação | v | 有義務 P | prep=de state
ter ocasião | v | 有機會 P | prep=de state
ter oportunidade | v | 有機會 P | prep=de state
ter origem | v | 起源於 P | prep=em state
ter os dias contados | v | 時日無多 | intr state
ter paciência | v | 有耐心 | intr state
ter pena | v | 感到遺憾 | que state
ter pena | v | 同情 P | prep=de state
ter pesadelos | v | 做噩夢 | intr
ter piada | v | 有趣 | intr state
ter por base | v | 以 O 為基礎 | state
ter por fim | v | 旨在 | inf state
ter por finalidade | v | 旨在 | inf state
ter possibilidade | v | 可以 P | prep=de state
ter potencial | v | 有潛力 P | prep=para state
ter prazer | v | 樂意 P | prep=em state
ter prejuízo | v | 虧損 | intr
ter presente | v | 記住 | que state
ter pressa | v | 趕時間 | intr state
ter que ver | v | 與 P 有關 | prep=com state
ter receio | v | 害怕 P | prep=de state
ter receio | v | 擔心 | que state
ter reflexos | v | 對 P 產生影響 | prep=em
ter relações sexuais | v | 發生性行為 | intr
ter respeito | v | 尊重 P | prep=por state
ter saudade | v | 想念 P | prep=de state
ter saudades | v | 想念 | intr state
ter sede | v | 總部設在 P | prep=em state
ter sentido | v | 有道理 | intr state
ter sono | v | 睏 | intr
ter sorte | v | 運氣好 | intr state
ter tempo | v | 有時間 | intr state
ter tempo | v | 有時間 P | prep=para state
ter tempo | v | 有時間 P | prep=de state
ter tendência | v | 傾向於 P | prep=para state
ter tendência | v | 傾向於 P | prep=a state
ter todo o gosto | v | 樂意 P | prep=em state
ter tosse | v | 咳嗽 | intr state
ter um acidente | v | 遇到意外 | intr
ter um caso | v | 與 P 有私情 | prep=com state
ter um impacto | v | 對 P 產生影響 | prep=em
ter um papel fundamental | v | 發揮關鍵作用 | intr
ter um papel importante | v | 發揮重要作用 | intr
ter um pesadelo | v | 做噩夢 | intr
terminar sessão | v | 登出 | intr @tech
tirar a carta | v | 考駕駛執照 | intr
tirar a carta de condução | v | 考駕駛執照 | intr
tirar a roupa | v | 脫衣服 | intr
tirar a vida | v | 奪去 P 的生命 | prep=a
tirar apontamentos | v | 做筆記 | intr
tirar conclusões | v | 得出結論 | intr
tirar dúvidas | v | 解答疑問 | intr
tirar fotografias | v | 拍照 | intr
tirar fotos | v | 拍照 | intr
tirar proveito | v | 利用 P | prep=de
tirar um cochilo | v | 小睡 | intr
tirar um curso | v | 修讀課程 | intr
tirar uma foto | v | 拍照 | intr
tirar uma fotografia | v | 拍照 | intr
tirar uma soneca | v | 小睡 | intr
tirar vantagem | v | 利用 P | prep=de
tocar a campainha | v | 按門鈴 | intr
tocar à campainha | v | 按門鈴 | intr
tocar bateria | v | 打鼓 | intr
tocar flauta | v | 吹笛子 | intr
tocar guitarra | v | 彈結他 | intr
tocar piano | v | 彈鋼琴 | intr
tocar violão | v | 彈結他 | intr
tocar violino | v | 拉小提琴 | intr
todos os direitos reservados | phrase | 版權所有
tomar a decisão | v | 決定 P | prep=de
tomar a iniciativa | v | 採取主動 | intr
tomar a iniciativa | v | 主動 P | prep=de state
tomar a liberdade | v | 冒昧 P | prep=de state
tomar a palavra | v | 發言 | intr
tomar ar | v | 透透氣 | intr state
tomar as rédeas | v | 掌管 P | prep=de
tomar café | v | 喝咖啡 | intr
tomar café da manhã | v | 吃早餐 | intr
tomar chá | v | 喝茶 | intr
tomar conhecimento | v | 得知 P | prep=de
tomar consciência | v | 意識到 P | prep=de state
tomar conta | v | 籠罩 P | prep=de subj=feeling+state
tomar cuidado | v | 小心 P | prep=com state
tomar de assalto | v | 攻佔
tomar decisões | v | 作出決定 | intr
tomar duche | v | 淋浴 | intr
tomar em consideração | v | 考慮 | que state
tomar em conta | v | 考慮 | que state
tomar emprestado | v | 借
tomar fôlego | v | 喘口氣 | intr state
tomar forma | v | 成形 | intr
tomar medicamentos | v | 服藥 | intr
tomar medidas | v | 採取措施 | intr
tomar nota | v | 記下 P | prep=de
tomar nota | v | 記下 | intr
tomar notas | v | 做筆記 | intr
tomar o café da manhã | v | 吃早餐 | intr
tomar o controle | v | 控制 P | prep=de
tomar o controlo | v | 控制 P | prep=de
tomar o cuidado | v | 注意 P | prep=de state
tomar o lugar | v | 取代 P | prep=de
tomar o pequeno-almoço | v | 吃早餐 | intr
tomar o poder | v | 奪取政權 | intr
tomar parte | v | 參加 P | prep=em
tomar partido | v | 偏袒一方 | intr
tomar posição | v | 表態 | intr
tomar posse | v | 佔有 P | prep=de pobj=place+concrete
tomar precauções | v | 採取預防措施 | intr
tomar providências | v | 採取措施 | intr
tomar remédio | v | 服藥 | intr
tomar sol | v | 曬太陽 | intr
tomar um banho | v | 洗澡 | intr
tomar um café | v | 喝咖啡 | intr
tomar um chá | v | 喝茶 | intr
tomar um copo | v | 喝一杯 | intr state
tomar um duche | v | 淋浴 | intr
tomar um susto | v | 嚇一跳 | intr
tomar uma atitude | v | 採取行動 | intr
tomar uma decisão | v | 作出決定 | intr
tornar possível | v | 使 O 成為可能
tornar-se realidade | v | 成為現實 | intr
travar uma batalha | v | 作戰 | intr
travar uma guerra | v | 作戰 | intr
trazer à luz | v | 揭示
trazer de volta | v | 帶回
trocar de roupa | v | 換衣服 | intr
trocar ideias | v | 交換意見 | intr
trocar impressões | v | 交換意見 | intr
trocar opiniões | v | 交換意見 | intr
tudo bem | phrase | 沒問題
tudo bem | phrase | 一切都好
tudo de bom | phrase | 祝一切順利
um abraço | phrase | 祝好
um grande abraço | phrase | 祝好
um momento | phrase | 請稍等
unir esforços | v | 攜手合作 | intr
unir forças | v | 攜手合作 | intr
usar da palavra | v | 發言 | intr
vamos embora | phrase | 我們走吧
vamos lá | phrase | 來吧
vencer as eleições | v | 贏得選舉 | intr
ver com bons olhos | v | 樂見 | state
ver televisão | v | 看電視 | intr
ver TV | v | 看電視 | intr
vir à cabeça | v | 浮現在腦海 | intr
vir a calhar | v | 來得正好 | intr state
vir à luz | v | 曝光 | intr
vir à mente | v | 浮現在腦海 | intr
vir a público | v | 公開 | intr
vir a saber | v | 得知 | que
vir abaixo | v | 倒塌 | intr
vir ao de cima | v | 浮出水面 | intr
vir ao mundo | v | 出生 | intr
virar a página | v | 翻開新的一頁 | intr
virar as costas | v | 背棄 P | prep=a
voltar a casa | v | 回家 | intr
voltar à normalidade | v | 恢復正常 | intr
voltar a si | v | 甦醒 | intr
voltar ao normal | v | 恢復正常 | intr
voltar as costas | v | 背棄 P | prep=a
voltar atrás | v | 反悔 | intr
votar a favor | v | 投贊成票 | intr
votar a favor | v | 投票贊成 P | prep=de
votar contra | v | 投票反對
votar contra | v | 投反對票 | intr
