"""What a search returns."""

from typing import Literal

from pydantic import BaseModel

from coupling_advisor.knowledge.sources import Source


class Answer(BaseModel):
    """`text` is plain text, ready to show. `declined` is set exactly when `kind` is "unknown":
    price, stock, delivery, warranty, other_maker or not_covered. `phrased` means a chat model worded `text`.
    """

    kind: Literal["answer", "unknown"]
    text: str
    sources: list[Source] = []
    note_ids: list[str] = []
    families: list[str] = []
    lexical_only: bool = True
    declined: str | None = None
    phrased: bool = False


class IndexUnavailable(RuntimeError):
    """The embedding index cannot be used or built. The message says why."""
