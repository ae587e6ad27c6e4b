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
