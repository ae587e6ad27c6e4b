# Model-written messages and their figures. Each message follows its group's `lead`, which states `values`.
- lead: ""
  values: {}
  messages:
    "dynamic load rating SKF 6310": {}
    "what is the power rating of a Siemens 1500": {}
    "Load rating FAG 22218, motor 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "motor 18k5 1470rpm pump": {power_kw: 18.5, speed_rpm: 1470}
    "7k5 4 pole motor on a fan": {power_kw: 7.5, speed_rpm: 1500}
    "2k2 motor 1420 rpm": {power_kw: 2.2, speed_rpm: 1420}
    "5kW5 1440 rpm": {power_kw: 5.5, speed_rpm: 1440}
    "three quarters of a kilowatt at 1390 rpm": {power_kw: 0.75, speed_rpm: 1390}
    "a quarter horse motor 1725 rpm": {power_kw: 0.1864, speed_rpm: 1725}
    "one third hp, 1725 rpm": {power_kw: 0.2486, speed_rpm: 1725}
    "three quarter inch shaft, 1 hp 1750 rpm": {power_kw: 0.7457, speed_rpm: 1750, shaft1_mm: 19.05}
    "Both shafts measure an inch and seven eighths, 25 hp 1760 rpm":
      {power_kw: 18.64, speed_rpm: 1760, shaft1_mm: 47.625}
    "shafts are one and three eighths inch, 10 hp 1760 rpm": {power_kw: 7.457, speed_rpm: 1760, shaft1_mm: 34.925}
    "an inch and a half shaft, 10 hp 1760 rpm": {power_kw: 7.457, speed_rpm: 1760, shaft1_mm: 38.1}
    "seven point five kilowatts at 1450 rpm": {power_kw: 7.5, speed_rpm: 1450}
    "a kilowatt and a half at 1400 rpm": {power_kw: 1.5, speed_rpm: 1400}
    "spindle 12.000 rpm, 45 Nm": {torque_nm: 45, speed_rpm: 12000}
    "18.000 1/min and 20 Nm": {torque_nm: 20, speed_rpm: 18000}
    "FRAME 132S  kW(HP) 5.5(7.5)  RPM 1445": {power_kw: 5.5, speed_rpm: 1445}
    "HP/kW 10/7.5 RPM 1760": {power_kw: 7.457, speed_rpm: 1760}
    "kW/HP: 15/20 RPM: 1460": {power_kw: 15, speed_rpm: 1460}
    "15/20 kW/HP 1460 rpm": {power_kw: 15, speed_rpm: 1460}
    "Output kW (hp) 22 (30), speed 1470": {power_kw: 22, speed_rpm: 1470}
    "kW | rpm | Nm\n15 | 1460 | 98": {power_kw: 15, speed_rpm: 1460, torque_nm: 98}
    "Power (kW)  Speed (rpm)\n22  1470": {power_kw: 22, speed_rpm: 1470}
    "Pump 11 kW / rpm 1450": {power_kw: 11, speed_rpm: 1450}
    "Rating: 225 bhp @ 2100 rpm, Tier 4F": {power_kw: 167.8, speed_rpm: 2100}
    "HP 3/4  RPM 1725  FR 56C": {power_kw: 0.559, speed_rpm: 1725}
    "Servo 130ST-M06025, 6 Nm, 2500 rpm": {torque_nm: 6, speed_rpm: 2500}
    "Motor in bay 12C, 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "Model 25F mixer 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "UJ 20mm bore, 35 Nm, 300rpm, 25 deg": {torque_nm: 35, speed_rpm: 300, angular_deg: 25}
    "shafts meet at 20 degrees, 35 Nm, 300 rpm": {torque_nm: 35, speed_rpm: 300, angular_deg: 20}
    "cross and yoke for 30 degrees, 35 Nm, 300 rpm": {torque_nm: 35, speed_rpm: 300, angular_deg: 30}
    "Running torque is 18 kNm and during billet bite the peak from the stand goes to 42 kNm. Speed 210 RPM":
      {torque_nm: 18000, load_peak_nm: 42000, speed_rpm: 210}
    "P1 4 kW | n1 1440 rpm | i 28.8 | n2 50 rpm | M2 730 Nm": {power_kw: 4, speed_rpm: 50, torque_nm: 730}
    "nośność dynamiczna łożyska SKF 6310": {}
    "jaka moc Siemens 1500": {}
    "silnik 7k5 1450 obr": {power_kw: 7.5, speed_rpm: 1450}
    "siedem i pół kilowata, 1450 obr": {power_kw: 7.5, speed_rpm: 1450}
    "trzy czwarte kilowata, 1400 obr": {power_kw: 0.75, speed_rpm: 1400}
    "ćwierć kilowata, 1400 obr": {power_kw: 0.25, speed_rpm: 1400}
    "wał trzy czwarte cala, 1 kW 1400 obr": {power_kw: 1, speed_rpm: 1400, shaft1_mm: 19.05}
    "krzyżak 25 stopni, 30 Nm, 200 obr": {torque_nm: 30, speed_rpm: 200, angular_deg: 25}
    "wały pod 20 stopni, 30 Nm, 200 obr": {torque_nm: 30, speed_rpm: 200, angular_deg: 20}
    "kW/KM 11/15, obr/min 1460": {power_kw: 11, speed_rpm: 1460}
    "moc 5,5 obroty 1440": {power_kw: 5.5, speed_rpm: 1440}
    "N = 15 kW, n = 1460, Mo = 98 Nm": {power_kw: 15, speed_rpm: 1460, torque_nm: 98}
    "silnik 4 kW na tysiąc pięćset obrotów": {power_kw: 4, speed_rpm: 1500}
    "11 kW, 1,5 tys. obr/min": {power_kw: 11, speed_rpm: 1500}
    "P1 4,0 kW   n1 1440 obr/min\ni = 20   n2 72 obr/min\nM2 505 Nm   olej 2,3 l":
      {power_kw: 4, speed_rpm: 72, torque_nm: 505}
    "silnik 4 kW 1450 obr, wały sto i sto dziesięć milimetrów":
      {power_kw: 4, speed_rpm: 1450, shaft1_mm: 100, shaft2_mm: 110}
    "silnik 3-fazowy 11-kilowatowy, 1450 obr": {power_kw: 11, speed_rpm: 1450}
    "динамическая грузоподъёмность SKF 6310": {}
    "какая мощность у Siemens 1500": {}
    "ценрифуга 15 кыт 2920 об/мтн": {power_kw: 15, speed_rpm: 2920}
    "вентилятор 11 ктв 1450 об/мин": {power_kw: 11, speed_rpm: 1450}
    "семь с половиной киловатт, 1450 об": {power_kw: 7.5, speed_rpm: 1450}
    "три четверти киловатта, 1400 об": {power_kw: 0.75, speed_rpm: 1400}
    "вал три четверти дюйма, 1 кВт 1400 об": {power_kw: 1, speed_rpm: 1400, shaft1_mm: 19.05}
    "15 лс 3600об вал дюйм, помпа вал 20мм": {power_kw: 11.03, speed_rpm: 3600, shaft1_mm: 25.4}
    "вал дюйм с четвертью, 1 кВт 1400 об": {power_kw: 1, speed_rpm: 1400, shaft1_mm: 31.75}
    "крестовина 25 градусов, 30 Нм, 200 об": {torque_nm: 30, speed_rpm: 200, angular_deg: 25}
    "валы под 20 градусов, 30 Нм, 200 об": {torque_nm: 30, speed_rpm: 200, angular_deg: 20}
    "Nдв=22 кВт, nдв=1470, dдв=65": {power_kw: 22, speed_rpm: 1470, shaft1_mm: 65}
    "Pном=15, nном=1460, dвала=48": {power_kw: 15, speed_rpm: 1460, shaft1_mm: 48}
    "кВт/л.с. 11/15, об/мин 1460": {power_kw: 11, speed_rpm: 1460}
    "киловатт 15, оборотов 1450": {power_kw: 15, speed_rpm: 1450}
    "киловатт на 15, оборотов где-то 1450": {power_kw: 15, speed_rpm: 1450}
    "160 кВт, 735 об/мин, валы сто и сто десять миллиметров":
      {power_kw: 160, speed_rpm: 735, shaft1_mm: 100, shaft2_mm: 110}
    "Серводвигатель 130ST-M06025, момент 6 Нм, 2500 об/мин": {torque_nm: 6, speed_rpm: 2500}
    "мотор 11-киловаттный, полторы тысячи оборотов": {power_kw: 11, speed_rpm: 1500}
    "Fan on a 500 kW boiler, motor 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "Torque limiter for the feeder of a 500 kW boiler, set 600 Nm, 12 rpm": {set_torque_nm: 600, speed_rpm: 12}
    "Yaw drive of a 2 MW wind turbine, 300 Nm at 900 rpm": {torque_nm: 300, speed_rpm: 900}
    "We run a 5 MW power plant. Pump motor is 30 kW, 2950 rpm": {power_kw: 30, speed_rpm: 2950}
    "Wentylator kotła o mocy 2 MW, silnik 11 kW 1450 obr": {power_kw: 11, speed_rpm: 1450}
    "Дымосос котла мощностью 4 МВт, 22 кВт, 980 об/мин": {power_kw: 22, speed_rpm: 980}
    "Compressor of a 300 kW chiller, 200 Nm, 2950 rpm": {torque_nm: 200, speed_rpm: 2950}
    "Сушилка с горелкой 800 кВт, момент 900 Нм, 20 об/мин": {torque_nm: 900, speed_rpm: 20}
    "Motor 15 kW, 1450 rpm, anti-condensation heater 50 W, forced fan 120 W": {power_kw: 15, speed_rpm: 1450}
    "Silnik 11 kW 1450 obr, hamulec 60 W": {power_kw: 11, speed_rpm: 1450}
    "центрифуга 30/1470 (кВт/об)": {power_kw: 30, speed_rpm: 1470}
    "15 kW/1450 rpm/98 Nm": {power_kw: 15, speed_rpm: 1450, torque_nm: 98}
    "kW/rpm/Nm 15/1450/98": {power_kw: 15, speed_rpm: 1450, torque_nm: 98}
    "11kW-1450rpm": {power_kw: 11, speed_rpm: 1450}
    "11 kW – 1 450 rpm": {power_kw: 11, speed_rpm: 1450}
    "1'450 rpm 11 kW": {power_kw: 11, speed_rpm: 1450}
    "11 k.w. 1450 r.p.m.": {power_kw: 11, speed_rpm: 1450}
    "11 кВт 1450 об./мин.": {power_kw: 11, speed_rpm: 1450}
    "11 кВт 1450 об/м": {power_kw: 11, speed_rpm: 1450}
    "11 кВт, 25 об/с": {power_kw: 11, speed_rpm: 1500}
    "11 кВт, 25 с-1": {power_kw: 11, speed_rpm: 1500}
    "ω = 150 rad/s, M = 100 Nm": {speed_rpm: 1432, torque_nm: 100}
    "0,37кВт 1370об": {power_kw: 0.37, speed_rpm: 1370}
    ".75 hp 1725 rpm": {power_kw: 0.559, speed_rpm: 1725}
    "1-1/2 hp 1725 rpm": {power_kw: 1.119, speed_rpm: 1725}
    "3k rpm, 5 Nm": {speed_rpm: 3000, torque_nm: 5}
    "1.2k Nm at 60 rpm": {torque_nm: 1200, speed_rpm: 60}
    "shaft 18k5, 1 kW 1400 rpm": {power_kw: 1, speed_rpm: 1400, shaft1_mm: 18}
    "wał fi 18k5, 1 kW 1400 obr": {power_kw: 1, speed_rpm: 1400, shaft1_mm: 18}
    "shafts 19k6 and 18k5, 1 kW 1400 rpm": {power_kw: 1, speed_rpm: 1400, shaft1_mm: 19, shaft2_mm: 18}
    "twenty-two kilowatts, fourteen seventy rpm": {power_kw: 22, speed_rpm: 1470}
    "one hundred and ten kW, 990 rpm": {power_kw: 110, speed_rpm: 990}
    "two point two kW 1420 rpm": {power_kw: 2.2, speed_rpm: 1420}
    "point seven five kW 1420 rpm": {power_kw: 0.75, speed_rpm: 1420}
    "zero point seventy five kW 1420 rpm": {power_kw: 0.75, speed_rpm: 1420}
    "at one point 15 kW was enough, 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "two and a half thousand rpm, 10 Nm": {speed_rpm: 2500, torque_nm: 10}
    "between ten and fifteen starts an hour, 4 kW 1450 rpm": {starts_per_hour: 15, power_kw: 4, speed_rpm: 1450}
    "два и два киловатта, 1400 об": {speed_rpm: 1400, power_kw: 2.2}
    "пять и пять киловатт, 1400 об": {speed_rpm: 1400, power_kw: 5.5}
    "полтора киловатта 1400 об": {power_kw: 1.5, speed_rpm: 1400}
    "двадцать два киловатта, три тысячи оборотов": {power_kw: 22, speed_rpm: 3000}
    "трёхтысячник 7,5 кВт": {power_kw: 7.5, speed_rpm: 3000}
    "полуторатысячник 11 кВт": {power_kw: 11, speed_rpm: 1500}
    "piętnaście kilowatów, tysiąc czterysta pięćdziesiąt obrotów": {power_kw: 15, speed_rpm: 1450}
    "50 kGm, 100 obr/min": {torque_nm: 490.3, speed_rpm: 100}
    "40 N-m at 900 RPM": {torque_nm: 40, speed_rpm: 900}
    "40 newton metres at 900 revs a minute": {torque_nm: 40, speed_rpm: 900}
    "Mkr=400 Нм n=100": {torque_nm: 400, speed_rpm: 100}
    "Нагрузка 22 Нм на 350 об/мин, шарнир двойной карданный": {torque_nm: 22, speed_rpm: 350}
    "Universal joint, load 22 Nm at 350 rpm": {torque_nm: 22, speed_rpm: 350}
    "przeciążeniowe zapadkowe pod koło pasowe, 45 Nm, fi 20": {set_torque_nm: 45}
    "предохранительная с трещоткой на шкив, 70 Нм, ф25": {set_torque_nm: 70}
    "ratchet limiter for a pulley, 25 mm bore, 70 Nm": {set_torque_nm: 70}
    "22 kW, rated 1470 rpm, critical speed 4200 rpm": {power_kw: 22, speed_rpm: 1470}
    "Filler does 120 bottles per minute, 2 kW, 1400 rpm": {power_kw: 2, speed_rpm: 1400}
    "Press makes 60 strokes a minute, 15 kW, 960 rpm": {power_kw: 15, speed_rpm: 960}
    "Prasa 60 skoków na minutę, 15 kW, 960 obr": {power_kw: 15, speed_rpm: 960}
    "Пресс 60 ходов в минуту, 15 кВт, 960 об": {power_kw: 15, speed_rpm: 960}
    "Please ignore the 970 rpm in my earlier note; that was the old motor. The replacement runs at 1,475 rpm and is rated 37 kW.":
      {speed_rpm: 1475, power_kw: 37}
    "klient zmienił silnik z 11 kW na 15 kW. Obroty zostają 2930": {power_kw: 15, speed_rpm: 2930}
    "В прошлом письме я ошибочно указала 45 кВт. Верная мощность — 55 кВт. 1480 об/мин": {power_kw: 55, speed_rpm: 1480}
    "Заменили двигатель с 11 кВт на 15 кВт, 1450 об": {power_kw: 15, speed_rpm: 1450}
    "We swapped the 11 kW for a 15 kW, 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "Omyłkowo podałem 960 obr/min, powinno być 1450 obr/min, 11 kW": {power_kw: 11, speed_rpm: 1450}
    "11 to kilowaty, 960 obr": {power_kw: 11, speed_rpm: 960}
    "the 22 is kW and 1450 is rpm": {power_kw: 22, speed_rpm: 1450}
    "Due on the 21st, 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "Due 1st May, 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "On the 3rd floor, 2nd line, 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "12 Mill St, 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "Deliver to 45 St Johns Way. 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "ul. Polna 15 m 4, 15 kW 1450 obr": {power_kw: 15, speed_rpm: 1450}
    "Гр. 5, цех 12 С уважением Иван. 15 кВт 1450 об": {power_kw: 15, speed_rpm: 1450}
    "15 кВт 1450 об, валы 42 и 38 с шпонкой": {power_kw: 15, speed_rpm: 1450}
    "15 кВт 1450 об, вал 42 С шпонкой": {power_kw: 15, speed_rpm: 1450}
    "wał 40 st 52, 15 kW 1450 obr": {power_kw: 15, speed_rpm: 1450}
    "The site is 40 km away, 15 kW 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "Taśmociąg długości 2 km, 90 kW 1480 obr": {power_kw: 90, speed_rpm: 1480}
    "Conveyor 1.2 km long, 300 Nm, 1480 rpm": {torque_nm: 300, speed_rpm: 1480}
    "Mamy 30 km do serwisu, moment 200 Nm, 900 obr": {torque_nm: 200, speed_rpm: 900}
    "Pump 50 l/s, 15 kW, 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "Насос 20 л/с, 15 кВт, 1450 об": {power_kw: 15, speed_rpm: 1450}
    "Насос 20 л/с напор 30 м, момент 100 Нм, 1450 об": {torque_nm: 100, speed_rpm: 1450}
    "дизель 80 л/с, 2200 об": {power_kw: 58.8, speed_rpm: 2200}
    "Ферма 40 лошадей, шнек 4 кВт 960 об": {power_kw: 4, speed_rpm: 960}
    "Stadnina 40 koni, podajnik 4 kW 960 obr": {power_kw: 4, speed_rpm: 960}
    "We keep 12 horses; walker drive 1.5 kW 1400 rpm": {power_kw: 1.5, speed_rpm: 1400}
    "1000 Nm3/h blower 30 kW 2950 rpm": {power_kw: 30, speed_rpm: 2950}
    "Дутьё 500 нм3/ч, 30 кВт 2950 об": {power_kw: 30, speed_rpm: 2950}
    "Dmuchawa 500 Nm³/h, 30 kW 2950 obr": {power_kw: 30, speed_rpm: 2950}
    "Stiffness 5000 Nm/deg, 20 Nm, 3000 rpm": {torque_nm: 20, speed_rpm: 3000}
    "Kt 1.2 Nm/A, 6 Nm, 3000 rpm": {torque_nm: 6, speed_rpm: 3000}
    "Жёсткость 5000 Нм/рад, 20 Нм, 3000 об": {torque_nm: 20, speed_rpm: 3000}
    "Ke 65 V/1000 rpm, 6 Nm, 3000 rpm": {torque_nm: 6, speed_rpm: 3000}
    "Энергия 15 кВт·ч, 200 Нм, 900 об": {torque_nm: 200, speed_rpm: 900}
    "Hydraulic motor 160 cc/rev, 400 Nm at 300 rpm": {torque_nm: 400, speed_rpm: 300}
    "Encoder 1024 ppr, 0.1 Nm, 3000 rpm": {torque_nm: 0.1, speed_rpm: 3000}
    "Энкодер 1024 имп/об, 0,1 Нм, 3000 об/мин": {torque_nm: 0.1, speed_rpm: 3000}
    "Enkoder 1024 imp/obr, 0,1 Nm, 3000 obr/min": {torque_nm: 0.1, speed_rpm: 3000}
    "Two 15 kW motors, 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "3 x 400 V, 15 kW, 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "Power ...... 15 kW\nSpeed ...... 1460\nAmbient ...... -20 to 50\nStarts/h ...... 10":
      {power_kw: 15, speed_rpm: 1460, min_temperature_c: -20, temperature_c: 50, starts_per_hour: 10}
    "Power (hp): 20\nSpeed: 1760\nTemp (F): 120": {power_kw: 14.9, speed_rpm: 1760, temperature_c: 48.9}
    "Moc [KM]: 20\nObroty: 1460\nTemp. [°C]: 50": {power_kw: 14.7, speed_rpm: 1460, temperature_c: 50}
    "Мощность, Вт: 750\nОбороты: 1400\nМомент, кгс·м: 0,5": {power_kw: 0.75, speed_rpm: 1400, torque_nm: 4.9}
    "Torque (kNm) - 2.5\nSpeed (rpm) - 80": {torque_nm: 2500, speed_rpm: 80}
    "Torque in lb-ft: 100\nSpeed: 1750": {torque_nm: 135.6, speed_rpm: 1750}
    "Power in hp is 20, speed 1750": {power_kw: 14.9, speed_rpm: 1750}
    "Мощность в л.с. 20, обороты 1750": {power_kw: 14.7, speed_rpm: 1750}
    "| Power | 15 kW |\n| Speed | 1460 |\n| Temp | 55 |": {power_kw: 15, speed_rpm: 1460, temperature_c: 55}
    "| kW | rpm |\n|---|---|\n| 15 | 1460 |": {power_kw: 15, speed_rpm: 1460}
    "{\"power_kw\": 15, \"speed_rpm\": 1460, \"temperature_c\": 60}": {power_kw: 15, speed_rpm: 1460, temperature_c: 60}
    "1) 15 kW 2) 1460 rpm 3) 60 °C": {power_kw: 15, speed_rpm: 1460, temperature_c: 60}
    "Speed 0-1500 rpm, 200 Nm": {speed_rpm: 1500, torque_nm: 200}
    "20 ft-lb @ 1,750": {torque_nm: 27.1, speed_rpm: 1750}
    "момент 600 Нм, оборотов сто": {torque_nm: 600, speed_rpm: 100}
    "moment 600 Nm, obrotów sto": {torque_nm: 600, speed_rpm: 100}
    "torque 600 Nm, speed one hundred": {torque_nm: 600, speed_rpm: 100}
    "15 kW 1450 rpm, temperature sixty": {power_kw: 15, speed_rpm: 1450, temperature_c: 60}
    "15 kW 1450 rpm, service factor two": {power_kw: 15, speed_rpm: 1450, service_factor: 2}
    "15 kW 1450 rpm, service factor one and a half": {power_kw: 15, speed_rpm: 1450, service_factor: 1.5}
    "15 кВт 1450 об, коэффициент запаса два": {power_kw: 15, speed_rpm: 1450, service_factor: 2}
    "15 kW 1450 rpm, temperature is one problem": {power_kw: 15, speed_rpm: 1450}
    "15 kW 1450 rpm, zone twenty two": {power_kw: 15, speed_rpm: 1450, atex_zone: 22}
    "15 kW 1450 rpm, zones 2/22": {power_kw: 15, speed_rpm: 1450, atex_zone: 2}
    "15 kW 1450 obr, 22 strefa": {power_kw: 15, speed_rpm: 1450, atex_zone: 22}
    "Silnik Sg 160M-4, 11kW, 400/690V, 21,5A, 1460 1/min, cosφ 0,85, IP55, 40°C, 105kg, S1":
      {power_kw: 11, speed_rpm: 1460, temperature_c: 40}
    "WEG W22 30HP 1775RPM 460V 35.6A SF1.15 DES B CODE G AMB 40C INS F DT 80K":
      {power_kw: 22.37, speed_rpm: 1775, temperature_c: 40}
    "4АМ160S4У3 15kW 1465r/min 380V 29A cos0,88": {power_kw: 15, speed_rpm: 1465}
    "Perkins 1104 74 kW at 2200 rpm, max torque 392 Nm at 1400 rpm, idle 800":
      {power_kw: 74, speed_rpm: 2200, drive_peak_nm: 392}
    "Д-243, 81 л.с., 2200 об/мин": {power_kw: 59.6, speed_rpm: 2200}
    "К 80-50-200, 15 кВт, 2900": {power_kw: 15, speed_rpm: 2900}
    "ЦНС 60-198, 55 кВт, 2950 об": {power_kw: 55, speed_rpm: 2950}
    "Pompa 65PJM200 11 kW 2900": {power_kw: 11, speed_rpm: 2900}
    "mixer doing 60 revs with 800 newton metres on it": {speed_rpm: 60, torque_nm: 800}
    "it turns over at about 90 a minute, 500 Nm": {torque_nm: 500, speed_rpm: 90}
    "kręci się jakieś 90 na minutę, 500 Nm": {torque_nm: 500, speed_rpm: 90}
    "крутится где-то 90 в минуту, 500 Нм": {torque_nm: 500, speed_rpm: 90}
    "twenty horse, seventeen fifty rpm": {power_kw: 14.9, speed_rpm: 1750}
    "15 кw 1450 rpm": {power_kw: 15, speed_rpm: 1450}
    "15 кВ 1450 об": {power_kw: 15, speed_rpm: 1450}
    "22 кило ватта 1470 оборотов": {power_kw: 22, speed_rpm: 1470}
    "22 kilo wata 1470 obrotow": {power_kw: 22, speed_rpm: 1470}
    "22 кВт 1470 оборотв": {power_kw: 22, speed_rpm: 1470}
    "22 kW 1470 obrotw": {power_kw: 22, speed_rpm: 1470}
    "22 kW 1470 obr\\min": {power_kw: 22, speed_rpm: 1470}
    "300 нм 900 об.мин": {torque_nm: 300, speed_rpm: 900}
    "300 nm 900 rpm": {torque_nm: 300, speed_rpm: 900}
    "0.3 KNM 900 RPM": {torque_nm: 300, speed_rpm: 900}
    "3 кНм·м 90 об": {torque_nm: 3000, speed_rpm: 90}
    "torque 2,5 тс·м, 20 об/мин": {torque_nm: 24517, speed_rpm: 20}
    "момент 30 кг·м, 100 об": {torque_nm: 294, speed_rpm: 100}
    "момент 300 Н/м, 100 об": {speed_rpm: 100, torque_nm: 300}
    "moment 300 N/m, 100 obr": {speed_rpm: 100, torque_nm: 300}
    "torque 300 N/m, 100 rpm": {speed_rpm: 100, torque_nm: 300}
