audit:
  title: Audyt reguł i tabel
  version: 'Wersja bazy wiedzy: {version}.'
  source: Źródło
  policy: Własna decyzja projektu
  policy_because: 'Własna decyzja projektu: {basis}'
  nothing: Brak.
  unknown_item: Nie ma takiej pozycji. Wybierz ją z listy.
  section:
    analysis: Analiza
    rules: Reguły
    tables: Tabele
    corrections: Poprawki
    ranking: Kolejność rodzin
    traces: Przebieg doboru
    maps: Mapy doboru
    changes: Zmiana danych
  status:
    selected: dobrano
    needs_input: potrzeba więcej danych
    refer: decyduje inżynier
    none: nic nie pasuje
    invalid: błędne dane
  coverage:
    sized: pełny dobór
    partly_sized: dobór częściowy
    lookup: wybór z tabeli
    described: tylko opis
  stage:
    derive: Obliczenie
    assume: Założenie
    ask: Pytanie
    screen: Odsiew
    check: Sprawdzenie
    size: Dobór rozmiaru
    advise: Zalecenie
    verdict: Werdykt
  stage_does:
    derive: wyciąga wniosek z danych napędu
    assume: uzupełnia to, czego nie podano
    ask: wskazuje dane brakujące lub przydatne
    screen: może wykluczyć cały typoszereg
    check: ocenia każdy rozpatrywany produkt
    size: wybiera spośród produktów spełniających warunki
    advise: dodaje uwagi do propozycji
    verdict: ustala status doboru
  rules:
    intro: 'Liczba reguł: {count}. Każda działa w doborze najwyżej raz, gdy spełnione są jej warunki.'
    shared: wspólne dla kilku zadań
    rule: Reguła
    search: Szukaj w opisach (po angielsku)
    meaning: Znaczenie
    stage: Etap
    conditions: Warunki
    task: 'Zadanie:'
    any_task: Każde zadanie
    method: 'Tylko rodziny dobierane metodą:'
    known: 'Znane:'
    not_known: 'Nieznane:'
    also_reads: Odczytuje też
    concludes: Ustala
    columns: Odczytuje z tabel
    formula: Wzór
    worked: Na przykładzie
    stored: Zapisane sprawy
    fired: Zadziałała w {count} z {all}
    fed_by: Korzysta z reguł
    feeds: Zasila reguły
    applied_by: ocena każdego produktu
    fires: Przykłady, w których działa
    silent: Przykłady, w których nie działa
    running: Przeliczanie przypadków wzorcowych
  fact:
    atex_category: wymagana kategoria ATEX
    blocked: brakuje danych
    candidate_limit: liczba propozycji
    candidates: propozycje
    corrected_loss_bar: skorygowany spadek ciśnienia
    drive_kind: rodzaj napędu
    families: rozpatrywane rodziny
    family_order: kolejność rodzin
    fluids: ciecze hydrauliczne
    j_l: moment bezwładności obciążenia J_L
    keep_preliminary: wstępne propozycje zostają
    lowest_c: najniższa temperatura
    machines: rozpoznane maszyny napędzane
    mass_factor: współczynnik masowy
    media: rozpoznane media
    method_din740: obowiązuje metoda DIN 740-2
    method_elastic: obowiązuje metoda dla sprzęgieł wysokoelastycznych
    method_encoder: obowiązuje metoda dla enkoderów
    method_flange: obowiązuje metoda dla sprzęgieł kołnierzowych
    method_none: rodzina nie ma metody doboru
    method_service_factor: obowiązuje metoda współczynników pracy
    method_servo: obowiązuje metoda dla napędów bezluzowych
    methods: metody doboru
    misaligned: podano odchyłki
    per_family: liczba propozycji z jednej rodziny
    referred: decyduje inżynier
    refused: żaden produkt się nie nadaje
    required_cooling_kw_k: wymagana jednostkowa moc chłodzenia
    s_a: współczynnik udarów S_A
    s_b: współczynnik pracy S_B
    s_b_elastomer: S_B sprzęgieł kłowych
    s_b_flange: S_B sprzęgieł kołnierzowych
    s_b_metal: S_B sprzęgieł mieszkowych i płytkowych
    s_r: współczynnik kierunku S_R
    s_z: współczynnik rozruchów S_Z
    s_z_elastic: S_Z sprzęgieł wysokoelastycznych
    s_z_factor: S_Z metody współczynników pracy
    s_z_servo: S_Z napędów bezluzowych
    safe_area: brak strefy ATEX
    status: status doboru
    t_an: moment znamionowy napędu T_AN
    t_as: moment szczytowy napędu T_AS
    t_design: moment obliczeniowy
    t_n: moment znamionowy T_N
    t_set: nastawa sprzęgła przeciążeniowego
    t_start: moment rozruchowy
    t_top: największy moment
    unrated: brak danych do doboru rozmiaru
    viscosity_factor: współczynnik lepkości
  tables:
    intro: Każda liczba używana przez reguły, ze stroną i wierszem, z których pochodzi.
    table: Tabela
    common: Tabele wspólne
    parameters: Tabele współczynników i parametry
    argument: Argument
    factor: Współczynnik
    above: powyżej
    step_up: Wartość między progami przyjmuje próg wyższy. Nie stosuje się interpolacji.
    read_by: Korzystają z niej reguły
    row: Wiersz
    applies: Dotyczy
    values: Wartości
    all: całej rodziny
    quoted: Obok każdego wiersza podano tekst katalogu.
    unquoted: Wczytaj swój egzemplarz katalogu (ingest), aby widzieć jego tekst obok wierszy.
    marked: Wyróżniona wartość ma poprawkę.
  corrections:
    intro: Miejsca, w których dane odbiegają od druku albo wydania się różnią. O metodach i współczynnikach
      rozstrzyga poradnik doboru, o momentach, wymiarach i prędkościach katalog z 2011 r.; z dwóch granic obowiązuje
      ostrzejsza.
    conflict: Rozbieżności między wydaniami lub stronami
    misprint: Błędy druku
    ocr: Błędy skanowania
    derived: Wartości przeliczone lub obliczone
    lost: Wartości utracone w tekście
    figure: Wielkość
    printed: W druku
    used: Przyjęto
    reason: Powód i źródło
  ranking:
    intro: Spośród produktów spełniających wszystkie warunki pierwsza jest rodzina najlepiej pasująca do napędu,
      potem wykonanie standardowe przed specjalnym, potem najmniejszy rozmiar. Rodziny połączone znakiem =
      są równorzędne. Kolejność to własna decyzja projektu.
    kind:
      general: Napęd ogólny
      pump: Pompa
      heavy: Napęd ciężki
      backlash_free: Napęd bezluzowy
      stiff: Napęd bezluzowy i sztywny
      encoder: Enkoder
      hydrostatic: Napęd hydrostatyczny
      engine: Silnik spalinowy
  traces:
    case: Przypadek wzorcowy lub zapisana sprawa
    typed: Albo wpisz dane napędu, po jednym polu w wierszu
    run: Pokaż przebieg
    not_fields: 'Wpisz po jednym polu w wierszu, np. „power_kw: 75”, każde pole raz.'
    candidate: Propozycja
    download: Zapisz ten przebieg jako HTML
    stored: Zapisane sprawy
    worked: Przykłady obliczeniowe z katalogu
    gold: Pozostałe przypadki wzorcowe
    steps: Wszystkie kroki
    original: Pierwotny wynik z dnia {date}, wersja bazy wiedzy {version}. Ponowne przeliczenie go nie zmienia.
    replay:
      none: 'Przeliczono z dzisiejszą bazą wiedzy: wynik jest ten sam.'
      figures: 'Przeliczono z dzisiejszą bazą wiedzy: te same produkty, inne liczby lub ostrzeżenia.'
      result: 'Przeliczono z dzisiejszą bazą wiedzy: wynik jest inny.'
  graph:
    stated: Podano
    derived: Obliczono i założono
    checks: Sprawdzenia
    outcome: Wynik
    legend: Czytaj od lewej do prawej. Wskaż ramkę, aby zobaczyć jej powiązania; ramka przerywana to założenie.
  analysis:
    run: Uruchom analizę
    before: Analiza sprawdza tabele i reguły oraz układa dane napędu dla każdego produktu. Trwa około minuty.
    trying: Sprawdzanie wszystkich produktów
    download: Zapisz cały audyt jako HTML
    clean: Brak zastrzeżeń.
    findings: 'Zastrzeżenia: {count}.'
    scope: 'Reguły: {rules}; przypadki wzorcowe: {cases}; produkty: {products}; wersja bazy wiedzy {version}.'
    none: brak
    unchecked: nie sprawdzono
    no_catalogue: 'Nie sprawdzono cytowanych wierszy: COUPLING_ADVISOR_CATALOGUE nie wskazuje folderu z katalogiem.'
    notes: Znane ograniczenia obsługiwane przez reguły
    reach: Które produkty można dobrać
    reach_intro: Dla każdego produktu układa się z jego danych kilka zestawów warunków, wskazując rodzinę,
      wykonanie, łącznik i materiał. Zestaw, który go dobiera, dowodzi, że da się go dobrać. Nie dowodzi, że
      przy swobodnym wyborze byłby kiedykolwiek pierwszy.
    witness: 'Dane dla {product}: {duty}'
  fate:
    chosen: dobierane przez reguły
    named: tylko po wskazaniu
    referred: celowo kierowane do inżyniera
    unselectable: nie znaleziono warunków
  fate_means:
    chosen: Po wskazaniu typoszeregu reguły same dochodzą do tego rozmiaru.
    named: Spełnia warunki, gdy wskazać rozmiar; poza tym w każdej próbie wystarczał wcześniejszy.
    referred: Reguła kieruje go do inżyniera, bo katalog nie podaje wartości albo każe pytać. To nie jest zastrzeżenie.
    unselectable: Odrzucony w każdej próbie, nawet po wskazaniu. To zastrzeżenie.
  kind:
    gap: Luki
    overlap: Nakładające się zakresy
    never_fires: Reguły, które nigdy nie działają
    no_source: Reguły bez źródła
    no_example: Reguły bez przykładu
    contradiction: Sprzeczności
    unselectable: Produkty nie do dobrania
    irregular: Nieregularne wartości
    uncited: Liczby spoza cytowanego wiersza
    failing_case: Niespełnione przypadki wzorcowe
  looks_for:
    gap: Tabela współczynników kończy się poniżej granicy produktu, pomija wariant albo zakres.
    overlap: Progi w złej kolejności, zachodzące zakresy, powtórzone wiersze.
    never_fires: Reguła, która nie zostawia kroku w żadnym przypadku wzorcowym.
    no_source: Reguła bez opisu albo bez wiersza katalogu i bez oznaczenia jako decyzja projektu.
    no_example: Każda reguła musi mieć przypadek, w którym działa, i taki, w którym nie działa.
    contradiction: Dwie reguły ustalają ten sam fakt, dwa wiersze są sprzeczne, wynik przeczy własnemu przebiegowi.
    unselectable: Produkt odrzucany przy każdych ułożonych dla niego warunkach.
    irregular: Moment lub otwór malejący z rozmiarem, nietypowe T_Kmax / T_KN, brakująca wartość.
    uncited: Liczba, której nie ma w cytowanym wierszu ani w poprawkach. Wymaga tekstu katalogu.
    failing_case: Przypadek wzorcowy z wynikiem innym niż oczekiwany.
  found:
    text: '{text}'
    short_table: Tabela kończy się na {end}, a {family} dopuszcza do {wanted}.
    cold_end: '{family} dopuszcza {stated} °C, ale tabela współczynników zaczyna się od {start} °C. Obowiązuje
      ostrzejsza granica.'
    missing_choice: Brak wartości dla {field} = {missing}.
    range_gap: Żaden wiersz nie obejmuje zakresu od {low} do {high}.
    range_overlap: Dwa wiersze obejmują zakres od {low} do {high}.
    repeated: 'Liczba wierszy dla {row}: {count}.'
    empty_range: Górny współczynnik dla {row} nie istnieje lub jest mniejszy od dolnego.
    unmet: Czeka na {facts}, czego nie dostarczą żadne dane ani reguła.
    untraced: Nie zostawia kroku w żadnym przypadku wzorcowym.
    no_meaning: Nie ma opisu.
    no_source: Nie wskazuje wiersza katalogu i nie jest oznaczona jako decyzja projektu.
    no_firing: Żaden przypadek nie wymienia jej jako działającej.
    no_silent: Żaden przypadek nie wymienia jej jako niedziałającej.
    case: '{name}: {faults}'
    offered_failing: '{product} jest proponowany, choć nie spełnia tego warunku. Dane: {duty}'
    selected_anyway: 'Reguła wstrzymuje dobór lub kieruje go do inżyniera, a mimo to dobrano produkt. Dane:
      {duty}'
    raised: 'Dobór zostaje przerwany: {error}. Dane: {duty}'
    no_witness: 'Nie dobierają go żadne ułożone dla niego warunki. {reason} Ostatnia próba: {duty}'
  maps:
    intro: Pierwsza propozycja w każdym polu siatki warunków. To, czego nie podano, jest zakładane jak w każdym
      doborze.
    all_families: Wszystkie rodziny
    axes: Osie
    torque: Moment i temperatura
    power: Moc i prędkość
    from: Najmniejsze obciążenie, Nm lub kW
    to: Największe obciążenie, Nm lub kW
    fixed: Pozostałe pola, po jednym w wierszu
    draw: Rysowanie mapy
    hole: 'luki między doborami: {count}'
    jump: 'pominięty rozmiar: {count}'
    drop: 'mniejszy przy większym obciążeniu: {count}'
  choose: Wybierz albo wpisz, aby wyszukać
  changes:
    intro: Zmień kopię danych i sprawdź tutaj, co to zmieni. Program używa własnych danych, dopóki nie uruchomisz
      go z COUPLING_ADVISOR_DATA wskazującym kopię.
    download: Pobierz kopię danych
    folder: Folder ze zmienioną kopią, na komputerze z aplikacją
    check: Sprawdź i porównaj
    full: Wykonaj też pełną analizę kopii
    errors: 'Nie można użyć tej kopii:'
    copied: 'Skopiowano do {folder}. Po edycji uruchom: coupling-advisor audit --data {folder}'
    summary: 'Zmienione pliki: {files}. Przeliczone przypadki: wzorcowe {gold}, zapisane {stored}. Z innym
      wynikiem: {results}. Z tymi samymi produktami, lecz innymi liczbami: {figures}.'
    result: Inny wynik
    figures: Te same produkty, inne liczby
    before: Przedtem
    after: Teraz
    through: Przez regułę
    outline: '{status}: {products}'
    error: 'błąd: {error}'
    replay: Przelicz zapisane sprawy z dzisiejszą bazą wiedzy
    replayed: 'Przeliczone zapisane sprawy: {all}. Różniące się od pierwotnego wyniku: {count}.'
    fails: 'Ten przypadek wzorcowy nie jest już spełniony: {fault}'
