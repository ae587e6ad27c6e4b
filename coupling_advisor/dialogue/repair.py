"""The moves that any conversation needs: correct, withdraw, swap, undo, restart."""

import re

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import message

from .advising import advise, change, labels
from .changes import ATEX, MACHINE_STEM, RATING, patch_of, same, task_of
from .cues import stems
from .gist import matters
from .intent import is_rated
from .models import Drive, Reply
from .questions import SHAFTS
from .reading import read
from .topics import clause, fields_beside, named_fields
from .turn import PINS, Turn, pins_of

_DISMISSAL = ("needless", "hedge", "correction", "part", "redo", "requirement")
# "No load" and "no shaft" do not dismiss what the size rests on; ATEX is denied by the reader alone.
_KEPT = (*RATING, *SHAFTS, *ATEX)
_SIZE_ALONE = re.compile(r"(\d+)(?:-[^\W\d]{1,3}\b)?")  # with its ending, as in "65-я"
_ENVELOPE = "max_outer_diameter_mm"
_OTHER_ROOM = ("shaft_gap_mm", "temperature_c+min_temperature_c", *SHAFTS)  # as in "room temperature"


def withdraw(turn: Turn) -> Reply | None:
    """ "Forget the temperature": the field goes, and whatever else the message states counts."""
    state = turn.state
    if not turn.cues.has("withdraw") or (turn.cues.has("question") and not turn.cues.has("polite")):
        return None
    reading, (start, end) = turn.reading, clause(turn, "withdraw")
    quoted = [m.field for m in reading.mentions if start <= m.span[0] < end and m.field in reading.values]
    if any(
        re.search(r"\d", m.text) and not same(state.duty.get(m.field), reading.values.get(m.field))
        for m in reading.mentions
        if m.field in quoted
    ):
        return None
    topics = [(cue.start, cue.end) for cue in turn.cues.of("topics")]
    if not turn.cues.other_words((0, end), *topics) and fields_beside(turn, "withdraw"):
        end = len(turn.text)  # "Forget the temperature, and the gap"
    named = named_fields(turn, start, end) or ([] if reading.mentions else named_fields(turn))
    if not (named or quoted) and turn.cues.clause_only("withdraw", spare=1):
        start, end = 0, len(turn.text)  # "The 60 degrees were a mistake, take them out"
        quoted = [m.field for m in reading.mentions if m.field in reading.values][:2]
        quoted = quoted if len(reading.values) == 1 else []
    fields = [name for name in quoted if same(state.duty.get(name), reading.values[name])] or named
    fields = [name for name in fields if name in state.duty or (name in ATEX and state.explosive)]
    if not fields:
        return None
    turn.notes.append(turn.say("note.withdrawn", fields=labels(turn, fields)))
    turn.hide([(start, end)])
    return change(turn, dict.fromkeys(fields) | patch_of(turn.reading, state.duty), turn.reading)


def dispense(turn: Turn) -> Reply | None:
    """ "The brake is not needed after all": a clause that holds nothing but a field and its dismissal."""
    state, cues = turn.state, turn.cues
    if (
        not (state.duty and cues.has("needless"))
        or cues.asks
        or cues.has("what_if")
        or re.search(r"\d", turn.text)
    ):
        return None
    start, end = clause(turn, "needless")
    reading = turn.reading
    pronouns = [cue for cue in cues.saying("pointing") if start <= cue.start < end]
    named = fields_beside(turn, "needless") or (named_fields(turn, 0, start) if pronouns else [])
    fields = [name for name in named if name in state.duty and name not in _KEPT]
    if len(fields) > 1 and not fields_beside(turn, "needless"):
        return None
    if not fields or any(
        not same(state.duty[name], reading.values.get(name, state.duty[name])) for name in fields
    ):
        return None
    spans = [(cue.start, cue.end) for cue in cues.of("topics") + cues.saying(*_DISMISSAL) + pronouns]
    spans += [one.span for one in reading.mentions if one.field in fields]
    spare = cues.other_words((0, start), (end, len(turn.text)), *spans)
    if spare or "backlash_free" in set(fields) & set(reading.values):
        return None
    turn.notes.append(turn.say("note.withdrawn", fields=labels(turn, fields)))
    turn.hide([(start, end), *(one.span for one in reading.mentions if pronouns and one.field in fields)])
    return change(turn, dict.fromkeys(fields) | patch_of(turn.reading, state.duty), turn.reading)