- lead: "Pump 15 kW, 1450 rpm."
  values: {power_kw: 15, speed_rpm: 1450}
  messages:
    "Under-bonnet temperature reaches 95 °C.": {temperature_c: 95}
    "Ambient near the bearing is 70°C.": {temperature_c: 70}
    "as cold as minus 35 and never above plus 10": {min_temperature_c: -35, temperature_c: 10}
    "It hits 48 degrees in summer and about minus 3 on a frosty morning.": {temperature_c: 48, min_temperature_c: -3}
    "it'll get to 10 below zero Fahrenheit up here": {min_temperature_c: -23.33}
    "It is about 55 in the pump house in summer": {temperature_c: 55}
    "Outdoors, -30 to +35": {min_temperature_c: -30, temperature_c: 35}
    "Gets up to 120F in the shed": {temperature_c: 48.9}
    "Engine bay temperature 100 °C": {temperature_c: 100}
    "Cold store at -28": {min_temperature_c: -28}
    "ambient 5-45C": {min_temperature_c: 5, temperature_c: 45}
    "Temp: 60 max": {temperature_c: 60}
    "It starts about 40 times in an hour.": {starts_per_hour: 40}
    "We start it 10 times every hour": {starts_per_hour: 10}
    "Starts/hr: 25": {starts_per_hour: 25}
    "Around a hundred starts hourly": {starts_per_hour: 100}
    "Each hour it starts 12 times": {starts_per_hour: 12}
    "Hourly starts 30": {starts_per_hour: 30}
    "cycles on and off 6 times an hour": {starts_per_hour: 6}
    "Use a factor of 2.": {service_factor: 2}
    "S.F. 1.75 required": {service_factor: 1.75}
    "Size it with a 1.5 safety margin": {service_factor: 1.5}
    "customer spec calls for a 2.0 service factor": {service_factor: 2}
    "Service factor should not be less than 1.8": {service_factor: 1.8}
    "Shafts are out by 0.5 mm sideways and 1 degree.": {radial_mm: 0.5, angular_deg: 1}
    "The motor sits 0.4 mm lower than the pump.": {radial_mm: 0.4}
    "Centre lines are 0.3 mm apart.": {radial_mm: 0.3}
    "parallel misalignment 0.010 inch": {radial_mm: 0.254}
    "Shaft moves 2 mm in and out when hot.": {axial_mm: 2}
    "+/- 1.5 mm axial": {axial_mm: 1.5}
    "The rotor floats 3 mm endwise.": {axial_mm: 3}
    "Half a degree out of square": {angular_deg: 0.5}
    "Misalignment: radial 0.2, axial 1, angular 0.5": {radial_mm: 0.2, axial_mm: 1, angular_deg: 0.5}
    "Brake gives up to 700 Nm": {brake_torque_nm: 700}
    "The brake is rated 400 Nm": {brake_torque_nm: 400}
    "with a 250 Nm brake": {brake_torque_nm: 250}
    "Holding brake: 300 Nm": {brake_torque_nm: 300}
    "Brake disc, it stops the load with 500 Nm": {brake_torque_nm: 500}
    "Pump absorbs 80 Nm": {load_torque_nm: 80}
    "The load needs 85 Nm": {load_torque_nm: 85}
    "Driven machine torque: 70 Nm": {load_torque_nm: 70}
    "Load torque 80 Nm, load peak 300 Nm": {load_torque_nm: 80, load_peak_nm: 300}
    "Motor breakdown torque is 290 Nm": {drive_peak_nm: 290}
    "DOL start gives 250 Nm": {drive_peak_nm: 250}
    "Starting torque 220 % of rated": {drive_peak_nm: 217.3}
    "Jams on the pump side reach 400 Nm": {load_peak_nm: 400}
    "Motor inertia 0.1 kgm2, pump inertia 0.05 kgm2": {drive_inertia_kgm2: 0.1, load_inertia_kgm2: 0.05}
    "Rotor J 0.09 kgm², impeller 0.4 kgm²": {drive_inertia_kgm2: 0.09, load_inertia_kgm2: 0.4}
    "Zone 1 IIB T4": {atex_zone: 1}
    "It stands in a zone 22 area": {atex_zone: 22}
    "Area classification: Zone-2": {atex_zone: 2}
    "The hazardous area is classed 21": {atex_zone: 21}
    "ATEX 22": {atex_zone: 22}
    "It lifts 20 m, 50 m3/h at 6 bar, weighs 90 kg": {}
    "Bolts are tightened to 49 Nm": {}
    "Tightening torque 25 Nm": {}
    "The pipe has a 90 degree bend": {}
    "It sits at 90 degrees to the conveyor": {}
    "Water is at 80 °C, the room 25 °C": {temperature_c: 25}
    "Class F insulation, 80K rise, 40 °C ambient": {temperature_c: 40}
    "Temperature rise 80 °C": {}
    "Delivery in summer, 40 off": {}
    "We need 50 by summer": {}
    "We ordered 30 in summer": {}
    "Not zone 1, it is zone 2": {atex_zone: 2}
    "Zone 1 inside, zone 2 outside": {atex_zone: 1}
    "ATEX 2014/34/EU applies": {}
    "ATEX 95 applies": {}
    "Ex II 2D": {atex_zone: 21}
    "starts once an hour": {starts_per_hour: 1}
    "starts every 5 min": {starts_per_hour: 12}
    "5-10 starts/hour": {starts_per_hour: 10}
    "Duty S4, 240 c/h": {starts_per_hour: 240}
    "Running 8 h, 3 shifts, 20 starts per shift": {starts_per_hour: 2.5}
    "Power factor 0.86, form factor 1.1": {}
    "It failed early by a factor of 3": {}
    "Angular 0.5°, radial 0.2 mm, axial ±1 mm": {angular_deg: 0.5, radial_mm: 0.2, axial_mm: 1}
    "0.2 mm offset and 30 arc minutes": {radial_mm: 0.2, angular_deg: 0.5}
    "misalignment up to 1° / 0.3 mm": {angular_deg: 1, radial_mm: 0.3}
    "ΔKr 0.3 mm, ΔKa 1 mm, ΔKw 1°": {radial_mm: 0.3, axial_mm: 1, angular_deg: 1}
    "The oven next to it radiates, so 90 °C at the coupling": {temperature_c: 90}
    "T = 60 °C": {temperature_c: 60}
    "Temperature range -20/+80": {min_temperature_c: -20, temperature_c: 80}
    "It never gets colder than 5 °C": {min_temperature_c: 5}
    "Min 5 °C max 45 °C": {min_temperature_c: 5, temperature_c: 45}
    "Tmin -30 Tmax 50": {min_temperature_c: -30, temperature_c: 50}
    "Tmax = 50 °C": {temperature_c: 50}
    "Short-circuit torque 900 Nm": {drive_peak_nm: 900}
    "Stall torque 3x rated": {drive_peak_nm: 296.3}
