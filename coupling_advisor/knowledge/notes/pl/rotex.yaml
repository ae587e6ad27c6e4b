- id: rotex.overview
  title: Czym jest ROTEX i jak działa
  text: 'ROTEX to skrętnie elastyczne sprzęgło kłowe: dwie piasty z wklęsłymi kłami zazębiają się
    przez łącznik o ewolwentowych zębach. Moment przenosi kształtowo, tłumi drgania i udary, kompensuje
    odchyłki osiowe, promieniowe i kątowe. Jak na swój moment jest małe, lekkie i ma niską bezwładność.
    Równy bieg i dłuższą żywotność zawdzięcza dokładnie obrobionym powierzchniom.'
  keywords: [budowa, zasada działania, zalety, opis, elementy, przenoszenie momentu, drgania skrętne,
    tarciem czy kształtowo, sprzęgło z gwiazdką, po co guma w środku, rola wkładki,
    przekazuje napęd z połówki na połówkę]

- id: rotex.spider-load
  title: Dlaczego łącznik ROTEX wolno się zużywa
  text: Zęby łącznika ROTEX są wyłącznie ściskane, a nie zginane, więc znoszą większe obciążenie i
    zużywają się wolniej. Zaokrąglenie zębów zapobiega naciskom krawędziowym przy niewspółosiowości.
    Obciążenie i duże obroty wybrzuszają łącznik, dlatego trzeba zostawić mu miejsce na rozszerzenie.
  keywords: [odkształcenie, ściskanie, wkładka, nacisk, obciążenie zębów, miejsce wokół, obudowa, trwalszy,
    inne sprzęgła elastyczne, obciążane, puchnie, rozpycha się, wyłazi na boki, ciasna obudowa, zgniatane,
    ściskane czy zginane, luz dookoła wkładki]

- id: rotex.position
  title: Pozycja montażu ROTEX
  text: Standardowe sprzęgło ROTEX może pracować w poziomie albo w pionie.
  keywords: [montaż pionowy, pionowo, poziomo, położenie, leży czy stoi, na stojąco, na leżąco]

- id: rotex.fail-safe
  title: Czy ROTEX jest bezobsługowy i co po zniszczeniu łącznika?
  text: 'ROTEX jest sprzęgłem niezawodnym (fail-safe): nadal przenosi napęd, nawet po zniszczeniu
    łącznika. Nie wymaga obsługi, a piasty zsuwa się ze sobą osiowo.'
  keywords: [niezawodne, awaria, pęknie wkładka, konserwacja, napęd stanie, rozpadnie się, smarowanie, smarować,
    maszyna stanie, kieł o kieł, metal o metal, wykruszy się, bez gumy]

- id: rotex.t-pur
  title: 'ROTEX: T-PUR a PUR'
  text: T-PUR to udoskonalony poliuretan KTR i nowy standardowy materiał łączników ROTEX. Wcześniejszy
    PUR pozostaje w ofercie, ale T-PUR znacznie przewyższa go żywotnością i odpornością na temperaturę.
    Lepiej też tłumi drgania.
  keywords: [różnica, żywotność, wkładka, zaleta, lepszy, stary, nowa wkładka, stara wkładka,
    pomarańczowa zamiast żółtej]

- id: rotex.colours
  title: Kolory łączników ROTEX
  text: Łączniki ROTEX z T-PUR są pomarańczowe (92 Shore A), fioletowe (98 Shore A) i bladozielone
    (64 Shore D). Starsze, z PUR, są żółte, czerwone oraz białe z zielonym oznaczeniem.
    Nadal są dostępne.
  keywords: [barwa, wkładka, rozpoznać twardość, poznać, oznaczenie, odróżnić T-PUR od zwykłego PUR, po kolorze,
    zmieniły się kolory, rozróżnić, która twarda a która miękka]

