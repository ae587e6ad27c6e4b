""" "Why not" and "what if": the rules run on a changed duty, and the stated duty stays as it is."""

from collections.abc import Mapping
from typing import Any

from coupling_advisor.rules import Candidate, DutyError, Selection, Step, select

from .advising import change
from .changes import apply, field_name, merged
from .compose import bullets, cause, title
from .describe import describe_patch, lower_first, sentence
from .explaining import explanation, groundwork, neighbour, steps_of, tightest, with_formula
from .models import Patch, Reply
from .reading import Reading
from .turn import PINS, Turn, pins_of

_MOST_REASONS = 4


def _failures(selection: Selection) -> list[Step]:
    kinds = ("rejection", "referral")
    steps = [step for step in selection.trace if step.kind in kinds and step.verdict != "pass"]
    steps += [step for step in steps_of(selection, 0, "check") if step.verdict == "unknown"]
    return steps[:_MOST_REASONS]


def _invalid(turn: Turn, error: DutyError) -> Reply:
    name, cause = error.problems[0]
    return turn.reply("explanation", sentence(turn.say("doubt.invalid", field=field_name(name), cause=cause)))


def _tightest_line(turn: Turn, selection: Selection) -> str:
    checks = tightest(selection, 0)
    step = next((step for step in selection.trace if checks and step.id == checks[0].step), None)
    return turn.say("explain.tightest", check=lower_first(sentence(step.text))) if step else ""


def why_not(turn: Turn, selection: Selection, pins: Patch) -> Reply:
    """Why a family, size, element or material is not the choice: it is checked against the same duty."""
    language, state = turn.language, turn.state
    listed = [n for n, one in enumerate(selection.candidates) if pins.items() <= pins_of(one).items()]
    if listed:
        candidate = selection.candidates[listed[0]]
        state.about, state.offer = [pins_of(candidate)], dict(pins) if listed[0] else None
        key = "explain.listed" if listed[0] else "explain.is_first"
        text = turn.say(key, product=title(candidate, language), place=listed[0] + 1)
        ranking = turn.say("explain.ranking") if listed[0] else ""
        notes = bullets(turn.say("selection.warnings"), candidate.warnings)
        preliminary = turn.say("explain.preliminary") if candidate.preliminary else ""
        steps = steps_of(selection, listed[0], "size")
        return explanation(
            turn,
            steps,
            f"{text} {preliminary}".strip(),
            ranking,
            notes,
            buttons=["adopt"] if listed[0] else [],
        )
    try:
        trial = select(merged(state.duty, pins), language)
    except DutyError as error:
        return _invalid(turn, error)
    state.about = (
        [{name: str(value) for name, value in pins.items() if value}] if "family" in pins else state.about
    )
    if trial.status != "selected":
        steps = _failures(trial)
        lead = sentence(steps[0].text if steps else trial.summary)
        rest = [cause(s, language) if s.product == steps[0].product else s.text for s in steps[1:]]
        return explanation(turn, steps, bullets(lead, rest) or lead)
    candidate = trial.candidates[0]
    state.about, state.offer = [pins_of(candidate)], dict(pins)
    text = turn.say("explain.would_fit", product=title(candidate, language))
    return explanation(
        turn,
        steps_of(trial, 0, "size", "check"),
        f"{text} {_tightest_line(turn, trial)}".strip(),
        turn.say("explain.ranking") if selection.candidates and "size" not in state.duty else "",
        bullets(
            turn.say("selection.warnings"),
            [text for text in trial.warnings if text not in selection.warnings],
        ),
        buttons=["adopt"],
    )


def why_not_next(turn: Turn, selection: Selection, place: int, step: int) -> Reply:
    """The next size down (-1) or up (+1)."""
    candidate = selection.candidates[place]
    if step < 0 and (smaller := steps_of(selection, place, "smaller")):
        return explanation(turn, smaller, " ".join(sentence(with_formula(one)) for one in smaller))
    if pins := neighbour(candidate, step):
        return why_not(turn, selection, pins)
    key = "explain.smallest" if step < 0 else "explain.largest"
    text = turn.say(key, product=title(candidate, turn.language))
    return explanation(turn, steps_of(selection, place, "size"), text)


