"""A question as the things it asks about, each with the terms that would count as a mention."""

from collections.abc import Collection
from dataclasses import dataclass

from . import terms
from .subjects import subjects

MAX_WORDS = 120
SYNONYM = 0.85


@dataclass(frozen=True)
class Aspect:
    """One word or glossary phrase. `terms` maps each index term to how surely it means the same."""

    word: str
    terms: dict[str, float]
    light: bool = False
    decisive: bool = False


@dataclass(frozen=True)
class Question:
    text: str
    language: str
    families: tuple[str, ...]
    aspects: tuple[Aspect, ...]

    def asks(self, concept: str) -> bool:
        return any(terms.CONCEPT + concept in aspect.terms for aspect in self.aspects)


def _marked(concepts: Collection[str], mark: str) -> bool:
    return bool(concepts) and terms.concepts_marked(mark).issuperset(concepts)


def read_question(text: str, language: str) -> Question:
    families, rest = subjects(text)
    words = terms.words(rest)[:MAX_WORDS]
    stems = [terms.stem(word, language) for word in words]
    phrases: dict[int, tuple[int, tuple[str, ...]]] = {}
    for start, end, concepts in terms.concepts(stems, language):
        phrases.setdefault(start, (end, concepts))

    aspects: dict[object, Aspect] = {}
    start = 0
    while start < len(words):
        end, concepts = phrases.get(start, (start + 1, ()))
        single = end == start + 1
        if not (single and terms.is_stop(words[start], language)):
            meanings = {stems[start]: 1.0} if single else {}
            meanings |= dict.fromkeys(concepts, SYNONYM if single else 1.0)
            everyday = single and stems[start] in terms.light_stems(language)
            light = everyday or _marked(concepts, "light_concepts")
            aspect = Aspect(" ".join(words[start:end]), meanings, light, _marked(concepts, "decisive"))
            aspects.setdefault(concepts or stems[start], aspect)
        start = end
    return Question(text, language, families, tuple(aspects.values()))
