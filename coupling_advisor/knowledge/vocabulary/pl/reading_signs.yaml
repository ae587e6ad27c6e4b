# The format is described in en/reading_signs.yaml.
signs:
  task:
    torque_limiter:
      - zabezpiecz*, ochron*, chroni*, rozłącz*, odłącz*, wysprzęgl*, puści*, puszcza*, ślizga*, zadziała* & zablokow*, blokad*, zacię*, zacin*, zakleszcz*, przeciąż*
      - (rozłącza*|ślizga*|zadziała*|puszcza*) (się |)(przy|powyżej) & nm
      - zabezpiecz*, ochron*, chroni*, rozłącz* & zatk*, zapch*, zatyka*
    clamping_set:
      - osadz*, zamocow*, mocowani*, zacisn*, przymocow* & koł*, bęb*, piast*, tarcz*, zębatk*, wirnik*, dźwigni* &
        (bez|zamiast) (wpust*|rowk*|klin*), bezwpustow*, gładki*
    magnetic_coupling:
      - przez (szczelną |)ścian*, hermetyczn*, bez uszczelni*, bezdotykow*, bezstykow*, bezdławnicow* & przen*, napęd*, moment*, sprzęg*
    torque_meter:
      - mierz*, zmierz*, pomiar*, rejestr* & moment* & stanowisk*, hamowni*, czujnik*, dokładnoś*
      - mierzyć, zmierzyć & nm, knm & stanowisk*, hamowni*, błąd, błęd*, dokładnoś*
  component:
    cooler:
      - przegrzew*, grzeje, za gorąc*, schłodz*, chłodz*, ciepła & hydraul*, zasilacz*, przepływ* & olej*
    temperature_switch:
      - wyłącznik*, termostat* & wyłącz(y|a), odłącz(y|a), zatrzyma & olej* (osiąg*|przekroczy|ma), temperatur* oleju
    heater:
      - podgrz*, ogrz*, rozgrz*, nagrz* & olej* & zbiornik*
    foot_flange:
      - podstaw*, łap*, stop(a|y|ę), wspornik* > pod łącznik*, pod dzwon*
  fail_safe:
    true:
      - nie może (spaść|opaść|się zatrzymać|stanąć|się rozłączyć) & $element & $fails
      - (dalej|nadal|wciąż) (przenos*|napędza*|pracow*|pracuj*|działa*),
        (przenos*|pracow*|działa*|napędza*) (dalej|nadal), prac* awaryjn* & $element & $fails
      - (dalej|nadal|wciąż) (się |być |)(kręci*|obraca*|przenosz*|trzyma*|ciągn*),
        (kręci*|obraca*) (się |)(dalej|nadal),
        nie (może|powinien|powinno) (się |zostać |)(rozłącz*|rozsprzęgl*|przerwa*|puści*|spaść|opaść) & $element &
        $fails
      - (ma|musi|powinn*|powinien) (przenos*|napędza*|pracow*|działa*|trzyma*) & nawet, także, również, mimo &
        $element & $fails
      - przen(os|ieś)*, napędza*, pracowa* & nawet & $element & $fails
      - (i tak|nadal|dalej|wciąż|mimo to) (ma |musi |powinien |powinno |)(ciągn*|trzyma*|napędza*|przenos*|pracowa*|kręci*),
        (ma|musi|powinien|powinno) (ciągn*|jechać|iść) dalej & $element & $fails
    false:
      - rozłącz*, przerwa* & $element & $fails & ~$change
      - (ma|musi|powinien|powinno) (się |zostać |)(rozłącz*|przerwa*|rozsprzęgl*) & $element & $fails & ~$change
      - się (rozłączył*|rozsprzęglił*|przerwał*), (ma|musi|powinien|powinno) (się |)(rozłącz*|odłącz*|rozsprzęgl*),
        nie (może |powinien |powinno |)(ciągn*|napędza*|przenos*) dalej & $element & $fails & ~$change
      - (ma|musi|powinien|powinno) (się |)(rozłącz*|odłącz*|rozsprzęgl*|puści*) & $element & $fails & jak, gdy, jeśli,
        jeżeli, kiedy, po, w razie, przy & ~$change
  element_change_in_place:
    true:
      - wymi*, zmieni* & $element &
        bez (konieczności |potrzeby |)(ściąga*|odciąga*|rozbier*|odstawia*|rozłącza*|osiowani*|rozsuw*|przesuw*|odsuw*|demont*|rusza*|zdejm*|odkręca*),
        nie (ruszając|odsuwając|przesuwając|rozsuwając|demontując|zdejmując)
      - nie (da się|można|możemy) (rozsun*|odsun*|przesun*|ruszy*|rusza*|rozsuw*|odsuw*|przesuw*) & $element & wymi*
      - $change & $element & nie (odciągając|odkręcając|ściągając|cofając|rozbierając|psując osiowania|odstawiając)
  electrically_insulating:
    true:
      - izol*, odizol*, separac* + elektryczn*, galwaniczn*
      - prąd* (łożyskow*|błądząc*) & izol*, zapobie*, blokow*, odci*
      - nie (może |powinno |ma |)przewodzi*, nieprzewodząc*, prąd nie (może |powinien |)(płyn*|przepływ*|przechodzi*)
      - odizolowa* + wał*, od siebie
      - nie (może|powinien) (płyn*|przepływ*|przechodzi*) prąd
      - oddziel*, odseparow*, rozdziel* + elektrycznie, galwanicznie
  lubrication_free:
    true:
      - nie ma (możliwości|jak|dostępu), nie da się, nie (chcę|chcemy|można|możemy), bez (konieczności|potrzeby), niemożliw*, brak + smarow*
      - $giving_up & $needs_grease & $coupling & ~$bearing
      - żadn* (smarowani*|smaru|smarów|dosmarow*) + ~$bearing
      - bez (oleju i |oleju ani |)smar(u|ów), nie (trzeba|wymaga*|będziemy) (go |było |)(smarow*|obsługi)
      - smar* (jest |)(niedozwolon*|zabronion*|niedopuszczaln*|wykluczon*|odpada)
      - nie (może |powinno |powinien |ma |będzie |)(wymaga*|potrzebowa*|potrzebuje) (żadn* |)(smarowani*|smaru|dosmarow*|konserwacji|obsługi)
      - nikt (go |tam |tego |)nie będzie + smarow*
      - (musi|ma|powinno) pracować na sucho & $grease, $coupling
      - się nie smaruje, nie smaruje się, bez (okresow*|regularn*|ciągł*) smarowania & ~$bearing
  corrosion_resistant:
    true:
      - nie (może |powinno |będzie |)(rdzewie*|korodow*|zardzewie*)
      - odporn*, zabezpiecz*, ochron* + korozj*, rdz(ę|ą|y)
      - nie (może |powinno |będzie |)(łapa*|złapa*) (rdzy|korozji), nie (może|powinno) ulega* korozji, nierdzewiejąc*
  shiftable:
    true:
      - rozłącz*, odłącz*, wysprzęgl*, przełącz* + postoj*, zatrzyman*, dźwigni*
      - rozłącz*, odłącz*, wysprzęgl*, rozsprzęgl* &
        (gdy|kiedy|jak) (maszyna |napęd |silnik |wszystko |)(stoi|nie pracuje), w spoczynku
  flange_mounted:
    true:
      - przykręc*, mocow*, montow*, montaż* + (do|na) (kołnierz*|koł* zamachow*)
      - kołnierz + z jednej, z drugiej
      - kołnierz + zamiast (drugiego |)wału
      - przykręc*, mocow*, montow*, zamocow* + kołnierzem, (przez|za) kołnierz + sprzęgł*
  torsionally_rigid:
    true:
      - sztywn* + skręt*, skręca*
      - nie (może|powinno) się skręca*
      - nie (może|powinno) się poddawać + skręc*, skręt*
    false:
      - tłumi*, amortyz*, łagodz* + drga*, wibracj*, udar*, uderze*
      - miękk* + skręt*
      - łagodz*, tłumi* + szarpni*, wstrząs*
  backlash_free:
    true:
      - niedopuszczaln*, wykluczon*, nie (może|powinno) (być|mieć), żadn*, nie jest dopuszczaln* + luz*
      - nie (może|powinno|powinien|powinna) (być|mieć) (żadn* |)luz*, bez (żadn*|najmniejsz*|jakiegokolwiek) luz*
      - nie (chcemy|chcę|dopuszczamy|tolerujemy|akceptujemy) (żadn* |)luz*
      - nie (mieć|miało|ma) (żadnego |)luz*
  reversing:
    true:
      - (w |)przód i (w |)tył, przód tył, w lewo i (w |)prawo, w prawo i (w |)lewo, w (dwie|obydwie) strony, tam i z powrotem
      - zmien*, zmian* + kierun*
      - lewe i prawe, prawe i lewe, raz w (jedną|lewo|prawo) & obrot*, obraca*, kręci*, prac*
      - raz w (lewo|jedną), raz do przodu & raz w (prawo|drugą), raz do tyłu
      - lewo/prawo, prawo/lewo
      - w jedną i (w |)drugą stronę, w jedną stronę i w drugą, do przodu i do tyłu
      - tam i nazad, w tę i z powrotem, w tę i we w tę
    false:
      - nie zmienia* kierunku
  vertical:
    true:
      - wał* (skierowany* |)(w dół|do dołu|do góry), im v1, pozycj* v1
      - wałem (w dół|do dołu|do góry|w górę)
      - na sztorc, na stojąco
  brake:
    disc:
      - tarcz* + hamul* + ~$built_in, $at_other_end
    drum:
      - bęb* + (pod|do) hamul*, hamulca
    any:
      - pod hamulec
  self_centring:
    true:
      - centr* + piast*, sam(o|a|)
      - wycentrow*, centrowa* + koł*, bęb*, wirnik*, tarcz*, element*
      - sam, sama, samo, samoczynnie > wycentr*, centruj*, centrow*
  hub_must_not_shift:
    true:
      - nie może, nie powinna, bez + piast* + przesu*, przemieszcz*
      - nie (może|powinn*|powinien) się (przesu*|przemie*) & dokręca*, zaciska*, montaż*, osiow*, wzdłuż
  hydrostatic:
    true:
      - pomp* hydrauliczn* & spalinow*, diesel, diesl*, wysokoprężn*
      - pomp* (hydr|hydrauliczn*|hydrauliki), hydropomp* & spalinow*, diesel, diesl*, benzynow*, wysokoprężn*
  rings:
    2:
      - szeregowo, w szeregu, jeden za drugim + dwa, dwie, dwoma, dwiema, dwóch, 2
      - szeregowo, w szeregu, jeden za drugim, w rzędzie & dwoma, dwiema, dwóch, parą
    3:
      - szeregowo, w szeregu + trzy, 3
      - jeden za drugim + trzy, 3
  limiter_kind:
    free_running:
      - (całkowi*|całkiem|trwale) (się |)rozłącz*, rozłącz* (się |)(całkowi*|całkiem|trwale)
      - (pozosta*|zosta*) (rozłączon*|rozsprzęglon*|otwart*) & załącz*, reset*, przeciąż*, zadziała*
      - ręczn* + załącz*, reset*, zazębi*
    synchronous:
      - (tej|tym|tę|to) sam*, pierwotn*, wyjściow* + pozycj*, położeni*, kąt*, kącie, miejsc* & załącz*, zazębi*,
        wraca*, wróci*, wskak*, zaskak*
      - pełn* obro*, 360 & załącz*, zazębi*, wskak*, zaskak*
    signal_only:
      - sygna*, zasygnal*, alarm* & bez (rozłącz*|przerywania|przerwania), nie (może |)(rozłącza*|przerywa*)
      - tylko (dać|dawać) znać
  torsional_vibration:
    true:
      - moment* + pulsuj*, oscyluj*, (okresowo|cyklicznie) zmienn*
  telescopic:
    true:
      - rozsuwa*, wysuwa*, wydłuża*, (zmien*|zmian*|regulowan*) długoś*, długoś* (się |ma się |musi się |)zmienia* &
        przegub*, kardan*
  coolant:
    air:
      - z wentylatorem, wentylatorow* + chłodnic*, wymiennik*
      - olej(-|/| / )powietrze, powietrze(-|/)olej
    water:
      - olej(-|/| / )woda, woda(-|/)olej
  driver:
    electric_motor:
      - elektryk, elektryka, elektrykiem & kręci, napędza*, kw
  shock:
    light:
      - (udary|uderzenia)(:|) brak
  hub_material:
    steel:
      - $hubs > stalowe + ~$other_part, $bad_part, $earlier
    aluminium:
      - $hubs > aluminiowe + ~$other_part, $bad_part, $earlier
    cast_iron:
      - $hubs > żeliwne + ~$other_part, $bad_part, $earlier

