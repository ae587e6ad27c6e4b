- id: bowex.overview
  title: Czym jest BoWex i jak działa
  text: 'BoWex to sprzęgło o zębach łukowych: stalowe piasty pracują w poliamidowej tulei. Jest dwukardanowe
    i kompensuje odchyłki osiowe, promieniowe oraz kątowe przy pomijalnych siłach przywracających,
    bez wahań prędkości kątowej.'
  keywords: [budowa, zasada działania, zębate, sztywne skrętnie, materiał piast, obciążenie łożysk, plastikowa tuleja,
    plastikowe sprzęgło zębate, równy bieg]

- id: bowex.teeth
  title: Po co BoWex ma zęby łukowe
  text: Zęby proste przy niewspółosiowości mocno naciskają krawędziami i szybko się ścierają. Łukowe
    zęby BoWex unikają tych nacisków, więc sprzęgło prawie się nie zużywa.
  keywords: [zaleta, zużycie, kształt zębów, zarys, krawędzie, zaokrąglone zęby, kanty, proste zęby]

- id: bowex.lubrication
  title: Czy BoWex trzeba smarować?
  text: 'BoWex nie wymaga smarowania ani obsługi: poliamid ślizga się po stali na sucho i się nie
    zaciera. Gładka, twarda tuleja znosi ciepło, smary, paliwa, ciecze hydrauliczne i rozpuszczalniki.'
  keywords: [konserwacja, bezobsługowe, odporność chemiczna, na sucho, para materiałów, smarować zęby, oliwić,
    olej na tulei, zatarcie, zatrze się, benzyna, chlapie]

- id: bowex.sleeve
  title: Materiał tulei BoWex
  text: 'Tuleja BoWex jest z poliamidu: wytrzymałego, sztywnego, stabilnego wymiarowo i odpornego
    na ciepło do +100 °C. Dobrze się ślizga, bardzo dobrze izoluje elektrycznie i znosi chemikalia.
    Niska temperatura nie pogarsza jej właściwości. Piasty są stalowe.'
  keywords: [właściwości, z czego, izolacja, tworzywo, wieniec, kruszeje na mrozie, krucha, plastikowa, nasuwka,
    pierścień z plastiku, stopi się, popęka zimą]

- id: bowex.position
  title: Pozycja montażu BoWex
  text: BoWex montuje się pionowo albo poziomo i nie potrzeba do tego narzędzi specjalnych.
  keywords: [w pionie, położenie, wał pionowy, ustawienie, na stojąco, na leżąco, specjalny klucz, przyrząd]

- id: bowex.atex
  title: BoWex w strefach zagrożonych wybuchem
  text: Dopuszczenie 94/9/EC ma tylko BoWex M z przewodzącą tuleją PA-CF (typ M...C), do wielkości
    65. Kategoria to 2G/2D, strefy 1, 2, 21 oraz 22.
  keywords: [ATEX, przeciwwybuchowe, Ex, włókno węglowe, antystatyczna, czarna tuleja, ładunki elektrostatyczne]

- id: bowex.misalignment
  title: Odchyłki BoWex i wymiar E
  text: Odchyłki BoWex obowiązują do T_KN, każda z osobna; gdy się łączą, obniża się je proporcjonalnie.
    Odstęp E musi zostać, by tuleja mogła przesuwać się osiowo. Inne warunki opisuje karta KTR-N 20140.
  keywords: [montaż, jednocześnie, tuleja przesuwa się, pływa, odstęp między piastami, luz osiowy tulei,
    dosunąć piasty, tuleja lata, tuleja luźna, tuleja jeździ po piastach]

- id: bowex.junior
  title: BoWex junior i junior M
  text: BoWex junior to dwuczęściowe sprzęgło w całości z poliamidu; junior M ma trzy części i jest
    dwukardanowy. Oba są lekkie, bezobsługowe i pracują od -25 °C do +100 °C. Kompensują odchyłki,
    mają małą bezwładność i montuje się je osiowo.
  keywords: [z tworzywa, różnica, całe z plastiku, plastikowe piasty, ile części]

- id: bowex.junior-bores
  title: Tolerancja otworu BoWex junior
  text: W poliamidowych piastach BoWex junior otwór ma tolerancję od +0,05 do -0,1, a rowek ±0,08;
    jest też gwint pod wkręt. Otwór H7 mają wyłącznie piasty ze stali.
  keywords: [piasty z tworzywa]

