"""Tells the drive's power and torque from an earlier one and from another device's rating."""

import re
from itertools import pairwise

from .claims import Claim
from .contexts import context
from .draft import Draft
from .fields import LARGEST_STEP, MOTOR_POWERS, is_mains_speed
from .scope import is_servo_drive
from .setting import place_setting
from .torques import heed_torques
from .two_speed import heed_stages

_RATINGS = ("power_kw", "speed_rpm", "torque_nm")
_PLANT_REACH = 40  # characters
_TO_RATING = re.compile(r"(?:[ №#]{1,3}[0-9]{1,2} ?\(|[ (:=-]{1,3})$")  # "boiler 2 (0.5 MW)"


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
    start, end = claim.figure.span
    lead = draft.sheet.folded[max(start - _PLANT_REACH, 0) : start]
    start -= len(lead) - len(_TO_RATING.sub("", lead)) - 1
    named = draft.contexts.follows("plant", end) or draft.contexts.precedes("plant", start, _PLANT_REACH)
    return named and not compound


def _check_plant(draft: Draft, claims: list[Claim]) -> None:
    """Beside the drive's own rating, "a 500 kW boiler" only tells where the drive works."""
    loads = [claim for claim in claims if claim.target in ("power_kw", "torque_nm", "set_torque_nm")]
    listed = [
        one
        for one, other in pairwise(claims)
        if other.target in ("speed_rpm", "torque_nm")
        and one.figure.sentence == other.figure.sentence
        and not (one.figure.after or other.figure.before)
    ][:8]
    plants = [
        claim
        for claim in loads[:8]
        if claim.target == "power_kw"
        and not any(item.has("motor") for item in (*claim.figure.head[-2:], *claim.figure.after[:2]))
        and ((claim not in listed and _is_of_plant(draft, claim)) or _is_no_horsepower(draft, claim))
    ]
    for claim in plants if len(plants) < len(loads) else ():
        claim.target = None


def _is_of_rotor(draft: Draft, claim: Claim) -> bool:
    owners = [item for item in claim.figure.before if item.keys("sides")][-1:]
    labelled = any(context("rotor").fullmatch(draft.sheet.folded, *item.span) for item in owners)
    return labelled or draft.contexts.adjoins("rotor", claim.figure.span)


def _is_machines_rotor(claim: Claim) -> bool:
    """ "The crusher rotor", "ротор центрифуги"."""
    owners = [item for item in claim.around if item.keys("sides")]
    named = [item.keys("sides") for item in owners if not item.has("rotor")]
    return len(named) < len(owners) and bool(named) and all(sides == ["machine"] for sides in named)


def _check_rotor(draft: Draft, claims: list[Claim]) -> None:
    """Beside the load's inertia, or with a servo, the rotor's is the motor's."""
    inertias = [claim for claim in claims if claim.target == "inertia"]
    for claim in inertias:
        if claim.side == "drive" and _is_machines_rotor(claim):
            claim.side = "load"
    of_motor = is_servo_drive(draft) or any(
        claim.side in ("load", "machine") and not _is_of_rotor(draft, claim) for claim in inertias
    )
    for claim in inertias if of_motor else ():
        if claim.side == "machine" and _is_of_rotor(draft, claim):
            claim.side = "drive"


def _share_flywheel_moment(claims: list[Claim]) -> None:
    """In "GD² of the rotor 28, of the machine 410" both are taken on the diameter."""
    for earlier, claim in pairwise(claims):
        named = [item for item in earlier.figure.before if item.has("flywheel_moment")]
        unnamed = not any("inertia" in item.keys("cues") for item in claim.around)
        if claim.target == "inertia" and unnamed and earlier.figure.sentence == claim.figure.sentence:
            claim.figure.before = named + claim.figure.before


def _is_of_supply(draft: Draft, claim: Claim) -> bool:
    """ "A 22 kW inverter", "a 45 kW power pack": neither the motor's power nor the heat."""
    figure = claim.figure
    words = [*figure.head[-1:], *figure.after[:1]]
    of_heat = claim.target == "cooling_power_kw" and claim.cued
    return not (of_heat or claim.side == "drive") and any(
        context("supply").match(draft.sheet.folded, item.start) for item in words
    )


def _check_supplies(draft: Draft, claims: list[Claim]) -> None:
    powers = [claim for claim in claims if claim.target in ("power_kw", "cooling_power_kw")]
    supplies = [claim for claim in powers if _is_of_supply(draft, claim)]
    for claim in supplies:
        if len(supplies) < len(powers) or claim.target == "cooling_power_kw":
            claim.target = None


def _check_rerating(draft: Draft, claims: list[Claim]) -> None:
    """ "We are upsizing the motor from 150 to 200 hp" states the second figure."""
    for claim in claims:
        figure = claim.figure
        if claim.target not in _RATINGS or figure.link != "range" or claim.says("change"):
            continue
        worded = draft.quote((figure.numbers[0].end, figure.numbers[1].start)).strip().isalpha()
        varied = claim.target != "power_kw" and context("supply").search(draft.sheet.folded)
        values = [number.value for number in figure.numbers]
        step = max(values) <= LARGEST_STEP * min(values) and not claim.says("coupling")
        if worded and step and not varied and draft.contexts.leads_in("rerated", figure.span):
            figure.numbers, figure.link = figure.numbers[-1:], ""


def _succeeds(draft: Draft, earlier: Claim, claim: Claim) -> bool:
    """ "It was 18.5 kW, now it is a 22", "the pump takes 18 kW, but the motor is a 22"."""
    old, figure = earlier.figure, claim.figure
    value, before = figure.numbers[0].value, old.numbers[-1].value
    counts = figure.following is not None and not figure.following.is_break
    named = any(item.keys("cues") for item in claim.around)
    near = before / LARGEST_STEP <= value <= before * LARGEST_STEP
    if counts or named or not near or old.sentence != figure.sentence:
        return False
    if earlier.target == "speed_rpm":
        usual = is_mains_speed(value)
    else:
        usual = earlier.target == "torque_nm" or value in MOTOR_POWERS or bool(old.unit and old.unit.imperial)
    if earlier.target == "power_kw" and earlier.says("absorbs"):
        return usual and claim.side == "drive" and claim.says("but") and value > before
    past = old.former == "part" or draft.contexts.leads_in("withdrawn", old.span)
    present = any(item.has("present") and not item.has("but") for item in figure.before)
    present |= earlier.target == "speed_rpm" and claim.side == "drive"
    return usual and past and (present or draft.contexts.leads_in("rerated", figure.span))


def _find_successors(draft: Draft, claims: list[Claim]) -> None:
    for earlier, claim in pairwise(claims):
        figure = claim.figure
        bare = claim.target is None and figure.unit is None and len(figure.numbers) == 1
        if bare and earlier.target in _RATINGS and _succeeds(draft, earlier, claim):
            claim.target, figure.numbers[0].unit = earlier.target, earlier.figure.unit
            earlier.target = "irrelevant"


def heed_loads(draft: Draft, claims: list[Claim]) -> None:
    heed_stages(draft, claims)
    _check_rerating(draft, claims)
    _find_successors(draft, claims)
    _check_plant(draft, claims)
    _check_rotor(draft, claims)
    _share_flywheel_moment(claims)
    heed_torques(draft, claims)
    place_setting(draft, claims)
    _check_supplies(draft, claims)
