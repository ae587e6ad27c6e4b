"""Words that a question sets aside: "the torque without bending", "not the peak torque, the other one"."""

from collections.abc import Sequence

from ..phrases import Match, Token, listed
from .doubts import is_verb
from .topics import fallback_topics, group, topics_in


def _run(tokens: Sequence[Token], hits: dict[int, Match[str]], start: int, only: Sequence[str] = ()) -> int:
    """Where the concepts that begin at a token end; `start` if there is none."""
    end = at = start
    while at < len(tokens) and not tokens[at].after_pause:
        hit = hits.get(at)
        if hit and (not only or set(hit.values).intersection(only)):
            end = at = hit.end
        elif only and listed("lookup", "plain").at(tokens, at):
            at += 1
        else:
            break
    return end


def denied_tokens(tokens: Sequence[Token], hits: Sequence[Match[str]]) -> set[int]:
    """The denied concepts with the word that denies them. "I do not know the torque" denies nothing."""
    starts = {hit.start: hit for hit in hits}
    denied: set[int] = set()
    for word in listed("lookup", "without").find(tokens):
        if (end := _run(tokens, starts, word.end, group("deniable"))) > word.end:
            denied.update(range(word.start, end))
    for word in listed("lookup", "denies").find(tokens):
        end = _run(tokens, starts, word.end)
        if end == word.end or (is_verb(tokens[word.end]) and word.end == word.start + 1):
            continue  # "ниже чего не растачивают" negates the verb, and still asks about it
        inside = {concept for hit in hits if word.end <= hit.start < end for concept in hit.values}
        if inside.isdisjoint((*group("telling"), *group("general"), *group("parts"), "rated")):
            continue
        rest = {c for hit in hits if not word.start <= hit.start < end for c in hit.values}
        if topics_in(rest) or fallback_topics(rest):
            denied.update(range(word.start, end))
    return denied
