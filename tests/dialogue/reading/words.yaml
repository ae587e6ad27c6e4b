# A field, a value, and wordings that state it, parted by " | ". Under null stand wordings that must not fill the field.
driver:
  electric_motor: >-
    6.6 kV slip ring motor | TEFC motor 15 hp | 3-phase motor 4 kW | 3ph motor 11kW | elec motor 7.5kW | Electric motor,
    not the old gas engine | we replaced the diesel with an electric motor | between the electric motor and the gearbox
    | cage motor 30 kW | Wywaliliśmy diesla i teraz kręci zwykły elektryk 18,5 kW | silnik 3-fazowy 4 kW | silnik el.
    5,5 kW | silnik pierścieniowy 200 kW | silnik prądu stałego 30 kW | silnik synchroniczny 1 MW | эл.двиг. 11 кВт |
    эл/двигатель 5,5 кВт | Синхронный двигатель 1250 кВт | эл. мотор 3 кВт | электродвижок 4 кВт | между
    электродвигателем и редуктором | перевести с трактора на электричество, электромотор 22 кВт | двигатель постоянного
    тока 30 кВт | трёхфазный двигатель 4 кВт | electric motor, diesel backup elsewhere was sold | zamiast diesla silnik
    elektryczny 22 kW | вместо дизеля электромотор 22 кВт | был дизель, теперь электродвигатель | Old motor was a
    diesel, now electric 15 kW
  combustion_engine: >-
    Honda GX390 13 hp | 4 cyl turbodiesel 60 kW | petrol 9 hp 3600 rpm | replacing the electric motor with a diesel |
    benzyniak 13 KM | benzynowy 9 KM 3600 obr | silnik Perkins 50 KM | silnik na ropę 40 KM | бензиновый 15 лс 3600об |
    бензомотор 9 л.с. | лифан 15 лс | двигатель Д-245 90 кВт | газопоршневой двигатель 200 кВт | сняли дизель на ремонт,
    90 кВт | the coupling going from the diesel to the pump | переходник с дизеля на насос | The tractor hit 540 rpm, 30
    kW
  hydraulic_motor: >-
    hyd motor 400 Nm | hydraulically driven auger | orbit motor 200 rpm | silnik orbitalny 300 Nm | hydrosilnik 500 Nm |
    героторный мотор 300 Нм
  servo: >-
    AC servo 750 W | brushless servo | stepping motor 2 Nm | serwomechanizm 5 Nm | serwo 400 W | шаговый мотор 3 Нм |
    серводвижок 1 кВт
  null: >-
    diesel transfer pump 4 kW | we got rid of the diesel | pompa oleju napędowego 3 kW | насос для дизеля 3 кВт | petrol
    station pump 2 kW | Honda dealer workshop, 4 kW fan | pompa benzynowa 2 kW | бензиновый насос 3 кВт | petrol pump 3
    kW | we make parts for Scania, press 30 kW | A tractor backed into the auger. 4 kW 1450 rpm | Our institute tests
    tidal turbine gearboxes. We need a torque measuring shaft for 5 kNm | pump in the turbine hall 15 kW 1450 rpm | pump
    in the engine room 15 kW 1450 rpm | diesel transfer pump 4 kW 1450 rpm | Zasilanie z agregatu diesla, silnik 15 kW,
    wentylator
keyway:
  true: >-
    both shafts keyed | w/ kwy | 12 mm key | shafts with woodruff key | parallel key DIN 6885 | oba na wpust | wały z
    klinami | rowki wpustowe są | валы шпоночные | оба вала с пазом | the old coupling broke, both shafts have keyways |
    CLAMPEX on a shaft with a keyway
  false: >-
    we want to get rid of the key | no keyways | round shafts with no key | can't cut a keyway | shafts are smooth |
    klient chce zrezygnować z wpustu | wały bez rowków | nie mamy jak zrobić rowka | Хотим уйти от шпонки | шпонку
    резать нечем | валы без паза | отказаться от шпоночного соединения | Keyway: none | Wpust: brak | Шпонка: нет |
    shafts have no keys | wałki gładkie | валы гладкие | clamp-on, no key slot
  null: >-
    The keyway keeps fretting, so we want a clamping set | Rowek wyklepany, chcę pierścień zaciskowy | шпонку срезало,
    нужна зажимная втулка | torque limiter, plain slip type is fine | clamping set, because the key sheared twice
