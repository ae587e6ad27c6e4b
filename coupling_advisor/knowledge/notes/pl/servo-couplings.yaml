- id: servo.choice
  title: Które sprzęgło do serwonapędu
  text: KTR ma trzy bezluzowe sprzęgła do serw, wybierane według potrzebnej sztywności skrętnej. ROTEX
    GS to elastyczne sprzęgło kłowe o dobieranym tłumieniu. Mieszkowy TOOLFLEX i płytkowy RADEX-NC
    są sztywne skrętnie, także na gorąco.
  keywords: [porównanie, różnica]

- id: servo.damping
  title: Czy TOOLFLEX i RADEX-NC tłumią drgania?
  text: TOOLFLEX i RADEX-NC są tak sztywne, że pod momentem skręcają się minimalnie. W odróżnieniu
    od ROTEX i ROTEX GS nie tłumią drgań skrętnych.
  keywords: [tłumienie, kąt skręcenia]

- id: servo.ball-screw
  title: Sprzęgło do śruby kulowej
  text: ROTEX GS pasuje do śrub o skoku poniżej 40; większy skok trzeba uzgodnić z KTR. Od skoku 40
    odpowiedni jest sztywniejszy TOOLFLEX.
  keywords: [śruba toczna, posuw]

- id: servo.gearbox
  title: Sprzęgło do przekładni o małym luzie
  text: ROTEX GS pasuje do przełożeń od 7 wzwyż, przy najwyżej 80 °C. Poniżej 7 albo gdy sztywność
    ma się utrzymać w wyższej temperaturze, odpowiedni jest TOOLFLEX.
  keywords: [przekładnia planetarna]

- id: rotex-gs.overview
  title: Czym jest ROTEX GS i czym różni się od ROTEX
  text: 'ROTEX GS to trzyczęściowe sprzęgło kłowe, które inaczej niż zwykły ROTEX nie ma luzu: łącznik
    ma proste zęby i jest wstępnie ściśnięty. Daje to większą sztywność przy zachowanym tłumieniu. Wewnętrzna
    membrana chroni zęby przed odkształceniem przy dużych obrotach i przyspieszeniach.'
  keywords: [bezluzowe, różnica, zasada działania, dlaczego bez luzu, skąd bezluzowość, brak luzu, zwykły ROTEX,
    litery GS, na wcisk, co ma GS]

- id: rotex-gs.assembly
  title: Montaż ROTEX GS
  text: ROTEX GS zsuwa się osiowo, nawet na ślepo, bo kły i zęby mają fazki; czopy na zębach ograniczają
    wsunięcie. Potrzebna siła zależy od twardości i ściśnięcia łącznika. Odstęp E musi zostać, by
    sprzęgło przejmowało odchyłki.
  keywords: [składanie, instalacja, na ślepo, w obudowie, wypustki, fazki, wcisnąć, wepchnąć, ścięte krawędzie, ranty]

- id: rotex-gs.insulation
  title: Czy ROTEX GS izoluje elektrycznie?
  text: ROTEX GS izoluje elektrycznie, o ile zachowano szczelinę s, co daje też dużą trwałość. Ma
    to znaczenie dla dokładnych enkoderów i zgodności elektromagnetycznej.
  keywords: [izolacja, prąd, separacja galwaniczna, po co szczelina]

- id: rotex-gs.colours
  title: Kolory i materiały łączników ROTEX GS
  text: Łączniki ROTEX GS są niebieskie (80 Shore A), żółte (92 Shore A), czerwone (95/98 Shore A),
    zielone (64 Shore D) i szare (72 Shore D). Materiałem jest poliuretan, a dla dwóch najtwardszych
    w mniejszych rozmiarach Hytrel. Twardość poznaje się więc po kolorze.
  keywords: [twardość, wkładka, rozpoznać twardość]

- id: rotex-gs.spider-choice
  title: Który łącznik ROTEX GS do jakiego napędu
  text: W ROTEX GS 80 Shore A (niebieski) służy do pomiarów, 92 Shore A (żółty) do pomiarów, sterowania
    i wrzecion, a 95/98 Shore A (czerwony) do pozycjonowania, wrzecion i dużych obciążeń. 64 Shore D
    (zielony) daje dużą sztywność i w wersji z Hytrelu pasuje do przekładni planetarnych, a 72 Shore D
    (szary) jest najsztywniejszy i znosi największe obciążenia.
  keywords: [twardość, wybór wkładki, zastosowanie]

