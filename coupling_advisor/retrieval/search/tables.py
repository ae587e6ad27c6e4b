"""When a table's answer should give way: it reacts to a word such as "torque", whatever is asked about it."""

from . import terms
from .indexes import notes_index
from .question import Question, read_question
from .ranking import answering_notes

NOTE_COVERAGE = 0.6
NOTE_LEAD = 0.25


def gives_way(text: str, language: str, table_answer: str) -> bool:
    question = read_question(text, language)
    if _is_untabulated(question):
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
    # A table's answer is about the parts and types that were named, whether it repeats them or not.
    said = {*terms.terms(table_answer, language), *terms.concepts_marked("parts"), *terms.codes(text)}
    needed = max(NOTE_COVERAGE, hits[0].covered_by(said) + NOTE_LEAD)
    return hits[0].on_topic and hits[0].coverage >= needed


def _mentions(question: Question, concept: str) -> bool:
    return any(terms.CONCEPT + concept in aspect.terms for aspect in question.aspects)


def _is_untabulated(question: Question) -> bool:
    """The table of service factors is exempt: it names machines of every industry."""
    if _mentions(question, "service_factor"):
        return False
    return any(
        term.startswith(terms.SPECIFIC) or term in terms.concepts_marked("untabulated")
        for aspect in question.aspects
        if aspect.decisive
        for term in aspect.terms
    )


def _asks_manner(question: Question) -> bool:
    said = f" {' '.join(terms.words(terms.fold(question.text)))} "
    return any(f" {terms.fold(each)} " in said for each in terms.listed_phrases("manner", question.language))