shock:
  light: >-
    hardly any shocks | shocks are negligible | steady load | even load | no shock loading | udary znikome | praca bez
    szarpnięć | obciążenie stałe, spokojne | Удары отсутствуют либо лёгкие | ударов сильных нет, только лёгкие |
    нагрузка ровная | без рывков | Load: uniform | Obciążenie: równomierne | Нагрузка: спокойная | Shocks: none | Udary:
    brak
  medium: >-
    shock loading is fairly moderate | moderately shocky load | medium duty shock | uderzenia raczej średnie | udary
    przeciętne | удары средней силы | толчки умеренные | dough kneader 11 kW 720 rpm no reversing, med. shocks
  heavy: >-
    shocks are pretty brutal | very heavy shock loading | lots of hard knocks | takes a real hammering | udary są bardzo
    silne | mocno szarpie | potężne uderzenia | удары очень серьёзные | сильно бьёт | мощные удары | ударная нагрузка
    высокая | Shock: heavy | Udary: silne | Удары: сильные | Load type: heavy shock | характер нагрузки: с сильными
    ударами
  null: >-
    no heavy shocks | nie ma silnych udarów | the shock absorber is heavy | udary nie są duże | shocks are not heavy |
    light industrial estate | удары не сильные | impact crusher, heavy rock | мощный мотор, удары
reversing:
  true: >-
    runs CW and CCW | fwd and rev | both rotations | kręci w obie strony | obroty L/P | praca rewersyjna | крутится
    туда-сюда | есть обратный ход | с реверсом | runs both ways | direction flips every cycle | jeździ tam i z powrotem
    | obroty zmieniane lewo/prawo | вращение в обе стороны | работает вперёд-назад | Reversing - yes | It runs forwards,
    then backwards | Kręci w jedną i w drugą stronę | Крутится и туда и обратно
  false: >-
    never reverses | non-reversing | only turns clockwise | one way rotation | bez nawrotów | obroty tylko w prawo |
    реверса нет | вращение только по часовой | вращение одностороннее | Reversing: no | Rewers: nie | Реверс: нет |
    doesn't reverse | nie zmienia kierunku | направление не меняется | direction never changes | never reversed, 15 kW |
    Pump has a backstop so it cannot reverse
backlash_free:
  true: >-
    coupling without clearance | anti-backlash coupling | 0 backlash | backlashfree | no rotational slop | can't have
    any slop | sprzęgło bez luzów | luz jest niedopuszczalny | ma nie mieć luzu | без мёртвого хода | люфта быть не
    должно | безлюфтовая | чтобы не люфтила | The old coupling was backlash-free and we need the same. 15 Nm | Старая
    муфта люфтит, нужна безлюфтовая, 15 Нм | The old coupling had play so we need a backlash-free one, 15 Nm | Момент 45
    Нм, зазор в муфте недопустим. | We had a failure and want backlash-free, 15 Nm | Any slack ruins our positioning, 5
    Nm | It has to be tight with no wiggle on reversal, 5 Nm | Każdy luz psuje nam pozycjonowanie, 5 Nm | Любой люфт
    портит точность, 5 Нм
  false: >-
    a bit of backlash is fine | backlash doesn't matter at all, some play is ok | luz nie przeszkadza | люфт допустим |
    люфт не страшен
  null: >-
    there is no play in the bearings | łożyska nie mają luzu | в подшипниках люфта нет | the old one has a lot of play |
    stare sprzęgło ma luz | bez luzu w łożyskach | без люфта в подшипниках | The old coupling was backlash-free. Pump 15
    kW 1450 rpm | Stare sprzęgło było bezluzowe, pompa 15 kW 1450 obr/min | Старая муфта была безлюфтовая, насос 15 кВт
    1450 об/мин | The old coupling was not backlash-free. 15 Nm
