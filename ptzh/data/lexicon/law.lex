# Legal terms in the wording of Macau's codes. Model-written.
# Domains are given line by line: a meaning with `near=` and no domain needs one of its words.
a benefício de inventário | adv | 以限定方式 | @law
a contar da data de | prep | 自 P 之日起 | @law
a contar da data em que | conj | 自 S 之日起 | @law
a contar do momento em que | conj | 自 S 時起 | @law
à custa de | prep | 由 P 負擔費用 | @code
à data da morte | adv | 在死亡之日 | time @law
à data de | prep | 在 P 之日 | @law
à data em que | conj | 在 S 之日 | @law
a expensas de | prep | 由 P 承擔費用 | @law
a expensas suas | adv | 自費 | @law
a favor de | prep | 為 P 之利益 | @code
à margem de | prep | 在 P 的邊欄 | near=assento,registo,averbar
a não ser que outra coisa tenha sido estipulada | adv | 除另有訂定外 | sentence @law
a ocultas | adv | 以隱秘方式 | @law
a partir da data em que | conj | 自 S 之日起 | @law
a partir de | prep | 自 P 起 | @code
a qualquer título | adv | 以任何名義 | @law
a que este artigo se refere | adj | 本條所指 | @law
a que o artigo anterior se refere | adj | 上條所指 | @law
a que o número anterior se refere | adj | 上款所指 | @law
a requerimento de | prep | 應 P 的聲請 | @law
a retro | adj | 附買回條款 | @law
à revelia | adv | 在缺席情況下 | @law
a seu cargo | adj | 由其負責 | @law
à sua custa | adv | 自費 | @law
à taxa anual de | prep | 按 P 的年利率 | @law
à taxa legal | adv | 按法定利率 | @law
a termo certo | adj | 具確定期限 | rel @law
a termo incerto | adj | 具不確定期限 | rel @law
a título de dolo | adv | 故意 | @law
a título de negligência | adv | 因過失 | @law
a título exclusivo | adv | 以專屬方式 | @law
a título gratuito | adv | 無償 | @law
a título gratuito ou oneroso | adv | 無償或有償 | @law
a título não exclusivo | adv | 以非專屬方式 | @law
a título oneroso | adv | 有償 | @law
a título oneroso ou gratuito | adv | 有償或無償 | @law
a título subsidiário | adv | 補充 | @law
a todo tempo | adv | 隨時 | @law
abaixo assinado | adj | 下方簽署 | @law
abaixo indicada | adj | 下列 | rel @law
abaixo indicadas | adj | 下列 | rel @law
abaixo indicados | adj | 下列 | rel @law
abandonado | adj | 被拋棄 | @code
abandonar | v | 拋棄 | @code
abater | v | 從 P 中扣除 O | prep=em near=capital,dívida,preço,valor,excesso,juro,quantia
abater | v | 扣除 | @code
abdicação | n | 放棄 | f action vo @law
aberto | adj | 已開始 | near=sucessão,herança
abertura | n | 開啟 | f action vo near=testamento,cerrado,sobrescrito,invólucro,janela,porta,correspondência
abertura da herança | n | 繼承的開始 | f event @law
abertura da sucessão | n | 繼承開始 | f event @law
abertura de crédito | n | 信貸開立 | f action @law
abonar | v | 償還 | near=despesa,proprietário,usufrutuário
abranger | v | 包括 | state @code
abrir | v | 開鑿 | near=mina,poço,vala
abrir-se | v | 進行 | intr near=licitação,concurso
abrir-se | v | 開始 | intr near=sucessão,herança
absolvição | n | 判處無罪 | f action @law
absolvição do pedido | n | 駁回請求 | f action @law
abster-se | v | 不作出 P | prep=de @code
abuso de confiança | n | 信任之濫用 | m action @law
abuso de direito | n | 權利濫用 | m action @law
abuso de poder | n | 濫用職權 | m action @law
abuso do direito | n | 權利濫用 | m action @law
abuso sexual de crianças | n | 對兒童的性侵犯 | m action @law
acção ao portador | n | 無記名股票 | f money @law
acção cível | n | 民事訴訟 | f action 宗 @law
acção constitutiva | n | 形成之訴 | f action 宗 @law
acção de anulação | n | 撤銷之訴 | f action 宗 @law
acção de anulação fundada | n | 基於 P 的撤銷之訴 | f action prep=em @law
acção de condenação | n | 給付之訴 | f action 宗 @law
acção de despejo | n | 勒遷之訴 | f action 宗 @law
acção de divórcio | n | 離婚之訴 | f action 宗 @law
acção de impugnação | n | 爭議之訴 | f action 宗 @law
acção de indemnização | n | 損害賠償之訴 | f action 宗 @law
acção de interdição | n | 禁治產之訴 | f action 宗 @law
acção de investigação | n | 調查之訴 | f action 宗 @law
acção de manutenção | n | 維持占有之訴 | f action 宗 @law
acção de nulidade | n | 無效之訴 | f action 宗 @law
acção de nulidade | n | 宣告無效之訴 | f action 宗 @law
acção de reivindicação | n | 請求返還之訴 | f action 宗 @law
acção de resolução | n | 解除之訴 | f action 宗 @law
acção de restituição | n | 返還之訴 | f action 宗 @law
acção de separação | n | 分居之訴 | f action 宗 @law
acção de simples apreciação | n | 確認之訴 | f action 宗 @law
acção declarativa | n | 宣告之訴 | f action 宗 @law
acção directa | n | 自助行為 | f action @law
acção executiva | n | 執行之訴 | f action 宗 @law
acção judicial | n | 訴訟 | f action 宗 @law
acção nominativa | n | 記名股票 | f money @law
acção ordinária | n | 通常訴訟 | f action 宗 @law
acção penal | n | 刑事訴訟 | f action 宗 @law
acção popular | n | 民眾訴訟 | f action 宗 @law
acção possessória | n | 占有之訴 | f action 宗 @law
acção preferencial | n | 優先股 | f money @law
acções próprias | n | 自有股份 | f money plural @law
aceitação a benefício de inventário | n | 限定接受 | f action @law
aceitação da herança | n | 接受遺產 | f action @law
aceitante | n | 接受人 | mf human @code
aceite | n | 承兌 | m action near=letra,sacado,sacador @law
aceito | adj | 獲接受 | pred @law
acerca de | prep | 就 P | @code
acessão | n | 添附 | f action @law
acessão | n | 合併 | f action near=posse,antecessor,sucessor
acessão industrial | n | 人工添附 | f action @law
acessão natural | n | 自然添附 | f action @law
acessório | n | 從屬權利 | m right near=crédito,garantia
acessório | adj | 從屬 | rel @law
achar-se | v | 處於 P | prep=em state @law
achar-se | v | 處於 | state @code
achar-se estabelecida | v | 已確立 | intr state @law
acidental | adj | 偶然 | rel @code
acidentalmente | adv | 偶然 | @code
acima identificada | adj | 上述 | rel @law
acima identificado | adj | 上述 | rel @law
acima indicada | adj | 上述 | rel @law
acima indicadas | adj | 上述 | rel @law
acima indicados | adj | 上述 | rel @law
aclaração | n | 澄清 | f action @law
acordar | v | 協定 | que @law
acordar | v | 就 P 達成協議 | prep=sobre @law
acordo | n | 同意 | m action near=sem,obter,interessado,tutor,credor,expresso
acordo de confidencialidade | n | 保密協議 | m document 份 @law
acordo escrito | n | 書面協議 | m document 份 @law
acordo internacional | n | 國際協定 | m law 項 @law
acordo parassocial | n | 準公司協議 | m document 份 @law
acrescentar | v | 加上 | @code
acrescer | v | 另加 | @law
acrescer | v | 添附於 P | prep=a near=coisa,natureza,dono
acréscimo | n | 增加 | m action vo @code
activa ou passivamente | adv | 以需役或供役方式 | @law
actividade concorrente | n | 與 P 競爭的業務 | f action prep=com @law
actividade intelectual ou manual | n | 智力或勞力活動 | f action @law
actividade profissional | n | 職業活動 | f action @law
acto conservatório | n | 保全行為 | m action @law
acto constitutivo | n | 設立文件 | m document 份 @law
acto de administração | n | 管理行為 | m action @law
acto de comércio | n | 商行為 | m action @law
acto de constituição | n | 設立行為 | m action @law
acto de disposição | n | 處分行為 | m action @law
acto de execução | n | 實行行為 | m action @law
acto de instituição | n | 創立行為 | m action @law
acto de registo | n | 登記行為 | m action @law
acto entre vivos | n | 生前行為 | m action @law
acto equiparado | n | 等同行為 | m action @law
acto ilícito | n | 不法行為 | m action @law
acto jurídico | n | 法律上的行為 | m action @law
acto legislativo | n | 立法行為 | m law @law
acto lícito | n | 合法行為 | m action @law
acto normativo | n | 規範性文件 | m law @law
acto notarial | n | 公證行為 | m action @law
acto preparatório | n | 預備行為 | m action @law
acto processual | n | 訴訟行為 | m action @law
acto sexual de relevo | n | 重要性慾行為 | m action @law
actuação | n | 行為 | f action @law
actualização da renda | n | 調整租金 | f action @law
actuar | v | 行事 | intr @code
acusação particular | n | 自訴 | f action @law
adenda | n | 附錄 | f document 份 @law
adesão | n | 贊同 | f action near=promitente,promissário,promessa
adiamento | n | 延遲 | m action vo @code
adiante designado | adj | 以下簡稱 P | prep=por @law
aditar | v | 增加 | @law
aditar | v | 在 P 中增加 O | prep=a @law
adjunto | adj | 附合 | near=coisa,confusão,união
administração | n | 行政管理機關 | f org near=fundação,estatutos,sócio
administração da justiça | n | 司法 | f action @law
administração de bens | n | 財產管理 | f action @law
administração do condomínio | n | 分層建築物的管理 | f action @law
administração ordinária | n | 一般管理 | f action @law
administrador | n | 行政管理機關成員 | m human near=sociedade,sócio,social,colectivo,accionista
administrador da falência | n | 破產管理人 | m human @law
administrador de bens | n | 財產管理人 | m human @law
administrador legal | n | 法定管理人 | m human @law
administrador-delegado | n | 常務董事 | m human @law
admissível | adj | 獲容許 | @code
admitir | v | 容許 | state @law
admitir | v | 認為 | que near=razão
adopção plena | n | 完全收養 | f action @law
adopção restrita | n | 不完全收養 | f action @law
adoptado | n | 被收養人 | m human @law
adoptando | n | 待被收養人 | m human @law
adoptar | v | 收養子女 | intr near=adoptante,adoptando,adopção,adoptado
adquirente | adj | 取得 | rel @law
adquirente a título gratuito | n | 無償取得人 | m human @law
adquirente a título oneroso | n | 有償取得人 | m human @law
adstrito | adj | 須履行 P | prep=a near=obrigação,prestação
advir | v | 由 P 產生 | prep=de @code
advogado constituído | n | 委託律師 | m human @law
advogado estagiário | n | 實習律師 | m human @law
afastamento | n | 排除 | m action vo @code
afastar | v | 排除適用 | near=norma,regra,regime,disposição
afectação | n | 撥用 | f action vo @code
afiançar | v | 為 O 提供保證 | @law
afim | n | 姻親 | m human near=parente,linha,grau @law
agente | n | 代辦商 | m human near=agência,comissão,principal
agente consular | n | 領事人員 | m human @law
agente da propriedade industrial | n | 工業產權代理人 | mf human @law
agente diplomático | n | 外交人員 | m human @law
agente diplomático ou consular | n | 外交或領事人員 | m human @law
agente do Ministério Público | n | 檢察院人員 | m human @law
agente infiltrado | n | 臥底人員 | mf human @law
agir | v | 行事 | intr @code
agir de boa fé | v | 善意行事 | intr @law
agir em juízo | v | 進行訴訟 | intr @law
agravação | n | 加重 | f action @law
agravar | v | 加重 | near=pena,crime,limite,multa,sanção @law
agrupamento de interesse económico | n | 經濟利益集團 | m org @law
águas | n | 水 | f nature plural @code
águas particulares | n | 私有水源 | f nature plural @law
águas públicas | n | 公共水源 | f nature plural @law
aí | adv | 其中 | place @code
ajustado | adj | 符合 P | prep=com @law
ajustado | adj | 約定 | @code
ajustar | v | 約定 | @code
ajustar-se | v | 與 P 相容 | prep=a state @code
alçada | n | 法定上訴利益限額 | f right near=tribunal,valor,causa,recurso @law
alçada da relação | n | 中級法院法定上訴利益限額 | f amount @law
alçamento | n | 加高 | m action vo @law
aleatório | adj | 射幸 | rel @code
alegações | n | 陳述 | f document 份 plural near=recurso,recorrente,tribunal,conclusão @law
alegações orais | n | 口頭陳述 | f document 份 plural @law
alegado | adj | 所陳述 | @code
alegar | v | 主張 | near=prescrição,caducidade,nulidade,direito
alegar | v | 陳述 | que @code
alheador | n | 轉讓人 | m human @law
alhear | v | 轉讓 | @law
alienação fiduciária em garantia | n | 信託讓與擔保 | f action @law
alienante | n | 轉讓人 | mf human @law
alienante por título gratuito | n | 無償轉讓人 | m human @law
alienante por título oneroso | n | 有償轉讓人 | m human @law
alimentação | n | 飼養 | f action near=animal,gado
alimentando | n | 受扶養人 | m human @law
alimentar | v | 扶養 | @code
alimento | n | 扶養費 | m money near=cônjuge,menor,prestar,obrigação,divórcio @law
alimentos | n | 扶養 | m money plural near=fixar,tribunal,prestar,obrigação
alimentos provisórios | n | 臨時扶養費 | m money plural @law
alínea anterior | n | 上項 | f law bare @law
alínea seguinte | n | 下項 | f law bare @law
alíneas anteriores | n | 以上各項 | f law bare plural @law
alteração | n | 變更 | f action vo @law
alteração das circunstâncias | n | 情事變更 | f action @law
alteração dos estatutos | n | 修改章程 | f action @law
alterar | v | 更改 | @law
alternadamente | adv | 交替 | @code
alternativo | adj | 選擇 | rel near=legado,obrigação,prestação,pedido
ambas as partes | n | 雙方 | f human plural bare @law
âmbito de aplicação | n | 適用範圍 | m state @law
ambos os cônjuges | n | 夫妻雙方 | m human plural bare @law
ambos os pais | n | 父母雙方 | m human plural bare @law
ameaçar | v | 恐嚇 | near=crime,pena,prisão
amigavelmente | adv | 以友好方式 | @law
amortização de quotas | n | 股的銷除 | f action @law
analogia | n | 類推 | f action near=lei,norma,lacuna,aplicar @law
analógico | adj | 類推 | rel near=aplicação,interpretação,norma,integração
andamento ordinário | n | 正常進度 | m state @law
ano social | n | 營業年度 | m period @law
anomalia psíquica | n | 精神失常 | f state @law
antecedentes criminais | n | 犯罪前科 | m state plural @law
antecessor | n | 前手 | m human near=posse,possuidor,direito @code
antecessor | n | 前占有人 | m human near=posse
antecipar | v | 預付 | near=renda,despesa,pagamento,juro,aluguer
anterior | adj | 先前 | @code
anterior | adj | 在先 | pred @code
anterior | adj | 先於 P | prep=a @code
anteriormente | adv | 先前 | @code
anteriormente a | prep | 在 P 之前 | @law
antigo | adj | 原 | rel pre @code
antigo devedor | n | 原債務人 | m human @law
anulação do casamento | n | 撤銷婚姻 | f action @law
anulação fundada | n | 基於 P 的撤銷 | f action prep=em @law
anulável | adj | 可因 P 而撤銷 | prep=por @law
anunciar | v | 公告 | @code
ao abrigo do disposto em | prep | 根據 P 的規定 | @law
ao tempo de | prep | 在 P 時 | @law
ao tempo em que | conj | 在 S 時 | @law
apanágio | n | 受扶養權 | m right @code
aparente | adj | 表見 | rel @code
aparentemente | adv | 表面上 | @law
apelido de origem | n | 原姓氏 | m text @law
apensação | n | 合併 | f action @law
apensar | v | 併附 | @law
apenso | n | 附卷 | m document 份 @law
aplicação | n | 運用 | f action vo near=dinheiro,capital,fundo
aplicação analógica | n | 類推適用 | f action @law
aplicação da lei | n | 法律的適用 | f action @law
aplicação de resultados | n | 盈餘的運用 | f action @law
aplicação no tempo | n | 在時間上的適用 | f action @law
aplicação subsidiária | n | 補充適用 | f action @law
aplicação uniforme | n | 統一適用 | f action @law
aplicar | v | 把 O 用於 P | prep=a near=reparação,fim,pagamento,uso,despesa
apoderar-se | v | 取回 P | prep=de near=coisa,prédio
apoio | n | 支撐 | m state near=prédio,desmoronamento,parede,muro
apoio judiciário | n | 司法援助 | m system @law
apor | v | 把 O 附加於 P | prep=a @law
apostila | n | 加註證明 | f document 份 @law
apreciação | n | 判斷 | f action vo @code
apreciação da prova | n | 證據審查 | f action @law
apreciação na especialidade | n | 細則性審議 | f action @law
apreciar | v | 判斷 | @code
apreciar | v | 審查 | @law
apreciar livremente | v | 自由判斷 | @law
apreciável | adj | 相當 | @code
apreensão material | n | 實際管領 | f action vo @law
apresentação periódica | n | 定期報到 | f action @law
apresentar queixa | v | 提出告訴 | intr near=crime,ofendido,procedimento @law
apropriação | n | 據為己有 | f action @code
apropriação ilegítima | n | 不正當據為己有 | f action @law
aprovação | n | 核准 | f action vo near=notário,testamento,conta
aprovar na especialidade | v | 細則性通過 | @law
aprovar na generalidade | v | 一般性通過 | @law
aproveitar | v | 惠及 P | prep=a state pobj=agent near=terceiro,demais,credor,devedor,fiador,compossuidor,interessado,parte,herdeiro,outro @law
arbitragem institucionalizada | n | 機構仲裁 | f system @law
arbitragem necessária | n | 必要仲裁 | f system @law
arbitragem voluntária | n | 自願仲裁 | f system @law
arbitral | adj | 仲裁 | rel @law
arbítrio | n | 意願 | m abstract @law
árbitro | n | 仲裁員 | m human near=arbitragem,arbitral,litígio @law
arguição | n | 提出爭辯 | f action @law
arguido | n | 嫌犯 | m human @law
arguir | v | 提出爭辯 | near=nulidade,vício,falsidade @law
arguir | v | 主張 | near=nulidade,vício,falsidade,anulabilidade,simulação,incompetência @law @code
arma proibida | n | 禁用武器 | f concrete @law
arrancar | v | 拔除 | @code
arranjo estético | n | 外觀 | m quality @law
arrastar | v | 沖帶 | near=água,corrente
arrecadação | n | 儲物室 | f room near=garagem,fracção
arrematante | n | 競得人 | mf human @law
arrendamento | n | 不動產租賃 | m action near=locação,aluguer,locador @law
arrendamento comercial | n | 商業租賃 | m action @law
arrendamento para habitação | n | 居住用途租賃 | m action @law
arrendamento urbano | n | 都市不動產租賃 | m action @law
arrestado | n | 被假扣押人 | m human @law
arrestar | v | 假扣押 | @law
arresto | n | 假扣押 | m action @law
arrolamento | n | 製作清單 | m action @law
arrolar | v | 列出 | @law
artigo | n | 貨品 | m concrete near=danificado,defeituoso,encomenda,loja,stock,comprar,fornecimento,cotação,encomendar,esgotado,esgotar,preço,proposta,concorrente,unitário
artigo antecedente | n | 上條 | m law bare @law
artigo anterior | n | 上條 | m law bare @law
artigo precedente | n | 上條 | m law bare @law
artigo seguinte | n | 下條 | m law bare @law
artigos antecedentes | n | 以上各條 | m law bare plural @law
artigos anteriores | n | 以上各條 | m law bare plural @law
artigos precedentes | n | 以上各條 | m law bare plural @law
artigos seguintes | n | 以下數條 | m law plural bare @law
artigos subsequentes | n | 以下數條 | m law bare plural @law
árvore | n | 樹木 | f plant @code
árvore de corte | n | 供砍伐的樹木 | f plant @law
assegurar | v | 擔保 | near=hipoteca,penhor,fiança,dívida
assembleia de credores | n | 債權人大會 | f event @law
assembleia geral de condóminos | n | 分層建築物所有人大會 | f event @law
assembleia geral extraordinária | n | 特別大會 | f event @law
assembleia geral ordinária | n | 平常大會 | f event @law
assento de casamento | n | 結婚紀錄 | m document 份 @law
assento de nascimento | n | 出生紀錄 | m document 份 @law
assento de óbito | n | 死亡紀錄 | m document 份 @law
assinar | v | 給予 | near=retribuição,testador
assinatura autógrafa | n | 親筆簽名 | f info @law
assinatura electrónica | n | 電子簽名 | f info @law
assinatura electrónica qualificada | n | 合格電子簽名 | f info @law
assistência | n | 扶持 | f action near=cônjuge,dever,filho,pais,cooperação,fidelidade
assistência | n | 輔助 | f action near=inabilitado,curador,representação
assistência judiciária | n | 司法協助 | f action @law
assistir | v | 輔助 | @code
assistir | v | 列席 P | prep=a near=reunião,sessão,assembleia
assistir | v | 屬於 P | prep=a near=direito,faculdade
associação criminosa | n | 犯罪集團 | f org @law
associação em participação | n | 隱名合夥 | f action @law
associação sem fins lucrativos | n | 非牟利社團 | f org @law
associação sem personalidade jurídica | n | 無法律人格的社團 | f org @law
assumir | v | 承受 | near=risco
assunção de dívida | n | 債務承擔 | f action @law
até a | prep | 在 P 前 | pobj=action+event time @code
até à entrada em vigor de | prep | 在 P 生效前 | @law
até ao dobro de | prep | 以 P 的兩倍為限 | @law
até ao máximo de | prep | 以 P 為限 | @law
até ao momento de | prep | 在 P 之前 | @law
até ao momento em que | conj | 直至 S 時 | @law
até ao montante de | prep | 以 P 的金額為限 | @law
até ao valor de | prep | 以 P 的價值為限 | @law
até prova em contrário | adv | 在有相反證據前 | sentence @law
atender | v | 考慮 | @code
atender | v | 顧及 | @law
atenta a finalidade de | prep | 考慮到 P 的目的 | @law
atenuação especial | n | 特別減輕 | f action @law
atenuar | v | 減輕 | near=pena @law
atingir | v | 涉及 | near=erro
atingir a maioridade | v | 成年 | intr @law
atrasado | adj | 過期未付 | near=prestação,foro,renda,juro
através de | prep | 透過 P | @code
atribuição | n | 賦予 | f action vo @code
atribuir | v | 賦予 | @law
atribuir | v | 賦予 P O | prep=a @law
audiência de discussão e julgamento | n | 辯論及審判的聽證 | f event @law
audiência de julgamento | n | 審判聽證 | f event @law
auferir | v | 獲得 | @code
aumento de capital | n | 增資 | m action @law
aumento de preço | n | 加價 | m action @law
ausência | n | 失蹤 | f state near=curador,curadoria,ausente @law
autarquia | n | 地方自治團體 | f org @code
autarquia local | n | 地方自治團體 | f org @law
autenticar | v | 認證 | @law
auto de apreensão | n | 扣押筆錄 | m document 份 @law
auto de notícia | n | 實況筆錄 | m document 份 @law
auto de ocorrência | n | 實況筆錄 | m document 份 @law
autodeterminação sexual | n | 性自決 | f state @law
autonomia privada | n | 私法自治 | f right @law
autor | n | 被繼承人 | m human near=herança,sucessão,herdeiro,funeral
autor | n | 行為人 | m human near=facto,acto,obra,lesão,dano @code
autor | n | 正犯 | m human near=cúmplice,cumplicidade,instigador
autor da declaração | n | 表意人 | m human @law
autor da garantia | n | 提供擔保的人 | m human @law
autor da herança | n | 被繼承人 | m human @law
autor da hipoteca | n | 抵押人 | m human @law
autor da incorporação | n | 作出結合的人 | m human @law
autor da lesão | n | 侵害人 | m human @law
autor da liberalidade | n | 作出慷慨行為的人 | m human @law
autor da liberalidade | n | 作出慷慨行為之人 | m human @code
autor da promessa | n | 許諾人 | m human @law
autor da proposta | n | 要約人 | m human @law
autor da sucessão | n | 被繼承人 | m human @law
autor de doação | n | 贈與人 | m human @law
autor do cumprimento | n | 履行人 | m human @law
autor do dano | n | 加害人 | m human @law
autor do documento | n | 文件作成人 | m human @law
autor do penhor | n | 出質人 | m human @law
autor do testamento | n | 遺囑人 | m human @law
autor material | n | 直接正犯 | m human @law
autor moral | n | 間接正犯 | m human @law
autoria | n | 作成人身份 | f state near=documento,letra,assinatura,reconhecer
autoridade | n | 權力 | f right near=força,próprio
autoridade de polícia criminal | n | 刑事警察當局 | f org @law
autoridade e direcção | n | 權威及領導 | f right @law
autoridade judiciária | n | 司法當局 | f org @law
autoridade ou oficial público | n | 當局或公務人員 | f human @law
autoridade pública | n | 公共當局 | f org @law
autorização judicial | n | 法院許可 | f action @law
autorizar | v | 許可 | @law
autuação | n | 編製卷宗 | f action @law
autuar | v | 編製卷宗 | near=processo,requerimento @law
auxiliar | n | 輔助人 | mf human @code
auxílio | n | 幫助 | m action @code
auxílio à imigração ilegal | n | 協助非法入境 | m action @law
avaliação | n | 估價 | f action vo @code
avaliável em dinheiro | adj | 可用金錢衡量 | @law
avalista | n | 保證人 | mf human @law
avalizar | v | 為 O 作保證 | @law
averiguação oficiosa | n | 依職權調查 | f action @law
averiguar | v | 查明 | @code
aviso de recepção | n | 收件回執 | m document 份 @law
aviso postal | n | 郵寄通知書 | m document @law
aviso prévio | n | 預先通知 | m action @law
avulsão | n | 沖離 | f event @code
base do negócio | n | 法律行為基礎 | f abstract @law
base instrutória | n | 調查基礎內容 | f document 份 @law
beira do telhado | n | 屋簷 | f building @law
bem jurídico | n | 法益 | m right @law
beneficiar | v | 使 O 受益 | @code
benefício | n | 利益 | m abstract 項 @law
benefício da divisão | n | 分割利益 | m right @law
benefício da excussão | n | 檢索抗辯權 | m right @law
benefício da repartição | n | 分擔利益 | m right @law
benefício do prazo | n | 期限利益 | m right @law
benfeitoria necessária | n | 必要改善 | f concrete @law
benfeitoria útil | n | 有益改善 | f concrete @law
benfeitoria voluptuária | n | 奢侈改善 | f concrete @law
benfeitorias necessárias e úteis | n | 必要及有益改善 | f action plural @law
benfeitorias úteis e voluptuárias | n | 有益及奢侈改善 | f action plural @law
bens alheios | n | 他人財產 | m money plural @law
bens comuns | n | 共同財產 | m money plural @law
bens da herança | n | 遺產中的財產 | m money plural @law
bens deixados | n | 遺留財產 | m money plural @law
bens doados | n | 贈與財產 | m money plural @law
bens futuros | n | 將來的財產 | m money plural @law
bens penhorados | n | 被查封的財產 | m money plural @law
bens próprios | n | 個人財產 | m money plural @law
boa fé | n | 善意 | f state @law
boa-fé | n | 善意 | f state @law
bom nome | n | 名聲 | m quality @law
bom pai de família | n | 善良家父 | m human @law
bons costumes | n | 善良風俗 | m state plural @law
branqueamento de capitais | n | 清洗黑錢 | m action @law
burla informática | n | 電腦詐騙 | f action @law
burla qualificada | n | 加重詐騙 | f action @law
busca | n | 搜索 | f action near=apreensão,revista,mandado,domicílio @law
busca | n | 查屋紙 | f document 份 near=predial,conservatória
busca domiciliária | n | 住所搜索 | f action @law
cabeça | n | 牲畜 | f animal near=rebanho,animal,gado,cria
cabeça de casal | n | 待分割財產管理人 | mf human @law
cabeça-de-casal | n | 待分割財產管理人 | mf human @law
caber | v | 適用 | intr state @code
caber | v | 歸 P 所有 | prep=a state near=quota,quinhão,parte,herança,bens,metade,fruto
caber | v | 由 P 負責 | prep=a state near=administração,ónus,escolha,prova,fiscalização,decisão,guarda
caber | v | 屬於 P | prep=em state @code
caber | v | 屬於 P | prep=a state @code
caber reclamação | v | 可提出聲明異議 | intr state @law
caber recurso | v | 可提起上訴 | intr state @law
caber recurso | v | 對 P 可提起上訴 | prep=de state @law
caber recurso | v | 可向 P 提起上訴 | prep=para state @law
caber recurso contencioso | v | 可提起司法上訴 | intr state @law
caber recurso hierárquico | v | 可提起訴願 | intr state @law
caber recurso hierárquico necessário | v | 可提起必要訴願 | intr state @law
cada parte | n | 每一部分 | f abstract bare @law
cada parte | n | 各方 | f human bare near=contrato,acordo,despesa,suportar,designar,declarar,representante,exemplar,árbitro @law
cada um dos cônjuges | n | 夫妻各方 | m human bare @law
cada uma das partes | n | 各方 | f human bare @law
cada uma das partes | n | 各方當事人 | f human bare @law
cair em mora | v | 陷於遲延 | intr @law
calúnia | n | 詆毀 | f action @law
cancelamento | n | 刪劃 | m action vo near=testamento,obliteração
cancelamento do registo | n | 註銷登記 | m action @law
canónico | adj | 教會法 | rel @law
capacidade | n | 繼承能力 | f right near=indigno,indignidade,sucessório
capacidade de entender e querer | n | 理解力及意欲能力 | f quality @law
capacidade de exercício | n | 行為能力 | f state @law
capacidade de exercício de direitos | n | 行為能力 | f right @law
capacidade judiciária | n | 訴訟能力 | f state @law
capacidade jurídica | n | 權利能力 | f state @law
capacidade matrimonial | n | 結婚能力 | f state @law
capacidade sucessória | n | 繼承能力 | f state @law
capaz | adj | 有行為能力 | @code
capitais levantados | n | 已提取的資金 | m money plural @law
capital | n | 本金 | m money near=juro,mútuo,dívida,amortização @code
capital | n | 保額 | m money near=seguro,apólice
capital | n | 資金 | m money @law
capital investido | n | 所投資的資本 | m money @law
capítulo anterior | n | 上一章 | m text @law
capítulo precedente | n | 上一章 | m text @law
capítulo seguinte | n | 下一章 | m text @law
captação | n | 汲取 | f action vo near=água
carácter formal | n | 要式性 | m quality @law
carecer | v | 欠缺 P | prep=de state near=forma,legitimidade,capacidade,poder,meio
carecer | v | 須 P | prep=de pobj=clause state @law
carecer | v | 不具 P | prep=de near=capacidade,legitimidade,eficácia,valor,poder,personalidade state
carecer de qualquer efeito | v | 不產生任何效力 | intr state @law
carta missiva | n | 書信 | f document 封 @law
carta precatória | n | 囑託書 | f document 份 @law
carta rogatória | n | 請求書 | f document 份 @law
carta-missiva | n | 書信 | f document 封 @law
cartório notarial | n | 公證署 | m org @law
casa de morada da família | n | 家庭居所 | f building @law
casa paterna | n | 父母的住所 | f building @law
casamento católico | n | 天主教婚姻 | m action @law
casamento civil | n | 民事婚姻 | m action @law
casamento juridicamente inexistente | n | 法律上不成立的婚姻 | m event @law
casamento putativo | n | 誤想婚姻 | m action @law
casamento rato e não consumado | n | 既成而未遂的婚姻 | m event @law
casamento urgente | n | 緊急結婚 | m event @law
caso | n | 情形 | m state 種 loc=下 @law
caso de força maior | n | 不可抗力的情況 | m state @law
caso fortuito | n | 偶然事件 | m state @law
caso julgado | n | 已確定的裁判 | m state @law
casualmente | adv | 因意外 | @code
caução | n | 擔保 | f money near=prestar,tribunal,idóneo @law
caução económica | n | 經濟擔保 | f money @law
caucionar | v | 為 O 提供擔保 | @law
causa | n | 事由 | f abstract near=justificativo,extinção,exclusão,suspensão,dissolução,caducidade,nulidade
causa de exclusão da ilicitude | n | 阻卻不法性的事由 | f state @law
causa de justificação | n | 阻卻違法事由 | f state @law
causa de pedir | n | 訴因 | f state @law
causa legítima de preferência | n | 優先受償的正當原因 | f abstract @law
cautela | n | 保障措施 | f action @code
cautelar | adj | 保全 | rel @law
cedente | n | 讓與人 | mf human @law
ceder | v | 讓與 | near=crédito,direito,posição,quota @law
celebração | n | 締結 | f action vo near=casamento,matrimónio
celebração do casamento | n | 締結婚姻 | f action @law
celebrar | v | 締結 | near=casamento,matrimónio @code
celebrar o casamento | v | 締結婚姻 | intr @law
centro de arbitragem | n | 仲裁中心 | m org @law
cerrado | adj | 密封 | rel @code
certa e determinada | adj | 特定 | @law
certas e determinadas | adj | 特定 | @law
certeza | n | 確定性 | f state @code
certeza jurídica | n | 法律確定性 | f state @law
certidão | n | 證明 | f document 份 @law
certidão comprovativa | n | 證明書 | f document 份 @law
certidão de casamento | n | 結婚證明 | f document 份 @law
certidão de dívida | n | 債務證明 | f document 份 @law
certidão de nascimento | n | 出生證明 | f document 份 @law
certidão de óbito | n | 死亡證明 | f document 份 @law
certidão de registo comercial | n | 商業登記證明 | f document 份 @law
certidão de registo predial | n | 物業登記證明 | f document 份 @law
certidão de teor | n | 內容證明 | f document 份 @law
certificado da capacidade matrimonial | n | 結婚能力證明書 | m document 份 @law
certificado de admissibilidade de firma | n | 商業名稱可予登記證明 | m document 份 @law
certificado de registo criminal | n | 刑事紀錄證明書 | m document 份 @law
certo | adj | 特定 | rel before @law
certo e determinado | adj | 特定 | @law
certos e determinados | adj | 特定 | @law
cessação da relação de trabalho | n | 終止勞動關係 | f action @law
cessação da vigência | n | 終止生效 | f action @law
cessação do contrato | n | 終止合同 | f action @law
cessão da posição contratual | n | 合同地位的讓與 | f action @law
cessão de bens aos credores | n | 向債權人交管財產 | f action @law
cessão de créditos | n | 債權讓與 | f action @law
cessão de quotas | n | 股的移轉 | f action @law
cessão financeira | n | 保理 | f action @law
cessionário | n | 受讓人 | m human @law
chamado à herança | adj | 被賦權繼承 | @law
chamado à sucessão | adj | 被賦權繼承 | @law
chamamento | n | 賦權 | m action @code
chamar | v | 賦權 O 參與 P | prep=a near=herança,sucessão,sucessível,herdeiro,substituição,cônjuge
chamar | v | 召喚 O 參加 P | prep=a near=demanda,processo,juízo
chamar | v | 賦權 O 繼承 | @code
chamar à demanda | v | 召喚 O 應訴 | @law
chegar | v | 足以 P | prep=para state @code
chegar ao conhecimento | v | 為 P 所知悉 | prep=de @law
chegar ao poder | v | 到達 P | prep=de @law
cheque sem provisão | n | 空頭支票 | m document 份 @law
cientificamente comprovado | adj | 經科學證實 | @law
cindir | v | 分割 | @code
circunstância | n | 情節 | f state near=atenuante,agravante
circunstância agravante | n | 加重情節 | f state @law
circunstância atenuante | n | 減輕情節 | f state @law
circunstâncias de cada caso | n | 每一具體情況 | f state plural @law
circunstâncias do caso | n | 具體情況 | f state plural @law
cisão | n | 分立 | f action @law
citação | n | 傳喚 | f action near=réu,tribunal,contestar,executado,edital,prazo @law
citação edital | n | 公示傳喚 | f action @law
citação pessoal | n | 向本人傳喚 | f action @law
cível | adj | 民事 | rel @law
civilmente | adv | 在民事上 | @law
claramente | adv | 清楚 | @code
classe | n | 順序 | f abstract near=sucessível,herdeiro,sucessão,preferir
classe de sucessíveis | n | 繼承順序 | f abstract @law
cláusula a retro | n | 買回條款 | f law @law
cláusula abusiva | n | 不公平條款 | f law @law
cláusula acessória | n | 附加條款 | f law @law
cláusula compromissória | n | 仲裁條款 | f law @law
cláusula contratual | n | 合同條款 | f law @law
cláusula contratual geral | n | 合同一般條款 | f law @law
cláusula de confidencialidade | n | 保密條款 | f law @law
cláusula de não concorrência | n | 不競業條款 | f law @law
cláusula de reciprocidade | n | 互惠條款 | f law @law
cláusula fideicomissária | n | 信託替換條款 | f law @law
cláusula modal | n | 負擔條款 | f law @law
cláusula penal | n | 違約金條款 | f law @law
cláusula resolutiva | n | 解除條款 | f law @law
co-arguido | n | 共同嫌犯 | m human @law
co-autor | n | 共同正犯 | m human near=crime,arguido,cúmplice @law
co-herdeiro | n | 共同繼承人 | m human @law
coacção | n | 脅迫 | f action @law
coacção física | n | 人身脅迫 | f action @law
coacção moral | n | 精神脅迫 | f action @law
coacção sexual | n | 性脅迫 | f action @law
cobertura | n | 保障 | f right near=seguro,prémio,apólice,risco,sinistro
cobrança coerciva | n | 強制徵收 | f action @law
cobrar recibo | v | 索取 P 的收據 | prep=de @law
cobrir | v | 抵償 | near=prejuízo,dívida,despesa,dano,crédito,valor
coercivamente | adv | 強制 | @law
coisa acessória | n | 從物 | f concrete @law
coisa adjunta | n | 附合物 | f concrete @law
coisa alheia | n | 他人之物 | f concrete @law
coisa comum | n | 共有物 | f concrete @law
coisa consumível | n | 消費物 | f concrete @law
coisa corpórea | n | 有體物 | f concrete @law
coisa defeituosa | n | 瑕疵物 | f concrete @law
coisa depositada | n | 寄託物 | f concrete @law
coisa determinada | n | 特定物 | f concrete @law
coisa devida | n | 應給付之物 | f concrete @law
coisa diversa | n | 不同內容 | f abstract bare @law
coisa diversa | n | 他物 | f concrete @code
coisa doada | n | 贈與物 | f concrete @law
coisa em trânsito | n | 運送中之物 | f concrete @law
coisa empenhada | n | 質物 | f concrete @law
coisa emprestada | n | 借用物 | f concrete @law
coisa especificada | n | 加工物 | f concrete @law
coisa fungível | n | 可代替物 | f concrete @law
coisa futura | n | 將來物 | f concrete @law
coisa genérica | n | 種類物 | f concrete @law
coisa hipotecada | n | 抵押物 | f concrete @law
coisa imóvel | n | 不動產 | f concrete @law
coisa indeterminada | n | 不特定物 | f concrete @law
coisa indivisível | n | 不可分物 | f concrete @law
coisa legada | n | 遺贈物 | f concrete @law
coisa locada | n | 租賃物 | f concrete @law
coisa móvel | n | 動產 | f concrete @law
coisa móvel ou imóvel | n | 動產或不動產 | f concrete @law
coisa principal | n | 主物 | f concrete @law
coisa usufruída | n | 用益物 | f concrete @law
coisa vendida | n | 出賣物 | f concrete @law
coisas imóveis | n | 不動產 | f concrete plural @law
coisas móveis | n | 動產 | f concrete plural @law
colação | n | 歸扣 | f action @law
colateral | adj | 旁系 | rel @law
colateral | n | 旁系血親 | mf human @law
colher | v | 收取 | @code
colisão | n | 衝突 | f event near=direito
colisão de direitos | n | 權利衝突 | f state @law
colocação | n | 就業安置 | f action near=descendente
com a antecedência mínima de | prep | 至少提前 P | @law
com a antecipação mínima de | prep | 至少提前 P | @law
com a redacção dada por | prep | 經 P 修改 | @law
com as adaptações necessárias | adv | 經作出必要配合後 | @law
com as alterações introduzidas por | prep | 經 P 修改 | @law
com as devidas adaptações | adv | 經作出適當配合後 | @law
com as necessárias correcções | adv | 經作出必要修正後 | @law
com autorização de | prep | 經 P 許可 | @law
com carácter de permanência | adv | 永久地 | @law
com consentimento de | prep | 經 P 同意 | @law
com dispensa de | prep | 在免除 P 的情況下 | @law
com dolo | adv | 故意 | @law
com dolo ou mera culpa | adv | 因故意或過失 | @law
com efeitos imediatos | adv | 即時 | @law
com força de lei | adj | 具法律效力 | @law
com fundamento em | prep | 以 P 為依據 | @law
com justa causa | adv | 以合理理由 | @law
com o consentimento de | prep | 經 P 同意 | @law
com o fundamento de que | conj | 理由是 S | @law
com observância de | prep | 在遵守 P 的情況下 | @law
com preferência a | prep | 優先於 P | @law
com relação a | prep | 對 P | @code
com ressalva de | prep | 除 P 外 | @law
com ressalva de | prep | 但 P 除外 | @code
com uma antecedência mínima de | prep | 至少提前 P | @law
com uma antecipação mínima de | prep | 至少提前 P | @law
com zelo e diligência | adv | 盡心勤謹地 | @law
começar a contar-se | v | 開始計算 | intr @law
começar a contar-se | v | 自 P 起開始計算 | prep=desde @law
começar a correr | v | 開始計算 | intr @law
comércio jurídico | n | 法律交易 | m action @law
cometer | v | 把 O 交託予 P | prep=a @code
cominar | v | 規定 | near=pena,sanção @law
comissão | n | 委託事務 | f action near=comitente,comissário,encarregar
comissário | n | 受託人 | m human near=comitente,dano,responder @law
como tal | adv | 以此名義 | @code
comodante | n | 貸與人 | mf human @law
comodatário | n | 借用人 | m human @law
comparecer em juízo | v | 到庭 | intr @law
comparência | n | 到場 | f action @law
comparticipação | n | 共同犯罪 | f action near=crime,agente,autor,cúmplice @law
compatível | adj | 相容 | @code
compensar | v | 抵銷 | @code
compensar | v | 就 P 補償 O | prep=de @code
competência exclusiva | n | 專屬管轄權 | f right @law
competência territorial | n | 地域管轄權 | f right @law
competente | adj | 具管轄權 | near=tribunal,juízo,foro,juiz @law
competente | adj | 有權限 | near=entidade,autoridade,órgão,serviço,funcionário,repartição,conservatória,notário
competente | adj | 具準據效力 | near=nacionalidade,ordenamento
competir | v | 屬 P 的權限 | prep=a state near=direito,faculdade,poder
competir | v | 屬 P 所有 | prep=a state near=escolha,direito,sub-rogado
competir | v | 由 P 負責 | prep=a state @law
competir | v | 有權限 | intr state @code
comportar | v | 容許 | state @code
composse | n | 共同占有 | f right @law
compossuidor | n | 共同占有人 | m human @code
compra | n | 買受 | f action vo @code
comprador | n | 買受人 | m human @code
comprar | v | 買受 | @code
compreender | v | 包含 | state @law
compreendido | adj | 包括在 P 內 | prep=em @law
comprometer | v | 危及 | @law
compromisso arbitral | n | 仲裁協定 | m document 份 @law
comum | adj | 共有 | rel near=prédio,muro,parede,comproprietário,cônjuge,meação
comum acordo | n | 共同協議 | m action @law
comunhão de adquiridos | n | 取得共同財產制 | f system @law
comunhão de mesa e habitação | n | 同膳同宿 | f state @law
comunhão geral de bens | n | 一般共同財產制 | f system @law
comunicar | v | 通知 | @law @admin
comutar | v | 轉換 | near=encargo
conceder provimento | v | 裁定 P 勝訴 | prep=a @law
conceder provimento | v | 裁定勝訴 | intr @law
concentrar-se | v | 特定化 | intr near=obrigação,género
concessão | n | 給予 | f action vo @code
concessão comercial | n | 商業特許 | f action @law
concluir | v | 訂立 | near=contrato,negócio,acordo
conclusão | n | 訂立 | f action vo near=contrato,negócio @code
concorrer | v | 競合 | intr @code
concorrer | v | 共同參與 P | prep=a near=herança,sucessão,sucessível,herdeiro
concorrer | v | 協助 P | prep=para @code
concorrer à sucessão | v | 共同繼承 | intr @law
concredor | n | 共同債權人 | m human @law
concurso | n | 競合 | m state @code
concurso | n | 協助 | m action near=auxiliar
concurso | n | 競賽 | m event near=prémio,promessa
concurso de credores | n | 債權人競合 | m action @law
concurso de crimes | n | 犯罪競合 | m action @law
condenação | n | 判罪 | f action near=arguido,crime,pena,sentença @law
condenado | n | 被判罪的人 | m human @code
condenar | v | 判令 O P | prep=em @code
condenar | v | 判處 O P | prep=em @law
condenar | v | 判處 | @code
condenar | v | 判令 O P | prep=a @code
condevedor | n | 共同債務人 | m human @law
condição ou termo | n | 條件或期限 | f state @law
condição resolutiva | n | 解除條件 | f state @law
condição social | n | 社會地位 | f state @law
condição suspensiva | n | 停止條件 | f state @law
condicional | adj | 附條件 | @code
condicionalmente | adv | 附條件 | @law
condomínio | n | 分層建築物 | m building near=condómino,fracção,administração,assembleia @law
condómino | n | 分層建築物所有人 | m human @law
condução perigosa | n | 危險駕駛 | f action @law
conduzir | v | 引導 | near=água,aqueduto,prédio
conexo | adj | 有關連 | @law
conferência | n | 歸扣 | f action vo near=colação,doação,bens,donatário,descendente
conferência de interessados | n | 利害關係人會議 | f event @law
conferir | v | 歸扣 | near=colação,doação,herança,descendente,quota,doado,sucessão
conferir | v | 授予 P O | prep=a near=poder,mandato,procuração,procurador
confessar | v | 自認 | @code
confiador | n | 共同保證人 | m human @law
confiança | n | 交託 | f action vo near=menor,judicial,administrativo,adopção
confiança judicial | n | 司法交託 | f action @law
confiar | v | 把 O 交託予 P | prep=a @law
confiar | v | 交託 | @code
confinante | n | 相鄰所有人 | mf human @law
confissão | n | 自認 | f action near=facto,réu,prova,judicial @law
confissão integral e sem reservas | n | 完全及毫無保留的自認 | f action @law
confissão judicial | n | 訴訟上的自認 | f action @law
conflito de competência | n | 管轄權衝突 | m state @law
conflito de interesses | n | 利益衝突 | m state @law
conflito de leis | n | 法律衝突 | m state @law
conformar | v | 符合 P | prep=com @code
conformar-se | v | 遵從 P | prep=com @law
conforme o caso | adv | 視乎情況 | @law
conforme os casos | adv | 視乎情況 | @law
confronto | n | 核對 | m action near=original,certidão,documento,cópia
confronto | n | 與 P 核對 | m action prep=com near=original,certidão,cópia,documento
confundir | v | 混合 | near=objecto,unir,alheio
confusão | n | 混同 | f action near=credor,devedor,obrigação,extinguir @law
conhecer | v | 知悉 | state @law
conhecimento | n | 審理 | m action vo near=causa,tribunal,recurso,mérito
conhecimento de carga | n | 提單 | m document 份 @law
cônjuge aceitante | n | 作出接受的配偶 | m human @law
cônjuge culpado | n | 有過錯的配偶 | m human @law
cônjuge inocente | n | 無過錯的配偶 | m human @law
cônjuge lesado | n | 受害配偶 | m human @law
cônjuge meeiro | n | 擁有一半共同財產的配偶 | m human @law
cônjuge ofendido | n | 受害配偶 | m human @law
cônjuge sobrevivo | n | 生存配偶 | m human @law
conjuntamente | adv | 共同 | @law
conjuntura | n | 時刻 | f day @code
consagrado | adj | P 所確立 | prep=em pobj=law+document @law
consanguíneo | adj | 同父異母 | rel @law
consciência | n | 明知 | f state vo @code
consciente e ilicitamente | adv | 有意識且不法 | @law
conselho de família | n | 親屬會議 | m org @law
conselho fiscal | n | 監事會 | m org @law
consentimento escrito | n | 書面同意 | m document @law
consentimento presumido | n | 推定同意 | m action @law
conservação | n | 保全 | f action near=direito,garantia,crédito,património
conservação | n | 保養 | f action vo near=defeito,edifício,reparação,obra,manutenção,equipamento,prédio
conservador do registo civil | n | 民事登記局局長 | m human @law
conservar | v | 保留 | @law @code
conservatória | n | 登記局 | f org @law
considerar-se não escrita | v | 視為不存在 | intr state @law
considerar-se não escritas | v | 視為不存在 | intr state @law
considerar-se não escrito | v | 視為不存在 | intr state @law
consignação | n | 提存 | f action near=depósito,credor,devedor @law
consignação | n | 收益用途指定 | f action near=rendimento,fruto,consignatário,hipoteca,imóvel
consignação | n | 收益用途之指定 | f action near=rendimento,hipoteca,consignatário
consignação de rendimentos | n | 收益用途的指定 | f action @law
consignação em depósito | n | 提存 | f action @law
consignar | v | 提存 | near=depósito,coisa,credor,devedor
consignar | v | 指定 O 之用途 | near=rendimento
consistir | v | 為 P | prep=em state @code
consoante o caso | adv | 視乎情況 | @law
consoante os casos | adv | 視乎情況 | @law
consorte | n | 共有人 | mf human near=comum,parede,muro,comproprietário,compropriedade,quota,coisa @law
Constituição | name | 憲法 | f law @law
constituição | n | 設定 | f action vo near=hipoteca,servidão,usufruto,penhor,direito,vínculo,propriedade,garantia,título,renda,superfície,encargo,ónus,transmissão,transferência,crédito @code
constituição de advogado | n | 委託律師 | f action @law
constituição de arguido | n | 成為嫌犯 | f action @law
constituição de sociedade | n | 設立公司 | f action @law
constituído | adj | 由 P 設定 | prep=por near=hipoteca,penhor,servidão,usufruto,garantia,direito,consignação,comodato @code
constituído | adj | 以 P 設立 | prep=por near=escritura,testamento,contrato,acto
constituir advogado | v | 委託律師 | intr @law
constituir arguido | v | 宣告 O 成為嫌犯 | @law
constituir crime | v | 構成犯罪 | intr state @law
constituir encargo | v | 由 P 負擔 | prep=de state @law
constituir mandatário | v | 委託代理人 | intr @law
constituir na obrigação | v | 使 O 有義務 P | prep=de @law
constituir objecto | v | 成為 P 的標的 | prep=de state @law
constituir-se | v | 成立 | intr @law
constituir-se | v | 設定 | near=servidão,hipoteca,usufruto,penhor,superfície,propriedade
constituir-se assistente | v | 成為輔助人 | intr @law
constituir-se em mora | v | 陷於遲延 | intr @law
constitutivo | adj | 設定 | rel @law
constitutivo | adj | 創設 P | prep=de @code
constituto possessório | n | 占有改定 | m action @law
construção | n | 建築物 | f building near=edifício,prédio,terreno,solo,demolir @code
consulta jurídica | n | 法律諮詢 | f action @law
consultor jurídico | n | 法律顧問 | m human @law
consumação | n | 實現 | f event near=mal,receio,ameaça @code
consumo ilícito | n | 不法吸食 | m action @law
contado | adj | 自 P 起計 | prep=de pobj=time+action+event @law
contado | adj | 自 P 起計 | prep=desde @law
contado a partir de | prep | 自 P 起計 | @law
contados a partir de | prep | 自 P 起計 | @law
contagem dos prazos | n | 期間的計算 | f action @law
contar | v | 自 P 起計算 | prep=desde
contar-se | v | 計算 | intr state @law
contar-se | v | 自 P 起計算 | prep=desde @law
contencioso | adj | 司法爭訟 | rel @law
contencioso administrativo | n | 行政訴訟 | m action 宗 @law
contestação | n | 答辯 | f action near=réu,petição,autor,prazo,citação @law
contestar | v | 答辯 | intr near=réu,citar,prazo @law
contexto | n | 上下文 | m info near=testamento,documento,declaração
contexto | n | 內容 | m text near=documento
contiguidade | n | 相鄰 | f state @code
contínuo | adj | 連續計算 | pred near=prazo
contra-alegações | n | 答辯陳述 | f document 份 plural @law
contra-interessado | n | 對立利害關係人 | m human @law
contradição insanável | n | 不可補救的矛盾 | f state @law
contrafacção | n | 假造 | f action @law
contrafacção de moeda | n | 假造貨幣 | f action @law
contrair casamento | v | 結婚 | intr @law
contrair casamento | v | 與 P 結婚 | prep=com @law
contraparte | n | 他方當事人 | f human @law
contraprestação | n | 對待給付 | f action @law
contrariar | v | 抵觸 | state @law
contratar | v | 與 P 訂立合同 | prep=com intr @law
contratar | v | 投購 | near=seguro,apólice
contrato a favor de terceiro | n | 向第三人給付的合同 | m document 份 @law
contrato bilateral | n | 雙務合同 | m document 份 @law
contrato de adesão | n | 附合合同 | m document 份 @law
contrato de agência | n | 代辦商合同 | m document 份 @law
contrato de arrendamento | n | 租賃合同 | m document 份 @law
contrato de compra e venda | n | 買賣合同 | m document 份 @law
contrato de consórcio | n | 合作經營合同 | m document 份 @law
contrato de execução continuada | n | 持續執行的合同 | m document @law
contrato de execução continuada ou periódica | n | 持續或定期執行的合同 | m document @law
contrato de franquia | n | 特許經營合同 | m document 份 @law
contrato de mediação | n | 居間合同 | m document 份 @law
contrato de mútuo | n | 消費借貸合同 | m document 份 @law
contrato de prestação de serviço | n | 提供勞務合同 | m document @law
contrato de prestação de serviços | n | 提供勞務合同 | m document 份 @law
contrato de seguro | n | 保險合同 | m document 份 @law
contrato de seguro de vida | n | 人壽保險合同 | m document 份 @law
contrato de sociedade | n | 公司合同 | m document 份 @law
contrato de trabalho | n | 勞動合同 | m document 份 @law
contrato de trabalho a termo | n | 具期限的勞動合同 | m document 份 @law
contrato de transporte | n | 運送合同 | m document 份 @law
contrato definitivo | n | 本約合同 | m document 份 @law
contrato-promessa | n | 預約合同 | m document 份 @law
contrato-promessa de compra e venda | n | 買賣預約合同 | m document 份 @law
contratual | adj | 合同 | rel @law
contratualmente | adv | 按合同 | @law
contravenção | n | 輕微違反 | f action 項 @law
contravenção | n | 違反 | f action vo near=disposto,lei,regra,artigo
contravencional | adj | 輕微違反 | rel @law
contribuição | n | 分擔 | f action @code
contribuições e impostos | n | 稅捐及稅項 | f money plural @law
contribuir | v | 分擔 P | prep=para near=encargo,despesa,pagamento,dívida @code
contribuir | v | 促成 P | prep=para @code
contribuir | v | 分擔 | intr near=encargo,despesa,proporção @code
convalescença | n | 轉為有效 | f event @code
convalescer | v | 轉為有效 | intr @law
convalidação | n | 轉為有效 | f action @law
convenção | n | 約定 | f action 項 @law
convenção antenupcial | n | 婚前協定 | f document 份 @law
convenção de arbitragem | n | 仲裁協議 | f document 份 @law
convenção pós-nupcial | n | 婚後協定 | f document 份 @law
convencional | adj | 約定 | rel @law
convencionar outra coisa | v | 另有約定 | intr state @law
conveniência | n | 適宜性 | f quality @law
convir | v | 適宜 | intr state @code
conviver | v | 與 P 共同生活 | prep=com @code
cooperação judiciária | n | 司法互助 | f action @law
cópia autenticada | n | 經認證的副本 | f document 份 @law
corporativo | adj | 同業公會 | rel near=norma,organismo
corpos gerentes | n | 管理機關 | m org plural @law
corrente | adj | 通用 | rel near=moeda,dinheiro
corrente | adj | 通常 | rel @code
corrente de água | n | 水流 | f nature @law
correr | v | 流動 | intr near=água,prédio,corrente
correr por conta | v | 由 P 負擔 | prep=de state @code
correr termos | v | 進行 | intr state @law
correspectividade | n | 對應性 | f state @law
correspectivo | adj | 相互對應 | @law
correspondência | n | 對應 | f state near=letra,verbal,mínimo,texto
corresponder à verdade | v | 與事實相符 | intr state @law
corrupção activa | n | 行賄 | f action @law
corrupção passiva | n | 受賄 | f action @law
corte | n | 砍伐 | m action vo near=árvore,arbusto,mata,madeira,lenha
crédito | n | 信用 | m quality near=reputação,honra
crédito hipotecário | n | 抵押債權 | m right @law
crédito principal | n | 主債權 | m right @law
crédito privilegiado | n | 優先債權 | m right @law
credor desconhecido | n | 未知的債權人 | m human @law
credor hipotecário | n | 抵押權人 | m human @law
credor pignoratício | n | 質權人 | m human @law
credor solidário | n | 連帶債權人 | m human @law
crime consumado | n | 既遂犯 | m action @law
crime continuado | n | 連續犯 | m action @law
crime de abuso de confiança | n | 信任之濫用罪 | m action @law
crime de associação criminosa | n | 犯罪集團罪 | m action @law
crime de branqueamento de capitais | n | 清洗黑錢罪 | m action @law
crime de burla | n | 詐騙罪 | m action @law
crime de corrupção activa | n | 行賄罪 | m action @law
crime de corrupção passiva | n | 受賄罪 | m action @law
crime de dano | n | 毀損罪 | m action @law
crime de desobediência | n | 違令罪 | m action @law
crime de desobediência qualificada | n | 加重違令罪 | m action @law
crime de difamação | n | 誹謗罪 | m action @law
crime de falsificação de documento | n | 偽造文件罪 | m action @law
crime de furto | n | 盜竊罪 | m action @law
crime de homicídio | n | 殺人罪 | m action @law
crime de perigo | n | 危險犯 | m action @law
crime de roubo | n | 搶劫罪 | m action @law
crime de tráfico de estupefacientes | n | 販毒罪 | m action @law
crime de violação | n | 強姦罪 | m action @law
crime doloso | n | 故意犯罪 | m action @law
crime informático | n | 電腦犯罪 | m action @law
crime particular | n | 私罪 | m action @law
crime público | n | 公罪 | m action @law
crime semipúblico | n | 半公罪 | m action @law
criminalidade organizada | n | 有組織犯罪 | f action @law
criminalmente | adv | 在刑事上 | @law
cuidado | n | 注意 | m quality @code
cuidar | v | 照管 P | prep=de @code
culpa grave | n | 重大過錯 | f state @law
culpado | n | 過錯人 | m human @code
culposamente | adv | 有過錯地 | @law
culposo | adj | 有過錯 | @law
cultura | n | 耕作 | f action near=terreno,prédio,rústico,unidade
cúmplice | n | 從犯 | mf human near=autor,crime,pena,punir @law
cumplicidade | n | 從犯 | f action near=crime,autoria,punível @law
cumpre apreciar e decidir | phrase | 現予審理及裁判 | @law
cumpre decidir | phrase | 現予裁判 | @law
cumprimento da obrigação | n | 債務的履行 | m action @law
cumprimento da pena | n | 服刑 | m action @law
cumprimento defeituoso | n | 瑕疵履行 | m action @law
cumprir a obrigação | v | 履行債務 | intr @law
cumprir-se | v | 成就 | intr near=condição @law
cumulativamente | adv | 同時 | @law
cúmulo jurídico | n | 數罪並罰 | m action @law
curador definitivo | n | 確定保佐人 | m human @law
curador especial | n | 特別保佐人 | m human @law
curador provisório | n | 臨時保佐人 | m human @law
curadoria | n | 保佐 | f action @law
curadoria definitiva | n | 確定保佐 | f action @law
curadoria provisória | n | 臨時保佐 | f action @law
curatelado | n | 被保佐人 | m human @law
curso das águas | n | 水流 | m nature @law
curso legal | n | 法定流通力 | m quality @law
curso legal ou forçado | n | 法定或強制流通力 | m state @law
custas de parte | n | 當事人的訴訟費用 | f money plural @law
custas judiciais | n | 訴訟費用 | f money plural @law
custas pelo recorrente | phrase | 訴訟費用由上訴人承擔 | @law
custas processuais | n | 訴訟費用 | f money plural @law
da sua parte | adv | 本身 | @law
dação em cumprimento | n | 代物清償 | f action @law
dação em pagamento | n | 代物清償 | f action @law
dano emergente | n | 所受損害 | m state @law
dano excedente | n | 超出部分的損害 | m state @law
dano futuro | n | 將來的損害 | m state @law
dano moral | n | 精神損害 | m state @law
dano não patrimonial | n | 非財產損害 | m state @law
dano patrimonial | n | 財產損害 | m state @law
dano qualificado | n | 加重毀損 | m action @law
danos pessoais | n | 人身損害 | m state plural @law
dar causa | v | 引致 P | prep=a @law
dar causa | v | 造成 P | prep=a @code
dar como provado | v | 認定 O 獲證實 | @law
dar conhecimento | v | 把 P 告知 | prep=de @code
dar crédito | v | 向 P 提供信貸 | prep=a @code
dar de arrendamento | v | 出租 | @law
dar em penhor | v | 出質 | @law
dar em penhor | v | 把 O 出質 | @law
dar lugar | v | 引致 P | prep=a @code
dar o seu consentimento | v | 給予同意 | intr @law
dar origem | v | 引致 P | prep=a @code
dar por reproduzido | v | 視 O 為已轉錄 | @law
dar provimento | v | 裁定 P 勝訴 | prep=a @law
dar provimento | v | 裁定勝訴 | intr @law
dar quitação | v | 發出受領證書 | intr @law
dar quitação | v | 就 P 發出受領證書 | prep=de @code
dar sem efeito | v | 視 O 為無效 | @law
de acordo com o disposto em | prep | 按照 P 的規定 | @law
de boa fé | adj | 善意 | @law
de carácter imperativo | adj | 強行性 | rel @law
de comum acordo | adv | 以共同協議 | @code
de conformidade com | prep | 按照 P | @law
de conhecimento oficioso | adj | 依職權審理 | @law
de contrário | adv | 否則 | sentence @law
de cujus | n | 被繼承人 | m human @law
de direito material | adj | 實體法上 | @law
de direito privado | adj | 私法 | rel @law
de direito público | adj | 公法 | rel @law
de direito público ou privado | adj | 公法或私法 | rel @law
de escassa importância | adj | 無關重要 | @law
de facto ou de direito | adv | 在事實上或法律上 | @law
de má fé | adj | 惡意 | @law
de modo diverso | adv | 以不同方式 | @law
de modo diverso de | prep | 以不同於 P 的方式 | @law
de modo que | conj | 以使 S | @code
de natureza confidencial | adj | 機密性質 | @law
de nenhum efeito | adj | 無效 | @law
de ofício | adv | 依職權 | @law
de outro modo | adv | 以其他方式 | @code
de particular importância | adj | 特別重要 | @law
de pleno direito | adv | 依法當然 | @law
debate instrutório | n | 預審辯論 | m action @law
débito | n | 債務 | m money @code
decisão administrativa | n | 行政決定 | f document @law
decisão arbitral | n | 仲裁裁決 | f document 份 @law
decisão final | n | 最終決定 | f document 份 @law
decisão fundamentada | n | 具理由說明的決定 | f document @law
decisão instrutória | n | 預審裁判 | f document 份 @law
decisão judicial | n | 法院裁判 | f document 份 @law
decisão passada em julgado | n | 確定裁判 | f document @law
decisão recorrida | n | 被上訴裁判 | f document 份 @law
decisão sumária | n | 簡要裁判 | f document 份 @law
declaração | n | 宣告 | f action vo near=nulidade,falência,insolvência,morte,interdição,indignidade,caducidade
declaração da vontade | n | 意思表示 | f action @law
declaração de aceitação | n | 接受聲明 | f document @law
declaração de falência | n | 宣告破產 | f action @law
declaração de maternidade | n | 母親身份聲明 | f document @law
declaração de morte presumida | n | 宣告推定死亡 | f action @law
declaração de nascimento | n | 出生聲明 | f document @law
declaração de nulidade | n | 宣告無效 | f action @law
declaração de vontade | n | 意思表示 | f action @law
declaração de voto | n | 投票聲明 | f document 份 @law
declaração do nascimento | n | 出生聲明 | f document @law
declaração expressa | n | 明示表示 | f action @law
declaração judicial | n | 法院宣告 | f action @law
declaração não séria | n | 非認真的意思表示 | f action @law
declaração negocial | n | 法律行為意思表示 | f action @law
declaração por escrito | n | 書面聲明 | f document @law
declaração tácita | n | 默示表示 | f action @law
declarado nulo ou anulado | adj | 被宣告無效或撤銷 | @law
declarante | n | 表意人 | mf human near=declaratário,negocial,erro,vontade @law
declarar | v | 聲明 | que inf near=outorgante,vendedor,comprador,honra,parte,concorrente,requerente,candidato,declarante,signatário
declarar nulo | v | 宣告 O 無效 | @law
declarar perdido | v | 宣告 O 喪失 | @law
declaratário | n | 受意人 | m human @law
decoro | n | 體面 | m quality @code
decorrente | adj | 由 P 所生 | prep=de @law
decorrer | v | 屆滿 | intr near=prazo
decorrer | v | 從 P 流下 | prep=de near=água
decorrer | v | 經過 | intr @law
decorrer | v | 因 P 而產生 | prep=de @law
decretar | v | 宣告 | near=divórcio,interdição,inabilitação,separação,adopção,inibição,falência,nulidade @code
decreto-lei | n | 法令 | m law 項 @law
decurso | n | 經過 | m action @law
decurso do prazo | n | 期間的經過 | m period @law
deduzir | v | 提出 | near=acusação,oposição,pedido,embargos,excepção @law
deduzir | v | 扣除 | near=valor,montante,pagamento,despesa,importância,quantia,imposto,efeito,custo,% @code
deduzir | v | 從 P 推知 O | prep=de near=facto,declaração,tacitamente,vontade
deduzir acusação | v | 提出控訴 | intr @law
deduzir acusação | v | 對 P 提出控訴 | prep=contra @law
deduzir oposição | v | 提出反對 | intr @law
defensor | n | 辯護人 | m human near=arguido,tribunal,advogado,nomear @law
defensor oficioso | n | 指定辯護人 | m human @law
defesa | n | 答辯 | f document near=apresentar,escrito,prazo
defeso | adj | 被禁止 | @law
definir | v | 訂定 | @law
definitivamente | adv | 確定 | @code
definitivo | adj | 確定 | rel @code
deixa | n | 死因處分 | f action @law
deixar de obter | v | 未能取得 | @law
deixar de vigorar | v | 停止生效 | intr @law
delegação | n | 授權 | f action near=competência,poder,acto,ratificar,delegar,subdelegação
delegado do procurador | n | 檢察官 | m human @law
deliberação dos sócios | n | 股東決議 | f action @law
deliberação social | n | 公司決議 | f action @law
delinquente primário | n | 初犯 | mf human @law
demais | n | 其他人 | mf human plural @law
demandado | n | 被訴人 | m human @law
demandante | n | 請求人 | mf human @law
demandar | v | 起訴 | near=réu,tribunal,devedor @law
demarcação | n | 劃界 | f action @law
demonstração | n | 證明 | f action vo @code
denegação de justiça | n | 拒絕公正 | f action @law
denominação de origem | n | 原產地名稱 | f right @law
denominação social | n | 公司名稱 | f info @law
dentro do prazo | adv | 在期間內 | @code
dentro do prazo de | prep | 在 P 的期間內 | @law
dentro do prazo legal | adv | 在法定期間內 | @law
dentro dos limites de | prep | 在 P 的限度內 | @law
denúncia | n | 檢舉 | f action near=crime,infracção,autoridade,polícia
denúncia | n | 告知 | f action vo near=defeito,vício
denúncia | n | 瑕疵告知 | f action near=defeito,vício,empreiteiro,subempreiteiro
denúncia caluniosa | n | 誣告 | f action @law
denúncia do contrato | n | 單方終止合同 | f action @law
denunciar | v | 告知 | near=defeito,vício
denunciar | v | 把 O 告知 P | prep=a near=defeito,vício
dependência | n | 取決 | f state near=vontade
depender | v | 須經 P | prep=de state near=autorização,aprovação,consentimento,homologação,licença,confirmação
depoente | n | 陳述人 | mf human @law
depoimento de parte | n | 當事人陳述 | m action @law
depois de ouvido | prep | 經聽取 P 的意見後 | @law
depositante | n | 寄託人 | mf human near=depositário,coisa @law
depositar | v | 把 O 存放於 P | prep=em near=testamento
depositário | n | 受寄人 | m human @law
depósito | n | 寄託 | m action near=depositário,depositante,coisa @law @code
depósito | n | 提存 | m action vo near=livrar,credor,consignação,renda,mora,devedor
depósito bancário | n | 銀行存款 | m money @law
depreender-se | v | 從 P 推知 | prep=de @law
derivação | n | 引水 | f action near=água,corrente
derivar | v | 引 | obj=nature+substance+drink near=água
derivar | v | 由 P 產生 | prep=de @code
derrogação | n | 部分廢止 | f action vo @law
derrogador | adj | 排除適用 P | prep=de @law
derrogar | v | 部分廢止 | @law
descanso compensatório | n | 補假 | m right @law
descanso semanal | n | 周假 | m right @law
desconhecer | v | 不知悉 | state @code
descrever | v | 指出 | @code
descrição predial | n | 物業標示 | f action @law
desde | prep | 自 P 起 | @code
desde a data em que | conj | 自 S 之日起 | @law
desde logo | adv | 即時 | @code
desde o momento em que | conj | 自 S 時起 | @law
desentranhar | v | 抽出 | near=autos,documento @law
deserção | n | 棄置 | f action near=recurso,instância @law
deserdação | n | 剝奪特留份 | f action @law
deserdar | v | 剝奪 O 的特留份 | @law
desfrutar | v | 享用 | @code
designação expressa | n | 明確指定 | f action vo @law
designadamente | adv | 尤其 | @code
desistência da instância | n | 撤回訴訟 | f action @law
desistência da queixa | n | 撤回告訴 | f action @law
desistência do pedido | n | 捨棄請求 | f action @law
desistir | v | 撤回 P | prep=de near=pedido,instância,queixa,recurso,acção
deslocação | n | 移動 | f event near=terra,desmoronamento
desnecessidade | n | 無必要 | f state @law
desobediência qualificada | n | 加重違令 | f action @law
desonerar | v | 解除 O 的責任 | @code
desonerar-se | v | 免除 P | prep=de @law
despacho de arquivamento | n | 歸檔批示 | m document 份 @law
despacho de mero expediente | n | 單純事務性批示 | m document 份 @law
despacho de não pronúncia | n | 不起訴批示 | m document 份 @law
despacho de pronúncia | n | 起訴批示 | m document 份 @law
despacho judicial | n | 法院批示 | m document 份 @law
despacho liminar | n | 初端批示 | m document 份 @law
despacho normativo | n | 規範性批示 | m law @law
despacho regulamentar externo | n | 對外規範性批示 | m law @law
despacho saneador | n | 清理批示 | m document 份 @law
despedimento com justa causa | n | 以合理理由解僱 | m action @law
despedimento sem justa causa | n | 不以合理理由解僱 | m action @law
despender | v | 支出 | @code
despesa | n | 費用 | f money 項 @law
despesas de administração | n | 管理費用 | f money plural @law
despesas de condomínio | n | 分層建築物管理費 | f money plural @law
despesas de justiça | n | 訴訟費用 | f money plural @law
despojar | v | 清除 O 的 P | prep=de @code
despojo | n | 殘餘物 | m concrete @code
destinação | n | 指定 | f action @code
destinação do pai de família | n | 原所有人的指定 | f action @law
destinar | v | 指定 O 的用途 | @code
destinar-se | v | 歸 P 所有 | prep=a pobj=agent state @code
destinatário | n | 相對人 | m human near=proposta,proponente,declaração,declarante @code
destituição | n | 解任 | f action vo near=administrador,sócio,gerente,assembleia @law
desvio | n | 例外情況 | m state @code
detenção | n | 拘留 | f action near=arguido,flagrante,mandado,polícia @law
detenção | n | 持有 | f action near=posse,coisa,detentor,possuidor,arma,bem,título @code
deterioração | n | 毀損 | f event @law
deteriorar | v | 毀損 | @code
deteriorar-se | v | 毀損 | intr @code
determinação | n | 訂定 | f action vo @law
determinação da medida da pena | n | 量刑 | f action @law
determinado | adj | 確定 | pred @code
determinar | v | 訂定 | near=lei,contrato,estatutos
determinar a nulidade | v | 導致無效 | intr @law
determinar a nulidade | v | 導致 P 無效 | prep=de @code
devassa da vida privada | n | 侵入私人生活 | f action @law
devedor principal | n | 主債務人 | m human @law
devedor solidário | n | 連帶債務人 | m human @law
dever conjugal | n | 夫妻義務 | m right @law
dever de assistência | n | 扶持義務 | m right @law
dever de coabitação | n | 同居義務 | m right @law
dever de colaboração | n | 合作義務 | m right @law
dever de cooperação | n | 合作義務 | m right @law
dever de diligência | n | 注意義務 | m right @law
dever de fidelidade | n | 忠誠義務 | m right @law
dever de informação | n | 提供資訊義務 | m right @law
dever de lealdade | n | 忠誠義務 | m right @law
dever de sigilo | n | 保密義務 | m right @law
devidamente | adv | 適當 | @law
devidamente adaptadas | adv | 經適當配合後 | @law
devidamente adaptado | adv | 經適當配合後 | @law
devidamente adaptado | adv | 經作出適當配合後 | @code
devidamente adaptados | adv | 經適當配合後 | @law
devidamente fundamentado | adj | 經適當說明理由 | @law
devido | adj | 應給付 | pred @law
devido | adj | 因 P 而應付 | prep=por @law
devolução | n | 移交 | f action near=sucessível,chamar
devolução | n | 返還 | f action vo @code
devolução | n | 轉歸 | f action near=herança,fideicomissário,sucessão
devolução da sucessão | n | 繼承的賦權 | f action @law
devolver | v | 把 O 轉歸 P | prep=a near=herança,hereditário,fideicomisso,sucessão
devolver | v | 返還 | @code
devolver | v | 退回 | @law
devolver-se | v | 轉歸 P | prep=a @law
dia | n | 日 | m period bare near=prazo,antecedência,multa,notificação,dentro,decorrer
diário de navegação | n | 航海日誌 | m document @law
difamação | n | 誹謗 | f action @law
digno de protecção legal | adj | 值得法律保護 | @law
digno de protecção legal | adj | 應受法律保護 | @code
dilação | n | 中間期間 | f period @law
dilatório | adj | 延訴 | rel near=excepção,peremptório
diligência | n | 措施 | f action 項 near=processo,prova,juiz,realizar,investigação @law
diligência | n | 注意 | f quality near=culpa,pai,zelo,devido,normal,exigível,empregar,usar,agir
diligência devida | n | 應有的注意 | f quality @code
diligência necessária | n | 必要措施 | f action @law
diligência probatória | n | 證明措施 | f action @law
diminuir de valor | v | 減值 | intr @law
dinheiro | n | 金錢 | m money @law
dinheiro corrente | n | 通用貨幣 | m money @law
diploma | n | 法規 | m law 項 near=aprovar,revogar,vigor,artigo,lei,publicação,disposto @law
diploma complementar | n | 補充法規 | m law @law
diploma legal | n | 法規 | m law 項 @law
diploma orgânico | n | 組織法規 | m law @law
diploma próprio | n | 專有法規 | m law @law
direcção | n | 管理 | f action vo @code
direcção de negócio alheio | n | 他人事務的管理 | f action @law
direcção efectiva | n | 實際管理 | f action @law
direito a alimentos | n | 受扶養權 | m right @law
direito à honra | n | 名譽權 | m right @law
direito à imagem | n | 肖像權 | m right @law
direito a indemnização | n | 損害賠償請求權 | m right @law
direito à indemnização | n | 損害賠償請求權 | m right @law
direito à informação | n | 資訊權 | m right @law
direito à reserva sobre a intimidade da vida privada | n | 私人生活隱私權 | m right @law
direito à vida | n | 生命權 | m right @law
direito adjectivo | n | 程序法 | m law @law
direito administrativo | n | 行政法 | m law @law
direito adquirido | n | 既得權利 | m right @law
direito ao divórcio | n | 離婚權 | m right @law
direito ao nome | n | 姓名權 | m right @law
direito aplicável | n | 適用法律 | m law @law
direito civil | n | 民法 | m law @law
direito comercial | n | 商法 | m law @law
direito comparado | n | 比較法 | m law @law
direito comum português | n | 葡萄牙一般法 | m law @law
direito constitucional | n | 憲法 | m law @law
direito consuetudinário | n | 習慣法 | m law @law
direito da família | n | 親屬法 | m law @law
direito das coisas | n | 物權法 | m law @law
direito das obrigações | n | 債法 | m law @law
direito das sucessões | n | 繼承法 | m law @law
direito de acção | n | 訴權 | m right @law
direito de acesso | n | 查閱權 | m right @law
direito de acrescer | n | 增添權 | m right @law
direito de anulação | n | 撤銷權 | m right @law
direito de associação | n | 結社權 | m right @law
direito de audiência | n | 聽證權 | m right @law
direito de autor | n | 著作權 | m right @law
direito de crédito | n | 債權 | m right @law
direito de defesa | n | 辯護權 | m right @law
direito de escolha | n | 選擇權 | m right @law
direito de exoneração | n | 退出權 | m right @law
direito de habitação | n | 居住權 | m right @law
direito de hipoteca | n | 抵押權 | m right @law
direito de impugnação | n | 爭議權 | m right @law
direito de indemnização | n | 損害賠償請求權 | m right @law
direito de oposição | n | 反對權 | m right @law
direito de penhor | n | 質權 | m right @law
direito de personalidade | n | 人格權 | m right @law
direito de petição | n | 請願權 | m right @law
direito de preferência | n | 優先權 | m right @law
direito de propriedade | n | 所有權 | m right @law
direito de queixa | n | 告訴權 | m right @law
direito de regresso | n | 求償權 | m right @law
direito de remoção | n | 取回權 | m right @law
direito de repetição | n | 返還請求權 | m right @law
direito de representação | n | 代位繼承權 | m right @law
direito de resolução | n | 解除權 | m right @law
direito de retenção | n | 留置權 | m right @law
direito de reunião | n | 集會權 | m right @law
direito de revogação | n | 廢止權 | m right @law
direito de servidão | n | 地役權 | m right @law
direito de superfície | n | 地上權 | m right @law
direito de terceiro | n | 第三人權利 | m right @law
direito de uso | n | 使用權 | m right @law
direito de usufruto | n | 用益權 | m right @law
direito de visita | n | 探視權 | m right @law
direito de voto | n | 投票權 | m right @law
direito de voto | n | 表決權 | m right near=sócio,accionista,assembleia,deliberação @law
direito do trabalho | n | 勞動法 | m law @law
direito estrangeiro | n | 外國法 | m law @law
direito fiscal | n | 稅法 | m law @law
direito fundamental | n | 基本權利 | m right @law
direito hipotecário | n | 抵押權 | m right @law
direito indisponível | n | 不可處分的權利 | m right @law
direito internacional privado | n | 國際私法 | m law @law
direito internacional público | n | 國際公法 | m law @law
direito interno | n | 域內法 | m law @law
direito litigioso | n | 爭訟中的權利 | m right @law
direito patrimonial | n | 財產權 | m right @law
direito penal | n | 刑法 | m law @law
direito pessoal de gozo | n | 享益債權 | m right @law
direito positivo | n | 實在法 | m law @law
direito potestativo | n | 形成權 | m right @law
direito privado | n | 私法 | m law @law
direito processual | n | 訴訟法 | m law @law
direito processual civil | n | 民事訴訟法 | m law @law
direito processual penal | n | 刑事訴訟法 | m law @law
direito público | n | 公法 | m law @law
direito real | n | 物權 | m right @law
direito real de garantia | n | 擔保物權 | m right @law
direito real de gozo | n | 用益物權 | m right @law
direito subjectivo | n | 權利 | m right @law
direito subsidiário | n | 補充法律 | m law @law
direito substantivo | n | 實體法 | m law @law
direito transitório | n | 過渡法 | m law @law
direito vigente | n | 現行法律 | m law @law
direitos civis | n | 民事權利 | m right plural @code
direitos conexos | n | 相關權利 | m right plural @law
direitos de propriedade intelectual | n | 知識產權 | m right plural @law
direitos e deveres | n | 權利及義務 | m right plural @law
direitos e obrigações | n | 權利及義務 | m right plural @law
dirigir-se | v | 向 P 作出 | prep=a near=declaração,proposta,notificação
dirimente | adj | 禁止性 | rel @law
dirimir | v | 解決 | @law
discriminação | n | 分項列明 | f action @code
discriminar | v | 分項列明 | @code
discussão na generalidade | n | 一般性討論 | f action @law
dispensa de pena | n | 免除刑罰 | f action @law
dispensável | adj | 非必要 | @law
disponibilidade | n | 處分權 | f right near=coisa,bem,direito @code
disponibilidade das partes | n | 當事人處分範圍 | f right @law
disponível | adj | 可處分 | @code
dispor | v | 作出規定 | intr near=contrário,lei,diploma
dispor | v | 處分 | intr near=bens,testador,poder,gratuitamente,livremente,coisa,direito,doador,herança,meação
dispor | v | 有 P | prep=de pobj=period state @law
dispor coisa diversa | v | 另有規定 | intr state @law
dispor de forma diferente | v | 另有規定 | intr state @law
dispor de modo diverso | v | 另有規定 | intr state @law
dispor de outro modo | v | 另有規定 | intr state @law
dispor outra coisa | v | 另有規定 | intr state @law
disposição aplicável | n | 適用規定 | f law 項 @law
disposição da lei | n | 法律規定 | f law 項 @law
disposição de bens | n | 財產處分 | f action @law
disposição de última vontade | n | 終意處分 | f action @law
disposição em contrário | n | 相反規定 | f law @law
disposição especial | n | 特別規定 | f law 項 @law
disposição imperativa | n | 強制性規定 | f law 項 @law
disposição legal | n | 法律規定 | f law 項 @law
disposição por morte | n | 死因處分 | f action @law
disposição supletiva | n | 候補規定 | f law 項 @law
disposição testamentária | n | 遺囑處分 | f action @law
disposições | n | 規定 | f law 項 plural @law
disposições comuns | n | 共同規定 | f law plural @law
disposições desta secção | n | 本節的規定 | f law plural @law
disposições deste capítulo | n | 本章的規定 | f law plural @law
disposições deste código | n | 本法典的規定 | f law plural @law
disposições deste título | n | 本編的規定 | f law plural @law
disposições finais | n | 最後規定 | f law plural @law
disposições finais e transitórias | n | 最後及過渡規定 | f law plural @law
disposições gerais | n | 一般規定 | f law plural @law
disposições transitórias | n | 過渡規定 | f law plural @law
disposto | n | P 的規定 | m law bare prep=em @law
disposto acerca | n | 有關 P 的規定 | m law prep=de @law
disposto nesta secção | n | 本節的規定 | m law @law
disposto neste artigo | n | 本條的規定 | m law @law
disposto neste capítulo | n | 本章的規定 | m law @law
dissimulado | adj | 被隱藏 | @law
dissolução do casamento | n | 解銷婚姻 | f action @law
dissolver | v | 解銷 | near=casamento,matrimónio
distribuição de lucros | n | 盈餘分派 | f action @law
dito | adj | 上述 | rel pre @law
diverso | adj | 有別於 P | prep=de @code
dívida comum | n | 共同債務 | f money @law
dívida principal | n | 主債務 | f right @law
dívida vencida | n | 到期債務 | f money @law
dívidas sociais | n | 公司債務 | f money plural @law
dividir-se | v | 由 P 分割 | prep=por @code
divisão | n | 分割 | f action vo near=coisa,comum,prédio,bem,quota,herança @code
divisão de coisa comum | n | 共有物的分割 | f action @law
divisão de quotas | n | 股的分割 | f action @law
divórcio litigioso | n | 訴訟離婚 | m action @law
divórcio por mútuo consentimento | n | 兩願離婚 | m action @law
doação entre casados | n | 夫妻間的贈與 | f action @law
doação manual | n | 即時交付的贈與 | f action @law
doação modal | n | 附負擔的贈與 | f action @law
doação para casamento | n | 因結婚而作的贈與 | f action @law
doação por morte | n | 死因贈與 | f action @law
doação remuneratória | n | 報酬性贈與 | f action @law
doar | v | 贈與 | @law
doar | v | 贈與 P O | prep=a @law
documentador | n | 製作文書的人 | m human @law
documento autenticado | n | 經認證的文書 | m document 份 @law
documento autêntico | n | 公文書 | m document 份 @law
documento autêntico ou autenticado | n | 公文書或經認證的文書 | m document @law
documento autêntico ou particular | n | 公文書或私文書 | m document @law
documento autêntico, autenticado ou particular | n | 公文書、經認證的文書或私文書 | m document @law
documento comprovativo | n | 證明文件 | m document 份 @law
documento electrónico | n | 電子文件 | m document 份 @law
documento escrito | n | 書面文件 | m document 份 @law
documento particular | n | 私文書 | m document 份 @law
dois artigos antecedentes | n | 上兩條 | m law bare plural @law
dois artigos anteriores | n | 上兩條 | m law bare plural @law
dois números anteriores | n | 上兩款 | m law bare plural @law
dolo directo | n | 直接故意 | m state @law
dolo eventual | n | 或然故意 | m state @law
dolosamente | adv | 故意 | @law
doloso | adj | 故意 | rel @law
domicílio electivo | n | 選定住所 | m building @law
domicílio legal | n | 法定住所 | m building @law
domicílio particular | n | 特別住所 | m place @law
domicílio profissional | n | 職業住所 | m building @law
dominante | adj | 需役 | rel near=prédio,servidão,serviente
domínio | n | 範疇 | m field @law
domínio | n | 所有權 | m right near=coisa,transferir,adquirir,posse,privado,pertencer
domínio directo | n | 田底權 | m right @law
domínio do Estado | n | 國家財產 | m money @law
domínio útil | n | 利用權 | m right @law
dona e legítima proprietária | n | 合法所有人 | f human @law
donativo | n | 贈與物 | m concrete @code
dono | n | 所有人 | m human @law
dono do negócio | n | 本人 | m human @law
dono e legítimo proprietário | n | 合法所有人 | m human @law
doravante designado | adj | 以下簡稱 P | prep=por @law
doutrina | n | 學說 | f law near=jurisprudência,tribunal,direito,lei @law
doutrina | n | 規定 | f law near=número,artigo,anterior,aplicável
duração | n | 存續期 | f period @law @code
duração e renovação | n | 期限及續期 | f period @law
dúvida razoável | n | 合理懷疑 | f state @law
dúvida séria | n | 重大疑問 | f state @law
e assim sucessivamente | adv | 依此類推 | sentence @law
economia comum | n | 共同經濟 | f state @law
edifício | n | 樓宇 | m building 幢 @law @admin
éditos | n | 告示 | m document 份 plural @law
efectivação | n | 實現 | f action vo @law
efectivo | adj | 實際 | rel @law
efectuar a prestação | v | 作出給付 | intr @law
efeito devolutivo | n | 移審效力 | m state @law
efeito jurídico | n | 法律效力 | m state @law
efeito legal | n | 法律效力 | m state @law
efeito retroactivo | n | 追溯效力 | m state @law
efeito suspensivo | n | 中止效力 | m state @law
eficácia real | n | 物權效力 | f state @law
eficácia retroactiva | n | 追溯效力 | f state @law
eficaz | adj | 產生效力 | pred @code
elemento | n | 要素 | m abstract 項 @law
elemento probatório | n | 證據資料 | m info @law
elementos de informação | n | 資料 | m info plural @law
elevar | v | 加重 | near=pena,prisão
elevar | v | 把 O 提高至 P | prep=a @law
em ambos os casos | adv | 在上述兩種情況下 | sentence @law
em ambos os casos previstos em | prep | 在 P 規定的兩種情況下 | @law
em atenção a | prep | 基於 P | @law
em autoria material | adv | 以直接正犯方式 | @law
em bom estado de conservação | adv | 以良好保養狀態 | @law
em caso de dúvida | adv | 如有疑問 | sentence @law
em caso de força maior | adv | 在不可抗力的情況下 | @law
em caso de incumprimento | adv | 如不履行 | sentence @law
em caso de reincidência | adv | 如屬累犯 | sentence @law
em co-autoria | adv | 以共同正犯方式 | @law
em comum | adv | 共同 | @law
em comunhão de mesa e habitação | adv | 同膳同宿 | @law
em conformidade com o disposto em | prep | 按照 P 的規定 | @law
em consequência de | prep | 因 P | @code
em contrário | adj | 相反 | @law
em contrário de | prep | 與 P 相反 | @law
em contravenção do disposto em | prep | 違反 P 的規定 | @law
em contravenção do disposto em | prep | 違反 P 的規定而 | @code
em cumprimento do disposto em | prep | 為遵守 P 的規定 | @law
em cúmulo jurídico | adv | 經數罪並罰 | @law
em desconformidade com | prep | 在不符合 P 的情況下 | @law
em desconformidade com | prep | 不按照 P | @code
em dívida | adj | 尚欠 | @law
em dobro | adv | 雙倍 | @law
em dois exemplares | adv | 一式兩份 | @law
em espécie | adv | 以實物 | @law
em espécie | adv | 以原物 | near=restituição,restituir,partilha,divisão
em face de | prep | 根據 P | @code
em face de | prep | 對 P | pobj=human @code
em face de terceiros | adv | 對第三人 | @law
em favor de | prep | 為 P 之利益 | @code
em flagrante delito | adv | 當場 | @law
em igualdade de circunstâncias | adv | 在同等情況下 | @law
em juízo | adv | 在法庭上 | @law
em juízo | adv | 在法院 | @code
em juízo e fora dele | adv | 在法庭內外 | @law
em lugar de | prep | 代替 P | @code
em momento posterior | adv | 在其後 | time @law
em mora | adj | 遲延 | @law
em nome de | prep | 以 P 名義 | @code
em nome e por conta de | prep | 以 P 的名義並為其計算 | @law
em nome próprio | adv | 以自己名義 | @law
em partes iguais | adv | 平均 | @law
em poder de | prep | 由 P 持有 | @code
em primeira convocação | adv | 經第一次召集 | @law
em primeira instância | adv | 在第一審 | @law
em proporção de | prep | 按 P 的比例 | @law
em proveito comum de | prep | 為 P 的共同利益 | @law
em proveito recíproco | adv | 為相互利益 | @law
em qualquer altura do processo | adv | 在程序的任何階段 | @law
em qualquer caso | adv | 在任何情況下 | @code
em qualquer dos casos | adv | 在任何情況下 | sentence @law
em qualquer dos casos | adv | 在上述任一情況下 | @code
em qualquer dos casos previstos em | prep | 在 P 規定的任一情況下 | @law
em qualquer dos casos previstos neste artigo | adv | 在本條規定的任一情況下 | @law
em qualquer dos casos referidos em | prep | 在 P 所指的任一情況下 | @law
em qualquer outro caso | adv | 在其他情況下 | @law
em razão de | prep | 基於 P | @code
em relação a | prep | 對 P | @code
em relação a terceiros | adv | 對第三人 | @law
em resposta a | prep | 為回答 P | @code
em sede de | prep | 在 P 方面 | @law
em segunda convocação | adv | 經第二次召集 | @law
em seu benefício | adv | 為其利益 | @law
em seu nome exclusivo | adv | 以其個人名義 | @law
em substituição de | prep | 取代 P | @code
em tais casos | adv | 在此等情況下 | sentence @law
em tempo devido | adv | 在適當時間 | @law
em termos adequados | adv | 以適當方式 | @law
em termos de | prep | 以致 P | pobj=clause @code
em três exemplares | adv | 一式三份 | @law
em triplicado | adv | 一式三份 | @law
em triplo | adv | 三倍 | @law
em tudo o mais | adv | 在其他方面 | sentence @law
em tudo o que não estiver estabelecido em | prep | 對於 P 未規定的一切事宜 | @law
em vida de | prep | 在 P 生前 | @law
em vida ou por morte | adv | 生前或死因 | @law
em violação de | prep | 在違反 P 的情況下 | @law
em violação do disposto em | prep | 在違反 P 的規定的情況下 | @law
em virtude de | prep | 因 P | @code
emancipação | n | 解除親權 | f action near=menor,casamento,maioridade @law
embargado | n | 被異議人 | m human @law
embargante | n | 異議人 | mf human @law
embargo | n | 禁制 | m action near=obra
embargo de obra nova | n | 新工程的禁制 | m action @law
embargos | n | 異議 | m action plural near=executado,terceiro,deduzir,execução @law
embargos de executado | n | 被執行人異議 | m action plural @law
embargos de terceiro | n | 第三人異議 | m action plural @law
emergente | adj | 因 P 而產生 | prep=de @law
emissão de cheque sem provisão | n | 簽發空頭支票 | f action @law
emitir | v | 作出 | near=declaração
emolumento | n | 手續費 | m money @law
emolumentos notariais | n | 公證手續費 | m money plural @law
empenhar | v | 出質 | near=coisa,penhor,credor @law
empobrecido | n | 受損人 | m human @law
emprego ilegal | n | 非法僱用 | m action @law
empreitada | n | 承攬 | f action @code
empresa comercial | n | 商業企業 | f org @law
empresário comercial | n | 商業企業主 | m human @law
emprestar | v | 貸與 P O | prep=a @code
empréstimo | n | 借貸 | m action @code
encargo | n | 委託 | m action near=aceitar,encarregar,encarregado
encargos da herança | n | 遺產的負擔 | m money plural @law
encargos da vida familiar | n | 家庭生活負擔 | m money plural @law
encontrar-se | v | 存於 P | prep=em near=secretaria,património,poder,arquivo
encontrar-se estabelecida | v | 已確立 | intr state @law
encontrar-se impossibilitado | v | 不能 P | prep=de state @law
encontrar-se situada | v | 位於 P | prep=em state @law
encontrar-se situado | v | 位於 P | prep=em state @law
encrave | n | 被包圍狀態 | m state @law
endossado | n | 被背書人 | m human @law
endossante | n | 背書人 | mf human @law
endossar | v | 背書 | @law
endosso | n | 背書 | m action @law
enfiteuse | n | 永佃權 | f right @law
enquanto | conj | 在 S 期間 | @code
enriquecer | v | 得利 | intr @code
enriquecido | n | 受益人 | m human @law
enriquecimento | n | 得利 | m action @law
enriquecimento sem causa | n | 不當得利 | m action @law
entender ou querer | v | 理解或形成意思 | intr @law
entender-se | v | P 是指 O | prep=por state
entender-se | v | 視為 | que state @code
entidade empregadora | n | 僱主實體 | f human @law
entidade patronal | n | 僱主實體 | f human @law
entidade recorrida | n | 被上訴實體 | f org @law
entrada | n | 出資 | f money near=sócio,sociedade,capital,quota @code
entrar | v | 歸入 P | prep=em near=comunhão,património,herança,massa
entre casados | adj | 夫妻間 | @law
entre vivos | adj | 生前 | rel @law
entrega da coisa | n | 物的交付 | f action @law
entrega de infractor em fuga | n | 移交逃犯 | f action @law
entregar | v | 向 P 交付 O | prep=a @code
entrelinhado | adj | 行間插寫 | @law
entulho | n | 瓦礫 | m substance @code
enumerado | adj | P 所列 | prep=em pobj=law+document @law
envolver | v | 導致 | state @code
enxame de abelhas | n | 蜂群 | m animal @law
enxuto | adj | 乾燥 | @code
epígrafe | n | 標題 | f text @law
equidade | n | 衡平原則 | f state near=tribunal,julgar,juízo,indemnização @law
equitativamente | adv | 按衡平原則 | @code
equitativo | adj | 衡平 | @code
equivaler | v | 等同於 P | prep=a state @code
erro de cálculo | n | 誤算 | m state @law
erro de cálculo ou de escrita | n | 誤算或誤寫 | m abstract @law
erro de direito | n | 法律錯誤 | m state @law
erro de escrita | n | 誤寫 | m state @law
erro de facto | n | 事實錯誤 | m state @law
erro de julgamento | n | 審判錯誤 | m state @law
erro essencial | n | 重要錯誤 | m abstract @law
erro notório | n | 明顯錯誤 | m state @law
escrever | v | 書寫 | @code
escrito | adj | 以書面作成 | pred @law
escrito particular | n | 私文書 | m document 份 @law
escritura de compra e venda | n | 買賣公證書 | f document 份 @law
escritura pública | n | 公證書 | f document 份 @law
escrituração mercantil | n | 商業記帳 | f action @law
escrivão de direito | n | 法院書記長 | m human @law
escusa | n | 自行迴避 | f state @law
escusa | n | 推辭 | f action near=tutela,tutor,cargo,testamenteiro @law
escusar-se | v | 推辭 P | prep=de @code
escuta telefónica | n | 電話監聽 | f action @law
esfera jurídica | n | 權利義務範圍 | f state @law
especialmente | adv | 特別 | @law
espécie | n | 類別 | f abstract near=género
espécie | n | 種類 | f abstract @law
espécie monetária | n | 貨幣種類 | f abstract @law
especificação | n | 加工 | f action near=especificador,fé,matéria,coisa,transformação,acessão
especificação | n | 列明事項 | f info near=escritura,estatutos,referido,conter
especificadamente | adv | 逐一 | @law
especificador | n | 加工人 | m human @law
espontaneamente | adv | 自願 | @code
esposado | n | 婚約當事人 | m human @law
essencial | adj | 主要 | @code
essencial | adj | 重要 | @law
essencial | adj | 對 P 屬必要 | prep=a @code
está conforme o original | phrase | 與原件相符 | @law
esta subsecção | n | 本分節 | f law @law
estabelecer | v | 定出 | @law
estabelecido | adj | P 所定 | prep=em pobj=law+document @law
estabelecimento | n | 確立 | m action vo near=maternidade,paternidade,filiação
estabelecimento | n | 訂定 | m action vo near=cláusula,prazo,regra,condição
estabelecimento comercial | n | 商業場所 | m building @law
estabelecimento de assistência | n | 救濟機構 | m org @law
estabelecimento de educação ou assistência | n | 教育或救濟機構 | m org @law
estabelecimento prisional | n | 監獄 | m building @law
estado | n | 狀況 | m state loc=下 near=conservação,coisa,encontrar,receber,restituir,manter,prédio,gestão,obra,anterior,mesmo
estado das pessoas | n | 人的身份狀況 | m state @law
Estado de direito | n | 法治國家 | m system @law
estado de necessidade | n | 緊急避險 | m state @law
estado dos indivíduos | n | 個人身份狀況 | m state @law
estado em que se encontrava | n | 當時狀況 | m state loc=下 @law
Estado Português | name | 葡萄牙 | country m @law
estar de boa fé | v | 屬善意 | intr state @law
estar de má fé | v | 屬惡意 | intr state @law
estar em condições | v | 能夠 P | prep=de state @code
estar em estado | v | 能夠 P | prep=de pobj=clause state @law
estar em mora | v | 處於遲延 | intr state @law
estar em oposição | v | 與 P 有衝突 | prep=com state @law
estar impedido | v | 不能 P | prep=de state @law
estar impossibilitado | v | 不能 P | prep=de state @law
estar inibido | v | 被禁止 P | prep=de state @law
estar na posse | v | 占有 P | prep=de state @law
estar obrigado | v | 有義務 P | prep=a state @law
estar pendente | v | 處於待決狀態 | intr state @law
estar subordinado | v | 受 P 規範 | prep=a state near=regra,regime
estar sujeito | v | 受 P 約束 | prep=a state @law
estar sujeito | v | 須經 P | prep=a state near=aprovação,autorização,homologação,confirmação,licenciamento,inspecção,visto,parecer
estar sujeito | v | 易受 P 影響 | prep=a state near=tufão,inundação,tempestade,sismo,pressão,flutuação,oscilação
estar sujeito | v | 受 P 規範 | prep=a state near=legislação,regime,disposição,regra,norma,lei
estar sujeito | v | 須遵守 P | prep=a state near=forma,formalidade
estar sujeito | v | 須繳納 P | prep=a pobj=money state @law
estar sujeito a registo | v | 須作登記 | intr state @law
estar sujeito a registo | v | 須登記 | intr state @law
estatuído | n | P 的規定 | m law bare prep=em @law
estatuir | v | 規定 | que state @law
estatutário | adj | 章程 | rel @law
estatutos | n | 章程 | m document 份 plural near=sociedade,associação,sócio,assembleia,fundação @law
estimar | v | 估價 | near=entrada
estipular | v | 訂明 | near=lei,artigo,regulamento,diploma,norma
estipular | v | 約定 | que @law
estipular outra coisa | v | 另有訂定 | intr state @law
estirpe | n | 家系 | f abstract @law
estorvar | v | 阻礙 | @code
estranho | n | 第三人 | m human @code
estranho | adj | 無關 | @code
estritamente pessoal | adj | 具嚴格人身性 | @law
eventual | adj | 倘有 | @law
eventualmente | adv | 在有需要時 | @code
ex-cônjuge | n | 前配偶 | m human @law
exame de sangue | n | 血液檢驗 | m action @code
exarar | v | 載明 | @law
exarar | v | 在 P 上載明 O | prep=em @law
excepção | n | 抗辯 | f right near=deduzir,réu,invocar,contestação,opor @law
excepção | n | P 的例外 | f state prep=a near=princípio,regra
excepção de não cumprimento | n | 不履行的抗辯 | f right @law
excepção dilatória | n | 延訴抗辯 | f right @law
excepção peremptória | n | 永久抗辯 | f right @law
excepcional | adj | 例外 | rel @code
exceptuar | v | 不包括 | state @law
exceptuar-se | v | 除外 | intr @law
excesso | n | 超出部分 | m amount @code
excesso de pronúncia | n | 過度審理 | f action @law
excluir | v | 把 O 除名 | near=sócio,associado
exclusão de sócio | n | 股東的除名 | f action @law
exclusivamente | adv | 僅 | @law
excussão | n | 盡索 | f action @law
execução | n | 履行 | f action vo near=contrato,voluntário,doação
execução continuada ou periódica | n | 持續或定期執行 | f action @law
execução de sentença | n | 判決的執行程序 | f action @law
execução específica | n | 特定執行 | f action @law
execução fiscal | n | 稅務執行 | f action @law
executado | n | 被執行人 | m human @law
executor | n | 執行人 | m human @law
executor testamentário | n | 遺囑執行人 | m human @law
exemplar | n | 文本 | m document 份 near=assinar,duplicado,contrato,carimbar,testamento,outorgante,parte
exercício pleno | n | 完全行使 | m action vo @law
exercício social | n | 營業年度 | m period @law
exigir | v | 請求 | near=credor,indemnização,restituição,devedor,prestação
exigível | adj | 可要求履行 | @law
exigível | adj | 可向 P 要求 | prep=de @law
exigível | adj | 可請求 | @code
eximir-se | v | 免除 P | prep=de @code
exoneração | n | 退出 | f action near=sócio,sociedade
exoneração | n | 解除 | f action near=devedor,dívida,contraprestação,credor
exoneração de sócio | n | 股東的退出 | f action @law
exonerar | v | 解除 O 的債務 | near=devedor,credor,dívida,fiador @code
exonerar | v | 解除 O 的 P | prep=de @law
exonerar | v | 解任 | near=administrador,assembleia,eleger,tutor,curador,cargo
exonerar-se | v | 退出 | intr near=sócio,sociedade @law
exonerar-se | v | 退出 P | prep=de near=sociedade,sócio @law
exonerar-se | v | 解除債務 | intr @law
expedir | v | 寄發 | @code
exploração ilícita de jogo | n | 不法經營賭博 | f action @law
exploração mineira | n | 採礦 | f action @law
expor | v | 展示 | @code
exposição de motivos | n | 理由陳述 | f document 份 @law
expressa ou tacitamente | adv | 明示或默示 | @law
expressa renúncia | n | 明示放棄 P | f action prep=a @law
expressamente | adv | 明示 | @law
expresso | adj | 明示 | rel near=tácito,declaração,consentimento @law
expresso | adj | 明確 | before @law
exprimir | v | 表示 | @law
expropriação | n | 徵收 | f action vo @law
expropriação por utilidade pública | n | 公用徵收 | f action @law
expurgação da hipoteca | n | 消除抵押權 | f action @law
extemporaneidade | n | 逾期 | f state @law
extemporâneo | adj | 逾期 | @law
extensão | n | 延伸 | f action near=patente,registo
extensivo | adj | 延伸適用 | pred @code
extinção da instância | n | 訴訟程序消滅 | f action @law
extinto | adj | 已消滅 | @law
extorquir | v | 迫使作出 | near=declaração,consentimento,coacção,coação
extorsão | n | 勒索 | f action @law
extracontratual | adj | 非合同 | rel @law
extrair | v | 發出 | near=certidão,cópia,fotocópia
extrajudicial | adj | 非司法 | rel @law
extrajudicial | adj | 訴訟外 | rel near=confissão @code
extrajudicialmente | adv | 透過非司法途徑 | @law
extraterritorialidade | n | 治外法權 | f right @law
facto assente | n | 已確定事實 | m state @law
facto constitutivo | n | 創設性事實 | m state @law
facto constitutivo | n | 創設權利的事實 | m event @code
facto danoso | n | 損害事實 | m event @law
facto extintivo | n | 消滅性事實 | m state @law
facto ilícito | n | 不法事實 | m state @law
facto impeditivo | n | 障礙事實 | m state @law
facto jurídico | n | 法律事實 | m state @law
facto não provado | n | 未獲證明的事實 | m state @law
facto notório | n | 明顯事實 | m state @law
facto provado | n | 已證事實 | m state @law
facto punível | n | 可處罰的事實 | m state @law
facto superveniente | n | 嗣後事實 | m state @law
faculdade | n | 權能 | f right 項 @law
facultar | v | 賦予 | @code
facultar | v | 賦予 P O | prep=a @code
falecer | v | 死亡 | intr @law
falecido | n | 死者 | m human @law
falecimento | n | 死亡 | m event @law
falsas declarações | n | 虛假聲明 | f action plural @law
falsidade de testemunho | n | 作虛假證言 | f action @law
falsificação de documento | n | 偽造文件 | f action @law
falso testemunho | n | 虛假證言 | m action @law
falta | n | 欠缺 | f state vo @law
falta de comparência | n | 缺席 | f action @law
falta de cumprimento | n | 不履行 | f state @law
falta de fundamentação | n | 欠缺理由說明 | f state @law
falta de pagamento | n | 欠繳 | f state vo @law
falta de poderes | n | 無權 | f state @law
falta de resposta | n | 不作答覆 | f action @law
falta de vontade | n | 欠缺意思 | f state @law
faltar | v | 欠缺 | @law
faltar | v | 不履行 P | prep=a near=cumprimento,obrigação,dever,promessa
faltar ao cumprimento | v | 不履行 P | prep=de @law
faltar culposamente ao cumprimento | v | 因過錯不履行 P | prep=de @law
família natural | n | 原生家庭 | f org @law
familiar | n | 親屬 | mf human @code
favorecimento pessoal | n | 袒護他人 | m action @law
fazer a prova | v | 證明 P | prep=de @law
fazer caducar | v | 使 O 失效 | @law
fazer cessar | v | 終止 | @law
fazer convalescer | v | 使 O 轉為有效 | @law
fazer entrega | v | 交付 P | prep=de @law
fazer fé | v | 具證明力 | intr state @law
fazer igualmente fé | v | 具同等效力 | intr state @law
fazer o seguro | v | 為 P 投保 | prep=de @law
fazer parte integrante | v | 為 P 的組成部分 | prep=de state @law
fazer parte integrante | v | 為組成部分 | intr state @law
fazer presumir | v | 推定 | que state @law
fazer prova | v | 證明 P | prep=de @law
fazer prova | v | 舉證 | intr @law
fazer prova plena | v | 構成完全證據 | intr state @law
fazer seu o sinal | v | 沒收定金 | intr @law
fazer seus os frutos | v | 取得孳息 | intr @law
fazer testamento | v | 訂立遺囑 | intr @law
fazer valer | v | 行使 | near=direito,faculdade,garantia,crédito,privilégio
fazer-se | v | 作出 | intr @code
fazer-se representar | v | 委託 P 代表 | prep=por @law
fazer-se substituir | v | 由 P 代替 | prep=por @law
fé pública | n | 公信力 | f state @law
feitura | n | 訂立 | f action vo near=testamento,regulamento,lei
feriado obrigatório | n | 強制性假日 | m period @law
férias anuais remuneradas | n | 有薪年假 | f period plural @law
férias judiciais | n | 司法假期 | f period plural @law
ficar a pertencer | v | 歸屬 P | prep=a state @law
ficar a seu cargo | v | 由其負擔 | intr state @law
ficar autorizada | v | 獲授權 P | prep=a state @law
ficar autorizado | v | 獲授權 P | prep=a state @law
ficar consignada | v | 載明 | intr @law
ficar consignado | v | 載明 | intr @law
ficar dependente | v | 取決於 P | prep=de state @law
ficar desobrigado | v | 無須履行 P | prep=de state @law
ficar desonerado | v | 獲解除 P | prep=de @law
ficar desonerados | v | 獲解除 P | prep=de @law
ficar exonerado | v | 獲解除債務 | intr @law
ficar extinta | v | 消滅 | intr @law
ficar extintas | v | 消滅 | intr @law
ficar extinto | v | 消滅 | intr @law
ficar extintos | v | 消滅 | intr @law
ficar impedido | v | 不能 P | prep=de state @law
ficar limitada | v | 以 P 為限 | prep=a state @law
ficar limitado | v | 以 P 為限 | prep=a state @law
ficar obrigado | v | 有義務 P | prep=a state @law
ficar ressalvada | v | 不受影響 | intr state @law
ficar ressalvadas | v | 不受影響 | intr state @law
ficar ressalvado | v | 不受影響 | intr state @law
ficar ressalvados | v | 不受影響 | intr state @law
ficar salva | v | 不受影響 | intr state @law
ficar salvas | v | 不受影響 | intr state @law
ficar salvo | v | 不受影響 | intr state @law
ficar salvos | v | 不受影響 | intr state @law
ficar sem efeito | v | 失去效力 | intr @law
ficar sem efeito | v | 不產生效力 | intr @code
ficar sub-rogado | v | 代位取得 P | prep=em @law
ficar sub-rogados | v | 代位取得 P | prep=em @law
ficar sujeita | v | 受 P 約束 | prep=a state @law
ficar sujeitas | v | 受 P 約束 | prep=a state @law
ficar sujeito | v | 受 P 約束 | prep=a state @law
ficar sujeito | v | 須經 P | prep=a state near=aprovação,autorização,homologação,confirmação,licenciamento,inspecção,visto,parecer
ficar sujeito | v | 受 P 規範 | prep=a state near=legislação,regime,disposição,regra,norma,lei
ficar sujeitos | v | 受 P 約束 | prep=a state @law
fideicomissário | n | 信託受益人 | m human @law
fiduciário | n | 受託人 | m human @law
fiel depositário | n | 保管人 | m human @law
filho | n | 子女 | m human 名 @law
filho maior | n | 成年子女 | m human @law
filho menor | n | 未成年子女 | m human @law
filiação | n | 親子關係 | f state near=pai,mãe,filho,paternidade,estabelecer @law
fim | n | 宗旨 | m abstract near=associação,fundação,instituição,colectivo,estatutos
fim | n | 用途 | m abstract near=utilizar,diverso,diferente,afectar,habitacional,fracção
fim diverso | n | 不同目的 | m abstract @law
fim institucional | n | 機構宗旨 | m abstract @law
fim lucrativo | n | 營利目的 | m state @law
financiamento ao terrorismo | n | 資助恐怖主義 | m action @law
findo | adj | 屆滿 | near=prazo,período
findo esse prazo | adv | 該期間屆滿後 | sentence @law
findo este prazo | adv | 此期間屆滿後 | sentence @law
findo o contrato | adv | 合同終止後 | sentence @law
findo o mandato | adv | 委任終止後 | sentence @law
findo o prazo | adv | 期間屆滿後 | sentence @law
findo o usufruto | adv | 用益權終止後 | sentence @law
firma | n | 商業名稱 | f info near=sociedade,registo,sede,empresário @law
firmar | v | 簽署 | @code
fiscal único | n | 獨任監事 | m human @law
física ou legalmente | adv | 在事實上或法律上 | @law
fixado | adj | P 所定 | prep=em pobj=law+document @law
fixar | v | 定出 | @code
flagrante delito | n | 現行犯 | m state @law
fonte | n | 水源 | f nature near=água,nascente,poço,prédio
fonte | n | 淵源 | f abstract near=direito,obrigação,lei,jurídico
fonte de direito | n | 法律淵源 | f law @law
fonte imediata | n | 直接淵源 | f abstract @law
fontes do direito | n | 法律淵源 | f abstract plural @law
fora do casamento | adv | 在婚姻關係外 | @law
fora do comércio | adj | 不融通 | @law
fora dos casos indicados em | prep | 在 P 所指的情況以外 | @law
fora dos casos previstos em | prep | 在 P 規定的情況以外 | @law
força | n | 效力 | f state near=probatório,lei,executivo,obrigatório,vinculativo,documento,sentença @code
força de lei | n | 法律效力 | f state @law
força executiva | n | 執行力 | f state @law
força maior | n | 不可抗力 | f event @law
força obrigatória geral | n | 普遍約束力 | f state @law
força probatória | n | 證明力 | f state @law
força probatória plena | n | 完全證明力 | f quality @law
força probatória superior | n | 更高證明力 | f state @law
forma comum | n | 普通方式 | f method @law
forma escrita | n | 書面方式 | f state @law
forma especial | n | 特別方式 | f method @law
forma especial | n | 特別形式 | f method @code
forma legal | n | 法定方式 | f state @law
forma prescrita | n | 規定的方式 | f method @law
forma solene | n | 莊嚴方式 | f method @law
formação do contrato | n | 合同的成立 | f action @law
formalidade essencial | n | 主要手續 | f state @law
formalmente | adv | 在形式上 | @law
foro | n | 管轄法院 | m org near=competente,litígio,contrato,tribunal @law
foro | n | 地租 | m money near=remição,enfiteuse,enfiteuta,senhorio,prestação,atrasado
foro competente | n | 管轄法院 | m org @law
fortes indícios | n | 強烈跡象 | m state plural @law
fortuna | n | 財產狀況 | f state @code
fotocópia autenticada | n | 經認證的影印本 | f document 份 @law
fracção | n | 獨立單位 | f room 個 @law
franquiado | n | 被特許人 | m human @law
franquiador | n | 特許人 | m human @law
fraude à lei | n | 法律欺詐 | f action @law
frestas, seteiras ou óculos | n | 縫隙、窄窗或圓窗 | f building plural @law
fruição | n | 收益 | f action @law
fruto pendente | n | 未分離孳息 | m concrete @law
frutos civis | n | 法定孳息 | m money plural @law
frutos naturais | n | 天然孳息 | m money plural @law
fuga à responsabilidade | n | 逃避責任 | f action @law
função | n | 職能 | f right @law
funcionário de justiça | n | 司法人員 | m human @law
funcionário do registo civil | n | 民事登記人員 | m human @law
fundação | n | 財團 | f org near=instituidor,fundador,associação,reconhecimento,colectivo @law
fundadamente | adv | 有理由 | @law
fundadas dúvidas | n | 有理由的疑問 | f state plural @law
fundado | adj | 於 P 創立 | prep=em pobj=time+place @law
fundado | adj | 基於 P | prep=em pobj=abstract+text @law
fundado receio | n | 有理由的憂慮 | m feeling @law
fundamentação | n | 理由說明 | f action @law
fundamentar | v | 說明理由 | intr @law
fundamento legal | n | 法律依據 | m state @law
fundar-se | v | 以 P 為依據 | prep=em state @law
fundo comum de reserva | n | 共同儲備基金 | m money @law
furto de uso | n | 竊用 | m action @law
furto qualificado | n | 加重盜竊 | m action @law
fusão | n | 合併 | f action near=sociedade,cisão,empresa @law
futuro | adj | 將來 | rel @code
garantia | n | 保養 | f right near=cobrir,avaria,equipamento,defeito
garantia autónoma | n | 獨立擔保 | f right @law
garantia flutuante | n | 浮動擔保 | f right @law
garantia idónea | n | 適當擔保 | f right @law
garantia pessoal | n | 人的擔保 | f right @law
garantia real | n | 物的擔保 | f right @law
garantia real ou pessoal | n | 物的擔保或人的擔保 | f right @law
generalidade de pessoas | n | 不特定的一群人 | f human bare @law
genericamente | adv | 概括 | @code
genérico | adj | 種類 | rel near=obrigação,coisa
genérico | adj | 概括 | rel @code
género | n | 種類 | m abstract @code
gerência | n | 管理 | f action vo near=tutor,conta,cessar @code
gestão de negócios | n | 業務管理 | f action @law
gestão de negócios | n | 無因管理 | f action near=gestor,dono,alheio @law
gestor | n | 管理人 | m human @law
gestor de negócios | n | 無因管理人 | m human @law
gozar | v | 享有 | state @law
gozar de preferência | v | 享有優先權 | intr state @law
gozar de preferência | v | 優先於 P | prep=sobre state @code
gozo | n | 享益 | m action near=coisa,locatário,direito,locador @law
gozo | n | 享有 | m action vo near=direito,capacidade
graduação de créditos | n | 訂定債權受償順位 | f action @law
gratuitamente | adv | 無償 | near=alienar,doar,ceder,transmitir,adquirir,coisa @code
grau | n | 親等 | m unit bare near=parente,linha,colateral,parentesco,afim,afinidade,sucessível,próximo
grau de parentesco | n | 親等 | m state @law
gravar | v | 對 O 設定負擔 | @code
gravoso | adj | 負擔重 | @law
guarda | n | 照顧 | f action vo near=menor,filho,pais,confiar,progenitor @code
guardar | v | 保管 | @code
guardar reserva | v | 對 P 保密 | prep=sobre @law
guardar reserva | v | 保密 | intr @code
guardar reserva | v | 就 P 保密 | prep=a @code
guardar sigilo | v | 保密 | intr @law
guardar sigilo | v | 對 P 保密 | prep=sobre @law
guarida | n | 棲息處 | f place @law
habilitação de herdeiros | n | 確認繼承人資格 | f action @law
habitação | n | 居住 | f action near=direito,uso,destinar,fim,exclusivamente
habitualmente | adv | 慣常 | @code
harmonizar-se | v | 符合 P | prep=com state @law
haver lugar | v | 須作出 P | prep=a state @law
haver lugar | v | 須 P | prep=a pobj=action @code
haver lugar | v | 產生 P | prep=a state near=direito,responsabilidade
haver lugar a indemnização | v | 須作出損害賠償 | intr state @law
havido | adj | 視為 P | prep=como @law
herança indivisa | n | 未分割的遺產 | f money @law
herança vaga | n | 無人繼承的遺產 | f money @law
herdeiro legitimário | n | 特留份繼承人 | m human @law
herdeiro legítimo | n | 法定繼承人 | m human @law
herdeiro testamentário | n | 遺囑繼承人 | m human @law
hierarquia | n | 順位 | f abstract near=sucessível,crédito
hipoteca | n | 抵押權 | f right near=credor,registo,constituir,penhor,crédito @law
hipoteca judicial | n | 司法裁判抵押權 | f right @law
hipoteca legal | n | 法定抵押權 | f right @law
hipoteca voluntária | n | 意定抵押權 | f right @law
hipotecado | adj | 已抵押 | @law
hipotecário | adj | 抵押 | rel @law
homicídio doloso | n | 故意殺人 | m action @law
homicídio por negligência | n | 過失殺人 | m action @law
homicídio privilegiado | n | 減輕殺人 | m action @law
homicídio qualificado | n | 加重殺人 | m action @law
homologação | n | 認可 | f action vo @law
homologar | v | 認可 | @law
honra | n | 名譽 | f right @law
identidade | n | 同一性 | f state near=objecto,coisa,causa,pedido
idoneidade | n | 適當性 | f quality near=caução,garantia,meio
idóneo | adj | 適當 | @law
ignorância | n | 不知 | f state vo @code
ignorância da lei | n | 對法律的不知 | f state @law
ignorar | v | 不知悉 | que state @code
ignorar | v | 無須理會 | near=aviso,mensagem,queira,notificação,favor
igual direito | n | 相同權利 | m right @law
igual faculdade | n | 相同權能 | f right @law
igualação da partilha | n | 均等分割 | f action @law
igualmente | adv | 亦 | @law
ilícito | adj | 不法 | @law
ilidível | adj | 可推翻 | @law
ilíquido | adj | 未確定數額 | @code
imediato | adj | 緊接 | near=classe,dia,ano,mês
iminente | adj | 即將發生 | @law
imobiliário | adj | 不動產 | rel @law
imóvel | adj | 屬不動產 | pred @code
impedimento | n | 障礙事由 | m state near=casamento,nubente,matrimonial,dirimente
impedimento dirimente | n | 禁止性障礙 | m state @law
impedimento impediente | n | 妨礙性障礙 | m state @law
impedimento matrimonial | n | 結婚障礙 | m state @law
impedir | v | 妨礙 O P | prep=de @code
impenhorabilidade | n | 不可查封性 | f state @law
impenhorável | adj | 不可查封 | @law
imperativamente | adv | 強制 | @law
imperativo | adj | 強制性 | rel near=norma,lei,disposição @law
imperativo | adj | 強行性 | rel @code
imperiosamente | adv | 迫切 | @law
impor | v | 規定 | subj=law @law
importância fixa | n | 固定金額 | f money @law
importar a nulidade | v | 導致無效 | intr @law
importar a nulidade | v | 導致 P 無效 | prep=de @code
importunação sexual | n | 性騷擾 | f action @law
impossibilidade | n | 不能 | f state @law
impossibilidade da prestação | n | 給付不能 | f state @law
impossibilidade de cumprimento | n | 履行不能 | f state @law
impossibilidade originária | n | 自始不能 | f state @law
impossibilidade superveniente | n | 嗣後不能 | f state @law
imposto sobre as sucessões e doações | n | 繼承及贈與稅 | m money @law
imprescritibilidade | n | 不受時效約束 | f state @law
imprescritível | adj | 不受時效約束 | @law
improcedência | n | 理由不成立 | f state @law
improcedente | adj | 理由不成立 | @law
improceder | v | 理由不成立 | intr state @law
impróprio | adj | 不適當 | @code
improrrogável | adj | 不可延長 | @law
impugnação | n | 爭議 | f action @law
impugnação contenciosa | n | 司法申訴 | f action @law
impugnação da paternidade | n | 對父親身份提起爭議 | f action @law
impugnação da paternidade | n | 父親身份的爭議 | f action @law
impugnação judicial | n | 司法申訴 | f action @law
impugnação pauliana | n | 債權人爭議權 | f action @law
impugnar | v | 對 O 提出爭議 | @law
impugnável | adj | 可提出爭議 | @law
imputação | n | 抵充 | f action vo near=capital,juro,cumprimento,quota,dívida,doação,legítima,pagamento @code
imputar | v | 把 O 計入 P | prep=em near=quota,legítima,quinhão,doação,legado
imputar | v | 以 O 抵充 P | prep=em @law
imputar | v | 抵充 | near=juro,capital,quota,dívida,legítima,fruto
imputar-se | v | 抵充 P | prep=em @law
imputável | adj | 可計入 P | prep=em @code
in casu | adv | 在本案中 | sentence @law
inábil | adj | 無能力 | @law
inábil | adj | 無能力 P | prep=para @law
inabilitação | n | 準禁治產 | f action @law
inabilitado | n | 準禁治產人 | m human @law
inabilitando | n | 待準禁治產人 | m human @law
inadmissibilidade | n | 不予容許 | f state @law
inalienável | adj | 不可轉讓 | @law
incapacidade | n | 無行為能力 | f state near=menor,interdito,tutor,suprir @law
incapacidade acidental | n | 偶然無能力 | f state @law
incapacidade natural | n | 自然無能力 | f state @law
incapacidade permanente | n | 長期無能力 | f state @law
incapacidade temporária | n | 暫時無能力 | f state @law
incapacitado | adj | 無能力 P | prep=de @law
incapaz | adj | 無行為能力 | @law
incidente | n | 附隨事項 | m action 宗 near=instância,processo,deduzir,juiz
incidir | v | 以 P 為標的 | prep=sobre state @code
incindível | adj | 不可分 | @law
incomunicabilidade | n | 不可共有性 | f quality @law
inconstitucionalidade | n | 違憲 | f state @law
inconveniente | adj | 不便 | @code
incorporação | n | 結合 | f action vo @code
incorrer | v | 須承擔 P | prep=em state @law
incorrer | v | 承擔 | state @law
incorrer | v | 承擔 P | prep=em @law
incorrer em indignidade | v | 失格 | intr @law
incorrer em mora | v | 陷於遲延 | intr @law
incumbir | v | 負責 | intr state @code
incumprimento | n | 不履行 | m action vo @law
incumprimento definitivo | n | 確定不履行 | m action @law
incumprir | v | 不履行 | state @law
indeferimento liminar | n | 初端駁回 | m action @law
indeferir liminarmente | v | 初端駁回 | @law
indemnização | n | 損害賠償 | f money near=dano,lesado,responsabilidade,prejuízo @law
indemnização rescisória | n | 解僱賠償 | f money @law
indemnizar | v | 就 P 向 O 作出賠償 | prep=por @law
indemnizar | v | 就 P 向 O 作出賠償 | prep=de @code
indemnizar | v | 向 O 賠償 P | prep=de @law
indemnizatório | adj | 賠償 | rel @law
indemnizável | adj | 可獲賠償 | @law
independentemente de | prep | 無須 P | pobj=action+document @code
independentemente de culpa | adv | 不論有無過錯 | @law
inderrogabilidade | n | 不可排除性 | f state @law
indicação | n | 指明 | f action vo @law
indicação geográfica | n | 地理標記 | f right @law
indicado | adj | P 所指 | prep=em pobj=law+document @law
indícios suficientes | n | 充分跡象 | m state plural @law
indignidade | n | 失格 | f state near=sucessão,herdeiro,sucessório @law
indigno | adj | 失格 | @code
indigno | n | 失格之人 | m human @law
indispensável | adj | 必要 | @code
indisponibilidade | n | 不可處分性 | f state @code
indisponível | adj | 不可處分 | @law
indiviso | adj | 未分割 | @law
indiviso | adj | 不分割 | pred @code
indulto | n | 特赦 | m action @law
indústria | n | 勞務 | f action near=sócio,entrada,trabalho,sociedade
induzir | v | 誘使 | @code
ineficácia | n | 不產生效力 | f state @law
ineficaz | adj | 不產生效力 | near=negócio,contrato,acto,terceiro @law
inepto | adj | 不當 | near=petição @law
inerente | adj | P 所固有 | prep=a @code
inerente | adj | 與 P 相關 | prep=a @law
inexactamente | adv | 不準確地 | @law
inexactamente | adv | 不準確 | @code
inexigibilidade | n | 不可請求性 | f state @law
inexistência | n | 不成立 | f state near=casamento,invocar
inexistência jurídica | n | 法律上不存在 | f state @law
informação | n | 資料 | f info 項 @law @admin
infracção | n | 違法行為 | f action 項 @law
infracção penal | n | 刑事違法行為 | f action @law
infrutífero | adj | 未果 | @code
infungível | adj | 不可代替 | @law
ingratidão | n | 忘恩 | f state @code
inibição | n | 禁止 | f action vo @law
inibição de pleno direito | n | 依法當然禁止 | f action @law
inibição de pleno direito | n | 當然禁止 | f action vo @code
inibição do exercício do poder paternal | n | 禁止行使親權 | f action @law
inibir | v | 禁止 | @code
inibir | v | 妨礙 O P | prep=de @code
iniciativa legislativa | n | 立法提案 | f action @law
inilidível | adj | 不可推翻 | @law
inimputabilidade | n | 不可歸責性 | f state @law
inimputável | n | 不可歸責者 | mf human @law
inimputável | adj | 不可歸責 | @law
injúria | n | 侮辱 | f action @law
injusta recusa | n | 無理拒絕 | f action @law
injustificadamente | adv | 無合理理由 | @code
injusto | adj | 不合理 | @code
inoponibilidade | n | 不可對抗性 | f state @law
inoponível | adj | 不可對抗 | @law
inoponível | adj | 不得對抗 P | prep=a @law
inovação | n | 更新工程 | f action near=obra,condómino,prédio,edifício
inquérito | n | 偵查 | m action near=arguido,crime,acusação,penal @law
inquirição | n | 詢問 | f action vo @law
inquirição de testemunhas | n | 詢問證人 | f action @law
inquirir | v | 詢問 | @law
insanável | adj | 不可補正 | @law
inscrição matricial | n | 房屋紀錄登錄 | f action @law
insolvência | n | 無償還能力 | f state @law
inspecção judicial | n | 勘驗 | f action @law
instância | n | 訴訟程序 | f event near=extinguir,suspender,réu,absolver @law
instauração | n | 設立 | f action vo near=tutela,curatela,administração
instaurar | v | 提起 | near=processo,procedimento,acção,inquérito @law
instaurar | v | 設立 | near=tutela,curatela,administração,curadoria
instituição | n | 設立 | f action vo near=herdeiro,fundação,acto @code
instituição | n | 指定繼承 | f action near=esposado,contratual,herança
instituição | n | 創立行為 | f action near=instituidor
instituição contratual | n | 合同指定繼承 | f action @law
instituição de arbitragem | n | 仲裁機構 | f org @law
instituição de herdeiro | n | 設立繼承人 | f action @law
instituído | n | 被指定人 | m human @law
instituir | v | 指定 | near=herdeiro,legatário,testador
instituto | n | 制度 | m system near=jurídico,regime,análogo
instrução | n | 指令 | f info 項 near=mandante,mandatário,ordem,dar,cumprir,seguir,segundo
instrução | n | 組成 | f action vo near=processo,pedido,requerimento
instrução | n | 培育 | f action near=educação,alimentado
instrução criminal | n | 刑事預審 | f action @law
instrução do processo | n | 卷宗的組成 | f action @law
instrumento avulso | n | 獨立文書 | m document 份 @law
instrumento de trabalho | n | 工作工具 | m tool @law
instrumento notarial | n | 公證文書 | m document 份 @law
instrumento público | n | 公文書 | m document 份 @law
integração | n | 填補 | f action vo near=lacuna,interpretação,declaração
integração de lacunas | n | 填補漏洞 | f action @law
integral satisfação | n | 全部清償 | f action vo @law
integralmente subscrito e realizado | adj | 已全數認購及繳足 | @law
integrar | v | 填補 | near=lacuna,declaração,omisso
integridade física | n | 身體完整性 | f state @law
inteiro | adj | 全部 | @code
intempestivo | adj | 逾期 | near=recurso,prazo,pedido @law
intentar | v | 提起 | @law
intentar | v | 針對 P 提起 O | prep=contra @law
intercepção de comunicações | n | 通訊截取 | f action @law
interditando | n | 待禁治產人 | m human @law
interdito | n | 禁治產人 | m human near=inabilitado,tutor,menor @law
interessado | adj | 有利害關係 | @code
interessar-se | v | 關心 P | prep=por @code
interesse comum | n | 共同利益 | m right @law
interesse difuso | n | 大眾利益 | m right @law
interesse legalmente protegido | n | 受法律保護的利益 | m right @law
interesse legítimo | n | 正當利益 | m right @law
interesse processual | n | 訴之利益 | m right @law
interlocal | adj | 區際 | rel @law
internamento | n | 收容 | m action near=inimputável,menor,medida @law
internupcial | adj | 再婚 | rel @law
interpor | v | 提起 | @law
interpor | v | 向 P 提起 O | prep=para @law
interpor | v | 對 P 提起 O | prep=de @law
interpor recurso | v | 提起上訴 | intr @law
interpor recurso | v | 對 P 提起上訴 | prep=de @law
interpor recurso | v | 向 P 提起上訴 | prep=para @law
interposição | n | 提起 | f action vo @law
interposição de recurso | n | 提起上訴 | f action @law
interposta pessoa | n | 中介人 | f human @law
interpretação autêntica | n | 有權解釋 | f action @law
interpretação extensiva | n | 擴張解釋 | f action @law
interpretação restritiva | n | 限縮解釋 | f action @law
intérprete | n | 解釋者 | mf human near=lei,legislador,norma,sentido
interrupção da prescrição | n | 時效中斷 | f action @law
interruptivo | adj | 中斷 | rel @law
intervenção | n | 參與 | f action @law
intervenção acessória | n | 輔助參加 | f action @law
intervenção de terceiros | n | 第三人的參加 | f action @law
intervenção principal | n | 主參加 | f action @law
intervir | v | 參與 | intr @law
intransmissível | adj | 不可移轉 | @law
introduzir | v | 在 P 中作出 O | prep=em near=alteração,modificação
intuito fraudulento | n | 欺詐意圖 | m abstract @law
inutilidade superveniente da lide | n | 嗣後無用訴訟 | f state @law
invadir | v | 侵入 | @law
invalidação | n | 使之非有效 | f action @law
invalidar | v | 推翻 | near=força,prova,probatório
inventário | n | 財產清冊 | m document 份 near=herança,partilha,herdeiro,processo @law
inversão | n | 倒置 | f action vo near=ónus,prova
inversão do ónus da prova | n | 舉證責任倒置 | f action @law
inversão do título da posse | n | 占有名義的轉變 | f action @law
inverter | v | 倒置 | near=ónus,prova @code
investigação criminal | n | 刑事偵查 | f action @law
investigação de maternidade | n | 母親身份調查 | f action @law
investigação de paternidade | n | 父親身份調查 | f action @law
investigado | n | 被調查人 | m human @law
investigante | n | 調查人 | mf human @law
invocar | v | 主張 | @law
invocável | adj | 可由 P 主張 | prep=por @law
irmão | n | 兄弟姊妹 | m human @code
irmão germano | n | 同父同母兄弟姊妹 | m human @law
irmão uterino | n | 同母異父兄弟姊妹 | m human @law
irrecorrível | adj | 不可上訴 | @law
irregularidade | n | 不當行為 | f action @code
irrelevante | adj | 不予考慮 | pred @code
irrenunciável | adj | 不可放棄 | @law
irresponsabilidade | n | 無須負責 | f state @law
irrevogabilidade | n | 不可廢止性 | f state @law
irrevogável | adj | 不可廢止 | @law
jogo ilícito | n | 不法賭博 | m action @law
jóia | n | 入會費 | f money near=quota,associação,associado,sócio
jornal oficial | n | 官方公報 | m document 份 @law
judicial | adj | 法院 | rel near=autorização,suprimento,homologação,separação,confirmação
judicial ou extrajudicialmente | adv | 透過司法或非司法途徑 | @law
judicialmente | adv | 透過司法途徑 | @law
judicialmente | adv | 由法院 | near=fixar,suprir,decretar,declarar,reconhecer,autorizar,nomear,reduzir
juiz de instrução | n | 預審法官 | m human @law
juiz de instrução criminal | n | 刑事起訴法官 | m human @law
juiz presidente | n | 主審法官 | m human @law
juiz singular | n | 獨任法官 | m human @law
juiz-adjunto | n | 助審法官 | m human @law
juízo cível | n | 民事法庭 | m org @law
juízo criminal | n | 刑事法庭 | m org @law
juízo laboral | n | 勞動法庭 | m org @law
juízo pericial | n | 鑑定判斷 | m abstract @law
julgada improcedente | adj | 被裁定理由不成立 | @law
julgada procedente | adj | 被裁定理由成立 | @law
julgar | v | 裁定 | near=procedente,improcedente,extinto,deserto,acção,pedido,recurso
julgar | v | 作出判定 | intr near=equitativamente,equidade
julgar extinto | v | 裁定 O 消滅 | @law
julgar improcedente | v | 裁定 O 理由不成立 | @law
julgar procedente | v | 裁定 O 理由成立 | @law
julgar-se com direito | v | 認為有權取得 P | prep=a state @law
junção | n | 合併 | f action vo near=fracção,prédio,divisão
juntar | v | 合併 | near=fracção,cindir
juntar aos autos | v | 把 O 附入卷宗 | @law
jurisdição voluntária | n | 非訟事件 | f right @law
jurisdicional | adj | 司法 | rel @law
jurisprudência | n | 司法見解 | f law @law
jurisprudência obrigatória | n | 具強制性的司法見解 | f law @law
juros compensatórios | n | 補償性利息 | m money plural @law
juros de mora | n | 遲延利息 | m money plural @law
juros legais | n | 法定利息 | m money plural @law
juros moratórios | n | 遲延利息 | m money plural @law
juros vencidos | n | 已到期利息 | m money plural @law
juros vincendos | n | 將到期利息 | m money plural @law
justa causa | n | 合理理由 | f state @law
justa indemnização | n | 合理賠償 | f money @law
justificação | n | 證明 | f action vo @code
justificação notarial | n | 公證證明 | f action @law
justificadamente | adv | 有合理理由 | @code
justificar | v | 證明 O 為合理 | @code
justificativo | adj | 正當 | rel near=causa,motivo
justo impedimento | n | 合理障礙 | m state @law
justo motivo | n | 合理理由 | m abstract @law
justo receio | n | 合理憂慮 | m feeling @law
justo título | n | 正當依據 | m right @law
justo valor | n | 合理價值 | m amount @code
lacuna da lei | n | 法律漏洞 | f law @law
lado | n | 側 | m place @code
lançar | v | 排放 | near=água,prédio,fumo,resíduo
lançar no comércio | v | 把 O 投入交易 | @law
lapso de tempo | n | 期間 | m period @law
lar | n | 家庭 | m place @code
lavrar | v | 繕立 | near=auto,escritura,termo,acta,assento,edital,registo,instrumento,documento,constar,certidão,protesto @law @code
legado remuneratório | n | 報酬性遺贈 | m action @law
legalização de documentos | n | 文件認證 | f action @law
legalmente exigido | adj | 法律要求 | @law
legalmente previsto | adj | 法律規定 | @law
legar | v | 遺贈 | @law
legislação aplicável | n | 適用法例 | f law @law
legislação avulsa | n | 單行法例 | f law @law
legislação complementar | n | 補充法例 | f law @law
legislação em vigor | n | 現行法例 | f law @law
legislação especial | n | 特別法例 | f law @law
legislação vigente | n | 現行法例 | f law @law
legislador | n | 立法者 | m human @law
legítima defesa | n | 正當防衛 | f action @law
legítima expectativa | n | 正當期待 | f right @law
legitimar | v | 使 O 具正當理由 | @code
legitimário | adj | 特留份 | rel @law
legitimidade processual | n | 訴訟正當性 | f right @law
legítimo interesse | n | 正當利益 | m right @law
lei antiga | n | 舊法 | f law @law
lei aplicável | n | 適用法律 | f law @law
lei avulsa | n | 單行法 | f law @law
lei civil | n | 民法 | f law @law
lei competente | n | 準據法 | f law @law
lei de bases | n | 綱要法 | f law @law
lei de processo | n | 訴訟法 | f law @law
lei do lugar | n | 當地法 | f law @law
lei do notariado | n | 公證法 | f law @law
lei do registo | n | 登記法 | f law @law
lei do registo civil | n | 民事登記法 | f law @law
lei especial | n | 特別法 | f law @law
lei estrangeira | n | 外國法 | f law @law
lei geral | n | 一般法 | f law @law
lei interpretativa | n | 解釋性法律 | f law @law
lei local | n | 當地法 | f law @law
lei nacional | n | 本國法 | f law @law
lei notarial | n | 公證法 | f law @law
lei nova | n | 新法 | f law @law
lei orgânica | n | 組織法 | f law @law
lei penal | n | 刑法 | f law @law
lei pessoal | n | 屬人法 | f law @law
lei processual | n | 訴訟法 | f law @law
lei reguladora | n | 準據法 | f law @law
lei-quadro | n | 綱要法 | f law @law
lenocínio | n | 淫媒 | m action @law
ler | v | 向 P 宣讀 O | prep=a near=documento,testamento,notário,rogante,outorgante
lesante | n | 侵害人 | mf human @law
lesão | n | 侵害 | f action @law
lesivo | adj | 有損害 | @law
lesivo | adj | 侵害 P | prep=de @law
letra | n | 筆跡 | f text near=assinatura,documento,reconhecer
letra | n | 字面含義 | f info near=lei,espírito,interpretação
letra da lei | n | 法律字面含義 | f info @law
letra de câmbio | n | 匯票 | f document 份 @law
levantamento | n | 取回 | m action vo near=benfeitoria,caução,coisa,depósito @code
levantamento | n | 終止 | m action vo near=interdição,inabilitação,inibição
levantamento da penhora | n | 解除查封 | m action @law
levantar | v | 興建 | near=edifício,construção,parede,muro
levantar | v | 取回 | near=caução,benfeitoria,depósito,coisa,consignado
levantar | v | 終止 | near=interdição,inabilitação,inibição
levantar | v | 加高 | near=parede,muro
levantar auto | v | 製作筆錄 | intr @law
levar ao conhecimento | v | 把 O 告知 P | prep=de @law
liberação | n | 免除 | f action vo near=ónus,prova,renda,aluguer @code
liberação | n | 解除債務 | f action @code
liberalidade remuneratória | n | 報酬性慷慨行為 | f action @law
liberar | v | 解除 O 的債務 | near=devedor,fiador,obrigação @code
liberar-se | v | 獲解除 P | prep=de @law
liberar-se | v | 解除債務 | intr @law
liberatório | adj | 解除債務 | @law
liberdade condicional | n | 假釋 | f action @law
liberdade contratual | n | 合同自由 | f right @law
libertar | v | 使 O 免受 P | prep=de @code
lícito | adj | 容許 | pred @code
licitude | n | 合法性 | f state @law
lide | n | 訴訟 | f action 宗 @law
ligado | adj | 與 P 有聯繫 | prep=a @code
liminarmente | adv | 初端 | @law
limite | n | 限度 | m amount @law
limite | n | 範圍 | m amount loc=內 near=dentro,exceder,normal,lei,poder
limite máximo | n | 上限 | m state @law
limite mínimo | n | 下限 | m state @law
língua oficial | n | 官方語言 | f language @law
linha | n | 親系 | f abstract near=grau,parentesco,parente,afinidade
linha arquitectónica | n | 建築線條 | f abstract @law
linha colateral | n | 旁系 | f state @law
linha materna | n | 母系 | f abstract @law
linha paterna | n | 父系 | f abstract @law
linha recta | n | 直線 | f abstract @law
linha recta | n | 直系 | f state near=parente,afim,parentesco,grau @law
liquidatário | n | 清算人 | m human @law
liquidez | n | 已結算 | f state @code
líquido | adj | 已結算 | @code
litigância de má fé | n | 惡意訴訟 | f action @law
litigante | n | 訴訟人 | mf human @law
litígio | n | 爭議 | m action 宗 @law
litisconsórcio necessário | n | 必要共同訴訟 | m action @law
litispendência | n | 訴訟已繫屬 | f state @law
livrança | n | 本票 | f document 份 @law
livrar-se | v | 解除 P | prep=de @code
livre | adj | 不附 P | prep=de near=encargo,ónus,limitação
livre | adj | 不受 P | prep=de near=coacção,coação,pressão
livre apreciação da prova | n | 證據的自由評價 | f action @law
livre convicção | n | 自由心證 | f state @law
livre de ónus ou encargos | adj | 無任何負擔 | @law
livre de ónus ou encargos | adj | 不附負擔 | @law
livre de quaisquer ónus ou encargos | adj | 不附任何負擔 | @law
livremente | adv | 自由 | @law
livremente | adv | 自由地 | @code
livremente revogável | adj | 可自由廢止 | @law
livro | n | 卷 | m law near=título,capítulo,código
livro de actas | n | 議事錄簿冊 | m document 份 @law
livro de notas | n | 記錄簿冊 | m book @law
locação | n | 租賃 | f action @law
locação financeira | n | 融資租賃 | f action @law
locado | n | 租賃物 | m building @law
locupletamento | n | 得利 | m action @law
logo | adv | 立即 | @code
logo que | conj | 一旦 S | @code
logo que seja possível | adv | 儘快 | @law
lucro cessante | n | 所失利益 | m state @law
lugar | n | 地點 | m place near=tempo,dia,hora,modo,outro,diferente
lugar | n | 地 | m place loc=0 @law
lugar da celebração | n | 訂立地 | m place loc=0 @law
lugar da prestação | n | 給付地 | m place loc=0 @law
lugar da residência habitual | n | 常居所地 | m place loc=0 @law
lugar da situação | n | 所在地 | m place loc=0 @law
lugar do cumprimento | n | 履行地 | m place loc=0 @law
lugar do domicílio | n | 住所地 | m place loc=0 @law
má fé | n | 惡意 | f state @law
má interpretação | n | 錯誤解釋 | f action @law
má-fé | n | 惡意 | f state @law
magistrado | n | 司法官 | m human @law
magistrado do Ministério Público | n | 檢察院司法官 | m human @law
magistrado judicial | n | 法院司法官 | m human @law
maior | adj | 較大 | @code
maior | adj | 成年 | pred near=menor,tornar,emancipado,filho,idade,emancipar,emancipação,maioridade
maior de catorze anos | adj | 年滿十四歲 | @law
maior de dezasseis anos | adj | 年滿十六歲 | @law
maior de dezoito anos | adj | 年滿十八歲 | @law
maior de doze anos | adj | 年滿十二歲 | @law
maior de idade | adj | 已成年 | @law
maioria | n | 多數 | f amount @code
maioria de votos | n | 多數票 | f method bare @law
maioria dos votos | n | 多數票 | f method bare @law
mais cedo | adv | 較早 | @code
mal | n | 惡害 | m state @code
mandado de busca | n | 搜索令 | m document 份 @law
mandado de detenção | n | 拘留命令狀 | m document 份 @law
mandatário judicial | n | 訴訟代理人 | m human @law
mandato escrito | n | 書面委任 | m document @law
mandato judicial | n | 訴訟委任 | m action @law
manifestação | n | 表示 | f action vo near=vontade,intenção,consentimento @code
manifestamente improcedente | adj | 理由明顯不成立 | @law
manifestamente improvável | adj | 明顯不可能 | @law
manifestar-se | v | 表現 | intr @code
manter-se | v | 維持 | intr @code
manter-se em funções | v | 繼續擔任職務 | intr @law
manter-se em vigor | v | 繼續生效 | intr state @law
manutenção da posse | n | 維持占有 | f action @law
mapa anexo | n | 附表 | m document @law
maquinismo | n | 機器 | m device @law
marca notória | n | 馳名商標 | f right @law
marca registada | n | 註冊商標 | f right @law
marco | n | 界標 | m concrete near=divisório,prédio,demarcação,estrema,terreno
marco divisório | n | 界標 | m concrete @law
marido e mulher | n | 夫妻 | m human plural bare @law
maritalmente | adv | 如夫妻般 | @law
massa | n | 財產總體 | f money @code
massa da herança | n | 遺產總體 | f money @law
massa falida | n | 破產財產 | f money @law
matéria de direito | n | 法律事宜 | f state @law
matéria de facto | n | 事實事宜 | f state @law
materialmente | adv | 實際 | @code
matriz predial | n | 房屋紀錄 | f document 份 @law
maturidade física e psíquica | n | 身心成熟程度 | f quality @law
meação | n | 共同財產的一半 | f money @law
medida | n | 範圍 | f amount loc=內 near=responsabilidade,culpa,determinar,enriquecimento,indemnização,alimentos
medida | n | 程度 | f amount near=contribuição,locupletamento,exceder
medida da pena | n | 刑罰份量 | f action @law
medida de coacção | n | 強制措施 | f action 項 @law
medida de excepção | n | 例外措施 | f action @law
medida de garantia patrimonial | n | 財產擔保措施 | f action @law
medida de segurança | n | 安全措施 | f action 項 @law
medida de segurança | n | 保安處分 | f action near=pena,inimputável,internamento,crime @law
meio | n | 方法 | m method near=possuidor
meio | n | 經濟能力 | m money near=alimentos
meio da parede | n | 牆的中線 | m place @law
meio de defesa | n | 防禦方法 | m state @law
meio de prova | n | 證據方法 | m state @law
meio especial de defesa | n | 特別防禦方法 | m method @law
meio probatório | n | 證據方法 | m method @law
meio processual | n | 訴訟手段 | m state @law
melhor posse | n | 較優占有 | f right @law
menção | n | 記載 | f text @code
menção | n | 註明 | f action 項 @law
mencionado | adj | P 所指 | prep=em pobj=law+document @law
mencionar | v | 載明 | @code
menor não emancipado | n | 未解除親權的未成年人 | m human @law
menoridade | n | 未成年 | f state @law
mera culpa | n | 過失 | f state @law
mera posse | n | 單純占有 | f right @law
meramente | adv | 僅 | @law
mérito da causa | n | 案件實體問題 | m state @law
mero detentor | n | 單純持有人 | m human @law
mesa da assembleia geral | n | 大會主席團 | f org @law
metal precioso | n | 貴金屬 | m substance @law
mina | n | 礦井 | f place near=poço,escavação
ministro do culto | n | 司祭 | m human @law
mobiliário | adj | 動產 | rel @law
modalidade | n | 類型 | f abstract @law
modificação | n | 變更 | f action vo @law
modificar | v | 變更 | @law
modificar-se | v | 變更 | intr @law
moeda metálica | n | 硬幣 | f money @law
moldura penal | n | 刑罰幅度 | f state @law
momento da abertura da sucessão | n | 繼承開始之時 | m day @law
momento da conclusão | n | 訂立時 | m day loc=0 @law
momento da prestação | n | 給付時 | m day loc=0 @law
montante | n | 數額 | m amount @code
mora | n | 遲延 | f state @law
mora do credor | n | 債權人遲延 | f state @law
mora do devedor | n | 債務人遲延 | f state @law
morador usuário | n | 居住權人 | m human @law
morte presumida | n | 推定死亡 | f state @law
mortis causa | adj | 死因 | rel @law
mostrar | v | 證明 | que @code
mostrar-se | v | 顯示 | intr state @code
mostrar-se indispensável | v | 屬必要 | intr state @law
mostrar-se necessária | v | 屬必要 | intr state @law
mostrar-se necessário | v | 屬必要 | intr state @law
mota | n | 土堤 | f place near=vala,regueira
motivação do recurso | n | 上訴理由闡述 | f document 份 @law
motivo ponderoso | n | 重大理由 | m abstract @law
motivo ponderoso | n | 應予考慮的理由 | m abstract @code
móveis ou imóveis | n | 動產或不動產 | m concrete plural @law
móvel | adj | 屬動產 | pred @code
móvel ou imóvel | n | 動產或不動產 | m concrete @law
mudança | n | 變更 | f action vo @law
mudar de fortuna | v | 財產狀況改變 | intr @law
mulher casada | n | 已婚婦女 | f human @law
multa | n | 罰金 | f money near=prisão,crime,pena,arguido
mutuário | n | 借款人 | m human @law
mutuário | n | 借用人 | m human @code
mútuo consentimento | n | 雙方同意 | m action @law
na ausência de estipulação em contrário | adv | 如無相反訂定 | sentence @law
na avaliação de | prep | 在評估 P 時 | @law
na conformidade de | prep | 按照 P | @law
na constância do matrimónio | adv | 在婚姻關係存續期間 | @law
na data em que | conj | 在 S 之日 | @law
na expectativa de que | conj | 在預期 S 的情況下 | @law
na falta de acordo | adv | 如無協議 | sentence @law
na falta de acordo | adv | 如未能達成協議 | sentence @law
na falta de convenção | adv | 如無約定 | sentence @law
na falta de convenção em contrário | adv | 如無相反約定 | sentence @law
na falta de declaração em contrário | adv | 如無相反的意思表示 | sentence @law
na falta de declaração em contrário | adv | 如無相反意思表示 | sentence @code
na falta de determinação em contrário | adv | 如無相反規定 | sentence @law
na falta de determinação legal | adv | 如法律無規定 | sentence @law
na falta de disposição em contrário | adv | 如無相反規定 | sentence @law
na falta de disposição especial | adv | 如無特別規定 | sentence @law
na falta de disposição especial em contrário | adv | 如無相反的特別規定 | sentence @law
na falta de disposição legal | adv | 如法律無規定 | sentence @law
na falta de estipulação | adv | 如無訂定 | sentence @law
na falta de estipulação em contrário | adv | 如無相反約定 | sentence @law
na falta de estipulação em contrário | adv | 如無相反訂定 | sentence @law
na falta de preceito em contrário | adv | 如無相反規定 | sentence @law
na falta de preceitos legais em contrário | adv | 如法律無相反規定 | sentence @law
na falta de usos | adv | 如無習慣 | sentence @law
na falta desta | adv | 如無前者 | sentence @law
na falta destas | adv | 如無前者 | sentence @law
na falta deste | adv | 如無前者 | sentence @law
na falta destes | adv | 如無前者 | sentence @law
na forma consumada | adv | 以既遂方式 | @law
na forma continuada | adv | 以連續方式 | @law
na forma tentada | adv | 以未遂方式 | @law
na ignorância de | prep | 在不知悉 P 的情況下 | @law
na impossibilidade de | prep | 如不能 P | @law
na medida correspondente | adv | 相應 | @law
na medida de | prep | 在 P 的限度內 | @law
na medida do necessário | adv | 在必要範圍內 | @law
na medida em que | conj | 在 S 的限度內 | @code
na medida respectiva | adv | 在相應範圍內 | @law
na parte aplicável | adv | 在可適用的範圍內 | @law
na parte em que | conj | 在 S 的部分 | @law
na parte respeitante a | prep | 在涉及 P 的部分 | @law
na pendência da acção | adv | 在訴訟待決期間 | @law
na pendência da causa | adv | 在案件待決期間 | @law
na pendência da condição | adv | 在條件成否未定期間 | @law
na pendência de | prep | 在 P 待決期間 | @law
na posse de | prep | 由 P 占有 | @code
na redacção dada por | prep | 經 P 修改 | @law
na sua falta | adv | 如無前者 | sentence @law
na sua mão | adv | 在其手中 | @law
na vigência de | prep | 在 P 生效期間 | @law
na vigência de | prep | 在 P 存續期間 | near=casamento,sociedade,matrimónio
nacional | n | 本國人 | mf human near=estrangeiro,equiparar
não aceitação | n | 不接受 | f action vo @law
não apresentação | n | 不提交 | f action vo @law
não comparência | n | 不到場 | f action @law
não cumprimento | n | 不履行 | m action vo @law
não exercício | n | 不行使 | m action vo @law
não homologação | n | 不予認可 | f action @law
não imputável | adj | 不可歸責 | @law
não observância | n | 不遵守 | f action vo @law
não obstante | prep | 儘管 P | @law
não obstante convenção em contrário | adv | 即使有相反約定 | sentence @law
não pagamento | n | 不支付 | m action vo @law
não patrimonial | adj | 非財產 | rel @law
não renovação | n | 不續期 | f action @law
não uso | n | 不使用 | m action @law
nas suas ausências e impedimentos | adv | 在其不在或因故不能視事時 | @law
nas suas faltas e impedimentos | adv | 在其不在或因故不能視事時 | @law
nascer | v | 產生 | intr near=direito,obrigação,poder,relação,crédito
nascer | v | 湧出 | intr near=prédio,nascente
nascido fora do casamento | adj | 非婚生 | @law
nascimento completo e com vida | n | 完全出生且有生命 | m event @law
nascituro | n | 未出生的人 | m human @law
nascituro | n | 未出生之人 | m human @code
negar | v | 拒絕給予 | near=reconhecimento,autorização,consentimento,licença
negar provimento | v | 裁定 P 敗訴 | prep=a @law
negar provimento | v | 裁定敗訴 | intr @law
negativo | adj | 消極 | rel @code
negligência | n | 過失 | f state near=dolo,punir,crime,punível @law
negligência grosseira | n | 重過失 | f state @law
negocial | adj | 法律行為 | rel @law
negócio alheio | n | 他人事務 | m action @law
negócio dissimulado | n | 隱藏行為 | m action @law
negócio jurídico | n | 法律行為 | m action 項 @law
negócio pendente | n | 未了結的事務 | m action @law
negócio simulado | n | 虛偽法律行為 | m action @law
negócio unilateral | n | 單方法律行為 | m action @law
negócio usurário | n | 暴利行為 | m action @law
nem sequer | adv | 亦不 | @code
nem tão pouco | adv | 亦不 | @law
nesse caso | adv | 在此情況下 | sentence @code
nesse sentido | adv | 就此 | @code
nesta qualidade | adv | 以此身份 | @law
nesta secção | adv | 在本節中 | @law
neste artigo | adv | 在本條中 | @law
neste capítulo | adv | 在本章中 | @law
neste código | adv | 在本法典中 | @law
neste último caso | adv | 在後一情況下 | sentence @law
nestes casos | adv | 在此等情況下 | sentence @code
nestes termos | adv | 基於此 | sentence @law
nexo causal | n | 因果關係 | m state @law
no acto de | prep | 在 P 時 | @law
no caso contrário | adv | 否則 | sentence @law
no caso de | prep | 如屬 P | @code
no caso de | prep | 如 P | pobj=clause @code
no caso previsto em | prep | 在 P 規定的情況下 | @law
no caso referido em | prep | 在 P 所指的情況下 | @law
no interesse e por conta de | prep | 為 P 的利益及為其計算 | @law
no lugar de | prep | 在 P 地 | near=domicílio,residência,cumprimento,celebração,pagamento,entrega,situação
no lugar do domicílio de | prep | 在 P 的住所地 | @law
no primeiro caso | adv | 在第一種情況下 | sentence @law
no primeiro caso | adv | 在前一情況下 | sentence @code
no próprio acto | adv | 當場 | @law
no próprio acto de | prep | 在 P 當時 | @law
no que for aplicável | adv | 在可適用的範圍內 | @law
no que lhes for aplicável | adv | 在可適用的範圍內 | @law
no segundo caso | adv | 在第二種情況下 | sentence @law
no segundo caso | adv | 在後一情況下 | sentence @code
no seu próprio interesse | adv | 為其本身利益 | @law
no seu vencimento | adv | 在到期時 | @law
no silêncio da lei | adv | 如法律未有規定 | sentence @law
no silêncio de | prep | 如 P 未有規定 | @law
no silêncio deste | adv | 如其未有訂定 | sentence @law
no silêncio do contrato | adv | 如合同未有約定 | sentence @law
no silêncio do contrato | adv | 如合同未有訂定 | sentence @law
no silêncio do testador | adv | 如遺囑人未有表示 | sentence @law
no silêncio do título | adv | 如憑證未有訂定 | sentence @law
no tempo devido | adv | 在適當時間 | @law
no uso da competência conferida por | prep | 行使 P 賦予的權限 | @law
no uso da faculdade conferida por | prep | 行使 P 賦予的職權 | @law
nomeação | n | 指定 | f action vo @code
nomeação de legatário | n | 指定受遺贈人 | f action @law
nomeadamente | adv | 尤其 | @code
nomear | v | 指定 | near=tutor,curador,legatário,testamenteiro,defensor,perito,árbitro @code
norma de conflitos | n | 衝突規範 | f law @law
norma excepcional | n | 例外規定 | f law @law
norma imperativa | n | 強制性規定 | f law @law
norma jurídica | n | 法律規範 | f law @law
norma revogatória | n | 廢止性規定 | f law @law
norma supletiva | n | 候補性規定 | f law @law
norma transitória | n | 過渡規定 | f law @law
normal | adj | 一般 | rel @code
nos casos admitidos na lei | adv | 在法律容許的情況下 | @law
nos casos especialmente previstos na lei | adv | 在法律特別規定的情況下 | @law
nos casos expressos na lei | adv | 在法律明文規定的情況下 | @law
nos casos previstos em | prep | 在 P 規定的情況下 | @law
nos casos previstos na lei | adv | 在法律規定的情況下 | @law
nos casos referidos em | prep | 在 P 所指的情況下 | @law
nos casos restantes | adv | 在其他情況下 | @law
nos casos seguintes | adv | 在下列情況下 | @law
nos demais casos | adv | 在其他情況下 | sentence @law
nos limites de | prep | 在 P 的限度內 | @law
nos mesmos termos | adv | 按相同方式 | @law
nos outros casos | adv | 在其他情況下 | sentence @law
nos precisos termos de | prep | 完全按照 P | @law
nos restantes casos | adv | 在其他情況下 | sentence @law
nos seguintes casos | adv | 在下列情況下 | @law
nos sobreditos termos | adv | 按上述方式 | @law
nos termos acordados | adv | 按約定 | @law
nos termos aplicáveis a | prep | 按照適用於 P 的規定 | @law
nos termos convencionados | adv | 按約定 | @law
nos termos da lei | adv | 依法 | @law
nos termos da lei anterior | adv | 按前法規定 | @law
nos termos da lei de processo | adv | 按訴訟法規定 | @law
nos termos da lei notarial | adv | 按公證法規定 | @law
nos termos declarados em | prep | 按照 P 的規定 | @law
nos termos definidos em | prep | 按照 P 的規定 | @law
nos termos do disposto em | prep | 根據 P 的規定 | @law
nos termos e para os efeitos de | prep | 根據 P 的規定並為有關效力 | @law
nos termos em que | conj | 在 S 的範圍內 | @law
nos termos estabelecidos em | prep | 按照 P 的規定 | @law
nos termos fixados em | prep | 按照 P 的規定 | @law
nos termos gerais | adv | 按一般規定 | @law
nos termos gerais de direito | adv | 按法律的一般規定 | @law
nos termos legais | adv | 依法 | @law
nos termos permitidos por lei | adv | 在法律容許的範圍內 | @law
nos termos prescritos em | prep | 按照 P 的規定 | @law
nos termos prescritos para | prep | 按照有關 P 的規定 | @law
nos termos previstos em | prep | 按照 P 的規定 | @law
nos termos seguintes | adv | 按下列規定 | @law
nota | n | 註記 | f text @code
nota de banco | n | 鈔票 | f money 張 @law
nota justificativa | n | 理由陳述 | f document 份 @law
notariado | n | 公證 | m system @law
notarial | adj | 公證 | rel @law
notário | n | 公證員 | m human @law
notário privado | n | 私人公證員 | m human @law
notário público | n | 公共公證員 | m human @law
notícia | n | 音訊 | f info near=ausente,último,ausência,desaparecer
notificação edital | n | 公示通知 | f action @law
notificação judicial avulsa | n | 訴訟以外的法院通知 | f action @law
notificação pessoal | n | 向本人通知 | f action @law
noutra parte | adv | 就其他部分 | @law
novação | n | 更新 | f action @law
novação objectiva | n | 客體更新 | f action @law
novação subjectiva | n | 主體更新 | f action @law
novo devedor | n | 新債務人 | m human @law
nua propriedade | n | 空虛所有權 | f right @law
nulidade insanável | n | 不可補正的無效 | f state @law
nulidade ou anulação parcial | n | 部分無效或部分撤銷 | f state @law
nulo e de nenhum efeito | adj | 完全無效 | @law
número | n | 款 | m law near=alínea
número antecedente | n | 上款 | m law bare @law
número anterior | n | 上款 | m law bare @law
número ímpar | n | 單數 | m amount @law
número precedente | n | 上款 | m law bare @law
número seguinte | n | 下款 | m law bare @law
números antecedentes | n | 以上各款 | m law bare plural @law
números anteriores | n | 以上各款 | m law bare plural @law
números seguintes | n | 以下數款 | m law plural bare @law
objecto e âmbito | n | 標的及範圍 | m abstract @law
objecto e âmbito de aplicação | n | 標的及適用範圍 | m abstract @law
objecto social | n | 公司所營事業 | m state @law
obliteração | n | 塗抹 | f action vo @code
obra | n | 工作物 | f building near=sementeira,plantação,acessão,empreiteiro,defeito,aceitação,defeituoso @code
obra do homem | n | 人為作用 | f action @law
obrigação | n | 債 | f right near=fonte,modalidade,solidário,alternativo,genérico,pecuniário,natural,indivisível,divisível
obrigação acessória | n | 從債務 | f right @law
obrigação alimentar | n | 扶養義務 | f right @law
obrigação alternativa | n | 選擇之債 | f right @law
obrigação contratual | n | 合同義務 | f right @law
obrigação de alimentos | n | 扶養義務 | f right @law
obrigação de indemnização | n | 損害賠償之債 | f right @law
obrigação de indemnizar | n | 損害賠償義務 | f right @law
obrigação de preferência | n | 優先權義務 | f right @law
obrigação de restituir | n | 返還義務 | f right @law
obrigação genérica | n | 種類之債 | f right @law
obrigação legal | n | 法定義務 | f right @law
obrigação natural | n | 自然債務 | f right @law
obrigação pecuniária | n | 金錢之債 | f right @law
obrigação principal | n | 主債務 | f right @law
obrigação solidária | n | 連帶之債 | f right @law
obrigacional | adj | 債權 | rel @law
obrigações sociais | n | 公司債務 | f right plural @law
obrigado | n | 義務人 | m human @law
obrigado a alimentos | n | 扶養義務人 | m human @law
obrigar | v | 約束 | @code
obrigar | v | 使 O 有義務 P | prep=a @code
obrigar-se | v | 有義務 P | prep=a state @law
obrigatório | adj | 具強制性 | pred @code
observar | v | 遵循 | @law
obstar | v | 妨礙 P | prep=a state @law
obstar | v | 妨礙 | state @law
ocorrência | n | 情況 | f event @code
ocorrer | v | 出現 | intr @law
ocultamente | adv | 隱秘地 | @law
ocupação | n | 先占 | f action near=coisa,dono,adquirir,acessão @code
ocupar | v | 先占 | near=animal,abandonado,dono,enxame
ofendido | n | 被害人 | m human @law
ofensa | n | 違反 | f action vo near=princípio,ordem,costume
ofensa à integridade física | n | 傷害身體完整性 | f action @law
ofensa grave à integridade física | n | 嚴重傷害身體完整性 | f action @law
ofensa simples à integridade física | n | 普通傷害身體完整性 | f action @law
ofensiva dos bons costumes | adj | 違背善良風俗 | @law
ofensivo | adj | 違背 P | prep=de @law
ofensivo | adj | 侵犯 P | prep=de @code
ofensivo dos bons costumes | adj | 違背善良風俗 | @law
oferecimento | n | 提出 | m action vo @code
oferta | n | 提供 | f action vo @law
oferta | n | 要約 | f document near=público,proposta,aceitação,contrato,revogação
oficial de justiça | n | 司法文員 | m human @law
oficial público | n | 公共官員 | m human @law
oficial público | n | 公務人員 | m human @law
oficiosamente | adv | 依職權 | @law
oficioso | adj | 依職權 | rel near=tribunal,conhecimento,registo,averiguação @law
omissão | n | 不作為 | f action near=acção,acto,facto,punir,dano @law
omissão de auxílio | n | 不作出幫助 | f action @law
omissão de pronúncia | n | 遺漏審理 | f action @law
omisso | adj | 未有規定 | @law
omisso | adj | 未載明 | near=registo,assento
oneração | n | 設定負擔 | f action @law
onerado | n | 負擔人 | m human @law
onerado | adj | 負有 P | prep=com @law
onerado | adj | 負有 P | prep=por @law
onerar | v | 使 O 負有 P | prep=com @law
oneroso | adj | 沉重 | near=mais,condição,encargo,excessivamente,demasiado,menos
oneroso | adj | 負擔沉重 | near=servidão
ónus | n | 負擔 | m right @law
ónus da prova | n | 舉證責任 | m right @law
ónus ou encargos | n | 負擔 | m right plural @law
ónus real | n | 物上負擔 | m right @law
opção | n | 選擇 P | f action prep=por @law
operar os seus efeitos | v | 產生效力 | intr @law
operar-se | v | 發生 | intr @law
operar-se de direito | v | 依法當然發生 | intr state @law
oponibilidade | n | 可對抗性 | f state @law
oponível | adj | 可對抗 | @law
oponível | adj | 可對抗 P | prep=a @law
oponível | adj | 可由 P 主張 | prep=por @law
opor | v | 以 O 對抗 P | prep=contra @code
oposição | n | 衝突 | f state near=interesse
oposto | adj | 用以對抗 P | prep=a @code
optar | v | 選定 P | prep=por @law
ordem | n | 次序 | f abstract near=prioridade,graduação,cronológico,decrescente,chamar,segundo,indicar,seguinte,classe,sucessão,pagamento,registo,preferência @code
ordem de trabalhos | n | 議程 | f document 份 @law
ordem executiva | n | 行政命令 | f law 項 @law
ordem jurídica | n | 法律秩序 | f system @law
ordem pública | n | 公共秩序 | f system @law
ordenar | v | 命令 | @law
ordinário do lugar | n | 當地教區教長 | m human @law
organização judiciária | n | 司法組織 | f system @law
organização terrorista | n | 恐怖組織 | f org @law
órgão colegial | n | 合議機關 | m org @law
órgão da administração | n | 行政管理機關 | m org @law
órgão de administração | n | 行政管理機關 | m org @law
órgão de fiscalização | n | 監察機關 | m org @law
órgão de polícia criminal | n | 刑事警察機關 | m org @law
órgão judicial | n | 司法機關 | m org @law
órgão legislativo | n | 立法機關 | m org @law
órgão social | n | 公司機關 | m org @law
originário | adj | 原 | rel @code
outorga | n | 簽署 | f action vo @law
outorgante | n | 簽署人 | mf human @law
outorgante | n | 立約人 | mf human @code
outorgar | v | 簽署 | @law
outra parte | n | 另一部分 | f abstract bare @law
outra parte | n | 他方當事人 | f human bare @law
outro cônjuge | n | 他方配偶 | m human bare @law
outro contraente | n | 他方立約人 | m human bare @law
outros fins | n | 其他目的 | m abstract plural @law
ouvido o conselho de família | adv | 經聽取親屬會議意見後 | @law
ouvido o Ministério Público | adv | 經聽取檢察院意見後 | @law
ouvir | v | 聽取 O 的意見 | @code
ouvir em declarações | v | 聽取 O 的聲明 | @law
pacífica e publicamente | adv | 和平及公然 | @law
pacto | n | 約定 | m document @code
pacto de preferência | n | 優先權的約定 | m document 份 @law
pacto social | n | 公司章程 | m document 份 @law
pacto sucessório | n | 繼承協議 | m document 份 @law
padecer | v | 遭受 | @law
pagamento em prestações | n | 分期支付 | m action @law
pagamento integral | n | 全數清償 | m action @law near=juro,dívida,vencimento
pagamento voluntário | n | 自願繳付 | m action @law
pagar os prémios | v | 支付保險費 | intr near=seguro,segurador
país da situação | n | 所在國 | m country @law
país do destino | n | 目的地國 | m country @law
pais naturais | n | 親生父母 | m human plural @law
para depois da morte | adv | 就死後 | @law
para efeitos da presente lei | adv | 為適用本法律的規定 | sentence @law
para efeitos de | prep | 為着 P 之效力 | @code
para efeitos deste artigo | adv | 為適用本條的規定 | sentence @law
para efeitos do disposto em | prep | 為適用 P 的規定 | @law
para efeitos do presente diploma | adv | 為適用本法規的規定 | sentence @law
para efeitos patrimoniais | adv | 為財產效力 | @law
para o caso de | prep | 就 P 的情況 | @law
para o efeito de | prep | 為着 P 的效力 | @law
para o efeito do número anterior | adv | 為上款的效力 | sentence @law
para os devidos efeitos | adv | 為有關效力 | sentence @law
para os efeitos de | prep | 為 P 的效力 | @law
para os efeitos de | prep | 為着 P 之效力 | @code
para os efeitos do disposto em | prep | 為適用 P 的規定 | @law
para os efeitos do número anterior | adv | 為上款的效力 | sentence @law
para os efeitos tidos por convenientes | adv | 為作適當處理 | @law
para todos os efeitos | adv | 為一切效力 | @law
para todos os efeitos | adv | 在一切效力上 | @code
para todos os efeitos legais | adv | 為一切法律效力 | sentence @law
parceiro | n | 合夥人 | m human @code
parceiro pensador | n | 分益飼養人 | m human @law
parceiro pensador | n | 飼養人 | m human @law
parceiro proprietário | n | 牲畜所有人 | m human @law
parceria | n | 合夥 | f action @code
parceria pecuária | n | 牲畜分益飼養 | f action @law
parcialmente | adv | 部分 | @law
parecer jurídico | n | 法律意見書 | m document 份 @law
parede mestra | n | 主牆 | f building @law
parentesco | n | 血親關係 | m state near=grau,afinidade,linha @law
parte civil | n | 民事當事人 | f human @law
parte componente | n | 本質構成部分 | f abstract @law
parte contrária | n | 他方當事人 | f human @law
parte contratante | n | 締約方 | f human @law
parte de cada um | n | 各人的份額 | f money bare @law
parte final | n | 最後部分 | f abstract @law
parte hereditária | n | 繼承份額 | f money @law
parte integrante | n | 組成部分 | f abstract @law
parte integrante | n | 非本質構成部分 | f concrete near=coisa,imóvel,prédio,móvel,componente,benfeitoria,fruto
parte legítima | n | 具正當性的當事人 | f human @law
parte vencedora | n | 勝訴方 | f human @law
parte vencida | n | 敗訴方 | f human @law
parte viciada | n | 有瑕疵的部分 | f abstract @law
partes componentes ou integrantes | n | 本質或非本質構成部分 | f concrete plural @law
partes comuns | n | 共同部分 | f building plural @law
partes desiguais | n | 不等的份額 | f amount plural @law
participação | n | 分享 | f action vo near=lucro
participação | n | 在 P 中的份額 | f action prep=em near=dívida,crédito,lucro,perda
participação económica em negócio | n | 在法律行為中分享經濟利益 | f action @law
participação nos adquiridos | n | 取得財產分享制 | f system @law
participação social | n | 出資 | f money @law
participar | v | 分擔 P | prep=em near=despesa,encargo,perda
participar | v | 分享 P | prep=em near=lucro,vantagem,benefício
participar | v | 把 O 通知 P | prep=a @code
participar | v | 通報 | near=sinistro,acidente,ocorrência,furto
particular | adj | 個人 | rel near=credor,sócio
partilha adicional | n | 補充分割 | f action vo @law
partilha da herança | n | 遺產分割 | f action @law
partilhar | v | 分割 | @code
passada em julgado | adj | 已確定 | @law
passado em julgado | adj | 已確定 | @law
passagem | n | 通行 | f action @code
passar | v | 移轉予 P | prep=para @code
passar | v | 移轉予 P | prep=a near=legatário,herdeiro,adquirente,sucessor,comprador,direito,bens pobj=agent @code
passar a ter a seguinte redacção | v | 修改如下 | intr state @law
passar em julgado | v | 轉為確定 | intr @law
patente de invenção | n | 發明專利 | f right @law
patente de utilidade | n | 實用專利 | f right @law
paternal | adj | 親權 | rel @code
patrimonial | adj | 財產 | rel @law
património autónomo | n | 獨立財產 | m money @law
património comum | n | 共同財產 | m money @law
património separado | n | 獨立財產 | m concrete @law
património social | n | 公司財產 | m money @law
patrocínio judiciário | n | 訴訟代理 | m action @law
patrono | n | 訴訟代理人 | m human near=judiciário,nomear,advogado @law
peça de origem | n | 原廠零件 | f concrete @law
peça processual | n | 訴訟文書 | f document 份 @law
peculato | n | 公務上之侵占 | m action @law
peculato de uso | n | 公務上之侵占使用 | m action @law
pecuniário | adj | 金錢 | rel @law
pede deferimento | phrase | 請予批准 | @law
pedido de indemnização civil | n | 民事損害賠償請求 | m action 宗 @law
pedido reconvencional | n | 反訴請求 | m action 宗 @law
pedido subsidiário | n | 補充請求 | m action 宗 @law
pedir | v | 請求 | @law
pedras ou metais preciosos | n | 寶石或貴金屬 | f substance plural @law
pela sua natureza | adv | 按其性質 | @law
pelo decurso do prazo | adv | 因期間屆滿 | @law
pelo facto de | prep | 因 P | @law
pelo lapso de | prep | 在 P 期間 | @law
pelo simples facto de | prep | 僅因 P | @law
pena | n | 違約金 | f money near=convencional,estipular
pena acessória | n | 附加刑 | f action @law
pena convencional | n | 違約金 | f money @law
pena de multa | n | 罰金 | f action @law
pena não privativa de liberdade | n | 非剝奪自由的刑罰 | f action @law
pena principal | n | 主刑 | f action @law
pena privativa de liberdade | n | 剝奪自由的刑罰 | f action @law
pena suspensa | n | 緩刑 | f action @law
pena única | n | 單一刑罰 | f action @law
pendência | n | 待決 | f state @law
pendência da causa | n | 案件待決期間 | f period @law
pendência da condição | n | 條件成否未定 | f state @law
pendente | adj | 待決 | @law
penhor mercantil | n | 商業質權 | m right @law
penhora | n | 查封 | f action vo @law
penhorável | adj | 可查封 | @law
pensador | n | 飼養人 | m human near=parceiro,animal,diligente
pensamento legislativo | n | 立法思想 | m abstract @law
pensão | n | 定期金 | f money @code
pensão de alimentos | n | 扶養費 | f money @law
pensão vitalícia | n | 終身定期金 | f money @law
pequena causa | n | 輕微案件 | f action 宗 @law
perante | prep | 對 P | pobj=agent @code
perceber | v | 收取 | @law @code
percepção | n | 收取 | f action vo @code
percepção | n | 感知 | f action vo near=facto,directo,inspecção
perda | n | 滅失 | f event near=coisa,deterioração
perda | n | 虧損 | f money near=lucro,sócio,ganho
perda de objectos | n | 物件的喪失 | f action @law
perda ou deterioração | n | 滅失或毀損 | f event @law
perdão | n | 宥恕 | m action @law
perdas e danos | n | 損失及損害 | m state plural @law
perdas sociais | n | 公司虧損 | f money plural @law
perder | v | 喪失 | @law
perder o interesse | v | 喪失利益 | intr near=credor,prestação,mora
perder-se | v | 滅失 | intr @code
perdido | adj | 遺失 | @code
perdoar | v | 宥恕 P | prep=a @code
perdoar | v | 宥恕 | @code
perecimento natural | n | 自然滅失 | m event @law
peremptório | adj | 永久 | rel near=excepção,dilatório
perfazer | v | 年滿 | near=ano,idade
perfeição | n | 成立 | f state @code
perfilhado | n | 被認領人 | m human @law
perfilhando | n | 待被認領人 | m human @law
perfilhante | n | 認領人 | mf human @law
perfilhar | v | 認領 | near=filho,pai,menor @law
perícia médico-legal | n | 法醫學鑑定 | f action @law
perigo de fuga | n | 逃走的危險 | m state @law
perigosidade | n | 危險性 | f state @law
período de tempo | n | 期間 | m period @code
período experimental | n | 試用期 | m period @law
período legal da concepção | n | 法定受孕期 | m period @law
período normal de trabalho | n | 正常工作時間 | m period @law
período transitório | n | 過渡期 | m period @law
perito | n | 鑑定人 | m human near=tribunal,perícia,prova,juiz @law
permitir | v | 容許 | state @law
permuta | n | 交換 | f action @law
permutante | n | 互易人 | mf human @law
perpendicularmente | adv | 垂直 | @law
personalidade judiciária | n | 當事人能力 | f state @law
personalidade jurídica | n | 法律人格 | f state @law
personalidade singular | n | 自然人人格 | f state @law
pertença | n | 屬物 | f concrete @code
pertencer em comum | v | 屬共有 | intr state @law
perturbado | adj | 受妨害 | @code
perturbar | v | 妨害 | @code
pessoa colectiva de direito privado | n | 私法人 | f org @law
pessoa colectiva de direito público | n | 公法人 | f org @law
pessoa colectiva de utilidade pública administrativa | n | 行政公益法人 | f org @law
pessoa colectiva pública | n | 公法人 | f org @law
pessoa determinada | n | 特定人 | f human @law
pessoa do credor | n | 債權人本人 | f human @law
pessoa do declaratário | n | 受意人本人 | f human @law
pessoa do devedor | n | 債務人本人 | f human @law
pessoa interposta | n | 中介人 | f human @law
pessoa jurídica | n | 法人 | f org @law
pessoa não imputável | n | 不可歸責者 | f human @law
pessoa não imputável | n | 不可歸責之人 | f human @code
pessoa retratada | n | 肖像人 | f human @law
pessoa transportada | n | 被運送之人 | f human @law
pessoa viva | n | 在生的人 | f human @law
pessoal e solidariamente | adv | 以個人及連帶方式 | @law
pessoalmente | adv | 個人 | near=respeitar,fundamento
petição inicial | n | 起訴狀 | f document 份 @law
plantação | n | 種植物 | f plant @law
plena capacidade de exercício de direitos | n | 完全行為能力 | f right @law
plenamente | adv | 完全 | @law
plenamente | adv | 以完全方式 | near=adoptar,adoptado,adopção
plenos poderes | n | 全權 | m right plural @law
pluralidade | n | 多數 | f amount @code
plurilegislativo | adj | 多法制 | rel @law
poder de cognição | n | 審理權 | m right @law
poder de disposição | n | 處分權 | m right @law
poder de facto | n | 事實上的管領力 | m right @law
poder jurisdicional | n | 審判權 | m right @law
poder representativo | n | 代理權 | m right @law
poderes de representação | n | 代理權 | m right plural @law
poderes especiais | n | 特別權力 | m right plural @law
poderes forenses | n | 訴訟代理權 | m right plural @law
pontualmente | adv | 準時
pontualmente | adv | 切實 | @law
por acção de | prep | 因 P 的作用 | @law
por acidente | adv | 因意外 | @code
por acordo das partes | adv | 經當事人協議 | @law
por acordo de | prep | 經 P 協議 | @law
por acordo entre | prep | 經 P 協議 | @law
por acto entre vivos | adv | 以生前行為 | @law
por analogia | adv | 類推 | @law
por anomalia psíquica | adv | 因精神失常 | @law
por cabeça | adv | 按人數 | @law
por carta registada | adv | 以掛號信 | @law
por carta registada com aviso de recepção | adv | 以具收件回執的掛號信 | @law
por causa de | prep | 因 P | @code
por causa imputável a | prep | 因可歸責於 P 的原因 | @law
por causa não imputável a | prep | 因不可歸責於 P 的原因 | @law
por causa superveniente | adv | 因嗣後原因 | @law
por conta da herança | adv | 由遺產負擔 | @law
por conta de | prep | 為 P 計算 | near=interesse,nome,agir,mandante,praticar,acto @code
por conta e risco de | prep | 由 P 承擔費用及風險 | @law
por conta própria ou alheia | adv | 為自己或他人 | @law
por culpa de | prep | 因 P 的過錯 | @law
por culpa sua | adv | 因其過錯 | @law
por decisão judicial | adv | 經法院裁判 | @law
por documento autêntico ou autenticado | adv | 以公文書或經認證的文書 | @law
por dolo ou culpa | adv | 因故意或過失 | @law
por efeito da natureza | adv | 因自然作用 | @law
por efeito de | prep | 因 P | @law
por escritura pública | adv | 以公證書 | @law
por essa forma | adv | 以該方式 | @law
por facto imputável a | prep | 因可歸責於 P 的事實 | @law
por falta de | prep | 因欠缺 P | @code
por falta de pagamento de | prep | 因未支付 P | @law
por força da lei | adv | 依法 | @law
por força de | prep | 因 P | @code
por força do disposto em | prep | 基於 P 的規定 | @law
por iguais períodos | adv | 按相同期間 | @law
por igual período | adv | 按相同期間 | @law
por ingratidão de | prep | 因 P 忘恩 | @law
por inteiro | adv | 全數 | @code
por intermédio de | prep | 透過 P | @code
por maioria absoluta | adv | 以絕對多數 | @law
por maioria de votos | adv | 以多數票 | @law
por maioria simples | adv | 以簡單多數 | @law
por meio de | prep | 透過 P | @code
por morte | adv | 因死亡 | @law
por morte de | prep | 因 P 死亡 | @law
por motivo imputável a | prep | 因可歸責於 P 的原因 | @law
por mútuo acordo | adv | 經雙方協議 | @law
por mútuo consentimento | adv | 經雙方同意 | @law
por profissão | adv | 以職業方式 | @law
por qualquer causa | adv | 因任何原因 | @law
por qualquer forma | adv | 以任何方式 | @law
por qualquer meio | adv | 以任何方式 | @law
por qualquer modo | adv | 以任何方式 | @law
por qualquer outra causa | adv | 因其他任何原因 | @law
por qualquer outro título | adv | 以任何其他名義 | @law
por qualquer título | adv | 以任何名義 | @law
por quotas | adj | 有限 | rel @law
por remissão de | prep | 經 P 準用 | @law
por sentença | adv | 以判決 | @law
por sua natureza | adv | 按其性質 | @law
por sua vez | adv | 亦 | @code
por testamento | adv | 以遺囑 | @law
por título gratuito | adv | 以無償方式 | @law
por título gratuito | adv | 無償 | @law
por título oneroso | adv | 以有償方式 | @law
por título oneroso | adv | 有償 | @law
por título oneroso ou gratuito | adv | 有償或無償 | @law
por usucapião | adv | 因取得時效 | @law
por via judicial | adv | 透過司法途徑 | @law
por vontade de | prep | 基於 P 的意思 | @law
posição contratual | n | 合同地位 | f state @law
posse | n | 占有 | f right near=possuidor,coisa,usucapião,esbulho,propriedade @law @code
posse de estado | n | 身份占有 | f state @law
posse não titulada | n | 無依據的占有 | f right @law
posse pública | n | 公然占有 | f right @law
posse titulada | n | 有依據的占有 | f right @law
possessório | adj | 占有 | rel @law
possuidor | n | 占有人 | m human @law
possuidor actual | n | 現時占有人 | m human @law
possuidor de boa fé | n | 善意占有人 | m human @law
possuidor de má fé | n | 惡意占有人 | m human @law
possuidor precário | n | 容假占有人 | m human @law
possuir | v | 占有 | @code
posterior | adj | 嗣後 | @code
posteriormente | adv | 嗣後 | @code
posteriormente a | prep | 在 P 之後 | @law
prática | n | 作出 | f action vo @code
prazo | n | 期間 | m period loc=內 @law
prazo certo | n | 確定期限 | m period @law
prazo de caducidade | n | 除斥期間 | m period @law
prazo de duração | n | 存續期 | m period @law
prazo de prescrição | n | 時效期間 | m period @law
prazo de recurso | n | 上訴期間 | m period @law
prazo de vigência | n | 有效期 | m period @law
prazo dilatório | n | 中間期間 | m period @law
prazo internupcial | n | 再婚期限 | m period @law
prazo internupcial | n | 待婚期 | m period @law
prazo legal | n | 法定期間 | m period @law
prazo peremptório | n | 行為期間 | m period @law
prazo prescricional | n | 時效期間 | m period @law
prazo processual | n | 訴訟期間 | m period @law
prazo razoável | n | 合理期間 | m period @law
prazo supletivo | n | 候補期間 | m period @law
pré-contratual | adj | 先合同 | rel @law
precário | adj | 臨時 | rel @law
precedentemente | adv | 先前 | @law
preceder | v | 在 O 之前進行 | @code
precedido | adj | 先經 P | prep=de @law
preceito | n | 規定 | m law 項 near=lei,artigo,legal,código,norma @law
preceito legal | n | 法律規定 | m law @law
preceituado | n | 規定 | m law bare @law
preceituado | n | P 的規定 | m law bare prep=em @law
preceituado acerca | n | 有關 P 的規定 | m law prep=de @law
preceituar | v | 規定 | que state @law
preço | n | 價金 | m money near=comprador,vendedor,venda,compra,coisa,restituição @code
predecesso | n | 先死亡 | m event @law
prédio alheio | n | 他人房地產 | m building @law
prédio confinante | n | 相鄰房地產 | m building @law
prédio dominante | n | 需役地 | m building @law
prédio encravado | n | 被包圍的房地產 | m building @law
prédio hipotecado | n | 抵押房地產 | m building @law
prédio inferior | n | 低地 | m place @law
prédio rústico | n | 農用房地產 | m building @law
prédio serviente | n | 供役地 | m building @law
prédio superior | n | 高地 | m place @law
prédio urbano | n | 都市房地產 | m building @law
prédio usufruído | n | 供用益的房地產 | m building @law
prédio vizinho | n | 相鄰房地產 | m building @law
preenchimento | n | 實現 | m action vo near=fim,finalidade
preenchimento | n | 成就 | m event near=condição
preenchimento da condição | n | 條件成就 | m event @law
preenchimento da condição | n | 條件的成就 | m event @code
preferir | v | 優先於 P | prep=a state @code
preferir | v | 行使優先權 | intr @code
preferir | v | 優先 | intr state near=grau,próximo,classe,herdeiro,igualdade,parente
preferir | v | 選擇 | @code
prejudicial | adj | 不利 | @code
prejuízo | n | 損害 | m state @law near=saúde,ambiente,imagem
prejuízo de difícil reparação | n | 難以彌補的損失 | m state @law
prémio | n | 保險費 | m money near=segurado,cobertura,tomador,segurar,sinistro,reaver,seguro,segurador
presa | n | 截水設施 | f building near=água,açude,servidão
presa | n | 堰 | f building near=água,servidão,aqueduto
prescrever | v | 規定 | @law near=lei,artigo,forma,condição,termo,formalidade
prescrever | v | 時效完成 | intr near=prazo,ano,direito,crédito,dívida,procedimento
prescrever | v | 處方 | near=médico,medicamento,antibiótico,receita
prescrição ordinária | n | 一般時效 | f period @law
prescrição presuntiva | n | 推定時效 | f state @law
prescrições | n | 規定 | f law plural @law
prescrito | adj | P 規定 | prep=em pobj=law+document @law
prescrito | adj | 為 P 規定 | prep=para @law
prescrito | adj | P 規定 | prep=por @law
presença | n | 在場 | f state @code
presencialmente | adv | 當場 | near=reconhecer,assinatura,notário
presente | adj | 出席 | near=condómino,associado,sócio,membro,voto,maioria,accionista
presente código | n | 本法典 | m law bare @law
presente despacho | n | 本批示 | m law bare @law
presente diploma | n | 本法規 | m law bare @law
presente lei | n | 本法律 | f law bare @law
presente regulamento administrativo | n | 本行政法規 | m law bare @law
presente título | n | 本編 | m law bare @law
pressuposto processual | n | 訴訟前提 | m state @law
prestação acessória | n | 從給付 | f action @law
prestação anual de contas | n | 每年提交帳目 | f action @law
prestação de alimentos | n | 提供扶養 | f action @law
prestação de caução | n | 提供擔保 | f action @law
prestação de contas | n | 提交帳目 | f action @law
prestação de facto | n | 事實給付 | f action @law
prestação pecuniária | n | 金錢給付 | f action @law
prestação periódica | n | 定期給付 | f action @law
prestação suplementar | n | 補充給付 | f action @law
prestar alimentos | v | 提供扶養 | intr @law
prestar caução | v | 提供擔保 | intr @law
prestar contas | v | 提交帳目 | intr @law
prestar contas | v | 就 P 提交帳目 | prep=de @law
presumido | adj | 推定 | rel pre @law
presumível | adj | 可推知 | @code
presunção de cumprimento | n | 履行的推定 | f abstract @law
presunção de inocência | n | 無罪推定 | f action @law
presunção de paternidade | n | 父親身份推定 | f action @law
presunção judicial | n | 事實推定 | f action @law
presunção legal | n | 法律推定 | f action @law
presuntivo herdeiro | n | 推定繼承人 | m human @law
pretender | v | 欲 | inf state @code
pretensa mãe | n | 被指稱的母親 | f human @law
pretensão | n | 請求 | f right near=autor,tribunal,réu,requerente @law
pretenso | adj | 被指稱 | @law
pretenso pai | n | 被指稱的父親 | m human @law
prevalecer | v | 優先 | intr state @law
prevalecer | v | 以 O 為準 | state @law
prevalecer-se | v | 援用 | @law
prevalecer-se | v | 主張 P | prep=de @code
prevaricação | n | 瀆職 | f action @law
prevenção especial | n | 特別預防 | f action @law
prevenção geral | n | 一般預防 | f action @law
prevenir | v | 通知 | near=credor,devedor,dono,antecedência,proprietário
previamente | adv | 預先 | @law
previsão | n | 規定 | f law @code
previsto e punido | adj | 由 P 規定及處罰 | prep=por @law
previsto na lei | adj | 法律規定 | @law
primeira instância | n | 第一審 | f event @law
primeira parte | n | 第一部分 | f abstract @law
primeira parte | n | 上半場 | f period near=jogo,golo,equipa,minuto,jogador,bola,intervalo @sport
primeiro interrogatório judicial | n | 首次司法訊問 | m action @law
primeiro outorgante | n | 甲方 | m human @law
primitivamente | adv | 原先 | @law
primitivo | adj | 原 | rel @code
principal culpado | n | 主要過錯人 | m human @law
princípio da boa fé | n | 善意原則 | m law @law
princípio da igualdade | n | 平等原則 | m law @law
princípio da imparcialidade | n | 無私原則 | m law @law
princípio da imutabilidade | n | 不可變更原則 | m law @law
princípio da legalidade | n | 合法性原則 | m law @law
princípio da proporcionalidade | n | 適度原則 | m law @law
princípio de pagamento | n | 首期價款 | m money @law
princípio dispositivo | n | 處分原則 | m law @law
princípio do contraditório | n | 辯論原則 | m law @law
princípio fundamental | n | 基本原則 | m law @law
princípio geral | n | 一般原則 | m law @law
prioridade | n | 優先權 | f right @law
prisão | n | 徒刑 | f action near=punir,pena,condenar @law
prisão efectiva | n | 實際徒刑 | f action @law
prisão preventiva | n | 羈押 | f action @law
privativo de liberdade | adj | 剝奪自由 | @law
privilégio | n | 優先受償權 | m right near=crédito,credor,gozar,bem @law
privilégio creditório | n | 優先受償權 | m right @law
privilégio imobiliário | n | 不動產優先受償權 | m right @law
privilégio mobiliário | n | 動產優先受償權 | m right @law
privilégio mobiliário especial | n | 動產特別優先受償權 | m right @law
privilégio mobiliário geral | n | 動產一般優先受償權 | m right @law
proceder | v | 理由成立 | intr state near=recurso,acção,pedido,excepção,alegação,impugnação,reconvenção,oposição,embargo
proceder | v | 採取 P | prep=a near=diligência,providência
proceder | v | 源於 P | prep=de state @code
proceder | v | 成立 | intr @code
proceder com culpa | v | 有過錯 | intr state @law
proceder com dolo | v | 出於故意 | intr state @law
proceder com dolo | v | 故意行事 | intr @code
proceder de boa fé | v | 出於善意 | intr state @law
proceder de má fé | v | 出於惡意 | intr state @law
proceder de má fé | v | 惡意行事 | intr @code
procedimento | n | 行為 | m action near=agente,culposo,doloso,ilícito,punível,indigno
procedimento cautelar | n | 保全程序 | m action 宗 @law
procedimento criminal | n | 刑事程序 | m action 宗 @law
procedimento penal | n | 刑事程序 | m action 宗 @law
processo | n | 案卷 | m document 份 near=consulta,consultar,cópia,concurso,peça
processo arbitral | n | 仲裁程序 | m action 宗 @law
processo civil | n | 民事訴訟 | m action 宗 @law
processo comum | n | 普通訴訟程序 | m action 宗 @law
processo contravencional | n | 輕微違反訴訟程序 | m action 宗 @law
processo de divórcio | n | 離婚程序 | m action @law
processo de divórcio litigioso | n | 訴訟離婚程序 | m action @law
processo de execução | n | 執行程序 | m action 宗 @law
processo de falência | n | 破產程序 | m action 宗 @law
processo de inventário | n | 財產清冊程序 | m action 宗 @law
processo de publicações | n | 結婚公告程序 | m action @law
processo de separação | n | 分居程序 | m action @law
processo especial | n | 特別程序 | m action 宗 @law
processo executivo | n | 執行程序 | m action 宗 @law
processo judicial | n | 司法程序 | m action 宗 @law
processo ordinário | n | 通常訴訟程序 | m action 宗 @law
processo penal | n | 刑事訴訟 | m action 宗 @law
processo pendente | n | 待決案件 | m action 宗 @law
processo preliminar | n | 初步程序 | m action @law
processo preliminar de publicações | n | 結婚公告程序 | m action @law
processo simplificado | n | 簡捷訴訟程序 | m action 宗 @law
processo sumário | n | 簡易訴訟程序 | m action 宗 @law
processo sumaríssimo | n | 最簡易訴訟程序 | m action 宗 @law
processo-crime | n | 刑事案件 | m action 宗 @law
processual | adj | 訴訟 | rel @law
procriação medicamente assistida | n | 醫學輔助生殖 | f action @law
procuração | n | 授權書 | f document 份 @law
procuração forense | n | 訴訟代理授權書 | f document 份 @law
procurador-adjunto | n | 助理檢察長 | m human @law
procuradoria | n | 職業代理費 | f money near=custas,taxa @law
produção | n | 產生 | f action vo near=dano,efeito,prejuízo
produção de efeitos | n | 產生效力 | f action @law
produção de prova | n | 調查證據 | f action @law
produção legislativa | n | 立法工作 | f action @law
produto | n | 收益 | m money near=venda,alienação,multa,liquidação,aplicar
produto do crime | n | 犯罪所得 | m money @law
produto rural | n | 農產品 | m concrete @law
produzir | v | 導致 | near=nulidade,ineficácia,extinção,caducidade,anulabilidade
produzir a nulidade | v | 導致無效 | intr @law
produzir a nulidade | v | 導致 P 無效 | prep=de @code
produzir efeito | v | 產生效力 | intr state @law
produzir efeitos | v | 對 P 產生效力 | prep=contra @law
produzir os seus efeitos | v | 產生效力 | intr state @law
produzir-se | v | 發生 | intr @law
produzir-se | v | 產生 | intr @code
proferir | v | 作出 | near=sentença,decisão,despacho,acórdão @law
profissão liberal | n | 自由職業 | f field @law
proibição de ausência | n | 禁止離境 | f action @law
projecto de venda | n | 出賣計劃 | m method @law
promessa | n | 許諾 | f action @code
promessa | n | 預約 | f document near=contrato,venda,compra,celebração,promitente,unilateral,sinal
promessa de casamento | n | 婚約 | f document @law
promessa de compra e venda | n | 預約買賣 | f action @law
promessa pública | n | 公開許諾 | f action @law
promissário | n | 受諾人 | m human @law
promitente | n | 許諾人 | mf human @law
promitente comprador | n | 預約買受人 | m human @law
promitente vendedor | n | 預約出賣人 | m human @law
promitente-comprador | n | 預約買受人 | m human @law
promitente-vendedor | n | 預約出賣人 | m human @law
promover | v | 促使作出 | near=declaração,registo,rectificação
promover | v | 促使進行 | @code
pronunciar | v | 起訴 | near=arguido,crime,instrução
pronunciar | v | 宣告 | near=tribunal,exclusão,nulidade,divórcio,anulação,dissolução
pronunciar-se | v | 作出表示 | intr @code
proponente | n | 要約人 | mf human near=contrato,aceitação,destinatário @law
proporcionado | adj | 與 P 相稱 | prep=a @law
proporcionalmente | adv | 按比例 | @law
proposição | n | 提起 | f action vo near=acção @code
proposição da acção | n | 提起訴訟 | f action @law
propósito | n | 意圖 | m abstract @code
propositura | n | 提起 | f action vo @law
proposta | n | 要約 | f document 項 near=proponente,destinatário,doação,doador,irrevogável @code
proposta contratual | n | 要約 | f action @law
proposta em carta fechada | n | 密封投標書 | f document @law
propriedade em comum | n | 共有 | f right @law
propriedade horizontal | n | 分層所有權 | f system @law
propriedade industrial | n | 工業產權 | f right @law
proprietário da raiz | n | 所有人 | m human @law
próprio | adj | 屬 P 個人所有 | prep=de near=bens,cônjuge,donatário,comum
próprio | adj | 本身 | pre @law
próprio | adj | 個人 | rel near=comum,cônjuge
prorrogável | adj | 可延長 | @law
prossecução | n | 謀求 | f action vo @code
prosseguir | v | 繼續進行 | @law
protecção jurídica | n | 法律保護 | f right @law
protesto | n | 拒絕證書 | m action near=letra,livrança,cheque
protutor | n | 監護監督人 | m human @law
prova | n | 試驗 | f action near=vendedor
prova em contrário | n | 相反證據 | f info @law
prova pericial | n | 鑑定證據 | f info @law
prova plena | n | 完全證據 | f info @law
prova por confissão | n | 自認證據 | f action @law
prova por documentos | n | 書證 | f document @law
prova por inspecção | n | 勘驗 | f action @law
prova por testemunhas | n | 人證 | f action @law
prova proibida | n | 禁用的證據 | f info @law
provável | adj | 大概 | near=quantitativo,montante,data
provavelmente | adv | 應可 | @code
proveito comum | n | 共同利益 | m right @law
providência cautelar | n | 保全措施 | f action 項 @law
providência conservatória | n | 保全措施 | f action @law
providenciar | v | 就 P 作出安排 | prep=sobre @law
providenciar | v | 採取措施 | intr @code
providenciar acerca | v | 就 P 採取措施 | prep=de @law
provir | v | 源自 P | prep=de state @law
provisoriamente | adv | 臨時 | @law
próximo em grau | adj | 親等近 | @law
prudência normal | n | 一般謹慎 | f quality @law
pública-forma | n | 認證繕本 | f document 份 @law
publique-se | phrase | 命令公佈 | @law
punibilidade | n | 可處罰性 | f state @law
punir | v | 對 O 處以 P | prep=com @law
punível | adj | 可處罰 | @law
punível | adj | 可處以 P | prep=com @law
pupilo | n | 受監護人 | m human @law
pura e simplesmente | adv | 單純 | @law
putativo | adj | 誤想 | rel @law
quaisquer que sejam | prep | 不論 P 為何 | @law
qualidade | n | 資格 | f quality near=associado,sócio,herdeiro,credor,devedor,membro
qualificação | n | 定性 | f action @code
qualificação jurídica | n | 法律定性 | f action @law
qualquer das partes | n | 任一方 | f human bare @law
qualquer dos cônjuges | n | 夫妻任一方 | m human bare @law
qualquer dos pais | n | 父母任一方 | m human bare @law
qualquer interessado | n | 任何利害關係人 | m human bare @law
qualquer que seja | prep | 不論 P 為何 | @law
qualquer que tenha sido | prep | 不論 P 為何 | @law
qualquer uma das partes | n | 任一方 | f human bare @law
quando lhe aprouver | adv | 隨時 | @law
quando se trate de | prep | 如屬 P | @law
quantia certa | n | 一定金額 | f money @law
quantia exequenda | n | 執行款項 | f money @law
quanto a | prep | 就 P | @code
quanto ao mais | adv | 在其他方面 | sentence @law
quarta parte | n | 四分之一 | f amount bare @law
quase-pupilar | adj | 類似對未成年人 | @law
queda | n | 倒塌 | f event near=material,edifício,árvore,muro
queixa | n | 告訴 | f action near=crime,ofendido,procedimento,penal
queixa-crime | n | 刑事告訴 | f action @law
queixoso | n | 告訴人 | m human near=crime,queixa,arguido @law
querer | v | 欲 | inf state @code
querer | v | 願意 | intr state @code
questão de direito | n | 法律問題 | f state @law
questão de facto | n | 事實問題 | f state @law
questão prejudicial | n | 先決問題 | f state @law
questão prévia | n | 先決問題 | f state @law
quinhão | n | 份額 | m money @law
quinhão hereditário | n | 繼承份額 | m money @law
quitação | n | 受領證書 | f document 份 @law
quórum | n | 法定人數 | m state @law
quota disponível | n | 可處分份額 | f money @law
quota indisponível | n | 不可處分份額 | f amount @law
raiz | n | 空虛所有權 | f right near=usufruto,usufrutuário,proprietário,titular
ramo | n | 支系 | m abstract near=estirpe,família
rateadamente | adv | 按比例 | @law
ratificação | n | 追認 | f action vo near=negócio,acto,representante,gestão,poder @law
ratificar | v | 追認 | near=acto,negócio,gestão @law
razão | n | 理由 | f abstract @law
razão ponderosa | n | 應予考慮的理由 | f abstract @law
razoavelmente | adv | 合理地 | @law
reabilitação judicial | n | 司法恢復權利 | f action @law
reabilitar | v | 恢復 O 的權利 | @code
real | adj | 物權 | rel near=direito,garantia,eficácia,ónus,natureza,efeito
realidade | n | 真實性 | f quality near=facto,prova,demonstração
realização | n | 締結 | f action vo near=casamento,contrato
realização | n | 作出 | f action vo @code
realização do capital | n | 繳付資本 | f action @law
realizar | v | 繳付 | near=capital,subscrever,quota,entrada
realizar | v | 作出 | @code
realizar a prestação | v | 作出給付 | intr @law
recair | v | 落在 P 身上 | prep=sobre pobj=human near=nomeação,escolha,designação
recair | v | 以 P 為標的 | prep=sobre state @code
recair | v | 涉及 P | prep=sobre state @law
recair | v | 由 P 承擔 | prep=sobre near=função,encargo,ónus,responsabilidade,obrigação,dever,risco,cargo,tutor,indemnizar @code
recair | v | 涉及 P | prep=em state @code
recear | v | 恐防 | que state @code
receber | v | 受領 | near=prestação,credor,devedor @code
receber | v | 從 P 受領 O | prep=de @code
recepção | n | 受領 | f action vo @code
receptação | n | 贓物罪 | f action @law
recheio | n | 家具及用品 | m concrete near=casa,morada,habitação,uso @code
reclamação de créditos | n | 要求清償債權 | f action @law
reclamar | v | 認領 | near=objecto,achado,perdido,abandonado
reclamar | v | 請求 | @law
reclamar | v | 申報 | near=crédito
reclamar os seus créditos | v | 申報債權 | intr @law
recolher | v | 籌集 | near=fundo
recomendação | n | 提議 | f info @code
reconciliação | n | 和好 | f action near=cônjuge,separação,divórcio @code
reconhecer | v | 確認 | @law
reconhecer | v | 賦予 P O | prep=a near=faculdade,direito,poder @law
reconhecer a assinatura | v | 認定簽名 | intr @law
reconhecer presencialmente | v | 當場認定 | @law
reconhecimento | n | 確認 | m action vo near=maternidade,paternidade,filiação,judicial
reconhecimento | n | 認定 | m action vo near=assinatura,letra,notarial,presencial
reconhecimento de assinatura | n | 認定簽名 | m action @law
reconhecimento de dívida | n | 承認債務 | m action @law
reconhecimento notarial | n | 公證認定 | m action @law
reconhecimento por semelhança | n | 對照認定 | m action @law
reconhecimento presencial | n | 當場認定 | m action @law
reconstituição natural | n | 恢復原狀 | f action @law
recordação de família | n | 家庭紀念品 | f concrete @law
recorrente | n | 上訴人 | mf human @law
recorrer | v | 提起上訴 | intr near=tribunal,sentença,decisão,acórdão
recorrido | n | 被上訴人 | m human @law
recorrível | adj | 可上訴 | @law
rectificação | n | 更正 | f action vo @law
recurso | n | 採用 P | m action prep=a near=analogia,equidade,prova,técnica,tecnologia,método,sistema,equipamento
recurso à força | n | 使用武力 | m action @law
recurso contencioso | n | 司法上訴 | m action 宗 @law
recurso de revisão | n | 再審上訴 | m action 宗 @law
recurso extraordinário | n | 非常上訴 | m action 宗 @law
recurso jurisdicional | n | 對司法裁判的上訴 | m action 宗 @law
recurso ordinário | n | 平常上訴 | m action 宗 @law
recurso penal | n | 刑事上訴 | m action 宗 @law
recurso subordinado | n | 附帶上訴 | m action 宗 @law
recursos económicos | n | 經濟能力 | m money plural @law
recursos próprios | n | 本身資源 | m money plural @law
redacção | n | 行文 | f law near=artigo,lei,alterar,diploma,alínea @law
redacção dada | n | 經 P 修改的行文 | f info prep=por @law
redução | n | 扣減 | f action vo near=liberalidade,legado,doação,inoficioso,legítima,inoficiosidade
redução | n | 縮減 | f action vo near=negócio,hipoteca,contrato,conversão
redução do capital | n | 減資 | f action @law
redução do preço | n | 減價 | f action @law
reduzido a auto | adj | 作成筆錄 | @law
reduzido a escritura pública | adj | 以公證書訂立 | @law
reduzidos a escritura pública | adj | 以公證書訂立 | @law
reduzir | v | 縮減 | near=liberalidade,legado,doação,negócio
reduzir | v | 扣減 | near=liberalidade,inoficioso,legado,doação,legítima
reduzir a auto | v | 把 O 作成筆錄 | @law
reduzir a escrito | v | 以書面作成 | @law
reduzir a escritura pública | v | 以公證書訂立 | @law
reembolsar | v | 償付 | @law
reembolsar | v | 向 O 償還 P | prep=de @law
reenvio | n | 反致 | m action near=lei,conflito,estado,direito @code @law
referência | n | 提述 | f text near=feito,considerar,diploma,actualização,lei
referência | n | 指引 | f action near=conflito
referido | adj | P 所指 | prep=em pobj=law+document @law
referir-se | v | 涉及 P | prep=a state @code
reforçar | v | 增加 | near=fiança,caução,hipoteca,garantia
reforço | n | 增加 | m action vo near=fiança,caução,hipoteca,garantia
regência | n | 管理 | f action vo @code
reger a sua pessoa | v | 處理其人身事務 | intr @law
reger-se | v | 受規範 | state @law
regime adoptado | n | 所採用的制度 | m system @law
regime da comunhão de adquiridos | n | 取得共同財產制 | m system @law
regime da comunhão geral | n | 一般共同財產制 | m system @law
regime da comunhão geral de bens | n | 一般共同財產制 | m system @law
regime da participação nos adquiridos | n | 取得財產分享制 | m system @law
regime da separação de bens | n | 分別財產制 | m system @law
regime de bens | n | 財產制 | m system @law
regime de comunhão | n | 共同財產制 | m system @law
regime de prova | n | 考驗制度 | m system @law
regime geral | n | 一般制度 | m system @law
regime jurídico | n | 法律制度 | m system @law
regime legal de bens | n | 法定財產制 | m system @law
regime matrimonial | n | 夫妻財產制 | m system @law
regime matrimonial de bens | n | 夫妻財產制 | m system @law
regime sancionatório | n | 處罰制度 | m system @law
regime supletivo | n | 候補制度 | m system @law
regime transitório | n | 過渡制度 | m system @law
registado | adj | 已登記 | @law
registar | v | 作登記 | intr @law
registe e notifique | phrase | 作出登錄及通知 | @law
registo automóvel | n | 汽車登記 | m system @law
registo civil | n | 民事登記 | m system @law
registo comercial | n | 商業登記 | m system @law
registo criminal | n | 刑事紀錄 | m system @law
registo de aquisição | n | 取得登記 | m action @law
registo de casamento | n | 結婚登記 | m action @law
registo de marca | n | 商標註冊 | m action @law
registo de nascimento | n | 出生登記 | m action @law
registo de óbito | n | 死亡登記 | m action @law
registo definitivo | n | 確定登記 | m action @law
registo predial | n | 物業登記 | m system @law
registo provisório | n | 臨時登記 | m action @law
registral | adj | 登記 | rel @law
regresso | n | 求償 | m action near=credor,devedor,direito,acção @law
regresso | n | 返回 | m action near=ausente
regueira | n | 水溝 | f place @law
regulação do poder paternal | n | 規範親權的行使 | f action @law
regulador | adj | 規範 | rel @code
regulamento administrativo | n | 行政法規 | m law 項 @law
regulamento administrativo complementar | n | 補充性行政法規 | m law @law
regulamento administrativo independente | n | 獨立行政法規 | m law @law
regulamento do condomínio | n | 分層建築物規章 | m document 份 @law
regular o caso | v | 規範有關情況 | intr @law
reincidência | n | 累犯 | f action @law
reincidente | n | 累犯 | mf human @law
reinserção social | n | 社會重返 | f action @law
reiteração | n | 重複發生 | f action @law
reivindicação | n | 請求返還 | f action near=propriedade,coisa,proprietário,possuidor @law
reivindicar | v | 請求返還 | @code
relação complementar | n | 補充清單 | f document @law
relação contratual | n | 合同關係 | f state @law
relação de bens | n | 財產目錄 | f document 份 @law
relação de bens | n | 財產清單 | f document 份 @code
relação de trabalho | n | 勞動關係 | f state @law
relação jurídica | n | 法律關係 | f state @law
relação laboral | n | 勞動關係 | f state @law
relacionar | v | 把 O 列入清單 | near=bens,inventário,arrolar @code
relações patrimoniais | n | 財產關係 | f state plural @law
relativamente a | prep | 對 P | @code
relatório pericial | n | 鑑定報告 | m document 份 @law
relatório social | n | 社會報告 | m document 份 @law
relevante | adj | 具重要性 | @law
remeter | v | 援引 P | prep=para near=norma,lei,artigo,disposição,direito
remissão | n | 準用 | f action near=artigo,norma,disposição,lei @law
remissão | n | 免除 | f action near=dívida,devedor,credor,liberalidade,conceder,fiador,obrigação,solidário,doação,renúncia,remitente @law
remitente | n | 免除人 | mf human @law
remoção | n | 撤職 | f action near=tutor,curador,cargo,testamenteiro,vogal @law
remoção | n | 移走 | f action vo near=coisa,ilha,terreno,objecto,material,entulho,veículo,resíduo
remoção do tutor | n | 監護人的撤職 | f action @law
remoto | adj | 較早 | near=tempo
remover | v | 撤除 O 的 P 職務 | prep=de near=tutela,cargo,tutor,curador
remuneração de base | n | 基本報酬 | f money @law
remuneração variável | n | 浮動報酬 | f money @law
remuneratório | adj | 報酬性 | rel @code
renascer | v | 恢復 | intr @law
renascimento | n | 恢復 | m event @code
renda | n | 定期金 | f money near=perpétuo,vitalício,remir,caucionar
renda do terreno | n | 地租 | f money @law
renda mensal | n | 月租 | f money @law
renda mensal | n | 月收入 | f money near=família,salário,familiar,ganhar,trabalhador,média,real,brasileiro,população
renda ou aluguer | n | 租金 | f money @law
renda perpétua | n | 永久定期金 | f money @law
renda vitalícia | n | 終身定期金 | f money @law
rendas e alugueres | n | 租金 | f money plural @law
rendas ou alugueres | n | 租金 | f money plural @law
render | v | 產生 | @code
rendimentos consignados | n | 被指定用途的收益 | m money plural @law
renovação automática | n | 自動續期 | f action @law
renovação da prova | n | 再次調查證據 | f action @law
renovar | v | 續期 | near=contrato,licença,autorização,prazo,arrendamento,período,locação
renovar | v | 續訂 | @code
renovar-se | v | 續期 | intr @law @admin near=contrato,licença,autorização,prazo,arrendamento,período
renumerar | v | 重新編號 | @law
renúncia antecipada | n | 預先放棄 | f action @law
renunciar | v | 放棄 | @code
reparação | n | 修繕 | f action vo near=obra,prédio,edifício,conservação,ordinário,extraordinário,coisa,muro,parede
reparação extraordinária | n | 特別修補 | f action @law
reparação ordinária | n | 平常修補 | f action @law
reparar | v | 賠償 | near=dano,prejuízo
reparar | v | 修繕 | near=construir,imóvel,edifício,modificar,obra,muro,parede
reparável | adj | 可彌補 | @law
repartição | n | 機關 | f org near=notarial,competente,registo,público
repartição do registo civil | n | 民事登記局 | f org @law
repartição notarial | n | 公證機關 | f org @law
repercutir-se | v | 對 P 產生影響 | prep=em @code
repetição | n | 請求返還 | f action vo @code
repetição do indevido | n | 不當給付的返還 | f action @law
repetir | v | 請求返還 | near=prestação,indevido,prestar,pagar,obrigação,cumprir @code
reportar | v | 使 O 追溯至 P | prep=a @code
reportar-se | v | 以 P 為準 | prep=a state @code
represamento | n | 蓄水 | m action @law
representação | n | 代位繼承 | f right near=herdeiro,legatário,sucessão,fideicomissário,legado,repúdio,descendente,estirpe,sucessível,repudiar,herança
representação em juízo | n | 訴訟代理 | f action @law
representação legal | n | 法定代理 | f action @law
representação permanente | n | 常設代表處 | f org @law
representação sem poderes | n | 無權代理 | f action @law
representação voluntária | n | 意定代理 | f action @law
representado | n | 被代理人 | m human @law
representante legal | n | 法定代理人 | m human @law
representar | v | 代理 | @code
representativamente | adv | 以代位繼承方式 | @law
repristinação | n | 恢復生效 | f action @law
repristinar | v | 恢復 O 的效力 | @law
republicação | n | 重新公佈 | f action vo @law
repudiante | n | 拋棄遺產的人 | mf human @law
repúdio | n | 拋棄 | m action vo near=herança,legado,herdeiro @law
repúdio da herança | n | 拋棄遺產 | m action @law
reputado | adj | 被視為 | @code
reputar | v | 視為 | @code
requerente | n | 聲請人 | mf human near=tribunal,juiz,requerido,cautelar,arresto,providência @code
requerer | v | 聲請 | near=tribunal,juiz,arguido,divórcio,separação,cônjuge,interessado @law
requerer | v | 向 P 聲請 O | prep=a @code
requerer | v | 須經 | near=aceitação,consentimento,acordo state
requerido | n | 被聲請人 | m human @law
requerimento | n | 聲請 | m document 份 near=tribunal,juiz,ministério,réu,autor @code
requerimento executivo | n | 執行聲請 | m document 份 @law
requerimento inicial | n | 最初聲請 | m document 份 @law
requisitar | v | 要求提供 | near=certidão,documento,informação,processo
requisito legal | n | 法定要件 | m state @law
rescindir | v | 解除 | @law
rescisão | n | 解除 | f action vo @law
rescisão unilateral | n | 單方解除 | f action @law
reserva da intimidade da vida privada | n | 私人生活隱私權 | f right @law
reserva de propriedade | n | 所有權的保留 | f right @law
reserva do direito de não adjudicação | n | 保留不作判給的權利 | f action @law
reserva expressa | n | 明示保留 | f action @law
reserva legal | n | 法定公積金 | f money @law
reserva mental | n | 真意保留 | f action @law
reserva sobre a intimidade da vida privada | n | 保留私人生活隱私 | f right @law
reservar | v | 為 P 保留 O | prep=para @law
residência | n | 居所 | f place @code
residência conjugal | n | 夫妻居所 | f place @law
residência habitual | n | 常居所 | f building @law
residência habitual comum | n | 共同常居所 | f place @law
resolução de litígios | n | 解決爭議 | f action @law
resolução do contrato | n | 解除合同 | f action @law
respeitar | v | 關乎 P | prep=a state @law
respeito | n | 遵守 | m action vo near=limite,prazo,regra,norma,lei
responder | v | 承擔責任 | intr state near=dano,dívida,obrigação,prejuízo,culpa,possuidor,solidariamente,encargo,culpado @code
responder | v | 對 P 承擔責任 | prep=por state @law
responder | v | 用於清償 P | prep=por subj=concrete+money state near=bens,património,fundo @code
responder | v | 負責 | intr state @code
responder solidariamente | v | 負連帶責任 | intr state @law
responder solidariamente | v | 對 P 負連帶責任 | prep=por state @law
responsabilidade civil | n | 民事責任 | f right @law
responsabilidade civil extracontratual | n | 非合同民事責任 | f right @law
responsabilidade contratual | n | 合同責任 | f right @law
responsabilidade criminal | n | 刑事責任 | f right @law
responsabilidade extracontratual | n | 非合同責任 | f right @law
responsabilidade ilimitada | n | 無限責任 | f right @law
responsabilidade legal | n | 法律責任 | f right @law
responsabilidade limitada | n | 有限責任 | f right @law
responsabilidade objectiva | n | 客觀責任 | f right @law
responsabilidade pelo risco | n | 風險責任 | f right @law
responsabilidade penal | n | 刑事責任 | f right @law
responsabilidade pré-contratual | n | 締約過失責任 | f right @law
responsabilidade solidária | n | 連帶責任 | f right @law
responsabilidade subsidiária | n | 補充責任 | f right @law
responsabilizar | v | 使 O 負責 | @code
responsabilizar-se | v | 承擔責任 | intr @law
responsabilizar-se | v | 對 P 承擔責任 | prep=por @law
responsável | n | 責任人 | mf human near=dano,lesado,indemnização @code
responsável | adj | 對 P 負責 | prep=por @code
responsável pelo tratamento | n | 負責處理資料的實體 | m human @law
resposta tardia | n | 遲到的答覆 | f info @law
ressalvado o disposto em | prep | 除 P 另有規定外 | @law
ressalvar | v | 不影響 | state @law
ressarcibilidade | n | 可賠償性 | f state @law
ressarcimento | n | 賠償 | m action vo @law
ressarcir-se | v | 就 P 獲得賠償 | prep=de @law
restituição da posse | n | 返還占有 | f action @law
restituição em espécie | n | 原物返還 | f action @law
restituir | v | 向 P 返還 O | prep=a @law
restritamente | adv | 有限制地 | @law
restritamente | adv | 以不完全方式 | @code
resultar | v | 產生 | intr @law @code
resultar | v | 源自 P | prep=de state @law
resultar imediatamente | v | 直接源自 P | prep=de state @law
retenção | n | 留置 | f action @law
retribuição | n | 報酬 | f money @law
retroactivamente | adv | 追溯 | @law
retroactividade | n | 追溯效力 | f state @law
retrotrair-se | v | 追溯至 P | prep=a state @law
retrotrair-se à data | v | 追溯至 P 之日 | prep=de state @law
retrotrair-se ao momento | v | 追溯至 P 之時 | prep=de state @law
réu | n | 被告 | m human fem=ré @law
reunião | n | 集於一身 | f state near=qualidade,confusão
reunir | v | 舉行會議 | intr near=conselho,assembleia,comissão,ordinariamente,convocar
reunir | v | 獲得 | near=sufrágio,voto,maioria
reunir extraordinariamente | v | 舉行特別會議 | intr @law
reunir ordinariamente | v | 舉行平常會議 | intr @law
reunir-se | v | 舉行會議 | intr near=conselho,assembleia,comissão,convocar
reunir-se | v | 集於一身 | intr near=qualidade,credor,devedor,pessoa,propriedade
revelar-se | v | 顯示 | intr @code
revelia | n | 不到庭 | f state @law
reversão | n | 歸還 | f action @law
reverter | v | 歸還 | intr @code
reverter | v | 歸 P 所有 | prep=para @law
revestir | v | 採用 | near=forma @code
revisão de sentença | n | 判決的再審 | f action @law
revisão e confirmação | n | 審查及確認 | f action @law
revisão legislativa | n | 修法 | f action @law
revista | n | 搜查 | f action near=busca,arguido,apreensão,suspeito
reviver | v | 恢復效力 | intr @code
revogação tácita | n | 默示廢止 | f action @law
revogável | adj | 可廢止 | @law
revogável | adj | 可由 P 廢止 | prep=por @law
rogação | n | 請求 | f action @law
rogante | n | 請求代簽人 | mf human @law
rogo | n | 代簽請求 | m action @code
rol de testemunhas | n | 證人名單 | m document 份 @law
rompimento | n | 解除 | m action vo near=promessa,casamento
rompimento da promessa | n | 婚約的解除 | m action @law
roubo | n | 搶劫 | m action near=furto,violência,crime,arguido @law
rústico | adj | 農用 | rel @law
sacado | n | 付款人 | m human @law
sacador | n | 出票人 | m human @law
saída | n | 退出 | f action @code
sala de audiências | n | 審判室 | f building @law
salário de base | n | 基本工資 | m money @law
saldar | v | 清償 | @code
salvas as | prep | 除 P 外 | @law
salvas as excepções previstas na lei | adv | 除法律規定的例外情況外 | sentence @law
salvas as restrições da lei | adv | 除法律另有限制外 | sentence @law
salvo acordo em contrário | adv | 除另有協議外 | sentence @law
salvo convenção em contrário | adv | 除另有約定外 | sentence @law
salvo decisão em contrário | adv | 除另有決定外 | sentence @law
salvo declaração em contrário | adv | 除另有意思表示外 | sentence @law
salvo disposição do testador em contrário | adv | 除遺囑人另有規定外 | sentence @law
salvo disposição em contrário | adv | 除另有規定外 | sentence @law
salvo disposição especial | adv | 除有特別規定外 | sentence @law
salvo disposição expressa em contrário | adv | 除另有明文規定外 | sentence @law
salvo disposição legal em contrário | adv | 除法律另有規定外 | sentence @law
salvo diversa declaração de | prep | 除 P 另有表示外 | @law
salvo estipulação em contrário | adv | 除另有訂定外 | sentence @law
salvo estipulação noutro sentido | adv | 除另有約定外 | sentence @law
salvo indicação em contrário | adv | 除另有指明外 | sentence @law
salvo motivo de força maior | adv | 除因不可抗力外 | sentence @law
salvo no caso de | prep | 除 P 的情況外 | @law
salvo nos casos de | prep | 除 P 的情況外 | @law
salvo nos casos em que | conj | 除非 S | @law
salvo nos casos especialmente previstos na lei | adv | 除法律特別規定的情況外 | sentence @law
salvo nos casos especificados na lei | adv | 除法律列明的情況外 | sentence @law
salvo nos casos previstos em | prep | 除 P 規定的情況外 | @law
salvo nos casos previstos na lei | adv | 除法律規定的情況外 | sentence @law
salvo o devido respeito | adv | 在給予應有尊重的前提下 | sentence @law
salvo o disposto em | prep | 除 P 另有規定外 | @law
salvo o preceituado em | prep | 除 P 另有規定外 | @law
salvo ocorrendo justa causa | adv | 除有合理理由外 | sentence @law
salvo para efeitos de | prep | 但為 P 的效力者除外 | @law
salvo prova em contrário | adv | 除有相反證據外 | sentence @law
salvo provando que | conj | 除非證明 S | @law
salvo quando se trate de | prep | 除屬 P 外 | @law
salvo se outra coisa for convencionada | adv | 除另有約定外 | sentence @law
salvo se outra coisa tiver sido estipulada | adv | 除另有訂定外 | sentence @law
salvo se provar que | conj | 除非證明 S | @law
salvo tratando-se de | prep | 除屬 P 外 | @law
salvos os | prep | 除 P 外 | @law
sanação | n | 補正 | f action vo @law
sanação in radice | n | 根本補正 | f action @law
sanção | n | 處罰 | f action 項 @law near=infracção,multa,aplicar,infractor,polícia,trânsito,disciplinar,castigo,condutor,motorista,clube
sanção acessória | n | 附加處罰 | f action @law
sanção pecuniária compulsória | n | 強迫性金錢處罰 | f action @law
sanção penal | n | 刑事處罰 | f action @law
sancionar | v | 補正 | near=irregularidade,convocação
sancionatório | adj | 處罰 | rel @law
saque | n | 出票 | m action near=letra,sacador,cheque @law
satisfação | n | 清償 | f action vo near=crédito,dívida,despesa,encargo,credor
satisfazer | v | 合乎 | state near=especificação,requisito,condição,exigência
satisfazer | v | 履行 | near=prestação,legado,obrigação @code
satisfazer | v | 向 P 支付 O | prep=a near=valor,importância,preço,indemnização,retribuição,quantia @law
satisfazer | v | 支付 | near=indemnização,despesa,renda,preço,juro
satisfazer | v | 符合 P | prep=a state near=requisito,condição
se for caso disso | adv | 如有需要 | sentence @law
se se tratar de | prep | 如屬 P | @law
sebe viva | n | 樹籬 | f plant @law
secção anterior | n | 上一節 | f text @law
secção precedente | n | 上一節 | f text @law
secção seguinte | n | 下一節 | f text @law
secessão do Estado | n | 分裂國家 | f action @law
secretaria | n | 辦事處 | f org near=tribunal,juiz,processo,petição,duplicado,citando,juízo
secretaria judicial | n | 法院辦事處 | f org @law
secretário da sociedade | n | 公司秘書 | m human @law
sede social | n | 公司住所 | f building @law
sedição | n | 煽動叛亂 | f action @law
segredo comercial | n | 商業秘密 | m right @law
segredo de justiça | n | 司法保密 | m right @law
segredo profissional | n | 職業保密 | m right @law
seguinte | adj | P 之後 | prep=a @code
segunda | n | 後者 | f abstract @code
segunda instância | n | 第二審 | f event @law
segunda parte | n | 第二部分 | f abstract @law
segunda parte | n | 下半場 | f period near=jogo,golo,equipa,minuto,jogador,bola,intervalo @sport
segundo | n | 後者 | m abstract @code
segundo a equidade | adv | 按衡平原則 | @law
segundo juízos de equidade | adv | 按衡平原則 | @law
segundo os usos | adv | 按習慣 | @law
segundo outorgante | n | 乙方 | m human @law
segurado | n | 被保險人 | m human @law
segurança | n | 擔保 | f right near=obrigação,hipoteca,crédito,penhor,dívida
segurança jurídica | n | 法律安定性 | f state @law
seja qual for | prep | 不論 P 為何 | @law
sejam quais forem | prep | 不論 P 為何 | @law
sem a autorização de | prep | 未經 P 許可 | @law
sem a presença de | prep | 在無 P 出席下 | @law
sem atender a | prep | 在不考慮 P 的情況下 | @law
sem atender a | prep | 不考慮 P | @code
sem audiência de | prep | 未經聽取 P 的意見 | @law
sem autorização | adv | 未經許可 | @law
sem autorização de | prep | 未經 P 許可 | @law
sem autorização escrita de | prep | 未經 P 書面許可 | @law
sem autorização prévia de | prep | 未經 P 預先許可 | @law
sem aviso prévio | adv | 在不作預先通知的情況下 | @law
sem conhecimento de | prep | 在 P 不知情的情況下 | @law
sem consentimento de | prep | 未經 P 同意 | @law
sem consentimento escrito | adv | 未經書面同意 | @law
sem culpa | adv | 在無過錯下 | @law
sem culpa sua | adv | 在其無過錯下 | @law
sem custas | phrase | 無須繳納訴訟費用 | @law
sem dependência de | prep | 無須取決於 P | @law
sem dependência de | prep | 不取決於 P | @code
sem distinção de | prep | 不分 P | @law
sem efeito | adj | 無效 | @law
sem embargo de que | conj | 即使 S | @law
sem justa causa | adv | 不以合理理由 | @law
sem o acordo de | prep | 未經 P 同意 | @law
sem o consentimento de | prep | 未經 P 同意 | @law
sem oposição de | prep | 在 P 不反對下 | @law
sem perda de | prep | 而不喪失 P
sem precedência de | prep | 未先進行 P | @law
sem prejuízo do disposto acerca de | prep | 在不影響有關 P 的規定的情況下 | @law
sem prejuízo do disposto em | prep | 在不影響 P 的規定的情況下 | @law
sem prejuízo do estabelecido em | prep | 在不影響 P 的規定的情況下 | @law
sem prejuízo do preceituado em | prep | 在不影響 P 的規定的情況下 | @law
sem prejuízo do preceituado em | prep | 在不影響 P 規定的情況下 | @law
sem prejuízo no disposto em | prep | 在不影響 P 規定的情況下 | @law
sem termo | adj | 不具期限 | rel @law
sempre | adv | 一律 | @law
senão nos casos em que | conj | 除非 S | @law
sendo caso disso | adv | 如有需要 | sentence @law
sentença absolutória | n | 無罪判決 | f document 份 @law
sentença com trânsito em julgado | n | 確定判決 | f document @law
sentença condenatória | n | 有罪判決 | f document 份 @law
sentença homologatória | n | 認可判決 | f document 份 @law
sentença judicial | n | 法院判決 | f document @law
sentença passada em julgado | n | 確定判決 | f document @law
sentença recorrida | n | 被上訴判決 | f document 份 @law
sentença transitada em julgado | n | 確定判決 | f document 份 @law
separação | n | 分產 | f state near=regime,bens,comunhão
separação de bens | n | 分別財產制 | f system @law
separação de facto | n | 事實分居 | f action @law
separação de patrimónios | n | 財產的劃分 | f action @law
separação de patrimónios | n | 財產劃分 | f state @law
separação de pessoas e bens | n | 分居及分產 | f state @law
separação judicial de bens | n | 法院裁判的分產 | f action @law
separação judicial de pessoas e bens | n | 法院裁判的分居及分產 | f action @law
separadamente | adv | 單獨 | @code
separado de facto | adj | 事實分居 | @law
separado judicialmente de pessoas e bens | adj | 經法院裁判分居及分產 | @law
sequestro | n | 剝奪他人行動自由 | m action near=crime,arguido,punir @law
ser anterior | v | 先於 P | prep=a state @law
ser aplicável | v | 適用 | state @law
ser aplicável | v | 適用於 P | prep=a state @law
ser da competência | v | 屬 P 的權限 | prep=de state @law
ser da conta | v | 由 P 承擔 | prep=de state @law
ser da exclusiva responsabilidade | v | 由 P 單獨負責 | prep=de state @law
ser da responsabilidade exclusiva | v | 由 P 單獨負責 | prep=de state @law
ser da sua exclusiva responsabilidade | v | 由其單獨負責 | intr state @law
ser de boa fé | v | 屬善意 | intr state @law
ser de exclusiva responsabilidade | v | 由 P 單獨負責 | prep=de state @law
ser de má fé | v | 屬惡意 | intr state @law
ser defeso | v | 禁止 P O | prep=a inf state @law
ser do domínio público | v | 屬公開 | intr state @law
ser emancipada | v | 獲解除親權 | intr @law
ser emancipado | v | 獲解除親權 | intr @law
ser emancipados | v | 獲解除親權 | intr @law
ser facultado | v | 允許 P O | prep=a inf state @law
ser feito em duplicado | v | 一式兩份 | intr state @law
ser havida | v | 視為 P | prep=como state @law
ser havidas | v | 視為 P | prep=como state @law
ser havido | v | 視為 P | prep=como state @law
ser havido | v | 視為 P | prep=por state @law
ser havidos | v | 視為 P | prep=como state @law
ser incapaz | v | 無能力 P | prep=de state @code
ser indemnizada | v | 獲得賠償 | intr @law
ser indemnizado | v | 獲得賠償 | intr @law
ser indemnizado | v | 就 P 獲得賠償 | prep=por @law
ser indemnizado | v | 就 P 獲得賠償 | prep=de @law
ser indemnizados | v | 獲得賠償 | intr @law
ser julgada improcedente | v | 被裁定理由不成立 | intr @law
ser julgada procedente | v | 被裁定理由成立 | intr @law
ser julgado improcedente | v | 被裁定理由不成立 | intr @law
ser julgado procedente | v | 被裁定理由成立 | intr @law
ser lícito | v | 可 | inf state @law
ser lícito | v | 允許 P O | prep=a inf state @law
ser objecto | v | 成為 P 的標的 | prep=de state @code
ser obrigado | v | 有義務 | intr state @law
ser obrigado | v | 被迫 P | prep=a state
ser obrigado | v | 須 P | prep=a state @code
ser obrigado | v | 必須 P | prep=a state @law
ser pertença | v | 屬 P 所有 | prep=de state @law
ser posterior | v | 後於 P | prep=a state @law
ser precedida | v | 須先經 P | prep=de state @law
ser precedido | v | 須先經 P | prep=de state @law
ser privada | v | 被剝奪 P | prep=de @law
ser privado | v | 被剝奪 P | prep=de @law
ser privados | v | 被剝奪 P | prep=de @law
ser propriedade | v | 屬 P 所有 | prep=de state @law
ser solidariamente responsáveis | v | 對 P 負連帶責任 | prep=por state @law
ser solidariamente responsável | v | 對 P 負連帶責任 | prep=por state @law
ser tida | v | 視為 P | prep=como state @law
ser tidas | v | 視為 P | prep=como state @law
ser tido | v | 視為 P | prep=como state @law
ser tidos | v | 視為 P | prep=como state @law
seriedade | n | 認真性 | f quality @code
sério | adj | 重大 | near=motivo,razão,dúvida,prejuízo
serviçal | n | 家傭 | mf human @code
servidão activa | n | 需役地役權 | f right @law
servidão aparente | n | 表見地役權 | f right @law
servidão de passagem | n | 通行地役權 | f right @law
servidão de vistas | n | 觀望地役權 | f right @law
servidão legal | n | 法定地役權 | f right @law
servidão não aparente | n | 非表見地役權 | f right @law
servidão passiva | n | 供役地役權 | f right @law
servidão predial | n | 地役權 | f right @law
servir | v | 供 P 使用 | prep=a near=prédio,fracção,condómino
servir de segurança | v | 為 P 作擔保 | prep=a state @law
sêxtuplo | n | 六倍 | m amount @law
sigilo bancário | n | 銀行保密 | m right @law
sigilo profissional | n | 職業保密 | m right @law
simples | adj | 單純 | rel pre @code
simplesmente | adv | 僅 | @code
simulação | n | 虛偽 | f action near=negócio,nulidade,simulado,terceiro @law
simuladamente | adv | 虛偽地 | @law
simulador | n | 虛偽人 | m human @law
sinal | n | 標記 | m info near=visível,permanente,servidão,aparente,muro,presunção,comunhão,exterior,revelar,revelador,destinação
sinal | n | 示意動作 | m action near=monossílabo
singular | adj | 單獨 | rel @code
sistema | n | 法制 | m system @code
sistema jurídico | n | 法律體系 | m system @law
sistema legislativo | n | 法律體系 | m system @law
situação | n | 狀況 | f state @code
situação jurídica | n | 法律狀況 | f state @law
só em parte | adv | 僅部分 | @law
sob a cominação de | prep | 並告誡可處以 P | @law
sob compromisso de honra | adv | 以名譽承諾 | @law
sob condição | adv | 附條件 | @law
sob condição de que | conj | 條件是 S | @law
sob condição de que | conj | 以 S 為條件 | @code
sob condição resolutiva | adv | 附解除條件 | @law
sob condição suspensiva | adv | 附停止條件 | @law
sob juramento | adv | 經宣誓 | @law
sob pena de | prep | 否則將導致 P | @law
sob pena de | prep | 否則 P | pobj=clause @code
sob reserva de | prep | 在保留 P 的情況下 | @law
sobrevivente | n | 生存者 | mf human @code
sobreviver | v | 後於 P 死亡 | prep=a @code
sobreviver | v | 仍生存 | intr @code
sobrevivo | n | 生存的一方 | m human @law
social | adj | 公司 | rel near=sócio,sociedade,accionista,quota,dívida,credor,património,negócio,firma
sociedade anónima | n | 股份有限公司 | f org 間 @law
sociedade civil | n | 合夥 | f org near=sócio,contrato,comercial @law
sociedade comercial | n | 公司 | f org 間 @law
sociedade conjugal | n | 夫妻關係 | f state @law
sociedade de advogados | n | 律師事務所 | f org @law
sociedade de auditores | n | 核數公司 | f org @law
sociedade de capitais | n | 資合公司 | f org @law
sociedade dominante | n | 控權公司 | f org @law
sociedade em comandita | n | 兩合公司 | f org @law
sociedade em nome colectivo | n | 無限公司 | f org @law
sociedade por quotas | n | 有限公司 | f org 間 @law
sociedade por quotas unipessoal | n | 一人有限公司 | f org 間 @law
sociedade secreta | n | 黑社會 | f org @law
sociedade unipessoal | n | 一人公司 | f org @law
societário | adj | 公司 | rel @law
sócio dominante | n | 控權股東 | m human @law
sócio único | n | 單一股東 | m human @law
sócio-gerente | n | 股東兼經理 | m human @law
socorro | n | 扶持 | m action @code
sofrer | v | 受到 | @law
sofrer diminuição | v | 減少 | intr @law
solicitador | n | 法律代辦 | m human @law
solidariamente | adv | 以連帶方式 | near=responder,responsável,dívida,obrigação,pagar @law
solidariamente | adv | 連帶 | @code
solidariamente responsável | adj | 負連帶責任 | @law
solidariamente responsável | adj | 對 P 負連帶責任 | prep=por @law
solidariedade | n | 連帶關係 | f state near=devedor,credor,obrigação @law
solo | n | 土地 | m place @law
solução | n | 解決方法 | f method @code
solvabilidade | n | 償還能力 | f state @law
soma | n | 款額 | f money @law
sonegação de bens | n | 隱匿財產 | f action @law
sub-rogação | n | 代位 | f action @law
sub-rogar | v | 代位 | @law
sub-rogar | v | 使 O 代位取得 P | prep=em @code
sub-rogar-se | v | 代位 | @law
sub-rogar-se | v | 代位取得 P | prep=em @law
subalínea | n | 分項 | f law @law
subarrendamento | n | 轉租 | m action @law
subarrendar | v | 轉租 | @law
subarrendatário | n | 次承租人 | m human @law
subcurador | n | 保佐監督人 | m human @law
subdepósito | n | 轉寄託 | m action @law
subdivisão | n | 再分割 | f action @code
subempreiteiro | n | 次承攬人 | m human @code
subfiador | n | 複保證人 | m human @law
subfiança | n | 複保證 | f action @law
sublocar | v | 轉租 | @law
submeter | v | 使 O 受 P 約束 | prep=a near=regime,regra,lei,condição
subordinado | adj | 取決於 P | prep=a @code
subordinar | v | 使 O 取決於 P | prep=a @code
subscrever | v | 認捐 | near=fundo,comissão,subscritor
subscrição | n | 簽署 | f action vo near=documento,assinatura,subscritor,notário,rogo
subscrito e realizado | adj | 已認購及繳足 | @law
subscritor | n | 簽署人 | m human near=documento,assinatura,requerimento,declaração,petição,proposta
subscritor | n | 認購人 | m human near=acção,capital,subscrever,fundo,obrigação
subscritor | n | 認捐人 | m human near=comissão
subsecção | n | 分節 | f law @law
subsecção anterior | n | 上一分節 | f text @law
subsecção precedente | n | 上一分節 | f text @law
subsecção seguinte | n | 下一分節 | f text @law
subsequente | adj | 續後 | @code
subsidiariamente | adv | 補充 | @law
subsidiário | adj | 補充 | rel near=aplicação,direito,responsabilidade,pedido @law
subsistência | n | 存續 | f state @code
substabelecer | v | 複授權 | @law
substabelecimento | n | 複授權書 | m document 份 @law
substância | n | 實質內容 | f abstract @code
substância psicotrópica | n | 精神藥物 | f concrete @law
substituição fideicomissária | n | 信託替換 | f action @law
substituição pupilar | n | 對未成年人的替換 | f action @law
substituição quase pupilar | n | 類似對未成年人的替換 | f action @law
substituto | n | 替代人 | m human @law
substituto | n | 替換人 | m human @code
subterraneamente | adv | 在地下 | place @law
subtraído | adj | 不屬 P | prep=a @law
subtrair | v | 取去 | @code
subtrair-se | v | 免除 P | prep=a @code
subversão | n | 顛覆 | f action @law
suceder | v | 繼承 P | prep=em near=herança,bem,direito,posição,posse
suceder | v | 繼承 | intr @law
suceder | v | 繼承 P | prep=a @law
sucessão contratual | n | 合同繼承 | f action @law
sucessão legal | n | 法定繼承 | f action @law
sucessão legítima | n | 法定繼承 | f action @law
sucessão legitimária | n | 特留份繼承 | f action @law
sucessão por morte | n | 死因繼承 | f action @law
sucessão testamentária | n | 遺囑繼承 | f action @law
sucessivamente | adv | 依次 | @law
sucessível | n | 可繼承遺產之人 | mf human @law
sucessível | adj | 有繼承資格 | @law
sucessivo | adj | 先後 | @code
sucessor legítimo | n | 法定繼承人 | m human @law
sucessório | adj | 繼承 | rel @law
sucumbência | n | 敗訴 | f state @law
sufrágio | n | 票 | m document near=deliberação,metade,maioria
sufrágio | n | 追思儀式 | m event near=alma,funeral,despesa
sufrágio | n | 贊同票 | m unit near=reunir,metade
sugestão | n | 暗示 | f action near=artifício,dolo
sujeitar | v | 使 O 附有 P | prep=a near=condição,termo,encargo
sujeitar | v | 使 O 被科處 P | prep=a near=multa,coima,sanção
sujeito | adj | 附有 P | prep=a near=ónus,condição,termo,limitação,encargo
sujeito | adj | 須 P | prep=a near=colação,registo,redução,inventário,confirmação,ratificação
sujeito | adj | 須遵守 P | prep=a near=forma,formalidade,disposição,regra,requisito
sujeito a prescrição | adj | 受時效約束 | @law
sujeito a registo | adj | 須登記 | @law
sujeito de direito | n | 權利主體 | m human @law
superficiário | n | 地上權人 | m human @law
superfície | n | 地上權 | f right near=direito,superficiário,solo,usufruto
superior | adj | 較高 | pred @code
superior interesse do menor | n | 未成年人的最大利益 | m right @law
supérstite | adj | 生存 | rel @code
superveniente | adj | 嗣後 | @law
suplemento de preço | n | 價金的增加 | m money @law
supletivamente | adv | 以候補方式 | @law
supletivo | adj | 候補 | rel @law
supor | v | 推定 | que state @code
supracitado | adj | 上述 | rel @law
supramencionado | adj | 上述 | rel @law
suprimento | n | 彌補 | m action vo @law
suprimento | n | 股東借款 | m money near=sócio,sociedade,accionista,quota
suprimento | n | 取代 | m action near=consentimento,autorização,assentimento
suprir | v | 彌補 | @law
suprir | v | 取代 | near=consentimento,autorização,assentimento
suprir | v | 以裁判取代 | near=consentimento,autorização,judicialmente
susceptível | adj | 可 P | prep=de @law
susceptível de hipoteca | adj | 可抵押 | @law
suspeição | n | 聲請迴避 | f state near=juiz,impedimento,escusa @law
suspensão da execução da pena | n | 暫緩執行刑罰 | f action @law
suspensão da instância | n | 訴訟程序中止 | f action @law
suspensão da prescrição | n | 時效中止 | f action @law
suspensão de eficácia | n | 中止效力 | f action @law
suspensão do contrato | n | 中止合同 | f action @law
suspensão provisória do processo | n | 訴訟程序的暫時中止 | f action @law
suspensivo | adj | 停止 | rel near=condição,termo
suspenso | adj | 中止 | @code
sustentar | v | 扶養 | near=filho,menor,cônjuge,alimentos,educar
sustento | n | 生活所需 | m state @code
tabela anexa | n | 附表 | f document @law
tacitamente | adv | 默示 | @law
tácito | adj | 默示 | rel @law
tão-somente | adv | 僅 | @law
tardiamente | adv | 逾期 | @law
taxa de justiça | n | 司法費 | f money @law
taxar | v | 訂定 | near=alimentos,custas,valor
tempestivamente | adv | 適時 | @law
tempestividade | n | 適時性 | f state @law
tempestivo | adj | 適時 | @law
temporário | adj | 暫時 | rel @code
tentativa | n | 未遂 | f action near=punível,crime,punir,consumado,homicídio
tentativa de conciliação | n | 試行調解 | f action @law
ter a administração | v | 管理 P | prep=de state @law
ter a faculdade | v | 有權 P | prep=de state @law
ter a faculdade | v | 有權 | intr state @law
ter a seguinte composição | v | 由下列成員組成 | intr state @law
ter a seu cargo | v | 負責照顧 | state @law
ter aplicação | v | 適用 | intr state @law
ter como causa | v | 以 O 為原因 | state @law
ter como medida | v | 以 O 為準 | state @law
ter culpa | v | 有過錯 | intr state @code
ter direito a indemnização | v | 有權獲得賠償 | intr state @law
ter em seu poder | v | 持有 | state @law
ter interesse | v | 對 P 有利害關係 | prep=em state @code
ter legitimidade | v | 具有正當性 | intr state @law
ter legitimidade | v | 具有正當性 P | prep=para state @law
ter legitimidade | v | 有正當性 P | prep=para pobj=clause state @law
ter lugar | v | 適用 | intr state near=restrição,regra,disposto,presunção,limitação,sanção
ter lugar | v | 進行 | intr @code
ter notícia | v | 獲悉 P | prep=de @law
ter o nome | v | 稱為 P | prep=de state @law
ter por fim | v | 以 O 為目的 | state @code
ter por fonte | v | 源於 | state @law
ter por fundamento | v | 以 O 為依據 | state @law
ter por objecto | v | 以 O 為標的 | state @law
ter preferência | v | 優先於 P | prep=sobre state @law
ter prejuízo | v | 受損失 | intr near=devedor,credor,lesado
ter privilégio | v | 對 P 享有優先受償權 | prep=sobre state @law
ter recurso | v | 可向 P 求償 | prep=contra state @law
ter voto | v | 有表決權 | intr state @law
ter-se | v | 視為 P | prep=como state @law
ter-se como não escrita | v | 視為不存在 | intr state @law
ter-se como não escritas | v | 視為不存在 | intr state @law
ter-se por aceita | v | 視為已被接受 | intr state @law
ter-se por aceite | v | 視為已被接受 | intr state @law
ter-se por aceito | v | 視為已被接受 | intr state @law
ter-se por não escrita | v | 視為不存在 | intr state @law
ter-se por não escritas | v | 視為不存在 | intr state @law
terça parte | n | 三分之一 | f amount bare @law
terceiro adquirente | n | 第三取得人 | m human @law
terceiro de boa fé | n | 善意第三人 | m human @law
terceiro outorgante | n | 丙方 | m human @law
terminar | v | 終止 | intr @code
termo | n | 書錄 | m document 份 near=lavrar,autos,assinar,juntar,juízo
termo | n | 終止 | m event near=início,personalidade,tutela,pôr
termo | n | 終結 | m event near=curadoria,tutela
termo | n | 期限 | m period @law
termo certo | n | 確定期限 | m period @law
termo de autenticação | n | 認證語 | m document 份 @law
termo de identidade e residência | n | 身份資料及居所的書錄 | m document 份 @law
termo de responsabilidade | n | 責任書 | m document 份 @law
termo do contrato | n | 合同期滿 | m event bare @law
termo do prazo | n | 期間屆滿 | m period @law
termo final | n | 終期 | m period @law
termo incerto | n | 不確定期限 | m period @law
termo inicial | n | 始期 | m period @law
terreno alheio | n | 他人土地 | m place @law
testamenteiro | n | 遺囑執行人 | m human @law
testamento cerrado | n | 密封遺囑 | m document 份 @law
testamento público | n | 公證遺囑 | m document 份 @law
testar | v | 立遺囑 | intr near=testamento,testador,herdeiro @law @code
testemunha abonatória | n | 品格證人 | f human @law
testemunha instrumentária | n | 文書見證人 | f human @law
tipo de crime | n | 罪狀 | m state @law
tirar | v | 從 P 取得 O | prep=de @code
tirar proveito | v | 從 P 得益 | prep=de @law
titular da raiz | n | 所有人 | mf human @law
titular do direito | n | 權利人 | m human @law
titular dos dados | n | 資料當事人 | m human @law
titularidade | n | 擁有權 | f right @law
título | n | 編 | m law near=capítulo,livro,código
título | n | 名義 | m abstract near=herdeiro,assumir,oneroso,gratuito,qualquer,outro,diverso
título | n | 身份 | m right near=herdeiro,legatário
título ao portador | n | 無記名證券 | m document 份 @law
título constitutivo | n | 設定憑證 | m document 份 @law
título da obrigação | n | 債務憑證 | m document @law
título de crédito | n | 債權證券 | m document 份 @law
título de registo | n | 登記證 | m document 份 @law
título executivo | n | 執行名義 | m document 份 @law
título justo | n | 正當依據 | m right @law
tocar | v | 歸 P 所有 | prep=a state @code
toda a coisa | n | 一切物 | f concrete bare @law
toda a pessoa | n | 任何人 | f human bare @law
tolerância | n | 容忍 | f action @code
tomador do seguro | n | 投保人 | m human @law
tomar | v | 取得 | near=posse,propriedade,coisa
tomar a seu cargo | v | 負責照顧 | @law
tomar de aluguer | v | 承租 | @law
tomar de arrendamento | v | 承租 | @law
tomar pleno conhecimento | v | 完全知悉 P | prep=de @law
tomar por maioria | v | 以多數票作出 | @law
tornar efectiva a responsabilidade | v | 追究責任 | intr @law
tornar efectivo | v | 實現 | @law
tornar-se efectiva | v | 生效 | intr @law
tornar-se efectivo | v | 生效 | intr @law
tornar-se responsável | v | 須對 P 負責 | prep=por state @law
tornas | n | 抵償金 | f money plural @law
total ou parcialmente | adv | 全部或部分 | @law
totalidade ou parte | n | 全部或部分 | f amount bare @law
tradição | n | 交付 | f action near=coisa,posse,entrega,simbólico,promitente,doação @law
tradição da coisa | n | 物的交付 | f action @law
tradução certificada | n | 經證明的譯本 | f document 份 @law
tráfico de estupefacientes | n | 販毒 | m action @law
tráfico de influência | n | 影響力交易 | m action @law
traição à pátria | n | 叛國 | f action @law
tramitação | n | 程序步驟 | f action @law
tramitação processual | n | 訴訟程序 | f action @law
transacção | n | 和解 | f action near=litígio,homologar,parte,desistência,confissão @law @code
transacção extrajudicial | n | 訴訟外和解 | f action @law
transferência | n | 移轉 | f action vo @law
transferência de pessoas condenadas | n | 移交被判刑人 | f action @law
transferir | v | 移轉 | @law
transferir | v | 把 O 移轉予 P | prep=para @law
transferir-se | v | 移轉 | intr @law
transferir-se | v | 移轉予 P | prep=para @law
transformação | n | 改造 | f action vo near=coisa,matéria,obra
transformação | n | 組織變更 | f action near=fundação,extinção,sociedade
transformação de sociedades | n | 公司組織的變更 | f action @law
transformar | v | 改造 | @code
transigir | v | 就 P 和解 | prep=sobre @law
transigir | v | 和解 | intr @law
transitar em julgado | v | 轉為確定 | intr @law
trânsito | n | 確定 | m event near=sentença,decisão,julgado
trânsito em julgado | n | 轉為確定 | m action @law
transmissão | n | 傳達 | f action vo near=declaração,inexactamente
transmissão por morte | n | 死因移轉 | f action @law
transmissível | adj | 可移轉 | near=direito,herdeiro,quota,crédito @law
transmissível | adj | 可透過 P 移轉 | prep=por @law
transmitente | n | 移轉人 | mf human @law
transmitir | v | 把 O 移轉予 P | prep=a @law
transmitir-se | v | 移轉 | intr @law
transmitir-se | v | 移轉予 P | prep=a @law
trasladar | v | 把 O 轉錄於 P | prep=para @code
traslado | n | 副本 | m document 份 @law
tratamento | n | 照料 | m action vo near=guarda
tratamento de dados pessoais | n | 個人資料的處理 | m action @law
tratando-se de | prep | 如屬 P | @law
tratar | v | 規範 P | prep=de near=capítulo,secção,artigo,diploma,lei
tratar-se | v | 屬 P | prep=de state @code
trato sucessivo | n | 連續性 | m action @law
tréplica | n | 再答辯 | f document 份 @law
três artigos anteriores | n | 上三條 | m law bare plural @law
trespasse | n | 頂讓 | m action @law
tribunal a quo | n | 原審法院 | m org @law
tribunal ad quem | n | 上訴法院 | m org @law
tribunal arbitral | n | 仲裁庭 | m org @law
tribunal colectivo | n | 合議庭 | m org @law
tribunal competente | n | 具管轄權的法院 | m org @law
tribunal comum | n | 普通法院 | m org @law
tribunal de menores | n | 未成年人法院 | m org @law
tribunal de recurso | n | 上訴法院 | m org @law
tribunal judicial | n | 法院 | m org @law
tribunal recorrido | n | 原審法院 | m org @law
tribunal singular | n | 獨任庭 | m org @law
tribunal superior | n | 上級法院 | m org @law
turbação | n | 妨害 | f action @law
tutela | n | 保護 | f action vo near=direito,interesse,jurisdicional,merecer,personalidade,digno
tutela jurisdicional | n | 司法保護 | f right @law
tutelar | adj | 監護 | rel near=menor,tutor,função,tutela @code
ultimar | v | 了結 | @code
um dos cônjuges | n | 夫妻一方 | m human bare @law
um dos pais | n | 父母一方 | m human bare @law
união | n | 附合 | f action near=confusão,objecto,coisa,acessão
único ou principal culpado | n | 唯一或主要過錯人 | m human @law
unidade da vida familiar | n | 家庭生活的完整 | f state @law
unidade de conta | n | 計算單位 | f money @law
unidade de cultura | n | 耕作單位 | f abstract @law
unido de facto | n | 事實婚伴侶 | m human @law
uniformização de jurisprudência | n | 統一司法見解 | f action @law
unir | v | 附合 | near=objecto,confundir,alheio @code
unir-se | v | 附合於 P | prep=a @code
urbano | adj | 都市 | rel near=prédio @code
usando da faculdade conferida por | prep | 行使 P 賦予的職權 | @law
usar | v | 行使 P | prep=de near=faculdade,direito,poder,meio
uso | n | 習慣 | m system near=falta,convenção,local,comércio,silêncio,segundo,estipulação,equidade,atendível,admitir,conforme,circunstância,força,prevalecer,costume,harmonizar
uso da razão | n | 辨別能力 | m quality @law
uso determinado | n | 特定用途 | m abstract @law
uso e fruição | n | 使用及收益 | m action @law
uso exclusivo | n | 專用 | m action @law
usos da terra | n | 當地習慣 | m abstract plural @law
usos do comércio | n | 商業習慣 | m abstract plural @law
usos e costumes | n | 風俗習慣 | m state plural @law
usos locais | n | 當地習慣 | m system plural @law
usos sociais | n | 社會習慣 | m system plural @law
usuário | n | 使用權人 | m human @law
usucapir | v | 以取得時效取得 | @law
usufruído | adj | 供用益 | @law
usura | n | 暴利 | f action @law
usura para jogo | n | 為賭博的高利貸 | f action @law
usurpação de funções | n | 職務的僭越 | f action @law
uterino | adj | 同母異父 | rel @code
utilidade | n | 利益 | f quality near=expropriação,público,particular,auferir,servidão
utilidade | n | 效用 | f quality @law
utilizar-se | v | 使用 P | prep=de @law
vacatio legis | n | 法律待生效期 | f period @law
vago | adj | 無人承受 | near=quinhão,herança,parte,quota
valer | v | 具有 P 之效力 | prep=como state @code
valer | v | 視為 P | prep=como state @law
valer | v | 對抗 P | prep=contra state @law
valioso | adj | 價值高 | @code
valor | n | 有價物 | m money near=herança,depositar,reclamar,legatário
valor | n | 效力 | m state near=declaração,silêncio,jurídico,probatório,testamentário
valor consideravelmente elevado | n | 相當巨額 | m money @law
valor da causa | n | 案件利益值 | m money @law
valor matricial | n | 房屋紀錄價值 | m money @law
valor nominal | n | 票面價值 | m money @law
valor probatório | n | 證明力 | m state @law
vantagem | n | 利益 | f right @law
vantagem ilícita | n | 不法利益 | f money @law
vantagem patrimonial | n | 財產利益 | f money @law
vedação | n | 圍障 | f building @code
veículo de circulação terrestre | n | 陸上行駛的車輛 | m vehicle @law
vencido | adj | 已到期 | @law
vencimento antecipado | n | 提前到期 | m state @law
venda | n | 出賣 | f action vo @code
venda | n | 出售 | f action vo @law
venda a contento | n | 試用買賣 | f action @law
venda a prestações | n | 分期付款買賣 | f action @law
venda a retro | n | 附買回條款的買賣 | f action @law
venda de bens alheios | n | 他人財產的買賣 | f action @law
venda de coisa alheia | n | 他人之物的買賣 | f action @law
venda em execução | n | 執行中的變賣 | f action @law
venda executiva | n | 執行中的變賣 | f action @law
venda judicial | n | 司法變賣 | f action @law
venda sujeita a prova | n | 試用買賣 | f action @law
vendedor | n | 出賣人 | m human @code
vender | v | 出賣 | @code
vender | v | 把 O 出賣予 P | prep=a @code
verbais ou escritos | adj | 口頭或書面 | rel @law
verbal ou escrito | adj | 口頭或書面 | rel @law
verdade material | n | 實質真相 | f state @law
verificação | n | 成就 | f event near=condição
verificação | n | 查核 | f action vo @law
verificação | n | 發生 | f event near=facto,evento,termo,dano,risco @code
verificação | n | 檢驗 | f action vo near=obra,empreiteiro,resultado
verificação da condição | n | 條件成就 | f event @law
verificados os seguintes requisitos | adv | 在符合下列要件時 | @law
verificar | v | 證實 | que @code
verificar-se | v | 成就 | intr near=condição
verificar-se | v | 符合 | state near=requisito,pressuposto
verificar-se | v | 發生 | intr @law
versão | n | 文本 | f text near=chinês,português,língua,prevalecer
versão chinesa | n | 中文文本 | f text @law
versão inglesa | n | 英文文本 | f text @law
versão portuguesa | n | 葡文文本 | f text @law
viciado | adj | 有瑕疵 | @law
viciado | adj | 因 P 而有瑕疵 | prep=por @law
viciar | v | 使 O 有瑕疵 | @law
vício da vontade | n | 意思的瑕疵 | m state @law
vício de forma | n | 形式上的瑕疵 | m state @law
vício oculto | n | 隱蔽瑕疵 | m state @law
vida em comum | n | 共同生活 | f state @law
vida profissional | n | 職業生活 | f state @law
vigência | n | 生效 | f state @law
vigiar | v | 監督 | near=cumprimento,testamento,execução
vigiar | v | 看管 | @code
vigilância | n | 監督 | f action @code
vigorar | v | 適用 | intr state near=regime
vincendo | adj | 將到期 | @law
vínculo | n | 約束 | m state @law
violação de domicílio | n | 侵犯住所 | f action @law
violação de lei | n | 違反法律 | f action @law
violação de segredo | n | 違反保密 | f action @law
violência doméstica | n | 家庭暴力 | f action @law
visado | adj | 所謀求 | near=fim,objectivo,finalidade @law
viver em sua companhia | v | 與其共同生活 | intr @law
vivo | adj | 在生 | @code
vocação sucessória | n | 賦權繼承 | f action @law
vogal | n | 成員 | mf human @code
volume | n | 量 | m amount near=água,caudal
voluntário | adj | 意定 | rel near=representação,hipoteca,domicílio,redução,consignação,servidão,representante,constituição
vontade | n | 意思 | f abstract @law
vontade real | n | 真實意思 | f abstract @law
votação na especialidade | n | 細則性表決 | f action @law
votação na generalidade | n | 一般性表決 | f action @law
voto | n | 表決權 | m right near=usufrutuário,pertencer,caber,privar
voto | n | 表決 | m action @code
voto de vencido | n | 落敗票聲明 | m document 份 @law
voto favorável | n | 贊成票 | m action @law
voto maioritário | n | 多數票 | m action @law
voto unânime | n | 一致同意 | m action @law
zelo e diligência | n | 熱心及勤謹 | m quality @law
