"""Text to search terms: folded stems, and the glossary's concepts, which all languages share."""

import re
import threading
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

import Stemmer

from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, languages, vocabulary

CONCEPT = "#"
SPECIFIC = "#!"  # a concept of one phrase, for which nothing else may stand
_WORD = re.compile(r"\d+(?:[.,]\d+)+|[^\W_]+")
_SYMBOL = re.compile(r"(?<![^\W_])([^\W_])_(?=[^\W_])")
_CODE = re.compile(r"(?<=[\w,][ /-])[A-Z]{1,3}\b|^[A-Z]{2,3}\b")
_NAME = re.compile(r"(?<=[a-zа-я] )[A-Z][a-z]\w{3,}")
_MARKS = re.compile("[\u0300-\u0305\u0307-\u036f\u00ad\u200b-\u200d\ufeff]")  # keeps the breve of й
_stemmer_lock = threading.Lock()


def fold(text: str) -> str:
    """Lower case without accents, as people type in a hurry."""
    bare = _MARKS.sub("", unicodedata.normalize("NFD", text.lower().replace("ł", "l")))
    return unicodedata.normalize("NFC", bare)


def words(text: str) -> list[str]:
    """Lower-case words and numbers. `T_KN` is `tkn`; a decimal comma is a point."""
    plain = _SYMBOL.sub(r"\1", unicodedata.normalize("NFKC", text.replace("™", " ")).lower())
    return [word.replace(",", ".") for word in _WORD.findall(plain)]


def codes(text: str) -> set[str]:
    """Short words in capitals within a sentence, such as the `AS` of `BoWex AS`: never stop words."""
    return set() if text.isupper() else {code.lower() for code in _CODE.findall(text)} - {"i", "ktr", "ok"}


def proper_names(text: str) -> set[str]:
    """Capitalised words within a sentence, such as `Hytrel`."""
    return {name.lower() for name in _NAME.findall(text)}


@cache
def _sentence_end() -> re.Pattern[str]:
    short = ["[a-zа-я]", *(word for each in languages() for word in listed_phrases("abbreviations", each))]
    guards = "".join(rf"(?<!\b{word}\.)" for word in short)
    return re.compile(rf"(?<=[.!?]){guards}\s+(?=[^\Wa-zа-я])|\n+")


def sentences(text: str) -> list[str]:
    return [part.strip() for part in _sentence_end().split(text) if part.strip()]


@cache
def _stemmer(language: str) -> Stemmer.Stemmer | None:
    name = vocabulary("search", language).get("stemmer")
    return Stemmer.Stemmer(name) if name else None


@cache
def _roots(language: str) -> frozenset[str]:
    """The words that the vocabularies write with a `*`."""
    search = vocabulary("search", language)
    lists = [*vocabulary("glossary", language).values(), search.get("light", ""), search.get("specific", "")]
    return frozenset(re.findall(r"(\w+)\*", fold(" ".join(lists))))


@lru_cache(maxsize=100_000)
def stem(word: str, language: str) -> str:
    """The longest listed root that starts the word, else its Snowball stem."""
    folded, roots = fold(word), _roots(language)
    if folded in listed_phrases("unstemmed", language):
        return folded + "_"  # or "how to grease" would have the stems of "which grease"
    if root := next((folded[:end] for end in range(len(folded), 2, -1) if folded[:end] in roots), None):
        return root
    stemmer = _stemmer(language)
    if stemmer is None or len(word) < 4:
        return folded
    with _stemmer_lock:
        return fold(stemmer.stemWord(word))


@cache
def stop_words(language: str) -> frozenset[str]:
    return frozenset(fold(vocabulary("search", language).get("stop", "")).split())


@lru_cache(maxsize=100_000)
def is_stop(word: str, language: str) -> bool:
    return fold(word) in stop_words(language)


@cache
def light_stems(language: str) -> frozenset[str]:
    """Everyday words: they help to rank, but a passage that lacks them may still be the answer."""
    return frozenset(stem(word, language) for word in words(vocabulary("search", language).get("light", "")))


@cache
def _technical_words(language: str) -> frozenset[str]:
    listed = {each.strip() for line in vocabulary("glossary", language).values() for each in line.split(",")}
    return frozenset(listed.difference(vocabulary("search", language).get("light", "").split()))


