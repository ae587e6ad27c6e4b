- id: poly-norm.overview
  title: Czym jest POLY-NORM i jak działa
  text: POLY-NORM to krótkie, skrętnie elastyczne sprzęgło kłowe. Dwie zsuwane osiowo piasty ściskają
    kłami pierścień z elastomeru, który przenosi moment i pochłania drgania, udary oraz odchyłki.
  keywords: [budowa, zasada działania, przenoszenie momentu]

- id: poly-norm.uses
  title: Gdzie stosuje się POLY-NORM
  text: POLY-NORM nie wymaga obsługi i pracuje w maszynach ogólnych, hydraulice, pompach i sprężarkach.
    Ma 17 rozmiarów i 7 wersji, a moment sięga 26800 Nm. Sprzęgło pracuje też w przemyśle chemicznym,
    a elementy dystansowe mają wiele odmian.
  keywords: [zastosowanie, typoszereg, bezobsługowe]

- id: poly-norm.atex
  title: POLY-NORM w strefach zagrożonych wybuchem
  text: POLY-NORM ma certyfikat 94/9/EC (ATEX 95) w kategorii 2G/2D, czyli do stref 1, 2, 21 oraz
    22.
  keywords: [przeciwwybuchowe, Ex]

- id: poly-norm.modular
  title: Modułowa budowa POLY-NORM
  text: Części POLY-NORM można różnie zestawiać, uzyskując różne odległości między wałami. Wersje
    specjalne, choćby z ogranicznikiem RUFLEX, powstają na zamówienie.
  keywords: [warianty, przeciążeniowe]

- id: poly-norm.mounting
  title: Montaż i osiowanie POLY-NORM
  text: Piasty POLY-NORM licuje się z końcami wałów, a wały osiuje jak najdokładniej, co wydłuża żywotność
    sprzęgła i łożysk. Odchyłki promieniowa i kątowa mogą wystąpić razem, byle ich suma mieściła się
    w wartości tabelarycznej. Instrukcją jest norma KTR 49510.
  keywords: [instalacja, jednocześnie, położenie piast, czoło wału, jak głęboko na wał, na równo z wałem,
    równo z końcem wału, nasunąć]

- id: poly-norm.ring
  title: Materiał i temperatura pierścienia POLY-NORM
  text: Pierścień POLY-NORM jest z Perbunanu (NBR) o twardości 78 Shore A. Pracuje od -30 do +80 °C,
    a chwilowo od -50 do +120 °C.
  keywords: [elastomer, łącznik, wkładka, guma, z czego]

- id: poly-norm.resistance
  title: Na co odporny jest pierścień POLY-NORM
  text: Pierścień NBR w POLY-NORM znosi benzynę, olej napędowy, smary i oleje, kwasy i zasady, hydrolizę,
    wodę słodką i słoną, a także propan, butan i gaz ziemny.
  keywords: [odporność chemiczna, paliwo, łącznik, media, elastomer, chemikalia]

- id: poly-norm.viton
  title: Pierścień POLY-NORM do wysokich temperatur
  text: Do gorących miejsc POLY-NORM może mieć pierścień z Vitonu (FKM) o twardości 60 Shore A. Katalog
    nie podaje jego parametrów.
  keywords: [łącznik specjalny, zamiast NBR, inny materiał, wysoka temperatura]

- id: poly-norm.ar
  title: POLY-NORM AR
  text: 'POLY-NORM AR to wersja podstawowa: dwie standardowe piasty i pierścień. Jest bardzo krótka,
    przenosi moment także po zniszczeniu pierścienia, składa się osiowo i spełnia DIN 740.'
  keywords: [wykonanie standardowe, dwuczęściowe]

- id: poly-norm.taper
  title: POLY-NORM z tuleją zbieżną
  text: Piasty POLY-NORM pod tuleję zbieżną to TB 1, przykręcana od kłów, i TB 2, przykręcana z zewnątrz.
    Można je dowolnie zestawiać.
  keywords: [taper lock, tuleja stożkowa, TB1, TB2, od której strony śruby, od środka]

