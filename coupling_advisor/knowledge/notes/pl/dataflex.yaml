- id: dataflex.16
  title: Momentomierz DATAFLEX 16
  text: DATAFLEX 16 mierzy tensometrami w zakresach 10, 30 i 50 Nm. Sygnał jest przesyłany bezstykowo,
    z rozdzielczością 24 bitów i dokładnością 0,1 % zakresu. Prędkość daje 360 impulsów w obrocie.
  keywords: [czujnik momentu, miernik, zasada pomiaru, tensometry]

- id: dataflex.principle
  title: Jak DATAFLEX mierzy moment
  text: 'DATAFLEX od 22 do 140 mierzy skręcenie wału optycznie, bez styku i zużycia: światło przechodzące
    przez dwie szczelinowe tarcze zmienia się proporcjonalnie do momentu. Elektronika w nieruchomej
    obudowie mierzy z częstotliwością ponad 15 kHz, co wystarcza do bardzo szybkich procesów.'
  keywords: [zasada pomiaru, momentomierz, optycznie, pasmo, w środku, światło, fotoelement]

- id: dataflex.outputs
  title: Sygnały wyjściowe DATAFLEX
  text: DATAFLEX od 22 do 140 podaje moment jako 0–10 V oraz 4–20 mA. Mierzy też prędkość, dając 60
    impulsów w obrocie.
  keywords: [wyjście analogowe, pomiar obrotów, także prędkość, co mierzy oprócz momentu, poza momentem, co wychodzi,
    co wypluwa, prądowe, napięciowe, obroty]

- id: dataflex.df2
  title: Terminal przyłączeniowy DF2
  text: Terminal DF2 pasuje do każdego DATAFLEX i mocuje się na szynie DIN. Ma regulowany filtr dolnoprzepustowy
    i szybkie zerowanie, a prędkość podaje impulsami 5 V lub 24 V albo jako 0–10 V. Przewody mają
    2, 5 lub 10 m.
  keywords: [kabel, skrzynka przyłączeniowa, pudełko, puszka, skrzyneczka, szafa]

- id: dataflex.couplings
  title: Sprzęgła do DATAFLEX
  text: Do DATAFLEX KTR poleca, zależnie od wielkości, RADEX-NC lub RADEX-N, co daje zwarty i sztywny
    zespół. Można też użyć ROTEX GS albo ogranicznika momentu.
  keywords: [podłączenie, po obu stronach, jakie sprzęgło, spiąć, z silnikiem, zalecane sprzęgła do momentomierza]

- id: dataflex.uses
  title: Gdzie stosuje się DATAFLEX
  text: Momentomierze DATAFLEX mierzą moment i obroty na stanowiskach badawczych oraz przy sterowaniu
    obróbką i procesami.
  keywords: [zastosowanie, momentomierze, hamownia, stanowisko testowe]

- id: dataflex.supply
  title: Zasilanie i temperatura DATAFLEX
  text: DATAFLEX wymaga 24 ± 4 V, pobiera poniżej 100 mA i pracuje od 0 do 55 °C.
  keywords: [napięcie, ile woltów, czym zasilić]

- id: dataflex.direction
  title: Filtrowanie i kierunek obrotów w DATAFLEX
  text: Terminal DF2 filtruje sygnał momentu w pięciu stopniach, wygładzając szczyty, i zastępuje
    osobne wzmacniacze i przetworniki. Impulsy prędkości są TTL lub HTL. W DATAFLEX 16 kierunek obrotów
    widać po znaku sygnału.
  keywords: [sterownik, PLC, poziomy wyjścia impulsowego, sygnał skacze, wygładzić, w którą stronę się kręci,
    odczyt skacze, uspokoić, szum]
