"""The working memory of one selection, as rules see it. Every conclusion becomes a trace step."""

import re
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

from coupling_advisor.knowledge import Knowledge, Parameter
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, Message, Spelt, say

from ..result import Step, StepKind
from .registry import RuleSpec

if TYPE_CHECKING:
    from .search import Search

SCALARS = (str, int, float)
DECIMAL_MARK = re.compile(r"(?<=\d)[.,](?=\d)")


def _plain(value: Any) -> bool:
    return isinstance(value, SCALARS) or (isinstance(value, list | tuple) and all(map(_plain, value)))


def localise_formula(formula: str, language: str) -> str:
    return DECIMAL_MARK.sub(say("format.decimal", language), formula)


class Context:
    def __init__(self, stated: Mapping[str, Any], knowledge: Knowledge, language: str) -> None:
        self.knowledge = knowledge
        self.language = language
        self.stated = stated
        self.facts: dict[str, Any] = dict(stated)
        self.steps: list[Step] = []
        self.fired: list[RuleSpec] = []
        self.always: set[int] = set()  # assumptions to list even if no check rests on them
        self.on_fact: Callable[[str, Any], None] = lambda name, value: None
        self.search: Search | None = None
        self.explaining: int | None = None  # the place of the candidate whose steps are being recorded
        self._origins: dict[str, int] = {}
        self._read: dict[str, None] = {}
        self._parameters: dict[str, None] = {}
        self._consulted: set[str] = set()

    # Reading

    def __getitem__(self, name: str) -> Any:
        self._read[name] = None
        return self.facts[name]

    def get(self, name: str, default: Any = None) -> Any:
        self._read[name] = None
        return self.facts.get(name, default)

    def __contains__(self, name: str) -> bool:
        self._consulted.add(name)
        return name in self.facts

    def unread(self) -> list[str]:
        """The stated Duty fields that no rule has used so far."""
        used = self._consulted.union(self._read, *(rule.when for rule in self.fired))
        return [name for name in self.stated if name not in used]

    def parameter(self, name: str) -> Parameter:
        self._parameters[name] = None
        return self.knowledge.parameters[name]

    def value(self, name: str) -> Any:
        """The constant that a parameter holds."""
        return self.parameter(name).value

    # Firing

    def begin(self, rule: RuleSpec) -> None:
        """What is read and recorded from here on belongs to this rule."""
        self.rule = rule
        self._consulted.update(self._read)
        self._read = dict.fromkeys(rule.when)
        self._parameters = {}

    def fire(self, rule: RuleSpec) -> None:
        """A screen or check comes into force, to be applied by the sizing rule; any other rule acts now."""
        self.fired.append(rule)
        if rule.stage not in ("screen", "check"):
            self.begin(rule)
            rule.action(self)

    def record(
        self,
        kind: StepKind,
        text: Message,
        formula: str | None = None,
        line: str | None = None,
        values: Mapping[str, Any] | None = None,
        rests_on: tuple[int, ...] = (),
        **fields: Any,
    ) -> Step:
        """Add a step that rests on everything the current rule has read."""
        inputs, origins = self._plain_reads(), self._origins
        if formula:
            formula = formula.format_map(Spelt({**inputs, **(values or {})}))
            if self.language != DEFAULT_LANGUAGE:
                formula = localise_formula(formula, self.language)
        for name, value in fields.pop("inputs", {}).items():
            if _plain(value):
                inputs[name] = value
        line = line or self.rule.line
        step = Step(
            id=len(self.steps) + 1,
            rule=self.rule.id,
            kind=kind,
            text=text.say(self.language),
            message=text,
            formula=formula,
            inputs=inputs,
            candidate=self.explaining,
            parameters=list(self._parameters),
            rests_on=sorted({origins[name] for name in self._read if name in origins}.union(rests_on)),
            source=self.knowledge.source(line) if line else None,
            **fields,
        )
        self.steps.append(step)
        return step

    def text(self, variant: str | None = None, /, **params: Any) -> Message:
        """The current rule's message, or a variant of it. It may use any plain fact the rule read."""
        key = f"rule.{self.rule.id}" + (f".{variant}" if variant else "")
        return Message(key=key, params=self._plain_reads() | params)

    def _plain_reads(self) -> dict[str, Any]:
        facts = self.facts
        return {name: facts[name] for name in self._read if name in facts and _plain(facts[name])}

    def set(self, name: str, value: Any, step: Step | None = None) -> None:
        """Declare a fact, as a further conclusion of `step`. A fact is concluded only once."""
        if name in self.facts:
            raise ValueError(f"{self.rule.id} concludes {name}, which is already known")
        self.facts[name] = value
        if step:
            self._origins[name] = step.id
            if _plain(value):
                step.outputs[name] = value
        self.on_fact(name, value)

    # Concluding

    def _say(
        self,
        kind: StepKind,
        say: str | None,
        formula: str | None,
        line: str | None,
        params: dict[str, Any],
        **fields: Any,
    ) -> Step:
        return self.record(kind, self.text(say, **params), formula, line, params, **fields)

    def conclude(
        self,
        name: str,
        value: Any,
        /,
        say: str | None = None,
        formula: str | None = None,
        line: str | None = None,
        **params: Any,
    ) -> Step:
        """Declare a derived fact. The message and the formula can use `{value}`."""
        step = self._say("derived", say, formula, line, ({"value": value} if _plain(value) else {}) | params)
        self.set(name, value, step)
        return step

    def assume(
        self,
        name: str,
        value: Any,
        /,
        say: str | None = None,
        formula: str | None = None,
        line: str | None = None,
        field: str | None = None,
        always: bool = False,
        **params: Any,
    ) -> Step:
        """Declare a fact that the user did not state; `field` is the Duty field that would replace it.

        It is listed among the assumptions when the result rests on it, or `always`.
        """
        step = self._say("assumption", say, formula, line, {"value": value} | params, field=field or name)
        self.set(name, value, step)
        if always:
            self.always.add(step.id)
        return step

    def need(self, *fields: str, say: str | None = None, **params: Any) -> None:
        """Nothing can be selected without these Duty fields. The message says why."""
        step = self._say("question", say, None, None, params, field=fields[0], verdict="fail")
        step.outputs["missing"] = list(fields)
        self._flag("blocked")

    def want(self, field: str, say: str | None = None, **params: Any) -> None:
        """This Duty field would sharpen the result. The message says why."""
        self._say("question", say, None, None, params, field=field, verdict="warning")

    def warn(self, say: str | None = None, line: str | None = None, **params: Any) -> None:
        self._say("warning", say, None, line, params, verdict="warning")

    def refer(self, say: str | None = None, line: str | None = None, **params: Any) -> None:
        """An engineer must decide; any candidates are preliminary."""
        self._say("referral", say, None, line, params, verdict="unknown")
        self._flag("referred")

    def refuse(self, field: str, say: str | None = None, line: str | None = None, **params: Any) -> None:
        """Nothing in the catalogue can meet this Duty field."""
        self._say("rejection", say, None, line, params, field=field, verdict="fail")
        self._flag("refused")

    def _flag(self, name: str) -> None:
        if name not in self.facts:
            self.set(name, True)
