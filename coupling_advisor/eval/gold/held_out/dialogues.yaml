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
  - text: Blower, 18.5 kW, 2930 rpm, shafts 42 and 40 mm
    kind: [selection]
  - {text: 'Just checked the plate again, the speed is actually 1465'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 18.5
      speed_rpm: 1465
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: 'Mixer 7.5 kW, 960 rpm, shafts 40/42'}
  - {text: 'oops, swap the two shafts'}
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 7.5
      speed_rpm: 960
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: 'Pump, 11 kW, 1460 rpm, shafts 42/35, ambient 70 °C'}
  - {text: Please disregard the temperature}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 11
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 35
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: Hi there}
  - text: Conveyor, 15 kW
    kind: [question]
  - {text: 1470 rpm}
  - text: shafts 42/45
    kind: [selection]
  - {text: ambient gets to 45 °C}
  - {text: make it 18.5 kW}
  - {text: undo that}
  end:
    duty:
      application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
      power_kw: 15
      speed_rpm: 1470
      shaft1_mm: 42
      shaft2_mm: 45
      temperature_c: 45
    may: {task: coupling}
- language: en
  turns:
  - text: I'm sizing a coupling for a 30 kW screw compressor
    kind: [question]
  - text: What is the rated torque of ROTEX 55?
    kind: [fact]
  - {text: 'OK, back to my compressor: 2950 rpm, shafts 55 and 45'}
  end:
    duty:
      application: [compress, spręż, компрессор]
      power_kw: 30
      speed_rpm: 2950
      shaft1_mm: 55
      shaft2_mm: 45
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: 'Crusher, 75 kW, 985 rpm, shafts 80/80, 60 °C'}
  - {text: 'Thanks. Now a different machine: fan, 4 kW, 2880 rpm, shafts 28/24'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 4
      speed_rpm: 2880
      shaft1_mm: 28
      shaft2_mm: 24
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - text: Need a coupling for a 22 kW pump
    kind: [question]
  - {text: 'Czy możemy przejść na polski?'}
  - {text: '1470 obr/min, wały 48 i 42'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 42
    may: {task: coupling}
    kind: [selection]
    language: pl
- language: en
  turns:
  - {text: 'Extruder, 90 kW, 1480 rpm'}
  - text: I'd rather talk this through with one of your engineers
    kind: [handoff]
  end:
    duty:
      application: [extru, wytłacz, экструд]
      power_kw: 90
      speed_rpm: 1480
    may: {task: coupling}
    kind: [handoff]
- language: en
  turns:
  - text: 5.5 kW, 1440 rpm, centrifugal pump, shafts 38/28
    kind: [selection]
  - text: How heavy is it?
    kind: [fact, answer]
  - {text: 'and why did you pick that one?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 5.5
      speed_rpm: 1440
      shaft1_mm: 38
      shaft2_mm: 28
    may: {task: coupling}
    kind: [explanation]
- language: en
  turns:
  - text: Fan 37 kW 1475 rpm shafts 60/55
    kind: [selection]
  - {text: 'Why didn''t you go for a BoWex?'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 37
      speed_rpm: 1475
      shaft1_mm: 60
      shaft2_mm: 55
    may: {task: coupling}
    kind: [explanation]
    says: [BoWex]
- language: en
  turns:
  - text: Agitator, 15 kW, 730 rpm, shafts 55 and 50
    kind: [selection]
  - text: Couldn't we go one size down?
    kind: [explanation]
  - {text: 'How much reserve does it have?'}
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 15
      speed_rpm: 730
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
    kind: [explanation]
- language: en
  turns:
  - text: Pump 45 kW 1480 rpm shafts 60/50
    kind: [selection]
  - {text: 'What would change if it ran at 80 °C?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 45
      speed_rpm: 1480
      shaft1_mm: 60
      shaft2_mm: 50
    may: {task: coupling, temperature_c: 80}
    kind: [explanation, selection]
- language: en
  turns:
  - text: Fan, 11 kW, 1455 rpm, shafts 42/38
    kind: [selection]
  - {text: 'We have a ROTEX 42 on the shelf, would that do?'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 11
      speed_rpm: 1455
      shaft1_mm: 42
      shaft2_mm: 38
    may: {task: coupling, family: rotex, size: '42'}
    kind: [explanation, selection]
    says: [ROTEX 42]
- language: en
  turns:
  - text: Hello, I need a coupling for a belt conveyor
    kind: [question]
  - {answer: true}
  answers: {power_kw: 9.2 kW, torque_nm: 60.6 Nm, speed_rpm: '1450', shaft1_mm: '38', shaft2_mm: '40'}
  end:
    duty:
      application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
      power_kw: 9.2
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 40
    may:
      task: coupling
      torque_nm: [60.0, 61.0]
    kind: [selection]
- language: en
  turns:
  - text: Pump drive, 15 kW at 2940 rpm
    kind: [question]
  - {text: 'no idea, sorry'}
  - {text: 'Measured them now: motor shaft 42 mm, pump shaft 32 mm'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 15
      speed_rpm: 2940
      shaft1_mm: 42
      shaft2_mm: 32
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: en
  turns:
  - {text: The spider in our coupling cracks every couple of months}
  - {text: 'It''s on a fan, 22 kW, 1470 rpm, shafts 48/45, about 60 °C in there'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 45
      temperature_c: 60
    may: {task: coupling, family: rotex}
    kind: [selection, handoff, explanation]
- language: en
  turns:
  - text: What do you have to replace a Lovejoy L110?
    kind: [question, handoff]
  - {text: '10 hp, 1750 rpm, pump, both shafts 1-3/8"'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 7.457
      speed_rpm: 1750
      shaft1_mm: 34.925
      shaft2_mm: 34.925
    may: {task: coupling}
    kind: [selection, handoff]
- language: en
  turns:
  - text: I need a shaft clamping set
    kind: [question]
  - {text: '55 mm shaft, 1400 Nm'}
  - {text: 'sorry, the torque is 1600 Nm'}
  end:
    duty: {task: clamping_set, shaft1_mm: 55, torque_nm: 1600}
    may: {family: clampex, shaft2_mm: 55}
- language: pl
  turns:
  - text: Wentylator 30 kW, 1470 obr/min, wały 55/50
    kind: [selection]
  - {text: 'pomyłka, nie 30 tylko 37 kW'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 37
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: 'Pompa 18,5 kW, 2930 obr/min, wał silnika 35, wał pompy 42'}
  - {text: Podałem wały na odwrót}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 18.5
      speed_rpm: 2930
      shaft1_mm: 42
      shaft2_mm: 35
    may: {task: coupling, driver: electric_motor}
    kind: [selection]
- language: pl
  turns:
  - {text: 'Mieszadło 5,5 kW, 960 obr/min, wały 38/40, strefa 1'}
  - {text: Jednak to nie jest strefa zagrożenia wybuchem}
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 5.5
      speed_rpm: 960
      shaft1_mm: 38
      shaft2_mm: 40
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: Sprzęgło do przenośnika
    kind: [question]
  - {text: 11 kW}
  - {text: 1450 obr/min}
  - text: wały 42/42
    kind: [selection]
  - {text: zmień obroty na 970}
  - {text: cofnij ostatnią zmianę}
  end:
    duty:
      application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
      power_kw: 11
      speed_rpm: 1450
      shaft1_mm: 42
      shaft2_mm: 42
    may: {task: coupling}
- language: pl
  turns:
  - text: Dobieram sprzęgło do pompy 45 kW
    kind: [question]
  - text: A jaki jest maksymalny otwór w ROTEX 65?
    kind: [fact]
  - {text: 'dobra, wracając: 1480 obr/min, wały 60 i 55'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 45
      speed_rpm: 1480
      shaft1_mm: 60
      shaft2_mm: 55
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: 'Młyn 110 kW, 990 obr/min, wały 80/90, silne udary'}
  - {text: 'Teraz kolejny napęd: pompa 3 kW, 2870 obr/min, wały 28/24'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 3
      speed_rpm: 2870
      shaft1_mm: 28
      shaft2_mm: 24
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: Dmuchawa 7,5 kW, 2900 obr/min, wały 38/38
    kind: [selection]
  - {text: 'Can you answer in English, please?'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 7.5
      speed_rpm: 2900
      shaft1_mm: 38
      shaft2_mm: 38
    may: {task: coupling}
    language: en
- language: pl
  turns:
  - {text: Sprzęgło do kruszarki 200 kW}
  - {text: 'Proszę o kontakt z doradcą technicznym, wolę rozmawiać z człowiekiem'}
  end:
    duty:
      application: [crush, shred, kruszar, дробил]
      power_kw: 200
    may: {task: coupling}
    kind: [handoff]
- language: pl
  turns:
  - text: Pompa wirowa 22 kW, 1465 obr/min, wały 48/42
    kind: [selection]
  - text: a ile ono waży?
    kind: [fact, answer]
  - {text: 'Dlaczego akurat to?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 22
      speed_rpm: 1465
      shaft1_mm: 48
      shaft2_mm: 42
    may: {task: coupling}
    kind: [explanation]
- language: pl
  turns:
  - text: Sprężarka śrubowa 55 kW, 2960 obr/min, wały 55/50
    kind: [selection]
  - {text: 'a czemu nie POLY-NORM?'}
  end:
    duty:
      application: [compress, spręż, компрессор]
      power_kw: 55
      speed_rpm: 2960
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
    kind: [explanation]
    says: [POLY-NORM]
- language: pl
  turns:
  - text: Wentylator 15 kW, 970 obr/min, wały 48/48
    kind: [selection]
  - text: Dlaczego nie rozmiar mniejsze?
    kind: [explanation]
  - {text: 'jaki zostaje zapas momentu?'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 15
      speed_rpm: 970
      shaft1_mm: 48
      shaft2_mm: 48
    may: {task: coupling}
    kind: [explanation]
- language: pl
  turns:
  - text: Przenośnik taśmowy 22 kW, 1470 obr/min, wały 48/50
    kind: [selection]
  - {text: 'A co gdyby było 100 rozruchów na godzinę?'}
  end:
    duty:
      application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 50
    may: {task: coupling, starts_per_hour: 100}
    kind: [explanation, selection]
- language: pl
  turns:
  - text: Pompa 7,5 kW, 1450 obr/min, wały 38/32
    kind: [selection]
  - {text: 'Mam w magazynie ROTEX 38, nada się?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 7.5
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 32
    may: {task: coupling, family: rotex, size: '38'}
    kind: [explanation, selection]
    says: [ROTEX 38]
- language: pl
  turns:
  - {text: Dzień dobry}
  - text: szukam sprzęgła do mieszadła 4 kW
    kind: [question]
  - {answer: true}
  answers: {speed_rpm: '940', shaft1_mm: '38', shaft2_mm: fi 35}
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 4
      speed_rpm: 940
      shaft1_mm: 38
      shaft2_mm: 35
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: wentylator 11 kW, wały 42 i 40
    kind: [question]
  - {text: nie wiem}
  - {text: 'znalazłem tabliczkę, 2920 obr/min'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 11
      shaft1_mm: 42
      shaft2_mm: 40
      speed_rpm: 2920
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: W ROTEX 38 ciągle topi się łącznik}
  - {text: 'pompa 15 kW, 1460 obr/min, wały 42/38, w otoczeniu 75°C'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 15
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 38
      temperature_c: 75
    may: {task: coupling, family: rotex, size: '38'}
    kind: [selection, handoff, explanation]
- language: pl
  turns:
  - text: Szukam zamiennika dla N-EUPEX B 125
    kind: [question, handoff]
  - {text: '18,5 kW, 1470 obr/min, wentylator, wały 48 i 45'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 18.5
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 45
    may: {task: coupling}
    kind: [selection, handoff]
- language: pl
  turns:
  - text: Potrzebny ogranicznik momentu
    kind: [question]
  - {text: 'ma zadziałać przy 150 Nm, wał 30 mm'}
  - {text: obroty 200 na minutę}
  end:
    duty: {task: torque_limiter, set_torque_nm: 150, shaft1_mm: 30, speed_rpm: 200}
    may: {shaft2_mm: 30}
- language: ru
  turns:
  - text: Насос 30 кВт, 2940 об/мин, валы 55 и 45
    kind: [selection]
  - {text: 'Ошибся, вал насоса не 45, а 48'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 30
      speed_rpm: 2940
      shaft1_mm: 55
      shaft2_mm: 48
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 'Конвейер 22 кВт, 975 об/мин, валы 60/55'}
  - {text: поменяйте валы местами}
  end:
    duty:
      application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
      power_kw: 22
      speed_rpm: 975
      shaft1_mm: 55
      shaft2_mm: 60
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 'Вентилятор 15 кВт, 1460 об/мин, валы 42/40, 80 пусков в час'}
  - {text: 'Число пусков уберите, это от другого привода'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 15
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - text: Нужна муфта на мешалку
    kind: [question]
  - {text: '11 кВт, 730 об/мин'}
  - text: валы 48/50
    kind: [selection]
  - {text: поставьте 15 кВт}
  - {text: 'нет, верните как было'}
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 11
      speed_rpm: 730
      shaft1_mm: 48
      shaft2_mm: 50
    may: {task: coupling}
- language: ru
  turns:
  - text: Нужна муфта для вентилятора 18,5 кВт
    kind: [question]
  - text: Кстати, какой номинальный момент у BoWex 48?
    kind: [fact]
  - {text: 'Продолжим: 1465 об/мин, валы 48 и 45'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 18.5
      speed_rpm: 1465
      shaft1_mm: 48
      shaft2_mm: 45
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 'Дробилка 55 кВт, 980 об/мин, валы 75/70, температура 50 °C'}
  - {text: 'С этим понятно. Следующая машина: насос 5,5 кВт, 2900 об/мин, валы 38/28'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 5.5
      speed_rpm: 2900
      shaft1_mm: 38
      shaft2_mm: 28
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - text: Муфта на компрессор 37 кВт
    kind: [question]
  - {text: 'Let''s continue in English: 2950 rpm, shafts 55 and 50'}
  end:
    duty:
      application: [compress, spręż, компрессор]
      power_kw: 37
      speed_rpm: 2950
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
    language: en
- language: ru
  turns:
  - {text: 'Мельница 315 кВт, 740 об/мин'}
  - {text: Соедините меня с живым специалистом}
  end:
    duty:
      application: [mill, młyn, мельниц]
      power_kw: 315
      speed_rpm: 740
    may: {task: coupling}
    kind: [handoff]
- language: ru
  turns:
  - text: Насос 11 кВт, 1450 об/мин, валы 42/35
    kind: [selection]
  - text: А какие у неё максимальные обороты?
    kind: [fact, answer]
  - {text: 'Почему именно она?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 11
      speed_rpm: 1450
      shaft1_mm: 42
      shaft2_mm: 35
    may: {task: coupling}
    kind: [explanation]
- language: ru
  turns:
  - text: Конвейер 45 кВт, 1475 об/мин, валы 60/65
    kind: [selection]
  - {text: 'А почему не GEARex?'}
  end:
    duty:
      application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
      power_kw: 45
      speed_rpm: 1475
      shaft1_mm: 60
      shaft2_mm: 65
    may: {task: coupling}
    kind: [explanation]
    says: [GEARex]
- language: ru
  turns:
  - text: Насос 75 кВт, 1480 об/мин, валы 75/65
    kind: [selection]
  - text: Почему нельзя на типоразмер меньше?
    kind: [explanation]
  - text: Какой остаётся запас?
    kind: [explanation]
  - {text: спасибо}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 75
      speed_rpm: 1480
      shaft1_mm: 75
      shaft2_mm: 65
    may: {task: coupling}
    kind: [smalltalk]
- language: ru
  turns:
  - text: Вентилятор 22 кВт, 2940 об/мин, валы 48/42
    kind: [selection]
  - {text: 'А если будет 90 градусов жары?'}
  end:
    duty:
      application: [fan, ventilat, blower, wentylat, dmuchaw, вентил, вентел, воздуходув]
      power_kw: 22
      speed_rpm: 2940
      shaft1_mm: 48
      shaft2_mm: 42
    may: {task: coupling, temperature_c: 90}
    kind: [explanation, selection]
- language: ru
  turns:
  - text: Мешалка 7,5 кВт, 970 об/мин, валы 42/40
    kind: [selection]
  - {text: Расскажите про второй вариант}
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 7.5
      speed_rpm: 970
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling}
    kind: [explanation, selection, fact, answer]
- language: ru
  turns:
  - text: Подберите муфту, насос, 1450 об/мин
    kind: [question]
  - {answer: true}
  answers: {power_kw: 15 кВт, torque_nm: '98,8 Нм', shaft1_mm: '42', shaft2_mm: 38 мм}
  end:
    duty:
      application: [pump, pomp, насос]
      speed_rpm: 1450
      power_kw: 15
      shaft1_mm: 42
      shaft2_mm: 38
    may:
      task: coupling
      torque_nm: [98.0, 99.5]
    kind: [selection]
- language: ru
  turns:
  - text: Шнек 4 кВт, 950 об/мин
    kind: [question]
  - {text: не знаю}
  - {text: 'замерили, оба вала по 38 мм'}
  end:
    duty:
      application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
      power_kw: 4
      speed_rpm: 950
      shaft1_mm: 38
      shaft2_mm: 38
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 'У нас за месяц разбивает звёздочку в муфте, что делать?'}
  - {text: 'конвейер 30 кВт, 1470 об/мин, валы 55 и 55, 60 пусков в час'}
  end:
    duty:
      application: [convey, belt, screw, feeder, przenośnik, podajnik, ślimak, конвейер, транспорт, шнек]
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 55
      starts_per_hour: 60
    may: {task: coupling, family: rotex}
    kind: [selection, handoff, explanation]
- language: ru
  turns:
  - text: Чем заменить муфту МУВП-250?
    kind: [question, handoff]
  - {text: 'насос 18,5 кВт, 1460 об/мин, валы 42 и 40'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 18.5
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling}
    kind: [selection, handoff]
- language: ru
  turns:
  - {text: Нужен бак для гидростанции}
  - {text: на 160 литров}
  - {text: лучше стальной}
  end:
    duty: {task: hydraulics, component: tank, tank_volume_l: 160, component_material: steel}
    may: {}
