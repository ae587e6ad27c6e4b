"""A figure without a unit that replaces an earlier one: "no, 18.5", "the 38 should be 35"."""

import re

from coupling_advisor.knowledge.i18n import message
from coupling_advisor.rules.duty import field_unit

from .advising import advise, change
from .catalogue import products_in
from .changes import GEARED, same
from .gist import MOST_WORDS, matters, subjects, topic_spans
from .models import Doubt, Patch, Reply
from .questions import SHAFTS
from .reading import Reading, Unplaced, read
from .reading.result import Ambiguity
from .topics import named_fields
from .trying import what_if
from .turn import Turn

FIGURE = re.compile(r"[-−]?\d+(?:[., ]\d+)?")
_MOST_WORDS = 8
_MOST_IN_SENTENCE = 16
_NEAR = 2.1  # A slip seldom more than doubles or halves a figure; 1450 for 2950 rpm is one.
_MOST_OPTIONS = 4
_REPLACING = ("correction", "wrong", "misread", "preferring", "replacing")
_REVISING = ("more", "less", "misread", "found", "altering", "regretting")
_RETRACTING = ("disagree", "correction", "second_thought")


def last_stated(turn: Turn) -> list[str]:
    state = turn.state
    before = state.history[-1].duty if state.history else state.duty
    return [
        name
        for name, value in state.duty.items()
        if field_unit(name) and type(value) in (int, float) and not same(before.get(name), value)
    ]


def read_for(turn: Turn, figure: str, name: str) -> Reading:
    """The figure in the unit in which the field was given."""
    unit = turn.state.written[name][1] if name in turn.state.written and figure[-1].isdigit() else ""
    return read(f"{figure} {unit}".strip(), language=turn.language, expecting=[name])


def is_near(old: float, new: float) -> bool:
    return old * new > 0 and 1 / _NEAR <= new / old <= _NEAR


def _try_again(turn: Turn, figure: str) -> Reply | None:
    """After "what if it is 90 °C?", "no, 80" tries that instead."""
    offer = turn.state.offer or {}
    if len(offer) != 1 or not field_unit(name := next(iter(offer))) or not turn.selection:
        return None
    reading = read_for(turn, figure, name)
    return what_if(turn, turn.selection, reading.values, reading) if set(reading.values) == {name} else None


def _other_zone(turn: Turn, figure: str) -> Patch:
    """The figure as an ATEX zone, if the last message gave another one."""
    state, name = turn.state, "atex_zone"
    if (
        not state.history
        or state.history[-1].duty.get(name) == state.duty.get(name)
        or name not in state.duty
    ):
        return {}
    zone = read_for(turn, figure, name).values.get(name)
    return {} if zone in (None, state.duty[name]) else {name: zone}


def correct_figure(turn: Turn) -> Reply | None:
    """It corrects the only field that it can be meant for, and otherwise asks."""
    state, cues = turn.state, turn.cues
    if len(cues.words) > _MOST_WORDS or cues.asks or not cues.saying(*_RETRACTING):
        return None
    figures = FIGURE.findall(turn.text)
    spans = [(cue.start, cue.end) for cue in cues.saying(*_RETRACTING, "wrong", "hedge", "found", "counting")]
    if len(figures) != 1 or not all(word.isdigit() for word in cues.other_words(*spans)) or "°" in turn.text:
        return None
    if state.doubts or state.gearbox_ratio:
        return None
    if state.offer or state.last_properties:
        return _try_again(turn, figures[0])
    if zone := _other_zone(turn, figures[0]):
        answer = {name: value for name, value in turn.reading.values.items() if name in state.asks}
        return _ask_which(turn, zone | answer) if answer else change(turn, zone)
    readings = {name: read_for(turn, figures[0], name) for name in last_stated(turn)}
    stated = {name: one.values[name] for name, one in readings.items() if name in one.values}
    if not stated or any(same(state.duty[name], value) for name, value in stated.items()):
        return None
    near = {name: value for name, value in stated.items() if is_near(state.duty[name], value)}
    answer = {name: value for name, value in turn.reading.values.items() if name in state.asks}
    denied = cues.has("disagree")
    if answer and not (near or denied):
        return None
    other_shaft = not set(answer).isdisjoint(SHAFTS) and not set(near).isdisjoint(SHAFTS)
    if len(near) == 1 and not other_shaft and (denied or not answer):
        return change(turn, near, readings[next(iter(near))])
    return _ask_which(turn, (near or stated) | answer)


