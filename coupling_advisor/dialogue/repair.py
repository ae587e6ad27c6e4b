"""The moves that any conversation needs: answer, skip, correct, withdraw, undo, restart."""

import re
from collections.abc import Mapping

from coupling_advisor.knowledge.i18n import message
from coupling_advisor.rules import Duty

from .advising import advise, change, labels
from .changes import ATEX, RATING, patch_of, same
from .cues import stems
from .describe import label
from .models import Doubt, Drive, Patch, Reply
from .plausibility import signature
from .questions import SHAFTS, wording
from .reading import read
from .reading.text import fold
from .turn import PINS, Turn, pins_of

_CLAUSE_END = re.compile(r"[,;:?!\n]|\.\s| [-–—] ")


def _plain(text: str) -> str:
    return " ".join(fold(text).split()).rstrip(".!")


def _settle(turn: Turn, option: Patch) -> Reply:
    state = turn.state
    if state.doubts:
        doubt = state.doubts.pop(0)
        if not option:
            state.confirmed = [*state.confirmed[-4:], signature(doubt)]
    return change(turn, option, keep_doubts=True)


def press_button(turn: Turn) -> Reply | None:
    typed = _plain(turn.text)
    for text, option in ({} if turn.state.offer_asked else turn.options()).items():
        if typed == _plain(text):
            return _settle(turn, option)
    return None


def _chosen_option(turn: Turn, doubt: Doubt) -> Patch | None:
    """The option that the user picks by its place, its value, or a word of its label."""
    cues, options = turn.cues, doubt.options
    if len(options) == 1:
        return options[0] if cues.only("agree", spare=2) and not re.search(r"\d", turn.text) else None
    if not options or len(cues.words) > 6:
        return None
    if cues.place is not None and cues.place < len(options):
        return options[cues.place]
    if len(doubt.fields) == 1 and cues.only("smaller", "larger", "more", "less", "adopt", spare=2):
        values = [option[doubt.fields[0]] for option in options]
        if cues.has("smaller", "less") != cues.has("larger", "more") and type(values[0]) in (int, float):
            return options[values.index(max(values) if cues.has("larger", "more") else min(values))]
    for option in options if len(cues.words) < 3 and not re.search(r"\d", turn.text) else ():
        if read(f"{next(iter(option.values()))} {turn.text}", language=turn.language).values == option:
            return option  # the unit that was missing
    if cues.only("same") and len(doubt.fields) == len(options):
        return {name: value for option in options for name, value in option.items()}
    typed = _plain(turn.text).replace(",", ".")
    by_value = [
        one for one in options if any(typed == f"{v:g}" for v in one.values() if isinstance(v, int | float))
    ]
    if len(by_value) == 1:
        return by_value[0]
    if typed in [str(place + 1) for place in range(len(options))]:
        return options[int(typed) - 1]
    if re.search(r"\d", typed):
        return None
    named, words = set(named_fields(turn)), stems(turn.text)
    scores = [
        sum(
            (name in named) + len(words & stems(label(name, turn.language)))
            for name in one
            if one[name] is not None
        )
        for one in options
    ]
    return options[scores.index(max(scores))] if scores.count(max(scores)) == 1 else None


def settle_doubt(turn: Turn) -> Reply | None:
    state = turn.state
    if not state.doubts:
        return None
    doubt = state.doubts[0]
    if (option := _chosen_option(turn, doubt)) is not None:
        return _settle(turn, option)
    if not turn.cues.only("disagree", "neither"):
        return None
    if doubt.options == [{}] or doubt.fields == list(RATING):
        return turn.reply("question", turn.say("doubt.correct", fields=labels(turn, doubt.fields)))
    del state.doubts[0]
    return advise(turn)


def answer_offer(turn: Turn) -> Reply | None:
    """An offer holds for one message. "Yes" and "no" are about it only if it was put as a question."""
    state, cues = turn.state, turn.cues
    offer, asked = state.offer, state.offer_asked
    state.offer, state.offer_asked = None, False
    if offer is None:
        return None
    if cues.only("keep", "disagree") and (asked or cues.has("keep")):
        return turn.reply("smalltalk", turn.say("kept"))
    accepted = cues.only("agree", "adopt", spare=1) and (asked or cues.has("adopt"))
    if accepted and not (
        cues.asks or cues.has("disagree") or cues.place is not None or re.search(r"\d", turn.text)
    ):
        return change(turn, offer)
    return None


