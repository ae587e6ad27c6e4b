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
    - {text: "15 kW, 1460 rpm, pump, shafts 42/38", kind: [selection]}
    - {text: "sorry, 22 kW, not 15", kind: [selection]}
  end: {duty: {power_kw: 22, speed_rpm: 1460, application: [pump], shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}, status: [selected]}
- language: en
  turns:
    - {text: "I need a coupling for an 11 kW fan", kind: [question]}
    - {answer: true}
  answers: {speed_rpm: '1450', shaft1_mm: '42', shaft2_mm: '42'}
  end: {duty: {power_kw: 11, application: [fan, ventilat], speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}, kind: [selection]}
- language: en
  turns:
    - {text: "30 kW, 1470 rpm, motor shaft 48, pump shaft 55"}
    - {text: "I mixed up the shafts, it's the other way round"}
  end: {duty: {power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 48, application: [pump]}, may: {task: coupling, driver: electric_motor}, kind: [selection]}
- language: en
  turns:
    - {text: "7.5 kW 1450 rpm, shafts 38/38, 70 °C, zone 1"}
    - {text: "forget the temperature"}
  end: {duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38, atex_zone: 1}, may: {task: coupling}}
- language: en
  turns:
    - {text: "200 Nm, 1000 rpm, both shafts 40 mm", kind: [selection]}
    - {text: "make it 400 Nm"}
    - {text: "undo"}
  end: {duty: {torque_nm: 200, speed_rpm: 1000, shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling}}
- language: en
  turns:
    - {text: "Coupling for a 22 kW conveyor", kind: [question]}
    - {text: "by the way, what is the rated torque of ROTEX 48?", kind: [fact]}
    - {text: "1470 rpm, both shafts 48 mm", kind: [selection]}
  end: {duty: {power_kw: 22, application: [convey, belt], speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}}
