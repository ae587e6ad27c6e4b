"""The text of a selection."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, say
from coupling_advisor.rules import Candidate, Duty, Selection

from .describe import amount, describe_duty, sentence, value_text
from .questions import next_question

_MOST_REASONS = 5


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


def _lead(selection: Selection, language: str) -> str:
    """The verdict, the best candidate's rating against the need, and its order code."""
    best = selection.candidates[0]
    parts = [sentence(selection.summary)]
    if selection.status == "refer":
        parts = [say("dialogue.selection.preliminary", language, product=title(best, language))]
    if best.tkn_nm and best.required_tkn_nm:
        parts.append(
            say("dialogue.selection.rating", language, rated=best.tkn_nm, required=best.required_tkn_nm)
        )
    code = best.order_code and say("dialogue.selection.order_code", language, code=best.order_code)
    return paragraphs(" ".join(parts), code)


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


def _reasons(selection: Selection) -> list[str]:
    """Why nothing fits: one reason a family, or all of them for a single family."""
    failed = {step.id for step in selection.trace if step.verdict != "pass"}
    rejected = [rejection for rejection in selection.rejected if rejection.step in failed]
    if len({rejection.family for rejection in rejected}) > 1:
        rejected = list({rejection.family: rejection for rejection in rejected}.values())
        rejected.sort(key=lambda rejection: rejection.field not in selection.relax)
    return [rejection.reason for rejection in rejected][:_MOST_REASONS]


def outcome(selection: Selection, language: str) -> str:
    """The result with its reasons, warnings and assumptions; nothing while input is needed."""
    if selection.status == "needs_input":
        return ""

    def fresh(texts: Iterable[str]) -> list[str]:
        return [text for text in texts if text.rstrip(".")[1:] not in selection.summary]

    parts = [] if selection.status == "selected" else [sentence(selection.summary or selection.error or "")]
    if selection.candidates:
        parts += [_lead(selection, language), _alternatives(selection, language)]
    else:
        parts.append(bullets("", fresh(_reasons(selection))))
    return paragraphs(
        *parts,
        bullets(say("dialogue.selection.warnings", language), fresh(selection.warnings)),
        bullets(say("dialogue.selection.assumptions", language), selection.assumptions),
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
        question and question.text,
    )
