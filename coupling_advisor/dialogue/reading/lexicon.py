"""The reading vocabulary of all languages, and finding its phrases in a message."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from typing import Any, NamedTuple

from rapidfuzz.distance import OSA

from coupling_advisor.knowledge import i18n

from .text import LETTER, TOKEN, blanked, expand, fold

_PARTS = ("choices", "contexts", "quantities", "signs", "units")
_TOPICS = ("reading", *(f"reading_{part}" for part in _PARTS))
_PHRASE_TOKEN = re.compile(rf"{LETTER}+\*?|[0-9]+|[^ -]")
_LONGEST_NAME = 5  # tokens
_NUMBER_GOES_ON = re.compile(r"""[.,/][0-9]|[ -][0-9]{1,2}/(?:2|4|8|16|32|64)(?![0-9])| ?["¼-¾⅛-⅞]| ?in""")


class Tag(NamedTuple):
    """What a phrase means: its section of the vocabulary, its key there and, for a choice, its value."""

    kind: str
    key: str
    value: Any = None


@dataclass(frozen=True)
class Phrase:
    start: int
    end: int
    tags: frozenset[Tag]

    def has(self, role: str) -> bool:
        return Tag("words", role) in self.tags


@dataclass
class _Node:
    children: dict[str, "_Node"] = field(default_factory=dict)
    tags: dict[str, set[Tag]] = field(default_factory=dict)

    def meaning(self, language: str) -> set[Tag]:
        """The message's own language decides a phrase that several have, such as "a" or "to"."""
        return self.tags.get(language) or set().union(*self.tags.values())


@cache
def sections(language: str) -> dict[str, Any]:
    """One language's reading vocabulary, section by section. Several files may add keys to a section."""
    merged: dict[str, Any] = {}
    for topic in _TOPICS:
        for name, body in i18n.vocabulary(topic, language).items():
            merged[name] = merged[name] | body if name in merged else body
    return merged


def entries(section: str) -> Iterator[tuple[Any, Any]]:
    """The keys and entries of one section, in every language."""
    for language in i18n.languages():
        yield from sections(language).get(section, {}).items()


def tagged_phrases(language: str) -> Iterator[tuple[Tag, str]]:
    vocabulary = sections(language)
    for kind in ("cues", "qualifiers", "sides", "words", "poles"):
        for key, entry in vocabulary.get(kind, {}).items():
            yield from ((Tag(kind, str(key)), phrase) for phrase in expand(entry))
    for kind in ("choices", "answers"):
        for key, values in vocabulary.get(kind, {}).items():
            for value, entry in values.items():
                yield from ((Tag(kind, key, value), phrase) for phrase in expand(entry))


class _Lexicon:
    """A trie of phrases. A key is a word, or a stem that ends in `*`."""

    def __init__(self) -> None:
        self.root = _Node()
        self.languages: dict[str, set[str]] = {}
        for language in i18n.languages():
            for tag, phrase in tagged_phrases(language):
                node = self.root
                for key in _PHRASE_TOKEN.findall(fold(phrase)):
                    node = node.children.setdefault(key, _Node())
                    self.languages.setdefault(key, set()).add(language)
                node.tags.setdefault(language, set()).add(tag)
        self.by_initial: dict[str, list[str]] = {}
        for key in self.languages:
            if len(key.rstrip("*")) >= 5:
                self.by_initial.setdefault(key[0], []).append(key)


_lexicon = cache(_Lexicon)


def _is_typo(word: str, key: str) -> bool:
    """One slip away. A short word may only have two letters swapped, or one lost or doubled."""
    if key.endswith("*"):
        stem = key[:-1]
        starts = (word[: len(stem) + extra] for extra in (-1, 0, 1))
        return any(
            min(len(one), len(stem)) >= 6 and one[-1] == stem[-1] and _is_typo(one, stem) for one in starts
        )
    if OSA.distance(word, key, score_cutoff=1) != 1:
        return False
    if len(key) >= 7:
        return len(word) != len(key) or word[:-1] != key[:-1]  # another ending is another word
    return set(word) == set(key) or (len(word) < len(key) and word[-1] == key[-1] and len(key) == 6)


def _forms(word: str) -> Iterator[str]:
    yield word
    yield from (word[:length] + "*" for length in range(min(len(word), 24), 1, -1))


@cache
def _ordinary(kind: str) -> frozenset[str]:
    return frozenset(
        fold(word) for key, entry in entries("ordinary") if key == kind for word in expand(entry)
    )


