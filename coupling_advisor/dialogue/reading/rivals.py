"""Finds two sizes that are given for one shaft: they are in dispute, or the later one replaces the first."""

from itertools import pairwise, permutations

from .claims import Claim, millimetres, names_a_shaft
from .contexts import context
from .draft import Draft
from .fields import DRIVEN, DRIVING, accepts
from .figures import side_of
from .spare import size_ratio, sizes_of

_WORN_RATIO = 1.015
_RIVAL_RATIO = 1.4
_SUCCESSOR_RATIO = 1.8
_MOST_SHAFTS = 4
_LEAD = 50  # characters before the first size


def _says(draft: Draft, name: str, start: int, end: int) -> bool:
    return bool(context(name).search(draft.sheet.folded, max(start, 0), end))


def _is_loose(claim: Claim) -> bool:
    """Whether the figure is a size that is not said to be anything else's."""
    figure = claim.figure
    if claim.target not in (None, "shaft1_mm") or claim.denied or claim.foreign or len(figure.numbers) > 1:
        return False
    counts = figure.unit is None and figure.following is not None and bool(figure.following.keys("sides"))
    other = any(item.keys("qualifiers") and not item.is_silent for item in figure.head[-2:])
    return accepts("shaft1_mm", figure.unit) and not (counts or other or claim.says("round_part", "thermal"))


def _may_be_same(shaft: Claim, claim: Claim, widest: float = _RIVAL_RATIO) -> bool:
    small, large = sorted((millimetres(shaft, -1), millimetres(claim)))
    near = abs(shaft.figure.sentence - claim.figure.sentence) < 2
    return near and _is_loose(claim) and _WORN_RATIO * small < large < widest * small


def _is_offered(draft: Draft, shaft: Claim, claim: Claim) -> bool:
    """ "55, or maybe 60", "55 (could be 60)": nothing but the doubt stands before the second size."""
    words = [item for item in claim.figure.before if not (item.is_silent or item.has("or", "maybe", "but"))]
    doubted = _says(draft, "or_else", shaft.figure.span[1], claim.figure.span[0])
    plain = all(item.is_unknown or item.has("unsure") for item in words)
    return doubted and plain and len(words) < 3 and not claim.side


