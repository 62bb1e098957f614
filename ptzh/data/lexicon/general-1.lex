# The most frequent general words. Model-written.
a caminho de | prep | 在前往 P 的途中
a cargo de | prep | 由 P 負責
a contar de | prep | 自 P 起
a curto prazo | adj | 短期 | rel
à disposição de | prep | 供 P 使用
à distância | adj | 遙距 | rel
à excepção de | prep | 除 P 外
a favor de | prep | 有利於 P
a fim de | prep | 為了 P
à frente de | prep | 在 P 前面
a longo prazo | adj | 長期 | rel
à luz de | prep | 根據 P
à margem de | prep | 在 P 期間
a nível de | prep | 在 P 方面
à noite | adv | 晚上 | time
a par de | prep | 與 P 同時
a partir de | prep | 從 P 起
a pé | adv | 步行
a pedido de | prep | 應 P 的要求
a princípio | adv | 起初 | time
a propósito | adv | 順便一提 | sentence
a propósito de | prep | 關於 P
a qualquer momento | adv | 隨時 | time
a respeito de | prep | 關於 P
a seguir | adv | 接着 | time
a sério | adv | 認真
à tarde | adv | 下午 | time
a tempo | adv | 及時
a título de | prep | 作為 P
à volta de | prep | 在 P 周圍
à vontade | adv | 隨意
abaixo | adv | 在下面 | place
abaixo de | prep | 低於 P
abandonado | adj | 廢棄 | of=place+concrete
abandonar | v | 放棄
abandonar | v | 離開 | obj=place+org
abandonar | v | 遺棄 | obj=human+animal
aberto | adj | 開放
aberto | adj | 開着 | near=porta,janela,olho,boca
aberto | adj | 向 P 開放 | prep=a
abertura | n | 開放 | f action
abertura | n | 開幕 | f event near=cerimónia,festival,exposição,sessão,discurso,jogo
abertura | n | 開設 | f action vo near=conta,loja,empresa,curso,escritório
abertura | n | 展開 | f action vo near=concurso,inquérito,processo,investigação
abranger | v | 涵蓋 | state
abrir | v | 打開
abrir | v | 開設 | obj=org+building near=conta,curso,loja
abrir | v | 開放 | intr subj=place+org
abrir | v | 展開 | near=inquérito,investigação,processo,concurso
abrir | v | 向 P 開放 | prep=a
abrir fogo | v | 開火 | intr
abrir mão | v | 放棄 P | prep=de
acabar | v | 結束
acabar | v | 完成 | obj=action+text
acabar | v | 用完 | intr subj=money+substance+food+drink
acabar | v | 剛剛 P | prep=de state
acabar | v | 最終 P | prep=por state
acabar | v | 終結 P | prep=com
acção | n | 行動 | f action 項
acção | n | 訴訟 | f action 宗 @law near=intentar,tribunal,réu,propor,judicial,autor
acção | n | 股份 | f money @finance near=bolsa,accionista,capital,cotação,investidor,vender,comprar
acção | n | 活動 | f event 項 near=formação,divulgação,sensibilização,promoção
aceder | v | 進入 P | prep=a
aceder | v | 進入
aceitação | n | 接受 | f action vo
aceitar | v | 接受 | que
aceitar | v | 同意 | inf
acerca de | prep | 關於 P
acessar | v | 訪問 | @tech
acesso | n | 通道 | m road
acesso | n | 獲取 P | m action prep=a
acesso | n | 進入 P | m action prep=a pobj=place
acesso | n | 晉級 | m action @admin near=carreira,concurso,categoria
acesso | n | 存取 | m action @tech
achar | v | 覺得 | que say state
achar | v | 找到 | obj=concrete+place
acidente | n | 意外 | m event 宗
acidente | n | 事故 | m event 宗 near=nuclear,aéreo,avião,grave,ferroviário
acima | adv | 在上面 | place
acima de | prep | 高於 P
acima de tudo | adv | 最重要的是 | sentence
acima referido | adj | 上述 | rel
acompanhado | adj | 附同 P | prep=de
acompanhado | adj | 由 P 陪同 | prep=por pobj=human
acompanhar | v | 陪同
acompanhar | v | 跟進 | obj=action+event+state+abstract
acompanhar | v | 伴隨 | subj=abstract state
acontecer | v | 發生 | intr
acontecer | v | 舉行 | intr near=festival,reunião,cerimónia,festa,evento,edição,conferência
acontecer | v | 發生在 P 身上 | prep=com pobj=human
acordado | adj | 約定
acordado | adj | 醒着 | of=human
acordar | v | 醒來 | intr
acordar | v | 叫醒 | obj=human
acordar | v | 商定 | que inf obj=abstract+text+time
acordar | v | 同意 P | prep=em pobj=action
acordo | n | 協議 | m document 項
acreditar | v | 相信 | que say state
acreditar | v | 相信 P | prep=em state
acrescentar | v | 補充說 | que say
acrescentar | v | 加入 | obj=concrete+abstract+text
acrescentar | v | 在 P 中加入 O | prep=a
actividade | n | 活動 | f event 項
actividade | n | 業務 | f action 項 near=empresa,exercer,exercício,sociedade,bancário,licença,seguradora
activo | adj | 活躍
activo | adj | 積極 | near=participação,papel
activo | n | 資產 | m money 項 @finance
acto | n | 行為 | m action 項
acto | n | 儀式 | m event near=solene,inaugural,presidir,cerimónia
actual | adj | 目前
actual | adj | 現任 | rel of=human
actual | adj | 現行 | rel of=law+system
actualizar | v | 更新
actualizar | v | 調整 | obj=money
actualmente | adv | 目前 | time
actuar | v | 行動 | intr
actuar | v | 演出 | intr near=palco,banda,concerto,festival,filme,cantor
actuar | v | 擔任 P | prep=como
actuar | v | 從事 P | prep=em pobj=field state
acusado | n | 被告 | m human 名 @law
acusar | v | 指控
acusar | v | 指控 O P | prep=de
adaptação | n | 適應 | f action
adaptação | n | 適應 P | f action prep=a
adaptação | n | 改編 | f action near=livro,filme,romance,cinema,obra
adaptador | n | 轉接器 | m device @tech
adaptar | v | 調整
adaptar | v | 改編 | obj=art+book
adaptar | v | 使 O 適應 P | prep=a
adaptar-se | v | 適應 | intr
adaptar-se | v | 適應 P | prep=a
adequado | adj | 適當
adequado | adj | 適合 P | prep=a
adequado | adj | 適合 P | prep=para
adeus | phrase | 再見
adicional | adj | 額外
adicionar | v | 添加
adicionar | v | 把 O 加入 P | prep=a
administração | n | 管理 | f action vo
administração | n | 行政當局 | f org @admin
administração | n | 政府 | f org near=Trump,Biden,Obama,Bush,americano,norte-americano
administração pública | n | 公共行政 | f field @admin
administrador | n | 管理人 | m human
administrador | n | 董事 | m human title near=empresa,sociedade,conselho,banco,executivo
administrador | n | 管理員 | m human @tech
administrativo | adj | 行政 | rel @admin
admitir | v | 承認 | que inf say
admitir | v | 允許 | @law state
admitir | v | 錄取 | obj=human
admitir | v | 受理 | near=recurso,pedido,candidatura,reclamação
adopção | n | 採用 | f action vo
adopção | n | 收養 | f action vo near=criança,menor,adoptante,filho,casal
adopção | n | 採取 | f action vo near=medida,política
adoptante | n | 收養人 | mf human @law
adoptar | v | 採用
adoptar | v | 採取 | near=medida,atitude,posição,estratégia,política,providência
adoptar | v | 收養 | obj=human+animal
adoptar | v | 通過 | near=resolução,convenção,declaração
adorar | v | 很喜歡 | inf state
adorar | v | 崇拜 | near=deus,divindade,ídolo,templo state
adquirir | v | 取得
adquirir | v | 購買 | obj=concrete+building near=bilhete,preço,loja
adquirir | v | 收購 | obj=org
adulto | n | 成年人 | m human 名
adulto | adj | 成年 | rel
advogado | n | 律師 | m human title @law
aéreo | adj | 航空 | rel
aéreo | adj | 空中 | rel near=tráfego,vista,imagem,ataque
aeroporto | n | 機場 | m building @travel
afastar | v | 排除
afastar | v | 移開 | obj=concrete
afastar | v | 使 O 遠離 P | prep=de
afastar | v | 免去 O 的 P | prep=de near=cargo,função
afastar-se | v | 離開 | intr
afastar-se | v | 遠離 P | prep=de
afectado | adj | 受影響
afectar | v | 影響
afectar | v | 把 O 撥給 P | prep=a
afinal | adv | 畢竟 | sentence
afirmar | v | 表示 | que say
afirmar | v | 向 P 表示 O | prep=a que say
agência | n | 機構 | f org
agência | n | 通訊社 | f org 家 near=notícia,noticioso,Lusa,Reuters,Xinhua,citar
agência | n | 分行 | f org 間 near=banco,bancário
agência de viagens | n | 旅行社 | f org 間 @travel
agente | n | 人員 | mf human 名
agente | n | 警員 | mf human 名 near=polícia,policial,PSP,deter,patrulha
agente | n | 代理人 | mf human 名 near=comercial,imobiliário,seguro,viagem,jogador
agente | n | 行為人 | mf human @law near=crime,punir,pena,culpa,dolo
agente | n | 特工 | mf human 名 near=secreto,FBI,CIA,espião
agir | v | 行動 | intr
agir | v | 充當 P | prep=como state
agora | adv | 現在 | time
agradecer | v | 感謝 | que state
agradecer | v | 感謝 P 的 O | prep=a state
agradecer | v | 就 P 感謝 O | prep=por state
água | n | 水 | f drink+substance 杯
água doce | n | 淡水 | f substance
águas | n | 水域 | f nature plural
aí | adv | 在那裏 | place
ainda assim | adv | 儘管如此 | sentence
ajuda | n | 幫助 | f action
ajuda | n | 援助 | f action near=humanitário,financeiro,militar,internacional,externo
ajudar | v | 幫助
ajudar | v | 幫助 O P | prep=a
ajudar | v | 有助於 P | prep=a subj=abstract+concrete state
ajudar | v | 協助 O P | prep=em
álbum | n | 專輯 | m art 張
álbum | n | 相簿 | m book 本 near=foto,fotografia
alcançar | v | 達到
alcançar | v | 取得 | near=resultado,sucesso,vitória,progresso,êxito
alcançar | v | 達成 | near=acordo,consenso,entendimento
alcançar | v | 追上 | obj=human+vehicle
alegar | v | 聲稱 | que inf say
alegria | n | 喜悅 | f feeling
além de | prep | 除了 P 之外
além disso | adv | 此外 | sentence
alemão | adj | 德國 | rel fem=alemã pl=alemães
alemão | n | 德國人 | m human fem=alemã pl=alemães
alemão | n | 德語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua
alheio | adj | 他人
alheio | adj | 與 P 無關 | prep=a
ali | adv | 在那裏 | place
alimentar | v | 餵養
alimentar | v | 助長 | obj=feeling+abstract
alimentar | v | 為 O 供電 | obj=device
alimentar | adj | 食品 | rel
alimentar | adj | 飲食 | rel near=hábito,distúrbio,regime
alimentar-se | v | 進食 | intr
alimentar-se | v | 以 P 為食 | prep=de state
alimento | n | 食物 | m food 種
alimentos | n | 食品 | m food plural
alimentos | n | 扶養費 | m money plural @law near=pensão,prestar,cônjuge,obrigação,menor
alínea | n | 項 | f law bare @law
alma | n | 靈魂 | f abstract
almoçar | v | 吃午飯 | intr
almoço | n | 午餐 | m food 頓
alta | n | 上漲 | f event @finance
alta velocidade | n | 高速 | f amount
alteração | n | 修改 | f action 項 vo
alteração | n | 變化 | f event near=clima,temperatura,comportamento,sofrer,hormonal
alterações climáticas | n | 氣候變化 | f event plural
alterar | v | 修改
alterar | v | 改變 | obj=state+quality+concrete+action
alterar | v | 把 O 改為 P | prep=para
alterar-se | v | 改變 | intr
alternativa | n | 替代方案 | f method
alternativa | n | 選擇 | f abstract near=outro,sem,único,restar
alternativo | adj | 替代 | rel
alto | adj | 高 | rel
alto | adj | 高級 | rel before of=human
alto | adj | 響亮 | near=som,voz,música,barulho
alto | adv | 大聲
altura | n | 高度 | f amount
altura | n | 時候 | f day near=nessa,nesta,naquela,ano,certo,melhor,chegar
altura | n | 身高 | f amount near=peso,idade,homem,criança
aluno | n | 學生 | m human 名 @education
alvo | n | 目標 | m abstract
amanhã | adv | 明天 | time
amanhã de manhã | adv | 明天早上 | time
amar | v | 愛 | state
ambiental | adj | 環境 | rel
ambiente | n | 環境 | m state
ambiente | n | 氣氛 | m state near=festa,descontraído,acolhedor,tenso,festivo,animado
âmbito | n | 範圍 | m abstract loc=內
ameaça | n | 威脅 | f state
ameaça | n | 對 P 的威脅 | f state prep=a
ameaçar | v | 威脅 | inf que
ameaçar | v | 以 P 威脅 O | prep=com
americano | adj | 美國 | rel
americano | adj | 美洲 | rel near=continente,indígena,nativo
americano | n | 美國人 | m human
amiga | n | 朋友 | f human
amigo | n | 朋友 | m human
amizade | n | 友誼 | f feeling
amor | n | 愛 | m feeling
amor | n | 愛情 | m feeling near=história,romance,casamento,paixão,canção
amor | n | 對 P 的愛 | m feeling prep=por
amostra | n | 樣本 | f concrete 份
analisar | v | 分析
analisar | v | 審議 | near=proposta,pedido,comissão,candidatura
análise | n | 分析 | f action 項 vo
análise | n | 化驗 | f action 次 @health near=sangue,urina,laboratório,clínico
andar | v | 走 | intr
andar | v | 乘坐 P | prep=de pobj=vehicle
andar | v | 一直在 P | prep=a state
andar | n | 樓層 | m room
andar a pé | v | 步行 | intr
andar de bicicleta | v | 騎單車 | intr
animal | n | 動物 | m animal 隻
animal | adj | 動物 | rel
aniversário | n | 生日 | m day
aniversário | n | 週年 | m day bare near=fundação,estabelecimento,comemorar,independência,república,morte,assinalar
ano | n | 年 | m period bare
ano lectivo | n | 學年 | m period @education
ano novo | n | 新年 | m day
ano passado | adv | 去年 | time
ano passado | n | 去年 | m day bare
anterior | adj | 之前
anterior | adj | 上一 | rel near=ano,trimestre,número,artigo
anterior | adj | 早於 P | prep=a
anteriormente | adv | 此前 | time
antes | adv | 之前 | time
antes de | prep | 在 P 之前 | time
antigo | adj | 古老
antigo | adj | 前 | rel before of=human+org
antigo | adj | 舊 | rel before
antigo | adj | 古代 | rel near=civilização,grego,romano,Egipto,império,mundo
anual | adj | 年度 | rel
anualmente | adv | 每年 | time
anulação | n | 撤銷 | f action vo
anunciar | v | 宣佈 | que say
anúncio | n | 公告 | m document 份
anúncio | n | 廣告 | m text 則 near=publicidade,publicitário,televisão,marca,produto,site,jornal
ao ar livre | adv | 在戶外 | place
ao contrário de | prep | 與 P 不同
ao lado de | prep | 在 P 旁邊
ao largo de | prep | 在 P 對開海面
ao longo de | prep | 在 P 期間
ao longo de | prep | 沿着 P | pobj=place
ao mesmo tempo | adv | 同時 | time
ao nível de | prep | 在 P 方面
ao pé de | prep | 在 P 旁邊
ao redor de | prep | 在 P 周圍
ao redor do mundo | adv | 在世界各地 | place
ao vivo | adv | 現場
apanhar | v | 抓住
apanhar | v | 乘搭 | obj=vehicle
apanhar | v | 染上 | obj=disease
apanhar | v | 撿起 | near=chão,lixo,papel
aparecer | v | 出現 | intr
aparelho | n | 設備 | m device 部
apartamento | n | 公寓 | m room 套
apenas | adv | 只
apesar de | prep | 儘管 P
apesar disso | adv | 儘管如此 | sentence
aplicação | n | 應用 | f action vo
aplicação | n | 適用 | f action @law near=lei,norma,âmbito,regime,disposição,diploma
aplicação | n | 應用程式 | f system @tech near=móvel,telemóvel,descarregar,instalar,utilizador
aplicação | n | 科處 | f action vo near=multa,sanção,pena
aplicar | v | 應用
aplicar | v | 適用 | obj=law
aplicar | v | 科處 | near=multa,sanção,pena,coima
aplicar | v | 實施 | near=medida,política,plano,programa
aplicar | v | 對 P 適用 O | prep=a
aplicar | v | 把 O 用於 P | prep=em
aplicar-se | v | 適用 | state
aplicar-se | v | 適用於 P | prep=a state
aplicativo | n | 應用程式 | m system @tech
aplicável | adj | 適用
aplicável | adj | 適用於 P | prep=a
apoiar | v | 支持 | state
apoiar | v | 支持 O P | prep=em pobj=action state
apoiar-se | v | 依靠 P | prep=em state
apoio | n | 支持 | m action
apoio | n | 援助 | m action near=financeiro,judiciário,económico,humanitário,social
apoio | n | 對 P 的支持 | m action prep=a
apontar | v | 指出 | que say
apontar | v | 指向 P | prep=para
apontar | v | 顯示 P | prep=para subj=text+amount+abstract state
apontar | v | 把 O 對準 P | prep=a obj=weapon
aprender | v | 學習 | que
aprender | v | 學習 P | prep=a
aprender | v | 向 P 學習 O | prep=com pobj=human
apresentação | n | 提交 | f action vo
apresentação | n | 介紹 | f action near=sessão,breve,produto,fazer,projecto
apresentação | n | 演出 | f event 場 near=banda,palco,música,dança,show,teatro
apresentação | n | 出示 | f action vo near=bilhete,passaporte,cartão
apresentar | v | 提交
apresentar | v | 向 P 提交 O | prep=a
apresentar | v | 介紹 | obj=human
apresentar | v | 把 O 介紹給 P | prep=a obj=human
apresentar | v | 提出 | near=proposta,pedido,queixa,recurso,sugestão,reclamação,ideia,argumento,demissão
apresentar | v | 呈現 | obj=quality+state+amount
apresentar | v | 出現 | obj=disease near=sintoma,sinal,febre,problema
apresentar | v | 展示 | obj=art+concrete
apresentar | v | 出示 | near=passaporte,bilhete,cartão,identificação
apresentar-se | v | 自我介紹 | intr
apresentar-se | v | 演出 | intr near=palco,banda,cantor,festival,concerto,show
apresentar-se | v | 到 P 報到 | prep=em
aprovação | n | 批准 | f action vo
aprovação | n | 通過 | f action vo near=lei,proposta,orçamento,parlamento,assembleia
aprovação | n | 合格 | f state @education near=exame,prova,aluno
aprovar | v | 通過
aprovar | v | 核准 | @admin near=regulamento,despacho,modelo,estatuto,portaria,anexo
aprovar | v | 批准 | near=pedido,projecto,plano,vacina,medicamento,licença
aproveitar | v | 利用
aproveitar | v | 把握 | near=oportunidade,ocasião,chance
aproveitar | v | 享受 | near=vida,férias,dia,sol,praia,viagem
aproveitar | v | 趁機 P | prep=para
aproveitar-se | v | 利用 P | prep=de
aproximadamente | adv | 大約 | degree
aproximar | v | 拉近
aproximar-se | v | 靠近 | intr
aproximar-se | v | 臨近 | intr subj=time+event
aproximar-se | v | 接近 P | prep=de
aqui | adv | 在這裏 | place
aquisição | n | 取得 | f action vo
aquisição | n | 購置 | f action vo near=equipamento,serviço,habitação,material,despesa
aquisição | n | 收購 | f action vo @finance near=empresa,fusão,oferta
ar | n | 空氣 | m substance
ar | n | 神情 | m quality near=cansado,triste,sério,feliz
área | n | 領域 | f field
área | n | 區域 | f place near=urbano,cidade,protegido,rural,residencial,parque,costeiro,afectar,metropolitano
área | n | 面積 | f amount near=metro,quadrado,hectare,quilómetro,total,bruto,útil
argentino | adj | 阿根廷 | rel
argentino | n | 阿根廷人 | m human
argumento | n | 論點 | m info
argumento | n | 劇本 | m text near=filme,realizador,escrever,cinema
arma | n | 武器 | f weapon 件
arma | n | 槍 | f weapon 支 near=disparar,tiro,apontar,bala,sacar
arma de fogo | n | 槍械 | f weapon 支
arquivo | n | 檔案 | m document 份
arquivo | n | 檔案館 | m building near=histórico,nacional,biblioteca,museu
arte | n | 藝術 | f art 種
artigo | n | 文章 | m text 篇
artigo | n | 條文 | m law @law near=lei,disposto,código,alínea,decreto,regulamento,previsto,termo
artigo | n | 物品 | m concrete 件 near=loja,vender,comprar,luxo,vestuário,venda
artista | n | 藝術家 | mf human
artista | n | 藝人 | mf human near=música,cantor,palco,álbum,concerto
árvore | n | 樹 | f plant 棵 loc=上
às vezes | adv | 有時 | time
ascendente | n | 直系血親尊親屬 | mf human @law
ascendente | adj | 上升 | rel
aspecto | n | 方面 | m abstract loc=0
aspecto | n | 外觀 | m quality near=bom,físico,visual,mau,estranho
assassinato | n | 謀殺 | m action 宗
assegurar | v | 確保 | que state
assegurar | v | 保證 | que say subj=human
assegurar | v | 向 P 保證 O | prep=a
assegurar-se | v | 確保 P | prep=de state
assembleia | n | 大會 | f org
assembleia | n | 議會 | f org @politics near=deputado,nacional,municipal,parlamento,regional
assembleia geral | n | 大會 | f org
assembleia geral | n | 股東會 | f org near=sócio,accionista,sociedade,capital
assento | n | 座位 | m furniture
assento | n | 議席 | m abstract @politics near=parlamento,partido,deputado
assento | n | 紀錄 | m document @law near=nascimento,casamento,óbito,registo
assim | adv | 這樣
assim | adv | 因此 | sentence near=sendo,concluir,pois
assinar | v | 簽署
assinar | v | 簽名 | intr
assinar | v | 與 P 簽署 O | prep=com
assinar | v | 訂閱 | near=revista,jornal,newsletter,canal
assinatura | n | 簽名 | f text
assinatura | n | 簽署 | f action vo near=acordo,contrato,protocolo,tratado,cerimónia,memorando
assinatura | n | 訂閱 | f action near=mensal,revista,plano,cancelar,anual
assistência | n | 援助 | f action
assistência | n | 觀眾 | f human near=aplaudir,palco,estádio,sala
assistência | n | 助攻 | f action 次 @sport near=golo,gol
assistir | v | 觀看
assistir | v | 觀看 P | prep=a
assistir | v | 出席 P | prep=a near=reunião,cerimónia,conferência,sessão,funeral,audiência,aula,missa
assistir | v | 協助 | obj=human
associação | n | 協會 | f org
associação | n | 社團 | f org @law near=estatuto,associado,fundação,constituir,lucrativo
associação | n | 關聯 | f state near=entre,risco,estudo
associado | adj | 相關 | rel
associado | adj | 與 P 相關 | prep=a
associado | n | 會員 | m human 名
associar | v | 聯繫
associar | v | 把 O 與 P 聯繫起來 | prep=a
associar-se | v | 與 P 合作 | prep=a
assumir | v | 承擔
assumir | v | 擔任 | near=cargo,função,presidência,liderança,posto,direcção
assumir | v | 承認 | que say
assumir | v | 作出 | near=compromisso
assumir | v | 取得 | near=controlo,controle,poder
assunto | n | 事情 | m abstract 件
assunto | n | 事務 | m abstract near=interno,externo,social,jurídico,europeu,secretário,comissão,municipal
assunto | n | 話題 | m abstract near=falar,conversa,mudar,conversar
atacar | v | 攻擊
atacar | v | 襲擊 | obj=place+vehicle
ataque | n | 襲擊 | m event 次
ataque | n | 對 P 的襲擊 | m event 次 prep=a
ataque | n | 對 P 的襲擊 | m event 次 prep=contra
ataque | n | 進攻 | m action @sport
ataque | n | 攻擊 | m event 次 @tech near=informático,hacker,cibernético,pessoal,verbal
até agora | adv | 至今 | time
até amanhã | phrase | 明天見
até ao momento | adv | 至今 | time
até logo | phrase | 再見
atenção | n | 關注 | f feeling
atendendo a | prep | 鑑於 P
atender | v | 接待
atender | v | 接聽 | near=telefone,chamada,ligação,telemóvel
atender | v | 滿足 | near=necessidade,demanda,requisito,exigência,expectativa
atender | v | 滿足 P | prep=a
atender | v | 考慮 P | prep=a @law
atingir | v | 達到
atingir | v | 擊中 | near=bala,tiro,míssil,raio,bomba,pedra,disparo
atingir | v | 襲擊 | near=tufão,tempestade,furacão,sismo,terramoto,ciclone
atingir | v | 影響 | obj=human+place subj=state+disease+event
atitude | n | 態度 | f feeling 種
atrair | v | 吸引
atrair | v | 吸引 O 到 P | prep=para
atrás | adv | 在後面 | place
atrás de | prep | 在 P 後面
através de | prep | 通過 P
atravessar | v | 穿過
atravessar | v | 經歷 | obj=time+event+state
atribuição | n | 發放 | f action vo
atribuição | n | 職責 | f right 項 @admin near=competência,natureza,prosseguir,âmbito,prossecução
atribuir | v | 給予
atribuir | v | 給予 P O | prep=a
atribuir | v | 發放 | obj=money
atribuir | v | 向 P 頒發 O | prep=a near=prémio,medalha,título,distinção
atribuir | v | 把 O 歸因於 P | prep=a pobj=abstract
audiência | n | 聽證 | f event 次 @law
audiência | n | 觀眾 | f human near=televisão,programa,canal,público
audiência | n | 會見 | f event 次 near=papa,receber,rei,presidente
aula | n | 課 | f event 節 @education loc=上
aumentar | v | 增加
aumentar | v | 上升 | intr subj=amount+money
aumentar | v | 提高 | near=eficiência,qualidade,preço,salário,capacidade,nível,competitividade,produtividade
aumentar | v | 增至 P | prep=para
aumento | n | 增加 | m event
aumento | n | 上升 | m event near=preço,temperatura,taxa,custo,nível,inflação
ausência | n | 缺乏 | f state vo
ausência | n | 缺席 | f state near=reunião,impedimento,presidente,justificar,jogador,durante
ausente | adj | 缺席
ausente | n | 失蹤人 | mf human @law
auto | n | 筆錄 | m document 份 @law
autocarro | n | 巴士 | m vehicle 輛
automaticamente | adv | 自動
autor | n | 作者 | m human
autor | n | 原告 | m human @law near=réu,acção,petição,tribunal
autor | n | 作案者 | m human near=crime,ataque,atentado,disparo,homicídio
autoridade | n | 當局 | f org
autoridade | n | 權威 | f quality near=moral,respeito,exercer,questionar,abuso
autorização | n | 許可 | f document 項
autorizar | v | 批准 | que
autorizar | v | 授權 O P | prep=a
autos | n | 卷宗 | m document plural @law
avaliação | n | 評估 | f action 項 vo
avaliação | n | 評核 | f action @admin near=desempenho,trabalhador,aluno
avaliar | v | 評估 | que
avançado | adj | 先進
avançado | n | 前鋒 | m human @sport
avançar | v | 前進 | intr
avançar | v | 取得進展 | intr subj=action+event
avançar | v | 透露 | que say
avançar | v | 推進 P | prep=com
avenida | n | 大道 | f road 條 loc=上
avião | n | 飛機 | m vehicle 架 loc=上
avisar | v | 通知
avisar | v | 警告 | que say
avisar | v | 提醒 O 注意 P | prep=de
avisar | v | 提醒 O 注意 P | prep=sobre
aviso | n | 通知 | m document 份
aviso | n | 通告 | m document 份 @admin near=publicar,boletim,concurso,abertura
aviso | n | 警告 | m info near=perigo,tempestade,meteorológico,ignorar,risco,chuva
avó | n | 祖母 | f human
avô | n | 祖父 | m human pl=avôs
avós | n | 祖父母 | m human plural
azul | adj | 藍色 | rel
azul | n | 藍色 | m quality
bairro | n | 街區 | m place
baixa | n | 下跌 | f event
baixa | n | 傷亡 | f event near=soldado,guerra,combate,civil,sofrer
baixa | n | 病假 | f period near=médico,doença
baixa | n | 市中心 | f place near=cidade,Lisboa,Porto,rua
baixar | v | 降低
baixar | v | 下降 | intr
baixar | v | 下載 | @tech near=aplicativo,arquivo,música,app,grátis
baixar | v | 降至 P | prep=para
baixo | adj | 低 | rel
baixo | adj | 矮 | of=human
baixo | adv | 低聲
banco | n | 銀行 | m org 家
banco | n | 長椅 | m furniture 張 near=jardim,sentar,parque,praça,madeira
banco | n | 座位 | m furniture near=traseiro,carro,passageiro,condutor
banda | n | 樂隊 | f org 支
banda | n | 頻段 | f amount @tech near=frequência,rádio,espectro
banho | n | 洗澡 | m action
bar | n | 酒吧 | m building 間
barato | adj | 便宜
barco | n | 船 | m vehicle 艘 loc=上
barra | n | 棒 | f concrete 根
barra | n | 欄 | f info @tech near=ferramenta,menu,endereço,pesquisa,lateral
barragem | n | 水壩 | f building 座
base | n | 基礎 | f abstract loc=上
base | n | 基地 | f place near=militar,aéreo,naval,treino,espacial,formação
base de dados | n | 數據庫 | f system @tech
baseado | adj | 基於 P | prep=em
basear | v | 以 O 為依據
basear | v | 把 O 建立在 P 之上 | prep=em
basear-se | v | 基於 P | prep=em state
básico | adj | 基本 | rel
básico | adj | 基礎 | rel near=ensino,educação,ciência,investigação
bastante | adv | 相當 | degree
bastante | adj | 足夠
bastar | v | 足夠 | intr state
bastar | v | 只需 | inf que state
batalha | n | 戰役 | f event 場
bater | v | 打
bater | v | 打破 | near=recorde
bater | v | 擊敗 | obj=agent @sport
bater | v | 跳動 | intr near=coração
bater | v | 撞上 P | prep=em
bater | v | 打 P | prep=em pobj=human+animal
bater | v | 撞上 P | prep=contra
bater à porta | v | 敲門 | intr
bebé | n | 嬰兒 | mf human 名
beber | v | 喝
beber | v | 喝酒 | intr near=conduzir,dirigir,bar,fumar,demais
beleza | n | 美 | f quality
beleza | n | 美容 | f field near=salão,produto,tratamento,cosmético
belo | adj | 美麗 | pre
bem | adv | 好好
bem | adv | 很 | degree near=grande,diferente,conhecido,alto,simples,maior,claro,longe,perto,cedo
bem | n | 財產 | m concrete 項
bem imóvel | n | 不動產 | m building @law
bem móvel | n | 動產 | m concrete @law
bem-estar | n | 福祉 | m state
bem-vindo | adj | 受歡迎
beneficiário | n | 受益人 | m human 名
benefício | n | 好處 | m abstract
benefício | n | 優惠 | m right 項 near=fiscal,imposto,isenção
benefício | n | 福利 | m money 項 near=social,trabalhador,previdência,subsídio,salário
bens | n | 財產 | m concrete plural 項
bens | n | 貨物 | m concrete plural near=serviço,consumo,exportação,importação,mercadoria,fornecimento
biblioteca | n | 圖書館 | f building 間
bilhete | n | 票 | m document 張
bilhete de identidade | n | 身份證 | m document 張
bloco | n | 集團 | m org
bloco | n | 座 | m building bare near=edifício,andar,apartamento,habitação
bloco | n | 塊 | m concrete group near=pedra,gelo,betão,cimento,madeira
blog | n | 博客 | m text @tech loc=上
bloquear | v | 封鎖
bloquear | v | 堵塞 | obj=road
bloquear | v | 阻止 | obj=action+law
bloquear | v | 凍結 | obj=money
boa noite | phrase | 晚上好
boa sorte | phrase | 祝你好運
boa tarde | phrase | 下午好
boa viagem | phrase | 一路順風
boca | n | 嘴 | f body 張
bola | n | 球 | f concrete
bolsa | n | 袋 | f container
bolsa | n | 股市 | f org @finance near=acção,índice,investidor,cotar,fechar,subir,cair
bolsa | n | 獎學金 | f money 項 @education near=estudante,aluno,mérito,candidatura,doutoramento
bolsa de estudo | n | 獎學金 | f money 項 @education
bom | adj | 好 | pre fem=boa
bom | adj | 良好 | of=abstract
bom | adj | 對 P 有好處 | prep=para
bom | adj | 擅長 P | prep=em of=human
bom dia | phrase | 早上好
bomba | n | 炸彈 | f weapon 枚
bomba | n | 泵 | f device near=água,gasolina,combustível,calor
bonito | adj | 漂亮
braço | n | 手臂 | m body 隻
branco | adj | 白色 | rel
branco | n | 白色 | m quality
branco | n | 白人 | m human near=negro,racismo,raça,população
brasileiro | adj | 巴西 | rel
brasileiro | n | 巴西人 | m human
breve | adj | 簡短
breve | adj | 短暫 | of=time
brincar | v | 玩耍 | intr
brincar | v | 和 P 玩 | prep=com
brincar | v | 開玩笑 | intr near=sério,só,piada,rir
britânico | adj | 英國 | rel
britânico | n | 英國人 | m human
busca | n | 尋找 | f action vo
busca | n | 搜查 | f action near=polícia,mandado,apreensão,domiciliário
busca | n | 搜尋 | f action near=salvamento,resgate,desaparecido,Google,site
buscar | v | 尋找
buscar | v | 力求 | inf state
buscar | v | 尋求 | obj=abstract
cá | adv | 在這裏 | place
cabeça | n | 頭 | f body
cabelo | n | 頭髮 | m body
caber | v | 放得下 | intr state
caber | v | 由 P 負責 O | prep=a inf state
caber | v | 放得進 P | prep=em state
cabo | n | 電纜 | m concrete 條
cabo | n | 海角 | m nature near=costa,farol,navegar,dobrar
cabo | n | 柄 | m concrete near=faca,vassoura,madeira
cachorro | n | 狗 | m animal 隻
cada vez mais | adv | 越來越 | degree
cadeia | n | 監獄 | f building
cadeia | n | 鏈 | f system 條 near=abastecimento,produção,valor,alimentar,industrial,fornecimento
cadeia | n | 連鎖集團 | f org near=hotel,loja,supermercado,restaurante
cadeira | n | 椅子 | f furniture 張 loc=上
caducar | v | 失效 | intr @law
caducidade | n | 失效 | f state @law
café | n | 咖啡 | m drink 杯
café | n | 咖啡館 | m building 間 near=esquina,sentar,restaurante,bar,esplanada,rua
café da manhã | n | 早餐 | m food 份
cair | v | 掉下 | intr
cair | v | 下跌 | intr subj=amount+money
cair | v | 跌倒 | intr subj=human
cair | v | 墜毀 | intr near=avião,helicóptero,aeronave
cair | v | 倒台 | intr near=governo,regime,império
cair | v | 從 P 掉下 | prep=de pobj=place+concrete
cair | v | 陷入 P | prep=em pobj=state
cair | v | 跌至 P | prep=para
caixa | n | 盒子 | f container
caixa | n | 盒 | f container group near=chocolate,bombom,fósforo,comprimido,lápis
caixa | n | 收銀處 | f place near=pagar,supermercado,fila
calar | v | 使 O 沉默
calar-se | v | 閉嘴 | intr
calcular | v | 計算
calcular | v | 估計 | que state
cama | n | 床 | f furniture 張 loc=上
câmara | n | 議院 | f org @politics
câmara | n | 相機 | f device 部 near=fotográfico,foto,digital,lente,filmar,imagem,vídeo
câmara | n | 鏡頭 | f device near=vigilância,segurança,videovigilância
câmara | n | 市政府 | f org near=autarca,vereador,Lisboa,Porto,concelho,autarquia
câmara de comércio | n | 商會 | f org
câmara municipal | n | 市政廳 | f org
caminho | n | 道路 | m road 條 loc=上
caminho | n | 路 | m road 條 loc=上 near=casa,perder,saber,mostrar,indicar,curto
campanha | n | 活動 | f event 項
campanha | n | 競選活動 | f event @politics near=candidato,eleição,presidencial,partido,voto
campanha | n | 戰役 | f event 場 near=militar,exército,guerra
campeão | n | 冠軍 | m human @sport fem=campeã
campeonato | n | 錦標賽 | m game 屆 @sport
campeonato | n | 聯賽 | m game near=clube,jornada,rodada,futebol
campo | n | 田野 | m nature
campo | n | 領域 | m field near=ciência,investigação,pesquisa,estudo,arte,conhecimento,tecnologia
campo | n | 球場 | m place @sport loc=上 near=futebol,jogador,jogo,golfe,ténis,equipa,bola
campo | n | 鄉村 | m place near=cidade,viver,casa,morar,vida
campo | n | 營地 | m place near=refugiado,concentração,prisioneiro
campo | n | 欄位 | m info @tech near=preencher,formulário,obrigatório
canal | n | 頻道 | m system
canal | n | 渠道 | m method near=comunicação,diplomático,distribuição,venda,denúncia
canal | n | 運河 | m nature 條 near=água,navio,barco,rio,Suez,Panamá
canção | n | 歌曲 | f art 首
cancelar | v | 取消
cancelar | v | 註銷 | near=registo,licença,inscrição,matrícula
candidato | n | 候選人 | m human 名 @politics
candidato | n | 投考人 | m human 名 @admin near=concurso,prova,júri,admitir,vaga,excluir
candidato | n | 申請人 | m human 名 near=bolsa,emprego,curso,entrevista
candidato | n | P 候選人 | m human 名 prep=a
cansado | adj | 累
cansado | adj | 厭倦 P | prep=de
cantar | v | 唱
cantar | v | 唱歌 | intr
cantor | n | 歌手 | m human
cão | n | 狗 | m animal 隻 pl=cães fem=cadela
capacidade | n | 能力 | f quality
capacidade | n | 容量 | f amount near=litro,armazenamento,máximo,passageiro,lugar,bateria,estádio
capaz | adj | 能幹
capaz | adj | 能夠 P | prep=de
capital | n | 首都 | f city
capital | n | 資本 | m money @finance
capital | n | 首府 | f city near=estado,província,região,distrito
capital social | n | 公司資本 | m money @finance
capítulo | n | 章 | m text bare
cara | n | 臉 | f body 張
cara | n | 傢伙 | m human
carácter | n | 性質 | m quality pl=caracteres
carácter | n | 性格 | m quality near=homem,pessoa,forte,personalidade
carácter | n | 字符 | m text near=chinês,texto,senha,letra
característica | n | 特點 | f quality
característico | adj | 特有
carga | n | 貨物 | f concrete
carga | n | 負擔 | f amount near=fiscal,tributário,trabalho,horário
carga | n | 電荷 | f amount @science near=eléctrico,electrão,positivo,negativo
cargo | n | 職務 | m right
carnaval | n | 嘉年華 | m event
carne | n | 肉 | f food 塊
caro | adj | 貴
caro | adj | 親愛 | before of=human
carregar | v | 搬運
carregar | v | 為 O 充電 | obj=device near=bateria,telemóvel,celular
carregar | v | 載入 | @tech obj=text+art
carregar | v | 按 P | prep=em near=botão,tecla
carreira | n | 職業生涯 | f period
carreira | n | 職程 | f system @admin near=categoria,escalão,técnico,ingresso,acesso,regime
carreira | n | 路線 | f road 條 near=autocarro,paragem
carro | n | 汽車 | m vehicle 輛
carta | n | 信 | f document 封
carta | n | 紙牌 | f game 張 near=jogar,baralho,jogo,póquer
carta | n | 憲章 | f law near=nações,direitos,olímpico,fundamental
carta de condução | n | 駕駛執照 | f document
cartão | n | 卡 | m document 張
cartão | n | 紙板 | m substance near=caixa,papel,embalagem
cartão amarelo | n | 黃牌 | m concrete 張 @sport
cartão de crédito | n | 信用卡 | m document 張
cartão vermelho | n | 紅牌 | m concrete 張 @sport
casa | n | 房子 | f building 間
casa | n | 家 | f place near=voltar,ficar,sair,chegar,regressar,meu,nosso,ir
casa de banho | n | 洗手間 | f room 間
casado | adj | 已婚
casado | adj | 與 P 結婚 | prep=com
casal | n | 夫婦 | m human 對
casamento | n | 婚姻 | m state 段
casamento | n | 婚禮 | m event 場 near=festa,convidado,cerimónia,vestido,convidar,igreja,noiva
casar | v | 結婚 | intr
casar | v | 與 P 結婚 | prep=com
casar-se | v | 結婚 | intr
casar-se | v | 與 P 結婚 | prep=com
caso | n | 情況 | m state 種 loc=下
caso | n | 案件 | m event 宗 @law near=polícia,tribunal,crime,investigação,investigar,juiz,suspeito,julgar
caso | n | 病例 | m event 宗 @health near=confirmar,infecção,doença,vírus,covid,importado,gripe,sintoma
caso contrário | adv | 否則 | sentence
categoria | n | 類別 | f abstract
categoria | n | 職級 | f abstract @admin near=carreira,escalão,índice,técnico,acesso
católico | adj | 天主教 | rel
católico | n | 天主教徒 | m human 名
causa | n | 原因 | f abstract
causa | n | 事業 | f abstract near=defender,apoiar,nobre,lutar,social
causa | n | 案件 | f event 宗 @law near=tribunal,juiz,julgamento,valor,advogado
causar | v | 造成
causar | v | 對 P 造成 O | prep=a
causar | v | 引起 | obj=feeling+disease
cedo | adv | 早
celebração | n | 慶祝活動 | f event
celebração | n | 訂立 | f action vo near=contrato,acordo,negócio,protocolo,escritura
celebrar | v | 慶祝
celebrar | v | 訂立 | obj=document near=contrato,acordo,protocolo,negócio,convenção
celebrar | v | 與 P 訂立 O | prep=com obj=document
celebrar | v | 舉行 | near=missa,casamento,cerimónia
celular | n | 手機 | m device 部
celular | adj | 細胞 | rel @science
cena | n | 場景 | f event
cena | n | 現場 | f place near=crime,acidente
cenário | n | 情景 | m state loc=下
cenário | n | 景色 | m nature near=natural,belo,montanha,paisagem
cenário | n | 佈景 | m art near=palco,teatro,figurino
central | adj | 中央 | rel
central | adj | 核心 | rel near=tema,questão,papel,ideia,elemento,objectivo
central | n | 發電廠 | f building 座 near=nuclear,eléctrico,energia,térmico,hidroeléctrico
central | n | 中心 | f building near=atendimento,chamada,controlo
centro | n | 中心 | m building
centro comercial | n | 購物中心 | m building
centro da cidade | n | 市中心 | m place
centro de saúde | n | 衛生中心 | m building @health
cerca | n | 圍欄 | f concrete 道
cerco | n | 圍困 | m event
certamente | adv | 肯定
certeza | n | 把握 | f feeling
certo | adj | 正確
certo | adj | 某些 | rel before
certo | adj | 一定 | before of=amount+quality+time
certo | adj | 確信 P | prep=de
cessão | n | 讓與 | f action vo @law
cessar | v | 終止
cessar | v | 停止 P | prep=de
cessar-fogo | n | 停火 | m event
céu | n | 天空 | m nature
céu | n | 天堂 | m place near=Deus,inferno,anjo,alma
chá | n | 茶 | m drink 杯
chamada | n | 電話 | f event
chamado | adj | 所謂 | pre
chamar | v | 叫
chamar | v | 稱 O 為 P | prep=de state
chamar | v | 把 P 稱為 O | prep=a state
chamar a atenção | v | 引起注意 | intr
chamar a atenção | v | 提醒注意 P | prep=para
chamar-se | v | 叫 | state
chance | n | 機會 | f abstract
chão | n | 地面 | m place loc=上
chave | n | 鑰匙 | f tool 把
chave | n | 關鍵 | f abstract near=sucesso,problema,futuro,compreender
chave | n | 密鑰 | f info @tech near=criptografia,público,privado
chefe | n | 主管 | mf human title
chefe | n | 上司 | mf human near=meu,teu,nosso,colega
chefe | n | 廚師 | mf human title near=cozinha,restaurante,prato
chefe | n | 首領 | mf human near=tribo,máfia,quadrilha,rebelde
chefe de Estado | n | 國家元首 | mf human
chegada | n | 抵達 | f event
chegar | v | 到達 | intr
chegar | v | 到來 | intr subj=time+event
chegar | v | 抵達 P | prep=a pobj=place
chegar | v | 達到 P | prep=a pobj=amount+money+unit
chegar | v | 抵達 P | prep=em pobj=place
chegar a acordo | v | 達成協議 | intr
chegar a casa | v | 到家 | intr
chegar à conclusão | v | 得出 P 的結論 | prep=de
chegar a um acordo | v | 達成協議 | intr
chegar atrasado | v | 遲到 | intr
cheia | n | 洪水 | f event 場
cheio | adj | 滿
cheio | adj | 充滿 P | prep=de
chinês | adj | 中國 | rel
chinês | n | 中國人 | m human
chinês | n | 中文 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua,português,inglês,aula,redigir
chorar | v | 哭 | intr
chover | v | 下雨 | intr
chuva | n | 雨 | f nature 場
cidadão | n | 公民 | m human 名 pl=cidadãos fem=cidadã
cidadão | n | 市民 | m human 名 pl=cidadãos near=Macau,cidade,serviço,atendimento
cidade | n | 城市 | f city 座
cidade natal | n | 家鄉 | f city
ciência | n | 科學 | f field @science
científico | adj | 科學 | rel @science
cinema | n | 電影 | m art
cinema | n | 電影院 | m building 間 near=ir,bilhete,sala,pipoca,estrear
circunstância | n | 情況 | f state 種 loc=下
citar | v | 引用
citar | v | 引述 | near=agência,fonte,jornal,comunicado,Lusa
citar | v | 傳喚 | @law obj=human near=réu,tribunal,contestar
civil | adj | 民事 | rel
civil | adj | 民用 | rel near=aviação,uso,aeronave,militar
civil | n | 平民 | mf human 名
claramente | adv | 清楚
claro | adj | 清楚
claro | adj | 明確 | of=abstract+text
claro | adj | 淺 | rel near=cor,azul,verde,cabelo,castanho
claro | adv | 當然 | sentence
claro | phrase | 當然
classe | n | 階級 | f org
classe | n | 類別 | f abstract near=produto,veículo,activo,medicamento
classe | n | 班級 | f org @education near=aluno,professor,escola
classe | n | 艙位 | f place @travel near=voo,executivo,bilhete
classe média | n | 中產階級 | f org
clássico | adj | 經典 | rel
clássico | adj | 古典 | rel near=música,literatura,dança,arquitectura
clássico | n | 經典之作 | m art 部
classificação | n | 分類 | f action
classificação | n | 排名 | f amount @sport near=campeonato,lugar,liga,liderar,geral
classificação | n | 評分 | f amount near=candidato,valor,prova,final,concurso
classificar | v | 分類
classificar | v | 把 O 列為 P | prep=como
classificar | v | 評定 | near=património,monumento,candidato,prova
classificar-se | v | 晉級 | intr @sport
classificar-se | v | 晉級 P | prep=para
cláusula | n | 條款 | f law 項 @law
clicar | v | 點擊 | @tech
clicar | v | 點擊 P | prep=em @tech
cliente | n | 客戶 | mf human
cliente | n | 顧客 | mf human near=loja,restaurante,bar,supermercado,café
clima | n | 氣候 | m state
clima | n | 氣氛 | m state near=tensão,festa,medo,confiança,político
clique | n | 點擊 | m action 次 @tech
clube | n | 俱樂部 | m org
clube | n | 球會 | m org @sport near=futebol,jogador,treinador,liga,golo
coberto | adj | 有蓋
coberto | adj | 佈滿 P | prep=de
cobertura | n | 覆蓋 | f action
cobertura | n | 報道 | f action near=jornalístico,imprensa,mediático,televisão
cobertura | n | 保障範圍 | f amount near=seguro,apólice,risco
cobertura | n | 屋頂 | f building near=edifício,telhado,prédio
cobrar | v | 收取
cobrar | v | 向 P 收取 O | prep=a
cobrar | v | 徵收 | near=imposto,taxa,tarifa
cobrar | v | 要求 | near=explicação,resposta,providência,resultado
cobrir | v | 覆蓋
cobrir | v | 支付 | obj=money
cobrir | v | 涵蓋 | obj=abstract state
cobrir | v | 用 P 蓋住 O | prep=com
código | n | 代碼 | m info
código | n | 法典 | m law 部 @law near=civil,penal,comercial,processo,artigo,procedimento
código | n | 守則 | m law near=conduta,ética,deontológico
coisa | n | 事情 | f abstract 件
coisa | n | 東西 | f concrete 件 near=comprar,comer,levar,trazer,vender,guardar,beber,caro
coisa | n | 物 | f concrete @law near=posse,possuidor,proprietário,móvel,imóvel,entrega,alheio
colaboração | n | 合作 | f action
colectivo | adj | 集體 | rel
colega | n | 同事 | mf human
colega | n | 同學 | mf human near=escola,turma,aula,classe,professor,curso
colégio | n | 學校 | m org 所 @education
coletar | v | 收集
colocar | v | 放置
colocar | v | 把 O 放在 P | prep=em
colocar | v | 把 O 放在 P 上 | prep=sobre
colocar | v | 提出 | near=questão,pergunta,dúvida,hipótese
colocar em risco | v | 危及
com as necessárias adaptações | adv | 經作出必要配合後
com base em | prep | 根據 P
com certeza | adv | 肯定
com cuidado | adv | 小心
com destaque para | prep | 尤其是 P
com destino a | prep | 前往 P
com efeito | adv | 事實上 | sentence
com excepção de | prep | 除 P 外
com frequência | adv | 經常 | time
com fundamento em | prep | 以 P 為由
com licença | phrase | 不好意思
com o objectivo de | prep | 為了 P
com prazer | adv | 樂意
com recurso a | prep | 利用 P
com sede em | prep | 總部設於 P
com sucesso | adv | 成功
com vista a | prep | 為了 P
comandante | n | 指揮官 | mf human title
comandante | n | 機長 | mf human title near=avião,voo,piloto
comando | n | 指揮 | m action loc=下
comando | n | 指令 | m info @tech near=executar,linha,digitar,voz
comando | n | 遙控器 | m device near=televisão,pilha,botão
combate | n | 戰鬥 | m event 場
combate | n | 打擊 P | m action prep=a
combate | n | 防治 P | m action prep=a pobj=disease
combater | v | 打擊
combater | v | 對抗 | obj=disease
combater | v | 撲救 | near=incêndio,fogo,chama
combater | v | 作戰 | intr
combinar | v | 結合
combinar | v | 約定 | inf que
combinar | v | 把 O 與 P 結合 | prep=com
combinar | v | 與 P 相配 | prep=com subj=clothing+concrete+quality state
comboio | n | 火車 | m vehicle 列 loc=上
combustível | n | 燃料 | m substance 種
começar | v | 開始
começar | v | 開始 P | prep=a
começar | v | 從 P 開始 | prep=por
começar | v | 以 P 開始 | prep=com
começo | n | 開始 | m event
comentar | v | 評論
comentar | v | 表示 | que say
comentar | v | 評論 P | prep=sobre
comentário | n | 評論 | m text 條
comer | v | 吃
comer | v | 吃飯 | intr
comercial | adj | 商業 | rel
comercial | adj | 貿易 | rel near=guerra,acordo,balança,parceiro,défice,relação,troca,excedente
comércio | n | 貿易 | m field
comércio | n | 商業 | m field near=loja,local,tradicional,retalho,rua,bairro
cometer | v | 犯
cometer | v | 實施 | near=acto,ataque,atentado,fraude,abuso
cometer suicídio | v | 自殺 | intr
comida | n | 食物 | f food
comissão | n | 委員會 | f org
comissão | n | 佣金 | f money near=pagar,cobrar,venda,receber,percentagem
companhia | n | 公司 | f org 家
companhia | n | 陪伴 | f state near=amigo,fazer,gostar,agradável,sozinho
companhia | n | 劇團 | f org near=teatro,dança,bailado,ópera
companhia aérea | n | 航空公司 | f org 家 @travel
comparar | v | 比較
comparar | v | 把 O 與 P 比較 | prep=com
comparar | v | 把 O 比作 P | prep=a
compartilhar | v | 分享
compartilhar | v | 與 P 分享 O | prep=com
compatível | adj | 兼容
compatível | adj | 與 P 相容 | prep=com
compensação | n | 補償 | f money 項
compensação | n | 抵銷 | f action @law near=crédito,dívida,devedor
competente | adj | 主管 | rel
competente | adj | 有管轄權 | near=tribunal,juiz,juízo
competente | adj | 稱職 | of=human
competente | adj | 有權 P | prep=para
competição | n | 比賽 | f game 項 @sport
competição | n | 競爭 | f state near=mercado,empresa,económico,global
competir | v | 競爭 | intr
competir | v | 與 P 競爭 | prep=com
competir | v | 由 P 負責 O | prep=a inf state
competir | v | 參賽 | intr @sport
competir | v | 爭奪 P | prep=por
completamente | adv | 完全
completar | v | 完成
completar | v | 滿 | obj=time
completo | adj | 完整
complexo | adj | 複雜
complexo | n | 綜合體 | m building
compor | v | 組成
compor | v | 創作 | obj=art
compor-se | v | 由 P 組成 | prep=de state
comportamento | n | 行為 | m action 種
composto | adj | 由 P 組成 | prep=por
composto | adj | 由 P 組成 | prep=de
composto | n | 化合物 | m substance 種 @science
compra | n | 購買 | f action vo
compra e venda | n | 買賣 | f action @law
comprador | n | 買方 | m human
comprar | v | 買
comprar | v | 向 P 買 O | prep=a
comprar | v | 給 P 買 O | prep=para pobj=human
compras | n | 購物 | f action plural
compreender | v | 理解 | que state
compreender | v | 包括 | subj=abstract+place+text+org+time state
compromisso | n | 承諾 | m right 項
compromisso | n | 約會 | m event near=agenda,marcar,hoje,amanhã,cancelar
compromisso | n | 妥協 | m action near=solução,chegar,negociação
computador | n | 電腦 | m device 台 @tech
comum | adj | 常見
comum | adj | 共同 | rel near=interesse,objectivo,bem,acordo,esforço,património,futuro,política
comum | adj | 普通 | rel of=human
comunicação | n | 溝通 | f action
comunicação | n | 通訊 | f action @tech near=rede,tecnologia,sistema,satélite,electrónico,equipamento
comunicação | n | 通知 | f document 份 @law near=escrito,prazo,receber,prévio,enviar
comunicação social | n | 傳媒 | f org
comunicado | n | 聲明 | m document 份
comunicar | v | 通報 | que
comunicar | v | 把 O 通知 P | prep=a
comunicar | v | 溝通 | intr
comunicar | v | 與 P 溝通 | prep=com
comunicar-se | v | 溝通 | intr
comunicar-se | v | 與 P 溝通 | prep=com
comunidade | n | 社區 | f org
comunidade | n | 社會 | f org near=internacional
comunidade | n | 社群 | f org near=português,chinês,macaense,imigrante,online,judaico,muçulmano
comunitário | adj | 社區 | rel
comunitário | adj | 歐盟 | rel near=europeu,Bruxelas,directiva
conceder | v | 給予
conceder | v | 給予 P O | prep=a
conceder | v | 批給 | @admin near=licença,terreno,subsídio,autorização
conceito | n | 概念 | m abstract
concessão | n | 批給 | f action vo @admin
concessão | n | 發放 | f action vo near=subsídio,crédito,bolsa,visto,empréstimo,apoio
concessão | n | 讓步 | f action near=fazer,negociação,mútuo
concluir | v | 完成
concluir | v | 得出結論 | que say
concluir | v | 締結 | near=acordo,contrato,tratado,negócio
conclusão | n | 結論 | f info
conclusão | n | 完成 | f action vo near=obra,curso,trabalho,prazo,projecto,construção
concordar | v | 同意 | que state
concordar | v | 同意 P | prep=com state
concordar | v | 同意 P | prep=em
concurso | n | 比賽 | m event
concurso | n | 開考 | m event 次 @admin near=ingresso,acesso,candidato,lugar,júri,vaga
concurso | n | 招標 | m event 次 near=proposta,empreitada,adjudicação,concorrente,fornecimento
condenar | v | 譴責
condenar | v | 判處 O P | prep=a @law
condenar | v | 裁定 O 有罪 | obj=human @law
condenar | v | 因 P 判 O 有罪 | prep=por @law
condição | n | 條件 | f state 項 loc=下
condição | n | 狀況 | f state near=saúde,físico,meteorológico,médico,climático
condómino | n | 分層所有人 | m human @law
conduzir | v | 進行
conduzir | v | 駕駛 | obj=vehicle
conduzir | v | 開車 | intr
conduzir | v | 導致 P | prep=a
conduzir | v | 把 O 帶到 P | prep=a obj=human pobj=place
conectar | v | 連接
conectar | v | 把 O 連接到 P | prep=a
conectar-se | v | 連接到 P | prep=a
conferência | n | 會議 | f event 次 loc=上
conferência de imprensa | n | 新聞發佈會 | f event 場 loc=上
conferir | v | 賦予
conferir | v | 賦予 P O | prep=a
conferir | v | 核對 | obj=info+document+amount+money
conferir | v | 授予 | near=grau,diploma,título
confiança | n | 信心 | f feeling
confiança | n | 對 P 的信心 | f feeling prep=em
confiança | n | 信任 | f feeling near=mútuo,relação,ganhar,abuso,merecer,trair
confiar | v | 信任 | state
confiar | v | 信任 P | prep=em state
confiar | v | 把 O 託付給 P | prep=a
confiar | v | 相信 | que state
configuração | n | 設定 | f system @tech
confirmar | v | 確認 | que
confirmar | v | 證實 | que say near=polícia,fonte,porta-voz,estudo,autoridade,morte
confirmar | v | 向 P 證實 O | prep=a que
conflito | n | 衝突 | m event 場
conforme | adj | 符合 P | prep=a
conforme | adj | 符合 P | prep=com
congresso | n | 國會 | m org @politics
congresso | n | 大會 | m event loc=上 near=internacional,partido,realizar,participar,mundial,organizar
conhecer | v | 認識 | state
conhecer | v | 了解 | obj=abstract+text+place state
conhecer | v | 審理 P | prep=de @law
conhecer-se | v | 相識 | intr
conhecido | adj | 知名
conhecido | adj | 被稱為 P | prep=como
conhecido | adj | 以 P 聞名 | prep=por
conhecido | adj | 已知 | of=abstract
conhecido | n | 熟人 | m human
conhecimento | n | 知識 | m info
conhecimento | n | 知悉 | m state @law near=data,facto,prazo,contar
cônjuge | n | 配偶 | mf human @law
conjunto | n | 系列 | m abstract group bare
conjunto | adj | 聯合 | rel
conquistar | v | 贏得
conquistar | v | 征服 | obj=place
consciência | n | 意識 | f feeling
consciência | n | 良心 | f feeling near=tranquilo,pesado,limpo,liberdade,objector
conseguir | v | 獲得
conseguir | v | 能夠 | inf state
conselho | n | 委員會 | m org
conselho | n | 建議 | m info near=dar,seguir,pedir,bom,ouvir,útil,médico
conselho | n | 理事會 | m org near=europeu,segurança,ONU,Europa
conselho de administração | n | 董事會 | m org
consentimento | n | 同意 | m action
consequência | n | 後果 | f event
considerar | v | 認為 | que say state
considerar | v | 考慮 | obj=action+abstract
considerar | v | 把 O 視為 P | prep=como state
considerar-se | v | 視為 | state
consolidado | adj | 綜合 | rel @finance
consolidar | v | 鞏固
constante | adj | 持續
constante | adj | 載於 P | prep=de
constante | adj | 載於 P | prep=em
constar | v | 記載 | state
constar | v | 載於 P | prep=de state
constar | v | 載於 P | prep=em state
constar | v | 據說 | que state
constituição | n | 憲法 | f law 部 @law
constituição | n | 設立 | f action vo near=sociedade,empresa,associação,comissão,fundação,hipoteca
constituído | adj | 由 P 組成 | prep=por
constituir | v | 構成 | state
constituir | v | 設立 | obj=org
constituir | v | 設定 | near=hipoteca,servidão,usufruto,penhor
constituir | v | 由 P 組成 | prep=por state
construção | n | 建設 | f action vo
construção | n | 建築 | f building near=antigo,material,sector,empresa,ilegal,civil,madeira
construir | v | 建造
construir | v | 建立 | obj=abstract+org
consulta | n | 諮詢 | f action 次
consulta | n | 門診 | f event 次 @health near=médico,marcar,hospital,dentista
consulta | n | 查閱 | f action vo near=processo,documento,disponível,dado
consultar | v | 查閱
consultar | v | 諮詢 | obj=agent
consumo | n | 消費 | m action
consumo | n | 消耗 | m amount near=energia,água,combustível,electricidade
consumo | n | 攝取 | m action vo near=açúcar,sal,álcool,gordura,caloria
consumo | n | 吸食 | m action vo near=droga,estupefaciente,tabaco
conta | n | 帳戶 | f money
conta | n | 帳單 | f document 張 near=pagar,restaurante,luz,água,electricidade,pedir
conta | n | 帳目 | f document near=relatório,gerência,aprovar,auditoria,prestar,exercício
contactar | v | 聯絡
contactar | v | 聯絡 P | prep=com
contacto | n | 接觸 | m action
contacto | n | 聯絡 | m action near=telefone,email,manter,informação,número,endereço,perder
contacto | n | 與 P 的接觸 | m action prep=com
contar | v | 講述 | que say
contar | v | 告訴 P O | prep=a que
contar | v | 計算 | obj=time+amount+money
contar | v | 有 P | prep=com state
contar | v | 依靠 P | prep=com pobj=human near=poder,sempre,ajuda state
conter | v | 包含 | state
conter | v | 含有 | obj=substance+food+drug state
conter | v | 遏制 | obj=disease+event near=propagação,inflação,avanço,violência,surto
conter | v | 載有 | subj=document+law state
conteúdo | n | 內容 | m info
contexto | n | 背景 | m state loc=下
continuar | v | 繼續 | inf state
continuar | v | 繼續 P | prep=a state
continuar | v | 繼續 P | prep=com state
continuar a ser | v | 仍然是 | state
conto | n | 故事 | m text
contrário | adj | 相反
contrário | adj | 違反 P | prep=a
contratar | v | 聘用
contratar | v | 訂購 | near=serviço,seguro,plano
contratar | v | 簽下 | @sport
contrato | n | 合同 | m document 份
contribuição | n | 貢獻 | f action 項
contribuição | n | 對 P 的貢獻 | f action prep=para
contribuição | n | 供款 | f money near=pagar,pagamento,fundo,previdência,mensal,empregador
contribuir | v | 作出貢獻 | intr
contribuir | v | 有助於 P | prep=para state
contribuir | v | 為 P 作出貢獻 | prep=para subj=agent
contribuir | v | 提供 P | prep=com
controlar | v | 控制
controle | n | 控制 | m action vo
controlo | n | 控制 | m action vo
controlo | n | 監控 | m action vo near=fiscalização,qualidade,fronteira,sanitário,interno
contudo | adv | 然而 | sentence
convenção | n | 公約 | f law 項
convenção | n | 協定 | f document 項 @law near=parte,contrário,antenupcial,salvo,colectivo
convenção | n | 大會 | f event near=partido,republicano,democrata,centro
conversa | n | 談話 | f event 次
conversa | n | 與 P 的談話 | f event 次 prep=com
conversar | v | 交談 | intr
conversar | v | 與 P 交談 | prep=com
conversar | v | 談論 P | prep=sobre
convidado | n | 嘉賓 | m human
convidar | v | 邀請
convidar | v | 邀請 O P | prep=a
convidar | v | 邀請 O P | prep=para
convidar | v | 邀請 O 參加 P | prep=para pobj=event
copa | n | 盃賽 | f game @sport
copa do mundo | n | 世界盃 | f game 屆 @sport
cópia | n | 副本 | f document 份
cor | n | 顏色 | f quality 種
coração | n | 心 | m body 顆
coração | n | 心臟 | m body @health near=doença,ataque,sangue,transplante,bater,cirurgia
coração | n | 中心 | m place near=cidade,bairro,histórico,situar
corpo | n | 身體 | m body
corpo | n | 屍體 | m body 具 near=encontrar,morto,vítima,enterrar,autópsia,resgatar
corrente | adj | 本 | rel of=time
corrente | adj | 經常 | rel near=despesa,receita,conta
corrente | n | 水流 | f nature 股
corrente | n | 電流 | f substance @science near=eléctrico,tensão,circuito,alternado
corrente | n | 鏈 | f concrete 條 near=ouro,ferro,bicicleta,cadeado
corrente | n | 流派 | f abstract near=pensamento,filosófico,artístico,político
correr | v | 跑 | intr
correr | v | 進行 | intr subj=action+event
correr | v | 流 | intr near=rio,água,sangue,lágrima
correr | v | 冒 | near=risco,perigo
correr bem | v | 進展順利 | intr state
correr mal | v | 出問題 | intr
correr o risco | v | 面臨 P 的風險 | prep=de state
correspondente | adj | 相應
correspondente | adj | 相當於 P | prep=a
correspondente | n | 特派記者 | mf human 名
corresponder | v | 對應 | state
corresponder | v | 相當於 P | prep=a state
corresponder | v | 符合 P | prep=a near=expectativa,verdade,realidade,necessidade,exigência state
corrida | n | 比賽 | f game 場 @sport
corrida | n | 跑步 | f action near=caminhada,exercício,natação,sapato
corrida | n | 競賽 | f event 場 near=armamento,espacial,presidencial
cortar | v | 切
cortar | v | 削減 | obj=money+amount near=emprego,custo,despesa,gasto
cortar | v | 剪 | near=cabelo,unha,tesoura,papel,fita
cortar | v | 切斷 | near=água,energia,electricidade,relação,ligação,estrada,acesso
cortar | v | 砍 | obj=plant near=árvore,lenha
cortar | v | 把 O 切成 P | prep=em
corte | n | 削減 | m action vo
corte | n | 傷口 | m disease near=dedo,sangue,pele,faca,profundo
corte | n | 中斷 | m event near=energia,água,electricidade,luz,trânsito
corte | n | 法院 | f org @law
corte | n | 宮廷 | f org near=rei,imperial,real,rainha,nobre
costa | n | 海岸 | f nature
costas | n | 背部 | f body plural
costumar | v | 通常 | inf state
costume | n | 習俗 | m abstract
costume | n | 習慣 | m abstract near=ter,como,hábito
cotado | adj | 上市 | rel @finance
cotar | v | 報價 | @finance
crédito | n | 信貸 | m money @finance
crédito | n | 債權 | m right 項 @law near=credor,devedor,cessão,penhor,hipoteca,privilégio
crédito | n | 學分 | m unit 個 @education near=curso,disciplina,aluno
credor | n | 債權人 | m human @law
crer | v | 相信 | que inf state
crer | v | 相信 P | prep=em state
crescer | v | 增長 | intr
crescer | v | 長大 | intr subj=human+animal
crescer | v | 生長 | intr subj=plant+body
crescimento | n | 增長 | m event
crescimento | n | 成長 | m event near=criança,pessoal,planta,saudável
criação | n | 設立 | f action vo
criação | n | 創作 | f action vo near=artístico,arte,obra,artista,literário
criação | n | 創造 | f action vo near=emprego,valor,riqueza,condição,oportunidade
criação | n | 飼養 | f action vo near=gado,animal,porco,ave
criança | n | 兒童 | f human 名
criança | n | 孩子 | f human near=mãe,pai,brincar,chorar,dormir,meu,aquele
criar | v | 創造
criar | v | 設立 | obj=org
criar | v | 建立 | obj=system+method+info
criar | v | 創作 | obj=art+book
criar | v | 撫養 | obj=human
criar | v | 飼養 | obj=animal
crime | n | 犯罪 | m action 宗 @law
crime | n | 罪行 | m action 項 @law near=cometer,acusar,condenar,confessar,grave,praticar
crise | n | 危機 | f event 場
cristão | adj | 基督教 | rel fem=cristã pl=cristãos
cristão | n | 基督徒 | m human fem=cristã pl=cristãos
crítica | n | 批評 | f info
crítica | n | 對 P 的批評 | f info prep=a
criticar | v | 批評
criticar | v | 批評 O P | prep=por
crítico | adj | 關鍵
crítico | adj | 危急 | near=estado,situação,condição
crítico | adj | 批判性 | rel near=pensamento,análise,espírito,visão
crítico | n | 評論家 | m human
cuidado | n | 護理 | m action
cuidado | n | 謹慎 | m quality near=muito,máximo,extremo,exigir,agir
cuidado | phrase | 小心
cuidados de saúde | n | 醫療服務 | m action plural @health
cuidar | v | 照顧
cuidar | v | 照顧 P | prep=de
cuidar | v | 處理 P | prep=de pobj=abstract
culpa | n | 過錯 | f state
culpa | n | 內疚 | f feeling near=sentir,sentimento,vergonha
cultura | n | 文化 | f field 種
cultura | n | 作物 | f plant near=agrícola,milho,arroz,soja,colheita,solo
cultural | adj | 文化 | rel
cumprimento | n | 履行 | m action vo
cumprimento | n | 遵守 | m action vo near=lei,norma,regra,regulamento,disposição,prazo
cumprimento | n | 問候 | m action near=enviar,apresentar,melhor,cordial
cumprir | v | 履行
cumprir | v | 遵守 | obj=law near=regra,norma,prazo,ordem,instrução
cumprir | v | 符合 | near=requisito,condição,critério state
cumprir pena | v | 服刑 | intr @law
curador | n | 保佐人 | m human @law
curador | n | 策展人 | m human near=exposição,museu,arte,artista
curso | n | 課程 | m system @education
curto | adj | 短 | rel
curto | adj | 短暫 | of=time+event
custar | v | 花費 | state
custar | v | 使 P 付出 O | prep=a
custas | n | 訴訟費用 | f money plural @law
custo | n | 成本 | m money
custo | n | 費用 | m money near=pagar,suportar,viagem,adicional,tratamento,cobrir
dado | n | 數據 | m info 項
dado | n | 資料 | m info 項 near=pessoal,identificação,titular,fornecer,protecção,preencher
dados pessoais | n | 個人資料 | m info plural
dança | n | 舞蹈 | f art
dançar | v | 跳舞 | intr
dançar | v | 跳 | obj=art
dano | n | 損害 | m state 項
dar | v | 給
dar | v | 給 P O | prep=a
dar | v | 給予 | obj=abstract
dar | v | 提供 | near=informação,apoio,assistência,exemplo,formação,detalhe,pormenor
dar a conhecer | v | 介紹
dar à luz | v | 生下
dar aulas | v | 授課 | intr
dar certo | v | 成功 | intr
dar conhecimento | v | 通知 P | prep=a
dar continuidade | v | 繼續 P | prep=a
dar cumprimento | v | 履行 P | prep=a
dar errado | v | 出錯 | intr
dar início | v | 開始 P | prep=a
dar lugar | v | 導致 P | prep=a
dar origem | v | 引起 P | prep=a
dar prioridade | v | 優先考慮 P | prep=a
dar resposta | v | 回應 P | prep=a
dar uma volta | v | 逛一逛 | intr
dar-se | v | 發生 | intr
dar-se bem | v | 相處融洽 | intr state
dar-se bem | v | 與 P 相處融洽 | prep=com state
dar-se conta | v | 意識到 P | prep=de
data | n | 日期 | f day
de acordo com | prep | 根據 P
de certeza | adv | 肯定
de curto prazo | adj | 短期 | rel
de destaque | adj | 重要
de emergência | adj | 緊急 | rel
de facto | adv | 事實上 | sentence
de fato | adv | 事實上 | sentence
de forma a | prep | 以便 P
de graça | adv | 免費
de harmonia com | prep | 按照 P
de imediato | adv | 立即
de jeito nenhum | phrase | 絕對不行
de longo prazo | adj | 長期 | rel
de madeira | adj | 木製 | rel
de manhã | adv | 早上 | time
de modo a | prep | 以便 P
de momento | adv | 目前 | time
de nada | phrase | 不客氣
de novo | adv | 再次
de ouro | adj | 金 | rel
de pé | adv | 站着
de perto | adv | 密切
de ponta | adj | 尖端 | rel
de preferência | adv | 最好
de propósito | adv | 故意
de qualquer forma | adv | 無論如何 | sentence
de qualquer maneira | adv | 無論如何 | sentence
de repente | adv | 突然
de resto | adv | 此外 | sentence
de seguida | adv | 隨後 | time
de verdade | adv | 真的
de vez em quando | adv | 偶爾 | time
debaixo de | prep | 在 P 下面
debate | n | 辯論 | m event 場
década | n | 十年 | f period 個
decidir | v | 決定 | que inf
decidir | v | 就 P 作出決定 | prep=sobre
decidir-se | v | 決定 P | prep=a
decisão | n | 決定 | f action 項
decisão | n | 裁判 | f document 項 @law near=tribunal,juiz,judicial,recurso,julgado
declaração | n | 聲明 | f document 份
declaração | n | 申報 | f document near=imposto,rendimento,fiscal,alfândega,patrimonial
declaração | n | 宣言 | f document near=independência,universal,direitos
declaração | n | 意思表示 | f action @law near=negocial,declarante,declaratário
declarar | v | 宣佈 | que say
declarar | v | 表示 | que say subj=human
declarar | v | 申報 | near=rendimento,imposto,alfândega,património,mercadoria
declarar | v | 宣告 | @law near=nulidade,falência,nulo,insolvência,caducidade
decorrer | v | 舉行 | intr
decorrer | v | 過去 | intr subj=time
decorrer | v | 源於 P | prep=de state
decreto | n | 法令 | m law 項 @law
dedicado | adj | 敬業
dedicado | adj | 專門用於 P | prep=a
dedicar | v | 奉獻
dedicar | v | 把 O 獻給 P | prep=a
dedicar | v | 把 O 投入 P | prep=a obj=time
dedicar-se | v | 致力於 P | prep=a state
dedicar-se | v | 從事 P | prep=a near=comércio,actividade,agricultura,pesca,negócio state
defeito | n | 缺陷 | m quality
defeito | n | 瑕疵 | m quality @law
defender | v | 維護
defender | v | 主張 | que say state
defender | v | 保衛 | obj=place
defender | v | 為 O 辯護 | obj=human @law
defender-se | v | 自衛 | intr
defender-se | v | 抵禦 P | prep=de
defesa | n | 保護 | f action vo
defesa | n | 國防 | f field near=ministro,ministério,nacional,militar,secretário
defesa | n | 辯護 | f action @law near=advogado,arguido,réu,acusação,julgamento
defesa | n | 防守 | f action @sport
defesa | n | 防禦 | f action near=aéreo,míssil,ataque,sistema,muralha
defesa | n | 後衛 | m human @sport
definição | n | 定義 | f text
definição | n | 制定 | f action vo near=política,estratégia,regra,critério,objectivo
definir | v | 確定
definir | v | 制定 | obj=method+law
definir | v | 界定 | near=conceito,termo,âmbito,palavra
definir | v | 把 O 定義為 P | prep=como
deixar | v | 留下
deixar | v | 讓 | inf que state
deixar | v | 離開 | obj=place+org
deixar | v | 不再 P | prep=de state
deixar | v | 把 O 留在 P | prep=em
deixar | v | 把 O 留給 P | prep=a
deixar claro | v | 明確表示 | que say
demais | adv | 太 | degree
demais | adj | 其他 | rel pre
demasiado | adv | 太 | degree
demonstrar | v | 表明 | que state
demonstrar | v | 展現 | obj=feeling+quality
demonstrar | v | 證明 | que near=prova,provar,documento,teorema
demorar | v | 花
demorar | v | 耽擱 | intr
demorar | v | 遲遲才 P | prep=a state
demorar | v | 花 O P | prep=para
dentro | adv | 在裏面 | place
dentro de | prep | 在 P 內
denúncia | n | 舉報 | f action 宗
denúncia | n | 單方終止 | f action vo @law near=contrato,arrendamento,antecedência
denunciar | v | 舉報
denunciar | v | 向 P 舉報 O | prep=a
denunciar | v | 譴責 | que near=organização,ONG,sindicato,oposição,activista
denunciar | v | 單方終止 | @law near=contrato,arrendamento
departamento | n | 部門 | m org
departamento | n | 系 | m org @education near=universidade,faculdade,professor
departamento | n | 廳 | m org @admin near=chefe,divisão,direcção
depender | v | 視情況而定 | intr state
depender | v | 取決於 P | prep=de state
depender | v | 依賴 P | prep=de subj=agent state
depois | adv | 之後 | time
depois de | prep | 在 P 之後 | time
depois de amanhã | adv | 後天 | time
depósito | n | 存款 | m money 筆 @finance
depósito | n | 倉庫 | m building near=armazém,material,munição,mercadoria
depósito | n | 存放 | m action vo @law near=depositário,coisa,documento
depósito | n | 油箱 | m container near=gasolina,combustível,encher
depressa | adv | 快
deputado | n | 議員 | m human title 名 @politics
derrota | n | 失敗 | f event 場
desafio | n | 挑戰 | m abstract 項
desaparecer | v | 消失 | intr
desaparecer | v | 失蹤 | intr subj=human
desaparecido | adj | 失蹤
descendente | n | 後代 | mf human
descendente | n | 直系血親卑親屬 | mf human @law near=cônjuge,ascendente,herdeiro,sucessão
descendente | adj | 下降 | rel
descer | v | 下降 | intr
descer | v | 走下 | obj=place+concrete
descer | v | 從 P 下來 | prep=de pobj=vehicle+place+concrete
descer | v | 降至 P | prep=para
descobrir | v | 發現 | que
desconhecer | v | 不知道 | que state
desconhecido | adj | 未知
desconhecido | n | 陌生人 | m human
descrever | v | 描述
descrever | v | 形容 O 為 P | prep=como
desculpa | n | 藉口 | f info
desculpa | phrase | 對不起
desculpar | v | 原諒
desculpar-se | v | 道歉 | intr
desculpe | phrase | 對不起
desde então | adv | 從那時起 | time
desejar | v | 希望 | que inf state
desejar | v | 祝 P O | prep=a state
desejo | n | 願望 | m feeling
desempenhar | v | 擔任
desempenhar | v | 發揮 | near=papel
desempenhar um papel | v | 發揮作用 | intr
desempenho | n | 表現 | m quality
desempenho | n | 履行 | m action vo near=função,cargo,tarefa
desempenho | n | 性能 | m quality @tech near=processador,motor,computador,bateria
desenho | n | 圖畫 | m art 幅
desenho | n | 設計 | m art near=projecto,arquitecto,industrial,produto,urbano
desenvolver | v | 發展
desenvolver | v | 開發 | obj=concrete+system+method
desenvolver | v | 開展 | near=actividade,trabalho,projecto,acção,estudo,investigação
desenvolver | v | 患上 | obj=disease
desenvolver-se | v | 發展 | intr
desenvolvido | adj | 發達 | of=country+place
desenvolvimento | n | 發展 | m action
desenvolvimento | n | 開發 | m action vo near=software,produto,vacina,aplicação,jogo,sistema
designadamente | adv | 尤其是
designado | adj | 指定
designado | adj | 稱為 P | prep=por
designar | v | 指定
designar | v | 指定 O P | prep=para
designar | v | 委任 O 為 P | prep=como
designar | v | 把 O 稱為 P | prep=por state
designar-se | v | 稱為 | state
desistir | v | 放棄 | intr
desistir | v | 放棄 P | prep=de
despesa | n | 開支 | f money 項
desportivo | adj | 體育 | rel @sport
dessa forma | adv | 這樣 | sentence
desta forma | adv | 這樣 | sentence
desta vez | adv | 這次 | time
destacar | v | 強調 | que say
destacar | v | 派駐 | obj=human near=polícia,agente,militar,soldado
destacar-se | v | 脫穎而出 | intr
destacar-se | v | 以 P 著稱 | prep=por state
destaque | n | 亮點 | m abstract
deste modo | adv | 這樣 | sentence
destinado | adj | 用於 P | prep=a
destinado | adj | 面向 P | prep=a pobj=agent
destinar | v | 撥出
destinar | v | 把 O 用於 P | prep=a
destinar-se | v | 用於 P | prep=a state
destinar-se | v | 面向 P | prep=a pobj=agent state
destino | n | 目的地 | m place
destino | n | 命運 | m abstract near=vida,acreditar,humanidade,sorte,trágico,decidir,mudar
destino | n | 用途 | m abstract near=verba,bens,dinheiro,imóvel
destruir | v | 摧毀
destruir | v | 銷毀 | obj=document+drug
detalhe | n | 細節 | m info
deter | v | 拘留
deter | v | 持有 | obj=money+right near=capital,acção,participação,quota,recorde,poder state
deter | v | 阻止 | obj=action+event
deter-se | v | 停下 | intr
determinado | adj | 特定 | rel before
determinado | adj | 決心 P | prep=a
determinar | v | 確定 | que
determinar | v | 命令 | que near=juiz,tribunal,despacho,ministro,chefe
determinar | v | 規定 | que subj=law+document state
determinar | v | 導致 | subj=action+event+state
Deus | name | 上帝 | human
deus | n | 神 | m human fem=deusa
devagar | adv | 慢慢
devedor | n | 債務人 | m human @law
dever | n | 義務 | m right 項
devidamente | adv | 適當地
devido | adj | 應有 | pre
devido | adj | 應付 | of=money
devido a | prep | 由於 P
dia | n | 天 | m period bare
dia | n | 日子 | m day near=feliz,especial,difícil,importante,lindo,triste
dia útil | n | 工作日 | m period
diante de | prep | 面對 P
diante de | prep | 在 P 面前 | pobj=agent+concrete
diariamente | adv | 每天 | time
diário | adj | 每日 | rel
diário | adj | 日常 | rel near=vida,rotina,uso,trabalho,actividade
diário | n | 日記 | m book 本
diário | n | 日報 | m book 份 near=jornal,noticiar,publicar,edição
dica | n | 建議 | f info
diferença | n | 差異 | f abstract
diferença | n | P 之間的區別 | f abstract prep=entre
diferença | n | 差額 | f money near=pagar,valor,preço,montante
diferente | adj | 不同
diferente | adj | 與 P 不同 | prep=de
difícil | adj | 困難
difícil | adj | 難以 P | prep=de
dificuldade | n | 困難 | f state
digital | adj | 數碼 | rel @tech
digital | adj | 數字 | rel near=economia,moeda,transformação,assinatura
diminuir | v | 減少
diminuir | v | 下降 | intr subj=amount+money
dinheiro | n | 錢 | m money 筆
direcção | n | 方向 | f abstract
direcção | n | 領導層 | f org near=partido,clube,empresa,membro,escola,eleger
direcção | n | 理事會 | f org near=associação,assembleia,fiscal
direcção | n | 領導 | f action loc=下 near=sob,chefia,cargo
directamente | adv | 直接
directo | adj | 直接 | rel
director | n | 主任 | m human title
director | n | 局長 | m human title @admin near=serviços,direcção,subdirector
director | n | 導演 | m human title near=filme,cinema,actor,cena
director | n | 校長 | m human title near=escola,colégio
director | n | 總監 | m human title near=empresa,financeiro,artístico,marketing,comercial,técnico
direita | n | 右邊 | f place loc=0
direita | n | 右翼 | f org @politics near=partido,esquerda,governo,político,eleição,coligação
direito | n | 權利 | m right 項
direito | n | 法律 | m field near=faculdade,curso,licenciatura,estudar,professor,licenciado,ramo,fonte
direito | n | P 的權利 | m right 項 prep=a
direito | adj | 右 | rel
direitos humanos | n | 人權 | m right plural
dirigente | n | 領導人 | mf human
dirigido | adj | 面向 P | prep=a
dirigir | v | 領導
dirigir | v | 駕駛 | obj=vehicle
dirigir | v | 開車 | intr
dirigir | v | 執導 | obj=art
dirigir | v | 向 P 提出 O | prep=a
dirigir-se | v | 前往 P | prep=a
dirigir-se | v | 向 P 講話 | prep=a pobj=human
dirigir-se | v | 前往 P | prep=para
disco | n | 唱片 | m art 張
disco | n | 磁碟 | m device @tech near=rígido,computador,ficheiro,espaço
discurso | n | 講話 | m text 篇
discussão | n | 討論 | f action 次
discussão | n | 爭吵 | f event 次 near=briga,violento,casal,agredir
discutir | v | 討論
discutir | v | 爭論 | intr
discutir | v | 與 P 討論 O | prep=com
discutir | v | 討論 P | prep=sobre
dispensar | v | 免除
dispensar | v | 免除 O P | prep=de
dispensar | v | 解僱 | obj=human near=empresa,despedir,clube
disponibilizar | v | 提供
disponibilizar | v | 向 P 提供 O | prep=a
disponível | adj | 可用
disponível | adj | 有空 | pred of=human
disponível | adj | 可供 P | prep=para
dispor | v | 規定 | que state @law
dispor | v | 擁有 P | prep=de state
dispor | v | 處分 P | prep=de @law near=bens,herança,testador,livremente
dispor | v | 擺放 | obj=concrete
dispor-se | v | 願意 P | prep=a state
disposição | n | 規定 | f law 項 @law
disposição | n | 意願 | f feeling near=mostrar,demonstrar,manifestar,negociar,diálogo
disposição | n | 處分 | f action @law near=bens,acto,poder,testamentário
dispositivo | n | 裝置 | m device @tech
disposto | n | 規定 | m law bare @law
disposto | adj | 願意 P | prep=a
disputa | n | 爭端 | f event 場
disputar | v | 爭奪
disputar | v | 參加 | obj=game+event
distância | n | 距離 | f amount
distribuição | n | 分配 | f action vo
distribuição | n | 分發 | f action vo near=alimento,máscara,gratuito,ajuda,vacina,cópia
distribuição | n | 分佈 | f state near=geográfico,espécie,população,etário
distribuição | n | 分銷 | f action near=produto,venda,canal,comercial
distribuir | v | 分發
distribuir | v | 向 P 分發 O | prep=a
distribuir | v | 把 O 分配給 P | prep=por
distribuir | v | 分配 | obj=money+time+action
distrito | n | 區 | m place
diverso | adj | 多個 | rel before
diverso | adj | 不同 | pred
diverso | adj | 與 P 不同 | prep=de
dívida | n | 債務 | f money 筆 @finance
dividir | v | 劃分
dividir | v | 把 O 分為 P | prep=em
dividir | v | 與 P 分享 O | prep=com
dividir-se | v | 分為 P | prep=em state
divisão | n | 劃分 | f action vo
divisão | n | 處 | f org @admin near=chefe,departamento,direcção
divisão | n | 分歧 | f state near=político,partido,interno,profundo
divisão | n | 級別 | f abstract @sport near=clube,campeonato,subir,futebol
divisão | n | 師 | f org near=exército,infantaria,blindado
divisão | n | 房間 | f room near=casa,apartamento
divórcio | n | 離婚 | m event
divulgar | v | 公佈 | que
divulgar | v | 推廣 | near=cultura,conhecimento,língua,trabalho,arte
divulgar | v | 披露 | near=pessoal,confidencial,segredo,identidade
dizer | v | 說 | que say
dizer | v | 告訴 P O | prep=a que say
dizer respeito | v | 涉及 P | prep=a state
doação | n | 捐贈 | f action 項 vo
doação | n | 贈與 | f action 項 @law near=doador,donatário,revogação,bens,casamento
doador | n | 捐贈者 | m human 名
doador | n | 贈與人 | m human @law near=donatário,doação
doce | adj | 甜
doce | adj | 溫柔 | of=human
doce | n | 甜點 | m food
docente | n | 教師 | mf human 名 @education
docente | adj | 教學 | rel @education
documento | n | 文件 | m document 份
documento de identificação | n | 身份證明文件 | m document 份
doença | n | 疾病 | f disease 種 @health
doente | n | 病人 | mf human 名 @health
doente | adj | 生病
dólar | n | 美元 | m currency bare
domínio | n | 領域 | m field
domínio | n | 統治 | m state loc=下 near=sob,império,colonial,romano,português,espanhol
domínio | n | 掌握 | m action vo near=língua,inglês,técnica
domínio | n | 域名 | m info @tech near=internet,site,registar,servidor
donatário | n | 受贈人 | m human @law
dono | n | 主人 | m human
dono | n | 老闆 | m human near=loja,empresa,restaurante,bar,negócio
dor | n | 疼痛 | f disease @health
dor | n | 痛苦 | f feeling near=perda,morte,sofrimento,tristeza,amor,família
dor de cabeça | n | 頭痛 | f disease @health
dormir | v | 睡覺 | intr
droga | n | 毒品 | f drug 種
droga | n | 藥物 | f drug 種 @health near=tratamento,paciente,testar,doença
duração | n | 持續時間 | f amount
duração | n | 期限 | f period near=contrato,mandato,concessão,licença
durante o dia | adv | 白天 | time
durar | v | 持續
dúvida | n | 疑問 | f feeling
e-mail | n | 電郵 | m document 封 @tech
economia | n | 經濟 | f field
economia | n | 經濟體 | f org near=maior,emergente,avançado,desenvolvido
economia | n | 經濟學 | f field near=professor,curso,estudar,faculdade,licenciatura,Nobel
económico | adj | 經濟 | rel
económico | adj | 實惠 | near=preço,hotel,opção,barato
edição | n | 版本 | f text
edição | n | 屆 | f unit bare near=festival,prémio,evento,feira,torneio,concurso,campeonato
edição | n | 編輯 | f action vo near=vídeo,imagem,texto,software,genético
edifício | n | 大樓 | m building 座
educação | n | 教育 | f field @education
educativo | adj | 教育 | rel @education
efectuar | v | 進行
efectuar | v | 作出 | near=pagamento,notificação,declaração,comunicação
efectuar | v | 辦理 | near=registo,inscrição,matrícula,reserva
efectuar-se | v | 進行
efeito | n | 效果 | m abstract
efeito | n | 效力 | m abstract @law near=produzir,jurídico,retroactivo,contrato,suspensivo
efeito | n | 影響 | m abstract near=negativo,economia,pandemia,clima,crise,saúde,positivo
eficácia | n | 成效 | f quality
eficácia | n | 效力 | f quality @law
eficaz | adj | 有效
electrónico | adj | 電子 | rel
eleger | v | 選出 | @politics
eleger | v | 選舉 O 為 P | prep=como
eleição | n | 選舉 | f event 次 @politics
eleito | adj | 當選
eleitoral | adj | 選舉 | rel @politics
elemento | n | 元素 | m abstract
elemento | n | 資料 | m info 項 @admin near=identificação,fornecer,documento,necessário,seguinte,informação
elemento | n | 成員 | m human 名 near=equipa,grupo,polícia,júri,banda
elevado | adj | 高
elevar | v | 提高
elevar | v | 把 O 提高到 P | prep=para
elevar-se | v | 上升 | intr
elevar-se | v | 達到 P | prep=a
eliminar | v | 消除
eliminar | v | 淘汰 | obj=agent @sport
eliminar | v | 刪除 | obj=text
em baixo | adv | 在下面 | place
em benefício de | prep | 為 P 的利益
em breve | adv | 即將
em busca de | prep | 為尋找 P
em casa | adv | 在家 | place
em caso de | prep | 如遇 P
em causa | adj | 有關 | rel
em cima | adv | 在上面 | place
em cima de | prep | 在 P 上面
em colaboração com | prep | 與 P 合作
em comparação com | prep | 與 P 相比
em conjunto | adv | 共同
em conjunto com | prep | 與 P 共同
em consequência de | prep | 由於 P
em curso | adj | 進行中
em desenvolvimento | adj | 發展中 | rel
em direcção a | prep | 朝 P
em directo | adv | 現場
em especial | adv | 尤其是 | sentence
em face de | prep | 鑑於 P
em frente | adv | 向前
em frente a | prep | 在 P 對面
em frente de | prep | 在 P 前面
em função de | prep | 根據 P
em geral | adv | 一般來說 | sentence
em grande parte | adv | 在很大程度上
em linha | adj | 網上 | rel
em massa | adj | 大規模 | rel
em matéria de | prep | 在 P 方面
em média | adv | 平均
em memória de | prep | 為紀念 P
em nome de | prep | 以 P 的名義
em parceria com | prep | 與 P 合作
em parte | adv | 部分
em particular | adv | 尤其是 | sentence
em primeiro lugar | adv | 首先 | sentence
em princípio | adv | 原則上 | sentence
em questão | adj | 有關 | rel
em razão de | prep | 因 P
em redor de | prep | 在 P 周圍
em regra | adv | 通常
em relação a | prep | 對於 P
em representação de | prep | 代表 P
em resposta a | prep | 為回應 P
em seguida | adv | 隨後 | time
em segundo lugar | adv | 其次 | sentence
em silêncio | adv | 默默
em substituição de | prep | 代替 P
em termos de | prep | 在 P 方面
em toda a parte | adv | 到處 | place
em todo o mundo | adv | 在世界各地 | place
em torno de | prep | 圍繞 P
em troca de | prep | 以換取 P
em vez de | prep | 代替 P
em vigor | adj | 現行 | rel
em volta de | prep | 在 P 周圍
em voz alta | adv | 大聲
email | n | 電郵 | m document 封 @tech
emergência | n | 緊急情況 | f state loc=下
emissão | n | 發出 | f action vo
emissão | n | 排放 | f action near=gás,carbono,CO2,estufa,poluente,reduzir
emissão | n | 發行 | f action vo @finance near=obrigação,dívida,acção,moeda,selo
emissão | n | 廣播 | f action near=rádio,televisão,canal
emitir | v | 發出
emitir | v | 發行 | obj=money near=acção,obrigação,selo
emitir | v | 排放 | obj=substance
emitir | v | 發表 | near=parecer,opinião,comunicado,declaração
empregado | n | 僱員 | m human 名
empregado | n | 服務員 | m human 名 near=mesa,restaurante,café,bar
empregar | v | 僱用
empregar | v | 使用 | obj=concrete+abstract+text
emprego | n | 工作 | m action 份
emprego | n | 就業 | m state near=taxa,desemprego,mercado,política,promover,oportunidade,criação
emprego | n | 使用 | m action vo near=força,arma,meio,violência
empresa | n | 企業 | f org 家
empresário | n | 企業家 | m human
empréstimo | n | 貸款 | m money 筆 @finance
encargo | n | 負擔 | m money 項
encerrar | v | 關閉
encerrar | v | 結束 | obj=event+action+time
encontrar | v | 找到
encontrar | v | 遇到 | near=dificuldade,problema,obstáculo,resistência,acaso,amigo
encontrar | v | 發現 | near=polícia,corpo,cientista,investigador,vestígio,prova,morto
encontrar-se | v | 見面 | intr
encontrar-se | v | 與 P 會面 | prep=com
encontrar-se | v | 位於 P | prep=em pobj=place state
encontrar-se | v | 處於 P | prep=em pobj=abstract state
encontro | n | 會面 | m event 次
encontro | n | 比賽 | m game 場 @sport
encontro | n | 約會 | m event 次 near=namorado,romântico,namorada
endereço | n | 地址 | m info
energia | n | 能源 | f substance
energia | n | 能量 | f substance @science near=corpo,partícula,cinético,caloria,célula,positivo
energia | n | 精力 | f quality near=tempo,cheio,gastar,cansado
enfrentar | v | 面對 | state
enfrentar | v | 面臨 | obj=state+abstract state
enfrentar | v | 迎戰 | obj=agent @sport
engraçado | adj | 好笑
enorme | adj | 巨大
ensinar | v | 教
ensinar | v | 教 P O | prep=a pobj=agent
ensinar | v | 教 O P | prep=a obj=agent
ensino | n | 教育 | m field @education
ensino | n | 教學 | m action @education near=método,língua,aprendizagem,qualidade,material
ensino superior | n | 高等教育 | m field @education
então | adv | 那麼 | sentence
então | adv | 當時 | time near=presidente,ministro,governador,época,século
entender | v | 理解 | state
entender | v | 認為 | que say state
entender | v | 懂 | obj=language state
entender-se | v | 理解為 | state
entidade | n | 實體 | f org
entidade patronal | n | 僱主 | f org
entrada | n | 入口 | f place
entrada | n | 進入 | f action near=proibir,permitir,impedir,autorizar
entrada | n | 進入 P | f action prep=em
entrada | n | 入境 | f action near=visto,fronteira,saída,visitante,passaporte
entrada | n | 門票 | f document 張 near=gratuito,euro,custar,museu,comprar,preço
entrada em vigor | n | 生效 | f event
entrar | v | 進入
entrar | v | 進入 P | prep=em
entrar | v | 加入 P | prep=para
entrar em contacto | v | 聯絡 P | prep=com
entrar em funcionamento | v | 投入運作 | intr
entrar em vigor | v | 生效 | intr
entrega | n | 交付 | f action vo
entrega | n | 遞交 | f action vo near=documento,proposta,candidatura,declaração,requerimento
entrega | n | 頒發 | f action vo near=prémio,diploma,medalha,cerimónia
entrega | n | 送貨 | f action near=encomenda,domicílio,grátis,loja
entregar | v | 交付
entregar | v | 遞交 | obj=document
entregar | v | 把 O 交給 P | prep=a
entregar | v | 向 P 頒發 O | prep=a near=prémio,medalha,diploma,troféu
entregar-se | v | 自首 | intr
entretanto | adv | 與此同時 | sentence
entrevista | n | 採訪 | f event 次
entrevista | n | 面試 | f event 次 near=emprego,candidato,selecção,vaga,concurso
enviar | v | 發送
enviar | v | 向 P 發送 O | prep=a
enviar | v | 把 O 發送到 P | prep=para
enviar | v | 派遣 | obj=human
enviar | v | 派 O 到 P | prep=para obj=human
enviar | v | 寄 | near=carta,correio,encomenda,postal
envolver | v | 涉及 | state
envolver | v | 讓 O 參與 P | prep=em
envolver-se | v | 參與 P | prep=em
envolvido | adj | 涉及
envolvido | adj | 參與 P | prep=em
episódio | n | 事件 | m event
episódio | n | 集 | m art bare near=série,temporada,televisão,assistir,exibir
época | n | 時期 | f period
época | n | 賽季 | f period @sport near=clube,jogador,golo,campeonato,liga,equipa
época | n | 季節 | f period near=chuva,alto,baixo,tufão,colheita
equipa | n | 團隊 | f org
equipa | n | 球隊 | f org 支 @sport near=jogo,jogador,treinador,golo,futebol,campeonato,vencer,liga
equipamento | n | 設備 | m device
equipe | n | 團隊 | f org
equipe | n | 球隊 | f org 支 @sport
equivalente | adj | 同等 | rel
equivalente | adj | 相當於 P | prep=a
era | n | 時代 | f period
errado | adj | 錯誤
errar | v | 犯錯 | intr
errar | v | 弄錯 | obj=abstract+text+place
erro | n | 錯誤 | m abstract
escola | n | 學校 | f org+building 所 @education
escolar | adj | 學校 | rel @education
escolha | n | 選擇 | f action
escolher | v | 選擇 | inf
escolher | v | 選擇 O 作為 P | prep=como
esconder | v | 隱藏
esconder | v | 隱瞞 | obj=info+abstract que
esconder | v | 把 O 藏在 P | prep=em
esconder | v | 向 P 隱瞞 O | prep=de
esconder-se | v | 躲藏 | intr
esconder-se | v | 躲在 P | prep=em
escrever | v | 寫 | que
escrever | v | 給 P 寫 O | prep=a
escrever | v | 給 P 寫 O | prep=para pobj=human
escrita | n | 寫作 | f action
escrito | adj | 書面 | rel
escritor | n | 作家 | m human
escritório | n | 辦公室 | m room 間
escritório | n | 事務所 | m org 間 near=advogado,advocacia,contabilidade,arquitectura
esforço | n | 努力 | m action
espaço | n | 空間 | m place
espaço | n | 太空 | m nature @science near=astronauta,NASA,satélite,foguete,Terra,nave,órbita
espalhar | v | 散播
espalhar | v | 塗抹 | obj=food+substance
espalhar-se | v | 蔓延 | intr
espalhar-se | v | 蔓延至 P | prep=por
espanhol | adj | 西班牙 | rel fem=espanhola
espanhol | n | 西班牙人 | m human
espanhol | n | 西班牙語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua,inglês,aula
especial | adj | 特別 | rel
especial | adj | 特殊 | rel near=necessidade,educação,caso,circunstância,ensino,condição
especialista | n | 專家 | mf human
especialista | n | P 專家 | mf human prep=em
especialmente | adv | 尤其
espécie | n | 物種 | f animal
espécie | n | 種 | f abstract group near=uma,qualquer
específico | adj | 特定 | rel
específico | adj | 具體 | near=medida,detalhe,informação,plano,exemplo
espera | n | 等待 | f action
esperança | n | 希望 | f feeling
esperança de vida | n | 預期壽命 | f amount
esperar | v | 等待
esperar | v | 希望 | que inf state
esperar | v | 等待 P | prep=por
esperar-se | v | 預計 | que state
espírito | n | 精神 | m abstract 種
espírito | n | 靈魂 | m abstract near=morto,alma,corpo,maligno
esposa | n | 妻子 | f human
esquecer | v | 忘記 | que inf
esquecer | v | 忘記 P | prep=de
esquecer-se | v | 忘記 | que
esquecer-se | v | 忘記 P | prep=de
esquerda | n | 左邊 | f place loc=0
esquerda | n | 左翼 | f org @politics near=partido,direita,governo,político,eleição,coligação
esquerdo | adj | 左 | rel
essencial | adj | 必不可少
essencial | adj | 基本 | rel near=bem,serviço,necessidade,elemento,produto
essencial | adj | 對 P 至關重要 | prep=para
esta manhã | adv | 今天早上 | time
esta noite | adv | 今晚 | time
esta semana | adv | 本週 | time
estabelecer | v | 建立
estabelecer | v | 訂定 | subj=law+document obj=law+right+time+amount
estabelecer | v | 規定 | que state
estabelecer | v | 與 P 建立 O | prep=com
estabelecer-se | v | 定居 | intr
estabelecer-se | v | 定居於 P | prep=em
estabelecimento | n | 場所 | m building
estabelecimento | n | 建立 | m action vo near=relação,parceria,mecanismo,sistema,diplomático
estabelecimento de ensino | n | 教育機構 | m org @education
estação | n | 車站 | f building
estação | n | 季節 | f period near=ano,verão,inverno,chuva,seco,primavera,outono
estação | n | 電視台 | f org near=televisão,TV,canal,emitir
estação | n | 站 | f building near=espacial,tratamento,meteorológico,monitorização
estádio | n | 體育場 | m building 座 @sport
estado | n | 國家 | m org
estado | n | 狀態 | m state loc=下 near=bom,mau,crítico,grave,saúde,conservação,emergência,físico,encontrar,líquido
estado | n | 州 | m place near=americano,governador,federal,brasileiro,Califórnia,Texas,Paulo,capital,norte,sul
estado civil | n | 婚姻狀況 | m state
estadual | adj | 州 | rel
estar à espera | v | 等待 P | prep=de state
estar à procura | v | 尋找 P | prep=de state
estar com fome | v | 餓 | intr
estar com frio | v | 覺得冷 | intr state
estar com medo | v | 害怕 | state
estar com medo | v | 害怕 P | prep=de state
estar com sede | v | 口渴 | intr state
estar de acordo | v | 同意 | intr state
estar de acordo | v | 同意 P | prep=com state
estar de férias | v | 休假 | intr state
estar de volta | v | 回來 | intr
estar em vigor | v | 生效 | intr state
estatística | n | 統計 | f info 項
estatístico | adj | 統計 | rel
estatuto | n | 地位 | m state
estatuto | n | 章程 | m law 份 @law near=associação,sociedade,alteração,aprovar,fundação,assembleia
estatuto | n | 通則 | m law @admin near=trabalhador,pessoal,docente
este ano | adv | 今年 | time
estilo | n | 風格 | m quality 種
estilo de vida | n | 生活方式 | m method 種
estimar | v | 估計 | que state
estimar | v | 估計 O 為 P | prep=em state
estimar-se | v | 據估計 | que state
estipulação | n | 約定 | f law 項 @law
estrada | n | 公路 | f road 條 loc=上
estrangeiro | adj | 外國 | rel
estrangeiro | n | 外國人 | m human
estranho | adj | 奇怪
estranho | adj | 與 P 無關 | prep=a
estranho | n | 陌生人 | m human
estratégia | n | 策略 | f method 項
estratégia | n | 戰略 | f method 項 near=nacional,desenvolvimento,militar,país,global
estrela | n | 星星 | f nature 顆
estrela | n | 明星 | f human near=cinema,futebol,pop,Hollywood,música,filme
estrela | n | 恆星 | f nature 顆 @science near=planeta,galáxia,massa,órbita
estrutura | n | 結構 | f system
estrutura | n | 架構 | f system near=orgânico,organização,administrativo,governo
estudante | n | 學生 | mf human 名 @education
estudar | v | 學習
estudar | v | 研究 | near=cientista,investigador,possibilidade,governo,proposta,efeito,viabilidade,impacto
estudar | v | 讀書 | intr near=universidade,escola,estrangeiro,colégio
estudo | n | 研究 | m action 項
estudo | n | 學習 | m action @education near=aluno,escola,prosseguir,concluir,plano,estudante
etapa | n | 階段 | f period
etapa | n | 賽段 | f game @sport near=volta,ciclista,corrida,vencer
euro | n | 歐元 | m currency bare
europeu | adj | 歐洲 | rel fem=europeia
europeu | n | 歐洲人 | m human fem=europeia
evento | n | 活動 | m event 項
evento | n | 事件 | m event near=histórico,extremo,adverso,trágico,climático,raro
evitar | v | 避免 | que inf state
exactamente | adv | 確切
exactamente | adv | 完全 | near=igual,mesmo,contrário,oposto
exame | n | 考試 | m event 次 @education
exame | n | 檢查 | m action 項 @health near=médico,sangue,clínico,paciente,hospital
exame | n | 審查 | m action vo @law
excelente | adj | 優秀
excelente | adj | 極好 | of=concrete+abstract+place
excepção | n | 例外 | f abstract
excluir | v | 排除
excluir | v | 把 O 排除在 P 之外 | prep=de
excluir | v | 刪除 | @tech obj=document+info
exclusão | n | 排除 | f action vo
exclusão | n | 排斥 | f state near=social,pobreza,discriminação
exclusivamente | adv | 專門
exclusivo | adj | 專屬 | rel
exclusivo | adj | 獨家 | rel near=entrevista,reportagem,contrato,distribuidor
execução | n | 執行 | f action vo
execução | n | 處決 | f action near=morte,condenado,prisioneiro,fuzilamento
executar | v | 執行
executar | v | 處決 | obj=human
executar | v | 運行 | @tech near=programa,aplicação,software
executivo | adj | 執行 | rel
executivo | adj | 行政 | rel near=poder,ordem,órgão,conselho
executivo | n | 政府 | m org
executivo | n | 高管 | m human 名 near=empresa,banco,companhia
exemplo | n | 例子 | m abstract
exemplo | n | 榜樣 | m abstract near=seguir,jovem,inspirar
exercer | v | 行使
exercer | v | 擔任 | near=cargo,função
exercer | v | 從事 | near=actividade,profissão,advocacia,comércio
exercer | v | 施加 | near=pressão,influência
exercer | v | 對 P 施加 O | prep=sobre
exercício | n | 行使 | m action vo
exercício | n | 運動 | m action near=físico,saúde,corpo,praticar,dieta,regular,fazer
exercício | n | 練習 | m action near=aluno,aula,resolver,gramática,livro
exercício | n | 演習 | m event 次 near=militar,naval,conjunto,simulacro
exercício | n | 從事 | m action vo near=actividade,profissão,comércio
exercício | n | 履行 | m action vo near=função,cargo
exercício | n | 財政年度 | m period @finance near=conta,lucro,resultado,balanço
exército | n | 軍隊 | m org 支
exibir | v | 展示
exibir | v | 放映 | near=filme,cinema,documentário,episódio
exibir | v | 出示 | obj=document
exigido | adj | 所要求
exigir | v | 要求 | que inf state
exigir | v | 需要 | subj=abstract+concrete state
exigir | v | 向 P 要求 O | prep=a
exigir | v | 向 P 要求 O | prep=de pobj=agent
existência | n | 存在 | f state
existente | adj | 現有
existir | v | 存在 | state
expectativa | n | 期望 | f feeling
expectativa | n | 預期 | f abstract near=mercado,analista,superar,crescimento,inflação
experiência | n | 經驗 | f abstract
experiência | n | 體驗 | f event 次 near=único,utilizador,usuário,inesquecível,cliente,viagem,proporcionar
experiência | n | 實驗 | f action 項 @science near=laboratório,cientista,científico,realizar
experimentar | v | 嘗試 | inf
experimentar | v | 品嚐 | obj=food+drink
experimentar | v | 試穿 | obj=clothing
experimentar | v | 體驗 | obj=feeling+state
explicar | v | 解釋 | que say
explicar | v | 向 P 解釋 O | prep=a que
exploração | n | 經營 | f action vo
exploração | n | 開採 | f action vo near=petróleo,gás,mina,mineral,recurso
exploração | n | 探索 | f action near=espacial,espaço,Marte,científico
exploração | n | 剝削 | f action near=sexual,infantil,vítima,abuso,escravo
explorar | v | 探索
explorar | v | 經營 | obj=org+building+game
explorar | v | 開採 | obj=substance
explorar | v | 剝削 | obj=human
expor | v | 展出
expor | v | 闡述 | obj=abstract+info
expor | v | 揭露 | near=corrupção,fraude,segredo,falha,escândalo
expor | v | 使 O 暴露於 P | prep=a
expor-se | v | 暴露於 P | prep=a
exposição | n | 展覽 | f event
exposição | n | 接觸 P | f state prep=a
expressamente | adv | 明確
expressão | n | 表達 | f action
expressão | n | 表述 | f text near=palavra,usar,significar,termo,utilizar
expressão | n | 表情 | f quality near=rosto,facial,cara,olhar
expressar | v | 表達
expressar-se | v | 表達自己 | intr
extensão | n | 範圍 | f amount
extensão | n | 長度 | f amount near=quilómetro,metro,km
extensão | n | 延長 | f action vo near=prazo,contrato,linha,visto
exterior | adj | 外部 | rel
exterior | adj | 對外 | rel near=comércio,política,relação
exterior | n | 外地 | m place loc=0
exterior | n | 外部 | m place loc=0 near=edifício,interior,casa,igreja
externo | adj | 外部 | rel
externo | adj | 對外 | rel near=política,comércio,relação
extinção | n | 消滅 | f event
extinção | n | 滅絕 | f event near=espécie,animal,ameaçar,risco,dinossauro
extinção | n | 撤銷 | f action vo @admin near=serviço,organismo,gabinete
extinguir | v | 撤銷
extinguir | v | 撲滅 | near=incêndio,fogo,chama
extinguir | v | 消滅 | obj=right @law
extinguir-se | v | 消滅 | intr
extinguir-se | v | 滅絕 | intr subj=animal+plant
extrair | v | 提取
extrair | v | 從 P 中提取 O | prep=de
extrair | v | 開採 | near=petróleo,ouro,minério,carvão,gás
extraordinário | adj | 非凡
extraordinário | adj | 特別 | rel near=reunião,sessão,assembleia,medida,subsídio,receita
fábrica | n | 工廠 | f building 間
face | n | 臉 | f body
face a | prep | 面對 P
fácil | adj | 容易
fácil | adj | 容易 P | prep=de
facilmente | adv | 容易
facto | n | 事實 | m abstract 項
factor | n | 因素 | m abstract
faixa | n | 地帶 | f place
faixa | n | 車道 | f road 條 near=rodagem,trânsito,carro,estrada,autocarro
faixa | n | 曲目 | f art 首 near=álbum,disco,música
faixa | n | 橫額 | f concrete 條 near=manifestante,cartaz,protesto
faixa etária | n | 年齡組 | f amount
fala | n | 講話 | f text
falar | v | 說
falar | v | 說話 | intr
falar | v | 和 P 說話 | prep=com
falar | v | 談論 P | prep=de
falar | v | 談論 P | prep=sobre
falar | v | 談到 P | prep=em
falar | v | 對 P 說 O | prep=a
falecer | v | 去世 | intr
falha | n | 故障 | f event
falha | n | 漏洞 | f quality near=segurança,lei,vulnerabilidade
falha | n | 失誤 | f action near=humano,cometer,admitir,gestão
falhar | v | 失敗 | intr
falhar | v | 錯失 | obj=abstract
falso | adj | 虛假
falso | adj | 假 | rel of=concrete+document+money
falta | n | 缺乏 | f state vo
falta | n | 缺勤 | f event 次 @admin near=justificar,injustificado,férias,doença,trabalhador,justificado
falta | n | 犯規 | f event 次 @sport near=árbitro,cartão,jogador,penálti
faltar | v | 缺少 | state
faltar | v | 缺席 P | prep=a pobj=event
faltar | v | 還有 | subj=time obj=time state
família | n | 家庭 | f org
família | n | 家人 | f human near=meu,amigo,visitar,jantar,teu,vítima,saudade
familiar | adj | 家庭 | rel
familiar | adj | 熟悉 | near=rosto,voz,som,parecer,soar
familiar | n | 家屬 | mf human 名
famoso | adj | 著名
famoso | adj | 以 P 聞名 | prep=por
fase | n | 階段 | f period
fato | n | 事實 | m abstract 項
fato | n | 西裝 | m clothing 套 near=vestir,gravata,camisa,usar,casaco
favor | n | 幫忙 | m action
favorito | adj | 最喜歡
favorito | n | 熱門 | m human
fazenda | n | 農場 | f place
fazenda | n | 財政 | f field near=ministro,ministério,secretaria,público
fazer | v | 做
fazer | v | 進行 | obj=action
fazer | v | 作出 | near=declaração,promessa,comentário,escolha,contribuição,esforço,previsão,decisão,referência
fazer | v | 製作 | obj=art+device+tool+furniture
fazer | v | 舉行 | obj=event
fazer | v | 提出 | near=proposta,pedido,sugestão,queixa,reclamação,exigência
fazer | v | 使 | inf que state
fazer | v | 用 P 製成 O | prep=de pobj=substance+food+plant
fazer amigos | v | 交朋友 | intr
fazer anos | v | 過生日 | intr
fazer bem | v | 做得好 | intr state
fazer bem | v | 對 P 有益 | prep=a state
fazer com que | v | 使 | que state
fazer compras | v | 購物 | intr
fazer exercício | v | 做運動 | intr
fazer face | v | 應對 P | prep=a
fazer mal | v | 有害 | intr state
fazer mal | v | 對 P 有害 | prep=a state
fazer parte | v | 是 P 的一部分 | prep=de state
fazer perguntas | v | 提問 | intr
fazer questão | v | 堅持 P | prep=de state
fazer referência | v | 提及 P | prep=a
fazer sentido | v | 有道理 | intr state
fazer uma pergunta | v | 提問 | intr
fazer uso | v | 使用 P | prep=de
fazer-se | v | 進行
fechado | adj | 封閉
fechado | adj | 關着 | pred
fechar | v | 關閉
fechar | v | 關上 | near=porta,janela,gaveta
fechar | v | 閉上 | obj=body
fechar | v | 達成 | near=acordo,negócio,contrato,parceria
fechar | v | 關門 | intr subj=building+org
federal | adj | 聯邦 | rel
feira | n | 展銷會 | f event
feira | n | 市集 | f place near=fruta,rua,artesanato,legume,comprar
feliz | adj | 快樂
feliz | adj | 高興 | pred
feliz | adj | 幸福 | near=família,casamento,vida,casal,infância
feliz | adj | 對 P 感到高興 | prep=com
feliz aniversário | phrase | 生日快樂
felizmente | adv | 幸好 | sentence
feminino | adj | 女性 | rel
feminino | adj | 女子 | rel @sport
férias | n | 假期 | f period plural
férias | n | 年假 | f period plural @admin near=falta,trabalhador,gozo,subsídio
ferramenta | n | 工具 | f tool 種
festa | n | 派對 | f event
festa | n | 節慶 | f event near=tradicional,religioso,popular,santo,celebrar,procissão
festival | n | 節 | m event
festival | n | 藝術節 | m event near=arte,teatro,dança
fiador | n | 保證人 | m human @law
ficar | v | 留下 | intr
ficar | v | 位於 P | prep=em subj=place+org state
ficar | v | 留在 P | prep=em subj=human+animal
ficar | v | 保留 P | prep=com
ficar | v | 變得 | near=feliz,triste,doente,rico,velho,forte,difícil,claro
ficar a saber | v | 得知 | que
ficar doente | v | 生病 | intr
ficar ferido | v | 受傷 | intr
figura | n | 人物 | f human
figura | n | 圖 | f art 幅 near=mostrar,tabela,gráfico,ilustrar,geométrico
filha | n | 女兒 | f human
filho | n | 兒子 | m human
filhos | n | 子女 | m human plural 名
filme | n | 電影 | m art 部
fim | n | 結束 | m event
fim | n | 目的 | m abstract near=lucrativo,comercial,utilizar,destinar,prosseguir,atingir,diverso
fim | n | 盡頭 | m place near=rua,corredor,estrada,túnel
fim de semana | n | 週末 | m day
fim-de-semana | n | 週末 | m day
final | adj | 最終 | rel
final | n | 結尾 | m time
final | n | 決賽 | f game 場 @sport
finalmente | adv | 終於
financeiro | adj | 金融 | rel @finance
financeiro | adj | 財務 | rel near=relatório,situação,director,gestão,demonstração,resultado,dificuldade
financeiro | adj | 財政 | rel near=autonomia,apoio,reserva,governo,ano
física | n | 物理學 | f field @science
físico | adj | 身體 | rel
físico | adj | 物理 | rel @science near=químico,lei,propriedade,fenómeno
físico | adj | 實體 | rel near=loja,suporte,formato
físico | n | 物理學家 | m human @science
fixar | v | 訂定
fixar | v | 固定 | obj=concrete
fixar | v | 把 O 定為 P | prep=em pobj=amount+money+unit+time
fixar-se | v | 定居於 P | prep=em pobj=place
fixar-se | v | 為 P | prep=em subj=amount+money state
fixo | adj | 固定 | rel
flor | n | 花 | f plant 朵
floresta | n | 森林 | f nature 片
foco | n | 重點 | m abstract
fogo | n | 火 | m substance
fogo | n | 火災 | m event 場 near=bombeiro,combater,florestal,deflagrar,hectare
fogo de artifício | n | 煙花 | m concrete
folha | n | 葉子 | f plant 片
folha | n | 紙 | f concrete 張 near=escrever,branco,imprimir,caderno,A4
folha de papel | n | 紙 | f concrete 張
fome | n | 飢餓 | f state
fonte | n | 來源 | f abstract
fonte | n | 消息人士 | f human near=dizer,anonimato,próximo,Lusa,confirmar,citar,revelar
fonte | n | 噴泉 | f building 座 near=praça,jardim,largo,parque
fora | adv | 在外面 | place
fora de | prep | 在 P 以外
força | n | 力量 | f quality 股
força | n | 部隊 | f org 支 near=militar,segurança,soldado,exército,policial,russo,especial,ataque
força | n | 武力 | f action near=uso,usar,recorrer,violência
forçar | v | 強迫
forçar | v | 迫使 O P | prep=a
forças armadas | n | 武裝部隊 | f org plural
forma | n | 方式 | f method 種
forma | n | 形式 | f method 種 near=sob,escrito,legal,assumir,conteúdo,vida,arte
forma | n | 形狀 | f quality near=tamanho,cor,redondo,círculo,geométrico
formação | n | 培訓 | f action 項
formação | n | 形成 | f action near=estrela,planeta,rocha,nuvem,processo,gelo
formação | n | 組建 | f action vo near=governo,equipa,coligação
formado | adj | 由 P 組成 | prep=por
formar | v | 形成
formar | v | 組成 | obj=org
formar | v | 培養 | obj=human
formar-se | v | 形成 | intr
formar-se | v | 畢業 | intr subj=human
formato | n | 格式 | m abstract 種
formato | n | 形狀 | m quality near=redondo,coração,tamanho,cor
fornecer | v | 提供
fornecer | v | 向 P 提供 O | prep=a
fornecer | v | 供應 | obj=substance+food+drink
forte | adj | 強大
forte | adj | 強烈 | of=feeling+action+event
forte | adj | 強勁 | near=crescimento,vento,procura,recuperação
forte | adj | 強壯 | of=human+body+animal
forte | adj | 大 | rel near=chuva,neve
forte | n | 堡壘 | m building 座
foto | n | 照片 | f art 張
fotografia | n | 照片 | f art 張
fotografia | n | 攝影 | f field near=curso,arte,exposição,concurso,pintura,cinema
fracção | n | 部分 | f amount
fracção | n | 單位 | f room near=autónomo,prédio,habitação,condómino,edifício,habitacional
fraco | adj | 弱
francês | adj | 法國 | rel
francês | n | 法國人 | m human
francês | n | 法語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua,inglês,aula
frase | n | 句子 | f text
frente | n | 前面 | f place loc=0
frente | n | 陣線 | f org near=libertação,nacional,popular,unido
frequência | n | 頻率 | f amount
frequência | n | 修讀 | f action vo @education near=curso,formação
frequentemente | adv | 經常 | time
frio | adj | 冷 | rel
frio | adj | 冷淡 | of=human
frio | n | 寒冷 | m state
fronteira | n | 邊境 | f place
fronteira | n | 邊界 | f place near=entre,definir,traçar,limite
fruta | n | 水果 | f food 種
fruto | n | 果實 | m plant
fruto | n | 成果 | m abstract near=trabalho,esforço,cooperação,dar,colher
fruto | n | 孳息 | m money @law near=possuidor,usufrutuário,civil,pendente
fugir | v | 逃跑 | intr
fugir | v | 逃離 P | prep=de
fugir | v | 逃往 P | prep=para
fugir | v | 逃避 P | prep=a
função | n | 功能 | f abstract 項
função | n | 職務 | f right 項 near=exercer,desempenhar,cargo,cessar,assumir,exercício,trabalhador,iniciar
função | n | 函數 | f abstract @science near=matemático,variável,equação,derivada
função pública | n | 公職 | f field @admin
funcionalidade | n | 功能 | f abstract 項 @tech
funcionamento | n | 運作 | m action
funcionar | v | 運作 | intr
funcionar | v | 奏效 | intr subj=method+action+drug
funcionar | v | 充當 P | prep=como state
funcionário | n | 員工 | m human 名
funcionário | n | 公務員 | m human 名 @admin near=agente,administração,quadro,nomeação
funcionário | n | 官員 | m human 名 near=governo,alto,ministério,embaixada
funcionário público | n | 公務員 | m human 名 @admin
fundação | n | 基金會 | f org
fundação | n | 成立 | f event near=aniversário,desde,república,cidade,data
fundamental | adj | 基本 | rel
fundamental | adj | 至關重要 | pred
fundamental | adj | 對 P 至關重要 | prep=para
fundamento | n | 依據 | m abstract
fundamento | n | 基礎 | m abstract near=teórico,económico,ciência,básico
fundar | v | 創立
fundar | v | 建立 | obj=place
fundar-se | v | 基於 P | prep=em state
fundo | n | 基金 | m money @finance
fundo | n | 底部 | m place loc=0 near=mar,rio,poço,oceano,lago,garrafa,caixa
fundo | n | 背景 | m abstract near=cor,imagem,música,branco,ruído
fundo | adj | 深
fundo de previdência | n | 公積金 | m money
fundos | n | 資金 | m money plural 筆
futebol | n | 足球 | m game @sport
futuro | n | 未來 | m time loc=0
futuro | adj | 未來 | pre
ganhar | v | 贏得
ganhar | v | 賺 | obj=money+currency
ganhar | v | 獲勝 | intr
ganhar | v | 獲得 | obj=quality+feeling+state+right
ganhar | v | 戰勝 P | prep=a pobj=agent
garantia | n | 保障 | f right 項
garantia | n | 擔保 | f right 項 @law near=crédito,hipoteca,bancário,prestar,dívida,empréstimo
garantia | n | 保養期 | f period near=produto,defeito,fabricante,reparação
garantir | v | 確保 | que state
garantir | v | 保證 | que say subj=human
garantir | v | 保障 | obj=right
garantir | v | 擔保 | @law near=dívida,crédito,hipoteca,obrigação,penhor
garantir | v | 向 P 保證 O | prep=a
garota | n | 女孩 | f human
garoto | n | 男孩 | m human
gás | n | 氣體 | m substance 種
gás | n | 天然氣 | m substance near=petróleo,gasoduto,preço,russo,fornecimento
gás | n | 燃氣 | m substance near=fogão,botija,fuga,cozinha,água
gás natural | n | 天然氣 | m substance
gastar | v | 花費
gastar | v | 把 O 花在 P 上 | prep=em
gastar | v | 把 O 花在 P 上 | prep=com
gastar | v | 消耗 | obj=substance+drink
gasto | n | 開支 | m money 項
gato | n | 貓 | m animal 隻
gay | adj | 同性戀 | rel
gay | n | 同性戀者 | mf human
general | n | 將軍 | m human title
género | n | 類型 | m abstract 種
género | n | 性別 | m quality near=igualdade,identidade,mulher,violência,sexo,discriminação
gente | n | 人 | f human bare
geração | n | 一代 | f human bare
geração | n | 生產 | f action vo near=energia,electricidade,resíduo
geral | adj | 一般 | rel
geral | adj | 總 | rel near=director,secretário,cônsul,gerente,total,consulado
geralmente | adv | 通常
gerar | v | 產生
gerar | v | 創造 | near=emprego,riqueza,valor,receita
gerar | v | 引發 | near=polémica,controvérsia,debate,crítica,preocupação
gestão | n | 管理 | f action vo
global | adj | 全球 | rel
global | adj | 總 | rel near=valor,montante,preço,custo
global | adj | 整體 | rel near=avaliação,visão,plano
globo | n | 地球 | m nature loc=上
gol | n | 入球 | m event @sport pl=gols
golo | n | 入球 | m event @sport
golpe | n | 打擊 | m event
golpe | n | 政變 | m event 場 near=militar,governo,derrubar,tentativa,poder
golpe | n | 騙局 | m event near=dinheiro,vítima,fraude,aplicar,cair
golpe de Estado | n | 政變 | m event 場
gostar | v | 喜歡 | state
gostar | v | 喜歡 P | prep=de state
gosto | n | 品味 | m feeling
gosto | n | 味道 | m quality near=comida,doce,amargo,boca,sal
gosto | n | 對 P 的喜愛 | m feeling prep=por
governador | n | 州長 | m human title
governador | n | 總督 | m human title near=Macau,colónia,colonial,Índia,Hong,português
governador | n | 行長 | m human title near=banco
governo | n | 政府 | m org
gozar | v | 享受
gozar | v | 享有 P | prep=de state
gozar | v | 取笑 P | prep=com
graça | n | 恩典 | f abstract
graças a | prep | 得益於 P
graças a Deus | phrase | 謝天謝地
grande | adj | 大 | rel pre
grande | adj | 重大 | of=action+event
grande | adj | 大型 | rel of=org
grande | adj | 偉大 | before of=human
grande | adj | 巨大 | of=feeling+quality+state
grande número | n | 大量 | m amount group bare
grande parte | n | 大部分 | f amount group bare
grande quantidade | n | 大量 | f amount group bare
gratuitamente | adv | 免費
gratuito | adj | 免費 | rel
gratuito | adj | 無償 | rel @law
grau | n | 程度 | m amount loc=上
grau | n | 度 | m unit bare near=temperatura,Celsius,centígrado,ângulo,negativo
grau | n | 學位 | m abstract @education near=licenciado,mestre,doutor,académico
gravar | v | 錄製
gravar | v | 儲存 | @tech obj=document+info
gravar | v | 刻 | near=pedra,madeira,metal,nome
grave | adj | 嚴重
gritar | v | 大喊 | que say
gritar | v | 對 P 大喊 | prep=com
grupo | n | 團體 | m org
grupo | n | 群 | m human group near=pessoa,jovem,amigo,turista,homem,criança,estudante,mulher
grupo | n | 集團 | m org near=empresa,empresarial,accionista,económico,financeiro,hoteleiro,criminoso
grupo | n | 小組 | m org near=trabalho,fase,estudo,discussão,especialista
grupo de trabalho | n | 工作小組 | m org
guarda | n | 警衛 | mf human 名
guarda | n | 保管 | f action vo near=documento,coisa,depósito,conservação
guarda | n | 撫養權 | f right @law near=filho,criança,menor,divórcio
guardar | v | 保存
guardar | v | 把 O 存放在 P | prep=em
guardar | v | 保守 | near=segredo,sigilo
guardar | v | 看守 | obj=place
guerra | n | 戰爭 | f event 場
guerra civil | n | 內戰 | f event 場
guia | n | 指南 | m book 本
guia | n | 導遊 | mf human 名 near=turístico,turista,grupo,excursão,acompanhar
guia | n | 憑單 | f document 張 @admin near=pagamento,depósito
habilidade | n | 技能 | f quality 項
habitação | n | 房屋 | f building
harmonia | n | 和諧 | f state
herança | n | 遺產 | f money 筆
herdeiro | n | 繼承人 | m human @law
hipódromo | n | 賽馬場 | m place
hipoteca | n | 抵押 | f right 項 @law
hipotecar | v | 抵押 | @law
hipótese | n | 假設 | f abstract
hipótese | n | 可能性 | f abstract near=haver,admitir,afastar,excluir,descartar
hipótese | n | 情況 | f state loc=下 @law
história | n | 歷史 | f field 段 loc=上
história | n | 故事 | f text near=contar,personagem,ler,amor,filme,livro,ouvir,escrever,engraçado
histórico | adj | 歷史 | rel
histórico | adj | 歷史性 | near=acordo,vitória,momento,decisão,visita,dia
histórico | n | 紀錄 | m info
hoje | adv | 今天 | time
hoje à noite | adv | 今晚 | time
hoje em dia | adv | 如今 | time
homem | n | 男子 | m human 名
homem | n | 男人 | m human near=mulher,bom,aquele,amar,rico,velho
homem | n | 人類 | m human near=natureza,animal,humanidade,evolução
hora | n | 小時 | f period
hora | n | 時間 | f time near=local,chegada,partida,data,marcar,certo,jantar,almoço
hora de ponta | n | 繁忙時間 | f period
horário | n | 時間 | m time
horário | n | 時間表 | m document near=comboio,autocarro,aula,consultar,voo
horário de funcionamento | n | 開放時間 | m time
hospital | n | 醫院 | m building+org 間 @health
hotel | n | 酒店 | m building 間 @travel
humano | adj | 人類 | rel
humano | n | 人類 | m human
idade | n | 年齡 | f amount
idade média | n | 中世紀 | f period bare
ideia | n | 想法 | f abstract
ideia | n | 主意 | f abstract near=bom,óptimo,mau,excelente
identidade | n | 身份 | f info
identificação | n | 識別 | f action vo
identificação | n | 身份資料 | f info @admin near=requerente,nome,completo,elemento
identificar | v | 識別
identificar | v | 確認 O 的身份 | obj=human
identificar | v | 找出 | near=problema,causa,risco,necessidade,falha
identificar-se | v | 表明身份 | intr
identificar-se | v | 認同 P | prep=com state
idioma | n | 語言 | m language 種
ignorar | v | 忽視
ignorar | v | 不知道 | que state
igreja | n | 教堂 | f building 座
igreja | n | 教會 | f org near=católico,papa,bispo,fiel,ortodoxo,evangélico,doutrina
igual | adj | 相同
igual | adj | 平等 | near=direito,oportunidade,tratamento,lei,cidadão
igual | adj | 與 P 相同 | prep=a
igual | adj | 等於 P | prep=a pobj=amount+money+unit
igualmente | adv | 同樣
ilha | n | 島嶼 | f nature 座 loc=上
imagem | n | 圖像 | f art 張
imagem | n | 形象 | f quality near=marca,melhorar,país,público,cidade,prejudicar,promover
imagem | n | 畫面 | f art near=vídeo,câmara,televisão,mostrar,vigilância
imaginar | v | 想像 | que state
imediatamente | adv | 立即
imediato | adj | 即時 | rel
imóvel | n | 不動產 | m building
imóvel | adj | 靜止
impacto | n | 影響 | m abstract
impacto | n | 對 P 的影響 | m abstract prep=em
impacto | n | 對 P 的影響 | m abstract prep=sobre
impacto | n | 撞擊 | m event near=colisão,asteróide,carro,queda
impedir | v | 阻止 | que
impedir | v | 阻止 O P | prep=de
impedir | v | 妨礙 | subj=abstract
impor | v | 施加
impor | v | 對 P 施加 O | prep=a
impor | v | 實施 | near=sanção,restrição,medida,proibição,embargo
impor | v | 要求 | que state
impor-se | v | 有必要 | inf state
importação | n | 進口 | f action vo
importância | n | 重要性 | f quality
importância | n | 款項 | f money 筆 near=pagar,pataca,receber,quantia,devido,restituir
importante | adj | 重要
importante | adj | 對 P 重要 | prep=para
importar | v | 進口
importar | v | 重要 | intr state
importar | v | 有必要 | inf state
importar | v | 導致 | @law subj=action+event+state
importar | v | 從 P 進口 O | prep=de
importar-se | v | 介意 | state
importar-se | v | 在乎 P | prep=com state
importar-se | v | 介意 P | prep=de state
impossível | adj | 不可能
impossível | adj | 無法 P | prep=de
imposto | n | 稅 | m money 項 @finance
imprensa | n | 媒體 | f org
imputável | adj | 可歸責 | @law
imputável | adj | 可歸責於 P | prep=a @law
incapacidade | n | 無能力 | f state
incapaz | adj | 無能
incapaz | adj | 無法 P | prep=de
incapaz | n | 無行為能力人 | mf human @law
incêndio | n | 火災 | m event 場
incluir | v | 包括 | state
incluir | v | 把 O 納入 P | prep=em
inclusive | adv | 甚至
incrível | adj | 不可思議
indemnização | n | 賠償 | f money 項 @law
indemnizar | v | 賠償 | @law
indemnizar | v | 就 P 賠償 O | prep=por @law
independente | adj | 獨立
independente | adj | 獨立於 P | prep=de
independentemente | adv | 獨立
independentemente de | prep | 不論 P
indicação | n | 指示 | f info
indicação | n | 註明 | f action vo near=nome,data,motivo,endereço
indicação | n | 提名 | f action near=cargo,Oscar,prémio,senado
indicar | v | 指出 | que say
indicar | v | 顯示 | que subj=info+amount+action+abstract state
indicar | v | 指定 | obj=human
indicar | v | 註明 | near=nome,endereço,data,requerimento,formulário
índice | n | 指數 | m amount
índice | n | 薪俸點 | m amount @admin near=vencimento,tabela,escalão,indiciário
índice | n | 目錄 | m text near=livro,página,capítulo
individual | adj | 個人 | rel
indivíduo | n | 個人 | m human
indivíduo | n | 人士 | m human 名 near=deter,polícia,suspeito,identificar
indústria | n | 產業 | f field
indústria | n | 工業 | f field near=agricultura,comércio,pesado,fábrica,químico,têxtil
industrial | adj | 工業 | rel
infecção | n | 感染 | f disease @health
infelizmente | adv | 遺憾的是 | sentence
inferior | adj | 較低
inferior | adj | 低於 P | prep=a
inferior | adj | 下 | rel near=parte,membro,lábio,canto,piso
influência | n | 影響 | f abstract loc=下
influência | n | 對 P 的影響 | f abstract prep=sobre
influência | n | 對 P 的影響 | f abstract prep=em
informação | n | 資訊 | f info 項
informar | v | 通知
informar | v | 表示 | que say
informar | v | 把 P 通知 O | prep=de
informar | v | 向 O 通報 P | prep=sobre
informar | v | 告知 P O | prep=a que
informar-se | v | 了解 P | prep=sobre
inglês | adj | 英國 | rel
inglês | n | 英語 | m language
inglês | n | 英國人 | m human near=chegar,franceses,ocupar,invadir,turista,derrotar
inicial | adj | 最初
inicialmente | adv | 最初 | time
iniciar | v | 開始
iniciar | v | 啟動 | obj=device+system+method
iniciar-se | v | 開始 | intr
iniciativa | n | 倡議 | f action 項
iniciativa | n | 活動 | f event 項 near=organizar,participar,decorrer,promover,edição
início | n | 開始 | m event
inimigo | n | 敵人 | m human
inimigo | adj | 敵方 | rel
inscrição | n | 報名 | f action
inscrição | n | 登錄 | f action @law near=registo,predial,hipoteca
inscrição | n | 銘文 | f text near=pedra,latim,túmulo,gravar
instalação | n | 安裝 | f action vo
instalações | n | 設施 | f building plural
instalar | v | 安裝
instalar | v | 設立 | obj=org+building
instalar-se | v | 安頓下來 | intr
instalar-se | v | 落戶 P | prep=em
instituição | n | 機構 | f org
instituto | n | 研究所 | m org
instituto | n | 學院 | m org 所 @education near=politécnico,superior,curso,aluno,formação
instituto | n | 局 | m org @admin
instrução | n | 指示 | f info 項
instrução | n | 說明 | f info near=manual,ler,uso,utilização,embalagem
instrução | n | 預審 | f action @law near=juiz,criminal,arguido
instrução | n | 教育 | f field near=nível,grau,primário
instrumento | n | 工具 | m tool 種
instrumento | n | 樂器 | m instrument 種 near=tocar,musical,música,corda,orquestra
instrumento | n | 文書 | m document 份 @law near=ratificação,notarial,internacional,público
instrumento | n | 儀器 | m device @science near=medição,medir,científico
integrado | adj | 綜合 | rel
integrar | v | 整合
integrar | v | 加入 | subj=human obj=org
integrar | v | 包括 | subj=org obj=agent state
integrar | v | 把 O 納入 P | prep=em
integrar-se | v | 融入 | intr
integrar-se | v | 融入 P | prep=em
inteiro | adj | 整個 | rel
inteiro | adj | 完整 | pred
intelectual | adj | 智力 | rel
intelectual | n | 知識分子 | mf human
inteligente | adj | 聰明
inteligente | adj | 智能 | rel of=device+system+place+vehicle
intenção | n | 意圖 | f abstract
interessado | n | 利害關係人 | m human @law
interessado | n | 有意者 | m human near=inscrever,inscrição,contactar,consultar,bilhete
interessado | adj | 感興趣
interessado | adj | 對 P 感興趣 | prep=em
interessante | adj | 有趣
interessar | v | 使 O 感興趣 | state
interessar | v | 重要 | intr state
interessar | v | 使 P 感興趣 | prep=a state
interessar-se | v | 對 P 感興趣 | prep=por state
interesse | n | 利益 | m abstract
interesse | n | 興趣 | m feeling near=mostrar,despertar,demonstrar,manifestar,perder,ter,suscitar
interesse | n | 對 P 的興趣 | m feeling prep=por
interesse | n | 對 P 的興趣 | m feeling prep=em
interior | n | 內部 | m place loc=0
interior | n | 內陸 | m place loc=0 near=litoral,país,estado,cidade,região
interior | adj | 內部 | rel
internacional | adj | 國際 | rel
internet | n | 互聯網 | f system @tech loc=上
interno | adj | 內部 | rel
interno | adj | 國內 | rel near=mercado,procura,consumo,voo,política
interpretação | n | 解釋 | f action vo
interpretação | n | 傳譯 | f action near=tradução,simultâneo,consecutivo
interpretação | n | 演繹 | f action near=actor,actriz,papel,música
interpretar | v | 解釋
interpretar | v | 飾演 | near=papel,personagem,actor,actriz,filme
interpretar | v | 演繹 | obj=art
interpretar | v | 把 O 理解為 P | prep=como
interromper | v | 中斷
interromper | v | 打斷 | obj=human
intervenção | n | 干預 | f action
intervenção | n | 發言 | f event 次 near=deputado,discurso,sessão,plenário,debate
intervenção | n | 手術 | f action 次 @health near=cirúrgico
inverno | n | 冬天 | m period
investidor | n | 投資者 | m human @finance
investigação | n | 調查 | f action 項 vo
investigação | n | 研究 | f action 項 @science near=científico,universidade,centro,desenvolvimento,académico,ensino,laboratório
investimento | n | 投資 | m money 項 @finance
investimento | n | 對 P 的投資 | m money prep=em
investir | v | 投資 | @finance
investir | v | 在 P 投資 O | prep=em
ir | v | 去
ir | v | 去 P | prep=a
ir | v | 前往 P | prep=para
ir | v | 乘 P 去 | prep=de pobj=vehicle
ir à escola | v | 上學 | intr
ir a pé | v | 步行 | intr
ir ao encontro | v | 符合 P | prep=de state
ir às compras | v | 去購物 | intr
ir buscar | v | 去取
ir buscar | v | 去接 | obj=human
ir embora | v | 離開 | intr
ir para a cama | v | 上床睡覺 | intr
ir para casa | v | 回家 | intr
ir ter | v | 去找 P | prep=com
ir-se | v | 離開 | intr
ir-se embora | v | 離開 | intr
irmã | n | 姊妹 | f human
irmã mais nova | n | 妹妹 | f human
irmã mais velha | n | 姐姐 | f human
irmão | n | 兄弟 | m human fem=irmã pl=irmãos
irmão mais novo | n | 弟弟 | m human
irmão mais velho | n | 哥哥 | m human
istmo | n | 地峽 | m nature
italiano | adj | 意大利 | rel
italiano | n | 意大利人 | m human
italiano | n | 意大利語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua
janela | n | 窗戶 | f concrete 扇
janela | n | 視窗 | f system @tech near=clicar,navegador,ecrã
jantar | n | 晚餐 | m food 頓
jantar | v | 吃晚飯 | intr
japonês | adj | 日本 | rel
japonês | n | 日本人 | m human
japonês | n | 日語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua
jardim | n | 花園 | m place 座
jeito | n | 方式 | m method 種
jeito | n | 辦法 | m method near=encontrar,dar,achar,outro,único
jogador | n | 球員 | m human 名 @sport
jogador | n | 玩家 | m human 名 near=online,consola,personagem,videojogo,casino,aposta,carta
jogar | v | 玩
jogar | v | 踢 | near=futebol
jogar | v | 打 | near=ténis,basquetebol,basquete,golfe,voleibol,vôlei,carta,badminton
jogar | v | 下 | near=xadrez
jogar | v | 比賽 | intr @sport
jogar | v | 扔 | near=lixo,pedra,chão,janela
jogar | v | 對陣 P | prep=contra
jogar fora | v | 扔掉
jogo | n | 比賽 | m game 場 @sport
jogo | n | 遊戲 | m game near=vídeo,computador,criança,consola,online,divertido,brincar,tabuleiro,carta
jogo | n | 博彩 | m field @gaming near=casino,receita,concessionária,sector,indústria,Macau,operadora,imposto
jornal | n | 報紙 | m book 份 loc=上
jornalista | n | 記者 | mf human 名
jovem | n | 青年 | mf human 名
jovem | adj | 年輕
judicial | adj | 司法 | rel @law
juiz | n | 法官 | m human title @law fem=juíza pl=juízes
juízo | n | 法庭 | m org @law
juízo | n | 判斷 | m abstract near=valor,formar,fazer,próprio
julgamento | n | 審判 | m event 次 @law
julgar | v | 審判 | @law
julgar | v | 認為 | que inf say state
julgar | v | 審理 | obj=action+event @law
julgar | v | 評判 | near=aparência,outro,ninguém
juntamente com | prep | 連同 P
juntar | v | 匯集
juntar | v | 附上 | obj=document
juntar | v | 加入 | obj=food+drink+substance
juntar | v | 把 O 加入 P | prep=a
juntar-se | v | 聚集 | intr
juntar-se | v | 加入 P | prep=a
junto | adv | 一起
junto a | prep | 在 P 旁邊
junto com | prep | 與 P 一起
junto de | prep | 向 P | pobj=agent
junto de | prep | 在 P 附近 | pobj=place+concrete
juntos | adv | 一起
jurídico | adj | 法律 | rel @law
juro | n | 利息 | m money @finance
justiça | n | 司法 | f field @law
justiça | n | 正義 | f quality near=social,paz,igualdade,liberdade,lutar,fazer,verdade
justificar | v | 解釋 | que say
justificar | v | 證明 O 合理 | subj=abstract state
justificar-se | v | 有理由 | state
justo | adj | 公平
justo | adj | 合理 | near=preço,valor,indemnização,causa,salário
lá | adv | 在那裏 | place
lá fora | adv | 在外面 | place
laboratório | n | 實驗室 | m room @science
lado | n | 一邊 | m place bare loc=0
lado | n | 方面 | m abstract near=positivo,negativo,bom,humano
lago | n | 湖 | m nature
lançamento | n | 推出 | m action vo
lançamento | n | 發射 | m action vo near=míssil,foguete,satélite,foguetão,espacial
lançamento | n | 發行 | m action near=livro,álbum,disco,filme
lançar | v | 推出
lançar | v | 發射 | obj=weapon near=foguete,satélite,míssil,foguetão,sonda
lançar | v | 發起 | near=campanha,ataque,ofensiva,apelo,operação
lançar | v | 投擲 | near=pedra,bola,dado,granada
largo | adj | 寬
largo | n | 前地 | m place
latino | adj | 拉丁 | rel
lavar | v | 洗
lavar os dentes | v | 刷牙 | intr
lavar-se | v | 洗澡 | intr
lectivo | adj | 教學 | rel @education
legado | n | 遺產 | m abstract
legado | n | 遺贈 | m right @law near=testador,legatário,herdeiro,testamento
legal | adj | 法律 | rel
legal | adj | 合法 | pred
legal | adj | 法定 | rel near=prazo,representante,idade,juro,limite,requisito,reserva
legal | adj | 棒 | near=muito,cara,achar,super,bem,você
legatário | n | 受遺贈人 | m human @law
legislação | n | 法例 | f law @law
legislativo | adj | 立法 | rel @politics
legitimidade | n | 正當性 | f quality
legítimo | adj | 正當 | rel
legítimo | adj | 合法 | rel near=interesse,direito,governo,proprietário
lei | n | 法律 | f law 部 @law
leite | n | 牛奶 | m drink 杯
leitura | n | 閱讀 | f action vo
leitura | n | 宣讀 | f action vo near=sentença,acórdão,acta
lembrar | v | 記得 | que state
lembrar | v | 指出 | que say near=ministro,presidente,responsável,secretário,director,deputado
lembrar | v | 提醒 P O | prep=a
lembrar | v | 記得 P | prep=de state
lembrar-se | v | 記得 | que state
lembrar-se | v | 記得 P | prep=de state
ler | v | 閱讀
ler | v | 讀 | obj=book
leste | n | 東部 | m place loc=0
leste | adj | 東 | rel
letra | n | 字母 | f text
letra | n | 歌詞 | f text near=música,canção,cantar,compor
letra | n | 匯票 | f document 張 @law near=câmbio,livrança,sacador,endosso
levantar | v | 舉起
levantar | v | 提出 | near=questão,dúvida,hipótese,objecção,suspeita,problema
levantar | v | 提取 | obj=money
levantar | v | 領取 | obj=document
levantar | v | 解除 | near=sanção,restrição,proibição,embargo,medida
levantar-se | v | 站起來 | intr
levantar-se | v | 起床 | intr near=cedo,cama,manhã,hora,tarde,acordar
levar | v | 帶
levar | v | 需要 | obj=time state
levar | v | 導致 P | prep=a
levar | v | 帶 O 去 P | prep=a pobj=place
levar | v | 促使 O P | prep=a obj=agent pobj=action
levar | v | 把 O 帶到 P | prep=para
levar a cabo | v | 開展
levar a sério | v | 認真對待
levar em conta | v | 考慮
liberar | v | 釋放
liberar | v | 發放 | obj=money
liberar | v | 開放 | obj=place
liberdade | n | 自由 | f right
liberdade de expressão | n | 言論自由 | f right
licença | n | 准照 | f document @admin
licença | n | 許可證 | f document near=software,uso,autor,licenciar,creative,obra
licença | n | 假期 | f period near=maternidade,paternidade,vencimento,parental,gozar
licença de maternidade | n | 產假 | f period
licenciado | n | 學士 | m human @education
licenciar | v | 許可
licenciar-se | v | 畢業 | intr
licenciar-se | v | 取得 P 學士學位 | prep=em pobj=field
lícito | adj | 合法
lidar | v | 應對
lidar | v | 處理 P | prep=com
lidar | v | 與 P 打交道 | prep=com pobj=agent
líder | n | 領導人 | mf human title
líder | n | 領先者 | mf human near=mercado,campeonato,classificação,sector
liderança | n | 領導 | f action loc=下
liderança | n | 領先地位 | f state near=mercado,campeonato,classificação,corrida
liderar | v | 領導
liderar | v | 領先 | intr
liderar | v | 率領 | near=delegação,comitiva,missão
liga | n | 聯賽 | f game @sport
liga | n | 聯盟 | f org near=árabe,nações,partido
liga | n | 合金 | f substance near=metal,alumínio,aço,cobre
ligação | n | 聯繫 | f state
ligação | n | 與 P 的聯繫 | f state prep=com
ligação | n | 連接 | f action near=internet,rede,cabo,ponte,ferroviário,estrada,marítimo
ligação | n | 電話 | f event near=telefone,atender,receber,telefónico
ligado | adj | 與 P 有關 | prep=a
ligado | adj | 開着 | pred of=device
ligar | v | 連接
ligar | v | 打開 | obj=device near=luz,televisão,motor
ligar | v | 打電話 | intr subj=human
ligar | v | 把 O 連接到 P | prep=a
ligar | v | 打電話給 P | prep=a pobj=human
ligar | v | 打電話給 P | prep=para
limitação | n | 限制 | f state 項
limitado | adj | 有限
limitar | v | 限制
limitar | v | 把 O 限制在 P | prep=a
limitar-se | v | 僅限於 P | prep=a state
limitar-se | v | 只是 P | prep=a subj=human state
limite | n | 限制 | m amount
limite | n | 上限 | m amount near=máximo,exceder,ultrapassar,montante,valor
limite | n | 界線 | m place near=terreno,território,cidade,fronteira
limpar | v | 清潔
limpar | v | 擦 | near=lágrima,mão,mesa,pano,boca
limpar | v | 打掃 | obj=room+building
limpo | adj | 乾淨
limpo | adj | 清潔 | rel near=energia,tecnologia
lindo | adj | 漂亮
língua | n | 語言 | f language 種
língua | n | 舌頭 | f body near=boca,dente,morder,lábio
língua chinesa | n | 中文 | f language
língua inglesa | n | 英語 | f language
língua portuguesa | n | 葡萄牙語 | f language
linha | n | 線 | f abstract 條
linha | n | 路線 | f road 條 near=metro,autocarro,comboio,ônibus,ferroviário,estação
linha | n | 行 | f text bare near=texto,página,código,parágrafo
link | n | 連結 | m info @tech
lista | n | 名單 | f document 份
lista | n | 清單 | f document 份 near=compra,produto,tarefa,bens,item,material
literatura | n | 文學 | f field
literatura | n | 文獻 | f text @science near=científico,revisão,médico
livre | adj | 自由
livre | adj | 空閒 | of=time+room+furniture
livre | adj | 沒有 P | prep=de
livro | n | 書 | m book 本
lixo | n | 垃圾 | m substance
local | n | 地點 | m place
local | n | 現場 | m place near=polícia,acidente,bombeiro,crime,incêndio,ambulância
local | adj | 當地 | rel
local | adj | 本地 | rel near=Macau,residente,trabalhador,RAEM
local | adj | 地方 | rel near=governo,poder,administração,eleição
localização | n | 位置 | f place
localizado | adj | 位於 P | prep=em
localizar | v | 找到
localizar-se | v | 位於 P | prep=em state
logo | adv | 馬上
logo | adv | 因此 | sentence near=concluir,portanto
loja | n | 商店 | f building 間
longe | adv | 遠
longe de | prep | 遠離 P
longo | adj | 長 | rel
longo | adj | 漫長 | of=time+action+event
lótus | n | 蓮花 | m plant 朵
louco | adj | 瘋狂
louco | n | 瘋子 | m human
lua | n | 月亮 | f nature loc=上
lua | n | 月球 | f nature loc=上 @science near=missão,astronauta,sonda,NASA,superfície,órbita
lucro | n | 利潤 | m money @finance
lugar | n | 地方 | m place
lugar | n | 座位 | m furniture near=sentar,reservar,avião,autocarro,janela,sala,teatro
lugar | n | 職位 | m abstract @admin near=quadro,preenchimento,concurso,vago,carreira,provimento
lugar | n | 名次 | m abstract @sport near=classificação,campeonato,corrida,pódio
luta | n | 鬥爭 | f action 場
luta | n | 打擊 P | f action prep=contra
luta | n | 爭取 P 的鬥爭 | f action prep=por
lutar | v | 奮鬥 | intr
lutar | v | 對抗 P | prep=contra
lutar | v | 爭取 P | prep=por state
lutar | v | 努力 P | prep=para state
lutar | v | 作戰 | intr near=guerra,soldado,exército,batalha
luz | n | 光 | f substance 道
luz | n | 燈 | f device 盞 near=acender,apagar,ligar,desligar,aceso
madeira | n | 木材 | f substance
mãe | n | 母親 | f human
maior | adj | 最大 | pre
maior | adj | 更大 | pred
maior de idade | adj | 成年 | rel
maior parte | n | 大部分 | f amount group bare
maioria | n | 大多數 | f amount group bare
mais cedo | adv | 提早
mais ou menos | adv | 大致
mais tarde | adv | 後來 | time
mais uma vez | adv | 再次
mal | adv | 不好
mal | adv | 幾乎不 | near=conseguir,poder,acreditar,conhecer
mal | n | 邪惡 | m abstract pl=males
mandar | v | 發送
mandar | v | 命令 | inf que
mandar | v | 給 P 發送 O | prep=a
mandar | v | 把 O 送到 P | prep=para
mandar | v | 派 | obj=human
mandato | n | 任期 | m period
mandato | n | 委任 | m right @law near=mandatário,mandante,procuração,revogação
maneira | n | 方式 | f method 種
manhã | n | 早上 | f day
manifestar | v | 表達
manifestar | v | 表示 | que say
manifestar-se | v | 表態 | intr
manifestar-se | v | 示威 | intr near=rua,protesto,milhar,praça
manifestar-se | v | 顯現 | intr subj=disease+abstract
manter | v | 保持
manter | v | 維持 | obj=amount+money+system near=ordem,decisão,paz
manter | v | 與 P 保持 O | prep=com
manter-se | v | 保持 | state
manter-se | v | 維持在 P | prep=em state
mão | n | 手 | f body 隻
mão-de-obra | n | 勞動力 | f human bare
mapa | n | 地圖 | m document 張 loc=上
mapa | n | 表 | m document @admin near=anexo,pessoal,constante
máquina | n | 機器 | f device 台
máquina de lavar | n | 洗衣機 | f device 台
máquina fotográfica | n | 相機 | f device 部
mar | n | 海 | m nature loc=上
maravilhoso | adj | 美妙
marca | n | 品牌 | f abstract
marca | n | 商標 | f right @law near=registo,registar,patente,titular
marca | n | 痕跡 | f concrete near=deixar,pele,corpo,sangue,pneu
marca | n | 紀錄 | f amount @sport
marcado | adj | 定於 P | prep=para
marcar | v | 標誌着 | state
marcar | v | 安排 | subj=agent obj=event
marcar | v | 預約 | near=consulta,mesa,hora,entrevista
marcar | v | 攻入 | @sport near=golo,gol
marcar | v | 入球 | intr @sport
marcar | v | 標記 | obj=concrete+text+place
marcar | v | 把 O 定於 P | prep=para pobj=time
marcar presença | v | 出席 P | prep=em
marco | n | 里程碑 | m abstract
margem | n | 岸 | f nature
margem | n | 幅度 | f amount near=erro,vitória,pequeno,largo,voto
margem | n | 利潤率 | f amount @finance near=lucro,bruto,operacional
margem | n | 餘地 | f abstract near=manobra,dúvida,negociação
marginal | adj | 邊緣 | rel
marginal | n | 海濱大道 | f road 條
marido | n | 丈夫 | m human
marítimo | adj | 海上 | rel
marítimo | adj | 海事 | rel near=autoridade,direito,museu,assunto,administração
máscara | n | 口罩 | f clothing
máscara | n | 面具 | f clothing near=carnaval,teatro,disfarce,baile
massa | n | 質量 | f amount @science
massa | n | 麵團 | f food near=farinha,forno,bolo,amassar,pão,ovo
massa | n | 麵食 | f food near=comer,molho,arroz,prato,italiano
massa | n | 群眾 | f human near=popular,povo,mobilizar
matar | v | 殺死
matar-se | v | 自殺 | intr
matéria | n | 事宜 | f abstract 項
matéria | n | 物質 | f substance @science near=orgânico,escuro,energia,átomo
matéria | n | 科目 | f field @education near=escola,aluno,estudar,prova
matéria | n | 報道 | f text 篇 near=jornal,revista,publicar,repórter
material | n | 材料 | m substance 種
material | adj | 物質 | rel
material | adj | 實質 | rel @law
maternidade | n | 母親身份 | f state
maternidade | n | 產科醫院 | f building @health near=hospital,nascer,parto
mau | adj | 壞 | rel pre fem=má
mau | adj | 不好 | pred
mau | adj | 惡劣 | near=tempo,condição,qualidade
máximo | adj | 最高 | rel
máximo | adj | 最長 | rel of=time
máximo | n | 最大值 | m amount
medalha de ouro | n | 金牌 | f concrete 枚 @sport
média | n | 平均值 | f amount
média | n | 媒體 | m org near=social,jornalista,notícia,imprensa
médico | n | 醫生 | m human 名 @health
médico | adj | 醫療 | rel @health
medida | n | 措施 | f action 項
medida | n | 尺寸 | f amount near=tamanho,comprimento,largura,peso,unidade
médio | adj | 平均 | rel
médio | adj | 中型 | rel of=org
médio | adj | 中等 | rel near=tamanho,porte,nível,altura,dimensão
médio | n | 中場球員 | m human @sport
medir | v | 測量
medir | v | 衡量 | obj=abstract
medo | n | 恐懼 | m feeling
meia | n | 襪子 | f clothing 雙
meia hora | n | 半小時 | f period bare
meia-noite | n | 午夜 | f day
meio | n | 方式 | m method 種
meio | n | 中間 | m place loc=0 near=rua,sala,estrada,praça,mesa
meio | n | 資源 | m abstract near=financeiro,humano,dispor,suficiente,económico
meio | adv | 有點 | degree
meio ambiente | n | 環境 | m nature
meio de transporte | n | 交通工具 | m vehicle 種
meio-dia | n | 中午 | m day
meios de comunicação | n | 媒體 | m org plural
melhor | adj | 更好 | pre
melhor | adv | 更好地
melhorar | v | 改善
melhorar | v | 好轉 | intr
melhoria | n | 改善 | f action vo
membro | n | 成員 | m human 名
membro | n | 肢體 | m body near=inferior,superior,amputar
memória | n | 記憶 | f abstract
memória | n | 記憶體 | f device @tech near=computador,RAM,processador,cartão,GB
menina | n | 女孩 | f human
menino | n | 男孩 | m human
menor | adj | 較小 | pre
menor | adj | 較低 | of=amount+money
menor | adj | 未成年 | rel of=human
menor | n | 未成年人 | mf human 名
mensagem | n | 訊息 | f info 條
mente | n | 頭腦 | f body
mentir | v | 說謊 | intr
mentir | v | 對 P 說謊 | prep=a
mentir | v | 對 P 說謊 | prep=para
mercado | n | 市場 | m place loc=上
merda | n | 狗屎 | f substance
merda | phrase | 該死
merecer | v | 值得 | inf que state
mês | n | 月 | m period 個
mês passado | n | 上個月 | m day bare
mesa | n | 桌子 | f furniture 張 loc=上
mesa | n | 主席團 | f org near=assembleia,secretário
mesmo assim | adv | 儘管如此 | sentence
mestre | n | 大師 | m human title
mestre | n | 碩士 | m human @education near=grau,doutor,licenciado,universidade
metade | n | 一半 | f amount group bare
método | n | 方法 | m method 種
metro | n | 米 | m unit bare
metro | n | 地鐵 | m vehicle near=estação,linha,apanhar,autocarro,transporte,comboio
metro quadrado | n | 平方米 | m unit bare
mídia | n | 媒體 | f org
militar | adj | 軍事 | rel
militar | n | 軍人 | mf human 名
mina | n | 礦場 | f place 座
mina | n | 地雷 | f weapon 枚 near=explodir,terrestre,guerra,antipessoal
mínimo | adj | 最低 | rel
mínimo | n | 最低限度 | m amount
ministério | n | 部 | m org @politics
ministério público | n | 檢察院 | m org @law
ministro | n | 部長 | m human title @politics
minuto | n | 分鐘 | m period bare
missão | n | 任務 | f action 項
missão | n | 使命 | f right near=visão,instituição,valor,nobre
missão | n | 代表團 | f org near=diplomático,permanente,empresarial,observação
modelo | n | 模式 | m method 種
modelo | n | 型號 | m abstract near=carro,telemóvel,marca,lançar,aparelho,versão,celular
modelo | n | 模型 | m system @science near=matemático,computador,simulação,escala,teórico
modelo | n | 式樣 | m document @admin near=anexo,impresso,aprovar,cartão,formulário
modelo | n | 模特兒 | f human
moderno | adj | 現代 | rel
modificação | n | 修改 | f action 項 vo
modificar | v | 修改
modificar | v | 改變 | obj=state+quality+concrete
modo | n | 方式 | m method 種
modo | n | 模式 | m method @tech
moeda | n | 貨幣 | f money 種 @finance
moeda | n | 硬幣 | f money 枚 near=nota,ouro,prata,bolso,cunhar
momento | n | 時刻 | m day
monetário | adj | 貨幣 | rel @finance
montanha | n | 山 | f nature 座 loc=上
montante | n | 金額 | m money
monte | n | 山 | m nature 座 loc=上
monte | n | 堆 | m amount group near=coisa,gente,dinheiro,lixo,papel,problema
morada | n | 地址 | f info
morador | n | 居民 | m human 名
moral | adj | 道德 | rel
moral | adj | 精神 | rel near=dano,prejuízo,apoio
moral | n | 道德 | f abstract
moral | n | 士氣 | m feeling near=tropa,equipa,soldado,levantar
morar | v | 居住 | intr state
morar | v | 住在 P | prep=em state
morar | v | 和 P 一起住 | prep=com state
morrer | v | 死亡 | intr
morrer | v | 去世 | intr near=pai,mãe,avô,avó,idade,escritor,nascer,marido,actor
morrer | v | 死於 P | prep=de state
morte | n | 死亡 | f event
morto | adj | 死亡
morto | n | 死者 | m human 名
mostrar | v | 顯示 | que state
mostrar | v | 展示 | subj=human
mostrar | v | 向 P 展示 O | prep=a
mostrar-se | v | 顯得 | state
motivo | n | 原因 | m abstract
motivo | n | 理由 | m abstract near=justificado,válido,invocar,haver,fundamentado
motor | n | 引擎 | m device 台
motor | n | 動力 | m abstract near=crescimento,economia,desenvolvimento
móvel | adj | 流動 | rel
móvel | n | 家具 | m furniture 件
móvel | n | 動產 | m concrete @law near=imóvel,registo,penhor
movimento | n | 運動 | m action
movimento | n | 動作 | m action near=corpo,braço,mão,brusco,lento,dança
movimento | n | 流量 | m amount near=passageiro,fronteira,trânsito,carga,aeroporto
mudança | n | 變化 | f event
mudança | n | 改變 | f action vo near=nome,atitude,hábito,comportamento,estratégia
mudar | v | 改變
mudar | v | 更換 P | prep=de
mudar | v | 搬到 P | prep=para pobj=place
mudar | v | 把 O 改為 P | prep=para
mudar de ideia | v | 改變主意 | intr
mudar de ideias | v | 改變主意 | intr
mudar-se | v | 搬家 | intr
mudar-se | v | 搬到 P | prep=para
muitas vezes | adv | 經常 | time
muito obrigada | phrase | 非常感謝
muito obrigado | phrase | 非常感謝
muito prazer | phrase | 幸會
mulher | n | 女性 | f human 名
mulher | n | 妻子 | f human near=marido,casar,meu,filho,divórcio
mulher | n | 女人 | f human near=bonito,aquele,amar,velho,lindo
mundial | adj | 世界 | rel
mundial | n | 世界盃 | m game 屆 @sport
mundo | n | 世界 | m place loc=上
municipal | adj | 市政 | rel
município | n | 市 | m city
museu | n | 博物館 | m building 間
música | n | 音樂 | f art
música | n | 歌曲 | f art 首 near=cantar,álbum,letra,gravar,cantor,lançar
musical | adj | 音樂 | rel
musical | n | 音樂劇 | m art 部
músico | n | 音樂家 | m human
na altura | adv | 當時 | time
na ausência de | prep | 在沒有 P 的情況下
na época | adv | 當時 | time
na falta de | prep | 如無 P
na minha opinião | adv | 在我看來 | sentence
na ocasião | adv | 當時 | time
na prática | adv | 實際上 | sentence
na presença de | prep | 在 P 在場的情況下
na próxima semana | adv | 下週 | time
na qualidade de | prep | 以 P 的身份
na realidade | adv | 實際上 | sentence
na semana passada | adv | 上週 | time
na sequência de | prep | 繼 P 之後
na verdade | adv | 事實上 | sentence
nação | n | 國家 | f country
nacional | adj | 國家 | rel
nacional | adj | 全國 | rel near=nível,campeonato,média,congresso,território,eleição,greve
nacional | n | 國民 | mf human
namorada | n | 女朋友 | f human
namorado | n | 男朋友 | m human
nascer | v | 出生 | intr
nascer | v | 誕生 | intr subj=abstract+org+concrete
nascer | v | 升起 | intr near=sol,lua
nascer do sol | n | 日出 | m event
nascimento | n | 出生 | m event
nascimento | n | 誕生 | m event near=nação,movimento,ideia,Jesus,Cristo
natal | n | 聖誕節 | m day
natal | adj | 出生 | rel
natural | adj | 自然 | rel
natural | adj | 天然 | rel of=substance+food+drink
natural | adj | 出生於 P | prep=de pobj=place
natureza | n | 性質 | f quality
natureza | n | 大自然 | f nature near=animal,beleza,proteger,conservação,paisagem,floresta,contacto,parque,homem
navegação | n | 航行 | f action
navegação | n | 瀏覽 | f action @tech near=site,internet,cookie,página
navegação | n | 導航 | f action near=satélite,GPS,sistema
navegador | n | 瀏覽器 | m system @tech
navegador | n | 航海家 | m human near=português,descobrir,século,viagem,mar,ilha
navio | n | 船 | m vehicle 艘 loc=上
necessário | adj | 必要
necessário | adj | P 所需 | prep=para
necessário | adj | P 所需 | prep=a
necessidade | n | 需要 | f state
necessitar | v | 需要 | inf state
necessitar | v | 需要 P | prep=de state
negar | v | 否認 | que inf say
negar | v | 拒絕 | near=pedido,acesso,visto,entrada,autorização
negar | v | 拒絕給予 P O | prep=a
negar-se | v | 拒絕 P | prep=a state
negociação | n | 談判 | f event 次
negociar | v | 談判 | intr
negociar | v | 商討 | obj=text+abstract
negociar | v | 與 P 商討 O | prep=com
negociar | v | 買賣 | obj=money @finance
negócio | n | 業務 | m action 項
negócio | n | 交易 | m action 宗 near=fechar,compra,venda,milhão,acordo,concluir
negócio | n | 生意 | m action near=fazer,abrir,pequeno,família,montar,próprio
negócio | n | 法律行為 | m action @law near=nulo,nulidade,anulável,declaração,anulação,celebrar
negócios estrangeiros | n | 外交 | m field plural
negro | adj | 黑色 | rel
negro | adj | 黑人 | rel of=human+org
negro | n | 黑人 | m human
nessa altura | adv | 那時 | time
nesse sentido | adv | 為此 | sentence
neste caso | adv | 在此情況下 | sentence
neste momento | adv | 目前 | time
neste sentido | adv | 為此 | sentence
nível | n | 水平 | m amount loc=上
nível | n | 級別 | m amount near=alerta,categoria,risco,hierárquico
nó | n | 結 | m concrete
no âmbito de | prep | 在 P 範圍內
no ano passado | adv | 去年 | time
no caso de | prep | 在 P 的情況下
no começo | adv | 起初 | time
no decorrer de | prep | 在 P 期間
no dia seguinte | adv | 第二天 | time
no entanto | adv | 然而 | sentence
no estrangeiro | adv | 在國外 | place
no fim de | prep | 在 P 結束時 | time
no final | adv | 最後 | time
no final de | prep | 在 P 末 | time
no fundo | adv | 其實 | sentence
no futuro | adv | 將來 | time
no início | adv | 起初 | time
no início de | prep | 在 P 初 | time
no interior de | prep | 在 P 內
no máximo | adv | 最多
no meio de | prep | 在 P 中間
no mês passado | adv | 上個月 | time
no mínimo | adv | 至少
no momento | adv | 目前 | time
no prazo de | prep | 在 P 內 | time
no próximo ano | adv | 明年 | time
no próximo mês | adv | 下個月 | time
no que diz respeito a | prep | 在 P 方面
no que respeita a | prep | 在 P 方面
no que toca a | prep | 在 P 方面
no sentido de | prep | 以 P
no total | adv | 總共
noção | n | 概念 | f abstract
noite | n | 晚上 | f day
noite | n | 晚 | f period bare near=passar,hotel,estadia,dia,diária
nome | n | 名字 | m info
nome | n | 名稱 | m info near=empresa,produto,cidade,marca,sociedade,rua,ficheiro
nome | n | 姓名 | m info near=completo,morada,endereço,requerente,apelido,identificação
nomeação | n | 任命 | f action vo
nomeação | n | 委任 | f action @admin near=definitivo,provisório,comissão
nomeação | n | 提名 | f action 項 near=prémio,Óscar,Oscar
nomeadamente | adv | 尤其是
nomear | v | 任命
nomear | v | 任命 O 為 P | prep=como
nomear | v | 任命 O 擔任 P | prep=para
nomear | v | 提名 | near=prémio,Óscar,Oscar,Grammy
nordeste | n | 東北部 | m place loc=0
norma | n | 規範 | f law 項
norma | n | 規定 | f law 項 @law near=lei,aplicável,violar,legal,artigo
normal | adj | 正常
normalmente | adv | 通常
norte | n | 北部 | m place loc=0
norte | adj | 北 | rel
norte-americano | adj | 美國 | rel
norte-americano | n | 美國人 | m human
nos termos de | prep | 根據 P
nos últimos anos | adv | 近年來 | time
nota | n | 說明 | f document 份
nota | n | 成績 | f amount @education near=aluno,exame,teste,prova,tirar,escola
nota | n | 紙幣 | f money 張 near=euro,pataca,dólar,moeda,falso,dinheiro
nota | n | 筆記 | f text near=tomar,caderno,bloco,escrever
nota | n | 音符 | f art near=musical,piano,tocar,melodia
notar | v | 注意到 | que
notícia | n | 消息 | f info
notícia | n | 新聞 | f info 則 near=jornal,televisão,ler,agência,falso,site,canal
notificação | n | 通知 | f document 份
nova geração | n | 新一代 | f human bare
novamente | adv | 再次
novo | adj | 新 | rel pre
novo | adj | 年輕 | pred of=human
nulidade | n | 無效 | f state @law
nulo | adj | 無效 | @law
número | n | 數量 | m amount
número | n | 號碼 | m info near=telefone,telemóvel,conta,passaporte,bilhete,cartão,marcar,porta
número | n | 數字 | m info near=mostrar,indicar,oficial,revelar,estatística,par,ímpar
número | n | 人數 | m amount near=pessoa,visitante,turista,aluno,trabalhador,morto,vítima,participante
o mais depressa possível | adv | 盡快
o mais rápido possível | adv | 盡快
o tempo todo | adv | 一直 | time
objectivo | n | 目標 | m abstract
objectivo | adj | 客觀
objecto | n | 物品 | m concrete 件
objecto | n | 標的 | m abstract @law near=contrato,negócio,concurso,obrigação,lei
objecto | n | 對象 | m abstract near=estudo,investigação,análise,crítica
objecto | n | 物體 | m concrete @science
obra | n | 作品 | f art 件
obra | n | 工程 | f action 項 near=construção,público,empreitada,adjudicar,concluir,estrada,edifício,execução,reparação
obrigação | n | 義務 | f right 項
obrigação | n | 債務 | f right 項 @law near=credor,devedor,fiador,solidário
obrigação | n | 債券 | f money @finance near=emitir,emissão,tesouro,juro,investidor
obrigada | phrase | 謝謝
obrigado | adj | 必須 P | prep=a
obrigado | phrase | 謝謝
obrigar | v | 強迫
obrigar | v | 迫使 O P | prep=a
obrigar-se | v | 承諾 P | prep=a state
obrigatório | adj | 強制性 | rel
obrigatório | adj | 必須 | pred
obrigatório | adj | 必修 | rel near=disciplina,cadeira
observar | v | 觀察
observar | v | 遵守 | obj=law near=regra,disposto,princípio,norma,prazo,formalidade
observar | v | 指出 | que say
obter | v | 取得
obter | v | 從 P 取得 O | prep=de pobj=agent
ocasião | n | 場合 | f event
ocasião | n | 機會 | f abstract near=aproveitar,perder,oportunidade
ocidental | adj | 西方 | rel
ocidental | adj | 西部 | rel near=costa,região,parte,zona
ocorrer | v | 發生 | intr
ocupado | adj | 忙 | of=human
ocupar | v | 佔用
ocupar | v | 擔任 | near=cargo,posto,presidência,função
ocupar | v | 佔領 | near=exército,tropa,território,força,invadir,militar
ocupar | v | 佔據 | near=posição,lugar,área state
ocupar-se | v | 處理 P | prep=de
odiar | v | 討厭 | inf state
oeste | n | 西部 | m place loc=0
oeste | adj | 西 | rel
oferecer | v | 提供
oferecer | v | 向 P 提供 O | prep=a
oferecer | v | 送給 P O | prep=a near=presente,prenda,flor,livro,aniversário
oferecer-se | v | 主動提出 P | prep=para
oferta | n | 供應 | f amount
oferta | n | 報價 | f money near=aceitar,recusar,milhão,compra,apresentar,aquisição
oferta | n | 優惠 | f abstract 項 near=desconto,especial,promoção,aproveitar
oferta | n | 禮物 | f concrete 份 near=Natal,aniversário,agradecer
oficial | adj | 官方 | rel
oficial | adj | 正式 | rel near=visita,língua,abertura,cerimónia,nome,convite
oficial | n | 官員 | mf human 名
oficial | n | 軍官 | mf human 名 near=exército,militar,marinha,soldado
oficina | n | 工場 | f building 間
oficina | n | 工作坊 | f event near=participar,criança,arte,curso,palestra
oi | phrase | 嗨
olá | phrase | 你好
olhar | v | 看
olhar | v | 看着 P | prep=para state
olhar | n | 目光 | m abstract
olho | n | 眼睛 | m body 隻
olímpico | adj | 奧運 | rel @sport
onerar | v | 對 O 設定負擔 | @law
ônibus | n | 巴士 | m vehicle 輛
online | adj | 網上 | rel
online | adv | 在網上 | place
ontem | adv | 昨天 | time
ontem à noite | adv | 昨晚 | time
opção | n | 選擇 | f abstract
opção | n | 選項 | f abstract @tech near=menu,clicar,seleccionar
operação | n | 行動 | f action 次
operação | n | 手術 | f action 次 @health near=médico,hospital,cirurgião,doente,coração
operação | n | 交易 | f action 項 @finance near=bancário,crédito,cambial,financeiro,compra
operação | n | 營運 | f action near=empresa,metro,início,custo,aeroporto,entrar
operar | v | 運作 | intr
operar | v | 經營 | obj=org+building+road
operar | v | 操作 | obj=device
operar | v | 為 O 做手術 | obj=human @health
opinião | n | 意見 | f info
opinião | n | 對 P 的看法 | f info prep=sobre
opinião pública | n | 輿論 | f info
opor | v | 提出 | @law
opor | v | 以 O 對抗 P | prep=a
opor-se | v | 反對 | intr state
opor-se | v | 反對 P | prep=a state
oportunidade | n | 機會 | f abstract
oposição | n | 反對派 | f org @politics
oposição | n | 反對 | f action near=manifestar,forte,enfrentar,deduzir
oposição | n | 對 P 的反對 | f action prep=a
optar | v | 選擇
optar | v | 選擇 P | prep=por
óptimo | adj | 很好
ordem | n | 命令 | f document 項
ordem | n | 秩序 | f state near=público,manter,social,perturbar,mundial,restabelecer
ordem | n | 順序 | f method near=alfabético,cronológico,seguinte,decrescente,chegada,crescente
ordem do dia | n | 議程 | f document
organização | n | 組織 | f org
organizar | v | 組織
organizar | v | 舉辦 | obj=event+game
organizar | v | 整理 | obj=concrete+document+info+room
órgão | n | 機關 | m org
órgão | n | 器官 | m body @health near=transplante,corpo,doação,tecido,vital
órgão | n | 管風琴 | m instrument near=tocar,igreja,tubo
oriental | adj | 東方 | rel
oriental | adj | 東部 | rel near=costa,região,parte,zona
origem | n | 來源 | f abstract
origem | n | 起源 | f abstract near=vida,universo,história,palavra,nome,remontar
original | adj | 原來
original | adj | 原創 | rel of=art
original | n | 正本 | m document 份
ou seja | adv | 也就是說 | sentence
ouro | n | 黃金 | m substance
outono | n | 秋天 | m period
outra vez | adv | 再次
ouvidor | n | 申訴專員 | m human
ouvir | v | 聽到 | que
ouvir | v | 聽 | obj=art near=música,rádio,conselho
ouvir | v | 聽取 | near=opinião,parecer,sugestão,testemunha,relatório
ouvir dizer | v | 聽說 | que state
ouvir falar | v | 聽說 P | prep=de
paciente | n | 病人 | mf human 名 @health
paciente | adj | 有耐心
padrão | n | 標準 | m method 項
padrão | n | 模式 | m method 種 near=comportamento,consumo,sono,repetir,climático
padrão | n | 圖案 | m art near=cor,tecido,geométrico,azulejo
padre | n | 神父 | m human title
pagamento | n | 支付 | m action vo
pagamento | n | 繳納 | m action vo near=imposto,taxa,multa,propina,contribuição
pagar | v | 支付
pagar | v | 付款 | intr
pagar | v | 繳納 | near=imposto,multa,taxa,propina,contribuição
pagar | v | 償還 | near=dívida,empréstimo
pagar | v | 向 P 支付 O | prep=a
pagar | v | 為 P 支付 O | prep=por
página | n | 頁面 | f text loc=上
página | n | 頁 | f unit bare near=livro,ler,relatório,documento,capítulo
página | n | 網頁 | f text loc=上 @tech near=internet,web,electrónico,site,oficial
pai | n | 父親 | m human
pais | n | 父母 | m human plural
país | n | 國家 | m country
palácio | n | 宮殿 | m building 座
palavra | n | 詞 | f text
palavra | n | 話 | f text 句 near=dizer,ouvir,agradecer,proferir,acreditar
palco | n | 舞台 | m place loc=上
panorâmico | adj | 全景 | rel
pão | n | 麵包 | m food pl=pães
papel | n | 作用 | m abstract
papel | n | 紙 | m concrete 張 near=folha,escrever,caneta,imprimir,saco,pedaço,lápis,reciclar,cartão
papel | n | 角色 | m abstract near=actor,actriz,filme,interpretar,personagem,série
par | n | 對 | m amount group bare
par | n | 雙 | m amount group bare near=sapato,meia,luva,bota
para além de | prep | 除了 P 之外
para baixo | adv | 向下
para cima | adv | 向上
para efeitos de | prep | 為 P 的目的
para o efeito | adv | 為此 | sentence
para sempre | adv | 永遠
para trás | adv | 向後
parabéns | phrase | 恭喜
parar | v | 停止
parar | v | 停下 | intr subj=human+vehicle+animal
parar | v | 停止 P | prep=de
parceiro | n | 夥伴 | m agent
parceiro | n | 伴侶 | m human near=sexual,relação,amor,relacionamento
parceria | n | 夥伴關係 | f state
parecer | v | 似乎 | inf que state
parecer | v | 像 | obj=agent+concrete state
parecer | n | 意見 | m document 份 @admin
parecer-se | v | 像 P | prep=com state
parecido | adj | 相似
parecido | adj | 與 P 相似 | prep=com
parede | n | 牆 | f concrete 面 loc=上
parente | n | 親戚 | mf human
parente | n | 血親 | mf human @law near=afim,grau,colateral
parlamento | n | 議會 | m org @politics
parque | n | 公園 | m place
parque | n | 園區 | m place near=industrial,tecnológico,científico
parque de estacionamento | n | 停車場 | m place
parte | n | 部分 | f abstract
parte | n | 當事人 | f human @law near=contrato,litígio,acordo,tribunal,processo,convenção,vontade
parte | n | 地方 | f place near=mundo,país,cidade
participação | n | 參與 | f action
participação | n | 參與 P | f action prep=em
participação | n | 股權 | f money @finance near=capital,accionista,social,adquirir,vender
participante | n | 參加者 | mf human 名
participante | adj | 參與
participar | v | 參加
participar | v | 參加 P | prep=em
participar | v | 參加 P | prep=de
participar | v | 參與 P | prep=em pobj=action
participar | v | 向 P 舉報 O | prep=a @law
particular | adj | 私人 | rel
particular | adj | 特別 | of=abstract
particular | adj | 私立 | rel near=escola,ensino,universidade,hospital
particular | n | 私人 | m human
partida | n | 比賽 | f game 場 @sport
partida | n | 出發 | f event near=chegada,hora,voo,comboio,ponto,data,viagem
partido | n | 政黨 | m org @politics
partilha | n | 分享 | f action vo
partilha | n | 分割 | f action vo @law near=herança,bens,herdeiro,divórcio
partilhar | v | 分享
partilhar | v | 與 P 分享 O | prep=com
partir | v | 出發 | intr
partir | v | 打破 | obj=concrete
partir | v | 摔斷 | obj=body
partir | v | 前往 P | prep=para
partir | v | 從 P 出發 | prep=de
passado | n | 過去 | m time loc=0
passado | adj | 過去
passageiro | n | 乘客 | m human 名 @travel
passageiro | adj | 短暫
passagem | n | 通過 | f action
passagem | n | 票 | f document 張 @travel near=comprar,avião,aéreo,ônibus,preço,ida
passagem | n | 通道 | f road 條 near=estreito,subterrâneo,peão,bloquear,secreto
passagem | n | 段落 | f text near=livro,texto,Bíblia,citar
passar | v | 經過
passar | v | 度過 | obj=time
passar | v | 過去 | intr subj=time
passar | v | 通過 | near=exame,teste,prova,lei
passar | v | 發出 | obj=document
passar | v | 經過 P | prep=por pobj=place
passar | v | 經歷 P | prep=por pobj=abstract+time
passar | v | 改為 P | prep=a state
passar | v | 把 O 交給 P | prep=a pobj=agent
passar | v | 轉到 P | prep=para
passar a ser | v | 成為
passar-se | v | 發生 | intr
passo | n | 步 | m action bare
passo | n | 步驟 | m action near=seguir,seguinte,processo,instrução
passo | n | 腳步 | m action near=ouvir,som,corredor
pataca | n | 澳門元 | f currency bare
paternal | adj | 父親般
paternidade | n | 父親身份 | f state @law
património | n | 財產 | m money
património | n | 遺產 | m abstract 項 near=cultural,mundial,histórico,UNESCO,humanidade,imaterial,arquitectónico
paz | n | 和平 | f state
paz | n | 平靜 | f state near=interior,sentir,tranquilidade,sossego,espírito
pé | n | 腳 | m body 隻
pé | n | 英尺 | m unit bare near=altitude,altura,metro,polegada
peça | n | 件 | f unit group bare near=roupa,vestuário,mobiliário
peça | n | 零件 | f concrete near=carro,máquina,motor,substituir,reposição
peça | n | 戲劇 | f art 部 near=teatro,palco,encenar,actor,estrear
peça | n | 作品 | f art 件 near=museu,exposição,colecção,arte
pedido | n | 請求 | m action 項
pedido | n | 申請 | m document 項 @admin near=apresentar,deferir,indeferir,formulário,requerente,licença,autorização,visto
pedido | n | 訂單 | m document 張 near=cliente,entrega,loja,compra,produto
pedir | v | 要求 | que inf
pedir | v | 向 P 要求 O | prep=a
pedir | v | 請 O P | prep=para obj=agent
pedir | v | 要求 P | prep=para
pedir | v | 點 | obj=food+drink
pedir | v | 申請 | obj=document near=licença,visto,autorização,asilo,subsídio
pedir ajuda | v | 求助 | intr
pedir ajuda | v | 向 P 求助 | prep=a
pedir desculpa | v | 道歉 | intr
pedir desculpa | v | 向 P 道歉 | prep=a
pedir desculpas | v | 道歉 | intr
pedir emprestado | v | 借
pedra | n | 石頭 | f substance 塊
pegar | v | 拿
pegar | v | 乘搭 | obj=vehicle
pegar | v | 抓住 | obj=human+animal
pegar | v | 染上 | obj=disease
pegar | v | 拿起 P | prep=em
pegar fogo | v | 着火 | intr
peito | n | 胸部 | m body
peixe | n | 魚 | m animal+food 條
pela primeira vez | adv | 首次
pele | n | 皮膚 | f body
pele | n | 皮革 | f substance near=casaco,sapato,mala,animal
pelo contrário | adv | 相反 | sentence
pelo menos | adv | 至少
pena | n | 刑罰 | f action @law
pena | n | 羽毛 | f body 根 near=ave,pássaro,asa
pena | n | 遺憾 | f feeling near=sentir,ter
pena de morte | n | 死刑 | f action @law
pena de prisão | n | 徒刑 | f action @law
pensamento | n | 思想 | m abstract
pensão | n | 退休金 | f money
pensão | n | 旅館 | f building 間 @travel near=hotel,quarto,hospedar
pensão | n | 撫養費 | f money near=alimentos,alimentício,filho,divórcio
pensar | v | 認為 | que say state
pensar | v | 思考 | intr state
pensar | v | 打算 | inf state
pensar | v | 考慮 P | prep=em state
pensar | v | 思考 P | prep=sobre state
pequeno | adj | 小 | rel pre
pequeno | adj | 小型 | rel of=org+vehicle+device
pequeno-almoço | n | 早餐 | m food 份
perceber | v | 明白 | state
perceber | v | 意識到 | que
perda | n | 損失 | f event
perda | n | 喪失 | f event vo near=direito,mandato,memória,capacidade,nacionalidade,audição
perder | v | 失去
perder | v | 丟失 | obj=concrete+document
perder | v | 輸掉 | obj=game near=eleição,guerra,batalha,final
perder | v | 錯過 | obj=vehicle near=oportunidade,voo,chance,aula
perder | v | 損失 | obj=money+currency
perder | v | 輸 | intr
perder | v | 輸給 P | prep=para pobj=agent
perder | v | 輸給 P | prep=com pobj=agent
perder a vida | v | 喪生 | intr
perder peso | v | 減肥 | intr
perder tempo | v | 浪費時間 | intr
perder-se | v | 迷路 | intr subj=human
perfeito | adj | 完美
perfeito | adj | 非常適合 P | prep=para
perfil | n | 概況 | m info
perfil | n | 個人主頁 | m info @tech near=Facebook,Instagram,rede,foto,utilizador,usuário
pergunta | n | 問題 | f info
perguntar | v | 問 | que say
perguntar | v | 問 P O | prep=a
perguntar | v | 詢問 P | prep=sobre
perguntar | v | 問起 P | prep=por
perguntar-se | v | 想知道 | que state
perigo | n | 危險 | m state
perigoso | adj | 危險
período | n | 期間 | m period
período | n | 時期 | m period near=história,colonial,guerra,difícil,século,transição
permanecer | v | 保持 | state
permanecer | v | 留在 P | prep=em pobj=place
permanecer | v | 逗留 | intr near=dia,visto,visitante,turista
permissão | n | 許可 | f right
permitir | v | 允許 | que inf state
permitir | v | 允許 P O | prep=a state
permitir | v | 使 P 能夠 O | prep=a subj=abstract+concrete state
perna | n | 腿 | f body 條
personagem | n | 角色 | mf human
personagem | n | 人物 | mf human near=histórico,importante,história,romance
personalidade | n | 個性 | f quality
personalidade | n | 知名人士 | f human near=convidar,político,mérito,reunir,vário
personalidade | n | 人格 | f right @law near=jurídico,direito
perspectiva | n | 角度 | f abstract
perspectiva | n | 前景 | f abstract near=futuro,crescimento,económico,bom,emprego
pertencer | v | 屬於 | state
pertencer | v | 屬於 P | prep=a state
perto | adv | 在附近 | place
perto de | prep | 在 P 附近
pesado | adj | 重
pesado | adj | 重型 | rel of=vehicle+weapon+device
pesar | v | 重 | state
pesar | v | 權衡 | obj=abstract
pesar | n | 哀痛 | m feeling
peso | n | 重量 | m amount
peso | n | 體重 | m amount near=perder,ganhar,corpo,dieta,altura,excesso,bebé
peso | n | 比重 | m amount near=economia,PIB,total,sector
peso | n | 披索 | m currency bare near=argentino,mexicano,chileno,filipino
pesquisa | n | 研究 | f action 項
pesquisa | n | 搜尋 | f action @tech near=motor,Google,internet,resultado,palavra
pesquisa | n | 調查 | f action 項 near=opinião,eleitor,entrevistado,voto,mercado
pessoa | n | 人 | f human 個
pessoa colectiva | n | 法人 | f org @law
pessoa singular | n | 自然人 | f human @law
pessoal | adj | 個人 | rel
pessoal | n | 人員 | m human 名
piloto | n | 飛行員 | m human 名
piloto | n | 車手 | m human 名 @sport near=corrida,fórmula,prémio,carro,circuito
pior | adj | 更糟 | pre
piscina | n | 游泳池 | f place
pista | n | 跑道 | f road 條 loc=上
pista | n | 線索 | f info 條 near=polícia,investigação,crime,seguir,dar,encontrar
pista | n | 賽道 | f road 條 @sport near=piloto,corrida,carro,circuito
planear | v | 計劃 | inf state
planejar | v | 計劃 | inf state
planeta | n | 行星 | m nature 顆 loc=上
planeta | n | 地球 | m nature loc=上 near=nosso,salvar,aquecimento,clima,proteger,população
plano | n | 計劃 | m method 項
plano | n | 層面 | m abstract loc=上 near=internacional,político,teórico,jurídico
plano | adj | 平坦
planta | n | 植物 | f plant 種
planta | n | 平面圖 | f document 份 near=edifício,cadastral,anexo,terreno,projecto,escala
plataforma | n | 平台 | f system loc=上
plataforma | n | 月台 | f place loc=上 near=comboio,estação,trem,metro
pleno | adj | 完全 | pre
pobre | adj | 貧窮
pobre | adj | 可憐 | before of=human+animal
pobre | n | 窮人 | mf human
poder | n | 權力 | m right 項
poder | n | 力量 | m quality near=mente,amor,palavra,mágico
poder de compra | n | 購買力 | m amount
poder paternal | n | 親權 | m right @law
poderoso | adj | 強大
polícia | n | 警方 | f org bare
polícia | n | 警察 | m human 名
policial | n | 警察 | mf human 名
policial | adj | 警察 | rel
política | n | 政策 | f method 項
política | n | 政治 | f field @politics near=entrar,partido,carreira,religião,interessar,falar,envolver
político | adj | 政治 | rel
político | n | 政治人物 | m human @politics
ponta | n | 尖端 | f place loc=0
ponte | n | 橋 | f road 座
ponte | n | 橋樑 | f abstract 座 near=cultura,cooperação,papel,diálogo
ponto | n | 點 | m abstract
ponto | n | 分 | m unit bare @sport near=marcar,vantagem,somar,classificação,jogo,equipa
ponto | n | 地點 | m place near=encontro,cidade,turístico,recolha,venda
ponto de vista | n | 觀點 | m abstract
ponto percentual | n | 百分點 | m unit 個
população | n | 人口 | f amount
população | n | 居民 | f human bare near=governo,alertar,servir,apelar,informar,necessidade,vida,proteger
popular | adj | 受歡迎
popular | adj | 民間 | rel near=cultura,tradição,festa,crença,arte,sabedoria
popular | adj | 人民 | rel near=república,partido,assembleia,governo,tribunal,banco
popular | adj | 流行 | rel near=música,canção
pôr | v | 放
pôr | v | 把 O 放在 P 上 | prep=em
pôr | v | 把 O 放進 P | prep=em pobj=container+room+vehicle+food+drink
pôr | v | 把 O 放在 P 上 | prep=sobre
pôr | v | 穿上 | obj=clothing
por causa de | prep | 因為 P
por cima de | prep | 在 P 上方
por completo | adv | 完全
por conta de | prep | 由於 P
pôr do sol | n | 日落 | m event
pôr em causa | v | 質疑
pôr em prática | v | 落實
pôr em risco | v | 危及
por enquanto | adv | 暫時 | time
por escrito | adv | 以書面方式
por exemplo | adv | 例如 | sentence
por falta de | prep | 因缺乏 P
por favor | adv | 請 | sentence
por fim | adv | 最後 | sentence
pôr fim | v | 結束 P | prep=a
por força de | prep | 基於 P
por iniciativa de | prep | 由 P 主動
por isso | adv | 因此 | sentence
por meio de | prep | 通過 P
por motivo de | prep | 因 P
por ocasião de | prep | 在 P 之際
por outras palavras | adv | 換言之 | sentence
por outro lado | adv | 另一方面 | sentence
por parte de | prep | 由 P
por sorte | adv | 幸好 | sentence
por sua vez | adv | 則
pôr termo | v | 終止 P | prep=a
por trás de | prep | 在 P 背後
por um lado | adv | 一方面 | sentence
por vezes | adv | 有時 | time
por via de | prep | 通過 P
por volta de | prep | 在 P 左右 | time
pôr-se | v | 落下 | intr near=sol
pôr-se | v | 開始 P | prep=a
porém | adv | 然而 | sentence
porra | phrase | 他媽的
porta | n | 門 | f concrete 扇
porta-voz | n | 發言人 | mf human title pl=porta-vozes
portal | n | 門戶網站 | m system @tech loc=上
portanto | adv | 因此 | sentence
porto | n | 港口 | m place
português | adj | 葡萄牙 | rel
português | n | 葡萄牙人 | m human
português | n | 葡萄牙語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua,chinês,inglês,aula,curso
posição | n | 位置 | f place loc=上
posição | n | 立場 | f abstract near=governo,defender,tomar,assumir,oficial,manifestar,reiterar
posição | n | 地位 | f state near=mercado,dominante,social,liderança,reforçar,jurídico
positivo | adj | 積極
positivo | adj | 陽性 | rel @health near=teste,vírus,covid,testar,amostra
positivo | adj | 正 | rel near=saldo,número,carga,valor
posse | n | 佔有 | f right @law
posse | n | 持有 | f action vo near=arma,droga,documento,ilegal
posse | n | 就職 | f event near=presidente,cerimónia,governo,tomada,discurso
possibilidade | n | 可能性 | f abstract 種
possível | adj | 可能
possuidor | n | 佔有人 | m human @law
possuir | v | 擁有 | state
possuir | v | 具備 | obj=quality near=habilitação,experiência,qualificação state
posterior | adj | 其後
posterior | adj | P 之後 | prep=a
posteriormente | adv | 其後 | time
posto | n | 崗位 | m abstract loc=上
posto | n | 站 | m building near=gasolina,combustível,atendimento,saúde,vacinação,turismo,polícia
posto de trabalho | n | 工作崗位 | m abstract
potencial | n | 潛力 | m quality
potencial | adj | 潛在 | rel
pouco a pouco | adv | 逐漸
povo | n | 人民 | m human bare
povo | n | 民族 | m org near=indígena,antigo,nómada,cultura,língua
praça | n | 廣場 | f place loc=上
praia | n | 海灘 | f nature loc=上
prática | n | 實踐 | f action
prática | n | 做法 | f method 種 near=comum,bom,habitual,melhor,ilegal,comercial
prática | n | 實施 | f action vo @law near=crime,acto,infracção
praticamente | adv | 幾乎
praticar | v | 練習
praticar | v | 作出 | @law near=acto,facto
praticar | v | 實施 | near=crime,infracção,violência
praticar | v | 從事 | near=desporto,actividade,esporte,agricultura
prático | adj | 實用
prático | adj | 實際 | rel near=efeito,experiência,aplicação,resultado
prazer | n | 樂趣 | m feeling
prazo | n | 期限 | m period
precisar | v | 需要 | inf que state
precisar | v | 需要 P | prep=de state
preciso | adj | 準確
preciso | adj | 必要 | pred
preço | n | 價格 | m amount
prédio | n | 樓宇 | m building 幢
prédio | n | 房地產 | m building @law near=rústico,urbano,servidão,serviente,dominante,proprietário
prefeito | n | 市長 | m human title
prefeitura | n | 市政府 | f org
preferência | n | 偏好 | f feeling
preferência | n | 優先權 | f right @law near=direito,exercer,venda,gozar,credor
preferido | adj | 最喜歡
preferir | v | 更喜歡 | state
preferir | v | 寧願 | inf que state
preferir | v | 喜歡 O 多於 P | prep=a state
prejudicar | v | 損害
prejudicar | v | 影響 | @law near=disposto,aplicação,validade state
prejuízo | n | 損失 | m money 項
prejuízo | n | 虧損 | m money @finance near=lucro,trimestre,empresa,registar,líquido
prémio | n | 獎 | m abstract
prémio | n | 獎金 | m money 筆 near=dinheiro,pataca,euro,antiguidade,lotaria
prémio | n | 保費 | m money near=seguro,seguradora,apólice
prender | v | 逮捕
prender | v | 固定 | obj=concrete
prender-se | v | 與 P 有關 | prep=com state
preocupação | n | 擔憂 | f feeling
preocupação | n | 對 P 的擔憂 | f feeling prep=com
preocupado | adj | 擔心
preocupado | adj | 擔心 P | prep=com
preocupar | v | 使 O 擔心 | state
preocupar-se | v | 擔心 | intr state
preocupar-se | v | 擔心 P | prep=com state
preparado | adj | 準備好
preparado | adj | 準備好 P | prep=para
preparar | v | 準備
preparar | v | 為 P 準備 O | prep=para
preparar-se | v | 做準備 | intr
preparar-se | v | 準備 P | prep=para state
prescrição | n | 時效 | f period @law
prescrição | n | 處方 | f document @health near=médico,medicamento,receita
presença | n | 存在 | f state
presença | n | 出席 | f action near=cerimónia,reunião,contar,evento,confirmar,sessão
presente | adj | 本 | rel before
presente | adj | 在場 | pred
presente | adj | 出席 P | prep=em pobj=event
presente | adj | 存在於 P | prep=em
presente | n | 禮物 | m concrete 份
presente | n | 現在 | m time loc=0 near=passado,futuro
presidência | n | 總統職位 | f right
presidência | n | 主席職位 | f right near=conselho,comissão,assembleia,clube,partido,rotativo
presidente | n | 總統 | mf human title
presidente | n | 主席 | mf human title near=conselho,comissão,assembleia,associação,partido,China,chinês,clube,mesa,júri,federação
presidente | n | 總裁 | mf human title near=empresa,grupo,companhia,executivo
presidente | n | 院長 | mf human title near=tribunal,academia
presidente da câmara | n | 市長 | mf human title
preso | n | 囚犯 | m human 名
preso | adj | 被困 | near=trânsito,elevador,escombro,neve
pressão | n | 壓力 | f state loc=下
prestação | n | 提供 | f action vo
prestação | n | 給付 | f money 項 @law near=devedor,credor,obrigação,cumprimento,pecuniário
prestação | n | 分期付款 | f money near=mensal,pagar,empréstimo,banco
prestação | n | 表現 | f action @sport
prestar | v | 提供
prestar | v | 向 P 提供 O | prep=a
prestar | v | 作出 | near=declaração,depoimento,juramento,esclarecimento
prestar atenção | v | 注意 | intr state
prestar atenção | v | 注意 P | prep=a state
prestar contas | v | 報告帳目 | intr
prestar homenagem | v | 向 P 致敬 | prep=a
presumir | v | 推定 | que state
presumir-se | v | 推定 | que state
presunção | n | 推定 | f abstract @law
pretender | v | 打算 | inf state
pretender | v | 希望 | que state
pretender | v | 旨在 | inf subj=abstract+text state
preto | adj | 黑色 | rel
preto | n | 黑色 | m quality
prevenção | n | 預防 | f action vo
prever | v | 預計 | que inf state
prever | v | 規定 | subj=law+document @law state
prever | v | 預測 | near=futuro,tempo,modelo,comportamento,impossível
previdência | n | 社會保障 | f system
previsto | adj | 預定
previsto | adj | P 規定 | prep=em pobj=law+document
previsto | adj | 定於 P | prep=para pobj=time
prima | n | 表姊妹 | f human
primavera | n | 春天 | f period
primeiro-ministro | n | 總理 | m human title @politics fem=primeira-ministra pl=primeiros-ministros
primeiro-ministro | n | 首相 | m human title near=britânico,japonês,Japão,espanhol,Londres,Espanha
primo | n | 表兄弟 | m human
principal | adj | 主要 | rel pre
principalmente | adv | 主要
príncipe | n | 王子 | m human title fem=princesa
princípio | n | 原則 | m law 項
princípio | n | 開始 | m time near=fim,desde,século,mês
prisão | n | 監獄 | f building 所
prisão | n | 監禁 | f action @law near=condenar,ano,pena,punir,mês
prisão | n | 逮捕 | f action near=mandado,ordem,suspeito,flagrante
privacidade | n | 私隱 | f right
privado | adj | 私人 | rel
privado | adj | 私立 | rel near=escola,hospital,universidade,ensino,colégio
privado | adj | 私營 | rel near=sector,empresa,economia
privar | v | 剝奪
privar | v | 剝奪 O 的 P | prep=de
privilégio | n | 特權 | m right 項
privilégio | n | 榮幸 | m feeling near=honra,conhecer,trabalhar
problema | n | 問題 | m abstract
proceder | v | 行事 | intr
proceder | v | 進行 P | prep=a
proceder | v | 來自 P | prep=de state
proceder-se | v | 進行 P | prep=a
processo | n | 過程 | m action
processo | n | 程序 | m method @admin near=disciplinar,administrativo,selecção,eleitoral,legislativo,instaurar,aprovação
processo | n | 訴訟 | m action 宗 @law near=tribunal,juiz,advogado,judicial,réu,arguido,civil,penal,mover
processo | n | 卷宗 | m document near=individual,consultar,arquivar,juntar,remeter
procura | n | 需求 | f amount
procura | n | 對 P 的需求 | f amount prep=por
procurar | v | 尋找
procurar | v | 力求 | inf state
procurar | v | 尋求 | near=ajuda,apoio,solução,refúgio,conselho
procurar | v | 尋找 P | prep=por
produção | n | 生產 | f action vo
produção | n | 產量 | f amount near=aumentar,tonelada,cair,anual,queda,barril
produção | n | 製作 | f action vo near=filme,série,televisão,musical,cinema,vídeo
produto | n | 產品 | m concrete 種
produto | n | 所得 | m money near=multa,venda,reverter,taxa
produtor | n | 生產商 | m agent
produtor | n | 製作人 | m human near=filme,música,cinema,álbum,realizador
produtor | adj | 生產 | rel
produzir | v | 生產
produzir | v | 產生 | obj=abstract
produzir | v | 製作 | obj=art+text
produzir efeitos | v | 產生效力 | intr
professor | n | 教師 | m human title 名 @education
professor | n | 教授 | m human title near=universidade,catedrático,faculdade,doutor,investigador,instituto
professor | n | 老師 | m human title near=meu,nosso,aula,perguntar,turma
profissional | adj | 專業 | rel
profissional | adj | 職業 | rel near=formação,carreira,doença,jogador,futebol,ética,vida,sigilo
profissional | n | 專業人員 | mf human 名
profundo | adj | 深刻
profundo | adj | 深 | rel of=place+concrete
profundo | adj | 深入 | near=análise,estudo,conhecimento,reforma,debate
programa | n | 計劃 | m method 項
programa | n | 節目 | m art near=televisão,rádio,TV,apresentador,canal,assistir,transmitir
programa | n | 程式 | m system @tech near=computador,software,instalar,código,informático
proibir | v | 禁止 | que inf state
proibir | v | 禁止 O P | prep=de state
projecto | n | 項目 | m action
projecto | n | 草案 | m document 份 near=lei,regulamento,diploma,resolução,decreto
projecto de lei | n | 法案 | m law 項 @politics
promessa | n | 承諾 | f info 項
prometer | v | 承諾 | que inf say
prometer | v | 向 P 承諾 O | prep=a
promoção | n | 推廣 | f action vo
promoção | n | 促進 | f action vo near=saúde,desenvolvimento,igualdade,direito,paz
promoção | n | 晉升 | f action near=carreira,cargo,categoria,posto
promoção | n | 促銷 | f event near=desconto,loja,preço,comprar
promover | v | 促進
promover | v | 舉辦 | obj=event
promover | v | 推廣 | obj=concrete+place+art near=turismo,marca,cultura,imagem
promover | v | 晉升 | obj=human
promover | v | 把 O 晉升為 P | prep=a obj=human
pronto | adj | 準備好
pronto | adj | 準備好 P | prep=para
pronto | adj | 願意 P | prep=a
propor | v | 提出
propor | v | 建議 | que inf say
propor | v | 向 P 提出 O | prep=a
propor | v | 提起 | @law near=acção
propor-se | v | 打算 | inf state
propor-se | v | 打算 P | prep=a state
proporção | n | 比例 | f amount
propósito | n | 目的 | m abstract
proposta | n | 建議 | f document 項
proposta | n | 標書 | f document 份 near=concurso,concorrente,adjudicação,caução,abertura
proposta de lei | n | 法案 | f law 項 @politics
propriedade | n | 財產 | f concrete 項
propriedade | n | 所有權 | f right @law near=direito,transmissão,aquisição,posse,transferir,adquirir
propriedade | n | 特性 | f quality @science near=químico,físico,medicinal,material
propriedade | n | 物業 | f building near=hectare,comprar,vender,rural,terreno
propriedade intelectual | n | 知識產權 | f right @law
proprietário | n | 所有人 | m human
proprietário | n | 業主 | m human near=imóvel,casa,apartamento,fracção,edifício,loja,inquilino
próprio | adj | 自己 | pre
próprio | adj | 適合 P | prep=para
prosseguir | v | 繼續 | state
prosseguir | v | 繼續 P | prep=com state
prosseguir | v | 謀求 | near=fim,objectivo,interesse state
protecção | n | 保護 | f action vo
protecção civil | n | 民防 | f field
proteger | v | 保護
proteger | v | 保護 O 免受 P | prep=contra
proteger | v | 保護 O 免受 P | prep=de pobj=event+action+disease
proteger-se | v | 保護自己 | intr
proteger-se | v | 防範 P | prep=de
prova | n | 證據 | f info 項
prova | n | 考試 | f event 次 @education near=escrito,oral,aluno,candidato,nota,conhecimento,estudar
prova | n | 賽事 | f game 項 @sport near=atleta,corrida,vencer,piloto,metro,etapa
provar | v | 證明 | que
provar | v | 品嚐 | obj=food+drink
provar | v | 試穿 | obj=clothing
provavelmente | adv | 很可能
província | n | 省 | f place
provisório | adj | 臨時 | rel
provocar | v | 引起
provocar | v | 造成 | near=morte,dano,morto,ferido,prejuízo,estrago
provocar | v | 挑釁 | obj=human subj=human
próximo | adj | 下一個 | rel before
próximo | adj | 附近 | of=place
próximo | adj | 未來 | rel near=anos,dias,meses,semanas,décadas
próximo | adj | 親近 | of=human
próximo | adj | 接近 P | prep=de
próximo | adj | 靠近 P | prep=a
próximo ano | n | 明年 | m day bare
publicação | n | 公佈 | f action vo
publicação | n | 刊物 | f book 份 near=revista,periódico,científico,editora,mensal
publicação | n | 帖文 | f text 則 near=Facebook,Instagram,Twitter,partilhar
publicar | v | 公佈
publicar | v | 出版 | obj=book
publicar | v | 發表 | near=artigo,estudo,revista,poema,ensaio
publicar | v | 發佈 | near=foto,vídeo,mensagem,Twitter,Facebook,Instagram
publicidade | n | 廣告 | f text
publicidade | n | 公開 | f action @law near=acto,registo,princípio
público | adj | 公共 | rel
público | adj | 公開 | pred
público | adj | 公立 | rel near=escola,hospital,universidade,ensino
público | n | 公眾 | m human bare
público | n | 觀眾 | m human near=espectáculo,concerto,filme,palco,aplaudir,estádio,teatro
quadro | n | 框架 | m system loc=內
quadro | n | 畫 | m art 幅 near=pintar,pintor,museu,parede,pintura,pendurar
quadro | n | 編制 | m system @admin near=pessoal,lugar,nomeação,funcionário
quadro | n | 表 | m document near=anexo,seguinte,constar,coluna
quadro | n | 黑板 | m furniture near=escrever,professor,giz,aula
quadro | n | 病情 | m state @health near=clínico,estável,paciente,grave
qualidade | n | 質量 | f quality
qualidade | n | 質素 | f quality near=vida,ensino,serviço,ar
qualidade | n | 身份 | f state near=herdeiro,sócio,representante,membro
quantidade | n | 數量 | f amount
quarto | n | 房間 | m room
quase | adv | 幾乎
que pena | phrase | 真可惜
quebrar | v | 打破
quebrar | v | 壞 | intr
quebrar | v | 摔斷 | obj=body
quebrar | v | 違背 | near=promessa,regra,acordo,juramento
queda | n | 下跌 | f event
queda | n | 跌倒 | f event near=idoso,sofrer,escada,ferir,lesão
queda | n | 墜毀 | f event near=avião,helicóptero,aeronave
queda | n | 倒台 | f event near=regime,governo,império,muro,ditadura
quente | adj | 熱 | rel
quente | adj | 炎熱 | near=clima,verão,tempo,dia,seco
quente | adj | 暖和 | of=clothing
querer | v | 想要 | state
querer | v | 想 | inf state
querer | v | 希望 | que state
querer dizer | v | 意思是 | que state
querido | adj | 親愛 | pre
questão | n | 問題 | f abstract
quota | n | 份額 | f amount
quota | n | 股 | f money @law near=sócio,sociedade,capital,cessão
quota | n | 配額 | f amount near=importação,exportação,pesca,trabalhador
quota | n | 會費 | f money near=associado,jóia,pagar
rádio | n | 電台 | f org
rádio | n | 收音機 | m device 部
rádio | n | 無線電 | m system near=onda,sinal,frequência,comunicação
rainha | n | 女王 | f human title
rapariga | n | 女孩 | f human
rapaz | n | 男孩 | m human
rapidamente | adv | 迅速
rápido | adj | 快速
rápido | adj | 快 | pred
rápido | adv | 快
razão | n | 原因 | f abstract
razão | n | 理性 | f quality near=emoção,fé,filosofia
razoável | adj | 合理
reacção | n | 反應 | f action
reacção | n | 對 P 的反應 | f action prep=a
real | adj | 真實
real | adj | 實際 | rel of=amount+money near=situação,necessidade,crescimento
real | adj | 皇家 | rel near=família,palácio,rei,rainha,academia,coroa
real | n | 雷亞爾 | m currency bare pl=reais
realidade | n | 現實 | f state
realização | n | 舉行 | f action vo
realização | n | 進行 | f action vo near=estudo,obra,teste,exame,trabalho,análise,inspecção
realização | n | 實現 | f action vo near=sonho,objectivo,fim,direito
realização | n | 成就 | f abstract 項 near=pessoal,maior,profissional
realizar | v | 進行
realizar | v | 舉行 | obj=event
realizar | v | 實現 | near=sonho,objectivo,desejo,meta,ambição
realizar | v | 執導 | near=filme,documentário
realizar-se | v | 舉行
realmente | adv | 確實
receber | v | 收到
receber | v | 獲得 | near=prémio,apoio,subsídio,título,medalha,autorização,voto,ajuda
receber | v | 接待 | obj=human
receber | v | 接受 | near=tratamento,formação,educação,vacina,cuidado
receber | v | 收取 | obj=money
receber | v | 從 P 收到 O | prep=de pobj=agent
receber alta | v | 出院 | intr @health
receita | n | 收入 | f money @finance
receita | n | 食譜 | f text 份 near=bolo,cozinha,ingrediente,prato,cozinhar,delicioso
receita | n | 處方 | f document 張 @health near=médico,medicamento,farmácia
recente | adj | 最近
recentemente | adv | 最近 | time
receptor | n | 接收器 | m device
receptor | n | 受體 | m substance @science near=célula,proteína,hormona
reclamar | v | 抱怨 | que
reclamar | v | 抱怨 P | prep=de
reclamar | v | 要求 | obj=money+right+action
reclamar | v | 對 P 提出聲明異議 | prep=de @law
recolher | v | 收集
recolher | v | 回收 | near=lixo,resíduo,produto,lote
recomendar | v | 建議 | que inf say
recomendar | v | 推薦 | obj=concrete+place+text+art+human
recomendar | v | 向 P 推薦 O | prep=a
reconhecer | v | 承認 | que say
reconhecer | v | 認出 | obj=human+body
reconhecer | v | 認可 | near=diploma,habilitação,mérito,qualificação,curso,trabalho
reconhecer | v | 承認 O 為 P | prep=como
reconhecimento | n | 認可 | m action vo
reconhecimento | n | 識別 | m action @tech near=facial,voz,imagem
reconhecimento | n | 承認 | m action vo @law near=direito,independência,paternidade,dívida
recuperar | v | 恢復
recuperar | v | 康復 | intr subj=human
recuperar | v | 復甦 | intr near=economia,mercado,turismo
recuperar | v | 找回 | obj=concrete+money
recuperar | v | 修復 | obj=building
recuperar | v | 從 P 中恢復 | prep=de
recuperar-se | v | 康復 | intr
recuperar-se | v | 從 P 中恢復 | prep=de
recurso | n | 資源 | m abstract 種
recurso | n | 上訴 | m action 項 @law near=interpor,tribunal,decisão,sentença,caber,provimento,contencioso
recurso | n | 功能 | m system @tech near=aplicativo,usuário,software,versão
recursos humanos | n | 人力資源 | m abstract plural
recusar | v | 拒絕 | inf
recusar-se | v | 拒絕 | intr
recusar-se | v | 拒絕 P | prep=a state
rede | n | 網絡 | f system
rede | n | 網 | f tool 張 near=pesca,peixe,bola,baliza,pescador
rede social | n | 社交網絡 | f system loc=上
redução | n | 減少 | f action vo
reduzido | adj | 較少
reduzir | v | 減少
reduzir | v | 降低 | obj=amount near=custo,risco,preço,taxa,imposto
reduzir | v | 把 O 減至 P | prep=para
reduzir | v | 把 O 減至 P | prep=a
reduzir-se | v | 減少 | intr
referência | n | 參考 | f info
referência | n | 提及 P | f action prep=a
referido | adj | 上述 | rel pre
referir | v | 指出 | que say
referir | v | 提及 | obj=agent+abstract+text
referir-se | v | 指 P | prep=a state
referir-se | v | 提到 P | prep=a subj=human
reforma | n | 改革 | f action 項
reforma | n | 退休 | f state near=idade,pensão,trabalhador,antecipado,velhice
reforma | n | 翻新 | f action near=casa,obra,prédio,estádio,apartamento
região | n | 地區 | f place
regime | n | 制度 | m system
regime | n | 政權 | m org @politics near=ditadura,militar,autoritário,derrubar,queda,sírio,comunista,oposição
regional | adj | 區域 | rel
registar | v | 錄得
registar | v | 登記 | obj=agent+vehicle+building+right+document
registar | v | 記錄 | obj=info+art
registar-se | v | 錄得
registar-se | v | 登記 | intr subj=human
registo | n | 登記 | m action 項
registo | n | 紀錄 | m document 項 near=histórico,manter,médico,criminal,chamada,desde
registrar | v | 記錄
registrar | v | 錄得 | obj=amount+event near=aumento,queda,crescimento,caso,alta
registrar | v | 登記 | obj=agent+vehicle+building+right
registrar-se | v | 註冊 | intr
registro | n | 登記 | m action 項
registro | n | 紀錄 | m document 項 near=histórico,manter,médico,chamada,desde
regra | n | 規則 | f law 項
regressar | v | 返回 | intr
regressar | v | 返回 P | prep=a
regressar | v | 從 P 返回 | prep=de
regular | v | 規範
regular | v | 調節 | near=temperatura,pressão,volume,corpo,hormona
regular | adj | 定期 | rel
regular | adj | 正規 | rel near=ensino,exército,situação
regular-se | v | 受 P 規範 | prep=por state
rei | n | 國王 | m human title fem=rainha
reino | n | 王國 | m country
relação | n | 關係 | f state 種
relação | n | 與 P 的關係 | f state prep=com
relação | n | P 之間的關係 | f state prep=entre
relação | n | 清單 | f document 份 near=bens,nominal,anexo
relacionado | adj | 相關 | rel
relacionado | adj | 與 P 有關 | prep=com
relacionado | adj | 與 P 有關 | prep=a
relacionamento | n | 關係 | m state 段
relacionar | v | 聯繫
relacionar | v | 把 O 與 P 聯繫起來 | prep=com
relacionar-se | v | 與 P 有關 | prep=com state
relacionar-se | v | 與 P 交往 | prep=com subj=human state
relatar | v | 報告 | que say
relatar | v | 講述 | near=história,experiência,episódio
relativamente | adv | 相對 | degree
relativamente a | prep | 關於 P
relativo | adj | 相對 | rel
relativo | adj | 關於 P | prep=a
relatório | n | 報告 | m document 份
relevante | adj | 重要
relevante | adj | 相關 | rel near=informação,documento,dado,legislação
relevante | adj | 與 P 相關 | prep=para
religião | n | 宗教 | f field 種
religioso | adj | 宗教 | rel
religioso | adj | 虔誠 | pred of=human
remover | v | 移除
remover | v | 從 P 移除 O | prep=de
remuneração | n | 報酬 | f money
renda | n | 租金 | f money
renda | n | 收入 | f money near=baixo,família,imposto,distribuição,capita,desigualdade
rendimento | n | 收入 | m money
rendimento | n | 收益 | m money @finance near=investimento,juro,capital,obrigação
rendimento | n | 表現 | m quality near=escolar,atleta,aluno,desportivo
renúncia | n | 放棄 | f action vo
renúncia | n | 放棄 P | f action prep=a
renúncia | n | 辭職 | f action near=presidente,ministro,cargo
renunciar | v | 辭職 | intr
renunciar | v | 放棄 P | prep=a
renunciar | v | 辭去 P | prep=a near=cargo,presidência,mandato
repetir | v | 重複 | que
repetir-se | v | 重演 | intr
representação | n | 代表 | f action
representação | n | 代理 | f action @law near=poder,legal,procuração,voluntário
representação | n | 表現 | f art near=gráfico,imagem,visual,artístico
representante | n | 代表 | mf human 名
representante | n | 代理人 | mf human @law near=legal,representado,menor,procuração
representar | v | 代表 | state
representar | v | 佔 | obj=amount+unit near=cento,total,metade,terço state
representar | v | 構成 | near=ameaça,risco,perigo,desafio state
representar | v | 描繪 | subj=art state
reproduzir | v | 複製
reproduzir | v | 播放 | near=vídeo,música,áudio,som
reproduzir-se | v | 繁殖 | intr
república | n | 共和國 | f country
requerer | v | 申請 | que inf
requerer | v | 向 P 申請 O | prep=a
requerer | v | 需要 | subj=abstract+concrete state
requerimento | n | 申請 | m document 份 @admin
requisito | n | 要求 | m abstract 項
requisito | n | 要件 | m abstract 項 @law
reserva | n | 儲備 | f money
reserva | n | 預訂 | f action @travel near=hotel,mesa,fazer,cancelar,voo,quarto,bilhete
reserva | n | 保護區 | f place near=natural,indígena,floresta,biosfera,parque
reserva | n | 保留 | f action @law near=propriedade,usufruto,sob,formular
reservar | v | 預訂
reservar | v | 保留 | obj=right
reservar | v | 為 P 預留 O | prep=para
residência | n | 住所 | f building
residência | n | 居留 | f state @admin near=autorização,direito,fixação,permanente,visto,temporário
residente | n | 居民 | mf human 名
residente | adj | 居住在 P | prep=em
residente | adj | 常住 | rel
resistência | n | 抵抗 | f action
resistência | n | 耐力 | f quality near=físico,força,treino,atleta
resistência | n | 抗藥性 | f quality @health near=antibiótico,bactéria
resolução | n | 決議 | f document 項
resolução | n | 解決 | f action vo near=problema,conflito,litígio,crise,disputa
resolução | n | 解除 | f action vo @law near=contrato,incumprimento
resolução | n | 解像度 | f amount @tech near=imagem,ecrã,alto,pixel,tela
resolver | v | 解決
resolver | v | 決定 | inf que
resolver | v | 解除 | @law near=contrato
respectivamente | adv | 分別
respectivo | adj | 有關 | rel pre
respeitar | v | 尊重 | state
respeitar | v | 遵守 | obj=law near=regra,prazo,limite,norma
respeitar | v | 涉及 P | prep=a state
respeito | n | 尊重 | m feeling
respeito | n | 對 P 的尊重 | m feeling prep=por
respiratório | adj | 呼吸道 | rel @health
responder | v | 回答 | que say
responder | v | 回答 P | prep=a
responder | v | 回應 P | prep=a pobj=action+event+state
responder | v | 回覆 P | prep=a near=carta,mensagem,email,e-mail,ofício
responder | v | 對 P 負責 | prep=por state
responsabilidade | n | 責任 | f right 項
responsabilidade | n | 對 P 的責任 | f right prep=por
responsável | n | 負責人 | mf human
responsável | adj | 負責
responsável | adj | 負責 P | prep=por
resposta | n | 回應 | f info
resposta | n | 答案 | f info near=pergunta,certo,correcto,errado,saber,encontrar
resposta | n | 對 P 的回應 | f info prep=a
restante | adj | 其餘 | pre
restante | n | 其餘部分 | m abstract bare
restaurante | n | 餐廳 | m building 間
restituição | n | 返還 | f action vo @law
restituir | v | 返還
restituir | v | 把 O 返還給 P | prep=a
resto | n | 其餘部分 | m abstract bare
restrição | n | 限制 | f state 項
restrição | n | 對 P 的限制 | f state 項 prep=a
restringir | v | 限制
restringir-se | v | 僅限於 P | prep=a state
resultado | n | 結果 | m abstract
resultado | n | 成績 | m abstract near=bom,escolar,aluno,excelente,atleta,exame
resultado | n | 業績 | m amount @finance near=lucro,trimestre,líquido,financeiro
resultante | adj | 由此產生
resultante | adj | 因 P 而產生 | prep=de
resultar | v | 奏效 | intr
resultar | v | 源於 P | prep=de state
resultar | v | 導致 P | prep=em
retirar | v | 取出
retirar | v | 從 P 中取出 O | prep=de
retirar | v | 撤回 | near=queixa,proposta,pedido,candidatura,apoio,acusação
retirar | v | 撤離 | obj=human+org
retirar | v | 從 P 撤離 O | prep=de obj=human+org
retirar-se | v | 退出 | intr
retirar-se | v | 退出 P | prep=de
reunião | n | 會議 | f event 次 loc=上
reunir | v | 匯集
reunir | v | 具備 | near=requisito,condição state
reunir | v | 收集 | obj=info+document
reunir | v | 開會 | intr
reunir | v | 與 P 會面 | prep=com
reunir-se | v | 開會 | intr
reunir-se | v | 聚集 | intr near=multidão,manifestante,praça,família,amigo,milhar
reunir-se | v | 與 P 會面 | prep=com
revelar | v | 透露 | que say
revelar | v | 顯示 | que subj=text+action+amount state
revelar | v | 向 P 透露 O | prep=a
revelar-se | v | 顯得 | state
revisão | n | 修訂 | f action vo
revisão | n | 檢修 | f action near=carro,motor,oficina
revisão | n | 再審 | f action @law near=sentença,recurso
revista | n | 雜誌 | f book 本 loc=上
revogação | n | 廢止 | f action vo @law
revogar | v | 廢止 | @law
revogar | v | 撤銷 | near=licença,autorização,decisão,mandato,doação,visto,procuração
revolução | n | 革命 | f event 場
ribeiro | n | 小溪 | m nature 條
rico | adj | 富有
rico | adj | 豐富 | of=abstract+text
rico | adj | 富含 P | prep=em
rico | n | 富人 | m human
rio | n | 河流 | m nature 條
rir | v | 笑 | intr
rir | v | 嘲笑 P | prep=de
rir-se | v | 笑 | intr
risco | n | 風險 | m state
rock | n | 搖滾樂 | m art
rosto | n | 臉 | m body 張 loc=上
rotunda | n | 圓形地 | f road
roubar | v | 偷
roubar | v | 搶劫 | obj=agent+building
roubar | v | 從 P 偷走 O | prep=a
roubar | v | 從 P 偷走 O | prep=de pobj=agent+place
roupa | n | 衣服 | f clothing 件
rua | n | 街道 | f road 條 loc=上
ruim | adj | 糟糕
rural | adj | 農村 | rel
russo | adj | 俄羅斯 | rel
russo | n | 俄羅斯人 | m human
russo | n | 俄語 | m language near=falar,aprender,estudar,traduzir,escrever,ensinar,língua
saber | v | 知道 | que state
saber | v | 會 | inf state
saber | v | 知道 P | prep=de state
saber | v | 了解 P | prep=sobre state
saber | n | 知識 | m info
saída | n | 出口 | f place
saída | n | 離開 | f action near=governo,ministro,após,anunciar,cargo,treinador
saída | n | 出境 | f action near=entrada,fronteira,passaporte,visitante
saída | n | 出路 | f method near=crise,solução,encontrar,único
sair | v | 離開 | intr
sair | v | 出去 | intr near=noite,jantar,passear,querer,hoje
sair | v | 離開 P | prep=de
sair | v | 和 P 出去 | prep=com
sair de casa | v | 出門 | intr
sala | n | 房間 | f room
sala | n | 客廳 | f room near=sofá,casa,cozinha,quarto,televisão
sala | n | 廳 | f room near=concerto,exposição,cinema,espectáculo,conferência
sala de aula | n | 課室 | f room 間 @education
sala de estar | n | 客廳 | f room
sala de reuniões | n | 會議室 | f room 間
salário | n | 工資 | m money
salário mínimo | n | 最低工資 | m money
salvar | v | 拯救
salvar | v | 儲存 | @tech obj=document+info
salvar | v | 把 O 從 P 中救出 | prep=de
sangue | n | 血液 | m substance @health
santo | n | 聖人 | m human
santo | adj | 神聖
satisfazer | v | 滿足
satisfazer | v | 符合 | near=requisito,condição,critério state
satisfazer | v | 清償 | @law near=dívida,crédito,encargo
satisfeito | adj | 滿意
satisfeito | adj | 對 P 滿意 | prep=com
saúde | n | 健康 | f state @health
saúde | n | 衛生 | f field @health near=ministério,serviço,autoridade,ministro,organização,público,departamento
saúde | n | 醫療 | f field @health near=sistema,cuidado,profissional,seguro,unidade,plano
secretário | n | 秘書 | m human title
secretário | n | 司長 | m human title @admin near=Macau,RAEM,despacho,economia,finanças,tutela
secretário | n | 部長 | m human title near=americano,norte-americano,tesouro,defesa,EUA
secretário-geral | n | 秘書長 | m human title fem=secretária-geral pl=secretários-gerais
sector | n | 行業 | m field
sector | n | 部門 | m org near=público,privado,chefe
século | n | 世紀 | m period 個
sede | n | 總部 | f building
sede | n | 住所 | f place @law near=sociedade,associação,estatuto
sede | n | 口渴 | f feeling near=fome,água,beber,matar
segredo | n | 秘密 | m info
seguido | adj | 連續
seguinte | adj | 下列 | rel
seguinte | adj | 下一 | rel near=ano,fase,passo,etapa,página,número
seguir | v | 跟隨
seguir | v | 遵循 | obj=abstract+text
seguir | v | 沿着 | obj=road state
seguir | v | 前往 P | prep=para
seguir-se | v | 隨之而來 | intr
segundo | n | 秒 | m period bare
segurança | n | 安全 | f state
segurança | n | 保安員 | m human 名
segurança social | n | 社會保障 | f system
segurar | v | 握住
seguro | adj | 安全
seguro | adj | 確信 P | prep=de
seguro | n | 保險 | m money 份 @finance
selecção | n | 挑選 | f action vo
selecção | n | 國家隊 | f org 支 @sport near=futebol,jogador,mundial,jogo,treinador,nacional
selecção | n | 甄選 | f action @admin near=concurso,método,recrutamento,candidato
seleccionar | v | 選擇
sem dúvida | adv | 無疑
sem prejuízo de | prep | 在不影響 P 的情況下
semana | n | 星期 | f period 個
semana passada | n | 上週 | f day bare
semelhante | adj | 類似
semelhante | adj | 與 P 相似 | prep=a
sempre | adv | 總是
senador | n | 參議員 | m human title @politics
senhor | n | 先生 | m human title
senhora | n | 女士 | f human title
sentado | adj | 坐着
sentado | adj | 坐在 P 上 | prep=em
sentar | v | 坐 | intr
sentar | v | 坐在 P 上 | prep=em
sentar-se | v | 坐下 | intr
sentar-se | v | 坐在 P 上 | prep=em
sentença | n | 判決 | f document 項 @law
sentido | n | 意義 | m abstract loc=上
sentido | n | 方向 | m abstract near=trânsito,contrário,oposto,via,circular,inverso
sentido | n | 意思 | m abstract near=palavra,frase,literal,expressão,interpretar
sentimento | n | 感情 | m feeling 種
sentimento | n | 感覺 | m feeling 種 near=culpa,insegurança,estranho,pertença
sentir | v | 感到 | que state
sentir falta | v | 想念 P | prep=de state
sentir-se | v | 感到 | state
separação | n | 分離 | f action
separação | n | 分居 | f state near=casal,divórcio,cônjuge,casamento
separar | v | 分開
separar | v | 把 O 與 P 分開 | prep=de
separar-se | v | 分開 | intr
separar-se | v | 與 P 分開 | prep=de
sequência | n | 序列 | f abstract
sequer | adv | 甚至
ser | n | 生物 | m animal
ser alvo | v | 受到 P | prep=de
ser eleito | v | 當選
ser humano | n | 人類 | m human
ser preciso | v | 需要 | inf que state
ser vivo | n | 生物 | m animal
série | n | 系列 | f abstract group bare
série | n | 劇集 | f art 部 near=televisão,episódio,temporada,TV,actor,Netflix,assistir,personagem
sério | adj | 嚴重
sério | adj | 認真 | of=human
serviço | n | 服務 | m action 項
serviço | n | 部門 | m org @admin near=dirigente,competente,entidade,organismo,director,chefe,orgânica
servidão | n | 地役權 | f right @law
servidor | n | 伺服器 | m device 台 @tech
servidor | n | 公務員 | m human 名 near=público,salário,federal,greve,municipal
servir | v | 服務
servir | v | 供應 | obj=food+drink
servir | v | 用於 P | prep=para state
servir | v | 作為 P | prep=de state
servir | v | 作為 P | prep=como state
servir | v | 服役 | intr near=exército,marinha,militar,guerra
servir-se | v | 利用 P | prep=de
sessão | n | 會議 | f event 次 loc=上
sessão | n | 場次 | f event near=cinema,filme,espectáculo,bilhete
sessão | n | 交易日 | f period @finance near=bolsa,índice,fechar
sexo | n | 性別 | m quality
sexo | n | 性行為 | m action near=fazer,seguro,praticar,preservativo,oral
sexual | adj | 性 | rel
show | n | 演出 | m event 場
significado | n | 意義 | m abstract
significado | n | 意思 | m abstract near=palavra,nome,expressão,frase
significar | v | 意味着 | que state
significativo | adj | 顯著
silêncio | n | 沉默 | m state
silêncio | n | 寂靜 | m state near=noite,barulho,som,absoluto
sim | phrase | 是的
similar | adj | 類似
similar | adj | 與 P 類似 | prep=a
simples | adj | 簡單
simplesmente | adv | 只是
sinal | n | 信號 | m info
sinal | n | 跡象 | m info near=mostrar,recuperação,vida,haver,dar,doença,violência
sinal | n | 標誌 | m concrete near=trânsito,estrada,proibição
sinal | n | 定金 | m money @law near=promessa,dobro,promitente,pagamento
sinto muito | phrase | 很抱歉
sintoma | n | 症狀 | m disease 種 @health
sistema | n | 系統 | m system
sistema | n | 制度 | m system near=político,jurídico,eleitoral,fiscal,educativo,judicial,capitalista,social
site | n | 網站 | m system @tech loc=上
sítio | n | 地方 | m place
sítio | n | 網站 | m system @tech loc=上 near=internet,electrónico,web
sítio | n | 遺址 | m place near=arqueológico,histórico
situação | n | 情況 | f state 種 loc=下
situação | n | 局勢 | f state near=político,guerra,tensão,internacional,conflito
situado | adj | 位於 P | prep=em
situar | v | 定位
situar-se | v | 位於 P | prep=em state
situar-se | v | 處於 P | prep=em subj=amount+money state
sobretudo | adv | 尤其
sobrevivência | n | 生存 | f state
social | adj | 社會 | rel
social | adj | 社交 | rel near=rede,média,mídia,distanciamento,plataforma
sociedade | n | 社會 | f org loc=上
sociedade | n | 公司 | f org 間 near=sócio,capital,anónimo,quota,accionista,sede,limitada,comercial,gerente,administrador
sociedade civil | n | 公民社會 | f org
sócio | n | 股東 | m human 名
sócio | n | 會員 | m human 名 near=clube,associação,cartão
sócio | n | 合夥人 | m human 名 near=escritório,advogado,negócio,fundador
sofrer | v | 遭受
sofrer | v | 受苦 | intr
sofrer | v | 患有 P | prep=de state
sofrer | v | 受 P 困擾 | prep=com state
sofrer | v | 經歷 | near=alteração,mudança,transformação,modificação
software | n | 軟件 | m system @tech
sol | n | 太陽 | m nature
sol | n | 陽光 | m nature loc=下 near=praia,exposição,apanhar,pele
soldado | n | 士兵 | m human 名
solicitar | v | 要求 | que inf
solicitar | v | 向 P 要求 O | prep=a
solicitar | v | 申請 | obj=document near=visto,autorização,licença,subsídio
solo | n | 土壤 | m substance
solo | n | 地面 | m place loc=上 near=cair,avião,metro,altura,tocar
solo | n | 獨奏 | m art near=guitarra,piano,violino
solução | n | 解決方案 | f method
solução | n | P 的解決方案 | f method prep=para
solução | n | 溶液 | f substance @science near=aquoso,ácido,água,concentração
som | n | 聲音 | m quality
somente | adv | 僅
sonhar | v | 做夢 | intr
sonhar | v | 夢見 P | prep=com
sonhar | v | 夢想 P | prep=em state
sonho | n | 夢想 | m abstract
sonho | n | 夢 | m abstract near=dormir,noite,acordar,pesadelo,estranho
sorrir | v | 微笑 | intr
sorte | n | 運氣 | f state
sozinho | adj | 獨自一人
sozinho | adv | 獨自
suar | v | 出汗 | intr
subir | v | 上升 | intr
subir | v | 爬上 | obj=place+concrete
subir | v | 上漲 | intr near=preço,renda,acção,bolsa,custo
subir | v | 提高 | obj=amount+money
subir | v | 升至 P | prep=para
subir | v | 登上 P | prep=a pobj=place+concrete
submeter | v | 提交
submeter | v | 把 O 提交 P | prep=a
submeter | v | 使 O 接受 P | prep=a obj=human
submeter-se | v | 接受 P | prep=a
subsequente | adj | 隨後
subsequente | adj | P 之後 | prep=a
subsídio | n | 津貼 | m money 項
substancial | adj | 重大
substancial | adj | 實質 | rel @law
substituição | n | 替換 | f action vo
substituir | v | 取代
substituir | v | 更換 | subj=human obj=concrete
substituir | v | 接替 | obj=human
substituir | v | 以 P 取代 O | prep=por
sucessão | n | 繼承 | f action @law
sucessão | n | 連串 | f abstract group bare near=acontecimento,erro,evento,escândalo
sucesso | n | 成功 | m state
suficiente | adj | 足夠
suficiente | adj | 足以 P | prep=para
sugerir | v | 建議 | que inf say
sugerir | v | 表明 | que subj=text+action+amount state
sugerir | v | 向 P 建議 O | prep=a
sugestão | n | 建議 | f info 項
sui generis | adj | 獨特
sujeitar | v | 約束
sujeitar | v | 使 O 接受 P | prep=a
sujeitar-se | v | 接受 P | prep=a
sujeito | adj | 受 P 約束 | prep=a
sujeito | adj | 須經 P | prep=a near=aprovação,autorização,registo,homologação,confirmação,licenciamento
sujeito | adj | 須繳納 P | prep=a pobj=money
sujeito | n | 主體 | m human
sujeito | n | 傢伙 | m human near=aquele,estranho,simpático
sul | n | 南部 | m place loc=0
sul | adj | 南 | rel
super | adj | 超級 | rel pre
super | adv | 非常 | degree
superar | v | 克服
superar | v | 超過 | obj=amount+money+unit+agent near=expectativa,recorde,marca
superfície | n | 表面 | f place loc=上
superfície | n | 面積 | f amount near=quadrado,hectare,total
superior | adj | 高級 | rel
superior | adj | 高於 P | prep=a
superior | adj | 上 | rel near=parte,piso,andar,lábio,membro,canto
superior | n | 上級 | m human
suportar | v | 承受
suportar | v | 承擔 | obj=money
suportar | v | 忍受 | obj=human+feeling+disease
suportar | v | 支援 | @tech state
suporte | n | 支援 | m action
suporte | n | 載體 | m concrete near=papel,electrónico,digital,informático
suporte | n | 支架 | m tool near=parede,metal,fixar
surgir | v | 出現 | intr
surpresa | n | 驚喜 | f feeling
surpresa | n | 意外 | f feeling near=desagradável,sem,causar,nenhum
suspeita | n | 懷疑 | f feeling
suspeito | n | 嫌疑人 | m human 名
suspeito | adj | 可疑
suspeito | adj | 涉嫌 P | prep=de
suspeito | adj | 疑似 | rel near=caso
suspender | v | 暫停
suspender | v | 中止 | @law
suspender | v | 把 O 停職 | obj=human
talvez | adv | 也許
tamanho | n | 大小 | m amount
tamanho | n | 尺碼 | m amount near=roupa,sapato,camisa,vestido,calças
tarde | n | 下午 | f day
tarde | adv | 晚
tarefa | n | 任務 | f action 項
taxa | n | 比率 | f amount
taxa | n | 費用 | f money 項 near=pagar,pagamento,cobrar,isenção,inscrição,pataca,isento,emissão
taxa | n | 稅率 | f amount near=imposto,IVA,tributação
taxa de câmbio | n | 匯率 | f amount @finance
taxa de crescimento | n | 增長率 | f amount
taxa de desemprego | n | 失業率 | f amount
taxa de juro | n | 利率 | f amount @finance
teatro | n | 劇院 | m building 座
teatro | n | 戲劇 | m art near=peça,cinema,dança,música,actor,grupo
técnica | n | 技術 | f method 種
técnico | adj | 技術 | rel
técnico | n | 技術員 | m human 名
técnico | n | 教練 | m human title @sport near=equipa,time,selecção,clube,jogador,jogo
tecnologia | n | 技術 | f field 項
tecnologia | n | 科技 | f field near=ciência,empresa,inovação,sector,gigante
tecnológico | adj | 科技 | rel
tela | n | 屏幕 | f device loc=上
tela | n | 畫布 | f art 幅 near=pintar,óleo,pintor,pintura
telefone | n | 電話 | m device 部
telefone celular | n | 手機 | m device 部
telemóvel | n | 手機 | m device 部
televisão | n | 電視 | f device 台 loc=上
tema | n | 主題 | m abstract
tema | n | 議題 | m abstract near=debate,discutir,reunião,abordar,discussão
templo | n | 廟宇 | m building 座
tempo | n | 時間 | m time 段
tempo | n | 天氣 | m state near=chuva,sol,frio,quente,previsão,chover,nublado,mau,vento
tempo | n | 時代 | m period near=antigo,moderno,romano,colonial
temporada | n | 賽季 | f period @sport
temporada | n | 季 | f period bare near=série,episódio,televisão,estrear
temporada | n | 季節 | f period near=alto,baixo,chuva,furacão,turista
temporário | adj | 臨時 | rel
tendência | n | 趨勢 | f abstract 種
tendo em conta | prep | 考慮到 P
tendo em vista | prep | 為了 P
tentar | v | 嘗試 | state
tentar | v | 試圖 | inf state
tentativa | n | 嘗試 | f action 次
teoria | n | 理論 | f abstract 種
ter a certeza | v | 確定 | que state
ter a certeza | v | 確定 P | prep=de state
ter a intenção | v | 打算 P | prep=de state
ter a ver | v | 與 P 有關 | prep=com state
ter acesso | v | 獲得 P | prep=a state
ter alta | v | 出院 | intr @health
ter certeza | v | 確定 | que state
ter certeza | v | 確定 P | prep=de state
ter como objectivo | v | 旨在 | inf state
ter conhecimento | v | 知悉 | que state
ter conhecimento | v | 知悉 P | prep=de state
ter consciência | v | 意識到 P | prep=de state
ter cuidado | v | 小心 | intr state
ter cuidado | v | 小心 P | prep=com state
ter dificuldade | v | 難以 P | prep=em state
ter direito | v | 有權 P | prep=a state
ter em conta | v | 考慮 | que state
ter em vista | v | 旨在 | inf state
ter fome | v | 餓 | intr
ter frio | v | 覺得冷 | intr state
ter graça | v | 有趣 | intr state
ter início | v | 開始 | intr
ter lugar | v | 舉行 | intr
ter medo | v | 害怕 | que state
ter medo | v | 害怕 P | prep=de state
ter o direito | v | 有權 P | prep=de state
ter origem | v | 源於 P | prep=em state
ter por objectivo | v | 旨在 | inf state
ter razão | v | 說得對 | intr state
ter sede | v | 口渴 | intr state
ter sede | v | 總部設於 P | prep=em state
ter sorte | v | 走運 | intr state
ter sucesso | v | 取得成功 | intr
ter vontade | v | 想 P | prep=de state
terceiro | n | 第三人 | m human @law
terminal | n | 客運站 | m building
terminal | n | 碼頭 | m building near=marítimo,porto,contentor,ferry,barco
terminal | n | 航站樓 | m building near=aeroporto,voo,avião
terminal | n | 終端機 | m device @tech
terminal | adj | 末期 | rel
terminar | v | 結束
terminar | v | 屆滿 | near=prazo
terminar | v | 完成 | obj=text+art near=trabalho,curso,tarefa,obra,estudo
terminar | v | 以 P 結束 | prep=com
termo | n | 術語 | m text
termo | n | 屆滿 | m event near=prazo,contrato,mandato,período
termo | n | 條款 | m text near=condição,uso,aceitar,serviço,acordo
terra | n | 土地 | f nature 片 loc=上
terra | n | 地球 | f nature loc=上 near=planeta,sol,lua,órbita,espaço,atmosfera,asteróide
terra | n | 陸地 | f nature loc=上 near=mar,navio,barco,ar
terra | n | 家鄉 | f place near=natal,meu,regressar,saudade
terra natal | n | 故鄉 | f place
terreno | n | 土地 | m place 幅 loc=上
terreno | n | 地形 | m nature near=montanhoso,acidentado,plano,irregular
território | n | 領土 | m place
território | n | 地區 | m place near=Macau,residente,país,administração
testador | n | 遺囑人 | m human @law
testamento | n | 遺囑 | m document 份 @law
testar | v | 測試
testar | v | 檢測 | @health
teste | n | 測試 | m action 項
teste | n | 檢測 | m action 次 @health near=positivo,negativo,vírus,covid,sangue,nucleico
teste | n | 測驗 | m event 次 @education near=aluno,nota,escola,professor,matemática
testemunha | n | 證人 | f human 名 @law
testemunha | n | 目擊者 | f human 名 near=acidente,ver,contar,relatar,local
texto | n | 文本 | m text 份
texto | n | 文章 | m text 篇 near=ler,escrever,autor,publicar
tia | n | 阿姨 | f human title
time | n | 球隊 | m org 支 @sport
tio | n | 叔叔 | m human title
tipo | n | 類型 | m abstract 種
tipo | n | 種 | m abstract group near=este,esse,vário,diferente,outro,qualquer,algum,novo
tirar | v | 拿走
tirar | v | 脫下 | obj=clothing
tirar | v | 拍 | near=foto,fotografia,selfie
tirar | v | 得出 | near=conclusão,lição
tirar | v | 從 P 取出 O | prep=de
tirar férias | v | 休假 | intr
tirar partido | v | 利用 P | prep=de
tiro | n | 槍擊 | m event
tiro | n | 槍聲 | m event near=ouvir,som,barulho
tiro | n | 射擊 | m game @sport
titular | n | 持有人 | mf human
titular | n | 權利人 | mf human @law near=direito,crédito
titular | n | 據位人 | mf human @admin near=cargo,órgão
titular | n | 正選球員 | mf human @sport
título | n | 標題 | m text
título | n | 冠軍 | m abstract @sport near=conquistar,campeão,ganhar,campeonato,vencer,mundial
título | n | 稱號 | m abstract near=honorífico,receber,conceder,doutor,conde,atribuir
título | n | 憑證 | m document @law near=executivo,constitutivo,posse,aquisição
título | n | 證券 | m money @finance near=dívida,tesouro,bolsa,emitir
tocar | v | 觸摸
tocar | v | 彈 | obj=instrument
tocar | v | 演奏 | near=música,banda,orquestra,concerto,canção
tocar | v | 響 | intr subj=device near=telefone,campainha,sino,alarme,despertador
tocar | v | 碰 P | prep=em
toda a gente | n | 大家 | f human bare
todo o mundo | n | 全世界 | m place loc=0
todos os anos | adv | 每年 | time
todos os dias | adv | 每天 | time
tom | n | 語氣 | m quality
tom | n | 色調 | m quality near=cor,azul,verde,pele,claro,escuro
tomar | v | 採取
tomar | v | 喝 | obj=drink
tomar | v | 服用 | obj=drug
tomar | v | 吃 | obj=food
tomar | v | 乘搭 | obj=vehicle
tomar | v | 作出 | near=decisão,deliberação
tomar | v | 佔領 | obj=place
tomar banho | v | 洗澡 | intr
tomar conhecimento | v | 得悉 | que
tomar conhecimento | v | 得悉 P | prep=de
tomar conta | v | 照顧 P | prep=de
tomar cuidado | v | 小心 | intr state
tomar posse | v | 就職 | intr
tornar | v | 使 | state
tornar | v | 再次 P | prep=a
tornar público | v | 公佈 | que
tornar-se | v | 成為
tornar-se | v | 成為 P | prep=em
torre | n | 塔 | f building 座
torre | n | 大樓 | f building 座 near=andar,apartamento,escritório,residencial
total | adj | 總 | rel
total | adj | 完全 | of=action+state+feeling+quality
total | n | 總數 | m amount
totalidade | n | 全部 | f amount group bare
totalmente | adv | 完全
trabalhador | n | 工人 | m human 名
trabalhador | n | 僱員 | m human 名 @law near=empregador,contrato,remuneração,salário,empresa,despedimento
trabalhador | n | 工作人員 | m human 名 @admin near=administração,serviço,função,quadro
trabalhador | adj | 勤勞
trabalhar | v | 工作 | intr
trabalhar | v | 與 P 合作 | prep=com pobj=agent
trabalhar | v | 為 P 工作 | prep=para pobj=agent
trabalhar | v | 擔任 P | prep=como
trabalho | n | 工作 | m action 項
trabalho | n | 作品 | m art 件 near=artista,exposição,expor,álbum,pintor,autor
trabalho | n | 勞動 | m action near=contrato,relação,mercado,direito,lei
trabalho de casa | n | 功課 | m action
tradição | n | 傳統 | f abstract
tradicional | adj | 傳統 | rel
tradução | n | 翻譯 | f action vo
tradução | n | 譯本 | f text 份 near=publicar,original,certificado,edição
traduzir | v | 翻譯
traduzir | v | 把 O 翻譯成 P | prep=para
traduzir | v | 反映 | subj=abstract obj=abstract state
traduzir-se | v | 體現為 P | prep=em state
transferência | n | 轉移 | f action vo
transferência | n | 轉帳 | f action 筆 @finance near=bancário,conta,dinheiro,banco
transferência | n | 轉會 | f action @sport near=jogador,clube
transferir | v | 轉移
transferir | v | 把 O 轉移到 P | prep=para
transferir | v | 轉讓 | obj=right
transferir-se | v | 轉到 P | prep=para
transformar | v | 改變
transformar | v | 把 O 變成 P | prep=em
transformar-se | v | 轉變 | intr
transformar-se | v | 變成 P | prep=em
trânsito | n | 交通 | m field
trânsito | n | 過境 | m action near=passageiro,mercadoria,visto,escala
transmissão | n | 傳播 | f action
transmissão | n | 移轉 | f action vo @law near=propriedade,direito,bens,quota,dívida,imóvel
transmissão | n | 轉播 | f action vo near=televisão,directo,vivo,jogo,rádio
transmissão | n | 傳輸 | f action vo @tech near=dado,energia,sinal
transmitir | v | 傳遞
transmitir | v | 向 P 傳達 O | prep=a
transmitir | v | 傳播 | obj=disease
transmitir | v | 播放 | near=televisão,rádio,canal,directo,programa,vivo
transmitir | v | 移轉 | obj=right @law
transmitir-se | v | 傳播 | intr
transmitir-se | v | 移轉給 P | prep=a @law
transporte | n | 運輸 | m action vo
transporte | n | 交通 | m field near=público,colectivo,urbano,rede,autocarro,metro
tratado | n | 條約 | m law 項
tratamento | n | 治療 | m action vo @health
tratamento | n | 處理 | m action vo near=dado,resíduo,água,lixo,informação,esgoto,pedido
tratamento | n | 待遇 | m action near=igual,igualdade,desigual,favorável,preferencial,justo
tratar | v | 處理
tratar | v | 治療 | obj=disease near=doente,paciente,médico,hospital
tratar | v | 對待 | obj=human+animal
tratar | v | 處理 P | prep=de
tratar | v | 把 O 當作 P | prep=como state
tratar-se | v | 這是 P | prep=de state
trazer | v | 帶來
trazer | v | 給 P 帶來 O | prep=a
trazer | v | 給 P 帶來 O | prep=para
trazer | v | 把 O 帶到 P | prep=para pobj=place
tribunal | n | 法院 | m org @law
trimestre | n | 季度 | m period
triste | adj | 難過
triste | adj | 悲傷 | of=abstract+text+time
troca | n | 交換 | f action vo
trocar | v | 交換
trocar | v | 更換 | obj=concrete
trocar | v | 兌換 | obj=money+currency
trocar | v | 用 O 換 P | prep=por
trocar | v | 換 P | prep=de
trocar | v | 與 P 交換 O | prep=com
tudo bem | phrase | 沒問題
túnel | n | 隧道 | m road 條
turismo | n | 旅遊 | m field @travel
turístico | adj | 旅遊 | rel @travel
tutela | n | 監護 | f right @law
tutela | n | 監督 | f right @admin near=secretário,entidade,sob,ministério
tutor | n | 監護人 | m human @law
tutor | n | 導師 | m human @education
último | adj | 最後 | rel pre
último | adj | 最近 | before of=period
último | adj | 最新 | rel near=notícia,dado,versão,relatório,informação,tecnologia,sondagem
ultrapassar | v | 超過
ultrapassar | v | 克服 | near=dificuldade,crise,obstáculo,problema
ultrapassar | v | 超越 | obj=agent+vehicle+country
união | n | 聯盟 | f org
união | n | 團結 | f state near=força,povo,família,paz,apelar
união de facto | n | 事實婚 | f state @law
único | adj | 唯一 | pre
único | adj | 獨特 | near=experiência,estilo,cultura,característica,beleza,paisagem,sabor
único | adj | 單一 | rel near=moeda,mercado,taxa,preço
unidade | n | 單位 | f org
unidade | n | 團結 | f state near=nacional,povo,partido,apelar
unir | v | 團結
unir | v | 連接 | obj=place+concrete
unir-se | v | 團結起來 | intr
unir-se | v | 與 P 聯合 | prep=a
universidade | n | 大學 | f org 所 @education
urbano | adj | 城市 | rel
usar | v | 使用
usar | v | 穿 | obj=clothing
usar | v | 戴 | near=óculos,máscara,chapéu,capacete,relógio,luva,anel
usar | v | 用 O P | prep=para
usar | v | 把 O 用作 P | prep=como
uso | n | 使用 | m action vo
uso | n | 用途 | m abstract near=comercial,pessoal,doméstico,diferente,vário,destinar
usuário | n | 用戶 | m human 名 @tech
usufruto | n | 用益權 | m right @law
usufrutuário | n | 用益權人 | m human @law
útil | adj | 有用
útil | adj | 對 P 有用 | prep=para
utilização | n | 使用 | f action vo
utilizador | n | 用戶 | m human 名 @tech
utilizar | v | 使用
utilizar | v | 利用 O P | prep=para
utilizar | v | 把 O 用作 P | prep=como
vacina | n | 疫苗 | f drug 種 @health
vacina | n | P 疫苗 | f drug 種 prep=contra @health
vaga | n | 空缺 | f abstract
vaga | n | 名額 | f abstract near=curso,aluno,inscrição,limitado,escola
vaga | n | 浪潮 | f event 股 near=calor,frio,protesto,pandemia,violência,imigração
vago | adj | 模糊
vago | adj | 空缺 | near=lugar,cargo,quarto
valer | v | 值 | state
valer | v | 有效 | intr state
valer | v | 適用於 P | prep=para state
valer a pena | v | 值得 | inf state
válido | adj | 有效
valor | n | 價值 | m amount
valor | n | 金額 | m money near=pagar,pataca,euro,multa,subsídio,total,dólar,máximo,renda,real
valor | n | 價值觀 | m abstract near=moral,tradicional,democrático,princípio,ético,defender
valor | n | 數值 | m amount @science
vantagem | n | 優勢 | f abstract
vantagem | n | 好處 | f abstract near=desvantagem,trazer,obter,oferecer
variar | v | 變化 | intr state
variar | v | 因 P 而異 | prep=com state
variar | v | 介乎 P | prep=entre state
várias vezes | adv | 多次
veículo | n | 車輛 | m vehicle 輛
velho | adj | 舊 | rel
velho | adj | 老 | rel of=human+animal+plant
velho | n | 老人 | m human
velocidade | n | 速度 | f amount
vencedor | n | 獲勝者 | m human
vencedor | adj | 獲勝
vencer | v | 贏得
vencer | v | 戰勝 | obj=agent+disease+feeling
vencer | v | 獲勝 | intr
vencer | v | 到期 | intr near=prazo,dívida,prestação,factura,juro
vencer-se | v | 到期 | intr
venda | n | 銷售 | f action vo
venda | n | 銷量 | f amount near=aumentar,cair,crescer,subir,queda
vendedor | n | 賣方 | m human
vendedor | n | 售貨員 | m human 名 near=loja,cliente,balcão
vender | v | 賣
vender | v | 把 O 賣給 P | prep=a
vender | v | 出售 | @law near=imóvel,fracção,acção,quota,empresa,sociedade,activo,participação,bens,contrato
vender | v | 把 O 賣給 P | prep=para pobj=agent
vender | v | 以 P 出售 O | prep=por pobj=money+currency
vento | n | 風 | m nature 陣
ver | v | 看到 | que
ver | v | 看 | obj=art+book+game near=televisão,filme,jogo,vídeo,programa
ver | v | 見 | obj=human near=querer,amanhã,vir,ir,prazer
ver | v | 把 O 視為 P | prep=como state
verão | n | 夏天 | m period
verdade | n | 真相 | f abstract
verdade | n | 實話 | f info near=dizer,falar,contar
verdadeiramente | adv | 真正
verdadeiro | adj | 真正 | pre
verdadeiro | adj | 真實 | pred
verde | adj | 綠色 | rel
verde | n | 綠色 | m quality
verificar | v | 核實 | que
verificar | v | 檢查 | obj=concrete
verificar | v | 發現 | que near=estudo,investigador,análise,inspecção
verificar-se | v | 出現
vermelho | adj | 紅色 | rel
vermelho | n | 紅色 | m quality
versão | n | 版本 | f text
versão | n | 說法 | f info near=polícia,testemunha,facto,contradizer
vestido | n | 連衣裙 | m clothing 條
vestir | v | 穿
vestir-se | v | 穿衣服 | intr
vez | n | 次 | f unit bare
vez | n | 倍 | f unit bare near=maior,superior,menor,aumentar,multiplicar
via | n | 途徑 | f method
via | n | 道路 | f road 條 loc=上 near=público,trânsito,veículo,circulação,faixa,rodoviário
viagem | n | 旅行 | f event 次 @travel
viagem | n | 旅程 | f event 段 near=hora,minuto,durar,longo,demorar
viagem | n | P 之旅 | f event 次 prep=a pobj=place
viajar | v | 旅行 | intr @travel
viajar | v | 前往 P | prep=para
viajar | v | 前往 P | prep=a
viajar | v | 乘 P 旅行 | prep=de pobj=vehicle
viajar | v | 遊歷 P | prep=por
vice | n | 副手 | mf human
vice-presidente | n | 副總統 | mf human title
vice-presidente | n | 副主席 | mf human title near=conselho,comissão,assembleia,associação,partido,clube
vice-presidente | n | 副總裁 | mf human title near=empresa,grupo,companhia
vício | n | 癮 | m disease
vício | n | 瑕疵 | m quality @law
vida | n | 生活 | f state
vida | n | 生命 | f state near=salvar,perder,morte,risco,perigo,direito,tirar,planeta,ameaçar
vida | n | 一生 | f period near=inteiro,longo,dedicar,resto
vídeo | n | 影片 | m art 段
vigilância | n | 監察 | f action
vigor | n | 活力 | m quality
vila | n | 小鎮 | f city
vinho | n | 葡萄酒 | m drink 杯
violação | n | 違反 | f action vo
violação | n | 侵犯 | f action vo near=direito,privacidade,soberania,domicílio
violação | n | 強姦 | f action 宗 near=sexual,mulher,vítima,abuso,menor
violência | n | 暴力 | f action
vir | v | 來 | intr
vir | v | 來自 P | prep=de state
vir | v | 來 P | prep=a pobj=place
vir | v | 來到 P | prep=para pobj=place
virar | v | 變成
virar | v | 轉彎 | intr
virar | v | 翻 | near=página,barco,folha
virar | v | 轉向 P | prep=para
virar à direita | v | 向右轉 | intr
virar à esquerda | v | 向左轉 | intr
virar-se | v | 轉身 | intr
virtual | adj | 虛擬 | rel @tech
vírus | n | 病毒 | m disease 種 @health
visão | n | 看法 | f abstract
visão | n | 視力 | f quality @health near=olho,perda,audição,perder
visão | n | 願景 | f abstract near=futuro,estratégico,missão
visar | v | 旨在 | inf state
visar | v | 針對 | obj=agent+place state
visar | v | 旨在 P | prep=a state
visita | n | 訪問 | f event 次
visita | n | 訪問 P | f event 次 prep=a
visita | n | 參觀 | f event 次 near=museu,guiado,exposição,monumento,bilhete
visita | n | 探訪 | f event 次 near=hospital,família,prisão,doente,lar
visitante | n | 訪客 | mf human 名
visitante | n | 旅客 | mf human 名 @travel near=Macau,turismo,entrada,milhão,hotel
visitar | v | 參觀
visitar | v | 探望 | obj=human
visitar | v | 訪問 | obj=country+city near=presidente,ministro,delegação,oficial,site
visitar | v | 遊覽 | @travel obj=city+nature+country
vista | n | 景色 | f nature
vista | n | 視力 | f quality near=perder,olho,problema,cansado
visto | n | 簽證 | m document
vítima | n | 受害者 | f human 名
vítima | n | 遇難者 | f human 名 near=mortal,acidente,sismo,corpo,tragédia,incêndio
vitória | n | 勝利 | f event 場
viver | v | 生活 | intr state
viver | v | 經歷 | obj=abstract+time
viver | v | 住在 P | prep=em pobj=place state
viver | v | 靠 P 生活 | prep=de state
viver | v | 與 P 一起生活 | prep=com state
vivo | adj | 活着
vivo | adj | 鮮艷 | near=cor,vermelho,tom
vizinho | n | 鄰居 | m human
vizinho | adj | 鄰近 | rel
volta | n | 返回 | f action
volta | n | 圈 | f unit bare near=pista,corrida,piloto,circuito
volta | n | 輪 | f unit bare near=eleição,presidencial,candidato
voltar | v | 回來 | intr
voltar | v | 回到 P | prep=a pobj=place
voltar | v | 再次 P | prep=a
voltar | v | 回到 P | prep=para
voltar | v | 從 P 回來 | prep=de
voltar para casa | v | 回家 | intr
voltar-se | v | 轉向 P | prep=para
volume | n | 數量 | m amount
volume | n | 音量 | m amount near=som,música,rádio,televisão,baixar
volume | n | 卷 | m book bare near=livro,obra,publicar,colecção
volume | n | 體積 | m amount @science near=cúbico,massa,peso,litro
voluntário | adj | 自願
voluntário | n | 志願者 | m human 名
vontade | n | 意願 | f feeling
voo | n | 航班 | m event @travel
voo | n | 飛行 | m action near=ave,pássaro,hora,espacial,teste
votação | n | 投票 | f event 次 @politics
votação | n | 表決 | f event 次 near=proposta,lei,assembleia,plenário,deputado
votar | v | 投票 | intr @politics
votar | v | 表決 | obj=text
votar | v | 投票給 P | prep=em pobj=agent
votar | v | 投票反對 P | prep=contra
voto | n | 票 | m unit bare @politics
voto | n | 投票 | m action near=direito,secreto,electrónico,obrigatório,intenção
voto | n | 祝願 | m feeling near=felicidade,sucesso,formular,sincero
voz | n | 聲音 | f quality
zona | n | 區域 | f place