def _is_ordinary(word: str) -> bool:
    return any(form in _ordinary(kind) for kind in ("no_typo", "no_stem") for form in _forms(word))


@lru_cache(maxsize=20000)
def exact_keys(word: str) -> tuple[str, ...]:
    known = _lexicon().languages
    if not _ordinary("no_stem").isdisjoint(_forms(word)):
        return ()
    return tuple(key for key in _forms(word) if key in known)


@lru_cache(maxsize=20000)
def _keys(word: str) -> tuple[str, ...]:
    keys = exact_keys(word)
    if not keys and not word.isascii():
        keys = exact_keys(word.translate(_cyrillic()))  # "Mном", typed with a Latin M
    if keys or not 4 <= len(word) <= 30 or _is_ordinary(word):
        return keys
    return tuple(key for key in _lexicon().by_initial.get(word[0], ()) if _is_typo(word, key))


def without_false_names(text: str) -> str:
    """The text without the ordinary words that would pass for a product or a machine."""
    words = TOKEN.finditer(fold(text))
    spans = (word.span() for word in words if not _ordinary("no_name").isdisjoint(_forms(word[0])))
    return blanked(text, spans, ";")


def languages_of(word: str) -> set[str]:
    """The languages whose vocabulary has this folded word."""
    keys = exact_keys(word)
    return _lexicon().languages[keys[0]] if keys else set()


def _longest(folded: str, tokens: list[re.Match[str]], index: int, language: str) -> tuple[int, set[Tag]]:
    """The last token and the meaning of the longest phrase that starts at a token."""
    nodes, last, tags = [_lexicon().root], index, set()
    for position in range(index, len(tokens)):
        keys = _keys(tokens[position][0])
        nodes = [node.children[key] for node in nodes for key in keys if key in node.children]
        if not nodes:
            break
        splits_number = tokens[position][0].isdigit() and _NUMBER_GOES_ON.match(
            folded, tokens[position].end()
        )
        if not splits_number and (found := {tag for node in nodes for tag in node.meaning(language)}):
            last, tags = position, found
    return last, tags


def _parts(tags: set[Tag]) -> set[str]:
    return {tag.value for tag in tags if tag.kind == "choices" and tag.key in ("task", "component")}


def _interrupted(folded: str, tokens: list[re.Match[str]], index: int, language: str) -> tuple[int, set[Tag]]:
    """The name of a part with a word put into it: "thermostatic oil valve", "стяжная (усадочная) шайба"."""
    words = [token[0] for token in tokens[index + 1 : index + 4]]
    bracketed = words[::2] == ["(", ")"] and words[1].isalpha()
    if not (bracketed or (words and not _ordinary("interposed").isdisjoint(_forms(words[0])))):
        return index, set()
    skipped = 3 if bracketed else 1
    rest = tokens[index + 1 + skipped : index + _LONGEST_NAME + skipped]
    last, tags = _longest(folded, [tokens[index], *rest], 0, language)
    return (index + skipped + last, tags) if last and _parts(tags) else (index, set())


def _yields(tags: set[Tag], others: set[Tag]) -> bool:
    """A phrase's last word opens one that says more: "praca w pionie", "oil tank heater"."""
    if tags == {Tag("words", "exposure")}:
        return any(tag.kind == "choices" and tag.key != "coolant" for tag in others)
    return bool(_parts(others))


def find_phrases(folded: str, language: str) -> list[Phrase]:
    """The longest phrase at each place, left to right, without overlaps."""
    tokens = [token for token in TOKEN.finditer(folded) if token[0] != "-"]
    phrases = []
    index = 0
    while index < len(tokens):
        last, tags = _longest(folded, tokens, index, language)
        if last == index and (name := _interrupted(folded, tokens, index, language))[1]:
            last, tags = name
        if last > index and (tags == {Tag("words", "exposure")} or _parts(tags) == {"tank"}):
            end, others = _longest(folded, tokens, last, language)
            if end > last and _yields(tags, others):
                index, last, tags = index if _parts(tags) else last, end, others
        if tags:
            phrases.append(Phrase(tokens[index].start(), tokens[last].end(), frozenset(tags)))
        index = last + 1
    return phrases


@cache
def _cyrillic() -> dict[int, str]:
    return {ord(latin.lower()): letter.lower() for letter, latin in entries("lookalikes")}


@cache
def lookalikes() -> dict[int, str]:
    """Translation of letters that people type for Latin ones in codes such as T4 or 160M."""
    return {ord(letter): latin for letter, latin in entries("lookalikes")}
