desk.status:
  new: nowe
  open: w toku
  waiting: czeka na klienta
  closed: zamknięte
desk.error:
  setting: '{name}: {cause}'
  database: 'Nie można użyć bazy danych {url}: {cause}'
  database_url: COUPLING_ADVISOR_DATABASE_URL musi mieć postać sqlite:////path/desk.sqlite3 lub postgresql://user:password@host/name.
  no_driver: 'PostgreSQL wymaga sterownika: pip install ''coupling-advisor[postgres]''.'
  newer_database: Bazę danych zapisała nowsza wersja Coupling Advisor (schemat {found}; ta wersja zna {known}). Zaktualizuj program lub przywróć kopię zapasową. Niczego nie zmieniono.
  language: 'language: „{language}” nie jest żadnym z: {known}.'
  no_conversation: Ta rozmowa nie istnieje lub wygasła. Proszę rozpocząć nową.
  no_turn: W tej rozmowie nie ma wiadomości nr {number}.
  no_case: Nie ma zgłoszenia {number}.
  too_long: '{field}: największa liczba znaków to {limit}.'
  message_id_reused: 'message_id: użyto go już dla innej wiadomości.'
  conversation_full: Rozmowa osiągnęła limit wiadomości ({limit}). Proszę rozpocząć nową.
  consent: Potrzebujemy zgody na przechowywanie danych kontaktowych i tej rozmowy.
  contact: Proszę podać adres e-mail lub numer telefonu.
  status: 'status: dozwolone wartości to {known}.'
  empty_note: Notatka jest pusta.
  erase_whom: Podaj adres e-mail, numer telefonu, numer zgłoszenia lub identyfikator rozmowy.
  too_often: Zbyt wiele zapytań. Proszę spróbować ponownie za {seconds} s.
  email_empty: Wiadomość jest pusta.
  email_too_long: 'Wiadomość jest za długa. Wklej tylko część dotyczącą napędu: najwyżej {limit} znaków.'
  email_charset: 'Nieznane kodowanie wiadomości: {charset}. Wklej jej treść zamiast źródła.'
  unwritable: '{path}: nie można zapisać: {cause}.'
  list:
    unreadable: 'Nie można odczytać pliku: {cause}.'
    empty: Plik nie zawiera żadnych napędów.
    old_excel: To stary plik .xls lub plik chroniony hasłem. Zapisz go jako .xlsx lub CSV, bez hasła.
    damaged: Plik jest uszkodzony lub nie jest skoroszytem .xlsx. Zapisz go ponownie jako .xlsx lub CSV.
    large: Skoroszyt po rozpakowaniu ma ponad {limit} MB. Zapisz listę jako CSV.
    long_line: Wiersz ma ponad {limit} znaków. Zapisz jeden napęd w wierszu.
    encoding: 'Nie można ustalić kodowania. Zapisz plik jako „CSV UTF-8” lub .xlsx albo podaj je: --encoding cp1250.'
    unknown_encoding: 'Nieznane kodowanie: {encoding}.'
    no_header: Nie znaleziono nagłówka. Lista napędów to CSV, xlsx lub JSON Lines z kolumnami takimi jak „Moc [kW]” i „Obroty [obr/min]”; zobacz szablon.
    no_such_sheet: 'Nie ma arkusza „{sheet}”. Arkusze: {sheets}.'
    no_such_column: 'Nie ma kolumny „{column}”. Kolumny: {columns}.'
    no_such_field: 'Kolumna „{column}”: „{field}” nie jest polem danych napędu.'
    ambiguous: 'Kolumna „{column}” jest niejednoznaczna; może oznaczać: {fields}. Zmień jej nazwę lub podaj --column "{column}={field}".'
    twice: 'Kolumny „{first}” i „{column}” są niejednoznaczne: obie podają {field}. Zmień nazwę jednej, usuń ją lub pomiń przez --column "{column}=".'
    lookalike: Kolumna „{column}” jest niejednoznaczna; może oznaczać {fields}. Zmień jej nazwę lub podaj --column "{column}={field}"; --column "{column}=" ją pomija.
    unit: 'Kolumna „{column}”: jej jednostki nie da się przeliczyć na {unit}.'
    quote: Cudzysłów nie jest zamknięty lub komórka jest za długa.
    width: 'Liczba komórek w wierszu: {cells}, w nagłówku: {columns}. Komórka ze znakiem rozdzielającym, np. 7,5, wymaga cudzysłowu.'
    json: Wiersz nie jest poprawnym JSON-em ({cause}).
    key_twice: '{key}: podano dwukrotnie.'
    number: „{value}” nie jest jedną liczbą w odpowiedniej jednostce
    two_readings: „{value}” może oznaczać {whole} lub {small}; zapisz to w ten sposób lub podaj --decimal
    formula: formuła {value} nie ma zapisanego wyniku; otwórz plik w arkuszu kalkulacyjnym i zapisz go
    cell_error: komórka zawiera błąd {value}
    date: arkusz zamienił wartość na datę {value}; wpisz ją ponownie jako liczbę
    bad_bytes: tekst zawiera uszkodzone znaki; zapisz plik w UTF-8
    failed: Doradca nie zdołał przeliczyć tego wiersza ({cause}). Prosimy to zgłosić.
    no_file: Podaj listę napędów lub - dla standardowego wejścia. --template tworzy szablon.
    options: --decimal przyjmuje kropkę lub przecinek, a --column zapis NAGŁÓWEK=POLE.
    out_format: '{path}: nazwa musi kończyć się na .xlsx, .csv lub .jsonl.'
    same_file: '{path} to sama lista. Wybierz inną nazwę dla wyników.'
    exists: '{path} już istnieje. Wybierz inną nazwę dla szablonu.'
  body_too_large: Żądanie jest większe niż {limit} bajtów.
  origin: Ta witryna nie ma dostępu do doradcy.
  token: 'Ta ścieżka wymaga tokenu pracownika w postaci „Authorization: Bearer …”.'
  staff_closed: 'Ścieżki dla pracowników są zamknięte: nie ustawiono COUPLING_ADVISOR_API_TOKENS.'
  unavailable: Usługa nie ma połączenia z bazą danych. Proszę spróbować za chwilę.
  not_in_tables: Tabele katalogu nie dają na to odpowiedzi. Podaj wyrób i cechę, np. „maksymalny otwór ROTEX 42”.
  address: 'Nie można nasłuchiwać na {host}, port {port}: {cause}.'
  unconfirmed: Niczego nie usunięto. Dodaj --yes, aby usunąć bez pytania.