vague:
  atex_zone: metan*, łatwopaln*, opar* (benzyn*|rozpuszczaln*|paliw*|alkohol*), wodór, wodoru, nieiskrząc*, beziskrow*, kopalni* węgla, lakierni*
  shock: uderzeni*, udar*, szarpni*, szarpie, szarpani*
  starts_per_hour: (częst*|dużo|wiele) (rozruch*|start*|załącz*|włącz*|zatrzym*), start stop
  temperature_c+oil_temperature_c: gorąco, (wysok*|podwyższon*) temperatur*, (przy|obok|blisko|koło) (piec*|kotł*)
  min_temperature_c: mroźni*, mróz, mroz*, nisk* temperatur*, ujemn* temperatur*, bardzo zimno
  medium: chemikali*, kwas, kwasy, kwasem, kwasami, kwasów, ług*, rozpuszczalnik*, środk* myjąc*, agresywn*
  radial_mm+angular_deg+axial_mm: (duż*|spor*|znaczn*) (niewspółosiow*|rozosiow*|odchył*), rozosiowan(e|y), źle wyosiowan*
contexts:
  resized: (dobran*|dobrać|dobierz*) (rozmiar|wielkoś*|do|pod), tym razem, (odpowiedni*|inn*) (rozmiar*|wielkoś*)
  document: zapytani*, spraw(a|y|ę), znak,
    rysun*, rys., zamówieni*, faktur*, umow*
  something_else: (chcę|chcemy|szukam|szukamy) (coś|czegoś) innego, (marka|typ|seria) (sprzęgła |)(dowoln*|obojętn*),
    byle nie to
  open_choice: co (proponujecie|polecacie|doradzicie)
  tag: oznaczeni* technologiczn*, nr inw*, nr technologiczny
  tagged_place: lini(a|i|ę), stanowisk*, hal(a|i), gniazd(o|a), obiek*, budyn*, projek*
