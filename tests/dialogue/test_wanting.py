"""Requests for a part, as against look-ups on it and wishes for other things."""

import pytest

from tests.dialogue.talking import talk


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("Which clamping nut for an M36 bolt, class 8.8?", "thread", "M36"),
        (
            "We have M64 tie bolts, grade 8.8. You make clamping nuts, I hear. Which one fits?",
            "thread",
            "M64",
        ),
        ("Poz. 22 nakrętka zaciskowa KTR\ngwint: M30\nklasa śruby: 10.9", "thread", "M30"),
        ("Do prasy szukamy nakrętki zaciskowej z gwintem M56, śruba jest klasy 8.8.", "thread", "M56"),
        ("Jaki łącznik pompy do silnika 132M?", "component", "bellhousing"),
        ("Is there a foot flange for a 200L motor?", "component", "foot_flange"),
        ("Чтобы снизить шум, хотим демпфирующие рейки под двигатель 180L.", "component", "damping_rod"),
    ],
)
def test_a_wanted_part_is_selected(text, field, value):
    reply = talk(text)
    assert (reply.kind, reply.duty[field]) == ("selection", value)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("I need the outer diameter of the M42 clamping nut", "fact"),
        ("I need the preload of the M42 clamping nut", "fact"),
        ("Для паспорта нужны номинальный и максимальный моменты RADEX-N 90.", "fact"),
        ("Посоветуйте зимнюю резину", "unknown"),
        ("I need a wedding ring", "unknown"),
        ("Poleć gumę do żucia", "unknown"),
    ],
)
def test_other_wishes_start_no_duty(text, kind):
    reply = talk(text)
    assert (reply.kind, reply.duty) == (kind, {})
