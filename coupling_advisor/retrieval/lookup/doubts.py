"""Unknown words that may change what is asked. With one of them, no figure is better than a near one."""

from collections.abc import Sequence
from functools import cache

from ..phrases import Match, Token, listed, sections
from .topics import group

_LONGEST_CODE = 4
_BUILD_REACH = 5  # tokens from "with" on


@cache
def _verb_endings() -> tuple[str, ...]:
    return tuple(ending for section in sections("lookup", "verb_endings") for ending in section)


def is_verb(token: Token) -> bool:
    return token.raw.casefold().endswith(_verb_endings())


def asks_how(tokens: Sequence[Token], focus: set[int]) -> bool:
    """Polish and Russian ask for a method with "how" and a bare verb."""
    return any(
        at + 1 in focus and listed("lookup", "how").at(tokens, at) and is_verb(tokens[at + 1]) for at in focus
    )


def _qualifies_measure(hit: Match[str], tokens: Sequence[Token], unread: set[int]) -> bool:
    """As in "drag torque" and "length of the keyway"."""
    if not set(hit.values).intersection(group("general")):
        return False
    if hit.start - 1 in unread and not tokens[hit.start].after_pause:
        return True
    at = hit.end
    while link := listed("lookup", "of").at(tokens, at):
        at = link.end
    return at in unread and not tokens[at].after_pause


def _qualifies_fitting(hit: Match[str], tokens: Sequence[Token], unread: set[int]) -> bool:
    """As in "with bronze hubs"."""
    if not set(hit.values).intersection(group("fittings")) or hit.start - 1 not in unread:
        return False
    at = hit.start - 2
    at -= bool(listed("lookup", "plain").at(tokens, at))
    return bool(listed("lookup", "having").at(tokens, at))


def describes_build(tokens: Sequence[Token], named: set[int], unknown: set[int]) -> bool:
    """Whether an unknown word may name a design: "a RADEX-N 85 with the long-reach tube"."""
    for start in (at + 1 for at in named if listed("lookup", "having").at(tokens, at + 1)):
        for at in range(start, min(start + _BUILD_REACH, len(tokens))):
            if tokens[at].after_pause:
                break
            if at in unknown and not is_verb(tokens[at]):
                return True
    versions = listed("products", "design").find(tokens)
    return any(not unknown.isdisjoint((word.start - 1, word.end)) for word in versions)


def _is_type_code(token: Token) -> bool:
    return token.raw.isupper() and not token.after_pause and len(token.raw) <= _LONGEST_CODE


def is_doubtful(
    tokens: Sequence[Token],
    hits: Sequence[Match[str]],
    asked: Sequence[Match[str]],
    taken: set[int],
    unread: set[int],
) -> bool:
    """`asked` are the hits that ask, `taken` the tokens that name products, `unread` the unknown ones."""
    unread = {at for at in unread if not is_verb(tokens[at])}
    shouted = all(token.raw == token.raw.upper() for token in tokens)
    return (
        any(_qualifies_measure(hit, tokens, unread) for hit in asked)
        or any(_qualifies_fitting(hit, tokens, unread) for hit in hits)
        or (not shouted and any(_is_type_code(tokens[at]) for at in unread if at - 1 in taken))  # BoWex 48 GT
    )
