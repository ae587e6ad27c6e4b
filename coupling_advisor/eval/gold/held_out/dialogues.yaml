# Model-written and model-labelled, without sight of the parser.
# duty: every field the text plainly states, in Duty units; numbers match within 1 %.
# may: fields that a careful reader may fill or leave empty. Any other filled field is a misread.
# A label is a value, a [low, high] range, or a list of accepted words (stems, for application and medium).
# An item is a conversation: language, turns, answers, and the state it must end in.
# turns: {text, kind}, where kind lists the accepted kinds of reply, or {answer: true}, which sends the texts
#   of `answers` while the open question names their fields. A field never asked for is not required.
# end: duty and may; optionally the last reply's kind, language and status, and product names it `says`.
- language: en
  turns:
  - text: Hi, I need a coupling for a centrifugal pump
    kind: [question]
  - {answer: true}
  answers: {power_kw: 30 kW, speed_rpm: '2950', shaft1_mm: '55', shaft2_mm: '38'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 30
      speed_rpm: 2950
      shaft1_mm: 55
      shaft2_mm: 38
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: en
  turns:
  - text: belt conveyor, 15 kW
    kind: [question]
  - {text: '970'}
  - {text: 48 and 55}
  end:
    duty:
      application: [convey, convay, przenośn, przenosn, конве, транспорт]
      power_kw: 15
      speed_rpm: 970
      shaft1_mm: 48
      shaft2_mm: 55
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - text: blower 37 kW 2950 rpm, shafts 55/48
    kind: [selection]
  - {text: 'sorry, misread the plate, it''s 45 kW'}
  end:
    duty:
      application: [blow, dmuchaw, воздуходув]
      power_kw: 45
      speed_rpm: 2950
      shaft1_mm: 55
      shaft2_mm: 48
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: en
  turns:
  - {text: 'Mixer, 11 kW at 1460 rpm. Motor shaft 50, mixer shaft 42.'}
  - {text: 'hang on, I got the shafts the wrong way round'}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 11
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 50
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: en
  turns:
  - {text: '210 Nm at 1450 rpm, shafts 38 and 40, ambient 70 °C'}
  - {text: 'forget the temperature, that was for a different site'}
  end:
    duty: {torque_nm: 210, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 40}
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: fan 7.5 kW 1450 rpm 38/35}
  - {text: make it 2900 rpm}
  - {text: undo that}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 7.5
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 35
    may: {task: coupling}
- language: en
  turns:
  - text: I'm sizing a coupling for a 55 kW screw compressor
    kind: [question]
  - text: by the way, what's the max bore of a ROTEX 55?
    kind: [fact]
  - {text: 'right, the speed is 2965 rpm'}
  end:
    duty:
      application: [compress, spręż, sprez, компресс]
      power_kw: 55
      speed_rpm: 2965
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: crusher 90 kW 985 rpm heavy shocks shafts 80/85}
  - {text: 'Thanks. Now a different machine: a small pump, 2.2 kW at 2850 rpm'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 2.2
      speed_rpm: 2850
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: 'coupling for an agitator, 4 kW'}
  - {text: 'Czy możemy pisać po polsku? Obroty to 1420 na minutę.'}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 4
      speed_rpm: 1420
    may: {task: coupling}
    kind: [selection]
    language: pl
- language: en
  turns:
  - {text: We have a 250 kW ball mill at 740 rpm}
  - {text: 'I''d rather have one of your engineers look at this, can you put me through?'}
  end:
    duty:
      application: [mill, młyn, mlyn, мельниц]
      power_kw: 250
      speed_rpm: 740
    may: {task: coupling}
    kind: [handoff]
- language: en
  turns:
  - text: ROTEX for 18.5 kW, 1470 rpm, shafts 48 and 42
    kind: [selection]
  - {text: 'how fast can it run?'}
  end:
    duty: {family: rotex, power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 42}
    may: {task: coupling}
    kind: [fact]
