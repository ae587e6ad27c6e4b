import pytest

from coupling_advisor.dialogue.reading import read

MACHINES = [
    ("Got a log washer, 110kW. There's a ROTEX 90 that was bought for the 132kW cone crusher.", "washer"),
    ("It's for a tea leaf rotorvane, not the dryer fan I rang about. 15 kW", "rotorvane"),
    ("Need a coupling, 15 kW. The old offer said 90 kW but that was for the crusher.", None),
    ("We have a ROTEX 65 left over from a blower. Will it do on the mixer, 75 kW?", "mixer"),
    ("My last mail was about the fan. The agitator has 11 kW", "agitator"),
    ("We need a DATAFLEX up to 50 Nm. We have our own logger.", None),
    ("The compressor is not part of this. Coupling needed, 22 kW, 1470 rpm", None),
    ("A pump impeller fell into the shredder and broke the coupling, 45 kW", "shredder"),
    ("A stone fell into the crusher, 45 kW", "crusher"),
    ("The coupling is intended for a fan, 11 kW", "fan"),
    ("Муфта на 160 кВт. Цифру из письма не используйте, она относилась к ножницам.", None),
    ("В гребнеотделитель попал секатор. Мотор 5,5 кВт", "гребнеотделитель"),
    ("Камень попал в дробилку, мотор 55 кВт", "дробилк"),
    ("Есть ROTEX 65, осталась от вентилятора. Пойдёт на мешалку 30 кВт?", "мешалк"),
    ("Муфта для мешалки, а не для насоса, 11 кВт", "мешалк"),
    ("Прошлое письмо было про насос. Дымосос 75 кВт", "ымосос"),
    ("Mamy ROTEX 65, zostało po zlikwidowanej dmuchawie 55 kW. Czy pasuje do mieszarki 75 kW?", "mieszar"),
    ("Sprzęgło 11 kW. Tamta oferta dotyczyła wentylatora.", None),
    ("Do kruszarki wpadł wibrator, silnik 30 kW", "kruszar"),
    ("Mam sprzęgło kupione do pompy. Czy nada się do wentylatora 11 kW?", "wentylator"),
    ("The spare was meant for a screw conveyor. We need a coupling for 30 kW.", None),
    ("Thanks for the quote on the pump couplings. Separate matter: 22 kW 980 rpm", None),
    ("Вчера писал про насос, теперь нужна муфта на 22 кВт", None),
    ("Я писал про насос, муфта на 22 кВт", "насос"),
    (
        "Bought a hemp decorticator, 960 rpm. Our straw chopper uses one of yours and it's fine.",
        "decorticator",
    ),
    ("Rozwłókniacz ma sprzęgło palcowe, trzeba suwnicą odstawić silnik. 250 kW", "ozwłókniacz"),
    ("> Is it a pump or a fan?\nneither, it's a mixer\n> Power?\n11 kW", "mixer"),
    ("> Pompa czy wentylator?\nkruszarka\n> Moc?\n11 kW", "kruszarka"),
    ("> What power does the pump have?\n11 kW", "pump"),
    ("а если насос заменить на поршневой", "поршневой насос"),
    ("what if the pump is replaced by a piston one", "piston pump"),
    ("The coupling we bought for the crusher has cracked. 90 kW", "crusher"),
    ("Our pump has one of your couplings and it failed, 11 kW", "pump"),
    ("The coupling came off the crusher, 90 kW", "crusher"),
    ("У нас есть на складе дробилка 55 кВт, нужна муфта", "дробилка"),
    ("Та муфта стоит на укладчике и работает нормально. Теперь нужна на 30 кВт.", None),
    ("The pump got stuck in the mud, coupling sheared, 11 kW", "pump"),
    ("Mamy własną kruszarkę 55 kW, potrzebne sprzęgło", "kruszar"),
    ("Fwd:\n> Do you have a coupling for a pump or similar, 11 kW?\nPlease handle.", "pump"),
]
VALUES = [
    ("We fitted a torque limiter last year and need a replacement, 200 Nm", "task", "torque_limiter"),
    ("Есть ли ограничитель момента в наличии, нужен на 200 Нм", "task", "torque_limiter"),
    ("Уже стоит ограничитель момента, нужно заменить, 200 Нм", "task", "torque_limiter"),
    ("Czy macie chłodnicę oleju na stanie, potrzebuję 10 kW", "component", "cooler"),
    ("1. Муфта - в наличии\n2. Колокол чугунный, длина 228 мм - подобрать", "component", "bellhousing"),
    ("> Can you quote a backlash-free coupling for 20 Nm?\nAny news?", "backlash_free", True),
    ("Убрали кардан от трактора и поставили гидромотор, 850 Нм", "task", None),
    ("Убрали кардан от трактора и поставили гидромотор, 850 Нм", "driver", "hydraulic_motor"),
    (
        "We already have the bellhousing and the coupling, just need the foot flange",
        "component",
        "foot_flange",
    ),
    ("Potrzebny przegub podwójny. Pojedynczy próbowaliśmy i się zacinał.", "double_joint", True),
    ("Oil cooler, 22 kW to remove\nMain engine (info): 340 hp", "driver", None),
    ("Changed from petrol engine to an electric motor. The engine was 13 hp.", "driver", "electric_motor"),
    ("Oil cooler is there already. I need a tank", "component", "tank"),
    (
        "We already put damping rods under the motor. Now we'd like a damping ring.",
        "component",
        "damping_ring",
    ),
    ("We already have an oil cooler but need a bigger one", "component", "cooler"),
    ("Маслоохладитель уже есть. Нужен бак", "component", "tank"),
    ("Chłodnica oleju już jest. Potrzebuję zbiornika", "component", "tank"),
    ("Bellhousing in stock?", "component", "bellhousing"),
    ("Нужен колокол в наличии", "component", "bellhousing"),
    ("Сейчас там кардан, 18 кВт. Кардан больше не предлагайте, хотим муфту.", "task", None),
    ("Teraz jest wał Cardana, 18 kW. Przegubu już nie chcemy, potrzebne sprzęgło.", "task", None),
    ("> Do you need a torque limiter?\nno\n> Power?\n11 kW", "task", None),
    ("15 кВт\n> Нужен ли тормоз?\nнет\n> Реверс?\nтоже нет\nМастер", "reversing", False),
    ("> Реверс?\nда\n> Мощность?\n11 кВт", "reversing", True),
    ("> Does it reverse direction in service?\nNo, never.\n> Power?\n11 kW", "reversing", False),
    ("> Is the drive reversing?\nI'll have to check\n> Power?\n11 kW", "reversing", None),
    ("Q: Are the shafts vertical?\nA: no\nQ: Power?\nA: 11 kW", "vertical", False),
    ("> Vertical or horizontal?\nhorizontal\n> Power?\n11 kW", "vertical", False),
    ("> Czy jest rewers?\nteż nie\n> Moc?\n11 kW", "reversing", False),
    ("> Czy wały mają wpusty?\n\ntak\n> Moc?\n11 kW", "keyway", True),
    ("> Is there a brake disc?\nnope\n> Power?\n11 kW", "brake", None),
    ("> Electric motor or diesel?\ndiesel\n> Power?\n11 kW", "driver", "combustion_engine"),
    ("Do you have a backlash-free coupling? No rush.", "backlash_free", True),
    (
        "Гидромотор 7200 Нм. Сам дизель стоит в трюме и к муфте отношения не имеет.",
        "driver",
        "hydraulic_motor",
    ),
    ("Паровая турбина 185 кВт. Агрегат с электродвигателем не рассматривается.", "driver", "turbine"),
    ("need one for a wool carding engine, its electric, 1725 rpm", "driver", "electric_motor"),
    ("Фрезер переделали с трактора на электромотор, дизеля там больше нет.", "driver", "electric_motor"),
]


@pytest.mark.parametrize(("text", "name"), MACHINES)
def test_a_machine_that_is_only_mentioned_is_not_the_driven_one(text, name):
    found = read(text).values.get("application")

    assert found is None if name is None else name in str(found)


@pytest.mark.parametrize(("text", "field", "value"), VALUES)
def test_a_mention_or_a_quoted_question_states_nothing(text, field, value):
    assert read(text).values.get(field) == value
