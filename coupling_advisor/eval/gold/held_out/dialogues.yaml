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
- {language: en, turns: [{text: "Hello, the coupling on our grain auger is shot and I need a new one", kind: [question, handoff, answer]}, {text: "motor is 5.5 kW"}, {answer: true}], answers: {speed_rpm: '960', shaft1_mm: '38', shaft2_mm: "about 35 mm"}, end: {duty: {application: [auger, screw, convey], power_kw: 5.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}}}
- {language: en, turns: [{text: "screw compressor 45kW 2960rpm, motor 55mm, compressor 45mm", kind: [selection]}, {text: "hang on, I was reading the plate of the spare. Ours is 55 kW", kind: [selection]}, {text: "and how heavy is it?", kind: [fact, answer]}], end: {duty: {application: [compress], power_kw: 55, speed_rpm: 2960, shaft1_mm: 55, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}}}
- {language: en, turns: [{text: "Belt conveyor, 7.5 kW at 1450 rpm, shafts 32 and 38", kind: [selection]}, {text: "I gave you those shafts back to front", kind: [selection]}], end: {duty: {application: [convey, belt], power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Extraction fan 22 kW, 1470 rpm, 48 mm both ends, ATEX zone 22", kind: [selection]}, {text: "Safety officer says the area has been declassified, so drop the ATEX bit", kind: [selection]}], end: {duty: {application: [fan], power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "650 Nm, 590 rpm, shafts 60/60, tumbling drum", kind: [selection]}, {text: "make it 900 Nm", kind: [selection]}, {text: "no, undo that"}], end: {duty: {torque_nm: 650, speed_rpm: 590, shaft1_mm: 60, shaft2_mm: 60, application: [drum, tumbl]}, may: {task: coupling}}}
- {language: en, turns: [{text: "I have a 37 kW centrifugal pump that needs coupling up", kind: [question]}, {text: "Before I go and look, what are the POLY-NORM rings made of?", kind: [answer, fact]}, {text: "OK, back to the pump. 1480 rpm, motor shaft 60, pump shaft 48", kind: [selection]}], end: {duty: {application: [pump], power_kw: 37, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 48}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: en, turns: [{text: "Crusher, 75 kW, 985 rpm, heavy shocks, 80 and 85 mm shafts", kind: [selection]}, {text: "Great. Next machine on my list is a small fan: 2.2 kW, 2850 rpm, 24 mm each side", kind: [selection]}], end: {duty: {application: [fan], power_kw: 2.2, speed_rpm: 2850, shaft1_mm: 24, shaft2_mm: 24}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Coupling for a 4 kW gear pump, 1440 rpm, shafts 28 and 22", kind: [selection]}, {text: "Czy możemy dalej po polsku? Kolega z warsztatu mówi, że wał pompy ma jednak 25 mm.", kind: [selection]}], end: {duty: {application: [pump, pomp], power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling}, language: pl}}
- {language: en, turns: [{text: "ski lift main drive, 315 kW", kind: [question]}, {text: "I'd rather go through this with one of your engineers, can someone ring me?", kind: [handoff]}], end: {duty: {power_kw: 315, application: [lift, ski, ropeway]}, may: {task: coupling}, kind: [handoff]}}
- {language: en, turns: [{text: "20 hp pump, 1,760 rpm, 1-5/8\" motor shaft, 1-3/8\" pump shaft", kind: [selection]}, {text: "How did you land on that one?", kind: [explanation]}, {text: "We normally stock BoWex. Any reason you didn't pick that?", kind: [explanation]}], end: {duty: {application: [pump], power_kw: 14.914, speed_rpm: 1760, shaft1_mm: 41.275, shaft2_mm: 34.925}, may: {task: coupling, driver: electric_motor}, kind: [explanation]}}
- {language: en, turns: [{text: "Dryer fan, 30 kW, 1475 rpm, 55/50 mm, ambient 35 °C", kind: [selection]}, {text: "Just out of interest, would it still hold up if it got to 85 °C in there?", kind: [explanation]}], end: {duty: {application: [fan, dryer], power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 50, temperature_c: 35}, may: {task: coupling}, kind: [explanation]}}
- {language: en, turns: [{text: "concrete mixer 18.5 kW 970 rpm shafts 55 and 55", kind: [selection]}, {text: "looks big. wouldnt the next one down do", kind: [explanation]}, {text: "how close to its limit are we then", kind: [explanation]}], end: {duty: {application: [mix], power_kw: 18.5, speed_rpm: 970, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}, kind: [explanation]}}
- {language: en, turns: [{text: "We're uprating a water pump to 15 kW at 2,930 rpm. Shafts are 42 and 32 mm.", kind: [selection]}, {text: "There's a ROTEX 38 on the shelf in stores. Could I get away with that?", kind: [explanation, selection]}], end: {duty: {application: [pump], power_kw: 15, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 32}, may: {task: coupling, family: rotex, size: '38', medium: [water]}}}
- {language: en, turns: [{text: "Third time this year the spider has melted on our kiln fan. What is going wrong?"}, {text: "It's 11 kW, 1460 rpm, 42 mm shafts both sides, and about 95 °C next to the kiln. What should we fit instead?", kind: [selection, handoff]}], end: {duty: {power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42, temperature_c: 95, application: [fan, kiln]}, may: {task: coupling, family: rotex}}}
- {language: en, turns: [{text: "What is your equivalent of a Lovejoy L110?", kind: [question, handoff, unknown, answer]}, {text: "It's on a 10 hp blower at 1750 rpm, shafts 1.375 in and 1.25 in", kind: [selection]}], end: {duty: {application: [blow, fan], power_kw: 7.457, speed_rpm: 1750, shaft1_mm: 34.925, shaft2_mm: 31.75}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "I need a torque limiter for a chain conveyor, with a sprocket on it", kind: [question]}, {answer: true}], answers: {set_torque_nm: '250', torque_nm: "180 Nm", power_kw: "not sure, running torque is 180 Nm", speed_rpm: '45', shaft1_mm: '30', limiter_kind: "it can just slip", drive_element: sprocket, element_width_mm: '8'}, end: {duty: {task: torque_limiter, application: [convey, chain], drive_element: sprocket, set_torque_nm: 250, torque_nm: 180, speed_rpm: 45, shaft1_mm: 30, limiter_kind: slip, element_width_mm: 8}, may: {load_torque_nm: 180}}}
- {language: en, turns: [{text: "clamping set to hold a gear on a 50 mm shaft", kind: [question]}, {text: "1600 Nm"}, {text: "forgot to say there is also 20 kN of thrust on it"}], end: {duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 1600, axial_force_kn: 20}, may: {application: [gear]}}}
- {language: en, turns: [{text: "good morning", kind: [smalltalk]}, {text: "could you pick a coupling for a sludge centrifuge turning at 2950 rpm", kind: [question]}, {answer: true}, {text: "lovely, thanks for your help", kind: [smalltalk]}], answers: {power_kw: "30 kilowatts", torque_nm: "no idea, the motor is 30 kW", shaft1_mm: '55', shaft2_mm: "its 50"}, end: {duty: {application: [centrifug], speed_rpm: 2950, power_kw: 30, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor, medium: [sludge]}}}
- {language: en, turns: [{text: "Lathe coolant pump, 1.1 kW, 2840 rpm, motor shaft 19 mm. What fits?"}, {answer: true}], answers: {shaft2_mm: "don't know, it's still in the machine"}, end: {duty: {application: [pump], power_kw: 1.1, speed_rpm: 2840, shaft1_mm: 19}, may: {task: coupling, driver: electric_motor, medium: [coolant]}}}
- {language: en, turns: [{text: "Boiler feed pump 90 kW 2970 rpm, 65 mm driver, 50 mm driven", kind: [selection]}, {text: "It needs a spacer too, the shaft ends are 140 mm apart", kind: [selection]}, {text: "what's the outside diameter of the second one?", kind: [fact, answer, question]}], end: {duty: {application: [pump], power_kw: 90, speed_rpm: 2970, shaft1_mm: 65, shaft2_mm: 50, shaft_gap_mm: 140}, may: {task: coupling}}}
- {language: en, turns: [{text: "I need an aluminium oil tank for a small power pack, 25 litres", kind: [selection]}, {text: "Actually the cylinder is bigger than I thought. Call it 38 litres.", kind: [selection]}], end: {duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 38}, may: {family: aluminium-tank, medium: [oil], application: ["power pack", hydraul]}, kind: [selection]}}
- {language: en, turns: [{text: "Calender drive, 1.2 kNm at 300 rpm, shafts 65 and 70", kind: [selection]}, {text: "it does run in both directions, about 20 starts an hour", kind: [selection]}, {text: "What would that cost me?", kind: [handoff, unknown]}, {text: "fine. and the driven shaft is 75, not 70", kind: [selection]}], end: {duty: {application: [calend], torque_nm: 1200, speed_rpm: 300, shaft1_mm: 65, shaft2_mm: 75, reversing: true, starts_per_hour: 20}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "potrzebuje sprzegla do mieszalnika farb", kind: [question]}, {answer: true}], answers: {power_kw: '4', torque_nm: "nie wiem, silnik ma 4 kW", speed_rpm: "720 obrotów", shaft1_mm: "fi 42", shaft2_mm: '40'}, end: {duty: {application: [miesza, mix, agitat], power_kw: 4, speed_rpm: 720, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor, medium: [farb, paint]}, kind: [selection]}}
- {language: pl, turns: [{text: "Przenośnik rolkowy 3 kW, 1420 obr/min, wały 28 i 30", kind: [selection]}, {text: "źle spisałem z tabliczki, obrotów jest 940", kind: [selection]}, {text: "a jaką ma długość całkowitą?", kind: [fact, answer]}], end: {duty: {application: [przeno, convey, rolk], power_kw: 3, speed_rpm: 940, shaft1_mm: 28, shaft2_mm: 30}, may: {task: coupling}}}
- {language: pl, turns: [{text: "pompa 45 kW 2955 obr wały 42/55", kind: [selection]}, {text: "odwrotnie, 55 to silnik a 42 pompa", kind: [selection]}], end: {duty: {application: [pomp, pump], power_kw: 45, speed_rpm: 2955, shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Wciągarka 22 kW, 975 obr/min, wały 55/55, z bębnem hamulcowym", kind: [selection, question]}, {text: "Hamulec będzie jednak w silniku, proszę usunąć ten bęben", kind: [selection]}], end: {duty: {application: [wciągar, winch, hoist], power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Dmuchawa 30 kW, 2950 obr/min, wały 55 i 48", kind: [selection]}, {text: "dopisz temperaturę otoczenia 75 stopni", kind: [selection]}, {text: "cofnij ostatnią zmianę"}], end: {duty: {application: [dmuchaw, blow, fan], power_kw: 30, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 48}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Dobieram sprzęgło do kruszarki 55 kW", kind: [question]}, {text: "A tak przy okazji, czym się różni T-PUR od zwykłego poliuretanu?", kind: [answer, fact]}, {text: "Dobra, wracając: 740 obr/min, oba wały 80 mm", kind: [selection]}], end: {duty: {application: [krusz, crush], power_kw: 55, speed_rpm: 740, shaft1_mm: 80, shaft2_mm: 80}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Pompa paliwa 5,5 kW, 2900 obr/min, wały 38/28, strefa 1", kind: [selection]}, {text: "To mam. Teraz zupełnie inna maszyna: taśmociąg 11 kW, 970 obr/min, wały 42 i 45", kind: [selection]}], end: {duty: {application: [taśm, convey, belt], power_kw: 11, speed_rpm: 970, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Sprężarka śrubowa 37 kW, 2950 obr/min, wały 55 i 40", kind: [selection]}, {text: "Could you switch to English? I need to show my manager why you chose this one."}], end: {duty: {application: [spręż, compress], power_kw: 37, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 40}, may: {task: coupling}, language: en}}
- {language: pl, turns: [{text: "sprzęgło do pieca obrotowego, 18 kNm", kind: [question, selection]}, {text: "nie chcę pisać z botem, dajcie mi kogoś z działu technicznego", kind: [handoff]}], end: {duty: {application: [piec, kiln], torque_nm: 18000}, may: {task: coupling}, kind: [handoff]}}
- {language: pl, turns: [{text: "260 Nm, 1450 obr/min, wałki 42 i 38, pompa wirowa", kind: [selection]}, {text: "skąd taki wybór?", kind: [explanation]}, {text: "a czemu nie Poly-Norm?", kind: [explanation]}], end: {duty: {application: [pomp, pump], torque_nm: 260, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}, kind: [explanation]}}
- {language: pl, turns: [{text: "Wytłaczarka 45 kW, 1480 obr/min, czopy 60 i 55", kind: [selection]}, {text: "Czysto teoretycznie: co by było, gdybyśmy kiedyś dali silnik 75 kW?", kind: [explanation]}], end: {duty: {application: [wytłacz, extru], power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor}, kind: [explanation]}}
- {language: pl, turns: [{text: "młyn 75kW 985obr wały 80/75", kind: [selection]}, {text: "ile tam jest jeszcze rezerwy", kind: [explanation]}, {text: "to o numer mniejsze by nie przeszło?", kind: [explanation]}], end: {duty: {application: [młyn, mill], power_kw: 75, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 75}, may: {task: coupling}, kind: [explanation]}}
- {language: pl, turns: [{text: "Wentylator odpylni 7,5 kW, 1450 obr/min, oba wały 38 mm", kind: [selection]}, {text: "Leży u mnie nowy BoWex M-42, nada się?", kind: [explanation, selection]}], end: {duty: {application: [wentyl, fan], power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling, family: bowex, size: '42', design: [M, bowex-m]}}}
- {language: pl, turns: [{text: "Wyłamało nam kły w sprzęgle na rozdrabniaczu, już drugi raz od wiosny"}, {text: "Silnik 30 kW, 1470 obr/min, wały 55 i 60, silne udary. Dobierzcie coś mocniejszego.", kind: [selection, handoff]}], end: {duty: {power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 60, shock: heavy, application: [rozdrab, shred, crush]}, may: {task: coupling, driver: electric_motor}}}
- {language: pl, turns: [{text: "Macie zamiennik za Flender N-Eupex B 140?", kind: [question, handoff, unknown, answer]}, {text: "pracuje na pompie 22 kW, 1465 obr/min", kind: [question, selection]}, {answer: true}], answers: {shaft1_mm: '48', shaft2_mm: "42 mm"}, end: {duty: {application: [pomp, pump], power_kw: 22, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 42}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Szukam momentomierza na hamownię", kind: [question]}, {text: "do 180 Nm, maksymalnie 4000 obr/min", kind: [selection]}, {text: "szef mówi, żeby jednak liczyć 450 Nm", kind: [selection]}], end: {duty: {task: torque_meter, torque_nm: 450, speed_rpm: 4000}, may: {application: [hamown, dyno, test]}, kind: [selection]}}
- {language: pl, turns: [{text: "pierścień rozprężno-zaciskowy do koła pasowego", kind: [question]}, {answer: true}], answers: {shaft1_mm: '60', torque_nm: '1900', power_kw: "mocy nie znam, moment 1900 Nm"}, end: {duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 1900}, may: {drive_element: pulley, application: [pasow, pulley], family: clampex}}}
- {language: pl, turns: [{text: "Dzień dobry, jest tam kto?", kind: [smalltalk]}, {text: "mam silnik 2,2 kW do piły taśmowej i nie wiem jakie sprzęgło", kind: [question]}, {answer: true}, {text: "super, dziękuję bardzo", kind: [smalltalk]}], answers: {speed_rpm: '1420', shaft1_mm: '28', shaft2_mm: "też 28"}, end: {duty: {application: [pił, saw], power_kw: 2.2, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling, driver: electric_motor}}}
- {language: pl, turns: [{text: "Pompa do gnojowicy, 15 kW, 1460 obr/min, wał silnika 42"}, {answer: true}], answers: {shaft2_mm: "nie wiem"}, end: {duty: {application: [pomp, pump], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42}, may: {task: coupling, driver: electric_motor, medium: [gnojow, slurry, manure]}}}
- {language: pl, turns: [{text: "Mieszadło 11 kW, 730 obr/min, wały 48/50", kind: [selection]}, {text: "a to drugie z listy ile waży?", kind: [fact, answer, question]}, {text: "zapomniałem dodać, że wały stoją pionowo", kind: [selection]}], end: {duty: {application: [miesza, mix, agitat], power_kw: 11, speed_rpm: 730, shaft1_mm: 48, shaft2_mm: 50, vertical: true}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Sprzęgło przeciążeniowe cierne z kołem łańcuchowym, nastawa 320 Nm, wał 40, 50 obr/min", kind: [selection, question]}, {text: "wał po przetoczeniu będzie miał 35"}], end: {duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 320, shaft1_mm: 35, speed_rpm: 50}, may: {}}}
- {language: pl, turns: [{text: "Pompa obiegowa 75 kW, 1485 obr/min", kind: [question, selection]}, {text: "silnik 75 mm, pompa 60 mm", kind: [selection]}, {text: "między wałami ma zostać 180 mm", kind: [selection]}, {text: "Ile to będzie kosztować netto?", kind: [handoff, unknown]}], end: {duty: {application: [pomp, pump], power_kw: 75, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 60, shaft_gap_mm: 180}, may: {task: coupling, driver: electric_motor}, kind: [handoff, unknown]}}
- {language: ru, turns: [{text: "Здравствуйте, нужна муфта на шнековый питатель", kind: [question]}, {answer: true}], answers: {power_kw: '2,2', torque_nm: "момент не знаю, мощность 2,2 кВт", speed_rpm: '95', shaft1_mm: "35 мм", shaft2_mm: ф40}, end: {duty: {application: [шнек, питател, screw, feed, convey], power_kw: 2.2, speed_rpm: 95, shaft1_mm: 35, shaft2_mm: 40}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "дымосос 45 кВт 735 об/мин валы 75 и 70", kind: [selection]}, {text: "стоп, двигатель заменили, теперь 980 оборотов", kind: [selection]}, {text: "а масса у неё какая?", kind: [fact, answer]}], end: {duty: {application: [дымосос, fan, вентил], power_kw: 45, speed_rpm: 980, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling, driver: electric_motor}}}
- {language: ru, turns: [{text: "Винтовой компрессор 22 кВт, 2930 об/мин, валы 35 и 48", kind: [selection]}, {text: "поменяйте валы местами, пожалуйста", kind: [selection]}], end: {duty: {application: [компрессор, compress], power_kw: 22, speed_rpm: 2930, shaft1_mm: 48, shaft2_mm: 35}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Насос 11 кВт, 1450 об/мин, валы 38/32, наружный диаметр не более 90 мм", kind: [selection]}, {text: "Кожух переделаем, ограничение по диаметру снимаем", kind: [selection]}], end: {duty: {application: [насос, pump], power_kw: 11, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "конвейер 1400 Нм 110 об/мин валы 70/70", kind: [selection]}, {text: "ведомый вал 90", kind: [selection]}, {text: "нет, верни как было"}], end: {duty: {application: [конвей, convey], torque_nm: 1400, speed_rpm: 110, shaft1_mm: 70, shaft2_mm: 70}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Подбираю муфту для центрифуги на 15 кВт", kind: [question]}, {text: "Кстати, а из чего сделана втулка у BoWex?", kind: [answer, fact]}, {text: "Понял. По центрифуге: 1460 об/мин, валы 48 и 45", kind: [selection]}], end: {duty: {application: [центрифуг, centrifug], power_kw: 15, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Вентилятор 30 кВт, 1470 об/мин, валы 55/55, температура до 70 °С", kind: [selection]}, {text: "С этим ясно. Вторая позиция заявки: мешалка 3 кВт, 950 об/мин, валы 32 и 30", kind: [selection]}], end: {duty: {application: [мешал, mix, agitat], power_kw: 3, speed_rpm: 950, shaft1_mm: 32, shaft2_mm: 30}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Экструдер 55 кВт, 1480 об/мин, валы 65 и 60", kind: [selection]}, {text: "Our supplier has joined the chat, so in English please. He says the extruder shaft is 55 mm.", kind: [selection]}], end: {duty: {application: [экструд, extru], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 55}, may: {task: coupling}, language: en}}
- {language: ru, turns: [{text: "Шахтная подъёмная машина, 1250 кВт, нужна муфта", kind: [question]}, {text: "Тут всё сложно, соедините меня лучше с инженером", kind: [handoff]}], end: {duty: {power_kw: 1250, application: [подъ, hoist, шахт, wind]}, may: {task: coupling}, kind: [handoff]}}
- {language: ru, turns: [{text: "Дробилка 90 кВт, 985 об/мин, валы 80 и 90", kind: [selection]}, {text: "Обоснуйте выбор, мне для служебной записки", kind: [explanation]}, {text: "А GEARex чем не подошла?", kind: [explanation]}], end: {duty: {application: [дробил, crush], power_kw: 90, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 90}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "транспортёр 7,5 кВт 1440 об/мин валы 38 и 35", kind: [selection]}, {text: "а если вдруг зимой будет минус 45, выдержит?", kind: [explanation]}], end: {duty: {application: [транспорт, convey], power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "850 Нм, 740 об/мин, валы 65/60, смеситель", kind: [selection]}, {text: "А на типоразмер меньше нельзя?", kind: [explanation]}, {text: "И сколько процентов запаса выходит у предложенной?", kind: [explanation]}], end: {duty: {application: [смесит, mix], torque_nm: 850, speed_rpm: 740, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "Сетевой насос 55 кВт, 2950 об/мин, валы 55 и 48", kind: [selection]}, {text: "В ЗИПе есть Ротекс 48, её можно поставить?", kind: [explanation, selection]}], end: {duty: {application: [насос, pump], power_kw: 55, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 48}, may: {task: coupling, family: rotex, size: '48'}}}
- {language: ru, turns: [{text: "У нас на муфте за месяц стёрло зубья пластиковой обоймы, кругом белая пыль"}, {text: "Хочу, чтобы это посмотрел ваш специалист. Передайте человеку.", kind: [handoff]}], end: {duty: {}, may: {task: coupling, family: bowex}, kind: [handoff]}}
- {language: ru, turns: [{text: "Чем из вашего заменить МУВП-500?", kind: [question, handoff, unknown, answer]}, {text: "стоит на вентиляторе, 22 кВт, 975 об/мин, оба вала по 45", kind: [selection]}], end: {duty: {application: [вентил, fan], power_kw: 22, speed_rpm: 975, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "нужен нагреватель масла в гидробак", kind: [question, selection]}, {text: "1000 Вт, глубина погружения до 500 мм", kind: [selection]}, {text: "маловато будет, давайте 1400 Вт и глубину до 750", kind: [selection]}], end: {duty: {task: hydraulics, component: heater, heater_power_w: 1400, immersion_depth_mm: 750}, may: {family: tank-heater, medium: [масл, oil]}, kind: [selection]}}
- {language: ru, turns: [{text: "Нужно бесшпоночно посадить барабан на вал 80 мм зажимной втулкой", kind: [question]}, {answer: true}], answers: {torque_nm: "5 кНм", power_kw: "знаю только момент, 5 кНм"}, end: {duty: {task: clamping_set, shaft1_mm: 80, torque_nm: 5000}, may: {keyway: false, application: [барабан, drum], family: clampex}}}
- {language: ru, turns: [{text: привет, kind: [smalltalk]}, {text: "муфта на шестеренный насос, 1410 об/мин", kind: [question]}, {answer: true}, {text: "спасибо, выручили", kind: [smalltalk]}], answers: {power_kw: "полтора киловатта", torque_nm: "момента нет, есть мощность 1,5 кВт", shaft1_mm: '22', shaft2_mm: '18'}, end: {duty: {application: [насос, pump], speed_rpm: 1410, power_kw: 1.5, shaft1_mm: 22, shaft2_mm: 18}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Бетоносмеситель 18,5 кВт, 1460 об/мин, вал двигателя 48 мм"}, {answer: true}], answers: {shaft2_mm: "не знаю, не разбирали ещё"}, end: {duty: {application: [смесит, бетоносмесит, mix], power_kw: 18.5, speed_rpm: 1460, shaft1_mm: 48}, may: {task: coupling, driver: electric_motor}}}
- {language: ru, turns: [{text: "Насос 7,5 кВт, 2900 об/мин, валы 32 и 28", kind: [selection]}, {text: "Технолог добавил, что там взрывоопасная зона 1", kind: [selection]}, {text: "а у второго варианта какой номинальный момент?", kind: [fact, answer, question]}], end: {duty: {application: [насос, pump], power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 32, shaft2_mm: 28, atex_zone: 1}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Подберите магнитную муфту на мешалку автоклава", kind: [question]}, {text: "30 Нм, 400 об/мин"}, {text: "стакан нужен из хастеллоя"}], end: {duty: {task: magnetic_coupling, application: [мешал, mix, agitat, автоклав], torque_nm: 30, speed_rpm: 400, shroud: hastelloy}, may: {family: minex-s}}}
- {language: ru, turns: [{text: "Шаровая мельница 160 кВт", kind: [question]}, {text: "740 об/мин", kind: [question, selection]}, {text: "валы 100 и 100", kind: [selection]}, {text: "Когда сможете отгрузить в Караганду?", kind: [handoff, unknown]}, {text: "ладно. учтите ещё сильные удары", kind: [selection]}], end: {duty: {application: [мельниц, mill], power_kw: 160, speed_rpm: 740, shaft1_mm: 100, shaft2_mm: 100, shock: heavy}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: morning, kind: [smalltalk, question]}, {text: "the coupling on our irrigation pump has given up and I need a new one", kind: [question, answer, handoff]}, {text: "motor says 18.5kW 2940rpm"}, {answer: true}], answers: {shaft1_mm: '42', shaft2_mm: "about 32 mm"}, end: {duty: {application: [pump, irrigat], power_kw: 18.5, speed_rpm: 2940, shaft1_mm: 42, shaft2_mm: 32}, may: {task: coupling, driver: electric_motor}}}
- {language: en, turns: [{text: "Belt conveyor, 20 hp at 1,760 rpm, 1-5/8\" motor shaft and 1-1/2\" driven", kind: [selection]}, {text: "Hang on, I was looking at the spare. The installed one is 15 hp.", kind: [selection]}, {text: "how heavy is that coupling?", kind: [fact]}], end: {duty: {application: [belt, convey], power_kw: 11.186, speed_rpm: 1760, shaft1_mm: 41.275, shaft2_mm: 38.1}, may: {task: coupling, driver: electric_motor}, kind: [fact]}}
- {language: en, turns: [{text: "roots blower 45kW 1480rpm shafts 50 and 60", kind: [selection]}, {text: "I've given you those back to front, the 60 is the driving one", kind: [selection]}], end: {duty: {application: [blow, roots], power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 50}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Please size a coupling for a paint mixer: 5.5 kW, 960 rpm, 38 mm each side, ATEX zone 1.", kind: [selection]}, {text: "Safety officer says it's outside the zoned area after all, so drop the ATEX bit.", kind: [selection]}], end: {duty: {application: [mix], power_kw: 5.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling, medium: [paint]}, kind: [selection]}}
- {language: en, turns: [{text: "250 Nm, 1450 rpm, 42 mm into 40 mm", kind: [selection]}, {text: "make it 400 Nm", kind: [selection]}, {text: "no, undo that"}], end: {duty: {torque_nm: 250, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}}
- {language: en, turns: [{text: "I'm after a coupling for a 30 kW screw compressor", kind: [question]}, {text: "Before I go and look, what's the biggest bore you can put in a ROTEX 42?", kind: [fact]}, {text: "OK. It runs at 2950 rpm, motor shaft 55, compressor shaft 40.", kind: [selection]}], end: {duty: {application: [compress, screw], power_kw: 30, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: en, turns: [{text: "Oven circulation fan, 7.5 kW, 1455 rpm, 38/35, 70 °C ambient", kind: [selection]}, {text: "Great. Next one is a different machine: gear pump, 2.2 kW, 940 rpm, shafts 28 and 19", kind: [selection]}], end: {duty: {application: [pump], power_kw: 2.2, speed_rpm: 940, shaft1_mm: 28, shaft2_mm: 19}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Coupling for a bucket elevator please, 11 kW, 1460 rpm, both shafts 42 mm", kind: [selection]}, {text: "Czy możemy przejść na polski? Kolega z utrzymania ruchu przejmuje rozmowę."}, {text: "Wał napędzany ma jednak 45 mm", kind: [selection]}], end: {duty: {application: [bucket, elevat], power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}, language: pl, kind: [selection]}}
- {language: en, turns: [{text: "Rod mill is down, 400 kW motor, need a coupling urgently", kind: [question]}, {text: "I haven't got time for twenty questions, can someone from your office ring me?", kind: [handoff]}], end: {duty: {application: [mill], power_kw: 400}, may: {task: coupling, driver: electric_motor}, kind: [handoff]}}
- {language: en, turns: [{text: "centrifugal pump 4 kW 2880 rpm 28mm / 24mm", kind: [selection]}, {text: "what made you go for that one?", kind: [explanation]}, {text: "and why not a POLY-NORM?", kind: [explanation]}, {text: "fair enough, thanks", kind: [smalltalk]}], end: {duty: {application: [pump], power_kw: 4, speed_rpm: 2880, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling}}}
- {language: en, turns: [{text: "We have an extruder on 37 kW at 985 rpm. Shafts are 65 and 60 mm, room is 30 °C.", kind: [selection]}, {text: "Just out of interest, would it still cope if it hit 85 °C in there?", kind: [explanation]}], end: {duty: {application: [extru], power_kw: 37, speed_rpm: 985, shaft1_mm: 65, shaft2_mm: 60, temperature_c: 30}, may: {task: coupling}, kind: [explanation]}}
- {language: en, turns: [{text: "fan, 9.2 kW, 1450 rpm, 38 and 38", kind: [selection]}, {text: "There's a ROTEX 38 sitting in our stores. Would that do the job?", kind: [selection, explanation]}], end: {duty: {application: [fan], power_kw: 9.2, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling, family: rotex, size: '38'}, kind: [selection, explanation]}}
- {language: en, turns: [{text: "The spider in our coupling turns to crumbs every couple of months.", kind: [question, answer, handoff]}, {text: "It's on a wood chipper, 55 kW, 1475 rpm, 65 mm and 60 mm shafts, heavy shocks. What should be on there?", kind: [selection]}, {text: "How much headroom does that leave me?", kind: [explanation]}], end: {duty: {application: [chip, wood], power_kw: 55, speed_rpm: 1475, shaft1_mm: 65, shaft2_mm: 60, shock: heavy}, may: {task: coupling}, kind: [explanation]}}
- {language: en, turns: [{text: "Do you have a replacement for a Lovejoy L110?", kind: [question, handoff, unknown, answer]}, {text: "It's on a 10 HP 1750 RPM motor driving a pump. Motor shaft 1-3/8, pump shaft 1-1/8 inch.", kind: [selection]}], end: {duty: {power_kw: 7.457, speed_rpm: 1750, application: [pump], shaft1_mm: 34.925, shaft2_mm: 28.575}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: en, turns: [{text: "I need a friction torque limiter for a chain sprocket", kind: [question]}, {answer: true}], answers: {set_torque_nm: '300', torque_nm: "don't know, but it should slip at 300 Nm", power_kw: "don't know, but it should slip at 300 Nm", speed_rpm: '60', shaft1_mm: '35', element_width_mm: '10'}, end: {duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 300, speed_rpm: 60, shaft1_mm: 35, element_width_mm: 10}, may: {application: [chain]}}}
- {language: en, turns: [{text: "locking assembly for a 60 mm shaft, 2000 Nm", kind: [selection, question]}, {text: "it needs to centre the hub too"}, {text: "and there's 25 kN axial on it"}], end: {duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 2000, self_centring: true, axial_force_kn: 25}, may: {family: clampex}}}
- {language: en, turns: [{text: "Backlash-free coupling for a servo on a positioning table"}, {text: "5 Nm rated, 15 Nm peak, 3000 rpm, motor 19 mm, screw 14 mm"}, {answer: true}], answers: {drive_inertia_kgm2: "don't know", load_inertia_kgm2: "no idea", keyway: 'no', temperature_c: "don't know", starts_per_hour: "not sure"}, end: {duty: {backlash_free: true, driver: servo, torque_nm: 5, drive_peak_nm: 15, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 14}, may: {task: coupling, servo_drive: positioning, application: [position, table, screw], keyway: false}}}
- {language: en, turns: [{text: "Process pump, 75 kW, 2970 rpm, 65 mm motor and 50 mm pump", kind: [selection]}, {text: "Forgot to say it's back pull-out, so I need a spacer. 140 between shaft ends.", kind: [selection]}, {text: "what's the outside diameter of the second one?", kind: [fact]}, {text: "and the price and lead time?", kind: [handoff, unknown]}], end: {duty: {application: [pump], power_kw: 75, speed_rpm: 2970, shaft1_mm: 65, shaft2_mm: 50, shaft_gap_mm: 140}, may: {task: coupling, driver: electric_motor, element_change_in_place: true}}}
- {language: en, turns: [{text: "can u help me pick a coupling", kind: [question]}, {answer: true}, {text: "any reason the next size down wouldnt work"}], answers: {power_kw: 15kw, torque_nm: "dunno, its 15kw", speed_rpm: '1470', shaft1_mm: '42', shaft2_mm: '48', application: "a conveyor"}, end: {duty: {power_kw: 15, speed_rpm: 1470, shaft1_mm: 42, shaft2_mm: 48, application: [convey]}, may: {task: coupling}, kind: [explanation]}}
- {language: en, turns: [{text: "Need an oil tank for a small power pack, aluminium", kind: [question, selection]}, {text: "has to hold 40 litres", kind: [selection]}, {text: "actually better make that 60", kind: [selection]}], end: {duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 60}, may: {family: aluminium-tank, medium: [oil], application: ["power pack", hydr]}, kind: [selection]}}
- {language: pl, turns: [{text: "Dobry wieczór", kind: [smalltalk, question]}, {text: "trzeba mi sprzęgło do dmuchawy zbożowej", kind: [question]}, {answer: true}], answers: {power_kw: '11', torque_nm: "silnik ma 11 kW", speed_rpm: "2920 obrotów", shaft1_mm: "fi 42", shaft2_mm: '35'}, end: {duty: {application: [dmuchaw, blow], power_kw: 11, speed_rpm: 2920, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Przenośnik zgrzebłowy 22 kW, 1470 obr/min, czopy 55 i 50", kind: [selection]}, {text: "Źle spojrzałem, to wolnoobrotowy, 975 a nie 1470", kind: [selection]}, {text: "a ile ono waży?", kind: [fact]}], end: {duty: {application: [przeno, zgrzeb, convey], power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}, kind: [fact]}}
- {language: pl, turns: [{text: "pompa zebata 5,5kw 1450obr walki 25 i 38", kind: [selection]}, {text: "odwrotnie mialo byc, 38 jest na silniku a 25 na pompie", kind: [selection]}], end: {duty: {application: [pomp, pump], power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 25}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Mieszalnik pasz, 15 kW, 730 obr/min, wały 55/55, średnica sprzęgła maksymalnie 110 mm", kind: [selection]}, {text: "Osłonę jednak przerobimy, proszę pominąć ograniczenie średnicy", kind: [selection]}], end: {duty: {application: [miesza, mix], power_kw: 15, speed_rpm: 730, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Wentylator spalin 37 kW, 1480 obr/min, wał silnika 60, wirnika 55", kind: [selection]}, {text: "dopisz temperaturę 75 stopni", kind: [selection]}, {text: "cofnij ostatnią zmianę"}], end: {duty: {application: [wentylat, fan], power_kw: 37, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, driver: electric_motor, medium: [spalin, flue, exhaust]}}}
- {language: pl, turns: [{text: "Dobieram sprzęgło do kruszarki, silnik 75 kW", kind: [question]}, {text: "A tak przy okazji, czym się różni łącznik 92 ShA od 98 ShA?", kind: [answer, fact]}, {text: "Dobra, wracając do kruszarki: 985 obr/min, wały 80 i 75", kind: [selection]}], end: {duty: {application: [krusz, crush], power_kw: 75, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 75}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Poz. 1: pompa paliwa 7,5 kW, 2900 obr/min, 38/28, strefa 1", kind: [selection]}, {text: "Teraz zupełnie inna maszyna. Taśmociąg 3 kW, 950 obr/min, wały 38 i 35.", kind: [selection]}], end: {duty: {application: [taśm, convey, belt], power_kw: 3, speed_rpm: 950, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Sprężarka śrubowa 45 kW, 2960 obr/min, wały 55 i 45", kind: [selection]}, {text: "Could you answer in English from here on? I have to forward this to our head office."}, {text: "Why this size and not a smaller one?", kind: [explanation]}], end: {duty: {application: [spręż, compress], power_kw: 45, speed_rpm: 2960, shaft1_mm: 55, shaft2_mm: 45}, may: {task: coupling}, language: en, kind: [explanation]}}
- {language: pl, turns: [{text: "Potrzebuję sprzęgła do kalandra, moment 8 kNm", kind: [question]}, {text: "Wolałbym to omówić z doradcą, a nie z automatem. Da się?", kind: [handoff]}], end: {duty: {application: [kaland, calend], torque_nm: 8000}, may: {task: coupling}, kind: [handoff]}}
- {language: pl, turns: [{text: "120 Nm, 1400 obr/min, oba wałki 32 mm", kind: [selection]}, {text: "czemu akurat to?", kind: [explanation]}, {text: "a GEARex czemu odpadł?", kind: [explanation]}, {text: "ok, dzięki wielkie", kind: [smalltalk]}], end: {duty: {torque_nm: 120, speed_rpm: 1400, shaft1_mm: 32, shaft2_mm: 32}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Pompa obiegowa 18,5 kW, 1465 obr/min, wały 48 i 42, w kotłowni 35 °C", kind: [selection]}, {text: "A co by było, gdyby kiedyś dali silnik 30 kW?", kind: [explanation]}], end: {duty: {application: [pomp, pump], power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 42, temperature_c: 35}, may: {task: coupling, driver: electric_motor}, kind: [explanation]}}
- {language: pl, turns: [{text: "mieszadlo 4 kW 1440 obr waly 28/30", kind: [selection]}, {text: "mam na półce rotexa 28, nada się?", kind: [selection, explanation]}, {text: "i ile zostanie zapasu?", kind: [explanation]}], end: {duty: {application: [miesza, mix, agitat], power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 30}, may: {task: coupling, family: rotex, size: '28'}, kind: [explanation]}}
- {language: pl, turns: [{text: "Trzeci raz w tym roku wytopiło nam wkładkę w sprzęgle, o co może chodzić?", kind: [question, answer, handoff]}, {text: "To wentylator przy suszarni, 30 kW, 1475 obr/min, wały 55 i 50, dookoła jakieś 80 stopni. Dobierzcie coś, co wytrzyma.", kind: [selection]}], end: {duty: {application: [wentylat, fan], power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 50, temperature_c: 80}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Szukam zamiennika Flender N-Eupex B 140", kind: [question, handoff, unknown, answer]}, {text: "siedzi na pompie wirowej 22 kW, 1470 obr/min"}, {answer: true}], answers: {shaft1_mm: '48', shaft2_mm: "42 mm"}, end: {duty: {application: [pomp, pump], power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 42}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Sprzęgło przeciążeniowe cierne pod koło łańcuchowe, wał 40 mm, 70 obr/min, ma puszczać przy 400 Nm", kind: [selection, question]}, {text: "konstruktor mówi, żeby nastawę dać jednak 550 Nm"}], end: {duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, shaft1_mm: 40, speed_rpm: 70, set_torque_nm: 550}, may: {}}}
- {language: pl, turns: [{text: "Chciałbym dobrać pierścień rozprężno-zaciskowy", kind: [question]}, {answer: true}], answers: {shaft1_mm: '55', torque_nm: "1200 Nm", power_kw: "moment 1200 Nm", axial_force_kn: "nie wiem", hub_outer_mm: "nie wiem", hub_yield_mpa: "nie wiem", speed_rpm: "nie wiem"}, end: {duty: {task: clamping_set, shaft1_mm: 55, torque_nm: 1200}, may: {family: clampex}, kind: [selection]}}
- {language: pl, turns: [{text: "Jaka chłodnica oleju do zasilacza?", kind: [question]}, {text: "powietrzna, do odebrania 4 kW"}, {answer: true}], answers: {oil_flow_l_min: '30', oil_temperature_c: '60', temperature_c: "25 stopni", viscosity_cst: "nie mam pojęcia", pressure_bar: "nie wiem"}, end: {duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 4, oil_flow_l_min: 30, oil_temperature_c: 60, temperature_c: 25}, may: {family: oac, medium: [olej, oil], application: [zasilacz, hydr, "power pack"]}}}
- {language: pl, turns: [{text: "Wciągarka 15 kW, 970 obr/min, wały 48 i 45", kind: [selection]}, {text: "musi jeszcze mieć bęben hamulcowy", kind: [selection, question]}, {text: "moment hamowania 300 Nm, 60 włączeń na godzinę", kind: [selection]}, {text: "Ile to kosztuje i czy wyślecie jutro?", kind: [handoff, unknown]}], end: {duty: {application: [wciąg, winch, hoist], power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 45, brake: drum, brake_torque_nm: 300, starts_per_hour: 60}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Silnik 55 kW 1480 obr/min, wał 65, do tego rozdrabniacz z wałem 70", kind: [selection]}, {text: "a to drugie z listy jaki ma moment znamionowy?", kind: [fact]}, {text: "a maksymalne obroty?", kind: [fact]}], end: {duty: {application: [rozdrabn, shred, crush, grind], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 70}, may: {task: coupling, driver: electric_motor}, kind: [fact]}}
- {language: pl, turns: [{text: "sprzęgło do wentylatora, 2,2 kW 2850 obr"}, {answer: true}, {text: "już zmierzyłem: silnik 24, wentylator 20", kind: [selection]}], answers: {shaft1_mm: "nie wiem", shaft2_mm: "nie wiem"}, end: {duty: {application: [wentylat, fan], power_kw: 2.2, speed_rpm: 2850, shaft1_mm: 24, shaft2_mm: 20}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: ru, turns: [{text: "Добрый день, есть кто?", kind: [smalltalk, question, handoff]}, {text: "нужно подобрать муфту на дымосос в котельную", kind: [question]}, {answer: true}], answers: {power_kw: "30 киловатт", torque_nm: "знаю только мощность, 30 кВт", speed_rpm: '980', shaft1_mm: '60', shaft2_mm: ф55}, end: {duty: {application: [дымосос, fan, exhaust], power_kw: 30, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Ленточный конвейер, 18,5 кВт, 1460 об/мин, валы 48 и 45", kind: [selection]}, {text: "Механик поправил: там 22 кВт стоит", kind: [selection]}, {text: "а масса у неё какая?", kind: [fact]}], end: {duty: {application: [конвейер, ленточ, convey, belt], power_kw: 22, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}, kind: [fact]}}
- {language: ru, turns: [{text: "компрессор винтовой 55квт 2950об валы 45/55", kind: [selection]}, {text: "поменяйте валы местами, ведущий 55", kind: [selection]}], end: {duty: {application: [компрессор, compress], power_kw: 55, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 45}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Насос 15 кВт, 2930 об/мин, валы 42 и 32, между торцами валов 100 мм", kind: [selection]}, {text: "Проставка не понадобится, расстояние между валами уберите", kind: [selection]}], end: {duty: {application: [насос, pump], power_kw: 15, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 32}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Момент 700 Нм, 730 об/мин, валы 65 и 60", kind: [selection]}, {text: "обороты поставьте 1470", kind: [selection]}, {text: "нет, верните как было"}], end: {duty: {torque_nm: 700, speed_rpm: 730, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Нужна муфта для смесителя на 11 кВт", kind: [question]}, {text: "кстати, из какого материала втулка у BoWex?", kind: [answer, fact]}, {text: "Понял. По смесителю: 970 об/мин, оба вала 48", kind: [selection]}], end: {duty: {application: [смесит, mix], power_kw: 11, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Молотковая дробилка 90 кВт, 1480 об/мин, валы 75/80, сильные удары", kind: [selection]}, {text: "С этой всё. Следующая позиция, другой агрегат: вентилятор 4 кВт, 2850 об/мин, валы 28 и 25", kind: [selection]}], end: {duty: {application: [вентилят, fan], power_kw: 4, speed_rpm: 2850, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Экструдер 45 кВт, 1475 об/мин, валы 60 и 55 мм", kind: [selection]}, {text: "Ответьте, пожалуйста, по-английски, перешлю поставщику линии"}], end: {duty: {application: [экструд, extru], power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}, language: en}}
- {language: ru, turns: [{text: "муфта на прокатный стан, 800 кВт", kind: [question]}, {text: "тут долго объяснять, переключите на менеджера", kind: [handoff]}], end: {duty: {application: [прокат, стан, roll, mill], power_kw: 800}, may: {task: coupling}, kind: [handoff]}}
- {language: ru, turns: [{text: "шестеренный насос 7,5 кВт 1450 об/мин, 38 и 25", kind: [selection]}, {text: "Обоснуйте выбор", kind: [explanation]}, {text: "А почему не RADEX-N?", kind: [explanation]}, {text: "ясно, спасибо большое", kind: [smalltalk]}], end: {duty: {application: [насос, pump], power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 25}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Воздуходувка 37 кВт, 2940 об/мин, валы 55 и 48, в помещении +25", kind: [selection]}, {text: "А если под кожухом будет 90 градусов, она выдержит?", kind: [explanation]}], end: {duty: {application: [воздуходув, blow], power_kw: 37, speed_rpm: 2940, shaft1_mm: 55, shaft2_mm: 48, temperature_c: 25}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "нория 15 кВт 1460 об валы 48 и 45", kind: [selection]}, {text: "на складе завалялась Ротекс 48, её можно поставить?", kind: [selection, explanation]}, {text: "какой запас по моменту получается?", kind: [explanation]}], end: {duty: {application: [нори, elevat, bucket], power_kw: 15, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling, family: rotex, size: '48'}, kind: [explanation]}}
- {language: ru, turns: [{text: "Муфта застучала, разобрали, а у полумуфты кулачки откололись", kind: [question, answer, handoff]}, {text: "Стоит на шредере, 45 кВт, 985 об/мин, валы 75 и 70, работает с реверсом. Подберите новую.", kind: [selection]}], end: {duty: {application: [шредер, shred, измельч], power_kw: 45, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 70, reversing: true}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Есть у вас аналог Centaflex A-30?", kind: [question, handoff, unknown, answer]}, {text: "Электродвигатель 37 кВт, 1470 об/мин, крутит насос"}, {answer: true}], answers: {shaft1_mm: '60', shaft2_mm: "45 мм"}, end: {duty: {driver: electric_motor, power_kw: 37, speed_rpm: 1470, application: [насос, pump], shaft1_mm: 60, shaft2_mm: 45}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Нужен ограничитель момента с проскальзыванием, под цепную звёздочку", kind: [question]}, {answer: true}], answers: {set_torque_nm: "500 Нм", torque_nm: "срабатывать должен на 500 Нм", power_kw: "срабатывать должен на 500 Нм", speed_rpm: '30', shaft1_mm: '45', element_width_mm: "не знаю"}, end: {duty: {task: torque_limiter, limiter_kind: slip, drive_element: sprocket, set_torque_nm: 500, speed_rpm: 30, shaft1_mm: 45}, may: {}}}
- {language: ru, turns: [{text: "Клампекс на вал 80, момент 4 кНм", kind: [selection, question]}, {text: "вал после проточки будет 75"}, {text: "и нужен самоцентрирующийся"}], end: {duty: {task: clamping_set, shaft1_mm: 75, torque_nm: 4000, self_centring: true}, may: {family: clampex}}}
- {language: ru, turns: [{text: "Хотим мерить момент на валу, нужен датчик", kind: [question]}, {text: "до 300 Нм, обороты до 3000", kind: [selection, question]}, {text: "Сколько стоит и какой срок поставки в Алматы?", kind: [handoff, unknown]}], end: {duty: {task: torque_meter, torque_nm: 300, speed_rpm: 3000}, may: {family: dataflex}}}
- {language: ru, turns: [{text: "Центрифуга 22 кВт, 2940 об/мин, валы 48/42", kind: [selection]}, {text: "забыл сказать, помещение взрывоопасное, зона 1", kind: [selection]}, {text: "и пусков 20 в час", kind: [selection]}, {text: "у второго варианта какой наружный диаметр?", kind: [fact]}], end: {duty: {application: [центрифуг, centrifug], power_kw: 22, speed_rpm: 2940, shaft1_mm: 48, shaft2_mm: 42, atex_zone: 1, starts_per_hour: 20}, may: {task: coupling}, kind: [fact]}}
- {language: ru, turns: [{text: "муфта для насоса, валы 38 и 32", kind: [question]}, {answer: true}, {text: "а на типоразмер меньше никак?", kind: [explanation]}], answers: {power_kw: '7,5', torque_nm: "момент хз, движок 7,5 кВт", speed_rpm: '1440'}, end: {duty: {application: [насос, pump], shaft1_mm: 38, shaft2_mm: 32, power_kw: 7.5, speed_rpm: 1440}, may: {task: coupling, driver: electric_motor}, kind: [explanation]}}
- {language: ru, turns: [{text: "Нужен нагреватель масла в гидробак", kind: [question, selection]}, {text: "мощность 1200 Вт"}, {text: "глубина погружения не больше 500 мм"}], end: {duty: {task: hydraulics, component: heater, heater_power_w: 1200, immersion_depth_mm: 500}, may: {family: tank-heater, medium: [масл, oil]}}}
