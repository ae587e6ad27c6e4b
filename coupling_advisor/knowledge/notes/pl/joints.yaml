- id: joint.g
  title: Przeguby precyzyjne G i GD
  text: G to pojedynczy, a GD podwójny przegub według DIN 808, na bezobsługowych łożyskach ślizgowych,
    do 1000 obr./min. Każdy krzyżak wychyla się do 45°.
  keywords: [Cardana, kąt, łożyskowanie, smarowanie, różnica, przegub precyzyjny, norma, złamać pod kątem, załamanie,
    zgiąć, wychylić, panewki]

- id: joint.h
  title: Przeguby precyzyjne H i HD
  text: Pojedynczy H i podwójny HD mają bezobsługowe łożyska igiełkowe zamiast ślizgowych, więc znoszą
    duże obciążenia dynamiczne i 4000 obr./min. Każdy krzyżak wychyla się do 45°.
  keywords: [różnica od G, łożyskowanie, wysokie obroty, igiełki, na igiełkach, szybkie]

- id: joint.telescopic
  title: Przeguby rozsuwane GA i HA
  text: GA i HA to podwójne przeguby teleskopowe, pozwalające zmieniać odległość między wałami. Ślizgowy
    GA pracuje do 1000 obr./min, a igiełkowy HA do 4000 obr./min.
  keywords: [zmienna długość, zmiana długości, kompensacja długości, przeguby precyzyjne, wydłużać, skracać,
    wysuwa się]

- id: joint.stainless
  title: Przeguby nierdzewne X i XD
  text: Pojedynczy X i podwójny XD to przeguby ślizgowe z nierdzewnej stali 1.4301, do 300 obr./min
    i 45° na krzyżak.
  keywords: [korozja]

- id: joint.quick
  title: Przeguby zatrzaskowe GR i HR
  text: GR (ślizgowy, 1000 obr./min) i HR (igiełkowy, 4000 obr./min) to pojedyncze przeguby z szybkozłączem.
    Zatrzask ma tylko otwór H7 z rowkiem albo sześciokątny.
  keywords: [szybki demontaż, odpiąć, rozłączyć, szybko zdjąć, bez narzędzi, na klik, szybkozłączka, wypiąć]

- id: joint.bores
  title: Otwory przegubów precyzyjnych
  text: Przeguby mają otwory H7, również z rowkiem. Sześciokątne i kwadratowe robi się na życzenie.
    Przeguby odpowiadają normie DIN 808.
  keywords: [tolerancja, okrągły, kształt otworu, norma, kwadrat, sześciokąt]

- id: joint.boots
  title: Osłony przegubów
  text: Mufy ochronne pasują do typów G, H, GA, HA i X.
  keywords: [mieszek, kurz, gumy na przegub, gumowa osłona, harmonijka, brud]

- id: joint.selection
  title: Jak dobiera się przegub precyzyjny
  text: Moment ze współczynnikiem pracy mnoży się przez poprawkę na kąt, a wielkość odczytuje z wykresu
    dla obrotów roboczych. W przegubach rozsuwanych liczy się też długość i warto zapytać KTR.
  keywords: [współczynnik korekcji]