- language: en
  turns:
  - text: 25 hp pump at 1,760 rpm, both shafts 1 5/8"
    kind: [selection]
  - text: why that one?
    kind: [explanation]
  - {text: 'and why not a BoWex?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 18.64
      speed_rpm: 1760
      shaft1_mm: 41.275
      shaft2_mm: 41.275
    may: {task: coupling}
    kind: [explanation]
- language: en
  turns:
  - {text: '500 Nm, 960 rpm, 55 mm shafts both sides, 35 °C'}
  - {text: 'what if it got up to 80 °C in there?'}
  end:
    duty: {torque_nm: 500, speed_rpm: 960, shaft1_mm: 55, shaft2_mm: 55, temperature_c: 35}
    may: {task: coupling}
    kind: [explanation, selection]
- language: en
  turns:
  - text: The spider in our coupling has melted twice in three months
    kind: [answer, handoff, question, explanation]
  - {text: 'it''s on a fan, 30 kW, 1475 rpm, and the air around it is about 85 °C'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 30
      speed_rpm: 1475
      temperature_c: 85
    may: {task: coupling, family: rotex}
- language: en
  turns:
  - text: Do you have an equivalent of a Lovejoy L110?
    kind: [question, unknown, handoff, answer]
  - {text: 'The motor is 10 hp, 1750 rpm'}
  - {text: shafts are 1 3/8 and 1 1/4 inch}
  end:
    duty: {power_kw: 7.457, speed_rpm: 1750, shaft1_mm: 34.925, shaft2_mm: 31.75}
    may: {task: coupling, driver: electric_motor, family: rotex}
    kind: [selection]
- language: en
  turns:
  - text: hello
    kind: [smalltalk]
  - {text: I need a torque limiter}
  - {text: it should slip at 250 Nm}
  - {text: 'shaft is 35 mm, 90 rpm'}
  end:
    duty: {task: torque_limiter, set_torque_nm: 250, shaft1_mm: 35, speed_rpm: 90}
    may: {limiter_kind: slip, family: ruflex}
    kind: [selection]
- language: en
  turns:
  - {text: clamping set for a 50 mm shaft}
  - {text: 1200 Nm}
  - {text: there's also 15 kN of axial load}
  - {text: 'what does it cost?'}
  end:
    duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 1200, axial_force_kn: 15}
    may: {family: clampex}
    kind: [unknown, handoff]
- language: en
  turns:
  - text: pump 22 kW 1470 rpm
    kind: [selection]
  - {text: I don't know the shaft sizes yet}
  - {text: 'oh, and it''s in ATEX zone 1'}
  - {text: 'how much margin does that leave?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 22
      speed_rpm: 1470
      atex_zone: 1
    may: {task: coupling}
    kind: [explanation]
- language: pl
  turns:
  - text: Dzień dobry, szukam sprzęgła do wentylatora
    kind: [question]
  - {answer: true}
  answers: {power_kw: '18,5 kW', speed_rpm: 1465 obrotów, shaft1_mm: fi 48, shaft2_mm: fi 45}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 18.5
      speed_rpm: 1465
      shaft1_mm: 48
      shaft2_mm: 45
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: pl
  turns:
  - text: mieszadło 5,5 kW
    kind: [question]
  - {text: '1440'}
  - {text: 'nie wiem, nie mam jak zmierzyć'}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 5.5
      speed_rpm: 1440
    may: {task: coupling}
- language: pl
  turns:
  - text: pompa 11 kW 1460 obr/min wały 42/35
    kind: [selection]
  - {text: 'pomyłka, nie 1460 tylko 2930'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 11
      speed_rpm: 2930
      shaft1_mm: 42
      shaft2_mm: 35
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: 'przenośnik taśmowy 22 kW 975 obr, silnik 60 mm, maszyna 55 mm'}
  - {text: odwrotnie te wały}
  end:
    duty:
      application: [convey, convay, przenośn, przenosn, конве, транспорт]
      power_kw: 22
      speed_rpm: 975
      shaft1_mm: 55
      shaft2_mm: 60
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: pl
  turns:
  - {text: 'dmuchawa 15 kW, 2940 obr/min, strefa 2, wały 42 i 42'}
  - {text: 'BHP mówi, że jednak żadnej strefy tam nie ma, usuń to'}
  end:
    duty:
      application: [blow, dmuchaw, воздуходув]
      power_kw: 15
      speed_rpm: 2940
      shaft1_mm: 42
      shaft2_mm: 42
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: 340 Nm 720 obr/min waly 48/50}
  - {text: daj piasty stalowe}
  - {text: cofnij ostatnią zmianę}
  end:
    duty: {torque_nm: 340, speed_rpm: 720, shaft1_mm: 48, shaft2_mm: 50}
    may: {task: coupling}
- language: pl
  turns:
  - text: Potrzebuję sprzęgła do wytłaczarki 75 kW
    kind: [question]
  - text: a czy BoWex trzeba smarować?
    kind: [answer, fact]
  - {text: 'dobra, obroty 1480'}
  - {text: wały 75 i 70}
  end:
    duty:
      application: [extru, wytłacz, экструд]
      power_kw: 75
      speed_rpm: 1480
      shaft1_mm: 75
      shaft2_mm: 70
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: 'sprężarka śrubowa 45 kW 2960 obr, wały 55/50, 50°C'}
  - {text: 'ok, to teraz następna maszyna: wciągarka 9 kW, 940 obr/min'}
  end:
    duty:
      application: [winch, hoist, wciąg, лебед, лебёд]
      power_kw: 9
      speed_rpm: 940
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: sprzęgło do pompy, 1450 obr/min
    kind: [question]
  - {text: 'Sorry, my colleague has left and I don''t speak Polish. The power is 7.5 kW.'}
  end:
    duty:
      application: [pump, pomp, насос]
      speed_rpm: 1450
      power_kw: 7.5
    may: {task: coupling}
    kind: [selection]
    language: en
- language: pl
  turns:
  - {text: 'suwnica, 30 kW, 730 obr/min'}
  - {text: 'czy może do mnie zadzwonić ktoś z działu technicznego?'}
  end:
    duty:
      application: [crane, hoist, suwnic, dźwig, кран]
      power_kw: 30
      speed_rpm: 730
    may: {task: coupling}
    kind: [handoff]
- language: pl
  turns:
  - text: POLY-NORM do pompy 30 kW 1470 obr/min, wały 55 i 48
    kind: [selection]
  - {text: 'jaką ono ma średnicę zewnętrzną?'}
  end:
    duty:
      family: poly-norm
      application: [pump, pomp, насос]
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 48
    may: {task: coupling}
    kind: [fact]
- language: pl
  turns:
  - text: rotex, 37 kW, 1475 obr/min, wały 60/55
    kind: [selection]
  - {text: 'czemu nie mniejszy rozmiar?'}
  end:
    duty: {family: rotex, power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55}
    may: {task: coupling}
    kind: [explanation]
- language: pl
  turns:
  - {text: wentylator 4 kW 1440 obr wały 28/28}
  - text: a co by było, gdyby silnik miał 7,5 kW?
    kind: [explanation, selection]
  - {text: 'dzięki, to wszystko'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 4
      speed_rpm: 1440
      shaft1_mm: 28
      shaft2_mm: 28
    may: {task: coupling, driver: electric_motor}
    kind: [smalltalk]
- language: pl
  turns:
  - text: Pękła nam piasta w sprzęgle po pół roku pracy, co może być przyczyną?
    kind: [answer, handoff, question, explanation, unknown]
  - {text: 'to kruszarka, 55 kW, 980 obr/min, silne udary'}
  - {text: chcę to zgłosić człowiekowi}
  end:
    duty:
      application: [crush, krusz, дробил]
      power_kw: 55
      speed_rpm: 980
      shock: heavy
    may: {task: coupling}
    kind: [handoff]
- language: pl
  turns:
  - text: mam Flender N-EUPEX B 140, czym to zastąpić?
    kind: [question, unknown, handoff, answer]
  - {text: 'pompa, 18,5 kW, 1470 obr/min'}
  - {text: 'silnik 48, pompa 42'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 18.5
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 42
    may:
      task: coupling
      driver: electric_motor
      family: [poly-norm, poly]
    kind: [selection]
- language: pl
  turns:
  - {text: potrzebny zbiornik do zasilacza hydraulicznego}
  - {text: '160 litrów, stalowy'}
  - {text: 'albo nie, lepiej 250 litrów'}
  end:
    duty: {task: hydraulics, component: tank, tank_volume_l: 250, component_material: steel}
    may:
      application: [zasilacz, hydraul, power]
    kind: [selection]
- language: pl
  turns:
  - {text: sprzęgło przeciążeniowe na wał 30 mm}
  - {text: 'nastawa 140 Nm, 120 obr/min'}
  - {text: 'ma być cierne, z kołem łańcuchowym'}
  end:
    duty: {task: torque_limiter, shaft1_mm: 30, set_torque_nm: 140, speed_rpm: 120, limiter_kind: slip, drive_element: sprocket}
    may: {family: ruflex}
    kind: [selection]
- language: pl
  turns:
  - {text: 'bezluzowe do serwa, 10 Nm, 3000 obr/min'}
  - {text: 'moment szczytowy silnika 30 Nm, wałki 19 i 20'}
  - {text: 'a jaki macie termin dostawy?'}
  end:
    duty: {backlash_free: true, driver: servo, torque_nm: 10, speed_rpm: 3000, drive_peak_nm: 30, shaft1_mm: 19,
      shaft2_mm: 20}
    may:
      task: coupling
      family: [rotex-gs, toolflex, radex-nc, countex]
    kind: [unknown, handoff]
- language: ru
  turns:
  - text: Нужна муфта для ленточного конвейера
    kind: [question]
  - {answer: true}
  answers: {power_kw: 22 киловатта, speed_rpm: '1470', shaft1_mm: 48 мм, shaft2_mm: '50'}
  end:
    duty:
      application: [convey, convay, przenośn, przenosn, конве, транспорт]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 50
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: ru
  turns:
  - text: насос, 2900 об/мин
    kind: [question]
  - {text: 15 кВт}
  - {text: 42 и 32}
  end:
    duty:
      application: [pump, pomp, насос]
      speed_rpm: 2900
      power_kw: 15
      shaft1_mm: 42
      shaft2_mm: 32
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 'мешалка 7,5 кВт 970 об/мин, вал двигателя 42, вал мешалки 45'}
  - {text: 'перемерил, у мешалки 50'}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 7.5
      speed_rpm: 970
      shaft1_mm: 42
      shaft2_mm: 50
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: ru
  turns:
  - {text: '400 Нм, 1000 об/мин, ведущий вал 45, ведомый 55'}
  - {text: 'перепутал, поменяйте валы местами'}
  end:
    duty: {torque_nm: 400, speed_rpm: 1000, shaft1_mm: 55, shaft2_mm: 45}
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 'вентилятор 30 кВт 1470 об/мин, валы 55/55, между валами 140 мм'}
  - {text: 'расстояние между валами уберите, раму переделаем'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 55
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 'воздуходувка 18,5 кВт 2930 об/мин валы 42/40'}
  - {text: температура 90 градусов}
  - {text: 'нет, верните как было'}
  end:
    duty:
      application: [blow, dmuchaw, воздуходув]
      power_kw: 18.5
      speed_rpm: 2930
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling}
- language: ru
  turns:
  - text: подберите муфту на дробилку 75 кВт
    kind: [question]
  - text: а какой номинальный момент у POLY-NORM 85?
    kind: [fact]
  - {text: понял. обороты 985}
  end:
    duty:
      application: [crush, krusz, дробил]
      power_kw: 75
      speed_rpm: 985
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: насос 55 кВт 2965 об/мин зона 1 валы 55/48}
  - {text: 'С этим ясно. Теперь другой агрегат: шнековый конвейер, 600 Нм, 60 об/мин'}
  - {text: валы по 50}
  end:
    duty:
      application: [screw, convey, feeder, ślimak, podajnik, шнек, конве]
      torque_nm: 600
      speed_rpm: 60
      shaft1_mm: 50
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: экструдер 45 кВт 1475 об/мин}
  - {text: 'Please answer in English, I have to forward this. The shafts are 60 and 65 mm.'}
  end:
    duty:
      application: [extru, wytłacz, экструд]
      power_kw: 45
      speed_rpm: 1475
      shaft1_mm: 60
      shaft2_mm: 65
    may: {task: coupling}
    kind: [selection]
    language: en
