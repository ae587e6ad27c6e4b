"""Takes the field from a figure that has it on weak evidence, so that the figure is listed as unused."""

import re
from itertools import pairwise

from .claims import Claim, millimetres, names_a_shaft
from .contexts import context
from .draft import Draft
from .fields import MOTOR_RESERVE, dimension_of, is_usual
from .passage import Item
from .units import UNITS, convert

_CHECKED_WITHOUT_UNIT = frozenset(
    {
        *("power_kw", "torque_nm", "starts_per_hour", "service_factor", "temperature_c", "rings"),
        *("radial_mm", "axial_mm", "angular_deg", "misalignment", "moved_mass_kg", "screw_pitch_mm"),
    }
)
_LARGEST_OFFSET = {"radial_mm": 8, "axial_mm": 20}  # mm
_LARGEST_BORE = 1000  # mm
_MOST_STAGES = 12
_STEP_ANGLES = (0.9, 1.8)
_AUXILIARY = 0.04  # of the greatest power in the message
_FEW = 8
_TAG = re.compile(r"[A-Z]{2}-[0-9]+")  # a supply fan, "SF-3"


def _is(draft: Draft, name: str, item: Item) -> bool:
    return bool(context(name).fullmatch(draft.sheet.folded, item.start, item.end))


def _cue_and_rest(claim: Claim) -> tuple[Item | None, list[Item]]:
    """The cue before a figure, and the items between the two."""
    before = claim.figure.before
    at = max((at for at, item in enumerate(before) if claim.target in item.keys("cues")), default=None)
    return (None, []) if at is None else (before[at], before[at + 1 :])


def _has_loose_cue(draft: Draft, claim: Claim) -> bool:
    """ "Ambient noise 85", "we started 5 lines": an everyday word names only the number that it adjoins."""
    figure, contexts = claim.figure, draft.contexts
    cue, between = _cue_and_rest(claim)
    if cue is None:
        warm = any(
            contexts.follows(name, figure.span[1])
            for name in ("heat_word", "weather", "open_air", "outside", "preposition")
        )
        return any(item.is_unknown for item in figure.after[:1]) and claim.cued and not warm
    if not _is(draft, "loose_cue", cue):
        return contexts.precedes("part_of_text", figure.span[0], 2 * _FEW)
    if claim.target == "moved_mass_kg":
        return True
    parted = any(item.is_unknown and not _is(draft, "reaches", item) for item in between)
    counts = figure.following is not None and figure.following.is_unknown
    return parted or (counts and not contexts.follows("trailer", figure.span[1]))


def _is_clock(draft: Draft, claim: Claim) -> bool:
    """ "The shift starts at 6", "пуски с 8 до 17", "uruchomienie 12.05"."""
    figure = claim.figure
    between = _cue_and_rest(claim)[1]
    timed = any(item.has("at") for item in between) or draft.contexts.beside("clock", figure.span)
    hourly = draft.contexts.in_clause("hourly", figure.span)
    return (timed and not hourly) or any(number.value % 1 and number.value > 1 for number in figure.numbers)


def _is_under_other_title(draft: Draft, claim: Claim) -> bool:
    """The first cell of a row does not go with the last title of the line above."""
    cue, start = _cue_and_rest(claim)[0], claim.figure.span[0]
    original = draft.sheet.original
    if cue is None or original[start - 1] != "\n":
        return False
    return original[cue.start - 1 : cue.start] == "\t" and original.startswith("\t", claim.figure.span[1])


def _is_weak_without_unit(draft: Draft, claim: Claim) -> bool:
    if claim.target == "shaft_bore_mm":
        return claim.figure.numbers[0].value > _LARGEST_BORE
    if _is_under_other_title(draft, claim):
        return True
    if claim.target not in _CHECKED_WITHOUT_UNIT:
        return False
    span = claim.figure.span
    if claim.target == "service_factor" and _TAG.fullmatch(draft.quote((max(span[0] - 3, 0), span[1]))):
        return True
    if claim.target in ("power_kw", "torque_nm") and draft.contexts.in_sentence("unknown_unit", span):
        return True
    if (
        claim.target == "temperature_c"
        and not claim.cued
        and draft.contexts.precedes("designator", span[0], 2 * _FEW)
    ):
        return True  # "air handling unit 7"
    if claim.target == "starts_per_hour" and claim.cued and _is_clock(draft, claim):
        return True
    return _has_loose_cue(draft, claim) or draft.contexts.beside("idiom", claim.figure.span)


def _follows_code(draft: Draft, claim: Claim) -> bool:
    """ "CR 32F", "SEW R 87 F": capitals before a figure, in a message that is not all capitals."""
    last = claim.figure.before[-1:]
    capitals = bool(last) and last[0].is_unknown and draft.quote(last[0].span).isupper()
    sentence = draft.quote(draft.contexts.sentence(claim.figure.span[0]))
    return capitals and not sentence.isupper() and draft.quote(last[0].span) != "T"


def _is_no_temperature(draft: Draft, claim: Claim) -> bool:
    """ "Смазка 50 гр" is a weight, "разгон 10 с" a time, "a cone of 30°" an angle."""
    figure, contexts = claim.figure, draft.contexts
    if claim.cued or claim.says("ambient", "thermal") or len(figure.numbers) > 1 or figure.unit is None:
        return False
    if any(contexts.in_clause(name, figure.span) for name in ("weather", "warmth")):
        return False
    spelling = draft.sheet.folded[slice(*figure.span)].lstrip("+-0123456789., ")
    if figure.unit.symbol != "°":
        letter = spelling.isalpha() and len(spelling) <= 2
        return letter and (_follows_code(draft, claim) or contexts.beside("timing", figure.span))
    if context("loose_degrees").fullmatch(spelling) and contexts.in_clause("other_amount", figure.span):
        return True
    return contexts.in_clause("geometric", figure.span) or 0 < figure.numbers[0].value <= _MOST_STAGES


