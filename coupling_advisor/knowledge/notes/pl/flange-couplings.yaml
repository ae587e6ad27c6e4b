- id: monolastic.overview
  title: Czym jest MONOLASTIC
  text: MONOLASTIC to jednoczęściowe elastyczne sprzęgło kołnierzowe z gumy naturalnej, z fabrycznie
    osadzoną stalową piastą. Pompę hydrauliczną wsuwa się osiowo w jej utwardzony wielowypust, dostępny
    w typowych odmianach SAE i DIN.
  keywords: [materiał, budowa, z czego, kauczuk, połączenie z wałem pompy, jeden kawałek, gumowe]

- id: monolastic.uses
  title: Gdzie stosuje się MONOLASTIC
  text: MONOLASTIC łączy diesla z pompą hydrauliczną przy mocy do 100 kW i znosi duże odchyłki promieniowe
    oraz kątowe. Mocuje się go 3 sworzniami, a w wielkościach 30, 50 i 65 kołnierzem SAE.
  keywords: [zastosowanie, koło zamachowe, mocowanie do silnika, napędy, małe diesle, przykręcić do koła zamachowego]

- id: bowex-fle-pa.overview
  title: Czym jest BoWex FLE-PA
  text: BoWex FLE-PA to sztywne skrętnie sprzęgło kołnierzowe o zębach łukowych, między dieslem a
    pompą hydrauliczną. Kołnierz jest z poliamidu z włóknem szklanym, a piasta stalowa lub spiekana.
    Jest bardzo krótkie i nie wymaga przyrządów do osiowania.
  keywords: [materiał, koło zamachowe, z czego, włókno szklane, plastikowa tarcza, plastikowy kołnierz, osiować]

- id: bowex-fle-pa.uses
  title: Gdzie stosuje się BoWex FLE-PA
  text: BoWex FLE-PA pracuje w hydrostatycznych napędach maszyn budowlanych, kombajnów i podobnych.
    Duża sztywność skrętna chroni przed rezonansem, a obsługa nie jest potrzebna. Poliamidowy kołnierz
    jest wytrzymały i znosi +130 °C.
  keywords: [zastosowanie, koparka, dlaczego sztywne, diesel i pompa, ładowarka, maszyny rolnicze]

- id: bowex-fle-pa.pac
  title: BoWex FLE-PAC a FLE-PA
  text: BoWex FLE-PAC to rozwinięcie FLE-PA, łączące stalowy kołnierz z poliamidem zbrojonym włóknem
    węglowym. Jest bardzo odporne na zużycie, sztywne, stabilne cieplnie, bezobsługowe i wyjątkowo
    krótkie.
  keywords: [różnica, kompozyt]

- id: bowex-fle-pa.mounting
  title: Montaż BoWex FLE-PA
  text: Kołnierz FLE-PA mocuje się na kole zamachowym śrubami imbusowymi lub sześciokątnymi klasy 8.8,
    najlepiej zabezpieczonymi np. Loctite. Montaż może być krótki lub długi; wskazuje go napis widoczny
    na kołnierzu. Wielowypustowa piasta zaciskowa jest zalecana tam, gdzie wał pompy nie pozwala użyć
    śruby z podkładką.
  keywords: [przykręcić, instalacja, jakie śruby, klej do gwintów, którą stroną, odwrócić kołnierz]

- id: bowex-fle-pa.engines
  title: Specjalne kołnierze FLE-PA do diesli
  text: Poza kołnierzami SAE BoWex FLE-PA ma wersje pod silniki Deutz, VW, Mitsubishi, Hatz, Perkins,
    Lombardini, Kubota, Caterpillar, Daimler-Chrysler, Cummins i John Deere.
  keywords: [producenci silników, marki, marek]

- id: bowex-fle-pa.selection
  title: Dobór FLE-PA i MONOLASTIC do napędów hydrostatycznych
  text: Przy małej bezwładności napędu hydrostatycznego BoWex FLE-PA i MONOLASTIC dobiera się z momentu
    silnika, współczynnika temperatury i współczynnika pracy od 1,3 do 1,6. Betoniarki mają 1,3, koparki
    1,4, a ładowarki, żurawie samojezdne i wózki widłowe 1,6. Duża bezwładność wymaga analizy drgań
    skrętnych.
  keywords: [współczynnik K]

- id: engine-pump-flange.overview
  title: Kołnierze do montażu pomp na dieslach
  text: Stalowe kołnierze KTR, od SAE 6 po SAE 1, mocują na dieslu pompę z przyłączem SAE-A do E,
    dwu- lub czterootworowym. Osłony żeliwne przykręca się wprost do silnika.
  keywords: [obudowa koła zamachowego, adapter, przejściówka, płyta, przykręcić pompę do diesla]