- id: rotex.dz
  title: Elementy DZ w ROTEX
  text: ROTEX w rozmiarach 14–90 ma jednoczęściowy łącznik gwiaździsty. Rozmiary 100–180 dostają standardowo
    dwusegmentowe elementy DZ, a gwiazda jest opcją.
  keywords: [osobne kawałki, luźne gumowe klocki, zamiast gwiazdy, duże rozmiary, segmenty, największe rozmiary,
    postać, jedna gwiazda, jedna część, z ilu części, w kawałkach, osobne gumy, kostki]

- id: rotex.atex
  title: ROTEX w strefach zagrożonych wybuchem
  text: ROTEX ma certyfikat 94/9/EC (ATEX 95) w kategorii 2G/2D, czyli do stref 1, 2, 21 oraz 22.
    Część piast jest wyłączona lub ograniczona, w tym odlewane aluminiowe i bezwpustowe.
  keywords: [przeciwwybuchowe, Ex, dopuszczenie]

- id: rotex.atex-aluminium
  title: Aluminiowe piasty ROTEX a ATEX
  text: Certyfikat przeciwwybuchowy ROTEX nie obejmuje piast z odlewanego aluminium (Al-D).
  keywords: [strefa wybuchu, wyłączony materiał, odlew, odlewane]

- id: rotex.hardness
  title: Czym różnią się twardości łączników ROTEX
  text: Im twardszy łącznik ROTEX, tym większy moment i słabsze tłumienie. 92 Shore A dobrze tłumi
    i jest średnio elastyczny, 98 Shore A daje duży moment i średnie tłumienie, a 64 Shore D bardzo
    duży moment, lecz tłumi słabo.
  keywords: [która wkładka, miękki, twardy, wpływ, najlepiej tłumi, twardsza czy miększa, co się zmieni]

- id: rotex.t-pur-temperature
  title: Zakres temperatur łączników ROTEX T-PUR
  text: Łączniki ROTEX z T-PUR każdej twardości pracują stale od -50 °C do +120 °C, a krótkotrwale
    wytrzymują +150 °C.
  keywords: [mróz, ciepło, chwilowo]

- id: rotex.spider-92
  title: Łącznik ROTEX 92 Shore A
  text: Łącznik ROTEX 92 Shore A pasuje do piast z każdego materiału. Jest średnio elastyczny i dobrze
    tłumi drgania.
  keywords: [materiał piasty, miękka wkładka]

- id: rotex.default-spider
  title: Domyślny łącznik ROTEX
  text: Gdy zamówienie nie podaje twardości, ROTEX przychodzi z łącznikiem 92 Shore A.
  keywords: [standardowa wkładka, nie określono, nie podam twardości, w standardzie, nic nie podam, nic nie wpiszę, dostanę]

- id: rotex.spider-98
  title: Łącznik ROTEX 95/98 Shore A
  text: Łącznik ROTEX 98 Shore A daje duży moment i średnio tłumi; począwszy od wielkości 65 ma 95
    Shore A. Zaleca się do niego piasty stalowe lub żeliwne (GJL, GJS).
  keywords: [materiał piasty, wkładka]

- id: rotex.spider-64
  title: Łącznik ROTEX 64 Shore D
  text: Łącznik ROTEX 64 Shore D daje bardzo duży moment, słabo tłumi i zaleca się do niego piasty
    ze stali lub żeliwa sferoidalnego (GJS). Wersja z PUR jest odporna na hydrolizę i nadaje się do
    obrotów krytycznych.
  keywords: [materiał piasty, twarda wkładka, wilgoć]

- id: rotex.spider-pa
  title: Łącznik ROTEX z poliamidu (PA)
  text: Łącznik ROTEX z poliamidu (PA) jest sztywny skrętnie, mało się skręca i daje bardzo duży
    moment niemal bez tłumienia. Chemikalia znosi dobrze lub bardzo dobrze, zależnie od mieszanki.
    Zalecane są piasty stalowe.
  keywords: [łącznik specjalny, wkładka, plastikowa wkładka]

