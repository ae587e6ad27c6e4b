# The groups are explained in the English file.

unrelated: pas(y|ki|ek|) (się |)ślizga*, ślizga* się pas*, (odłącz*|rozłącz*) (zasilani*|prąd*|napięci*),
  wymieni(li|liśmy|łem|ł|ono), po wymianie, (termik|falownik|bezpiecznik) (rozłącza|odłącza), pomp* benzynow*,
  hermetyczn* (obudow*|osłon*), po pomiarze, (silnik|maszyna|taśma) zwalnia*, (piasta|koło) się ślizga*,
  (falownik|termik|wyłącznik|zabezpieczenie silnika) (wyzwala*|zadziała*),
  (falownik|sterownik|termik) (ma|musi|powinien) (odłącz*|rozłącz*|zadziała*|chroni*),
  mierzymy moment (własnym|falownikiem|sami), (własne|swoje) centrowanie,
  silnik* (kołnierzow* |)(b5 |b14 |b35 |)(jest |)(przykręcon*|mocowan*), zmienia kierunek o, rozłączyliśmy

new_clause: bo, żeby, aby, ponieważ, gdyż, więc, inaczej, ale, dopóki, jeśli, jeżeli, gdy, kiedy, tak aby, oraz
article: tego, tej, ten, tę, naszego, star(y|a|ego|ej|ych), całkiem, już, wreszcie, w końcu
condition: jak, gdy, gdyby, jeśli, jeżeli, kiedy, w razie, przy, w przypadku, nawet, po
must: ma, mają, musi, muszą, powin*, żeby, aby, wolę, wolimy, ważne, chcę, chcemy, wymagan*, chce, chcą, chciał*
must_not: nie (może|mogą|powin*|ma prawa|będzie|wolno), (żeby|aby) (się |piasta |piasta się |)nie, bez, nie
nobody: nikt, nikomu, nie (ma|będzie) (kto|komu|jak|dostępu|czasu), nie (chc*|zamierzam*), (mamy|mam) dość,
  brak dostępu, skończyć (z|ze), zapomnieć o, uniknąć, uciec od
without: bez, brak
only: tylko, najwyżej, jedynie
wanted: chc*, potrzeb*, szuka*, musimy, trzeba, prosimy, proszę, poproszę, czym
something: coś, czegoś
needed: wymagan*, konieczn*, potrzebn*, tak
needless: nie (jest |)(potrzebn*|wymagan*|konieczn*), niepotrzebn*, zbędn*, niewymagan*
tolerated: (nam |mi |)nie przeszkadza*, (jest |)dopuszczaln*, może być, nie szkodzi
forbidden_after: nie (da się|można|możemy|wolno|ma jak|wchodzi w grę), się nie da, niemożliw*, odpada,
  nie (będziemy|chcemy|zamierzamy), nie ma mowy
above: powyżej, przy, ponad
under: pod, wyciek*, ociek*
through: przez, między wałami
made_of: z, ze, być, wykonan*, koniecznie, tylko, wolę

giving_up: (z|)rezygn* (z|ze), pozby* się, (wywali|wyrzuci|wyelimin)*, odej* od, odchodz* od, uciec od, zamiast,
  w miejsce, (przerabia*|przerobi*|przechodzimy|przejść) (go |ją |to |)(z|ze)
given_up: poszedł na złom, (został|została) (zezłomowan*|sprzedan*), wyleciał*, już nie ma
earlier: star(y|a|e|ego|ej|ym|ych), poprzedni*, wcześniej*, dotychczas*, dotąd, był, była, było, były,
  obecn(y|a|e|ego), oryginaln*, zastąpi*, zastępuj*, mieliśmy, miałem, zdemontowa*, wymontowa*
broken: wybił*, rozbił*, wyklepał*, rozwalił*, wytłuk*,
  pękł*, pęka, pękają, pęknięt*, padł*, urwał*, ścina, ściął*, ścięt*, wyklepan*, wybit*, wyrobi*, wybija*,
  rozbit*, zuży*, uszkodz*, spalił*, zatarł*, skorodowa*, zardzewia*, rozleciał*, wyrabia*, rozklep*, pękał*,
  łami(e|ą), złamał*, kruszy*, kruszą, rozsypał*, rozpadł*
