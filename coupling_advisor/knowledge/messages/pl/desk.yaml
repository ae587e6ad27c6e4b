desk.status: {new: nowe, open: w toku, waiting: czeka na klienta, closed: zamknięte}
desk.error:
  setting: "{name}: {cause}"
  database: "Nie można użyć bazy danych {url}: {cause}"
  database_url: "COUPLING_ADVISOR_DATABASE_URL musi mieć postać sqlite:////path/desk.sqlite3 lub postgresql://user:password@host/name."
  no_driver: "PostgreSQL wymaga sterownika: pip install 'coupling-advisor[postgres]'."
  newer_database: "Bazę danych zapisała nowsza wersja Coupling Advisor (schemat {found}; ta wersja zna {known}). Zaktualizuj program lub przywróć kopię zapasową. Niczego nie zmieniono."
  language: "language: „{language}” nie jest żadnym z: {known}."
  no_conversation: Ta rozmowa nie istnieje lub wygasła. Proszę rozpocząć nową.
  no_turn: "W tej rozmowie nie ma wiadomości nr {number}."
  no_case: "Nie ma zgłoszenia {number}."
  too_long: "{field}: największa liczba znaków to {limit}."
  message_id_reused: "message_id: użyto go już dla innej wiadomości."
  conversation_full: "Rozmowa osiągnęła limit wiadomości ({limit}). Proszę rozpocząć nową."
  consent: Potrzebujemy zgody na przechowywanie danych kontaktowych i tej rozmowy.
  contact: Proszę podać adres e-mail lub numer telefonu.
  status: "status: dozwolone wartości to {known}."
  empty_note: Notatka jest pusta.
  erase_whom: Podaj adres e-mail, numer telefonu, numer zgłoszenia lub identyfikator rozmowy.
  too_often: "Zbyt wiele zapytań. Proszę spróbować ponownie za {seconds} s."
  email_empty: Wiadomość jest pusta.
  email_too_long: "Wiadomość jest za długa. Wklej tylko część dotyczącą napędu: najwyżej {limit} znaków."
  email_charset: "Nieznane kodowanie wiadomości: {charset}. Wklej jej treść zamiast źródła."
desk.email:
  greeting: Dzień dobry,
  greeting_named: Dzień dobry,
  thanks: dziękujemy za zapytanie.
  understood: "Przyjęliśmy następujące dane; prosimy o wiadomość, jeśli któraś jest błędna:"
  needed: "Do doboru potrzebujemy jeszcze odpowiedzi na pytania:"
  wanted: "Aby potwierdzić dobór, prosimy jeszcze o informacje:"
  engineer: Prosimy nie zamawiać, dopóki inżynier nie potwierdzi doboru.
  declined: Katalog nie odpowiada na to pytanie, dlatego musi się nim zająć inżynier.
  sources: "Źródła:"
  regards: Z poważaniem
desk.report:
  title: Raport z doboru
  customer: "Klient: {name}"
  no_selection: Nie wykonano doboru.
  result: Wynik
  preliminary: "{product} to dobór wstępny. Nie zamawiać przed potwierdzeniem przez inżyniera."
  order_code: "Oznaczenie do zamówienia: {code}"
  missing: Brakujące dane
  warnings: Uwagi
  duty: Dane napędu
  assumptions: Założenia
  margins: "Zapasy: {product}"
  rejected: Dlaczego wyroby nie pasują
  calculation: Obliczenia
  alternatives: Inne możliwości
  to_confirm: Wymaga potwierdzenia przez inżyniera.
  sources: Źródła
  basis: Podstawa
  version: "Wersja bazy wiedzy: {version}"
  verdict: {pass: spełnione, fail: niespełnione, unknown: brak danych, warning: patrz uwagi}
  column: {check: Sprawdzenie, required: Wymagane, permitted: Dopuszczalne, margin: Zapas, verdict: Ocena, step: Krok,
    source: Źródło, product: Wyrób, rating: T_KN, order_code: Oznaczenie i uwagi}
