"""When a table's answer should give way: it reacts to a word such as "torque", whatever is asked about it."""

from collections.abc import Sequence

from coupling_advisor.knowledge.i18n import say

from ..lookup import asks_figure
from ..lookup.question import without_background
from . import terms
from .choosing import answering_notes
from .gaps import STRANGE, Gap
from .indexes import notes_index
from .question import Question, read_question
from .ranking import Hit
from .result import Answer
from .topics import is_for_manual
from .wording import citation, excerpt, needs_atex_caveat

NOTE_COVERAGE = 0.6
NOTE_LEAD = 0.25
PASSING_COVERAGE = 0.85  # for a note whose heading is on something else
PRESENT_DIRECTIVE = "2014/34"


def gives_way(text: str, language: str, table_answer: str, unread: Sequence[str]) -> bool:
    question = read_question(without_background(text), language)
    untabulated = is_untabulated(question) and is_untabulated(read_question(text, language))
    if is_for_manual(text) or untabulated:
        return True
    if not unread and asks_figure(text):
        return False  # "What torque is size 110 good for?" asks for a figure, whatever its form.
    if _misses_the_point(question, table_answer, unread):
        return True
    if len(question.families) > 1 and _mentions(question, "difference"):
        return False
    manner = _asks_manner(question)
    if not manner and (question.has_figures or not question.families):
        return False
    hits = answering_notes(notes_index(), question, (), {})
    if not hits:
        return False
    if manner:
        return not question.has_figures or (hits[0].on_topic and hits[0].coverage >= NOTE_COVERAGE)
    needed = max(NOTE_COVERAGE, hits[0].covered_by(_said(question, table_answer)) + NOTE_LEAD)
    return hits[0].on_topic and hits[0].coverage >= needed


def companion(text: str, language: str, table_answer: str, in_words: bool) -> Answer | None:
    question = read_question(text, language)
    if question.has_figures and not in_words:
        return None
    hits = [hit for hit in answering_notes(notes_index(), question, (), {}) if _is_apt(hit, question)]
    if not hits:
        return None
    if not set(question.families).isdisjoint(hits[0].entry.families):  # Any other note only shares a word.
        hits = [hit for hit in hits if not set(question.families).isdisjoint(hit.entry.families)]
    shown = [excerpt(hit, language)[0] for hit in hits]
    sources = [
        source.model_copy(update={"excerpt": words})
        for hit, words in zip(hits, shown, strict=True)
        for source in hit.entry.sources
    ]
    remarks = [citation(sources, language)]
    on_atex = any(needs_atex_caveat(hit, words, language) for hit, words in zip(hits, shown, strict=True))
    if on_atex and PRESENT_DIRECTIVE not in table_answer:
        remarks.insert(0, say("search.atex_caveat", language))
    return Answer(
        kind="answer",
        text="\n\n".join([*shown, " ".join(remarks)]),
        sources=sources,
        note_ids=[hit.entry.id for hit in hits],
    )


def _is_apt(hit: Hit, question: Question) -> bool:
    """A note on one design says nothing of another, nor of a size that was asked about."""
    elsewhere = hit.entry.designs and hit.entry.designs.isdisjoint(terms.words(question.text))
    if elsewhere and (question.designs or question.has_figures):
        return False
    return hit.coverage >= (NOTE_COVERAGE if hit.on_topic else PASSING_COVERAGE)


def _said(question: Question, table_answer: str) -> set[str]:
    """A table's answer is about the parts and types that were named, whether it repeats them or not."""
    named = {*terms.concepts_marked("parts"), *terms.codes(question.text), f"{terms.CONCEPT}colour"}
    return named.union(terms.terms(table_answer, question.language))


def _misses_the_point(question: Question, table_answer: str, unread: Sequence[str]) -> bool:
    """The look-up passed over the very thing asked: "which thread locker for the screw?"."""
    if _mentions(question, "service_factor") or not unread:
        return False
    said, passed = _said(question, table_answer), set(map(terms.fold, unread))
    match = notes_index().match(question)
    gaps = [
        Gap(aspect, known)
        for aspect, known in zip(match.aspects, match.familiar, strict=True)
        if not (aspect.light or passed.isdisjoint(terms.fold(aspect.word).split()))
        and said.isdisjoint(aspect.terms)
    ]
    asked = [gap for gap in gaps if not gap.aspect.aside and len(gap.aspect.word) > 1]
    plain = [gap for gap in asked if not gap.aspect.has_concept]
    if question.has_figures:  # a named size makes a look-up likely, so it takes more
        return len(asked) > 1 or any(gap.aspect.focus or gap.doubt == STRANGE for gap in plain)
    return bool(plain) or any(gap.aspect.decisive or gap.aspect.focus for gap in gaps)


def _mentions(question: Question, concept: str) -> bool:
    return any(terms.CONCEPT + concept in aspect.terms for aspect in question.aspects)


def is_untabulated(question: Question) -> bool:
    """The table of service factors is exempt: it names machines of every industry."""
    if _mentions(question, "service_factor"):
        return False
    return any(
        term.startswith(terms.SPECIFIC) or term in terms.concepts_marked("untabulated")
        for aspect in question.aspects
        if aspect.decisive and not (aspect.aside and question.has_figures)
        for term in aspect.terms
    )


def _asks_manner(question: Question) -> bool:
    return terms.has_phrase("manner", question.text, question.language)
