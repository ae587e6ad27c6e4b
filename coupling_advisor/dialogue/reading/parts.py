"""Figures whose field depends on the part that is wanted: a clamping set, a joint, a limiter."""

from .claims import Claim, millimetres
from .clamping import DIAMETERS, place_diameters, place_yield, size_of
from .draft import Draft
from .fields import accepts
from .hydraulics import heed_component
from .passage import Item

_JOINT_LENGTHS = ("min_length_mm", "max_length_mm")
_LOOKS_LIKE = {
    "axial_force_kn": "other_force",
    "hub_yield_mpa": "other_stress",
    "accuracy_percent": "other_share",
}
_WIDEST_UNNAMED_SPROCKET = 18  # mm
_THICKEST_PIN = 20  # mm
_LARGEST_CLAMPED = 500
_LARGEST_JOINT_BORE = 50
_LONGEST_STRETCH = 3  # times a telescopic joint's closed length


def _check_unnamed(draft: Draft, claims: list[Claim]) -> None:
    """A belt's pull is no axial force, a tensile strength no yield strength, a duty cycle no accuracy."""
    for claim in claims:
        other = _LOOKS_LIKE.get(claim.target or "")
        if other and claim.target not in draft.expecting and draft.contexts.beside(other, claim.figure.span):
            claim.target = claim.target if claim.cued else None
        elif claim.target == "axial_force_kn" and not (claim.cued or claim.target in draft.expecting):
            weighs = claim.figure.unit is not None and "mass" in claim.figure.unit.dimensions
            pushes = any(
                "axial_mm" in item.keys("cues") for item in (*claim.figure.head, *claim.figure.after)
            )
            claim.target = None if weighs and not pushes else claim.target


def _is_of_pin(draft: Draft, claim: Claim) -> bool:
    """ "It replaces a shear pin Ø5"."""
    figure = claim.figure
    cues = [item for item in (*figure.head, *figure.after) if "shaft1_mm" in item.keys("cues")]
    if len(figure.numbers) > 1 or millimetres(claim) > _THICKEST_PIN or claim.says("on", "onto"):
        return False
    return all(item.has("diameter") for item in cues) and draft.contexts.beside("small_pin", figure.span)


def _is_past_outline(draft: Draft, claim: Claim) -> bool:
    """ "Its outside diameter was 104" sets no limit."""
    figure, contexts = claim.figure, draft.contexts
    limits = claim.says("at_most", "limit") or figure.corrects or contexts.in_clause("scarce", figure.span)
    was = figure.former == "part" and contexts.leads_in("diameter", figure.span)
    fitted = any(contexts.in_sentence(name, figure.span) for name in ("installed", "came_with"))
    fitted &= contexts.beside("roughly", figure.span) and not claim.says("room", "enclosure", "inside")
    return (was or (fitted and not contexts.in_sentence("scarce", figure.span))) and not limits


def _check_replaced(draft: Draft, claims: list[Claim]) -> None:
    for claim in claims:
        pin = claim.target == "shaft1_mm" and _is_of_pin(draft, claim)
        outline = claim.target == "max_outer_diameter_mm" and _is_past_outline(draft, claim)
        if (pin or outline) and claim.target not in draft.expecting:
            claim.target, claim.foreign = None, True


def _place_only_torque(draft: Draft, claims: list[Claim]) -> None:
    """A joint or a clamping set has one torque to carry, whether it is called the load or not."""
    loads = [claim for claim in claims if claim.target in ("torque_nm", "power_kw")]
    if len(loads) == 1 and loads[0].side == "load" and not {"torque_nm", "power_kw"} & {*draft.known}:
        loads[0].side = loads[0].figure.heading = None


def _place_width(draft: Draft, claims: list[Claim]) -> None:
    """ "A 10 mm sprocket" is too small for its diameter to be meant."""
    for claim in claims:
        figure = claim.figure
        loose = claim.target in (None, "other_length") or (claim.target == "shaft1_mm" and not claim.cued)
        if not loose or figure.unit is None or not accepts("element_width_mm", figure.unit):
            continue
        thin = len(figure.numbers) == 1 and millimetres(claim) <= _WIDEST_UNNAMED_SPROCKET
        if (
            thin
            and not claim.says("diameter", "on", "onto")
            and draft.contexts.beside("sprocket", figure.span)
        ):
            claim.target = (
                None if draft.contexts.in_clause("chain_pitch", figure.span) else "element_width_mm"
            )
            claim.side, claim.doubtful = None, False


