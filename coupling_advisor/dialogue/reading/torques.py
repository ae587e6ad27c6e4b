"""Tells a drive's rated torque from a peak, a brake's torque and what some part can bear."""

from collections import Counter
from dataclasses import replace
from itertools import pairwise

from coupling_advisor.rules.formulas.torque import rated_torque

from .amounts import amounts
from .claims import Claim
from .contexts import context
from .draft import Draft
from .figures import side_of
from .units import UNITS, convert

LARGEST_OVERLOAD = 4
_LEAST_PEAK = 1.25  # times the rated torque
_SAME_TORQUE = 0.1
_FEW = 8
_MOST_FIGURES = 30
_PHRASE = 16  # characters
_GEARED = ("gearbox", "output", "input")


def newton_metres(claim: Claim) -> float:
    number = claim.figure.numbers[-1]
    return convert(number.value, number.unit, UNITS["Nm"])


def _is_torque(claim: Claim) -> bool:
    unit = claim.figure.unit
    return unit is not None and "torque" in unit.dimensions and not claim.denied


def _from_rating(draft: Draft, claims: list[Claim]) -> float | None:
    """The torque that the only power and the only speed give, in the message or the conversation."""
    rating = []
    for target in ("power_kw", "speed_rpm"):
        stated = [claim.figure.numbers[-1] for claim in claims if claim.target == target]
        values = [amounts(number, target, draft.reading.language)[-1][1] for number in stated]
        values = values or [draft.known.get(target, 0)]
        rating.append(values[0] if len(values) == 1 else 0)
    return rated_torque(*rating) if min(rating) > 0 else None


def _tells(draft: Draft, name: str, claim: Claim) -> bool:
    """Whether such a word leads up to the figure, or stands among the words that follow it."""
    figure = claim.figure
    timed = figure.following is not None and figure.following.has("at")
    end = figure.after[-1].end if figure.after else figure.span[1] + _PHRASE * timed
    closing = draft.contexts.trails(name, figure.span[1])
    trailing = context(name).search(draft.sheet.folded, figure.span[1], end)
    return draft.contexts.leads_in(name, figure.span) or closing or bool(trailing)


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
        hints = {key for item in figure.before for key in item.keys("qualifiers")}
        opens = claim is not ratings[0] and any(item.has("peak") for item in figure.before[:1])
        if claim.target != "torque_nm" or not (opens or any(item.has("to") for item in figure.before[-1:])):
            continue
        side = side_of(figure.before)
        caused = side != "drive" and in_clause("caused_by", figure.span)
        named = in_clause("peaking", figure.span) and not claim.cued and claim is not ratings[0]
        named |= draft.contexts.leads_in("peaking", figure.span) and hints == {"drive_peak_nm"}
        rises = in_clause("leaps", figure.span) or (caused and side and in_clause("attains", figure.span))
        named |= opens
        if named or (
            rises
            and not ((claim.says("from") and not side) or draft.contexts.leads_in("running", figure.span))
        ):
            claim.target, claim.side = "drive_peak_nm", "load" if caused else side


def _carry_peak(claims: list[Claim]) -> None:
    """ "The peak is 5.5 kNm from the load, 4.8 kNm from the motor"."""
    for peak, claim in pairwise(claims):
        if (peak.target, claim.target) != ("drive_peak_nm", "torque_nm") or not (peak.side and claim.side):
            continue
        unnamed = all(item.is_silent or item.keys("sides") or item.has("and") for item in claim.around)
        unnamed &= not any(item.keys("qualifiers") or item.has("absorbs") for item in claim.around)
        mirrored = peak.side != claim.side and claim.says("on", "from", "shaft_end")
        if unnamed and mirrored and peak.figure.sentence == claim.figure.sentence:
            claim.target = "drive_peak_nm"


