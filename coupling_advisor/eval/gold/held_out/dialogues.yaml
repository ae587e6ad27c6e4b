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
  - {text: fan 30 kW 1470 rpm shafts 55/50}
  - {text: make that 37 kW}
  - {text: undo}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: pump 11 kW 2930 rpm shafts 42/28}
  - {text: 'why not BoWex?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 11
      speed_rpm: 2930
      shaft1_mm: 42
      shaft2_mm: 28
    may: {task: coupling}
    kind: [explanation]
- language: en
  turns:
  - {text: 'mixer 15 kW, shafts 48/48'}
  - {text: '970'}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 15
      shaft1_mm: 48
      shaft2_mm: 48
      speed_rpm: 970
    may: {task: coupling}
- language: en
  turns:
  - {text: 200 Nm 1450 rpm shafts 38/32}
  - {text: 'how much margin is left?'}
  end:
    duty: {torque_nm: 200, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32}
    may: {task: coupling}
    kind: [explanation]
- language: en
  turns:
  - {text: our spider keeps melting}
  - {text: 'can I talk to a person?'}
  end:
    duty: {}
    may: {task: coupling}
    kind: [handoff]
- language: en
  turns:
  - {text: fan 4 kW 1440 rpm shafts 28/24}
  - {text: 'and its weight?'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 4
      speed_rpm: 1440
      shaft1_mm: 28
      shaft2_mm: 24
    may: {task: coupling}
    kind: [fact]
- language: en
  turns:
  - {text: replacing a Lovejoy L100}
  - {text: '5 hp, 1750 rpm, pump'}
  end:
    duty:
      power_kw: 3.729
      speed_rpm: 1750
      application: [pump, pomp, насос]
    may: {task: coupling}
- language: en
  turns:
  - {text: I need a torque limiter}
  - {text: 'release at 120 Nm, shaft 25 mm'}
  end:
    duty: {task: torque_limiter, set_torque_nm: 120, shaft1_mm: 25}
    may: {shaft2_mm: 25}
- language: pl
  turns:
  - {text: pompa 22 kW 1470 obr wały 48/42}
  - {text: wały są odwrotnie}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 42
      shaft2_mm: 48
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: 300 Nm 980 obr/min wały 42/45}
  - {text: 'czemu nie rozmiar mniejsze?'}
  end:
    duty: {torque_nm: 300, speed_rpm: 980, shaft1_mm: 42, shaft2_mm: 45}
    may: {task: coupling}
    kind: [explanation]
- language: pl
  turns:
  - {text: 'wentylator 11 kW 1460 obr wały 42/42, 70°C'}
  - {text: pomiń temperaturę}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 11
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 42
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: 'mieszadło 7,5 kW 1450 obr/min'}
  - {text: nie wiem}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 7.5
      speed_rpm: 1450
    may: {task: coupling}
- language: pl
  turns:
  - {text: pompa 15 kW 1460 obr wały 42/38}
  - {text: 'a gdyby było 90 °C?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 15
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 38
    may: {task: coupling, temperature_c: 90}
    kind: [explanation]
- language: pl
  turns:
  - {text: sprężarka 30 kW}
  - {text: 'jaki moment ma ROTEX 42?'}
  - {text: 'wracając: 2950 obr/min'}
  end:
    duty:
      application: [compress, spręż, компресс]
      power_kw: 30
      speed_rpm: 2950
    may: {task: coupling}
- language: pl
  turns:
  - {text: pompa 4 kW 1440 obr wały 28/28}
  - {text: in English please}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 4
      speed_rpm: 1440
      shaft1_mm: 28
      shaft2_mm: 28
    may: {task: coupling}
    language: en
- language: ru
  turns:
  - {text: насос 30 кВт 1470 об/мин валы 55/48}
  - {text: 'не 30, а 37 кВт'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 37
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 48
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 150 Нм 1450 об/мин валы 32/30}
  - {text: 'почему?'}
  end:
    duty: {torque_nm: 150, speed_rpm: 1450, shaft1_mm: 32, shaft2_mm: 30}
    may: {task: coupling}
    kind: [explanation]
- language: ru
  turns:
  - {text: насос 11 кВт 2900 об/мин валы 42/32}
  - {text: 'теперь другая машина: вентилятор 3 кВт'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 3
    may: {task: coupling}
    kind: [question]
- language: ru
  turns:
  - {text: 'конвейер 5,5 кВт, валы 38/40'}
  - {text: '960'}
  end:
    duty:
      application: [convey, belt, przeno, taśm, конвейер, транспорт]
      power_kw: 5.5
      shaft1_mm: 38
      shaft2_mm: 40
      speed_rpm: 960
    may: {task: coupling}
- language: ru
  turns:
  - {text: 100 Нм 1450 об/мин валы 28/30}
  - {text: 'а мой ROTEX 38 подойдёт?'}
  end:
    duty: {torque_nm: 100, speed_rpm: 1450, shaft1_mm: 28, shaft2_mm: 30}
    may: {task: coupling, family: rotex, size: '38'}
    kind: [selection, explanation]
- language: ru
  turns:
  - {text: звёздочка постоянно рвётся}
  - {text: позовите инженера}
  end:
    duty: {}
    may: {task: coupling}
    kind: [handoff]
- language: ru
  turns:
  - {text: нужен шарнир}
  - {text: '20 Нм, 500 об/мин, угол 15°'}
  end:
    duty: {task: joint, torque_nm: 20, speed_rpm: 500, angular_deg: 15}
    may: {}
- language: en
  turns:
  - {text: 'compressor, 45 kW, 1475 rpm, shafts 60/55'}
  - {text: 'oops, I read the wrong plate, speed is 2960'}
  - {text: 'why that one?'}
  end:
    duty:
      application: [compress, spręż, компресс]
      power_kw: 45
      speed_rpm: 2960
      shaft1_mm: 60
      shaft2_mm: 55
    may: {task: coupling}
    kind: [explanation]
- language: en
  turns:
  - {text: 'conveyor 7.5 kW 1450 rpm, shafts 38 and 42'}
  - {text: swap the shafts please}
  end:
    duty:
      application: [convey, belt, przeno, taśm, конвейер, транспорт]
      power_kw: 7.5
      speed_rpm: 1450
      shaft1_mm: 42
      shaft2_mm: 38
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: 'pump 18.5 kW 1465 rpm shafts 48/42, 40 starts an hour'}
  - {text: forget the starts}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 18.5
      speed_rpm: 1465
      shaft1_mm: 48
      shaft2_mm: 42
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: 'coupling for a fan, 22 kW'}
  - {text: 'what is T-PUR?'}
  - {text: 'ok, it runs at 1470 rpm'}
  - {text: shafts are 48 and 50}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: '400 Nm, 980 rpm, shafts 48/48'}
  - {text: 'what if it gets to 80 °C?'}
  end:
    duty: {torque_nm: 400, speed_rpm: 980, shaft1_mm: 48, shaft2_mm: 48}
    may: {task: coupling, temperature_c: 80}
    kind: [explanation]