ruled_out: zabronion*, zakazan*, niedozwolon*, niedopuszczaln*, wykluczon*, odpada*, nie wchodzi w grę,
  za (słab*|miękk*), się nie (sprawdz*|nadaje), już (był*|przerabialiśmy)
cannot_make: nie (ma|mam|mamy) (jak|czym|gdzie),
  nie (chcę|chcemy|da się|możemy|można) (frezowa*|dłutowa*|robi*|wyci*|zrobi*|wykona*),
  bez (frezowania|dłutowania|robienia|wycinania|wykonywania|nacinania|obróbki)
plain_wanted: na (zwykł*|normaln*|klasyczn*),
  (wystarczy|chcemy|chcę|potrzebne) (zwykł*|normaln*|elastyczn*),
  (potrzebuję|potrzebujemy|więc) (zwykł*|normaln*|elastyczn*)

coupling: sprzęgł*, sprzęgieł*, sprzęgle
element: wkład*, łącznik*, elastomer*, element*, gum*, gwiazd*, pająk*, poliuretan*
hub: piast*, połówk*, półsprzęg*, sprzęgł*
hubs: piast*, połówk*
shroud: osłon*, kub(ek|ka), puszk*, przegrod*, tulej* (separując*|oddzielając*), garn(ek|ka)
other_part: wał, wały, wału, wałek, wałki, obudow*, ram(a|y|ę), śruby, rur(a|y), zbiornik*, wirnik*, korpus*,
  taśm(a|y|ą), wale, wałku, wałach
key: wpust*, rowek, rowk*, klin, klina, kliny, klinów, klinem
bearing: łożysk*
in_bearing: (w |na |)łożysk*
wheel: koł(o|a), bęb*, tarcz*, zębatk*, wirnik*, dźwigni*, krzywk*, korb(a|y|ę), rolk(a|i|ę), krąż(ek|ka),
  rami(ę|enia)
motor: silnik*
engine: spalinow*, diesel, diesl*, benzynow*, wysokoprężn*, koł* zamachow*
servo: serwo*, krokow*
pump: pomp*
hydraulic_pump: pomp* (hydr|hydrauliczn*|hydrauliki|jazdy|hydrostat*|wielotłoczkow*), hydropomp*, hydrostat*,
  hydrauliczn* pomp*
axis: (oś|osi) (posuw*|x|y|z|cnc|liniow*), śrub* (trapezow*|pociągow*), posuw(|u)
planetary: planetarn*

steel: stal, stali, stalow*
stainless: nierdzew*, kwasoodporn*, kwasówk*, inox
aluminium: alumini*, amelini*, alu
cast_iron: żeliw*

fails: zniszcz*, uszkodz*, pęk*, awari*, zuży*, padni*, padł*, rozpad*, rozsyp*, zerw*, urwi*, rozleci*, rozerw*,
  strzeli, puści, wykrusz*, stopi*, wytrze, zetrze, szlag, pójdzie, zetnie, wyrobi, rozleci, ścię*, wytar*, utrat*,
  strat(a|y|ę)
overload: zablokow*, blokad*, zacię*, zacin*, zatnie, zakleszcz*, przeciąż*, zatk*, zapch*, zatyka*, zatar*, kolizj*,
  zaklin*, klinuj*, blokuj*, zablokuj*, zadław*, dławi*, zakorkow*, utkn*, utyka*, zatrze, zaciera*, zapycha*,
  (ciało|ciała|ciałem) obc*, wpadnie, staje dęba, zakleszcza*, zator*
keeps_driving:
  - dalej, nadal, wciąż, i tak > przenos*, napędza*, pracow*, pracuj*, działa*, kręci*, obraca*, ciągn*, pompow*,
    trzyma*, szedł, chodzi*
  - przenos*, napędza*, pracow*, działa*, kręci*, obraca*, ciągn*, chodzi* > dalej, nadal
  - (być|zostać) (zachowan*|utrzyman*), (utrzymać|trzymać) (ładunek|ciężar)
  - iść dalej
  - (pozosta*|zosta(ć|ły|ną)) (połączon*|sprzęgnięt*|zazębion*|w zazębieniu),
    (zachowa*|utrzyma*) (napęd*|połączeni*|zazębieni*)
  - (dokończyć|skończyć) (zmianę|cykl|parti*|szarżę), dojechać, dopłynąć
