"""Messages that give a value relative to the duty, or raise a topic without one."""

import pytest

from coupling_advisor.dialogue import Conversation

DUTY = "30 kW, 1470 rpm, pump, shafts 55/48, 40 °C"


@pytest.fixture
def chat():
    conversation = Conversation()
    conversation.send(DUTY)
    return conversation


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("what if the power doubles?", "power_kw", 60),
        ("what about half the speed?", "speed_rpm", 735),
        ("and with 20% more power?", "power_kw", 36),
        ("what if it is 15 °C hotter?", "temperature_c", 55),
        ("a jakby moc była dwa razy większa?", "power_kw", 60),
        ("а если мощность вдвое меньше?", "power_kw", 15),
    ],
)
def test_a_relative_change_is_tried_and_not_applied(chat, text, field, value):
    before = dict(chat.state.duty)

    assert chat.send(text).duty == before
    assert chat.state.offer == {field: value}


@pytest.mark.parametrize("text", ["not ROTEX", "nie chcę ROTEXa", "ротекс не хочу"])
def test_a_declined_family_gives_way_to_the_next(chat, text):
    assert "family" not in chat.send(text).duty
    assert chat.send("I'll take this one").duty["family"] != "rotex"


@pytest.mark.parametrize(
    ("words", "field"),
    [
        ("frequent starts", "starts_per_hour"),
        ("shock loads", "shock"),
        ("niskie temperatury", "min_temperature_c"),
        ("рядом с печью", "temperature_c"),
    ],
)
def test_a_topic_without_a_value_is_quoted_and_asked_about(words, field):
    reply = Conversation().send(f"11 kW, 1450 rpm, {words}")

    assert words in reply.text
    assert reply.asks == [field]
    assert field not in reply.duty


@pytest.mark.parametrize("words", ["methane present", "opary benzyny", "зона В-1а"])
def test_a_sign_of_an_explosive_atmosphere_withholds_the_product(words):
    reply = Conversation().send(f"11 kW, 1450 rpm, {words}")

    assert (reply.asks, reply.selection.candidates) == (["atex_zone"], [])


@pytest.mark.parametrize("power", ["inf", "NaN", "-5", "0"])
def test_an_unusable_power_is_named_and_asked_for(power):
    reply = Conversation().send(f"{power} kW, 1450 rpm")

    assert (reply.duty, reply.asks) == ({"speed_rpm": 1450}, ["power_kw"])
    assert "(power)" in reply.text


@pytest.mark.parametrize(
    ("opening", "answer", "power"),
    [("15 or 90 kW, 1460 rpm", "the bigger one", 90), ("coupling for a fan\n", "11 kW", 11)],
)
def test_an_answer_settles_the_power(opening, answer, power):
    chat = Conversation()
    chat.send(opening)

    assert chat.send(answer).duty["power_kw"] == power


@pytest.mark.parametrize("separator", ["\t", " | ", ";"])
def test_a_table_is_read_under_its_headings(separator):
    rows = [["Power (kW)", "Speed (rpm)", "Motor shaft (mm)"], ["15", "1460", "42"]]
    reply = Conversation().send("\n".join(map(separator.join, rows)))

    assert reply.duty == {"power_kw": 15, "speed_rpm": 1460, "shaft1_mm": 42}


def test_a_table_of_two_drives_is_asked_about():
    reply = Conversation().send("Power (kW) | Speed (rpm)\n15 | 1460\n90 | 1460")

    assert (reply.duty, reply.asks) == ({"speed_rpm": 1460}, ["power_kw"])


def test_a_search_that_raises_a_topic_starts_no_duty():
    assert Conversation().send("ROTEX chemical resistance to acids").duty == {}
