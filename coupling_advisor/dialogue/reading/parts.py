"""Figures whose field depends on the part that is wanted: a clamping set, a joint, a limiter."""

from dataclasses import replace

from .claims import Claim, millimetres, names_a_shaft
from .contexts import context
from .draft import Draft
from .fields import accepts, is_usual
from .hydraulics import heed_component
from .passage import Item

_DIAMETERS = ("shaft1_mm", "max_outer_diameter_mm", "shaft_bore_mm", "hub_outer_mm")
_JOINT_LENGTHS = ("min_length_mm", "max_length_mm")
_LOOKS_LIKE = {
    "axial_force_kn": "other_force",
    "hub_yield_mpa": "other_stress",
    "accuracy_percent": "other_share",
}
_WIDEST_UNNAMED_SPROCKET = 18  # mm
_LARGEST_CLAMPED = 500
_LARGEST_JOINT_BORE = 50
_SENTENCE = 30  # items


def _size(claim: Claim) -> float:
    return claim.figure.numbers[0].value


def _may_be_diameter(claim: Claim) -> bool:
    figure = claim.figure
    if figure.unit:
        return accepts("shaft1_mm", figure.unit)
    return is_usual("shaft1_mm", _size(claim)) and _size(claim) % 1 == 0


def _is_of_hollow_shaft(draft: Draft, claim: Claim) -> bool:
    """A shaft that is called hollow, or has an inside: "shaft 60 mm outside and 30 mm inside"."""
    contexts, span = draft.contexts, claim.figure.span
    inner = contexts.adjoins("inner", span) and claim.target in (None, *_DIAMETERS)
    return contexts.in_sentence("hollow", span) or (inner and not contexts.in_sentence("hub", span))


def _is_called_diameter(draft: Draft, claim: Claim) -> bool:
    contexts, figure = draft.contexts, claim.figure
    abridged = any(context("diameter").match(draft.sheet.folded, item.start) for item in figure.before[-1:])
    return abridged or contexts.in_clause("diameter", figure.span) or contexts.beside("hollow", figure.span)


def _is_outside_of_hub(claim: Claim) -> bool:
    """ "The hub is 130 mm outside"."""
    figure = claim.figure
    owned = any(item.has("round_part") for item in figure.before[-2:])
    return owned and any(item.has("outside") for item in figure.after[:1])


def _place_diameters(draft: Draft, claims: list[Claim]) -> None:
    """A clamping set has one shaft. Of a hollow shaft's two diameters, size tells which is which."""
    contexts = draft.contexts
    for at, claim in enumerate(claims[:_SENTENCE]):
        pair = claim.target == "shaft1_mm" and len(claim.figure.numbers) == 2 and claim.figure.link == "list"
        if pair and contexts.in_sentence("hollow", claim.figure.span):
            claims[at : at + 1] = [
                replace(claim, figure=replace(claim.figure, numbers=[one], link=""))
                for one in claim.figure.numbers
            ]
            break
    single = [claim for claim in claims if len(claim.figure.numbers) == 1 and not claim.denied]
    hollow = any(_is_of_hollow_shaft(draft, claim) for claim in single)
    diameters = [
        claim
        for claim in single
        if claim.target in _DIAMETERS
        or (
            (claim.target is None or (hollow and claim.says("surround") and names_a_shaft(claim.around)))
            and _may_be_diameter(claim)
            and _is_called_diameter(draft, claim)
        )
    ]
    of_hub = [
        one
        for one in diameters
        if contexts.in_clause("hub", one.figure.span) and one.target != "shaft_bore_mm"
    ]
    of_hub = of_hub or [
        one
        for one in diameters
        if one.target == "max_outer_diameter_mm" and contexts.in_sentence("hub", one.figure.span)
    ]
    rest = [one for one in diameters if one not in of_hub[-1:]]
    if len(rest) == 1 and of_hub and _is_outside_of_hub(of_hub[-1]) and _size(rest[0]) < _size(of_hub[-1]):
        of_hub[-1].aim("hub_outer_mm")
        rest[0].doubtful = False
    if of_hub and of_hub[-1].target != "shaft1_mm" and all(_size(one) < _size(of_hub[-1]) for one in rest):
        if rest or of_hub[-1].target:
            of_hub[-1].aim("hub_outer_mm")
        diameters = rest
    elif (
        of_hub
        and not hollow
        and any(one.target == "shaft1_mm" and _size(one) < _size(of_hub[-1]) for one in rest)
    ):
        of_hub[-1].target = None  # the hub's bore
    if hollow and len(diameters) == 2 and len({one.figure.unit for one in diameters} - {None}) < 2:
        inner, outer = sorted(diameters, key=_size)
        around = draft.current("shrink_disc")
        if _size(inner) < _size(outer):
            inner.aim("shaft1_mm" if around else "shaft_bore_mm")
            outer.aim("hub_outer_mm" if around else "shaft1_mm")
    elif hollow and len(diameters) == 1:
        only = diameters[0]
        if only.target != "hub_outer_mm" and only.says("outline") and not only.says("limit", "room"):
            only.aim("hub_outer_mm" if draft.current("shrink_disc") else "shaft1_mm")


