# General verbs. Model-written.
abafar | v | 掩蓋
abaixar | v | 降低
abaixar-se | v | 彎腰 | intr
abalar | v | 動搖
abalar | v | 震撼 | obj=human+place
abanar | v | 搖動
abandonar | v | 放棄
abandonar | v | 離開 | obj=place+org
abandonar | v | 遺棄 | obj=human+animal
abandonar | v | 退出 | near=corrida,prova,competição,partido,política,reunião
abarcar | v | 涵蓋 | state
abastecer | v | 供應
abastecer | v | 為 O 加油 | obj=vehicle
abastecer | v | 向 O 供應 P | prep=de
abastecer | v | 向 O 供應 P | prep=com
abater | v | 擊落
abater | v | 宰殺 | obj=animal
abater | v | 擊斃 | obj=human
abater | v | 砍伐 | obj=plant
abater | v | 扣減 | obj=money+amount
abater-se | v | 襲擊 P | prep=sobre
abater-se | v | 倒塌 | intr
abdicar | v | 退位 | intr
abdicar | v | 放棄 P | prep=de
abduzir | v | 劫持
abeirar-se | v | 走近 P | prep=de
abeirar-se | v | 走近 | intr
abençoar | v | 保佑
abismar | v | 使 O 震驚
abolir | v | 廢除
abominar | v | 憎惡 | state
abonar | v | 發放 | @admin
abordar | v | 探討
abordar | v | 接觸 | obj=human
abordar | v | 談及 | subj=human obj=abstract
abordar | v | 處理 | near=problema,desafio
abordar | v | 截查 | near=polícia,agente,policial
aborrecer | v | 使 O 厭煩
aborrecer-se | v | 感到厭煩
aborrecer-se | v | 生 P 的氣 | prep=com
abortar | v | 墮胎 | intr
abortar | v | 中止 | obj=action+event
abraçar | v | 擁抱
abraçar | v | 支持 | near=causa,candidatura,ideia,projecto,proposta state
abraçar | v | 投身 | near=carreira,profissão
abraçar-se | v | 相擁
abrandar | v | 放緩
abranger | v | 涵蓋 | state
abreviar | v | 縮短
abrigar | v | 容納 | state
abrigar | v | 收留 | obj=human
abrigar | v | 設有 | subj=building state
abrigar | v | 擁有 | subj=place state
abrigar-se | v | 躲避 | intr
abrir | v | 打開
abrir | v | 開設 | obj=org+building near=conta,curso,loja,fresta,parede,muro,poço,vala,mina
abrir | v | 開放 | intr subj=place+org
abrir | v | 展開 | near=inquérito,investigação,processo,concurso
abrir | v | 向 P 開放 | prep=a
abrir | v | 開門 | intr near=loja,hora,restaurante,banco
abrir | v | 睜開 | near=olho
abrir | v | 張開 | near=boca,braço,asa
abrir | v | 開幕 | intr subj=event
abrir | v | 開闢 | near=caminho,rota,estrada,via
abrir | v | 開啟 | near=era,capítulo,possibilidade,perspectiva,proposta,sobrescrito,invólucro,testamento,envelope
abrir fogo | v | 開火 | intr
abrir mão | v | 放棄 P | prep=de
abrir-se | v | 打開 | intr
absolver | v | 判 O 無罪 | @law
absolver | v | 裁定 O 的 P 不成立 | prep=de @law
absorver | v | 吸收
abster-se | v | 棄權
abster-se | v | 不 P | prep=de state
abstrair | v | 抽離
abstrair | v | 撇開 P | prep=de
abundar | v | 比比皆是 | intr state
abundar | v | 盛產 P | prep=em state
abusar | v | 濫用
abusar | v | 濫用 P | prep=de
abusar | v | 侵犯 P | prep=de pobj=human
acabar | v | 結束
acabar | v | 完成 | obj=action+text
acabar | v | 用完 | intr subj=money+substance+food+drink near=dinheiro,gasolina,bateria,comida,água,papel
acabar | v | 剛剛 P | prep=de state
acabar | v | 最終 P | prep=por state
acabar | v | 結束 P | prep=com
acabar | v | 消除 P | prep=com pobj=abstract
acabrunhar | v | 使 O 沮喪
acalmar | v | 安撫
acalmar-se | v | 冷靜下來 | intr
acampar | v | 露營 | intr
acanhar | v | 使 O 羞怯
acanhar-se | v | 害羞
acariciar | v | 撫摸
acarretar | v | 帶來
acasalar | v | 交配 | intr
acatar | v | 遵從
acautelar | v | 保障
acautelar | v | 防範 | near=risco,perigo,prejuízo,problema
accionar | v | 啟動
accionar | v | 起訴 | @law near=judicialmente,tribunal,justiça
aceder | v | 進入 P | prep=a
aceder | v | 進入
aceder | v | 查閱 P | prep=a near=dado,processo,documento,informação,ficheiro,registo
aceitar | v | 接受 | que
aceitar | v | 同意 | inf
acelerar | v | 加快
acelerar | v | 加速 | intr
acenar | v | 揮手 | intr
acenar | v | 向 P 揮手 | prep=a
acenar | v | 向 P 揮手 | prep=para
acender | v | 點燃
acender | v | 打開 | near=luz,lâmpada,candeeiro
acender | v | 亮起 | intr subj=device
acender-se | v | 亮起
acentuar | v | 突顯
acentuar | v | 強調 | que say subj=human
acentuar-se | v | 加劇 | intr
acertar | v | 擊中
acertar | v | 猜對 | intr
acertar | v | 商定 | near=detalhe,acordo,contrato,preço,pormenor,pagamento,data,transferência
acertar | v | 答對 | near=pergunta,resposta,questão
acertar | v | 擊中 P | prep=em
acertar | v | 結清 | near=dívida,conta,débito
acessar | v | 訪問 | @tech
acessar | v | 獲取 | obj=info
acessar | v | 進入 | obj=place
acessar | v | 動用 | obj=money
achar | v | 找到 | obj=concrete+place
achar | v | 發現 | near=polícia,corpo,arqueólogo,cientista
achar | v | 認為 | que say near=governo,especialista,presidente,ministro,nós state
achatar | v | 壓平
acidentar-se | v | 遇到意外 | intr
acinzentar | v | 使 O 變灰
acirrar | v | 加劇
aclamar | v | 稱讚
acobertar | v | 包庇
acolher | v | 接待
acolher | v | 舉辦 | obj=event+game+art
acolher | v | 採納 | obj=info+document near=proposta,sugestão,pedido,argumento,recomendação
acolher | v | 收容 | near=refugiado,desalojado,criança,migrante
acometer | v | 侵襲
acomodar | v | 容納
acomodar-se | v | 安頓下來 | intr
acompanhar | v | 陪同
acompanhar | v | 跟進 | obj=action+event+state+abstract
acompanhar | v | 伴隨 | subj=abstract state
acompanhar | v | 關注 | near=notícia,situação,evolução,atenção,perto,transmissão
acompanhar | v | 跟上 | near=ritmo,tendência,inflação,crescimento
acompanhar | v | 搭配 | obj=food+drink state
acompanhar | v | 為 O 伴奏 | near=piano,guitarra,orquestra
aconchegar | v | 使 O 舒適
aconchegar-se | v | 依偎 | intr
aconselhar | v | 建議 | que inf state
aconselhar | v | 建議 O P | prep=a state
acontecer | v | 發生 | intr
acontecer | v | 舉行 | intr near=festival,reunião,cerimónia,festa,evento,edição,conferência,show,espectáculo,exposição,feira,torneio,campeonato,eleição,votação,encontro,sorteio,jogo,partida,concerto
acontecer | v | 發生在 P 身上 | prep=com pobj=human
acoplar | v | 連接
acoplar | v | 把 O 連接到 P | prep=a
acordar | v | 醒來 | intr
acordar | v | 叫醒 | obj=human
acordar | v | 商定 | que inf obj=abstract+text+time
acordar | v | 同意 P | prep=em pobj=action
acorrentar | v | 用鏈鎖住
acorrer | v | 趕來 | intr
acorrer | v | 趕往 P | prep=a
acossar | v | 追逼
acostar | v | 靠岸 | intr
acostumar | v | 使 O 習慣
acostumar-se | v | 習慣 P | prep=a
acostumar-se | v | 習慣 P | prep=com
acostumar-se | v | 習慣 | intr
acotovelar | v | 用肘推
acotovelar-se | v | 互相推擠 | intr
acreditar | v | 相信 | que say state
acreditar | v | 相信 P | prep=em state
acreditar | v | 認為 | que say near=especialista,cientista,analista,investigador,pesquisador,historiador,polícia state
acreditar-se | v | 據信 | que state
acrescentar | v | 補充說 | que say
acrescentar | v | 加入 | obj=concrete+abstract+text
acrescentar | v | 在 P 中加入 O | prep=a
acrescentar | v | 增加 | obj=abstract+amount
acrescer | v | 增加
acrescer | v | 附加於 P | prep=a
activar | v | 啟動
actualizar | v | 更新
actualizar | v | 調整 | obj=money
actuar | v | 行動 | intr
actuar | v | 演出 | intr near=palco,banda,concerto,festival,filme,cantor,teatro,actor,actriz,músico,peça,orquestra,espectáculo,show,digressão,coliseu,novela,artista
actuar | v | 擔任 P | prep=como
actuar | v | 從事 P | prep=em pobj=field state
actuar | v | 效力 P | prep=em pobj=org @sport state
actuar | v | 作用於 P | prep=sobre state
actuar | v | 發揮作用 | intr subj=drug+substance
actuar | v | 經營 | intr near=empresa,mercado,sector
actuar | v | 上陣 | intr near=jogador,atleta,jogo,partida,titular,time,lesão
acuar | v | 把 O 逼入絕境
acudir | v | 救助
acudir | v | 趕往 P | prep=a pobj=place
acumular | v | 累積
acumular | v | 兼任 | near=cargo,função
acumular-se | v | 積聚 | intr
acusar | v | 指控
acusar | v | 指控 O P | prep=de
acusar | v | 指責 O P | prep=de near=oposição,governo,partido,crítico,sindicato,Rússia,EUA
acusar | v | 指責 | near=oposição,partido,crítico,sindicato
adaptar | v | 調整
adaptar | v | 改編 | obj=art+book
adaptar | v | 使 O 適應 P | prep=a
adaptar-se | v | 適應 | intr
adaptar-se | v | 適應 P | prep=a
adentrar | v | 進入
adequar | v | 調整
adequar | v | 使 O 配合 P | prep=a
adequar-se | v | 適合
adequar-se | v | 適合 P | prep=a state
aderir | v | 加入 | intr
aderir | v | 加入 P | prep=a
aderir | v | 參加 P | prep=a near=greve,protesto,campanha,iniciativa
aderir | v | 遵守 P | prep=a near=regra,princípio,tratamento
aderir | v | 響應 P | prep=a near=greve,boicote,proibição,apelo,protesto,paralisação,campanha
adiantar | v | 透露 | que say
adiantar | v | 預付 | obj=money
adiantar | v | 有用 | intr inf state
adiar | v | 推遲
adiar | v | 把 O 推遲到 P | prep=para
adicionar | v | 添加
adicionar | v | 把 O 加入 P | prep=a
adicionar | v | 加入 | obj=food+drink+substance
adivinhar | v | 猜 | que
adjudicar | v | 判給 | @admin
adjudicar | v | 把 O 判給 P | prep=a @admin
administrar | v | 管理
administrar | v | 施用 | obj=drug near=injecção,dose,vacina,medicamento,doente,paciente
administrar | v | 接種 | near=vacina,dose
admirar | v | 欽佩 | state
admirar | v | 欣賞 | obj=place+art+concrete
admirar-se | v | 感到驚訝 | intr
admitir | v | 承認 | que inf say
admitir | v | 允許 | @law state
admitir | v | 錄取 | obj=human
admitir | v | 受理 | near=recurso,pedido,candidatura,reclamação
admitir | v | 不排除 | near=possibilidade,hipótese state
admitir | v | 聘用 | near=empregado,funcionário,trabalhador
adoçar | v | 使 O 變甜
adoecer | v | 生病 | intr
adoptar | v | 採用
adoptar | v | 採取 | near=medida,atitude,posição,estratégia,política,providência
adoptar | v | 收養 | obj=human+animal
adoptar | v | 通過 | near=resolução,convenção,declaração
adorar | v | 很喜歡 | inf state
adorar | v | 崇拜 | near=deus,divindade,ídolo,templo state
adormecer | v | 睡着 | intr
adornar | v | 裝飾
adquirir | v | 取得
adquirir | v | 購買 | obj=concrete+building near=bilhete,preço,loja
adquirir | v | 收購 | obj=org
adquirir | v | 獲得 | obj=abstract+text
adquirir | v | 感染 | obj=disease
adubar | v | 給 O 施肥
adulterar | v | 篡改
adulterar | v | 在 O 中摻假 | obj=concrete
advertir | v | 警告 | que say
advertir | v | 提醒 O 注意 P | prep=para
advertir | v | 告誡不要 P | prep=contra pobj=clause
advertir | v | 告誡 O P | prep=para obj=human pobj=clause
advir | v | 產生 | intr
advir | v | 源於 P | prep=de state
advogar | v | 主張 | que state
advogar | v | 從事律師業 | intr @law
aerossolizar | v | 霧化
afastar | v | 排除
afastar | v | 移開 | obj=concrete
afastar | v | 使 O 遠離 P | prep=de
afastar | v | 免去 O 的 P | prep=de near=cargo,função
afastar | v | 把 O 撤職 | near=cargo,técnico,director,suspeita
afastar | v | 驅趕 | obj=animal
afastar | v | 吹走 | near=vento
afastar-se | v | 離開 | intr
afastar-se | v | 遠離 P | prep=de
afastar-se | v | 偏離 P | prep=de pobj=abstract
afectar | v | 影響
afectar | v | 把 O 撥給 P | prep=a
aferir | v | 評估
afiançar | v | 為 O 作保 | @law
afiançar | v | 保證 | que say
afiar | v | 磨利
afiliar-se | v | 加入 P | prep=a
afinar | v | 微調
afinar | v | 給 O 調音 | obj=instrument
afirmar | v | 表示 | que say
afirmar | v | 向 P 表示 O | prep=a que say
afirmar-se | v | 確立 P 的地位 | prep=como
afligir | v | 困擾
afligir-se | v | 憂慮 | intr
aflorar | v | 顯露 | intr
aflorar | v | 略談 | near=tema,questão,assunto
afluir | v | 湧入 | intr
afluir | v | 湧向 P | prep=a
afogar | v | 淹死
afogar-se | v | 溺水 | intr
afrontar | v | 對抗
afrouxar | v | 放鬆
afugentar | v | 趕走
afundar | v | 沉沒
afundar | v | 擊沉 | obj=vehicle
afundar-se | v | 沉沒
afunilar | v | 收窄
agachar | v | 蹲下
agachar-se | v | 蹲下
agarrar | v | 抓住
agarrar-se | v | 緊抓 P | prep=a
agarrar-se | v | 抓緊 | intr
agenciar | v | 代理
agendar | v | 安排
agendar | v | 把 O 定於 P | prep=para
agilizar | v | 加快
agiotar | v | 放高利貸 | intr
agir | v | 行動 | intr
agir | v | 充當 P | prep=como state
agir | v | 起作用 | intr subj=drug+substance
agitar | v | 搖動
agitar-se | v | 躁動
aglomerar | v | 聚集
aglomerar-se | v | 聚集 | intr
agonizar | v | 奄奄一息 | intr state
agraciar | v | 嘉獎
agraciar | v | 向 O 頒授 P | prep=com
agradar | v | 取悅
agradar | v | 令 P 滿意 | prep=a state
agradecer | v | 感謝 | que state
agradecer | v | 感謝 P 的 O | prep=a state
agradecer | v | 就 P 感謝 O | prep=por state
agravar | v | 加劇
agravar-se | v | 惡化 | intr
agredir | v | 襲擊
agregar | v | 匯集
agrupar | v | 把 O 分組
agrupar-se | v | 聚集 | intr
aguar | v | 澆灌
aguardar | v | 等待 | que
aguardar | v | 等待 P | prep=por
aguardar | v | 期待 | near=ansiedade,expectativa,ansiosamente state
aguçar | v | 激發
agudizar | v | 加劇
agudizar-se | v | 加劇 | intr
aguentar | v | 忍受
aguentar | v | 承受 | near=peso,pressão,carga
aguentar | v | 堅持 | intr
ajardinar | v | 綠化
ajeitar | v | 整理
ajoelhar | v | 跪下 | intr
ajoelhar-se | v | 跪下 | intr
ajudar | v | 幫助
ajudar | v | 幫助 O P | prep=a
ajudar | v | 有助於 P | prep=a subj=abstract+concrete state
ajudar | v | 協助 O P | prep=em
ajudar | v | 幫忙 | intr
ajudar | v | 幫助 P | prep=em pobj=action
ajuizar | v | 判斷
ajuizar | v | 提起 | @law near=acção,processo,demanda
ajuntar | v | 聚集
ajustar | v | 調整
ajustar-se | v | 適應 P | prep=a
alagar | v | 淹沒
alargar | v | 擴大
alargar | v | 延長 | obj=time
alargar | v | 把 O 擴展至 P | prep=a
alargar-se | v | 擴大
alarmar | v | 使 O 驚慌
alastrar | v | 蔓延
alastrar | v | 蔓延至 P | prep=a
alastrar-se | v | 蔓延
alavancar | v | 推動
albergar | v | 容納 | state
alcançar | v | 達到
alcançar | v | 取得 | near=resultado,sucesso,vitória,progresso,êxito
alcançar | v | 達成 | near=acordo,consenso,entendimento
alcançar | v | 追上 | obj=human+vehicle
alcançar | v | 實現 | near=objectivo,meta,paz,sonho
alcançar | v | 到達 | obj=place
alcançar | v | 獲得 | near=fama,popularidade,reconhecimento,maioria
alcançar | v | 觸及 | near=coração,público,leitor,audiência,consumidor,espectador
alçar | v | 舉起
alcunhar | v | 給 O 起綽號
aleatorizar | v | 隨機分配
alegar | v | 聲稱 | que inf say
alegrar | v | 使 O 高興
alegrar-se | v | 感到高興 | intr state
alegrar-se | v | 為 P 感到高興 | prep=com state
aleijar | v | 弄傷
alertar | v | 提醒
alertar | v | 警告 | que say
alertar | v | 提醒 O 注意 P | prep=para
alertar | v | 就 P 發出警告 | prep=sobre
algemar | v | 給 O 戴上手銬
alhear-se | v | 置身事外 | intr
alhear-se | v | 對 P 漠不關心 | prep=de state
aliar | v | 結合
aliar | v | 把 O 與 P 結合 | prep=a
aliar-se | v | 與 P 結盟 | prep=a
aliciar | v | 引誘
alienar | v | 轉讓 | @law
alienar | v | 疏遠 | near=público,eleitor,aliado,fã,amigo,eleitorado,apoiante,espectador
alimentar | v | 餵養
alimentar | v | 助長 | obj=feeling+abstract
alimentar | v | 為 O 供電 | obj=device
alimentar | v | 推動 | near=crescimento,gasto,economia,inflação,procura,consumo,expansão
alimentar | v | 抱有 | near=esperança,sonho,ilusão,ambição state
alimentar-se | v | 進食 | intr
alimentar-se | v | 以 P 為食 | prep=de state
alinhar | v | 對齊
alinhar | v | 使 O 與 P 一致 | prep=com
alinhar | v | 列舉 | near=motivo,argumento,razão,exemplo
alinhar-se | v | 與 P 保持一致 | prep=com state
alisar | v | 撫平
alistar | v | 徵召
alistar-se | v | 入伍 | intr
alistar-se | v | 加入 P | prep=em
aliviar | v | 緩解
almejar | v | 渴望 | inf state
almoçar | v | 吃午飯 | intr
alocar | v | 分配
alocar | v | 把 O 分配給 P | prep=a
alojar | v | 安置
alojar-se | v | 入住 P | prep=em
alojar-se | v | 住宿 | intr
alongar | v | 延長
alongar | v | 伸展 | obj=body
alongar-se | v | 延伸
altear | v | 加高
alterar | v | 修改
alterar | v | 改變 | obj=state+quality+concrete+action
alterar | v | 把 O 改為 P | prep=para
alterar | v | 變更 | near=nome,data,horário,senha,configuração,palavra-passe,endereço,definição
alterar-se | v | 改變 | intr
alternar | v | 交替
alucinar | v | 產生幻覺
aludir | v | 提及
aludir | v | 提及 P | prep=a
alugar | v | 租
alugar | v | 把 O 租給 P | prep=a
alunar | v | 登月 | intr
alvejar | v | 槍擊
alvorecer | v | 破曉 | intr
amadurecer | v | 成熟 | intr
amaldiçoar | v | 詛咒
amamentar | v | 給 O 餵母乳
amamentar | v | 哺乳 | intr
amanhar | v | 耕作
amanhecer | v | 天亮 | intr
amar | v | 愛 | state
amarar | v | 在水上降落 | intr
amarelar | v | 變黃 | intr
amargar | v | 忍受
amargurar | v | 使 O 痛苦
amarrar | v | 綁
amarrar | v | 把 O 綁在 P 上 | prep=a
amassar | v | 揉
amassar | v | 撞凹 | obj=vehicle
ambicionar | v | 渴望 | inf state
ambientar | v | 為 O 設定背景
ambientar | v | 把 O 的背景設在 P | prep=em
ambientar-se | v | 適應環境 | intr
ameaçar | v | 威脅 | inf que
ameaçar | v | 以 P 威脅 O | prep=com
ameaçar | v | 揚言 | inf que say subj=agent
amedrontar | v | 恐嚇
amenizar | v | 緩解
amnistiar | v | 赦免 | @law
amoedar | v | 把 O 鑄成錢幣
amolecer | v | 軟化
amontoar | v | 堆積
amontoar-se | v | 擠在一起 | intr
amostrar | v | 抽樣
amparar | v | 扶持
ampliar | v | 擴大
ampliar | v | 擴建 | obj=building+road
ampliar | v | 放大 | near=imagem,foto,zoom
amplificar | v | 放大
amputar | v | 截去
analisar | v | 分析
analisar | v | 審議 | near=proposta,pedido,comissão,candidatura
analizar | v | 分析
ancorar | v | 停泊
andar | v | 走 | intr
andar | v | 乘坐 P | prep=de pobj=vehicle
andar | v | 一直在 P | prep=a state
andar | v | 走路 | intr near=criança,bebé,dificuldade,conseguir,aprender
andar | v | 騎 P | prep=de near=bicicleta,mota,moto,trotinete
andar | v | 在 P 行走 | prep=por
andar a pé | v | 步行 | intr
andar de bicicleta | v | 騎單車 | intr
anelar | v | 渴望 | state
anestesiar | v | 麻醉 | @health
anexar | v | 附上
anexar | v | 吞併 | obj=place
anexar | v | 把 O 附於 P | prep=a
angariar | v | 籌集
angariar | v | 招攬 | obj=human
angustiar | v | 使 O 苦惱
anilhar | v | 給 O 戴上腳環
animar | v | 鼓舞
animar-se | v | 振作 | intr
aninhar-se | v | 依偎 | intr
aniquilar | v | 殲滅
aniversariar | v | 過生日 | intr
anoitecer | v | 入夜 | intr
anonimizar | v | 把 O 匿名化
anotar | v | 記下
ansiar | v | 渴望 | inf state
ansiar | v | 渴望 P | prep=por state
anteceder | v | 先於 | state
antecipar | v | 提前
antecipar | v | 預料 | que say
antever | v | 預見 | que state
antipatizar | v | 對 P 反感 | prep=com state
anular | v | 取消
anular | v | 撤銷 | near=tribunal,decisão,sentença,acto,contrato,negócio,casamento,deliberação,juiz @law
anular | v | 抵消 | near=efeito,vantagem,ganho
anunciar | v | 宣佈 | que say inf
anunciar | v | 公佈 | near=resultado,medida,plano,lista,nome,vencedor
anunciar | v | 向 P 宣佈 O | prep=a que
apagar | v | 刪除
apagar | v | 撲滅 | near=fogo,incêndio,chama
apagar | v | 關掉 | near=luz,lâmpada,televisão
apagar | v | 抹去 | near=memória,passado,vestígio,história
apagar-se | v | 熄滅 | intr
apaixonar | v | 使 O 着迷
apaixonar-se | v | 墜入愛河 | intr
apaixonar-se | v | 愛上 P | prep=por
apalpar | v | 觸摸
apanhar | v | 抓住
apanhar | v | 乘搭 | obj=vehicle
apanhar | v | 染上 | obj=disease
apanhar | v | 撿起 | near=chão,lixo,papel
apanhar | v | 接 | near=aeroporto,hotel,boleia
apanhar | v | 採摘 | near=fruta,flor,uva,maçã,cogumelo
apanhar | v | 捕捉 | obj=animal
aparar | v | 修剪
aparecer | v | 出現 | intr
aparentar | v | 看似 | inf state
apartar | v | 分開
apavorar | v | 嚇壞
apavorar-se | v | 驚恐
apaziguar | v | 安撫
apaziguar | v | 平息 | obj=abstract
apedrejar | v | 向 O 擲石
apegar-se | v | 依戀 P | prep=a state
apegar-se | v | 產生感情 | intr
apelar | v | 呼籲 | say que
apelar | v | 呼籲 P | prep=a que
apelar | v | 呼籲 P | prep=para
apelar | v | 上訴 | intr @law near=tribunal,sentença,condenação
apelidar | v | 稱呼
apelidar | v | 把 O 稱為 P | prep=de
aperceber-se | v | 察覺 | que
aperceber-se | v | 察覺到 P | prep=de
aperfeiçoar | v | 完善
apertar | v | 握緊
apertar | v | 按 | near=botão,tecla
apertar | v | 繫緊 | near=cinto
apertar | v | 收緊 | obj=abstract+text
apetecer | v | 想要 | inf state
apimentar | v | 為 O 增添趣味
apinhar | v | 擠滿
apinhar-se | v | 擠在一起 | intr
apitar | v | 鳴哨 | intr
apitar | v | 執法 | @sport
aplacar | v | 平息
aplaudir | v | 為 O 鼓掌
aplaudir | v | 鼓掌 | intr
aplicar | v | 應用
aplicar | v | 適用 | obj=law @code
aplicar | v | 科處 | near=multa,sanção,pena,coima,penalidade
aplicar | v | 實施 | near=medida,política,plano,programa
aplicar | v | 對 P 適用 O | prep=a
aplicar | v | 把 O 用於 P | prep=em
aplicar | v | 投資 | obj=money
aplicar | v | 塗抹 | near=creme,pele,pomada,gel,protector
aplicar | v | 接種 | near=vacina,dose
aplicar | v | 對 P 處以 O | prep=a near=multa,sanção,pena,coima
aplicar | v | 採用 | obj=method
aplicar-se | v | 適用 | state
aplicar-se | v | 適用於 P | prep=a state
apoderar-se | v | 奪取
apoderar-se | v | 奪取 P | prep=de
apodrecer | v | 腐爛
apoiar | v | 支持 | state
apoiar | v | 支持 O P | prep=em pobj=action state
apoiar-se | v | 依靠 P | prep=em state
apontar | v | 指出 | que say
apontar | v | 指向 P | prep=para
apontar | v | 顯示 P | prep=para subj=text+amount+abstract state
apontar | v | 把 O 對準 P | prep=a obj=weapon
apontar | v | 顯示 | que near=estudo,pesquisa,dado,sondagem,levantamento,relatório state
apontar | v | 認為 O 是 P | prep=como state
apontar | v | 記下 | near=caderno,número,morada
apor | v | 加上
apor | v | 在 P 上加上 O | prep=em
apor | v | 加蓋 | near=carimbo,selo
aportar | v | 靠岸 | intr
aportar | v | 注入 | obj=money
aposentar | v | 使 O 退休
aposentar-se | v | 退休 | intr
apossar-se | v | 佔據 P | prep=de
apossar-se | v | 佔據 | intr
apostar | v | 投注 | @gaming
apostar | v | 打賭 | que
apostar | v | 着力發展 P | prep=em pobj=abstract
apostar | v | 看好 P | prep=em pobj=agent state
apostar | v | 押注 P | prep=em near=dinheiro,cavalo,casino,aposta
aprazer | v | 使 O 高興
apreciar | v | 欣賞
apreciar | v | 審議 | obj=document+law near=pedido,proposta,recurso,tribunal,assembleia
apreciar | v | 品嚐 | obj=food+drink
apreciar | v | 讚賞 | near=esforço,apoio,gesto,trabalho state
apreender | v | 扣押
apregoar | v | 宣揚 | que
aprender | v | 學習 | que
aprender | v | 學習 P | prep=a pobj=clause
aprender | v | 向 P 學習 O | prep=com pobj=human
aprender | v | 學會 P | prep=a near=já,finalmente,rapidamente
aprender | v | 了解到 | que
aprender | v | 從 P 中學習 O | prep=com pobj=abstract
aprender | v | 學到 | near=lição,muito,coisa
aprender | v | 了解 P | prep=sobre
apresentar | v | 提交
apresentar | v | 向 P 提交 O | prep=a
apresentar | v | 介紹 | obj=human
apresentar | v | 把 O 介紹給 P | prep=a obj=human
apresentar | v | 呈現 | obj=quality+state+amount
apresentar | v | 出現 | obj=disease near=sintoma,sinal,febre,problema
apresentar | v | 展示 | obj=art+concrete near=equipamento,feira,exposição,salão,protótipo,desfile,museu
apresentar | v | 出示 | near=passaporte,bilhete,cartão,identificação
apresentar | v | 推出 | near=modelo,produto,versão,álbum,colecção,novidade
apresentar | v | 主持 | near=programa,telejornal,noticiário
apresentar | v | 公佈 | near=resultado,balanço,número,estudo
apresentar | v | 具有 | near=característica,vantagem,risco,semelhança,potencial state
apresentar | v | 向 P 介紹 O | prep=a near=jornalista,público,imprensa,visitante
apresentar | v | 提出 | near=proposta,pedido,queixa,recurso,sugestão,reclamação,ideia,argumento,demissão,plano,solução,teoria,denúncia,acusação,moção,exigência,hipótese,alternativa,razão,dúvida,emenda,crítica
apresentar | v | 放映 | near=documentário,película,cinemateca,curta-metragem
apresentar | v | 播放 | near=emissora,canal,TV,transmissão
apresentar-se | v | 自我介紹 | intr
apresentar-se | v | 演出 | intr near=palco,banda,cantor,festival,concerto,show
apresentar-se | v | 到 P 報到 | prep=em
apresentar-se | v | 報到 | intr near=munido,candidato,requerente,jogador,atacante,clube,treinador,quartel,serviço,selecção,recruta,folga
apressar | v | 加快
apressar | v | 催促 | obj=human
apressar-se | v | 趕快 | intr
apressar-se | v | 急忙 P | prep=a
aprimorar | v | 完善
aprisionar | v | 囚禁
aprofundar | v | 深化
aprofundar-se | v | 加深
aprontar | v | 準備好
apropriar | v | 佔用
apropriar-se | v | 把 P 據為己有 | prep=de
apropriar-se | v | 侵佔 | intr
aprouver | v | 使 P 滿意 | prep=a
aprouver | v | 滿意 | intr
aprovar | v | 通過
aprovar | v | 核准 | @admin near=regulamento,despacho,modelo,estatuto,portaria,anexo,notário,testamento,conta,fiscalização,material,dono
aprovar | v | 批准 | near=pedido,projecto,plano,vacina,medicamento,licença
aprovar | v | 贊成 | near=eleitor,entrevistado,população,sondagem state
aproveitar | v | 利用
aproveitar | v | 把握 | near=oportunidade,ocasião,chance
aproveitar | v | 享受 | near=vida,férias,dia,sol,praia,viagem,verão,noite,paisagem,estadia
aproveitar | v | 趁機 P | prep=para
aproveitar-se | v | 利用 P | prep=de
aproximar | v | 拉近
aproximar-se | v | 靠近 | intr
aproximar-se | v | 臨近 | intr subj=time+event
aproximar-se | v | 接近 P | prep=de
apunhalar | v | 刺傷
apurar | v | 查明 | que
apurar | v | 核算 | obj=money+amount
apurar | v | 獲悉 | que near=jornal,Lusa,reportagem,Folha
apurar-se | v | 晉級 P | prep=para @sport
aquecer | v | 加熱
aquecer | v | 變暖 | intr
aquecer-se | v | 取暖
arar | v | 犁
arbitrar | v | 仲裁
arbitrar | v | 裁定給予 | obj=money @law
arbitrar | v | 執法 | obj=game+event @sport
arborizar | v | 綠化
arcar | v | 承擔
arcar | v | 承擔 P | prep=com
arder | v | 燃燒 | intr
arejar | v | 使 O 通風
arejar | v | 透氣 | intr
argamassar | v | 用砂漿砌
arguir | v | 提出 | @law
arguir | v | 辯稱 | que say
argumentar | v | 認為 | que say state
argumentar | v | 爭辯 | intr
argumentar | v | 辯稱 | que say near=defesa,advogado,réu,arguido
armadilhar | v | 在 O 設置陷阱
armar | v | 武裝
armar | v | 搭建 | near=tenda,barraca,palco
armazenar | v | 儲存
arquitectar | v | 策劃
arquivar | v | 把 O 歸檔
arraigar-se | v | 扎根 | intr
arrancar | v | 拔掉
arrancar | v | 啟動 | intr
arrancar | v | 開始 | intr subj=event+action
arrancar | v | 拔出 | obj=plant+body
arranhar | v | 抓傷
arranhar | v | 刮花 | obj=concrete
arranjar | v | 找到
arranjar | v | 修理 | obj=device+vehicle
arranjar | v | 安排 | near=encontro,reunião
arranjar | v | 抽出 | obj=time
arrasar | v | 摧毀
arrastar | v | 拖
arrastar-se | v | 拖延 | intr
arrebatar | v | 奪得
arrebentar | v | 弄斷
arrebentar | v | 斷裂 | intr
arrecadar | v | 籌集
arrecadar | v | 徵收 | near=imposto,taxa,receita,tributo
arredondar | v | 湊整
arrefecer | v | 冷卻
arrefecer | v | 降溫 | intr
arregaçar | v | 捲起
arrematar | v | 拍得
arremessar | v | 投擲
arrendar | v | 租賃
arrendar | v | 把 O 租給 P | prep=a
arrepender-se | v | 後悔 | state
arrepender-se | v | 後悔 P | prep=de state
arrepiar | v | 使 O 毛骨悚然
arribar | v | 靠岸 | intr
arriscar | v | 冒險
arriscar | v | 拿 O 冒險 | obj=abstract+concrete
arriscar-se | v | 冒險
arriscar-se | v | 有 P 的風險 | prep=a state
arrogar-se | v | 自稱擁有 | state
arrojar | v | 拋擲
arrombar | v | 撬開
arrotar | v | 打嗝 | intr
arruinar | v | 毀掉
arrumar | v | 整理
arrumar | v | 找到 | near=emprego,namorado,trabalho,dinheiro
arrumar | v | 收拾 | near=quarto,casa,mala,cozinha,coisa
articular | v | 協調
articular-se | v | 與 P 配合 | prep=com
articular-se | v | 互相配合 | intr
arvorar | v | 懸掛
ascender | v | 上升 | intr
ascender | v | 達到 P | prep=a
ascender | v | 登上 P | prep=a near=trono,poder
asfixiar | v | 使 O 窒息
aspirar | v | 吸入
aspirar | v | 渴望 P | prep=a state
assalariar | v | 僱用
assaltar | v | 搶劫
assar | v | 烤
assassinar | v | 殺害
assassinar | v | 刺殺 | near=presidente,rei,líder,imperador,primeiro-ministro
assear | v | 清潔
assediar | v | 騷擾
assegurar | v | 確保 | que state
assegurar | v | 保證 | que say subj=human
assegurar | v | 向 P 保證 O | prep=a
assegurar | v | 控制 | obj=place
assegurar | v | 保住 | near=emprego,posto,lugar,liderança
assegurar-se | v | 確保 P | prep=de state
assemelhar-se | v | 相似 | intr state
assemelhar-se | v | 與 P 相似 | prep=a state
assentar | v | 安放
assentar | v | 建基於 P | prep=em state
assentar | v | 安置 | obj=human
assessorar | v | 輔助
assimilar | v | 吸收
assinalar | v | 標示
assinalar | v | 指出 | que say
assinalar | v | 紀念 | near=aniversário,dia,data,centenário
assinar | v | 簽署
assinar | v | 簽名 | intr subj=human
assinar | v | 與 P 簽署 O | prep=com
assinar | v | 訂閱 | near=revista,jornal,newsletter,canal
assinar | v | 與 P 簽約 | prep=por pobj=org
assinar | v | 與 P 簽約 | prep=com intr pobj=org
assistir | v | 觀看
assistir | v | 觀看 P | prep=a
assistir | v | 出席 P | prep=a near=reunião,cerimónia,conferência,sessão,funeral,audiência,aula,missa
assistir | v | 協助 | obj=human
assistir | v | 目睹 P | prep=a near=aumento,crescimento,mudança,queda,acidente,crime,fenómeno,transformação
assistir | v | 看 P | prep=a near=televisão,TV,filme,novela,série
assoar | v | 擤
assobiar | v | 吹口哨 | intr
associar | v | 聯繫
associar | v | 把 O 與 P 聯繫起來 | prep=a
associar-se | v | 與 P 合作 | prep=a
associar-se | v | 與 P 有關 | prep=a subj=abstract+concrete state
assolar | v | 肆虐
assombrar | v | 困擾
assoprar | v | 吹
assumir | v | 承擔 | near=responsabilidade,risco,custo,dívida,culpa,encargo,gestão,direcção,obrigação
assumir | v | 擔任 | near=cargo,função,presidência,liderança,posto,direcção
assumir | v | 承認 | que say
assumir | v | 作出 | near=compromisso
assumir | v | 取得 | near=controlo,controle,poder
assumir | v | 就任 | intr subj=human
assumir | v | 接管 | obj=org
assumir | v | 假設 | que near=modelo,hipótese,teoria,cálculo state
assumir | v | 採取 | near=posição,postura,atitude,forma
assumir | v | 擔當 | near=papel
assumir | v | 以為 | que state near=erradamente,razoavelmente,automaticamente,simplesmente,seguro,geralmente
assumir | v | 呈現 | near=proporção,dimensão,contorno,carácter,aspecto,feição,cor,característica
assustar | v | 嚇壞
assustar-se | v | 受驚 | intr
atacar | v | 攻擊
atacar | v | 襲擊 | obj=place+vehicle+human subj=animal+org
atacar | v | 抨擊 | near=discurso,crítica,oposição,imprensa,candidato,adversário
atar | v | 綁
atar | v | 把 O 綁在 P 上 | prep=a
atear | v | 點燃
atear fogo | v | 縱火 | intr
atear fogo | v | 放火焚燒 P | prep=a
atender | v | 接待
atender | v | 接聽 | near=telefone,chamada,ligação,telemóvel
atender | v | 滿足 | near=necessidade,demanda,requisito,exigência,expectativa
atender | v | 滿足 P | prep=a
atender | v | 考慮 P | prep=a @law
atender | v | 服務 | near=população,morador,comunidade,região
atender | v | 診治 | near=paciente,doente,médico,hospital
atender | v | 接電話 | near=telefone,ligar,telefonar
atentar | v | 注意 | intr
atentar | v | 危害 P | prep=contra
atentar | v | 留意 P | prep=em
atentar | v | 留意 P | prep=para
atenuar | v | 緩解
ater-se | v | 遵循
ater-se | v | 局限於 P | prep=a state
aterrar | v | 降落 | intr
aterrissar | v | 降落 | intr @travel
aterrissar | v | 降落在 P | prep=em
aterrorizar | v | 使 O 恐懼
atestar | v | 證明 | que
atiçar | v | 煽動
atinar | v | 弄明白
atinar | v | 想出 P | prep=com
atingir | v | 達到 | near=maioridade,idade,ano,valor,montante,limite
atingir | v | 擊中 | near=bala,tiro,míssil,raio,bomba,pedra,disparo
atingir | v | 襲擊 | near=tufão,tempestade,furacão,sismo,terramoto,ciclone,cheia,inundação,enchente,chuva,seca,tsunami,terremoto,onda
atingir | v | 影響 | obj=human+place+agent subj=state+disease+event+action @code
atingir | v | 實現 | near=objectivo,meta,fim
atirar | v | 扔
atirar | v | 開槍 | intr
atirar | v | 向 P 開槍 | prep=em
atirar | v | 向 P 投擲 O | prep=contra
atirar | v | 把 O 扔進 P | prep=para
atirar-se | v | 撲向 P | prep=a
atolar | v | 陷入泥中 | intr
atolar-se | v | 陷入 P | prep=em
atordoar | v | 使 O 暈眩
atormentar | v | 折磨
atracar | v | 停靠 | intr
atracar | v | 停靠在 P | prep=em
atrair | v | 吸引
atrair | v | 吸引 O 到 P | prep=para
atrapalhar | v | 妨礙
atrasar | v | 延誤
atrasar | v | 推遲 | near=lançamento,início,decisão,votação,entrega
atrasar | v | 拖欠 | near=salário,pagamento,renda
atrasar | v | 遲到 | intr subj=human
atrasar | v | 撥慢 | near=relógio
atrasar-se | v | 遲到 | intr
atrasar-se | v | 延誤 | intr subj=vehicle
atravessar | v | 穿過
atravessar | v | 經歷 | obj=time+event+state
atravessar | v | 橫渡 | near=rio,oceano,mar,Atlântico,canal
atravessar | v | 橫過 | near=rua,estrada,avenida
atrelar | v | 拴
atrelar | v | 把 O 與 P 掛鈎 | prep=a
atrever-se | v | 敢 | state
atrever-se | v | 敢 P | prep=a state
atribuir | v | 給予
atribuir | v | 給予 P O | prep=a
atribuir | v | 發放 | obj=money near=subsídio,pensão,apoio,verba @admin
atribuir | v | 向 P 頒發 O | prep=a near=prémio,medalha,título,distinção
atribuir | v | 把 O 歸因於 P | prep=a pobj=abstract
atribuir | v | 分配 | near=tarefa,número,lugar,função,quota
atribuir | v | 頒發 | near=prémio,medalha,distinção
atritar | v | 摩擦
atrofiar | v | 萎縮
atropelar | v | 撞倒
aturar | v | 忍受
auditar | v | 審計
aumentar | v | 增加
aumentar | v | 上升 | intr subj=amount+money
aumentar | v | 提高 | near=eficiência,qualidade,preço,salário,capacidade,nível,competitividade,produtividade
aumentar | v | 增至 P | prep=para
aumentar | v | 上漲 | intr near=preço,renda,tarifa,aluguel
aumentar | v | 加劇 | near=tensão,desigualdade,violência
aumentar | v | 加大 | near=pressão,esforço,investimento
aumentar | v | 把 O 提高到 P | prep=para
aumentar | v | 增加 P | prep=em pobj=amount+unit+money+currency
aumentar | v | 放大 | near=lente,imagem,zoom,microscópio
auscultar | v | 聽取
auscultar | v | 諮詢 | obj=agent
ausentar-se | v | 離開 | intr
ausentar-se | v | 離開 P | prep=de
autografar | v | 在 O 上簽名
automatizar | v | 使 O 自動化
autorizar | v | 批准 | que
autorizar | v | 授權 O P | prep=a
autorizar | v | 允許 | inf que state
autuar | v | 處罰
auxiliar | v | 協助
auxiliar | v | 協助 O P | prep=em
avaliar | v | 評估 | que
avaliar | v | 認為 | que say subj=human state
avaliar | v | 估計 O 價值 P | prep=em pobj=money+currency state
avançar | v | 前進 | intr
avançar | v | 取得進展 | intr subj=action+event
avançar | v | 透露 | que say
avançar | v | 推進 P | prep=com
avançar | v | 報道 | que say near=jornal,agência,televisão,rádio,Lusa
avançar | v | 晉級 P | prep=para near=final,fase,semifinal,oitavos,quartas
avançar | v | 向 P 推進 | prep=para pobj=place
avançar | v | 上漲 | intr near=índice,bolsa,acção
avançar | v | 蔓延 | intr near=pandemia,epidemia,fogo,incêndio,vírus
avançar | v | 推進至 P | prep=até
avançar | v | 向 P 推進 | prep=sobre
avariar | v | 損壞
avariar | v | 發生故障 | intr
avariar-se | v | 發生故障
aventurar-se | v | 冒險 | intr
aventurar-se | v | 冒險 P | prep=a
averbar | v | 附註 | @law
averiguar | v | 調查
avisar | v | 通知
avisar | v | 警告 | que say
avisar | v | 提醒 O 注意 P | prep=de
avisar | v | 提醒 O 注意 P | prep=sobre
avisar | v | 告訴 | que near=eu,me,favor
avistar | v | 看見
avivar | v | 喚起
avizinhar-se | v | 臨近 | intr
azarar | v | 給 O 帶來霉運
azedar | v | 變酸 | intr
babar | v | 流口水 | intr
badalar | v | 鳴響 | intr
bafejar | v | 眷顧
bagunçar | v | 弄亂
bailar | v | 跳舞 | intr
baixar | v | 降低
baixar | v | 下降 | intr
baixar | v | 下載 | @tech near=aplicativo,arquivo,música,app,grátis
baixar | v | 降至 P | prep=para
bajular | v | 奉承
balançar | v | 搖晃
balançar | v | 搖 | near=cabeça
balancear | v | 平衡
balear | v | 開槍擊中
balir | v | 咩咩叫 | intr
balizar | v | 規範
banalizar | v | 使 O 變得平常
bancar | v | 出資支持
banhar | v | 給 O 洗澡
banhar | v | 環繞 | obj=place state
banhar-se | v | 沐浴 | intr
banir | v | 禁止
banir | v | 驅逐 | obj=human
baptizar | v | 為 O 施洗
baptizar | v | 把 O 命名為 P | prep=de
baptizar | v | 把 O 命名為 P | prep=como
baptizar | v | 命名 | obj=place+concrete+abstract
barbear | v | 給 O 刮鬍子
barbear-se | v | 刮鬍子
barganhar | v | 討價還價 | intr
barrar | v | 阻攔
barrar | v | 塗抹 | near=manteiga,pão
barricar | v | 堵住
basear | v | 以 O 為依據
basear | v | 把 O 建立在 P 之上 | prep=em
basear-se | v | 基於 P | prep=em state
basear-se | v | 以 P 為基礎 | prep=em near=princípio,confiança,respeito state
bastar | v | 足夠 | intr state
bastar | v | 只需 | inf que state
batalhar | v | 奮鬥 | intr
batalhar | v | 為 P 奮鬥 | prep=por
bater | v | 打
bater | v | 打破 | near=recorde,marca,máximo
bater | v | 擊敗 | obj=agent @sport
bater | v | 跳動 | near=coração
bater | v | 撞上 P | prep=em
bater | v | 打 P | prep=em pobj=human+animal
bater | v | 撞上 P | prep=contra
bater | v | 敲 P | prep=a near=porta,janela
bater | v | 攪打 | obj=food
bater | v | 敲 P | prep=em near=martelo,porta,mesa,janela,vidro,tambor
bater à porta | v | 敲門 | intr
batucar | v | 敲打
beber | v | 喝
beber | v | 喝酒 | intr near=conduzir,dirigir,bar,fumar,demais,bêbado,festa
beijar | v | 親吻
beirar | v | 接近 | state
beliscar | v | 捏
bendizer | v | 讚頌
beneficiar | v | 惠及
beneficiar | v | 受益 | intr
beneficiar | v | 享有 P | prep=de state
beneficiar | v | 受益於 P | prep=de pobj=state+event+action state
beneficiar | v | 有利於 | obj=abstract state
beneficiar-se | v | 受益於 P | prep=de
berrar | v | 大叫 | que say
bisbilhotar | v | 窺探
blefar | v | 虛張聲勢 | intr
blindar | v | 保護
blogar | v | 寫網誌 | intr
bloquear | v | 封鎖
bloquear | v | 堵塞 | obj=road
bloquear | v | 阻止 | obj=action+law
bloquear | v | 凍結 | obj=money
bobear | v | 大意 | intr
boiar | v | 漂浮 | intr
boicotar | v | 抵制
bolar | v | 想出
bombar | v | 爆紅 | intr
bombardear | v | 轟炸
bombear | v | 泵送
bonificar | v | 補貼
borbulhar | v | 冒泡 | intr
bordar | v | 繡
bordejar | v | 沿 O 延伸
borrar | v | 弄髒
botar | v | 放
botar | v | 把 O 放在 P | prep=em
bradar | v | 高呼 | que say
brandir | v | 揮舞
brecar | v | 剎停
brecar | v | 剎車 | intr
brigar | v | 吵架 | intr
brigar | v | 與 P 吵架 | prep=com
brigar | v | 爭奪 P | prep=por
brilhar | v | 閃耀 | intr
brincar | v | 玩耍 | intr
brincar | v | 和 P 玩 | prep=com
brincar | v | 開玩笑 | intr near=sério,só,piada,rir,dizer,afirmar
brincar | v | 開玩笑說 | que say
brindar | v | 乾杯 | intr
brindar | v | 為 P 乾杯 | prep=a
brindar | v | 為 O 獻上 P | prep=com
bronzear | v | 曬黑
bronzear-se | v | 曬黑 | intr
brotar | v | 冒出 | intr
brotar | v | 發芽 | intr subj=plant
brunir | v | 擦亮
bufar | v | 喘粗氣 | intr
bulir | v | 動
bulir | v | 觸碰 P | prep=em
burlar | v | 詐騙
burlar | v | 規避 | obj=law+system
buscar | v | 尋找
buscar | v | 力求 | inf state
buscar | v | 尋求 | obj=abstract
buscar | v | 接 | near=escola,aeroporto,estação,hotel
buzinar | v | 按喇叭 | intr
cabecear | v | 頂球 | intr @sport
caber | v | 放得下 | intr state
caber | v | 由 P 負責 O | prep=a inf state
caber | v | 放得進 P | prep=em state
caber | v | 分得 | intr state near=fatia,parcela,quota,herdeiro,quinhão
caçar | v | 獵捕
caçar | v | 打獵 | intr
cachear | v | 使 O 捲曲
cadastrar | v | 登記
cadastrar-se | v | 註冊 | intr
caducar | v | 失效 | intr @law
cagar | v | 拉屎 | intr
caiar | v | 粉刷
cair | v | 掉下 | intr
cair | v | 下跌 | intr subj=amount+money
cair | v | 跌倒 | intr subj=human
cair | v | 墜毀 | intr near=avião,helicóptero,aeronave
cair | v | 倒台 | intr near=governo,regime,império
cair | v | 從 P 掉下 | prep=de pobj=place+concrete
cair | v | 陷入 P | prep=em pobj=state
cair | v | 跌至 P | prep=para
cair | v | 下降 | intr near=taxa,número,produção,temperatura,desemprego,inflação,índice,consumo,venda,popularidade
cair | v | 降下 | intr near=chuva,neve,granizo
cair | v | 倒塌 | intr subj=building+road+plant
cair | v | 落在 P | prep=em pobj=place+concrete
cair | v | 掉進 P | prep=em near=água,rio,mar,buraco,poço,piscina,armadilha
cair | v | 下滑 | obj=unit+currency near=percentual,ponto,posição,lugar
cair abaixo | v | 跌破 P | prep=de
calar | v | 使 O 沉默
calar-se | v | 閉嘴 | intr
calcar | v | 踩踏
calçar | v | 穿
calcular | v | 計算
calcular | v | 估計 | que state
calhar | v | 碰巧 | intr
calibrar | v | 校準
cambiar | v | 兌換
caminhar | v | 步行 | intr
caminhar | v | 走向 P | prep=para
camuflar | v | 偽裝
canalizar | v | 引導
canalizar | v | 把 O 投放於 P | prep=para
cancelar | v | 取消
cancelar | v | 註銷 | near=registo,licença,inscrição,matrícula @code
candidatar | v | 提名
candidatar-se | v | 參選 | intr
candidatar-se | v | 申請 P | prep=a
candidatar-se | v | 競選 P | prep=a near=presidente,presidência,eleição,deputado,prefeito
cansar | v | 使 O 疲倦
cansar-se | v | 疲倦 | intr
cansar-se | v | 厭倦 P | prep=de
cantar | v | 唱
cantar | v | 唱歌 | intr
cantarolar | v | 哼唱
capacitar | v | 培訓
capacitar | v | 使 O 有能力 P | prep=para
capacitar | v | 使 O 有能力 P | prep=a
capar | v | 閹割
capitalizar | v | 利用
capitalizar | v | 把 O 資本化 | obj=money @finance
capitanear | v | 率領
capotar | v | 翻側 | intr
caprichar | v | 用心做 | intr
caprichar | v | 在 P 上下功夫 | prep=em
captar | v | 捕捉
captar | v | 吸引 | obj=money+human near=investimento,cliente,atenção,turista
capturar | v | 捕獲
capturar | v | 抓獲 | obj=human
capturar | v | 捕捉 | near=imagem,momento,foto,essência,luz
capturar | v | 攻佔 | obj=place near=cidade,fortaleza,exército,rebelde,tropa,cerco,castelo,capital,forte
caracterizar | v | 描述
caracterizar-se | v | 以 P 為特徵 | prep=por state
caracterizar-se | v | 具有特徵 | intr
carbonizar | v | 燒焦
carecer | v | 缺乏 | state
carecer | v | 缺乏 P | prep=de state
carecer | v | 須經 P | prep=de state near=autorização,aprovação,homologação,consentimento
caricaturar | v | 醜化
carimbar | v | 在 O 上蓋章
carpir | v | 哀悼
carregar | v | 搬運
carregar | v | 為 O 充電 | obj=device near=bateria,telemóvel,celular
carregar | v | 載入 | @tech obj=text+art
carregar | v | 按 P | prep=em near=botão,tecla
carregar | v | 攜帶 | near=mochila,mala,bolsa,arma
carregar | v | 裝載 | subj=vehicle
carregar | v | 上載 | near=ficheiro,foto,vídeo,site
carregar | v | 為 O 充值 | near=cartão,saldo,passe
casar | v | 結婚 | intr
casar | v | 與 P 結婚 | prep=com
casar | v | 嫁給 P | prep=com near=ela,filha,princesa,noiva
casar | v | 結合 | obj=abstract subj=abstract+human near=tecnologia,tradição,estilo,sabor,modernidade
casar-se | v | 結婚 | intr
casar-se | v | 與 P 結婚 | prep=com
cassar | v | 吊銷 | @law
cassar | v | 褫奪 | near=mandato,deputado,direito,senador
castigar | v | 懲罰
castrar | v | 閹割
catalisar | v | 催化
catalogar | v | 為 O 編目
catapultar | v | 使 O 躍升
catapultar | v | 把 O 推上 P | prep=para
catar | v | 撿
categorizar | v | 把 O 分類
catequizar | v | 向 O 傳授教理
cativar | v | 吸引
causar | v | 造成
causar | v | 對 P 造成 O | prep=a
causar | v | 引起 | obj=feeling+disease near=polémica,controvérsia,indignação,surpresa,preocupação,sensação,revolta
causar | v | 導致 | near=morte,doença,perda,queda,aumento,atraso
causar vítimas | v | 造成傷亡 | intr
cavalgar | v | 騎馬 | intr
cavalgar | v | 騎 | obj=animal
cavar | v | 挖
cear | v | 吃宵夜 | intr
ceder | v | 讓出
ceder | v | 讓步 | intr
ceder | v | 屈服於 P | prep=a intr
ceder | v | 把 O 讓與 P | prep=a pobj=agent @law
ceder | v | 提供 | near=foto,imagem,espaço,terreno,instalação
ceder | v | 坍塌 | intr subj=building+road+concrete
ceder | v | 把 O 割讓給 P | prep=a near=tratado,território,colónia,ilha,província,guerra,soberania,região
cegar | v | 使 O 失明
ceifar | v | 收割
ceifar | v | 奪去 | near=vida
celebrar | v | 慶祝
celebrar | v | 訂立 | obj=document near=contrato,acordo,protocolo,negócio,convenção,escritura @law
celebrar | v | 與 P 訂立 O | prep=com obj=document
celebrar | v | 舉行 | near=missa,casamento,cerimónia
celebrar | v | 簽訂 | near=protocolo,parceria,memorando
censurar | v | 審查
censurar | v | 譴責 | obj=agent+action
centralizar | v | 集中
centrar | v | 集中
centrar | v | 把 O 集中於 P | prep=em
centrar-se | v | 集中於 P | prep=em state
cercar | v | 包圍
cerrar | v | 緊閉
certificar | v | 證明 | que
certificar-se | v | 確保 | que state
certificar-se | v | 確保 P | prep=de state
cessar | v | 終止
cessar | v | 停止 P | prep=de
chacoalhar | v | 搖晃
chamar | v | 叫 | near=táxi
chamar | v | 稱 O 為 P | prep=de state
chamar | v | 把 P 稱為 O | prep=a state
chamar | v | 叫來 | near=médico,ambulância,bombeiro
chamar | v | 邀請 O P | prep=para obj=human
chamar a atenção | v | 引起注意 | intr
chamar a atenção | v | 提醒注意 P | prep=para
chamar-se | v | 叫 | state
chamar-se | v | 名為 | subj=org+place+art+book+concrete+abstract state
chamuscar | v | 燒焦
chancelar | v | 認可
chantagear | v | 勒索
chapinhar | v | 戲水 | intr
chatear | v | 煩擾
chatear-se | v | 生氣 | intr
checar | v | 核實
chefiar | v | 領導
chegar | v | 到達 | intr
chegar | v | 到來 | intr subj=time+event
chegar | v | 到達 P | prep=a
chegar | v | 抵達 P | prep=a pobj=place
chegar | v | 達到 P | prep=a pobj=amount+money+unit+currency+abstract
chegar | v | 抵達 P | prep=em pobj=place
chegar | v | 來到 P | prep=a pobj=org+agent
chegar | v | 達成 P | prep=a near=acordo,consenso,entendimento,compromisso
chegar | v | 從 P 抵達 | prep=de pobj=place
chegar a acordo | v | 達成協議 | intr
chegar a casa | v | 到家 | intr
chegar à conclusão | v | 得出 P 的結論 | prep=de
chegar a um acordo | v | 達成協議 | intr
chegar atrasado | v | 遲到 | intr
cheirar | v | 聞
cheirar | v | 有 P 的味道 | prep=a state
chiar | v | 吱吱作響 | intr
chicotear | v | 鞭打
chocar | v | 震驚
chocar | v | 與 P 相撞 | prep=com
chocar | v | 撞上 P | prep=contra
chocar-se | v | 相撞
choramingar | v | 啜泣 | intr
chorar | v | 哭 | intr
chover | v | 下雨 | intr
chumbar | v | 否決
chumbar | v | 不及格 | intr @education
chupar | v | 吮吸
chutar | v | 踢
cicatrizar | v | 癒合 | intr
cifrar-se | v | 達到 P | prep=em state
cindir | v | 分立
cingir | v | 環繞
cingir-se | v | 僅限於 P | prep=a state
cingir-se | v | 受限 | intr
circular | v | 流通 | intr
circular | v | 行駛 | intr subj=vehicle near=automóvel,carro,veículo,estrada,faixa,velocidade,comboio,autocarro,trânsito
circular | v | 流傳 | intr subj=text
circundar | v | 環繞 | state
cismar | v | 沉思 | intr
citar | v | 引用 | que
citar | v | 引述 | near=agência,fonte,jornal,comunicado,Lusa,especialista,estudioso,autor,estudo,relatório,responsável,funcionário,comentador,analista
citar | v | 傳喚 | @law near=réu,tribunal,contestar,executado,citação,demandado,requerido,edital,arguido,juiz,notificar,acção,devedor,credor,interessado
citar | v | 提到 | near=exemplo,nome,caso
clamar | v | 呼喊 | que say
clamar | v | 呼籲 P | prep=por
clarear | v | 使 O 變亮
clarear | v | 變亮 | intr
clarificar | v | 澄清 | que
classificar | v | 分類
classificar | v | 把 O 列為 P | prep=como
classificar | v | 評定 | near=património,monumento,candidato,prova
classificar | v | 形容 O 為 P | prep=de
classificar | v | 把 O 分為 P | prep=em
classificar-se | v | 晉級 | intr @sport
classificar-se | v | 晉級 P | prep=para
clicar | v | 點擊 | @tech
clicar | v | 點擊 P | prep=em @tech
clinicar | v | 行醫 | intr
clivar | v | 切割 | @science
clonar | v | 複製
coabitar | v | 同居 | intr
coabitar | v | 與 P 同住 | prep=com
coagir | v | 脅迫
coagir | v | 脅迫 O P | prep=a
coar | v | 過濾
coarctar | v | 限制
cobiçar | v | 覬覦 | state
cobrar | v | 收取
cobrar | v | 向 P 收取 O | prep=a
cobrar | v | 徵收 | near=imposto,taxa,tarifa
cobrar | v | 要求 | near=explicação,resposta,providência,resultado,promessa,acção,solução,medida,punição,mudança,transparência
cobrar | v | 主罰 | near=pênalti,penálti,falta,escanteio
cobrir | v | 覆蓋
cobrir | v | 支付 | obj=money
cobrir | v | 涵蓋 | obj=abstract state near=lista,período,tema,assunto,garantia,seguro,apólice
cobrir | v | 用 P 蓋住 O | prep=com
cobrir | v | 報道 | near=jornalista,repórter,imprensa
cobrir | v | 遮住 | obj=body
coçar | v | 搔
coçar | v | 發癢 | intr
cochilar | v | 打瞌睡 | intr
codificar | v | 編碼
coevoluir | v | 共同演化 | intr
coexistir | v | 共存 | intr
coexistir | v | 與 P 共存 | prep=com
cogitar | v | 考慮 | inf que
coibir | v | 遏止
coibir-se | v | 避免 P | prep=de
coibir-se | v | 克制 | intr
coincidir | v | 一致 | intr state
coincidir | v | 與 P 吻合 | prep=com state
coincidir | v | 適逢 P | prep=com pobj=time+event state
coincidir | v | 與 P 一致 | prep=com pobj=abstract+info state @law
colaborar | v | 合作 | intr
colaborar | v | 與 P 合作 | prep=com
colaborar | v | 協助 P | prep=em
colapsar | v | 崩潰 | intr
colapsar | v | 倒塌 | intr subj=building+road
colar | v | 貼上
colar | v | 把 O 貼在 P 上 | prep=em
coleccionar | v | 收藏
coletar | v | 收集
colher | v | 採摘
colher | v | 收集 | obj=info+abstract
colidir | v | 相撞 | intr
colidir | v | 與 P 相撞 | prep=com
colidir | v | 與 P 抵觸 | prep=com pobj=abstract+law state
coligar | v | 聯合
coligar-se | v | 與 P 結盟 | prep=com
coligar-se | v | 結盟 | intr
colmatar | v | 填補
colocar | v | 放
colocar | v | 把 O 放在 P | prep=em
colocar | v | 把 O 放在 P 上 | prep=sobre
colocar | v | 提出 | near=questão,pergunta,dúvida,hipótese
colocar | v | 安裝 | obj=device near=câmara,sensor,painel
colocar | v | 戴上 | near=máscara,óculos,capacete,chapéu,luva
colocar | v | 使 O 處於 P | prep=em pobj=state @code
colocar | v | 把 O 放進 P | prep=em pobj=container+food+drink
colocar em risco | v | 危及
colonizar | v | 殖民
colorir | v | 給 O 上色
comandar | v | 指揮
comandar | v | 領先 | intr near=prova,corrida,volta,troféu,classificação,campeonato
combater | v | 打擊
combater | v | 對抗 | obj=disease
combater | v | 撲救 | near=incêndio,fogo,chama,bombeiro
combater | v | 作戰 | intr
combater | v | 應對 | near=alteração,aquecimento,crise,desemprego,inflação,pobreza,seca
combater | v | 抗擊 | near=pandemia,epidemia,vírus,coronavírus,surto
combinar | v | 結合
combinar | v | 約定 | inf que
combinar | v | 把 O 與 P 結合 | prep=com
combinar | v | 與 P 相配 | prep=com subj=clothing+concrete+quality state
começar | v | 開始 | inf
começar | v | 開始 P | prep=a
começar | v | 從 P 開始 | prep=por
começar | v | 以 P 開始 | prep=com
comedir | v | 節制
comemorar | v | 慶祝
comemorar | v | 紀念 | near=morte,centenário,guerra,massacre,revolução
comentar | v | 評論
comentar | v | 表示 | que say
comentar | v | 評論 P | prep=sobre
comer | v | 吃
comer | v | 吃飯 | intr
comer | v | 吃東西 | intr near=beber
comercializar | v | 銷售
comerciar | v | 買賣
cometer | v | 犯
cometer | v | 實施 | near=acto,ataque,atentado,fraude,abuso
cometer | v | 犯下 | near=crime,homicídio,assassinato,atrocidade,delito
cometer suicídio | v | 自殺 | intr
comissariar | v | 策劃
comissionar | v | 委託
comover | v | 感動
comover-se | v | 受感動 | intr
compactar | v | 壓縮
compactuar | v | 同流合污 | intr
compactuar | v | 縱容 P | prep=com state
compadecer-se | v | 同情 P | prep=de state
compadecer-se | v | 容許 P | prep=com state
compadecer-se | v | 心生憐憫 | intr
comparar | v | 比較
comparar | v | 把 O 與 P 比較 | prep=com
comparar | v | 把 O 比作 P | prep=a
comparar-se | v | 與 P 相比 | prep=a state
comparar-se | v | 與 P 相比 | prep=com state
comparecer | v | 到場 | intr
comparecer | v | 出席 P | prep=a
comparecer | v | 前往 P | prep=em
comparecer no local | v | 到 P 場地 | prep=de
comparticipar | v | 分擔
comparticipar | v | 分擔 P | prep=em
compartilhar | v | 分享
compartilhar | v | 與 P 分享 O | prep=com
compartilhar | v | 共用 | near=quarto,casa,cama,banheiro,talher,toalha
compartilhar | v | 共享 | near=dado,informação,recurso,arquivo
compatibilizar | v | 協調
compatibilizar | v | 使 O 與 P 相協調 | prep=com
compelir | v | 迫使
compelir | v | 迫使 O P | prep=a
compenetrar-se | v | 全神貫注 | intr
compensar | v | 彌補
compensar | v | 補償 | obj=human
compensar | v | 划算 | intr state
competir | v | 競爭 | intr
competir | v | 與 P 競爭 | prep=com
competir | v | 由 P 負責 O | prep=a inf state
competir | v | 參賽 | intr @sport
competir | v | 爭奪 P | prep=por
compilar | v | 彙編
compilar | v | 編譯 | @tech near=código,programa,fonte,linguagem
complementar | v | 補充
completar | v | 完成
completar | v | 滿 | obj=time
completar | v | 年滿 | subj=human obj=time
completar | v | 補充說 | que say
complicar | v | 使 O 複雜化
complicar-se | v | 變得複雜 | intr
compor | v | 組成
compor | v | 創作 | obj=art
compor | v | 構成 | subj=abstract+concrete state
compor | v | 作曲 | intr subj=human near=música,compositor,cantar,piano,tocar,canção,músico
compor-se | v | 由 P 組成 | prep=de state
comportar | v | 包含 | state
comportar-se | v | 表現 | intr
compostar | v | 把 O 製成堆肥
comprar | v | 買
comprar | v | 向 P 買 O | prep=a
comprar | v | 給 P 買 O | prep=para pobj=human
comprar | v | 購買 | near=empresa,governo,consumidor,cliente,produto,acção,equipamento,imóvel,serviço,online
comprar | v | 收購 | obj=org
comprar | v | 從 P 購買 O | prep=de pobj=org+country
compreender | v | 理解 | que state
compreender | v | 包括 | subj=abstract+place+text+org+time state @code
comprimir | v | 壓縮
comprometer | v | 損害
comprometer | v | 危害 | near=segurança,futuro,saúde,vida
comprometer-se | v | 作出承諾 | intr
comprometer-se | v | 承諾 P | prep=a state
comprometer-se | v | 致力於 P | prep=com state
comprovar | v | 證明 | que
computar | v | 計算
comunicar | v | 通報 | que
comunicar | v | 把 O 通知 P | prep=a
comunicar | v | 溝通 | intr
comunicar | v | 與 P 溝通 | prep=com
comunicar | v | 宣佈 | que say subj=org
comunicar | v | 向 P 報告 O | prep=a near=polícia,autoridade
comunicar-se | v | 溝通 | intr
comunicar-se | v | 與 P 溝通 | prep=com
comutar | v | 切換
comutar | v | 減輕 | @law near=pena,sentença
conceber | v | 構思
conceber | v | 受孕 | intr @code
conceder | v | 給予
conceder | v | 給予 P O | prep=a
conceder | v | 批給 | @admin near=licença,terreno,subsídio,autorização
conceituar | v | 界定
concentrar | v | 集中
concentrar | v | 把 O 集中在 P | prep=em
concentrar-se | v | 集中精神 | intr
concentrar-se | v | 專注於 P | prep=em
concentrar-se | v | 集中在 P | prep=em pobj=place state
concernir | v | 涉及 P | prep=a state
concernir | v | 涉及 | state
concertar | v | 協調
conciliar | v | 協調
conciliar | v | 兼顧 O 與 P | prep=com
conclamar | v | 號召
conclamar | v | 號召 O P | prep=a
concluir | v | 完成
concluir | v | 得出結論 | que say
concluir | v | 締結 | near=acordo,contrato,tratado,negócio
concluir | v | 結束 | intr
concluir | v | 認為 | que near=estudo,relatório,investigação,pesquisa,comissão state
concluir | v | 總結說 | que say
concordar | v | 同意 | que state
concordar | v | 同意 P | prep=com state
concordar | v | 同意 P | prep=em
concordar | v | 同意 P 的看法 | prep=com pobj=human state
concorrer | v | 競爭 | intr
concorrer | v | 競逐 P | prep=a
concorrer | v | 與 P 競爭 | prep=com
concorrer | v | 促成 P | prep=para
concorrer | v | 參選 | intr near=eleição,candidato,partido
concorrer | v | 申請 P | prep=a near=vaga,bolsa,emprego,subsídio
concorrer | v | 參加 P | prep=a pobj=game
concretizar | v | 落實
concretizar-se | v | 實現 | intr
condecorar | v | 向 O 授勳
condenar | v | 譴責
condenar | v | 判處 O P | prep=a @law
condenar | v | 裁定 O 有罪 | obj=human @law
condenar | v | 因 P 判 O 有罪 | prep=por @law
condensar | v | 濃縮
condensar-se | v | 凝結 | intr
condicionar | v | 制約
condicionar | v | 以 P 作為 O 的條件 | prep=a
condizer | v | 相符 | intr state
condizer | v | 與 P 相符 | prep=com state
conduzir | v | 進行
conduzir | v | 駕駛 | obj=vehicle
conduzir | v | 開車 | intr subj=human
conduzir | v | 導致 P | prep=a
conduzir | v | 把 O 帶到 P | prep=a obj=human pobj=place
conduzir | v | 帶領 | obj=human+org
conduzir | v | 主持 | near=reunião,cerimónia,programa
conduzir | v | 通往 P | prep=a subj=road state
conduzir | v | 傳導 | near=electricidade,calor
conectar | v | 連接
conectar | v | 把 O 連接到 P | prep=a
conectar-se | v | 連接到 P | prep=a
confeccionar | v | 製作
conferenciar | v | 商議 | intr
conferir | v | 賦予
conferir | v | 賦予 P O | prep=a
conferir | v | 核對 | obj=info+document+amount+money near=troco,conta,dado,pacote
conferir | v | 授予 | near=grau,diploma,título,mandato,poder,procuração
conferir | v | 查看 | near=confira,lista,abaixo,programação,foto,vídeo
confessar | v | 承認 | que say
confessar | v | 供認 | near=crime,homicídio,polícia,assassinato
confiar | v | 信任 | state
confiar | v | 信任 P | prep=em state
confiar | v | 把 O 託付給 P | prep=a
confiar | v | 相信 | que state
confiar | v | 依靠 P | prep=em pobj=concrete+method+system state
confidenciar | v | 透露 | que say
confidenciar | v | 向 P 透露 O | prep=a
configurar | v | 設定
configurar | v | 構成 | state @law near=crime,infracção,violação,abuso
confinar | v | 禁閉
confinar | v | 與 P 接壤 | prep=com state
confinar | v | 把 O 限制在 P | prep=a
confinar-se | v | 局限於 P | prep=a state
confirmar | v | 確認 | que
confirmar | v | 證實 | que say near=polícia,fonte,porta-voz,estudo,autoridade,morte
confirmar | v | 向 P 證實 O | prep=a que
confiscar | v | 沒收
conformar | v | 使 O 符合 P | prep=a
conformar | v | 塑造
conformar-se | v | 接受 P | prep=com
conformar-se | v | 認命 | intr
confortar | v | 安慰
confrontar | v | 對照
confrontar | v | 質問 | obj=human
confrontar | v | 對質 | intr
confrontar-se | v | 面對 P | prep=com
confrontar-se | v | 對峙 | intr
confundir | v | 混淆
confundir | v | 把 O 誤認為 P | prep=com
confundir | v | 使 O 困惑 | obj=human
congelar | v | 凍結
congelar | v | 冷凍 | obj=food
congelar | v | 結冰 | intr
congestionar | v | 堵塞
congregar | v | 匯聚
conhecer | v | 認識 | state
conhecer | v | 了解 | obj=abstract+text+place state
conhecer | v | 審理 P | prep=de @law
conhecer | v | 知道 | near=nome,resposta,resultado,caminho,verdade,causa,motivo,razão state
conhecer | v | 遊覽 | near=viagem,viajar,turista,visitar,passeio
conhecer | v | 經歷 | near=crescimento,aumento,período,declínio,expansão
conhecer-se | v | 相識 | intr
conjecturar | v | 推測 | que say
conjugar | v | 結合
conjugar | v | 把 O 與 P 結合 | prep=com
conquistar | v | 贏得
conquistar | v | 征服 | obj=place near=território,cidade,império,exército,reino,local,região,romano
consagrar | v | 確立
consagrar | v | 把 O 奉獻給 P | prep=a
consagrar-se | v | 成名 | intr
conscientizar | v | 提高 O 的意識
conscientizar | v | 提高 O 對 P 的認識 | prep=sobre
conseguir | v | 獲得
conseguir | v | 能夠 | inf state
conseguir | v | 成功 | inf near=finalmente,polícia,bombeiro,após state
conseguir | v | 做到 | intr
consentir | v | 同意 | que
consentir | v | 同意 P | prep=em
consertar | v | 修理
conservar | v | 保存 | near=coisa,guardar,documento,bens
conservar | v | 保持 | near=traço,original,característica,nome,direito
conservar | v | 保護 | obj=nature+animal+plant
considerar | v | 考慮 | obj=action+abstract inf near=possibilidade,hipótese,opção,proposta,factor
considerar | v | 把 O 視為 P | prep=como state
considerar provado | v | 認定 | que state
considerar-se | v | 視為 | state
consignar | v | 載明 | que @law
consignar | v | 把 O 撥作 P | prep=a obj=money
consistir | v | 包括 | state
consistir | v | 在於 P | prep=em state
consistir | v | 由 P 組成 | prep=de state
consistir | v | 是 P | prep=em state
consistir | v | 包括 P | prep=em pobj=concrete+place+agent+text state
consolar | v | 安慰
consolidar | v | 鞏固
conspirar | v | 密謀 | intr
conspirar | v | 密謀反對 P | prep=contra
constar | v | 記載 | state
constar | v | 載於 P | prep=de state
constar | v | 載於 P | prep=em state
constar | v | 據說 | que state
constatar | v | 發現 | que
constituir | v | 構成 | state
constituir | v | 設立 | obj=org
constituir | v | 設定 | near=hipoteca,servidão,usufruto,penhor,garantia,direito,consignação,comodato,encargo,ónus,renda,superfície
constituir | v | 由 P 組成 | prep=por state
constituir | v | 是 | near=exemplo,parte,factor,prioridade,desafio,oportunidade,marco,passo state
constituir | v | 組成 | near=grupo,equipa,governo,comissão
constituir | v | 佔 | near=cento,maioria,metade state
constranger | v | 使 O 尷尬
constranger | v | 強迫 O P | prep=a
construir | v | 建造
construir | v | 建立 | obj=abstract+org
construir | v | 興建 | near=hospital,escola,ponte,aeroporto,habitação,metro,estádio
construir | v | 修建 | obj=road
consubstanciar | v | 構成 | state
consubstanciar-se | v | 體現為 P | prep=em state
consubstanciar-se | v | 體現 | intr
consultar | v | 查閱
consultar | v | 諮詢 | obj=agent
consultar | v | 參閱 | near=secção,página,anexo,política,manual,site,tabela
consumar | v | 完成
consumir | v | 消耗 | near=água,coisa
consumir | v | 食用 | obj=food
consumir | v | 飲用 | obj=drink
consumir | v | 消費 | intr
consumir | v | 吸食 | obj=drug
consumir | v | 燒毀 | near=fogo,incêndio,chama
contabilizar | v | 統計
contactar | v | 聯絡
contactar | v | 聯絡 P | prep=com
contagiar | v | 感染
contaminar | v | 污染
contaminar | v | 感染 | obj=human+animal
contar | v | 講述 | que say
contar | v | 告訴 P O | prep=a que
contar | v | 計算 | obj=time+amount+money near=prazo,voto @code
contar | v | 有 P | prep=com state
contar | v | 依靠 P | prep=com pobj=human state near=ajuda,contigo,comigo,podes,sempre
contar | v | 得到 P | prep=com near=apoio,ajuda,colaboração,patrocínio
contar | v | 數 | near=nota,moeda,dedo
contar | v | 重要 | intr state
contar | v | 預計 | inf state
contar | v | 告訴 P O | prep=para pobj=human que
contar com a participação | v | 有 P 參與 | prep=de state
contar com a presença | v | 有 P 出席 | prep=de state
contatar | v | 聯絡
contemplar | v | 涵蓋 | state
contemplar | v | 凝望 | subj=human
contender | v | 爭執 | intr
contender | v | 與 P 相抵觸 | prep=com state
contentar | v | 使 O 滿意
contentar-se | v | 知足 | intr state
contentar-se | v | 滿足於 P | prep=com state
conter | v | 包含 | state
conter | v | 含有 | obj=substance+food+drug state
conter | v | 遏制 | obj=disease+event near=propagação,inflação,avanço,violência,surto
conter | v | 載有 | subj=document+law state
conter | v | 控制 | near=fogo,incêndio,chama,despesa,gasto,custo,emoção
conter | v | 忍住 | near=lágrima,riso,choro
contestar | v | 質疑 | que
contestar | v | 反對 | near=decisão,medida,reforma,resultado state
contextualizar | v | 交代 O 的背景
continuar | v | 繼續 | inf state
continuar | v | 繼續 P | prep=a state
continuar | v | 繼續 P | prep=com state
continuar | v | 仍在 P | prep=em pobj=place state
continuar | v | 仍然 P | prep=a near=ser,estar,ter,haver state
continuar a ser | v | 仍然是 | state
continuar sem | v | 仍然沒有 | inf state
contorcer | v | 扭曲
contorcer-se | v | 扭動 | intr
contornar | v | 繞過
contra-atacar | v | 反擊
contrabalançar | v | 抵銷
contrabandear | v | 走私
contracenar | v | 同台演出 | intr
contracenar | v | 與 P 合演 | prep=com
contradizer | v | 與 O 矛盾 | state
contradizer | v | 反駁 | obj=human
contradizer-se | v | 自相矛盾 | state
contrair | v | 感染
contrair | v | 承擔 | near=dívida,obrigação,empréstimo,encargo @code
contrair | v | 締結 | near=casamento,matrimónio
contrair | v | 收縮 | near=economia,PIB,músculo
contrair-se | v | 收縮 | intr
contrapor | v | 反駁 | que say
contrapor | v | 把 O 與 P 對比 | prep=a
contrapor-se | v | 與 P 對立 | prep=a state
contrapor-se | v | 對立 | intr
contrariar | v | 違背
contrariar | v | 反駁 | obj=human
contrariar | v | 與 O 相反 | near=tendência,expectativa,previsão state
contrastar | v | 對比
contrastar | v | 與 P 形成對比 | prep=com state
contratar | v | 聘用
contratar | v | 訂購 | near=serviço,seguro,plano
contratar | v | 簽下 | @sport near=jogador,clube,avançado,atacante
contribuir | v | 作出貢獻 | intr
contribuir | v | 有助於 P | prep=para state
contribuir | v | 為 P 作出貢獻 | prep=para subj=agent
contribuir | v | 提供 P | prep=com
contribuir | v | 導致 P | prep=para near=queda,crise,aquecimento,poluição,morte,doença,agravamento,declínio,fracasso
contribuir | v | 供款 | intr near=previdência,fundo,segurança
controlar | v | 控制
controverter | v | 爭議
conturbar | v | 擾亂
convalescer | v | 休養 | intr @health
convalidar | v | 使 O 轉為有效 | @law
convencer | v | 說服
convencer | v | 說服 O P | prep=a
convencer | v | 使 O 相信 P | prep=de
convencer-se | v | 相信 P | prep=de state
convencionar | v | 約定 | que @law
convergir | v | 趨同 | intr
convergir | v | 匯聚到 P | prep=para
conversar | v | 交談 | intr
conversar | v | 與 P 交談 | prep=com
conversar | v | 談論 P | prep=sobre
converter | v | 轉換
converter | v | 把 O 轉換為 P | prep=em
converter | v | 使 O 皈依 P | prep=a obj=human
converter | v | 射入 | near=penálti,pênalti,livre,penalidade
converter | v | 得 | near=ponto,cesta,rebote
converter-se | v | 轉變為 P | prep=em
converter-se | v | 皈依 P | prep=a
convidar | v | 邀請
convidar | v | 邀請 O P | prep=a
convidar | v | 邀請 O P | prep=para pobj=clause
convidar | v | 邀請 O 參加 P | prep=para pobj=event
convidar | v | 請 O P | prep=para near=jantar,almoçar,café
convir | v | 合適 | intr state
convir | v | 宜 | inf state
convir | v | 適合 P | prep=a state
conviver | v | 相處 | intr
conviver | v | 與 P 相處 | prep=com
convocar | v | 召集
convocar | v | 召開 | obj=event
convocar | v | 發起 | near=greve,manifestação,protesto
convocar | v | 徵召 | near=selecção,jogador,exército,reservista
convocar | v | 傳召 | near=embaixador,testemunha,depor
convocar | v | 宣佈舉行 | near=eleição,referendo
cooperar | v | 合作 | intr
cooperar | v | 與 P 合作 | prep=com
cooptar | v | 拉攏
coordenar | v | 協調
copiar | v | 複製
corar | v | 臉紅 | intr
coreografar | v | 編排
coroar | v | 為 O 加冕
coroar | v | 使 O 圓滿 | obj=abstract
correlacionar | v | 把 O 聯繫起來
correlacionar | v | 把 O 與 P 聯繫起來 | prep=com
correr | v | 跑 | intr
correr | v | 進行 | intr subj=action+event @code
correr | v | 流 | intr near=rio,água,sangue,lágrima
correr | v | 冒 | near=risco,perigo
correr | v | 跑步 | intr near=parque,manhã,exercício,nadar,caminhar
correr | v | 跑向 P | prep=para pobj=place+human
correr | v | 流傳 | intr near=boato,rumor,notícia,piada,lenda
correr | v | 流向 P | prep=para subj=nature+substance
correr | v | 行駛 | intr subj=vehicle
correr bem | v | 進展順利 | intr state
correr mal | v | 出問題 | intr
correr o risco | v | 面臨 P 的風險 | prep=de state
corresponder | v | 對應 | state
corresponder | v | 相當於 P | prep=a state
corresponder | v | 符合 P | prep=a near=expectativa,verdade,realidade,necessidade,exigência,interesse,vontade state
corresponder | v | 佔 P | prep=a near=cento,total state
corresponder | v | 與 P 通信 | prep=com subj=human pobj=human
corresponder | v | 對 P 可科處 O | prep=a state near=multa,coima,pena,sanção
corresponder-se | v | 與 P 通信 | prep=com
corrigir | v | 糾正
corrigir | v | 更正 | obj=text
corrigir | v | 修復 | near=bug,falha,vulnerabilidade
corrigir | v | 批改 | near=prova,teste,exame,professor
corrigir | v | 調整 | near=inflação,salário,índice
corroborar | v | 印證 | que
corroer | v | 侵蝕
corromper | v | 腐蝕
corromper | v | 賄賂 | obj=human
cortar | v | 切
cortar | v | 削減 | obj=money+amount near=emprego,custo,despesa,gasto
cortar | v | 剪 | near=cabelo,unha,tesoura,papel,fita
cortar | v | 切斷 | near=água,energia,electricidade,relação,ligação,estrada,acesso
cortar | v | 砍 | obj=plant near=árvore,lenha
cortar | v | 把 O 切成 P | prep=em
cortar | v | 割傷 | obj=body
cortar | v | 封閉 | obj=road
cortar | v | 下調 | near=juro,taxa,previsão
cortejar | v | 追求
coser | v | 縫
costumar | v | 通常 | inf state
costurar | v | 縫製
cotar | v | 報價 | @finance
cozer | v | 煮
cozinhar | v | 烹煮
cozinhar | v | 做飯 | intr
cravar | v | 釘入
cravar | v | 把 O 插入 P | prep=em
credenciar | v | 認可
creditar | v | 存入 | @finance
creditar | v | 把 O 歸功於 P | prep=a
cremar | v | 火化
crer | v | 相信 | que inf state
crer | v | 相信 P | prep=em state
crescer | v | 增長 | intr
crescer | v | 長大 | intr subj=human+animal
crescer | v | 生長 | intr subj=plant+body near=tumor,célula,bactéria,árvore,cabelo,fungo,semente,planta,germinar
crescer | v | 發展 | intr subj=org+place
crescer | v | 在 P 長大 | prep=em subj=human pobj=place+org
crescer | v | 增至 P | prep=para
crescer | v | 增加 | obj=unit+currency
criar | v | 建立
criar | v | 設立 | obj=org
criar | v | 創作 | obj=art+book
criar | v | 撫養 | obj=human near=filho,criança,pai,mãe,avó
criar | v | 飼養 | obj=animal
criar | v | 創造 | near=emprego,condição,oportunidade,valor,riqueza,ambiente,Deus,história,milagre,posto,vaga,mundo,universo
criar | v | 製作 | obj=concrete+text
criar | v | 造成 | near=problema,dificuldade,confusão,obstáculo,risco,tensão,pânico,conflito
criar | v | 制定 | obj=law
criar | v | 創辦 | near=revista,jornal
criminalizar | v | 把 O 定為犯罪 | @law
criptografar | v | 加密 | @tech
crismar | v | 為 O 施堅振
cristalizar | v | 結晶 | intr
cristalizar | v | 使 O 定型
criticar | v | 批評 | que say
criticar | v | 批評 O P | prep=por
cromar | v | 給 O 鍍鉻
cronometrar | v | 為 O 計時
crucificar | v | 把 O 釘在十字架上
cruzar | v | 穿過
cruzar | v | 交叉 | obj=body+info
cruzar | v | 越過 | near=fronteira,linha,meta
cruzar | v | 傳中 | near=bola,área
cruzar-se | v | 相遇 | intr
cruzar-se | v | 遇見 P | prep=com
cuidar | v | 照顧
cuidar | v | 照顧 P | prep=de
cuidar | v | 處理 P | prep=de pobj=abstract
cuidar | v | 保養 P | prep=de pobj=body+concrete
cuidar-se | v | 保重 | intr
culminar | v | 達到高潮 | intr
culminar | v | 以 P 告終 | prep=em state
culminar | v | 以 P 告終 | prep=com state
culpabilizar | v | 歸咎於
culpar | v | 責怪
culpar | v | 把 P 歸咎於 O | prep=por
cultivar | v | 種植
cultivar | v | 培養 | obj=abstract
cultuar | v | 崇拜
cumprimentar | v | 問候
cumprir | v | 履行 | near=obrigação,contrato,prestação,legado,encargo
cumprir | v | 遵守 | obj=law near=regra,norma,prazo,ordem,instrução,regulamento,legislação
cumprir | v | 符合 | near=requisito,condição,critério state
cumprir | v | 完成 | near=missão,tarefa,meta,objectivo,mandato
cumprir | v | 兌現 | near=promessa
cumprir | v | 服 | near=pena
cumprir | v | 發揮 | near=papel
cumprir pena | v | 服刑 | intr @law
cunhar | v | 鑄造
cunhar | v | 創造 | near=termo,expressão,palavra,conceito
curar | v | 治癒 | @health
curar-se | v | 痊癒 | intr
cursar | v | 修讀 | @education
curtir | v | 享受
curtir | v | 喜歡 | near=música,banda,som,muito state
curtir | v | 給 O 點讚 | near=foto,post,página,Facebook
curvar | v | 彎曲
curvar-se | v | 彎腰 | intr
curvar-se | v | 屈從於 P | prep=a
cuspir | v | 吐
cuspir | v | 吐痰 | intr
custar | v | 花費 | state
custar | v | 使 P 付出 O | prep=a
custar | v | 耗資 | near=obra,projecto,construção,milhão state
custar | v | 售價為 | obj=currency state near=bilhete,ingresso,unidade,exemplar,cada,livro,produto
custear | v | 承擔 O 的費用
customizar | v | 定製
cutucar | v | 戳
danar-se | v | 見鬼去 | intr
dançar | v | 跳舞 | intr
dançar | v | 跳 | obj=art
danificar | v | 損壞
dar | v | 給
dar | v | 給 P O | prep=a
dar | v | 給予 | obj=abstract
dar | v | 提供 | near=informação,apoio,assistência,exemplo,formação,detalhe,pormenor
dar | v | 給予 P O | prep=a obj=abstract
dar | v | 為 P 提供 O | prep=a near=informação,apoio,assistência,formação,acesso,suporte,garantia,protecção
dar | v | 發出 | near=ordem,sinal,aviso,alerta,instrução
dar | v | 作出 | near=resposta,explicação,contributo,contribuição,declaração
dar | v | 給 P O | prep=para pobj=human
dar | v | 遇到 P | prep=com pobj=human
dar a conhecer | v | 介紹
dar à luz | v | 生下
dar aulas | v | 授課 | intr
dar certo | v | 成功 | intr
dar como provado | v | 認定 | que state
dar conhecimento | v | 通知 P | prep=a
dar continuidade | v | 繼續 P | prep=a
dar cumprimento | v | 履行 P | prep=a @admin
dar entrada | v | 送達 P | prep=em subj=document
dar errado | v | 出錯 | intr
dar início | v | 開始 P | prep=a
dar lugar | v | 導致 P | prep=a
dar origem | v | 引起 P | prep=a
dar por aberto | v | 宣佈 O 開始
dar por concluído | v | 宣佈 O 完成
dar prioridade | v | 優先考慮 P | prep=a
dar resposta | v | 回應 P | prep=a
dar um passeio | v | 散步 | intr
dar uma volta | v | 逛一逛 | intr
dar-se | v | 發生 | intr
dar-se bem | v | 相處融洽 | intr state
dar-se bem | v | 與 P 相處融洽 | prep=com state
dar-se conta | v | 意識到 P | prep=de
datar | v | 註明 O 的日期
datar | v | 可追溯至 P | prep=de state
debandar | v | 潰散 | intr
debater | v | 討論
debater-se | v | 面對 P | prep=com state
debilitar | v | 削弱
debitar | v | 扣除
debitar | v | 從 P 扣除 O | prep=de
debochar | v | 嘲笑
debochar | v | 嘲笑 P | prep=de
debruçar-se | v | 俯身
debruçar-se | v | 研究 P | prep=sobre
debutar | v | 首次亮相 | intr
decair | v | 衰落 | intr
decair | v | 敗訴 | intr @law near=parte,recurso,custas,acção
decapitar | v | 斬下 O 的頭
decepar | v | 砍斷
decepcionar | v | 令 O 失望
decepcionar | v | 令人失望 | intr
decepcionar-se | v | 失望
decidir | v | 決定 | que inf
decidir | v | 就 P 作出決定 | prep=sobre
decidir | v | 裁定 | que near=tribunal,juiz,supremo,corte
decidir-se | v | 決定 P | prep=a
decifrar | v | 破解
declamar | v | 朗誦
declarar | v | 宣佈 | que say
declarar | v | 表示 | que say subj=human
declarar | v | 申報 | near=rendimento,imposto,alfândega,património,mercadoria
declarar | v | 宣告 | @law near=nulidade,falência,nulo,insolvência,caducidade,interdito,falido,insolvente
declarar | v | 向 P 表示 O | prep=a que say
declinar | v | 婉拒
declinar | v | 衰退 | intr
decolar | v | 起飛 | intr @travel
decompor | v | 分解
decompor-se | v | 分解 | intr
decorar | v | 裝飾
decorar | v | 背熟 | obj=text
decorrer | v | 舉行 | intr
decorrer | v | 過去 | intr subj=time near=hora,minuto,década
decorrer | v | 源於 P | prep=de state
decorrer | v | 進行 | intr near=obra,investigação,negociação,processo,normalidade,inscrição
decrescer | v | 減少 | intr
decretar | v | 宣佈 | que
decretar | v | 命令 | @law near=juiz,tribunal,prisão,providência
dedicar | v | 奉獻
dedicar | v | 把 O 獻給 P | prep=a
dedicar | v | 把 O 投入 P | prep=a obj=time
dedicar-se | v | 致力於 P | prep=a state
dedicar-se | v | 從事 P | prep=a near=comércio,actividade,agricultura,pesca,negócio state
dedicar-se | v | 投身 P | prep=a near=política,música,pintura,escrita,ensino
deduzir | v | 推斷 | que
deduzir | v | 從 P 中扣除 O | prep=de obj=money+amount+time
defecar | v | 排便 | intr
defender | v | 維護 | near=interesse,direito,posse
defender | v | 主張 | que say state inf
defender | v | 保衛 | obj=place
defender | v | 為 O 辯護 | obj=human @law
defender | v | 支持 | near=ideia,proposta,reforma,criação,necessidade,uso,adopção,aumento,redução,fim state
defender | v | 保護 | obj=human+animal+nature
defender | v | 捍衛 | near=título,liberdade,democracia,soberania,valor
defender | v | 撲出 | near=penálti,pênalti,remate,chute
defender-se | v | 自衛 | intr
defender-se | v | 抵禦 P | prep=de
deferir | v | 批准 | @admin
definhar | v | 衰弱 | intr
definir | v | 確定
definir | v | 制定 | obj=method+law
definir | v | 界定 | near=conceito,termo,âmbito,palavra
definir | v | 把 O 定義為 P | prep=como
definir | v | 定義 | near=dicionário,função,variável
definir | v | 設定 | near=meta,objectivo,prioridade,limite,senha,preferência
definir | v | 決定 | que
deflagrar | v | 爆發 | intr
deflagrar | v | 引發
deformar | v | 使 O 變形
deformar-se | v | 變形 | intr
defraudar | v | 欺詐
defraudar | v | 辜負 | near=expectativa,esperança,confiança
defrontar | v | 迎戰
defrontar-se | v | 交鋒 | intr
defrontar-se | v | 面對 P | prep=com state
defumar | v | 煙燻
degenerar | v | 退化 | intr
degenerar | v | 惡化為 P | prep=em
degolar | v | 割斷 O 的喉嚨
degradar | v | 破壞
degradar-se | v | 惡化 | intr
degustar | v | 品嚐
deitar | v | 放倒
deitar | v | 把 O 倒入 P | prep=em
deitar fora | v | 扔掉
deitar-se | v | 躺下 | intr
deitar-se | v | 躺在 P 上 | prep=em
deixar | v | 留下
deixar | v | 讓 | inf que state near=feliz,triste,nervoso,preocupado,furioso,louco,satisfeito,confuso
deixar | v | 離開 | obj=place+org near=governo,país,equipa,clube,partido,cidade,empresa,escola,hospital,casa,casamento,marido,ilha,prisão,sala,local,campo
deixar | v | 不再 P | prep=de state
deixar | v | 把 O 留在 P | prep=em
deixar | v | 把 O 留給 P | prep=a
deixar | v | 造成 | near=morto,ferido,vítima,desalojado,desabrigado
deixar | v | 辭去 | near=cargo,presidência,liderança,chefia
deixar | v | 退出 | near=experimento,ensaio,banda,competição,coligação,corrida,projecto,aliança
deixar claro | v | 明確表示 | que say
delapidar | v | 揮霍
delatar | v | 告發
deleitar | v | 使 O 愉悅
deleitar-se | v | 享受 P | prep=com
deletar | v | 刪除 | @tech
deliciar | v | 使 O 陶醉
deliciar-se | v | 盡情享受 P | prep=com
deliciar-se | v | 陶醉 | intr
delimitar | v | 劃定
delinear | v | 勾畫
delinear | v | 擬定 | near=plano,estratégia,política,projecto,programa
delirar | v | 胡言亂語 | intr
delirar | v | 為 P 瘋狂 | prep=com
demandar | v | 需要 | state
demandar | v | 要求 | que subj=agent
demarcar | v | 劃定
demarcar-se | v | 與 P 劃清界線 | prep=de
demitir | v | 解僱
demitir-se | v | 辭職 | intr
demitir-se | v | 辭去 P | prep=de
democratizar | v | 普及
democratizar | v | 使 O 民主化 | obj=country+org
demolir | v | 拆卸
demonstrar | v | 表明 | que state
demonstrar | v | 展現 | obj=feeling+quality
demonstrar | v | 證明 | que near=prova,provar,documento,teorema @admin
demonstrar | v | 示範 | near=técnica,exercício,professor,vídeo,cerimónia,passo,instrutor
demonstrar | v | 向 P 展示 O | prep=a
demorar | v | 需要 | state
demorar | v | 耽擱 | intr
demorar | v | 遲遲才 P | prep=a state
demorar | v | 花 O P | prep=para
demorar | v | 花很長時間 | intr
demorar | v | 花 O P | prep=a obj=time pobj=clause
demostrar | v | 證明 | que
demover | v | 勸阻
demover | v | 勸 O 放棄 P | prep=de
denegrir | v | 詆毀
denominar | v | 稱為 | state
denominar | v | 把 O 稱為 P | prep=de
denominar-se | v | 稱為 | state
denotar | v | 顯示 | que state
denunciar | v | 舉報
denunciar | v | 向 P 舉報 O | prep=a
denunciar | v | 譴責 | que near=organização,ONG,sindicato,oposição,activista
denunciar | v | 單方終止 | @law near=contrato,arrendamento
denunciar | v | 揭發 | near=corrupção,fraude,esquema,escândalo,jornal,reportagem
denunciar | v | 起訴 | near=promotor,procurador,procuradoria
deparar | v | 遇到
deparar | v | 遇到 P | prep=com
deparar-se | v | 遇到 P | prep=com
depenar | v | 拔 O 的毛
depender | v | 視情況而定 | intr state
depender | v | 取決於 P | prep=de state
depender | v | 依賴 P | prep=de subj=agent state
depender | v | 依靠 P | prep=de near=ajuda,turismo,exportação,importação,sobreviver,subsídio state
depilar | v | 為 O 脫毛
depor | v | 作證 | intr @law
depor | v | 推翻 | obj=human+org
depor | v | 放下 | obj=weapon
deportar | v | 驅逐 O 出境
deportar | v | 把 O 遣送到 P | prep=para
depositar | v | 存放
depositar | v | 存入 | obj=money
depositar | v | 把 O 存入 P | prep=em
depositar | v | 對 P 寄予 O | prep=em near=confiança,esperança
depreender | v | 推斷 | que
depreender | v | 從 P 推斷 O | prep=de
deprimir | v | 使 O 沮喪
derivar | v | 衍生
derivar | v | 源自 P | prep=de state
derramar | v | 灑
derramar | v | 流 | near=sangue,lágrima
derreter | v | 融化
derreter-se | v | 融化 | intr
derrotar | v | 擊敗
derrubar | v | 推倒
derrubar | v | 推翻 | obj=org+system+law near=presidente,ditador,rei,regime,revolução,golpe,governo,monarquia
derrubar | v | 擊落 | near=avião,míssil,drone,helicóptero
derrubar | v | 撞倒 | obj=human
derrubar | v | 砍伐 | obj=plant+nature
derrubar | v | 拆除 | obj=building
derrubar | v | 使 O 癱瘓 | near=site,servidor,rede,internet,hacker
desabafar | v | 傾訴 | que say
desabar | v | 倒塌 | intr
desabilitar | v | 停用 | @tech
desabrochar | v | 綻放 | intr
desacelerar | v | 放緩
desaconselhar | v | 不建議 | state
desacreditar | v | 詆毀
desacreditar | v | 不相信 P | prep=de state
desactivar | v | 停用
desafiar | v | 挑戰
desafinar | v | 走音 | intr
desafixar | v | 撕下
desagradar | v | 使 O 不快
desagradar | v | 使 P 不快 | prep=a
desagravar | v | 減輕
desagregar | v | 分解
desaguar | v | 注入 P | prep=em state
desaguar | v | 流入 | state
desalentar | v | 使 O 氣餒
desalojar | v | 迫使 O 遷離
desamarrar | v | 解開
desamparar | v | 遺棄
desandar | v | 變糟 | intr
desanimar | v | 使 O 氣餒
desanimar | v | 氣餒 | intr
desaparecer | v | 消失 | intr
desaparecer | v | 失蹤 | intr subj=human
desapegar-se | v | 放下 P | prep=de
desapegar-se | v | 放下 | intr
desapontar | v | 使 O 失望
desapropriar | v | 徵收 | @law
desaprovar | v | 不贊成 | state
desarmar | v | 解除 O 的武裝
desarmar | v | 拆除 | obj=weapon+concrete
desarrumar | v | 弄亂
desarticular | v | 瓦解
desassociar | v | 分開
desassociar | v | 把 O 與 P 分開 | prep=de
desatar | v | 解開
desatar | v | 突然 P 起來 | prep=a
desatender | v | 不理會 | state
desbancar | v | 取代
desbloquear | v | 解鎖
desbotar | v | 褪色
desbravar | v | 開拓
descalçar | v | 脫下
descalçar-se | v | 脫鞋
descansar | v | 休息 | intr
descarregar | v | 卸下
descarregar | v | 下載 | @tech near=ficheiro,aplicação,formulário,internet,programa,sítio,página
descartar | v | 排除
descartar | v | 丟棄 | obj=concrete
descartar | v | 否定 | near=ideia,teoria,tese,argumento,crítica,acusação,alegação
descasar | v | 離婚 | intr
descascar | v | 給 O 去皮
descender | v | 是 P 的後裔 | prep=de state
descender | v | 下降 | intr
descer | v | 下降 | intr
descer | v | 走下 | obj=place+concrete
descer | v | 從 P 下來 | prep=de pobj=vehicle+place+concrete
descer | v | 降至 P | prep=para
descer | v | 下來 | intr
descer | v | 下車 | intr near=autocarro,ônibus,paragem,estação,comboio,trem,táxi
descer | v | 下跌 | intr near=preço,acção,bolsa,índice
descer | v | 回落 | obj=unit+currency
descer abaixo | v | 降至 P 以下 | prep=de
desclassificar | v | 取消 O 的資格
descobrir | v | 發現 | que
descobrir | v | 查明 | near=causa,verdade,motivo,razão
descobrir | v | 探索 | near=cidade,viagem,venha,encanto
descodificar | v | 解碼
descolar | v | 起飛 | intr
descolar | v | 揭下 | obj=concrete
descolorir | v | 漂白
descolorir | v | 褪色 | intr
descompilar | v | 反編譯 | @tech
descomplicar | v | 簡化
desconectar | v | 斷開
desconfiar | v | 懷疑 | que state
desconfiar | v | 懷疑 P | prep=de state
descongelar | v | 解凍
desconhecer | v | 不知道 | que state
desconsiderar | v | 忽視
desconstruir | v | 解構
descontaminar | v | 淨化
descontar | v | 扣除
descontar | v | 從 P 中扣除 O | prep=de
descontar | v | 兌現 | near=cheque
descontinuar | v | 停止
descontrair | v | 放鬆
descontrolar-se | v | 失控 | intr
descreditar | v | 抹殺
descrever | v | 描述
descrever | v | 形容 O 為 P | prep=como
descriptografar | v | 解密 | @tech
descuidar | v | 忽視
descuidar | v | 忽視 P | prep=de
descuidar-se | v | 疏忽
desculpar | v | 原諒
desculpar-se | v | 道歉 | intr
desculpar-se | v | 為 P 道歉 | prep=por
descumprir | v | 違反
desdenhar | v | 蔑視
desdenhar | v | 蔑視 P | prep=de
desdobrar | v | 展開
desdobrar-se | v | 分為 P | prep=em state
desdobrar-se | v | 展開 | intr
desdramatizar | v | 淡化
desejar | v | 希望 | que inf state
desejar | v | 祝 P O | prep=a state
desejar | v | 祝願 | near=felicidade,sucesso,sorte,feliz state
desejar | v | 想要 | obj=concrete state
desembarcar | v | 抵達 | intr
desembarcar | v | 抵達 P | prep=em
desembarcar | v | 卸下 | obj=concrete
desembocar | v | 流出 | intr
desembocar | v | 流入 P | prep=em
desembocar | v | 通往 P | prep=em subj=road state
desembocar | v | 導致 P | prep=em pobj=abstract
desembolsar | v | 支付
desempatar | v | 打破平局
desempenhar | v | 擔任
desempenhar | v | 發揮 | near=papel
desempenhar | v | 履行 | near=função,tarefa,dever,missão
desempenhar | v | 飾演 | near=actor,actriz,filme,personagem
desempenhar um papel | v | 發揮作用 | intr
desempregar | v | 使 O 失業
desencadear | v | 引發
desencontrar-se | v | 彼此錯過 | intr
desencorajar | v | 勸阻
desengavetar | v | 重新提出
desenhar | v | 畫
desenhar | v | 設計 | obj=building+system+clothing+method
desenhar | v | 制定 | near=estratégia,plano,política
desenrascar | v | 幫 O 解圍
desenrascar-se | v | 隨機應變 | intr
desenrolar | v | 展開
desenrolar-se | v | 進行 | intr
desentender-se | v | 鬧翻
desentender-se | v | 與 P 鬧翻 | prep=com
desenterrar | v | 挖出
desenvolver | v | 發展
desenvolver | v | 開發 | obj=concrete+system+method near=software,aplicação,aplicativo,produto,jogo,tecnologia,ferramenta,plataforma
desenvolver | v | 開展 | near=actividade,trabalho,projecto,acção,estudo,investigação
desenvolver | v | 患上 | obj=disease
desenvolver | v | 研發 | obj=drug+weapon
desenvolver | v | 培養 | near=competência,capacidade,habilidade,hábito,talento
desenvolver | v | 產生 | near=anticorpo,imunidade,resistência
desenvolver | v | 出現 | near=sintoma,complicação
desenvolver-se | v | 發展 | intr
desenvolver-se | v | 形成 | intr subj=disease+body+nature
desequilibrar | v | 使 O 失衡
desequilibrar-se | v | 失去平衡 | intr
deserdar | v | 剝奪 O 的繼承權 | @law
desertar | v | 叛逃 | intr
desesperar | v | 使 O 絕望
desesperar | v | 絕望 | intr
desesperar-se | v | 絕望 | intr
desestabilizar | v | 破壞 O 的穩定
desestimular | v | 抑制
desfalcar | v | 削弱
desfazer | v | 消除
desfazer | v | 拆開 | obj=concrete
desfazer-se | v | 瓦解 | intr
desfazer-se | v | 處理掉 P | prep=de
desferir | v | 施以
desferir | v | 向 P 施以 O | prep=contra
desfiar | v | 撕碎
desfigurar | v | 使 O 面目全非
desfilar | v | 巡遊 | intr
desfrutar | v | 享受
desfrutar | v | 享受 P | prep=de state
desgastar | v | 磨損
desgovernar-se | v | 失控 | intr
desgraçar | v | 毀掉
desgravar | v | 減免 O 的稅項
desgrudar | v | 分開
desgrudar | v | 離開 P | prep=de
desidratar | v | 使 O 脫水
desidratar | v | 脫水 | intr
designar | v | 指定
designar | v | 指定 O P | prep=para
designar | v | 委任 O 為 P | prep=como
designar | v | 把 O 稱為 P | prep=por state
designar-se | v | 稱為 | state
desiludir | v | 使 O 失望
desinfectar | v | 消毒 | @health
desinformar | v | 誤導
desinstalar | v | 卸載 | @tech
desintegrar | v | 瓦解
desintegrar-se | v | 解體 | intr
desintegrar-se | v | 瓦解 | intr
desinteressar-se | v | 對 P 失去興趣 | prep=de
desinteressar-se | v | 失去興趣 | intr
desistir | v | 放棄 | intr
desistir | v | 放棄 P | prep=de
desistir | v | 退出 P | prep=de near=corrida,candidatura,prova,torneio
deslanchar | v | 起步 | intr
desleixar | v | 疏忽
desligar | v | 關掉
desligar | v | 掛斷 | near=telefone,chamada
desligar | v | 關閉 | near=sistema,reactor,servidor,motor
desligar-se | v | 脫離 P | prep=de
deslindar | v | 查明
deslizar | v | 滑動 | intr
deslocar | v | 移動
deslocar-se | v | 出行
deslocar-se | v | 前往 P | prep=a
deslocar-se | v | 前往 P | prep=para
deslumbrar | v | 使 O 着迷
desmaiar | v | 暈倒 | intr
desmanchar | v | 拆散
desmantelar | v | 瓦解
desmantelar | v | 拆除 | obj=concrete+building
desmarcar | v | 取消
desmarcar-se | v | 擺脫盯防
desmascarar | v | 揭穿
desmatar | v | 砍伐
desmembrar | v | 分拆
desmentir | v | 否認 | que say
desmerecer | v | 貶低
desmistificar | v | 揭開 O 的神秘面紗
desmitificar | v | 破除 O 的神話
desmobilizar | v | 遣散
desmontar | v | 拆卸
desmoralizar | v | 打擊 O 的士氣
desmoronar | v | 倒塌 | intr
desmoronar | v | 瓦解 | intr subj=org+country+abstract
desmoronar-se | v | 倒塌 | intr
desmoronar-se | v | 瓦解 | intr subj=org+country+abstract
desmotivar | v | 使 O 氣餒
desnatar | v | 使 O 脫脂
desnortear | v | 使 O 不知所措
desnudar | v | 揭露
desnudar-se | v | 脫光衣服
desobedecer | v | 違抗
desobedecer | v | 違抗 P | prep=a
desobrigar | v | 免除 O 的義務
desobrigar | v | 使 O 無須 P | prep=de
desocupar | v | 騰空
desolar | v | 使 O 悲痛
desonerar | v | 減輕 O 的負擔
desonerar | v | 免除 O 的 P | prep=de
desonrar | v | 使 O 蒙羞
desordenar | v | 打亂
desorganizar | v | 打亂
desorientar | v | 使 O 迷失方向
desovar | v | 產卵 | intr
despachar | v | 處理
despachar | v | 托運 | near=bagagem,mala,voo,aeroporto
despachar-se | v | 趕快 | intr
despedaçar | v | 撕碎
despedir | v | 解僱
despedir-se | v | 告別 | intr
despedir-se | v | 向 P 告別 | prep=de
despejar | v | 傾倒
despejar | v | 驅逐 | obj=human
despencar | v | 暴跌 | intr
despencar | v | 墜落 | intr subj=human+concrete
despender | v | 花費
desperdiçar | v | 浪費
despertar | v | 喚起
despertar | v | 醒來 | intr
despir | v | 脫下
despir-se | v | 脫衣服 | intr
despistar | v | 甩掉
despistar | v | 篩查 | obj=disease
despistar-se | v | 失控
despojar | v | 剝奪
despojar | v | 剝奪 O 的 P | prep=de
despoletar | v | 引發
despolitizar | v | 使 O 去政治化
despontar | v | 嶄露頭角 | intr
desprender | v | 鬆開
desprender-se | v | 脫落 | intr
despreocupar-se | v | 放心 | intr
desprezar | v | 輕視 | state
desqualificar | v | 取消 O 的資格
desrespeitar | v | 違反
desrespeitar | v | 不尊重 | obj=human state
destacar | v | 強調 | que say
destacar | v | 派駐 | obj=human near=polícia,agente,militar,soldado,funcionário,requisitar @admin
destacar | v | 突出 | obj=abstract subj=abstract+text+concrete state
destacar-se | v | 脫穎而出 | intr
destacar-se | v | 以 P 著稱 | prep=por state
destacar-se | v | 表現突出 | intr subj=human
destacar-se | v | 以 P 著稱 | prep=como state
destilar | v | 蒸餾
destinar | v | 撥出
destinar | v | 把 O 用於 P | prep=a
destinar | v | 把 O 用於 P | prep=para
destinar-se | v | 用於 P | prep=a state
destinar-se | v | 面向 P | prep=a pobj=agent state
destituir | v | 罷免
destituir | v | 解除 O 的 P | prep=de
destravar | v | 解鎖
destroçar | v | 摧毀
destronar | v | 推翻
destruir | v | 摧毀
destruir | v | 銷毀 | obj=document+drug
destruir | v | 破壞 | obj=nature+abstract
destruir | v | 燒毀 | near=incêndio,fogo,chama
desvalorizar | v | 淡化
desvalorizar | v | 貶值 | intr @finance
desvalorizar | v | 使 O 貶值 | obj=money+currency
desvalorizar-se | v | 貶值 | intr @finance
desvanecer | v | 消除
desvanecer-se | v | 消散 | intr
desvendar | v | 揭開
desviar | v | 轉移
desviar | v | 挪用 | obj=money
desviar | v | 使 O 改道 | near=trânsito,voo,avião,rio,carreira,autocarro,percurso,itinerário
desviar-se | v | 偏離 P | prep=de
desviar-se | v | 偏離 | intr
desvincular | v | 使 O 脫離 P | prep=de
desvincular | v | 解除 O 的聯繫
desvincular-se | v | 脫離 P | prep=de
desvincular-se | v | 離職 | intr
desvirtuar | v | 歪曲
detalhar | v | 詳細說明
detectar | v | 發現
detectar | v | 檢測到 | near=teste,sensor,radar,amostra,vírus,sinal,anticorpo
deter | v | 拘留
deter | v | 持有 | obj=money+right state @law @code near=capital,acção,participação,quota,poder,mercado,direito,recorde,monopólio,patente
deter | v | 阻止 | obj=action+event
deter | v | 保持 | near=recorde
deter | v | 擁有 | near=monopólio,controlo,controle,maioria,título state
deter-se | v | 停下 | intr
deteriorar | v | 損壞
deteriorar-se | v | 惡化
determinar | v | 確定 | que
determinar | v | 命令 | que near=juiz,tribunal,despacho,ministro,chefe,secretário,prefeito,governador,presidente,comandante
determinar | v | 規定 | que subj=law+document state
determinar | v | 導致 | subj=action+event+state near=exclusão,perda,rejeição,indeferimento,suspensão,cancelamento,resolução,atitude,aumento,queda,privação,nulidade,extinção,caducidade,anulabilidade,invalidade,cessação,diminuição,dolo,coacção
determinar | v | 裁定 | que near=julgamento,júri,veredicto,sentença
detestar | v | 討厭 | inf state
detonar | v | 引爆
deturpar | v | 歪曲
devassar | v | 窺探
devastar | v | 摧毀
dever-se | v | 是由於 P | prep=a state
devolver | v | 歸還
devolver | v | 把 O 還給 P | prep=a
devolver | v | 退還 | obj=money+currency
devorar | v | 吞噬
devotar | v | 奉獻
devotar | v | 把 O 奉獻給 P | prep=a
diagnosticar | v | 診斷 | @health
diagnosticar | v | 診斷 O 患有 P | prep=com @health
dialogar | v | 對話 | intr
dialogar | v | 與 P 對話 | prep=com
difamar | v | 誹謗
diferenciar | v | 區分
diferenciar | v | 把 O 與 P 區分開 | prep=de
diferenciar-se | v | 有所不同 | intr state
diferenciar-se | v | 有別於 P | prep=de state
diferir | v | 不同 | intr state
diferir | v | 與 P 不同 | prep=de state
diferir | v | 延遲 | obj=action+money
dificultar | v | 妨礙
difundir | v | 傳播
difundir-se | v | 傳播
digerir | v | 消化
digitalizar | v | 數碼化
digitalizar | v | 掃描 | obj=document
digitar | v | 輸入
dignar-se | v | 屈尊 | inf
dilacerar | v | 撕裂
dilatar | v | 擴張
dilatar | v | 延長 | obj=time
dilatar-se | v | 膨脹
diluir | v | 稀釋
dimensionar | v | 確定 O 的規模
diminuir | v | 減少
diminuir | v | 下降 | intr subj=amount+money
diminuir | v | 降低 | near=risco,custo,velocidade,preço,taxa,temperatura,probabilidade
diminuir | v | 減弱 | intr near=vento,chuva,intensidade,força
diminuir | v | 降至 P | prep=para
dinamizar | v | 推動
diplomar | v | 向 O 頒發文憑
diplomar-se | v | 畢業
diplomar-se | v | 畢業於 P | prep=em
direccionar | v | 引導
direccionar | v | 把 O 導向 P | prep=para
dirigir | v | 領導
dirigir | v | 駕駛 | obj=vehicle
dirigir | v | 開車 | intr subj=human
dirigir | v | 執導 | obj=art near=filme,longa-metragem,documentário,episódio,peça,estrelar,protagonizar,elenco,roteiro,cineasta,actor
dirigir | v | 向 P 提出 O | prep=a
dirigir | v | 管理 | near=empresa,escola,hospital,museu,fábrica
dirigir | v | 指揮 | near=orquestra,coro,maestro
dirigir | v | 執教 | near=equipa,time,selecção,técnico,treinador
dirigir-se | v | 前往 P | prep=a
dirigir-se | v | 向 P 講話 | prep=a pobj=human
dirigir-se | v | 前往 P | prep=para
dirigir-se | v | 走向 P | prep=a pobj=concrete
dirigir-se | v | 向 P 發表講話 | prep=a near=nação,parlamento,gabinete,multidão,congresso,plateia,discurso
dirigir-se | v | 向 P 反映 | prep=a pobj=human near=reclamação,queixa
discar | v | 撥打
discernir | v | 辨別
disciplinar | v | 規範
discordar | v | 不同意 | intr state
discordar | v | 不同意 P | prep=de state
discorrer | v | 論述 | intr
discorrer | v | 論述 P | prep=sobre
discriminar | v | 歧視
discriminar | v | 逐項列明 | obj=money+text+amount
discursar | v | 發表講話 | intr
discutir | v | 討論 | que
discutir | v | 爭論 | intr
discutir | v | 與 P 討論 O | prep=com
discutir | v | 討論 P | prep=sobre
disfarçar | v | 掩飾
disfarçar-se | v | 假扮成 P | prep=de
disfrutar | v | 享受
disfrutar | v | 享受 P | prep=de
disparar | v | 發射
disparar | v | 開槍 | intr
disparar | v | 飆升 | intr subj=amount+money near=preço,venda,procura,inflação,desemprego,preocupação,número,custo,caso,lucro,acção,dívida,consumo,juro,audiência,popularidade,crime,exportação,taxa,cotação
disparar | v | 向 P 開槍 | prep=contra
disparar | v | 響起 | intr near=alarme
dispensar | v | 免除
dispensar | v | 免除 O P | prep=de
dispensar | v | 解僱 | obj=human near=empresa,despedir,clube
dispensar | v | 無需 | subj=abstract+concrete state
dispensar | v | 解除 O 的 P | prep=de near=comando,cargo,função
dispersar | v | 驅散
dispersar-se | v | 散去 | intr
disponibilizar | v | 提供
disponibilizar | v | 向 P 提供 O | prep=a
dispor | v | 規定 | que state @law
dispor | v | 擁有 P | prep=de state
dispor | v | 處分 P | prep=de @law near=bens,herança,testador,livremente
dispor | v | 擺放 | obj=concrete
dispor | v | 設有 P | prep=de subj=building+room+place state
dispor-se | v | 願意 P | prep=a state
disputar | v | 爭奪
disputar | v | 參加 | obj=game+event
disputar | v | 進行 | near=partida,jogo,amistoso
disputar | v | 競逐 | near=eleição,presidência,prefeitura,cargo
disputar | v | 與 P 爭奪 O | prep=com
dissecar | v | 解剖
dissecar | v | 剖析 | obj=abstract+text
disseminar | v | 傳播
disseminar-se | v | 蔓延 | intr
dissimular | v | 掩飾
dissipar | v | 消除
dissipar-se | v | 消散 | intr
dissolver | v | 解散
dissolver | v | 溶解 | obj=substance+food+drug
dissolver-se | v | 解散
dissolver-se | v | 溶解 | subj=substance+food+drug
dissuadir | v | 勸阻
dissuadir | v | 勸 O 不要 P | prep=de
distanciar | v | 拉開
distanciar-se | v | 遠離 P | prep=de
distanciar-se | v | 疏遠 | intr
distar | v | 相距 | state
distar | v | 距離 P O | prep=de state
distender | v | 拉伸
distinguir | v | 區分
distinguir | v | 把 O 與 P 區分開 | prep=de
distinguir | v | 表彰 | near=prémio,medalha
distinguir-se | v | 脫穎而出
distinguir-se | v | 以 P 見稱 | prep=por state
distinguir-se | v | 有別於 P | prep=de state
distorcer | v | 歪曲
distrair | v | 使 O 分心
distrair-se | v | 分心
distratar | v | 解除 | @law
distribuir | v | 分發
distribuir | v | 向 P 分發 O | prep=a
distribuir | v | 把 O 分配給 P | prep=por
distribuir | v | 分配 | obj=money+time+action
distribuir | v | 派發 | near=panfleto,folheto,máscara,dividendo,brinde
distribuir | v | 發行 | near=filme,disco,álbum
distribuir-se | v | 分佈於 P | prep=por state
ditar | v | 決定
ditar | v | 口述 | obj=text
divagar | v | 離題 | intr
divergir | v | 有分歧 | intr state
divergir | v | 與 P 不同 | prep=de state
diversificar | v | 使 O 多元化
divertir | v | 逗樂
divertir-se | v | 玩得開心
dividir | v | 劃分
dividir | v | 把 O 分為 P | prep=em
dividir | v | 與 P 分享 O | prep=com
dividir | v | 分享 | near=prémio,experiência,alegria
dividir | v | 分攤 | near=conta,despesa,custo
dividir | v | 把 O 除以 P | prep=por obj=amount
dividir | v | 使 O 產生分歧 | near=opinião,especialista,partido
dividir-se | v | 分為 P | prep=em state
divorciar-se | v | 離婚 | intr
divorciar-se | v | 與 P 離婚 | prep=de
divulgar | v | 公佈 | que
divulgar | v | 推廣 | near=cultura,conhecimento,língua,trabalho,arte
divulgar | v | 披露 | near=pessoal,confidencial,segredo,identidade
divulgar | v | 發佈 | near=comunicado,nota,vídeo,imagem,foto,relatório,alerta
divulgar | v | 透露 | near=nome,valor,detalhe,pormenor
divulgar | v | 散播 | near=boato,falso,mentira
dizer | v | 說 | que say
dizer | v | 告訴 P O | prep=a que say
dizer | v | 表示 | que say near=ministro,presidente,porta-voz,comunicado,secretário,director,governo,responsável,autoridade,empresa
dizer | v | 規定 | que subj=law state
dizer respeito | v | 涉及 P | prep=a state
dizimar | v | 大量消滅
doar | v | 捐贈
doar | v | 向 P 捐贈 O | prep=a
dobrar | v | 摺疊
dobrar | v | 翻倍 | intr
dobrar | v | 使 O 翻倍 | obj=amount+money
dobrar | v | 彎曲 | obj=body
dobrar | v | 為 O 配音 | near=filme,voz,série
dobrar | v | 繞過 | near=cabo,esquina
documentar | v | 記錄
doer | v | 痛 | intr state
domar | v | 馴服
domesticar | v | 馴化
dominar | v | 主導
dominar | v | 掌握 | obj=language+method+field near=matéria,língua,técnica,inglês,idioma,tecnologia,assunto
dominar | v | 統治 | obj=place
dopar | v | 給 O 下藥
dopar-se | v | 服用禁藥 | intr
dormir | v | 睡覺 | intr
dormir | v | 睡 | obj=time
dormir | v | 過夜 | intr near=hotel,tenda,albergue
dotar | v | 配備
dotar | v | 為 O 配備 P | prep=de
dotar | v | 為 O 配備 P | prep=com
dourar | v | 把 O 煎至金黃
dourar | v | 給 O 鍍金 | near=cobre,prata,metal,bronze,madeira,talha,ouro
doutorar-se | v | 取得博士學位 | intr @education
dragar | v | 疏浚
dramatizar | v | 誇大
drenar | v | 排乾
driblar | v | 避開
driblar | v | 盤過 | obj=human @sport
drogar | v | 給 O 下藥
drogar-se | v | 吸毒 | intr
dublar | v | 為 O 配音
duelar | v | 決鬥 | intr
duplicar | v | 使 O 翻倍
duplicar | v | 翻倍 | intr
durar | v | 持續
durar | v | 持續到 P | prep=até
duvidar | v | 懷疑 | que state
duvidar | v | 懷疑 P | prep=de state
eclodir | v | 爆發 | intr
eclodir | v | 孵化 | intr near=ovo,larva,ninho
ecoar | v | 迴響 | intr
ecoar | v | 呼應
economizar | v | 節省
edificar | v | 建造
editar | v | 編輯
editar | v | 出版 | obj=book near=livro,novela,romance,obra,editora,revista,volume,colecção
editar | v | 發行 | near=disco,álbum,CD,single,vinil
editar | v | 頒佈 | near=decreto,medida,portaria,norma,lei
educar | v | 教育
efectivar | v | 落實
efectuar | v | 進行
efectuar | v | 作出 | near=pagamento,notificação,declaração,comunicação @code
efectuar | v | 辦理 | near=registo,inscrição,matrícula,reserva
efectuar-se | v | 進行
ejacular | v | 射精
ejectar | v | 彈出
elaborar | v | 制定
elaborar | v | 編製 | obj=document+book
elaborar | v | 編寫 | near=relatório,texto,manual,lista,parecer
elaborar | v | 草擬 | near=projecto,proposta,lei,contrato
electrocutar | v | 電死
eleger | v | 選出 | @politics
eleger | v | 選舉 O 為 P | prep=como
eleger | v | 評選 O 為 P | prep=como near=melhor,revista
eleger-se | v | 當選
elencar | v | 列舉
elevar | v | 提高
elevar | v | 把 O 提高到 P | prep=para
elevar | v | 使 O 增至 P | prep=para near=total,número
elevar-se | v | 上升 | intr
elevar-se | v | 達到 P | prep=a
elevar-se | v | 聳立 | intr subj=nature+building state
eliminar | v | 消除
eliminar | v | 淘汰 | obj=agent @sport
eliminar | v | 刪除 | obj=text
eliminar | v | 取消 | near=taxa,tarifa,restrição,imposto,subsídio
eliminar | v | 消滅 | near=vírus,bactéria,germe,inimigo,praga,mosquito
eliminar | v | 排除 | near=possibilidade,hipótese,suspeita
elogiar | v | 稱讚
elucidar | v | 闡明
emagrecer | v | 減肥 | intr
emanar | v | 散發
emanar | v | 源自 P | prep=de state
emancipar | v | 解放
emancipar | v | 解除 O 的親權 | @law near=menor,casamento
emaranhar | v | 纏結
embaçar | v | 使 O 模糊
embalar | v | 包裝
embalar | v | 哄 O 入睡 | obj=human
embaraçar | v | 使 O 尷尬
embaraçar | v | 妨礙 | obj=abstract
embarcar | v | 出發 | intr
embarcar | v | 登上 P | prep=em
embarcar | v | 啟程前往 P | prep=para
embargar | v | 查封
embasar | v | 支持
embebedar | v | 灌醉
embebedar-se | v | 喝醉 | intr
embelezar | v | 美化
emboscar | v | 伏擊
embriagar | v | 灌醉
embriagar-se | v | 喝醉 | intr
embrulhar | v | 包
embutir | v | 嵌入
emendar | v | 修正
emergir | v | 浮現 | intr
emigrar | v | 移居外地 | intr
emigrar | v | 移居 P | prep=para
emitir | v | 發出
emitir | v | 發行 | obj=money near=acção,obrigação,selo
emitir | v | 排放 | obj=substance
emitir | v | 發表 | near=parecer,opinião,comunicado,declaração
emitir | v | 簽發 | near=passaporte,visto,certificado,certidão,licença,mandado
emitir | v | 播出 | near=programa,canal,televisão,rádio
emitir | v | 開具 | near=factura,recibo,nota
emocionar | v | 感動
emocionar-se | v | 感動 | intr
emoldurar | v | 給 O 裝框
empacotar | v | 包裝
empanar | v | 給 O 裹上麵包糠
empatar | v | 打成平手 | intr @sport
empatar | v | 與 P 打成平手 | prep=com @sport
empenhar | v | 投入
empenhar | v | 典當 | near=jóia,ouro,relógio
empenhar-se | v | 努力 | intr
empenhar-se | v | 致力於 P | prep=em state
empilhar | v | 堆疊
empinar | v | 豎起
empinar | v | 放 | near=pipa,papagaio
emplacar | v | 成功推出
empobrecer | v | 使 O 貧困
empobrecer | v | 變窮 | intr
empoderar | v | 賦權給
empolgar | v | 使 O 興奮
empossar | v | 使 O 就職
empreender | v | 開展
empreender | v | 創業 | intr
empregar | v | 僱用
empregar | v | 使用 | obj=concrete+abstract+text near=força,técnica,método,termo,arma,táctica,recurso,violência,palavra @code
emprestar | v | 借出
emprestar | v | 把 O 借給 P | prep=a
emprestar | v | 把 O 借給 P | prep=para
empunhar | v | 手持
empurrar | v | 推
empurrar | v | 把 O 推向 P | prep=para
emular | v | 模擬
enaltecer | v | 讚揚
encabeçar | v | 領導
encaixar | v | 嵌入
encaixar-se | v | 適合 P | prep=em state
encalhar | v | 擱淺
encaminhar | v | 轉交
encaminhar | v | 把 O 轉交 P | prep=para
encaminhar | v | 把 O 轉交 P | prep=a
encaminhar-se | v | 走向 P | prep=para
encanar | v | 用管道輸送
encantar | v | 迷住
encapsular | v | 封裝
encapuzar | v | 蒙住 O 的頭
encaracolar | v | 捲曲
encarar | v | 面對
encarar | v | 把 O 視為 P | prep=como state
encarcerar | v | 監禁
encarnar | v | 體現
encarnar | v | 飾演 | near=personagem,papel,actor,filme
encarregar | v | 委託
encarregar | v | 委託 O P | prep=de
encarregar-se | v | 負責 P | prep=de state
encarregar-se | v | 負責 | intr
encenar | v | 上演
encerrar | v | 關閉 | obj=place+org near=feriado,domingo,sábado,serviço,instalações
encerrar | v | 暫停服務 | intr near=balcão,atendimento,posto
encerrar | v | 結束 | obj=event+action+time near=temporada,carreira,ciclo,campanha,discussão,debate,turnê
encerrar | v | 閉幕 | intr subj=event
encetar | v | 展開
encharcar | v | 浸濕
encher | v | 填滿
encher | v | 用 P 裝滿 O | prep=de
encher | v | 擠滿 | obj=place
encher | v | 裝滿 | obj=container
encher-se | v | 充滿 P | prep=de
encher-se | v | 充滿 | intr
encimar | v | 位於 O 頂部 | state
encobrir | v | 掩蓋
encolher | v | 縮小
encolher os ombros | v | 聳肩 | intr
encomendar | v | 訂購
encomendar | v | 向 P 訂購 O | prep=a
encontrar | v | 找到
encontrar | v | 遇到 | near=problema,obstáculo,resistência,acaso,amigo
encontrar | v | 發現 | near=polícia,corpo,cientista,investigador,vestígio,prova,morto,arqueólogo,pesquisador,estudo,evidência,fóssil,vírus,espécie,indício @code
encontrar | v | 見到 | near=amanhã,ontem,prazer,festa
encontrar dificuldade | v | 遇到困難 | intr
encontrar dificuldades | v | 遇到困難 | intr
encontrar emprego | v | 找到工作 | intr
encontrar-se | v | 見面 | intr subj=human
encontrar-se | v | 與 P 會面 | prep=com
encontrar-se | v | 位於 P | prep=em pobj=place state
encontrar-se | v | 處於 P | prep=em pobj=abstract state @law
encontrar-se | v | 處於 | near=situação,estado,fase,condição,posição state @law @code
encorajar | v | 鼓勵
encorajar | v | 鼓勵 O P | prep=a
encorpar | v | 使 O 更濃厚
encostar | v | 靠
encostar | v | 把 O 靠在 P 上 | prep=a
encostar | v | 把 O 靠在 P 上 | prep=em
encostar-se | v | 靠在 P 上 | prep=a
encravar | v | 卡住
encrencar | v | 使 O 惹上麻煩
encrencar-se | v | 惹上麻煩
encriptar | v | 加密 | @tech
encurralar | v | 圍困
encurtar | v | 縮短
endereçar | v | 寄送
endereçar | v | 向 P 發出 O | prep=a
endireitar | v | 弄直
endireitar-se | v | 挺直身子 | intr
endividar | v | 使 O 負債
endividar-se | v | 負債
endurecer | v | 收緊
endurecer | v | 變硬 | intr
energizar | v | 為 O 注入活力
enervar | v | 惹惱
enervar-se | v | 發火
enfatizar | v | 強調 | que say
enfeitar | v | 裝飾
enfeitiçar | v | 迷惑
enfermar | v | 存在 P | prep=de state @law
enfermar | v | 患病 | intr
enferrujar | v | 生鏽
enfiar | v | 塞
enfiar | v | 把 O 塞進 P | prep=em
enfocar | v | 聚焦
enforcar | v | 絞死
enforcar-se | v | 上吊 | intr
enfraquecer | v | 削弱
enfraquecer | v | 減弱 | intr
enfrentar | v | 面對 | state
enfrentar | v | 面臨 | obj=state+abstract state
enfrentar | v | 迎戰 | obj=agent+country @sport
enfrentar | v | 應對 | near=desafio,crise,pandemia,mudança,ameaça,apoiar,medida
enfurecer | v | 激怒
enfurecer-se | v | 大怒 | intr
engajar | v | 動員
engajar-se | v | 投身 P | prep=em
engajar-se | v | 參與
enganar | v | 欺騙
enganar-se | v | 弄錯 | intr
engarrafar | v | 把 O 裝瓶
engasgar | v | 噎住
engasgar-se | v | 噎住
engatar | v | 掛上
engatinhar | v | 爬行 | intr
engendrar | v | 策劃
englobar | v | 涵蓋 | state
engolir | v | 吞下
engordar | v | 發胖 | intr
engrandecer | v | 使 O 增光
engravidar | v | 懷孕 | intr
engrossar | v | 壯大
engrossar | v | 變稠 | intr
enjeitar | v | 拒絕
enjoar | v | 感到噁心 | intr
enjoar | v | 厭倦 P | prep=de
enlamear | v | 弄髒
enlouquecer | v | 發瘋 | intr
enlouquecer | v | 使 O 發瘋 | obj=human
enojar | v | 令 O 噁心
enquadrar | v | 規範
enquadrar | v | 把 O 納入 P | prep=em
enquadrar-se | v | 符合 P | prep=em state
enraizar | v | 扎根 | intr
enraizar-se | v | 扎根於 P | prep=em
enricar | v | 致富 | intr
enriquecer | v | 豐富
enriquecer | v | 致富 | intr
enrolar | v | 捲起
enroscar | v | 擰緊
enroscar-se | v | 蜷縮 | intr
ensaboar | v | 給 O 塗肥皂
ensaiar | v | 排練
ensanguentar | v | 血染
ensinar | v | 教
ensinar | v | 教 P O | prep=a pobj=agent
ensinar | v | 教 O P | prep=a obj=agent
ensopar | v | 浸透
entalar | v | 夾住
entardecer | v | 天色漸暗 | intr
entediar | v | 使 O 厭煩
entender | v | 理解 | state
entender | v | 認為 | que say state @code
entender | v | 懂 | obj=language state
entender | v | 明白 | near=eu,você,tu,nada state
entender | v | 懂 P | prep=de state
entender-se | v | 理解為 | state
entender-se | v | 相處 | near=bem,mal state
enterrar | v | 埋葬
entoar | v | 吟唱
entornar | v | 打翻
entranhar-se | v | 深入 P | prep=em
entranhar-se | v | 滲入 | intr
entrar | v | 進入
entrar | v | 進入 P | prep=em
entrar | v | 加入 P | prep=para
entrar | v | 進來 | near=poder,favor,licença
entrar | v | 陷入 P | prep=em pobj=state
entrar | v | 加入 P | prep=em pobj=org
entrar | v | 提起 P | prep=com near=acção,processo,recurso
entrar | v | 提出 P | prep=com near=pedido,representação
entrar em contacto | v | 聯絡 P | prep=com
entrar em funcionamento | v | 投入運作 | intr
entrar em vigor | v | 生效 | intr
entravar | v | 阻礙
entregar | v | 交付
entregar | v | 遞交 | obj=document
entregar | v | 把 O 交給 P | prep=a
entregar | v | 向 P 頒發 O | prep=a near=prémio,medalha,diploma,troféu
entregar | v | 向 P 提交 O | prep=a obj=document
entregar | v | 送 | near=encomenda,pizza,domicílio,comida
entregar | v | 頒發 | near=prémio,medalha,diploma,troféu
entregar | v | 交出 | near=arma,poder
entregar-se | v | 自首 | intr
entrelaçar | v | 交織
entrelaçar-se | v | 交織
entreter | v | 娛樂
entreter-se | v | 消遣 | intr
entrever | v | 隱約看見
entrevistar | v | 採訪
entrevistar | v | 訪問 | near=inquérito,sondagem,pesquisa,eleitor
entrevistar | v | 面試 | near=candidato,emprego,vaga
entristecer | v | 使 O 難過
entrosar | v | 使 O 融合
entrosar-se | v | 融入
entrosar-se | v | 與 P 打成一片 | prep=com
entupir | v | 堵塞
entusiasmar | v | 使 O 振奮
entusiasmar-se | v | 感到興奮 | intr
entusiasmar-se | v | 對 P 感到興奮 | prep=com
enumerar | v | 列舉
enunciar | v | 列明
envelhecer | v | 變老 | intr
envenenar | v | 毒害
enveredar | v | 前行 | intr
enveredar | v | 走上 P | prep=por
envergar | v | 身穿 | state
envergonhar | v | 使 O 蒙羞
envergonhar-se | v | 感到羞愧 | intr
envergonhar-se | v | 為 P 感到羞愧 | prep=de
enviar | v | 發送
enviar | v | 向 P 發送 O | prep=a
enviar | v | 把 O 發送到 P | prep=para
enviar | v | 派遣 | obj=human
enviar | v | 派 O 到 P | prep=para obj=human
enviar | v | 寄 | near=carta,correio,encomenda,postal
enviar | v | 向 P 派遣 O | prep=a obj=human+org
enviar | v | 把 O 送交 P | prep=a near=julgar,julgamento,tribunal
enviar | v | 派 O P | prep=para near=supervisionar,investigar,ajudar,negociar,combater
envidar | v | 付出
envidraçar | v | 給 O 裝玻璃
envolver | v | 涉及 | state
envolver | v | 讓 O 參與 P | prep=em
envolver | v | 包裹 | near=papel,pano,película,folha,toalha
envolver-se | v | 參與 P | prep=em
envolver-se | v | 捲入 P | prep=em near=escândalo,acidente,briga,conflito,polémica,confusão,crime,guerra
enxaguar | v | 沖洗
enxamear | v | 蜂擁 | intr
enxergar | v | 看見
enxugar | v | 擦乾
equacionar | v | 考慮 | inf
equilibrar | v | 平衡
equilibrar-se | v | 保持平衡
equipar | v | 裝備
equipar | v | 為 O 配備 P | prep=com
equiparar | v | 等同
equiparar | v | 把 O 等同於 P | prep=a
equiparar-se | v | 等同於 P | prep=a state
equivaler | v | 相當 | intr state
equivaler | v | 相當於 P | prep=a state
equivocar-se | v | 弄錯 | intr
erguer | v | 舉起
erguer | v | 興建 | obj=building
erguer-se | v | 站起來
erguer-se | v | 聳立 | subj=place state
erigir | v | 建立
erradicar | v | 根除
errar | v | 犯錯 | intr
errar | v | 弄錯 | obj=abstract+text+place
esbanjar | v | 揮霍
esbarrar | v | 碰撞 | intr
esbarrar | v | 碰上 P | prep=em
esbarrar | v | 碰上 P | prep=com
esboçar | v | 勾勒
esboçar | v | 露出 | near=sorriso,reacção,gesto
esboroar | v | 弄碎
esboroar-se | v | 崩塌 | intr
esbulhar | v | 侵奪 | @law
escalar | v | 攀登
escalar | v | 派出 | obj=human
escalar | v | 排出 | near=time,técnico,titular,treinador,equipa,jogador
escalar | v | 擴展 | near=dado,servidor,negócio,sistema,startup
escaldar | v | 燙
escalonar | v | 分階段安排
escamar | v | 刮去 O 的鱗
escancarar | v | 敞開
escanear | v | 掃描
escapar | v | 逃脫 | intr
escapar | v | 逃離 P | prep=de
escapar | v | 逃過 P | prep=a
escapar | v | 洩漏 | intr subj=substance
escapar | v | 逃過 P | prep=de near=morte,acidente,atentado,ataque,prisão,derrota
escavar | v | 挖掘
esclarecer | v | 澄清 | que say
escoar | v | 排走
escoar | v | 銷出 | near=produção,produto,mercadoria,safra
escoar-se | v | 流走 | intr
escolher | v | 選擇 | inf
escolher | v | 選擇 O 作為 P | prep=como
escolher | v | 選 O 擔任 P | prep=para obj=human
escolher | v | 從 P 中選擇 O | prep=entre
escoltar | v | 護送
esconder | v | 隱藏
esconder | v | 隱瞞 | obj=info+abstract que
esconder | v | 把 O 藏在 P | prep=em
esconder | v | 向 P 隱瞞 O | prep=de
esconder | v | 掩飾 | obj=feeling
esconder-se | v | 躲藏 | intr
esconder-se | v | 躲在 P | prep=em
escorar | v | 支撐
escorregar | v | 滑倒 | intr
escorrer | v | 流淌 | intr
escorrer | v | 瀝乾 | obj=food
escovar | v | 刷
escravizar | v | 奴役
escrever | v | 寫 | que
escrever | v | 給 P 寫 O | prep=a
escrever | v | 給 P 寫 O | prep=para pobj=human
escrever | v | 寫道 | que say near=Twitter,Facebook,jornal,comunicado,carta,mensagem,artigo
escrever | v | 撰寫 | near=relatório,tese,artigo
escrever | v | 寫作 | intr near=escritor,autor,poeta
escrutinar | v | 審視
esculpir | v | 雕刻
escurecer | v | 變暗 | intr
escurecer | v | 使 O 變暗
escusar | v | 免除
escusar | v | 不必 P | prep=de state
escusar-se | v | 拒絕 P | prep=a
escusar-se | v | 推辭 | intr
escutar | v | 聽
escutar | v | 聽到 | near=barulho,tiro,grito,som,voz
esfaquear | v | 刺傷
esfolar | v | 剝 O 的皮
esfolar | v | 擦傷 | obj=body
esforçar-se | v | 努力 | intr
esforçar-se | v | 努力 P | prep=por state
esforçar-se | v | 努力 P | prep=para state
esfregar | v | 擦
esfriar | v | 冷卻
esgotar | v | 耗盡
esgotar | v | 售罄 | intr
esgotar-se | v | 耗盡 | intr
esgrimir | v | 揮舞
esgrimir | v | 提出 | near=argumento,razão
esgueirar-se | v | 溜走 | intr
esmagar | v | 壓碎
esmagar | v | 擊潰 | obj=agent
esmagar | v | 鎮壓 | near=revolta,rebelião,protesto,oposição,insurreição
esmiuçar | v | 細究
esmolar | v | 乞討
esmurrar | v | 拳打
espairecer | v | 散心 | intr
espalhar | v | 散播
espalhar | v | 塗抹 | obj=food+substance
espalhar | v | 傳播 | obj=disease+info
espalhar | v | 蔓延 | intr subj=disease+event
espalhar-se | v | 蔓延 | intr
espalhar-se | v | 蔓延至 P | prep=por
espalhar-se | v | 傳播 | intr subj=disease+info
espalhar-se | v | 擴散到 P | prep=para
espalhar-se | v | 遍佈 P | prep=por subj=building+place+org state
espancar | v | 毆打
espantar | v | 使 O 驚訝
espantar | v | 嚇走 | obj=animal
espantar-se | v | 驚訝
especializar | v | 使 O 專業化
especializar-se | v | 專門從事 P | prep=em state
especificar | v | 列明 | que
especular | v | 猜測 | que
especular | v | 投機 | @finance near=bolsa,mercado,preço,imobiliário
espelhar | v | 反映
esperar | v | 等待
esperar | v | 希望 | que inf state
esperar | v | 等待 P | prep=por
esperar | v | 預計 | que inf near=analista,economista,mercado,previsão,crescimento,cento state
esperar | v | 等 | intr near=aqui,minuto
esperar | v | 預期 | que near=esperado,preço,aumento,subir,aumentar state
esperar-se | v | 預計 | que state
espernear | v | 蹬腿 | intr
espessar | v | 使 O 變稠
espetar | v | 刺
espiar | v | 窺探
espionar | v | 暗中監視
espirrar | v | 打噴嚏 | intr
esposar | v | 娶
espreitar | v | 窺視
espremer | v | 擠
espumar | v | 起泡 | intr
esquartejar | v | 肢解
esquecer | v | 忘記 | que inf
esquecer | v | 忘記 P | prep=de
esquecer-se | v | 忘記 | que
esquecer-se | v | 忘記 P | prep=de
esquentar | v | 加熱
esquentar | v | 變熱 | intr
esquiar | v | 滑雪 | intr
esquivar-se | v | 躲閃 | intr
esquivar-se | v | 迴避 P | prep=de
esquivar-se | v | 迴避 P | prep=a
estabelecer | v | 建立
estabelecer | v | 訂定 | subj=law+document obj=law+right+time+amount
estabelecer | v | 規定 | que state
estabelecer | v | 與 P 建立 O | prep=com
estabelecer | v | 確立 | near=princípio,padrão,precedente,maternidade,paternidade,filiação
estabelecer | v | 設定 | near=meta,objectivo,limite,prioridade,prazo
estabelecer | v | 制定 | obj=law+method
estabelecer | v | 創下 | near=recorde
estabelecer-se | v | 定居 | intr
estabelecer-se | v | 定居於 P | prep=em
estabilizar | v | 穩定
estabilizar | v | 趨於穩定 | intr
estabilizar-se | v | 趨於穩定 | intr
estacar | v | 突然停住 | intr
estacionar | v | 泊車 | intr
estacionar | v | 停泊 | obj=vehicle
estagiar | v | 實習 | intr
estagnar | v | 停滯 | intr
estalar | v | 劈啪作響
estalar | v | 爆發 | intr subj=abstract
estampar | v | 印上
estancar | v | 止住
estar à espera | v | 等待 P | prep=de state
estar à procura | v | 尋找 P | prep=de state
estar com fome | v | 餓 | intr
estar com frio | v | 覺得冷 | intr state
estar com medo | v | 害怕 | state
estar com medo | v | 害怕 P | prep=de state
estar com sede | v | 口渴 | intr state
estar concluído | v | 完成 | intr
estar de acordo | v | 同意 | intr state
estar de acordo | v | 同意 P | prep=com state
estar de férias | v | 休假 | intr state
estar de volta | v | 回來 | intr
estar em vigor | v | 生效 | intr state
estar patente | v | 展出 | intr subj=event+art state
estender | v | 延長
estender | v | 伸出 | obj=body
estender | v | 把 O 擴展至 P | prep=a
estender | v | 擴大 | near=área,âmbito,alcance,medida
estender | v | 把 O 延長至 P | prep=até
estender | v | 發出 | near=convite
estender | v | 鋪開 | near=tapete,toalha,lençol,massa,mapa
estender-se | v | 延伸 | intr
estender-se | v | 延伸至 P | prep=a
estender-se | v | 綿延 P | prep=por state
estender-se | v | 持續到 P | prep=até pobj=time state
estender-se | v | 延伸至 P | prep=até pobj=place state
estereotipar | v | 把 O 定型
esterilizar | v | 給 O 消毒
esterilizar | v | 給 O 絕育 | obj=animal+human
esticar | v | 伸展
estigmatizar | v | 把 O 污名化
estilizar | v | 使 O 風格化
estimar | v | 估計 | que state
estimar | v | 估計 O 為 P | prep=em state
estimar | v | 預計 | que inf near=próximo,futuro,crescimento state
estimar-se | v | 據估計 | que state
estimular | v | 刺激
estimular | v | 鼓勵 O P | prep=a
estimular | v | 促進 | near=desenvolvimento,crescimento,inovação,criação
estimular | v | 激發 | near=criatividade,interesse,curiosidade,imaginação
estipular | v | 訂定 | que @law
estivar | v | 裝載
estocar | v | 儲存
estorvar | v | 妨礙
estourar | v | 爆裂
estourar | v | 爆發 | intr subj=event+state
estragar | v | 破壞
estragar | v | 弄壞 | obj=concrete
estragar-se | v | 變壞
estrangular | v | 勒死
estrangular | v | 扼殺 | obj=abstract
estranhar | v | 對 O 感到奇怪 | state
estrear | v | 首演
estrear | v | 上映 | near=filme,cinema
estrear | v | 首播 | intr near=série,programa,novela,temporada
estrear | v | 首次亮相 | intr subj=human
estrear-se | v | 首次亮相
estreitar | v | 加強
estreitar | v | 收窄 | obj=place+amount
estreitar-se | v | 變窄 | intr
estrelar | v | 主演
estremecer | v | 顫抖 | intr
estressar | v | 使 O 緊張
estruturar | v | 構建
estudar | v | 學習
estudar | v | 研究 | near=cientista,investigador,possibilidade,governo,proposta,efeito,viabilidade,impacto,pesquisador,hipótese,medida,fenómeno,comportamento,caso,forma,solução,vírus
estudar | v | 讀書 | intr near=universidade,escola,estrangeiro,colégio
estudar | v | 考慮 | inf state
estudar | v | 在 P 就讀 | prep=em pobj=org state
estuprar | v | 強姦
esvair-se | v | 消逝 | intr
esvaziar | v | 清空
esventrar | v | 剖開
esverdear | v | 變綠 | intr
esvoaçar | v | 飄動 | intr
eternizar | v | 使 O 永存
etiquetar | v | 給 O 貼標籤
evacuar | v | 疏散
evadir | v | 逃避
evadir-se | v | 逃脫 | intr
evadir-se | v | 逃離 P | prep=de
evangelizar | v | 向 O 傳福音
evangelizar | v | 傳福音 | intr
evaporar | v | 蒸發
evaporar-se | v | 蒸發 | intr
evidenciar | v | 顯示 | que
evitar | v | 避免 | que inf state
evitar | v | 防止 | que near=propagação,contágio,infecção,disseminação,transmissão,fraude,acidente state
evocar | v | 喚起
evoluir | v | 演變 | intr
evoluir | v | 演變為 P | prep=para
evoluir | v | 發展 | intr near=tecnologia,sociedade,situação,economia,mercado
evoluir | v | 進化 | intr near=espécie,animal,ancestral,vírus
evoluir | v | 發展為 P | prep=para pobj=disease
exacerbar | v | 加劇
exagerar | v | 誇大
exagerar | v | 誇張 | intr
exalar | v | 散發
exaltar | v | 頌揚
exaltar-se | v | 激動起來 | intr
examinar | v | 檢查
examinar | v | 審查 | obj=text+abstract
exarar | v | 繕立 | @law
exarar | v | 把 O 載於 P | prep=em @law
exarar | v | 作出 | near=despacho,parecer
exaurir | v | 耗盡
exceder | v | 超過 | state
exceptuar | v | 排除
excitar | v | 使 O 興奮
exclamar | v | 驚呼 | que say
excluir | v | 排除
excluir | v | 把 O 排除在 P 之外 | prep=de
excluir | v | 刪除 | @tech obj=document+info
excomungar | v | 把 O 逐出教會
excretar | v | 排泄
excutir | v | 盡索 | @law
executar | v | 執行
executar | v | 處決 | obj=human near=condenado,condenar,traição,fuzilamento,guilhotina,prisioneiro,refém,forca,capturar,preso,julgado,nazi,SS,resistência
executar | v | 運行 | @tech near=programa,aplicação,software
executar | v | 演奏 | near=música,hino,orquestra,peça,sinfonia
executar | v | 實施 | near=obra,projecto,plano
exemplificar | v | 舉例說明 | que say
exercer | v | 行使
exercer | v | 擔任 | near=cargo,função
exercer | v | 從事 | near=actividade,profissão,advocacia,comércio
exercer | v | 施加 | near=pressão,influência
exercer | v | 對 P 施加 O | prep=sobre
exercer | v | 產生 | near=efeito,impacto
exercer | v | 發揮 | near=papel
exercer | v | 對 P 產生 O | prep=sobre near=efeito,impacto,influência
exercitar | v | 鍛煉
exercitar-se | v | 做運動
exibir | v | 展示
exibir | v | 放映 | near=filme,cinema,documentário,episódio
exibir | v | 出示 | obj=document
exibir | v | 播出 | near=televisão,TV,canal,emissora,programa,novela
exibir | v | 展出 | near=museu,exposição,galeria
exibir | v | 顯示 | near=tela,ecrã,mensagem,página,anúncio,navegador
exigir | v | 要求 | que inf state
exigir | v | 需要 | subj=abstract+concrete state
exigir | v | 向 P 要求 O | prep=a
exigir | v | 向 P 要求 O | prep=de pobj=agent
exigir | v | 要求 P O | prep=a que inf
exilar | v | 流放
exilar-se | v | 流亡 | intr
exilar-se | v | 流亡 P | prep=em
eximir | v | 免除
eximir | v | 免除 O 的 P | prep=de
eximir-se | v | 逃避
eximir-se | v | 逃避 P | prep=a
eximir-se | v | 逃避 P | prep=de
exonerar | v | 免去 O 的職務 | @admin
exonerar | v | 免除 O 的 P | prep=de near=responsabilidade,obrigação
exorcizar | v | 驅除
exortar | v | 敦促
exortar | v | 敦促 O P | prep=a
expandir | v | 擴大
expandir-se | v | 擴張 | intr
expedir | v | 發出 | near=certidão,certificado,mandado
expedir | v | 向 P 寄發 O | prep=para
expelir | v | 排出
experienciar | v | 體驗
experimentar | v | 嘗試 | inf
experimentar | v | 品嚐 | obj=food+drink
experimentar | v | 試穿 | obj=clothing
experimentar | v | 體驗 | obj=feeling+state
experimentar | v | 經歷 | near=crescimento,mudança,aumento,queda,dificuldade,período
experimentar | v | 出現 | obj=disease
expirar | v | 屆滿 | intr
explanar | v | 闡述
explicar | v | 解釋 | que say
explicar | v | 向 P 解釋 O | prep=a que
explicitar | v | 闡明 | que
explodir | v | 爆炸 | intr
explodir | v | 炸毀 | obj=building+vehicle+road
explorar | v | 探索
explorar | v | 經營 | obj=org+building+game near=concessão,estabelecimento,casino,negócio,licença,concessionária @law
explorar | v | 開採 | obj=substance
explorar | v | 剝削 | obj=human
explorar | v | 利用 | near=vulnerabilidade,falha,fraqueza,medo
explorar | v | 探討 | near=tema,questão,possibilidade,relação,ideia
expor | v | 展出
expor | v | 闡述 | obj=abstract+info
expor | v | 揭露 | near=corrupção,fraude,segredo,falha,escândalo
expor | v | 使 O 暴露於 P | prep=a
expor | v | 透露 | near=preferência,intimidade,sentimento,privado,identidade,publicamente
expor-se | v | 暴露於 P | prep=a
exportar | v | 出口
exportar | v | 向 P 出口 O | prep=para
expressar | v | 表達
expressar-se | v | 表達自己 | intr
exprimir | v | 表達
expropriar | v | 徵收 | @law
expulsar | v | 驅逐
expulsar | v | 把 O 逐出 P | prep=de
expulsar | v | 把 O 罰下 | near=árbitro,cartão,jogador
expulsar | v | 開除 | near=partido,escola,aluno
expurgar | v | 清除
exteriorizar | v | 表露
exterminar | v | 消滅
externar | v | 表達
extinguir | v | 撤銷
extinguir | v | 撲滅 | near=incêndio,fogo,chama
extinguir | v | 消滅 | obj=right @law
extinguir-se | v | 消滅 | intr
extinguir-se | v | 滅絕 | intr subj=animal+plant
extirpar | v | 根除
extorquir | v | 勒索
extraditar | v | 引渡 | @law
extraditar | v | 把 O 引渡到 P | prep=para @law
extrair | v | 提取
extrair | v | 從 P 中提取 O | prep=de
extrair | v | 開採 | near=petróleo,ouro,minério,carvão,gás
extrapolar | v | 超出
extrapolar | v | 推斷 | obj=info
extravasar | v | 宣洩
extravasar | v | 溢出 | intr
extravasar | v | 超出 | near=âmbito,competência,limite
extremar | v | 使 O 走向極端
extremar-se | v | 走向極端
exumar | v | 掘出
fabricar | v | 製造
facilitar | v | 促進
facilitar | v | 方便 | near=acesso,vida,utilização,uso,leitura,entrada,deslocação,consulta,compreensão
facilitar | v | 簡化 | near=processo,procedimento
facturar | v | 進帳 | @finance
facultar | v | 提供
facultar | v | 向 P 提供 O | prep=a
falar | v | 說 | que say
falar | v | 說話 | intr
falar | v | 和 P 說話 | prep=com
falar | v | 談論 P | prep=de
falar | v | 談論 P | prep=sobre
falar | v | 談到 P | prep=em
falar | v | 對 P 說 O | prep=a
falar | v | 講 | obj=language state
falar | v | 發言 | intr near=conferência,cerimónia,sessão,ministro,reunião,discurso
falar | v | 和 P 談 | prep=com near=precisar,querer,médico,gerente
falecer | v | 去世 | intr
falhar | v | 失敗 | intr
falhar | v | 錯失 | obj=abstract
falhar | v | 失靈 | intr subj=device+system
falhar | v | 未能 P | prep=em state
falhar | v | 射失 | near=penálti,pênalti,golo
falir | v | 破產 | intr @finance
falsear | v | 歪曲
falsificar | v | 偽造
faltar | v | 缺少 | state
faltar | v | 缺席 P | prep=a pobj=event
faltar | v | 還有 | subj=time obj=time state
faltar | v | 還差 | near=minuto,ponto,quilómetro,metro state
faltar | v | 缺勤 | subj=human near=trabalhador,remuneração,serviço,justificadamente,funcionário
faltar ao serviço | v | 缺勤 | intr
familiarizar | v | 使 O 熟悉 P | prep=com
familiarizar | v | 使 O 熟悉
familiarizar-se | v | 熟悉
familiarizar-se | v | 熟悉 P | prep=com
fantasiar | v | 幻想
fartar-se | v | 受夠 P | prep=de
fascinar | v | 使 O 着迷
fatiar | v | 把 O 切片
favorecer | v | 有利於 | state
fazer | v | 做
fazer | v | 進行 | obj=action
fazer | v | 作出 | near=declaração,promessa,comentário,escolha,contribuição,esforço,previsão,decisão,referência,alteração,mudança,ajuste,sacrifício,concessão,avaliação,afirmação,anúncio,acusação,apelo,juízo,julgamento @law @code
fazer | v | 製作 | obj=art+device+tool+furniture
fazer | v | 舉行 | obj=event
fazer | v | 提出 | near=proposta,pedido,sugestão,queixa,reclamação,exigência,pergunta,crítica,recomendação,denúncia,oferta,questão
fazer | v | 使 | inf que state
fazer | v | 用 P 製成 O | prep=de pobj=substance+food+plant
fazer | v | 拍攝 | near=filme,documentário,vídeo,foto,fotografia
fazer | v | 制定 | near=plano,lei,regra,orçamento
fazer | v | 發表 | near=discurso,pronunciamento,palestra
fazer | v | 造成 | near=vítima,morto,ferido,estrago
fazer | v | 使 P 成為 O | prep=de pobj=agent+place
fazer amigos | v | 交朋友 | intr
fazer anos | v | 過生日 | intr
fazer bem | v | 做得好 | intr state
fazer bem | v | 對 P 有益 | prep=a state
fazer com que | v | 使 | que state
fazer compras | v | 購物 | intr
fazer exercício | v | 做運動 | intr
fazer face | v | 應對 P | prep=a
fazer jus | v | 無愧於 P | prep=a state
fazer mal | v | 有害 | intr state
fazer mal | v | 對 P 有害 | prep=a state
fazer parte | v | 是 P 的一部分 | prep=de state
fazer perguntas | v | 提問 | intr
fazer questão | v | 堅持 P | prep=de state
fazer referência | v | 提及 P | prep=a
fazer sentido | v | 有道理 | intr state
fazer uma pergunta | v | 提問 | intr
fazer uso | v | 使用 P | prep=de
fazer xixi | v | 小便 | intr
fazer-se | v | 進行
fechar | v | 關閉
fechar | v | 關上 | near=porta,janela,gaveta
fechar | v | 閉上 | obj=body
fechar | v | 達成 | near=acordo,negócio,contrato,parceria
fechar | v | 關門 | intr subj=building+org
fechar | v | 收報 P | prep=em near=bolsa,índice,dólar,cotação,pregão
fechar | v | 封閉 | obj=road
fechar-se | v | 關上 | intr
fecundar | v | 使 O 受精
feder | v | 發臭 | intr
felicitar | v | 祝賀
felicitar | v | 就 P 向 O 表示祝賀 | prep=por
fender | v | 劈開
ferir | v | 傷害
ferir-se | v | 受傷 | intr
fermentar | v | 發酵
ferrar | v | 給 O 釘蹄鐵
fertilizar | v | 給 O 施肥
fertilizar | v | 使 O 受精 | near=óvulo,ovo,espermatozóide
ferver | v | 煮沸
ferver | v | 沸騰 | intr
festejar | v | 慶祝
fiar | v | 紡
fiar-se | v | 相信 P | prep=em state
fiar-se | v | 相信 | state
ficar | v | 留下 | intr
ficar | v | 位於 P | prep=em subj=place+org state
ficar | v | 留在 P | prep=em subj=human+animal
ficar | v | 保留 P | prep=com
ficar | v | 變得 | near=feliz,triste,doente,rico,velho,forte,difícil,claro
ficar | v | 在 | intr subj=place+org state near=onde
ficar | v | 住在 P | prep=em near=hotel,pousada,albergue,hostel,quarto state
ficar | v | 停留 | obj=time
ficar | v | 排在 P | prep=em near=lugar,posição
ficar | v | 為 P | prep=em subj=amount+money pobj=amount+money+unit+currency state
ficar | v | 得到 P | prep=com near=prémio,título,vaga,medalha,metade
ficar | v | 和 P 在一起 | prep=com pobj=human state
ficar | v | 沒有 P | prep=sem
ficar a saber | v | 得知 | que
ficar aquém | v | 未達到 P | prep=de state
ficar aquém | v | 未達預期 | intr state
ficar concluído | v | 完成 | intr
ficar danificado | v | 受損 | intr state
ficar destruído | v | 被毀 | intr state
ficar doente | v | 生病 | intr
ficar ferido | v | 受傷 | intr
ficar inundado | v | 被淹 | intr state
ficar soterrado | v | 被埋 | intr state
figurar | v | 出現 | intr
figurar | v | 列於 P | prep=em state
filiar-se | v | 加入
filiar-se | v | 加入 P | prep=em
filiar-se | v | 加入 P | prep=a
filmar | v | 拍攝
filosofar | v | 作哲學思考 | intr
filtrar | v | 過濾
finalizar | v | 完成
financiar | v | 資助
finar-se | v | 去世 | intr
fincar | v | 插入
findar | v | 結束
fingir | v | 假裝 | que inf state
fintar | v | 晃過
firmar | v | 簽訂
firmar | v | 與 P 簽訂 O | prep=com
firmar | v | 建立 | near=parceria,aliança
fiscalizar o cumprimento | v | 監察 P 的遵守情況 | prep=de
fisgar | v | 鈎住
fissurar | v | 開裂 | intr
fitar | v | 凝視
fixar | v | 訂定
fixar | v | 固定 | obj=concrete
fixar | v | 把 O 定為 P | prep=em pobj=amount+money+unit+time+currency
fixar-se | v | 定居於 P | prep=em pobj=place
fixar-se | v | 為 P | prep=em subj=amount+money state @admin
flagrar | v | 當場發現
flertar | v | 調情 | intr
flertar | v | 與 P 調情 | prep=com
flexibilizar | v | 放寬
flexionar | v | 彎曲
florescer | v | 蓬勃發展 | intr
florescer | v | 開花 | intr subj=plant
florir | v | 開花 | intr
fluir | v | 流動 | intr
fluir | v | 發源於 P | prep=de subj=nature state
fluir | v | 流入 P | prep=para
flutuar | v | 漂浮 | intr
flutuar | v | 浮動 | intr subj=amount+money+currency
focalizar | v | 聚焦
focar | v | 聚焦
focar | v | 專注於 P | prep=em
focar-se | v | 專注於 P | prep=em
foder | v | 操
fofocar | v | 說閒話 | intr
folgar | v | 休息 | intr
folgar | v | 很高興 P | prep=em state
folhear | v | 翻閱
fomentar | v | 促進
foragir-se | v | 潛逃
forçar | v | 強迫
forçar | v | 迫使 O P | prep=a
forjar | v | 偽造
forjar | v | 締造 | near=aliança,identidade,acordo,amizade,nação
forjar | v | 鍛造 | obj=substance+weapon+tool
formalizar | v | 正式確定
formalizar | v | 正式提出 | near=pedido,candidatura,queixa,proposta,denúncia
formar | v | 形成
formar | v | 組成 | obj=org
formar | v | 培養 | obj=human
formar | v | 組建 | near=governo,coligação,banda,equipa,aliança
formar | v | 培訓 | near=professor,profissional,técnico
formar-se | v | 形成 | intr
formar-se | v | 畢業 | intr subj=human
formar-se | v | 畢業於 P | prep=em subj=human pobj=org state
formar-se | v | 畢業於 P | prep=por subj=human pobj=org state
formatar | v | 格式化 | @tech
formular | v | 提出
formular | v | 制定 | near=política,plano,estratégia
fornecer | v | 提供
fornecer | v | 向 P 提供 O | prep=a
fornecer | v | 供應 | obj=substance+food+drink
forrar | v | 鋪
fortalecer | v | 加強
fortificar | v | 加固
fotografar | v | 拍攝
fracassar | v | 失敗 | intr
fraccionar | v | 分割
fracturar | v | 折斷
fragilizar | v | 削弱
fragmentar | v | 分割
fragmentar-se | v | 分裂
franquear | v | 開放
franzir | v | 皺起
fraquejar | v | 動搖 | intr
fraudar | v | 詐騙
frear | v | 遏制
frear | v | 剎車 | intr
frequentar | v | 常去
frequentar | v | 就讀 | near=escola,universidade,ensino
frequentar | v | 修讀 | near=curso,mestrado,licenciatura,formação
frequentar | v | 上 | near=aula
fretar | v | 包租
friccionar | v | 揉搓
frigorificar | v | 冷藏
frisar | v | 強調 | que say
fritar | v | 炸
fruir | v | 享用
fruir | v | 享用 P | prep=de
frustrar | v | 使 O 受挫
frustrar | v | 使 O 沮喪 | obj=human
frustrar | v | 挫敗 | near=tentativa,plano,ataque,golpe,assalto
frustrar-se | v | 落空 | intr
fuçar | v | 翻找
fugir | v | 逃跑 | intr
fugir | v | 逃離 P | prep=de
fugir | v | 逃往 P | prep=para
fugir | v | 逃避 P | prep=a
fumar | v | 吸煙 | intr
fumar | v | 抽 | obj=concrete
funcionar | v | 運作 | intr
funcionar | v | 奏效 | intr subj=method+action+drug
funcionar | v | 充當 P | prep=como state
funcionar | v | 開放 | intr near=horário,segunda,sábado,domingo,diariamente,museu state
funcionar | v | 運行 | intr subj=device+system+vehicle
fundamentar | v | 說明 O 的理由
fundamentar | v | 以 P 作為 O 的依據 | prep=em
fundamentar-se | v | 以 P 為依據 | prep=em state
fundar | v | 創立
fundar | v | 建立 | obj=place
fundar | v | 創辦 | near=empresa,escola,jornal,revista,universidade,companhia
fundar | v | 成立 | near=partido,associação,banda,grupo,clube
fundar-se | v | 基於 P | prep=em state
fundir | v | 合併
fundir | v | 熔化 | obj=substance
fundir-se | v | 合併 | intr
fundir-se | v | 與 P 合併 | prep=com
furar | v | 刺穿
furtar | v | 盜竊
furtar-se | v | 逃避 P | prep=a
furtar-se | v | 逃避
fuzilar | v | 槍決
gabar | v | 誇獎
gabar-se | v | 自誇 | que
gabar-se | v | 誇耀 P | prep=de
gaguejar | v | 結結巴巴地說
gaguejar | v | 口吃 | intr
galardoar | v | 嘉獎
galardoar | v | 向 O 頒授 P | prep=com
gangrenar | v | 生壞疽 | intr
ganhar | v | 獲得
ganhar | v | 賺 | obj=money+currency near=juro,salário,dinheiro,lucro,conta,poupança
ganhar | v | 獲勝 | intr
ganhar | v | 戰勝 P | prep=a pobj=agent+country
ganhar | v | 贏得 | obj=game+event near=eleição,campeonato,guerra,corrida,confiança,respeito,jogo,batalha
ganhar | v | 節省 | obj=time
ganhar | v | 戰勝 P | prep=de pobj=agent+country
ganir | v | 哀叫 | intr
garantir | v | 確保 | que state
garantir | v | 保證 | que say subj=human
garantir | v | 保障 | obj=right near=segurança,acesso,liberdade
garantir | v | 擔保 | @law near=dívida,crédito,hipoteca,obrigação,penhor
garantir | v | 向 P 保證 O | prep=a
garantir | v | 獲得 | near=vaga,título,apuramento,classificação,medalha,vitória
garfar | v | 侵吞
gargalhar | v | 大笑 | intr
gargarejar | v | 漱口 | intr
gastar | v | 花費
gastar | v | 把 O 花在 P 上 | prep=em
gastar | v | 把 O 花在 P 上 | prep=com
gastar | v | 消耗 | obj=substance+drink
gastar | v | 花 | obj=time
gatinhar | v | 爬行 | intr
gelar | v | 結冰 | intr
gelar | v | 冰鎮
gemer | v | 呻吟 | intr
generalizar | v | 推廣
generalizar-se | v | 普及 | intr
gerar | v | 產生
gerar | v | 創造 | near=emprego,riqueza,valor,receita
gerar | v | 引發 | near=polémica,controvérsia,debate,crítica,preocupação,protesto,conflito,dúvida,revolta,indignação,confusão,discussão,reacção
gerar | v | 帶來 | obj=money
gerar | v | 生成 | obj=text+art @tech
gerenciar | v | 管理
gerir | v | 管理
germinar | v | 發芽 | intr
gingar | v | 搖擺 | intr
girar | v | 旋轉
girar | v | 轉動 | obj=concrete
globalizar | v | 使 O 全球化
gloriar-se | v | 以 P 為榮 | prep=de state
glorificar | v | 頌揚
golear | v | 大勝 | @sport
golpear | v | 擊打
gorar | v | 使 O 落空
gorar-se | v | 落空 | intr
gostar | v | 喜歡 | state inf que
gostar | v | 喜歡 P | prep=de state
gotejar | v | 滴落
governar | v | 統治
governar | v | 執政 | intr
governar | v | 管治 | near=Macau,cidade,estado,região,município
gozar | v | 享受
gozar | v | 享有 P | prep=de state
gozar | v | 取笑 P | prep=com
gracejar | v | 開玩笑 | intr
graduar | v | 把 O 分級
graduar-se | v | 畢業 | intr @education
graduar-se | v | 畢業於 P | prep=em pobj=org
grampear | v | 釘
grampear | v | 竊聽 | near=telefone,conversa,ligação,polícia
grassar | v | 蔓延 | intr
gravar | v | 錄製
gravar | v | 儲存 | @tech obj=document+info
gravar | v | 刻 | near=pedra,madeira,metal,nome
gravar | v | 拍攝 | near=filme,cena,novela,clipe,câmara
grelhar | v | 烤
gretar | v | 龜裂
grifar | v | 在 O 下劃線
gripar | v | 患感冒 | intr
gritar | v | 大喊 | que say
gritar | v | 對 P 大喊 | prep=com
grudar | v | 黏
grudar | v | 黏在 P 上 | prep=em
guardar | v | 保存
guardar | v | 把 O 存放在 P | prep=em
guardar | v | 保守 | near=segredo,sigilo
guardar | v | 看守 | obj=place
guardar | v | 儲存 | obj=info @tech
guardar | v | 保留 | near=recibo,bilhete,lugar,lembrança,memória
guerrear | v | 交戰 | intr
guiar | v | 引導
guiar | v | 駕駛 | obj=vehicle
guilhotinar | v | 把 O 送上斷頭台
guinar | v | 急轉 | intr
guisar | v | 燉
habilitar | v | 使 O 具備資格
habilitar | v | 使 O 有資格 P | prep=a
habilitar-se | v | 申請 P | prep=a
habilitar-se | v | 取得資格 | intr
habitar | v | 居住在 | state
habitar | v | 居住在 P | prep=em state
habituar | v | 使 O 習慣 P | prep=a
habituar | v | 使 O 習慣
habituar-se | v | 習慣
habituar-se | v | 習慣 P | prep=a
hackear | v | 入侵 | @tech
harmonizar | v | 協調
harmonizar | v | 使 O 與 P 協調 | prep=com
hastear | v | 升起
herdar | v | 繼承
herdar | v | 從 P 繼承 O | prep=de
hesitar | v | 猶豫 | intr
hesitar | v | 遲疑於 P | prep=em state
hibernar | v | 冬眠 | intr
hidratar | v | 為 O 補水
hidratar-se | v | 補充水分 | intr
hierarquizar | v | 把 O 分級
higienizar | v | 清潔
hipertrofiar | v | 使 O 肥大
hipertrofiar | v | 肥大 | intr
hipnotizar | v | 催眠
hipotecar | v | 抵押 | @law
historiar | v | 記述
homenagear | v | 向 O 致敬
homologar | v | 確認 | @admin
honrar | v | 尊崇
honrar | v | 履行 | near=compromisso,dívida,promessa,contrato
horrorizar | v | 使 O 驚駭
horrorizar-se | v | 感到驚駭
hospedar | v | 接待
hospedar-se | v | 入住 P | prep=em @travel
hospedar-se | v | 住宿 | intr
hospitalizar | v | 把 O 送院 | @health
hostilizar | v | 敵視
humanizar | v | 使 O 人性化
humedecer | v | 弄濕
humilhar | v | 羞辱
içar | v | 升起
içar | v | 懸掛 | near=sinal,tufão
idealizar | v | 構思
identificar | v | 確定
identificar | v | 確認 O 的身份 | obj=human
identificar | v | 找出 | near=problema,causa,risco,necessidade,falha
identificar | v | 識別 | near=sistema,rosto,padrão,automaticamente,utilizador,usuário,dispositivo,pessoalmente
identificar | v | 發現 | near=caso,vírus,espécie,cientista,investigador,pesquisador,gene,estudo,variante
identificar | v | 把 O 確定為 P | prep=como
identificar-se | v | 表明身份 | intr
identificar-se | v | 認同 P | prep=com state
identificar-se | v | 自稱 P | prep=como state
idolatrar | v | 崇拜 | state
ignorar | v | 忽視
ignorar | v | 不知道 | que state
ignorar-se | v | 不清楚 | que state
igualar | v | 追平
ilibar | v | 宣告 O 無罪
ilibar | v | 免除 O 的 P | prep=de
ilidir | v | 推翻 | @law
iludir | v | 欺騙
iludir | v | 規避 | obj=abstract+law
iludir-se | v | 自欺欺人 | intr
iluminar | v | 照亮
ilustrar | v | 說明
ilustrar | v | 為 O 繪製插圖 | obj=book
imaginar | v | 想像 | que state
imbuir | v | 薰陶
imbuir | v | 向 O 灌輸 P | prep=de
imergir | v | 浸沒
imergir | v | 把 O 浸入 P | prep=em
imigrar | v | 移民 | intr
imigrar | v | 移居 P | prep=para
imitar | v | 模仿
imobilizar | v | 固定
imobilizar | v | 制服 | obj=human
imortalizar | v | 使 O 不朽
impactar | v | 影響
impedir | v | 阻止 | que
impedir | v | 阻止 O P | prep=de
impedir | v | 妨礙 | subj=abstract @code
impedir | v | 使 O 無法 P | prep=de subj=abstract+concrete state
impelir | v | 推動
impelir | v | 驅使 O P | prep=a
imperar | v | 盛行 | intr state
impetrar | v | 提請 | @law
implantar | v | 建立
implantar | v | 植入 | obj=body+device
implementar | v | 實施
implicar | v | 意味着 | que state
implicar | v | 導致 | @law state
implicar | v | 涉及 | near=custo,risco,mudança state
implicar | v | 需要 | inf state
implodir | v | 爆破
implodir | v | 崩潰 | intr
implorar | v | 懇求 | que
impor | v | 施加
impor | v | 對 P 施加 O | prep=a
impor | v | 實施 | near=sanção,restrição,medida,proibição,embargo
impor | v | 要求 | que state
impor-se | v | 有必要 | inf state
impor-se | v | 確立 P 的地位 | prep=como
importar | v | 進口
importar | v | 重要 | intr state subj=abstract+text
importar | v | 有必要 | inf state
importar | v | 導致 | @law subj=action+event+state
importar | v | 從 P 進口 O | prep=de
importar-se | v | 介意 | state
importar-se | v | 在乎 P | prep=com state
importar-se | v | 介意 P | prep=de state
importunar | v | 騷擾
impossibilitar | v | 使 O 無法進行
impossibilitar | v | 使 O 無法 P | prep=de
impregnar | v | 滲透
impregnar | v | 使 O 充滿 P | prep=de
impressionar | v | 打動
impressionar | v | 令人讚歎 | intr
imprimir | v | 打印
imprimir | v | 賦予 P O | prep=a obj=abstract
improvisar | v | 即興創作
impulsionar | v | 推動
imputar | v | 歸咎
imputar | v | 把 O 歸責於 P | prep=a @law
imunizar | v | 使 O 免疫 | @health
inalar | v | 吸入
inaugurar | v | 為 O 揭幕
inaugurar | v | 啟用 | obj=building+road
inaugurar | v | 開幕 | intr
inaugurar | v | 開設 | near=loja,fábrica,filial,escritório,restaurante
inaugurar | v | 開創 | near=era,fase,período
incapacitar | v | 使 O 喪失能力
incendiar | v | 縱火焚燒
incendiar | v | 起火 | intr subj=vehicle+building
incendiar-se | v | 起火
incensar | v | 吹捧
incentivar | v | 鼓勵
incentivar | v | 鼓勵 O P | prep=a
inchar | v | 腫脹 | intr
incidir | v | 涉及 | state
incidir | v | 針對 P | prep=sobre state
incidir | v | 集中於 P | prep=em state
incinerar | v | 焚化
incitar | v | 煽動
incitar | v | 煽動 O P | prep=a
inclinar | v | 傾斜
inclinar-se | v | 俯身 | intr
inclinar-se | v | 傾向於 P | prep=para state
incluir | v | 包括 | state
incluir | v | 把 O 納入 P | prep=em
incomodar | v | 打擾
incomodar-se | v | 介意 | intr state
incorporar | v | 納入
incorporar | v | 把 O 納入 P | prep=em
incrementar | v | 加強
incrementar | v | 增加 | obj=amount+money
incriminar | v | 使 O 入罪 | @law
incrustar | v | 鑲嵌
incubar | v | 孵化
incumbir | v | 委託
incumbir | v | 委託 O P | prep=de
incumbir | v | 由 P 負責 | prep=a state
incutir | v | 灌輸
incutir | v | 向 P 灌輸 O | prep=em
indagar | v | 詢問 | que say
indemnizar | v | 賠償 | @law
indemnizar | v | 就 P 賠償 O | prep=por @law
indenizar | v | 賠償 | @law
independer | v | 不受影響 | state
independer | v | 不取決於 P | prep=de state
indexar | v | 為 O 編索引
indexar | v | 把 O 與 P 掛鈎 | prep=a
indicar | v | 指出 | que say
indicar | v | 顯示 | que subj=info+amount+action+abstract+document state near=estudo,dado,pesquisa,sondagem,relatório,estatística,resultado,evidência
indicar | v | 指定 | obj=human
indicar | v | 註明 | near=nome,endereço,data,requerimento,formulário
indicar | v | 提名 | near=Oscar,Óscar,prémio,Grammy
indicar | v | 提名 O 擔任 P | prep=para obj=human
indicar | v | 表明 | que state near=tudo,sondagem,dado,estudo,resultado
indicar | v | 告知 P O | prep=a que pobj=human
indiciar | v | 顯示 | que state
indiciar | v | 指控 | obj=human @law
indiciar | v | 以 P 指控 O | prep=por @law
indignar | v | 激怒
indignar-se | v | 感到憤慨 | intr
indignar-se | v | 對 P 感到憤慨 | prep=com
individualizar | v | 個別列明
industrializar | v | 使 O 工業化
induzir | v | 誘發
induzir | v | 誘使 O P | prep=a
infectar | v | 感染 | @health
inferir | v | 推斷 | que
inferir | v | 從 P 推斷 O | prep=de
infestar | v | 侵擾
infiltrar | v | 滲透
infiltrar-se | v | 滲入 | intr
infiltrar-se | v | 滲入 P | prep=em
infirmar | v | 推翻
inflamar | v | 激起
inflamar | v | 發炎 | intr
inflamar-se | v | 燃燒
inflar | v | 給 O 充氣
inflar | v | 誇大 | obj=abstract
infligir | v | 施加
infligir | v | 對 P 造成 O | prep=a
influenciar | v | 影響
influir | v | 產生影響 | intr
influir | v | 影響 P | prep=em
informar | v | 通知
informar | v | 表示 | que say
informar | v | 把 P 通知 O | prep=de
informar | v | 向 O 通報 P | prep=sobre
informar | v | 告知 P O | prep=a que
informar | v | 報道 | que say near=jornal,agência,televisão,rádio,imprensa,revista,BBC,Reuters,Lusa,emissora
informar | v | 提供 | near=nome,número,endereço,senha,dado
informar-se | v | 了解 P | prep=sobre
informar-se | v | 現通知 | que state
informatizar | v | 把 O 電腦化
infringir | v | 違反
infundir | v | 注入
ingerir | v | 攝取
ingressar | v | 加入 | intr
ingressar | v | 進入 P | prep=em
inibir | v | 抑制
inibir | v | 禁止 O P | prep=de
iniciar | v | 開始
iniciar | v | 啟動 | obj=device+system+method
iniciar | v | 展開 | near=investigação,negociação,operação,campanha,inquérito,conversação
iniciar-se | v | 開始 | intr
iniciar-se | v | 始於 P | prep=em pobj=time state
injectar | v | 注射
injectar | v | 注入 | obj=money
injectar | v | 向 P 注入 O | prep=em
injustiçar | v | 冤枉
inocentar | v | 宣告 O 無罪
inovar | v | 創新
inquietar | v | 使 O 不安
inscrever | v | 登記
inscrever-se | v | 報名 | intr
inscrever-se | v | 報名參加 P | prep=em
inserir | v | 插入
inserir | v | 輸入 | obj=info
inserir | v | 把 O 插入 P | prep=em
inserir | v | 把 O 納入 P | prep=em obj=abstract pobj=abstract+text
inserir-se | v | 屬於 P | prep=em state
insinuar | v | 暗示 | que say
insistir | v | 堅持 | que state
insistir | v | 堅持 P | prep=em state
insistir | v | 堅稱 | que say near=governo,ministro,inocente,porta-voz,advogado state
inspeccionar | v | 檢查
inspirar | v | 啟發
inspirar | v | 激勵 | near=jovem,geração,exemplo
inspirar | v | 吸氣 | near=expirar,ar,nariz
inspirar-se | v | 獲得靈感 | intr
inspirar-se | v | 從 P 獲得靈感 | prep=em
instalar | v | 安裝
instalar | v | 設立 | obj=org+building
instalar | v | 設置 | near=posto,barreira,tenda,placa
instalar-se | v | 安頓下來 | intr
instalar-se | v | 落戶 P | prep=em
instalar-se | v | 在 P 定居 | prep=em subj=human
instar | v | 敦促
instar | v | 敦促 O P | prep=a
instaurar | v | 建立
instigar | v | 教唆
instigar | v | 教唆 O P | prep=a
institucionalizar | v | 使 O 制度化
instituir | v | 設立
instruir | v | 指示
instruir | v | 指示 O P | prep=a
instruir | v | 組成 | @law near=processo,autos,pedido,requerimento,proposta,documento @admin
instruir | v | 為 O 附上 P | prep=com @admin
instrumentar | v | 為 O 配器
insultar | v | 侮辱
integrar | v | 整合
integrar | v | 加入 | subj=human obj=org
integrar | v | 包括 | subj=org obj=agent state
integrar | v | 把 O 納入 P | prep=em
integrar | v | 列入 | near=lista,património
integrar | v | 參加 | near=delegação,comitiva,elenco,exposição,programa
integrar-se | v | 融入 | intr
integrar-se | v | 融入 P | prep=em
inteirar-se | v | 了解
inteirar-se | v | 了解 P | prep=de
intensificar | v | 加強
intensificar-se | v | 加劇 | intr
interagir | v | 互動 | intr
interagir | v | 與 P 互動 | prep=com
intercalar | v | 穿插
intercambiar | v | 交換
interceder | v | 說情 | intr
interceder | v | 為 P 說情 | prep=por
interceptar | v | 攔截
interditar | v | 封閉
interditar | v | 禁止 | obj=action
interessar | v | 使 O 感興趣 | state
interessar | v | 重要 | intr state
interessar | v | 使 P 感興趣 | prep=a state
interessar-se | v | 對 P 感興趣 | prep=por state
interessar-se | v | 對 P 感興趣 | prep=em state
interferir | v | 干預 | intr
interferir | v | 干預 P | prep=em
interferir | v | 干擾 P | prep=com
interiorizar | v | 內化
interligar | v | 連接
intermediar | v | 居中促成
internar | v | 把 O 送院 | @health
interpelar | v | 質詢
interpelar | v | 催告 | @law near=devedor,credor,cumprir,mora
interpretar | v | 解釋
interpretar | v | 飾演 | near=papel,personagem,actor,actriz,filme,protagonista,vilão,novela,Hollywood,cinema,elenco,comédia,drama,imitar,palco,Oscar,Óscar
interpretar | v | 演繹 | obj=art
interpretar | v | 把 O 理解為 P | prep=como
interpretar | v | 演奏 | near=músico,orquestra,sinfonia,sonata,pianista,concerto,cantata,quarteto,violino,piano
interpretar | v | 演唱 | near=cantor,canção,ária,fado,coro,soprano
interrogar | v | 訊問
interrogar-se | v | 自問 | que
interromper | v | 中斷
interromper | v | 打斷 | obj=human
intervir | v | 介入 | intr
intervir | v | 參與 P | prep=em
intimar | v | 傳喚 | @law
intimar | v | 勒令 O P | prep=a @law
intimar | v | 勒令 O P | prep=para @law
intimidar | v | 恐嚇
intitular | v | 把 O 命名為
intitular-se | v | 題為 | state
intoxicar | v | 使 O 中毒
intoxicar-se | v | 中毒
intrigar | v | 使 O 好奇
introduzir | v | 引入
introduzir | v | 輸入 | near=senha,código,dado,palavra-passe,nome
introduzir | v | 把 O 引入 P | prep=em
introduzir | v | 作出 | near=alteração,modificação,melhoria,ajustamento
introduzir | v | 插入 | near=cartão,chave,tubo
intrometer-se | v | 干涉 | intr
intrometer-se | v | 干涉 P | prep=em
intrometer-se | v | 加入 P | prep=em near=luta,corrida,disputa
inundar | v | 淹沒
inutilizar | v | 使 O 無法使用
invadir | v | 入侵
invadir | v | 闖入 | obj=building+room
invadir | v | 侵犯 | near=privacidade
invadir | v | 湧入 | near=turista,adepto,torcedor,água,multidão
invalidar | v | 使 O 無效
invejar | v | 羨慕 | state
inventar | v | 發明
inventar | v | 編造 | near=história,desculpa,mentira
inverter | v | 扭轉
investigar | v | 調查
investigar | v | 研究 | near=cientista,universidade,laboratório,estudo,científico
investir | v | 投資 | @finance
investir | v | 在 P 投資 O | prep=em
investir | v | 投入 | obj=time
inviabilizar | v | 使 O 無法進行
invocar | v | 援引
ir | v | 去
ir | v | 去 P | prep=a
ir | v | 前往 P | prep=para
ir | v | 乘 P 去 | prep=de pobj=vehicle
ir | v | 去 P | prep=em pobj=place+event
ir | v | 參加 P | prep=a pobj=event
ir | v | 持續到 P | prep=até pobj=time state
ir | v | 去 P | prep=até pobj=place
ir à escola | v | 上學 | intr
ir a pé | v | 步行 | intr
ir a pique | v | 沉沒 | intr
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
ironizar | v | 諷刺 | que say
ironizar | v | 諷刺說 | que say
irradiar | v | 散發
irradiar | v | 放射至 P | prep=para
irrigar | v | 灌溉
irritar | v | 激怒
irritar-se | v | 生氣 | intr
irromper | v | 爆發 | intr
irromper | v | 闖入 P | prep=em subj=human
isentar | v | 豁免
isentar | v | 免除 O 的 P | prep=de
isolar | v | 隔離
isolar | v | 分離 | near=vírus,cepa,bactéria,gene,amostra,composto
isolar | v | 孤立 | near=país,regime,internacionalmente,diplomaticamente
isolar-se | v | 自我隔離 | intr
jantar | v | 吃晚飯 | intr
jazer | v | 躺着 | intr state
jazer | v | 躺在 P | prep=em state
jogar | v | 玩
jogar | v | 踢 | near=futebol
jogar | v | 打 | near=ténis,basquetebol,basquete,golfe,voleibol,vôlei,carta,badminton
jogar | v | 下 | near=xadrez
jogar | v | 比賽 | intr @sport near=equipa,time,selecção,estádio,campeonato,jogador
jogar | v | 扔 | near=lixo,pedra,chão,janela,atrás,fora,água
jogar | v | 對陣 P | prep=contra
jogar | v | 為 P 效力 | prep=em pobj=org @sport state
jogar | v | 為 P 效力 | prep=por pobj=org+country state
jogar | v | 把 O 扔進 P | prep=em near=lixo,água,rio,mar,fogo
jogar | v | 賭博 | intr near=casino,aposta,apostar
jogar fora | v | 扔掉
jorrar | v | 噴湧
judiar | v | 虐待 P | prep=de
julgar | v | 認為 | que inf say state near=necessário,conveniente,adequado,oportuno,indispensável,razoável
julgar | v | 審判 | @law near=julgado,preso,condenar,acusado,crime,tribunal,réu,juiz,prender,detido,traição,homicídio,Pilatos,inquisição,absolver,júri,extraditar,revelia
julgar | v | 審理 | obj=action+event @law
julgar | v | 評判 | near=aparência,outro,ninguém
julgar | v | 判斷 | obj=abstract
juntar | v | 匯集
juntar | v | 附上 | obj=document
juntar | v | 加入 | obj=food+drink+substance
juntar | v | 把 O 加入 P | prep=a
juntar | v | 積攢 | obj=money
juntar | v | 結合 | near=tradição,arte,útil
juntar-se | v | 聚集 | intr
juntar-se | v | 加入 P | prep=a
juntar-se | v | 與 P 會合 | prep=a pobj=human
jurar | v | 發誓 | que inf
justificar | v | 解釋 | que say
justificar | v | 證明 O 合理 | subj=abstract state
justificar | v | 為 O 辯解 | near=violência,atitude,erro,comportamento
justificar-se | v | 有理由 | state
laborar | v | 運作 | intr
labutar | v | 辛勤勞動 | intr
lacar | v | 給 O 上漆
ladear | v | 位於 O 兩側 | state
ladrar | v | 吠叫 | intr
lajear | v | 用石板鋪砌
lamber | v | 舔
lamentar | v | 對 O 表示遺憾
lamentar | v | 遺憾 | que inf state say
lamentar | v | 對 O 表示哀悼 | near=morte,falecimento,vítima
lamentar | v | 後悔 | near=decisão,escolha,erro,depois,arrepender,amargamente state
lamentar informar | v | 很遺憾地告知 | que state say
lamentar-se | v | 抱怨 | intr
lançar | v | 推出
lançar | v | 發射 | obj=weapon near=foguete,satélite,míssil,foguetão,sonda
lançar | v | 發起 | near=campanha,ataque,ofensiva,apelo,operação
lançar | v | 投擲 | near=pedra,bola,dado,granada
lançar | v | 發行 | near=álbum,disco,single,CD,DVD,selo
lançar | v | 出版 | obj=book
lançar | v | 發佈 | near=versão,relatório,actualização,vídeo,trailer,foto,fotografia,imagem,comunicado,aviso,alerta
lançar | v | 投下 | near=bomba
lançar | v | 啟動 | near=concurso,projecto,programa,iniciativa,plano
lançar | v | 向 P 投擲 O | prep=contra obj=concrete
lançar | v | 投出 | near=voto
lançar | v | 提出 | near=recurso,desafio,ideia,proposta,pergunta,acusação
lanchar | v | 吃下午茶 | intr
languir | v | 衰弱 | intr
lapidar | v | 琢磨
largar | v | 放開
largar | v | 放棄 | obj=abstract
largar | v | 辭掉 | near=emprego,trabalho
largar | v | 戒掉 | near=cigarro,droga,vício,álcool
largar | v | 發車 | near=corrida,piloto,pole
lascar | v | 崩裂
latejar | v | 抽痛 | intr
latir | v | 吠叫 | intr
laurear | v | 嘉獎
lavar | v | 洗
lavar | v | 清洗 | near=cuidadosamente,ferida,superfície
lavar a louça | v | 洗碗 | intr
lavar os dentes | v | 刷牙 | intr
lavar-se | v | 洗澡 | intr
lavrar | v | 耕種
leccionar | v | 教授 | @education
leccionar | v | 任教 | intr @education
legalizar | v | 使 O 合法化
legendar | v | 為 O 配字幕
legislar | v | 立法 | intr @law
legislar | v | 就 P 立法 | prep=sobre @law
legitimar | v | 使 O 合法化
leiloar | v | 拍賣
lembrar | v | 記得 | que state
lembrar | v | 指出 | que say near=ministro,presidente,responsável,secretário,director,deputado,especialista,professor,advogado,economista,analista,jornalista,entrevista,afirmar,acrescentar,porta-voz,autarca,líder
lembrar | v | 提醒 P O | prep=a
lembrar | v | 記得 P | prep=de state
lembrar | v | 讓人想起 | subj=concrete+place+art+abstract state
lembrar | v | 提醒 O P | prep=de obj=human
lembrar | v | 紀念 | near=homenagem,aniversário,vítima,carreira,morte
lembrar | v | 提醒 | que say subj=org+country
lembrar-se | v | 記得 | que state
lembrar-se | v | 記得 P | prep=de state
ler | v | 閱讀
ler | v | 讀 | obj=book
ler | v | 看 | near=jornal,revista,notícia,mensagem
ler | v | 宣讀 | near=comunicado,sentença,declaração,discurso,escritura,outorgante,acta,testamento
ler | v | 讀到 | que
lesar | v | 損害
lesionar | v | 弄傷
lesionar-se | v | 受傷 | intr
levantar | v | 舉起
levantar | v | 提出 | near=questão,hipótese,objecção,problema
levantar | v | 提取 | obj=money
levantar | v | 領取 | obj=document
levantar | v | 解除 | near=sanção,restrição,proibição,embargo,medida,caução,prestar
levantar | v | 抬起 | obj=body
levantar | v | 引起 | near=suspeita,preocupação,polémica,dúvida
levantar | v | 籌集 | near=fundo,recurso,capital
levantar | v | 收集 | near=dado,informação
levantar | v | 提振 | near=mercado,economia,moral,ânimo,bolsa
levantar | v | 揚起 | near=poeira,pó,partícula,areia,vento
levantar-se | v | 站起來 | intr
levantar-se | v | 起床 | intr near=cedo,cama,manhã,hora,tarde,acordar
levar | v | 帶
levar | v | 需要 | obj=time+unit state near=minuto
levar | v | 導致 P | prep=a
levar | v | 帶 O 去 P | prep=a pobj=place near=escola,hospital,médico,cinema,praia,aeroporto,casa
levar | v | 促使 O P | prep=a obj=agent+country pobj=action
levar | v | 把 O 帶到 P | prep=para
levar | v | 帶走 | near=ladrão,assaltante,bandido,roubar
levar | v | 把 O 送往 P | prep=para near=hospital,esquadra,delegacia,prisão
levar | v | 受到 | near=multa,castigo,susto,golpe
levar | v | 過 | near=vida
levar | v | 花 O P | prep=a obj=time pobj=clause
levar | v | 花 O P | prep=para obj=time pobj=clause
levar a cabo | v | 開展
levar a sério | v | 認真對待
levar avante | v | 推進
levar em conta | v | 考慮
levitar | v | 懸浮 | intr
liberalizar | v | 開放
liberar | v | 釋放
liberar | v | 發放 | obj=money near=milhão,bilhão,verba,recurso,crédito
liberar | v | 開放 | obj=place
liberar | v | 批准 | near=uso,venda,justiça,importação
liberar | v | 撥出 | obj=money+currency
libertar | v | 釋放
libertar | v | 解放 | obj=place
libertar-se | v | 擺脫 P | prep=de
licenciar | v | 許可
licenciar-se | v | 畢業 | intr
licenciar-se | v | 取得 P 學士學位 | prep=em pobj=field
licitar | v | 競投
lidar | v | 應對
lidar | v | 處理 P | prep=com
lidar | v | 與 P 打交道 | prep=com pobj=agent
liderar | v | 領導 | near=partido,governo,movimento,grupo,coligação
liderar | v | 領先 | intr near=ponto,corrida,campeonato,sondagem,pesquisa,vantagem,prova,volta,ranking,mercado,voto,classificação
liderar | v | 率領 | near=delegação,comitiva,missão
liderar | v | 位居 O 榜首 | near=lista,ranking,tabela,classificação state
liderar | v | 帶領 | near=equipa,equipe,grupo,time
ligar | v | 連接
ligar | v | 打開 | obj=device near=luz,televisão,motor
ligar | v | 打電話 | intr subj=human
ligar | v | 把 O 連接到 P | prep=a
ligar | v | 打電話給 P | prep=a pobj=human
ligar | v | 打電話給 P | prep=para
ligar | v | 把 O 與 P 聯繫起來 | prep=a obj=abstract+agent pobj=abstract
ligar | v | 撥打 P | prep=para near=número,linha,telefone
ligar-se | v | 連接 P | prep=a
ligar-se | v | 與 P 結合 | prep=a pobj=substance+body
limar | v | 銼平
limitar | v | 限制
limitar | v | 把 O 限制在 P | prep=a
limitar | v | 與 P 接壤 | prep=com subj=place state
limitar-se | v | 僅限於 P | prep=a state
limitar-se | v | 只是 P | prep=a subj=human state
limpar | v | 清潔
limpar | v | 擦 | near=lágrima,mão,mesa,pano,boca
limpar | v | 打掃 | obj=room+building
limpar | v | 清理 | near=lixo,praia,terreno,escombro,rio,mato
limpar | v | 清除 | near=histórico,cache,cookie,dado
linchar | v | 私刑處死
liquidar | v | 清償 | @finance
liquidar | v | 清算 | obj=org
liquidar | v | 結算 | near=imposto,taxa,conta,contribuição
liquidar | v | 拋售 | near=investidor,título,acção,posição,estoque,stock
liquidar | v | 消滅 | near=inimigo,adversário,opositor,rival,rebelde
lisonjear | v | 奉承
listar | v | 列出
livrar | v | 解救
livrar | v | 使 O 擺脫 P | prep=de
livrar-se | v | 擺脫 P | prep=de
lixar | v | 打磨
localizar | v | 找到
localizar | v | 定位 | near=GPS,satélite,sinal
localizar-se | v | 位於 P | prep=em state
locar | v | 出租
locomover-se | v | 移動 | intr
locupletar-se | v | 不當得利
logar | v | 登入
lograr | v | 取得
lograr | v | 成功 | inf state
lotar | v | 擠滿
louvar | v | 讚揚
lubrificar | v | 潤滑
lucrar | v | 獲利
lucrar | v | 從 P 中獲利 | prep=com
lutar | v | 奮鬥 | intr
lutar | v | 對抗 P | prep=contra
lutar | v | 爭取 P | prep=por state
lutar | v | 努力 P | prep=para state
lutar | v | 作戰 | intr near=guerra,soldado,exército,batalha,tropa,inimigo,frente,rebelde,aliado,combate,interceptar,invasor
lutar | v | 與 P 搏鬥 | prep=com pobj=agent+animal
lutar | v | 苦於 P | prep=com pobj=abstract+text state
luzir | v | 發光 | intr
maçar | v | 煩擾
machucar | v | 弄傷
machucar-se | v | 受傷
madrugar | v | 早起 | intr
madurar | v | 成熟 | intr
magicar | v | 琢磨
magnificar | v | 放大
magoar | v | 傷害
magoar-se | v | 受傷 | intr
maldizer | v | 咒罵
malhar | v | 健身 | intr
maltratar | v | 虐待
mamar | v | 吃奶 | intr
mancar | v | 跛行 | intr
manchar | v | 弄髒
manchar | v | 玷污 | obj=abstract
mandar | v | 發送
mandar | v | 命令 | inf que @code
mandar | v | 給 P 發送 O | prep=a
mandar | v | 把 O 送到 P | prep=para
mandar | v | 派 | obj=human
mandar | v | 寄 | near=carta,postal,encomenda,correio
mandar | v | 做主 | intr state
mandar-se | v | 動身去 P | prep=para
manejar | v | 操作
mangar | v | 取笑
mangar | v | 取笑 P | prep=de
manifestar | v | 表達
manifestar | v | 表示 | que say near=preocupação,apoio,interesse,satisfação,pesar,confiança,disponibilidade,esperança,solidariedade
manifestar-se | v | 表態 | intr
manifestar-se | v | 示威 | intr near=rua,protesto,milhar,praça,trabalhador,diante,frente,exigir,centena,estudante,cartaz,sindicato,manifestante
manifestar-se | v | 顯現 | intr subj=disease+abstract
manipular | v | 操縱
manipular | v | 處理 | obj=concrete
manobrar | v | 操縱
manter | v | 維持 | obj=amount+money+system near=ordem,decisão,paz
manter | v | 與 P 保持 O | prep=com
manter | v | 保留 | near=nome,título,cargo,direito,tradição,original
manter-se | v | 保持 | state
manter-se | v | 維持在 P | prep=em state
manter-se | v | 保持不變 | intr subj=amount+money state
manter-se | v | 留在 P | prep=em subj=human pobj=place state
manufacturar | v | 製造
manusear | v | 處理
mapear | v | 繪製 O 的地圖
mapear | v | 梳理 | obj=abstract
maquiar | v | 為 O 化妝
maquiar | v | 粉飾 | obj=abstract+text
maquiar-se | v | 化妝 | intr
maquinar | v | 密謀
maravilhar | v | 使 O 驚嘆
maravilhar-se | v | 對 P 驚嘆 | prep=com
maravilhar-se | v | 驚嘆 | intr
marcar | v | 標誌着 | state near=início,fim,aniversário,regresso,viragem,começo
marcar | v | 安排 | subj=agent obj=event
marcar | v | 預約 | near=consulta,mesa,hora,entrevista,vacinação,atendimento,exame,visita,teste,aplicação,antecedência
marcar | v | 攻入 | @sport near=golo,gol
marcar | v | 入球 | intr @sport
marcar | v | 標記 | obj=concrete+text+place
marcar | v | 把 O 定於 P | prep=para pobj=time
marcar | v | 得 | near=ponto
marcar | v | 撥 | near=número,telefone
marcar | v | 影響 | near=vida,geração,infância,profundamente
marcar | v | 盯防 | near=adversário,pressão,zagueiro,atacante,defesa,individualmente
marcar | v | 深刻影響 | near=crítica,época,história,século,cinema,carreira
marcar presença | v | 出席 P | prep=em
marchar | v | 行進 | intr
marchar | v | 向 P 進軍 | prep=contra
marchar | v | 向 P 進軍 | prep=para
marchar | v | 向 P 進軍 | prep=sobre
marginalizar | v | 把 O 邊緣化
marinar | v | 醃製
marrar | v | 死記硬背 | intr
martelar | v | 錘打
mascar | v | 咀嚼
mascarar | v | 掩飾
massacrar | v | 屠殺
massagear | v | 按摩
mastigar | v | 咀嚼
masturbar-se | v | 自慰 | intr
matar | v | 殺死
matar | v | 殺害 | obj=human subj=human
matar | v | 造成 O 死亡 | subj=event+disease+weapon+state obj=human
matar-se | v | 自殺 | intr
materializar | v | 實現
materializar-se | v | 成為現實 | intr
matizar | v | 使 O 有層次
matraquear | v | 喋喋不休 | intr
matricular | v | 為 O 註冊
matricular-se | v | 註冊 | intr @education
matricular-se | v | 報讀 P | prep=em @education
maximizar | v | 使 O 最大化
mecanizar | v | 使 O 機械化
mediar | v | 調解
mediar | v | 相隔 | intr state near=prazo,dia,tempo,período
medicar | v | 給 O 用藥 | @health
medir | v | 測量
medir | v | 衡量 | obj=abstract
meditar | v | 冥想 | intr
meditar | v | 思考 P | prep=sobre
melhorar | v | 改善
melhorar | v | 好轉 | intr
melhorar | v | 提高 | near=qualidade,eficiência,desempenho,nível,capacidade,produtividade,competitividade
melhorar | v | 改進 | obj=system+method+device
memorizar | v | 記住
mencionar | v | 提到 | que say
mendigar | v | 乞討
menosprezar | v | 輕視 | state
menstruar | v | 來月經 | intr
mensurar | v | 衡量
mentir | v | 說謊 | intr
mentir | v | 對 P 說謊 | prep=a
mentir | v | 對 P 說謊 | prep=para
mentir | v | 就 P 說謊 | prep=sobre
merecer | v | 值得 | inf que state
merecer | v | 應得 | near=castigo,prémio,vitória state
merecer | v | 受到 | near=elogio,crítica,atenção,destaque,apoio,aprovação
merendar | v | 吃點心 | intr
mergulhar | v | 潛水
mergulhar | v | 潛入 P | prep=em
mergulhar | v | 陷入 P | prep=em pobj=abstract
mergulhar | v | 把 O 浸入 P | prep=em obj=concrete
mesclar | v | 融合
meter | v | 放入
meter | v | 把 O 放進 P | prep=em
meter-se | v | 插手 P | prep=em
meter-se | v | 招惹 P | prep=com
metralhar | v | 掃射
mexer | v | 動
mexer | v | 攪拌 | obj=food+drink
mexer | v | 碰 P | prep=em
mexer | v | 招惹 P | prep=com
mexer-se | v | 動 | intr
miar | v | 喵喵叫 | intr
migar | v | 弄碎
migrar | v | 遷移 | intr
migrar | v | 遷移到 P | prep=para
mijar | v | 撒尿 | intr
mimar | v | 寵愛
mimetizar | v | 模仿
minar | v | 削弱
minerar | v | 開採
miniaturizar | v | 把 O 微型化
minimizar | v | 盡量減少
ministrar | v | 講授 | @education
ministrar | v | 施用 | obj=drug
mirar | v | 瞄準
mirrar | v | 枯萎 | intr
misturar | v | 混合
misturar | v | 把 O 與 P 混合 | prep=com
misturar-se | v | 混合
misturar-se | v | 與 P 混在一起 | prep=com
mitigar | v | 緩解
mixar | v | 為 O 混音
mobiliar | v | 佈置
mobilizar | v | 動員
mobilizar-se | v | 行動起來 | intr
modelar | v | 塑造
moderar | v | 緩和
moderar | v | 主持 | near=debate,sessão,painel,mesa
modernizar | v | 使 O 現代化
modificar | v | 修改
modificar | v | 改變 | obj=state+quality+concrete
modular | v | 調節
moer | v | 研磨
moldar | v | 塑造
molestar | v | 騷擾
molhar | v | 弄濕
mondar | v | 給 O 除草
monitorar | v | 監測
monitorizar | v | 監測
monopolizar | v | 壟斷
montar | v | 組裝
montar | v | 騎 | obj=animal
montar | v | 設立 | obj=org+system
montar | v | 搭建 | near=tenda,barraca,palco,acampamento
montar | v | 開設 | near=negócio,loja,restaurante
montar | v | 組建 | near=equipa,time,equipe,banda
montar | v | 上演 | near=peça,espectáculo,ópera
montar | v | 建立 | near=defesa,esquema,estrutura,rede,operação,estratégia,base
morar | v | 居住 | intr state
morar | v | 住在 P | prep=em state
morar | v | 和 P 一起住 | prep=com state
morder | v | 咬
morrer | v | 死亡 | intr
morrer | v | 去世 | intr near=pai,mãe,avô,avó,idade,escritor,nascer,marido,actor,cantor,poeta,artista,actriz,rei,rainha,filho,esposa,cancro,câncer,irmão,pintor
morrer | v | 死於 P | prep=de state
mostrar | v | 顯示 | que state
mostrar | v | 展示 | subj=human
mostrar | v | 向 P 展示 O | prep=a
mostrar | v | 表現出 | obj=feeling+quality
mostrar | v | 表明 | que subj=action+event state
mostrar | v | 出示 | near=passaporte,bilhete,cartão,identificação
mostrar-se | v | 顯得 | state
mostrar-se | v | 表示 | near=satisfeito,confiante,optimista,preocupado,disponível,favorável,disposto,surpreendido state
motivar | v | 激勵
motivar | v | 引發 | obj=abstract
motivar | v | 激勵 O P | prep=a
mover | v | 移動
mover | v | 提起 | @law near=acção,processo,execução
mover-se | v | 移動 | intr
movimentar | v | 移動
movimentar | v | 調動 | obj=money+human
movimentar | v | 帶動 | near=economia,mercado,comércio
movimentar | v | 涉及 | near=milhão,bilhão state
movimentar | v | 處理 | near=passageiro,contentor,carga,tonelada
movimentar-se | v | 移動
mudar | v | 改變
mudar | v | 更換 P | prep=de
mudar | v | 把 O 改為 P | prep=para
mudar | v | 搬到 P | prep=para pobj=place
mudar | v | 換 | near=roupa,fralda,pneu,canal,lâmpada
mudar | v | 改變 P | prep=de pobj=abstract
mudar | v | 改為 P | prep=para
mudar de ideia | v | 改變主意 | intr
mudar de ideias | v | 改變主意 | intr
mudar-se | v | 搬家 | intr
mudar-se | v | 搬到 P | prep=para
multar | v | 對 O 罰款
multar | v | 對 O 罰款 P | prep=em
multiplicar | v | 使 O 倍增
multiplicar | v | 把 O 乘以 P | prep=por
multiplicar-se | v | 倍增 | intr
municiar | v | 為 O 供應彈藥
munir | v | 裝備
munir | v | 為 O 配備 P | prep=de
munir-se | v | 備妥 P | prep=de
murar | v | 用牆圍住
murchar | v | 枯萎 | intr
murmurar | v | 低聲說 | que say
musicar | v | 為 O 譜曲
mutilar | v | 殘害
mutuar | v | 借貸 | @finance
nacionalizar | v | 把 O 國有化
nadar | v | 游泳 | intr
namorar | v | 談戀愛 | intr
namorar | v | 與 P 談戀愛 | prep=com
narrar | v | 講述
nascer | v | 出生 | intr
nascer | v | 誕生 | intr subj=abstract+org+concrete
nascer | v | 升起 | intr near=sol,lua
nascer | v | 出生於 P | prep=em subj=human pobj=place+time state
nascer | v | 源於 P | prep=de subj=abstract+org state
nascer | v | 發源於 P | prep=em subj=nature state near=rio,ribeira
naturalizar | v | 使 O 入籍
naturalizar | v | 歸化 | near=planta,espécie,animal
naturalizar-se | v | 入籍 | intr
naufragar | v | 沉沒 | intr
navegar | v | 航行 | intr
navegar | v | 瀏覽 P | prep=em pobj=text+system @tech
navegar | v | 瀏覽 | intr near=internet,web,site,navegador,online
navegar | v | 駛向 P | prep=para
navegar | v | 航行至 P | prep=até
necessitar | v | 需要 | inf state
necessitar | v | 需要 P | prep=de state
negar | v | 否認 | que inf say
negar | v | 拒絕 | near=pedido,acesso,visto,entrada,autorização
negar | v | 拒絕給予 P O | prep=a
negar | v | 駁回 | near=recurso,habeas,liminar
negar-se | v | 拒絕 P | prep=a state
negativar | v | 把 O 列入失信名單
negligenciar | v | 忽視
negociar | v | 談判 | intr
negociar | v | 商討 | obj=text+abstract
negociar | v | 與 P 商討 O | prep=com
negociar | v | 買賣 | obj=money @finance
neutralizar | v | 抵消
neutralizar | v | 制服 | obj=human
nevar | v | 下雪 | intr
ninar | v | 哄 O 入睡
nivelar | v | 拉平
nocautear | v | 擊倒 | @sport
noivar | v | 訂婚 | intr
nomear | v | 任命
nomear | v | 任命 O 為 P | prep=como
nomear | v | 任命 O 擔任 P | prep=para
nomear | v | 提名 | near=prémio,Óscar,Oscar,Grammy
normalizar | v | 使 O 正常化
normalizar | v | 恢復正常 | intr
normalizar-se | v | 恢復正常 | intr
nortear | v | 指導
notar | v | 注意到 | que
notar | v | 指出 | que say near=ministro,analista,especialista,responsável,relatório,autor
noticiar | v | 報道 | que say
notificar | v | 通知
notificar | v | 把 P 通知 O | prep=de
notificar | v | 通知 O P | prep=para
numerar | v | 為 O 編號
nutrir | v | 滋養
nutrir | v | 懷有 | obj=feeling state
obedecer | v | 服從
obedecer | v | 服從 P | prep=a
obedecer | v | 遵守 P | prep=a pobj=text+abstract state @law
objectivar | v | 旨在 | inf state
obrigar | v | 強迫
obrigar | v | 迫使 O P | prep=a
obrigar-se | v | 承諾 P | prep=a state
obscurecer | v | 遮蔽
observar | v | 觀察
observar | v | 遵守 | obj=law near=regra,disposto,princípio,norma,prazo,formalidade,requisito,jejum,limite
observar | v | 指出 | que say
observar | v | 觀察到 | near=estudo,aumento,diferença,cientista,investigador,paciente,caso
observar | v | 觀賞 | near=ave,paisagem,vista,baleia,golfinho
observar | v | 慶祝 | near=feriado,celebração,festa,festival,festividade
observar | v | 觀測 | near=telescópio,astrónomo,estrela,eclipse,observatório,lua,galáxia,cometa
obstinar-se | v | 固執己見
obstinar-se | v | 執意 P | prep=em state
obstruir | v | 阻塞
obstruir | v | 妨礙 | obj=abstract
obter | v | 獲得
obter | v | 從 P 取得 O | prep=de pobj=agent
obter | v | 取得 | near=resultado,sucesso,êxito,vitória,progresso,licença,autorização,grau,diploma,consentimento @law
obter | v | 獲取 | obj=info
obviar | v | 避免
obviar | v | 避免 P | prep=a
ocasionar | v | 引致
ocorrer | v | 發生 | intr
ocorrer | v | 舉行 | intr near=eleição,reunião,cerimónia,festival,votação,conferência,estreia
ocultar | v | 隱瞞
ocultar | v | 向 P 隱瞞 O | prep=de
ocupar | v | 佔用
ocupar | v | 擔任 | near=cargo,posto,presidência,função
ocupar | v | 佔領 | near=exército,tropa,território,força,invadir,militar,nazi,guerra,alemão,japonês,soviético,invasor,manifestante,rebelde,sem-terra
ocupar | v | 佔據 | state near=área @code
ocupar | v | 佔地 | near=hectare,quadrado state
ocupar | v | 位居 | near=lugar,posição,ranking state
ocupar | v | 居住在 | near=povo,indígena,tribo,milénio,pré-histórico state
ocupar-se | v | 處理 P | prep=de
ocupar-se | v | 負責 P | prep=de subj=human state
odiar | v | 討厭 | inf state
ofender | v | 冒犯
ofender | v | 侵犯 | obj=right+law @code
oferecer | v | 提供
oferecer | v | 向 P 提供 O | prep=a
oferecer | v | 送給 P O | prep=a near=presente,prenda,flor,livro,aniversário
oferecer | v | 贈送 | near=presente,prenda,lembrança,brinde
oferecer | v | 為 P 提供 O | prep=para
oferecer-se | v | 主動提出 P | prep=para
ofertar | v | 提供
ofertar | v | 向 P 贈送 O | prep=a
oficializar | v | 正式確認
oficiar | v | 主持
oficiar | v | 致函 P | prep=a @admin
ofuscar | v | 使 O 黯然失色
olhar | v | 看
olhar | v | 看 P | prep=para state
olhar | v | 看待 P | prep=para pobj=abstract state
omitir | v | 遺漏
omitir | v | 隱瞞 | near=verdade,informação,facto,deliberadamente,mentir
ondular | v | 起伏 | intr
onerar | v | 對 O 設定負擔 | @law
operar | v | 運作 | intr
operar | v | 經營 | obj=org+building+road
operar | v | 操作 | obj=device
operar | v | 為 O 做手術 | obj=human @health near=hospital,cirurgião,médico,perna,joelho,coração,tumor,helicóptero
operar | v | 營運 | intr subj=org+vehicle near=voo,rota,linha,companhia
operar | v | 運行 | intr subj=device+system
opinar | v | 發表意見 | intr
opinar | v | 認為 | que say state
opinar | v | 就 P 發表意見 | prep=sobre
opor | v | 使 O 對立
opor | v | 提出 | @law near=excepção,embargos,veto,objecção,resistência,defesa
opor | v | 以 O 對抗 P | prep=a
opor-se | v | 反對 | intr state
opor-se | v | 反對 P | prep=a state
oprimir | v | 壓迫
optar | v | 選擇
optar | v | 選擇 P | prep=por
optimizar | v | 優化
orar | v | 祈禱 | intr
orar | v | 為 P 祈禱 | prep=por
orbitar | v | 環繞 O 運行
orçamentar | v | 把 O 列入預算 | @finance
orçar | v | 估算
orçar | v | 估計為 P | prep=em state
ordenar | v | 下令 | que inf
ordenar | v | 命令 P O | prep=a que inf
ordenar | v | 排列 | near=lista,alfabético,ordem,coluna,proposta,candidato,classificação
ordenhar | v | 給 O 擠奶
organizar | v | 組織
organizar | v | 舉辦 | obj=event+game
organizar | v | 整理 | obj=concrete+document+info+room
orgulhar | v | 令 O 自豪 | state
orgulhar-se | v | 為 P 感到自豪 | prep=de state
orientar | v | 指導
orientar | v | 引導 O P | prep=a
originar | v | 引起
originar | v | 起源於 P | prep=de state
originar-se | v | 源於 P | prep=de state
originar-se | v | 起源於 P | prep=em state
orquestrar | v | 策劃
oscilar | v | 波動 | intr
oscilar | v | 在 P 之間波動 | prep=entre state
oscular | v | 親吻
ostentar | v | 展示
ousar | v | 敢於 | inf state
ouvir | v | 聽到 | que
ouvir | v | 聽 | obj=art near=música,rádio,conselho
ouvir | v | 聽取 | near=opinião,parecer,sugestão,testemunha,relatório
ouvir | v | 採訪 | near=reportagem,Folha,repórter,jornal,Lusa
ouvir dizer | v | 聽說 | que state
ouvir falar | v | 聽說 P | prep=de
ovacionar | v | 向 O 歡呼
oxidar | v | 氧化
pacificar | v | 平定
pactuar | v | 約定
pactuar | v | 與 P 妥協 | prep=com
padecer | v | 受苦
padecer | v | 患有 P | prep=de state
padronizar | v | 統一
pagar | v | 支付 | near=preço,prestação,remanescente,quantia
pagar | v | 付款 | intr
pagar | v | 繳納 | near=imposto,multa,taxa,propina,contribuição
pagar | v | 償還 | near=dívida,empréstimo
pagar | v | 向 P 支付 O | prep=a
pagar | v | 為 P 支付 O | prep=por
pagar | v | 付 | near=conta,jantar,almoço,táxi
paginar | v | 為 O 編頁碼
pairar | v | 盤旋 | intr
pairar | v | 籠罩 P | prep=sobre state
palestrar | v | 演講 | intr
paliar | v | 緩解
palpitar | v | 跳動 | intr
parabenizar | v | 祝賀
parafrasear | v | 轉述
paralisar | v | 癱瘓
parar | v | 停止
parar | v | 停下 | intr subj=human+vehicle+animal
parar | v | 停止 P | prep=de
parar | v | 停在 P | prep=em pobj=place
parasitar | v | 寄生於 | state
parcelar | v | 分期支付
parecer | v | 似乎 | inf que state
parecer | v | 像 | obj=agent+concrete state
parecer | v | 看起來 | near=cansado,feliz,triste,bom,estranho,simples,fácil,jovem state
parecer | v | 像是 | obj=abstract+place state
parecer-se | v | 像 P | prep=com state
parir | v | 生產 | intr
parir | v | 生下 | obj=human+animal
parodiar | v | 戲仿
participar | v | 參加
participar | v | 參加 P | prep=em
participar | v | 參加 P | prep=de
participar | v | 參與 P | prep=em pobj=action
participar | v | 向 P 舉報 O | prep=a @law
participar | v | 參與 | intr
partilhar | v | 分享
partilhar | v | 與 P 分享 O | prep=com
partilhar | v | 共用 | near=quarto,casa,cama,banho,talher,toalha
partilhar | v | 認同 P | prep=de state
partir | v | 出發 | intr
partir | v | 打破 | obj=concrete
partir | v | 摔斷 | obj=body
partir | v | 前往 P | prep=para
partir | v | 從 P 出發 | prep=de
partir | v | 離開 P | prep=de pobj=country
partir | v | 來自 P | prep=de subj=abstract+text pobj=agent state
pasmar | v | 驚訝 | intr
passar | v | 度過
passar | v | 過去 | intr subj=time+state+disease
passar | v | 通過 | near=exame,teste,prova,lei,projecto,emenda,parlamento,senado,congresso
passar | v | 發出 | obj=document @code
passar | v | 經過 P | prep=por pobj=place
passar | v | 經歷 P | prep=por pobj=abstract+time
passar | v | 開始 P | prep=a state
passar | v | 把 O 交給 P | prep=a pobj=agent
passar | v | 轉到 P | prep=para
passar | v | 經過 | obj=place+concrete
passar | v | 變為 P | prep=a
passar | v | 增至 P | prep=para pobj=amount+money+unit
passar | v | 超過 P | prep=de pobj=amount+money+unit+currency state
passar | v | 傳 | near=bola
passar | v | 塗 | near=creme,protector,pomada,manteiga
passar | v | 傳達 | near=mensagem,informação,imagem,ideia
passar | v | 通過 P | prep=em near=exame,teste,prova,concurso,vestibular
passar | v | 涉及 P | prep=por subj=abstract+text pobj=action state
passar a ser | v | 成為
passar despercebido | v | 未被察覺 | intr state
passar-se | v | 發生 | intr
passar-se | v | 過去 | intr subj=time
passar-se | v | 發生在 P | prep=em pobj=place+time state
passear | v | 散步 | intr
passear | v | 在 P 漫步 | prep=por
passear | v | 遛 | obj=animal
passear | v | 遊玩 | intr near=turista,férias,cidade
pastar | v | 吃草 | intr
patentear | v | 為 O 申請專利
patentear | v | 展示 | near=público,processo,documento,consulta
patinar | v | 溜冰 | intr
patinhar | v | 蹚水 | intr
patrocinar | v | 贊助
patrulhar | v | 巡邏
pausar | v | 暫停
pautar | v | 規範
pautar-se | v | 遵循 P | prep=por state
pavimentar | v | 鋪設
pecar | v | 犯罪 | intr
pecar | v | 失之於 P | prep=por state
pechinchar | v | 講價 | intr
pedalar | v | 騎單車 | intr
pedir | v | 要求 | que inf
pedir | v | 向 P 要求 O | prep=a
pedir | v | 要求 P | prep=para
pedir | v | 請 O P | prep=para obj=agent
pedir | v | 點 | obj=food+drink
pedir | v | 申請 | obj=document near=licença,visto,autorização,asilo,subsídio
pedir | v | 尋求 | near=ajuda,apoio,perdão,permissão,favor,protecção,socorro
pedir | v | 要求 P O | prep=a que inf
pedir ajuda | v | 求助 | intr
pedir ajuda | v | 向 P 求助 | prep=a
pedir desculpa | v | 道歉 | intr
pedir desculpa | v | 向 P 道歉 | prep=a
pedir desculpas | v | 道歉 | intr
pedir emprestado | v | 借
pegar | v | 拿
pegar | v | 乘搭 | obj=vehicle
pegar | v | 抓住 | obj=human+animal
pegar | v | 染上 | obj=disease
pegar | v | 拿起 P | prep=em
pegar | v | 接 | near=escola,aeroporto,buscar
pegar | v | 取 | near=dinheiro,bagagem,senha
pegar fogo | v | 着火 | intr
peidar | v | 放屁 | intr
pelejar | v | 搏鬥 | intr
penalizar | v | 懲罰
pender | v | 懸垂 | intr
pender | v | 傾向 P | prep=para state
pendurar | v | 掛
pendurar | v | 把 O 掛在 P 上 | prep=em
penetrar | v | 穿透
penetrar | v | 滲入 P | prep=em
penhorar | v | 查封 | @law
pensar | v | 認為 | que say state
pensar | v | 思考 | intr state
pensar | v | 打算 | inf state
pensar | v | 考慮 P | prep=em state
pensar | v | 思考 P | prep=sobre state
pensar | v | 想 | que near=eu,você,tu state
pensar | v | 想到 P | prep=em pobj=human state
pensar | v | 以為 | que near=pensei,pensava,pensavam state
pentear | v | 梳
pentear-se | v | 梳頭 | intr
perambular | v | 遊蕩 | intr
perambular | v | 在 P 遊蕩 | prep=por
perceber | v | 明白 | state
perceber | v | 意識到 | que
perceber | v | 察覺 | near=diferença,mudança,presença,sinal,perigo
perceber | v | 懂 P | prep=de state
perceber | v | 聽懂 | obj=language state
percorrer | v | 走遍
percorrer | v | 行駛 | subj=vehicle
percorrer | v | 走 | near=quilómetro,km,metro,milha,distância
percorrer | v | 穿過 | subj=nature+road state
perder | v | 失去
perder | v | 丟失 | obj=concrete+document
perder | v | 輸掉 | obj=game near=eleição,guerra,batalha,final,jogo,partida,campeonato,corrida,aposta,título,combate
perder | v | 錯過 | obj=vehicle near=oportunidade,voo,chance,aula,espectáculo,ocasião,festa,evento,prazo,autocarro,comboio,ônibus,trem,avião,barco
perder | v | 損失 | obj=money+currency
perder | v | 輸 | intr
perder | v | 輸給 P | prep=para pobj=agent+country
perder | v | 輸給 P | prep=com pobj=agent
perder | v | 浪費 | obj=time
perder | v | 減掉 | near=quilo,kg,gordura
perder | v | 失利 | intr @sport
perder a vida | v | 喪生 | intr
perder peso | v | 減肥 | intr
perder tempo | v | 浪費時間 | intr
perder-se | v | 迷路 | intr subj=human
perder-se | v | 丟失 | intr
perdoar | v | 原諒
perdoar | v | 免除 | obj=money
perdurar | v | 持續 | intr
perecer | v | 喪生 | intr
perecer | v | 滅失 | intr subj=concrete @code
peregrinar | v | 朝聖 | intr
perfazer | v | 合計 | state
perfilar | v | 排列
perfilar-se | v | 列隊
perfilar-se | v | 有望成為 P | prep=como state
perfumar | v | 使 O 芳香
perfurar | v | 刺穿
perfurar | v | 鑽探 | near=poço,petróleo,solo
perguntar | v | 問 | que say
perguntar | v | 問 P O | prep=a
perguntar | v | 詢問 P | prep=sobre
perguntar | v | 問起 P | prep=por
perguntar-se | v | 想知道 | que state
perigar | v | 陷入危險 | intr
permanecer | v | 保持 | state
permanecer | v | 留在 P | prep=em pobj=place
permanecer | v | 逗留 | near=dia,visto,visitante,turista
permanecer | v | 處於 P | prep=em pobj=state state
permanecer | v | 持續 | intr subj=abstract state
permear | v | 貫穿 | state
permitir | v | 允許 | que inf state
permitir | v | 允許 P O | prep=a state
permitir | v | 使 P 能夠 O | prep=a subj=abstract+concrete state
permitir | v | 使 | que subj=abstract+concrete state
permitir | v | 有助 | inf subj=action+method+system+device+tool state
permutar | v | 交換
perpetrar | v | 犯下
perpetuar | v | 延續
perseguir | v | 追趕
perseguir | v | 迫害 | near=regime,religião,político,cristão,judeu,resistência,nazi,ditadura,opositor,dissidente,minoria,inquisição,herege,comunista,homossexual
perseguir | v | 追求 | obj=abstract near=meta,objectivo,sonho,ideal,título
perseguir | v | 追捕 | near=polícia,suspeito,ladrão
perseverar | v | 堅持不懈 | intr
perseverar | v | 堅持 P | prep=em
persistir | v | 持續 | intr state
persistir | v | 堅持 P | prep=em state
personalizar | v | 自訂
personificar | v | 體現 | state
perspectivar | v | 展望
persuadir | v | 說服
persuadir | v | 說服 O P | prep=a
pertencer | v | 屬於 | state
pertencer | v | 屬於 P | prep=a state
perturbar | v | 擾亂
perturbar | v | 打擾 | obj=human
pesar | v | 重 | state
pesar | v | 權衡 | obj=abstract
pescar | v | 捕魚 | intr
pescar | v | 釣 | obj=animal+food
pesquisar | v | 研究
pesquisar | v | 搜尋 | @tech near=internet,site,google,ficheiro
pestanejar | v | 眨眼 | intr
petiscar | v | 吃小食 | intr
piar | v | 啾啾叫 | intr
picar | v | 叮
picar | v | 切碎 | obj=food
pichar | v | 在 O 上塗鴉
pifar | v | 壞掉 | intr
pilhar | v | 掠奪
pilotar | v | 駕駛
pinçar | v | 夾取
pingar | v | 滴
pingar | v | 滴水 | intr
pintar | v | 畫
pintar | v | 粉刷 | obj=building+room
pintar | v | 把 O 塗成 P | prep=de
pintar | v | 繪製 | obj=art
pintar | v | 染 | near=cabelo
pintar | v | 塗 | near=unha,lábio
piorar | v | 惡化
piorar | v | 使 O 惡化 | obj=abstract
pipocar | v | 湧現 | intr
pirar | v | 發瘋 | intr
piruetar | v | 旋轉 | intr
pisar | v | 踩
pisar | v | 踩在 P 上 | prep=em
piscar | v | 閃爍 | intr
piscar | v | 眨 | obj=body
plagiar | v | 抄襲
planar | v | 滑翔 | intr
planear | v | 計劃 | inf state
planear | v | 規劃
planejar | v | 計劃 | inf state
plantar | v | 種植
plasmar | v | 體現
pleitear | v | 爭取
podar | v | 修剪
polarizar | v | 使 O 兩極分化
policiar | v | 巡邏
polir | v | 打磨
politizar | v | 把 O 政治化
poluir | v | 污染
ponderar | v | 考慮 | inf que
pontificar | v | 高談闊論 | intr
pontuar | v | 得分 | intr @sport
pontuar | v | 為 O 評分
popularizar | v | 普及
popularizar-se | v | 流行起來 | intr
pôr | v | 放
pôr | v | 把 O 放在 P 上 | prep=em
pôr | v | 把 O 放進 P | prep=em pobj=container+room+vehicle+food+drink
pôr | v | 把 O 放在 P 上 | prep=sobre
pôr | v | 穿上 | obj=clothing
pôr em causa | v | 質疑
pôr em prática | v | 落實
pôr em risco | v | 危及
pôr em xeque | v | 動搖
pôr fim | v | 結束 P | prep=a
pôr termo | v | 終止 P | prep=a
pôr-se | v | 落下 | intr near=sol
pôr-se | v | 開始 P | prep=a
portar | v | 攜帶
portar-se | v | 表現 | intr
posar | v | 擺姿勢 | intr
posicionar | v | 放置
posicionar-se | v | 表態 | intr
posicionar-se | v | 定位為 P | prep=como
possibilitar | v | 使 O 成為可能 | state
possibilitar | v | 使 P 能夠 O | prep=a
possibilitar | v | 使 | que state
possibilitar | v | 可以 | inf state
possuir | v | 擁有 | state
possuir | v | 具備 | obj=quality near=habilitação,experiência,qualificação,qualidade,atributo,requisito,capacidade,aptidão state
postar | v | 發佈 | @tech
postergar | v | 推遲
postular | v | 主張 | que state
potencializar | v | 增強
potenciar | v | 促進
poupar | v | 節省
poupar | v | 儲蓄 | intr
poupar | v | 放過 | obj=human
poupar | v | 節約 | near=energia,água,electricidade,recurso
pousar | v | 降落 | intr
pousar | v | 放下 | obj=concrete
povoar | v | 定居於
povoar | v | 使 O 住滿 P | prep=com
prantear | v | 哀悼
pratear | v | 給 O 鍍銀
praticar | v | 練習
praticar | v | 作出 | @law near=acto,facto,infracção
praticar | v | 實施 | near=crime,infracção,violência @law
praticar | v | 從事 | near=desporto,actividade,esporte,agricultura
praticar | v | 進行 | near=exercício,natação,ioga,surf,caminhada,mergulho
praticar | v | 信奉 | near=religião,fé,budismo,catolicismo state
praticar | v | 實行 | near=preço,juro,taxa,reajuste,desconto,tarifa,política,salário
pré-visualizar | v | 預覽
preceder | v | 先於 | state
precipitar | v | 加速
precipitar-se | v | 倉促行事 | intr
precisar | v | 需要 | inf que state
precisar | v | 需要 P | prep=de state
preconizar | v | 主張 | que state
predefinir | v | 預設
predestinar | v | 註定
predicar | v | 宣講
predizer | v | 預言 | que
predominar | v | 佔主導地位 | intr state
preencher | v | 填寫
preencher | v | 填補 | near=vaga,lacuna,lugar,vazio,quinhão,quota,legítima
preencher | v | 符合 | state near=requisito,condição,critério,pressuposto
prefaciar | v | 為 O 作序
preferir | v | 更喜歡 | state
preferir | v | 喜歡 O 多於 P | prep=a state
preferir | v | 更願意 | inf state
preferir | v | 寧願 | que state
pregar | v | 宣揚
pregar | v | 釘 | obj=concrete
prejudicar | v | 損害
prejudicar | v | 影響 | @law state near=disposto,aplicação,validade
premeditar | v | 預謀
premiar | v | 獎勵
prender | v | 逮捕
prender | v | 固定 | obj=concrete
prender | v | 困住 | near=escombro,elevador,trânsito,neve
prender | v | 吸引 | near=atenção
prender-se | v | 與 P 有關 | prep=com state
prensar | v | 壓
preocupar | v | 使 O 擔心 | state
preocupar-se | v | 擔心 | intr state
preocupar-se | v | 擔心 P | prep=com state
preocupar-se | v | 費心 P | prep=em state
preparar | v | 準備
preparar | v | 為 P 準備 O | prep=para
preparar | v | 烹製 | obj=food
preparar | v | 籌備 | obj=event
preparar | v | 讓 O 為 P 做好準備 | prep=para obj=human
preparar-se | v | 做準備 | intr
preparar-se | v | 準備 P | prep=para state
preparar-se | v | 為 P 做準備 | prep=para pobj=event+game+state+time
presenciar | v | 目睹
presentear | v | 送禮物給
presentear | v | 向 O 贈送 P | prep=com
preservar | v | 保護
preservar | v | 保留 | near=tradição,carácter,original,traço,identidade,característica
preservar | v | 保存 | near=alimento,documento,memória,prova
presidir | v | 主持
presidir | v | 主持 P | prep=a
pressentir | v | 預感到 | que
pressionar | v | 向 O 施壓
pressionar | v | 按 | obj=concrete
pressionar | v | 迫使 O P | prep=a
pressionar | v | 敦促 O P | prep=para
pressupor | v | 以 O 為前提 | state
pressupor | v | 假定 | que state
prestar | v | 提供
prestar | v | 向 P 提供 O | prep=a
prestar | v | 作出 | near=declaração,depoimento,juramento,esclarecimento,prestação,devedor,facto,consentimento
prestar | v | 參加 | near=exame,prova,vestibular,concurso
prestar atenção | v | 注意 | intr state
prestar atenção | v | 注意 P | prep=a state
prestar contas | v | 報告帳目 | intr
prestar homenagem | v | 向 P 致敬 | prep=a
prestar juramento | v | 宣誓 | intr @law
prestar-se | v | 適合 P | prep=a state
prestigiar | v | 為 O 增光
presumir | v | 推定 | que state
presumir-se | v | 推定 | que state
pretender | v | 打算 | inf state
pretender | v | 希望 | que state
pretender | v | 旨在 | inf subj=abstract+text state
pretender | v | 想要 | obj=abstract+concrete state
preterir | v | 忽略
pretextar | v | 以 O 為藉口
prevalecer | v | 佔上風 | intr state
prevalecer | v | 優先於 P | prep=sobre state
prevenir | v | 預防
prevenir | v | 提醒 | obj=human
prevenir | v | 防止 | que near=propagação,fraude,abuso,transmissão,disseminação
prever | v | 預計 | que inf state
prever | v | 規定 | subj=law+document @law state near=artigo,lei,código,diploma,alínea,tratado,acordo,contrato,constituição,convenção,regulamento,estatuto,cláusula,decreto
prever | v | 預測 | near=futuro,tempo,modelo,comportamento,impossível
prever | v | 預見 | near=consequência,ninguém,testador,parte,devedor,dano,possibilidade
prezar | v | 珍視 | state
primar | v | 出眾 | intr state
primar | v | 以 P 見稱 | prep=por state
principiar | v | 開始
priorizar | v | 優先考慮
privar | v | 剝奪
privar | v | 剝奪 O 的 P | prep=de
privatizar | v | 把 O 私有化
privilegiar | v | 優先考慮
problematizar | v | 質疑
proceder | v | 行事 | intr
proceder | v | 進行 P | prep=a
proceder | v | 來自 P | prep=de state
proceder | v | 屬實 | intr state near=denúncia,informação,acusação,crítica,boato,notícia
proceder-se | v | 進行 P | prep=a
processar | v | 處理
processar | v | 起訴 | obj=agent @law
processar | v | 加工 | obj=food+substance
proclamar | v | 宣告 | que say
proclamar | v | 宣佈 O 為 P | prep=como
proclamar | v | 宣佈
procriar | v | 繁殖
procurar | v | 尋找
procurar | v | 力求 | inf state
procurar | v | 尋求 | near=ajuda,apoio,solução,refúgio,conselho,reconciliação,mandato,reeleição,acordo,consenso,asilo,vingança,justiça,protecção,financiamento,retirada
procurar | v | 尋找 P | prep=por
procurar | v | 找 | near=médico,advogado,polícia,hospital
procurar | v | 查找 | near=dicionário,internet,informação,Google
procurar | v | 設法讓 | que state
produzir | v | 生產
produzir | v | 產生 | obj=abstract near=energia,efeito,anticorpo,calor,som,resultado,resíduo,lixo @code
produzir | v | 製作 | obj=art+text near=filme,álbum,série,disco,programa,canção,música,vídeo,documentário,cartaz,produtor
produzir | v | 編寫 | obj=document
produzir efeitos | v | 產生效力 | intr @law
profanar | v | 褻瀆
proferir | v | 發表
professar | v | 信奉 | state
profetizar | v | 預言 | que
profissionalizar | v | 使 O 專業化
profissionalizar-se | v | 轉為職業 | intr
prognosticar | v | 預測 | que
programar | v | 安排
programar | v | 編程 | intr @tech
progredir | v | 進步 | intr
proibir | v | 禁止 | que inf state
proibir | v | 禁止 O P | prep=de state
projectar | v | 設計
projectar | v | 投射 | near=imagem,luz,sombra,ecrã,tela
projectar | v | 放映 | near=filme,vídeo,documentário
projectar | v | 預計 | que state
projectar | v | 預測 | near=crescimento,inflação,analista,PIB
proliferar | v | 激增 | intr
prolongar | v | 延長
prolongar-se | v | 持續 | intr
prometer | v | 承諾 | que inf say
prometer | v | 向 P 承諾 O | prep=a
prometer | v | 答應 | que inf near=eu,mãe,pai,me
prometer | v | 有望 | inf subj=abstract+concrete state
promover | v | 促進
promover | v | 舉辦 | obj=event near=curso,debate,encontro,seminário,workshop,exposição,palestra,convívio,festa,concurso,feira,acto,show
promover | v | 推廣 | obj=concrete+place+art near=turismo,marca,cultura,imagem
promover | v | 晉升 | obj=human
promover | v | 把 O 晉升為 P | prep=a obj=human
promover | v | 推進 | near=desenvolvimento,reforma,cooperação,mudança,diversificação,construção,integração
promulgar | v | 頒佈 | @law
pronunciar | v | 說出
pronunciar | v | 發表 | near=discurso
pronunciar-se | v | 表態 | intr
pronunciar-se | v | 就 P 發表意見 | prep=sobre
propagar | v | 傳播
propagar-se | v | 蔓延 | intr
propagar-se | v | 蔓延至 P | prep=a
propender | v | 傾向 | state
propender | v | 傾向於 P | prep=para state
propiciar | v | 提供
propor | v | 提出
propor | v | 建議 | que inf say
propor | v | 向 P 提出 O | prep=a
propor | v | 提起 | @law near=acção,tribunal,réu
propor | v | 建議 P O | prep=a que inf
propor-se | v | 打算 | inf state
propor-se | v | 打算 P | prep=a state
proporcionar | v | 提供
proporcionar | v | 為 P 提供 O | prep=a
proporcionar | v | 帶來 | obj=feeling+state
prorrogar | v | 延長
prorrogar | v | 把 O 延長至 P | prep=até
prosperar | v | 繁榮 | intr
prosseguir | v | 繼續 | state
prosseguir | v | 繼續 P | prep=com state
prosseguir | v | 謀求 | near=fim,objectivo,interesse state
prosseguir | v | 繼續說 | que say
prostituir | v | 使 O 賣淫
prostituir-se | v | 賣淫 | intr
prostrar | v | 擊倒
prostrar-se | v | 俯伏
protagonizar | v | 主演
proteger | v | 保護
proteger | v | 保護 O 免受 P 侵害 | prep=contra
proteger | v | 保護 O 免受 P 影響 | prep=de near=risco,perigo,sol,frio,calor,chuva,vento,ameaça,poluição,ruído,humidade
proteger-se | v | 保護自己 | intr
proteger-se | v | 防範 P | prep=de
protestar | v | 抗議
protestar | v | 抗議 P | prep=contra
provar | v | 證明 | que inf
provar | v | 品嚐 | obj=food+drink
provar | v | 試穿 | obj=clothing
provar | v | 向 P 證明 O | prep=a que
prover | v | 提供
prover | v | 為 O 提供 P | prep=de
providenciar | v | 提供
providenciar | v | 安排 | near=transporte,alojamento,reunião,visita,encontro,funeral,viagem,envio,pagamento
providenciar | v | 採取措施 P | prep=para
provir | v | 來自 | state
provir | v | 來自 P | prep=de state
provocar | v | 引起
provocar | v | 造成 | near=morte,dano,morto,ferido,prejuízo,estrago,destruição,vítima,atraso,perda,queda,lesão @code
provocar | v | 挑釁 | obj=human subj=human
provocar | v | 引發 | obj=event
provocar vítimas | v | 造成傷亡 | intr
publicar | v | 發表
publicar | v | 出版 | obj=book
publicar | v | 發佈 | near=foto,vídeo,mensagem,Twitter,Facebook,Instagram,relatório,comunicado,site,blog,imagem,post
publicar | v | 公佈 | obj=law+document near=boletim,lista,despacho,aviso,edital,diário,resultado,dado,oficial @law @admin
publicar | v | 刊登 | near=jornal,anúncio,reportagem,entrevista
publicitar | v | 公佈
publicitar | v | 宣傳 | near=produto,marca,serviço
puir | v | 磨損
pular | v | 跳
pular | v | 跳過 | obj=abstract+text+concrete
pulsar | v | 跳動 | intr
pulverizar | v | 噴灑
punir | v | 懲罰
purgar | v | 清除
purificar | v | 淨化
puxar | v | 拉
qualificar | v | 評定
qualificar | v | 把 O 定性為 P | prep=como
qualificar | v | 把 O 形容為 P | prep=de
qualificar-se | v | 晉級 | intr @sport
qualificar-se | v | 晉級 P | prep=para @sport
quantificar | v | 量化
quebrar | v | 打破
quebrar | v | 壞 | intr
quebrar | v | 摔斷 | obj=body
quebrar | v | 違背 | near=promessa,regra,acordo,juramento
quebrar | v | 破產 | intr subj=org
quebrar | v | 弄壞 | obj=device+furniture
quebrar-se | v | 破碎 | intr
queimar | v | 燒毀
queimar | v | 燃燒 | intr near=combustível,carvão,lenha
queimar | v | 焚燒 | near=lixo,bandeira,pneu,livro,papel,incenso
queimar | v | 消耗 | near=caloria,gordura
queimar | v | 燒傷 | obj=body
queimar-se | v | 燒傷 | intr
queixar-se | v | 抱怨 | que say
queixar-se | v | 抱怨 P | prep=de
queixar-se | v | 向 P 投訴 | prep=a
querelar | v | 控告
querer | v | 想要 | state
querer | v | 想 | inf state
querer | v | 希望 | que state
querer dizer | v | 意思是 | que state
questionar | v | 質疑 | que say
questionar | v | 詢問 O P | prep=sobre
questionar | v | 盤問 | near=polícia,suspeito
questionar-se | v | 思考 P | prep=sobre
quicar | v | 彈跳 | intr
quietar | v | 使 O 安靜
quitar | v | 清償 | @finance
rabiscar | v | 亂畫
rachar | v | 裂開 | intr
rachar | v | 劈開
raciocinar | v | 思考 | intr
racionalizar | v | 使 O 合理化
radicalizar | v | 使 O 激進化
radicalizar-se | v | 變得激進 | intr
radicar | v | 源於 | state
radicar | v | 源於 P | prep=em state
radicar-se | v | 定居 | intr
radicar-se | v | 定居於 P | prep=em
raiar | v | 破曉 | intr
raiar | v | 近乎 | state obj=abstract
ralar | v | 刨碎
randomizar | v | 隨機分配
ranger | v | 嘎吱作響 | intr
rapar | v | 剃
rapinar | v | 掠奪
raptar | v | 綁架
rasgar | v | 撕破
rasgar | v | 開闢 | near=rua,avenida,estrada,caminho,túnel
raspar | v | 刮
raspar | v | 剃 | near=cabelo,cabeça,barba
rastejar | v | 爬行 | intr
rastrear | v | 追蹤
ratificar | v | 批准
reabastecer | v | 補給
reabilitar | v | 修復
reabilitar | v | 使 O 康復 | obj=human
reabrir | v | 重開
reacender | v | 重新點燃
reactivar | v | 重新啟動
readquirir | v | 重新取得
reafirmar | v | 重申 | que say
reagendar | v | 重新安排
reagir | v | 作出反應 | intr
reagir | v | 對 P 作出反應 | prep=a
reagir | v | 回應 P | prep=a pobj=info+text+action
reagir | v | 與 P 發生反應 | prep=com pobj=substance
reagir | v | 回升 | intr near=venda,bolsa,economia,lucro
reagrupar | v | 重新集結
reajustar | v | 調整
realçar | v | 強調 | que say
realizar | v | 進行
realizar | v | 舉行 | obj=event near=eleição,reunião,conferência,cerimónia,referendo
realizar | v | 實現 | near=sonho,objectivo,desejo,meta,ambição
realizar | v | 執導 | near=filme,documentário,cineasta,longa-metragem,curta-metragem
realizar | v | 舉辦 | near=exposição,festival,feira,seminário,concurso,curso,workshop,concerto,show
realizar-se | v | 舉行
realizar-se | v | 進行 | subj=action @code
realizar-se | v | 實現 | near=sonho,desejo,previsão
reanimar | v | 使 O 復甦
reaparecer | v | 再次出現 | intr
reaprender | v | 重新學習
reaprender | v | 重新學習 P | prep=a
reaproveitar | v | 再利用
reassumir | v | 重新擔任
reassumir | v | 重掌 | near=poder,controlo,controle,comando
reatar | v | 恢復
reavaliar | v | 重新評估
reaver | v | 取回
reavivar | v | 重燃
rebaixar | v | 降低
rebaixar | v | 使 O 降級 | obj=org
rebaixar | v | 貶低 | obj=human
rebaptizar | v | 給 O 改名
rebaptizar | v | 把 O 改名為 P | prep=de
rebaptizar | v | 把 O 改名為 P | prep=como
rebater | v | 反駁 | que say
rebelar-se | v | 反叛 | intr
rebelar-se | v | 反抗 P | prep=contra
rebentar | v | 爆裂 | intr
rebentar | v | 爆發 | intr subj=event
rebentar | v | 炸開
rebocar | v | 拖走
rebolar | v | 打滾 | intr
recair | v | 復發 | intr
recair | v | 落在 P 上 | prep=sobre
recair | v | 落在 P 上 | prep=em
recandidatar-se | v | 再次參選
recandidatar-se | v | 再次競選 P | prep=a
recapitular | v | 回顧
recapturar | v | 重新抓獲
recapturar | v | 奪回 | obj=place
recarregar | v | 給 O 充電
recarregar | v | 給 O 增值 | near=cartão,saldo,conta,passe
recear | v | 擔心 | que inf state
receber | v | 收到 | near=declaração,notificação,proposta,carta
receber | v | 獲得 | near=prémio,apoio,subsídio,título,medalha,autorização,voto,ajuda
receber | v | 接待 | obj=human
receber | v | 接受 | near=tratamento,formação,educação,vacina,cuidado,transplante,dose,atendimento,treinamento,treino,assistência
receber | v | 從 P 收到 O | prep=de pobj=agent
receber | v | 受到 | near=crítica,elogio,atenção,influência,ameaça,pressão
receber | v | 舉辦 | subj=place obj=event+game
receber | v | 領取 | near=salário,pensão,vencimento,ordenado
receber alta | v | 出院 | intr @health
receitar | v | 開 | @health
receitar | v | 給 P 開 O | prep=a
rechaçar | v | 駁斥
rechaçar | v | 擊退 | near=ataque,invasão,inimigo
rechear | v | 填滿
rechear | v | 在 O 中填入 P | prep=com
reciclar | v | 回收
recitar | v | 朗誦
reclamar | v | 抱怨 | que
reclamar | v | 抱怨 P | prep=de
reclamar | v | 要求 | obj=money+right+action
reclamar | v | 對 P 提出聲明異議 | prep=de @law near=decisão,acto,lista,prazo @admin
reclamar | v | 投訴 | near=cliente,consumidor,utente
reclamar | v | 宣稱 | near=vitória
recobrar | v | 恢復
recobrir | v | 覆蓋
recobrir | v | 用 P 覆蓋 O | prep=de
recobrir | v | 用 P 覆蓋 O | prep=com
recolher | v | 收集
recolher | v | 回收 | near=lixo,resíduo,produto,lote
recolher | v | 採集 | near=amostra,sangue
recolher | v | 徵集 | near=assinatura,opinião
recolher | v | 繳納 | near=imposto,contribuição
recolocar | v | 重新放置
recombinar | v | 重組
recomeçar | v | 重新開始
recomeçar | v | 重新開始 P | prep=a
recomendar | v | 建議 | que inf say
recomendar | v | 推薦 | obj=concrete+place+text+art+human
recomendar | v | 向 P 推薦 O | prep=a
recomendar | v | 建議 P O | prep=a que inf
recompensar | v | 獎賞
recompor | v | 重組
recompor-se | v | 恢復鎮定
recomprar | v | 回購 | @finance
reconciliar | v | 使 O 和解
reconciliar-se | v | 和解 | intr
reconciliar-se | v | 與 P 和解 | prep=com
reconduzir | v | 續任
reconduzir | v | 把 O 歸結為 P | prep=a
reconhecer | v | 承認 | que say
reconhecer | v | 認出 | obj=human+body
reconhecer | v | 認可 | near=diploma,habilitação,mérito,qualificação,curso,trabalho
reconhecer | v | 承認 O 為 P | prep=como
reconhecer | v | 識別 | subj=system+device
reconhecer | v | 表彰 | near=prémio,contributo,esforço,dedicação
reconquistar | v | 奪回
reconsiderar | v | 重新考慮
reconstituir | v | 重建
reconstruir | v | 重建
recontar | v | 重述
recontar | v | 重新點算 | near=voto,dinheiro
reconverter | v | 改造
reconverter | v | 把 O 改造為 P | prep=em
recordar | v | 回憶
recordar | v | 指出 | que say
recordar | v | 紀念 | near=vítima,homenagem,aniversário
recordar-se | v | 記得 | state que
recordar-se | v | 記得 P | prep=de state
recorrer | v | 上訴 | intr @law
recorrer | v | 求助於 P | prep=a
recorrer | v | 採用 P | prep=a pobj=abstract+concrete
recorrer | v | 對 P 提起上訴 | prep=de @law
recorrer | v | 向 P 求助 | prep=a pobj=human
recortar | v | 剪下
recriar | v | 重現
recrutar | v | 招聘
recrutar | v | 招募 | near=exército,soldado,tropa,voluntário,jovem,terrorista,participante,paciente
rectificar | v | 更正
recuar | v | 後退 | intr
recuar | v | 回落 | intr subj=amount+money
recuperar | v | 恢復
recuperar | v | 康復 | intr subj=human
recuperar | v | 復甦 | intr near=economia,mercado,turismo
recuperar | v | 找回 | obj=concrete+money
recuperar | v | 修復 | obj=building
recuperar | v | 從 P 中恢復 | prep=de
recuperar | v | 收復 | near=território,cidade,terreno
recuperar | v | 重獲 | near=liberdade,confiança,título,liderança,poder,independência
recuperar | v | 打撈 | near=corpo,destroço,naufrágio
recuperar-se | v | 康復 | intr
recuperar-se | v | 從 P 中恢復 | prep=de
recusar | v | 拒絕 | inf que
recusar-se | v | 拒絕 | intr
recusar-se | v | 拒絕 P | prep=a state
redefinir | v | 重新界定
redescobrir | v | 重新發現
redesenhar | v | 重新設計
redigir | v | 撰寫
redimensionar | v | 調整 O 的規模
redimir | v | 救贖
redimir-se | v | 贖罪 | intr
redireccionar | v | 轉移
redireccionar | v | 把 O 轉向 P | prep=para
redistribuir | v | 重新分配
redundar | v | 導致 P | prep=em
reduzir | v | 減少
reduzir | v | 降低 | obj=amount near=custo,risco,preço,taxa,imposto
reduzir | v | 把 O 減至 P | prep=para
reduzir | v | 把 O 減至 P | prep=a
reduzir-se | v | 減少 | intr
reeditar | v | 再版
reeleger | v | 再次選出
reeleger-se | v | 連任
reembolsar | v | 償還
reembolsar | v | 向 P 退還 O | prep=a
reencarnar | v | 轉世 | intr
reencontrar | v | 與 O 重逢
reencontrar | v | 找回 | obj=abstract+concrete
reencontrar-se | v | 重逢 | intr
reentrar | v | 重新進入
reentrar | v | 重新進入 P | prep=em
reerguer | v | 重建
reerguer-se | v | 重新振作
reescrever | v | 重寫
reestruturar | v | 重組
reexaminar | v | 重新審查
refazer | v | 重做
refazer | v | 重建 | near=vida,casa,cidade
referenciar | v | 提及
referir | v | 指出 | que say
referir | v | 提及 | obj=agent+abstract+text
referir | v | 表示 | que say subj=human
referir-se | v | 指 P | prep=a state
referir-se | v | 提到 P | prep=a subj=human
referir-se | v | 稱呼 P | prep=a near=nome,apelido,alcunha
refinar | v | 提煉
refinar | v | 完善 | obj=abstract
reflectir | v | 反映
reflectir | v | 思考 | intr
reflectir | v | 思考 P | prep=sobre
reflectir | v | 反射 | near=luz,espelho,raio,superfície
reflectir-se | v | 反映在 P 上 | prep=em
reforçar | v | 加強
reforçar | v | 強調 | que say
reforçar | v | 增強 | near=confiança,capacidade,competitividade,imunidade,consciência
reformar | v | 改革
reformar | v | 翻新 | obj=place+furniture
reformar-se | v | 退休
reformular | v | 重新制定
refrescar | v | 使 O 涼爽
refrescar-se | v | 消暑 | intr
refrigerar | v | 冷藏
refugiar-se | v | 避難 | intr
refugiar-se | v | 到 P 避難 | prep=em
refutar | v | 駁斥
reganhar | v | 重獲
regar | v | 澆灌
regenerar | v | 使 O 再生
regenerar-se | v | 再生
reger | v | 規範 | state
reger-se | v | 受 P 規範 | prep=por state
registar | v | 錄得 | state
registar | v | 登記 | obj=agent+vehicle+building+right+document @code
registar | v | 記錄 | obj=info+art near=imagem,câmara,momento,história,vídeo
registar | v | 註冊 | near=marca,patente,domínio,conta
registar-se | v | 錄得
registar-se | v | 登記 | intr subj=human
registar-se | v | 發生 | near=acidente,incidente,incêndio,sismo,confronto,explosão
registrar | v | 記錄
registrar | v | 錄得 | obj=amount+event near=aumento,queda,crescimento,caso,alta,morte,lucro,prejuízo,temperatura,recorde,inflação,óbito,redução
registrar | v | 登記 | obj=agent+vehicle+building+right
registrar | v | 註冊 | near=marca,patente,domínio,conta
registrar-se | v | 註冊 | intr
regozijar-se | v | 欣喜 | intr
regozijar-se | v | 對 P 感到欣喜 | prep=com state
regravar | v | 重新錄製
regredir | v | 倒退 | intr
regressar | v | 返回 | intr
regressar | v | 返回 P | prep=a
regressar | v | 從 P 返回 | prep=de
regressar | v | 從 P 回來 | prep=de
regulamentar | v | 規範
regulamentar | v | 監管 | near=mercado,sector,actividade
regular | v | 規範
regular | v | 調節 | near=temperatura,pressão,volume,corpo,hormona
regular-se | v | 受 P 規範 | prep=por state
regularizar | v | 使 O 合乎規範
regularizar | v | 清繳 | obj=money
reinar | v | 統治 | intr
reinaugurar | v | 重新啟用
reiniciar | v | 重新啟動
reinserir | v | 使 O 重新融入
reinserir | v | 使 O 重新融入 P | prep=em
reinstalar | v | 重新安裝
reintegrar | v | 使 O 復職
reintegrar | v | 使 O 重新融入 P | prep=em
reinventar | v | 重塑
reinventar-se | v | 自我革新 | intr
reinvindicar | v | 要求
reiterar | v | 重申 | que say
reivindicar | v | 要求
reivindicar | v | 聲稱對 O 負責 | near=atentado,ataque,rapto,sequestro,autoria,explosão
rejeitar | v | 拒絕 | near=aceitar,proposta,liberalidade,doação,obra,prestação
rejeitar | v | 駁回 | @law near=recurso,tribunal,juiz,requerimento,reclamação
rejeitar | v | 否決 | near=parlamento,assembleia,senado,câmara,deputado,voto,referendo
rejeitar | v | 否認 | near=acusação,alegação,responsabilidade
relacionar | v | 聯繫
relacionar | v | 把 O 與 P 聯繫起來 | prep=com
relacionar-se | v | 與 P 有關 | prep=com state
relacionar-se | v | 與 P 交往 | prep=com subj=human state
relançar | v | 重新推出
relançar | v | 重振 | near=economia,turismo,carreira
relatar | v | 報告 | que say
relatar | v | 講述 | near=história,experiência,episódio
relatar | v | 報道 | que say near=jornal,imprensa,agência,mídia
relatar | v | 表示 | que say near=testemunha,morador,vítima,residente
relaxar | v | 放鬆
relegar | v | 貶低
relegar | v | 把 O 降至 P | prep=para
relegar | v | 把 O 降至 P | prep=a
relembrar | v | 回顧
relembrar | v | 提醒 | que say
reler | v | 重讀
relevar | v | 具重要性 | intr state
relevar | v | 寬恕
remar | v | 划船 | intr
remarcar | v | 重新安排
rematar | v | 總結說 | say que
rematar | v | 射門 | intr @sport near=bola,baliza,golo,área,poste,minuto
remediar | v | 補救
remendar | v | 修補
remeter | v | 寄送
remeter | v | 把 O 送交 P | prep=a
remeter | v | 把 O 轉交 P | prep=para
remexer | v | 翻動
remir | v | 贖回 | @law
remitir | v | 免除
remodelar | v | 翻新
remodelar | v | 改組 | obj=org
remoer | v | 反覆思量
remontar | v | 重新組裝
remontar | v | 可追溯至 P | prep=a state
remover | v | 移除
remover | v | 從 P 移除 O | prep=de
renascer | v | 重生 | intr
render | v | 帶來
render | v | 為 P 帶來 O | prep=a
render | v | 交出 | near=inimigo,fortaleza,vassalo,arma,praça
render | v | 產生收益 | intr near=juro,investimento,poupança,aplicação,fundo
render | v | 制服 | near=assaltante,ladrão,vigia,bandido,armado,refém
render-se | v | 投降 | intr
render-se | v | 向 P 屈服 | prep=a
renderizar | v | 渲染 | @tech
renegar | v | 背棄
renegociar | v | 重新談判
renomear | v | 重新命名
renovar | v | 更新
renovar | v | 為 O 續期 | obj=document
renovar | v | 翻新 | obj=building+room near=edifício,mercado,hotel,estádio,igreja,casa,prefeitura,fachada,obra,século
renovar | v | 續簽 | near=contrato,acordo
renunciar | v | 辭職 | intr
renunciar | v | 放棄 P | prep=a
renunciar | v | 辭去 P | prep=a near=cargo,presidência,mandato
reorganizar | v | 重組
reorientar | v | 調整 O 的方向
reparar | v | 修理
reparar | v | 注意到 | que
reparar | v | 注意到 P | prep=em
reparar | v | 彌補 | near=dano,prejuízo,erro,injustiça,lesão @code
repartir | v | 分配
repartir | v | 把 O 分給 P | prep=por
repassar | v | 轉交
repassar | v | 把 O 轉給 P | prep=a
repassar | v | 把 O 轉給 P | prep=para
repelir | v | 擊退
repensar | v | 重新思考
repercutir | v | 引起反響 | intr
repercutir-se | v | 產生影響 | intr
repercutir-se | v | 影響 P | prep=em
repescar | v | 重新起用
repetir | v | 重複 | que
repetir-se | v | 重演 | intr
replicar | v | 複製
replicar | v | 反駁 | que say
repor | v | 恢復
repor | v | 退回 | obj=money near=quantia,montante,indevidamente,subsídio @admin
repor | v | 補充 | near=stock,estoque,líquido,energia,reserva
reportar | v | 報告 | que say
reportar-se | v | 涉及 P | prep=a state
repostar | v | 轉發
repousar | v | 休息 | intr
repousar | v | 建基於 P | prep=em subj=abstract state
repreender | v | 斥責
representar | v | 代表 | state
representar | v | 佔 | obj=amount+unit state near=cento,total,metade,terço,maioria,parte,quarto,PIB
representar | v | 構成 | near=ameaça,risco,perigo,desafio state
representar | v | 描繪 | subj=art state
representar | v | 意味着 | near=aumento,redução,queda,mudança,perda,crescimento,avanço state
representar | v | 飾演 | near=actor,actriz,papel,personagem
representar | v | 表現 | near=cartaz,imagem,pintura,quadro,figura,escultura state
reprimir | v | 鎮壓
reprimir | v | 壓抑 | obj=feeling
reprimir | v | 遏止 | near=crime,criminalidade,infracção,ilegal,tráfico
reprisar | v | 重播
reproduzir | v | 複製
reproduzir | v | 播放 | near=vídeo,música,áudio,som
reproduzir-se | v | 繁殖 | intr
reprovar | v | 不贊成 | state
reprovar | v | 不及格 | intr @education
reprovar | v | 否決 | obj=document+law
republicar | v | 重新公佈 | @law
repudiar | v | 譴責
repudiar | v | 拋棄 | @law near=herança,legado,herdeiro
reputar | v | 認為 | state
requerer | v | 申請 | que inf
requerer | v | 向 P 申請 O | prep=a
requerer | v | 需要 | subj=abstract+concrete state near=corpo,organismo,tempo,esforço,cuidado,atenção,paciência,energia,investimento,habilidade
requintar | v | 使 O 更精緻
requisitar | v | 徵用
requisitar | v | 索取 | obj=text
reservar | v | 預訂
reservar | v | 保留 | obj=right @law
reservar | v | 為 P 預留 O | prep=para
reservar | v | 預留
reservar-se | v | 保留 | state
resfriar | v | 冷卻
resfriar-se | v | 着涼
resgatar | v | 救出
resgatar | v | 贖回 | obj=money
resguardar | v | 保護
resguardar | v | 保護 O 免受 P | prep=de
residir | v | 居住 | intr
residir | v | 居住在 P | prep=em state
residir | v | 在於 P | prep=em subj=abstract state
resignar | v | 辭職 | intr
resignar-se | v | 認命 | intr
resignar-se | v | 無奈接受 P | prep=a
resistir | v | 抵抗
resistir | v | 抵抗 P | prep=a
resistir | v | 抵擋 P | prep=a near=tentação,pressão,ataque
resistir | v | 經受住 P | prep=a near=tempo,sismo,terramoto,crise,temperatura
resmungar | v | 嘟囔 | que say
resolver | v | 解決 | near=omisso,dúvida,litígio,questão,conflito,divergência
resolver | v | 決定 | inf que
resolver | v | 解除 | @law near=contrato,arrendamento,incumprimento
resolver | v | 解答 | near=exercício,equação,enigma
respeitar | v | 尊重 | state
respeitar | v | 遵守 | obj=law near=regra,prazo,limite,norma,sinalização,sinal,semáforo,instrução,indicação,horário,disposição @code
respeitar | v | 涉及 P | prep=a state
respirar | v | 呼吸
resplandecer | v | 閃耀 | intr
responder | v | 回答 | que say
responder | v | 回答 P | prep=a
responder | v | 回應 P | prep=a pobj=action+event+state
responder | v | 回覆 P | prep=a near=carta,mensagem,email,e-mail,ofício
responder | v | 對 P 負責 | prep=por state
responder | v | 回應 | que say near=ministro,governo,porta-voz,crítica,acusação,empresa,prazo,pedido
responder | v | 滿足 P | prep=a near=necessidade,procura,demanda,exigência
responder | v | 應對 P | prep=a near=crise,desafio,pandemia,emergência,ameaça,surto
responder | v | 佔 P | prep=por pobj=amount+unit state
responsabilizar | v | 追究 O 的責任
responsabilizar | v | 要求 O 對 P 負責 | prep=por
responsabilizar-se | v | 對 P 負責 | prep=por state
responsabilizar-se | v | 負責 | intr state
ressaltar | v | 強調 | que say
ressalvar | v | 保留
ressalvar | v | 補充指出 | que say
ressarcir | v | 賠償 | @law
ressarcir | v | 向 O 賠償 P | prep=de
ressecar | v | 使 O 乾燥
ressecar | v | 變乾 | intr
ressentir | v | 怨恨 | state
ressentir-se | v | 受影響
ressentir-se | v | 受 P 影響 | prep=de
ressoar | v | 迴響 | intr
ressumar | v | 滲出
ressurgir | v | 再次出現 | intr
ressuscitar | v | 使 O 復活
ressuscitar | v | 復活 | intr
restabelecer | v | 恢復
restabelecer-se | v | 康復 | intr
restar | v | 剩下
restar | v | 只能 | inf state
restaurar | v | 修復
restaurar | v | 恢復 | obj=abstract
restituir | v | 返還
restituir | v | 把 O 返還給 P | prep=a
restringir | v | 限制
restringir-se | v | 僅限於 P | prep=a state
resultar | v | 奏效 | intr
resultar | v | 源於 P | prep=de state
resultar | v | 導致 P | prep=em
resumir | v | 概括
resumir-se | v | 歸結為 P | prep=a state
resumir-se | v | 概括 | intr
retaliar | v | 報復
retaliar | v | 報復 P | prep=contra
retardar | v | 延緩
reter | v | 保留
reter | v | 扣留 | obj=human+vehicle
reter | v | 扣繳 | near=imposto,fonte
retinir | v | 叮噹作響 | intr
retirar | v | 取出
retirar | v | 從 P 中取出 O | prep=de
retirar | v | 撤回 | near=queixa,proposta,pedido,candidatura,apoio,acusação
retirar | v | 撤離 | obj=human+org
retirar | v | 從 P 撤離 O | prep=de obj=human+org
retirar | v | 移除 | near=site,lista,conteúdo,mercado,circulação
retirar | v | 提取 | obj=money
retirar | v | 領取 | near=bilhete,ingresso,senha,encomenda
retirar | v | 切除 | near=tumor,cirurgia
retirar | v | 撤退 | intr near=tropa,exército,soldado,força,inimigo,bandido,civil
retirar-se | v | 退出 | intr
retirar-se | v | 退出 P | prep=de
retocar | v | 修飾
retomar | v | 恢復
retomar | v | 重新開始 | near=estudo,carreira
retomar | v | 奪回 | near=controlo,controle,cidade,liderança,poder
retornar | v | 返回 | intr
retornar | v | 返回 P | prep=a
retornar | v | 返回 P | prep=para
retrair | v | 收縮
retrair-se | v | 退縮 | intr
retransmitir | v | 轉播
retratar | v | 描繪
retratar-se | v | 收回言論
retribuir | v | 回報
retroceder | v | 倒退 | intr
retrotrair | v | 追溯 | @law
retrucar | v | 反駁 | que say
reunir | v | 匯集
reunir | v | 具備 | near=requisito,condição state
reunir | v | 收集 | obj=info+document
reunir | v | 開會 | intr
reunir | v | 與 P 會面 | prep=com
reunir | v | 吸引 | subj=event obj=human
reunir | v | 召集 | subj=human obj=human+org
reunir | v | 收錄 | subj=book+art state
reunir | v | 集結 | near=exército,tropa
reunir-se | v | 開會 | intr
reunir-se | v | 聚集 | intr near=multidão,manifestante,praça,família,amigo,milhar
reunir-se | v | 與 P 會面 | prep=com
reutilizar | v | 重複使用
revelar | v | 透露 | que say
revelar | v | 顯示 | que subj=text+action+amount state near=estudo,dado,pesquisa,sondagem,relatório,inquérito,análise,exame @code
revelar | v | 向 P 透露 O | prep=a
revelar | v | 揭示 | near=segredo,verdade,mistério,importância
revelar | v | 展現 | obj=quality+feeling
revelar | v | 公佈 | near=nome,lista,vencedor,plano,detalhe
revelar-se | v | 顯得 | state
revender | v | 轉售
rever | v | 檢討
rever | v | 修訂 | obj=law+document near=previsão,estimativa,constituição,contrato
rever | v | 再見到 | obj=human
rever | v | 重溫 | near=filme,vídeo,foto,matéria,episódio
rever | v | 重看 | obj=art
reverenciar | v | 崇敬 | state
reverter | v | 扭轉
reverter | v | 推翻 | near=decisão,sentença
revestir | v | 覆蓋
revestir | v | 具有 | obj=abstract state
revestir-se | v | 具有 P | prep=de state
revestir-se | v | 披上 | intr
revezar | v | 輪換
revezar-se | v | 輪流
revidar | v | 還擊
revigorar | v | 重振
revirar | v | 翻找
revisar | v | 修訂
revisitar | v | 重溫
revisitar | v | 重訪 | obj=place
revistar | v | 搜查
revitalizar | v | 活化
reviver | v | 重溫
revogar | v | 廢止 | @law
revogar | v | 撤銷 | near=licença,autorização,decisão,mandato,doação,visto,procuração
revoltar | v | 激怒
revoltar-se | v | 反抗 | intr
revoltar-se | v | 反抗 P | prep=contra
revolucionar | v | 徹底改變
revolver | v | 翻動
revolver-se | v | 翻滾
rezar | v | 祈禱
rezar | v | 為 P 祈禱 | prep=por
rezar | v | 向 P 祈禱 | prep=a
ridicularizar | v | 嘲笑
rifar | v | 以抽獎送出
rimar | v | 押韻 | intr
rir | v | 笑 | intr
rir | v | 嘲笑 P | prep=de
rir-se | v | 笑 | intr
rir-se | v | 嘲笑 P | prep=de
riscar | v | 劃掉
rivalizar | v | 競爭 | intr
rivalizar | v | 與 P 匹敵 | prep=com state
roçar | v | 擦過
rodar | v | 轉動
rodar | v | 運行 | @tech near=programa,sistema,computador,aplicativo
rodar | v | 拍攝 | near=filme,cena
rodear | v | 圍繞
roer | v | 啃
rogar | v | 懇求 | que
rolar | v | 滾動
rolar | v | 發生 | intr subj=event+action
romper | v | 打破
romper | v | 與 P 決裂 | prep=com
romper | v | 斷絕 | near=relação,laço,ligação
romper | v | 終止 | near=contrato,acordo,negociação,aliança
romper | v | 撕裂 | obj=body
romper | v | 突破 | near=barreira,cerco,bloqueio
romper-se | v | 破裂 | intr
roncar | v | 打鼾 | intr
rondar | v | 約為 | state
rondar | v | 在 O 徘徊 | obj=place
roscar | v | 擰緊
rosnar | v | 低吼 | intr
rotear | v | 路由 | @tech
rotular | v | 給 O 貼標籤
rotular | v | 把 O 標籤為 P | prep=de
rotular | v | 把 O 標籤為 P | prep=como
roubar | v | 偷
roubar | v | 搶劫 | obj=agent+building
roubar | v | 從 P 偷走 O | prep=a
roubar | v | 從 P 偷走 O | prep=de pobj=agent+place
roubar | v | 竊取 | obj=info
rubricar | v | 簡簽 | @admin
rugir | v | 咆哮 | intr
ruir | v | 倒塌 | intr
rumar | v | 前進 | intr
rumar | v | 前往 P | prep=a
rumar | v | 前往 P | prep=para
saber | v | 知道 | que state
saber | v | 會 | inf state
saber | v | 知道 P | prep=de state
saber | v | 了解 P | prep=sobre state
saber | v | 得知 | que near=ontem,notícia,surpreso,através
saber-se | v | 據了解 | que state
saber-se | v | 知道 | state obj=abstract+text+concrete+agent+place
saborear | v | 品嚐
sabotar | v | 破壞
sacanear | v | 捉弄
sacar | v | 拔出
sacar | v | 提取 | obj=money+currency
saciar | v | 滿足
sacrificar | v | 犧牲
sacudir | v | 搖晃
safar-se | v | 脫身 | intr
safar-se | v | 擺脫 P | prep=de
sagrar-se | v | 成為
sair | v | 離開 | intr
sair | v | 出去 | intr near=noite,jantar,passear
sair | v | 離開 P | prep=de
sair | v | 和 P 出去 | prep=com
sair | v | 出來 | intr subj=text+abstract
sair | v | 出發 | intr subj=vehicle
sair | v | 出版 | intr subj=book
sair | v | 退出 P | prep=de pobj=org
sair | v | 擺脫 P | prep=de pobj=state
sair | v | 前往 P | prep=para pobj=place
sair de casa | v | 出門 | intr
saldar | v | 結清
salgar | v | 用鹽醃
salientar | v | 強調 | que say
salivar | v | 流口水 | intr
saltar | v | 跳
saltar | v | 跳過 | obj=abstract+text+concrete
saltar | v | 從 P 跳下 | prep=de
salvaguardar | v | 維護
salvar | v | 拯救
salvar | v | 儲存 | @tech obj=document+info
salvar | v | 把 O 從 P 中救出 | prep=de
salvar | v | 挽救 | near=vida,empresa,casamento,emprego,economia
sambar | v | 跳森巴舞 | intr
sanar | v | 補正 | @law
sanar | v | 解決 | near=problema,dúvida,crise,conflito
sancionar | v | 處罰
sancionar | v | 簽署批准 | obj=law
sancionar | v | 制裁 | obj=country
sangrar | v | 流血 | intr
santificar | v | 使 O 聖化
sapatear | v | 跳踢踏舞 | intr
saquear | v | 洗劫
sarar | v | 痊癒 | intr
sarar | v | 治癒 | obj=disease+body
satirizar | v | 諷刺
satisfazer | v | 滿足 | near=necessidade,interesse,direito
satisfazer | v | 符合 | near=requisito,condição,critério state
satisfazer | v | 清償 | @law near=dívida,crédito,encargo
saturar | v | 使 O 飽和
saudar | v | 問候
saudar | v | 歡迎 | obj=abstract near=anúncio,decisão,acordo,medida,iniciativa,notícia,proposta
secar | v | 弄乾
secar | v | 變乾 | intr
secretar | v | 分泌
secretariar | v | 擔任 O 的秘書
secundar | v | 附和
sedar | v | 給 O 注射鎮靜劑
sedear | v | 設立
sedear | v | 把 O 的總部設在 P | prep=em
sediar | v | 主辦
sedimentar | v | 鞏固
sedimentar | v | 沉澱 | intr
seduzir | v | 引誘
segmentar | v | 細分
segregar | v | 隔離
segregar | v | 分泌 | obj=substance
seguir | v | 跟隨
seguir | v | 遵循 | obj=abstract+text near=regra,dieta,norma,instrução,lei,tradição,princípio @code
seguir | v | 沿着 | obj=road state
seguir | v | 前往 P | prep=para
seguir | v | 聽從 | near=conselho,recomendação,sugestão
seguir | v | 關注 | near=Twitter,Instagram,Facebook,notícia,rede,actualidade,atentamente
seguir | v | 繼續 | intr state
seguir | v | 從事 | near=carreira,profissão,teatro,advocacia,medicina
seguir | v | 寄出 | intr near=mercadoria,encomenda,correio,remessa,amostra
seguir-se | v | 隨之而來 | intr
seguir-se | v | 發生在 P 之後 | prep=a state
segurar | v | 握住
segurar | v | 扶住 | obj=human
selar | v | 密封
selar | v | 敲定 | near=acordo,vitória,aliança,paz,destino
seleccionar | v | 選擇
seleccionar | v | 挑選
semear | v | 播種
semear | v | 散播 | obj=feeling+state
sensibilizar | v | 提高 O 的意識
sensibilizar | v | 提高 O 對 P 的認識 | prep=para
sentar | v | 坐 | intr
sentar | v | 坐在 P 上 | prep=em
sentar-se | v | 坐下 | intr
sentar-se | v | 坐在 P 上 | prep=em
sentenciar | v | 判決 | @law
sentenciar | v | 判處 O P | prep=a @law
sentir | v | 感到 | que state
sentir | v | 覺得 | que near=eu,você state
sentir falta | v | 想念 P | prep=de state
sentir saudades | v | 想念 P | prep=de state
sentir-se | v | 感到 | state
separar | v | 分開
separar | v | 把 O 與 P 分開 | prep=de
separar | v | 分隔 | subj=nature+road+concrete state
separar | v | 把 O 分類 | near=lixo,resíduo
separar-se | v | 分開 | intr
separar-se | v | 與 P 分開 | prep=de
separar-se | v | 分手 | intr near=casal,namorado
sepultar | v | 安葬
sequenciar | v | 對 O 進行測序 | @science
sequestrar | v | 綁架
sequestrar | v | 劫持 | obj=vehicle
ser alvo | v | 受到 P | prep=de
ser eleito | v | 當選
ser impossível | v | 不可能 | inf que state
ser necessário | v | 有必要讓 | que state
ser permitido | v | 允許 P O | prep=a inf state
ser possível | v | 有可能 | que intr state
ser preciso | v | 需要 | inf que state
ser punido | v | 處 P | prep=com state
ser punível | v | 可處 P | prep=com state
ser responsável | v | 須對 P 負責 | prep=por state near=dano,prejuízo,perda,dívida,acidente,erro
ser sancionado | v | 科處 P | prep=com state
serrar | v | 鋸
servir | v | 服務
servir | v | 供應 | obj=food+drink
servir | v | 用於 P | prep=para state
servir | v | 作為 P | prep=de state
servir | v | 作為 P | prep=como state
servir | v | 服役 | near=exército,marinha,militar,guerra
servir | v | 為 P 服務 | prep=a pobj=agent state
servir | v | 合適 | intr subj=clothing state
servir | v | 擔任 P | prep=como subj=human
servir-se | v | 利用 P | prep=de
significar | v | 意味着 | que state
significar | v | 意思是 | near=palavra,nome,termo,latim,grego,literalmente,expressão,sigla state
silenciar | v | 使 O 噤聲
silvar | v | 呼嘯 | intr
simbolizar | v | 象徵 | state
simpatizar | v | 有好感 | state
simpatizar | v | 對 P 有好感 | prep=com state
simplificar | v | 簡化
simular | v | 模擬
sinalizar | v | 標示
sinalizar | v | 示意 | que
sincronizar | v | 同步
sintetizar | v | 概括
sintetizar | v | 合成 | obj=substance
sintonizar | v | 收聽
sistematizar | v | 系統整理
sitiar | v | 圍困
situar | v | 定位
situar-se | v | 位於 P | prep=em state
situar-se | v | 處於 P | prep=em subj=amount+money state
situar-se | v | 介乎 P | prep=entre subj=amount+money state
soar | v | 響起
soar | v | 聽起來像 P | prep=a state
soar | v | 聽起來像 P | prep=como state
sobejar | v | 剩餘 | intr
sobrar | v | 剩下 | intr
sobrecarregar | v | 使 O 不堪重負
sobrepor | v | 疊加
sobrepor-se | v | 重疊 | intr
sobrepor-se | v | 凌駕於 P 之上 | prep=a state
sobressair | v | 突出 | intr state
sobrestar | v | 中止 | @law
sobrevir | v | 隨後發生 | intr
sobreviver | v | 生存 | intr
sobreviver | v | 在 P 中倖存 | prep=a
sobreviver | v | 倖存 | intr near=acidente,ataque,queda,naufrágio,passageiro,guerra
sobreviver | v | 存活 | intr near=vírus,bactéria,paciente,superfície,planta
sobrevoar | v | 飛越
socar | v | 拳打
socializar | v | 交際 | intr
socorrer | v | 救助
socorrer-se | v | 借助 P | prep=de
sofrer | v | 遭受
sofrer | v | 受苦 | intr
sofrer | v | 患有 P | prep=de state
sofrer | v | 受 P 困擾 | prep=com state
sofrer | v | 經歷 | near=alteração,mudança,transformação,modificação
sofrer | v | 受 | near=ferimento,lesão,pressão,influência,crítica,ameaça,impacto,dano
sofrer | v | 發生 | near=acidente,queda,avaria
sofrer | v | 突發 | near=enfarte,infarto,AVC,derrame
soldar | v | 焊接
soletrar | v | 拼讀
solicitar | v | 要求 | que inf
solicitar | v | 向 P 要求 O | prep=a
solicitar | v | 申請 | obj=document near=visto,autorização,licença,subsídio
solicitar | v | 請 P O | prep=a que inf
solidarizar-se | v | 表示聲援
solidarizar-se | v | 聲援 P | prep=com
solidificar | v | 鞏固
solidificar | v | 凝固 | intr
soltar | v | 放開
soltar | v | 釋放 | obj=human
soltar | v | 發出 | near=grito,gemido,som
soltar | v | 燃放 | near=foguete,fogos
soluçar | v | 抽泣 | intr
solucionar | v | 解決
solver | v | 清償
somar | v | 合計 | state
somar | v | 把 O 加到 P 上 | prep=a
somar | v | 累積 | near=ponto,vitória
somar-se | v | 加入 P | prep=a
sondar | v | 試探
sonegar | v | 隱瞞
sonegar | v | 逃 | near=imposto,tributo
sonhar | v | 做夢 | intr
sonhar | v | 夢見 P | prep=com
sonhar | v | 夢想 P | prep=em state
sonhar | v | 夢見 | que
soprar | v | 吹
sorrir | v | 微笑 | intr
sortear | v | 抽出
sossegar | v | 平靜下來 | intr
sossegar | v | 安撫 | obj=human
soterrar | v | 掩埋
stressar | v | 使 O 緊張
suar | v | 出汗 | intr
suavizar | v | 緩和
subdividir | v | 細分
subdividir | v | 把 O 細分為 P | prep=em
subdividir-se | v | 細分為 P | prep=em state
subestimar | v | 低估
subir | v | 上升 | intr
subir | v | 爬上 | obj=place+concrete
subir | v | 上漲 | intr near=preço,renda,acção,bolsa,custo
subir | v | 提高 | obj=amount+money
subir | v | 升至 P | prep=para
subir | v | 登上 P | prep=a pobj=place+concrete
subir | v | 上去 | intr subj=human
subir | v | 登上 P | prep=em pobj=vehicle+place+concrete
subir | v | 攀升 | obj=unit+currency near=percentual,cento,ponto,grau,posição,lugar
subir | v | 升至 P | prep=a near=lugar,posição,divisão,categoria,escalão
subir acima | v | 升至 P 以上 | prep=de
subjugar | v | 征服
subjugar | v | 制服 | near=polícia,agente,suspeito,oficial,segurança
sublicenciar | v | 再許可
sublinhar | v | 強調 | que say
submergir | v | 淹沒
submeter | v | 提交
submeter | v | 把 O 提交 P | prep=a
submeter | v | 使 O 接受 P | prep=a obj=human
submeter-se | v | 接受 P | prep=a
subordinar | v | 支配
subordinar | v | 使 O 服從 P | prep=a
subordinar-se | v | 從屬於 P | prep=a state
subornar | v | 賄賂
subscrever | v | 簽署
subscrever | v | 認購 | obj=money near=acção,capital,obrigação
subscrever | v | 訂閱 | near=canal,revista,serviço
subscrever | v | 贊同 | near=opinião,ideia,palavra
subsidiar | v | 資助
subsistir | v | 繼續存在 | intr state
substanciar | v | 充實
substituir | v | 取代
substituir | v | 更換 | subj=human obj=concrete
substituir | v | 接替 | obj=human
substituir | v | 以 P 取代 O | prep=por
substituir | v | 替換 | near=ingrediente,palavra,ficheiro,arquivo
substituir | v | 代替 | near=ausência,impedimento,temporariamente
subtrair | v | 減去
subtrair | v | 竊取 | obj=concrete+money
subtrair-se | v | 逃避 P | prep=a
subverter | v | 顛覆
suceder | v | 發生 | intr
suceder | v | 接替 | obj=human
suceder | v | 接替 P | prep=a
suceder-se | v | 接連發生 | intr
sucumbir | v | 倒下 | intr
sucumbir | v | 屈服於 P | prep=a
sucumbir | v | 陣亡 | intr near=batalha,combate,guerra
sufocar | v | 使 O 窒息
sufocar | v | 窒息 | intr
sufocar | v | 扼殺 | obj=abstract
sugar | v | 吸
sugerir | v | 建議 | que inf say
sugerir | v | 表明 | que subj=text+action+amount state near=estudo,evidência,dado,pesquisa,resultado,análise,sondagem,indício,prova,descoberta,número,achado,sinal,fraqueza,relatório,estimativa,registo
sugerir | v | 向 P 建議 O | prep=a
sugerir | v | 暗示 | que near=boato,insinuar,parecer
sugerir | v | 認為 | que say state near=analista,historiador,especialista,estudioso,cientista,teoria,pesquisador,investigador,arqueólogo,crítico,observador,perito
sugerir | v | 建議 P O | prep=a que inf
suicidar-se | v | 自殺
sujar | v | 弄髒
sujeitar | v | 約束
sujeitar | v | 使 O 接受 P | prep=a
sujeitar-se | v | 接受 P | prep=a
sumir | v | 消失 | intr
superalimentar | v | 過度餵養
superar | v | 克服
superar | v | 超過 | obj=amount+money+unit+agent+currency near=expectativa,recorde,marca,previsão
superar | v | 超越 | obj=agent+country
superestimar | v | 高估
supervisar | v | 監督
supervisionar | v | 監督
suplantar | v | 超越
suplicar | v | 哀求 | que
supor | v | 假設 | que state
supor | v | 猜想 | que near=eu,suponho state
suportar | v | 承受
suportar | v | 承擔 | obj=money @law @admin
suportar | v | 忍受 | obj=human+feeling+disease
suportar | v | 支援 | @tech state
suportar | v | 支持 | near=hipótese,teoria,tese,candidatura,ideia,argumento,conclusão,afirmação,evidência state
suprimir | v | 取消
suprimir | v | 刪除 | obj=text
suprimir | v | 壓制 | near=liberdade,revolta,oposição,protesto,imunitário
surfar | v | 衝浪 | intr
surgir | v | 出現 | intr
surgir | v | 興起 | intr near=movimento,século,estilo
surgir | v | 源於 P | prep=de state
surgir | v | 產生 | intr near=ideia,dúvida
surpreender | v | 使 O 驚訝
surpreender | v | 令人驚訝 | intr
surpreender-se | v | 感到驚訝 | intr
surpreender-se | v | 對 P 感到驚訝 | prep=com
surrar | v | 痛打
surtar | v | 抓狂 | intr
surtir | v | 產生
suscitar | v | 引起
suspeitar | v | 懷疑 | que state
suspeitar | v | 懷疑 P | prep=de state
suspender | v | 暫停
suspender | v | 中止 | @law
suspender | v | 把 O 停職 | obj=human
suspender | v | 暫時吊銷 | near=carta,licença,carteira
suspirar | v | 嘆氣 | intr
sussurrar | v | 低聲說 | que say
sustentar | v | 支撐
sustentar | v | 主張 | que say state
sustentar | v | 供養 | obj=human near=família,filho
sustentar | v | 維持 | near=crescimento,economia,vida,preço
sustentar | v | 支持 | near=tese,argumento,teoria,hipótese,ideia
suster | v | 支撐
suster | v | 屏住 | near=respiração
tabelar | v | 規定 O 的價格
tacar | v | 扔
tactear | v | 摸索
talhar | v | 雕刻
tampar | v | 蓋住
tanger | v | 彈奏
tapar | v | 遮住
tardar | v | 遲遲不來 | intr
tardar | v | 遲遲不 P | prep=em state
tardar | v | 遲遲不 P | prep=a state
tatuar | v | 紋上
taxar | v | 對 O 徵稅
tecer | v | 編織
tecer | v | 作出 | near=crítica,comentário,elogio,consideração
teclar | v | 打字 | intr
teimar | v | 固執己見 | intr
teimar | v | 執意 P | prep=em state
telefonar | v | 打電話 | intr
telefonar | v | 給 P 打電話 | prep=a
telefonar | v | 給 P 打電話 | prep=para
teleportar | v | 瞬間傳送
teletransportar | v | 瞬間傳送
televisar | v | 電視轉播
televisionar | v | 轉播
temer | v | 擔心 | que inf state
temer | v | 害怕 | obj=agent state
temperar | v | 給 O 調味
temperar | v | 用 P 給 O 調味 | prep=com
temperar | v | 緩和 | obj=abstract+feeling
tencionar | v | 打算 | inf state
tender | v | 趨向 | state
tender | v | 往往 P | prep=a state
tentar | v | 嘗試 | state
tentar | v | 試圖 | inf state
teorizar | v | 推論 | que
teorizar | v | 推測 | que say
ter a certeza | v | 確定 | que state
ter a certeza | v | 確定 P | prep=de state
ter a honra | v | 有幸 P | prep=de state
ter a intenção | v | 打算 P | prep=de state
ter a ver | v | 與 P 有關 | prep=com state
ter acesso | v | 獲得 P | prep=a state
ter alta | v | 出院 | intr @health
ter ao serviço | v | 僱用 | state
ter ao seu serviço | v | 僱用 | state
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
ter em mente | v | 記住 | que state
ter em vista | v | 旨在 | inf state
ter febre | v | 發燒 | intr
ter fome | v | 餓 | intr
ter frio | v | 覺得冷 | intr state
ter graça | v | 有趣 | intr state
ter início | v | 開始 | intr
ter lugar | v | 舉行 | intr
ter medo | v | 害怕 | que state
ter medo | v | 害怕 P | prep=de state
ter o direito | v | 有權 P | prep=de state
ter orgulho | v | 為 P 感到自豪 | prep=de state
ter orgulho | v | 為 P 感到自豪 | prep=em state
ter origem | v | 源於 P | prep=em state
ter por objectivo | v | 旨在 | inf state
ter razão | v | 說得對 | intr state
ter saudades | v | 想念 P | prep=de state
ter sede | v | 口渴 | intr state
ter sede | v | 總部設於 P | prep=em state
ter sorte | v | 走運 | intr state
ter sucesso | v | 取得成功 | intr
ter vergonha | v | 感到羞愧 | intr state
ter vergonha | v | 為 P 感到羞愧 | prep=de state
ter vontade | v | 想 P | prep=de state
terceirizar | v | 外判
terminar | v | 結束
terminar | v | 屆滿 | near=prazo
terminar | v | 完成 | obj=text+art near=trabalho,curso,tarefa,obra,estudo
terminar | v | 以 P 結束 | prep=com
terminar | v | 與 P 分手 | prep=com pobj=human
terminar | v | 名列 P | prep=em near=lugar,posição
testar | v | 測試
testar | v | 檢測 | @health
testemunhar | v | 見證
testemunhar | v | 作證 | intr
tingir | v | 染
tinir | v | 叮噹作響 | intr
tipificar | v | 訂明 | @law
tirar | v | 拿走
tirar | v | 脫下 | obj=clothing
tirar | v | 拍 | near=foto,fotografia,selfie
tirar | v | 得出 | near=conclusão,lição
tirar | v | 從 P 取出 O | prep=de
tirar | v | 奪走 | near=vida,direito,liberdade,poder
tirar | v | 取得 | near=nota,diploma,licenciatura,visto,proveito,fruto,vantagem,utilidade
tirar | v | 休 | near=férias,folga,licença
tirar | v | 摘下 | near=máscara,óculos,chapéu,capacete
tirar férias | v | 休假 | intr
tirar partido | v | 利用 P | prep=de
tirar sarro | v | 取笑 P | prep=de
toar | v | 作響 | intr
tocar | v | 觸摸
tocar | v | 彈 | obj=instrument
tocar | v | 演奏 | near=música,banda,orquestra,concerto,canção
tocar | v | 響 | intr subj=device near=telefone,campainha,sino,alarme,despertador
tocar | v | 碰 P | prep=em
tocar | v | 播放 | near=rádio,DJ
tocar | v | 打動 | near=coração,profundamente
tocar | v | 談及 P | prep=em near=assunto,tema,questão,ponto
tolerar | v | 容忍
tomar | v | 採取
tomar | v | 喝 | obj=drink
tomar | v | 服用 | obj=drug
tomar | v | 吃 | obj=food near=pequeno-almoço,sopa,sorvete,gelado
tomar | v | 乘搭 | obj=vehicle
tomar | v | 作出 | near=decisão,deliberação
tomar | v | 佔領 | obj=place
tomar | v | 接種 | near=vacina,dose
tomar | v | 走 | near=caminho,estrada,rumo,atalho
tomar | v | 佔用 | obj=time
tomar | v | 把 O 當作 P | prep=como state
tomar | v | 把 O 誤認為 P | prep=por obj=human
tomar | v | 攻佔 | obj=place near=exército,tropa,cidade,fortaleza,castelo,rebelde,cerco,força
tomar banho | v | 洗澡 | intr
tomar conhecimento | v | 得悉 | que
tomar conhecimento | v | 得悉 P | prep=de
tomar conta | v | 照顧 P | prep=de
tomar cuidado | v | 小心 | intr state
tomar posse | v | 就職 | intr @admin
tombar | v | 倒下 | intr
tombar | v | 把 O 列為文物 | obj=building+place
topar | v | 同意 | inf
topar | v | 碰見 P | prep=com
torcer | v | 扭
torcer | v | 支持 P | prep=por state
torcer | v | 希望 P | prep=para state
tornar | v | 使 | state
tornar | v | 再次 P | prep=a
tornar público | v | 公佈 | que @admin
tornar-se | v | 成為
tornar-se | v | 成為 P | prep=em
torrar | v | 烘烤
torrar | v | 揮霍 | obj=money
torturar | v | 折磨
tossir | v | 咳嗽 | intr
tostar | v | 烘烤
trabalhar | v | 工作 | intr
trabalhar | v | 與 P 合作 | prep=com pobj=agent
trabalhar | v | 致力於 P | prep=para state
trabalhar | v | 為 P 工作 | prep=para pobj=agent
trabalhar | v | 擔任 P | prep=como
trabalhar | v | 從事 P | prep=em pobj=field+action state
trabalhar | v | 在 P 工作 | prep=em pobj=org+place state
traçar | v | 制定
traçar | v | 畫 | near=linha,círculo,mapa
traçar | v | 描繪 | near=perfil,retrato,panorama,quadro,cenário
traçar | v | 作出 | near=comparação,paralelo,distinção,analogia
traduzir | v | 翻譯
traduzir | v | 把 O 翻譯成 P | prep=para
traduzir | v | 反映 | subj=abstract obj=abstract state
traduzir-se | v | 體現為 P | prep=em state
trafegar | v | 行駛 | intr
trafegar | v | 在 P 行駛 | prep=por
traficar | v | 販運
tragar | v | 吞下
trair | v | 背叛
trajar | v | 身穿 | state
tramar | v | 密謀
tramitar | v | 正在審議 | intr state
tramitar | v | 處理
trancar | v | 鎖上
trancar | v | 把 O 鎖在 P 裏 | prep=em
trançar | v | 編
tranquilizar | v | 安撫
transaccionar | v | 交易
transar | v | 做愛 | intr
transbordar | v | 溢出 | intr
transbordar | v | 泛濫 | intr subj=nature
transbordar | v | 洋溢着 P | prep=de state
transcender | v | 超越
transcorrer | v | 進行 | intr
transcorrer | v | 過去 | intr subj=time
transcrever | v | 轉錄
transferir | v | 轉移
transferir | v | 把 O 轉移到 P | prep=para
transferir | v | 轉讓 | obj=right
transferir | v | 下載 | near=ficheiro,aplicação,Firefox
transferir | v | 把 O 轉送 P | prep=para obj=human
transferir-se | v | 轉到 P | prep=para
transformar | v | 改變
transformar | v | 把 O 變成 P | prep=em
transformar-se | v | 轉變 | intr
transformar-se | v | 變成 P | prep=em
transigir | v | 妥協 | intr
transigir | v | 與 P 妥協 | prep=com
transitar | v | 通行
transitar | v | 轉入 P | prep=para
transmitir | v | 傳遞
transmitir | v | 向 P 傳達 O | prep=a
transmitir | v | 傳播 | obj=disease
transmitir | v | 播放 | near=televisão,rádio,canal,directo,programa,vivo
transmitir | v | 移轉 | obj=right @law
transmitir | v | 傳輸 | near=dado,sinal,energia
transmitir | v | 傳達 | obj=info+feeling
transmitir | v | 把 O 傳染給 P | prep=a obj=disease
transmitir | v | 把 O 傳染給 P | prep=para obj=disease
transmitir-se | v | 傳播 | intr
transmitir-se | v | 移轉給 P | prep=a @law
transparecer | v | 流露 | intr
transpirar | v | 出汗 | intr
transplantar | v | 移植
transpor | v | 跨越
transpor | v | 把 O 轉化為 P | prep=para
transportar | v | 運送
transportar | v | 把 O 運往 P | prep=para
transtornar | v | 擾亂
transtornar | v | 使 O 心煩意亂 | obj=human
trapacear | v | 作弊 | intr
trapacear | v | 欺騙 | obj=human
trasladar | v | 遷移
tratar | v | 處理
tratar | v | 治療 | obj=disease near=doente,paciente,médico,hospital,sintoma,infecção,medicamento,doença,cancro,câncer,medicina,terapia
tratar | v | 對待 | obj=human+animal
tratar | v | 處理 P | prep=de
tratar | v | 把 O 當作 P | prep=como state
tratar | v | 論述 P | prep=de subj=text+art state
tratar | v | 涉及 P | prep=de subj=law+document state
tratar | v | 照顧 P | prep=de pobj=human+animal+plant
tratar-se | v | 這是 P | prep=de state
traumatizar | v | 使 O 受創傷
trautear | v | 哼唱
travar | v | 遏止
travar | v | 剎車 | intr
travar | v | 展開 | near=batalha,luta,guerra,combate,duelo,debate,discussão,diálogo,disputa
travar | v | 死機 | intr subj=device
travestir-se | v | 裝扮成 P | prep=de
trazer | v | 帶來
trazer | v | 給 P 帶來 O | prep=a
trazer | v | 給 P 帶來 O | prep=para
trazer | v | 把 O 帶到 P | prep=para pobj=place
trazer | v | 戴着 | near=óculos,chapéu,boné,máscara,boina state
trazer | v | 穿着 | obj=clothing state
trazer à tona | v | 揭示
treinar | v | 訓練
treinar | v | 執教 | obj=org @sport
treinar | v | 培訓 | near=funcionário,professor,profissional,pessoal
tremer | v | 顫抖 | intr
trepar | v | 攀爬
tresandar | v | 發臭 | intr
tresandar | v | 散發 P 的臭味 | prep=a state
trespassar | v | 刺穿
trespassar | v | 頂讓 | @law near=estabelecimento,loja,negócio,comercial
tributar | v | 對 O 徵稅 | @finance
tricotar | v | 編織
trilhar | v | 走上
trinar | v | 啼囀 | intr
trincar | v | 咬
trincar | v | 開裂 | intr
triplicar | v | 使 O 增至三倍
triplicar | v | 增至三倍 | intr
triturar | v | 磨碎
triunfar | v | 獲勝 | intr
triunfar | v | 戰勝 P | prep=sobre
trocar | v | 交換
trocar | v | 更換 | obj=concrete near=vice,técnico,treinador,pneu,lâmpada,ministro,senha,bateria,óleo,peça,fechadura
trocar | v | 兌換 | obj=money+currency
trocar | v | 用 O 換 P | prep=por
trocar | v | 換 P | prep=de
trocar | v | 與 P 交換 O | prep=com
tropeçar | v | 絆倒 | intr
tropeçar | v | 被 P 絆倒 | prep=em
trucidar | v | 殘殺
tuitar | v | 發推文 | intr
tuitar | v | 發推文稱 | que say
tumultuar | v | 擾亂
turbar | v | 妨害
turvar | v | 使 O 模糊
tutorar | v | 輔導
twittar | v | 發推文 | que say
uivar | v | 嚎叫 | intr
ultimar | v | 敲定
ultrapassar | v | 超過
ultrapassar | v | 克服 | near=dificuldade,crise,obstáculo,problema
ultrapassar | v | 超越 | obj=agent+vehicle+country
ultrapassar | v | 超車 | near=carro,condutor,motorista
umedecer | v | 弄濕
ungir | v | 為 O 傅油
unificar | v | 統一
unir | v | 團結
unir | v | 連接 | obj=place+concrete
unir | v | 結合 | obj=abstract
unir-se | v | 團結起來 | intr
unir-se | v | 與 P 聯合 | prep=a
unir-se | v | 加入 P | prep=a pobj=org
unir-se | v | 聯合起來 P | prep=para
unir-se | v | 與 P 結合 | prep=a pobj=substance+body
urinar | v | 小便 | intr
usar | v | 使用
usar | v | 穿 | obj=clothing
usar | v | 戴 | near=óculos,máscara,chapéu,capacete,relógio,luva,anel,boné,capuz,brinco,colar,peruca,lente,véu,gravata
usar | v | 用 O P | prep=para
usar | v | 把 O 用作 P | prep=como
usar | v | 用 | near=eu,você,tu,posso
usufruir | v | 享有 | state
usufruir | v | 享有 P | prep=de state
usurpar | v | 篡奪
utilizar | v | 使用
utilizar | v | 利用 O P | prep=para
utilizar | v | 把 O 用作 P | prep=como
vacar | v | 出缺 | intr
vacilar | v | 動搖 | intr
vacinar | v | 為 O 接種疫苗 | @health
vacinar-se | v | 接種疫苗 | intr @health
vadiar | v | 遊蕩 | intr
vagabundar | v | 遊蕩 | intr
vagar | v | 遊蕩 | intr
vagar | v | 出缺 | intr @admin near=lugar,cargo
vagir | v | 啼哭 | intr
vaguear | v | 遊蕩 | intr
vaguear | v | 在 P 遊蕩 | prep=por
vaiar | v | 向 O 喝倒彩
valer | v | 值 | state
valer | v | 有效 | intr state @code
valer | v | 適用於 P | prep=para state
valer | v | 價值 | obj=money+currency state
valer | v | 值得 | inf state
valer | v | 為 P 贏得 O | prep=a
valer a pena | v | 值得 | inf state
valer-se | v | 利用 P | prep=de
validar | v | 驗證
valorizar | v | 重視 | state
valorizar | v | 升值 | intr subj=money+currency+building
valorizar-se | v | 升值 | intr
vampirizar | v | 榨取
vandalizar | v | 肆意破壞
vangloriar-se | v | 自誇 | intr
vangloriar-se | v | 誇耀 P | prep=de
varar | v | 穿透
variar | v | 變化 | intr state
variar | v | 因 P 而異 | prep=com state
variar | v | 介乎 P | prep=entre state
varrer | v | 打掃
varrer | v | 席捲 | subj=event near=onda,crise,tempestade,furacão,epidemia,vaga,revolução,tufão,incêndio
vasculhar | v | 翻查
vaticinar | v | 預言 | que
vazar | v | 洩漏
vedar | v | 禁止
vedar | v | 禁止 P 進行 O | prep=a obj=action
vedar | v | 封閉 | obj=place+concrete
vedar | v | 封鎖 | obj=place near=área,zona,polícia,policiar,terreno,recinto,perímetro
vegetar | v | 虛度光陰 | intr
veicular | v | 傳播
velar | v | 守護
velar | v | 確保 P | prep=por state
velejar | v | 駕駛帆船 | intr
vencer | v | 贏得
vencer | v | 戰勝 | obj=agent+disease+feeling+country
vencer | v | 獲勝 | intr
vencer | v | 到期 | intr near=prazo,dívida,prestação,factura,juro @code
vencer | v | 克服 | near=dificuldade,obstáculo,medo,desafio,barreira,resistência
vencer | v | 以 P 戰勝 O | prep=por obj=agent+country pobj=amount+unit
vencer-se | v | 到期 | intr
vendar | v | 蒙住
vender | v | 出售
vender | v | 把 O 賣給 P | prep=a
vender | v | 把 O 賣給 P | prep=para pobj=agent
vender | v | 以 P 出售 O | prep=por pobj=money+currency
vender | v | 賣 | near=eu,você,tu,aqui,meu,mercado,rua
vender | v | 售出 | near=milhão,mil,cópia,exemplar,unidade,bilhete
vender | v | 銷售 | near=produto,marca,online
venerar | v | 崇敬 | state
ventar | v | 颳風 | intr
ventilar | v | 使 O 通風
ver | v | 看到 | que
ver | v | 看 | obj=art+book+game near=televisão,filme,jogo,vídeo,programa
ver | v | 見 | obj=human near=querer,amanhã,vir,ir,prazer
ver | v | 把 O 視為 P | prep=como state
ver | v | 參見 | near=anexo,página,tabela,capítulo,figura,secção
vergar | v | 壓彎
vergar-se | v | 屈服 | intr
verificar | v | 檢查
verificar | v | 發現 | que near=estudo,investigador,análise,inspecção,defeito,deficiência,irregularidade,anomalia
verificar | v | 核實 | obj=info+document near=identidade,autenticidade,veracidade
verificar | v | 確認 | que
verificar-se | v | 出現
verificar-se | v | 發現 | que
versar | v | 涉及 | state
versar | v | 涉及 P | prep=sobre state
verter | v | 倒
verter | v | 把 O 載入 P | prep=em obj=abstract+text
vestir | v | 穿
vestir-se | v | 穿衣服 | intr
vestir-se | v | 裝扮成 P | prep=como
vetar | v | 否決 | @politics
viabilizar | v | 促成
viajar | v | 旅行 | intr @travel
viajar | v | 前往 P | prep=para
viajar | v | 前往 P | prep=a
viajar | v | 乘 P 旅行 | prep=de pobj=vehicle
viajar | v | 遊歷 P | prep=por
viajar | v | 出行 | intr near=passageiro,restrição,evitar
viajar | v | 傳播 | intr near=luz,som,onda,vírus
viajar | v | 行駛 | intr near=sentido,velocidade,veículo,faixa
vibrar | v | 振動 | intr
vibrar | v | 為 P 歡呼 | prep=com subj=human
viciar | v | 使 O 上癮
viciar-se | v | 沉迷於 P | prep=em
vidrar | v | 給 O 上釉
vigiar | v | 監視
vigorar | v | 生效 | intr state @law
vincular | v | 約束 | state
vincular | v | 把 O 與 P 掛鈎 | prep=a
vincular-se | v | 受 P 約束 | prep=a state
vingar | v | 為 O 報仇
vingar | v | 成功 | intr
vingar-se | v | 報仇
vingar-se | v | 報復 P | prep=de
violar | v | 違反 | near=dever,obrigação,lei,norma,contrato
violar | v | 侵犯 | obj=right
violar | v | 強姦 | obj=human
violentar | v | 強暴
vir | v | 來 | intr
vir | v | 來自 P | prep=de state
vir | v | 後來 P | prep=a state
vir | v | 來 P | prep=a pobj=place
vir | v | 來到 P | prep=para pobj=place
vir | v | 到來 | intr subj=time+event
vir | v | 附帶 P | prep=com subj=concrete state
vir à tona | v | 浮出水面 | intr
viralizar | v | 爆紅 | intr
virar | v | 變成
virar | v | 轉彎 | intr
virar | v | 翻 | near=página,barco,folha
virar | v | 轉向 P | prep=para
virar | v | 轉向 P | prep=a near=esquerda,direita
virar | v | 翻側 | intr subj=vehicle
virar à direita | v | 向右轉 | intr
virar à esquerda | v | 向左轉 | intr
virar-se | v | 轉身 | intr
visar | v | 旨在 | inf state
visar | v | 針對 | obj=agent+place state
visar | v | 旨在 P | prep=a state
visitar | v | 參觀 | near=museu,exposição,igreja,templo,fábrica,escola,monumento
visitar | v | 探望 | obj=human
visitar | v | 訪問 | obj=country+city near=presidente,ministro,delegação,oficial
visitar | v | 遊覽 | @travel obj=city+nature+country near=férias,viagem,passeio
visitar | v | 瀏覽 | near=site,página,website,blog
visitar | v | 到訪 | obj=country+city
vislumbrar | v | 看到
vistoriar | v | 查驗
visualizar | v | 查看
vitimar | v | 使 O 喪生
vivenciar | v | 體驗
viver | v | 生活 | intr state
viver | v | 經歷 | obj=abstract+time
viver | v | 住在 P | prep=em pobj=place state
viver | v | 靠 P 生活 | prep=de state
viver | v | 與 P 一起生活 | prep=com state
viver | v | 生活在 P | prep=em pobj=state+time+nature state
viver | v | 過 | near=vida state
voar | v | 飛行 | intr
voar | v | 飛往 P | prep=para
voltar | v | 回來 | intr
voltar | v | 再次 P | prep=a
voltar | v | 回到 P | prep=a pobj=place+org+state+event+action
voltar | v | 回到 P | prep=para
voltar | v | 從 P 回來 | prep=de
voltar para casa | v | 回家 | intr
voltar-se | v | 轉向 P | prep=para
voltar-se | v | 轉而反對 P | prep=contra
volver | v | 轉向
vomitar | v | 嘔吐 | intr
vomitar | v | 吐出 | obj=concrete
votar | v | 投票 | intr @politics
votar | v | 表決 | obj=text+abstract
votar | v | 投票給 P | prep=em pobj=agent
votar | v | 投票反對 P | prep=contra
votar | v | 投票支持 P | prep=por
xingar | v | 辱罵
zangar | v | 惹惱
zangar-se | v | 生氣 | intr
zangar-se | v | 生 P 的氣 | prep=com
zarpar | v | 啟航 | intr
zelar | v | 維護
zelar | v | 確保 P | prep=por state
zerar | v | 把 O 清零
zinir | v | 嗡嗡作響 | intr
zoar | v | 取笑
zombar | v | 嘲笑
zombar | v | 嘲笑 P | prep=de
zumbir | v | 嗡嗡作響 | intr
