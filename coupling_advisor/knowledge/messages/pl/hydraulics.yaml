hydraulics:
  component.bellhousing: łącznik pompa-silnik
  component.foot_flange: podstawa łącznika
  component.mounting_flange: kołnierz mocujący
  component.gasket: uszczelka
  component.elastic_flange: kołnierz elastyczny
  component.damping_ring: pierścień tłumiący
  component.damping_rod: listwy tłumiące
  component.tank: zbiornik
  component.tank_cover: pokrywa zbiornika
  component.sump: misa olejowa
  component.cleaning_cover: pokrywa włazu
  component.filler: wlew oleju
  component.sight_glass: olejowskaz
  component.level_gauge: wskaźnik poziomu oleju
  component.level_switch: sonda poziomu
  component.temperature_sensor: czujnik temperatury
  component.temperature_switch: wyłącznik temperaturowy
  component.controller: regulator temperatury
  component.heater: grzałka
  component.cooler: chłodnica oleju
  component.thermostat_valve: zawór termostatyczny
  component.engine_pump_flange: kołnierz do montażu pompy na silniku spalinowym
  component.motor_set: łącznik, podstawa i listwy tłumiące
  coolant.air: powietrze
  coolant.water: woda słodka
  coolant.salt_water: woda słona
rule:
  hydraulics.component: 'Dobierany element: {name}.'
  hydraulics.component.motor_set: Dla silnika {frame} dobierane są elementy mocujące silnik i pompę.
  hydraulics.which: 'Którego elementu hydrauliki potrzebujesz: łącznika pompa-silnik, pierścienia tłumiącego, zbiornika,
    grzałki, chłodnicy, czujnika czy zaworu?'
  hydraulics.families: 'Rozpatrywane są rodziny obejmujące: {names}.'
  hydraulics.families.unrated: Katalog jedynie opisuje ten element ({name}); musi go dobrać KTR.
  hydraulics.families.other: Wskazany wyrób nie jest szukanym elementem ({name}).
  hydraulics.inputs: 'Do doboru ({name}) potrzebne są dane: {fields}.'
  hydraulics.special: Wykonanie specjalne
  hydraulics.special.unnamed: To wykonanie do szczególnego zastosowania, proponowane tylko po jego wskazaniu.
  hydraulics.material: Materiał
  hydraulics.material.other: Katalog nie podaje go w żądanym materiale ({material}).
  hydraulics.product: Dostępność
  hydraulics.product.listed: Wyrób katalogowy ({name}).
  hydraulics.product.on_request: Dostępne wyłącznie na zamówienie.
  hydraulics.sizes: 'Warunki pracy nie wyznaczają rozmiaru, więc pokazano pierwszy odpowiedni. Typoszereg: {products}.'
  hydraulics.incomplete: 'Zestaw jest niepełny. Dla tych warunków katalog nie zawiera: {names}.'
  hydraulics.fluid_named: 'Przyjęta ciecz: {names}.'
  hydraulics.fluid_named.unknown: Wykaz odporności nie obejmuje medium „{medium}”; materiały musi potwierdzić KTR.
  hydraulics.fluid_assumed: Cieczą roboczą jest olej mineralny.
  hydraulics.fluid: Odporność na ciecz
  hydraulics.fluid.resistant: 'Wyrób jest odporny na medium: {fluid}.'
  hydraulics.fluid.splash_only: Wyrób znosi tylko rozpryski ({fluid}) i nie może być stale zwilżony.
  hydraulics.fluid.epdm_seal: Uszczelka NBR znosi tylko rozpryski ({fluid}); przy stałym zwilżeniu należy zamówić
    uszczelkę z EPDM.
  hydraulics.fluid.primer: Dla tego medium ({fluid}) wyrób trzeba zagruntować.
  hydraulics.fluid.coating: Dla tego medium ({fluid}) potrzebna jest powłoka epoksydowa lub lakier DD.
  hydraulics.fluid.not_resistant: 'Wyrób nie jest odporny na medium: {fluid}.'
  hydraulics.fluid.consult: Dla tego medium ({fluid}) wykaz odporności wymaga konsultacji z KTR.
  hydraulics.fluid.unexplained: Oznaczenie dla tego medium ({fluid}) nie jest objaśnione; należy zapytać KTR.
  hydraulics.fluid.unlisted: Katalog nie podaje odporności na to medium ({fluid}); należy zapytać KTR.
  hydraulics.pressure: Ciśnienie oleju
  hydraulics.pressure.cover: Ciśnienie na pokrywie włazu
  hydraulics.oil_temperature: Temperatura oleju
  hydraulics.oil_temperature.cold: Temperatura oleju {oil_temperature_c} °C jest niższa od granicznej {lowest} °C.
  hydraulics.air_temperature: Temperatura otoczenia głowicy
  hydraulics.no_limit: Zakres temperatur
  hydraulics.no_limit.beyond: Katalog nie podaje zakresu temperatur obejmującego {temperature} °C; musi to potwierdzić
    KTR.
  hydraulics.flow: Przepływ oleju
  mounting.needs_frame: Wielkość silnika
  mounting.needs_frame.missing: Dobiera się go według wielkości silnika, której nie podano.
  mounting.frame: Wielkość silnika
  mounting.frame.listed: Pasuje do silnika wielkości {motor_frame}.
  mounting.frame.other: Pasuje do silników {frames}, a nie do {motor_frame}.
  mounting.frame.length: Podano go tylko dla silników {frames}. Sprawdź literę w oznaczeniu ({motor_frame}) lub
    potwierdź dopasowanie w KTR.
  mounting.length: Długość łącznika
  mounting.length.longer: Standardowe długości kończą się na {longest} mm; wykonanie {bellhousing_length_mm} mm
    musi dobrać KTR.
  mounting.pump_side: Strona pompy
  mounting.pump_side.open: Katalog nie zawiera danych pomp. Podaj KTR dokładny typ pompy, aby potwierdzić dopasowanie
    i uzupełnić oznaczenie.
  mounting.rods: Miejsce listew
  mounting.rods.under: Te listwy montuje się pod {part}; nie wolno ich obciążać wzdłużnie.
  mounting.rods.under_motor: Te listwy montuje się pod łapami silnika IM B35; nie wolno ich obciążać wzdłużnie.
  mounting.pipe: Średnica rury
  mounting.pipe.listed: Pasuje do złączki przelotowej {pipe_diameter_mm} mm z gwintem {thread}; złączki lekkie i
    ciężkie różnią się gwintem.
  mounting.pipe.no_lock_nut: Przyjmuje złączkę grodziową {pipe_diameter_mm} mm z gwintem {thread}, ale nie ma
    miejsca na nakrętkę kontrującą.
  mounting.pipe.other: Nie jest przewidziany do rury {pipe_diameter_mm} mm.
  ring.inputs: 'Pierścień tłumiący dobiera się według obciążenia; potrzebne są dane: {fields}.'
  ring.inputs.unchecked: Po podaniu ciężarów i ich ramion można sprawdzić obciążenie pierścienia.
  ring.place: Miejsce pierścienia
  ring.vertical: Pozycja montażu
  ring.vertical.only: DTV służy wyłącznie do montażu w pionie.
  ring.place.pump_only: Przenosi tylko ciężar pompy, bez silnika.
  ring.place.no_weight: Dobiera się go według ciężaru pompy, którego nie podano.
  ring.pump_load: Ciężar pompy na pierścieniu
  ring.bellhousing: Dopasowanie do łącznika
  ring.bellhousing.paired: Występuje w tabeli z łącznikiem rozmiaru {flange}.
  ring.bellhousing.unpaired: Nie występuje w tabeli z łącznikiem silnika {motor_frame}; połączenie musi potwierdzić
    KTR.
  ring.unit_load: Ciężar silnika i pompy
  ring.unit_load.moment: Moment zginający
  ring.unit_load.unrated: Katalog nie podaje dopuszczalnego obciążenia tego pierścienia; musi je potwierdzić KTR.
  ring.unit_load.unchecked: Obciążenia nie sprawdzono. Silnik i pompa mogą łącznie obciążyć ten pierścień najwyżej
    siłą {force} N i momentem {moment} Nm.
  ring.unit_load.axial: Podano tylko obciążenia promieniowe i zginające; obciążenie osiowe przy montażu pionowym
    musi potwierdzić KTR.
  ring.temperature: Temperatura odniesienia obciążeń
  ring.temperature.hotter: Dopuszczalne obciążenia podano dla {rated} °C; w wyższej temperaturze musi je potwierdzić
    KTR.
  tank.volume: Pojemność
  tank.volume.lost: Pojemność {tank} nie zachowała się w tekście; jego misa mieści {bound} l, więc zbiornik nie
    więcej.
  tank.accessories: Pokrywy i misa
  tank.accessories.listed: 'Do kompletu {name}: {parts}.'
  tank.accessories.fluid: 'Przy tej cieczy te akcesoria wymagają gruntowania lub zgody KTR: {parts}.'
  tank.fit: Dopasowanie do zbiornika
  tank.fit.listed: Pasuje do {tanks}, najmniejszego w typoszeregu, który mieści {tank_volume_l} l. Sprawdź, czy
    to Twój zbiornik.
  tank.fit.small: Pasuje do {tanks}, za małego na {tank_volume_l} l.
  tank.fit.lost: Pasuje do {tanks}, którego pojemność nie zachowała się w tekście.
  tank.special: KTR wykonuje też zbiorniki specjalne na zamówienie.
  heater.power: Moc grzejna
  heater.position: Położenie grzałki
  heater.position.submerged: Grzałkę montuje się poziomo, poniżej najniższego poziomu oleju.
  probe.room: Długość w zbiorniku
  probe.switching: Temperatura przełączania
  probe.switching.fixed: Działa przy {points} °C; wymagane jest {switch_temperature_c} °C.
  probe.switching.range: Zakres nastawy to od {low} do {high} °C; wymagane jest {switch_temperature_c} °C.
  probe.switching.none: Nie ma termostatu.
  cooler.coolant: 'Czynnik chłodzący: {name}.'
  cooler.water: Woda chłodząca ma na wlocie {value} °C.
  cooler.air_duty: Odprowadzenie {cooling_power_kw} kW z oleju o temperaturze {oil_temperature_c} °C powietrzem
    {cold} °C wymaga {value} kW/°C.
  cooler.air_duty.no_difference: Powietrze o temperaturze {cold} °C nie schłodzi oleju o temperaturze {oil_temperature_c}
    °C.
  cooler.water_duty: Odprowadzenie {cooling_power_kw} kW z oleju o temperaturze {oil_temperature_c} °C wodą {cold}
    °C wymaga {value} kW/°C.
  cooler.water_duty.no_difference: Woda o temperaturze {cold} °C nie schłodzi oleju o temperaturze {oil_temperature_c}
    °C.
  cooler.viscosity: Przy {viscosity_cst} cSt stratę ciśnienia z wykresu mnoży się przez {value}.
  cooler.viscosity.beyond: Lepkość {viscosity_cst} cSt wykracza poza tabelę współczynników; chłodnicę musi potwierdzić
    KTR.
  cooler.pressure_loss: Odczytane {pressure_loss_bar} bar to przy tej lepkości strata ciśnienia {value} bar.
  cooler.kind: Czynnik chłodzący
  cooler.kind.other: Nie jest przeznaczona do tego czynnika chłodzącego ({name}).
  cooler.build: Wykonanie chłodnicy
  cooler.build.own_pump: Chłodzi w osobnym obiegu, z własną pompą {flow} l/min; przepływ układu przez nią nie przechodzi.
  cooler.build.steel_fan: Od {limit} obr/min należy ją zamówić ze stalowym wentylatorem.
  cooler.build.salt_water: Należy zamówić wersję na słoną wodę (SW).
  cooler.build.salt_water_flow: Przepływ słonej wody musi wynosić od {least} do {most} l/min.
  cooler.capacity: Wydajność chłodzenia
  cooler.capacity.no_duty: Chłodzenia nie sprawdzono, bo brakuje mocy cieplnej lub temperatury oleju.
  cooler.capacity.chart: 'Wydajność podano tylko na wykresie, którego brak w tekście: odczytaj {cooling_power_kw}
    kW, czyli {required_cooling_kw_k} kW/°C, na stronie {page}.'
  cooler.capacity.enquiry: Wydajności nie podano (strona {page}); KTR musi ją dobrać dla {cooling_power_kw} kW,
    czyli {required_cooling_kw_k} kW/°C.
  cooler.capacity.air_point: Przy tym przepływie przykład z katalogu podaje {permitted} kW/°C, czyli {heat} kW,
    wobec wymaganych {required} kW/°C. Potwierdź to na wykresie na stronie {page}.
  cooler.capacity.water_point: Odprowadza {permitted} kW (wymagane {required} kW) tylko przy {flow} l/min oleju
    VG 37 o temperaturze {oil} °C i {water_flow} l/min wody słodkiej {water} °C. Potwierdź swoje warunki na wykresie
    na stronie {page} lub w KTR.
  cooler.charts: 'Wydajność od {first} do {last} podano na wykresach, których brak w tekście: odczytaj {cooling_power_kw}
    kW, czyli {required_cooling_kw_k} kW/°C, od strony {page} lub zapytaj KTR.'
  cooler.charts.enquiry: Dla chłodnic od {first} do {last} nie podano wydajności (strona {page}); rozmiar dla {cooling_power_kw}
    kW, czyli {required_cooling_kw_k} kW/°C, dobiera KTR.
property:
  tank_cover: pokrywa zbiornika
  sump: misa olejowa
  required_cooling_kw_k: wymagany efekt chłodzenia, kW/°C
  heat_removed_kw: odprowadzane ciepło, kW
  corrected_loss_bar: strata ciśnienia, bar
field:
  component: element
  component_material: materiał
  bellhousing_length_mm: długość łącznika
  pump_weight_n: ciężar pompy
  pump_lever_mm: odległość do środka ciężkości pompy
  motor_weight_n: ciężar silnika
  motor_lever_mm: odległość do środka ciężkości silnika
  pipe_diameter_mm: średnica rury
  tank_volume_l: pojemność zbiornika
  heater_power_w: moc grzejna
  immersion_depth_mm: głębokość zanurzenia
  switch_temperature_c: temperatura przełączania
  cooling_power_kw: ciepło do odprowadzenia
  coolant: czynnik chłodzący
  oil_temperature_c: temperatura oleju
  water_temperature_c: temperatura wody
  pressure_bar: ciśnienie oleju
  oil_flow_l_min: przepływ oleju
  viscosity_cst: lepkość oleju
  pressure_loss_bar: strata ciśnienia z wykresu
