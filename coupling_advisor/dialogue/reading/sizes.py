"""Tells the sizes of other things from those of the shafts."""

from itertools import pairwise, takewhile

from .claims import LARGEST_UNNAMED_SHAFT, SMALLEST_BEFORE_CUE, Claim, millimetres, names_a_shaft
from .contexts import context
from .draft import Draft
from .fields import DRIVING, accepts
from .figures import side_of
from .lexicon import sections
from .passage import Item
from .spare import is_strange, size_ratio
from .units import UNITS

_LARGEST_SHAFT_RATIO = 1.8
_FARTHEST_THIRD = 5  # times thinner than two other shafts
_LARGEST_SHAFT = 1000
_MOST_SIZES = 12
_ARTICLE = 4  # characters


def _is_other_measure_of_shaft(claim: Claim, shafts: list[Claim]) -> bool:
    """ "The shaft grows by 3 mm", "a shaft of 2 m": unknown words, and a size unlike a diameter."""
    figure, size = claim.figure, millimetres(claim)
    if len(figure.numbers) > 1 or claim.says("diameter"):
        return False
    others = [
        millimetres(one, at) for one in shafts if one is not claim for at in range(len(one.figure.numbers))
    ]
    paired = len(others) > 1 and not (claim.both or any(one.figure.link == "range" for one in shafts))
    if paired and not min(others) / _FARTHEST_THIRD < size < _LARGEST_SHAFT_RATIO * max(others):
        return not claim.side or size < SMALLEST_BEFORE_CUE
    if figure.unit is None:  # "the shaft of cell 3"
        numbered = size < SMALLEST_BEFORE_CUE and size % 1 == 0
        return numbered and any(item.is_unknown or item.has("type_letter") for item in figure.before[-1:])
    if size >= _LARGEST_SHAFT and figure.unit.symbol in ("m", "ft"):
        return True
    diameters = [millimetres(one) for one in shafts if one.says("diameter") and one.side == claim.side]
    if 0 < size < 1 and figure.following and not figure.following.is_break:
        return True
    odd = 0 < size < SMALLEST_BEFORE_CUE or size > _LARGEST_SHAFT_RATIO * max(diameters, default=size)
    start = next((at for at, item in enumerate(figure.before) if item.keys("cues")), 0)
    return odd and any(item.is_unknown for item in figure.before[max(start - 1, 0) :])


def _is_distance(claim: Claim) -> bool:
    """ "The motor is 600 mm from the wall", but not "42 mm from the motor"."""
    figure = claim.figure
    if not (figure.unit and figure.following and figure.following.has("from")) or len(figure.numbers) > 1:
        return False
    if names_a_shaft(figure.head) or claim.says("diameter", "diameter_sign"):
        return False
    return bool(side_of(figure.head) or names_a_shaft(figure.after))


def drop_other_diameters(claims: list[Claim]) -> None:
    """A diameter that is not said to be a shaft's must look like one: "a fan of 630 mm diameter" does not."""
    shafts = [claim for claim in claims if claim.target == "shaft1_mm" and not claim.denied]
    for claim in shafts[:8]:
        figure, size = claim.figure, millimetres(claim)
        words = (*figure.before, *figure.after[: 0 if claim.says("round_part") else 2])
        if _is_distance(claim) or _is_other_measure_of_shaft(claim, shafts[:8]):
            claim.target = None
        unnamed = claim.says("diameter") or (claim.side == "machine" and not claim.cued)
        if len(figure.numbers) > 1 or claim.both or not unnamed or names_a_shaft(words):
            continue
        others = [millimetres(other) for other in shafts[:8] if other is not claim and other.target]
        owned = claim.side in ("machine", "load") or any(
            item.is_unknown or item.keys("choices") for item in (*figure.before[-3:], *figure.after[:2])
        )
        oversize = size > _LARGEST_SHAFT_RATIO * max(others, default=0)
        if oversize and ((owned and size > LARGEST_UNNAMED_SHAFT) or (others and not claim.side)):
            claim.target = None


