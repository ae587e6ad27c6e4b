"""What the audit pages share."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any
from urllib.parse import urlencode

import streamlit as st
import yaml
from markupsafe import Markup

from coupling_advisor.audit.pages import STYLE, Site
from coupling_advisor.audit.subject import Subject
from coupling_advisor.knowledge import Knowledge, load
from coupling_advisor.knowledge.i18n import message, say
from coupling_advisor.rules import DutyError

from .. import language
from ..frame import desk, heading, refusals_shown
from ..text import note, plain, show

ITEM = "item"
LONGEST_DUTY = 4000


def words(key: str, /, **params: Any) -> str:
    return say(f"audit.{key}", language.current(), **params)


def label(key: str, /, **params: Any) -> str:
    return plain(words(key, **params))


def path(section: str) -> str:
    return f"audit-{section}"


@lru_cache(maxsize=1)
def _subject(knowledge: Knowledge) -> Subject:
    return Subject(knowledge)


def _address(section: str, item: str) -> str:
    query = {language.PARAMETER: language.current()} | ({ITEM: item} if item else {})
    return f"{path(section)}?{urlencode(query)}"


def begin(section: str, *, stored: bool = False) -> Site:
    """Draws the heading. The stored cases are read only for a page that shows them."""
    heading(words(f"section.{section}"))
    st.html(f"<style>{STYLE}</style>")
    cases = []
    with refusals_shown():
        cases = list(desk().stored_selections()) if stored else []
    return Site(_subject(load()), language.current(), _address, cases)


def of(site: Site, subject: Subject) -> Site:
    """The same pages for other knowledge."""
    return Site(subject, site.language, _address)


def put(fragment: Markup) -> None:
    st.html(f'<div class="au">{fragment}</div>')


def choose(title: str, items: Sequence[str], name: Callable[[str], str] = str) -> str | None:
    """A list whose choice is kept in the address, so that a page can be linked to."""
    key, asked = f"audit-{title}", st.query_params.get(ITEM)

    def chosen() -> None:
        st.query_params.pop(ITEM, None)
        if st.session_state[key]:
            st.query_params[ITEM] = st.session_state[key]

    st.session_state[key] = asked if asked in items else None
    item = st.selectbox(
        label(title), items, None, format_func=name, key=key, on_change=chosen, placeholder=words("choose")
    )
    if asked and not item:
        show(note("warning", words("unknown_item")))
    return item


def typed_duty(text: str) -> dict[str, Any]:
    """YAML or JSON. Every value stays as it was written, so that size `01` is not `1`. Raises DutyError."""
    try:
        tree = yaml.compose(text, Loader=yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError):
        tree = yaml.ScalarNode("", text)
    if tree is None:
        return {}
    pairs = tree.value if isinstance(tree, yaml.MappingNode) else []
    duty = {k.value: v.value for k, v in pairs if all(isinstance(n, yaml.ScalarNode) for n in (k, v))}
    if not duty or len(duty) != len(pairs):
        raise DutyError([("duty", message("audit.traces.not_fields"))])
    return duty
