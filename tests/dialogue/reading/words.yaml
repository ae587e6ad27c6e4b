# A field, a value, and wordings that state it, parted by " | ". Under null stand wordings that must not fill the field.
task:
  torque_limiter: >-
    slipper clutch 200 Nm 30 mm bore | overload release for a 25 mm shaft |
    ball detent clutch, 80 Nm | something that lets go above 300 Nm when the auger jams | torque overload protector 120 Nm |
    sprzęgiełko przeciążeniowe 50 Nm | przeciążeniówka na 300 Nm | bezpiecznik przeciążeniowy do ślimaka | sprzęgło zapadkowe 120 Nm |
    przeciążeniowe sprzęgło 200 Nm | coś co puści jak się taśma zatnie | нужна трещетка от перегруза на 150 нм |
    муфта предельного крутящего момента 200 Нм | предохранительная шариковая муфта 90 Нм | муфта проскальзывания 100 Нм |
    чтобы при заклинивании шнека привод расцеплялся | муфта с ограничением момента 300 Нм | фрикцион на 200 Нм, вал 30
  clamping_set: >-
    locking assy 70 mm shaft | keyless locking device 50 mm | ringfeder type for 80 shaft | cone clamping element 45x75 |
    shaft lock for a pulley, 40 mm | shrink ring for hollow shaft | hub yield 300 MPa, axial force 12 kN, 900 Nm |
    pierścień rozprężno-zaciskowy na wał 60 | tuleja samozaciskowa fi 40 | zacisk stożkowy na wał 50 | tulejka rozprężna 25 |
    piasta zaciskowa bezwpustowa do koła | pierścień ściskający na tuleję drążoną | цанга на вал 40 под шкив |
    конусная зажимная втулка 50 | бесшпоночная муфта зажимная для шкива | зажимное устройство вал-ступица | втулка бесшпоночная 35 |
    кольцо стяжное на полый вал
  joint: >-
    UJ 20 mm bore, 35 Nm | uni joint 16 mm | u-joint 3/4 bore | need a propshaft, 30 mm bores | hooke's joint 12 mm | two UJs for a 25 mm shaft |
    krzyżak na wał 20 pod kątem 25 stopni | przegubik fi 12 | wałek przegubowy 16 | wałek kardana 25 mm | крестовина на вал 20, угол 25 |
    карданчик на 16 | шарнир Гука 12 мм | шарнирная передача под углом 30°
  magnetic_coupling: >-
    magdrive for a 3 kW pump | permanent magnet coupling 12 Nm | magnetic shaft coupling 20 Nm | magnetyczne sprzeglo 8 Nm |
    sprzęgło na magnesach 10 Nm | napęd magnetyczny mieszadła | магнитный привод мешалки 15 Нм | муфта на постоянных магнитах 30 Нм | магнитомуфта 10 Нм
  torque_meter: >-
    torque flange for a test rig, 500 Nm | rotary torque cell 50 Nm | inline torque monitoring up to 200 Nm | want to measure shaft torque up to 1 kNm |
    miernik momentu obrotowego 100 Nm | torsjometr do 500 Nm | chcemy mierzyć rzeczywisty moment na wale | wałek do pomiaru momentu |
    датчик вращающего момента 200 Нм | надо измерять фактический момент на валу | моментомер до 1 кНм | тензометрический вал 500 Нм
  null: >-
    Our agitator hangs off the tank lid, 4 kW at 720 rpm | oil cooler fan, 3 kW, 1450 rpm | coupling for a pump under the oil tank, 5 kW, 1450 rpm |
    pump with a level switch, 4 kW 2900 rpm, shafts 28/24 | wentylator chłodnicy oleju 3 kW 1450 obr | мешалка на крышке бака 4 кВт 720 об/мин |
    the coupling must disengage at standstill, 5 kW | 11 kW slip ring motor, 980 rpm | The motor has overload protection. 15 kW 1450 rpm pump, shafts 42/38 |
    Motor with thermal overload protection, 15 kW, need a coupling | silnik ma zabezpieczenie przeciążeniowe, 11 kW, potrzebne sprzęgło |
    двигатель с защитой от перегрузки 11 кВт, нужна муфта | coupling with clamping ring hubs, 20 Nm servo | sprzęgło z piastami z pierścieniem zaciskowym, serwo 20 Nm |
    муфта со ступицами с зажимным кольцом 20 Нм | flexible coupling with taper lock bushes, 15 kW
