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
        ("the compressor end is really 50", (None, 50)),
        ("the motor is 45", (None, None)),
        ("the compressor gets up to 60", (None, None)),
    ],
)
def test_a_follow_up_gives_known_shafts_other_owners(text, shafts):
    values = read(text, known={"power_kw": 37, "speed_rpm": 2955, "shaft1_mm": 45, "shaft2_mm": 55}).values

    assert (values.get("shaft1_mm"), values.get("shaft2_mm")) == shafts
