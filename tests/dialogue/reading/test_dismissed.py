import pytest

from coupling_advisor.dialogue.reading import read


@pytest.mark.parametrize(
    ("text", "power", "speed"),
    [
        ("Pump 22 kW 1470 rpm. The 90 kW compressor is not part of this enquiry.", 22, 1470),
        ("Scratch the 11 kW, we have 15 kW at 970 rpm.\nPlease quote for 11 kW 1450 rpm", 15, 970),
        ("The 22 kW motor can't cope so we are fitting 30 kW, 1470 rpm.", 30, 1470),
        ("The coupling can't cope with 30 kW at 1470 rpm, it was chosen for 15 kW.", 30, 1470),
        ("The 15 kW motor stays as it is; the new pump takes 11 kW at 1450 rpm.", 15, 1450),
        ("Motor 15 kW, 1450 rpm, the gearbox is out of scope. Peak 300 Nm.", 15, 1450),
        ("Мешалка 7,5 кВт 960 об/мин. Насос на 30 кВт тут ни при чём.", 7.5, 960),
        ("Mieszadło 7,5 kW 960 obr/min. Pompa 30 kW, 1470 obr/min, to osobny temat.", 7.5, 960),
        ("4.5/14 kW 730/1465 rpm, we only use the high speed", 14, 1465),
        ("14 / 4.5 kW\n1465 / 730 min-1", None, None),
    ],
)
def test_only_the_rating_of_this_drive_is_read(text, power, speed):
    values = read(text).values

    assert (values.get("power_kw"), values.get("speed_rpm")) == (power, speed)


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("The main drive (450 kW) is not affected. The winch gives 1350 Nm at 210 rpm.", "power_kw", None),
        ("We asked for 25 Nm originally but the limiter is to release at 12 Nm.", "torque_nm", None),
        ("Заводская трещотка была на 90 Нм. Нужен ограничитель с настройкой 55 Нм.", "torque_nm", None),
        ("В самой печи 560 градусов, но там где муфта не выше 85.", "temperature_c", 85),
        ("Компрессор 110 кВт, кипение -12 °С. В машзале до 35 °С.", "min_temperature_c", None),
        ("Турбина (пар 12 бар, 250 °С). Воздух не выше +45 °С.", "temperature_c", 45),
        ("The still house is zone 1 but the room where this goes is zone 22.", "atex_zone", 22),
        ("The still house is zone 1 and the mill room is zone 22.", "atex_zone", 1),
        ("Ogranicznik momentu zamiast kołka ścinanego fi 8, wał 40", "shaft1_mm", 40),
        ("Наружный диаметр у неё был 104, повторять не нужно.", "max_outer_diameter_mm", None),
        ("Telescoping universal shaft, 12 inches closed and 16 open", "max_length_mm", 406.4),
        ("Running torque 900 Nm, the knife side peaks at 2600 Nm", "load_peak_nm", 2600),
        ("Running torque 900 Nm, the load side peaks at 2600 Nm", "load_peak_nm", 2600),
        ("Момент 900 Нм, со стороны диска бывают пики до 2600 Нм", "load_peak_nm", 2600),
        ("7,5 кВт, 1440 об/мин, до +70 °С (основной привод 90 кВт не трогаем).", "temperature_c", 70),
        ("Clamping set, shaft 110 mm, 11 kNm. The tail drum (80 mm) stays as it is.", "shaft1_mm", 110),
        ("Wczoraj podałem 1450 obrotów, ale silnik ma 960.", "speed_rpm", 960),
        ("22 kW, 975 obr/min, nie musi być zamiennik 1:1", "speed_rpm", 975),
        ("18.5kw 1470rpm 48 motor side 45 other end", "shaft1_mm", 48),
        ("30 квт 1470 оборотов вал 55 на редукторе 45", "shaft1_mm", 55),
        ("CLAMPEX rather than a key. Torque 4.8 kNm", "torque_nm", 4800),
        ("валы 55и50", "shaft2_mm", 50),
        ("На выходе реверс-редуктора 1200 об/мин. Вал редуктора 30, гребной вал 35", "shaft1_mm", 30),
        ("Running torque 900 Nm, the motor side peaks at 2600 Nm", "drive_peak_nm", 2600),
    ],
)
def test_a_figure_of_something_else_fills_no_field(text, name, value):
    assert read(text).values.get(name) == value
