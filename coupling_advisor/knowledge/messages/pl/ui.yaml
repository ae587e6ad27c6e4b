ui:
  language: Język
  verdict: {pass: spełnia, fail: nie spełnia, unknown: niepotwierdzone, warning: uwaga}
  card:
    legend: Wymagane / dopuszczalne, wykorzystanie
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
    balanced: wymaga wyważenia
    natural_frequency_hz: częstotliwość drgań własnych
    shaft_bore_max_mm: największy otwór wału drążonego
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
  fault: Po naszej stronie wystąpił błąd. Prosimy spróbować ponownie.
  time_format: "%d.%m.%Y %H:%M"
  report: Raport (PDF)
  starter:
    duty: 15 kW, 1450 obr/min, pompa odśrodkowa, wały 42 i 38 mm
    check: Czy ROTEX 38 wystarczy do wentylatora 22 kW, 1470 obr/min?
    figure: Jaki jest maksymalny otwór ROTEX 42?
    question: Które łączniki ROTEX wytrzymają 110 °C?
  chat:
    offline: Utracono połączenie. Łączę ponownie; rozmowa jest zachowana.
    welcome: Jakiego sprzęgła potrzebuje Twój napęd?
    invite: "Opisz napęd, wklej zapytanie lub zapytaj o katalog KTR. Każdy dobór zawiera obliczenia i strony katalogu. Na przykład:"
    placeholder: Opisz napęd lub zadaj pytanie
    working: Liczę…
    speak: Po polsku, proszę
    understood: Odczytane dane
    edited: Wpisano w formularzu
    sources: Źródła
    earlier: Wcześniejsze wiadomości
    earlier_result: Ten wynik w całości
    new: Nowa rozmowa
    contact: "Kontakt: {contact}"
  form:
    open: Edytuj dane
    blank: Wypełnij formularz
    title: Dane napędu
    drive: Więcej o napędzie i otoczeniu
    needs: Wymagania wobec produktu
    product: Konkretny produkt
    not_stated: Nie podano
    apply: Dobierz
    not_number: „{value}” nie jest liczbą. Wpisz samą wartość, w podanej jednostce.
    ambiguous: „{value}” można odczytać dwojako. Wpisz {whole} albo, jeśli to ułamek, {fraction}.
  handoff:
    open: Kontakt z inżynierem
    leave: Zostaw dane kontaktowe
    title: Kontakt z inżynierem
    lead: Inżynier otrzyma tę rozmowę wraz z danymi i obliczeniami i skontaktuje się z Tobą.
    name: Imię i nazwisko
    contact: E-mail lub telefon
    comment: Chcesz coś dodać?
    comment_given: Komentarz
    consent: Zgadzam się na przechowywanie moich danych kontaktowych i tej rozmowy w celu odpowiedzi na zapytanie.
    privacy: Polityka prywatności
    send: Wyślij
    done: Dziękujemy. Numer Twojej sprawy to {number}. Inżynier skontaktuje się z Tobą.
  sign_in:
    password: Hasło dla pracowników
    submit: Zaloguj się
    wrong: Nieprawidłowe hasło.
    out: Wyloguj się
    leaving: Po wylogowaniu ta przeglądarka znów poprosi o hasło.
  page:
    chat: Czat
    email: E-mail
    cases: Sprawy
    lists: Listy napędów
    gaps: Bez odpowiedzi
    audit: Audyt
  staff:
    candidates: Propozycje
    customer_language: Język klienta
    newer: Nowsze
    older: Starsze
  email:
    back: Cofnij ostatnią zmianę
    lead: Wklej zapytanie klienta, sprawdź odczytane dane i skopiuj odpowiedź.
    paste: E-mail klienta
    read: Odczytaj
    another: Następny e-mail
    original: Treść e-maila
    shortened: E-mail był długi, więc cytowane w nim wcześniejsze wiadomości pominięto.
    correct: Popraw dane
    offer: Zaproponuj {product}
    reply: Odpowiedź
    save: Zapisz jako sprawę
    saved: Zapisano jako sprawę
  cases:
    search: Szukaj
    search_hint: Numer, klient, produkt lub dowolne słowo
    status: Status
    any_status: Dowolny
    none: Nie znaleziono spraw.
    back: Wszystkie sprawy
    opened: Otwarto
    consent: Zgoda z dnia
    result: Dobór
    conversation: Rozmowa
    notes: Notatki
    no_selection: W tej sprawie nie ma doboru. Zobacz rozmowę.
    note: Nowa notatka
    author: Autor
    add_note: Dodaj notatkę
  erase:
    title: Usuń dane klienta
    who: Adres e-mail, numer telefonu lub numer sprawy (potem naciśnij Enter)
    nothing: Nie przechowujemy danych tego klienta.
    found: "Dla {who} zostaną usunięte rozmowy: {conversations}; sprawy: {cases}, wraz z notatkami. Tego nie można cofnąć."
    confirm: Usuń bezpowrotnie
    done: "Usunięto. Rozmowy: {conversations}; sprawy: {cases}."
  gaps:
    lead: Pytania, na które doradca nie odpowiedział, i odpowiedzi ocenione jako niepomocne.
    declined: Bez odpowiedzi
    badly_rated: Ocena negatywna
    answer: Udzielona odpowiedź
    none: Na razie brak.
  serve:
    public: Czat działa pod adresem {url} (Ctrl+C kończy pracę).
    staff: Czat i strony dla pracowników działają pod adresem {url} (Ctrl+C kończy pracę).
    busy: "--port: port {port} na {host} jest zajęty. Zatrzymaj program, który go używa, lub wybierz inny port."
    cannot_listen: "--host, --port: nie można nasłuchiwać na {host}, port {port}: {cause}"
    needs_sign_in: "--host: strony dla pracowników uruchomią się na {host} tylko z logowaniem. Ustaw COUPLING_ADVISOR_STAFF_PASSWORD lub uruchom sam czat z opcją --public."
  lists:
    lead: Jeden dobór dla każdego wiersza arkusza. Błędny wiersz dostaje własny komunikat, a pozostałe są liczone dalej.
    template: Szablon ({kind})
    upload: Lista w formacie xlsx, CSV lub JSON Lines
    options: Sposób odczytu pliku
    automatic: Automatycznie
    sheet: Arkusz
    encoding: Kodowanie
    decimal: Separator dziesiętny
    which: Kolumna „{column}” jest niejednoznaczna. Co zawiera?
    twice: Kolumny „{first}” i „{column}” podają tę samą wielkość. Pomiń „{column}” albo popraw plik.
    means: "To jest: {field}"
    set_aside: Nie używaj jej do doboru
    found: "Znalezione napędy: {total}. Kolumny odczytano jako:"
    run: Dobierz dla wszystkich
    progress: "{done} z {total}"
    cancel: Przerwij
    results: Wyniki ({kind})
    assumed: Czego wiersz nie podaje, to zakładamy, np. brak strefy ATEX. Pliki zawierają założenia dla każdego wiersza.
    row: Wiersz
    preview: To pierwsze {shown} wierszy. Pliki zawierają wszystkie.
