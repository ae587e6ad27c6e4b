- id: limiter.types
  title: Porównanie RUFLEX, SYNTEX i KTR-SI
  text: RUFLEX to cierny ogranicznik momentu do 6800 Nm, np. dla przenośników i motoreduktorów. SYNTEX
    jest bezluzowy, do 400 Nm, dla obrabiarek i maszyn pakujących. KTR-SI sięga 8200 Nm w ciężkiej
    pracy, jak kruszarki, i ma wersję całkiem rozłączającą.
  keywords: [różnica, sprzęgło przeciążeniowe, rodzaje, które wybrać, co jest do czego]

- id: limiter.drives
  title: Ograniczniki momentu w napędach bezpośrednich i pośrednich
  text: 'Między dwa wały, np. silnika i przekładni, daje się RUFLEX lub KTR-SI z ROTEX albo SYNTEX
    z ROTEX GS. Do kół łańcuchowych, pasowych i korb służą wersje wał-kołnierz: RUFLEX lub SYNTEX
    z kołem albo KTR-SI FT.'
  keywords: [sprzęgło przeciążeniowe]

- id: limiter.setting
  title: Jak wysoko nastawić sprzęgło przeciążeniowe
  text: Ogranicznik nastawia się co najmniej 30 % ponad największy moment występujący w zwykłej pracy,
    inaczej nie będzie działał bez zakłóceń.
  keywords: [moment zadziałania, poślizgu, zapas, zapas ponad moment roboczy, procent, na ile ustawić, o ile wyżej,
    ile powyżej, na styk]

- id: limiter.slipping
  title: Czy sprzęgło przeciążeniowe może się stale ślizgać?
  text: Ograniczniki KTR są zabezpieczeniem i nie nadają się do ciągłego poślizgu; długi poślizg lub zablokowanie
    grozi ich zniszczeniem. Każdy powinien mieć elektryczny wyłącznik zatrzymujący napęd.
  keywords: [krańcówka, czujnik, stale, długo, po co wyłącznik, wyłączyć napęd, wyłącznik krańcowy, wyłączenie napędu,
    cały czas, bez przerwy, non stop, na okrągło, spali się, buksuje, krańcówka przy przeciążeniówce, sama puszcza]

- id: limiter.inertia
  title: Ograniczniki przy dużych masach lub obrotach
  text: Duże masy długo wybiegają po zadziałaniu ogranicznika i szybko go zużywają. Przy wysokich
    obrotach KTR poleca więc rozłączający, ręcznie załączany KTR-SI i może zasymulować napęd z podanych
    danych.
  keywords: [bezwładność, wybieg]

- id: ruflex.overview
  title: Czym jest RUFLEX i jak działa
  text: RUFLEX to cierny ogranicznik momentu do 6800 Nm. Sprężyny talerzowe dociskają okładziny do koła
    łańcuchowego lub innego elementu, który przy przeciążeniu ślizga się na samosmarnej tulei. Moment
    ustawia się nakrętką.
  keywords: [sprzęgło poślizgowe, budowa, ogranicza moment, zasada działania, przy przeciążeniu, zasada, docisk,
    tuleja ślizgowa, tarcze cierne, talerzówki, w środku, taśma się zatnie]

- id: ruflex.uses
  title: Gdzie stosuje się RUFLEX
  text: RUFLEX chroni przenośniki, maszyny pakujące i włókiennicze oraz motoreduktory. Z kołem łańcuchowym
    pracuje też w automatyce i modułach wykonawczych.
  keywords: [zastosowanie, maszyny]

- id: ruflex.materials
  title: Materiały i okładziny RUFLEX
  text: RUFLEX jest ze stali ocynkowanej i pasywowanej; wersje nierdzewne i kwasoodporne są na życzenie.
    Trwałe okładziny nie zawierają azbestu, nie rdzewieją i pracują na sucho.
  keywords: [korozja, szkodliwe dla zdrowia, okładziny bez oleju]

- id: ruflex.atex
  title: RUFLEX a ATEX
  text: Katalog nie daje RUFLEX ogólnego dopuszczenia ATEX, ale w wielu zastosowaniach certyfikat
    jest możliwy. O konkretny przypadek trzeba zapytać KTR.
  keywords: [strefa wybuchu]

