- id: company.overview
  title: Kim jest KTR i co produkuje
  text: KTR wytwarza sprzęgła, pierścienie zaciskowe, ograniczniki momentu, momentomierze, elementy
    hydrauliki i duże hamulce. Działa od ponad 50 lat i robi kilka milionów sprzęgieł w roku, na
    momenty od 0,1 do ponad 750000 Nm i ważące do 2 ton.
  keywords: [asortyment, oferta, o firmie, historia, od kiedy, czym się zajmujecie, co robicie, jak długo na rynku,
    zajmujecie się]

- id: company.engineering
  title: Wykonania specjalne i usługi inżynierskie
  text: KTR opracowuje rocznie ponad 10000 wyrobów na zamówienie i pomaga już przy planowaniu, rysunkami
    i prototypami. Sztywność bada metodą elementów skończonych, liczy drgania skrętne całych napędów,
    a wyroby sprawdza we własnym ośrodku badawczym.
  keywords: [MES, FEM, rozwój, pod klienta, prototyp, laboratorium, testy, badania]

- id: company.online
  title: Gdzie znaleźć modele CAD, instrukcje montażu i program doboru
  text: Na swojej stronie www.ktr.com KTR udostępnia modele CAD w 3D, instrukcje montażowe, katalogi
    oraz internetowy program doboru.
  keywords: [pobrać, oprogramowanie, strona internetowa, ściągnąć, rysunki, konfigurator, pliki]

- id: company.quality
  title: Certyfikaty jakości i środowiskowe KTR
  text: KTR ma certyfikat ISO 9001, uzyskany po raz pierwszy w 1993 roku, oraz środowiskowy ISO 14001.
  keywords: [system zarządzania]

- id: company.marine
  title: Dopuszczenia morskie i towarzystwa klasyfikacyjne
  text: Katalog ogólnie stwierdza, że wyroby KTR mają dopuszczenia okrętowe Germanischer Lloyd (GL),
    ABS, DNV i Bureau Veritas. Nie wymienia certyfikatów poszczególnych wyrobów, więc o potrzebny
    zapytaj KTR.
  keywords: [przemysł stoczniowy, homologacja]

- id: company.api
  title: Sprzęgła według norm pompowych API
  text: Katalog wymienia API 610, 671 i 685 jako normy pompowe spełniane przez sprzęgła KTR. Według
    API 610 oferowane są sprzęgła płytkowe RADEX-N i RIGIFLEX-N.
  keywords: [rafineria, pompa procesowa]

- id: company.contact
  title: Siedziba KTR i kontakt
  text: KTR Kupplungstechnik GmbH ma siedzibę w Rheine w Niemczech. Aktualne adresy i telefony są
    na www.ktr.com.
  keywords: [centrala, skąd jesteście, gdzie się mieści]
