"""Declaring rules: each has an id, a meaning, a source, conditions and a stage."""

import inspect
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

Action = TypeVar("Action", bound=Callable[..., Any])
Condition = str | Mapping[str, Any]

# Earliest first. A rule fires only when no rule of an earlier stage can.
STAGES = ("derive", "assume", "ask", "screen", "check", "size", "advise", "verdict")
POLICY = "policy"  # the source of a rule that is the project's own choice

RULES: dict[str, "RuleSpec"] = {}


@dataclass(frozen=True, eq=False)
class RuleSpec:
    id: str
    stage: str
    meaning: str
    line: str | None
    tasks: tuple[str, ...]  # empty: every task
    when: Mapping[str, tuple[Any, ...]]  # fact -> the values it must have; empty: any
    unless: tuple[str, ...]
    methods: tuple[str, ...]  # a screen or check applies to families of these methods; empty: all
    order: int  # within a stage, the lower fires first
    action: Callable[..., Any]


def _tuple(value: Any) -> tuple[Any, ...]:
    return tuple(value) if isinstance(value, list | tuple) else (value,)


class Stage:
    """A decorator that declares the rules of one stage."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __call__(
        self,
        rule_id: str,
        source: str,
        *,
        task: str | Sequence[str] = (),
        when: Condition | Sequence[Condition] = (),
        unless: str | Sequence[str] = (),
        method: str | Sequence[str] = (),
        order: int = 50,
    ) -> Callable[[Action], Action]:
        conditions: dict[str, tuple[Any, ...]] = {}
        for condition in _tuple(when):
            conditions |= (
                {condition: ()}
                if isinstance(condition, str)
                else {k: _tuple(v) for k, v in condition.items()}
            )

        def register(action: Action) -> Action:
            if rule_id in RULES:
                raise ValueError(f"rule {rule_id} is declared twice")
            meaning = " ".join((inspect.getdoc(action) or "").partition("\n\n")[0].split())
            line = None if source == POLICY else source
            RULES[rule_id] = RuleSpec(
                rule_id,
                self.name,
                meaning,
                line,
                _tuple(task),
                conditions,
                _tuple(unless),
                _tuple(method),
                order,
                action,
            )
            return action

        return register


derive, assume, ask, screen, check, size, advise, verdict = map(Stage, STAGES)