- language: ru
  turns:
  - text: добрый день
    kind: [smalltalk]
  - {text: 'поршневой компрессор 110 кВт, 740 об/мин'}
  - {text: позовите живого специалиста}
  end:
    duty:
      application: [compress, spręż, sprez, компресс]
      power_kw: 110
      speed_rpm: 740
    may: {task: coupling, torsional_vibration: true}
    kind: [handoff]
- language: ru
  turns:
  - text: ротекс на 11 кВт 1460 об/мин, валы 42 и 38
    kind: [selection]
  - {text: 'какой у неё максимальный момент?'}
  end:
    duty: {family: rotex, power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}
    may: {task: coupling}
    kind: [fact]
- language: ru
  turns:
  - text: лебёдка 15 кВт 720 об/мин валы 55/60
    kind: [selection]
  - text: почему именно эта?
    kind: [explanation]
  - {text: 'а запас по моменту какой?'}
  end:
    duty:
      application: [winch, hoist, wciąg, лебед, лебёд]
      power_kw: 15
      speed_rpm: 720
      shaft1_mm: 55
      shaft2_mm: 60
    may: {task: coupling}
    kind: [explanation]
- language: ru
  turns:
  - {text: '180 Нм 1450 об/мин валы 38/38, 20 пусков в час'}
  - {text: 'а если бы пусков было 300 в час, размер изменился бы?'}
  end:
    duty: {torque_nm: 180, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38, starts_per_hour: 20}
    may: {task: coupling}
    kind: [explanation, selection]
