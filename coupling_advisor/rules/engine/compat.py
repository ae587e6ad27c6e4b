"""The one place that imports experta, and the repairs it needs."""

import collections
import collections.abc
import logging
from bisect import insort
from collections.abc import Iterable
from functools import partial
from operator import attrgetter
from typing import Any

# experta pins a frozendict that needs `collections.Mapping`, and configures the root logger on import.
_handlers = logging.root.handlers[:]
_aliased = not hasattr(collections, "Mapping")
if _aliased:
    collections.Mapping = collections.abc.Mapping  # type: ignore[attr-defined]
try:
    from experta import NOT, Fact, KnowledgeEngine, L
    from experta import Rule as ExpertaRule
    from experta.activation import Activation
    from experta.matchers.rete import ReteMatcher
    from experta.matchers.rete.abstract import TwoInputNode
    from experta.matchers.rete.token import Token
    from experta.strategies import DepthStrategy
finally:
    if _aliased:
        del collections.Mapping  # type: ignore[attr-defined]
    logging.root.handlers[:] = _handlers

__all__ = ["NOT", "Engine", "Fact", "L", "Rule"]


class Rule(ExpertaRule):
    """Hashed by identity: experta would hash all of a rule's patterns at every activation."""

    __hash__ = object.__hash__

    def __eq__(self, other: object) -> bool:
        return self is other


class ExactStrategy(DepthStrategy):
    """An agenda with one order, from which a cancelled activation is always removed.

    experta looks for a cancelled activation only among three neighbours of equal key, so when four or more
    tie, it can stay and fire. Here the key ends in the rule's unique name, and removal is by that key.
    """

    def get_key(self, activation: Any) -> tuple[int, list[int], str]:
        facts = sorted([fact["__factid__"] for fact in activation.facts], reverse=True)
        return activation.rule.salience, facts, activation.rule.__name__

    def _update_agenda(self, agenda: Any, added: Iterable[Any], removed: Iterable[Any]) -> None:
        if cancelled := [self.get_key(activation) for activation in removed]:
            agenda.activations[:] = [each for each in agenda.activations if each.key not in cancelled]
        for activation in added:
            activation.key = self.get_key(activation)
            insort(agenda.activations, activation, key=attrgetter("key"))


def _below(node: Any) -> list[Any]:
    """A node and all that it feeds, each once."""
    return list(dict.fromkeys([node, *(each for child in node.children for each in _below(child.node))]))


class IndexedMatcher(ReteMatcher):
    """experta's Rete network, offering a fact only to the patterns of its own type.

    A node copies each token it receives, to protect variable bindings. Our patterns bind none, so the
    nodes are wired past that step, and report to one list of changes instead of a conflict set each.
    """

    def build_network(self) -> None:
        super().build_network()
        self._nodes = _below(self.root_node)
        self._changed: dict[tuple[Any, frozenset[int]], tuple[bool, Any]] = {}
        terminals = set(self._get_conflict_set_nodes())
        for node in self._nodes:
            for place, child in enumerate(node.children):
                if child.node in terminals:
                    direct = partial(self._matched, child.node.rule)
                else:
                    direct = getattr(child.node, f"_{child.callback.__name__}")
                node.children[place] = child._replace(callback=direct)
        self._entries = {child.node.matcher.fact_type: child.callback for child in self.root_node.children}
        self._memories = [node for node in self._nodes if isinstance(node, TwoInputNode)]

    def _matched(self, rule: Any, token: Any) -> None:
        """A rule's conditions have come to hold, or ceased to. The two cancel out within one batch."""
        key = rule, frozenset([fact["__factid__"] for fact in token.data])
        if self._changed.pop(key, None) is None:
            self._changed[key] = token.is_valid(), Activation(rule, token.data)

    def reset(self) -> None:
        self._changed.clear()
        for node in self._memories:
            node._reset()

    def changes(
        self, adding: Iterable[Any] = (), deleting: Iterable[Any] = ()
    ) -> tuple[list[Any], list[Any]]:
        for facts, token in ((deleting, Token.invalid), (adding, Token.valid)):
            for fact in facts:
                if entry := self._entries.get(type(fact)):
                    entry(token(fact))
        changed = list(self._changed.values())
        self._changed.clear()
        return [each for holds, each in changed if holds], [each for holds, each in changed if not holds]


class Engine(KnowledgeEngine):
    __strategy__ = ExactStrategy
    __matcher__ = IndexedMatcher

    def run(self) -> None:
        """experta's cycle of match, select and act, without the log lines that it formats at each firing."""
        self.running = True
        while self.running:
            added, removed = self.facts.changes
            if added or removed:
                self.strategy.update_agenda(self.agenda, *self.matcher.changes(added, removed))
            if (activation := self.agenda.get_next()) is None:
                break
            activation.rule(self)
        self.running = False
