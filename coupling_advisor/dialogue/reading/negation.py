"""Weighs a negation that stands further from a named thing than `stance` looks."""

import re
from itertools import takewhile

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
_LIST_REACH = 5  # items
# Named by nouns, which "and" joins under one negation. In "no keyway and backlash-free" it does not.
_NOUNS = frozenset({"keyway", "brake", "reversing", "torsional_vibration", "shock"})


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
        near = len(gap.split()) <= _MOST_WORDS_AFTER and not _PARTING.search(gap.lstrip("?:"))
        if near and _is_plain(finder, end, span[0]) and not finder.within("$adds_more", end, span[0]):
            return span
    return None


def _has_verdict(finder: Finder, item: Item) -> bool:
    return bool(_next_to(finder, "$is_absent, $is_waived", item.end))


def _is_asked_for(items: list[Item], index: int) -> bool:
    lead = takewhile(lambda item: not item.is_break, reversed(items[max(index - _LIST_REACH, 0) : index]))
    return any(item.has("request") for item in lead)


def _from_behind(finder: Finder, items: list[Item], index: int) -> str:
    end = items[index].end
    for how, part in (("waived", "$is_waived"), ("denied", "$is_absent"), ("blank", "$negation")):
        span = _next_to(finder, part, end)
        if span is None or finder.covers("$no_denial", span[0]):
            continue
        if how == "blank" and _is_asked_for(items, index):
            continue  # "I need a backlash-free coupling that isn't dear"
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


def _is_noun(finder: Finder, item: Item) -> bool:
    return not (_NOUNS.isdisjoint(item.keys("choices")) or finder.starts_at("$having, $without", item.start))


def _ends_denied_list(finder: Finder, items: list[Item], index: int) -> bool:
    """ "It isn't vertical or reversing", "без реверса и ударов"."""
    link = next((at for at in (index - 1, index - 2) if at > 0 and items[at].has("or", "and")), None)
    later = [item for item in items[index + 1 : index + 3] if not item.has("comma")][:1]
    amid = index > 0 and items[index - 1].has("comma") and any(item.has("or") for item in later)
    link = index - 1 if amid else link
    if link is None or not _is_plain(finder, items[link].end, items[index].start):
        return False
    either = amid or items[link].has("or")
    if not (either or (link == index - 1 and _is_noun(finder, items[index]))):
        return False
    for item in reversed(items[max(link - _LIST_REACH, 0) : link]):
        if item.number or item.has("stop", "but") or (item.is_break and not either):
            break
        if finder.within("$negation, $without", *item.span) or item.has("not_needed", "unwanted"):
            return not finder.covers("$no_denial", item.start)
    return False


def _opens_denied_list(finder: Finder, items: list[Item], index: int) -> bool:
    """ "Keyway and brake drum are not needed"."""
    link, other = [*items[index + 1 : index + 3], None, None][:2]
    if not (link and other and link.has("and", "or") and _is_thing(other)):
        return False
    judged = _has_verdict(finder, other) or finder.ends_at("$is_absent", other.end)
    return _is_noun(finder, items[index]) and judged


def full_stance(finder: Finder, items: list[Item], index: int) -> str:
    """As `stance`, over the whole clause. A negation whose reach is unclear leaves the thing `blank`."""
    how = stance(items, index)
    if how == "denied" and _leads_to(finder, "$polite", items[index]):
        return "wanted"
    if how == "denied" and _is_denial_in_doubt(finder, items, index):
        return "blank"
    if how == "wanted":
        how = _from_behind(finder, items, index)
    if how == "wanted":
        how = _from_before(finder, items, index)
    listed = (test(finder, items, index) for test in (_ends_denied_list, _opens_denied_list))
    return "blank" if how == "wanted" and any(listed) else how
