"""Media that wet a coupling: recognising their names, and how materials stand up to them."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Literal, cast

from coupling_advisor import knowledge
from coupling_advisor.knowledge.i18n import languages, vocabulary

Rating = Literal["resistant", "splash_only", "conditional", "not_resistant"]


@dataclass(frozen=True)
class Resistance:
    """What the catalogue states for one material in one medium.

    `condition` explains a conditional rating: the part needs a `primer` or an epoxy `coating`,
    resistance depends on the `compound`, or one must `consult` KTR.
    """

    rating: Rating
    line: str
    condition: str | None = None


@dataclass(frozen=True)
class _Phrase:
    medium: str
    endings: tuple[str, ...]
    stems: tuple[frozenset[str], ...]

    def fits(self, words: list[str]) -> bool:
        return len(words) == len(self.stems) and all(
            stems & _stems(word, self.endings) for word, stems in zip(words, self.stems, strict=True)
        )


def match_media(text: str) -> tuple[str, ...]:
    """Return the ids of the media that `text` names, in any language, in order of appearance.

    Case, diacritics and inflection are ignored. Spelling is not: one letter separates HFC from HFD.
    The longest name wins ("salt water" is not also "water"), and the name of a group
    ("biodegradable oil") gives every member. An unknown medium gives an empty tuple.
    """
    found: list[str] = []
    for clause in re.split(r"[,;()\n]", text):
        words = _words(clause)
        hits = [
            (start, start + len(phrase.stems), phrase.medium)
            for start in range(len(words))
            for phrase in _phrases()
            if phrase.fits(words[start : start + len(phrase.stems)])
        ]
        spans = {(start, end) for start, end, _ in hits}
        found += [
            medium
            for start, end, medium in hits
            if not any(a <= start and end <= b and b - a > end - start for a, b in spans)
        ]
    return tuple(dict.fromkeys(found))


def medium_name(medium: str, language: str) -> str:
    """Return the name of a medium id for display; text that is no id comes back unchanged."""
    entry = vocabulary("media", language).get(medium) or vocabulary("media", "en").get(medium)
    return str(entry["name"]) if entry else medium


def resistance(medium: str, material: str, data: knowledge.Knowledge | None = None) -> Resistance | None:
    """Return the stated resistance of an element or hub material, or None where none is stated."""
    for row in (data or knowledge.load()).table("media"):
        if row["medium"] == medium and row["material"] == material:
            return Resistance(cast(Rating, row["rating"]), row["line"], row.get("condition") or None)
    return None


def _words(text: str) -> list[str]:
    letters = unicodedata.normalize("NFKD", text.casefold().replace("ł", "l"))
    return re.findall(r"[^\W\d_]+", "".join(c for c in letters if not unicodedata.combining(c)))


@lru_cache(maxsize=4096)
def _stems(word: str, endings: tuple[str, ...]) -> frozenset[str]:
    """Return the word and whatever remains of it, three letters or more, without an ending."""
    cut = (word.removesuffix(ending) for ending in endings)
    return frozenset({word, *(stem for stem in cut if len(stem) >= 3)})


@cache
def _phrases() -> tuple[_Phrase, ...]:
    phrases = []
    for language in languages():
        listed = vocabulary("media_endings", language).get("endings", ())
        endings = tuple(word for ending in listed for word in _words(ending))
        for medium, entry in vocabulary("media", language).items():
            for name in (medium, entry["name"], *entry["synonyms"]):
                stems = tuple(_stems(word, endings) for word in _words(name))
                phrases.append(_Phrase(medium, endings, stems))
                if len(stems) == 2:  # an adjective may stand on either side of its noun
                    phrases.append(_Phrase(medium, endings, stems[::-1]))
    return tuple(dict.fromkeys(phrases))
