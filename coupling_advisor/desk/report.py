"""The selection report, as PDF: `selection_report(duty, selection)` or `case_report(case)`."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime
from math import floor
from typing import Any

from coupling_advisor.dialogue import understood
from coupling_advisor.dialogue.describe import amount, label, sentence, upper_first, value_text
from coupling_advisor.knowledge.i18n import say
from coupling_advisor.rules import Candidate, Check, Selection, Step
from coupling_advisor.rules.translate import in_language

from .pdf import Document
from .records import Case
from .settings import Settings, load_settings
from .sources import cite, document_title

_WORKING = ("derived", "assumption", "check", "smaller", "size", "conflict")


def selection_report(
    duty: Mapping[str, Any],
    selection: Selection | None,
    language: str | None = None,
    *,
    settings: Settings | None = None,
    reference: str = "",
    customer: str = "",
    at: datetime | None = None,
) -> bytes:
    """The selection as it is given: the rules are not run again. Its own language is the default."""
    language = language or (selection.language if selection else "en")
    settings = settings or load_settings()
    report = _Report(settings, language)
    day = (at or datetime.now(UTC)).date().isoformat()
    report.aside(" · ".join(filter(None, (settings.name, settings.contact, reference, day))))
    report.text(customer and report.say("customer", name=customer))
    if selection is None:
        report.text(report.say("no_selection"), 11, True)
        report.duty(duty)
        return report.render(reference)
    report.selection(duty, in_language(selection, language))
    return report.render(
        " · ".join(filter(None, (reference, report.say("version", version=selection.knowledge_version))))
    )


def case_report(case: Case, language: str | None = None, *, settings: Settings | None = None) -> bytes:
    """The selection that the customer saw, in the case's language by default. Notes are left out."""
    return selection_report(
        case.duty,
        case.selection,
        language or case.language,
        settings=settings,
        reference=case.number,
        customer=", ".join(filter(None, (case.name, case.contact))),
        at=case.created_at,
    )


class _Report(Document):
    def __init__(self, settings: Settings, language: str) -> None:
        super().__init__(say("desk.report.title", language), settings.name, settings.primary_colour, language)

    def say(self, key: str, **params: Any) -> str:
        return say(f"desk.report.{key}", self.language, **params)

    def titles(self, names: str) -> list[str]:
        return [self.say(f"column.{name}") for name in names.split()]

    def figure(self, value: float | None, unit: str) -> str:
        return "" if value is None else amount(value, unit, self.language)

    def selection(self, duty: Mapping[str, Any], selection: Selection) -> None:
        best = selection.candidates[0] if selection.candidates else None
        self.heading(self.say("result"))
        self.text(selection.summary or selection.error or "", 10.5, True)
        if best and (best.preliminary or selection.status == "refer"):
            self.text(self.say("preliminary", product=best.name))
        if best and best.order_code:
            self.text(self.say("order_code", code=best.order_code), 10)
        self.aside(selection.notice)
        self.bullets(self.say("missing"), (label(name, self.language) for name in selection.missing))
        self.bullets(self.say("warnings"), map(sentence, selection.warnings))
        self.duty(duty)
        self.bullets(self.say("assumptions"), map(sentence, selection.assumptions))
        steps = [step for step in selection.trace if step.kind in _WORKING and step.candidate in (None, 0)]
        steps = [step for step in steps if step.kind != "assumption" or step.formula]
        if best:
            self.margins(best)
        else:
            reasons = [step for step in selection.trace if step.kind == "rejection"]
            self.bullets(self.say("rejected"), (step.text for step in reasons))
            steps += [step for step in reasons if step.formula]
        self.calculation(steps)
        self.alternatives(selection.candidates[1:])
        self.sources([step for step in selection.trace if step.candidate in (None, 0)])

    def duty(self, duty: Mapping[str, Any]) -> None:
        if items := understood(duty, self.language):
            self.heading(self.say("duty"))
            self.table([[item.label, item.value] for item in items], (2, 3))

    def margins(self, candidate: Candidate) -> None:
        shown = [
            check for check in candidate.checks if check.permitted is not None or check.verdict != "pass"
        ]
        if shown:
            self.heading(self.say("margins", product=candidate.name))
            titles = self.titles("check required permitted margin verdict")
            self.table([self.margin(check) for check in shown], (34, 18, 18, 11, 19), titles)

    def margin(self, check: Check) -> list[str]:
        """The margin is rounded down, so that it is never overstated."""
        left = None if check.utilisation is None else floor(round(100 * (1 - check.utilisation), 6))
        return [
            upper_first(check.label),
            self.figure(check.required, check.unit),
            self.figure(check.permitted, check.unit),
            self.figure(left, "%"),
            self.say(f"verdict.{check.verdict}"),
        ]

    def calculation(self, steps: Sequence[Step]) -> None:
        rows = [
            [
                "\n".join([step.text, *(step.formula.split("; ") if step.formula else ())]),
                cite(step.source, self.language) if step.source else "",
            ]
            for step in steps
        ]
        if rows:
            self.heading(self.say("calculation"))
            self.table(rows, (72, 28), self.titles("step source"))

    def alternatives(self, candidates: Sequence[Candidate]) -> None:
        rows = [
            [
                self.product(each),
                self.figure(each.tkn_nm, "Nm"),
                "\n".join(
                    filter(None, [each.order_code, self.say("to_confirm") * each.preliminary, *each.warnings])
                ),
            ]
            for each in candidates
        ]
        if rows:
            self.heading(self.say("alternatives"))
            self.table(rows, (30, 14, 56), self.titles("product rating order_code"))

    def product(self, candidate: Candidate) -> str:
        """From the stored candidate alone: its family may have left the knowledge since."""
        material = candidate.hub_material and value_text(
            "hub_material", candidate.hub_material, self.language
        )
        return ", ".join(filter(None, (candidate.name, candidate.element, material)))

    def sources(self, steps: Sequence[Step]) -> None:
        pages: dict[str, set[int]] = defaultdict(set)
        for source in filter(None, (step.source for step in steps)):
            pages[upper_first(document_title(source, self.language))].update(filter(None, [source.page]))
        places = (
            f"{title}, {say('format.page', self.language, page=sorted(found))}" if found else title
            for title, found in pages.items()
        )
        self.bullets(self.say("sources"), places)
