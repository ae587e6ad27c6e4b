"""Explanations of a result. They quote the trace, and judge nothing themselves."""

from collections.abc import Sequence

from coupling_advisor.knowledge import load
from coupling_advisor.rules import Candidate, Check, Selection, Step, select

from .advising import sources_of, without_family
from .changes import merged
from .compose import bullets, objections, rating, table, title
from .describe import amount, describe_duty, lower_first, sentence
from .models import Patch, Reply
from .questions import reason_for
from .turn import Turn, pins_of

_MOST_CHECKS = 4
_MOST_REASONS = 8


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
    return [step for step in derived if _works_out_a_figure(step)]


def _works_out_a_figure(step: Step) -> bool:
    """A step that only passes a torque on says nothing new."""
    figures = [value for value in step.outputs.values() if type(value) in (int, float)]
    return bool(figures) and bool(step.formula or step.parameters or figures[0] not in step.inputs.values())


def with_formula(step: Step, text: str | None = None) -> str:
    text = text or step.text
    return f"{text.rstrip('.')} ({step.formula})" if step.formula else text


def explanation(turn: Turn, steps: Sequence[Step], *parts: str | None, buttons: Sequence[str] = ()) -> Reply:
    return turn.reply("explanation", *parts, sources=sources_of(steps), buttons=buttons)


def _why_no_product(turn: Turn, selection: Selection) -> Reply:
    steps = [step for step in selection.trace if step.kind == "referral"] + objections(selection)
    steps = [step for step in steps if step.text[1:-1] not in selection.summary or step.formula][
        :_MOST_REASONS
    ]
    cited = steps or objections(selection)
    reasons = bullets("", map(with_formula, steps))
    return explanation(turn, cited, sentence(selection.summary), reasons, buttons=["person"])


def neighbour(candidate: Candidate, step: int) -> Patch | None:
    """The pins of the next size down (-1) or up (+1). It may come in another hub material."""
    family = load().family(candidate.family)
    made = {product.size for product in family.products(design=candidate.design, element=candidate.element)}
    sizes = [size for size in family.spec.sizes if size in made]
    index = sizes.index(candidate.size) + step
    pins = {name: value for name, value in pins_of(candidate).items() if name != "hub_material"}
    return {**pins, "size": sizes[index]} if 0 <= index < len(sizes) else None


def _sizing(turn: Turn, selection: Selection, place: int) -> list[Step]:
    """What decided the size. The first size of one hub material is compared with the size below it."""
    steps = steps_of(selection, place, "size") + steps_of(selection, place, "smaller")
    below = neighbour(selection.candidates[place], -1)
    if len(steps) > 1 or below is None or "size" in turn.state.duty:
        return steps
    return steps + objections(select(merged(turn.state.duty, below), turn.language))[:1]


def why(turn: Turn, selection: Selection, place: int) -> Reply:
    if not selection.candidates:
        return _why_no_product(turn, selection)
    candidate = selection.candidates[place]
    turn.state.about = [pins_of(candidate)]
    by_id = {step.id: step for step in selection.trace}
    checks = [by_id[check.step] for check in tightest(selection, place)[:_MOST_CHECKS]]
    checks = sorted(checks or steps_of(selection, place, "check")[:_MOST_CHECKS], key=lambda step: step.id)
    sizing = _sizing(turn, selection, place)
    referrals = selection.referrals if candidate.preliminary else []
    derived = groundwork(selection, checks)
    return explanation(
        turn,
        [*sizing, *checks, *derived],
        " ".join(sentence(step.text) for step in sizing),
        bullets(turn.say("explain.duty"), map(with_formula, derived)),
        bullets(turn.say("explain.checks", product=candidate.name), map(with_formula, checks)),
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
        "explain.margin",
        product=title(candidate, language),
        check=lower_first(checks[0].label),
        margin=spare(checks[0]),
    )
    return explanation(turn, steps_of(selection, place, "check"), lead, table(header, rows))


def present(turn: Turn, selection: Selection, place: int) -> Reply:
    """One candidate by itself, which "it" then stands for."""
    if not selection.candidates:
        return _why_no_product(turn, selection)
    candidate = selection.candidates[place]
    turn.state.about, turn.state.last_properties = [pins_of(candidate)], []
    lead = [turn.say("explain.place", place=place + 1, product=title(candidate, turn.language))]
    lead.append(rating(candidate, turn.language))
    if candidate.preliminary:
        lead.append(turn.say("explain.preliminary"))
    return explanation(
        turn,
        steps_of(selection, place, "size"),
        " ".join(filter(None, lead)),
        candidate.order_code and turn.say("selection.order_code", code=candidate.order_code),
        bullets(turn.say("selection.warnings"), candidate.warnings),
        buttons=["take", "why"] if place else ["why"],
    )


def alternatives(turn: Turn, selection: Selection, without: str | None = None) -> Reply:
    if not selection.candidates:
        return _why_no_product(turn, selection)
    language = turn.language
    rows = [[str(n), title(one, language), one.order_code] for n, one in enumerate(selection.candidates, 1)]
    header = [turn.say(f"column.{name}") for name in ("place", "product", "order_code")]
    sizing = [step for step in selection.trace if step.kind == "size"]
    if len(rows) == 1:
        reasons = bullets("", [rejection.reason for rejection in selection.rejected][:5])
        return explanation(turn, sizing, turn.say("explain.only", product=rows[0][1]), reasons)
    rows = [row for row, one in zip(rows, selection.candidates, strict=True) if one.family != without]
    lead = without_family(turn, selection, without)
    buttons = ["take"] if lead else []
    return explanation(turn, sizing, lead, table(header, rows), turn.say("explain.ranking"), buttons=buttons)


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
    return turn.reply("explanation", stated, sentence(selection.summary) if selection else None)


def why_asked(turn: Turn, selection: Selection) -> Reply:
    """Why the open question matters."""
    state = turn.state
    if state.doubts:
        return turn.reply("explanation", turn.say("explain.doubt"))
    if state.held:
        return turn.reply("explanation", turn.say("zone.why"))
    return turn.reply("explanation", reason_for(selection, state.asks) or turn.say("explain.asked"))
