"""What holds for every turn, whatever the text."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coupling_advisor.dialogue import MAX_MESSAGE_CHARS, Conversation, Reply, State, respond
from coupling_advisor.dialogue.cues import Cues
from coupling_advisor.dialogue.describe import value_text
from coupling_advisor.dialogue.models import UNDO_DEPTH
from coupling_advisor.dialogue.questions import _choices
from coupling_advisor.knowledge.i18n import catalogue, languages, vocabulary
from coupling_advisor.rules import Duty, parse_duty

PIECES = [
    *(
        "15 kW",
        "1450 rpm",
        "0 rpm",
        "-3 Nm",
        "1e999 kW",
        "2000 Nm",
        "shafts 10/38",
        "42",
        "1,450",
        "90 °C",
        "ATEX",
    ),
    *(
        "zone 0",
        "ROTEX 38",
        "ROTEX 43",
        "BoWex",
        "KTR-STOP",
        "torque limiter",
        "cooler",
        "gearbox 10:1",
        "diesel",
    ),
    *("why not", "why?", "what if", "smaller", "margin", "the second one", "undo", "yes", "no", "don't know"),
    *(
        "forget",
        "swap",
        "the same",
        "po polsku",
        "а если",
        "spider melts",
        "Lovejoy",
        "twice the power",
        "100 % less speed",
        "5 kW more",
        "make that",
        "frequent starts",
        "not ROTEX",
        "{x}",
        "?",
        "\n",
        "\ud800",
    ),
]
TEXTS = st.text(max_size=60) | st.lists(st.sampled_from(PIECES), min_size=1, max_size=4).map(" ".join)


@settings(max_examples=60)
@given(st.sampled_from(["", "ROTEX for 15 kW, 1450 rpm"]), st.lists(TEXTS, min_size=1, max_size=3))
def test_no_text_crashes_a_turn_or_spoils_the_state(opening, texts):
    state = State()
    for text in [opening, *texts]:
        before = state.model_dump_json()
        after, reply = respond(state, text)
        assert state.model_dump_json() == before
        assert reply.text.strip()
        assert Reply.model_validate_json(reply.model_dump_json()).duty == after.duty
        assert parse_duty(after.duty).stated() == after.duty
        state = State.model_validate_json(after.model_dump_json())


def test_a_state_from_json_gives_the_same_replies():
    kept, state = Conversation(), State()
    for text in ["ROTEX, 20 hp, 1450 rpm, 500 Nm", "the second one", "what if it is 80 °C?", "yes", "undo"]:
        state, reply = respond(State.model_validate_json(state.model_dump_json()), text)
        assert reply.text == kept.send(text).text


def test_a_long_message_is_refused_unread():
    state, reply = respond(State(), "15 kW " + "x" * MAX_MESSAGE_CHARS)
    assert (reply.kind, state.duty) == ("unknown", {})
    assert str(MAX_MESSAGE_CHARS) in reply.text


def test_the_undo_history_is_bounded():
    conversation = Conversation()
    for power in range(1, UNDO_DEPTH + 5):
        conversation.send(f"{power} kW")
    assert len(conversation.state.history) == UNDO_DEPTH


@pytest.mark.parametrize("language", languages())
def test_every_language_has_every_intent(language):
    assert (
        vocabulary("dialogue", language)["intents"].keys() == vocabulary("dialogue", "en")["intents"].keys()
    )


@pytest.mark.parametrize("language", languages())
@pytest.mark.parametrize(
    "button",
    [
        "agree",
        "disagree",
        "neither",
        "same",
        "unknown",
        "why",
        "margin",
        "smaller",
        "restart",
        "person",
        "keep",
    ],
)
def test_a_button_says_what_it_means(button, language):
    assert Cues(catalogue(language)[f"dialogue.button.{button}"]).has(button)


def test_every_choice_is_shown_in_words():
    choices = [
        (name, value) for name in Duty.model_fields for value in _choices(name) if isinstance(value, str)
    ]

    assert [one for one in choices if one[1].islower() and value_text(*one, "ru") == one[1]] == []


def test_an_unchanged_choice_is_not_given_in_full_again():
    chat = Conversation()
    first, second = chat.send("11 kW, 1450 rpm, shafts 42/38"), chat.send("35 °C")

    assert first.selection.candidates[0].name in second.text
    assert "ATEX" in second.text
    assert "|" in first.text
    assert "|" not in second.text
