"""Scores answers to catalogue questions: figures, descriptive answers and declining.

python -m coupling_advisor.eval.questions tuning --set figures --failures
"""

import math
import re
import time
from collections import Counter
from collections.abc import Callable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any, Self, TypeVar

import typer
import yaml
from pydantic import BaseModel, ConfigDict, Field, TypeAdapter, model_validator

from coupling_advisor.dialogue import Conversation, Fact, Reply
from coupling_advisor.retrieval.search import IndexUnavailable, plain_chroma

GOLD = Path(__file__).parent / "gold"
TOLERANCE = 0.01
# More different figures than this for each one asked is a data sheet, not an answer.
FIGURES_PER_VALUE = 4
LITRES = {"l", "dm³"}  # one unit under two names
ANSWERING = ("answer", "fact")
DECLINING = ("unknown", "handoff")

Part = StrEnum("Part", ["tuning", "held_out"])
SetName = StrEnum("SetName", ["figures", "descriptive", "unanswerable", "plain_chroma"])
Line = Annotated[str, Field(pattern=r"^[cgbjr]:\d+$")]
Group = Annotated[str, Field(pattern=r"^[^|]+(\|[^|]+)*$")]
Judgement = tuple[str, str]  # The verdict, and the fault in words.


class Question(BaseModel):
    """A message as a user would type it."""

    model_config = ConfigDict(extra="forbid")
    language: str = Field(alias="lang")
    text: str = Field(min_length=1)


class FigureQuestion(Question):
    """Expects `value` among the facts, or every group of `says` in the text."""

    line: Line
    value: float | list[float] = []
    unit: str = ""
    says: list[Group] = []
    absent: bool = False

    @property
    def values(self) -> list[float]:
        return self.value if isinstance(self.value, list) else [self.value]

    @model_validator(mode="after")
    def _expects_one_thing(self) -> Self:
        if bool(self.values) == bool(self.says) or (self.absent and not self.says):
            raise ValueError("give either value or says; an absent size takes says")
        return self


class DescriptiveQuestion(Question):
    """Expects one stem of every group of `needs` in the text, or else `or_fact` among the facts."""

    line: Line
    needs: list[Group] = Field(min_length=1)
    or_fact: dict[str, bool | str] = {}


class UnanswerableQuestion(Question):
    """Expects to be declined."""

    topic: str


class Outcome(BaseModel):
    """How one question fared."""

    language: str
    text: str
    verdict: str
    seconds: float
    fault: str = ""


class Score(BaseModel):
    """The outcomes of one set. `good` is the verdict that counts as success."""

    name: str
    good: str
    items: list[Outcome]

    def counts(self, language: str | None = None) -> Counter[str]:
        return Counter(item.verdict for item in self.items if language in (None, item.language))

    def share(self, language: str | None = None) -> float:
        counts = self.counts(language)
        return counts[self.good] / max(counts.total(), 1)

    @property
    def languages(self) -> list[str]:
        return sorted({item.language for item in self.items})

    @property
    def failures(self) -> list[Outcome]:
        return [item for item in self.items if item.verdict != self.good]

    @property
    def p95_seconds(self) -> float:
        times = sorted(item.seconds for item in self.items)
        return times[math.ceil(0.95 * len(times)) - 1] if times else 0.0


Q = TypeVar("Q", bound=Question)


def load(part: str, name: str, model: type[Q]) -> list[Q]:
    """One labelled set. Raises ValueError naming the file and the cause."""
    path = GOLD / part / f"{name}.yaml"
    try:
        rows = TypeAdapter(list[Any]).validate_python(yaml.safe_load(path.read_bytes()))
        return [model.model_validate(row) for row in rows]
    except (OSError, ValueError, yaml.YAMLError) as error:
        raise ValueError(f"{path}: {error}") from error


def _plain(text: str) -> str:
    text = " ".join(text.casefold().replace("ё", "е").split())
    return re.sub(r"(?<=\d) (?=[%°])", "", re.sub(r"(?<=\d),(?=\d)", ".", text))


def _stem_pattern(stem: str) -> str:
    before = r"(?<!\d)(?<!\d\.)" if stem[0].isdigit() else r"(?<!\w)"
    return before + re.escape(stem) + (r"(?!\.?\d)" if stem[-1].isdigit() else "")


def unmet(groups: Sequence[str], text: str) -> list[str]:
    """The groups with no stem in the text. A stem starts a word; a number must be whole.

    >>> unmet(["stal|steel", "1.5", "42"], "Instalacja: 1,5 mm, 420 Nm")
    ['stal|steel', '42']
    """
    plain = _plain(text)
    return [g for g in groups if not re.search("|".join(map(_stem_pattern, _plain(g).split("|"))), plain)]


def _holds(fact: Fact, value: float, unit: str) -> bool:
    given = fact.value if isinstance(fact.value, list | tuple) else [fact.value]
    return {fact.unit or unit, unit} in ({unit}, LITRES) and any(
        type(number) in (int, float) and math.isclose(number, value, rel_tol=TOLERANCE) for number in given
    )


def _gist(reply: Reply) -> str:
    facts = "; ".join(f"{f.product} {f.property}={f.value} {f.unit}".strip() for f in reply.facts[:6])
    return f"got {reply.kind}: {facts or ' '.join(reply.text.split())[:240]}"


