# Multiword prepositions, conjunctions and adverbs. Model-written.
a alta velocidade | adv | 高速
a altas horas | adv | 深夜 | time
a avaliar por | prep | 從 P 來看
a baixo custo | adv | 以低成本
à base de | prep | 以 P 為基礎
à beira de | prep | 在 P 邊緣
à beira de | prep | 在 P 旁 | pobj=nature+road
à beira-mar | adv | 在海邊 | place
a bem de | prep | 為了 P
à boleia | adv | 搭便車
a bordo | adv | 在機上 | place near=avião,voo,aeronave,helicóptero,aéreo,piloto
a bordo de | prep | 在 P 上
a cada ano | adv | 每年 | time
a cada dia | adv | 每天 | time
a cada momento | adv | 時刻
a cada passo | adv | 處處
a caminho de | prep | 在前往 P 的途中
a cargo de | prep | 由 P 負責
a cavalo | adv | 騎馬
a certa altura | adv | 在某個時候 | time
a céu aberto | adv | 露天 | place
a começar por | prep | 從 P 開始
a conselho de | prep | 根據 P 的建議
a contar de | prep | 自 P 起
a contar de | prep | 自 P 起計 | time
a contragosto | adv | 勉強
a convite de | prep | 應 P 的邀請
a crédito | adv | 以賒帳方式
a critério de | prep | 由 P 酌情決定
a curta distância | adv | 近距離
a curto alcance | adv | 近距離
a curto prazo | adv | 短期內 | time
à custa de | prep | 以 P 為代價
à custa de | prep | 靠 P | pobj=agent
a custo | adv | 艱難地
a dada altura | adv | 在某個時候 | time
a depender de | prep | 視乎 P
a despeito de | prep | 儘管有 P
a despeito de | prep | 儘管 P
à direita | adv | 在右邊 | place
à direita | adv | 向右 | place near=virar,dobrar,cortar,seguir,curva
à direita de | prep | 在 P 右邊
à disposição de | prep | 供 P 使用
à distância | adv | 遠程
a domicílio | adv | 上門
a duras penas | adv | 艱難地
à entrada de | prep | 在 P 入口處
à época | adv | 當時 | time
à escala global | adv | 在全球範圍內 | place
à escala mundial | adv | 在全球範圍內 | place
à escala nacional | adv | 在全國範圍內 | place
à espera de | prep | 等待 P
à esquerda | adv | 在左邊 | place
à esquerda | adv | 向左 | place near=virar,dobrar,cortar,seguir,curva
à esquerda de | prep | 在 P 左邊
a essa altura | adv | 那時 | time
a esse propósito | adv | 就此 | sentence
a esse respeito | adv | 在這方面 | sentence
a esta altura | adv | 此時 | time
a esta hora | adv | 這個時候 | time
a este propósito | adv | 就此 | sentence
a este respeito | adv | 在這方面 | sentence
à excepção de | prep | 除 P 外
a exemplo de | prep | 與 P 一樣
a expensas de | prep | 由 P 出資
à falta de | prep | 因缺乏 P
a favor de | prep | 有利於 P
a favor de | prep | 支持 P
a fim de | prep | 為了 P
a fim de que | conj | 以便 S
à força | adv | 強行
à força de | prep | 憑藉 P
à frente | adv | 在前面 | place
à frente de | prep | 在 P 前面
a frio | adv | 冷靜地
a fundo | adv | 深入
à guisa de | prep | 作為 P
à hora do almoço | adv | 午飯時間 | time
a horas | adv | 準時 | time
a julgar por | prep | 從 P 來看
a jusante de | prep | 在 P 下游
a leste de | prep | 在 P 以東
à letra | adv | 按字面
a longo prazo | adv | 長遠而言 | time
à luz de | prep | 根據 P
à luz do dia | adv | 在光天化日之下 | time
a maior parte do tempo | adv | 大部分時間 | time
a mando de | prep | 奉 P 之命
à maneira de | prep | 以 P 的方式
à mão | adv | 用手
à margem de | prep | 在 P 期間
à margem de | prep | 在 P 之外
à medida que | conj | 隨着 S
a médio e longo prazo | adv | 中長期 | time
a médio prazo | adv | 中期內 | time
à meia-noite | adv | 午夜 | time
a meio caminho entre | prep | 在 P 的中間
a meio da noite | adv | 半夜 | time
a meio de | prep | 在 P 中途 | time
a menos que | conj | 除非 S
à mercê de | prep | 任由 P 擺佈
à mesma hora | adv | 在同一時間 | time
a meu ver | adv | 在我看來 | sentence
à moda de | prep | 以 P 的方式
a montante de | prep | 在 P 上游
a muito custo | adv | 艱難地
a nado | adv | 游泳
a não ser por | prep | 除非因 P
a não ser que | conj | 除非 S
a nível de | prep | 在 P 方面
a nível de | prep | 在 P 層面
a nível económico | adv | 在經濟層面
a nível global | adv | 在全球範圍內 | place
a nível internacional | adv | 在國際上 | place
a nível local | adv | 在地方層面 | place
a nível mundial | adv | 在全球範圍內 | place
a nível nacional | adv | 在全國範圍內 | place
a nível partidário | adv | 在政黨層面
a nível político | adv | 在政治層面
a nível regional | adv | 在區域層面 | place
a noite inteira | adv | 整夜 | time
a noite toda | adv | 整夜 | time
a nordeste de | prep | 在 P 東北方
a noroeste de | prep | 在 P 西北方
a norte de | prep | 在 P 以北
à nossa volta | adv | 在我們周圍 | place
a nosso ver | adv | 在我們看來 | sentence
a oeste de | prep | 在 P 以西
a olho nu | adv | 用肉眼
a olhos vistos | adv | 明顯
a par de | prep | 與 P 同時
a par de | prep | 與 P 一道
à parte | adv | 另外
à partida | adv | 一開始 | time
a partir daí | adv | 從那時起 | time
a partir de | prep | 從 P 起
a partir de agora | adv | 從現在起 | time
a partir de amanhã | adv | 從明天起 | time
a partir de então | adv | 從那時起 | time
a partir de hoje | adv | 從今天起 | time
a partir desse momento | adv | 從那一刻起 | time
a partir do momento em que | conj | 從 S 時起
a partir do zero | adv | 從零開始
a passos largos | adv | 大步
a pedido de | prep | 應 P 的要求
a ponto de | prep | 以至於 P
à porta de | prep | 在 P 門口
à porta fechada | adv | 閉門
a portas fechadas | adv | 閉門
a pouco e pouco | adv | 逐漸
a poucos metros de | prep | 在距 P 幾米處
a poucos minutos de | prep | 距 P 僅幾分鐘路程
a poucos passos de | prep | 距 P 僅幾步之遙
a poucos quilómetros de | prep | 在距 P 幾公里處
a prazo | adv | 長遠來看 | sentence
a preços acessíveis | adv | 以實惠的價格
a preços competitivos | adv | 以有競爭力的價格
a preços concorrenciais | adv | 以有競爭力的價格
à pressa | adv | 匆忙
a prestações | adv | 分期
a pretexto de | prep | 以 P 為藉口
à primeira vista | adv | 乍看之下 | sentence
à procura de | prep | 為尋找 P
a pronto pagamento | adv | 一次付清
à proporção que | conj | 隨着 S
a propósito de | prep | 關於 P
a qualquer altura | adv | 隨時 | time
a qualquer custo | adv | 不惜一切代價
a qualquer hora | adv | 隨時 | time
a qualquer preço | adv | 不惜一切代價
à queima-roupa | adv | 近距離
à razão de | prep | 按 P 的比率
a respeito de | prep | 關於 P
à revelia de | prep | 背着 P
a rigor | adv | 嚴格來說 | sentence
à risca | adv | 嚴格
a rogo de | prep | 應 P 的請求 | @law
à saída de | prep | 在 P 出口處
a sangue frio | adv | 冷血地
a sangue-frio | adv | 冷血地
a seguir a | prep | 在 P 之後 | time
à semelhança de | prep | 與 P 一樣
à semelhança do que acontece em | prep | 與 P 的情況一樣
a sério | adv | 認真地
a serviço de | prep | 為 P 服務
a seu tempo | adv | 適時 | time
a seu ver | adv | 在其看來 | sentence
a solo | adv | 單獨
à sombra de | prep | 在 P 的蔭庇下
à sorte | adv | 隨機
a sós | adv | 單獨
à sua volta | adv | 在其周圍 | place
a sudeste de | prep | 在 P 東南方
a sudoeste de | prep | 在 P 西南方
a sueste de | prep | 在 P 東南方
a sul de | prep | 在 P 以南
à superfície de | prep | 在 P 表面
a tal ponto que | conj | 以至於 S
a título de | prep | 作為 P
a título de exemplo | adv | 例如 | sentence
a título experimental | adv | 試驗性地
a título gratuito | adv | 免費
a título pessoal | adv | 以個人名義
a título provisório | adv | 臨時
à toa | adv | 白白
a toda a hora | adv | 時刻 | time
a toda a velocidade | adv | 全速
a toda hora | adv | 時刻 | time
a todo custo | adv | 不惜一切代價
a todo momento | adv | 時刻 | time
a todo o custo | adv | 不惜一切代價
a todo o momento | adv | 時刻 | time
a todo o tempo | adv | 隨時 | time @law
a todo o vapor | adv | 全速
a todo vapor | adv | 全速
a todos os níveis | adv | 在各個層面
à última hora | adv | 在最後一刻 | time
a um nível | adv | 在某種層面上 | sentence
a um só tempo | adv | 同時
a uma altitude de | prep | 在海拔 P 處
a uma distância de | prep | 在 P 的距離
a uma profundidade de | prep | 在 P 深處
a uma temperatura de | prep | 在 P 的溫度下
a uma velocidade de | prep | 以 P 的速度
à vez | adv | 輪流
a vida inteira | adv | 一輩子 | time
a vida toda | adv | 一輩子 | time
à vista de | prep | 在 P 眼前
à volta | adv | 在周圍 | place
à volta de | prep | 在 P 周圍
abaixo de | prep | 低於 P
abaixo de | prep | 在 P 以下
abaixo de | prep | 在 P 下方 | pobj=place+concrete
acerca de | prep | 關於 P
acima de | prep | 高於 P
acima de | prep | 在 P 以上
acima de | prep | 在 P 之上 | pobj=place+concrete+agent+law
aconteça o que acontecer | adv | 無論發生甚麼 | sentence
acrescido de | prep | 另加 P
admitindo que | conj | 假設 S
afinal de contas | adv | 畢竟 | sentence
afora | prep | 除 P 之外
agora há pouco | adv | 剛才 | time
agora mesmo | adv | 現在就 | time
agora que | conj | 既然 S
ainda agora | adv | 剛才 | time
ainda esta semana | adv | 本周內 | time
ainda este ano | adv | 今年內 | time
ainda este mês | adv | 本月內 | time
ainda hoje | adv | 至今 | time
ainda menos | adv | 更不 | degree
ainda neste ano | adv | 今年內 | time
ainda para mais | adv | 更何況 | sentence
ainda por cima | adv | 更何況 | sentence
ainda que | conj | 即使 S
além de | prep | 除了 P 之外
além de que | conj | 而且 S
além de tudo | adv | 再說 | sentence
além disto | adv | 此外 | sentence
além do mais | adv | 此外 | sentence
além do que | adv | 而且 | sentence
algum dia | adv | 總有一天 | time
algum tempo atrás | adv | 前些時候 | time
algum tempo depois | adv | 一段時間後 | time
alguma vez | adv | 曾經
algumas vezes | adv | 有時 | time
ali mesmo | adv | 就在那裏 | place
ali perto | adv | 在那附近 | place
amanhã à noite | adv | 明晚 | time
amanhã à tarde | adv | 明天下午 | time
amanhã cedo | adv | 明天早上 | time
amanhã pela manhã | adv | 明天上午 | time
ano após ano | adv | 年復一年 | time
ano que vem | adv | 明年 | time
anteontem à noite | adv | 前天晚上 | time
antes de | prep | 在 P 之前 | time
antes de dormir | adv | 睡前 | time
antes de mais | adv | 首先 | sentence
antes de mais nada | adv | 首先 | sentence
antes de ontem | adv | 前天 | time
antes de qualquer coisa | adv | 首先 | sentence
antes de tudo | adv | 首先 | sentence
antes disso | adv | 在此之前 | time
antes do previsto | adv | 提前 | time
antes do tempo | adv | 提前 | time
antes mesmo de | prep | 甚至在 P 之前 | time
antes mesmo que | conj | 甚至在 S 之前
antes pelo contrário | adv | 恰恰相反 | sentence
antes que | conj | 在 S 之前
ao abrigo de | prep | 根據 P
ao acaso | adv | 隨機
ao alcance de | prep | 在 P 可及的範圍內
ao amanhecer | adv | 黎明時 | time
ao amparo de | prep | 根據 P
ao anoitecer | adv | 傍晚 | time
ao arrepio de | prep | 違背 P
ao cabo de | prep | 在 P 之後 | time
ao certo | adv | 確切
ao contrário | adv | 相反 | sentence
ao contrário de | prep | 與 P 不同
ao contrário disso | adv | 相反 | sentence
ao contrário do que | conj | 與 S 的相反
ao critério de | prep | 由 P 酌情決定
ao cuidado de | prep | 由 P 照管
ao custo de | prep | 以 P 的代價
ao detalhe | adv | 詳細
ao dispor de | prep | 供 P 使用
ao domicílio | adv | 上門
ao encontro de | prep | 迎向 P
ao entardecer | adv | 傍晚 | time
ao estilo de | prep | 以 P 的風格
ao extremo | adv | 極度
ao fim da manhã | adv | 臨近中午 | time
ao fim da tarde | adv | 傍晚 | time
ao fim de | prep | 在 P 之後 | time
ao fim do dia | adv | 傍晚 | time
ao fim e ao cabo | adv | 畢竟 | sentence
ao fim-de-semana | adv | 周末 | time
ao final da tarde | adv | 傍晚 | time
ao final de | prep | 在 P 結束時 | time
ao fundo | adv | 在盡頭 | place
ao fundo de | prep | 在 P 盡頭
ao início da manhã | adv | 清晨 | time
ao início da noite | adv | 傍晚 | time
ao início da tarde | adv | 午後 | time
ao invés | adv | 相反 | sentence
ao invés de | prep | 而不是 P
ao invés disso | adv | 相反 | sentence
ao lado | adv | 在旁邊 | place
ao lado de | prep | 在 P 旁邊
ao lado de | prep | 在 P 身邊 | pobj=human
ao largo da costa de | prep | 在 P 近海
ao largo de | prep | 在 P 對開海面
ao largo de | prep | 在 P 附近海域
ao leste de | prep | 在 P 以東
ao longe | adv | 在遠處 | place
ao longo da história | adv | 歷史上 | time
ao longo da semana | adv | 整個星期 | time
ao longo da vida | adv | 一生中 | time
ao longo das décadas | adv | 數十年來 | time
ao longo de | prep | 在 P 期間
ao longo de | prep | 沿着 P | pobj=place
ao longo do ano | adv | 全年 | time
ao longo do dia | adv | 全天 | time
ao longo do tempo | adv | 隨着時間的推移 | time
ao longo dos anos | adv | 多年來 | time
ao longo dos séculos | adv | 幾個世紀以來 | time
ao longo dos tempos | adv | 歷代以來 | time
ao máximo | adv | 盡量 | degree
ao meio-dia | adv | 中午 | time
ao menos | adv | 至少
ao mesmo tempo em que | conj | 在 S 的同時
ao mesmo tempo que | conj | 在 S 的同時
ao nascer do sol | adv | 黎明時 | time
ao nível de | prep | 在 P 方面
ao nível de | prep | 在 P 層面
ao norte de | prep | 在 P 以北
ao oeste de | prep | 在 P 以西
ao passo que | conj | 而 S
ao pé da letra | adv | 按字面
ao pé de | prep | 在 P 旁邊
ao ponto de | prep | 以至於 P
ao pôr do sol | adv | 日落時 | time
ao pôr-do-sol | adv | 日落時 | time
ao pormenor | adv | 詳細
ao preço de | prep | 以 P 的價格
ao princípio | adv | 起初 | time
ao princípio da manhã | adv | 清晨 | time
ao princípio da noite | adv | 傍晚 | time
ao princípio da tarde | adv | 午後 | time
ao princípio de | prep | 在 P 之初 | time
ao que consta | adv | 據悉 | sentence
ao que parece | adv | 看來 | sentence
ao que se sabe | adv | 據了解 | sentence
ao que tudo indica | adv | 種種跡象表明 | sentence
ao redor | adv | 在周圍 | place
ao redor de | prep | 在 P 周圍
ao ritmo de | prep | 按 P 的節奏
ao sabor de | prep | 隨着 P
ao serviço de | prep | 為 P 服務
ao seu redor | adv | 在其周圍 | place
ao som de | prep | 伴着 P 的聲音
ao sul de | prep | 在 P 以南
ao telefone | adv | 在電話中
ao todo | adv | 總共
ao volante | adv | 駕車時
ao volante de | prep | 駕駛 P
aos berros | adv | 大聲
aos cuidados de | prep | 由 P 照管
aos domingos | adv | 每逢星期日 | time
aos fins de semana | adv | 周末 | time
aos fins-de-semana | adv | 周末 | time
aos gritos | adv | 大聲
aos milhares | adv | 成千上萬地
aos olhos de | prep | 在 P 看來
aos pares | adv | 成對
aos poucos | adv | 逐漸
aos sábados | adv | 每逢星期六 | time
apesar de | prep | 儘管有 P
apesar de | prep | 儘管 P | pobj=clause
apesar de que | conj | 儘管 S
apesar de tudo | adv | 儘管如此 | sentence
apesar disto | adv | 儘管如此 | sentence
apesar do facto de | prep | 儘管 P
apesar do facto de que | conj | 儘管 S
aquando de | prep | 在 P 時
àquela altura | adv | 那時 | time
aquém de | prep | 低於 P
aqui dentro | adv | 在裏面 | place
aqui e ali | adv | 零星地 | place
aqui em casa | adv | 在我們家 | place
aqui mesmo | adv | 就在這裏 | place
aqui perto | adv | 在附近 | place
às avessas | adv | 反着
às cegas | adv | 盲目地
às centenas | adv | 成百上千地
às claras | adv | 公開
às custas de | prep | 靠 P | pobj=agent
às escondidas | adv | 偷偷
às mãos de | prep | 在 P 手中
às margens de | prep | 在 P 畔
às portas de | prep | 在 P 門口
às pressas | adv | 匆忙
às segundas-feiras | adv | 每逢星期一 | time
às sextas-feiras | adv | 每逢星期五 | time
às vésperas de | prep | 在 P 前夕 | time
assim como | conj | 正如 S
assim que | conj | 在 S 之後
assim que possível | adv | 盡快 | time
assim sendo | adv | 因此 | sentence
até a | prep | 到 P
até a | prep | 直至 P | pobj=time+event time
até à data | adv | 至今 | time
até ao fim | adv | 到最後
até ao fim de | prep | 在 P 結束前 | time
até ao fim do ano | adv | 年底前 | time
até ao final de | prep | 在 P 結束前 | time
até ao final do ano | adv | 年底前 | time
até ao final do mês | adv | 月底前 | time
até ao ponto de | prep | 直至 P 的地步
até ao presente | adv | 至今 | time @admin
até aos dias de hoje | adv | 至今 | time
até aos nossos dias | adv | 至今 | time
até aqui | adv | 至今 | time
até certo ponto | adv | 在某種程度上 | sentence
até então | adv | 在那之前 | time
até há pouco tempo | adv | 直到不久前 | time
até hoje | adv | 至今 | time
até lá | adv | 在那之前 | time
até nova ordem | adv | 直至另行通知 | time
até o fim | adv | 到最後
até o fim de | prep | 在 P 結束前 | time
até o fim do ano | adv | 年底前 | time
até o fim do mês | adv | 月底前 | time
até o final de | prep | 在 P 結束前 | time
até o final do ano | adv | 年底前 | time
até o momento | adv | 至今 | time
até o momento de | prep | 截至 P 時
até onde sei | adv | 據我所知 | sentence
até os dias de hoje | adv | 至今 | time
até os nossos dias | adv | 至今 | time
até porque | conj | 何況 S
até que | conj | 直到 S
até recentemente | adv | 直到最近 | time
até segunda ordem | adv | 直至另行通知 | time
até tarde | adv | 到很晚 | time
atendendo a | prep | 鑑於 P
atendendo a que | conj | 鑑於 S
atrás de | prep | 在 P 後面
através de | prep | 通過 P
através de | prep | 穿過 P | pobj=nature+city+country+road near=viajar,caminhar,correr,passar,floresta,deserto
bem abaixo de | prep | 遠低於 P
bem acima de | prep | 遠高於 P
bem antes de | prep | 早在 P 之前
bem cedo | adv | 一大早 | time
bem depois de | prep | 在 P 之後很久
bem mais | adv | 更加 | degree
bem no centro de | prep | 在 P 正中心
bem ou mal | adv | 好歹
bem perto de | prep | 緊鄰 P
cá dentro | adv | 在裏面 | place
cá fora | adv | 在外面 | place
cada vez menos | adv | 越來越不 | degree
cada vez que | conj | 每當 S
cara a cara | adv | 面對面
caso a caso | adv | 按個別情況
caso necessário | adv | 如有需要 | sentence
caso seja necessário | adv | 如有需要 | sentence
cedo ou tarde | adv | 遲早 | time
certa vez | adv | 有一次 | time
com a ajuda de | prep | 在 P 的幫助下
com a chegada de | prep | 隨着 P 的到來
com a colaboração de | prep | 在 P 協助下
com a condição de que | conj | 只要 S
com a devida antecedência | adv | 及早 | time
com a diferença de que | conj | 不同的是 S
com a esperança de | prep | 希望 P
com a excepção de | prep | 除 P 外
com a finalidade de | prep | 為了 P
com a idade de | prep | 在 P 時
com a intenção de | prep | 為了 P
com a maior antecedência possível | adv | 盡早 | time
com a maior brevidade | adv | 盡快 | time
com a morte de | prep | 隨着 P 的去世
com a necessária antecedência | adv | 及早 | time
com a participação de | prep | 在 P 參與下
com a presença de | prep | 在 P 出席下
com a promessa de | prep | 承諾 P
com a promessa de que | conj | 並承諾 S
com ajuda de | prep | 在 P 的幫助下
com alegria | adv | 高興地
com alguma razão | adv | 不無道理地
com antecedência | adv | 提前 | time
com antecedência suficiente | adv | 及早 | time
com as próprias mãos | adv | 親手
com atenção | adv | 仔細
com atraso | adv | 延遲
com base em | prep | 根據 P
com calma | adv | 從容地
com capacidade para | prep | 可容納 P
com carinho | adv | 親切地
com cautela | adv | 謹慎
com confiança | adv | 自信地
com destaque para | prep | 尤其是 P
com destino a | prep | 前往 P
com dificuldade | adv | 艱難地
com direito a | prep | 並可享有 P
com eficácia | adv | 有效
com eficiência | adv | 高效
com ênfase em | prep | 以 P 為重點
com entusiasmo | adv | 熱情地
com especial destaque para | prep | 尤其是 P
com esperanças de | prep | 懷着 P 的希望
com exactidão | adv | 準確地
com excepção de | prep | 除 P 外
com exclusão de | prep | 除 P 外
com êxito | adv | 成功
com facilidade | adv | 輕易
com foco em | prep | 以 P 為重點
com força | adv | 用力
com fundamento em | prep | 以 P 為由
com gosto | adv | 樂意
com gratidão | adv | 心懷感激地
com início em | prep | 從 P 開始
com isso | adv | 因此 | sentence
com isto | adv | 因此 | sentence
com maior frequência | adv | 更頻繁地
com mais atenção | adv | 更仔細地
com mais frequência | adv | 更頻繁地
com medo de | prep | 因擔心 P
com medo de que | conj | 因擔心 S
com moderação | adv | 適量
com muita frequência | adv | 經常 | time
com muito cuidado | adv | 非常小心地
com o advento de | prep | 隨着 P 的出現
com o apoio de | prep | 在 P 的支持下
com o argumento de que | conj | 理由是 S
com o aumento de | prep | 隨着 P 增加
com o auxílio de | prep | 在 P 的幫助下
com o avanço de | prep | 隨着 P 的推進
com o conselho de | prep | 在 P 的建議下
com o crescimento de | prep | 隨着 P 的增長
com o declínio de | prep | 隨着 P 的衰落
com o desenvolvimento de | prep | 隨着 P 的發展
com o fim de | prep | 為了 P
com o intuito de | prep | 為了 P
com o nome de | prep | 以 P 之名
com o objectivo de | prep | 為了 P
com o passar do tempo | adv | 隨着時間的推移 | time
com o passar dos anos | adv | 多年來 | time
com o patrocínio de | prep | 在 P 贊助下
com o pretexto de | prep | 以 P 為藉口
com o propósito de | prep | 為了 P
com o regresso de | prep | 隨着 P 回歸
com o surgimento de | prep | 隨着 P 的出現
com o tempo | adv | 隨着時間的推移 | time
com o uso de | prep | 通過使用 P
com orgulho | adv | 自豪地
com origem em | prep | 源自 P
com os olhos em | prep | 着眼於 P
com os próprios olhos | adv | 親眼
com paciência | adv | 耐心
com pena suspensa | phrase | 緩期執行
com precisão | adv | 準確地
com pressa | adv | 匆忙
com rapidez | adv | 迅速
com razão | adv | 有理由
com receio de | prep | 因擔心 P
com recurso a | prep | 利用 P
com referência a | prep | 參照 P
com relação a | prep | 關於 P
com respeito a | prep | 關於 P
com rigor | adv | 嚴格
com sede em | prep | 總部設於 P
com segurança | adv | 安全地
com seriedade | adv | 認真
com sinceridade | adv | 真誠地
com surpresa minha | adv | 令我驚訝的是 | sentence
com toda a certeza | adv | 肯定
com tranquilidade | adv | 從容
com tristeza | adv | 悲傷地
com unhas e dentes | adv | 竭力
com vida | adv | 活着
com violência | adv | 猛烈
com vista a | prep | 為了 P
com vista a | prep | 為 P
com vista para | prep | 面向 P
com vistas a | prep | 為 P
como afirmado | adv | 如前所述 | sentence
como alternativa | adv | 或者 | sentence
como alternativa a | prep | 作為 P 的替代
como antes | adv | 像以前一樣
como combinado | adv | 按約定
como consequência | adv | 結果 | sentence
como consequência de | prep | 由於 P
como de costume | adv | 一如既往 | time
como descrito acima | adv | 如上所述 | sentence
como deve ser | adv | 好好
como é evidente | adv | 顯然 | sentence
como é habitual | adv | 一如既往 | time
como é óbvio | adv | 顯然 | sentence
como é sabido | adv | 眾所周知 | sentence
como era de esperar | adv | 不出所料 | sentence
como era previsível | adv | 不出所料 | sentence
como esperado | adv | 不出所料 | sentence
como habitualmente | adv | 一如既往 | time
como já foi dito | adv | 如前所述 | sentence
como mencionado acima | adv | 如上所述 | sentence
como mencionado anteriormente | adv | 如前所述 | sentence
como no caso de | prep | 與 P 的情況一樣
como nos casos de | prep | 與 P 的情況一樣
como nunca | adv | 前所未有地
como o nome indica | adv | 顧名思義 | sentence
como o nome sugere | adv | 顧名思義 | sentence
como o próprio nome indica | adv | 顧名思義 | sentence
como parte de | prep | 作為 P 的一部分
como planeado | adv | 按計劃
como previsto | adv | 如期
como regra geral | adv | 一般來說 | sentence
como resposta a | prep | 為回應 P
como resultado | adv | 結果 | sentence
como resultado de | prep | 由於 P
como sabe | adv | 如你所知 | sentence
como se | conj | 好像 S
como se não bastasse | adv | 不僅如此 | sentence
como se pode ver | adv | 可見 | sentence
como se sabe | adv | 眾所周知 | sentence
como se segue | adv | 如下
como se vê | adv | 可見 | sentence
como sempre | adv | 一如既往 | time
como seria de esperar | adv | 不出所料 | sentence
como tal | adv | 因此 | sentence
como todos sabem | adv | 眾所周知 | sentence
como um todo | adv | 整體上
como vimos | adv | 如前所述 | sentence
como você sabe | adv | 如你所知 | sentence
comparado a | prep | 與 P 相比
comparado com | prep | 與 P 相比
comparativamente a | prep | 與 P 相比
comparativamente com | prep | 與 P 相比
conforme descrito abaixo | adv | 如下所述 | sentence
conforme descrito acima | adv | 如上所述 | sentence
conforme previsto | adv | 如期
conjuntamente com | prep | 與 P 一起
considerando que | conj | 鑑於 S
contanto que | conj | 只要 S | @law
contra a vontade | adv | 不情願地
contra a vontade de | prep | 違背 P 的意願
contra todas as expectativas | adv | 出乎意料地 | sentence
contrariamente a | prep | 與 P 不同
contrariamente ao que | conj | 與 S 的相反
custe o que custar | adv | 不惜一切代價
da forma como | conj | 按照 S 的方式
da melhor forma | adv | 以最佳方式
da melhor maneira | adv | 以最佳方式
da mesma forma | adv | 同樣 | sentence
da mesma forma que | conj | 正如 S
da mesma maneira | adv | 同樣 | sentence
da mesma maneira que | conj | 正如 S
da noite para o dia | adv | 一夜之間 | time
da ordem de | prep | 約 P
da parte de | prep | 由 P
da próxima vez | adv | 下次 | time
da próxima vez que | conj | 下次 S 時
da seguinte forma | adv | 按以下方式
da seguinte maneira | adv | 按以下方式
da última vez | adv | 上次 | time
da última vez que | conj | 上次 S 時
dado que | conj | 由於 S
daí a | prep | P 之後 | time
daí em diante | adv | 從那時起 | time
daí que | conj | 所以 S
dali a | prep | P 之後 | time
daqui a | prep | P 之後 | time
daqui a bocado | adv | 稍後 | time
daqui a pouco | adv | 稍後 | time
daqui em diante | adv | 從現在起 | time
daqui para a frente | adv | 從現在起 | time
daqui para frente | adv | 從現在起 | time
de acordo com | prep | 根據 P
de acordo com dados de | prep | 根據 P 的數據
de acordo com ele | adv | 據他說 | sentence
de agora em diante | adv | 從現在起 | time
de algum modo | adv | 以某種方式
de alguma forma | adv | 以某種方式
de alguma maneira | adv | 以某種方式
de ano para ano | adv | 逐年 | time
de antemão | adv | 提前 | time
de boa fé | adv | 善意地
de boa vontade | adv | 樂意
de boa-fé | adv | 善意地
de boca em boca | adv | 口耳相傳
de bom grado | adv | 樂意
de borla | adv | 免費
de braços abertos | adv | 熱情地
de braços cruzados | adv | 袖手
de cabeça para baixo | adv | 顛倒
de cada vez que | conj | 每當 S
de carona | adv | 搭便車
de certa forma | adv | 在某種程度上 | sentence
de certa maneira | adv | 在某種程度上 | sentence
de certo modo | adv | 在某種程度上 | sentence
de cima a baixo | adv | 從上到下
de cima de | prep | 從 P 上
de comum acordo | adv | 經雙方同意
de coração | adv | 衷心
de corpo e alma | adv | 全心全意地
de costas | adv | 背對着
de costume | adv | 通常 | time
de dentro de | prep | 從 P 裏面
de dia para dia | adv | 一天天 | time
de diversas formas | adv | 以多種方式
de duas maneiras | adv | 以兩種方式
de entre | prep | 在 P 之中
de espírito aberto | adv | 以開放的心態
de forma a | prep | 以便 P
de forma a que | conj | 以便 S
de forma acentuada | adv | 大幅
de forma activa | adv | 積極
de forma adequada | adv | 適當地
de forma alguma | adv | 絕不
de forma anónima | adv | 匿名
de forma automática | adv | 自動
de forma autónoma | adv | 自主
de forma clara | adv | 清楚地
de forma conjunta | adv | 共同
de forma consistente | adv | 一貫
de forma contínua | adv | 持續
de forma correcta | adv | 正確
de forma definitiva | adv | 徹底
de forma detalhada | adv | 詳細
de forma diferente | adv | 以不同方式
de forma directa | adv | 直接
de forma drástica | adv | 大幅
de forma eficaz | adv | 有效地
de forma eficiente | adv | 高效
de forma errada | adv | 錯誤地
de forma espontânea | adv | 自發
de forma explícita | adv | 明確
de forma generalizada | adv | 普遍
de forma geral | adv | 一般而言 | sentence
de forma gradual | adv | 逐步
de forma gratuita | adv | 免費
de forma hesitante | adv | 猶豫地
de forma ilegal | adv | 非法
de forma independente | adv | 獨立
de forma indirecta | adv | 間接
de forma inesperada | adv | 意外地
de forma irregular | adv | 違規
de forma isolada | adv | 單獨
de forma justa | adv | 公平
de forma mais ampla | adv | 更廣泛地
de forma mais eficaz | adv | 更有效地
de forma mais rápida | adv | 更快地
de forma natural | adv | 自然地
de forma negativa | adv | 負面地
de forma nenhuma | adv | 絕不
de forma ordenada | adv | 有序
de forma pacífica | adv | 和平地
de forma permanente | adv | 永久
de forma positiva | adv | 積極
de forma presencial | adv | 親身
de forma privada | adv | 私下
de forma que | conj | 因此 S
de forma rápida | adv | 迅速
de forma regular | adv | 定期
de forma remota | adv | 遠程
de forma responsável | adv | 負責任地
de forma segura | adv | 安全地
de forma semelhante | adv | 以類似方式
de forma significativa | adv | 顯著
de forma simples | adv | 簡單地
de forma sistemática | adv | 系統地
de forma sustentável | adv | 可持續地
de forma temporária | adv | 暫時
de forma transparente | adv | 透明地
de forma violenta | adv | 以暴力方式
de forma voluntária | adv | 自願
de futuro | adv | 將來 | time
de geração em geração | adv | 世代
de harmonia com | prep | 按照 P | @law
de hoje em diante | adv | 從今以後 | time
de hora em hora | adv | 每小時 | time
de igual forma | adv | 同樣 | sentence
de igual modo | adv | 同樣 | sentence
de igual para igual | adv | 平等地
de início | adv | 起初 | time
de jeito nenhum | adv | 絕不
de joelhos | adv | 跪着
de lá para cá | adv | 從那時起 | time
de livre e espontânea vontade | adv | 自願
de livre vontade | adv | 自願
de longe | adv | 遠遠 | degree
de má fé | adv | 惡意地
de má vontade | adv | 勉強
de má-fé | adv | 惡意地
de madrugada | adv | 凌晨 | time
de maneira a | prep | 以便 P
de maneira a que | conj | 以便 S
de maneira adequada | adv | 適當
de maneira clara | adv | 清楚地
de maneira correcta | adv | 正確
de maneira diferente | adv | 以不同方式
de maneira eficaz | adv | 有效地
de maneira eficiente | adv | 高效
de maneira geral | adv | 一般而言 | sentence
de maneira independente | adv | 獨立
de maneira nenhuma | adv | 絕不
de maneira que | conj | 因此 S
de maneira segura | adv | 安全地
de maneira semelhante | adv | 以類似方式
de maneira significativa | adv | 顯著
de maneira simples | adv | 簡單地
de manhã cedo | adv | 清早 | time
de mão em mão | adv | 輾轉
de mãos a abanar | adv | 空手
de mãos dadas | adv | 手牽手
de mãos vazias | adv | 空手
de mente aberta | adv | 以開放的心態
de metro | adv | 乘地鐵
de modo a | prep | 以便 P
de modo a que | conj | 以便 S
de modo algum | adv | 絕不
de modo diferente | adv | 以不同方式
de modo especial | adv | 特別
de modo geral | adv | 一般而言 | sentence
de modo nenhum | adv | 絕不
de modo que | conj | 因此 S
de modo semelhante | adv | 同樣 | sentence
de molde a | conj | 以便 S
de nenhuma forma | adv | 絕不
de noite | adv | 晚上 | time
de norte a sul | adv | 從北到南
de olhos fechados | adv | 閉着眼睛
de outra forma | adv | 否則 | sentence
de outra maneira | adv | 以其他方式
de outro modo | adv | 否則 | sentence
de passagem | adv | 順便
de pernas para o ar | adv | 顛倒
de ponta a ponta | adv | 從頭到尾
de porta em porta | adv | 挨家挨戶
de princípio a fim | adv | 自始至終
de qualquer jeito | adv | 無論如何 | sentence
de qualquer modo | adv | 無論如何 | sentence
de quando em quando | adv | 不時 | time
de raiz | adv | 從零開始
de regresso a | prep | 回到 P
de segunda a sexta | adv | 星期一至五 | time
de segunda a sexta-feira | adv | 星期一至五 | time
de súbito | adv | 突然 | time
de surpresa | adv | 突然
de tal forma | adv | 如此
de tal forma que | conj | 以至於 S
de tal maneira que | conj | 以至於 S
de tal modo que | conj | 以至於 S
de tal sorte que | conj | 以致 S
de tarde | adv | 下午 | time
de tempos a tempos | adv | 不時 | time
de tempos em tempos | adv | 不時 | time
de toda a maneira | adv | 無論如何 | sentence
de toda forma | adv | 無論如何 | sentence
de todas as formas | adv | 無論如何 | sentence
de todo modo | adv | 無論如何 | sentence
de todo o coração | adv | 衷心
de todo o modo | adv | 無論如何 | sentence
de todos os lados | adv | 從四面八方
de três maneiras | adv | 以三種方式
de última hora | adv | 臨時
de um dia para o outro | adv | 一夜之間 | time
de um jeito ou de outro | adv | 無論如何 | sentence
de um lado para o outro | adv | 來回
de um lado para outro | adv | 來回
de um modo geral | adv | 一般而言 | sentence
de um momento para o outro | adv | 突然之間 | time
de uma assentada | adv | 一口氣
de uma forma geral | adv | 一般而言 | sentence
de uma forma ou de outra | adv | 無論如何 | sentence
de uma hora para outra | adv | 突然之間 | time
de uma maneira diferente | adv | 以不同方式
de uma ponta à outra | adv | 從頭到尾
de uma só vez | adv | 一次性 | time
de uma vez | adv | 一次
de uma vez por todas | adv | 一勞永逸地 | time
de várias formas | adv | 以多種方式
de várias maneiras | adv | 以多種方式
de vez | adv | 徹底
de vez em quando | adv | 不時 | time
de vez em vez | adv | 不時 | time
de visita a | prep | 訪問 P 期間
de volta a | prep | 回到 P
de volta para | prep | 回到 P
debaixo de | prep | 在 P 下面
defronte a | prep | 在 P 對面
defronte de | prep | 在 P 對面
dentro da lei | adv | 依法
dentro de | prep | 在 P 內
dentro de dias | adv | 幾天內 | time
dentro de momentos | adv | 稍後 | time
dentro de pouco tempo | adv | 不久 | time
dentro do prazo | adv | 按期
dentro do prazo de | prep | 在 P 內 | time
dentro em breve | adv | 即將 | time
dependendo de | prep | 視乎 P
depois de | prep | 在 P 之後 | time
depois disso | adv | 此後 | time
depois do almoço | adv | 午飯後 | time
depois do jantar | adv | 晚飯後 | time
depois que | conj | 在 S 之後
desde a antiguidade | adv | 自古以來 | time
desde a infância | adv | 從小 | time
desde aí | adv | 從那時起 | time
desde cedo | adv | 很早就 | time
desde criança | adv | 從小 | time
desde essa altura | adv | 從那時起 | time
desde há | prep | P 以來 | time
desde há muito | adv | 很久以前 | time
desde já | adv | 即時 | time
desde logo | adv | 首先 | time
desde o começo | adv | 從一開始 | time
desde o início | adv | 從一開始 | time
desde o início de | prep | 自 P 開始以來 | time
desde o princípio | adv | 從一開始 | time
desde ontem | adv | 從昨天起 | time
desde pequena | adv | 從小 | time
desde pequeno | adv | 從小 | time
desde que | conj | 只要 S
desde que | conj | 自從 S | near=chegar,nascer,começar,assumir,sair,iniciar,tomar,ano,mês
desde sempre | adv | 一直以來 | time
desde tempos imemoriais | adv | 自古以來 | time
dessa maneira | adv | 這樣 | sentence
dessa vez | adv | 這次 | time
desse jeito | adv | 這樣
desse modo | adv | 這樣 | sentence
desta feita | adv | 這次 | time
desta maneira | adv | 這樣 | sentence
detrás de | prep | 在 P 後面
devido a | prep | 由於 P
devido ao facto de | prep | 由於 P
devido ao facto de que | conj | 由於 S
dia após dia | adv | 日復一日 | time
dia e noite | adv | 日夜 | time
dia sim dia não | adv | 每隔一天 | time
diante de | prep | 面對 P
diante de | prep | 在 P 面前 | pobj=agent+concrete
diante de | prep | 在 P 前 | pobj=building+concrete
diante disso | adv | 有鑑於此 | sentence
diante do exposto | adv | 綜上所述 | sentence
diferentemente de | prep | 與 P 不同
diferentemente do que | conj | 與 S 不同
diga-se de passagem | adv | 順便一提 | sentence
directa ou indirectamente | adv | 直接或間接
dito de outra forma | adv | 換言之 | sentence
dito de outro modo | adv | 換言之 | sentence
dito isso | adv | 話雖如此 | sentence
dito isto | adv | 話雖如此 | sentence
diversas vezes | adv | 多次 | time
do avesso | adv | 反着
do contrário | adv | 否則 | sentence
do fundo do coração | adv | 衷心
do início ao fim | adv | 從頭到尾
do jeito que | conj | 按照 S 的方式
do lado de fora | adv | 在外面 | place
do lado de fora de | prep | 在 P 外面
do mesmo jeito | adv | 同樣
do mesmo modo | adv | 同樣 | sentence
do mesmo modo que | conj | 正如 S
do meu ponto de vista | adv | 在我看來 | sentence
do outro lado de | prep | 在 P 的另一邊
do ponto de vista de | prep | 從 P 的角度來看
do princípio ao fim | adv | 從頭到尾
do zero | adv | 從零開始
duas vezes por dia | adv | 每天兩次 | time
duas vezes por semana | adv | 每周兩次 | time
durante a noite | adv | 夜間 | time
durante a semana | adv | 平日 | time
durante algum tempo | adv | 一段時間內 | time
durante anos | adv | 多年來 | time
durante décadas | adv | 幾十年來 | time
durante esse período | adv | 在此期間 | time
durante esse tempo | adv | 在此期間 | time
durante este período | adv | 在此期間 | time
durante este tempo | adv | 在此期間 | time
durante milhares de anos | adv | 數千年來 | time
durante muito tempo | adv | 長期 | time
durante muitos anos | adv | 多年來 | time
durante o reinado de | prep | 在 P 統治時期
durante séculos | adv | 幾個世紀以來 | time
durante toda a noite | adv | 整夜 | time
durante toda a sua vida | adv | 終其一生
durante toda sua vida | adv | 終其一生
durante todo o ano | adv | 全年 | time
durante todo o dia | adv | 整天 | time
e assim por diante | adv | 等等
e por aí fora | adv | 等等
e vice-versa | adv | 反之亦然
em abono de | prep | 為支持 P
em algum lado | adv | 在某處 | place
em algum lugar | adv | 在某處 | place
em alguns casos | adv | 在某些情況下 | sentence
em alta velocidade | adv | 高速
em alternativa | adv | 或者 | sentence
em alternativa a | prep | 作為 P 的替代
em alto mar | adv | 在公海 | place
em alto-mar | adv | 在公海 | place
em ambos os casos | adv | 在這兩種情況下 | sentence
em anos anteriores | adv | 往年 | time
em anos recentes | adv | 近年來 | time
em apoio a | prep | 為支持 P
em apoio de | prep | 為支持 P
em articulação com | prep | 與 P 協調
em baixo de | prep | 在 P 下面
em batalha | adv | 在戰鬥中
em benefício de | prep | 為 P 的利益
em boa parte | adv | 在很大程度上 | degree
em boa verdade | adv | 說實話 | sentence
em busca de | prep | 為尋找 P
em campo | adv | 在場上 | place
em casa de | prep | 在 P 家
em caso afirmativo | adv | 如是 | sentence
em caso algum | adv | 絕不
em caso de | prep | 如遇 P
em caso de | prep | 在 P 的情況下
em caso de emergência | adv | 如遇緊急情況 | sentence
em caso de igualdade de classificação | adv | 如得分相同 | sentence
em caso de necessidade | adv | 必要時 | sentence
em caso negativo | adv | 如否 | sentence
em casos extremos | adv | 在極端情況下 | sentence
em casos graves | adv | 嚴重時 | sentence
em casos raros | adv | 在極少數情況下 | sentence
em celebração de | prep | 為慶祝 P
em certa medida | adv | 在某種程度上 | sentence
em certo sentido | adv | 在某種意義上 | sentence
em certos casos | adv | 在某些情況下 | sentence
em cheio | adv | 正好
em cima da hora | adv | 在最後一刻 | time
em cima de | prep | 在 P 上面
em círculo | adv | 圍成一圈
em circunstâncias normais | adv | 在正常情況下 | sentence
em clima de | prep | 在 P 的氣氛中
em colaboração com | prep | 與 P 合作
em combate | adv | 在戰鬥中
em combinação com | prep | 結合 P
em comemoração de | prep | 為慶祝 P
em companhia de | prep | 在 P 的陪同下
em comparação | adv | 相比之下 | sentence
em comparação a | prep | 與 P 相比
em comparação com | prep | 與 P 相比
em compensação | adv | 不過 | sentence
em comunicado | adv | 在聲明中
em conclusão | adv | 總之 | sentence
em concreto | adv | 具體而言
em condições normais | adv | 在正常情況下 | sentence
em conferência de imprensa | adv | 在記者會上
em conformidade | adv | 相應地
em conformidade com | prep | 按照 P
em conjugação com | prep | 結合 P
em conjunto com | prep | 與 P 共同
em consequência | adv | 因此 | sentence
em consequência de | prep | 由於 P
em consonância com | prep | 配合 P
em contacto com | prep | 與 P 接觸
em contrapartida | adv | 相比之下 | sentence
em contraste | adv | 相比之下 | sentence
em contraste com | prep | 與 P 相反
em conversa com | prep | 在與 P 交談時
em cooperação com | prep | 與 P 合作
em coordenação com | prep | 與 P 協調
em criança | adv | 小時候 | time
em cumprimento de | prep | 為履行 P
em dado momento | adv | 在某個時候 | time
em decorrência de | prep | 由於 P
em defesa de | prep | 為捍衛 P
em definitivo | adv | 徹底
em demasia | adv | 過度 | degree
em desacordo com | prep | 不符合 P
em detalhe | adv | 詳細
em detalhes | adv | 詳細
em determinado momento | adv | 在某個時候 | time
em detrimento de | prep | 以犧牲 P 為代價
em devido tempo | adv | 適時 | time
em dias alternados | adv | 每隔一天 | time
em dinheiro | adv | 以現金
em dinheiro vivo | adv | 以現金
em direcção a | prep | 朝 P
em diversas ocasiões | adv | 多次
em entrevista | adv | 在接受採訪時
em entrevista a | prep | 在接受 P 採訪時
em entrevista coletiva | adv | 在記者會上
em equipa | adv | 以團隊形式
em equipe | adv | 以團隊形式
em escala global | adv | 在全球範圍內 | place
em especial | adv | 尤其
em essência | adv | 本質上 | sentence
em face de | prep | 鑑於 P
em face de | prep | 面對 P
em face do exposto | adv | 綜上所述 | sentence
em família | adv | 和家人一起
em favor de | prep | 支持 P
em fila | adv | 排成一行
em finais de | prep | 在 P 末 | time
em fins de | prep | 在 P 末 | time
em flagrante | adv | 當場
em forma de | prep | 以 P 的形式
em frente a | prep | 在 P 對面
em frente a | prep | 在 P 前面
em frente à entrada de | prep | 在 P 入口前
em frente de | prep | 在 P 前面
em função de | prep | 根據 P
em geral | adv | 一般而言 | sentence
em grande escala | adv | 大規模
em grande medida | adv | 在很大程度上 | degree
em grande número | adv | 大量
em grande parte devido a | prep | 主要由於 P
em grande quantidade | adv | 大量
em grandes quantidades | adv | 大量
em grupo | adv | 結伴
em harmonia com | prep | 按照 P
em hipótese alguma | adv | 絕不
em homenagem a | prep | 為紀念 P
em honra de | prep | 為紀念 P
em inícios de | prep | 在 P 初 | time
em instantes | adv | 馬上 | time
em jeito de | prep | 作為 P
em larga escala | adv | 大規模
em larga medida | adv | 在很大程度上 | degree
em liberdade | adv | 自由地
em linha com | prep | 配合 P
em linha recta | adv | 沿直線
em linhas gerais | adv | 大體上 | sentence
em lugar de | prep | 而不是 P
em lugar nenhum | adv | 在任何地方 | place
em maior ou menor grau | adv | 或多或少
em massa | adv | 大規模
em matéria de | prep | 在 P 方面
em meados de | prep | 在 P 中期 | time
em meio a | prep | 在 P 之中
em memória de | prep | 為紀念 P
em menor escala | adv | 在較小程度上
em menor grau | adv | 在較小程度上
em meu entender | adv | 在我看來 | sentence
em minha opinião | adv | 在我看來 | sentence
em muitos aspectos | adv | 在許多方面
em muitos casos | adv | 在許多情況下 | sentence
em muitos lugares | adv | 在許多地方 | place
em nenhum lugar | adv | 在任何地方 | place
em nível internacional | adv | 在國際上 | place
em nível local | adv | 在地方層面 | place
em nível mundial | adv | 在全球範圍內 | place
em nível nacional | adv | 在全國範圍內 | place
em nome de | prep | 以 P 的名義
em nome de | prep | 代表 P | near=agradecer,falar,assinar,agir,saudar,gostar
em nosso entender | adv | 在我們看來 | sentence
em nota | adv | 在聲明中
em numerário | adv | 以現金
em obediência a | prep | 遵照 P
em oposição a | prep | 與 P 相反
em ordem | adv | 有序
em ordem alfabética | adv | 按字母順序
em outras palavras | adv | 換言之 | sentence
em outro lugar | adv | 在別處 | place
em outros casos | adv | 在其他情況下 | sentence
em outros lugares | adv | 在其他地方 | place
em palco | adv | 在舞台上 | place
em paralelo | adv | 同時
em paralelo com | prep | 與 P 同時
em parceria com | prep | 與 P 合作
em parte devido a | prep | 部分由於 P
em particular | adv | 尤其
em paz | adv | 安靜地
em pé | adv | 站着
em pé de igualdade | adv | 平等地
em pequena escala | adv | 小規模
em pessoa | adv | 親自
em plena luz do dia | adv | 在光天化日之下 | time
em poder de | prep | 在 P 手中
em pormenor | adv | 詳細
em poucas palavras | adv | 簡而言之 | sentence
em pouco tempo | adv | 在短時間內 | time
em poucos anos | adv | 短短幾年內 | time
em poucos dias | adv | 幾天內 | time
em poucos minutos | adv | 幾分鐘內 | time
em prejuízo de | prep | 在損害 P 的情況下
em prestações | adv | 分期
em primeira mão | adv | 率先
em primeiro lugar e acima de tudo | adv | 首先 | sentence
em primeiro plano | adv | 在前景 | place
em princípios de | prep | 在 P 初 | time
em privado | adv | 私下
em profundidade | adv | 深入
em prol de | prep | 為了 P
em proporção a | prep | 按 P 的比例
em protesto contra | prep | 為抗議 P
em protesto por | prep | 為抗議 P
em proveito de | prep | 為 P 的利益 | @law
em público | adv | 公開
em qualquer altura | adv | 隨時 | time
em qualquer caso | adv | 無論如何 | sentence
em qualquer lado | adv | 在任何地方 | place
em qualquer lugar | adv | 在任何地方 | place
em qualquer momento | adv | 隨時 | time
em qualquer parte | adv | 在任何地方 | place
em quarto lugar | adv | 第四 | sentence
em questão de | prep | 在 P 之內 | time
em razão de | prep | 因 P
em razão de | prep | 由於 P
em reacção a | prep | 針對 P
em reconhecimento de | prep | 為表彰 P
em redor | adv | 在周圍 | place
em redor de | prep | 在 P 周圍
em relação a | prep | 對於 P
em relação a | prep | 與 P 相比 | near=aumento,aumentar,subir,subida,crescer,crescimento,queda,cair,descer,diminuir,anterior,homólogo
em representação de | prep | 代表 P
em respeito a | prep | 出於對 P 的尊重
em resposta | adv | 作為回應 | sentence
em resposta a | prep | 為回應 P
em resultado de | prep | 由於 P
em resumo | adv | 總之 | sentence
em retaliação a | prep | 為報復 P
em retaliação por | prep | 為報復 P
em retorno | adv | 作為回報 | sentence
em rigor | adv | 嚴格來說 | sentence
em ritmo acelerado | adv | 迅速
em segredo | adv | 秘密地
em segundo plano | adv | 在後台 | place
em segurança | adv | 安全地
em sentido contrário | adv | 朝相反方向
em separado | adv | 分別
em sequência | adv | 依次
em série | adv | 批量
em seu entender | adv | 在其看來 | sentence
em sigilo | adv | 秘密
em silêncio | adv | 默默地
em simultâneo | adv | 同時
em simultâneo com | prep | 與 P 同時
em sinal de | prep | 以示 P
em síntese | adv | 總之 | sentence
em sintonia com | prep | 與 P 一致
em sintonia com | prep | 配合 P
em situação de | prep | 處於 P 狀況
em solidariedade com | prep | 為聲援 P
em sua avaliação | adv | 在其看來 | sentence
em sua maioria | adv | 大多
em substituição de | prep | 代替 P
em suma | adv | 總之 | sentence
em tempo de | prep | 在 P 時期 | time
em tempo real | adv | 實時
em tempo recorde | adv | 以破紀錄的速度
em tempo útil | adv | 及時 | time
em tempos | adv | 曾經 | time
em tempos de | prep | 在 P 時期 | time
em teoria | adv | 理論上 | sentence
em terceiro lugar | adv | 第三 | sentence
em termos absolutos | adv | 按絕對值計算 | sentence
em termos de | prep | 在 P 方面
em termos genéricos | adv | 大體而言 | sentence
em termos gerais | adv | 一般而言 | sentence
em termos práticos | adv | 實際上 | sentence
em termos reais | adv | 按實質計算
em termos relativos | adv | 相對而言 | sentence
em termos simples | adv | 簡單來說 | sentence
em terra | adv | 在陸地上 | place
em terror | adv | 驚恐地
em tese | adv | 理論上 | sentence
em toda parte | adv | 到處 | place
em todas as direcções | adv | 向四面八方
em todo caso | adv | 無論如何 | sentence
em todo lugar | adv | 到處 | place
em todo mundo | adv | 在世界各地 | place
em todo o caso | adv | 無論如何 | sentence
em todo o lado | adv | 到處 | place
em todo o país | adv | 在全國各地 | place
em todo o planeta | adv | 在全球 | place
em todos os casos | adv | 在所有情況下 | sentence
em todos os lugares | adv | 到處 | place
em todos os sentidos | adv | 在各方面
em tom de | prep | 以 P 的口吻
em torno de | prep | 圍繞 P
em traços gerais | adv | 大體上 | sentence
em troca | adv | 作為交換 | sentence
em troca de | prep | 以換取 P
em última análise | adv | 歸根結底 | sentence
em última instância | adv | 歸根結底 | sentence
em último caso | adv | 萬不得已時 | sentence
em último lugar | adv | 最後 | sentence
em uma ocasião | adv | 有一次 | time
em uníssono | adv | 齊聲
em várias ocasiões | adv | 多次
em vários lugares | adv | 在多處 | place
em verdade | adv | 事實上 | sentence
em vésperas de | prep | 在 P 前夕 | time
em vez de | prep | 代替 P
em vez de | prep | 而不是 P
em vez disso | adv | 相反 | sentence
em vida | adv | 生前 | time
em violação de | prep | 違反 P
em virtude de | prep | 由於 P
em visita a | prep | 訪問 P 期間
em vista de | prep | 鑑於 P
em volta | adv | 在周圍 | place
em volta de | prep | 在 P 周圍
em voz baixa | adv | 低聲
embaixo de | prep | 在 P 下面
enquanto isso | adv | 與此同時 | sentence
enquanto isto | adv | 與此同時 | sentence
enquanto que | conj | 而 S
entre outras coisas | adv | 除其他外 | sentence
entre si | adv | 相互
esta madrugada | adv | 今天凌晨 | time
esta quarta-feira | adv | 本周三 | time
esta quinta-feira | adv | 本周四 | time
esta segunda-feira | adv | 本周一 | time
esta sexta-feira | adv | 本周五 | time
esta tarde | adv | 今天下午 | time
esta temporada | adv | 本賽季 | time
esta terça-feira | adv | 本周二 | time
este domingo | adv | 本周日 | time
este fim de semana | adv | 本周末 | time
este fim-de-semana | adv | 本周末 | time
este mês | adv | 本月 | time
este sábado | adv | 本周六 | time
este verão | adv | 今年夏天 | time
excepção feita a | prep | 除 P 外
excepto quando | conj | 除非 S
face a | prep | 面對 P
face a face | adv | 面對面
face a isto | adv | 有鑑於此 | sentence
face ao exposto | adv | 綜上所述 | sentence @law
falando de | prep | 說到 P
falando nisso | adv | 說到這個 | sentence
faz tempo | adv | 很久了 | time
ficando cada parte com um exemplar | phrase | 雙方各執一份
fora de | prep | 在 P 以外
fora de | prep | 在 P 之外
fora de casa | adv | 在外 | place
fora de prazo | adv | 逾期
fora do alcance de | prep | 在 P 接觸不到的地方
fora do prazo | adv | 逾期
fora isso | adv | 除此之外 | sentence
frente a | prep | 面對 P
frente a | prep | 在 P 前面 | pobj=building+concrete
frente a frente | adv | 面對面
graças a | prep | 得益於 P
graças a | prep | 多虧 P | pobj=human
grosso modo | adv | 大體上 | sentence
há algum tempo | adv | 前些時候 | time
há alguns dias | adv | 幾天前 | time
há anos | adv | 多年來 | time
há bocadinho | adv | 剛才 | time
há bocado | adv | 剛才 | time
há décadas | adv | 幾十年來 | time
há dias | adv | 幾天前 | time
há meses | adv | 幾個月來 | time
há milhares de anos | adv | 數千年來 | time
há muito tempo | adv | 很久以前 | time
há pouco | adv | 剛才 | time
há pouco mais de um ano | adv | 一年多前 | time
há pouco tempo | adv | 不久前 | time
há séculos | adv | 幾個世紀以來 | time
há tempos | adv | 前些時候 | time
há uns dias | adv | 幾天前 | time
haja o que houver | adv | 無論發生甚麼 | sentence
hoje à tarde | adv | 今天下午 | time
hoje cedo | adv | 今天一早 | time
hoje de manhã | adv | 今天早上 | time
hoje de tarde | adv | 今天下午 | time
hoje mesmo | adv | 就在今天 | time
hoje pela manhã | adv | 今天早上 | time
imediatamente antes de | prep | 緊接 P 之前 | time
imediatamente após | prep | 緊接 P 之後 | time
imediatamente depois de | prep | 緊接 P 之後 | time
in loco | adv | 在現場 | place
independentemente de | prep | 不論 P
independentemente de se | conj | 無論 S
inúmeras vezes | adv | 無數次 | time
isso porque | conj | 這是因為 S
isto é | adv | 即 | sentence
isto porque | conj | 這是因為 S
já agora | adv | 順便一提 | sentence
já que | conj | 既然 S
juntamente com | prep | 連同 P
juntamente com | prep | 與 P 一起
junto a | prep | 在 P 旁邊
junto a | prep | 向 P | pobj=org
junto com | prep | 與 P 一起
junto de | prep | 向 P | pobj=agent
junto de | prep | 在 P 附近 | pobj=place+concrete
junto de | prep | 在 P 旁邊
lá atrás | adv | 在後面 | place
lá dentro | adv | 在裏面 | place
lá em baixo | adv | 在下面 | place
lá em casa | adv | 在家裏 | place
lá em cima | adv | 在上面 | place
lá embaixo | adv | 在下面 | place
lado a lado | adv | 並肩
levando em consideração | prep | 考慮到 P
levando em conta | prep | 考慮到 P
levando em conta que | conj | 考慮到 S
logo à noite | adv | 今晚 | time
logo a seguir | adv | 隨即 | time
logo a seguir a | prep | 緊接 P 之後 | time
logo ali | adv | 就在那裏 | place
logo após | prep | 緊接 P 之後 | time
logo cedo | adv | 一大早 | time
logo de manhã | adv | 一大早 | time
logo depois | adv | 隨即 | time
logo depois de | prep | 緊接 P 之後 | time
logo em seguida | adv | 隨即 | time
logo mais | adv | 稍後 | time
logo no início | adv | 一開始 | time
logo que | conj | 在 S 之後
logo que possível | adv | 盡快 | time
longe daqui | adv | 離這裏很遠 | place
longe de | prep | 遠離 P
longe de casa | adv | 遠離家鄉 | place
mais à frente | adv | 再往前 | place
mais adiante | adv | 再往前 | place
mais ainda | adv | 更加 | degree
mais cedo ou mais tarde | adv | 遲早 | time
mais concretamente | adv | 具體而言 | sentence
mais de perto | adv | 更仔細地
mais de uma vez | adv | 不止一次
mais depressa | adv | 更快
mais devagar | adv | 慢一點
mais do que isso | adv | 不僅如此 | sentence
mais do que nunca | adv | 比以往更 | degree
mais do que uma vez | adv | 不止一次
mais e mais | adv | 越來越 | degree
mais especificamente | adv | 具體而言 | sentence
mais facilmente | adv | 更容易
mais importante ainda | adv | 更重要的是 | sentence
mais ou menos | adv | 大約
mais particularmente | adv | 尤其是 | sentence
mais precisamente | adv | 更準確地說 | sentence
mais que nunca | adv | 比以往更 | degree
mais rapidamente | adv | 更快
mais rápido | adv | 更快
mais recentemente | adv | 最近 | time
mais tarde | adv | 稍後 | time near=tentar,voltar,ligar,telefonar,favor,poder
mais tarde ou mais cedo | adv | 遲早 | time
melhor dizendo | adv | 更確切地說 | sentence
mercê de | prep | 由於 P
mês passado | adv | 上個月 | time
mês que vem | adv | 下個月 | time
mesmo ao lado | adv | 就在旁邊 | place
mesmo depois que | conj | 即使在 S 之後
mesmo quando | conj | 即使在 S 時
mesmo que | conj | 即使 S
mesmo se | conj | 即使 S
momentos antes | adv | 片刻之前 | time
momentos depois | adv | 片刻之後 | time
motivo pelo qual | conj | 因此 S
muitas das vezes | adv | 經常 | time
muito abaixo de | prep | 遠低於 P
muito acima de | prep | 遠高於 P
muito antes de | prep | 早在 P 之前 | time
muito bem | adv | 很好地
muito cedo | adv | 很早 | time
muito depois de | prep | 在 P 很久之後 | time
muito em breve | adv | 很快 | time
muito embora | conj | 儘管 S
muito pelo contrário | adv | 恰恰相反 | sentence
muito tempo atrás | adv | 很久以前 | time
muito tempo depois | adv | 很久以後 | time
múltiplas vezes | adv | 多次
munida de | prep | 帶備 P
munidas de | prep | 帶備 P
munido de | prep | 帶備 P
munidos de | prep | 帶備 P
na altura de | prep | 在 P 時 | time
na altura em que | conj | 在 S 時
na antiguidade | adv | 在古代 | time
na ausência de | prep | 在沒有 P 的情況下
na ausência de | prep | 在 P 不在時 | pobj=human
na avaliação de | prep | 在 P 看來
na busca de | prep | 為尋找 P
na casa de | prep | 在 P 家
na companhia de | prep | 在 P 的陪同下
na comparação com | prep | 與 P 相比
na condição de | prep | 以 P 為條件
na condição de que | conj | 只要 S
na costa de | prep | 在 P 海岸
na década passada | adv | 上個十年 | time
na direcção de | prep | 朝 P
na época de | prep | 在 P 時期 | time
na época em que | conj | 在 S 的時候
na época passada | adv | 上賽季 | time @sport
na esperança de | prep | 為求 P
na esperança de que | conj | 希望 S
na esteira de | prep | 繼 P 之後
na esteira de | prep | 在 P 之後 | time
na eventualidade de | prep | 萬一 P
na eventualidade de | prep | 如果 P
na expectativa de | prep | 為求 P
na falta de | prep | 如無 P
na forma de | prep | 以 P 的形式
na frente | adv | 在前面 | place
na frente de | prep | 在 P 前面
na frente de | prep | 在 P 面前 | pobj=human
na fronteira com | prep | 在與 P 接壤的邊境
na generalidade | adv | 普遍
na hipótese de | prep | 如果 P
na hora | adv | 當場
na hora certa | adv | 準時 | time
na hora de | prep | 在 P 時 | time
na hora do almoço | adv | 午飯時間 | time
na hora em que | conj | 在 S 時
na ida | adv | 去程時 | time
na iminência de | prep | 在即將 P 之際
na infância | adv | 小時候 | time
na íntegra | adv | 全部
na internet | adv | 在網上 | place
na juventude | adv | 年輕時 | time
na luta contra | prep | 在打擊 P 方面
na madrugada de | prep | 在 P 凌晨 | time
na madrugada de hoje | adv | 今天凌晨 | time
na madrugada de ontem | adv | 昨天凌晨 | time
na maior parte das vezes | adv | 大多數時候 | time
na maior parte do tempo | adv | 大部分時間 | time
na maior parte dos casos | adv | 在大多數情況下 | sentence
na maioria das vezes | adv | 大多數時候 | time
na maioria dos casos | adv | 在大多數情況下 | sentence
na manhã de | prep | 在 P 上午 | time
na manhã de hoje | adv | 今天早上 | time
na manhã de ontem | adv | 昨天早上 | time
na manhã seguinte | adv | 第二天早上 | time
na medida do possível | adv | 盡可能
na medida em que | conj | 因為 S
na melhor das hipóteses | adv | 充其量 | sentence
na mesma | adv | 照樣
na mesma altura | adv | 同一時間 | time
na mesma época | adv | 同一時期 | time
na mesma hora | adv | 當即 | time
na mesma noite | adv | 當晚 | time
na mesma ocasião | adv | 同一場合 | time
na mesma semana | adv | 同一周 | time
na noite anterior | adv | 前一天晚上 | time
na noite de | prep | 在 P 晚上 | time
na noite de hoje | adv | 今晚 | time
na noite de ontem | adv | 昨晚 | time
na noite passada | adv | 昨晚 | time
na noite seguinte | adv | 第二天晚上 | time
na nossa opinião | adv | 在我們看來 | sentence
na opinião de | prep | 在 P 看來
na óptica de | prep | 在 P 看來
na óptica de | prep | 從 P 的角度來看
na ordem de | prep | 約 P
na passada quarta-feira | adv | 上周三 | time
na passada quinta-feira | adv | 上周四 | time
na passada segunda-feira | adv | 上周一 | time
na passada sexta-feira | adv | 上周五 | time
na passada terça-feira | adv | 上周二 | time
na periferia de | prep | 在 P 郊區
na perspectiva de | prep | 從 P 的角度來看
na pior das hipóteses | adv | 在最壞的情況下 | sentence
na posse de | prep | 在 P 手中
na presença de | prep | 在 P 在場的情況下
na pressa de | prep | 因急於 P
na primeira metade de | prep | 在 P 上半葉 | time
na primeira vez que | conj | 第一次 S 時
na proporção de | prep | 按 P 的比例
na próxima década | adv | 未來十年 | time
na próxima época | adv | 下賽季 | time
na próxima quarta-feira | adv | 下周三 | time
na próxima quinta-feira | adv | 下周四 | time
na próxima segunda-feira | adv | 下周一 | time
na próxima sexta-feira | adv | 下周五 | time
na próxima temporada | adv | 下賽季 | time
na próxima terça-feira | adv | 下周二 | time
na próxima vez | adv | 下次 | time
na qualidade de | prep | 以 P 的身份
na quarta-feira passada | adv | 上周三 | time
na quinta-feira passada | adv | 上周四 | time
na segunda metade de | prep | 在 P 下半葉 | time
na segunda-feira passada | adv | 上周一 | time
na semana anterior | adv | 前一周 | time
na semana que passou | adv | 上周 | time
na semana que vem | adv | 下周 | time
na semana seguinte | adv | 隨後一周 | time
na sequência de | prep | 繼 P 之後
na sequência disso | adv | 隨後 | time
na sexta-feira passada | adv | 上周五 | time
na sua avaliação | adv | 在其看來 | sentence
na sua maior parte | adv | 大多
na sua maioria | adv | 大多
na sua opinião | adv | 在其看來 | sentence
na tarde de | prep | 在 P 下午 | time
na tarde de hoje | adv | 今天下午 | time
na tarde de ontem | adv | 昨天下午 | time
na temporada passada | adv | 上賽季 | time @sport
na tentativa de | prep | 為求 P
na terça-feira passada | adv | 上周二 | time
na totalidade | adv | 全部
na tua opinião | adv | 在你看來 | sentence
na última década | adv | 過去十年 | time
na última hora | adv | 在最後一刻 | time
na última quarta-feira | adv | 上周三 | time
na última quinta-feira | adv | 上周四 | time
na última segunda-feira | adv | 上周一 | time
na última semana | adv | 過去一周 | time
na última sexta-feira | adv | 上周五 | time
na última terça-feira | adv | 上周二 | time
na véspera | adv | 前一天 | time
na véspera de | prep | 在 P 前夕 | time
na virada de | prep | 在 P 之交 | time
na viragem de | prep | 在 P 之交 | time
na visão de | prep | 在 P 看來
na volta | adv | 回來時 | time
nalgum lugar | adv | 在某處 | place
nalguns casos | adv | 在某些情況下 | sentence
não há muito tempo | adv | 不久前 | time
não importa se | conj | 無論 S
não muito longe de | prep | 在離 P 不遠處
não obstante | adv | 儘管如此 | sentence
não por acaso | adv | 難怪 | sentence
naquela altura | adv | 當時 | time
naquela época | adv | 當時 | time
naquela manhã | adv | 那天早上 | time
naquela noite | adv | 那天晚上 | time
naquela tarde | adv | 那天下午 | time
naquele ano | adv | 那一年 | time
naquele dia | adv | 那天 | time
naquele momento | adv | 那時 | time
naquele tempo | adv | 當時 | time
nas décadas seguintes | adv | 隨後幾十年 | time
nas horas vagas | adv | 在空閒時 | time
nas imediações | adv | 在附近 | place
nas imediações de | prep | 在 P 附近
nas mãos de | prep | 在 P 手中
nas margens de | prep | 在 P 畔
nas palavras de | prep | 用 P 的話說
nas próximas décadas | adv | 未來幾十年 | time
nas próximas horas | adv | 未來幾小時 | time
nas próximas semanas | adv | 未來幾周 | time
nas proximidades | adv | 在附近 | place
nas proximidades de | prep | 在 P 附近
nas redes sociais | adv | 在社交媒體上 | place
nas redondezas | adv | 在附近 | place
nas redondezas de | prep | 在 P 附近
nas semanas seguintes | adv | 隨後幾周 | time
nas traseiras de | prep | 在 P 後面
nas últimas décadas | adv | 近幾十年來 | time
nas últimas horas | adv | 過去幾小時 | time
nas últimas semanas | adv | 近幾周 | time
nas vésperas de | prep | 在 P 前夕 | time
nas vizinhanças de | prep | 在 P 附近
nem mesmo | adv | 甚至不
nem perto de | prep | 遠未接近 P
nem que | conj | 即使 S
nem sempre | adv | 不總是
nem sequer | adv | 甚至不
nem um pouco | adv | 一點也不 | degree
nessa altura | adv | 當時 | time
nessa época | adv | 當時 | time
nessa fase | adv | 在這一階段 | time
nessa noite | adv | 當晚 | time
nessa ocasião | adv | 當時 | time
nessas circunstâncias | adv | 在這種情況下 | sentence
nesse ano | adv | 那一年 | time
nesse aspecto | adv | 在這方面 | sentence
nesse caso | adv | 在這種情況下 | sentence
nesse contexto | adv | 在此背景下 | sentence
nesse dia | adv | 那天 | time
nesse instante | adv | 那一刻 | time
nesse ínterim | adv | 在此期間 | time
nesse meio de tempo | adv | 在此期間 | time
nesse meio tempo | adv | 在此期間 | time
nesse mesmo ano | adv | 同年 | time
nesse momento | adv | 那時 | time
nesse período | adv | 在此期間 | time
nesse tempo | adv | 當時 | time
nesses casos | adv | 在這種情況下 | sentence
nesta altura | adv | 此時 | time
nesta altura do ano | adv | 每年這個時候 | time
nesta época do ano | adv | 每年這個時候 | time
nesta fase | adv | 現階段 | time
nesta madrugada | adv | 今天凌晨 | time
nesta manhã | adv | 今天上午 | time
nesta noite | adv | 今晚 | time
nesta quarta-feira | adv | 本周三 | time
nesta quinta-feira | adv | 本周四 | time
nesta segunda-feira | adv | 本周一 | time
nesta semana | adv | 本周 | time
nesta sexta-feira | adv | 本周五 | time
nesta tarde | adv | 今天下午 | time
nesta temporada | adv | 本賽季 | time
nesta terça-feira | adv | 本周二 | time
nestas circunstâncias | adv | 在這種情況下 | sentence
neste ano | adv | 今年 | time
neste aspecto | adv | 在這方面 | sentence
neste caso | adv | 在這種情況下 | sentence
neste contexto | adv | 在此背景下 | sentence
neste domingo | adv | 本周日 | time
neste fim de semana | adv | 本周末 | time
neste instante | adv | 此刻 | time
neste inverno | adv | 今年冬天 | time
neste mês | adv | 本月 | time
neste período | adv | 在此期間 | time
neste sábado | adv | 本周六 | time
neste verão | adv | 今年夏天 | time
nestes casos | adv | 在這種情況下 | sentence
nestes últimos anos | adv | 近年來 | time
nestes últimos dias | adv | 最近幾天 | time
no actual momento | adv | 目前 | time
no alto de | prep | 在 P 頂部
no alto mar | adv | 在公海 | place
no âmbito de | prep | 在 P 範圍內
no ano anterior | adv | 前一年 | time
no ano que passou | adv | 去年 | time
no ano que vem | adv | 明年 | time
no ano seguinte | adv | 次年 | time
no ano transacto | adv | 去年 | time
no atual momento | adv | 目前 | time
no auge de | prep | 在 P 的高峰期
no caminho | adv | 在路上 | place
no caso de | prep | 在 P 的情況下
no caso de | prep | 就 P 而言 | pobj=agent+place
no caso de que | conj | 如果 S
no caso em que | conj | 如果 S
no centro de | prep | 在 P 中心
no cimo de | prep | 在 P 頂部
no comando de | prep | 執掌 P
no combate a | prep | 在打擊 P 方面
no começo de | prep | 在 P 開始時 | time
no começo do ano | adv | 年初 | time
no contexto de | prep | 在 P 背景下
no coração de | prep | 在 P 中心
no corrente ano | adv | 今年 | time
no corrente mês | adv | 本月 | time
no curto prazo | adv | 短期內 | time
no decorrer de | prep | 在 P 期間
no decorrer de | prep | 在 P 過程中 | time
no decurso de | prep | 在 P 過程中 | time
no dia a dia | adv | 在日常生活中 | time
no dia anterior | adv | 前一天 | time
no dia em que | conj | 在 S 那天
no dia-a-dia | adv | 在日常生活中 | time
no dizer de | prep | 用 P 的話說
no domingo passado | adv | 上周日 | time
no domínio de | prep | 在 P 領域
no entender de | prep | 在 P 看來
no espaço de | prep | 在 P 之內 | time
no essencial | adv | 本質上 | sentence
no exterior | adv | 在國外 | place
no exterior de | prep | 在 P 外面
no fim | adv | 最後 | time
no fim da sua vida | adv | 晚年 | time
no fim da tarde | adv | 傍晚 | time
no fim da vida | adv | 晚年 | time
no fim das contas | adv | 畢竟 | sentence
no fim de | prep | 在 P 結束時 | time
no fim de contas | adv | 畢竟 | sentence
no fim de semana passado | adv | 上周末 | time
no fim do ano passado | adv | 去年年底 | time
no fim do mês | adv | 月底 | time
no fim-de-semana passado | adv | 上周末 | time
no final da sua vida | adv | 晚年 | time
no final da tarde | adv | 傍晚 | time
no final da vida | adv | 晚年 | time
no final das contas | adv | 畢竟 | sentence
no final de | prep | 在 P 末 | time
no final de | prep | 在 P 結束時 | time
no final deste ano | adv | 今年年底 | time
no final deste mês | adv | 本月底 | time
no final do ano | adv | 年底 | time
no final do ano passado | adv | 去年年底 | time
no final do dia | adv | 一天結束時 | time
no final do mês | adv | 月底 | time
no fundo | adv | 說到底 | sentence
no fundo de | prep | 在 P 底部
no futuro próximo | adv | 在不久的將來 | time
no geral | adv | 一般而言 | sentence
no início da manhã | adv | 清晨 | time
no início da noite | adv | 傍晚 | time
no início da semana | adv | 周初 | time
no início da tarde | adv | 午後 | time
no início de | prep | 在 P 初 | time
no início de | prep | 在 P 開始時 | time
no início desta semana | adv | 本周初 | time
no início deste ano | adv | 今年年初 | time
no início deste mês | adv | 本月初 | time
no início do ano | adv | 年初 | time
no início do ano passado | adv | 去年年初 | time
no início do mês | adv | 月初 | time
no início do próximo ano | adv | 明年年初 | time
no interesse de | prep | 為 P 的利益
no interior de | prep | 在 P 內
no interior de | prep | 在 P 內部
no íntimo | adv | 在內心深處
no intuito de | prep | 為了 P
no inverno passado | adv | 去年冬天 | time
no local | adv | 在現場 | place
no longo prazo | adv | 長遠而言 | time
no lugar de | prep | 代替 P
no mais | adv | 此外 | sentence
no médio prazo | adv | 中期內 | time
no meio | adv | 在中間 | place
no meio da noite | adv | 半夜 | time
no meio de | prep | 在 P 中間
no meio de | prep | 在 P 之中
no melhor dos casos | adv | 充其量 | sentence
no melhor dos cenários | adv | 充其量
no mês anterior | adv | 前一個月 | time
no mês que vem | adv | 下個月 | time
no mês seguinte | adv | 次月 | time
no mesmo ano | adv | 同年 | time
no mesmo dia | adv | 同日 | time
no mesmo local | adv | 在同一地點 | place
no mesmo lugar | adv | 在同一地方 | place
no mesmo mês | adv | 同月 | time
no mesmo período | adv | 同期 | time
no meu caso | adv | 就我而言 | sentence
no meu entender | adv | 在我看來 | sentence
no momento de | prep | 在 P 時 | time
no momento em que | conj | 在 S 時
no momento oportuno | adv | 適時 | time
no mundo inteiro | adv | 在世界各地 | place
no mundo todo | adv | 在世界各地 | place
no outro dia | adv | 前幾天 | time
no outro lado de | prep | 在 P 的另一邊
no papel de | prep | 飾演 P
no passado | adv | 過去 | time
no passado domingo | adv | 上周日 | time
no passado fim-de-semana | adv | 上周末 | time
no passado sábado | adv | 上周六 | time
no pior dos casos | adv | 在最壞的情況下 | sentence
no pior dos cenários | adv | 在最壞的情況下 | sentence
no prazo de | prep | 在 P 內 | time
no prazo máximo de | prep | 最遲在 P 內 | time @law
no presente | adv | 現在 | time
no presente momento | adv | 目前 | time
no primeiro semestre | adv | 上半年 | time
no primeiro tempo | adv | 上半場 | time
no princípio | adv | 起初 | time
no princípio de | prep | 在 P 開始時 | time
no próprio dia | adv | 當天 | time
no próximo domingo | adv | 下周日 | time
no próximo fim de semana | adv | 下周末 | time
no próximo fim-de-semana | adv | 下周末 | time
no próximo sábado | adv | 下周六 | time
no próximo verão | adv | 明年夏天 | time
no quadro de | prep | 在 P 框架下
no que concerne a | prep | 關於 P
no que concerne a | prep | 在 P 方面
no que diz respeito a | prep | 在 P 方面
no que respeita a | prep | 在 P 方面
no que se refere a | prep | 在 P 方面
no que tange a | prep | 在 P 方面
no que toca a | prep | 在 P 方面
no reinado de | prep | 在 P 統治時期
no rescaldo de | prep | 在 P 之後 | time
no respeitante a | prep | 在 P 方面
no sábado passado | adv | 上周六 | time
no século passado | adv | 上世紀 | time
no seguimento de | prep | 繼 P 之後 | time
no segundo semestre | adv | 下半年 | time
no segundo tempo | adv | 下半場 | time
no seio de | prep | 在 P 內部
no sentido de | prep | 以 P
no sentido de que | conj | 意思是 S
no seu conjunto | adv | 整體上
no seu entender | adv | 在其看來 | sentence
no sopé de | prep | 在 P 腳下
no tempo de | prep | 在 P 時期 | time
no tempo em que | conj | 在 S 的時候
no termo de | prep | 在 P 屆滿時 | time
no terreno | adv | 在實地 | place
no tocante a | prep | 關於 P
no tocante a | prep | 在 P 方面
no todo ou em parte | adv | 全部或部分 | @law
no topo de | prep | 在 P 頂部
no trabalho | adv | 在工作中
no último ano | adv | 過去一年 | time
no último domingo | adv | 上周日 | time
no último fim de semana | adv | 上周末 | time
no último mês | adv | 過去一個月 | time
no último minuto | adv | 在最後一刻 | time
no último momento | adv | 在最後一刻 | time
no último sábado | adv | 上周六 | time
no verão passado | adv | 去年夏天 | time
noite e dia | adv | 日夜 | time
nos anos anteriores | adv | 前幾年 | time
nos anos seguintes | adv | 隨後幾年 | time
nos arredores | adv | 在郊區 | place
nos arredores de | prep | 在 P 郊區
nos bastidores | adv | 在幕後 | place
nos casos em que | conj | 在 S 的情況下
nos dias de hoje | adv | 如今 | time
nos dias que correm | adv | 如今 | time
nos dias seguintes | adv | 隨後幾天 | time
nos dias úteis | adv | 在工作日 | time
nos finais de | prep | 在 P 末 | time
nos fins de semana | adv | 周末 | time
nos fins-de-semana | adv | 周末 | time
nos fundos de | prep | 在 P 後面
nos meses seguintes | adv | 隨後幾個月 | time
nos nossos dias | adv | 如今 | time
nos primeiros anos | adv | 最初幾年 | time
nos primeiros dias | adv | 最初幾天 | time
nos primeiros meses | adv | 最初幾個月 | time
nos primeiros tempos | adv | 起初 | time
nos princípios de | prep | 在 P 初 | time
nos próximos anos | adv | 未來幾年 | time
nos próximos dias | adv | 未來幾天 | time
nos próximos meses | adv | 未來幾個月 | time
nos séculos seguintes | adv | 隨後幾個世紀 | time
nos tempos de | prep | 在 P 時期 | time
nos tempos livres | adv | 在空閒時 | time
nos termos de | prep | 根據 P | @law
nos últimos anos da sua vida | adv | 晚年 | time
nos últimos anos de vida | adv | 晚年 | time
nos últimos dias | adv | 近日 | time
nos últimos meses | adv | 近幾個月 | time
nos últimos tempos | adv | 近來 | time
noutras palavras | adv | 換言之 | sentence
noutro lado | adv | 在別處 | place
noutro lugar | adv | 在別處 | place
num abrir e fechar de olhos | adv | 轉眼間 | time
num certo nível | adv | 在某種層面上 | sentence
num esforço para | prep | 為求 P
num futuro próximo | adv | 在不久的將來 | time
num instante | adv | 轉眼間 | time
num momento em que | conj | 正當 S 之際
num piscar de olhos | adv | 轉眼間 | time
num prazo de | prep | 在 P 內 | time
num primeiro momento | adv | 起初 | time
numa altura em que | conj | 正當 S 之際
numa fase inicial | adv | 在初期 | time
numa ocasião | adv | 有一次 | time
numa primeira fase | adv | 首階段 | time
numa questão de | prep | 在 P 之內 | time
numa tentativa de | prep | 為求 P
o ano inteiro | adv | 全年 | time
o ano todo | adv | 全年 | time
o dia inteiro | adv | 整天 | time
o dia todo | adv | 整天 | time
o mais breve possível | adv | 盡快 | time
o mais cedo possível | adv | 盡快 | time
o mais rapidamente possível | adv | 盡快 | time
o máximo possível | adv | 盡可能
o melhor possível | adv | 盡可能好地
o menos possível | adv | 盡量少
o quanto antes | adv | 盡快 | time
olhos nos olhos | adv | 當面
onde quer que | conj | 無論在哪裏 S
ontem à tarde | adv | 昨天下午 | time
ontem de manhã | adv | 昨天早上 | time
ontem pela manhã | adv | 昨天上午 | time
ora bem | adv | 那麼 | sentence
ou melhor | adv | 更確切地說 | sentence
ou seja | adv | 即 | sentence
outra hora | adv | 改天 | time
outro dia | adv | 前幾天 | time
para a frente | adv | 向前
para além de | prep | 除了 P 之外
para além de que | conj | 而且 S
para além disso | adv | 此外 | sentence
para além disto | adv | 此外 | sentence
para benefício de | prep | 為造福 P
para cima de | prep | 到 P 上
para com | prep | 對 P
para começar | adv | 首先 | sentence
para concluir | adv | 最後 | sentence
para dentro | adv | 向內
para dentro de | prep | 到 P 裏面
para dizer a verdade | adv | 說實話 | sentence
para efeito de | prep | 為 P 的目的
para efeitos de | prep | 為 P 的目的
para esse efeito | adv | 為此 | sentence
para esse fim | adv | 為此 | sentence
para este efeito | adv | 為此 | sentence
para este fim | adv | 為此 | sentence
para falar a verdade | adv | 說實話 | sentence
para fins de | prep | 為 P 的目的
para fora | adv | 向外
para fora de | prep | 到 P 外面
para frente | adv | 向前
para isso | adv | 為此 | sentence
para já | adv | 暫時 | time
para lá de | prep | 超出 P
para longe | adv | 向遠處
para minha surpresa | adv | 令我驚訝的是 | sentence
para não falar de | prep | 更不用說 P
para o bem de | prep | 為了 P
para o lado | adv | 向旁邊
para o mês que vem | adv | 下個月 | time
para piorar | adv | 更糟的是 | sentence
para que | conj | 以便 S
para saber mais | adv | 如欲了解更多 | sentence
para se ter uma ideia | adv | 舉例來說 | sentence
para ser franco | adv | 坦白說 | sentence
para ser honesto | adv | 說實話 | sentence
para ser sincero | adv | 說實話 | sentence
para surpresa de | prep | 令 P 驚訝的是
para surpresa de todos | adv | 出乎所有人意料 | sentence
para tal | adv | 為此 | sentence
para tanto | adv | 為此 | sentence
para terminar | adv | 最後 | sentence
para todos os lados | adv | 到處 | place
para trás e para a frente | adv | 來回
para valer | adv | 認真
para variar | adv | 換換口味 | sentence
paralelamente a | prep | 在 P 的同時
paralelamente a | prep | 與 P 同時
partindo do pressuposto de que | conj | 假設 S
partindo do princípio de que | conj | 假設 S
passo a passo | adv | 逐步
pela frente | adv | 在前面 | place
pela internet | adv | 在網上
pela manhã | adv | 早上 | time
pela mão de | prep | 由 P
pela prática de | prep | 因觸犯 P
pela primeira vez na história | adv | 有史以來首次
pela primeira vez na vida | adv | 生平第一次
pela quarta vez | adv | 第四次
pela segunda vez | adv | 第二次 | time
pela tarde | adv | 下午 | time
pela terceira vez | adv | 第三次 | time
pela última vez | adv | 最後一次 | time
pelas mãos de | prep | 由 P
pelo caminho | adv | 在路上 | place
pelo exposto | adv | 綜上所述 | sentence @law
pelo facto de que | conj | 由於 S
pelo jeito | adv | 看來 | sentence
pelo mundo | adv | 在世界各地 | place
pelo mundo fora | adv | 在世界各地 | place
pelo mundo todo | adv | 在世界各地 | place
pelo período de | prep | 為期 P | pobj=period
pelo prazo de | prep | 為期 P | pobj=period
pelo preço de | prep | 以 P 的價格
pelo que | conj | 因此 S
pelo que apurou | adv | 據了解 | sentence
pelo que parece | adv | 看來 | sentence
pelo que sei | adv | 據我所知 | sentence
pelo segundo ano | adv | 第二年
pelo segundo ano consecutivo | adv | 連續第二年
pelo sim pelo não | adv | 以防萬一 | sentence
pelo telefone | adv | 通過電話
pelo terceiro ano consecutivo | adv | 連續第三年
pelo visto | adv | 看來 | sentence
pelos vistos | adv | 看來 | sentence
pensando bem | adv | 仔細想想 | sentence
per capita | adv | 人均
perante isto | adv | 有鑑於此 | sentence
perto daqui | adv | 在這附近 | place
perto de | prep | 在 P 附近
perto de casa | adv | 在家附近 | place
pese embora | prep | 儘管 P
pois bem | adv | 那麼 | sentence
pois que | conj | 因為 S
por acaso | adv | 碰巧
por acidente | adv | 意外地
por agora | adv | 暫時 | time
por aí | adv | 到處 | place
por algum motivo | adv | 不知為何 | sentence
por algum tempo | adv | 一段時間內 | time
por alguma razão | adv | 不知為何 | sentence
por ali | adv | 在那邊 | place
por altura de | prep | 在 P 前後 | time
por alturas de | prep | 在 P 前後 | time
por amor | adv | 出於愛
por amor a | prep | 出於對 P 的熱愛
por ano | adv | 每年 | time
por anos | adv | 多年 | time
por aqui | adv | 在這邊 | place
por assim dizer | adv | 可以說 | sentence
por atacado | adv | 以批發方式
por azar | adv | 不巧 | sentence
por baixo | adv | 在下面 | place
por baixo de | prep | 在 P 下方
por cá | adv | 在這裏 | place
por causa de | prep | 因為 P
por causa disso | adv | 正因如此 | sentence
por causa disto | adv | 因此 | sentence
por certo | adv | 肯定
por cheque | adv | 以支票
por cima | adv | 在上面 | place
por cima de | prep | 在 P 上方
por coincidência | adv | 碰巧 | sentence
por comparação | adv | 相比之下 | sentence
por comparação com | prep | 與 P 相比
por conselho de | prep | 在 P 的建議下
por consenso | adv | 以協商一致方式
por consequência | adv | 因此 | sentence
por conta de | prep | 由於 P
por conta de | prep | 由 P 負擔 | near=despesa,custo,encargo,correr,pagamento,reparação,reconstrução,consorte,herança,risco
por conta disso | adv | 因此 | sentence
por conta própria | adv | 自行
por contraste | adv | 相比之下 | sentence
por curiosidade | adv | 出於好奇
por débito directo | adv | 以自動轉帳方式
por décadas | adv | 數十年 | time
por decisão de | prep | 根據 P 的決定
por defeito | adv | 默認
por definição | adv | 按定義
por dentro | adv | 在內部 | place
por dentro de | prep | 在 P 裏面
por detrás de | prep | 在 P 背後
por dia | adv | 每天 | time
por diversão | adv | 為了好玩
por diversas vezes | adv | 多次 | time
por e-mail | adv | 通過電郵
por email | adv | 通過電郵
por engano | adv | 錯誤地
por entre | prep | 在 P 之間
por essa razão | adv | 因此 | sentence
por essas razões | adv | 基於這些原因 | sentence
por esse motivo | adv | 因此 | sentence
por esta razão | adv | 因此 | sentence
por este motivo | adv | 因此 | sentence
por etapas | adv | 分階段
por exigência de | prep | 應 P 的要求
por extensão | adv | 進而
por extenso | adv | 以全寫方式
por falar em | prep | 說到 P
por falar nisso | adv | 順便一提 | sentence
por falta de | prep | 因缺乏 P
por felicidade | adv | 幸好 | sentence
por fora | adv | 在外面 | place
por força de | prep | 基於 P
por forma a | prep | 以便 P
por forma a que | conj | 以便 S
por grosso | adv | 以批發方式
por habitante | adv | 人均
por hora | adv | 每小時 | time
por igual | adv | 平均
por incrível que pareça | adv | 說來難以置信 | sentence
por influência de | prep | 受 P 影響
por iniciativa de | prep | 由 P 主動
por iniciativa de | prep | 在 P 的倡議下
por iniciativa própria | adv | 主動
por instantes | adv | 片刻 | time
por inteiro | adv | 全部
por intermédio de | prep | 通過 P
por ironia | adv | 諷刺的是 | sentence
por isso mesmo | adv | 正因如此 | sentence
por isto | adv | 因此 | sentence
por lá | adv | 在那裏 | place
por lapso | adv | 因疏忽 | sentence
por maioria | adv | 以多數票
por maioria de | prep | 以 P 的多數
por mais que | conj | 無論 S
por mais surpreendente que pareça | adv | 令人驚訝的是 | sentence
por mar | adv | 經海路
por medo de | prep | 因擔心 P
por meio de | prep | 通過 P
por melhor que | conj | 無論 S 多好
por mês | adv | 每月 | time
por mim | adv | 就我而言 | sentence
por momentos | adv | 一時 | time
por motivo de | prep | 因 P
por motivos de | prep | 因 P
por motivos de saúde | adv | 因健康理由
por motivos pessoais | adv | 因個人理由
por muito que | conj | 無論 S
por muito tempo | adv | 長期 | time
por muitos anos | adv | 多年來 | time
por mútuo acordo | adv | 經雙方同意
por natureza | adv | 天生
por necessidade | adv | 迫於無奈
por noite | adv | 每晚 | time
por norma | adv | 通常 | sentence
por ocasião de | prep | 在 P 之際
por oposição a | prep | 與 P 相反
por ora | adv | 暫時 | time
por ordem alfabética | adv | 按字母順序
por ordem de | prep | 奉 P 之命
por padrão | adv | 默認
por parte de | prep | 由 P
por perto | adv | 在附近 | place
por pessoa | adv | 每人
por pior que | conj | 無論 S 多糟
por pouco | adv | 差點
por prazer | adv | 為了消遣
por precaução | adv | 為防萬一
por predefinição | adv | 默認
por questões de | prep | 出於 P 考慮
por razões de | prep | 出於 P 考慮
por razões de segurança | adv | 出於安全考慮 | sentence
por recomendação de | prep | 經 P 推薦
por referência a | prep | 參照 P
por regra | adv | 通常 | sentence
por respeito a | prep | 出於對 P 的尊重
por séculos | adv | 數百年 | time
por semana | adv | 每周 | time
por seu lado | adv | 而 | sentence
por seu turno | adv | 而 | sentence
por si mesma | adv | 自己
por si mesmo | adv | 自己
por si próprio | adv | 自己
por si só | adv | 本身
por si sós | adv | 本身
por sinal | adv | 順便一提 | sentence
por sorteio | adv | 以抽籤方式
por sua vez | adv | 而 | sentence
por sugestão de | prep | 根據 P 的建議
por suspeita de | prep | 因涉嫌 P
por tal motivo | adv | 因此 | sentence
por telefone | adv | 通過電話
por terra | adv | 經陸路
por toda a parte | adv | 到處 | place
por toda a vida | adv | 終生
por toda parte | adv | 到處 | place
por todo o lado | adv | 到處 | place
por todo o mundo | adv | 在世界各地 | place
por todo o país | adv | 在全國各地 | place
por todos os lados | adv | 到處 | place
por transferência | adv | 以轉帳方式 | near=pagar,pagamento,liquidar,reembolsar,reembolso,conta,salário,renda
por transferência bancária | adv | 以銀行轉帳方式
por transferência bancária para | prep | 以銀行轉帳至 P 的方式
por trás | adv | 在背後 | place
por trás de | prep | 在 P 背後
por tudo isso | adv | 正因如此 | sentence
por turnos | adv | 輪班
por último | adv | 最後 | sentence
por um momento | adv | 一時 | time
por um período de | prep | 為期 P
por um prazo de | prep | 為期 P | pobj=period
por um tempo | adv | 一段時間 | time
por uma questão de | prep | 出於 P 考慮
por unanimidade | adv | 一致
por uns tempos | adv | 一段時間 | time
por várias vezes | adv | 多次 | time
por via aérea | adv | 經空路
por via das dúvidas | adv | 以防萬一 | sentence
por via de | prep | 通過 P
por via hereditária | adv | 通過繼承
por via marítima | adv | 經海路
por via oral | adv | 經口服
por via terrestre | adv | 經陸路
por videoconferência | adv | 以視像會議方式
por virtude de | prep | 因 P
por volta de | prep | 在 P 左右 | time
por vontade própria | adv | 自願
porta a porta | adv | 挨家挨戶
posto isto | adv | 話雖如此 | sentence
posto que | conj | 由於 S
poucas vezes | adv | 很少 | time
pouco antes | adv | 不久前 | time
pouco antes de | prep | 在 P 前不久 | time
pouco após | prep | 在 P 後不久 | time
pouco depois | adv | 不久後 | time
pouco depois de | prep | 在 P 後不久 | time
pouco tempo depois | adv | 不久後 | time
proporcionalmente a | prep | 按 P 的比例
próximo a | prep | 在 P 附近
próximo de | prep | 在 P 附近
qualquer dia | adv | 總有一天 | time
quando comparado a | prep | 與 P 相比
quando comparado com | prep | 與 P 相比
quando criança | adv | 小時候 | time
quando jovem | adv | 年輕時 | time
quando muito | adv | 最多
quando necessário | adv | 必要時 | time
quando possível | adv | 盡可能
quando quer que | conj | 無論何時 S
quando solicitado | adv | 應要求
quanto a | prep | 至於 P
quanto antes | adv | 盡快 | time
quanto baste | adv | 適量
quase nunca | adv | 幾乎從不
quase sempre | adv | 幾乎總是
que eu saiba | adv | 據我所知 | sentence
queira ou não | adv | 不管願不願意 | sentence
raras vezes | adv | 很少 | time
razão pela qual | conj | 因此 S
razão por que | conj | 因此 S
regra geral | adv | 通常 | sentence
relativamente a | prep | 關於 P
repetidas vezes | adv | 一再 | time
rumo a | prep | 向 P
sabendo que | conj | 既然知道 S
salvo quando | conj | 除非 S | @law
se aplicável | adv | 如適用 | sentence
se assim for | adv | 如果是這樣 | sentence
se bem que | conj | 儘管 S
se comparado a | prep | 與 P 相比
se for caso disso | adv | 如適用 | sentence
se for necessário | adv | 如有需要 | sentence
se for o caso | adv | 如適用 | sentence
se for possível | adv | 如有可能 | sentence
se for preciso | adv | 如有需要 | sentence
se não me engano | adv | 如果我沒記錯 | sentence
se necessário | adv | 如有需要 | sentence
se possível | adv | 如有可能 | sentence
se preciso | adv | 必要時 | sentence
se tudo correr bem | adv | 如果一切順利 | sentence
segundo a lenda | adv | 相傳 | sentence
segundo a tradição | adv | 相傳 | sentence
segundo as notícias | adv | 據報道 | sentence
segundo consta | adv | 據悉 | sentence
segundo dados de | prep | 根據 P 的數據
segundo ela | adv | 據她說 | sentence
segundo ele | adv | 據他說 | sentence
segundo eles | adv | 據他們說 | sentence
segundo informações de | prep | 據 P 消息
segundo relatos | adv | 據報道 | sentence
seja como for | adv | 無論如何 | sentence
sem a ajuda de | prep | 在沒有 P 幫助的情況下
sem a necessidade de | prep | 無須 P
sem aviso | adv | 毫無預警地
sem aviso prévio | adv | 在未事先通知的情況下
sem cessar | adv | 不停地
sem compromisso | adv | 無需承諾
sem contar com | prep | 不計 P
sem contar que | conj | 更何況 S
sem custo adicional | adv | 不另收費
sem custos | adv | 免費
sem demora | adv | 立即 | time
sem descanso | adv | 不停
sem dificuldade | adv | 輕易
sem dúvida alguma | adv | 無疑
sem esforço | adv | 毫不費力地
sem excepção | adv | 無一例外地
sem êxito | adv | 未果
sem falar de | prep | 更不用說 P
sem falar em | prep | 更不用說 P
sem falar que | conj | 更何況 S
sem falta | adv | 務必
sem hesitar | adv | 毫不猶豫地
sem incidentes | adv | 順利
sem interrupção | adv | 不間斷地
sem mais demoras | adv | 立即 | time
sem mais nem menos | adv | 無緣無故地
sem medo | adv | 放心
sem motivo | adv | 無故
sem necessidade de | prep | 無須 P
sem o conhecimento de | prep | 在 P 不知情的情況下
sem o consentimento da outra | adv | 未經對方同意
sem o consentimento do outro | adv | 未經對方同意
sem parar | adv | 不停地
sem pensar | adv | 不假思索地
sem permissão | adv | 未經允許
sem pestanejar | adv | 毫不猶豫地
sem prejuízo de | prep | 在不影響 P 的情況下 | @law
sem pressa | adv | 從容
sem problemas | adv | 順利
sem qualquer dúvida | adv | 無疑
sem que | conj | 在沒有 S 的情況下
sem querer | adv | 無意中
sem razão | adv | 無故
sem reservas | adv | 毫無保留地
sem saber | adv | 在不知情的情況下
sem sombra de dúvida | adv | 無疑
sem sucesso | adv | 未果
sem surpresa | adv | 不出所料 | sentence
semana que vem | adv | 下周 | time
sempre em frente | adv | 向前
sempre que lhe seja solicitado | adv | 應要求
sempre que necessário | adv | 必要時 | time
sempre que possível | adv | 盡可能
sempre que solicitado | adv | 應要求
sendo a entrada gratuita | phrase | 免費入場
sendo a entrada livre | phrase | 免費入場
sendo assim | adv | 因此 | sentence
sendo certo que | conj | 但 S
sendo que | conj | 而 S
só agora | adv | 現在才 | time
só depois | adv | 之後才 | time
só então | adv | 這才 | time
só porque | conj | 只因為 S
só que | conj | 只是 S
sob a acusação de | prep | 以 P 的罪名
sob a alçada de | prep | 在 P 的管轄下
sob a alegação de que | conj | 理由是 S
sob a ameaça de | prep | 在 P 的威脅下
sob a direcção de | prep | 在 P 的領導下
sob a égide de | prep | 在 P 的主持下
sob a forma de | prep | 以 P 的形式
sob a influência de | prep | 在 P 的影響下
sob a liderança de | prep | 在 P 的領導下
sob a orientação de | prep | 在 P 的指導下
sob a presidência de | prep | 在 P 主持下
sob a protecção de | prep | 在 P 保護下
sob a supervisão de | prep | 在 P 的監督下
sob a tutela de | prep | 在 P 的管轄下
sob anonimato | adv | 匿名
sob condição de anonimato | adv | 在要求匿名的情況下
sob forma de | prep | 以 P 的形式
sob o argumento de que | conj | 理由是 S
sob o comando de | prep | 在 P 的指揮下
sob o controle de | prep | 在 P 的控制下
sob o controlo de | prep | 在 P 的控制下
sob o domínio de | prep | 在 P 的統治下
sob o efeito de | prep | 在 P 的影響下
sob o governo de | prep | 在 P 治下
sob o lema de | prep | 以 P 為主題
sob o nome de | prep | 以 P 之名
sob o ponto de vista de | prep | 從 P 的角度來看
sob o pretexto de | prep | 以 P 為藉口
sob o signo de | prep | 在 P 的氛圍下
sob o tema de | prep | 以 P 為主題
sob o título de | prep | 以 P 為題
sob orientação de | prep | 在 P 的指導下
sob os auspícios de | prep | 在 P 的主持下
sob pena de | prep | 否則將面臨 P
sob pressão | adv | 在壓力下
sob pressão de | prep | 在 P 的壓力下
sob pretexto de | prep | 以 P 為藉口
sob reserva de | prep | 以 P 為條件
sob supervisão de | prep | 在 P 的監督下
sob suspeita de | prep | 因涉嫌 P
supondo que | conj | 假設 S
tais como | prep | 如 P
tal como | prep | 如 P
tal como | conj | 正如 S
tantas vezes | adv | 多次
tanto assim que | conj | 以致 S
tanto mais que | conj | 何況 S
tanto quanto possível | adv | 盡可能
tanto quanto se sabe | adv | 據目前所知 | sentence
tanto quanto sei | adv | 據我所知 | sentence
tanto que | conj | 以至於 S
tão logo | conj | 在 S 之後
tarde da noite | adv | 深夜 | time
tempos depois | adv | 後來 | time
tendo como base | prep | 根據 P
tendo em atenção | prep | 考慮到 P
tendo em consideração | prep | 考慮到 P
tendo em conta | prep | 考慮到 P
tendo em conta que | conj | 考慮到 S
tendo em vista | prep | 為了 P | pobj=clause
tendo em vista | prep | 為 P
tendo em vista que | conj | 考慮到 S
tendo por base | prep | 根據 P
tirando isso | adv | 除此之外 | sentence
toda a noite | adv | 整夜 | time
toda a vida | adv | 一輩子 | time
toda semana | adv | 每周 | time
toda vez que | conj | 每當 S
todas as manhãs | adv | 每天早上 | time
todas as noites | adv | 每晚 | time
todas as semanas | adv | 每周 | time
todas as tardes | adv | 每天下午 | time
todas as vezes que | conj | 每當 S
todo ano | adv | 每年 | time
todo dia | adv | 每天 | time
todo o ano | adv | 全年 | time
todo o dia | adv | 整天 | time
todo o tempo | adv | 一直 | time
todos juntos | adv | 一起
todos os meses | adv | 每月 | time
três vezes por dia | adv | 每天三次 | time
um a um | adv | 逐一
um ao outro | adv | 互相
um após o outro | adv | 接連
um atrás do outro | adv | 接連
um bocadinho | adv | 有點 | degree
um bocado | adv | 有點 | degree
um com o outro | adv | 彼此
um dia destes | adv | 總有一天 | time
um do outro | adv | 彼此
um por um | adv | 逐一
um pouco mais | adv | 稍微更 | degree
um pouquinho | adv | 有點 | degree
um tanto | adv | 有些 | degree
um tanto ou quanto | adv | 有些 | degree
uma à outra | adv | 互相
uma a uma | adv | 逐一
uma por uma | adv | 逐一
uma vez mais | adv | 再次 | time
uma vez por ano | adv | 每年一次 | time
uma vez por dia | adv | 每天一次 | time
uma vez por mês | adv | 每月一次 | time
uma vez por semana | adv | 每周一次 | time
uma vez que | conj | 由於 S
umas às outras | adv | 互相
umas com as outras | adv | 彼此
uns aos outros | adv | 互相
uns com os outros | adv | 彼此
verdade seja dita | adv | 說實話 | sentence
vezes sem conta | adv | 無數次 | time
via de regra | adv | 通常 | sentence
visto que | conj | 由於 S
