- id: gearex.overview
  title: Czym jest GEARex i gdzie się go stosuje
  text: GEARex to smarowane, całkowicie stalowe sprzęgło o zębach łukowych, kompensujące odchyłki
    osiowe, promieniowe i kątowe. Trafia tam, gdzie liczy się duży zapas bezpieczeństwa i trwałość.
  keywords: [zastosowanie, budowa, zębate, materiał, zasada działania]

- id: gearex.agma
  title: GEARex a standard AGMA
  text: GEARex spełnia amerykański standard AGMA; jest zwarty, lekki i ma małą bezwładność. Specjalne
    materiały pozwalają podnieść jego moment.
  keywords: [norma, większy moment, norma amerykańska, zwiększyć moment bez zmiany rozmiaru, zwiększyć moment,
    mocniejszy, wycisnąć więcej]

- id: gearex.lubrication
  title: Smarowanie GEARex
  text: GEARex trzeba smarować; smar zmniejsza tarcie zębów i prawie usuwa zużycie. Do regularnego dosmarowania
    bez demontażu każda połowa tulei ma dwie przeciwległe smarowniczki, razem cztery, co 90°.
  keywords: [konserwacja, obsługa, punkty smarowania, uzupełnić smar, bezobsługowe, po zamontowaniu, bez demontażu,
    kalamitki, gdzie wcisnąć smar, nabić smar, dobić smaru, bez rozbierania, na sucho]

- id: gearex.seals
  title: Uszczelnienia GEARex
  text: GEARex uszczelniają O-ringi z NBR o twardości 70 Shore A. Przy montażu trzeba zadbać, by smar
    nie uciekał rowkiem wpustowym.
  keywords: [wyciek, uszczelka, utrzymać smar w środku, wyciek smaru, zatrzymuje smar, smar wylatuje, smar ucieka,
    wychodzi, chlapie, cieknie po klinie]

- id: gearex.position
  title: Czy GEARex może pracować w pionie?
  text: Standardowy GEARex montuje się poziomo. Napęd pionowy wymaga wersji specjalnej.
  keywords: [pozycja, VD, pionowy wał]

- id: gearex.atex
  title: GEARex w strefach zagrożonych wybuchem
  text: GEARex ma certyfikat 94/9/EC (ATEX 95) w kategorii 2G/2D, czyli do stref 1, 2, 21 oraz 22.
  keywords: [przeciwwybuchowe, Ex]

- id: gearex.starting
  title: Dopuszczalny moment rozruchowy GEARex
  text: Moment przy rozruchu może sięgać najwyżej dwukrotności momentu znamionowego sprzęgła GEARex.
  keywords: [szczytowy, start, przy starcie, szarpnięcie]

- id: gearex.temperature
  title: Zakres temperatur GEARex
  text: GEARex wolno stosować od -20 °C do +80 °C.
  keywords: [mróz, ciepło]

- id: gearex.fa
  title: GEARex FA, FB i FAB
  text: GEARex FA, FB i FAB to dwukardanowe wersje ogólnoprzemysłowe do pracy w poziomie. Otwory mają
    rowek według DIN 6885/1 albo są stożkowe lub calowe.
  keywords: [wykonanie standardowe]

- id: gearex.fh
  title: GEARex FH i DH do oddalonych wałów
  text: GEARex FH i DH łączą odległe wały. FH ma zwykłą tuleję i wielkości od 10 do 70, a DH tuleję
    dzieloną i wielkości od 80 do 100.
  keywords: [element pośredni, różnica]

- id: gearex.misalignment
  title: Odchyłki GEARex
  text: 'GEARex dopuszcza 0,5° odchyłki kątowej na każdą piastę. Wartości z tabeli to maksima, których
    nie wolno łączyć: przy odchyłce promieniowej i kątowej naraz trzeba je obniżyć.'
  keywords: [jednocześnie]

- id: gearex.special
  title: Wykonania specjalne GEARex
  text: GEARex występuje też z bębnem hamulcowym, z tarczą hamulcową oraz jako pionowy typ VD.
  keywords: [inne wersje]

- id: gearex.d
  title: GEARex DA, DB i DAB
  text: GEARex DA, DB i DAB to duże wykonania dwukardanowe, w rozmiarach od 80 do 100. Mniejsze rozmiary
    to typy FA, FB i FAB.
  keywords: [różnica]

- id: gearex.teeth
  title: Dlaczego zęby GEARex są łukowe i prawie się nie zużywają
  text: Łukowe zęby GEARex nie pracują krawędziami nawet przy odchyłce kątowej lub promieniowej, więc nie
    ma nacisków krawędziowych. Smar dodatkowo obniża tarcie, dlatego zużycie jest znikome, a żywotność długa.
  keywords: [zasada, zęby się nie zjadają]
