- id: clampex.overview
  title: Czym jest CLAMPEX i w czym przewyższa wpust
  text: Pierścienie CLAMPEX mocują piastę na wale tarciem zamiast wpustem. Pozwalają zmniejszyć wał
    i piastę, słabo spiętrzają naprężenia, znoszą zmienne obciążenia i wysokie obroty. Zakłada się
    je zwykłymi narzędziami i można ich używać wielokrotnie. Nie ma wpustów ani kołków, które mogłyby
    się ściąć, a produkcja jest prostsza i oszczędza materiał.
  keywords: [rozprężno-zaciskowy, zalety, zamiast wpustu, karb, zasada działania, ponowne użycie, lepszy od klina,
    bez frezowania rowka, trzyma tarciem, osłabia wał]

- id: clampex.slip
  title: Czy CLAMPEX chroni przed przeciążeniem?
  text: Poślizg CLAMPEX może uchronić części maszyny przed przeciążeniem, ale nie wolno mu się powtarzać.
  keywords: [zabezpieczenie, ogranicznik, po poślizgu, zabezpieczenie przeciążeniowe, obróci się na wale,
    przekręci się, puści, bezpiecznik]

- id: clampex.coating
  title: CLAMPEX chroniony przed korozją
  text: CLAMPEX można zamówić z powłoką odporną na korozję i kwasy, dla branży spożywczej, chemicznej
    i okrętowej.
  keywords: [rdza, nierdzewny, kwasoodporny, wersja odporna, kwas]

- id: clampex.types
  title: Które pierścienie CLAMPEX są samocentrujące
  text: Same centrują się wewnętrzne CLAMPEX KTR 105, 200, 201, 203, 206, 250, 225, 400, 130 i 131.
    KTR 100 i KTR 150 tego nie robią. KTR 620 i 603 to zestawy zewnętrzne.
  keywords: [typy, centrowanie, rodzaje, niesamocentrujące, sam się centruje, sam się ustawia,
    wewnętrzne i zewnętrzne]

- id: clampex.mounting
  title: Montaż wewnętrznego pierścienia CLAMPEX
  text: Wał i piastę trzeba oczyścić, lekko naoliwić i włożyć CLAMPEX. Śruby dociąga się kluczem dynamometrycznym
    na krzyż, równomiernie i stopniowo do T_A, a na końcu sprawdza każdą po kolei.
  keywords: [dokręcanie, zakładanie, przygotować powierzchnie, kolejność, pierścień rozprężno-zaciskowy, założyć,
    skręcić, klucz dynamometryczny, na wyczucie, dynamometr]

- id: clampex.oil
  title: Czym smarować CLAMPEX
  text: Parametry wewnętrznych CLAMPEX zakładają lekko naoliwione części. Zabroniony jest smar oraz olej
    z dwusiarczkiem molibdenu czy dodatkami wysokociśnieniowymi, bo mocno zmniejszają tarcie. Montaż na
    sucho zmienia wartości dokręcania.
  keywords: [MoS2, oliwić, na sucho, pasta, pierścień rozprężno-zaciskowy, smar z molibdenem,
    posmarować przed montażem, towot]

- id: clampex.removal
  title: Demontaż pierścienia CLAMPEX
  text: Śruby CLAMPEX przekłada się do gwintowanych otworów demontażowych i równomiernie, stopniowo
    dokręca, aż puści tylny stożek. Przed kolejnym użyciem śruby i gwinty trzeba naoliwić.
  keywords: [zdjąć, luzowanie, zdjąć z wału, otwory demontażowe, zapieczony, pierścień rozprężno-zaciskowy, ściągnąć,
    nie chce zejść, nie puszcza, siedzi na wale, śruby odciskowe, wypchnąć, zakleszczony]

- id: clampex.tightening
  title: Zmniejszanie momentu dokręcania CLAMPEX KTR 105
  text: Tabelaryczne momenty dokręcania KTR 105 są maksymalne. Wolno je obniżyć do 40 % wartości,
    a moment, siła osiowa i naciski maleją wtedy proporcjonalnie.
  keywords: [śruby, mniejszy moment, słabiej dokręcić, lżej, nie na pełny moment, ciągnąć śruby]

- id: clampex.620
  title: Pierścień zewnętrzny CLAMPEX KTR 620
  text: KTR 620 zaciska od zewnątrz wały drążone i piasty sprzęgieł przy dużych obciążeniach. Dobrze
    centruje, ma fosforanowany pierścień, a montaż ocenia się wzrokowo. KTR 625 znosi jeszcze więcej.
  keywords: [tarcza skurczowa, kontrola wzrokowa, przekładnia]

