"""Answers, corrections and doubts, over several turns."""

import pytest

from coupling_advisor.dialogue import Conversation, State, edit_duty
from coupling_advisor.rules import DutyError
from tests.dialogue.talking import talk

DRIVE = "15 kW, 1450 rpm, shafts 42 and 38 mm"
DUTY = {"power_kw": 15, "speed_rpm": 1450, "shaft1_mm": 42, "shaft2_mm": 38}


@pytest.mark.parametrize(
    ("messages", "duty"),
    [
        (["I need a coupling", "15 kW", "1450", "42 and 38"], DUTY),
        (["15 kW 1450 rpm", "42", "the same"], DUTY | {"shaft2_mm": 42}),
        (["15 kW", "what does T_KN mean?", "1450", "42", "38"], DUTY),
        ([DRIVE, "22 kW, not 15"], DUTY | {"power_kw": 22}),
        ([DRIVE, "22 кВт, а не 15", "отмена"], DUTY),
        ([DRIVE, "zamień wały"], DUTY | {"shaft1_mm": 38, "shaft2_mm": 42}),
        ([DRIVE + ", 60 °C", "forget the temperature"], DUTY),
        ([DRIVE + ", zone 1, T4", "usuń strefę ATEX"], DUTY),
        ([DRIVE, "new machine: 4 kW, 960 rpm"], {"power_kw": 4, "speed_rpm": 960}),
        ([DRIVE, "start over", "undo"], DUTY),
        ([DRIVE, "-5 kW"], DUTY),
        ([DRIVE, "there is a 10:1 gearbox before the coupling"], DUTY | {"speed_rpm": 145}),
        (["15 kW, 1450 rpm, 99 Nm", "make it 22 kW"], {"power_kw": 22, "speed_rpm": 1450}),
    ],
)
def test_the_duty_after_a_dialogue(messages, duty):
    assert talk(*messages).duty == duty


def test_nothing_is_asked_twice():
    chat = Conversation()
    reply, asked = chat.send("15 kW, 1450 rpm"), []
    while reply.asks:
        assert not set(reply.asks) & set(asked)
        asked += reply.asks
        reply = chat.send("don't know")
    assert asked[:2] == ["shaft1_mm", "shaft2_mm"]
    assert reply.selection.status == "selected"


def test_without_a_power_the_torque_is_asked_for_and_then_an_engineer():
    assert talk("I need a coupling", "no idea").asks == ["torque_nm"]
    assert talk("I need a coupling", "no idea", "no idea").kind == "handoff"


def test_an_invalid_value_is_named_and_the_rest_is_kept():
    reply = talk("power -15 kW, 1450 rpm")
    assert (reply.kind, reply.asks, reply.duty) == ("question", ["power_kw"], {"speed_rpm": 1450})
    assert "power" in reply.text


def test_a_torque_that_contradicts_the_power_is_settled_by_a_button():
    chat = Conversation()
    reply = chat.send("15 kW, 1450 rpm, 500 Nm")  # 15 kW at 1450 rpm is 98.8 Nm
    assert (reply.kind, reply.selection.candidates) == ("question", [])
    assert chat.send(reply.quick_replies[0].message).duty == {"speed_rpm": 1450, "torque_nm": 500}


def test_an_implausible_duty_is_asked_about_once():
    chat = Conversation()
    reply = chat.send("2000 Nm, 100 rpm, both shafts 10 mm")
    assert (reply.kind, reply.selection.status) == ("question", "needs_input")
    assert chat.send("yes").kind == "selection"
    assert chat.send("40 °C").kind == "selection"
    assert talk("2000 Nm, 100 rpm, both shafts 10 mm", "sorry, both shafts 70 mm").kind == "selection"


@pytest.mark.parametrize("follow_up", [[], ["don't know"], ["40 °C"], ["why?", "don't know", "22 kW"]])
def test_an_explosive_atmosphere_without_a_zone_never_gets_a_product(follow_up):
    reply = talk(DRIVE + ", explosive atmosphere", *follow_up)
    assert (reply.selection.candidates, reply.selection.missing) == ([], ["atex_zone"])


def test_the_zone_or_its_denial_releases_the_selection():
    assert talk(DRIVE + ", ATEX", "1").duty == DUTY | {"atex_zone": 1}
    assert talk(DRIVE + ", ATEX", "No ATEX").selection.status == "selected"


def test_imperial_input_is_echoed_in_both_units():
    shown = {item.field: item.value for item in talk("20 hp, 1750 rpm, 140 °F").understood}
    assert shown["power_kw"] == "14.914 kW (20 hp)"  # 20 × 0.7457
    assert shown["temperature_c"] == "60 °C (140 °F)"


def test_a_chosen_language_holds_and_sets_the_number_format():
    reply = talk("7.5 kW, 1450 rpm", "po polsku proszę", "the shafts are 38 and 32 mm")
    assert reply.language == "pl"
    assert "7,5 kW" in reply.text


def test_the_form_replaces_the_duty_and_can_be_undone():
    chat = Conversation()
    chat.send(DRIVE)
    assert chat.edit({"torque_nm": "200", "power_kw": ""}).duty == {"torque_nm": 200}
    assert chat.send("undo").duty == DUTY
    with pytest.raises(DutyError, match="speed_rpm"):
        edit_duty(State(), {"speed_rpm": -1})
