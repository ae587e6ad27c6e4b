"""A bare "no, 18.5": the figure replaces one that the last message gave."""

import re

from coupling_advisor.knowledge.i18n import message
from coupling_advisor.rules.duty import field_unit

from .advising import advise, change
from .changes import same
from .models import Doubt, Reply
from .questions import SHAFTS
from .reading import Reading, read
from .trying import what_if
from .turn import Turn

_FIGURE = re.compile(r"[-−]?\d+(?:[., ]\d+)?")
_MOST_WORDS = 8
_NEAR = 2.1  # A slip seldom more than doubles or halves a figure; 1450 for 2950 rpm is one.
_MOST_OPTIONS = 4


def _last_stated(turn: Turn) -> list[str]:
    state = turn.state
    before = state.history[-1].duty if state.history else state.duty
    return [
        name
        for name, value in state.duty.items()
        if field_unit(name) and type(value) in (int, float) and not same(before.get(name), value)
    ]


def _read_for(turn: Turn, figure: str, name: str) -> Reading:
    """The figure in the unit in which the field was given."""
    unit = turn.state.written[name][1] if name in turn.state.written else ""
    return read(f"{figure} {unit}".strip(), language=turn.language, expecting=[name])


def _is_near(old: float, new: float) -> bool:
    return old * new > 0 and 1 / _NEAR <= new / old <= _NEAR


def _try_again(turn: Turn, figure: str) -> Reply | None:
    """After "what if it is 90 °C?", "no, 80" tries that instead."""
    offer = turn.state.offer or {}
    if len(offer) != 1 or not field_unit(name := next(iter(offer))) or not turn.selection:
        return None
    reading = _read_for(turn, figure, name)
    return what_if(turn, turn.selection, reading.values, reading) if set(reading.values) == {name} else None


def correct_figure(turn: Turn) -> Reply | None:
    """It corrects the only field that it can be meant for, and otherwise asks."""
    state, cues = turn.state, turn.cues
    if len(cues.words) > _MOST_WORDS or cues.asks or not cues.has("disagree", "correction"):
        return None
    figures = _FIGURE.findall(turn.text)
    spans = [(cue.start, cue.end) for cue in cues.saying("disagree", "correction", "wrong", "hedge", "found")]
    if len(figures) != 1 or not all(word.isdigit() for word in cues.other_words(*spans)) or "°" in turn.text:
        return None
    if state.doubts or state.gearbox_ratio:
        return None
    if state.offer or state.last_properties:
        return _try_again(turn, figures[0])
    readings = {name: _read_for(turn, figures[0], name) for name in _last_stated(turn)}
    stated = {name: one.values[name] for name, one in readings.items() if name in one.values}
    if not stated or any(same(state.duty[name], value) for name, value in stated.items()):
        return None
    near = {name: value for name, value in stated.items() if _is_near(state.duty[name], value)}
    answer = {name: value for name, value in turn.reading.values.items() if name in state.asks}
    denied = cues.has("disagree")
    if answer and not (near or denied):
        return None
    other_shaft = not set(answer).isdisjoint(SHAFTS) and not set(near).isdisjoint(SHAFTS)
    if len(near) == 1 and not other_shaft and (denied or not answer):
        return change(turn, near, readings[next(iter(near))])
    options = [{name: value} for name, value in ((near or stated) | answer).items()][:_MOST_OPTIONS]
    question = message("dialogue.doubt.reading", text=" ".join(turn.text.split()))
    state.doubts = [
        Doubt(question=question, fields=[name for one in options for name in one], options=options)
    ]
    return advise(turn)
