"""Tells that a thing is named only to be turned down: in a list of what does not apply, or by a verdict."""

import re

from .concepts import Finder
from .contexts import CLAUSE_END
from .passage import Item
from .passing import PREFERENCES
from .result import Span

_LIST_REACH = 160  # characters
_REACH = 70
_ITEMS = 12
_MOST_WORDS = 7
_WORD = re.compile(r"[^\W\d_][\w']*")
_HEADING_END = re.compile(r" ?:| -(?= )")
_LIST_END = re.compile(r"[.!?](?: |$)|:|\n(?! *[-·*])|\d")
_SUMMING_UP = re.compile(r"(?:[:?]| -) +$")
_LABEL_LEAD = 2  # items
# "It doesn't need to be greased" asks for these.
_SPARE_WORK = frozenset({"lubrication_free", "quick_release"})
_BOX = 4  # characters
_UNTICKED = re.compile(r"(?:\[ ?\]|\( \)|[☐□]) ?$")
_REST_OF_LABEL = re.compile(r"[^\n,;.:=]{0,40}[:=] *")
_ANSWER_END = re.compile(r" *(?:[\n,;.]|$)")
_NEXT_CLAUSE = re.compile(r"(?: [^\W\d]+)?(?:[,:?]| -) ([^\n.,;:!?\d]{1,40})(?:[\n.;!]|$)")
_OPENING = re.compile(r"(?:^|[.!?;,] |\n)[^.!?;,:\n]*$")


def _is_under_denial(finder: Finder, span: Span) -> bool:
    """ "Not required: reversing, vertical"."""
    for start, end in finder.within("$none_of", span[0] - _LIST_REACH, span[0])[-1:]:
        mark = _HEADING_END.match(finder.text, end)
        opening = _OPENING.search(finder.text, 0 if start < _REACH else start - _REACH, start)
        if mark is None or opening is None or _LIST_END.search(finder.text, mark.end(), span[0]):
            return False
        words = _WORD.finditer(finder.text, opening.start(), start)
        alone = all(finder.ends_at("$between, $listing", word.end()) for word in words)
        return alone and not finder.within("$just, $wanted", end, span[0])
    return False


def _is_summed_up_as_absent(finder: Finder, span: Span) -> bool:
    """ "Reversing, vertical: none of these"."""
    for start, _ in finder.within("$none_of_these", span[1], span[1] + _LIST_REACH)[:1]:
        mark = _SUMMING_UP.search(finder.text, span[1], start)
        return mark is not None and not _LIST_END.search(finder.text, span[1], mark.start())
    return False


def _is_example_of_denial(finder: Finder, span: Span) -> bool:
    """ "Nothing special like reversing or a brake"."""
    leads = finder.within("$none_such", span[0] - _LIST_REACH, span[0])[-1:]
    return any(
        not (_LIST_END.search(finder.text, end, span[0]) or finder.within("$just, $wanted", end, span[0]))
        for _, end in leads
    )


def is_listed_as_absent(finder: Finder, span: Span) -> bool:
    if _UNTICKED.search(finder.text, max(span[0] - _BOX, 0), span[0]):
        return True
    tests = (_is_under_denial, _is_summed_up_as_absent, _is_example_of_denial)
    return any(test(finder, span) for test in tests)


def is_waived(finder: Finder, name: str, span: Span) -> bool:
    """ "Greasing is not a problem", "it doesn't have to re-engage in the same position"."""
    if finder.near("$no_problem", span, CLAUSE_END):
        return True
    leads = [lead for lead in finder.near("$need_not", span, CLAUSE_END) if lead[1] <= span[0]]
    if name == "element_change_in_place":  # but "we don't have to move the motor" is the wish itself
        return any(finder.starts_at("$change", end + 1) for _, end in leads)
    return name not in _SPARE_WORK and any(not finder.within("$turn", end, span[0]) for _, end in leads)


def is_answered_no(finder: Finder, items: list[Item], index: int) -> bool:
    """A form's "Keyway to DIN 6885 (yes/no): no"."""
    item = items[index]
    label = _REST_OF_LABEL.match(finder.text, item.end)
    lead = items[max(index - _LABEL_LEAD, 0) : index]
    opens = len(lead) < _LABEL_LEAD or any(one.is_break or one.has("dash") for one in lead)
    if label is None or not opens:
        return False
    rest = (one for one in items[index + 1 : index + _ITEMS] if one.end <= label.end())
    if any(one.keys("choices") or one.has("atex") or "machine" in one.keys("sides") for one in rest):
        return False
    answers = finder.within("$says_no", label.end(), label.end() + _REACH)
    return any(start == label.end() and _ANSWER_END.match(finder.text, end) for start, end in answers)


def _are_linked(finder: Finder, items: list[Item], start: int, end: int) -> bool:
    """Nothing stands here that a verdict could be about instead."""
    gap = finder.text[start:end]
    if CLAUSE_END.search(gap) or len(gap.split()) > _MOST_WORDS or "(" in gap:
        return False
    between = (item for item in items if start <= item.start and item.end <= end)
    if any(item.keys("choices") or "hub_material" in item.keys("answers") for item in between):
        return False
    return not finder.within("$turn, $wanted, $other_matter", start, end)


def _is_subject(finder: Finder, items: list[Item], index: int) -> bool:
    """Not so in "on a reversing drive…", "a vertical pump…" or "we need steel hubs…"."""
    if any(item.keys("sides") for item in items[index + 1 : index + 2]):
        return False
    return not finder.preceding("$wanted, $must, $placed", items[index].start)


def _is_taken_back(finder: Finder, row: list[Item], end: int) -> bool:
    """The next clause only denies: "as for reversing, there isn't any", "a brake disc later, but not now"."""
    echo = _NEXT_CLAUSE.match(finder.text, end)
    if echo is None or any(item.keys("choices") for item in row if end <= item.start < echo.end()):
        return False
    words = _WORD.finditer(finder.text, *echo.span(1))
    bare = all(finder.covers("$echo, $negation, $says_no", word.start()) for word in words)
    return bare and bool(finder.within("$negation, $says_no", *echo.span(1)))


def is_refused(finder: Finder, items: list[Item], index: int, name: str) -> bool:
    """ "Our standard forbids cast iron hubs", "keyways are out of the question here"."""
    start, end = items[index].span
    row = items[max(index - _ITEMS, 0) : index + _ITEMS]
    if _is_taken_back(finder, row, end) or finder.preceding("$unreal", start):
        return True
    verbs = "$refuses, $complains" if name in PREFERENCES else "$refuses"
    for verb in finder.within(verbs, start - _REACH, start)[-1:]:
        turned = finder.preceding("$negation", verb[0]) or finder.within("$purpose", verb[1], start)
        if not turned and _are_linked(finder, row, verb[1], start):
            return True
    if name in PREFERENCES and any(one[0] > end for one in finder.near("$regretted", (start, end))):
        return not finder.near("$wanted, $must", (start, end))
    if not _is_subject(finder, items, index):
        return False
    verdicts = "$ruled_out, $refused"
    if name in PREFERENCES and not finder.near("$the_like", (start, end), None):
        verdicts += ", $broken, $negation" if name == "hub_material" else ", $broken"
    later = finder.within(verdicts, end, end + _REACH)[:1]
    return any(_are_linked(finder, row, end, verdict[0]) for verdict in later)