- id: clampex.620-mounting
  title: Montaż CLAMPEX KTR 620
  text: Przy KTR 620 wał i otwór wału drążonego odtłuszcza się; nie wolno ich oliwić. Najpierw wkłada
    się wał, potem równomiernie dokręca śruby, aż czoła obu pierścieni się zrównają, bez przekraczania
    momentu maksymalnego. Piasta nie przesuwa się osiowo. Pierścień przychodzi z nasmarowanymi stożkami,
    gotowy do montażu.
  keywords: [pierścień zewnętrzny, odtłuszczać czy oliwić, zlicowane, po czym poznać dokręcenie, kiedy dokręcony,
    na równo, równo z czołem, wystarczająco dokręcony]

- id: clampex.603
  title: Pierścień zewnętrzny CLAMPEX KTR 603
  text: KTR 603 to typowy zacisk zewnętrzny do średnio i mocno obciążonych wałów drążonych, np. w
    przekładniach. Wał i otwór odtłuszcza się, wkłada wał i kolejno, w kilku przejściach dociąga śruby;
    piasta się nie przesuwa. Po równomiernym poluzowaniu śrub zwykle puszcza sam. KTR 603 GT to wersja
    dzielona.
  keywords: [montaż]

- id: clampex.105
  title: CLAMPEX KTR 105
  text: KTR 105 to zwarty pierścień samocentrujący do małych serw i kół pasowych, o współosiowości 0,02–0,04
    mm. Wymaga wału h9 i piasty H9, a piasta może się przy montażu lekko przesunąć. Można go zamówić z
    powłoką QPQ.
  keywords: [tolerancja]

- id: clampex.200
  title: CLAMPEX KTR 200 i KTR 201
  text: KTR 200 i KTR 201 to uniwersalne pierścienie samocentrujące do średnich i dużych momentów,
    na wał h8 i piastę H8. KTR 200 przenosi więcej, lecz lekko przesuwa piastę przy montażu; KTR 201
    przenosi mniej i jej nie przesuwa.
  keywords: [różnica, tolerancja, przesunięcie osiowe piasty, ciągnie piastę, piasta ucieka,
    piasta w bok przy dokręcaniu]

- id: clampex.203
  title: CLAMPEX KTR 203 i KTR 206
  text: KTR 203 i KTR 206 to krótkie odpowiedniki KTR 200 i 201. KTR 203 przenosi więcej, lecz lekko
    przesuwa piastę; KTR 206 przenosi mniej i jej nie rusza.
  keywords: [różnica, piasta ucieka]

- id: clampex.250
  title: CLAMPEX KTR 250
  text: 'KTR 250 to cienkościenny pierścień samocentrujący: zajmuje mało miejsca promieniowo, szybko
    się montuje i nie przesuwa piasty. Wymaga wału h8 i piasty H8; można go zamówić jako nierdzewny.'
  keywords: [tolerancja, cienkościenna piasta, mała średnica, cienka piasta, cienki]

- id: clampex.225
  title: CLAMPEX KTR 225
  text: KTR 225 to pierścień samocentrujący do tarcz i kołnierzy. Na każdą z zaledwie trzech średnic
    zewnętrznych przypada wiele otworów, więc jedno koło pasuje do różnych wałów. Piasta nie przesuwa
    się przy montażu.
  keywords: [koło pasowe]

- id: clampex.400
  title: CLAMPEX KTR 400
  text: KTR 400 to pierścień samocentrujący do największych i zmiennych obciążeń, np. w kołach zamachowych i bębnach
    przenośników. Dwa, trzy lub cztery w rzędzie dają 1,9, 2,7 lub 3,6 momentu. KTR 402 pasuje na wały 320–560 mm.
    Piasta może się przy montażu nieco przesunąć na wale.
  keywords: [kilka pierścieni, największe obciążenia, kilka zestawów, szeregowo]

- id: clampex.130
  title: CLAMPEX KTR 130 i KTR 131
  text: KTR 130 i KTR 131 to pierścienie samocentrujące zaciskane jedną centralną nakrętką; piasta
    przesuwa się przy tym osiowo. KTR 130 pasuje na wały 5–50 mm. KTR 131 ma też przeciwnakrętkę do
    łatwo obracających się wałów i pasuje na 5–35 mm. Powierzchnia jest zabezpieczona przed korozją.
  keywords: [różnica, jedna nakrętka, przeciwnakrętka, jedna śruba, kontra, wałek się kręci]