- language: en
  turns:
    - {text: "45 kW crusher, 980 rpm, shafts 75/70, 50 °C"}
    - {text: "Now a different machine: a fan, 4 kW, 2900 rpm, shafts 28/28", kind: [selection]}
  end: {duty: {application: [fan, ventilat], power_kw: 4, speed_rpm: 2900, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- language: en
  turns:
    - {text: "5.5 kW pump, 1450 rpm, shafts 38/32", kind: [selection]}
    - {text: "Can you answer in Polish?"}
  end: {duty: {power_kw: 5.5, application: [pump], speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling}, language: pl}
- language: en
  turns:
    - {text: "Mixer, 37 kW", kind: [question]}
    - {text: "I'd rather talk to a real person", kind: [handoff]}
  end: {duty: {application: [mix, agitat, stirr], power_kw: 37}, may: {task: coupling}}
- language: en
  turns:
    - {text: "ROTEX for 15 kW, 1460 rpm, shafts 42/42", kind: [selection]}
    - {text: "why?", kind: [explanation]}
    - {text: "why not a size smaller?", kind: [explanation]}
  end: {duty: {family: rotex, power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}, says: [ROTEX]}
- language: en
  turns:
    - {text: "75 kW, 1480 rpm, pump, shafts 75/60", kind: [selection]}
    - {text: "why not BoWex?", kind: [explanation]}
  end: {duty: {power_kw: 75, speed_rpm: 1480, application: [pump], shaft1_mm: 75, shaft2_mm: 60}, may: {task: coupling}, says: [BoWex]}
- language: en
  turns:
    - {text: "18.5 kW, 1470 rpm, shafts 48/48", kind: [selection]}
    - {text: "what if it is 90 °C?", kind: [explanation, selection]}
  end: {duty: {power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 48}, may: {temperature_c: 90, task: coupling}}
- language: en
  turns:
    - {text: "ROTEX, 300 Nm, 1500 rpm, shafts 45/45", kind: [selection]}
    - {text: "how much margin is left?", kind: [explanation]}
    - {text: "and its maximum torque?", kind: [fact]}
  end: {duty: {family: rotex, torque_nm: 300, speed_rpm: 1500, shaft1_mm: 45, shaft2_mm: 45}, may: {task: coupling}}
- language: en
  turns:
    - {text: "11 kW, 1460 rpm, fan, shafts 42/38", kind: [selection]}
    - {text: "will my ROTEX 38 do?", kind: [selection, explanation]}
  end: {duty: {power_kw: 11, speed_rpm: 1460, application: [fan, ventilat], shaft1_mm: 42, shaft2_mm: 38}, may: {family: rotex, size: '38', task: coupling}, says: [ROTEX 38]}
- language: en
  turns:
    - {text: "The spider keeps melting on our ROTEX 28", kind: [question, answer, handoff]}
    - {text: "15 kW, 1460 rpm, 80 °C, both shafts 35 mm", kind: [selection, handoff]}
  end: {duty: {power_kw: 15, speed_rpm: 1460, temperature_c: 80, shaft1_mm: 35, shaft2_mm: 35}, may: {family: rotex, size: '28', task: coupling}}
- language: en
  turns:
    - {text: "I want to replace a Lovejoy L100", kind: [question, handoff]}
    - {text: "4 kW, 1440 rpm, shafts 28 and 25", kind: [selection]}
  end: {duty: {power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling}}
- language: en
  turns:
    - {text: "Pump, 9.2 kW at 1450 rpm"}
    - {answer: true}
  answers: {shaft1_mm: don't know, shaft2_mm: don't know, atex_zone: 'no', temperature_c: don't know}
  end: {duty: {application: [pump], power_kw: 9.2, speed_rpm: 1450}, may: {task: coupling}, kind: [selection]}
- language: en
  turns:
    - {text: "I need a clamping set", kind: [question]}
    - {text: "shaft 60 mm, 2000 Nm"}
    - {text: "actually the shaft is 65"}
  end: {duty: {task: clamping_set, shaft1_mm: 65, torque_nm: 2000}, may: {shaft2_mm: 65}, says: [KTR]}
- language: pl
  turns:
    - {text: "Pompa 22 kW, 1470 obr/min, wały 48/42", kind: [selection]}
    - {text: "pomyłka, obroty to 2940", kind: [selection]}
  end: {duty: {application: [pomp, pump], power_kw: 22, speed_rpm: 2940, shaft1_mm: 48, shaft2_mm: 42}, may: {task: coupling}, status: [selected]}
- language: pl
  turns:
    - {text: "Sprzęgło do przenośnika 7,5 kW", kind: [question]}
    - {answer: true}
  answers: {speed_rpm: '1440', shaft1_mm: '38', shaft2_mm: '38'}
  end: {duty: {application: [przeno, taśm, tasm, convey, belt], power_kw: 7.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}, kind: [selection]}
- language: pl
  turns:
    - {text: "15 kW, 1460 obr/min, wały 38/42"}
    - {text: "zamień wały miejscami"}
  end: {duty: {power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}, kind: [selection]}
- language: pl
  turns:
    - {text: "11 kW, 970 obr/min, wały 42/42, 60 rozruchów na godzinę"}
    - {text: "usuń liczbę rozruchów"}
  end: {duty: {power_kw: 11, speed_rpm: 970, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "4 kW, 1440 obr/min, wały 28/28", kind: [selection]}
    - {text: "temperatura 80°C"}
    - {text: "cofnij"}
  end: {duty: {power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Wentylator 30 kW", kind: [question]}
    - {text: "a jaki maksymalny otwór ma ROTEX 55?", kind: [fact]}
    - {text: "wracając: 1470 obr/min, oba wały 55 mm", kind: [selection]}
  end: {duty: {application: [wentylator, fan, ventilat], power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Młyn 90 kW, 985 obr/min, wały 80/80"}
    - {text: "teraz inna maszyna: pompa 3 kW, 2880 obr/min"}
  end: {duty: {application: [pomp, pump], power_kw: 3, speed_rpm: 2880}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Mieszadło 5,5 kW, 960 obr/min, wały 38/40", kind: [selection]}
    - {text: "in English please"}
  end: {duty: {application: [miesza, mix, agitat, stirr], power_kw: 5.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling}, language: en}
- language: pl
  turns:
    - {text: "Sprężarka 75 kW", kind: [question]}
    - {text: "proszę o kontakt z inżynierem", kind: [handoff]}
  end: {duty: {application: [spręż, sprez, kompres, compress], power_kw: 75}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "ROTEX do 22 kW, 1470 obr/min, wały 48/48", kind: [selection]}
    - {text: "dlaczego ten?", kind: [explanation]}
    - {text: "a czemu nie mniejszy?", kind: [explanation]}
  end: {duty: {family: rotex, power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}, says: [ROTEX]}
- language: pl
  turns:
    - {text: "37 kW, 1475 obr/min, wały 60/55", kind: [selection]}
    - {text: "dlaczego nie POLY-NORM?", kind: [explanation]}
  end: {duty: {power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}, says: [POLY-NORM]}
- language: pl
  turns:
    - {text: "Pompa 15 kW, 2930 obr/min, wały 42/32", kind: [selection]}
    - {text: "a co jeśli będzie 100 stopni?", kind: [explanation, selection]}
  end: {duty: {application: [pomp, pump], power_kw: 15, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 32}, may: {temperature_c: 100, task: coupling}}
- language: pl
  turns:
    - {text: "500 Nm, 980 obr/min, wały 55/55", kind: [selection]}
    - {text: "jaki zostaje zapas?", kind: [explanation]}
    - {text: "a ten drugi?", kind: [selection, explanation, fact, answer]}
  end: {duty: {torque_nm: 500, speed_rpm: 980, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "7,5 kW, 1450 obr/min, wały 38/35", kind: [selection]}
    - {text: "mam na magazynie ROTEX 42, nada się?", kind: [selection, explanation]}
  end: {duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 35}, may: {family: rotex, size: '42', task: coupling}, says: [ROTEX 42]}
- language: pl
  turns:
    - {text: "Co miesiąc pęka nam wkładka w sprzęgle", kind: [question, answer, handoff]}
    - {text: "kruszarka 45 kW, 985 obr/min, wały 75/70", kind: [selection, handoff]}
  end: {duty: {application: [krusz, crush], power_kw: 45, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Szukam zamiennika Flender N-EUPEX B 110", kind: [question, handoff]}
    - {text: "11 kW, 1460 obr/min, wały 42 i 38", kind: [selection]}
  end: {duty: {power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Dmuchawa 18,5 kW, 2930 obr/min"}
    - {answer: true}
  answers: {shaft1_mm: nie wiem, shaft2_mm: nie wiem, atex_zone: nie, temperature_c: nie wiem}
  end: {duty: {application: [dmuchaw, blow], power_kw: 18.5, speed_rpm: 2930}, may: {task: coupling}, kind: [selection]}
- language: pl
  turns:
    - {text: "Potrzebuję ogranicznika momentu", kind: [question]}
    - {text: "nastawa 200 Nm, wał 25 mm, 100 obr/min"}
    - {text: "jednak 250 Nm"}
  end: {duty: {task: torque_limiter, set_torque_nm: 250, shaft1_mm: 25, speed_rpm: 100}, may: {shaft2_mm: 25}}
- language: ru
  turns:
    - {text: "Вентилятор 11 кВт, 1455 об/мин, валы 42/40", kind: [selection]}
    - {text: "ошибся, не 11, а 15 кВт", kind: [selection]}
  end: {duty: {application: [вентилятор, fan, ventilat], power_kw: 15, speed_rpm: 1455, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}, status: [selected]}
- language: ru
  turns:
    - {text: "Нужна муфта на насос 22 кВт", kind: [question]}
    - {answer: true}
  answers: {speed_rpm: '1470', shaft1_mm: '48', shaft2_mm: '48'}
  end: {duty: {application: [насос, pump], power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}, kind: [selection]}
- language: ru
  turns:
    - {text: "30 кВт, 1470 об/мин, валы 50/55"}
    - {text: "валы наоборот"}
  end: {duty: {power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}, kind: [selection]}
- language: ru
  turns:
    - {text: "5,5 кВт, 1440 об/мин, валы 38/38, зона 1"}
    - {text: "уберите зону, взрывозащита не нужна"}
  end: {duty: {power_kw: 5.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "150 Нм, 1500 об/мин, валы 32/32", kind: [selection]}
    - {text: "поставьте 3000 об/мин"}
    - {text: "отмени последнее"}
  end: {duty: {torque_nm: 150, speed_rpm: 1500, shaft1_mm: 32, shaft2_mm: 32}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Мешалка 15 кВт", kind: [question]}
    - {text: "кстати, какой номинальный момент у ROTEX 65?", kind: [fact]}
    - {text: "970 об/мин, оба вала 48 мм", kind: [selection]}
  end: {duty: {application: [мешал, смесит, mix, agitat, stirr], power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Дробилка 75 кВт, 985 об/мин, валы 80/75"}
    - {text: "Теперь другой привод: конвейер 4 кВт, 1430 об/мин"}
  end: {duty: {application: [конвейер, транспорт, convey, belt], power_kw: 4, speed_rpm: 1430}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Насос 7,5 кВт, 2900 об/мин, валы 38/28", kind: [selection]}
    - {text: "ответьте по-английски"}
  end: {duty: {application: [насос, pump], power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 28}, may: {task: coupling}, language: en}
- language: ru
  turns:
    - {text: "Мельница 200 кВт", kind: [question]}
    - {text: "позовите живого специалиста", kind: [handoff]}
  end: {duty: {application: [мельниц, mill], power_kw: 200}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "ROTEX на 30 кВт, 1470 об/мин, валы 55/55", kind: [selection]}
    - {text: "почему?", kind: [explanation]}
    - {text: "а на размер меньше нельзя?", kind: [explanation]}
  end: {duty: {family: rotex, power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}, says: [ROTEX]}
- language: ru
  turns:
    - {text: "55 кВт, 1480 об/мин, валы 65/60", kind: [selection]}
    - {text: "почему не GEARex?", kind: [explanation]}
  end: {duty: {power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}, says: [GEARex]}
- language: ru
  turns:
    - {text: "11 кВт, 1460 об/мин, валы 42/42", kind: [selection]}
    - {text: "а если будет 80 градусов?", kind: [explanation, selection]}
  end: {duty: {power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {temperature_c: 80, task: coupling}}
- language: ru
  turns:
    - {text: "ROTEX, 250 Нм, 1000 об/мин, валы 40/40", kind: [selection]}
    - {text: "какой остаётся запас?", kind: [explanation]}
    - {text: "а сколько она весит?", kind: [fact, unknown]}
  end: {duty: {family: rotex, torque_nm: 250, speed_rpm: 1000, shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "4 кВт, 1430 об/мин, валы 28/28", kind: [selection]}
    - {text: "у меня есть ROTEX 28, подойдёт?", kind: [selection, explanation]}
  end: {duty: {power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 28}, may: {family: rotex, size: '28', task: coupling}, says: [ROTEX 28]}
- language: ru
  turns:
    - {text: "Постоянно плавится звёздочка в муфте", kind: [question, answer, handoff]}
    - {text: "насос 37 кВт, 2950 об/мин, валы 55/45, 75 °C", kind: [selection, handoff]}
  end: {duty: {application: [насос, pump], power_kw: 37, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 45, temperature_c: 75}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Чем заменить МУВП-250?", kind: [question, handoff]}
    - {text: "15 кВт, 970 об/мин, валы 48 и 45", kind: [selection]}
  end: {duty: {power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Конвейер 5,5 кВт, 960 об/мин"}
    - {answer: true}
  answers: {shaft1_mm: не знаю, shaft2_mm: не знаю, atex_zone: нет, temperature_c: не знаю}
  end: {duty: {application: [конвейер, транспорт, convey, belt], power_kw: 5.5, speed_rpm: 960}, may: {task: coupling}, kind: [selection]}
- language: ru
  turns:
    - {text: "Нужен датчик момента", kind: [question]}
    - {text: "до 100 Нм, 3000 об/мин"}
  end: {duty: {task: torque_meter, torque_nm: 100, speed_rpm: 3000}, may: {}, says: [DATAFLEX]}
- language: en
  turns:
    - {text: "Conveyor, 7.5 kW, 1450 rpm, shafts 38 and 40", kind: [selection]}
    - {text: "Oops, the speed is actually 960", kind: [selection]}
  end: {duty: {application: [convey, belt], power_kw: 7.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling}, status: [selected]}
- language: en
  turns:
    - {text: "Can you size one for a 30 kW blower?", kind: [question]}
    - {answer: true}
  answers: {speed_rpm: '2950', shaft1_mm: '55', shaft2_mm: '55'}
  end: {duty: {power_kw: 30, application: [blow], speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}, kind: [selection]}
- language: en
  turns:
    - {text: "160 Nm, 1400 rpm, shafts 32/38"}
    - {text: "swap the two shafts please"}
  end: {duty: {torque_nm: 160, speed_rpm: 1400, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling}, kind: [selection]}
- language: en
  turns:
    - {text: "22 kW, 1470 rpm, shafts 48/48, zone 2, 45 °C"}
    - {text: "ignore what I said about the zone"}
  end: {duty: {power_kw: 22, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 48, temperature_c: 45}, may: {task: coupling}}
- language: en
  turns:
    - {text: "Fan 4 kW, 2880 rpm, shafts 28/24", kind: [selection]}
    - {text: "change the power to 5.5 kW"}
    - {text: "no, take that back"}
  end: {duty: {application: [fan, ventilat], power_kw: 4, speed_rpm: 2880, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling}}
- language: en
  turns:
    - {text: "We have a 55 kW compressor", kind: [question]}
    - {text: "Quick question first: what's the max bore of a BoWex 48?", kind: [fact, answer]}
    - {text: "OK. It turns at 1480 rpm and the shafts are 65 and 60", kind: [selection]}
  end: {duty: {power_kw: 55, application: [compress], speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}}
- language: en
  turns:
    - {text: "Pump 90 kW, 1485 rpm, shafts 75/65, zone 1"}
    - {text: "Thanks. Next one is a mixer, 3 kW at 940 rpm"}
  end: {duty: {application: [mix, agitat, stirr], power_kw: 3, speed_rpm: 940}, may: {task: coupling}}
- language: en
  turns:
    - {text: "11 kW, 1460 rpm, shafts 42/42", kind: [selection]}
    - {text: "Можно по-русски?"}
  end: {duty: {power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}, language: ru}
- language: en
  turns:
    - {text: "extruder, 250 kW", kind: [question]}
    - {text: "please pass this on to one of your engineers", kind: [handoff]}
  end: {duty: {application: [extru], power_kw: 250}, may: {task: coupling}}
- language: en
  turns:
    - {text: "BoWex for 5.5 kW, 1440 rpm, shafts 38/38", kind: [selection]}
    - {text: "How did you arrive at that?", kind: [explanation]}
    - {text: "wouldn't the next size down work?", kind: [explanation]}
  end: {duty: {family: bowex, power_kw: 5.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}, says: [BoWex]}
- language: en
  turns:
    - {text: "45 kW, 1475 rpm, shafts 60/60", kind: [selection]}
    - {text: "what's wrong with RADEX-N here?", kind: [explanation]}
  end: {duty: {power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling}, says: [RADEX-N]}
- language: en
  turns:
    - {text: "Pump, 15 kW, 1460 rpm, shafts 42/42", kind: [selection]}
    - {text: "what if it starts 150 times an hour?", kind: [explanation, selection]}
  end: {duty: {application: [pump], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {starts_per_hour: 150, task: coupling}}
- language: en
  turns:
    - {text: "ROTEX for 37 kW, 1475 rpm, shafts 60/55", kind: [selection]}
    - {text: "how close to the limit is it?", kind: [explanation]}
    - {text: "how fast can it run?", kind: [fact, answer]}
  end: {duty: {family: rotex, power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}}
- language: en
  turns:
    - {text: "18.5 kW, 1470 rpm, shafts 48/45", kind: [selection]}
    - {text: "I've got a ROTEX 48 on the shelf, would that be OK?", kind: [selection, explanation]}
  end: {duty: {power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 45}, may: {family: rotex, size: '48', task: coupling}, says: [ROTEX 48]}
- language: en
  turns:
    - {text: "Our coupling insert is shredded every few weeks", kind: [question, answer, handoff]}
    - {text: "It's a crusher, 30 kW, 975 rpm"}
    - {text: "shafts are 60 mm on both sides", kind: [selection, handoff]}
  end: {duty: {application: [crush], power_kw: 30, speed_rpm: 975, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling}}
- language: en
  turns:
    - {text: "What's your equivalent of a Rexnord Omega E20?", kind: [question, handoff]}
    - {text: "15 kW at 1465 rpm, shafts 42/40", kind: [selection]}
  end: {duty: {power_kw: 15, speed_rpm: 1465, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}
- language: en
  turns:
    - {text: "Agitator, 5.5 kW, 960 rpm"}
    - {answer: true}
  answers: {shaft1_mm: no idea, shaft2_mm: no idea, atex_zone: 'no', temperature_c: not sure}
  end: {duty: {application: [mix, agitat, stirr], power_kw: 5.5, speed_rpm: 960}, may: {task: coupling}, kind: [selection]}
- language: en
  turns:
    - {text: "Hello", kind: [smalltalk]}
    - {text: "I'm after a torque limiter", kind: [question]}
    - {text: "it should slip at 180 Nm, shaft 28 mm, 200 rpm"}
  end: {duty: {task: torque_limiter, set_torque_nm: 180, shaft1_mm: 28, speed_rpm: 200}, may: {shaft2_mm: 28, limiter_kind: slip}}
- language: pl
  turns:
    - {text: "Mieszadło 11 kW, 970 obr/min, wały 42 i 45", kind: [selection]}
    - {text: "przepraszam, 15 kW, a nie 11", kind: [selection]}
  end: {duty: {application: [miesza, mix, agitat, stirr], power_kw: 15, speed_rpm: 970, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}, status: [selected]}
- language: pl
  turns:
    - {text: "Dobierzcie coś do sprężarki 37 kW", kind: [question]}
    - {answer: true}
  answers: {speed_rpm: '2950', shaft1_mm: '55', shaft2_mm: '55'}
  end: {duty: {application: [spręż, sprez, kompres, compress], power_kw: 37, speed_rpm: 2950, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}, kind: [selection]}
- language: pl
  turns:
    - {text: "280 Nm, 980 obr/min, wały 45/50"}
    - {text: "podałem wały odwrotnie"}
  end: {duty: {torque_nm: 280, speed_rpm: 980, shaft1_mm: 50, shaft2_mm: 45}, may: {task: coupling}, kind: [selection]}
- language: pl
  turns:
    - {text: "18,5 kW, 1470 obr/min, wały 48/48, 75°C"}
    - {text: "pomiń tę temperaturę"}
  end: {duty: {power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Pompa 3 kW, 2880 obr/min, wały 28/24", kind: [selection]}
    - {text: "zmień moc na 4 kW"}
    - {text: "wycofaj ostatnią zmianę"}
  end: {duty: {application: [pomp, pump], power_kw: 3, speed_rpm: 2880, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Mamy kruszarkę 55 kW", kind: [question]}
    - {text: "najpierw pytanie: ile Nm przenosi ROTEX 75?", kind: [fact]}
    - {text: "dobra, 985 obr/min, wały 75 i 70", kind: [selection]}
  end: {duty: {application: [krusz, crush], power_kw: 55, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Pompa 45 kW, 2960 obr/min, wały 55/42, strefa 1"}
    - {text: "Dzięki. Kolejny napęd to przenośnik 2,2 kW, 940 obr/min"}
  end: {duty: {application: [przeno, taśm, tasm, convey, belt], power_kw: 2.2, speed_rpm: 940}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "7,5 kW, 1450 obr/min, wały 38/38", kind: [selection]}
    - {text: "czy możesz pisać po angielsku?"}
  end: {duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}, language: en}
- language: pl
  turns:
    - {text: "wytłaczarka 200 kW", kind: [question]}
    - {text: "wolę porozmawiać z człowiekiem", kind: [handoff]}
  end: {duty: {application: [wytłacz, wytlacz, ekstrud, extru], power_kw: 200}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "BoWex na 4 kW, 1440 obr/min, wały 28/28", kind: [selection]}
    - {text: "skąd taki wybór?", kind: [explanation]}
    - {text: "rozmiar mniejszy nie wystarczy?", kind: [explanation]}
  end: {duty: {family: bowex, power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}, says: [BoWex]}
- language: pl
  turns:
    - {text: "30 kW, 1470 obr/min, wały 55/55", kind: [selection]}
    - {text: "a czemu nie RADEX-N?", kind: [explanation]}
  end: {duty: {power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}, says: [RADEX-N]}
- language: pl
  turns:
    - {text: "Wentylator 22 kW, 1465 obr/min, wały 48/48", kind: [selection]}
    - {text: "a gdyby temperatura wynosiła 70°C?", kind: [explanation, selection]}
  end: {duty: {application: [wentylator, fan, ventilat], power_kw: 22, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 48}, may: {temperature_c: 70, task: coupling}}
- language: pl
  turns:
    - {text: "ROTEX, 45 kW, 1478 obr/min, wały 60/60", kind: [selection]}
    - {text: "ile ma rezerwy?", kind: [explanation]}
    - {text: "a jego maksymalne obroty?", kind: [fact, answer]}
  end: {duty: {family: rotex, power_kw: 45, speed_rpm: 1478, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "15 kW, 1460 obr/min, wały 42/42", kind: [selection]}
    - {text: "czy mój stary ROTEX 48 da radę?", kind: [selection, explanation]}
  end: {duty: {power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {family: rotex, size: '48', task: coupling}, says: [ROTEX 48]}
- language: pl
  turns:
    - {text: "Gwiazda w sprzęgle ciągle się topi", kind: [question, answer, handoff]}
    - {text: "pompa 22 kW, 2940 obr/min, 85°C"}
    - {text: "oba wały mają 48 mm", kind: [selection, handoff]}
  end: {duty: {application: [pomp, pump], power_kw: 22, speed_rpm: 2940, temperature_c: 85, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Macie odpowiednik Centaflex A 30?", kind: [question, handoff]}
    - {text: "18,5 kW przy 1470 obr/min, wały 48/45", kind: [selection]}
  end: {duty: {power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}}
- language: pl
  turns:
    - {text: "Przenośnik 4 kW, 950 obr/min"}
    - {answer: true}
  answers: {shaft1_mm: nie mam pojęcia, shaft2_mm: nie mam pojęcia, atex_zone: nie, temperature_c: trudno powiedzieć}
  end: {duty: {application: [przeno, taśm, tasm, convey, belt], power_kw: 4, speed_rpm: 950}, may: {task: coupling}, kind: [selection]}
- language: pl
  turns:
    - {text: "Dzień dobry", kind: [smalltalk]}
    - {text: "szukam pierścienia zaciskowego", kind: [question]}
    - {text: "wał 45 mm, 800 Nm"}
  end: {duty: {task: clamping_set, shaft1_mm: 45, torque_nm: 800}, may: {shaft2_mm: 45}, says: [KTR]}
- language: ru
  turns:
    - {text: "Конвейер 5,5 кВт, 1440 об/мин, валы 38 и 40", kind: [selection]}
    - {text: "извините, оборотов на самом деле 960", kind: [selection]}
  end: {duty: {application: [конвейер, транспорт, convey, belt], power_kw: 5.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling}, status: [selected]}
- language: ru
  turns:
    - {text: "Подберите что-нибудь для воздуходувки 18,5 кВт", kind: [question]}
    - {answer: true}
  answers: {speed_rpm: '2930', shaft1_mm: '42', shaft2_mm: '42'}
  end: {duty: {application: [воздуходув, blow], power_kw: 18.5, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}, kind: [selection]}
- language: ru
  turns:
    - {text: "320 Нм, 980 об/мин, валы 48/55"}
    - {text: "я перепутал валы местами"}
  end: {duty: {torque_nm: 320, speed_rpm: 980, shaft1_mm: 55, shaft2_mm: 48}, may: {task: coupling}, kind: [selection]}
- language: ru
  turns:
    - {text: "15 кВт, 1460 об/мин, валы 42/42, 65 °C"}
    - {text: "температуру не учитывайте"}
  end: {duty: {power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Насос 4 кВт, 2880 об/мин, валы 28/24", kind: [selection]}
    - {text: "замените мощность на 5,5 кВт"}
    - {text: "верните как было"}
  end: {duty: {application: [насос, pump], power_kw: 4, speed_rpm: 2880, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "У нас компрессор 45 кВт", kind: [question]}
    - {text: "сначала вопрос: какой максимальный момент у ROTEX 90?", kind: [fact]}
    - {text: "ладно, 1475 об/мин, валы 60 и 55", kind: [selection]}
  end: {duty: {application: [компрессор, compress], power_kw: 45, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Насос 37 кВт, 2950 об/мин, валы 55/42, зона 2"}
    - {text: "Спасибо. Следующий агрегат: мешалка 3 кВт, 950 об/мин"}
  end: {duty: {application: [мешал, смесит, mix, agitat, stirr], power_kw: 3, speed_rpm: 950}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "7,5 кВт, 1450 об/мин, валы 38/38", kind: [selection]}
    - {text: "Proszę po polsku"}
  end: {duty: {power_kw: 7.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}, language: pl}
- language: ru
  turns:
    - {text: "экструдер 315 кВт", kind: [question]}
    - {text: "соедините меня с инженером", kind: [handoff]}
  end: {duty: {application: [экструдер, extru], power_kw: 315}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "BoWex на 3 кВт, 1420 об/мин, валы 28/28", kind: [selection]}
    - {text: "объясните выбор", kind: [explanation]}
    - {text: "почему не меньший типоразмер?", kind: [explanation]}
  end: {duty: {family: bowex, power_kw: 3, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 28}, may: {task: coupling}, says: [BoWex]}
- language: ru
  turns:
    - {text: "22 кВт, 1465 об/мин, валы 48/48", kind: [selection]}
    - {text: "а чем плоха RADEX-N?", kind: [explanation]}
  end: {duty: {power_kw: 22, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 48}, may: {task: coupling}, says: [RADEX-N]}
- language: ru
  turns:
    - {text: "Вентилятор 30 кВт, 1470 об/мин, валы 55/55", kind: [selection]}
    - {text: "что изменится при 200 пусках в час?", kind: [explanation, selection]}
  end: {duty: {application: [вентилятор, fan, ventilat], power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 55}, may: {starts_per_hour: 200, task: coupling}}
- language: ru
  turns:
    - {text: "400 Нм, 1000 об/мин, валы 50/50", kind: [selection]}
    - {text: "большой ли запас по моменту?", kind: [explanation]}
    - {text: "расскажите про второй вариант", kind: [selection, explanation, fact, answer]}
  end: {duty: {torque_nm: 400, speed_rpm: 1000, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "11 кВт, 1455 об/мин, валы 42/40", kind: [selection]}
    - {text: "на складе лежит ROTEX 42, сгодится?", kind: [selection, explanation]}
  end: {duty: {power_kw: 11, speed_rpm: 1455, shaft1_mm: 42, shaft2_mm: 40}, may: {family: rotex, size: '42', task: coupling}, says: [ROTEX 42]}
- language: ru
  turns:
    - {text: "Каждые два месяца разбивает вставку муфты", kind: [question, answer, handoff]}
    - {text: "дробилка 37 кВт, 980 об/мин"}
    - {text: "оба вала по 65 мм", kind: [selection, handoff]}
  end: {duty: {application: [дробил, crush], power_kw: 37, speed_rpm: 980, shaft1_mm: 65, shaft2_mm: 65}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Нужен аналог Falk Steelflex 1060T", kind: [question, handoff]}
    - {text: "30 кВт при 1470 об/мин, валы 55/50", kind: [selection]}
  end: {duty: {power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}}
- language: ru
  turns:
    - {text: "Мешалка 7,5 кВт, 970 об/мин"}
    - {answer: true}
  answers: {shaft1_mm: без понятия, shaft2_mm: без понятия, atex_zone: нет, temperature_c: неизвестно}
  end: {duty: {application: [мешал, смесит, mix, agitat, stirr], power_kw: 7.5, speed_rpm: 970}, may: {task: coupling}, kind: [selection]}
- language: ru
  turns:
    - {text: "Здравствуйте", kind: [smalltalk]}
    - {text: "ищу ограничитель момента", kind: [question]}
    - {text: "срабатывание при 220 Нм, вал 30 мм, 150 об/мин"}
  end: {duty: {task: torque_limiter, set_torque_nm: 220, shaft1_mm: 30, speed_rpm: 150}, may: {shaft2_mm: 30}}
- language: en
  turns:
  - text: "Centrifugal pump, 37 kW, 2950 rpm, shafts 55 and 42 mm"
    kind: [selection]
  - text: "Oops, I read the wrong plate. It runs at 1475, not 2950."
  - text: "why that one?"
    kind: [explanation]
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 37
      speed_rpm: 1475
      shaft1_mm: 55
      shaft2_mm: 42
    may: {task: coupling}
- language: en
  turns:
  - text: "Hello, I'm after a coupling for a belt conveyor"
    kind: [question]
  - {answer: true}
  answers:
    power_kw: "18.5 kW"
    torque_nm: "no idea, the motor is 18.5 kW"
    speed_rpm: '1470'
    shaft1_mm: '48'
    shaft2_mm: '45'
  end:
    duty:
      application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
      power_kw: 18.5
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 45
    may: {driver: electric_motor, task: coupling}
    kind: [selection]
- language: en
  turns:
  - text: "fan, 22 kW, 980 rpm, motor shaft 50 mm, fan shaft 55 mm"
  - text: "I got those two diameters back to front"
  - text: "and what does it weigh?"
    kind: [fact]
  end:
    duty:
      application: [fan, ventilat, wentylat, вентилят]
      power_kw: 22
      speed_rpm: 980
      shaft1_mm: 55
      shaft2_mm: 50
    may: {driver: electric_motor, task: coupling}
- language: en
  turns:
  - text: "Mixer 7.5 kW 1450 rpm, 38/38 mm, 70 °C, zone 2"
  - text: "Forget the temperature, that was for a different line"
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 7.5
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 38
      atex_zone: 2
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - text: "45 kW screw compressor, 2960 rpm, shafts 55/50"
  - text: "make it 55 kW"
  - text: "undo that"
  end:
    duty:
      application: [compress, spręż, kompres, компрессор]
      power_kw: 45
      speed_rpm: 2960
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - text: "I need a coupling for a 4 kW gear pump"
    kind: [question]
  - text: "by the way, what's the rated torque of a ROTEX 28 with the 98 ShA spider?"
    kind: [fact]
  - text: "OK, back to my pump: 1440 rpm, shafts 28 and 22 mm"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 4
      speed_rpm: 1440
      shaft1_mm: 28
      shaft2_mm: 22
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - text: "Crusher, 90 kW, 985 rpm, shafts 80/85, heavy shocks"
  - text: "Thanks. Now a different machine: a fan, 3 kW, 2870 rpm, both shafts 28 mm"
  end:
    duty:
      application: [fan, ventilat, wentylat, вентилят]
      power_kw: 3
      speed_rpm: 2870
      shaft1_mm: 28
      shaft2_mm: 28
    may: {task: coupling}
    kind: [selection]
    status: [selected]
- language: en
  turns:
  - text: "pump 11 kW, 1460 rpm, 42 mm and 35 mm shafts"
    kind: [selection]
  - text: "Czy możemy przejść na polski?"
  - text: "dlaczego akurat to sprzęgło?"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 11
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 35
    may: {task: coupling}
    kind: [explanation]
    language: pl
- language: en
  turns:
  - text: "Extruder, 132 kW, 1485 rpm, shafts 80 and 75"
  - text: "I'd rather talk this through with one of your engineers"
  end:
    duty:
      application: [extru, wytłacz, экструд]
      power_kw: 132
      speed_rpm: 1485
      shaft1_mm: 80
      shaft2_mm: 75
    may: {task: coupling}
    kind: [handoff]
- language: en
  turns:
  - text: "30 kW blower at 1470 rpm, shafts 55/50 mm"
    kind: [selection]
  - text: "Why didn't you go for a GEARex?"
    kind: [explanation]
  - text: "Couldn't I get away with one size down?"
    kind: [explanation]
  - text: "How much safety margin does that leave me?"
    kind: [explanation]
  end:
    duty:
      application: [blow, dmuchaw, воздуходув, fan]
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
- language: en
  turns:
  - text: "Conveyor, 15 kW, 970 rpm, 48 mm on both sides"
    kind: [selection]
  - text: "What would change if it got to 95 °C in there?"
  end:
    duty:
      application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
      power_kw: 15
      speed_rpm: 970
      shaft1_mm: 48
      shaft2_mm: 48
    may: {temperature_c: 95, task: coupling}
    kind: [selection, explanation]
- language: en
  turns:
  - text: "20 hp pump at 1760 rpm, motor shaft 1-5/8 in, pump shaft 1-3/8 in"
  - text: "I've got a ROTEX 42 on the shelf, would that do?"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 14.914
      speed_rpm: 1760
      shaft1_mm: 41.275
      shaft2_mm: 34.925
    may: {driver: electric_motor, family: rotex, size: '42', task: coupling}
    kind: [selection, explanation]
    says:
    - "ROTEX 42"
- language: en
  turns:
  - text: "The spider in our coupling crumbles every couple of months. What's going on?"
  - text: "It's a 22 kW motor at 1470 rpm on a pump, shafts 48 and 42, around 80 °C in the enclosure"
  end:
    duty:
      power_kw: 22
      speed_rpm: 1470
      application: [pump, pomp, насос]
      shaft1_mm: 48
      shaft2_mm: 42
      temperature_c: 80
    may: {driver: electric_motor, family: rotex, task: coupling}
    kind: [selection, handoff]
- language: en
  turns:
  - text: "Do you have an equivalent to a Lovejoy L110?"
  - text: "10 hp, 1750 rpm, fan, both shafts 1 3/8\""
  end:
    duty:
      power_kw: 7.457
      speed_rpm: 1750
      application: [fan, ventilat, wentylat, вентилят]
      shaft1_mm: 34.925
      shaft2_mm: 34.925
    may: {task: coupling}
    kind: [selection, handoff]
- language: en
  turns:
  - text: "I need a torque limiter for a conveyor"
    kind: [question]
  - text: "it should slip at 200 Nm"
  - text: "shaft is 30 mm, 90 rpm"
  - text: "actually set it to 240 Nm"
  end:
    duty:
      task: torque_limiter
      application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
      set_torque_nm: 240
      shaft1_mm: 30
      speed_rpm: 90
    may: {limiter_kind: slip, shaft2_mm: 30}
- language: en
  turns:
  - text: "Coupling for a 5.5 kW agitator, shafts 38 and 40 mm"
    kind: [question]
  - text: "I don't know"
  - text: "found the plate, it says 960 rpm"
  end:
    duty:
      power_kw: 5.5
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      shaft1_mm: 38
      shaft2_mm: 40
      speed_rpm: 960
    may: {task: coupling}
    kind: [selection]
- language: en
  turns:
  - text: "160 Nm, 1450 rpm, pump, shafts 42/40"
    kind: [selection]
  - text: "tell me more about the second one"
  - text: "what's its rated torque?"
  end:
    duty:
      torque_nm: 160
      speed_rpm: 1450
      application: [pump, pomp, насос]
      shaft1_mm: 42
      shaft2_mm: 40
    may: {task: coupling}
    kind: [fact]
- language: en
  turns:
  - text: "hi there"
    kind: [smalltalk, question]
  - text: "we've got a cooling tower fan that needs a new coupling"
  - text: "the motor's 30 kW"
  - text: "1470 rpm"
  - text: "55 on the motor, 60 on the fan"
  - text: "it's outside, winter goes down to -20 °C"
  - text: "why this one?"
    kind: [explanation]
  end:
    duty:
      application:
      - fan
      - ventilat
      - wentylat
      - вентилят
      - "cooling tower"
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 60
      min_temperature_c: -20
    may: {driver: electric_motor, task: coupling}
- language: pl
  turns:
  - text: "Wentylator 18,5 kW, 1470 obr/min, wały 48 i 45"
    kind: [selection]
  - text: "przepraszam, pomyłka, moc to 30 kW"
  - text: "a wał silnika ma 55"
  end:
    duty:
      application: [fan, ventilat, wentylat, вентилят]
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 45
    may: {driver: electric_motor, task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: "Dzień dobry, szukam sprzęgła do pompy"
    kind: [question]
  - {answer: true}
  answers:
    power_kw: "7,5 kW"
    torque_nm: "momentu nie znam, moc 7,5 kW"
    speed_rpm: '2900'
    shaft1_mm: '38'
    shaft2_mm: "32 mm"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 7.5
      speed_rpm: 2900
      shaft1_mm: 38
      shaft2_mm: 32
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: "mieszadlo 11 kW 970 obr/min, wal silnika 42, wal mieszadla 48"
  - text: "zamien waly miejscami, podalem odwrotnie"
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 11
      speed_rpm: 970
      shaft1_mm: 48
      shaft2_mm: 42
    may: {driver: electric_motor, task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: "Pompa 15 kW, 2930 obr/min, wały 42/35, strefa 1"
  - text: "jednak nie ma tam strefy wybuchowej"
  - text: "ile ono waży?"
    kind: [fact]
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 15
      speed_rpm: 2930
      shaft1_mm: 42
      shaft2_mm: 35
    may: {task: coupling}
- language: pl
  turns:
  - text: "Przenośnik taśmowy 22 kW, 1470 obr/min, 48/50"
  - text: "zmień obroty na 980"
  - text: "cofnij ostatnią zmianę"
  end:
    duty:
      application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
      power_kw: 22
      speed_rpm: 1470
      shaft1_mm: 48
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: "Potrzebuję sprzęgła do dmuchawy 37 kW"
    kind: [question]
  - text: "A tak przy okazji, jaki moment znamionowy ma POLY-NORM 60?"
    kind: [fact]
  - text: "Wracając do dmuchawy: 1475 obr/min, oba wały 60 mm"
  end:
    duty:
      application: [blow, dmuchaw, воздуходув, fan]
      power_kw: 37
      speed_rpm: 1475
      shaft1_mm: 60
      shaft2_mm: 60
    may: {task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: "Młyn 75 kW, 740 obr/min, wały 80 i 85, temperatura 50 °C"
  - text: "Dziękuję. Teraz kolejny napęd: pompa 2,2 kW, 1420 obr/min, wały 28/24"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 2.2
      speed_rpm: 1420
      shaft1_mm: 28
      shaft2_mm: 24
    may: {task: coupling}
    kind: [selection]
    status: [selected]
- language: pl
  turns:
  - text: "Sprężarka śrubowa 55 kW, 2965 obr/min, wały 60 i 55"
    kind: [selection]
  - text: "Can you answer in English, please? My colleague is taking over."
  - text: "how much margin is there?"
  end:
    duty:
      application: [compress, spręż, kompres, компрессор]
      power_kw: 55
      speed_rpm: 2965
      shaft1_mm: 60
      shaft2_mm: 55
    may: {task: coupling}
    kind: [explanation]
    language: en
- language: pl
  turns:
  - text: "Kruszarka 200 kW, 990 obr/min"
  - text: "Wolę porozmawiać z człowiekiem, proszę o kontakt z doradcą"
  end:
    duty:
      application: [crush, krusz, дробил]
      power_kw: 200
      speed_rpm: 990
    may: {task: coupling}
    kind: [handoff]
- language: pl
  turns:
  - text: "pompa 45 kW 1480 obr/min wały 60/55"
    kind: [selection]
  - text: dlaczego?
    kind: [explanation]
  - text: "a czemu nie BoWex?"
    kind: [explanation]
  - text: "A rozmiar mniejszy by nie wystarczył?"
    kind: [explanation]
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 45
      speed_rpm: 1480
      shaft1_mm: 60
      shaft2_mm: 55
    may: {task: coupling}
- language: pl
  turns:
  - text: "Wentylator 7,5 kW, 1450 obr/min, oba wały fi 38"
    kind: [selection]
  - text: "jaki mam zapas momentu?"
    kind: [explanation]
  - text: "a co jeśli będzie 100 stopni?"
  end:
    duty:
      application: [fan, ventilat, wentylat, вентилят]
      power_kw: 7.5
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 38
    may: {temperature_c: 100, task: coupling}
    kind: [selection, explanation]
- language: pl
  turns:
  - text: "Taśmociąg 30 kW, 1470 obr/min, wały 55 i 55"
  - text: "Mam na magazynie ROTEX 28, nada się?"
  end:
    duty:
      application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 55
    may: {family: rotex, size: '28', task: coupling}
    kind: [selection, explanation, handoff]
    says:
    - "ROTEX 28"
- language: pl
  turns:
  - text: "W ROTEX 38 już trzeci raz stopiła się wkładka"
  - text: "napęd pompy, 18,5 kW, 1465 obr/min, wały 42 i 38"
  - text: "w obudowie jest jakieś 70 stopni"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 18.5
      speed_rpm: 1465
      shaft1_mm: 42
      shaft2_mm: 38
      temperature_c: 70
    may: {family: rotex, size: '38', task: coupling}
    kind: [selection, explanation, handoff]
- language: pl
  turns:
  - text: "Szukam zamiennika sprzęgła N-EUPEX B 140"
  - text: "silnik 22 kW, 1470 obr/min, wentylator, wały 48 i 50 mm"
  end:
    duty:
      power_kw: 22
      speed_rpm: 1470
      application: [fan, ventilat, wentylat, вентилят]
      shaft1_mm: 48
      shaft2_mm: 50
    may: {driver: electric_motor, task: coupling}
    kind: [selection, handoff]
- language: pl
  turns:
  - text: "Potrzebuję pierścienia zaciskowego do osadzenia koła na wale"
    kind: [question]
  - text: "wał 60 mm, moment 1800 Nm"
  - text: "dochodzi jeszcze siła osiowa 20 kN"
  end:
    duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 1800, axial_force_kn: 20}
    may: {family: clampex}
- language: pl
  turns:
  - text: "sprzęgło do pompy 11 kW, 1460 obr/min"
    kind: [question, selection]
  - text: "nie wiem"
  - text: "już zmierzyłem: silnik 42 mm, pompa 38 mm"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 11
      speed_rpm: 1460
      shaft1_mm: 42
      shaft2_mm: 38
    may: {driver: electric_motor, task: coupling}
    kind: [selection]
- language: pl
  turns:
  - text: "Moment 300 Nm, 960 obr/min, przenośnik, wały 50/50"
    kind: [selection]
  - text: "a to drugie z listy?"
  - text: "jaką ma średnicę zewnętrzną?"
  end:
    duty:
      torque_nm: 300
      speed_rpm: 960
      application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
      shaft1_mm: 50
      shaft2_mm: 50
    may: {task: coupling}
    kind: [fact]
- language: pl
  turns:
  - text: "Dobierz sprzęgło: wentylator, 4 kW, wały 28 i 30 mm"
    kind: [question]
  - text: '1440'
    kind: [selection]
  - {text: nie}
  - text: "dzięki, to wszystko"
  end:
    duty:
      application: [fan, ventilat, wentylat, вентилят]
      power_kw: 4
      shaft1_mm: 28
      shaft2_mm: 30
      speed_rpm: 1440
    may: {reversing: false, torsional_vibration: false, keyway: false, vertical: false, backlash_free: false, task: coupling}
- language: ru
  turns:
  - text: "Насос 18,5 кВт, 1460 об/мин, валы 48 и 42"
    kind: [selection]
  - text: "ой, не 18,5, а 22 кВт"
  - text: "почему именно эта муфта?"
    kind: [explanation]
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 22
      speed_rpm: 1460
      shaft1_mm: 48
      shaft2_mm: 42
    may: {task: coupling}
- language: ru
  turns:
  - text: "Помогите подобрать муфту для мешалки"
    kind: [question]
  - {answer: true}
  answers:
    power_kw: "5,5 кВт"
    torque_nm: "момент не знаю, мощность 5,5 кВт"
    speed_rpm: '960'
    shaft1_mm: '38'
    shaft2_mm: '40'
  end:
    duty:
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      power_kw: 5.5
      speed_rpm: 960
      shaft1_mm: 38
      shaft2_mm: 40
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - text: "Вентилятор 37 кВт, 1470 об/мин, вал двигателя 55, вал вентилятора 60"
  - text: "валы перепутал, наоборот"
  - text: "а сколько она весит?"
    kind: [fact]
  end:
    duty:
      application: [fan, ventilat, wentylat, вентилят]
      power_kw: 37
      speed_rpm: 1470
      shaft1_mm: 60
      shaft2_mm: 55
    may: {driver: electric_motor, task: coupling}
- language: ru
  turns:
  - text: "Конвейер 11 кВт, 970 об/мин, валы 48/50, 200 пусков в час"
  - text: "число пусков уберите, это не отсюда"
  end:
    duty:
      application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
      power_kw: 11
      speed_rpm: 970
      shaft1_mm: 48
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - text: "насос 7,5 квт 2900 об/мин валы 38 и 32"
  - text: "температура 90 градусов"
  - text: "отмени последнее"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 7.5
      speed_rpm: 2900
      shaft1_mm: 38
      shaft2_mm: 32
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - text: "Нужна муфта на винтовой компрессор 45 кВт"
    kind: [question]
  - text: "Кстати, какой номинальный момент у BoWex 48?"
    kind: [fact]
  - text: "Ладно, продолжим. 2950 об/мин, валы 55 и 50"
  end:
    duty:
      application: [compress, spręż, kompres, компрессор]
      power_kw: 45
      speed_rpm: 2950
      shaft1_mm: 55
      shaft2_mm: 50
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - text: "Дробилка 55 кВт, 980 об/мин, валы 75 и 70, сильные удары"
  - text: "С этим всё. Теперь другой агрегат: вентилятор 1,5 кВт, 1400 об/мин, оба вала 24 мм"
  end:
    duty:
      application: [fan, ventilat, wentylat, вентилят]
      power_kw: 1.5
      speed_rpm: 1400
      shaft1_mm: 24
      shaft2_mm: 24
    may: {task: coupling}
    kind: [selection]
    status: [selected]
- language: ru
  turns:
  - text: "Pump 30 kW, 1470 rpm, shafts 55/48"
    kind: [selection]
  - text: "А можно по-русски?"
  - text: "какой запас по моменту?"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 30
      speed_rpm: 1470
      shaft1_mm: 55
      shaft2_mm: 48
    may: {task: coupling}
    kind: [explanation]
    language: ru
- language: ru
  turns:
  - text: "Мельница 250 кВт, 740 об/мин, валы 110 и 120"
  - text: "Соедините меня с живым специалистом"
  end:
    duty:
      application: [mill, młyn, мельниц]
      power_kw: 250
      speed_rpm: 740
      shaft1_mm: 110
      shaft2_mm: 120
    may: {task: coupling}
    kind: [handoff]
- language: ru
  turns:
  - text: "Воздуходувка 22 кВт, 2940 об/мин, валы 48 и 45 мм"
    kind: [selection]
  - text: "почему не RADEX-N?"
    kind: [explanation]
  - text: "а на размер меньше нельзя?"
    kind: [explanation]
  end:
    duty:
      application: [blow, dmuchaw, воздуходув, fan]
      power_kw: 22
      speed_rpm: 2940
      shaft1_mm: 48
      shaft2_mm: 45
    may: {task: coupling}
- language: ru
  turns:
  - text: "Насос 55 кВт, 1480 об/мин, валы 65 и 60"
    kind: [selection]
  - text: "а если поставить двигатель 75 кВт?"
  end:
    duty:
      application: [pump, pomp, насос]
      speed_rpm: 1480
      shaft1_mm: 65
      shaft2_mm: 60
      power_kw: ['55', '55.0', '75', '75.0']
    may: {driver: electric_motor, task: coupling}
    kind: [selection, explanation]
- language: ru
  turns:
  - text: "Транспортёр 7,5 кВт, 1450 об/мин, оба вала 38"
  - text: "У меня лежит ROTEX 38, она выдержит?"
  end:
    duty:
      application: [convey, belt, przeno, taśm, transporter, конвейер, транспорт]
      power_kw: 7.5
      speed_rpm: 1450
      shaft1_mm: 38
      shaft2_mm: 38
    may: {family: rotex, size: '38', task: coupling}
    kind: [selection, explanation]
    says:
    - "ROTEX 38"
- language: ru
  turns:
  - text: "На муфте постоянно рвёт звёздочку, хватает на месяц"
  - text: "дробилка, 30 кВт, 980 об/мин"
  - text: "валы 60 и 55 мм"
  end:
    duty:
      application: [crush, krusz, дробил]
      power_kw: 30
      speed_rpm: 980
      shaft1_mm: 60
      shaft2_mm: 55
    may: {family: rotex, task: coupling}
    kind: [selection, handoff]
- language: ru
  turns:
  - text: "Чем заменить МУВП-500?"
  - text: "насос, 37 кВт, 1470 об/мин, валы 45 и 42"
  end:
    duty:
      application: [pump, pomp, насос]
      power_kw: 37
      speed_rpm: 1470
      shaft1_mm: 45
      shaft2_mm: 42
    may: {task: coupling}
    kind: [selection, handoff]
- language: ru
  turns:
  - text: "Нужен карданный шарнир"
    kind: [question]
  - text: "момент 15 Нм, 400 об/мин"
  - text: "угол 30°, вал 16 мм"
  - text: "нет, угол всё-таки 25°"
  end:
    duty: {task: joint, torque_nm: 15, speed_rpm: 400, angular_deg: 25, shaft1_mm: 16}
    may: {shaft2_mm: 16, family: joint}
- language: ru
  turns:
  - text: "Муфта для вентилятора, 1450 об/мин, валы 42 и 40"
    kind: [question]
  - text: "не знаю"
  - text: "уточнил у электрика: 11 кВт"
  end:
    duty:
      application: [fan, ventilat, wentylat, вентилят]
      speed_rpm: 1450
      shaft1_mm: 42
      shaft2_mm: 40
      power_kw: 11
    may: {task: coupling}
    kind: [selection]
- language: ru
  turns:
  - text: "Момент 500 Нм, 730 об/мин, мешалка, валы 60/60"
    kind: [selection]
  - text: "расскажите про второй вариант"
  - text: "какой у него максимальный диаметр отверстия?"
  end:
    duty:
      torque_nm: 500
      speed_rpm: 730
      application: [mix, agitat, stirr, miesza, мешал, смесит]
      shaft1_mm: 60
      shaft2_mm: 60
    may: {task: coupling}
    kind: [fact]
- language: ru
  turns:
  - text: "Нужен бак для гидростанции"
    kind: [question, selection]
  - text: "литров на 60"
  - text: "лучше алюминиевый"
  end:
    duty: {task: hydraulics, component: tank, tank_volume_l: 60, component_material: aluminium}
    may:
      application: [гидро, hydraul]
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