component:
  bellhousing: >-
    pump-motor adaptor for a 132M | lantern for 7.5 kW motor and gear pump | bell-housing 160L | latarnia do silnika 132 i pompy |
    łącznik silnika z pompą 5,5 kW | kielich do pompy zębatej, silnik 112M | переходник двигатель-насос 11 кВт | стакан насоса под двигатель 132 | колокол на 160M
  temperature_switch: >-
    Need a switch for the hydraulic reservoir that cuts out when the oil temperature reaches 70 °C | over-temperature switch for the tank |
    high oil temp cutout at 70 | termostat do zasilacza, 60 stopni | wyłącznik przegrzania oleju | термостат в бак на 60 градусов | реле перегрева масла
  level_switch: >-
    low level cut-out for the reservoir | something to stop the pump when the oil level drops in the tank | pływak do zbiornika oleju |
    sygnalizacja niskiego poziomu oleju | поплавок в гидробак | сигнализация низкого уровня масла
  level_gauge: >-
    oil level sight for the tank | dipstick gauge for a reservoir | wskaźnik oleju na zbiornik | płynowskaz 127 mm | маслоуказатель на бак | указатель масла на бак
  cooler: >-
    oil radiator for 10 kW heat | need to shed 12 kW of heat from the oil, 80 l/min | shell and tube cooler 20 kW | hydraulic heat exchanger 15 kW |
    Olej dochodzi do 65 stopni, więc chłodnica wodna, 80 l/min | chłodniczka oleju 3 kW | wymiennik ciepła do oleju 20 kW | chłodnica powietrzna 8 kW |
    маслорадиатор 10 кВт | воздушный охладитель 12 кВт, 80 л/мин | водяной теплообменник 20 кВт | холодильник масла 15 кВт
  heater: >-
    heating element for the oil tank, 1 kW | screw-in heater 1500 W | oil preheater 2 kW | grzałka 2 kW do hydrauliki | element grzejny do zbiornika |
    ТЭН на 2 кВт в гидробак | обогреватель масла 1 кВт | грелка в бак
  tank: aluminium oil reservoir 40 l | hyd tank 100 litres | zbiorniczek oleju 12 l | бачок для масла 20 л | ёмкость под гидравлическое масло 100 л
  filler: fill cap with strainer for the reservoir | korek wlewu z sitkiem | пробка заливная с сапуном
  damping_rod: anti-vibration mounts for under a 160M motor feet | wibroizolatory pod łapy silnika 160M | виброопоры под двигатель 180M
driver:
  electric_motor: >-
    6.6 kV slip ring motor | TEFC motor 15 hp | 3-phase motor 4 kW | 3ph motor 11kW | elec motor 7.5kW | Electric motor, not the old gas engine |
    we replaced the diesel with an electric motor | between the electric motor and the gearbox | cage motor 30 kW |
    Wywaliliśmy diesla i teraz kręci zwykły elektryk 18,5 kW | silnik 3-fazowy 4 kW | silnik el. 5,5 kW | silnik pierścieniowy 200 kW | silnik prądu stałego 30 kW |
    silnik synchroniczny 1 MW | эл.двиг. 11 кВт | эл/двигатель 5,5 кВт | Синхронный двигатель 1250 кВт | эл. мотор 3 кВт | электродвижок 4 кВт |
    между электродвигателем и редуктором | перевести с трактора на электричество, электромотор 22 кВт | двигатель постоянного тока 30 кВт | трёхфазный двигатель 4 кВт
  combustion_engine: >-
    Honda GX390 13 hp | 4 cyl turbodiesel 60 kW | petrol 9 hp 3600 rpm | replacing the electric motor with a diesel | benzyniak 13 KM | benzynowy 9 KM 3600 obr |
    silnik Perkins 50 KM | silnik na ropę 40 KM | бензиновый 15 лс 3600об | бензомотор 9 л.с. | лифан 15 лс | двигатель Д-245 90 кВт | газопоршневой двигатель 200 кВт
  hydraulic_motor: hyd motor 400 Nm | hydraulically driven auger | orbit motor 200 rpm | silnik orbitalny 300 Nm | hydrosilnik 500 Nm | героторный мотор 300 Нм
  servo: AC servo 750 W | brushless servo | stepping motor 2 Nm | serwomechanizm 5 Nm | serwo 400 W | шаговый мотор 3 Нм | серводвижок 1 кВт
  null: >-
    diesel transfer pump 4 kW | we got rid of the diesel | pompa oleju napędowego 3 kW | насос для дизеля 3 кВт