def _ask_which(turn: Turn, values: Patch) -> Reply:
    options = [{name: value} for name, value in values.items()][:_MOST_OPTIONS]
    question = message("dialogue.doubt.reading", text=" ".join(turn.text.split()))
    turn.state.doubts = [
        Doubt(question=question, fields=[name for one in options for name in one], options=options)
    ]
    return advise(turn)


def _numeric(turn: Turn) -> dict[str, float]:
    return {name: value for name, value in turn.state.duty.items() if field_unit(name) and value}


def _as_written(turn: Turn, name: str) -> float:
    return turn.state.typed.get(name, turn.state.duty[name])


def _meant_fields(turn: Turn, figures: list[Unplaced]) -> tuple[list[str], Unplaced] | None:
    """The fields that a loose figure may be for: by the old value beside it, by name, or by the question."""
    state, last = turn.state, figures[-1]
    if len(figures) == 2:
        quoted = [[n for n in _numeric(turn) if same(_as_written(turn, n), one.number)] for one in figures]
        if bool(quoted[0]) == bool(quoted[1]):
            return None
        return (quoted[0], last) if quoted[0] else (quoted[1], figures[0])
    if turn.cues.saying("replacing") and turn.cues.has("drive_named"):
        return list(_numeric(turn)), last  # A new motor may be named by its power or by its shaft.
    if named := [name for name in named_fields(turn) if field_unit(name)]:
        return [name for name in named if name in state.duty], last
    if len(state.asks) == 1 and field_unit(state.asks[0]):
        return list(state.asks), last
    return (list(_numeric(turn)), last) if turn.cues.saying(*_REPLACING) else None


def _stands_alone(turn: Turn, figure: Unplaced) -> bool:
    """It counts nothing: its clause ends with it, or goes on with a hedge."""
    cues, end = turn.cues, figure.span[1]
    following = next((word for word in cues.words if word.start >= end), None)
    if following is None or turn.text[end : following.start].strip():
        return True
    return any(
        cue.start == following.start for cue in cues.saying("roughly", "hedge", "found", "denial", "and")
    )


def place_beside(turn: Turn) -> None:
    """In "better steel, and 100" the loose figure replaces the one it is near to, or is asked about."""
    state, cues, reading = turn.state, turn.cues, turn.reading
    if not (state.duty and cues.saying("preferring", "correction", "change")) or state.gearbox_ratio:
        return
    if len(reading.unplaced) != 1 or (figure := reading.unplaced[0]).unit or not _stands_alone(turn, figure):
        return
    fields = [name for name in _numeric(turn) if name not in reading.values]
    near = {
        name: value
        for name in fields
        if (value := read_for(turn, figure.text, name).values.get(name))
        and is_near(state.duty[name], value)
        and not same(state.duty[name], value)
    }
    if not near:
        return
    reading.unplaced = []
    if len(fields) == 1:
        reading.values |= near
    else:
        options = tuple({name: value} for name, value in near.items())
        reading.ambiguities.append(Ambiguity(figure.text, figure.span, options))


def replace_figure(turn: Turn) -> Reply | None:
    """ "The 38 should be 35", "on the new drawing the pump shaft is 35", "1430 according to the plate"."""
    state, cues = turn.state, turn.cues
    if not state.duty or state.doubts or state.gearbox_ratio or len(cues.words) > _MOST_IN_SENTENCE:
        return None
    reading, figures = turn.reading, turn.reading.unplaced
    restated = all(same(state.duty.get(name), value) for name, value in reading.values.items())
    if not 0 < len(figures) <= 2 or not restated or reading.ambiguities or products_in(turn.text):
        return None
    if (
        any(one.unit or ":" in one.text for one in figures)
        or cues.has("wish", "what_if", "listing")
        or cues.has("more") != cues.has("less")
    ):
        return None
    if not (meant := _meant_fields(turn, figures)):
        return None
    fields, figure = meant
    if not _stands_alone(turn, figure) or any(
        one.asks and one.holds(figure.span[0]) for one in cues.sentences
    ):
        return None
    if matters(
        turn,
        "found",
        "misread",
        "replacing",
        "drive_named",
        "roughly",
        "altering",
        "redo",
        besides=topic_spans(turn),
    ):
        return None
    readings = {name: read_for(turn, figure.text, name) for name in fields}
    stated = {name: one.values[name] for name, one in readings.items() if name in one.values}
    near = {n: value for n, value in stated.items() if n not in state.duty or is_near(state.duty[n], value)}
    if len(near) == len(fields) == 1:
        return change(turn, near, readings[fields[0]])
    return _ask_which(turn, near) if near else None


