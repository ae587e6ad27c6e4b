"""Greetings, the choice of language, and the way to a person."""

from coupling_advisor.knowledge.i18n import languages

from .advising import advise, labels
from .describe import describe_duty
from .models import Reply
from .reading import detect_language
from .turn import Turn

_SHORT = 3


def choose_language(turn: Turn) -> Reply | None:
    """Follow the user's language. One that was asked for holds until another is asked for."""
    state, cues = turn.state, turn.cues
    asked = [cue for cue in cues.of("languages") if cue.name in languages()]
    if not asked:
        if not state.language_chosen:
            state.language = _detected(turn)
        return None
    state.language, state.language_chosen = asked[-1].name, True
    spans = [(cue.start, cue.end) for cue in asked]
    turn.hide(spans)
    if len(cues.other_words(*spans)) > 5 or turn.reading.values or cues.has("why", "why_not", "listing"):
        return None
    turn.notes.append(turn.say("language"))
    if not state.duty:
        return turn.reply("smalltalk", turn.say("invite"))
    state.asked = [name for name in state.asked if name not in state.asks]
    return advise(turn)


def _detected(turn: Turn) -> str:
    """A short phrase such as "cofnij" tells its language by the vocabulary it is in."""
    found = detect_language(turn.text, turn.language)
    spoken = {cue.language for cue in turn.cues.all}
    if found == turn.language and len(spoken) == 1 and len(turn.cues.words) <= _SHORT and not turn.state.duty:
        return spoken.pop()
    return found


def hand_off(turn: Turn) -> Reply:
    state = turn.state
    stated = describe_duty(state.duty, turn.language, state.written)
    return turn.reply(
        "handoff",
        turn.say("handoff.lead"),
        turn.say("handoff.duty", duty=stated) if stated else turn.say("handoff.no_duty"),
    )


def back_to_duty(turn: Turn) -> str:
    """After a digression, a reminder of what the selection still waits for."""
    state = turn.state
    waiting = state.asks and state.duty and turn.selection is None
    return turn.say("back", fields=labels(turn, state.asks)) if waiting else ""


def chat(turn: Turn) -> Reply | None:
    cues, state = turn.cues, turn.state
    if cues.only("help", "greeting", "polite", spare=1) and cues.has("help"):
        return turn.reply("smalltalk", turn.say("help"))
    if cues.only("resume", "agree", spare=2) and cues.has("resume") and state.duty:
        state.asked = [name for name in state.asked if name not in state.asks]
        return advise(turn)
    for intent in ("bye", "thanks", "greeting"):
        if cues.has(intent) and cues.only(
            "bye", "thanks", "greeting", "agree", "disagree", spare=0 if cues.asks else 2
        ):
            invite = turn.say("invite") if intent == "greeting" and not state.duty else ""
            return turn.reply(
                "smalltalk",
                f"{turn.say(intent)} {invite}".strip(),
                back_to_duty(turn) if intent != "bye" else "",
            )
    if cues.only("agree", "disagree", "unknown", "skip") or not cues.other_words():
        if state.asks and turn.selection is None:
            return turn.reply("question", turn.say("still_needed", fields=labels(turn, state.asks)))
        return turn.reply("smalltalk", turn.say("anything_else" if state.duty else "invite"))
    return None