- id: rotex.spider-peek
  title: Łącznik ROTEX z PEEK
  text: Łącznik ROTEX z PEEK pracuje stale do +180 °C (w strefach ATEX do +160 °C), a chwilowo do
    +250 °C. Jest sztywny, daje bardzo duży moment niemal bez tłumienia, znosi hydrolizę i chemikalia.
    Zalecane są piasty stalowe.
  keywords: [wysoka temperatura, wkładka specjalna, bardzo gorąco, piec]

- id: rotex.spider-wire
  title: Łącznik druciany ROTEX
  text: 'Druciany łącznik ROTEX jest ze stali nierdzewnej i pracuje do +250 °C. Bardzo dobrze znosi
    chemikalia, jest odporny na hydrolizę, a parametry ma jak łącznik 98 Shore A: duży moment, średnie
    tłumienie. Zalecane są piasty ze stali, żeliwa szarego albo aluminium o utwardzonej powierzchni.'
  keywords: [pleciony z drutu, metalowa wkładka, najwyższa temperatura, wysoka temperatura, z drutu, stalowa wkładka,
    druciak]

- id: rotex.high-speed
  title: ROTEX przy dużej prędkości i wyważanie
  text: Powyżej 35 m/s prędkości obwodowej ROTEX wymaga piast stalowych albo z żeliwa sferoidalnego
    oraz wyważenia dynamicznego.
  keywords: [wysokie obroty, wyważyć, kiedy wyważać, materiał piast, kręci się szybko, wymagania]

- id: rotex.shaft-in-spider
  title: Czy wał może wejść w łącznik ROTEX?
  text: Jeden lub oba czopy mogą wchodzić w głąb łącznika ROTEX, o ile wał razem z wpustem jest odpowiednio
    mniejszy niż otwór łącznika d_H.
  keywords: [wsunąć, wystaje, mała odległość wałów, wały zbyt blisko, otwór w łączniku, dziura w gwieździe,
    za długi wał, wał wystaje z piasty, wchodzi w gumę]

- id: rotex.bores
  title: Tolerancja otworu i rowek wpustowy ROTEX
  text: Gotowe otwory metryczne ROTEX mają pasowanie H7, rowek JS9 według DIN 6885/1 oraz wkręt ustalający.
  keywords: [wpust, rozwiercenie, norma, norma rowka, rowek w piaście]

- id: rotex.taper-inch
  title: Otwory calowe i stożkowe ROTEX
  text: Oprócz metrycznych piasty ROTEX mają otwory calowe oraz stożki 1:8, 1:10 i 1:5, oznaczane
    kodami.
  keywords: [zbieżność, wałek pompy, amerykański wałek, konus]

- id: rotex.material-codes
  title: Skróty materiałów piast
  text: W tabelach ROTEX Sint oznacza spiek, Al-H kute aluminium, Al-D odlew aluminiowy, GJL żeliwo
    szare EN-GJL-250, a St stal.
  keywords: [oznaczenie, symbol]

- id: rotex.steel
  title: Kiedy wybrać stalowe piasty ROTEX
  text: Stalowe piasty ROTEX są przeznaczone do silnie obciążonych napędów, jak w stalowniach czy
    windach, oraz pod wielowypusty. Są zwarte i mają małą bezwładność.
  keywords: [ciężka praca, huta, zastosowanie, kiedy stalowe, zamiast żeliwa]

- id: rotex.stainless
  title: ROTEX ze stali nierdzewnej
  text: Nierdzewne piasty ROTEX są w rozmiarach od 19 do 48. Wielkości 19, 28 i 42 robi się z gatunku
    1.4305 (V2A), a 24, 38 i 48 z 1.4571 (V4A).
  keywords: [korozja, kwasoodporna, inox]

