choices:
  task:
    torque_limiter: ogranicznik*, ogranicznik* momentu, sprzęg* (przeciążeniow*|bezpieczeństwa|poślizgow*|ciern*), ogranicz* moment*,
      zabezpiecz* (przed przeciążeni*|przeciążeniow*), sprzęg* z poślizgiem, przeciążeniówk*,
      bezpiecznik* (przeciążeniow*|momentu|mechaniczn*),
      sprzęg* (zapadkow*|kulkow* przeciążeniow*|ograniczając*|zabezpieczając*),
      (przeciążeniow*|poślizgow*|zapadkow*) sprzęg*, piast* poślizgow*, limiter*,
      przeciążeniow* (zapadkow*|synchroniczn*|ciern*), sprzęg* ślizgow*, ślizgow* sprzęg*
    clamping_set: (pierście*|tule*|zestaw*|element*|nakrętk*|tarcz*) (rozprężn*|zaciskow*|mocując*|rozporow*|skurczow*),
      połączeni* wał piasta, połączeni* bezwpustow*, (zaciskow*|rozprężn*) (pierście*|tule*|nakrętk*),
      pierście* zaciskow* (zewnętrzn*|wewnętrzn*), (zewnętrzn*|wewnętrzn*) pierście* zaciskow*,
      (złącz*|połączeni*) (rozprężn*|zaciskow* wał piasta),
      (pierście*|tule*) (samozacisk*|ściskając*|stożkow* zacisk*|rozpręż*), zacisk* (stożkow*|wał piasta|bezwpustow*),
      piast* zaciskow* bezwpustow*, (mocowani*|złącz*) bezwpustow*, (rozprężn*|skurczow*) (pierście*|element*|tarcz*),
      nakrętk* (napinając*|napręż*|dociskow*), (złącz*|połączeni*) ciern* wał piasta
    joint: przegub(|y|u|em|ie|ów|ami|ach), (sprzęg*|złącz*|połączeni*) przegubow*, wał* (przegubow*|kardan*|cardan*),
      kardan*, przegubik*, (wałek|wałka|wałki) (przegubow*|kardan*), wał* teleskopow*, sprzęg* (kardana|cardana)
    magnetic_coupling: sprzęg* (magnetyczn*|hermetyczn*), magnetyczn* sprzęg*, sprzęg* (na magnes*|z magnesami),
      napęd* magnetyczn*
    torque_meter: momentomierz*, (miernik*|czujnik*|przetwornik*|pomiar*) momentu, (mierzyć|zmierzyć|mierzeni*) moment*, wał* pomiarow*,
      wałek pomiarowy, (rejestrować|zarejestrować|rejestracj*) moment*, torsjometr*,
      (wałek|wałka|kołnierz) (pomiarow*|do pomiaru momentu)
    hydraulics: (element*|komponent*|osprzęt*) hydraul*
  component:
    bellhousing: łącznik* (pompy|pompa silnik|silnik pompa|dzwonow*), dzwon*, klosz*, obudow* (dzwonow*|sprzęgła),
      latarni(a|ę|i), kielich*, łącznik* silnika (z|i) pomp*, łącznik* (między|pomiędzy) silnikiem (a|i) pompą,
      (adapter*|wspornik*) pompy
    foot_flange: (łap*|stop*|podstaw*) (łącznika|mocując*|montażow*|kołnierzow*), kołnierz* z łapami,
      (łap*|stop(a|ę|y)) (do|pod) (łącznik*|dzwon*), wspornik* (do|pod|) (łącznik*|dzwon*)
    mounting_flange: kołnierz* (montażow*|mocując*)
    elastic_flange: kołnierz* elastyczn*, elastyczn* kołnierz*, przepust* (elastyczn*|rur*|gumow*),
      elastyczn* przepust*
    damping_ring: pierście* tłumiąc*, pierście* (antywibracyjn*|wibroizol*|wyciszaj*), tłumiąc* pierście*
    damping_rod: (listw*|szyn*|pręt*|belk*) tłumiąc*, (listw*|szyn*|belk*) (antywibracyjn*|wibroizol*|amortyzuj*),
      tłumiąc* (listw*|szyn*), (wibroizolator*|podkładk* antywibracyjn*) pod
    tank: zbiornik* (olej*|na olej|hydrauliczn*|aluminiow*|stalow*), zbiorniczek (oleju|na olej),
      zbiornik* (do|) (hydrauliki|zasilacza|agregatu)
    tank_cover: pokryw* zbiornika, pokryw* (do|na) zbiornik*, pokryw* (stalow*|aluminiow*) (do|na|) zbiornik*
    sump: (misk*|wann*|tac*) (olejow*|ociekow*), (misk*|wann*|tac*) (wychwytow*|na olej|pod zbiornik)
    cleaning_cover: pokryw* (rewizyjn*|wyczystk*), właz*,
      pokryw* (do czyszczenia|czyszcząc*|inspekcyjn*|otworu rewizyjnego), wyczystk*, klap* rewizyjn*,
      pokryw* otworu (wyczyst*|rewizyj*)
    filler: wlew*, kor(ek|ka) (wlewow*|odpowietrzaj*), odpowietrznik*, filtr* wlewow*
    sight_glass: wziernik*, oczk* (kontroln*|olejow*|poziomu), szkiełk* kontroln*
    level_gauge: wskaźnik* poziomu, olejowskaz*, poziomowskaz*, wskaźnik* (oleju|stanu oleju), płynowskaz*,
      cieczowskaz*
    level_switch: (czujnik*|wyłącznik*|sygnalizator*) poziomu, (wyłącznik*|czujnik*) pływakow*,
      (przełącznik*|kontrol*) poziomu oleju
    temperature_sensor: (czujnik*|sond*) temperatury, czujnik* temp, termopar*
    temperature_switch: (wyłącznik*|przełącznik*) (temperatur*|termiczn*), termostat (do|) (oleju|zbiornika),
      (wyłącznik*|przełącznik*) temp
    controller: (regulator*|sterownik*) (temperatury|przemysłow*)
    heater: grzałk* (do|) (oleju|zbiornika), podgrzewacz* oleju, podgrza* olej*, grzałk* (zanurzeniow*|olejow*)
    cooler: chłodnic* (do|) olej*, (schłodzi*|chłodzeni*) olej*, chłodnic* olejowo (wodn*|powietrzn*),
      wymiennik* (płytow*|olej woda|olej powietrze), chłodniczk*, chłodnic* (hydraulik*|hydrauliczn*),
      wymiennik* (olej/woda|olej/powietrze), płytow* wymiennik*
    thermostat_valve: zaw* termostatyczn*, termostatyczn* zaw*, termozaw*, zaw* termoregulac*
    engine_pump_flange: kołnierz* (do montażu|montażow*) pompy, kołnierz* przyłączeniow* pompy
  driver:
    electric_motor: silnik* (elektryczn*|asynchroniczn*|indukcyjn*|klatkow*|trójfazow*), napęd* elektryczn*,
      elektryczn* silnik*,
      silnik* (3 fazow*|jednofazow*|1 fazow*|el|el .|elektr|pierścieniow*|prądu stałego|synchroniczn*|siłow*|dc|ac),
      (trójfazow*|asynchroniczn*|indukcyjn*) silnik*, elektrosilnik*, zwykły elektryk, na elektryka,
      (zwykły|tylko|lecz) elektryczny, (silnik|napęd) (:|jest|zwykły|to) (elektryczny|asynchroniczny|indukcyjny|klatkowy)
    servo: serwo, serwa, serwem, serwosilnik*, serwonapęd*, serwomotor*, silnik* (krokow*|serwo), krokow(iec|ca),
      serwomechanizm*, serwopęd*, serwonaped*, serwie, serwach
    combustion_engine: spalinow*, diesl*, wysokoprężn*, silnik* (spalinow*|diesl*|wysokoprężn*|benzynow*), ciągnik*,
      traktor*, benzyniak*, silnik* (na ropę|na benzynę|gazow*|na gaz|na biogaz), turbodiesl*, dizel, dizl*, ropniak*,
      silnik (:) (gazowy|benzynowy)
    hydraulic_motor: silnik* hydrauliczn*, hydromotor*, silnik* (orbitaln*|gerotorow*|hydr), hydrosilnik*,
      hydrauliczn* silnik*
    turbine: turbin* (parow*|gazow*), napęd* turbin*, turbin* napędza*, turbin(a|y|ę|ą), turbin* wodn*
  shock:
    light: (lekki*|mał*|niewielki*|słab*|bez|brak) (udar*|uderze*|wstrząs*),
      (udar*|uderze*|wstrząs*) (:|są|) (lekki*|mał*|niewielki*), (prac*|obciążeni*) (równomiern*|spokojn*),
      (równomiern*|spokojn*) (prac*|obciążeni*), (udar*|uderze*|wstrząs*) (nie ma|brak|nie występuj*),
      (lekki*|niewielki*) szarpni*, bezudarow*, (bez|brak) szarp*, obciążeni* (stałe|równe),
      (znikom*|minimaln*|łagodn*|delikatn*) (udar*|uderze*), chodzi (równo|spokojnie|gładko),
      bez (większych|istotnych|wyraźnych|znaczących) (udar*|uderze*|szarp*)
    medium: (średni(e|ch|mi)|umiarkowan*) (udar*|uderze*|wstrząs*|obciąże* udarow*), (udar*|uderze*|wstrząs*) (:|są|) (średnie|umiarkowan*),
      umiarkowan* szarpni*
    heavy: (siln(e|ych|ymi)|duż*|ciężki*|mocn*) (udar*|uderze*|wstrząs*|obciąże* udarow*), (udar*|uderze*|wstrząs*) (:|są|) (silne|duże|ciężkie|mocne),
      (siln(e|ych|ymi)|mocn*|gwałtown*) szarpni*, gwałtown* (udar*|uderze*),
      (mocno|ostro|bardzo|strasznie|silnie) (szarpie|tłucze|wali|bije), znaczn(e|ych|ymi) (udar*|uderze*),
      (silnie|mocno|bardzo) udarow*
  reversing:
    true: nawrotn*, nawrot*, rewers*, dwukierunkow*, zmian* kierunku, zmienn* kierun*, (obu|dwóch) kierunkach, (w|obroty|praca) obie strony, lewo prawo, prawo lewo,
      (obydwu|obydwóch|oba|dwa) kierunk*, obroty (l/p|p/l), l/p, bieg* wsteczn*, obu stron* obrot*
    false: jednokierunkow*, (jednym|jeden) kierun*, jedną stronę, nienawrotn*, (tę|tą) samą stronę,
      (tym samym|stały|stałym) kierun*, (tylko|zawsze|wyłącznie) w (prawo|lewo), jeden kierunek, nierewersyjn*,
      bezrewersyjn*
  torsional_vibration:
    true: drga* skrętn*, pulsacj* momentu, pulsując* moment*, moment* pulsując*, (wibracj*|oscylacj*|pulsacj*) skrętn*
  keyway:
    true: wpust*, rowek, rowk*, (z|ze|na|pod) (wpust*|rowk*), (z|) (rowk*|rowek) (wpustow*|pod wpust|na wpust),
      klin, klina, klinem, (z|na|pod) (klin|klinem), z klinami, na kliny
    false: gładk*, bezwpustow*, bez (klinów|klinu)
  hub_material:
    aluminium: piast* (z|:|) alumini*, aluminiow* (piast*|sprzęg*), sprzęg* aluminiow*, z aluminium,
      piast* (mają|muszą|powinny|ma|musi) być (z|) alumini*, piast* (z|:|) alu, alu piast*,
      piast* (koniecznie|najlepiej|tylko|wyłącznie|wykonan*|raczej) (z|) alumini*, (wykonani*|wersj*) aluminiow*
    cast_iron: piast* (z|:|) żeliw*, żeliwn* (piast*|sprzęg*), sprzęg* żeliwn*, z żeliwa,
      piast* (mają|muszą|powinny|ma|musi) być (z|) żeliw*,
      piast* (koniecznie|najlepiej|tylko|wyłącznie|wykonan*|raczej) (z|) żeliw*, (wykonani*|wersj*) żeliwn*
    nodular_iron: (piast*|) (z|) żeliw* sferoidaln*, sferoidaln*,
      piast* (koniecznie|najlepiej|tylko|wyłącznie|wykonan*|raczej|mają być|muszą być|powinny być) z żeliwa sferoidaln*,
      piast* (:) żeliwo sferoidaln*
    steel: piast* (ze stali|:stal|:stalow*|stal|stalow*), stalow* (piast*|sprzęg*), sprzęg* stalow*, ze stali,
      piast* (mają|muszą|powinny|ma|musi) być (ze|) stal*,
      piast* (koniecznie|najlepiej|tylko|wyłącznie|wykonan*|raczej) (ze|) (stal|stali|stalow*),
      (wykonani*|wersj*) stalow*, piast* nie (aluminiow*|żeliwn*) (tylko|a|lecz) stalow*,
      piast* (chcemy|prosimy|wolimy|poproszę|potrzebne|niech będą) (stalow*|ze stali)
    stainless_steel: nierdzewn*, nierdzewk*, kwasówk*, kwasoodporn*, (piast*|) (ze|) stal* (nierdzewn*|kwasoodporn*), inox,
      piast* (koniecznie|najlepiej|tylko|wyłącznie|wykonan*|raczej|mają być|muszą być|powinny być) ze stali (nierdzewn*|kwasoodporn*)
    sintered_steel: spiek, spieku, spiekan*, (piast*|) (ze|) stal* spiekan*
    polyamide: piast* (z|) (poliamid*|tworzywa), (plastikow*|poliamidow*) piast*, piast* (plastikow*|z plastiku)
  backlash_free:
    true: nie może (mieć|być) luz*, bezluzow*, (bez|brak|zero) luz*, zerow* luz*
  fail_safe:
    true: odporn* na (przebicie|zniszczenie łącznika), bezpieczn* (przy|w razie) (awarii|uszkodzeni*)
    false: ścinan*, (ma|mają|musi|muszą|powin*) się (ścina*|ściąć)
  torsionally_rigid:
    true: skrętnie sztywn*, sztywn* skrętnie, (ma|musi|powinno) być sztywne, bez podatności skrętnej, skrętnosztywn*
    false: skrętnie (elastyczn*|podatn*), (elastyczn*|podatn*) skrętnie, tłumi* drga*, (musi|ma) być elastyczne,
      wysokoelastyczn*, wysoko elastyczn*, wysokopodatn*,
      (chcemy|potrzebujemy|wolimy) (miękkie|miększe|bardziej miękkie)
  double_cardanic:
    true: dwukardanow*, podwójnie kardanow*, sprzęg* dwuprzegubow*, dwuprzegubow* sprzęg*, podwójn* kardan* sprzęg*,
      sprzęg* z (dwoma przegubami|podwójnym kardanem), dw* płaszczyzn* (gięcia|zginania|ugięcia),
      (dwa|dwoma|dwóch|podwójn*) (pakiet*|zestaw*) (płytek|lamel*|membran*|blaszek|tarcz), dwupakietow*
  element_change_in_place:
    true: bez (rozsuwania|przesuwania|odsuwania|demontażu|ruszania) (maszyn*|silnika|pompy|wałów|napędu)
  vertical:
    true: pionow*, w pionie, pion
    false: poziom(y|o|e|ym|ej|a|ego|ych), w poziomie
  lubrication_free:
    true: bezobsługow*, bezsmarow*, bez smarowania, (nie wymaga*|niewymagając*) smarowania, bez (konserwacji|obsługi),
      (nie wymaga*|niewymagając*) (obsługi|konserwacji)
  electrically_insulating:
    true: izol* elektryczn*, elektryczn* izol*, elektroizol*, izolując*
  corrosion_resistant:
    true: odporn* na korozję, antykorozyjn*, korozyjn*
  shiftable:
    true: rozłączaln*, przełączaln*, (rozłącza*|załącza*) (na|w|podczas) postoj*
  flange_mounted:
    true: wał kołnierz, kołnierz wał,
      sprzęg* kołnierzow*, (mocowan*|przykręcan*|montowan*) (do|na) (kołnierz*|koł* zamachow*),
      (mocowani*|przyłącz*|połączeni*) kołnierzow* sprzęg*, kołnierzow* sprzęg*
  brake:
    drum: bęb* hamulcow*, (z|) hamul* bębnow*, koł* hamulcow*
    disc: tarcz* hamulcow*, (z|) hamul* tarczow*
    any: z hamulcem, sprzęg* hamulcow*
  servo_drive:
    positioning: pozycjon*, śrub* (kulow*|toczn*)
    spindle: wrzecion*
    gearbox: przekładni* planetarn*
    servo_hydraulic: serwohydraul*
    encoder: enkoder*, impulsator*, resolwer*, przetwornik* obrotowo impulsow*
  hydrostatic:
    true: hydrostatyczn*
  limiter_kind:
    slip: ciern*, poślizg*, ślizga*, sprzęg* (poślizgow*|ciern*), momen* poślizgu, sprzęg* z poślizgiem,
      poślizgow* sprzęg*, piast* poślizgow*, przeciążeniow* ciern*, sprzęg* ślizgow*, ślizgow* sprzęg*
    ratcheting: zapadkow*, przeskakuj*, grzechotk*, zapadk*, przeskakiwa*, terkot*, sprzęg* zapadkow*,
      zapadkow* sprzęg*, przeciążeniow* zapadkow*
    synchronous: synchroniczn*, (tej samej|tym samym) (pozycji|położeniu), przeciążeniow* synchroniczn*
    free_running: swobodn*, wolnobieżn*, ręczn* (załącz*|reset*), (obraca*|kręci*) się (luźno|swobodnie),
      (załącza*|resetowa*) ręcznie
    signal_only: tylko sygna*, tylko (da*|wysła*|wysyła*) sygnał*, (tylko|jedynie) (zasygnal*|sygnaliz*|alarm*)
  drive_element:
    sprocket: koł* łańcuchow*, zębatk*, łańcuch*
    pulley: koł* pasow*, koł* (pasa|na pas|pod pas|paska|klinow*), koł* zębat* pasow*
    flange: kołnierz*
    coupling: wał wał, (dwa|dwóch|dwoma) wał*, ze sprzęgłem
  self_centring:
    true: samocentruj*, (ma|musi|powinien) centrować, centrując*, samocentrow*
    false: niesamocentruj*
  hub_must_not_shift:
    true: piasta nie może się przesu*, bez przesu* (osiow*|) piasty
  shrink_disc:
    true: (tarcz*|pierście*) skurczow*, od zewnątrz, pierście* zaciskow* zewnętrzn*, zewnętrzn* pierście* zaciskow*
    false: od (wewnątrz|środka)
  double_joint:
    true: podwójn*, dwukrzyżak*, (dwoma|dwa) krzyżak*, dwuprzegubow*
    false: pojedyncz*, jednokrzyżak*, (jednym|jeden) krzyżak*
  telescopic:
    true: teleskop*, rozsuwan*, wysuwan*, wał* teleskopow*, (zmienn*|regulowan*) długoś*, kompensac* długości
  quick_release:
    true: szybkozłącz*, szybk* (złącz*|mocowani*|demontaż*), szybkorozłącz*, szybkomocując*,
      szybko (zdejmowan*|rozłącz*)
  shroud:
    ceramic: ceramiczn*, ceramik*, cyrkon*
    stainless_steel: osłon* (ze stali|) nierdzewn*, osłon* (:) (stal|) nierdzewn*
    hastelloy: hastelloy*
  coolant:
    air: powietrzem, powietrzn*, chłodnic* olejowo powietrzn*, chłodzenie (:) powietrze,
      wymiennik* (olej/powietrze|olej powietrze)
    water: wodą, wodn*, wod* chłodząc*, chłodnic* olejowo wodn*, wymiennik* olej woda, wymiennik* olej/woda
    salt_water: wod* (morsk*|słon*)

