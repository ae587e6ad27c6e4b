rule:
  component.start: 'Przyjęto moment rozruchowy równy {ratio}-krotności znamionowego: {value} Nm.'
  component.highest_torque: Największy moment wynosi {value} Nm.
  component.highest_torque.rated: Przyjęto {value} Nm jako największy moment roboczy. Jeśli przy rozruchu lub
    udarach jest większy, proszę go podać.
  component.torque: Potrzebny jest moment obrotowy albo moc i prędkość.
  component.torque.speed: Do przeliczenia mocy na moment potrzebna jest prędkość obrotowa.
  component.speed: Prędkość obrotowa
  component.temperature: Temperatura
  component.temperature.beyond: Katalog nie podaje granicy temperatury dla tego wyrobu, a {stated} °C wykracza
    poza zwykły zakres od {low} do {high} °C. Wymaga to potwierdzenia przez KTR.
  component.temperature.ordinary: Temperatura mieści się w zwykłym zakresie od {low} do {high} °C; katalog nie
    podaje granicy.
  component.room: Średnica zewnętrzna
  component.room.unprinted: Katalog nie podaje średnicy zewnętrznej tego wykonania.
  component.unrated_demand: 'Rozdział o tym wyrobie nie podaje danych dla: {fields}. Wymaga to potwierdzenia przez
    KTR.'
  limiter.setting: Nastawa musi wynosić co najmniej {value} Nm, o {margin} % więcej niż największy moment roboczy.
  limiter.setting.stated: Nastawa {value} Nm przewyższa największy moment roboczy o co najmniej {margin} %.
  limiter.setting.too_low: Przy nastawie {set_torque_nm} Nm sprzęgło zadziała w normalnej pracy. Nastawa musi
    wynosić co najmniej {least} Nm, o {margin} % więcej niż największy moment roboczy.
  limiter.stated_setting: Sprzęgło zostaje nastawione na podane {value} Nm.
  limiter.stated_setting.working: Aby zachować zapas {margin} %, moment roboczy nie może przekraczać {most} Nm.
  limiter.order: 'Sprzęgła przeciążeniowe są proponowane w kolejności: {names}.'
  limiter.two_shafts: Łączone są dwa wały, więc potrzebne jest wykonanie wał-wał.
  limiter.inputs: Potrzebny jest największy moment roboczy, moc i prędkość albo moment zadziałania.
  limiter.inputs.speed: Do przeliczenia mocy na moment potrzebna jest prędkość obrotowa.
  limiter.inputs.limiter_kind: Czy przy przeciążeniu sprzęgło ma się ślizgać, przeskakiwać, załączać w tym samym
    położeniu, czy całkiem rozłączać?
  limiter.inputs.shaft1_mm: Średnica wału może wymagać większego rozmiaru.
  limiter.inputs.drive_element: 'Wykonanie zależy od elementu napędzanego: drugiego wału, kołnierza, koła łańcuchowego
    lub pasowego.'
  limiter.inputs.speed_rpm: Prędkość obrotowa nie została sprawdzona.
  limiter.kind: Rodzaj sprzęgła przeciążeniowego
  limiter.kind.other: Nie jest to żądany rodzaj ({wanted}).
  limiter.kind.signal_only: Tylko sygnalizuje przeciążenie, nie rozłącza napędu.
  limiter.traits: Luz i sztywność
  limiter.traits.backlash_free: Nie jest bezluzowe.
  limiter.traits.torsionally_rigid: Nie jest skrętnie sztywne.
  limiter.drive_element: Element napędzany
  limiter.drive_element.other: To wykonanie nie pasuje do elementu napędzanego ({wanted}).
  limiter.drive_element.one_shaft: To wykonanie łączy dwa wały, a nie podano drugiego wału.
  limiter.short_of_space: Trzy sprężyny
  limiter.short_of_space.ample: Układ trzech sprężyn szybko się zużywa i służy tylko przy braku miejsca.
  limiter.range: Nastawa momentu
  limiter.range.below: Nie da się go nastawić poniżej {low} Nm, a potrzeba {t_set} Nm; maszyna musiałaby wytrzymać
    ten większy moment.
  limiter.behaviour: Działanie przy przeciążeniu
  limiter.behaviour.kind: 'Rodzaj sprzęgła: {does}.'
  limiter.behaviour.signal_only: SGR tylko sygnalizuje przeciążenie. Nie rozłącza napędu.
  limiter.behaviour.by_hand: Po przeciążeniu wykonanie rozłączne pozostaje rozłączone, dopóki nie zostanie
    załączone ręcznie.
  limiter.behaviour.wears: Trzy sprężyny szybko zużywają okładziny. Stosować tylko przy braku miejsca.
  limiter.hub: Otwór sprzęgła przeciążeniowego
  limiter.hub.small: Wał jest mniejszy od najmniejszego otworu {least} mm.
  limiter.hub.absent: To wykonanie nie ma piasty potrzebnego typu.
  limiter.friction: Moment tarcia piasty
  limiter.friction.keyed: Piasta z wpustem ma luz na wpuście; całkowicie bezluzowa jest tylko piasta zaciskowa.
  limiter.friction.no_shaft: Moment tarcia piasty zaciskowej zależy od średnicy wału, której nie podano.
  limiter.friction.unprinted: Katalog nie podaje momentu tarcia tej piasty zaciskowej dla tego otworu. KTR musi
    potwierdzić, że przeniesie ona nastawiony moment.
  limiter.coupling: Dołączone sprzęgło
  limiter.coupling.rated: Moment znamionowy dołączonego sprzęgła
  limiter.coupling.maximum: Moment maksymalny dołączonego sprzęgła
  limiter.coupling.bore: Otwór dołączonego sprzęgła
  limiter.coupling.unpaired: Katalog nie podaje rozmiaru sprzęgła do tego wykonania. Musi go dobrać KTR.
  limiter.coupling.temperature: Temperatura wykracza poza zakres dołączonego sprzęgła.
  limiter.coupling.plain: Dla wału bez wpustu piasta dołączonego sprzęgła wymaga momentu tarcia, którego ta tabela
    nie podaje.
  limiter.width: Szerokość elementu napędowego
  limiter.width.thin: Element jest cieńszy niż wymagane {least} mm.
  limiter.cut_out: Należy zastosować wyłącznik zatrzymujący napęd przy przeciążeniu. Długi poślizg niszczy sprzęgło.
  limiter.run_down: Wybieg po zadziałaniu
  limiter.run_down.masses: Po zadziałaniu wirująca masa zatrzymywałaby się około {seconds} s, zużywając sprzęgło.
    Proszę skonsultować się z KTR; zalecane jest rozłączne KTR-SI.
  limiter.run_down.fast: Przy {speed_rpm} obr/min sprzęgło szybko zużywa się podczas wybiegu. Warto rozważyć rozłączne
    KTR-SI.
  clamping.scope: 'Zadanie dotyczy: {names}.'
  clamping.lost: Dane tego pierścienia {design} nie zachowały się w tekście katalogu. Proszę sprawdzić w katalogu
    drukowanym lub zapytać KTR.
  clamping.hub_yield: Przyjęto granicę plastyczności piasty {value} N/mm², jak w przykładzie katalogowym.
  clamping.hub_yield.material: Przyjęto granicę plastyczności piasty {value} N/mm², najniższą w tabeli dla jej
    materiału ({material}).
  clamping.hub_shape: Przyjęto najbezpieczniejszy współczynnik kształtu piasty, C = {value}.
  clamping.inputs: Potrzebny jest największy moment, moc i prędkość albo siła osiowa.
  clamping.inputs.speed: Do przeliczenia mocy na moment potrzebna jest prędkość obrotowa.
  clamping.inputs.thread: Nakrętkę zaciskową dobiera się według gwintu, np. M36.
  clamping.inputs.shaft: Pierścień pasuje do jednej średnicy wału, więc trzeba ją podać.
  clamping.inputs.shaft_yield: Do sprawdzenia ścianki wału drążonego potrzebna jest jego granica plastyczności.
  clamping.inputs.hub_yield: Granica plastyczności piasty decyduje o jej najmniejszej średnicy zewnętrznej.
  clamping.type: Typ pierścienia
  clamping.type.inside: Montuje się go wewnątrz piasty; nie jest zestawem zewnętrznym.
  clamping.type.outside: To zestaw zewnętrzny, na wał drążony.
  clamping.type.centring: Nie jest samocentrujący.
  clamping.type.shifts: Podczas dokręcania może przesunąć piastę osiowo.
  clamping.type.bending: Nie ma danych dla obciążenia zginającego.
  clamping.type.rings: Katalog nie podaje danych dla kilku pierścieni tego typu.
  clamping.shaft: Średnica wału
  clamping.shaft.fits: Pasuje do wału {diameter} mm.
  clamping.shaft.other: Nie pasuje do wału {diameter} mm.
  clamping.shaft.lost: Jego dane nie zachowały się w tekście katalogu.
  clamping.shaft.bored: Jego dane dotyczą pełnego wału {diameter} mm w wale drążonym o takim samym otworze. Dla
    otworu {shaft_bore_mm} mm musi je potwierdzić KTR.
  clamping.shaft.hollow: Wymaga wału drążonego o średnicy zewnętrznej {inner} mm.
  clamping.torque: Moment wynikowy
  clamping.torque.axial: Siła osiowa
  clamping.torque.unloaded: Nie podano obciążenia, więc go nie sprawdzono. Pierścień przenosi najwyżej {carried}
    Nm.
  clamping.torque.series: 'Liczba pierścieni jeden za drugim: {rings}; razem przenoszą {factor}-krotność momentu
    jednego.'
  clamping.bending: Moment zginający
  clamping.bending.deflection: Przy zginaniu obowiązują niższe wartości obciążeń i momentu dokręcania, a ugięcie
    wału musi mieścić się w granicy katalogowej.
  clamping.hub: Średnica zewnętrzna piasty
  clamping.hub.least: Średnica zewnętrzna piasty musi wynosić co najmniej {least} mm (granica plastyczności {hub_yield_mpa}
    N/mm², C = {hub_shape_factor}).
  clamping.hub.yields: Piasta o granicy plastyczności {hub_yield_mpa} N/mm² nie wytrzyma nacisku {pressure} N/mm².
  clamping.hub.strength: Bez granicy plastyczności materiału nie można sprawdzić piasty.
  clamping.hollow_shaft: Otwór wału drążonego
  clamping.mounting: Montaż
  clamping.mounting.seats: 'Tolerancje: wał {shaft_tolerance}, piasta {hub_tolerance}; chropowatość najwyżej Rz
    {roughness_um} µm.'
  clamping.mounting.seats_unprinted: Katalog nie podaje tolerancji dla tego wału; proszę zapytać KTR. Chropowatość
    najwyżej Rz {roughness_um} µm.
  clamping.mounting.screws: Śruby ({count} x {screw}) dokręcić równomiernie momentem {torque} Nm.
  clamping.mounting.flush: Śruby ({count} x {screw}) dokręcać równomiernie aż do zlicowania czół obu pierścieni,
    momentem nie większym niż {torque} Nm.
  clamping.mounting.sleeve: Średnica zewnętrzna wału drążonego wymaga tolerancji {tolerance}.
  clamping.mounting.nut: Nakrętkę centralną dokręcić momentem {torque} Nm.
  clamping.mounting.flange: Wymaga kołnierza dociskowego spoza dostawy KTR, którego śruby dają siłę {force} N.
  clamping.mounting.oil: Dane dotyczą lekko naoliwionych powierzchni. Nie stosować smaru ani oleju z MoS2 lub
    dodatkami wysokociśnieniowymi.
  clamping.mounting.dry: 'Odtłuścić wał i otwór wału drążonego: ten styk musi pozostać wolny od oleju i MoS2.'
  clamping.mounting.not_centring: Nie jest samocentrujący, więc piasta wymaga własnego centrowania.
  clamping.unpaired: Dla tego wału i obciążenia katalog podaje pierścień {type}, ale z tekstu nie wynika jego
    rozmiar. Proszę sprawdzić na stronie {page} katalogu drukowanego lub zapytać KTR.
  clamping.nearest_shafts: 'Żaden pierścień nie pasuje do wału {shaft1_mm} mm. Najbliższe średnice standardowe
    w mm: {nearest}.'
  nut.bolt_class: Klasa śruby
  nut.bolt_class.other: Te dane dotyczą innej klasy śruby.
  nut.thread: Gwint
  nut.thread.force: Siła docisku
  nut.thread.other: Jej gwint to nie {wanted}.
  nut.thread.tighten: Na śrubie klasy {bolt} każdą śrubę dociskową ({screw_count} x {screw}) dokręcić momentem
    {screw_torque_nm} Nm, co daje siłę {clamping_force_n} N.
  joint.inputs: Przegub dobiera się według prędkości i kąta pracy.
  joint.inputs.speed_rpm: 'Potrzebna jest prędkość obrotowa: decyduje o łożyskowaniu ślizgowym lub igiełkowym.'
  joint.inputs.angular_deg: 'Potrzebny jest kąt pracy: wraz z nim rośnie moment obliczeniowy.'
  joint.no_shaft: 'Odpowiedni jest typ {type}; moment obliczeniowy wynosi {torque} Nm przy {speed_rpm} obr/min.
    Rozmiar trzeba odczytać z wykresu na stronie {page} katalogu drukowanego lub uzgodnić z KTR: w tekście wykres
    się nie zachował.'
  joint.no_shaft.shaft: Średnica wału pozwala wstępnie określić rozmiar.
  joint.no_shaft.torque: Przy współczynniku kąta {factor} moment obliczeniowy wynosi {value} Nm.
  joint.type: Typ przegubu
  joint.type.telescopic: Nie jest rozsuwany.
  joint.type.corrosion_resistant: Nie jest ze stali nierdzewnej.
  joint.type.quick_release: Nie ma złącza zatrzaskowego.
  joint.type.double_joint: Ma jeden krzyżak, a potrzebne są dwa.
  joint.type.unasked: To typ specjalny, którego zadanie nie wymaga.
  joint.speed: Prędkość obrotowa
  joint.angle: Kąt pracy krzyżaka
  joint.angle.shared: Oba krzyżaki muszą dzielić kąt po równo, po {each}°.
  joint.torque: Moment obliczeniowy
  joint.torque.chart: 'Moment obliczeniowy wynosi {t_design} Nm (współczynnik kąta {factor}) przy {speed_rpm}
    obr/min. Rozmiar trzeba potwierdzić na wykresie na stronie {page} katalogu drukowanego lub w KTR: w tekście
    wykres się nie zachował.'
  joint.torque.too_small: W przykładzie katalogowym już {point_nm} Nm przy {point_rpm} obr/min wymaga rozmiaru
    {point_size}.
  joint.torque.no_size: Bez średnicy wału nic nie wskazuje na ten rozmiar.
  joint.torque.example: Rozmiar pochodzi z przykładu katalogowego dla {point_nm} Nm przy {point_rpm} obr/min,
    który obejmuje ten przypadek.
  joint.torque.application: Katalog wymaga też współczynnika pracy, lecz go nie podaje. Przy nierównomiernym obciążeniu
    proszę go podać.
  joint.bore: Otwór
  joint.bore.other: Otwór standardowy ma {made} mm. Otwór {shaft} mm trzeba uzgodnić z KTR.
  joint.length: Długość przegubu rozsuwanego
  joint.length.unstated: Nie podano najmniejszej i największej długości roboczej.
  joint.length.standard: Długość typowa od {closed_length_mm} do {open_length_mm} mm pokrywa wymagany skok.
  joint.length.short: Aby sięgnąć {drawn} mm, nie może zsuwać się poniżej {least} mm.
  joint.length.to_order: Żadna długość typowa nie pokrywa zakresu od {closed} do {drawn} mm. Przegub jest wykonywany
    na zamówienie, a KTR musi sprawdzić go dla tej prędkości.
  joint.boot: Mufa ochronna
  joint.boot.made: Pasuje mufa ochronna {boot}.
  minex.shroud: Osłona separująca
  minex.shroud.other: Osłona nie jest z żądanego materiału ({wanted}).
  minex.shroud.on_request: Ta osłona jest wykonywana tylko na zamówienie.
  minex.breakaway: Moment zerwania
  minex.bores: Otwory
  minex.bores.outer: Otwór wirnika zewnętrznego
  minex.bores.inner: Otwór wirnika wewnętrznego
  minex.bores.small: Wał {shaft} mm jest mniejszy od najmniejszego otworu {least} mm.
  minex.bores.wide: Wał {shaft} mm ma średnicę nie mniejszą niż cały wirnik zewnętrzny.
  minex.bores.flange_hub: Wirnik zewnętrzny przykręca się do piasty kołnierzowej, wykonywanej na zamówienie pod
    wał napędowy.
  minex.pressure: Ciśnienie w osłonie
  minex.derating: Spadek momentu z temperaturą
  minex.derating.chart: Moment zerwania {torque} Nm jest statyczny, dotyczy {rated_c} °C i nie zawiera współczynnika
    pracy. Maleje z temperaturą według wykresu ze strony {page}, który nie zachował się w tekście.
  minex.enquiry: 'Sprzęgła magnetyczne dobiera KTR. Wstępna lista według momentu zerwania: {sizes}. Formularz
    zapytania (strona {page}) wymaga danych: {fields}.'
  minex.enquiry.size: '{size} ({torque} Nm)'
  minex.enquiry.pressure_bar: ciśnienie medium
  minex.enquiry.viscosity_cst: lepkość medium
  minex.enquiry.wanted: 'KTR zapyta też o: {name}.'
  meter.range: Zakres pomiarowy
  meter.overload: Największe obciążenie statyczne
  meter.overload.limit: Żaden rozruch ani udar nie może przekroczyć {most} Nm.
  meter.accuracy: Błąd pomiaru
  meter.side_loads: Obciążenia dodatkowe
  meter.side_loads.bending_moment_nm: Moment zginający
  meter.side_loads.axial_force_kn: Siła osiowa
  meter.couplings: Dopasowane sprzęgła
  meter.couplings.match: Pasują do niego dwa sprzęgła {coupling}, do {fastest} obr/min i otworu {widest} mm.
  meter.couplings.on_request: Sprzęgła do tego momentomierza są dostępne na zamówienie.
  meter.couplings.slow: Ze sprzęgłami {coupling} pracuje tylko do {most} obr/min. O szybsze proszę zapytać KTR.
  meter.couplings.narrow: Jego sprzęgła {coupling} przyjmują wały tylko do {most} mm. Trzeba dobrać inne.
  meter.inputs: Nie sprawdzono prędkości ani wałów.
  meter.inputs.speed_rpm: Prędkość obrotowa nie została sprawdzona.
  meter.inputs.shaft1_mm: Średnice wałów są potrzebne do zamówienia sprzęgieł.