def skip(turn: Turn) -> Reply | None:
    """ "Don't know" closes the open question for good."""
    state, cues = turn.state, turn.cues
    if not cues.has("unknown", "skip") or (cues.asks and not cues.only("unknown", "skip")):
        return None
    if cues.has("withdraw") and set(named_fields(turn)) & set(state.duty):
        return None
    patch = patch_of(turn.reading, state.duty)
    named = [name for name in _fields_beside(turn, "unknown") if name not in patch and name not in state.duty]
    fields = named or [name for name in state.asks if name not in patch]
    if not fields or (patch and not named and not cues.only("unknown", "skip", spare=6)):
        return None
    if state.doubts and state.doubts[0].options == [{}]:
        return turn.reply("handoff", turn.say("stuck", fields=labels(turn, fields)))
    state.skipped = list(dict.fromkeys([*state.skipped, *fields]))
    if "atex_zone" in fields:
        # "I don't know if it is ATEX" claims no explosive atmosphere, "I don't know the zone" does.
        doubt = cues.of("intents", "unknown", "skip")[0].start
        affirmed = cues.has("agree") or "atex_zone" in named_fields(turn, 0, doubt)
        turn.reading.atex_mentioned &= affirmed or not cues.has("whether")
        if not (state.explosive or turn.reading.atex_mentioned):
            turn.afterwords.append(turn.say("zone.check"))
    return change(turn, patch, turn.reading)


def same_shaft(turn: Turn) -> Reply | None:
    state = turn.state
    known = [name for name in SHAFTS if name in state.duty]
    if (
        len(known) == 1
        and set(state.asks) & set(SHAFTS)
        and turn.cues.only("same", spare=3)
        and not turn.reading.values
    ):
        return change(turn, dict.fromkeys(SHAFTS, state.duty[known[0]]))
    return None


def named_fields(turn: Turn, start: int = 0, end: int | None = None) -> list[str]:
    """The fields that a passage names, by a topic word or by their label. The longest phrase wins."""
    end = len(turn.text) if end is None else end
    topics = [cue for cue in turn.cues.of("topics") if start <= cue.start < end][:20]
    words = stems(turn.text[start:end])
    labelled = [n for n in Duty.model_fields if (own := stems(label(n, turn.language))) and own <= words]
    longest = [
        cue
        for cue in topics
        if not any(
            o.start <= cue.start and cue.end <= o.end and o.end - o.start > cue.end - cue.start
            for o in topics
        )
    ]
    precise = [name for name in labelled if len(stems(label(name, turn.language))) > 1]
    return precise or list(dict.fromkeys(name for cue in longest for name in cue.name.split("+"))) or labelled


def _clause(turn: Turn, intent: str) -> tuple[int, int]:
    cue = turn.cues.of("intents", intent)[0]
    starts = [found.end() for found in _CLAUSE_END.finditer(turn.text, 0, cue.start)]
    end = _CLAUSE_END.search(turn.text, cue.end)
    return starts[-1] if starts else 0, end.start() if end else len(turn.text)


def _fields_beside(turn: Turn, intent: str) -> list[str]:
    return named_fields(turn, *_clause(turn, intent)) if turn.cues.has(intent) else []


def withdraw(turn: Turn) -> Reply | None:
    """ "Forget the temperature": the field goes, and whatever else the message states counts."""
    state = turn.state
    if not turn.cues.has("withdraw") or (turn.cues.has("question") and not turn.cues.has("polite")):
        return None
    reading, (start, end) = turn.reading, _clause(turn, "withdraw")
    quoted = [m.field for m in reading.mentions if start <= m.span[0] < end and m.field in reading.values]
    if any(
        re.search(r"\d", m.text) and not same(state.duty.get(m.field), reading.values.get(m.field))
        for m in reading.mentions
        if m.field in quoted
    ):
        return None
    named = _fields_beside(turn, "withdraw") or ([] if reading.mentions else named_fields(turn))
    fields = [name for name in quoted if same(state.duty.get(name), reading.values[name])] or named
    fields = [name for name in fields if name in state.duty or (name in ATEX and state.explosive)]
    if not fields:
        return None
    turn.notes.append(turn.say("note.withdrawn", fields=labels(turn, fields)))
    turn.hide([(start, end)])
    return change(turn, dict.fromkeys(fields) | patch_of(turn.reading, state.duty), turn.reading)


