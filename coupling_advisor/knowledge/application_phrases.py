"""Find known phrases in running text, despite inflection, word order, missing diacritics or a typo."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

from rapidfuzz.distance import OSA

_WORD = re.compile(r"(?:[^\W\d_]|[\u0300-\u036f])+|\d+")
_CLAUSE_BREAK = re.compile(r"[,;:.!?()\n]|\s[-–—]\s")
_LEAST_STEM = 3
_LEAST_FOR_TYPO = 7  # a shorter word one letter away is too often another word
_LEAST_FOR_SWAP = 4
_MOST_FILLERS = 3

Stem = tuple[str, str]
"""A language and a word's stem in it."""


def fold(word: str) -> str:
    """Lower case without diacritics."""
    letters = unicodedata.normalize("NFKD", word.casefold().replace("ł", "l"))
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


@dataclass(frozen=True)
class Hit:
    """A phrase found in a text: what it means, which words make it, and its span in characters."""

    meanings: frozenset[str]
    words: frozenset[int]
    start: int
    end: int


@dataclass(frozen=True)
class _Word:
    text: str
    start: int
    end: int
    opens_clause: bool
    stems: frozenset[Stem]


class PhraseIndex:
    """Phrases of several languages, each with the meanings it may have."""

    def __init__(self) -> None:
        self._endings: dict[str, list[tuple[str, str]]] = {}
        self._fillers: set[str] = set()
        self._partings: set[str] = set()
        self._cues: set[str] = set()
        self._ordinary: set[str] = set()
        self._slips: dict[str, set[frozenset[str]]] = {}
        self._ambiguous: set[frozenset[Stem]] = set()
        self._meanings: dict[frozenset[Stem], set[str]] = defaultdict(set)
        self._written: dict[frozenset[Stem], set[str]] = defaultdict(set)
        self._phrases_with: dict[Stem, set[frozenset[Stem]]] = defaultdict(set)
        self._spellings: dict[tuple[str, str], dict[str, Stem]] = defaultdict(dict)
        self._stem_of: dict[tuple[str, str], Stem] = {}
        self._read = lru_cache(maxsize=8192)(self._stems)

    def add_language(
        self, language: str, grammar: Mapping[str, Sequence[str]], phrases: Iterable[tuple[str, str]]
    ) -> None:
        """Add (phrase, meaning) pairs. The keys of `grammar` are those of `application_grammar.yaml`."""
        endings = [fold(ending).partition(">")[::2] for ending in grammar.get("endings", ())]
        self._endings[language] = sorted(endings, key=lambda pair: -len(pair[0]))
        fillers = {fold(word) for word in grammar.get("fillers", ())}
        self._fillers |= fillers
        self._partings.update(map(fold, grammar.get("partings", ())))
        self._cues.update(map(fold, grammar.get("cues", ())))
        self._ordinary.update(map(fold, grammar.get("ordinary", ())))
        self._slips[language] = _confusable(grammar.get("keyboard", ()), grammar.get("alike", ()))

        @cache
        def key(phrase: str) -> frozenset[Stem]:
            words = [word for word in _WORD.findall(fold(phrase)) if word not in fillers]
            stems = frozenset(self._learn(word, language) for word in words)
            for stem in stems:
                self._phrases_with[stem].add(stems)
            return stems

        self._ambiguous.update(map(key, grammar.get("ambiguous", ())))
        for phrase in grammar.get("other_meanings", ()):
            self._meanings.setdefault(key(phrase), set())
        for phrase, meaning in phrases:
            self._meanings[key(phrase)].add(meaning)
            self._written[key(phrase)].add(phrase)
        self._read.cache_clear()

    def find(self, text: str) -> list[Hit]:
        """Every phrase in the text that is not part of a longer one, in reading order."""
        words = self._words(text)
        taken = {at for hit in self._hits(words, set(), meaningful=False) for at in hit.words}
        hits = list(self._hits(words, taken, meaningful=True))
        sharing: dict[int, list[Hit]] = defaultdict(list)
        for hit in hits:
            for at in hit.words:
                sharing[at].append(hit)
        return [hit for hit in hits if not any(hit.words < other.words for other in sharing[min(hit.words)])]

    def spellings(self, text: str) -> set[str]:
        """The phrases, as they were added, that consist of exactly the words of the text."""
        words = [word for word in self._words(text) if word.text not in self._fillers]
        phrases = {one for word in words[:1] for stem in word.stems for one in self._phrases_with[stem]}
        return {
            written
            for phrase in phrases
            if len(phrase) == len(words) and all(word.stems & phrase for word in words)
            for written in self._written.get(phrase, ())
        }

    def _learn(self, word: str, language: str) -> Stem:
        if (language, word) not in self._stem_of:
            plain = (ending for ending, stands_for in self._endings[language] if not stands_for)
            ending = next((e for e in plain if word.endswith(e) and len(word) - len(e) >= _LEAST_STEM), "")
            stem = (language, word.removesuffix(ending))
            self._stem_of[language, word] = stem
            self._spellings[language, word[0]].update({word: stem, stem[1]: stem})
        return self._stem_of[language, word]

    def _bases(self, word: str, language: str) -> set[str]:
        endings = self._endings[language]
        return {word} | {word.removesuffix(e) + stands_for for e, stands_for in endings if word.endswith(e)}

    def _stems(self, word: str) -> frozenset[Stem]:
        if not word or word in self._ordinary or word in self._fillers:
            return frozenset()
        bases = [(language, base) for language in self._endings for base in self._bases(word, language)]
        exact = frozenset(base for base in bases if base in self._phrases_with)
        if exact or any(base in self._ordinary for _, base in bases):
            return exact
        # An altered stem, or a short one without its ending, is one guess already; a slip would be a second.
        return frozenset(
            stem
            for language, base in bases
            if word.startswith(base) and (base == word or len(base) >= _LEAST_FOR_TYPO - 1)
            for spelling, stem in self._spellings.get((language, word[0]), {}).items()
            if abs(len(base) - len(spelling)) <= 1 and _is_typo(base, spelling, self._slips[language])
        )

    def _words(self, text: str) -> list[_Word]:
        words: list[_Word] = []
        for match in _WORD.finditer(text):
            opens = not words or bool(_CLAUSE_BREAK.search(text[words[-1].end : match.start()]))
            word = fold(match.group())
            words.append(_Word(word, match.start(), match.end(), opens, self._read(word)))
        return words

    def _hits(self, words: list[_Word], taken: set[int], *, meaningful: bool) -> Iterator[Hit]:
        for first, word in enumerate(words):
            if first in taken:
                continue
            for phrase in {phrase for stem in word.stems for phrase in self._phrases_with[stem]}:
                meanings = self._meanings.get(phrase, set())
                if bool(meanings) != meaningful:
                    continue
                found = self._follow(words, first, phrase, taken)
                if not found:
                    continue
                if self._is_meant(words, found, phrase) if meaningful else _is_unbroken(words, found):
                    yield Hit(frozenset(meanings), frozenset(found), word.start, words[found[-1]].end)

    def _follow(self, words: list[_Word], first: int, phrase: frozenset[Stem], taken: set[int]) -> list[int]:
        """The phrase's words from `first` on; a few fillers and one other word may stand between them."""
        wanted, found, fillers, others = set(phrase), [], 0, 0
        for at in range(first, len(words)):
            word = words[at]
            if at in taken or (word.text in self._partings and not wanted & word.stems):
                break
            if matched := wanted & word.stems:
                wanted.remove(min(matched))
                found.append(at)
                if not wanted:
                    return found
            elif word.text in self._fillers or word.stems & phrase:
                fillers += 1
            else:
                others += 1
            if others > 1 or fillers > _MOST_FILLERS:
                break
        return []

    def _is_meant(self, words: list[_Word], found: list[int], phrase: frozenset[Stem]) -> bool:
        first, last = found[0], found[-1]
        if phrase in self._ambiguous and len(found) < len(words):
            return first > 0 and words[first - 1].text in self._cues
        if not any(word.opens_clause for word in words[first + 1 : last + 1]):
            return True
        # "pump (centrifugal)" is one name; "pump, radial 0.2 mm" and "0.2 mm radial, pump" are not.
        closes = last + 1 == len(words) or words[last + 1].opens_clause
        is_name = any(self._meanings.get(frozenset([stem])) for stem in words[first].stems)
        return (closes or len(found) > 3) and (is_name or words[first].opens_clause or len(found) > 2)


