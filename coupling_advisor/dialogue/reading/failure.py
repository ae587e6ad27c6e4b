"""Reads what a coupling is to do when its element fails: go on driving, or let go."""

from .concepts import Finder
from .contexts import CLAUSE_END
from .result import Span

_OUTCOMES = {"$keeps_driving": True, "$lets_go, $falls": False}
_FAILED_ELEMENT = ("$element", "$fails")
_WISHING = "$must, $wanted, $refusing, $unable, $prefers"
_WISH = ("$condition, $refusing, $prefers, $consequence", _WISHING)
_ONE_WORD = 6  # characters


def _sentence_has(finder: Finder, parts: tuple[str, ...], span: Span) -> bool:
    return all(finder.near(part, span) for part in parts)


def _is_recounted(finder: Finder, span: Span) -> bool:
    """ "After the spider broke we had to disconnect the pump"."""
    told = any(one[0] < span[1] for one in finder.near("$recounted", span))
    return told and not finder.near("$looking_ahead", span)


def _last_before(finder: Finder, part: str, span: Span, since: int) -> Span | None:
    return next((one for one in finder.near(part, span) if since <= one[0] and one[1] <= span[0]), None)


def _is_asked_for(finder: Finder, span: Span) -> bool:
    """ "The drive disconnects, so we need…" is a complaint, and nobody wants a load to fall."""
    return _last_before(finder, _WISHING, span, 0) is not None and not finder.covers("$falls", span[0])


def _is_wanted(finder: Finder, span: Span, since: int) -> bool | None:
    """Whether an outcome is asked for or refused; None if that is unclear. The one before ends at `since`."""
    if any(one[0] >= span[1] for one in finder.near("$objection", span)):
        return None
    if _last_before(finder, "$need_not", span, since):
        return None
    if _last_before(finder, "$than", span, since) and _last_before(finder, "$prefers", span, 0):
        return False
    denial = _last_before(finder, "$denial", span, since)
    denied = denial is not None and finder.are_close(denial[1], span[0])
    if finder.starts_at("$may_not", span[1] + 1):  # "связь пропадать не должна"
        return None if denied else False
    refusal = _last_before(finder, "$refusing", span, since)
    if refusal is None or _last_before(finder, "$obliged", span, refusal[1]):
        return not denied
    between = finder.text[refusal[1] : span[0]].removeprefix(",")
    twice = denied and denial is not None and denial[0] >= refusal[1]
    return None if twice or CLAUSE_END.search(between) else False


def fail_safe_wishes(finder: Finder) -> list[tuple[bool | None, Span]]:
    """For each outcome that is named, whether it asks for a fail-safe coupling; None if that is unclear."""
    outcomes = sorted((span, drives) for part, drives in _OUTCOMES.items() for span in finder.spans(part))
    wishes: list[tuple[bool | None, Span]] = []
    since, last = 0, None
    for span, drives in outcomes:
        if span[0] < since or not _sentence_has(finder, _FAILED_ELEMENT, span):
            continue
        if _is_recounted(finder, span):
            wishes.append((None, span))
        if not _sentence_has(finder, _WISH, span) or finder.near("$change", span, CLAUSE_END):
            continue
        # In "must not let go or disconnect" the second shares the stance of the first.
        joined = last is not None and finder.ends_at("$likewise", span[0] - 1) and span[0] - since < _ONE_WORD
        wanted = last if joined else _is_wanted(finder, span, since)
        if wanted and not drives and not _is_asked_for(finder, span):
            wanted = None
        wishes.append((None if wanted is None else wanted == drives, span))
        since, last = span[1], wanted
    return wishes
