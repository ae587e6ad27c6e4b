- id: selection.din-740
  title: Jak dobiera się sprzęgło elastyczne (DIN 740)
  text: 'ROTEX, POLY-NORM, POLY i BoWex dobiera się według części 2 normy DIN 740, tak by nigdy nie
    przekroczyć dozwolonego obciążenia. Warunki są dwa: T_KN ≥ T_N · S_t dla momentu znamionowego
    oraz T_Kmax ≥ T_S · S_Z · S_t + T_N · S_t dla nałożonych udarów.'
  keywords: [metoda doboru, wzór, procedura, norma, podstawa]

- id: selection.torque-formula
  title: Moment z mocy i obrotów
  text: Moment znamionowy w Nm to T_N = 9550 · P / n, gdzie moc P jest w kW, a prędkość n w obr./min.
  keywords: [obliczyć, wzór, przeliczyć, kilowaty na niutonometry, z kilowatów]

- id: term.tkn
  title: Co oznacza T_KN
  text: T_KN to znamionowy moment sprzęgła, czyli taki, który może ono przenosić bez przerwy przy
    każdej dozwolonej prędkości.
  keywords: [TKN, moment nominalny, definicja]

- id: term.tkmax
  title: Co oznacza T_Kmax
  text: 'T_Kmax to maksymalny moment sprzęgła. W odróżnieniu od ciągłego T_KN może wystąpić ograniczoną
    liczbę razy w życiu sprzęgła: 5 × 10^4 cykli przemiennych albo co najmniej 10^5 tętniących.'
  keywords: [TKmax, definicja, różnica od TKN, różnica]

- id: term.tkw
  title: Co oznacza T_KW
  text: 'T_KW to zmienny moment sprzęgła: dozwolona amplituda okresowych wahań momentu przy 10 Hz
    i obciążeniu sięgającym T_KN.'
  keywords: [TKW, definicja, moment zmienny]

- id: term.pkw
  title: Co oznacza moc tłumienia P_KW
  text: P_KW to moc, jaką sprzęgło może wytłumić, podana dla +30 °C. Powyżej 10 Hz sprawdza się ciepło
    wydzielane w elastomerze, P_W, które nie może jej przekroczyć.
  keywords: [PKW, PW, definicja]

- id: term.tn
  title: Co oznaczają T_N, T_AN i T_LN
  text: T_N to znamionowy moment maszyny. T_AN dotyczy napędu i wynika z jego mocy i obrotów, a T_LN
    to największy moment obciążenia po stronie napędzanej.
  keywords: [TN, TAN, TLN, definicja]

- id: term.peak
  title: Co oznaczają momenty szczytowe T_S, T_AS i T_LS
  text: T_S to szczyt momentu działający na sprzęgło. T_AS jest szczytem udaru od napędu, jak moment
    utyku silnika, a T_LS udaru od obciążenia, jak przy hamowaniu.
  keywords: [TS, TAS, TLS, definicja]

- id: term.mass-factor
  title: Współczynniki mas M_A i M_L a moment szczytowy
  text: 'Współczynniki te dzielą udar według bezwładności napędu (J_A) i obciążenia (J_L): M_A = J_L
    / (J_A + J_L), zaś M_L = J_A / (J_A + J_L). Szczyt na sprzęgle to T_AS · M_A · S_A przy udarze
    od napędu albo T_LS · M_L · S_L od obciążenia.'
  keywords: [MA, ML, JA, JL, współczynnik bezwładności]

- id: term.st
  title: Czym jest współczynnik temperaturowy S_t
  text: Współczynnik S_t ujmuje to, że rozgrzany element elastyczny mniej przenosi i bardziej się
    odkształca. Mnoży się przez niego moment przed porównaniem z wartością katalogową.
  keywords: [St, temperatura otoczenia, po co, zapas na temperaturę, poprawka na ciepło]

- id: term.st-exempt
  title: Łączniki ROTEX bez współczynnika temperaturowego
  text: Dla łączników ROTEX z PEEK oraz drucianych współczynnik temperaturowy się pomija.
  keywords: [St, wkładka]

- id: term.sz
  title: Czym jest współczynnik rozruchowy S_Z
  text: Współczynnik S_Z ujmuje dodatkowe obciążenie od częstych rozruchów. Dla ROTEX, POLY-NORM,
    POLY i BoWex wynosi 1,0 poniżej 100 załączeń na godzinę, 1,2 poniżej 200, 1,4 poniżej 400 i 1,6
    poniżej 800.
  keywords: [SZ, częstość załączeń, częste włączanie, ciągłe starty, start stop]

