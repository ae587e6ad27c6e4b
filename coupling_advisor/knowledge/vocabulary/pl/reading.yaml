# The format is described in en/reading.yaml.
language:
  decimal: ","
  thousands: "."
  quality_endings: ony, any, owy, lny, ty
  owner_endings: ki, ni, ka, ra, cza, icy, ia, py, ła, ru, ta
  spelling: cz, rz, sz, dz, cj, owy, owa, nie, ych
  letters: ąćęłńóśźż
  common: moment, nie, tak, jest, sie, dla, jaki, jaka, jakie, czy, ile, co, jak, dlaczego, czemu, mam, mamy, na, od, oraz, ale, tylko, przy,
    wiem, prosze, dzien, dobry, czesc, witam, dziekuje, dzieki, potrzebuje, obr, wal, waly, moc, bez, lub, albo, ma, ten, oba, jego,
    jej, drugi, drugie, cofnij, pomoc, brak, sa, ze, po, za, gdy, jesli, nowy, nowa, mniejszy, wiekszy, waga, masa, chce, fi, km, w, z

cues:
  shaft1_mm: trzpień, trzpieni*, (otwór|czop|średnica|piasta) (1|2), wał (1|2), wału (1|2), wał, wału, wale, wałem, wały, wałów, wałach,
    wałami, wałek, wałk*, średnic*, śr, fi, czop*, otwór, otwor*, oś, ośka, (z|po) obu stron*, (obie|obydwie) strony,
    połówk*, (oba|obu|obydwa) końc*, osie, końcówk*, (z|po) drugiej stron*, druga strona, otw, wałecz*, dziur(a|y|ę),
    ośk*, osi, wał* korbow*, ośce, (rozwierc*|roztocz*|wytocz*) (na|pod|), (toczon*|wytoczon*|roztoczon*) (na|do|pod),
    wymiar* przyłączeniow*
  shaft_gap_mm: odległoś*, odstęp*, rozstaw*, przerw*, szczelin*, dystans*, oddalon*, (między|pomiędzy) (końcami|czołami|) (wałami|wałów|czopami),
    (między|pomiędzy) (nimi|czołami|końcami), od (końca|czoła|) (jednego|) wału do (drugiego|wału|końca|czoła),
    od czoła do czoła, od siebie, a pomiędzy, (czoła|końce) (wałów|czopów) dzieli, (wały|czopy) dzieli,
    rozsunięt* (są|) (o|na), (element*|człon*|częś*) pośredni*, (między|pomiędzy) ich (czołami|końcami),
    wstawk*, luk(a|i|ę), odsunięt* (są|) (o|na), (między|pomiędzy) (końcami|czołami|) (wałkami|wałków|ośkami),
    (tulej*|tulei|rur*|element*) dystansow*, od (czopa|wałka) do (czopa|wałka)
  max_outer_diameter_mm: (maks|maks.|max|maksymaln*) średnic* (zewn*|sprzęgła), średnic* (zewn*|sprzęgła), zewnętrzn* średnic*, miejsc* (na|do) (zabudow*|sprzęgło), zmieści* (się|) w,
    gabaryt* (na|po) średnicy, miejsc* na średnic*, mieści* (się|) w, (średnic*|śr .) zewn .,
    sprzęgło nie (może|powinno) być (grubsze|większe) (niż|od), (przejść|przechodzić) przez (otwór|), dz (max|maks),
    dzewn
  ratio: przełożeni*
  key: wpust, wpustu, wpusty, rowek, rowka
  other_length: długoś* (wału|czopa), długoś*, dł, szerokoś*, szer, wysokoś*, głębokoś*, gruboś*, wznios*,
    wirnik* pompy, rura, rury, średnic* (bębna|koła|tarczy|wirnika|kołnierza|rolki|śruby|piasty), bęb* hamulcow*,
    tarcz* hamulcow*, ssani*, ssawn*, króciec, króćc*, taśm(a|y), wystaj*, wysięg*, wysunię*

