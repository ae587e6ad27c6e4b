- id: radex-n.overview
  title: Czym jest RADEX-N
  text: RADEX-N to całkowicie stalowe sprzęgło płytkowe bez luzu, niewymagające obsługi. Laminy z
    nierdzewnej stali sprężynowej są bardzo sztywne skrętnie, a mimo to znoszą duże odchyłki przy
    małych siłach przywracających.
  keywords: [materiał, budowa, smarowanie, materiał lamin, z czego płytki, blaszki, bez gumy]

- id: radex-n.temperature
  title: Sprzęgła płytkowe w wysokiej temperaturze
  text: RADEX-N i RIGIFLEX nie wymagają współczynnika temperaturowego od -30 °C do +150 °C. Wynosi
    on 1,1 do 200 °C, 1,25 do 230 °C i 1,43 do 270 °C, gdzie tabela się kończy.
  keywords: [St, temperatura maksymalna]

- id: radex-n.laminae
  title: Jak zaprojektowano i zamocowano laminy RADEX-N
  text: Kształt lamin RADEX-N wyznaczono metodą elementów skończonych. Trzymają je mocne śruby pasowane,
    wkręcane naprzemiennie w piastę i część pośrednią. Konstrukcja napina laminy wstępnie, co usuwa
    osiowe drgania części pośredniej.
  keywords: [MES, FEM, łącznik płytkowy, mocowanie, kształt, śruby pasowane, dziwny kształt, przykręcone, wycięcia]

- id: radex-n.atex
  title: RADEX-N w strefach zagrożonych wybuchem
  text: RADEX-N ma certyfikat 94/9/EC kategorii 2G/2D, do stref 1, 2, 21 oraz 22; piasty zaciskowe
    mają jedynie kategorię 3. Przy piastach z pierścieniem moment znamionowy i cierny muszą być co
    najmniej 2 razy większe od szczytu ze współczynnikami.
  keywords: [ATEX, Ex, współczynnik bezpieczeństwa]

- id: radex-n.mounting
  title: Montaż RADEX-N
  text: Montując RADEX-N, trzeba pilnować, by laminy się nie odkształciły ani nie pofalowały. Kto sam
    rozwierca piasty, musi dotrzymać współśrodkowości i tolerancji.
  keywords: [instalacja, samodzielne rozwiercanie, pakiet płytek, pogięte blaszki, roztoczyć samemu, na co uważać]

- id: radex-n.position
  title: Czy RADEX-N może pracować w pionie?
  text: RADEX-N jest pomyślany do pracy poziomej. W pionie element pośredni wymaga podparcia.
  keywords: [pozycja, pionowo, pionowy wał, podparcie, podeprzeć wstawkę, na stojąco]

- id: radex-n.delivery
  title: W jakim stanie dostarcza się RADEX-N
  text: RADEX-N przychodzi w częściach, a na życzenie zmontowany. Piasty są nierozwiercone, z gotowym
    otworem i rowkiem albo zaciskowe. Za dobór i sprawdzenie osadzenia piasty na wale odpowiada klient.
  keywords: [zmontowane, w częściach, stan dostawy, dostarczane, w kawałkach, poskładane, złożone, surowe piasty]

- id: radex-n.balancing
  title: Czy RADEX-N trzeba wyważać?
  text: RADEX-N jest obrobiony tak dokładnie, że zwykle wyważanie jest zbędne. Wykonuje się je na
    życzenie.
  keywords: [wyważenie]

- id: radex-n.misalignment
  title: Odchyłki sprzęgieł płytkowych
  text: 'W RADEX-N i RIGIFLEX-N każda lamina przejmuje kąt z tabeli, więc wersja z dwiema znosi dwa
    razy więcej. Odchyłka promieniowa rośnie z odległością między laminami. Limity są powiązane: większe
    przesunięcie osiowe zmniejsza kątowy i promieniowy.'
  keywords: [jednocześnie]

- id: radex-n.nn
  title: RADEX-N NN
  text: RADEX-N NN to zwarta, sztywna skrętnie wersja jednokardanowa, która przejmuje odchyłkę kątową
    i osiową, ale nie promieniową. Służy w mieszalnikach, pompach nurnikowych, wentylatorach i przy
    dużych siłach promieniowych.
  keywords: [zastosowanie, jeden pakiet, odchyłka promieniowa]

- id: radex-n.nana
  title: RADEX-N NANA 1 i NANA 2
  text: RADEX-N NANA 1 i NANA 2 są dwukardanowe, mają typowe elementy pośrednie i znoszą duże odchyłki
    z małymi siłami przywracającymi. Pracują w maszynach papierniczych i drukarskich, przenośnikach,
    walcarkach, generatorach i młynach.
  keywords: [zastosowanie]

- id: radex-n.api
  title: RADEX-N NANA 3 do pomp (API 610)
  text: RADEX-N NANA 3 to wersja pompowa spełniająca API 610. Dokładne wykonanie daje wyważenie w
    klasie 9 AGMA, a element pośredni jest zabezpieczony przed wypadnięciem po pęknięciu laminy. Trzyma
    go tulejka zabezpieczająca na każdej śrubie.
  keywords: [pompy technologiczne, zabezpieczenie, rafineria, pęknięcie laminy, jakość wyważenia, wyleci, odleci,
    wypadnie]

