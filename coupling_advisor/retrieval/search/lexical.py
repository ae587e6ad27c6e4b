"""Stemmed BM25 over entries, and how much of a question each entry covers."""

import logging
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

import bm25s
import numpy as np
from numpy.typing import NDArray
from rapidfuzz import process
from rapidfuzz.distance import OSA, Prefix

from . import terms
from .corpus import Entry
from .question import Aspect, Question

logging.getLogger("bm25s").setLevel(logging.WARNING)  # it sets itself to DEBUG

Vector = NDArray[np.float64]

HEADING_REPEATS = 2
LIGHT = 0.25
ASIDE = 0.3
RELATED = 0.75
SHARED_PREFIX = 5
SHARED_START = SHARED_PREFIX - 1  # letters that all forms of a word have in common
INCIDENTAL = 0.5
FAMILIAR = 0.8  # for a missing word that other entries hold: it is more often wording than subject
FURTHER_GAP = 0.6


@dataclass(frozen=True)
class Match:
    """Rows are the question's aspects and columns the entries. A heading is a title with keywords."""

    aspects: tuple[Aspect, ...]
    weight: Vector
    bm25: Vector
    present: Vector
    in_heading: Vector
    title_share: Vector
    familiar: tuple[bool, ...]  # some entry holds the aspect

    def coverage(self, held: Sequence[bool], *, asides: bool = True) -> float:
        """The weighted share of the aspects that are held; 0 if a decisive one is not.

        Each further gap counts for less, or no long question would ever be covered.
        """
        gaps = []
        weights = self.weight if asides else self.weight * [not each.aside for each in self.aspects]
        for aspect, weight, has, known in zip(self.aspects, weights, held, self.familiar, strict=True):
            if aspect.decisive and not has:
                return 0.0
            if not has and weight:
                gaps.append(
                    weight
                    * (INCIDENTAL if aspect.incidental else FAMILIAR if known and not aspect.focus else 1)
                )
        missing = sum(gap * FURTHER_GAP**at for at, gap in enumerate(sorted(gaps, reverse=True)))
        found = weights[list(held)].sum()
        return float(found / (found + missing)) if self.aspects else 1.0


