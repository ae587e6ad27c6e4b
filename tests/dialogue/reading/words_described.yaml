# As words.yaml: machines that are only mentioned, and needs in the user's own words.
application:
  null: >-
    Our freight forwarder wants the packing list by Friday. Coupling for 15 kW, 1450 rpm, shafts 42 and 38. | Our
    freight forwarder wants to know the weight of a ROTEX 42 | The installer says we need a coupling, 11 kW 1460 rpm |
    Our distributor is out of stock. 7.5 kW, 1440 rpm, shafts 38/38 | The packer forgot the spider last time. I need a
    coupling 22 kW 1470 rpm | Need a coupling for our wholesaler, 22 kW 1470 rpm | Need a coupling for a shutdown in
    October, 22 kW 1470 rpm | Need a coupling for a tender, 22 kW 1470 rpm | Our printer is broken so no drawing. 30
    kW, 980 rpm, shafts 60 and 55 | The crane driver told me the motor is 30 kW 980 rpm | Our welder measured the
    shafts: 42 and 38. 15 kW 1450 rpm | Our turner will bore the hubs. 15 kW 1450 rpm | The press office asked for a
    quote, 15 kW 1450 rpm | I saw your catalogue. 15 kW 1450 rpm | Nasz spedytor prosi o wagę. Sprzęgło 15 kW 1450
    obr/min | Sprzęgło dla inwestora, 15 kW 1450 obr/min | Sprzęgło do przetargu, 15 kW 1450 obr/min | Drukarka nam
    padła, więc bez rysunku. Sprzęgło 15 kW 1450 obr/min | Piasty rozwiercimy na tokarce. Sprzęgło 15 kW 1450 obr/min
    | Наш экспедитор просит вес. Муфта 15 кВт 1450 об/мин | Нужна муфта для тендера, 15 кВт 1450 об/мин | Нужна муфта
    для инвестора, 15 кВт 1450 об/мин | Ступицы расточим на токарном станке. Муфта 15 кВт 1450 об/мин | Разгружать
    будем погрузчиком. Муфта 15 кВт 1450 об/мин | We will unload with a crane. Coupling 15 kW 1450 rpm | I'm a crane
    operator, my motor is 5 kW 1450 rpm | Delivery to the Mill Lane depot, 5 kW 1450 rpm | Our shipper needs the
    tariff code. 5 kW 1450 rpm | Our estimator needs a size today. 5 kW 1450 rpm | Our storeman and our scheduler need
    a size today. 5 kW 1450 rpm | It's for a freelancer, 5 kW 1450 rpm | For a researcher at our institute, 5 kW 1450
    rpm | I'm a rigger. 5 kW 1450 rpm | It is a reorder, 5 kW 1450 rpm | Got a voucher from you. 5 kW 1450 rpm | It's
    in the newsletter. 5 kW 1450 rpm | Piszę do Państwa jako konserwator. 5 kW 1450 obr/min | To dla konserwatora, 5
    kW 1450 obr/min | Nie mam skanera ani drukarki, 5 kW 1450 obr/min | Это для преподавателя, 5 кВт 1450 об/мин | У
    нас новый снабженец и приёмщик, 5 кВт 1450 об/мин | Для получателя в Казани, 5 кВт 1450 об/мин | Для застройщика,
    5 кВт 1450 об/мин | Для арендатора, 5 кВт 1450 об/мин
  gniotownik: >-
    Mamy gniotownik 30 kW, 980 obr/min, za nim przenośnik. Jakie sprzęgło? | gniotownik ziarna 22 kW 970 obr/min, za
    nim przenośnik taśmowy
  Flaker: >-
    Flaker 90 kW 980 rpm, followed by a conveyor
  Плющилка: >-
    Плющилка 30 кВт 980 об/мин, за ней конвейер
  Crusher: >-
    Crusher 90 kW 980 rpm, behind it a belt conveyor
  crusher: >-
    A belt conveyor brings the stone. The crusher has 90 kW at 980 rpm, which coupling? | Stone comes in on a belt
    conveyor and the crusher takes 90 kW at 980 rpm
  fan: >-
    The belt conveyor was fixed last week, now the fan: 30 kW 1470 rpm | Hello, we make crushers and screens. I need a
    coupling for a dedusting fan, 30 kW. | We make jaw crushers and need a coupling for the fan, 30 kW | 30 kW fan,
    the hammer mill is downstream
  wentylator: >-
    Przenośnik taśmowy już zrobiony, teraz wentylator 30 kW 1470 obr/min | Produkujemy kruszarki szczękowe. Potrzebne
    sprzęgło do wentylatora, 30 kW. | Przy kruszarce szczękowej padł wentylator 30 kW
  вентилятор: >-
    Ленточный конвейер уже починили, теперь вентилятор 30 кВт 1470 об/мин | Мы выпускаем щековые дробилки. Нужна муфта
    на вентилятор, 30 кВт. | Мы выпускаем щековые дробилки, нужна муфта на вентилятор 30 кВт | 30 кВт вентилятор,
    молотковая дробилка стоит дальше
  mixer: >-
    We have centrifugal pumps and screw compressors on site, but this coupling is for a mixer, 15 kW 960 rpm |
    Coupling for a mixer. It is filled by a screw conveyor. 15 kW 960 rpm. | Coupling for a mixer that is filled by a
    screw conveyor, 15 kW 960 rpm
  Mixer: >-
    Mixer 15 kW 960 rpm, the product then goes to a centrifugal pump
  Mieszadło: >-
    Mieszadło 15 kW 960 obr/min, potem produkt idzie do pompy odśrodkowej
  Мешалка: >-
    Мешалка 15 кВт 960 об/мин, дальше продукт идёт в центробежный насос
  Fan: >-
    Fan 11 kW 1460 rpm, it extracts dust from the hammer mill | Fan, not the centrifugal pump I asked about earlier,
    30 kW
  Wentylator: >-
    Wentylator 11 kW 1460 obr/min, odciąga pył z młyna młotkowego
  Вентилятор: >-
    Вентилятор 11 кВт 1460 об/мин, отсасывает пыль от молотковой дробилки
  Pump: >-
    Pump 11 kW 2900 rpm, it cools the injection moulding machine
  Conveyor: >-
    Conveyor 5.5 kW 1450 rpm, takes the chips away from the jaw crusher
  Przenośnik: >-
    Przenośnik 5,5 kW 1450 obr/min, odbiera urobek spod kruszarki szczękowej
  Конвейер: >-
    Конвейер 5,5 кВт 1450 об/мин, подаёт щебень в щековую дробилку
  экструдер: >-
    Для защиты шнеков двухшнекового экструдера нужна предохранительная муфта. Двигатель 75 кВт, 1480 об/мин.
  wytłaczarka: >-
    Do ochrony ślimaków wytłaczarki potrzebne sprzęgło przeciążeniowe 750 Nm
  screw extruder: >-
    Limiter to protect the screws of an extruder, 750 Nm
  jazda żurawia: >-
    jazda żurawia portowego 22 kW 970 obr/min, tarcza hamulcowa
  вращающаяся печь: >-
    нужна муфта на вращающуюся печь, 315 кВт
  Tarka do: >-
    Tarka do ziemniaków 45 kW 1480 obr/min, obok stoi pompa
  Pulper: >-
    Pulper 110 kW 990 rpm, then a pump takes the stock away
  Debarker: >-
    Debarker 55 kW 1480 rpm, logs arrive on a chain conveyor
  Окорочный станок: >-
    Окорочный станок 55 кВт 1480 об/мин, брёвна подаёт цепной транспортёр
  belt conveyor: >-
    We need it on a belt conveyor in a quarry, the drum drive is 30 kW | Our belt conveyor has stopped again, head
    drum 3000 Nm | The belt conveyor after the crusher has 30 kW | The belt conveyor feeding the crusher is 30 kW |
    The belt conveyor to the crusher 30 kW | Motor 11 kW 1450 rpm, then gearbox and belt conveyor
  conveyor: >-
    The conveyor takes stone to the crusher, motor 30 kW
  Przenośnik taśmowy: >-
    Przenośnik taśmowy do kruszarki 30 kW | Przenośnik taśmowy za kruszarką ma 30 kW
  Ленточный конвейер: >-
    Ленточный конвейер от дробилки 30 кВт | Ленточный конвейер после дробилки 30 кВт
  Centrifugal pump: >-
    Centrifugal pump on a dredger 90 kW
  центробежный насос: >-
    У нас центробежный насос охлаждает компрессор, 11 кВт
  pompę odśrodkową do chłodzenia sprężarki: >-
    Mamy pompę odśrodkową do chłodzenia sprężarki, 11 kW
  pump: >-
    Motor 11 kW 1450 rpm, then a pump | The screw compressor is fine but the pump keeps eating spiders. 11 kW 2900 rpm
    | Cooling pump of a rolling mill, 30 kW
  pompa zębata: >-
    Silnik 11 kW 1450 obr/min, potem przekładnia i pompa zębata
  ленточный конвейер: >-
    Двигатель 11 кВт, дальше редуктор и ленточный конвейер
  конвейер: >-
    Мотор-редуктор 11 кВт, за ним стоит конвейер
  piston compressor: >-
    We run a piston compressor here, the compressor takes 30 kW
  piston pump: >-
    It is an old piston type pump, pump 30 kW
  Śruba kulowa: >-
    Oś Z frezarki: serwo 6 Nm, 3000 obr/min. Śruba kulowa przesuwa stół.
  mieszalnik: >-
    Sprzęgło do mieszalnika. Zasypuje go przenośnik ślimakowy. 15 kW 960 obr/min. | Sprzęgło do mieszalnika
    zasypywanego przenośnikiem ślimakowym, 15 kW
  смеситель: >-
    Муфта на смеситель. Загружается он винтовым конвейером. 15 кВт 960 об/мин. | Муфта на смеситель, который
    загружается винтовым конвейером, 15 кВт
  agitator: >-
    An agitator, like the centrifugal pump you did for us, 11 kW
  shredder: >-
    I need a coupling for a shredder. Last year you did our belt conveyor. 55 kW, 980 rpm
  slicer: >-
    I need a coupling for a slicer. The slices drop onto a belt conveyor. Motor 3 kW, 1400 rpm.
  krajalnicy: >-
    Potrzebne sprzęgło do krajalnicy. Plastry spadają na przenośnik taśmowy. Silnik 3 kW.
  свеклорезку: >-
    Нужна муфта на свеклорезку. Стружка падает на ленточный конвейер. Двигатель 55 кВт.
  Winch: >-
    Winch on a bucket wheel excavator, 30 kW
