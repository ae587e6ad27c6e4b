- id: bellhousing.overview
  title: Do czego służy łącznik pompa-silnik
  text: Łącznik KTR spina silnik IEC z pompą hydrauliczną i zapewnia współosiowość ich wałów. Jest
    aluminiowy (stalowy na zamówienie), obrobiony z obu stron, znosi duże obciążenia i pracuje od
    -40 °C do +100 °C. Do składowania łączniki wsuwa się jeden w drugi.
  keywords: [dzwon, PK, PL, materiał, temperatura, do czego służy, między silnikiem a pompą, piętrowanie,
    zasilacz hydrauliczny, przejściówka, obudowa między silnikiem a pompą, jeden w drugi, sztaplować, poukładać]

- id: bellhousing.ordering
  title: Dobór i zamawianie łącznika pompa-silnik
  text: Skorzystaj z programu KTR albo podaj wielkość silnika IEC i dokładny typ pompy. Zaznacz, czy
    potrzebny jest otwór wentylacyjny, spustowy lub płatna wersja szczelna. PL to wersja długa, a
    PK krótka.
  keywords: [potrzebne dane, jakie dane podać, dobrać, długi, krótki, litery]

- id: bellhousing-nylon.overview
  title: Poliamidowy łącznik KPT
  text: Łącznik KPT jest ze specjalnego poliamidu, sztywnego prawie jak aluminium i stabilnego w cieple
    i wilgoci, z aluminiowym przyłączem pompy. Świetnie tłumi i kosztuje mniej niż wersja z pierścieniem.
    Pracuje od -10 °C do +60 °C.
  keywords: [tworzywo, temperatura, plastikowy dzwon, dzwon z tworzywa, zamiast aluminiowego, zalety]

- id: bellhousing-cast-iron.overview
  title: Żeliwne łączniki PG i PSG
  text: Łączniki PG i PSG z gruntowanego żeliwa szarego służą w górnictwie, na statkach i w serwonapędach;
    PSG pasuje do kwadratowych kołnierzy serw. Znoszą większość olejów i słoną wodę, a masa daje dobre
    tłumienie. Środek konserwujący chroni miejsca po obróbce.
  keywords: [pompa-silnik, hałas, żeliwny dzwon, kopalnia, ciężkie warunki]

- id: bellhousing-damped.overview
  title: Łącznik z pierścieniem tłumiącym
  text: Pierścień D centruje się na łączniku i pasuje też do pomp wielostopniowych; specjalne łączniki
    skracają zabudowę. Rury podłącza się wężami lub elastycznymi przepustami, a hałas dalej obniżą
    listwy albo pierścienie DT.
  keywords: [wyciszenie, dzwon z gumą, węże, sztywne rury]

- id: foot-flange.overview
  title: Podstawy PTFL i PTFS
  text: Podstawa PTFL jest lekka i zwarta, a PTFS poleca się do maszyn mobilnych; silnik może być
    poziomo lub pionowo. Pełną nośność daje tylko przykręcenie łącznika we wszystkich otworach. Nośność
    przy małej masie PTFL zawdzięcza obliczeniom metodą elementów skończonych (MES). PTFL jest aluminiowa, a
    PTFS bywa też z żeliwa sferoidalnego.
  keywords: [wspornik, łapa, różnica, obciążalność, nośność, materiał, stopa, stopka, noga, podstawka, kątownik,
    łapa pod dzwon, wszystkie śruby, łapa do pojazdu, którą łapę]

- id: mounting-flange.overview
  title: Kołnierz mocujący ZO
  text: Aluminiowy kołnierz ZO pozwala złożyć cały zespół pompowy poza zbiornikiem i wyjmować go w
    całości, co ułatwia czyszczenie i serwis. Przechodzą przez niego przewody tłoczne. Pasuje do łączników
    do P 350.
  keywords: [zbiornik, wyciągnąć pompę ze zbiornika, wyjąć z silnikiem, bez zdejmowania pokrywy]