def _part_rated_and_peak(draft: Draft, claims: list[Claim]) -> None:
    """ "18/54 Nm peak", "12/36 Nm rated/peak"."""
    for at, claim in enumerate(claims[:_MOST_FIGURES]):
        figure = claim.figure
        pair = (
            claim.target in ("torque_nm", "drive_peak_nm")
            and figure.link == "list"
            and len(figure.numbers) == 2
        )
        if not pair or not any(item.keys("qualifiers") for item in figure.after[:1]):
            continue
        if claim.target == "torque_nm" and not draft.contexts.trails("peaking", figure.span[1]):
            continue
        low, high = (replace(figure, numbers=[one], link="") for one in figure.numbers)
        if low.unit == high.unit and _LEAST_PEAK * low.numbers[0].value < high.numbers[0].value:
            claims[at : at + 1] = [
                replace(claim, figure=low, target="torque_nm"),
                replace(claim, figure=high, target="drive_peak_nm"),
            ]
            return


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
        if usual.unit and usual.value < figure.numbers[0].value <= LARGEST_OVERLOAD * usual.value:
            figure.numbers[0].unit = usual.unit


def _check_demand(claims: list[Claim]) -> None:
    """Beside the drive's rating, the torque that the machine "takes" is the load's."""
    if any(one.target in ("torque_nm", "power_kw") and one.side in ("drive", "output") for one in claims):
        for claim in claims:
            of_machine = (claim.side or claim.figure.heading) == "machine"
            if claim.target == "torque_nm" and of_machine and claim.says("absorbs"):
                claim.side = "load"


def _check_rise(draft: Draft, claims: list[Claim]) -> None:
    """ "300 Nm, but up to 900 Nm" gives a peak."""
    torques = [claim for claim in claims if claim.target == "torque_nm" and not claim.denied]
    if len(torques) == 2 and torques[0].figure.sentence == torques[1].figure.sentence:
        usual, highest = (claim.figure for claim in torques)
        reaches = any(context("up_to").match(draft.sheet.folded, item.start) for item in highest.before[-1:])
        exceeds = usual.unit == highest.unit and highest.numbers[0].value > usual.numbers[-1].value
        if reaches and exceeds and torques[1].side != "drive" and not torques[0].says("from"):
            torques[1].target = "drive_peak_nm"


def _check_standstill_torque(draft: Draft, claims: list[Claim]) -> None:
    """A servo's M0 is its rated torque, unless another is given."""
    if draft.current("driver") == "servo" and all(
        one.target not in ("torque_nm", "power_kw") for one in claims
    ):
        for claim in claims:
            if claim.target == "other_torque" and claim.says("standstill_torque"):
                claim.target = "torque_nm"


def _check_events(draft: Draft, claims: list[Claim]) -> None:
    """A torque well above the rated one, at a start or a jam, is a peak."""
    torques = [one for one in claims if one.target == "torque_nm" and _is_torque(one)][:_FEW]
    others = [one for one in claims if one.target in ("load_torque_nm", "set_torque_nm") and _is_torque(one)]
    usual = _from_rating(draft, claims) or draft.known.get("torque_nm")
    usual = usual or min(map(newton_metres, torques + others), default=0)
    for claim in torques:
        if claim.side in _GEARED or newton_metres(claim) < _LEAST_PEAK * usual:
            continue
        happens = _tells(draft, "upset", claim) or _tells(draft, "transient", claim)
        rated = any("torque_nm" in item.keys("qualifiers") for item in claim.around)
        rated |= draft.contexts.beside("running", claim.figure.span)
        if happens and not (rated or claim.figure.corrects):
            claim.target = "drive_peak_nm"


def _is_of_far_side(draft: Draft, claim: Claim) -> bool:
    """ "The knife side peaks at 2600 Nm": the side of anything but the drive."""
    span, in_clause = claim.figure.span, draft.contexts.in_clause
    sides = {side for item in claim.around for side in item.keys("sides")} | {claim.side}
    unclear = any(in_clause(name, span) for name in ("vague_side", "supply", "transient"))
    named = _tells(draft, "far_side", claim)
    return named and sides <= {None, "load", "machine"} and not unclear