component:
  cleaning_cover: >-
    Który właz rewizyjny pasuje do spawanego zbiornika? | Który właz wybrać do spawanego zbiornika 400 l? | Jaki właz
    będzie najlepszy do naszego spawanego zbiornika 400 l? | Какой люк подойдёт для нашего сварного бака 400 л? |
    Which hatch would you suggest for our welded 400 l tank? | Który właz rewizyjny (pokrywę wyczystkową) ze stali
    polecacie do spawanego zbiornika oleju?
  temperature_switch: >-
    Thermostat to stop the pump at 60 °C, 250 l tank | Thermostat for a 250 l tank | Termostat 60°C, zbiornik 250 l |
    Термостат на 60°C, бак 250 л | Thermostat that switches the cooler on at 50 °C. 250 l tank.
  level_switch: >-
    Float for low oil, we have a 250 l tank
  temperature_sensor: >-
    Thermometer with 4-20 mA output, tank 250 l
  tank: >-
    250 l tank with a hatch | Zbiornik 250 l z włazem i termostatem | Which tank, 400 l, has a hatch? | Need a tank
    250 l, with thermostat | The oil gets too cold here. We need a new 250 l tank
  foot_flange: >-
    Silnik 100L z łącznikiem pompy już mam, brakuje mi tylko aluminiowej łapy pod łącznik. Która będzie dobra?
