# A field, a value, and wordings that state it, parted by " | ". Under null stand wordings that must not fill the field.
task:
  torque_limiter: >-
    slipper clutch 200 Nm 30 mm bore | overload release for a 25 mm shaft | ball detent clutch, 80 Nm | something that
    lets go above 300 Nm when the auger jams | torque overload protector 120 Nm | sprzęgiełko przeciążeniowe 50 Nm |
    przeciążeniówka na 300 Nm | bezpiecznik przeciążeniowy do ślimaka | sprzęgło zapadkowe 120 Nm | przeciążeniowe
    sprzęgło 200 Nm | coś co puści jak się taśma zatnie | нужна трещетка от перегруза на 150 нм | муфта предельного
    крутящего момента 200 Нм | предохранительная шариковая муфта 90 Нм | муфта проскальзывания 100 Нм | чтобы при
    заклинивании шнека привод расцеплялся | муфта с ограничением момента 300 Нм | фрикцион на 200 Нм, вал 30 | We keep
    snapping shear bolts on the auger, want something that resets itself at 600 Nm | torque limiting clutch 50 Nm | need
    to cap the torque at 200 Nm | want the drive to cut out mechanically above 150 Nm | TL for sprocket, slip torque 90
    Nm | safety device against overload, 30 mm shaft, 250 Nm | trip torque 120 Nm, 25 mm shaft | moment rozłączenia 200
    Nm, wał 30 | moment poślizgu 80 Nm | potrzebuję zabezpieczenia przed nadmiernym momentem 300 Nm | ma odcinać napęd
    powyżej 400 Nm | момент срабатывания 200 Нм, вал 30 | надоело менять срезные штифты, нужно что-то многоразовое на
    500 Нм | нужна защита привода по моменту 300 Нм | муфта, которая отключит привод при 250 Нм | предохранилка на 100
    Нм | coupling with a torque limiter for a conveyor, 200 Nm | conveyor with torque limiter set to 200 Nm, shaft 30 |
    предохранительная фрикционная 90 Нм вал 25 | Something that slips when the auger chokes on a stone, about 300 Nm, 30
    mm shaft | The gearbox strips whenever a pallet wedges in the chain. I want it to give at 400 Nm. | Need the drive
    to pop out above 80 Nm and click back in by itself | Torque must never exceed 150 Nm or the capper crushes bottles,
    what have you got to cap it? | We keep snapping shear bolts on the spreader, want something that resets, 600 Nm |
    Ślimak się czasem klinuje i ukręca wał, potrzebuję czegoś co odpuści przy 250 Nm | Ma się wypiąć powyżej 120 Nm,
    wałek 25 | Moment nie może przekroczyć 90 Nm, wtedy ma przeskoczyć, wał 25 | Шнек иногда закусывает, надо чтобы при
    250 Нм прокручивалось, вал 30 | Нужно, чтобы выше 120 Нм привод отщёлкивался, вал 25 | Надо чтобы срывалась при 300
    Нм и берегла редуктор | фрикционная предохранительная под звездочку цепи 300Нм вал 40 | cierne przeciążeniowe 300 Nm
  clamping_set: >-
    locking assy 70 mm shaft | keyless locking device 50 mm | ringfeder type for 80 shaft | cone clamping element 45x75
    | shaft lock for a pulley, 40 mm | shrink ring for hollow shaft | hub yield 300 MPa, axial force 12 kN, 900 Nm |
    pierścień rozprężno-zaciskowy na wał 60 | tuleja samozaciskowa fi 40 | zacisk stożkowy na wał 50 | tulejka rozprężna
    25 | piasta zaciskowa bezwpustowa do koła | pierścień ściskający na tuleję drążoną | цанга на вал 40 под шкив |
    конусная зажимная втулка 50 | бесшпоночная муфта зажимная для шкива | зажимное устройство вал-ступица | втулка
    бесшпоночная 35 | кольцо стяжное на полый вал | need to fix a gear on a 50 mm shaft without cutting a keyway |
    friction shaft-hub joint for 60 mm | expanding bush for a drum, 80 mm shaft | chcę zamocować koło na wale bez
    frezowania rowka | pierścień rozprężający 50x80 | złącze cierne wał-piasta | tuleja stożkowa rozprężna | надо
    закрепить шкив на валу 50 без шпоночного паза | фрикционное соединение вал-ступица | клеммная втулка на вал 40 |
    зажим для ступицы на вал 45 | конический зажимной комплект | How do I hold a sprocket on a 40 mm shaft without
    cutting a keyway? 500 Nm | I want to grip a flywheel to a 50 mm shaft by friction only, 900 Nm | The key in our
    pulley keeps flogging out. Want a friction connection instead, 60 mm, 1200 Nm | Chcę połączyć koło zębate z wałem 40
    mm na wcisk, rozbieralnie, bez frezowania rowka, 500 Nm | Jak unieruchomić koło pasowe na gładkim wale 35 mm? 300 Nm
    | Как соединить шестерню с валом 40 мм без шпоночного паза? 500 Нм | Надо установить звёздочку на гладкий вал 35 мм,
    300 Нм
  joint: >-
    UJ 20 mm bore, 35 Nm | uni joint 16 mm | u-joint 3/4 bore | need a propshaft, 30 mm bores | hooke's joint 12 mm |
    two UJs for a 25 mm shaft | krzyżak na wał 20 pod kątem 25 stopni | przegubik fi 12 | wałek przegubowy 16 | wałek
    kardana 25 mm | крестовина на вал 20, угол 25 | карданчик на 16 | шарнир Гука 12 мм | шарнирная передача под углом
    30° | two shafts meeting at 30 degrees, 20 mm, 40 Nm | need to take the drive round a 35° bend, 16 mm shafts | wały
    pod kątem 25 stopni, fi 20, 30 Nm | валы под углом 30 градусов, диаметр 20, 40 Нм | working angle 20°, bore 16 | kąt
    pracy 20°, otwór 16 | рабочий угол 20°, отверстие 16 | The two shafts meet at 30 degrees, 20 Nm, 200 rpm
  magnetic_coupling: >-
    magdrive for a 3 kW pump | permanent magnet coupling 12 Nm | magnetic shaft coupling 20 Nm | magnetyczne sprzeglo 8
    Nm | sprzęgło na magnesach 10 Nm | napęd magnetyczny mieszadła | магнитный привод мешалки 15 Нм | муфта на
    постоянных магнитах 30 Нм | магнитомуфта 10 Нм | need a leak-free drive through the wall of a reactor, 20 Nm |
    seal-less pump drive 10 Nm | containment shroud Hastelloy, 30 Nm | napęd bez uszczelnienia wału przez ściankę
    zbiornika | передать момент через стенку реактора без сальника | муфта с разделительным стаканом 20 Нм | sprzęgło z
    osłoną separującą 15 Nm | Pump for toluene, absolutely no leaks, we want to get rid of the mechanical seal, 15 Nm
    2900 rpm
  torque_meter: >-
    torque flange for a test rig, 500 Nm | rotary torque cell 50 Nm | inline torque monitoring up to 200 Nm | want to
    measure shaft torque up to 1 kNm | miernik momentu obrotowego 100 Nm | torsjometr do 500 Nm | chcemy mierzyć
    rzeczywisty moment na wale | wałek do pomiaru momentu | датчик вращающего момента 200 Нм | надо измерять фактический
    момент на валу | моментомер до 1 кНм | тензометрический вал 500 Нм | we want to see the actual torque on the shaft,
    up to 500 Nm, 0.1 % accuracy | measuring range 200 Nm, accuracy 0.1 % | zakres pomiarowy 200 Nm, dokładność 0,1 % |
    диапазон измерения 200 Нм, погрешность 0,1 % | датчик для измерения момента до 500 Нм | czujnik do mierzenia momentu
    | Czym zmierzę moment na wale śruby napędowej modelu? Do 100 Nm, 2500 obr/min, błąd najwyżej 0,1%. | I want to know
    how much torque the mixer really draws, up to 200 Nm | Chcę sprawdzić, jaki moment faktycznie idzie przez wał, do
    200 Nm | Хотим узнать, какой момент реально идёт через вал, до 200 Нм
  null: >-
    Our agitator hangs off the tank lid, 4 kW at 720 rpm | oil cooler fan, 3 kW, 1450 rpm | coupling for a pump under
    the oil tank, 5 kW, 1450 rpm | pump with a level switch, 4 kW 2900 rpm, shafts 28/24 | wentylator chłodnicy oleju 3
    kW 1450 obr | мешалка на крышке бака 4 кВт 720 об/мин | the coupling must disengage at standstill, 5 kW | 11 kW slip
    ring motor, 980 rpm | The motor has overload protection. 15 kW 1450 rpm pump, shafts 42/38 | Motor with thermal
    overload protection, 15 kW, need a coupling | silnik ma zabezpieczenie przeciążeniowe, 11 kW, potrzebne sprzęgło |
    двигатель с защитой от перегрузки 11 кВт, нужна муфта | coupling with clamping ring hubs, 20 Nm servo | sprzęgło z
    piastami z pierścieniem zaciskowym, serwo 20 Nm | муфта со ступицами с зажимным кольцом 20 Нм | flexible coupling
    with taper lock bushes, 15 kW | The conveyor jams now and then so the shocks are heavy. 11 kW, 1460 rpm, need a
    coupling | We disconnect the motor when the pump gets blocked. Which coupling for 7.5 kW 1450 rpm? | The belts slip
    when the crusher is overloaded, so we're going direct drive. 55 kW 980 rpm, shafts 65/60 | We measured the torque at
    300 Nm, need something for 40 mm shafts | Measured torque 450 Nm, we need a flexible one | pasy się ślizgają przy
    przeciążeniu, przechodzimy na sprzęgło, 30 kW 1470 obr | Silnik się wyłącza jak ślimak się zatka. Potrzebne sprzęgło
    4 kW 1440 obr | ремни буксуют при перегрузе, хотим муфту напрямую, 22 кВт 1470 об | автомат отключает двигатель при
    перегрузе. Нужна муфта 11 кВт 1450 об/мин | Gearbox has an oil cooler. 250 kW 1480 rpm. Shafts 100/90 | The
    hydraulic oil is heated by a heater in winter. Pump 15 kW 1450 rpm shafts 42/25 | hermetic compressor, guard is
    mesh, 11 kW | magnetic separator drum 3 kW, 60 rpm, coupling with a guard | separator magnetyczny, sprzęgło pod
    osłoną, 3 kW | магнитный пускатель, муфта за экраном, 4 кВт | герметичный кожух, нужна муфта 4 кВт | the cardan
    shaft was scrapped, now we need a flexible coupling 30 kW | zamiast kardana chcemy sprzęgło elastyczne 30 kW |
    вместо кардана хотим упругую муфту 30 кВт | plate heat exchanger circulation pump 5.5 kW 2900 rpm | Lantern Works
    Ltd. 15 kW 1450 rpm | насос маслоохладителя 4 кВт 2900 об/мин | pompa obiegowa wymiennika oleju 3 kW 1450 obr |
    winch with a friction clutch, 7.5 kW, 960 rpm, shafts 38/42 | Need a coupling for a winch with a friction clutch,
    7.5 kW, 960 rpm | wciągarka ze sprzęgłem ciernym, 7,5 kW 960 obr/min, wały 38/42 | лебёдка с фрикционной муфтой, 7,5
    кВт 960 об/мин, валы 38/42 | The conveyor has its own torque limiter. Coupling for 4 kW 1450 rpm please | The hub
    slips at 300 Nm, I need a stronger coupling | The coupling must not slip at 300 Nm, shaft 30 | Need a coupling, the
    motor trips at 300 Nm | Need a coupling for 200 Nm, the inverter trips above 300 Nm | Need a coupling. Shaft yield
    at 900 Nm | The motor should give at least 300 Nm, need a coupling | I need it to give 200 Nm at 1450 rpm | Need a
    coupling for a crusher that jams sometimes and the breaker trips, 400 Nm | Conveyor trips on overload now and then,
    400 Nm, 60 rpm, shafts 50/50 | Potrzebuję sprzęgła, falownik wyłącza przy 300 Nm | Potrzebuję sprzęgła, silnik
    zwalnia przy 300 Nm | Jak dobrać sprzęgło do 300 Nm, piasta nie może się ślizgać przy 400 Nm | Нужна муфта, защита
    частотника срабатывает при 300 Нм | Нужна муфта, ступица не должна проворачиваться при 300 Нм | Нужна муфта на 200
    Нм, старую сорвало при 300 Нм | Connect the motor to the gear pump, plain shaft 19 mm, 2 kW 1450 rpm | Need to join
    a motor to a roller, smooth shaft 20 mm, 10 Nm | Connect a stepper to a drum, keyless, 8 mm, 2 Nm | Trzeba połączyć
    silnik z bębnem, gładki wał 20 mm, 10 Nm | Надо соединить двигатель с барабаном, гладкий вал 20 мм, 10 Нм |
    Hydraulic pump 11 kW 1450 rpm 40 l/min, oil runs at 60 °C, shafts 42/25 | Gear pump will pull 11 kW at 60 l/min,
    1450 rpm, 42/25 | Насос качает горячее масло, 60 л/мин, 4 кВт 1450 об/мин | Pompa oleju 60 l/min, olej nagrzewa się
    do 60 stopni, 4 kW 1450 obr/min | Как вы думаете, момент 200 Нм, точность 5 %, нужна муфта | W dzwonie jest mało
    miejsca. Pompa zębata, 4 kW, 1440 obr/min | В колоколе мало места. Насос 4 кВт, 1440 об/мин | Not much room in the
    bellhousing. Gear pump 4 kW 1440 rpm | Pompa zębata na dzwonie, 4 kW 1440 obr/min, wałki 28/18 | Насос стоит на
    колоколе, 4 кВт 1440 об/мин, валы 28/18 | Oil cooler fan, 2.2 kW 1450 rpm, shafts 28/24 | Wentylator chłodnicy oleju
    2,2 kW 1450 obr/min wały 28/24 | Вентилятор маслоохладителя 2,2 кВт 1450 об/мин валы 28/24 | Motor drives the pump
    through a cardan shaft now, we want a flexible coupling. 15 kW 1450 rpm | The test rig has a torque sensor between
    motor and brake. Need a stiff coupling, 200 Nm | We don't need a torque limiter, just a coupling, 200 Nm | Coupling
    for a conveyor, the limiter is on the other end. 200 Nm | The pulley is fixed with a taper lock. Need a coupling on
    the motor side, 15 kW 1450 rpm | Ogranicznik już mamy, potrzebne sprzęgło 200 Nm | Ограничитель момента уже стоит,
    нужна муфта 200 Нм | The joint between motor and pump keeps failing, 15 kW 1450 rpm, 40 °C
