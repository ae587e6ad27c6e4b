"""Erasing one customer's data: first what would go, then the deed."""

import streamlit as st

from coupling_advisor.desk.base import LONGEST_LINE

from ..frame import desk, refusals_shown
from ..language import label, words
from ..text import note, show


def form() -> None:
    if done := st.session_state.pop("erased", None):
        show(note("good", words("erase.done", **done)))
    who = st.text_input(label("erase.who"), max_chars=LONGEST_LINE, key="erase-who").strip()
    if not who or done:
        return
    with refusals_shown():
        found = desk().erase(who, dry_run=True)
        if not found.conversations:
            show(note("info", words("erase.nothing")))
            return
        show(note("warning", words("erase.found", who=who, **found.model_dump())))
        st.button(label("erase.confirm"), key=f"erase-{who}", type="primary", on_click=_erase, args=[who])


def _erase(who: str) -> None:
    st.session_state["erased"] = desk().erase(who).model_dump()
    st.session_state["erase-who"] = ""
