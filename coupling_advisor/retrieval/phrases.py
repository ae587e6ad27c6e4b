"""Tokens of a message, and vocabulary phrases found among them.

A phrase is words separated by spaces. `a|b` gives alternatives, `stem*` takes any ending, and `word?` may be
left out. Case, accents and punctuation do not count.
"""

import re
import unicodedata
from collections.abc import Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from itertools import product
from typing import Any, Generic, NamedTuple, TypeVar

from ..knowledge.i18n import languages, vocabulary

T = TypeVar("T", bound=Hashable)

_TOKEN = re.compile(r"[0-9]+(?:[.,][0-9]+)?|[°%×Øø⌀∅]|(?:(?![Øø²³])[^\W\d_])+")
_POSSESSIVE = re.compile(r"(?<=\w)['’][^\W\d_]{1,3}\b")
_PAUSE = re.compile(r"[,;:?!\n]|\.\s")
_SIGNS = str.maketrans({"×": "x", "⌀": "ø", "∅": "ø"})
DIAMETER = "ø"


@dataclass(frozen=True, slots=True)
class Token:
    raw: str
    text: str
    forms: tuple[str, ...]  # the text, and what it may be in Latin letters
    start: int
    end: int
    gap: str  # what stands between it and the token before
    guessed: bool = False  # its last form is a word that it may be a misspelling of

    @property
    def is_number(self) -> bool:
        return self.text[0].isdecimal()

    @property
    def after_pause(self) -> bool:
        return bool(_PAUSE.search(self.gap))

    @property
    def opens_sentence(self) -> bool:
        return self.raw[0].isupper() and any(mark in self.gap for mark in (". ", "?", "!"))

    @property
    def attached(self) -> bool:
        """Written as one with the token before: `48C`, `M-48`, `75/10`."""
        return self.gap in ("", "-", "/", "_", "–")

    @property
    def value(self) -> float:
        negative = self.gap[-1:] in ("-", "−", "–") and len(self.gap) > 1
        return -float(self.text) if negative else float(self.text)


def sections(topic: str, name: str) -> Iterator[Any]:
    """One section of a vocabulary, in every language that has it."""
    for language in languages():
        if section := vocabulary(topic, language).get(name):
            yield section


@cache
def _letters(name: str) -> dict[int, str]:
    return {ord(old): new for table in sections("products", name) for old, new in table.items()}


def fold(text: str) -> str:
    plain = unicodedata.normalize(
        "NFD", text.casefold().translate(_SIGNS).translate(_letters("plain_letters"))
    )
    return "".join(letter for letter in plain if not unicodedata.combining(letter))


@lru_cache(maxsize=8192)
def _forms(raw: str) -> tuple[str, ...]:
    text = fold(raw).replace(",", ".") or raw
    spellings = (text, text.translate(_letters("sounds")), text.translate(_letters("lookalikes")))
    return tuple(dict.fromkeys(form for form in spellings if form))


def tokenise(text: str) -> list[Token]:
    """
    >>> [token.text for token in tokenise("BoWex M-48C, Ø12,5")]
    ['bowex', 'm', '48', 'c', 'ø', '12.5']
    """
    text = _POSSESSIVE.sub(lambda match: " " * len(match[0]), text)
    tokens: list[Token] = []
    end = 0
    for match in _TOKEN.finditer(text):
        forms = _forms(match[0])
        gap = text[end : match.start()] if tokens else " " + text[: match.start()]
        tokens.append(Token(match[0], forms[0], forms, *match.span(), gap))
        end = match.end()
    return tokens


def words_of(name: str) -> tuple[str, ...]:
    return tuple(token.text for token in tokenise(name))


class Match(NamedTuple, Generic[T]):
    start: int
    end: int
    values: tuple[T, ...]


class _Node:
    __slots__ = ("stems", "values", "words")

    def __init__(self) -> None:
        self.words: dict[str, _Node] = {}
        self.stems: dict[str, _Node] = {}
        self.values: dict[Any, None] = {}

    def following(self, forms: Iterable[str]) -> Iterator["_Node"]:
        for form in forms:
            if form in self.words:
                yield self.words[form]
            if self.stems:
                yield from (self.stems[form[:n]] for n in range(2, len(form) + 1) if form[:n] in self.stems)


class Phrases(Generic[T]):
    """Phrases with their meanings. The longest match wins."""

    def __init__(self, entries: Iterable[tuple[T, Iterable[str]]] = ()) -> None:
        self._root = _Node()
        self.words: set[str] = set()
        self.stems: set[str] = set()
        for value, phrases in entries:
            for phrase in phrases:
                self.add(phrase, value)

    def add(self, phrase: str, value: T) -> None:
        slots = [
            [*word.rstrip("?").split("|"), *([""] if word.endswith("?") else [])]
            for word in str(phrase).split()
        ]
        for choice in product(*slots):
            self.add_words([part for word in choice for part in _pattern(word)], value)

    def add_words(self, words: Iterable[str], value: T) -> None:
        node = self._root
        for word in words:
            stem = word.rstrip("*")
            (self.words if stem == word else self.stems).add(stem)
            branches = node.words if stem == word else node.stems
            node = branches.get(stem) or branches.setdefault(stem, _Node())
        node.values[value] = None

    def at(self, tokens: Sequence[Token], start: int, stop: int | None = None) -> Match[T] | None:
        """The longest phrase that begins at a token."""
        found, nodes = None, [self._root]
        for index in range(start, len(tokens) if stop is None else stop) if start >= 0 else ():
            token = tokens[index]
            if index > start and any(mark in token.gap for mark in ",;?!"):
                break
            nodes = [child for node in nodes for child in node.following(token.forms)]
            if not nodes:
                break
            if values := tuple(dict.fromkeys(value for node in nodes for value in node.values)):
                found = Match(start, index + 1, values)
        return found

    def find(self, tokens: Sequence[Token]) -> list[Match[T]]:
        """Every phrase, left to right, without overlaps."""
        found, index = [], 0
        while index < len(tokens):
            match = self.at(tokens, index)
            if match:
                found.append(match)
            index = match.end if match else index + 1
        return found


@lru_cache(maxsize=8192)
def _pattern(word: str) -> tuple[str, ...]:
    parts = words_of(word)
    return (*parts[:-1], parts[-1] + "*") if word.endswith("*") else parts


@cache
def meanings(topic: str, name: str) -> Phrases[str]:
    """A vocabulary section of the form `meaning: [phrases]`, over all languages."""
    return Phrases(entry for section in sections(topic, name) for entry in section.items())


@cache
def listed(topic: str, name: str) -> Phrases[str]:
    """A vocabulary section that is a list of phrases, over all languages."""
    return Phrases((name, section) for section in sections(topic, name))
