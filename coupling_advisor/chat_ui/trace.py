"""The trace of a Selection: each step with its formula, verdict, margin, rule and page."""

from collections.abc import Callable, Iterable
from math import ceil, floor

from markupsafe import Markup

from coupling_advisor.desk.sources import document_title
from coupling_advisor.dialogue.describe import amount
from coupling_advisor.knowledge.i18n import say
from coupling_advisor.knowledge.sources import Source
from coupling_advisor.rules import Selection, Step

from .text import folded, joined, show, tag

_SIGNS = {"pass": "✓", "fail": "✗", "unknown": "?", "warning": "!"}


def percent(share: float, language: str, rounding: Callable[[float], int] = ceil) -> str:
    """In whole per cent, rounded to the safe side; finer where that would land on the limit itself."""
    value = round(share * 100, 6)
    scale = 100 if min(abs(value), abs(value - 100)) < 1 else 1
    return amount(rounding(round(value * scale, 4)) / scale, "%", language)


def verdict_badge(verdict: str, language: str) -> Markup:
    return tag(f"span.badge.{verdict}", f"{_SIGNS[verdict]} {say(f'ui.verdict.{verdict}', language)}")


def citation(source: Source, language: str, *, section: bool = True) -> str:
    page = say("format.page", language, page=source.page) if source.page else None
    return ", ".join(
        filter(None, (document_title(source, language), source.section if section else None, page))
    )


def step_html(step: Step, language: str) -> Markup:
    judged = step.verdict and step.kind in ("check", "smaller", "rejection")
    facts = [
        verdict_badge(step.verdict, language) if judged and step.verdict else None,
        None
        if step.margin is None
        else say("ui.trace.margin", language, share=percent(step.margin, language, floor)),
        citation(step.source, language, section=False) if step.source else None,
        say("ui.trace.rule", language, rule=step.rule),
    ]
    return tag(
        "li.step",
        tag("div", step.text),
        (tag("code.formula", part) for part in (step.formula or "").split("; ") if part),
        tag("div.meta", (tag("span", fact) for fact in facts if fact)),
    )


def steps_html(steps: Iterable[Step], language: str) -> Markup:
    return tag("ol.steps", (step_html(step, language) for step in steps))


def _of_candidate(selection: Selection, place: int) -> list[Step]:
    """What decided the size and why the smaller one fails, then the checks."""
    steps = [step for step in selection.trace if step.candidate == place]
    return sorted(steps, key=lambda step: (step.kind != "size", step.kind != "smaller"))


def trace_html(selection: Selection) -> Markup:
    """Every step, in sections. Those on the duty and on the first candidate are open."""
    language = selection.language
    general: dict[str, list[Step]] = {"duty": [], "assumed": [], "rejected": [], "outcome": []}
    headings = {"derived": "duty", "assumption": "assumed", "rejection": "rejected"}
    for step in selection.trace:
        if step.candidate is None:
            general[headings.get(step.kind, "outcome")].append(step)

    def section(heading: str, steps: list[Step], opened: bool = False) -> Markup | None:
        title = [heading, tag("span.count", str(len(steps)))]
        return folded(title, steps_html(steps, language), opened=opened) if steps else None

    def common(name: str, opened: bool = False) -> Markup | None:
        return section(say(f"ui.trace.{name}", language), general[name], opened)

    candidates = [
        section(say("ui.trace.candidate", language, product=one.name), _of_candidate(selection, i), i == 0)
        for i, one in enumerate(selection.candidates)
    ]
    return joined(
        [
            candidates[:1],
            common("duty", opened=True),
            common("assumed"),
            candidates[1:],
            common("rejected", opened=not candidates),
            common("outcome"),
            tag("p.small", say("ui.trace.version", language, version=selection.knowledge_version)),
        ]
    )


def show_trace(selection: Selection) -> None:
    show(trace_html(selection))
