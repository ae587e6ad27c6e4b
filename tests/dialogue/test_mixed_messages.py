"""Messages that look like a duty but ask something, and bare corrections."""

import pytest

from coupling_advisor.dialogue import Conversation, Reply


def last(*messages: str) -> Reply:
    conversation = Conversation()
    return [conversation.send(message) for message in messages][-1]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Our fitter asks whether a torque limiter needs a limit switch.", "switch"),
        ("Klient pyta, w jakiej pozycji montować grzałkę w zbiorniku.", "poziomo"),
        ("Технолог спрашивает, по какому стандарту выполнен шпоночный паз в ступицах ROTEX.", "6885"),
        ("Our gap is 195 mm. Can I mix AZR flanges of different lengths?", "195"),
        ("Nasz odstęp to 195 mm. Czy można łączyć kołnierze AZR o różnych długościach?", "195"),
        ("У нас вал 60 мм. Нужно ли смазывать BoWex?", "смаз"),
        ("Z czego jest zrobiony łącznik druciany do ROTEX-a?", "nierdzewn"),  # c:808
        ("Which oil industry standards does RIGIFLEX-N meet?", "610"),  # c:6706
        ("Jaką techniką DATAFLEX 16 mierzy moment?", "tensometr"),  # c:15473
        ("Можно ли поднять передаваемый момент GEARex, не меняя размер?", "материал"),  # c:5707
        ("Laser shows parallel offset on a ROTEX 75 with the 92 ShA spider. How much is allowed?", "0.48"),
        ("Give me the order code for a GEARex FA 20 bored 60 and 70", "Ø70"),
        ("Jak zapisać w zamówieniu ROTEX 42 stalowy, 98 ShA, otwory 38 i 42?", "ROTEX 42 St 98"),
    ],
)
def test_it_is_answered_and_starts_no_duty(text: str, said: str) -> None:
    reply = last(text)
    assert reply.kind in ("answer", "fact")
    assert said in reply.text
    assert not reply.duty


@pytest.mark.parametrize(
    "text",
    [
        "I need the tightening torque of a BIKON 1003 for a 60 mm shaft.",
        "What is the max speed of a Mayr ROBA-DS 40 at 400 Nm?",
        "Potrzebuję masy Ringfeder RfN 7013 50x80.",
        "Подскажите момент затяжки винтов втулки BIKON 1003 на вал 70.",
        "Our compliance team asks whether POLY-NORM rings contain PFAS.",
        "Какой КПД у шарнира H при угле 20 градусов?",
        "We have a RADEX-N on a fan. Can the laminae be polished?",
        "Mamy SYNTEX w maszynie pakującej. Jaką średnicę mają kulki?",
        "Купили охладитель OAC. В какую сторону крутится вентилятор?",
        "Jaką grubość ma pojedyncza blaszka w laminie RADEX-N 70?",
        "How much is a ROTEX 48 in steel with both hubs bored?",
    ],
)
def test_it_is_declined(text: str) -> None:
    reply = last(text)
    assert (reply.kind, reply.facts, reply.duty) == ("unknown", [], {})


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("The customer asks which coupling for 15 kW, 1450 rpm.", "power_kw"),
        ("Replacement for a BIKON 1003, shaft 50 mm", "shaft1_mm"),
        ("Our shaft is 50 mm. Will a ROTEX fit?", "shaft1_mm"),
        ("Our motor is 11 kW. What information do you need?", "power_kw"),
        ("Two shafts of 30 mm. How can I join them?", "shaft1_mm"),
        ("Do you have anything like a Lovejoy L100 for 40 Nm?", "torque_nm"),
    ],
)
def test_a_request_is_still_a_duty(text: str, field: str) -> None:
    assert field in last(text).duty


@pytest.mark.parametrize(("answer", "power"), [("yes", 15), ("Apply this", 15), ("no", 22)])
def test_a_figure_beside_a_look_up_is_offered_to_the_open_duty(answer: str, power: int) -> None:
    messages = ("22 kW, 1450 rpm", "The pump has 15 kW. What does a POLY-NORM AR 60 weigh?")
    asked = last(*messages)
    assert asked.facts
    assert "15 kW" in asked.text
    assert last(*messages, answer).duty["power_kw"] == power


@pytest.mark.parametrize(
    ("first", "correction", "duty"),
    [
        ("15 kW, 1450 rpm", "no, 18.5", {"power_kw": 18.5, "speed_rpm": 1450}),
        ("15 kW", "nie, 18,5", {"power_kw": 18.5}),
        ("15 кВт, 1450 об/мин", "извините, 2950", {"power_kw": 15, "speed_rpm": 2950}),
        ("20 hp", "no, 25", {"power_kw": 25 * 0.7457}),
        ("15 kW, 1450 rpm", "sorry, 42", {"power_kw": 15, "speed_rpm": 1450, "shaft1_mm": 42}),
    ],
)
def test_a_bare_figure_corrects_the_only_plausible_field(
    first: str, correction: str, duty: dict[str, float]
) -> None:
    assert last(first, correction).duty == pytest.approx(duty, rel=1e-3)


@pytest.mark.parametrize(
    ("first", "correction"), [("15 kW, 1450 rpm", "no, 90"), ("15 kW, 1450 rpm, shafts 42 and 38", "no, 40")]
)
def test_a_bare_figure_that_fits_several_fields_is_asked_about(first: str, correction: str) -> None:
    reply = last(first, correction)
    assert reply.duty == last(first).duty
    assert "Which do you mean?" in reply.text


def test_a_bare_figure_after_a_trial_tries_again() -> None:
    assert last("15 kW, 1450 rpm", "what if it is 90 °C?", "no, 80", "yes").duty["temperature_c"] == 80


def test_shafts_beside_a_question_are_not_taken_for_sizes() -> None:
    reply = last("15 kW, 1450 rpm", "Shafts are 42 and 38. Does it need lubrication?")
    assert not any("42" in fact.product for fact in reply.facts)