def _is_reported(draft: Draft, shaft: Claim, claim: Claim) -> bool:
    """ "The drawing says 38, but I measured 40": the other size has a source, and no owner of its own."""
    (start, middle), (_, end) = sorted((shaft.figure.span, claim.figure.span))
    opening = max(draft.contexts.sentence(start)[0], start - _LEAD)
    closing = min(draft.contexts.sentence(end - 1)[1], end + _LEAD // 2)
    sources = list(context("source").finditer(draft.sheet.folded, opening, closing))
    contrasts = claim.says("but", "between_and") or shaft.says("but")
    own_source = any(one.start() >= middle for one in sources)
    if len(shaft.figure.numbers) > 1 or (shaft.both and not contrasts):
        return False
    if side_of(claim.figure.before) == "second":  # "one says that the shaft is 55, the other 60"
        lone = shaft.side in (None, "first") and not (names_a_shaft(claim.around) or shaft.says("another"))
        return lone and _says(draft, "one_source", opening, start)
    if claim.side not in (None, shaft.side) or (names_a_shaft(claim.around) and not shaft.side):
        return False
    one_sentence = shaft.figure.sentence == claim.figure.sentence
    return len(sources) > 1 and own_source if not (contrasts and one_sentence) else bool(sources)


def _is_third(shaft: Claim, claim: Claim, shafts: list[Claim]) -> bool:
    """ "38 on the drawing and 40 on the list", where the coupling's other shaft is stated too."""
    figure = claim.figure
    counts = figure.unit is None and figure.following is not None and figure.following.is_unknown
    linked = any(item.has("and", "but", "between_and") for item in figure.before)
    linked |= not (figure.before or figure.after) and figure.unit == shaft.figure.unit
    owned = claim.side or any(not item.is_silent for item in figure.head)
    return linked and _has_partner(shaft, shafts) and not (counts or owned)


def _has_partner(shaft: Claim, shafts: list[Claim]) -> bool:
    others = {one.side for one in shafts if len(one.figure.numbers) == 1}
    return any(
        shaft.side in own and not others.isdisjoint(far) for own, far in permutations((DRIVING, DRIVEN))
    )


def _is_successor(draft: Draft, shaft: Claim, claim: Claim) -> bool:
    """ "It was 42, but has been machined to 40", "the old motor had 38, the new one is 42"."""
    if claim.side not in (None, shaft.side) or len(shaft.figure.numbers) > 1 or shaft.both:
        return False
    contexts, span = draft.contexts, claim.figure.span
    if contexts.beside("reworked", span):
        return millimetres(claim) < millimetres(shaft) and bool(shaft.side or not names_a_shaft(claim.around))
    if contexts.beside("built_up", span):
        return millimetres(claim) > millimetres(shaft) and not names_a_shaft(claim.around)
    if contexts.beside("hub_seat", span) and contexts.in_sentence("stepped", span):
        return not names_a_shaft(claim.figure.head)
    renewed = shaft.figure.former == "part" and contexts.beside("renewed", span)
    opening = contexts.sentence(span[0])[0]
    replaced = claim.cued and _says(
        draft, "exchanged", max(opening, span[0] - 2 * _LEAD), shaft.figure.span[0]
    )
    replaced = replaced and _says(draft, "exchanged_for", shaft.figure.span[1], span[0])
    return shaft.side == "drive" and (renewed or replaced)


def _settle_within(draft: Draft, claim: Claim, shafts: list[Claim]) -> None:
    """ "55 or 60", "pump shaft 38/40" beside the motor's, "turned down from 38 to 35"."""
    figure = claim.figure
    alike = len(figure.numbers) == 2 and size_ratio(sizes_of(claim)) < _RIVAL_RATIO
    listed = alike and figure.link == "list" and not claim.both and _has_partner(claim, shafts)
    if claim.target == "shaft1_mm" and (figure.link == "or" or listed):
        claim.rivals[figure.numbers[0].start] = figure.numbers[1:]
        figure.numbers, figure.link = figure.numbers[:1], ""
    elif alike and claim.target in (None, "shaft1_mm") and names_a_shaft(figure.before):
        thinner = millimetres(claim, 1) < millimetres(claim)
        if thinner and claim.says("from", "having") and draft.contexts.beside("reworked", figure.span):
            figure.numbers, figure.link = figure.numbers[1:], ""
            claim.target, claim.cued, claim.doubtful = "shaft1_mm", True, False


def _is_shaft(claim: Claim) -> bool:
    return (
        claim.target == "shaft1_mm" and not (claim.denied or claim.doubtful) and claim.figure.link != "times"
    )


def _precedes_its_shaft(draft: Draft, claim: Claim, shaft: Claim) -> bool:
    """ "The drawing shows 48 for the pump shaft but the fitter says 50"."""
    contrasts = shaft.says("but", "between_and") and not (claim.side or claim.cued)
    return contrasts and _may_be_same(shaft, claim) and _is_reported(draft, shaft, claim)


def _dispute(shaft: Claim, rival: Claim) -> None:
    shaft.rivals.setdefault(shaft.figure.numbers[-1].start, []).extend(rival.figure.numbers)
    rival.target = "irrelevant"


def find_rivals(draft: Draft, claims: list[Claim]) -> None:
    """Leave one claim for each shaft. It holds the sizes that compete with its own."""
    sizes = [
        one for one in claims if one.target in (None, "shaft1_mm") and accepts("shaft1_mm", one.figure.unit)
    ]
    shafts = [claim for claim in sizes if _is_shaft(claim)][:_MOST_SHAFTS]
    for claim in sizes:
        _settle_within(draft, claim, shafts)
    for first, second in pairwise(sizes):
        if (
            _is_shaft(first)
            and _may_be_same(first, second, _SUCCESSOR_RATIO)
            and _is_successor(draft, first, second)
        ):
            second.aim("shaft1_mm")
            second.side, first.target = first.side, "irrelevant"
    for first, second in pairwise(claims):
        if second.figure.corrects and not draft.contexts.in_clause("source", second.figure.span):
            continue
        if _is_shaft(first) and _may_be_same(first, second):
            if (
                _is_offered(draft, first, second)
                or _is_reported(draft, first, second)
                or _is_third(first, second, shafts)
            ):
                _dispute(first, second)
        elif _is_shaft(second) and _precedes_its_shaft(draft, first, second):
            second.side = second.side or side_of(second.figure.before)
            _dispute(second, first)
