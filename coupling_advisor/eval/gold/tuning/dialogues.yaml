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
- {language: en, turns: [{text: Hiya, kind: [smalltalk, question]}, {text: "after a coupling for our sludge pump", kind: [question]}, {answer: true}], answers: {power_kw: '5.5', torque_nm: "no idea, the plate says 5.5 kW", speed_rpm: "about 960", shaft1_mm: '38', shaft2_mm: "35 mil"}, end: {duty: {application: [pump], power_kw: 5.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, medium: [sludge]}, kind: [selection]}}
- {language: en, turns: [{text: "I need to couple a 7.5 kW motor to a mixer", kind: [question]}, {text: "Before I go and look, what is the rated torque of a ROTEX 28 with the 92 Shore spider?", kind: [fact]}, {text: "Right, back to the mixer. 1450 rpm, 38 on the motor and 32 on the other side.", kind: [selection]}], end: {duty: {power_kw: 7.5, application: [mix], speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 32}, may: {task: coupling, driver: electric_motor}}}
- {language: en, turns: [{text: "What goes between a 3 kW 1430 rpm motor and a gear pump? 28 and 22 shafts", kind: [selection]}, {text: "how come that one?", kind: [explanation]}, {text: "We normally stock POLY-NORM. Any reason you did not pick it?", kind: [explanation]}], end: {duty: {power_kw: 3, speed_rpm: 1430, application: [pump], shaft1_mm: 28, shaft2_mm: 22}, may: {task: coupling, driver: electric_motor}}}
- {language: en, turns: [{text: "520 Nm at 740 rpm on an agitator, 60 mm both ends", kind: [selection]}, {text: "Just out of interest, would it still cope if the room hit 75 °C?", kind: [explanation]}, {text: "And as it stands, how much have we got in hand?", kind: [explanation]}], end: {duty: {torque_nm: 520, speed_rpm: 740, application: [agitat, mix], shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling}}}
- {language: en, turns: [{text: "centrifugal pump 18.5kw 1465rpm 48/42", kind: [selection]}, {text: "There's a ROTEX 42 sat on the shelf in stores. Would that do the job?", kind: [selection, explanation]}], end: {duty: {application: [pump], power_kw: 18.5, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 42}, may: {task: coupling, family: rotex, size: '42'}, says: [ROTEX]}}
- {language: en, turns: [{text: "We require one torque limiter for chain sprocket", kind: [question]}, {answer: true}], answers: {set_torque_nm: '250', torque_nm: "180 Nm", power_kw: "running torque is 180 Nm", speed_rpm: '45', shaft1_mm: '35', limiter_kind: "it should slip", element_width_mm: '12', drive_element: sprocket}, end: {duty: {task: torque_limiter, drive_element: sprocket, set_torque_nm: 250, speed_rpm: 45, shaft1_mm: 35}, may: {torque_nm: 180, limiter_kind: slip, element_width_mm: 12, application: [chain]}, kind: [selection]}}
- {language: en, turns: [{text: "Process pump, 55 kW, 2970 rpm, motor 60 mm, pump 48 mm", kind: [selection]}, {text: "Should have said, it's back pull-out with 140 between the shaft ends", kind: [selection]}, {text: "what's the OD on that?", kind: [fact]}, {text: "and price and lead time for two?", kind: [handoff, unknown]}], end: {duty: {application: [pump], power_kw: 55, speed_rpm: 2970, shaft1_mm: 60, shaft2_mm: 48, shaft_gap_mm: 140}, may: {task: coupling, driver: electric_motor, element_change_in_place: true}}}
- {language: en, turns: [{text: "Can you help me choose an air-cooled oil cooler for a baler power pack?", kind: [question]}, {answer: true}], answers: {cooling_power_kw: "6 kW", oil_temperature_c: '60', temperature_c: '25', oil_flow_l_min: '50', coolant: air, pressure_bar: "don't know", viscosity_cst: "don't know"}, end: {duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6, oil_temperature_c: 60, temperature_c: 25, oil_flow_l_min: 50}, may: {medium: [oil], application: [baler, "power pack"]}, kind: [selection]}}
- {language: en, turns: [{text: "Extruder 75 kW, 1480 RPM, shafts 75/70, consider service factor 2.5", kind: [selection]}, {text: "This is becoming too bulky. Why one size lower is not possible?", kind: [explanation]}, {text: "OK, ignore my service factor and go as per your standard", kind: [selection]}, {text: "Also starts will be 30 per hour", kind: [selection]}, {text: "Noted. Please connect me with your sales engineer.", kind: [handoff]}], end: {duty: {application: [extru], power_kw: 75, speed_rpm: 1480, shaft1_mm: 75, shaft2_mm: 70, starts_per_hour: 30}, may: {task: coupling}}}
- {language: en, turns: [{text: "gday, the coupling on our bore pump has carked it and i need a new one", kind: [question]}, {answer: true}], answers: {power_kw: "22kw i think, yep 22", torque_nm: "no idea mate, motor is 22kw", speed_rpm: '2940', shaft1_mm: "48 mil", shaft2_mm: '35'}, end: {duty: {application: [pump], power_kw: 22, speed_rpm: 2940, shaft1_mm: 48, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: en, turns: [{text: "40 hp 1775 rpm centrifugal pump, 2-1/8\" motor shaft, 1-5/8\" pump shaft", kind: [selection]}, {text: "hang on, I was reading the wrong tag. its a 50", kind: [selection, question]}, {text: "50 hp, everything else same", kind: [selection]}], end: {duty: {application: [pump], power_kw: 37.285, speed_rpm: 1775, shaft1_mm: 53.975, shaft2_mm: 41.275}, may: {task: coupling, driver: electric_motor}, status: [selected]}}
- {language: en, turns: [{text: "Mixer, 25 HP at 1170 RPM, both shafts 2.125 inch", kind: [selection]}, {text: "How come that one? My boss is going to ask.", kind: [explanation]}, {text: "He's cheap. Any reason we can't drop down a size?", kind: [explanation]}], end: {duty: {application: [mix], power_kw: 18.643, speed_rpm: 1170, shaft1_mm: 53.975, shaft2_mm: 53.975}, may: {task: coupling}, kind: [explanation]}}
- {language: en, turns: [{text: "agitator 7.5kw 970rpm shafts 42/40", kind: [selection]}, {text: "make it 11kw", kind: [selection]}, {text: "nah undo that, sparky says we're keeping the old motor", kind: [selection]}], end: {duty: {application: [agitat, mix], power_kw: 7.5, speed_rpm: 970, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: en, turns: [{text: "Hi! I'm in purchasing. The req says 10 HP, 1750 RPM, pump, 1.375 in and 1.125 in shafts.", kind: [selection]}, {text: "How heavy is it? I need that for the freight form.", kind: [fact]}, {text: "And what's the price on 3 of them shipped to Ohio?", kind: [handoff, unknown]}, {text: "Okay, thanks so much, have a great weekend!", kind: [smalltalk]}], end: {duty: {application: [pump], power_kw: 7.457, speed_rpm: 1750, shaft1_mm: 34.925, shaft2_mm: 28.575}, may: {task: coupling}}}
- {language: en, turns: [{text: "gear pump 5.5kw 1450rpm, 38mm motor, 25mm pump", kind: [selection]}, {text: "why not a bowex? bloke down the road swears by them", kind: [explanation]}], end: {duty: {application: [pump], power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 25}, may: {task: coupling, driver: electric_motor}, kind: [explanation], says: [BoWex]}}
- {language: en, turns: [{text: "30 hp, 1770 rpm, exhaust fan, 1-7/8 and 1-3/4 shafts", kind: [selection]}, {text: "Found a Rotex 48 in the tool crib, would that one work?", kind: [explanation, selection]}, {text: "how much cushion does that leave me on torque", kind: [explanation]}], end: {duty: {application: [fan], power_kw: 22.371, speed_rpm: 1770, shaft1_mm: 47.625, shaft2_mm: 44.45}, may: {task: coupling, family: rotex, size: '48'}, kind: [explanation]}}
- {language: en, turns: [{text: "We're chewing out a spider every 6 weeks, just a pile of orange dust under the guard. What's going on?", kind: [question, answer, handoff]}, {text: "Hammer mill at the feedlot, 55 kW, 1480 rpm, 65 mm motor shaft and 60 on the mill", kind: [selection]}, {text: "it does cop some heavy shocks when a rock goes through", kind: [selection]}], end: {duty: {application: [mill, hammer], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60, shock: heavy}, may: {task: coupling, driver: electric_motor, family: rotex}, kind: [selection]}}
- {language: en, turns: [{text: Howdy, kind: [smalltalk]}, {text: "coupling for a 100 hp irrigation pump, 1780 rpm", kind: [question, selection]}, {answer: true}], answers: {shaft1_mm: "2 7/8 in", shaft2_mm: "no clue, it's 40 miles from here"}, end: {duty: {application: [pump], power_kw: 74.57, speed_rpm: 1780, shaft1_mm: 73.025}, may: {task: coupling}}}
- {language: en, turns: [{text: "pump 75 1780", kind: [question]}, {text: "sry fat thumbs. 75 hp and 1780 rpm", kind: [question, selection]}, {text: "motor is 2 3/8in pump is 1 7/8in", kind: [selection]}, {text: "do i gotta grease it", kind: [fact, answer, explanation]}], end: {duty: {application: [pump], power_kw: 55.93, speed_rpm: 1780, shaft1_mm: 60.325, shaft2_mm: 47.625}, may: {task: coupling, driver: electric_motor}}}
- {language: en, turns: [{text: "mixer 18.5kW 975rpm 55/55", kind: [selection]}, {text: "any alternatives?"}, {text: "what's the outside diameter of the second one?", kind: [fact]}], end: {duty: {application: [mix, agitat, stirr, miesza, мешал, смесит], power_kw: 18.5, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}}}
- {language: en, turns: [{text: "Servo, 10 Nm, 3000 rpm, no backlash, shafts 19 and 20"}, {text: "peak is 32 Nm by the way"}, {text: "and the driven shaft got changed to 22"}], end: {duty: {driver: servo, torque_nm: 10, speed_rpm: 3000, backlash_free: true, shaft1_mm: 19, shaft2_mm: 22, drive_peak_nm: 32}, may: {task: coupling}}}
- {language: en, turns: [{text: "200 Nm at 1450 rpm, centrifugal pump, 42 and 38 mm", kind: [selection]}, {text: "talk me through how you got there", kind: [explanation]}, {text: "we normally buy BoWex, what's wrong with that here?", kind: [explanation]}], end: {duty: {torque_nm: 200, speed_rpm: 1450, application: [pump], shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}}}
- {language: en, turns: [{text: "Agitator 7.5 kW 960 rpm shafts 42/40", kind: [selection]}, {text: "there's a spare Rotex 42 in the van, can I get away with that?", kind: [explanation, selection]}, {text: "how close to its limit would it be?", kind: [explanation]}], end: {duty: {application: [agitat, mix], power_kw: 7.5, speed_rpm: 960, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, family: rotex, size: '42'}}}
- {language: en, turns: [{text: "Customer writes: \"Hi, pls quote a coupling for our ball mill, 250 kW motor, PO to follow. Thanks, Purchasing\"", kind: [question]}, {text: "They've come back with: \"740 rpm, motor shaft 110 mm, mill shaft 120 mm\"", kind: [selection]}, {text: "they'll ask why it can't be the next size down", kind: [explanation]}], end: {duty: {application: [mill], power_kw: 250, speed_rpm: 740, shaft1_mm: 110, shaft2_mm: 120}, may: {task: coupling, driver: electric_motor}}}
- {language: en, turns: [{text: "Can you size an air-cooled oil cooler for 10 kW of heat?"}, {text: "80 l/min, oil at 65 C, ambient 30 C"}, {text: "flow is nearer 100 actually"}], end: {duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 10, oil_flow_l_min: 100, oil_temperature_c: 65, temperature_c: 30}, may: {family: oac, medium: [oil]}}}
- {language: en, turns: [{text: "Need one for a 25 hp blower", kind: [question]}, {answer: true}], answers: {speed_rpm: '1770', shaft1_mm: 1-7/8", shaft2_mm: "inch and a half"}, end: {duty: {application: [blow], power_kw: 18.64, speed_rpm: 1770, shaft1_mm: 47.625, shaft2_mm: 38.1}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Fan, 15 kW, 1465 rpm, 42/42, max OD 90 mm", kind: [selection]}, {text: "Forget the diameter limit, we'll make a new guard.", kind: [selection]}], end: {duty: {application: [fan], power_kw: 15, speed_rpm: 1465, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}}
- {language: en, turns: [{text: "There's orange dust under the guard and it clunks on startup", kind: [question, handoff, answer]}, {text: "pump, 45 kW, 1480 rpm, shafts 60 and 50, starts 30 times an hour", kind: [selection]}], end: {duty: {application: [pump], power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 50, starts_per_hour: 30}, may: {task: coupling}}}
- {language: en, turns: [{text: "Extruder, 90 kW, 1485 rpm, 75 mm / 70 mm", kind: [selection]}, {text: "Walk me through how you got there.", kind: [explanation]}, {text: "Looks oversized. Why not the next one down?", kind: [explanation]}, {text: "How close to the limit are we?", kind: [explanation]}], end: {duty: {application: [extru], power_kw: 90, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}}
- {language: en, turns: [{text: "friction torque limiter, 150 Nm, 25 mm shaft, sprocket, 80 rpm"}, {text: "make it let go at 200 instead"}], end: {duty: {task: torque_limiter, limiter_kind: slip, set_torque_nm: 200, shaft1_mm: 25, drive_element: sprocket, speed_rpm: 80}, may: {}}}
- {language: en, turns: [{text: "Dryer fan 11 kW 1460 rpm 42/40, ambient 110 degrees", kind: [selection, question]}, {text: "That's Fahrenheit, sorry", kind: [selection]}], end: {duty: {application: [fan], power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 40, temperature_c: 43.33}, may: {task: coupling}}}
- {language: en, turns: [{text: "agitator 5.5 kW 1450 rpm, shafts 50/50", kind: [selection]}, {text: "Should have said, the coupling is after a 10:1 gearbox", kind: [selection]}], end: {duty: {application: [agitat, mix], speed_rpm: 145, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling, power_kw: 5.5, torque_nm: [325, 365], gear_ratio: 10}}}
- {language: en, turns: [{text: "hoist 30 kW 735 rpm shafts 65/60 with brake drum"}, {text: "actually it's a disc brake, 800 Nm braking torque"}], end: {duty: {application: [hoist], power_kw: 30, speed_rpm: 735, shaft1_mm: 65, shaft2_mm: 60, brake: disc, brake_torque_nm: 800}, may: {task: coupling}}}
- {language: en, turns: [{text: "generator 60 kW 1500 rpm 60/60", kind: [selection]}, {text: "wipe all that, wrong customer"}, {text: "single universal joint, 15 Nm, 300 rpm, 20 degrees"}], end: {duty: {task: joint, double_joint: false, torque_nm: 15, speed_rpm: 300, angular_deg: 20}, may: {}}}
- {language: en, turns: [{text: "Ballast pump 37 kW 1770 rpm, shafts 60 and 48", kind: [selection]}, {text: "the yard just told me the pump end is really 50", kind: [selection]}], end: {duty: {application: [pump], power_kw: 37, speed_rpm: 1770, shaft1_mm: 60, shaft2_mm: 50}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Potato washer drum 7.5 kW, 725 rpm, shafts 48/45", kind: [selection]}, {text: "Czy możemy przejść na polski? Wał bębna ma jednak 50 mm."}], end: {duty: {application: [wash, drum], power_kw: 7.5, speed_rpm: 725, shaft1_mm: 48, shaft2_mm: 50}, may: {task: coupling}, kind: [selection], language: pl}}
- {language: en, turns: [{text: "anchor windlass, 18 kW", kind: [question]}, {text: "I'd rather talk this through with one of your engineers", kind: [handoff]}], end: {duty: {application: [windlass, winch], power_kw: 18}, may: {task: coupling}, kind: [handoff]}}
- {language: en, turns: [{text: hello, kind: [smalltalk]}, {text: "we make lab shakers and need a small coupling", kind: [question]}, {text: "120 W at 1400 rpm"}, {text: "shafts are 9 and 10 mm", kind: [selection]}, {text: "great, cheers", kind: [smalltalk]}], end: {duty: {application: [shaker], power_kw: 0.12, speed_rpm: 1400, shaft1_mm: 9, shaft2_mm: 10}, may: {task: coupling}}}
- {language: en, turns: [{text: "Fish pump 22 kW 1465 rpm 48/42", kind: [selection]}, {text: "what else would fit?"}, {text: "what's the outside diameter of the second one?", kind: [fact, answer]}], end: {duty: {application: [pump], power_kw: 22, speed_rpm: 1465, shaft1_mm: 48, shaft2_mm: 42}, may: {task: coupling}}}
- {language: en, turns: [{text: "I need an oil cooler for a baling press", kind: [question]}, {text: "air cooled, 12 kW to get rid of"}, {text: "oil comes in at 60 °C and 90 l/min, the air is 30 °C"}], end: {duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 12, oil_temperature_c: 60, oil_flow_l_min: 90, temperature_c: 30}, may: {application: [press], medium: [oil]}}}
- {language: en, turns: [{text: "Extruder 75 kW 1485 rpm shafts 75/70", kind: [selection]}, {text: "Looks huge. Wouldn't the next size down cope?", kind: [explanation]}], end: {duty: {application: [extru], power_kw: 75, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}}}
- {language: en, turns: [{text: "need a torque limiter for a sprocket", kind: [question]}, {text: "should slip at 180 Nm, shaft 35 mm, 60 rpm"}, {text: "make that 220 Nm"}], end: {duty: {task: torque_limiter, drive_element: sprocket, set_torque_nm: 220, shaft1_mm: 35, speed_rpm: 60}, may: {limiter_kind: slip}}}
- {language: en, turns: [{text: "Servo axis, 8 Nm rated, 24 Nm peak, 3000 rpm, shafts 19 and 16, no backlash"}, {text: "the driven shaft has been changed to 20"}], end: {duty: {driver: servo, torque_nm: 8, drive_peak_nm: 24, speed_rpm: 3000, shaft1_mm: 19, shaft2_mm: 20, backlash_free: true}, may: {servo_drive: positioning, application: [axis, servo, position], task: coupling}}}
- {language: en, turns: [{text: "hoist 18.5 kW 970 rpm shafts 55/50 with a brake drum"}, {text: "the brake's moving to the other end of the gearbox, so no brake on the coupling"}], end: {duty: {application: [hoist], power_kw: 18.5, speed_rpm: 970, shaft1_mm: 55, shaft2_mm: 50}, may: {reversing: true, task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Band saw, 15 kW, 1460 rpm, shafts 42 and 45", kind: [selection]}, {text: "Seems big. Wouldn't the next size down manage?", kind: [explanation]}], end: {duty: {application: [saw], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}, kind: [explanation]}}
- {language: en, turns: [{text: "Crane travel drive, 5.5 kW, 950 rpm, 38/35", kind: [selection]}, {text: "it reverses and starts 90 times an hour", kind: [selection]}, {text: "sorry, 60 times", kind: [selection]}], end: {duty: {application: [crane, travel], power_kw: 5.5, speed_rpm: 950, shaft1_mm: 38, shaft2_mm: 35, reversing: true, starts_per_hour: 60}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Servo 8 Nm, 24 Nm peak, 3000 rpm, backlash-free, 24 to 20 mm"}, {text: "the driven side is 22, not 20"}], end: {duty: {driver: servo, torque_nm: 8, drive_peak_nm: 24, speed_rpm: 3000, backlash_free: true, shaft1_mm: 24, shaft2_mm: 22}, may: {servo_drive: positioning, task: coupling}}}
- {language: en, turns: [{text: "Dust extraction fan, 18.5 kW, 2940 rpm, 42/42", kind: [selection]}, {text: "Ответьте по-русски, пожалуйста: почему именно эта?", kind: [explanation]}], end: {duty: {application: [fan], power_kw: 18.5, speed_rpm: 2940, shaft1_mm: 42, shaft2_mm: 42}, may: {medium: [dust], task: coupling}, kind: [explanation], language: ru}}
- {language: en, turns: [{text: "booster pump 20 1450", kind: [question]}, {text: "20 is horsepower, 1450 is rpm"}, {text: "both shafts 42 mm", kind: [selection]}], end: {duty: {application: [pump], power_kw: 14.914, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "hoist 22 kW 970 rpm 55/55", kind: [selection]}, {text: "add a brake drum"}, {text: "no, a disc rather than a drum"}], end: {duty: {application: [hoist], power_kw: 22, speed_rpm: 970, shaft1_mm: 55, shaft2_mm: 55, brake: disc}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Dmuchawa 37 kW, 2950 obr/min, czopy 55 i 50.", kind: [selection]}, {text: "Klient właśnie oddzwonił, obroty to jednak 1475, a wał silnika ma 60.", kind: [selection]}], end: {duty: {application: [dmuchaw, blow], power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}, status: [selected]}}
- {language: pl, turns: [{text: "Wentylator osiowy, 30 kW, 1475 obr/min, średnice wałów 55 oraz 50 mm.", kind: [selection]}, {text: "Proszę o uzasadnienie tego wyboru, muszę je dołączyć do wniosku zakupowego.", kind: [explanation]}, {text: "A czemu nie BoWex?", kind: [explanation]}], end: {duty: {application: [wentyl, fan, ventilat], power_kw: 30, speed_rpm: 1475, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}, says: [BoWex]}}
- {language: pl, turns: [{text: "Napęd pompy 15 kW, 1460 obr/min, wały 42 i 35.", kind: [selection]}, {text: "Na magazynie leży nam ROTEX 42. Możemy go tu użyć?", kind: [explanation, selection]}], end: {duty: {application: [pomp, pump], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling, family: rotex, size: '42'}, says: [ROTEX]}}
- {language: pl, turns: [{text: "sprzeglo do rebaka 30kw", kind: [question]}, {text: "nie bede tak klikal w rekawicach, dajcie mi kogos zywego do telefonu", kind: [handoff]}], end: {duty: {application: [rebak, rębak, chipp], power_kw: 30}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Pompa wirowa 15 kW, 1460 obr/min, 42/38", kind: [selection]}, {text: "daj jednak 2930 obrotów", kind: [selection]}, {text: "nie no, cofnij to, patrzyłem na zły silnik", kind: [selection]}], end: {duty: {application: [pomp, pump], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling, driver: electric_motor}}}
- {language: pl, turns: [{text: "Podajnik ślimakowy 3 kW, 950 obr/min, wałki 38 i 35, strefa 22", kind: [selection]}, {text: "Behapowiec właśnie oddzwonił, że tam żadnej strefy nie ma. Wykreśl ten ATEX.", kind: [selection]}], end: {duty: {application: [podajn, ślimak, screw, feed, convey], power_kw: 3, speed_rpm: 950, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}}}
- {language: pl, turns: [{text: "pompa 4kw 1440 obr oski 28 i 24", kind: [selection]}, {text: "a czemu nie bowex? sasiad ma i chwali", kind: [explanation]}], end: {duty: {application: [pomp, pump], power_kw: 4, speed_rpm: 1440, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Sprężarka śrubowa 45 kW, 2960 obr/min, wały 55 i 45", kind: [selection]}, {text: "a jaką to ma średnicę zewnętrzną? bo osłonę muszę dorobić", kind: [fact]}, {text: "i ile waży", kind: [fact, unknown]}, {text: "dzięki, miłej dniówki", kind: [smalltalk]}], end: {duty: {application: [spręż, sprez, compress], power_kw: 45, speed_rpm: 2960, shaft1_mm: 55, shaft2_mm: 45}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Sprzęgło do przenośnika, 4 kW, silnik ma wałek 28", kind: [question]}, {answer: true}], answers: {speed_rpm: "jakieś 1430", shaft2_mm: "nie wiem, nie mam jak zmierzyć"}, end: {duty: {application: [przeno, convey], power_kw: 4, shaft1_mm: 28, speed_rpm: 1430}, may: {task: coupling, driver: electric_motor}}}
- {language: pl, turns: [{text: "Tuleja rozprężna na wał 45, do przeniesienia 900 Nm", kind: [selection, question]}, {text: "Tokarz przetoczył wał, bo był zatarty, i teraz ma 40", kind: [selection, question]}, {text: "no i żeby sama centrowała piastę", kind: [selection, question]}], end: {duty: {task: clamping_set, shaft1_mm: 40, torque_nm: 900, self_centring: true}, may: {shrink_disc: false}}}
- {language: pl, turns: [{text: "Dzień dobry,\npo weekendzie zastaliśmy sprzęgło wentylatora w 3 kawałkach, nikt nic nie widział. Silnik 30 kW. Proszę o dobór nowego.\nDział UR", kind: [question]}, {text: "Byłem na dachu, na tabliczce 1470 obr/min"}, {text: "Silnik fi 55, wentylator fi 60", kind: [selection]}, {text: "Trzeba to czymś smarować?", kind: [answer, fact]}, {text: "Super, to niech handlowiec się do mnie odezwie", kind: [handoff]}], end: {duty: {application: [wentyl, fan], power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling, driver: electric_motor}}}
- {language: pl, turns: [{text: "przegub krzyżakowy 25 Nm, 500 obr/min", kind: [question, selection]}, {text: "kąt 20 stopni, wałki 20 mm"}, {text: "poprawka, kąt 30"}], end: {duty: {task: joint, torque_nm: 25, speed_rpm: 500, angular_deg: 30, shaft1_mm: 20}, may: {shaft2_mm: 20}}}
- {language: pl, turns: [{text: "Czy BoWex trzeba smarować?", kind: [answer, fact]}, {text: "to dobierz mi BoWex do pompy 2,2 kW, 1420 obr/min, wałki 28 i 19", kind: [selection]}, {text: "a jego maksymalne obroty?", kind: [fact]}], end: {duty: {application: [pump, pomp, насос], power_kw: 2.2, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 19}, may: {task: coupling, family: bowex}}}
- {language: pl, turns: [{text: "Dobry wieczór", kind: [smalltalk, question]}, {text: "padło mi sprzęgło w taśmociągu, potrzebuję nowego", kind: [question]}, {answer: true}], answers: {power_kw: '5,5', torque_nm: "silnik ma 5,5 kW", speed_rpm: "jakieś 1440", shaft1_mm: "fi 38", shaft2_mm: '35'}, end: {duty: {application: [taśmoci, convey, belt], power_kw: 5.5, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Kruszarka 160 kW, 990 obr/min, wały 90 i 100", kind: [selection]}, {text: "Wolałbym, żeby potwierdził to wasz inżynier. Da się z kimś porozmawiać?", kind: [handoff]}], end: {duty: {application: [krusz, crush], power_kw: 160, speed_rpm: 990, shaft1_mm: 90, shaft2_mm: 100}, may: {task: coupling}, kind: [handoff]}}
- {language: pl, turns: [{text: "Mam na półce Rotexa 28, nada się do pompy?", kind: [question]}, {text: "5,5 kW, 2900 obrotów, wałki 28 i 24", kind: [selection, explanation]}, {text: "dużo mu zostaje rezerwy?", kind: [explanation]}], end: {duty: {application: [pomp, pump], power_kw: 5.5, speed_rpm: 2900, shaft1_mm: 28, shaft2_mm: 24}, may: {task: coupling, family: rotex, size: '28'}}}
- {language: pl, turns: [{text: "mieszadło, 11, 42", kind: [question]}, {text: "11 to kilowaty, a 42 to średnica obu wałów", kind: [question]}, {text: "960 obr/min", kind: [selection]}], end: {duty: {application: [mieszad, mix, agitat], power_kw: 11, shaft1_mm: 42, shaft2_mm: 42, speed_rpm: 960}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "potrzebuję zbiornik do zasilacza hydraulicznego", kind: [question]}, {text: "na 60 litrów"}, {text: "lepiej stalowy i na 100"}], end: {duty: {task: hydraulics, component: tank, tank_volume_l: 100, component_material: steel}, may: {family: steel-tank, application: [zasilacz, hydraul]}}}
- {language: pl, turns: [{text: "Piła 7,5 kW, 2900 obr/min, wały 38 i 30", kind: [selection]}, {text: "stoi pod wiatą, zimą jest tam -25", kind: [selection]}, {text: "z czego jest ta wkładka?", kind: [fact, answer]}, {text: "a co jeśli będzie -45?", kind: [explanation]}], end: {duty: {application: [pił, saw], power_kw: 7.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 30, min_temperature_c: -25}, may: {task: coupling}}}
- {language: pl, turns: [{text: "witam, poszło mi sprzęgło w dmuchawie do zboża, jakie kupić", kind: [question]}, {answer: true}], answers: {power_kw: '11', torque_nm: "nie wiem, silnik ma 11 kW", speed_rpm: '2920', shaft1_mm: '42', shaft2_mm: '35'}, end: {duty: {application: [dmuch, blow], power_kw: 11, speed_rpm: 2920, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Dzień dobry", kind: [smalltalk, question]}, {text: "potrzebuję sprzęgła na 85 Nm", kind: [question, selection]}, {answer: true}], answers: {speed_rpm: "jakieś 1400", shaft1_mm: "fi 32", shaft2_mm: "taki sam", application: "nie wiem"}, end: {duty: {torque_nm: 85, speed_rpm: 1400, shaft1_mm: 32, shaft2_mm: 32}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "wentylator 9,2 kW 1455 obr 38/38", kind: [selection]}, {text: "a to drugie z listy jaką ma średnicę zewnętrzną?", kind: [fact]}], end: {duty: {application: [wentyl, fan], power_kw: 9.2, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Szukam chłodnicy powietrznej do oleju, 6 kW ciepła"}, {text: "przepływ 45 l/min, olej ma 60°C, otoczenie 25°C"}, {text: "dajmy jednak 9 kW na zapas"}], end: {duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 9, oil_flow_l_min: 45, oil_temperature_c: 60, temperature_c: 25}, may: {medium: [olej, oil]}}}
- {language: pl, turns: [{text: "pompa 15 KM, 1450 obr/min, wały 42 i 35", kind: [selection]}, {text: "sorki, to są kilowaty a nie konie", kind: [selection]}], end: {duty: {application: [pomp, pump], power_kw: 15, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling}}}
- {language: pl, turns: [{text: "600 Nm, 740 obr/min, wały 60/60, współczynnik pracy 2,5", kind: [selection]}, {text: "Proszę pominąć ten współczynnik. Maszyna to przenośnik taśmowy.", kind: [selection]}], end: {duty: {torque_nm: 600, speed_rpm: 740, shaft1_mm: 60, shaft2_mm: 60, application: [przenoś, convey]}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Przegub na 30 Nm, 500 obr/min, kąt 25 stopni, wałki 20 mm"}, {text: "zmierzyłem jeszcze raz, kąt to 35"}], end: {duty: {task: joint, torque_nm: 30, speed_rpm: 500, angular_deg: 35, shaft1_mm: 20}, may: {shaft2_mm: 20}}}
- {language: pl, turns: [{text: "potrzebuję sprzęgła do płuczki warzyw", kind: [question]}, {answer: true}], answers: {power_kw: "4 kW", torque_nm: "nie wiem, silnik ma 4 kW", speed_rpm: '950', shaft1_mm: '38', shaft2_mm: '35'}, end: {duty: {application: [płucz, plucz, wash], power_kw: 4, speed_rpm: 950, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Nawijarka papieru 55 kW, 1480 obr/min, wały 65 i 60", kind: [selection]}, {text: "skąd akurat takie?", kind: [explanation]}, {text: "a ile ono waży?", kind: [fact, answer]}], end: {duty: {application: [nawijar, winder], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Młynek do przypraw 5,5 kW 2900 obr/min, oba wały 38", kind: [selection]}, {text: "mam w szufladzie ROTEX 38, nada się?", kind: [selection, explanation]}], end: {duty: {application: [młyn, mlyn, mill, grind], power_kw: 5.5, speed_rpm: 2900, shaft1_mm: 38, shaft2_mm: 38}, may: {family: rotex, size: '38', task: coupling}}}
- {language: pl, turns: [{text: "Sprzęgło do wirówki cukrowniczej 110 kW", kind: [question]}, {answer: true}], answers: {speed_rpm: "jakieś 990", shaft1_mm: "fi 80", shaft2_mm: '85'}, end: {duty: {application: [wirów, wirow, centrifug], power_kw: 110, speed_rpm: 990, shaft1_mm: 80, shaft2_mm: 85}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Sprężarka śrubowa 37 kW 2955 obr/min 55/42", kind: [selection]}, {text: "są jakieś alternatywy?"}, {text: "a to drugie ile waży?", kind: [fact, answer]}], end: {duty: {application: [spręż, sprez, compress], power_kw: 37, speed_rpm: 2955, shaft1_mm: 55, shaft2_mm: 42}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Wywrotnica wagonów 75 kW 735 obr/min wały 90/85", kind: [selection]}, {text: "udary są silne", kind: [selection]}, {text: "zimą mamy tam do -30", kind: [selection]}], end: {duty: {application: [wywrotnic, tippler], power_kw: 75, speed_rpm: 735, shaft1_mm: 90, shaft2_mm: 85, shock: heavy, min_temperature_c: -30}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "piła 15 kW 2930 obr wały 42 i 40", kind: [selection]}, {text: "po ile to i kiedy wysyłka?", kind: [handoff, unknown]}], end: {duty: {application: [pił, saw], power_kw: 15, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}}
- {language: pl, turns: [{text: "suwnica 22 kW 975 obr/min wały 55/55, z tarczą hamulcową"}, {text: "pomyłka, ma być bęben zamiast tarczy"}], end: {duty: {application: [suwnic, crane], power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 55, brake: drum}, may: {reversing: true, task: coupling}}}
- {language: pl, turns: [{text: "sprzęgło do obrotnicy, 900 Nm", kind: [question, selection]}, {answer: true}], answers: {speed_rpm: "jakieś 30", shaft1_mm: '60', shaft2_mm: "też 60"}, end: {duty: {torque_nm: 900, speed_rpm: 30, shaft1_mm: 60, shaft2_mm: 60}, may: {application: [obrotnic, turntable], task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Prasa 11 kW, 730 obr/min, wały 48/50", kind: [selection]}, {text: "o numer mniejsze nie dałoby rady?", kind: [explanation]}], end: {duty: {application: [pras, press], power_kw: 11, speed_rpm: 730, shaft1_mm: 48, shaft2_mm: 50}, may: {task: coupling}, kind: [explanation]}}
- {language: pl, turns: [{text: "Piła 20 KM, 2920 obr/min, oba wałki 42", kind: [selection]}, {text: "ile mam rezerwy?", kind: [explanation]}, {text: "super, dzięki", kind: [smalltalk]}], end: {duty: {application: [pił, saw], power_kw: 14.71, speed_rpm: 2920, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}}
- {language: pl, turns: [{text: "potrzebuję ogranicznika momentu do ślimaka", kind: [question]}, {answer: true}], answers: {set_torque_nm: '220', speed_rpm: '70', shaft1_mm: '35'}, end: {duty: {task: torque_limiter, application: [ślimak, screw], set_torque_nm: 220, speed_rpm: 70, shaft1_mm: 35}, may: {}}}
- {language: pl, turns: [{text: "wentylator 11 kW 1460 obr/min 42/42, średnica zewnętrzna max 80 mm"}, {text: "osłonę przerobimy, ograniczenie średnicy nieaktualne", kind: [selection]}], end: {duty: {application: [wentyl, fan], power_kw: 11, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "Mieszarka 30 kW, 980 obr/min, wały 60 i 65", kind: [selection]}, {text: "In English please, for my manager: why this one?", kind: [explanation]}], end: {duty: {application: [miesza, mix], power_kw: 30, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 65}, may: {task: coupling}, kind: [explanation], language: en}}
- {language: pl, turns: [{text: "grzałka do zbiornika oleju", kind: [question, selection]}, {text: "800 W, miejsca jest 350 mm"}], end: {duty: {task: hydraulics, component: heater, heater_power_w: 800, immersion_depth_mm: 350}, may: {medium: [olej, oil], family: tank-heater}}}
- {language: ru, turns: [{text: "Ленточный конвейер, 22 кВт, 1465 об/мин, концы валов 48 и 45 мм", kind: [selection]}, {text: "Заказчик прислал уточнение: частота вращения 975 об/мин, остальное без изменений", kind: [selection]}, {text: "Обоснуйте выбор, мне нужно для пояснительной записки", kind: [explanation]}], end: {duty: {application: [конвейер, convey], power_kw: 22, speed_rpm: 975, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "Воздуходувка 30 кВт, 1470 об/мин, Ø55 и Ø50", kind: [selection]}, {text: "Please continue in English, I need to forward this to our client. Why this size?", kind: [explanation]}], end: {duty: {application: [воздуходув, blow], power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}, language: en}}
- {language: ru, turns: [{text: "Момент 160 Н·м, 1440 об/мин, валы 38 и 35, привод транспортёра", kind: [selection]}, {text: "У нас на складе лежат BoWex. Почему вы не их предложили?", kind: [explanation]}], end: {duty: {torque_nm: 160, speed_rpm: 1440, shaft1_mm: 38, shaft2_mm: 35, application: [транспорт, конвейер, convey]}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "Элеватор, 7,5 кВт, 960 об/мин, валы 38 и 40", kind: [selection]}, {text: "У клиента уже куплена ROTEX 38, она сюда годится?", kind: [selection, explanation]}], end: {duty: {application: [элеватор, elevat], power_kw: 7.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 40}, may: {task: coupling, family: rotex, size: '38'}, kind: [selection, explanation]}}
- {language: ru, turns: [{text: "На муфте третий раз за полгода выкрашивается звёздочка. Что посоветуете?", kind: [question, handoff, answer]}, {text: "Там поршневой компрессор, 30 кВт, 980 об/мин, валы 60 и 55", kind: [selection, question]}], end: {duty: {application: [компрессор, compress], power_kw: 30, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, torsional_vibration: true, family: rotex}}}
- {language: ru, turns: [{text: "Вентилятор 90 кВт, 1485 об/мин, валы 75 и 70", kind: [selection]}, {text: "Нельзя ли обойтись типоразмером поменьше?", kind: [explanation]}, {text: "Сообщите цену и срок поставки на 3 шт.", kind: [handoff, unknown]}], end: {duty: {application: [вентил, fan], power_kw: 90, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 70}, may: {task: coupling}, kind: [handoff, unknown]}}
- {language: ru, turns: [{text: "Химический насос 22 кВт, 2940 об/мин, валы 48/32", kind: [selection]}, {text: "Забыли указать: между торцами валов 140 мм", kind: [selection]}, {text: "И ещё агрегат стоит на улице, от -25 до +40", kind: [selection]}, {text: "вал насоса по новому чертежу 35", kind: [selection]}], end: {duty: {application: [насос, pump], power_kw: 22, speed_rpm: 2940, shaft1_mm: 48, shaft2_mm: 35, shaft_gap_mm: 140, min_temperature_c: -25, temperature_c: 40}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Привод мешалки 15 кВт, 1460 об/мин, валы по 42 мм. Какие есть варианты?", kind: [selection]}, {text: "Расскажите подробнее про второй из них", kind: [selection, explanation, answer, fact]}, {text: "Сколько он весит?", kind: [fact, unknown]}], end: {duty: {application: [мешал, agitat, mix], power_kw: 15, speed_rpm: 1460, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling, family: [rotex, poly-norm, poly, bowex, radex-n, gearex, revolex, rigiflex-n, rotex-gs]}}}
- {language: ru, turns: [{text: "транспортер 7,5 квт 960 об оба вала 42", kind: [selection]}, {text: "а че такая здоровая, на размер меньше нельзя?", kind: [explanation]}, {text: "ну и сколько там запасу остается", kind: [explanation]}], end: {duty: {application: [транспорт, convey], power_kw: 7.5, speed_rpm: 960, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "Компрессор винтовой 30 кВт, 2940 оборотов, на моторе 55, на блоке 40.", kind: [selection]}, {text: "А если в будке летом до 70 градусов нагреется, выдержит? Это я так, на всякий случай.", kind: [explanation]}], end: {duty: {application: [компрессор, compress], power_kw: 30, speed_rpm: 2940, shaft1_mm: 55, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}, kind: [explanation]}}
- {language: ru, turns: [{text: "насос 18,5 квт 2930 об валы 42 и 38, в помещении до 55 градусов", kind: [selection]}, {text: "С насосом ясно. Теперь другой агрегат: вентилятор 4 кВт, 1430 об/мин, валы 28 и 30", kind: [selection]}], end: {duty: {application: [вентил, fan], power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 30}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Лебёдка, 11 кВт, 950 об/мин, валы 48 и 45", kind: [selection]}, {text: "забыл сказать, она с реверсом и дергают ее раз 40 в час", kind: [selection]}, {text: "и зимой на улице стоит, до минус 25", kind: [selection]}, {text: "наружный диаметр у нее какой? в кожух влезть надо", kind: [fact]}], end: {duty: {application: [лебед, лебёд, winch, hoist], power_kw: 11, speed_rpm: 950, shaft1_mm: 48, shaft2_mm: 45, reversing: true, starts_per_hour: 40, min_temperature_c: -25}, may: {task: coupling}, kind: [fact]}}
- {language: ru, turns: [{text: "180 Нм, 1450 об/мин, валы 38 и 42", kind: [selection]}, {text: "обоснуйте выбор", kind: [explanation]}, {text: "а RADEX-N чем не подошла?", kind: [explanation]}], end: {duty: {torque_nm: 180, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 42}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Алло, есть кто?"}, {text: "муфта нужна на дымосос", kind: [question]}, {answer: true}], answers: {power_kw: '30', torque_nm: "только мощность знаю, 30 кВт", speed_rpm: '980', shaft1_mm: '60', shaft2_mm: "вроде 55"}, end: {duty: {application: [дымосос, fan], power_kw: 30, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Ленточный транспортёр, 7,5 кВт, 1440 об/мин, валы 38 и 35", kind: [selection]}, {text: "механик перезвонил, там тысячник стоит, 960 оборотов", kind: [selection]}], end: {duty: {application: [транспорт, ленточ, convey], power_kw: 7.5, speed_rpm: 960, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: ru, turns: [{text: "300 Нм, 1450 об/мин, валы 42 и 45, конвейер", kind: [selection]}, {text: "А BoWex чем не угодил?", kind: [explanation]}, {text: "и на сколько процентов выбранная загружена?", kind: [explanation]}], end: {duty: {torque_nm: 300, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 45, application: [конвейер, convey]}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Звёздочку в муфте сжирает каждые два месяца, уже замучились", kind: [question, handoff, answer]}, {text: "стоит на поршневом насосе, 15 кВт, 970 об/мин, валы 48 и 45", kind: [selection, handoff]}], end: {duty: {application: [насос, pump], power_kw: 15, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 45}, may: {task: coupling, family: rotex, torsional_vibration: true}}}
- {language: ru, turns: [{text: "Момент 500 Нм, 740 об/мин, валы 55 и 55, лебёдка", kind: [selection]}, {text: "Великовата. Предыдущий типоразмер никак?", kind: [explanation]}, {text: "а второй вариант из списка сколько весит?", kind: [fact]}], end: {duty: {torque_nm: 500, speed_rpm: 740, shaft1_mm: 55, shaft2_mm: 55, application: [лебёд, лебед, winch, hoist]}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Подберите маслоохладитель", kind: [question]}, {text: "воздушный, отвести надо 6 кВт"}, {text: "расход 50 л/мин, масло 60 градусов, окружающий воздух 25"}], end: {duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 6, oil_flow_l_min: 50, oil_temperature_c: 60, temperature_c: 25}, may: {medium: [масл, oil]}}}
- {language: ru, turns: [{text: "Здравствуйте! Клиент пишет: «Нужна муфта для мельницы, двигатель 160 кВт, 985 об/мин». Больше ничего не указал."}, {text: "Дослал: вал двигателя 90 мм, вал мельницы 95 мм, зимой до -25", kind: [selection]}, {text: "Объясните расчёт, мне надо ему ответить", kind: [explanation]}], end: {duty: {application: [мельниц, mill], power_kw: 160, speed_rpm: 985, shaft1_mm: 90, shaft2_mm: 95, min_temperature_c: -25}, may: {task: coupling, driver: electric_motor}}}
- {language: ru, turns: [{text: "Шарнир карданный, 20 Нм, 300 об/мин, угол 25 градусов, валы 16"}, {text: "угол перемерили, выходит 35"}], end: {duty: {task: joint, torque_nm: 20, speed_rpm: 300, angular_deg: 35, shaft1_mm: 16}, may: {shaft2_mm: 16, family: joint}}}
- {language: ru, turns: [{text: "доброго здоровья, нужна муфта на дымосос в котельную", kind: [question]}, {answer: true}], answers: {power_kw: '22', torque_nm: "момент не знаю, 22 кВт", speed_rpm: "около 980", shaft1_mm: '55', shaft2_mm: "тоже 55"}, end: {duty: {application: [дымосос, fan, вентил], power_kw: 22, speed_rpm: 980, shaft1_mm: 55, shaft2_mm: 55}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "у муфты кулачки поотламывало, второй раз за квартал", kind: [question, handoff, answer]}, {text: "пресс 55 кВт, 985 об/мин, валы 75/75, удары сильные", kind: [selection]}], end: {duty: {application: [пресс, press], power_kw: 55, speed_rpm: 985, shaft1_mm: 75, shaft2_mm: 75, shock: heavy}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Зажимная втулка на вал 60, момент 2000 Нм"}, {text: "надо чтобы сама центрировала"}, {text: "и момент пересчитали, 2600"}], end: {duty: {task: clamping_set, shaft1_mm: 60, torque_nm: 2600, self_centring: true}, may: {}}}
- {language: ru, turns: [{text: "шпиль 15 кВт 930 об/мин, валы 55/48", kind: [selection]}, {text: "поменяйте валы местами", kind: [selection]}], end: {duty: {application: [шпил, capstan, winch], power_kw: 15, speed_rpm: 930, shaft1_mm: 48, shaft2_mm: 55}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Сортировка целлюлозы 45 кВт, 980 об/мин, 70 и 65", kind: [selection]}, {text: "а чем обоснован такой выбор?", kind: [explanation]}, {text: "сколько она весит?", kind: [fact, answer]}], end: {duty: {application: [сортиров, screen], power_kw: 45, speed_rpm: 980, shaft1_mm: 70, shaft2_mm: 65}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Подбираю муфту на куттер, 30 кВт", kind: [question]}, {text: "кстати, какие максимальные обороты у ROTEX 42?", kind: [fact]}, {text: "ладно, по куттеру: 2940 об/мин, валы 55 и 50", kind: [selection]}], end: {duty: {application: [куттер, cutter], power_kw: 30, speed_rpm: 2940, shaft1_mm: 55, shaft2_mm: 50}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Лебёдка траловая 75 кВт, 980 об/мин, валы 80 и 75", kind: [selection]}, {text: "Please continue in English for our superintendent. Why this size?", kind: [explanation]}], end: {duty: {application: [лебёд, лебед, winch], power_kw: 75, speed_rpm: 980, shaft1_mm: 80, shaft2_mm: 75}, may: {task: coupling}, kind: [explanation], language: en}}
- {language: ru, turns: [{text: "шахтная подъёмная машина 1250 кВт", kind: [question]}, {text: "соедините с инженером, тут боту не разобраться", kind: [handoff]}], end: {duty: {application: [подъ, hoist], power_kw: 1250}, may: {task: coupling}, kind: [handoff]}}
- {language: ru, turns: [{text: "поворотный круг сцены 4 кВт 950 об/мин валы 32/35", kind: [selection]}, {text: "почему не POLY-NORM?", kind: [explanation]}], end: {duty: {application: [круг, сцен, turntable, stage], power_kw: 4, speed_rpm: 950, shaft1_mm: 32, shaft2_mm: 35}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "Вальцовый станок 18,5 кВт, 970 об/мин, валы по 48", kind: [selection]}, {text: "на складе лежит ротекс 48, он сгодится?", kind: [selection, explanation]}], end: {duty: {application: [вальц, roll, mill], power_kw: 18.5, speed_rpm: 970, shaft1_mm: 48, shaft2_mm: 48}, may: {family: rotex, size: '48', task: coupling}}}
- {language: ru, turns: [{text: "нужна предохранительная муфта на картофелесортировку", kind: [question]}, {answer: true}], answers: {set_torque_nm: "160 Нм", torque_nm: "110 Нм", shaft1_mm: '30', speed_rpm: '55', limiter_kind: "пусть проскальзывает", drive_element: звёздочка, element_width_mm: '8'}, end: {duty: {task: torque_limiter, application: [сортиров, sort, grad], set_torque_nm: 160, shaft1_mm: 30, speed_rpm: 55, limiter_kind: slip, drive_element: sprocket}, may: {torque_nm: 110, element_width_mm: 8}}}
- {language: ru, turns: [{text: "зажимная втулка, вал 50, момент 1500 Нм", kind: [selection, question]}, {text: "вал перемерили, 55"}, {text: "ещё осевая нагрузка 12 кН"}], end: {duty: {task: clamping_set, shaft1_mm: 55, torque_nm: 1500, axial_force_kn: 12}, may: {}}}
- {language: ru, turns: [{text: "мельница 110 кВт 985 об валы 80/90", kind: [selection]}, {text: "здоровая какая, на типоразмер меньше никак?", kind: [explanation]}], end: {duty: {application: [мельниц, mill], power_kw: 110, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 90}, may: {task: coupling}}}
- {language: ru, turns: [{text: Здравствуйте, kind: [smalltalk]}, {text: "Я гончар, мне бы муфту на глиномешалку.", kind: [question]}, {answer: true}], answers: {power_kw: "750 Вт", torque_nm: "знаю только, что 750 Вт", speed_rpm: '90', shaft1_mm: "25 мм", shaft2_mm: '30'}, end: {duty: {power_kw: 0.75, speed_rpm: 90, shaft1_mm: 25, shaft2_mm: 30}, may: {application: [мешал, глином, mix, agitat], task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "муфта на кантователь, 1200 Нм", kind: [question, selection]}, {answer: true}], answers: {speed_rpm: "где-то 25", shaft1_mm: '65', shaft2_mm: "тоже 65"}, end: {duty: {torque_nm: 1200, speed_rpm: 25, shaft1_mm: 65, shaft2_mm: 65}, may: {application: [кантоват], task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Гранулятор 55 кВт 1480 об/мин, 65 и 60", kind: [selection]}, {text: "объясните, как считали", kind: [explanation]}], end: {duty: {application: [гранул, granul], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "смеситель 22 кВт 975 об/мин 55/60, коэффициент эксплуатации 2,5", kind: [selection]}, {text: "мой коэффициент не учитывайте, берите по каталогу", kind: [selection]}], end: {duty: {application: [смесител, mix], power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "вентилятор 4 кВт 1430 об/мин 28/28", kind: [selection]}, {text: "а ROTEX вообще смазывать надо?", kind: [answer, fact]}, {text: "вернёмся к подбору, вал вентилятора 32", kind: [selection]}], end: {duty: {application: [вентилят, fan], power_kw: 4, speed_rpm: 1430, shaft1_mm: 28, shaft2_mm: 32}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Экструдер 45 кВт, 1470 об/мин, валы 60 и 55", kind: [selection]}, {text: "Proszę po polsku: dlaczego akurat to sprzęgło?", kind: [explanation]}], end: {duty: {application: [экструд, extru], power_kw: 45, speed_rpm: 1470, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling}, kind: [explanation], language: pl}}
- {language: ru, turns: [{text: "помпа 40 2950", kind: [question]}, {text: "40 это лошадиные силы, 2950 обороты"}, {text: "валы 48 и 42", kind: [selection]}], end: {duty: {application: [помп, насос, pump], power_kw: 29.42, speed_rpm: 2950, shaft1_mm: 48, shaft2_mm: 42}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "нужен гидробак на 100 литров"}, {text: "лучше на 160, и стальной"}], end: {duty: {task: hydraulics, component: tank, tank_volume_l: 160, component_material: steel}, may: {family: steel-tank}}}
- {language: en, turns: [{text: morning, kind: [smalltalk]}, {text: "the coupling on our slurry pump needs replacing, can you pick one", kind: [question]}, {answer: true}], answers: {power_kw: '37', torque_nm: "only have the power, 37 kW", speed_rpm: '1475', shaft1_mm: '60', shaft2_mm: '55'}, end: {duty: {application: [pump], power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 55}, may: {task: coupling, medium: [slurry]}, kind: [selection]}}
- {language: en, turns: [{text: "need a torque limiter for a chain conveyor", kind: [question]}, {text: "friction type with a sprocket, slipping at 250 Nm, shaft 30 mm, 80 rpm"}, {text: "put the setting up to 320 Nm"}], end: {duty: {task: torque_limiter, application: [convey, chain], limiter_kind: slip, drive_element: sprocket, set_torque_nm: 320, shaft1_mm: 30, speed_rpm: 80}, may: {family: ruflex}, kind: [selection]}}
- {language: en, turns: [{text: "our hydraulic oil runs too hot, need a cooler", kind: [question]}, {text: "air cooled, 8 kW to get rid of, 60 l/min, oil at 65 °C, air 30 °C", kind: [selection]}, {text: "how loud is it?", kind: [fact]}], end: {duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 8, oil_flow_l_min: 60, oil_temperature_c: 65, temperature_c: 30}, may: {family: oac, medium: [oil]}}}
- {language: en, turns: [{text: "Process pump 37 kW, 2955 rpm, shafts 55 and 42", kind: [selection]}, {text: "It is back pull-out, so we need 140 mm between the shaft ends", kind: [selection]}, {text: "And it has to meet API 610", kind: [selection]}, {text: "Why did the type change?", kind: [explanation]}], end: {duty: {application: [pump], power_kw: 37, speed_rpm: 2955, shaft1_mm: 55, shaft2_mm: 42, shaft_gap_mm: 140, api_610: true}, may: {task: coupling, element_change_in_place: true}}}
- {language: en, turns: [{text: "300 Nm, 1450 rpm, 42 mm both sides", kind: [selection]}, {text: "what else would work?"}, {text: "outside diameter of the second one?", kind: [fact]}], end: {duty: {torque_nm: 300, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}}}
- {language: en, turns: [{text: "Extruder, 75 kW, 1485 rpm, shafts 75 / 65", kind: [selection]}, {text: "Looks big. Would the next size down not manage?", kind: [explanation]}, {text: "I would still like an engineer to confirm it", kind: [handoff]}], end: {duty: {application: [extru], power_kw: 75, speed_rpm: 1485, shaft1_mm: 75, shaft2_mm: 65}, may: {task: coupling}}}
- {language: en, turns: [{text: "Backlash-free coupling for a servo on a positioning axis, 10 Nm rated, 30 Nm peak, 3000 rpm, shafts 24 and 20 mm"}, {text: "The motor inertia is 20 kgcm2 and the load inertia 35 kgcm2"}, {text: "Neither shaft has a key by the way"}], end: {duty: {backlash_free: true, driver: servo, servo_drive: positioning, torque_nm: 10, drive_peak_nm: 30, speed_rpm: 3000, shaft1_mm: 24, shaft2_mm: 20, drive_inertia_kgm2: 0.002, load_inertia_kgm2: 0.0035, keyway: false}, may: {task: coupling, application: [position, axis]}}}
- {language: en, turns: [{text: "Hoist drive, 30 kW, 975 rpm, shafts 60 and 55", kind: [selection]}, {text: "It needs a brake disc on it as well"}, {text: "Braking torque is 700 Nm"}, {text: "Actually a drum, not a disc"}], end: {duty: {application: [hoist], power_kw: 30, speed_rpm: 975, shaft1_mm: 60, shaft2_mm: 55, brake: drum, brake_torque_nm: 700}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "A hub cracked on the ROTEX you sold us in May and took the guard with it", kind: [handoff, question, answer]}, {text: "I want to make a warranty claim, order 771204", kind: [handoff]}], end: {duty: {}, may: {task: coupling, family: rotex}, kind: [handoff]}}
- {language: en, turns: [{text: "Agitator 11 kW, 960 rpm, shafts 42 and 45", kind: [selection]}, {text: "Ответьте, пожалуйста, по-русски: почему именно эта муфта?", kind: [explanation]}, {text: "Back in English please. How much torque is there to spare?", kind: [explanation]}], end: {duty: {application: [agitat, mix], power_kw: 11, speed_rpm: 960, shaft1_mm: 42, shaft2_mm: 45}, may: {task: coupling}, language: en}}
- {language: en, turns: [{text: "hi, can you size couplings?", kind: [smalltalk, question, answer]}, {text: "its for a grain auger", kind: [question]}, {answer: true}, {text: "thanks, you have been a help", kind: [smalltalk]}], answers: {power_kw: "5 hp", torque_nm: "dunno, motor is 5 hp", speed_rpm: "about 1750", shaft1_mm: "1 1/8 inch", shaft2_mm: 1"}, end: {duty: {application: [auger, screw, convey], power_kw: 3.729, speed_rpm: 1750, shaft1_mm: 28.575, shaft2_mm: 25.4}, may: {task: coupling, driver: electric_motor, medium: [grain]}}}
- {language: en, turns: [{text: "Coupling for a packaging machine, 1.5 kW, 1420 rpm, 24/24", kind: [selection]}, {text: "Separate job now: a clamping set for a 40 mm shaft, 600 Nm", kind: [selection]}, {text: "Does it centre the hub by itself?", kind: [fact, answer]}], end: {duty: {task: clamping_set, shaft1_mm: 40, torque_nm: 600}, may: {family: clampex}}}
- {language: en, turns: [{text: "Laundry calender, 240 Nm at 500 rpm, 38 mm shafts", kind: [selection]}, {text: "I've a ROTEX 42 sitting on the shelf, would that do?", kind: [selection, explanation]}], end: {duty: {application: [calend, laundr], torque_nm: 240, speed_rpm: 500, shaft1_mm: 38, shaft2_mm: 38}, may: {task: coupling, family: rotex, size: '42'}, says: [ROTEX]}}
- {language: en, turns: [{text: 'hello?', kind: [smalltalk]}, {text: "need a coupling for a fish farm aerator", kind: [question]}, {answer: true}, {text: "lovely, ta", kind: [smalltalk]}], answers: {power_kw: "2.2 kW", torque_nm: "no clue, the motor is 2.2 kW", speed_rpm: '1420', shaft1_mm: '28', shaft2_mm: '25'}, end: {duty: {application: [aerat], power_kw: 2.2, speed_rpm: 1420, shaft1_mm: 28, shaft2_mm: 25}, may: {task: coupling}}}
- {language: en, turns: [{text: "Coupling for a mine hoist, 4200 Nm, 590 rpm, 100 mm each side", kind: [selection]}, {text: "What other options are there?"}, {text: "What's the max speed of the second one?", kind: [fact]}], end: {duty: {application: [hoist], torque_nm: 4200, speed_rpm: 590, shaft1_mm: 100, shaft2_mm: 100}, may: {task: coupling}}}
- {language: en, turns: [{text: "Chairlift auxiliary drive, 45 kW, 1480 rpm, 60 and 60 mm", kind: [selection]}, {text: "It does get down to minus 30 up there, please take that into account", kind: [selection]}, {text: "and it runs in both directions", kind: [selection]}, {text: "what misalignment can it take?", kind: [fact, answer]}], end: {duty: {power_kw: 45, speed_rpm: 1480, shaft1_mm: 60, shaft2_mm: 60, min_temperature_c: -30, reversing: true}, may: {task: coupling, application: [lift, chair]}}}
- {language: en, turns: [{text: "fountain pump 3kW 2890rpm 28/24", kind: [selection]}, {text: "btw who won the cricket", kind: [unknown, smalltalk]}, {text: "lol ok. pump shaft is 22 not 24", kind: [selection]}], end: {duty: {application: [pump], power_kw: 3, speed_rpm: 2890, shaft1_mm: 28, shaft2_mm: 22}, may: {task: coupling}, kind: [selection]}}
- {language: en, turns: [{text: "Paper machine dryer roll, 2.6 kNm, 180 rpm, shafts 85 and 85", kind: [selection]}, {text: "Show me a GEARex for it instead", kind: [selection]}, {text: "Does that need greasing?", kind: [answer, fact]}], end: {duty: {application: [paper, dry, roll], torque_nm: 2600, speed_rpm: 180, shaft1_mm: 85, shaft2_mm: 85, family: gearex}, may: {task: coupling}}}
- {language: en, turns: [{text: "Blower, 18.5 kW, 29300 rpm, 4 pole motor, shafts 48 and 40", kind: [question]}, {text: "Sorry, wrong plate and a typo too. It is 1470 rpm.", kind: [selection]}], end: {duty: {application: [blow], power_kw: 18.5, speed_rpm: 1470, shaft1_mm: 48, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: en, turns: [{text: "slip clutch for a gate opener, 120 Nm, 25 mm shaft, 20 rpm, sprocket 8 mm wide", kind: [selection, question]}, {text: "raise the setting to 180 Nm"}, {text: "go back to what I had before"}], end: {duty: {task: torque_limiter, set_torque_nm: 120, shaft1_mm: 25, speed_rpm: 20, drive_element: sprocket, element_width_mm: 8}, may: {limiter_kind: slip, application: [gate]}}}
- {language: en, turns: [{text: "Dear Sir, one coupling is required for ash slurry pump of 160 kW.", kind: [question]}, {answer: true}, {text: "Kindly justify the selection for our approval note.", kind: [explanation]}, {text: "Also intimate the torque margin available.", kind: [explanation]}, {text: "Noted with thanks.", kind: [smalltalk]}], answers: {speed_rpm: "1485 RPM", shaft1_mm: '80', shaft2_mm: '75'}, end: {duty: {application: [pump], power_kw: 160, speed_rpm: 1485, shaft1_mm: 80, shaft2_mm: 75}, may: {task: coupling, medium: [slurry, ash]}}}
- {language: en, turns: [{text: "what's the difference between ROTEX and ROTEX GS?", kind: [answer, fact]}, {text: "then size me a ROTEX GS: 30 Nm, 2000 rpm, shafts 24 and 22", kind: [selection, question]}, {text: "neither shaft has a keyway"}], end: {duty: {family: rotex-gs, torque_nm: 30, speed_rpm: 2000, shaft1_mm: 24, shaft2_mm: 22, keyway: false}, may: {task: coupling, backlash_free: true}}}
- {language: pl, turns: [{text: "dobry wieczór, jest tam kto?", kind: [smalltalk]}, {text: "padło mi sprzęgło w pompie do gnojowicy", kind: [question, answer, handoff]}, {text: "silnik 11 kW 1450 obrotów"}, {answer: true}], answers: {shaft1_mm: '42', shaft2_mm: "chyba 35"}, end: {duty: {application: [pomp, pump], power_kw: 11, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 35}, may: {task: coupling, driver: electric_motor, medium: [gnoj, slurry, manure]}}}
- {language: pl, turns: [{text: "Klient pyta o sprzęgło do sprężarki śrubowej 55 kW", kind: [question]}, {text: "zanim odpisze: jaki moment znamionowy ma ROTEX 55 z wkładką 92 ShA?", kind: [fact]}, {text: "ok mam odpowiedź: 2965 obr/min, silnik 60 mm, sprężarka 50 mm", kind: [selection]}], end: {duty: {application: [spręż, compress], power_kw: 55, speed_rpm: 2965, shaft1_mm: 60, shaft2_mm: 50}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Wytłaczarka 37 kW 1475 obr/min wały 60/50, otoczenie 70°C", kind: [selection]}, {text: "Te 70 stopni to była temperatura cylindra, usuń ją"}, {text: "jaki mam teraz zapas?", kind: [explanation]}], end: {duty: {application: [wytłacz, extru], power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 50}, may: {task: coupling}, kind: [explanation]}}
- {language: pl, turns: [{text: "Chłodnica oleju powietrzna, 8 kW do odebrania", kind: [question, selection]}, {text: "przepływ 60 l/min, olej 60°C, otoczenie 30°C"}, {text: "hydraulik poprawia, że przepływ to 80 l/min"}], end: {duty: {task: hydraulics, component: cooler, coolant: air, cooling_power_kw: 8, oil_flow_l_min: 80, oil_temperature_c: 60, temperature_c: 30}, may: {family: oac, medium: [olej, oil]}}}
- {language: pl, turns: [{text: "suwnica 15 kW 960 obr 48/45 z bębnem hamulcowym", kind: [selection, question]}, {text: "nie bęben, tylko tarcza"}, {text: "moment hamowania 320 Nm"}], end: {duty: {application: [suwnic, crane], power_kw: 15, speed_rpm: 960, shaft1_mm: 48, shaft2_mm: 45, brake: disc, brake_torque_nm: 320}, may: {task: coupling}}}
- {language: pl, turns: [{text: "Po tygodniu od montażu pękła piasta, chcę złożyć reklamację!", kind: [handoff, question]}, {text: "Nie chcę nowego doboru, chcę rozmawiać z kierownikiem serwisu", kind: [handoff]}], end: {duty: {}, may: {task: coupling}, kind: [handoff]}}
- {language: pl, turns: [{text: "Rozdrabniacz 55 kW, 1480 obr/min, wały 65/60", kind: [selection]}, {text: "Osobna sprawa: tuleja zaciskowa na wał 80 mm, 4000 Nm", kind: [selection, question]}], end: {duty: {task: clamping_set, shaft1_mm: 80, torque_nm: 4000}, may: {}}}
- {language: pl, turns: [{text: "generator 40 kW z turbiny wodnej", kind: [question]}, {answer: true}, {text: "pomyliłem się w obrotach, ma być 750", kind: [selection]}, {text: "dużo zapasu zostało?", kind: [explanation]}], answers: {speed_rpm: "jakieś 1000", shaft1_mm: "70 mm", shaft2_mm: Ø65}, end: {duty: {application: [generat], driver: turbine, power_kw: 40, speed_rpm: 750, shaft1_mm: 70, shaft2_mm: 65}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "Доброе утро", kind: [smalltalk]}, {text: "нужна муфта на дымосос в котельную", kind: [question]}, {answer: true}, {text: "спасибо, выручили", kind: [smalltalk]}], answers: {power_kw: '30', torque_nm: "знаю только мощность, 30 кВт", speed_rpm: '980', shaft1_mm: '60', shaft2_mm: "такой же, 60"}, end: {duty: {application: [дымосос, fan, exhaust], power_kw: 30, speed_rpm: 980, shaft1_mm: 60, shaft2_mm: 60}, may: {task: coupling}}}
- {language: ru, turns: [{text: "2,5 кНм, 400 об/мин, валы 80 и 80", kind: [selection]}, {text: "а GEARex чем не подошла?", kind: [explanation]}, {text: "и на размер меньше нельзя?", kind: [explanation]}, {text: "сколько остаётся запаса по моменту", kind: [explanation]}], end: {duty: {torque_nm: 2500, speed_rpm: 400, shaft1_mm: 80, shaft2_mm: 80}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "Предохранительная муфта со срабатыванием на 200 Нм, вал 32, 100 об/мин", kind: [selection, question]}, {text: "после срабатывания должна встать в то же угловое положение"}, {text: "технолог просит порог поднять до 240"}], end: {duty: {task: torque_limiter, set_torque_nm: 240, shaft1_mm: 32, speed_rpm: 100, limiter_kind: synchronous}, may: {}}}
- {language: ru, turns: [{text: "Экструдер 55 кВт 1480 об/мин валы 65/60", kind: [selection]}, {text: "на складе завалялась ротекс 42, можно её?", kind: [explanation, selection]}, {text: "а 65-я?", kind: [explanation, selection]}], end: {duty: {application: [экструд, extru], power_kw: 55, speed_rpm: 1480, shaft1_mm: 65, shaft2_mm: 60}, may: {task: coupling, family: rotex, size: '65'}}}
- {language: ru, turns: [{text: "Нужен алюминиевый гидробак на 30 литров", kind: [selection]}, {text: "маловато будет, давайте 60", kind: [selection]}], end: {duty: {task: hydraulics, component: tank, component_material: aluminium, tank_volume_l: 60}, may: {family: aluminium-tank}}}
- {language: ru, turns: [{text: "Механизм подъёма крана, 30 кВт, 720 об/мин, валы 65 и 60, с тормозным барабаном", kind: [selection, question]}, {text: "тормоз будет на другом конце вала, на муфте он не нужен"}, {text: "работа с реверсом, 150 включений в час"}], end: {duty: {application: [кран, подъ, crane, hoist], power_kw: 30, speed_rpm: 720, shaft1_mm: 65, shaft2_mm: 60, reversing: true, starts_per_hour: 150}, may: {task: coupling}}}
- {language: ru, turns: [{text: "момент 45 Нм, 150 об/мин, валы 50 и 50", kind: [selection]}, {text: "ноль потерял, 450 конечно", kind: [selection]}], end: {duty: {torque_nm: 450, speed_rpm: 150, shaft1_mm: 50, shaft2_mm: 50}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "ты бот или человек?", kind: [smalltalk, answer, handoff]}, {text: "ну ладно. шнековый конвейер 2,2 кВт 70 об/мин валы 40/40", kind: [selection]}, {text: "покажи, как считал", kind: [explanation]}], end: {duty: {application: [шнек, конвей, screw, convey], power_kw: 2.2, speed_rpm: 70, shaft1_mm: 40, shaft2_mm: 40}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "здрасьте, на зернодробилку муфта нужна", kind: [question]}, {answer: true}], answers: {power_kw: "18,5 киловатт", torque_nm: "момент не знаю, мотор 18,5 кВт", speed_rpm: '2930', shaft1_mm: '42', shaft2_mm: сорок}, end: {duty: {application: [дробил, crush, mill], power_kw: 18.5, speed_rpm: 2930, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: ru, turns: [{text: "Центрифуга 15 кВт, 2920 об/мин, оба вала 42", kind: [selection]}, {text: "Обоснуйте выбор, мне это в записку вставлять", kind: [explanation]}], end: {duty: {application: [центрифуг, centrifug], power_kw: 15, speed_rpm: 2920, shaft1_mm: 42, shaft2_mm: 42}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "насос 5,5 кВт 1450 об/мин 38 и 28", kind: [selection]}, {text: "а чем бовекс не угодил?", kind: [explanation]}], end: {duty: {application: [насос, pump], power_kw: 5.5, speed_rpm: 1450, shaft1_mm: 38, shaft2_mm: 28}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "Шнек, 650 Нм, 90 об/мин, валы 50 и 55", kind: [selection]}, {text: "Здоровая какая. На типоразмер ниже никак?", kind: [explanation]}, {text: "И насколько она недогружена?", kind: [explanation]}], end: {duty: {application: [шнек, screw], torque_nm: 650, speed_rpm: 90, shaft1_mm: 50, shaft2_mm: 55}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Доброе утро!", kind: [smalltalk]}, {text: "Мне нужна муфта для воздуходувки, 1460 оборотов в минуту", kind: [question]}, {answer: true}, {text: "Благодарю, вы очень любезны", kind: [smalltalk]}], answers: {power_kw: '11', torque_nm: "знаю только мощность, 11 кВт", shaft1_mm: "42 мм", shaft2_mm: "38 мм"}, end: {duty: {application: [воздуходув, blow], speed_rpm: 1460, power_kw: 11, shaft1_mm: 42, shaft2_mm: 38}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Кран, механизм подъёма, 22 кВт, 720 об/мин, валы 65 и 60, с тормозным барабаном"}, {text: "Заказчик хочет не барабан, а диск"}, {text: "Тормозной момент 630 Нм"}], end: {duty: {application: [кран, подъ, crane, hoist], power_kw: 22, speed_rpm: 720, shaft1_mm: 65, shaft2_mm: 60, brake: disc, brake_torque_nm: 630}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Пресс 30 кВт, 1470 об/мин, валы 55 и 60, коэффициент эксплуатации 2,5", kind: [selection]}, {text: "Мой коэффициент не учитывайте, возьмите по каталогу", kind: [selection]}, {text: "Какой теперь запас по моменту?", kind: [explanation]}], end: {duty: {application: [пресс, press], power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 60}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "У нас вчера разорвало вашу муфту, осколком пробило кожух. Хотим предъявить рекламацию.", kind: [handoff, question, answer]}, {text: "Подбирать ничего не надо, соедините с сотрудником", kind: [handoff]}], end: {duty: {}, may: {task: coupling}, kind: [handoff]}}
- {language: ru, turns: [{text: "насос 11 квт 1450 об 42/38", kind: [selection]}, {text: "стоп это не насос это вентилятор", kind: [selection]}, {text: "и вал у него 40", kind: [selection]}], end: {duty: {application: [вентилят, fan], power_kw: 11, speed_rpm: 1450, shaft1_mm: 42, shaft2_mm: 40}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Предохранительная муфта, срабатывание 120 Нм, вал 30, 200 об/мин, под шкив"}, {text: "Важно, чтобы после срабатывания вставала в то же положение"}, {text: "Уставку поднимите до 160 Нм"}], end: {duty: {task: torque_limiter, set_torque_nm: 160, shaft1_mm: 30, speed_rpm: 200, drive_element: pulley, limiter_kind: synchronous}, may: {}}}
- {language: ru, turns: [{text: "Дробилка 110 кВт, 985 об/мин, валы 80 и 90, диаметр муфты не больше 200 мм", kind: [selection]}, {text: "Кожух переделаем, ограничение по диаметру снимаем", kind: [selection]}, {text: "Почему не REVOLEX?", kind: [explanation]}], end: {duty: {application: [дробил, crush], power_kw: 110, speed_rpm: 985, shaft1_mm: 80, shaft2_mm: 90}, may: {task: coupling}}}
- {language: en, turns: [{text: "The spider on our bucket elevator turns to crumbs every couple of months", kind: [question, handoff, answer]}, {text: "Motor is 30 kW 1470 rpm, shafts 55 and 50, and it starts about 40 times an hour", kind: [selection]}, {text: "it's right by the dryer as well, 65 degrees C up there", kind: [selection]}], end: {duty: {power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 50, starts_per_hour: 40, temperature_c: 65}, may: {task: coupling, driver: electric_motor, application: [elevat, bucket], family: rotex}, kind: [selection]}}
- {language: en, turns: [{text: "100 HP 1780 RPM forced draft fan, 2-7/8 motor shaft, 2-11/16 fan shaft", kind: [selection]}, {text: "What else would work?"}, {text: "What's the OD on the second one?", kind: [fact, answer]}, {text: "Our spec calls for a 2.0 service factor, rerun it with that", kind: [selection]}], end: {duty: {application: [fan, ventilat], power_kw: 74.57, speed_rpm: 1780, shaft1_mm: 73.025, shaft2_mm: 68.263, service_factor: 2}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: pl, turns: [{text: "Potrzebujemy sprzęgła do maszyny wyciągowej, silnik 800 kW", kind: [question]}, {text: "To poważny temat, wolę omówić go z waszym inżynierem. Proszę o kontakt z człowiekiem.", kind: [handoff]}], end: {duty: {application: [wyciąg, hoist, wind], power_kw: 800}, may: {task: coupling, driver: electric_motor}, kind: [handoff]}}
- {language: pl, turns: [{text: "Pompa procesowa 37 kW, 2960 obr/min, wały 55 i 38, między czołami wałów 140 mm", kind: [selection]}, {text: "Na rysunku rewizji C ta odległość to już 180 mm", kind: [selection]}, {text: "Czy to sprzęgło trzeba smarować?", kind: [fact, answer]}, {text: "Dopisz jeszcze 12 rozruchów na godzinę", kind: [selection]}], end: {duty: {application: [pomp, pump], power_kw: 37, speed_rpm: 2960, shaft1_mm: 55, shaft2_mm: 38, shaft_gap_mm: 180, starts_per_hour: 12}, may: {task: coupling}, kind: [selection]}}
- {language: pl, turns: [{text: "520 Nm, 740 obr/min, czopy 55 i 60, średnie uderzenia", kind: [selection]}, {text: "Duży jest jeszcze zapas?", kind: [explanation]}, {text: "To czemu nie o numer mniejsze?", kind: [explanation]}, {text: "Jasne, dziękuję bardzo", kind: [smalltalk]}], end: {duty: {torque_nm: 520, speed_rpm: 740, shaft1_mm: 55, shaft2_mm: 60, shock: medium}, may: {task: coupling}}}
- {language: ru, turns: [{text: "Ленточный конвейер, 18,5 кВт, 1460 об/мин, валы 48 и 45", kind: [selection]}, {text: "Слесарь перемерил, на редукторе вал 40", kind: [selection]}, {text: "и ещё он на улице, зимой до -28", kind: [selection]}], end: {duty: {application: [конвейер, convey, belt], power_kw: 18.5, speed_rpm: 1460, shaft1_mm: 48, shaft2_mm: 40, min_temperature_c: -28}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Нужна муфта на привод прокатной клети, 1200 кВт", kind: [question]}, {text: "Тут много нюансов, соедините меня лучше с вашим инженером", kind: [handoff]}], end: {duty: {application: [прокат, клет, roll], power_kw: 1200}, may: {task: coupling}, kind: [handoff]}}
- {language: ru, turns: [{text: "Барабанная сушилка, 950 Нм, 480 об/мин, валы 60 и 60", kind: [selection]}, {text: "Великовата. Почему нельзя взять на типоразмер меньше?", kind: [explanation]}, {text: "Под кожухом у меня всего 170 мм по диаметру, учтите это", kind: [selection]}], end: {duty: {application: [сушил, барабан, dry, drum], torque_nm: 950, speed_rpm: 480, shaft1_mm: 60, shaft2_mm: 60, max_outer_diameter_mm: 170}, may: {task: coupling}, kind: [selection]}}
- {language: ru, turns: [{text: "Шахтная подъёмная машина, 800 кВт, нужна муфта", kind: [question]}, {text: "Узел ответственный, я бы лучше обсудил с вашим инженером. Как с ним связаться?", kind: [handoff]}], end: {duty: {application: [подъём, подъем, hoist, wind], power_kw: 800}, may: {task: coupling}, kind: [handoff]}}
- {language: ru, turns: [{text: "Хочу закрепить маховик на валу зажимной втулкой, какую взять?", kind: [question]}, {answer: true}, {text: "забыл сказать, ещё осевая нагрузка 15 кН"}], answers: {shaft1_mm: '50', torque_nm: "950 Нм", power_kw: "мощность не знаю, момент 950 Нм"}, end: {duty: {task: clamping_set, shaft1_mm: 50, torque_nm: 950, axial_force_kn: 15}, may: {family: clampex, application: [маховик, flywheel]}, kind: [selection]}}
- {language: ru, turns: [{text: "ленточный конвейер 22 кВт 1465 об/мин, валы 48 и 45", kind: [selection]}, {text: "механик перезвонил, там шестиполюсный стоит, 975 оборотов", kind: [selection]}, {text: "и вал у него 55", kind: [selection]}], end: {duty: {application: [конвейер, ленточ, convey, belt], power_kw: 22, speed_rpm: 975, shaft1_mm: 55, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: ru, turns: [{text: "Шаровая мельница, 400 кВт, нужна муфта", kind: [question]}, {text: "Остальных данных у меня нет. Можно, чтобы мне перезвонил ваш инженер?", kind: [handoff]}], end: {duty: {application: [мельниц, mill], power_kw: 400}, may: {task: coupling}, kind: [handoff]}}
- {language: ru, turns: [{text: "Надо охладить масло в гидростанции, какой охладитель посоветуете?", kind: [question]}, {text: "Водяной. Тепла 10 кВт, масло 55 градусов, вода 20 градусов, расход масла 70 л/мин"}, {text: "расход поправьте на 85 л/мин"}], end: {duty: {task: hydraulics, component: cooler, coolant: water, cooling_power_kw: 10, oil_temperature_c: 55, water_temperature_c: 20, oil_flow_l_min: 85}, may: {medium: [масл, вод, oil, water], application: [гидростанц, hydraul]}}}
- {language: ru, turns: [{text: "ленточный конвейер 30 квт 1470 об/мин валы 45 и 55", kind: [selection]}, {text: "ой, я их местами поменял: 55 это двигатель, 45 редуктор", kind: [selection]}], end: {duty: {application: [конвейер, convey, belt], power_kw: 30, speed_rpm: 1470, shaft1_mm: 55, shaft2_mm: 45}, may: {task: coupling, driver: electric_motor}, kind: [selection]}}
- {language: ru, turns: [{text: "Нория, электродвигатель 11 кВт, 1455 об/мин, валы 38 и 35", kind: [selection]}, {text: "Из чего вы исходили, почему именно эта?", kind: [explanation]}, {text: "а бовекс чем хуже сюда?", kind: [explanation]}], end: {duty: {application: [нори, elevator], driver: electric_motor, power_kw: 11, speed_rpm: 1455, shaft1_mm: 38, shaft2_mm: 35}, may: {task: coupling}, kind: [explanation]}}
- {language: ru, turns: [{text: "нужна муфта на вращающуюся печь, 315 кВт", kind: [question]}, {text: "Тут долго объяснять, можно с вашим инженером по телефону поговорить?", kind: [handoff]}], end: {duty: {application: [печ, kiln], power_kw: 315}, may: {task: coupling}, kind: [handoff]}}
- {language: ru, turns: [{text: "Чем POLY отличается от POLY-NORM?", kind: [answer]}, {text: "Тогда подберите POLY-NORM на насос 37 кВт, 1475 об/мин, валы 60 и 48", kind: [selection]}], end: {duty: {application: [насос, pump], power_kw: 37, speed_rpm: 1475, shaft1_mm: 60, shaft2_mm: 48}, may: {task: coupling, family: poly-norm}, kind: [selection], says: [POLY-NORM]}}