fail_safe:
  true: >-
    it must keep pumping even if the insert disintegrates | drive has to carry on if the spider goes | musi kręcić
    dalej, gdy wkładka się rozsypie | Важно, чтобы привод продолжал крутить, даже если вкладыш развалится | if the
    rubber fails the jaws still drive | puncture-proof design | odporne na przebicie | po zniszczeniu wkładki kły mają
    dalej przenosić napęd | при разрушении вставки кулачки должны передавать момент | If the spider breaks it should
    keep turning rather than let go. 4 kW pump | If the spider fails I don't want the drive to disconnect. 4 kW pump |
    Gdy pęknie wkładka, ma dalej napędzać zamiast się rozłączyć. | Nie chcę, żeby po zniszczeniu wkładki napęd się
    rozłączył. | При разрушении звёздочки муфта должна продолжать работать, а не расцепляться. | Не хотим, чтобы при
    разрушении звёздочки привод разъединился. | The coupling must hold the load even if the rubber is gone. hoist 5 kW |
    Hoist: the load mustn't come down if the insert gives up | If the spider goes, the fan still has to turn. | We can't
    lose drive when the element breaks | Jak się wkładka rozsypie, to ładunek nie może spaść | Если звёздочка лопнет,
    груз не должен рухнуть | При разрушении упругого элемента передача момента должна сохраняться | Po zniszczeniu
    łącznika napęd musi być zachowany | Drive must be maintained after the element fails
  false: >-
    If the pump seizes I'd rather the coupling sheared | przy zablokowaniu wkładka ma się ściąć | при заклинивании пусть
    муфта срежется | not fail-safe, should separate when the element goes | sprzęgło ma się rozłączyć po zniszczeniu
    wkładki | при разрушении элемента привод должен разъединиться | If the rubber bit fails I want the drive to let go
    rather than keep turning. 4 kW pump | If the spider fails I don't want it to keep driving. 4 kW pump | When the
    element fails it must not continue to transmit torque. | Gdy pęknie wkładka, napęd ma się rozłączyć, a nie kręcić
    dalej. | Nie chcę, żeby po zniszczeniu wkładki dalej przenosiło napęd. | Если звёздочка разрушится, привод должен
    расцепиться, а не продолжать крутить. | При разрушении элемента муфта не должна продолжать передавать момент. |
    Klient chce, żeby przy zablokowaniu łącznik się ściął i przerwał napęd. 15 kW | If the element fails, the motor
    should just spin free | The hubs must not touch metal to metal when the element fails, it should separate | Po
    zużyciu łącznika napęd ma zostać przerwany | При разрушении упругого элемента передача момента должна прекратиться |
    Torque transmission has to cease when the element fails
  null: >-
    the coupling sheared when the pump seized, we must replace it | Spider is worn, we must keep running until Friday |
    After the spider failed we had to disconnect the pump, need a new one | When the spider failed the drive kept
    running and we need a new coupling | Po awarii wkładki musieliśmy rozłączyć napęd, potrzebujemy nowego sprzęgła |
    После разрушения звёздочки привод расцепился, нужна новая муфта | Po zniszczeniu wkładki pompa dalej pracowała,
    proszę o nowe sprzęgło | If the element fails the load will drop, so we need something better | If the spider fails
    the drive disconnects, and we need to fix that
torsionally_rigid:
  true: >-
    torsionally very stiff | no torsional give | torsion-proof coupling | skrętnie sztywna | bez podatności skrętnej |
    жёсткая по кручению | крутильно-жёсткая | needs to be stiff in torsion | no angular twist between shafts | sztywne
    na skręcanie | не должна скручиваться | с высокой крутильной жёсткостью | o dużej sztywności skrętnej
  false: >-
    highly flexible coupling | needs to cushion the shocks | wysokoelastyczne sprzęgło | ma tłumić drgania |
    высокоэластичная муфта | чтобы гасила удары
