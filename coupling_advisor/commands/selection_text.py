"""A Selection as plain text for the terminal."""

from collections.abc import Iterable, Iterator

from coupling_advisor.knowledge.i18n import say
from coupling_advisor.rules import Candidate, Selection, Step
from coupling_advisor.rules.result import basis

MARKS = {"pass": "✓", "fail": "✗", "warning": "!", "unknown": "?", None: "·"}


def _section(name: str, language: str, lines: Iterable[str]) -> list[str]:
    body = [f"  {line}" for line in lines]
    return [say(f"terminal.{name}", language), *body, ""] if body else []


def _candidate(place: int, candidate: Candidate, language: str) -> Iterator[str]:
    note = f" ({say('terminal.preliminary', language)})" if candidate.preliminary else ""
    yield f"{place}. {candidate.order_code}{note}"
    ratings = (
        ("T_KN", candidate.tkn_nm, candidate.required_tkn_nm),
        ("T_Kmax", candidate.tkmax_nm, candidate.required_tkmax_nm),
    )
    for symbol, rating, required in ratings:
        if rating and required:
            yield "   " + say("terminal.rating", language, symbol=symbol, rating=rating, required=required)
    if place > 1:
        yield from (f"   ! {warning}" for warning in candidate.warnings)


def result_lines(selection: Selection) -> list[str]:
    language = selection.language
    candidates = (
        line
        for place, each in enumerate(selection.candidates, 1)
        for line in _candidate(place, each, language)
    )
    missing = (f"--{name.replace('_', '-')}: {say(f'field.{name}', language)}" for name in selection.missing)
    warnings = (f"- {text}" for text in selection.warnings if text not in selection.summary)
    return [
        selection.summary,
        "",
        *_section("missing", language, missing),
        *_section("candidates", language, candidates),
        *_section("warnings", language, warnings),
        *_section("assumptions", language, (f"- {text}" for text in selection.assumptions)),
    ]


def _step(step: Step, language: str) -> Iterator[str]:
    notes = [step.rule]
    if step.margin is not None and step.margin >= 0:
        notes.append(say("terminal.margin", language, percent=round(100 * step.margin)))
    if step.source and step.source.page:
        notes.append(say("terminal.page", language, document=step.source.document, page=step.source.page))
    yield f"{MARKS[step.verdict]} {step.text} [{'; '.join(notes)}]"
    if step.formula:
        yield f"    {step.formula}"


def trace_lines(selection: Selection) -> list[str]:
    """The calculation of the first candidate, and why the rest is out."""
    language, trace = selection.language, selection.trace
    results = (step for step in trace if step.candidate == 0 or step.kind in ("rejection", "referral"))
    used = basis(trace, results)

    def lines(*kinds: str) -> Iterator[str]:
        for step in trace:
            if step.kind in kinds and step.id in used:
                yield from _step(step, language)

    return [
        *_section("calculation", language, lines("derived", "check", "conflict", "smaller", "size")),
        *_section("rejected", language, lines("rejection")),
    ]
