"""The figures of a hydraulic component: a cooler's fluids, a heater's depth, a damping ring's load."""

from itertools import pairwise

from .claims import Claim, millimetres
from .draft import Draft
from .fields import dimension_of
from .passage import Item
from .scope import DIPPED, SWITCHES

_FLUIDS = ("oil_temperature_c", "water_temperature_c")
_LENGTHS = {
    **dict.fromkeys(DIPPED, "immersion_depth_mm"),
    "bellhousing": "bellhousing_length_mm",
    "elastic_flange": "pipe_diameter_mm",
}
_LOOSE_LENGTHS = (None, "shaft1_mm", "max_outer_diameter_mm", "other_length")
_LEAST_LENGTH = {"immersion_depth_mm": 100, "bellhousing_length_mm": 70, "pipe_diameter_mm": 10}
_SWITCHING_POINTS = range(20, 121)
_SENTENCE = 30  # items


def _measures(claim: Claim, dimension: str) -> bool:
    return claim.figure.unit is not None and dimension in claim.figure.unit.dimensions


def _stands_alone(claim: Claim) -> bool:
    return not (claim.side or claim.says("round_part") or any(item.is_unknown for item in claim.figure.head))


def _fluid_before(items: list[Item], at: int) -> str | None:
    """The fluid that the sentence last spoke of."""
    for item in reversed(items[max(at - _SENTENCE, 0) : at]):
        fluid = next((key for key in item.keys("qualifiers") if key in _FLUIDS), None)
        if fluid or item.has("stop", "ambient"):
            return fluid
    return None


def _is_weather(draft: Draft, claim: Claim) -> bool:
    """But "river water, which gets up to 24 °C in summer" is the water's temperature."""
    span = claim.figure.span
    words = [item.keys("qualifiers") for item in claim.figure.before if not item.is_silent][-3:]
    if any({*one} & {*_FLUIDS} and other for one, other in pairwise(words)):
        return False  # "the oil in summer gets up to 75 °C"
    return draft.contexts.in_clause("weather", span) and not draft.contexts.beside("antecedent", span)


def _place_fluids(draft: Draft, claims: list[Claim], items: list[Item]) -> None:
    """A cooler is sized by what enters it: the oil's flow, and each fluid's temperature at its inlet."""
    places = {item.start: at for at, item in enumerate(items)}
    in_clause = draft.contexts.in_clause
    flows = [claim for claim in claims if claim.target == "oil_flow_l_min"]
    heats = [claim for claim in claims if dimension_of(claim.target or "") == "temperature"]
    for claim in claims:
        span = claim.figure.span
        fluid = _fluid_before(items, places.get(span[0], 0))
        if claim in flows[:8]:
            after = [
                key for item in claim.figure.after[:2] for key in item.keys("qualifiers") if key in _FLUIDS
            ]
            before = fluid if len(flows) > 1 or in_clause("water", span) else None
            claim.target = None if next(iter(after), before) == "water_temperature_c" else claim.target
        elif dimension_of(claim.target or "") != "temperature" or claim.says("ambient"):
            continue
        elif claim is not heats[0] and draft.contexts.beside("outlet", span):
            claim.target = None
        elif claim.target in _FLUIDS and claim.figure.link == "list":
            claim.figure.numbers, claim.figure.link = claim.figure.numbers[:1], ""  # "70/50 °C": in and out
        elif claim.target in ("temperature_c", "other_temperature") and not _is_weather(draft, claim):
            fluid = fluid or ("oil_temperature_c" if in_clause("inlet", span) else None)
            if fluid and all(other.target != fluid for other in claims[:_SENTENCE]):
                claim.target = fluid


def _place_pressures(draft: Draft, claims: list[Claim]) -> None:
    """Of the system's pressure and the return line's, a cooler sees the latter."""
    for claim in claims:
        if (
            claim.target == "pressure_bar"
            and not claim.cued
            and draft.contexts.beside("resistance", claim.figure.span)
        ):
            claim.aim("pressure_loss_bar")
    pressures = [claim for claim in claims if claim.target == "pressure_bar"]
    returning = [one for one in pressures if draft.contexts.in_clause("return_line", one.figure.span)]
    if len(returning) != 1:
        returning = [one for one in pressures if draft.contexts.leads_in("return_line", one.figure.span)]
    for claim in pressures if len(returning) == 1 else ():
        claim.target = claim.target if claim is returning[0] else None