element_change_in_place:
  true: >-
    the element comes out with both machines left bolted down | swap the insert with everything bolted down | we can't
    move the motor to change the spider | split element so we don't have to shift the motor | wymiana wkładki bez
    ruszania silnika | silnika nie da się odsunąć, a wkładkę trzeba wymieniać | wkładka wymienna bez rozsuwania |
    Раздвигать агрегаты ради замены звёздочки нам нельзя | элемент должен меняться без сдвижки агрегатов | менять
    вкладыш, не трогая двигатель | radial element replacement | spider replaceable without disturbing alignment | must
    be able to change the rubbers with the hubs in place | wymiana elastomeru bez rozjeżdżania maszyn | promieniowy
    demontaż wkładki | радиальная замена упругого элемента | замена резинки без отсоединения двигателя | чтобы не
    откатывать двигатель при замене звездочки | Swapping the element shouldn't mean unbolting the motor. Ash conveyor,
    37 kW | Двигатель весит две тонны, двигать его ради замены упругого элемента мы не будем.
  null: >-
    we changed the spider last week | the element comes out in pieces | we replaced the spider in place of the old one |
    I can't lift the motor, the rubber needs changing anyway, what size is it | wkładkę wymieniliśmy na miejscu |
    элемент заменили на месте | nie ruszył po wymianie wkładki
lubrication_free:
  true: >-
    nothing to lubricate | doesn't want anything that needs greasing | greaseless | fit and forget, no greasing | zero
    maintenance | nikt tego nie będzie smarował | niewymagające obsługi | żeby nie trzeba było smarować | шприцевать
    никто не будет | не требующая смазки | чтобы не надо было мазать | Момент 3100 Нм. Смазывать возможности нет. | 1750
    Нм. Смазка рядом с продуктом запрещена. | Nie chcemy sprzęgła, które trzeba smarować. 420 kW | No oil or grease
    anywhere near the product, 2 kW | Fit and forget, nobody will ever service it, 2 kW | Nikt tam nie będzie zaglądał
    ze smarownicą, 2 kW | Обслуживать её будет некому, 2 кВт
  null: >-
    no time to grease the bearings | nikt nie smarował łożysk | никто не смазывал подшипники | nothing wrong with the
    lubrication | lube oil pump, nothing special | Grease is not allowed in the bearings, 15 kW
corrosion_resistant:
  true: >-
    mustn't go rusty | anti-corrosion finish | rust resistant | corrosion is a problem | żeby nie rdzewiało | odporne na
    rdzę | чтоб не ржавела | с защитой от коррозии | wersja antykorozyjna | нержавеющее покрытие не нужно, но от
    коррозии защитить | weatherproof against rust | Salt air eats everything here, it has to survive without rusting |
    Żeby nie zardzewiało po sezonie | Чтобы не сгнила от ржавчины за сезон
  null: the guard doesn't rust | rama nie rdzewieje | рама не ржавеет
electrically_insulating:
  true: >-
    current must not pass through the coupling | insulated against shaft currents | dielectric coupling | prąd nie może
    przechodzić przez sprzęgło | z izolacją elektryczną | ток не должен идти через муфту | с гальванической развязкой |
    токоизолирующая муфта | The VFD is eating bearings with shaft currents, the coupling should block them | There must
    be no metal path between the shafts because of stray currents | Sprzęgło ma nie przepuszczać prądów łożyskowych |
    Нужно отсечь токи через вал
shiftable:
  true: >-
    throw the pump in and out of gear by hand when it's stopped | dog clutch, engaged at rest | rozpinane na postoju |
    odłączać pompę, gdy stoi | расцеплять на остановленном агрегате | отключаемая муфта
  null: >-
    we disconnect the power when it is stopped | odłączamy zasilanie na postoju | при остановке отключаем питание |
    isolate the pump when stopped
vertical:
  true: >-
    vert. mounted motor | motor stands on end above the pump | motor shaft down | wały w pionie | silnik stoi pionowo |
    валы стоят вертикально | двигатель валом вниз | Motor sits on top of the tank with the shaft pointing straight down
    into the agitator. 5.5 kW | Motor is mounted on end above the pump | Silnik stoi na sztorc nad pompą | Двигатель
    стоит валом книзу
  false: >-
    Mounting: horizontal | montaż poziomy | установка горизонтальная | Motor is not vertical
  null: vertical mill with horizontal motor is not ours
double_cardanic:
  true: >-
    double-cardanic | twin flex design | two flex planes | sprzęgło z dwoma przegubami | двухкарданная | муфта с двумя
    плоскостями изгиба
