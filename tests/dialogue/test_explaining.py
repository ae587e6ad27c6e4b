"""Explanations, on a duty worked by hand.

15 kW at 1450 rpm is 98.79 Nm, and a start 2 × 1.5 times that, 296.4 Nm. With 92 ShA, ROTEX 28, 38 and 42 are
rated 95, 190 and 265 Nm, and twice that at a peak.
"""

import pytest

from coupling_advisor.dialogue import Conversation


@pytest.fixture
def chat():
    conversation = Conversation()
    reply = conversation.send("ROTEX with a 92 ShA spider for 15 kW, 1450 rpm, shafts 35 and 35 mm")
    assert reply.selection.candidates[0].name == "ROTEX 38"
    return conversation


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("why?", ["98.79", "190"]),
        ("dlaczego?", ["98,79", "190"]),
        ("why not a size smaller?", ["ROTEX 28", "95"]),
        ("почему не на размер меньше?", ["ROTEX 28", "95"]),
        ("why not ROTEX 24?", ["ROTEX 24", "35"]),
        ("why not 42?", ["ROTEX 42"]),
        ("why not a bigger one?", ["ROTEX 42"]),
        ("why not BoWex?", ["BoWex"]),
        ("how much margin is left?", ["190 Nm", "22%"]),  # 1 - 296.4 / 380
        ("what did you assume?", ["ATEX"]),
    ],
)
def test_an_explanation_cites_the_figures_and_changes_nothing(chat, text, expected):
    duty = chat.state.duty
    reply = chat.send(text)
    assert (reply.kind, reply.duty) == ("explanation", duty)
    assert [part for part in expected if part not in reply.text] == []


@pytest.mark.parametrize("text", ["what if it is 80 °C?", "a jeśli będzie 80 °C?", "а если будет 80 °C?"])
def test_what_if_names_the_check_and_waits_for_a_yes(chat, text):
    reply = chat.send(text)  # S_t = 1.6 for T-PUR, and 1.6 × 296.4 = 474.2 Nm
    assert reply.kind == "explanation"
    assert "temperature_c" not in reply.duty
    assert all(part in reply.text.replace(",", ".") for part in ("474.2", "380", "ROTEX 42"))
    adopted = chat.send(reply.quick_replies[0].message)
    assert (adopted.duty["temperature_c"], adopted.selection.candidates[0].size) == (80, "42")


def test_an_offer_lapses_with_the_next_message(chat):
    chat.send("what if it is 80 °C?")
    chat.send("why?")
    assert "temperature_c" not in chat.send("yes").duty


def test_no_to_an_offer_does_not_answer_the_open_question(chat):
    asks = chat.state.asks
    chat.send("what if it is 80 °C?")
    assert chat.send("no").asks == asks