- id: poly-norm.adr
  title: POLY-NORM ADR
  text: W trzyczęściowym POLY-NORM ADR, inaczej niż w AR, pierścień elastomerowy wymienia się na
    miejscu, a piasty zostają na wałach.
  keywords: [wymiana łącznika, różnica, zaleta, bez demontażu piast, wymienić gumę, bez ściągania piast,
    bez rozsuwania]

- id: poly-norm.brake
  title: POLY-NORM BTA i SBA z hamulcem
  text: POLY-NORM BTA ma bęben hamulcowy zgodny z DIN 15431/15435, a SBA tarczę; oba w kilku wielkościach.
    Bęben czy tarcza powinny być po stronie o większej bezwładności.
  keywords: [tarcza hamulcowa]

- id: poly-norm.azr
  title: POLY-NORM AZR z elementem pośrednim
  text: POLY-NORM AZR ma wyjmowaną część pośrednią, więc pierścień wymienia się bez odsuwania silnika
    i maszyny. Ułatwia to też wymianę łożyska oporowego w pompie. AZVR to odmiana na zamówienie. Łączy
    wały oddalone od siebie.
  keywords: [dystans, wymiana łącznika, serwis pompy, bez odsuwania silnika, remont pompy, serwis, wstawka,
    bez ruszania silnika]

- id: poly-norm.azr-lengths
  title: Inne rozstawy wałów w POLY-NORM AZR
  text: 'Dwa różnej długości kołnierze POLY-NORM AZR dają odległość wałów 120, 160, 195 lub 215 mm.
    Wynik jest średnią: kołnierze na 140 i 250 mm dają 195 mm.'
  keywords: [odległość między wałami, nietypowa długość]

- id: revolex.overview
  title: Czym jest REVOLEX i jak działa
  text: REVOLEX KX to krótkie, skrętnie elastyczne sprzęgło palcowe, bezpieczne przy uszkodzeniu.
    Moment między dwiema piastami niosą stalowe bolce z elastomerowymi obręczami, które tłumią drgania
    i udary oraz wyrównują każdą odchyłkę. Bolce i elastomery łatwo wyjąć.
  keywords: [budowa, sworzniowe, wymiana bolców, przenoszenie momentu, gumy na bolcach, gumowe tulejki, beczułki]

- id: revolex.uses
  title: Gdzie stosuje się REVOLEX
  text: REVOLEX jest bezobsługowy i pracuje w maszynach ogólnych, pompach i przenośnikach. Jego 18
    rozmiarów sięga 1220000 Nm; są też wersje specjalne.
  keywords: [zastosowanie, typoszereg, KX]

- id: revolex.elastomers
  title: Elastomery i temperatury REVOLEX
  text: Standardowe elastomery REVOLEX są z czarnego NBR 80 Shore A, na zakres od -30 do +80 °C. Na
    mróz służy czarna guma naturalna (NR), od -50 do +70 °C.
  keywords: [materiał, niska temperatura, kauczuk, z czego, wkładki, mróz]

- id: revolex.insulating
  title: REVOLEX izolujący elektrycznie
  text: Niebieskie elastomery z NBR dają w REVOLEX izolację elektryczną, np. do napędów linowych.
  keywords: [kolor, niebieskie wkładki, kolej linowa]

- id: revolex.atex
  title: REVOLEX w strefach zagrożonych wybuchem
  text: REVOLEX KX ma certyfikat 94/9/EC (ATEX 95) w kategorii 2G/2D, czyli do stref 1, 2, 21 oraz
    22.
  keywords: [przeciwwybuchowe, Ex]

- id: revolex.refer
  title: Kiedy dobór REVOLEX trzeba uzgodnić z KTR
  text: Katalog każe konsultować REVOLEX z KTR, gdy obroty są blisko krytycznych, w otoczeniu jest
    ponad 80 °C albo rozruchów jest ponad 10 na godzinę. Nowszy poradnik doboru dodaje współczynnik
    dla nieco częstszych rozruchów.
  keywords: [dział techniczny, ograniczenia, dzwonić do KTR, pytać producenta]

