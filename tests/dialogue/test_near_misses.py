"""A question gets what it asks for or a refusal, never the nearest thing."""

import pytest

from coupling_advisor.dialogue import Conversation


def send(*texts):
    conversation = Conversation()
    return [conversation.send(text) for text in texts][-1]


@pytest.mark.parametrize(
    "text",
    [
        "After how many working hours is the GEARex grease renewed?",
        "Po ilu miesiącach wymienić smar w GEARex?",
        "Через сколько месяцев менять смазку в GEARex?",
        "To what temperature should I heat a RADEX-N hub to shrink it on?",
        "Do jakiej temperatury podgrzewać piastę GEARex?",
        "До какой температуры греть полумуфту GEARex?",
        "At what backlash is a ROTEX spider worn out?",
        "Przy jakim luzie gwiazda ROTEX jest zużyta?",
        "При каком люфте звёздочка ROTEX считается изношенной?",
        "How noisy is a GEARex FA 30 at full speed?",
        "Jaki hałas ma GEARex FA 30 przy pełnych obrotach?",
        "Какой шум у GEARex FA 30 на максимальных оборотах?",
        "Could you quote me for 12 off POLY-NORM AR 75?",
        "пришлите прайс на шарниры",
        "Which coupling is right for a gamma radiation chamber?",
        "Which coupling is approved for a nuclear reactor?",
    ],
)
def test_what_the_catalogue_does_not_say_is_declined(text):
    reply = send(text)
    assert (reply.kind, reply.facts, reply.duty) == ("unknown", [], {})


@pytest.mark.parametrize("text", ["How much is a ROTEX 42?", "A po ile ROTEX 42?", "Почём ROTEX 42?"])
def test_a_price_does_not_repeat_the_last_property(text):
    reply = send("max torque of ROTEX 38", text)
    assert (reply.kind, reply.facts) == ("unknown", [])


@pytest.mark.parametrize(
    "text",
    [
        "Which coupling would be right for a potato washer?",
        "Jakie sprzęgło będzie dobre do myjki ziemniaków?",
        "Какая муфта подойдет для картофелемойки?",
    ],
)
def test_an_unlisted_machine_starts_a_duty(text):
    assert "power_kw" in send(text).asks


@pytest.mark.parametrize(
    "text",
    [
        "torque limiter for packaging line",
        "ogranicznik momentu do linii pakującej",
        "ограничитель момента для упаковочной линии",
    ],
)
def test_a_limiter_for_a_machine_starts_a_duty(text):
    reply = send(text)
    assert reply.duty["task"] == "torque_limiter" and reply.asks


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("weight of a 5 GD double universal joint", {2.0}),  # c:15167
        ("torsional stiffness RADEX-NC 20", {15000, 30000}),  # c:8859
        ("TOOLFLEX 42 крутильная жесткость", {36500, 54700}),  # c:8444
    ],
)
def test_a_figure_is_given_for_each_design_that_may_be_meant(text, values):
    assert values <= {fact.value for fact in send(text).facts}


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("какие звездочки ROTEX GS работают при минус 45", "80"),
        ("Co oznacza zapis RUFLEX 1 2TF 10 Ø20?", "sprężyn"),
        ("why would I pay extra for the ceramic can on a minex", "eddy"),
        ("Na jakie media odporny jest elastomer w POLY-NORM?", "benzyn"),
        ("why do rotex spiders last longer than those of other flexible couplings", "compression"),
        ("po czym poznać łącznik T-PUR od zwykłego", "pomarańcz"),
    ],
)
def test_the_answer_holds_what_was_asked(text, says):
    assert says in send(text).text