driver:
  null: >-
    Diesel gets spilled on the coupling. 15 kW 1450 rpm | The coupling is exposed to diesel, 15 kW 1450 rpm | Pump for
    diesel, 15 kW 1450 rpm | The pump transfers diesel, 15 kW 1450 rpm | Diesel drips onto it now and then, 15 kW 1450
    rpm | must resist diesel splashes, 15 kW 1450 rpm | diesel tank farm, pump 15 kW 1450 rpm | Pompa tłoczy diesel,
    15 kW 1450 obr/min | Na sprzęgło kapie diesel, 15 kW 1450 obr/min | На муфту попадает дизель, 15 кВт 1450 об/мин |
    Насос перекачивает дизель, 15 кВт 1450 об/мин
  electric_motor: >-
    18.5kw 2 pole motor to booster pump, 42mm and 32mm | The six-pole motor is 45 kW | Двигатель обычный асинхронный,
    четырёхполюсный, 55 кВт
  combustion_engine: >-
    It pumps water, diesel driven, 30 kW | For pumping diesel engine 30 kW | Diesel drives a pump 30 kW | Diesel 30
    kW, pump for water | Насос качает воду, дизель 30 кВт
api_610:
  true: >-
    disc pack coupling 160kW 2980rpm API 610 65/55 dbse 180mm