shears: się (ści(ąć|ęło|ęła|ęły|nać|nało)|zerwa*|urwa*), (ściąć|ścięło|ścinało|zerwało|urwało) się, zetnie się,
  (jak|jako) bezpiecznik, się (ściął|ścinał|zerwał|urwał), (ściął|ścinał) się, się ścięły
change: wymi*, zmieni*, zmian(a|y|ę), wyją*, wyciąg*, wyjm*, podmie*, wychodzi(ć|ła|ł), zdj(ąć|ęcie) wkład*
move: ściąga*, odciąga*, rozbier*, odstawia*, osiowani*, rozsu*, przesu*, odsu*, demont*, rusz*, zdejm*, odkręc*,
  cofa*, rozjeżdża*, odłącza*, centrowani*, ustawia*
unmoved:
  - bez, nie (trzeba|chc*|musi*|musieć|da się|można|możemy|mogę|wolno), uniknąć, dość > $move
  - na miejscu, (zostają|zostaje|pozostają) (na miejscu|przykręcon*)
  - nikt (ich |go |jej |)nie będzie > $move
  - nie (ruszymy|odsuniemy|przesuniemy|rozsuniemy)
  - nieruszon*, nieruszan*
  - przy (przykręcon*|zamocowan*|zamontowan*) (silnik*|maszyn*|pomp*), nie (może|powin*) wymagać > $move
  - (niczego|nic) nie (trzeba było|) > $move
engage: załącz*, zazębi*, wraca*, wróci*, wskak*, wskocz*, zaskak*, zaskocz*, zatrzask*, łapa*, łapie, włącza*,
  sprzęga*
disengage: rozłącz*, odłącz*, wysprzęgl*, rozsprzęgl*, rozpina*, rozpią*, odpina*, odpią*, rozpięci*, rozprzęg*
at_rest: postoj*, w spoczynku, (po|przy) zatrzyman*,
  (gdy|kiedy|jak) (maszyna |napęd |silnik |wszystko |pompa |)(stoi|nie pracuje), przy (wyłączonym|stojącym|stojącej),
  przy (stojących|zatrzymanych|nieruchomych), (gdy|kiedy|jak) (linia|urządzenie|wał|taśma) (stoi|nie pracuje)
grease: smarow*, dosmarow*, przesmarow*, smaru, oliwi*
rust: rdzewi*, zardzewi*, korodow*, koroduj*, skorodow*
play: luz, luzu, luzów, luzy
current: prąd, prądu, prądy, prądów, prądami, napięci*
passes: płyn*, przepływ*, przechodz*, przewodz*, przejś*, przepuszcza*, dosta(ć|wać) się, się dosta(ć|wać), iść,
  dociera*, dotrzeć
pulsation: pulsuj*, pulsac*, oscyl*, tętni*
twisting: moment*, skrętn*
direction: kierun*
never_changes: (się |)nie (zmienia|zmieniamy), (jest |)stały
shock: udar(|y|ów|ami), uderze(nia|ń|niami), wstrząs(y|ów|ami), szarpni(ęcia|ęć), obciąże* udarow*
light: lekk*, niewielk*, słab*, mał(e|y), znikom*, minimaln*, pomijaln*, łagodn*, delikatn*, nieznaczn*
medium: średnie, średni, umiarkowan*, przeciętn*
heavy: siln(e|y|ych), duże, ciężkie, mocn*, gwałtown*, ostre, potężn*, spore, solidne
load_label: obciążeni*, charakter (pracy|obciążenia)
even: równomiern*, spokojn*
served_by: pomp* (oleju|olejow*|smarn*|chłodzeni*), pomp* wody chłodzącej (do|dla|)