def _place_only_shaft(draft: Draft, claims: list[Claim]) -> None:
    """A clamping set, and a limiter without a coupling, sit on one shaft, whichever machine's it is."""
    shafts = [claim for claim in claims if claim.target == "shaft1_mm"]
    if len(shafts) != 1 or len(shafts[0].figure.numbers) > 1 or "shaft2_mm" in draft.expecting:
        return
    carries = draft.current("drive_element") in ("sprocket", "pulley", "flange")
    if draft.current("task") == "clamping_set" or carries:
        shafts[0].side, shafts[0].both = "first", False


def _place_only_length(claims: list[Claim], largest: float) -> None:
    """The one length given with a clamping set or a joint, if nothing else is said of it, is its bore."""
    lengths = [one for one in claims if one.figure.unit and "length" in one.figure.unit.dimensions]
    lengths = [one for one in lengths if one.target not in _JOINT_LENGTHS]
    if len(lengths) == 1 and lengths[0].target == "shaft1_mm" and size_of(lengths[0]) <= largest:
        figure = lengths[0].figure
        if len(figure.numbers) == 1 and not any(item.is_unknown for item in (*figure.head, *figure.after)):
            lengths[0].doubtful = False


def _place_range_of_meter(draft: Draft, claims: list[Claim]) -> None:
    """The greatest torque that a meter is to measure is the one to size by."""
    loads = [claim for claim in claims if claim.target in ("torque_nm", "drive_peak_nm", "power_kw")]
    alone = len(loads) == 1 and not {"torque_nm", "power_kw"} & {*draft.known}
    if alone and loads[0].target == "drive_peak_nm" and loads[0].says("limit"):
        loads[0].target = "torque_nm"


def _share_length_unit(lengths: list[Claim]) -> None:
    """In "12 inches closed and 16 open" the unit goes without saying."""
    if len(lengths) == 2:
        first, second = (claim.figure.numbers[0] for claim in lengths)
        if first.value / _LONGEST_STRETCH < second.value < first.value * _LONGEST_STRETCH:
            first.unit, second.unit = first.unit or second.unit, second.unit or first.unit


def _place_joint_lengths(claims: list[Claim]) -> None:
    """Of a telescopic joint's two lengths, the smaller is the one pushed together, whatever the words."""
    for claim in claims:
        oversize = claim.target == "shaft1_mm" and millimetres(claim) > 2 * _LARGEST_JOINT_BORE
        if claim.figure.link == "range" and (
            oversize or (claim.target == "other_length" and claim.says("long"))
        ):
            claim.aim("min_length_mm")
    named = [claim for claim in claims if claim.target in _JOINT_LENGTHS and not claim.denied]
    if not named or any(len(claim.figure.numbers) > 1 for claim in named):
        return
    _share_length_unit(named)
    figure = named[0].figure
    loose = [
        claim
        for claim in claims
        if (claim.target is None or (claim.target == "shaft1_mm" and not claim.cued))
        and claim.figure.sentence == figure.sentence
        and len(claim.figure.numbers) == 1
        and accepts("min_length_mm", claim.figure.unit)
        and size_of(named[0]) / 2 < size_of(claim) < 2 * size_of(named[0])
    ]
    pair = sorted(named if len(named) > 1 else named + loose, key=size_of)
    comparable = len({one.figure.unit for one in pair} - {None}) < 2
    if len(pair) == 2 and comparable and not any(one.figure.corrects for one in pair):
        _share_length_unit(pair)
        for claim, target in zip(pair, _JOINT_LENGTHS, strict=True):
            claim.aim(target)


def heed_part(draft: Draft, claims: list[Claim], items: list[Item]) -> None:
    task = draft.current("task")
    _check_unnamed(draft, claims)
    _check_replaced(draft, claims)
    if task in ("joint", "clamping_set", "magnetic_coupling", "torque_meter"):
        _place_only_torque(draft, claims)
    if task == "clamping_set" and not set(DIAMETERS) & set(draft.expecting[:1]):
        place_diameters(draft, claims)
        place_yield(draft, claims)
        _place_only_length(claims, _LARGEST_CLAMPED)
        _place_only_shaft(draft, claims)
    elif task == "torque_limiter":
        _place_width(draft, claims)
        _place_only_shaft(draft, claims)
    elif task == "torque_meter":
        _place_range_of_meter(draft, claims)
    elif task == "joint":
        _place_joint_lengths(claims)
        _place_only_length(claims, _LARGEST_JOINT_BORE)
    elif task == "hydraulics":
        heed_component(draft, claims, items)
