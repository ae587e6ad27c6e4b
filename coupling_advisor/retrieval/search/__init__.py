"""Answers from text: the notes that ship with the product, and the documents a user has ingested."""

from .background import reported_from
from .result import Answer, IndexUnavailable
from .service import (
    answer,
    asks_for_prose,
    asks_specifics,
    asks_untabulated,
    build_index,
    index_was_built,
    is_unheard_of,
    note_beside,
    overrules_tables,
    plain_chroma,
    technical_words,
    topic_words,
    warm_up,
)
from .settings import embeddings_enabled
from .topics import declined_topic

__all__ = [
    "Answer",
    "IndexUnavailable",
    "answer",
    "asks_for_prose",
    "asks_specifics",
    "asks_untabulated",
    "build_index",
    "declined_topic",
    "embeddings_enabled",
    "index_was_built",
    "is_unheard_of",
    "note_beside",
    "overrules_tables",
    "plain_chroma",
    "reported_from",
    "technical_words",
    "topic_words",
    "warm_up",
]
