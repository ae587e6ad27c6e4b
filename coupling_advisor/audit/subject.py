"""What is audited: one body of knowledge, its rules and its cases."""

from collections.abc import Sequence
from functools import cached_property

from coupling_advisor.eval.cases import CaseRun, WatchedSelector, run_case
from coupling_advisor.knowledge import Knowledge, load
from coupling_advisor.rules import Selector
from coupling_advisor.rules.base import all_rules
from coupling_advisor.rules.engine import RuleSpec
from coupling_advisor.rules.gold import Case, load_cases

from .usage import Usage, links, usages


class Subject:
    """Each result is worked out when it is first needed. Safe to share between threads."""

    def __init__(
        self,
        knowledge: Knowledge | None = None,
        rules: Sequence[RuleSpec] | None = None,
        cases: Sequence[Case] | None = None,
    ) -> None:
        self.knowledge = knowledge or load()
        self.rules = {rule.id: rule for rule in (all_rules() if rules is None else rules)}
        self.cases = load_cases() if cases is None else cases
        self.selector = Selector(self.knowledge)
        self.selector.rules = list(self.rules.values())

    @cached_property
    def runs(self) -> dict[str, CaseRun]:
        """The gold cases with their results, under the keys G1, G2 ..."""
        selector = WatchedSelector(self.knowledge)
        selector.rules = self.selector.rules
        return {f"G{number}": run_case(case, selector) for number, case in enumerate(self.cases, 1)}

    @cached_property
    def usage(self) -> dict[str, Usage]:
        return usages(self.selector.rules, self.runs.values(), self.knowledge)

    @cached_property
    def links(self) -> dict[tuple[str, str], list[str]]:
        return links(self.selector.rules, self.usage)