def _place_switching_point(draft: Draft, claims: list[Claim]) -> None:
    """The one temperature given for a switch, or one beside a word for switching, is where it acts."""
    heats = [claim for claim in claims if dimension_of(claim.target or "") == "temperature"]
    switch = draft.current("component") in SWITCHES
    for claim in claims:
        figure = claim.figure
        bare = figure.unit is None and claim.target is None and figure.numbers[0].value in _SWITCHING_POINTS
        bare = bare and claim.says("at") and not (figure.following and figure.following.is_unknown)
        plain = claim.target in ("temperature_c", "oil_temperature_c") and not claim.says("ambient")
        opens = switch and len(heats) == 1 and claim.target == "water_temperature_c" and claim.says("at")
        if claim.target in draft.expecting or not (bare or plain or opens):
            continue
        alone = switch and len(heats) == 1 and claim.target in _FLUIDS
        if alone or draft.contexts.in_clause("thermostat", figure.span) or (switch and bare and not heats):
            claim.aim("switch_temperature_c")
        elif claim.target == "temperature_c" and draft.contexts.beside("heated_to", figure.span):
            claim.target = None


def _place_length(draft: Draft, claims: list[Claim]) -> None:
    """A heater, a probe, a bellhousing and a pipe flange each have one length to be chosen by."""
    component, contexts = draft.current("component"), draft.contexts
    own = _LENGTHS.get(component)
    for claim in claims:
        if claim.target == "bellhousing_length_mm" and component and claim.target not in draft.expecting:
            claim.target = own if own != "pipe_diameter_mm" else None
    loose = [
        claim
        for claim in claims
        if own
        and claim.target in _LOOSE_LENGTHS
        and len(claim.figure.numbers) == 1
        and (_measures(claim, "length") or (claim.figure.unit is None and claim.target == "other_length"))
        and millimetres(claim) >= _LEAST_LENGTH[own]
        and not contexts.in_clause("other_measure", claim.figure.span)
        and (own == "pipe_diameter_mm" or not claim.says("diameter", "outline"))
    ]
    fitting = [one for one in loose if contexts.in_clause(f"for_{own}", one.figure.span)]
    fitting = fitting or [one for one in loose if _stands_alone(one)]
    if own and len(fitting) == 1 and all(claim.target != own for claim in claims):
        fitting[0].aim(own)
    for claim in claims:
        claim.target = None if claim.target == "shaft1_mm" and claim.doubtful else claim.target


def _check_owners(draft: Draft, claims: list[Claim]) -> None:
    """A weight is the pump's or the motor's only if it is said to be; a cooler's fan has a power too."""
    for claim in claims:
        span = claim.figure.span
        if claim.target == "pump_weight_n" and not {"pump_weight_n", "motor_weight_n"} & {*draft.expecting}:
            symbol = claim.figure.unit.symbol if claim.figure.unit else ""
            pressing = draft.contexts.beside("pressing", span)
            weighed = symbol != "t" and (claim.cued or symbol in ("kg", "lb"))
            capacity = (pressing and not weighed) or (symbol == "t" and not claim.cued)
            claim.target = None if capacity else claim.target
        elif dimension_of(claim.target or "") == "power" and draft.contexts.beside("own_fan", span):
            claim.target = claim.target if claim.target == "cooling_power_kw" and claim.cued else None
        elif claim.target == "cooling_power_kw" and draft.contexts.beside("installed_power", span):
            claim.target = None


def _follow_on(claims: list[Claim]) -> None:
    for previous, claim in pairwise(claims):
        if previous.figure.sentence != claim.figure.sentence:
            continue
        at = claim.says("at") and previous.figure.following in claim.figure.before[:1]
        if previous.target == "pressure_loss_bar" and claim.target == "viscosity_cst" and claim.says("at"):
            claim.target = "irrelevant"  # the viscosity for which the chart is drawn
        elif previous.target == "viscosity_cst" and at and claim.figure.numbers[0].value in (40, 100):
            claim.target = None if _measures(claim, "temperature") else claim.target  # an oil's grade
        elif previous.target == "pump_weight_n":
            if claim.target == "shaft1_mm" and not claim.cued and claim.says("at"):
                claim.aim("pump_lever_mm")
            if claim.target == "pump_lever_mm":
                claim.side = claim.side or previous.side


def _share_owner(claims: list[Claim]) -> None:
    """The one lever belongs to the one weight, in whichever sentence it stands."""
    weights = [claim for claim in claims if claim.target == "pump_weight_n"]
    for claim in claims if len(weights) == 1 else ():
        if claim.target == "pump_lever_mm":
            claim.side = claim.side or weights[0].side


def heed_component(draft: Draft, claims: list[Claim], items: list[Item]) -> None:
    _check_owners(draft, claims)
    _follow_on(claims)
    _share_owner(claims)
    _place_length(draft, claims)
    if draft.current("component") == "cooler":
        _place_pressures(draft, claims)
        if not {"temperature_c", "oil_flow_l_min"} & {*draft.expecting}:
            _place_fluids(draft, claims, items)
    elif draft.current("component") in (*DIPPED, *SWITCHES):
        _place_switching_point(draft, claims)
