# Words for the figures other than a shaft's. `reading.yaml` describes the syntax.
cues:
  preload_torque_nm: momen* (wstępn*|napięcia wstępnego), (napięci*|obciążeni*) wstępn*
  power_kw: moc, mocy, mocą, (pzn|ns) =, moc(|y|ą) na wale
  speed_rpm: prędkoś*, obroty, obrotów, obrotach, obrotami, prędkoś* obrotow*, nzn =
  torque_nm: moment, momentu, momencie, momentem, momenty, (moment|momentu|momencie|momentem|momenty) obrotow*, mwyj,
    mwy
  inertia: bezwładnoś*, momen* bezwładnoś*, inercj*, momen* zamachow*
  service_factor: współczynnik* (pracy|bezpieczeństwa|przeciążenia|serwisow*|zastosowania|eksploatac*),
    wsp (.|) (pracy|bezpieczeństwa), (z|) zapas(em|), współczynnik* zapasu,
    (przyjąć|przyjmij|przyjmujemy|założyć|zastosować) współczynnik*, ze współczynnikiem, ksf,
    współczynnik* (dynamiczn*|udar*|obciążenia), wsp (.|) bezp (.|), kp =
  starts_per_hour: rozruch(y|ów), załącze(ń|nia), włącze(ń|nia), uruchomie(ń|nia), start(y|ów), częstotliwoś* (rozruch*|załącz*),
    cykl(i|e) (rozruch*|załącz*|włącz*|łączeniow*|start stop|start / stop)
  start_interval: (rozruch*|załącz*|start*|uruchami*|włącz*) (się|) co, (rusza|startuje|odpala*|załącza*) co
  temperature_c: temperatur*, otoczeni*, temp . otocz (.|), otocz, totocz, temperatur* pod maską
  atex_zone: stref* (nr|nr.|numer), stref* z, stref*, stref* (ex|atex), stref* zagrożenia (wybuchem|), stref* zagrożon* wybuchem,
    stref* (zagrożenia wybuchem|ex|atex) (nr|numer)
  atex_category: kategori*, kat
  radial_mm: promieniow*, równoległ*, poprzeczn*, bici(e|a|em), mimośrod*, (przesunięci*|rozminięci*) osi,
    różnic* wysokości (osi|wałów)
  angular_deg: kątow*, kąt, kąta, kątem, kącie, względem siebie, nachyl*, przekos*, załamani*, przekoszeni*,
    zukosowani*, kąt* (między|pomiędzy) (wałami|osiami)
  axial_mm: osiow(y|a|e|o|ej|ego|ym|ych), wzdłużn*, poosiow*, wydłużeni*, rozszerzalnoś*, wydłuża* się, się wydłuża*
  misalignment: niewspółosiow*, odchył*, przesunię*, przemieszcze*, rozosiow*,
    (wały|osie) (uciekają|się rozmijają|rozmijają się|nie pokrywają się|się nie pokrywają), nie są (współosiow*|w osi)
  brake_torque_nm: momen* (hamowania|hamując*|hamulca), (mh|mham) (=|:), hamuje (z|) moment*, mham, mh
  moved_mass_kg: masa, masie, masę, masy, waży, waga, wadze, ciężar*, przesuwan* mas*, przesuwamy, przemieszczamy
  screw_pitch_mm: skok* (śruby|gwintu|), skok* śruby (kulowej|tocznej)
  excitation_hz: wymusz*, wzbudz*, zakłóce*
  poles: liczba biegunów
  set_torque_nm: momen* (nastaw*|poślizgu|zadziałania|wyłączenia|rozłączenia|graniczn*|przeciążeniow*), nastaw*,
    ustawi* na, (zadziała*|rozłącz*|ślizga*) (się|) przy, rozłącza*, rozłączy*, zadziała*, ślizga*, puszcza*, puści*,
    ogranicz(yć|ać|enie|ony), odpuści*, odpuszcza*, wyzwala*
  element_width_mm: szerokoś*, gruboś*, szer, grub, grub(e|a|y) (na|), szerok(ie|a|i) (na|)
  axial_force_kn: (sił*|obciążeni*) (osiow*|wzdłużn*|poosiow*), nacisk* (osiow*|wzdłużn*)
  bending_moment_nm: momen* (gnąc*|zginając*), zginani*, gnąc*, zginając*, mg (=|:), zgina
  rings: liczba pierścieni, (pierścieni*|zestaw*) (szeregowo|w szeregu)
  hub_yield_mpa: granic* plastyczności (piasty|), re (piasty|=|:), piast* re
  shaft_yield_mpa: granic* plastyczności wału, re wału
  hub_shape_factor: współczynnik* (kształtu|c) (piasty|), współczynnik* kształtu (piasty|) c,
    wsp (.|) kształtu (piasty|) (c|)
  hub_outer_mm: średnic* (zewn*|) piasty, zewnętrzn* średnic* piasty, piast* (fi|⌀|o średnicy|średnica|ma),
    (średnic* zewn*|zewnętrzn* średnic*) wału drążonego, d piasty, piast* zewn (.|)
  shaft_bore_mm: średnic* wewn*, wewnętrzn* średnic*, otw* wał* drążon*,
    otw* (w wale|w wałku|wewnątrz wału), otw* w nim
  min_length_mm: długoś*, długoś* (min*|złożon*|po złożeniu), złożon*, zsunięt*, zsunięci*, złożeni*, zsuwa*,
    ściśnięt*, wsunięt*, (najmniejsz*|minimaln*|najkrótsz*) długoś*,
    (składa|zsuwa|skraca) się do
  max_length_mm: długoś* (maks*|max|rozsunięt*|po rozsunięciu), rozsunięt*, rozłożon*, rozsunięci*, rozłożeni*,
    rozciągnię*, wyciągnię*, (największ*|maksymaln*) długoś*,
    (rozsuwa|wydłuża|rozciąga) się do
  accuracy_percent: dokładnoś*, błąd, klas* dokładności, niepewnoś*, nieliniowoś*
  bellhousing_length_mm: długoś*, długoś* (min*|maks*|max), długi na, (najmniejsz*|minimaln*) długoś*
  pump_weight_n: ciężar*, waży, waga, wadze, masa, masie
  pump_lever_mm: ramię, ramieniu, środ* ciężkości, środ* masy
  pipe_diameter_mm: rura, rury, rurę, rurze
  tank_volume_l: pojemnoś*, objętoś*
  heater_power_w: moc* (grzał*|grzew*|grzania), moc* grzejn*
  immersion_depth_mm: głębokoś*, zanurzeni*
  switch_temperature_c: temperatur* (przełącz*|zadziałania|załącz*|otwarcia)
  cooling_power_kw: (moc*|wydajnoś*) (chłodz*|chłodn*|ciepln*|strat), odprowadz*, ciepła, straty, odebra*,
    (do|) (zabrania|zabrać|odebrania|oddania|rozproszenia)
  oil_flow_l_min: przepływ*
  viscosity_cst: lepkoś*
  pressure_bar: ciśnieni*
  pressure_loss_bar: (spad*|strat*) ciśnienia, spad(ek|ku|kiem), opory (przepływu|), opór przepływu
  irrelevant: telefon*, kom, zamówieni*, zapytani*, ofert*, faktur*, numer*, nip, regon, krs, ilość, cena, koszt*, budżet*, sprawnoś*,
    współczynnik mocy, napięci*, prąd(|u|em|zie|y), rok, roku, ul, ulica, lok, typ, typu, klasa, str, strona, poz, pn en, kod,
    stref* (grzew*|grzej*|grzani*|chłodz*|suszeni*|załadun*|klimatyczn*|ekonomiczn*),
    prędkoś* (linii|jazdy|podnoszenia|posuwu|wiatru), nośnoś*, stosun* (bezwładności|momentów bezwładności)
  load_torque_nm: mobc, mop
  drive_peak_nm: mrozr, mr =, mmaks, krotnoś* momentu (krytyczn*|rozruchow*|maksymaln*)

