"""Checks a figure's field against what its whole clause is about."""

from collections import Counter
from itertools import pairwise

from .claims import Claim
from .contexts import context
from .draft import Draft
from .figures import side_of
from .hints import heed_hints

_MOST_STARTS_A_MINUTE = 60
_SHORTEST_SPACER = 300
_LARGEST_BARE = 999
_LARGEST_OVERLOAD = 4
_CORNERS = (45, 90, 180)
_YEARS = range(1950, 2100)
_LEAST_TYPE_NUMBER = 140
_EVERY_REACH = 20  # characters


def _stands_alone(claim: Claim) -> bool:
    return not any(item.is_unknown for item in (*claim.figure.before, *claim.figure.after))


def _check_rate(draft: Draft, claim: Claim) -> None:
    """ "Twice a minute" counts starts only beside a word for starting, and is never a speed."""
    figure, contexts = claim.figure, draft.contexts
    if figure.unit is None or "rate" not in figure.unit.dimensions or claim.cued:
        return
    if claim.target == "starts_per_hour":
        terse = figure.unit.symbol == "1/h" and _stands_alone(claim)
        if not (terse or contexts.in_sentence("starting", figure.span)):
            claim.target = None
    elif claim.target == "speed_rpm" and figure.numbers[-1].value <= _MOST_STARTS_A_MINUTE:
        if contexts.in_clause("starting", figure.span):
            claim.target = "starts_per_hour"
        elif draft.sheet.folded[figure.span[0]].isalpha() and not figure.numbers[0].labelled:
            claim.target = None


def _follows_name(draft: Draft, claim: Claim) -> bool:
    """In "the rating of an SKF 6310" the number belongs to the name."""
    before = claim.figure.before
    if not before or not (before[-1].is_unknown or before[-1].has("struck")):
        return False
    shouted = draft.quote((before[0].start, before[-1].end)).isupper()
    return (
        not (shouted or draft.quote(before[-1].span).islower())
        or claim.figure.numbers[0].value > _LARGEST_BARE
    )


def _check_unitless(draft: Draft, claim: Claim) -> None:
    """ "Started in 2019" and "starts 15 March" count no starts; "Д-245" is an engine, not a diameter."""
    figure = claim.figure
    if figure.unit is not None:
        return
    value, following = figure.numbers[0].value, figure.following
    if claim.target == "starts_per_hour":
        dated = value in _YEARS or (following is not None and following.has("month"))
        claim.target = None if dated else claim.target
    elif claim.target in ("power_kw", "torque_nm") and _follows_name(draft, claim):
        claim.target = None
    elif claim.target == "shaft1_mm" and value >= _LEAST_TYPE_NUMBER:
        cues = [item for item in (*figure.before, *figure.after) if "shaft1_mm" in item.keys("cues")]
        if cues and all(item.has("type_letter") for item in cues):
            claim.target = None


def _is_setting(draft: Draft, claim: Claim, *, only_torque: bool) -> bool:
    """ "It opens at 80 Nm" and "a friction limiter, 80 Nm" give the torque at which it releases."""
    figure = claim.figure
    if draft.contexts.in_clause("running", figure.span):
        return False
    if draft.contexts.beside("beyond", figure.span):
        return True
    if claim.side not in (None, "machine"):
        return False
    if draft.contexts.in_clause("setting", figure.span):
        return True
    if only_torque and not (figure.before or figure.after) and "task" in draft.reading.values:
        return True
    before = [
        item
        for item in figure.before
        if not (item.is_silent or item.has("at", "onto", "having") or "drive_element" in item.keys("choices"))
    ]
    names = [
        any(tag.value == "torque_limiter" or tag.key == "limiter_kind" for tag in item.tags)
        or item.has("struck")
        for item in before[-1:]
    ]
    adjoins = bool(before) and (only_torque or figure.before[-1].has("at", "onto"))
    return any(names) and adjoins and not claim.cued


def _find_bare_setting(draft: Draft, claims: list[Claim]) -> None:
    """In "it runs at 100 Nm and must pop at 180" the unit goes without saying."""
    for running, claim in pairwise(claims):
        figure, usual = claim.figure, running.figure.numbers[-1]
        if running.target != "torque_nm" or claim.target or figure.unit or not claim.says("at"):
            continue
        above = usual.value < figure.numbers[0].value <= _LARGEST_OVERLOAD * usual.value
        if above and len(figure.numbers) == 1 and draft.contexts.beside("setting", figure.span):
            claim.target, figure.numbers[0].unit = "set_torque_nm", usual.unit


def _is_spacer(draft: Draft, claim: Claim) -> bool:
    """ "With an intermediate shaft of 1500 mm": too much for a diameter."""
    figure = claim.figure
    long = (
        figure.unit is not None and figure.unit.symbol == "mm" and figure.numbers[0].value >= _SHORTEST_SPACER
    )
    return long and not claim.says("diameter") and draft.contexts.in_clause("spacer_shaft", figure.span)