- id: rotex-gs.encoder
  title: ROTEX GS w pomiarach i sterowaniu
  text: Przy małych momentach układów pomiarowych ściśnięty łącznik ROTEX GS daje sztywność potrzebną
    do powtarzalnego ustawiania. Zaleca się twardość 80 Shore A, bo siły przywracające są wtedy najmniejsze.
  keywords: [enkoder]

- id: rotex-gs.positioning
  title: Dlaczego ROTEX GS zamiast sprzęgła sztywnego
  text: Sprzęgło sztywne przekazuje szczyty momentu i drgania, co szkodzi wrażliwym układom. ROTEX
    GS tłumi je bez luzu, a dobrze dobrany jest dość sztywny nawet dla bardzo dynamicznych serw.
  keywords: [pozycjonowanie, dokładność]

- id: rotex-gs.spindle
  title: ROTEX GS we wrzecionach obrabiarek
  text: We wrzecionach ROTEX GS łagodzi udary i odsuwa rezonans ku niegroźnym obrotom. Do 50 m/s na
    obwodzie zaleca się piasty z pierścieniem, a wyżej typ P. KTR ma doświadczenie do 80 m/s.
  keywords: [wysokie obroty, prędkość obwodowa]

- id: rotex-gs.atex
  title: ROTEX GS w strefach zagrożonych wybuchem
  text: ROTEX GS ma certyfikat 94/9/EC kategorii 2G/2D, do stref 1, 2, 21 oraz 22; bezwpustowe piasty
    zaciskowe mają jedynie kategorię 3. Przy piastach z pierścieniem moment znamionowy i cierny muszą
    być co najmniej 2 razy większe od szczytu ze współczynnikami.
  keywords: [ATEX, Ex, współczynnik bezpieczeństwa]

- id: rotex-gs.selection
  title: Jak dobiera się sprzęgło bezluzowe
  text: 'W napędzie bezluzowym moment znamionowy sprzęgła ma pokryć moment maszyny i jego szczyt:
    T_KN ≥ T_N · S_t · S_B oraz T_KN ≥ T_S · S_t · S_B. Szczyt T_S wynika z momentu szczytowego silnika,
    bezwładności i liczby rozruchów na minutę.'
  keywords: [dobór do serwa, wzór]

- id: rotex-gs.service-factor
  title: Współczynniki pracy dla ROTEX GS
  text: Dla ROTEX GS współczynnik pracy śrub kulowych i pasów zębatych to od 2,5 do 4. Dla wrzecion
    sięga od 1,2 przy lekkich udarach do 5 przy silnych. Dla przekładni wynosi 8 przy przełożeniu
    od 3 do 5, 5 do przełożenia 7, a wyżej 3.
  keywords: [SB, pozycjonowanie]

- id: term.sd
  title: Czym jest współczynnik sztywności S_d
  text: Współczynnik S_d w doborze ROTEX GS ujmuje, jakiej sztywności skrętnej i odporności na zmęczenie
    wymaga zastosowanie. Gdy pozycjonowanie żąda jeszcze większej sztywności, KTR poleca TOOLFLEX
    albo RADEX-NC.
  keywords: [Sd, definicja]

- id: rotex-gs.heat
  title: ROTEX GS powyżej 80 °C
  text: Ciepło osłabia i odkształca łącznik ROTEX GS. Powyżej 80 °C KTR poleca w zamian RADEX-NC.
  keywords: [wysoka temperatura]

- id: rotex-gs.steel-hubs
  title: ROTEX GS z twardymi łącznikami
  text: Z łącznikiem 64 Shore D ROTEX GS wymaga współczynnika co najmniej 4. Przy 72 Shore D potrzebne
    są ponadto piasty stalowe. Poradnik doboru dopuszcza jeden z tych środków; tu podano ostrzejszą
    regułę katalogu.
  keywords: [materiał piasty, aluminium, piasty do 72 ShD]

