"""Tells what, around a product's name, belongs to it, and whether the product is turned down."""

import re

from coupling_advisor.retrieval.names import Mention, find_products

from .concepts import Finder
from .draft import Draft
from .result import Span
from .text import blanked

_MATERIALS = "$steel, $stainless, $aluminium, $cast_iron"
_GLUE = re.compile(r"[ (/-]{0,3}")
_OPENS = re.compile(r"(?:^|[,;.:(\n]) {0,3}$")
_CLOSES = re.compile(r" {0,3}(?:[,;.?)\n]|$)")
_MARGIN = 4  # characters


def _joined(words: list[Span]) -> list[Span]:
    """ "Stainless steel" is one material."""
    runs: list[Span] = []
    for start, end in words:
        if runs and start <= runs[-1][1] + 1:
            runs[-1] = runs[-1][0], max(end, runs[-1][1])
        else:
            runs.append((start, end))
    return runs


def _is_part_of_code(text: str, material: Span, mentions: list[Mention]) -> bool:
    """It adjoins the designation, or stands alone in a list: "ROTEX 42 steel", "ROTEX 42, 15 kW, steel"."""
    start, end = material
    if _OPENS.search(text, max(start - _MARGIN, 0), start) and _CLOSES.match(text, end):
        return True
    parts = (span for mention in mentions for span in mention.spans)
    gaps = ((one[1], start) if one[1] <= start else (end, one[0]) for one in parts)
    return any(first <= last and _GLUE.fullmatch(text, first, last) for first, last in gaps)


def find_designations(draft: Draft, text: str) -> list[Mention]:
    """A material that stands apart from the name is left to be read as a word: "a ROTEX for a steel mill"."""
    mentions = find_products(text)
    if not any(mention.hub_material for mention in mentions):
        return mentions
    materials = _joined(Finder(draft).spans(_MATERIALS))
    apart = [one for one in materials if not _is_part_of_code(text, one, mentions)]
    return find_products(blanked(text, apart, ";")) if apart else mentions


def is_turned_down(draft: Draft, finder: Finder, mention: Mention) -> bool:
    """ "Please don't offer GEARex", "ROTEX is banned here". Of a size, this may ask for a check."""
    start, end = mention.span
    sentence = draft.quote(draft.contexts.sentence(start))
    if mention.size or mention.unknown_size or mention.element or "?" in sentence:
        return False
    return finder.governs("$refuses", mention.span) or finder.starts_at("$shunned", end + 1)