gives_way: puści*, puszcza*, ślizga*, przeskakiwa*, przeskocz*, odpuści*, odpuszcza*, poślizgn*, pośliźn*, ślizgn*,
  uślizg*, prześlizg*, wypi(ąć|ęło|ęła|nać|nało|na), wyskocz*, wyskakiwa*, przeskakuj*, popuści*, popuszcza*,
  wysprzęgl*, zwolni(ć|ło|), zwalnia*, wyzwala*, wyzwoli*, strzeli(ć|ło)
cuts_drive: odcina*, odci(ąć|ęło), rozłącz(y|ać|ało|yć), puści(ć|ło|)
release_torque: momen* (poślizgu|rozłącz*|zadziałania|wysprzęgl*|wyzwol*|odcięcia),
  przed (nadmiern*|zbyt duż*|za duż*) moment*, wyzwalani*,
  (próg|progu|punkt) (zadziałania|wyzwolenia|poślizgu|rozłączenia), (zadziałanie|poślizg|rozłączenie) przy
shear_pin: (kołk*|kołek|śrub*|sworz*) (ścinan*|zrywaln*)
reusable: wielorazow*, zamiast, coś lepszego
protection: przed przeciążeni*, zabezpiecz* przeciążeniow*
electrical: (silnik*|falownik*) (ma|z|posiada), termiczn*, elektroniczn*
slips: ślizga*, poślizg*, poślizgn*, pośliźn*, uślizg*, prześlizg*
ratchets: zapadk*, przeskak*
same_position: (tej|tym|tę|tą|to|ten|takim|takiej) sam*, pierwotn*, wyjściow*, jednym, jednej > pozycj*, położeni*,
  kąt*, kącie, miejsc*, punk*, faz*
keeps: zachow*, utrzym*
timing: faz(ę|y|a), synchronizac*
fully: całkowi*, całkiem, trwale, zupełnie, na stałe, na dobre
signal: sygnał*, sygnaliz*, alarm*

fix: osadz*, zamocow*, mocow*, zacisn*, przymocow*, posadz*, unieruchomi*, osadza*, założy*, zamontow*,
  zablokować, nałoży*, przytwierdzi*, ustali*, zacisk(ać|am)
clamping_figure: granic* plastycznoś*, re piasty, współczynnik* kształtu, samocentr*
axial_force: sił* (osiow*|wzdłużn*|poosiow*), momen* (gnąc*|zginając*)
self_centring: samocentr*
centring: centrowani*
shifts: przesu*, przemie*, ucieka*, uciek*, wędrow*, wędruj*, rusza*, odjeżdża*, zjeżdża*, cofa*
tightening: dokręc*, zaciska*, skręcani*, montaż*, osiow*, wzdłuż, dociąga*
tools: narzędzi*, klucz*
measure: mierz(yć|enia|enie|ymy), zmierzyć, pomiar*, rejestr*, monitorow*, odczytywa*, zmierz(ę|ymy), pomierzy*,
  zarejestr*
torque: moment*
accuracy: dokładnoś*, zakres* pomiarow*, błąd, błęd(u|em), niepewnoś*

oil: olej*, hydraul*, zasilacz*
vessel: zbiornik*, zasilacz*, agregat*
bellhousing: dzwon*, łącznik* pompy, łącznikiem, klosz*
joining_housing: (obudow*|korpus*|element*) łącząc*, adapter* (między|pomiędzy)
foot: łap(a|y|ę), stop(a|y|ę), podstaw(a|y|ę), wspornik*, podpor*
flange: kołnierz*, płyt* (adapter*|pośredni*)
flywheel_housing: obudow* (koła zamachowego|sae)
seal: uszczel*
rubber_ring: gumow* pierście*, pierście* gumow*
pipe: rur*, przew(ód|odu) ssaw*
through_lid: przez (pokryw*|ścian*), przejści*, przepust*
lid: wiek(o|a), pokryw(a|y|ę)
on_top: (przez|na|pod) (pokryw*|wiek*)
hatch: dekiel*, dekl*, klap(a|y|ę), otw(ór|oru) (wyczyst*|rewizyj*), właz*
tray: wann(a|y|ę), tac(a|y|ę), misk(a|i|ę), kuwet*
level: poziom, poziomu, stan, stanu
low: nisk*, spad*, minimaln*
float: pływak*
alarm: sygnaliz*, alarm*, wyłącz*, ostrzeg*, zatrzyma*
cutout: wyłącznik*, sygnalizac*, alarm*, zabezpieczeni*
temperature: temperatur*
thermometer: termometr*, pomiar* temperatury, przetwornik* temperatury
thermostat: termostat, termostatu, termostaty
controls: sterownik*, regulator*, sterowa*
valve: zaw(ór|oru|ory|orem)
bypass: omija*, obejści*, bocznik*, bajpas*
heater: grzałk*, element* grzejn*, podgrzewacz*, grzałe*
too_cold: gęstnie*, za (zimny|gęsty), zimn* rozruch*
warm: podgrz*, ogrz*, rozgrz*, grzać
cooler: chłodnic*, wymiennik*
too_hot: (się grzeje|grzeje się), przegrzew*, dochodzi do, gotuje, gotować, parzy, za gorąc*, za ciepł*, nagrzewa*,
  rozgrzewa się, dobija*