- language: en
  turns:
  - {text: mixer 11 kW 970 rpm shafts 42/45}
  - {text: 'couldn''t I go one size down?'}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 11
      speed_rpm: 970
      shaft1_mm: 42
      shaft2_mm: 45
    may: {task: coupling}
    kind: [explanation]
- language: en
  turns:
  - {text: pump 30 kW 2950 rpm shafts 55/42}
  - {text: 'thanks. Next one: conveyor, 4 kW, 1440 rpm'}
  - {text: both shafts 28 mm}
  end:
    duty:
      application: [convey, belt, przeno, taśm, конвейер, транспорт]
      power_kw: 4
      speed_rpm: 1440
      shaft1_mm: 28
      shaft2_mm: 28
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - {text: fan 5.5 kW 1450 rpm shafts 38/38}
  - {text: 'czy możemy po polsku?'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 5.5
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 38
    may: {task: coupling}
    language: pl
- language: en
  turns:
  - {text: extruder 55 kW 1480 rpm}
  - {text: no idea}
  - {text: 'I measured them: motor 65, extruder 70'}
  end:
    duty:
      application: [extru, wytłacz, экструд]
      power_kw: 55
      speed_rpm: 1480
      shaft1_mm: 65
      shaft2_mm: 70
    may: {task: coupling, driver: electric_motor}
- language: en
  turns:
  - {text: 120 Nm 1450 rpm shafts 32/32}
  - {text: tell me about the second one}
  end:
    duty: {torque_nm: 120, speed_rpm: 1450, shaft1_mm: 32, shaft2_mm: 32}
    may: {task: coupling}
    kind: [explanation, selection, fact, answer]
- language: pl
  turns:
  - {text: przenośnik 15 kW 1460 obr/min wały 42/45}
  - {text: 'pomyłka, 18,5 kW a nie 15'}
  end:
    duty:
      application: [convey, belt, przeno, taśm, конвейер, транспорт]
      power_kw: 18.5
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 45
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: 'pompa 7,5 kW 2900 obr wały 38/28'}
  - {text: zmień na 11 kW}
  - {text: cofnij}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 7.5
      speed_rpm: 2900
      shaft1_mm: 38
      shaft2_mm: 28
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: wentylator 37 kW 1480 obr/min wały 60/55}
  - {text: 'dlaczego nie POLY-NORM?'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 37
      speed_rpm: 1480
      shaft1_mm: 60
      shaft2_mm: 55
    may: {task: coupling}
    kind: [explanation]
- language: pl
  turns:
  - {text: 250 Nm 1450 obr/min wały 38/42}
  - {text: 'jaki zostaje zapas?'}
  end:
    duty: {torque_nm: 250, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 42}
    may: {task: coupling}
    kind: [explanation]
- language: pl
  turns:
  - {text: 'pompa 5,5 kW 1450 obr wały 38/32'}
  - {text: 'a ile ono waży?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 5.5
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 32
    may: {task: coupling}
    kind: [fact]
- language: pl
  turns:
  - {text: 'mieszadło 4 kW, wały 28/30'}
  - {text: '1420'}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 4
      shaft1_mm: 28
      shaft2_mm: 30
      speed_rpm: 1420
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - {text: wkładka w ROTEX 38 ciągle się topi}
  - {text: 'pompa 15 kW 1460 obr/min, wały 42/38, otoczenie 85 °C'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 15
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 38
      temperature_c: 85
    may: {task: coupling, family: rotex, size: '38'}
- language: pl
  turns:
  - {text: szukam zamiennika N-EUPEX B 125}
  - {text: 'wentylator 22 kW, 1470 obr/min'}
  - {text: wały 48 i 48}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 48
    may: {task: coupling}
- language: pl
  turns:
  - {text: kruszarka 200 kW 990 obr/min}
  - {text: wolę porozmawiać z konsultantem}
  end:
    duty:
      application: [crush, krusz, дробил]
      power_kw: 200
      speed_rpm: 990
    may: {task: coupling}
    kind: [handoff]
- language: pl
  turns:
  - {text: potrzebny pierścień rozprężno-zaciskowy}
  - {text: wał 70 mm}
  - {text: 3 kNm}
  end:
    duty: {task: clamping_set, shaft1_mm: 70, torque_nm: 3000}
    may: {shaft2_mm: 70}
- language: pl
  turns:
  - {text: pompa 45 kW 1475 obr wały 60/50}
  - {text: 'teraz inny napęd: mieszadło 3 kW 950 obr'}
  - {text: wały 38/40}
  - {text: 'dlaczego?'}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 3
      speed_rpm: 950
      shaft1_mm: 38
      shaft2_mm: 40
    may: {task: coupling}
    kind: [explanation]
- language: ru
  turns:
  - {text: вентилятор 15 кВт 1460 об/мин валы 42/48}
  - {text: 'перепутал валы, наоборот'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 15
      speed_rpm: 1460
      shaft1_mm: 48
      shaft2_mm: 42
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: насос 4 кВт 2880 об/мин валы 28/24}
  - {text: 'пусть будет 5,5 кВт'}
  - {text: отмени последнее}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 4
      speed_rpm: 2880
      shaft1_mm: 28
      shaft2_mm: 24
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: 'мешалка 11 кВт 970 об/мин валы 48/50, 60 °C'}
  - {text: температуру не учитывайте}
  end:
    duty:
      application: [mix, agitat, miesza, мешал, смесит]
      power_kw: 11
      speed_rpm: 970
      shaft1_mm: 48
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - {text: насос 22 кВт 1470 об/мин валы 48/42}
  - {text: 'а почему не GEARex?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 42
    may: {task: coupling}
    kind: [explanation]
- language: ru
  turns:
  - {text: 500 Нм 980 об/мин валы 55/55}
  - {text: 'а на размер меньше нельзя?'}
  - {text: 'какой остаётся запас?'}
  end:
    duty: {torque_nm: 500, speed_rpm: 980, shaft1_mm: 55, shaft2_mm: 55}
    may: {task: coupling}
    kind: [explanation]
- language: ru
  turns:
  - {text: 'конвейер 7,5 кВт 1450 об/мин валы 38/38'}
  - {text: 'а если будет 100 °C?'}
  end:
    duty:
      application: [convey, belt, przeno, taśm, конвейер, транспорт]
      power_kw: 7.5
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 38
    may: {task: coupling, temperature_c: 100}
    kind: [explanation]
- language: ru
  turns:
  - {text: компрессор 55 кВт}
  - {text: 'какая масса у ROTEX 55?'}
  - {text: 'ладно, обороты 2960'}
  - {text: валы 55 и 50}
  end:
    duty:
      application: [compress, spręż, компресс]
      power_kw: 55
      speed_rpm: 2960
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
- language: ru
  turns:
  - {text: 'вентилятор 18,5 кВт 1465 об/мин'}
  - {text: не знаю}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 18.5
      speed_rpm: 1465
    may: {task: coupling}
- language: ru
  turns:
  - {text: нужен аналог МУВП-250}
  - {text: 'насос 11 кВт, 1450 об/мин, валы 38/35'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 11
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 35
    may: {task: coupling}
- language: ru
  turns:
  - {text: насос 3 кВт 1420 об/мин валы 28/24}
  - {text: 'can we continue in English?'}
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 3
      speed_rpm: 1420
      shaft1_mm: 28
      shaft2_mm: 24
    may: {task: coupling}
    language: en
- language: ru
  turns:
  - {text: вентилятор 11 кВт 1460 об/мин валы 42/40}
  - {text: взрывоопасной зоны у нас нет}
  - {text: 'а сколько она весит?'}
  end:
    duty:
      application: [fan, ventilat, wentyl, вентил]
      power_kw: 11
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling}
    kind: [fact]