def _check_peak_side(draft: Draft, claims: list[Claim]) -> None:
    """The peak of a jam or a cut comes from the load, as does that of a rotor which is not the motor's."""
    for claim in claims:
        if (
            claim.target != "drive_peak_nm"
            or claim.says("starting", "motor")
            or claim.target in draft.expecting
        ):
            continue
        upset = claim.side is None and _tells(draft, "upset", claim) and not _tells(draft, "transient", claim)
        unlisted = claim.side is None and any(
            one.has("shaft_end") and other.is_unknown for one, other in pairwise(claim.figure.before)
        )
        comes = draft.contexts.leads_in("caused_by", claim.figure.span) and not _tells(draft, "supply", claim)
        if upset or _is_of_far_side(draft, claim) or (comes and (unlisted or claim.says("rotor"))):
            claim.side = "load"


def _keep_owner(claims: list[Claim]) -> None:
    """ "The mixer takes 5 kNm and jumps to 11 kNm": both are the load's."""
    for rated, peak in pairwise(claims):
        if (rated.target, peak.target) != ("torque_nm", "drive_peak_nm") or rated.side != "machine":
            continue
        same = rated.figure.sentence == peak.figure.sentence and not peak.says("starting", "motor")
        owned = rated.says("absorbs") or (
            rated.cued and peak.side == "load" and side_of(rated.figure.before[-1:])
        )
        if same and owned and peak.side in (None, "machine", "load"):
            rated.side = peak.side = "load"


def _check_brake(draft: Draft, claims: list[Claim]) -> None:
    """Beside the drive's power, a torque that follows a word for a brake is not the drive's."""
    rated_before = not {"power_kw", "torque_nm"}.isdisjoint(draft.known)
    if (
        not (rated_before or any(one.target == "power_kw" for one in claims))
        or "torque_nm" in draft.expecting
    ):
        return
    contexts = draft.contexts
    unbraked = all(claim.target != "brake_torque_nm" for claim in claims)
    for claim in claims:
        span = claim.figure.span
        plain = claim.target is None or (claim.target == "torque_nm" and not claim.cued)
        if not (plain and _is_torque(claim)) or claim.side:
            continue
        fitted = draft.current("brake") and contexts.leads_in("brake_part", span)
        if unbraked and (fitted or contexts.opens_clause("brake_part", span)):
            rated = _from_rating(draft, claims)
            claim.target = claim.target if rated and _agrees(claim, rated) else "brake_torque_nm"
        elif contexts.in_clause("brake", span):
            claim.target = None


def _agrees(claim: Claim, rated: float) -> bool:
    return abs(newton_metres(claim) - rated) <= _SAME_TORQUE * rated


def _check_capacities(draft: Draft, claims: list[Claim]) -> None:
    """What a gearbox can bear, or the coupling that is fitted now, is not what the drive gives."""
    torques = [claim for claim in claims if claim.target and _is_torque(claim)]
    rated, contexts = _from_rating(draft, claims), draft.contexts
    for claim in torques[:_FEW]:
        span = claim.figure.span
        if claim.target not in ("torque_nm", "drive_peak_nm"):
            continue
        owner = claim.side or side_of(claim.figure.before)
        if owner == "gearbox":
            borne = contexts.leads_in("withstands", span) and len(torques) > 1
        else:
            unnamed = not (owner or claim.cued or claim.says("request"))
            fitted = unnamed and contexts.in_clause("installed", span)
            borne = bool(fitted and rated and not _agrees(claim, rated))
        claim.target = None if borne else claim.target


def heed_torques(draft: Draft, claims: list[Claim]) -> None:
    _part_rated_and_peak(draft, claims)
    _check_capacities(draft, claims)
    _check_neighbours(claims)
    _check_peaks(draft, claims)
    _carry_peak(claims)
    _check_demand(claims)
    _share_torque_unit(claims)
    _check_rise(draft, claims)
    _check_brake(draft, claims)
    _check_events(draft, claims)
    _check_peak_side(draft, claims)
    _keep_owner(claims)
    _check_standstill_torque(draft, claims)