answers:
  task:
    coupling: sprzęgło
    hydraulics: hydraulik*
    magnetic_coupling: magnetyczne, magnetycznego
    torque_limiter: przeciążeniowe, przeciążeniowego, poślizgowe, przeciążeniow* (zapadkow*|synchroniczn*|ciern*),
      zapadkowe
  component:
    tank: zbiornik*
    heater: grzałk*
    cooler: chłodnic*, wymiennik* ciepła
    gasket: uszczelk*
  component_material:
    aluminium: alumini*, zbiornik* aluminiow*, z aluminium, alu, pokryw* aluminiow* (do|na|) zbiornik*, amelin*
    steel: stal, stalow*, zbiornik* stalow*, ze stali, pokryw* stalow* (do|na|) zbiornik*
    cast_iron: żeliw*, z żeliwa
    polyamide: poliamid*, nylon*, tworzyw*
  driver:
    electric_motor: elektryczn*
    hydraulic_motor: hydrauliczn*
    turbine: turbin*
  shock:
    light: lekk*, mał(e|y), niewielk*, słab*
    medium: średni, średnie, umiarkowan*
    heavy: siln(e|y), duż*, ciężk*, mocn*
  hub_material:
    aluminium: alumini*
    cast_iron: żeliw*
    steel: stal, stalow*
    polyamide: poliamid*
  torsionally_rigid:
    true: sztywn*
    false: elastyczn*, podatn*
  brake:
    drum: bęben, bębnow*
    disc: tarcz*
  servo_drive:
    gearbox: przekładni*
