"""Tells what a message asks from what leads up to it."""

import re
from functools import cache

from coupling_advisor.knowledge.i18n import languages, vocabulary

from . import terms


@cache
def _reporting(language: str) -> re.Pattern[str]:
    pattern = vocabulary("search", language).get("reporting", "(?!)")
    return re.compile(rf"(?<!\w)(?:{pattern.replace('| ', '|')})", re.IGNORECASE)


def reported_from(sentence: str) -> int | None:
    """Where a reported question begins, in any language."""
    reports = (_reporting(language).search(sentence) for language in languages())
    return next((report.end() for report in reports if report), None)


def _opens_question(sentence: str, language: str) -> bool:
    said = " ".join(terms.words(terms.fold(sentence))) + " "
    return any(said.startswith(f"{terms.fold(each)} ") for each in terms.listed_phrases("openers", language))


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
    if not asking and len(background) > 1 and _opens_question(background[-1], language):
        asking.append(background.pop())
    return " ".join(asking), " ".join(background)