class LexicalIndex:
    def __init__(self, entries: Sequence[Entry]) -> None:
        self.entries = entries
        self._titles: dict[str, list[int]] = defaultdict(list)
        self._headings: dict[str, list[int]] = defaultdict(list)
        self._spellings: dict[str, list[str]] = {}
        self._title_sizes = np.ones(len(entries))
        documents = []
        for position, entry in enumerate(entries):
            document = terms.kinds_of(entry.families)
            titled: set[str] = set()
            headed: set[str] = set()
            for language, version in entry.versions.items():
                title = terms.terms(version.title, language)
                titled.update(title)
                heading = title + terms.terms(version.keywords, language)
                headed.update(heading)
                document += heading * HEADING_REPEATS
                document += terms.terms(version.text, language)
                self._title_sizes[position] += len(terms.words(version.title)) / len(entry.versions)
            for term in titled:
                self._titles[term].append(position)
            for term in headed:
                self._headings[term].append(position)
            documents.append(document or [""])
        self._bm25 = bm25s.BM25(k1=1.8, b=0.5)
        self._bm25.index(documents, show_progress=False)
        self._known = self._bm25.vocab_dict
        self._by_start: dict[str, list[str]] = defaultdict(list)
        for term in sorted(filter(str.isalpha, self._known)):
            self._by_start[term[0]].append(term)
            if len(term) >= SHARED_START:
                self._by_start[term[:SHARED_START]].append(term)

    def _words(self, language: str) -> list[str]:
        """As they are spelt: a slip in a word's ending changes its stem by more than a letter."""
        if language not in self._spellings:
            versions = (entry.versions[language] for entry in self.entries if language in entry.versions)
            self._spellings[language] = sorted(
                {w for v in versions for w in terms.words(f"{v.title} {v.text}")}
            )
        return self._spellings[language]

    def knows(self, word: str, language: str) -> bool:
        """Whether any entry has the word as it is spelt."""
        return word.lower() in self._words(language)

    def _scores(self, term: str) -> Vector:
        return self._bm25.get_scores([term]) if term in self._known else np.zeros(len(self.entries))

    def _widen(self, aspect: Aspect, language: str) -> Aspect:
        """Add the forms the stemmer keeps apart and, for a word not known at all, likely spellings."""
        stem = next(iter(aspect.terms))
        if not stem.isalpha() or aspect.light or aspect.decisive:
            return aspect
        if len(stem) < SHARED_START:
            foreign = (
                stem == aspect.word and stem.isascii() and len(aspect.terms) == 1 and stem not in self._known
            )
            return replace(aspect, decisive=foreign and aspect.focus)
        alike = self._by_start.get(stem[:SHARED_START], [])
        near = [term for term in alike if _related(stem, term) or _inflected(stem, term, language)]
        unknown = len(aspect.terms) == 1 and stem not in self._known
        if unknown and not near:  # the stemmer may have taken a part of the root for an ending
            near = [term for term in alike if _related(terms.fold(aspect.word), term)]
        if unknown and not near and len(stem) > SHARED_PREFIX:
            near = _one_slip_from(stem, self._by_start.get(stem[0], []))
            near += [
                terms.stem(each, language) for each in _one_slip_from(aspect.word, self._words(language))
            ]
        if unknown:
            near += [concept for term in near for concept in terms.glossary(language).get((term,), ())]
        # What is asked for by a word that no entry holds in any form is not there.
        absent = unknown and not near and aspect.focus
        return replace(aspect, terms=dict.fromkeys(near, RELATED) | aspect.terms, decisive=absent)

    def match(self, question: Question) -> Match:
        aspects = tuple(self._widen(aspect, question.language) for aspect in question.aspects)
        count = len(self.entries)
        bm25, present, in_title, in_heading = np.zeros((4, len(aspects), count))
        for row, aspect in enumerate(aspects):
            for term, sureness in aspect.terms.items():
                scores = self._scores(term)
                bm25[row] = np.maximum(bm25[row], scores * sureness)
                present[row] = np.maximum(present[row], (scores > 0) * sureness)
                in_title[row, self._titles.get(term, [])] = 1
                in_heading[row, self._headings.get(term, [])] = 1
        holders = (present > 0).sum(axis=1)
        # A word that no entry holds weighs as much as a rare one: it may be the very thing asked.
        rarity = np.log(1 + count / (holders + 1 + count / 100)) / np.log(101)
        lightness = np.array([_weight(aspect) for aspect in aspects])
        share = in_title.sum(axis=0) / self._title_sizes
        emphasis = np.array([_emphasis(aspect) for aspect in aspects])[:, None]
        return Match(
            aspects, rarity * lightness, bm25 * emphasis, present, in_heading, share, tuple(holders > 0)
        )


def _weight(aspect: Aspect) -> float:
    """In coverage."""
    return 1.0 if not aspect.light else 0.0 if aspect.aside else LIGHT


def _emphasis(aspect: Aspect) -> float:
    """In ranking. A light concept, such as `difference`, tells what kind of note is wanted."""
    if aspect.light and aspect.aside:
        return ASIDE
    if not aspect.light or aspect.word.isdigit():
        return 1.0
    return 0.7 if aspect.has_concept else 0.35


def _one_slip_from(word: str, known: Sequence[str]) -> list[str]:
    found = process.extract(word, known, scorer=OSA.distance, score_cutoff=1)
    return [each for each, _, _ in found if each[0] == word[0]]


def _inflected(one: str, other: str, language: str) -> bool:
    """Two short stems that the stemmer left with different endings."""
    shared = Prefix.similarity(one, other)
    endings = ("", *terms.listed_phrases("endings", language))
    return shared >= SHARED_START and one[shared:] in endings and other[shared:] in endings


def _related(one: str, other: str) -> bool:
    """Two stems that differ only in a short ending."""
    shorter, longer = sorted((one, other), key=len)
    shared = max(SHARED_PREFIX, len(shorter) - 1, len(longer) - 3)
    return len(shorter) >= shared and shorter[:shared] == longer[:shared]
