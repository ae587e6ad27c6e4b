"""Which words of a message ask, and which only tell the background."""

import re
from collections.abc import Sequence

from ..phrases import Match, Token, listed
from .concepts import values_of
from .topics import fallback_topics, group, topics_in

_FULL_STOP = re.compile(r"\.\s")
_DASH = re.compile(r"\s[-–—]\s")
_ABBREVIATION = 4  # letters of "max." or "макс."

Sentence = tuple[range, bool]  # its tokens, and whether it ends in a question mark


def sentences(text: str, tokens: Sequence[Token], hits: Sequence[Match[str]]) -> list[Sentence]:
    short = {hit.end for hit in hits if len(tokens[hit.end - 1].text) <= _ABBREVIATION}
    cuts = [
        at
        for at, token in enumerate(tokens[1:], 1)
        if any(mark in token.gap for mark in "?!\n")
        or (":" in token.gap and listed("lookup", "leads_in").at(tokens, at - 1))
        or (_DASH.search(token.gap) and listed("lookup", "purpose").at(tokens, at))
        or (_FULL_STOP.search(token.gap) and token.raw[0].isupper() and at not in short)
    ]
    tail = text[tokens[-1].end :] if tokens else ""
    ends = [*(tokens[at].gap for at in cuts), tail]
    return [
        (range(a, b), "?" in end) for a, b, end in zip([0, *cuts], [*cuts, len(tokens)], ends, strict=True)
    ]


def _said(hits: Sequence[Match[str]], span: range) -> set[str]:
    return values_of([hit for hit in hits if hit.start in span])


def _narrates(tokens: Sequence[Token], span: range, unknown: set[int]) -> bool:
    wishes = any(listed("lookup", name).at(tokens, at) for at in span for name in ("wishes", "openers"))
    return not wishes and not unknown.isdisjoint(span)


def asking_sentences(
    tokens: Sequence[Token], all_of: Sequence[Sentence], hits: Sequence[Match[str]], unknown: set[int]
) -> list[range]:
    """The sentences that ask for something; greetings and background are left out."""
    read = [(span, marked, _said(hits, span)) for span, marked in all_of]
    asking = [
        (span, marked) for span, marked, said in read if topics_in(said) or (marked and fallback_topics(said))
    ]
    spans = [span for span, marked in asking if marked]
    others = [(span, said) for span, marked, said in read if marked]
    if not spans and all(said.isdisjoint(group("blocking")) for _, said in others):
        spans = [span for span, _ in asking if not _narrates(tokens, span, unknown)]
        # "We ordered the wrong bore. Can we send it back?" does not ask for the bore.
        if not spans and any(unknown.intersection(span) for span, _ in others):
            spans = [span for span, _ in others]
        spans = spans or [span for span, _ in asking]
    return spans or [range(len(tokens))]


def _opens_request(tokens: Sequence[Token], at: int) -> bool:
    """Polish and Russian may put the thing asked about before "how much", with no pause."""
    asks = tokens[at].after_pause and listed("lookup", "question_words").at(tokens, at)
    return bool(asks or ":" in tokens[at].gap or listed("lookup", "openers").at(tokens, at))


def lead_up(tokens: Sequence[Token], span: range, hits: Sequence[Match[str]], unknown: set[int]) -> range:
    """The tokens before the request in "The tank goes on a mezzanine, so I need its weight"."""
    if not span or listed("lookup", "no_lead_up").at(tokens, span.start):
        return range(0)
    starts = {at: hit.start for hit in hits for at in range(hit.start, hit.end)}
    found = range(0)
    for at in (at for at in span if _opens_request(tokens, at)):
        before = range(span.start, starts.get(at, at))
        gains = len(unknown.intersection(before)) > len(unknown.intersection(found))
        if gains and topics_in(_said(hits, range(before.stop, span.stop))):
            found = before
    return found


def purpose(tokens: Sequence[Token], span: range, read: set[int], unknown: set[int]) -> set[int]:
    """The unknown words of a "for a sludge pump" that ends a sentence. `read` tokens mean something."""
    tail = range(max(read.intersection(span), default=span.stop), span.stop)
    start = next((at for at in tail if listed("lookup", "meant_for").at(tokens, at)), span.stop)
    return unknown.intersection(range(start, span.stop))