- id: gasket.overview
  title: Uszczelki DP i DZ
  text: Uszczelki DP i DZ są z NBR. DP leży pod łącznikiem pompy, na pokrywie zbiornika lub kołnierzu
    ZO; DZ leży pod kołnierzem ZO, na pokrywie.
  keywords: [różnica, uszczelka pod dzwon, gdzie idzie]

- id: damping.noise
  title: O ile elementy tłumiące obniżają hałas
  text: Wulkanizowana guma elementów tłumiących zatrzymuje dźwięk materiałowy. Wobec sztywnego mocowania
    pierścień tłumiący wycisza zasilacz o 3–6 dBA, a listwy o 3–4 dBA. Razem dają 6–8 dBA, a z kołnierzem
    elastycznym 7–10 dBA.
  keywords: [decybele, redukcja, wyciszyć zasilacz, zmniejszyć hałas, głośny agregat, uciszyć, ile ciszej]

- id: damping.principle
  title: Jak działają elementy tłumiące i jak KTR mierzy hałas
  text: Wulkanizowana guma bez napięcia wstępnego odbija dźwięki materiałowe od około 200 Hz, więc
    zasilacz mniej hałasuje. KTR mierzy efekt we własnej komorze bezechowej albo u klienta.
  keywords: [pomiar hałasu]

- id: elastic-flange.overview
  title: Kołnierze elastyczne
  text: Kołnierz elastyczny odcina drgania między zbiornikiem a przewodem tłocznym lub ssawnym. Jest
    z olejoodpornego Perbunanu z wulkanizowanym uszczelnieniem i pasuje do złączek od SV6 do SV42,
    których nie ma w dostawie.
  keywords: [ERD, przepust, przejście rury przez pokrywę, gumowy przepust, rura drga]

- id: damping-ring-d.overview
  title: Pierścień tłumiący D
  text: Wulkanizowany pierścień D świetnie tłumi, znosi olej hydrauliczny i duże obciążenia, jak pompy
    wielostopniowe. Do D 330 jest bezpieczny przy uszkodzeniu i ma wargi, więc nie trzeba osobnej
    uszczelki.
  keywords: [hałas pompy, gumowy pierścień, między pompą a dzwonem, dodatkowa uszczelka, co daje guma]

- id: damping-ring-d.load
  title: Dopuszczalne obciążenie pierścienia D
  text: Siłę dopuszczalną pierścienia D podano dla +60 °C i określonej odległości L środka ciężkości.
    Przy większej odległości Lx mnoży się ją przez L / Lx; mniejsza jej nie zwiększa.
  keywords: [ciężar pompy, ciężka pompa, udźwignie, wisi, ramię]

- id: damping-ring-dt.overview
  title: Pierścienie tłumiące DT i DTV
  text: Pierścienie DT i DTV tłumią drgania między zespołem pompowym a zbiornikiem i mają własne wargi
    uszczelniające. DT pracuje poziomo lub pionowo i nie może się rozdzielić. DTV wolno montować wyłącznie
    pionowo. Elastomer jest ściskany i znosi duże obciążenia promieniowe, kątowe i osiowe.
  keywords: [różnica, pozycja montażu, poziomo, rozerwanie, rozdzielenie, na leżąco]

- id: damping-rod.overview
  title: Listwy tłumiące
  text: 'Listwy z gumy naturalnej obniżają hałas i drgania: DSM pod silniki IMB 35, DSFL i DSFS pod
    podstawy PTFL i PTFS, a DSK pod chłodnice PIK. Są też wersje do silników NEMA. Nie wolno ich obciążać
    wzdłużnie.'
  keywords: [szyny, materiał, z czego, do czego, kierunek obciążenia, gumy pod silnik, podkładki pod silnik, pod łapy,
    wibroizolatory, gumowe szyny]

