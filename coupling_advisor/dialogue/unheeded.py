"""A correction or withdrawal that would change nothing. The old value must not stay without a word."""

import re

from coupling_advisor.rules.duty import field_unit

from .advising import change, labels
from .catalogue import products_in
from .changes import ATEX, RATING, merged, patch_of, same
from .describe import describe_patch
from .gist import MOST_WORDS, matters, topic_spans, trade_topic
from .models import Reply
from .questions import SHAFTS
from .topics import fields_beside, named_fields
from .turn import PINS, Turn

_FIGURE = re.compile(r"\d+(?:[.,]\d+)?")
_RETRACTING = ("regretting", "withdraw", "wrong", "replacing")
_REWORDING = ("correction", "denial", "preferring", "regretting", "change")
_NAMES = frozenset({*PINS, "task", "component", "application"})
_NOT_REWORDED = _NAMES | {*ATEX, "medium"}
_MACHINES = ("application", "driver")
_MOST_IN_REWORDING = 12
_MOST_FIELDS = 2


def _changes_nothing(turn: Turn) -> bool:
    state, reading = turn.state, turn.reading
    if reading.ambiguities or reading.gearbox_ratio or (reading.atex_mentioned and not state.explosive):
        return False
    patch = patch_of(reading, state.duty)
    if any(name in state.asks and name not in state.duty for name in patch):
        return False
    renames = turn.cues.saying("denial", "asserting") or not turn.cues.saying("regretting")
    renamed = renames and any(
        not same(state.duty.get(name), patch.get(name)) for name in _MACHINES if name in patch
    )
    patch = {name: value for name, value in patch.items() if name not in _MACHINES}
    return not renamed and merged(state.duty, patch) == state.duty and not reading.cleared


def _reworded(turn: Turn) -> Reply | None:
    """ "No, a disc rather than a drum" is clear once it is read as an answer on the brake."""
    duty = turn.state.duty
    if len(turn.cues.words) > _MOST_IN_REWORDING or not turn.cues.saying(*_REWORDING):
        return None
    worded = [name for name, value in duty.items() if isinstance(value, str) and name not in _NOT_REWORDED]
    for name in worded:
        reading = turn.read_as([name])
        if set(reading.values) == {name} and reading.values[name] != duty[name]:
            return change(turn, reading.values, reading)
    return None


def _retracts(turn: Turn) -> bool:
    cues = turn.cues
    if cues.saying("agree", "thanks", "bye", "keep", "confirming") or products_in(turn.text):
        return False
    if cues.saying(*_RETRACTING):
        return True
    named = set(named_fields(turn)) & set(turn.state.duty)
    if named and cues.saying("differing") and not cues.saying("unknown", "listing", "wish"):
        return not matters(turn, "differing", "drive_named", besides=topic_spans(turn))
    return bool(named) and cues.only("change", "correction", spare=4)


def _called_wrong(turn: Turn) -> list[str]:
    """In "48 is wrong", the fields that hold that figure."""
    state, figures = turn.state, list(_FIGURE.finditer(turn.text))
    verdicts = turn.cues.saying("wrong", "regretting")
    if len(figures) != 1 or not verdicts or figures[0].start() > min(cue.start for cue in verdicts):
        return []
    number = float(figures[0][0].replace(",", "."))
    stated = state.duty | state.typed
    return [name for name, value in stated.items() if field_unit(name) and same(value, number)]


def _ask_again(turn: Turn, fields: list[str]) -> Reply:
    state = turn.state
    if not fields:
        return turn.reply("question", turn.say("change_what"))
    state.asks = fields[:_MOST_FIELDS]
    values = describe_patch({name: state.duty[name] for name in state.asks}, turn.language)
    return turn.reply("question", turn.say("change_how", values=values))


def ask_what_to_change(turn: Turn) -> Reply | None:
    """ "The speed is wrong" asks for the speed again; "I got that wrong" asks what is."""
    state, cues = turn.state, turn.cues
    if not state.duty or len(cues.words) > MOST_WORDS or (cues.asks and not cues.has("polite")):
        return None
    if not turn.reading.values and (fields := _called_wrong(turn)):
        return _ask_again(turn, fields)
    if not cues.saying(*_RETRACTING, *_REWORDING, "differing") or not _changes_nothing(turn):
        return None
    if reply := _reworded(turn):
        return reply
    if not _retracts(turn) or (turn.reading.values and not cues.saying("regretting")):
        return None
    quoted = [name for name in turn.reading.values if field_unit(name)]
    return _ask_again(turn, [name for name in quoted or named_fields(turn) if name in state.duty])


def ask_if_it_holds(turn: Turn) -> Reply | None:
    """A remark on a stated condition that changed nothing: "we are moving it in, so normal temperature"."""
    cues = turn.cues
    if cues.asks or len(cues.words) > MOST_WORDS or turn.reading.values or products_in(turn.text):
        return None
    if cues.saying("listing", "confirming", "keep", "thanks", "bye", "request"):
        return None
    passed_over = _NAMES if turn.reading.unplaced else _NAMES | {*RATING, *SHAFTS}
    fields = [name for name in named_fields(turn) if name in turn.state.duty and name not in passed_over]
    return _ask_again(turn, fields) if fields else None


def is_remark(turn: Turn) -> bool:
    """A statement on the drive that fills no field. The catalogue's nearest note would be no answer to it."""
    cues = turn.cues
    if not turn.state.duty or cues.asks or products_in(turn.text) or trade_topic(turn):
        return False
    if cues.saying("request", "wish", "manner", "listing", "amend", "measure") or cues.of("symptoms"):
        return False
    return bool(turn.reading.unplaced or cues.saying("correction", "adding", "speaker") or not matters(turn))


def drop_reopened(turn: Turn) -> Reply | None:
    """ "Remove it" or "don't know", said of a value that was called wrong."""
    state, cues = turn.state, turn.cues
    if state.doubts or cues.asks or not cues.has("withdraw", "unknown") or turn.reading.values:
        return None
    if cues.only("withdraw", "unknown", spare=1) and not named_fields(turn):
        fields = state.asks
    else:
        fields = fields_beside(turn, "unknown") if cues.saying("regretting", "correction") else []
    if not fields or not set(fields) & set(state.duty) or set(fields) & set(ATEX):
        return None
    fields = [name for name in fields if name in state.duty]
    turn.notes.append(turn.say("note.withdrawn", fields=labels(turn, fields)))
    return change(turn, dict.fromkeys(fields))