- id: term.sa
  title: Czym są współczynniki udarów S_A i S_L
  text: Współczynnik udarów ujmuje uderzenia od napędu (S_A) lub od maszyny (S_L), np. przy rozruchu.
    Dla sprzęgieł elastycznych wynosi 1,5 przy lekkich, 1,8 przy średnich i 2,5 przy silnych udarach.
  keywords: [SA, SL]

- id: term.sb
  title: Czym jest współczynnik pracy S_B
  text: Współczynnik pracy S_B wyraża, jak wymagające dla sprzęgła jest dane zastosowanie. Odczytuje
    się go z tabeli maszyn i mnoży przez niego moment znamionowy.
  keywords: [SB, współczynnik bezpieczeństwa]

- id: term.sr
  title: Czym jest współczynnik kierunku S_R
  text: Współczynnik S_R wynosi 1,0, gdy moment działa zawsze w tę samą stronę, i 1,7, gdy zmienia
    kierunek. Dotyczy sprzęgieł płytkowych, palcowych i stalowych zębatych.
  keywords: [SR, praca nawrotna, rewers, lewo prawo]

- id: term.tr
  title: Co oznaczają T_R i T_A
  text: T_R to moment, który tarciem utrzyma zaciskowe połączenie piasty z wałem. T_A to moment, z
    jakim dokręca się śrubę.
  keywords: [TR, TA, moment zamocowania ciernego]

- id: selection.factors
  title: Dobór według współczynników pracy
  text: 'RADEX-N, RIGIFLEX, REVOLEX i GEARex dobiera się współczynnikami: T_KN ≥ T_N · S_B · S_t ·
    S_R. Ponadto T_Kmax musi pokryć sumę momentu znamionowego i szczytowego ze współczynnikami rozruchów,
    temperatury i kierunku.'
  keywords: [metoda, wzór, sprzęgło płytkowe]

- id: selection.vibration
  title: Napędy z okresowymi drganiami skrętnymi
  text: Diesle, tłokowe sprężarki i pompy oraz generatory wzbudzają okresowe drgania skrętne, więc
    dobór sprzęgła wymaga ich obliczenia. KTR liczy je i dobiera sprzęgło na życzenie; potrzebne dane
    wymienia norma KTR 20004.
  keywords: [silnik spalinowy, analiza, jakie napędy, kiedy konieczne, pulsujący moment]

- id: selection.resonance
  title: Przejście przez rezonans
  text: Szczyt momentu w rezonansie pomnożony przez S_t musi zmieścić się w T_Kmax sprzęgła. Przy
    obrotach roboczych moment zmienny T_W pomnożony przez S_t musi zmieścić się w T_KW.
  keywords: [obroty krytyczne, warunek]

- id: selection.large-inertia
  title: Rozruch dużych mas silnikiem prądu zmiennego
  text: Gdy silnik prądu zmiennego rozpędza duże masy, KTR zaleca wyznaczyć szczyt momentu rozruchowego
    symulacją.
  keywords: [ciężki rozruch, bezwładność, rozpędzić ciężki wirnik, rozbujać, rozkręcić]

- id: selection.shaft-hub
  title: Kto sprawdza połączenie wału z piastą
  text: Wartości T_KN i T_Kmax dotyczą samego elementu elastycznego. Wpust lub zacisk między wałem
    a piastą klient sprawdza osobno.
  keywords: [odpowiedzialność, wytrzymałość wpustu, odpowiada, weryfikacja, czy klin wytrzyma, kto liczy wpust,
    czyja sprawa]

- id: selection.key-pressure
  title: Dopuszczalny nacisk w rowku wpustowym
  text: Według metody C z DIN 6892 rowek piasty zniesie 250 N/mm² w stali, 225 w żeliwie szarym i
    sferoidalnym, 200 w aluminium kutym, 180 w spieku, 110 w aluminium odlewanym i 30 w poliamidzie
    (do +40 °C). Dla innych stali przyjmuje się 0,9 granicy plastyczności.
  keywords: [wpust, nacisk powierzchniowy]

- id: selection.guard
  title: Osłona sprzęgła
  text: Klient musi osłonić wirujące części przed przypadkowym dotykiem (część 2 normy DIN EN 292).
    Osłona ma być dość mocna, by zatrzymać sprzęgło pęknięte od przeciążenia.
  keywords: [bezpieczeństwo, BHP, obowiązkowa, zakryć, obudowa, bez osłony, gołe, odkryte, na wierzchu, ręka, wkręci]

