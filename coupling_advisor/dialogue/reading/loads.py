"""Tells the drive's power and torque from a peak, a limiter's setting and another device's rating."""

from collections import Counter
from itertools import pairwise

from .claims import Claim
from .contexts import context
from .draft import Draft
from .figures import side_of
from .passage import Item

_LARGEST_OVERLOAD = 4


def _names_limiter_only(items: list[Item]) -> bool:
    """No word, or the limiter's name and its sprocket with at most one other word."""
    kinds = {key for item in items for key in item.keys("choices")}
    others = [
        item for item in items if not (item.keys("choices") or item.is_silent or item.has("joint", "having"))
    ]
    return not items or ("drive_element" in kinds and len(others) <= 1 and all(i.is_unknown for i in others))


def _is_setting(draft: Draft, claim: Claim, *, only_torque: bool, unrated: bool) -> bool:
    """ "It opens at 80 Nm" and "a friction limiter, 80 Nm" give the torque at which it releases."""
    figure = claim.figure
    if draft.contexts.in_clause("running", figure.span):
        return False
    if draft.contexts.beside("beyond", figure.span) and claim.side != "drive" and not claim.says("absorbs"):
        return True
    if claim.side not in (None, "machine"):
        return False
    if draft.contexts.in_clause("setting", figure.span):
        return True
    names_only = not claim.cued and not figure.after and _names_limiter_only(figure.before)
    if unrated and only_torque and names_only and "task" in draft.reading.values:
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
    in_clause = draft.contexts.in_clause
    for claim in ratings if len(ratings) > 1 else ():
        figure = claim.figure
        opens = claim is not ratings[0] and any(item.has("peak") for item in figure.before[:1])
        if claim.target != "torque_nm" or not (opens or any(item.has("to") for item in figure.before[-1:])):
            continue
        side = side_of(figure.before)
        caused = side != "drive" and in_clause("caused_by", figure.span)
        named = in_clause("peaking", figure.span) and not claim.cued and claim is not ratings[0]
        rises = in_clause("leaps", figure.span) or (caused and side and in_clause("attains", figure.span))
        named |= opens
        if named or (rises and not ((claim.says("from") and not side) or in_clause("running", figure.span))):
            claim.target, claim.side = "drive_peak_nm", "load" if caused else side


def _share_torque_unit(claims: list[Claim]) -> None:
    """In "1.27 Nm, 3.8 at the peak" the unit goes without saying."""
    for rated, peak in pairwise(claims):
        usual, figure = rated.figure.numbers[-1], peak.figure
        if (
            (rated.target, peak.target) != ("torque_nm", "drive_peak_nm")
            or figure.unit
            or peak.says("starting")
        ):
            continue
        if usual.unit and usual.value < figure.numbers[0].value <= _LARGEST_OVERLOAD * usual.value:
            figure.numbers[0].unit = usual.unit


def _check_demand(claims: list[Claim]) -> None:
    """Beside the drive's rating, the torque that the machine "takes" is the load's."""
    if any(one.target in ("torque_nm", "power_kw") and one.side in ("drive", "output") for one in claims):
        for claim in claims:
            of_machine = (claim.side or claim.figure.heading) == "machine"
            if claim.target == "torque_nm" and of_machine and claim.says("absorbs"):
                claim.side = "load"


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


def _is_no_horsepower(draft: Draft, claim: Claim) -> bool:
    """ "2 km", "20 л/с" and "40 horses" may be a distance, a flow and a stable."""
    figure = claim.figure
    written = draft.quote(figure.span)
    loose = written.islower() and context("loose_horsepower").search(draft.sheet.folded, *figure.span)
    restates = draft.sheet.folded[max(figure.span[0] - 1, 0)] in "(/"
    return bool(loose) and not (claim.cued or claim.side == "drive" or restates)


def _is_of_plant(draft: Draft, claim: Claim) -> bool:
    """ "A 500 kW boiler", but not "a 15 kW boiler feed pump"."""
    after = claim.figure.after
    compound = any("machine" in item.keys("sides") for item in after)
    compound = compound and len(draft.quote((after[0].start, after[-1].end)).split()) > 1
    return not compound and draft.contexts.adjoins("plant", claim.figure.span)


def _check_plant(draft: Draft, claims: list[Claim]) -> None:
    """Beside the drive's own rating, "a 500 kW boiler" only tells where the drive works."""
    loads = [claim for claim in claims if claim.target in ("power_kw", "torque_nm", "set_torque_nm")]
    plants = [
        claim
        for claim in loads[:8]
        if claim.target == "power_kw"
        and not any(item.has("motor") for item in (*claim.figure.head[-2:], *claim.figure.after[:2]))
        and (_is_of_plant(draft, claim) or _is_no_horsepower(draft, claim))
    ]
    for claim in plants if len(plants) < len(loads) else ():
        claim.target = None


def _check_rotor(draft: Draft, claims: list[Claim]) -> None:
    """Beside the load's inertia, or with a servo, the rotor's is the motor's."""
    inertias = [claim for claim in claims if claim.target == "inertia"]
    of_motor = draft.current("driver") == "servo" or any(
        claim.side in ("load", "machine") and not draft.contexts.adjoins("rotor", claim.figure.span)
        for claim in inertias
    )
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


def _check_setting(draft: Draft, claims: list[Claim]) -> None:
    torques = [claim for claim in claims if claim.target == "torque_nm"]
    unrated = all(claim.target != "power_kw" for claim in claims)
    unset = all(claim.target != "set_torque_nm" for claim in claims)
    if draft.current("task") != "torque_limiter" or not unset:
        return
    if "torque_nm" in draft.expecting:
        for claim in torques:
            named = draft.contexts.beside("setting", claim.figure.span) and claim.says("at")
            if named and _is_setting(draft, claim, only_torque=False, unrated=False):
                claim.target = "set_torque_nm"
    else:
        for claim in torques:
            if _is_setting(draft, claim, only_torque=len(torques) == 1, unrated=unrated):
                claim.target = "set_torque_nm"
        _find_bare_setting(draft, claims)


def _check_supplies(draft: Draft, claims: list[Claim]) -> None:
    powers = [claim for claim in claims if claim.target in ("power_kw", "cooling_power_kw")]
    supplies = [claim for claim in powers if _is_of_supply(draft, claim)]
    for claim in supplies:
        if len(supplies) < len(powers) or claim.target == "cooling_power_kw":
            claim.target = None


def heed_loads(draft: Draft, claims: list[Claim]) -> None:
    _check_plant(draft, claims)
    _check_rotor(draft, claims)
    _check_neighbours(claims)
    _check_peaks(draft, claims)
    _check_demand(claims)
    _share_torque_unit(claims)
    _check_torques(draft, claims)
    _check_standstill_torque(draft, claims)
    _check_setting(draft, claims)
    _check_supplies(draft, claims)