- id: clampex.100
  title: CLAMPEX KTR 100
  text: KTR 100 sam nie centruje, więc bicie zależy od pasowania i prowadzenia piasty. Wystarcza mu wał
    h11 i piasta H11, a piasty nie przesuwa. Dwa, trzy lub cztery pierścienie dają 1,9, 2,7 lub 3,6 momentu.
  keywords: [tolerancja, niesamocentrujący, kilka zestawów, szeregowo]

- id: clampex.150
  title: CLAMPEX KTR 150
  text: 'KTR 150 sam nie centruje i potrzebuje osobnego kołnierza dociskowego, mocowanego do piasty
    lub wału. Można złożyć do 4 zestawów: dwa, trzy lub cztery dają 1,55, 1,85 lub 2,02 momentu.'
  keywords: [kilka pierścieni]

- id: clampex.surface
  title: Chropowatość powierzchni dla CLAMPEX
  text: 'Dla większości pierścieni CLAMPEX wystarczy dokładne toczenie wału i piasty: chropowatość
    Rz może wynosić do 16 µm. KTR 150 wymaga gładszej powierzchni, o Rz do 6 µm.'
  keywords: [szlifowanie, obróbka, po tokarce, toczony wał, wykończenie, gładki wał]

- id: clampex.selection
  title: Dobór CLAMPEX na moment i siłę osiową
  text: Moment pierścienia CLAMPEX musi przewyższać największy szczyt w połączeniu, także przy rozruchu
    silnika. Moment i siłę osiową działające razem składa się w moment wynikowy, a siłę z tabeli trzeba
    zmniejszyć.
  keywords: [obliczenia]

- id: clampex.hub
  title: Średnica piasty potrzebna dla CLAMPEX
  text: Zewnętrzna średnica piasty D_N to średnica zewnętrzna pierścienia CLAMPEX razy współczynnik
    z tabeli. Zależy on od nacisku na piastę, granicy plastyczności jej materiału i współczynnika
    kształtu C.
  keywords: [grubość ścianki, obliczyć, minimalna średnica piasty, piasta pęknie, rozsadzi piastę, rozerwie,
    ile materiału wokół, gruba piasta, mięso]

- id: clampex.special
  title: Specjalne pierścienie CLAMPEX
  text: Tuleja SPH mocuje jedną śrubą koła łańcuchowe i pasowe na końcu wału. KTR 401 to krótszy KTR
    400. KTR 125 (krótki, niesamocentrujący) i KTR 125.1 (długi, samocentrujący) służą do prostych
    zadań.
  keywords: [inne typy]

- id: clampex.700
  title: Sprzęgło sztywne KTR 700
  text: KTR 700 łączy dwa wały sztywno i bez luzu, utrzymuje ich osiowość i znosi zginanie. Nie kompensuje
    żadnych odchyłek.
  keywords: [połączenie sztywne, na sztywno, na sztywno dwa wały, krzywo ustawione wały]

- id: clamping-nut.overview
  title: Do czego służą nakrętki zaciskowe KTR
  text: Nakrętki zaciskowe KTR pozwalają napiąć duże śruby, jak M42, zwykłym kluczem dynamometrycznym
    do około 100 Nm. Śruba jest tylko rozciągana, a w ciasnych miejscach nie trzeba dużych narzędzi.
    Pasują do klas 8.8 i 10.9.
  keywords: [zalety, duże gwinty, wielkie śruby, mały klucz, dokręcić dużą śrubę, napinanie]

- id: clampex.100-tightening
  title: Zmiana momentu dokręcania CLAMPEX KTR 100
  text: Śruby KTR 100 wolno dokręcać momentem od 0,6 do 1,1 tabelarycznego. Moment, siła osiowa i
    naciski zmieniają się proporcjonalnie.
  keywords: [śruby, mocniej dokręcić, słabiej dokręcić]

- id: clampex.100-removal
  title: Demontaż CLAMPEX KTR 100
  text: KTR 100 zwykle puszcza po poluzowaniu wszystkich śrub; jeśli nie, trzeba je lekko opukać młotkiem.
    Otwory do wyciągania mają ledwie 3–5 zwojów i nie służą do mocowania.
  keywords: [zdjąć, zakleszczony, nie puszcza, nie chce zejść, młotek, puknąć, popukać]

