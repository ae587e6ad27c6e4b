"""Tells the room around a coupling and the gap that it spans from the sizes of other things."""

from itertools import pairwise

from .claims import Claim, millimetres, names_a_shaft
from .contexts import CLAUSE_END, context
from .draft import Draft
from .fields import SIDED, accepts
from .passage import Item
from .spare import likely_shafts

ROOM, GAP = "max_outer_diameter_mm", "shaft_gap_mm"
_LARGEST_COUPLING = 2500
_LEAST_ROOM = 1.5  # times the thicker shaft
_LEAST_BARE_GAP = 100  # "from shaft to shaft", a smaller size may be a diameter
_LEAD = 90  # characters
_OPEN = (None, "shaft1_mm", "other_length", "key", "pipe_diameter_mm")


def _cued(claim: Claim, target: str) -> list[Item]:
    return [item for item in claim.around if target in item.keys("cues")]


def _is_room(claim: Claim, previous: Claim | None, task: str) -> bool:
    """ "At most 90 mm in diameter" limits the coupling: a shaft is what it is."""
    figure = claim.figure
    subjects = [item for item in claim.around if item.keys("sides") or item.has("coupling")]
    lettered = task != "joint" and claim.says("type_letter") and claim.says("coupling", "limit")  # "D max 70"
    words = [item for item in claim.around if not (lettered and item.has("type_letter"))]
    if len(figure.numbers) > 1 or names_a_shaft(words) or any(i.keys("sides") for i in subjects[-1:]):
        return False
    if any(item.keys("sides") for item in subjects) and not claim.says("limit"):
        return False
    if claim.says("lengthwise") or any(not item.has("surround") for item in _cued(claim, "other_length")):
        return False
    across = (
        lettered or claim.says("diameter", "girth") or (figure.unit is not None and claim.says("outside"))
    )
    if figure.unit is None and not across:
        return False
    after_shafts = previous is not None and previous.target == "shaft1_mm"
    up_to = after_shafts and across and any(item.has("to") for item in figure.before[-1:])
    if (claim.says("limit") or up_to) and (across or claim.says("coupling")):
        return True
    enclosed = claim.says("surround") and claim.says("inside") and not claim.says("adjective")
    return enclosed or (claim.says("room", "leaves") and across)


def _is_shafts_own(claim: Claim) -> bool:
    """ "The shaft's OD is 42", "it has to fit on a 42 mm shaft"."""
    if names_a_shaft(claim.figure.after[:1]):
        return True
    subject = [item for item in claim.figure.head if not item.is_silent][-1:]
    if names_a_shaft(subject) and not claim.says("coupling", "limit", "room"):
        return True
    return not claim.says("coupling", "limit", "room") and any(
        (one.has("outline") and names_a_shaft([other])) or (other.has("outline") and names_a_shaft([one]))
        for one, other in pairwise(item for item in claim.figure.head if not item.is_silent)
    )


def _is_other_outline(claim: Claim) -> bool:
    """ "A pulley of 180 mm outer diameter" does not limit the coupling."""
    owners = (item for item in claim.figure.before[-4:] if not item.has("enclosure"))
    owned = any(item.has("round_part") or item.keys("sides") for item in owners)
    owned = owned or (claim.figure.heading == "machine" and claim.says("and") and not claim.says("enclosure"))
    return owned and claim.says("outline") and not claim.says("coupling", "limit", "room")


def _is_hubs_outside(claim: Claim) -> bool:
    """ "The hub is 95 mm outside"."""
    named = claim.says("sleeve", "round_part") and claim.says("outside", "girth")
    other = claim.says("limit", "room", "enclosure") or names_a_shaft(claim.around)
    return named and not other and len(claim.figure.numbers) == 1 and claim.target != "other_length"


def _is_other_distance(claim: Claim) -> bool:
    """ "The distance to the wall" is not that between the shafts."""
    around = [item for item in claim.around if item.has("from", "on") or not item.is_silent]
    gaps = _cued(claim, GAP)
    if names_a_shaft(around) or claim.says("faces") or not all(item.has("distance") for item in gaps):
        return False
    return any(
        (
            first.has("to", "from", "between", "on", "joint")
            or (first in gaps and second in claim.figure.before)
        )
        and (second.is_unknown or second.has("round_part") or bool(second.keys("qualifiers")))
        for first, second in pairwise(around)
    )


def _check_room(claim: Claim, task: str) -> None:
    if _cued(claim, GAP) and not claim.says("outline", "diameter"):
        claim.target = GAP  # "140 mm of space between the shafts"
    elif claim.says("lengthwise") or (millimetres(claim) > _LARGEST_COUPLING and not claim.says("coupling")):
        claim.target = None
    elif task != "clamping_set" and _is_shafts_own(claim):
        claim.target = "shaft1_mm"
    elif task == "clamping_set" and claim.says("sleeve") and not claim.says("limit", "room"):
        claim.target = "hub_outer_mm"
    elif _is_other_outline(claim):
        claim.target = "hub_outer_mm" if task == "clamping_set" and claim.says("round_part") else None


