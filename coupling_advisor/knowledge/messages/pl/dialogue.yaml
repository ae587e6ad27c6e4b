dialogue:
  terminal: Opisz napęd lub zapytaj o katalog. /new zaczyna od nowa, Ctrl-D kończy.
  too_long: Ta wiadomość jest za długa; czytam do {limit} znaków. Prześlij tylko część dotyczącą napędu.
  understood: "Przyjęte dane: {duty}."
  no_atex: bez strefy ATEX
  without: "nie podano: {fields}"
  greeting: Dzień dobry.
  thanks: Proszę bardzo.
  bye: Do widzenia.
  language: Będę odpowiadać po polsku.
  invite: "Podaj moc i prędkość obrotową napędu (albo moment), maszynę napędzaną i średnice wałów. Na przykład: 15 kW, 1450 obr/min, pompa odśrodkowa, wały 42 i 38 mm."
  anything_else: Możesz zmienić dowolną wartość, zapytać „dlaczego?” albo zacząć nowy dobór.
  help: |-
    Jestem doradcą opartym na regułach, nie człowiekiem. Z katalogu KTR z 2011 r. dobieram sprzęgła, ograniczniki momentu, pierścienie rozprężno-zaciskowe, przeguby, sprzęgła magnetyczne, mierniki momentu i elementy hydrauliki. Możesz:
    - Opisać napęd: „15 kW, 1450 obr/min, pompa, wały 42 i 38 mm”.
    - Sprawdzić wyrób: „Czy mój ROTEX 38 wystarczy?”
    - Zapytać o wynik: „Dlaczego?”, „Dlaczego nie BoWex?”, „A jeśli będzie 90 °C?”
    - Sprawdzić dane: „Maksymalny otwór ROTEX 42”.
    - Poprawić mnie: „22 kW, nie 15”, „Cofnij”, „Nowy napęd”, albo poprosić o inżyniera.
  unchanged: Rozumiem. Wyborem pozostaje {product}, przy powyższych założeniach.
  still_referred: Rozumiem. Powyższy wynik się nie zmienia i wymaga potwierdzenia przez inżyniera.
  kept: Dane napędu pozostają bez zmian.
  nothing_to_undo: Nie ma czego cofnąć.
  change_what: "Na razie nic nie zmieniam. Co poprawić? Proszę podać nazwę i właściwą wartość, np. „obroty 960”, albo napisać „usuń temperaturę”, „cofnij” lub „nowy napęd”."
  change_how: "Na razie nic nie zmieniam, nadal mam: {values}. Proszę podać właściwą wartość albo napisać „usuń to”."
  still_needed: "Do doboru nadal brakuje: {fields}."
  back: "Wracając do napędu, nadal brakuje: {fields}."
  stuck: "Bez tych danych nie mogę wykonać doboru: {fields}. Zwykle są na tabliczce znamionowej lub w instrukcji maszyny. Prześlij je później albo poproś o pomoc inżyniera."
  competitor: Katalog nie podaje zamienników wyrobów innych producentów, a podobny rozmiar nie oznacza tej samej obciążalności. Zamiennik dobieram z danych napędu; jego wymiary montażowe trzeba porównać ze starą częścią.

  selection:
    stays: "Wybór się nie zmienia: {product}."
    still_assumed: "Oprócz pozostałych założeń podanych wyżej:"
    preliminary: "Dobór wstępny: {product}."
    rating: Moment znamionowy wynosi {rated} Nm, a wymagany {required} Nm.
    order_code: "Oznaczenie do zamówienia: {code}"
    to_confirm: do potwierdzenia przez KTR
    warnings: "Uwagi:"
    assumptions: "Założenia:"
  column: {place: Nr, other: Inne możliwości, product: Wyrób, rating: Moment znamionowy, note: Uwaga, order_code: Oznaczenie,
    check: Warunek, required: Wymagane, permitted: Dopuszczalne, margin: Zapas}

  code_misfit: "{product} nie ma oznaczenia do zamówienia z takimi otworami:"
  code_resize: Proszę podać moc i obroty, a dobiorę rozmiar pasujący do tych wałów.
  code_only: "{product} ma oznaczenie do zamówienia {code}. Nie sprawdzono go dla napędu; do tego potrzebne są moc i obroty."
  not_an_answer: "Nie rozumiem tej odpowiedzi, więc nic nie zmieniam. Do ustalenia: {fields}. Wystarczy krótka odpowiedź albo „nie wiem”."

  note:
    told: "W wiadomości jest też {values}. Czy dodać to do danych napędu?"
    dropped: "Usuwam wcześniejszą wartość ({field}): {cause}"
    unused: "Nie wykorzystano: {numbers}. Jeśli to ważne, napisz, co to za wielkość."
    gearbox: Prędkość i moment dotyczą sprzęgła, za przekładnią {ratio}:1.
    unsettled: "Pomijam wartość, której dotyczyło pytanie ({fields})."
    withdrawn: "Usunięto: {fields}."
    moved:
      ahead: Sprzęgło jest teraz przed przekładnią, więc liczą się prędkość i moment silnika.
      behind: Sprzęgło jest teraz za przekładnią, więc jego prędkość i moment są inne niż silnika.
      shafts: Wały pozostają bez zmian; podaj średnice, jeśli po tej stronie są inne.
      ratio: Wystarczy też przełożenie, np. „20:1”.
    swapped: Wały zamienione miejscami.
    vague: "W opisie jest „{text}”, ale brak konkretnej wartości ({field}), więc dobór jeszcze tego nie uwzględnia."
    declined: Po pominięciu odrzuconej rodziny najlepszy jest nr {place}, {product}.
    undone: Cofnięto.
    restarted: Zaczynamy nowy dobór.
    another_drive: Traktuję to jako nowy napęd i pomijam wcześniejsze dane. „Cofnij” je przywraca.

  doubt:
    reading: Nie mam pewności, jak odczytać „{text}”
    choose: O co chodzi?
    confirm: Czy chodzi o {option}?
    invalid: "Nie mogę użyć tej wartości ({field}): {cause}"
    gearbox: W napędzie jest przekładnia, więc ta wartość ({field}) może dotyczyć silnika albo sprzęgła. Potrzebuję wartości na sprzęgle
    correct: "Podaj poprawną wartość tej wielkości, która jest błędna: {fields}."
    bare: Co oznacza {text}? Dodaj jednostkę lub nazwę, np. „wał 42 mm” albo „15 kW”.
  unusual:
    poles: "{speed} obr/min to znacznie więcej niż {synchronous} obr/min wynikające z liczby biegunów, więc któraś liczba może być błędna"
    zero: "{speed} obr/min to dziesięć razy więcej niż typowa prędkość silnika, {likely} obr/min, więc może jest o jedno zero za dużo"
    shear: Moment {torque} Nm ukręciłby zwykły stalowy wał o średnicy {shaft} mm, więc któraś liczba lub jednostka może być błędna
    fast: "{speed} obr/min to wyjątkowo dużo jak na napęd, więc któraś liczba lub jednostka może być błędna"
    hot: "{temperature} °C to wyjątkowo dużo jak na otoczenie, więc któraś liczba lub jednostka może być błędna"
    idle: Moment {torque} Nm to bardzo mało jak na wał {shaft} mm, więc któraś liczba lub jednostka może być błędna
    shafts: Wały {thin} mm i {thick} mm to nietypowa para, więc któraś liczba lub jednostka może być błędna
    speed: "{speed} obr/min to wyjątkowo dużo dla wału {shaft} mm, więc któraś liczba lub jednostka może być błędna"
    power: Moc {power} kW jest nietypowa dla takiego napędu, więc któraś liczba lub jednostka może być błędna
    confirm: Czy dane się zgadzają? Jeśli nie, podaj poprawną wartość.
  zone:
    waiting: Zanim wskażę wyrób, nadal potrzebuję strefy ATEX. Jeśli nie ma atmosfery wybuchowej, napisz „bez ATEX”.
    ask: "Jaka to strefa ATEX: 0, 1 lub 2 dla gazów czy 20, 21 lub 22 dla pyłów? Od strefy zależy, które wyroby są dopuszczone, więc bez niej żadnego nie wskażę."
    why: W atmosferze wybuchowej wolno stosować tylko dopuszczone wykonania i materiały, a o tym, które to są, decyduje strefa.
    unknown: Nie wskażę wyrobu do atmosfery wybuchowej, nie znając strefy. Podaje ją zakładowy dokument zabezpieczenia przed wybuchem; zna ją też służba BHP. Prześlij ją później albo poproś o inżyniera.
    check: Przed zamówieniem potwierdź, że nie występuje atmosfera wybuchowa; ten wynik jej nie obejmuje.

  ask_choice: "{field}: {options}?"
  ask_amount: "Podaj wartość w {unit}: {field}."
  ask_plain: "Podaj: {field}."
  ask:
    min_temperature_c: Jaka jest najniższa temperatura otoczenia?
    power_kw+speed_rpm: Jaka jest moc i prędkość obrotowa napędu?
    power_kw: Jaka jest moc napędu?
    speed_rpm: Jaka jest prędkość obrotowa w obr/min?
    torque_nm: Jaki moment trzeba przenieść?
    shaft1_mm+shaft2_mm: Jakie są średnice obu wałów?
    shaft1_mm: Jaka jest średnica wału napędzającego?
    shaft2_mm: Jaka jest średnica wału napędzanego?
    atex_zone: Czy występuje atmosfera wybuchowa (ATEX), a jeśli tak, to która strefa?
    application: Jaka maszyna jest napędzana?
    driver: Jaki silnik ją napędza?
    temperature_c: Jaka jest najwyższa temperatura otoczenia?
    starts_per_hour: Ile jest rozruchów na godzinę?
    shock: Czy udary są lekkie, średnie czy silne?
    shaft_gap_mm: Jaka jest odległość między końcami wałów?
    drive_peak_nm: Jaki jest moment szczytowy napędu?
    drive_inertia_kgm2+load_inertia_kgm2: Jakie są momenty bezwładności napędu i maszyny napędzanej?
    motor_frame: Jaka jest wielkość mechaniczna silnika wg IEC, np. 160M?
    component: Jaki element jest potrzebny, np. łącznik pompa-silnik, pierścień tłumiący, zbiornik, grzałka lub chłodnica?
    limiter_kind: Czy przy przeciążeniu ma się ślizgać, przeskakiwać, załączać w tym samym położeniu, rozłączać napęd czy tylko sygnalizować?
    drive_element: "Co napędza ogranicznik: drugi wał, kołnierz, koło łańcuchowe czy pasowe?"
    thread: Jaki to gwint, np. M36?
    medium: Z jaką cieczą ma kontakt?
    tank_volume_l: Ile litrów ma mieścić zbiornik?
    cooling_power_kw: Ile ciepła ma odprowadzić chłodnica, w kW?
    oil_temperature_c: Jaka jest temperatura oleju, w °C?
    oil_flow_l_min: Jaki jest przepływ oleju, w l/min?
    heater_power_w: Jaka moc grzałki jest potrzebna, w W?
    switch_temperature_c: Przy jakiej temperaturze ma nastąpić przełączenie?
    pump_weight_n: Ile waży pompa, w N lub kg?
    radial_mm: Jaka jest odchyłka promieniowa, w mm?
  ask_for:
    clamping_set: {shaft1_mm: "Jaka jest średnica wału?"}
    joint: {shaft1_mm: "Jaka jest średnica wału?", angular_deg: "Pod jakim kątem pracuje przegub?"}
    torque_limiter: {shaft1_mm: "Jaka jest średnica wału, na którym będzie osadzony?"}

  button:
    no_atex: Bez ATEX
    zone: Strefa {zone}
    agree: Tak
    disagree: Nie
    neither: Żadne z tych
    same: Taka sama
    unknown: Nie wiem
    why: Dlaczego?
    margin: Jaki jest zapas?
    smaller: Dlaczego nie mniejszy rozmiar?
    restart: Nowy napęd
    person: Przekaż inżynierowi
    free_choice: Co pasuje w zamian?
    adopt: Zastosuj
    keep: Zostaw bez zmian
    take: Biorę to

  explain:
    duty: "Z danych napędu wynika:"
    checks: "Najbliższe granice dla {product}:"
    referred: "Wymaga potwierdzenia przez inżyniera:"
    ranking: Najpierw podaję rodziny odpowiednie do zastosowania, potem wykonania standardowe przed specjalnymi, a wśród nich najmniejsze.
    margin: "{product} ma najmniejszy zapas w tym warunku: {check}, {margin}. Wartości wymagane uwzględniają już współczynniki."
    tightest: "Najbliższa granica – {check}"
    place: Nr {place} to {product}.
    preliminary: To dobór wstępny; musi go potwierdzić inżynier.
    only: "{product} to jedyny wyrób znaleziony dla tych danych."
    listed: "{product} też wchodzi w grę: to nr {place} na liście."
    is_first: "{product} to mój pierwszy wybór."
    would_fit: "{product} spełnia wszystkie warunki."
    smallest: "{product} to najmniejszy rozmiar w tej serii."
    largest: "{product} to największy rozmiar w tej serii."
    no_such_place: Lista kończy się na nr {count}.
    replace: Podaj rzeczywistą wartość dowolnej z tych wielkości, a powtórzę dobór.
    no_assumptions: Wynik nie opiera się na żadnych założeniach.
    nothing_yet: Nie ma jeszcze wyniku do wyjaśnienia. Najpierw opisz napęd.
    doubt: Źle odczytana liczba mogłaby dać za mały wyrób, dlatego pytam, zamiast zgadywać.
    asked: Reguły potrzebują tej wartości do doboru rozmiaru, a nie będę jej zgadywać.
  what_if:
    heading: "Po tej zmianie ({change}):"
    same: Wyborem pozostaje {product}.
    still: "{product} nadal wystarczy."
    fails: "{product} już nie wystarczy:"
    referred: "{product} wymagałby potwierdzenia przez inżyniera:"
    lifted: "Znika ta przeszkoda: {reason}"
    choice: Wyborem byłby wtedy {product}.
    offer: Dane napędu pozostają bez zmian. Czy zastosować tę zmianę?
    which: "Zapytaj ponownie, podając jedno z:"
    which_value: Jaką wartość sprawdzić? Podaj ją z jednostką, np. „a jeśli będzie 90 °C?”
    zone: Zapytaj ponownie, podając strefę, np. „a jeśli to strefa 1?”

  no_files: Nie wysyłam rysunków ani innych plików, ale mogę przekazać prośbę pracownikowi.
  failure:
    part: Nie ustalę przyczyny na odległość; może się tym zająć inżynier. Mogę dobrać zamiennik według podanych danych.
    lead: Nie ustalę przyczyny na odległość, ale mogę sprawdzić, czy sprzęgło pasuje do napędu. Warto też sprawdzić osiowanie wałów i temperaturę przy sprzęgle.
    catalogue: "Z katalogu: {text}"
    passes: Według obliczeń wyrób wystarcza, więc przyczyną jest coś, czego nie ma w danych, np. niewspółosiowość, ciepło, chemikalia lub drgania skrętne. Powinien to obejrzeć inżynier.
    injury: Zatrzymaj maszynę i nie uruchamiaj jej. To sprawa dla inżyniera, a nie dla automatycznego doboru.
  handoff:
    lead: To sprawa dla inżyniera. Zostaw dane kontaktowe w dziale wsparcia, aby mógł się z Tobą skontaktować.
    duty: "Dotychczasowe dane: {duty}."
    no_duty: Warto podać moc, prędkość obrotową, maszynę napędzaną i średnice wałów.
