"""Which conversation a browser tab is in. The tab remembers, so a reload or a restart loses nothing."""

import time

import streamlit as st
from streamlit.components.v2 import component

from . import language
from .frame import asset, desk

_PATIENCE_S = 10


class Memory:
    """`name` tells apart the conversations that one tab may hold."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._slot = f"{name}_memory"
        self._widget = f"browser-{name}"

    @property
    def conversation(self) -> str:
        """Empty while there is none."""
        return str(st.session_state.get(self._slot, ""))

    def keep(self, conversation: str) -> None:
        st.session_state[self._slot] = conversation

    def await_recall(self) -> None:
        """Give the tab a moment to answer, lest a quick message begin a second conversation.

        The answer reruns the page, which ends the wait at the next look at the session.
        """
        deadline = time.monotonic() + _PATIENCE_S
        while self._slot not in st.session_state and time.monotonic() < deadline:
            time.sleep(0.05)

    def _recalled(self) -> None:
        sent = st.session_state[self._widget].get("recalled")
        if self._slot not in st.session_state:
            conversation = str(sent.get("memory"))[:100] if isinstance(sent, dict) else ""
            self.keep(conversation if desk().exists(conversation) else "")

    def sync(self, reveal: str = "") -> None:
        """Ask the tab, or tell it. `reveal` is the `data-turn` of an element to scroll to."""
        component("browser", js=asset("browser.js"))(
            key=self._widget,
            data={
                "name": f"coupling-advisor-{self.name}",
                "settled": self._slot in st.session_state,
                "memory": self.conversation,
                "language": language.current(),
                "reveal": reveal,
            },
            on_recalled_change=self._recalled,
        )