- id: ruflex.springs
  title: Układy sprężyn RUFLEX 1TF, 1TFD, 2TF i 3TF
  text: 'RUFLEX 1TF słabo obciąża okładziny: daje mały lub średni moment i dużą trwałość. 1TFD ma
    ten sam moment, dokładniejszą nastawę i mały spadek przy poślizgu. 2TF daje podwójny moment przy
    średnim zużyciu. 3TF zużywa się szybko i jest wyłącznie na wypadek braku miejsca. Układy różnią
    się liczbą i ułożeniem sprężyn talerzowych.'
  keywords: [sprężyny talerzowe, różnica, pojedyncze, podwójne, potrójne ułożenie, talerzówki, dołożyć sprężynę,
    więcej sprężyn, poukładanie sprężyn]

- id: ruflex.adjusting
  title: Regulacja RUFLEX
  text: Moment poślizgu RUFLEX można zmienić już po zabudowie. Nakrętkę blokuje się w 12 pozycjach.
    Nakrętka zaciskana pozwala nastawiać moment promieniowo, a piasta z tuleją stożkową nie potrzebuje
    wpustu.
  keywords: [nastawa, zmienić moment po montażu, bez demontażu, podkręcić, na maszynie, bez zdejmowania,
    bez rozbierania]

- id: ruflex.sprocket
  title: RUFLEX z kołem łańcuchowym
  text: RUFLEX może przyjść z kołem łańcuchowym i gotową nastawą, także w wersji nierdzewnej. Przy
    dużej sile promieniowej, dużym momencie lub długim poślizgu tuleję zastępuje łożysko igiełkowe.
  keywords: [łańcuch, nastawiony fabrycznie, tuleja ślizgowa, naciąg łańcucha, z zębatką, gotowy, ustawiony w fabryce]

- id: ruflex.max
  title: RUFLEX max.
  text: RUFLEX max. jest wydłużony pod szerokie elementy, jak dwu- lub trzyrzędowe koła łańcuchowe.
    W zamówieniu podaje się ich szerokość b.
  keywords: [podwójne koło, szeroka zębatka, podwójna zębatka, podwójny łańcuch, duplex, triplex]

- id: ruflex.couplings
  title: RUFLEX z ROTEX lub BoWex
  text: Do łączenia dwóch wałów RUFLEX z ROTEX jest elastyczny skrętnie i pasuje do motoreduktorów,
    pomp i maszyn drukarskich. RUFLEX z BoWex to tania, sztywna, dwukardanowa wersja do prostych,
    wolnych napędów z dużymi odchyłkami. Oba montuje się osiowo.
  keywords: [wał-wał, różnica, zastosowanie, do jakich napędów]

- id: ruflex.radex-n
  title: RUFLEX do wysokich temperatur
  text: Gdy temperatura sięga 280 °C, RUFLEX zestawia się z RADEX-N, który nie ma luzu i jest sztywny
    skrętnie. Elementy pośrednie dopasowują go do odległości wałów.
  keywords: [gorąco]

- id: syntex.overview
  title: Czym jest SYNTEX
  text: SYNTEX to kształtowy, bezluzowy i sztywny ogranicznik momentu, dobry do pracy nawrotnej.
    Moment niosą kulki i opatentowana sprężyna talerzowa z otworami; przeciążenie wypycha kulki z
    gniazd. Działa dokładnie także po latach, nie szkodzi mu olej ani smar i sam załącza się ponownie.
  keywords: [kulkowe, przeciążeniowe, cierny czy kształtowy]

- id: syntex.dk-sk
  title: SYNTEX DK i SK
  text: Przy przeciążeniu kulki SYNTEX opuszczają gniazda w sprężynie i zostaje tylko mały moment
    resztkowy. Niesynchroniczny DK załącza się, gdy tylko przeciążenie minie. Synchroniczny SK dopiero
    po 360°, zachowując wzajemne położenie stron; możliwe są inne kąty, np. 180°.
  keywords: [zasada działania, różnica, po przeciążeniu, położenie kątowe, pełny obrót, obrocie, wersje,
    wskoczy w to samo miejsce, ta sama pozycja, sam się załączy, w jakich wersjach występuje]