def _moved(before: Selection, after: Selection) -> list[Step]:
    """The derived figures that differ, among those the new result rests on."""
    known = [step.outputs for step in before.trace if step.kind in ("derived", "assumption")]
    checks = steps_of(after, 0, "check") or [step for step in after.trace if step.kind == "rejection"]
    return [step for step in groundwork(after, checks) if step.outputs not in known][:_MOST_REASONS]


def _fate(
    turn: Turn, old: Candidate, duty: Mapping[str, Any], after: Selection, before: Selection
) -> tuple[str, list[Step]]:
    """What the change does to the earlier choice, and through which check."""
    name = title(old, turn.language)
    recheck = select(merged(duty, pins_of(old)), turn.language)
    if recheck.status != "selected":
        steps = _failures(recheck)
        key = "what_if.referred" if recheck.status == "refer" else "what_if.fails"
        reasons = [
            with_formula(s, cause(s, turn.language)) for s in steps if s.text[1:-1] not in after.summary
        ]
        return bullets(turn.say(key, product=name), reasons) or sentence(
            turn.say(key, product=name).rstrip(":")
        ), steps
    if after.candidates and pins_of(after.candidates[0]) == pins_of(old):
        return f"{turn.say('what_if.same', product=name)} {_tightest_line(turn, after)}".strip(), []
    smaller = steps_of(before, 0, "smaller")
    lifted = [step for step in smaller if after.candidates and step.product == after.candidates[0].name]
    text = turn.say("what_if.still", product=name)
    return " ".join(
        [text, *(turn.say("what_if.lifted", reason=sentence(cause(step, turn.language))) for step in lifted)]
    ), lifted


def what_if(turn: Turn, before: Selection, patch: Patch, reading: Reading) -> Reply:
    state, language = turn.state, turn.language
    drive = state.drive()
    drive.doubts = []
    apply(drive, patch, reading)
    if drive.doubts:
        doubt = drive.doubts[0]
        options = [describe_patch(option, language) for option in doubt.options]
        return turn.reply(
            "explanation", sentence(doubt.question.say(language)), bullets(turn.say("what_if.which"), options)
        )
    if drive.explosive and "atex_zone" not in drive.duty:
        return turn.reply("explanation", turn.say("zone.why"), turn.say("what_if.zone"))
    after = select(drive.duty, language)
    if after.status == "needs_input":
        return change(turn, patch, reading)
    offer = {
        name: drive.duty.get(name)
        for name in {**state.duty, **drive.duty}
        if drive.duty.get(name) != state.duty.get(name)
    }
    parts = [turn.say("what_if.heading", change=describe_patch(offer or patch, language))]
    moved = _moved(before, after)
    steps = [*moved, *steps_of(after, 0, "size")]
    parts.append(bullets("", (step.text for step in moved)))
    old = before.candidates[turn.focus()] if before.candidates else None
    new = after.candidates[0] if after.candidates else None
    if old and before.status == "selected" and not set(offer) & {*PINS, "task", "component", "hub_material"}:
        text, reasons = _fate(turn, old, drive.duty, after, before)
        parts, steps = [*parts, text], [*reasons, *steps]
    if after.status != "selected":
        parts.append(sentence(after.summary))
    if new and (not old or pins_of(new) != pins_of(old) or before.status != after.status):
        key = "what_if.choice" if after.status == "selected" else "selection.preliminary"
        parts.append(turn.say(key, product=title(new, language)))
    elif new and len(parts) == 2:
        parts.append(turn.say("what_if.same", product=title(new, language)))
    fresh = [
        text for text in after.warnings if text not in before.warnings and text[1:-1] not in after.summary
    ]
    state.offer, state.offer_asked = offer or None, bool(offer)
    return explanation(
        turn,
        steps,
        *parts,
        bullets(turn.say("selection.warnings"), fresh),
        turn.say("what_if.offer") if offer else "",
        buttons=["adopt", "keep"] if offer else [],
    )
