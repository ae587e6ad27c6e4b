"""Places the figures that no cue names, where the rest of the message leaves them one meaning."""

import re
from dataclasses import replace
from itertools import pairwise

from .claims import SMALLEST_BEFORE_CUE, Claim, is_motor_speed, millimetres, names_a_shaft
from .contexts import context
from .draft import Draft
from .fields import MOTOR_POWERS, accepts
from .figures import TWO_SHAFTS, introduces_shafts, side_of
from .lexicon import find_phrases
from .passage import Item
from .units import UNITS

_LARGEST_BORE_WITH_TIMES = 16  # "25x30" may be a small coupling's diameter and length
_PLURAL_SIZE = re.compile(r"[0-9]+'?s")
_LARGEST_JOINED = 60
_KILOVOLTS = (3, 11)  # that are motor ratings too
_TURNING_SPEEDS = range(100, 30001)


def _is_turning_speed(claim: Claim) -> bool:
    """ "It spins 1450", with no word after it that the number might count."""
    figure = claim.figure
    if (
        claim.target
        or figure.unit
        or len(figure.numbers) > 1
        or (figure.following and figure.following.is_unknown)
    ):
        return False
    if is_motor_speed(figure.numbers[0]) and claim.side == "drive" and claim.says("runs"):
        return True
    words = [item for item in figure.before if item.has("turning") or not (item.is_silent or item.has("at"))]
    return any(item.has("turning") for item in words[-1:]) and figure.numbers[0].value in _TURNING_SPEEDS


def find_bare_speed(claims: list[Claim]) -> None:
    """In "the fan runs at 2900, the motor is 4 kW" only one number can be the speed."""
    targets = {claim.target for claim in claims}
    bare = [
        claim
        for claim in claims
        if claim.target is None and claim.figure.unit is None and is_motor_speed(claim.figure.numbers[-1])
    ]
    if "speed_rpm" in targets:
        driven = all(claim.side == "machine" for claim in claims if claim.target == "speed_rpm")
        for claim in bare:
            of_motor = driven and claim.side == "drive" and claim.says("runs", "turning")
            claim.target = "speed_rpm" if of_motor or claim.says("maybe", "or") else None
    elif turning := [claim for claim in claims if _is_turning_speed(claim)]:
        for claim in turning:
            claim.target = "speed_rpm"
    elif "power_kw" in targets and len(bare) == 1 and len(bare[0].figure.numbers) == 1:
        bare[0].target = "speed_rpm"
        figure = bare[0].figure
        rated = any(
            claim.target == "power_kw" and claim.figure.span[1] + 1 == figure.span[0] for claim in claims
        )
        paired = rated and any(item.has("and", "at") for item in figure.before)  # "15kW/1450"
        bare[0].doubtful = not paired and any(
            item.is_unknown for item in (*figure.before[-1:], *figure.after[:1])
        )


def find_bare_rating(claims: list[Claim]) -> None:
    """ "Двигатель 5,5 на 1500", "motor 11/1500": a speed, and a power whose unit has to be confirmed."""
    if any(claim.target in ("power_kw", "speed_rpm", "torque_nm") for claim in claims):
        return
    for at, claim in enumerate(claims):
        figure = claim.figure
        if (
            claim.target
            or figure.unit
            or not any("drive" in item.keys("sides") for item in figure.before[-1:])
        ):
            continue
        if len(figure.numbers) == 2 and figure.link in ("list", "times"):
            pair = [replace(claim, figure=replace(figure, numbers=[one], link="")) for one in figure.numbers]
            claims[at : at + 1] = pair if _is_rating(*pair) else [claim]
        pair = claims[at : at + 2]
        if len(pair) == 2 and _is_rating(*pair) and len(pair[1].figure.before) < 2:
            pair[0].target, pair[0].doubtful, pair[1].target = "power_kw", True, "speed_rpm"
        return


def _is_rating(power: Claim, speed: Claim) -> bool:
    if speed.target or speed.figure.unit or len(power.figure.numbers) + len(speed.figure.numbers) > 2:
        return False
    return power.figure.numbers[0].value in MOTOR_POWERS and is_motor_speed(speed.figure.numbers[0])


def find_loose_kilowatts(draft: Draft, claims: list[Claim]) -> None:
    """ "4 кв, 1500 об": beside a speed or a motor, kilovolts that no mains has are kilowatts."""
    targets = {claim.target for claim in claims}
    if "power_kw" in targets:
        return
    for claim in claims:
        if "speed_rpm" not in targets and not claim.says("motor"):
            continue
        number = claim.figure.numbers[-1]
        if number.unit != UNITS["V"] or number.value not in MOTOR_POWERS or number.value in _KILOVOLTS:
            continue
        if context("loose_kilowatts").search(draft.sheet.folded, number.start, number.end):
            number.unit, claim.target = UNITS["kW"], "power_kw"