component:
  bellhousing: >-
    pump-motor adaptor for a 132M | lantern for 7.5 kW motor and gear pump | bell-housing 160L | latarnia do silnika 132
    i pompy | łącznik silnika z pompą 5,5 kW | kielich do pompy zębatej, silnik 112M | переходник двигатель-насос 11 кВт
    | стакан насоса под двигатель 132 | колокол на 160M | housing to join a 132 frame motor to a gear pump | obudowa
    łącząca silnik z pompą hydrauliczną | корпус для соединения двигателя с насосом | Need bellhousing for 4 kW motor,
    power pack oil runs at 60 °C, 20 l/min
  temperature_switch: >-
    Need a switch for the hydraulic reservoir that cuts out when the oil temperature reaches 70 °C | over-temperature
    switch for the tank | high oil temp cutout at 70 | termostat do zasilacza, 60 stopni | wyłącznik przegrzania oleju |
    термостат в бак на 60 градусов | реле перегрева масла | Need a switch that trips when the hydraulic oil in the
    reservoir reaches 70 °C.
  level_switch: >-
    low level cut-out for the reservoir | something to stop the pump when the oil level drops in the tank | pływak do
    zbiornika oleju | sygnalizacja niskiego poziomu oleju | поплавок в гидробак | сигнализация низкого уровня масла
  level_gauge: >-
    oil level sight for the tank | dipstick gauge for a reservoir | wskaźnik oleju na zbiornik | płynowskaz 127 mm |
    маслоуказатель на бак | указатель масла на бак
  cooler: >-
    oil radiator for 10 kW heat | need to shed 12 kW of heat from the oil, 80 l/min | shell and tube cooler 20 kW |
    hydraulic heat exchanger 15 kW | Olej dochodzi do 65 stopni, więc chłodnica wodna, 80 l/min | chłodniczka oleju 3 kW
    | wymiennik ciepła do oleju 20 kW | chłodnica powietrzna 8 kW | маслорадиатор 10 кВт | воздушный охладитель 12 кВт,
    80 л/мин | водяной теплообменник 20 кВт | холодильник масла 15 кВт | hydraulic oil hits 80 °C, need to bring it
    down, 60 l/min | olej się grzeje do 80 stopni, 60 l/min | масло греется до 80, расход 60 л/мин | oil cooler needed
    asap | Our power pack runs at 80 °C, need to knock 6 kW off it, 60 l/min | The hydraulics on the press boil in
    summer. Need to lose 12 kW, flow 90 l/min | Olej w prasie ma 75 stopni, trzeba zbić temperaturę, 8 kW, 60 l/min |
    Trzeba wystudzić olej w zasilaczu, 8 kW, 60 l/min | Масло в прессе кипит, надо остудить, 8 кВт, 60 л/мин |
    Гидравлика раскаляется до 80 градусов, нужно сбить температуру, 60 л/мин
  heater: >-
    heating element for the oil tank, 1 kW | screw-in heater 1500 W | oil preheater 2 kW | grzałka 2 kW do hydrauliki |
    element grzejny do zbiornika | ТЭН на 2 кВт в гидробак | обогреватель масла 1 кВт | грелка в бак | oil is too cold
    at start-up, need 2 kW in the tank | olej zimą gęstnieje, trzeba go podgrzać, 1,5 kW | масло зимой густеет, надо
    греть, 1,5 кВт
  tank: >-
    aluminium oil reservoir 40 l | hyd tank 100 litres | zbiorniczek oleju 12 l | бачок для масла 20 л | ёмкость под
    гидравлическое масло 100 л | need a reservoir, 63 litres | zbiornik 100 l stalowy | бак на 250 литров | tank 30 l |
    power pack tank, 70 litres
  filler: fill cap with strainer for the reservoir | korek wlewu z sitkiem | пробка заливная с сапуном
  damping_rod: >-
    anti-vibration mounts for under a 160M motor feet | wibroizolatory pod łapy silnika 160M | виброопоры под двигатель
    180M | Чтобы снизить шум станции, хотим демпфирующие рейки под двигатель габарита 180L.
  foot_flange: >-
    foot for a 250 bellhousing | L-bracket for the bellhousing | łapa do dzwonu 250 | stopa pod łącznik pompy | лапа к
    колоколу 250 | опора колокола | podstawa pod łącznik pompy | Jaka stopa (podstawa kołnierzowa) do łącznika pompy
    przy silniku 132S? Wolałbym stalową.
  gasket: >-
    seal between bellhousing and tank lid | uszczelka pod dzwon | uszczelka między łącznikiem a pokrywą zbiornika |
    прокладка под колокол | уплотнение между колоколом и баком
  damping_ring: >-
    rubber ring between bellhousing and tank to cut the noise | gumowy pierścień między dzwon a zbiornik | резиновое
    кольцо между колоколом и баком | шумогасящее кольцо
  elastic_flange: >-
    rubber seal where the 42 mm suction pipe goes through the tank lid | uszczelnienie przejścia rury 42 przez pokrywę
    zbiornika | уплотнение прохода трубы 42 через крышку бака
  cleaning_cover: >-
    hatch for cleaning the tank | manhole for an oil tank | pokrywa otworu wyczystnego | dekiel rewizyjny do zbiornika |
    лючок для чистки бака | люк в гидробак
  sump: >-
    bund tray for a 100 l tank | drip pan under the power pack | wanna pod zasilacz | taca na wycieki oleju | поддон под
    гидробак | ванна под бак
  sight_glass: >-
    oil eye for the gearbox tank | bullseye sight | oczko kontrolne oleju | глазок уровня масла | смотровое окно в бак
  temperature_sensor: >-
    PT100 probe for the reservoir | RTD for tank oil | termometr do zbiornika oleju | pomiar temperatury oleju w
    zbiorniku | термометр в гидробак | термопреобразователь для бака
  controller: >-
    unit to control level and temperature in the tank | sterownik poziomu i temperatury oleju | контроллер уровня и
    температуры масла
  thermostat_valve: >-
    valve to bypass the cooler when the oil is cold | zawór omijający chłodnicę przy zimnym oleju | клапан обхода
    охладителя при холодном масле
  tank_cover: lid for a 44 l aluminium tank | top plate for the reservoir | wieko do zbiornika 30 l | крышка на бак 40 л
  engine_pump_flange: >-
    flange to mount a pump on the diesel's SAE housing | kołnierz do przykręcenia pompy do obudowy koła zamachowego |
    фланец для установки насоса на картер маховика