def lift_envelope(turn: Turn) -> Reply | None:
    """ "Space is no longer a problem" and "any diameter will do" drop the room for the outer diameter."""
    cues = turn.cues
    if _ENVELOPE not in turn.state.duty or cues.asks or re.search(r"\d", turn.text) or cues.has("what_if"):
        return None
    if cues.saying("unknown", "confirming", "keep", "insisting") or cues.of("topics", *_OTHER_ROOM):
        return None
    places, lifts = cues.saying("envelope"), cues.saying("lifting")
    if not any(
        any(start <= cue.start < end for cue in places) and any(start <= cue.start < end for cue in lifts)
        for start, end in cues.clauses
    ):
        return None
    turn.notes.append(turn.say("note.withdrawn", fields=labels(turn, [_ENVELOPE])))
    return change(turn, {_ENVELOPE: None} | patch_of(turn.reading, turn.state.duty), turn.reading)


def free_choice(turn: Turn) -> Reply | None:
    """ "What would you use instead?" lifts the named product."""
    duty, reading = turn.state.duty, turn.reading
    pinned = [name for name in PINS if name in duty]
    if not pinned or not turn.cues.has("free_choice", "alternatives") or set(reading.values) & set(PINS):
        return None
    return change(turn, dict.fromkeys(pinned) | patch_of(reading, duty), reading)


def other_size(turn: Turn) -> Reply | None:
    """Once the named size has failed, "and the 65?" checks that one in its place."""
    state, cues, selection = turn.state, turn.cues, turn.selection
    if "size" not in state.duty or state.last_properties or not selection or selection.status == "selected":
        return None
    found = _SIZE_ALONE.search(turn.text)
    if not (found and cues.has("follow_on", "check")) or state.duty.get("family") not in load().family_ids:
        return None
    spans = [found.span(), *((cue.start, cue.end) for cue in cues.saying("follow_on", "check", "setting"))]
    if cues.other_words(*spans) or found[1] not in load().family(state.duty["family"]).spec.sizes:
        return None
    return change(turn, {"size": found[1]})


def swap_shafts(turn: Turn) -> Reply | None:
    state = turn.state
    if (
        not turn.cues.has("swap")
        or not set(SHAFTS) & set(state.duty)
        or set(SHAFTS) & set(turn.reading.values)
    ):
        return None
    cues, reading = turn.cues, turn.reading
    figures = [one.number for one in reading.unplaced]
    if (
        cues.saying("replacing")
        or "power_kw" in reading.values
        or any(one not in state.duty.values() for one in figures)
    ):
        return None  # "They swapped the motor for a 22"
    brief = cues.clause_only("swap", spare=4) and not matters(turn, "swap", "drive_named")
    if not (cues.only("swap", spare=3) or brief or set(SHAFTS) & set(named_fields(turn))):
        return None
    if cues.has("question") and not (cues.has("polite") or cues.saying("possible")):
        return None
    patch = {name: state.duty.get(other) for name, other in zip(SHAFTS, reversed(SHAFTS), strict=True)}
    turn.notes.append(turn.say("note.swapped"))
    return change(turn, patch)


