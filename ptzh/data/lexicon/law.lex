# Legal terms in the wording of Macau's codes. Model-written.
@law
a benefício de inventário | adv | 以限定方式
a contar da data de | prep | 自 P 之日起
a contar da data em que | conj | 自 S 之日起
a contar do momento em que | conj | 自 S 時起
à data da morte | adv | 在死亡之日 | time
à data de | prep | 在 P 之日
a expensas de | prep | 由 P 承擔費用
a expensas suas | adv | 自費
a partir da data em que | conj | 自 S 之日起
a qualquer título | adv | 以任何名義
a requerimento de | prep | 應 P 的聲請
à revelia | adv | 在缺席情況下
à sua custa | adv | 自費
a termo certo | adj | 具確定期限 | rel
a termo incerto | adj | 具不確定期限 | rel
a título de dolo | adv | 故意
a título de negligência | adv | 因過失
a título gratuito | adv | 無償
a título oneroso | adv | 有償
a título subsidiário | adv | 補充
a todo tempo | adv | 隨時
abaixo assinado | adj | 下方簽署
abertura da sucessão | n | 繼承的開始 | f action
abertura de crédito | n | 信貸開立 | f action
absolvição | n | 判處無罪 | f action
absolvição do pedido | n | 駁回請求 | f action
abuso de confiança | n | 信任之濫用 | m action
abuso de direito | n | 權利濫用 | m action
abuso de poder | n | 濫用職權 | m action
abuso do direito | n | 權利濫用 | m action
abuso sexual de crianças | n | 對兒童的性侵犯 | m action
acção ao portador | n | 無記名股票 | f money
acção cível | n | 民事訴訟 | f action 宗
acção constitutiva | n | 形成之訴 | f action 宗
acção de anulação | n | 撤銷之訴 | f action 宗
acção de condenação | n | 給付之訴 | f action 宗
acção de despejo | n | 勒遷之訴 | f action 宗
acção de divórcio | n | 離婚之訴 | f action 宗
acção de impugnação | n | 爭議之訴 | f action 宗
acção de indemnização | n | 損害賠償之訴 | f action 宗
acção de investigação | n | 調查之訴 | f action 宗
acção de nulidade | n | 無效之訴 | f action 宗
acção de reivindicação | n | 請求返還之訴 | f action 宗
acção de simples apreciação | n | 確認之訴 | f action 宗
acção declarativa | n | 宣告之訴 | f action 宗
acção directa | n | 自助行為 | f action
acção executiva | n | 執行之訴 | f action 宗
acção judicial | n | 訴訟 | f action 宗
acção nominativa | n | 記名股票 | f money
acção ordinária | n | 通常訴訟 | f action 宗
acção penal | n | 刑事訴訟 | f action 宗
acção popular | n | 民眾訴訟 | f action 宗
acção possessória | n | 占有之訴 | f action 宗
acção preferencial | n | 優先股 | f money
acções próprias | n | 自有股份 | f money plural
aceitação a benefício de inventário | n | 限定接受 | f action
aceitação da herança | n | 接受遺產 | f action
aceite | n | 承兌 | m action near=letra,sacado,sacador
acessão | n | 添附 | f action
acessão industrial | n | 人工添附 | f action
acessão natural | n | 自然添附 | f action
acessório | n | 從屬權利 | m right near=crédito,garantia
acessório | adj | 從屬 | rel
achar-se | v | 處於 P | prep=em state
aclaração | n | 澄清 | f action
acordar | v | 協定 | que
acordo | n | 同意 | m action near=sem,obter,dar
acordo de confidencialidade | n | 保密協議 | m document 份
acordo escrito | n | 書面協議 | m document 份
acordo internacional | n | 國際協定 | m law 項
acordo parassocial | n | 準公司協議 | m document 份
acrescer | v | 另加
acto constitutivo | n | 設立文件 | m document 份
acto de administração | n | 管理行為 | m action
acto de comércio | n | 商行為 | m action
acto de disposição | n | 處分行為 | m action
acto de execução | n | 實行行為 | m action
acto de instituição | n | 創立行為 | m action
acto de registo | n | 登記行為 | m action
acto entre vivos | n | 生前行為 | m action
acto ilícito | n | 不法行為 | m action
acto jurídico | n | 法律上的行為 | m action
acto legislativo | n | 立法行為 | m law
acto lícito | n | 合法行為 | m action
acto normativo | n | 規範性文件 | m law
acto notarial | n | 公證行為 | m action
acto preparatório | n | 預備行為 | m action
acto processual | n | 訴訟行為 | m action
acto sexual de relevo | n | 重要性慾行為 | m action
actualização da renda | n | 調整租金 | f action
acusação particular | n | 自訴 | f action
adenda | n | 附錄 | f document 份
adiante designado | adj | 以下簡稱 P | prep=por
aditar | v | 增加
aditar | v | 在 P 中增加 O | prep=a
administração | n | 行政管理機關 | f org @finance near=sociedade,fundação,associação,estatutos,órgão
administração da justiça | n | 司法 | f action
administração de bens | n | 財產管理 | f action
administração do condomínio | n | 分層建築物的管理 | f action
administração ordinária | n | 一般管理 | f action
administrador | n | 行政管理機關成員 | m human @finance near=sociedade,sócio,social,colectivo,accionista
administrador da falência | n | 破產管理人 | m human
administrador legal | n | 法定管理人 | m human
administrador-delegado | n | 常務董事 | m human
admitir | v | 容許 | state
adopção plena | n | 完全收養 | f action
adopção restrita | n | 不完全收養 | f action
adoptado | n | 被收養人 | m human
adoptando | n | 待被收養人 | m human
adquirente | adj | 取得 | rel
advogado constituído | n | 委託律師 | m human
advogado estagiário | n | 實習律師 | m human
afastar | v | 排除適用 | near=norma,regra,regime,disposição
afiançar | v | 為 O 提供保證
afim | n | 姻親 | m human near=parente,linha,grau
agente | n | 代辦商 | m human near=agência,comissão,principal
agente da propriedade industrial | n | 工業產權代理人 | mf human
agente infiltrado | n | 臥底人員 | mf human
agravação | n | 加重 | f action
agravar | v | 加重 | near=pena,crime,limite
agrupamento de interesse económico | n | 經濟利益集團 | m org
águas particulares | n | 私有水源 | f nature plural
águas públicas | n | 公共水源 | f nature plural
alçada | n | 法定上訴利益限額 | f right near=tribunal,valor,causa,recurso
alegações | n | 陳述 | f document 份 plural near=recurso,recorrente,tribunal,conclusão
alegações orais | n | 口頭陳述 | f document 份 plural
alienação fiduciária em garantia | n | 信託讓與擔保 | f action
alienante | n | 轉讓人 | mf human
alimentando | n | 受扶養人 | m human
alimento | n | 扶養費 | m money near=cônjuge,menor,prestar,obrigação,divórcio
alimentos provisórios | n | 臨時扶養費 | m money plural
alínea anterior | n | 上項 | f law bare
alínea seguinte | n | 下項 | f law bare
alíneas anteriores | n | 以上各項 | f law bare plural
alteração | n | 變更 | f action vo
alteração das circunstâncias | n | 情事變更 | f action
alteração dos estatutos | n | 修改章程 | f action
alterar | v | 更改
ambas as partes | n | 雙方 | f human plural bare
âmbito de aplicação | n | 適用範圍 | m state
ambos os cônjuges | n | 夫妻雙方 | m human plural bare
ambos os pais | n | 父母雙方 | m human plural bare
ameaçar | v | 恐嚇 | near=crime,pena,prisão
amortização de quotas | n | 股的銷除 | f action
analogia | n | 類推 | f action near=lei,norma,lacuna,aplicar
anomalia psíquica | n | 精神失常 | f state
antecedentes criminais | n | 犯罪前科 | m state plural
antigo | adj | 原 | rel pre
antigo devedor | n | 原債務人 | m human
anulação do casamento | n | 撤銷婚姻 | f action
ao abrigo do disposto em | prep | 根據 P 的規定
ao tempo de | prep | 在 P 時
ao tempo em que | conj | 在 S 時
apensação | n | 合併 | f action
apensar | v | 併附
apenso | n | 附卷 | m document 份
aplicação da lei | n | 法律的適用 | f action
aplicação de resultados | n | 盈餘的運用 | f action
aplicação no tempo | n | 在時間上的適用 | f action
aplicação subsidiária | n | 補充適用 | f action
apoio judiciário | n | 司法援助 | m system
apostila | n | 加註證明 | f document 份
apreciação da prova | n | 證據審查 | f action
apreciação na especialidade | n | 細則性審議 | f action
apreciar | v | 審查
apresentação periódica | n | 定期報到 | f action
apresentar queixa | v | 提出告訴 | intr near=crime,ofendido,procedimento
apropriação ilegítima | n | 不正當據為己有 | f action
aprovar na especialidade | v | 細則性通過
aprovar na generalidade | v | 一般性通過
aproveitar | v | 惠及 P | prep=a state
arbitragem institucionalizada | n | 機構仲裁 | f system
arbitragem necessária | n | 必要仲裁 | f system
arbitragem voluntária | n | 自願仲裁 | f system
arbitral | adj | 仲裁 | rel
arbítrio | n | 意願 | m abstract
árbitro | n | 仲裁員 | m human near=arbitragem,arbitral,litígio
arguição | n | 提出爭辯 | f action
arguido | n | 嫌犯 | m human
arguir | v | 提出爭辯 | near=nulidade,vício,falsidade
arma proibida | n | 禁用武器 | f concrete
arrematante | n | 競得人 | mf human
arrendamento | n | 不動產租賃 | m action near=locação,aluguer,locador
arrendamento comercial | n | 商業租賃 | m action
arrendamento para habitação | n | 居住用途租賃 | m action
arrendamento urbano | n | 都市不動產租賃 | m action
arrestar | v | 假扣押
arresto | n | 假扣押 | m action
arrolamento | n | 製作清單 | m action
arrolar | v | 列出
artigo antecedente | n | 上條 | m law bare
artigo anterior | n | 上條 | m law bare
artigo precedente | n | 上條 | m law bare
artigo seguinte | n | 下條 | m law bare
artigos antecedentes | n | 以上各條 | m law bare plural
artigos anteriores | n | 以上各條 | m law bare plural
artigos precedentes | n | 以上各條 | m law bare plural
artigos seguintes | n | 以下數條 | m law plural bare
assembleia de credores | n | 債權人大會 | f event
assembleia geral de condóminos | n | 分層建築物所有人大會 | f event
assembleia geral extraordinária | n | 特別大會 | f event
assembleia geral ordinária | n | 平常大會 | f event
assento de casamento | n | 結婚紀錄 | m document 份
assento de nascimento | n | 出生紀錄 | m document 份
assento de óbito | n | 死亡紀錄 | m document 份
assinatura autógrafa | n | 親筆簽名 | f info
assinatura electrónica | n | 電子簽名 | f info
assinatura electrónica qualificada | n | 合格電子簽名 | f info
assistência | n | 扶持 | f action near=cônjuge,dever,filho,pais
assistência judiciária | n | 司法協助 | f action
associação criminosa | n | 犯罪集團 | f org
associação em participação | n | 隱名合夥 | f action
associação sem fins lucrativos | n | 非牟利社團 | f org
associação sem personalidade jurídica | n | 無法律人格的社團 | f org
assumir | v | 承受 | near=risco
assunção de dívida | n | 債務承擔 | f action
até ao momento em que | conj | 直至 S 時
até prova em contrário | adv | 在有相反證據前 | sentence
atender | v | 顧及
atenuação especial | n | 特別減輕 | f action
atenuar | v | 減輕 | near=pena
atingir | v | 涉及
atingir a maioridade | v | 成年 | intr
atribuir | v | 賦予
atribuir | v | 賦予 P O | prep=a
audiência de discussão e julgamento | n | 辯論及審判的聽證 | f event
audiência de julgamento | n | 審判聽證 | f event
aumento de capital | n | 增資 | m action
ausência | n | 失蹤 | f state near=curador,curadoria,ausente
autenticar | v | 認證
auto de apreensão | n | 扣押筆錄 | m document 份
auto de notícia | n | 實況筆錄 | m document 份
autodeterminação sexual | n | 性自決 | f state
autonomia privada | n | 私法自治 | f right
autor | n | 被繼承人 | m human near=herança,sucessão,herdeiro,funeral
autor | n | 行為人 | m human near=facto,acto,obra,lesão,dano
autor da herança | n | 被繼承人 | m human
autor da sucessão | n | 被繼承人 | m human
autor material | n | 直接正犯 | m human
autor moral | n | 間接正犯 | m human
autoridade de polícia criminal | n | 刑事警察當局 | f org
autoridade judiciária | n | 司法當局 | f org
autoridade pública | n | 公共當局 | f org
autorização judicial | n | 法院許可 | f action
autorizar | v | 許可
autuação | n | 編製卷宗 | f action
autuar | v | 編製卷宗 | near=processo,requerimento
auxílio à imigração ilegal | n | 協助非法入境 | m action
avalista | n | 保證人 | mf human
avalizar | v | 為 O 作保證
averiguação oficiosa | n | 依職權調查 | f action
aviso de recepção | n | 收件回執 | m document 份
aviso prévio | n | 預先通知 | m action
base do negócio | n | 法律行為基礎 | f abstract
base instrutória | n | 調查基礎內容 | f document 份
bem jurídico | n | 法益 | m right
benefício | n | 利益 | m abstract 項
benefício da divisão | n | 分割利益 | m right
benefício da excussão | n | 檢索抗辯權 | m right
benefício do prazo | n | 期限利益 | m right
benfeitoria necessária | n | 必要改善 | f concrete
benfeitoria útil | n | 有益改善 | f concrete
benfeitoria voluptuária | n | 奢侈改善 | f concrete
bens alheios | n | 他人財產 | m money plural
bens comuns | n | 共同財產 | m money plural
bens da herança | n | 遺產中的財產 | m money plural
bens deixados | n | 遺留財產 | m money plural
bens doados | n | 贈與財產 | m money plural
bens futuros | n | 將來的財產 | m money plural
bens penhorados | n | 被查封的財產 | m money plural
bens próprios | n | 個人財產 | m money plural
boa fé | n | 善意 | f state
boa-fé | n | 善意 | f state
bom pai de família | n | 善良家父 | m human
bons costumes | n | 善良風俗 | m state plural
branqueamento de capitais | n | 清洗黑錢 | m action
burla informática | n | 電腦詐騙 | f action
burla qualificada | n | 加重詐騙 | f action
busca | n | 搜索 | f action near=apreensão,revista,mandado,domicílio
busca | n | 查屋紙 | f document 份 near=predial,conservatória
busca domiciliária | n | 住所搜索 | f action
cabeça de casal | n | 待分割財產管理人 | mf human
cabeça-de-casal | n | 待分割財產管理人 | mf human
caber | v | 屬 P 所有 | prep=a intr state near=direito,parte,quinhão,quota
caber reclamação | v | 可提出聲明異議 | intr state
caber recurso | v | 可提起上訴 | intr state
caber recurso | v | 對 P 可提起上訴 | prep=de state
caber recurso | v | 可向 P 提起上訴 | prep=para state
caber recurso contencioso | v | 可提起司法上訴 | intr state
caber recurso hierárquico | v | 可提起訴願 | intr state
caber recurso hierárquico necessário | v | 可提起必要訴願 | intr state
cada um dos cônjuges | n | 夫妻各方 | m human bare
cada uma das partes | n | 各方 | f human bare
cair em mora | v | 陷於遲延 | intr
calúnia | n | 詆毀 | f action
cancelamento do registo | n | 註銷登記 | m action
capacidade de exercício | n | 行為能力 | f state
capacidade judiciária | n | 訴訟能力 | f state
capacidade jurídica | n | 權利能力 | f state
capacidade matrimonial | n | 結婚能力 | f state
capacidade sucessória | n | 繼承能力 | f state
capital | n | 本金 | m money near=juro,mútuo,dívida,renda,prestação
capital | n | 資金 | m money
capital | n | 保額 | m money near=seguro,apólice
carta precatória | n | 囑託書 | f document 份
carta rogatória | n | 請求書 | f document 份
cartório notarial | n | 公證署 | m org
casa de morada da família | n | 家庭居所 | f building
casamento católico | n | 天主教婚姻 | m action
casamento civil | n | 民事婚姻 | m action
casamento putativo | n | 誤想婚姻 | m action
casamento urgente | n | 緊急結婚 | m event
caso | n | 情形 | m state 種 loc=下
caso de força maior | n | 不可抗力的情況 | m state
caso fortuito | n | 偶然事件 | m state
caso julgado | n | 已確定的裁判 | m state
caução | n | 擔保 | f money near=prestar,tribunal,idóneo
caução económica | n | 經濟擔保 | f money
caucionar | v | 為 O 提供擔保
causa | n | 事由 | f abstract
causa de exclusão da ilicitude | n | 阻卻不法性的事由 | f state
causa de justificação | n | 阻卻違法事由 | f state
causa de pedir | n | 訴因 | f state
cautelar | adj | 保全 | rel
cedente | n | 讓與人 | mf human
ceder | v | 讓與
celebração do casamento | n | 締結婚姻 | f action
centro de arbitragem | n | 仲裁中心 | m org
certeza jurídica | n | 法律確定性 | f state
certidão | n | 證明 | f document 份
certidão de casamento | n | 結婚證明 | f document 份
certidão de dívida | n | 債務證明 | f document 份
certidão de nascimento | n | 出生證明 | f document 份
certidão de óbito | n | 死亡證明 | f document 份
certidão de registo comercial | n | 商業登記證明 | f document 份
certidão de registo predial | n | 物業登記證明 | f document 份
certidão de teor | n | 內容證明 | f document 份
certificado de admissibilidade de firma | n | 商業名稱可予登記證明 | m document 份
certificado de registo criminal | n | 刑事紀錄證明書 | m document 份
certo | adj | 特定 | rel before
cessação da relação de trabalho | n | 終止勞動關係 | f action
cessação da vigência | n | 終止生效 | f action
cessação do contrato | n | 終止合同 | f action
cessão da posição contratual | n | 合同地位的讓與 | f action
cessão de bens aos credores | n | 向債權人交管財產 | f action
cessão de créditos | n | 債權讓與 | f action
cessão de quotas | n | 股的移轉 | f action
cessão financeira | n | 保理 | f action
cessionário | n | 受讓人 | m human
chamar | v | 賦權 | near=sucessão,herança,sucessível
cheque sem provisão | n | 空頭支票 | m document 份
circunstância agravante | n | 加重情節 | f state
circunstância atenuante | n | 減輕情節 | f state
cisão | n | 分立 | f action
citação | n | 傳喚 | f action near=réu,tribunal,contestar,executado,edital,prazo
citação edital | n | 公示傳喚 | f action
citação pessoal | n | 向本人傳喚 | f action
citando | n | 應被傳喚人 | m human
cível | adj | 民事 | rel
civilmente | adv | 在民事上
cláusula a retro | n | 買回條款 | f law
cláusula abusiva | n | 不公平條款 | f law
cláusula acessória | n | 附加條款 | f law
cláusula compromissória | n | 仲裁條款 | f law
cláusula contratual | n | 合同條款 | f law
cláusula contratual geral | n | 合同一般條款 | f law
cláusula de confidencialidade | n | 保密條款 | f law
cláusula de não concorrência | n | 不競業條款 | f law
cláusula de reciprocidade | n | 互惠條款 | f law
cláusula modal | n | 負擔條款 | f law
cláusula penal | n | 違約金條款 | f law
cláusula resolutiva | n | 解除條款 | f law
co-arguido | n | 共同嫌犯 | m human
co-autor | n | 共同正犯 | m human near=crime,arguido,cúmplice
co-herdeiro | n | 共同繼承人 | m human
coacção | n | 脅迫 | f action
coacção física | n | 人身脅迫 | f action
coacção moral | n | 精神脅迫 | f action
coacção sexual | n | 性脅迫 | f action
cobrança coerciva | n | 強制徵收 | f action
coisa acessória | n | 從物 | f concrete
coisa alheia | n | 他人之物 | f concrete
coisa comum | n | 共有物 | f concrete
coisa consumível | n | 消費物 | f concrete
coisa corpórea | n | 有體物 | f concrete
coisa defeituosa | n | 瑕疵物 | f concrete
coisa depositada | n | 寄託物 | f concrete
coisa determinada | n | 特定物 | f concrete
coisa doada | n | 贈與物 | f concrete
coisa empenhada | n | 質物 | f concrete
coisa emprestada | n | 借用物 | f concrete
coisa fungível | n | 可代替物 | f concrete
coisa futura | n | 將來物 | f concrete
coisa genérica | n | 種類物 | f concrete
coisa hipotecada | n | 抵押物 | f concrete
coisa imóvel | n | 不動產 | f concrete
coisa indivisível | n | 不可分物 | f concrete
coisa legada | n | 遺贈物 | f concrete
coisa locada | n | 租賃物 | f concrete
coisa móvel | n | 動產 | f concrete
coisa móvel ou imóvel | n | 動產或不動產 | f concrete
coisa principal | n | 主物 | f concrete
coisa vendida | n | 出賣物 | f concrete
coisas imóveis | n | 不動產 | f concrete plural
coisas móveis | n | 動產 | f concrete plural
colação | n | 歸扣 | f action
colateral | adj | 旁系 | rel
colisão | n | 衝突 | f event near=direito
com a redacção dada por | prep | 經 P 修改
com as alterações introduzidas por | prep | 經 P 修改
com as devidas adaptações | adv | 經作出適當配合後
com autorização de | prep | 經 P 許可
com consentimento de | prep | 經 P 同意
com dispensa de | prep | 在免除 P 的情況下
com efeitos imediatos | adv | 即時
com força de lei | adj | 具法律效力
com fundamento em | prep | 以 P 為依據
com justa causa | adv | 以合理理由
com o consentimento de | prep | 經 P 同意
com o fundamento de que | conj | 理由是 S
com observância de | prep | 在遵守 P 的情況下
com ressalva de | prep | 除 P 外
começar a correr | v | 開始計算 | intr
cominar | v | 規定 | near=pena,sanção
comissário | n | 受託人 | m human near=comitente,dano,responder
comodante | n | 貸與人 | mf human
comodatário | n | 借用人 | m human
comparência | n | 到場 | f action
comparticipação | n | 共同犯罪 | f action near=crime,agente,autor,cúmplice
competência exclusiva | n | 專屬管轄權 | f right
competência territorial | n | 地域管轄權 | f right
competente | adj | 具管轄權 | near=tribunal,juízo,foro,juiz
competente | adj | 有權限 | @admin near=entidade,autoridade,órgão,serviço
composse | n | 共同占有 | f right
compreender | v | 包含 | state
comprometer | v | 危及
compromisso arbitral | n | 仲裁協定 | m document 份
comum | adj | 共有 | rel near=bem,coisa,parede,muro,prédio,património
comunhão de adquiridos | n | 取得共同財產制 | f system
comunhão geral de bens | n | 一般共同財產制 | f system
comunicar | v | 通知
conceder provimento | v | 裁定 P 勝訴 | prep=a
conceder provimento | v | 裁定勝訴 | intr
concessão comercial | n | 商業特許 | f action
concurso de credores | n | 債權人競合 | m action
concurso de crimes | n | 犯罪競合 | m action
condenação | n | 判罪 | f action near=arguido,crime,pena,sentença
condenar | v | 判處 O P | prep=em
condevedor | n | 共同債務人 | m human
condição resolutiva | n | 解除條件 | f state
condição suspensiva | n | 停止條件 | f state
condicionalmente | adv | 附條件
condomínio | n | 分層建築物 | m building near=condómino,fracção,administração,assembleia
condómino | n | 分層建築物所有人 | m human
condução perigosa | n | 危險駕駛 | f action
conexo | adj | 有關連
conferência de interessados | n | 利害關係人會議 | f event
confiança judicial | n | 司法交託 | f action
confissão | n | 自認 | f action near=facto,réu,prova,judicial
confissão integral e sem reservas | n | 完全及毫無保留的自認 | f action
confissão judicial | n | 訴訟上的自認 | f action
conflito de competência | n | 管轄權衝突 | m state
conflito de interesses | n | 利益衝突 | m state
conflito de leis | n | 法律衝突 | m state
conforme o caso | adv | 視乎情況
conforme os casos | adv | 視乎情況
confusão | n | 混同 | f action near=credor,devedor,obrigação,extinguir
conhecer | v | 知悉 | state
conhecimento de carga | n | 提單 | m document 份
cônjuge culpado | n | 有過錯的配偶 | m human
cônjuge inocente | n | 無過錯的配偶 | m human
cônjuge sobrevivo | n | 生存配偶 | m human
conjuntamente | adv | 共同
consagrado | adj | P 所確立 | prep=em pobj=law+document
conselho de família | n | 親屬會議 | m org
conselho fiscal | n | 監事會 | m org
consentimento escrito | n | 書面同意 | m document
consentimento presumido | n | 推定同意 | m action
conservação | n | 保全 | f action near=direito,garantia,crédito,património
conservar | v | 保留
conservatória | n | 登記局 | f org
considerar | v | 視為 | state near=feito,nulo,válido,como
consignação | n | 提存 | f action near=depósito,credor,devedor
consignação de rendimentos | n | 收益用途的指定 | f action
consignação em depósito | n | 提存 | f action
consoante o caso | adv | 視乎情況
consoante os casos | adv | 視乎情況
consorte | n | 共有人 | mf human near=comum,parede,muro,comproprietário,compropriedade,quota,coisa
constituição | n | 設定 | f action vo near=hipoteca,servidão,usufruto,penhor,direito,garantia,ónus
constituição de arguido | n | 成為嫌犯 | f action
constituição de sociedade | n | 設立公司 | f action
constituir advogado | v | 委託律師 | intr
constituir arguido | v | 宣告 O 成為嫌犯
constituir crime | v | 構成犯罪 | intr state
constituir encargo | v | 由 P 負擔 | prep=de state
constituir mandatário | v | 委託代理人 | intr
constituir-se assistente | v | 成為輔助人 | intr
constituir-se em mora | v | 陷於遲延 | intr
constitutivo | adj | 設定 | rel
construção | n | 建築物 | f building near=edifício,prédio,terreno,solo,demolir
consulta jurídica | n | 法律諮詢 | f action
consultor jurídico | n | 法律顧問 | m human
consumo ilícito | n | 不法吸食 | m action
contagem dos prazos | n | 期間的計算 | f action
contar | v | 起計 | intr near=prazo,data,partir
contar-se | v | 計算 | intr state
contencioso | adj | 司法爭訟 | rel
contencioso administrativo | n | 行政訴訟 | m action 宗
contestação | n | 答辯 | f action near=réu,petição,autor,prazo,citação
contestar | v | 答辯 | intr near=réu,citar,prazo
contra-alegações | n | 答辯陳述 | f document 份 plural
contra-interessado | n | 對立利害關係人 | m human
contradição insanável | n | 不可補救的矛盾 | f state
contrafacção | n | 假造 | f action
contrafacção de moeda | n | 假造貨幣 | f action
contrair casamento | v | 結婚 | intr
contrair casamento | v | 與 P 結婚 | prep=com
contraparte | n | 他方當事人 | f human
contraprestação | n | 對待給付 | f action
contrariar | v | 抵觸 | state
contrário | n | 相反情況 | m state
contratar | v | 訂立合同 | intr
contratar | v | 與 P 訂立合同 | prep=com intr
contratar | v | 投購 | near=seguro,apólice
contrato a favor de terceiro | n | 向第三人給付的合同 | m document 份
contrato bilateral | n | 雙務合同 | m document 份
contrato de adesão | n | 附合合同 | m document 份
contrato de agência | n | 代辦商合同 | m document 份
contrato de arrendamento | n | 租賃合同 | m document 份
contrato de compra e venda | n | 買賣合同 | m document 份
contrato de consórcio | n | 合作經營合同 | m document 份
contrato de franquia | n | 特許經營合同 | m document 份
contrato de mediação | n | 居間合同 | m document 份
contrato de mútuo | n | 消費借貸合同 | m document 份
contrato de prestação de serviços | n | 提供勞務合同 | m document 份
contrato de seguro | n | 保險合同 | m document 份
contrato de sociedade | n | 公司合同 | m document 份
contrato de trabalho | n | 勞動合同 | m document 份
contrato de trabalho a termo | n | 具期限的勞動合同 | m document 份
contrato de transporte | n | 運送合同 | m document 份
contrato definitivo | n | 本約合同 | m document 份
contrato-promessa | n | 預約合同 | m document 份
contrato-promessa de compra e venda | n | 買賣預約合同 | m document 份
contratual | adj | 合同 | rel
contratualmente | adv | 按合同
contravenção | n | 輕微違反 | f action 項
contravencional | adj | 輕微違反 | rel
convalidação | n | 轉為有效 | f action
convenção | n | 約定 | f action 項
convenção antenupcial | n | 婚前協定 | f document 份
convenção de arbitragem | n | 仲裁協議 | f document 份
convenção pós-nupcial | n | 婚後協定 | f document 份
cooperação judiciária | n | 司法互助 | f action
cópia autenticada | n | 經認證的副本 | f document 份
correr termos | v | 進行 | intr state
corrupção activa | n | 行賄 | f action
corrupção passiva | n | 受賄 | f action
crédito hipotecário | n | 抵押債權 | m right
crédito privilegiado | n | 優先債權 | m right
credor hipotecário | n | 抵押權人 | m human
credor pignoratício | n | 質權人 | m human
credor solidário | n | 連帶債權人 | m human
criar | v | 設定
crime consumado | n | 既遂犯 | m action
crime continuado | n | 連續犯 | m action
crime de abuso de confiança | n | 信任之濫用罪 | m action
crime de associação criminosa | n | 犯罪集團罪 | m action
crime de branqueamento de capitais | n | 清洗黑錢罪 | m action
crime de burla | n | 詐騙罪 | m action
crime de corrupção activa | n | 行賄罪 | m action
crime de corrupção passiva | n | 受賄罪 | m action
crime de dano | n | 毀損罪 | m action
crime de desobediência | n | 違令罪 | m action
crime de desobediência qualificada | n | 加重違令罪 | m action
crime de difamação | n | 誹謗罪 | m action
crime de falsificação de documento | n | 偽造文件罪 | m action
crime de furto | n | 盜竊罪 | m action
crime de homicídio | n | 殺人罪 | m action
crime de perigo | n | 危險犯 | m action
crime de roubo | n | 搶劫罪 | m action
crime de tráfico de estupefacientes | n | 販毒罪 | m action
crime de violação | n | 強姦罪 | m action
crime doloso | n | 故意犯罪 | m action
crime informático | n | 電腦犯罪 | m action
crime particular | n | 私罪 | m action
crime público | n | 公罪 | m action
crime semipúblico | n | 半公罪 | m action
criminalidade organizada | n | 有組織犯罪 | f action
criminalmente | adv | 在刑事上
culpa grave | n | 重大過錯 | f state
culposamente | adv | 有過錯地
culposo | adj | 有過錯
cultura | n | 耕作 | f action near=terreno,prédio,rústico,unidade
cúmplice | n | 從犯 | mf human near=autor,crime,pena,punir
cumplicidade | n | 從犯 | f action near=crime,autoria,punível
cumpre apreciar e decidir | phrase | 現予審理及裁判
cumpre decidir | phrase | 現予裁判
cumprimento da pena | n | 服刑 | m action
cumprimento defeituoso | n | 瑕疵履行 | m action
cumprir | v | 遵從 | near=ordem,instrução
cumulativamente | adv | 同時
cúmulo jurídico | n | 數罪並罰 | m action
curador definitivo | n | 確定保佐人 | m human
curador especial | n | 特別保佐人 | m human
curador provisório | n | 臨時保佐人 | m human
curadoria | n | 保佐 | f action
curadoria definitiva | n | 確定保佐 | f action
curadoria provisória | n | 臨時保佐 | f action
curso legal | n | 法定流通力 | m quality
custas de parte | n | 當事人的訴訟費用 | f money plural
custas judiciais | n | 訴訟費用 | f money plural
custas pelo recorrente | phrase | 訴訟費用由上訴人承擔
custas processuais | n | 訴訟費用 | f money plural
dação em cumprimento | n | 代物清償 | f action
dação em pagamento | n | 代物清償 | f action
dano emergente | n | 所受損害 | m state
dano excedente | n | 超出部分的損害 | m state
dano futuro | n | 將來的損害 | m state
dano moral | n | 精神損害 | m state
dano não patrimonial | n | 非財產損害 | m state
dano patrimonial | n | 財產損害 | m state
dano qualificado | n | 加重毀損 | m action
dar | v | 作出 | near=consentimento,assentimento,autorização,garantia
dar como provado | v | 認定 O 獲證實
dar de arrendamento | v | 出租
dar em penhor | v | 出質
dar por reproduzido | v | 視 O 為已轉錄
dar provimento | v | 裁定 P 勝訴 | prep=a
dar provimento | v | 裁定勝訴 | intr
dar quitação | v | 發出受領證書 | intr
dar sem efeito | v | 視 O 為無效
de acordo com o disposto em | prep | 按照 P 的規定
de boa fé | adj | 善意
de conhecimento oficioso | adj | 依職權審理
de cujus | n | 被繼承人 | m human
de má fé | adj | 惡意
de nenhum efeito | adj | 無效
de ofício | adv | 依職權
de pleno direito | adv | 依法當然
debate instrutório | n | 預審辯論 | m action
decisão arbitral | n | 仲裁裁決 | f document 份
decisão final | n | 最終決定 | f document 份
decisão instrutória | n | 預審裁判 | f document 份
decisão judicial | n | 法院裁判 | f document 份
decisão recorrida | n | 被上訴裁判 | f document 份
decisão sumária | n | 簡要裁判 | f document 份
declaração de falência | n | 宣告破產 | f action
declaração de maternidade | n | 母親身份聲明 | f document
declaração de morte presumida | n | 宣告推定死亡 | f action
declaração de nascimento | n | 出生聲明 | f document
declaração de nulidade | n | 宣告無效 | f action
declaração de vontade | n | 意思表示 | f action
declaração de voto | n | 投票聲明 | f document 份
declaração expressa | n | 明示表示 | f action
declaração negocial | n | 法律行為意思表示 | f action
declaração tácita | n | 默示表示 | f action
declarante | n | 表意人 | mf human near=declaratário,negocial,erro,vontade
declarar nulo | v | 宣告 O 無效
declarar perdido | v | 宣告 O 喪失
declaratário | n | 受意人 | m human
decorrer | v | 經過 | intr
decorrer | v | 屆滿 | intr near=prazo
decorrer | v | 因 P 而產生 | prep=de
decreto-lei | n | 法令 | m law 項
decurso | n | 經過 | m action
decurso do prazo | n | 期間的經過 | m period
deduzir | v | 提出 | near=acusação,oposição,pedido,embargos,excepção
deduzir | v | 扣除 | near=valor,montante,pagamento,despesa,importância,quantia,imposto,efeito,custo,%
deduzir acusação | v | 提出控訴 | intr
deduzir acusação | v | 對 P 提出控訴 | prep=contra
deduzir oposição | v | 提出反對 | intr
defensor | n | 辯護人 | m human near=arguido,tribunal,advogado,nomear
defensor oficioso | n | 指定辯護人 | m human
definir | v | 訂定
deixar | v | 遺留 | near=bem,bens,herança,testador,testamento,herdeiro
deixar de vigorar | v | 停止生效 | intr
delegação | n | 授權 | f action near=competência,poder,acto,ratificar,delegar,subdelegação
delegado do procurador | n | 檢察官 | m human
deliberação dos sócios | n | 股東決議 | f action
deliberação social | n | 公司決議 | f action
delinquente primário | n | 初犯 | mf human
demandado | n | 被訴人 | m human
demandante | n | 請求人 | mf human
demandar | v | 起訴 | near=réu,tribunal,devedor
demarcação | n | 劃界 | f action
denegação de justiça | n | 拒絕公正 | f action
denominação de origem | n | 原產地名稱 | f right
denominação social | n | 公司名稱 | f info
dentro do prazo de | prep | 在 P 的期間內
dentro do prazo legal | adv | 在法定期間內
dentro dos limites de | prep | 在 P 的限度內
denúncia | n | 檢舉 | f action near=crime,infracção,autoridade,polícia
denúncia caluniosa | n | 誣告 | f action
denúncia do contrato | n | 單方終止合同 | f action
depender | v | 須經 P | prep=de state near=autorização,aprovação,consentimento,homologação,licença,confirmação
depoente | n | 陳述人 | mf human
depoimento de parte | n | 當事人陳述 | m action
depois de ouvido | prep | 經聽取 P 的意見後
depositante | n | 寄託人 | mf human near=depositário,coisa
depositário | n | 受寄人 | m human
depósito | n | 寄託 | m action near=depositário,depositante,coisa
derrogação | n | 部分廢止 | f action vo
derrogar | v | 部分廢止
descanso compensatório | n | 補假 | m right
descanso semanal | n | 周假 | m right
descrição predial | n | 物業標示 | f action
desde a data em que | conj | 自 S 之日起
desde o momento em que | conj | 自 S 時起
desentranhar | v | 抽出 | near=autos,documento
deserção | n | 棄置 | f action near=recurso,instância
deserdação | n | 剝奪特留份 | f action
deserdar | v | 剝奪 O 的特留份
desistência da instância | n | 撤回訴訟 | f action
desistência da queixa | n | 撤回告訴 | f action
desistência do pedido | n | 捨棄請求 | f action
desistir | v | 撤回 P | prep=de near=pedido,instância,queixa,recurso,acção
desobediência qualificada | n | 加重違令 | f action
despacho de arquivamento | n | 歸檔批示 | m document 份
despacho de mero expediente | n | 單純事務性批示 | m document 份
despacho de não pronúncia | n | 不起訴批示 | m document 份
despacho de pronúncia | n | 起訴批示 | m document 份
despacho judicial | n | 法院批示 | m document 份
despacho liminar | n | 初端批示 | m document 份
despacho normativo | n | 規範性批示 | m law
despacho regulamentar externo | n | 對外規範性批示 | m law
despacho saneador | n | 清理批示 | m document 份
despedimento com justa causa | n | 以合理理由解僱 | m action
despedimento sem justa causa | n | 不以合理理由解僱 | m action
despesa | n | 費用 | f money 項
despesas de condomínio | n | 分層建築物管理費 | f money plural
despesas de justiça | n | 訴訟費用 | f money plural
destituição | n | 解任 | f action vo near=administrador,sócio,gerente,assembleia
detenção | n | 拘留 | f action near=arguido,flagrante,mandado,polícia
detenção | n | 持有 | f action near=posse,coisa,detentor,possuidor,arma
deterioração | n | 毀損 | f event
determinação | n | 訂定 | f action vo
determinação da medida da pena | n | 量刑 | f action
devassa da vida privada | n | 侵入私人生活 | f action
devedor principal | n | 主債務人 | m human
devedor solidário | n | 連帶債務人 | m human
dever conjugal | n | 夫妻義務 | m right
dever de assistência | n | 扶持義務 | m right
dever de coabitação | n | 同居義務 | m right
dever de colaboração | n | 合作義務 | m right
dever de cooperação | n | 合作義務 | m right
dever de diligência | n | 注意義務 | m right
dever de fidelidade | n | 忠誠義務 | m right
dever de informação | n | 提供資訊義務 | m right
dever de lealdade | n | 忠誠義務 | m right
dever de sigilo | n | 保密義務 | m right
devidamente | adv | 適當
devidamente fundamentado | adj | 經適當說明理由
devido | adj | 應給付 | pred
devolver | v | 退回
difamação | n | 誹謗 | f action
dilação | n | 中間期間 | f period
diligência | n | 措施 | f action 項 near=processo,prova,juiz,realizar,investigação
diligência probatória | n | 證明措施 | f action
dinheiro | n | 金錢 | m money
diploma | n | 法規 | m law 項 near=aprovar,revogar,vigor,artigo,lei,publicação,disposto
diploma complementar | n | 補充法規 | m law
diploma legal | n | 法規 | m law 項
diploma orgânico | n | 組織法規 | m law
diploma próprio | n | 專有法規 | m law
direcção efectiva | n | 實際管理 | f action
direito a alimentos | n | 受扶養權 | m right
direito à honra | n | 名譽權 | m right
direito à imagem | n | 肖像權 | m right
direito a indemnização | n | 損害賠償請求權 | m right
direito à indemnização | n | 損害賠償請求權 | m right
direito à informação | n | 資訊權 | m right
direito à vida | n | 生命權 | m right
direito adjectivo | n | 程序法 | m law
direito administrativo | n | 行政法 | m law
direito adquirido | n | 既得權利 | m right
direito ao nome | n | 姓名權 | m right
direito aplicável | n | 適用法律 | m law
direito civil | n | 民法 | m law
direito comercial | n | 商法 | m law
direito comparado | n | 比較法 | m law
direito constitucional | n | 憲法 | m law
direito consuetudinário | n | 習慣法 | m law
direito da família | n | 親屬法 | m law
direito das coisas | n | 物權法 | m law
direito das obrigações | n | 債法 | m law
direito das sucessões | n | 繼承法 | m law
direito de acção | n | 訴權 | m right
direito de acesso | n | 查閱權 | m right
direito de acrescer | n | 增添權 | m right
direito de associação | n | 結社權 | m right
direito de audiência | n | 聽證權 | m right
direito de autor | n | 著作權 | m right
direito de crédito | n | 債權 | m right
direito de defesa | n | 辯護權 | m right
direito de habitação | n | 居住權 | m right
direito de indemnização | n | 損害賠償請求權 | m right
direito de personalidade | n | 人格權 | m right
direito de petição | n | 請願權 | m right
direito de preferência | n | 優先權 | m right
direito de propriedade | n | 所有權 | m right
direito de queixa | n | 告訴權 | m right
direito de regresso | n | 求償權 | m right
direito de representação | n | 代位繼承權 | m right
direito de resolução | n | 解除權 | m right
direito de retenção | n | 留置權 | m right
direito de reunião | n | 集會權 | m right
direito de revogação | n | 廢止權 | m right
direito de superfície | n | 地上權 | m right
direito de terceiro | n | 第三人權利 | m right
direito de uso | n | 使用權 | m right
direito de visita | n | 探視權 | m right
direito de voto | n | 投票權 | m right
direito de voto | n | 表決權 | m right near=sócio,accionista,assembleia,deliberação
direito do trabalho | n | 勞動法 | m law
direito fiscal | n | 稅法 | m law
direito fundamental | n | 基本權利 | m right
direito indisponível | n | 不可處分的權利 | m right
direito internacional privado | n | 國際私法 | m law
direito internacional público | n | 國際公法 | m law
direito interno | n | 域內法 | m law
direito litigioso | n | 爭訟中的權利 | m right
direito patrimonial | n | 財產權 | m right
direito penal | n | 刑法 | m law
direito pessoal de gozo | n | 享益債權 | m right
direito positivo | n | 實在法 | m law
direito potestativo | n | 形成權 | m right
direito privado | n | 私法 | m law
direito processual | n | 訴訟法 | m law
direito processual civil | n | 民事訴訟法 | m law
direito processual penal | n | 刑事訴訟法 | m law
direito público | n | 公法 | m law
direito real | n | 物權 | m right
direito real de garantia | n | 擔保物權 | m right
direito real de gozo | n | 用益物權 | m right
direito subjectivo | n | 權利 | m right
direito subsidiário | n | 補充法律 | m law
direito substantivo | n | 實體法 | m law
direito transitório | n | 過渡法 | m law
direito vigente | n | 現行法律 | m law
direitos conexos | n | 相關權利 | m right plural
direitos e deveres | n | 權利及義務 | m right plural
direitos e obrigações | n | 權利及義務 | m right plural
dirimir | v | 解決
discussão na generalidade | n | 一般性討論 | f action
dispensa de pena | n | 免除刑罰 | f action
disponibilidade | n | 處分權 | f right near=coisa,bem,direito
dispor | v | 作出規定 | intr near=lei,artigo,diploma,contrário
disposição aplicável | n | 適用規定 | f law 項
disposição da lei | n | 法律規定 | f law 項
disposição de bens | n | 財產處分 | f action
disposição de última vontade | n | 終意處分 | f action
disposição em contrário | n | 相反規定 | f law
disposição especial | n | 特別規定 | f law 項
disposição imperativa | n | 強制性規定 | f law 項
disposição legal | n | 法律規定 | f law 項
disposição testamentária | n | 遺囑處分 | f action
disposições | n | 規定 | f law 項 plural
disposições comuns | n | 共同規定 | f law plural
disposições finais | n | 最後規定 | f law plural
disposições finais e transitórias | n | 最後及過渡規定 | f law plural
disposições gerais | n | 一般規定 | f law plural
disposições transitórias | n | 過渡規定 | f law plural
disposto | n | P 的規定 | m law bare prep=em
dissolução do casamento | n | 解銷婚姻 | f action
dissolver | v | 解銷 | near=casamento,matrimónio
distribuição de lucros | n | 盈餘分派 | f action
dívida comum | n | 共同債務 | f money
dívida vencida | n | 到期債務 | f money
divisão de coisa comum | n | 共有物的分割 | f action
divisão de quotas | n | 股的分割 | f action
divórcio litigioso | n | 訴訟離婚 | m action
divórcio por mútuo consentimento | n | 兩願離婚 | m action
doação por morte | n | 死因贈與 | f action
doar | v | 贈與
doar | v | 贈與 P O | prep=a
documento autenticado | n | 經認證的文書 | m document 份
documento autêntico | n | 公文書 | m document 份
documento comprovativo | n | 證明文件 | m document 份
documento electrónico | n | 電子文件 | m document 份
documento escrito | n | 書面文件 | m document 份
documento particular | n | 私文書 | m document 份
dolo directo | n | 直接故意 | m state
dolo eventual | n | 或然故意 | m state
dolosamente | adv | 故意
doloso | adj | 故意
domicílio electivo | n | 選定住所 | m building
domicílio legal | n | 法定住所 | m building
domicílio profissional | n | 職業住所 | m building
dominante | adj | 需役 | rel near=prédio,servidão
domínio | n | 範疇 | m field
domínio directo | n | 田底權 | m right
domínio útil | n | 利用權 | m right
dono | n | 所有人 | m human
dono do negócio | n | 本人 | m human
doravante designado | adj | 以下簡稱 P | prep=por
doutrina | n | 學說 | f law near=jurisprudência,tribunal,direito,lei
duração | n | 存續期 | f period
dúvida razoável | n | 合理懷疑 | f state
economia comum | n | 共同經濟 | f state
edifício | n | 樓宇 | m building 幢 @law @admin
éditos | n | 告示 | m document 份 plural
efectivo | adj | 實際 | rel
efectuar a prestação | v | 作出給付 | intr
efeito devolutivo | n | 移審效力 | m state
efeito jurídico | n | 法律效力 | m state
efeito legal | n | 法律效力 | m state
efeito retroactivo | n | 追溯效力 | m state
efeito suspensivo | n | 中止效力 | m state
eficácia real | n | 物權效力 | f state
eficácia retroactiva | n | 追溯效力 | f state
elemento | n | 要素 | m abstract 項
elevar | v | 加重 | near=pena,prisão
em ambos os casos | adv | 在上述兩種情況下 | sentence
em autoria material | adv | 以直接正犯方式
em caso de dúvida | adv | 如有疑問 | sentence
em caso de força maior | adv | 在不可抗力的情況下
em caso de incumprimento | adv | 如不履行 | sentence
em caso de reincidência | adv | 如屬累犯 | sentence
em co-autoria | adv | 以共同正犯方式
em comum | adv | 共同
em conformidade com o disposto em | prep | 按照 P 的規定
em contrário | adj | 相反
em contravenção do disposto em | prep | 違反 P 的規定
em cumprimento do disposto em | prep | 為遵守 P 的規定
em cúmulo jurídico | adv | 經數罪並罰
em dívida | adj | 尚欠
em dobro | adv | 雙倍
em dois exemplares | adv | 一式兩份
em espécie | adv | 以實物
em face de terceiros | adv | 對第三人
em flagrante delito | adv | 當場
em igualdade de circunstâncias | adv | 在同等情況下
em juízo | adv | 在法庭上
em juízo e fora dele | adv | 在法庭內外
em momento posterior | adv | 在其後 | time
em mora | adj | 遲延
em nome próprio | adv | 以自己名義
em partes iguais | adv | 平均
em primeira instância | adv | 在第一審
em qualquer dos casos | adv | 在任何情況下 | sentence
em relação a terceiros | adv | 對第三人
em sede de | prep | 在 P 方面
em três exemplares | adv | 一式三份
em triplicado | adv | 一式三份
em violação de | prep | 在違反 P 的情況下
em violação do disposto em | prep | 在違反 P 的規定的情況下
emancipação | n | 解除親權 | f action near=menor,casamento,maioridade
embargado | n | 被異議人 | m human
embargante | n | 異議人 | mf human
embargo de obra nova | n | 新工程的禁制 | m action
embargos | n | 異議 | m action plural near=executado,terceiro,deduzir,execução
embargos de executado | n | 被執行人異議 | m action plural
embargos de terceiro | n | 第三人異議 | m action plural
emergente | adj | 因 P 而產生 | prep=de
emissão de cheque sem provisão | n | 簽發空頭支票 | f action
emolumento | n | 手續費 | m money
emolumentos notariais | n | 公證手續費 | m money plural
empenhar | v | 出質 | near=coisa,penhor,credor
emprego ilegal | n | 非法僱用 | m action
empresa comercial | n | 商業企業 | f org
empresário comercial | n | 商業企業主 | m human
encargos da herança | n | 遺產的負擔 | m money plural
encargos da vida familiar | n | 家庭生活負擔 | m money plural
endossado | n | 被背書人 | m human
endossante | n | 背書人 | mf human
endossar | v | 背書
endosso | n | 背書 | m action
enfiteuse | n | 永佃權 | f right
enriquecido | n | 受益人 | m human
enriquecimento | n | 得利 | m action
enriquecimento sem causa | n | 不當得利 | m action
entender-se | v | 是指 P | prep=por state near=efeito,lei,diploma
entidade empregadora | n | 僱主實體 | f human
entidade patronal | n | 僱主實體 | f human
entidade recorrida | n | 被上訴實體 | f org
entrada | n | 出資 | f money near=sócio,capital,espécie
entre vivos | adj | 生前 | rel
entrega da coisa | n | 物的交付 | f action
entrega de infractor em fuga | n | 移交逃犯 | f action
enumerado | adj | P 所列 | prep=em pobj=law+document
envolver | v | 引致 | state
epígrafe | n | 標題 | f text
equidade | n | 衡平原則 | f state near=tribunal,julgar,juízo,indemnização
erro de cálculo | n | 誤算 | m state
erro de direito | n | 法律錯誤 | m state
erro de escrita | n | 誤寫 | m state
erro de facto | n | 事實錯誤 | m state
erro de julgamento | n | 審判錯誤 | m state
erro notório | n | 明顯錯誤 | m state
escrito particular | n | 私文書 | m document 份
escritura de compra e venda | n | 買賣公證書 | f document 份
escritura pública | n | 公證書 | f document 份
escrituração mercantil | n | 商業記帳 | f action
escrivão de direito | n | 法院書記長 | m human
escusa | n | 自行迴避 | f state
escusa | n | 推辭 | f action near=tutela,tutor,cargo,testamenteiro
escuta telefónica | n | 電話監聽 | f action
esfera jurídica | n | 權利義務範圍 | f state
espécie | n | 種類 | f abstract
espécie monetária | n | 貨幣種類 | f abstract
esposado | n | 婚約當事人 | m human
essencial | adj | 重要
está conforme o original | phrase | 與原件相符
estabelecer | v | 定出 | near=prazo
estabelecer | v | 訂明 | que
estabelecido | adj | P 所定 | prep=em pobj=law+document
estabelecimento comercial | n | 商業場所 | m building
estabelecimento prisional | n | 監獄 | m building
estado | n | 狀況 | m state loc=下 near=coisa,encontrar,conservação,gestão,bem,prédio
Estado de direito | n | 法治國家 | m system
estado de necessidade | n | 緊急避險 | m state
estar obrigado | v | 有義務 P | prep=a state
estar sujeito | v | 受 P 約束 | prep=a state
estar sujeito | v | 須經 P | prep=a state near=aprovação,autorização,homologação,confirmação,licenciamento,inspecção,visto,parecer
estar sujeito | v | 須繳納 P | prep=a pobj=money state
estar sujeito a registo | v | 須作登記 | intr state
estatuído | n | P 的規定 | m law bare prep=em
estatuir | v | 規定 | que state
estatutário | adj | 章程 | rel
estatutos | n | 章程 | m document 份 plural near=sociedade,associação,sócio,assembleia,fundação
estipular | v | 約定 | que
estipular | v | 訂明 | near=lei,artigo,regulamento,diploma,norma
eventual | adj | 倘有
ex-cônjuge | n | 前配偶 | m human
exarar | v | 載明
exarar | v | 在 P 上載明 O | prep=em
excepção | n | 抗辯 | f right near=deduzir,réu,invocar,contestação,opor
excepção de não cumprimento | n | 不履行的抗辯 | f right
excepção dilatória | n | 延訴抗辯 | f right
excepção peremptória | n | 永久抗辯 | f right
exceptuar | v | 不包括 | state
excesso de pronúncia | n | 過度審理 | f action
exclusão de sócio | n | 股東的除名 | f action
exclusivamente | adv | 僅
excussão | n | 盡索 | f action
execução | n | 履行 | f action vo near=contrato,mandato,prestação
execução específica | n | 特定執行 | f action
execução fiscal | n | 稅務執行 | f action
executado | n | 被執行人 | m human
exercício social | n | 營業年度 | m period
exigível | adj | 可要求履行
exoneração | n | 退出 | f action near=sócio,sociedade
exoneração de sócio | n | 股東的退出 | f action
exonerar | v | 解除 O 的債務 | near=devedor,credor,dívida,fiador
exonerar | v | 解除 O 的 P | prep=de
exonerar-se | v | 退出 | intr near=sócio,sociedade
exploração ilícita de jogo | n | 不法經營賭博 | f action
exposição de motivos | n | 理由陳述 | f document 份
expressa ou tacitamente | adv | 明示或默示
expressa renúncia | n | 明示放棄 P | f action prep=a
expressamente | adv | 明示
expresso | adj | 明示 | rel near=tácito,declaração,consentimento
expropriação | n | 徵收 | f action vo
expropriação por utilidade pública | n | 公用徵收 | f action
expurgação da hipoteca | n | 消除抵押權 | f action
extemporaneidade | n | 逾期 | f state
extemporâneo | adj | 逾期
extensão | n | 延伸 | f action near=patente,registo
extinção da instância | n | 訴訟程序消滅 | f action
extorsão | n | 勒索 | f action
extracontratual | adj | 非合同 | rel
extrajudicial | adj | 非司法 | rel
extrajudicialmente | adv | 透過非司法途徑
facto assente | n | 已確定事實 | m state
facto constitutivo | n | 創設性事實 | m state
facto extintivo | n | 消滅性事實 | m state
facto ilícito | n | 不法事實 | m state
facto impeditivo | n | 障礙事實 | m state
facto jurídico | n | 法律事實 | m state
facto não provado | n | 未獲證明的事實 | m state
facto notório | n | 明顯事實 | m state
facto provado | n | 已證事實 | m state
facto punível | n | 可處罰的事實 | m state
facto superveniente | n | 嗣後事實 | m state
faculdade | n | 權能 | f right 項
falecer | v | 死亡 | intr
falecido | n | 死者 | m human
falsas declarações | n | 虛假聲明 | f action plural
falsidade de testemunho | n | 作虛假證言 | f action
falsificação de documento | n | 偽造文件 | f action
falta | n | 欠缺 | f state vo
falta de comparência | n | 缺席 | f action
falta de cumprimento | n | 不履行 | f state
falta de fundamentação | n | 欠缺理由說明 | f state
falta de pagamento | n | 欠繳 | f state
falta de resposta | n | 不作答覆 | f action
falta de vontade | n | 欠缺意思 | f state
faltar | v | 欠缺
favorecimento pessoal | n | 袒護他人 | m action
fazer fé | v | 具證明力 | intr state
fazer parte integrante | v | 為 P 的組成部分 | prep=de state
fazer parte integrante | v | 為組成部分 | intr state
fazer prova | v | 證明 P | prep=de
fazer prova | v | 舉證 | intr
fazer-se representar | v | 委託 P 代表 | prep=por
fé pública | n | 公信力 | f state
feriado obrigatório | n | 強制性假日 | m period
férias judiciais | n | 司法假期 | f period plural
ficar obrigado | v | 有義務 P | prep=a state
ficar sem efeito | v | 失去效力 | intr
ficar sub-rogado | v | 代位取得 P | prep=em
ficar sujeito | v | 受 P 約束 | prep=a state
ficar sujeito | v | 須經 P | prep=a state near=aprovação,autorização,homologação,confirmação,licenciamento,inspecção,visto,parecer
fideicomissário | n | 信託受益人 | m human
fiduciário | n | 受託人 | m human
fiel depositário | n | 保管人 | m human
filho | n | 子女 | m human 名
filho maior | n | 成年子女 | m human
filho menor | n | 未成年子女 | m human
filiação | n | 親子關係 | f state near=pai,mãe,filho,paternidade,estabelecer
fim | n | 宗旨 | m abstract near=associação,fundação,instituição,colectivo,estatutos
fim | n | 用途 | m abstract
fim | n | 終結 | m event near=prazo,ano,mês,período,dia,contrato,usufruto
fim lucrativo | n | 營利目的 | m state
financiamento ao terrorismo | n | 資助恐怖主義 | m action
firma | n | 商業名稱 | f info near=sociedade,registo,sede,empresário
fiscal único | n | 獨任監事 | m human
fixado | adj | P 所定 | prep=em pobj=law+document
flagrante delito | n | 現行犯 | m state
fonte de direito | n | 法律淵源 | f law
fonte imediata | n | 直接淵源 | f abstract
fontes do direito | n | 法律淵源 | f abstract plural
fora dos casos previstos em | prep | 在 P 規定的情況以外
força de lei | n | 法律效力 | f state
força executiva | n | 執行力 | f state
força maior | n | 不可抗力 | f event
força obrigatória geral | n | 普遍約束力 | f state
força probatória | n | 證明力 | f state
força probatória plena | n | 完全證明力 | f quality
forma escrita | n | 書面方式 | f state
forma especial | n | 特別方式 | f method
forma legal | n | 法定方式 | f state
forma prescrita | n | 規定的方式 | f method
formalidade essencial | n | 主要手續 | f state
formalmente | adv | 在形式上
foro | n | 管轄法院 | m org near=competente,litígio,contrato,tribunal
foro competente | n | 管轄法院 | m org
fortes indícios | n | 強烈跡象 | m state plural
fotocópia autenticada | n | 經認證的影印本 | f document 份
fracção | n | 獨立單位 | f room 個
franquiado | n | 被特許人 | m human
franquiador | n | 特許人 | m human
fraude à lei | n | 法律欺詐 | f action
fruição | n | 收益 | f action
frutos civis | n | 法定孳息 | m money plural
frutos naturais | n | 天然孳息 | m money plural
fuga à responsabilidade | n | 逃避責任 | f action
funcionário de justiça | n | 司法人員 | m human
funcionário do registo civil | n | 民事登記人員 | m human
fundação | n | 財團 | f org near=instituidor,fundador,associação,reconhecimento,colectivo
fundado | adj | 基於 P | prep=em
fundamentação | n | 理由說明 | f action
fundamentar | v | 說明理由 | intr
fundamento legal | n | 法律依據 | m state
fundar-se | v | 以 P 為依據 | prep=em state
fundo comum de reserva | n | 共同儲備基金 | m money
furto de uso | n | 竊用 | m action
furto qualificado | n | 加重盜竊 | m action
fusão | n | 合併 | f action near=sociedade,cisão,empresa
garantia autónoma | n | 獨立擔保 | f right
garantia flutuante | n | 浮動擔保 | f right
garantia pessoal | n | 人的擔保 | f right
garantia real | n | 物的擔保 | f right
genérico | adj | 種類 | rel near=obrigação,coisa
gestão de negócios | n | 業務管理 | f action
gestão de negócios | n | 無因管理 | f action near=gestor,dono,alheio
gestor | n | 管理人 | m human
gestor de negócios | n | 無因管理人 | m human
gozar | v | 享有 | state
gozo | n | 享益 | m action near=coisa,locatário,direito,locador
graduação de créditos | n | 訂定債權受償順位 | f action
gratuitamente | adv | 無償 | near=alienar,doar,ceder,transmitir,adquirir,coisa
grau | n | 親等 | m unit bare near=parente,linha,colateral,parentesco,afim
grau de parentesco | n | 親等 | m state
guardar sigilo | v | 保密 | intr
guardar sigilo | v | 對 P 保密 | prep=sobre
habilitação de herdeiros | n | 確認繼承人資格 | f action
haver lugar | v | 須作出 P | prep=a state
herança indivisa | n | 未分割的遺產 | f money
herança vaga | n | 無人繼承的遺產 | f money
herdeiro legitimário | n | 特留份繼承人 | m human
herdeiro legítimo | n | 法定繼承人 | m human
herdeiro testamentário | n | 遺囑繼承人 | m human
hipoteca | n | 抵押權 | f right near=credor,registo,constituir,penhor,crédito
hipoteca judicial | n | 司法裁判抵押權 | f right
hipoteca legal | n | 法定抵押權 | f right
hipoteca voluntária | n | 意定抵押權 | f right
hipotecário | adj | 抵押 | rel
homicídio por negligência | n | 過失殺人 | m action
homicídio privilegiado | n | 減輕殺人 | m action
homicídio qualificado | n | 加重殺人 | m action
homologação | n | 認可 | f action vo
homologar | v | 認可
idóneo | adj | 適當
ignorar | v | 不知悉 | state
igualmente | adv | 亦
ilícito | adj | 不法
ilidível | adj | 可推翻
imobiliário | adj | 不動產 | rel
impedimento | n | 障礙事由 | m state near=casamento,nubente,matrimonial,dirimente
impedimento dirimente | n | 禁止性障礙 | m state
impedimento matrimonial | n | 結婚障礙 | m state
impenhorável | adj | 不可查封
imperativo | adj | 強制性 | rel near=norma,lei,disposição
impor | v | 規定 | subj=law
importunação sexual | n | 性騷擾 | f action
impossibilidade | n | 不能 | f state
impossibilidade de cumprimento | n | 履行不能 | f state
impossibilidade superveniente | n | 嗣後不能 | f state
imprescritível | adj | 不受時效約束
improcedência | n | 理由不成立 | f state
improcedente | adj | 理由不成立
improceder | v | 理由不成立 | intr state
improrrogável | adj | 不可延長
impugnação | n | 爭議 | f action
impugnação contenciosa | n | 司法申訴 | f action
impugnação da paternidade | n | 對父親身份提起爭議 | f action
impugnação judicial | n | 司法申訴 | f action
impugnação pauliana | n | 債權人爭議權 | f action
impugnar | v | 對 O 提出爭議
impugnável | adj | 可提出爭議
in casu | adv | 在本案中 | sentence
inabilitação | n | 準禁治產 | f action
inabilitado | n | 準禁治產人 | m human
inalienável | adj | 不可轉讓
incapacidade | n | 無行為能力 | f state near=menor,interdito,tutor,suprir
incapacidade acidental | n | 偶然無能力 | f state
incapacidade permanente | n | 長期無能力 | f state
incapacidade temporária | n | 暫時無能力 | f state
incapaz | adj | 無行為能力
incidente | n | 附隨事項 | m action 宗 near=instância,processo,deduzir,juiz
inconstitucionalidade | n | 違憲 | f state
incorrer | v | 須承擔 P | prep=em state
incorrer | v | 承擔 | state
incorrer | v | 承擔 P | prep=em
incorrer em mora | v | 陷於遲延 | intr
incumprimento | n | 不履行 | m action vo
incumprimento definitivo | n | 確定不履行 | m action
incumprir | v | 不履行 | state
indeferimento liminar | n | 初端駁回 | m action
indeferir liminarmente | v | 初端駁回
indemnização | n | 損害賠償 | f money near=dano,lesado,responsabilidade,prejuízo
indemnização rescisória | n | 解僱賠償 | f money
indemnizar | v | 就 P 向 O 作出賠償 | prep=por
indemnizatório | adj | 賠償 | rel
indemnizável | adj | 可獲賠償
indicação | n | 指明 | f action vo
indicação geográfica | n | 地理標記 | f right
indicado | adj | P 所指 | prep=em pobj=law+document
indícios suficientes | n | 充分跡象 | m state plural
indignidade | n | 失格 | f state near=sucessão,herdeiro,sucessório
indisponível | adj | 不可處分
indiviso | adj | 未分割
indulto | n | 特赦 | m action
ineficácia | n | 不產生效力 | f state
ineficaz | adj | 不產生效力 | near=negócio,contrato,acto,terceiro
inepto | adj | 不當 | near=petição
inerente | adj | 與 P 相關 | prep=a
inexistência jurídica | n | 法律上不存在 | f state
informação | n | 資料 | f info 項 @law @admin
infracção | n | 違法行為 | f action 項
infracção penal | n | 刑事違法行為 | f action
inibição | n | 禁止 | f action vo
inibição do exercício do poder paternal | n | 禁止行使親權 | f action
iniciativa legislativa | n | 立法提案 | f action
inilidível | adj | 不可推翻
inimputabilidade | n | 不可歸責性 | f state
inimputável | n | 不可歸責者 | mf human
inimputável | adj | 不可歸責
injúria | n | 侮辱 | f action
inoponibilidade | n | 不可對抗性 | f state
inoponível | adj | 不可對抗
inoponível | adj | 不得對抗 P | prep=a
inovação | n | 更新工程 | f action near=obra,condómino,prédio
inquérito | n | 偵查 | m action near=arguido,crime,acusação,penal
inquirição | n | 詢問 | f action vo
inquirição de testemunhas | n | 詢問證人 | f action
inquirir | v | 詢問
insanável | adj | 不可補正
inscrição matricial | n | 房屋紀錄登錄 | f action
insolvência | n | 無償還能力 | f state
inspecção judicial | n | 勘驗 | f action
instância | n | 訴訟程序 | f event near=extinguir,suspender,réu,absolver
instaurar | v | 提起 | near=processo,procedimento,acção,inquérito
instituição | n | 設立 | f action vo near=herdeiro,fundação,acto
instituição de arbitragem | n | 仲裁機構 | f org
instituição de herdeiro | n | 設立繼承人 | f action
instituir | v | 指定 | near=herdeiro,legatário,testador
instrução | n | 指令 | f info 項 near=mandante,mandatário,ordem,dar,cumprir,seguir,segundo
instrução criminal | n | 刑事預審 | f action
instrução do processo | n | 卷宗的組成 | f action
instrumento avulso | n | 獨立文書 | m document 份
instrumento notarial | n | 公證文書 | m document 份
instrumento público | n | 公文書 | m document 份
integração de lacunas | n | 填補漏洞 | f action
integrar | v | 填補 | near=lacuna,declaração,omisso
integridade física | n | 身體完整性 | f state
intempestivo | adj | 逾期 | near=recurso,prazo,pedido
intentar | v | 提起
intentar | v | 針對 P 提起 O | prep=contra
intercepção de comunicações | n | 通訊截取 | f action
interdito | n | 禁治產人 | m human near=inabilitado,tutor,menor
interesse difuso | n | 大眾利益 | m right
interesse legalmente protegido | n | 受法律保護的利益 | m right
interesse legítimo | n | 正當利益 | m right
interesse processual | n | 訴之利益 | m right
internamento | n | 收容 | m action near=inimputável,menor,medida
interpor | v | 提起
interpor | v | 向 P 提起 O | prep=para
interpor | v | 對 P 提起 O | prep=de
interpor recurso | v | 提起上訴 | intr
interpor recurso | v | 對 P 提起上訴 | prep=de
interpor recurso | v | 向 P 提起上訴 | prep=para
interposição | n | 提起 | f action vo
interposição de recurso | n | 提起上訴 | f action
interpretação autêntica | n | 有權解釋 | f action
interpretação extensiva | n | 擴張解釋 | f action
interpretação restritiva | n | 限縮解釋 | f action
interrupção da prescrição | n | 時效中斷 | f action
interruptivo | adj | 中斷 | rel
intervenção acessória | n | 輔助參加 | f action
intervenção de terceiros | n | 第三人的參加 | f action
intervenção principal | n | 主參加 | f action
intervir | v | 參與 | intr
intransmissível | adj | 不可移轉
inutilidade superveniente da lide | n | 嗣後無用訴訟 | f state
inventário | n | 財產清冊 | m document 份 near=herança,partilha,herdeiro,processo
inversão do ónus da prova | n | 舉證責任倒置 | f action
inversão do título da posse | n | 占有名義的轉變 | f action
investigação criminal | n | 刑事偵查 | f action
investigação de maternidade | n | 母親身份調查 | f action
investigação de paternidade | n | 父親身份調查 | f action
invocar | v | 主張
irrecorrível | adj | 不可上訴
irrenunciável | adj | 不可放棄
irresponsabilidade | n | 無須負責 | f state
irrevogabilidade | n | 不可廢止性 | f state
irrevogável | adj | 不可廢止
jogo ilícito | n | 不法賭博 | m action
judicial ou extrajudicialmente | adv | 透過司法或非司法途徑
judicialmente | adv | 透過司法途徑
juiz de instrução | n | 預審法官 | m human
juiz de instrução criminal | n | 刑事起訴法官 | m human
juiz presidente | n | 主審法官 | m human
juiz singular | n | 獨任法官 | m human
juiz-adjunto | n | 助審法官 | m human
juízo cível | n | 民事法庭 | m org
juízo criminal | n | 刑事法庭 | m org
juízo laboral | n | 勞動法庭 | m org
julgar | v | 裁定 | near=procedente,improcedente,extinto,deserto
julgar extinto | v | 裁定 O 消滅
julgar improcedente | v | 裁定 O 理由不成立
julgar procedente | v | 裁定 O 理由成立
juntar aos autos | v | 把 O 附入卷宗
jurisdição voluntária | n | 非訟事件 | f right
jurisdicional | adj | 司法 | rel
jurisprudência | n | 司法見解 | f law
jurisprudência obrigatória | n | 具強制性的司法見解 | f law
juros compensatórios | n | 補償性利息 | m money plural
juros de mora | n | 遲延利息 | m money plural
juros legais | n | 法定利息 | m money plural
juros moratórios | n | 遲延利息 | m money plural
juros vencidos | n | 已到期利息 | m money plural
juros vincendos | n | 將到期利息 | m money plural
justa causa | n | 合理理由 | f state
justa indemnização | n | 合理賠償 | f money
justificação notarial | n | 公證證明 | f action
justificativo | adj | 正當 | rel near=causa,motivo
justo impedimento | n | 合理障礙 | m state
lacuna da lei | n | 法律漏洞 | f law
lapso | n | 期間 | m period near=ano,tempo,mês
lavrar | v | 繕立 | near=auto,escritura,termo,acta,assento
legalização de documentos | n | 文件認證 | f action
legalmente exigido | adj | 法律要求
legalmente previsto | adj | 法律規定
legar | v | 遺贈
legislação aplicável | n | 適用法例 | f law
legislação avulsa | n | 單行法例 | f law
legislação complementar | n | 補充法例 | f law
legislação em vigor | n | 現行法例 | f law
legislação especial | n | 特別法例 | f law
legislação vigente | n | 現行法例 | f law
legislador | n | 立法者 | m human
legítima defesa | n | 正當防衛 | f action
legitimário | adj | 特留份 | rel
legitimidade processual | n | 訴訟正當性 | f right
lei antiga | n | 舊法 | f law
lei aplicável | n | 適用法律 | f law
lei avulsa | n | 單行法 | f law
lei civil | n | 民法 | f law
lei de bases | n | 綱要法 | f law
lei de processo | n | 訴訟法 | f law
lei especial | n | 特別法 | f law
lei estrangeira | n | 外國法 | f law
lei geral | n | 一般法 | f law
lei interpretativa | n | 解釋性法律 | f law
lei local | n | 當地法 | f law
lei nacional | n | 本國法 | f law
lei nova | n | 新法 | f law
lei orgânica | n | 組織法 | f law
lei penal | n | 刑法 | f law
lei pessoal | n | 屬人法 | f law
lei processual | n | 訴訟法 | f law
lei-quadro | n | 綱要法 | f law
lenocínio | n | 淫媒 | m action
lesante | n | 侵害人 | mf human
lesão | n | 侵害 | f action
lesivo | adj | 有損害
letra da lei | n | 法律字面含義 | f info
letra de câmbio | n | 匯票 | f document 份
levantamento da penhora | n | 解除查封 | m action
levantar | v | 興建 | near=edifício,construção,parede,muro
levantar auto | v | 製作筆錄 | intr
liberdade condicional | n | 假釋 | f action
liberdade contratual | n | 合同自由 | f right
licitude | n | 合法性 | f state
lide | n | 訴訟 | f action 宗
liminarmente | adv | 初端
limite | n | 限度 | m amount
limite máximo | n | 上限 | m state
limite mínimo | n | 下限 | m state
língua oficial | n | 官方語言 | f language
linha colateral | n | 旁系 | f state
linha recta | n | 直線 | f abstract
linha recta | n | 直系 | f state near=parente,afim,parentesco,grau
liquidatário | n | 清算人 | m human
litigância de má fé | n | 惡意訴訟 | f action
litigante | n | 訴訟人 | mf human
litígio | n | 爭議 | m action 宗
litisconsórcio necessário | n | 必要共同訴訟 | m action
litispendência | n | 訴訟已繫屬 | f state
livrança | n | 本票 | f document 份
livre apreciação da prova | n | 證據的自由評價 | f action
livre convicção | n | 自由心證 | f state
livre de ónus ou encargos | adj | 無任何負擔
livremente | adv | 自由
livro | n | 卷 | m law near=título,capítulo,código
livro de actas | n | 議事錄簿冊 | m document 份
livro de notas | n | 記錄簿冊 | m book
locação | n | 租賃 | f action
locação financeira | n | 融資租賃 | f action
locado | n | 租賃物 | m building
lucro cessante | n | 所失利益 | m state
lugar | n | 地 | m place loc=0
má fé | n | 惡意 | f state
má-fé | n | 惡意 | f state
magistrado | n | 司法官 | m human
magistrado do Ministério Público | n | 檢察院司法官 | m human
magistrado judicial | n | 法院司法官 | m human
mandado de busca | n | 搜索令 | m document 份
mandado de detenção | n | 拘留命令狀 | m document 份
mandatário judicial | n | 訴訟代理人 | m human
mandato escrito | n | 書面委任 | m document
mandato judicial | n | 訴訟委任 | m action
manifestamente improcedente | adj | 理由明顯不成立
manter-se em vigor | v | 繼續生效 | intr state
manutenção da posse | n | 維持占有 | f action
mapa anexo | n | 附表 | m document
marca notória | n | 馳名商標 | f right
marca registada | n | 註冊商標 | f right
marido e mulher | n | 夫妻 | m human plural bare
massa falida | n | 破產財產 | f money
matéria de direito | n | 法律事宜 | f state
matéria de facto | n | 事實事宜 | f state
matriz predial | n | 房屋紀錄 | f document 份
meação | n | 共同財產的一半 | f money
medida da pena | n | 刑罰份量 | f action
medida de coacção | n | 強制措施 | f action 項
medida de garantia patrimonial | n | 財產擔保措施 | f action
medida de segurança | n | 安全措施 | f action 項
medida de segurança | n | 保安處分 | f action near=pena,inimputável,internamento,crime
meio de defesa | n | 防禦方法 | m state
meio de prova | n | 證據方法 | m state
meio processual | n | 訴訟手段 | m state
menção | n | 註明 | f action 項
mencionado | adj | P 所指 | prep=em pobj=law+document
menoridade | n | 未成年 | f state
mera culpa | n | 過失 | f state
mera posse | n | 單純占有 | f right
mérito da causa | n | 案件實體問題 | m state
mesa da assembleia geral | n | 大會主席團 | f org
mobiliário | adj | 動產 | rel
modalidade | n | 類型 | f abstract
modificação | n | 變更 | f action vo
modificar | v | 變更
modificar-se | v | 變更 | intr
moldura penal | n | 刑罰幅度 | f state
momento | n | 時間 | m day
mora | n | 遲延 | f state
mora do credor | n | 債權人遲延 | f state
mora do devedor | n | 債務人遲延 | f state
morte presumida | n | 推定死亡 | f state
mortis causa | adj | 死因 | rel
motivação do recurso | n | 上訴理由闡述 | f document 份
mulher casada | n | 已婚婦女 | f human
multa | n | 罰金 | f money @politics near=prisão,crime,pena,arguido
mutuário | n | 借款人 | m human
mútuo consentimento | n | 雙方同意 | m action
na constância do matrimónio | adv | 在婚姻關係存續期間
na data em que | conj | 在 S 之日
na falta de acordo | adv | 如無協議 | sentence
na falta de convenção | adv | 如無約定 | sentence
na falta de determinação legal | adv | 如法律無規定 | sentence
na falta de disposição especial | adv | 如無特別規定 | sentence
na falta de disposição legal | adv | 如法律無規定 | sentence
na falta de estipulação | adv | 如無訂定 | sentence
na falta desta | adv | 如無前者 | sentence
na falta deste | adv | 如無前者 | sentence
na forma consumada | adv | 以既遂方式
na forma continuada | adv | 以連續方式
na forma tentada | adv | 以未遂方式
na medida de | prep | 在 P 的限度內
na medida do necessário | adv | 在必要範圍內
na parte aplicável | adv | 在可適用的範圍內
na pendência de | prep | 在 P 待決期間
na redacção dada por | prep | 經 P 修改
na sua falta | adv | 如無前者 | sentence
não aceitação | n | 不接受 | f action vo
não apresentação | n | 不提交 | f action vo
não comparência | n | 不到場 | f action
não cumprimento | n | 不履行 | m action vo
não exercício | n | 不行使 | m action vo
não homologação | n | 不予認可 | f action
não observância | n | 不遵守 | f action vo
não obstante | prep | 儘管 P
não pagamento | n | 不支付 | m action vo
não patrimonial | adj | 非財產 | rel
não renovação | n | 不續期 | f action
não uso | n | 不使用 | m action
nas suas ausências e impedimentos | adv | 在其不在或因故不能視事時
nas suas faltas e impedimentos | adv | 在其不在或因故不能視事時
nascituro | n | 未出生的人 | m human
negar provimento | v | 裁定 P 敗訴 | prep=a
negar provimento | v | 裁定敗訴 | intr
negligência | n | 過失 | f state near=dolo,punir,crime,punível
negligência grosseira | n | 重過失 | f state
negocial | adj | 法律行為 | rel
negócio jurídico | n | 法律行為 | m action 項
negócio unilateral | n | 單方法律行為 | m action
negócio usurário | n | 暴利行為 | m action
neste último caso | adv | 在後一情況下 | sentence
nestes termos | adv | 基於此 | sentence
nexo causal | n | 因果關係 | m state
no acto de | prep | 在 P 時
no caso previsto em | prep | 在 P 規定的情況下
no caso referido em | prep | 在 P 所指的情況下
no primeiro caso | adv | 在第一種情況下 | sentence
no próprio acto | adv | 當場
no segundo caso | adv | 在第二種情況下 | sentence
no seu próprio interesse | adv | 為其本身利益
no silêncio da lei | adv | 如法律未有規定 | sentence
no silêncio do contrato | adv | 如合同未有約定 | sentence
no uso da competência conferida por | prep | 行使 P 賦予的權限
no uso da faculdade conferida por | prep | 行使 P 賦予的職權
nomeação de legatário | n | 指定受遺贈人 | f action
nomear | v | 指定 | near=tutor,curador,legatário,testamenteiro,defensor,perito,árbitro
norma de conflitos | n | 衝突規範 | f law
norma imperativa | n | 強制性規定 | f law
norma jurídica | n | 法律規範 | f law
norma revogatória | n | 廢止性規定 | f law
norma supletiva | n | 候補性規定 | f law
norma transitória | n | 過渡規定 | f law
nos casos admitidos na lei | adv | 在法律容許的情況下
nos casos previstos em | prep | 在 P 規定的情況下
nos casos previstos na lei | adv | 在法律規定的情況下
nos casos referidos em | prep | 在 P 所指的情況下
nos casos seguintes | adv | 在下列情況下
nos demais casos | adv | 在其他情況下 | sentence
nos mesmos termos | adv | 按相同方式
nos outros casos | adv | 在其他情況下 | sentence
nos restantes casos | adv | 在其他情況下 | sentence
nos seguintes casos | adv | 在下列情況下
nos termos acordados | adv | 按約定
nos termos aplicáveis a | prep | 按照適用於 P 的規定
nos termos convencionados | adv | 按約定
nos termos da lei | adv | 依法
nos termos definidos em | prep | 按照 P 的規定
nos termos do disposto em | prep | 根據 P 的規定
nos termos e para os efeitos de | prep | 根據 P 的規定並為有關效力
nos termos estabelecidos em | prep | 按照 P 的規定
nos termos fixados em | prep | 按照 P 的規定
nos termos gerais | adv | 按一般規定
nos termos gerais de direito | adv | 按法律的一般規定
nos termos legais | adv | 依法
nos termos prescritos em | prep | 按照 P 的規定
nos termos prescritos para | prep | 按照有關 P 的規定
nos termos previstos em | prep | 按照 P 的規定
nos termos seguintes | adv | 按下列規定
nota justificativa | n | 理由陳述 | f document 份
notariado | n | 公證 | m system
notarial | adj | 公證 | rel
notário | n | 公證員 | m human
notário privado | n | 私人公證員 | m human
notário público | n | 公共公證員 | m human
notificação edital | n | 公示通知 | f action
notificação judicial avulsa | n | 訴訟以外的法院通知 | f action
notificação pessoal | n | 向本人通知 | f action
novação | n | 更新 | f action
novo devedor | n | 新債務人 | m human
nua propriedade | n | 空虛所有權 | f right
nulidade insanável | n | 不可補正的無效 | f state
nulo e de nenhum efeito | adj | 完全無效
número antecedente | n | 上款 | m law bare
número anterior | n | 上款 | m law bare
número precedente | n | 上款 | m law bare
número seguinte | n | 下款 | m law bare
números anteriores | n | 以上各款 | m law bare plural
números seguintes | n | 以下數款 | m law plural bare
objecto e âmbito | n | 標的及範圍 | m abstract
objecto e âmbito de aplicação | n | 標的及適用範圍 | m abstract
objecto social | n | 公司所營事業 | m state
obra | n | 工作物 | f concrete near=empreiteiro,sementeira,plantação,acessão,defeito
obrigação | n | 債 | f right near=fonte,modalidade,solidário,genérico,alternativo
obrigação acessória | n | 從債務 | f right
obrigação alimentar | n | 扶養義務 | f right
obrigação alternativa | n | 選擇之債 | f right
obrigação contratual | n | 合同義務 | f right
obrigação de alimentos | n | 扶養義務 | f right
obrigação de indemnização | n | 損害賠償之債 | f right
obrigação de indemnizar | n | 損害賠償義務 | f right
obrigação de restituir | n | 返還義務 | f right
obrigação genérica | n | 種類之債 | f right
obrigação legal | n | 法定義務 | f right
obrigação natural | n | 自然債務 | f right
obrigação pecuniária | n | 金錢之債 | f right
obrigação principal | n | 主債務 | f right
obrigação solidária | n | 連帶之債 | f right
obrigações sociais | n | 公司債務 | f right plural
obrigado | n | 義務人 | m human
obrigar | v | 約束 | state
obrigar-se | v | 有義務 P | prep=a state
observar | v | 遵循
obstar | v | 妨礙 P | prep=a state
obstar | v | 妨礙 | state
ocorrer | v | 出現 | intr
ocupação | n | 先占 | f action near=coisa,dono,adquirir,acessão
ofendido | n | 被害人 | m human
ofensa à integridade física | n | 傷害身體完整性 | f action
ofensa grave à integridade física | n | 嚴重傷害身體完整性 | f action
ofensa simples à integridade física | n | 普通傷害身體完整性 | f action
oferta | n | 提供 | f action vo
oficial de justiça | n | 司法文員 | m human
oficial público | n | 公共官員 | m human
oficiosamente | adv | 依職權
oficioso | adj | 依職權 | rel near=tribunal,conhecimento,registo,averiguação
omissão | n | 不作為 | f action near=acção,acto,facto,punir,dano
omissão de auxílio | n | 不作出幫助 | f action
omissão de pronúncia | n | 遺漏審理 | f action
omisso | adj | 未有規定
oneração | n | 設定負擔 | f action
ónus | n | 負擔 | m right
ónus da prova | n | 舉證責任 | m right
ónus ou encargos | n | 負擔 | m right plural
ónus real | n | 物上負擔 | m right
oponibilidade | n | 可對抗性 | f state
oponível | adj | 可對抗
oponível | adj | 可對抗 P | prep=a
ordem | n | 次序 | f abstract near=segundo,seguinte,prioridade,entrada,graduação,registo
ordem de trabalhos | n | 議程 | f document 份
ordem executiva | n | 行政命令 | f law 項
ordem jurídica | n | 法律秩序 | f system
ordem pública | n | 公共秩序 | f system
ordenar | v | 命令
organização judiciária | n | 司法組織 | f system
organização terrorista | n | 恐怖組織 | f org
órgão colegial | n | 合議機關 | m org
órgão de administração | n | 行政管理機關 | m org
órgão de fiscalização | n | 監察機關 | m org
órgão de polícia criminal | n | 刑事警察機關 | m org
órgão judicial | n | 司法機關 | m org
órgão legislativo | n | 立法機關 | m org
órgão social | n | 公司機關 | m org
outorga | n | 簽署 | f action vo
outorgante | n | 簽署人 | mf human
outorgar | v | 簽署
outra parte | n | 他方當事人 | f human bare
outra parte | n | 另一部分 | f abstract bare near=grande,população,cidade,território,dinheiro
outro cônjuge | n | 他方配偶 | m human bare
outro contraente | n | 他方立約人 | m human bare
pacto de preferência | n | 優先權的約定 | m document 份
pacto social | n | 公司章程 | m document 份
pacto sucessório | n | 繼承協議 | m document 份
pagamento em prestações | n | 分期支付 | m action
pagamento voluntário | n | 自願繳付 | m action
para efeitos da presente lei | adv | 為適用本法律的規定 | sentence
para efeitos do disposto em | prep | 為適用 P 的規定
para efeitos do presente diploma | adv | 為適用本法規的規定 | sentence
para os devidos efeitos | adv | 為有關效力 | sentence
para os efeitos de | prep | 為 P 的效力
para os efeitos do disposto em | prep | 為適用 P 的規定
para os efeitos tidos por convenientes | adv | 為作適當處理
para todos os efeitos | adv | 為一切效力
para todos os efeitos legais | adv | 為一切法律效力 | sentence
parceiro pensador | n | 分益飼養人 | m human
parceria pecuária | n | 牲畜分益飼養 | f action
parcialmente | adv | 部分
parecer jurídico | n | 法律意見書 | m document 份
parentesco | n | 血親關係 | m state near=grau,afinidade,linha
parte | n | 一方 | f human near=outro,cada,ambos,nenhum,contraente
parte civil | n | 民事當事人 | f human
parte componente | n | 本質構成部分 | f abstract
parte contrária | n | 他方當事人 | f human
parte contratante | n | 締約方 | f human
parte legítima | n | 具正當性的當事人 | f human
parte vencedora | n | 勝訴方 | f human
parte vencida | n | 敗訴方 | f human
partes comuns | n | 共同部分 | f building plural
participação económica em negócio | n | 在法律行為中分享經濟利益 | f action
participação nos adquiridos | n | 取得財產分享制 | f system
participação social | n | 出資 | f money
partilha da herança | n | 遺產分割 | f action
passar a ter a seguinte redacção | v | 修改如下 | intr state
passar em julgado | v | 轉為確定 | intr
patente de invenção | n | 發明專利 | f right
patente de utilidade | n | 實用專利 | f right
patrimonial | adj | 財產 | rel
património autónomo | n | 獨立財產 | m money
património comum | n | 共同財產 | m money
património social | n | 公司財產 | m money
patrocínio judiciário | n | 訴訟代理 | m action
patrono | n | 訴訟代理人 | m human near=judiciário,nomear,advogado
peça processual | n | 訴訟文書 | f document 份
peculato | n | 公務上之侵占 | m action
peculato de uso | n | 公務上之侵占使用 | m action
pecuniário | adj | 金錢 | rel
pede deferimento | phrase | 請予批准
pedido de indemnização civil | n | 民事損害賠償請求 | m action 宗
pedido reconvencional | n | 反訴請求 | m action 宗
pedido subsidiário | n | 補充請求 | m action 宗
pedir | v | 請求
pelo decurso do prazo | adv | 因期間屆滿
pelo facto de | prep | 因 P
pena acessória | n | 附加刑 | f action
pena convencional | n | 違約金 | f money
pena de multa | n | 罰金 | f action
pena não privativa de liberdade | n | 非剝奪自由的刑罰 | f action
pena principal | n | 主刑 | f action
pena privativa de liberdade | n | 剝奪自由的刑罰 | f action
pena suspensa | n | 緩刑 | f action
pena única | n | 單一刑罰 | f action
pendência | n | 待決 | f state
pendente | adj | 待決
penhor mercantil | n | 商業質權 | m right
penhora | n | 查封 | f action vo
penhorável | adj | 可查封
pensão de alimentos | n | 扶養費 | f money
pequena causa | n | 輕微案件 | f action 宗
perceber | v | 收取
perda | n | 滅失 | f event near=coisa,deterioração
perda de objectos | n | 物件的喪失 | f action
perdas e danos | n | 損失及損害 | m state plural
perder | v | 喪失
perfilhado | n | 被認領人 | m human
perfilhante | n | 認領人 | mf human
perfilhar | v | 認領 | near=filho,pai,menor
perícia médico-legal | n | 法醫學鑑定 | f action
perigo de fuga | n | 逃走的危險 | m state
perigosidade | n | 危險性 | f state
período experimental | n | 試用期 | m period
período legal da concepção | n | 法定受孕期 | m period
período normal de trabalho | n | 正常工作時間 | m period
período transitório | n | 過渡期 | m period
perito | n | 鑑定人 | m human near=tribunal,perícia,prova,juiz
permitir | v | 容許 | state
permuta | n | 交換 | f action
perpendicularmente | adv | 垂直
personalidade judiciária | n | 當事人能力 | f state
personalidade jurídica | n | 法律人格 | f state
pessoa colectiva de direito privado | n | 私法人 | f org
pessoa colectiva de direito público | n | 公法人 | f org
pessoa colectiva de utilidade pública administrativa | n | 行政公益法人 | f org
pessoa jurídica | n | 法人 | f org
pessoal e solidariamente | adv | 以個人及連帶方式
petição inicial | n | 起訴狀 | f document 份
plantação | n | 種植物 | f plant
plenamente | adv | 完全
poder de cognição | n | 審理權 | m right
poder de disposição | n | 處分權 | m right
poder jurisdicional | n | 審判權 | m right
poderes de representação | n | 代理權 | m right plural
poderes especiais | n | 特別權力 | m right plural
poderes forenses | n | 訴訟代理權 | m right plural
pontualmente | adv | 切實
por acordo das partes | adv | 經當事人協議
por acordo de | prep | 經 P 協議
por acordo entre | prep | 經 P 協議
por acto entre vivos | adv | 以生前行為
por analogia | adv | 類推
por carta registada | adv | 以掛號信
por carta registada com aviso de recepção | adv | 以具收件回執的掛號信
por causa imputável a | prep | 因可歸責於 P 的原因
por causa não imputável a | prep | 因不可歸責於 P 的原因
por causa superveniente | adv | 因嗣後原因
por conta e risco de | prep | 由 P 承擔費用及風險
por culpa de | prep | 因 P 的過錯
por culpa sua | adv | 因其過錯
por decisão judicial | adv | 經法院裁判
por escritura pública | adv | 以公證書
por essa forma | adv | 以該方式
por facto imputável a | prep | 因可歸責於 P 的事實
por força da lei | adv | 依法
por força do disposto em | prep | 基於 P 的規定
por iguais períodos | adv | 按相同期間
por igual período | adv | 按相同期間
por maioria absoluta | adv | 以絕對多數
por maioria de votos | adv | 以多數票
por maioria simples | adv | 以簡單多數
por morte de | prep | 因 P 死亡
por motivo imputável a | prep | 因可歸責於 P 的原因
por mútuo acordo | adv | 經雙方協議
por mútuo consentimento | adv | 經雙方同意
por qualquer causa | adv | 因任何原因
por qualquer forma | adv | 以任何方式
por qualquer meio | adv | 以任何方式
por qualquer outra causa | adv | 因其他任何原因
por qualquer título | adv | 以任何名義
por quotas | adj | 有限 | rel
por remissão de | prep | 經 P 準用
por testamento | adv | 以遺囑
por via judicial | adv | 透過司法途徑
posição contratual | n | 合同地位 | f state
posse | n | 占有 | f right near=possuidor,coisa,usucapião,esbulho,propriedade
posse de estado | n | 身份占有 | f state
possessório | adj | 占有 | rel
possuidor | n | 占有人 | m human
possuidor de boa fé | n | 善意占有人 | m human
possuidor de má fé | n | 惡意占有人 | m human
prazo | n | 期間 | m period loc=內
prazo certo | n | 確定期限 | m period
prazo de caducidade | n | 除斥期間 | m period
prazo de prescrição | n | 時效期間 | m period
prazo de recurso | n | 上訴期間 | m period
prazo de vigência | n | 有效期 | m period
prazo dilatório | n | 中間期間 | m period
prazo internupcial | n | 再婚期限 | m period
prazo legal | n | 法定期間 | m period
prazo peremptório | n | 行為期間 | m period
prazo prescricional | n | 時效期間 | m period
prazo processual | n | 訴訟期間 | m period
prazo razoável | n | 合理期間 | m period
prazo supletivo | n | 候補期間 | m period
pré-contratual | adj | 先合同 | rel
preceito | n | 規定 | m law 項 near=lei,artigo,legal,código,norma
preceito legal | n | 法律規定 | m law
preceituado | n | 規定 | m law bare
preceituado | n | P 的規定 | m law bare prep=em
preceituar | v | 規定 | que state
preço | n | 價金 | m money near=comprador,vendedor,venda,compra,coisa,restituição
prédio alheio | n | 他人房地產 | m building
prédio confinante | n | 相鄰房地產 | m building
prédio dominante | n | 需役地 | m building
prédio encravado | n | 被包圍的房地產 | m building
prédio rústico | n | 農用房地產 | m building
prédio serviente | n | 供役地 | m building
prédio urbano | n | 都市房地產 | m building
prédio vizinho | n | 相鄰房地產 | m building
prejuízo | n | 損害 | m state
prejuízo de difícil reparação | n | 難以彌補的損失 | m state
prescrever | v | 規定
prescrever | v | 時效完成 | intr near=prazo,ano,direito,crédito,dívida,procedimento
prescrever | v | 處方 | @health near=médico,medicamento,antibiótico,receita
prescrição presuntiva | n | 推定時效 | f state
prescrito | adj | P 規定 | prep=em pobj=law+document
prescrito | adj | 為 P 規定 | prep=para
presente artigo | n | 本條 | m law bare
presente código | n | 本法典 | m law bare
presente despacho | n | 本批示 | m law bare
presente diploma | n | 本法規 | m law bare
presente lei | n | 本法律 | f law bare
presente regulamento administrativo | n | 本行政法規 | m law bare
pressuposto processual | n | 訴訟前提 | m state
prestação acessória | n | 從給付 | f action
prestação de alimentos | n | 提供扶養 | f action
prestação de caução | n | 提供擔保 | f action
prestação de contas | n | 提交帳目 | f action
prestação de facto | n | 事實給付 | f action
prestação pecuniária | n | 金錢給付 | f action
prestação periódica | n | 定期給付 | f action
prestação suplementar | n | 補充給付 | f action
prestar alimentos | v | 提供扶養 | intr
prestar caução | v | 提供擔保 | intr
prestar contas | v | 提交帳目 | intr
presumido | adj | 推定 | rel pre
presunção de inocência | n | 無罪推定 | f action
presunção de paternidade | n | 父親身份推定 | f action
presunção judicial | n | 事實推定 | f action
presunção legal | n | 法律推定 | f action
pretensa mãe | n | 被指稱的母親 | f human
pretensão | n | 請求 | f right near=autor,tribunal,réu,requerente
pretenso | adj | 被指稱
pretenso pai | n | 被指稱的父親 | m human
prevalecer | v | 優先 | intr state
prevalecer | v | 以 O 為準 | state
prevaricação | n | 瀆職 | f action
prevenção especial | n | 特別預防 | f action
prevenção geral | n | 一般預防 | f action
previamente | adv | 預先
previsto e punido | adj | 由 P 規定及處罰 | prep=por
previsto na lei | adj | 法律規定
primeira instância | n | 第一審 | f event
primeiro interrogatório judicial | n | 首次司法訊問 | m action
primeiro outorgante | n | 甲方 | m human
principal culpado | n | 主要過錯人 | m human
princípio da boa fé | n | 善意原則 | m law
princípio da igualdade | n | 平等原則 | m law
princípio da imparcialidade | n | 無私原則 | m law
princípio da legalidade | n | 合法性原則 | m law
princípio da proporcionalidade | n | 適度原則 | m law
princípio de pagamento | n | 首期價款 | m money
princípio dispositivo | n | 處分原則 | m law
princípio do contraditório | n | 辯論原則 | m law
princípio geral | n | 一般原則 | m law
prisão | n | 徒刑 | f action near=punir,pena,condenar
prisão efectiva | n | 實際徒刑 | f action
prisão preventiva | n | 羈押 | f action
privativo de liberdade | adj | 剝奪自由
privilégio | n | 優先受償權 | m right near=crédito,credor,gozar,bem
privilégio creditório | n | 優先受償權 | m right
privilégio imobiliário | n | 不動產優先受償權 | m right
privilégio mobiliário | n | 動產優先受償權 | m right
privilégio mobiliário especial | n | 動產特別優先受償權 | m right
privilégio mobiliário geral | n | 動產一般優先受償權 | m right
proceder | v | 作出行為 | intr
proceder | v | 理由成立 | intr state near=recurso,acção,pedido,excepção,alegação
procedimento cautelar | n | 保全程序 | m action 宗
procedimento criminal | n | 刑事程序 | m action 宗
procedimento penal | n | 刑事程序 | m action 宗
processo | n | 案卷 | m document 份 @admin near=consulta,consultar,cópia,concurso,peça
processo arbitral | n | 仲裁程序 | m action 宗
processo civil | n | 民事訴訟 | m action 宗
processo comum | n | 普通訴訟程序 | m action 宗
processo contravencional | n | 輕微違反訴訟程序 | m action 宗
processo de execução | n | 執行程序 | m action 宗
processo de falência | n | 破產程序 | m action 宗
processo de inventário | n | 財產清冊程序 | m action 宗
processo de publicações | n | 結婚公告程序 | m action
processo especial | n | 特別程序 | m action 宗
processo executivo | n | 執行程序 | m action 宗
processo judicial | n | 司法程序 | m action 宗
processo ordinário | n | 通常訴訟程序 | m action 宗
processo penal | n | 刑事訴訟 | m action 宗
processo pendente | n | 待決案件 | m action 宗
processo preliminar de publicações | n | 結婚公告程序 | m action
processo simplificado | n | 簡捷訴訟程序 | m action 宗
processo sumário | n | 簡易訴訟程序 | m action 宗
processo sumaríssimo | n | 最簡易訴訟程序 | m action 宗
processo-crime | n | 刑事案件 | m action 宗
processual | adj | 訴訟 | rel
procriação medicamente assistida | n | 醫學輔助生殖 | f action
procuração | n | 授權書 | f document 份
procuração forense | n | 訴訟代理授權書 | f document 份
procurador-adjunto | n | 助理檢察長 | m human
procuradoria | n | 職業代理費 | f money near=custas,taxa
produção de efeitos | n | 產生效力 | f action
produção de prova | n | 調查證據 | f action
produção legislativa | n | 立法工作 | f action
produto | n | 收益 | m money near=venda,alienação,multa,liquidação,aplicar
produto do crime | n | 犯罪所得 | m money
produzir efeito | v | 產生效力 | intr state
produzir os seus efeitos | v | 產生效力 | intr state
produzir-se | v | 發生 | intr
proferir | v | 作出 | near=sentença,decisão,despacho,acórdão
proibição de ausência | n | 禁止離境 | f action
promessa de compra e venda | n | 預約買賣 | f action
promessa pública | n | 公開許諾 | f action
promissário | n | 受諾人 | m human
promitente | n | 許諾人 | mf human
promitente comprador | n | 預約買受人 | m human
promitente vendedor | n | 預約出賣人 | m human
promitente-comprador | n | 預約買受人 | m human
promitente-vendedor | n | 預約出賣人 | m human
pronunciar | v | 起訴 | near=arguido,crime,instrução
proponente | n | 要約人 | mf human near=contrato,aceitação,destinatário
proporcionalmente | adv | 按比例
proposição da acção | n | 提起訴訟 | f action
propositura | n | 提起 | f action vo
proposta | n | 要約 | f document 項 near=aceitação,proponente,destinatário,doação,revogação
proposta contratual | n | 要約 | f action
propriedade horizontal | n | 分層所有權 | f system
propriedade industrial | n | 工業產權 | f right
próprio | adj | 本身 | pre
prorrogável | adj | 可延長
prosseguir | v | 繼續進行
protecção jurídica | n | 法律保護 | f right
protesto | n | 拒絕證書 | m action near=letra,livrança,cheque
protutor | n | 監護監督人 | m human
prova em contrário | n | 相反證據 | f info
prova pericial | n | 鑑定證據 | f info
prova plena | n | 完全證據 | f info
prova por confissão | n | 自認證據 | f action
prova por documentos | n | 書證 | f document
prova por testemunhas | n | 人證 | f action
prova proibida | n | 禁用的證據 | f info
providência cautelar | n | 保全措施 | f action 項
provir | v | 源自 P | prep=de state
provisoriamente | adv | 臨時
pública-forma | n | 認證繕本 | f document 份
publique-se | phrase | 命令公佈
punibilidade | n | 可處罰性 | f state
punir | v | 對 O 處以 P | prep=com
punível | adj | 可處罰
punível | adj | 可處以 P | prep=com
pupilo | n | 受監護人 | m human
qualidade | n | 資格 | f quality near=associado,sócio,herdeiro,credor,devedor,membro
qualificação jurídica | n | 法律定性 | f action
qualquer das partes | n | 任一方 | f human bare
qualquer dos cônjuges | n | 夫妻任一方 | m human bare
qualquer dos pais | n | 父母任一方 | m human bare
qualquer uma das partes | n | 任一方 | f human bare
quantia certa | n | 一定金額 | f money
quantia exequenda | n | 執行款項 | f money
queixa | n | 告訴 | f action near=crime,ofendido,procedimento,penal
queixa-crime | n | 刑事告訴 | f action
queixoso | n | 告訴人 | m human near=crime,queixa,arguido
questão de direito | n | 法律問題 | f state
questão de facto | n | 事實問題 | f state
questão prejudicial | n | 先決問題 | f state
questão prévia | n | 先決問題 | f state
quinhão | n | 份額 | m money
quinhão hereditário | n | 繼承份額 | m money
quitação | n | 受領證書 | f document 份
quórum | n | 法定人數 | m state
quota disponível | n | 可處分份額 | f money
rateadamente | adv | 按比例
ratificação | n | 追認 | f action vo near=negócio,acto,representante,gestão,poder
ratificar | v | 追認 | near=acto,negócio,gestão
reabilitação judicial | n | 司法恢復權利 | f action
real | adj | 物權 | rel near=direito,garantia,eficácia,ónus
realização do capital | n | 繳付資本 | f action
realizar a prestação | v | 作出給付 | intr
receber | v | 受領 | near=prestação,credor,devedor
receptação | n | 贓物罪 | f action
reclamação de créditos | n | 要求清償債權 | f action
reclamar | v | 請求
reclamar | v | 認領 | near=objecto,achado,perdido,abandonado
reconhecer | v | 確認
reconhecer a assinatura | v | 認定簽名 | intr
reconhecimento de assinatura | n | 認定簽名 | m action
reconhecimento de dívida | n | 承認債務 | m action
reconhecimento notarial | n | 公證認定 | m action
reconhecimento por semelhança | n | 對照認定 | m action
reconhecimento presencial | n | 當場認定 | m action
reconstituição natural | n | 恢復原狀 | f action
recorrente | n | 上訴人 | mf human
recorrer | v | 提起上訴 | intr near=tribunal,sentença,decisão,acórdão
recorrido | n | 被上訴人 | m human
recorrível | adj | 可上訴
rectificação | n | 更正 | f action vo
recurso contencioso | n | 司法上訴 | m action 宗
recurso de revisão | n | 再審上訴 | m action 宗
recurso extraordinário | n | 非常上訴 | m action 宗
recurso jurisdicional | n | 對司法裁判的上訴 | m action 宗
recurso ordinário | n | 平常上訴 | m action 宗
recurso penal | n | 刑事上訴 | m action 宗
recurso subordinado | n | 附帶上訴 | m action 宗
redacção | n | 行文 | f law near=artigo,lei,alterar,diploma,alínea
redução | n | 扣減 | f action vo near=liberalidade,legado,doação,inoficioso
redução do capital | n | 減資 | f action
redução do preço | n | 減價 | f action
reduzir | v | 縮減 | near=liberalidade,legado,doação,negócio
reduzir a escrito | v | 以書面作成
reembolsar | v | 償付
referência | n | 提述 | f text near=feito,considerar,diploma,actualização,lei
referido | adj | P 所指 | prep=em pobj=law+document
reger-se | v | 受規範 | state
regime da comunhão de adquiridos | n | 取得共同財產制 | m system
regime da comunhão geral | n | 一般共同財產制 | m system
regime da participação nos adquiridos | n | 取得財產分享制 | m system
regime da separação de bens | n | 分別財產制 | m system
regime de bens | n | 財產制 | m system
regime de prova | n | 考驗制度 | m system
regime geral | n | 一般制度 | m system
regime jurídico | n | 法律制度 | m system
regime matrimonial de bens | n | 夫妻財產制 | m system
regime sancionatório | n | 處罰制度 | m system
regime supletivo | n | 候補制度 | m system
regime transitório | n | 過渡制度 | m system
registar | v | 作登記 | intr
registe e notifique | phrase | 作出登錄及通知
registo automóvel | n | 汽車登記 | m system
registo civil | n | 民事登記 | m system
registo comercial | n | 商業登記 | m system
registo criminal | n | 刑事紀錄 | m system
registo de aquisição | n | 取得登記 | m action
registo de casamento | n | 結婚登記 | m action
registo de marca | n | 商標註冊 | m action
registo de nascimento | n | 出生登記 | m action
registo de óbito | n | 死亡登記 | m action
registo definitivo | n | 確定登記 | m action
registo predial | n | 物業登記 | m system
registo provisório | n | 臨時登記 | m action
registral | adj | 登記 | rel
regresso | n | 求償 | m action near=credor,devedor,direito,acção
regulação do poder paternal | n | 規範親權的行使 | f action
regulamento administrativo | n | 行政法規 | m law 項
regulamento administrativo complementar | n | 補充性行政法規 | m law
regulamento administrativo independente | n | 獨立行政法規 | m law
regulamento do condomínio | n | 分層建築物規章 | m document 份
reincidência | n | 累犯 | f action
reincidente | n | 累犯 | mf human
reinserção social | n | 社會重返 | f action
reivindicação | n | 請求返還 | f action near=propriedade,coisa,proprietário,possuidor
relação contratual | n | 合同關係 | f state
relação de bens | n | 財產目錄 | f document 份
relação de trabalho | n | 勞動關係 | f state
relação jurídica | n | 法律關係 | f state
relação laboral | n | 勞動關係 | f state
relatório pericial | n | 鑑定報告 | m document 份
relatório social | n | 社會報告 | m document 份
remeter | v | 援引 P | prep=para near=norma,lei,artigo,disposição
remissão | n | 準用 | f action near=artigo,norma,disposição,lei
remissão | n | 免除 | f action near=dívida,devedor,credor
remoção | n | 撤職 | f action near=tutor,curador,cargo,testamenteiro,vogal
remuneração de base | n | 基本報酬 | f money
remuneração variável | n | 浮動報酬 | f money
renascer | v | 恢復 | intr
renda perpétua | n | 永久定期金 | f money
renda vitalícia | n | 終身定期金 | f money
renovação automática | n | 自動續期 | f action
renovação da prova | n | 再次調查證據 | f action
renovar | v | 續期 | @law @admin near=contrato,licença,autorização,prazo,arrendamento,período
renovar-se | v | 續期 | intr @law @admin near=contrato,licença,autorização,prazo,arrendamento,período
renumerar | v | 重新編號
renunciar | v | 放棄 | intr
reparar | v | 賠償 | near=dano,prejuízo
repetição do indevido | n | 不當給付的返還 | f action
representação legal | n | 法定代理 | f action
representação permanente | n | 常設代表處 | f org
representação sem poderes | n | 無權代理 | f action
representação voluntária | n | 意定代理 | f action
representado | n | 被代理人 | m human
representante legal | n | 法定代理人 | m human
repristinação | n | 恢復生效 | f action
repristinar | v | 恢復 O 的效力
republicação | n | 重新公佈 | f action vo
repúdio | n | 拋棄 | m action vo near=herança,legado,herdeiro
repúdio da herança | n | 拋棄遺產 | m action
requerente | n | 聲請人 | mf human @politics near=tribunal,juiz,requerido,cautelar,arresto,providência
requerer | v | 聲請 | near=tribunal,juiz,arguido
requerido | n | 被聲請人 | m human
requerimento | n | 聲請 | m document 份 @politics near=tribunal,juiz,ministério,réu,autor
requerimento executivo | n | 執行聲請 | m document 份
requerimento inicial | n | 最初聲請 | m document 份
requisito legal | n | 法定要件 | m state
rescindir | v | 解除
rescisão | n | 解除 | f action vo
rescisão unilateral | n | 單方解除 | f action
reserva da intimidade da vida privada | n | 私人生活隱私權 | f right
reserva de propriedade | n | 所有權的保留 | f right
reserva legal | n | 法定公積金 | f money
reserva mental | n | 真意保留 | f action
residência habitual | n | 常居所 | f building
residência habitual comum | n | 共同常居所 | f place
resolução de litígios | n | 解決爭議 | f action
resolução do contrato | n | 解除合同 | f action
responder | v | 對 P 承擔責任 | prep=por state
responder | v | 承擔責任 | intr state
responder solidariamente | v | 負連帶責任 | intr state
responder solidariamente | v | 對 P 負連帶責任 | prep=por state
responsabilidade civil | n | 民事責任 | f right
responsabilidade civil extracontratual | n | 非合同民事責任 | f right
responsabilidade contratual | n | 合同責任 | f right
responsabilidade criminal | n | 刑事責任 | f right
responsabilidade extracontratual | n | 非合同責任 | f right
responsabilidade ilimitada | n | 無限責任 | f right
responsabilidade legal | n | 法律責任 | f right
responsabilidade limitada | n | 有限責任 | f right
responsabilidade objectiva | n | 客觀責任 | f right
responsabilidade pelo risco | n | 風險責任 | f right
responsabilidade penal | n | 刑事責任 | f right
responsabilidade pré-contratual | n | 締約過失責任 | f right
responsabilidade solidária | n | 連帶責任 | f right
responsabilidade subsidiária | n | 補充責任 | f right
responsabilizar-se | v | 承擔責任 | intr
responsabilizar-se | v | 對 P 承擔責任 | prep=por
responsável | n | 責任人 | mf human near=dano,lesado,indemnização
responsável pelo tratamento | n | 負責處理資料的實體 | m human
ressalvar | v | 不影響 | state
ressarcimento | n | 賠償 | m action vo
restituição da posse | n | 返還占有 | f action
restituir | v | 向 P 返還 O | prep=a
resultar | v | 產生 | intr
retenção | n | 留置 | f action
retribuição | n | 報酬 | f money
retroactivamente | adv | 追溯
retroactividade | n | 追溯效力 | f state
retrotrair-se | v | 追溯至 P | prep=a state
réu | n | 被告 | m human fem=ré
reunir | v | 舉行會議 | intr near=conselho,assembleia,comissão,ordinariamente,convocar
reunir extraordinariamente | v | 舉行特別會議 | intr
reunir ordinariamente | v | 舉行平常會議 | intr
reunir-se | v | 舉行會議 | intr near=conselho,assembleia,comissão,convocar
revelia | n | 不到庭 | f state
revestir | v | 採用 | near=forma
revisão de sentença | n | 判決的再審 | f action
revisão e confirmação | n | 審查及確認 | f action
revisão legislativa | n | 修法 | f action
revista | n | 搜查 | f action near=busca,arguido,apreensão,suspeito
revogação tácita | n | 默示廢止 | f action
revogável | adj | 可廢止
rogação | n | 請求 | f action
rol de testemunhas | n | 證人名單 | m document 份
roubo | n | 搶劫 | m action near=furto,violência,crime,arguido
sacado | n | 付款人 | m human
sacador | n | 出票人 | m human
sala de audiências | n | 審判室 | f building
salário de base | n | 基本工資 | m money
salvo acordo em contrário | adv | 除另有協議外 | sentence
salvo convenção em contrário | adv | 除另有約定外 | sentence
salvo declaração em contrário | adv | 除另有意思表示外 | sentence
salvo disposição em contrário | adv | 除另有規定外 | sentence
salvo disposição especial | adv | 除有特別規定外 | sentence
salvo disposição expressa em contrário | adv | 除另有明文規定外 | sentence
salvo disposição legal em contrário | adv | 除法律另有規定外 | sentence
salvo estipulação em contrário | adv | 除另有訂定外 | sentence
salvo estipulação noutro sentido | adv | 除另有約定外 | sentence
salvo indicação em contrário | adv | 除另有指明外 | sentence
salvo motivo de força maior | adv | 除因不可抗力外 | sentence
salvo nos casos previstos em | prep | 除 P 規定的情況外
salvo o devido respeito | adv | 在給予應有尊重的前提下 | sentence
salvo o disposto em | prep | 除 P 另有規定外
salvo prova em contrário | adv | 除有相反證據外 | sentence
sanação | n | 補正 | f action vo
sanção | n | 處罰 | f action 項 near=infracção,multa,aplicar,infractor
sanção acessória | n | 附加處罰 | f action
sanção pecuniária compulsória | n | 強迫性金錢處罰 | f action
sanção penal | n | 刑事處罰 | f action
sancionatório | adj | 處罰 | rel
saque | n | 出票 | m action near=letra,sacador,cheque
satisfação | n | 清償 | f action vo near=crédito,dívida,despesa,encargo,credor
satisfazer | v | 合乎 | state near=especificação,requisito,condição,exigência
se for caso disso | adv | 如有需要 | sentence
secessão do Estado | n | 分裂國家 | f action
secretaria | n | 辦事處 | f org near=tribunal,juiz,processo
secretaria judicial | n | 法院辦事處 | f org
secretário da sociedade | n | 公司秘書 | m human
sede social | n | 公司住所 | f building
sedição | n | 煽動叛亂 | f action
segredo comercial | n | 商業秘密 | m right
segredo de justiça | n | 司法保密 | m right
segredo profissional | n | 職業保密 | m right
segunda instância | n | 第二審 | f event
segundo a equidade | adv | 按衡平原則
segundo juízos de equidade | adv | 按衡平原則
segundo outorgante | n | 乙方 | m human
segurado | n | 被保險人 | m human
segurança jurídica | n | 法律安定性 | f state
sem a autorização de | prep | 未經 P 許可
sem audiência de | prep | 未經聽取 P 的意見
sem autorização | adv | 未經許可
sem autorização de | prep | 未經 P 許可
sem autorização escrita de | prep | 未經 P 書面許可
sem autorização prévia de | prep | 未經 P 預先許可
sem aviso prévio | adv | 在不作預先通知的情況下
sem consentimento de | prep | 未經 P 同意
sem consentimento escrito | adv | 未經書面同意
sem culpa | adv | 在無過錯下
sem culpa sua | adv | 在其無過錯下
sem custas | phrase | 無須繳納訴訟費用
sem dependência de | prep | 無須取決於 P
sem efeito | adj | 無效
sem embargo de que | conj | 即使 S
sem justa causa | adv | 不以合理理由
sem o acordo de | prep | 未經 P 同意
sem o consentimento de | prep | 未經 P 同意
sem oposição de | prep | 在 P 不反對下
sem prejuízo do disposto em | prep | 在不影響 P 的規定的情況下
sem prejuízo do estabelecido em | prep | 在不影響 P 的規定的情況下
sem prejuízo do preceituado em | prep | 在不影響 P 的規定的情況下
sem termo | adj | 不具期限 | rel
sempre | adv | 一律
sendo caso disso | adv | 如有需要 | sentence
sentença absolutória | n | 無罪判決 | f document 份
sentença condenatória | n | 有罪判決 | f document 份
sentença homologatória | n | 認可判決 | f document 份
sentença passada em julgado | n | 確定判決 | f document
sentença recorrida | n | 被上訴判決 | f document 份
sentença transitada em julgado | n | 確定判決 | f document 份
separação de bens | n | 分別財產制 | f system
separação de facto | n | 事實分居 | f action
separação judicial de bens | n | 法院裁判的分產 | f action
separação judicial de pessoas e bens | n | 法院裁判的分居及分產 | f action
separado de facto | adj | 事實分居
separado judicialmente de pessoas e bens | adj | 經法院裁判分居及分產
sequestro | n | 剝奪他人行動自由 | m action near=crime,arguido,punir
ser aplicável | v | 適用 | state
ser aplicável | v | 適用於 P | prep=a state
ser aplicável | v | 對 P 適用 O | prep=a state
ser da competência | v | 屬 P 的權限 | prep=de state
ser da conta | v | 由 P 承擔 | prep=de state
ser havido | v | 視為 P | prep=como state
ser obrigado | v | 必須 P | prep=a state
servidão de passagem | n | 通行地役權 | f right
servidão de vistas | n | 觀望地役權 | f right
servidão legal | n | 法定地役權 | f right
servidão predial | n | 地役權 | f right
sigilo bancário | n | 銀行保密 | m right
sigilo profissional | n | 職業保密 | m right
simulação | n | 虛偽 | f action near=negócio,nulidade,simulado,terceiro
sistema jurídico | n | 法律體系 | m system
situação jurídica | n | 法律狀況 | f state
sob a cominação de | prep | 並告誡可處以 P
sob compromisso de honra | adv | 以名譽承諾
sob condição de que | conj | 條件是 S
sob juramento | adv | 經宣誓
sob pena de | prep | 否則將導致 P
sob reserva de | prep | 在保留 P 的情況下
social | adj | 公司 | rel @finance near=sócio,sociedade,accionista,quota
sociedade anónima | n | 股份有限公司 | f org 間
sociedade civil | n | 合夥 | f org near=sócio,contrato,comercial
sociedade comercial | n | 公司 | f org 間
sociedade de advogados | n | 律師事務所 | f org
sociedade de auditores | n | 核數公司 | f org
sociedade de capitais | n | 資合公司 | f org
sociedade dominante | n | 控權公司 | f org
sociedade em comandita | n | 兩合公司 | f org
sociedade em nome colectivo | n | 無限公司 | f org
sociedade por quotas | n | 有限公司 | f org 間
sociedade por quotas unipessoal | n | 一人有限公司 | f org 間
sociedade secreta | n | 黑社會 | f org
sociedade unipessoal | n | 一人公司 | f org
societário | adj | 公司 | rel
sócio dominante | n | 控權股東 | m human
sócio único | n | 單一股東 | m human
sócio-gerente | n | 股東兼經理 | m human
solicitador | n | 法律代辦 | m human
solidariamente | adv | 以連帶方式 | near=responder,responsável,dívida,obrigação,pagar
solidariamente responsável | adj | 負連帶責任
solidariamente responsável | adj | 對 P 負連帶責任 | prep=por
solidariedade | n | 連帶關係 | f state near=devedor,credor,obrigação
solo | n | 土地 | m place
solvabilidade | n | 償還能力 | f state
soma | n | 款額 | f money
sonegação de bens | n | 隱匿財產 | f action
sub-rogação | n | 代位 | f action
sub-rogar | v | 代位
sub-rogar-se | v | 代位
sub-rogar-se | v | 代位取得 P | prep=em
subalínea | n | 分項 | f law
subarrendamento | n | 轉租 | m action
subarrendar | v | 轉租
subarrendatário | n | 次承租人 | m human
sublocar | v | 轉租
subsecção | n | 分節 | f law
subsidiariamente | adv | 補充
subsidiário | adj | 補充 | rel near=aplicação,direito,responsabilidade,pedido
substabelecer | v | 複授權
substabelecimento | n | 複授權書 | m document 份
substância psicotrópica | n | 精神藥物 | f concrete
substituição | n | 代替 | f action vo
substituição fideicomissária | n | 信託替換 | f action
substituir | v | 替代
subversão | n | 顛覆 | f action
suceder | v | 繼承 | intr
suceder | v | 繼承 P | prep=a
suceder | v | 繼承 P | prep=em near=herança,bem,direito,posição,posse
sucessão contratual | n | 合同繼承 | f action
sucessão legal | n | 法定繼承 | f action
sucessão legítima | n | 法定繼承 | f action
sucessão legitimária | n | 特留份繼承 | f action
sucessão testamentária | n | 遺囑繼承 | f action
sucessivamente | adv | 依次
sucessível | n | 可繼承遺產的人 | mf human
sucessório | adj | 繼承 | rel
sucumbência | n | 敗訴 | f state
sufrágio | n | 票 | m document near=deliberação,metade,maioria
sujeito a registo | adj | 須登記
sujeito de direito | n | 權利主體 | m human
superficiário | n | 地上權人 | m human
superior | adj | 較高
superior interesse do menor | n | 未成年人的最大利益 | m right
superveniente | adj | 嗣後
supletivo | adj | 候補 | rel
supracitado | adj | 上述 | rel
supramencionado | adj | 上述 | rel
suprimento | n | 彌補 | m action vo
suprimento | n | 股東借款 | m money @finance near=sócio,sociedade,accionista,quota
suprimento | n | 取代 | m action near=consentimento,autorização
suprir | v | 彌補
susceptível | adj | 可 P | prep=de
suspeição | n | 聲請迴避 | f state near=juiz,impedimento,escusa
suspensão da execução da pena | n | 暫緩執行刑罰 | f action
suspensão da instância | n | 訴訟程序中止 | f action
suspensão da prescrição | n | 時效中止 | f action
suspensão de eficácia | n | 中止效力 | f action
suspensão do contrato | n | 中止合同 | f action
suspensão provisória do processo | n | 訴訟程序的暫時中止 | f action
tabela anexa | n | 附表 | f document
tacitamente | adv | 默示
tácito | adj | 默示 | rel
taxa de justiça | n | 司法費 | f money
tempestivamente | adv | 適時
tempestividade | n | 適時性 | f state
tempestivo | adj | 適時
tentativa | n | 未遂 | f action near=punível,crime,punir,consumado
tentativa de conciliação | n | 試行調解 | f action
ter a faculdade | v | 有權 P | prep=de state
ter a faculdade | v | 有權 | intr state
ter a seguinte composição | v | 由下列成員組成 | intr state
ter aplicação | v | 適用 | intr state
ter direito a indemnização | v | 有權獲得賠償 | intr state
ter em seu poder | v | 持有 | state
ter legitimidade | v | 具有正當性 | intr state
ter legitimidade | v | 具有正當性 P | prep=para state
ter notícia | v | 獲悉 P | prep=de
ter por fundamento | v | 以 O 為依據 | state
ter por objecto | v | 以 O 為標的 | state
ter preferência | v | 優先於 P | prep=sobre state
terceiro adquirente | n | 第三取得人 | m human
terceiro de boa fé | n | 善意第三人 | m human
terceiro outorgante | n | 丙方 | m human
terminar | v | 終止 | intr
termo | n | 書錄 | m document 份 near=lavrar,autos,assinar,juntar
termo | n | 期限 | m period
termo | n | 終止 | m event near=início,personalidade,tutela,pôr
termo certo | n | 確定期限 | m period
termo de autenticação | n | 認證語 | m document 份
termo de identidade e residência | n | 身份資料及居所的書錄 | m document 份
termo de responsabilidade | n | 責任書 | m document 份
termo do prazo | n | 期間屆滿 | m period
termo final | n | 終期 | m period
termo incerto | n | 不確定期限 | m period
termo inicial | n | 始期 | m period
terreno alheio | n | 他人土地 | m place
testamenteiro | n | 遺囑執行人 | m human
testamento cerrado | n | 密封遺囑 | m document 份
testamento público | n | 公證遺囑 | m document 份
testar | v | 立遺囑 | intr near=testamento,testador,herdeiro
testemunha abonatória | n | 品格證人 | f human
testemunha instrumentária | n | 文書見證人 | f human
tipo de crime | n | 罪狀 | m state
titular do direito | n | 權利人 | m human
titular dos dados | n | 資料當事人 | m human
titularidade | n | 擁有權 | f right
título | n | 編 | m law near=capítulo,livro,código
título ao portador | n | 無記名證券 | m document 份
título constitutivo | n | 設定憑證 | m document 份
título de crédito | n | 債權證券 | m document 份
título de registo | n | 登記證 | m document 份
título executivo | n | 執行名義 | m document 份
tomador do seguro | n | 投保人 | m human
tomar de arrendamento | v | 承租
tomar pleno conhecimento | v | 完全知悉 P | prep=de
tornas | n | 抵償金 | f money plural
total ou parcialmente | adv | 全部或部分
tradição | n | 交付 | f action
tradição da coisa | n | 物的交付 | f action
tradução certificada | n | 經證明的譯本 | f document 份
tráfico de estupefacientes | n | 販毒 | m action
tráfico de influência | n | 影響力交易 | m action
traição à pátria | n | 叛國 | f action
tramitação | n | 程序步驟 | f action
tramitação processual | n | 訴訟程序 | f action
transacção | n | 和解 | f action near=litígio,homologar,parte,desistência,confissão
transferência | n | 移轉 | f action vo
transferência de pessoas condenadas | n | 移交被判刑人 | f action
transferir | v | 移轉
transferir | v | 把 O 移轉予 P | prep=para
transferir-se | v | 移轉 | intr
transferir-se | v | 移轉予 P | prep=para
transformação de sociedades | n | 公司組織的變更 | f action
transigir | v | 和解 | intr
transigir | v | 就 P 和解 | prep=sobre
transitar em julgado | v | 轉為確定 | intr
trânsito em julgado | n | 轉為確定 | m action
transmissão por morte | n | 死因移轉 | f action
transmissível | adj | 可移轉 | near=direito,herdeiro,quota,crédito
transmitente | n | 移轉人 | mf human
transmitir-se | v | 移轉 | intr
transmitir-se | v | 移轉予 P | prep=a
traslado | n | 副本 | m document 份
tratamento de dados pessoais | n | 個人資料的處理 | m action
trato sucessivo | n | 連續性 | m action
tréplica | n | 再答辯 | f document 份
trespasse | n | 頂讓 | m action
tribunal a quo | n | 原審法院 | m org
tribunal ad quem | n | 上訴法院 | m org
tribunal arbitral | n | 仲裁庭 | m org
tribunal colectivo | n | 合議庭 | m org
tribunal competente | n | 具管轄權的法院 | m org
tribunal de menores | n | 未成年人法院 | m org
tribunal de recurso | n | 上訴法院 | m org
tribunal judicial | n | 法院 | m org
tribunal recorrido | n | 原審法院 | m org
tribunal singular | n | 獨任庭 | m org
tribunal superior | n | 上級法院 | m org
turbação | n | 妨害 | f action
tutela jurisdicional | n | 司法保護 | f right
um dos cônjuges | n | 夫妻一方 | m human bare
um dos pais | n | 父母一方 | m human bare
uma das partes | n | 一方當事人 | f human bare
unidade de conta | n | 計算單位 | f money
unido de facto | n | 事實婚伴侶 | m human
uniformização de jurisprudência | n | 統一司法見解 | f action
usando da faculdade conferida por | prep | 行使 P 賦予的職權
usar | v | 行使 P | prep=de near=faculdade,direito,poder,meio
uso e fruição | n | 使用及收益 | m action
usos | n | 習慣 | m abstract plural near=costume,falta,estabelecer,comércio,terra,convenção
usos e costumes | n | 風俗習慣 | m state plural
usucapir | v | 以取得時效取得
usura | n | 暴利 | f action
usura para jogo | n | 為賭博的高利貸 | f action
usurpação de funções | n | 職務的僭越 | f action
utilidade | n | 效用 | f quality
vacatio legis | n | 法律待生效期 | f period
valer | v | 視為 P | prep=como state
valor consideravelmente elevado | n | 相當巨額 | m money
valor da causa | n | 案件利益值 | m money
valor matricial | n | 房屋紀錄價值 | m money
valor nominal | n | 票面價值 | m money
valor probatório | n | 證明力 | m state
vantagem ilícita | n | 不法利益 | f money
vantagem patrimonial | n | 財產利益 | f money
veículo de circulação terrestre | n | 陸上行駛的車輛 | m vehicle
vencido | adj | 已到期
vencimento antecipado | n | 提前到期 | m state
venda | n | 出售 | f action vo
venda a prestações | n | 分期付款買賣 | f action
venda a retro | n | 附買回條款的買賣 | f action
venda de bens alheios | n | 他人財產的買賣 | f action
venda executiva | n | 執行中的變賣 | f action
venda judicial | n | 司法變賣 | f action
verdade material | n | 實質真相 | f state
verificação | n | 成就 | f event near=condição
verificação | n | 查核 | f action vo
verificar-se | v | 發生 | intr
verificar-se | v | 成就 | intr near=condição
verificar-se | v | 符合 | state near=requisito,pressuposto
versão | n | 文本 | f text near=chinês,português,língua,prevalecer
versão chinesa | n | 中文文本 | f text
versão inglesa | n | 英文文本 | f text
versão portuguesa | n | 葡文文本 | f text
vício da vontade | n | 意思的瑕疵 | m state
vício de forma | n | 形式上的瑕疵 | m state
vício oculto | n | 隱蔽瑕疵 | m state
vida em comum | n | 共同生活 | f state
vigência | n | 生效 | f state
vincendo | adj | 將到期
vínculo | n | 約束 | m state
violação de domicílio | n | 侵犯住所 | f action
violação de lei | n | 違反法律 | f action
violação de segredo | n | 違反保密 | f action
violência doméstica | n | 家庭暴力 | f action
vistas | n | 眺望 | f abstract plural near=servidão,prédio,janela
vocação sucessória | n | 賦權繼承 | f action
voluntário | adj | 意定 | rel near=representação,hipoteca,domicílio
vontade | n | 意思 | f abstract
vontade real | n | 真實意思 | f abstract
votação na especialidade | n | 細則性表決 | f action
votação na generalidade | n | 一般性表決 | f action
voto de vencido | n | 落敗票聲明 | m document 份