qualifiers:
  torque_nm: znamionow*, nominaln*, ciągł*, nominał, nom, znam
  drive_peak_nm: szczyt*, maks, maksymaln*, rozruchow*, rozruchu, udarow*, krytyczn*, utyku, pik*, chwilow*, uderzeni*,
    szczyci*, skoki, skokami, rozr, przyspiesz*, przyśpiesz*, starcie, krótkotrwa*, szarpn*, zablokowani*, zacięci*,
    zakleszczeni*, maksimum, (gdy|kiedy|jak) (rusza|startuje), ruszaniu, zwarci*, udar(|y|ach|ami)
  brake_torque_nm: hamul*, hamowani*, hamuj*
  temperature_c: powietrz(a|e), maks, maksymaln*, najwyższ*, latem, lato, nie (więcej|wyżej) niż, nie przekracza*,
    (przy|koło|wokół) sprzęgl*, (przy|koło|wokół) sprzęgł*, hali, pomieszczeni*, powietrzu, upał*, wokół, dookoła,
    pod maską
  min_temperature_c: minimaln*, najniższ*, zimą, zimie, zima, spada* do, mróz, mrozy,
    zimy, zimach, mrozach, mroźn*, przymroz*, nie (spada|schodzi) poniżej, nie (mniej|niżej) niż, mrozu
  oil_temperature_c: olej, oleju, olejem
  water_temperature_c: woda, wody, wodę, wodą, wod* (chłodząc*|morsk*|słon*), wodzie, morze, morza, rzeki
  other_temperature: cieczy, ciecz, czynnik*, produkt*, spalin*, gazu, pary, uzwoje*, łożysk*, tłocz*, pompuj*, medium,
    materiał*, (w|wewnątrz) (kanale|pieca|piecu|suszarni), magazynow*, składowani*, przechowyw*, gaz, gazy, gazów, piec,
    na tłoczeniu, przyrost* (temperatury|),
    w sam(ym|ej) (piecu|suszarni|komorze|kotle), parowani*, odparowani*, skraplani*, wrzeni*, topnieni*
  other_power: grzałk*
  moved_mass_kg: stół, stołu, sani*, suport*, detal*, wóz(ek|ka), bram(a|y|ę), portal*, wsad*, ładun*, przesuwa,
    karetk*
  other_torque: dokręc*
  other_speed: jałow*, krytyczn*, rezonans*, łożysk*, rozbiegow*, rozbieg(|u)