def _names_earlier_value(turn: Turn) -> bool:
    """ "Back to 15", when the last step changed nothing but that figure."""
    state, figures = turn.state, re.findall(r"\d+(?:[.,]\d+)?", turn.text)
    if not (state.history and len(figures) == 1 and turn.cues.only("back_to", "disagree", spare=2)):
        return False
    before = state.history[-1].duty
    changed = [name for name in {*before, *state.duty} if before.get(name) != state.duty.get(name)]
    named = {*turn.reading.values, *named_fields(turn)}
    if len(changed) != 1 or turn.cues.asks or named - set(changed):
        return False
    return same(before.get(changed[0]), float(figures[0].replace(",", ".")))


def _takes_back(turn: Turn) -> bool:
    """A reason may follow, unless it names what to take back: "scratch that, there is no brake"."""
    cues, state = turn.cues, turn.state
    if cues.only("undo", spare=3):
        return not (cues.has("withdraw") and set(named_fields(turn)) & set(state.duty))
    if not (state.history and cues.clause_only("undo", spare=3)) or cues.has("manner", "swap", "restart"):
        return False
    before = state.history[-1].duty
    changed = {name for name in {*before, *state.duty} if before.get(name) != state.duty.get(name)}
    reading = turn.read_as(())
    spoken = {*named_fields(turn), *reading.cleared} - {"driver"}
    return bool(before) and reading.values.keys() <= {"driver"} and (not spoken or bool(spoken & changed))


def undo(turn: Turn) -> Reply | None:
    state = turn.state
    if not (_names_earlier_value(turn) if re.search(r"\d", turn.text) else _takes_back(turn)):
        return None
    if state.offer_asked and turn.cues.has("keep"):
        return None  # "Leave it as it was" turns the offer down.
    turn.undoable = False
    if not state.history:
        return turn.reply("smalltalk", turn.say("nothing_to_undo"))
    state.restore(state.history.pop())
    turn.notes.append(turn.say("note.undone"))
    return advise(turn) if state.duty or state.doubts else turn.reply("smalltalk", turn.say("invite"))


def close_off(turn: Turn) -> None:
    """In "That is the pump done. Now a 4 kW fan" the first words are no part of the duty."""
    duty, clauses = turn.state.duty, turn.cues.clauses
    figure = re.search(r"\d", turn.text)
    if "application" not in duty or not figure:
        return
    old = stems(duty["application"], MACHINE_STEM)
    ends = [
        end
        for start, end in clauses
        if end < figure.start() and old & stems(turn.text[start:end], MACHINE_STEM)
    ]
    if not ends or not turn.cues.saying("restart", "moving_on", "finished"):
        return
    machine = read(turn.text[ends[0] :], language=turn.language).values.get("application")
    if machine and not old & stems(machine, MACHINE_STEM):
        turn.drop([(0, min(ends[0], *(cue.start for cue in turn.cues.saying("restart")), len(turn.text)))])


def _only_restarts(turn: Turn) -> bool:
    """ "Wipe all that, it was the wrong customer"."""
    return turn.cues.clause_only("restart") and not (turn.cues.asks or turn.reading.values or matters(turn))


def restart(turn: Turn) -> Reply | None:
    """A new machine. What the same message says of it is read on a clean sheet."""
    state, cues = turn.state, turn.cues
    if not cues.has("restart") or (cues.has("same_as_before") and state.duty):
        return None
    if cues.has("question") and not (cues.has("polite", "request") or is_rated(turn.reading.values)):
        return None
    if cues.has("free_choice") and "size" in state.duty:
        return None  # "Choose afresh" lifts the product, and keeps the drive.
    if cues.has("withdraw") and not turn.reading.values and set(named_fields(turn)) & set(state.duty):
        return None  # "Drop the starts, they belong to another drive."
    figures = [name for name in turn.reading.values if name not in ("application", "driver")]
    if (
        figures
        and cues.saying("regretting")
        and all(same(state.duty.get(name), turn.reading.values[name]) for name in figures)
    ):
        return None  # "The 60 degrees are from another machine."
    had_duty = bool(state.duty)
    state.restore(Drive())
    if (
        (cues.only("restart", "greeting", "thanks", "request", spare=2) or _only_restarts(turn))
        and not re.search(r"\d", turn.text)
        and "application" not in turn.reading.values
    ):
        state.asks = ["power_kw", "speed_rpm"]
        return turn.reply("question", turn.say("note.restarted"), turn.say("invite"))
    turn.hide([])
    if had_duty:
        turn.notes.append(turn.say("note.restarted"))
    return None


