"""Temperatures whose degrees go without saying: "the plant room sits at 38", "в цехе 35"."""

import re
from functools import cache
from itertools import takewhile

from .claims import Claim
from .contexts import context
from .draft import Draft

_REACH = 80  # characters
_WORD = 16
_MOST_LINKS = 5
_AMBIENTS = range(15, 91)
_UNLINKED_AMBIENTS = range(20, 61)  # a smaller or greater number is rather the hall's own
_OIL_GRADES = (22, 32, 46, 68)


@cache
def _statement(subject: str) -> re.Pattern[str]:
    """A subject, and the small words that lead from it to a number."""
    link = rf"(?:[ ,:-]{{1,3}}(?:{context('hovering').pattern})){{0,{_MOST_LINKS}}}"
    return re.compile(rf"(?:{context(subject).pattern})(?P<link>{link})(?P<gap>[ ,:-]{{1,3}})$")


def _closes(draft: Draft, claim: Claim) -> bool:
    """No word follows that the number might count."""
    following, end = claim.figure.following, claim.figure.span[1]
    if following is None or following.is_break or following.has("and", "but"):
        return True
    return any(draft.contexts.follows(name, end) for name in ("heat_word", "weather", "when")) or (
        bool(following.keys("cues")) and not claim.figure.after
    )


@cache
def _place() -> re.Pattern[str]:
    indoors = rf"(?:{context('preposition').pattern}) (?:{context('premises').pattern})"
    outdoors = rf"{context('open_air').pattern}|(?P<outside>{context('outside').pattern})"
    return re.compile(rf" (?:(?P<indoors>{indoors})|{outdoors})(?P<end>[,.;!?)\n]|$)?")


def _is_followed_by_place(draft: Draft, claim: Claim) -> bool:
    """ "35 в цехе", "when it is 32 outside"; but a bare "60 outside" may be a diameter."""
    figure, text = claim.figure, draft.sheet.folded
    place = _place().match(text, figure.span[1])
    if (
        place is None
        or (place["outside"] and not figure.before)
        or (place["indoors"] and place["end"] is None)
    ):
        return False
    alone = all(context("hovering").match(text, item.start) for item in figure.before)
    return alone and figure.numbers[-1].value in _UNLINKED_AMBIENTS


def _stated_of(draft: Draft, subject: str, claim: Claim) -> re.Match[str] | None:
    start = claim.figure.span[0]
    return _statement(subject).search(draft.sheet.folded, max(start - _REACH, 0), start)


def _is_of_premises(draft: Draft, claim: Claim) -> bool:
    figure, contexts = claim.figure, draft.contexts
    found = _stated_of(draft, "premises", claim)
    if found is None:
        return False
    if "," in found["gap"]:
        return contexts.follows("heat_word", figure.span[1])
    lead = [item for item in figure.before if item.end <= found.start()]
    lead = list(takewhile(lambda item: not item.has("and", "but"), reversed(lead)))
    if not all(item.is_silent or item.has("joint", "thermal") for item in lead):
        return False  # "humidity in the hall is 80"
    numbered = len(lead) > 2 or contexts.precedes("designator", figure.span[0], _WORD)
    numbered |= any(item.has("has") for item in lead)
    return bool(found["link"]) or (not numbered and figure.numbers[0].value in _UNLINKED_AMBIENTS)


def bare_warmth(draft: Draft, claim: Claim) -> str | None:
    figure, contexts = claim.figure, draft.contexts
    value = figure.numbers[-1].value
    if claim.target not in (None, "irrelevant") or figure.unit or figure.link not in ("", "range"):
        return None
    if claim.target is None and _is_followed_by_place(draft, claim):
        return "temperature_c"
    if value not in _AMBIENTS or not _closes(draft, claim):
        return None
    seasonal = contexts.beside("summer", figure.span) and contexts.follows("heat_word", figure.span[1])
    contrasted = contexts.leads_in("destined", figure.span) and contexts.in_sentence("degrees", figure.span)
    if seasonal or (contrasted and not claim.cued) or _is_of_premises(draft, claim):
        return "temperature_c"
    oil = draft.current("task") == "hydraulics" and value not in _OIL_GRADES
    found = _stated_of(draft, "oil_itself", claim) if oil else None
    return "oil_temperature_c" if found and found["link"] and "," not in found["gap"] else None