- id: rotex-gs.hub-set-screw
  title: Piasty ROTEX GS 1.0 i 1.1
  text: Piasta ROTEX GS 1.0 ma rowek i wkręt, więc przy silnych nawrotach nie jest bezluzowa. Piasta
    1.1 ma sam wkręt, przenosi znikome momenty i w ATEX ma jedynie kategorię 3.
  keywords: [wykonanie piasty]

- id: rotex-gs.hub-clamping
  title: Piasty zaciskowe ROTEX GS 2.0, 2.1, 2.5 i 2.6
  text: 'Do wielkości 14 piasty zaciskowe ROTEX GS mają jedno nacięcie: 2.0 bez rowka, 2.1 z rowkiem.
    Od 19 mają dwa: 2.5 bez rowka, 2.6 z rowkiem. W bezwpustowych moment zależy od średnicy otworu,
    a kategoria ATEX to jedynie 3.'
  keywords: [wykonanie piasty, różnica]

- id: rotex-gs.miniature
  title: Miniaturowy ROTEX GS
  text: Miniaturowy ROTEX GS to małe sprzęgło bezluzowe o niskiej bezwładności, do słabo obciążonych
    napędów pomiarowych. Rowek jest możliwy od otworu 6 mm. Nie wymaga obsługi, a do oceny zużycia
    wystarczą oględziny.
  keywords: [małe rozmiary, malutkie, najmniejsze, mini]

- id: rotex-gs.standard
  title: Zastosowanie i obsługa standardowego ROTEX GS
  text: Standardowy ROTEX GS pracuje we wrzecionach, windach, dźwigach i obrabiarkach. Nie wymaga
    obsługi, a zużycie ocenia się wzrokowo.
  keywords: [kontrola, konserwacja, obejrzeć]

- id: rotex-gs.light
  title: Piasty ROTEX GS light z pierścieniem
  text: Piasta ROTEX GS light jest cała z aluminium, więc ma małą masę i bezwładność. Przenosi tarciem
    duży moment przy prędkości do 50 m/s w posuwach, wrzecionach i manipulatorach. Wewnętrzne śruby
    zaciskające ułatwiają montaż.
  keywords: [lekka, pierścień zaciskający]

- id: rotex-gs.steel-ring
  title: Stalowe piasty ROTEX GS z pierścieniem
  text: Stalowa piasta ROTEX GS z pierścieniem służy do przekładni i innych napędów z silnymi udarami,
    przy prędkości obwodowej do 40 m/s.
  keywords: [pierścień zaciskający]

- id: rotex-gs.shaft-fit
  title: Wał pod piastę ROTEX GS z pierścieniem
  text: Momenty cierne piast ROTEX GS z pierścieniem zakładają pasowanie k6/H7 i maleją przy większym
    luzie. Wał może być stalowy lub z żeliwa sferoidalnego, o granicy plastyczności od około 250 N/mm².
    Wał drążony trzeba przeliczyć.
  keywords: [tolerancja]

- id: rotex-gs.p
  title: ROTEX GS P do głowic wrzecionowych
  text: ROTEX GS P to precyzyjna wersja z pierścieniem do krótkich wrzecion głowic wielowrzecionowych
    według DIN 69002. Pracuje przy 75 m/s na obwodzie i więcej, co warto uzgodnić z KTR. Jest też
    wersja, która środkiem doprowadza chłodziwo do głowicy.
  keywords: [HSC, wysokie obroty, chłodziwo, środek chłodzący]

- id: rotex-gs.compact
  title: ROTEX GS Compact
  text: ROTEX GS Compact jest do jednej trzeciej krótszy od standardu. Nacięta osiowo piasta 2.8 nie
    ma nacięć promieniowych, więc jest bardziej koncentryczna, lepiej wyważona i równomiernie przenosi
    moment.
  keywords: [krótkie, mało miejsca, zaleta, różnica]

- id: rotex-gs.a-h
  title: ROTEX GS A-H z piastami dzielonymi
  text: ROTEX GS A-H ma dzielone aluminiowe piasty, bezwpustowe 7.8 lub wpustowe 7.9, więc łącznik
    wymienia się bez przesuwania maszyn.
  keywords: [wymiana wkładki]

