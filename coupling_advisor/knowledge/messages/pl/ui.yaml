ui:
  language: Język
  verdict: {pass: spełnia, fail: nie spełnia, unknown: niepotwierdzone, warning: uwaga}
  card:
    order_code: Oznaczenie do zamówienia
    code_open: „…” oznacza wartość, którą trzeba jeszcze podać.
    tkn_nm: Moment znamionowy
    tkmax_nm: Moment maksymalny
    needed: "wymagany: {value}"
    utilisation: Wykorzystanie wartości dopuszczalnych
    preliminary: "Wstępnie: musi potwierdzić inżynier"
    details: Wymiary i szczegóły
    warnings: Uwagi
    assumptions: Założenia
    others: Inne możliwości
  detail:
    hub1: piasta po stronie napędu
    hub2: piasta po stronie maszyny
    bore1_mm: otwór po stronie napędu
    bore2_mm: otwór po stronie maszyny
    hub_min_diameter_mm: najmniejsza średnica zewnętrzna piasty
    design_torque_nm: moment obliczeniowy
    angle_factor: współczynnik kąta
    required_cooling_kw_k: wymagana jednostkowa moc chłodzenia
  trace:
    title: Obliczenia i uzasadnienie
    candidate: Dlaczego {product}
    duty: Z danych napędu
    assumed: Założenia
    rejected: Dlaczego nie inne rodziny
    outcome: Ostrzeżenia, kolejność i wynik
    margin: zapas {share}
    rule: reguła {rule}
    version: Wersja bazy wiedzy {version}
