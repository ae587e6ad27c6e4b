"""A conversation that keeps its own state."""

from collections.abc import Mapping
from typing import Any

from .models import Reply, State
from .routing import edit_duty, respond


class Conversation:
    def __init__(self, state: State | None = None) -> None:
        self.state = state or State()

    def send(self, text: str) -> Reply:
        self.state, reply = respond(self.state, text)
        return reply

    def edit(self, values: Mapping[str, Any]) -> Reply:
        """Replace the duty, as the form does. Raises DutyError."""
        self.state, reply = edit_duty(self.state, values)
        return reply
