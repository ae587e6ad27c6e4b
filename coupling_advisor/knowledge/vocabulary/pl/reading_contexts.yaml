# The format is described in en/reading_contexts.yaml.
contexts:
  starting: rozruch*, rozr, start*, załącz*, zał, włącz*, wł, wyłącz*, uruch*, rusza*, zatrzym*, cykl*, odpala*,
    łączeń
  settled: w porządku, bez (uwag|zarzutu|problemów|zastrzeżeń), (działa|działają|chodzi|chodzą|pracuje|pracują)
    (dobrze|świetnie), już (zamówion*|załatwion*|kupion*), (temat|sprawa) (jest|) (zamknięt*|załatwion*), doszł*,
    dotarł*, nie pytam o, nie dotyczy
  elsewhere: obok (stoi|pracuje|jest|mamy), sąsiedni*, (inn*|drugiej) (lini*|hal*|maszyn*|zakład*|projek*),
    (ostatnim|poprzednim) razem, w zeszłym (roku|miesiącu), do inn*
  out_of_scope: nie wchodz(i|ą) w (zakres|skład), poza zakresem (zapytania|zamówienia|oferty), nie (jest|są)
    (przedmiotem|objęt*|częścią), nie ma(ją|) (z tym|) nic (wspólnego|do rzeczy), (zapytanie|sprawa) (go|jej|ich) nie
    dotyczy, (to|) (osobn*|oddzieln*) (zapytani*|temat), nie wyceniajcie, (zamówimy|zapytamy) (później|osobno),
    tam sprzęgło jest (dobre|w porządku|ok), tam wszystko (jest|) (w porządku|dobrze|ok), ma(ją|) (własne|swoje)
    sprzęgł*, to tylko (informacyjnie|dla informacji)
  left_alone: nie rusza(my|ć), (zostaje|zostają|pozostaje|pozostają) (bez zmian|jak jest|on|ona|na miejscu), ma już
    (swoje|) sprzęgło, (jest|są) w porządku, (działa|chodzi|pracuje) dobrze, może poczekać,
    (jeszcze|) na gwarancji
  superseded: pierwotnie, początkowo, (najpierw|wcześniej) (pytaliśmy|prosiliśmy|chcieliśmy), w
    (poprzedni*|ostatni*|star*) (mailu|piśmie|zapytaniu|ofercie), w mailu z, pomyli(łem|łam|liśmy) się, już
    (mieliśmy|próbowaliśmy), nie (wyrabia|daje rady), nieaktualn*, odpad(a|ł), zezłomowan*, wyleciał stary, nie
    zatwierdz*, (działał*|puszczał*|zadziałał*) za (późno|wcześnie)
  meant_for: został(o|a|) po, (było|) (kupion*|zamówion*) (do|dla), zdjęt* ze star*
  clause_turn: ale, lecz, natomiast, jednak, więc, teraz, zamiast, a (teraz|my|nowy)
  destined: gdzie (będzie|jest|pracuje|stoi|) (sprzęgło|napęd)
  steam: para, pary, parą
  degrees: stopni*, °c
  two_speed: dwubiegow*, 2 bieg*, dwa biegi, dahlander*
  fast_stage_only: tylko (na|) (szybk*|wysok*|wyższ*) bieg*
  small_pin: kołek, kołk*, (śrub*|sworz*|bolec) ścinan*, zawleczk*
  far_side: (od|ze) strony, po stronie
  vague_side: sieci, zasilania, napęd*, czynn*, bezpieczn*, szybk*
  overtaxed: (wyrabia|rady) (z|przy|na)
  roughly: około, ok, mniej więcej
  came_with: było zamontowane, nieznan* (marki|producenta)
  in_passing: po przeglądzie, (do|w) (naprawy|naprawie), uderzył*, najechał*, zahaczył*, potrącił*, sprzedan*
  setting: próg, prog*, poślizg* (się|) (przy|od|powyżej|na), odpu*, wyzw*, wysprzęgl*, odłącz*, wyłącz*, rozpi*,
    przesk* przy, zadziałani*, zrywa*, sygna*, przeskak*, przeskocz*, terko*, poślizg, zakres*, regulow*, strzel*,
    chroni*, zabezpiecz*, rozłącz*, zadziała*, poślizgn*, ślizga*, odci(ę|ą|n)*, wysk(ocz|ak)*, ustaw*, nastaw*,
    wyregul*, kołk*, wypi(ą|n)*, rozdziel*, przerwa(ć|ło), przerywa*, rozprzęg*, rozsprzęgl*, reagowa*
  supply: falownik*, przemiennik*, transformator*, softstart*, agregat*, zasilacz*, stacj*
  running: robocz*, pracy, znamionow*, nominaln*, normaln*, przenos*, kręci się, zwykle, średnio, chodzi, pracuje
  immersed: (pracuje|praca|pracować) w, zanurzon*, kąpiel*
  place_before: hal(a|i|ę), wydzia*, dzia(ł|le|łu), rejon*, budyn*, stacj*, fabry*, producent*, zakła(d|dzie|du)
  hollow: drążon*, rurow*,
    (wał|wałek) (to|jest|z) rur*, (wał|wałek) (jest|) przewiercon*, przewiercon*, otw* przelotow*, to (jest|) rura
  hub: piast*, piaście
  tube: rur(a|y|ze), wał* drążon*
  unknown_unit: jakich jednostk*, bez jednost*, (znam|podano|podał) jednost*
  besides: też, także, również, jeszcze, największ*, inn(y|a|e)
  inner: wewnątrz, w środku, wewn*
  past_supply: dostarcz(yliście|aliście|yli|ali), (sprzedaliście|dobraliście|dobieraliście), kupi(liśmy|łem),
    kupowa(liśmy|łem), braliśmy, (poprzedni*|ostatni*) (zamówieni*|zapytani*)
  anew: tym razem, teraz, obecnie, to zapytanie, (co|coś|czegoś) innego, now* (temat|projekt|zapytanie)
  diameter: zewn*, wewn*, średnic*, fi, piast(a|ę),
    wewnątrz, w środku, na zewnątrz
  chatter: biur(ze|o), stołówk*, samoch(ód|odu|odzie|odem|ody), faktur*, urlop*, pogod*, upał*, stron* internetow*, obiad*, parking*, park* (przemysłow*|technologiczn*), w domu, u nas dziś, dziś u nas, za oknem
  ordinary_coupling: (zwykł*|normaln*) sprzęgł*
  journey: od, do (was|państwa|nas), stąd, drogi, dojazd*, jechać
  estate: park* (przemysłow*|technologiczn*)
  bought: kupi(li*|ł*), kupowa*, zamawia*, zamówi(li*|ł*), braliśmy
  on_output: sprzęgło (jest|idzie|siedzi|będzie|ma być|) na (wyjści*|wale (wyjściow*|wolnoobrotow*)),
    sprzęgł* (wolnoobrotow*|wolnobieżn*|wyjściow*), sprzęgł* na (wyjście|wyjściu|wał wyjściowy)
  coupling_next: (potem|dalej|następnie|dopiero|za nią|za nim|za nimi) (jest|) sprzęgło, przed sprzęgłem,
    sprzęgło (jest|siedzi|) za (nią|nim)
  belt: pas, pasy, pasami, pasem, pasek, paski, paskami, pasow*, łańcuch*
  belt_first: przed sprzęgłem,
    (pasy|pasy klinowe|łańcuch) i sprzęgło, za (pasami|pasem|łańcuchem|przekładnią), wa(le|łku) pośredni*,
    sprzęgło (jest|siedzi|) za, (przez|poprzez) (pas*|łańcuch*)
  site: (w|we|naszym) młynie, (w|na|naszym) elewatorze
  refers_back: nim, nią, niego, któr*
  same_subject: (ale|a|i|) (to|on|ona|ono|one|go|jej|ich|który|która|które),
    (ale|a|i|) tam
  host: do, dla, przez, pod
  displacement: przesunię*, przemieszcze*
  brake: hamul(ec|ca|cem)
  up_to: do
  belt_drive: (pas|pasy|pasami|pasem|paski) klinow*, (przekładni*|napęd*) (pasow*|łańcuchow*)
  then: (a|i|) (za nim|potem|dalej|następnie)
  coupling_first: za sprzęgłem
  of_shaft: dla wału, wału
  reference: zam, zamówieni*, zapytani*, ofert*, faktur*, zleceni*, zgłoszeni*, spraw(a|y), projekt*, rys, rysun*,
    dot, nr,
    temat, dotyczy
  verb_like_material: stał(a|o|y|e|ej|ą|ym|ych|ego), stali
  data_sheet: kart(a|y|cie), tablicz*, katalog*, dane (silnika|serw*), dtr, specyfikacj*
  no_medium: chemiczn*
  every: co, co (około|ok.|jakieś)
  switching_on: rozruch*, start*, załącz*, włącz*, uruch*, rusza, odpala*
  onto: na
  inside: wewnątrz
  taper: stożek, stożk(a|iem|u), zbieżnoś*, (wał*|czop*|koniec|końc*|otwór) stożkow*, stożkow* (wał*|czop*|koniec)
  steel: stal, stali
  class: klas(a|y|ie), izolacj*, kl
  heats_up: nagrzewa*, grzeje, rozgrzewa*
  spacer_shaft: wał* (pośredni*|dystansow*|łącząc*)
  designator: typ*, model*, nr, hala, linia, lini(i|ę), blok*, budynek, lokal, seri*,
    regał*, półk(a|i|ę), bram(a|y|ie), poz
  weather: lat(em|o), zim(ą|a|ie|y|no), mróz, mroz*, mroźni*, chłodni(|a|ach), upał*, gorąc*, na dworze, na zewnątrz,
    pod chmurką, nieogrzewan*, w styczniu, w lipcu, nocą, w nocy, w cieniu, klimat*, w dzień, za dnia
  summer: latem, w lecie, upał*, w cieniu
  warmth: ciepł*, nagrzew*, grzej*, piec*, kotłown*, hal(a|i), pomieszczeni*, warsztac*
  plus: plus
  angled: (wały|wałki|osie) (są|idą|stoją|pracują|) pod, łami*, złaman*, skos*, ukos*, skośn*, krzywo, przecinaj*,
    odchyl*, odgię*
  cross: krzyżak*, przegub*, kardan(|a|em|y), cardan(|a), wom
  lengthwise: wzdłuż, pływa*, tam i z powrotem, rozszerza*, wydłuż*, rośnie
  sideways: (niżej|wyżej) (niż|od), za (nisko|wysoko), mijaj*, rozjeżdż*, rozjecha*, osie, w bok, na bok*, osiad*,
    bij(e|ą)
  off_axis: niewspółosiow*, rozosiow*
  times: razy (ze|z|około|jakieś|)
  hourly: (na|co) godzinę, w (ciągu|) godzin(y|ę)
  factor: współczynnik(|iem|a) (nie mniejszy niż|co najmniej|minimum|min|około|rzędu|), wsp, wsp.
  per_turn: na obrót, obr
  ball_screw: śrub* (kulow*|toczn*|pociągow*)
  peaking: uderzeni*, udar*, szczyt*, pik(|i), skoki, szarpnię*
  caused_by: od (strony|), ze strony
  beyond: powyżej, ponad, przekrocz*, więcej niż, przekracza*
  other_force: promieniow*, poprzeczn*, naciąg*, pas(a|ów), łańcuch*, waż*, masa, masie, pras(a|y|ie), udźwig*,
    suwnic*
  other_stress: rm, wytrzymałoś*, nacisk*, docisk*, ciśnieni*
  other_share: czasu, sprawnoś*, wilgotnoś*, przeciąż*, zapas*, rabat*, obciąż*
  sprocket: zębatk*, koł* łańcuchow*
  chain_pitch: podziałk*, otw*
  water: (przepływ*|wydat*|ilość) wody
  inlet: wlo(t|cie|towa), wejści*, powro*, dolo(t|cie)
  outlet: wylo(t|cie|towa), wyjści*, (schłodz*|ochłodz*|zbić|zejść) (go|olej|) do
  return_line: powro*, spływ*, zlew*, na chłodnicy
  thermostat: termostat*, nastaw*, ustawi*, wyłącz(a|y|ać|yć|ała|yła), załącz*, włącz*, alarm*
  other_measure: wał*, czop*, zam(ek|ka), śrub*, ścian*, gruboś*, kab(el|la), gwint*, otw*, skok*, tłok*, siłownik*,
    rozstaw*
  for_immersion_depth_mm: miejsc*, maks*, max, najwyżej, zabudow*, zmieś*, wchodz*, wejść, dłuższ*, sond*, czujnik*,
    pręt*, sięga*, woln*, dostępn*
  for_bellhousing_length_mm: co najmniej, min*, nie (krótsz*|mniej), dług*, l
  for_pipe_diameter_mm: przew(ód|od*), ssa*, rur*, wąż, węż*
  pressing: pras(a|y|ie|ę), siłownik*, sił(a|ą|y), nacisk*, udźwig*, kopark*, wtryskark*
  own_fan: (silnik*|moc*|napęd*) wentylatora
  reaches: jest, bywa, dochodzi, do, mamy, sięga
  misaligned: niewspółosiow*, rozosiow*
  corner: kolan*, łuk*, zakręt*, obraca*, obrót o, przekładni* kątow*
  plant: (kocioł|kotł*|palnik*|piec|pieca|elektrowni*|biogazowni*|laser*|hamulec|hamulca|nagrzewnic*) (o mocy|),
    (biogazowni*|elektrociepłowni*|ciepłowni*|kotłowni*|farm* wiatrow*) (o mocy|),
    (wydajnoś*|moc*) (chłodnicz*|ciepln*|grzewcz*), blok* (energetyczn*|)
  rotor: wirnik*
  heated_to: (podgrz*|nagrz*|ogrz*|rozgrz*), utrzym*
  withdrawn: błędnie, omyłkowo, przez pomyłkę, pomyłkowo, zignor*, to (błąd|pomyłka), (podał*|pisał*|napisał*),
    wcześniej, dawniej, kiedyś, poprzednio, dotąd, dotychczas
  confirmed: prawidłow*, poprawn*, właściw*, faktyczn*, w rzeczywistości, zamontowany (jest|), zamontowano
  changed: zmieni*, zmiana, wymieni*, zamieni*, zwiększ*, zmniejsz*, przesz*
  changed_to: na, do
  ordering: zamów*, zamawia*, kupi*, dostaw*
  loose_horsepower: koni, konie
  at_times: chwilami, czasem, czasami, momentami, okresowo, chwilowo, bywa, w porywach, potrafi
  opening_hours: godz, godzinach, czynne
  loose_cue: zapas, z zapasem, start, momencie
  trailer: wystarczy, wymagan*, proszę, prosimy, wg, według, zgodnie, bo, minimum, min
  part_of_text: tabel*, tab, załącznik*, rozdzia*, pkt, punk*
  idiom: (w tym|w pewnym|na ten|w tym samym) momen*, na moment, (na|w) zapas(|ie)
  clock: termin*, data, rano, zmian(a|y)
  timing: czas*
  loose_degrees: st
  other_amount: potrzeb*, zam(ów|awia)*, ilość, kupi*, sztuk*, reduktor*, przekładni*
  geometric: obrócon*, stoż*, faz(a|ka|ą), otwory, śruby, wpusty, rozstawion*, szerokoś* geograf*, na krok, pochyl*,
    przechył*
  shifted: przesun*, przemieszcz*, odchył*, niewspółosiow*, luz*, ruch*, wydłuż*, kompens*, bici*
  no_drive_torque: śruby (na|momentem), długość fali, laser*
  other_pitch: pas(a|ka), łańcuch*, tłok*, siłownik*, zęb*
  margin: zapas(|em|u), współczynnik* (bezpieczeństwa|pracy)
  twofold: dwukrotn*, podwójn*, razy dwa
  threefold: trzykrotn*, potrójn*, razy trzy
  half_as_much_again: półtorakrotn*
  strength: momentu, mocy, bezpieczeństwa, na, i
  declined: nie, bez
  leaps: skacze, podskakuje, strzela
  attains: dochodzi, sięga, wzrasta, rośnie, bywa, potrafi
  greater: większ*, wyższ*, więcej
  of_rated: (większ*|wyższ*|więcej|) (od|niż|) (momentu|moment|) (znamionow*|nominaln*),
    momentu (znamionow*|nominaln*)
  cold_time: zim(ą|ie|a), noc(ą|y), chłodni, w (styczniu|lutym|grudniu)
  within: w, w ciągu, na, przez, co
  long_period: (w|na|w ciągu) (rok*|miesiąc*|tydzień|tygodni*|dob*|dzień|dnia|zmian*|sezon*), rocznie, miesięcznie,
    tygodniowo, dziennie, łącznie
  warmer: cieplej*, chłodniej*, zimniej*, (powyżej|ponad) (temperatur*|) otoczeni*
  difference: różnic* temperatur*
  threshold: temperatur* (zapłonu|samozapłonu|topnienia|krzepnięcia|wrzenia), punkt* rosy
  motor_limit: termistor*, pozystor*
  breaks: (rwie się|zrywa się|pęka|łamie się) przy, (rwać|pękać|łamać) (się|) przy, się (rwie|łamie) przy
  stepper: krokow*, kroku
  had_before: (star*|poprzedni*) (silnik*|napęd*|pomp*|maszyn*) (miał*|był*),
    (wcześniej|poprzednio|kiedyś) (był*|mieliśmy|miałem)
  kept: (taki*|taka|to|ten) sam*, też, znowu, ponownie, zostać, zostaw*, zosta(je|jemy), zadowol*, go, nadal, również
  upset: zakleszcz*, zablok*, blokuj*, zacię*, zacina*, zapch*, zatk*, trafi*, wpad*, cięci(u|a), uderza, brył*,
    chwyci*, (przy|na) (kamieni*|kamień|sęk*)
  transient: rozruch*, rusz*, start*, (zatrzyma*|stop*) awaryjn*, awaryjn* (zatrzyma*|stop*), utyk*, nawro(t|cie)*,
    przez chwilę, przeciążeniu
  withstands: wytrzym*, jest na, obliczon*, dopuszcza*, znies*, znosi
  installed: star(e|a|y), siedzi*, obecne, dotychczasow*, zamontowan*, założon*, było, mieliśmy
  rerated: podn(ieś|osi|iós)*, obniż*, wymieni*, zamieni*, przechodzimy, przeszliśmy, przerabia*, zwalniamy, dajemy,
    wstawiamy, zakładamy, montujemy
  hovering: jest, bywa, mamy, ma, dochodzi, sięga, do, około, ok, ok., koło, ze, z, jakieś, pod, ponad, zwykle,
    zawsze, stale, często, nawet, gorąco, ciepło, cały rok, zmierzyliśmy, panuje, trzyma się, grzeje się,
    nagrzewa się, wchodzi, u nas, od, przy
  oil_itself: olej
  heat_word: ciepła, upału, na plusie, cały rok
  by_coupling: samo sprzęgło, (pod|w) osłon(ą|ie), (przy|koło|wokół) (napęd*|sprzęgl*|sprzęgł*),
    w miejscu (sprzęgła|zabudowy|montażu), (piasta|piasty|sprzęgło) (nagrzewa*|grzej*),
    gdzie (jest|będzie|pracuje|) (sprzęgło|napęd)
  process_fluid: olej* (termaln*|grzewcz*), kondensat*, asfalt*, solank*, syrop*, spalin(|y|ami), (tłoczy|przetłacza)
  auxiliary: obc* (chłodzeni*|wentylac*|przewietrzani*), pomocnicz*
  minutely: (na|w|co) minut*
  tightening: dokręc*, dociąg*
  resistance: opór, opor(y|ach|ów)
  preposition: w, na
  newer: now(y|ego) (silnik*|napęd*|będzie|ma)
  antecedent: ona, która
  installed_power: zainstalowan*
  unsuited: za (mało|dużo|nisko|wcześnie)
  brake_part: hamul(ec|ca|cem), hamowani*, zacisk(|i), szczęk(i|a)
  open_air: na dworze, w cieniu
  outside: na zewnątrz
  premises: hal(a|i), pomieszczeni(e|u), kotłowni(|a), pompowni(|a), maszynowni(|a), sprężarkowni(|a), wentylatorowni,
    przepompowni, warsztacie, budynku, galerii, piwnicy, tunelu, kontenerze, powietrze, dookoła, wokół,
    (przy|koło) sprzęgl*, pod osłoną, pod dachem, na dworze
  alternative: czy, albo, lub
  chosen: (ma|musi|powinien) być, (proszę|) (przyjąć|dać), przyjmij*, (wg|według) specyfikacji, co najmniej, minimum
  warmed: na (gorąco|ciepło), po (nagrzaniu|rozgrzaniu), obliczeniow*
  busy: w sezonie, w szczycie
  illegible: (za|wy|s)tart*, nieczyteln*, zamalowan*, porysowan*, zardzewiał*, wyblak*,
    (widać|odczytać|odczytałem) tylko, tylko (widać|tyle), nie da się odczytać
  halting: przesta*, stan(ą|ę)ł*, stanie, staje, stawał*, zatrzym*, puści*, puszcza*
  owns_too: (mamy|mam) (też|także|również|jeszcze), jest (też|jeszcze)

