"""Later messages that move the coupling, restate a figure, or mention another machine."""

import pytest

from tests.dialogue.talking import talk

PUMP = "Centrifugal pump 30 kW 1470 rpm, shafts 55 and 48, gap between shaft ends 140 mm, ambient 40 C"
BEHIND = "Belt conveyor, motor 50 Nm 1450 rpm, gearbox 20:1, coupling on the output, shafts 60 and 60"
AHEAD = "Belt conveyor, motor 50 Nm 1450 rpm, coupling between motor and a 20:1 gearbox, shafts 38 and 38"
DIRECT = "Belt conveyor 50 Nm 1450 rpm, shafts 38 and 38"
FAST, SLOW = (1450, 50), (72.5, 1000)


@pytest.mark.parametrize(
    ("messages", "figures"),
    [
        ((BEHIND, "actually it sits before the gearbox"), FAST),
        ((BEHIND, "it's on the input side, not the output side"), FAST),
        ((BEHIND, "sprzęgło nie jest za przekładnią tylko przed"), FAST),
        ((BEHIND, "она всё-таки между двигателем и редуктором"), FAST),
        ((BEHIND, "it sits before the gearbox", "the ratio is 25"), FAST),
        ((BEHIND, "it sits before the gearbox", "undo"), SLOW),
        ((BEHIND, "there is a brake before the gearbox"), SLOW),
        ((BEHIND, "the shaft before the gearbox is 38"), SLOW),
        ((BEHIND, "should it go before the gearbox?"), SLOW),
        ((AHEAD, "муфта будет за редуктором"), SLOW),
        ((DIRECT, "the coupling sits behind the gearbox"), (None, None)),
        ((DIRECT, "the coupling sits behind the gearbox", "20:1"), SLOW),
        ((DIRECT, "there's a 20:1 gearbox after the coupling"), FAST),
        (("Gearmotor, output 72.5 rpm and 1000 Nm, shafts 60 and 60", "the ratio is 20"), SLOW),
    ],
)
def test_the_side_of_the_gearbox_gives_speed_and_torque(messages, figures):
    duty = talk(*messages).duty
    assert (duty.get("speed_rpm"), duty.get("torque_nm")) == figures


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("The gap has grown to 180 mm", "shaft_gap_mm", 180),
        ("Na rysunku rewizji C ta odległość to już 180 mm", "shaft_gap_mm", 180),
        ("the gap to the wall is 200 mm", "shaft_gap_mm", 140),
        ("Слесарь перемерил, на редукторе вал 40", "shaft2_mm", 40),
        ("it's right by the dryer, 65 degrees C up there", "application", "Centrifugal pump"),
        ("stoi tuż przy suszarni, jest tam 65 stopni", "application", "Centrifugal pump"),
        ("Fitter remeasured, the pump side is 45", "application", "Centrifugal pump"),
        ("my mistake, that's a fan not a pump", "application", "fan"),
        ("they've swapped the motor for a 22", "shaft1_mm", 55),
        ("заказчик поменял двигатель на 22", "power_kw", 22),
        ("motor's now an 18.5, shaft 48", "power_kw", 18.5),
        ("the motor shaft is 22", "power_kw", 30),
        ("turns out it's the 6 pole, 970", "speed_rpm", 970),
        ("the pump is being replaced by a crusher", "application", "crusher"),
    ],
)
def test_a_later_message_changes_only_what_it_restates(text, field, value):
    assert talk(PUMP, text).duty[field] == value


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("why not a gear coupling", "explanation"),
        ("a może zębate zamiast tego?", "explanation"),
        ("which service factor did you use?", "explanation"),
        ("какой момент получился по расчёту?", "explanation"),
        ("what's the difference between the first two?", "explanation"),
        ("dobra, zamawiam", "explanation"),
        ("do I need to grease it", "fact"),
        ("czy wymaga smaru?", "fact"),
        ("what shafts did I give you?", "explanation"),
        ("which of these is the lightest?", "fact"),
        ("What's the OD on the second one?", "fact"),
        ("Я бы лучше обсудил с вашим инженером. Как с ним связаться?", "handoff"),
        ("there is a lot going on at our site", "question"),
    ],
)
def test_the_kind_of_reply_after_a_result(text, kind):
    assert talk(PUMP, text).kind == kind
