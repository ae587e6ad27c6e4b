"""Weighs a negation that stands further from a named thing than `stance` looks."""

import re

from .concepts import Finder
from .contexts import CLAUSE_END
from .passage import Item
from .result import Span
from .stance import stance

_REACH = 60  # characters
_MOST_WORDS_AFTER = 4
_WORD = re.compile(r"[^\W\d_][\w']*")
_PARTING = re.compile(r"[.!?;,] |[\n\0():0-9]| - ")
_ITEMS_BACK = 12


def _is_thing(item: Item) -> bool:
    """It can take a negation of its own."""
    return bool(item.keys("choices")) or item.has("atex")


def _is_plain(finder: Finder, start: int, end: int) -> bool:
    """Only words that leave the sense alone stand here."""
    return all(finder.ends_at("$between", word.end()) for word in _WORD.finditer(finder.text, start, end))


def _reaches(finder: Finder, start: int, end: int) -> bool:
    for mark in _PARTING.finditer(finder.text, start, end):
        if not (mark[0] == ", " and finder.starts_at("$subordinate", mark.end())):
            return False
    return not finder.within("$reach_end", start, end)


def _negation_before(finder: Finder, items: list[Item], index: int) -> Span | None:
    """The nearest negation of the clause, unless another thing has taken it."""
    start = items[index].start
    found = finder.within("$negation", start - _REACH, start)
    if not found or finder.covers("$no_denial", found[-1][0]):
        return None
    taken = any(
        _is_thing(item) and item.end > found[-1][0] for item in items[max(index - _ITEMS_BACK, 0) : index]
    )
    return found[-1] if not taken and _reaches(finder, found[-1][1], start) else None


def _from_before(finder: Finder, items: list[Item], index: int) -> str:
    negation, start = _negation_before(finder, items, index), items[index].start
    if negation is None:
        return "wanted"
    for how, part in (("waived", "$waives"), ("denied", "$denies")):
        if any(_is_plain(finder, end, start) for _, end in finder.within(part, negation[0], start)):
            return how
    return "blank"


def _next_to(finder: Finder, part: str, end: int) -> Span | None:
    """The part, if it follows with nothing of weight between."""
    for span in finder.within(part, end, end + _REACH)[:1]:
        gap = finder.text[end : span[0]]
        near = len(gap.split()) <= _MOST_WORDS_AFTER and not _PARTING.search(gap.removeprefix("?"))
        if near and _is_plain(finder, end, span[0]):
            return span
    return None


def _has_verdict(finder: Finder, item: Item) -> bool:
    return bool(_next_to(finder, "$is_absent, $is_waived", item.end))


def _from_behind(finder: Finder, items: list[Item], index: int) -> str:
    end = items[index].end
    for how, part in (("waived", "$is_waived"), ("denied", "$is_absent"), ("blank", "$negation")):
        span = _next_to(finder, part, end)
        if span is None or finder.covers("$no_denial", span[0]):
            continue
        rest = [item for item in items[index + 1 : index + _ITEMS_BACK] if item.end > span[1]]
        rival = next((item for item in rest if not (item.is_silent or item.has("not", "without"))), None)
        if rival is None or rival.is_break or _has_verdict(finder, rival):
            return how
        if _is_thing(rival) or rival.number or rival.keys("cues"):
            return "blank" if how == "denied" else "wanted"  # "реверса нет вал 40" reads both ways
        return how if rival.has("and", "but") or _is_plain(finder, *rival.span) else "blank"
    return "wanted"


def _leads_to(finder: Finder, part: str, item: Item) -> bool:
    lead = finder.preceding(part, item.start)
    if lead is None or finder.within("$negation, $without", lead[1], item.start):
        return False
    return _is_plain(finder, lead[1], item.start)


def _is_denial_in_doubt(finder: Finder, items: list[Item], index: int) -> bool:
    """ "It won't do without a keyway"; or the "нет" of "реверса нет вертикальный", which may be either's."""
    if index < 2 or _has_verdict(finder, items[index]):
        return False
    if _leads_to(finder, "$no_denial", items[index]):
        return True
    if _is_thing(items[index - 2]) and finder.ends_at("$is_absent", items[index - 1].end):
        return not CLAUSE_END.search(finder.text, items[index - 2].end, items[index].start)
    lacking = (at for at in range(index - 2, index + 1) if finder.starts_at("$lacking", items[at].start))
    return any(at < index and _negation_before(finder, items, at) for at in lacking)


def full_stance(finder: Finder, items: list[Item], index: int) -> str:
    """As `stance`, over the whole clause. A negation whose reach is unclear leaves the thing `blank`."""
    how = stance(items, index)
    if how == "denied" and _leads_to(finder, "$polite", items[index]):
        return "wanted"
    if how == "denied" and _is_denial_in_doubt(finder, items, index):
        return "blank"
    if how == "wanted":
        how = _from_behind(finder, items, index)
    return _from_before(finder, items, index) if how == "wanted" else how