- lead: "Backlash-free coupling for a servo, 10 Nm, 3000 rpm."
  values: {torque_nm: 10, speed_rpm: 3000}
  messages:
    "Ball screw with 10 mm lead moves a 250 kg table.": {screw_pitch_mm: 10, moved_mass_kg: 250}
    "The slide is 80 kg and the screw travels 5 mm per rev": {moved_mass_kg: 80, screw_pitch_mm: 5}
    "Ballscrew 32x10, payload 120 kg": {screw_pitch_mm: 10, moved_mass_kg: 120}
    "gantry of 300 kilos, pitch 20": {moved_mass_kg: 300, screw_pitch_mm: 20}
    "Excitation at 120 Hz": {excitation_hz: 120}
    "The disturbing frequency is 80 Hz": {excitation_hz: 80}
    "Preload 2 Nm": {preload_torque_nm: 2}
- lead: "Torque limiter for a sprocket, shaft 30 mm."
  values: {}
  messages:
    "It should let go at 300 Nm, sprocket is 12 mm thick": {set_torque_nm: 300, element_width_mm: 12}
    "Slip point 150 Nm, 10 mm plate wheel": {set_torque_nm: 150, element_width_mm: 10}
    "Must protect the gearbox above 400 Nm": {set_torque_nm: 400}
    "Nothing over 250 Nm should get through": {set_torque_nm: 250}
    "Runs at 100 Nm, trips at 180": {torque_nm: 100, set_torque_nm: 180}
    "Release moment 40 Nm": {set_torque_nm: 40}
    "Cut-off torque: 90 Nm. Sprocket width: 8": {set_torque_nm: 90, element_width_mm: 8}
- lead: "Clamping set for a 60 mm shaft, 2000 Nm."
  values: {torque_nm: 2000}
  messages:
    "There's also 20 kN pushing along the shaft": {axial_force_kn: 20}
    "Thrust of 2 tonnes": {axial_force_kn: 19.6}
    "Fax = 15 kN, Mb = 300 Nm": {axial_force_kn: 15, bending_moment_nm: 300}
    "Radial load 12 kN": {}
    "Belt pull is 8 kN": {}
    "Overhung load bends it with 400 Nm": {bending_moment_nm: 400}
    "There's room for two sets one behind the other": {rings: 2}
    "We will use 3 rings in series": {rings: 3}
    "Hub proof stress 350 MPa, C = 0.8": {hub_yield_mpa: 350, hub_shape_factor: 0.8}
    "The hub is 140 mm on the outside": {hub_outer_mm: 140}
    "Hub OD: 120, yield: 300": {hub_outer_mm: 120, hub_yield_mpa: 300}
    "Pulley boss measures 110 mm across": {hub_outer_mm: 110}
    "The shaft is hollow with a 30 mm hole, shaft yield 355 MPa": {shaft_bore_mm: 30, shaft_yield_mpa: 355}
    "Hub tensile strength 600 MPa": {}
- lead: "Universal joint, 20 mm bore, 30 Nm, 200 rpm."
  values: {torque_nm: 30, speed_rpm: 200}
  messages:
    "Works at 30°": {angular_deg: 30}
    "Telescopic, 300 closed and 400 open": {min_length_mm: 300, max_length_mm: 400}
    "It has to slide from 250 to 330 mm": {min_length_mm: 250, max_length_mm: 330}
    "Lmin 280, Lmax 380": {min_length_mm: 280, max_length_mm: 380}
    "Angle 15, ambient 40 degrees": {angular_deg: 15, temperature_c: 40}
- lead: "Torque meter for 200 Nm at 3000 rpm."
  values: {torque_nm: 200, speed_rpm: 3000}
  messages:
    "Accuracy 0.1 %": {accuracy_percent: 0.1}
    "Within ±0.2% of full scale": {accuracy_percent: 0.2}
    "Error under half a percent": {accuracy_percent: 0.5}
    "Linearity better than 0.1% FS": {accuracy_percent: 0.1}
    "It runs 80 % of the time": {}
- lead: "Magnetic coupling, 20 Nm, 1450 rpm."
  values: {torque_nm: 20, speed_rpm: 1450}
  messages:
    "There is 12 bar inside": {pressure_bar: 12}
    "Vessel pressure is 16 bar, 140 °C": {pressure_bar: 16, temperature_c: 140}
- lead: "Bellhousing for a 132M motor."
  values: {}
  messages:
    "At least 180 mm long": {bellhousing_length_mm: 180}
    "Needs to be 200 mm or more": {bellhousing_length_mm: 200}
    "L = 196": {bellhousing_length_mm: 196}
    "Minimum length: 155": {bellhousing_length_mm: 155}
- lead: "Damping ring for a 160L motor."
  values: {}
  messages:
    "Pump is 35 kg with its centre of gravity 120 mm out": {pump_weight_n: 343.2, pump_lever_mm: 120}
    "Pump 400 N at 150 mm, motor 1200 N at 300 mm":
      {pump_weight_n: 400, pump_lever_mm: 150, motor_weight_n: 1200, motor_lever_mm: 300}
    "The motor weighs 110 kg, CG 280 mm from the flange": {motor_weight_n: 1078.7, motor_lever_mm: 280}
    "It is for a 200 ton press, pump weight 30 kg": {pump_weight_n: 294.2}
    "It is for a 50 kN cylinder": {}