- id: rotex.taper-bush
  title: ROTEX z tuleją zbieżną
  text: Piasty ROTEX pod tuleje zbieżne łatwo ustawić na wale, ich montaż i demontaż są proste, a
    sprzęgło jest krótsze. Połączenie zabezpieczają wkręty tulei.
  keywords: [taper lock, tuleja stożkowa, TB]

- id: rotex.ring-hub
  title: ROTEX z pierścieniem zaciskowym
  text: Stalowa piasta ROTEX z pierścieniem trzyma wał tarciem bez luzu, przenosi duży moment i pracuje
    do 40 m/s na obwodzie. Śruby dokręca się od środka. Otwory do 50 mm mają H7, a od 55 mm G7.
  keywords: [bez wpustu, tolerancja]

- id: rotex.splines
  title: Piasty zaciskowe ROTEX na wielowypust
  text: Piasty zaciskowe ROTEX są standardowo stalowe. Wielowypust może być zgodny z DIN 5480, DIN
    5482 lub SAE J498, a także z DIN 9611, DIN 5463, DIN 5481 i DIN 5472.
  keywords: [wieloklin, pompa hydrauliczna]

- id: rotex.afn
  title: ROTEX AFN i BFN z kołnierzami
  text: ROTEX AFN ma dwa kołnierze zabierające, a BFN jeden; oba służą do ciężkich maszyn. Po odkręceniu
    kołnierzy maszynę można wyjąć promieniowo. W AFN łącznik wymienia się bez demontażu sprzęgła i
    maszyn.
  keywords: [wymiana wkładki, różnica]

- id: rotex.afn-delivery
  title: W jakim stanie dostarcza się ROTEX AFN i BFN
  text: ROTEX AFN i BFN przychodzą rozmontowane, w częściach. Piasta kołnierzowa jest stalowa, a napęd
    można rozłączyć, nie zdejmując piast z wałów.
  keywords: [zmontowane, dostarczane, materiał]

- id: rotex.spider-change
  title: 'Wymiana łącznika ROTEX bez rozsuwania maszyn: A-H'
  text: ROTEX A-H ma dzielone piasty zakładane promieniowo na zaledwie 4 śruby, więc łącznik wymienia
    się bez odsuwania silnika czy pompy. Można łączyć piasty z rowkiem i bez.
  keywords: [wymienić wkładkę, demontaż, bez odsuwania silnika, bez ruszania silnika, bez odkręcania silnika,
    bez ponownego osiowania, rozpoławiane piasty]

- id: rotex.cf-df
  title: ROTEX CF, CFN, DF i DFN
  text: ROTEX CF i CFN łączą kołnierz z wałem; DF i DFN łączą dwa kołnierze i dają się wyjąć bez rozsuwania
    maszyn, co przyspiesza wymianę łącznika. CFN i DFN mają małą średnicę zewnętrzną, a DF i DFN są
    krótkie. Wszystkie służą do ciężkich maszyn.
  keywords: [kołnierzowe, różnica]

- id: rotex.zs-dkm-h
  title: ROTEX ZS-DKM-H z elementem pośrednim
  text: ROTEX ZS-DKM-H to wersja dwukardanowa z elementem pośrednim do 250 mm. Znosi większe odchyłki,
    tłumi hałas, a małe siły przywracające oszczędzają łożyska i uszczelnienia. W ATEX bezwpustowe
    piasty 7.5 mają tylko kategorię 3.
  keywords: [dystans, dwuprzegubowe]

- id: rotex.zs-dkm-h-position
  title: Czy ROTEX ZS-DKM-H może pracować w pionie?
  text: Standardowy ROTEX ZS-DKM-H wolno montować tylko poziomo. Wersję pionową trzeba zamówić osobno.
  keywords: [pionowo, położenie]