sides:
  drive: silnik*, napęd, napędu, napędzie, napędow*, napędzając*, czynn(y|ego|ym|ej), serwo*, turbin*, diesl*,
    silnik* (elektryczn*|spalinow*|hydrauliczn*|krokow*|asynchroniczn*), silnik* z hamulcem, serw(a|em), silnicz*,
    krokow(iec|ca), wał* korbow*, wom
  load: obciążeni*, napędzan(y|ego|ej|ym|a), biern*, odbiornik*, maszyn* (robocz*|napędzan*), oporow*, odbioru,
    odbiorcz*, współpracując*, przeciwn(y|ej|ego), przeciwległ*,
    transmisyjn(y|ego|ym), (część|części) napędzan*, silnik* (obciążając*|hamując*)
  first: z jednej (strony|), (otwór|czop|średnica|piasta) 1, wał 1, wału 1, pierwsz*, jeden, jednej, pierwsz(a|ej|ą)
  second: z drugiej (strony|), (otwór|czop|średnica|piasta) 2, wał 2, wału 2, drugi*, druga, drug(iej|ą),
    druga strona, po drugiej stronie
  machine: pomp(ka|ki|ce|kę|ką), maszyn*, urządzeni*, pomp(a|y|ie|ę|ą), wentylator*, dmuchaw*, sprężar*, kompresor*, przenośnik*, mieszad*, kruszar*, młyn*,
    generator*, prądnic*, śrub(a|y|ie), wrzecion*, enkoder*, bęben, bębna, wytłaczar*, mieszalnik*, taśmociąg*,
    wciągar*, wirówk*, podajnik*, przesiewacz*, pras(a|y|ie|ę), ślimak(|a|u), suwnic*, alternator*,
    rolk(a|i|ę|ce), walec, walca, wirnik(|a|u), (bęb*|rolk*) napędow*, rotor*, pił(a|y|ie|ę), sieczkarni*, rębak*,
    bębnie, śrubę
  gearbox: przekładni*, reduktor*, (przekładni*|reduktor*) kątow*, ślimacznic*
  output: wyj, wyjściow*, wyjści(e|u|a), motoreduktor*, wolnoobrotow*, wyjści(e|u|a) (z|) (przekładni|reduktora),
    mwyj, mwy
  input: wej, szybkoobrotow*, wejściow*, wejści(e|u|a)

poles: {2: dwubiegunow*, 4: czterobiegunow*, 6: sześciobiegunow*, 8: ośmiobiegunow*}

