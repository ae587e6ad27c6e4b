- id: minex-s.overview
  title: Czym jest MINEX-S i gdzie się go stosuje
  text: MINEX-S to sprzęgło z magnesami trwałymi, przenoszące moment bezstykowo. W pompach i mieszalnikach
    hermetycznie oddziela przestrzeń roboczą od atmosfery, zapobiegając wyciekom groźnych mediów,
    np. kwasów.
  keywords: [magnetyczne, hermetyczne, zastosowanie, zalety, bez uszczelnienia wału, pompa nie cieknie, bez dławicy]

- id: minex-s.principle
  title: Jak działa MINEX-S
  text: MINEX-S ma wirnik zewnętrzny, zwykle od napędu, i wewnętrzny, oba z magnesami o naprzemiennych
    biegunach. Ich wzajemne skręcenie odkształca pole, które niesie moment przez szczelinę. Wirniki
    kręcą się wtedy synchronicznie, ze stałym kątem.
  keywords: [zasada działania, poślizg, przenosi moment, bezstykowo, budowa, przez ściankę, bez dotykania,
    nie dotykają się, nie stykają się, kręci przez ścianę]

- id: minex-s.overload
  title: MINEX-S przy przeciążeniu
  text: Po przekroczeniu maksymalnego momentu MINEX-S przestaje go przenosić i tak chroni napęd przed
    przeciążeniem. Gdy przyczyna zniknie, wirniki synchronizuje się i można ruszyć od nowa.
  keywords: [zerwanie, zablokowanie, uszkodzenie, poślizg, pompa się zatnie, magnesy puszczą, przeskoczą, zerwie się,
    złapie z powrotem, zgubi synchronizm, do wyrzucenia]

- id: minex-s.shroud
  title: Osłona separująca MINEX-S
  text: Nieruchoma osłona MINEX-S rozdziela wirniki i zamyka medium uszczelką płaską lub O-ringiem,
    więc nie ma uszczelnień ruchomych. Osłona i wirnik wewnętrzny są ze stali nierdzewnej 1.4571 albo
    Hastelloyu, a wewnętrzne magnesy są szczelnie zamknięte. Osłonę przykręca się do kołnierza po
    stronie napędzanej. Na zamówienie są osłony na wyższe ciśnienie.
  keywords: [materiał, puszka, z czego, do czego, pompowana ciecz, uszczelnienie, szczelność, kubek, garnek,
    między magnesami]

- id: minex-s.eddy
  title: Straty wiroprądowe w MINEX-S
  text: Metalowa osłona MINEX-S stoi w wirującym polu, więc powstają w niej straty od prądów wirowych.
    Zmniejsza je Hastelloy, dostępny od wielkości 75, a usuwa osłona z PEEK lub ceramiczna.
  keywords: [prądy błądzące, nagrzewanie, grzeje się, straty, gorący kubek, puszka się grzeje]

- id: minex-s.ceramic
  title: MINEX-S z osłoną ceramiczną
  text: Ceramiczna osłona MINEX-S nie daje strat wiroprądowych i się nie grzeje, więc chłodzenie zwykle
    jest zbędne. Nadaje się do pracy na sucho, w sprężarkach i pompach próżniowych. Moment może być
    mniejszy o około 10–15 %.
  keywords: [zalety, na sucho, praca na sucho]

- id: minex-s.atex
  title: MINEX-S w strefach zagrożonych wybuchem
  text: MINEX-S ma certyfikat 94/9/EC (ATEX 95) w grupie II i kategorii 2G, czyli dla gazów. Katalog
    nie podaje dopuszczenia dla pyłów.
  keywords: [przeciwwybuchowe, Ex]

- id: minex-s.magnets
  title: Materiały magnesów MINEX-S
  text: Magnesy MINEX-S są neodymowe (NdFeB), do 150 °C, albo samarowo-kobaltowe, do 300 °C.
  keywords: [temperatura, SmCo, neodymy, z czego magnesy]

- id: minex-s.heat
  title: Jak ciepło wpływa na MINEX-S
  text: Statyczny moment zerwania MINEX-S przejściowo maleje z temperaturą, a powyżej granicznej magnesy
    słabną na stałe. Do 150 °C KTR poleca w wirniku zewnętrznym tańsze magnesy NdFeB.
  keywords: [rozmagnesowanie, słabną, przegrzanie, przekroczenie temperatury, odzyskuje moment po ostygnięciu,
    magnesy tracą siłę, wróci po ostygnięciu, ostygnie, dojdą do siebie, wrócą do normy, trwale, bezpowrotnie]

- id: minex-s.kits
  title: Zestawy MINEX-S do instalacji poliuretanu
  text: Zestawy MINEX-S odcinają od powietrza pompy dozujące poliol i izocyjanian, np. REXROTH A2VK
    czy ROTARY POWER C. Są bezobsługowe, kończą kłopoty z uszczelnieniem i skracają przestoje. Powietrze
    wywołałoby niepożądane reakcje chemiczne.
  keywords: [pianka PUR, modernizacja, przeróbka pomp, przerobić pompę]

- id: minex-s.data
  title: Dane do doboru MINEX-S
  text: Aby dobrać MINEX-S, KTR potrzebuje typu silnika i pompy, mocy, obrotów, ciśnienia, temperatury,
    lepkości medium i dostępnego miejsca.
  keywords: [zapytanie, formularz, jakie informacje przesłać]

- id: minex-s.examples
  title: Przykłady zastosowań MINEX-S
  text: MINEX-S uszczelnia małe pompy wirowe, pompy zębate, pompy dozujące do poliuretanu, homogenizatory
    ciężkiego oleju na statkach oraz autoklawy laboratoryjne i kliniczne. KTR dostosowuje je też
    do istniejących układów hydrauliki.
  keywords: [modernizacja]

- id: minex-s.rotors
  title: Który wirnik MINEX-S jest po której stronie
  text: Zewnętrzny wirnik MINEX-S osadza się zwykle na silniku; jego magnesy są wklejone od środka. Wewnętrzny
    jest po stronie napędzanej, w medium, więc ma magnesy hermetycznie zamknięte. W spoczynku bieguny N
    i S stoją naprzeciw siebie, a pole jest symetryczne.
  keywords: [strona pompy, mocowanie magnesów, ochrona przed cieczą, od silnika, od pompy, przyklejone magnesy]