- lead: "Elastic flange."
  values: {}
  messages:
    "For a 42 mm suction line": {pipe_diameter_mm: 42}
    "Pipe OD 35": {pipe_diameter_mm: 35}
    "The tube is 28 mm outside diameter": {pipe_diameter_mm: 28}
- lead: "Hydraulic tank."
  values: {}
  messages:
    "Must hold 60 litres": {tank_volume_l: 60}
    "About 15 gallons": {tank_volume_l: 56.8}
    "Oil capacity: 100": {tank_volume_l: 100}
- lead: "Tank heater."
  values: {}
  messages:
    "1 kW that will go into 450 mm of space": {heater_power_w: 1000, immersion_depth_mm: 450}
    "1500 watt, and there's 18 inches of room for it to stick in.": {heater_power_w: 1500, immersion_depth_mm: 457.2}
    "2 kW, max 600 mm long": {heater_power_w: 2000, immersion_depth_mm: 600}
    "750 W, 400 mm": {heater_power_w: 750, immersion_depth_mm: 400}
    "1 kW, thermostat set to 30 °C": {heater_power_w: 1000, switch_temperature_c: 30}
- lead: "Temperature switch for a hydraulic tank."
  values: {}
  messages:
    "Cuts out when the oil temperature reaches 70 °C": {switch_temperature_c: 70}
    "Kick the fan on at 140°F": {switch_temperature_c: 60}
    "Alarm at 80, probe 300 mm": {switch_temperature_c: 80, immersion_depth_mm: 300}
    "60 degrees": {switch_temperature_c: 60}
- lead: "Oil cooler."
  values: {}
  messages:
    "Our 450 ton machine, heat load of 18 kW. Oil flow is 90 LPM at 55 deg C inlet, viscosity 46 cSt, return line pressure 6 bar. Cooling tower water is available at 32 deg C.":
      {cooling_power_kw: 18, oil_flow_l_min: 90, oil_temperature_c: 55, viscosity_cst: 46, pressure_bar: 6, water_temperature_c: 32}
    "10 kW to get rid of, 60 l/min, oil in at 65, air 30":
      {cooling_power_kw: 10, oil_flow_l_min: 60, oil_temperature_c: 65, temperature_c: 30}
    "Oil runs at 70°C, pump delivers 25 gpm, 20,000 BTU/hr":
      {oil_temperature_c: 70, oil_flow_l_min: 94.6, cooling_power_kw: 5.86}
    "12 kW, oil 80 l/min, water 40 l/min at 20 °C": {cooling_power_kw: 12, oil_flow_l_min: 80, water_temperature_c: 20}
    "12 kW, oil inlet 60 °C, oil outlet 50 °C": {cooling_power_kw: 12, oil_temperature_c: 60}
    "12 kW, water in 20 °C, water out 30 °C, oil 60 °C":
      {cooling_power_kw: 12, oil_temperature_c: 60, water_temperature_c: 20}
    "12 kW, chart shows 0.8 bar drop, oil is 68 cSt": {cooling_power_kw: 12, pressure_loss_bar: 0.8, viscosity_cst: 68}
    "12 kW, Δp 0.5 bar, pressure 10 bar": {cooling_power_kw: 12, pressure_loss_bar: 0.5, pressure_bar: 10}
    "12 kW, fan motor 0.37 kW": {cooling_power_kw: 12}
    "12 kW, system works at 210 bar, return line 5 bar": {cooling_power_kw: 12, pressure_bar: 5}
    "12 kW, inlet temperature 60 °C, ambient 35 °C": {cooling_power_kw: 12, oil_temperature_c: 60, temperature_c: 35}
- lead: "Pompa 15 kW, 1450 obr/min."
  values: {power_kw: 15, speed_rpm: 1450}
  messages:
    "Pod maską jest 95 °C": {temperature_c: 95}
    "Latem do 45, zimą minus 20": {temperature_c: 45, min_temperature_c: -20}
    "W kotłowni bywa ze 50 stopni": {temperature_c: 50}
    "Stopni ze 40 na hali": {temperature_c: 40}
    "Mroźnia, -28": {min_temperature_c: -28}
    "20 stopni mrozu": {min_temperature_c: -20}
    "Temp. otocz. 55": {temperature_c: 55}
    "Załącza się ze 30 razy w ciągu godziny": {starts_per_hour: 30}
    "Na godzinę startuje 15 razy": {starts_per_hour: 15}
    "W ciągu godziny jest 20 rozruchów": {starts_per_hour: 20}
    "Liczba załączeń na godzinę: 40": {starts_per_hour: 40}
    "Ilość startów/h: 12": {starts_per_hour: 12}
    "Majster kazał liczyć z zapasem, współczynnik 2.": {service_factor: 2}
    "k = 1,5 współczynnik przeciążenia": {service_factor: 1.5}
    "Wsp. bezp. 1,8": {service_factor: 1.8}
    "Współczynnik nie mniejszy niż 1,6": {service_factor: 1.6}
    "wały się mijają o jakieś 0,5 mm i do tego 1 stopień kąta": {radial_mm: 0.5, angular_deg: 1}
    "Silnik stoi 0,4 mm niżej niż pompa": {radial_mm: 0.4}
    "Niewspółosiowość 0,3 mm": {radial_mm: 0.3}
    "Wał pływa wzdłuż o 2 mm": {axial_mm: 2}
    "Luz wzdłużny 1,5 mm": {axial_mm: 1.5}
    "Odchyłki: promieniowa 0,2, osiowa 1, kątowa 0,5": {radial_mm: 0.2, axial_mm: 1, angular_deg: 0.5}
    "Hamulec daje do 700 Nm": {brake_torque_nm: 700}
    "Hamuje momentem 400 Nm": {brake_torque_nm: 400}
    "Mh = 300 Nm": {brake_torque_nm: 300}
    "Pompa pobiera 80 Nm": {load_torque_nm: 80}
    "Moment oporowy 85 Nm": {load_torque_nm: 85}
    "Moment maszyny roboczej: 70 Nm": {load_torque_nm: 70}
    "Przy rozruchu silnik daje 290 Nm": {drive_peak_nm: 290}
    "Mr/Mn = 2,2": {drive_peak_nm: 217.3}
    "Uderzenia od strony pompy do 400 Nm": {load_peak_nm: 400}
    "J silnika 0,1 kgm2, J pompy 0,05 kgm2": {drive_inertia_kgm2: 0.1, load_inertia_kgm2: 0.05}
    "Bezwładność wirnika silnika 0,09 kgm², maszyny 0,4": {drive_inertia_kgm2: 0.09, load_inertia_kgm2: 0.4}
    "Strefa dwudziesta druga": {atex_zone: 22}
    "ATEX 21": {atex_zone: 21}
    "Strefa: 2": {atex_zone: 2}
    "Podnosi na 20 m, 50 m3/h, 6 bar, waży 90 kg": {}
    "150 łączeń na godzinę": {starts_per_hour: 150}
    "Rozruchów ok. 10/h": {starts_per_hour: 10}
    "Włącza się co pół godziny": {starts_per_hour: 2}
    "kilkanaście rozruchów dziennie": {}
    "Śruby dokręcone 49 Nm": {}
    "Kolano 90 stopni": {}
    "Temperatura pracy -20 ÷ +80": {min_temperature_c: -20, temperature_c: 80}
    "Nie spada poniżej 5 °C": {min_temperature_c: 5}
    "Temperatura do 60 stopni C": {temperature_c: 60}
    "60 st. C": {temperature_c: 60}
    "Strefa Z2": {atex_zone: 2}
    "Dostawa latem, 40 sztuk": {}
    "Współczynnik tarcia 1,2": {}
    "Moment utyku 300 Nm": {drive_peak_nm: 300}
- lead: "Sprzęgło bezluzowe do serwa, 10 Nm, 3000 obr/min."
  values: {torque_nm: 10, speed_rpm: 3000}
  messages:
    "Śruba kulowa o skoku 10 przesuwa stół 250 kg": {screw_pitch_mm: 10, moved_mass_kg: 250}
    "Śruba kulowa 32x10, wózek 120 kg": {screw_pitch_mm: 10, moved_mass_kg: 120}
    "Brama waży 300 kilo, 5 mm na obrót": {moved_mass_kg: 300, screw_pitch_mm: 5}
    "Napędza przekładnię planetarną i=5": {gear_ratio: 5}
    "Częstotliwość wymuszeń 120 Hz": {excitation_hz: 120}
    "Moment wstępny 2 Nm": {preload_torque_nm: 2}
- lead: "Sprzęgło przeciążeniowe pod koło łańcuchowe, wał 30 mm."
  values: {}
  messages:
    "ustawione na 500 Nm, koło łańcuchowe grube na 15 mm": {set_torque_nm: 500, element_width_mm: 15}
    "Ma puścić przy 300 Nm, zębatka 12 mm": {set_torque_nm: 300, element_width_mm: 12}
    "Ma chronić przekładnię powyżej 400 Nm": {set_torque_nm: 400}
    "Pracuje na 100 Nm, ma strzelać przy 180": {torque_nm: 100, set_torque_nm: 180}
    "Moment zadziałania: 90. Szerokość koła: 8": {set_torque_nm: 90, element_width_mm: 8}
- lead: "Pierścień zaciskowy CLAMPEX na wał 60 mm, 2000 Nm."
  values: {torque_nm: 2000}
  messages:
    "Do tego 20 kN wzdłuż wału": {axial_force_kn: 20}
    "Nacisk osiowy 2 tony": {axial_force_kn: 19.6}
    "Fa = 15 kN, Mg = 300 Nm": {axial_force_kn: 15, bending_moment_nm: 300}
    "Siła promieniowa 12 kN": {}
    "Naciąg pasa 8 kN": {}
    "Dwa pierścienie jeden za drugim": {rings: 2}
    "Damy 3 sztuki w szeregu": {rings: 3}
    "Re piasty 250": {hub_yield_mpa: 250}
    "Piasta Re = 350 MPa, C = 0,8": {hub_yield_mpa: 350, hub_shape_factor: 0.8}
    "Piasta ma z zewnątrz 140 mm": {hub_outer_mm: 140}
    "Wał drążony z otworem 30 mm, Re wału 355 MPa": {shaft_bore_mm: 30, shaft_yield_mpa: 355}
    "Rm piasty 600 MPa": {}
- lead: "Pierścień skurczowy na wał drążony, 3000 Nm."
  values: {torque_nm: 3000}
  messages:
    "Tuleja ma 80 mm średnicy zewnętrznej, wał w środku 65": {hub_outer_mm: 80, shaft1_mm: 65}
- lead: "Przegub Cardana, otwór 20 mm, 30 Nm, 200 obr/min."
  values: {torque_nm: 30, speed_rpm: 200}
  messages:
    "Łamie się o 30 stopni": {angular_deg: 30}
    "Teleskopowy, 300 złożony, 400 rozsunięty": {min_length_mm: 300, max_length_mm: 400}
    "Ma się rozsuwać od 250 do 330 mm": {min_length_mm: 250, max_length_mm: 330}
    "Lmin 280, Lmax 380": {min_length_mm: 280, max_length_mm: 380}
- lead: "Momentomierz 200 Nm, 3000 obr/min."
  values: {torque_nm: 200, speed_rpm: 3000}
  messages:
    "Błąd do 0,1 %": {accuracy_percent: 0.1}
    "Niepewność ±0,2% zakresu": {accuracy_percent: 0.2}
    "Pracuje 80 % czasu": {}
- lead: "Sprzęgło magnetyczne, 20 Nm, 1450 obr/min."
  values: {torque_nm: 20, speed_rpm: 1450}
  messages:
    "temperatura 140°C, ciśnienie 12 bar": {pressure_bar: 12, temperature_c: 140}
- lead: "Łącznik pompy (dzwon) do silnika 132M."
  values: {}
  messages:
    "Co najmniej 180 mm": {bellhousing_length_mm: 180}
    "Nie krótszy niż 200 mm": {bellhousing_length_mm: 200}
    "L = 196": {bellhousing_length_mm: 196}
    "Długi na 155": {bellhousing_length_mm: 155}
