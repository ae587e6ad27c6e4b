"""Figures that the reader leaves open, and that the drive so far settles."""

import re

from .catalogue import products_in
from .changes import MACHINE_STEM, same, task_of
from .cues import Span, stems
from .questions import SHAFTS
from .reading.fields import LARGEST_STEP, MOTOR_POWERS, is_mains_speed
from .topics import named_fields
from .turn import Turn

_FIGURE = re.compile(r"(?<![\w.,/-])\d+(?:[.,]\d+)?(?![\w/-]|[.,]\d)")
_MOST_WORDS = 20
_SHAFT_STEP = 1.6  # between a motor's shaft and that of the motor which takes its place
_LABEL_REACH = 12  # characters from "shaft" to its figure
_MOST_SLIP = 0.08
_OF_THE_MOTOR = {"power_kw", "speed_rpm", "motor_frame", "driver"}
_ONE_SHAFT = ("torque_limiter", "clamping_set")


def _within(old: float, new: float, step: float) -> bool:
    return 1 / step <= new / old <= step


def _is_new_rating(turn: Turn, figure: Span, number: float) -> bool:
    """A standard power near the present one, which could not be the motor's shaft."""
    duty, cues = turn.state.duty, turn.cues
    if number not in MOTOR_POWERS or not _within(duty["power_kw"], number, LARGEST_STEP):
        return False
    start, end = next((span for span in cues.clauses if span[0] <= figure[0] < span[1]), figure)
    following = next((word for word in cues.words if figure[1] <= word.start < end), None)
    links = cues.saying("hedge", "roughly", "and", "correction")
    if following and not any(cue.start == following.start for cue in links):
        return False
    if set(named_fields(turn, start, figure[0])) - {"power_kw", SHAFTS[0]} or _names_shaft(
        turn, start, figure[0]
    ):
        return False
    if number % 1:
        return True
    of_motor = any(start <= cue.start < figure[0] for cue in cues.saying("drive_named"))
    return of_motor and SHAFTS[0] in duty and not _within(duty[SHAFTS[0]], number, _SHAFT_STEP)


def _names_shaft(turn: Turn, start: int, end: int) -> bool:
    return any(start <= cue.start < end for cue in turn.cues.saying("shaft_word"))


def name_rating(turn: Turn) -> None:
    """In "they swapped the motor for a 22" the figure is the power. It answers nothing."""
    state = turn.state
    if "power_kw" not in state.duty or "power_kw" in state.written or state.doubts:
        return
    if len(turn.cues.words) > _MOST_WORDS or products_in(turn.text) or set(state.asks) & set(SHAFTS):
        return
    figures = {found.span(): float(found[0].replace(",", ".")) for found in _FIGURE.finditer(turn.text)}
    loose = [n for (at, _), n in figures.items() if not _names_shaft(turn, at - _LABEL_REACH, at)]
    if any(same(value, number) for value in state.duty.values() for number in loose):
        return  # The old value says which field is meant.
    ratings = [span for span, number in figures.items() if _is_new_rating(turn, span, number)]
    if len(ratings) == 1 and not any(one.field == "power_kw" for one in turn.reading.mentions):
        taken = [one for one in turn.reading.mentions if one.span[0] <= ratings[0][0] < one.span[1]]
        if all(one.field in (*SHAFTS, "atex_zone") for one in taken):
            turn.insert(ratings[0][1], " kW")


def _meant_shaft(turn: Turn) -> str | None:
    """Which shaft a gearbox's, the machine's or "its" diameter is."""
    state, cues = turn.state, turn.cues
    if task_of(state.duty) in _ONE_SHAFT and state.duty.keys() & set(SHAFTS) == {SHAFTS[0]}:
        return SHAFTS[0] if cues.saying("correction") else None
    if cues.has("drive_named"):
        return None
    if cues.saying("gearbox"):
        fast = state.later_ratio or is_mains_speed(state.duty.get("speed_rpm", 0))
        return SHAFTS[0] if state.gearbox_ratio else SHAFTS[1] if fast else None
    if stems(state.duty.get("application", ""), MACHINE_STEM) & stems(turn.text, MACHINE_STEM):
        return SHAFTS[1]
    if not (state.history and cues.saying("its_shaft")):
        return None
    changed = {name for name, value in state.duty.items() if state.history[-1].duty.get(name) != value}
    if changed == {"application"}:
        return SHAFTS[1]
    return SHAFTS[0] if changed and changed <= _OF_THE_MOTOR and not state.gearbox_ratio else None


def place_shaft(turn: Turn) -> None:
    reading, either = turn.reading, [(name,) for name in SHAFTS]
    doubts = [one for one in reading.ambiguities if list(map(tuple, one.alternatives)) == either]
    if len(doubts) == 1 and (shaft := _meant_shaft(turn)) and shaft not in reading.values:
        reading.values |= doubts[0].alternatives[SHAFTS.index(shaft)]
        reading.ambiguities.remove(doubts[0])


def place_speed(turn: Turn) -> None:
    """In "it is the 6-pole, 970" the figure just below the synchronous speed is the rated one."""
    reading = turn.reading
    top = reading.synchronous_rpm
    if not top or reading.values.get("speed_rpm") != top:
        return
    rated = [one for one in reading.unplaced if not one.unit and 1 - _MOST_SLIP <= one.number / top <= 1]
    if len(rated) == 1:
        reading.values["speed_rpm"] = rated[0].number
        reading.unplaced.remove(rated[0])
