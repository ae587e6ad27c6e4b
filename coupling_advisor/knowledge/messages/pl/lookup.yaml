lookup:
  line: '{product}: {figures}.'
  figure: '{label} – {value}'
  source: 'Źródło: {places}.'
  place: '{document}, {pages}'
  document:
    c: katalog KTR 2011
    g: poradnik doboru KTR
    b: broszura KTR BoWex
    j: broszura KTR o przegubach
    r: broszura KTR POLY-NORM i POLY
  key:
    product: wyrób
    size: rozmiar
    design: wykonanie
    element: łącznik
    springs: pakiet sprężyn talerzowych
    set_torque_nm: nastawiony moment
    element_width_mm: szerokość elementu napędowego
    hub_material: materiał piast
    hub: piasta
  list:
    size: '{product} – dostępne rozmiary: {names}.'
    design: '{product} – dostępne wykonania: {names}.'
    element: '{product} – dostępne łączniki: {names}.'
    hub_material: '{product} – materiały piast: {names}.'
    hub: '{product} – typy piast: {names}.'
  size_count: 'Liczba rozmiarów: {count}, od {first} do {last}.'
  exists: Tak, w katalogu jest {product}.
  no_size: 'W katalogu nie ma wyrobu {product} w rozmiarze {size}. Najbliższe rozmiary: {sizes}.'
  size_elsewhere: Ten rozmiar występuje jako {products}.
  not_made: 'W katalogu nie ma wyrobu {product} w wersji: {key} {name}.'
  not_stated: 'Tabele, które mam, nie podają tego dla wyrobu {product}: {labels}.'
  drawings: Wymiar oznaczony tylko literą może być na rysunku; rysunków nie odczytuję.
  not_tabulated: 'Dla wyrobu {product} katalog nie ma pozycji: {label} {value}. Podaje: {values}.'
  substitute: Katalog nie podaje wielkości „{label}” dla wyrobu {product}, a jedynie poniższe dane.
  no_bore: 'W katalogu nie ma wyrobu {product} na średnicę {bore} mm. Najbliższe średnice: {bores} mm.'
  rim_speed: Przy średnicy {diameter} mm odpowiada to około {speed} obr/min (wartość obliczona).
  balanced: Piasty ze stali i z żeliwa sferoidalnego mogą pracować szybciej po wyważeniu dynamicznym.
  fluid:
    line: '{product}, {part}, ciecz {fluid}: {rating}.'
    resistant: materiał odporny
    splash_only: odporność tylko na rozbryzgi
    epdm_seal: odporność tylko na rozbryzgi; stały kontakt wymaga uszczelki EPDM
    primer: odporność po zagruntowaniu
    coating: odporność po nałożeniu powłoki
    not_resistant: brak odporności
    consult: należy zapytać KTR
    unexplained: znak w tabeli nie jest objaśniony; należy zapytać KTR
  kin: 'Nie wszystkie słowa są dla mnie jasne ({words}), więc podaję każdą wielkość, o którą może chodzić.'
  offers: 'Tabele podają natomiast: {labels}. Jeśli chodzi o jedną z tych wielkości, proszę o nią zapytać.'
  readings: Pytanie można rozumieć różnie, więc podaję każdą wielkość, o którą może chodzić.
  other_designs: Inne wykonania tego rozmiaru mają inne wartości; wystarczy podać wykonanie.
  by_hub: 'Według piast:'
  unbored: Otwór minimalny 0 oznacza, że piasta jest dostarczana także bez otworu.
  range: '{product}: {label} od {low} ({lowest}) do {high} ({highest}).'
  name_size: Podaj rozmiar, aby otrzymać dokładną wartość.
  more_rows: 'Pominięte wiersze: {count}. Podaj rozmiar, wykonanie lub piastę, aby zawęzić tabelę.'
  stated_range: To zakres podany dla materiału. Tabele doboru go nie obejmują, więc pracę w tej temperaturze uzgodnij z KTR.
  as_tabulated: 'To wartości z tabel, bez uwzględnienia warunku: {conditions}. Konkretny napęd sprawdza dobór.'
  correction:
    ocr: 'Uwaga ({label}): tekst katalogu jest tu uszkodzony, wartość odtworzono.'
    misprint: 'Uwaga ({label}): poprawiono błąd druku w katalogu.'
    conflict: 'Uwaga ({label}): strony lub wydania KTR różnią się między sobą.'
    derived: 'Uwaga ({label}): wartość wyprowadzono, nie jest wydrukowana wprost.'
    lost: 'Uwaga ({label}): część tabeli nie zachowała się w tekście katalogu.'
    figures: 'W druku: {printed}; przyjęto: {used}.'
  atex:
    caveat: Katalog podaje certyfikację według 94/9/WE, zastąpionej w 2016 r. przez 2014/34/UE; sprawdź aktualny
      certyfikat. Dopuszczenie może zależeć od wykonania, piasty i materiału.
    zone: Strefa {zone} wymaga urządzeń kategorii {category} lub lepszej (niższy numer).
    nothing: Żaden wyrób w katalogu nie ma tej kategorii.
    zones: Kategoria 2 obejmuje strefy 1, 2, 21 i 22; kategoria 3 tylko strefy 2 i 22.
    zone_name: strefa {zone}
  found: 'Według tabel katalogu warunek „{conditions}” spełniają:'
  found_none: 'Nic w tabelach katalogu nie spełnia warunku: {conditions}.'
  every: wszystkie
  some: niektóre warianty
  smallest: 'Najmniejszy rozmiar dla warunku „{conditions}” to {product}: {figures}.'
  not_a_selection: To tylko porównanie z wartościami w tabelach, bez współczynników pracy. Cały napęd sprawdza dobór.
  temperature: temperatura
  varies: zależy od wariantu
  code:
    title: 'Oznaczenie {code} czyta się tak:'
    half: '{label}, strona {number}'
    rest: 'Nie odczytano: {rest}.'
    outside: Otwór {bore} mm wykracza poza zakres tej piasty w tabeli ({low}–{high} mm).
    part: pozycja
    meaning: znaczenie
  factor:
    temperature_factor: współczynnik temperatury S_t
    start_factor: współczynnik rozruchów S_Z
    shock_factor: współczynnik udarów S_A, S_L
    service_factor: współczynnik pracy S_B
    direction_factor: współczynnik kierunku S_R
    angle_factor: współczynnik kąta
    viscosity_factor: współczynnik lepkości
    at: '{label} przy {argument}'
    up_to: do {bound}
    below: poniżej {bound}
    any: powyżej
    beyond: poza tabelą
    step: Między progami obowiązuje próg wyższy.
    range: Z przedziału doradca przyjmuje górną wartość.
    hydrostatic: napędy hydrostatyczne
  motor:
    name: Silnik IEC {frame}
    poles: liczba biegunów
    power: moc
    shaft_mm: średnica wału
    shaft_length_mm: długość czopa
    unknown: 'W tabelach silników nie ma wielkości {frame}. Są: {frames}.'
  value:
    light: lekkie udary
    medium: średnie udary
    heavy: silne udary
    allowed: dozwolony
    excluded: wykluczone
    supported: z podparciem elementu pośredniego
    approved: dopuszczone
    no_statement: brak informacji, więc niedopuszczone
    no_category: dopuszczone, bez podanej kategorii
    unmarked: nie podano dla tego wykonania; zapytaj KTR
    special_build: wykonanie specjalne na zamówienie
    pa-cf: poliamid z włóknem węglowym
    pa-gf: poliamid z włóknem szklanym
    natural_rubber: kauczuk naturalny
    nbr: NBR (perbunan)
    t-pur: poliuretan T-PUR
    pur: poliuretan (PUR)
    peek: PEEK
    hytrel: Hytrel
    hastelloy: Hastelloy
    ceramic: ceramika
    keyed: wpust
    flange: kołnierz
    spline: wielowypust
    setscrew: wkręt ustalający
    clamping_ring: pierścień zaciskowy
    clamping_hub: piasta zaciskowa
    taper_bush: tuleja stożkowa
    clamp: zacisk
    keyed_clamp: zacisk z wpustem
    clamping_set: pierścień rozprężno-zaciskowy
    plain: ślizgowe
    needle: igiełkowe
    ratcheting: przeskakuje
    synchronous: załącza się synchronicznie
    signal_only: sygnalizuje bez rozłączania
    free_running: rozłącza się trwale
    slip: ślizga się
    sprocket: koło łańcuchowe
    pulley: koło pasowe
    coupling: sprzęgło
    air: powietrze
    water: woda
    salt_water: woda morska
    hydraulic: hydrauliczny
    drum: bęben
    disc: tarcza
    standard: standardowe
    wire: druciany
    black: czarny
    blue: niebieski
    orange: pomarańczowy
    purple: fioletowy
    pale_green: jasnozielony
    yellow: żółty
    red: czerwony
    white_with_green_marks: biały z zielonym oznaczeniem
    green: zielony
    grey: szary
    body: korpus
    seal: uszczelka
    positioning: napędy pozycjonujące
    spindle: napędy wrzecion
    plain_bearings: łożyska ślizgowe
    needle_bearings: łożyska igiełkowe
    constant: jeden kierunek
    reversing: praca nawrotna
  largest_size: '{family} – największy rozmiar to {product}.'
  smallest_size: '{family} – najmniejszy rozmiar to {product}.'
  smallest_each: 'Najmniejsze rozmiary dla warunku „{conditions}”:'
  above: 'Wartość {value} przekracza granicę podaną w tabeli.'