- id: syntex.residual
  title: Moment po zadziałaniu SYNTEX
  text: Po zadziałaniu SYNTEX obie strony obracają się względem siebie i zostaje tylko mały moment
    szczątkowy. Gdy przeciążenie minie, kulki same wracają do gniazd.
  keywords: [moment resztkowy, po ustąpieniu przeciążenia, po przekroczeniu nastawy, sam wskoczy, sam wraca,
    sam się załączy]

- id: syntex.designs
  title: Wykonania SYNTEX
  text: SYNTEX ma kołnierz montażowy, wbudowane koło łańcuchowe lub pasowe albo ROTEX GS do łączenia
    dwóch wałów. Pracuje w maszynach pakujących, włókienniczych i do drewna, osiach obrabiarek i napędach
    liniowych.
  keywords: [zastosowanie, wersje]

- id: syntex.adjusting
  title: Nastawianie momentu w SYNTEX
  text: 'Unieruchom piastę SYNTEX i poluzuj śrubę blokującą nakrętkę. Obracaj nakrętkę kluczem hakowym,
    odczytując podziałkę przy barwnym znaku: w prawo moment rośnie, w lewo maleje. Na koniec dokręć
    śrubę. Podziałka jest na pierścieniu włączającym z tworzywa.'
  keywords: [regulacja, zmienić moment, kierunek, zwiększyć, w którą stronę kręcić, podkręcić, skala, kreski,
    klucz hakowy]

- id: syntex.switch
  title: Wyłącznik krańcowy i czujnik SYNTEX
  text: Przy przeciążeniu pierścień SYNTEX przesuwa się osiowo o około 2 mm i pobudza wyłącznik krańcowy
    lub czujnik indukcyjny, który zatrzymuje napęd. Czujnik mocuje się sztywno w zasięgu tego skoku,
    chroni przed brudem i uszkodzeniem oraz sprawdza przed rozruchem. Regulacja skoku wyłącznika
    znajduje się pod jego pokrywką.
  keywords: [sygnał, wykryć przeciążenie, sygnalizacja, zatrzymać silnik, wyłączyć silnik po zadziałaniu,
    skąd wiadomo że zadziałał, krańcówka, silnik stanął, stanie]

- id: syntex.low-cost
  title: Ekonomiczny SYNTEX
  text: Tańszy SYNTEX, wytwarzany m.in. przez spiekanie, opłaca się przy dużych ilościach, np. w przenośnikach
    taśmowych. Wielkość 25 ma koło łańcuchowe i sięga 160 Nm, a 35 kołnierz i 400 Nm.
  keywords: [optymalizowany kosztowo, oszczędna, ekonomiczna]

- id: ktr-si.overview
  title: Czym jest KTR-SI i jak działa
  text: KTR-SI to ogranicznik momentu do 8200 Nm. Przy przeciążeniu jego kulki lub rolki opuszczają
    gniazda, a pierścień przesuwa się osiowo i pobudza wyłącznik krańcowy albo czujnik. Na czas ponownego
    rozruchu wyłącznik warto zmostkować.
  keywords: [sprzęgło przeciążeniowe]

- id: ktr-si.uses
  title: Gdzie stosuje się KTR-SI
  text: KTR-SI służy w trudnych warunkach, jak kruszarki i rozdrabniacze, ze sprzęgłem, kołem pasowym
    lub łańcuchowym. Z ROTEX pracuje w napędach osi, między silnikiem a przekładnią, przy napełnianiu
    butelek, a jako rozłączny w wytłaczarkach.
  keywords: [zastosowanie, maszyny]

- id: ktr-si.dk-sr
  title: KTR-SI DK i SR
  text: Po przeciążeniu kulki niesynchronicznego KTR-SI DK trafiają w najbliższe gniazdo. Rolki synchronicznego
    SR wracają dopiero po 360°, więc strony zachowują położenie; możliwe są inne kąty, np. 180°.
  keywords: [różnica]