def find_loose_millimetres(draft: Draft, claims: list[Claim]) -> None:
    """ "90 mil on the motor": of a shaft, that is no thousandth of an inch."""
    for claim in claims:
        figure = claim.figure
        if (
            figure.unit
            or claim.target not in (None, "shaft1_mm")
            or figure.numbers[0].value < SMALLEST_BEFORE_CUE
        ):
            continue
        if not draft.contexts.follows("loose_millimetres", figure.span[1]):
            continue
        words = [item for item in (*figure.head, *figure.after[1:]) if not item.is_silent]
        if words and all(item.keys("sides") or names_a_shaft([item]) for item in words):
            figure.after, figure.following, claim.target = figure.after[1:], None, "shaft1_mm"
            for number in figure.numbers:
                number.unit = UNITS["mm"]


def _follows_two_shafts(claim: Claim) -> bool:
    words = [item for item in claim.figure.before if not item.is_silent][-1:]
    return any(TWO_SHAFTS in item.tags and not item.has("coupling") for item in words)


def _is_pair_of(draft: Draft, claim: Claim) -> bool:
    """ "A pair of 38s", "it joins two shafts of 25 mm"."""
    figure = claim.figure
    if claim.target not in (None, "shaft1_mm") or len(figure.numbers) > 1 or figure.unit != UNITS["mm"]:
        return False
    counted = _follows_two_shafts(claim) and not figure.after
    plural = _PLURAL_SIZE.fullmatch(draft.sheet.folded, *figure.span)
    return counted or bool(plural and not claim.side)


def find_counted_shafts(draft: Draft, claims: list[Claim]) -> None:
    """ "2x Ø65", "2 x 40 mm": two of one size, and no other shaft."""
    shafts = [claim for claim in claims if claim.target == "shaft1_mm"]
    for claim in claims:
        figure = claim.figure
        if _is_pair_of(draft, claim) and all(one is claim for one in shafts[:2]):
            claim.aim("shaft1_mm")
            claim.both, figure.heading = True, None
        counted = figure.link == "times" and len(figure.numbers) == 2 and figure.numbers[0].value == 2
        if not counted or claim.cued or claim.around or any(one is not claim for one in shafts[:2]):
            continue
        link = draft.sheet.folded[figure.numbers[0].end : figure.numbers[1].start]
        signed = any(phrase.has("diameter_sign") for phrase in find_phrases(link, draft.reading.language))
        if accepts("shaft1_mm", figure.unit) and (signed or figure.unit):
            figure.numbers, figure.link = figure.numbers[1:], ""
            claim.aim("shaft1_mm")
            claim.both = True


def find_continued_shaft(claims: list[Claim]) -> None:
    """ "The shaft turns at 1200 rpm and is 38 mm": the second figure has the first one's subject."""
    for speed, claim in pairwise(claims):
        lead = claim.figure.before
        goes_on = len(lead) > 1 and lead[0].has("and") and all(item.is_silent for item in lead[1:])
        loose = claim.target == "shaft1_mm" and claim.doubtful and not claim.figure.after
        if goes_on and loose and speed.target == "speed_rpm" and names_a_shaft(speed.figure.before):
            claim.aim("shaft1_mm")
            claim.side = side_of(speed.figure.before)


def _may_join(item: Item) -> bool:
    """ "Between shafts" and "shaft to shaft" lead up to a gap, or to the two diameters."""
    return item.has("between_shafts") or TWO_SHAFTS in item.tags


def find_joined_shafts(draft: Draft, claims: list[Claim]) -> None:
    """ "A coupling 6 to 8 mm", "between shafts of 50 and 55 mm": two like sizes, and no other shaft."""
    shafts = [claim for claim in claims if claim.target == "shaft1_mm"]
    for claim in claims:
        figure = claim.figure
        if len(figure.numbers) != 2 or any(one is not claim for one in shafts[:2]):
            continue
        small, large = sorted(millimetres(claim, at) for at in (0, 1))
        if not (small > 2 and large <= 1.7 * small and accepts("shaft1_mm", figure.unit)):
            continue
        if claim.target == "shaft_gap_mm" and "shaft_gap_mm" not in draft.expecting:
            gaps = [item for item in (*figure.before, *figure.after) if "shaft_gap_mm" in item.keys("cues")]
            joined = figure.link == "list" and bool(gaps) and all(_may_join(item) for item in gaps)
        elif claim.target is None and figure.link == "list" and _follows_two_shafts(claim):
            joined = small >= SMALLEST_BEFORE_CUE
        elif claim.target in (None, "shaft1_mm") and not claim.cued and introduces_shafts(figure):
            link = draft.sheet.folded[figure.numbers[0].end : figure.numbers[1].start].strip()
            worded = link.isalpha()
            if figure.link == "list" and not (figure.unit or context("onto").fullmatch(link)):
                continue  # "couplings 24 and 28" may be sizes
            ranged = figure.link == "range" and worded and figure.unit and not claim.says("from", "between")
            largest = _LARGEST_BORE_WITH_TIMES if figure.link == "times" else _LARGEST_JOINED
            counts = figure.unit is None and figure.following and figure.following.is_unknown
            joined = bool(ranged or figure.link in ("list", "times")) and large <= largest and not counts
            joined = joined and (figure.unit is not None or small >= SMALLEST_BEFORE_CUE - 1)
        else:
            continue
        if joined:
            claim.target, claim.side, claim.doubtful, figure.link = "shaft1_mm", None, False, "list"
            return
