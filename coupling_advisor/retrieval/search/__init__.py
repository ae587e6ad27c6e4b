"""Answers from text: the notes that ship with the product, and the documents a user has ingested."""

from .result import Answer, IndexUnavailable
from .service import (
    answer,
    asks_specifics,
    build_index,
    index_was_built,
    note_beside,
    overrules_tables,
    plain_chroma,
    topic_words,
    warm_up,
)
from .settings import embeddings_enabled
from .topics import declined_topic

__all__ = [
    "Answer",
    "IndexUnavailable",
    "answer",
    "asks_specifics",
    "build_index",
    "declined_topic",
    "embeddings_enabled",
    "index_was_built",
    "note_beside",
    "overrules_tables",
    "plain_chroma",
    "topic_words",
    "warm_up",
]
