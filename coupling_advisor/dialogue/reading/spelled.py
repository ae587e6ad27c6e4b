"""Numbers written in words: "five hundred", "półtora", "полторы тысячи"."""

import re
from functools import cache

from .lexicon import entries
from .text import LETTER, expand, fold

_NEXT_WORD = re.compile(rf"[ -]?({LETTER}+)")
_HUNDRED, _THOUSAND = 100, 1000
_MOST_WORDS = 8


@cache
def _values() -> dict[str, float]:
    return {fold(word): value for value, entry in entries("numbers") for word in expand(entry)}


@cache
def _links() -> frozenset[str]:
    return frozenset(
        fold(word) for role, entry in entries("words") if role == "in_number" for word in expand(entry)
    )


@cache
def halves() -> tuple[str, ...]:
    """The words for a half that are written together with a unit."""
    return tuple(fold(word) for role, entry in entries("words") if role == "half" for word in expand(entry))


def spelled_at(folded: str, start: int) -> tuple[float, int] | None:
    """The value of the number words that start here, and where they end.

    >>> spelled_at("seven and a half kw", 0), spelled_at("two thousand nine hundred rpm", 0)
    ((7.5, 16), (2900, 25))
    """
    thousands: float = 0
    rest: float = 0
    smallest, end, position = float(_THOUSAND), start, start
    for _ in range(_MOST_WORDS):
        word = _NEXT_WORD.match(folded, position)
        value = _values().get(word[1]) if word else None
        if word is None or (value is None and (end == start or word[1] not in _links())):
            break
        position = word.end()
        if value is None:
            continue
        if value == _THOUSAND and not thousands:
            thousands, rest, smallest = (rest or 1) * value, 0, value
        elif value == _HUNDRED and 0 < rest < _HUNDRED:
            rest, smallest = rest * value, value
        elif value < 10 ** (len(str(int(smallest))) - 1):
            rest, smallest = rest + value, value
        elif not thousands and 10 <= rest < _HUNDRED and 10 <= value < _HUNDRED:
            rest, smallest = rest * _HUNDRED + value, value  # "fourteen fifty"
        else:
            break
        end = position
    # "Half a horsepower": the article belongs to the number.
    return (thousands + rest, position if rest < 1 else end) if end > start else None
