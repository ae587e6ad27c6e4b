"""A later message that puts the coupling on the other side of a gearbox: "actually it sits before it"."""

import re
from typing import Literal

from .advising import change
from .changes import GEARED, patch_of
from .cues import Cue
from .models import Patch, Reply
from .questions import SHAFTS
from .reading import coupling_side
from .repair import is_another_drive
from .turn import Turn

Side = Literal["ahead", "behind"]
_SIDES: tuple[Side, ...] = ("ahead", "behind")
_SLOW_RPM = 680  # below the speed of an eight-pole motor
_LINKS = ("sitting", "denial", "negating", "correction", "hedge", "agree", "disagree", "redo", "polite")
_RATIO = re.compile(r"([1-9]\d*(?:[.,]\d+)?) ?: ?1|1 ?: ?([1-9]\d*(?:[.,]\d+)?)")
_MOST_PLACES = 3
_DENIAL_REACH = 2  # words between "not" and the place that it denies


def _is_denied(turn: Turn, start: int) -> bool:
    clause = next((begin for begin, end in turn.cues.clauses if begin <= start < end), 0)
    denials = [cue for cue in turn.cues.saying("denial", "negating") if clause <= cue.start < start]
    between = [word for word in turn.cues.words if denials and denials[-1].end <= word.start < start]
    return bool(denials) and len(between) <= _DENIAL_REACH


def _is_of_coupling(turn: Turn, place: Cue) -> bool:
    """ "It sits before the gearbox", but not "the shaft before the gearbox" or "a brake before it"."""
    cues = turn.cues
    start, end = next((span for span in cues.clauses if span[0] <= place.start < span[1]), (0, 0))
    links = [cue for cue in cues.saying("article", *_LINKS) if start <= cue.start < end]
    start = max([start, *(cue.start for cue in links if cue.name == "article" and cue.start <= place.start)])
    if any(cue.name in ("article", "sitting") and cue.start <= place.start for cue in links):
        end = place.end
    spans = [(cue.start, cue.end) for cue in (*links, *cues.of("seats"))]
    return not cues.other_words((0, start), (end, len(turn.text)), *spans)


def _stated_side(turn: Turn) -> Side | None:
    """The side that the message's statements give, if they agree."""
    cues = turn.cues
    if cues.has("what_if") or cues.saying("tentative", "trying_out", "unknown"):
        return None
    questions = [one for one in cues.sentences if one.asks and not one.has("polite")]
    sides = {
        _SIDES[(cue.name == "behind") != _is_denied(turn, cue.start)]
        for cue in cues.of("seats")[:_MOST_PLACES]
        if _is_of_coupling(turn, cue) and not any(one.holds(cue.start) for one in questions)
    }
    return sides.pop() if len(sides) == 1 else None


def _geared(turn: Turn) -> Patch:
    return {name: value for name, value in turn.state.duty.items() if name in GEARED}


def _is_slow(turn: Turn) -> bool:
    state = turn.state
    slow = state.duty.get("speed_rpm", _SLOW_RPM) < _SLOW_RPM
    return bool(state.gearbox_ratio) or (slow and not state.later_ratio)


def _move_ahead(turn: Turn) -> Patch:
    """The motor's figures again; without the ratio that they came through, they are asked for."""
    state, figures = turn.state, _geared(turn)
    if ratio := state.gearbox_ratio:
        state.gearbox_ratio, state.later_ratio = None, turn.reading.later_ratio or ratio
        return coupling_side(figures, 1 / ratio)
    return dict.fromkeys(figures)


def _move_behind(turn: Turn) -> Patch:
    """Through the ratio, if one is known. Otherwise the motor's figures wait for it."""
    state, reading = turn.state, turn.reading
    if not (reading.gearbox_ratio or "speed_rpm" in reading.values):
        reading.gearbox_ratio = state.later_ratio
    state.later_ratio = None
    patch: Patch = {name: None for name in ("gear_ratio", "motor_frame") if name in state.duty}
    if reading.gearbox_ratio:
        return patch
    state.before_gearbox = _geared(turn)
    if "speed_rpm" not in reading.values:
        turn.afterwords.append(turn.say("note.moved.ratio"))
    return patch | dict.fromkeys(state.before_gearbox)


def _keep_ahead(turn: Turn) -> None:
    """Once the coupling is known to come first, "the ratio is 25" leaves its speed as it is."""
    reading = turn.reading
    reading.gearbox_ratio, reading.later_ratio = None, reading.later_ratio or reading.gearbox_ratio


def _awaited_ratio(turn: Turn) -> Reply | None:
    """A bare "20:1" answers the question for the speed behind the gearbox."""
    reading = turn.reading
    found = _RATIO.search(turn.text)
    if found is None or reading.gearbox_ratio or "speed_rpm" in reading.values or turn.cues.asks:
        return None
    reading.gearbox_ratio = float((found[1] or found[2]).replace(",", "."))
    reading.unplaced = [one for one in reading.unplaced if not found.start() <= one.span[0] < found.end()]
    return change(turn, patch_of(reading, turn.state.duty), reading)


def move_coupling(turn: Turn) -> Reply | None:
    state = turn.state
    if state.before_gearbox and not _geared(turn):
        return _awaited_ratio(turn)
    if not _geared(turn) or is_another_drive(turn):
        return None
    side = _stated_side(turn)
    if side and "atex_zone" in state.asks:
        turn.expect([])  # Its "yes" or "no" is about the place.
    reading = turn.reading
    if side == "ahead" or (side is None and state.later_ratio and not turn.cues.asks):
        _keep_ahead(turn)
    if side is None and not (reading.later_ratio and not state.gearbox_ratio and not turn.cues.asks):
        return None
    moved: Patch = {}
    if side and (side == "ahead") == _is_slow(turn):
        moved = _move_ahead(turn) if side == "ahead" else _move_behind(turn)
        turn.notes.append(turn.say(f"note.moved.{side}"))
        if set(SHAFTS) & set(state.duty) - set(reading.values):
            turn.notes.append(turn.say("note.moved.shafts"))
    return change(turn, moved | patch_of(reading, state.duty), reading)