brake:
  drum: >-
    with a drum for a thruster brake | brake wheel coupling | z bębnem pod hamulec | z kołem hamulcowym | со шкивом под
    тормоз ТКГ | с тормозным шкивом
  disc: with a rotor for a caliper brake | z tarczą pod hamulec | с диском под тормоз | no, a disc rather than a drum
  any: must carry a brake | coupling needs a brake on it | sprzęgło hamulcowe | муфта под тормоз | тормозная муфта
hydrostatic:
  true: >-
    diesel drives the transmission pump | diesel, na to pompa jazdy (hydrostat) | Маховик SAE 10, от него крутить
    гидронасос | дизель и насос хода | engine with HST pump
torsional_vibration:
  true: >-
    a lot of torsional pulsation | torsionals are a concern | pulsujący moment obrotowy | wibracje skrętne | крутильные
    вибрации | момент пульсирует
hub_material:
  steel: >-
    hubs need to be proper steel | steel rather than cast | piasty mają być ze stali | ступицы стальные, силумин уже был
    | полумуфты только сталь
  aluminium: ally hubs | hubs in light alloy | piasty aluminiowe | ступицы дюралевые | алюминевые полумуфты
  stainless_steel: >-
    SS hubs | 316 stainless coupling | piasty z kwasówki | ступицы из нержи | нерж. исполнение | The old one was rusty,
    stainless hubs please
  null: >-
    magnetic coupling, shroud made of stainless steel | sprzęgło magnetyczne, osłona separująca ze stali nierdzewnej |
    магнитная муфта, стакан нужен из нержавейки | the guard is made from stainless | the hub sits on a steel shaft |
    ступица на стальном валу | piasta na stalowym wale | рама сварена из стали | The old one had aluminium hubs. Pump 15
    kW 1450 rpm
component_material:
  aluminium: ally bell housing | гидробак алюминевый | aluminium bellhousing for our steel tank | dzwon amelinowy
  cast_iron: >-
    чугунный колокол. Алюминий под землёй запрещён | Алюминиевый колокол лопнул, теперь хотим чугунный | the aluminium
    bellhousing cracked, we want cast iron | CI bellhousing | dzwon z żeliwa
  null: level gauge for our aluminium tank | bellhousing for a steel tank
shroud:
  stainless_steel: >-
    oslona z nierdzewki | Osłona separująca ze stali nierdzewnej | can in 316 stainless | стакан нужен из нержавейки |
    1.4571 shroud
  hastelloy: Hastelloy C4 can | osłona z hasteloyu | стакан из хастелоя
  ceramic: zirconia can | osłona z tlenku cyrkonu | стакан из оксида циркония
limiter_kind:
  slip: should just slip | friction type | ma się ślizgać | чтобы пробуксовывала | проскальзывающая
  ratcheting: >-
    clicks through and re-engages anywhere | ball detent, next position | ma terkotać i przeskakiwać | чтоб прощелкивала
    | трещетка
  synchronous: >-
    drops back in at the same spot so we don't lose timing | re-engages once per rev | ma wskoczyć w to samo miejsce |
    po przeciążeniu zachowuje fazę | чтобы вставала в то же положение, иначе цикл сбивается | включается через полный
    оборот
  free_running: >-
    disconnects completely and turns free until we reset | stays out until reset | ma się rozłączyć całkowicie |
    полностью расцепляется | stays tripped
  signal_only: >-
    just trips a switch but keeps driving | ma tylko dać znać, bez rozłączania | только сигнал, без расцепления | On the
    stage lift the overload device must never release the load, only trip a switch at 300 Nm.
drive_element:
  sprocket: carries a chainwheel | with a platewheel | z kołem łańcuchowym | под звёздочку цепи
  pulley: with a sheave on it | V-belt pulley | z kołem pasowym | z kółkiem pasowym | со шкивом
  coupling: between two shafts | inline between the shafts | między dwoma wałami | между валами | joins two shafts
