"""Finds two shafts that are given in words and without a unit: "shafts forty-two and thirty-eight"."""

from .contexts import context
from .scan import Scan
from .spelled import spelled_at

_SMALLEST = 6  # "shafts one and two" are names
_LARGEST_COUNT = 10
_REACH = 50  # characters


def _follows_shaft(scan: Scan, start: int) -> bool:
    """ "Вал на моторе сорок восемь на насосе сорок": a shaft or its owner stands straight before it."""
    lead = scan.phrase_before(start)
    if lead and lead.has("filler"):
        lead = scan.phrase_before(lead.start)
    owner = lead is not None and any(tag.kind == "sides" or tag.key == "shaft1_mm" for tag in lead.tags)
    return owner and bool(context("shaft").search(scan.text, max(start - _REACH, 0), start))


def is_in_spoken_pair(scan: Scan, start: int, end: int, value: float) -> bool:
    """Whether the number words here are the first or the second of such a pair."""
    if value < _SMALLEST:
        return False
    if value > _LARGEST_COUNT and _follows_shaft(scan, start) and not scan.unit_after(end, value):
        return True
    link, cue = scan.starting.get(end + 1), scan.phrase_before(start)
    if cue and cue.has("plural") and link and link.has("and"):
        other = spelled_at(scan.text, link.end)
        return other is not None and other[0] >= _SMALLEST
    if not (cue and cue.has("and") and scan.numbers) or scan.numbers[-1].end + 1 != cue.start:
        return False
    first = scan.numbers[-1]
    shafts = scan.phrase_before(first.start)
    return bool(shafts and shafts.has("plural") and scan.text[first.start].isalpha())
