"""Conclusions that cannot both hold. Each finding comes with a duty that shows it."""

import json
from collections import defaultdict
from collections.abc import Iterator, Mapping
from itertools import combinations, product
from typing import Any

from coupling_advisor.rules import DutyError, Selection, Step
from coupling_advisor.rules.engine import RuleSpec

from ..subject import Subject
from ..usage import FLAGS, meet
from .report import Finding, Kind, finding

EXAMPLES_MERGED = 3  # of each of two rival rules


def written(duty: Mapping[str, Any]) -> str:
    return json.dumps(duty, ensure_ascii=False, sort_keys=True)


def _stops(step: Step) -> bool:
    """Whether a step refers the duty, needs more data, or refuses it outright."""
    return step.kind == "referral" or (step.verdict == "fail" and step.family is None)


def inconsistencies(duty: Mapping[str, Any], selection: Selection) -> Iterator[Finding]:
    """Where one selection says two things that exclude each other."""
    selected = selection.status == "selected"
    for step in selection.trace:
        if step.kind == "check" and step.candidate is not None and step.verdict == "fail":
            yield finding(
                "contradiction", step.rule, "offered_failing", product=step.product, duty=written(duty)
            )
        elif selected and _stops(step):
            yield finding("contradiction", step.rule, "selected_anyway", duty=written(duty))


def attempt(subject: Subject, duty: Mapping[str, Any], found: list[Finding]) -> Selection | None:
    """Selects, and adds to `found` what goes wrong. None for a duty that is invalid or stops the engine."""
    try:
        selection = subject.selector.select(duty)
    except DutyError:
        return None
    except Exception as error:  # the engine refuses a second conclusion of one fact
        twice = "already known" in str(error)
        culprit = str(error).split()[0] if twice else type(error).__name__
        kind: Kind = "contradiction" if twice else "irregular"
        found.append(finding(kind, culprit, "raised", error=str(error), duty=written(duty)))
        return None
    found += inconsistencies(duty, selection)
    return selection


def _exclusive(one: RuleSpec, other: RuleSpec) -> bool:
    """Whether their conditions alone keep two rules from firing together."""
    shared = (name for name in one.when if one.when[name] and other.when.get(name))
    return not meet(one, other) or any(not set(one.when[name]) & set(other.when[name]) for name in shared)


def rivals(subject: Subject) -> Iterator[tuple[RuleSpec, RuleSpec]]:
    """Pairs of rules that conclude the same fact."""
    for one, other in combinations(subject.rules.values(), 2):
        both = (subject.usage[one.id].concludes & subject.usage[other.id].concludes) - {*FLAGS.values()}
        if both - (set(one.unless) & set(other.unless)) and not _exclusive(one, other):
            yield one, other


def _merged_duties(subject: Subject) -> Iterator[dict[str, Any]]:
    """For each pair of rivals, their examples laid over one another, so that both may fire."""
    examples = defaultdict(list)
    for case in subject.cases:
        for rule in case.fires:
            examples[rule].append(case.input)
    for pair in rivals(subject):
        for first, second in product(*(examples[rule.id][:EXAMPLES_MERGED] for rule in pair)):
            yield first | second
            yield second | first


def contradiction_findings(subject: Subject) -> list[Finding]:
    found: list[Finding] = []
    duties = [run.case.input for run in subject.runs.values() if run.selection is None]
    for duty in {written(duty): duty for duty in (*duties, *_merged_duties(subject))}.values():
        attempt(subject, duty, found)
    for run in subject.runs.values():
        found += inconsistencies(run.case.input, run.selection) if run.selection else ()
    return found