def _moves_on(turn: Turn) -> bool:
    """ "Now for the 4 kW fan" or "next, a mixer", but not "one more thing, it is a mixer"."""
    cues, reading = turn.cues, turn.reading
    if not cues.has("moving_on"):
        return False
    spans = [(cue.start, cue.end) for cue in cues.saying("moving_on", "hedge", "own", "request")]
    spare = cues.other_words(*spans, *(one.span for one in reading.mentions))
    return "power_kw" in reading.values or (set(reading.values) == {"application"} and not spare)


def _is_another_job(turn: Turn) -> bool:
    """Another kind of product, with a rating of its own and a shaft or a speed that the drive lacks."""
    duty, values = turn.state.duty, turn.reading.values
    if values.get("task", task_of(duty)) == task_of(duty) or not (is_rated(duty) and is_rated(values)):
        return False
    if turn.cues.has("same_as_before") or turn.reading.gearbox_ratio:
        return False
    known = [duty[name] for name in SHAFTS if name in duty]
    shafts = [values[name] for name in SHAFTS if name in values]
    other_shaft = bool(known and shafts) and not any(same(old, new) for old in known for new in shafts)
    speeds = duty.get("speed_rpm"), values.get("speed_rpm")
    return other_shaft or (all(speeds) and not same(*speeds))


def is_another_drive(turn: Turn) -> bool:
    """A whole new rating for another machine is not a correction of the old one."""
    duty, values = turn.state.duty, turn.reading.values
    if _is_another_job(turn):
        return True
    moves_on = _moves_on(turn)
    rated = is_rated(values) or moves_on or (turn.cues.has("also") and "power_kw" in values)
    if not (is_rated(duty) and rated):
        return False
    if turn.cues.has("correction", "same_as_before") or turn.reading.negated:
        return False
    if not moves_on and all(same(duty.get(name), values[name]) for name in RATING if name in values):
        return False
    machine = read(turn.text, language=turn.language).values.get("application", "")
    if not (machine and "application" in duty):
        return turn.cues.has("also") and is_rated(values)
    return not stems(machine, MACHINE_STEM) & stems(duty["application"], MACHINE_STEM)


def choose_candidate(turn: Turn) -> Reply | None:
    """ "I'll take the second one" pins that candidate."""
    cues = turn.cues
    takes = cues.has("adopt") or (cues.place is not None and bool(cues.saying("taking")))
    asks = cues.asks and not (cues.saying("taking") and cues.saying("amend"))
    if not takes or asks or turn.reading.values or not (turn.selection and turn.selection.candidates):
        return None
    if cues.place is None and not cues.only("adopt", "agree", spare=1):
        return None
    if (cues.place or 0) >= len(turn.selection.candidates):
        return turn.reply(
            "explanation", turn.say("explain.no_such_place", count=len(turn.selection.candidates))
        )
    pins = pins_of(turn.selection.candidates[turn.focus()])
    return change(turn, dict(pins))


def bare_number(turn: Turn) -> Reply | None:
    """A number with nothing to say what it is."""
    unplaced = turn.reading.unplaced
    if not unplaced or turn.reading.values or (turn.cues.asks and len(turn.cues.words) > 1):
        return None
    if turn.cues.other_words(*(one.span for one in unplaced))[1 if turn.state.duty else 0 :]:
        return None
    return turn.reply(
        "question", message("dialogue.doubt.bare", text=unplaced[0].text[:30]).say(turn.language)
    )
