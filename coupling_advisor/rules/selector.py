"""Runs the rule base on a duty, and gathers the Selection from the trace."""

import gc
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property, lru_cache
from pathlib import Path
from typing import Any

from coupling_advisor.knowledge import Knowledge, load
from coupling_advisor.knowledge.base import fingerprint
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, message, say

from .base import all_rules
from .duty import Duty, parse_duty
from .engine.context import Context
from .engine.network import Network
from .result import Rejection, Selection, Step, basis


class Selector:
    """Selects with one body of knowledge. Safe to share between threads: each run has an engine to itself."""

    def __init__(self, knowledge: Knowledge | None = None, *, disabled: Collection[str] = ()) -> None:
        self.knowledge = knowledge or load()
        self.rules = [rule for rule in all_rules() if rule.id not in disabled]
        self._idle: dict[str, list[Network]] = defaultdict(list)

    @cached_property
    def version(self) -> str:
        """A hash of the data and of the rules."""
        return f"{self.knowledge.version}-{fingerprint(Path(__file__).parent, ('.py',))[:6]}"

    def run(self, duty: Duty, language: str = DEFAULT_LANGUAGE) -> Context:
        """The working memory after every rule has fired."""
        task = duty.task or (self.knowledge.family(duty.family).spec.task if duty.family else "coupling")
        context = Context(duty.stated(), self.knowledge, language)
        context.facts["task"] = task
        try:
            network = self._idle[task].pop()
        except IndexError:
            network = Network([rule for rule in self.rules if not rule.tasks or task in rule.tasks])
        network.run(context)
        self._idle[task].append(network)
        return context

    def select(self, duty: Duty | Mapping[str, Any], language: str = DEFAULT_LANGUAGE) -> Selection:
        """Raises DutyError for bad input."""
        with _collector_paused():
            return self._gather(self.run(parse_duty(duty, self.knowledge), language))

    def _gather(self, c: Context) -> Selection:
        c.search = None  # it points back at the context, which can now be freed at once
        steps, candidates = c.steps, c.facts.get("candidates", [])
        verdict = next((step for step in steps if step.kind == "verdict"), None)
        questions = [step for step in steps if step.kind == "question"]
        status = c.facts.get("status", "refer")
        return Selection(
            status=status,
            summary=verdict.text if verdict else "",
            candidates=candidates,
            missing=_once(
                name
                for step in questions
                for name in step.outputs.get("missing", ())
                if status == "needs_input"
            ),
            wanted=_once(step.field for step in questions if step.verdict == "warning"),
            assumptions=_once(step.text for step in _assumptions(c)),
            warnings=_once(_warnings(c)),
            referrals=_once(step.text for step in steps if _refers(step)),
            rejected=[_rejection(c, step) for step in steps if step.kind == "rejection"],
            relax=verdict.outputs.get("relax", []) if verdict else [],
            notice=say("selection.notice", c.language),
            trace=steps,
            language=c.language,
            knowledge_version=self.version,
        )


@contextmanager
def _collector_paused() -> Iterator[None]:
    """A run's short-lived objects would set off scans of all the knowledge, a fifth of its time."""
    running = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if running:
            gc.enable()


def _once(items: Iterable[Any]) -> list[Any]:
    return list(dict.fromkeys(items))


def _refers(step: Step) -> bool:
    return step.kind == "referral" or (
        step.kind == "check" and step.verdict == "unknown" and step.candidate == 0
    )


def _assumptions(c: Context) -> list[Step]:
    """Those that the candidates rest on, or else the rejections.

    The ones always listed come first, then those of the first candidate.
    """
    if "candidates" not in c:
        return []
    kind = "size" if c.facts["candidates"] else "rejection"
    results = [step for step in c.steps if step.kind == kind]
    used, first = basis(c.steps, results) | c.always, basis(c.steps, results[:1])
    listed = [step for step in c.steps if step.kind == "assumption" and step.id in used]
    return sorted(listed, key=lambda step: (step.id not in c.always, step.id not in first))


def _warnings(c: Context) -> Iterable[str]:
    """The duty's warnings and referrals, and the first candidate's; the others carry their own."""
    for step in c.steps:
        if step.kind in ("warning", "referral"):
            yield step.text
        elif step.kind == "check" and step.verdict in ("warning", "unknown") and step.candidate == 0:
            yield message("trace.about", product=step.product, text=step.message).say(c.language)


def _rejection(c: Context, step: Step) -> Rejection:
    name = c.knowledge.family(step.family).name if step.family else ""
    return Rejection(
        family=step.family or "",
        product=step.product or name,
        rule=step.rule,
        reason=step.text,
        field=step.field,
        step=step.id,
    )


@lru_cache(maxsize=4)
def _shared(knowledge: Knowledge) -> Selector:
    return Selector(knowledge)


def select(
    duty: Duty | Mapping[str, Any], language: str = DEFAULT_LANGUAGE, knowledge: Knowledge | None = None
) -> Selection:
    """One duty to one explained Selection. Raises DutyError for bad input."""
    return _shared(knowledge or load()).select(duty, language)