- id: rotex.dkm
  title: Dwukardanowy ROTEX DKM
  text: Dwukardanowy ROTEX DKM ma 2 łączniki i stosuje się go przy większej niewspółosiowości. Małe
    siły przywracające wydłużają żywotność łożysk i uszczelnień, a część środkowa nie potrzebuje łożyska
    ani prowadzenia. Sprzęgło tłumi drgania i zmniejsza hałas.
  keywords: [duże odchyłki, dwuprzegubowe]

- id: rotex.zr
  title: ROTEX ZR z wałem pośrednim
  text: ROTEX ZR łączy odległe wały wałem pośrednim podpartym w dwóch łącznikach GS. Znosi duże odchyłki
    i wyjmuje się go bez rozsuwania maszyn. KTR potrzebuje odległości między wałami i najwyższych
    obrotów, aby sprawdzić prędkość krytyczną. Obsługę ułatwiają dzielone piasty zaciskowe.
  keywords: [duża odległość, jakie dane, oddalone wały, zapytanie, zamówienie]

- id: rotex.brake
  title: ROTEX BTAN i SBAN z hamulcem
  text: ROTEX BTAN ma bęben do hamulców dwuszczękowych według DIN 15431/15435, a SBAN tarczę hamulcową.
    Bęben czy tarcza powinny być po stronie o większej bezwładności. Moment hamowania nie może
    przekroczyć maksymalnego momentu sprzęgła. Wielkość bębna lub tarczy wybiera się spośród kilku
    pasujących do danego sprzęgła.
  keywords: [bęben hamulcowy, który wał, różnica, na którym wale, po której stronie, rodzaj hamulca]

- id: rotex.sd
  title: Przełączalny ROTEX SD
  text: ROTEX SD pozwala załączyć i odłączyć napęd na postoju. Pełny mechanizm to dzielony brązowy
    pierścień ślizgowy, widełki i wałek z dźwignią. W piastach z otworem wstępnym siłę przełączania
    ustawia się po rozwierceniu.
  keywords: [rozłączne, wysprzęglanie, w ruchu, podczas obrotów, wajcha, rączka, włączać i wyłączać, rozpiąć]

- id: rotex.fnn
  title: ROTEX FNN z wentylatorem
  text: 'ROTEX FNN może mieć wentylator: przykręcany metalowy, wtryskiwany albo wciskany lub klejony
    na radełkowanej piaście. Wentylatory wykonuje się tylko przy dużych ilościach. Zamawiając wentylator
    przykręcany, trzeba dołączyć wymiary i rysunek. Sprzęgło tłumi drgania i hałas, a zużycie łatwo
    ocenić.'
  keywords: [wirnik, chłodzenie, wiatraczek, łopatki, śmigło]

- id: rotex.overload
  title: ROTEX z zabezpieczeniem przeciążeniowym
  text: Przed przeciążeniem chroni ROTEX BKN z łamanym kołkiem, dla którego w zamówieniu podaje się
    moment łamiący, albo zestaw ze sprzęgłem RUFLEX, KTR-SI lub SYNTEX.
  keywords: [kołek ścinany, ogranicznik momentu, zrywalny kołek, bezpiecznik, zawleczka, kołek zrywany]

- id: rotex.hub-keyed
  title: Piasta ROTEX 1.0
  text: Piasta ROTEX 1.0 ma rowek i wkręt ustalający, a jej moment ogranicza nacisk na wpuście. Nie
    jest odpowiednia przy częstych nawrotach ani tam, gdzie nie może być luzu.
  keywords: [wykonanie piasty, praca nawrotna, zmiana kierunku, piasta z wpustem, od czego zależy moment,
    zwykła piasta na klin, lewo prawo, wybija klin]

- id: rotex.hub-set-screw
  title: Piasta ROTEX 1.1
  text: Piasta ROTEX 1.1 ma wkręt ustalający, nie ma rowka i służy do połączeń wciskanych lub klejonych.
    Nie może mieć certyfikatu ATEX.
  keywords: [wykonanie piasty, strefa wybuchu, na wcisk, na klej, sam robaczek]