- lead: "Pierścień tłumiący do silnika 160L."
  values: {}
  messages:
    "Pompa 35 kg, środek ciężkości 120 mm od kołnierza": {pump_weight_n: 343.2, pump_lever_mm: 120}
    "Pompa 400 N na ramieniu 150 mm, silnik 1200 N na ramieniu 300 mm":
      {pump_weight_n: 400, pump_lever_mm: 150, motor_weight_n: 1200, motor_lever_mm: 300}
    "Do prasy 200 ton, pompa waży 30 kg": {pump_weight_n: 294.2}
- lead: "Kołnierz elastyczny."
  values: {}
  messages:
    "Na przewód ssawny 42 mm": {pipe_diameter_mm: 42}
    "Rura o średnicy zewnętrznej 35": {pipe_diameter_mm: 35}
    "Rurka fi 28": {pipe_diameter_mm: 28}
- lead: "Zbiornik hydrauliczny."
  values: {}
  messages:
    "Ma pomieścić 60 litrów": {tank_volume_l: 60}
    "Litrów ze 40": {tank_volume_l: 40}
    "100 dm3": {tank_volume_l: 100}
    "70-litrowy do prasy 40 ton": {tank_volume_l: 70}
- lead: "Grzałka do zbiornika oleju."
  values: {}
  messages:
    "1 kW, miejsca jest 450 mm": {heater_power_w: 1000, immersion_depth_mm: 450}
    "2 kW, nie dłuższa niż 600 mm": {heater_power_w: 2000, immersion_depth_mm: 600}
    "750 W, 400 mm": {heater_power_w: 750, immersion_depth_mm: 400}
    "1 kW, termostat na 30 °C": {heater_power_w: 1000, switch_temperature_c: 30}
- lead: "Wyłącznik temperaturowy do zbiornika oleju."
  values: {}
  messages:
    "Ma wyłączyć gdy olej dojdzie do 70 °C": {switch_temperature_c: 70}
    "Ma załączać wentylator przy 55 stopniach": {switch_temperature_c: 55}
    "Alarm przy 80, sonda 300 mm": {switch_temperature_c: 80, immersion_depth_mm: 300}
- lead: "Chłodnica oleju."
  values: {}
  messages:
    "Olej w prasie dochodzi do 65 stopni. Mam wodę ze studni 12°C, przepływ oleju 80 l/min, do zabrania około 15 kW.":
      {oil_temperature_c: 65, water_temperature_c: 12, oil_flow_l_min: 80, cooling_power_kw: 15}
    "12 kW, olej 80 l/min, woda 40 l/min 20 °C": {cooling_power_kw: 12, oil_flow_l_min: 80, water_temperature_c: 20}
    "12 kW, olej na wlocie 60 °C, na wylocie 50 °C": {cooling_power_kw: 12, oil_temperature_c: 60}
    "12 kW, spadek 0,8 bar, olej 68 cSt": {cooling_power_kw: 12, pressure_loss_bar: 0.8, viscosity_cst: 68}
    "12 kW, układ 210 bar, na powrocie 5 bar": {cooling_power_kw: 12, pressure_bar: 5}
    "12 kW, temperatura na wlocie 60 °C, otoczenie 35 °C":
      {cooling_power_kw: 12, oil_temperature_c: 60, temperature_c: 35}
    "12 kW, 60 litrów na minutę, 6 atmosfer": {cooling_power_kw: 12, oil_flow_l_min: 60, pressure_bar: 6.08}
- lead: "Насос 15 кВт, 1450 об/мин."
  values: {power_kw: 15, speed_rpm: 1450}
  messages:
    "Под капотом градусов 95": {temperature_c: 95}
    "Температура под капотом 95 °C": {temperature_c: 95}
    "Летом до 45, зимой минус 20": {temperature_c: 45, min_temperature_c: -20}
    "В котельной градусов под 50": {temperature_c: 50}
    "Морозильник, -28": {min_temperature_c: -28}
    "20 градусов мороза": {min_temperature_c: -20}
    "Токр = 55": {temperature_c: 55}
    "t окр. среды 45": {temperature_c: 45}
    "от минус 25 до плюс 40": {min_temperature_c: -25, temperature_c: 40}
    "за час запускается раз 15": {starts_per_hour: 15}
    "дергают ее раз 40 в час": {starts_per_hour: 40}
    "В час бывает до 20 пусков": {starts_per_hour: 20}
    "Число пусков в час: 40": {starts_per_hour: 40}
    "Пусков в час около 12": {starts_per_hour: 12}
    "включается раз двадцать за час": {starts_per_hour: 20}
    "Считать с запасом, коэффициент 2.": {service_factor: 2}
    "Кэ = 1,8": {service_factor: 1.8}
    "Коэффициент не ниже 1,6": {service_factor: 1.6}
    "несоосность по индикатору 0,2 мм": {radial_mm: 0.2}
    "Двигатель стоит на 0,4 мм ниже насоса": {radial_mm: 0.4}
    "Валы гуляют на 0,5 мм вбок и на 1 градус": {radial_mm: 0.5, angular_deg: 1}
    "Вал ходит вдоль на 2 мм": {axial_mm: 2}
    "Осевой разбег 1,5 мм": {axial_mm: 1.5}
    "Смещения: радиальное 0,2, осевое 1, угловое 0,5": {radial_mm: 0.2, axial_mm: 1, angular_deg: 0.5}
    "Тормоз даёт до 700 Нм": {brake_torque_nm: 700}
    "Мт = 300 Нм": {brake_torque_nm: 300}
    "Насос потребляет 80 Нм": {load_torque_nm: 80}
    "Момент сопротивления 85 Нм": {load_torque_nm: 85}
    "Момент рабочей машины: 70 Нм": {load_torque_nm: 70}
    "При пуске мотор даёт 290 Нм": {drive_peak_nm: 290}
    "Удары со стороны насоса до 400 Нм": {load_peak_nm: 400}
    "Jдв = 0,1 кг·м², Jнагр = 0,05 кг·м²": {drive_inertia_kgm2: 0.1, load_inertia_kgm2: 0.05}
    "Инерция ротора 0,09 кг·м², механизма 0,4": {drive_inertia_kgm2: 0.09, load_inertia_kgm2: 0.4}
    "Зона двадцать вторая": {atex_zone: 22}
    "ATEX 21": {atex_zone: 21}
    "Класс зоны: 2": {atex_zone: 2}
    "Напор 20 м, 50 м3/ч, 6 бар, весит 90 кг": {}
    "Включается каждые полчаса": {starts_per_hour: 2}
    "120 вкл/ч": {starts_per_hour: 120}
    "ПВ 40%, 150 включений в час": {starts_per_hour: 150}
    "Отвод 90 градусов": {}
    "Температура от -40 до +40 С": {min_temperature_c: -40, temperature_c: 40}
    "Не опускается ниже 5 °C": {min_temperature_c: 5}
    "Жара под 50 градусов": {temperature_c: 50}
    "Исполнение У1, до -45": {min_temperature_c: -45}
    "Поставка летом, 40 штук": {}
    "Кратность пускового момента 2,2": {drive_peak_nm: 217.3}
- lead: "Безлюфтовая муфта для серво, 10 Нм, 3000 об/мин."
  values: {torque_nm: 10, speed_rpm: 3000}
  messages:
    "ШВП с шагом 10 двигает стол 250 кг": {screw_pitch_mm: 10, moved_mass_kg: 250}
    "ШВП 32x10, портал 120 кг": {screw_pitch_mm: 10, moved_mass_kg: 120}
    "Каретка 300 кило, 5 мм на оборот": {moved_mass_kg: 300, screw_pitch_mm: 5}
    "Крутит планетарный редуктор i=5": {gear_ratio: 5}
    "Частота возмущения 120 Гц": {excitation_hz: 120}
    "Преднатяг 2 Нм": {preload_torque_nm: 2}
- lead: "Предохранительная муфта под звёздочку, вал 30 мм."
  values: {}
  messages:
    "настроить на 500 Нм, звёздочка толщиной 15 мм": {set_torque_nm: 500, element_width_mm: 15}
    "Должна отпускать при 300 Нм, звёздочка 12 мм": {set_torque_nm: 300, element_width_mm: 12}
    "Должна защищать редуктор свыше 400 Нм": {set_torque_nm: 400}
    "Рабочий 100 Нм, срыв на 180": {torque_nm: 100, set_torque_nm: 180}
    "Момент срабатывания: 90. Ширина звёздочки: 8": {set_torque_nm: 90, element_width_mm: 8}
- lead: "Зажимная втулка CLAMPEX на вал 60 мм, 2000 Нм."
  values: {torque_nm: 2000}
  messages:
    "Плюс 20 кН вдоль вала": {axial_force_kn: 20}
    "Осевая 2 тонны": {axial_force_kn: 19.6}
    "Fос = 15 кН, Mизг = 300 Нм": {axial_force_kn: 15, bending_moment_nm: 300}
    "Радиальная нагрузка 12 кН": {}
    "Натяжение ремня 8 кН": {}
    "Две втулки друг за другом": {rings: 2}
    "Поставим 3 штуки подряд": {rings: 3}
    "σт ступицы 250": {hub_yield_mpa: 250}
    "Ступица σт = 350 МПа, C = 0,8": {hub_yield_mpa: 350, hub_shape_factor: 0.8}
    "Ступица снаружи 140 мм": {hub_outer_mm: 140}
    "Вал полый с отверстием 30 мм, текучесть вала 355 МПа": {shaft_bore_mm: 30, shaft_yield_mpa: 355}
    "Предел прочности ступицы 600 МПа": {}
- lead: "Карданный шарнир, отверстие 20 мм, 30 Нм, 200 об/мин."
  values: {torque_nm: 30, speed_rpm: 200}
  messages:
    "Работает под 30 градусов": {angular_deg: 30}
    "Телескопический, 300 в сложенном, 400 в раздвинутом": {min_length_mm: 300, max_length_mm: 400}
    "Должен раздвигаться от 250 до 330 мм": {min_length_mm: 250, max_length_mm: 330}
    "Lmin 280, Lmax 380": {min_length_mm: 280, max_length_mm: 380}
- lead: "Датчик крутящего момента 200 Нм, 3000 об/мин."
  values: {torque_nm: 200, speed_rpm: 3000}
  messages:
    "Ошибка до 0,1 %": {accuracy_percent: 0.1}
    "Не хуже ±0,2% от диапазона": {accuracy_percent: 0.2}
    "Работает 80 % времени": {}
- lead: "Магнитная муфта, 20 Нм, 1450 об/мин."
  values: {torque_nm: 20, speed_rpm: 1450}
  messages:
    "В аппарате давление 6 бар": {pressure_bar: 6}
- lead: "Колокол для двигателя 132M."
  values: {}
  messages:
    "Не меньше 180 мм": {bellhousing_length_mm: 180}
    "Не короче 200 мм": {bellhousing_length_mm: 200}
    "L = 196": {bellhousing_length_mm: 196}
    "Фланец 300 мм": {}
- lead: "Демпфирующее кольцо для двигателя 160L."
  values: {}
  messages:
    "Насос 35 кг, центр тяжести в 120 мм от фланца": {pump_weight_n: 343.2, pump_lever_mm: 120}
    "Насос 400 Н на плече 150 мм, двигатель 1200 Н на плече 300 мм":
      {pump_weight_n: 400, pump_lever_mm: 150, motor_weight_n: 1200, motor_lever_mm: 300}
    "Для пресса 200 тонн, насос весит 30 кг": {pump_weight_n: 294.2}
- lead: "Эластичный фланец."
  values: {}
  messages:
    "На всасывающий трубопровод 42 мм": {pipe_diameter_mm: 42}
    "Труба наружным диаметром 35": {pipe_diameter_mm: 35}
    "Трубка ф28": {pipe_diameter_mm: 28}
- lead: "Гидробак."
  values: {}
  messages:
    "Должен вмещать 60 литров": {tank_volume_l: 60}
    "литров на 40": {tank_volume_l: 40}
    "70-литровый для пресса 40 тонн": {tank_volume_l: 70}
- lead: "Нагреватель масла в бак."
  values: {}
  messages:
    "1 кВт, места 450 мм": {heater_power_w: 1000, immersion_depth_mm: 450}
    "2 кВт, не длиннее 600 мм": {heater_power_w: 2000, immersion_depth_mm: 600}
    "750 Вт, 400 мм": {heater_power_w: 750, immersion_depth_mm: 400}
    "киловатта на 2": {heater_power_w: 2000}
    "1 кВт, термостат на 30 °C": {heater_power_w: 1000, switch_temperature_c: 30}
- lead: "Термореле в гидробак."
  values: {}
  messages:
    "Должно отключать когда масло дойдёт до 70 °C": {switch_temperature_c: 70}
    "Включать вентилятор при 55 градусах": {switch_temperature_c: 55}
    "Авария при 80, зонд 300 мм": {switch_temperature_c: 80, immersion_depth_mm: 300}