def drop_goods(draft: Draft, claims: list[Claim]) -> None:
    """ "Stones of 50 mm", "the saw cuts 40 mm boards": the size of what the machine works on."""
    for claim in claims:
        figure = claim.figure
        if claim.target not in (None, "shaft1_mm") or not accepts("shaft1_mm", figure.unit):
            continue
        if figure.unit is None or names_a_shaft(claim.around) or claim.both:
            continue
        if _is_other_part(draft, claim):
            claim.target = "other_length"
        elif claim.side in DRIVING:
            continue
        elif draft.current("task") == "joint":
            if draft.contexts.adjoins("rods", figure.span):
                claim.target, claim.both, claim.doubtful = "shaft1_mm", True, False
        elif _is_goods(draft, claim):
            claim.target = "other_length"


def _is_other_part(draft: Draft, claim: Claim) -> bool:
    """ "The pump has a 45 mm seal", but not "a piston pump, 45 mm"."""
    figure = claim.figure
    words = [item for item in figure.head[-3:] if not (item.is_silent or item.keys("sides"))][-1:]
    if sections(draft.reading.language)["language"].get("owner_leads") and side_of(figure.head[-1:]):
        words = []
    named = any(context("other_parts").fullmatch(draft.sheet.folded, *item.span) for item in words)
    return len(figure.numbers) == 1 and (named or draft.contexts.follows("other_parts", figure.span[1]))


def _is_goods(draft: Draft, claim: Claim) -> bool:
    figure = claim.figure
    if figure.link == "list" or any(item.has("on") for item in figure.after[:1]):
        return False
    if figure.link == "times" and not claim.cued and any(item.is_unknown for item in figure.after[:1]):
        return True  # "2 x 40 mm hoses"
    if any(item.keys("sides") for item in figure.before[-1:]):  # but not "a wire drawing machine 45 mm"
        return draft.contexts.adjoins("goods", figure.span)
    return draft.contexts.beside("goods", figure.span)


def _other_nouns(claim: Claim) -> list[Item]:
    """The strange words between a figure and its owner, and the one that it measures: "has 32 mm rope"."""
    figure = claim.figure
    owners = [at for at, item in enumerate(figure.before) if item.keys("sides") or item.has("diameter")]
    lead = figure.before[min(owners[-1:], default=-1) + 1 :]
    if claim.says("diameter") and side_of(figure.before):
        lead = figure.before[max(at for at in owners if figure.before[at].keys("sides")) + 1 :]
    trail = figure.after[: 3 if figure.unit is None else 1] if lead or figure.unit is None else []
    return [item for item in (*lead, *trail) if is_strange(item)]


def _is_other_bore(draft: Draft, claim: Claim, sizes: list[Claim]) -> bool:
    """ "The holes in the feet", "a cylinder of 60 mm bore", a sprocket's bore beside the shaft."""
    cues = [item for item in claim.around if names_a_shaft([item])]
    if claim.says("coupling", "hubs") or not all(
        context("hole").match(draft.sheet.folded, i.start) for i in cues
    ):
        return False
    carried = any(item.has("round_part") and "drive_element" in item.keys("choices") for item in claim.around)
    if carried and draft.current("task") == "torque_limiter":
        return any(one.target and millimetres(one) < millimetres(claim) for one in sizes)
    return draft.contexts.in_clause("other_bore", claim.figure.span)


def _is_listed(claim: Claim, others: list[Claim]) -> bool:
    """Whether another size in its sentence may be the shaft that it is joined to."""
    return any(
        one.figure.sentence == claim.figure.sentence and (one.cued or one.side or not _other_nouns(one))
        for one in others
        if one.target or one.side
    )


