"""Finds the passages in which a machine, a driver or a part is only mentioned."""

import re
from bisect import bisect_right
from collections.abc import Iterator

from .concepts import Finder
from .contexts import CLAUSE_END
from .passage import Item
from .replies import offered_choices
from .result import Span

_REACH = 120  # characters
_NAME_AFTER = re.compile(r"(?: +(?:[^\s,.;:!?()]|(?<=\d)[.,](?=\d))+){1,5}")
_PARTING = re.compile(r"[.!?;,] |[\n(]")
_MOST_WORDS_APART = 3
_ITEMS = 80  # on each side of a part
_SUPERSEDED = "$removed > $put_in"


def _after(finder: Finder, cue: Span) -> Span:
    """The name that a cue leads up to: "…was bought for the 132 kW cone crusher"."""
    words = _NAME_AFTER.match(finder.text, cue[1])
    end = words.end() if words else cue[1]
    ends = finder.within("$name_end, $wanted", cue[1], end)
    return cue[0], min((start for start, _ in ends), default=end)


def _before(finder: Finder, cue: Span, ends: str) -> Span:
    """The subject of a cue: "the standby pump is not part of this"."""
    start = max(cue[0] - _REACH, 0)
    start = max((mark.end() for mark in _PARTING.finditer(finder.text, start, cue[0])), default=start)
    return max((end for _, end in finder.within(ends, start, cue[0])), default=start), cue[1]


def _is_request(finder: Finder, span: Span) -> bool:
    return bool(finder.within("$wanted, $coupling_for", *span))


def _has_failed_there(finder: Finder, cue: Span) -> bool:
    """ "The coupling we bought for the crusher has cracked" is about the crusher."""
    return any(start > cue[0] for start, _ in finder.near("$broken", cue, CLAUSE_END))


def _passages(finder: Finder) -> Iterator[Span]:
    for cue in finder.spans("$mention_before"):
        if not _has_failed_there(finder, cue):
            yield _after(finder, cue)
    for cue in finder.spans("$wrote_about"):
        if finder.within("$new_matter", cue[1], cue[1] + _REACH):
            yield _after(finder, cue)
    for cue in finder.spans("$our_own"):
        span = _after(finder, cue)
        if not any(map(str.isdigit, finder.text[slice(*span)])):
            yield span
    yield from offered_choices(finder)
    for cue in finder.spans("$contrast"):
        if finder.text[max(cue[0] - 2, 0) : cue[0]] in (", ", "- ", " ("):
            yield _after(finder, cue)
    for cue in finder.spans("$mention_after"):
        span = _before(finder, cue, "$subject_start")
        if not _is_request(finder, (span[0], cue[0])):
            yield span
    for cue in finder.spans("$for_information"):
        if finder.text[cue[0] - 1 : cue[1] + 1] == f"({finder.text[slice(*cue)]})":
            yield _before(finder, (cue[0] - 1, cue[1]), "$subject_start")
    yield from finder.spans("$mention")
    yield from finder.spans(_SUPERSEDED)
    for cue in finder.spans("$fell_in"):
        yield _before(finder, cue, "$turn, $name_end")


class Mentioned:
    """What a spare was bought for, what an earlier mail was about, what fell into the machine."""

    def __init__(self, finder: Finder) -> None:
        self.spans = sorted(_passages(finder))

    def covers(self, position: int) -> bool:
        at = bisect_right(self.spans, position, key=lambda span: span[0])
        return any(position < end for _, end in self.spans[max(at - 3, 0) : at])


def _asks_for_other(finder: Finder, items: list[Item], part: object) -> bool:
    for item in items:
        named = {tag.value for tag in item.tags if tag.key in ("task", "component")}
        if named and part not in named and finder.near("$wanted, $to_select", item.span):
            return True
    return False


def _follows_having(finder: Finder, span: Span) -> bool:
    """ "We already have the bellhousing and the coupling"."""
    for _, end in finder.near("$has_got", span, CLAUSE_END)[:1]:
        partings = finder.within("$name_end, $negation, $wanted, $to_select", end, span[0])
        return end < span[0] and all(finder.starts_at("$listed_with", start) for start, _ in partings)
    return False


def _is_said_to_be_there(finder: Finder, span: Span) -> bool:
    for start, end in finder.within("$is_there, $ticked_off", span[1], span[1] + _REACH)[:1]:
        gap = finder.text[span[1] : start]
        if finder.starts_at("$ticked_off", start) and not finder.starts_at("$is_there", start):
            return gap == " - "
        words = [word for word in gap.split() if word.isalpha()]
        parted = _PARTING.search(gap) or finder.within("$turn, $negation, $wanted", span[1], start)
        return len(words) <= _MOST_WORDS_APART and not (parted or finder.text.startswith("?", end))
    return False


def is_at_hand(finder: Finder, items: list[Item], part: object, span: Span) -> bool:
    """ "The cooler is there already": the user has this part, and asks for another."""
    if finder.covers(_SUPERSEDED, span[0]):
        return True
    if not (_follows_having(finder, span) or _is_said_to_be_there(finder, span)):
        return False
    if finder.preceding("$wanted", span[0]) or finder.near("$one_more, $broken, $change", span, None):
        return False
    at = bisect_right(items, span[0], key=lambda item: item.start)
    return _asks_for_other(finder, items[max(at - _ITEMS, 0) : at + _ITEMS], part)


def was_tried(finder: Finder, span: Span) -> bool:
    """ "We tried a single joint and it jammed"."""
    gaps = (sorted((span[0], start)) for start, _ in finder.near("$tried", span, CLAUSE_END))
    return any(not finder.within("$turn, $wanted, $to_select", start, end) for start, end in gaps)
