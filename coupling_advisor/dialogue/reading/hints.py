"""Gives a field to the figures that no cue names, from the everyday words of their clause."""

import re
from dataclasses import replace
from itertools import pairwise

from .claims import Claim, is_motor_speed, millimetres
from .draft import Draft
from .scope import is_servo_drive
from .tolerances import PLUS_MINUS
from .warmth import bare_warmth

_SIGN_BEFORE = re.compile(rf"{PLUS_MINUS} ?$")
_LONGEST_SIGN = 6  # characters
_LEAST_SWING = 15  # degrees; a smaller one is a sensor's error
_STEEPEST_JOINT = 60
_WARM = range(25, 121)
_ENGINE_SPEEDS = range(1400, 4001, 50)
_HOTTEST = 300
_COLDEST = -70
_LEAST_FROST = -10
_LARGEST_OFFSET = 3  # mm
_LARGEST_FLOAT = 10  # mm
_LARGEST_FACTOR = 4
_ZONES = (20, 21, 22)  # "ATEX 2" may as well be a category
_WORD_REACH = 24  # characters


def _symbol(claim: Claim) -> str:
    return claim.figure.unit.symbol if claim.figure.unit else ""


def _is_bare(claim: Claim) -> bool:
    """A number without a unit, a field, or a word behind it that it might count."""
    figure = claim.figure
    counts = figure.following is not None and figure.following.is_unknown
    return claim.target is None and figure.unit is None and not counts


def _angle(draft: Draft, claim: Claim) -> str | None:
    """ "Krzyżak 25 stopni", "the shafts meet at 20 degrees"; but "35 degrees in the hall"."""
    figure, contexts = claim.figure, draft.contexts
    if _symbol(claim) != "°" or claim.target not in ("temperature_c", "angular_deg"):
        return None
    if (
        claim.target == "angular_deg"
        and not claim.cued
        and claim.says("ambient")
        and draft.current("task") == "joint"
    ):
        return "temperature_c"
    if claim.target == "angular_deg" and not claim.cued and contexts.in_clause("cold_time", figure.span):
        return "min_temperature_c"
    if not 0 < figure.numbers[-1].value <= _STEEPEST_JOINT or contexts.in_clause("weather", figure.span):
        return None
    loose = not (claim.cued or claim.says("ambient", "thermal") or contexts.in_clause("warmth", figure.span))
    angled = contexts.in_clause("angled", figure.span) or contexts.in_sentence("cross", figure.span)
    return "angular_deg" if loose and angled else None


def _temperature(draft: Draft, claim: Claim) -> str | None:
    """ "Minus 3 on a frosty morning", "about 55 in summer"."""
    figure, contexts = claim.figure, draft.contexts
    value = figure.numbers[0].value
    if claim.target or figure.unit or len(figure.numbers) > 1:
        return None
    alone = _is_bare(claim) and value <= _LEAST_FROST and not any(item.keys("cues") for item in claim.around)
    alone |= any("min_temperature_c" in item.keys("qualifiers") for item in figure.before[-1:])
    worded = not draft.quote(figure.span).startswith("-")
    if _COLDEST <= value < 0 and (contexts.in_sentence("weather", figure.span) or (alone and worded)):
        return "min_temperature_c"
    signed = contexts.precedes("plus", figure.span[0], _WORD_REACH) or draft.quote(figure.span)[0] == "+"
    signed |= contexts.follows("plus", figure.span[0] - 1)
    lowest = any("min_temperature_c" in item.keys("qualifiers") for item in figure.before[-1:])
    if signed and lowest and _is_bare(claim) and 0 < value < _WARM.start:
        return "min_temperature_c"  # "never below +5"
    if signed and _is_bare(claim) and 0 < value < _WARM.stop and contexts.in_sentence("weather", figure.span):
        return "temperature_c" if claim.says("to") or contexts.in_clause("weather", figure.span) else None
    hot = _is_bare(claim) and value in _WARM and contexts.in_clause("summer", figure.span)
    hot = hot and contexts.in_clause("reaches", figure.span)
    return "temperature_c" if hot and not any(item.keys("cues") for item in figure.before) else None