- id: aluminium-tank.overview
  title: Zbiorniki aluminiowe BAK
  text: Aluminiowe zbiorniki BAK są bezciśnieniowe, do 0,5 bar, i znoszą +100 °C. Dobrze oddają ciepło, nie trzeba
    ich malować i mają korek spustowy według DIN 908. Chłodzeniu sprzyjają przewodność cieplna i duża powierzchnia;
    zbiorniki są szczelne. Uszczelka ma okrągły przekrój.
  keywords: [zbiornik oleju, ciśnienie, nadciśnienie, malowanie, zalety, korek do spuszczania, spuścić olej,
    oddawanie ciepła]

- id: aluminium-tank.gutter
  title: Zbiorniki BAK z rynienką
  text: BAK 13, 30, 44 i 70 mają odlaną rynienkę zbierającą wycieki. BAK 10, 20, 40, 63 i 100 jej
    nie mają.
  keywords: [różnica, rowek, kanał, rant, korytko, rynna, kapiący olej, dookoła]

- id: aluminium-tank.accessories
  title: Akcesoria do zbiorników BAK
  text: Do zbiorników BAK są odlewane łapy BF 150, kółka LR 150 z hamulcem lub bez, pokrywy stalowe
    i aluminiowe oraz misy BAKW.
  keywords: [nóżki, nogi, na kółkach, kółeczka, jeździć, przewozić, osprzęt, dodatki]

- id: cleaning-cover.overview
  title: Pokrywy włazów
  text: Pokrywy włazów rewizyjnych są aluminiowe, znoszą do 0,5 bar, a ich śruby dokręca się momentem
    10 Nm. Uszczelka PRD jest z NBR, na zamówienie z Vitonu. Są wersje odporne na HFC oraz z logo.
  keywords: [wyczystka, znak firmowy, logo klienta, dekiel rewizyjny, klapa do czyszczenia, rewizja,
    wyczyścić zbiornik, dostęp do środka, wsadzić rękę]

- id: level-gauge.overview
  title: Wskaźniki poziomu oleju KO
  text: Wskaźnik KO pokazuje poziom oleju, a KOT ma też termometr; KOS ma styk zwierny, KOO rozwierny.
    Znoszą UV oraz oleje HL i HLP, od -10 °C do +80 °C i do 1 bar. Śruby dokręca się momentem 8 Nm.
    Wskaźniki znoszą też paliwo do 80 °C, ale olej napędowy tylko do 60 °C.
  keywords: [poziomowskaz, wziernik, szkiełko, okienko, oczko, olejowskaz, podgląd poziomu, widać ile oleju]

- id: level-gauge.ts
  title: Wyłączniki temperaturowe TS do wskaźników
  text: Wyłącznik TS przy wskaźniku poziomu rozwiera styk przy 60, 70 lub 80 °C, z dokładnością 5
    °C.
  keywords: [termostat, wskaźnik poziomu oleju]

- id: level-switch.overview
  title: Sonda poziomu NVT
  text: Sonda NVT nadzoruje olej mineralny dwoma stykami poziomu albo jednym poziomu i jednym temperatury.
    Styki rozwierają się, gdy poziom opada lub temperatura rośnie.
  keywords: [pływak, ubywa oleju, za mało oleju, brak oleju, niski poziom, pływakowy, ucieka olej ze zbiornika,
    daje znać, alarm poziomu]

- id: oil-filler.overview
  title: Wlewy oleju z odpowietrznikiem
  text: Wlewy KE mają odpowietrznik z filtrem 10 lub 45 µm.
  keywords: [korek, dolewać olej, nalewać, zalewać, korek wlewu]

- id: level-sensor.overview
  title: Elektroniczna sonda poziomu i temperatury
  text: Sonda NVT-E stale śledzi poziom i temperaturę i ma do 4 programowalnych wyjść, w tym analogowe
    4-20 mA lub 0-10 V. Ma obrotowy wyświetlacz LED i pamięta wartości skrajne. Prowadzi dziennik
    pomiarów, a wyjście PNP może pracować jako częstotliwościowe. Poziom mierzą kontaktrony. Obsługuje
    się ją 3 przyciskami.
  keywords: [czujnik, ekranik, guziki, zapamiętuje]

