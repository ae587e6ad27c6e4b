"""Explanations of a result. They quote the trace, and judge nothing themselves."""

from collections.abc import Sequence

from coupling_advisor.rules import Check, Selection, Step

from .advising import sources_of
from .compose import bullets, table, title
from .describe import amount, describe_duty, sentence
from .models import Reply
from .questions import reason_for
from .turn import Turn, pins_of

_MOST_CHECKS = 4


def steps_of(selection: Selection, place: int, *kinds: str) -> list[Step]:
    return [step for step in selection.trace if step.candidate == place and step.kind in kinds]


def tightest(selection: Selection, place: int) -> list[Check]:
    """A candidate's checks that have a utilisation, the most used first."""
    checks = [check for check in selection.candidates[place].checks if check.utilisation is not None]
    return sorted(checks, key=lambda check: -(check.utilisation or 0))


def groundwork(selection: Selection, steps: Sequence[Step]) -> list[Step]:
    """The derived figures that these steps rest on."""
    basis = {step.id for step in steps}
    for step in reversed(selection.trace):
        if step.id in basis:
            basis.update(step.rests_on)
    derived = [step for step in selection.trace if step.id in basis and step.kind == "derived"]
    return [step for step in derived if any(type(value) in (int, float) for value in step.outputs.values())]


def _with_formula(step: Step) -> str:
    return f"{step.text.rstrip('.')} ({step.formula})" if step.formula else step.text


def explanation(turn: Turn, steps: Sequence[Step], *parts: str | None, buttons: Sequence[str] = ()) -> Reply:
    return turn.reply("explanation", *parts, sources=sources_of(steps), buttons=buttons)


def _why_no_product(turn: Turn, selection: Selection) -> Reply:
    steps = [s for s in selection.trace if s.kind in ("rejection", "referral") and s.verdict != "pass"]
    steps = list({step.family or step.text: step for step in steps}.values()) if len(steps) > 6 else steps
    reasons = bullets("", (_with_formula(step) for step in steps if step.text[1:-1] not in selection.summary))
    return explanation(turn, steps, sentence(selection.summary), reasons, buttons=["person"])


def why(turn: Turn, selection: Selection, place: int) -> Reply:
    if not selection.candidates:
        return _why_no_product(turn, selection)
    candidate = selection.candidates[place]
    turn.state.about = [pins_of(candidate)]
    by_id = {step.id: step for step in selection.trace}
    checks = [by_id[check.step] for check in tightest(selection, place)[:_MOST_CHECKS]]
    checks = sorted(checks or steps_of(selection, place, "check")[:_MOST_CHECKS], key=lambda step: step.id)
    sizing = steps_of(selection, place, "size") + steps_of(selection, place, "smaller")
    referrals = selection.referrals if candidate.preliminary else []
    derived = groundwork(selection, checks)
    return explanation(
        turn,
        [*sizing, *checks, *derived],
        " ".join(sentence(step.text) for step in sizing),
        bullets(turn.say("explain.duty"), map(_with_formula, derived)),
        bullets(turn.say("explain.checks", product=candidate.name), map(_with_formula, checks)),
        bullets(turn.say("explain.referred"), referrals),
        turn.say("explain.ranking") if len(selection.candidates) > 1 else "",
        buttons=["smaller", "margin"],
    )


def margin(turn: Turn, selection: Selection, place: int) -> Reply:
    if not selection.candidates or not (checks := tightest(selection, place)):
        return why(turn, selection, place)
    language, candidate = turn.language, selection.candidates[place]

    def spare(check: Check) -> str:
        return amount(int(100 * (1 - (check.utilisation or 0)) + 1e-9), "%", language)

    def figure(value: float | None, symbol: str) -> str:
        return "" if value is None else amount(value, symbol, language)

    rows = [[c.label, figure(c.required, c.unit), figure(c.permitted, c.unit), spare(c)] for c in checks]
    header = [turn.say(f"column.{name}") for name in ("check", "required", "permitted", "margin")]
    lead = turn.say(
        "explain.margin", product=title(candidate, language), check=checks[0].label, margin=spare(checks[0])
    )
    return explanation(turn, steps_of(selection, place, "check"), lead, table(header, rows))


def present(turn: Turn, selection: Selection, place: int) -> Reply:
    """One candidate by itself, which "it" then stands for."""
    if not selection.candidates:
        return _why_no_product(turn, selection)
    candidate = selection.candidates[place]
    turn.state.about, turn.state.last_properties = [pins_of(candidate)], []
    lead = [turn.say("explain.place", place=place + 1, product=title(candidate, turn.language))]
    if candidate.tkn_nm and candidate.required_tkn_nm:
        lead.append(turn.say("selection.rating", rated=candidate.tkn_nm, required=candidate.required_tkn_nm))
    if candidate.preliminary:
        lead.append(turn.say("explain.preliminary"))
    return explanation(
        turn,
        steps_of(selection, place, "size"),
        " ".join(lead),
        candidate.order_code and turn.say("selection.order_code", code=candidate.order_code),
        bullets(turn.say("selection.warnings"), candidate.warnings),
        buttons=["take", "why"] if place else ["why"],
    )


def alternatives(turn: Turn, selection: Selection) -> Reply:
    if not selection.candidates:
        return _why_no_product(turn, selection)
    language = turn.language
    rows = [[str(n), title(one, language), one.order_code] for n, one in enumerate(selection.candidates, 1)]
    header = [turn.say(f"column.{name}") for name in ("place", "product", "order_code")]
    sizing = [step for step in selection.trace if step.kind == "size"]
    if len(rows) == 1:
        reasons = bullets("", [rejection.reason for rejection in selection.rejected][:5])
        return explanation(turn, sizing, turn.say("explain.only", product=rows[0][1]), reasons)
    return explanation(turn, sizing, table(header, rows), turn.say("explain.ranking"))


def assumptions(turn: Turn, selection: Selection) -> Reply:
    steps = [
        step for step in selection.trace if step.kind == "assumption" and step.text in selection.assumptions
    ]
    listed = bullets(turn.say("selection.assumptions"), selection.assumptions)
    return explanation(
        turn, steps, listed, turn.say("explain.replace" if listed else "explain.no_assumptions")
    )


def recap(turn: Turn) -> Reply:
    state, selection = turn.state, turn.selection
    if not state.duty:
        return turn.reply("smalltalk", turn.say("invite"))
    stated = turn.say("understood", duty=describe_duty(state.duty, turn.language, state.written))
    return turn.reply("explanation", stated, selection and sentence(selection.summary))


def why_asked(turn: Turn, selection: Selection) -> Reply:
    """Why the open question matters."""
    state = turn.state
    if state.doubts:
        return turn.reply("explanation", turn.say("explain.doubt"))
    if state.held:
        return turn.reply("explanation", turn.say("zone.why"))
    return turn.reply("explanation", reason_for(selection, state.asks) or turn.say("explain.asked"))
