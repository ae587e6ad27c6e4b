"""What families, sizes, designs, elements and hubs may be called: from the data and the vocabulary."""

import re
from collections.abc import Iterator
from dataclasses import replace
from functools import cache, lru_cache
from typing import NamedTuple

from rapidfuzz.distance import OSA

from ..knowledge import load
from ..knowledge.base import Knowledge
from ..knowledge.model import Family
from .phrases import Phrases, Token, fold, sections, tokenise, words_of

TOPIC = "products"
_LONG_BRAND = 8  # letters from which two slips are forgiven
_SHORT_BRAND = 5  # letters below which none is


class Name(NamedTuple):
    """`kind` is `names`, `codes` (read again as a design), or `sized` (counts only beside a real size)."""

    family: str
    kind: str


def entries(family_id: str, key: str) -> Iterator[dict[str, list[str]]]:
    for families in sections(TOPIC, "families"):
        if found := families.get(family_id, {}).get(key):
            yield found


@lru_cache(maxsize=4)
def family_names(knowledge: Knowledge) -> Phrases[Name]:
    names: Phrases[Name] = Phrases()
    for family_id in knowledge.family_ids:
        known = False
        for kind in ("names", "codes", "sized"):
            for phrases in entries(family_id, kind):
                known = True
                for phrase in phrases:
                    names.add(phrase, Name(family_id, kind))
        if not known:
            names.add(family_id, Name(family_id, "names"))
    return names


class FamilyIndex:
    """The names within one family."""

    def __init__(self, family: Family) -> None:
        self.family = family
        spec = family.spec
        self.sizes: Phrases[str] = Phrases()
        self.size_prefixes = {words_of(size)[0] for size in spec.sizes}
        for size in spec.sizes:
            self.sizes.add_words(words_of(size), size)
            for part in re.findall(r"\d+[A-Z]", size) if "/" in size else ():  # one rod for 100L/112M
                self.sizes.add_words(words_of(part), size)
        self.designs = self._parts(list(spec.designs), r"[ /.-]+", "designs")
        self.elements = self._parts(list(spec.elements), " ", "elements")
        self.colours: dict[str, list[str]] = {}
        for row in family.rows:
            for word in row.get("colour", "").split():
                self.colours.setdefault(word, []).extend(row.keys.get("element", ()))
        self.hubs: Phrases[str] = Phrases()
        for hub in dict.fromkeys(row.get("hub", "") for row in family.options.get("hubs", ())):
            if any(letter.isdigit() for letter in hub):
                self.hubs.add_words(words_of(hub), hub)
        self.hub_names: Phrases[str] = Phrases(
            e for found in entries(family.id, "hubs") for e in found.items()
        )
        self.has_materials = any(entry.hub_material for entry in spec.series)
        self.relatives: Phrases[str] = Phrases(
            e for found in entries(family.id, "becomes") for e in found.items()
        )

    def _parts(self, names: list[str], separator: str, key: str) -> Phrases[str]:
        """A name is meant by itself, by each code in it (`KN` of `M-KN`, `HE` of `HE1`) and by aliases."""
        phrases: Phrases[str] = Phrases()
        for name in names:
            phrases.add_words(words_of(name), name)
            phrases.add_words(words_of(re.sub(r"[ -]", "", name)), name)
            for part in re.split(separator, name):
                if part in names or (part[:1].isupper() and part.isupper()):
                    phrases.add_words(words_of(part), name)
                    phrases.add_words(words_of(part.replace("-", "")), name)
                    if len(stem := part.rstrip("0123456789")) > 1:
                        phrases.add_words(words_of(stem), name)
        for aliases in entries(self.family.id, key):
            for targets, spellings in aliases.items():
                for name in set(targets.split("|")).intersection(names):
                    for spelling in spellings:
                        phrases.add(spelling, name)
        return phrases

    def with_hardness(self, number: str) -> tuple[str, ...]:
        for aliases in sections(TOPIC, "same_hardness"):
            number = aliases.get(number, number)
        return tuple(name for name in self.family.spec.elements if name.startswith(f"{number}Sh"))


@lru_cache(maxsize=256)
def _index(family: Family) -> FamilyIndex:
    return FamilyIndex(family)


def index_of(family_id: str) -> FamilyIndex:
    return _index(load().family(family_id))


@cache
def _words(name: str) -> tuple[str, ...]:
    return tuple(fold(word) for section in sections(TOPIC, name) for word in section)


def is_listed(token: Token, name: str) -> bool:
    return token.text in _words(name)


def _sound(word: str) -> str:
    for spellings in sections(TOPIC, "same_sound"):
        for old, new in spellings.items():
            word = word.replace(old, new)
    return word


@cache
def _brands() -> dict[str, str]:
    return {_sound(brand): brand for brand in _words("brands")}


@lru_cache(maxsize=8192)
def _brand(forms: tuple[str, ...], before_number: bool) -> str | None:
    """The one brand that a word is an inflection or a misspelling of."""
    stems = {form.removesuffix(ending) for form in forms for ending in ("", *_words("endings"))}
    if exact := [_brands()[sound] for sound in map(_sound, forms) if sound in _brands()]:
        return None if set(forms).intersection(_words("not_brands")) else exact[0]
    if stems.intersection(_words("not_brands")):
        return None
    found: dict[int, set[str]] = {}
    for stem in map(_sound, stems):
        for sound, brand in _brands().items():
            if stem[:1] != sound[0] or len(sound) < _SHORT_BRAND:
                continue
            # A word that ends otherwise is more likely an ordinary one: "counter", "clamped", "mines".
            like = (
                stem[-1] == sound[-1]
                or stem[-2:] == sound[:-3:-1]
                or (before_number and len(forms[0]) <= len(brand))
            )
            allowed = 0 if not like else 2 if len(sound) >= _LONG_BRAND else 1
            if (distance := OSA.distance(stem, sound, score_cutoff=allowed)) <= allowed:
                found.setdefault(distance, set()).add(brand)
    best = found[min(found)] if found else set()
    return best.pop() if len(best) == 1 else None


def read_tokens(text: str) -> list[Token]:
    """The tokens of a text; one that stands for a brand has the brand among its forms."""
    tokens = tokenise(text)
    for at, token in enumerate(tokens):
        if len(token.text) >= _SHORT_BRAND - 1 and not token.is_number:
            before_number = at + 1 < len(tokens) and tokens[at + 1].is_number
            if brand := _brand(token.forms, before_number):
                tokens[at] = replace(token, forms=(*token.forms, brand))
    return tokens