- id: temperature-sensor.overview
  title: Czujnik temperatury TE-PT-100
  text: TE-PT-100 daje ciągły sygnał rezystancyjny dla cieczy od -40 °C do +100 °C. Nierdzewna tuleja
    znosi 10 bar i ma 100, 200 lub 300 mm, a na zamówienie do 1000 mm. Im cieplejsza ciecz, tym
    proporcjonalnie większa rezystancja.
  keywords: [sonda]

- id: temperature-switch.overview
  title: Wyłącznik temperaturowy TSC
  text: TSC to bimetalowy styk normalnie otwarty, o progach od +25 °C do +80 °C. Ma ochronę IP 65
    i znosi 15 bar. Sonda jest miedziana, a wylot kabla we wtyczce obraca się o 360°.
  keywords: [termostat]

- id: industrial-controller.overview
  title: Regulatory przemysłowe IR i IRDN
  text: Regulatory IR pokazują i utrzymują temperaturę, włączając grzanie i chłodzenie w hydraulice
    i układach smarowania; obudowa mieści do 7 funkcji, zakres to od -30 °C do +160 °C. Cyfrowy IRDN
    pilnuje też poziomu cieczy. Obudowa jest z samogasnącego Makrolonu, a tuleja zanurzeniowa nierdzewna.
    Tuleja może być z prawej, z lewej, z tyłu lub od dołu. Regulator chroni też przed przegrzaniem.
  keywords: [termostat, sterownik temperatury, pilnuje temperatury oleju]

- id: tank-heater.ehp
  title: Grzałka EHP
  text: Grzałka EHP ma ceramiczne wkłady wymieniane bez spuszczania oleju. Montuje się ją poziomo,
    pod najniższym poziomem oleju. Termostat ma zakres od 0 do 85 °C, a obciążenie powierzchni to
    1,5 W/cm². Jest stalowa, ma stopień ochrony IP 65, w jednej wersji IP 54, i dołączony schemat
    połączeń.
  keywords: [podgrzewanie oleju, położenie, wymiana wkładu, spalona grzałka, przepalony wkład, bez zlewania oleju]

- id: tank-heater.eh
  title: Grzałka EH
  text: Grzałka EH ma nierdzewne elementy rurkowe i występuje z termostatem od 0 do 85 °C lub bez
    niego. Montuje się ją poziomo, pod najniższym poziomem oleju.
  keywords: [podgrzewanie oleju]

- id: tank-heater.tehm
  title: Grzałka magnetyczna TEHM
  text: Grzałka TEHM trzyma się magnesami dna lub ściany zbiornika, więc można ją dołożyć bez spuszczania
    oleju. Wbudowany termostat ma nastawę 20 °C, o ile nie zamówiono innej. Podgrzewa olej hydrauliczny;
    wersje do innych mediów są na zamówienie.
  keywords: [doposażenie, mocowanie, bez wiercenia, na magnes, przyczepić, bez dziury, bez otworu,
    istniejący zbiornik, bez dziurawienia, bez wiercenia dziur]

- id: oac.overview
  title: Powietrzna chłodnica oleju OAC
  text: OAC to aluminiowa chłodnica powietrzna do olejów hydraulicznych, przekładniowych i smarnych
    oraz wody z glikolem. Wentylator ma napęd 12 V, 24 V, 230/400 V lub hydrauliczny. Pracuje w maszynach
    budowlanych i rolniczych, zasilaczach, prasach, wiatrakach i hutach.
  keywords: [zastosowanie, chłodnica z wiatrakiem, chłodnica z wentylatorem, co przepuszczać, jakie ciecze]

- id: oac.special
  title: OAC w wersji morskiej i ATEX
  text: Morska OAC ma rdzeń, ramę i osłony malowane kataforetycznie oraz specjalnie powlekany silnik.
    Wielkości od 200 do 900 są dostępne w wersji z certyfikatem 94/9/EC. Wersja morska jest przeznaczona
    do warunków korozyjnych.
  keywords: [korozja, strefa wybuchu]

