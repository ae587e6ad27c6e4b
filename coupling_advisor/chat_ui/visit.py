"""One visitor's way through the chat: what the buttons and the message box do."""

import logging
import secrets
from collections.abc import Mapping
from typing import Any

import streamlit as st

from coupling_advisor.desk import DeskError, NotFound, Turn

from . import language
from .frame import desk, refusal
from .language import words
from .memory import Memory

WINDOW = 6
"""Turns drawn at a time, so that a long conversation is as quick as a short one."""
memory = Memory("chat")
_log = logging.getLogger(__name__)


class Visit:
    def __init__(self) -> None:
        self.outbox: list[tuple[str, str]] = []
        """Messages not yet answered, each with an id that makes sending it twice harmless."""
        self.last = 0
        self.window = WINDOW
        self.dialog = ""
        self.problem = ""
        self.unsent = ""
        """The message that `problem` is about, shown again so that it can be copied."""
        self.mark = secrets.token_hex(4)
        """Keeps this conversation's widgets apart from an earlier one's."""

    def say(self, text: str | None) -> None:
        if text and text.strip():
            self.problem = self.unsent = ""
            self.outbox.append((secrets.token_hex(8), text))

    def open(self, dialog: str = "") -> None:
        self.dialog = dialog

    def widen(self) -> None:
        self.window += 3 * WINDOW

    def speak(self, _: str) -> None:
        """The switch asks for a language the way a visitor would, so the replies change too."""
        if self.last:
            self.say(words("chat.speak"))

    def turns(self) -> list[Turn]:
        """The latest turns. The page takes on the language of a reply that it has not yet shown."""
        if not memory.conversation:
            return []
        try:
            turns = desk().history(memory.conversation, after=max(self.last - self.window, 0))
        except NotFound as error:
            restart(refusal(error))
            st.rerun()
        if turns and turns[-1].number != self.last:
            self.last = turns[-1].number
            if turns[-1].reply.language != language.current():
                language.adopt(turns[-1].reply.language)
                st.rerun()
        return turns[-self.window :]

    def _admitted(self, *, handoff: bool = False) -> str:
        """The conversation, begun if need be, unless this address has asked too often."""
        desk().admit(str(st.context.ip_address or "local"), handoff=handoff)
        if not memory.conversation:
            memory.keep(desk().start(language.current()))
        return memory.conversation

    def deliver(self) -> None:
        """Send the oldest waiting message."""
        memory.await_recall()
        message_id, text = self.outbox[0]
        try:
            desk().send(self._admitted(), text, message_id=message_id)
        except DeskError as error:
            self.problem, self.unsent = refusal(error), text
        except Exception:
            _log.exception("A message could not be answered")
            self.problem, self.unsent = words("fault"), text
        self.outbox.pop(0)

    def edit(self, duty: Mapping[str, Any]) -> None:
        desk().edit(self._admitted(), duty)

    def hand_off(self, *, contact: str, consent: bool, name: str, comment: str) -> None:
        conversation = self._admitted(handoff=bool(consent and contact))
        desk().hand_off(conversation, contact=contact, consent=consent, name=name, comment=comment)

    def rate(self, turn: int, key: str) -> None:
        thumb = st.session_state[key]
        try:
            desk().rate(memory.conversation, turn, None if thumb is None else bool(thumb))
        except DeskError as error:
            self.problem = refusal(error)


def current() -> Visit:
    return st.session_state.setdefault("visit", Visit())


def restart(problem: str = "") -> None:
    memory.keep("")
    st.session_state["visit"] = Visit()
    current().problem = problem