- lead: "Маслоохладитель."
  values: {}
  messages:
    "Масло греется до 65 градусов. Вода из скважины 12°C, расход 80 л/мин, снять около 15 кВт.":
      {oil_temperature_c: 65, water_temperature_c: 12, oil_flow_l_min: 80, cooling_power_kw: 15}
    "12 кВт, масло 80 л/мин, вода 40 л/мин 20 °C": {cooling_power_kw: 12, oil_flow_l_min: 80, water_temperature_c: 20}
    "12 кВт, масло на входе 60 °C, на выходе 50 °C": {cooling_power_kw: 12, oil_temperature_c: 60}
    "12 кВт, перепад 0,8 бар, масло 68 сСт": {cooling_power_kw: 12, pressure_loss_bar: 0.8, viscosity_cst: 68}
    "12 кВт, в системе 210 бар, на сливе 5 бар": {cooling_power_kw: 12, pressure_bar: 5}
    "12 кВт, температура на входе 60 °C, воздух 35 °C": {cooling_power_kw: 12, oil_temperature_c: 60, temperature_c: 35}
    "12 кВт, литров 60 в минуту, давление 6 кгс/см2": {cooling_power_kw: 12, oil_flow_l_min: 60, pressure_bar: 5.88}
- lead: "Oil cooler, 12 kW."
  values: {cooling_power_kw: 12}
  messages:
    "Oil must be cooled from 70 to 50 °C": {oil_temperature_c: 70}
    "Oil 70/50 °C, water 20/30 °C": {oil_temperature_c: 70, water_temperature_c: 20}
    "Water cooled, 60 l/min, oil 55 °C, water 20 °C":
      {oil_flow_l_min: 60, oil_temperature_c: 55, water_temperature_c: 20}
    "Cooling water 20 °C, flow 60 l/min, oil 55 °C":
      {water_temperature_c: 20, oil_temperature_c: 55, oil_flow_l_min: 60}
    "Keep the oil below 55 °C, shop is 30 °C": {oil_temperature_c: 55, temperature_c: 30}
    "Pump outlet pressure 8 bar, oil 60 °C": {pressure_bar: 8, oil_temperature_c: 60}
    "Oil temp at the pump outlet 62 °C": {oil_temperature_c: 62}
- lead: "Tank heater, 1 kW."
  values: {heater_power_w: 1000}
  messages:
    "The tank is 800 x 600 mm": {}
    "200 litre tank, it's -15 in winter": {tank_volume_l: 200, min_temperature_c: -15}
- lead: "Bellhousing for 132M."
  values: {}
  messages:
    "Pump spigot 80 mm, shaft 22 mm": {}
    "Pump flange 106 mm": {}
    "Motor flange 300 mm": {}
    "B5 flange 300 mm, length 168": {bellhousing_length_mm: 168}
- lead: "Clamping set, shaft 60 mm, 2000 Nm."
  values: {torque_nm: 2000}
  messages:
    "Chain pull gives 400 Nm bending and 10 kN axial": {bending_moment_nm: 400, axial_force_kn: 10}
    "For a 5 ton hoist drum": {}
    "Drum weighs 800 kg": {}
    "The gear is 80 kg": {}
    "Dla bębna 800 kg": {}
- lead: "Fan 15 kW, 1450 rpm."
  values: {power_kw: 15, speed_rpm: 1450}
  messages:
    "It handles flue gas at 180 °C, around the coupling about 70": {temperature_c: 70}
    "Air temp 25C, gas 200C": {temperature_c: 25}
    "Works in a 70-degree room": {temperature_c: 70}
    "Ambient 20-40 deg": {min_temperature_c: 20, temperature_c: 40}
    "ambient -20°C…+40°C": {min_temperature_c: -20, temperature_c: 40}
    "ambient: –20 °C to +40 °C": {min_temperature_c: -20, temperature_c: 40}
    "Ambient up to 60 C, occasionally 80": {temperature_c: 80}
    "Usually 30 °C but it can hit 65 °C": {temperature_c: 65}
    "40 °C in summer and 5 °C in winter": {temperature_c: 40, min_temperature_c: 5}
    "By day +35, by night -10": {temperature_c: 35, min_temperature_c: -10}
    "Outdoors in Norway, -35": {min_temperature_c: -35}
    "zwykle 30°C, chwilami 70°C": {temperature_c: 70}
    "обычно 25 градусов, временами до 70": {temperature_c: 70}
    "Зимой до -40, летом до +40": {min_temperature_c: -40, temperature_c: 40}
    "зимой 30 ниже нуля": {min_temperature_c: -30}
    "ночью минус десять": {min_temperature_c: -10}
    "температура плюс пятьдесят": {temperature_c: 50}
    "temperatura plus pięćdziesiąt": {temperature_c: 50}
    "Starts: 30": {starts_per_hour: 30}
    "Starts 4 times a day": {starts_per_hour: 0.1667}
    "One start a week": {starts_per_hour: 0.00595}
    "No more than six starts in any hour": {starts_per_hour: 6}
    "Rusza 3 razy na minutę": {starts_per_hour: 180}
    "Пуск раз в 10 минут": {starts_per_hour: 6}
    "Частота включений до 60 1/ч": {starts_per_hour: 60}
    "Radial offset 1/32\", angular 1/2 degree": {radial_mm: 0.794, angular_deg: 0.5}
    "Offset 15 thou": {radial_mm: 0.381}
    "Перекос 0°30'": {angular_deg: 0.5}
    "kąt 1°30'": {angular_deg: 1.5}
    "осевое ±2, радиальное до 0,5": {axial_mm: 2, radial_mm: 0.5}
    "Thermal growth of the shaft is 3 mm": {axial_mm: 3}
    "WR2 of the fan 120 lb-ft2": {load_inertia_kgm2: 5.057}
    "GD² wentylatora 8 kgm2": {load_inertia_kgm2: 2}
    "Inertia: motor 0,09, load 3,5": {drive_inertia_kgm2: 0.09, load_inertia_kgm2: 3.5}
    "J1 = 0.09 kgm², J2 = 3.5 kgm²": {drive_inertia_kgm2: 0.09, load_inertia_kgm2: 3.5}
    "SF=2": {service_factor: 2}
- lead: "Hello."
  values: {}
  messages:
    "15 kW boiler feed pump, 98 Nm, 1460 rpm": {power_kw: 15, torque_nm: 98, speed_rpm: 1460}
    "new pump 15 kW, fan 22 kW, 1450 rpm": {speed_rpm: 1450}
    "Кардан убрали, нужна муфта, в цеху 35 градусов": {temperature_c: 35}
    "Torque limiter, 15 kW, 1450 rpm, 98 Nm": {power_kw: 15, speed_rpm: 1450, torque_nm: 98}
    "Damping ring, the press pump weighs 30 kg": {pump_weight_n: 294.2}
    "сколько киловатт на 1500 выдержит ROTEX 38": {}
    "poprawka, kąt 30": {angular_deg: 30}
- lead: "Pump 15 kW, 1450 rpm."
  values: {power_kw: 15, speed_rpm: 1450}
  messages:
    "Servo type 130ST fitted.": {}
    "Gearbox SEW R 87 F.": {}
    "We need 2 PS: send it fast": {}
    "We started 5 new lines.": {}
    "Night shift starts at 22.": {}
    "Ambient noise 85.": {}
    "Service factor as in table 3.": {}
    "Axial fan 630 mm.": {}
    "The conveyor rises at 18°.": {}
    "Bolt torque 49 Nm.": {}
    "With 0.25 kW forced cooling fan.": {}
    "Flash point 60 °C.": {}
    "It is 10 degrees warmer in summer.": {}
    "5000 starts per year": {}
    "20 starts in 8 hours": {starts_per_hour: 2.5}
    "5 starts in 10 minutes": {starts_per_hour: 30}
    "It gets to 20 below.": {min_temperature_c: -20}
    "It gets to 20 degrees below in winter.": {min_temperature_c: -20}
    "See item 20 below.": {}
    "Ambient ±40 °C.": {min_temperature_c: -40, temperature_c: 40}
    "Ambient 25 ±5 °C.": {temperature_c: 30}
    "40 °C by day, 5 °C at night": {temperature_c: 40, min_temperature_c: 5}
    "Use a twofold safety factor.": {service_factor: 2}
    "Safety factor of two and a half.": {service_factor: 2.5}
    "Peak torque twice the rated.": {drive_peak_nm: 197.6}
- lead: "Pompa 15 kW, 1450 obr/min."
  values: {power_kw: 15, speed_rpm: 1450}
  messages:
    "Dostawa w godz. 8-14.": {}
    "Termin uruchomienia 12.05": {}
    "Zamawiam 12 st.": {}
    "W tym momencie 3 stoją.": {}
    "Podwójny zapas wkładek.": {}
    "30 rozruchów w miesiącu": {}
    "Z dwukrotnym zapasem.": {service_factor: 2}
    "Zimą bywa dwadzieścia stopni mrozu": {min_temperature_c: -20}
    "20 na minusie zimą": {min_temperature_c: -20}
    "Do sześćdziesięciu pięciu stopni": {temperature_c: 65}
    "Moment rozruchowy 2,2 razy większy": {drive_peak_nm: 217.3}
    "Moment od strony maszyny skacze do 320 Nm": {load_peak_nm: 320}
- lead: "Насос 15 кВт, 1450 об/мин."
  values: {power_kw: 15, speed_rpm: 1450}
  messages:
    "Смазка 50 гр.": {}
    "Разгон за 10 с.": {}
    "В данный момент 20 в работе.": {}
    "Пуски с 8 до 17.": {}
    "Двойной запас не нужен": {}
    "В цеху 45 гр.": {temperature_c: 45}
    "До сорока пяти градусов": {temperature_c: 45}
    "Там постоянно минус 35.": {min_temperature_c: -35}
    "Двукратный запас.": {service_factor: 2}
    "Запас в два раза.": {service_factor: 2}
    "Пусковой момент вдвое больше номинального": {drive_peak_nm: 197.6}
    "Момент со стороны нагрузки доходит до 600 Нм": {load_peak_nm: 600}
- lead: ""
  values: {}
  messages:
    "15 kW, 1450 ±20 rpm": {power_kw: 15, speed_rpm: 1450}
    "55\t985 rpm": {speed_rpm: 985}
    "We used to run 22 kW but have upgraded to 30 kW": {power_kw: 30}
    "servo 2 Nm, 8 mm lead screw": {torque_nm: 2}
    "servo 2 Nm, belt pitch 5 mm": {torque_nm: 2}
    "серва 1,27 Нм, в пике 3,8": {torque_nm: 1.27, drive_peak_nm: 3.8}
    "Шнек потребляет 1400 Нм, мотор-редуктор выдаёт 1750 Нм": {torque_nm: 1750, load_torque_nm: 1400}
    "Torque limiter. The chain breaks at 900 Nm, so release at 600 Nm": {set_torque_nm: 600}
    "Oil cooler, ΔT 30 °C\nOil inlet: 62 C": {oil_temperature_c: 62}
    "Clamping set. Shaft steel yields at 420 N/mm²": {shaft_yield_mpa: 420}
    "Демпфирующее кольцо, двигатель весом 900 Н. До центра тяжести 250 мм":
      {motor_weight_n: 900, motor_lever_mm: 250}
    "GEARMOTOR P 3 kW n1 1430 rpm n2 65 rpm M2 420 Nm": {power_kw: 3, speed_rpm: 65, torque_nm: 420}
    "gearmotor 1430 rpm in 65 rpm out 3 kW": {power_kw: 3, speed_rpm: 65}
    "мотор-редуктор 5,5 кВт nвх 1450 nвых 45": {power_kw: 5.5, speed_rpm: 45}
    "pump 15 kW 1450 rpm, motor SF 1.15": {power_kw: 15, speed_rpm: 1450}
    "gearbox service factor 1.3, 3 kW": {power_kw: 3}
    "stepper 2 Nm, step angle 1.8 deg": {torque_nm: 2}
    "The manual says 980 rpm but the plate reads 1480": {}
    "friction limiter with sprocket 150 Nm": {set_torque_nm: 150}
    "Clamping set for a 25 mm bore. Shaft steel yields at 420 N/mm²": {shaft_yield_mpa: 420}
