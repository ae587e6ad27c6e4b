"""Finds two shafts that are given in words and without a unit: "shafts forty-two and thirty-eight"."""

from .scan import Scan
from .spelled import spelled_at

_SMALLEST = 6  # "shafts one and two" are names


def is_in_spoken_pair(scan: Scan, start: int, end: int, value: float) -> bool:
    """Whether the number words here are the first or the second of such a pair."""
    if value < _SMALLEST:
        return False
    link, cue = scan.starting.get(end + 1), scan.phrase_before(start)
    if cue and cue.has("plural") and link and link.has("and"):
        other = spelled_at(scan.text, link.end)
        return other is not None and other[0] >= _SMALLEST
    if not (cue and cue.has("and") and scan.numbers) or scan.numbers[-1].end + 1 != cue.start:
        return False
    first = scan.numbers[-1]
    shafts = scan.phrase_before(first.start)
    return bool(shafts and shafts.has("plural") and scan.text[first.start].isalpha())
