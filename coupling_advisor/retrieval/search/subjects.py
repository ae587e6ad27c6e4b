"""The product families a text names."""

import re
from functools import cache

from coupling_advisor.knowledge.notes import load_notes


@cache
def _names() -> list[tuple[str, re.Pattern[str]]]:
    ids = {family for note in load_notes("en") for family in note.families}
    return [
        (name, re.compile(r"\b" + name.replace("-", r"[\s®-]*") + r"\b", re.IGNORECASE))
        for name in sorted(ids, key=len, reverse=True)
    ]


def subjects(text: str) -> tuple[tuple[str, ...], str]:
    """The families named, and the text without their names."""
    found = []
    for name, pattern in _names():
        text, count = pattern.subn(" ", text)
        if count:
            found.append(name)
    return tuple(found), text
