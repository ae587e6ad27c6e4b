"""Conversations that the first release stored open whole, and go on."""

import json
from pathlib import Path

import pytest

from coupling_advisor.dialogue import State, respond

CORRECTED, GEARED, ASKING = (Path(__file__).parent / "stored_states.jsonl").read_text("utf-8").splitlines()


def holds(whole, part):
    if isinstance(part, dict):
        return all(holds(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part


@pytest.mark.parametrize("stored", [CORRECTED, GEARED, ASKING], ids=["corrected", "geared", "asking"])
def test_nothing_is_lost(stored):
    assert holds(State.model_validate_json(stored).model_dump(mode="json"), json.loads(stored))


@pytest.mark.parametrize(
    ("stored", "text", "field", "value"),
    [
        (CORRECTED, "undo", "power_kw", 15),
        (GEARED, "actually it sits before the gearbox", "speed_rpm", 1450),
        (ASKING, "1450", "speed_rpm", 1450),
    ],
    ids=["corrected", "geared", "asking"],
)
def test_the_conversation_goes_on(stored, text, field, value):
    _, reply = respond(State.model_validate_json(stored), text)
    assert reply.duty[field] == value
