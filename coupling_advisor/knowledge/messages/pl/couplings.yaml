rule.duty.drive_torque: Moment znamionowy napędu wynosi {value} Nm.
rule.duty.stated_torque: Podany moment znamionowy napędu wynosi {value} Nm.
rule.duty.rated_torque: Do doboru przyjęto T_N = {value} Nm.
rule.duty.rated_torque.both: 'Do doboru przyjęto większy z momentów napędu i obciążenia: {value} Nm.'
rule.duty.frame_shaft: Silnik IEC {motor_frame} ma przy tej prędkości wał {value} mm.
rule.duty.frame_shaft.four_poles: Silnik IEC {motor_frame} ma co najmniej cztery bieguny, a więc wał {value} mm.
rule.duty.frame_shaft.differs: Silnik IEC {motor_frame} ma zwykle wał {shaft} mm; przyjęto podane {shaft1_mm} mm.
rule.duty.load_inertia: Wraz z przesuwaną masą bezwładność obciążenia wynosi {value} kg·m².
rule.duty.load_inertia.plain: Bezwładność obciążenia wynosi {value} kg·m².
rule.duty.peak: Podany moment szczytowy napędu T_AS wynosi {value} Nm.
rule.assume.start_torque: Moment rozruchowy to {ratio} × znamionowy, czyli {value} Nm.
rule.assume.starts: Mniej niż {below} załączeń na godzinę.
rule.assume.shock: Lekkie udary.
rule.assume.masses: Bezwładności nie są znane, więc cały udar działa na sprzęgło (M_A = M_L = 1).
rule.assume.keyway: Wały mają wpusty.
rule.assume.temperature: Temperatura otoczenia {value} °C.
rule.assume.no_atex: 'Brak strefy ATEX: wynik nie dotyczy atmosfery wybuchowej.'
rule.assume.service_factor: Dla sprzęgieł sworzniowych, zębatych i płytkowych współczynnik pracy S_B wynosi {value}, bo nie podano maszyny napędzanej.
rule.assume.service_factor.unlisted: Dla sprzęgieł sworzniowych, zębatych i płytkowych S_B wynosi {value}, bo poradnik nie podaje współczynnika pracy tej maszyny.
rule.assume.direction: Moment nie zmienia kierunku (S_R = {value}).
rule.ask.torque: 'Rozmiar zależy przede wszystkim od momentu: podaj moc i prędkość albo sam moment.'
rule.ask.torque.speed: Moment wynika z mocy dopiero razem z prędkością obrotową.
rule.ask.torque.power: 'Rozmiar zależy od momentu: podaj moc albo sam moment.'
rule.ask.shafts: Gruby wał może wymagać większego rozmiaru niż sam moment.
rule.ask.speed: Każdy rozmiar ma prędkość graniczną.
rule.ask.speed.unchecked: Nie podano prędkości, więc nie sprawdzono prędkości granicznej.
rule.ask.application: Maszyna napędzana wyznacza współczynnik pracy, a maszyny tłokowe wymagają obliczeń drgań.
rule.ask.atex: W atmosferze wybuchowej wolno stosować tylko certyfikowane wykonania i materiały.
rule.ask.temperature: Powyżej 30 °C elastomer przenosi mniejszy moment.
rule.ask.servo.peak: Sprzęgło bezluzowe dobiera się na moment szczytowy, który w serwosilniku bywa kilkakrotnie większy od znamionowego.
rule.ask.servo.kind: Współczynnik pracy wynosi od 1,2 do 8, zależnie od rodzaju napędu.
rule.ask.servo.ratio: Im większe przełożenie, tym mniejszy współczynnik pracy.
rule.ask.encoder: Sprzęgło do enkodera dobiera się według średnic wałów.
rule.ask.flywheel: Kołnierz musi pasować do koła zamachowego silnika.
rule.ask.flywheel.hydrostatic: Silnik z pompą hydrauliczną można dobrać tutaj; każdy inny napęd spalinowy wymaga obliczeń KTR.
rule.application.match: 'Maszynę napędzaną rozpoznano jako: {names}.'
rule.application.hydrostatic: 'To napęd hydrostatyczny: silnik napędza pompę hydrauliczną.'
rule.vibration.referral.stated: Napęd z okresowymi drganiami skrętnymi wymaga obliczeń drgań przez KTR; pokazane rozmiary są wstępne.
rule.vibration.referral.engine: Silnik spalinowy wzbudza drgania skrętne, które musi obliczyć KTR; pokazane rozmiary są wstępne.
rule.vibration.referral.machine: Ta maszyna ({name}) wzbudza drgania skrętne, które musi obliczyć KTR; pokazane rozmiary są wstępne.
rule.vibration.referral.possible: 'Jeśli jest to maszyna tego rodzaju ({name}), wynik nie obowiązuje: KTR musi obliczyć drgania skrętne.'
rule.vibration.data: 'KTR potrzebuje (norma KTR 20004): typu silnika, liczby suwów, liczby i układu cylindrów, średnicy i skoku tłoka; momentu znamionowego i szczytowego; obrotów jałowych i roboczych; bezwładności silnika i koła zamachowego; a także typu maszyny napędzanej, liczby jej cylindrów, momentów i bezwładności.'
rule.factor.stated: Podany współczynnik pracy S_B wynosi {value}.
rule.factor.application: 'S_B wynosi {value}: górna granica zakresu {low}–{value} ({name}).'
rule.factor.application.several: Dla sprzęgieł sworzniowych, zębatych i płytkowych S_B = {value}, najwyższy z wierszy poradnika pasujących do maszyny ({name}).
rule.advice.large_inertia: Bezwładność obciążenia jest {ratio} razy większa niż silnika. Zleć KTR symulację rozruchu, bo moment szczytowy może być większy od obliczonego.
rule.advice.named_variant: Ten rozmiar wystarcza tylko jako {product}; standardowy {plain} nie wystarcza.
rule.scope.servo_drive: 'To napęd bezluzowy: {kind}.'
rule.scope.servo_data: 'Dane opisują napęd bezluzowy: {kind}.'
rule.scope.servo_backlash: Serwonapęd wymaga sprzęgła bezluzowego.
rule.scope.methods: 'To {kind}. Rodziny według przydatności: {order}.'
rule.scope.methods.pinned: 'Metoda doboru tej rodziny: {method}.'
rule.scope.method.general: To sprzęgło ogólnego przeznaczenia, a nie do tego rodzaju napędu.
rule.scope.method.servo: Jest przeznaczone do bezluzowych serwonapędów.
rule.scope.method.encoder: Jest przeznaczone do enkoderów.
rule.scope.method.flange: Jest przeznaczone na koło zamachowe silnika w napędzie hydrostatycznym.
rule.scope.method.elastic: Jest przeznaczone do napędów spalinowych wymagających obliczeń drgań.
rule.scope.special_design.unasked: Wykonanie {design} ma specjalne przeznaczenie, o które nie proszono.
rule.atex.category: Strefa ATEX {atex_zone} wymaga urządzeń kategorii {value}{kind}.
rule.atex.refusal: Strefa ATEX {atex_zone} wymaga urządzeń kategorii 1, a katalog certyfikuje najwyżej kategorię 2. Napęd musiałby stać poza tą strefą.
rule.atex.certificate: Katalog powołuje się na dyrektywę ATEX 94/9/EC, zastąpioną w kwietniu 2016 r. przez 2014/34/EU, i nie podaje klas temperaturowych ani grup gazów. Sprawdź aktualny certyfikat i instrukcję montażu KTR.
rule.atex.marking: 'Nie sprawdzono, bo katalog nie podaje klas temperaturowych ani grup gazów: {marking}.'
rule.atex.marking.no_zone: '{marking} wskazuje na atmosferę wybuchową, ale nie podano strefy ATEX, więc nie sprawdzono dopuszczenia.'
rule.atex.marking.zone: Strefa decyduje, które produkty mają certyfikat.
rule.atex.product: Dopuszczenie ATEX
rule.atex.product.approved: Certyfikat ATEX kategorii {category} obejmuje strefę {zone}.
rule.atex.product.category: Ma tylko kategorię ATEX {category}, która nie obejmuje strefy {zone}.
rule.atex.product.excluded: To wykonanie lub materiał jest wyłączone z certyfikatu ATEX.
rule.atex.product.no_statement: Katalog nie podaje dla niego dopuszczenia ATEX.
rule.atex.product.unmarked: Rodzina ma certyfikat ATEX, ale to wykonanie nie jest tak oznaczone; musi to potwierdzić KTR.
rule.atex.product.special_build: Wersja ATEX to wykonanie specjalne, które musi potwierdzić KTR.
rule.atex.product.no_category: Ma dopuszczenie ATEX, ale katalog nie podaje kategorii; musi to potwierdzić KTR.
rule.atex.product.gas_only: Certyfikat ATEX obejmuje tylko gazy, a nie pyły.
rule.atex.temperature: Temperatura w strefie ATEX
rule.atex.hub: Dopuszczenie ATEX piasty
rule.atex.hub.approved: Piasta {hub} ma kategorię ATEX {category}, która obejmuje strefę {zone}.
rule.atex.hub.category: Piasta {hub} ma tylko kategorię ATEX {category}, która nie obejmuje strefy {zone}.
rule.atex.hub.excluded: Piasta {hub} nie może mieć certyfikatu ATEX.
rule.atex.hub.no_statement: Katalog nie podaje kategorii ATEX dla piasty {hub}.
rule.atex.hub.unmarked: Piasta {hub} nie jest oznaczona jako certyfikowana ATEX; musi to potwierdzić KTR.
rule.atex.hub.special_build: Piasta {hub} w wersji ATEX to wykonanie specjalne, które musi potwierdzić KTR.
rule.atex.hub.no_category: Nie podano kategorii ATEX piasty {hub}; musi to potwierdzić KTR.
rule.atex.safety: Współczynnik bezpieczeństwa ATEX
rule.atex.safety.rating: Moment znamionowy ze współczynnikiem bezpieczeństwa ATEX
rule.atex.safety.grip: Moment tarcia ze współczynnikiem bezpieczeństwa ATEX
rule.atex.safety.no_bore: W strefie ATEX piasta {hub} musi przenieść tarciem {required} Nm; sprawdź to, gdy znana będzie średnica.
rule.atex.safety.untabulated: Katalog nie podaje momentu tarcia piasty {hub} dla średnicy {shaft} mm.
rule.temperature.range: Temperatura otoczenia wynosi od {value} do {temperature_c} °C.
rule.temperature.highest: Najwyższa temperatura
rule.temperature.lowest: Najniższa temperatura
rule.temperature.lowest.within: 'Najniższa temperatura: {required} °C nie jest poniżej granicy {permitted} °C.'
rule.temperature.lowest.below: 'Najniższa temperatura: {required} °C jest poniżej granicy {permitted} °C.'
rule.temperature.lowest.unknown: Katalog nie podaje najniższej temperatury; {lowest_c} °C musi potwierdzić KTR.
rule.temperature.factor: Współczynnik temperaturowy
rule.temperature.factor.found: Współczynnik temperaturowy przy {temperature_c} °C wynosi S_t = {s_t}.
rule.temperature.factor.beyond: '{temperature_c} °C wykracza poza tabelę współczynników temperaturowych.'
rule.temperature.factor.unknown: Katalog nie podaje współczynnika temperaturowego dla tego łącznika.
rule.medium.match: 'Medium rozpoznano jako: {names}.'
rule.medium.match.unknown: Katalog nie podaje odporności żadnego materiału na podane medium, więc musi ją potwierdzić KTR.
rule.medium.resistance: Odporność na medium
rule.medium.resistance.resistant: 'Odporność na medium ({medium}): materiał odporny ({material}).'
rule.medium.resistance.not_resistant: 'Odporność na medium ({medium}): materiał nieodporny ({material}).'
rule.medium.resistance.splash_only: 'Odporność na medium ({medium}): {material} znosi tylko zachlapanie, nie zanurzenie.'
rule.medium.resistance.primer: 'Odporność na medium ({medium}): {material} wymaga zagruntowania.'
rule.medium.resistance.coating: 'Odporność na medium ({medium}): {material} wymaga powłoki epoksydowej.'
rule.medium.resistance.compound: Odporność na medium ({medium}) zależy od mieszanki ({material}); podaj medium w zamówieniu.
rule.medium.resistance.consult: 'Odporność na medium ({medium}): dla tego materiału ({material}) katalog każe skonsultować się z KTR.'
rule.medium.resistance.silent: 'Odporność na medium ({medium}): katalog nie podaje jej dla tego materiału ({material}); musi ją potwierdzić KTR.'
rule.material.advice: Materiał piast
rule.material.advice.not_advised: Z łącznikiem {element} zalecane materiały piast to {advised}, a nie {material}.
rule.need.overload: Zachowanie przy przeciążeniu
rule.need.overload.has: Przenosi napęd także po zniszczeniu łącznika.
rule.need.overload.lacks: Według katalogu nie zapewnia napędu po zniszczeniu łącznika.
rule.need.overload.shear_has: Ścina się przy przeciążeniu.
rule.need.overload.shear_lacks: Nie jest przeznaczone do ścinania przy przeciążeniu.
rule.need.backlash_free: Brak luzu
rule.need.backlash_free.has: Jest bezluzowe.
rule.need.backlash_free.lacks: Nie jest bezluzowe.
rule.need.stiffness: Sztywność skrętna
rule.need.stiffness.has: Jest skrętnie sztywne.
rule.need.stiffness.lacks: Nie jest skrętnie sztywne.
rule.need.stiffness.flexible_has: Jest skrętnie elastyczne i tłumi drgania.
rule.need.stiffness.flexible_lacks: Nie jest skrętnie elastyczne.
rule.need.double_cardanic: Dwukardanowość
rule.need.double_cardanic.has: Jest dwukardanowe.
rule.need.double_cardanic.lacks: Nie jest dwukardanowe.
rule.need.change_in_place: Wymiana łącznika bez rozsuwania maszyn
rule.need.change_in_place.has: Łącznik można wymienić bez rozsuwania maszyn.
rule.need.change_in_place.lacks: Katalog nie podaje, że łącznik można wymienić bez rozsuwania maszyn.
rule.need.api_610: API 610
rule.need.api_610.has: Spełnia API 610.
rule.need.api_610.lacks: Katalog nie deklaruje zgodności z API 610.
rule.need.no_lubrication: Bez smarowania
rule.need.no_lubrication.has: Nie wymaga smarowania.
rule.need.no_lubrication.lacks: Nie jest bezsmarowe.
rule.need.insulation: Izolacja elektryczna
rule.need.insulation.has: Izoluje elektrycznie wały od siebie.
rule.need.insulation.lacks: Katalog nie podaje, że izoluje elektrycznie.
rule.need.corrosion: Odporność na korozję
rule.need.corrosion.has: Jest wykonane z materiałów odpornych na korozję.
rule.need.corrosion.lacks: Katalog nie podaje go w wykonaniu odpornym na korozję.
rule.need.shiftable: Rozłączalność
rule.need.shiftable.has: Można je rozłączyć na postoju.
rule.need.shiftable.lacks: Nie jest rozłączalne.
rule.need.flange: Mocowanie kołnierzowe
rule.need.flange.has: Mocuje się do kołnierza.
rule.need.flange.lacks: Nie mocuje się do kołnierza.
rule.need.brake: Hamulec
rule.need.brake.has: Ma wymagany bęben lub tarczę hamulcową.
rule.need.brake.lacks: Nie ma wymaganego bębna ani tarczy hamulcowej.
rule.need.vertical: Montaż pionowy
rule.need.vertical.allowed: Może pracować pionowo.
rule.need.vertical.supported: Przy montażu pionowym element pośredni trzeba podeprzeć.
rule.need.vertical.excluded: Nadaje się tylko do wałów poziomych.
rule.need.vertical.silent: Katalog nie podaje, czy może pracować pionowo; musi to potwierdzić KTR.
rule.need.on_request: Dostępność
rule.need.on_request.warning: Ta wersja jest wykonywana tylko na zapytanie.
rule.hubs.halves: Piasty
rule.hubs.halves.lost: Otwory tego rozmiaru są w katalogu nieczytelne; musi je potwierdzić KTR.
rule.hubs.halves.no_bore: Obie połówki są kołnierzami, więc nie osadza się go na wale.
rule.hubs.connection: Połączenie z wałem
rule.hubs.connection.needs_key: Piasty wymagają wpustu, a wał go nie ma.
rule.hubs.connection.spline: 'Piasta ma wielowypust: podaj w zamówieniu wielowypust wału.'
rule.hubs.connection.setscrew: Katalog nie podaje momentu dla piasty mocowanej samym wkrętem.
rule.hubs.connection.without_key: Piasta {hub} trzyma siłą tarcia i nie ma rowka, więc wpust nie jest używany.
rule.hubs.reversing: Piasta przy pracy nawrotnej
rule.hubs.reversing.backlash: Zwykła piasta z wpustem ma luz.
rule.hubs.reversing.heavy: Zwykła piasta z wpustem nie nadaje się do silnie nawrotnej pracy.
rule.hubs.reversing.light: Zwykła piasta z wpustem nie nadaje się do silnie nawrotnej pracy; przy gwałtownych nawrotach wybierz piastę zaciskową.
rule.hubs.bore: Średnica otworu
rule.hubs.bore.shaft1_mm: Otwór pod wał napędzający
rule.hubs.bore.shaft2_mm: Otwór pod wał napędzany
rule.hubs.bore.least: Wał {shaft} mm jest cieńszy niż najmniejszy otwór, {least} mm.
rule.hubs.bore.unlisted: Piasta nie występuje z otworem {shaft} mm, tylko {bores} mm.
rule.hubs.friction: Moment tarcia piasty
rule.hubs.friction.no_bore: Piasta {hub} musi przenieść tarciem {required} Nm. Przenosi najwyżej {permitted} Nm, a na cieńszym wale mniej, więc trzeba sprawdzić średnicę wału.
rule.hubs.friction.untabulated: Katalog nie podaje momentu tarcia piasty {hub} dla średnicy {shaft} mm.
rule.hubs.key_pressure: Nacisk w rowku wpustowym
rule.hubs.key_pressure.at: Nacisk w rowku, Ø{shaft}
rule.hubs.key_pressure.exceeded: Przy momencie szczytowym jeden wpust na wale {shaft} mm naciska z {required} N/mm², ponad dopuszczalne {permitted} N/mm². Rozważ drugi wpust albo mocniejszą lub zaciskową piastę.
rule.hubs.key_pressure.warm_polyamide: Dopuszczalny nacisk w rowku dla poliamidu obowiązuje tylko do 40 °C, więc go nie sprawdzono.
rule.hubs.chosen: Wykonania piast
rule.hubs.chosen.types: 'Wykonania piast: {hubs}.'
rule.din740.starting_factor: Współczynnik rozruchowy wg DIN 740 wynosi S_Z = {value}.
rule.din740.starting_factor.beyond: Liczba załączeń wykracza poza tabelę DIN 740; jej ostatni stopień, S_Z = {value}, daje rozmiar wstępny.
rule.din740.shock_factor: Współczynnik udarów wynosi S_A = S_L = {value} ({severity}).
rule.din740.starts: Załączenia na godzinę
rule.din740.starts.beyond: Tabela załączeń kończy się poniżej {bound} na godzinę; {starts_per_hour} musi potwierdzić KTR.
rule.din740.rated: Moment znamionowy
rule.din740.drive_peak: Moment szczytowy od napędu
rule.din740.load_peak: Moment szczytowy od obciążenia
rule.factor.starting_factor: Współczynnik rozruchowy w metodzie współczynników pracy wynosi S_Z = {value}.
rule.factor.starting_factor.beyond: Liczba załączeń wykracza poza tabelę metody współczynników; jej ostatni stopień, S_Z = {value}, daje rozmiar wstępny.
rule.factor.direction.reversing: Moment zmienia kierunek, więc S_R = {value}.
rule.factor.direction.constant: Moment nie zmienia kierunku, więc S_R = {value}.
rule.factor.starts: Załączenia na godzinę
rule.factor.starts.beyond: Tabela załączeń kończy się poniżej {bound} na godzinę; {starts_per_hour} musi potwierdzić KTR.
rule.factor.starts.consult: Powyżej {bound} załączeń na godzinę katalog wymaga dla tej rodziny konsultacji z KTR.
rule.factor.rated: Moment znamionowy
rule.factor.drive_peak: Moment szczytowy od napędu
rule.factor.load_peak: Moment szczytowy od obciążenia
rule.servo.starting_factor: Współczynnik rozruchowy napędu bezluzowego wynosi S_Z = {value}.
rule.servo.starting_factor.spindle: Współczynnik udarów wrzeciona, {value}, jest wyższy od rozruchowego i go zastępuje.
rule.servo.elastomer_factor.stated: Podany współczynnik pracy sprzęgła kłowego wynosi S_B = {value}.
rule.servo.elastomer_factor.positioning: 'Sprzęgło kłowe w napędzie pozycjonującym: S_B = {value}.'
rule.servo.elastomer_factor.spindle: 'Sprzęgło kłowe w napędzie wrzeciona: S_B = {value} ({severity}).'
rule.servo.elastomer_factor.spindle_any: Nie podano udarów wrzeciona, więc dla sprzęgła kłowego przyjęto najwyższy współczynnik, S_B = {value}.
rule.servo.elastomer_factor.gearbox: 'Sprzęgło kłowe przy przekładni o tym przełożeniu: S_B = {value}.'
rule.servo.elastomer_factor.gearbox_any: Bez przełożenia ujętego w tabeli przyjęto dla sprzęgła kłowego najwyższy współczynnik, S_B = {value}.
rule.servo.elastomer_factor.servo_hydraulic: 'Sprzęgło kłowe w tym napędzie serwohydraulicznym: S_B = {value}.'
rule.servo.elastomer_factor.unknown: Nie podano rodzaju napędu bezluzowego, więc S_B = {value}; śruba kulowa, wrzeciono lub przekładnia mogą wymagać więcej.
rule.servo.metal_factor: 'Sprzęgło mieszkowe lub płytkowe przy takim ruchu: S_B = {value}.'
rule.servo.metal_factor.stated: Podany współczynnik pracy sprzęgła mieszkowego lub płytkowego wynosi S_B = {value}.
rule.servo.metal_factor.uneven: Ruch jest niejednostajny, ale bez uderzeń, więc dla sprzęgła mieszkowego lub płytkowego S_B = {value}.
rule.encoder.torque: Moment szczytowy
rule.servo.suitability: Przydatność do napędu
rule.servo.suitability.steel_hubs: Nawrotny napęd serwohydrauliczny wymaga piast stalowych.
rule.servo.suitability.pitch: Od skoku śruby {bound} mm sprzęgło kłowe wymaga zgody KTR.
rule.servo.suitability.no_factor: Poradnik nie podaje współczynnika pracy dla przełożeń poniżej {bound}.
rule.servo.suitability.ratio: Przy przełożeniu poniżej {bound} katalog zaleca raczej sprzęgło skrętnie sztywne.
rule.servo.least_factor: Najmniejszy współczynnik pracy
rule.servo.least_factor.hard: Łącznik Shore D bez piast stalowych podnosi S_B do {s_b}.
rule.servo.least_factor.aluminium: Piasty aluminiowe w napędzie serwohydraulicznym podnoszą S_B do {s_b}.
rule.servo.rated: Moment znamionowy
rule.servo.drive_peak: Moment szczytowy od napędu
rule.servo.load_peak: Moment szczytowy od obciążenia
rule.servo.resonance: Dwukrotność częstotliwości wzbudzenia
rule.servo.resonance.unchecked: 'Nie sprawdzono częstotliwości własnej: potrzebne są obie bezwładności i sztywność sprzęgła.'
rule.servo.resonance.no_masses: Rezonansu przy {excitation_hz} Hz nie można wykluczyć bez obu bezwładności i sztywności sprzęgła.
rule.servo.resonance.no_excitation: Częstotliwość własna wynosi {frequency} Hz, więc wzbudzenie napędu musi pozostać poniżej {highest} Hz.
rule.flange.hydrostatic: 'Napęd jest hydrostatyczny: silnik napędza pompę hydrauliczną o małej bezwładności.'
rule.flange.hydrostatic.other: Maszyna napędzana nie jest napędem hydrostatycznym.
rule.flange.referral: Poza napędami hydrostatycznymi to sprzęgło kołnierzowe wymaga obliczeń drgań skrętnych przez KTR.
rule.flange.factor: Współczynnik pracy tego napędu hydrostatycznego wynosi S_B = {value} ({name}).
rule.flange.factor.stated: Podany współczynnik pracy S_B wynosi {value}.
rule.flange.factor.highest: Maszyny nie ma na liście napędów hydrostatycznych, więc przyjęto najwyższą wartość S_B, {value}.
rule.flange.rated: Moment znamionowy
rule.flange.peak: Moment szczytowy
rule.flange.power: Moc silnika
rule.flange.sae: Kołnierz koła zamachowego
rule.flange.sae.fits: Występuje z kołnierzem do koła zamachowego SAE {sae_flange}".
rule.flange.sae.other: Jego kołnierze to SAE {sizes}, a nie {sae_flange}.
rule.flange.sae.none: Nie ma kołnierza SAE do koła zamachowego.
rule.flange.sae.lost: Kołnierze tego rozmiaru są w katalogu nieczytelne; SAE {sae_flange} musi potwierdzić KTR.
rule.elastic.starting_factor: Współczynnik rozruchowy sprzęgła wysokoelastycznego wynosi S_Z = {value}.
rule.elastic.starting_factor.beyond: Liczba załączeń wykracza poza tabelę sprzęgieł wysokoelastycznych; jej ostatni stopień, S_Z = {value}, daje rozmiar wstępny.
rule.elastic.simulation: Symulacja drgań
rule.elastic.simulation.always: KTR symuluje każdy napęd z tym sprzęgłem i dobiera twardość.
rule.elastic.simulation.beyond: Tabela załączeń kończy się poniżej {bound} na godzinę; {starts_per_hour} musi potwierdzić KTR.
rule.elastic.referral: 'Sprzęgło wysokoelastyczne jest tu dobierane tylko wstępnie: KTR symuluje drgania skrętne każdego takiego napędu.'
rule.speed.highest: Prędkość obrotowa
rule.speed.rim: Prędkość obwodowa
rule.speed.rim.no_diameter: Średnica zewnętrzna nie jest znana, więc nie można sprawdzić prędkości obwodowej.
rule.speed.rim.beyond: Prędkość obwodowa {required} m/s przekracza wszystkie podane w katalogu dla tych piast ({permitted} m/s); musi ją potwierdzić KTR.
rule.speed.balancing: Wyważanie
rule.speed.balancing.needed: 'Prędkość obwodowa {speed} m/s przekracza {above} m/s: zamów z wyważeniem dynamicznym.'
rule.brake.wanted: Sprzęgło ma mieć bęben lub tarczę hamulcową.
rule.brake.torque: Moment hamowania
rule.brake.part: Prędkość bębna lub tarczy hamulcowej
rule.brake.part.lost: Katalog nie podaje bębna ani tarczy dla tego rozmiaru; musi to potwierdzić KTR.
rule.brake.part.side: Podano najmniejszy bęben lub tarczę, Ø{diameter} mm; dopasuj je do hamulca i zamontuj po stronie o większej bezwładności.
rule.gap.fit: Odległość między końcami wałów
rule.gap.fit.spacer: Standardowy element pośredni daje {gap} mm między końcami wałów.
rule.gap.fit.own: Wymaga {gap} mm między końcami wałów, co się zgadza.
rule.gap.fit.to_order: Element pośredni jest wykonywany na zamówienie dla {shaft_gap_mm} mm.
rule.gap.fit.critical_speed: KTR musi sprawdzić prędkość krytyczną elementu pośredniego wykonanego na wymiar.
rule.gap.fit.on_request: Standardowe elementy pośrednie mają {gaps} mm; {shaft_gap_mm} mm wykonuje się na zapytanie, co musi potwierdzić KTR.
rule.gap.fit.too_short: Wymaga co najmniej {least} mm między końcami wałów, a nie {shaft_gap_mm} mm.
rule.gap.fit.too_long: Łączy wały odległe najwyżej o {most} mm, a nie {shaft_gap_mm} mm.
rule.gap.fit.no_spacer: Jego elementy pośrednie dają {gaps} mm między końcami wałów, a nie {shaft_gap_mm} mm.
rule.gap.fit.lost: Katalog nie podaje odległości między wałami; {shaft_gap_mm} mm musi potwierdzić KTR.
rule.gap.fit.beyond: Nie połączy wałów odległych o {shaft_gap_mm} mm.
rule.gap.fit.move_apart: 'Piasty są oddalone o {gap} mm, a czoła wałów o {shaft_gap_mm} mm: rozsuń maszyny albo sprawdź, czy wały mogą wystawać poza piasty.'
rule.gap.fit.too_wide: Łączy wały odległe o {gap} mm, a nie {shaft_gap_mm} mm.
rule.misalignment.stated: Podano odchyłki, więc zostaną sprawdzone.
rule.misalignment.combined: Łączna niewspółosiowość
rule.misalignment.combined.none_taken: Nie kompensuje podanego rodzaju odchyłki.
rule.misalignment.combined.lost: Katalog nie podaje granicy dla podanej odchyłki; musi ją potwierdzić KTR.
rule.misalignment.combined.fast: Granice odchyłek obowiązują do {holds_to} obr/min. Zmniejszone proporcjonalnie do prędkości dają {permitted} %, z czego wykorzystano {required} %; dokładne wartości ma KTR.
rule.misalignment.combined.too_fast: Odchyłki wykorzystują {required} % granic obowiązujących tylko do {holds_to} obr/min; przy tej prędkości musi je potwierdzić KTR.
rule.misalignment.combined.warm: Granice odchyłek podano dla {holds_to} °C; o wartości dla {temperature_c} °C zapytaj KTR.
rule.room.diameter: Średnica zewnętrzna
rule.room.diameter.lost: Katalog nie podaje jego średnicy zewnętrznej.
rule.hubs.halves.swapped: Połówki różnią się, więc druga trafia na wał napędzający, a pierwsza na napędzany.
rule.hubs.connection.keyed: Piasta jest osadzona na wale na wpuście.
rule.din740.service_factor: Współczynnik pracy
rule.din740.service_factor.lower: Dobór wg DIN 740 nie używa współczynnika pracy. Moment znamionowy sprzęgła jest tylko {in_hand} razy większy od momentu napędu; jeśli specyfikacja wymaga {service_factor}, wybierz większy rozmiar.
rule.duty.speed: Z mocy i momentu wynika prędkość {value} obr/min.
rule.advice.rough_machine: Taka maszyna (S_B od {least}) rzadko pracuje z lekkimi udarami, jak założono. Średnie lub silne udary mogą wymagać większego rozmiaru.
rule.advice.rough_machine.why: Silne udary zwiększają moment szczytowy o dwie trzecie.
rule.hubs.halves.too_thick: Wał {shaft} mm wymaga większego rozmiaru.
rule.advice.thin_shaft: Przy {t_n} Nm naprężenie skręcające w wale {shaft} mm wynosi {stress} N/mm², więcej niż wytrzyma stal. Sprawdź moment i średnicę.
rule.brake.part.balance: 'Bęben lub tarcza ma prędkość obwodową {speed} m/s, ponad {above} m/s: zamów wyważenie dynamiczne.'
rule.servo.suitability.blows: Średnie udary przyjęto jako ruch niejednostajny. Przy rzeczywistych uderzeniach poradnik wymaga S_B od 2,5 do 4, więc podaj silne udary.