- id: oac.selection
  title: Dobór chłodnicy OAC
  text: Trzeba znać ciepło do odebrania, przepływ oleju oraz temperatury oleju i powietrza na wlocie.
    Ciepło dzieli się przez ich różnicę i wybiera OAC o krzywej powyżej wyniku. Spadek ciśnienia podano
    dla 30 cSt; dla innej lepkości się go przelicza.
  keywords: [moc chłodzenia, strata ciśnienia, lepkość, jakie dane, potrzebne dane]

- id: opc.overview
  title: Jednostka chłodząco-pompująca OPC
  text: 'OPC to samodzielny agregat do chłodzenia oleju w osobnym obiegu: wymiennik, wentylator, silnik
    230/400 V i pompa, opcjonalnie z filtrem. Służy na stanowiskach badawczych oraz jako chłodzenie
    dodatkowe lub bocznikowe. Pracuje też w obrabiarkach i windach. Pompa jest zębata, a akcesoria to
    wyłącznik temperaturowy i termostat.'
  keywords: [chłodnica z pompą, z czego się składa, elementy, własna pompa, osobny obieg, niezależne chłodzenie,
    nerka, pompka]

- id: mmc.overview
  title: Chłodnica wieloobiegowa MMC
  text: Aluminiowa MMC chłodzi wodę, olej, powietrze dolotowe i paliwo silników spalinowych w maszynach
    budowlanych, rolniczych i stacjonarnych. Każdą projektuje się osobno. Wentylator jest elektryczny
    lub hydrauliczny; ten drugi jest wydajniejszy i cichszy. Łatwiej go też dostosować do warunków
    w dużych maszynach. W zestawie kilku chłodnic stoją one bok w bok albo jedna za drugą.
  keywords: [kombinowana, silnik hydrauliczny, kilka mediów naraz, wszystko w jednym, intercooler]

- id: pik.overview
  title: Łącznik z chłodnicą PIK
  text: PIK to łącznik pompa-silnik z wbudowaną chłodnicą powietrzną na cały olej powrotny. Wymiennik
    czyści się od zewnątrz, bez demontażu. Od 1900 obr./min potrzebny jest wentylator stalowy. Wentylator
    zasysa powietrze wprost przez wymiennik, a przepływ jest równomierny.
  keywords: [zintegrowana, zasada działania, silnik dwubiegunowy, dzwon z chłodnicą, chłodnica w dzwonie, wyczyścić]

- id: pik.mounting
  title: Podłączanie chłodnicy PIK
  text: Króćce PIK przytrzymuje się kluczem i dokręca najwyżej 40 Nm; wlot i wylot można zamienić.
    Filtr powrotny daje się przed chłodnicą, za nią nie może być dławienia, a rury nie mogą być napięte
    ani drgać. Skoki ponad 16 bar na powrocie grożą rozerwaniem.
  keywords: [montaż, dławik, przewężenie, zawór, węże, odwrotnie, na odwrót, wejście i wyjście, ukręcić króciec,
    gdzie filtr, rozsadzi, którym króćcem wchodzi olej, kierunek przepływu, strzałki, obojętne]

- id: pik.limits
  title: Ciśnienie, obroty i kierunek PIK
  text: PIK może pracować przy 16 bar, a statycznie najwyżej przy 40 bar. Przy 3000 obr./min chłodzi
    o 50 % mocniej niż na wykresie. Standardowy wentylator kręci się w prawo, patrząc na wałek pompy.
  keywords: [moc chłodzenia]