- id: revolex.balancing
  title: Wyważanie REVOLEX
  text: Powyżej 30 m/s REVOLEX warto wyważyć dynamicznie. Robi się to na życzenie, w klasie G 6,3,
    dla obrotów wskazanych przez klienta.
  keywords: [prędkość obwodowa]

- id: revolex.mounting
  title: Montaż i odchyłki REVOLEX
  text: Odchyłki REVOLEX obowiązują do T_KN przy +30 °C, każda osobno; występujące razem dzielą limit
    proporcjonalnie. Przy montażu trzeba utrzymać odstęp E, by sprzęgło mogło je wyrównywać.
  keywords: [osiowanie, jednocześnie]

- id: revolex.kx-d
  title: REVOLEX KX-D a KX
  text: W REVOLEX KX-D bolce siedzą na przemian w obu piastach, co daje do 40 % więcej momentu niż
    w REVOLEX KX.
  keywords: [różnica, porównanie, większy moment, bolce naprzemiennie, na zmianę, z obu stron, mocniejszy]

- id: revolex.hubs
  title: Materiały piast REVOLEX
  text: Piasty REVOLEX KX są standardowo z obrobionego i powlekanego żeliwa szarego (GJL). Żeliwo
    sferoidalne (GJS) i stal są na życzenie. Sprzęgło można montować i demontować promieniowo.
  keywords: [z czego wykonane]

- id: revolex.bushes
  title: Tuleje pod bolce w REVOLEX KX
  text: Tuleje, w które wchodzą bolce REVOLEX KX, są utwardzane i powlekane.
  keywords: [obróbka, obrobione, hartowane]

- id: revolex.steel
  title: REVOLEX KX-D z piastami stalowymi
  text: Dzięki stalowym piastom REVOLEX KX-D nadaje się do napędów mocno obciążonych lub szybkoobrotowych.
  keywords: [wysokie obroty]

- id: revolex.brake
  title: REVOLEX SB z tarczą hamulcową
  text: REVOLEX SB ma tarczę hamulcową i służy do dużych wentylatorów, turbin i przenośników taśmowych;
    bolce wymienia się bez rozsuwania maszyn. Tarcza idzie na wał o większej bezwładności, a moment
    hamowania nie może przekroczyć maksymalnego momentu sprzęgła.
  keywords: [hamulec, wymiana bolców]

- id: revolex.special
  title: Wykonania specjalne REVOLEX
  text: REVOLEX bywa też wykonywany z ograniczonym luzem osiowym, z wałem pośrednim i sprzęgłem RADEX-N,
    bez luzu, jako przełączany dźwignią (KX-D SD) oraz pod wał Cardana.
  keywords: [inne wersje]

- id: revolex.ab
  title: REVOLEX AB
  text: REVOLEX AB to wykonanie specjalne, które ogranicza luz osiowy wałów.
  keywords: [ograniczenie, przesuw, wał pływa, wędruje osiowo]

- id: poly.overview
  title: Czym jest POLY i jak działa
  text: POLY to sprzęgło skrętnie elastyczne z elastomerami w szczelinach obu zsuwanych osiowo piast.
    Przy przeciążeniu elastomery zostają ścięte. Ponieważ są w obu połówkach, jest więcej gumy do
    pochłaniania drgań i oddawania ciepła niż w podobnych sprzęgłach.
  keywords: [budowa, zaleta, zablokowanie, zniszczenie elastomerów, kostki, klocki gumowe, zetnie gumy]

- id: poly.uses
  title: Gdzie stosuje się POLY
  text: POLY jest bezobsługowe i pracuje głównie w pompach i sprężarkach. Ma 16 rozmiarów i 3 wersje,
    sięga 14300 Nm, a dobiera się je tak jak POLY-NORM czy ROTEX.
  keywords: [zastosowanie, typoszereg]

