"""A phrase keeps its meaning when a bracket, a fit or a sign stands inside it."""

import pytest

from coupling_advisor.dialogue.reading import read


@pytest.mark.parametrize(
    "text",
    [
        "Coupling between the motor (11 kW, 1460 rpm, shaft 42) and the gearbox (30 mm), i=20",
        "Sprzęgło między silnikiem (11 kW, 1460 obr/min, wał 42) a wałem przekładni (30 mm), i=20",
        "Муфта между двигателем (11 кВт, 1460 об/мин, вал 42) и быстроходным валом редуктора (30 мм), i=20",
    ],
)
def test_a_coupling_ahead_of_the_gearbox_turns_at_the_motors_speed(text):
    reading = read(text)
    assert (reading.values["speed_rpm"], reading.gearbox_ratio) == (1460, None)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("pompa 15 kW, 21. strefa", {"atex_zone": 21}),
        ("2. strefa, pompa 15 kW", {"atex_zone": 2}),
        ("wał 20. Strefa 1", {"shaft1_mm": 20, "atex_zone": 1}),
        ("1. Pompa 15 kW\n2. Strefa 1", {"atex_zone": 1}),
        ("насос 15 кВт, зона №2", {"atex_zone": 2}),
        ("насос 15 кВт, зона № 22", {"atex_zone": 22}),
        ("pump 15 kW, zone #1", {"atex_zone": 1}),
        ("pump 15 kW, zone no. 2", {"atex_zone": 2}),
        ("pompa 15 kW, strefa nr 22", {"atex_zone": 22}),
        ("shafts 38k6 and 40k6", {"shaft1_mm": 38, "shaft2_mm": 40}),
        ("wał 38H7 i 40H7", {"shaft1_mm": 38, "shaft2_mm": 40}),
        ("вал 38H7 и 40H7", {"shaft1_mm": 38, "shaft2_mm": 40}),
        ("limiter at 80 Nm", {"set_torque_nm": 80, "torque_nm": None}),
        ("Ogranicznik momentu na 80 Nm", {"set_torque_nm": 80, "torque_nm": None}),
        ("ограничитель момента на 80 Нм", {"set_torque_nm": 80, "torque_nm": None}),
        ("Ogranicznik na 80 Nm, nastawa 110 Nm", {"set_torque_nm": 110, "torque_nm": 80}),
        ("impeller inertia 12 kgm2", {"load_inertia_kgm2": 12}),
        ("момент инерции крыльчатки 12 кг·м²", {"load_inertia_kgm2": 12}),
        ("42 mm motor shaft, 40 mm arbor", {"shaft1_mm": 42, "shaft2_mm": 40}),
        ("The elastomer keeps failing. We also need a brake drum", {"brake": "drum"}),
        ("piasta 2.5 a 2.6 w Rotex GS", {"power_kw": None}),
    ],
)
def test_the_value_reaches_its_field(text, values):
    found = read(text).values
    assert {name: found.get(name) for name in values} == values


@pytest.mark.parametrize(
    "text",
    ["jednak nie ma tam strefy wybuchowej", "там нет взрывоопасной зоны", "there is no explosive zone"],
)
def test_a_denied_zone_is_withdrawn(text):
    assert "atex_zone" in read(text, known={"atex_zone": 1}).cleared
