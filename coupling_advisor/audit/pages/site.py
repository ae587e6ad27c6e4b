"""Renders the audit's pages. Jinja escapes every value, so users' text stays text."""

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping, Sequence
from functools import cache, cached_property, partial
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from coupling_advisor.desk.records import StoredSelection
from coupling_advisor.dialogue import describe_duty
from coupling_advisor.dialogue.describe import label, value_text
from coupling_advisor.eval.cases import CaseRun
from coupling_advisor.knowledge.i18n import has_message, say, spell, unit
from coupling_advisor.rules import Duty, Selection, Step
from coupling_advisor.rules.engine.registry import STAGES
from coupling_advisor.rules.translate import in_language

from ..analysis import KINDS, Report
from ..analysis.report import FATES
from ..changes import Change, Comparison, replay
from ..maps import SelectionMap
from ..subject import Subject
from ..usage import clauses
from .graph import trace_graph
from .tables import Table, all_tables, printed

TEMPLATES = Path(__file__).parent / "templates"
STYLE = Markup((TEMPLATES / "audit.css").read_text(encoding="utf-8"))
SECTIONS = ("analysis", "rules", "tables", "corrections", "ranking", "traces", "maps", "changes")
PARAMETER = "parameter/"
EXAMPLES_SHOWN = 8
STORED_TRACES = 100  # the newest are listed; every stored case counts on the pages of the rules

Address = Callable[[str, str], str]  # of a section and an item in it, which may be empty


class Site:
    """The pages in one language."""

    def __init__(
        self, subject: Subject, language: str, address: Address, stored: Sequence[StoredSelection] = ()
    ) -> None:
        self.subject, self.knowledge, self.language = subject, subject.knowledge, language
        self.stored = {case.number: case for case in stored}
        self._jinja = Environment(
            loader=FileSystemLoader(TEMPLATES),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self._jinja.globals.update(
            site=self,
            knowledge=self.knowledge,
            language=language,
            style=STYLE,
            address=address,
            t=self.words,
            named=self.named,
            printed=cache(printed),
            clauses=clauses,
            duty_fields=Duty.model_fields,
            field=partial(label, language=language),
            value_text=partial(value_text, language=language),
            describe=partial(describe_duty, language=language),
            spell=partial(spell, language=language),
            unit=lambda symbol: spell(unit(symbol), language),
            page_of=lambda page: say("format.page", language, page=page),
        )

    def words(self, key: str, /, **params: Any) -> str:
        return say(f"audit.{key}", self.language, **params)

    def named(self, topic: str, name: str, otherwise: str | None = None) -> str:
        key = f"{topic}.{name}"
        return say(key, self.language) if has_message(key) else name if otherwise is None else otherwise

    def render(self, template: str, **values: Any) -> Markup:
        return Markup(self._jinja.get_template(f"{template}.html").render(**values))

    def told(self, step: Step) -> str:
        """A step in the page's language; as stored, if its message no longer exists."""
        try:
            return step.message.say(self.language)
        except KeyError:
            return step.text

    # Rules

    @cached_property
    def firings(self) -> Counter[str]:
        """For each rule, the stored cases in whose trace it left a step."""
        return Counter(
            rule for case in self.stored.values() for rule in {s.rule for s in case.selection.trace}
        )

    def rules(self, search: str = "") -> Markup:
        groups = defaultdict(list)
        for rule in self.subject.rules.values():
            text = f"{rule.id} {rule.meaning} {' '.join(rule.tasks)}".casefold()
            if all(word in text for word in search.casefold().split()):
                groups[rule.tasks[0] if len(rule.tasks) == 1 else ""].append(rule)
        for rules in groups.values():
            rules.sort(key=lambda rule: (STAGES.index(rule.stage), rule.id))
        return self.render("rules", groups=groups, opened=bool(search))

    def _worked(self, rule: str) -> tuple[str, CaseRun, Step] | None:
        """The step that best shows a rule at work: with a formula, from one of its own examples."""
        steps = (
            (key, run, step)
            for key, run in self.subject.runs.items()
            for step in (run.selection.trace if run.selection else ())
            if step.rule == rule
        )

        def merit(found: tuple[str, CaseRun, Step]) -> tuple[bool, ...]:
            _, run, step = found
            return bool(step.formula), rule in run.case.fires, run.case.worked_example, step.candidate == 0

        return max(steps, key=merit, default=None)

    def rule(self, rule_id: str) -> Markup:
        runs, links = self.subject.runs.items(), self.subject.links.items()
        return self.render(
            "rule",
            rule=self.subject.rules[rule_id],
            usage=self.subject.usage[rule_id],
            worked=self._worked(rule_id),
            fires=[(key, run) for key, run in runs if rule_id in run.case.fires][:EXAMPLES_SHOWN],
            silent=[(key, run) for key, run in runs if rule_id in run.case.silent][:EXAMPLES_SHOWN],
            fed_by=[(giver, names) for (giver, taker), names in links if taker == rule_id],
            feeds=[(taker, names) for (giver, taker), names in links if giver == rule_id],
        )

    # Tables

    @cached_property
    def table_of(self) -> dict[str, Table]:
        return all_tables(self.knowledge)

    @property
    def table_keys(self) -> list[str]:
        return [*self.table_of, *(PARAMETER + name for name in self.knowledge.parameters)]

    def tables(self) -> Markup:
        groups = defaultdict(list)
        for key, table in self.table_of.items():
            groups[key.partition("/")[0]].append(table)
        return self.render("tables", groups=groups)

    def table(self, key: str) -> Markup:
        name, usage = key.partition("/")[2], self.subject.usage.items()
        if key.startswith(PARAMETER):
            return self.render("parameter", name=name, readers=[r for r, u in usage if name in u.parameters])
        return self.render("table", table=self.table_of[key])

    def corrections(self) -> Markup:
        return self.render("corrections")

    def ranking(self) -> Markup:
        return self.render("ranking")

    # Traces

    def traces(self) -> Markup:
        return self.render(
            "traces", runs=self.subject.runs, stored=list(self.stored.values())[-STORED_TRACES:]
        )

    def case(self, key: str) -> tuple[Mapping[str, Any], Selection | None]:
        """The duty and the result of a gold or a stored case. A stored one keeps its original."""
        if key in self.stored:
            return self.stored[key].duty, in_language(self.stored[key].selection, self.language)
        run = self.subject.runs[key]
        return run.case.input, run.selection and in_language(run.selection, self.language)

    def replayed(self, number: str) -> Change:
        return replay(self.stored[number], self.subject.selector)

    def heading(self, key: str) -> Markup:
        return self.render("case", key=key, run=None if key in self.stored else self.subject.runs[key])

    def graph(self, duty: Mapping[str, Any], selection: Selection, candidate: int = 0) -> Markup:
        return self.render("graph", graph=trace_graph(duty, selection, candidate), selection=selection)

    def steps(self, selection: Selection) -> Markup:
        return self.render("steps", selection=selection)

    # Analysis, maps and changes

    def analysis(self, report: Report) -> Markup:
        families = defaultdict(list)
        for reach in report.reach:
            families[reach.family].append(reach)
        return self.render("analysis", report=report, kinds=KINDS, fates=FATES, families=families)

    def map(self, drawn: SelectionMap) -> Markup:
        return self.render("map", map=drawn)

    def comparison(self, comparison: Comparison) -> Markup:
        return self.render("comparison", comparison=comparison)

    def replays(self) -> Markup:
        changes = [change for change in map(self.replayed, self.stored) if change.extent != "none"]
        return self.render("replays", changes=changes)
