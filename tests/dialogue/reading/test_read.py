from pathlib import Path

import pytest
import yaml

from coupling_advisor.dialogue.reading import coupling_side, detect_language, read

GROUPS = yaml.safe_load((Path(__file__).parent / "cases.yaml").read_text(encoding="utf-8"))
CASES = [
    pytest.param(case, id=f"{group}-{n}") for group, cases in GROUPS.items() for n, case in enumerate(cases)
]


@pytest.mark.parametrize("case", CASES)
def test_a_message_gives_exactly_what_it_states(case):
    reading = read(case["text"], expecting=case.get("expecting", ()), known=case.get("known"))

    assert reading.values == {
        name: pytest.approx(value, rel=1e-4) if isinstance(value, float) else value
        for name, value in case["values"].items()
    }
    asked = {name for doubt in reading.ambiguities for option in doubt.alternatives for name in option}
    assert asked == set(case.get("asks", ()))
    assert reading.negated == case.get("negated", {})
    assert reading.cleared == set(case.get("cleared", ()))
    assert reading.gearbox_ratio == case.get("ratio")


def test_a_mention_keeps_the_figure_as_written():
    text = "about 20 hp at 1750 rpm"
    power, speed = read(text).mentions

    assert (text[slice(*power.span)], power.number, power.unit, power.imperial) == ("20 hp", 20, "hp", True)
    assert (speed.field, speed.imperial) == ("speed_rpm", False)


def test_an_unexplained_number_is_reported_and_a_voltage_is_not():
    assert [one.text for one in read("15 kW, 400 V, 37").unplaced] == ["37"]


def test_an_explosive_atmosphere_without_a_zone_is_flagged():
    assert read("it stands in a hazardous area").atex_mentioned
    assert read("yes", expecting=["atex_zone"]).atex_mentioned
    assert not read("no ATEX").atex_mentioned


@pytest.mark.parametrize(
    ("text", "default", "language"),
    [
        ("42", "pl", "pl"),
        ("22 kW, ROTEX 42", "ru", "ru"),
        ("what is the bore?", "pl", "en"),
        ("potrzebuje sprzegla do pompy", "en", "pl"),
        ("22 кВт", "en", "ru"),
        ("нужна муфта ROTEX GS для servo", "en", "ru"),
    ],
)
def test_language(text, default, language):
    assert detect_language(text, default) == language


def test_a_gearbox_lowers_speed_and_raises_torque_and_inertia():
    motor = {
        "power_kw": 4,
        "speed_rpm": 1440,
        "drive_peak_nm": 60,
        "drive_inertia_kgm2": 0.01,
        "load_torque_nm": 400,
    }

    assert coupling_side(motor | {"motor_frame": "112M"}, 20) == {
        "power_kw": 4,
        "speed_rpm": 72,
        "drive_peak_nm": 1200,
        "drive_inertia_kgm2": 4,
        "load_torque_nm": 400,
    }
    with pytest.raises(ValueError, match="positive"):
        coupling_side(motor, 0)
