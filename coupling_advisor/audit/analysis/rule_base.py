"""Rules that never fire, or that have no source or no example."""

from collections.abc import Iterator

from coupling_advisor.eval.cases import coverage
from coupling_advisor.knowledge.sources import spans
from coupling_advisor.rules import Duty
from coupling_advisor.rules.engine import RuleSpec

from ..subject import Subject
from ..usage import meet
from .report import Finding, finding


def _unmet(rule: RuleSpec, subject: Subject) -> list[str]:
    """The facts that a rule waits for and that nothing gives it, or that it also forbids."""
    others = (other for other in subject.rules.values() if other is not rule and meet(rule, other))
    given = {*Duty.model_fields, *(name for other in others for name in subject.usage[other.id].concludes)}
    return [name for name in rule.when if name not in given or name in rule.unless]


def _never_firing(subject: Subject) -> Iterator[Finding]:
    traced = {step.rule for run in subject.runs.values() if run.selection for step in run.selection.trace}
    for rule in subject.rules.values():
        if rule.id not in traced:
            unmet = _unmet(rule, subject)
            yield finding("never_fires", rule.id, "unmet" if unmet else "untraced", facts=unmet)


def _unsourced(rule: RuleSpec) -> Iterator[Finding]:
    if not rule.meaning:
        yield finding("no_source", rule.id, "no_meaning")
    try:
        if rule.line is not None:  # None is the project's own policy
            spans(rule.line)
    except ValueError:
        yield finding("no_source", rule.id, "no_source")


def rule_findings(subject: Subject) -> Iterator[Finding]:
    yield from _never_firing(subject)
    for rule in subject.rules.values():
        yield from _unsourced(rule)
    covered = coverage(subject.cases, subject.rules)
    yield from (finding("no_example", rule, "no_firing") for rule in covered.without_firing)
    yield from (finding("no_example", rule, "no_silent") for rule in covered.without_silent)
    for key, run in subject.runs.items():
        if run.faults:
            yield finding("failing_case", key, "case", name=run.case.name, faults=run.faults)