- id: rotex.hub-clamping
  title: Piasty zaciskowe ROTEX 2.0, 2.1 i 2.3
  text: 'Piasta ROTEX 2.0 to bezwpustowy zacisk z jednym nacięciem: bez luzu, z momentem zależnym
    od średnicy otworu, w ATEX jedynie kategorii 3. Piasta 2.1 ma też rowek, a zacisk zmniejsza luz
    przy nawrotach i nacisk na wpust. Piasta 2.3 ma wielowypust.'
  keywords: [wykonanie piasty, różnica, trzyma się wału]

- id: rotex.hub-clampex
  title: Piasty ROTEX 4.1, 4.2 i 4.3 z CLAMPEX
  text: Te piasty ROTEX trzymają wał bez luzu przez pierścień CLAMPEX. Piasta 4.2 ma KTR 250 do średnich
    momentów, a 4.1 KTR 200 i 4.3 KTR 400 do większych. Wielkość pierścienia ogranicza zewnętrzna
    średnica piasty. W 4.1 i 4.3 śruby można zwrócić ku kłom albo w przeciwną stronę.
  keywords: [rozprężno-zaciskowy, bez wpustu]

- id: rotex.hub-ring
  title: Piasty z pierścieniem 6.0 i 6.5
  text: Piasta ROTEX 6.0 ma wbudowany zacisk cierny do większych momentów i obrotów, ze śrubami od
    strony łącznika. Specjalna 6.5 ma śruby z zewnątrz, np. by dało się promieniowo wyjąć element
    pośredni.
  keywords: [wykonanie piasty, różnica]

- id: rotex.hub-split
  title: Piasty dzielone 7.5, 7.6, 7.8 i 7.9
  text: Dzielone piasty ROTEX zakłada się promieniowo. Do sprzęgieł dwukardanowych służą 7.5 (bez
    rowka) i 7.6 (z rowkiem); 7.8 nie ma rowka, a 7.9 go ma. Bezwpustowe nie mają luzu, ich moment
    zależy od średnicy otworu, a w ATEX mają jedynie kategorię 3.
  keywords: [wykonanie piasty, połówkowa, zalety piast dzielonych, z dwóch połówek, skręcane, z boku]

- id: rotex.misalignment
  title: Odchyłki ROTEX i ich łączenie
  text: 'Odchyłki ROTEX są orientacyjne i dotyczą obciążenia do T_KN przy 1500 obr./min i +30 °C;
    inne warunki opisuje arkusz KTR-N 20240. Każda wartość obowiązuje osobno: gdy odchyłki występują
    razem, wszystkie proporcjonalnie się obniża. ROTEX kompensuje odchyłki osiowe, promieniowe i kątowe.'
  keywords: [jednocześnie, niewspółosiowość, osiowanie, promieniowa, kątowa, osiowa, warunki]

- id: rotex.gap
  title: Wymiar E przy montażu ROTEX
  text: Odstęp E między piastami ROTEX trzeba dokładnie utrzymać, by sprzęgło miało swobodę osiową.
    Przy przesuwie osiowym długość L traktuje się jako minimalną, aby nic nie naciskało na czoła łącznika.
  keywords: [szczelina, instalacja, piasty dosunięte, docisnąć łącznik, na styk, do oporu, do końca, dobić piasty,
    dopchnąć, ścisnąć gumę, luz między piastami, przerwa między połówkami]

- id: rotex.iec
  title: Założenia tabeli ROTEX dla silników IEC
  text: Tabela ROTEX dla silników IEC zakłada równomierne obciążenie, najwyżej +30 °C i zapas co najmniej
    2 względem T_Kmax. Przy okresowych drganiach skrętnych obowiązuje dobór według DIN 740, który
    KTR zrobi na życzenie.
  keywords: [współczynnik bezpieczeństwa]