def _is_own_heat(draft: Draft, claim: Claim) -> bool:
    """ "The motor heats up to 80 °C" need not be the temperature around the coupling."""
    figure = claim.figure
    of_drive = "drive" in (claim.side, figure.heading) and draft.current("task") in (None, "coupling")
    placed = claim.says("ambient", "at_coupling")
    return of_drive and not placed and draft.contexts.in_clause("heats_up", figure.span)


def _is_corner(draft: Draft, claim: Claim) -> bool:
    """ "A 90 degree elbow" is neither a temperature nor an angle between the shafts."""
    figure = claim.figure
    square = figure.numbers[0].value in _CORNERS and draft.current("task") != "joint"
    return square and not claim.says("relative") and draft.contexts.beside("corner", figure.span)


def _check_unit(draft: Draft, claim: Claim) -> None:
    """ "40 km from Leeds" is no power, "3 m of space" no diameter, and frost no highest temperature."""
    figure = claim.figure
    symbol = figure.unit.symbol if figure.unit else ""
    if symbol == "KM" and draft.quote(figure.span).endswith("km") and not (claim.cued or claim.side):
        if draft.contexts.in_clause("journey", figure.span):
            claim.target = None
    elif claim.target == "max_outer_diameter_mm" and symbol in ("m", "ft"):
        claim.target = claim.target if claim.says("diameter", "outline") else None
    elif claim.target == "shaft1_mm" and figure.link == "times" and len(figure.numbers) > 2:
        claim.target = None  # a spline, "6x25x30"
    elif claim.target in (None, "shaft1_mm") and _is_spacer(draft, claim):
        claim.target, claim.side, claim.cued, claim.doubtful = "shaft_gap_mm", None, True, False
    elif symbol == "°" and claim.target in ("temperature_c", "angular_deg") and _is_corner(draft, claim):
        claim.target = None
    elif claim.target == "temperature_c" and _is_own_heat(draft, claim):
        claim.target = "other_temperature"
    elif claim.target == "temperature_c" and len(figure.numbers) == 1 and figure.numbers[0].value < 0:
        wintry = any("min_temperature_c" in item.keys("qualifiers") for item in figure.before)
        claim.target = "min_temperature_c" if wintry else claim.target


def _check_neighbours(claims: list[Claim]) -> None:
    """ "500 Nm for 2 seconds" is a peak, and the speed at an engine's highest torque is not its rated one."""
    targets = Counter(claim.target for claim in claims)
    for claim, following in pairwise(claims):
        figure = following.figure
        if claim.figure.following not in figure.before[:1] or len(figure.before) > 2:
            continue
        brief = figure.unit is not None and figure.unit.symbol == "s"
        if claim.target == "torque_nm" and brief and targets["torque_nm"] > 1:
            claim.target = "drive_peak_nm"
        elif (claim.target, following.target) == ("drive_peak_nm", "speed_rpm") and targets["speed_rpm"] > 1:
            following.target = "other_speed"


def _check_peaks(draft: Draft, claims: list[Claim]) -> None:
    """Beside a rating, "the peak from the stand goes to 42 kNm" is a peak, and the load's."""
    ratings = [claim for claim in claims if claim.target in ("torque_nm", "power_kw")]
    for claim in ratings[1:]:
        figure = claim.figure
        reaches = claim.target == "torque_nm" and any(item.has("to") for item in figure.before[-1:])
        if reaches and not claim.cued and draft.contexts.in_clause("peaking", figure.span):
            side = side_of(figure.before)
            caused = side != "drive" and draft.contexts.in_clause("caused_by", figure.span)
            claim.target, claim.side = "drive_peak_nm", "load" if caused else side


def _check_torques(draft: Draft, claims: list[Claim]) -> None:
    """ "300 Nm, but up to 900 Nm" gives a peak, and a torque in a clause about a brake is not the drive's."""
    torques = [claim for claim in claims if claim.target == "torque_nm" and not claim.denied]
    if len(torques) == 2 and torques[0].figure.sentence == torques[1].figure.sentence:
        usual, highest = (claim.figure for claim in torques)
        reaches = any(context("up_to").match(draft.sheet.folded, item.start) for item in highest.before[-1:])
        exceeds = usual.unit == highest.unit and highest.numbers[0].value > usual.numbers[-1].value
        if reaches and exceeds and torques[1].side != "drive" and not torques[0].says("from"):
            torques[1].target = "drive_peak_nm"
    if any(claim.target == "power_kw" for claim in claims) and "torque_nm" not in draft.expecting:
        for claim in torques:
            if not (claim.cued or claim.side) and draft.contexts.in_clause("brake", claim.figure.span):
                claim.target = None


