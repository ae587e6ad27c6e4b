"""Entries in order of how well they fit a question, each with the words of it that it holds."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from .corpus import OVERVIEW, Entry
from .lexical import LexicalIndex, Match
from .question import Aspect, Question
from .terms import words

CANDIDATES = 8
MEANING = 1.0  # weight of embedding similarity
OTHER_DESIGN = 0.4  # for a note on one design when the question names another
UNASKED_DESIGN = 0.65  # for a note on one design that the question does not name
ALL_NAMED = 4.0  # for a note whose title has all the products named, as "RUFLEX with BoWex" does
SOUGHT = 0.6  # for a heading with the kind of thing asked for, as in "Which versions?"
TELLING = 0.45  # the weight of an aspect that says what a question is about


@dataclass(frozen=True)
class Hit:
    entry: Entry
    score: float
    match: Match
    held: tuple[bool, ...]
    on_topic: bool  # its heading names a telling word of the question
    headed: tuple[bool, ...]  # the aspects that its heading names

    @property
    def coverage(self) -> float:
        return self.match.coverage(self.held)

    @property
    def asked(self) -> list[Aspect]:
        """The telling words of the asking sentences that it holds."""
        pairs = zip(self.match.aspects, self.held, strict=True)
        return [each for each, has in pairs if has and not (each.aside or each.light)]

    def covered_by(self, terms: Collection[str]) -> float:
        """The coverage of the question by a part of the entry."""
        return self.match.coverage([any(term in terms for term in each.terms) for each in self.match.aspects])


def _names_all(entry: Entry, families: Collection[str]) -> bool:
    titles = " ".join(version.title for version in entry.versions.values()).lower()
    return all(family in titles for family in families)


def _fit(entry: Entry, question: Question) -> float:
    """The family filter. A trade name excludes other products; ordinary words only favour their family."""
    named = question.families
    if not named:
        return 1.0 if len(entry.families) == 1 else 1.15
    if shared := len(set(named).intersection(entry.families)):
        if len(named) > shared and _names_all(entry, named):
            return ALL_NAMED
        return shared * (1.0 if len(entry.families) == shared else 0.85)
    if not entry.families:
        return 0.65
    if question.brands:
        return 0.0
    kin = {family.split("-")[0] for family in named} & {family.split("-")[0] for family in entry.families}
    return 0.9 if kin else 0.55


def rank(index: LexicalIndex, question: Question, similarity: Mapping[str, float]) -> list[Hit]:
    """The best entries by BM25 and embeddings together, within the family filter."""
    match = index.match(question)
    fit = np.array([_fit(entry, question) for entry in index.entries])
    said = set(words(question.text))
    other = OTHER_DESIGN if question.designs else UNASKED_DESIGN
    fit *= [other if entry.designs and not entry.designs & said else 1 for entry in index.entries]
    present = match.present > 0
    score = match.bm25.sum(axis=0)
    if all(aspect.light for aspect in match.aspects):
        # Only a product is named: its overview, unless the few light words point elsewhere.
        own = np.array([not set(question.families).isdisjoint(entry.families) for entry in index.entries])
        overview = np.array([entry.id.endswith(OVERVIEW) for entry in index.entries])
        first = 1 / (2 + np.cumsum(own))
        sought = match.in_heading[[each.focus and each.has_concept for each in match.aspects]].any(axis=0)
        score = score * (0.3 + 2 * match.title_share) + SOUGHT * (sought & own) + 0.5 * overview + first * 0.1
        score *= own if question.families else 1
    else:
        score = score * (0.3 + match.weight @ present / match.weight.sum()) * (1 + match.title_share)
    if similarity:
        floor = min(similarity.values())
        score *= 1 + MEANING * np.array([similarity.get(entry.id, floor) - floor for entry in index.entries])
    score *= fit
    best = np.argsort(-score, kind="stable")[:CANDIDATES]
    telling = match.in_heading[match.weight >= min(TELLING, match.weight.max(initial=0))]
    return [
        Hit(
            index.entries[at],
            float(score[at]),
            match,
            tuple(present[:, at]),
            bool(telling[:, at].any()),
            tuple(match.in_heading[:, at] > 0),
        )
        for at in best
        if score[at] > 0
    ]