- id: tak-t.overview
  title: Wodna chłodnica oleju TAK/T
  text: TAK/T to chłodnica płaszczowo-rurowa do olejów hydraulicznych i smarnych, do 340 kW, w wersji
    przemysłowej i morskiej. Ruchomy wkład ogranicza naprężenia cieplne i wyjmuje się do czyszczenia.
    Serie 2700 i 2800 mają podwójne uszczelnienia przeciw mieszaniu cieczy. Może też chłodzić ciecze
    przenoszące ciepło.
  keywords: [wymiennik, słona woda, wyciągnąć wkład, pęk rur, woda zmiesza się z olejem]

- id: tak-t.materials
  title: Materiały TAK/T
  text: Przemysłowa TAK/T ma rury z miedzioniklu 90/10, aluminiowy korpus, żeliwne głowice i uszczelki
    nitrylowe. Do słonej wody głowice są spiżowe, a do bardzo brudnej rury z miedzioniklu 70/30. Do
    temperatur powyżej 100 °C zamawia się wersję z uszczelkami z Vitonu.
  keywords: [woda morska]

- id: tak.overview
  title: Wodna chłodnica oleju TAK
  text: TAK to żebrowana chłodnica wielorurowa do 230 kW, na 35 bar oleju, 16 bar wody i 120 °C. Pokrywy
    odkręca się do czyszczenia; jest też wersja na słoną wodę. Dobiera ją KTR z wypełnionego formularza.
    Aluminiowe żebra na rurach dają dużą powierzchnię chłodzenia, a duże przyłącza oleju mały spadek
    ciśnienia.
  keywords: [wymiennik, ciśnienie]

- id: tak.materials
  title: Materiały TAK i wersja na słoną wodę
  text: TAK ma stalową obudowę, rury miedziano-niklowe, aluminiowe żebra, żeliwne pokrywy i uszczelki
    nitrylowe. Wersję na słoną wodę chronią przed korozją anoda cynkowa, kołnierze z miedzioniklu
    i powłoka z niego na pokrywach.
  keywords: [ochrona przed korozją, woda morska]

- id: phe.overview
  title: Chłodnica panelowa PHE
  text: PHE to lutowana miedzią, nierdzewna chłodnica płytowa do oleju, glikolu i innych mediów, do
    30 bar i od -10 °C do +200 °C. Zajmuje ledwie 25–30 % miejsca chłodnicy rurowej. Pracuje w obrabiarkach,
    na stanowiskach prób, we wtryskarkach i zasilaczach. Jest odporna na korozję, lżejsza od rurowej
    i nadaje się do maszyn stacjonarnych oraz mobilnych. Trzeba uważać na wrzenie i zamarzanie medium.
  keywords: [wymiennik płytowy, zaleta, materiał, płytowa, płytowy, mały wymiennik, zamarznie, rurkowa]

- id: phe.mounting
  title: Mocowanie PHE obejmami
  text: Od wielkości 200 chłodnicę PHE zaleca się mocować 2 obejmami.
  keywords: [uchwyty, wsporniki, opaski, powiesić, przymocować]

- id: otv.overview
  title: Olejowy zawór termostatyczny OTV
  text: Jako obejście OTV utrzymuje stałą temperaturę za odbiornikiem, a jako zawór mieszający przed
    nim. Nie wymaga obsługi, działa w dowolnej pozycji, niezależnie od ciśnienia oleju, i znosi 16
    bar. Stosuje się go w maszynach rolniczych i budowlanych, sprężarkach, chłodnicach, turbinach
    wiatrowych i przekładniach. Działa dokładnie, powoduje małe straty ciśnienia i nie szkodzą mu
    drgania ani udary.
  keywords: [termostat, zasada działania, do czego, obieg oleju, zawór termostatyczny, termozawór, pozycja montażu,
    bajpas, bypass, zimny olej omija chłodnicę]

- id: hydraulics.fluids
  title: Czym są ciecze HFA, HFB, HFC i HFD
  text: HFA to olej zemulgowany w wodzie, której jest ponad 80 %, a HFB woda w oleju, ponad 40 %.
    HFC to roztwór glikolowy mający ponad 45 % wody. HFD to bezwodne syntetyki, np. estry fosforanowe
    (HFD-R).
  keywords: [ciecze hydrauliczne]