desk.email:
  greeting: Dzień dobry,
  greeting_named: Dzień dobry,
  thanks: dziękujemy za zapytanie.
  understood: 'Przyjęliśmy następujące dane; prosimy o wiadomość, jeśli któraś jest błędna:'
  needed: 'Do doboru potrzebujemy jeszcze odpowiedzi na pytania:'
  wanted: 'Aby potwierdzić dobór, prosimy jeszcze o informacje:'
  engineer: Prosimy nie zamawiać, dopóki inżynier nie potwierdzi doboru.
  declined: Katalog nie odpowiada na to pytanie, dlatego musi się nim zająć inżynier.
  sources: 'Źródła:'
  regards: Z poważaniem
desk.report:
  title: Raport z doboru
  customer: 'Klient: {name}'
  no_selection: Nie wykonano doboru.
  result: Wynik
  preliminary: '{product} to dobór wstępny. Nie zamawiać przed potwierdzeniem przez inżyniera.'
  order_code: 'Oznaczenie do zamówienia: {code}'
  missing: Brakujące dane
  warnings: Uwagi
  duty: Dane napędu
  assumptions: Założenia
  margins: 'Zapasy: {product}'
  rejected: Dlaczego wyroby nie pasują
  calculation: Obliczenia
  alternatives: Inne możliwości
  to_confirm: Wymaga potwierdzenia przez inżyniera.
  sources: Źródła
  version: 'Wersja bazy wiedzy: {version}'
  verdict:
    pass: spełnione
    fail: niespełnione
    unknown: brak danych
    warning: patrz uwagi
  column:
    check: Sprawdzenie
    required: Wymagane
    permitted: Dopuszczalne
    margin: Zapas
    verdict: Ocena
    step: Krok
    source: Źródło
    product: Wyrób
    rating: T_KN
    order_code: Oznaczenie i uwagi
desk.list:
  carried: 'Przeniesiono do wyników, ale nie użyto w doborze: {columns}.'
  taken_as: 'Kolumnę „{column}” odczytano jako: {field}.'
  unit_assumed: 'Kolumna „{column}” nie podaje jednostki: dla samej liczby przyjęto {unit}.'
  title: 'Nad nagłówkiem, nieużyte: {rows}'
  other_sheets: 'Odczytano tylko arkusz „{sheet}”. Na listy napędów wyglądają też (--sheet): {others}.'
  sum: Wiersz {row} jest sumą i został pominięty.
  zone_open: Atmosfera może być wybuchowa. W kolumnie ATEX podaj strefę (0, 1, 2, 20, 21 lub 22) albo wpisz „nie”.
  missing: 'Brakuje: {fields}.'
  preliminary: 'Wstępnie: {product}'
  row: 'Wiersz {row}: {text}'
  done: 'Napędy: {total} ({counts}).'
  assumed: Dla danych niepodanych w wierszu przyjęto założenia, np. brak strefy ATEX; ich listę zapisuje -o wyniki.xlsx.
  template_help: Zastąp dwa przykładowe wiersze. Podaj moc i obroty albo moment; pozostałe komórki mogą być puste. Podanie rodziny i rozmiaru sprawdza ten wyrób.
  example:
    pump: pompa wirowa
    compressor: sprężarka śrubowa
  sheet:
    drives: Napędy
    notes: Uwagi
  status:
    selected: dobrano
    needs_input: brak danych
    refer: do inżyniera
    none: nic nie pasuje
    invalid: błędne dane
  column:
    tag: Oznaczenie
    status: Status
    product: Dobrany wyrób
    order_code: Kod zamówienia
    tkn: T_KN [Nm]
    required_tkn: Wymagany T_KN [Nm]
    tkmax: T_Kmax [Nm]
    required_tkmax: Wymagany T_Kmax [Nm]
    message: Wynik
    warnings: Ostrzeżenia
    assumptions: Założenia
    alternatives: Inne możliwości
    version: Wersja bazy wiedzy
desk.removed:
  found: 'Znaleziono: rozmowy {conversations}, zgłoszenia {cases}.'
  confirm: Usunąć je na zawsze?
  done: 'Usunięto: rozmowy {conversations}, zgłoszenia {cases}.'