def _is_unbroken(words: list[_Word], found: list[int]) -> bool:
    return found[-1] - found[0] < len(found) and not any(words[at].opens_clause for at in found[1:])


def _confusable(keyboard: Sequence[str], alike: Sequence[str]) -> set[frozenset[str]]:
    """The pairs of letters that are typed for each other: neighbouring keys, and letters that sound alike."""
    groups = [*alike, *(row[at : at + 2] for row in keyboard for at in range(len(row)))]
    return {frozenset((one, other)) for group in map(fold, groups) for one in group for other in group}


def _is_typo(word: str, spelling: str, slips: set[frozenset[str]]) -> bool:
    """One slip of a kind that typing makes. Any other difference makes another word: reminder, rewinder.

    So does one in the last letter: extruded, extruder.
    """
    if len(spelling) < _LEAST_FOR_SWAP or OSA.distance(word, spelling, score_cutoff=1) != 1:
        return False
    if sorted(word) == sorted(spelling):
        return True
    if len(spelling) < _LEAST_FOR_TYPO or word[-1] != spelling[-1]:
        return False
    if len(word) < len(spelling):
        return True
    at = next((at for at, letter in enumerate(spelling) if letter != word[at]), len(spelling))
    meant = spelling[at] if len(word) == len(spelling) else spelling[max(at - 1, 0) : at + 1]
    return any(frozenset((word[at], letter)) in slips for letter in meant)
