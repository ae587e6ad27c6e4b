"""Finds the workshop's names for a size: "a pair of 38s", "pięćdziesiątka", "сороковка"."""

import re
from functools import cache

from .contexts import context, pattern
from .lexicon import entries
from .scan import Number, Scan
from .units import UNITS

_PLURAL = re.compile(r"([1-9][0-9]{1,2})'?s\b")
_ORDINAL = re.compile(r"([1-9][0-9]{1,2})-")
_TEN = 10
_SMALLEST = 6
_REACH = 16  # characters


@cache
def _names() -> dict[float, re.Pattern[str]]:
    sizes = sorted({size for size, _ in entries("nicknames")}, reverse=True)
    return {
        size: pattern(", ".join(entry for key, entry in entries("nicknames") if key == size))
        for size in sizes
    }


@cache
def _any_name() -> re.Pattern[str]:
    return pattern(", ".join(entry for _, entry in entries("nicknames")))


def _name_at(text: str, start: int) -> tuple[float, int] | None:
    if not _any_name().match(text, start):
        return None
    return next((size, found.end()) for size, name in _names().items() if (found := name.match(text, start)))


def _counted(scan: Scan, start: int) -> Number | None:
    """ "Two 38s" are sizes, where "every 30s" is a time."""
    found = _PLURAL.match(scan.text, start)
    if found is None:
        return None
    words = context("pair").finditer(scan.text, max(start - _REACH, 0), start)
    paired = any(word.end() + 1 == start for word in words)
    paired |= scan.expected == {"length"} and found[0] == scan.text.strip(" .!")
    return Number(start, found.end(), int(found[1]), UNITS["mm"]) if paired else None


def _as_ordinal(scan: Scan, start: int) -> Number | None:
    """ "С 50-м валом"."""
    found = _ORDINAL.match(scan.text, start)
    ending = found and context("ordinal_ending").match(scan.text, found.end())
    if found and ending and context("shaft").match(scan.text, ending.end() + 1):
        return Number(start, ending.end(), int(found[1]), UNITS["mm"])
    return None


def nicknamed(scan: Scan, start: int) -> Number | None:
    """The size whose name starts here."""
    if scan.text[start].isdigit():
        return _counted(scan, start) or _as_ordinal(scan, start)
    size, end = _name_at(scan.text, start) or (0, start)
    ones = _name_at(scan.text, end + 1) if size > _TEN and size % _TEN == 0 else None
    if ones and ones[0] < _TEN:
        size, end = size + ones[0], ones[1]
    sure = size > _TEN or (size >= _SMALLEST and scan.cued(start) == {"length"})
    return Number(start, end, size) if sure else None