def _hub_has_own(draft: Draft, claims: list[Claim]) -> bool:
    yields = (claim for claim in claims[:_SENTENCE] if claim.target == "hub_yield_mpa")
    return any(draft.contexts.in_clause("hub", claim.figure.span) for claim in yields)


def _place_yield(draft: Draft, claims: list[Claim]) -> None:
    """A yield strength is the hub's, unless its clause speaks only of the shaft."""
    for claim in claims:
        figure = claim.figure
        if claim.target != "hub_yield_mpa" or claim.target in draft.expecting:
            continue
        of_shaft = any("shaft1_mm" in item.keys("cues") for item in (*figure.head, *figure.after))
        of_shaft |= bool(context("of_shaft").match(draft.sheet.folded, figure.span[1] + 1))
        of_shaft |= any(
            "shaft1_mm" in item.keys("cues") and not item.has("diameter") for item in figure.before[-6:]
        )
        of_shaft |= (
            any(
                _is_of_hollow_shaft(draft, one)
                for one in claims[:_SENTENCE]
                if one.figure.sentence == figure.sentence
            )
            and (not draft.contexts.in_sentence("hub", figure.span) or _hub_has_own(draft, claims))
            and not draft.current("shrink_disc")
            and claim.side is None
        )
        of_shaft |= draft.contexts.in_clause("tube", figure.span) and not draft.current("shrink_disc")
        if of_shaft and not draft.contexts.in_clause("hub", figure.span):
            claim.target = "shaft_yield_mpa"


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
    if len(lengths) == 1 and lengths[0].target == "shaft1_mm" and _size(lengths[0]) <= largest:
        figure = lengths[0].figure
        if len(figure.numbers) == 1 and not any(item.is_unknown for item in (*figure.head, *figure.after)):
            lengths[0].doubtful = False


def _place_range_of_meter(draft: Draft, claims: list[Claim]) -> None:
    """The greatest torque that a meter is to measure is the one to size by."""
    loads = [claim for claim in claims if claim.target in ("torque_nm", "drive_peak_nm", "power_kw")]
    alone = len(loads) == 1 and not {"torque_nm", "power_kw"} & {*draft.known}
    if alone and loads[0].target == "drive_peak_nm" and loads[0].says("limit"):
        loads[0].target = "torque_nm"


def _place_joint_lengths(claims: list[Claim]) -> None:
    """Of a telescopic joint's two lengths, the smaller is the one pushed together, whatever the words."""
    for claim in claims:
        if claim.target == "other_length" and claim.figure.link == "range" and claim.says("long"):
            claim.aim("min_length_mm")
    named = [claim for claim in claims if claim.target in _JOINT_LENGTHS and not claim.denied]
    if not named or any(len(claim.figure.numbers) > 1 for claim in named):
        return
    figure = named[0].figure
    loose = [
        claim
        for claim in claims
        if (claim.target is None or (claim.target == "shaft1_mm" and not claim.cued))
        and claim.figure.sentence == figure.sentence
        and len(claim.figure.numbers) == 1
        and accepts("min_length_mm", claim.figure.unit)
        and _size(named[0]) / 2 < _size(claim) < 2 * _size(named[0])
    ]
    pair = sorted(named if len(named) > 1 else named + loose, key=_size)
    comparable = len({one.figure.unit for one in pair} - {None}) < 2
    if len(pair) == 2 and comparable and not any(one.figure.corrects for one in pair):
        for claim, target in zip(pair, _JOINT_LENGTHS, strict=True):
            claim.aim(target)


def heed_part(draft: Draft, claims: list[Claim], items: list[Item]) -> None:
    task = draft.current("task")
    _check_unnamed(draft, claims)
    if task in ("joint", "clamping_set", "magnetic_coupling", "torque_meter"):
        _place_only_torque(draft, claims)
    if task == "clamping_set" and not set(_DIAMETERS) & set(draft.expecting[:1]):
        _place_diameters(draft, claims)
        _place_yield(draft, claims)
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