- id: bowex-elastic.overview
  title: Czym jest BoWex-ELASTIC
  text: BoWex-ELASTIC to zwarte, wysokoelastyczne sprzęgło kołnierzowe tłumiące drgania skrętne i
    udary. Jego częścią podatną jest pierścień z ciepłoodpornego kauczuku naturalnego, w który osiowo
    wsuwa się piastę BoWex. Piasty są standardowe, takie jak w BoWex.
  keywords: [materiał, budowa, elastomer, z czego, element elastyczny, drgania skrętne, gumowy pierścień, miękkie]

- id: bowex-elastic.he
  title: BoWex-ELASTIC HE i jego twardości
  text: BoWex-ELASTIC HE mocuje się do silnika spalinowego kołnierzem SAE lub specjalnym; pasują do
    niego zwykłe piasty BoWex. Guma ma 40, 50 albo 65 Shore A. Kompensuje odchyłki, a otwory są z
    rowkiem, stożkowe, calowe lub wielowypustowe.
  keywords: [koło zamachowe, elastomer, piasty]

- id: bowex-elastic.atex
  title: BoWex-ELASTIC w strefach zagrożonych wybuchem
  text: BoWex-ELASTIC HE ma dopuszczenie 94/9/EC (ATEX 95), ale katalog nie podaje kategorii ani
    stref.
  keywords: [przeciwwybuchowe, Ex]

- id: bowex-elastic.hew
  title: BoWex-ELASTIC HE-ZS, HEW-ZS i HEW
  text: BoWex-ELASTIC HE-ZS ma kołnierz SAE i wyjmowany element pośredni do pomp. HEW łączy dwa wały,
    a HEW-ZS robi to z dzielonym elementem pośrednim. Pasują do silników spalinowych i elektrycznych,
    znoszą duże odchyłki.
  keywords: [różnica]

- id: bowex-elastic.heg
  title: BoWex-ELASTIC HEG do wałów Cardana
  text: BoWex-ELASTIC HEG pracuje między silnikiem spalinowym a wałem przegubowym (Cardana). Dodatkowe
    tłumienie tarciem pomaga ścinać skoki momentu; ma bezobsługowe łożysko ślizgowe i typowe przyłącza wału.
  keywords: [kardan, wał przegubowy]

- id: bowex-elastic.uses
  title: Gdzie stosuje się BoWex-ELASTIC
  text: BoWex-ELASTIC napędza sprężarki śrubowe i tłokowe, generatory, rozdzielacze, pompy ssące i
    wysokociśnieniowe oraz mechanizmy nawrotne i przełączające.
  keywords: [zastosowanie, agregat, prądnica, kompresor]

- id: bowex-elastic.simulation
  title: Jak dobiera się BoWex-ELASTIC
  text: Przy każdym doborze sprzęgła wysokoelastycznego, jak BoWex-ELASTIC, KTR wykonuje symulację
    drgań skrętnych napędu. Dzięki temu maszyna omija rezonans, a części napędu są trwałe.
  keywords: [obliczenia, liczy]

- id: selection.vibration-data
  title: Dane potrzebne KTR do obliczeń drgań skrętnych
  text: 'O silniku KTR musi znać typ, liczbę i układ cylindrów, cykl pracy, średnicę i skok tłoka,
    moment nominalny i szczytowy, obroty jałowe i robocze oraz bezwładność silnika i koła zamachowego.
    O maszynie: rodzaj, producenta, oba momenty i bezwładność, a dla sprężarki tłokowej też cylindry,
    ich kolejność i wykres sił obwodowych.'
  keywords: [formularz, co podać, diesel]

- id: selection.flange-couplings
  title: Porównanie sprzęgieł kołnierzowych do silników
  text: Do silników spalinowych KTR ma wysokoelastyczny BoWex-ELASTIC, elastyczny jednoczęściowy MONOLASTIC
    i sztywny skrętnie BoWex FLE-PA. Wszystkie są zwarte, jednokardanowe, bezobsługowe, ścinające
    i składane osiowo.
  keywords: [różnica, diesel]

- id: bowex-elastic.misalignment
  title: Dane BoWex-ELASTIC przy innych obrotach i temperaturach
  text: Dane techniczne BoWex-ELASTIC dotyczą 60 °C. Przy prędkości innej niż 1500 obr/min lub wyższej
    temperaturze odchyłkę promieniową przelicza się współczynnikiem temperaturowym i pierwiastkiem
    ze stosunku prędkości.
  keywords: [temperatura odniesienia]
