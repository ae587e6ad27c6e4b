"""Tells what a message asks from what leads up to it."""

import re
from functools import cache

from coupling_advisor.knowledge.i18n import vocabulary

from . import terms


@cache
def _reporting(language: str) -> re.Pattern[str]:
    pattern = vocabulary("search", language).get("reporting", "(?!)")
    return re.compile(rf"(?<!\w)(?:{pattern.replace('| ', '|')})", re.IGNORECASE)


def split(text: str, language: str) -> tuple[str, str]:
    """The sentences that ask, and the rest. A reported question asks, but not the words that report it.

    >>> split("It is new. Our fitter asks whether it needs grease.", "en")
    ('whether it needs grease.', 'It is new. Our fitter asks ')
    """
    asking, background = [], []
    for sentence in terms.sentences(text):
        if report := _reporting(language).search(sentence):
            background.append(sentence[: report.end()])
            asking.append(sentence[report.end() :])
        else:
            (asking if "?" in sentence else background).append(sentence)
    return " ".join(asking), " ".join(background)
