"""One message being answered: its readings, and the state that it may change."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any

from coupling_advisor.knowledge.i18n import say
from coupling_advisor.rules import Candidate, Selection, select

from .compose import paragraphs
from .cues import Cues, Span
from .describe import describe_patch, understood, upper_first
from .models import Kind, Patch, QuickReply, Reply, State
from .questions import answers
from .reading import Reading, blanked, read

PINS = ("family", "design", "size", "element", "hub")


def pins_of(candidate: Candidate) -> dict[str, str]:
    """The Duty fields that name exactly this product."""
    names = ("family", "design", "size", "element", "hub_material")
    return {name: value for name in names if (value := getattr(candidate, name))}


class Turn:
    def __init__(self, state: State, text: str) -> None:
        self.state = state
        self.text = text
        self.cues = Cues(text)
        self.notes: list[str] = []
        """Said before the reply proper."""
        self.afterwords: list[str] = []
        """Said after the result, before the question."""
        self.undoable = True
        self.was_held = state.held
        self._hidden: list[Span] = []
        self._expected: list[str] | None = None

    @property
    def language(self) -> str:
        return self.state.language

    def say(self, key: str, /, **params: Any) -> str:
        return say(f"dialogue.{key}", self.language, **params)

    def hide(self, spans: Iterable[Span]) -> None:
        """Keep passages from the reader, such as another maker's type number."""
        self._hidden += spans
        self.__dict__.pop("reading", None)

    def drop(self, spans: Iterable[Span]) -> None:
        """Take passages that are dealt with out of the message."""
        self.text = blanked(self.text, spans)
        self.cues = Cues(self.text)
        self.__dict__.pop("reading", None)

    def insert(self, position: int, words: str) -> None:
        """Put into the message what it leaves out and the duty supplies, such as a unit."""
        self.text = self.text[:position] + words + self.text[position:]
        self._hidden = [
            (start + len(words) * (start >= position), end + len(words) * (end > position))
            for start, end in self._hidden
        ]
        self.drop([])

    def expect(self, fields: Sequence[str]) -> None:
        """Read the message as the answer to these fields, whatever the open question is."""
        self._expected = list(fields)
        self.__dict__.pop("reading", None)

    def read_as(self, expecting: Sequence[str]) -> Reading:
        text = blanked(self.text, self._hidden)
        return read(text, language=self.language, expecting=expecting, known=self.state.duty)

    @cached_property
    def reading(self) -> Reading:
        return self.read_as(self.state.asks if self._expected is None else self._expected)

    @cached_property
    def selection(self) -> Selection | None:
        """The result that the user has been shown for the duty so far, if any."""
        state = self.state
        if not state.duty or state.held:
            return None
        selection = select(state.duty, self.language)
        return None if selection.status == "needs_input" else selection

    def focus(self) -> int:
        """The place of the candidate that the user is talking about."""
        candidates = self.selection.candidates if self.selection else []
        place = self.cues.place
        if place is not None and candidates and place < len(candidates):
            return place % len(candidates)
        return next((i for i, one in enumerate(candidates) if pins_of(one) in self.state.about[:1]), 0)

    def options(self) -> dict[str, Patch]:
        """The ready answers to the open question, by their labels."""
        if not self.state.doubts:
            return answers(self.state.asks, self.language)
        options = self.state.doubts[0].options
        if len(options) == 1:
            return {self.say("button.agree"): options[0]}
        return {upper_first(describe_patch(option, self.language)): option for option in options}

    def _answers(self) -> list[str]:
        state, labels = self.state, list(self.options())
        if state.doubts and labels:
            return [*labels, self.say("button.disagree" if len(labels) == 1 else "button.neither")]
        if state.asks == ["shaft2_mm"] and "shaft1_mm" in state.duty:
            labels.append(self.say("button.same"))
        unanswered = not set(state.asks) <= set(state.skipped)
        return [*labels, self.say("button.unknown")] if unanswered else labels

    def _buttons(self, kind: Kind, names: Sequence[str]) -> list[QuickReply]:
        labels = [] if kind == "explanation" and names else self._answers()
        labels += [self.say(f"button.{name}") for name in names]
        return [QuickReply(label=text, message=text) for text in labels]

    def reply(self, kind: Kind, *parts: str | None, buttons: Sequence[str] = (), **fields: Any) -> Reply:
        """A reply that carries the duty and the open question as they now stand."""
        state = self.state
        return Reply(
            kind=kind,
            language=self.language,
            text=paragraphs(*self.notes, *parts),
            duty=dict(state.duty),
            asks=list(state.asks),
            understood=understood(state.duty, self.language, state.written),
            quick_replies=self._buttons(kind, buttons),
            **fields,
        )