- id: selection.fail-safe
  title: Sprzęgła bezpieczne przy uszkodzeniu i ścinające
  text: 'ROTEX i POLY-NORM napędzają dalej mimo zniszczenia elastomeru. POLY i BoWex są ścinające:
    ich element ustępuje przy przeciążeniu. Wszystkie cztery nie wymagają obsługi i składa się je
    osiowo.'
  keywords: [porównanie, różnica, rozłącza, co znaczy, niezawodne, odporne na przebicie]

- id: selection.rotex-bowex
  title: ROTEX a BoWex
  text: ROTEX to elastyczne sprzęgło kłowe, które napędza dalej po zniszczeniu łącznika. BoWex jest
    skrętnie sztywny, ma zęby łukowe, a jego tuleja ścina się przy przeciążeniu. Oba są zwarte, bezobsługowe
    i składane osiowo.
  keywords: [różnica, porównanie]

- id: selection.renewables
  title: Wyroby KTR w energetyce odnawialnej i pojazdach elektrycznych
  text: ROTEX GS pozycjonuje gondole turbin wiatrowych i panele słoneczne, DATAFLEX mierzy moment
    w wiatrakach, a ROTEX napędza generatory elektrowni falowych. W pojazdach elektrycznych BoWex
    między silnikiem a przekładnią wyrównuje odchyłki i nie przepuszcza prądu.
  keywords: [elektrownia wiatrowa, OZE]

- id: selection.poly-poly-norm
  title: POLY a POLY-NORM
  text: POLY i POLY-NORM są elastyczne, bezobsługowe i składane osiowo. POLY-NORM napędza dalej po
    zniszczeniu pierścienia, natomiast POLY przy przeciążeniu ścina elastomery.
  keywords: [różnica, porównanie]

- id: selection.revolex-gearex
  title: REVOLEX a GEARex
  text: 'REVOLEX KX-D to elastyczne, bezobsługowe sprzęgło palcowe. GEARex to stalowe sprzęgło zębate:
    sztywne skrętnie, dwukardanowe, o dużej gęstości mocy. Oba są zwarte i bezpieczne przy uszkodzeniu.'
  keywords: [różnica, porównanie]

- id: selection.unknown-inertia
  title: Gdy bezwładności są nieznane
  text: Bez znajomości momentów bezwładności do obliczenia szczytu przyjmuje się współczynnik M_A lub
    M_L równy 1, jak każe metoda dla BoWex-ELASTIC.
  keywords: [brak danych, nie znam, nie wiem, brak, co przyjąć]

- id: selection.no-vibration
  title: Napędy bez okresowych drgań skrętnych
  text: Pompy wirowe, wentylatory, dmuchawy i sprężarki śrubowe zalicza się do napędów bez okresowych
    drgań skrętnych. Przy doborze sprzęgła sprawdza się wtedy tylko moment znamionowy T_KN i maksymalny
    T_Kmax.
  keywords: [przykłady]

- id: term.tw
  title: Co oznaczają T_W, P_W, J_A i J_L
  text: T_W to amplituda momentu zmiennego obciążającego sprzęgło, a P_W wywołana nim moc tłumienia.
    J_A i J_L to momenty bezwładności strony napędzającej i napędzanej, sprowadzone do prędkości
    sprzęgła.
  keywords: [definicja]

- id: selection.rigid-damping
  title: Kiedy sprawdzać moc tłumienia
  text: Powyżej 10 Hz tłumienie nagrzewa łącznik, więc moc tłumienia P_W musi mieścić się w P_KW,
    zależnej od temperatury otoczenia. Dla sprzęgieł sztywnych skrętnie wolno ją pominąć.
  keywords: [częstotliwość]

- id: selection.factor-limits
  title: Kiedy współczynniki pracy nie wystarczają
  text: Tabelaryczne współczynniki pracy wynikają z doświadczenia z maszynami. Gdy udary są okresowe
    albo hamuje się duże masy, sprzęgło trzeba dobrać według DIN 740.
  keywords: [podstawa]

- id: selection.misalignment-causes
  title: Skąd biorą się odchyłki wałów
  text: Odchyłkę osiową powodują tolerancje montażu i wydłużanie się wałów z temperaturą; musi ją przejąć
    sprzęgło, bo łożyska znoszą małe siły osiowe. Promieniowa bierze się z błędów centrowania lub różnej
    wysokości maszyn i daje największe siły przywracające. Przy czysto kątowej osie przecinają się pośrodku
    sprzęgła, co szkodzi najmniej.
  keywords: [przyczyna, powstają, rodzaje, najgorsza, najbardziej szkodzi, wały uciekają, wały się rozjeżdżają]