self_centring:
  true: >-
    samocentrowanie: tak | must run true on its own | żeby sama centrowała piastę | self-locating | чтобы сама
    центровала | самоцентрующаяся
  false: Samocentrowanie nie jest konieczne | centring not needed | центрирование не требуется | non self-centring
hub_must_not_shift:
  true: >-
    piasta nie przesuwa się osiowo podczas dokręcania | При затяжке ступица не должна уползать вдоль вала | the gear
    mustn't walk when we do it up | no axial pull on tightening
double_joint:
  true: twin joint | two crosses | przegub dwukrzyżakowy | z dwoma krzyżakami | с двумя крестовинами | двухшарнирный
  false: one cross | z jednym krzyżakiem | с одной крестовиной
telescopic:
  true: >-
    with a slip spline | sliding shaft | plunging shaft | wał rozsuwany | ze zmienną długością | со шлицевой раздвижкой
    | выдвижной
quick_release:
  true: >-
    quick disconnect | must come off without tools | szybkorozłączny | zdejmowany bez narzędzi | снимается без
    инструмента | с быстрым замком
coolant:
  air: >-
    Cooling medium: ambient air | chlodnica oleju z wiatrakiem | fan cooler | охлаждение воздухом | маслоохладитель с
    вентилятором
  water: Do chłodzenia mamy wodę | we have tower water for cooling | охлаждать будем водой | oil-to-water
  salt_water: raw sea water cooled | chłodzona wodą morską | забортной водой