def _is_other_temperature(draft: Draft, claim: Claim) -> bool:
    """A flash point or a thermistor's limit, or a difference while there is nothing to add it to."""
    figure, contexts = claim.figure, draft.contexts
    if dimension_of(claim.target or "") != "temperature" or claim.target == "switch_temperature_c":
        return False
    difference = contexts.follows("warmer", figure.span[1]) or contexts.beside("difference", figure.span)
    of_motor = draft.current("task") != "hydraulics" and contexts.beside("motor_limit", figure.span)
    return of_motor or contexts.beside("threshold", figure.span) or (difference and not draft.known)


def _is_size_of_machine(claim: Claim) -> bool:
    """ "An axial fan of 630 mm", "a parallel shaft of 42 mm": the word is about the thing."""
    cue, between = _cue_and_rest(claim)
    things = [*between, *claim.figure.after[:2]] if cue else claim.figure.after[:3]
    if cue and not between:
        things += claim.figure.before[-2:-1]
    named = names_a_shaft(things) or any(item.keys("sides") for item in things)
    return named and millimetres(claim) > _LARGEST_OFFSET[claim.target or ""]


def _is_weak_with_unit(draft: Draft, claim: Claim) -> bool:
    figure, contexts = claim.figure, draft.contexts
    if _is_other_temperature(draft, claim):
        return True
    if claim.target == "temperature_c":
        return _is_no_temperature(draft, claim)
    if claim.target == "torque_nm":
        breaks = draft.current("task") == "torque_limiter" and contexts.beside("breaks", figure.span)
        tightens = not claim.cued and contexts.leads_in("tightening", figure.span) and claim.says("to", "at")
        return breaks or (not claim.side and (tightens or contexts.adjoins("no_drive_torque", figure.span)))
    if claim.target == "starts_per_hour" and figure.numbers[0].labelled:
        return draft.sheet.folded[figure.span[0]].isalpha() and not (
            claim.cued or contexts.in_sentence("starting", figure.span)
        )
    return False


def _is_no_pitch(draft: Draft, claim: Claim) -> bool:
    """ "Belt pitch 5 mm", "pitch diameter 40", "a 500 mm lead", "шаг 1,8"."""
    figure, contexts = claim.figure, draft.contexts
    if contexts.beside("other_pitch", figure.span) or not is_usual("screw_pitch_mm", millimetres(claim)):
        return True
    return figure.unit is None and figure.numbers[0].value in _STEP_ANGLES


def _is_of_drive(draft: Draft, claim: Claim) -> bool:
    """A motor's or a gearbox's own service factor, or a stepper's step angle."""
    value, text = claim.figure.numbers[0].value, draft.sheet.folded
    if claim.target == "angular_deg":
        return value in _STEP_ANGLES and bool(context("stepper").search(text)) and not claim.says("relative")
    if claim.target != "service_factor" or claim.says("coupling"):
        return False
    if claim.side == "gearbox":
        return not claim.says("on", "joint")
    return value <= MOTOR_RESERVE and claim.side == "drive"


def _kilowatts(claim: Claim) -> float:
    number = claim.figure.numbers[-1]
    return convert(number.value, number.unit, UNITS["kW"])


def _drop_auxiliaries(draft: Draft, claims: list[Claim]) -> None:
    """Beside 15 kW, a lamp's 60 W or an oil's "10W" is not the drive's power."""
    powers = [one for one in claims if one.target == "power_kw" and one.figure.unit and not one.denied]
    if len(powers) > _FEW or any(one.figure.corrects or one.says("or", "maybe") for one in powers):
        return
    if any(one.figure.numbers[-1].separator for one in powers):
        return
    greatest = max(powers, key=_kilowatts, default=None)
    turning = [one for one, following in pairwise(claims) if following.target == "speed_rpm"]
    for claim in powers:
        if greatest is None or not 0 < _kilowatts(claim) < min(_AUXILIARY * _kilowatts(greatest), 1):
            continue
        apart = claim.side == "machine" and claim.figure.sentence != greatest.figure.sentence
        rival = (apart or claim in turning) and greatest not in turning
        named = draft.contexts.in_clause("auxiliary", claim.figure.span)
        if named or not (claim.cued or claim.side == "drive" or rival):
            claim.target = None


def _drop_motor_reserve(claims: list[Claim]) -> None:
    """Of "1.15 SF, coupling SF 2.0" the first is the motor's."""
    factors = [one for one in claims if one.target == "service_factor" and not one.denied]
    if (
        len(factors) == 2
        and factors[0].figure.numbers[0].value <= MOTOR_RESERVE
        and factors[1].says("coupling")
    ):
        factors[0].target = None


def drop_weak_claims(draft: Draft, claims: list[Claim]) -> None:
    _drop_motor_reserve(claims)
    _drop_auxiliaries(draft, claims)
    for claim in claims:
        if claim.target is None or claim.target in draft.expecting or claim.denied:
            continue
        weak = _is_weak_with_unit if claim.figure.unit else _is_weak_without_unit
        if claim.target in _LARGEST_OFFSET and _is_size_of_machine(claim):
            shifted = draft.contexts.in_clause("shifted", claim.figure.span)
            own = "shaft1_mm" if names_a_shaft(claim.around) else None
            claim.target = claim.target if shifted else own
        elif (
            (claim.target == "screw_pitch_mm" and _is_no_pitch(draft, claim))
            or weak(draft, claim)
            or _is_of_drive(draft, claim)
        ):
            claim.target = None
