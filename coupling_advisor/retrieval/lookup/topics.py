"""From the concepts in a question to the properties that answer it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache

from ...knowledge.i18n import catalogue, languages
from ...knowledge.model import Family
from ..phrases import Token, listed, sections, tokenise

TOPIC = "properties"
_STEM = 5  # letters of a label's word that an inflected form must share


@dataclass(frozen=True)
class Tier:
    """Properties that answer together. `beside` are shown with them but were not asked for."""

    asked: tuple[str, ...]
    beside: tuple[str, ...] = ()
    substitute: bool = False


@dataclass(frozen=True)
class Topic:
    """One thing asked. The first tier that a product states answers it; no tier means no table has it."""

    tiers: tuple[Tier, ...]
    concepts: frozenset[str] = frozenset()

    @property
    def lead(self) -> str:
        return self.tiers[0].asked[0] if self.tiers else ""

    @property
    def names(self) -> set[str]:
        return {name for tier in self.tiers for name in tier.asked}


def _tier(text: str) -> Tier:
    names = text.replace("!", " ").split()
    asked = tuple(name for name in names if not name.startswith("~"))
    return Tier(asked, tuple(name[1:] for name in names if name not in asked), "!" in text)


@cache
def rules(name: str = "topics") -> tuple[Topic, ...]:
    """Every topic, those that need more concepts first."""
    found = [
        Topic(tuple(_tier(tier) for tier in (tiers or "").split("|") if tier.strip()), frozenset(key.split()))
        for section in sections(TOPIC, name)
        for keys, tiers in section.items()
        for key in keys.split(",")
    ]
    return tuple(sorted(found, key=lambda topic: -len(topic.concepts)))


@cache
def group(name: str) -> tuple[str, ...]:
    return tuple(member for section in sections(TOPIC, "groups") for member in section.get(name, ()))


def topics_in(concepts: Iterable[str]) -> list[Topic]:
    """The topics of one clause. A measure of a part that no topic pairs it with is in no table."""
    left, found = set(concepts), []
    for topic in rules():
        if topic.concepts <= left:
            found.append(topic)
            left -= topic.concepts
    parts = left.intersection(group("parts"))
    if parts and any(topic.concepts.intersection(group("measures")) for topic in found):
        return [Topic((), frozenset(concepts))]
    return found


def fallback_topics(concepts: set[str]) -> list[Topic]:
    """What a bare noun asks: "Which spacers?", "sizes of ROTEX"."""
    return [topic for topic in rules("fallback_topics") if topic.concepts <= concepts][:1]


def topics_for(names: Sequence[str]) -> list[Topic]:
    """The topics that earlier gave these properties, so that they can be asked of another product."""
    left, found = list(names), []
    candidates = [topic for topic in rules() if topic.tiers and not any(c[0] in "#@" for c in topic.concepts)]
    for topic in sorted(candidates, key=lambda topic: (-len(topic.tiers[0].asked), len(topic.concepts))):
        if set(topic.tiers[0].asked) <= set(left):
            found.append(Topic(topic.tiers))
            left = [name for name in left if name not in topic.tiers[0].asked]
    return found + [Topic((Tier((name,)),)) for name in left]


@cache
def _label_stems() -> dict[str, list[tuple[str, ...]]]:
    stems: dict[str, list[tuple[str, ...]]] = {}
    for language in languages():
        for key, text in catalogue(language).items():
            if key.startswith("property."):
                tokens = tokenise(text)
                words = [
                    t.text for at, t in enumerate(tokens) if not listed("lookup", "filler").at(tokens, at)
                ]
                stems.setdefault(key.partition(".")[2], []).append(tuple(map(_stem, words)))
    return stems


def _stem(word: str) -> str:
    return word if len(word) < _STEM - 1 else word[: min(max(_STEM - 1, len(word) - 2), _STEM + 2)]


@cache
def stated_by(family: Family) -> frozenset[str]:
    return frozenset(name for row in family.all_rows() for name in row.values)


def labelled(tokens: Sequence[Token], free: Iterable[int], family: Family) -> list[tuple[str, set[int]]]:
    """The family's properties whose whole label is among the tokens, the longest label first."""
    words = [(at, tokens[at].text) for at in free]
    found = []
    for name in sorted(stated_by(family).difference(group("internal"))):
        for stems in _label_stems().get(name, ()):
            hits = [
                next((at for at, word in words if word == s or (len(s) > 3 and word.startswith(s))), None)
                for s in stems
            ]
            if hits and None not in hits:
                found.append((name, {at for at in hits if at is not None}))
    return sorted(found, key=lambda entry: -len(entry[1]))