- id: hydraulics.compatibility
  title: Odporność aluminiowych części hydrauliki na ciecze
  text: Aluminiowe łączniki i zbiorniki BAK znoszą olej mineralny, HFA, HFB, HFD i oleje biodegradowalne;
    o HFC trzeba zapytać KTR. Tabela odporności jest tylko wskazówką, a wątpliwe przypadki wymagają
    własnych prób.
  keywords: [zgodność, bio olej, olej ekologiczny]

- id: steel-tank.overview
  title: Zbiorniki stalowe
  text: Stalowe zbiorniki KTR, jak BSK, są piaskowane i obustronnie gruntowane farbą odporną na olej
    mineralny, którą można przemalować. Każdy przechodzi próbę szczelności. Dostępne są przegrody,
    ucha i obróbka pokryw według rysunku.
  keywords: [BNK, BEK, powłoka, malowane w środku, próba szczelności, grunt, podkład, lakierowanie,
    badanie szczelności, blaszany, z blachy, przemalować, cieknie]

- id: oil-sump.overview
  title: Misy olejowe
  text: Stalowe misy pod zbiorniki BSK i BNK mieszczą całą ich użyteczną pojemność, są sprawdzane
    na szczelność i spełniają przepisy WHG o ochronie wód. Bywają z łapami lub bez; tabliczka i certyfikat
    WHG są płatne. Są piaskowane i gruntowane farbą odporną na olej.
  keywords: [wanna wychwytowa, pojemność, pomieści, mieści, wanna pod zbiornik, cały olej, wyleje się, złapie olej]

- id: special-tank.overview
  title: Zbiorniki specjalne i certyfikaty
  text: 'KTR buduje zbiorniki na zamówienie: dzielone na paliwo i olej, mobilne, obudowane i bardzo
    duże. Zakład ma ISO 9001, kolejowy certyfikat spawalniczy EN 15085-2 oraz certyfikat WHG.'
  keywords: [nietypowe]

- id: hydraulics.safety
  title: Obowiązki użytkownika zasilacza hydraulicznego
  text: Użytkownik ma osłonić wirujące części przed dotknięciem i zabezpieczyć śruby przed luzowaniem,
    na przykład klejem Loctite.
  keywords: [odkręcanie, bezpieczeństwo, śruby się luzują, same się odkręcają]

- id: oac.construction
  title: Budowa, ciśnienie i akcesoria OAC
  text: OAC ma czarno malowany rdzeń aluminiowy na ciśnienie statyczne do 26 bar (10 bar w wielkościach
    900 i 1000), łopatki wentylatora z tworzywa PAG oraz stalową osłonę i siatkę. Pracuje cicho i ma
    znak CE. Akcesoria to wyłącznik temperaturowy i termostaty obejściowe.
  keywords: [pióra wentylatora, materiał, łopaty, śmigło, kratka]

- id: tank-heater.control
  title: Sterowanie grzałką z kilkoma punktami przełączania
  text: Gdy potrzeba kilku temperatur przełączania, grzałką steruje regulator przemysłowy KTR. Zamawia
    się ją wtedy bez własnego termostatu.
  keywords: [regulacja, IR]

- id: tak-t.conditions
  title: Warunki podanych mocy chłodzenia TAK/T
  text: Moce TAK/T podano dla oleju VG37 wpływającego przy 60 °C i wody wpływającej przy 20 °C. Inne
    ciecze dają inne wartości, które musi określić KTR.
  keywords: [założenia]

- id: steel-tank.baffles
  title: Przegrody w zbiornikach stalowych
  text: Standardowe przegrody KTR można dołożyć do stalowego zbiornika każdej
    wielkości. Wkłada się je przez otwory rewizyjne.
  keywords: [ścianki rozdzielające, ścianka rozdzielcza, ścianki działowe, doposażyć, grodzie, przedzielić,
    podzielić zbiornik, komory]