overheating: przegrz*
heat_to_remove: (odebra*|odprowadz*|zabra*|rozprosz*|odbior*) ciepł*, kw ciepła, moc* (chłodnicz*|chłodzeni*|ciepln*),
  do (odebrania|odprowadzenia|zabrania), (zbi(ć|cia|jać)|obniż*|zmniejsz*) temperatur*, (wy|o|s)studzi*, studzi*,
  (s|wy|o|prze)chłodzi*, schładza*, wychładza*
flow: przepływ*
cooled_by: (czynnik|medium) chłodz*, chłodzeni*, chłodzon*, chłodziwo
air: powietrz*, wentylator*, wiatrak*, nawiew*, dmuchaw*
water: wod(a|y|ę|ą|zie), wodn*

drive_of: napęd(|u|y|ów|zie), napędza, sprzęgł* (do|dla)
site_before: przy, na pokładzie, obok, koło, na terenie, w budynku, na dachu, za, pod, nad, przed, prowadz* (mał* |)
source: ze star(ej|ego), (zasilani*|zasilan(y|a|e)|prąd|wyjęty|zdjęty) (z|ze), silnik* (z|ze) obc*, z obcym,
  (uderzon*|potrącon*|uszkodzon*) przez, (podaje|podając*|tłoczy|zasypuje) (materiał |kamień |wodę |)(do|na),
  zasilając*, zasila, od star(ej|ego), (zasypuje|napełnia|chłodzi|obsługuje) (go|ją), zasypywan*, (nie|jak) (do|dla)
done_with: jasne, załatwion*, z głowy, wszystko wiem, temat zamknięty, to tyle, (jest |)w porządku, działa dobrze,
  (chodzi|pracuje) dobrze, chodzi bez*, (jest |)sprawn(y|a), już (zrobion*|naprawion*)

drenched: kap(ał|ała|ało|ać), chlap(ał|ała|ało|ać), pryska(ł|ła|ło|ć),
  polewan*, zmywan*, myt(e|y|a), spłukiwan*, chlapan*, ochlapywan*, (w |)bryzg*, myjemy, myją, zmywamy,
  spłukujemy, płukan*, czyszczon*, dezynfekowan*
pumps: (medium|ciecz|czynnik|medium tłoczone|produkt)(:| :| to| -), pompuje, pompujemy, tłoczy, tłoczymy,
  (do|) (pompowania|tłoczenia|przetłaczania)
fluid_name: toluen*, benzen*, ksylen*, styren*, heksan*, etanol*, metanol*, izopropanol*, alkohol*, spirytus*, fenol*,
  glikol*, gliceryn*, izocyjanian*, poliol*, amoniak*, chlor, chloru, chlorem, podchloryn*, nadtlen*, naft(a|y|ą|ę),
  żywic*, lakier, lakieru, lakierem, formalin*, freon*, chłodziw*, mlek(o|a|iem), mocznik*, elektrolit*, detergent*,
  gnojowic*, cyjan(ek|ku|ki|ków), mazut*, rop(a|y|ą) naftow*, asfalt*, smoł*, melas*, syrop*, serwatk*, piw(o|a|em),
  oc(et|tu|tem), farb(a|y|ą), klej(|u|em), lateks*, ściek(i|ów|ami), szlam*, ozon*,
  płyn* (hamulcow*|chłodnicz*|dezynfek*), środ* (myjąc*|dezynfek*|czyszcząc*), terpentyn*, octan*, wybielacz*, emulsj*

