"""Figures whose field depends on the part that is wanted: a clamping set, a cooler, a damping ring."""

from dataclasses import replace
from itertools import pairwise

from .claims import Claim
from .contexts import context
from .draft import Draft
from .fields import accepts, dimension_of, is_usual
from .passage import Item

_DIAMETERS = ("shaft1_mm", "max_outer_diameter_mm", "shaft_bore_mm", "hub_outer_mm")
_FLUIDS = ("oil_temperature_c", "water_temperature_c")
_DIPPED = ("heater", "temperature_sensor", "temperature_switch", "controller", "level_switch")
_SWITCHES = ("temperature_switch", "thermostat_valve")
_JOINT_LENGTHS = ("min_length_mm", "max_length_mm")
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


def _aim(claim: Claim, target: str) -> None:
    claim.target, claim.side, claim.cued, claim.doubtful, claim.both = target, None, True, False, False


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
    hollow = any(contexts.in_sentence("hollow", claim.figure.span) for claim in single)
    diameters = [
        claim
        for claim in single
        if claim.target in _DIAMETERS
        or (
            claim.target is None
            and _may_be_diameter(claim)
            and contexts.in_clause("diameter", claim.figure.span)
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
    if of_hub and of_hub[-1].target != "shaft1_mm" and all(_size(one) < _size(of_hub[-1]) for one in rest):
        if rest or of_hub[-1].target:
            _aim(of_hub[-1], "hub_outer_mm")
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
            _aim(inner, "shaft1_mm" if around else "shaft_bore_mm")
            _aim(outer, "hub_outer_mm" if around else "shaft1_mm")
    elif hollow and len(diameters) == 1:
        only = diameters[0]
        if only.target != "hub_outer_mm" and only.says("outline") and not only.says("limit", "room"):
            _aim(only, "hub_outer_mm" if draft.current("shrink_disc") else "shaft1_mm")


def _place_yield(draft: Draft, claims: list[Claim]) -> None:
    """A yield strength is the hub's, unless its clause speaks only of the shaft."""
    for claim in claims:
        figure = claim.figure
        if claim.target != "hub_yield_mpa" or claim.target in draft.expecting:
            continue
        of_shaft = any("shaft1_mm" in item.keys("cues") for item in (*figure.head, *figure.after))
        of_shaft |= bool(context("of_shaft").match(draft.sheet.folded, figure.span[1] + 1))
        if of_shaft and not draft.contexts.in_clause("hub", figure.span):
            claim.target = "shaft_yield_mpa"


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


def _place_temperatures(draft: Draft, claims: list[Claim], items: list[Item]) -> None:
    """In "Oil 120 l/min, 55 °C at the inlet" the temperature is the oil's."""
    places = {item.start: at for at, item in enumerate(items)}
    taken = {claim.target for claim in claims}
    for claim in claims:
        if claim.target != "temperature_c" or claim.says("ambient"):
            continue
        at = places.get(claim.figure.span[0], 0)
        for item in reversed(items[max(at - _SENTENCE, 0) : at]):
            fluid = next((key for key in item.keys("qualifiers") if key in _FLUIDS), None)
            if item.has("stop", "ambient") or fluid:
                if fluid and fluid not in taken:
                    claim.target = fluid
                break


def _place_lengths(draft: Draft, claims: list[Claim]) -> None:
    """A heater's or a probe's length is how deep it dips; only a bellhousing has a length of its own."""
    component = draft.current("component")
    for claim in claims:
        long = claim.target == "bellhousing_length_mm"
        loose = claim.target in (None, "shaft1_mm") and claim.figure.unit and _may_be_diameter(claim)
        if component in _DIPPED and (long or (loose and draft.contexts.in_clause("room", claim.figure.span))):
            _aim(claim, "immersion_depth_mm")
        elif long and component not in (None, "bellhousing") and claim.target not in draft.expecting:
            claim.target = None
        if claim.target == "shaft1_mm" and claim.doubtful:
            claim.target = None


def _place_joint_lengths(claims: list[Claim]) -> None:
    """Of a telescopic joint's two lengths, the smaller is the one pushed together, whatever the words."""
    for claim in claims:
        if claim.target == "other_length" and claim.figure.link == "range" and claim.says("long"):
            _aim(claim, "min_length_mm")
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
            _aim(claim, target)


def _follow_on(claims: list[Claim]) -> None:
    for previous, claim in pairwise(claims):
        if previous.figure.sentence != claim.figure.sentence:
            continue
        if previous.target == "pressure_loss_bar" and claim.target == "viscosity_cst" and claim.says("at"):
            claim.target = "irrelevant"  # the viscosity for which the chart is drawn
        elif previous.target == "pump_weight_n":
            if claim.target == "shaft1_mm" and not claim.cued and claim.says("at"):
                _aim(claim, "pump_lever_mm")
            if claim.target == "pump_lever_mm":
                claim.side = claim.side or previous.side


def heed_part(draft: Draft, claims: list[Claim], items: list[Item]) -> None:
    task = draft.current("task")
    if task == "clamping_set" and not set(_DIAMETERS) & set(draft.expecting[:1]):
        _place_diameters(draft, claims)
        _place_yield(draft, claims)
        _place_only_length(claims, _LARGEST_CLAMPED)
        _place_only_shaft(draft, claims)
    elif task == "torque_limiter":
        _place_only_shaft(draft, claims)
    elif task == "torque_meter":
        _place_range_of_meter(draft, claims)
    elif task == "joint":
        _place_joint_lengths(claims)
        _place_only_length(claims, _LARGEST_JOINT_BORE)
    elif task == "hydraulics":
        _follow_on(claims)
        lone = [claim for claim in claims if dimension_of(claim.target or "") == "temperature"]
        if draft.current("component") in _SWITCHES and [one.target for one in lone] == ["oil_temperature_c"]:
            lone[0].target = lone[0].target if lone[0].target in draft.expecting else "switch_temperature_c"
        _place_lengths(draft, claims)
        if draft.current("component") == "cooler" and "temperature_c" not in draft.expecting:
            _place_temperatures(draft, claims, items)
