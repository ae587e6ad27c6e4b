import pytest

from coupling_advisor.dialogue.reading import read

MOTOR = "4 kW 1440 rpm, "


def options(reading):
    return [one.alternatives for one in reading.ambiguities]


@pytest.mark.parametrize(
    "words",
    [
        "thru 20:1 box, coupling on output",
        "20:1 worm drive",
        "geared down 20:1",
        "gearbox 20/1",
        "20:1 gearbox, motor shaft 28, gearbox shaft 50, coupling on output",
        "20:1 gearbox, input shaft 25, coupling after it",
        "servo, gearhead 20:1 then coupling",
        "ślimak 1:20, sprzęgło na wyjściu",
        "przekładnia 1 do 20",
        "редуктор 1 к 20",
        "червяк 1:20",
        "20:1 gearbox between motor and conveyor",
        "there is a 20:1 gearbox between the motor and the coupling",
        "20:1 gearbox, not between the motor and the gearbox but after the gearbox",
        "przekładnia i=20, sprzęgło nie przed przekładnią tylko za przekładnią",
        "между двигателем и муфтой редуктор 1:20",
    ],
)
def test_a_ratio_is_applied_however_it_is_written(words):
    reading = read(MOTOR + words)

    assert (reading.values["speed_rpm"], reading.gearbox_ratio) == (1440, 20)
    assert not {25, 28} & {reading.values.get("shaft1_mm"), reading.values.get("shaft2_mm")}


@pytest.mark.parametrize(
    ("text", "speed"),
    [
        (MOTOR + "20:1", 72),
        (MOTOR + "geared down 20 times", 72),
        (MOTOR + "reducer 20", 72),
        (MOTOR + "przekładnia 20-krotna", 72),
        (MOTOR + "редуктор понижает в 20 раз", 72),
        (MOTOR + "20:1 gearbox, motor shaft 28, gearbox shaft 50", 72),
        (MOTOR + "step-up gearbox 1:2", 2880),
        (MOTOR + "20:1, one coupling between motor and gearbox, another coupling on the output", 72),
        ("gearbox input 1440 rpm 4 kW, ratio 20", 72),
        (MOTOR + "a coupling between the motor and the conveyor, with a 20:1 gearbox", 72),
        ("mixer 1440 rpm 4 kW with 20:1 gearbox", 72),
    ],
)
def test_a_ratio_that_may_apply_is_asked_about(text, speed):
    reading = read(text)

    assert "speed_rpm" not in reading.values
    assert options(reading) == [({"speed_rpm": speed}, {"speed_rpm": 1440})]


@pytest.mark.parametrize(
    ("text", "motor"),
    [
        (MOTOR + "gearbox i20", {"speed_rpm": 1440}),
        (MOTOR + "twenty to one gearbox", {"speed_rpm": 1440}),
        (MOTOR + "gearbox, coupling on output", {"speed_rpm": 1440}),
        ("4 kW 4 pole, gearbox 5:1 and then 4:1", {"speed_rpm": 1500}),
        ("26 Nm motor, gearbox 5:1 and then 4:1", {"torque_nm": 26}),
    ],
)
def test_without_the_whole_ratio_the_motors_figure_is_only_offered(text, motor):
    assert options(read(text)) == [(motor,)]


@pytest.mark.parametrize(
    "words",
    [
        "20:1, coupling between motor and gearbox",
        "20:1 gearbox, motor shaft 28, gearbox shaft 25",
        "between the motor and the 20:1 gearbox",
        "it goes between the motor and a 20:1 worm box",
        "между двигателем и червячным редуктором 1:20",
        "a turbine drives it through a gearbox. The coupling is on the turbine shaft",
        "inverter with 10:1 turndown",
        "the gearbox starts 20 times per hour",
        "the gearbox was repaired 3 times",
    ],
)
def test_a_ratio_that_plainly_does_not_apply_raises_no_question(words):
    reading = read(MOTOR + words)

    assert (reading.values["speed_rpm"], reading.gearbox_ratio, options(reading)) == (1440, None, [])
