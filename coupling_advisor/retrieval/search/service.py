"""A question in, a cited answer or a refusal out. NumPy and Chroma are imported only when one is asked."""

import threading
from collections.abc import Callable, Sequence

from coupling_advisor.knowledge.home import home
from coupling_advisor.knowledge.sources import Source

from .result import Answer

_serving = threading.Event()


def answer(text: str, language: str = "en", families: Sequence[str] = (), *, exact: bool = False) -> Answer:
    """Answer from the notes and ingested documents. `families` is what the conversation is about.

    `exact` takes only a text that holds all that is asked, as a question on one figure of one size needs.
    """
    from .answering import respond
    from .indexes import current

    return respond(text, language, families, current(), serving=_serving.is_set(), exact=exact)


def overrules_tables(text: str, language: str, table_answer: str, unread: Sequence[str] = ()) -> bool:
    """Whether the question is on a matter no table holds, or a note answers it clearly better.

    `unread` are the words that the look-up passed over.
    """
    from .tables import gives_way

    return gives_way(text, language, table_answer, unread)


def asks_specifics(text: str, language: str) -> bool:
    """Whether it names a matter that an answer must hold itself, such as an approval or radiation."""
    from .question import read_question
    from .terms import CONCEPT

    aspects = read_question(text, language).aspects
    return any(aspect.decisive or f"{CONCEPT}approval" in aspect.terms for aspect in aspects)


def asks_untabulated(text: str, language: str) -> bool:
    """Whether it names a matter that neither a table nor a selection holds, such as efficiency."""
    from .question import read_question
    from .tables import is_untabulated
    from .topics import is_for_manual

    return is_for_manual(text) or is_untabulated(read_question(text, language))


def note_beside(text: str, language: str, table_answer: str, *, in_words: bool) -> Answer | None:
    """A note that covers the question; on a size or a quantity, only if the answer is wanted `in_words`."""
    from .tables import companion

    return companion(text, language, table_answer, in_words)


def asks_for_prose(text: str, language: str) -> bool:
    """Whether it asks for advantages, differences or the data to send, which no selection gives."""
    from .question import read_question
    from .terms import concepts_marked

    aspects = read_question(text, language).aspects
    prose, asked = concepts_marked("prose"), concepts_marked("prose_if_asked")
    return any(
        not (prose | asked if one.focus else prose).isdisjoint(one.terms) for one in aspects if not one.aside
    )


def is_unheard_of(word: str, language: str) -> bool:
    """Whether no note has the word."""
    from .indexes import notes_index

    return not notes_index().knows(word, language)


def topic_words(text: str, language: str) -> list[str]:
    """The words that say what a text is about: no small or everyday words, and no trade names."""
    from .question import read_question

    return [aspect.word for aspect in read_question(text, language).aspects if not aspect.light]


def technical_words(text: str, language: str) -> list[str]:
    """The topic words that the glossary knows."""
    from .question import read_question

    return [one.word for one in read_question(text, language).aspects if one.has_concept and not one.light]


def warm_up() -> None:
    """For servers: load the keyword indexes now, and from here on build embeddings in the background."""
    from .indexes import current
    from .question import read_question

    _serving.set()
    indexes = current()
    for index in filter(None, (indexes.notes, indexes.quotations)):
        index.match(read_question("ROTEX", "en"))
    indexes.vectors(serving=True)


def build_index(progress: Callable[[int, int], None] = lambda done, total: None) -> None:
    """Fetch the model if need be and embed whatever is new. Raises IndexUnavailable."""
    from .indexes import current

    current().build(progress)


def index_was_built() -> bool:
    """Whether an embedding index exists here, current or not."""
    from .vectors import has_generation

    return has_generation(home())


def plain_chroma(text: str, k: int = 3) -> list[Source]:
    """The baseline: the k nearest texts, with no keywords, filter or declining.

    Builds the index if need be. Raises IndexUnavailable.
    """
    from .indexes import current

    indexes = current()
    vectors = indexes.build(lambda done, total: None)
    entries = {entry.id: entry for entry in (*indexes.notes.entries, *indexes.passages)}
    nearest: dict[str, str] = {}
    for entry_id, language, _ in vectors.nearest(text, k * 4):  # a note's translations count once
        nearest.setdefault(entry_id, language)
    return [
        entries[entry_id].sources[0].model_copy(update={"excerpt": entries[entry_id].versions[language].text})
        for entry_id, language in list(nearest.items())[:k]
    ]