def _is_tenfold(old: float, new: float) -> bool:
    return same(old * 10, new) or same(old, new * 10)


def heed_loose_figure(turn: Turn) -> Reply | None:
    """ "Lost a zero, it is 450", "they want the threshold raised to 240": the figure replaces another."""
    state, cues, reading = turn.state, turn.cues, turn.reading
    if cues.asks or state.gearbox_ratio or reading.values or len(reading.unplaced) != 1:
        return None
    figure = reading.unplaced[0]
    if figure.unit or products_in(turn.text) or cues.has("what_if") or cues.saying("appointment"):
        return None
    if cues.saying("slip"):
        fields = [name for name in _numeric(turn) if _is_tenfold(_as_written(turn, name), figure.number)]
        sure = True
    elif any(cue.end + 1 == figure.span[0] for cue in cues.saying("retargeting")):
        named = [name for name in named_fields(turn) if name in _numeric(turn)]
        fields = named or [name for name in _numeric(turn) if is_near(_as_written(turn, name), figure.number)]
        sure = bool(named) and _stands_alone(turn, figure)
    else:
        return None
    readings = {name: read_for(turn, figure.text, name) for name in fields}
    stated = {name: one.values[name] for name, one in readings.items() if name in one.values}
    if sure and len(stated) == len(fields) == 1:
        return change(turn, stated, readings[fields[0]])
    return _ask_which(turn, stated) if stated else None


def _follows_topic(turn: Turn, name: str, figure: Unplaced) -> bool:
    """Only a word for being or changing stands between: "the gap has grown to", not "the gap to the wall"."""
    ends = [end for _, end in topic_spans(turn, name) if end <= figure.span[0]]
    links = [(cue.start, cue.end) for cue in turn.cues.saying("becoming", "hedge", "roughly", "correction")]
    rest = (figure.span[0], len(turn.text))
    return bool(ends) and not turn.cues.other_words((0, max(ends)), rest, *links)


def _follows_direction(turn: Turn, name: str, value: float) -> bool:
    """ "A bit higher, 280" goes on from the one figure that the last message gave."""
    cues = turn.cues
    if last_stated(turn) != [name] or cues.has("more") == cues.has("less") or cues.has("by"):
        return False
    return (value > turn.state.duty[name]) == cues.has("more") and not subjects(
        turn, "more", "less", "verdict"
    )


def offer_loose_figure(turn: Turn) -> Reply | None:
    """The one figure of a statement that nothing else has explained may be a new value for a stated one."""
    state, cues, reading = turn.state, turn.cues, turn.reading
    if cues.asks or len(cues.words) > MOST_WORDS or reading.values or len(reading.unplaced) != 1:
        return None
    figure = reading.unplaced[0]
    if state.doubts or products_in(turn.text) or cues.saying("what_if", "listing", "appointment"):
        return None
    named = [name for name in named_fields(turn) if name in _numeric(turn)]
    fields = named or (list(_numeric(turn)) if cues.saying(*_REVISING) and not named_fields(turn) else [])
    if not _stands_alone(turn, figure) or (state.gearbox_ratio and set(fields) & set(GEARED)):
        return None
    readings = {name: read_for(turn, figure.text, name) for name in fields}
    stated = {name: one.values[name] for name, one in readings.items() if name in one.values}
    near = {name: value for name, value in stated.items() if is_near(state.duty[name], value)}
    if len(near) == 1:
        ((name, value),) = near.items()
        if (named == [name] and _follows_topic(turn, name, figure)) or _follows_direction(turn, name, value):
            return change(turn, near, readings[name])
    return _ask_which(turn, near) if near else None