def _offset(draft: Draft, claim: Claim) -> str | None:
    """ "The motor sits 0.4 mm lower", "the rotor floats 3 mm endwise"."""
    figure, contexts = claim.figure, draft.contexts
    loose = claim.target in (None, "shaft1_mm", "shaft_gap_mm", "other_length") and not claim.says("diameter")
    if not loose or figure.unit is None or "length" not in figure.unit.dimensions or len(figure.numbers) > 1:
        return None
    if draft.current("task") not in (None, "coupling") or millimetres(claim) <= 0:
        return None
    if any("shaft1_mm" in item.keys("cues") for item in figure.after[:1]):
        return None
    lengthwise, sideways = (contexts.in_clause(name, figure.span) for name in ("lengthwise", "sideways"))
    if lengthwise and not sideways and millimetres(claim) <= _LARGEST_FLOAT:
        return "axial_mm"
    sideways |= claim.target != "shaft_gap_mm" and contexts.in_clause("misaligned", figure.span)
    return "radial_mm" if sideways and not lengthwise and millimetres(claim) < _LARGEST_OFFSET else None


def _starts(draft: Draft, claim: Claim) -> str | None:
    """ "Each hour it starts 12 times", "за час запускается раз 15"."""
    figure, contexts = claim.figure, draft.contexts
    times = _symbol(claim) == "×" or (
        _is_bare(claim) and contexts.precedes("times", figure.span[0], _WORD_REACH)
    )
    if times and contexts.in_clause("hourly", figure.span) and contexts.in_clause("starting", figure.span):
        for number in figure.numbers:
            number.unit = None
        return "starts_per_hour"
    return None


def _ends_factors_clause(draft: Draft, claim: Claim) -> bool:
    """ "The service factor by our own standard is 2.0"."""
    figure = claim.figure
    cues = [key for item in figure.before for key in item.keys("cues")]
    closes = figure.following is None or figure.following.is_break
    closes |= draft.contexts.follows("trailer", figure.span[1])
    decimal = figure.span[1] - figure.span[0] > 1
    return cues == ["service_factor"] and closes and decimal and not claim.side


def _pure_number(draft: Draft, claim: Claim) -> str | None:
    """ "Współczynnik 2", "ATEX 22"."""
    figure = claim.figure
    value, start = figure.numbers[0].value, figure.span[0]
    trailed = (
        claim.target is None and figure.unit is None and draft.contexts.follows("trailer", figure.span[1])
    )
    if not (_is_bare(claim) or trailed) or len(figure.numbers) > 1:
        return None
    named = draft.contexts.precedes("factor", start, 2 * _WORD_REACH) or _ends_factors_clause(draft, claim)
    if 1 < value <= _LARGEST_FACTOR and named:
        return "service_factor" if draft.current("task") in (None, "coupling") else None
    return "atex_zone" if value in _ZONES and any(item.has("atex") for item in figure.before[-3:]) else None


def _symbolised(draft: Draft, claim: Claim) -> str | None:
    """ "n 2800", "Re 340", a torque meter's "class 0.2"."""
    figure, task = claim.figure, draft.current("task")
    if claim.target not in (None, "irrelevant") or figure.unit or len(figure.numbers) > 1:
        return None
    number, start, precedes = figure.numbers[0], figure.span[0], draft.contexts.precedes
    if _is_bare(claim) and is_motor_speed(number) and precedes("speed_symbol", start, _LONGEST_SIGN):
        return "speed_rpm"
    if task == "clamping_set" and figure.before and precedes("yield_symbol", start, _LONGEST_SIGN):
        return "hub_yield_mpa" if draft.quote(figure.before[-1].span).istitle() else None
    classed = task == "torque_meter" and precedes("class", start, _WORD_REACH)
    return "accuracy_percent" if classed and 0 < number.value <= 1 else None


