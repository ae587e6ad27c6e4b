"""From the concepts in a question to the properties that answer it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cache

from ...knowledge import load
from ..phrases import sections

TOPIC = "properties"
LABELLED = "="  # before a property's name, a concept that asks for just that property
IN_UNIT = "in:"  # before a concept that was named by its unit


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

    def singles_out(self, name: str) -> bool:
        return name == self.lead or any(tier.asked == (name,) for tier in self.tiers)

    @property
    def is_trait(self) -> bool:
        """Answered with yes or no."""
        known = load().properties.get(self.lead)
        return known is not None and known.type == "boolean"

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


def _has_unit(topic: Topic, units: Sequence[str]) -> bool:
    known = load().properties
    return any(name in known and known[name].unit in units for name in topic.names)


def _in_unit(found: list[Topic], said: frozenset[str]) -> list[Topic]:
    """Asked "in N/mm", the offset is only the circumstance. No figure in another unit answers."""
    if "degrees" in said:
        others = (topic for topic in found if topic.concepts != {"degrees"})
        if graded := [topic for topic in others if _has_unit(topic, group("in_degrees"))]:
            return graded
    measures = {concept.removeprefix(IN_UNIT) for concept in said if concept.startswith(IN_UNIT)}
    if not (measures and found):
        return found
    units = [unit for measure in measures for unit in group(f"in_{measure}")]
    fitting = [topic for topic in found if topic.concepts & measures or _has_unit(topic, units)]
    return fitting or [Topic((), said)]


@cache
def _qualifiers_of(lead: str) -> frozenset[str]:
    used = {concept for topic in rules() if topic.lead == lead for concept in topic.concepts}
    return frozenset(used.intersection(group("qualifiers")))


def _with_synonyms(topic: Topic, left: set[str]) -> Topic:
    """A "brief overload" says one thing twice: both words lead to the same figure."""
    same = left & _qualifiers_of(topic.lead) if topic.tiers and len(topic.concepts) > 1 else set()
    return replace(topic, concepts=topic.concepts | same) if same else topic


def topics_in(concepts: Iterable[str]) -> list[Topic]:
    """The topics of one clause. A part or a qualifier that no topic pairs with its measure is in no table."""
    said = frozenset(concepts)
    names = sorted(concept[1:] for concept in said if concept.startswith(LABELLED))
    left, found = set(said), []
    for topic in rules():
        if topic.concepts <= left:
            found.append(topic)
            left -= topic.concepts
    found = [_with_synonyms(topic, left) for topic in _in_unit(found, said)]
    left -= {concept for topic in found for concept in topic.concepts}
    measures = any(topic.concepts.intersection(group("measures")) for topic in found)
    if (measures and left.intersection(group("parts"))) or (found and left.intersection(group("qualifiers"))):
        found = [Topic((), said)]
    found = [topic for topic in found if topic.tiers or not names]
    return [topic_of(name) for name in names] + found


@cache
def topic_of(name: str) -> Topic:
    """One property, with the stand-ins that a topic for it has."""
    tiers = (topic.tiers for topic in rules() if topic.tiers and topic.tiers[0].asked == (name,))
    found = next(tiers, (Tier((name,)),))
    return Topic((found[0], *(tier for tier in found[1:] if tier.substitute)))


def fallback_topics(concepts: set[str]) -> list[Topic]:
    """What a bare noun asks: "Which spacers?", "sizes of ROTEX"."""
    found = [topic for topic in rules("fallback_topics") if topic.concepts <= concepts][:1]
    others = (*group("qualifiers"), *group("unlisted_parts"))
    return [topic for topic in found if (concepts - topic.concepts).isdisjoint(others)]


def topics_for(names: Sequence[str]) -> list[Topic]:
    """The topics that earlier gave these properties, so that they can be asked of another product."""
    left, found = list(names), []
    candidates = [topic for topic in rules() if topic.tiers and not any(c[0] in "#@" for c in topic.concepts)]
    for topic in sorted(candidates, key=lambda topic: (-len(topic.tiers[0].asked), len(topic.concepts))):
        if set(topic.tiers[0].asked) <= set(left):
            found.append(Topic(topic.tiers))
            left = [name for name in left if name not in topic.tiers[0].asked]
    return found + [topic_of(name) for name in left]
