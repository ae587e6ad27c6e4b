"""The reply to a duty as it stands: a result, or the question that has to come first."""

from collections.abc import Sequence

from coupling_advisor.knowledge.sources import Source
from coupling_advisor.rules import DutyError, Selection, Step, select

from .changes import apply, merged
from .compose import bullets, outcome, restated, title
from .describe import describe_duty, describe_patch, label, lower_first, sentence
from .models import Doubt, Patch, Reply
from .plausibility import implausible
from .questions import SHAFTS, next_question, wording
from .reading import Reading
from .turn import Turn, pins_of

_MOST_SOURCES = 5
_MOST_UNUSED = 4


def sources_of(steps: Sequence[Step]) -> list[Source]:
    pages = {(step.source.document, step.source.page): step.source for step in steps if step.source}
    return list(pages.values())[:_MOST_SOURCES]


def labels(turn: Turn, fields: Sequence[str]) -> list[str]:
    return [lower_first(label(name, turn.language)) for name in fields]


def change(turn: Turn, patch: Patch, reading: Reading | None = None, *, keep_doubts: bool = False) -> Reply:
    """Change the duty, and advise on the result."""
    state = turn.state
    shown = dict(state.duty) if state.asks and not state.held else None
    if not keep_doubts:
        if state.doubts and state.doubts[0].options != [{}] and not set(state.doubts[0].fields) & set(patch):
            turn.notes.append(turn.say("note.unsettled", fields=labels(turn, state.doubts[0].fields)))
        state.doubts = [doubt for doubt in state.doubts[1:] if not set(doubt.fields) & set(patch)]
    turn.notes += [sentence(note.say(turn.language)) for note in apply(state, patch, reading)]
    if reading and reading.unplaced:
        unused = list(dict.fromkeys(" ".join(one.text.split())[:30] for one in reading.unplaced))
        turn.notes.append(turn.say("note.unused", numbers=unused[:_MOST_UNUSED]))
    for vague in reading.vague if reading else ():
        if vague.field not in (*state.duty, *state.raised, *state.skipped):
            state.raised.append(vague.field)
            turn.notes.append(turn.say("note.vague", text=vague.text, field=labels(turn, [vague.field])))
    only_declined = not any(value is not None for value in patch.values())
    return advise(turn, brief=only_declined and shown == state.duty, seen=state.shown)


def _echo(turn: Turn) -> str:
    state = turn.state
    stated = [describe_duty(state.duty, turn.language, state.written)]
    stated += [turn.say("no_atex")] if "atex_zone" in state.absent and not state.explosive else []
    text = turn.say("understood", duty="; ".join(filter(None, stated))) if any(stated) else ""
    gearbox = turn.say("note.gearbox", ratio=state.gearbox_ratio) if state.gearbox_ratio else ""
    return f"{text} {gearbox}".strip()


def _withheld(selection: Selection, fields: Sequence[str], why: str) -> Selection:
    """No product is named while the duty is in doubt."""
    return Selection(
        status="needs_input",
        summary=why,
        missing=list(dict.fromkeys([*fields, *selection.missing])),
        notice=selection.notice,
        language=selection.language,
        knowledge_version=selection.knowledge_version,
    )


def doubt_text(turn: Turn, doubt: Doubt) -> str:
    text = sentence(doubt.question.say(turn.language))
    options = [describe_patch(option, turn.language) for option in doubt.options if option]
    if len(options) > 1:
        return bullets(f"{text} {turn.say('doubt.choose')}", options)
    if options:
        return f"{text} {turn.say('doubt.confirm', option=options[0])}"
    if doubt.options:
        return f"{text} {turn.say('unusual.confirm')}"
    return f"{text} {wording(doubt.fields[:2], turn.language)}"


def _matters(turn: Turn, doubt: Doubt, selection: Selection) -> bool:
    """Whether some way of settling the doubt would lead to another product, or to another bore."""
    if len(doubt.options) > 1 and set(doubt.fields) <= set(SHAFTS) and len({*map(tuple, doubt.options)}) == 1:
        return True
    if not selection.candidates or not all(doubt.options) or not doubt.options:
        return True
    for option in doubt.options:
        try:
            other = select(merged(turn.state.duty, option), turn.language)
        except DutyError:
            return True
        if other.status != selection.status or list(map(pins_of, other.candidates[:1])) != [
            pins_of(selection.candidates[0])
        ]:
            return True
    return False


def _hold(turn: Turn, selection: Selection, fields: Sequence[str], text: str) -> Reply:
    turn.state.asks, turn.state.held = list(fields), True
    return turn.reply(
        "question", _echo(turn), *turn.afterwords, text, selection=_withheld(selection, fields, text)
    )