- id: rotex-gs.dkm
  title: ROTEX GS DKM przy dużych odchyłkach
  text: Przesunięcie promieniowe wywołuje w pojedynczym ROTEX GS duże siły przywracające, więc przy
    znacznych odchyłkach stosuje się dwukardanowy DKM. Sprowadza on te siły do minimum i znosi też
    więcej osiowo i kątowo. Montuje się go osiowo, także na ślepo, a element pośredni jest aluminiowy.
  keywords: [niewspółosiowość, przesunięte promieniowo]

- id: rotex-gs.misalignment
  title: Odchyłki ROTEX GS
  text: Odchyłki ROTEX GS są orientacyjne, dotyczą obciążenia do T_KN przy +30 °C, a występując razem
    dzielą limit proporcjonalnie. Ściśnięty łącznik nie łapie luzu nawet po długiej pracy. Dokładne osiowanie
    zwiększa trwałość.
  keywords: [jednocześnie, 'z czasem, pojawi się', złapie luz, dostanie luzu, wyrobi się]

- id: rotex-gs.zr3
  title: ROTEX GS ZR3 z wałem pośrednim
  text: ROTEX GS ZR3 sięga 4 m bez łożyska podporowego, zależnie od wielkości i obrotów, np. w podnośnikach
    i paletyzatorach. Dzielone piasty pozwalają montować promieniowo i wymieniać łączniki bez przesuwania
    maszyn. KTR potrzebuje odległości między wałami i obrotów, by sprawdzić prędkość krytyczną. Dzięki
    aluminium ma małą bezwładność.
  keywords: [duża odległość, długość, bez podparcia, bez łożyskowania]

- id: rotex-gs.zr1
  title: ROTEX GS ZR1 i ZR2
  text: ROTEX GS ZR1 i ZR2 łączą odległe wały przy najwyżej 1500 obr./min w podnośnikach i robotach
    portalowych; wał pośredni wyjmuje się promieniowo. ZR1 ogranicza moment cierny zacisku, a ZR2
    służy do większych momentów.
  keywords: [różnica]

- id: countex.overview
  title: Czym jest COUNTEX
  text: COUNTEX to bezluzowe sprzęgło z 3 części, do enkoderów i innych słabo obciążonych napędów
    pomiarowych. Napięty łącznik daje sztywność, a układ dwukardanowy minimalne siły przywracające.
    Składa się osiowo i pracuje od -40 °C do +160 °C. Materiał łącznika dobrze znosi ciepło.
  keywords: [temperatura, zastosowanie, do czego, przeznaczenie, z ilu części się składa, przyrządy pomiarowe]

- id: countex.selection
  title: Dobór sprzęgła do enkodera
  text: Enkoder pobiera tak mały moment, że sprzęgło wybiera się według średnic obu wałków.
  keywords: [rozmiar]

- id: toolflex.overview
  title: Czym jest TOOLFLEX i gdzie się go stosuje
  text: TOOLFLEX to sprzęgło z metalowym mieszkiem, bardzo sztywne skrętnie i o małej bezwładności,
    przejmujące odchyłki osiowe, promieniowe i kątowe. Pracuje w pozycjonowaniu, np. ze śrubami o
    dużym skoku, w stołach indeksujących i dokładnych przekładniach planetarnych.
  keywords: [mieszkowe, zastosowanie, z harmonijką]

- id: toolflex.materials
  title: Materiały i odporność cieplna TOOLFLEX
  text: W TOOLFLEX wielkości 20–45 nierdzewny mieszek jest zaciśnięty bez luzu na aluminiowych piastach.
    Całość jest metalowa, więc znosi zmęczenie do 200 °C i działanie mediów.
  keywords: [temperatura, korozja, z czego, blacha mieszka]

- id: toolflex.hubs
  title: Piasty zaciskowe TOOLFLEX
  text: Piastę TOOLFLEX zaciska poprzeczna śruba, a dwa nacięcia chronią mieszek przed odkształceniem.
    Do większych momentów ciernych służy typ KN z pierścieniami.
  keywords: [montaż]

- id: toolflex.overload
  title: Przeciążenie TOOLFLEX
  text: Moment znamionowy TOOLFLEX musi przewyższać największy moment w pracy, także przy rozpędzaniu
    i hamowaniu serwa. Powyżej T_KN mieszek trwale się odkształca i może pęknąć, więc takie obciążenia
    dopuszcza się tylko awaryjnie.
  keywords: [szczyt, przekroczenie, powyżej momentu znamionowego, uszkodzenie, dobór, moment szczytowy silnika,
    ukręci się, pognie się]

