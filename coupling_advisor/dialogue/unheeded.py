"""A correction or withdrawal that would change nothing. The old value must not stay without a word."""

from coupling_advisor.rules.duty import field_unit

from .advising import change, labels
from .catalogue import products_in
from .changes import ATEX, merged, patch_of
from .describe import describe_patch
from .gist import MOST_WORDS
from .models import Reply
from .topics import fields_beside, named_fields
from .turn import PINS, Turn

_RETRACTING = ("regretting", "withdraw", "wrong")
_REWORDING = ("correction", "denial", "preferring", "regretting", "change")
_NOT_REWORDED = frozenset({*PINS, *ATEX, "task", "component", "application", "medium"})
_MOST_IN_REWORDING = 12
_MOST_FIELDS = 2


def _changes_nothing(turn: Turn) -> bool:
    state, reading = turn.state, turn.reading
    if reading.ambiguities or reading.gearbox_ratio or (reading.atex_mentioned and not state.explosive):
        return False
    patch = patch_of(reading, state.duty)
    if any(name in state.asks and name not in state.duty for name in patch):
        return False
    patch = {name: value for name, value in patch.items() if name not in ("application", "driver")}
    renamed = reading.values.keys() & {"application", "driver"} and not turn.cues.saying("regretting")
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
    return cues.only("change", "correction", spare=4) and bool(named_fields(turn)) and not turn.reading.values


def ask_what_to_change(turn: Turn) -> Reply | None:
    """ "The speed is wrong" asks for the speed again; "I got that wrong" asks what is."""
    state, cues = turn.state, turn.cues
    if not state.duty or len(cues.words) > MOST_WORDS or (cues.asks and not cues.has("polite")):
        return None
    if not cues.saying(*_RETRACTING, *_REWORDING) or not _changes_nothing(turn):
        return None
    if reply := _reworded(turn):
        return reply
    if not _retracts(turn) or (turn.reading.values and not cues.saying("regretting")):
        return None
    quoted = [name for name in turn.reading.values if field_unit(name)]
    fields = [name for name in quoted or named_fields(turn) if name in state.duty][:_MOST_FIELDS]
    if not fields:
        return turn.reply("question", turn.say("change_what"))
    state.asks = fields
    values = describe_patch({name: state.duty[name] for name in fields}, turn.language)
    return turn.reply("question", turn.say("change_how", values=values))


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