def is_everyday(word: str, language: str) -> bool:
    """A glossary word is not, although "lining" has the stem of "line"."""
    technical = not _technical_words(language).isdisjoint((word, word.removesuffix("s")))
    return stem(word, language) in light_stems(language) and not technical


@cache
def endings(key: str, language: str) -> tuple[str, ...]:
    return tuple(vocabulary("search", language).get(key, "").split())


def is_verb(word: str, language: str) -> bool:
    """By its ending, which adverbs and comparatives share. Accents count only where they were typed."""
    listed = endings("verb_endings", language)
    verbal = word.endswith(tuple(map(fold, listed)) if word == fold(word) else listed)
    return verbal and not fold(word).endswith(endings("noun_endings", language))


@cache
def concepts_marked(mark: str) -> frozenset[str]:
    """The concepts listed under `mark` in any language's search vocabulary."""
    listed = (vocabulary("search", language).get(mark, "") for language in languages())
    return frozenset(CONCEPT + name for names in listed for name in names.split())


@cache
def listed_phrases(key: str, language: str) -> tuple[str, ...]:
    return tuple(filter(None, map(str.strip, vocabulary("search", language).get(key, "").split(","))))


@cache
def _folded_phrases(key: str, language: str) -> tuple[str, ...]:
    return tuple(f" {fold(each)} " for each in listed_phrases(key, language))


def has_phrase(key: str, text: str, language: str) -> bool:
    """Whether the text has one of the phrases listed under `key`, word for word."""
    said = f" {' '.join(words(fold(text)))} "
    return any(each in said for each in _folded_phrases(key, language))


@cache
def glossary(language: str) -> dict[tuple[str, ...], tuple[str, ...]]:
    """The concepts that each stemmed phrase stands for."""
    phrases: dict[tuple[str, ...], dict[str, None]] = defaultdict(dict)
    named = [
        (phrase, CONCEPT + concept)
        for concept, listed in vocabulary("glossary", language).items()
        for phrase in listed.split(",")
    ]
    named += [(phrase, SPECIFIC + phrase) for phrase in listed_phrases("specific", language)]
    for phrase, concept in named:
        for spelling in (phrase, fold(phrase)):
            phrases[tuple(stem(word, language) for word in words(spelling))][concept] = None
    return {phrase: tuple(concepts) for phrase, concepts in phrases.items()}


@cache
def _longest(language: str) -> dict[str, int]:
    longest: dict[str, int] = {}
    for phrase in glossary(language):
        longest[phrase[0]] = max(len(phrase), longest.get(phrase[0], 0))
    return longest


def concepts(stems: Sequence[str], language: str) -> Iterator[tuple[int, int, tuple[str, ...]]]:
    """Start, end and concepts of every glossary phrase, the longer first at each start."""
    phrases, longest = glossary(language), _longest(language)
    for start, first in enumerate(stems):
        for end in range(min(start + longest.get(first, 0), len(stems)), start, -1):
            if found := phrases.get(tuple(stems[start:end])):
                yield start, end, found


def terms(text: str, language: str) -> list[str]:
    """Everything under which a text is indexed."""
    found = words(text)
    stems = [stem(word, language) for word in found]
    coded = codes(text)
    kept = [
        each for word, each in zip(found, stems, strict=True) if word in coded or not is_stop(word, language)
    ]
    return kept + [concept for _, _, named in concepts(stems, language) for concept in named]


@cache
def instances(concept: str) -> tuple[str, ...]:
    """The terms that answer for a concept: "steel" for `material`."""
    listed = vocabulary("search", DEFAULT_LANGUAGE)["instances"].get(concept.removeprefix(CONCEPT), "")
    named = vocabulary("glossary", DEFAULT_LANGUAGE)
    return tuple(CONCEPT + each if each in named else stem(each, DEFAULT_LANGUAGE) for each in listed.split())


def kinds_of(families: Sequence[str]) -> list[str]:
    """The concepts that a text on these families is about: MINEX-S is a `magnet` coupling."""
    kinds = vocabulary("search", DEFAULT_LANGUAGE)["kinds"]
    return sorted({CONCEPT + kinds[family] for family in families if family in kinds})


def language_of(text: str) -> str:
    """The language whose small words and glossary the text uses most."""
    found = words(text[:20_000])

    def evidence(language: str) -> int:
        known = _longest(language)
        return sum(
            len(word) > 1 and (is_stop(word, language) or stem(word, language) in known) for word in found
        )

    return max(languages(), key=evidence)
