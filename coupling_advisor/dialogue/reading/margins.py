"""A service factor given in words: "a twofold safety margin", "с двукратным запасом"."""

import re

from .contexts import context
from .draft import Draft

_MULTIPLES = {"half_as_much_again": 1.5, "twofold": 2, "threefold": 3}
_REACH = 30  # characters


def _closes(draft: Draft, end: int) -> bool:
    """ "Podwójny zapas wkładek" is a stock of spares."""
    follows = draft.contexts.follows
    return (
        not draft.sheet.folded[end + 1 : end + 2].isalpha()
        or follows("trailer", end)
        or follows("strength", end)
    )


def _closing(draft: Draft, name: str, end: int) -> re.Match[str] | None:
    """The multiple that ends the clause of "запас возьмите двукратный"."""
    text = draft.sheet.folded
    link = context("chosen").match(text, end + 1)
    found = link and context(name).match(text, link.end() + 1)
    return found if found and _closes(draft, found.end()) else None


def read_worded_margin(draft: Draft) -> None:
    text, contexts = draft.sheet.folded, draft.contexts
    for margin in context("margin").finditer(text):
        for name, factor in _MULTIPLES.items():
            behind = context(name).match(text, margin.end() + 1) or _closing(draft, name, margin.end())
            leads = contexts.precedes(name, margin.start(), _REACH)
            ends = text[margin.end() : margin.end() + 1] != " " or _closes(draft, margin.end())
            denied = contexts.beside("declined", margin.span())
            if ((leads and ends) or (behind and text[margin.end()] == " ")) and not denied:
                draft.derive(
                    "service_factor", factor, (margin.start(), behind.end()) if behind else margin.span()
                )
