"""Answers from text: the notes that ship with the product, and the documents a user has ingested."""

from .result import Answer
from .service import answer, plain_chroma, warm_up
from .topics import declined_topic

__all__ = ["Answer", "answer", "declined_topic", "plain_chroma", "warm_up"]
