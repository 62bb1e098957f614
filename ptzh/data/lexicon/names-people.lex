# Given names, surnames and well-known people. Model-written.
Aaron | name | 阿倫 | human given m
Abbas | name | 阿巴斯 | human surname
Abbie | name | 阿比 | human given f
Abbot | name | 阿博特 | human surname
Abbott | name | 阿博特 | human surname
Abby | name | 阿比 | human given f
Abdel | name | 阿卜杜勒 | human given m
Abdul | name | 阿卜杜勒 | human given m
Abdullah | name | 阿卜杜拉 | human given m
Abe | name | 安倍 | human surname
Abel | name | 阿貝爾 | human given m
Abernathy | name | 阿伯內西 | human surname
Abigail | name | 阿比蓋爾 | human given f
Abílio | name | 阿比利奧 | human given m
Abner | name | 阿布納 | human given m
Abraham | name | 亞伯拉罕 | human given m
Abraham Lincoln | name | 林肯 | human
Abrams | name | 艾布拉姆斯 | human surname
Abramson | name | 艾布拉姆森 | human surname
Abreu | name | 阿布雷烏 | human surname
Abu | name | 阿布 | human given m
Acheson | name | 艾奇遜 | human surname
Ackerley | name | 阿克利 | human surname
Ackerman | name | 阿克曼 | human surname
Ackroyd | name | 阿克羅伊德 | human surname
Acosta | name | 阿科斯塔 | human surname
Acton | name | 阿克頓 | human surname
Ada | name | 埃達 | human given f
Adair | name | 阿代爾 | human surname
Adalberto | name | 阿達爾貝托 | human given m
Adam | name | 亞當 | human given m
Adam Smith | name | 亞當·斯密 | human
Adams | name | 亞當斯 | human surname
Adamson | name | 亞當森 | human surname
Addams | name | 亞當斯 | human surname
Addie | name | 阿迪 | human given f
Addison | name | 艾迪生 | human surname
Adele | name | 阿黛爾 | human given f
Adélia | name | 阿德利婭 | human given f
Adelina | name | 阿德利娜 | human given f
Adeline | name | 阿德琳 | human given f
Adelino | name | 阿德利諾 | human given m
Ademar | name | 阿德馬爾 | human given m
Adenauer | name | 阿登納 | human surname
Adkins | name | 阿德金斯 | human surname
Adler | name | 阿德勒 | human surname
Adolf | name | 阿道夫 | human given m
Adolf Hitler | name | 希特勒 | human
Adolfo | name | 阿道福 | human given m
Adrian | name | 阿德里安 | human given m
Adriana | name | 阿德里安娜 | human given f
Adriano | name | 阿德里亞諾 | human given m
Adrienne | name | 阿德里安娜 | human given f
Aécio | name | 阿埃西奧 | human given m
Affleck | name | 阿弗萊克 | human surname
Afonso | name | 阿豐索 | human given m
Agatha | name | 阿加莎 | human given f
Agnes | name | 阿格尼絲 | human given f
Agnew | name | 阿格紐 | human surname
Agostinho | name | 阿戈什蒂紐 | human given m
Aguiar | name | 阿吉亞爾 | human surname
Aguilar | name | 阿吉拉爾 | human surname
Agustín | name | 阿古斯丁 | human given m
Ahmad | name | 艾哈邁德 | human given m
Ahmadinejad | name | 艾哈邁迪內賈德 | human surname
Ahmed | name | 艾哈邁德 | human given m
Aidan | name | 艾丹 | human given m
Aiden | name | 艾登 | human given m
Aiken | name | 艾肯 | human surname
Aileen | name | 艾琳 | human given f
Aimee | name | 艾梅 | human given f
Ainsworth | name | 安斯沃思 | human surname
Aisha | name | 阿伊莎 | human given f
Aitken | name | 艾特肯 | human surname
Akers | name | 埃克斯 | human surname
Akihito | name | 明仁 | human
Akira Kurosawa | name | 黑澤明 | human
Al Gore | name | 戈爾 | human
Alain | name | 阿蘭 | human given m
Alan | name | 艾倫 | human given m
Alan Turing | name | 圖靈 | human
Alana | name | 阿蘭娜 | human given f
Alasdair | name | 阿拉斯代爾 | human given m
Alastair | name | 阿拉斯泰爾 | human given m
Albanese | name | 阿爾巴尼斯 | human surname
Albano | name | 阿爾巴諾 | human given m
Albert | name | 阿爾伯特 | human given m
Albert Camus | name | 加繆 | human
Albert Einstein | name | 愛因斯坦 | human
Albertina | name | 阿爾貝蒂娜 | human given f
Alberto | name | 阿爾貝托 | human given m
Albright | name | 奧爾布賴特 | human surname
Albuquerque | name | 阿爾布開克 | human surname
Alcântara | name | 阿爾坎塔拉 | human surname
Alckmin | name | 阿爾克明 | human surname
Alcock | name | 阿爾科克 | human surname
Alcott | name | 奧爾科特 | human surname
Alda | name | 阿爾達 | human given f
Alden | name | 奧爾登 | human surname
Alderman | name | 奧爾德曼 | human surname
Alderson | name | 奧爾德森 | human surname
Aldo | name | 阿爾多 | human given m
Aldous | name | 奧爾德斯 | human given m
Aldrich | name | 奧爾德里奇 | human surname
Aldridge | name | 奧爾德里奇 | human surname
Aldrin | name | 奧爾德林 | human surname
Alec | name | 亞歷克 | human given m
Alejandro | name | 亞歷杭德羅 | human given m
Aleksandr | name | 亞歷山大 | human given m
Alencar | name | 阿倫卡爾 | human surname
Alessandra | name | 亞歷山德拉 | human given f
Alessandro | name | 亞歷山德羅 | human given m
Alex | name | 亞歷克斯 | human given m
Alexa | name | 亞歷克莎 | human given f
Alexander | name | 亞歷山大 | human given m
Alexander Lukashenko | name | 盧卡申科 | human
Alexandra | name | 亞歷山德拉 | human given f
Alexandre | name | 亞歷山大 | human given m
Alexandre Magno | name | 亞歷山大大帝 | human
Alexandre, o Grande | name | 亞歷山大大帝 | human
Alexei | name | 阿列克謝 | human given m
Alexey | name | 阿列克謝 | human given m
Alexis | name | 亞歷克西斯 | human given m
Alexis Tam | name | 譚俊榮 | human
Alf | name | 阿爾夫 | human given m
Alfie | name | 阿爾菲 | human given m
Alfonso | name | 阿方索 | human given m
Alford | name | 奧爾福德 | human surname
Alfred | name | 阿爾弗雷德 | human given m
Alfred Hitchcock | name | 希治閣 | human
Alfred Nobel | name | 諾貝爾 | human
Alfredo | name | 阿爾弗雷多 | human given m
Ali Khamenei | name | 哈梅內伊 | human
Alice | name | 愛麗絲 | human given f
Alicia | name | 艾麗西亞 | human given f
Aline | name | 阿莉妮 | human given f
Alípio | name | 阿利皮奧 | human given m
Alisha | name | 阿莉莎 | human given f
Alison | name | 艾莉森 | human given f
Alistair | name | 阿利斯泰爾 | human given m
Allan | name | 艾倫 | human given m
Allen | name | 艾倫 | human surname
Allende | name | 阿連德 | human surname
Allie | name | 阿莉 | human given f
Allison | name | 艾利森 | human surname
Allred | name | 奧爾雷德 | human surname
Allyson | name | 阿莉森 | human given f
Almeida | name | 阿爾梅達 | human surname
Almodóvar | name | 阿莫多瓦 | human surname
Aloísio | name | 阿洛伊西奧 | human given m
Alonso | name | 阿隆索 | human surname
Alonzo | name | 阿朗佐 | human given m
Alston | name | 奧爾斯頓 | human surname
Altman | name | 奧爾特曼 | human surname
Alton | name | 奧爾頓 | human given m
Alvarenga | name | 阿爾瓦倫加 | human surname
Álvares | name | 阿爾瓦雷斯 | human surname
Álvarez | name | 阿爾瓦雷斯 | human surname
Álvaro | name | 阿爾瓦羅 | human given m
Alves | name | 阿爾維斯 | human surname
Alvim | name | 阿爾溫 | human surname
Alvin | name | 阿爾文 | human given m
Alyssa | name | 阿莉莎 | human given f
Alzira | name | 阿爾齊拉 | human given f
Amadeu | name | 阿馬德烏 | human given m
Amália | name | 阿瑪莉亞 | human given f
Amanda | name | 阿曼達 | human given f
Amândio | name | 阿曼迪奧 | human given m
Amaral | name | 阿馬拉爾 | human surname
Amber | name | 安伯 | human given f
Ambrose | name | 安布羅斯 | human given m
Ambrósio | name | 安布羅西奧 | human given m
Amelia | name | 阿梅莉亞 | human given f
Amélia | name | 阿梅莉亞 | human given f
Américo | name | 阿梅里科 | human given m
Amílcar | name | 阿米爾卡 | human given m
Amir | name | 阿米爾 | human given m
Amis | name | 埃米斯 | human surname
Amorim | name | 阿莫林 | human surname
Amundsen | name | 阿蒙森 | human surname
Amy | name | 埃米 | human given f
Ana | name | 安娜 | human given f
Anabela | name | 安娜貝拉 | human given f
Anastasia | name | 阿納斯塔西婭 | human given f
Anatoly | name | 阿納托利 | human given m
Anders | name | 安德斯 | human given m
Andersen | name | 安徒生 | human surname
Anderson | name | 安德森 | human surname
Andrade | name | 安德拉德 | human surname
Andre | name | 安德烈 | human given m
André | name | 安德烈 | human given m
André Cheong | name | 張永春 | human
Andrea | name | 安德烈婭 | human given f
Andreas | name | 安德烈亞斯 | human given m
Andrei | name | 安德烈 | human given m
Andreia | name | 安德烈婭 | human given f
Andrés | name | 安德烈斯 | human given m
Andrew | name | 安德魯 | human given m
Andrews | name | 安德魯斯 | human surname
Andrzej | name | 安傑伊 | human given m
Andy | name | 安迪 | human given m
Andy Warhol | name | 沃霍爾 | human
Angela | name | 安吉拉 | human given f
Ângela | name | 安吉拉 | human given f
Angela Leong | name | 梁安琪 | human
Angela Merkel | name | 默克爾 | human
Angélica | name | 安熱莉卡 | human given f
Angelina | name | 安吉麗娜 | human given f
Ângelo | name | 安傑洛 | human given m
Angie | name | 安吉 | human given f
Angus | name | 安格斯 | human given m
Aníbal | name | 阿尼巴爾 | human given m
Aníbal Cavaco Silva | name | 卡瓦科·席爾瓦 | human
Aniston | name | 安妮斯頓 | human surname
Anita | name | 阿妮塔 | human given f
Ann | name | 安妮 | human given f
Anna | name | 安娜 | human given f
Annabel | name | 安娜貝爾 | human given f
Annabelle | name | 安娜貝爾 | human given f
Annan | name | 安南 | human surname
Anne | name | 安妮 | human given f
Anne Frank | name | 安妮·弗蘭克 | human
Annette | name | 安妮特 | human given f
Annie | name | 安妮 | human given f
Anselmo | name | 安塞爾莫 | human given m
Anson | name | 安森 | human given m
Anstey | name | 安斯蒂 | human surname
Antero | name | 安特羅 | human given m
Anthony | name | 安東尼 | human given m
Anthony Fauci | name | 福奇 | human
Antoine | name | 安托萬 | human given m
Antoinette | name | 安托瓦妮特 | human given f
Anton | name | 安東 | human given m
Antoni Gaudí | name | 高迪 | human
Antónia | name | 安東尼婭 | human given f
Antonieta | name | 安東涅塔 | human given f
António | name | 安東尼奧 | human given m
António Guterres | name | 古特雷斯 | human
Antonio Vivaldi | name | 維瓦爾第 | human
Antony | name | 安東尼 | human given m
Antony Blinken | name | 布林肯 | human
Antunes | name | 安圖內斯 | human surname
Anwar | name | 安瓦爾 | human given m
Ao Ieong U | name | 歐陽瑜 | human
Appleby | name | 阿普爾比 | human surname
Applegate | name | 阿普爾蓋特 | human surname
Appleton | name | 阿普爾頓 | human surname
April | name | 阿普麗爾 | human given f
Arabella | name | 阿拉貝拉 | human given f
Arafat | name | 阿拉法特 | human surname
Arantes | name | 阿蘭特斯 | human surname
Araújo | name | 阿勞若 | human surname
Arbuthnot | name | 阿巴思諾特 | human surname
Archer | name | 阿徹 | human surname
Archibald | name | 阿奇博爾德 | human given m
Archie | name | 阿奇 | human given m
Ardern | name | 阿德恩 | human surname
Arendt | name | 阿倫特 | human surname
Aretha | name | 艾瑞莎 | human given f
Ariel | name | 阿里埃勒 | human given m
Aristides | name | 阿里斯蒂德斯 | human given m
Aristóteles | name | 亞里士多德 | human
Arkwright | name | 阿克賴特 | human surname
Arlene | name | 阿琳 | human given f
Arlindo | name | 阿林多 | human given m
Armando | name | 阿曼多 | human given m
Arménio | name | 阿梅尼奧 | human given m
Armindo | name | 阿爾明多 | human given m
Armitage | name | 阿米蒂奇 | human surname
Armstrong | name | 阿姆斯特朗 | human surname
Arnaldo | name | 阿納爾多 | human given m
Arnett | name | 阿內特 | human surname
Arnie | name | 阿尼 | human given m
Arnold | name | 阿諾德 | human given m
Arquimedes | name | 阿基米德 | human
Arruda | name | 阿魯達 | human surname
Arthur | name | 阿瑟 | human given m
Artur | name | 阿圖爾 | human given m
Arturo | name | 阿圖羅 | human given m
Ashby | name | 阿什比 | human surname
Ashcroft | name | 阿什克羅夫特 | human surname
Ashdown | name | 阿什當 | human surname
Ashe | name | 阿什 | human surname
Asher | name | 阿舍 | human given m
Ashford | name | 阿什福德 | human surname
Ashleigh | name | 阿什莉 | human given f
Ashley | name | 阿什莉 | human given f
Ashton | name | 阿什頓 | human surname
Ashworth | name | 阿什沃思 | human surname
Asimov | name | 阿西莫夫 | human surname
Askew | name | 艾斯丘 | human surname
Aspinall | name | 阿斯皮納爾 | human surname
Asquith | name | 阿斯奎斯 | human surname
Assad | name | 阿薩德 | human surname
Assange | name | 阿桑奇 | human surname
Assis | name | 阿西斯 | human surname
Astaire | name | 阿斯泰爾 | human surname
Astor | name | 阿斯特 | human surname
Astrid | name | 阿斯特麗德 | human given f
Atatürk | name | 阿塔圖爾克 | human surname
Atherton | name | 阿瑟頓 | human surname
Átila | name | 阿提拉 | human
Atkins | name | 阿特金斯 | human surname
Atkinson | name | 阿特金森 | human surname
Attenborough | name | 阿滕伯勒 | human surname
Attlee | name | 艾德禮 | human surname
Atwater | name | 阿特沃特 | human surname
Atwood | name | 阿特伍德 | human surname
Aubrey | name | 奧布里 | human given m
Auden | name | 奧登 | human surname
Audrey | name | 奧黛麗 | human given f
Audubon | name | 奧杜邦 | human surname
Augusta | name | 奧古斯塔 | human given f
Auguste | name | 奧古斯特 | human given m
Augustine | name | 奧古斯丁 | human given m
Augusto | name | 奧古斯托 | human given m
Augusto Pinochet | name | 皮諾切特 | human
Augustus | name | 奧古斯塔斯 | human given m
Aung San Suu Kyi | name | 昂山素姬 | human
Aurélio | name | 奧雷利奧 | human given m
Austen | name | 奧斯汀 | human surname
Avelino | name | 阿韋利諾 | human given m
Avery | name | 埃弗里 | human surname
Ávila | name | 阿維拉 | human surname
Avril | name | 艾薇兒 | human given f
Axelrod | name | 阿克塞爾羅德 | human surname
Ayers | name | 艾爾斯 | human surname
Ayres | name | 艾爾斯 | human surname
Ayrton Senna | name | 冼拿 | human
Azevedo | name | 阿澤維多 | human surname
Aziz | name | 阿齊茲 | human given m
Aznar | name | 阿斯納爾 | human surname
Babbage | name | 巴貝奇 | human surname
Babcock | name | 巴布科克 | human surname
Bach | name | 巴赫 | human surname
Bachelet | name | 巴切萊特 | human surname
Bachman | name | 巴克曼 | human surname
Bacon | name | 培根 | human surname
Baer | name | 貝爾 | human surname
Bagley | name | 巴格利 | human surname
Bagshaw | name | 巴格肖 | human surname
Bailey | name | 貝利 | human surname
Bain | name | 貝恩 | human surname
Bainbridge | name | 班布里奇 | human surname
Baines | name | 貝恩斯 | human surname
Baird | name | 貝爾德 | human surname
Baker | name | 貝克 | human surname
Baldwin | name | 鮑德溫 | human surname
Balfour | name | 貝爾福 | human surname
Ball | name | 鮑爾 | human surname
Ballantyne | name | 巴蘭坦 | human surname
Ballard | name | 巴拉德 | human surname
Ballmer | name | 鮑爾默 | human surname
Baltasar | name | 巴爾塔薩 | human given m
Balzac | name | 巴爾扎克 | human surname
Bamford | name | 班福德 | human surname
Ban Ki-moon | name | 潘基文 | human
Bancroft | name | 班克羅夫特 | human surname
Banks | name | 班克斯 | human surname
Banning | name | 班寧 | human surname
Bannister | name | 班尼斯特 | human surname
Bannon | name | 班農 | human surname
Baptista | name | 巴蒂斯塔 | human surname
Barack | name | 貝拉克 | human given m
Barack Obama | name | 奧巴馬 | human
Bárbara | name | 芭芭拉 | human given f
Barber | name | 巴伯 | human surname
Barbosa | name | 巴爾博薩 | human surname
Barbour | name | 巴伯 | human surname
Barbra | name | 芭芭拉 | human given f
Barcellos | name | 巴塞洛斯 | human surname
Barclay | name | 巴克利 | human surname
Barker | name | 巴克 | human surname
Barkley | name | 巴克利 | human surname
Barlow | name | 巴洛 | human surname
Barnaby | name | 巴納比 | human given m
Barnard | name | 巴納德 | human surname
Barnes | name | 巴恩斯 | human surname
Barnett | name | 巴尼特 | human surname
Barney | name | 巴尼 | human given m
Barnhart | name | 巴恩哈特 | human surname
Barnum | name | 巴納姆 | human surname
Barr | name | 巴爾 | human surname
Barreto | name | 巴雷托 | human surname
Barrett | name | 巴雷特 | human surname
Barrie | name | 巴里 | human surname
Barrington | name | 巴林頓 | human surname
Barron | name | 巴倫 | human surname
Barros | name | 巴羅斯 | human surname
Barroso | name | 巴羅佐 | human surname
Barrow | name | 巴羅 | human surname
Barry | name | 巴里 | human given m
Barrymore | name | 巴里摩爾 | human surname
Bart | name | 巴特 | human given m
Bartholomew | name | 巴塞洛繆 | human given m
Bartlett | name | 巴特利特 | human surname
Bartley | name | 巴特利 | human surname
Bartolomeu | name | 巴爾托洛梅烏 | human given m
Bartolomeu Dias | name | 迪亞士 | human
Barton | name | 巴頓 | human surname
Bartram | name | 巴特拉姆 | human surname
Bashar | name | 巴沙爾 | human given m
Bashar al-Assad | name | 阿薩德 | human
Basil | name | 巴茲爾 | human given m
Basílio | name | 巴西利奧 | human given m
Bass | name | 巴斯 | human surname
Bassett | name | 巴西特 | human surname
Bastos | name | 巴斯托斯 | human surname
Batchelor | name | 巴徹勒 | human surname
Bateman | name | 貝特曼 | human surname
Bates | name | 貝茨 | human surname
Bateson | name | 貝特森 | human surname
Batista | name | 巴蒂斯塔 | human surname
Batman | name | 蝙蝠俠 | human
Batten | name | 巴滕 | human surname
Baudelaire | name | 波德萊爾 | human surname
Bauer | name | 鮑爾 | human surname
Baum | name | 鮑姆 | human surname
Baxter | name | 巴克斯特 | human surname
Bayliss | name | 貝利斯 | human surname
Beadle | name | 比德爾 | human surname
Beal | name | 比爾 | human surname
Beale | name | 比爾 | human surname
Beard | name | 比爾德 | human surname
Beardsley | name | 比爾茲利 | human surname
Beasley | name | 比斯利 | human surname
Beaton | name | 比頓 | human surname
Beatrice | name | 比阿特麗斯 | human given f
Beatrix | name | 比阿特麗克斯 | human given f
Beatriz | name | 貝婭特麗絲 | human given f
Beattie | name | 貝蒂 | human surname
Beatty | name | 貝蒂 | human surname
Beau | name | 博 | human given m
Beauchamp | name | 比徹姆 | human surname
Beaumont | name | 博蒙特 | human surname
Beauvoir | name | 波伏娃 | human surname
Becca | name | 貝卡 | human given f
Beck | name | 貝克 | human surname
Becker | name | 貝克爾 | human surname
Beckett | name | 貝克特 | human surname
Beckham | name | 碧咸 | human surname
Beckwith | name | 貝克威思 | human surname
Becky | name | 貝姬 | human given f
Beebe | name | 畢比 | human surname
Beecher | name | 比徹 | human surname
Beethoven | name | 貝多芬 | human surname
Belcher | name | 貝爾徹 | human surname
Belchior | name | 貝爾希奧爾 | human surname
Belinda | name | 貝琳達 | human given f
Bell | name | 貝爾 | human surname
Bella | name | 貝拉 | human given f
Bellamy | name | 貝拉米 | human surname
Bellingham | name | 貝林厄姆 | human surname
Belmiro | name | 貝爾米羅 | human given m
Ben | name | 本 | human given m
Bender | name | 本德 | human surname
Benedict | name | 本尼迪克特 | human given m
Benedita | name | 貝內迪塔 | human given f
Benedito | name | 貝內迪托 | human given m
Benito | name | 貝尼托 | human given m
Benito Mussolini | name | 墨索里尼 | human
Benjamim | name | 本傑明 | human given m
Benjamin | name | 本傑明 | human given m
Benjamin Netanyahu | name | 內塔尼亞胡 | human
Benji | name | 本吉 | human given m
Benn | name | 本 | human surname
Bennet | name | 貝內特 | human surname
Bennett | name | 貝內特 | human surname
Benny | name | 本尼 | human given m
Benson | name | 本森 | human surname
Bentham | name | 邊沁 | human surname
Bentley | name | 本特利 | human surname
Bento | name | 本托 | human given m
Bento XVI | name | 本篤十六世 | human
Benton | name | 本頓 | human surname
Beresford | name | 貝雷斯福德 | human surname
Berg | name | 伯格 | human surname
Berger | name | 伯傑 | human surname
Bergman | name | 伯格曼 | human surname
Berkowitz | name | 伯科威茨 | human surname
Berlusconi | name | 貝盧斯科尼 | human surname
Berman | name | 伯曼 | human surname
Bernadette | name | 伯納黛特 | human given f
Bernanke | name | 伯南克 | human surname
Bernard | name | 伯納德 | human given m
Bernardes | name | 貝爾納德斯 | human surname
Bernardino | name | 貝爾納迪諾 | human given m
Bernardo | name | 貝爾納多 | human given m
Bernice | name | 伯妮斯 | human given f
Bernie | name | 伯尼 | human given m
Bernini | name | 貝爾尼尼 | human surname
Bernstein | name | 伯恩斯坦 | human surname
Berry | name | 貝里 | human surname
Berryman | name | 貝里曼 | human surname
Bert | name | 伯特 | human given m
Berta | name | 貝爾塔 | human given f
Bertha | name | 伯莎 | human given f
Bertie | name | 伯蒂 | human given m
Bertram | name | 伯特倫 | human given m
Bertrand | name | 伯特蘭 | human given m
Beryl | name | 貝麗爾 | human given f
Bess | name | 貝絲 | human given f
Bessie | name | 貝茜 | human given f
Beth | name | 貝絲 | human given f
Bethany | name | 貝薩妮 | human given f
Betsy | name | 貝齊 | human given f
Bette | name | 貝特 | human given f
Bettencourt | name | 貝當古 | human surname
Betts | name | 貝茨 | human surname
Betty | name | 貝蒂 | human given f
Bevan | name | 貝文 | human surname
Beveridge | name | 貝弗里奇 | human surname
Beverley | name | 貝弗利 | human given f
Beverly | name | 貝弗利 | human given f
Beyoncé | name | 碧昂絲 | human given f
Bezerra | name | 貝澤拉 | human surname
Bezos | name | 貝索斯 | human surname
Bianca | name | 比安卡 | human given f
Bianchi | name | 比安基 | human surname
Bickford | name | 比克福德 | human surname
Biddle | name | 比德爾 | human surname
Biden | name | 拜登 | human surname
Bieber | name | 比伯 | human surname
Bigelow | name | 比奇洛 | human surname
Biggs | name | 比格斯 | human surname
Biles | name | 拜爾斯 | human surname
Bill | name | 比爾 | human given m
Bill Clinton | name | 克林頓 | human
Bill Gates | name | 比爾·蓋茨 | human
Billie | name | 比莉 | human given f
Billings | name | 比林斯 | human surname
Billingsley | name | 比林斯利 | human surname
Billy | name | 比利 | human given m
Bin Laden | name | 本·拉登 | human surname
Bingham | name | 賓厄姆 | human surname
Binns | name | 賓斯 | human surname
Birch | name | 伯奇 | human surname
Bird | name | 伯德 | human surname
Bishop | name | 畢曉普 | human surname
Bismarck | name | 俾斯麥 | human surname
Bittencourt | name | 比當古 | human surname
Black | name | 布萊克 | human surname
Blackburn | name | 布萊克本 | human surname
Blackford | name | 布萊克福德 | human surname
Blackman | name | 布萊克曼 | human surname
Blackmore | name | 布萊克莫爾 | human surname
Blackstone | name | 布萊克斯通 | human surname
Blackwell | name | 布萊克韋爾 | human surname
Blackwood | name | 布萊克伍德 | human surname
Blaine | name | 布萊恩 | human surname
Blair | name | 貝理雅 | human surname
Blake | name | 布萊克 | human surname
Blakely | name | 布萊克利 | human surname
Blanchard | name | 布蘭查德 | human surname
Blanche | name | 布蘭奇 | human given f
Blanchett | name | 布蘭切特 | human surname
Blanco | name | 布蘭科 | human surname
Bland | name | 布蘭德 | human surname
Blankenship | name | 布蘭肯希普 | human surname
Bledsoe | name | 布萊索 | human surname
Blevins | name | 布萊文斯 | human surname
Bligh | name | 布萊 | human surname
Blinken | name | 布林肯 | human surname
Bliss | name | 布利斯 | human surname
Bloom | name | 布盧姆 | human surname
Bloomfield | name | 布盧姆菲爾德 | human surname
Blount | name | 布朗特 | human surname
Blumenthal | name | 布盧門撒爾 | human surname
Blunt | name | 布倫特 | human surname
Blyth | name | 布萊思 | human surname
Blythe | name | 布萊思 | human surname
Boardman | name | 博德曼 | human surname
Bob | name | 鮑勃 | human given m
Bobbie | name | 博比 | human given f
Bobby | name | 博比 | human given m
Boehner | name | 博納 | human surname
Bogart | name | 鮑嘉 | human surname
Boggs | name | 博格斯 | human surname
Bohr | name | 玻爾 | human surname
Boland | name | 博蘭 | human surname
Bolden | name | 博爾登 | human surname
Bolívar | name | 玻利瓦爾 | human surname
Bolling | name | 博林 | human surname
Bolsonaro | name | 博索納羅 | human surname
Bolt | name | 保特 | human surname
Bolton | name | 博爾頓 | human surname
Bonaparte | name | 波拿巴 | human surname
Bond | name | 邦德 | human surname
Bonham | name | 博納姆 | human surname
Bonner | name | 邦納 | human surname
Bonnie | name | 邦妮 | human given f
Booker | name | 布克 | human surname
Boone | name | 布恩 | human surname
Booth | name | 布思 | human surname
Boothe | name | 布思 | human surname
Borba | name | 博爾巴 | human surname
Borden | name | 博登 | human surname
Borges | name | 博爾熱斯 | human surname
Boris | name | 鮑里斯 | human given m
Boris Ieltsin | name | 葉利欽 | human
Boris Johnson | name | 約翰遜 | human
Borrell | name | 博雷利 | human surname
Boswell | name | 博斯韋爾 | human surname
Bosworth | name | 博斯沃思 | human surname
Botelho | name | 博特略 | human surname
Botticelli | name | 波提切利 | human surname
Boucher | name | 鮑徹 | human surname
Boulton | name | 博爾頓 | human surname
Bourbon | name | 波旁 | human surname
Bourke | name | 伯克 | human surname
Bourne | name | 伯恩 | human surname
Bowden | name | 鮑登 | human surname
Bowen | name | 鮑恩 | human surname
Bower | name | 鮑爾 | human surname
Bowers | name | 鮑爾斯 | human surname
Bowes | name | 鮑斯 | human surname
Bowie | name | 鮑伊 | human surname
Bowles | name | 鮑爾斯 | human surname
Bowman | name | 鮑曼 | human surname
Boyce | name | 博伊斯 | human surname
Boyd | name | 博伊德 | human surname
Boyer | name | 博耶 | human surname
Boykin | name | 博伊金 | human surname
Boyle | name | 博伊爾 | human surname
Bracken | name | 布拉肯 | human surname
Brackett | name | 布拉克特 | human surname
Brad | name | 布拉德 | human given m
Bradbury | name | 布拉德伯里 | human surname
Braddock | name | 布拉多克 | human surname
Braden | name | 布雷登 | human surname
Bradley | name | 布拉德利 | human given m
Bradshaw | name | 布拉德肖 | human surname
Brady | name | 布雷迪 | human surname
Bragg | name | 布拉格 | human surname
Brahms | name | 勃拉姆斯 | human surname
Braithwaite | name | 布雷思韋特 | human surname
Branca de Neve | name | 白雪公主 | human
Brandão | name | 布蘭當 | human surname
Brandi | name | 布蘭迪 | human given f
Brandon | name | 布蘭登 | human given m
Brandt | name | 勃蘭特 | human surname
Brannon | name | 布蘭農 | human surname
Branson | name | 布蘭森 | human surname
Brantley | name | 布蘭特利 | human surname
Braswell | name | 布拉斯韋爾 | human surname
Braun | name | 布勞恩 | human surname
Braxton | name | 布拉克斯頓 | human surname
Bray | name | 布雷 | human surname
Brayden | name | 布雷登 | human given m
Brecht | name | 布萊希特 | human surname
Breckenridge | name | 布雷肯里奇 | human surname
Breen | name | 布林 | human surname
Brejnev | name | 勃列日涅夫 | human surname
Bremner | name | 布雷姆納 | human surname
Brenda | name | 布倫達 | human given f
Brendan | name | 布倫丹 | human given m
Brendon | name | 布倫登 | human given m
Brennan | name | 布倫南 | human surname
Brenner | name | 布倫納 | human surname
Breno | name | 布雷諾 | human given m
Brent | name | 布倫特 | human given m
Bret | name | 布雷特 | human given m
Brett | name | 布雷特 | human given m
Brewer | name | 布魯爾 | human surname
Brewster | name | 布魯斯特 | human surname
Breyer | name | 布雷耶 | human surname
Brian | name | 布賴恩 | human given m
Brianna | name | 布里安娜 | human given f
Bridges | name | 布里奇斯 | human surname
Bridget | name | 布里奇特 | human given f
Briggs | name | 布里格斯 | human surname
Brigham | name | 布里格姆 | human surname
Bright | name | 布賴特 | human surname
Brigitte | name | 布麗吉特 | human given f
Brinkley | name | 布林克利 | human surname
Briscoe | name | 布里斯科 | human surname
Britney | name | 布蘭妮 | human given f
Brito | name | 布里托 | human surname
Britt | name | 布里特 | human surname
Brittany | name | 布里塔妮 | human given f
Britten | name | 布里頓 | human surname
Britton | name | 布里頓 | human surname
Broadbent | name | 布羅德本特 | human surname
Brock | name | 布羅克 | human surname
Broderick | name | 布羅德里克 | human surname
Brodie | name | 布羅迪 | human surname
Brody | name | 布羅迪 | human surname
Bronson | name | 布朗森 | human surname
Brontë | name | 勃朗特 | human surname
Brooke | name | 布魯克 | human given f
Brookes | name | 布魯克斯 | human surname
Brooks | name | 布魯克斯 | human surname
Brophy | name | 布羅菲 | human surname
Brosnan | name | 布魯斯南 | human surname
Broughton | name | 布勞頓 | human surname
Broussard | name | 布魯薩德 | human surname
Brown | name | 布朗 | human surname
Browne | name | 布朗 | human surname
Browning | name | 布朗寧 | human surname
Brownlee | name | 布朗利 | human surname
Bruce | name | 布魯斯 | human given m
Bruce Lee | name | 李小龍 | human
Bruna | name | 布魯娜 | human given f
Brunel | name | 布魯內爾 | human surname
Bruno | name | 布魯諾 | human given m
Brunson | name | 布倫森 | human surname
Bryan | name | 布賴恩 | human given m
Bryant | name | 布賴恩特 | human surname
Bryce | name | 布賴斯 | human given m
Bryson | name | 布賴森 | human surname
Buarque | name | 布阿爾克 | human surname
Buchan | name | 巴肯 | human surname
Buchanan | name | 布坎南 | human surname
Buck | name | 巴克 | human surname
Buckland | name | 巴克蘭 | human surname
Buckley | name | 巴克利 | human surname
Buckner | name | 巴克納 | human surname
Bud | name | 巴德 | human given m
Budd | name | 巴德 | human surname
Buddy | name | 巴迪 | human given m
Bueno | name | 布埃諾 | human surname
Buffett | name | 巴菲特 | human surname
Buhari | name | 布哈里 | human surname
Bullard | name | 布拉德 | human surname
Bullock | name | 布洛克 | human surname
Bundy | name | 邦迪 | human surname
Bunting | name | 邦廷 | human surname
Bunyan | name | 班揚 | human surname
Burch | name | 伯奇 | human surname
Burdett | name | 伯德特 | human surname
Burgess | name | 伯吉斯 | human surname
Burgoyne | name | 伯戈因 | human surname
Burke | name | 伯克 | human surname
Burkett | name | 伯克特 | human surname
Burleigh | name | 伯利 | human surname
Burnett | name | 伯內特 | human surname
Burnham | name | 伯納姆 | human surname
Burns | name | 伯恩斯 | human surname
Burnside | name | 伯恩賽德 | human surname
Burr | name | 伯爾 | human surname
Burrell | name | 伯勒爾 | human surname
Burris | name | 伯里斯 | human surname
Burroughs | name | 伯勒斯 | human surname
Burrows | name | 伯羅斯 | human surname
Burt | name | 伯特 | human surname
Burton | name | 伯頓 | human surname
Busby | name | 巴斯比 | human surname
Bush | name | 布殊 | human surname
Bushnell | name | 布什內爾 | human surname
Buster | name | 巴斯特 | human given m
Butch | name | 布奇 | human given m
Butcher | name | 布徹 | human surname
Butler | name | 巴特勒 | human surname
Butterfield | name | 巴特菲爾德 | human surname
Butterworth | name | 巴特沃思 | human surname
Buttigieg | name | 布蒂吉格 | human surname
Button | name | 巴頓 | human surname
Buxton | name | 巴克斯頓 | human surname
Buzz | name | 巴茲 | human given m
Byers | name | 拜爾斯 | human surname
Byrd | name | 伯德 | human surname
Byrne | name | 伯恩 | human surname
Byrnes | name | 伯恩斯 | human surname
Byron | name | 拜倫 | human surname
Cabot | name | 卡伯特 | human surname
Cabral | name | 卡布拉爾 | human surname
Cabrera | name | 卡夫雷拉 | human surname
Cabrita | name | 卡布里塔 | human surname
Cadbury | name | 卡德伯里 | human surname
Caetano | name | 卡埃塔諾 | human given m
Caffrey | name | 卡弗里 | human surname
Cahill | name | 卡希爾 | human surname
Cain | name | 凱恩 | human surname
Caine | name | 凱恩 | human surname
Caio | name | 卡約 | human given m
Cairns | name | 凱恩斯 | human surname
Caitlin | name | 凱特琳 | human given f
Caitlyn | name | 凱特琳 | human given f
Caldas | name | 卡爾達斯 | human surname
Calder | name | 考爾德 | human surname
Calderón | name | 卡爾德龍 | human surname
Caldwell | name | 考德威爾 | human surname
Caleb | name | 凱萊布 | human given m
Calheiros | name | 卡列羅斯 | human surname
Calhoun | name | 卡爾霍恩 | human surname
Callaghan | name | 卡拉漢 | human surname
Callahan | name | 卡拉漢 | human surname
Callan | name | 卡倫 | human surname
Callie | name | 卡莉 | human given f
Calloway | name | 卡洛韋 | human surname
Callum | name | 卡勒姆 | human given m
Calvert | name | 卡爾弗特 | human surname
Calvin | name | 卡爾文 | human given m
Calvino | name | 加爾文 | human surname
Camacho | name | 卡馬喬 | human surname
Camargo | name | 卡馬戈 | human surname
Cameron | name | 卡梅倫 | human surname
Camila | name | 卡米拉 | human given f
Camilla | name | 卡米拉 | human given f
Camille | name | 卡米耶 | human given f
Camilo | name | 卡米洛 | human given m
Camilo Pessanha | name | 庇山耶 | human
Camões | name | 賈梅士 | human surname
Campbell | name | 坎貝爾 | human surname
Campion | name | 坎皮恩 | human surname
Campos | name | 坎波斯 | human surname
Camus | name | 加繆 | human surname
Candace | name | 坎達絲 | human given f
Candice | name | 坎迪絲 | human given f
Canfield | name | 坎菲爾德 | human surname
Canning | name | 坎寧 | human surname
Cannon | name | 坎農 | human surname
Canotilho | name | 卡諾蒂略 | human surname
Cantrell | name | 坎特雷爾 | human surname
Cantwell | name | 坎特韋爾 | human surname
Capone | name | 卡彭 | human surname
Capps | name | 卡普斯 | human surname
Caravaggio | name | 卡拉瓦喬 | human surname
Cardoso | name | 卡多佐 | human surname
Carew | name | 卡魯 | human surname
Carey | name | 凱里 | human surname
Carina | name | 卡里娜 | human given f
Carl | name | 卡爾 | human given m
Carl Jung | name | 榮格 | human
Carla | name | 卡拉 | human given f
Carles | name | 卡萊斯 | human given m
Carlin | name | 卡林 | human surname
Carlisle | name | 卡萊爾 | human surname
Carlo | name | 卡洛 | human given m
Carlos | name | 卡洛斯 | human given m
Carlos d'Assumpção | name | 宋玉生 | human
Carlos III | name | 查理斯三世 | human
Carlos Magno | name | 查理曼 | human
Carlos Melancia | name | 文禮治 | human
Carlos V | name | 查理五世 | human
Carlota | name | 卡洛塔 | human given f
Carlson | name | 卡爾森 | human surname
Carlton | name | 卡爾頓 | human surname
Carly | name | 卡莉 | human given f
Carlyle | name | 卡萊爾 | human surname
Carmen | name | 卡門 | human given f
Carmichael | name | 卡邁克爾 | human surname
Carmo | name | 卡爾莫 | human surname
Carmody | name | 卡莫迪 | human surname
Carmona | name | 卡爾莫納 | human surname
Carnegie | name | 卡內基 | human surname
Carneiro | name | 卡內羅 | human surname
Carney | name | 卡尼 | human surname
Carol | name | 卡羅爾 | human given f
Carole | name | 卡羅爾 | human given f
Carolina | name | 卡羅琳娜 | human given f
Caroline | name | 卡羅琳 | human given f
Carolyn | name | 卡羅琳 | human given f
Carpenter | name | 卡彭特 | human surname
Carr | name | 卡爾 | human surname
Carrey | name | 凱瑞 | human surname
Carrick | name | 卡里克 | human surname
Carrie | name | 卡麗 | human given f
Carrie Lam | name | 林鄭月娥 | human
Carrington | name | 卡林頓 | human surname
Carroll | name | 卡羅爾 | human surname
Carruthers | name | 卡拉瑟斯 | human surname
Carson | name | 卡森 | human surname
Carswell | name | 卡斯韋爾 | human surname
Carter | name | 卡特 | human surname
Cartwright | name | 卡特賴特 | human surname
Carvalhal | name | 卡瓦利亞爾 | human surname
Carvalho | name | 卡瓦略 | human surname
Carver | name | 卡弗 | human surname
Cary | name | 卡里 | human given m
Casey | name | 凱西 | human surname
Casimiro | name | 卡西米羅 | human given m
Cassandra | name | 卡桑德拉 | human given f
Cassell | name | 卡斯爾 | human surname
Cassidy | name | 卡西迪 | human surname
Cassie | name | 卡西 | human given f
Cássio | name | 卡西奧 | human given m
Castillo | name | 卡斯蒂略 | human surname
Castro | name | 卡斯特羅 | human surname
Caswell | name | 卡斯韋爾 | human surname
Catarina | name | 卡塔琳娜 | human given f
Catherine | name | 凱瑟琳 | human given f
Cathy | name | 凱茜 | human given f
Cátia | name | 卡蒂婭 | human given f
Caulfield | name | 考爾菲爾德 | human surname
Cavaco Silva | name | 卡瓦科·席爾瓦 | human
Cavalcante | name | 卡瓦爾坎蒂 | human surname
Cavalcanti | name | 卡瓦爾坎蒂 | human surname
Cavanaugh | name | 卡瓦諾 | human surname
Cavendish | name | 卡文迪什 | human surname
Cecil | name | 塞西爾 | human given m
Cecília | name | 塞西莉亞 | human given f
Cecily | name | 塞西莉 | human given f
Cedric | name | 塞德里克 | human given m
Célia | name | 塞莉婭 | human given f
Celina | name | 塞莉娜 | human given f
Celine | name | 塞琳 | human given f
Celso | name | 塞爾索 | human given m
Centeno | name | 森特諾 | human surname
Cerqueira | name | 塞爾凱拉 | human surname
Cervantes | name | 塞萬提斯 | human surname
César | name | 塞薩爾 | human given m
Cesária | name | 塞薩里亞 | human given f
Cézanne | name | 塞尚 | human surname
Chad | name | 查德 | human given m
Chadwick | name | 查德威克 | human surname
Chaffee | name | 查菲 | human surname
Chagas | name | 沙加斯 | human surname
Chalmers | name | 查默斯 | human surname
Chamberlain | name | 張伯倫 | human surname
Chambers | name | 錢伯斯 | human surname
Chan | name | 陳 | human surname
Chan Tsz King | name | 陳子勁 | human
Chandler | name | 錢德勒 | human surname
Chaney | name | 錢尼 | human surname
Chaplin | name | 卓別林 | human surname
Chapman | name | 查普曼 | human surname
Chappell | name | 查普爾 | human surname
Charlene | name | 沙琳 | human given f
Charles | name | 查爾斯 | human given m
Charles Darwin | name | 達爾文 | human
Charles de Gaulle | name | 戴高樂 | human
Charles Dickens | name | 狄更斯 | human
Charles III | name | 查理斯三世 | human
Charley | name | 查利 | human given m
Charlie | name | 查理 | human given m
Charlie Chaplin | name | 卓別林 | human
Charlize | name | 查理茲 | human given f
Charlotte | name | 夏洛特 | human given f
Charlton | name | 查爾頓 | human surname
Chase | name | 蔡斯 | human surname
Chastain | name | 查斯坦 | human surname
Chatterton | name | 查特頓 | human surname
Chaucer | name | 喬叟 | human surname
Chávez | name | 查韋斯 | human surname
Che Guevara | name | 哲古華拉 | human
Cheek | name | 奇克 | human surname
Cheever | name | 奇弗 | human surname
Chen | name | 陳 | human surname
Cheney | name | 切尼 | human surname
Cheong | name | 張 | human surname
Cheong Weng Chon | name | 張永春 | human
Cher | name | 雪兒 | human given f
Cherie | name | 謝麗 | human given f
Cheryl | name | 謝麗爾 | human given f
Chester | name | 切斯特 | human given m
Chesterton | name | 切斯特頓 | human surname
Chet | name | 切特 | human given m
Cheung | name | 張 | human surname
Chiang Kai-shek | name | 蔣介石 | human
Chiara | name | 基婭拉 | human given f
Chico | name | 希科 | human given m
Childers | name | 奇爾德斯 | human surname
Childress | name | 奇爾德雷斯 | human surname
Childs | name | 蔡爾茲 | human surname
Chilton | name | 奇爾頓 | human surname
Chirac | name | 希拉克 | human surname
Chisholm | name | 奇澤姆 | human surname
Chivers | name | 奇弗斯 | human surname
Chloe | name | 克洛伊 | human given f
Chomsky | name | 喬姆斯基 | human surname
Chopin | name | 蕭邦 | human surname
Chris | name | 克里斯 | human given m
Chrissy | name | 克麗茜 | human given f
Christa | name | 克麗斯塔 | human given f
Christensen | name | 克里斯滕森 | human surname
Christian | name | 克里斯蒂安 | human given m
Christiansen | name | 克里斯蒂安森 | human surname
Christie | name | 克里斯蒂 | human surname
Christina | name | 克里斯蒂娜 | human given f
Christine | name | 克里斯蒂娜 | human given f
Christine Lagarde | name | 拉加德 | human
Christophe | name | 克里斯托夫 | human given m
Christopher | name | 克里斯托弗 | human given m
Christy | name | 克里斯蒂 | human given f
Chuck | name | 查克 | human given m
Chui Sai Cheong | name | 崔世昌 | human
Chui Sai On | name | 崔世安 | human
Churchill | name | 邱吉爾 | human surname
Cinderela | name | 灰姑娘 | human
Cindy | name | 辛迪 | human given f
Cíntia | name | 辛蒂婭 | human given f
Cintra | name | 辛特拉 | human surname
Ciro | name | 西羅 | human given m
Claire | name | 克萊爾 | human given f
Clancy | name | 克蘭西 | human surname
Clapp | name | 克拉普 | human surname
Clapper | name | 克拉珀 | human surname
Clapton | name | 克拉普頓 | human surname
Clara | name | 克拉拉 | human given f
Clare | name | 克萊爾 | human given f
Clarence | name | 克拉倫斯 | human given m
Clarice | name | 克拉麗斯 | human given f
Clarissa | name | 克拉麗莎 | human given f
Clark | name | 克拉克 | human surname
Clarke | name | 克拉克 | human surname
Clarkson | name | 克拉克森 | human surname
Claude | name | 克洛德 | human given m
Claude Monet | name | 莫奈 | human
Claudette | name | 克勞德特 | human given f
Cláudia | name | 克勞迪婭 | human given f
Cláudio | name | 克勞迪奧 | human given m
Claxton | name | 克拉克斯頓 | human surname
Clay | name | 克萊 | human surname
Clayton | name | 克萊頓 | human surname
Cleary | name | 克利里 | human surname
Cleaver | name | 克利弗 | human surname
Cleese | name | 克利斯 | human surname
Clegg | name | 克萊格 | human surname
Clem | name | 克萊姆 | human given m
Clemens | name | 克萊門斯 | human surname
Clement | name | 克萊門特 | human given m
Clementine | name | 克萊門坦 | human given f
Clements | name | 克萊門茨 | human surname
Clemons | name | 克萊蒙斯 | human surname
Clemson | name | 克萊姆森 | human surname
Cleópatra | name | 克婁巴特拉 | human
Cliff | name | 克利夫 | human given m
Clifford | name | 克利福德 | human given m
Clifton | name | 克利夫頓 | human surname
Cline | name | 克萊因 | human surname
Clint | name | 克林特 | human given m
Clinton | name | 克林頓 | human surname
Clive | name | 克萊夫 | human given m
Clooney | name | 克魯尼 | human surname
Clough | name | 克拉夫 | human surname
Clyde | name | 克萊德 | human given m
Coakley | name | 科克利 | human surname
Coates | name | 科茨 | human surname
Cobain | name | 科本 | human surname
Cobb | name | 科布 | human surname
Coburn | name | 科伯恩 | human surname
Cochran | name | 科克倫 | human surname
Cochrane | name | 科克倫 | human surname
Cockburn | name | 科伯恩 | human surname
Cocker | name | 科克爾 | human surname
Cody | name | 科迪 | human given m
Coelho | name | 科埃略 | human surname
Coen | name | 科恩 | human surname
Coffey | name | 科菲 | human surname
Coffman | name | 科夫曼 | human surname
Cohen | name | 科恩 | human surname
Coker | name | 科克爾 | human surname
Colbert | name | 科爾伯特 | human surname
Colby | name | 科爾比 | human surname
Cole | name | 科爾 | human surname
Coleman | name | 科爾曼 | human surname
Coleridge | name | 柯勒律治 | human surname
Colette | name | 科萊特 | human given f
Colgan | name | 科爾根 | human surname
Colin | name | 科林 | human given m
Colleen | name | 科琳 | human given f
Colley | name | 科利 | human surname
Collier | name | 科利爾 | human surname
Collingwood | name | 科林伍德 | human surname
Collins | name | 柯林斯 | human surname
Collinson | name | 科林森 | human surname
Collor | name | 科洛爾 | human surname
Colm | name | 科爾姆 | human given m
Colombo | name | 哥倫布 | human surname
Colton | name | 科爾頓 | human given m
Coltrane | name | 科爾特蘭 | human surname
Colvin | name | 科爾文 | human surname
Combs | name | 庫姆斯 | human surname
Comey | name | 科米 | human surname
Compton | name | 康普頓 | human surname
Comstock | name | 康斯托克 | human surname
Conan | name | 柯南 | human given m
Conceição | name | 孔塞桑 | human given f
Condoleezza | name | 康多莉扎 | human given f
Condon | name | 康登 | human surname
Confúcio | name | 孔子 | human
Conklin | name | 康克林 | human surname
Conley | name | 康利 | human surname
Connell | name | 康奈爾 | human surname
Connelly | name | 康奈利 | human surname
Conner | name | 康納 | human surname
Connery | name | 康納利 | human surname
Connie | name | 康妮 | human given f
Connolly | name | 康諾利 | human surname
Connor | name | 康納 | human given m
Connors | name | 康納斯 | human surname
Conor | name | 康納 | human given m
Conrad | name | 康拉德 | human given m
Conroy | name | 康羅伊 | human surname
Constança | name | 康斯坦薩 | human given f
Constance | name | 康斯坦絲 | human given f
Constantino | name | 君士坦丁 | human
Conte | name | 孔特 | human surname
Conti | name | 孔蒂 | human surname
Conway | name | 康韋 | human surname
Conyers | name | 科尼爾斯 | human surname
Coogan | name | 庫根 | human surname
Cook | name | 庫克 | human surname
Cooke | name | 庫克 | human surname
Cookson | name | 庫克森 | human surname
Cooley | name | 庫利 | human surname
Coolidge | name | 柯立芝 | human surname
Coombs | name | 庫姆斯 | human surname
Cooney | name | 庫尼 | human surname
Coons | name | 孔斯 | human surname
Cooper | name | 庫珀 | human surname
Copeland | name | 科普蘭 | human surname
Copley | name | 科普利 | human surname
Coppola | name | 科波拉 | human surname
Corbett | name | 科貝特 | human surname
Corbin | name | 科爾賓 | human surname
Corbyn | name | 科爾賓 | human surname
Corcoran | name | 科科倫 | human surname
Cordeiro | name | 科爾代羅 | human surname
Cordell | name | 科德爾 | human surname
Corden | name | 科登 | human surname
Corey | name | 科里 | human given m
Corinne | name | 科琳娜 | human given f
Corker | name | 科克 | human surname
Corley | name | 科利 | human surname
Cormac | name | 科馬克 | human given m
Cornelius | name | 科尼利厄斯 | human given m
Cornell | name | 康奈爾 | human surname
Cornish | name | 科尼什 | human surname
Cornwallis | name | 康沃利斯 | human surname
Cornwell | name | 康韋爾 | human surname
Cornyn | name | 科寧 | human surname
Corrêa | name | 科雷亞 | human surname
Correia | name | 科雷亞 | human surname
Corrigan | name | 科里根 | human surname
Cortés | name | 科爾特斯 | human surname
Cory | name | 科里 | human given m
Cosby | name | 科斯比 | human surname
Cosgrove | name | 科斯格羅夫 | human surname
Costa | name | 科斯塔 | human surname
Costello | name | 科斯特洛 | human surname
Costner | name | 科斯特納 | human surname
Cotter | name | 科特 | human surname
Cotton | name | 科頓 | human surname
Cottrell | name | 科特雷爾 | human surname
Coughlin | name | 庫格林 | human surname
Coulson | name | 庫爾森 | human surname
Coulter | name | 庫爾特 | human surname
Courtenay | name | 考特尼 | human surname
Courtney | name | 考特妮 | human given f
Coutinho | name | 科蒂尼奧 | human surname
Couto | name | 科托 | human surname
Covington | name | 科溫頓 | human surname
Cowan | name | 考恩 | human surname
Cowell | name | 考埃爾 | human surname
Cowley | name | 考利 | human surname
Cowper | name | 考珀 | human surname
Cox | name | 考克斯 | human surname
Coyle | name | 科伊爾 | human surname
Coyne | name | 科因 | human surname
Crabtree | name | 克拉布特里 | human surname
Craddock | name | 克拉多克 | human surname
Craig | name | 克雷格 | human given m
Cramer | name | 克拉默 | human surname
Crandall | name | 克蘭德爾 | human surname
Crane | name | 克蘭 | human surname
Cranmer | name | 克蘭默 | human surname
Cranston | name | 克蘭斯頓 | human surname
Craven | name | 克雷文 | human surname
Crawford | name | 克勞福德 | human surname
Crawley | name | 克勞利 | human surname
Creighton | name | 克賴頓 | human surname
Crenshaw | name | 克倫肖 | human surname
Crespo | name | 克雷斯波 | human surname
Creswell | name | 克雷斯韋爾 | human surname
Crews | name | 克魯斯 | human surname
Crichton | name | 克賴頓 | human surname
Crick | name | 克里克 | human surname
Cripps | name | 克里普斯 | human surname
Cristiana | name | 克里斯蒂亞娜 | human given f
Cristiano | name | 克里斯蒂亞諾 | human given m
Cristiano Ronaldo | name | 基斯坦奴·朗拿度 | human
Cristina | name | 克里斯蒂娜 | human given f
Cristina Kirchner | name | 基什內爾 | human
Cristóvão | name | 克里斯托旺 | human given m
Cristóvão Colombo | name | 哥倫布 | human
Crittenden | name | 克里滕登 | human surname
Crocker | name | 克羅克 | human surname
Crockett | name | 克羅克特 | human surname
Croft | name | 克羅夫特 | human surname
Crompton | name | 克朗普頓 | human surname
Cromwell | name | 克倫威爾 | human surname
Cronin | name | 克羅寧 | human surname
Cronkite | name | 克朗凱特 | human surname
Crosby | name | 克羅斯比 | human surname
Cross | name | 克羅斯 | human surname
Crossley | name | 克羅斯利 | human surname
Crouch | name | 克勞奇 | human surname
Crowder | name | 克勞德 | human surname
Crowe | name | 克羅 | human surname
Crowell | name | 克羅韋爾 | human surname
Crowley | name | 克勞利 | human surname
Crowther | name | 克勞瑟 | human surname
Cruickshank | name | 克魯克香克 | human surname
Cruise | name | 克魯斯 | human surname
Crump | name | 克倫普 | human surname
Cruz | name | 克魯斯 | human surname
Cullen | name | 卡倫 | human surname
Culpepper | name | 卡爾佩珀 | human surname
Culver | name | 卡爾弗 | human surname
Cumberbatch | name | 康伯巴奇 | human surname
Cummings | name | 卡明斯 | human surname
Cummins | name | 康明斯 | human surname
Cunha | name | 庫尼亞 | human surname
Cunliffe | name | 坎利夫 | human surname
Cunningham | name | 坎寧安 | human surname
Cuomo | name | 科莫 | human surname
Curie | name | 居里 | human surname
Curley | name | 柯利 | human surname
Curran | name | 柯倫 | human surname
Currie | name | 柯里 | human surname
Curt | name | 柯特 | human given m
Curtin | name | 柯廷 | human surname
Curtis | name | 柯蒂斯 | human given m
Curzon | name | 寇松 | human surname
Cusack | name | 丘薩克 | human surname
Cushing | name | 庫欣 | human surname
Custer | name | 卡斯特 | human surname
Cuthbert | name | 卡思伯特 | human surname
Cutler | name | 卡特勒 | human surname
Cynthia | name | 辛西婭 | human given f
Cyril | name | 西里爾 | human given m
Cyril Ramaphosa | name | 拉馬福薩 | human
Cyrus | name | 賽勒斯 | human given m
Da Vinci | name | 達文西 | human surname
Dahl | name | 達爾 | human surname
Dailey | name | 戴利 | human surname
Daisy | name | 黛西 | human given f
Dale | name | 戴爾 | human given m
Daley | name | 戴利 | human surname
Dalila | name | 達利拉 | human given f
Dalrymple | name | 達爾林普爾 | human surname
Dalton | name | 道爾頓 | human surname
Daly | name | 戴利 | human surname
Damian | name | 達米安 | human given m
Damião | name | 達米昂 | human given m
Damien | name | 達米安 | human given m
Damon | name | 達蒙 | human surname
Dan | name | 丹 | human given m
Dane | name | 戴恩 | human given m
Danforth | name | 丹福思 | human surname
Daniel | name | 丹尼爾 | human given m
Daniela | name | 達妮埃拉 | human given f
Danielle | name | 丹妮爾 | human given f
Daniels | name | 丹尼爾斯 | human surname
Danilo | name | 達尼洛 | human given m
Danny | name | 丹尼 | human given m
Dantas | name | 丹塔斯 | human surname
Dante | name | 但丁 | human
Daphne | name | 達夫妮 | human given f
Darby | name | 達比 | human surname
Darcy | name | 達西 | human surname
Dário | name | 達里奧 | human given m
Darius | name | 達賴厄斯 | human given m
Darlene | name | 達琳 | human given f
Darling | name | 達林 | human surname
Darnell | name | 達內爾 | human surname
Darrell | name | 達雷爾 | human given m
Darren | name | 達倫 | human given m
Darrow | name | 達羅 | human surname
Darryl | name | 達里爾 | human given m
Darwin | name | 達爾文 | human surname
Daryl | name | 達里爾 | human given m
Daugherty | name | 多爾蒂 | human surname
Dave | name | 戴夫 | human given m
Davenport | name | 達文波特 | human surname
Davey | name | 戴維 | human surname
Davi | name | 達維 | human given m
David | name | 大衛 | human given m
David Beckham | name | 碧咸 | human
David Hume | name | 休謨 | human
Davidson | name | 戴維森 | human surname
Davie | name | 戴維 | human surname
Davies | name | 戴維斯 | human surname
Davis | name | 戴維斯 | human surname
Davison | name | 戴維森 | human surname
Davy | name | 戴維 | human surname
Dawes | name | 道斯 | human surname
Dawkins | name | 道金斯 | human surname
Dawn | name | 唐 | human given f
Dawson | name | 道森 | human surname
De Gaulle | name | 戴高樂 | human surname
Deacon | name | 迪肯 | human surname
Deakin | name | 迪金 | human surname
Dean | name | 迪安 | human surname
Deane | name | 迪恩 | human surname
Deanna | name | 迪安娜 | human given f
Debbie | name | 黛比 | human given f
Débora | name | 德博拉 | human given f
Deborah | name | 德博拉 | human given f
Debra | name | 黛布拉 | human given f
Debussy | name | 德彪西 | human surname
Decker | name | 德克爾 | human surname
Declan | name | 德克蘭 | human given m
Dee | name | 迪伊 | human given f
Defoe | name | 笛福 | human surname
Deirdre | name | 迪爾德麗 | human given f
Delaney | name | 德萊尼 | human surname
Delany | name | 德拉尼 | human surname
Delfim | name | 德爾芬 | human given m
Delgado | name | 德爾加多 | human surname
Delia | name | 迪莉婭 | human given f
Delilah | name | 德莉拉 | human given f
Demi | name | 黛米 | human given f
Dempsey | name | 登普西 | human surname
Dench | name | 丹奇 | human surname
Deng | name | 鄧 | human surname
Deng Xiaoping | name | 鄧小平 | human
Denham | name | 德納姆 | human surname
Denis | name | 丹尼斯 | human given m
Denise | name | 丹妮絲 | human given f
Denison | name | 丹尼森 | human surname
Denman | name | 登曼 | human surname
Dennett | name | 丹尼特 | human surname
Denning | name | 丹寧 | human surname
Dennis | name | 丹尼斯 | human given m
Dennison | name | 丹尼森 | human surname
Denny | name | 丹尼 | human given m
Dent | name | 登特 | human surname
Denton | name | 登頓 | human surname
Denzel | name | 丹澤爾 | human given m
Deolinda | name | 德奧琳達 | human given f
Depp | name | 德普 | human surname
Derek | name | 德里克 | human given m
Dermot | name | 德莫特 | human given m
Derrick | name | 德里克 | human given m
DeSantis | name | 德桑蒂斯 | human surname
Descartes | name | 笛卡兒 | human surname
Desmond | name | 德斯蒙德 | human given m
Devereux | name | 德弗羅 | human surname
Devin | name | 德文 | human given m
Devine | name | 迪瓦恩 | human surname
Devlin | name | 德夫林 | human surname
DeVos | name | 德沃斯 | human surname
Dewar | name | 迪尤爾 | human surname
Dewey | name | 杜威 | human surname
DeWitt | name | 德威特 | human surname
Dexter | name | 德克斯特 | human given m
Diana | name | 戴安娜 | human given f
Diane | name | 黛安 | human given f
Diann | name | 黛安 | human given f
Dianne | name | 黛安娜 | human given f
Dias | name | 迪亞斯 | human surname
Díaz | name | 迪亞斯 | human surname
DiCaprio | name | 迪卡普里奧 | human surname
Dick | name | 迪克 | human given m
Dickens | name | 狄更斯 | human surname
Dickerson | name | 迪克森 | human surname
Dickey | name | 迪基 | human surname
Dickinson | name | 狄金森 | human surname
Dickson | name | 迪克森 | human surname
Diderot | name | 狄德羅 | human surname
Didier | name | 迪迪埃 | human given m
Diego | name | 迭戈 | human given m
Diego Maradona | name | 馬勒當拿 | human
Dieter | name | 迪特爾 | human given m
Diggs | name | 迪格斯 | human surname
Dillard | name | 迪拉德 | human surname
Dillinger | name | 迪林傑 | human surname
Dillon | name | 狄龍 | human surname
Dilma | name | 迪爾瑪 | human given f
Dina | name | 迪娜 | human given f
Dinah | name | 黛娜 | human given f
Ding Xuexiang | name | 丁薛祥 | human
Dinis | name | 迪尼什 | human given m
Diogo | name | 迪奧戈 | human given m
Dionísio | name | 迪奧尼西奧 | human given m
Dirceu | name | 迪爾塞烏 | human surname
Dirk | name | 德克 | human given m
Disraeli | name | 迪斯雷利 | human surname
Dixon | name | 狄克遜 | human surname
Djokovic | name | 祖高域 | human surname
Dmitri | name | 德米特里 | human given m
Dmitri Medvedev | name | 梅德韋傑夫 | human
Dmitry | name | 德米特里 | human given m
Dobbins | name | 多賓斯 | human surname
Dobbs | name | 多布斯 | human surname
Dobson | name | 多布森 | human surname
Docherty | name | 多徹蒂 | human surname
Dodd | name | 多德 | human surname
Dodds | name | 多茲 | human surname
Dodson | name | 多德森 | human surname
Doherty | name | 多爾蒂 | human surname
Dolan | name | 多蘭 | human surname
Dole | name | 多爾 | human surname
Dolly | name | 多莉 | human given f
Dolores | name | 多洛雷斯 | human given f
Domenico | name | 多梅尼科 | human given m
Domingues | name | 多明格斯 | human surname
Domínguez | name | 多明格斯 | human surname
Dominic | name | 多米尼克 | human given m
Dominique | name | 多米尼克 | human given m
Donahue | name | 多納休 | human surname
Donal | name | 多納爾 | human given m
Donald | name | 唐納德 | human given m
Donald Trump | name | 特朗普 | human
Donald Tsang | name | 曾蔭權 | human
Donaldson | name | 唐納森 | human surname
Donna | name | 唐娜 | human given f
Donne | name | 多恩 | human surname
Donnelly | name | 唐納利 | human surname
Donnie | name | 唐尼 | human given m
Donoghue | name | 多諾霍 | human surname
Donohue | name | 多諾霍 | human surname
Donovan | name | 多諾萬 | human surname
Dooley | name | 杜利 | human surname
Doolittle | name | 杜利特爾 | human surname
Dora | name | 多拉 | human given f
Doran | name | 多蘭 | human surname
Doreen | name | 多琳 | human given f
Dória | name | 多利亞 | human surname
Dorian | name | 多里安 | human given m
Doris | name | 多麗絲 | human given f
Dorman | name | 多爾曼 | human surname
Dorothea | name | 多蘿西婭 | human given f
Dorothy | name | 多蘿西 | human given f
Dorsey | name | 多爾西 | human surname
Dostoiévski | name | 陀思妥耶夫斯基 | human surname
Dotson | name | 多特森 | human surname
Dottie | name | 多蒂 | human given f
Doug | name | 道格 | human given m
Dougherty | name | 多爾蒂 | human surname
Doughty | name | 道蒂 | human surname
Douglas | name | 道格拉斯 | human given m
Douglass | name | 道格拉斯 | human surname
Dowd | name | 多德 | human surname
Dowell | name | 道爾 | human surname
Dowling | name | 道林 | human surname
Downer | name | 唐納 | human surname
Downes | name | 唐斯 | human surname
Downey | name | 唐尼 | human surname
Downing | name | 唐寧 | human surname
Downs | name | 唐斯 | human surname
Doyle | name | 道爾 | human surname
Drácula | name | 德古拉 | human
Draghi | name | 德拉吉 | human surname
Drake | name | 德雷克 | human surname
Draper | name | 德雷珀 | human surname
Drayton | name | 德雷頓 | human surname
Drew | name | 德魯 | human given m
Dreyer | name | 德雷爾 | human surname
Driscoll | name | 德里斯科爾 | human surname
Drummond | name | 德魯蒙德 | human surname
Drury | name | 德魯里 | human surname
Dryden | name | 德萊頓 | human surname
Duane | name | 杜安 | human given m
Duarte | name | 杜阿爾特 | human given m
Dubois | name | 杜布瓦 | human surname
Duckworth | name | 達克沃思 | human surname
Dudley | name | 達德利 | human surname
Duff | name | 達夫 | human surname
Duffy | name | 達菲 | human surname
Dugan | name | 杜根 | human surname
Dugdale | name | 達格代爾 | human surname
Duggan | name | 達根 | human surname
Dukakis | name | 杜卡基斯 | human surname
Duke | name | 杜克 | human surname
Dulce | name | 杜爾塞 | human given f
Dulles | name | 杜勒斯 | human surname
Dumas | name | 仲馬 | human surname
Dunaway | name | 達納韋 | human surname
Dunbar | name | 鄧巴 | human surname
Duncan | name | 鄧肯 | human given m
Dunford | name | 鄧福德 | human surname
Dunham | name | 鄧納姆 | human surname
Dunlap | name | 鄧拉普 | human surname
Dunleavy | name | 鄧利維 | human surname
Dunlop | name | 鄧洛普 | human surname
Dunn | name | 鄧恩 | human surname
Dunne | name | 鄧恩 | human surname
Dunning | name | 鄧寧 | human surname
Dunst | name | 鄧斯特 | human surname
Dupont | name | 杜邦 | human surname
Durand | name | 迪朗 | human surname
Durant | name | 杜蘭特 | human surname
Durão Barroso | name | 巴羅佐 | human
Durbin | name | 德賓 | human surname
Durkheim | name | 涂爾幹 | human surname
Durkin | name | 德金 | human surname
Durrell | name | 達雷爾 | human surname
Dustin | name | 達斯汀 | human given m
Duterte | name | 杜特爾特 | human surname
Dutra | name | 杜特拉 | human surname
Dutton | name | 達頓 | human surname
Duvall | name | 杜瓦爾 | human surname
Dwayne | name | 德韋恩 | human given m
Dwight | name | 德懷特 | human given m
Dwight Eisenhower | name | 艾森豪威爾 | human
Dwyer | name | 德懷爾 | human surname
Dyer | name | 戴爾 | human surname
Dykes | name | 戴克斯 | human surname
Dylan | name | 迪倫 | human given m
Dyson | name | 戴森 | human surname
Eagleton | name | 伊格爾頓 | human surname
Eamon | name | 埃蒙 | human given m
Eanes | name | 埃亞內斯 | human surname
Earhart | name | 埃爾哈特 | human surname
Earl | name | 厄爾 | human given m
Earle | name | 厄爾 | human surname
Earnshaw | name | 厄恩肖 | human surname
Eason | name | 伊森 | human surname
Eastman | name | 伊士曼 | human surname
Easton | name | 伊斯頓 | human surname
Eastwood | name | 伊斯特伍德 | human surname
Eaton | name | 伊頓 | human surname
Ebenezer | name | 埃比尼澤 | human given m
Ebert | name | 埃伯特 | human surname
Eça de Queirós | name | 埃薩·德·凱羅斯 | human
Eça de Queiroz | name | 埃薩·德·凱羅斯 | human
Eccles | name | 埃克爾斯 | human surname
Eckert | name | 埃克特 | human surname
Ed | name | 埃德 | human given m
Eddie | name | 埃迪 | human given m
Eddington | name | 愛丁頓 | human surname
Eddy | name | 埃迪 | human given m
Edgar | name | 埃德加 | human given m
Edgerton | name | 埃傑頓 | human surname
Edie | name | 伊迪 | human given f
Edison | name | 愛迪生 | human surname
Edite | name | 埃迪特 | human given f
Edith | name | 伊迪絲 | human given f
Edmond | name | 埃德蒙 | human given m
Edmonds | name | 埃德蒙茲 | human surname
Edmondson | name | 埃德蒙森 | human surname
Edmund | name | 埃德蒙 | human given m
Edmund Ho | name | 何厚鏵 | human
Edmund Ho Hau Wah | name | 何厚鏵 | human
Edmundo | name | 埃德蒙多 | human given m
Edmunds | name | 埃德蒙茲 | human surname
Edna | name | 埃德娜 | human given f
Édouard | name | 愛德華 | human given m
Edson | name | 埃德松 | human given m
Eduarda | name | 愛德華達 | human given f
Eduardo | name | 愛德華多 | human given m
Edward | name | 愛德華 | human given m
Edward Snowden | name | 斯諾登 | human
Edwards | name | 愛德華茲 | human surname
Edwin | name | 埃德溫 | human given m
Effie | name | 埃菲 | human given f
Egan | name | 伊根 | human surname
Ehrlich | name | 埃利希 | human surname
Eileen | name | 艾琳 | human given f
Einstein | name | 愛因斯坦 | human surname
Eisenhower | name | 艾森豪威爾 | human surname
Ekaterina | name | 葉卡捷琳娜 | human given f
Elaine | name | 伊萊恩 | human given f
Elder | name | 埃爾德 | human surname
Eldridge | name | 埃爾德里奇 | human surname
Eleanor | name | 埃莉諾 | human given f
Elena | name | 埃萊娜 | human given f
Elgar | name | 埃爾加 | human surname
Eli | name | 伊萊 | human given m
Eliana | name | 埃利亞娜 | human given f
Eliane | name | 埃利亞娜 | human given f
Elias | name | 埃利亞斯 | human given m
Elijah | name | 伊萊賈 | human given m
Elinor | name | 埃莉諾 | human given f
Eliot | name | 艾略特 | human surname
Elisa | name | 埃莉薩 | human given f
Elisabete | name | 伊麗莎白 | human given f
Elisabeth | name | 伊麗莎白 | human given f
Elise | name | 埃莉斯 | human given f
Eliseu | name | 埃利塞烏 | human given m
Eliza | name | 伊麗莎 | human given f
Elizabeth | name | 伊麗莎白 | human given f
Elizabeth I | name | 伊麗莎白一世 | human
Elizabeth II | name | 伊麗莎白二世 | human
Elkins | name | 埃爾金斯 | human surname
Ella | name | 埃拉 | human given f
Ellen | name | 埃倫 | human given f
Ellie | name | 埃莉 | human given f
Ellington | name | 埃林頓 | human surname
Elliot | name | 埃利奧特 | human surname
Elliott | name | 艾略特 | human surname
Ellis | name | 埃利斯 | human surname
Ellison | name | 埃利森 | human surname
Ellsworth | name | 埃爾斯沃思 | human surname
Ellwood | name | 埃爾伍德 | human surname
Elmer | name | 埃爾默 | human given m
Elmore | name | 埃爾莫爾 | human surname
Eloise | name | 埃洛伊絲 | human given f
Elon | name | 埃隆 | human given m
Elon Musk | name | 馬斯克 | human
Elsa | name | 埃爾莎 | human given f
Elsie | name | 埃爾茜 | human given f
Elsie Ao Ieong | name | 歐陽瑜 | human
Elton | name | 埃爾頓 | human given m
Elvira | name | 埃爾維拉 | human given f
Elvis | name | 埃爾維斯 | human given m
Elvis Presley | name | 貓王 | human
Elwood | name | 埃爾伍德 | human given m
Ema | name | 艾瑪 | human given f
Emanuel | name | 埃馬努埃爾 | human given m
Emerson | name | 埃默森 | human given m
Emery | name | 埃默里 | human surname
Emil | name | 埃米爾 | human given m
Émile | name | 埃米爾 | human given m
Emília | name | 埃米莉亞 | human given f
Emílio | name | 埃米利奧 | human given m
Emily | name | 埃米莉 | human given f
Emma | name | 艾瑪 | human given f
Emmanuel | name | 埃馬紐埃爾 | human given m
Emmanuel Macron | name | 馬克龍 | human
Emmeline | name | 埃米琳 | human given f
Emmett | name | 埃米特 | human given m
Emmons | name | 埃蒙斯 | human surname
Endicott | name | 恩迪科特 | human surname
Engel | name | 恩格爾 | human surname
Engels | name | 恩格斯 | human surname
Engle | name | 恩格爾 | human surname
Enid | name | 伊妮德 | human given f
Ennis | name | 恩尼斯 | human surname
Enoch | name | 伊諾克 | human given m
Enrico | name | 恩里科 | human given m
Enright | name | 恩賴特 | human surname
Enrique | name | 恩里克 | human given m
Enzo | name | 恩佐 | human given m
Ephraim | name | 伊弗雷姆 | human given m
Epps | name | 埃普斯 | human surname
Epstein | name | 愛潑斯坦 | human surname
Erdogan | name | 埃爾多安 | human surname
Eric | name | 埃里克 | human given m
Érica | name | 埃麗卡 | human given f
Erich | name | 埃里希 | human given m
Erickson | name | 埃里克森 | human surname
Érico | name | 埃里科 | human given m
Erik | name | 埃里克 | human given m
Erika | name | 埃麗卡 | human given f
Erin | name | 埃琳 | human given f
Ernest | name | 歐內斯特 | human given m
Ernest Hemingway | name | 海明威 | human
Ernesto | name | 埃內斯托 | human given m
Ernie | name | 厄尼 | human given m
Ernst | name | 恩斯特 | human given m
Errol | name | 埃羅爾 | human given m
Erskine | name | 厄斯金 | human surname
Ervin | name | 歐文 | human given m
Erwin | name | 歐文 | human surname
Escobar | name | 埃斯科瓦爾 | human surname
Espinosa | name | 斯賓諾莎 | human
Esposito | name | 埃斯波西托 | human surname
Estaline | name | 斯大林 | human
Esteban | name | 埃斯特萬 | human given m
Estelle | name | 埃絲特爾 | human given f
Ester | name | 埃絲特 | human given f
Estêvão | name | 埃斯特旺 | human given m
Esteves | name | 埃斯特維斯 | human surname
Esther | name | 埃絲特 | human given f
Ethan | name | 伊桑 | human given m
Ethel | name | 埃塞爾 | human given f
Etheridge | name | 埃瑟里奇 | human surname
Étienne | name | 艾蒂安 | human given m
Etta | name | 埃塔 | human given f
Eubanks | name | 尤班克斯 | human surname
Euclides | name | 歐幾里得 | human
Eugene | name | 尤金 | human given m
Eugénia | name | 歐熱尼婭 | human given f
Eugénio | name | 歐熱尼奧 | human given m
Euler | name | 歐拉 | human surname
Eunice | name | 尤妮絲 | human given f
Eurico | name | 歐里科 | human given m
Eusébio | name | 尤西比奧 | human given m
Eva | name | 伊娃 | human given f
Evan | name | 埃文 | human given m
Evans | name | 埃文斯 | human surname
Evaristo | name | 埃瓦里斯托 | human given m
Eve | name | 伊芙 | human given f
Evelyn | name | 伊夫琳 | human given f
Everett | name | 埃弗里特 | human surname
Evers | name | 埃弗斯 | human surname
Everton | name | 埃弗頓 | human given m
Evie | name | 伊維 | human given f
Evo | name | 埃沃 | human given m
Ewan | name | 尤安 | human given m
Ewing | name | 尤因 | human surname
Eyre | name | 艾爾 | human surname
Ezekiel | name | 伊齊基爾 | human given m
Ezequiel | name | 埃澤基耶爾 | human given m
Ezra | name | 埃茲拉 | human given m
Fabiana | name | 法比亞娜 | human given f
Fabiano | name | 法比亞諾 | human given m
Fábio | name | 法比奧 | human given m
Fabíola | name | 法比奧拉 | human given f
Fabrício | name | 法布里西奧 | human given m
Fagan | name | 費根 | human surname
Fagundes | name | 法貢德斯 | human surname
Fahey | name | 費伊 | human surname
Fairbanks | name | 費爾班克斯 | human surname
Fairchild | name | 費爾柴爾德 | human surname
Fairclough | name | 費爾克拉夫 | human surname
Fairfax | name | 費爾法克斯 | human surname
Faisal | name | 費薩爾 | human given m
Faith | name | 費絲 | human given f
Falcão | name | 法爾康 | human surname
Falconer | name | 福爾克納 | human surname
Faldo | name | 佛度 | human surname
Falk | name | 福爾克 | human surname
Fallon | name | 法倫 | human surname
Fanning | name | 范寧 | human surname
Fanny | name | 范妮 | human given f
Faraday | name | 法拉第 | human surname
Farage | name | 法拉奇 | human surname
Farias | name | 法里亞斯 | human surname
Farley | name | 法利 | human surname
Farmer | name | 法默 | human surname
Farnham | name | 法納姆 | human surname
Farnsworth | name | 法恩斯沃思 | human surname
Farr | name | 法爾 | human surname
Farrar | name | 法勒 | human surname
Farrell | name | 法雷爾 | human surname
Farrington | name | 法林頓 | human surname
Farrow | name | 法羅 | human surname
Fátima | name | 法蒂瑪 | human given f
Fauci | name | 福奇 | human surname
Faulkner | name | 福克納 | human surname
Fausto | name | 福斯托 | human given m
Fawcett | name | 福西特 | human surname
Fawkes | name | 福克斯 | human surname
Fay | name | 費伊 | human given f
Faye | name | 費伊 | human given f
Federer | name | 費達拿 | human surname
Federico | name | 費德里科 | human given m
Feeney | name | 菲尼 | human surname
Feinstein | name | 范斯坦 | human surname
Feitosa | name | 費托薩 | human surname
Feldman | name | 費爾德曼 | human surname
Felicia | name | 費利西婭 | human given f
Feliciano | name | 費利西亞諾 | human given m
Felicity | name | 費莉西蒂 | human given f
Felipe | name | 費利佩 | human given m
Félix | name | 費利克斯 | human given m
Fellini | name | 費里尼 | human surname
Fellows | name | 費洛斯 | human surname
Felton | name | 費爾頓 | human surname
Fennell | name | 芬內爾 | human surname
Fenton | name | 芬頓 | human surname
Fenwick | name | 芬威克 | human surname
Ferdinand | name | 費迪南德 | human given m
Fergus | name | 弗格斯 | human given m
Ferguson | name | 弗格森 | human surname
Fermi | name | 費米 | human surname
Fernanda | name | 費爾南達 | human given f
Fernandes | name | 費爾南德斯 | human surname
Fernández | name | 費爾南德斯 | human surname
Fernando | name | 費爾南多 | human given m
Fernando Chui Sai On | name | 崔世安 | human
Fernando Pessoa | name | 費爾南多·佩索阿 | human
Fernão | name | 費爾南 | human given m
Fernão de Magalhães | name | 麥哲倫 | human
Ferraz | name | 費拉斯 | human surname
Ferreira | name | 費雷拉 | human surname
Ferreira do Amaral | name | 亞馬喇 | human
Ferrell | name | 費雷爾 | human surname
Ferris | name | 費里斯 | human surname
Feynman | name | 費曼 | human surname
Fidel | name | 菲德爾 | human given m
Fielding | name | 菲爾丁 | human surname
Fields | name | 菲爾茲 | human surname
Fiennes | name | 費因斯 | human surname
Figueira | name | 菲蓋拉 | human surname
Figueiredo | name | 菲格雷多 | human surname
Filipa | name | 菲莉帕 | human given f
Filipe | name | 菲利佩 | human given m
Filipe II | name | 腓力二世 | human
Filippo | name | 菲利波 | human given m
Fillmore | name | 菲爾莫爾 | human surname
Filomena | name | 菲洛梅娜 | human given f
Finch | name | 芬奇 | human surname
Fincher | name | 芬奇 | human surname
Findlay | name | 芬德利 | human surname
Fink | name | 芬克 | human surname
Finlay | name | 芬利 | human surname
Finlayson | name | 芬利森 | human surname
Finley | name | 芬利 | human surname
Finn | name | 芬恩 | human given m
Finnegan | name | 芬尼根 | human surname
Finney | name | 芬尼 | human surname
Fiódor Dostoiévski | name | 陀思妥耶夫斯基 | human
Fiona | name | 菲奧娜 | human given f
Firmino | name | 菲爾米諾 | human given m
Firth | name | 弗思 | human surname
Fischer | name | 菲舍爾 | human surname
Fishburne | name | 菲什伯恩 | human surname
Fisher | name | 費希爾 | human surname
Fisk | name | 菲斯克 | human surname
Fiske | name | 菲斯克 | human surname
Fitzgerald | name | 菲茨傑拉德 | human surname
Fitzpatrick | name | 菲茨帕特里克 | human surname
Fitzroy | name | 菲茨羅伊 | human surname
Fitzsimmons | name | 菲茨西蒙斯 | human surname
Fitzwilliam | name | 菲茨威廉 | human surname
Flaherty | name | 弗萊厄蒂 | human surname
Flake | name | 弗萊克 | human surname
Flanagan | name | 弗拉納根 | human surname
Flannery | name | 弗蘭納里 | human surname
Flaubert | name | 福樓拜 | human surname
Flávia | name | 弗拉維婭 | human given f
Flávio | name | 弗拉維奧 | human given m
Fleetwood | name | 弗利特伍德 | human surname
Fleming | name | 弗萊明 | human surname
Fletcher | name | 弗萊徹 | human surname
Flinders | name | 弗林德斯 | human surname
Flint | name | 弗林特 | human surname
Flo | name | 弗洛 | human given f
Florbela | name | 弗洛爾貝拉 | human given f
Florence | name | 弗洛倫絲 | human given f
Florinda | name | 弗洛琳達 | human given f
Florinda Chan | name | 陳麗敏 | human
Flowers | name | 弗勞爾斯 | human surname
Floyd | name | 弗洛伊德 | human given m
Flynn | name | 弗林 | human surname
Fogarty | name | 福格蒂 | human surname
Fogg | name | 福格 | human surname
Foley | name | 福利 | human surname
Follett | name | 福利特 | human surname
Fonda | name | 方達 | human surname
Fonseca | name | 豐塞卡 | human surname
Fontaine | name | 方丹 | human surname
Fontoura | name | 豐托拉 | human surname
Foote | name | 富特 | human surname
Ford | name | 福特 | human surname
Forde | name | 福德 | human surname
Foreman | name | 福爾曼 | human surname
Forrest | name | 福里斯特 | human surname
Forrester | name | 福里斯特 | human surname
Forster | name | 福斯特 | human surname
Forsyth | name | 福賽思 | human surname
Forsythe | name | 福賽思 | human surname
Foss | name | 福斯 | human surname
Foster | name | 福斯特 | human surname
Foucault | name | 福柯 | human surname
Fowler | name | 福勒 | human surname
Fox | name | 福克斯 | human surname
Foxx | name | 福克斯 | human surname
Foy | name | 福伊 | human surname
Fraga | name | 弗拉加 | human surname
Fragoso | name | 弗拉戈索 | human surname
Frampton | name | 弗蘭普頓 | human surname
Fran | name | 弗蘭 | human given f
Frances | name | 弗朗西絲 | human given f
Francesca | name | 弗蘭切斯卡 | human given f
Francesco | name | 弗朗切斯科 | human given m
Francine | name | 弗朗辛 | human given f
Francis | name | 弗朗西斯 | human given m
Francis Tam | name | 譚伯源 | human
Francisca | name | 弗朗西斯卡 | human given f
Francisco | name | 弗朗西斯科 | human given m
Franco | name | 佛朗哥 | human surname
François | name | 弗朗索瓦 | human given m
François Hollande | name | 奧朗德 | human
François Mitterrand | name | 密特朗 | human
Françoise | name | 弗朗索瓦絲 | human given f
Frank | name | 弗蘭克 | human given m
Frankel | name | 弗蘭克爾 | human surname
Franken | name | 弗蘭肯 | human surname
Frankie | name | 弗蘭基 | human given m
Franklin | name | 富蘭克林 | human given m
Franklin Roosevelt | name | 羅斯福 | human
Franks | name | 弗蘭克斯 | human surname
Franz | name | 弗朗茨 | human given m
Franz Kafka | name | 卡夫卡 | human
Franz Schubert | name | 舒伯特 | human
Fraser | name | 弗雷澤 | human surname
Frazão | name | 弗拉藏 | human surname
Frazer | name | 弗雷澤 | human surname
Frazier | name | 弗雷澤 | human surname
Fred | name | 弗雷德 | human given m
Freda | name | 弗蕾達 | human given f
Freddie | name | 弗雷迪 | human given m
Freddy | name | 弗雷迪 | human given m
Frederic | name | 弗雷德里克 | human given m
Frédéric | name | 弗雷德里克 | human given m
Frédéric Chopin | name | 蕭邦 | human
Frederick | name | 弗雷德里克 | human given m
Frederico | name | 弗雷德里科 | human given m
Freeland | name | 弗里蘭 | human surname
Freeman | name | 弗里曼 | human surname
Freire | name | 弗萊雷 | human surname
Freitas | name | 弗雷塔斯 | human surname
Freud | name | 弗洛伊德 | human surname
Frey | name | 弗雷 | human surname
Freya | name | 弗蕾婭 | human given f
Frida | name | 弗里達 | human given f
Friedman | name | 弗里德曼 | human surname
Friedrich | name | 弗里德里希 | human given m
Friedrich Engels | name | 恩格斯 | human
Friedrich Hegel | name | 黑格爾 | human
Friedrich Nietzsche | name | 尼采 | human
Fritz | name | 弗里茨 | human given m
Frost | name | 弗羅斯特 | human surname
Fry | name | 弗賴 | human surname
Frye | name | 弗賴伊 | human surname
Fuentes | name | 富恩特斯 | human surname
Fujimori | name | 藤森 | human surname
Fulbright | name | 富布賴特 | human surname
Fuller | name | 富勒 | human surname
Fulton | name | 富爾頓 | human surname
Fumio Kishida | name | 岸田文雄 | human
Furlong | name | 弗朗 | human surname
Furtado | name | 富爾塔多 | human surname
Gabby | name | 加比 | human given f
Gable | name | 蓋博 | human surname
Gabriel | name | 加布里埃爾 | human given m
Gabriel García Márquez | name | 加西亞·馬爾克斯 | human
Gabriela | name | 加布里埃拉 | human given f
Gabrielle | name | 加布麗埃爾 | human given f
Gaddafi | name | 卡扎菲 | human
Gaffey | name | 加菲 | human surname
Gaffney | name | 加夫尼 | human surname
Gagarin | name | 加加林 | human surname
Gage | name | 蓋奇 | human surname
Gail | name | 蓋爾 | human given f
Gaines | name | 蓋恩斯 | human surname
Gainsborough | name | 庚斯博羅 | human surname
Galbraith | name | 加爾布雷思 | human surname
Galileu | name | 伽利略 | human
Galileu Galilei | name | 伽利略 | human
Gallagher | name | 加拉格爾 | human surname
Galloway | name | 加洛韋 | human surname
Gallup | name | 蓋洛普 | human surname
Galton | name | 高爾頓 | human surname
Galvão | name | 加爾旺 | human surname
Galvin | name | 高爾文 | human surname
Gama | name | 伽馬 | human surname
Gamble | name | 甘布爾 | human surname
Gandhi | name | 甘地 | human surname
Gannon | name | 甘農 | human surname
Gao | name | 高 | human surname
Garcia | name | 加西亞 | human surname
García | name | 加西亞 | human surname
Garcia Leandro | name | 李安道 | human
García Márquez | name | 加西亞·馬爾克斯 | human
Gardiner | name | 加德納 | human surname
Gardner | name | 加德納 | human surname
Gareth | name | 加雷思 | human given m
Garfield | name | 加菲爾德 | human surname
Garibaldi | name | 加里波第 | human surname
Garland | name | 加蘭 | human surname
Garner | name | 加納 | human surname
Garnett | name | 加尼特 | human surname
Garrett | name | 加勒特 | human surname
Garrick | name | 加里克 | human surname
Garrido | name | 加里多 | human surname
Garrison | name | 加里森 | human surname
Garry | name | 加里 | human given m
Garth | name | 加思 | human given m
Garvey | name | 加維 | human surname
Gary | name | 加里 | human given m
Gascoigne | name | 加斯科因 | human surname
Gaskell | name | 加斯克爾 | human surname
Gaspar | name | 加斯帕爾 | human given m
Gates | name | 蓋茨 | human surname
Gaudí | name | 高迪 | human surname
Gauguin | name | 高更 | human surname
Gauss | name | 高斯 | human surname
Gavin | name | 加文 | human given m
Gayle | name | 蓋爾 | human given f
Gaynor | name | 蓋納 | human surname
Geary | name | 吉爾里 | human surname
Geddes | name | 格迪斯 | human surname
Geithner | name | 蓋特納 | human surname
Gemma | name | 傑瑪 | human given f
Genevieve | name | 吉納維芙 | human given f
Genghis Khan | name | 成吉思汗 | human
Gengis Cão | name | 成吉思汗 | human
Gengis Khan | name | 成吉思汗 | human
Gentry | name | 金特里 | human surname
Geoff | name | 傑夫 | human given m
Geoffrey | name | 傑弗里 | human given m
Georg | name | 格奧爾格 | human given m
George | name | 喬治 | human given m
George Bush | name | 布殊 | human
George Chinnery | name | 錢納利 | human
George Orwell | name | 奧威爾 | human
George Soros | name | 索羅斯 | human
George W. Bush | name | 喬治·布殊 | human
George Washington | name | 喬治·華盛頓 | human
Georges | name | 喬治 | human given m
Georgie | name | 喬吉 | human given f
Georgina | name | 喬治娜 | human given f
Gerald | name | 傑拉爾德 | human given m
Geraldine | name | 傑拉爾丁 | human given f
Geraldo | name | 熱拉爾多 | human given m
Gerard | name | 傑勒德 | human given m
Gérard | name | 熱拉爾 | human given m
Gerardo | name | 赫拉爾多 | human given m
Gerber | name | 格伯 | human surname
Gerhard | name | 格哈德 | human given m
Germano | name | 熱爾馬諾 | human given m
Gerrard | name | 傑拉德 | human surname
Gerry | name | 格里 | human given m
Gershwin | name | 格什溫 | human surname
Gerson | name | 熱爾松 | human given m
Gertrude | name | 格特魯德 | human given f
Getty | name | 蓋蒂 | human surname
Getúlio | name | 熱圖利奧 | human given m
Giacomo | name | 賈科莫 | human given m
Giacomo Puccini | name | 普契尼 | human
Gianni | name | 詹尼 | human given m
Gibb | name | 吉布 | human surname
Gibbons | name | 吉本斯 | human surname
Gibbs | name | 吉布斯 | human surname
Gibson | name | 吉布森 | human surname
Giddens | name | 吉登斯 | human surname
Gideon | name | 吉迪恩 | human given m
Gifford | name | 吉福德 | human surname
Giggs | name | 吉格斯 | human surname
Gil | name | 吉爾 | human given m
Gilbert | name | 吉爾伯特 | human surname
Gilberto | name | 吉爾貝托 | human given m
Gilchrist | name | 吉爾克里斯特 | human surname
Giles | name | 賈爾斯 | human surname
Gill | name | 吉爾 | human surname
Gillard | name | 吉拉德 | human surname
Gilles | name | 吉勒 | human given m
Gillespie | name | 吉萊斯皮 | human surname
Gillett | name | 吉勒特 | human surname
Gilliam | name | 吉列姆 | human surname
Gillian | name | 吉莉恩 | human given f
Gilligan | name | 吉利根 | human surname
Gillis | name | 吉利斯 | human surname
Gilman | name | 吉爾曼 | human surname
Gilmar | name | 吉爾馬 | human given m
Gilmore | name | 吉爾摩 | human surname
Gilmour | name | 吉爾摩 | human surname
Gilroy | name | 吉爾羅伊 | human surname
Gina | name | 吉娜 | human given f
Gingrich | name | 金里奇 | human surname
Ginny | name | 金妮 | human given f
Ginsberg | name | 金斯伯格 | human surname
Ginsburg | name | 金斯伯格 | human surname
Giorgia Meloni | name | 梅洛尼 | human
Giorgio | name | 喬治 | human given m
Giovana | name | 喬瓦娜 | human given f
Giovanna | name | 喬瓦娜 | human given f
Giovanni | name | 喬瓦尼 | human given m
Girard | name | 吉拉爾 | human surname
Gisela | name | 吉塞拉 | human given f
Gisele | name | 吉賽爾 | human given f
Giulia | name | 朱莉婭 | human given f
Giuliani | name | 朱利亞尼 | human surname
Giuseppe | name | 朱塞佩 | human given m
Giuseppe Garibaldi | name | 加里波第 | human
Giuseppe Verdi | name | 威爾第 | human
Givens | name | 吉文斯 | human surname
Gladstone | name | 格萊斯頓 | human surname
Gladys | name | 格拉迪絲 | human given f
Glaser | name | 格拉澤 | human surname
Glazer | name | 格雷澤 | human surname
Gleason | name | 格利森 | human surname
Gleeson | name | 格利森 | human surname
Glen | name | 格倫 | human given m
Glenda | name | 格倫達 | human given f
Glenn | name | 格倫 | human given m
Glover | name | 格洛弗 | human surname
Godard | name | 戈達爾 | human surname
Goddard | name | 戈達德 | human surname
Godfrey | name | 戈弗雷 | human surname
Godinho | name | 戈迪尼奧 | human surname
Godwin | name | 戈德溫 | human surname
Goebbels | name | 戈培爾 | human surname
Góes | name | 戈伊斯 | human surname
Goethe | name | 歌德 | human
Goff | name | 戈夫 | human surname
Góis | name | 戈伊斯 | human surname
Goldberg | name | 戈德堡 | human surname
Golding | name | 戈爾丁 | human surname
Goldman | name | 戈德曼 | human surname
Goldsmith | name | 戈德史密斯 | human surname
Goldstein | name | 戈爾茨坦 | human surname
Goldwater | name | 戈德華特 | human surname
Gomes | name | 戈梅斯 | human surname
Gómez | name | 戈麥斯 | human surname
Gonçalo | name | 貢薩洛 | human given m
Gonçalves | name | 貢薩爾維斯 | human surname
Gonzalez | name | 岡薩雷斯 | human surname
González | name | 岡薩雷斯 | human surname
Gonzalo | name | 貢薩洛 | human given m
Gooch | name | 古奇 | human surname
Goodall | name | 古道爾 | human surname
Goode | name | 古德 | human surname
Goodell | name | 古德爾 | human surname
Gooding | name | 古丁 | human surname
Goodman | name | 古德曼 | human surname
Goodrich | name | 古德里奇 | human surname
Goodwin | name | 古德溫 | human surname
Gorbachev | name | 戈爾巴喬夫 | human surname
Gorbatchov | name | 戈爾巴喬夫 | human
Gordon | name | 戈登 | human given m
Gore | name | 戈爾 | human surname
Gorham | name | 戈勒姆 | human surname
Gorman | name | 戈爾曼 | human surname
Gorsuch | name | 戈薩奇 | human surname
Gosling | name | 戈斯林 | human surname
Goss | name | 戈斯 | human surname
Gough | name | 高夫 | human surname
Goulart | name | 古拉特 | human surname
Gould | name | 古爾德 | human surname
Gouveia | name | 戈維亞 | human surname
Gove | name | 戈夫 | human surname
Gower | name | 高爾 | human surname
Goya | name | 戈雅 | human
Grace | name | 格雷絲 | human given f
Gracie | name | 格雷西 | human given f
Grady | name | 格雷迪 | human surname
Graeme | name | 格雷姆 | human given m
Grafton | name | 格拉夫頓 | human surname
Graham | name | 格雷厄姆 | human given m
Grainger | name | 格蘭傑 | human surname
Granger | name | 格蘭傑 | human surname
Grant | name | 格蘭特 | human surname
Grassley | name | 格拉斯利 | human surname
Gray | name | 格雷 | human surname
Grayson | name | 格雷森 | human surname
Graziela | name | 格拉齊埃拉 | human given f
Greaves | name | 格里夫斯 | human surname
Greeley | name | 格里利 | human surname
Green | name | 格林 | human surname
Greenaway | name | 格里納韋 | human surname
Greenberg | name | 格林伯格 | human surname
Greene | name | 格林 | human surname
Greenfield | name | 格林菲爾德 | human surname
Greenspan | name | 格林斯潘 | human surname
Greenwood | name | 格林伍德 | human surname
Greer | name | 格里爾 | human surname
Greg | name | 格雷格 | human given m
Gregg | name | 格雷格 | human surname
Gregor | name | 格雷戈爾 | human given m
Gregor Mendel | name | 孟德爾 | human
Gregório | name | 格雷戈里奧 | human given m
Gregory | name | 格雷戈里 | human given m
Gresham | name | 格雷沙姆 | human surname
Greta | name | 格蕾塔 | human given f
Gretchen | name | 格蕾琴 | human given f
Gretzky | name | 格雷茨基 | human surname
Grey | name | 格雷 | human surname
Grier | name | 格里爾 | human surname
Griffin | name | 格里芬 | human surname
Griffith | name | 格里菲思 | human surname
Griffiths | name | 格里菲思 | human surname
Griggs | name | 格里格斯 | human surname
Grimes | name | 格蘭姆斯 | human surname
Grimm | name | 格林 | human surname
Grisham | name | 格里沙姆 | human surname
Griswold | name | 格里斯沃爾德 | human surname
Grogan | name | 格羅根 | human surname
Gross | name | 格羅斯 | human surname
Grossman | name | 格羅斯曼 | human surname
Grosvenor | name | 格羅夫納 | human surname
Grove | name | 格羅夫 | human surname
Grover | name | 格羅弗 | human given m
Groves | name | 格羅夫斯 | human surname
Grubb | name | 格拉布 | human surname
Grundy | name | 格倫迪 | human surname
Guardiola | name | 哥迪奧拿 | human surname
Guedes | name | 格德斯 | human surname
Guerreiro | name | 格雷羅 | human surname
Guerrero | name | 格雷羅 | human surname
Guevara | name | 哲古華拉 | human surname
Guido | name | 圭多 | human given m
Guilherme | name | 吉列爾梅 | human given m
Guillaume | name | 紀堯姆 | human given m
Guillermo | name | 吉列爾莫 | human given m
Gunn | name | 岡恩 | human surname
Gunter | name | 岡特 | human surname
Günter | name | 京特 | human given m
Guo | name | 郭 | human surname
Gupta | name | 古普塔 | human surname
Gurney | name | 格尼 | human surname
Gus | name | 格斯 | human given m
Gusmão | name | 古斯芒 | human surname
Gustav | name | 古斯塔夫 | human given m
Gustave | name | 古斯塔夫 | human given m
Gustavo | name | 古斯塔沃 | human given m
Gutenberg | name | 古騰堡 | human surname
Guterres | name | 古特雷斯 | human surname
Guthrie | name | 格思里 | human surname
Gutiérrez | name | 古鐵雷斯 | human surname
Guy | name | 蓋伊 | human given m
Guzmán | name | 古斯曼 | human surname
Gwen | name | 格溫 | human given f
Gwendolyn | name | 格溫德琳 | human given f
Gwyneth | name | 格溫妮絲 | human given f
Gyllenhaal | name | 吉倫哈爾 | human surname
Haas | name | 哈斯 | human surname
Habermas | name | 哈貝馬斯 | human surname
Habsburgo | name | 哈布斯堡 | human surname
Hackett | name | 哈克特 | human surname
Hackman | name | 哈克曼 | human surname
Haddad | name | 阿達 | human surname
Hadfield | name | 哈德菲爾德 | human surname
Hadley | name | 哈德利 | human surname
Hagan | name | 哈根 | human surname
Hagel | name | 哈格爾 | human surname
Haggerty | name | 哈格蒂 | human surname
Hague | name | 黑格 | human surname
Hahn | name | 哈恩 | human surname
Haig | name | 黑格 | human surname
Hailey | name | 黑莉 | human given f
Haines | name | 海恩斯 | human surname
Hal | name | 哈爾 | human given m
Haldane | name | 霍爾丹 | human surname
Hale | name | 黑爾 | human surname
Hales | name | 黑爾斯 | human surname
Haley | name | 黑利 | human surname
Hall | name | 霍爾 | human surname
Hallam | name | 哈勒姆 | human surname
Halle | name | 哈莉 | human given f
Halley | name | 哈雷 | human surname
Halliday | name | 哈利迪 | human surname
Halloran | name | 哈洛倫 | human surname
Halpern | name | 哈爾彭 | human surname
Halsey | name | 哈爾西 | human surname
Halstead | name | 霍爾斯特德 | human surname
Hamid | name | 哈米德 | human given m
Hamill | name | 哈米爾 | human surname
Hamilton | name | 漢密爾頓 | human surname
Hamish | name | 哈米什 | human given m
Hamlet | name | 哈姆雷特 | human
Hamlin | name | 哈姆林 | human surname
Hamm | name | 哈姆 | human surname
Hammett | name | 哈米特 | human surname
Hammond | name | 哈蒙德 | human surname
Hampson | name | 漢普森 | human surname
Hampton | name | 漢普頓 | human surname
Hamza | name | 哈姆扎 | human given m
Han Zheng | name | 韓正 | human
Hancock | name | 漢考克 | human surname
Handel | name | 亨德爾 | human surname
Händel | name | 亨德爾 | human surname
Handley | name | 漢德利 | human surname
Haney | name | 黑尼 | human surname
Hank | name | 漢克 | human given m
Hanks | name | 漢克斯 | human surname
Hanley | name | 漢利 | human surname
Hanlon | name | 漢隆 | human surname
Hanna | name | 漢納 | human surname
Hannah | name | 漢娜 | human given f
Hannigan | name | 漢尼根 | human surname
Hannity | name | 漢尼提 | human surname
Hannon | name | 漢農 | human surname
Hans | name | 漢斯 | human given m
Hansen | name | 漢森 | human surname
Hanson | name | 漢森 | human surname
Harcourt | name | 哈考特 | human surname
Harden | name | 哈登 | human surname
Hardie | name | 哈迪 | human surname
Hardin | name | 哈丁 | human surname
Harding | name | 哈丁 | human surname
Hardwick | name | 哈德威克 | human surname
Hardy | name | 哈迪 | human surname
Hargreaves | name | 哈格里夫斯 | human surname
Hargrove | name | 哈格羅夫 | human surname
Harkin | name | 哈金 | human surname
Harkins | name | 哈金斯 | human surname
Harkness | name | 哈克尼斯 | human surname
Harlan | name | 哈倫 | human given m
Harley | name | 哈利 | human given m
Harlow | name | 哈洛 | human surname
Harman | name | 哈曼 | human surname
Harmon | name | 哈蒙 | human surname
Harold | name | 哈羅德 | human given m
Harper | name | 哈珀 | human surname
Harrell | name | 哈勒爾 | human surname
Harrelson | name | 哈里森 | human surname
Harriet | name | 哈麗雅特 | human given f
Harriman | name | 哈里曼 | human surname
Harrington | name | 哈林頓 | human surname
Harris | name | 哈里斯 | human surname
Harrison | name | 哈里森 | human surname
Harry | name | 哈里 | human given m
Harry Potter | name | 哈利·波特 | human
Harry Truman | name | 杜魯門 | human
Hart | name | 哈特 | human surname
Hartley | name | 哈特利 | human surname
Hartman | name | 哈特曼 | human surname
Hartnett | name | 哈特尼特 | human surname
Haruki Murakami | name | 村上春樹 | human
Harvey | name | 哈維 | human given m
Harwood | name | 哈伍德 | human surname
Hasan | name | 哈桑 | human given m
Hashimoto | name | 橋本 | human surname
Haskell | name | 哈斯克爾 | human surname
Haskins | name | 哈斯金斯 | human surname
Haslam | name | 哈斯拉姆 | human surname
Hassan | name | 哈桑 | human given m
Hastings | name | 黑斯廷斯 | human surname
Hatch | name | 哈奇 | human surname
Hatcher | name | 哈徹 | human surname
Hatfield | name | 哈特菲爾德 | human surname
Hathaway | name | 哈撒韋 | human surname
Hattie | name | 哈蒂 | human given f
Hatton | name | 哈頓 | human surname
Hawes | name | 霍斯 | human surname
Hawke | name | 霍克 | human surname
Hawkes | name | 霍克斯 | human surname
Hawking | name | 霍金 | human surname
Hawkins | name | 霍金斯 | human surname
Hawley | name | 霍利 | human surname
Haworth | name | 霍沃思 | human surname
Hawthorne | name | 霍桑 | human surname
Hayao Miyazaki | name | 宮崎駿 | human
Hayden | name | 海登 | human surname
Haydn | name | 海頓 | human surname
Hayes | name | 海斯 | human surname
Hayley | name | 海莉 | human given f
Haynes | name | 海恩斯 | human surname
Hays | name | 海斯 | human surname
Hayward | name | 海沃德 | human surname
Haywood | name | 海伍德 | human surname
Hazel | name | 黑茲爾 | human given f
Hazlitt | name | 黑茲利特 | human surname
Healey | name | 希利 | human surname
Healy | name | 希利 | human surname
Heaney | name | 希尼 | human surname
Hearn | name | 赫恩 | human surname
Hearst | name | 赫斯特 | human surname
Heath | name | 希思 | human surname
Heather | name | 希瑟 | human given f
Heaton | name | 希頓 | human surname
Hector | name | 赫克托 | human given m
Héctor | name | 埃克托爾 | human given m
Hedges | name | 赫奇斯 | human surname
Heffernan | name | 赫弗南 | human surname
Hefner | name | 赫夫納 | human surname
Hegarty | name | 赫加蒂 | human surname
Hegel | name | 黑格爾 | human surname
Heidegger | name | 海德格爾 | human surname
Heidi | name | 海迪 | human given f
Heinlein | name | 海因萊因 | human surname
Heinrich | name | 海因里希 | human given m
Heinz | name | 海因茨 | human given m
Heisenberg | name | 海森堡 | human surname
Heitor | name | 埃托爾 | human given m
Hélder | name | 埃爾德 | human given m
Helen | name | 海倫 | human given f
Helena | name | 海倫娜 | human given f
Helena de Senna Fernandes | name | 文綺華 | human
Helene | name | 海倫妮 | human given f
Helga | name | 黑爾佳 | human given f
Hélio | name | 埃利奧 | human given m
Heller | name | 赫勒 | human surname
Helms | name | 赫爾姆斯 | human surname
Helmut | name | 赫爾穆特 | human given m
Helmut Kohl | name | 科爾 | human
Heloísa | name | 埃洛伊莎 | human given f
Hemingway | name | 海明威 | human surname
Hemsworth | name | 海姆斯沃斯 | human surname
Henderson | name | 亨德森 | human surname
Hendricks | name | 亨德里克斯 | human surname
Hendrix | name | 亨德里克斯 | human surname
Hendry | name | 亨德里 | human surname
Henley | name | 亨利 | human surname
Hennessy | name | 亨尼西 | human surname
Henri | name | 亨利 | human given m
Henrietta | name | 亨麗埃塔 | human given f
Henrik | name | 亨里克 | human given m
Henrique | name | 恩里克 | human given m
Henrique de Senna Fernandes | name | 飛歷奇 | human
Henrique VIII | name | 亨利八世 | human
Henriques | name | 恩里克斯 | human surname
Henry | name | 亨利 | human given m
Henry Fok | name | 霍英東 | human
Henry Kissinger | name | 基辛格 | human
Henshaw | name | 亨肖 | human surname
Hensley | name | 亨斯利 | human surname
Henson | name | 亨森 | human surname
Hepburn | name | 赫本 | human surname
Herb | name | 赫布 | human given m
Herbert | name | 赫伯特 | human given m
Herculano | name | 埃爾庫拉諾 | human given m
Herman | name | 赫爾曼 | human given m
Hermann | name | 赫爾曼 | human given m
Hermínio | name | 埃爾米尼奧 | human given m
Hermione | name | 赫敏 | human given f
Hernández | name | 埃爾南德斯 | human surname
Heródoto | name | 希羅多德 | human
Herrera | name | 埃雷拉 | human surname
Herrick | name | 赫里克 | human surname
Herring | name | 赫林 | human surname
Herron | name | 赫倫 | human surname
Herschel | name | 赫歇爾 | human surname
Hershey | name | 赫爾希 | human surname
Heseltine | name | 赫塞爾廷 | human surname
Hess | name | 赫斯 | human surname
Hesse | name | 黑塞 | human surname
Hester | name | 赫絲特 | human given f
Heston | name | 赫斯頓 | human surname
Hewitt | name | 休伊特 | human surname
Hewlett | name | 休利特 | human surname
Heywood | name | 海伍德 | human surname
Hibbert | name | 希伯特 | human surname
Hickey | name | 希基 | human surname
Hickman | name | 希克曼 | human surname
Hicks | name | 希克斯 | human surname
Higgins | name | 希金斯 | human surname
Higginson | name | 希金森 | human surname
Higgs | name | 希格斯 | human surname
Hightower | name | 海托華 | human surname
Hilary | name | 希拉里 | human given f
Hilda | name | 希爾達 | human given f
Hill | name | 希爾 | human surname
Hillary | name | 希拉里 | human given f
Hillary Clinton | name | 希拉里 | human
Hilliard | name | 希利亞德 | human surname
Hillman | name | 希爾曼 | human surname
Himmler | name | 希姆萊 | human surname
Hinckley | name | 欣克利 | human surname
Hinds | name | 海因茲 | human surname
Hines | name | 海因斯 | human surname
Hinkle | name | 欣克爾 | human surname
Hinton | name | 欣頓 | human surname
Hipócrates | name | 希波克拉底 | human
Hiram | name | 海勒姆 | human given m
Hirohito | name | 裕仁 | human
Hirsch | name | 赫希 | human surname
Hirst | name | 赫斯特 | human surname
Hitchcock | name | 希治閣 | human surname
Hitchens | name | 希欽斯 | human surname
Hitler | name | 希特勒 | human surname
Ho | name | 何 | human surname
Ho Hau Wah | name | 何厚鏵 | human
Ho Iat Seng | name | 賀一誠 | human
Ho Yin | name | 何賢 | human
Hoare | name | 霍爾 | human surname
Hobbes | name | 霍布斯 | human surname
Hobbs | name | 霍布斯 | human surname
Hobson | name | 霍布森 | human surname
Hockney | name | 霍克尼 | human surname
Hodge | name | 霍奇 | human surname
Hodges | name | 霍奇斯 | human surname
Hodgkin | name | 霍奇金 | human surname
Hodgson | name | 霍奇森 | human surname
Hoffa | name | 霍法 | human surname
Hoffman | name | 霍夫曼 | human surname
Hoffmann | name | 霍夫曼 | human surname
Hogan | name | 霍根 | human surname
Hogarth | name | 霍加斯 | human surname
Hogg | name | 霍格 | human surname
Holbrook | name | 霍爾布魯克 | human surname
Holbrooke | name | 霍爾布魯克 | human surname
Holcomb | name | 霍爾庫姆 | human surname
Holden | name | 霍爾登 | human surname
Holder | name | 霍爾德 | human surname
Holland | name | 霍蘭 | human surname
Hollande | name | 奧朗德 | human surname
Holliday | name | 霍利迪 | human surname
Hollingsworth | name | 霍林斯沃思 | human surname
Hollins | name | 霍林斯 | human surname
Hollis | name | 霍利斯 | human surname
Holloway | name | 霍洛韋 | human surname
Holly | name | 霍莉 | human given f
Holman | name | 霍爾曼 | human surname
Holmes | name | 霍姆斯 | human surname
Holt | name | 霍爾特 | human surname
Homem-Aranha | name | 蜘蛛俠 | human
Homer | name | 霍默 | human given m
Homero | name | 荷馬 | human
Honoré de Balzac | name | 巴爾扎克 | human
Hood | name | 胡德 | human surname
Hooke | name | 胡克 | human surname
Hooker | name | 胡克 | human surname
Hooper | name | 胡珀 | human surname
Hoover | name | 胡佛 | human surname
Hope | name | 霍普 | human given f
Hopkins | name | 霍普金斯 | human surname
Hopkinson | name | 霍普金森 | human surname
Hopper | name | 霍珀 | human surname
Hopwood | name | 霍普伍德 | human surname
Horace | name | 霍勒斯 | human given m
Horácio | name | 奧拉西奧 | human given m
Horatio | name | 霍雷肖 | human given m
Hornby | name | 霍恩比 | human surname
Horne | name | 霍恩 | human surname
Horner | name | 霍納 | human surname
Horowitz | name | 霍羅威茨 | human surname
Horrocks | name | 霍羅克斯 | human surname
Horst | name | 霍斯特 | human given m
Horton | name | 霍頓 | human surname
Hoskins | name | 霍斯金斯 | human surname
Hosni Mubarak | name | 穆巴拉克 | human
Houdini | name | 胡迪尼 | human surname
Hough | name | 霍夫 | human surname
Houghton | name | 霍頓 | human surname
Housman | name | 豪斯曼 | human surname
Howard | name | 霍華德 | human given m
Howarth | name | 豪沃思 | human surname
Howe | name | 豪 | human surname
Howell | name | 豪厄爾 | human surname
Howells | name | 豪厄爾斯 | human surname
Howie | name | 豪伊 | human given m
Howland | name | 豪蘭 | human surname
Howlett | name | 豪利特 | human surname
Hoyle | name | 霍伊爾 | human surname
Hoyt | name | 霍伊特 | human surname
Hu | name | 胡 | human surname
Hu Jintao | name | 胡錦濤 | human
Huang | name | 黃 | human surname
Hubbard | name | 哈伯德 | human surname
Hubert | name | 休伯特 | human given m
Huckabee | name | 赫卡比 | human surname
Huddleston | name | 赫德爾斯頓 | human surname
Hudson | name | 哈德森 | human surname
Huey | name | 休伊 | human given m
Huff | name | 赫夫 | human surname
Huffman | name | 赫夫曼 | human surname
Huggins | name | 哈金斯 | human surname
Hugh | name | 休 | human given m
Hughes | name | 休斯 | human surname
Hugo | name | 雨果 | human given m
Hugo Chávez | name | 查韋斯 | human
Hulme | name | 休姆 | human surname
Humberto | name | 溫貝托 | human given m
Humboldt | name | 洪堡 | human surname
Hume | name | 休謨 | human surname
Humphrey | name | 漢弗萊 | human surname
Humphreys | name | 漢弗萊斯 | human surname
Humphries | name | 漢弗萊斯 | human surname
Hunt | name | 亨特 | human surname
Hunter | name | 亨特 | human surname
Huntington | name | 亨廷頓 | human surname
Huntley | name | 亨特利 | human surname
Huntsman | name | 亨茨曼 | human surname
Hurd | name | 赫德 | human surname
Hurley | name | 赫爾利 | human surname
Hurst | name | 赫斯特 | human surname
Hussein | name | 侯賽因 | human given m
Hussey | name | 赫西 | human surname
Huston | name | 休斯頓 | human surname
Hutchings | name | 哈欽斯 | human surname
Hutchins | name | 哈欽斯 | human surname
Hutchinson | name | 哈欽森 | human surname
Hutchison | name | 哈奇森 | human surname
Hutton | name | 赫頓 | human surname
Huxley | name | 赫胥黎 | human surname
Hyde | name | 海德 | human surname
Hyland | name | 海蘭 | human surname
Hyman | name | 海曼 | human surname
Hynes | name | 海因斯 | human surname
Iain | name | 伊恩 | human given m
Ian | name | 伊恩 | human given m
Ibrahim | name | 易卜拉欣 | human given m
Ibsen | name | 易卜生 | human surname
Ieltsin | name | 葉利欽 | human surname
Iglesias | name | 伊格萊西亞斯 | human surname
Ignacio | name | 伊格納西奧 | human given m
Igor | name | 伊戈爾 | human given m
Ike | name | 艾克 | human given m
Ikeda | name | 池田 | human surname
Ilda | name | 伊爾達 | human given f
Ilídio | name | 伊利迪奧 | human given m
Immanuel Kant | name | 康德 | human
Imogen | name | 伊莫金 | human given f
Imran | name | 伊姆蘭 | human given m
Inácia | name | 伊納西婭 | human given f
Inácio | name | 伊納西奧 | human given m
Indira | name | 英迪拉 | human given f
Inês | name | 伊內斯 | human given f
Infante D. Henrique | name | 恩里克王子 | human
Infante Dom Henrique | name | 恩里克王子 | human
Ingalls | name | 英戈爾斯 | human surname
Ingham | name | 英厄姆 | human surname
Inglis | name | 英格利斯 | human surname
Ingraham | name | 英格拉哈姆 | human surname
Ingram | name | 英格拉姆 | human surname
Ingrid | name | 英格麗德 | human given f
Inman | name | 英曼 | human surname
Innes | name | 英尼斯 | human surname
Inoue | name | 井上 | human surname
Iolanda | name | 約蘭達 | human given f
Ip Son Sang | name | 葉迅生 | human
Iracema | name | 伊拉塞瑪 | human given f
Irene | name | 艾琳 | human given f
Irina | name | 伊琳娜 | human given f
Irma | name | 厄瑪 | human given f
Irons | name | 艾恩斯 | human surname
Irvin | name | 歐文 | human surname
Irvine | name | 歐文 | human surname
Irving | name | 歐文 | human given m
Irwin | name | 歐文 | human surname
Isaac | name | 艾薩克 | human given m
Isaac Newton | name | 牛頓 | human
Isaacs | name | 艾薩克斯 | human surname
Isaacson | name | 艾薩克森 | human surname
Isabel | name | 伊莎貝爾 | human given f
Isabel I | name | 伊麗莎白一世 | human
Isabel II | name | 伊麗莎白二世 | human
Isabela | name | 伊莎貝拉 | human given f
Isabella | name | 伊莎貝拉 | human given f
Isabelle | name | 伊莎貝爾 | human given f
Isadora | name | 伊莎多拉 | human given f
Isaiah | name | 艾賽亞 | human given m
Isaías | name | 伊薩亞斯 | human given m
Isaura | name | 伊佐拉 | human given f
Isherwood | name | 伊舍伍德 | human surname
Ishiba | name | 石破 | human surname
Ishikawa | name | 石川 | human surname
Isidro | name | 伊西德羅 | human given m
Isla | name | 艾拉 | human given f
Ismael | name | 伊斯梅爾 | human given m
Ismail | name | 伊斯梅爾 | human given m
Isobel | name | 伊澤貝爾 | human given f
Iuri | name | 尤里 | human given m
Ivan | name | 伊萬 | human given m
Ivanka | name | 伊萬卡 | human given f
Ivanov | name | 伊萬諾夫 | human surname
Iverson | name | 艾弗森 | human surname
Ives | name | 艾夫斯 | human surname
Ivo | name | 伊沃 | human given m
Ivone | name | 伊馮娜 | human given f
Ivor | name | 艾弗 | human given m
Ivy | name | 艾薇 | human given f
Jacinda | name | 傑辛達 | human given f
Jacinta | name | 雅辛塔 | human given f
Jacinto | name | 雅辛托 | human given m
Jack | name | 傑克 | human given m
Jack Ma | name | 馬雲 | human
Jackie | name | 傑姬 | human given f
Jackie Chan | name | 成龍 | human
Jackman | name | 傑克曼 | human surname
Jackson | name | 傑克遜 | human surname
Jaclyn | name | 傑奎琳 | human given f
Jacob | name | 雅各布 | human given m
Jacob Zuma | name | 祖馬 | human
Jacobs | name | 雅各布斯 | human surname
Jacobson | name | 雅各布森 | human surname
Jacoby | name | 雅各比 | human surname
Jacqueline | name | 傑奎琳 | human given f
Jacques | name | 雅克 | human given m
Jacques Chirac | name | 希拉克 | human
Jagger | name | 賈格爾 | human surname
Jaime | name | 海梅 | human given m
Jair | name | 雅伊爾 | human given m
Jake | name | 傑克 | human given m
Jamal | name | 賈邁勒 | human given m
Jamar | name | 賈馬爾 | human given m
James | name | 詹姆斯 | human given m
James Bond | name | 占士邦 | human
Jameson | name | 詹姆森 | human surname
Jamie | name | 傑米 | human given m
Jamieson | name | 賈米森 | human surname
Jamison | name | 賈米森 | human surname
Jan | name | 揚 | human given m
Jane | name | 簡 | human given f
Jane Austen | name | 奧斯汀 | human
Janelle | name | 賈內爾 | human given f
Janet | name | 珍妮特 | human given f
Janet Yellen | name | 耶倫 | human
Janice | name | 賈尼絲 | human given f
Janie | name | 珍妮 | human given f
Janine | name | 賈妮娜 | human given f
Janis | name | 賈妮斯 | human given f
Jaqueline | name | 雅克利娜 | human given f
Jardine | name | 賈丁 | human surname
Jared | name | 賈里德 | human given m
Jarman | name | 賈曼 | human surname
Jarrett | name | 賈勒特 | human surname
Jarrod | name | 賈羅德 | human given m
Jarvis | name | 賈維斯 | human surname
Jasmine | name | 賈絲明 | human given f
Jason | name | 傑森 | human given m
Jasper | name | 賈斯珀 | human given m
Javier | name | 哈維爾 | human given m
Javier Milei | name | 米萊 | human
Jawaharlal Nehru | name | 尼赫魯 | human
Jay | name | 傑伊 | human given m
Jayden | name | 傑登 | human given m
Jayne | name | 簡 | human given f
Jean | name | 讓 | human given m
Jean-Claude | name | 讓-克洛德 | human given m
Jean-Claude Juncker | name | 容克 | human
Jean-Jacques | name | 讓-雅克 | human given m
Jean-Jacques Rousseau | name | 盧梭 | human
Jean-Paul | name | 讓-保羅 | human given m
Jean-Paul Sartre | name | 薩特 | human
Jean-Pierre | name | 讓-皮埃爾 | human given m
Jeanette | name | 珍妮特 | human given f
Jeanne | name | 讓娜 | human given f
Jeannie | name | 珍妮 | human given f
Jeb | name | 傑布 | human given m
Jed | name | 傑德 | human given m
Jeff | name | 傑夫 | human given m
Jeff Bezos | name | 貝索斯 | human
Jeffers | name | 傑弗斯 | human surname
Jefferson | name | 傑斐遜 | human surname
Jeffery | name | 傑弗里 | human given m
Jeffrey | name | 傑弗里 | human given m
Jeffreys | name | 傑弗里斯 | human surname
Jeffries | name | 傑弗里斯 | human surname
Jemima | name | 傑邁瑪 | human given f
Jen | name | 珍 | human given f
Jenkins | name | 詹金斯 | human surname
Jenkinson | name | 詹金森 | human surname
Jenna | name | 詹娜 | human given f
Jenner | name | 詹納 | human surname
Jennie | name | 珍妮 | human given f
Jennifer | name | 珍妮弗 | human given f
Jennings | name | 詹寧斯 | human surname
Jenny | name | 珍妮 | human given f
Jens | name | 延斯 | human given m
Jensen | name | 延森 | human surname
Jeremiah | name | 傑里邁亞 | human given m
Jeremias | name | 熱雷米亞斯 | human given m
Jeremy | name | 傑里米 | human given m
Jeremy Corbyn | name | 科爾賓 | human
Jermaine | name | 傑梅因 | human given m
Jerome | name | 傑羅姆 | human given m
Jerónimo | name | 熱羅尼莫 | human given m
Jerry | name | 傑里 | human given m
Jess | name | 傑絲 | human given f
Jesse | name | 傑西 | human given m
Jéssica | name | 傑西卡 | human given f
Jessie | name | 傑茜 | human given f
Jessop | name | 傑索普 | human surname
Jesús | name | 赫蘇斯 | human given m
Jeter | name | 基特 | human surname
Jethro | name | 傑思羅 | human given m
Jewell | name | 朱厄爾 | human surname
Jiang Zemin | name | 江澤民 | human
Jill | name | 吉爾 | human given f
Jillian | name | 吉莉恩 | human given f
Jim | name | 吉姆 | human given m
Jiménez | name | 希門尼斯 | human surname
Jimmie | name | 吉米 | human given m
Jimmy | name | 吉米 | human given m
Joachim | name | 約阿希姆 | human given m
Joan | name | 瓊 | human given f
Joana | name | 若安娜 | human given f
Joana d'Arc | name | 聖女貞德 | human
Joann | name | 喬安 | human given f
Joanna | name | 喬安娜 | human given f
Joanne | name | 喬安娜 | human given f
João | name | 若昂 | human given m
João Calvino | name | 加爾文 | human
João Paulo II | name | 若望保祿二世 | human
Joaquim | name | 若阿金 | human given m
Joaquín | name | 華金 | human given m
Joaquina | name | 若阿金娜 | human given f
Jobs | name | 喬布斯 | human surname
Jocelyn | name | 喬斯琳 | human given f
Jodi | name | 喬迪 | human given f
Jodie | name | 喬迪 | human given f
Jody | name | 喬迪 | human given f
Joe | name | 喬 | human given m
Joe Biden | name | 拜登 | human
Joel | name | 喬爾 | human given m
Joey | name | 喬伊 | human given m
Johan | name | 約翰 | human given m
Johann | name | 約翰 | human given m
Johann Sebastian Bach | name | 巴赫 | human
Johanna | name | 約翰娜 | human given f
Johannes | name | 約翰內斯 | human given m
Johannes Gutenberg | name | 古騰堡 | human
Johannes Kepler | name | 開普勒 | human
Johansson | name | 約翰松 | human surname
John | name | 約翰 | human given m
John F. Kennedy | name | 肯尼迪 | human
John Kerry | name | 克里 | human
John Lee | name | 李家超 | human
John Lennon | name | 約翰·連儂 | human
John Locke | name | 洛克 | human
John Maynard Keynes | name | 凱恩斯 | human
John McCain | name | 麥凱恩 | human
Johnnie | name | 約翰尼 | human given m
Johnny | name | 約翰尼 | human given m
Johns | name | 約翰斯 | human surname
Johnson | name | 約翰遜 | human surname
Johnston | name | 約翰斯頓 | human surname
Johnstone | name | 約翰斯通 | human surname
Jolie | name | 朱莉 | human surname
Jolly | name | 喬利 | human surname
Jon | name | 喬恩 | human given m
Jonah | name | 喬納 | human given m
Jonas | name | 約納斯 | human given m
Jonathan | name | 喬納森 | human given m
Jonathon | name | 喬納森 | human given m
Jones | name | 瓊斯 | human surname
Joni | name | 瓊妮 | human given f
Jonny | name | 喬尼 | human given m
Jonson | name | 瓊森 | human surname
Joplin | name | 喬普林 | human surname
Jordan | name | 喬丹 | human given m
Jordi | name | 霍爾迪 | human given m
Jorge | name | 若熱 | human given m
Jorge Álvares | name | 歐維士 | human
Jorge Amado | name | 若熱·亞馬多 | human
Jorge Neto Valente | name | 華年達 | human
Jorgensen | name | 喬根森 | human surname
José | name | 若澤 | human given m
José Mourinho | name | 摩連奴 | human
José Pereira Coutinho | name | 高天賜 | human
José Ramos-Horta | name | 拉莫斯·奧爾塔 | human
José Sócrates | name | 若澤·索克拉特斯 | human
Josef | name | 約瑟夫 | human given m
Josef Stalin | name | 斯大林 | human
Josefa | name | 若澤法 | human given f
Josefina | name | 若澤菲娜 | human given f
Joseph | name | 約瑟夫 | human given m
Josephine | name | 約瑟芬 | human given f
Josh | name | 喬希 | human given m
Joshua | name | 喬舒亞 | human given m
Josiah | name | 喬賽亞 | human given m
Josie | name | 喬茜 | human given f
Josué | name | 若蘇埃 | human given m
Joy | name | 喬伊 | human given f
Joyce | name | 喬伊斯 | human surname
Joyner | name | 喬伊納 | human surname
Juan | name | 胡安 | human given m
Juan Perón | name | 庇隆 | human
Juana | name | 胡安娜 | human given f
Juanita | name | 胡安妮塔 | human given f
Judd | name | 賈德 | human surname
Jude | name | 裘德 | human given m
Judi | name | 朱迪 | human given f
Judite | name | 茹迪特 | human given f
Judith | name | 朱迪思 | human given f
Judy | name | 朱迪 | human given f
Jules | name | 儒勒 | human given m
Júlia | name | 朱莉婭 | human given f
Julian | name | 朱利安 | human given m
Julian Assange | name | 阿桑奇 | human
Juliana | name | 朱莉安娜 | human given f
Julianne | name | 朱莉安娜 | human given f
Juliano | name | 儒利亞諾 | human given m
Julie | name | 朱莉 | human given f
Julien | name | 朱利安 | human given m
Juliet | name | 朱麗葉 | human given f
Julieta | name | 朱麗葉 | human given f
Juliette | name | 朱麗葉 | human given f
Júlio | name | 儒利奧 | human given m
Júlio César | name | 凱撒 | human
Júlio Verne | name | 凡爾納 | human
Julius | name | 朱利葉斯 | human given m
Juncker | name | 容克 | human surname
June | name | 瓊 | human given f
Jung | name | 榮格 | human surname
Júnior | name | 儒尼奧爾 | human surname
Jürgen | name | 于爾根 | human given m
Juscelino | name | 儒塞利諾 | human given m
Justin | name | 賈斯汀 | human given m
Justin Trudeau | name | 特魯多 | human
Justine | name | 賈斯廷 | human given f
Justiniano | name | 查士丁尼 | human
Kabila | name | 卡比拉 | human surname
Kadafi | name | 卡扎菲 | human
Kadhafi | name | 卡扎菲 | human surname
Kafka | name | 卡夫卡 | human surname
Kagame | name | 卡加梅 | human surname
Kagan | name | 卡根 | human surname
Kahn | name | 卡恩 | human surname
Kaine | name | 凱恩 | human surname
Kaitlyn | name | 凱特琳 | human given f
Kamala | name | 卡馬拉 | human given f
Kamala Harris | name | 賀錦麗 | human
Kane | name | 凱恩 | human surname
Kangxi | name | 康熙 | human
Kant | name | 康德 | human surname
Kanye | name | 坎耶 | human given m
Kaplan | name | 卡普蘭 | human surname
Kara | name | 卡拉 | human given f
Kardashian | name | 卡戴珊 | human surname
Kareem | name | 卡里姆 | human given m
Karen | name | 卡倫 | human given f
Karim | name | 卡里姆 | human given m
Karin | name | 卡琳 | human given f
Karina | name | 卡里娜 | human given f
Karl | name | 卡爾 | human given m
Karl Marx | name | 馬克思 | human
Karla | name | 卡拉 | human given f
Karzai | name | 卡爾扎伊 | human surname
Kasich | name | 卡西奇 | human surname
Kate | name | 凱特 | human given f
Katelyn | name | 凱特琳 | human given f
Katharine | name | 凱瑟琳 | human given f
Katherine | name | 凱瑟琳 | human given f
Kathleen | name | 凱瑟琳 | human given f
Kathryn | name | 凱瑟琳 | human given f
Kathy | name | 凱茜 | human given f
Katie | name | 凱蒂 | human given f
Katrina | name | 卡特里娜 | human given f
Katy | name | 凱蒂 | human given f
Katz | name | 卡茨 | human surname
Kaufman | name | 考夫曼 | human surname
Kaufmann | name | 考夫曼 | human surname
Kavanagh | name | 卡瓦納 | human surname
Kavanaugh | name | 卡瓦諾 | human surname
Kay | name | 凱 | human given f
Kaye | name | 凱 | human surname
Kayla | name | 凱拉 | human given f
Kayleigh | name | 凱莉 | human given f
Keane | name | 基恩 | human surname
Keanu | name | 基努 | human given m
Kearney | name | 卡尼 | human surname
Kearns | name | 卡恩斯 | human surname
Keating | name | 基廷 | human surname
Keaton | name | 基頓 | human surname
Keats | name | 濟慈 | human surname
Keegan | name | 基根 | human surname
Keeler | name | 基勒 | human surname
Keeling | name | 基林 | human surname
Keenan | name | 基南 | human surname
Keene | name | 基恩 | human surname
Kehoe | name | 基歐 | human surname
Keir | name | 基爾 | human given m
Keir Starmer | name | 斯塔默 | human
Keira | name | 凱拉 | human given f
Keith | name | 基思 | human given m
Kelleher | name | 凱萊赫 | human surname
Keller | name | 凱勒 | human surname
Kelley | name | 凱利 | human surname
Kellie | name | 凱莉 | human given f
Kellogg | name | 凱洛格 | human surname
Kelly | name | 凱利 | human surname
Kellyanne | name | 凱莉安 | human given f
Kelsen | name | 凱爾森 | human surname
Kelsey | name | 凱爾茜 | human given f
Kemp | name | 肯普 | human surname
Kemper | name | 肯珀 | human surname
Ken | name | 肯 | human given m
Kendall | name | 肯德爾 | human surname
Kendra | name | 肯德拉 | human given f
Kendrick | name | 肯德里克 | human surname
Kennan | name | 凱南 | human surname
Kennedy | name | 肯尼迪 | human surname
Kenneth | name | 肯尼思 | human given m
Kenney | name | 肯尼 | human surname
Kenny | name | 肯尼 | human given m
Kenyatta | name | 肯雅塔 | human surname
Kenyon | name | 凱尼恩 | human surname
Keogh | name | 基奧 | human surname
Kepler | name | 開普勒 | human surname
Kermit | name | 克米特 | human given m
Kern | name | 克恩 | human surname
Kerouac | name | 凱魯亞克 | human surname
Kerr | name | 克爾 | human surname
Kerri | name | 克麗 | human given f
Kerrigan | name | 克里根 | human surname
Kerry | name | 克里 | human surname
Kershaw | name | 克肖 | human surname
Kessler | name | 凱斯勒 | human surname
Kevin | name | 凱文 | human given m
Keyes | name | 凱斯 | human surname
Keynes | name | 凱恩斯 | human surname
Khaled | name | 哈立德 | human given m
Khalid | name | 哈立德 | human given m
Khamenei | name | 哈梅內伊 | human surname
Khan | name | 汗 | human surname
Khomeini | name | 霍梅尼 | human surname
Khrushchev | name | 赫魯曉夫 | human surname
Kidd | name | 基德 | human surname
Kidman | name | 基德曼 | human surname
Kieran | name | 基蘭 | human given m
Kierkegaard | name | 克爾凱郭爾 | human surname
Kilgore | name | 基爾戈 | human surname
Kilpatrick | name | 基爾帕特里克 | human surname
Kim | name | 金 | human surname
Kim Il-sung | name | 金日成 | human
Kim Jong-il | name | 金正日 | human
Kim Jong-un | name | 金正恩 | human
Kimball | name | 金博爾 | human surname
Kimberley | name | 金伯利 | human given f
Kimberly | name | 金伯莉 | human given f
Kimmel | name | 坎摩爾 | human surname
Kimura | name | 木村 | human surname
Kincaid | name | 金凱德 | human surname
King | name | 金 | human surname
Kingsley | name | 金斯利 | human surname
Kinney | name | 金尼 | human surname
Kinnock | name | 金諾克 | human surname
Kinsella | name | 金塞拉 | human surname
Kinsey | name | 金賽 | human surname
Kipling | name | 吉卜林 | human surname
Kirby | name | 柯比 | human surname
Kirchner | name | 基什內爾 | human surname
Kirk | name | 柯克 | human given m
Kirkland | name | 柯克蘭 | human surname
Kirkpatrick | name | 柯克帕特里克 | human surname
Kirkwood | name | 柯克伍德 | human surname
Kirsten | name | 柯爾絲滕 | human given f
Kirsty | name | 柯絲蒂 | human given f
Kishida | name | 岸田 | human surname
Kissinger | name | 基辛格 | human surname
Kitchener | name | 基奇納 | human surname
Kitty | name | 基蒂 | human given f
Klaus | name | 克勞斯 | human given m
Klein | name | 克萊因 | human surname
Kline | name | 克蘭 | human surname
Klobuchar | name | 克洛布徹 | human surname
Knapp | name | 納普 | human surname
Knight | name | 奈特 | human surname
Knightley | name | 奈特利 | human surname
Knott | name | 諾特 | human surname
Knowles | name | 諾爾斯 | human surname
Knox | name | 諾克斯 | human surname
Knudsen | name | 克努森 | human surname
Kobayashi | name | 小林 | human surname
Koch | name | 科赫 | human surname
Koenig | name | 凱尼格 | human surname
Koepka | name | 科普卡 | human surname
Kofi Annan | name | 安南 | human
Kohl | name | 科爾 | human surname
Koizumi | name | 小泉 | human surname
Konrad | name | 康拉德 | human given m
Konstantin | name | 康斯坦丁 | human given m
Kou Hoi In | name | 高開賢 | human
Kraft | name | 克拉夫特 | human surname
Kramer | name | 克雷默 | human surname
Krause | name | 克勞澤 | human surname
Kris | name | 克里斯 | human given m
Krista | name | 克麗斯塔 | human given f
Kristen | name | 克里斯滕 | human given f
Kristi | name | 克里斯蒂 | human given f
Kristin | name | 克里斯滕 | human given f
Kristina | name | 克里斯蒂娜 | human given f
Kristine | name | 克里斯廷 | human given f
Kristy | name | 克里斯蒂 | human given f
Krueger | name | 克魯格 | human surname
Kruger | name | 克魯格 | human surname
Krugman | name | 克魯格曼 | human surname
Kubitschek | name | 庫比契克 | human surname
Kublai Khan | name | 忽必烈 | human
Kubrick | name | 庫布里克 | human surname
Kudlow | name | 庫德洛 | human surname
Kuhn | name | 庫恩 | human surname
Kumar | name | 庫馬爾 | human surname
Kurt | name | 庫爾特 | human given m
Kurtz | name | 庫爾茨 | human surname
Kushner | name | 庫什納 | human surname
Kwok | name | 郭 | human surname
Kyle | name | 凱爾 | human given m
Kylian Mbappé | name | 麥巴比 | human
Kylie | name | 凱莉 | human given f
Lacerda | name | 拉塞爾達 | human surname
Lacey | name | 萊西 | human surname
Lachlan | name | 拉克倫 | human given m
Ladd | name | 拉德 | human surname
Lafferty | name | 拉弗蒂 | human surname
Lagarde | name | 拉加德 | human surname
Lai Ching-te | name | 賴清德 | human
Laidlaw | name | 萊德勞 | human surname
Laing | name | 萊恩 | human surname
Laird | name | 萊爾德 | human surname
Lam | name | 林 | human surname
Lamar | name | 拉馬爾 | human given m
Lamb | name | 蘭姆 | human surname
Lambert | name | 蘭伯特 | human surname
Lambton | name | 蘭布頓 | human surname
Lamont | name | 拉蒙特 | human surname
Lampard | name | 蘭帕德 | human surname
Lana | name | 拉娜 | human given f
Lancaster | name | 蘭開斯特 | human surname
Lance | name | 蘭斯 | human given m
Landau | name | 蘭多 | human surname
Landers | name | 蘭德斯 | human surname
Landis | name | 蘭迪斯 | human surname
Landon | name | 蘭登 | human given m
Landry | name | 蘭德里 | human surname
Lane | name | 萊恩 | human surname
Lang | name | 蘭 | human surname
Langdon | name | 蘭登 | human surname
Lange | name | 蘭格 | human surname
Langer | name | 蘭格 | human surname
Langford | name | 蘭福德 | human surname
Langley | name | 蘭利 | human surname
Langston | name | 蘭斯頓 | human surname
Lanier | name | 拉尼爾 | human surname
Lansbury | name | 蘭斯伯里 | human surname
Lao Tsé | name | 老子 | human
Lao Zi | name | 老子 | human
Lara | name | 拉拉 | human given f
Larissa | name | 拉里薩 | human given f
Larkin | name | 拉金 | human surname
Larry | name | 拉里 | human given m
Lars | name | 拉爾斯 | human given m
Larsen | name | 拉森 | human surname
Larson | name | 拉森 | human surname
Lassiter | name | 拉西特 | human surname
Latham | name | 萊瑟姆 | human surname
Latimer | name | 拉蒂默 | human surname
Lau | name | 劉 | human surname
Lau Cheok Va | name | 劉焯華 | human
Laughlin | name | 勞克林 | human surname
Laughton | name | 勞頓 | human surname
Laura | name | 勞拉 | human given f
Laurel | name | 勞蕾爾 | human given f
Lauren | name | 勞倫 | human given f
Laurence | name | 勞倫斯 | human given m
Laurent | name | 洛朗 | human given m
Laurie | name | 勞麗 | human given f
Lauro | name | 勞羅 | human given m
Lavinia | name | 拉維尼婭 | human given f
Lavoisier | name | 拉瓦錫 | human surname
Lavrov | name | 拉夫羅夫 | human surname
Lawler | name | 勞勒 | human surname
Lawless | name | 勞利斯 | human surname
Lawrence | name | 勞倫斯 | human given m
Lawrence Ho | name | 何猷龍 | human
Lawson | name | 勞森 | human surname
Lawton | name | 勞頓 | human surname
Layla | name | 萊拉 | human given f
Layton | name | 萊頓 | human surname
Lázaro | name | 拉扎羅 | human given m
Le Pen | name | 勒龐 | human surname
Leach | name | 利奇 | human surname
Leadbetter | name | 利德貝特 | human surname
Leah | name | 利婭 | human given f
Leahy | name | 萊希 | human surname
Leakey | name | 利基 | human surname
Leandro | name | 萊安德羅 | human given m
Leanne | name | 利安娜 | human given f
Leão XIV | name | 良十四世 | human
Leary | name | 利里 | human surname
Leavitt | name | 萊維特 | human surname
LeBlanc | name | 勒布朗 | human surname
LeBron | name | 勒布朗 | human given m
Lech | name | 萊赫 | human given m
Ledbetter | name | 萊德貝特 | human surname
Ledger | name | 萊傑 | human surname
Lee | name | 李 | human surname
Lee Hsien Loong | name | 李顯龍 | human
Lee Kuan Yew | name | 李光耀 | human
Lees | name | 利斯 | human surname
Lefebvre | name | 勒菲弗 | human surname
Leggett | name | 萊格特 | human surname
Lehman | name | 萊曼 | human surname
Lei Wai Nong | name | 李偉農 | human
Leibniz | name | 萊布尼茨 | human
Leigh | name | 利 | human surname
Leighton | name | 萊頓 | human surname
Leila | name | 萊拉 | human given f
Leitão | name | 萊唐 | human surname
Leland | name | 利蘭 | human given m
Lemos | name | 萊莫斯 | human surname
Len | name | 萊恩 | human given m
Lena | name | 莉娜 | human given f
Lenin | name | 列寧 | human
Lênin | name | 列寧 | human
Lenine | name | 列寧 | human
Lennon | name | 連儂 | human surname
Lennox | name | 倫諾克斯 | human surname
Lenny | name | 倫尼 | human given m
Leno | name | 萊諾 | human surname
Leo | name | 利奧 | human given m
Leon | name | 萊昂 | human given m
Leona | name | 利昂娜 | human given f
Leonard | name | 倫納德 | human given m
Leonardo | name | 萊昂納多 | human given m
Leonardo da Vinci | name | 達文西 | human
Leonel | name | 萊昂內爾 | human given m
Leonel Alves | name | 歐安利 | human
Leong | name | 梁 | human surname
Leonid | name | 列昂尼德 | human given m
Leonor | name | 萊昂諾爾 | human given f
Leopold | name | 利奧波德 | human given m
Leopoldo | name | 利奧波德 | human given m
Lerner | name | 勒納 | human surname
Leroy | name | 勒魯瓦 | human surname
Lesley | name | 萊斯莉 | human given f
Leslie | name | 萊斯利 | human given m
Lester | name | 萊斯特 | human given m
Letícia | name | 萊蒂西婭 | human given f
Letterman | name | 萊特曼 | human surname
Leung | name | 梁 | human surname
Leung Chun-ying | name | 梁振英 | human
Lev Tolstói | name | 托爾斯泰 | human
Levi | name | 利瓦伊 | human given m
Levin | name | 萊文 | human surname
Levine | name | 萊文 | human surname
Levinson | name | 萊文森 | human surname
Levitt | name | 萊維特 | human surname
Levy | name | 利維 | human surname
Lewandowski | name | 萊萬多夫斯基 | human surname
Lewin | name | 盧因 | human surname
Lewinsky | name | 萊溫斯基 | human surname
Lewis | name | 劉易斯 | human surname
Lewis Hamilton | name | 咸美頓 | human
Lexi | name | 萊克茜 | human given f
Li Bai | name | 李白 | human
Li Ka-shing | name | 李嘉誠 | human
Li Keqiang | name | 李克強 | human
Li Qiang | name | 李強 | human
Liam | name | 利亞姆 | human given m
Liang | name | 梁 | human surname
Libby | name | 莉比 | human given f
Liddell | name | 利德爾 | human surname
Lídia | name | 莉迪婭 | human given f
Lieberman | name | 利伯曼 | human surname
Lightfoot | name | 萊特富特 | human surname
Lighthizer | name | 萊特希澤 | human surname
Lígia | name | 莉吉婭 | human given f
Lilian | name | 莉蓮 | human given f
Liliana | name | 莉莉安娜 | human given f
Lilley | name | 利利 | human surname
Lillian | name | 莉蓮 | human given f
Lillie | name | 莉莉 | human given f
Lilly | name | 利利 | human surname
Lily | name | 莉莉 | human given f
Lima | name | 利馬 | human surname
Lin | name | 林 | human surname
Lin Zexu | name | 林則徐 | human
Lincoln | name | 林肯 | human surname
Linda | name | 琳達 | human given f
Lindbergh | name | 林德伯格 | human surname
Lindley | name | 林德利 | human surname
Lindsay | name | 林賽 | human given f
Lindsey | name | 林賽 | human given f
Lineker | name | 萊因克爾 | human surname
Lino | name | 利諾 | human given m
Lins | name | 林斯 | human surname
Linton | name | 林頓 | human surname
Linus | name | 萊納斯 | human given m
Lionel | name | 利昂內爾 | human given m
Lionel Leong | name | 梁維特 | human
Lionel Messi | name | 美斯 | human
Lippmann | name | 李普曼 | human surname
Lipton | name | 利普頓 | human surname
Lira | name | 利拉 | human surname
Lisa | name | 麗莎 | human given f
Lister | name | 利斯特 | human surname
Liszt | name | 李斯特 | human surname
Littlefield | name | 利特菲爾德 | human surname
Liu | name | 劉 | human surname
Livingston | name | 利文斯頓 | human surname
Livingstone | name | 利文斯通 | human surname
Liz | name | 利茲 | human given f
Liza | name | 莉莎 | human given f
Lizzie | name | 莉齊 | human given f
Llewellyn | name | 盧埃林 | human surname
Lloyd | name | 勞埃德 | human surname
Lobato | name | 洛巴托 | human surname
Locke | name | 洛克 | human surname
Lockett | name | 洛基特 | human surname
Lockhart | name | 洛克哈特 | human surname
Lockwood | name | 洛克伍德 | human surname
Loftus | name | 洛夫特斯 | human surname
Logan | name | 洛根 | human given m
Lohan | name | 羅韓 | human surname
Lois | name | 洛伊絲 | human given f
Lola | name | 洛拉 | human given f
Lomax | name | 洛馬克斯 | human surname
Longfellow | name | 朗費羅 | human surname
Lonnie | name | 朗尼 | human given m
Loomis | name | 盧米斯 | human surname
Lopes | name | 洛佩斯 | human surname
López | name | 洛佩斯 | human surname
Lorca | name | 洛爾卡 | human surname
Lorena | name | 洛雷娜 | human given f
Lorenzo | name | 洛倫佐 | human given m
Loretta | name | 洛蕾塔 | human given f
Lori | name | 洛麗 | human given f
Lorna | name | 洛娜 | human given f
Lorraine | name | 洛蘭 | human given f
Lott | name | 洛特 | human surname
Lottie | name | 洛蒂 | human given f
Lou | name | 盧 | human given m
Loughlin | name | 洛克林 | human surname
Louie | name | 路易 | human given m
Louis | name | 路易 | human given m
Louis Pasteur | name | 巴斯德 | human
Louisa | name | 路易莎 | human given f
Louise | name | 路易絲 | human given f
Lourdes | name | 盧爾德 | human given f
Loureiro | name | 洛雷羅 | human surname
Lourenço | name | 洛倫索 | human given m
Lovecraft | name | 洛夫克拉夫特 | human surname
Lovejoy | name | 洛夫喬伊 | human surname
Lovelace | name | 洛夫萊斯 | human surname
Lovell | name | 洛弗爾 | human surname
Lovett | name | 洛維特 | human surname
Lowe | name | 洛 | human surname
Lowell | name | 洛厄爾 | human surname
Lowery | name | 洛厄里 | human surname
Lowndes | name | 朗茲 | human surname
Lowry | name | 勞里 | human surname
Lu Xun | name | 魯迅 | human
Luan | name | 盧安 | human given m
Luana | name | 盧安娜 | human given f
Luc | name | 呂克 | human given m
Luca | name | 盧卡 | human given m
Lucas | name | 盧卡斯 | human given m
Lúcia | name | 露西婭 | human given f
Lucian | name | 盧西恩 | human given m
Luciana | name | 盧西亞娜 | human given f
Luciano | name | 盧西亞諾 | human given m
Lucília | name | 盧西莉婭 | human given f
Lucille | name | 露西爾 | human given f
Lucinda | name | 露辛達 | human given f
Lúcio | name | 盧西奧 | human given m
Lucius | name | 盧修斯 | human given m
Lucy | name | 露西 | human given f
Ludlow | name | 勒德洛 | human surname
Ludwig | name | 路德維希 | human given m
Ludwig van Beethoven | name | 貝多芬 | human
Luigi | name | 路易吉 | human given m
Luis | name | 路易斯 | human given m
Luís | name | 路易斯 | human given m
Luís de Camões | name | 賈梅士 | human
Luís Figo | name | 費高 | human
Luís Montenegro | name | 蒙特內格羅 | human
Luís Vaz de Camões | name | 賈梅士 | human
Luís XIV | name | 路易十四 | human
Luís XVI | name | 路易十六 | human
Luísa | name | 路易莎 | human given f
Luiz | name | 路易斯 | human given m
Luiz Inácio Lula da Silva | name | 盧拉 | human
Luiza | name | 路易莎 | human given f
Luka | name | 盧卡 | human given m
Lukashenko | name | 盧卡申科 | human surname
Luke | name | 盧克 | human given m
Lula | name | 盧拉 | human surname
Lula da Silva | name | 盧拉 | human
Lumley | name | 拉姆利 | human surname
Lund | name | 倫德 | human surname
Lurdes | name | 盧爾德 | human given f
Lutero | name | 馬丁·路德 | human surname
Luther | name | 路德 | human given m
Lutz | name | 盧茨 | human surname
Lydia | name | 莉迪婭 | human given f
Lyell | name | 萊爾 | human surname
Lyle | name | 萊爾 | human surname
Lyman | name | 萊曼 | human surname
Lynch | name | 林奇 | human surname
Lynda | name | 琳達 | human given f
Lyndon | name | 林登 | human given m
Lynette | name | 莉內特 | human given f
Lynn | name | 林恩 | human given f
Lynne | name | 琳恩 | human given f
Lyons | name | 萊昂斯 | human surname
Lytton | name | 利頓 | human surname
Ma Man Kei | name | 馬萬祺 | human
Ma Ying-jeou | name | 馬英九 | human
Mabel | name | 梅布爾 | human given f
MacArthur | name | 麥克阿瑟 | human surname
Macaulay | name | 麥考利 | human surname
MacDonald | name | 麥克唐納 | human surname
Macdonald | name | 麥克唐納 | human surname
Macedo | name | 馬塞多 | human surname
MacFarlane | name | 麥克法蘭 | human surname
Macfarlane | name | 麥克法蘭 | human surname
MacGregor | name | 麥格雷戈 | human surname
Machado | name | 馬沙多 | human surname
Machado de Assis | name | 馬查多·德·阿西斯 | human
Machel | name | 馬謝爾 | human surname
Maciel | name | 馬西埃爾 | human surname
MacIntyre | name | 麥金太爾 | human surname
Mack | name | 麥克 | human surname
Mackay | name | 麥凱 | human surname
MacKenzie | name | 麥肯齊 | human surname
Mackenzie | name | 麥肯齊 | human surname
Mackey | name | 麥基 | human surname
Mackie | name | 麥基 | human surname
Mackintosh | name | 麥金托什 | human surname
MacLean | name | 麥克萊恩 | human surname
MacLeod | name | 麥克勞德 | human surname
Macleod | name | 麥克勞德 | human surname
Macmillan | name | 麥克米倫 | human surname
Macpherson | name | 麥克弗森 | human surname
Macri | name | 馬克里 | human surname
Macron | name | 馬克龍 | human surname
Madalena | name | 瑪達萊娜 | human given f
Madden | name | 馬登 | human surname
Maddie | name | 瑪迪 | human given f
Maddow | name | 馬多 | human surname
Maddox | name | 馬多克斯 | human surname
Madeleine | name | 馬德琳 | human given f
Madeline | name | 馬德琳 | human given f
Madge | name | 瑪奇 | human given f
Madigan | name | 馬迪根 | human surname
Madison | name | 麥迪遜 | human surname
Madoff | name | 麥道夫 | human surname
Madonna | name | 麥當娜 | human
Madre Teresa | name | 德蘭修女 | human
Madureira | name | 馬杜雷拉 | human surname
Maeve | name | 梅芙 | human given f
Mafalda | name | 瑪法爾達 | human given f
Magalhães | name | 馬加良斯 | human surname
Magda | name | 瑪格達 | human given f
Magee | name | 馬吉 | human surname
Maggie | name | 瑪吉 | human given f
Magnus | name | 馬格努斯 | human given m
Maguire | name | 馬奎爾 | human surname
Mahatma Gandhi | name | 甘地 | human
Maher | name | 馬厄 | human surname
Mahler | name | 馬勒 | human surname
Mahmoud | name | 馬哈茂德 | human given m
Mahmoud Abbas | name | 阿巴斯 | human
Mahon | name | 馬洪 | human surname
Mahoney | name | 馬奧尼 | human surname
Maia | name | 馬亞 | human surname
Mailer | name | 梅勒 | human surname
Maisie | name | 梅茜 | human given f
Maitland | name | 梅特蘭 | human surname
Malala | name | 馬拉拉 | human given f
Malcolm | name | 馬爾科姆 | human given m
Malheiro | name | 馬列羅 | human surname
Malik | name | 馬利克 | human given m
Mallett | name | 馬利特 | human surname
Mallory | name | 馬洛里 | human surname
Malloy | name | 馬洛伊 | human surname
Malone | name | 馬隆 | human surname
Maloney | name | 馬洛尼 | human surname
Malthus | name | 馬爾薩斯 | human surname
Mamie | name | 瑪米 | human given f
Manafort | name | 馬納福特 | human surname
Manchin | name | 曼欽 | human surname
Mancini | name | 曼奇尼 | human surname
Mandela | name | 曼德拉 | human surname
Mandelson | name | 曼德爾森 | human surname
Mandy | name | 曼迪 | human given f
Manet | name | 馬奈 | human surname
Manfred | name | 曼弗雷德 | human given m
Manley | name | 曼利 | human surname
Mann | name | 曼 | human surname
Manning | name | 曼寧 | human surname
Manoel | name | 馬諾埃爾 | human given m
Mansell | name | 曼塞爾 | human surname
Mansfield | name | 曼斯菲爾德 | human surname
Manson | name | 曼森 | human surname
Manuel | name | 曼努埃爾 | human given m
Manuela | name | 曼努埃拉 | human given f
Mao Tse-tung | name | 毛澤東 | human
Mao Tsé-Tung | name | 毛澤東 | human
Mao Zedong | name | 毛澤東 | human
Maquiavel | name | 馬基雅維利 | human surname
Maradona | name | 馬勒當拿 | human surname
Marc | name | 馬克 | human given m
Marcel | name | 馬塞爾 | human given m
Marcel Proust | name | 普魯斯特 | human
Marcela | name | 馬塞拉 | human given f
Marcelino | name | 馬塞利諾 | human given m
Marcelo | name | 馬塞洛 | human given m
Marcelo Rebelo de Sousa | name | 德索薩 | human
Márcia | name | 瑪西婭 | human given f
Márcio | name | 馬爾西奧 | human given m
Marco | name | 馬可 | human given m
Marco António | name | 馬克·安東尼 | human
Marco Aurélio | name | 馬可·奧勒留 | human
Marco Polo | name | 馬可·波羅 | human
Marconi | name | 馬可尼 | human surname
Marcos | name | 馬科斯 | human given m
Marcus | name | 馬庫斯 | human given m
Marcy | name | 瑪西 | human given f
Margaret | name | 瑪格麗特 | human given f
Margaret Thatcher | name | 戴卓爾夫人 | human
Margarida | name | 瑪格麗達 | human given f
Marge | name | 瑪吉 | human given f
Margie | name | 瑪吉 | human given f
Margo | name | 瑪戈 | human given f
Margot | name | 瑪戈 | human given f
Marguerite | name | 瑪格麗特 | human given f
Maria | name | 瑪麗亞 | human given f
María | name | 瑪麗亞 | human given f
Maria Antonieta | name | 瑪麗·安托瓦內特 | human
Maria Helena de Senna Fernandes | name | 文綺華 | human
Mariah | name | 瑪麗亞 | human given f
Marian | name | 瑪麗安 | human given f
Mariana | name | 瑪麗安娜 | human given f
Marianne | name | 瑪麗安娜 | human given f
Mariano | name | 馬里亞諾 | human given m
Mariano Rajoy | name | 拉霍伊 | human
Marie | name | 瑪麗 | human given f
Marie Curie | name | 居里 | human
Marília | name | 瑪麗莉婭 | human given f
Marilyn | name | 瑪麗蓮 | human given f
Marilyn Monroe | name | 瑪麗蓮·夢露 | human
Marina | name | 瑪麗娜 | human given f
Marine Le Pen | name | 勒龐 | human
Marinho | name | 馬里尼奧 | human surname
Marino | name | 馬里諾 | human surname
Mário | name | 馬里奧 | human given m
Mario Draghi | name | 德拉吉 | human
Marion | name | 瑪麗昂 | human given f
Marisa | name | 瑪麗莎 | human given f
Marissa | name | 瑪麗莎 | human given f
Marjorie | name | 瑪喬麗 | human given f
Mark | name | 馬克 | human given m
Mark Twain | name | 馬克·吐溫 | human
Mark Zuckerberg | name | 朱克伯格 | human
Markey | name | 馬基 | human surname
Markham | name | 馬卡姆 | human surname
Markle | name | 馬克爾 | human surname
Marks | name | 馬克斯 | human surname
Markus | name | 馬庫斯 | human given m
Marla | name | 瑪拉 | human given f
Marlene | name | 瑪琳 | human given f
Marley | name | 馬利 | human surname
Marlon | name | 馬龍 | human given m
Marlow | name | 馬洛 | human surname
Marlowe | name | 馬洛 | human surname
Marques | name | 馬克斯 | human surname
Marquês de Pombal | name | 龐巴爾侯爵 | human
Márquez | name | 馬爾克斯 | human surname
Marr | name | 馬爾 | human surname
Marriner | name | 馬里納 | human surname
Marsden | name | 馬斯登 | human surname
Marsh | name | 馬什 | human surname
Marsha | name | 瑪莎 | human given f
Marshall | name | 馬歇爾 | human surname
Marston | name | 馬斯頓 | human surname
Marta | name | 瑪爾塔 | human given f
Martha | name | 瑪爾塔 | human given f
Martim | name | 馬爾廷 | human given m
Martin | name | 馬丁 | human given m
Martín | name | 馬丁 | human given m
Martin Luther King | name | 馬丁·路德·金 | human
Martina | name | 馬丁娜 | human given f
Martindale | name | 馬丁代爾 | human surname
Martínez | name | 馬丁內斯 | human surname
Martinho | name | 馬蒂紐 | human given m
Martinho Lutero | name | 馬丁·路德 | human
Martins | name | 馬丁斯 | human surname
Marty | name | 馬蒂 | human given m
Marvin | name | 馬文 | human given m
Marx | name | 馬克思 | human surname
Mary | name | 瑪麗 | human given f
Mascarenhas | name | 馬斯卡雷尼亞斯 | human surname
Mason | name | 梅森 | human surname
Massey | name | 馬西 | human surname
Massie | name | 馬西 | human surname
Massimo | name | 馬西莫 | human given m
Masterson | name | 馬斯特森 | human surname
Mateo | name | 馬特奧 | human given m
Mateus | name | 馬特烏斯 | human given m
Mateus Ricci | name | 利瑪竇 | human
Mather | name | 馬瑟 | human surname
Matheson | name | 馬西森 | human surname
Matheus | name | 馬特烏斯 | human given m
Mathews | name | 馬修斯 | human surname
Mathieu | name | 馬蒂厄 | human given m
Mathis | name | 馬西斯 | human surname
Matias | name | 馬蒂亞斯 | human given m
Matilda | name | 瑪蒂爾達 | human given f
Matilde | name | 瑪蒂爾德 | human given f
Matisse | name | 馬蒂斯 | human surname
Matos | name | 馬托斯 | human surname
Matoso | name | 馬托索 | human surname
Matsumoto | name | 松本 | human surname
Matt | name | 馬特 | human given m
Matteo | name | 馬泰奧 | human given m
Matteo Ricci | name | 利瑪竇 | human
Matthew | name | 馬修 | human given m
Matthews | name | 馬修斯 | human surname
Matthias | name | 馬蒂亞斯 | human given m
Mattis | name | 馬蒂斯 | human surname
Mattos | name | 馬托斯 | human surname
Mattoso | name | 馬托索 | human surname
Maud | name | 莫德 | human given f
Maude | name | 莫德 | human given f
Maugham | name | 毛姆 | human surname
Maureen | name | 莫琳 | human given f
Maurice | name | 莫里斯 | human given m
Maurício | name | 毛里西奧 | human given m
Mauricio Macri | name | 馬克里 | human
Maurizio | name | 毛里齊奧 | human given m
Mauro | name | 毛羅 | human given m
Mavis | name | 梅維絲 | human given f
Max | name | 馬克斯 | human given m
Max Planck | name | 普朗克 | human
Maxim | name | 馬克西姆 | human given m
Maximilian | name | 馬克西米利安 | human given m
Maximus | name | 馬克西穆斯 | human given m
Maxine | name | 瑪克辛 | human given f
Maxwell | name | 麥克斯韋 | human surname
Maya | name | 瑪雅 | human given f
Mayer | name | 邁爾 | human surname
Mayes | name | 梅斯 | human surname
Mayfield | name | 梅菲爾德 | human surname
Mayhew | name | 梅休 | human surname
Maynard | name | 梅納德 | human surname
Mays | name | 梅斯 | human surname
Mayweather | name | 梅威瑟 | human surname
Mbappé | name | 麥巴比 | human surname
McAdams | name | 麥克亞當斯 | human surname
McAfee | name | 麥卡菲 | human surname
McAllister | name | 麥卡利斯特 | human surname
McArthur | name | 麥克阿瑟 | human surname
McAuliffe | name | 麥考利夫 | human surname
McAvoy | name | 麥卡沃伊 | human surname
McBride | name | 麥克布賴德 | human surname
McCabe | name | 麥凱布 | human surname
McCaffrey | name | 麥卡弗里 | human surname
McCain | name | 麥凱恩 | human surname
McCall | name | 麥考爾 | human surname
McCallum | name | 麥卡勒姆 | human surname
McCann | name | 麥卡恩 | human surname
McCarthy | name | 麥卡錫 | human surname
McCartney | name | 麥卡尼 | human surname
McCarty | name | 麥卡蒂 | human surname
McCaskill | name | 麥卡斯基爾 | human surname
McCauley | name | 麥考利 | human surname
McClain | name | 麥克萊恩 | human surname
McClellan | name | 麥克萊倫 | human surname
McClelland | name | 麥克萊蘭 | human surname
McClintock | name | 麥克林托克 | human surname
McClure | name | 麥克盧爾 | human surname
McCollum | name | 麥科勒姆 | human surname
McConaughey | name | 麥康納 | human surname
McConnell | name | 麥康奈爾 | human surname
McCord | name | 麥科德 | human surname
McCormack | name | 麥科馬克 | human surname
McCormick | name | 麥考密克 | human surname
McCourt | name | 麥考特 | human surname
McCoy | name | 麥科伊 | human surname
McCracken | name | 麥克拉肯 | human surname
McCulloch | name | 麥卡洛克 | human surname
McCullough | name | 麥卡洛 | human surname
McCurdy | name | 麥柯迪 | human surname
McDaniel | name | 麥克丹尼爾 | human surname
McDermott | name | 麥克德莫特 | human surname
McDonald | name | 麥克唐納 | human surname
McDonnell | name | 麥克唐奈 | human surname
McDonough | name | 麥克多諾 | human surname
McDougal | name | 麥克杜格爾 | human surname
McDougall | name | 麥克杜格爾 | human surname
McDowell | name | 麥克道爾 | human surname
McElroy | name | 麥克爾羅伊 | human surname
McEnroe | name | 麥肯羅 | human surname
McEwan | name | 麥克尤恩 | human surname
McEwen | name | 麥克尤恩 | human surname
McFadden | name | 麥克法登 | human surname
McFarland | name | 麥克法蘭 | human surname
McFarlane | name | 麥克法蘭 | human surname
McGee | name | 麥吉 | human surname
McGill | name | 麥吉爾 | human surname
McGinley | name | 麥金利 | human surname
McGinnis | name | 麥金尼斯 | human surname
McGovern | name | 麥戈文 | human surname
McGowan | name | 麥高恩 | human surname
McGrath | name | 麥格拉思 | human surname
McGraw | name | 麥格勞 | human surname
McGregor | name | 麥格雷戈 | human surname
McGuinness | name | 麥吉尼斯 | human surname
McGuire | name | 麥圭爾 | human surname
McHale | name | 麥克海爾 | human surname
McHugh | name | 麥克休 | human surname
McIlroy | name | 麥克羅伊 | human surname
McIntosh | name | 麥金托什 | human surname
McIntyre | name | 麥金太爾 | human surname
McKay | name | 麥凱 | human surname
McKee | name | 麥基 | human surname
McKellen | name | 麥凱倫 | human surname
McKenna | name | 麥克納 | human surname
McKenzie | name | 麥肯齊 | human surname
McKeown | name | 麥基翁 | human surname
McKinley | name | 麥金利 | human surname
McKinney | name | 麥金尼 | human surname
McKinnon | name | 麥金農 | human surname
McKnight | name | 麥克奈特 | human surname
McLachlan | name | 麥克拉克倫 | human surname
McLaren | name | 麥拿侖 | human surname
McLaughlin | name | 麥克勞克林 | human surname
McLean | name | 麥克萊恩 | human surname
McLeod | name | 麥克勞德 | human surname
McLuhan | name | 麥克盧漢 | human surname
McMahon | name | 麥克馬洪 | human surname
McManus | name | 麥克馬納斯 | human surname
McMaster | name | 麥克馬斯特 | human surname
McMillan | name | 麥克米倫 | human surname
McMullen | name | 麥克馬倫 | human surname
McMurray | name | 麥克默里 | human surname
McNair | name | 麥克奈爾 | human surname
McNally | name | 麥克納利 | human surname
McNamara | name | 麥克納馬拉 | human surname
McNeil | name | 麥克尼爾 | human surname
McNeill | name | 麥克尼爾 | human surname
McNulty | name | 麥克納爾蒂 | human surname
McPherson | name | 麥克弗森 | human surname
McQueen | name | 麥奎因 | human surname
McRae | name | 麥克雷 | human surname
McVeigh | name | 麥克維 | human surname
Meacham | name | 米查姆 | human surname
Mead | name | 米德 | human surname
Meade | name | 米德 | human surname
Meadows | name | 梅多斯 | human surname
Medeiros | name | 梅德羅斯 | human surname
Médici | name | 美第奇 | human surname
Medina | name | 梅迪納 | human surname
Medvedev | name | 梅德韋傑夫 | human surname
Meehan | name | 米漢 | human surname
Meeks | name | 米克斯 | human surname
Meg | name | 梅格 | human given f
Megan | name | 梅根 | human given f
Meghan | name | 梅根 | human given f
Megyn | name | 梅金 | human given f
Mehmet | name | 穆罕默德 | human given m
Meira | name | 梅拉 | human surname
Meireles | name | 梅雷萊斯 | human surname
Melania | name | 梅拉尼婭 | human given f
Melanie | name | 梅拉妮 | human given f
Melinda | name | 梅琳達 | human given f
Melissa | name | 梅利莎 | human given f
Mello | name | 梅洛 | human surname
Mellon | name | 梅隆 | human surname
Mellor | name | 梅勒 | human surname
Melo | name | 梅洛 | human surname
Melody | name | 梅洛迪 | human given f
Meloni | name | 梅洛尼 | human surname
Melton | name | 梅爾頓 | human surname
Melville | name | 梅爾維爾 | human surname
Melvin | name | 梅爾文 | human given m
Mêncio | name | 孟子 | human
Mendel | name | 孟德爾 | human surname
Mendeleev | name | 門捷列夫 | human surname
Mendes | name | 門德斯 | human surname
Mendez | name | 門德斯 | human surname
Méndez | name | 門德斯 | human surname
Mendonça | name | 門東薩 | human surname
Mendoza | name | 門多薩 | human surname
Meneses | name | 梅內澤斯 | human surname
Menezes | name | 梅內澤斯 | human surname
Menzies | name | 孟席斯 | human surname
Mercer | name | 默瑟 | human surname
Meredith | name | 梅雷迪思 | human given f
Merkel | name | 默克爾 | human surname
Merle | name | 默爾 | human given m
Merlin | name | 梅林 | human given m
Merrick | name | 梅里克 | human surname
Merrill | name | 梅里爾 | human surname
Merriman | name | 梅里曼 | human surname
Merritt | name | 梅里特 | human surname
Merton | name | 默頓 | human surname
Mervyn | name | 默文 | human given m
Meryl | name | 梅麗爾 | human given f
Merz | name | 默茨 | human surname
Mesquita | name | 梅斯基塔 | human surname
Messi | name | 美斯 | human surname
Messias | name | 梅西亞斯 | human given m
Metcalf | name | 梅特卡夫 | human surname
Metcalfe | name | 梅特卡夫 | human surname
Metzger | name | 梅茨格 | human surname
Meyer | name | 邁爾 | human surname
Meyers | name | 邁耶斯 | human surname
Mia | name | 米婭 | human given f
Micaela | name | 米卡埃拉 | human given f
Micah | name | 邁卡 | human given m
Michael | name | 邁克爾 | human given m
Michael Faraday | name | 法拉第 | human
Michael Jackson | name | 米高·積遜 | human
Michael Jordan | name | 米高·佐敦 | human
Michael Phelps | name | 菲比斯 | human
Michael Schumacher | name | 舒麥加 | human
Michaela | name | 米凱拉 | human given f
Michaels | name | 邁克爾斯 | human surname
Michel | name | 米歇爾 | human given m
Michel Foucault | name | 福柯 | human
Michel Temer | name | 特梅爾 | human
Michelangelo | name | 米開朗基羅 | human
Michele | name | 米歇爾 | human given f
Michelle | name | 米歇爾 | human given f
Michelle Obama | name | 米歇爾·奧巴馬 | human
Mick | name | 米克 | human given m
Mickelson | name | 米克爾森 | human surname
Mickey | name | 米奇 | human given m
Mickey Mouse | name | 米奇老鼠 | human
Middleton | name | 米德爾頓 | human surname
Miguel | name | 米格爾 | human given m
Miguel Ângelo | name | 米開朗基羅 | human
Miguel de Cervantes | name | 塞萬提斯 | human
Mike | name | 邁克 | human given m
Mike Pence | name | 彭斯 | human
Mike Pompeo | name | 蓬佩奧 | human
Mikhail | name | 米哈伊爾 | human given m
Mikhail Gorbachev | name | 戈爾巴喬夫 | human
Milburn | name | 米爾本 | human surname
Mildred | name | 米爾德麗德 | human given f
Milei | name | 米萊 | human surname
Milena | name | 米萊娜 | human given f
Miles | name | 邁爾斯 | human given m
Miley | name | 麥莉 | human given f
Miliband | name | 米利班德 | human surname
Millar | name | 米勒 | human surname
Millard | name | 米勒德 | human surname
Miller | name | 米勒 | human surname
Millicent | name | 米莉森特 | human given f
Millie | name | 米莉 | human given f
Milligan | name | 米利根 | human surname
Mills | name | 米爾斯 | human surname
Milne | name | 米爾恩 | human surname
Milner | name | 米爾納 | human surname
Milo | name | 米洛 | human given m
Milosevic | name | 米洛舍維奇 | human surname
Milton | name | 米爾頓 | human given m
Mindy | name | 明迪 | human given f
Minnie | name | 明妮 | human given f
Minogue | name | 米洛 | human surname
Miranda | name | 米蘭達 | human surname
Miriam | name | 米麗婭姆 | human given f
Mirren | name | 米倫 | human surname
Misty | name | 米絲蒂 | human given f
Mitch | name | 米奇 | human given m
Mitchell | name | 米切爾 | human surname
Mitford | name | 米特福德 | human surname
Mitt | name | 米特 | human given m
Mitt Romney | name | 羅姆尼 | human
Mitterrand | name | 密特朗 | human surname
Mnuchin | name | 姆努欽 | human surname
Mo Yan | name | 莫言 | human
Modi | name | 莫迪 | human surname
Moffat | name | 莫法特 | human surname
Mohamed | name | 穆罕默德 | human given m
Mohammad | name | 穆罕默德 | human given m
Mohammed | name | 穆罕默德 | human given m
Moira | name | 莫伊拉 | human given f
Molière | name | 莫里哀 | human
Molina | name | 莫利納 | human surname
Mollie | name | 莫莉 | human given f
Molloy | name | 莫洛伊 | human surname
Molly | name | 莫莉 | human given f
Monaghan | name | 莫納漢 | human surname
Monahan | name | 莫納漢 | human surname
Mondale | name | 蒙代爾 | human surname
Monet | name | 莫奈 | human surname
Mónica | name | 莫妮卡 | human given f
Monique | name | 莫妮克 | human given f
Moniz | name | 莫尼斯 | human surname
Monk | name | 蒙克 | human surname
Monroe | name | 門羅 | human surname
Montagu | name | 蒙塔古 | human surname
Montague | name | 蒙塔古 | human surname
Montaigne | name | 蒙田 | human surname
Monteiro | name | 蒙泰羅 | human surname
Montesquieu | name | 孟德斯鳩 | human
Montgomery | name | 蒙哥馬利 | human surname
Monty | name | 蒙蒂 | human given m
Moody | name | 穆迪 | human surname
Moon Jae-in | name | 文在寅 | human
Mooney | name | 穆尼 | human surname
Moore | name | 穆爾 | human surname
Moorhead | name | 穆爾黑德 | human surname
Moraes | name | 莫賴斯 | human surname
Morais | name | 莫賴斯 | human surname
Morales | name | 莫拉萊斯 | human surname
Moran | name | 莫蘭 | human surname
Moreau | name | 莫羅 | human surname
Moreira | name | 莫雷拉 | human surname
Moreland | name | 莫蘭 | human surname
Moreno | name | 莫雷諾 | human surname
Moretti | name | 莫雷蒂 | human surname
Morgan | name | 摩根 | human surname
Moriarty | name | 莫里亞蒂 | human surname
Morley | name | 莫利 | human surname
Moro | name | 莫羅 | human surname
Morrell | name | 莫雷爾 | human surname
Morris | name | 莫里斯 | human surname
Morrison | name | 莫里森 | human surname
Morrissey | name | 莫里西 | human surname
Morrow | name | 莫羅 | human surname
Morse | name | 莫爾斯 | human surname
Morsi | name | 穆爾西 | human surname
Mortimer | name | 莫蒂默 | human surname
Morton | name | 莫頓 | human surname
Moseley | name | 莫斯利 | human surname
Moses | name | 摩西 | human given m
Moshe | name | 摩西 | human given m
Mosley | name | 莫斯利 | human surname
Moss | name | 莫斯 | human surname
Mota | name | 莫塔 | human surname
Mott | name | 莫特 | human surname
Moulton | name | 莫爾頓 | human surname
Mountbatten | name | 蒙巴頓 | human surname
Moura | name | 莫拉 | human surname
Mourão | name | 莫朗 | human surname
Mourinho | name | 摩連奴 | human surname
Moutinho | name | 莫蒂尼奧 | human surname
Mowbray | name | 莫布雷 | human surname
Moyer | name | 莫耶 | human surname
Moyes | name | 莫耶斯 | human surname
Moynihan | name | 莫伊尼漢 | human surname
Mozart | name | 莫扎特 | human surname
Muammar Kadhafi | name | 卡扎菲 | human
Mubarak | name | 穆巴拉克 | human surname
Mueller | name | 米勒 | human surname
Mugabe | name | 穆加貝 | human surname
Muhammad | name | 穆罕默德 | human given m
Muhammad Ali | name | 阿里 | human
Muir | name | 繆爾 | human surname
Muldoon | name | 馬爾登 | human surname
Mulholland | name | 馬爾霍蘭 | human surname
Mullen | name | 馬倫 | human surname
Müller | name | 米勒 | human surname
Mulligan | name | 馬利根 | human surname
Mullins | name | 馬林斯 | human surname
Mulroney | name | 馬爾羅尼 | human surname
Mulvaney | name | 馬爾瓦尼 | human surname
Mumford | name | 芒福德 | human surname
Muniz | name | 穆尼斯 | human surname
Muñoz | name | 穆尼奧斯 | human surname
Munro | name | 芒羅 | human surname
Munson | name | 芒森 | human surname
Murakami | name | 村上 | human surname
Murdoch | name | 默多克 | human surname
Murdock | name | 默多克 | human surname
Muriel | name | 繆麗爾 | human given f
Murilo | name | 穆里洛 | human given m
Murkowski | name | 穆爾科斯基 | human surname
Murphy | name | 墨菲 | human surname
Murray | name | 默里 | human surname
Murrow | name | 默羅 | human surname
Musgrave | name | 馬斯格雷夫 | human surname
Musk | name | 馬斯克 | human surname
Mussolini | name | 墨索里尼 | human surname
Mustafa | name | 穆斯塔法 | human given m
Myers | name | 邁爾斯 | human surname
Myles | name | 邁爾斯 | human given m
Myra | name | 邁拉 | human given f
Myron | name | 邁倫 | human given m
Myrtle | name | 默特爾 | human given f
Nadal | name | 拿度 | human surname
Nader | name | 納德 | human surname
Nadia | name | 納迪婭 | human given f
Nadine | name | 娜丁 | human given f
Nadler | name | 納德勒 | human surname
Naismith | name | 奈史密斯 | human surname
Nakamura | name | 中村 | human surname
Nancy | name | 南希 | human given f
Nancy Pelosi | name | 佩洛西 | human
Naomi | name | 娜奧米 | human given f
Napier | name | 內皮爾 | human surname
Napoleão Bonaparte | name | 拿破崙 | human
Narendra | name | 納倫德拉 | human given m
Narendra Modi | name | 莫迪 | human
Naruhito | name | 德仁 | human
Nascimento | name | 納西門托 | human surname
Nash | name | 納什 | human surname
Nasser | name | 納賽爾 | human given m
Natália | name | 娜塔莉婭 | human given f
Natalie | name | 納塔莉 | human given f
Natasha | name | 娜塔莎 | human given f
Nate | name | 內特 | human given m
Natércia | name | 納特爾西婭 | human given f
Nathalie | name | 納塔莉 | human given f
Nathan | name | 內森 | human given m
Nathaniel | name | 納撒尼爾 | human given m
Navalny | name | 納瓦爾尼 | human surname
Navarro | name | 納瓦羅 | human surname
Naylor | name | 內勒 | human surname
Neal | name | 尼爾 | human surname
Neale | name | 尼爾 | human surname
Ned | name | 內德 | human given m
Needham | name | 尼達姆 | human surname
Neely | name | 尼利 | human surname
Neeson | name | 尼森 | human surname
Negrão | name | 內格朗 | human surname
Nehru | name | 尼赫魯 | human surname
Neil | name | 尼爾 | human given m
Nell | name | 內爾 | human given f
Nellie | name | 內莉 | human given f
Nelly | name | 內莉 | human given f
Nelson | name | 納爾遜 | human given m
Nelson Mandela | name | 曼德拉 | human
Nero | name | 尼祿 | human
Neruda | name | 聶魯達 | human surname
Nesbitt | name | 內斯比特 | human surname
Nestor | name | 內斯托爾 | human given m
Netanyahu | name | 內塔尼亞胡 | human surname
Neto | name | 內托 | human surname
Neto Valente | name | 華年達 | human
Nettles | name | 內特爾斯 | human surname
Neumann | name | 諾伊曼 | human surname
Neves | name | 內維斯 | human surname
Neville | name | 內維爾 | human given m
Nevins | name | 內文斯 | human surname
Newberry | name | 紐伯里 | human surname
Newcomb | name | 紐科姆 | human surname
Newell | name | 紐厄爾 | human surname
Newman | name | 紐曼 | human surname
Newsom | name | 紐森 | human surname
Newsome | name | 紐瑟姆 | human surname
Newt | name | 紐特 | human given m
Newton | name | 牛頓 | human surname
Neymar | name | 尼馬 | human
Nguyen | name | 阮 | human surname
Niall | name | 尼爾 | human given m
Nichol | name | 尼科爾 | human surname
Nicholas | name | 尼古拉斯 | human given m
Nicholls | name | 尼科爾斯 | human surname
Nichols | name | 尼科爾斯 | human surname
Nicholson | name | 尼科爾森 | human surname
Nick | name | 尼克 | human given m
Nicki | name | 妮基 | human given f
Nicklaus | name | 尼克勞斯 | human surname
Nicky | name | 尼基 | human given m
Nicola | name | 妮古拉 | human given f
Nicolas | name | 尼古拉 | human given m
Nicolás | name | 尼古拉斯 | human given m
Nicolás Maduro | name | 馬杜羅 | human
Nicolas Sarkozy | name | 薩科齊 | human
Nicolau | name | 尼古拉 | human given m
Nicolau II | name | 尼古拉二世 | human
Nicolau Maquiavel | name | 馬基雅維利 | human
Nicole | name | 妮科爾 | human given f
Niels | name | 尼爾斯 | human given m
Niels Bohr | name | 玻爾 | human
Nielsen | name | 尼爾森 | human surname
Niemeyer | name | 尼邁耶 | human surname
Nietzsche | name | 尼采 | human surname
Nigel | name | 奈傑爾 | human given m
Nightingale | name | 南丁格爾 | human surname
Nikita | name | 尼基塔 | human given m
Nikita Khrushchev | name | 赫魯曉夫 | human
Nikki | name | 妮基 | human given f
Nikola | name | 尼古拉 | human given m
Nikola Tesla | name | 尼古拉·特斯拉 | human
Nikolai | name | 尼古拉 | human given m
Nilton | name | 尼爾頓 | human given m
Nimitz | name | 尼米茲 | human surname
Nina | name | 尼娜 | human given f
Niven | name | 尼文 | human surname
Nixon | name | 尼克遜 | human surname
Noah | name | 諾亞 | human given m
Noam Chomsky | name | 喬姆斯基 | human
Nobel | name | 諾貝爾 | human surname
Noble | name | 諾布爾 | human surname
Nobre de Carvalho | name | 嘉樂庇 | human
Nóbrega | name | 諾布雷加 | human surname
Noel | name | 諾埃爾 | human given m
Noémia | name | 諾埃米婭 | human given f
Nogueira | name | 諾蓋拉 | human surname
Nolan | name | 諾蘭 | human surname
Nolasco | name | 諾拉斯科 | human surname
Noonan | name | 努南 | human surname
Nora | name | 諾拉 | human given f
Norbert | name | 諾伯特 | human given m
Norberto | name | 諾貝托 | human given m
Noreen | name | 諾琳 | human given f
Norman | name | 諾曼 | human given m
Noronha | name | 諾羅尼亞 | human surname
Norris | name | 諾里斯 | human surname
Northam | name | 諾瑟姆 | human surname
Northcott | name | 諾思科特 | human surname
Norton | name | 諾頓 | human surname
Norwood | name | 諾伍德 | human surname
Novaes | name | 諾瓦伊斯 | human surname
Novais | name | 諾瓦伊斯 | human surname
Novak | name | 諾瓦克 | human given m
Novak Djokovic | name | 祖高域 | human
Noyes | name | 諾伊斯 | human surname
Nugent | name | 紐金特 | human surname
Nunes | name | 努內斯 | human surname
Núñez | name | 努涅斯 | human surname
Nunn | name | 納恩 | human surname
Nuno | name | 努諾 | human given m
Nuttall | name | 納托爾 | human surname
Nye | name | 奈 | human surname
Nyusi | name | 紐西 | human surname
O'Brien | name | 奧布賴恩 | human surname
O'Callaghan | name | 奧卡拉漢 | human surname
O'Connell | name | 奧康奈爾 | human surname
O'Connor | name | 奧康納 | human surname
O'Dea | name | 奧戴 | human surname
O'Donnell | name | 奧唐奈 | human surname
O'Dwyer | name | 奧德懷爾 | human surname
O'Farrell | name | 奧法雷爾 | human surname
O'Grady | name | 奧格雷迪 | human surname
O'Hara | name | 奧哈拉 | human surname
O'Keefe | name | 奧基夫 | human surname
O'Keeffe | name | 奧基夫 | human surname
O'Leary | name | 奧利里 | human surname
O'Malley | name | 奧馬利 | human surname
O'Neal | name | 奧尼爾 | human surname
O'Neil | name | 奧尼爾 | human surname
O'Neill | name | 奧尼爾 | human surname
O'Reilly | name | 奧賴利 | human surname
O'Rourke | name | 奧羅克 | human surname
O'Shea | name | 奧謝 | human surname
O'Sullivan | name | 奧沙利文 | human surname
O'Toole | name | 奧圖爾 | human surname
Oakes | name | 奧克斯 | human surname
Oakeshott | name | 奧克肖特 | human surname
Oakley | name | 奧克利 | human surname
Oates | name | 奧茨 | human surname
Obama | name | 奧巴馬 | human surname
Octávio | name | 奧塔維奧 | human given m
Odell | name | 奧德爾 | human surname
Odete | name | 奧德特 | human given f
Odom | name | 奧多姆 | human surname
Ofélia | name | 奧菲莉婭 | human given f
Ogden | name | 奧格登 | human surname
Ogilvie | name | 奧格爾維 | human surname
Olaf | name | 奧拉夫 | human given m
Olaf Scholz | name | 朔爾茨 | human
Olavo | name | 奧拉沃 | human given m
Oldfield | name | 奧德菲爾德 | human surname
Oldman | name | 奧德曼 | human surname
Oleg | name | 奧列格 | human given m
Olga | name | 奧爾加 | human given f
Oliphant | name | 奧利芬特 | human surname
Olive | name | 奧利芙 | human given f
Oliveira | name | 奧利維拉 | human surname
Oliver | name | 奧利弗 | human given m
Oliver Cromwell | name | 克倫威爾 | human
Olívia | name | 奧利維婭 | human given f
Olivier | name | 奧利維耶 | human given m
Ollie | name | 奧利 | human given m
Olmsted | name | 奧姆斯特德 | human surname
Olsen | name | 奧爾森 | human surname
Olson | name | 奧爾森 | human surname
Omar | name | 奧馬爾 | human given m
Ophelia | name | 奧菲莉婭 | human given f
Oppenheimer | name | 奧本海默 | human surname
Oprah | name | 奧普拉 | human given f
Orbán | name | 歐爾班 | human surname
Orlando | name | 奧蘭多 | human given m
Orr | name | 奧爾 | human surname
Orson | name | 奧森 | human given m
Ortega | name | 奧爾特加 | human surname
Ortiz | name | 奧爾蒂斯 | human surname
Orton | name | 奧頓 | human surname
Orville | name | 奧維爾 | human given m
Orwell | name | 奧威爾 | human surname
Osama | name | 奧薩馬 | human given m
Osama bin Laden | name | 本·拉登 | human
Osborn | name | 奧斯本 | human surname
Osborne | name | 奧斯本 | human surname
Osbourne | name | 奧斯本 | human surname
Oscar | name | 奧斯卡 | human given m
Óscar | name | 奧斯卡 | human given m
Oscar Wilde | name | 王爾德 | human
Osgood | name | 奧斯古德 | human surname
Osório | name | 奧索里奧 | human surname
Osvaldo | name | 奧斯瓦爾多 | human given m
Oswald | name | 奧斯瓦爾德 | human surname
Oswaldo | name | 奧斯瓦爾多 | human given m
Otávio | name | 奧塔維奧 | human given m
Otília | name | 奧蒂莉婭 | human given f
Otis | name | 奧蒂斯 | human given m
Otto | name | 奧托 | human given m
Otto von Bismarck | name | 俾斯麥 | human
Overton | name | 奧弗頓 | human surname
Ovídio | name | 奧維德 | human
Owen | name | 歐文 | human given m
Owens | name | 歐文斯 | human surname
Ozzy | name | 奧茲 | human given m
Pablo | name | 巴勃羅 | human given m
Pablo Neruda | name | 聶魯達 | human
Pablo Picasso | name | 畢加索 | human
Pacheco | name | 帕謝科 | human surname
Pacino | name | 帕西諾 | human surname
Packard | name | 帕卡德 | human surname
Packer | name | 帕克 | human surname
Paddy | name | 帕迪 | human given m
Padgett | name | 帕吉特 | human surname
Padilha | name | 帕迪利亞 | human surname
Padraig | name | 帕德里克 | human given m
Paes | name | 帕埃斯 | human surname
Page | name | 佩奇 | human surname
Paget | name | 佩吉特 | human surname
Paige | name | 佩奇 | human given f
Paine | name | 潘恩 | human surname
Paiva | name | 派瓦 | human surname
Palin | name | 佩林 | human surname
Palmer | name | 帕爾默 | human surname
Palmerston | name | 帕默斯頓 | human surname
Paltrow | name | 帕特洛 | human surname
Pamela | name | 帕梅拉 | human given f
Panetta | name | 帕內塔 | human surname
Pankhurst | name | 潘克赫斯特 | human surname
Pansy Ho | name | 何超瓊 | human
Paola | name | 保拉 | human given f
Paolo | name | 保羅 | human given m
Papa Francisco | name | 教宗方濟各 | human
Park Geun-hye | name | 朴槿惠 | human
Parker | name | 帕克 | human surname
Parkes | name | 帕克斯 | human surname
Parkin | name | 帕金 | human surname
Parks | name | 帕克斯 | human surname
Parnell | name | 帕內爾 | human surname
Parr | name | 帕爾 | human surname
Parrish | name | 帕里什 | human surname
Parrott | name | 帕羅特 | human surname
Parry | name | 帕里 | human surname
Parsons | name | 帕森斯 | human surname
Parton | name | 帕頓 | human surname
Partridge | name | 帕特里奇 | human surname
Pascal | name | 帕斯卡爾 | human given m
Pascoal | name | 帕斯科亞爾 | human given m
Passos Coelho | name | 帕索斯·科埃略 | human
Pasteur | name | 巴斯德 | human surname
Pat | name | 帕特 | human given m
Patel | name | 帕特爾 | human surname
Paterson | name | 佩特森 | human surname
Patrice | name | 帕特里斯 | human given m
Patrícia | name | 帕特里夏 | human given f
Patrício | name | 帕特里西奧 | human given m
Patrick | name | 帕特里克 | human given m
Patsy | name | 帕齊 | human given f
Patten | name | 帕滕 | human surname
Patterson | name | 帕特森 | human surname
Patti | name | 帕蒂 | human given f
Pattinson | name | 帕丁森 | human surname
Patton | name | 巴頓 | human surname
Patty | name | 帕蒂 | human given f
Paul | name | 保羅 | human given m
Paul McCartney | name | 保羅·麥卡尼 | human
Paula | name | 保拉 | human given f
Paulette | name | 波萊特 | human given f
Paulina | name | 保利娜 | human given f
Pauline | name | 波琳 | human given f
Pauling | name | 鮑林 | human surname
Paulino | name | 保利諾 | human given m
Paulo | name | 保羅 | human given m
Paulo Coelho | name | 保羅·科埃略 | human
Paulson | name | 保爾森 | human surname
Pavarotti | name | 帕瓦羅蒂 | human surname
Pavel | name | 帕維爾 | human given m
Pavlov | name | 巴甫洛夫 | human surname
Paxman | name | 帕克斯曼 | human surname
Paxton | name | 帕克斯頓 | human surname
Payne | name | 佩恩 | human surname
Payton | name | 佩頓 | human surname
Peabody | name | 皮博迪 | human surname
Peacock | name | 皮科克 | human surname
Peake | name | 皮克 | human surname
Pearce | name | 皮爾斯 | human surname
Pearl | name | 珀爾 | human given f
Pearson | name | 皮爾遜 | human surname
Peary | name | 皮爾里 | human surname
Peck | name | 佩克 | human surname
Pedro | name | 佩德羅 | human given m
Pedro, o Grande | name | 彼得大帝 | human
Pedrosa | name | 佩德羅薩 | human surname
Pedroso | name | 佩德羅索 | human surname
Peel | name | 皮爾 | human surname
Peggy | name | 佩姬 | human given f
Peixoto | name | 佩肖托 | human surname
Pelé | name | 比利 | human
Pelham | name | 佩勒姆 | human surname
Pelosi | name | 佩洛西 | human surname
Pemberton | name | 彭伯頓 | human surname
Peña | name | 培尼亞 | human surname
Pence | name | 彭斯 | human surname
Pendleton | name | 彭德爾頓 | human surname
Penélope | name | 佩內洛普 | human given f
Penn | name | 佩恩 | human surname
Pennington | name | 彭寧頓 | human surname
Penny | name | 彭妮 | human given f
Penrose | name | 彭羅斯 | human surname
Pep Guardiola | name | 哥迪奧拿 | human
Pepe | name | 佩佩 | human given m
Pepys | name | 佩皮斯 | human surname
Percival | name | 珀西瓦爾 | human given m
Percy | name | 珀西 | human given m
Perdue | name | 珀杜 | human surname
Pereira | name | 佩雷拉 | human surname
Pereira Coutinho | name | 高天賜 | human
Peres | name | 佩雷斯 | human surname
Pérez | name | 佩雷斯 | human surname
Perkins | name | 珀金斯 | human surname
Perlman | name | 珀爾曼 | human surname
Perón | name | 庇隆 | human surname
Perrin | name | 佩林 | human surname
Perry | name | 佩里 | human surname
Pershing | name | 潘興 | human surname
Peskov | name | 佩斯科夫 | human surname
Pestana | name | 佩斯塔納 | human surname
Pete | name | 皮特 | human given m
Peter | name | 彼得 | human given m
Peters | name | 彼得斯 | human surname
Petersen | name | 彼得森 | human surname
Peterson | name | 彼得森 | human surname
Petraeus | name | 彼得雷烏斯 | human surname
Petrarca | name | 彼特拉克 | human surname
Petro | name | 彼得羅 | human given m
Petrov | name | 彼得羅夫 | human surname
Pettigrew | name | 佩蒂格魯 | human surname
Petty | name | 佩蒂 | human surname
Peyton | name | 佩頓 | human given m
Pfeiffer | name | 法伊弗 | human surname
Phelan | name | 費倫 | human surname
Phelps | name | 菲比斯 | human surname
Phil | name | 菲爾 | human given m
Philip | name | 菲利普 | human given m
Philippa | name | 菲莉帕 | human given f
Philippe | name | 菲利普 | human given m
Phillip | name | 菲利普 | human given m
Phillips | name | 菲利普斯 | human surname
Phineas | name | 菲尼亞斯 | human given m
Phipps | name | 菲普斯 | human surname
Phoebe | name | 菲比 | human given f
Phyllis | name | 菲莉絲 | human given f
Piaget | name | 皮亞傑 | human surname
Picasso | name | 畢加索 | human surname
Pickens | name | 皮肯斯 | human surname
Pickering | name | 皮克林 | human surname
Pickett | name | 皮克特 | human surname
Pickford | name | 皮克福德 | human surname
Pierce | name | 皮爾斯 | human surname
Pierre | name | 皮埃爾 | human given m
Piers | name | 皮爾斯 | human given m
Pierson | name | 皮爾遜 | human surname
Pieter | name | 彼得 | human given m
Pietro | name | 彼得羅 | human given m
Pike | name | 派克 | human surname
Pilkington | name | 皮爾金頓 | human surname
Pimentel | name | 皮門特爾 | human surname
Piñera | name | 皮涅拉 | human surname
Pinheiro | name | 皮涅羅 | human surname
Pinho | name | 皮尼奧 | human surname
Pinker | name | 平克 | human surname
Pinkerton | name | 平克頓 | human surname
Pinochet | name | 皮諾切特 | human surname
Pinóquio | name | 匹諾曹 | human
Pinter | name | 品特 | human surname
Pinto | name | 平托 | human surname
Piper | name | 派珀 | human surname
Pippa | name | 皮帕 | human given f
Pires | name | 皮雷斯 | human surname
Pitágoras | name | 畢達哥拉斯 | human
Pitt | name | 皮特 | human surname
Pittman | name | 皮特曼 | human surname
Pitts | name | 皮茨 | human surname
Pizarro | name | 皮薩羅 | human surname
Planck | name | 普朗克 | human surname
Platão | name | 柏拉圖 | human
Plath | name | 普拉斯 | human surname
Platt | name | 普拉特 | human surname
Plínio | name | 普利尼奧 | human given m
Plummer | name | 普盧默 | human surname
Plunkett | name | 普倫基特 | human surname
Plutarco | name | 普魯塔克 | human
Poe | name | 坡 | human surname
Poindexter | name | 波因德克斯特 | human surname
Pol Pot | name | 波爾布特 | human
Polk | name | 波爾克 | human surname
Pollard | name | 波拉德 | human surname
Pollock | name | 波洛克 | human surname
Polly | name | 波莉 | human given f
Pomeroy | name | 波默羅伊 | human surname
Pompeo | name | 蓬佩奧 | human surname
Poole | name | 普爾 | human surname
Pope | name | 波普 | human surname
Popov | name | 波波夫 | human surname
Poppy | name | 波比 | human given f
Poroshenko | name | 波羅申科 | human surname
Portela | name | 波爾特拉 | human surname
Porter | name | 波特 | human surname
Portman | name | 波特曼 | human surname
Potter | name | 波特 | human surname
Potts | name | 波茨 | human surname
Poulter | name | 保爾特 | human surname
Powell | name | 鮑威爾 | human surname
Powers | name | 鮑爾斯 | human surname
Prado | name | 普拉多 | human surname
Pratchett | name | 普拉切特 | human surname
Prates | name | 普拉特斯 | human surname
Pratt | name | 普拉特 | human surname
Prentice | name | 普倫蒂斯 | human surname
Prescott | name | 普雷斯科特 | human surname
Presley | name | 普雷斯利 | human surname
Preston | name | 普雷斯頓 | human surname
Price | name | 普賴斯 | human surname
Prichard | name | 普里查德 | human surname
Priestley | name | 普里斯特利 | human surname
Pringle | name | 普林格爾 | human surname
Priscila | name | 普麗西拉 | human given f
Priscilla | name | 普麗西拉 | human given f
Pritchard | name | 普里查德 | human surname
Pritchett | name | 普里切特 | human surname
Proctor | name | 普羅克特 | human surname
Proença | name | 普羅恩薩 | human surname
Prosser | name | 普羅瑟 | human surname
Proust | name | 普魯斯特 | human surname
Prudence | name | 普魯登絲 | human given f
Pruitt | name | 普魯伊特 | human surname
Pryce | name | 普賴斯 | human surname
Pryor | name | 普賴爾 | human surname
Ptolomeu | name | 托勒密 | human
Puccini | name | 普契尼 | human surname
Puckett | name | 帕克特 | human surname
Pugh | name | 皮尤 | human surname
Puigdemont | name | 普伊格德蒙特 | human surname
Pullman | name | 普爾曼 | human surname
Purcell | name | 珀塞爾 | human surname
Purdy | name | 珀迪 | human surname
Purvis | name | 珀維斯 | human surname
Pushkin | name | 普希金 | human surname
Putin | name | 普京 | human surname
Putnam | name | 帕特南 | human surname
Pyle | name | 派爾 | human surname
Qianlong | name | 乾隆 | human
Qin Shi Huang | name | 秦始皇 | human
Quaid | name | 奎德 | human surname
Quayle | name | 奎爾 | human surname
Queirós | name | 凱羅斯 | human surname
Queiroz | name | 凱羅斯 | human surname
Quental | name | 肯塔爾 | human surname
Quentin | name | 昆廷 | human given m
Quigley | name | 奎格利 | human surname
Quim | name | 金 | human given m
Quincy | name | 昆西 | human given m
Quinlan | name | 昆蘭 | human surname
Quinn | name | 奎因 | human surname
Raab | name | 拉布 | human surname
Rabin | name | 拉賓 | human surname
Rachael | name | 蕾切爾 | human given f
Rachel | name | 蕾切爾 | human given f
Radcliffe | name | 拉德克利夫 | human surname
Radford | name | 雷德福 | human surname
Rafael | name | 拉斐爾 | human given m
Rafael Nadal | name | 拿度 | human
Rafaela | name | 拉斐拉 | human given f
Rafferty | name | 拉弗蒂 | human surname
Raffles | name | 萊佛士 | human surname
Rahul | name | 拉胡爾 | human given m
Raimundo | name | 雷蒙多 | human given m
Raimundo do Rosário | name | 羅立文 | human
Raines | name | 雷恩斯 | human surname
Rainey | name | 雷尼 | human surname
Rainha Vitória | name | 維多利亞女王 | human
Rajiv | name | 拉吉夫 | human given m
Rajoy | name | 拉霍伊 | human surname
Ralph | name | 拉爾夫 | human given m
Ramalho | name | 拉馬略 | human surname
Ramaphosa | name | 拉馬福薩 | human surname
Ramírez | name | 拉米雷斯 | human surname
Ramiro | name | 拉米羅 | human given m
Ramón | name | 拉蒙 | human given m
Ramona | name | 拉蒙娜 | human given f
Ramos | name | 拉莫斯 | human surname
Ramos-Horta | name | 拉莫斯·奧爾塔 | human
Ramsay | name | 拉姆齊 | human surname
Ramsés | name | 拉美西斯 | human
Ramsey | name | 拉姆齊 | human surname
Rand | name | 蘭德 | human surname
Randall | name | 蘭德爾 | human surname
Randolph | name | 倫道夫 | human surname
Randy | name | 蘭迪 | human given m
Rangel | name | 蘭熱爾 | human surname
Rankin | name | 蘭金 | human surname
Ransome | name | 蘭塞姆 | human surname
Raposo | name | 拉波索 | human surname
Raquel | name | 拉克爾 | human given f
Rashid | name | 拉希德 | human given m
Rasmussen | name | 拉斯穆森 | human surname
Ratcliffe | name | 拉特克利夫 | human surname
Rathbone | name | 拉思伯恩 | human surname
Rato Mickey | name | 米奇老鼠 | human
Raul | name | 勞爾 | human given m
Raúl | name | 勞爾 | human given m
Rawlings | name | 羅林斯 | human surname
Rawlins | name | 羅林斯 | human surname
Rawls | name | 羅爾斯 | human surname
Ray | name | 雷 | human given m
Rayburn | name | 雷伯恩 | human surname
Raymond | name | 雷蒙德 | human given m
Rayner | name | 雷納 | human surname
Reagan | name | 列根 | human surname
Reardon | name | 里爾登 | human surname
Rebeca | name | 麗貝卡 | human given f
Rebecca | name | 麗貝卡 | human given f
Rebekah | name | 麗貝卡 | human given f
Rebelo | name | 雷貝洛 | human surname
Recep Tayyip Erdogan | name | 埃爾多安 | human
Redding | name | 雷丁 | human surname
Redford | name | 雷德福 | human surname
Redgrave | name | 雷德格雷夫 | human surname
Redman | name | 雷德曼 | human surname
Redmayne | name | 雷德梅恩 | human surname
Redmond | name | 雷德蒙 | human surname
Reece | name | 里斯 | human surname
Reed | name | 里德 | human surname
Rees | name | 里斯 | human surname
Reese | name | 里斯 | human surname
Reeve | name | 里夫 | human surname
Reeves | name | 里夫斯 | human surname
Regan | name | 里甘 | human surname
Reggie | name | 雷吉 | human given m
Regina | name | 雷吉娜 | human given f
Reginald | name | 雷金納德 | human given m
Reginaldo | name | 雷吉納爾多 | human given m
Rego | name | 雷戈 | human surname
Rehnquist | name | 倫奎斯特 | human surname
Reid | name | 里德 | human surname
Reilly | name | 賴利 | human surname
Reinaldo | name | 雷納爾多 | human given m
Reiner | name | 賴納 | human surname
Reis | name | 雷斯 | human surname
Rembrandt | name | 倫勃朗 | human
Renan | name | 雷南 | human given m
Renata | name | 雷娜塔 | human given f
Renato | name | 雷納托 | human given m
René | name | 勒內 | human given m
René Descartes | name | 笛卡兒 | human
Renee | name | 勒妮 | human given f
Renner | name | 倫納 | human surname
Renoir | name | 雷諾阿 | human surname
Renwick | name | 倫威克 | human surname
Renzi | name | 倫齊 | human surname
Resende | name | 雷森德 | human surname
Reuben | name | 魯本 | human given m
Revere | name | 里維爾 | human surname
Rex | name | 雷克斯 | human given m
Reyes | name | 雷耶斯 | human surname
Reynolds | name | 雷諾茲 | human surname
Reza | name | 禮薩 | human given m
Rezende | name | 雷森德 | human surname
Rhett | name | 雷特 | human given m
Rhoades | name | 羅茲 | human surname
Rhoda | name | 羅達 | human given f
Rhodes | name | 羅茲 | human surname
Rhonda | name | 朗達 | human given f
Rhys | name | 里斯 | human given m
Ribeiro | name | 里貝羅 | human surname
Ricardo | name | 里卡多 | human given m
Riccardo | name | 里卡爾多 | human given m
Ricci | name | 里奇 | human surname
Rice | name | 賴斯 | human surname
Rich | name | 里奇 | human given m
Richard | name | 理查德 | human given m
Richard Nixon | name | 尼克遜 | human
Richards | name | 理查茲 | human surname
Richardson | name | 理查森 | human surname
Richelieu | name | 黎塞留 | human surname
Richey | name | 里奇 | human surname
Richie | name | 里奇 | human surname
Richter | name | 里希特 | human surname
Rick | name | 里克 | human given m
Rickard | name | 里卡德 | human surname
Ricketts | name | 里基茨 | human surname
Rickie | name | 里基 | human given m
Rickman | name | 里克曼 | human surname
Ricky | name | 里基 | human given m
Riddell | name | 里德爾 | human surname
Riddle | name | 里德爾 | human surname
Ridgway | name | 李奇微 | human surname
Ridley | name | 里德利 | human surname
Rigby | name | 里格比 | human surname
Riggs | name | 里格斯 | human surname
Rihanna | name | 蕾哈娜 | human given f
Riley | name | 賴利 | human surname
Ringo | name | 林戈 | human given m
Riordan | name | 賴爾登 | human surname
Ríos | name | 里奧斯 | human surname
Ripley | name | 里普利 | human surname
Rishi Sunak | name | 蘇納克 | human
Rita | name | 麗塔 | human given f
Ritchie | name | 里奇 | human surname
Ritter | name | 里特 | human surname
Rivera | name | 里韋拉 | human surname
Rivers | name | 里弗斯 | human surname
Roach | name | 羅奇 | human surname
Rob | name | 羅布 | human given m
Robb | name | 羅布 | human surname
Robbie | name | 羅比 | human given m
Robbins | name | 羅賓斯 | human surname
Robby | name | 羅比 | human given m
Robert | name | 羅伯特 | human given m
Robert Mugabe | name | 穆加貝 | human
Roberta | name | 羅伯塔 | human given f
Roberto | name | 羅伯托 | human given m
Roberts | name | 羅伯茨 | human surname
Robertson | name | 羅伯遜 | human surname
Robeson | name | 羅伯遜 | human surname
Robespierre | name | 羅伯斯庇爾 | human surname
Robin | name | 羅賓 | human given m
Robin Hood | name | 羅賓漢 | human
Robins | name | 羅賓斯 | human surname
Robinson | name | 魯賓遜 | human surname
Robson | name | 羅布森 | human given m
Robyn | name | 羅賓 | human given f
Rocha | name | 羅沙 | human surname
Rocha Vieira | name | 韋奇立 | human
Rochelle | name | 羅謝爾 | human given f
Rockefeller | name | 洛克菲勒 | human surname
Rockwell | name | 羅克韋爾 | human surname
Rocky | name | 洛基 | human given m
Rod | name | 羅德 | human given m
Roddick | name | 羅迪克 | human surname
Roddy | name | 羅迪 | human given m
Roderick | name | 羅德里克 | human given m
Rodgers | name | 羅傑斯 | human surname
Rodin | name | 羅丹 | human surname
Rodman | name | 羅德曼 | human surname
Rodney | name | 羅德尼 | human given m
Rodolfo | name | 魯道夫 | human given m
Rodrigo | name | 羅德里戈 | human given m
Rodrigo Duterte | name | 杜特爾特 | human
Rodrigues | name | 羅德里格斯 | human surname
Rodríguez | name | 羅德里格斯 | human surname
Roger | name | 羅傑 | human given m
Roger Federer | name | 費達拿 | human
Rogério | name | 羅熱里奧 | human given m
Rogers | name | 羅傑斯 | human surname
Rojas | name | 羅哈斯 | human surname
Roland | name | 羅蘭 | human given m
Rollins | name | 羅林斯 | human surname
Roman | name | 羅曼 | human given m
Romanov | name | 羅曼諾夫 | human surname
Romário | name | 羅馬里奧 | human given m
Romero | name | 羅梅羅 | human surname
Romeu | name | 羅密歐 | human given m
Rommel | name | 隆美爾 | human surname
Romney | name | 羅姆尼 | human surname
Rómulo | name | 羅慕洛 | human given m
Ron | name | 羅恩 | human given m
Ronald | name | 羅納德 | human given m
Ronald Reagan | name | 列根 | human
Ronaldinho | name | 朗拿甸奴 | human
Ronaldo | name | 羅納爾多 | human given m
Ronan | name | 羅南 | human given m
Ronnie | name | 羅尼 | human given m
Rooke | name | 魯克 | human surname
Rooney | name | 魯尼 | human surname
Roosevelt | name | 羅斯福 | human surname
Roper | name | 羅珀 | human surname
Roriz | name | 羅里斯 | human surname
Rory | name | 羅里 | human given m
Rosa | name | 羅莎 | human given f
Rosalie | name | 羅莎莉 | human given f
Rosalind | name | 羅莎琳德 | human given f
Rosana | name | 羅薩娜 | human given f
Rosângela | name | 羅桑熱拉 | human given f
Rosário | name | 羅薩里奧 | human surname
Roscoe | name | 羅斯科 | human given m
Rose | name | 羅絲 | human given f
Roseanne | name | 羅絲安妮 | human given f
Rosemary | name | 羅斯瑪麗 | human given f
Rosen | name | 羅森 | human surname
Rosenbaum | name | 羅森鮑姆 | human surname
Rosenberg | name | 羅森堡 | human surname
Rosenstein | name | 羅森斯坦 | human surname
Rosenthal | name | 羅森塔爾 | human surname
Rosie | name | 羅茜 | human given f
Ross | name | 羅斯 | human surname
Rossi | name | 羅西 | human surname
Rossini | name | 羅西尼 | human surname
Rossiter | name | 羅西特 | human surname
Roth | name | 羅思 | human surname
Rothschild | name | 羅斯柴爾德 | human surname
Rothwell | name | 羅思韋爾 | human surname
Rouhani | name | 魯哈尼 | human surname
Rourke | name | 魯爾克 | human surname
Rouse | name | 勞斯 | human surname
Rousseau | name | 盧梭 | human surname
Rousseff | name | 羅塞夫 | human surname
Rowan | name | 羅恩 | human surname
Rowe | name | 羅 | human surname
Rowland | name | 羅蘭 | human surname
Rowlands | name | 羅蘭茲 | human surname
Rowley | name | 羅利 | human surname
Rowling | name | 羅琳 | human surname
Roxanne | name | 羅克珊 | human given f
Roy | name | 羅伊 | human given m
Royce | name | 羅伊斯 | human surname
Ruben | name | 魯本 | human given m
Rubén | name | 魯文 | human given m
Rúben | name | 魯本 | human given m
Rubens | name | 魯本斯 | human given m
Rubin | name | 魯賓 | human surname
Rubio | name | 魯比奧 | human surname
Ruby | name | 魯比 | human given f
Rucker | name | 拉克 | human surname
Rudd | name | 拉德 | human surname
Rudolf | name | 魯道夫 | human given m
Rudolph | name | 魯道夫 | human given m
Rudy | name | 魯迪 | human given m
Rudyard | name | 拉迪亞德 | human given m
Rufus | name | 魯弗斯 | human given m
Ruhollah Khomeini | name | 霍梅尼 | human
Rui | name | 魯伊 | human given m
Ruiz | name | 魯伊斯 | human surname
Rumsfeld | name | 拉姆斯菲爾德 | human surname
Rupert | name | 魯珀特 | human given m
Rupert Murdoch | name | 默多克 | human
Rushdie | name | 拉什迪 | human surname
Rushton | name | 拉什頓 | human surname
Rusk | name | 臘斯克 | human surname
Ruskin | name | 羅斯金 | human surname
Russ | name | 拉斯 | human given m
Russell | name | 拉塞爾 | human given m
Rusty | name | 拉斯蒂 | human given m
Rute | name | 露絲 | human given f
Ruth | name | 露絲 | human given f
Rutherford | name | 盧瑟福 | human surname
Rutledge | name | 拉特利奇 | human surname
Rutte | name | 呂特 | human surname
Ruy | name | 魯伊 | human given m
Ryan | name | 瑞安 | human given m
Ryder | name | 賴德 | human surname
Sá | name | 薩 | human surname
Saad | name | 薩阿德 | human given m
Sabine | name | 薩比娜 | human given f
Sabrina | name | 薩布麗娜 | human given f
Sachs | name | 薩克斯 | human surname
Sackville | name | 薩克維爾 | human surname
Sadat | name | 薩達特 | human surname
Saddam | name | 薩達姆 | human
Saddam Hussein | name | 薩達姆 | human
Sadie | name | 薩迪 | human given f
Sadler | name | 薩德勒 | human surname
Sagan | name | 薩根 | human surname
Sainsbury | name | 塞恩斯伯里 | human surname
Saladino | name | 薩拉丁 | human
Salazar | name | 薩拉查 | human surname
Saldanha | name | 薩爾達尼亞 | human surname
Saleh | name | 薩利赫 | human given m
Sales | name | 薩萊斯 | human surname
Salgueiro | name | 薩爾蓋羅 | human surname
Salinger | name | 塞林格 | human surname
Salk | name | 索爾克 | human surname
Salles | name | 薩萊斯 | human surname
Sally | name | 薩莉 | human given f
Salman | name | 薩勒曼 | human given m
Salmond | name | 薩蒙德 | human surname
Salomé | name | 莎樂美 | human given f
Salter | name | 索爾特 | human surname
Salvador Allende | name | 阿連德 | human
Salvador Dalí | name | 達利 | human
Salvatore | name | 薩爾瓦托雷 | human given m
Salvini | name | 薩爾維尼 | human surname
Sam | name | 薩姆 | human given m
Sam Hou Fai | name | 岑浩輝 | human
Samantha | name | 薩曼莎 | human given f
Samir | name | 薩米爾 | human given m
Sammy | name | 薩米 | human given m
Sampaio | name | 桑帕約 | human surname
Sampras | name | 桑普拉斯 | human surname
Sampson | name | 桑普森 | human surname
Samuel | name | 塞繆爾 | human given m
Samuels | name | 塞繆爾斯 | human surname
Samuelson | name | 薩繆爾森 | human surname
Sanches | name | 桑謝斯 | human surname
Sánchez | name | 桑切斯 | human surname
Sancho | name | 桑喬 | human given m
Sandberg | name | 桑德伯格 | human surname
Sanders | name | 桑德斯 | human surname
Sanderson | name | 桑德森 | human surname
Sandford | name | 桑福德 | human surname
Sandler | name | 桑德勒 | human surname
Sandra | name | 桑德拉 | human given f
Sandro | name | 桑德羅 | human given m
Sands | name | 桑茲 | human surname
Sandy | name | 桑迪 | human given f
Sanford | name | 桑福德 | human surname
Sanger | name | 桑格 | human surname
Santana | name | 桑塔納 | human surname
Santos | name | 桑托斯 | human surname
Sara | name | 薩拉 | human given f
Sarah | name | 薩拉 | human given f
Saraiva | name | 薩賴瓦 | human surname
Sarandon | name | 薩蘭登 | human surname
Sardinha | name | 薩爾迪尼亞 | human surname
Sargent | name | 薩金特 | human surname
Sarkozy | name | 薩科齊 | human surname
Sarmento | name | 薩爾門托 | human surname
Sarney | name | 薩爾內 | human surname
Sartre | name | 薩特 | human surname
Sasaki | name | 佐佐木 | human surname
Sasha | name | 薩莎 | human given f
Sato | name | 佐藤 | human surname
Saul | name | 索爾 | human given m
Saulo | name | 紹洛 | human given m
Saunders | name | 桑德斯 | human surname
Savage | name | 薩維奇 | human surname
Saville | name | 薩維爾 | human surname
Savimbi | name | 薩文比 | human surname
Sawyer | name | 索耶 | human surname
Sayer | name | 塞耶 | human surname
Sayers | name | 塞耶斯 | human surname
Scalia | name | 斯卡利亞 | human surname
Scanlon | name | 斯坎倫 | human surname
Scarlett | name | 斯嘉麗 | human given f
Schaefer | name | 謝弗 | human surname
Schiff | name | 希夫 | human surname
Schiller | name | 席勒 | human surname
Schlesinger | name | 施萊辛格 | human surname
Schmidt | name | 施密特 | human surname
Schmitt | name | 施米特 | human surname
Schneider | name | 施奈德 | human surname
Schofield | name | 斯科菲爾德 | human surname
Scholes | name | 斯科爾斯 | human surname
Scholz | name | 朔爾茨 | human surname
Schopenhauer | name | 叔本華 | human surname
Schröder | name | 施羅德 | human surname
Schroeder | name | 施羅德 | human surname
Schubert | name | 舒伯特 | human surname
Schultz | name | 舒爾茨 | human surname
Schulz | name | 舒爾茨 | human surname
Schumacher | name | 舒麥加 | human surname
Schumann | name | 舒曼 | human surname
Schumer | name | 舒默 | human surname
Schwab | name | 施瓦布 | human surname
Schwartz | name | 施瓦茨 | human surname
Schwarz | name | 施瓦茨 | human surname
Schwarzenegger | name | 施瓦辛格 | human surname
Scorsese | name | 斯科塞斯 | human surname
Scott | name | 斯科特 | human given m
Scotty | name | 斯科蒂 | human given m
Scully | name | 斯卡利 | human surname
Seabra | name | 塞亞布拉 | human surname
Seaman | name | 西曼 | human surname
Seamus | name | 謝默斯 | human given m
Sean | name | 肖恩 | human given m
Searle | name | 瑟爾 | human surname
Sears | name | 西爾斯 | human surname
Sebastian | name | 塞巴斯蒂安 | human given m
Sebastián | name | 塞瓦斯蒂安 | human given m
Sebastião | name | 塞巴斯蒂昂 | human given m
Sébastien | name | 塞巴斯蒂安 | human given m
Sedgwick | name | 塞奇威克 | human surname
Seeger | name | 西格 | human surname
Seinfeld | name | 宋飛 | human surname
Seixas | name | 塞沙斯 | human surname
Selby | name | 塞爾比 | human surname
Selena | name | 塞萊娜 | human given f
Sellers | name | 塞勒斯 | human surname
Selma | name | 塞爾瑪 | human given f
Selwyn | name | 塞爾溫 | human surname
Semedo | name | 塞梅多 | human surname
Séneca | name | 塞內卡 | human
Senna | name | 塞納 | human surname
Sequeira | name | 塞凱拉 | human surname
Serafim | name | 塞拉芬 | human given m
Serena | name | 塞雷娜 | human given f
Serge | name | 塞爾日 | human given m
Sergei | name | 謝爾蓋 | human given m
Sergei Lavrov | name | 拉夫羅夫 | human
Sergey | name | 謝爾蓋 | human given m
Sérgio | name | 塞爾吉奧 | human given m
Serguei | name | 謝爾蓋 | human given m
Serrano | name | 塞拉諾 | human surname
Serrão | name | 塞朗 | human surname
Sessions | name | 塞申斯 | human surname
Seth | name | 塞思 | human given m
Severino | name | 塞韋里諾 | human given m
Seward | name | 蘇厄德 | human surname
Sewell | name | 休厄爾 | human surname
Sexton | name | 塞克斯頓 | human surname
Seymour | name | 西摩 | human surname
Shackleton | name | 沙克爾頓 | human surname
Shaffer | name | 謝弗 | human surname
Shah | name | 沙阿 | human surname
Shakespeare | name | 莎士比亞 | human surname
Shanahan | name | 沙納漢 | human surname
Shane | name | 沙恩 | human given m
Shannon | name | 香農 | human given f
Shapiro | name | 夏皮羅 | human surname
Shaquille | name | 沙奎爾 | human given m
Shari | name | 莎麗 | human given f
Sharkey | name | 夏基 | human surname
Sharma | name | 夏爾馬 | human surname
Sharon | name | 沙倫 | human given f
Sharp | name | 夏普 | human surname
Sharpe | name | 夏普 | human surname
Sharpton | name | 夏普頓 | human surname
Shatner | name | 夏特納 | human surname
Shaun | name | 肖恩 | human given m
Shauna | name | 肖娜 | human given f
Shaw | name | 肖 | human surname
Shawn | name | 肖恩 | human given m
Shea | name | 謝伊 | human surname
Shearer | name | 希勒 | human surname
Sheehan | name | 希恩 | human surname
Sheen | name | 希恩 | human surname
Sheena | name | 希娜 | human given f
Sheeran | name | 希蘭 | human surname
Sheila | name | 希拉 | human given f
Shelby | name | 謝爾比 | human surname
Sheldon | name | 謝爾登 | human surname
Shelley | name | 雪萊 | human surname
Shelly | name | 謝莉 | human given f
Shelton | name | 謝爾頓 | human surname
Shepard | name | 謝潑德 | human surname
Shepherd | name | 謝潑德 | human surname
Sheppard | name | 謝潑德 | human surname
Sheridan | name | 謝里登 | human surname
Sherlock | name | 夏洛克 | human given m
Sherlock Holmes | name | 福爾摩斯 | human
Sherman | name | 謝爾曼 | human surname
Sherri | name | 謝麗 | human given f
Sherry | name | 謝麗 | human given f
Sherwood | name | 舍伍德 | human surname
Sheryl | name | 謝麗爾 | human given f
Shields | name | 希爾茲 | human surname
Shimizu | name | 清水 | human surname
Shimon | name | 西蒙 | human given m
Shinzo Abe | name | 安倍晉三 | human
Shipley | name | 希普利 | human surname
Shipman | name | 希普曼 | human surname
Shirley | name | 雪莉 | human given f
Shoemaker | name | 休梅克 | human surname
Shriver | name | 施賴弗 | human surname
Shultz | name | 舒爾茨 | human surname
Sid | name | 錫德 | human given m
Siegel | name | 西格爾 | human surname
Sienna | name | 西恩娜 | human given f
Sigmund Freud | name | 弗洛伊德 | human
Silva | name | 席爾瓦 | human surname
Silveira | name | 西爾韋拉 | human surname
Silvério | name | 西爾韋里奧 | human given m
Silverman | name | 西爾弗曼 | human surname
Silvestre | name | 西爾韋斯特 | human given m
Sílvia | name | 西爾維婭 | human given f
Sílvio | name | 西爾維奧 | human given m
Silvio Berlusconi | name | 貝盧斯科尼 | human
Simão | name | 西芒 | human given m
Simcox | name | 西姆科克斯 | human surname
Simeon | name | 西米恩 | human given m
Simmonds | name | 西蒙茲 | human surname
Simmons | name | 西蒙斯 | human surname
Simms | name | 西姆斯 | human surname
Simões | name | 西蒙斯 | human surname
Simon | name | 西蒙 | human given m
Simón Bolívar | name | 玻利瓦爾 | human
Simone | name | 西蒙娜 | human given f
Simons | name | 西蒙斯 | human surname
Simpson | name | 辛普森 | human surname
Sinatra | name | 辛納特拉 | human surname
Sinclair | name | 辛克萊 | human surname
Sinead | name | 希妮德 | human given f
Singer | name | 辛格 | human surname
Singh | name | 辛格 | human surname
Singleton | name | 辛格爾頓 | human surname
Siobhan | name | 西沃恩 | human given f
Siqueira | name | 塞凱拉 | human surname
Sisi | name | 塞西 | human surname
Skelton | name | 斯凱爾頓 | human surname
Skinner | name | 斯金納 | human surname
Slade | name | 斯萊德 | human surname
Slater | name | 斯萊特 | human surname
Slattery | name | 斯萊特里 | human surname
Sloan | name | 斯隆 | human surname
Sloane | name | 斯隆 | human surname
Slobodan | name | 斯洛博丹 | human given m
Smalley | name | 斯莫利 | human surname
Smallwood | name | 斯莫爾伍德 | human surname
Smedley | name | 斯梅德利 | human surname
Smirnov | name | 斯米爾諾夫 | human surname
Smith | name | 史密斯 | human surname
Smyth | name | 史密斯 | human surname
Snead | name | 斯尼德 | human surname
Snell | name | 斯內爾 | human surname
Snider | name | 斯奈德 | human surname
Snow | name | 斯諾 | human surname
Snowden | name | 斯諾登 | human surname
Snyder | name | 斯奈德 | human surname
Soares | name | 蘇亞雷斯 | human surname
Sócrates | name | 蘇格拉底 | human
Sofia | name | 索菲婭 | human given f
Solange | name | 索朗熱 | human given f
Solomon | name | 所羅門 | human given m
Somers | name | 薩默斯 | human surname
Somerville | name | 薩默維爾 | human surname
Sondheim | name | 桑德海姆 | human surname
Song Man Lei | name | 宋敏莉 | human
Sónia | name | 索尼婭 | human given f
Sónia Chan | name | 陳海帆 | human
Sonny | name | 桑尼 | human given m
Sontag | name | 桑塔格 | human surname
Sonya | name | 索尼婭 | human given f
Sophia | name | 索菲婭 | human given f
Sophie | name | 索菲 | human given f
Soraia | name | 索拉婭 | human given f
Sorensen | name | 索倫森 | human surname
Sorkin | name | 索金 | human surname
Soros | name | 索羅斯 | human surname
Soto | name | 索托 | human surname
Sotomayor | name | 索托馬約爾 | human surname
Sousa | name | 索薩 | human surname
Southgate | name | 索斯蓋特 | human surname
Souza | name | 索薩 | human surname
Spacey | name | 斯佩西 | human surname
Spalding | name | 斯波爾丁 | human surname
Sparks | name | 斯帕克斯 | human surname
Spears | name | 斯皮爾斯 | human surname
Spector | name | 斯佩克特 | human surname
Spellman | name | 斯佩爾曼 | human surname
Spence | name | 斯彭斯 | human surname
Spencer | name | 斯潘塞 | human surname
Spenser | name | 斯賓塞 | human surname
Spicer | name | 斯派塞 | human surname
Spielberg | name | 史匹堡 | human surname
Spieth | name | 斯皮思 | human surname
Spike | name | 斯派克 | human given m
Spínola | name | 斯皮諾拉 | human surname
Spinoza | name | 斯賓諾莎 | human
Spitzer | name | 斯皮策 | human surname
Spooner | name | 斯普納 | human surname
Sprague | name | 斯普拉格 | human surname
Springer | name | 斯普林格 | human surname
Springsteen | name | 斯普林斯汀 | human surname
Squires | name | 斯誇爾斯 | human surname
Stacey | name | 斯泰茜 | human given f
Stacks | name | 斯塔克斯 | human surname
Stacy | name | 斯泰茜 | human given f
Stafford | name | 斯塔福德 | human surname
Stahl | name | 斯塔爾 | human surname
Stalin | name | 斯大林 | human
Stálin | name | 斯大林 | human
Stallone | name | 史泰龍 | human surname
Stan | name | 斯坦 | human given m
Stanhope | name | 斯坦諾普 | human surname
Stanley | name | 斯坦利 | human given m
Stanley Ho | name | 何鴻燊 | human
Stanton | name | 斯坦頓 | human surname
Staples | name | 斯特普爾斯 | human surname
Stapleton | name | 斯特普爾頓 | human surname
Stark | name | 斯塔克 | human surname
Starkey | name | 斯塔基 | human surname
Starmer | name | 斯塔默 | human surname
Starr | name | 斯塔爾 | human surname
Statham | name | 斯坦森 | human surname
Staunton | name | 斯湯頓 | human surname
Stearns | name | 斯特恩斯 | human surname
Stedman | name | 斯特德曼 | human surname
Steele | name | 斯蒂爾 | human surname
Stefan | name | 斯特凡 | human given m
Stefano | name | 斯特凡諾 | human given m
Stein | name | 斯坦 | human surname
Steinbeck | name | 斯坦貝克 | human surname
Steinberg | name | 斯坦伯格 | human surname
Steiner | name | 施泰納 | human surname
Steinmeier | name | 施泰因邁爾 | human surname
Stella | name | 斯特拉 | human given f
Stenson | name | 斯滕森 | human surname
Stéphane | name | 斯特凡 | human given m
Stephanie | name | 斯蒂芬妮 | human given f
Stephen | name | 史蒂文 | human given m
Stephen Hawking | name | 霍金 | human
Stephens | name | 斯蒂芬斯 | human surname
Stephenson | name | 斯蒂芬森 | human surname
Sterling | name | 斯特林 | human surname
Stern | name | 斯特恩 | human surname
Steve | name | 史蒂夫 | human given m
Steve Jobs | name | 喬布斯 | human
Steven | name | 史蒂文 | human given m
Steven Spielberg | name | 史匹堡 | human
Stevens | name | 史蒂文斯 | human surname
Stevenson | name | 史蒂文森 | human surname
Stevie | name | 史蒂維 | human given m
Stewart | name | 斯圖爾特 | human surname
Stiglitz | name | 斯蒂格利茨 | human surname
Stiles | name | 斯泰爾斯 | human surname
Stiller | name | 斯蒂勒 | human surname
Stimson | name | 史汀生 | human surname
Stinson | name | 斯廷森 | human surname
Stockton | name | 斯托克頓 | human surname
Stoddard | name | 斯托達德 | human surname
Stoker | name | 斯托克 | human surname
Stokes | name | 斯托克斯 | human surname
Stoltenberg | name | 斯托爾滕貝格 | human surname
Stone | name | 斯通 | human surname
Stoppard | name | 斯托帕德 | human surname
Storey | name | 斯托里 | human surname
Stout | name | 斯托特 | human surname
Stowe | name | 斯托 | human surname
Strachan | name | 斯特拉坎 | human surname
Strang | name | 斯特朗 | human surname
Stratford | name | 斯特拉特福 | human surname
Stratton | name | 斯特拉頓 | human surname
Strauss | name | 施特勞斯 | human surname
Stravinsky | name | 斯特拉文斯基 | human surname
Streep | name | 斯特里普 | human surname
Streisand | name | 史翠珊 | human surname
Strickland | name | 斯特里克蘭 | human surname
Stringer | name | 斯特林格 | human surname
Stroud | name | 斯特勞德 | human surname
Stuart | name | 斯圖爾特 | human given m
Stubbs | name | 斯塔布斯 | human surname
Sturgeon | name | 斯特金 | human surname
Sturgess | name | 斯特奇斯 | human surname
Suárez | name | 蘇亞雷斯 | human surname
Suharto | name | 蘇哈托 | human
Sukarno | name | 蘇加諾 | human
Suleiman | name | 蘇萊曼 | human given m
Sullivan | name | 沙利文 | human surname
Summerfield | name | 薩默菲爾德 | human surname
Summers | name | 薩默斯 | human surname
Sumner | name | 薩姆納 | human surname
Sun Tzu | name | 孫子 | human
Sun Yat Sen | name | 孫中山 | human
Sun Yat-sen | name | 孫中山 | human
Sunak | name | 蘇納克 | human surname
Super-Homem | name | 超人 | human
Superman | name | 超人 | human
Susan | name | 蘇珊 | human given f
Susana | name | 蘇珊娜 | human given f
Susana Chou | name | 曹其真 | human
Susanna | name | 蘇珊娜 | human given f
Susannah | name | 蘇珊娜 | human given f
Susie | name | 蘇茜 | human given f
Sutcliffe | name | 薩特克利夫 | human surname
Sutherland | name | 薩瑟蘭 | human surname
Sutter | name | 薩特 | human surname
Sutton | name | 薩頓 | human surname
Suzana | name | 蘇珊娜 | human given f
Suzanne | name | 蘇珊娜 | human given f
Suzuki | name | 鈴木 | human surname
Suzy | name | 蘇茜 | human given f
Sven | name | 斯文 | human given m
Svetlana | name | 斯韋特蘭娜 | human given f
Swain | name | 斯溫 | human surname
Swan | name | 斯旺 | human surname
Swann | name | 斯旺 | human surname
Swanson | name | 斯旺森 | human surname
Swanton | name | 斯旺頓 | human surname
Swartz | name | 斯沃茨 | human surname
Sweeney | name | 斯威尼 | human surname
Swenson | name | 斯文森 | human surname
Swift | name | 斯威夫特 | human surname
Swinton | name | 斯溫頓 | human surname
Sybil | name | 西比爾 | human given f
Sykes | name | 賽克斯 | human surname
Sylvester | name | 西爾維斯特 | human given m
Sylvia | name | 西爾維婭 | human given f
Sylvie | name | 西爾維 | human given f
Symonds | name | 西蒙茲 | human surname
Tabitha | name | 塔比莎 | human given f
Tadeu | name | 塔德烏 | human given m
Taft | name | 塔夫脫 | human surname
Taggart | name | 塔格特 | human surname
Tagore | name | 泰戈爾 | human surname
Tai Kin Ip | name | 戴建業 | human
Taís | name | 泰絲 | human given f
Tait | name | 泰特 | human surname
Takahashi | name | 高橋 | human surname
Talbot | name | 塔爾博特 | human surname
Talley | name | 塔利 | human surname
Tam Vai Man | name | 譚偉文 | human
Tamagnini | name | 塔馬尼尼 | human surname
Tamara | name | 塔瑪拉 | human given f
Tammy | name | 塔米 | human given f
Tanaka | name | 田中 | human surname
Tancredo | name | 坦克雷多 | human given m
Tânia | name | 塔尼婭 | human given f
Tanner | name | 坦納 | human surname
Tanya | name | 塔尼婭 | human given f
Tapper | name | 塔珀 | human surname
Tarantino | name | 塔倫蒂諾 | human surname
Tarcísio | name | 塔爾西西奧 | human given m
Tariq | name | 塔里克 | human given m
Tarrant | name | 塔蘭特 | human surname
Tate | name | 泰特 | human surname
Tatiana | name | 塔季揚娜 | human given f
Tatum | name | 塔特姆 | human surname
Tavares | name | 塔瓦雷斯 | human surname
Távora | name | 塔沃拉 | human surname
Taylor | name | 泰勒 | human surname
Tchaikovsky | name | 柴可夫斯基 | human
Tchekhov | name | 契訶夫 | human surname
Teague | name | 蒂格 | human surname
Ted | name | 特德 | human given m
Teddy | name | 特迪 | human given m
Tedros | name | 譚德塞 | human
Tedros Adhanom Ghebreyesus | name | 譚德塞 | human
Teixeira | name | 特謝拉 | human surname
Teles | name | 特萊斯 | human surname
Teller | name | 特勒 | human surname
Telles | name | 特萊斯 | human surname
Telma | name | 特爾瑪 | human given f
Telmo | name | 特爾莫 | human given m
Temple | name | 坦普爾 | human surname
Templeton | name | 坦普爾頓 | human surname
Tenet | name | 特內特 | human surname
Tennant | name | 坦南特 | human surname
Tennyson | name | 丁尼生 | human surname
Teodoro | name | 特奧多羅 | human given m
Teófilo | name | 特奧菲洛 | human given m
Terence | name | 特倫斯 | human given m
Teresa | name | 特蕾莎 | human given f
Tereza | name | 特蕾莎 | human given f
Terrance | name | 特倫斯 | human given m
Terrell | name | 特雷爾 | human given m
Terrence | name | 特倫斯 | human given m
Terri | name | 特麗 | human given f
Terry | name | 特里 | human given m
Tess | name | 苔絲 | human given f
Tessa | name | 特莎 | human given f
Thacker | name | 撒克 | human surname
Thackeray | name | 薩克雷 | human surname
Thaddeus | name | 撒迪厄斯 | human given m
Thaís | name | 泰絲 | human given f
Thatcher | name | 戴卓爾夫人 | human surname
Thayer | name | 塞耶 | human surname
Thelma | name | 特爾瑪 | human given f
Theo | name | 西奧 | human given m
Theodora | name | 西奧多拉 | human given f
Theodore | name | 西奧多 | human given m
Theresa | name | 特蕾莎 | human given f
Theresa May | name | 文翠珊 | human
Theron | name | 塞隆 | human surname
Thiago | name | 蒂亞戈 | human given m
Thiel | name | 蒂爾 | human surname
Thierry | name | 蒂埃里 | human given m
Thomas | name | 托馬斯 | human given m
Thomas Edison | name | 愛迪生 | human
Thomas Hobbes | name | 霍布斯 | human
Thompson | name | 湯普森 | human surname
Thomson | name | 湯姆森 | human surname
Thoreau | name | 梭羅 | human surname
Thorne | name | 索恩 | human surname
Thornhill | name | 桑希爾 | human surname
Thornton | name | 桑頓 | human surname
Thorpe | name | 索普 | human surname
Thunberg | name | 通貝里 | human surname
Thurman | name | 瑟曼 | human surname
Thurmond | name | 瑟蒙德 | human surname
Thurston | name | 瑟斯頓 | human surname
Tiago | name | 蒂亞戈 | human given m
Tierney | name | 蒂爾尼 | human surname
Tiffany | name | 蒂法妮 | human given f
Tiger Woods | name | 活士 | human
Tilda | name | 蒂爾達 | human given f
Tillerson | name | 蒂勒森 | human surname
Tilley | name | 蒂利 | human surname
Tillman | name | 蒂爾曼 | human surname
Tim | name | 蒂姆 | human given m
Timberlake | name | 汀布萊克 | human surname
Timmons | name | 蒂蒙斯 | human surname
Timmy | name | 蒂米 | human given m
Timóteo | name | 蒂莫特奧 | human given m
Timothy | name | 蒂莫西 | human given m
Tina | name | 蒂娜 | human given f
Tindall | name | 廷德爾 | human surname
Tipton | name | 蒂普頓 | human surname
Tisdale | name | 蒂斯代爾 | human surname
Tito | name | 鐵托 | human given m
Tobias | name | 托比亞斯 | human given m
Tobin | name | 托賓 | human surname
Toby | name | 托比 | human given m
Todd | name | 托德 | human given m
Tokugawa | name | 德川 | human surname
Tolkien | name | 托爾金 | human
Tolstoi | name | 托爾斯泰 | human surname
Tolstói | name | 托爾斯泰 | human surname
Tolstoy | name | 托爾斯泰 | human surname
Tom | name | 湯姆 | human given m
Tomás | name | 托馬斯 | human given m
Tomás de Aquino | name | 托馬斯·阿奎那 | human
Tomé | name | 托梅 | human given m
Tomlin | name | 湯姆林 | human surname
Tomlinson | name | 湯姆林森 | human surname
Tommy | name | 湯米 | human given m
Tompkins | name | 湯普金斯 | human surname
Toni | name | 托妮 | human given f
Tony | name | 托尼 | human given m
Tony Blair | name | 貝理雅 | human
Tonya | name | 托尼婭 | human given f
Toomey | name | 圖米 | human surname
Tori | name | 托麗 | human given f
Torrance | name | 托蘭斯 | human surname
Torres | name | 托雷斯 | human surname
Townsend | name | 湯森 | human surname
Townshend | name | 湯森 | human surname
Toynbee | name | 湯因比 | human surname
Tracey | name | 特蕾西 | human given f
Tracy | name | 特蕾西 | human given f
Trajano | name | 圖拉真 | human
Trask | name | 特拉斯克 | human surname
Travers | name | 特拉弗斯 | human surname
Travis | name | 特拉維斯 | human given m
Travolta | name | 特拉沃爾塔 | human surname
Treadwell | name | 特雷德韋爾 | human surname
Trent | name | 特倫特 | human surname
Trevelyan | name | 特里維廉 | human surname
Trevor | name | 特雷弗 | human given m
Trey | name | 特雷 | human given m
Tricia | name | 特里西婭 | human given f
Trimble | name | 特林布爾 | human surname
Trindade | name | 特林達德 | human surname
Trish | name | 特里什 | human given f
Trisha | name | 特麗莎 | human given f
Tristan | name | 特里斯坦 | human given m
Trollope | name | 特羅洛普 | human surname
Trótski | name | 托洛茨基 | human
Trotsky | name | 托洛茨基 | human
Trotter | name | 特羅特 | human surname
Troy | name | 特洛伊 | human given m
Trudeau | name | 特魯多 | human surname
Trudy | name | 特魯迪 | human given f
Truman | name | 杜魯門 | human surname
Trumbull | name | 特朗布爾 | human surname
Trump | name | 特朗普 | human surname
Truss | name | 特拉斯 | human surname
Tsai Ing-wen | name | 蔡英文 | human
Tsipras | name | 齊普拉斯 | human surname
Tubman | name | 塔布曼 | human surname
Tucker | name | 塔克 | human surname
Tudor | name | 都鐸 | human surname
Tully | name | 塔利 | human surname
Tung Chee-hwa | name | 董建華 | human
Turing | name | 圖靈 | human surname
Turley | name | 特利 | human surname
Turnbull | name | 特恩布爾 | human surname
Turner | name | 特納 | human surname
Turpin | name | 特平 | human surname
Tusk | name | 圖斯克 | human surname
Tutancámon | name | 圖坦卡蒙 | human
Tutancâmon | name | 圖坦卡蒙 | human
Tuttle | name | 塔特爾 | human surname
Twain | name | 吐溫 | human surname
Ty | name | 泰 | human given m
Tyler | name | 泰勒 | human given m
Tyndall | name | 廷德爾 | human surname
Tyrone | name | 蒂龍 | human given m
Tyson | name | 泰森 | human surname
Udall | name | 尤德爾 | human surname
Ulisses | name | 尤利西斯 | human given m
Ulrich | name | 烏爾里希 | human given m
Ulysses | name | 尤利西斯 | human given m
Umberto | name | 翁貝托 | human given m
Underhill | name | 昂德希爾 | human surname
Underwood | name | 安德伍德 | human surname
Updike | name | 厄普代克 | human surname
Upton | name | 厄普頓 | human surname
Uribe | name | 烏里韋 | human surname
Urquhart | name | 厄克特 | human surname
Ursula | name | 烏爾蘇拉 | human given f
Ursula von der Leyen | name | 馮德萊恩 | human
Usain Bolt | name | 保特 | human
Usher | name | 厄舍 | human surname
Václav | name | 瓦茨拉夫 | human given m
Valadares | name | 瓦拉達雷斯 | human surname
Valdemar | name | 瓦爾德馬 | human given m
Valente | name | 瓦倫特 | human surname
Valentim | name | 瓦倫廷 | human given m
Valentina | name | 瓦倫蒂娜 | human given f
Valéria | name | 瓦萊里婭 | human given f
Valerie | name | 瓦萊麗 | human given f
Valério | name | 瓦萊里奧 | human given m
Valle | name | 瓦萊 | human surname
Valter | name | 瓦爾特 | human given m
Van Gogh | name | 梵高 | human surname
Vance | name | 萬斯 | human surname
Vanda | name | 萬達 | human given f
Vanderbilt | name | 范德比爾特 | human surname
Vanessa | name | 瓦妮莎 | human given f
Vânia | name | 瓦尼婭 | human given f
Vardy | name | 瓦爾迪 | human surname
Varela | name | 瓦雷拉 | human surname
Varella | name | 瓦雷拉 | human surname
Vargas | name | 瓦加斯 | human surname
Vasco | name | 瓦斯科 | human given m
Vasco da Gama | name | 華士古·達伽馬 | human
Vasco Rocha Vieira | name | 韋奇立 | human
Vasconcelos | name | 瓦斯康塞洛斯 | human surname
Vasily | name | 瓦西里 | human given m
Vaughan | name | 沃恩 | human surname
Vaughn | name | 沃恩 | human surname
Vaz | name | 瓦斯 | human surname
Vázquez | name | 巴斯克斯 | human surname
Vega | name | 維加 | human surname
Veiga | name | 韋加 | human surname
Velázquez | name | 委拉斯開茲 | human surname
Velma | name | 維爾瑪 | human given f
Veloso | name | 維洛索 | human surname
Venceslau | name | 文塞斯勞 | human given m
Ventura | name | 文圖拉 | human surname
Vera | name | 薇拉 | human given f
Verdi | name | 威爾第 | human surname
Veríssimo | name | 維里西莫 | human surname
Verity | name | 維里蒂 | human given f
Verne | name | 凡爾納 | human surname
Vernon | name | 弗農 | human surname
Verónica | name | 韋羅妮卡 | human given f
Viana | name | 維亞納 | human surname
Vic | name | 維克 | human given m
Vicente | name | 維森特 | human given m
Vickers | name | 維克斯 | human surname
Vickery | name | 維克里 | human surname
Vicki | name | 維基 | human given f
Vickie | name | 維基 | human given f
Vicky | name | 維基 | human given f
Victor | name | 維克托 | human given m
Victoria | name | 維多利亞 | human given f
Vidal | name | 維達爾 | human surname
Viegas | name | 維埃加斯 | human surname
Vieira | name | 維埃拉 | human surname
Viktor | name | 維克托 | human given m
Viktor Orbán | name | 歐爾班 | human
Vilela | name | 維萊拉 | human surname
Vilhena | name | 維列納 | human surname
Villas-Boas | name | 維拉斯-博阿斯 | human surname
Vince | name | 文斯 | human given m
Vincent | name | 文森特 | human given m
Vincent van Gogh | name | 梵高 | human
Vincenzo | name | 溫琴佐 | human given m
Vinícius | name | 維尼修斯 | human given m
Vinnie | name | 文尼 | human given m
Vinson | name | 文森 | human surname
Violet | name | 維奧萊特 | human given f
Virgil | name | 弗吉爾 | human given m
Virgílio | name | 維吉爾 | human given m
Viriato | name | 維里亞托 | human given m
Vitor | name | 維克托 | human given m
Vítor | name | 維克托 | human given m
Vitorino | name | 維托里諾 | human given m
Vittorio | name | 維托里奧 | human given m
Vivaldi | name | 維瓦爾第 | human surname
Vivian | name | 維維安 | human given f
Viviana | name | 維維亞娜 | human given f
Viviane | name | 維維亞娜 | human given f
Vivien | name | 費雯 | human given f
Vivienne | name | 維維恩 | human given f
Vladimir | name | 弗拉基米爾 | human given m
Vladimir Putin | name | 普京 | human
Vogel | name | 沃格爾 | human surname
Volcker | name | 沃爾克 | human surname
Volodymyr | name | 弗拉基米爾 | human given m
Volodymyr Zelensky | name | 澤連斯基 | human
Voltaire | name | 伏爾泰 | human
Von der Leyen | name | 馮德萊恩 | human surname
Vonnegut | name | 馮內古特 | human surname
Waddell | name | 沃德爾 | human surname
Waddington | name | 沃丁頓 | human surname
Wade | name | 韋德 | human surname
Wadsworth | name | 沃茲沃思 | human surname
Wagner | name | 瓦格納 | human surname
Wahlberg | name | 沃爾伯格 | human surname
Wainwright | name | 溫賴特 | human surname
Waite | name | 韋特 | human surname
Wakefield | name | 韋克菲爾德 | human surname
Walcott | name | 沃爾科特 | human surname
Walden | name | 沃爾登 | human surname
Waldo | name | 沃爾多 | human given m
Waldron | name | 沃爾德倫 | human surname
Walken | name | 沃肯 | human surname
Walker | name | 沃克 | human surname
Wallace | name | 華萊士 | human surname
Waller | name | 沃勒 | human surname
Wallis | name | 沃利斯 | human surname
Wally | name | 沃利 | human given m
Walmsley | name | 沃姆斯利 | human surname
Walpole | name | 沃波爾 | human surname
Walsh | name | 沃爾什 | human surname
Walt | name | 沃爾特 | human given m
Walt Disney | name | 華特·迪士尼 | human
Walter | name | 沃爾特 | human given m
Walters | name | 沃爾特斯 | human surname
Walton | name | 沃爾頓 | human surname
Walz | name | 沃爾茲 | human surname
Wanda | name | 萬達 | human given f
Wang | name | 王 | human surname
Wang Huning | name | 王滬寧 | human
Wang Yi | name | 王毅 | human
Warburton | name | 沃伯頓 | human surname
Ward | name | 沃德 | human surname
Ware | name | 韋爾 | human surname
Warhol | name | 沃霍爾 | human surname
Warner | name | 沃納 | human surname
Warnock | name | 沃諾克 | human surname
Warren | name | 沃倫 | human given m
Warren Buffett | name | 巴菲特 | human
Washburn | name | 沃什伯恩 | human surname
Watanabe | name | 渡邊 | human surname
Waterhouse | name | 沃特豪斯 | human surname
Waterman | name | 沃特曼 | human surname
Waters | name | 沃特斯 | human surname
Watkins | name | 沃特金斯 | human surname
Watson | name | 沃森 | human surname
Watt | name | 瓦特 | human surname
Watts | name | 沃茨 | human surname
Waugh | name | 沃 | human surname
Waxman | name | 韋克斯曼 | human surname
Wayne | name | 韋恩 | human given m
Weaver | name | 韋弗 | human surname
Webb | name | 韋布 | human surname
Webber | name | 韋伯 | human surname
Weber | name | 韋伯 | human surname
Webster | name | 韋伯斯特 | human surname
Wedgwood | name | 韋奇伍德 | human surname
Weeks | name | 威克斯 | human surname
Weinberg | name | 溫伯格 | human surname
Weiner | name | 韋納 | human surname
Weinstein | name | 溫斯坦 | human surname
Weir | name | 韋爾 | human surname
Weiss | name | 韋斯 | human surname
Welby | name | 韋爾比 | human surname
Welch | name | 韋爾奇 | human surname
Weldon | name | 韋爾登 | human surname
Weller | name | 韋勒 | human surname
Welles | name | 威爾斯 | human surname
Wellesley | name | 韋爾斯利 | human surname
Wells | name | 韋爾斯 | human surname
Welsh | name | 韋爾什 | human surname
Wen Jiabao | name | 溫家寶 | human
Wendell | name | 溫德爾 | human given m
Wendy | name | 溫迪 | human given f
Wentworth | name | 溫特沃思 | human surname
Werner | name | 維爾納 | human given m
Wes | name | 韋斯 | human given m
Wesley | name | 韋斯利 | human given m
West | name | 韋斯特 | human surname
Westbrook | name | 韋斯特布魯克 | human surname
Westmoreland | name | 威斯特摩蘭 | human surname
Weston | name | 韋斯頓 | human surname
Westwood | name | 韋斯特伍德 | human surname
Whalen | name | 惠倫 | human surname
Wharton | name | 沃頓 | human surname
Wheatley | name | 惠特利 | human surname
Wheaton | name | 惠頓 | human surname
Whedon | name | 韋登 | human surname
Wheeler | name | 惠勒 | human surname
Whelan | name | 惠蘭 | human surname
Whipple | name | 惠普爾 | human surname
Whistler | name | 惠斯勒 | human surname
Whitaker | name | 惠特克 | human surname
White | name | 懷特 | human surname
Whitehead | name | 懷特黑德 | human surname
Whitehouse | name | 懷特豪斯 | human surname
Whitfield | name | 惠特菲爾德 | human surname
Whiting | name | 懷廷 | human surname
Whitlam | name | 惠特拉姆 | human surname
Whitley | name | 惠特利 | human surname
Whitlock | name | 惠特洛克 | human surname
Whitman | name | 惠特曼 | human surname
Whitmer | name | 惠特默 | human surname
Whitmore | name | 惠特莫爾 | human surname
Whitney | name | 惠特尼 | human given f
Whittaker | name | 惠特克 | human surname
Whittle | name | 惠特爾 | human surname
Whitworth | name | 惠特沃思 | human surname
Whyte | name | 懷特 | human surname
Wickham | name | 威克姆 | human surname
Wiggins | name | 威金斯 | human surname
Wilberforce | name | 威爾伯福斯 | human surname
Wilbur | name | 威爾伯 | human given m
Wilcox | name | 威爾科克斯 | human surname
Wilde | name | 王爾德 | human surname
Wilder | name | 懷爾德 | human surname
Wiley | name | 威利 | human surname
Wilfred | name | 威爾弗雷德 | human given m
Wilhelm | name | 威廉 | human given m
Wilkerson | name | 威爾克森 | human surname
Wilkes | name | 威爾克斯 | human surname
Wilkie | name | 威爾基 | human surname
Wilkins | name | 威爾金斯 | human surname
Wilkinson | name | 威爾金森 | human surname
Will | name | 威爾 | human given m
Willard | name | 威拉德 | human surname
Willem | name | 威廉 | human given m
Willett | name | 威利特 | human surname
William | name | 威廉 | human given m
William Shakespeare | name | 莎士比亞 | human
Williams | name | 威廉斯 | human surname
Williamson | name | 威廉森 | human surname
Willie | name | 威利 | human given m
Willis | name | 威利斯 | human surname
Willoughby | name | 威洛比 | human surname
Wills | name | 威爾斯 | human surname
Willy | name | 威利 | human given m
Wilma | name | 威爾瑪 | human given f
Wilmot | name | 威爾莫特 | human surname
Wilson | name | 威爾遜 | human surname
Winehouse | name | 懷恩豪斯 | human surname
Winfield | name | 溫菲爾德 | human surname
Winfrey | name | 溫弗瑞 | human surname
Wingate | name | 溫蓋特 | human surname
Winifred | name | 威妮弗雷德 | human given f
Winkler | name | 溫克勒 | human surname
Winnie | name | 溫妮 | human given f
Winona | name | 威諾娜 | human given f
Winslet | name | 溫斯萊特 | human surname
Winslow | name | 溫斯洛 | human surname
Winston | name | 溫斯頓 | human given m
Winston Churchill | name | 邱吉爾 | human
Winters | name | 溫特斯 | human surname
Winthrop | name | 溫思羅普 | human surname
Wiseman | name | 懷斯曼 | human surname
Withers | name | 威瑟斯 | human surname
Witherspoon | name | 威瑟斯彭 | human surname
Witt | name | 威特 | human surname
Wittgenstein | name | 維特根斯坦 | human surname
Wodehouse | name | 伍德豪斯 | human surname
Wolcott | name | 沃爾科特 | human surname
Wolf | name | 沃爾夫 | human surname
Wolfe | name | 沃爾夫 | human surname
Wolff | name | 沃爾夫 | human surname
Wolfgang | name | 沃爾夫岡 | human given m
Wolfgang Amadeus Mozart | name | 莫扎特 | human
Wolsey | name | 沃爾西 | human surname
Womack | name | 沃馬克 | human surname
Wong Sio Chak | name | 黃少澤 | human
Wood | name | 伍德 | human surname
Woodard | name | 伍達德 | human surname
Woodcock | name | 伍德科克 | human surname
Woodford | name | 伍德福德 | human surname
Woodhouse | name | 伍德豪斯 | human surname
Woodley | name | 伍德利 | human surname
Woodrow | name | 伍德羅 | human given m
Woodruff | name | 伍德拉夫 | human surname
Woods | name | 伍茲 | human surname
Woodson | name | 伍德森 | human surname
Woodward | name | 伍德沃德 | human surname
Woody | name | 伍迪 | human given m
Woolf | name | 伍爾夫 | human surname
Woolley | name | 伍利 | human surname
Wordsworth | name | 華茲華斯 | human surname
Workman | name | 沃克曼 | human surname
Worthington | name | 沃辛頓 | human surname
Wozniak | name | 沃茲尼亞克 | human surname
Wray | name | 雷 | human surname
Wren | name | 雷恩 | human surname
Wright | name | 賴特 | human surname
Wu | name | 吳 | human surname
Wyatt | name | 懷亞特 | human surname
Wyden | name | 懷登 | human surname
Wylie | name | 懷利 | human surname
Wyman | name | 懷曼 | human surname
Wyndham | name | 溫德姆 | human surname
Wynn | name | 溫 | human surname
Wynne | name | 溫 | human surname
Xanana Gusmão | name | 夏納納·古斯芒 | human
Xavier | name | 沙維爾 | human given m
Xi | name | 習 | human surname
Xi Jinping | name | 習近平 | human
Xia Baolong | name | 夏寶龍 | human
Xian Xinghai | name | 冼星海 | human
Ximenes | name | 希梅內斯 | human surname
Xu | name | 徐 | human surname
Yamada | name | 山田 | human surname
Yamaguchi | name | 山口 | human surname
Yamamoto | name | 山本 | human surname
Yamazaki | name | 山崎 | human surname
Yang | name | 楊 | human surname
Yao Ming | name | 姚明 | human
Yarborough | name | 亞伯勒 | human surname
Yardley | name | 亞德利 | human surname
Yasmin | name | 雅斯敏 | human given f
Yasser | name | 亞西爾 | human given m
Yasser Arafat | name | 阿拉法特 | human
Yates | name | 耶茨 | human surname
Yeager | name | 耶格爾 | human surname
Yeats | name | 葉芝 | human surname
Yellen | name | 耶倫 | human surname
Yevgeny | name | 葉夫根尼 | human given m
Yitzhak | name | 伊扎克 | human given m
Yoder | name | 約德 | human surname
Yolanda | name | 約蘭達 | human given f
Yoon Suk-yeol | name | 尹錫悅 | human
Yoshida | name | 吉田 | human surname
Young | name | 揚 | human surname
Youngblood | name | 揚布拉德 | human surname
Youssef | name | 優素福 | human given m
Yulia | name | 尤利婭 | human given f
Yuri | name | 尤里 | human given m
Yuri Gagarin | name | 加加林 | human
Yusuf | name | 優素福 | human given m
Yves | name | 伊夫 | human given m
Yvette | name | 伊薇特 | human given f
Yvonne | name | 伊馮娜 | human given f
Zac | name | 扎克 | human given m
Zacarias | name | 扎卡里亞斯 | human given m
Zach | name | 扎克 | human given m
Zachary | name | 扎卡里 | human given m
Zack | name | 扎克 | human given m
Zane | name | 贊恩 | human given m
Zapata | name | 薩帕塔 | human surname
Zapatero | name | 薩帕特羅 | human surname
Zara | name | 扎拉 | human given f
Zé | name | 澤 | human given m
Zeca | name | 澤卡 | human given m
Zeke | name | 齊克 | human given m
Zelda | name | 澤爾達 | human given f
Zelenski | name | 澤連斯基 | human
Zelensky | name | 澤連斯基 | human surname
Zélia | name | 澤莉婭 | human given f
Zellweger | name | 齊薇格 | human surname
Zhang | name | 張 | human surname
Zhao | name | 趙 | human surname
Zhao Leji | name | 趙樂際 | human
Zheng | name | 鄭 | human surname
Zheng Guanying | name | 鄭觀應 | human
Zheng He | name | 鄭和 | human
Zhong Nanshan | name | 鍾南山 | human
Zhou | name | 周 | human surname
Zhou Enlai | name | 周恩來 | human
Zhu | name | 朱 | human surname
Zhu Rongji | name | 朱鎔基 | human
Zidane | name | 施丹 | human surname
Ziegler | name | 齊格勒 | human surname
Zimmer | name | 齊默 | human surname
Zimmerman | name | 齊默爾曼 | human surname
Zimmermann | name | 齊默爾曼 | human surname
Zinedine Zidane | name | 施丹 | human
Zoe | name | 佐伊 | human given f
Zoey | name | 佐伊 | human given f
Zola | name | 左拉 | human surname
Zucker | name | 朱克 | human surname
Zuckerberg | name | 朱克伯格 | human surname
Zuma | name | 祖馬 | human surname