words:
  category: kategori*, kat
  bare_material: nierdzewn*, kwasoodporn*, (ze|) stal* (nierdzewn*|kwasoodporn*), ze stali, z (aluminium|żeliwa),
    nierdzewk*, kwasówk*
  other_size: wielkoś* (mechaniczn*|silnika), rozmiar silnika
  unsure: nie (wiem|wiemy|znam|pamiętam|wiadomo), nie mam (pojęcia|danych|pewności), nie jestem pew*, brak (danych|informacji)
  each: po
  round_part: piast(a|y|ę), bęben, bębna, bębnem, koło, koła, kołem, tarcz*, wirnik*, rolk*, kołnierz*, obudow*,
    koł* (pasow*|łańcuchow*|zębat*), kół, kołami, kołach, (bęb*|rolk*) napędow*, bębnie
  diameter: średnic*, śr, fi
  design: wykonani*, typ, typu, wersj*
  same: tak* sam*, ten sam, identyczn*, tyle samo, to samo, takie same
  filler: chyba, raczej, może, jakieś, mniej więcej, myślę, że, ponad, prawie, o, jest, są, ma, mają, mam, mamy, to,
    wynosi, wynoszą, około, ok, równ(a|y|e), być, musi, powinn*, powinien, będzie, się, po, w, jednak, znamionow*,
    nominaln*, maks, maksymaln*, minimaln*, nie (więcej|wyżej) niż, nie przekracza*, stron(a|ie|y), pracy,
    robocz(a|y|ej), teraz, żadn*, też, tam, ten, sięga, koło, gdzieś, wg, według, dochodzi, bywa, dwubiegow*, w ogóle,
    tu, tutaj, wcale, u nas, jakby, odpowiednio, robi, (co|) najwyżej, maksimum,
    nie (może|powinn*|powinien) (przekr*|(być|mieć) (większ*|więcej) (niż|od|)), nie większ* (niż|od), potrafi, dojść,
    dochodzić, osiąga*, sięgać, wzrasta, rośnie, zwykle, zazwyczaj, panuje, eksploatacji, eksploatacyjn*, użytkowani*,
    co najmniej, nie mniej niż, ma (on|ona|ono), (on|ona|ono) ma, u (niego|niej), (której|którego),
    (która|który|które) ma, koniecznie, najlepiej, dokładnie, około tego, w sumie, natomiast, zaledwie, jedynie,
    równ(ym|ą), przyjąć, przyjmijmy, przyjmujemy, wynosząc*, skacze, podskakuje, średnio,
    posiada, mierzy, zostaje, pozostaje, wyszło, wychodzi, wyszedł, (wyszedł|wyszło|wychodzi) (mi|nam), okazał się,
    dalej, nadal, wciąż, wystający z, pasuje, (zmierzył|namierzył)(em|am|iśmy), wygląda na
  "on": "na, od strony, po stronie, dla"
  joint: z, ze, przy, do, dla, napędza, napędzając(y|a), ale, lecz, tylko, przez, a
  and: i, oraz
  or: lub, albo, czy
  to: do
  from: od
  between: między, pomiędzy
  at_most: maks, maksymaln*, latem, chwilow*, czasem
  both: oba, obu, obydw*, obie, każd*, jednakow*, tak* sam*, (z|po) obu stron*, (obie|obydwie) strony,
    (oba|obu|obydwa) końc*, i tu (i|) tu, i tu i tam, z jednej i (z|) drugiej strony, jeden i drugi
  plural: wały, wałów, wałach, wałami, wałki, wałków, czopy, czopów, otwory, otworów, średnice, średnicach, osie,
    wałeczki, dziury, ośki, końcówki
  diameter_sign: fi
  below_zero: mrozu, poniżej zera, na minusie, na minusie
  thousand: tys, tysiąc*, tysięcy
  not: nie, zamiast, a nie, nie (chodzi|idzie) o, nie będzie
  but: tylko, ale, lecz
  between_and: a
  without: bez, brak, nie ma, ani, poza
  not_needed: nie (musi|muszą) (być|), nie (jest|) (potrzeb*|wymag*|konieczn*), niepotrzebn*, niewymagan*, nie dotyczy, nie trzeba, zbędn*
  "yes": tak, owszem, zgadza się, jasne, oczywiście
  "no": nie, brak, nie przewidziano, nie ma, nie występuj*, nic (takiego|z tych rzeczy), nie będzie
  correction: przepraszam, jednak, poprawka, pomyłka, pomyliłe*, teraz, właściwie, to znaczy, tzn, źle, błędnie,
    literówka, miało być, faktycznie, w rzeczywistości, okazało się, naprawdę
  change: zmie*, zmian*, zwiększ*, zmniejsz*, popraw*
  absorbs: pobier*, pobór, zapotrzebowani*, wymaga, potrzebuje, (pobiera|wymaga|potrzebuje) tylko, bierze,
    moc(|y|ą) na wale
  needs: wymaga, pobiera, potrzebuje, (pobiera|wymaga|potrzebuje) tylko
  request: potrzeb*, szukam*, poszukuj*, dobierz*, dobrać, dobór, proszę, poproszę, jaki, jaką, jakie, chcę, polec*, kupi*,
    podpowie*, doradź*, brakuje, nie (mogę|możemy) (znaleźć|dobrać|dostać), interesuj*, prosimy, szukamy
  coupling: sprzęgł*, sprzęgieł, sprzęgiełk*
  motor: silnik*
  frame: wielkoś* (mechaniczn*|silnika|), wielkoś*, korpus*, gabaryt*, rozmiar silnika, wznios*, sg, skg, sh, 2sie, 3sie
  flywheel: koł* zamachow*, koł* zamachow* sae
  vessel: zbiornik*
  nut: nakrętk*, nakrętk* (zaciskow*|mocując*),
    nakrętk* (napinając*|napręż*|dociskow*|rozprężn*|rozporow*), (zaciskow*|rozprężn*) nakrętk*
  size: rozmiar*, wielkoś*
  element: łącznik*, wkładk*, wkład, gwiazd*, elastomer*
  zone: stref* (nr|nr.|numer), stref*, stref* (ex|atex), stref* zagrożenia (wybuchem|), stref* zagrożon* wybuchem,
    stref* (zagrożenia wybuchem|ex|atex) (nr|numer)
  atex: ryzyk* wybuchu, wybuch*, przeciwwybuchow*, zagroż* wybuch*, stref* (ex|atex), stref* zagrożenia (wybuchem|), stref* zagrożon* wybuchem, atexu, atmosfer* wybuch*,
    stref* (zagrożenia wybuchem|ex|atex) (nr|numer)
  safe_area: stref* bezpieczn*, niezagrożon*, poza strefą (ex|atex|zagrożenia wybuchem|), bez strefy (ex|atex|),
    brak strefy (ex|atex|), (zwykł*|normaln*) (hal*|zakład*|warsztat*|atmosfer*), nic wybuchow*
  dust: pył*
  exposure: kontakt* z, narażon*, zachlap*, ochlap*, rozbryzg*, zanurzon*, mgł*, odporn* na, zalewan*, kąpiel*,
    pracuje w, praca w, kapie, chlapie, pracowa* w, pracując* w, (stale|ciągle|cały czas) w, siedzi w,
    środowisko, wokół sprzęgła
  before_gearbox: (między|pomiędzy) silnikiem (a|i) (przekładnią|reduktorem), przed (przekładnią|reduktorem)
  behind_gearbox: (za|przez|poprzez) (przekładni*|reduktor*), (między|pomiędzy) (przekładnią|reduktorem) (a|i), motoreduktor*,
    wyjści(e|u|a) (z|) (przekładni|reduktora), (po|na) (wolnej|wolnoobrotowej) stronie, po stronie wolnoobrotowej,
    na (wolnym|wolnoobrotowym) wale, na wale (wolnym|wolnoobrotowym)
  header: od, do, dw, wysłano, data, firma, adres
  sign_off: pozdrawiam*, pozdrowienia, z poważaniem, z wyrazami szacunku, pozdr, dziękuję
  postscript: wiadomość (oryginalna|przekazana)
  having: z, ze
  onto: na
  old_coupling: (star*|obecn*|poprzedni*|dotychczasow*|istniejąc*|oryginaln*) sprzęgł*
  former: star(y|a|e|ego|ej|ym), poprzedni*, wcześniej, dotychczas*, był, było, była, były, miał, miało
  present: now(y|a|e|ego|ej|ym), teraz, ale, będzie, obecnie
  carries: przenosi*, obciążeni*
  thermal: zimą, zimie, zima, latem, lato, olej, woda, powietrze, mróz, mrozy, nocą,
    w nocy
  frost: mróz, mrozy, mrozu
  unwanted: nie (chcę|chcemy|lubię), byle nie, oprócz, z wyjątkiem, inn* niż, odpada, niedopuszczaln*, wykluczon*,
    odpadają
  on_motor: (między|pomiędzy) silnikiem (a|i), sprzęgło (jest|siedzi|) (na wale|po stronie|od strony) silnika,
    sprzęgło (jest|) na wejściu
  flywheel_moment: momen* zamachow*
  has: ma, mają, mam, mamy, ma (on|ona|ono), (on|ona|ono) ma, (która|który|które) ma
  other_meaning: olej* (napędow*|turbinow*), odwrócon* osmoz*, turbin* wiatrow*, pomp* do diesla, na poziomie,
    poziom(y|u|em) (hałasu|drgań), (hal*|budyn*|maszynowni*) turbin*,
    koł* ścinan*, (paliw*|olej*) diesel, w domu z temperaturą, (rwie|zrywa|urywa|zerwał*) łańcuch*,
    łańcuch* przenośnika
  replacing: zastąp*, wymieni*, zamieni*
  maybe: może, ewentualnie
  comparative: mniej, więcej, mniejsz(y|a), większ(y|a), grubszy, cieńszy
  starting: rozruchow*, rozruchu, krytyczn*, utyku
  peak: szczyt*, szczyci*
  beside: obok, blisko, w pobliżu
  ordinal: pierwsz(a|ej|ą), drug(a|iej|ą), zerow(a|ej), dwudziest(a|ej|ą)
  at: przy, na
  verb_not: nie, nie będzie
  limit: maks, maksymaln*, nie (więcej|wyżej) niż, nie przekracza*, poniżej, (co|) najwyżej, maksimum,
    nie (może|powinn*|powinien) (przekr*|(być|mieć) (większ*|więcej) (niż|od|)), nie większ* (niż|od),
    nie (grubsz*|szersz*) (niż|od), ograniczon* do
  distance: odległoś*, odstęp*, rozstaw*, przerw*, szczelin*, dystans*, oddalon*
  relative: względem siebie, kątow*, niewspółosiow*
  everyday: gładk*
  equipment: obudow*, rurociąg*, osłon*, wirnik*, ram(a|y|ie|ę), konstrukcj*, podstaw(a|y|ie), korpus*, koryt*,
    lej(|a|u)
  at_coupling: (przy|koło|wokół) sprzęgl*, (przy|koło|wokół) sprzęgł*
  unlisted_machine: (zaw(ór|oru)|śluz*|dozownik*) celkow*, dozownik*, granulator*, peleciar*, homogenizator*,
    tokar(ka|ki|ce|kę), separator*, suszar(ka|ki|ce|kę|nia|ni), rozdrabniacz*, śrutownik*, hamowni*, paletyzator*,
    belownic*, brykieciar*, etykieciar*, nalewar*, obrotnic*, wibrator*, bęb* suszar*,
    maszyn* (drukarsk*|offsetow*|sortując*|rozlewnicz*), drukark*, łupar*, laminator*, przewijar*, owijar*,
    sortownik*, wentylatorek, wentylatorka
  outline: średnic* zewn*, zewnętrzn* średnic*, (średnic*|śr .) zewn .
  enclosure: obudow*
  ambient: otoczeni*, powietrz(a|e), hali, pomieszczeni*, (temperatur*|) pod maską
  bearing: łożysk*
  accessory: enkoder*
  already: już, istniejąc*
  room: miejsc(e|a)
  its: jego, jej, ma (on|ona|ono), (on|ona|ono) ma, u (niego|niej)
  whose: (której|którego), (która|który|które) ma
  wets: polewan*, oblewan*, obmywan*, omywan*, opryskiw*, spryskiw*, pryska, zwilżan*, moczon*, styka się z,
    (dostać|dostaje|dostawać) się, się (dostać|dostaje|dostawać), leje się, cieknie, wycieka, styczność z, opar(y|ach),
    w oparach
  between_shafts: (między|pomiędzy) (wałami|czopami)
  turning: kręci (się|), się kręci, obraca się, wiruje
  long: długi*
  month: stycznia, lutego, marca, kwietnia, maja, czerwca, lipca, sierpnia, września, października, listopada, grudnia
  runs: chodzi, robi
  with_key: z (wpustem|wpustami|rowkiem|rowkami)
  adjective: krótk*, cienk*, grub(y|a|e), niski, wąski, szeroki
  drives: napędza, napędzać
  hubs: piasty, pod, końcówki
  faces: ich, czoł(a|ami), końcami,
    czół, czoła, końców
  girth: nie grubsz* (niż|od), po obrysie
  outside: na zewnątrz, z zewnątrz, po wierzchu
  surround: osłon*, obudow*, rur(a|y|ę|ze), latarni*
  inside: (wejść|wchodzi|wchodzić|wejdzie) (w|do|pod), wewnątrz, w środku
  leaves: zostawia, pozwala na
  lengthwise: wzdłuż, na długość
  sleeve: tulej(a|ę|ą), tulei
  prime_mover: silnika, turbiny
  shaft_end: po stronie, od strony
  remark: piln(e|ie), na cito
  apiece: każd*
  rotor: wał* korbow*
  peak_ratio: krotnoś* momentu (krytyczn*|rozruchow*|maksymaln*)
  another: górny, dolny, lewy, prawy
  drive_part: napędow*