def _ask_zone(turn: Turn, selection: Selection) -> Reply:
    """An explosive atmosphere without a zone is never treated as a safe one."""
    state = turn.state
    if "atex_zone" in state.skipped:
        state.asks, state.held = ["atex_zone"], True
        text = turn.say("zone.unknown")
        return turn.reply("handoff", _echo(turn), text, selection=_withheld(selection, ["atex_zone"], text))
    repeated = state.asks == ["atex_zone"] and turn.was_held
    return _hold(turn, selection, ["atex_zone"], turn.say("zone.waiting" if repeated else "zone.ask"))


def _ask_missing(turn: Turn, selection: Selection) -> Reply:
    state = turn.state
    question = next_question(selection, state.duty, (), turn.language, state.skipped)
    if question is None:
        state.asks = []
        text = turn.say("stuck", fields=labels(turn, selection.missing))
        return turn.reply("handoff", _echo(turn), text, selection=selection)
    repeated = set(question.fields) <= set(state.asked)
    text = turn.say("still_needed", fields=labels(turn, question.fields)) if repeated else question.text
    state.asks = list(question.fields)
    state.asked = list(dict.fromkeys([*state.asked, *question.fields]))
    return turn.reply("question", _echo(turn), *turn.afterwords, text, selection=selection)


def _follow_up(turn: Turn, selection: Selection) -> str:
    """One question that would sharpen the result. One that is still open stays so, and is not repeated."""
    state = turn.state
    if state.doubts:
        state.asks = list(state.doubts[0].fields)
        return doubt_text(turn, state.doubts[0])
    settled = {*state.absent, *state.skipped, *state.duty}
    if raised := [name for name in state.raised if name not in settled and name not in state.asked]:
        state.asks = raised[:1]
        state.asked += state.asks
        return wording(state.asks, turn.language, state.duty.get("task"))
    wanted = {*selection.wanted, *state.raised}
    if state.asks and all(
        name in wanted and name in state.asked and name not in settled for name in state.asks
    ):
        return ""
    question = next_question(selection, state.duty, settled | set(state.asked), turn.language)
    state.asks = list(question.fields) if question else []
    state.asked += state.asks
    return question.text if question else ""


def without_family(turn: Turn, selection: Selection, declined: str | None) -> str:
    """The best candidate outside the family that the user has just turned down."""
    if not selection.candidates or selection.candidates[0].family != declined:
        return ""
    for place, candidate in enumerate(selection.candidates, 1):
        if candidate.family != declined:
            turn.state.about = [pins_of(candidate)]
            return turn.say("note.declined", place=place, product=title(candidate, turn.language))
    return ""


def _next_steps(turn: Turn, selection: Selection) -> list[str]:
    if selection.status == "selected" and not turn.state.failing:
        return ["why"] if turn.state.asks else ["why", "margin", "restart"]
    return ["free_choice", "person"] if "size" in turn.state.duty else ["why", "person"]


def _gist(selection: Selection, language: str) -> list[str]:
    """What a result must share with the last one for the reply to be shortened."""
    if selection.status != "selected":
        return []
    return [language, title(selection.candidates[0], language), *selection.warnings]


def advise(turn: Turn, *, brief: bool = False, seen: Sequence[str] = ()) -> Reply:
    """`brief` leaves out a result that the user has just seen; `seen` shortens one with the same gist."""
    state = turn.state
    state.shown = []
    selection = select(state.duty, turn.language)
    state.offer, state.offer_asked, state.held, state.last_properties = None, False, False, []
    if not state.doubts and (unusual := implausible(state)):
        state.doubts = [unusual]
    zone_open = state.explosive and "atex_zone" not in state.duty
    if state.doubts and (
        zone_open or implausible(state) or any(_matters(turn, one, selection) for one in state.doubts)
    ):
        return _hold(turn, selection, state.doubts[0].fields, doubt_text(turn, state.doubts[0]))
    if selection.status == "needs_input" and not (zone_open and state.asks == ["atex_zone"]):
        return _ask_missing(turn, selection)
    if zone_open:
        return _ask_zone(turn, selection)

    state.about = [pins_of(candidate) for candidate in selection.candidates[:1]] or state.about
    if state.failing and selection.status == "selected" and "size" in state.duty:
        turn.afterwords.append(turn.say("failure.passes"))
    turn.afterwords.append(without_family(turn, selection, turn.reading.negated.get("family")))
    question = _follow_up(turn, selection)
    result = [_echo(turn), outcome(selection, turn.language)]
    state.shown = _gist(selection, turn.language)
    if state.shown and state.shown == seen and "size" not in turn.reading.values:
        result[1] = restated(selection, turn.language)
    if brief and selection.status == "selected":
        result = [turn.say("unchanged", product=title(selection.candidates[0], turn.language))]
    elif brief and selection.status == "refer":
        result = [turn.say("still_referred")]
    cited = [step for step in selection.trace if step.candidate == 0 or not selection.candidates]
    return turn.reply(
        "selection",
        *result,
        *turn.afterwords,
        question,
        selection=selection,
        sources=sources_of(
            sorted(cited, key=lambda step: step.kind not in ("size", "rejection", "referral"))
        ),
        buttons=_next_steps(turn, selection),
    )
