"""Runs every analysis."""

from collections.abc import Callable, Iterable, Iterator

from coupling_advisor.knowledge import Family, Knowledge
from coupling_advisor.knowledge.citations import catalogue_folder, uncited
from coupling_advisor.knowledge.invariants import family_findings

from ..subject import Subject
from .contradictions import contradiction_findings
from .factor_tables import cold_ends, factor_findings
from .reach import family_reach
from .report import KINDS, Finding, Report, quoted
from .rule_base import rule_findings

Track = Callable[[list[Family]], Iterable[Family]]


def _table_findings(knowledge: Knowledge) -> Iterator[Finding]:
    for family in knowledge.families.values():
        for line in family_findings(family, knowledge):
            yield quoted("contradiction" if " here and " in line else "irregular", line)
    if folder := catalogue_folder():
        yield from (quoted("uncited", line) for line in uncited(knowledge, folder))


def _once(findings: Iterable[Finding]) -> list[Finding]:
    """One of each fault, however many duties show it."""
    first: dict[str, Finding] = {}
    for each in findings:
        about = {name: value for name, value in each.message.params.items() if name != "duty"}
        first.setdefault(f"{each.subject} {each.message.key} {about}", each)
    return sorted(first.values(), key=lambda each: KINDS.index(each.kind))


def analyse(subject: Subject, track: Track = list) -> Report:
    """`track` gets the families whose products are to be tried, the slow part, and can show progress."""
    knowledge = subject.knowledge
    found = [
        *factor_findings(knowledge),
        *_table_findings(knowledge),
        *rule_findings(subject),
        *contradiction_findings(subject),
    ]
    families = track(list(knowledge.families.values()))
    reach = [each for family in families for each in family_reach(subject, family, found)]
    return Report(
        knowledge_version=subject.selector.version,
        rules=len(subject.rules),
        cases=len(subject.cases),
        citations_checked=catalogue_folder() is not None,
        findings=_once(found),
        notes=_once(cold_ends(knowledge)),
        reach=reach,
    )
