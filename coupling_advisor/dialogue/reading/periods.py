"""Starts that are counted over another period than the hour: "20 starts in 8 hours", "300 a year"."""

import re
from itertools import pairwise

from .claims import Claim
from .contexts import context
from .draft import Draft
from .units import UNITS, convert

_LINK_REACH = 16  # characters
_WORDS = re.compile(r"[^0-9,.;\n]{1,40}")


def _counts_starts(draft: Draft, claim: Claim) -> bool:
    figure = claim.figure
    if figure.unit is not None or claim.target not in (None, "starts_per_hour"):
        return False
    return claim.target is not None or any("starts_per_hour" in i.keys("cues") for i in figure.after[:1])


def _is_over(draft: Draft, period: str, claim: Claim) -> bool:
    span, contexts = claim.figure.span, draft.contexts
    words = _WORDS.match(draft.sheet.folded, span[1])
    named = contexts.beside(period, span) or bool(words and context(period).search(words[0]))
    return named and not contexts.in_clause("hourly", span)


def heed_periods(draft: Draft, claims: list[Claim]) -> None:
    contexts = draft.contexts
    for claim, period in pairwise(claims):
        length = period.figure.numbers[-1]
        timed = length.unit is not None and "time" in length.unit.dimensions and length.value > 0
        near = length.start - claim.figure.span[1] < 2 * _LINK_REACH
        linked = timed and near and contexts.precedes("within", length.start, _LINK_REACH)
        if linked and claim.figure.sentence == period.figure.sentence and _counts_starts(draft, claim):
            hours = convert(length.value, length.unit, UNITS["h"])
            for number in claim.figure.numbers:
                number.value, number.unit = float(f"{number.value / hours:.4g}"), UNITS["1/h"]
            claim.aim("starts_per_hour")
            period.target = "irrelevant"
    for claim in claims:
        if claim.target != "starts_per_hour" or claim.figure.unit:
            continue
        if _is_over(draft, "long_period", claim):
            claim.target = None
        elif _is_over(draft, "minutely", claim):
            for number in claim.figure.numbers:
                number.unit = UNITS["starts/min"]
