"""The language of the page."""

import re
from collections.abc import Callable
from typing import Any

import streamlit as st

from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, languages, say

from .text import plain

PARAMETER = "lang"
_KEY = "language"
_SWITCH = "language_switch"


def preferred(*tags: str | None) -> str:
    """The first language that we have among tags such as `pl`, `ru-RU` or `de,en;q=0.8`."""
    codes = (re.split("[-;]", part)[0].strip().lower() for tag in tags for part in (tag or "").split(","))
    return next((code for code in codes if code in languages()), DEFAULT_LANGUAGE)


def current() -> str:
    """The language last used or chosen; at first that of `?lang=`, or else the browser's."""
    if _KEY not in st.session_state:
        adopt(preferred(st.query_params.get(PARAMETER), st.context.locale))
    return str(st.session_state[_KEY])


def adopt(language: str) -> None:
    st.session_state[_KEY] = language


def words(key: str, /, **params: Any) -> str:
    """The message `ui.<key>` in the page's language."""
    return say(f"ui.{key}", current(), **params)


def label(key: str, /, **params: Any) -> str:
    """The same, for a widget's label."""
    return plain(words(key, **params))


def switch(on_change: Callable[[str], None] | None = None) -> None:
    def chosen() -> None:
        adopt(st.session_state[_SWITCH])
        st.query_params[PARAMETER] = current()
        if on_change:
            on_change(current())

    st.session_state[_SWITCH] = current()
    st.segmented_control(
        label("language"),
        languages(),
        format_func=str.upper,
        required=True,
        key=_SWITCH,
        on_change=chosen,
        label_visibility="collapsed",
    )
