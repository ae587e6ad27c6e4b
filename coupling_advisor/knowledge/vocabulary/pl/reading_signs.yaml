# The format is described in en/reading_signs.yaml.
signs:
  task:
    torque_limiter:
      - zabezpiecz*, ochron*, chroni*, rozłącz*, odłącz*, wysprzęgl*, puści*, puszcza*, ślizga*, zadziała* & zablokow*, blokad*, zacię*, zacin*, zakleszcz*, przeciąż*
      - (rozłącza*|ślizga*|zadziała*|puszcza*) (się |)(przy|powyżej) & nm
    clamping_set:
      - osadz*, zamocow*, mocowani*, zacisn*, przymocow* & koł*, bęb*, piast*, tarcz*, zębatk*, wirnik*, dźwigni* &
        (bez|zamiast) (wpust*|rowk*|klin*), bezwpustow*, gładki*
    magnetic_coupling:
      - przez (szczelną |)ścian*, hermetyczn*, bez uszczelni*, bezdotykow*, bezstykow*, bezdławnicow* & przen*, napęd*, moment*, sprzęg*
    torque_meter:
      - mierz*, zmierz*, pomiar*, rejestr* & moment* & stanowisk*, hamowni*, czujnik*, dokładnoś*
  component:
    cooler:
      - przegrzew*, grzeje, za gorąc*, schłodz*, chłodz*, ciepła & hydraul*, zasilacz*, przepływ* & olej*
    heater:
      - podgrz*, ogrz*, rozgrz*, nagrz* & olej* & zbiornik*
  fail_safe:
    true:
      - (dalej|nadal|wciąż) (przenos*|napędza*|pracow*|pracuj*|działa*), (przenos*|pracow*|działa*|napędza*) (dalej|nadal), prac* awaryjn* &
        wkład*, łącznik*, elastomer*, element* & zniszcz*, uszkodz*, pęk*, awari*, zuży*, padni*
    false:
      - rozłącz*, przerwa* & wkład*, łącznik*, elastomer* & zniszcz*, uszkodz*, pęk*
  element_change_in_place:
    true:
      - wymi* & wkład*, łącznik*, elastomer*, element* & bez (konieczności |potrzeby |)(rozsuw*|przesuw*|odsuw*|demont*|rusza*|zdejm*|odkręca*)
  electrically_insulating:
    true:
      - prąd* (łożyskow*|błądząc*) & izol*, zapobie*, blokow*, odci*
  limiter_kind:
    free_running:
      - (całkowi*|całkiem|trwale) (się |)rozłącz*, rozłącz* (się |)(całkowi*|całkiem|trwale)

vague:
  atex_zone: metan*, łatwopaln*, opar* (benzyn*|rozpuszczaln*|paliw*|alkohol*), wodór, wodoru, nieiskrząc*, beziskrow*, kopalni* węgla, lakierni*
  shock: uderzeni*, udar*, szarpni*, szarpie, szarpani*
  starts_per_hour: (częst*|dużo|wiele) (rozruch*|start*|załącz*|włącz*|zatrzym*), start stop
  temperature_c+oil_temperature_c: gorąco, (wysok*|podwyższon*) temperatur*, (przy|obok|blisko|koło) (piec*|kotł*)
  min_temperature_c: mroźni*, mróz, mroz*, nisk* temperatur*, ujemn* temperatur*, bardzo zimno
  medium: chemikali*, kwas, kwasy, kwasem, kwasami, kwasów, ług*, rozpuszczalnik*, środk* myjąc*, agresywn*
  radial_mm+angular_deg+axial_mm: (duż*|spor*|znaczn*) (niewspółosiow*|rozosiow*|odchył*), rozosiowan(e|y), źle wyosiowan*
