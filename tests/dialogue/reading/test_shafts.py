from pathlib import Path

import pytest

from coupling_advisor.dialogue.reading import read
from coupling_advisor.knowledge.files import read_yaml

FIELDS = ("shaft1_mm", "shaft2_mm", "shaft_gap_mm", "max_outer_diameter_mm")
CASES = read_yaml(Path(__file__).with_name("shafts.yaml"))


def sizes(text, count):
    values = read(text).values
    return " ".join(f"{values[name]:g}" if name in values else "-" for name in FIELDS[:count])


@pytest.mark.parametrize("group", CASES)
def test_each_length_reaches_its_field(group):
    cases = CASES[group]

    assert {text: sizes(text, len(expected.split())) for text, expected in cases.items()} == cases


def test_a_like_size_of_something_unknown_is_asked_about():
    reading = read("15 kW 1450 rpm, motor shaft 42 mm, hose 50 mm")

    assert [one.alternatives for one in reading.ambiguities] == [({"shaft2_mm": 50},)]


@pytest.mark.parametrize(
    ("text", "ratio"),
    [
        ("Between the 4 kW, 1435 rpm motor and the input of a 25:1 worm box", None),
        ("4 kW 1435 rpm through a gearbox i=25. The coupling to be replaced is on the motor shaft", None),
        ("4 кВт 1435 об/мин, через редуктор i=25, муфта нужна на вал двигателя", None),
        ("4 kW 1435 rpm motor, coupling on the output shaft of a 25:1 gearbox", 25),
        ("Sprzęgło idzie za reduktorem 1:25. Silnik przed reduktorem to 4 kW i 1435 obr/min", 25),
        ("Coupling after the gearbox (25:1). The motor ahead of the gearbox is 4 kW, 1435 rpm", 25),
        ("Муфта после редуктора i=25. Двигатель перед редуктором 4 кВт 1435 об/мин", 25),
    ],
)
def test_a_gearbox_counts_only_before_the_coupling(text, ratio):
    reading = read(text)

    assert (reading.values["speed_rpm"], reading.gearbox_ratio) == (1435, ratio)


@pytest.mark.parametrize(
    ("text", "shafts"),
    [
        ("oops the 55 is the motor and the 45 is the compressor", (55, 45)),
        ("the 55 is the motor", (55, 45)),
        ("55 to silnik, a 45 to sprężarka", (55, 45)),
        ("на моторе 55, на компрессоре 45", (55, 45)),
        ("55 это двигатель, 45 редуктор", (55, 45)),
        ("I measured only the compressor, shaft 50", (None, 50)),
        ("the compressor end is really 50", (None, 50)),
        ("the motor is 45", (None, None)),
        ("the compressor gets up to 60", (None, None)),
    ],
)
def test_a_follow_up_gives_known_shafts_other_owners(text, shafts):
    values = read(text, known={"power_kw": 37, "speed_rpm": 2955, "shaft1_mm": 45, "shaft2_mm": 55}).values

    assert (values.get("shaft1_mm"), values.get("shaft2_mm")) == shafts


@pytest.mark.parametrize(
    ("text", "field", "sizes"),
    [
        ("Motor shaft is 55 mm, or maybe 60. Pump shaft 45.", "shaft1_mm", [55, 60]),
        ("Motor shaft 55 (could be 60), pump shaft 45", "shaft1_mm", [55, 60]),
        ("Dave says the motor shaft is 55, Mike reckons 60", "shaft1_mm", [55, 60]),
        ("30 kW 1470 rpm, shafts 55 or 60", "shaft2_mm", [55, 60]),
        ("30 kW 1470 rpm, shafts 55 and 48 or 50", "shaft2_mm", [48, 50]),
        ("The drawing shows 48 for the pump shaft but the fitter says 50", "shaft2_mm", [48, 50]),
        ("Motor shaft 42. Pump shaft 38/40, not sure which.", "shaft2_mm", [38, 40]),
        ("Wał silnika 55, na pompie 48 mm bądź 50, nie pamiętam", "shaft2_mm", [48, 50]),
        ("Jeden mówi, że wał ma 55, drugi że 60", "shaft1_mm", [55, 60]),
        ("Вал двигателя по паспорту 55, а слесарь говорит 60", "shaft1_mm", [55, 60]),
        ("Вал двигателя 42. Вал насоса на чертеже 38, в спецификации 40.", "shaft2_mm", [38, 40]),
    ],
)
def test_a_disputed_shaft_is_asked_about(text, field, sizes):
    reading = read(text)

    assert field not in reading.values
    assert [option[field] for doubt in reading.ambiguities for option in doubt.alternatives] == sizes


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("Зажимная втулка на вал 40, 500 Нм; наружный диаметр шестерни 90 мм", "hub_outer_mm", 90),
        ("Pierścień zaciskowy\nd wału = 70 h8\nD piasty = 170 mm", "hub_outer_mm", 170),
        ("Locking assembly, 500 Nm, shaft 40 mm with a 20 mm hole through it", "shaft_bore_mm", 20),
        ("CLAMPEX. Вал снаружи 60 мм, отверстие в нём 25 мм", "shaft_bore_mm", 25),
        ("3 kW 1450 rpm mixer on a 200 L drum", "motor_frame", None),
        ("Betoniarka 200l, silnik 1,5 kW 1400 obr", "motor_frame", None),
        ("Borehole pump 15 kW 2900 rpm, head 90m", "motor_frame", None),
        ("11kw 160m 1460rpm fan", "motor_frame", "160M"),
        ("Motor 225SMB 45 kW 1480 rpm", "motor_frame", "225"),
    ],
)
def test_hubs_bores_and_frames(text, field, value):
    assert read(text).values.get(field) == value


@pytest.mark.parametrize("text", ["shaft is hollow, 20 mm bore", "вал полый, отверстие 20 мм"])
def test_a_later_bore_leaves_the_known_shaft(text):
    assert read(text, known={"task": "clamping_set", "shaft1_mm": 50}).values == {"shaft_bore_mm": 20}
