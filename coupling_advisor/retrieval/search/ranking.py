"""Which entries answer a question, if any.

Scores put entries in order. Whether the best one is an answer is decided apart from them, by how
much of the question it covers: a similarity score is as high for the nearest wrong passage.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from .corpus import Entry
from .lexical import LexicalIndex
from .question import Aspect, Question

NOTE_COVERAGE = 0.5
QUOTE_COVERAGE = 0.8
GENERAL_FIT = 0.6
HINT_BOOST = 1.6


@dataclass(frozen=True)
class Hit:
    entry: Entry
    score: float
    coverage: float
    aspects: tuple[Aspect, ...]
    answers: bool


def _fit(entry: Entry, named: Sequence[str], hinted: Sequence[str]) -> float:
    """The family filter: 0 for an entry about other products than the ones named."""
    if not named:
        return HINT_BOOST if set(hinted) & set(entry.families) else 1.0
    if shared := len(set(named) & set(entry.families)):
        return shared * (1.0 if len(entry.families) == shared else 0.85)
    return 0.0 if entry.families else GENERAL_FIT


def rank(
    index: LexicalIndex,
    question: Question,
    hinted: Sequence[str] = (),
    similarity: Mapping[str, float] | None = None,
    limit: int = 5,
) -> list[Hit]:
    match = index.match(question)
    fit = np.array([_fit(entry, question.families, hinted) for entry in index.entries])
    if not match.aspects or all(aspect.light for aspect in match.aspects):
        overview = np.array([entry.id.endswith(".overview") for entry in index.entries])
        score = (match.bm25.sum(axis=0) + overview * 3) * fit * (fit > GENERAL_FIT) * bool(question.families)
        coverage = np.ones(len(fit))
    else:
        coverage = match.weight @ (match.present > 0) / match.weight.sum()
        score = match.bm25.sum(axis=0) * (0.3 + coverage) * (1 + match.title_share) * fit
    hits = []
    for position in np.argsort(-score, kind="stable")[:limit]:
        if score[position] > 0:
            entry = index.entries[position]
            enough = coverage[position] >= (QUOTE_COVERAGE if entry.quoted else NOTE_COVERAGE)
            hits.append(Hit(entry, float(score[position]), float(coverage[position]), match.aspects, enough))
    return hits