lets_go: (się |)(rozłącz|rozsprzęgl|odłącz)(yć|ić|ać|ył|ił|ał|yło|iło|ało|y|i|a), rozłączeni*,
  przerw(ać|ał|ało|ie) (napęd*|przenoszeni*), przesta(ć|ł|ło|nie) (napędza*|przenosi*|kręci*|ciągn*),
  (być|zostać) (przerwan*|odcięt*), napęd (ma |musi |powinien |)(stanął|stanąć|stanie|się zatrzyma*),
  (s|u|)traci* (zazębieni*|napęd*|połączeni*), (powodować|oznaczać) (utrat*|przerwani*) napędu,
  odłącz(yły|yć|ył|yła) napęd, pu(ści|ścić|ściło|szcza|szczać) napęd*, (zgubi*|gubi*) napęd*, stanąć
falls: spaść, opaść, runąć, spadł, zlecieć
denial: nie, zamiast, bez, nigdy, ani
refusing: nie (chc*|może być tak|dopuszcza*|możemy (dopuścić|pozwolić)), uniknąć, zapobie*, (boję|boimy|obawiam*) się,
  nie (możemy|mogę|wolno)
obliged: ma, musi, powin*, ale, tylko, lecz
objection: niedopuszczaln*, tego nie chc*, tak (być nie może|nie może być), to (źle|problem|niebezpieczne)
likewise: i, ani, lub

passing:
  - (katedr*|zakład*|wydział*|instytut*) (napęd*|maszyn*) elektryczn*, nadzór wodny,
    (wyrzuca|rozrzuca|gubi|chlapie) smar*, operator* (wózka widłowego|dźwigu|suwnicy|koparki)
  - (części|skrzyń|podzespoł*|łopat*) (do |)(ciągników|traktorów|turbin)
  - nie (ma|mamy) (dźwigu|suwnicy|wózka widłowego|widlaka)
  - obc* (chłodzeni*|wentylator*) (wentylator*|), (wentylator*|chłodzeni*) obc*,
    (zasilani*|zasilan(y|a|e)|prąd) z (agregatu|generatora) (prądotwórczego |)(diesla|spalinowego|)
  - operator* (kruszarki|prasy|młyna|sprężarki|wytłaczarki|maszyny)
  - drukarka (nam |mi |)(padła|nie działa|się zepsuła)
  - nie (mam|mamy) (skanera ani |)drukarki
vehicle: wóz(ek|ka|kiem) widłow*, widlak*, ładowar(ka|ki|ką), kopar(ka|ki|ką), ciągnik*, traktor*, dźwig(|u|iem),
  suwnic*, ciężarów*
collides: uderzył*, wjechał*, najechał*, zahaczył*, walnął, walnęła, przywalił*, staranował*, potrącił*, stuknął,
  stuknęła, nie (wjedzie|dojedzie|sięga)
by_means: (uderzon*|potrącon*|uszkodzon*) przez, wynaj*, (rozładunek|podnosimy|podnieść|wstawiamy)
old_part: (stare|poprzednie|oryginalne|dotychczasowe|wcześniejsze|obecne) (sprzęgło |sprzęgła |piasty |)(było|były|miało|miały),
  (wcześniej|poprzednio|dotąd|kiedyś) (było|mieliśmy|miałem|były), mieliśmy
the_like: tak(ie|i|iego) sam*, to samo, podobn*, też, także, również, znowu, znów, identyczn*, zamiennik*,
  odpowiednik*, tak zostać
new_part: now(e|ego|ym), teraz, tym razem
having: z, ze
friction_clutch: sprzęg* (ciern*|poślizgow*)
fitted_with: ma, posiada, wyposażon* w
leads_to: do, dla, napędza, między, pomiędzy, i, a
encoder_data: imp, impuls*, bitow*, absolutn*, inkrementaln*, wieloobrotow*, wbudowan*, sprzężeni*
shaft: wał*, ośk*, otw(ór|ory), fi

