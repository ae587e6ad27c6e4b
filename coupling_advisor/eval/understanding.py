"""Scores the conversation on the model-labelled requests and dialogues.

`python -m coupling_advisor.eval.understanding PART [--failures]` prints the figures for each language.
"""

import argparse
import math
import sys
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Self, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, TypeAdapter, ValidationError, model_validator

from coupling_advisor.dialogue import Conversation, Reply
from coupling_advisor.knowledge.files import read_yaml
from coupling_advisor.rules import Duty

GOLD = Path(__file__).parent / "gold"
PARTS = ("tuning", "held_out")
TOLERANCE = 0.01
FREE_TEXT = frozenset({"application", "medium"})

Send = Callable[[str], Reply]
Label = bool | float | str | tuple[float, float] | list[str]
Item = TypeVar("Item", bound=BaseModel)


def _duty_fields_only(values: dict[str, Any]) -> dict[str, Any]:
    if unknown := sorted(values.keys() - Duty.model_fields.keys()):
        raise ValueError(f"not a Duty field: {', '.join(unknown)}")
    return values


Labels = Annotated[dict[str, Label], AfterValidator(_duty_fields_only)]


class _Strict(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Reading(_Strict):
    """The fields that must be filled, and those that may be."""

    duty: Labels = {}
    may: Labels = {}


class Request(Reading):
    language: str
    text: str
    asks: bool = False


class Turn(_Strict):
    """A message, or the answers to the open questions; and the accepted kinds of reply."""

    text: str = ""
    answer: bool = False
    kind: list[str] = []

    @model_validator(mode="after")
    def _text_or_answer(self) -> Self:
        if bool(self.text) == self.answer:
            raise ValueError("a turn has either `text` or `answer: true`")
        return self


class Ending(Reading):
    kind: list[str] = []
    language: str | None = None
    status: list[str] = []
    says: list[str] = []


class Dialogue(_Strict):
    language: str
    turns: list[Turn]
    answers: Annotated[dict[str, str], AfterValidator(_duty_fields_only)] = {}
    end: Ending

    @model_validator(mode="after")
    def _opens_with_text(self) -> Self:
        if not self.turns or self.turns[0].answer:
            raise ValueError("a dialogue opens with a `text` turn")
        return self


@dataclass(frozen=True)
class Fault:
    text: str
    misread: bool = False  # a field holds a wrong value, or one that was not given


@dataclass(frozen=True)
class Score:
    language: str
    text: str
    faults: list[Fault]

    @property
    def understood(self) -> bool:
        return not self.faults

    @property
    def misread(self) -> bool:
        return any(fault.misread for fault in self.faults)


@dataclass(frozen=True)
class Tally:
    items: int
    understood: int
    misread: int


def _load(path: Path, model: type[Item]) -> list[Item]:
    try:
        return [model.model_validate(item) for item in TypeAdapter(list).validate_python(read_yaml(path))]
    except ValidationError as error:
        raise ValueError(f"{path}: {error}") from error


def load_requests(part: str, root: Path = GOLD) -> list[Request]:
    return _load(root / part / "requests.yaml", Request)


def load_dialogues(part: str, root: Path = GOLD) -> list[Dialogue]:
    return _load(root / part / "dialogues.yaml", Dialogue)


def _fold(text: str) -> str:
    """The text without case, spaces or diacritics."""
    letters = unicodedata.normalize("NFD", text.casefold().replace("ł", "l"))
    return "".join(c for c in letters if not unicodedata.combining(c) and not c.isspace())


def matches(field: str, label: Label, value: object) -> bool:
    """Whether the value read for a field agrees with its label."""
    if isinstance(label, bool) or isinstance(value, bool):
        return label is value
    if isinstance(label, str | list):
        words = [_fold(word) for word in ([label] if isinstance(label, str) else label)]
        read = _fold(str(value))
        return any(word in read for word in words) if field in FREE_TEXT else read in words
    if not isinstance(value, int | float):
        return False
    if isinstance(label, tuple):
        return label[0] <= value <= label[1]
    return math.isclose(value, label, rel_tol=TOLERANCE)


def duty_faults(expected: Reading, duty: Mapping[str, object]) -> list[Fault]:
    filled = {field: value for field, value in duty.items() if value is not None}
    labels = expected.may | expected.duty
    faults = [Fault(f"{field} not read ({labels[field]})") for field in expected.duty if field not in filled]
    for field, value in filled.items():
        if field not in labels:
            faults.append(Fault(f"{field} is {value}, which the text does not give", misread=True))
        elif not matches(field, labels[field], value):
            faults.append(Fault(f"{field} is {value}, not {labels[field]}", misread=True))
    return faults


def _unless_among(what: str, value: str | None, accepted: Sequence[str]) -> list[Fault]:
    if not accepted or value in accepted:
        return []
    return [Fault(f"{what} is {value}, not {' or '.join(accepted)}")]


def _request_faults(request: Request, send: Send) -> list[Fault]:
    reply = send(request.text)
    kinds = ["question"] if request.asks else []
    return duty_faults(request, reply.duty) + _unless_among("the reply", reply.kind, kinds)


def _answer(reply: Reply, answers: Mapping[str, str], send: Send, asked: set[str]) -> Reply:
    """Answers the open questions, each field once, and notes the fields in `asked`."""
    while field := next((name for name in reply.asks if name in answers and name not in asked), None):
        asked.add(field)
        reply = send(answers[field])
    return reply


def _ending_faults(end: Ending, reply: Reply, unasked: set[str]) -> list[Fault]:
    required = {field: label for field, label in end.duty.items() if field not in unasked}
    return [
        *duty_faults(Reading(duty=required, may=end.may | end.duty), reply.duty),
        *_unless_among("the last reply", reply.kind, end.kind),
        *_unless_among("the language", reply.language, [end.language] if end.language else []),
        *_unless_among("the status", reply.selection.status if reply.selection else None, end.status),
        *(Fault(f"{name} is not named") for name in end.says if _fold(name) not in _fold(reply.text)),
    ]


def _dialogue_faults(dialogue: Dialogue, send: Send) -> list[Fault]:
    faults: list[Fault] = []
    asked: set[str] = set()
    reply = send(dialogue.turns[0].text)
    for number, turn in enumerate(dialogue.turns, 1):
        if turn.answer:
            reply = _answer(reply, dialogue.answers, send, asked)
            faults += [Fault(f"{field} is asked for twice") for field in reply.asks if field in asked]
        elif number > 1:
            reply = send(turn.text)
        faults += _unless_among(f"reply {number}", reply.kind, turn.kind)
    return faults + _ending_faults(dialogue.end, reply, dialogue.answers.keys() - asked)


def _guarded(check: Callable[[Item, Send], list[Fault]], item: Item, send: Send) -> list[Fault]:
    try:
        return check(item, send)
    except Exception as error:  # a crashed turn fails its item, and the others are still scored
        return [Fault(f"raised {error!r}")]


def score_request(request: Request, send: Send) -> Score:
    return Score(request.language, request.text, _guarded(_request_faults, request, send))


def score_dialogue(dialogue: Dialogue, send: Send) -> Score:
    text = " > ".join(turn.text or "(answers)" for turn in dialogue.turns)
    return Score(dialogue.language, text, _guarded(_dialogue_faults, dialogue, send))


def score_requests(part: str) -> list[Score]:
    """Every request of a part, each in a conversation of its own."""
    return [score_request(request, Conversation().send) for request in load_requests(part)]


def score_dialogues(part: str) -> list[Score]:
    """Every dialogue of a part, each in a conversation of its own."""
    return [score_dialogue(dialogue, Conversation().send) for dialogue in load_dialogues(part)]


def tally(scores: Sequence[Score]) -> dict[str, Tally]:
    """The counts for each language, then for `all`."""
    groups: dict[str, list[Score]] = {}
    for score in scores:
        groups.setdefault(score.language, []).append(score)
    return {
        name: Tally(len(group), sum(s.understood for s in group), sum(s.misread for s in group))
        for name, group in (groups | {"all": list(scores)}).items()
        if group
    }


def report(title: str, scores: Sequence[Score], failures: bool = False) -> str:
    lines = [title]
    for name, count in tally(scores).items():
        share = count.understood / count.items
        lines.append(
            f"  {name:<4}{count.understood}/{count.items} right ({share:.1%}), {count.misread} misread"
        )
    for score in scores:
        if failures and not score.understood:
            lines.append(f"[{score.language}] {score.text!r}")
            lines += [f"    {'misread: ' if fault.misread else ''}{fault.text}" for fault in score.faults]
    return "\n".join(lines)


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description="Score the conversation on requests and dialogues.")
    parser.add_argument("part", choices=PARTS)
    parser.add_argument("--failures", action="store_true", help="list each failed item with its faults")
    options = parser.parse_args(arguments)
    print(report("Requests", score_requests(options.part), options.failures), flush=True)
    print(report("Dialogues", score_dialogues(options.part), options.failures))
    return 0


if __name__ == "__main__":
    sys.exit(main())