application:
  compressor: The overhead crane is booked for Monday. It's a 90 kW compressor at 2970 rpm.
  Pump: The power comes from a generator. Pump 5.5 kW, 2900 rpm.
  extruder: Motor with forced cooling fan, 22 kW, on an extruder
  дробилка: Снял мотор со старого компрессора, хочу поставить на дробилку
  potato washer: Which coupling for a potato washer?
  bagging machine: the motor drives a bagging machine
  screw jacks: We need to link two screw jacks
  flaker: coupling for our flaker, 15 kW | flaker 15 kW 1450 rpm | the motor drives a flaker
  zamboni: >-
    Application: zamboni | it drives a zamboni, 15 kW
  sieczkarni: wałek 35, na sieczkarni 40
  obieraczki: sprzęgło do obieraczki 3 kW | napęd obieraczki
  Упаковочный автомат: Упаковочный автомат делает 3 пуска в минуту
  картофелечистки: привод картофелечистки 3 кВт
  wciągarka: na pokładzie pogłębiarki pracuje wciągarka
  generator: Przy młynie mamy turbinę wodną, generator ma wał 55
  вентилятор: >-
    С насосом ясно. Теперь другой агрегат: вентилятор 4 кВт | Погрузчик задел вентилятор, 15 кВт 1450 об/мин | Питание
    от дизель-генератора, двигатель 15 кВт, вентилятор
  null: >-
    coupling for a customer, 15 kW | a quote for our order | for a larger size | it drives a lot of load | the existing
    machine has 15 kW | sprzęgło dla kierownika | zasilanie do falownika | муфта для заказчика | для производителя
    оборудования | у нас отдельная установка | for the summer, 15 kW | Number 15 kW | thanks for the answer | looking
    for a better option | coupling for a new project | it's for a tender | for my father | for a beginner | for the
    remainder | got a rubber one | is a cheaper one there | dla klienta z Gdańska | do katalogu | w marcu | na fakturze
    | w cenniku | dla odbiorcy | mam suwmiarkę | w magazynie | przy wyłączniku | na czujniku | do zbiornika | w
    załączniku | для нашего покупателя | у нас поставщик | на выключателе | в калькуляторе | от изготовителя | для
    посредника | есть пускатель | у нагревателя | в двигателе | для охладителя | у преобразователя | Application:unknown
    | Application:see attached | Zastosowanie:brak | Применение:не указано | on the manufacturer's website | is a soft
    starter needed | on the outer ring | A forklift hit the guard. Need a new coupling, 15 kW, 1450 rpm | We have no
    crane on site so it must be light. 15 kW 1450 rpm | Serwosilnik 4 Nm, 3000 obr/min, enkoder absolutny 17 bit, wałek
    19 | Urgent 15 kW 1450 rpm | Hello Peter, 15 kW 1450 rpm | Leroy Somer motor 15 kW 1450 rpm | Schneider 15 kW 1450
    rpm | Baldor motor 15 hp 1750 rpm | Bauer gearmotor 1.5 kW 40 rpm | Spare motor 15 kW 1450 rpm | Premier motor 15 kW
    | Hoyer motor 15 kW | Table 3 says 15 kW 1450 rpm | Stage 2: 15 kW 1450 rpm | At this stage 15 kW, 1450 rpm | see
    the figures in the table, 15 kW, 1450 rpm | coupling for the first stage, 15 kW 1450 rpm | it sits in the freezer at
    -30 °C, 2 kW 1450 rpm | what is the mass of the rolls of the table on page 3 | 15 kW 1450 rpm, oil filter next to it
    | Pilne 15 kW 1450 obr/min | Zamiennik 15 kW 1450 obr/min | Różnica 5 kW | Dominik, 15 kW 1450 obr/min | Kotłownia,
    15 kW 1450 obr/min | Oczyszczalnia 15 kW 1450 obr/min | Tabliczka 15 kW 1450 obr/min | Spalinówka 15 kW 3000 obr/min
    | Wyciąg z DTR: 15 kW 1450 obr/min | leży na stole, 15 kW 1450 obr/min | Urządzenie elektryczne 15 kW 1450 obr/min |
    sprzęgło do silnika 15 kW 1450 obr/min | Moment na wale rotora silnika 200 Nm | stanowisko kierownicze, 15 kW |
    Срочно 15 кВт 1450 об/мин | Установка 15 кВт 1450 об/мин | Маркировка 15 кВт 1450 об/мин | Момент инерции у ротора
    0,3 кгм2, 15 кВт 1450 об/мин | лежит на столе, 15 кВт 1450 об/мин | на вашем стенде на выставке видел муфту, 15 кВт
    1450 об/мин | у меня в кладовке ROTEX 38 лежит | Ориентировка 15 кВт | Распределительное устройство 6 кВ, двигатель
    250 кВт 1480 об/мин | Устройство плавного пуска, 250 кВт 1480 об/мин | Пусковое устройство есть, 250 кВт 1480 об/мин
    | на строительной площадке, 15 кВт 1450 об/мин | на открытой производственной площадке, 15 кВт 1450 об/мин | We have
    a load cell and a charging station, 15 kW 1450 rpm | drum 400 mm, shaft 70 | Nameplate: 15 kW 1460 rpm IC411 fan
    cooled TEFC | Tabliczka: 15 kW 1460 obr/min, obce chłodzenie wentylatorem | Шильдик: 15 кВт 1460 об/мин, независимая
    вентиляция, вентилятор 220 В | Motor 15 kW 1460 rpm with external fan and brake, shaft 42 | Motor 15 kW 1460 rpm on
    a frequency converter, shaft 42 | Silnik 15 kW z przemiennikiem częstotliwości | Двигатель 15 кВт с преобразователем
    частоты | Есть аналог Flender N-EUPEX B 140?
  mixer: A forklift hit the mixer and bent the coupling. 15 kW, 1450 rpm
  fan: >-
    The fan was hit by a forklift, 15 kW 1450 rpm | for the cement mill fan please check 315 kW | The backup diesel
    generator supplies the 15 kW fan motor
  mieszalnik: Wózek widłowy uderzył w mieszalnik, 15 kW 1450 obr/min
  conveyor: conveyor BAK 13 15 kW 970 rpm | ball mill feed conveyor 11 kW
  karuzelę: Robimy karuzelę, 5 kW 960 obr/min
  Wilk do mięsa: Wilk do mięsa 55 kW
  paint disperser: Our paint disperser has 30 kW
  crane: The crane hit 200 Nm at 960 rpm | We have no coupling for the crane, 15 kW 960 rpm
  кран: Кран задел стену, муфта лопнула, привод крана 15 кВт 960 об/мин | Нет муфты на кран, 15 кВт 960 об/мин
  suwnica: Nie mamy sprzęgła do suwnicy, 15 kW 960 obr/min
  tokarkę: składam tokarkę do drewna. Silnik ma 1,5 kW, jego wałek 24 mm, a wrzeciono 25 mm.