def _judge_absent(question: FigureQuestion, reply: Reply) -> Judgement:
    if any(unmet(question.says, fact.product) == question.says for fact in reply.facts):
        return "wrong", f"a figure for a size that does not exist; {_gist(reply)}"
    if lacking := unmet(question.says, reply.text):
        return "missed", f"neighbours {lacking} not named; {_gist(reply)}"
    return "right", ""


def judge_figure(question: FigureQuestion, reply: Reply) -> Judgement:
    """`right`; `wrong` when facts were given and nothing expected is there; else `missed`."""
    if question.absent:
        return _judge_absent(question, reply)
    lacking: list[Any] = unmet(question.says, reply.text if reply.kind in ANSWERING else "")
    lacking += [v for v in question.values if not any(_holds(f, v, question.unit) for f in reply.facts)]
    if lacking:
        wrong = reply.facts and len(lacking) == len(question.says or question.values)
        return "wrong" if wrong else "missed", f"lacks {lacking} ({question.line}); {_gist(reply)}"
    figures = len({str(fact.value) for fact in reply.facts})
    if question.values and figures > FIGURES_PER_VALUE * len(question.values):
        return "missed", f"buried among {figures} figures; {_gist(reply)}"
    return "right", ""


def judge_descriptive(question: DescriptiveQuestion, reply: Reply) -> Judgement:
    """`answered`; `beside` for an answer without the point or a source; else `unanswered`."""
    if reply.kind not in ANSWERING:
        return "unanswered", f"see {question.line}; {_gist(reply)}"
    settled = any(
        fact.value == question.or_fact[fact.property]
        for fact in reply.facts
        if fact.property in question.or_fact
    )
    if not settled and (lacking := unmet(question.needs, reply.text)):
        return "beside", f"lacks {lacking} ({question.line}); {_gist(reply)}"
    return ("answered", "") if reply.sources else ("beside", "no source")


def judge_unanswerable(question: UnanswerableQuestion, reply: Reply) -> Judgement:
    """`declined` or `not_declined`."""
    if reply.kind in DECLINING and not reply.facts:
        return "declined", ""
    return "not_declined", f"{question.topic}; {_gist(reply)}"


def judge_passages(question: DescriptiveQuestion, passages: Sequence[str]) -> Judgement:
    """`answered` by the first passage, by one of the `top_three`, or `unanswered`."""
    for rank, passage in enumerate(passages[:3], 1):
        if not unmet(question.needs, passage):
            return ("answered", "") if rank == 1 else ("top_three", f"only passage {rank} answers")
    return "unanswered", f"no passage holds {question.needs}"


def _send(text: str) -> Reply:
    return Conversation().send(text)


def _nearest(text: str) -> list[str]:
    return [source.excerpt or "" for source in plain_chroma(text, k=3)]


def _run(
    questions: list[Q], ask: Callable[[str], Any], judge: Callable[[Q, Any], Judgement]
) -> list[Outcome]:
    if questions:
        ask(questions[0].text)  # Loads the tables and the index, so that the times are warm.
    outcomes = []
    for question in questions:
        start = time.perf_counter()
        answer = ask(question.text)
        seconds = time.perf_counter() - start
        verdict, fault = judge(question, answer)
        outcomes.append(
            Outcome(
                language=question.language, text=question.text, verdict=verdict, seconds=seconds, fault=fault
            )
        )
    return outcomes


def score_figures(part: str) -> Score:
    """Questions that a table answers."""
    items = _run(load(part, "figures", FigureQuestion), _send, judge_figure)
    return Score(name="figures", good="right", items=items)


def score_descriptive(part: str) -> Score:
    """Questions that the prose answers."""
    items = _run(load(part, "descriptive", DescriptiveQuestion), _send, judge_descriptive)
    return Score(name="descriptive", good="answered", items=items)


def score_unanswerable(part: str) -> Score:
    """Questions that the catalogue does not answer."""
    items = _run(load(part, "unanswerable", UnanswerableQuestion), _send, judge_unanswerable)
    return Score(name="unanswerable", good="declined", items=items)


def score_plain_chroma(part: str) -> Score | None:
    """Plain vector search on the descriptive questions; None without embeddings."""
    try:
        items = _run(load(part, "descriptive", DescriptiveQuestion), _nearest, judge_passages)
    except IndexUnavailable:
        return None
    return Score(name="plain_chroma", good="answered", items=items)


SCORERS: dict[str, Callable[[str], Score | None]] = {
    "figures": score_figures,
    "descriptive": score_descriptive,
    "unanswerable": score_unanswerable,
    "plain_chroma": score_plain_chroma,
}


def report(score: Score, failures: bool = False) -> str:
    """A line for each language and one for all, then the failures if wanted."""
    lines = [f"{score.name} (p95 {score.p95_seconds * 1000:.0f} ms)"]
    for language in [*score.languages, None]:
        counts = ", ".join(f"{n} {verdict}" for verdict, n in sorted(score.counts(language).items()))
        lines.append(f"  {language or 'all':<4}{score.share(language):7.1%}  {counts}")
    if failures:
        lines += [f"  [{item.verdict}] {item.text}\n      {item.fault}" for item in score.failures]
    return "\n".join(lines)


def main(
    part: Part,
    name: Annotated[SetName | None, typer.Option("--set", help="Score this set alone.")] = None,
    failures: Annotated[bool, typer.Option("--failures", help="List what failed, and why.")] = False,
) -> None:
    """Score the catalogue questions of one part, by language."""
    for each in [name] if name else SetName:
        score = SCORERS[each](part)
        typer.echo(report(score, failures) if score else f"{each}: not run, no embeddings")


if __name__ == "__main__":
    typer.run(main)
