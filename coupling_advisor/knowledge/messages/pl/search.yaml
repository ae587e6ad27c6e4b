search:
  declined:
    price: Katalog nie podaje cen ani warunków sprzedaży. Mogę przekazać pytanie osobie, która przygotuje ofertę.
    stock: Katalog nie podaje stanów magazynowych ani miejsc sprzedaży. Mogę przekazać pytanie osobie, która to sprawdzi.
    delivery: Katalog nie podaje terminów ani warunków dostawy. Mogę przekazać pytanie osobie, która to sprawdzi.
    other_maker: Znam tylko katalog KTR, więc nie mam danych o wyrobach innych producentów ani o ich zamiennikach. Mogę dobrać wyrób KTR do danych napędu albo przekazać pytanie konsultantowi.
    not_covered: Nie znajduję w katalogu odpowiedzi na to pytanie, a nie chcę zgadywać. Mogę przekazać je inżynierowi.
  quotation: "„{text}”"
  cited: "Źródło: {places}."
  page: s. {page}
  lexical_only: Wyszukano tylko według słów kluczowych.
