"""Compiles rules into an experta engine, and runs it."""

import threading
from collections.abc import Callable, Sequence
from functools import reduce
from operator import or_
from typing import Any

from .compat import NOT, Engine, Fact, L, Rule
from .context import Context
from .registry import STAGES, RuleSpec

_FACT_TYPES: dict[str, Any] = {}
_compiling = threading.Lock()  # experta shares the checks that it compiles between engines


def fact_type(name: str) -> Any:
    """Each named fact is an experta fact type with one slot.

    `functools.cache` may give two threads a class each, and a rule on the one never fires on the other.
    """
    return _FACT_TYPES.get(name) or _FACT_TYPES.setdefault(name, type(name, (Fact,), {}))


def _pattern(name: str, values: tuple[Any, ...]) -> Any:
    return fact_type(name)(value=reduce(or_, map(L, values))) if values else fact_type(name)()


def _compile(spec: RuleSpec, salience: int) -> Any:
    def fire(engine: Any) -> None:
        engine.context.fire(spec)

    fire.__name__ = spec.id
    patterns = [_pattern(name, values) for name, values in spec.when.items()]
    patterns += [NOT(fact_type(name)()) for name in spec.unless]
    return Rule(*patterns, salience=salience)(fire)


class Network:
    """One engine over a set of rules. It serves one run at a time, and is reused."""

    def __init__(self, rules: Sequence[RuleSpec]) -> None:
        ordered = sorted(rules, key=lambda spec: (STAGES.index(spec.stage), spec.order))
        members: dict[str, Callable[..., Any]] = {
            f"rule_{place}": _compile(spec, salience=-place) for place, spec in enumerate(ordered)
        }
        with _compiling:
            self._engine = type("RuleBase", (Engine,), members)()
        self._matched = {name for spec in rules for name in (*spec.when, *spec.unless)}
        # experta would search the engine's members for these at every reset.
        initial = self._engine.get_deffacts()
        self._engine.get_deffacts = lambda: initial

    def _declare(self, name: str, value: Any) -> None:
        if name in self._matched:
            plain = isinstance(value, str | int | float)
            self._engine.declare(fact_type(name)(value=value if plain else True))

    def run(self, context: Context) -> None:
        engine = self._engine
        engine.reset()
        engine.context = context
        context.on_fact = self._declare
        engine.running = True  # declare the duty in one batch
        for name, value in context.facts.items():
            self._declare(name, value)
        try:
            engine.run()
        finally:
            engine.context = None