def _has_thinner_end(claim: Claim, others: list[Claim]) -> bool:
    """ "Shaft 14, screw 20 with a journal of 12"."""
    named = [
        one for one in others if one.target and names_a_shaft(one.around) and len(one.figure.numbers) == 1
    ]
    if claim.side != "machine" or len(named) != 2 or named[1].side not in (None, "machine"):
        return False
    first, end = named
    between = first.figure.span < claim.figure.span < end.figure.span
    return between and end.figure.sentence == claim.figure.sentence and millimetres(end) < millimetres(claim)


def _is_attribute(draft: Draft, claim: Claim) -> bool:
    """ "It is a 65 mm pump", "a 4 inch slurry pump"."""
    figure = claim.figure
    following = figure.following
    if following is None or claim.cued or not draft.contexts.precedes("article", figure.span[0], _ARTICLE):
        return False
    named = side_of([following]) == "machine" or (following.is_unknown and _is_whole_inches(claim))
    return named and not any(item.has("and") for item in figure.before[-2:])


def _is_whole_inches(claim: Claim) -> bool:
    return claim.figure.unit == UNITS["in"] and claim.figure.numbers[0].value % 1 == 0


def _rates_machine(draft: Draft, claim: Claim, others: list[Claim]) -> bool:
    """ "A 50 mm pump", "extruder 45 mm": its nominal size, unless it is joined to a like one."""
    figure, contexts = claim.figure, draft.contexts
    onward = any(item.has("to", "drives") for item in figure.before[-2:])
    if (
        not figure.unit
        or onward
        or claim.says("accessory")
        or (figure.following and figure.following.has("accessory"))
    ):
        return False
    if figure.numbers[0].fraction or contexts.follows("spindle", figure.span[1]):
        return False
    drivers = [one for one in others if one.side == "drive" and one.figure.unit and not one.cued]
    if _is_attribute(draft, claim) and not drivers:
        return True
    owners = [item for item in takewhile(lambda one: not one.is_silent, figure.after) if item.keys("sides")]
    nominal = side_of(owners) == "machine" and not claim.cued
    placed = any(
        one.has("on") and not one.has("joint", "filler") and other.keys("sides")
        for one, other in pairwise(claim.around)
    )
    nominal |= claim.side == "machine" and not placed and contexts.beside("sized_machine", figure.span)
    nominal |= _is_whole_inches(claim) and contexts.adjoins("piped", figure.span)
    sizes = [millimetres(one) for one in others if one.target or one.side] + [draft.known.get("shaft1_mm", 0)]
    joined = any(size_ratio([size, millimetres(claim)]) <= _LARGEST_SHAFT_RATIO for size in sizes)
    return nominal and not joined


def _is_foreign(draft: Draft, claim: Claim, sizes: list[Claim]) -> bool:
    figure, contexts = claim.figure, draft.contexts
    if (len(figure.numbers) > 1 and figure.link != "times") or claim.denied or claim.says("both"):
        return False
    if contexts.follows("elevation", figure.span[1]):
        return True
    if names_a_shaft(claim.around):
        return _is_other_bore(draft, claim, sizes)
    if claim.says("shaft_end") or any(contexts.beside(name, figure.span) for name in ("shaft", "source")):
        return False
    others = [one for one in sizes if one is not claim]
    if _has_thinner_end(claim, others) or _rates_machine(draft, claim, others):
        return True
    owned = side_of(figure.before) or (claim.says("diameter") and any(one.target for one in others))
    return bool(owned and _other_nouns(claim)) and not _is_listed(claim, others)


def drop_foreign_sizes(draft: Draft, claims: list[Claim]) -> None:
    """ "The mill takes 40 mm balls": a sentence that names no shaft, and something else by its only size."""
    sizes = [
        one for one in claims if one.target in (None, "shaft1_mm") and accepts("shaft1_mm", one.figure.unit)
    ]
    sizes = sizes[:_MOST_SIZES]
    for claim in [one for one in sizes if _is_foreign(draft, one, sizes)]:
        claim.target, claim.foreign = None, True
