"""The vocabulary of drive lists, over all languages."""

import re
from collections.abc import Iterator
from functools import cache
from typing import Any

from coupling_advisor.dialogue.reading import text as reading_text
from coupling_advisor.dialogue.reading.units import UNITS, Unit, unit_at
from coupling_advisor.knowledge.i18n import languages, spell, unit, vocabulary
from coupling_advisor.rules.duty import Duty, field_unit

from ..text import fold


def words(text: str) -> tuple[str, ...]:
    """Without case, accents and punctuation; `shaft1` is two words."""
    return tuple(re.findall(r"[^\W\d_]+|\d+", fold(text)))


def sections(name: str) -> Iterator[Any]:
    yield from filter(None, (vocabulary("desk", language).get(name) for language in languages()))


def phrases(entry: str) -> list[tuple[str, ...]]:
    """`(motor|engine) power, kw` is three phrases."""
    return [words(phrase) for phrase in reading_text.expand(entry)]


@cache
def listed(name: str) -> frozenset[tuple[str, ...]]:
    return frozenset(phrase for entry in sections(name) for phrase in phrases(entry))


def whole_unit(text: str) -> Unit | None:
    """The unit that this text spells from its first character to its last."""
    text = text.strip(" .").replace("_", "/")
    folded = reading_text.fold(text)
    found = unit_at(folded, text, 0)
    return found.unit if found and found.end == len(folded) else _printed().get(folded)


@cache
def _printed() -> dict[str, Unit]:
    """Units as the advisor itself prints them."""
    return {
        reading_text.fold(spell(unit(symbol), language)): UNITS[symbol]
        for symbol in filter(None, map(field_unit, Duty.model_fields))
        for language in languages()
        if symbol in UNITS
    }