limiter_kind:
  slip: cierne
  ratcheting: niesynchroniczne
  synchronous: synchroniczne
  free_running: rozłączne
  signal_only: tylko sygnalizujące
drive_element:
  coupling: drugi wał
  flange: kołnierz
  sprocket: koło łańcuchowe
  pulley: koło pasowe
shroud:
  stainless_steel: stal nierdzewna
  hastelloy: Hastelloy
  ceramic: ceramika
  peek: PEEK
field:
  limiter_kind: rodzaj sprzęgła przeciążeniowego
  set_torque_nm: nastawa momentu
  drive_element: element napędzany
  element_width_mm: szerokość koła
  axial_force_kn: siła osiowa
  bending_moment_nm: moment zginający
  self_centring: samocentrowanie
  hub_must_not_shift: brak przesunięcia osiowego piasty
  shrink_disc: zestaw zewnętrzny
  rings: liczba pierścieni
  hub_yield_mpa: granica plastyczności piasty
  hub_shape_factor: współczynnik kształtu piasty
  hub_outer_mm: średnica zewnętrzna piasty
  shaft_bore_mm: otwór wału drążonego
  shaft_yield_mpa: granica plastyczności wału
  thread: gwint
  bolt_class: klasa śruby
  double_joint: przegub podwójny
  telescopic: przegub rozsuwany
  quick_release: złącze zatrzaskowe
  min_length_mm: najmniejsza długość
  max_length_mm: największa długość
  shroud: osłona separująca
  accuracy_percent: błąd pomiaru
property:
  engagement: sposób załączania
  spring_set: zestaw sprężyn
