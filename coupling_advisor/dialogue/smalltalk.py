"""Greetings, the choice of language, and the way to a person."""

from coupling_advisor.knowledge.i18n import languages

from .advising import advise, labels
from .cues import Cue, Cues
from .describe import describe_duty
from .gist import matters
from .models import Reply
from .questions import wording
from .reading import detect_language
from .turn import Turn

_SHORT = 3
_MOST_AROUND = 5  # words around the name of a language, in a message that asks for nothing else
_MOST_IN_FAREWELL = 20
_ACTS = ("why", "why_not", "margin", "smaller", "assumptions", "alternatives", "order_code", "person", "undo")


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
    if turn.reading.values or _also_asks(turn, asked[-1]):
        return None
    turn.notes.append(turn.say("language"))
    if not state.duty:
        return turn.reply("smalltalk", turn.say("invite"))
    state.asked = [name for name in state.asked if name not in state.asks]
    return advise(turn)


def _also_asks(turn: Turn, language: Cue) -> bool:
    """Whether there is a second act. If so, the clause that asks for the language is taken out."""
    cues = turn.cues
    clause = next((span for span in cues.clauses if span[0] <= language.start < span[1]), (0, 0))
    acts = [cue for cue in cues.saying(*_ACTS) if not clause[0] <= cue.start < clause[1]]
    if acts or any(one.asks and not one.holds(language.start) for one in cues.sentences):
        turn.drop([(clause[0], min(clause[1] + 1, len(turn.text)))])
        return True
    later = [start for start, _ in cues.clauses if start > language.end][:_SHORT]
    if asking := next((start for start in later if Cues(turn.text[start:]).has("why_word", "why")), None):
        turn.drop([(0, asking)])
        return True
    if cues.has("why", "why_not", "listing"):
        return True
    return len(cues.other_words((language.start, language.end))) > _MOST_AROUND and bool(matters(turn))


def _detected(turn: Turn) -> str:
    """A short phrase such as "cofnij" tells its language by the vocabulary it is in."""
    found = detect_language(turn.text, turn.language)
    if turn.state.duty and any(cue.language == turn.language for cue in turn.cues.saying("sending")):
        return turn.language  # "Macie model 3D?"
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


def _asks_anyone(turn: Turn) -> bool:
    """ "Could someone confirm the bore of a ROTEX 42?" wants the answer, from whoever has it."""
    from .catalogue import products_in

    cues = turn.cues
    asking = cues.saying("anyone")[:1]
    if not asking or cues.has("grievance", "injury") or cues.of("symptoms"):
        return False
    if any(not asking[0].start <= cue.start < asking[0].end for cue in cues.saying("person")):
        return False
    named = products_in(turn.text)
    if not turn.state.duty:
        return bool(named)
    return (
        bool(cues.saying("measure") or named)
        and not cues.saying("choosing", "reasoning")
        and bool(matters(turn))
    )


def wants_person(turn: Turn) -> bool:
    """A set phrase, a complaint, or our staff and a word for contact in a sentence on nothing technical."""
    if _asks_anyone(turn):
        return False
    if turn.cues.has("person", "grievance"):
        return True
    for sentence in turn.cues.sentences:
        if {"staff", "contact"} <= {cue.name for cue in sentence.cues} and not sentence.has("manner"):
            theirs = {cue.end + 1 for cue in sentence.cues if cue.name == "own"}
            ours = any(cue.name == "staff" and cue.start not in theirs for cue in sentence.cues)
            return ours and not turn.reading.values and not matters(turn, "staff", "contact", "part")
    return False


def _takes_leave(turn: Turn) -> bool:
    """Thanks or praise, with whatever pleasantries, but nothing to act on."""
    cues, reading = turn.cues, turn.reading
    if not (turn.state.duty or turn.state.about) or cues.asks or len(cues.words) > _MOST_IN_FAREWELL:
        return False
    if not cues.saying("thanks", "bye", "praise") or reading.values or reading.unplaced or cues.of("topics"):
        return False
    return not matters(turn, "thanks", "bye", "praise", "part")


def acknowledge(turn: Turn) -> Reply | None:
    """After an explanation, "yes, I see" is about that, and not about the question left open before it."""
    cues, state = turn.cues, turn.state
    noted = cues.saying("following", "thanks")
    if not (state.digressed and noted) or cues.asks or state.doubts or turn.selection is None:
        return None
    if not cues.only("following", "thanks", "agree", "praise", "bye"):
        return None
    if any(cue.start >= noted[0].end for cue in cues.saying("affirming")):
        return None  # "I see. Yes"
    state.digressed = not (cues.has("agree") and "atex_zone" in state.asks)
    again = (
        "" if state.digressed else wording(state.asks, turn.language)
    )  # The yes may have been meant for it.
    return turn.reply("smalltalk", turn.say("thanks" if cues.has("thanks") else "anything_else"), again)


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
    if not cues.only("agree") and _takes_leave(turn):
        closing = turn.say("thanks" if cues.has("thanks") else "bye" if cues.has("bye") else "anything_else")
        return turn.reply("smalltalk", closing, back_to_duty(turn))
    leaves = bool(state.duty) and cues.only("appointment", spare=3)
    leaves = leaves and not (cues.asks or matters(turn, "appointment"))
    if leaves or cues.only("agree", "disagree", "unknown", "skip") or not cues.other_words():
        if state.asks and turn.selection is None:
            return turn.reply("question", turn.say("still_needed", fields=labels(turn, state.asks)))
        return turn.reply("smalltalk", turn.say("anything_else" if state.duty else "invite"))
    return None
