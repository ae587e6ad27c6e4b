"""A failing coupling, or another maker's part: both lead to the duty and a check."""

import re

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.notes import load_notes, note_languages

from . import catalogue
from .advising import change
from .changes import merged, patch_of, task_of
from .cues import Cue
from .intent import gives_figures
from .models import Patch, Reply
from .smalltalk import hand_off
from .turn import PINS, Turn

# What the catalogue says that bears on each symptom: the ids of notes.
_NOTES = {
    "heat": "term.pkw",
    "wear": "rotex.misalignment",
    "fracture": "term.tkmax",
    "noise": "selection.vibration",
}
_MEASURE_REACH = 4  # words between a measure and the maker whose it is
# A type number behind a maker's name, unless it is a quantity with its unit.
_TYPE_CODE = re.compile(r"(?:[ -]{1,2}[A-ZА-Я]{1,4}\b)?[ -]{0,2}[A-ZА-Яa-z]{0,3}-?\d{1,4}[A-Z]{0,2}\d{0,2}\b")


def report_failure(turn: Turn) -> Reply | None:
    cues, state = turn.cues, turn.state
    symptoms = cues.of("symptoms") or ([] if cues.asks or gives_figures(turn) else cues.saying("recurring"))
    reported = [cue for cue in symptoms if not any(s.holds(cue.start) and s.asks for s in cues.sentences)]
    if (
        not symptoms
        or cues.has("what_if", "supposing")
        or not (reported or cues.has("own", "why_word", "complaint"))
    ):
        return None
    placed = cues.has("part") or len(cues.saying("at_the_coupling")) > 1
    if not (placed or set(PINS) & set(turn.reading.values) or cues.only("own", spare=4)):
        return None
    if cues.has("injury"):
        turn.notes.append(turn.say("failure.injury"))
        return hand_off(turn)
    if (cues.asks or not cues.has("own", "complaint")) and catalogue.looks_up_size(turn):
        return None
    if not gives_figures(turn) and (claim := catalogue.declined(turn, "warranty")):
        return claim
    theirs = reported or state.duty or cues.has("own", "complaint") or gives_figures(turn)
    if not theirs and (answer := catalogue.consult_for(turn, "answer")):
        return answer  # "Why do the teeth hardly wear?" asks about the product.
    if task_of(merged(state.duty, turn.reading.values)) == "hydraulics":
        turn.notes.append(turn.say("failure.part"))
        return change(turn, patch_of(turn.reading, state.duty), turn.reading)
    state.failing = True
    turn.notes.append(turn.say("failure.lead"))
    notes = load_notes(turn.language) if turn.language in note_languages() else ()
    note = next((note for note in notes if note.id == _NOTES.get(symptoms[0].name)), None)
    family = turn.reading.values.get("family") or state.duty.get("family")
    if note and note.families and family and family not in note.families:
        note = None
    if note:
        turn.notes.append(turn.say("failure.catalogue", text=note.text))
    reply = change(turn, patch_of(turn.reading, state.duty), turn.reading)
    if note:
        reply.sources.insert(0, load().source(note.line).model_copy(update={"excerpt": note.text}))
    return reply


def _asks_their_data(turn: Turn, maker: Cue) -> bool:
    """ "What size Lovejoy takes 200 Nm?", "I need the weight of a Ringfeder RfN 7013"."""
    cues = turn.cues
    if (
        cues.has("replace", "alternatives", "free_choice")
        or cues.of("symptoms")
        or catalogue.products_in(turn.text)
    ):
        return False
    if {"power_kw", "speed_rpm"} <= set(turn.reading.values):
        return False
    sentence = next(one for one in cues.sentences if one.holds(maker.start))
    if sentence.asks and not sentence.has("own", "polite", "open_request", "wish"):
        return True
    before = [word for word in sentence.words if word.start < maker.start][-_MEASURE_REACH:]
    measures = {cue.start for cue in cues.saying("measure")}
    return any(word.start in measures for word in before) and not any(w.text.isdigit() for w in before)


def _wants_replacement(turn: Turn, patch: Patch) -> bool:
    """As against a query on the other maker's data, or for its counterpart of one of our sizes."""
    cues = turn.cues
    rated = {"power_kw", "torque_nm", "speed_rpm"} & {one.field for one in turn.reading.mentions if one.unit}
    if rated or (turn.state.duty and not cues.asks):
        return True
    if cues.has("replace"):
        return not (cues.asks and "size" in patch) or cues.has("own")
    return cues.has("request") or (not cues.asks and (cues.has("own") or bool(cues.of("symptoms"))))


def replace_competitor(turn: Turn) -> Reply | None:
    """There is no cross-reference to guess from, so the replacement is sized from the duty."""
    cues = turn.cues
    machines = {cue.start for cue in cues.of("intents", "not_a_coupling")}
    makers = [cue for cue in cues.of("intents", "competitor") if cue.start not in machines]
    if not makers:
        return None
    measures = [one.span for one in turn.reading.mentions if one.unit]
    spans = [(cue.start, cue.end) for cue in makers]
    for cue in makers[:5]:
        code = _TYPE_CODE.match(turn.text, cue.end)
        if code and not any(start < code.end() and code.start() < end for start, end in measures):
            spans.append(code.span())
    turn.hide(spans)
    patch = patch_of(turn.reading, turn.state.duty)
    if _asks_their_data(turn, makers[0]) or not _wants_replacement(turn, patch):
        return catalogue.decline(turn, "other_maker")
    turn.notes.append(turn.say("competitor"))
    return change(turn, patch, turn.reading)
