"""The text of a selection."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, say, spell
from coupling_advisor.rules import Candidate, Duty, Selection, Step

from .describe import amount, describe_duty, sentence, value_text
from .questions import next_question

_MOST_REASONS = 4


def paragraphs(*parts: str | None) -> str:
    return "\n\n".join(part for part in parts if part)


def bullets(heading: str, items: Iterable[str]) -> str:
    """A heading over its items; nothing without items."""
    lines = [f"- {sentence(item)}" for item in dict.fromkeys(items)]
    return "\n".join([heading, *lines] if heading else lines) if lines else ""


def table(header: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """A pipe table, without the columns that are empty."""
    kept = [index for index in range(len(header)) if any(row[index] for row in rows)]
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(line[i].replace("|", "/") or "–" for i in kept) + " |" for line in lines
    )


def title(candidate: Candidate, language: str) -> str:
    """The product with its element and hub material, where its family has a choice of them."""
    spec = load().family(candidate.family).spec
    parts = [candidate.element] if candidate.element and len(spec.elements) > 1 else []
    if candidate.hub_material and len({series.hub_material for series in spec.series}) > 1:
        parts.append(value_text("hub_material", candidate.hub_material, language))
    return f"{candidate.name} ({', '.join(parts)})" if parts else candidate.name


def rating(candidate: Candidate, language: str) -> str:
    """The candidate's rated torque against the required one, where it has both."""
    if not (candidate.tkn_nm and candidate.required_tkn_nm):
        return ""
    required = round(candidate.required_tkn_nm, 2 if candidate.required_tkn_nm < 100 else 1)
    return say("dialogue.selection.rating", language, rated=candidate.tkn_nm, required=required)


def _lead(selection: Selection, language: str) -> str:
    """The verdict, the best candidate's rating against the need, and its order code."""
    best = selection.candidates[0]
    verdict = sentence(selection.summary)
    if selection.status == "refer":
        verdict = say("dialogue.selection.preliminary", language, product=title(best, language))
    code = best.order_code and say("dialogue.selection.order_code", language, code=best.order_code)
    return paragraphs(f"{verdict} {rating(best, language)}".strip(), code)


def _alternatives(selection: Selection, language: str) -> str:
    rows = [
        [
            str(place),
            title(candidate, language),
            amount(candidate.tkn_nm, "Nm", language) if candidate.tkn_nm else "",
            say("dialogue.selection.to_confirm", language) if candidate.preliminary else "",
        ]
        for place, candidate in enumerate(selection.candidates[1:], 2)
    ]
    if selection.status == "refer":
        rows = [[*row[:-1], ""] for row in rows]
    header = [say(f"dialogue.column.{name}", language) for name in ("place", "other", "rating", "note")]
    return table(header, rows) if rows else ""


def cause(step: Step, language: str) -> str:
    """What a step holds against a product, without the product's name."""
    return spell(step.message.params.get("reason", step.text), language)


def _shortfall(step: Step) -> tuple[int, float]:
    """How far a check is missed: by its margin or, for a temperature, in degrees."""
    required, permitted = step.outputs.get("required"), step.outputs.get("permitted")
    if step.margin is not None:
        return 0, -step.margin
    if isinstance(required, int | float) and isinstance(permitted, int | float):
        return 1, abs(required - permitted)
    return 2, 0


def objections(selection: Selection) -> list[Step]:
    """Why nothing fits: every reason of a single family, or one for each family, the nearest miss first."""
    steps = [step for step in selection.trace if step.kind == "rejection" and step.verdict != "pass"]
    if len({step.family for step in steps}) <= 1:
        return steps
    steps = list({step.family: step for step in steps}.values())
    return sorted(steps, key=lambda step: (step.field not in selection.relax, _shortfall(step)))


def _reasons(selection: Selection, language: str) -> list[str]:
    steps = objections(selection)[:_MOST_REASONS]
    named = len({step.product for step in steps}) == 1 and (steps[0].product or "") in selection.summary
    return [cause(step, language) if named else step.text for step in steps]


def _assumed(selection: Selection, language: str) -> str:
    """The first assumption, which is the one on ATEX where there is one, stands alone."""
    first, rest = selection.assumptions[:1], " ".join(map(sentence, selection.assumptions[1:]))
    return bullets(say("dialogue.selection.assumptions", language), filter(None, [*first, rest]))


def restated(selection: Selection, language: str) -> str:
    """A choice that has not changed, with the first assumption, which is the one on ATEX."""
    best = selection.candidates[0]
    lead = say("dialogue.selection.stays", language, product=title(best, language))
    code = best.order_code and say("dialogue.selection.order_code", language, code=best.order_code)
    assumed = bullets(say("dialogue.selection.still_assumed", language), selection.assumptions[:1])
    return paragraphs(f"{lead} {rating(best, language)}".strip(), code, assumed)


def outcome(selection: Selection, language: str) -> str:
    """The result with its reasons, warnings and assumptions; nothing while input is needed."""
    if selection.status == "needs_input":
        return ""

    about_best = f"{selection.candidates[0].name}: " if selection.candidates else ""

    def fresh(texts: Iterable[str]) -> list[str]:
        return [text for text in texts if text.rstrip(".")[1:] not in selection.summary]

    parts = [] if selection.status == "selected" else [sentence(selection.summary or selection.error or "")]
    if selection.candidates:
        parts += [_lead(selection, language), _alternatives(selection, language)]
    else:
        parts.append(bullets("", fresh(_reasons(selection, language))))
    return paragraphs(
        *parts,
        bullets(
            say("dialogue.selection.warnings", language),
            fresh(text.removeprefix(about_best) for text in selection.warnings),
        ),
        _assumed(selection, language),
        selection.notice,
    )


def compose(selection: Selection, duty: Duty | Mapping[str, Any], language: str = DEFAULT_LANGUAGE) -> str:
    """A selection as a reply: what was understood, the result, and the most useful question."""
    values = duty.stated() if isinstance(duty, Duty) else duty
    stated = describe_duty(values, language)
    question = next_question(selection, values, (), language)
    return paragraphs(
        stated and say("dialogue.understood", language, duty=stated),
        outcome(selection, language),
        question.text if question else None,
    )