- id: rotex.fluids
  title: Łącznik ROTEX w oleju i cieczach hydraulicznych
  text: Standardowy poliuretanowy łącznik ROTEX jest odporny na mineralny olej hydrauliczny. Ciecze
    HFA, HFB i HFC znosi tylko jako rozpryski, a HFD wcale. O oleje biodegradowalne trzeba zapytać
    KTR.
  keywords: [odporność chemiczna, glikol, zalana olejem, zachlapana, kąpiel olejowa, mgła olejowa, chlapie]

- id: rotex.pur-temperature
  title: Zakres temperatur łączników ROTEX PUR
  text: Starsze łączniki ROTEX z PUR można dobierać od -30 °C do +90 °C, bo tyle obejmują ich współczynniki
    temperaturowe. T-PUR sięga od -50 °C do +120 °C.
  keywords: [mróz, poliuretan]

- id: rotex.hub-types
  title: Sposoby mocowania piasty ROTEX na wale
  text: 'Piasty ROTEX łączą się z wałem kształtowo, wpustem lub wielowypustem, albo ciernie: zaciskiem
    z nacięciem, pierścieniem zaciskowym, pierścieniem CLAMPEX lub jako dzielone. Piasty przedłużone
    i z zewnętrznym stożkiem robi się na zamówienie.'
  keywords: [rodzaje piast, wykonania piast, połączenie wał-piasta, jak trzyma się na wale, czym przymocować]

- id: rotex.hub-materials
  title: Materiały piast ROTEX
  text: Piasty ROTEX są z aluminium, żeliwa szarego (GJL), żeliwa sferoidalnego (GJS) lub stali,
    zależnie od rozmiaru. Część rozmiarów jest też ze stali nierdzewnej.
  keywords: [z czego]

- id: rotex.spider-materials
  title: Z czego są łączniki ROTEX
  text: Standardowy łącznik ROTEX jest z poliuretanu, T-PUR lub starszego PUR, a jego twardość to 92 lub 98 Shore A
    albo 64 Shore D. Łączniki specjalne są z poliamidu, PEEK lub drutu nierdzewnego.
  keywords: [materiał, dostępne twardości, rodzaje łączników]

- id: rotex.a-h-keyways
  title: Rowki wpustowe i materiał piast ROTEX A-H
  text: Przy największym otworze oba rowki w ROTEX A-H dzieli kąt około 5°. Piasty są stalowe do
    rozmiaru 90, a od 100 z żeliwa sferoidalnego.
  keywords: [przesunięcie, piasta dzielona]

- id: rotex.ring-fit
  title: Pasowanie wału w piaście ROTEX z pierścieniem zaciskowym
  text: Momenty tarcia piast ROTEX z pierścieniem zaciskowym zakładają wał k6 w otworze H7, a od
    55 mm m6 w G7; większy luz je obniża. Wał drążony sprawdza się według instrukcji KTR 45510.
  keywords: [tolerancja]

- id: rotex.set-screw
  title: Położenie wkrętu ustalającego w piastach ROTEX
  text: W odlewanych aluminiowych piastach ROTEX wkręt ustalający leży naprzeciw rowka. W żeliwnych
    jest nad rowkiem.
  keywords: [gdzie, robaczek, nad klinem, naprzeciwko]

- id: rotex.twist
  title: Kąt skręcenia ROTEX
  text: Ogólnie katalog podaje, że ROTEX skręca się o 5°, niezależnie od rozmiaru. Tabele dają kąt dla każdego
    łącznika przy momencie znamionowym i maksymalnym.
  keywords: [skręcenie]

- id: rotex.table-masses
  title: Dla jakiego otworu podano masy i bezwładności ROTEX
  text: W tabelach mas i momentów bezwładności ROTEX przyjęto, że piasta nie ma rowka, a jej otwór jest
    średniej wielkości.
  keywords: [założenie, tabela]