- id: radex-n.long
  title: RADEX-N NANA 4 i NNW na duże odległości
  text: 'RADEX-N NANA 4 ma spawany element pośredni na wymiar, do 6 m, np. w maszynach papierniczych,
    robotach portalowych i chłodniach kominowych. NNW to dwa sprzęgła NN i wał pośredni, do wolnych
    napędów: mieszalników, kruszarek, pras. Spawanie daje największą sztywność. W obu trzeba uwzględnić
    obroty krytyczne wału.'
  keywords: [oddalone wały, różnica, metrów]

- id: radex-n.short
  title: RADEX-N NNZ i NENE 1 do małych odstępów
  text: RADEX-N NNZ, z tarczą pośrednią, i NENE 1, ze schowanymi piastami, to krótkie wersje dwukardanowe
    zastępujące stalowe sprzęgła zębate. W żadnej części środkowej nie da się włożyć promieniowo.
    NNZ pracuje w robotach, obrabiarkach, na stanowiskach testowych oraz w maszynach papierniczych
    i pakujących.
  keywords: [zamiennik]

- id: radex-n.composite
  title: RADEX-N z wałem kompozytowym
  text: 'Do dużych odległości i obrotów, jak w chłodniach kominowych, RADEX-N ma wał kompozytowy z
    włóknem szklanym lub węglowym: klejony i nitowany do piast i uszczelniony przed wilgocią. Części
    stalowe są nierdzewne. Możliwa jest nierdzewna tarcza hamulcowa i wersja ATEX.'
  keywords: [CFRP, antykorozyjne, lekki wał, chłodnia kominowa, rura, karbon, wał z włókna]

- id: rigiflex-n.overview
  title: Czym jest RIGIFLEX-N
  text: RIGIFLEX-N to bezobsługowe stalowe sprzęgło płytkowe stworzone do pomp. Spełnia API 610, a
    jako opcja API 671. Jego 23 wielkości pokrywają zakres 60–280000 Nm.
  keywords: [zastosowanie, norma, przemysł naftowy, spełnia normy, petrochemia]

- id: rigiflex-n.laminae
  title: Laminy RIGIFLEX-N
  text: Lamina RIGIFLEX-N to stos przewężonych blaszek nierdzewnych, przykręcony śrubami bez luzu
    do piasty i części pośredniej. W wersjach specjalnych liczbą warstw dostraja się moment, odchyłki
    i sztywność.
  keywords: [łącznik płytkowy, materiał]

- id: rigiflex-n.spacer
  title: Co się dzieje po pęknięciu laminy RIGIFLEX-N
  text: Po zniszczeniu laminy kołnierz zabezpieczający zatrzymuje element pośredni RIGIFLEX-N w sprzęgle,
    w zgodzie z API 610 oraz API 671. Część wyjmowana zwykle przychodzi już złożona z laminami.
  keywords: [awaria, wypadnięcie, wypaść, wylecieć, zabezpieczenie, wyleci, odleci, wystrzeli, wypadnie, złapie]

- id: rigiflex-n.atex
  title: RIGIFLEX-N w strefach zagrożonych wybuchem
  text: RIGIFLEX-N ma certyfikat 94/9/EC (ATEX 95) w kategorii 2G/2D, czyli do stref 1, 2, 21 oraz
    22.
  keywords: [przeciwwybuchowe, Ex]

- id: rigiflex-n.type-a
  title: RIGIFLEX-N typ A i jego wyważenie
  text: RIGIFLEX-N typu A osiąga klasę wyważenia AGMA 9 samą dokładnością obróbki. Element pośredni
    przychodzi złożony; są też piasty pogrubione.
  keywords: [wyważanie]

- id: rigiflex-hp.overview
  title: Czym jest RIGIFLEX-HP
  text: 'RIGIFLEX-HP to wysokowydajne stalowe sprzęgło płytkowe według API 671: sztywne skrętnie,
    bez luzu, dwukardanowe i bezobsługowe. Poradnik doboru nie podaje jego momentów.'
  keywords: [właściwości]

- id: selection.disc-couplings
  title: RADEX-N a RIGIFLEX
  text: RADEX-N i RIGIFLEX to sztywne, bezluzowe i bezobsługowe sprzęgła płytkowe ze stali. RADEX-N
    jest zwarty i bywa jedno- lub dwukardanowy. RIGIFLEX-N jest zawsze dwukardanowy, z wersjami API
    610 i API 671; RIGIFLEX-HP spełnia API 671.
  keywords: [różnica, porównanie]

- id: radex-n.nana-3-uses
  title: Gdzie stosuje się RADEX-N NANA 3
  text: RADEX-N NANA 3 napędza pompy procesowe i wodne, turbiny oraz sprężarki. Element pośredni
    zakłada się promieniowo, bez odsuwania maszyn.
  keywords: [zastosowanie]

- id: radex-n.heat
  title: Dlaczego RADEX-N znosi wysoką temperaturę
  text: RADEX-N jest w całości stalowy, bez elastomeru, więc katalog dopuszcza go do 280 °C. Blisko tej
    granicy trzeba uwzględnić współczynnik temperaturowy i zapytać KTR.
  keywords: [gorąco, piec, przy piecu]