def _lead(draft: Draft, claim: Claim) -> str | None:
    """ "A ball screw 32x10" and "5 mm per turn"."""
    figure = claim.figure
    if not is_servo_drive(draft) or claim.target not in (None, "shaft1_mm", "other_length"):
        return None
    screw = draft.contexts.follows("ball_screw", figure.span[1])
    if _symbol(claim) == "mm" and draft.contexts.follows("per_turn", figure.span[1]) and not screw:
        return "screw_pitch_mm"
    sized = figure.link == "times" and len(figure.numbers) == 2 and claim.target != "shaft1_mm"
    sized = sized and figure.numbers[1].value <= figure.numbers[0].value
    if sized and draft.contexts.beside("ball_screw", figure.span):
        figure.numbers, figure.link = figure.numbers[1:], ""
        return "screw_pitch_mm"
    return None


def _is_warmer(draft: Draft, usual: Claim, claim: Claim) -> bool:
    """ "60 °C, occasionally 80"."""
    figure = claim.figure
    above = usual.figure.numbers[-1].value < figure.numbers[0].value < _HOTTEST
    return (
        above and usual.figure.sentence == figure.sentence and draft.contexts.beside("at_times", figure.span)
    )


def _contradicts(draft: Draft, speed: Claim, claim: Claim) -> bool:
    """ "The manual says 980 rpm, but the plate reads 1480"."""
    figure = claim.figure
    same = speed.figure.sentence == figure.sentence and is_motor_speed(figure.numbers[0])
    return same and draft.contexts.in_clause("data_sheet", figure.span)


def _is_output_speed(speed: Claim, claim: Claim) -> bool:
    """ "Motor 1420 rpm, 47 at the output"."""
    follows = speed.side in ("drive", "input") and speed.figure.sentence == claim.figure.sentence
    slower = claim.figure.numbers[0].value < speed.figure.numbers[-1].value
    unnamed = _is_bare(claim) and not any(item.keys("cues") for item in claim.around)
    return follows and slower and unnamed and claim.side == "output"


def _follow(draft: Draft, previous: Claim, claim: Claim) -> None:
    """ "129 kW/2200", "Tmin -30, Tmax 50": the figure before tells what a bare number is."""
    figure = claim.figure
    if figure.unit or len(figure.numbers) > 1:
        return
    link = draft.quote((previous.figure.span[1], figure.span[0])).strip()
    value = figure.numbers[0].value
    if previous.target == "power_kw" and link == "/" and _is_bare(claim) and value in _ENGINE_SPEEDS:
        claim.target = "speed_rpm"
    elif previous.target == "speed_rpm" and _is_bare(claim) and _contradicts(draft, previous, claim):
        claim.target, claim.side = "speed_rpm", previous.side
    elif previous.target == "speed_rpm" and _is_output_speed(previous, claim):
        claim.target, claim.doubtful = "speed_rpm", True
    elif previous.target == "min_temperature_c" and claim.target == "drive_peak_nm" and value < _WARM.stop:
        claim.target = "temperature_c"
    elif previous.target == "temperature_c" and _is_bare(claim) and _is_warmer(draft, previous, claim):
        claim.target, figure.numbers[0].unit = "temperature_c", previous.figure.unit


def _heed_swings(draft: Draft, claims: list[Claim]) -> None:
    """ "±40 °C" is the range from -40 to +40 °C."""
    for claim in claims:
        figure, start = claim.figure, claim.figure.span[0]
        if claim.target not in ("temperature_c", "min_temperature_c") or len(figure.numbers) > 1:
            continue
        number = figure.numbers[0]
        digits = start + draft.sheet.folded.startswith("-", start)
        if not _SIGN_BEFORE.search(draft.sheet.folded, max(digits - _LONGEST_SIGN, 0), digits):
            continue
        swing = abs(number.value)
        if swing < _LEAST_SWING:
            claim.target = None
        else:
            figure.numbers = [replace(number, value=one, doubtful_sign=False) for one in (-swing, swing)]
            figure.link = "range"


_HINTS = (_angle, _temperature, bare_warmth, _offset, _starts, _pure_number, _symbolised, _lead)


def heed_hints(draft: Draft, claims: list[Claim]) -> None:
    for previous, claim in pairwise(claims):
        _follow(draft, previous, claim)
    for claim in claims:
        if claim.denied or claim.target in draft.expecting:
            continue
        hints = (hint(draft, claim) for hint in _HINTS)
        if target := next(filter(None, hints), None):
            claim.aim(target)
    _heed_swings(draft, claims)
