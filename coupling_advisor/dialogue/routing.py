"""One turn of the conversation."""

from collections.abc import Mapping
from typing import Any

from coupling_advisor.knowledge.i18n import say
from coupling_advisor.rules import DutyError, parse_duty, select

from .compose import compose
from .describe import understood
from .models import MAX_MESSAGE_CHARS, Reply, State
from .questions import next_question


def respond(state: State, text: str) -> tuple[State, Reply]:
    """The reply to one message, and the state after it. `state` itself is left as it was."""
    from .reading.reader import read

    if len(text) > MAX_MESSAGE_CHARS:
        refusal = say("dialogue.too_long", state.language, limit=MAX_MESSAGE_CHARS)
        return state, Reply(kind="unknown", language=state.language, text=refusal, duty=state.duty)
    reading = read(text, expecting=state.asks, known=state.duty)
    state = state.model_copy(update={"language": reading.language})
    try:
        return edit_duty(state, state.duty | reading.values)
    except DutyError as error:
        return state, Reply(
            kind="question", language=state.language, text=error.say(state.language), duty=state.duty
        )


def edit_duty(state: State, values: Mapping[str, Any]) -> tuple[State, Reply]:
    """Replace the duty with the form's values. Raises DutyError."""
    duty, language = parse_duty(values).stated(), state.language
    selection = select(duty, language)
    question = next_question(selection, duty, (), language)
    asks = list(question.fields) if question else []
    return state.model_copy(update={"duty": duty, "asks": asks}), Reply(
        kind="question" if selection.status == "needs_input" else "selection",
        language=language,
        text=compose(selection, duty, language),
        duty=duty,
        selection=selection,
        asks=asks,
        understood=understood(duty, language),
    )
