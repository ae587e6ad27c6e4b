"""What a rule reads and concludes: from its code, and from watching it run on the cases."""

import ast
import inspect
import re
import textwrap
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from coupling_advisor.eval.cases import CaseRun
from coupling_advisor.knowledge import Knowledge
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, Message
from coupling_advisor.rules import Duty, Step, parse_duty
from coupling_advisor.rules.engine import Context, RuleSpec
from coupling_advisor.rules.engine.network import Network
from coupling_advisor.rules.result import StepKind

FLAGS = {"need": "blocked", "refer": "referred", "refuse": "refused"}  # the fact that each call sets
_CLAUSE = re.compile(r"; (?![^(]*\))")
_PLACEHOLDER = re.compile(r"\{(\w+)\}")
_RESULT = re.compile(r"\{\w+\} ?([^{}]*)")
_SYMBOL = re.compile(r"[a-z]_[a-z]{1,2}")


@dataclass
class Usage:
    reads: set[str] = field(default_factory=set)
    concludes: set[str] = field(default_factory=set)
    takes_notes: set[str] = field(default_factory=set)  # values that one check passes to the next
    leaves_notes: set[str] = field(default_factory=set)
    parameters: set[str] = field(default_factory=set)
    tables: set[str] = field(default_factory=set)
    properties: set[str] = field(default_factory=set)  # with other names, which no table has
    formulas: dict[str, None] = field(default_factory=dict)  # in symbols, in the order met


def clauses(formula: str) -> list[str]:
    return _CLAUSE.split(formula)


def _symbol(match: re.Match[str]) -> str:
    return match[1].upper() if _SYMBOL.fullmatch(match[1]) else match[1]


def symbolic(clause: str) -> str:
    """One clause of a formula's template, without its numbers.

    >>> symbolic("T_KN ≥ T_N · S_t = {t_n} · {s_t} = {required} Nm")
    'T_KN ≥ T_N · S_t  [Nm]'
    >>> symbolic("T_AS = {ratio} · {t_n} = {value} Nm")
    'T_AS = ratio · T_N  [Nm]'
    """
    parts = clause.split(" = ")
    result = _RESULT.fullmatch(parts[-1]) if len(parts) > 1 else None
    parts = parts[:-1] if result else parts
    in_symbols = [part for part in parts if "{" not in part]
    if len(in_symbols) > 1 or any("≥" in part for part in in_symbols):
        parts = in_symbols
    return _PLACEHOLDER.sub(_symbol, " = ".join(parts)) + (f"  [{result[1]}]" if result and result[1] else "")


@cache
def _nodes(function: Callable[..., Any]) -> tuple[ast.AST, ...]:
    body = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
    return tuple(node for statement in getattr(body, "body", [body]) for node in ast.walk(statement))


def _reached(action: Callable[..., Any]) -> Iterator[ast.AST]:
    """The code of a rule and of the helpers in the rule base that it calls."""
    package, functions = action.__module__.rpartition(".")[0], [action]
    for function in functions:
        for node in _nodes(function):
            yield node
            helper = function.__globals__.get(node.id) if isinstance(node, ast.Name) else None
            if (
                inspect.isfunction(helper)
                and helper.__module__.startswith(package)
                and helper not in functions
            ):
                functions.append(helper)


def _texts(node: ast.AST) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _texts(node.body) + _texts(node.orelse)
    return [node.value] if isinstance(node, ast.Constant) and isinstance(node.value, str) else []


@cache
def _access(node: ast.AST) -> tuple[str, list[str]]:
    """`c["x"]`, `"x" in c` and `c.get("x")` all give `c.get` and the name."""
    if isinstance(node, ast.Subscript) and (names := _texts(node.slice)):
        return ast.unparse(node.value) + (".put" if isinstance(node.ctx, ast.Store) else ".get"), names
    if isinstance(node, ast.Compare) and isinstance(node.ops[0], ast.In | ast.NotIn):
        return f"{ast.unparse(node.comparators[0])}.get", _texts(node.left)
    if isinstance(node, ast.Call):
        return ast.unparse(node.func), _texts(node.args[0]) if node.args else []
    return "", []


def read_code(rule: RuleSpec) -> Usage:
    """Finds the names that the code spells out; those that it computes show only when it runs."""
    usage = Usage(reads={*rule.when, *rule.unless})
    kinds = {
        **dict.fromkeys(("c.get", "c.facts.get", "c.stated.get"), usage.reads),
        **dict.fromkeys(("c.conclude", "c.assume", "c.set"), usage.concludes),
        **dict.fromkeys(("c.value", "c.parameter"), usage.parameters),
        **dict.fromkeys(("t.get", "product.get", "hub.get"), usage.properties),
        "c.knowledge.table": usage.tables,
        "t.notes.get": usage.takes_notes,
        "t.notes.put": usage.leaves_notes,
    }
    for node in _reached(rule.action):
        call, names = _access(node)
        kinds.get(call, set()).update(names)
        if isinstance(node, ast.Constant):
            usage.properties.update(name for name in _texts(node) if name not in Duty.model_fields)
        if isinstance(node, ast.Attribute) and node.attr in FLAGS and ast.unparse(node.value) == "c":
            usage.concludes.add(FLAGS[node.attr])
    return usage


class _Watched(Context):
    """Notes against each rule what it reads and concludes, and its formulas before the numbers go in."""

    usages: dict[str, Usage]

    def set(self, name: str, value: Any, step: Step | None = None) -> None:
        self.usages[self.rule.id].concludes.add(name)
        super().set(name, value, step)

    def record(
        self, kind: StepKind, text: Message, formula: str | None = None, *rest: Any, **fields: Any
    ) -> Step:
        step = super().record(kind, text, formula, *rest, **fields)
        usage = self.usages[step.rule]
        usage.parameters.update(step.parameters)
        usage.reads.update(name for name in step.inputs if name in self.facts)
        met = dict.fromkeys(map(symbolic, clauses(formula) if formula else ()))
        usage.formulas = met | usage.formulas if len(met) > len(usage.formulas) else usage.formulas | met
        return step


def usages(rules: Sequence[RuleSpec], runs: Iterable[CaseRun], knowledge: Knowledge) -> dict[str, Usage]:
    found = {rule.id: read_code(rule) for rule in rules}
    duties = defaultdict(list)
    for run in runs:
        if run.selection:
            duties[run.task].append(parse_duty(run.case.input, knowledge))
    for task, some in duties.items():
        network = Network([rule for rule in rules if not rule.tasks or task in rule.tasks])
        for duty in some:
            context = _Watched(duty.stated(), knowledge, DEFAULT_LANGUAGE)
            context.facts["task"], context.usages = task, found
            network.run(context)
    return found


def meet(one: RuleSpec, other: RuleSpec) -> bool:
    """Whether two rules have a task, and a method, in common."""
    return all(
        not mine or not theirs or bool(set(mine) & set(theirs))
        for mine, theirs in ((one.tasks, other.tasks), (one.methods, other.methods))
    )


def links(rules: Sequence[RuleSpec], used: dict[str, Usage]) -> dict[tuple[str, str], list[str]]:
    """For each rule that feeds another, the names of what it passes on."""
    found = {}
    for giver in rules:
        gives = used[giver.id]
        for taker in rules:
            takes = used[taker.id]
            names = gives.concludes & (takes.reads - takes.concludes) | gives.leaves_notes & takes.takes_notes
            if names and giver is not taker and meet(giver, taker):
                found[giver.id, taker.id] = sorted(names)
    return found