- id: servo.factor-k
  title: 'Dobór TOOLFLEX i RADEX-NC: współczynnik k'
  text: W TOOLFLEX i RADEX-NC T_KN ma być nie mniejszy niż moment szczytowy razy k. Współczynnik k
    to 1,5 w ruchu równomiernym, 2 w nierównomiernym i od 2,5 do 4 przy udarach; serwa obrabiarek
    mają od 1,5 do 2.
  keywords: [współczynnik pracy]

- id: servo.resonance
  title: Częstotliwość własna z TOOLFLEX i RADEX-NC
  text: Częstotliwość własna układu dwóch mas, liczona ze sztywności sprzęgła i obu bezwładności,
    musi omijać wzbudzenie napędu. W praktyce ma być co najmniej 2 razy od niego wyższa.
  keywords: [rezonans]

- id: toolflex.miniature
  title: Miniaturowy TOOLFLEX
  text: Miniaturowe TOOLFLEX są bezluzowe, sztywne, mają małą bezwładność i pracują od -30 °C do +100
    °C. Otwory F7 ułatwiają montaż.
  keywords: [tolerancja, temperatura, malutkie, najmniejsze, mini]

- id: toolflex.m-s
  title: TOOLFLEX M a S
  text: TOOLFLEX M ma mieszek z 6 sekcji i dopuszcza większe odchyłki. TOOLFLEX S ma ich 4, więc jest
    krótszy, sztywniejszy skrętnie i ma mniejszą bezwładność.
  keywords: [różnica, fale, fałdy, karby, zwoje, długi czy krótki]

- id: toolflex.kn
  title: TOOLFLEX KN
  text: TOOLFLEX KN ma piasty z pierścieniem, które przenoszą duży moment cierny i dobrze pracują
    szybko, do 40 m/s na obwodzie. Piastę zwalnia się, przekładając śruby zaciskające do otworów
    demontażowych i dokręcając je. Jest wersja do silników FANUC.
  keywords: [wysokie obroty]

- id: toolflex.pi-cf
  title: TOOLFLEX PI i CF
  text: TOOLFLEX PI składa się przez osiowe wsunięcie, a TOOLFLEX CF ma z jednej strony kołnierz.
    Oba są bezobsługowe, występują jako M lub S i mają nieklejony mieszek znoszący wysoką temperaturę.
  keywords: [wtykowe, kołnierzowe]

- id: radex-nc.overview
  title: Czym jest RADEX-NC
  text: RADEX-NC to metalowe sprzęgło do serw, którego nierdzewne laminy są sztywne skrętnie, lecz
    uginają się przy odchyłkach. Znosi 200 °C i agresywne otoczenie. Aluminiowe piasty zaciskowe (stalowe
    w wielkości 42) nie łapią luzu przy nawrotach.
  keywords: [materiał, temperatura, z czego]

- id: radex-nc.gearbox
  title: RADEX-NC przy przekładniach o małym przełożeniu
  text: RADEX-NC typowo pracuje z bezluzowymi przekładniami ślimakowymi. Przełożenie wchodzi do sztywności
    układu w kwadracie, więc poniżej 8 KTR poleca RADEX-NC zamiast sprzęgła elastycznego.
  keywords: [zastosowanie]

- id: radex-nc.atex
  title: RADEX-NC w strefach zagrożonych wybuchem
  text: RADEX-NC z rowkiem ma certyfikat 94/9/EC kategorii 2G/2D, do stref 1, 2, 21 oraz 22; bez
    rowka jedynie kategorię 3. Moment znamionowy i cierny muszą być co najmniej 2 razy większe od
    szczytu ze współczynnikami.
  keywords: [ATEX, Ex]

- id: radex-nc.ek-dk
  title: RADEX-NC EK i DK
  text: RADEX-NC EK jest jednokardanowy i nie przejmuje odchyłki promieniowej. Dwukardanowy DK przejmuje
    ją wraz z osiową i kątową.
  keywords: [różnica]

