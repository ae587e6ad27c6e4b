"""What several staff pages show."""

from collections.abc import Callable, Sequence
from typing import TypeVar

import streamlit as st

from coupling_advisor.knowledge.i18n import languages, say
from coupling_advisor.rules import Selection
from coupling_advisor.rules.translate import in_language

from .. import cards, language
from ..language import label
from ..text import show
from ..trace import show_trace

PAGE = 20
Row = TypeVar("Row")


def side_by_side(selection: Selection, key: str) -> None:
    """In the staff's language, whatever the customer's."""
    selection = in_language(selection, language.current())
    show(
        cards.verdict_html(selection),
        cards.cautions_html(selection),
        cards.comparison_html(selection),
        cards.assumptions_html(selection),
    )
    section = st.expander(label("trace.title"), key=f"trace-{key}", on_change="rerun")
    if section.open:
        with section:
            show_trace(selection)


def customer_language(default: str, key: str) -> str:
    return st.selectbox(
        label("staff.customer_language"),
        languages(),
        index=languages().index(default) if default in languages() else 0,
        format_func=lambda code: say("format.language", code),
        key=f"spoken-{key}",
        width=200,
    )


def paged(fetch: Callable[..., Sequence[Row]], draw: Callable[[Sequence[Row]], None], key: str) -> None:
    """One page of rows. `fetch` takes `limit` and `offset`; a new `key` starts at the first page."""
    slot = f"offset-{key}"
    offset = st.session_state.get(slot, 0)
    rows = fetch(limit=PAGE + 1, offset=offset)
    draw(rows[:PAGE])
    if offset or len(rows) > PAGE:
        with st.container(horizontal=True):
            for name, to, more in (("newer", offset - PAGE, offset), ("older", offset + PAGE, rows[PAGE:])):
                st.button(
                    label(f"staff.{name}"),
                    on_click=st.session_state.update,
                    args=[{slot: to}],
                    disabled=not more,
                )
