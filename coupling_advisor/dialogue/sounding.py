"""A bare figure that goes on from the last one: "and 30?" tries it, "no, keep 15" drops the trial."""

from coupling_advisor.knowledge import load
from coupling_advisor.rules.duty import field_unit

from .changes import same
from .models import Reply
from .retracting import FIGURE, is_near, last_stated, read_for
from .trying import what_if
from .turn import Turn

_MOST_WORDS = 8


def _lone_figure(turn: Turn, *names: str) -> str | None:
    """The message's one figure, if there is nothing beside it but these cues."""
    cues, figures = turn.cues, FIGURE.findall(turn.text)
    if len(cues.words) > _MOST_WORDS or len(figures) != 1 or turn.state.doubts or "°" in turn.text:
        return None
    spans = [(cue.start, cue.end) for cue in cues.saying(*names)]
    return figures[0] if spans and all(word.isdigit() for word in cues.other_words(*spans)) else None


def keep_figure(turn: Turn) -> Reply | None:
    state = turn.state
    if not state.offer or turn.cues.asks:
        return None
    figure = _lone_figure(turn, "keep", "back_to", "staying", "disagree", "hedge")
    if figure is None:
        return None
    values = {name: read_for(turn, figure, name).values.get(name) for name in state.offer if field_unit(name)}
    if not any(value and same(state.duty.get(name), value) for name, value in values.items()):
        return None
    state.offer, state.offer_asked = None, False
    return turn.reply("smalltalk", turn.say("kept"))


def _is_size(turn: Turn, figure: str) -> bool:
    families = [one["family"] for one in turn.state.about[:1] if "family" in one]
    return any(figure in load().family(family).spec.sizes for family in families)


def try_figure(turn: Turn) -> Reply | None:
    """It tries the one field that was just tried or stated, if the figure is near to that."""
    state = turn.state
    if not turn.cues.asks or state.last_properties or state.gearbox_ratio:
        return None
    figure = _lone_figure(turn, "follow_on", "what_if", "purpose", "supposing")
    if figure is None or not turn.selection or (_is_size(turn, figure) and not state.offer):
        return None
    last = state.offer or {name: state.duty[name] for name in last_stated(turn)}
    if len(last) != 1:
        return None
    ((name, old),) = last.items()
    if not (field_unit(name) and old):
        return None
    reading = read_for(turn, figure, name)
    if set(reading.values) != {name} or not is_near(old, reading.values[name]):
        return None
    return what_if(turn, turn.selection, reading.values, reading)
