"""Questions that no catalogue answers: prices, stock, delivery, warranty and other makers' products."""

import re
from functools import cache

from coupling_advisor.knowledge.i18n import languages, vocabulary

from .terms import fold, sentences

TOPICS = ("other_maker", "warranty", "price", "delivery", "stock")


@cache
def _pattern(name: str) -> re.Pattern[str]:
    parts = [
        fold(part.strip()).replace("*", r"\w*").replace(" ... ", r"(?: \S+){0,6} ")
        for language in languages()
        for part in vocabulary("search", language).get("declined", {}).get(name, "").split(",")
        if part.strip()
    ]
    return re.compile(rf"(?<!\w)(?:{'|'.join(parts) or '(?!)'})(?!\w)")


def declined_topic(text: str) -> str | None:
    """`price`, `stock`, `delivery`, `warranty` or `other_maker` when the text asks about one, else None."""
    asking = " ".join(sentence for sentence in sentences(text) if "?" in sentence) or text
    whole, asked = (_pattern("except").sub(" ", _plain(each)) for each in (text, asking))
    # The stock that a lead-up speaks of is the asker's own.
    return next((one for one in TOPICS if _pattern(one).search(asked if one == "stock" else whole)), None)


def is_for_manual(text: str) -> bool:
    """Whether it asks what only operating instructions say. The user's own documents may have it."""
    return bool(_pattern("manual").search(_plain(text)))


def _plain(text: str) -> str:
    return " ".join(re.findall(r"\w+", fold(text)))
