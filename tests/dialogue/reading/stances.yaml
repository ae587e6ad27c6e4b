# A message, and every field that its words fill. The driven machine is compared only where it is given.
"Fan, 11 kW 1450 rpm. None of this: reversing, vertical": {}
"Fan 11 kW. Not required: backlash-free, fail-safe, brake drum": {}
"Pump 11 kW. The following do not apply: reversing, vertical mounting, keyway.": {}
"Pump 11 kW. Reversing, vertical, torsional vibration: none of these apply.": {}
"Pump 11 kW, reversing, shocks, ATEX - none of that": {}
"Pompa 11 kW. Nie dotyczy: praca nawrotna, montaż pionowy": {}
"Pompa 11 kW. Nic z tych rzeczy: rewers, praca w pionie, hamulec": {}
"Насос 11 кВт. Не требуется: реверс, вертикальная установка, тормозной диск": {}
"Насос 11 кВт. Реверс, вертикальный монтаж, тормозной шкив — ничего этого нет": {}
"Slurry pump driven from the tractor PTO, 540 rpm, 30 kW": {}
"Cast iron hubs are banned on our site, steel only. 55 kW 980 rpm": {hub_material: steel}
"Aluminium hubs are not permitted underground, so we need cast iron or steel": {}
"Aluminium hubs would not survive here. 22 kW pump": {}
"The plant standard prohibits cast iron couplings. 75 kW crusher": {}
"Our spec rules out aluminium hubs. 75 kW crusher": {}
"Please stay away from cast iron hubs, they crack in the cold. 30 kW": {}
"The cast iron hub cracked twice, so steel this time please. 30 kW 1470 rpm": {hub_material: steel}
"The cast iron hubs keep cracking on our crusher. 30 kW 1470 rpm": {}
"We have had bad experience with aluminium hubs. 30 kW 1470 rpm": {}
"Cast iron hubs in the rolling shop are strictly forbidden by our standard, steel only": {hub_material: steel}
"Żeliwne piasty są u nas w zakładzie zabronione, tylko stal. 55 kW": {hub_material: steel}
"Norma zakładowa zabrania stosowania piast żeliwnych. Kruszarka 55 kW": {}
"Piasty aluminiowe pod ziemią są niedopuszczalne, przenośnik 55 kW": {}
"Żeliwna piasta pękła już dwa razy, teraz chcemy stal. 30 kW": {hub_material: steel}
"Prosimy unikać piast aluminiowych, 30 kW": {}
"По стандарту чугунные полумуфты в прокатном цехе запрещены, только сталь.": {hub_material: steel}
"Стандарт запрещает применять алюминиевые ступицы. Конвейер 55 кВт": {}
"Чугунная полумуфта лопнула уже дважды, теперь хотим сталь. 30 кВт": {hub_material: steel}
"Алюминиевые ступицы в шахте применять нельзя, 30 кВт": {}
"Чугунные полумуфты у нас постоянно трескаются, дробилка 30 кВт": {}
"Чугунные полумуфты просим не предлагать, дробилка 30 кВт": {}
"Переводим приводные барабаны конвейеров со шпонок на зажимные элементы. Вал 160 мм": {task: clamping_set, keyway: false}
"We are converting our conveyor drums from keys to locking assemblies. Shaft 160": {task: clamping_set, keyway: false}
"Przechodzimy z wpustów na pierścienie rozprężne w bębnach. Wał 160": {task: clamping_set, keyway: false}
"The keyway keeps wallowing out so we want a keyless bushing": {task: clamping_set}
"A fail-safe design would be wrong here, the element has to shear to protect the gearbox": {fail_safe: false}
"Fail-safe is exactly what we don't want, 15 kW pump": {}
"Wolimy, żeby wkładka się ścięła i napęd stanął, niż żeby kły dalej pracowały metal o metal.": {fail_safe: false}
"Po zniszczeniu wkładki napęd ma zostać przerwany, 15 kW": {fail_safe: false}
"При разрушении звёздочки передача момента должна прекратиться": {fail_safe: false}
"It's a hoist so the drive must not be lost if the elastomer burns out": {fail_safe: true}
"Keyways would weaken the shafts so we left them out. 20 Nm servo": {driver: servo}
"The shafts haven't been keyed and we'd like to keep it so. 20 Nm": {}
"Keyways are out of the question on these shafts, 20 Nm": {}
"We'd like to do without keys, 20 Nm, shafts 19 and 20": {keyway: false}
"Wpustów na wałach wolelibyśmy uniknąć, 20 Nm": {}
"Шпоночных пазов на валах не предусмотрено, 20 Нм": {keyway: false}
"Шпонки на этих валах исключены, 20 Нм": {}
"Reversing is prevented by a backstop. Conveyor 30 kW": {}
"A backstop prevents reverse rotation. Conveyor 30 kW": {reversing: false}
"Реверс исключён, стоит обратный стопор. Конвейер 30 кВт": {reversing: false}
"Praca nawrotna jest wykluczona, przenośnik 30 kW": {reversing: false}
"Hi folks, We're upsizing the motor on our paper machine vacuum pump from 150 to 200 hp.": {application: pump}
"Для печатной секции флексомашины требуется жёсткая на кручение муфта с двумя пакетами дисков.": {application: печатной секции, torsionally_rigid: true, double_cardanic: true}
"Need a disc coupling with two disc packs, 240 Nm": {double_cardanic: true}
"Sprzęgło z dwoma pakietami płytek, 240 Nm": {double_cardanic: true}
"Оборудование каждую смену моют раствором каустической соды, он попадает на муфту.": {medium: каустической соды}
"Хотим менять упругий элемент, не откатывая двигатель, потому что потом полсмены центруем.": {element_change_in_place: true}
"Меняем муфту на волчке в колбасном цехе. Знаю только, что мотор на 15 киловатт": {application: волчке}
"Нужна муфта на привод прокатной клети, 1200 кВт": {application: прокатной клети}
"Sprzęgło do młyna cementu nr 2. Inwestor preferuje sprzęgło sworzniowe REVOLEX.": {family: revolex}
"Oil cooler enquiry\nCooling: air\nHeat to dissipate: 12 kW\nOil: ISO VG 46": {component: cooler, task: hydraulics, coolant: air}
"The belt conveyor behind the crusher needs a new coupling, 30 kW 1470 rpm": {application: belt conveyor}
"Coupling for the lube oil pump on our ball mill, 4 kW 1440 rpm": {application: pump}
"Our kiln ID fan is 315 kW at 990 rpm": {application: fan}
"The extruder line has a granulator whose coupling failed, 22 kW 1470 rpm": {application: granulator}
"We make mixers. This time it's for a screw conveyor, 5.5 kW, 60 rpm": {application: screw conveyor}
"I took the motor from an old compressor and want to drive a saw bench with it, 3 kW": {application: saw}
"The pump is fine, it's the agitator that eats couplings. 11 kW 960 rpm": {application: agitator}
"Downstream of the shredder sits a baler, and that's what the coupling is for. 37 kW": {application: baler}
"The blower feeds air to the furnace. 55 kW 2950 rpm": {application: blower}
"The conveyor feeds a jaw crusher. Conveyor motor 15 kW 1460 rpm": {application: conveyor}
"Pump feeding the filter press, 18.5 kW 1470 rpm": {application: Pump}
"Fan for the rotary kiln, 90 kW 1480 rpm": {application: Fan}
"Screw feeder under the hammer mill, 3 kW, 45 rpm": {application: Screw feeder}
"Wentylator pieca obrotowego 90 kW 1480 obr/min": {application: Wentylator}
"Pompa zasilająca prasę filtracyjną, 18,5 kW": {application: Pompa}
"Przenośnik taśmowy za kruszarką szczękową, 30 kW": {application: Przenośnik taśmowy}
"Przenośnik podaje kamień do kruszarki szczękowej. Silnik przenośnika 15 kW": {application: Przenośnik}
"Pompa jest w porządku, to mieszadło zjada sprzęgła. 11 kW": {application: mieszadło}
"Produkujemy mieszalniki. Tym razem chodzi o przenośnik ślimakowy 5,5 kW": {application: przenośnik ślimakowy}
"Podajnik pod młynem kulowym, 3 kW, 45 obr/min": {application: Podajnik}
"Sprzęgło do pompy oleju w sprężarce śrubowej, 4 kW": {application: pompa}
"Насос подаёт пульпу на шаровую мельницу, 55 кВт": {application: Насос}
"Конвейер после щековой дробилки, 30 кВт": {application: Конвейер}
"Питатель под шаровой мельницей, 3 кВт": {application: Питатель}
"Вентилятор вращающейся печи 90 кВт": {application: Вентилятор}
"С насосом всё нормально, муфты ест мешалка. 11 кВт": {application: мешалка}
"Маслонасос винтового компрессора, 4 кВт": {application: Маслонасос}
"На земснаряде меняем муфту папильонажной лебёдки. Двигатель 15 кВт": {application: лебёдка}
"Дымосос за котлом, рядом шаровая мельница, 132 кВт 990 об/мин": {application: Дымосос}
"We need to fit a gear on the gearbox shaft side with a coupling, no keyways, 20 Nm": {keyway: false}
"I want to connect a servo to a roller, both shafts smooth without keys, 12 Nm, 19 and 20 mm": {driver: servo, keyway: false}
"Chcę połączyć serwo z rolką, wałki gładkie bez wpustów, 12 Nm, 19 i 20 mm": {driver: servo, keyway: false}
"Надо соединить серводвигатель с роликом, валы гладкие без шпонок, 12 Нм, 19 и 20 мм": {driver: servo, keyway: false}
"Przy zablokowaniu falownik ma odłączyć silnik, potrzebne zwykłe sprzęgło 11 kW 1460 obr/min": {}
"При заклинивании частотник должен отключить двигатель, нужна обычная муфта 11 кВт 1460 об/мин": {}
"We currently use a cardan shaft but want to replace it with a spacer coupling. 30 kW 1470 rpm": {}
"Zamiast wału Cardana chcemy sprzęgło z tuleją pośrednią, 30 kW 1470 obr/min": {}
"Вместо кардана хотим поставить муфту с проставкой, 30 кВт 1470 об/мин": {}
"The hub is held by a taper lock bush. Need a flexible coupling 15 kW 1460 rpm": {}
"Flexible coupling with taper lock bushes, 15 kW 1460 rpm, 42 and 38": {}
"A torque limiter would be overkill, just a normal coupling for 7.5 kW 1450 rpm": {}
"We looked at a magnetic coupling but it's too dear, so a standard one: 7.5 kW 2900 rpm": {}
"Ogranicznik momentu to przesada, wystarczy zwykłe sprzęgło 7,5 kW 1450 obr/min": {}
"Магнитную муфту рассматривали, но дорого, нужна обычная: 7,5 кВт 2900 об/мин": {}
"Предохранительная муфта там уже есть, нужна упругая на 7,5 кВт 1450 об/мин": {}
"There is already a slip clutch on the sprocket; I need the motor coupling, 4 kW 1440 rpm": {}
"Sprzęgło przeciążeniowe już tam jest, potrzebne elastyczne 4 kW 1440 obr/min": {}
"The pump is hermetically sealed. Need a coupling for the agitator drive, 4 kW 1440 rpm": {application: agitator}
"The gearbox has an oil cooler and a level gauge. Coupling for 200 kW 1490 rpm please": {}
"Coś, co puści przy 400 Nm, jak wpadnie kamień, wał 40": {task: torque_limiter}
"Нужно, чтобы привод размыкался при моменте больше 400 Нм, вал 40": {task: torque_limiter}
"Wały schodzą się pod kątem 25 stopni, 40 Nm, 300 obr/min": {task: joint}
"I want to hold a sprocket on a 40 mm shaft without cutting a keyway, 500 Nm": {task: clamping_set, keyway: false}
"The motor is horizontal but the pump is mounted vertically below via a bevel box, 11 kW": {}
"Is it a problem that it's not vertical? 11 kW": {vertical: false}
"It used to be reversing but now runs in one direction only, 11 kW": {reversing: false}
"Раньше привод был реверсивный, теперь крутится в одну сторону, 11 кВт": {reversing: false}
"Kiedyś napęd był nawrotny, teraz chodzi w jedną stronę, 11 kW": {reversing: false}
"Do I need a backlash-free coupling for this? Fan 3 kW 1450 rpm": {backlash_free: true}
"Backlash-free would be overkill, it's just a fan, 3 kW": {}
"Bezluzowe to przesada, to tylko wentylator 3 kW": {}
"Безлюфтовая тут ни к чему, обычный вентилятор 3 кВт": {backlash_free: false}
"Stainless is too expensive for us, 3 kW pump": {}
"Nierdzewka jest za droga, pompa 3 kW": {}
"Нержавейка для нас дорого, насос 3 кВт": {}
"The shafts are stainless steel, 3 kW pump, 28 and 24": {}
"Nothing special like ATEX, reversing or brake discs, 3 kW pump": {}
"No reversing, shocks or vertical mounting. 3 kW": {reversing: false}
"No keyway, brake drum, or spacer. 3 kW": {keyway: false}
"Bez nawrotów, udarów ani pracy w pionie. 3 kW": {reversing: false, vertical: false}
"Ни реверса, ни ударов, ни вертикальной установки. 3 кВт": {reversing: false, vertical: false}
"Reversing: N\nVertical: Y\nKeyway: N\nPower 3 kW": {reversing: false, vertical: true, keyway: false}
"[ ] reversing [x] vertical [ ] backlash-free, 3 kW": {vertical: true}
"☐ reversing ☑ vertical ☐ fail-safe, 3 kW": {vertical: true}
"Reversing (yes/no): no\nVertical (yes/no): no\n3 kW": {reversing: false, vertical: false}
"Praca nawrotna (tak/nie): nie\n3 kW": {reversing: false}
"Реверс (да/нет): нет\n3 кВт": {reversing: false}
"Reversing operation: false, backlash_free=false, 3 kW": {reversing: false}
"Reversing operation .... no\nKeyway to DIN 6885: no\n3 kW": {reversing: false, keyway: false}
"Наличие реверса: отсутствует\nНаличие шпоночного паза на валу: нет\n3 кВт": {reversing: false, keyway: false}
"Rowek wpustowy wg DIN 6885: brak\nPraca nawrotna napędu: nie\n3 kW": {keyway: false, reversing: false}
"Torsional vibration is unlikely, 30 kW electric motor": {driver: electric_motor}
"Heavy shocks are rare, mostly it runs smoothly. 30 kW": {shock: heavy}
"We don't expect heavy shocks. 30 kW": {}
"Сильных ударов не бывает, 30 кВт": {}
"Silnych udarów nie przewidujemy, 30 kW": {}
"A torsionally stiff coupling transmitted too much vibration, we want a soft one. 30 kW": {}
"Жёсткая на кручение муфта передавала вибрацию, хотим упругую. 30 кВт": {}
"We need steel hubs because cast iron is not allowed. 30 kW": {hub_material: steel}
"Steel hubs are a must, 30 kW": {hub_material: steel}
"Steel hubs won't be a problem for weight, please quote those. 30 kW": {}
"Keyed shafts 42 and 38, the old spider broke, 15 kW": {keyway: true}
"Reversing drive breaks spiders every month, 15 kW": {reversing: true}
"Вертикальный насос останавливать нельзя, 15 кВт": {vertical: true}
"Мы хотим избежать люфта поэтому безлюфтовая муфта, 15 Нм": {backlash_free: true}
"To avoid rust stainless hubs please, 3 kW": {hub_material: stainless_steel}
"We have problems with a reversing conveyor, 15 kW": {reversing: true}
"Mamy problem z pionową pompą, 15 kW": {vertical: true}
"Проблема с реверсивным приводом рольганга, 15 кВт": {reversing: true}
"We have trouble with the brake drum coupling on our hoist, 15 kW": {brake: drum}
"GEARex for a steel strip coiler, 28 kNm 320 rpm": {family: gearex}
"ROTEX for an aluminium extrusion press, 55 kW": {family: rotex}
"ROTEX please, but not in aluminium. 55 kW": {family: rotex}
"ROTEX 42, cast iron hubs are forbidden here. 15 kW": {family: rotex, size: "42"}
"ROTEX 42 on a pump with a cast iron casing, 15 kW": {family: rotex, size: "42"}
"ROTEX 42 with steel hubs, 15 kW": {family: rotex, size: "42", hub_material: steel}
"ROTEX 42 steel, 15 kW": {family: rotex, size: "42", hub_material: steel}
"ROTEX 42 GJL, 15 kW": {family: rotex, size: "42", hub_material: cast_iron}
"Our ROTEX 42 with aluminium hubs cracked, we want steel hubs now. 15 kW": {family: rotex, size: "42", hub_material: steel}
"ROTEX 42, shafts are stainless steel, 15 kW": {family: rotex, size: "42"}
"Sprzęgło GEARex do zwijarki taśmy stalowej, 28 kNm": {family: gearex}
"ROTEX do piły do profili aluminiowych, 4 kW": {family: rotex}
"ROTEX 38 ze stali, 4 kW": {family: rotex, size: "38", hub_material: steel}
"ROTEX 38, tylko nie żeliwne, 4 kW": {family: rotex, size: "38"}
"ROTEX на конвейер стальной стружки, 4 кВт": {family: rotex}
"ROTEX 38, чугунные полумуфты не подходят, 4 кВт": {family: rotex, size: "38"}
"ROTEX 38 со стальными ступицами, 4 кВт": {family: rotex, size: "38", hub_material: steel}
"ROTEX 38, 4 kW, 1450 rpm. Hubs should be steel.": {family: rotex, size: "38", hub_material: steel}
"We had a BoWex and it melted, so anything but that. 15 kW 1450 rpm": {}
"ROTEX is banned by our customer, 15 kW 1450 rpm": {}
"ROTEX nam nie odpowiada, szukamy czegoś innego 15 kW": {}
"ROTEX нам не подходит, 15 кВт 1450 об/мин": {}
"Please don't offer GEARex, we can't grease it. 150 kW": {lubrication_free: true}
"GEARex просим не предлагать, 150 кВт": {}
"Instead of the BoWex we'd like a ROTEX, 15 kW": {family: rotex}
"Zamiast BoWexa chcemy ROTEX, 15 kW": {family: rotex}
"Вместо BoWex хотим ROTEX, 15 кВт": {family: rotex}
"If the spider goes, the fan has to keep turning until the shutdown. 30 kW": {fail_safe: true}
"The jaws must take over when the elastomer is worn away, it's a fire pump.": {fail_safe: true}
"Even with the insert burnt away the ladle crane must hold.": {fail_safe: true}
"I don't want metal-to-metal contact when the element fails, it should just stop driving.": {fail_safe: false}
"No spark risk: after element failure the hubs must not touch each other.": {}
"Element failure must not lead to loss of drive.": {fail_safe: true}
"Element failure must disconnect the drive.": {fail_safe: false}
"The element should be the weak link and break before the gearbox does.": {fail_safe: false}
"It's OK if the drive stops when the element fails.": {}
"It doesn't need to keep driving if the element fails.": {}
"It does not matter whether it keeps running when the spider breaks.": {}
"Nie musi dalej przenosić napędu po zniszczeniu wkładki.": {}
"Не обязательно, чтобы она продолжала работать при разрушении звёздочки.": {}
"Awaria wkładki nie może przerwać napędu.": {fail_safe: true}
"Po zużyciu gumy kły mają przejąć moment.": {fail_safe: true}
"Wkładka ma być najsłabszym ogniwem i pęknąć przed przekładnią.": {fail_safe: false}
"Gdy wkładka się rozleci, napęd nie może iść dalej metal o metal.": {fail_safe: false}
"Разрушение звёздочки не должно приводить к потере привода.": {fail_safe: true}
"При износе вставки кулачки должны взять момент на себя.": {fail_safe: true}
"По правилам безопасности она не должна терять зацепление, даже если вставка выгорит.": {fail_safe: true}
"Упругий элемент должен быть слабым звеном и рваться раньше редуктора.": {fail_safe: false}
"Если резина порвётся, привод не должен крутиться дальше.": {fail_safe: false}
"It must transmit torque also when the elastomer is destroyed.": {fail_safe: true}
"The whole area is hosed down daily with hot water. 3 kW": {medium: water}
"The coupling sits in the oil mist inside the gearbox. 3 kW": {medium: oil}
"No oil or chemicals reach the coupling. 3 kW": {}
"The coupling is not exposed to oil. 3 kW": {}
"Oil never gets on the coupling, but sea water does. 3 kW": {}
"The pump moves sulphuric acid, the coupling stays dry. 3 kW": {}
"Hydraulic oil drips onto it now and then. 3 kW": {medium: Hydraulic oil}
"It will see occasional splashes of cutting fluid. 3 kW": {medium: cutting fluid}
"There's ammonia vapour around the coupling. 3 kW": {medium: ammonia}
"Sprzęgło będzie zalewane emulsją chłodzącą. 3 kW": {medium: emulsją}
"Na sprzęgło kapie olej z przekładni. 3 kW": {medium: olej}
"Sprzęgło nie ma kontaktu z olejem. 3 kW": {}
"Olej na sprzęgło nie kapie. 3 kW": {}
"Wokół sprzęgła są opary kwasu solnego. 3 kW": {medium: kwasu}
"Całość myjemy codziennie roztworem sody kaustycznej. 3 kW": {medium: roztworem sody kaustycznej}
"Масло на муфту не попадает. 3 кВт": {}
"Вокруг муфты пары серной кислоты. 3 кВт": {medium: кислоты}
"На муфту летит СОЖ. 3 кВт": {medium: СОЖ}
"Муфту заливает эмульсией. 3 кВт": {medium: эмульсией}
"Контакта с маслом нет. 3 кВт": {}
"Diesel transfer pump with a 4 kW motor": {}
"Cooling water pump for a gas engine, 7.5 kW motor 1450 rpm": {}
"Pompa wody chłodzącej do silnika diesla, silnik elektryczny 7,5 kW": {driver: electric_motor}
"Насос для перекачки дизеля, двигатель 4 кВт": {}
"Not a servo, just a plain induction motor, 2.2 kW": {driver: electric_motor}
"Pompa napędzana z WOM ciągnika, 540 obr/min, 30 kW": {}
"Насос от ВОМ трактора, 540 об/мин, 30 кВт": {}
"Tractor PTO drives a generator, 540 rpm, 30 kW": {}
"The motor has a built-in brake, no brake drum on the coupling. 7.5 kW": {}
"The motor has a disc brake on its fan end. 7.5 kW hoist": {}
"Silnik ma własny hamulec tarczowy, 7,5 kW": {}
"Двигатель со встроенным дисковым тормозом, 7,5 кВт": {}
"Тормозной шкив стоит на другом конце вала, муфта нужна без него, 7,5 кВт": {}
"The brake drum is on the other end of the gearbox, 7.5 kW": {}
"Conveyor lifts the material vertically by 12 m, 7.5 kW, horizontal shafts": {}
"Винтовой конвейер, реверса и ударов нет, 5 кВт": {shock: light}
"Nawrotów i udarów nie ma, 5 kW": {shock: light}
"The gearbox has too much backlash already, so the coupling can have some. 3 kW": {}
"Do łodzi wstawiam diesla 29 KM. Sprzęgło ma tłumić drgania skrętne.": {driver: combustion_engine, torsionally_rigid: false}
"czujnik temperatury PT100 do zbiornika oleju, sonda do 300 mm": {component: temperature_sensor, task: hydraulics}
"Limiter 200 Nm, a friction type is no good for us, we need ratcheting": {task: torque_limiter, limiter_kind: ratcheting}
"Limiter 200 Nm. The old friction one overheated.": {task: torque_limiter}
"Ограничитель 200 Нм, фрикционный не подходит, нужен храповой": {task: torque_limiter, limiter_kind: ratcheting}
"Ogranicznik 200 Nm, cierny odpada, ma być zapadkowy": {task: torque_limiter, limiter_kind: ratcheting}
"Torque limiter 150 Nm for a synchronous motor drive, shaft 30": {task: torque_limiter, driver: electric_motor}
"Ограничитель момента 150 Нм, синхронный двигатель, вал 30": {task: torque_limiter, driver: electric_motor}
"Ogranicznik 150 Nm, pasek synchroniczny, wał 30": {task: torque_limiter}
"Torque limiter 150 Nm for a chain conveyor, between gearbox and head shaft, both 40": {task: torque_limiter}
"Ogranicznik 150 Nm, bo rwie łańcuch przenośnika; ma łączyć dwa wały 40": {task: torque_limiter, drive_element: coupling}
"Torque limiter 150 Nm with flange motor, sprocket on it": {task: torque_limiter, drive_element: sprocket}
"Limiter 80 Nm; it doesn't have to re-engage in the same position": {task: torque_limiter}
"Ogranicznik 80 Nm, nie musi wracać w to samo położenie": {task: torque_limiter}
"Ограничитель 80 Нм, включаться в том же положении не обязательно": {task: torque_limiter}
"Limiter 80 Nm, manual reset is not acceptable, nobody is there at night": {task: torque_limiter}
"Ограничитель 80 Нм, ручной возврат нас не устраивает": {task: torque_limiter}
"Зажимная втулка 60 мм, 2 кНм, самоцентрирование не нужно": {task: clamping_set, self_centring: false}
"Pierścień rozprężny 60 mm, piasta ma własne centrowanie": {task: clamping_set}
"Clamping set 60 mm, the hub may move a little axially on tightening": {task: clamping_set}
"Clamping set 60 mm, axial movement of the hub is not a problem": {task: clamping_set}
"Зажимная втулка 60 мм, смещение ступицы при затяжке не страшно": {task: clamping_set}
"Clamping set 60 mm, no access from outside so no shrink disc": {task: clamping_set, shrink_disc: false}
"Clamping set 60 mm, the conveyor is outside, screws must be reachable from the outside": {task: clamping_set}
"Зажимная втулка на вал 60, ступица снаружи стальная": {task: clamping_set}
"Universal joint 20 Nm at 30°, single phase motor": {task: joint, driver: electric_motor}
"Universal joint for a double door drive, 20 Nm, 30°": {task: joint}
"Przegub do podwójnej bramy, 20 Nm, 30°": {task: joint}
"Шарнир 20 Нм, 30°, одинарный не подойдёт, нужен двойной": {task: joint, double_joint: true}
"Joint shaft 20 Nm, fixed length, no telescope needed, universal joint": {task: joint, telescopic: false}
"Oil cooler 12 kW, we have no cooling water on site": {component: cooler, task: hydraulics}
"Маслоохладитель 12 кВт, воды в цехе нет": {component: cooler, task: hydraulics}
"Маслоохладитель 12 кВт, водяной не подходит, нужен воздушный": {component: cooler, task: hydraulics, coolant: air}
"Chłodnica oleju 12 kW, wody nie mamy": {component: cooler, task: hydraulics}
"Chłodnica oleju 12 kW, wodna odpada, ma być powietrzna": {component: cooler, task: hydraulics, coolant: air}
"We have a cooler already, what we need is a heater for the oil tank, 2 kW": {component: heater, task: hydraulics}
"Chłodnicę już mamy, potrzebna grzałka do zbiornika 2 kW": {component: heater, task: hydraulics}
"Охладитель уже есть, нужен нагреватель в бак 2 кВт": {component: heater, task: hydraulics}
"Our power pack has a 100 l steel tank and I'm after a level switch for it": {component: level_switch, task: hydraulics}
"Need an aluminium tank, 40 litres, steel is too heavy": {component: tank, task: hydraulics, component_material: aluminium}
"Bellhousing for 160M motor, aluminium is not allowed underground": {component: bellhousing, task: hydraulics}
"Колокол под двигатель 160M, алюминий в шахте запрещён, нужен стальной": {component: bellhousing, task: hydraulics, component_material: steel}
"Łącznik pompy do silnika 160M, aluminiowy pękł, teraz żeliwny": {component: bellhousing, task: hydraulics, component_material: cast_iron}
"Magnetic coupling 20 Nm, a metal shroud heats the fluid too much, so ceramic": {task: magnetic_coupling, shroud: ceramic}
"Magnetic coupling 20 Nm, ceramic is too brittle for us, Hastelloy please": {task: magnetic_coupling, shroud: hastelloy}
"Magnetic coupling 20 Nm for a pump with ceramic bearings": {task: magnetic_coupling}
"Магнитная муфта 20 Нм, подшипники керамические": {task: magnetic_coupling}
"Wrzeciono frezarki 70 Nm 9000 obr/min, luz niedopuszczalny": {backlash_free: true, servo_drive: spindle}
"Главный шпиндель расточного станка, 70 Нм, зазор в муфте недопустим.": {backlash_free: true, servo_drive: spindle}
"The engine room is hot. Pump 11 kW electric": {}
"We run a diesel workshop and need a coupling for the compressor, 7.5 kW 1450 rpm": {}
"The coupling must not be electrically insulating, the shaft is earthed through it. 11 kW": {electrically_insulating: false}
"Sprzęgło nie może izolować elektrycznie, 11 kW": {electrically_insulating: false}
"Муфта не должна быть электроизолирующей, 11 кВт": {electrically_insulating: false}
"We don't mind greasing it. 200 kW": {}
"Greasing is not a problem for us. 200 kW": {}
"Smarowanie nie jest problemem, 200 kW": {}
"Смазка не проблема, 200 кВт": {}
"The gear coupling failed because nobody greased it. Same again please, 200 kW": {lubrication_free: true}
"We can move the motor to change the spider, no problem. 30 kW": {}
"There's no need to change the element in place. 30 kW": {}
"It's indoors and dry so it won't rust. 3 kW": {}
"Corrosion is not an issue, 3 kW": {}
"There is no corrosion here, 3 kW": {}
"A little backlash does not matter, 3 kW": {}
"Backlash is not critical, 3 kW": {}
"Luz nie ma znaczenia, 3 kW": {}
"Люфт не имеет значения, 3 кВт": {}
"It does not need to damp vibration, 3 kW": {}
"Гасить вибрацию не требуется, 3 кВт": {}
"Nie musi tłumić drgań, 3 kW": {}
"The motor can be reversed but we never do. 3 kW": {}
"Motor is flange mounted B5, pump 11 kW": {}
"Двигатель крепится к фланцу насоса, 11 кВт": {}
"The keys are fine but the hubs cracked. 30 kW": {keyway: true}
"Motor shaft has a keyway, the encoder shaft is plain. 2 Nm": {servo_drive: encoder}
"Zimą olej gęstnieje i pompa nie chce ruszyć. Zbiornik ma 250 l. Prosimy o grzałkę o mocy 2 kW": {component: heater, task: hydraulics}
"The tank holds 250 l. Please quote a 2 kW heater": {component: heater, task: hydraulics}
"Бак 250 л. Просим подобрать нагреватель 2 кВт": {component: heater, task: hydraulics}
"Czy POLY-NORM nada się do pompy 132 kW? Silnik w wielkości 315M, wał pompy 65 mm.": {family: poly-norm}
"Chcemy posadowić silnik (wielkość 132S) na listwach tłumiących.": {component: damping_rod, task: hydraulics}
"Will POLY-NORM do? The motor is size 315M, pump shaft 65": {family: poly-norm}
"Подойдёт ли POLY-NORM? Двигатель типоразмера 315M, вал насоса 65": {family: poly-norm}
"mam silnik 7.5kw od starej mlocarni i chce nim napedzac pile tarczowa": {application: pile tarczowa}
"prowadzę małą tłocznię soków i robię sam rozdrabniacz do jabłek. silnik 2,2 kW": {application: rozdrabniacz}
"I run a small sawmill and I'm building a firewood processor, 7.5 kW": {application: firewood processor}
"As a pump manufacturer we need a coupling for our test bench, 30 kW": {application: test bench}
"Jesteśmy producentem pomp, potrzebne sprzęgło do stanowiska prób 30 kW": {application: stanowiska prób}
"Мы производим насосы, нужна муфта для испытательного стенда 30 кВт": {application: испытательного стенда}
"Компрессорная станция №3, нужна муфта на вентилятор АВО 37 кВт": {application: вентилятор}
"В насосной сломалась муфта дренажной лебёдки, 7,5 кВт": {application: лебёдка}
"На мельнице (мукомольный завод) муфта нории, 11 кВт": {application: нория}
"W młynie zbożowym padło sprzęgło podnośnika kubełkowego, 11 kW": {application: podnośnik kubełkowy}
"The macerator upstream of the sludge pump broke its coupling, 4 kW": {application: macerator}
"The homogeniser is fed by a centrifugal pump. Homogeniser motor is 75 kW 1480 rpm": {application: homogeniser}
"Coupling for a flaker, 90 kW. The flakes drop on a belt conveyor.": {application: flaker}
"Муфта для диссольвера 18,5 кВт. Краску потом качает шестерённый насос.": {application: диссольвера}
"Sprzęgło do peleciarki 90 kW. Pelet spada na przenośnik taśmowy.": {application: peleciarki}
"Need a coupling for the bow thruster on our dredger, 200 kW": {application: bow thruster}
"Need a coupling for our trommel screen. It takes material from a shredder. 15 kW": {application: trommel}
"Нужна муфта на вибропресс, 5,5 кВт. Бетон подаёт шнек.": {application: вибропресс}
"Potrzebne sprzęgło do odwijarki, 5,5 kW. Dalej taśma idzie na prasę.": {application: odwijarki}
"Wood chipper on a trailer, diesel 35 hp, with a hydraulic feed conveyor": {application: Wood chipper, driver: combustion_engine}
"Hoist gear of an overhead crane, 22 kW": {application: overhead crane}
"Fire pump set, not a compressor as I wrote before, 55 kW": {application: Fire pump}
"To nie wentylator, tylko dmuchawa Rootsa, 15 kW": {application: dmuchawa Rootsa}
"Это не насос, а компрессор, 15 кВт": {application: компрессор}
"Coupling for a fan, 11 kW.\n\nRegards\nCrusher Plant Supervisor": {application: fan}
"Coupling 11 kW 1460 rpm, shafts 42/38.\n\nRegards\nCrusher Plant Supervisor": {application: null}
"Муфта 11 кВт 1460 об/мин, валы 42/38.\n\nМеханик дробильного цеха": {application: null}
"Муфта 11 кВт 1460 об/мин, валы 42/38.\nМашинист компрессора": {application: null}
"Sprzęgło 11 kW 1460 obr/min, wały 42/38.\nOperator kruszarki": {application: null}
"I'm a big fan of your products. Coupling 11 kW 1460 rpm": {application: null}
"We are pressed for time, coupling 11 kW 1460 rpm. I saw your advert.": {application: null}
"I'll bore the hubs on my lathe. Coupling 11 kW 1460 rpm": {application: null}
"Piasty roztoczę na tokarce. Sprzęgło 11 kW 1460 obr/min": {application: null}
"Ступицы расточим на токарном станке сами. Муфта 11 кВт 1460 об/мин": {application: null}
"We'll fit the hubs with a press. Coupling 11 kW 1460 rpm": {application: null}
"Полумуфты напрессуем прессом, паз сделаем на фрезерном станке. 11 кВт 1460 об/мин": {application: null}
"We'd like the hubs made in steel if possible, 30 kW": {hub_material: steel}
"Hub material preference is ductile iron, 30 kW": {hub_material: nodular_iron}
"The customer's spec calls for steel for both halves, 30 kW": {hub_material: steel}
"Weight matters, so aluminium for the hubs please. 3 kW": {hub_material: aluminium}
"Both halves have to be steel. 30 kW": {hub_material: steel}
"Obie połówki mają być stalowe. 30 kW": {hub_material: steel}
"Zależy nam na masie, więc piasty najchętniej aluminiowe. 3 kW": {hub_material: aluminium}
"Materiał piast: stal. 30 kW": {hub_material: steel}
"Piasty wyłącznie ze stali kutej, 30 kW": {hub_material: steel}
"Материал полумуфт — сталь 45. 30 кВт": {hub_material: steel}
"Полумуфты по ТЗ стальные, 30 кВт": {hub_material: steel}
"Ступицы просим выполнить из стали, 30 кВт": {hub_material: steel}
"Важен вес, поэтому ступицы желательно бы алюминиевые. 3 кВт": {hub_material: aluminium}
"The load is quite jerky with big hits when a log goes in. 55 kW": {shock: heavy}
"There's a fair bit of shock, I'd call it moderate. 55 kW": {shock: medium}
"Loading is smooth with no real shocks. 55 kW": {shock: light}
"Shock loading is severe. 55 kW": {shock: heavy}
"Expect considerable shock loads. 55 kW": {shock: heavy}
"Obciążenie ma charakter silnie udarowy. 55 kW": {shock: heavy}
"Występują znaczne udary. 55 kW": {shock: heavy}
"Udary raczej średnie. 55 kW": {shock: medium}
"Praca bez większych udarów. 55 kW": {shock: light}
"Nierównomierne obciążenie z umiarkowanymi uderzeniami. 55 kW": {shock: medium}
"Нагрузка резко ударная. 55 кВт": {shock: heavy}
"Работа без особых ударов. 55 кВт": {shock: light}
"Удары довольно ощутимые, я бы сказал средние. 55 кВт": {shock: medium}
"Характер нагрузки: с умеренными толчками. 55 кВт": {shock: medium}
"It runs up and down all day, so the rotation alternates. 11 kW": {reversing: true}
"The drive inches forward and then backs up. 11 kW": {}
"The motor is plugged into reverse to clear jams. 11 kW": {reversing: true}
"It shuttles to and fro. 11 kW": {reversing: true}
"Wózek jeździ tam i nazad. 11 kW": {reversing: true}
"Silnik pracuje w obu kierunkach. 11 kW": {reversing: true}
"Napęd cofa przy zatorze. 11 kW": {}
"Тележка ездит в обе стороны. 11 кВт": {reversing: true}
"Вращение в оба конца, с частыми переключениями. 11 кВт": {}
"Вращается всегда в одну сторону. 11 кВт": {reversing: false}
"The motor sits on top of the tank with the shaft going straight down. 11 kW": {vertical: true}
"Motor is mounted shaft-down, V1. 11 kW": {vertical: true}
"Silnik stoi pionowo nad zbiornikiem. 11 kW": {vertical: true}
"Двигатель стоит валом вниз над ёмкостью. 11 кВт": {vertical: true}
"It's offshore, salt air, so it needs to stand up to corrosion. 11 kW": {corrosion_resistant: true}
"Everything rusts here within a year, so we need something that doesn't. 11 kW": {corrosion_resistant: true}
"It needs a corrosion-protective coating. 11 kW": {corrosion_resistant: true}
"Wszystko nam tu rdzewieje, potrzebne coś odpornego. 11 kW": {corrosion_resistant: true}
"Sprzęgło musi wytrzymać środowisko korozyjne. 11 kW": {corrosion_resistant: true}
"Wymagane wykonanie zabezpieczone przed korozją. 11 kW": {corrosion_resistant: true}
"У нас всё ржавеет, нужна муфта, которая этого не боится. 11 кВт": {corrosion_resistant: true}
"Требуется защита от коррозии. 11 кВт": {corrosion_resistant: true}
"It's up a tower and we can't get there to grease anything. 11 kW": {lubrication_free: true}
"We want to get away from having to lubricate. 110 kW": {lubrication_free: true}
"Food plant, so no grease anywhere near the product. 11 kW": {lubrication_free: true}
"Chcemy skończyć ze smarowaniem sprzęgieł. 110 kW": {lubrication_free: true}
"Zakład spożywczy, smar jest niedopuszczalny. 11 kW": {lubrication_free: true}
"Хотим забыть про смазку муфт. 110 кВт": {lubrication_free: true}
"Пищевое производство, смазка в муфте исключена. 11 кВт": {lubrication_free: true}
"We need to swap the insert with motor and pump staying bolted down. 45 kW": {element_change_in_place: true}
"The element should be replaceable without realignment. 45 kW": {element_change_in_place: true}
"I want a split element that can be changed while the hubs stay put. 45 kW": {element_change_in_place: true}
"Wymiana wkładki ma się odbywać bez ponownego osiowania. 45 kW": {element_change_in_place: true}
"Chcemy wymieniać łącznik przy nieruszonym silniku. 45 kW": {element_change_in_place: true}
"Замена упругого элемента должна выполняться без повторной центровки. 45 кВт": {element_change_in_place: true}
"Звёздочку надо менять так, чтобы двигатель оставался на месте. 45 кВт": {element_change_in_place: true}
"The shafts must be electrically isolated from one another. 200 kW": {electrically_insulating: true}
"Prądy z falownika niszczą łożyska przekładni, sprzęgło ma je odciąć. 200 kW": {electrically_insulating: true}
"Токи от частотника жгут подшипники редуктора, муфта должна их отсечь. 200 кВт": {electrically_insulating: true}
"It's an indexing table, any lost motion shows up as position error. 40 Nm": {backlash_free: true}
"There must be no slack between motor and screw. 10 Nm": {backlash_free: true}
"It has to be completely free of any backlash. 10 Nm": {backlash_free: true}
"Między silnikiem a śrubą nie może być żadnego luzu. 10 Nm": {backlash_free: true}
"Luz kątowy jest nie do przyjęcia. 10 Nm": {backlash_free: true}
"Люфт между мотором и винтом неприемлем. 10 Нм": {backlash_free: true}
"Нужна передача без мёртвого хода. 10 Нм": {backlash_free: true}
"We need to be able to disconnect the standby pump by hand when everything is stopped. 11 kW": {shiftable: true}
"Zapasową pompę chcemy odłączać ręcznie na postoju. 11 kW": {shiftable: true}
"Резервный насос надо отключать вручную на остановленном агрегате. 11 кВт": {shiftable: true}
"The coupling also carries the wheel for a thruster brake, drum 315. 45 kW": {brake: drum}
"Na sprzęgle ma być tarcza pod hamulec. 45 kW": {brake: disc}
"Одна полумуфта должна быть со шкивом под колодочный тормоз. 45 кВт": {brake: drum}
"It's a 4-cylinder engine so the torque is very lumpy. 45 kW": {driver: combustion_engine}
"Driven by a Kohler twin, 23 hp": {driver: combustion_engine}
"Driven off a Scania V8, 400 kW": {driver: combustion_engine}
"Napęd z silnika od Ursusa C-360, 52 KM": {driver: combustion_engine}
"Napęd od silnika Andoria, 30 KM": {driver: combustion_engine}
"Привод от двигателя КамАЗ, 200 л.с.": {driver: combustion_engine}
"Двигатель от Жигулей, 70 л.с.": {driver: combustion_engine}
"Shafts have standard DIN 6885 key seats. 11 kW": {keyway: true}
"Neither end is keyed, we'd clamp on. 11 Nm": {keyway: false}
"The shafts are just ground round bar, nothing milled in them. 11 Nm": {}
"Wałki okrągłe, bez żadnych rowków. 11 Nm": {keyway: false}
"Валы круглые, пазов нет. 11 Нм": {keyway: false}
"The coupling has to flex at two points because of the parallel offset. 110 Nm": {double_cardanic: true}
"The pump is to API 610 11th edition. 110 kW": {api_610: true}
"Needs to take the sting out of start-up shocks. 11 kW": {}
"We want it as stiff as possible in twist. 110 Nm": {torsionally_rigid: true}
"Sprzęgło nie powinno się poddawać na skręcanie. 110 Nm": {torsionally_rigid: true}
"Нужна максимальная крутильная жёсткость. 110 Нм": {torsionally_rigid: true}
"Looking for a way to mount a 400 mm pulley on a 60 mm shaft using clamping force only, 2 kNm": {task: clamping_set}
"Szukam tulejki rozporowej na wał 30, 200 Nm": {task: clamping_set}
"Нужен конусный зажим на вал 30, 200 Нм": {task: clamping_set}
"I need a wee clutch that'll slip at 12 Nm, 16 mm shaft": {task: torque_limiter, limiter_kind: slip}
"Need a torque-limiting hub for a sprocket, 120 Nm": {task: torque_limiter, drive_element: sprocket}
"Szukam zabezpieczenia, żeby przy zatorze nie urwało wału, ok. 300 Nm": {task: torque_limiter}
"Нужна защита, чтобы при заторе не свернуло вал, около 300 Нм": {task: torque_limiter}
"Нужен предохранительный элемент по моменту на 300 Нм": {task: torque_limiter}
"We want to know how much torque the mixer really draws, up to 500 Nm, something inline": {task: torque_meter}
"Potrzebny czujnik do pomiaru momentu obrotowego do 500 Nm": {task: torque_meter}
"Нужен вращающийся датчик для замера момента до 500 Нм": {task: torque_meter}
"The other line has a brake drum, this one doesn't. 15 kW 970 rpm": {}
"Unlike the vertical pump we ordered last time, this one is horizontal. 15 kW": {vertical: false}
"W odróżnieniu od poprzedniej pionowej pompy ta jest pozioma. 15 kW": {vertical: false}
"В отличие от прошлого реверсивного привода этот крутится в одну сторону. 15 кВт": {reversing: false}
"If it were reversing I'd tell you. 15 kW 970 rpm": {}
"Later we may add a brake disc, but not now. 15 kW": {}
"W przyszłości może dojdzie tarcza hamulcowa, na razie nie. 15 kW": {}
"В будущем, возможно, добавим тормозной диск, пока не нужно. 15 кВт": {}
"The brake drum has been removed, so a plain coupling now. 15 kW": {}
"Тормозной шкив сняли, теперь нужна простая муфта. 15 кВт": {}
"Bęben hamulcowy zdemontowaliśmy, teraz zwykłe sprzęgło. 15 kW": {}
"Reversing was disabled in the VFD. 15 kW": {}
"Реверс отключили, 15 кВт": {}
"Rewers został wyłączony, 15 kW": {}
"The keyway was welded up and the shaft turned smooth. 15 Nm": {}
"Шпоночный паз заварили, вал проточили. 15 Нм": {}
"Rowek wpustowy został zaspawany. 15 Nm": {}
"Keyway? Nope. Reversing? Never. 15 kW": {keyway: false, reversing: false}
"Wpust? Nie. Nawroty? Nigdy. 15 kW": {keyway: false, reversing: false}
"Шпонка? Нет. Реверс? Никогда. 15 кВт": {keyway: false, reversing: false}
"You asked about reversing - no. Vertical - also no. 15 kW": {reversing: false, vertical: false}
"As for reversing, there isn't any. 15 kW": {}
"Co do nawrotów, to ich nie ma. 15 kW": {}
"Что касается реверса, его нет. 15 кВт": {}
"Насчёт шпонок: их не будет. 15 Нм": {}
"Regarding fail-safe, we don't need that. 15 kW": {}
"Backlash-free, no. Just flexible. 3 kW": {}
"Steel hubs rather than aluminium hubs. 30 kW": {hub_material: steel}
"Anything except aluminium hubs. 30 kW": {}
"Dowolne piasty oprócz aluminiowych. 30 kW": {}
"Любые ступицы, кроме алюминиевых. 30 кВт": {}
"Всё, кроме чугунных полумуфт. 30 кВт": {}
"Wszystko poza piastami żeliwnymi. 30 kW": {}
"Piasty nie mogą być aluminiowe. 30 kW": {}
"Ступицы не должны быть чугунными. 30 кВт": {}
"Hubs must not be cast iron. 30 kW": {}
"Hubs: no aluminium. 30 kW": {}
"Aluminium-free design is required (mine). 30 kW": {}
"The use of light alloy hubs is not permitted in the pit. 30 kW": {}
"Stosowanie piast aluminiowych w wyrobisku jest niedozwolone. 30 kW": {}
"Применение алюминиевых ступиц в шахте не допускается. 30 кВт": {}
"Использование полумуфт из чугуна на кранах запрещено правилами. 30 кВт": {}
"With cast iron hubs we had two failures. Steel hubs please. 30 kW": {hub_material: steel}
"С чугунными полумуфтами было две аварии. 30 кВт": {}
"Z żeliwnymi piastami mieliśmy dwie awarie. 30 kW": {}
"It's a non-reversing, non-vertical, unkeyed drive. 30 Nm": {reversing: false, vertical: false, keyway: false}
"Napęd nierewersyjny, 15 kW": {reversing: false}
"Привод безреверсный, 15 кВт": {reversing: false}
"Невертикальная установка, 15 кВт": {}
"The shaft lacks a keyway. 15 Nm": {keyway: false}
"Wał rowka wpustowego nie posiada. 15 Nm": {keyway: false}
"Shafts are splined instead of keyed. 150 Nm": {keyway: false}
"Hardly ever reverses. 15 kW": {reversing: true}
"We stopped reversing it years ago. 15 kW": {}
"Free from torsional vibration, electric drive 30 kW": {driver: electric_motor}
"Крутильные колебания отсутствуют, 30 кВт": {torsional_vibration: false}
"Drgania skrętne są pomijalne, 30 kW": {}
"Torsional vibrations are negligible, 30 kW": {}
"Крутильные колебания незначительны, 30 кВт": {}
"Heavy shocks can be ruled out. 30 kW": {}
"A soft starter eliminates heavy shocks. 30 kW": {}
"Плавный пуск исключает сильные удары. 30 кВт": {}
"Softstart eliminuje silne udary. 30 kW": {}
"API 610 is not mandatory here. 30 kW": {}
"API 610 compliance is waived. 30 kW": {}
"Соответствие API 610 заказчик не требует. 30 кВт": {}
"Zgodności z API 610 klient nie wymaga. 30 kW": {api_610: false}