keyway:
  true: >-
    both shafts keyed | w/ kwy | 12 mm key | shafts with woodruff key | parallel key DIN 6885 | oba na wpust | wały z klinami | rowki wpustowe są | валы шпоночные | оба вала с пазом |
    the old coupling broke, both shafts have keyways | CLAMPEX on a shaft with a keyway
  false: >-
    we want to get rid of the key | no keyways | round shafts with no key | can't cut a keyway | shafts are smooth | klient chce zrezygnować z wpustu |
    wały bez rowków | nie mamy jak zrobić rowka | Хотим уйти от шпонки | шпонку резать нечем | валы без паза | отказаться от шпоночного соединения
  null: >-
    The keyway keeps fretting, so we want a clamping set | Rowek wyklepany, chcę pierścień zaciskowy | шпонку срезало, нужна зажимная втулка |
    torque limiter, plain slip type is fine | clamping set, because the key sheared twice
shock:
  light: >-
    hardly any shocks | shocks are negligible | steady load | even load | no shock loading | udary znikome | praca bez szarpnięć | obciążenie stałe, spokojne |
    Удары отсутствуют либо лёгкие | ударов сильных нет, только лёгкие | нагрузка ровная | без рывков
  medium: shock loading is fairly moderate | moderately shocky load | medium duty shock | uderzenia raczej średnie | udary przeciętne | удары средней силы | толчки умеренные
  heavy: >-
    shocks are pretty brutal | very heavy shock loading | lots of hard knocks | takes a real hammering | udary są bardzo silne | mocno szarpie | potężne uderzenia |
    удары очень серьёзные | сильно бьёт | мощные удары | ударная нагрузка высокая
  null: no heavy shocks | nie ma silnych udarów | the shock absorber is heavy
reversing:
  true: >-
    runs CW and CCW | fwd and rev | it backs up to clear jams | both rotations | kręci w obie strony | obroty L/P | praca rewersyjna | крутится туда-сюда | есть обратный ход | с реверсом
  false: never reverses | non-reversing | only turns clockwise | one way rotation | bez nawrotów | obroty tylko w prawo | реверса нет | вращение только по часовой | вращение одностороннее
backlash_free:
  true: >-
    coupling without clearance | anti-backlash coupling | 0 backlash | backlashfree | no rotational slop | can't have any slop | sprzęgło bez luzów | luz jest niedopuszczalny |
    ma nie mieć luzu | без мёртвого хода | люфта быть не должно | безлюфтовая | чтобы не люфтила
  false: a bit of backlash is fine | backlash doesn't matter at all, some play is ok | luz nie przeszkadza | люфт допустим | люфт не страшен
fail_safe:
  true: >-
    it must keep pumping even if the insert disintegrates | drive has to carry on if the spider goes | musi kręcić dalej, gdy wkładka się rozsypie |
    Важно, чтобы привод продолжал крутить, даже если вкладыш развалится | if the rubber fails the jaws still drive
  false: >-
    If the pump seizes I'd rather the coupling sheared | przy zablokowaniu wkładka ma się ściąć | при заклинивании пусть муфта срежется
torsionally_rigid:
  true: torsionally very stiff | no torsional give | torsion-proof coupling | skrętnie sztywna | bez podatności skrętnej | жёсткая по кручению | крутильно-жёсткая
  false: highly flexible coupling | needs to cushion the shocks | wysokoelastyczne sprzęgło | ma tłumić drgania | высокоэластичная муфта | чтобы гасила удары
element_change_in_place:
  true: >-
    the element comes out with both machines left bolted down | swap the insert with everything bolted down | we can't move the motor to change the spider |
    split element so we don't have to shift the motor | wymiana wkładki bez ruszania silnika | silnika nie da się odsunąć, a wkładkę trzeba wymieniać |
    wkładka wymienna bez rozsuwania | Раздвигать агрегаты ради замены звёздочки нам нельзя | элемент должен меняться без сдвижки агрегатов | менять вкладыш, не трогая двигатель
  null: we changed the spider last week | the element comes out in pieces