size:
  null: >-
    piasta ROTEX 1.0, 15 kW 1450 obr/min | ROTEX 1.0 hub, 15 kW 1450 rpm | ступица ROTEX 2.5, 15 кВт | Чем отличаются
    TAK/T серий 2700 и 2800 | TAK/T series 2700 and 2800 | ROTEX GS 2.5 hub, 15 Nm | TAK/T серий 2700 и 2800
medium:
  sea water: >-
    it has to be corrosion resistant as it gets sea water over it. Motor 5.5 kW
  null: >-
    Сейчас стоит зубчатая муфта, течёт масло. Хотим сухую, не требующую смазки. | The old coupling leaks oil, 30 kW |
    Из старой муфты течёт масло, 30 кВт | Ze starego sprzęgła cieknie olej, 30 kW
task:
  torque_limiter: >-
    poślizgowe między dwa wały 24 i 25, ustawione na 60Nm
hub_material:
  aluminium: >-
    муфту с алюм. ступицами 0,55 кВт 2750 об/мин ф14 ф14
flange_mounted:
  true: >-
    у барабана вала нет, только фланец с отверстиями, поэтому муфта нужна вал-фланец. 480 Нм
backlash_free:
  true: >-
    валы 19 и 16. Зазор недопустим.
  null: >-
    Зазор между валами более 5 мм недопустим. | Зазор увеличить нельзя.
fail_safe:
  true: >-
    Do wciągarki szukam sprzęgła, które nie puści napędu po awarii elastomeru. | Под грузом люди, поэтому при износе
    вставки связь валов пропадать не должна. | If the spider disintegrates the hoist still has to be held by the
    brake. | We can't lose drive if the insert fails. | A worn-out element must never mean the load runs away. | Metal
    jaws should take over if the rubber goes. | It's a fire pump, so it has to keep pumping with a destroyed spider. |
    Torque must still get through when the elastomer is gone. | Losing the spider must not stop the fan. | I want
    positive engagement even without the insert. | Po zniszczeniu wkładki kły mają dalej przenosić moment. | Nawet jak
    guma się rozleci, napęd musi zostać zachowany. | Awaria wkładki nie może zatrzymać pompy. | Sprzęgło ma ciągnąć
    nawet bez wkładki. | Gdy łącznik pęknie, wały muszą pozostać połączone. | Nie możemy stracić napędu, gdy wkładka
    się zużyje. | Даже без звёздочки муфта должна передавать момент. | Разрушение упругого элемента не должно
    останавливать насос. | Если вставка развалится, валы должны остаться в зацеплении. | При разрушении звёздочки
    кулачки должны подхватить нагрузку. | Нельзя терять привод при поломке вставки. | При выходе из строя эластомера
    груз не должен упасть. | It needs to fail safe, metal on metal, if the spider goes. | The mixer mustn't stand
    still even if the rubber is shredded. | Po wykruszeniu wkładki mieszadło nie może stanąć. | Jak wkładka padnie,
    chcemy dokończyć zmianę. | Utrata wkładki nie może oznaczać utraty napędu. | Если звёздочка рассыплется, надо
    доработать смену. | Потеря вставки не должна приводить к потере привода. | Мешалка не должна встать, если вставка
    порвётся.
  null: >-
    The spider failed and we can't stop the line until Friday. | The worn spider has to be replaced, we cannot stop
    production for long. | Even without the spider the hubs weigh 5 kg, I need a lighter one. | Wkładka pękła, nie
    możemy zatrzymać linii do piątku. | Звёздочка разрушилась, а остановить линию не можем. | Нужно заменить
    изношенную звёздочку, при работе пропадает момент. | Даже без звёздочки муфта должна стоить дешевле. | Nie mogę
    znaleźć wkładki, bo po awarii napęd się rozłączył.
