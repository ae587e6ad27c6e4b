"""Reads a pinned product, and strikes it out so that its size is never taken for a shaft."""

import re

from .draft import Draft
from .lexicon import Phrase
from .units import unit_at

_SIZE = re.compile(r"[ ®-]{0,3}([0-9]{1,3})(?:/[0-9]{2})?(?![0-9]|[.,][0-9])")


def read_products(draft: Draft, phrases: list[Phrase]) -> None:
    sheet = draft.sheet
    for phrase in phrases:
        for family in sorted(tag.key for tag in phrase.tags if tag.kind == "families"):
            draft.state("family", family, (phrase.start, phrase.end))
            sheet.strike(phrase.start, phrase.end)
            size = _SIZE.match(sheet.folded, phrase.end)
            if size and not unit_at(sheet.folded, sheet.original, size.end() + 1):
                draft.state("size", size[1], size.span(1))
                sheet.strike(*size.span())
