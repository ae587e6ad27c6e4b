"""Wishes in loose words, complaints, lifted limits, new jobs and unlikely speeds."""

import pytest

from tests.dialogue.talking import talk

DRIVE = "pump 15 kW 1450 rpm, shafts 42 and 38"
TIGHT = f"{DRIVE}, max OD 90 mm"
BRAKED = f"{DRIVE}, with a brake drum"
TENFOLD = "fan 5.5 kW 14500 rpm, shafts 38 and 35"


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("mam wałki 24 i 28 czym to spiąć??", "shaft2_mm"),
        ("shafts 30 and 35, how do I connect them?", "shaft2_mm"),
        ("есть два вала 30 и 35, как их состыковать?", "shaft2_mm"),
        ("torque limiter for the auger in a boiler, got anything?", "task"),
        ("Our conveyor could do with a new coupling. What do you reckon?", "application"),
        ("Robię rębak, brakuje mi tylko sprzęgła. Co byście dali?", "application"),
        ("На насос надо бы муфту поставить. Есть идеи?", "application"),
    ],
)
def test_a_wish_in_loose_words_starts_a_duty(text, field):
    reply = talk(text)
    assert reply.kind == "question"
    assert field in reply.duty


@pytest.mark.parametrize(
    "text",
    [
        "The hub cracked after a week and I want to make a complaint",
        "Po tygodniu pękła piasta, chcę złożyć reklamację!",
        "chcę rozmawiać z kierownikiem serwisu",
        "Разорвало вашу муфту. Хотим предъявить рекламацию.",
    ],
)
def test_a_complaint_goes_to_a_person(text):
    assert talk(text).kind == "handoff"


@pytest.mark.parametrize(
    ("text", "stays"),
    [
        ("space is no longer a problem", False),
        ("lift the size restriction", False),
        ("średnica może być dowolna", False),
        ("Кожух переделаем, ограничение по диаметру снимаем", False),
        ("there isn't any more room", True),
        ("there is no more space", True),
        ("места больше нет", True),
    ],
)
def test_the_room_can_be_lifted(text, stays):
    assert ("max_outer_diameter_mm" in talk(TIGHT, text).duty) == stays


@pytest.mark.parametrize("lead", ["now", "Separate matter:"])
def test_another_job_keeps_nothing_of_the_drive(lead):
    reply = talk(DRIVE, f"{lead} a clamping set for an 80 mm shaft, 4000 Nm")
    assert reply.duty == {"task": "clamping_set", "torque_nm": 4000, "shaft1_mm": 80}


@pytest.mark.parametrize(
    ("messages", "kind"),
    [
        ([TENFOLD], "question"),
        (["blower 18.5 kW, 4 pole motor, 11000 rpm, shafts 48 and 40"], "question"),
        (["blower 18.5 kW, 4 pole motor, 2600 rpm, shafts 48 and 40"], "selection"),
        (["spindle 5.5 kW 14500 rpm, shafts 28 and 25"], "selection"),
        ([TENFOLD, "yes"], "selection"),
        ([TENFOLD, "1450"], "selection"),
        ([TENFOLD, "yes, a typo"], "question"),
        ([TENFOLD, "да, лишний ноль"], "question"),
    ],
)
def test_an_unlikely_speed_is_held_until_it_is_confirmed(messages, kind):
    assert talk(*messages).kind == kind


@pytest.mark.parametrize(
    ("messages", "field", "value"),
    [
        ([DRIVE, "Show me a GEARex for it instead"], "family", "gearex"),
        ([DRIVE, "it is a fan, not a pump", "and its shaft is 40"], "shaft2_mm", 40),
        ([DRIVE, "neither shaft has a keyway"], "keyway", False),
        (["The old motor had a ROTEX. The new one is 15 kW, 1450 rpm"], "family", None),
        (["The old motor had a ROTEX. The same again for 15 kW, 1450 rpm"], "family", "rotex"),
        (["outside diameter of a rotax 28"], "max_outer_diameter_mm", None),
    ],
)
def test_what_the_duty_holds(messages, field, value):
    assert talk(*messages).duty.get(field) == value


@pytest.mark.parametrize(
    ("first", "second", "field", "value"),
    [
        ("45 Nm, 150 rpm, shafts 50 and 50", "ноль потерял, 450 конечно", "torque_nm", 450),
        ("torque limiter slipping at 200 Nm", "технолог просит порог поднять до 240", "set_torque_nm", 240),
        ("ROTEX 28, 55 kW, 1480 rpm, shafts 65 and 60", "а 65-я?", "size", "65"),
        (BRAKED, "the brake goes elsewhere, we don't need it on the coupling", "brake", None),
        (BRAKED, "the brake stays, we can't do without it", "brake", "drum"),
    ],
)
def test_an_indirect_change_is_heeded(first, second, field, value):
    assert talk(first, second).duty.get(field) == value


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("we're moving it indoors so normal temperature", "temperature_c"),
        ("зону сняли, помещение обычное", "atex_zone"),
        ("pump shaft was turned down by 3 mm", "shaft2_mm"),
    ],
)
def test_a_remark_on_a_stated_value_reopens_it(text, field):
    reply = talk(f"{DRIVE}, 70 °C, zone 1", text)
    assert (reply.kind, reply.asks) == ("question", [field])