def _check_standstill_torque(draft: Draft, claims: list[Claim]) -> None:
    """A servo's M0 is its rated torque, unless another is given."""
    if draft.current("driver") == "servo" and all(
        one.target not in ("torque_nm", "power_kw") for one in claims
    ):
        for claim in claims:
            if claim.target == "other_torque" and claim.says("standstill_torque"):
                claim.target = "torque_nm"


def _check_interval(draft: Draft, claim: Claim) -> None:
    """ "It is switched on roughly every 2 minutes"."""
    figure = claim.figure
    if claim.target in (None, "start_interval") and figure.unit and "time" in figure.unit.dimensions:
        every = draft.contexts.precedes("every", figure.span[0], _EVERY_REACH)
        if every and draft.contexts.in_clause("switching_on", figure.span):
            claim.target = "start_interval"


def _check_multiple(draft: Draft, claim: Claim) -> None:
    """ "It starts with 2.5 times the rated torque"."""
    figure, contexts = claim.figure, draft.contexts
    if claim.target is None and figure.unit and figure.unit.symbol == "×":
        torque = any("torque_nm" in item.keys("cues") for item in (*figure.before, *figure.after))
        if torque and claim.says("starting") and contexts.in_clause("running", figure.span):
            claim.target = "drive_peak_nm"


def _check_shaft_to_shaft(draft: Draft, claims: list[Claim]) -> None:
    """Beside a rating, a bare "19 to 20 mm" joins two shafts."""
    shafts = [claim for claim in claims if claim.target == "shaft1_mm"]
    if len(shafts) != 1 or all(claim.target != "speed_rpm" for claim in claims):
        return
    figure = shafts[0].figure
    if figure.link == "range" and len(figure.numbers) == 2 and not (figure.before or figure.after):
        joint = draft.quote((figure.numbers[0].end, figure.numbers[1].start))
        figure.link = "list" if joint.strip().isalpha() else figure.link


def heed_purposes(draft: Draft, claims: list[Claim]) -> None:
    heed_hints(draft, claims)
    _check_plant(draft, claims)
    _check_rotor(draft, claims)
    _check_neighbours(claims)
    _check_peaks(draft, claims)
    _check_torques(draft, claims)
    _check_standstill_torque(draft, claims)
    _check_shaft_to_shaft(draft, claims)
    torques = [claim for claim in claims if claim.target == "torque_nm"]
    powers = [claim for claim in claims if claim.target in ("power_kw", "cooling_power_kw")]
    for claim in claims:
        if claim.target not in draft.expecting:
            _check_rate(draft, claim)
            _check_unitless(draft, claim)
            _check_unit(draft, claim)
            _check_multiple(draft, claim)
            _check_interval(draft, claim)
    unset = all(claim.target != "set_torque_nm" for claim in claims)
    if draft.current("task") == "torque_limiter" and unset and "torque_nm" not in draft.expecting:
        for claim in torques:
            if _is_setting(draft, claim, only_torque=len(torques) == 1):
                claim.target = "set_torque_nm"
        _find_bare_setting(draft, claims)
    supplies = [claim for claim in powers if _is_of_supply(draft, claim)]
    for claim in supplies:
        if len(supplies) < len(powers) or claim.target == "cooling_power_kw":
            claim.target = None


def _check_plant(draft: Draft, claims: list[Claim]) -> None:
    """Beside the drive's own rating, "a 500 kW boiler" only tells where the drive works."""
    loads = [claim for claim in claims if claim.target in ("power_kw", "torque_nm", "set_torque_nm")]
    plants = [
        claim
        for claim in loads[:8]
        if claim.target == "power_kw"
        and not any(item.has("motor") for item in (*claim.figure.head[-2:], *claim.figure.after[:2]))
        and draft.contexts.adjoins("plant", claim.figure.span)
    ]
    for claim in plants if len(plants) < len(loads) else ():
        claim.target = None


def _check_rotor(draft: Draft, claims: list[Claim]) -> None:
    """Beside the load's inertia, or with a servo, the rotor's is the motor's."""
    inertias = [claim for claim in claims if claim.target == "inertia"]
    of_motor = draft.current("driver") == "servo" or any(claim.side == "load" for claim in inertias)
    for claim in inertias if of_motor else ():
        if claim.side == "machine" and draft.contexts.adjoins("rotor", claim.figure.span):
            claim.side = "drive"


def _is_of_supply(draft: Draft, claim: Claim) -> bool:
    """ "A 22 kW inverter", "a 45 kW power pack": neither the motor's power nor the heat."""
    figure = claim.figure
    words = [*figure.head[-1:], *figure.after[:1]]
    of_heat = claim.target == "cooling_power_kw" and claim.cued
    return not (of_heat or claim.side == "drive") and any(
        context("supply").match(draft.sheet.folded, item.start) for item in words
    )