numbers: {0: zerow(a|ej), 0.25: ćwierć, 0.5: pół, 1: "jeden, jedna, jednego, raz, pierwsz(a|ej|ą)",
  1.5: "półtora, półtorej", 2: "dwa, dwie, dwóch, dwukrotnie, drug(a|iej|ą)", 3: "trzy, trzech, trzykrotnie",
  4: czter(y|ech), 5: pię(ć|ciu), 6: sześ(ć|ciu), 7: sied(em|miu), 8: "osiem, ośmiu", 9: dziewię(ć|ciu),
  10: dziesię(ć|ciu), 11: jedena(ście|stu), 12: "dwanaście, dwunastu", 13: trzyna(ście|stu), 14: czterna(ście|stu),
  15: piętna(ście|stu), 16: szesna(ście|stu), 17: siedemna(ście|stu), 18: osiemna(ście|stu),
  19: dziewiętna(ście|stu), 20: "dwadzieścia, dwudziest(a|ej|ą|u)", 30: trzydzie(ści|stu), 40: czterdzie(ści|stu),
  50: pięćdziesi(ąt|ęciu), 60: sześćdziesi(ąt|ęciu), 70: siedemdziesi(ąt|ęciu), 80: osiemdziesi(ąt|ęciu),
  90: dziewięćdziesi(ąt|ęciu), 100: st(o|u), 200: "dwieście, dwustu", 300: trzyst(a|u), 400: czteryst(a|u),
  500: pię(ć|ciu)set, 600: sześ(ć|ciu)set, 700: sied(em|miu)set, 800: "osiemset, ośmiuset", 900: dziewię(ć|ciu)set,
  1000: "tysiąc, tysiąca, tysiącu, tysiące, tysięcy, tysiącach"}
denominators: {2: drug(a|ie), 3: trzeci(a|e), 4: czwart(a|e), 8: ósm(a|e|ych)}

number_words:
  link: i
  point: przecinek
  about: gdzieś, będzie, z, ze, jakieś, około, koło, tak
  one: cal, kilowat
  is: to
  multiple: dwukrotnie, trzykrotnie

words:
  plus: plus
