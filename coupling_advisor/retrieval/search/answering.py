"""From ranked hits to the answer: notes first, since they are in the asker's language."""

from collections.abc import Sequence
from dataclasses import replace

from coupling_advisor.knowledge.i18n import say

from . import phrasing
from .choosing import answering_notes
from .indexes import Indexes
from .question import Question, read_question
from .ranking import Hit, rank
from .result import Answer
from .settings import embeddings_enabled
from .topics import declined_topic, is_for_manual
from .wording import citation, excerpt, needs_atex_caveat

MAX_CHARACTERS = 2000
NEIGHBOURS = 40
QUOTE_COVERAGE = 0.8
QUOTE_LEAD = 0.15


def respond(
    text: str, language: str, hinted: Sequence[str], indexes: Indexes, *, serving: bool, exact: bool = False
) -> Answer:
    text = text[:MAX_CHARACTERS].encode(errors="replace").decode()
    if topic := declined_topic(text):
        return _declined(topic, language, Answer(kind="unknown", text="", lexical_only=False))
    question = read_question(text, language)
    similarity = _similarity(question, indexes, serving)
    base = Answer(kind="unknown", text="", families=list(question.families), lexical_only=similarity is None)

    hits = [] if is_for_manual(text) else answering_notes(indexes.notes, question, hinted, similarity or {})
    if exact and not _hold_all(hits):
        hits = []
    if not (hits and hits[0].coverage > 1 - QUOTE_LEAD) and (
        quote := _quote(question, hinted, indexes, similarity, hits, exact)
    ):
        hits = [quote]
    if not hits:
        return _declined("not_covered", language, base)

    shown = [excerpt(hit, language)[0] for hit in hits]
    sources = [
        source.model_copy(update={"excerpt": said})
        for hit, said in zip(hits, shown, strict=True)
        for source in hit.entry.sources
    ]
    phrased = phrasing.phrase(text, shown, language) if phrasing.configured() else None
    body = say("search.quotation", language, text=shown[0]) if hits[0].entry.quoted else "\n\n".join(shown)
    remarks = [citation(sources, language)]
    if any(needs_atex_caveat(hit, said, language) for hit, said in zip(hits, shown, strict=True)):
        remarks.insert(0, say("search.atex_caveat", language))
    if phrased:
        remarks.append(say("search.phrased", language))
    if base.lexical_only and embeddings_enabled():
        remarks.append(say("search.lexical_only", language))
    return Answer(
        kind="answer",
        text=f"{phrased or body}\n\n{' '.join(remarks)}",
        sources=sources,
        note_ids=[hit.entry.id for hit in hits if not hit.entry.quoted],
        families=base.families or list(hits[0].entry.families),
        lexical_only=base.lexical_only,
        phrased=bool(phrased),
    )


def _hold_all(hits: Sequence[Hit]) -> bool:
    """Whether one of the notes has every telling word that asks, numbers aside."""
    return any(
        all(
            has or each.light or each.aside or each.word[0].isdigit()
            for each, has in zip(hit.match.aspects, hit.held, strict=True)
        )
        for hit in hits
    )


def _declined(topic: str, language: str, base: Answer) -> Answer:
    return base.model_copy(update={"text": say(f"search.declined.{topic}", language), "declined": topic})


def _similarity(question: Question, indexes: Indexes, serving: bool) -> dict[str, float] | None:
    """Of the entries nearest in meaning; None when only keywords can be searched."""
    if (vectors := indexes.vectors(serving=serving)) is None:
        return None
    try:
        nearest = vectors.nearest(question.text, NEIGHBOURS, question.brands)
    except Exception as error:  # a Chroma server or a remote model may fail at any time, in any way
        indexes.lose_vectors(error)
        return None
    return {entry_id: similarity for entry_id, _, similarity in reversed(nearest)}


def _is_specific(hit: Hit, question: Question) -> bool:
    """In a text as long as the catalogue, one word is found somewhere, and seldom of the product asked."""
    telling = sum(has and not each.light for each, has in zip(hit.match.aspects, hit.held, strict=True))
    return telling > 1 and (not question.brands or not set(question.brands).isdisjoint(hit.entry.families))


def _quote(
    question: Question,
    hinted: Sequence[str],
    indexes: Indexes,
    similarity: dict[str, float] | None,
    notes: Sequence[Hit],
    exact: bool,
) -> Hit | None:
    """An ingested passage whose few sentences cover nearly all the question, and clearly more than a note.

    The notes already say what the catalogue does, so its passages never displace one.
    Its figures come from the tables.
    """
    if indexes.quotations is None or all(aspect.light for aspect in question.aspects):
        return None
    if question.refers_back and not question.families:
        question = replace(question, families=tuple(hinted), brands=tuple(hinted))
    needed = max(QUOTE_COVERAGE, notes[0].coverage + QUOTE_LEAD if notes else 0)
    for hit in rank(indexes.quotations, question, similarity or {}):
        if hit.entry.sources[0].line and (
            notes or exact or is_for_manual(question.text) or not _is_specific(hit, question)
        ):
            continue
        said, coverage = excerpt(hit, question.language)
        if coverage >= needed and len(said.split()) > 3:
            return hit
    return None
