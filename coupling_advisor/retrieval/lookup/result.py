"""What a look-up returns, and the draft in which it is put together."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal

from pydantic import BaseModel

from ...knowledge import load
from ...knowledge.i18n import say
from ...knowledge.sources import Source, spans
from ..names import Mention
from .quantities import Quantity

_MOST_SOURCES = 6


class Fact(BaseModel):
    product: str
    property: str
    value: bool | int | float | str
    unit: str = ""


@dataclass(frozen=True)
class Lookup:
    """`mentions` and `properties` are the `about` and `last_properties` of the next question.

    `plain` says that the text can only be a look-up: it names what it asks, and every figure in it was used.
    `carried` says that what it asks is taken from the question before. `unread` are the words passed over.
    """

    kind: Literal["fact", "unknown"]
    text: str
    facts: tuple[Fact, ...] = ()
    sources: tuple[Source, ...] = ()
    mentions: tuple[Mention, ...] = ()
    properties: tuple[str, ...] = ()
    plain: bool = False
    carried: bool = False
    unread: tuple[str, ...] = ()


@dataclass
class Draft:
    language: str
    paragraphs: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)
    lines: list[str] = field(default_factory=list)
    properties: list[str] = field(default_factory=list)
    used: set[Quantity] = field(default_factory=set)  # the question's figures that the answer took in
    answered: bool = False
    plain: bool = False
    carried: bool = False

    def say(self, key: str, /, **params: Any) -> str:
        return say(f"lookup.{key}", self.language, **params)

    def write(self, key: str, /, **params: Any) -> None:
        self.paragraphs.append(self.say(key, **params))

    def note(self, key: str, /, **params: Any) -> None:
        self.notes.append(self.say(key, **params))

    def table(self, header: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
        body = [[cell[:1].upper() + cell[1:] for cell in header], ["---"] * len(header), *rows]
        self.paragraphs.append("\n".join(f"| {' | '.join(row)} |" for row in body))
        self.answered = True

    def fact(self, product: str, name: str, value: Any, unit: str | None = None) -> None:
        """Record a figure; a list becomes one fact for each of its members."""
        known = load().properties.get(name)
        unit = unit if unit is not None else known.unit if known else ""
        for member in value if isinstance(value, list | tuple) else [value]:
            plain = int(member) if isinstance(member, float) and member.is_integer() else member
            fact = Fact(product=product, property=name, value=plain, unit=unit)
            if fact not in self.facts:
                self.facts.append(fact)
        self.answered = True

    def discard(self) -> None:
        self.paragraphs.clear()

    def finish(self, mentions: Sequence[Mention] = ()) -> Lookup | None:
        if not self.paragraphs:
            return None
        by_page: dict[tuple[str, int | None], Source] = {}
        for line in dict.fromkeys(self.lines):
            source = load().source(line)
            by_page.setdefault((source.document, source.page), source)
        sources = tuple(by_page.values())[:_MOST_SOURCES]
        closing = [*dict.fromkeys(self.notes), *([self._cite(sources)] if sources else [])]
        return Lookup(
            kind="fact" if self.answered else "unknown",
            text="\n\n".join([*dict.fromkeys(self.paragraphs), *([" ".join(closing)] if closing else [])]),
            facts=tuple(self.facts),
            sources=sources,
            mentions=tuple(mentions),
            properties=tuple(dict.fromkeys(self.properties)),
            plain=self.plain,
            carried=self.carried,
        )

    def _cite(self, sources: Sequence[Source]) -> str:
        pages: dict[str, list[int]] = {}
        for source in sources:
            pages.setdefault(spans(source.line or "")[0].document, []).extend(filter(None, [source.page]))
        places = []
        for document, numbers in pages.items():
            title = self.say(f"document.{document}")
            listed = say("format.page", self.language, page=", ".join(map(str, sorted(numbers))))
            places.append(self.say("place", document=title, pages=listed) if numbers else title)
        return self.say("source", places="; ".join(places))
