"""A question as the things it asks about, each with the terms that would count as a mention."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from itertools import takewhile

from coupling_advisor.knowledge.i18n import vocabulary

from . import terms
from .background import split
from .subjects import BLANK, subjects

SYNONYM = 0.85
INSTANCE = 0.5  # "steel" for "material"
FOCUS_WORDS = 2
_STANDARD = re.compile(r"\b(?:[A-Z]{2,4})[ -]?(\d{2,6})\b")
_ACRONYM = re.compile(r"\b[A-Z]{3,5}\b")
_NAME = re.compile(rf"(?:\b[^\W_]{{2,5}} )?{BLANK}{{3,}}")  # with the "this" of "this ROTEX"

_FIGURE = re.compile(r"\d|[^\W\d]+\d\d")  # 42, M42, NVT37; not a code such as T1


@dataclass(frozen=True)
class Aspect:
    """One word or glossary phrase. `terms` maps each index term to how surely it means the same.

    An answer may lack a `light` aspect, and may never lack a `decisive` one. An `incidental` one, a verb
    or a word of the lead-up, counts when it is found and costs little when it is not. One in `focus`
    stands where a question names what it is after. A `counted` one follows "how many". An `aside` stands
    outside the sentences that ask.
    """

    word: str
    terms: dict[str, float]
    light: bool = False
    decisive: bool = False
    incidental: bool = False
    focus: bool = False
    counted: bool = False
    aside: bool = False

    @property
    def has_concept(self) -> bool:
        return any(term.startswith(terms.CONCEPT) for term in self.terms)


@dataclass(frozen=True)
class Question:
    """`brands` are the families named by trade name. `refers_back` means it says "it" or "they".

    It is `complete` if the sentences that ask can be understood without the others.
    """

    text: str
    language: str
    families: tuple[str, ...]
    brands: tuple[str, ...]
    aspects: tuple[Aspect, ...]
    refers_back: bool
    designs: tuple[str, ...] = ()
    complete: bool = False

    def without_asides(self) -> "Question":
        """Asides become light, so that they only break ties. One that names the product keeps its weight."""
        subjects = frozenset() if self.families else terms.concepts_marked("other_products")
        aspects = [
            replace(each, light=True, decisive=False)
            if each.aside and subjects.isdisjoint(each.terms)
            else replace(each, aside=False)
            for each in self.aspects
        ]
        if all(each.light for each in aspects):
            aspects = [each for each in aspects if not each.aside]
        return replace(self, aspects=tuple(aspects), complete=False)

    @property
    def has_figures(self) -> bool:
        """Whether it gives a size or a quantity. The number of a design is neither."""
        return any(_FIGURE.match(word) and word not in self.designs for word in terms.words(self.text))


@lru_cache(maxsize=32)
def read_question(text: str, language: str) -> Question:
    named = subjects(text)
    codes = {*terms.words(named.codes), *terms.codes(named.rest)} - {"ktr"}
    asking, background = split(named.rest, language)
    found = list(_aspects(asking, language, codes))
    asides = list(_aspects(background, language, codes))
    has_subject = bool(named.families) or _holds([*found, *asides], "other_products")
    complete = bool(asking and background) and _is_complete(asking, found, has_subject, language)
    asked = any(not aspect.light for aspect in found)
    for aspect in asides:
        # What leads up to a question helps to rank, but need not be in the answer.
        decisive = aspect.decisive and not asked
        complete &= not any(term.startswith(terms.SPECIFIC) for term in aspect.terms)
        aside = replace(aspect, incidental=True, focus=False, counted=False, decisive=decisive, aside=True)
        found.append(aside if asking else aspect)
    aspects: dict[object, Aspect] = {}
    designs = terms.words(named.codes)
    # "The DATAFLEX torque meter" says no more than "DATAFLEX".
    redundant = terms.kinds_of(named.brands)
    explains = _asks_for_reasons(asking or background, found, language)
    for aspect in found:
        if explains and not (aspect.has_concept or aspect.focus):
            aspect = replace(aspect, incidental=True)
        if not (aspect.counted or aspect.terms.keys().isdisjoint(redundant)):
            aspect = replace(aspect, light=True, terms=dict(list(aspect.terms.items())[:1]))
        elif aspect.word in designs:
            aspect = replace(aspect, incidental=True, decisive=False)
        concepts = frozenset(term for term in aspect.terms if term.startswith(terms.CONCEPT))
        aspects.setdefault(
            aspect.word if aspect.word in codes else concepts or next(iter(aspect.terms)), aspect
        )
    refers_back = _says("pronouns", text, language)
    return Question(
        text,
        language,
        named.families,
        named.brands,
        tuple(aspects.values()),
        refers_back,
        tuple(designs),
        complete,
    )


def _says(key: str, text: str, language: str) -> bool:
    return not set(vocabulary("search", language).get(key, "").split()).isdisjoint(terms.words(text))


def _asks_for_reasons(asking: str, aspects: Sequence[Aspect], language: str) -> bool:
    """ "Why?" and "what is it good for?" ask for no datum, so a word that the note lacks is mere wording."""
    gains = _holds([each for each in aspects if not each.aside], "prose")
    return gains or _says("why", asking, language)


def _is_complete(asking: str, aspects: Sequence[Aspect], has_subject: bool, language: str) -> bool:
    """ "Will the spider survive?" and "Is that a problem?" get their meaning from what was said before."""
    rest, has_name = _NAME.subn(" ", asking)
    points_back = _says("pronouns", rest, language) or _says("pointers", rest, language)
    if points_back and not has_subject:
        return False
    telling = [each for each in aspects if not each.light]
    if any(not _holds([each], "parts") for each in telling):
        return True
    chooses = any(each.focus and not each.has_concept for each in aspects)  # "Which type of ROTEX?"
    if has_name and not (telling or points_back or chooses or _holds(aspects, "open_questions")):
        return True
    return has_subject and _holds(aspects, "whole_questions")


def _holds(aspects: Sequence[Aspect], mark: str) -> bool:
    return any(not terms.concepts_marked(mark).isdisjoint(each.terms) for each in aspects)


def _marked(concepts: Collection[str], mark: str) -> bool:
    return bool(concepts) and terms.concepts_marked(mark).issuperset(concepts)


def _is_decisive(concepts: Collection[str]) -> bool:
    return any(each.startswith(terms.SPECIFIC) or _marked([each], "decisive") for each in concepts)


def _narrowest(concepts: tuple[str, ...], word: str) -> tuple[str, ...]:
    """The specific concepts, if the word is really theirs: "resistant" has the stem of "resistivity"."""
    specific = [each for each in concepts if each.startswith(terms.SPECIFIC)]
    meant = [each for each in specific if _is_form_of(word, each.removeprefix(terms.SPECIFIC))]
    return tuple(meant or (each for each in concepts if each not in specific))


def _is_form_of(word: str, listed: str) -> bool:
    if len(listed) < 4:
        return word == listed
    return " " in listed or terms.fold(word).startswith(terms.fold(listed)[: max(4, len(listed) - 3)])


@cache
def _leads(key: str, language: str) -> list[list[str]]:
    phrases = terms.listed_phrases(key, language)
    return [[terms.stem(word, language) for word in terms.words(phrase)] for phrase in phrases]


def _behind(key: str, words: Sequence[str], language: str, length: int) -> set[int]:
    """The positions of the short noun phrase behind words such as "what is the" and "resistant to"."""
    stems = [terms.stem(word, language) for word in words]
    small = [terms.is_stop(word, language) for word in words]
    found: set[int] = set()
    for lead in _leads(key, language):
        for at in range(len(stems)):
            if stems[at : at + len(lead)] == lead:
                behind = range(at + len(lead), len(words))[:length]
                found.update(takewhile(lambda each: not small[each], behind))
    return found


def _asked_for(key: str, words: Sequence[str], language: str) -> set[int]:
    """Where adjectives show by their endings, only one of them draws the next word in: it may be a verb."""
    places = _behind(key, words, language, FOCUS_WORDS)
    endings = terms.endings("adjective_endings", language)
    if not endings:
        return places
    heads = _behind(key, words, language, 1)
    return heads | {at for at in places - heads if words[at - 1].endswith(endings)}


def _is_reflexive(words: Sequence[str], at: int, language: str) -> bool:
    """A Polish verb in the present has no telling ending, but "się" behind it tells."""
    return not set(terms.listed_phrases("reflexive", language)).isdisjoint(words[at + 1 : at + 2])


def _aspects(text: str, language: str, codes: Collection[str]) -> Iterator[Aspect]:
    words = terms.words(text)
    stems = [terms.stem(word, language) for word in words]
    standards = _STANDARD.findall(text.replace("KTR", ""))
    focus = _asked_for("focus", words, language)
    counts = _asked_for("count", words, language)
    acronyms = [] if text.isupper() else [each.lower() for each in _ACRONYM.findall(text)]
    phrases: dict[int, tuple[int, tuple[str, ...]]] = {}
    for start, end, concepts in terms.concepts(stems, language):
        phrases.setdefault(start, (end, concepts))
    start, joined = 0, False
    while start < len(words):
        end, concepts = phrases.get(start, (start + 1, ()))
        word, stem = words[start], stems[start]
        concepts = _narrowest(concepts, word)
        measured = not terms.concepts_marked("measures").isdisjoint(concepts) and (
            start in focus or not start
        )
        decisive = measured or _is_decisive(concepts)
        light = not decisive and _marked(concepts, "light_concepts")
        meanings = {stem: 1.0} | dict.fromkeys(concepts, SYNONYM)
        kinds = {each: INSTANCE for concept in concepts for each in terms.instances(concept)}
        meanings |= {kind: sureness for kind, sureness in kinds.items() if kind not in meanings}
        if end > start + 1:
            yield Aspect(" ".join(words[start:end]), dict.fromkeys(concepts, 1.0) | kinds, light, decisive)
        elif word in codes or word in standards:
            yield Aspect(word, meanings, decisive=decisive or word in standards, focus=word in acronyms)
        elif not terms.is_stop(word, language):
            counted = start in counts and not joined and stem not in terms.light_stems(language)
            ordinary = terms.is_everyday(word, language) and word not in acronyms
            everyday = ordinary or len(word) < 2 or word.isdigit()
            verb = not concepts and (terms.is_verb(word, language) or _is_reflexive(words, start, language))
            light = light or (everyday and not decisive)
            sought = (start in focus and not verb) or word in acronyms
            yield Aspect(word, meanings, light, decisive, verb, sought, counted=counted and not verb)
        start, joined = end, end > start + 1