element_change_in_place:
  true: >-
    We'd like to swap the insert with the motor and pump left where they are. | The motor is grouted in and can't go
    anywhere, so the element has to come out sideways. | Spider changes mustn't need a realignment. | I don't want to
    pull the motor back every time the spider wears out. | The rubber should be replaceable while both machines stay
    on the baseplate. | Element replacement with no axial movement of the hubs. | Wkładkę chcemy wymieniać bez
    ruszania silnika. | Silnika nie da się odsunąć, a wkładkę trzeba jakoś wymieniać. | Wymiana elastomeru nie może
    wymagać ponownego osiowania. | Nie chcę za każdym razem odkręcać silnika, żeby zmienić wkładkę. | Wkładka ma
    wychodzić bokiem, maszyny zostają na miejscu. | Вставку хотим менять, не трогая двигатель. | Двигатель отодвинуть
    некуда, а звёздочку менять надо. | Замена элемента не должна требовать повторной центровки. | Замена упругого
    элемента без раздвижки валов. | Чтобы резинку можно было заменить, не снимая агрегаты с рамы. | The insert must be
    replaceable without uncoupling the machines. | We want a split element so nothing has to be moved to change it. |
    Changing the spider should be possible with the hubs left on the shafts and the motor bolted down. | Wkładka
    wymienialna bez rozsprzęglania i przesuwania agregatu. | Chcemy dzieloną wkładkę, żeby niczego nie przesuwać przy
    wymianie. | Двигатель весит три тонны, двигать его ради замены вставки не хотим. | Нужна разъёмная вставка, чтобы
    ничего не двигать при замене.
  null: >-
    We can move the motor to change the spider, no problem. | Moving the motor is easy when the element needs
    changing. | Silnik można odsunąć przy wymianie wkładki. | Двигатель при замене звёздочки сдвигаем без проблем. |
    Нужно заменить звёздочку, центровка не нарушена. | We need to replace the spider, there is no axial movement on
    this drive. | The spider came out in pieces and the shafts are radially offset, we need to replace the coupling. |
    Заменили муфту без центровки, звёздочка износилась, надо менять.
electrically_insulating:
  true: >-
    The inverter is causing bearing currents and they shouldn't reach the gearbox. | No electrical path from motor to
    pump please. | The two shafts have to be kept apart electrically. | Welding current must not get to the motor
    through the coupling. | We need to keep shaft voltage away from the encoder. | The coupling must be a dielectric.
    | Prądy łożyskowe z falownika nie mogą przechodzić na przekładnię. | Sprzęgło nie może przewodzić prądu. | Wały
    muszą być od siebie odseparowane elektrycznie. | Trzeba odciąć prądy błądzące od pompy. | Sprzęgło ma być
    dielektryczne. | Токи от частотника не должны уходить на редуктор. | Муфта не должна проводить ток. | Валы нужно
    развязать электрически. | Нужно отсечь блуждающие токи от насоса. | Муфта должна быть диэлектрической. | Cathodic
    protection on the pipeline means the pump has to be isolated from the motor. | The coupling should stop current
    going from one shaft to the other. | Ze względu na ochronę katodową pompa musi być odizolowana od silnika. | Из-за
    катодной защиты насос должен быть изолирован от двигателя.
  null: >-
    The motor current must not reach 30 A. | The motor and the inverter are in separate rooms, electrically fine. |
    The motor must be electrically disconnected before work. | Prąd silnika nie może przekraczać 30 A. | Ток двигателя
    не должен доходить до 30 А. | The coupling runs in dielectric oil. | Муфта для насоса, перекачивает диэлектрик.
lubrication_free:
  true: >-
    Tabletkarka stoi w pomieszczeniu czystym, żadnego smaru tam nie dopuszczamy. | It's a clean room, we don't allow
    any grease in there. | Grease is a no-go near the product. | Nobody will ever climb up there with a grease gun. |
    It has to run without any oil or grease. | Lubricants would contaminate the food, so none on the coupling. | Smar
    jest wykluczony, bo to linia spożywcza. | Nikt tam nie będzie chodził ze smarownicą. | Sprzęgło ma pracować na
    sucho. | Nie ma jak go smarować. | Nie chcemy niczego, co trzeba smarować. | Смазка в цехе запрещена. | Никакой
    смазки там не допускаем. | Шприцевать её будет некому. | Муфта должна работать всухую. | Смазывать нет
    возможности. | We want to stop greasing couplings. | It's out of reach so it can't depend on regular greasing. |
    Chcemy sprzęgło, którego się nie smaruje. | Bez okresowego smarowania. | Хотим муфту, которую не смазывают. | Без
    периодической смазки.
  null: >-
    We don't have grease in stock. | Greasing is fine with us. | The bearings can't have too much grease. | Смазка не
    проблема. | Smar mamy, nie ma problemu.
