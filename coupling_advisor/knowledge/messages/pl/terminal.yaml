terminal.missing: Brakuje danych
terminal.candidates: Propozycje
terminal.warnings: Ostrzeżenia
terminal.assumptions: Założenia
terminal.calculation: Obliczenia
terminal.rejected: Odrzucone
terminal.preliminary: wstępnie
terminal.rating: '{symbol} {rating} Nm, wymagane {required} Nm'
terminal.margin: zapas {percent} %
terminal.page: '{document}, s. {page}'