by_friction: (na |)gładk* wa(le|ł|łku|łek|łem), wa(le|ł|łku|łek|łem) gładk*, ciernie, tarciem, bezwpustowo,
  połączeni* ciern*
exceed: nie (może |powinien |ma prawa |)przekr*
dump: odebra*, odprowadz*, zabra*, zrzuci*, rozprosz*, zbić, oddać
reaches: osiąg*, przekroczy, dojdzie, dobije, wzrośnie, nagrzeje
degrees: stopni*, st
litres: litrów na minutę
shaft_seal: uszczelni* (mechaniczn*|wału), dławnic*, dławik*
leak_free: (bez|zero|żadnych) (wyciek*|przeciek*), (całkowicie|zupełnie|absolutnie) szczeln*, gazoszczeln*
no_passage: bez (przejścia|wyprowadzania|przeprowadzania|przepustu) wału, wał nie może przechodzić
find_out: (sprawdzi*|wiedzieć|poznać|zobaczyć|ustalić|określić|dowiedzieć się)
really: faktyczn*, naprawdę, rzeczywi*, realn*
needs_grease: (trzeba|wymaga*|musimy) (go |by |)(smarow*|dosmarow*)
just_disc: tarcz(a|ę|y)
just_drum: bęb(en|na)
recounted: musi(ał|ałem|eliśmy), trzeba było,
  (pracował|kręcił|działał|chodził|napędzał|przenosił|ciągnął|rozłączył|rozsprzęglił)(|a|o)
looking_ahead: ma, musi, powin*, żeby, aby, by, żebyśmy
revs: obr, obrot*
in_bellhousing: w (dzwonie|kloszu|łączniku pompy)
tells_of: (jest|są) (osadzon*|zamocowan*|mocowan*) (na|przez), tłoczy przez, zasila
unable: nie (może|powinien|powinna) (pracować |chodzić |)
spoils: psuje, niszczy, rozwala, fałszuje, widać
any_at_all: każdy, najmniejszy, jakikolwiek
servicing: serwisow*, konserwow*, obsługiwa*, dogląda*
stray_current: prąd* (łożyskow*|błądząc*|wałow*|upływ*), prąd* (spawalnicz*|(z|od) falownika|pasożytnicz*),
  napięci* (wałow*|na wale)
blocks: odci*, blokow*, zatrzyma*, przerwa*, powstrzyma*, odizolow*, chroni*
told_of: (jest|siedzi) (z|po) drugiej stron*, jest (gdzie indziej|dalej), zostaje, zostawia, pozwala,
  ogranicza (średnicę|miejsce)
instrument: czujnik*, przetwornik*, miernik*, momentomierz*
coupling_to: sprzęg* (do|dla|pod|między)
lube_system: (układ*|system*|stacj*|dział*) smarowania
water_at_hand: (mamy|mam) wodę, (dostępna|jest) woda, woda (z sieci|lodowa|obiegowa|dostępna)
salty: morsk*, słon*
instead: zamiast tego
converting: przeszliśmy, przechodzi*, przejść, przerabia*, przerobi*, przestawia*
out_of: z, ze
into: na
pto: wom, wał* odbioru mocy, przystawk* odbioru mocy
tractor: ciągnik*, traktor*
prefers: wol(ę|imy|ałbym|elibyśmy|i), lepiej, raczej
than: niż, aniżeli
steel_instead: (tylko|wyłącznie|chcemy|wolimy|prosimy o|teraz) (stal|stalowe|stalową)
contact: (kontakt*|połączeni*|styk*) (elektryczn*|galwaniczn*) (między|przez),
  (elektryczn*|galwaniczn*) (kontakt*|połączeni*) (między|przez)