- id: bowex.m
  title: BoWex M, I i M...C
  text: BoWex M oraz I pasują do wszelkich napędów maszyn i do hydrauliki; otwory są H7 z rowkiem,
    calowe lub stożkowe. Typ M...C wyróżnia tuleja z włóknem węglowym, która ma certyfikat ATEX.
  keywords: [wykonanie standardowe, zastosowanie, różnica, litera C]

- id: bowex.as
  title: BoWex AS i Spec.-I
  text: BoWex AS rozłącza się na postoju, przesuwając tuleję osiowo. Spec.-I wsuwa się osiowo, co
    pozwala montować na ślepo. Oba pracują od -25 °C do +100 °C.
  keywords: [rozłączne, różnica, rozpiąć, zsunąć tuleję, na ślepo]

- id: bowex.sg
  title: BoWex SG, SSR i Spec.-I/CD
  text: BoWex SG ma osłony, a SSR pierścienie osadcze. Spec.-I/CD występuje też jako CDB, ze sworzniem
    zabezpieczającym.
  keywords: [przeciwpyłowe, Seger, kurz, pył, brud, zakryte zęby, segery, zaślepki, kurzy się]

- id: bowex.sd
  title: Przełączalne BoWex SD i SD1
  text: BoWex SD i SD1 pozwalają szybko załączyć lub odłączyć napęd na postoju; SD1 ma pierścień ślizgowy
    i ręczny mechanizm przełączania. Prędkość obwodowa nie może przekroczyć 20 m/s.
  keywords: [dźwignia, rozłączanie, w ruchu, podczas obrotów, wajcha, rączka, wysprzęglić, włączać i wyłączać,
    jak się kręci, w biegu]

- id: bowex.corrosion
  title: BoWex odporny na korozję
  text: Do agresywnego powietrza, wody lub chemikaliów służy poliamidowy BoWex junior albo typ M z nierdzewnymi
    piastami 1.4571 (V4A). Pracują w papiernictwie, włókiennictwie, chemii, farmacji, oczyszczalniach,
    myjniach i na łodziach.
  keywords: [stal nierdzewna, rdza, oczyszczalnia ścieków, nie rdzewieje, mokro, wilgoć, myjnia, kwasówka]

- id: bowex.zr
  title: BoWex do oddalonych wałów
  text: BoWex ZR ma wał pośredni do 2000 mm, pracuje najwyżej przy 1000 obr./min i powstaje seryjnie,
    tylko w dużych ilościach. Alternatywą na zamówienie jest Spec.-I z wydłużoną tuleją. Oba kompensują
    większe odchyłki.
  keywords: [duża odległość, wały daleko od siebie, długa tuleja]

- id: bowex.spline
  title: BoWex na wielowypuście pompy
  text: Gdy piasty nie da się przytrzymać na wielowypuście pompy podkładką i śrubą, stosuje się zaciskową
    piastę BoWex. Zacisk promieniowy osadza ją bez luzu.
  keywords: [wieloklin, mocowanie, bez podkładki, zabezpieczyć piastę, piasta zsuwa się, spada z wałka, frez pompy,
    nie da się przykręcić]

- id: bowex-hew-compact.overview
  title: Czym jest BoWex HEW Compact
  text: 'BoWex HEW Compact to wysokoelastyczne sprzęgło łączące dwa wały: zwarte, jednokardanowe,
    bezobsługowe, składane osiowo i ścinające. Poradnik doboru opisuje je, lecz nie podaje momentów.'
  keywords: [właściwości]

- id: bowex.bores
  title: Tolerancja otworu i rowek BoWex
  text: Gotowe otwory BoWex M oraz I mają H7 i rowek JS9 według DIN 6885/1. Są też otwory calowe i
    stożkowe.
  keywords: [wpust]

- id: bowex.set-screw
  title: Położenie wkręta ustalającego w piastach BoWex
  text: W BoWex od M-14 do M-24 gwint wkręta ustalającego leży naprzeciw rowka wpustowego. Od M-28 do
    I-125 jest po tej samej stronie co rowek.
  keywords: [śruba dociskowa, robaczek, gdzie]