ordinary:
  no_typo: akcelerator*, biednie, biedzie, brednie, chrapie, chłopie, cieszy, cięższ*, cywil*, czyny, czytnik*,
    diametraln*, domownik*, drogiej, długiej, flag*, klasówki, licznik*, magazynk*, miejsk*, morzu, nacięci*,
    napadzie, napadów, obroni*, odbiorze, odbudow*, odciążeni*, opada, oprowadz*, osowa, past*, pies, piszczą,
    piąt*, podwodn*, podwojeni*, pomoce, ponow*, popie, popiera*, poprzedzi*, poradni*, powierza, pożyczon*,
    prawnic*, promieniotw*, przedosta*, przekszta*, przekąs*, przekładzie, przenośni, przerost*, przewożeni*,
    przezwy*, przykładni*, przynos*, przypływ*, przyłożeni*, rafineri*, redaktor*, rozlicz*, rozpacz*, roztacza*,
    serem, sokami, soki, stracie, szarego, szczecin*, szczelni*, szczuci*, tabele, wczesnej, wieloosob*,
    wielość, wiersz*, wiesza, wyjęci*, wykluczeni*, wykonali, wymiennie, właściwe, zablokowali*, zaburz*, zachęci*,
    zacieni*, zagadkow*, zalecan*, zaliczeni*, zamieci*, zamiennik*, zapakow*, zaparkow*, zapałem, zapisem,
    zapięci*, zapytali*, zaćmieni*, zdrowej, zdziała*, ziemi*, zimę, znamieni*, zniekszta*, złamani*, łucznik*,
    śliny, stała, stało, stały, stałe, stałej, stałym, spiekalni*, ściek*, serwis*, serwer*, serie, serię, serii,
    seria
  no_stem: ciężarow*, ciężarów*, dzwonek, dzwoni, dzwonicie, dzwonieni*, dzwonili*, dzwonimy, dzwonisz, dzwonią*,
    dzwonić, dzwonił*, dzwonk*, dzwońcie, pikant*, piknik*, pikow*, wlazł*
  no_name: radę, miesiąc*, prawnic*, pisark*, podatnik*, mieszczą, dzwoń
  interposed: olejow*, hydrauliczn*, stożkow*