shiftable:
  true: >-
    We need to uncouple the second pump by hand when the line is stopped. | The drive has to be taken out of gear with
    a lever for cleaning. | Operator must be able to engage and disengage it while nothing is turning. | Chcemy
    ręcznie rozłączać napęd, kiedy maszyna stoi. | Sprzęgło ma się dać wysprzęglić dźwignią. | Drugą pompę dołączamy
    na postoju. | Musi być możliwość rozpięcia wałów przy wyłączonym silniku. | Нужно вручную отключать второй насос,
    когда линия стоит. | Муфта должна расцепляться рычагом. | Валы надо разъединять при выключенном двигателе. |
    Резервный привод подключаем на остановленной машине. | We need a coupling we can switch off by hand at standstill.
    | Sprzęgło ma być rozłączane ręcznie po zatrzymaniu. | Муфта должна включаться и выключаться вручную на стоянке.
  null: >-
    We had to separate the hubs with a lever. | Rozłączyliśmy piasty dźwignią. | The spare pump is stationary. |
    Резервный насос подключается при остановке основного. | Drugi silnik załącza się po zatrzymaniu pierwszego.
self_centring:
  true: >-
    Clamping set 50 mm, the pulley has no pilot so the set has to do the centring. | Locking assembly for 60 mm shaft,
    the hub has no centring spigot of its own. | Clamping set 40 mm, the gear must run without runout. | Clamping set
    40 mm, it should align the hub concentrically by itself. | Pierścień rozprężny 50 mm, piasta nie ma własnego
    centrowania. | Pierścień zaciskowy 50 mm, ma sam wycentrować koło. | Pierścień rozprężny 50 mm, koło nie może mieć
    bicia. | Зажимная втулка 50 мм, у ступицы нет центрирующего пояска. | Зажимная втулка 50 мм, должна сама
    центрировать шкив. | Зажимная втулка 50 мм, шестерня должна сесть без биения.
  null: >-
    Clamping set 50 mm, the hub has its own centring spigot. | Pierścień rozprężny 50 mm, piasta ma własne
    centrowanie. | Зажимная втулка 50 мм, у ступицы есть центрирующий поясок. | Clamping set 50 mm, the shaft has no
    runout. | Зажимная втулка 50 мм, вал без биения.
corrosion_resistant:
  true: >-
    The last one rusted through in a year, we need one that will not. | It stands in salt spray and must survive it
    without rusting. | Rust is not acceptable on this line. | Needs some protection against rusting. | We can't have
    rust flakes falling into the product. | Rdza jest niedopuszczalna. | Sprzęgło nie może zardzewieć. | Ma wytrzymać
    mgłę solną bez korozji. | Poprzednie zżarła rdza, potrzebne coś odpornego. | Ржавчина недопустима. | Муфта не
    должна ржаветь. | Нужна защита от коррозии. | Прошлую съела ржавчина, нужно что-то стойкое. | Должна выдерживать
    соляной туман без коррозии. | dlatego sprzęgło musi być nierdzewne. Chodzi o pompę 3 kW
  null: >-
    We don't have corrosion problems here. | The old one is rusted, we need a new coupling. | Shaft is clean without
    rust. It must take 200 Nm. | Korozja nam nie grozi. | Коррозии нет, цех сухой. | Wał bez rdzy, sprzęgło ma
    przenieść 200 Nm. | Ржавчину снять нельзя.
shock:
  heavy: >-
    It takes a real hammering, very hard impacts. | The shocks are pretty brutal. | Massive shock loads when a rock
    drops in. | Extreme impact loading. | Uderzenia są naprawdę potężne. | Mocno szarpie przy każdym kęsie. | Bardzo
    duże obciążenia udarowe. | Удары очень серьёзные. | Сильно бьёт при загрузке. | Нагрузка резко ударная.
  light: >-
    Runs smoothly, no jolts to speak of. | The load is steady and even. | Praca spokojna, bez szarpnięć. | Obciążenie
    równomierne. | Работает ровно, без рывков. | Нагрузка спокойная.
  medium: >-
    Some moderate knocks now and then. | Umiarkowane szarpnięcia. | Толчки умеренные.
reversing:
  true: >-
    Maszyna cofa przy każdym zakleszczeniu, 132 kW
double_cardanic:
  true: >-
    Sprzęgło powinno być sztywne skrętnie i dwuprzegubowe
