"""A question in, a cited answer or a refusal out."""

from collections.abc import Sequence
from functools import cache

from coupling_advisor.knowledge.i18n import say
from coupling_advisor.knowledge.sources import Source

from .result import Answer
from .topics import declined_topic


@cache
def _notes():  # type: ignore[no-untyped-def]
    from .corpus import note_entries
    from .lexical import LexicalIndex

    return LexicalIndex(note_entries())


def warm_up() -> None:
    _notes()


def plain_chroma(text: str, k: int = 3) -> list[Source]:
    raise RuntimeError("The embedding index is not built")


def answer(text: str, language: str = "en", families: Sequence[str] = ()) -> Answer:
    from .question import read_question
    from .ranking import rank

    topic = declined_topic(text)
    hits = [] if topic else rank(_notes(), read_question(text, language), families)
    if not hits or not hits[0].answers:
        topic = topic or "not_covered"
        return Answer(kind="unknown", text=say(f"search.declined.{topic}", language), declined=topic)
    entry = hits[0].entry
    said = entry.versions[entry.language_for(language)].text
    sources = [entry.sources[0].model_copy(update={"excerpt": said})]
    return Answer(kind="answer", text=said, sources=sources, note_ids=[entry.id], families=list(entry.families))