- language: ru
  turns:
  - text: Муфта стучит, вставка раскрошилась за месяц
    kind: [answer, handoff, question, explanation]
  - {text: 'насос 37 кВт, 1480 об/мин, подберите новую'}
  - {text: диаметры валов не знаю}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 37
      speed_rpm: 1480
    may: {task: coupling}
- language: ru
  turns:
  - text: чем заменить МУВП-250?
    kind: [question, unknown, handoff, answer]
  - {text: 'стоит на вентиляторе, 11 кВт, 960 об/мин'}
  - {text: валы 42 и 40}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 11
      speed_rpm: 960
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling, family: revolex}
    kind: [selection]
- language: ru
  turns:
  - text: нужна зажимная втулка CLAMPEX
    kind: [question]
  - {text: 'вал 40 мм, момент 700 Нм'}
  - {text: и чтобы сама центрировала ступицу}
  end:
    duty: {task: clamping_set, shaft1_mm: 40, torque_nm: 700, self_centring: true}
    may: {family: clampex}
    kind: [selection]
- language: ru
  turns:
  - {text: ищу датчик крутящего момента}
  - {text: 'до 150 Нм, 3000 об/мин'}
  - {text: 'ой, не 150, а 450 Нм'}
  end:
    duty: {task: torque_meter, torque_nm: 450, speed_rpm: 3000}
    may: {family: dataflex}
    kind: [selection]
- language: ru
  turns:
  - text: муфта на центрифугу 22 кВт
    kind: [question]
  - {text: не знаю}
  - {text: 'нашёл шильдик: 2940 об/мин'}
  - {text: 'она есть на складе?'}
  end:
    duty:
      application: [centrifug, центрифуг, wirów]
      power_kw: 22
      speed_rpm: 2940
    may: {task: coupling, driver: electric_motor}
    kind: [unknown, handoff]