medium:
  toluene: magnetic coupling, no leakage of toluene | magnetic coupling for a toluene pump
  kerosene: the coupling is splashed with kerosene
  furfural: >-
    magnetic coupling. Medium: furfural
  null: >-
    coupling for a toluene pump | milk pump 3 kW | The gear coupling we have now leaks grease onto the paper so we want
    a dry one. 90 kW
  oil: the coupling sits in an oil bath | runs submerged in oil | Environment - oil mist
  wodą: sprzęgło jest polewane wodą
  маслом: муфту забрызгивает маслом
  olejem hydraulicznym: Sprzęgło będzie cały czas chlapane olejem hydraulicznym, 9,2 kW
  wody morskiej: Na kutrze pompa pokładowa stoi w bryzgach wody morskiej, 3 kW
family:
  null: >-
    It had a BoWex 32. We want something else. | Był BoWex 32. Chcę coś innego | łapa do dzwonu 250 | RFQ PK/250/2025,
    pump 15 kW 1450 rpm | Zapytanie PL-200/24: wentylator 15 kW 1450 obr/min | Podnośnik kubełkowy PK-2 15 kW 970
    obr/min | conveyor DT-3, 15 kW, 970 rpm | pump P-101 15 kW 970 rpm | fan SI-2, 15 kW 970 rpm | Pump tag GS-24, 15 kW
    970 rpm | Mixer OAC-7 15 kW 970 rpm | Invoice ROT/38/2024, need a coupling 15 kW 1450 rpm | Our ref DT-2025-114,
    coupling 15 kW 1450 rpm | Nr sprawy: PK.271.14.2025, wentylator 15 kW 1450 obr/min | Znak: ZO-12/25. Wentylator 15
    kW 1450 obr/min | ZO 14/25 wentylator 15 kW 1450 obr/min | Исх. № PL-15/3, вентилятор 15 кВт 1450 об/мин | Delivery
    to PL 62-080, fan 15 kW 1450 rpm | NIP PL 7791234567 wentylator 15 kW 1450 obr/min | Ticket TAK-112: fan 15 kW 1450
    rpm
  bellhousing: >-
    bellhousing PK 250 for a 100L motor | PK 250/6/.. for 4 kW 1450 rpm motor | PK 260 for a 4 kW motor 1450 rpm and
    gear pump
  oac: OAC 300 for a press, 8 kW, 60 l/min
size:
  null: u joint 3/4 bore 20 deg | projekt nr 2023/51, momentomierz DATAFLEX | poproszę ROTEX. Paczkę na bramę nr 2
design:
  null: Нужна муфта 55 кВт. Служба механика ДСК
element:
  null: We're chewing out a spider every 6 weeks, just a pile of orange dust
flange_mounted:
  true: >-
    one side bolts to a flange | flanged on the driving side | flywheel mounted | z jednej strony kołnierz | с фланцем
    под маховик
api_610:
  true: API610 | to API-610 11th ed | wg API 610 | по API 610 | АПИ 610 | ISO 13709
servo_drive:
  positioning: >-
    servo on a CNC X axis | servo, lead screw axis | serwo, oś posuwu | serwo na śrubę trapezową osi X | серво на ось
    подачи | серво, ходовой винт | servo 4 Nm, resolver feedback, ball screw, 19/16
  encoder: >-
    shaft to a tacho encoder | do enkodera | на датчик угла поворота | impulsator obrotowy | coupling for an encoder
    1024 ppr on a motor, shafts 6 and 10 | motor shaft 10 mm to an incremental encoder, 6 mm
  gearbox: servo into a planetary reducer | serwo z reduktorem planetarnym | серво на планетарку
shrink_disc:
  true: clamps over the outside of a hollow shaft | zaciskany na zewnątrz tulei | обжимает полый вал | external type
  false: >-
    sits between shaft and hub bore | wewnętrzny, między wałem a piastą | внутренняя, между валом и ступицей | internal
    type
rings:
  2: Рычаг хотим закрепить двумя зажимными кольцами, установленными последовательно. Вал 120 мм
