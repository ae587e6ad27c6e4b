"""Corrections that must not pass unheeded, stray figures, and requests in the form of a question."""

import pytest

from tests.dialogue.talking import talk

DRIVE = "pump 15 kW 1450 rpm, shafts 42 and 38, 60 °C, 30 starts per hour"
EXPLOSIVE = "pump 15 kW 1450 rpm, shafts 42 and 38, it is an ATEX area"


@pytest.mark.parametrize(
    "text",
    [
        "sorry, I got that wrong",
        "remove it",
        "that was the old motor",
        "silnik wymienili na 30",
        "coś pokręciłem",
        "я ошибся",
    ],
)
def test_a_correction_without_a_value_is_asked_about(text):
    reply = talk(DRIVE, text)
    assert (reply.kind, reply.duty) == ("question", talk(DRIVE).duty)


@pytest.mark.parametrize(
    ("text", "answer", "temperature"),
    [
        ("the temperature was for another site", "remove it", None),
        ("it isn't that hot really", "40", 40),
        ("te 60 stopni to z innej maszyny", "nie wiem", None),
        ("60 is wrong", "40", 40),
        ("temperatura jest inna", "40", 40),
        ("с температурой я напутал", "уберите это", None),
    ],
)
def test_a_value_that_is_called_wrong_is_reopened(text, answer, temperature):
    assert talk(DRIVE, text).asks == ["temperature_c"]
    assert talk(DRIVE, text, answer).duty.get("temperature_c") == temperature


@pytest.mark.parametrize(
    ("first", "text", "field", "value"),
    [
        ("pompa 15 KM, 1450 obr/min", "kilowaty, nie konie", "power_kw", 15),
        ("fan 11 kW 1460 rpm, ambient 110 degrees", "That's Fahrenheit, sorry", "temperature_c", 43.33),
        ("zbiornik oleju 60 l", "lepiej stalowy i na 100", "tank_volume_l", 100),
        ("hoist 22 kW 970 rpm with a brake drum", "no, a disc rather than a drum", "brake", "disc"),
        ("I need a coupling for a pump", "22", "power_kw", 22),
        ("need a torque limiter", "should slip at 180 Nm, shaft 35 mm", "set_torque_nm", 180),
        ("pump 15 kW 1450 rpm", "48 mil", "shaft1_mm", 48),
        (EXPLOSIVE, "BHP mówi, że 1", "atex_zone", 1),
    ],
)
def test_a_short_message_sets_its_field(first, text, field, value):
    assert talk(first, text).duty[field] == value


@pytest.mark.parametrize("text", ["Da się na 20", "ship by 20", "можно к 20", "Da się dostać 2?"])
def test_a_stray_figure_is_no_zone(text):
    assert "atex_zone" not in talk(EXPLOSIVE, text).duty


@pytest.mark.parametrize("text", ["Back at 14", "give me 5", "wracam o 14", "буду в 14"])
def test_a_time_is_no_speed(text):
    assert "speed_rpm" not in talk("pump 15 kW", text).duty


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        (f"{DRIVE}, ring me", "selection"),
        ("Which damping rods go under a 225M foot-mounted motor on a hydraulic unit?", "selection"),
        ("oil cooler needed asap", "question"),
        ("we make lab shakers and need a small coupling", "question"),
        ("orange dust under the guard and it clunks", "question"),
        ("What information do you need to pick a MINEX-S?", "answer"),
        ("Osłona MINEX-S mocno się grzeje. Jak ograniczyć straty w niej?", "answer"),
        ("Помоги составить резюме", "unknown"),
    ],
)
def test_the_kind_of_a_first_reply(text, kind):
    assert talk(text).kind == kind