def reopen(turn: Turn) -> Reply | None:
    """ "The speed is wrong" asks for the speed again."""
    state, cues = turn.state, turn.cues
    if not (state.duty and cues.only("wrong", "change", spare=4)) or turn.reading.mentions:
        return None
    fields = [name for name in named_fields(turn) if name in state.duty]
    if not fields or turn.reading.unplaced or (cues.has("question") and not cues.has("polite")):
        return None
    state.asks = fields[:2]
    return turn.reply("question", wording(state.asks, turn.language, state.duty.get("task")))


def free_choice(turn: Turn) -> Reply | None:
    """ "What would you use instead?" lifts the named product."""
    duty, reading = turn.state.duty, turn.reading
    pinned = [name for name in PINS if name in duty]
    if not pinned or not turn.cues.has("free_choice", "alternatives") or set(reading.values) & set(PINS):
        return None
    return change(turn, dict.fromkeys(pinned) | patch_of(reading, duty), reading)


def swap_shafts(turn: Turn) -> Reply | None:
    state = turn.state
    if (
        not turn.cues.has("swap")
        or not set(SHAFTS) & set(state.duty)
        or set(SHAFTS) & set(turn.reading.values)
    ):
        return None
    if not (turn.cues.only("swap", spare=3) or set(SHAFTS) & set(named_fields(turn))) or (
        turn.cues.has("question") and not turn.cues.has("polite")
    ):
        return None
    patch = {name: state.duty.get(other) for name, other in zip(SHAFTS, reversed(SHAFTS), strict=True)}
    turn.notes.append(turn.say("note.swapped"))
    return change(turn, patch)


def undo(turn: Turn) -> Reply | None:
    state = turn.state
    if not turn.cues.only("undo", spare=3) or re.search(r"\d", turn.text):
        return None
    turn.undoable = False
    if not state.history:
        return turn.reply("smalltalk", turn.say("nothing_to_undo"))
    state.restore(state.history.pop())
    turn.notes.append(turn.say("note.undone"))
    return advise(turn) if state.duty or state.doubts else turn.reply("smalltalk", turn.say("invite"))


def restart(turn: Turn) -> Reply | None:
    """A new machine. What the same message says of it is read on a clean sheet."""
    state, cues = turn.state, turn.cues
    if not cues.has("restart") or (cues.has("same_as_before") and state.duty):
        return None
    if cues.has("question") and not (cues.has("polite", "request") or _is_rated(turn.reading.values)):
        return None
    had_duty = bool(state.duty)
    state.restore(Drive())
    if (
        cues.only("restart", "greeting", "thanks", "request", spare=2)
        and not re.search(r"\d", turn.text)
        and "application" not in turn.reading.values
    ):
        state.asks = ["power_kw", "speed_rpm"]
        return turn.reply("question", turn.say("note.restarted"), turn.say("invite"))
    turn.hide([])
    if had_duty:
        turn.notes.append(turn.say("note.restarted"))
    return None


def _is_rated(fields: Mapping[str, object]) -> bool:
    return "torque_nm" in fields or {"power_kw", "speed_rpm"} <= set(fields)


def is_another_drive(turn: Turn) -> bool:
    """A whole new rating for another machine is not a correction of the old one."""
    duty, values = turn.state.duty, turn.reading.values
    rated = _is_rated(values) or (turn.cues.has("also") and "power_kw" in values)
    if not (_is_rated(duty) and rated) or "application" not in duty:
        return False
    if turn.cues.has("correction", "same_as_before") or turn.reading.negated:
        return False
    if all(same(duty.get(name), values[name]) for name in RATING if name in values):
        return False
    machine = read(turn.text, language=turn.language).values.get("application", "")
    return bool(machine) and not stems(machine, 4) & stems(duty["application"], 4)


def choose_candidate(turn: Turn) -> Reply | None:
    """ "I'll take the second one" pins that candidate."""
    cues = turn.cues
    if (
        not cues.has("adopt")
        or cues.asks
        or turn.reading.values
        or not (turn.selection and turn.selection.candidates)
    ):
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
