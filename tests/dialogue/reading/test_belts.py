import pytest

from coupling_advisor.dialogue.reading import read


@pytest.mark.parametrize(
    ("text", "ratio"),
    [
        ("11 kW at 1450 rpm through a 2.5:1 V-belt reduction, then the coupling", 2.5),
        ("3 kW 1450 rpm, belts step it down 2 to 1 before the coupling", 2),
        ("Silnik 11 kW 1450 obr/min, przekładnia pasowa 1:3, sprzęgło za przekładnią", 3),
        ("7,5 кВт 1450 об/мин, клиноременная передача 1:2, после неё муфта", 2),
        ("belt conveyor, 7.5 kW 1450 rpm, ratio 20", 20),
        ("15 kW 1450 rpm, coupling, then a 3:1 belt drive", None),
        ("15 kW 1450 obr/min, sprzęgło, a za nim przekładnia i=10", None),
        ("15 кВт 1450 об/мин, после муфты цепная передача 1:3", None),
        ("torque limiter, 1450 rpm, chain drive with ratio 3", None),
    ],
)
def test_a_reduction_counts_only_before_the_coupling(text, ratio):
    reading = read(text)

    assert (reading.values["speed_rpm"], reading.gearbox_ratio) == (1450, ratio)


def test_a_belt_on_an_unknown_side_is_asked_about():
    reading = read("4 kW 1440 rpm, belt drive 2:1")

    assert [one.alternatives for one in reading.ambiguities] == [({"speed_rpm": 720}, {"speed_rpm": 1440})]


@pytest.mark.parametrize(
    "text",
    ["15 kW 1460 rpm, belt reduction before the coupling", "15 kW 1460 rpm, belt 2:1, gearbox 10:1"],
)
def test_without_one_ratio_the_motors_speed_is_not_taken_for_the_couplings(text):
    reading = read(text)

    assert "speed_rpm" not in reading.values
    assert reading.ambiguities