- id: ktr-si.sgr
  title: KTR-SI SGR
  text: KTR-SI SGR tylko sygnalizuje przeciążenie przez wyłącznik krańcowy. Nigdy nie rozdziela napędu
    od maszyny.
  keywords: [nierozłączne, rozłącza, utrzymać obciążenie, wykonanie bezpieczne, nie puszcza, tylko daje znać,
    ładunek nie spadnie, nie odpuszcza]

- id: ktr-si.fr
  title: Rozłączający KTR-SI
  text: Rozłączający KTR-SI przy przeciążeniu oddziela obie strony i pozostaje wyłączony do ręcznego
    załączenia. Nastawa sięga 1800 Nm, a obroty, zależnie od wielkości, 5000 obr./min. Nie zostaje
    żaden moment resztkowy, a przeciążenie może zgłosić opcjonalny wyłącznik krańcowy lub czujnik.
  keywords: [FR, odseparowanie napędu, bez momentu resztkowego, samoczynnie, wolnobieżna, rozłączna, kręci się luzem,
    całkiem puszcza, na stałe, wolny bieg]

- id: ktr-si.reset
  title: Ponowne załączenie KTR-SI
  text: 'KTR-SI załącza się, wciskając osiowo pierścień przesuwny: gumowym młotkiem, dźwignią albo
    automatycznie, pneumatyką lub hydrauliką.'
  keywords: [powtórne, reset, po zadziałaniu, po przeciążeniu, ręcznie, wbić z powrotem, uzbroić, młotek, puknąć,
    po wyskoczeniu]

- id: ktr-si.flange
  title: KTR-SI FT, KT i LT
  text: KTR-SI FT, KT i LT łączą się z elementem napędu kołnierzem. Mogą mieć fabryczną nastawę, dają
    się regulować po zabudowie i są fosforanowane.
  keywords: [powłoka]

- id: ktr-si.surface
  title: Zabezpieczenie powierzchni KTR-SI
  text: KTR-SI ma powierzchnię fosfatyzowaną.
  keywords: [powłoka, korozja, fosforanowana]

- id: ktr-si-compact.overview
  title: Czym jest KTR-SI Compact
  text: KTR-SI Compact to sztywny, bezluzowy ogranicznik momentu do 740 Nm. Opatentowana sprężyna
    i utwardzone gniazda kulek utrzymują dokładność przez wiele cykli, nawet przy zużyciu. Kołnierz
    ma własne łożysko. Utwardzenie gniazd wydłuża żywotność. Moment łatwo nastawić, a piasta trzyma
    wał ciernie.
  keywords: [sprzęgło przeciążeniowe]

- id: ktr-si-compact.couplings
  title: KTR-SI Compact między dwoma wałami
  text: KTR-SI Compact, synchroniczny lub nie, łączy dwa wały wraz z tłumiącym ROTEX GS albo ze sztywnym
    TOOLFLEX S-KN, RADEX-N czy RADEX-NC.
  keywords: [kombinacja, połączyć, łączyć, z jakimi sprzęgłami]

- id: ruflex.spacer
  title: RUFLEX do oddalonych wałów
  text: Przy odległych wałach RUFLEX dostaje wał pośredni i sprzęgła ROTEX albo RADEX-N.
  keywords: [duża odległość]

- id: limiter.maintenance
  title: Obsługa SYNTEX i KTR-SI
  text: SYNTEX i KTR-SI są bezobsługowe, a olej ani smar im nie szkodzi. Działają dokładnie także
    po długiej eksploatacji.
  keywords: [konserwacja]

- id: syntex.principle
  title: Jak SYNTEX przenosi moment
  text: Napięta sprężyna talerzowa dociska kulki SYNTEX do gniazd, a kulki ze sprężyną przenoszą
    moment bez luzu. Przy przeciążeniu kulki opuszczają gniazda.
  keywords: [zasada działania, co trzyma napęd, zanim puści]

- id: ktr-si.designs
  title: Wykonania KTR-SI
  text: KTR-SI występuje w tych samych wymiarach jako niesynchroniczne DK, synchroniczne SR, załączające
    się po 360°, oraz SGR, które tylko sygnalizuje przeciążenie. Wykonanie rozłączne pozostaje rozłączone
    do ponownego załączenia.
  keywords: [typy, wersje, odmiany, zasady działania]