- id: clampex.tolerances
  title: Tolerancje wału i piasty dla CLAMPEX
  text: Większość wewnętrznych pierścieni CLAMPEX wymaga wału h8 i piasty H8. KTR 105 dopuszcza h9/H9,
    KTR 100 h11/H11, a KTR 150 do 38 mm wymaga h6/H7. Pierścienie samocentrujące dają współosiowość
    od 0,02 do 0,04 mm.
  keywords: [pasowanie, bicie, centryczność]

- id: clampex.400-removal
  title: Demontaż i ponowne użycie CLAMPEX KTR 400
  text: Przełóż śruby KTR 400 do gwintów odciskowych przedniego pierścienia i dokręcaj na krzyż,
    najpierw połową, potem pełnym momentem. Tylny pierścień zwolnij gwintami pierścienia środkowego.
    Przed ponownym użyciem sprawdź ułożenie pierścienia przedniego i środkowego.
  keywords: [zdjąć, ponowne użycie]

- id: clampex.bending
  title: CLAMPEX KTR 400 przy zginaniu
  text: KTR 400 znosi zginanie, np. w bębnie przenośnika. Katalog ogranicza kąt pochylenia wału przy
    pierścieniu i jego ugięcie między łożyskami, więc oba trzeba sprawdzić.
  keywords: [moment gnący, wał się ugina, gnie się]

- id: clampex.150-mounting
  title: Montaż i demontaż CLAMPEX KTR 150
  text: Oczyść i lekko naoliw części, włóż pierścienie KTR 150 i dystansowe, załóż kołnierz dociskowy
    i stopniowo dokręcaj śruby na krzyż. Po odkręceniu śrub pierścienie zwykle same się luzują; jeśli
    nie, lekko ostukaj młotkiem piastę lub wał.
  keywords: [instalacja]

- id: clampex.hollow
  title: CLAMPEX na wale drążonym
  text: CLAMPEX można zacisnąć na wale drążonym o dość grubej ściance. Największą średnicę wewnętrzną
    oblicza się z granicy plastyczności wału i nacisku pierścienia na wał.
  keywords: [rura, zgniecie wał, pusty w środku]

- id: clampex.values
  title: Jak dokładne są parametry CLAMPEX
  text: Momenty i siły podane dla CLAMPEX są obliczone. Tarcie ma rozrzut, więc rzeczywiste wartości
    mogą nieco odbiegać. Pierścienie są mało wrażliwe na brud.
  keywords: [współczynnik tarcia, zabrudzenie, obliczone czy zmierzone]

- id: clampex.620-removal
  title: Demontaż CLAMPEX KTR 620
  text: Śruby KTR 620 luzuje się kolejno i równomiernie, zostawiając je w gwintach. Potem śruby wkręcone
    w otwory demontażowe rozdzielają oba pierścienie stożkowe.
  keywords: [zdjąć, odkręcić]

- id: clampex.130-mounting
  title: Montaż i demontaż CLAMPEX KTR 130 i KTR 131
  text: Wał i piastę czyści się i lekko oliwi, luzuje nakrętkę i wsuwa pierścień. Po wstępnym dociągnięciu
    i ustawieniu piasty dokręca się ją do T_A kluczem dynamometrycznym, w KTR 131 razem z nakrętką kontrującą.
    Do demontażu obraca się nakrętkę w lewo, aż pierścień się zwolni; przed kolejnym montażem gwint trzeba
    naoliwić.
  keywords: [centralna nakrętka]

- id: clampex.100-mounting
  title: Montaż CLAMPEX KTR 100
  text: KTR 100 wsuwa się między oczyszczone, lekko naoliwione wał i piastę. Najpierw dociąga się śruby chromowane,
    aż pierścienie dotkną obu części, potem wszystkie śruby na krzyż, etapami, do T_A. Wykluczony jest smar, a także
    olej zawierający dwusiarczek molibdenu czy dodatki wysokociśnieniowe.
  keywords: [kolejność, błyszczące śruby, srebrne śruby, które śruby najpierw]

- id: clampex.603-oil
  title: Gdzie wolno oliwić przy CLAMPEX KTR 603
  text: Przy KTR 603 wał i otwór muszą być odtłuszczone; naoliwić można tylko zewnętrzną stronę piasty,
    pod pierścieniem. Olej z dwusiarczkiem molibdenu nie może trafić na wał ani do otworu.
  keywords: [smarować, smar]
