import pytest

from coupling_advisor.rules import Duty, DutyError, parse_duty, select
from coupling_advisor.rules.duty import field_unit
from coupling_advisor.rules.translate import in_language

NUMERIC = [name for name in Duty.model_fields if field_unit(name) is not None]


@pytest.mark.parametrize("bad", [float("nan"), float("inf"), "-inf", -1e6, "many", [1], True])
def test_every_number_refuses_nonsense_by_name(bad):
    for name in NUMERIC:
        with pytest.raises(DutyError) as error:
            parse_duty({name: bad})
        assert error.value.fields == [name]


@pytest.mark.parametrize("name", ["power_kw", "speed_rpm", "torque_nm", "shaft1_mm", "service_factor"])
def test_zero_is_refused(name):
    with pytest.raises(DutyError, match=name):
        parse_duty({name: 0})


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"power_kw": 75, "speed_rpm": 1485, "torque_nm": 100}, "torque_nm: 100 Nm contradicts.*482.3 Nm"),
        ({"torque_nm": 100, "drive_peak_nm": 50}, "drive_peak_nm: .*below the rated"),
        ({"temperature_c": 10, "min_temperature_c": 40}, "min_temperature_c"),
        ({"powr_kw": 3}, "did you mean power_kw"),
        ({"atex_zone": 3}, "atex_zone"),
        ({"family": "rotax"}, "family: .*rotex"),
        ({"family": "rotex", "size": 45}, "size: .*42, 48"),
        ({"family": "rotex", "task": "joint"}, "family"),
        ({"motor_frame": "170M"}, "motor_frame"),
        ([1, 2], "field and value"),
    ],
)
def test_the_error_names_field_and_cause(values, words):
    with pytest.raises(DutyError, match=words):
        parse_duty(values)


def test_names_match_without_regard_to_case_or_spaces():
    duty = parse_duty({"family": "RADEX N", "design": "nana3", "size": 85, "hub_material": "Cast iron"})
    assert (duty.family, duty.design, duty.size, duty.hub_material) == (
        "radex-n",
        "NANA 3",
        "85",
        "cast_iron",
    )


def test_a_nameplate_torque_within_the_slip_is_accepted():
    selection = select({"power_kw": 15, "speed_rpm": 1500, "torque_nm": 98})
    assert selection.candidates[0].required_tkn_nm == 98


def test_a_stored_selection_is_told_in_another_language():
    duty = {"power_kw": 75, "speed_rpm": 1485, "shaft1_mm": 75, "temperature_c": 60, "atex_zone": 1}
    english = select(duty)
    stored = type(english).model_validate_json(english.model_dump_json())
    assert in_language(stored, "pl").model_dump(mode="json") == select(duty, "pl").model_dump(mode="json")