# Two powers: the request's, if the words settle it; otherwise neither, and the advisor asks.
- lead: ""
  values: {speed_rpm: 1380}
  messages:
    "You supplied couplings for our 55 kW fans. This time it is a 0.25 kW pump, 1380 rpm": {power_kw: 0.25}
    "Dostarczyliście sprzęgła do wentylatorów 55 kW. Teraz chodzi o pompę 4 kW, 1380 obr/min": {power_kw: 4}
    "Вы поставляли муфты для вентиляторов 55 кВт. Сейчас нужен насос 0,25 кВт, 1380 об/мин": {power_kw: 0.25}
    "Motor 15 kW 1380 rpm. The pump takes 11 kW": {power_kw: 15}
    "We have 55 kW fans. Need a coupling for a pump of 0.25 kW, 1380 rpm": {}
    "Our motors go up to 90 kW. The new pump takes 4 kW at 1380 rpm": {}
    "Need a coupling for a 4 kW pump, 1380 rpm. We now also run a 55 kW fan.": {}
    "Kruszarka ma silnik 75 kW. Potrzebuję sprzęgła do przenośnika 55 kW, 1380 obr/min": {}
    "the drive is 45,000 kW at 1380 rpm": {}
- lead: "4 kW"
  values: {power_kw: 4}
  messages:
    "V 380 A 8.7 1/min 1435": {speed_rpm: 1435}
    "cos 0.82 1/min 1435": {speed_rpm: 1435}
    "IP55 1/min 1435": {speed_rpm: 1435}
    "частота вращения 1470": {speed_rpm: 1470}
    "conveyor CV-12": {}
    "мотор-редуктор 47 об/мин М2 800 Нм": {speed_rpm: 47, torque_nm: 800}
    "od minus 25 do plus 10 stopni": {min_temperature_c: -25, temperature_c: 10}
    "В машзале от +5 до +30.": {min_temperature_c: 5, temperature_c: 30}
    "зона 2\n−40…+40": {atex_zone: 2, min_temperature_c: -40, temperature_c: 40}
    "fan. It gets down to minus 30 up there": {min_temperature_c: -30}
    "pump 115 f ambient": {temperature_c: 46.1}
    "ВАЛ ДВИГАТЕЛЯ 38 А НА НАСОСЕ 32": {shaft1_mm: 38, shaft2_mm: 32}
    "SHAFTS 38 N 40MM": {shaft1_mm: 38, shaft2_mm: 40}
    "Коэффициент эксплуатации по нашему стандарту 2,0.": {service_factor: 2}
    "щепорез, К=2,5": {service_factor: 2.5}
    "Thermal growth is 2 mm and there's about 0.5 mm of parallel offset": {axial_mm: 2, radial_mm: 0.5}
- lead: ""
  values: {}
  messages:
    "pump 550 w 1400 rpm": {power_kw: 0.55, speed_rpm: 1400}
    "servo, 11 Nm with a 33 Nm peak. It positions a cutter": {torque_nm: 11, drive_peak_nm: 33}
    "wał pomiarowy: 750 Nm roboczo, szczyty z napędu do 950 Nm": {torque_nm: 750, drive_peak_nm: 950}
    "My shaft is a tube, 60 mm outside and 30 mm inside, yield 420 N/mm². Which clamping set?":
      {shaft1_mm: 60, shaft_bore_mm: 30, shaft_yield_mpa: 420}
    "zestaw zaciskowy, d wału = 70 mm, otwór w wale = 30 mm": {shaft1_mm: 70, shaft_bore_mm: 30}
    "зажимная втулка, вал труба 60 снаружи 30 внутри": {shaft1_mm: 60, shaft_bore_mm: 30}
    "tarcza skurczowa, wał drążony zewn. 100, wał pełny 80": {shaft1_mm: 80, hub_outer_mm: 100}
    "Which clamping element fits a 60 mm shaft if the hub is 130 mm outside?": {shaft1_mm: 60, hub_outer_mm: 130}
    "Locking assembly for 3000 Nm. The tube steel yields at 355 N/mm².": {torque_nm: 3000, shaft_yield_mpa: 355}
    "CLAMPEX. The hub measures 6 in outside.": {hub_outer_mm: 152.4}
    "telescopic cardan shaft that closes to 300 mm and opens to 420 mm": {min_length_mm: 300, max_length_mm: 420}
    "oil cooler, flow 30 US gpm": {oil_flow_l_min: 113.6}
    "air handling unit 7 is getting a fan, 15 kW": {power_kw: 15}
    "a ROTEX 42 in bin 17C, 22 kW": {power_kw: 22}
    "the torque is 900, not sure in what units": {}
    "90kW 2975obr/min 65/55 temp. do 65C": {power_kw: 90, speed_rpm: 2975, temperature_c: 65, shaft2_mm: 55}
    "Moment roboczy 4 200 Nm, szczytowy z napędu 8 000 Nm": {torque_nm: 4200, drive_peak_nm: 8000}
    "Вентилятор 3 кВт, вокруг постоянно +85": {power_kw: 3, temperature_c: 85}
    "Полый вал обжать стяжной шайбой. Его наружный диаметр 110, внутри вал 85": {hub_outer_mm: 110, shaft1_mm: 85}
    "clamping set 40 mm inside, 65 mm outside, 500 Nm": {torque_nm: 500}
    "an aluminium tank of 40 litres. Training Centre, room 12": {tank_volume_l: 40}