contexts:
  piped: pomp*
  goods: kamie(ń|nia|nie|ni), bry(ły|ł), frakcj*, uziarnieni*, ziarn(o|a), granulacj*, gałęzi*, kłod*, des(ki|ek), blach(a|y|ę),
    prę(ty|tów), drut(|u), ocz(ko|ka|kach), kruszyw*, żwir(|u), gruz(|u), nadaw*, kawałk*, wolny przelot, tnie, kruszy
  measured: zmierz*, namierz*, pomiar*, suwmiark*, (na|w|według|wg) (rysunku|dtr|dokumentacji), przemierz*
  rods: pręty
  reduction: przekładni*, redukt*, redukcj*, reduku*, motoreduktor*, ślimak*, ślimacznic*, planetar*, zwalnia*, spowalnia*,
    skrzyn*
  ratio_link: do, na
  ratio_lead: (przekładnia|przekładnią|reduktor|reduktorem|redukcja) (na|)
  fold: razy, krotn*
  recurring: na (minutę|godzinę|zmianę|dobę|dzień), dziennie, w (roku|miesiącu|tygodniu), wymienia*, naprawia*, remontowa*
  other_ratio: zakres*, skal(a|i), bezwładnoś*, spad(ek|ku), proporcj*, godz*
  to_one: do jednego, jeden do
  step_up: multiplikator*, przyspieszając*
  between: między, pomiędzy
  source: zmierz*, namierz*, pomiar*, suwmiark*, mówi*, twierdzi*, upiera*, podaje, według, wg, rysun(ek|ku), dtr,
    dokument*, papierach, katalogu, wyszło, wychodzi, w naturze, liście, specyfikacj*, zestawieni*
  one_source: jed(en|ni) (mówi*|twierdz*|podaj*), jedn* (dokument*|rysun*|źród*|papier*),
    jeden (dokument|rysunek|ślusarz|mechanik)
  or_else: lub, albo, bądź, czy, może, ewentualnie, ew, względnie
  reworked: przetocz*, stocz*, przeszlifow*, zeszlifow*, po (toczeniu|regeneracji), stoczon*
  pair: para, dwa, dwie
  shaft_tips: koń(ca|cem|cami|ców), koniec, czoł*, czół
  casing: osłon*, obudow*, latarni*, kloszu, wnęk*, wnęce
  scarce: (mam|mamy|jest|zostaje) (tylko|jedynie|zaledwie), do dyspozycji, miejsca, ogranicz*, ciasno,
    nie (wejdzie|przejdzie|zmieści), przestrze*
  span_from: od, między, pomiędzy
  through_bore: otwór, otworem
  renewed: now(y|ego|ym)
  exchanged: wymieni*, zamieni*, zastęp*, zastąp*, zmieni*
  exchanged_for: na (nowy|większy|mniejszy|taki|silnik)
  distance: odległoś*, odstęp*, przerw*
  shaft: wał(|u|y|e|em|ów|ach|ami|ek), wałk*, czop*
  hub_seat: pod (sprzęgło|sprzęgłem|piastę), na końcu, stopniowan* na
  stepped: łożysk*, uszczelni*, stopniowan*
  other_parts: uszczelnieni*, simering*, dławic*, łożysk(o|a), zaw(ór|ory), przyłącz*, tłok(|i|a), nurnik*, podkładk*
  on_input: sprzęgł* (szybkoobrotow*|szybkobieżn*|wejściow*), sprzęgł* na (wejście|wejściu|wał wejściowy)
  measured_thing: długości, wysokości, głębokości, podnoszenia, pojemności
  elevation: nad, ponad, powyżej
  other_bore: łap(y|ach|ie), montażow*, mocując*, cylind(er|ra|ry), matryc*, sit(o|a|em), dysz*
  other_gap: rozstaw* (osi|łap|otworów|łożysk|śrub), łapami, szczelin* (kruszarki|wylotow*|robocz*|powietrzn*),
    walcami, łożyskami, podporami
  hole: otw*, dziur*
  mounted_part: zębatk*, zębnik*, krzywk*, dźwigni*
  fitted_now: (obecnie|teraz|aktualnie) (jest|mamy|mam|siedzi|pracuje|założon*|zamontowan*)
  unmeasured: nie (znam|znamy|wiem|wiemy|pamiętam), nieznan*, nie (z|)mierz*, niezmierzon*, brak danych,
    (podam|doślę|zmierzę) (później|jutro)
  two_gearboxes: (dwoma|dwiema|dwóch|dwie|dwa) (przekładni*|reduktor*),
    (drug*|kolejn*|następn*) (przekładni*|reduktor*), (między|pomiędzy) (przekładniami|reduktorami)
  driven_by: napędzan*, napęd (z|od)
  sized_machine: wytłaczar*, ślimak, ślimakiem, rolk*, bęben
  built_up: (tulejowan*|natulejowan*|napawan*|napawa(ny|li)) (na|do)
  other_end: drug(iej|a|im) (stron*|końc*), przeciwn*