withstanding: odporn* (wykonani*|wersj*), (wykonani*|wersj*) odporn*, coś odporn*, czegoś odporn*, coś trwalsz*
excess: przekroczeni*, powyżej
measured_quantity: wielkość mierzona, mierzona wielkość
join: połączy*
two_shafts: wały, wałki, wałów, wałków
dismissed: przesada, (za|zbyt) drog*, rozważa*, już (tam |)(jest|mamy), (jest|mamy) już
over_torque: momen* (powyżej|ponad|większ*|przekroczy), po przekroczeniu
switch_in: załącza*, dołącza*, sprzęga*
by_magnets: na magnesach, magnesami, magnetycznie
through_wall: ścian*, uszczelni*
built_in: wbudowan*, własn(y|ym), zintegrowan*
at_other_end: (jest|siedzi) (z|po|na) drugi* (stron*|końc*), jest gdzie indziej
need_not: nie (musi|muszą|zależy|ma znaczenia|potrzebujemy|wymagamy), obojętn*
weak_link: (najsłabszym|słabym) (ogniwem|elementem|punktem)
consequence: powodować, oznaczać
gripping: zacisk(a|ać|an*), ścisk*
reachable: dostęp*, widoczn*
other_noun: łożysk*, bram*, drzwi, płyt(ki|ek), szkliw*, generator*
other_noun_first: łożysk*, pas(|ek|ka|em|kiem), płyt(ki|ek), generator*, prądnic*
machining: roztocz*, rozwierc*, przetocz*, wytocz*, wciśn*, wyfrezuj*, wydłutuj*
workshop_tool: na (własnej |naszej |)(tokarce|frezarce|prasie|dłutownicy), prasą
not_so: (które|co) (tego |)nie (będzie|rdzewieje|zardzewieje)
intolerable: nie do (przyjęcia|zaakceptowania), nieakceptowaln*, nie wchodzi w grę
driven_by: silnik*
engine_make: ursus*, andori*, zetor*, iveco, scani*, kohler*, lombardini, loncin*,
  (od|z) (malucha|poloneza|żuka|golfa|samochodu|motocykla)
electric: elektryczn*, wycieracz*, rozrusznik*
safeguard: zabezpieczeni(e|a), ochron(a|y|ę)
fuel: diesl(a|em|u)
fluid_before: tłoczy, pompuje, przetłacza, kapie, chlapie, cieknie, pryska, kontakt* z, odporn* na,
  (zalewan*|chlapan*|polewan*), (do |)(tłoczenia|pompowania)
fluid_after: kapie, chlapie, się (rozlewa|leje)
which: któr(y|a|ą|e), jak(i|a|ą|ie)
transmits: ciągn*, przenos*, przenieś*, napędza*, trzyma*, pracowa*, działa*
even_without: (nawet|także|również|też) bez
halts: zatrzym(ać|ywać), unieruchomi*, (oznaczać|powodować) (postoj*|zatrzymani*|przestoj*)
may_not: nie (może|mogą|powin*|ma prawa)
unwilling: nie (chcę|chcemy|chce mi się)
each_time: za każdym razem, przy każdej, tylko po to
sideways: bokiem, z boku, promieniowo
electrically: elektrycznie, galwanicznie
apart: oddziel*, odseparow*, rozdziel*
forbids: nie (dopuszcza(my|m)|tolerujemy|akceptujemy|wolno (używać|stosować)), nie może być
lubricant: smar, smaru, smary, smarów, środk* smarn*
contaminates: (zanieczyści*|zabrudzi*|poplami*|skazi*)
by_lever: dźwignią
pilot: (własn*|swojego) (centrowani*|prowadzeni*), (zamk*|zamek|pasowani*|powierzchni*|podtoczeni*) centrując*
has_no: nie (ma|posiada), brak, bez
runout: bici(a|e), bić
corrosion: rdz(a|y|ę|ą), korozj*
of_a_gap: osiow*, promieniow*, między
inadmissible: niedopuszczaln*, nieakceptowaln*, nie do przyjęcia
none_at_all: żadn*
we: nam, my
lubricated_coupling: sprzęg* zębat*, zębat* sprzęg*
leaks: cieknie, wycieka, kapie
isolated: odizolowan*, izolowan*
cathodic: katodow*
by_hand: ręcznie
onto_it: na (nie|sprzęgło)
