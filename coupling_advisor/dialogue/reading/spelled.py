"""Numbers written in words: "five hundred", "three quarters", "półtora", "полторы тысячи"."""

import re
from functools import cache

from .lexicon import entries
from .text import LETTER, expand, fold

_NEXT_WORD = re.compile(rf"[ -]?({LETTER}+)")
_HUNDRED, _THOUSAND = 100, 1000
_MOST_WORDS = 8
_MOST_LINKS = 2  # "and a half", "of an inch"


@cache
def _values(section: str) -> dict[str, float]:
    return {fold(word): value for value, entry in entries(section) for word in expand(entry)}


@cache
def words_for(role: str) -> frozenset[str]:
    """The words of one role in the vocabulary's `number_words`."""
    found = (entry for key, entry in entries("number_words") if key == role)
    return frozenset(fold(word) for entry in found for word in expand(entry))


def _value_at(folded: str, position: int, section: str = "numbers") -> tuple[float, int] | None:
    word = _NEXT_WORD.match(folded, position)
    return (_values(section)[word[1]], word.end()) if word and word[1] in _values(section) else None


def skip(folded: str, position: int, role: str) -> int:
    """The position behind the small words of this role that stand here."""
    for _ in range(_MOST_LINKS):
        word = _NEXT_WORD.match(folded, position)
        if word is None or word[1] not in words_for(role):
            break
        position = word.end()
    return position


def _fraction_at(folded: str, position: int) -> tuple[float, int] | None:
    top = _value_at(folded, position)
    if top is None or 0 < top[0] < 1:
        return top
    bottom = _value_at(folded, top[1], "denominators")
    return (top[0] / bottom[0], bottom[1]) if bottom and top[0] < bottom[0] else None


def added_fraction(folded: str, position: int) -> tuple[float, int] | None:
    """The value and the end of "and a half" or "с четвертью" here."""
    start = skip(folded, position, "link")
    return _fraction_at(folded, start) if start > position else None


def _decimals(folded: str, position: int) -> tuple[float, int] | None:
    """ "Point five", "point seven five"."""
    end, digits = skip(folded, position, "point"), ""
    while end > position and len(digits) < _MOST_WORDS and (found := _value_at(folded, end)):
        digits, end = digits.removesuffix("0" if len(digits) > 1 else " ") + str(int(found[0])), found[1]
    return (float(f"0.{digits}"), end) if digits else None


def _whole(folded: str, start: int) -> tuple[float, int]:
    thousands: float = 0
    rest: float = 0
    smallest, end = float(_THOUSAND), start
    for _ in range(_MOST_WORDS):
        position = skip(folded, end, "link") if end > start else end
        found = _value_at(folded, position)
        if found is None or _fraction_at(folded, position) or (position > end and smallest < _HUNDRED):
            break
        value = found[0]
        if value == _THOUSAND and not thousands:
            thousands, rest = (rest or 1) * value, 0
        elif value == _HUNDRED and 0 < rest < _HUNDRED:
            rest *= value
        elif value < 10 ** (len(str(int(smallest))) - 1):
            rest += value
        elif not thousands and 10 <= rest < _HUNDRED and 10 <= value < _HUNDRED:
            rest = rest * _HUNDRED + value  # "fourteen fifty"
        else:
            break
        smallest, end = value, found[1]
    return thousands + rest, end


def spelled_at(folded: str, start: int) -> tuple[float, int] | None:
    """The value of the number words that start here, and where they end.

    >>> spelled_at("seven and a half kw", 0), spelled_at("two thousand nine hundred rpm", 0)
    ((7.5, 16), (2900, 25))
    """
    whole, end = _whole(folded, start)
    part = added_fraction(folded, end) if end > start else None
    part = part or _fraction_at(folded, end) or _decimals(folded, end)
    if part is None:
        return (whole, end) if end > start else None
    value, end = whole + part[0], part[1]
    if (scale := _value_at(folded, end)) and scale[0] == _THOUSAND:
        return value * _THOUSAND, scale[1]
    # "Half a horsepower": the article belongs to the number.
    return value, end if whole else skip(folded, end, "of")
