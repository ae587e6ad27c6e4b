"""Finds the ratio of a reduction, however it is written."""

import re
from dataclasses import dataclass, replace
from itertools import pairwise

from .claims import Claim
from .contexts import context
from .draft import Draft
from .result import Span
from .settling import Entry, leave

_USUAL_RATIOS = (1.1, 1000)
_LEAST_BARE_RATIO = 5  # "gearbox 2" is the second gearbox
_LEAD = 16  # characters
_RUN_TOGETHER = re.compile(r"\b[iu]-?[0-9]")


@dataclass(frozen=True)
class Ratio:
    """What a message says of a reduction."""

    entry: Entry
    sure: bool
    """The words around it make it a reduction's, and not a scale or a speed range."""
    staged: bool = False
    """There are several, so its value is not the whole reduction."""

    @property
    def span(self) -> Span:
        return self.entry.claim.figure.span


def _is_free(claim: Claim) -> bool:
    return claim.target is None and not claim.denied


def _is_to_one(draft: Draft, claim: Claim) -> bool:
    """ "20/1", "1 do 20"."""
    first, last = claim.figure.numbers[0], claim.figure.numbers[-1]
    small, large = sorted((first.value, last.value))
    link = draft.sheet.folded[first.end : last.start].strip()
    joined = link == "/" or bool(context("ratio_link").fullmatch(link))
    return joined and small == 1 and not claim.figure.unit and _USUAL_RATIOS[0] <= large <= _USUAL_RATIOS[1]


def _is_multiple(draft: Draft, claim: Claim) -> bool:
    """ "Geared down 20 times", "в 20 раз"."""
    figure = claim.figure
    if figure.unit:
        times = "multiple" in figure.unit.dimensions and figure.unit.symbol != "%"
    else:
        times = draft.contexts.follows("fold", figure.span[1])
    counts = draft.contexts.in_clause("recurring", figure.span)
    return times and not counts and _USUAL_RATIOS[0] <= figure.numbers[0].value <= _USUAL_RATIOS[1]


def _follows_gearbox(draft: Draft, claim: Claim) -> bool:
    """ "Reducer 20", "редуктор на 20": a ratio, or else a size."""
    figure = claim.figure
    alone = not (figure.unit or figure.after) and figure.numbers[0].value >= _LEAST_BARE_RATIO
    return alone and draft.contexts.precedes("ratio_lead", figure.span[0], _LEAD)


def _join_parted(draft: Draft, claims: list[Claim]) -> None:
    """ "1 к 20" comes as two figures."""
    for at, (one, other) in enumerate(pairwise(claims)):
        numbers = [*one.figure.numbers, *other.figure.numbers]
        if len(numbers) == 2 and _is_free(one) and _is_free(other):
            whole = replace(one, figure=replace(one.figure, numbers=numbers, after=other.figure.after))
            if _is_to_one(draft, whole) and draft.contexts.in_clause("reduction", whole.figure.span):
                claims[at : at + 2] = [whole]
                return


def find_ratios(draft: Draft, claims: list[Claim]) -> None:
    """Beside a word for a reduction, a figure that nothing else explains may be its ratio."""
    _join_parted(draft, claims)
    stated = any(claim.target == "ratio" for claim in claims)
    for claim in claims:
        figure = claim.figure
        if not (_is_free(claim) or claim.target == "ratio"):
            continue
        if len(figure.numbers) == 2 and _is_to_one(draft, claim):
            if claim.target or draft.contexts.in_clause("reduction", figure.span):
                claim.target, figure.link = "ratio", "ratio"
        elif len(figure.numbers) == 1 and not (claim.target or stated):
            times = _is_multiple(draft, claim) and draft.contexts.in_clause("reduction", figure.span)
            if times or _follows_gearbox(draft, claim):
                claim.target, claim.doubtful, figure.numbers[0].unit = "ratio", True, None


def has_unread_ratio(draft: Draft) -> bool:
    """ "Gearbox i20", "twenty to one": a ratio is there, though it gives no figure."""
    text = draft.sheet.folded
    found = (*_RUN_TOGETHER.finditer(text), *context("to_one").finditer(text))
    return any(draft.contexts.in_clause("reduction", one.span()) for one in found)


def settle_ratio(draft: Draft, entries: list[Entry], *, reduces: bool) -> Ratio | None:
    """The ratio among the entries. `reduces` tells that the message names a gearbox or a belt."""
    if not entries:
        return None
    largest = max(entries, key=lambda entry: entry.value)
    claim = largest.claim
    values = {one.value for one in entries if one.value != 1 or one.claim.figure.link != "ratio"} or {1}
    named = claim.cued or reduces or draft.contexts.in_clause("reduction", claim.figure.span)
    sure = (named or "gear_ratio" in draft.expecting) and not claim.doubtful
    other = not named and draft.contexts.in_clause("other_ratio", claim.figure.span)
    if len(values) > 1 or largest.value <= 0 or other:
        for entry in entries:
            leave(draft, entry.number)
        return Ratio(largest, sure, staged=True) if len(values) > 1 else None
    if draft.contexts.in_clause("step_up", claim.figure.span) and largest.value > 1:
        return Ratio(replace(largest, value=1 / largest.value), sure=False)
    return Ratio(largest, sure)