# Nouns that name a size.
nicknames:
  2: dwój(ka|ki|kę|ką|ce)
  4: czwór(ka|ki|kę|ką|ce)
  5: piąt(ka|ki|kę|ką|ce)
  6: szóst(ka|ki|kę|ką|ce)
  8: ósem(ka|ki|kę|ką|ce)
  10: dziesiąt(ka|ki|kę|ką|ce)
  12: dwunast(ka|ki|kę|ką|ce)
  14: czternast(ka|ki|kę|ką|ce)
  15: piętnast(ka|ki|kę|ką|ce)
  16: szesnast(ka|ki|kę|ką|ce)
  18: osiemnast(ka|ki|kę|ką|ce)
  19: dziewiętnast(ka|ki|kę|ką|ce)
  20: dwudziest(ka|ki|kę|ką|ce)
  30: trzydziest(ka|ki|kę|ką|ce)
  40: czterdziest(ka|ki|kę|ką|ce)
  50: pięćdziesiąt(ka|ki|kę|ką|ce)
  60: sześćdziesiąt(ka|ki|kę|ką|ce)
  70: siedemdziesiąt(ka|ki|kę|ką|ce)
  80: osiemdziesiąt(ka|ki|kę|ką|ce)
  90: dziewięćdziesiąt(ka|ki|kę|ką|ce)
  100: set(ka|ki|kę|ką|ce)