- id: poly.atex
  title: POLY w strefach zagrożonych wybuchem
  text: POLY ma certyfikat 94/9/EC (ATEX 95) w kategorii 2G/2D, czyli do stref 1, 2, 21 oraz 22.
  keywords: [przeciwwybuchowe, Ex]

- id: poly.elastomer
  title: Materiał i temperatura elastomerów POLY
  text: Elastomery POLY są z Perbunanu (NBR) o twardości 92 Shore A, na zakres od -30 do +80 °C, chwilowo
    od -50 do +120 °C. Stosuje się je w chemii, górnictwie i maszynach ogólnych.
  keywords: [guma, wkładki, kostki, klocki]

- id: poly.pkz-pkd
  title: POLY PKZ i PKD
  text: POLY PKZ ma 2 części, a PKD 3; oba są krótkie i pasują do małego odstępu wałów. W PKD elastomery
    wymienia się bez rozsuwania maszyn.
  keywords: [różnica, wymiana]

- id: poly.pka
  title: POLY PKA z elementem pośrednim
  text: POLY PKA ma wyjmowany element dystansowy do bardziej oddalonych wałów. Elastomery wymienia
    się bez rozsuwania maszyn.
  keywords: [demontaż]

- id: poly.drive-side
  title: Która piasta POLY idzie na stronę napędzającą
  text: Od strony napędu katalog zaleca w POLY PKZ piastę zewnętrzną 2Z, w PKD piastę wewnętrzną 1,
    a w PKA części 1A i 1B.
  keywords: [od silnika, którą stroną, która połówka, od pompy]

- id: poly.balancing
  title: Materiał piast i wyważanie POLY
  text: Piasty POLY są standardowo z żeliwa szarego (GJL). Powyżej 30 m/s na obwodzie warto je wyważyć
    dynamicznie.
  keywords: [wysokie obroty]

- id: poly-norm.selection
  title: Jak dobiera się POLY-NORM
  text: POLY-NORM dobiera się według części 2 normy DIN 740, tą samą drogą co ROTEX. Podane momenty
    dotyczą pierścienia; osadzenie piasty na wale sprawdza klient.
  keywords: [metoda]

- id: poly-norm.bores
  title: Tolerancja otworu i rowek POLY-NORM
  text: Otwory POLY-NORM mają pasowanie H7, rowek JS9 według DIN 6885/1 i wkręt ustalający.
  keywords: [wpust]

- id: poly.iec
  title: Założenia tabeli POLY dla silników IEC
  text: Tabela POLY dla silników IEC zakłada równomierne obciążenie, najwyżej +30 °C i zapas co najmniej
    1,35.
  keywords: [współczynnik bezpieczeństwa]

- id: poly-norm.balancing
  title: Wyważanie POLY-NORM
  text: POLY-NORM wyważa się dynamicznie na życzenie.
  keywords: [wyważenie]

- id: poly-norm.iec
  title: Założenia tabeli POLY-NORM dla silników IEC
  text: Tabela POLY-NORM dla silników IEC zakłada równe obciążenie, najwyżej +30 °C i zapas co najmniej
    2 względem T_Kmax. Przy okresowych drganiach skrętnych dobiera się według DIN 740.
  keywords: [współczynnik bezpieczeństwa]

- id: poly.misalignment
  title: Odchyłki w POLY
  text: W POLY odchyłka promieniowa może wystąpić razem z kątową. Ich suma, czyli przesunięcie promieniowe
    plus różnica największej i najmniejszej szczeliny, musi mieścić się w wartości z tabeli.
  keywords: [jednocześnie, osiowanie]

- id: poly.modular
  title: System modułowy POLY
  text: 'POLY jest modułowe: z tych samych części składa się sprzęgła na różne odległości wałów.'
  keywords: [warianty]

- id: revolex.starting
  title: Dopuszczalny moment rozruchu i hamowania REVOLEX
  text: REVOLEX znosi rozruch lub hamowanie z dwukrotnym momentem znamionowym najwyżej 10 razy w ciągu
    godziny.
  keywords: [udar, szczyt, jak często]