lubrication_free:
  true: >-
    nothing to lubricate | doesn't want anything that needs greasing | greaseless | fit and forget, no greasing | zero maintenance | nikt tego nie będzie smarował |
    niewymagające obsługi | żeby nie trzeba było smarować | шприцевать никто не будет | не требующая смазки | чтобы не надо было мазать
corrosion_resistant:
  true: mustn't go rusty | anti-corrosion finish | rust resistant | corrosion is a problem | żeby nie rdzewiało | odporne na rdzę | чтоб не ржавела | с защитой от коррозии
electrically_insulating:
  true: >-
    current must not pass through the coupling | insulated against shaft currents | dielectric coupling | prąd nie może przechodzić przez sprzęgło | z izolacją elektryczną |
    ток не должен идти через муфту | с гальванической развязкой | токоизолирующая муфта
shiftable:
  true: >-
    throw the pump in and out of gear by hand when it's stopped | dog clutch, engaged at rest | rozpinane na postoju | odłączać pompę, gdy stoi | расцеплять на остановленном агрегате | отключаемая муфта
vertical:
  true: vert. mounted motor | motor stands on end above the pump | motor shaft down | wały w pionie | silnik stoi pionowo | валы стоят вертикально | двигатель валом вниз
double_cardanic:
  true: double-cardanic | twin flex design | two flex planes | sprzęgło z dwoma przegubami | двухкарданная | муфта с двумя плоскостями изгиба
brake:
  drum: with a drum for a thruster brake | brake wheel coupling | z bębnem pod hamulec | z kołem hamulcowym | со шкивом под тормоз ТКГ | с тормозным шкивом
  disc: with a rotor for a caliper brake | z tarczą pod hamulec | с диском под тормоз
  any: must carry a brake | coupling needs a brake on it | sprzęgło hamulcowe | муфта под тормоз | тормозная муфта
hydrostatic:
  true: diesel drives the transmission pump | diesel, na to pompa jazdy (hydrostat) | Маховик SAE 10, от него крутить гидронасос | дизель и насос хода | engine with HST pump
torsional_vibration:
  true: a lot of torsional pulsation | torsionals are a concern | pulsujący moment obrotowy | wibracje skrętne | крутильные вибрации | момент пульсирует
hub_material:
  steel: hubs need to be proper steel | steel rather than cast | piasty mają być ze stali | ступицы стальные, силумин уже был | полумуфты только сталь
  aluminium: ally hubs | hubs in light alloy | piasty aluminiowe | ступицы дюралевые | алюминевые полумуфты
  stainless_steel: SS hubs | 316 stainless coupling | piasty z kwasówki | ступицы из нержи | нерж. исполнение
  null: >-
    magnetic coupling, shroud made of stainless steel | sprzęgło magnetyczne, osłona separująca ze stali nierdzewnej | магнитная муфта, стакан нужен из нержавейки |
    the guard is made from stainless | the hub sits on a steel shaft | ступица на стальном валу | piasta na stalowym wale | рама сварена из стали
component_material:
  aluminium: ally bell housing | гидробак алюминевый | aluminium bellhousing for our steel tank | dzwon amelinowy
  cast_iron: >-
    чугунный колокол. Алюминий под землёй запрещён | Алюминиевый колокол лопнул, теперь хотим чугунный | the aluminium bellhousing cracked, we want cast iron | CI bellhousing | dzwon z żeliwa
  null: level gauge for our aluminium tank | bellhousing for a steel tank
shroud:
  stainless_steel: oslona z nierdzewki | Osłona separująca ze stali nierdzewnej | can in 316 stainless | стакан нужен из нержавейки | 1.4571 shroud
  hastelloy: Hastelloy C4 can | osłona z hasteloyu | стакан из хастелоя
  ceramic: zirconia can | osłona z tlenku cyrkonu | стакан из оксида циркония
