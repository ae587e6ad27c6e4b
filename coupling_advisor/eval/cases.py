"""Runs the gold cases, measures how they cover the rules, and disables each rule to see a case break.

`python -m coupling_advisor.eval.cases [--no-mutation] [RULE_PREFIX ...]` lists what falls short.
"""

import argparse
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from coupling_advisor.knowledge import Knowledge
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE
from coupling_advisor.rules import Duty, Selection, Selector
from coupling_advisor.rules.base import all_rules
from coupling_advisor.rules.engine import Context
from coupling_advisor.rules.gold import Case, faults, load_cases, output_faults


@dataclass(frozen=True)
class CaseRun:
    case: Case
    selection: Selection | None  # None if the run raised
    faults: list[str]
    in_force: frozenset[str] = frozenset()  # the rules whose conditions held, with or without a step
    task: str = ""


@dataclass(frozen=True)
class Coverage:
    """The rules that no case lists under `fires`, or under `silent`; and listed ids that name no rule."""

    rules: int
    without_firing: list[str]
    without_silent: list[str]
    unknown: list[str]

    @property
    def covered(self) -> int:
        return self.rules - len({*self.without_firing, *self.without_silent})


@dataclass(frozen=True)
class Mutant:
    """What became of the cases with one rule disabled."""

    rule: str
    fate: Literal["caught", "crashed", "survived"]  # crashed: no output broke, but a run raised
    case: str = ""
    fault: str = ""


class WatchedSelector(Selector):
    """Keeps the working memory of its last run. For one thread only."""

    context: Context

    def run(self, duty: Duty, language: str = DEFAULT_LANGUAGE) -> Context:
        self.context = super().run(duty, language)
        return self.context


def run_case(case: Case, selector: WatchedSelector) -> CaseRun:
    try:
        selection = selector.select(case.input)
    except Exception as error:  # a broken rule or table must fail its case, not the report
        return CaseRun(case, None, [f"raised {type(error).__name__}: {error}"])
    in_force = frozenset(rule.id for rule in selector.context.fired)
    return CaseRun(case, selection, faults(case, selection), in_force, selector.context.facts["task"])


def run_cases(cases: Iterable[Case] | None = None, knowledge: Knowledge | None = None) -> list[CaseRun]:
    selector = WatchedSelector(knowledge)
    return [run_case(case, selector) for case in (load_cases() if cases is None else cases)]


def _rule_ids(rules: Iterable[str] | None) -> list[str]:
    return [rule.id for rule in all_rules()] if rules is None else list(rules)


def coverage(cases: Iterable[Case] | None = None, rules: Iterable[str] | None = None) -> Coverage:
    listed, ids = list(load_cases() if cases is None else cases), _rule_ids(rules)
    firing = {rule for case in listed for rule in case.fires}
    silent = {rule for case in listed for rule in case.silent}
    return Coverage(
        len(ids),
        [rule for rule in ids if rule not in firing],
        [rule for rule in ids if rule not in silent],
        sorted((firing | silent) - {*ids, *_rule_ids(None)}),
    )


def mutate(rule: str, runs: Sequence[CaseRun], knowledge: Knowledge | None = None) -> Mutant:
    """Only a case whose output holds with the rule in force can catch its absence."""
    sound = [
        run.case
        for run in runs
        if rule in run.in_force and run.selection and not any(output_faults(run.case, run.selection))
    ]
    selector, result = Selector(knowledge, disabled=[rule]), Mutant(rule, "survived")
    for case in sorted(sound, key=lambda case: rule not in case.fires):
        try:
            fault = next(output_faults(case, selector.select(case.input)), None)
        except Exception as error:  # another rule needed this one's conclusion
            if result.fate == "survived":
                result = Mutant(rule, "crashed", case.name, f"{type(error).__name__}: {error}")
            continue
        if fault:
            return Mutant(rule, "caught", case.name, fault)
    return result


def mutation_run(
    runs: Sequence[CaseRun] | None = None,
    knowledge: Knowledge | None = None,
    rules: Iterable[str] | None = None,
) -> list[Mutant]:
    baseline = run_cases(knowledge=knowledge) if runs is None else runs
    return [mutate(rule, baseline, knowledge) for rule in _rule_ids(rules)]


def shortfalls(runs: Sequence[CaseRun], covered: Coverage, mutants: Sequence[Mutant]) -> Iterator[str]:
    yield from (f"FAILS      {run.case.name}: {fault}" for run in runs for fault in run.faults)
    yield from (f"NO RULE    {rule}" for rule in covered.unknown)
    yield from (f"NO FIRES   {rule}" for rule in covered.without_firing)
    yield from (f"NO SILENT  {rule}" for rule in covered.without_silent)
    yield from (f"SURVIVES   {each.rule}" for each in mutants if each.fate == "survived")


def summary(runs: Sequence[CaseRun], covered: Coverage, mutants: Sequence[Mutant]) -> Iterator[str]:
    examples = [run for run in runs if run.case.worked_example]
    for title, some in (("Worked examples", examples), ("Cases", runs)):
        yield f"{title}: {sum(not run.faults for run in some)} of {len(some)} pass"
    yield f"Rule coverage: {covered.covered} of {covered.rules}"
    if mutants:
        fates = [each.fate for each in mutants]
        yield (
            f"Mutation: {fates.count('caught')} of {len(fates)} caught by an output, "
            f"{fates.count('crashed')} only by a crash, {fates.count('survived')} survive"
        )


def main(argv: list[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description="Run the cases, their rule coverage and the mutation run.")
    parser.add_argument("prefixes", nargs="*", metavar="RULE_PREFIX", help="only the rules that start so")
    parser.add_argument("--no-mutation", action="store_true")
    arguments = parser.parse_args(argv)
    rules = [rule for rule in _rule_ids(None) if rule.startswith(tuple(arguments.prefixes) or "")]
    if not rules:
        parser.error(f"no rule starts with {' or '.join(arguments.prefixes)}")
    runs, covered = run_cases(), coverage(rules=rules)
    mutants = [] if arguments.no_mutation else mutation_run(runs, rules=rules)
    found = list(shortfalls(runs, covered, mutants))
    crashes = [f"CRASH ONLY {m.rule}: {m.fault} ({m.case})" for m in mutants if m.fate == "crashed"]
    print(*found, *crashes, *summary(runs, covered, mutants), sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