- id: rotex-gs.servo-hydraulic
  title: ROTEX GS w napędach serwohydraulicznych
  text: W serwohydraulice moment znamionowy ROTEX GS ma pokryć szczyt napędu pomnożony przez współczynniki
    temperatury i pracy. Aluminium wolno stosować przy obciążeniu tętniącym, gdy iloczyn współczynników
    to co najmniej 1,5. Obciążenie przemienne wymaga stali.
  keywords: [serwopompa]

- id: rotex-gs.fail-safe
  title: Czy ROTEX GS jest bezpieczne w razie awarii?
  text: ROTEX GS nadal przenosi napęd nawet po zniszczeniu łącznika.
  keywords: [pęknięcie, niezawodność]

- id: rotex-gs.preload
  title: Od czego zależy ściśnięcie wstępne łącznika ROTEX GS
  text: 'Ściśnięcie wstępne w ROTEX GS zmienia się z rozmiarem, materiałem łącznika i tolerancjami. Decyduje
    o sile potrzebnej do złożenia piast: miękki łącznik wchodzi suwliwie, twardy wymaga mocnego docisku.
    To dzięki niemu sprzęgło nie ma luzu.'
  keywords: [naprężenie wstępne, siła montażu, ciężko złożyć, ciasno wchodzi, wchodzi z oporem, na siłę, wcisnąć,
    wepchnąć, ciasna wkładka]

- id: rotex-gs.hub-types
  title: Sposoby mocowania piasty ROTEX GS na wale
  text: 'Piasty ROTEX GS mają wpust albo trzymają wał ciernie i bez luzu: jako zaciskowe z nacięciem,
    z pierścieniem zaciskowym, dzielone lub z CLAMPEX. Piasty specjalne pasują do wałów drążonych,
    tachometrów i enkoderów.'
  keywords: [rodzaje piast, wykonania piast]

- id: servo.peak
  title: Według jakiego momentu dobrać sprzęgło serwonapędu
  text: Sztywne sprzęgło serwo, np. RADEX-NC, dobiera się według momentu szczytowego napędu, a nie
    mocy, bo rozpędzanie i hamowanie daje wielokrotność momentu znamionowego. Wartość szczytową bierze
    się z danych producenta dla użytego sterownika.
  keywords: [dobór, dobór według kilowatów]

- id: toolflex.joint
  title: Jak mieszek TOOLFLEX łączy się z piastami
  text: Mieszek TOOLFLEX jest zaciśnięty w piastach bez kleju. Klejony jest tylko w rozmiarach miniaturowych.
    Do piast stalowych mieszek jest przyspawany.
  keywords: [mocowanie, klejenie, trzyma się piasty, zawalcowany, zaprasowany, przyklejony]

- id: toolflex.maintenance
  title: Obsługa i rowki wpustowe TOOLFLEX
  text: TOOLFLEX jest bezluzowe i bezobsługowe, a nierdzewny mieszek i aluminiowe piasty nie korodują.
    Otwory od 6 mm mogą mieć rowek wpustowy.
  keywords: [konserwacja, korozja]

- id: rotex-gs.hub-axial-slit
  title: Piasty ROTEX GS 2.8 i 2.9
  text: 'Piasty ROTEX GS 2.8 i 2.9 to krótkie piasty zaciskowe z nacięciem osiowym: kły pozostają
    całe, a piasta jest symetryczna, więc koncentryczność jest lepsza. 2.8 nie ma rowka, jest bezluzowa
    i ma tylko kategorię 3 ATEX; 2.9 ma dodatkowo rowek wpustowy.'
  keywords: [nacięcie osiowe]

- id: rotex-gs.web
  title: Po co łącznik ROTEX GS ma membranę i czopy
  text: Membrana pośrodku łącznika ROTEX GS podpiera zęby promieniowo, aby nie odkształcały się przy dużych
    obrotach i przyspieszeniach. Przed siłą odśrodkową chronią je też wklęsłe kły piasty i napięcie wstępne.
    Czopy na zębach wyznaczają głębokość wsunięcia.
  keywords: [środek, wypustki, przegroda, pypki, guzki, kropki, wypukłości, noski, błonka, ścianka w środku,
    zaślepiona, pełna w środku, bez dziury]