limiter_kind:
  slip: should just slip | friction type | ma się ślizgać | чтобы пробуксовывала | проскальзывающая
  ratcheting: clicks through and re-engages anywhere | ball detent, next position | ma terkotać i przeskakiwać | чтоб прощелкивала | трещетка
  synchronous: >-
    drops back in at the same spot so we don't lose timing | re-engages once per rev | ma wskoczyć w to samo miejsce | po przeciążeniu zachowuje fazę |
    чтобы вставала в то же положение, иначе цикл сбивается | включается через полный оборот
  free_running: disconnects completely and turns free until we reset | stays out until reset | ma się rozłączyć całkowicie | полностью расцепляется | stays tripped
  signal_only: just trips a switch but keeps driving | ma tylko dać znać, bez rozłączania | только сигнал, без расцепления
drive_element:
  sprocket: carries a chainwheel | with a platewheel | z kołem łańcuchowym | под звёздочку цепи
  pulley: with a sheave on it | V-belt pulley | z kołem pasowym | z kółkiem pasowym | со шкивом
  coupling: between two shafts | inline between the shafts | między dwoma wałami | между валами | joins two shafts
self_centring:
  true: "samocentrowanie: tak | must run true on its own | żeby sama centrowała piastę | self-locating | чтобы сама центровала | самоцентрующаяся"
  false: Samocentrowanie nie jest konieczne | centring not needed | центрирование не требуется | non self-centring
hub_must_not_shift:
  true: >-
    piasta nie przesuwa się osiowo podczas dokręcania | При затяжке ступица не должна уползать вдоль вала | the gear mustn't walk when we do it up | no axial pull on tightening
double_joint:
  true: twin joint | two crosses | przegub dwukrzyżakowy | z dwoma krzyżakami | с двумя крестовинами | двухшарнирный
  false: one cross | z jednym krzyżakiem | с одной крестовиной
telescopic:
  true: with a slip spline | sliding shaft | plunging shaft | wał rozsuwany | ze zmienną długością | со шлицевой раздвижкой | выдвижной
quick_release:
  true: quick disconnect | must come off without tools | szybkorozłączny | zdejmowany bez narzędzi | снимается без инструмента | с быстрым замком
coolant:
  air: "Cooling medium: ambient air | chlodnica oleju z wiatrakiem | fan cooler | охлаждение воздухом | маслоохладитель с вентилятором"
  water: Do chłodzenia mamy wodę | we have tower water for cooling | охлаждать будем водой | oil-to-water
  salt_water: raw sea water cooled | chłodzona wodą morską | забортной водой
application:
  potato washer: Which coupling for a potato washer?
  bagging machine: the motor drives a bagging machine
  screw jacks: We need to link two screw jacks
  flaker: coupling for our flaker, 15 kW | flaker 15 kW 1450 rpm | the motor drives a flaker
  zamboni: "Application: zamboni | it drives a zamboni, 15 kW"
  sieczkarni: wałek 35, na sieczkarni 40
  obieraczki: sprzęgło do obieraczki 3 kW | napęd obieraczki
  Упаковочный автомат: Упаковочный автомат делает 3 пуска в минуту
  картофелечистки: привод картофелечистки 3 кВт
  wciągarka: na pokładzie pogłębiarki pracuje wciągarka
  generator: Przy młynie mamy turbinę wodną, generator ma wał 55
  вентилятор: "С насосом ясно. Теперь другой агрегат: вентилятор 4 кВт"
  null: >-
    coupling for a customer, 15 kW | a quote for our order | for a larger size | it drives a lot of load | the existing machine has 15 kW | sprzęgło dla kierownika |
    zasilanie do falownika | муфта для заказчика | для производителя оборудования | у нас отдельная установка | for the summer, 15 kW | Number 15 kW
medium:
  toluene: magnetic coupling, no leakage of toluene | magnetic coupling for a toluene pump
  kerosene: the coupling is splashed with kerosene
  furfural: "magnetic coupling. Medium: furfural"
  null: coupling for a toluene pump | milk pump 3 kW
size:
  null: u joint 3/4 bore 20 deg | projekt nr 2023/51, momentomierz DATAFLEX | poproszę ROTEX. Paczkę na bramę nr 2
design:
  null: Нужна муфта 55 кВт. Служба механика ДСК
element:
  null: We're chewing out a spider every 6 weeks, just a pile of orange dust
