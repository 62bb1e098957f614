# Multiword prepositions, conjunctions and adverbs. Model-written.
a avaliar por | prep | 從 P 來看
à base de | prep | 以 P 為基礎
à beira de | prep | 在 P 邊緣
à beira de | prep | 在 P 旁 | pobj=nature+road
à beira-mar | adv | 在海邊 | place
a bem de | prep | 為了 P
à boleia | adv | 搭便車
a bordo | adv | 在機上 | place near=avião,voo,aeronave,helicóptero,aéreo,piloto
a bordo de | prep | 在 P 上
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
a critério de | prep | 由 P 酌情決定
a curto prazo | adv | 短期內 | time
à custa de | prep | 以 P 為代價
à custa de | prep | 靠 P | pobj=agent
a dada altura | adv | 在某個時候 | time
a despeito de | prep | 儘管有 P
a despeito de | prep | 儘管 P
à direita | adv | 在右邊 | place
à direita | adv | 向右 | place near=virar,dobrar,cortar,seguir,curva
à direita de | prep | 在 P 右邊
à disposição de | prep | 供 P 使用
à distância | adv | 遠程
à entrada de | prep | 在 P 入口處
à época | adv | 當時 | time
à escala global | adv | 在全球範圍內 | place
à escala mundial | adv | 在全球範圍內 | place
à escala nacional | adv | 在全國範圍內 | place
à espera de | prep | 等待 P
à esquerda | adv | 在左邊 | place
à esquerda | adv | 向左 | place near=virar,dobrar,cortar,seguir,curva
à esquerda de | prep | 在 P 左邊
a esse respeito | adv | 在這方面 | sentence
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
a fundo | adv | 深入
à guisa de | prep | 作為 P
a horas | adv | 準時 | time
a julgar por | prep | 從 P 來看
a jusante de | prep | 在 P 下游
a leste de | prep | 在 P 以東
à letra | adv | 按字面
a longo prazo | adv | 長遠而言 | time
à luz de | prep | 根據 P
à luz do dia | adv | 在光天化日之下 | time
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
a meu ver | adv | 在我看來 | sentence
à moda de | prep | 以 P 的方式
a montante de | prep | 在 P 上游
a muito custo | adv | 艱難地
a nado | adv | 游泳
a não ser que | conj | 除非 S
a nível de | prep | 在 P 方面
a nível de | prep | 在 P 層面
a nível global | adv | 在全球範圍內 | place
a nível internacional | adv | 在國際上 | place
a nível local | adv | 在地方層面 | place
a nível mundial | adv | 在全球範圍內 | place
a nível nacional | adv | 在全國範圍內 | place
a nível regional | adv | 在區域層面 | place
a noite inteira | adv | 整夜 | time
a noite toda | adv | 整夜 | time
a nordeste de | prep | 在 P 東北方
a noroeste de | prep | 在 P 西北方
a norte de | prep | 在 P 以北
a nosso ver | adv | 在我們看來 | sentence
a oeste de | prep | 在 P 以西
a olho nu | adv | 用肉眼
a olhos vistos | adv | 明顯
a par de | prep | 與 P 同時
a par de | prep | 與 P 一道
à partida | adv | 一開始 | time
a partir daí | adv | 從那時起 | time
a partir de | prep | 從 P 起
a partir de agora | adv | 從現在起 | time
a partir de então | adv | 從那時起 | time
a partir do momento em que | conj | 從 S 時起
a partir do zero | adv | 從零開始
a passos largos | adv | 大步
a pedido de | prep | 應 P 的要求
a ponto de | prep | 以至於 P
à porta de | prep | 在 P 門口
a pouco e pouco | adv | 逐漸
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
a seguir a | prep | 在 P 之後 | time
à semelhança de | prep | 與 P 一樣
a sério | adv | 認真地
a serviço de | prep | 為 P 服務
a seu tempo | adv | 適時 | time
à sombra de | prep | 在 P 的蔭庇下
a sós | adv | 單獨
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
à última hora | adv | 在最後一刻 | time
à vista de | prep | 在 P 眼前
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
afinal de contas | adv | 畢竟 | sentence
afora | prep | 除 P 之外
agora há pouco | adv | 剛才 | time
agora mesmo | adv | 現在就 | time
agora que | conj | 既然 S
ainda para mais | adv | 更何況 | sentence
ainda por cima | adv | 更何況 | sentence
ainda que | conj | 即使 S
além de | prep | 除了 P 之外
além de que | conj | 而且 S
além disto | adv | 此外 | sentence
além do mais | adv | 此外 | sentence
algum dia | adv | 總有一天 | time
amanhã à noite | adv | 明晚 | time
amanhã à tarde | adv | 明天下午 | time
amanhã cedo | adv | 明天早上 | time
ano após ano | adv | 年復一年 | time
antes de | prep | 在 P 之前 | time
antes de mais | adv | 首先 | sentence
antes de mais nada | adv | 首先 | sentence
antes de ontem | adv | 前天 | time
antes de tudo | adv | 首先 | sentence
antes disso | adv | 在此之前 | time
antes do previsto | adv | 提前 | time
antes do tempo | adv | 提前 | time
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
ao contrário do que | conj | 與 S 的相反
ao critério de | prep | 由 P 酌情決定
ao cuidado de | prep | 由 P 照管
ao dispor de | prep | 供 P 使用
ao entardecer | adv | 傍晚 | time
ao estilo de | prep | 以 P 的風格
ao fim da tarde | adv | 傍晚 | time
ao fim de | prep | 在 P 之後 | time
ao fim do dia | adv | 傍晚 | time
ao fim e ao cabo | adv | 畢竟 | sentence
ao fim-de-semana | adv | 周末 | time
ao final da tarde | adv | 傍晚 | time
ao final de | prep | 在 P 結束時 | time
ao fundo de | prep | 在 P 盡頭
ao invés | adv | 相反 | sentence
ao invés de | prep | 而不是 P
ao invés disso | adv | 相反 | sentence
ao lado | adv | 在旁邊 | place
ao lado de | prep | 在 P 旁邊
ao lado de | prep | 在 P 身邊 | pobj=human
ao largo de | prep | 在 P 對開海面
ao largo de | prep | 在 P 附近海域
ao leste de | prep | 在 P 以東
ao longe | adv | 在遠處 | place
ao longo de | prep | 在 P 期間
ao longo de | prep | 沿着 P | pobj=place
ao longo do tempo | adv | 隨着時間的推移 | time
ao longo dos anos | adv | 多年來 | time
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
ao pormenor | adv | 詳細
ao princípio | adv | 起初 | time
ao que consta | adv | 據悉 | sentence
ao que parece | adv | 看來 | sentence
ao que tudo indica | adv | 種種跡象表明 | sentence
ao redor | adv | 在周圍 | place
ao redor de | prep | 在 P 周圍
ao ritmo de | prep | 按 P 的節奏
ao sabor de | prep | 隨着 P
ao serviço de | prep | 為 P 服務
ao som de | prep | 伴着 P 的聲音
ao sul de | prep | 在 P 以南
ao todo | adv | 總共
ao volante de | prep | 駕駛 P
aos berros | adv | 大聲
aos cuidados de | prep | 由 P 照管
aos fins-de-semana | adv | 周末 | time
aos gritos | adv | 大聲
aos olhos de | prep | 在 P 看來
aos poucos | adv | 逐漸
apesar de | prep | 儘管 P
apesar de que | conj | 儘管 S
apesar de tudo | adv | 儘管如此 | sentence
apesar disto | adv | 儘管如此 | sentence
aquando de | prep | 在 P 時
aquém de | prep | 低於 P
aqui dentro | adv | 在裏面 | place
aqui e ali | adv | 零星地 | place
aqui perto | adv | 在附近 | place
às avessas | adv | 反着
às cegas | adv | 盲目地
às custas de | prep | 靠 P | pobj=agent
às escondidas | adv | 偷偷
às margens de | prep | 在 P 畔
às portas de | prep | 在 P 門口
às pressas | adv | 匆忙
às vésperas de | prep | 在 P 前夕 | time
assim como | conj | 正如 S
assim que | conj | 在 S 之後
assim que possível | adv | 盡快 | time
assim sendo | adv | 因此 | sentence
até a | prep | 到 P
até a | prep | 直至 P | pobj=time+event time
até à data | adv | 至今 | time
até ao presente | adv | 至今 | time @admin
até aos dias de hoje | adv | 至今 | time
até aqui | adv | 至今 | time
até certo ponto | adv | 在某種程度上 | sentence
até então | adv | 在那之前 | time
até hoje | adv | 至今 | time
até lá | adv | 在那之前 | time
até o momento | adv | 至今 | time
até os dias de hoje | adv | 至今 | time
até porque | conj | 何況 S
até que | conj | 直到 S
atendendo a | prep | 鑑於 P
atendendo a que | conj | 鑑於 S
atrás de | prep | 在 P 後面
através de | prep | 通過 P
através de | prep | 穿過 P | pobj=nature+city+country+road near=viajar,caminhar,correr,passar,floresta,deserto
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
com a condição de que | conj | 只要 S
com a excepção de | prep | 除 P 外
com a finalidade de | prep | 為了 P
com a intenção de | prep | 為了 P
com a maior brevidade | adv | 盡快 | time
com ajuda de | prep | 在 P 的幫助下
com antecedência | adv | 提前 | time
com atenção | adv | 仔細
com base em | prep | 根據 P
com calma | adv | 從容地
com destaque para | prep | 尤其是 P
com destino a | prep | 前往 P
com dificuldade | adv | 艱難地
com ênfase em | prep | 以 P 為重點
com especial destaque para | prep | 尤其是 P
com exactidão | adv | 準確地
com excepção de | prep | 除 P 外
com exclusão de | prep | 除 P 外
com êxito | adv | 成功
com facilidade | adv | 輕易
com foco em | prep | 以 P 為重點
com força | adv | 用力
com fundamento em | prep | 以 P 為由
com gosto | adv | 樂意
com muita frequência | adv | 經常 | time
com o apoio de | prep | 在 P 的支持下
com o auxílio de | prep | 在 P 的幫助下
com o fim de | prep | 為了 P
com o intuito de | prep | 為了 P
com o objectivo de | prep | 為了 P
com o passar do tempo | adv | 隨着時間的推移 | time
com o passar dos anos | adv | 多年來 | time
com o pretexto de | prep | 以 P 為藉口
com o propósito de | prep | 為了 P
com o tempo | adv | 隨着時間的推移 | time
com precisão | adv | 準確地
com rapidez | adv | 迅速
com recurso a | prep | 利用 P
com referência a | prep | 參照 P
com relação a | prep | 關於 P
com respeito a | prep | 關於 P
com rigor | adv | 嚴格
com sede em | prep | 總部設於 P
com segurança | adv | 安全地
com toda a certeza | adv | 肯定
com unhas e dentes | adv | 竭力
com vista a | prep | 為了 P
com vista a | prep | 為 P
com vistas a | prep | 為 P
como alternativa | adv | 或者 | sentence
como alternativa a | prep | 作為 P 的替代
como consequência | adv | 結果 | sentence
como consequência de | prep | 由於 P
como de costume | adv | 一如既往 | time
como é evidente | adv | 顯然 | sentence
como é habitual | adv | 一如既往 | time
como é óbvio | adv | 顯然 | sentence
como é sabido | adv | 眾所周知 | sentence
como era de esperar | adv | 不出所料 | sentence
como esperado | adv | 不出所料 | sentence
como habitualmente | adv | 一如既往 | time
como parte de | prep | 作為 P 的一部分
como resposta a | prep | 為回應 P
como resultado | adv | 結果 | sentence
como resultado de | prep | 由於 P
como se | conj | 好像 S
como se não bastasse | adv | 不僅如此 | sentence
como se pode ver | adv | 可見 | sentence
como se sabe | adv | 眾所周知 | sentence
como se vê | adv | 可見 | sentence
como sempre | adv | 一如既往 | time
como seria de esperar | adv | 不出所料 | sentence
como tal | adv | 因此 | sentence
comparativamente a | prep | 與 P 相比
comparativamente com | prep | 與 P 相比
conjuntamente com | prep | 與 P 一起
considerando que | conj | 鑑於 S
contanto que | conj | 只要 S | @law
contrariamente a | prep | 與 P 不同
contrariamente ao que | conj | 與 S 的相反
custe o que custar | adv | 不惜一切代價
da melhor forma | adv | 以最佳方式
da melhor maneira | adv | 以最佳方式
da mesma forma | adv | 同樣 | sentence
da mesma forma que | conj | 正如 S
da mesma maneira | adv | 同樣 | sentence
da mesma maneira que | conj | 正如 S
da noite para o dia | adv | 一夜之間 | time
da parte de | prep | 由 P
da próxima vez | adv | 下次 | time
da última vez | adv | 上次 | time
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
de agora em diante | adv | 從現在起 | time
de algum modo | adv | 以某種方式
de alguma forma | adv | 以某種方式
de alguma maneira | adv | 以某種方式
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
de cima de | prep | 從 P 上
de comum acordo | adv | 經雙方同意
de corpo e alma | adv | 全心全意地
de costume | adv | 通常 | time
de dentro de | prep | 從 P 裏面
de entre | prep | 在 P 之中
de forma a | prep | 以便 P
de forma a que | conj | 以便 S
de forma adequada | adv | 適當地
de forma alguma | adv | 絕不
de forma clara | adv | 清楚地
de forma diferente | adv | 以不同方式
de forma eficaz | adv | 有效地
de forma geral | adv | 一般而言 | sentence
de forma gratuita | adv | 免費
de forma independente | adv | 獨立
de forma que | conj | 因此 S
de forma segura | adv | 安全地
de forma significativa | adv | 顯著
de futuro | adv | 將來 | time
de geração em geração | adv | 世代
de harmonia com | prep | 按照 P | @law
de igual forma | adv | 同樣 | sentence
de igual modo | adv | 同樣 | sentence
de igual para igual | adv | 平等地
de início | adv | 起初 | time
de jeito nenhum | adv | 絕不
de joelhos | adv | 跪着
de livre e espontânea vontade | adv | 自願
de livre vontade | adv | 自願
de longe | adv | 遠遠 | degree
de má fé | adv | 惡意地
de má vontade | adv | 勉強
de má-fé | adv | 惡意地
de madrugada | adv | 凌晨 | time
de maneira a | prep | 以便 P
de maneira a que | conj | 以便 S
de maneira diferente | adv | 以不同方式
de maneira eficaz | adv | 有效地
de maneira geral | adv | 一般而言 | sentence
de maneira nenhuma | adv | 絕不
de maneira que | conj | 因此 S
de maneira significativa | adv | 顯著
de manhã cedo | adv | 清早 | time
de mão em mão | adv | 輾轉
de mãos a abanar | adv | 空手
de mãos dadas | adv | 手牽手
de mãos vazias | adv | 空手
de modo a | prep | 以便 P
de modo a que | conj | 以便 S
de modo algum | adv | 絕不
de modo geral | adv | 一般而言 | sentence
de modo nenhum | adv | 絕不
de modo que | conj | 因此 S
de molde a | conj | 以便 S
de noite | adv | 晚上 | time
de outra forma | adv | 否則 | sentence
de outro modo | adv | 否則 | sentence
de pernas para o ar | adv | 顛倒
de ponta a ponta | adv | 從頭到尾
de porta em porta | adv | 挨家挨戶
de qualquer jeito | adv | 無論如何 | sentence
de qualquer modo | adv | 無論如何 | sentence
de quando em quando | adv | 不時 | time
de raiz | adv | 從零開始
de súbito | adv | 突然 | time
de tal forma que | conj | 以至於 S
de tal maneira que | conj | 以至於 S
de tal modo que | conj | 以至於 S
de tarde | adv | 下午 | time
de tempos a tempos | adv | 不時 | time
de tempos em tempos | adv | 不時 | time
de todo o coração | adv | 衷心
de um dia para o outro | adv | 一夜之間 | time
de um lado para o outro | adv | 來回
de um lado para outro | adv | 來回
de um modo geral | adv | 一般而言 | sentence
de um momento para o outro | adv | 突然之間 | time
de uma forma geral | adv | 一般而言 | sentence
de uma hora para outra | adv | 突然之間 | time
de uma ponta à outra | adv | 從頭到尾
de uma só vez | adv | 一次性 | time
de uma vez por todas | adv | 一勞永逸地 | time
de vez | adv | 徹底
de vez em quando | adv | 不時 | time
de vez em vez | adv | 不時 | time
debaixo de | prep | 在 P 下面
defronte a | prep | 在 P 對面
defronte de | prep | 在 P 對面
dentro de | prep | 在 P 內
dentro de momentos | adv | 稍後 | time
dentro do prazo de | prep | 在 P 內 | time
dentro em breve | adv | 即將 | time
depois de | prep | 在 P 之後 | time
depois disso | adv | 此後 | time
depois que | conj | 在 S 之後
desde aí | adv | 從那時起 | time
desde cedo | adv | 很早就 | time
desde há | prep | P 以來 | time
desde há muito | adv | 很久以前 | time
desde já | adv | 即時 | time
desde logo | adv | 首先 | time
desde o começo | adv | 從一開始 | time
desde o início | adv | 從一開始 | time
desde o princípio | adv | 從一開始 | time
desde que | conj | 只要 S
desde que | conj | 自從 S | near=chegar,nascer,começar,assumir,sair,iniciar,tomar,ano,mês
desde sempre | adv | 一直以來 | time
dessa maneira | adv | 這樣 | sentence
dessa vez | adv | 這次 | time
desse modo | adv | 這樣 | sentence
desta feita | adv | 這次 | time
desta maneira | adv | 這樣 | sentence
detrás de | prep | 在 P 後面
devido a | prep | 由於 P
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
do lado de fora | adv | 在外面 | place
do lado de fora de | prep | 在 P 外面
do mesmo modo | adv | 同樣 | sentence
do mesmo modo que | conj | 正如 S
do meu ponto de vista | adv | 在我看來 | sentence
do outro lado de | prep | 在 P 的另一邊
do ponto de vista de | prep | 從 P 的角度來看
do princípio ao fim | adv | 從頭到尾
do zero | adv | 從零開始
durante a noite | adv | 夜間 | time
durante algum tempo | adv | 一段時間內 | time
durante muito tempo | adv | 長期 | time
durante toda a noite | adv | 整夜 | time
durante todo o ano | adv | 全年 | time
durante todo o dia | adv | 整天 | time
e assim por diante | adv | 等等
e por aí fora | adv | 等等
e vice-versa | adv | 反之亦然
em algum lado | adv | 在某處 | place
em algum lugar | adv | 在某處 | place
em alguns casos | adv | 在某些情況下 | sentence
em alternativa | adv | 或者 | sentence
em alternativa a | prep | 作為 P 的替代
em alto mar | adv | 在公海 | place
em anos recentes | adv | 近年來 | time
em apoio a | prep | 為支持 P
em apoio de | prep | 為支持 P
em articulação com | prep | 與 P 協調
em baixo de | prep | 在 P 下面
em benefício de | prep | 為 P 的利益
em boa parte | adv | 在很大程度上 | degree
em busca de | prep | 為尋找 P
em caso afirmativo | adv | 如是 | sentence
em caso algum | adv | 絕不
em caso de | prep | 如遇 P
em caso de | prep | 在 P 的情況下
em caso negativo | adv | 如否 | sentence
em celebração de | prep | 為慶祝 P
em certa medida | adv | 在某種程度上 | sentence
em certos casos | adv | 在某些情況下 | sentence
em cima da hora | adv | 在最後一刻 | time
em cima de | prep | 在 P 上面
em colaboração com | prep | 與 P 合作
em combinação com | prep | 結合 P
em comemoração de | prep | 為慶祝 P
em companhia de | prep | 在 P 的陪同下
em comparação | adv | 相比之下 | sentence
em comparação a | prep | 與 P 相比
em comparação com | prep | 與 P 相比
em compensação | adv | 不過 | sentence
em conclusão | adv | 總之 | sentence
em concreto | adv | 具體而言
em conformidade | adv | 相應地
em conformidade com | prep | 按照 P
em conjugação com | prep | 結合 P
em conjunto com | prep | 與 P 共同
em consequência | adv | 因此 | sentence
em consequência de | prep | 由於 P
em consonância com | prep | 配合 P
em contrapartida | adv | 相比之下 | sentence
em contraste | adv | 相比之下 | sentence
em contraste com | prep | 與 P 相反
em cooperação com | prep | 與 P 合作
em coordenação com | prep | 與 P 協調
em criança | adv | 小時候 | time
em cumprimento de | prep | 為履行 P
em dado momento | adv | 在某個時候 | time
em decorrência de | prep | 由於 P
em defesa de | prep | 為捍衛 P
em definitivo | adv | 徹底
em demasia | adv | 過度 | degree
em detalhe | adv | 詳細
em detalhes | adv | 詳細
em determinado momento | adv | 在某個時候 | time
em detrimento de | prep | 以犧牲 P 為代價
em devido tempo | adv | 適時 | time
em dias alternados | adv | 每隔一天 | time
em dinheiro vivo | adv | 以現金
em direcção a | prep | 朝 P
em escala global | adv | 在全球範圍內 | place
em especial | adv | 尤其
em essência | adv | 本質上 | sentence
em face de | prep | 鑑於 P
em face de | prep | 面對 P
em face do exposto | adv | 綜上所述 | sentence
em favor de | prep | 支持 P
em finais de | prep | 在 P 末 | time
em fins de | prep | 在 P 末 | time
em flagrante | adv | 當場
em forma de | prep | 以 P 的形式
em frente a | prep | 在 P 對面
em frente a | prep | 在 P 前面
em frente de | prep | 在 P 前面
em função de | prep | 根據 P
em geral | adv | 一般而言 | sentence
em grande escala | adv | 大規模
em grande medida | adv | 在很大程度上 | degree
em harmonia com | prep | 按照 P
em hipótese alguma | adv | 絕不
em homenagem a | prep | 為紀念 P
em honra de | prep | 為紀念 P
em inícios de | prep | 在 P 初 | time
em jeito de | prep | 作為 P
em larga escala | adv | 大規模
em larga medida | adv | 在很大程度上 | degree
em linha com | prep | 配合 P
em linha recta | adv | 沿直線
em linhas gerais | adv | 大體上 | sentence
em lugar de | prep | 而不是 P
em massa | adv | 大規模
em matéria de | prep | 在 P 方面
em meados de | prep | 在 P 中期 | time
em meio a | prep | 在 P 之中
em memória de | prep | 為紀念 P
em meu entender | adv | 在我看來 | sentence
em minha opinião | adv | 在我看來 | sentence
em muitos casos | adv | 在許多情況下 | sentence
em nível internacional | adv | 在國際上 | place
em nível local | adv | 在地方層面 | place
em nível mundial | adv | 在全球範圍內 | place
em nível nacional | adv | 在全國範圍內 | place
em nome de | prep | 以 P 的名義
em nome de | prep | 代表 P | near=agradecer,falar,assinar,agir,saudar,gostar
em nosso entender | adv | 在我們看來 | sentence
em obediência a | prep | 遵照 P
em oposição a | prep | 與 P 相反
em ordem alfabética | adv | 按字母順序
em outras palavras | adv | 換言之 | sentence
em outro lugar | adv | 在別處 | place
em paralelo | adv | 同時
em paralelo com | prep | 與 P 同時
em parceria com | prep | 與 P 合作
em particular | adv | 尤其
em pé | adv | 站着
em pé de igualdade | adv | 平等地
em pessoa | adv | 親自
em plena luz do dia | adv | 在光天化日之下 | time
em poder de | prep | 在 P 手中
em pormenor | adv | 詳細
em pouco tempo | adv | 在短時間內 | time
em prejuízo de | prep | 在損害 P 的情況下
em prestações | adv | 分期
em primeira mão | adv | 率先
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
em resposta | adv | 作為回應 | sentence
em resposta a | prep | 為回應 P
em resultado de | prep | 由於 P
em resumo | adv | 總之 | sentence
em retaliação a | prep | 為報復 P
em retaliação por | prep | 為報復 P
em rigor | adv | 嚴格來說 | sentence
em segredo | adv | 秘密地
em segurança | adv | 安全地
em separado | adv | 分別
em silêncio | adv | 默默地
em simultâneo | adv | 同時
em simultâneo com | prep | 與 P 同時
em sinal de | prep | 以示 P
em síntese | adv | 總之 | sentence
em sintonia com | prep | 與 P 一致
em sintonia com | prep | 配合 P
em solidariedade com | prep | 為聲援 P
em sua maioria | adv | 大多
em substituição de | prep | 代替 P
em suma | adv | 總之 | sentence
em tempo de | prep | 在 P 時期 | time
em tempo real | adv | 實時
em tempo útil | adv | 及時 | time
em tempos de | prep | 在 P 時期 | time
em teoria | adv | 理論上 | sentence
em terceiro lugar | adv | 第三 | sentence
em termos de | prep | 在 P 方面
em termos gerais | adv | 一般而言 | sentence
em termos reais | adv | 按實質計算
em tese | adv | 理論上 | sentence
em toda parte | adv | 到處 | place
em todo caso | adv | 無論如何 | sentence
em todo lugar | adv | 到處 | place
em todo o caso | adv | 無論如何 | sentence
em todo o lado | adv | 到處 | place
em todo o país | adv | 在全國各地 | place
em todos os lugares | adv | 到處 | place
em torno de | prep | 圍繞 P
em traços gerais | adv | 大體上 | sentence
em troca | adv | 作為交換 | sentence
em troca de | prep | 以換取 P
em última análise | adv | 歸根結底 | sentence
em última instância | adv | 歸根結底 | sentence
em uníssono | adv | 齊聲
em verdade | adv | 事實上 | sentence
em vésperas de | prep | 在 P 前夕 | time
em vez de | prep | 代替 P
em vez de | prep | 而不是 P
em vez disso | adv | 相反 | sentence
em violação de | prep | 違反 P
em virtude de | prep | 由於 P
em vista de | prep | 鑑於 P
em volta de | prep | 在 P 周圍
em voz baixa | adv | 低聲
embaixo de | prep | 在 P 下面
enquanto isso | adv | 與此同時 | sentence
enquanto isto | adv | 與此同時 | sentence
enquanto que | conj | 而 S
entre si | adv | 相互
esta madrugada | adv | 今天凌晨 | time
esta tarde | adv | 今天下午 | time
este mês | adv | 本月 | time
excepção feita a | prep | 除 P 外
excepto quando | conj | 除非 S
excepto se | conj | 除非 S
face a | prep | 面對 P
face a face | adv | 面對面
face a isto | adv | 有鑑於此 | sentence
face ao exposto | adv | 綜上所述 | sentence @law
fora de | prep | 在 P 以外
fora de | prep | 在 P 之外
fora de casa | adv | 在外 | place
fora do alcance de | prep | 在 P 接觸不到的地方
frente a | prep | 面對 P
frente a | prep | 在 P 前面 | pobj=building+concrete
frente a frente | adv | 面對面
graças a | prep | 得益於 P
graças a | prep | 多虧 P | pobj=human
grosso modo | adv | 大體上 | sentence
há algum tempo | adv | 前些時候 | time
há alguns dias | adv | 幾天前 | time
há bocadinho | adv | 剛才 | time
há bocado | adv | 剛才 | time
há dias | adv | 幾天前 | time
há muito tempo | adv | 很久以前 | time
há pouco | adv | 剛才 | time
há pouco mais de um ano | adv | 一年多前 | time
há pouco tempo | adv | 不久前 | time
há tempos | adv | 前些時候 | time
há uns dias | adv | 幾天前 | time
haja o que houver | adv | 無論發生甚麼 | sentence
hoje à tarde | adv | 今天下午 | time
hoje de manhã | adv | 今天早上 | time
hoje de tarde | adv | 今天下午 | time
hoje pela manhã | adv | 今天早上 | time
imediatamente após | prep | 緊接 P 之後 | time
in loco | adv | 在現場 | place
independentemente de | prep | 不論 P
inúmeras vezes | adv | 無數次 | time
isto é | adv | 即 | sentence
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
lá dentro | adv | 在裏面 | place
lá em baixo | adv | 在下面 | place
lá em cima | adv | 在上面 | place
lá embaixo | adv | 在下面 | place
lado a lado | adv | 並肩
levando em consideração | prep | 考慮到 P
levando em conta | prep | 考慮到 P
levando em conta que | conj | 考慮到 S
logo à noite | adv | 今晚 | time
logo a seguir | adv | 隨即 | time
logo a seguir a | prep | 緊接 P 之後 | time
logo após | prep | 緊接 P 之後 | time
logo depois | adv | 隨即 | time
logo depois de | prep | 緊接 P 之後 | time
logo em seguida | adv | 隨即 | time
logo que | conj | 在 S 之後
logo que possível | adv | 盡快 | time
longe de | prep | 遠離 P
mais cedo ou mais tarde | adv | 遲早 | time
mais do que nunca | adv | 比以往更 | degree
mais ou menos | adv | 大約
mais que nunca | adv | 比以往更 | degree
mais tarde | adv | 稍後 | time near=tentar,voltar,ligar,telefonar,favor,poder
mais tarde ou mais cedo | adv | 遲早 | time
mercê de | prep | 由於 P
mesmo quando | conj | 即使在 S 時
mesmo que | conj | 即使 S
mesmo se | conj | 即使 S
motivo pelo qual | conj | 因此 S
muitas das vezes | adv | 經常 | time
muito antes de | prep | 早在 P 之前 | time
muito embora | conj | 儘管 S
muito pelo contrário | adv | 恰恰相反 | sentence
na altura de | prep | 在 P 時 | time
na altura em que | conj | 在 S 時
na ausência de | prep | 在沒有 P 的情況下
na ausência de | prep | 在 P 不在時 | pobj=human
na busca de | prep | 為尋找 P
na companhia de | prep | 在 P 的陪同下
na condição de | prep | 以 P 為條件
na condição de que | conj | 只要 S
na direcção de | prep | 朝 P
na época de | prep | 在 P 時期 | time
na época passada | adv | 上賽季 | time @sport
na esperança de | prep | 為求 P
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
na hipótese de | prep | 如果 P
na hora certa | adv | 準時 | time
na hora de | prep | 在 P 時 | time
na hora em que | conj | 在 S 時
na iminência de | prep | 在即將 P 之際
na íntegra | adv | 全部
na maior parte das vezes | adv | 大多數時候 | time
na maior parte dos casos | adv | 在大多數情況下 | sentence
na maioria das vezes | adv | 大多數時候 | time
na maioria dos casos | adv | 在大多數情況下 | sentence
na manhã de hoje | adv | 今天早上 | time
na manhã de ontem | adv | 昨天早上 | time
na manhã seguinte | adv | 第二天早上 | time
na medida do possível | adv | 盡可能
na medida em que | conj | 因為 S
na melhor das hipóteses | adv | 充其量 | sentence
na noite de ontem | adv | 昨晚 | time
na noite passada | adv | 昨晚 | time
na nossa opinião | adv | 在我們看來 | sentence
na opinião de | prep | 在 P 看來
na óptica de | prep | 在 P 看來
na óptica de | prep | 從 P 的角度來看
na periferia de | prep | 在 P 郊區
na perspectiva de | prep | 從 P 的角度來看
na pior das hipóteses | adv | 在最壞的情況下 | sentence
na posse de | prep | 在 P 手中
na presença de | prep | 在 P 在場的情況下
na proporção de | prep | 按 P 的比例
na próxima vez | adv | 下次 | time
na qualidade de | prep | 以 P 的身份
na semana que vem | adv | 下周 | time
na semana seguinte | adv | 隨後一周 | time
na sequência de | prep | 繼 P 之後
na sua maior parte | adv | 大多
na sua maioria | adv | 大多
na tarde de hoje | adv | 今天下午 | time
na tarde de ontem | adv | 昨天下午 | time
na temporada passada | adv | 上賽季 | time @sport
na tentativa de | prep | 為求 P
na totalidade | adv | 全部
na última hora | adv | 在最後一刻 | time
na véspera | adv | 前一天 | time
na véspera de | prep | 在 P 前夕 | time
na visão de | prep | 在 P 看來
nalgum lugar | adv | 在某處 | place
nalguns casos | adv | 在某些情況下 | sentence
não há muito tempo | adv | 不久前 | time
não obstante | adv | 儘管如此 | sentence
naquela altura | adv | 當時 | time
naquela época | adv | 當時 | time
naquele ano | adv | 那一年 | time
naquele dia | adv | 那天 | time
naquele momento | adv | 那時 | time
naquele tempo | adv | 當時 | time
nas horas vagas | adv | 在空閒時 | time
nas imediações | adv | 在附近 | place
nas imediações de | prep | 在 P 附近
nas mãos de | prep | 在 P 手中
nas margens de | prep | 在 P 畔
nas palavras de | prep | 用 P 的話說
nas próximas semanas | adv | 未來幾周 | time
nas proximidades | adv | 在附近 | place
nas proximidades de | prep | 在 P 附近
nas redondezas | adv | 在附近 | place
nas redondezas de | prep | 在 P 附近
nas traseiras de | prep | 在 P 後面
nas últimas décadas | adv | 近幾十年來 | time
nas últimas semanas | adv | 近幾周 | time
nas vésperas de | prep | 在 P 前夕 | time
nas vizinhanças de | prep | 在 P 附近
nem mesmo | adv | 甚至不
nem que | conj | 即使 S
nem sempre | adv | 不總是
nem sequer | adv | 甚至不
nessa altura | adv | 當時 | time
nessa época | adv | 當時 | time
nessas circunstâncias | adv | 在這種情況下 | sentence
nesse ano | adv | 那一年 | time
nesse aspecto | adv | 在這方面 | sentence
nesse caso | adv | 在這種情況下 | sentence
nesse contexto | adv | 在此背景下 | sentence
nesse dia | adv | 那天 | time
nesse ínterim | adv | 在此期間 | time
nesse meio tempo | adv | 在此期間 | time
nesse mesmo ano | adv | 同年 | time
nesse momento | adv | 那時 | time
nesse tempo | adv | 當時 | time
nesses casos | adv | 在這種情況下 | sentence
nesta altura | adv | 此時 | time
nesta semana | adv | 本周 | time
nestas circunstâncias | adv | 在這種情況下 | sentence
neste ano | adv | 今年 | time
neste aspecto | adv | 在這方面 | sentence
neste caso | adv | 在這種情況下 | sentence
neste contexto | adv | 在此背景下 | sentence
neste mês | adv | 本月 | time
nestes casos | adv | 在這種情況下 | sentence
no alto de | prep | 在 P 頂部
no alto mar | adv | 在公海 | place
no âmbito de | prep | 在 P 範圍內
no ano anterior | adv | 前一年 | time
no ano que vem | adv | 明年 | time
no ano seguinte | adv | 次年 | time
no ano transacto | adv | 去年 | time
no caso de | prep | 在 P 的情況下
no caso de | prep | 就 P 而言 | pobj=agent+place
no caso de que | conj | 如果 S
no caso em que | conj | 如果 S
no cimo de | prep | 在 P 頂部
no começo de | prep | 在 P 開始時 | time
no contexto de | prep | 在 P 背景下
no corrente ano | adv | 今年 | time
no corrente mês | adv | 本月 | time
no curto prazo | adv | 短期內 | time
no decorrer de | prep | 在 P 期間
no decorrer de | prep | 在 P 過程中 | time
no decurso de | prep | 在 P 過程中 | time
no dia a dia | adv | 在日常生活中 | time
no dia anterior | adv | 前一天 | time
no dia-a-dia | adv | 在日常生活中 | time
no dizer de | prep | 用 P 的話說
no domínio de | prep | 在 P 領域
no entender de | prep | 在 P 看來
no espaço de | prep | 在 P 之內 | time
no essencial | adv | 本質上 | sentence
no exterior | adv | 在國外 | place
no exterior de | prep | 在 P 外面
no fim | adv | 最後 | time
no fim das contas | adv | 畢竟 | sentence
no fim de | prep | 在 P 結束時 | time
no fim de contas | adv | 畢竟 | sentence
no fim-de-semana passado | adv | 上周末 | time
no final da tarde | adv | 傍晚 | time
no final das contas | adv | 畢竟 | sentence
no final de | prep | 在 P 末 | time
no final de | prep | 在 P 結束時 | time
no fundo | adv | 說到底 | sentence
no fundo de | prep | 在 P 底部
no futuro próximo | adv | 在不久的將來 | time
no geral | adv | 一般而言 | sentence
no início de | prep | 在 P 初 | time
no início de | prep | 在 P 開始時 | time
no interesse de | prep | 為 P 的利益
no interior de | prep | 在 P 內
no interior de | prep | 在 P 內部
no intuito de | prep | 為了 P
no longo prazo | adv | 長遠而言 | time
no médio prazo | adv | 中期內 | time
no meio da noite | adv | 半夜 | time
no meio de | prep | 在 P 中間
no meio de | prep | 在 P 之中
no mês que vem | adv | 下個月 | time
no mês seguinte | adv | 次月 | time
no mesmo ano | adv | 同年 | time
no mesmo dia | adv | 同日 | time
no meu entender | adv | 在我看來 | sentence
no momento de | prep | 在 P 時 | time
no momento em que | conj | 在 S 時
no momento oportuno | adv | 適時 | time
no mundo inteiro | adv | 在世界各地 | place
no mundo todo | adv | 在世界各地 | place
no outro dia | adv | 前幾天 | time
no outro lado de | prep | 在 P 的另一邊
no passado fim-de-semana | adv | 上周末 | time
no prazo de | prep | 在 P 內 | time
no prazo máximo de | prep | 最遲在 P 內 | time @law
no presente momento | adv | 目前 | time
no princípio | adv | 起初 | time
no princípio de | prep | 在 P 開始時 | time
no próprio dia | adv | 當天 | time
no quadro de | prep | 在 P 框架下
no que concerne a | prep | 關於 P
no que concerne a | prep | 在 P 方面
no que diz respeito a | prep | 在 P 方面
no que respeita a | prep | 在 P 方面
no que se refere a | prep | 在 P 方面
no que tange a | prep | 在 P 方面
no que toca a | prep | 在 P 方面
no rescaldo de | prep | 在 P 之後 | time
no respeitante a | prep | 在 P 方面
no século passado | adv | 上世紀 | time
no seguimento de | prep | 繼 P 之後 | time
no seio de | prep | 在 P 內部
no sentido de | prep | 以 P
no sopé de | prep | 在 P 腳下
no tempo de | prep | 在 P 時期 | time
no termo de | prep | 在 P 屆滿時 | time
no terreno | adv | 在實地 | place
no tocante a | prep | 關於 P
no tocante a | prep | 在 P 方面
no todo ou em parte | adv | 全部或部分 | @law
no topo de | prep | 在 P 頂部
no último minuto | adv | 在最後一刻 | time
no último momento | adv | 在最後一刻 | time
noite e dia | adv | 日夜 | time
nos arredores de | prep | 在 P 郊區
nos casos em que | conj | 在 S 的情況下
nos dias de hoje | adv | 如今 | time
nos dias que correm | adv | 如今 | time
nos finais de | prep | 在 P 末 | time
nos fins-de-semana | adv | 周末 | time
nos fundos de | prep | 在 P 後面
nos nossos dias | adv | 如今 | time
nos princípios de | prep | 在 P 初 | time
nos próximos anos | adv | 未來幾年 | time
nos próximos dias | adv | 未來幾天 | time
nos próximos meses | adv | 未來幾個月 | time
nos tempos de | prep | 在 P 時期 | time
nos tempos livres | adv | 在空閒時 | time
nos termos de | prep | 根據 P | @law
nos últimos dias | adv | 近日 | time
nos últimos meses | adv | 近幾個月 | time
nos últimos tempos | adv | 近來 | time
noutras palavras | adv | 換言之 | sentence
noutro lado | adv | 在別處 | place
noutro lugar | adv | 在別處 | place
num abrir e fechar de olhos | adv | 轉眼間 | time
num esforço para | prep | 為求 P
num futuro próximo | adv | 在不久的將來 | time
num instante | adv | 轉眼間 | time
num momento em que | conj | 正當 S 之際
num piscar de olhos | adv | 轉眼間 | time
num prazo de | prep | 在 P 內 | time
numa altura em que | conj | 正當 S 之際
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
o quanto antes | adv | 盡快 | time
olhos nos olhos | adv | 當面
onde quer que | conj | 無論在哪裏 S
ontem à tarde | adv | 昨天下午 | time
ontem de manhã | adv | 昨天早上 | time
ou melhor | adv | 更確切地說 | sentence
ou seja | adv | 即 | sentence
outro dia | adv | 前幾天 | time
para a frente | adv | 向前
para além de | prep | 除了 P 之外
para além de que | conj | 而且 S
para além disso | adv | 此外 | sentence
para além disto | adv | 此外 | sentence
para cima de | prep | 到 P 上
para com | prep | 對 P
para dentro | adv | 向內
para dentro de | prep | 到 P 裏面
para dizer a verdade | adv | 說實話 | sentence
para efeito de | prep | 為 P 的目的
para efeitos de | prep | 為 P 的目的
para esse efeito | adv | 為此 | sentence
para esse fim | adv | 為此 | sentence
para este efeito | adv | 為此 | sentence
para este fim | adv | 為此 | sentence
para fins de | prep | 為 P 的目的
para fora | adv | 向外
para fora de | prep | 到 P 外面
para frente | adv | 向前
para isso | adv | 為此 | sentence
para já | adv | 暫時 | time
para o bem de | prep | 為了 P
para que | conj | 以便 S
para ser honesto | adv | 說實話 | sentence
para ser sincero | adv | 說實話 | sentence
para tal | adv | 為此 | sentence
para tanto | adv | 為此 | sentence
para trás e para a frente | adv | 來回
paralelamente a | prep | 在 P 的同時
paralelamente a | prep | 與 P 同時
partindo do princípio de que | conj | 假設 S
passo a passo | adv | 逐步
pela manhã | adv | 早上 | time
pela mão de | prep | 由 P
pela segunda vez | adv | 第二次 | time
pela tarde | adv | 下午 | time
pela terceira vez | adv | 第三次 | time
pela última vez | adv | 最後一次 | time
pelas mãos de | prep | 由 P
pelo caminho | adv | 在路上 | place
pelo exposto | adv | 綜上所述 | sentence @law
pelo facto de que | conj | 由於 S
pelo mundo fora | adv | 在世界各地 | place
pelo que | conj | 因此 S
pelo que sei | adv | 據我所知 | sentence
pelo visto | adv | 看來 | sentence
pelos vistos | adv | 看來 | sentence
per capita | adv | 人均
perante isto | adv | 有鑑於此 | sentence
perto de | prep | 在 P 附近
pese embora | prep | 儘管 P
pois que | conj | 因為 S
por acaso | adv | 碰巧
por acidente | adv | 意外地
por agora | adv | 暫時 | time
por algum tempo | adv | 一段時間內 | time
por ali | adv | 在那邊 | place
por altura de | prep | 在 P 前後 | time
por alturas de | prep | 在 P 前後 | time
por ano | adv | 每年 | time
por aqui | adv | 在這邊 | place
por assim dizer | adv | 可以說 | sentence
por atacado | adv | 以批發方式
por azar | adv | 不巧 | sentence
por baixo de | prep | 在 P 下方
por causa de | prep | 因為 P
por causa disso | adv | 正因如此 | sentence
por certo | adv | 肯定
por cima de | prep | 在 P 上方
por coincidência | adv | 碰巧 | sentence
por comparação com | prep | 與 P 相比
por consequência | adv | 因此 | sentence
por conta de | prep | 由於 P
por conta de | prep | 由 P 負擔 | near=despesa,custo,encargo,correr,pagamento
por conta própria | adv | 自行
por contraste | adv | 相比之下 | sentence
por defeito | adv | 默認
por definição | adv | 按定義
por dentro de | prep | 在 P 裏面
por detrás de | prep | 在 P 背後
por dia | adv | 每天 | time
por diversas vezes | adv | 多次 | time
por engano | adv | 錯誤地
por entre | prep | 在 P 之間
por essa razão | adv | 因此 | sentence
por esse motivo | adv | 因此 | sentence
por esta razão | adv | 因此 | sentence
por este motivo | adv | 因此 | sentence
por extenso | adv | 以全寫方式
por falar nisso | adv | 順便一提 | sentence
por falta de | prep | 因缺乏 P
por felicidade | adv | 幸好 | sentence
por força de | prep | 基於 P
por forma a | prep | 以便 P
por forma a que | conj | 以便 S
por grosso | adv | 以批發方式
por hora | adv | 每小時 | time
por igual | adv | 平均
por iniciativa de | prep | 由 P 主動
por iniciativa de | prep | 在 P 的倡議下
por iniciativa própria | adv | 主動
por inteiro | adv | 全部
por intermédio de | prep | 通過 P
por ironia | adv | 諷刺的是 | sentence
por isso mesmo | adv | 正因如此 | sentence
por isto | adv | 因此 | sentence
por lapso | adv | 錯誤地
por mais que | conj | 無論 S
por meio de | prep | 通過 P
por mês | adv | 每月 | time
por motivo de | prep | 因 P
por motivos de | prep | 因 P
por muito que | conj | 無論 S
por muito tempo | adv | 長期 | time
por mútuo acordo | adv | 經雙方同意
por natureza | adv | 天生
por norma | adv | 通常 | sentence
por ocasião de | prep | 在 P 之際
por oposição a | prep | 與 P 相反
por ora | adv | 暫時 | time
por ordem alfabética | adv | 按字母順序
por ordem de | prep | 奉 P 之命
por padrão | adv | 默認
por parte de | prep | 由 P
por perto | adv | 在附近 | place
por pouco | adv | 差點
por precaução | adv | 為防萬一
por predefinição | adv | 默認
por questões de | prep | 出於 P 考慮
por razões de | prep | 出於 P 考慮
por recomendação de | prep | 經 P 推薦
por referência a | prep | 參照 P
por regra | adv | 通常 | sentence
por semana | adv | 每周 | time
por seu lado | adv | 而 | sentence
por seu turno | adv | 而 | sentence
por si só | adv | 本身
por si sós | adv | 本身
por sua vez | adv | 而 | sentence
por sugestão de | prep | 根據 P 的建議
por suspeita de | prep | 因涉嫌 P
por tal motivo | adv | 因此 | sentence
por telefone | adv | 通過電話
por toda a parte | adv | 到處 | place
por toda parte | adv | 到處 | place
por todo o lado | adv | 到處 | place
por todo o mundo | adv | 在世界各地 | place
por todo o país | adv | 在全國各地 | place
por trás de | prep | 在 P 背後
por turnos | adv | 輪班
por último | adv | 最後 | sentence
por uma questão de | prep | 出於 P 考慮
por unanimidade | adv | 一致
por várias vezes | adv | 多次 | time
por via aérea | adv | 經空路
por via de | prep | 通過 P
por via marítima | adv | 經海路
por via oral | adv | 經口服
por via terrestre | adv | 經陸路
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
quando comparado com | prep | 與 P 相比
quando criança | adv | 小時候 | time
quando muito | adv | 最多
quando quer que | conj | 無論何時 S
quanto a | prep | 至於 P
quanto antes | adv | 盡快 | time
quase nunca | adv | 幾乎從不
quase sempre | adv | 幾乎總是
que eu saiba | adv | 據我所知 | sentence
raras vezes | adv | 很少 | time
razão pela qual | conj | 因此 S
razão por que | conj | 因此 S
regra geral | adv | 通常 | sentence
relativamente a | prep | 關於 P
repetidas vezes | adv | 一再 | time
rumo a | prep | 向 P
salvo quando | conj | 除非 S | @law
salvo se | conj | 除非 S | @law
se aplicável | adv | 如適用 | sentence
se assim for | adv | 如果是這樣 | sentence
se bem que | conj | 儘管 S
se for caso disso | adv | 如適用 | sentence
se for necessário | adv | 如有需要 | sentence
se for o caso | adv | 如適用 | sentence
se for possível | adv | 如有可能 | sentence
se for preciso | adv | 如有需要 | sentence
se necessário | adv | 如有需要 | sentence
se possível | adv | 如有可能 | sentence
segundo consta | adv | 據悉 | sentence
seja como for | adv | 無論如何 | sentence
sem a necessidade de | prep | 無須 P
sem aviso prévio | adv | 在未事先通知的情況下
sem cessar | adv | 不停地
sem custos | adv | 免費
sem demora | adv | 立即 | time
sem dúvida alguma | adv | 無疑
sem excepção | adv | 無一例外地
sem falta | adv | 務必
sem hesitar | adv | 毫不猶豫地
sem mais demoras | adv | 立即 | time
sem mais nem menos | adv | 無緣無故地
sem necessidade de | prep | 無須 P
sem parar | adv | 不停地
sem pestanejar | adv | 毫不猶豫地
sem prejuízo de | prep | 在不影響 P 的情況下 | @law
sem problemas | adv | 順利
sem qualquer dúvida | adv | 無疑
sem que | conj | 在沒有 S 的情況下
sem querer | adv | 無意中
sem reservas | adv | 毫無保留地
sem sombra de dúvida | adv | 無疑
sempre em frente | adv | 向前
sempre que | conj | 每當 S
sempre que possível | adv | 盡可能
sendo assim | adv | 因此 | sentence
sendo certo que | conj | 但 S
sendo que | conj | 而 S
só que | conj | 只是 S
sob a acusação de | prep | 以 P 的罪名
sob a alçada de | prep | 在 P 的管轄下
sob a direcção de | prep | 在 P 的領導下
sob a égide de | prep | 在 P 的主持下
sob a forma de | prep | 以 P 的形式
sob a influência de | prep | 在 P 的影響下
sob a liderança de | prep | 在 P 的領導下
sob a orientação de | prep | 在 P 的指導下
sob a supervisão de | prep | 在 P 的監督下
sob a tutela de | prep | 在 P 的管轄下
sob forma de | prep | 以 P 的形式
sob o comando de | prep | 在 P 的指揮下
sob o controle de | prep | 在 P 的控制下
sob o controlo de | prep | 在 P 的控制下
sob o domínio de | prep | 在 P 的統治下
sob o efeito de | prep | 在 P 的影響下
sob o lema de | prep | 以 P 為主題
sob o nome de | prep | 以 P 之名
sob o ponto de vista de | prep | 從 P 的角度來看
sob o pretexto de | prep | 以 P 為藉口
sob o tema de | prep | 以 P 為主題
sob orientação de | prep | 在 P 的指導下
sob os auspícios de | prep | 在 P 的主持下
sob pena de | prep | 否則將面臨 P
sob pretexto de | prep | 以 P 為藉口
sob reserva de | prep | 以 P 為條件
sob supervisão de | prep | 在 P 的監督下
sob suspeita de | prep | 因涉嫌 P
supondo que | conj | 假設 S
tais como | prep | 如 P
tal como | prep | 如 P
tal como | conj | 正如 S
tanto mais que | conj | 何況 S
tanto quanto possível | adv | 盡可能
tanto quanto sei | adv | 據我所知 | sentence
tanto que | conj | 以至於 S
tão logo | conj | 在 S 之後
tendo como base | prep | 根據 P
tendo em atenção | prep | 考慮到 P
tendo em consideração | prep | 考慮到 P
tendo em conta | prep | 考慮到 P
tendo em conta que | conj | 考慮到 S
tendo em vista | prep | 為了 P
tendo em vista | prep | 為 P
tendo em vista que | conj | 考慮到 S
tendo por base | prep | 根據 P
toda a noite | adv | 整夜 | time
toda vez que | conj | 每當 S
todas as manhãs | adv | 每天早上 | time
todas as noites | adv | 每晚 | time
todas as semanas | adv | 每周 | time
todas as vezes que | conj | 每當 S
todo o ano | adv | 全年 | time
todo o dia | adv | 整天 | time
todo o tempo | adv | 一直 | time
todos os meses | adv | 每月 | time
um a um | adv | 逐一
um ao outro | adv | 互相
um após o outro | adv | 接連
um atrás do outro | adv | 接連
um bocadinho | adv | 有點 | degree
um bocado | adv | 有點 | degree
um dia destes | adv | 總有一天 | time
um por um | adv | 逐一
um pouquinho | adv | 有點 | degree
um tanto | adv | 有些 | degree
um tanto ou quanto | adv | 有些 | degree
uma à outra | adv | 互相
uma a uma | adv | 逐一
uma por uma | adv | 逐一
uma vez mais | adv | 再次 | time
uma vez que | conj | 由於 S
umas às outras | adv | 互相
uns aos outros | adv | 互相
verdade seja dita | adv | 說實話 | sentence
vezes sem conta | adv | 無數次 | time
via de regra | adv | 通常 | sentence
visto que | conj | 由於 S