def heed_envelope(claim: Claim, previous: Claim | None, task: str) -> None:
    """Give a length to the room or the gap where its words say so, and take it away where they do not."""
    free = claim.target in _OPEN and task != "hydraulics" and accepts(ROOM, claim.figure.unit)
    if free and task == "clamping_set" and _is_hubs_outside(claim):
        claim.aim("hub_outer_mm")
    elif free and _is_room(claim, previous, task):
        claim.target, claim.cued, claim.doubtful = ROOM, True, False
    elif claim.target == ROOM:
        _check_room(claim, task)
    elif claim.target == GAP and _is_other_distance(claim):
        claim.target = None


def _spans_ends(draft: Draft, claim: Claim, *, thick: bool) -> bool:
    """ "From the end of the motor shaft to the end of the pump shaft is 180 mm".

    `thick` tells that the figure is much larger than the shafts which are stated.
    """
    start = claim.figure.span[0]
    lead = CLAUSE_END.split(draft.sheet.folded[max(start - _LEAD, 0) : start])[-1]
    opening = context("span_from").search(lead)
    if opening is None or claim.says("diameter") or any(character.isdigit() for character in lead):
        return False
    if context("other_gap").search(lead) or not context("shaft").search(lead):
        return False
    tips = context("shaft_tips").findall(lead, opening.end())
    if context("between").match(lead, opening.start()):
        named = bool(context("distance").search(lead))
        return bool(tips) or ((named or thick) and len(context("shaft").findall(lead)) > 1)
    far = thick or millimetres(claim) >= _LEAST_BARE_GAP
    ends = context("shaft").findall(lead, opening.end())
    described = claim.says("having") or any(item.has("on") for item in claim.figure.before[-1:])
    return len(tips) > 1 or (far and len(ends) > 1 and not described)


def _parts_machines(draft: Draft, claim: Claim) -> bool:
    """ "There is 2.2 m between the motor and the gearbox"."""
    words = [item for item in (*claim.figure.head, *claim.figure.after) if not item.is_silent]
    of_machine = len(words) == 2 and words[0].has("on_motor") and words[1].keys("sides") == ["machine"]
    between = of_machine or (len(words) == 1 and words[0].has("before_gearbox"))
    between = between and bool(context("between").match(draft.sheet.folded, words[0].start))
    return between and claim.figure.unit is not None and millimetres(claim) >= _LEAST_BARE_GAP


def _names_other_gap(draft: Draft, claim: Claim) -> bool:
    """ "The gearbox's centre distance", "the gap between the rolls"."""
    spans = [item.span for item in (*claim.figure.head, *claim.figure.after[:2])] + [claim.figure.span]
    return bool(context("other_gap").search(draft.sheet.folded, min(spans)[0], max(spans)[1]))


def _is_installed(draft: Draft, claim: Claim) -> bool:
    """ "What is there now has 165 mm OD" sets no limit."""
    free = claim.target == ROOM and not claim.says("limit", "room", "enclosure", "inside")
    return free and draft.contexts.in_clause("fitted_now", claim.figure.span)


def _is_casings_room(draft: Draft, claim: Claim) -> bool:
    """ "The guard leaves me 120 mm on the diameter", with shafts that are much thinner."""
    contexts, span = draft.contexts, claim.figure.span
    if (
        claim.side
        or millimetres(claim) > _LARGEST_COUPLING
        or claim.says("lengthwise", "outline", "adjective")
    ):
        return False
    bored = names_a_shaft(claim.figure.after[:1]) or bool(_cued(claim, "shaft_bore_mm"))
    if contexts.in_clause("casing", span) and bored:
        return True
    return (
        claim.says("diameter", "diameter_sign")
        and contexts.in_clause("scarce", span)
        and not names_a_shaft(claim.around)
    )


def find_envelope(draft: Draft, claims: list[Claim]) -> None:
    """The room and the gap, where it takes the whole clause to tell them."""
    if draft.current("task") in ("hydraulics", "clamping_set", "joint"):
        return
    shafts = likely_shafts(claims)
    known = [draft.known[name] for name in SIDED["shaft1_mm"] if name in draft.known]
    for claim in claims:
        figure = claim.figure
        other = _names_other_gap(draft, claim) if claim.target == GAP else _is_installed(draft, claim)
        if other and claim.target not in draft.expecting:
            claim.target, claim.foreign = None, True
            continue
        if (
            figure.link == "times"
            and claim.says("diameter_sign")
            and draft.contexts.in_clause("scarce", figure.span)
        ):
            figure.numbers, figure.link = figure.numbers[:1], ""  # "Ø150 x 200"
        if claim.target not in (*_OPEN, "shaft_bore_mm") or len(figure.numbers) > 1 or claim.denied:
            continue
        if figure.former or not accepts(ROOM, figure.unit):
            continue
        others = [millimetres(one, at) for one in shafts if one is not claim for at in (0, -1)]
        thick = bool(known + others) and millimetres(claim) > _LEAST_ROOM * max(known + others)
        if _spans_ends(draft, claim, thick=thick) or _parts_machines(draft, claim):
            claim.aim(GAP)
        elif thick and _is_casings_room(draft, claim):
            claim.aim(ROOM)