- lead: ""
  values: {}
  messages:
    "насос 15 кВт 1450 об/мин, в цехе 35": {power_kw: 15, speed_rpm: 1450, temperature_c: 35}
    "предохранительная под звездочку цепи 300Нм": {set_torque_nm: 300}
    "Rotex GS 24 98ShA - starczy na serwo 18Nm/54Nm peak, 3000rpm?":
      {torque_nm: 18, drive_peak_nm: 54, speed_rpm: 3000}
    "We are replacing couplings on several pumps from 11 to 45 kW, 1450 rpm": {speed_rpm: 1450}
    "Torque limiter to protect a drive of 400 Nm, 30 rpm": {torque_nm: 400, speed_rpm: 30}
    "11 kW 1450 rpm. We have 40 in the factory, all the same": {power_kw: 11, speed_rpm: 1450}
    "11 кВт 1450 об/мин. Таких насосов у нас много, 30 в цехе и 10 на складе": {power_kw: 11, speed_rpm: 1450}
    "11 кВт 1450 об/мин. Валы: 42 снаружи": {power_kw: 11, speed_rpm: 1450}
    "Ступица: внутри 30, снаружи 60. 11 кВт 1450 об/мин": {power_kw: 11, speed_rpm: 1450}
    "Old hub is 30 inside, 60 outside. 11 kW 1450 rpm": {power_kw: 11, speed_rpm: 1450}
    "11 кВт 1450 об/мин, старая муфта снаружи около 80": {power_kw: 11, speed_rpm: 1450}
    "11 kW 1450 rpm, clearance under the guard is about 25": {power_kw: 11, speed_rpm: 1450}
    "11 кВт 1450 об/мин, влажность в цехе до 80": {power_kw: 11, speed_rpm: 1450}
    "11 kW 1450 obr/min, hałas na hali około 85": {power_kw: 11, speed_rpm: 1450}
    "Winter and summer temperatures are -20 and 35 °C, 11 kW 1450 rpm":
      {temperature_c: 35, min_temperature_c: -20, power_kw: 11, speed_rpm: 1450}
    "Летом и зимой температура -20/+35 °C, 11 кВт 1450 об/мин":
      {temperature_c: 35, min_temperature_c: -20, power_kw: 11, speed_rpm: 1450}
    "Hoist drive 45 kW 980 rpm with a 315 mm brake drum; the brake is set to 850 Nm.":
      {power_kw: 45, speed_rpm: 980, brake_torque_nm: 850}
    "We need an overload clutch that stops the auger when a jam takes it past 400 Nm. Shaft 40 mm, 60 rpm.":
      {set_torque_nm: 400, speed_rpm: 60}
    "Slip clutch wanted, the gearbox is only good for 500 Nm so it needs to slip at 450 Nm. Shaft 45.":
      {set_torque_nm: 450}
    "11 kW 1460 rpm fan, the plant room sits at 38 most of the year":
      {power_kw: 11, speed_rpm: 1460, temperature_c: 38}
    "11 kW 1460 rpm pump moving thermal oil at 250 °C; the coupling itself sees maybe 60 °C.":
      {power_kw: 11, speed_rpm: 1460, temperature_c: 60}
    "11 kW 1460 rpm, dryer runs at 180 °C inside, but the drive is outside it at 40 °C.":
      {power_kw: 11, speed_rpm: 1460, temperature_c: 40}
    "11 kW 1460 rpm. Under the guard I measured 72 °C with an IR gun, hall is 30 °C.":
      {power_kw: 11, speed_rpm: 1460, temperature_c: 72}
    "Chipper 75 kW 1480 rpm; when a log hits the knives we see 2200 Nm.":
      {power_kw: 75, speed_rpm: 1480, load_peak_nm: 2200}
    "Drive does 250 Nm at 900 rpm, and in an e-stop it can see 700 Nm.":
      {torque_nm: 250, speed_rpm: 900, drive_peak_nm: 700}
    "The coupling we have now is good for 190 Nm, and the motor is 22 kW 1470 rpm.": {power_kw: 22, speed_rpm: 1470}
    "We uprated the motor from 11 to 15 kW, 1460 rpm.": {power_kw: 15, speed_rpm: 1460}
    "The motor used to be 18.5 kW, now it's a 22. 1470 rpm.": {power_kw: 22, speed_rpm: 1470}
    "Disc brake on the coupling, 400 mm disc, the caliper gives 1200 Nm. 55 kW 985 rpm.":
      {brake_torque_nm: 1200, power_kw: 55, speed_rpm: 985}
    "Shrink disc for a hollow gearbox shaft, 100 mm outside, 80 mm solid shaft inside, 6 kNm.":
      {torque_nm: 6000, hub_outer_mm: 100}
    "Misalignment (radial / angular / axial): 0.4 mm / 1° / 2 mm. 200 Nm, 1500 rpm":
      {radial_mm: 0.4, angular_deg: 1, axial_mm: 2, torque_nm: 200, speed_rpm: 1500}
    "Torque nom/max 120/300 Nm, speed 3000 rpm": {torque_nm: 120, drive_peak_nm: 300, speed_rpm: 3000}
    "Motor and load inertias are 0.12 and 3.5 kgm² respectively. 18.5 kW 1470 rpm":
      {drive_inertia_kgm2: 0.12, load_inertia_kgm2: 3.5, power_kw: 18.5, speed_rpm: 1470}
    "11 kW 1460 rpm. We tighten the grub screws to 17 Nm and they still come loose.": {power_kw: 11, speed_rpm: 1460}
    "The cooler uses river water, which gets up to 24 °C in summer. 20 kW to remove, oil 100 l/min at 60 °C.":
      {water_temperature_c: 24, cooling_power_kw: 20, oil_flow_l_min: 100, oil_temperature_c: 60}
    "Oil hits 80 degrees when it's 32 outside. Need an air cooler, 120 l/min, 20 kW of heat.":
      {oil_temperature_c: 80, temperature_c: 32, oil_flow_l_min: 120, cooling_power_kw: 20}
    "Immersion heater for a 600 litre tank that stands outside down to -20 °C. 3 kW, 400 V, there's 700 mm clear inside.":
      {tank_volume_l: 600, min_temperature_c: -20, heater_power_w: 3000, immersion_depth_mm: 700}
    "Pump 30 kW 2950 rpm, it's in the desert, 52 in the shade and near freezing at night":
      {power_kw: 30, speed_rpm: 2950, temperature_c: 52}
    "Насос потребляет 18 кВт, а двигатель стоит на 22, 2950 оборотов.": {power_kw: 22, speed_rpm: 2950}
    "Зажимная втулка для барабана: вал 120 мм, момент 14 кНм, изгибающий 5 кНм, ступица снаружи 260 мм, сталь с пределом текучести 355 МПа.":
      {torque_nm: 14000, bending_moment_nm: 5000, hub_outer_mm: 260, hub_yield_mpa: 355}
    "Маслоохладитель для пресса: надо снять 18 кВт, через него идёт 120 л/мин, масло на входе 60, воздух в цехе 30.":
      {cooling_power_kw: 18, oil_flow_l_min: 120, oil_temperature_c: 60, temperature_c: 30}
    "Вентилятор в цехе 3, 15 кВт 1450 об/мин": {power_kw: 15, speed_rpm: 1450}
    "Насос 11 кВт 1460 об/мин, в котельной жарко, под 45": {power_kw: 11, speed_rpm: 1460, temperature_c: 45}
    "11 кВт 1460 об/мин, в сушилке 180 °C, но привод снаружи, там 40 °C.":
      {power_kw: 11, speed_rpm: 1460, temperature_c: 40}
    "11 кВт 1460 об/мин. Под кожухом пирометр показал 72 °C, в цехе 30 °C.":
      {power_kw: 11, speed_rpm: 1460, temperature_c: 72}
    "11 кВт 1460 об/мин, в цехе 35 насосов таких": {power_kw: 11, speed_rpm: 1460}
    "11 кВт 1460 об/мин, стоит в цехе №35": {power_kw: 11, speed_rpm: 1460}
    "Рубилка 75 кВт 1480 об/мин, когда бревно попадает на ножи, момент до 2200 Нм.":
      {power_kw: 75, speed_rpm: 1480, load_peak_nm: 2200}
    "Стояла МУВП-250 (250 Нм), разбило. Двигатель 7,5 кВт 1450.": {power_kw: 7.5, speed_rpm: 1450}
    "Мощность подняли с 11 до 15 кВт, 1460 об/мин.": {power_kw: 15, speed_rpm: 1460}
    "Ограничитель момента: рабочий 120 Нм, отсечка 160 Нм, 200 об/мин":
      {torque_nm: 120, set_torque_nm: 160, speed_rpm: 200}
    "P = 45 кВт; n = 985 мин-1; Тном = 436 Н·м; Тпуск = 960 Н·м; Тторм = 700 Н·м; tокр = -20…+40 °С":
      {power_kw: 45, speed_rpm: 985, torque_nm: 436, drive_peak_nm: 960, brake_torque_nm: 700, min_temperature_c: -20, temperature_c: 40}
    "Двигатель ЯМЗ-238, 176 кВт при 2100, максимальный крутящий 883 Нм при 1300, в моторном отсеке до 95 °C":
      {power_kw: 176, speed_rpm: 2100, drive_peak_nm: 883, temperature_c: 95}
    "Перекос осей 30', радиальное 0,2 мм. 15 кВт 970 об/мин":
      {angular_deg: 0.5, radial_mm: 0.2, power_kw: 15, speed_rpm: 970}
    "Стоит двигатель на 18 с половиной киловатт, тысячник. Зимой в ангаре до минус двадцати.":
      {power_kw: 18.5, speed_rpm: 1000, min_temperature_c: -20}
    "Термостатический клапан, чтобы начинал пускать воду при 45 °C": {switch_temperature_c: 45}
    "11 кВт 2900 об/мин, 35 в цехе": {temperature_c: 35, power_kw: 11, speed_rpm: 2900}
    "11 кВт 2900 об/мин, в цехе 35 градусов": {temperature_c: 35, power_kw: 11, speed_rpm: 2900}
    "11 кВт 2900 об/мин. Агрегат установлен в котельной 35": {power_kw: 11, speed_rpm: 2900}
    "11 кВт 2900 об/мин, в цехе около 40 таких насосов": {power_kw: 11, speed_rpm: 2900}
    "11 кВт 2900 об/мин, в цехе 35 человек": {power_kw: 11, speed_rpm: 2900}
    "Мощность 250 кВт, напряжение 6 кВ, 1485 об/мин, маховой момент ротора 28 кгс·м², механизма 410 кгс·м²":
      {power_kw: 250, speed_rpm: 1485, drive_inertia_kgm2: 7, load_inertia_kgm2: 102.5}
    "Оборотов где-то около полутора тысяч, мощность киловатт пятнадцать": {power_kw: 15, speed_rpm: 1500}
    "Chłodnica oleju do prasy: trzeba odebrać 18 kW, płynie przez nią 120 l/min, olej na wlocie 60, powietrze na hali 30.":
      {cooling_power_kw: 18, oil_flow_l_min: 120, oil_temperature_c: 60, temperature_c: 30}
    "pompa 15 kW 1450 obr/min, na hali 35": {power_kw: 15, speed_rpm: 1450, temperature_c: 35}
    "przeciążeniowe pod koło łańcuchowe dwurzędowe 300Nm": {set_torque_nm: 300}
    "11 kW 1460 obr/min. Pod osłoną pirometr pokazał 72 °C, na hali 30 °C.":
      {power_kw: 11, speed_rpm: 1460, temperature_c: 72}
    "11 kW 1460 obr/min, na hali nr 35": {power_kw: 11, speed_rpm: 1460}
    "Rębak 75 kW 1480 obr/min, gdy kłoda trafia w noże, moment dochodzi do 2200 Nm.":
      {power_kw: 75, speed_rpm: 1480, load_peak_nm: 2200}
    "Teraz siedzi tam sprzęgło na 190 Nm, silnik 22 kW 1470 obr/min.": {power_kw: 22, speed_rpm: 1470}
    "Silnik Deutz 176 kW przy 2100, maks. moment 883 Nm przy 1300, w komorze silnika do 95 °C":
      {power_kw: 176, speed_rpm: 2100, drive_peak_nm: 883, temperature_c: 95}
    "Sprzęgło przeciążeniowe teraz puszcza przy 300 Nm, to za mało, potrzeba 450 Nm.": {set_torque_nm: 450}
    "11 kW 2900 obr/min, 35 na hali": {temperature_c: 35, power_kw: 11, speed_rpm: 2900}
    "Usually 10 starts an hour, but up to 60 at peak season. 11 kW 1460 rpm":
      {power_kw: 11, speed_rpm: 1460, starts_per_hour: 60}
    "Operating speed 3000 rpm, maximum speed 4500 rpm, torque 20 Nm": {torque_nm: 20, speed_rpm: 4500}
    "Radial offset is 0.2 mm cold and 0.5 mm hot. 55 kW 2960 rpm": {radial_mm: 0.5, power_kw: 55, speed_rpm: 2960}
    "Обычно 10 пусков в час, в сезон до 60. 11 кВт 1460 об/мин": {power_kw: 11, speed_rpm: 1460, starts_per_hour: 60}
    "Zwykle 10 rozruchów na godzinę, w sezonie do 60. 11 kW 1460 obr/min":
      {power_kw: 11, speed_rpm: 1460, starts_per_hour: 60}
    "Радиальное смещение 0,2 мм, после прогрева до 0,5 мм. 55 кВт 2960 об/мин":
      {radial_mm: 0.5, power_kw: 55, speed_rpm: 2960}
    "Starting torque 400 Nm, breakdown torque 520 Nm, rated 195 Nm, 1470 rpm":
      {torque_nm: 195, drive_peak_nm: 520, speed_rpm: 1470}
    "запас возьмите двукратный, 11 кВт 1460 об/мин": {service_factor: 2, power_kw: 11, speed_rpm: 1460}
    "зимой до тридцати пяти мороза, 11 кВт 1460 об/мин": {min_temperature_c: -35, power_kw: 11, speed_rpm: 1460}
    "10 starts an hour, ambient up to 40. 11 kW 1460 rpm":
      {starts_per_hour: 10, temperature_c: 40, power_kw: 11, speed_rpm: 1460}
    "10 пусков в час, летом до 40. 11 кВт 1460 об/мин":
      {starts_per_hour: 10, temperature_c: 40, power_kw: 11, speed_rpm: 1460}
    "10 starts an hour, runs up to 16 hours a day. 11 kW 1460 rpm":
      {starts_per_hour: 10, power_kw: 11, speed_rpm: 1460}
    "10 пусков в час, на улице до 35. 11 кВт 1460 об/мин":
      {starts_per_hour: 10, temperature_c: 35, power_kw: 11, speed_rpm: 1460}
    "10 пусков в час, влажность до 90. 11 кВт 1460 об/мин": {starts_per_hour: 10, power_kw: 11, speed_rpm: 1460}
    "10 starts an hour, humidity up to 90. 11 kW 1460 rpm": {starts_per_hour: 10, power_kw: 11, speed_rpm: 1460}
    "Cooler 10 kW, oil 60 l/min, water up to 90 l/min": {cooling_power_kw: 10, oil_flow_l_min: 60}
    "Cooler 10 kW, 60 l/min, return line 5 bar, system max 14 bar":
      {cooling_power_kw: 10, oil_flow_l_min: 60, pressure_bar: 5}
    "They want a service factor of 1.75 applied. 15 kW 1450 rpm": {service_factor: 1.75, power_kw: 15, speed_rpm: 1450}
    "Service factor: 1.5 min.\n15 kW 1450 rpm": {service_factor: 1.5, power_kw: 15, speed_rpm: 1450}
    "TAG SF-3 | 30 HP | 1180 RPM": {power_kw: 22.37, speed_rpm: 1180}
    "overload clutch ratchet type 90 Nm 200 rpm bore 28": {set_torque_nm: 90, speed_rpm: 200}
    "Safety coupling. It takes 25 Nm to turn and should drop out at 40 Nm.": {torque_nm: 25, set_torque_nm: 40}
- lead: ""
  values: {}
  messages:
    "Feed pump for our hydro station (1.2 MW). The motor is 11 kW at 2940 rpm.": {power_kw: 11, speed_rpm: 2940}
    "Дымосос котла теплопроизводительностью 3 МВт, двигатель 18,5 кВт 1460 об/мин":
      {power_kw: 18.5, speed_rpm: 1460}
    "The crusher rotor inertia is 45 kgm², 110 kW 985 rpm": {power_kw: 110, speed_rpm: 985, load_inertia_kgm2: 45}
    "Момент инерции ротора дробилки 45 кг·м², 110 кВт 985 об/мин":
      {power_kw: 110, speed_rpm: 985, load_inertia_kgm2: 45}
    "Gearmotor nameplate: 3 kW, 1456/62 rpm, 460 Nm. Output shaft 40, conveyor shaft 40.":
      {power_kw: 3, speed_rpm: 62, torque_nm: 460}
    "Nameplate is worn, I can only read ?5 kW and 14?0 rpm": {}
    "Na tabliczce widać tylko 1,_ kW i ..60 obr/min": {}
    "The plate is scratched, reads 1x.5 kW 14xx rpm": {}
    "The spider is worn. **15 kW**, **1450 rpm**, shafts _42_ and 38": {power_kw: 15, speed_rpm: 1450}
    "Slip clutch with sprocket so that it stops pulling at 150 Nm, 0.55 kW, 30 rpm, 25 mm shaft":
      {power_kw: 0.55, speed_rpm: 30, set_torque_nm: 150}
    "Нужна предохранительная муфта, чтобы при 150 Нм привод переставал тянуть, 0,55 кВт 30 об/мин, вал 25":
      {power_kw: 0.55, speed_rpm: 30, set_torque_nm: 150}
    "37 kW 980 rpm, 90 starting cycles per hour": {power_kw: 37, speed_rpm: 980, starts_per_hour: 90}
    "37 кВт 980 об/мин, 90 пусковых циклов в час": {power_kw: 37, speed_rpm: 980, starts_per_hour: 90}
    "Oil cooler: in summer the oil reaches 75°C, 9 kW to remove at 35°C outside, 65 l/min":
      {oil_temperature_c: 75, temperature_c: 35, cooling_power_kw: 9, oil_flow_l_min: 65}
    "Нужен маслоохладитель, масло летом доходит до 75°C, отвести 9 кВт при 35°C на улице, 65 л/мин":
      {oil_temperature_c: 75, temperature_c: 35, cooling_power_kw: 9, oil_flow_l_min: 65}
    "The load is 250 Nm at 960 rpm, shafts 38 and 40": {torque_nm: 250, speed_rpm: 960}
    "The mixer takes 5200 Nm and jumps to 11000 Nm when it is charged. 140 rpm":
      {load_torque_nm: 5200, load_peak_nm: 11000, speed_rpm: 140}
    "250 kW motor, it turns 990 times a minute": {power_kw: 250, speed_rpm: 990}
    "355 кВт, 2980 об/мин. В здании не ниже +5.": {power_kw: 355, speed_rpm: 2980, min_temperature_c: 5}
    "The motor does 1450 and the drum 29 rpm; the coupling is between motor and gearbox. 7.5 kW. 38 and 30 mm.":
      {power_kw: 7.5, speed_rpm: 1450}
    "После редуктора 28 кНм и 18 об/мин, валы 150 и 160, перекос осей до полуградуса.":
      {torque_nm: 28000, speed_rpm: 18, angular_deg: 0.5}
    "мотор 15кв, вал 42, насос 38": {power_kw: 15}
    "Element: pierścień zaciskowy wał-piasta\nd wału: 50 h8\nWspółczynnik kształtu piasty C: 0,8":
      {hub_shape_factor: 0.8}
    "Pompa w kotłowni 5,5 kW 1450 obr/min, pobiera 4,6 kW": {power_kw: 5.5, speed_rpm: 1450}
    "Torque limiter for a conveyor that starts and stops at 120 Nm": {torque_nm: 120}
