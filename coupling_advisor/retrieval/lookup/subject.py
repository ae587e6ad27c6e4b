"""The products that a question is about: named in it, or carried over from the one before."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from ...knowledge import load
from ..name_index import TOPIC as NAMES
from ..name_index import index_of
from ..names import Mention, find_products, refine
from ..phrases import Token, listed, meanings, tokenise, words_of
from .cells import products_of
from .combined import with_partner, without_own_part
from .labels import stated_by
from .topics import TOPIC, group


def products_asked(
    text: str, tokens: Sequence[Token], about: Sequence[Mention]
) -> tuple[list[Mention], bool, bool]:
    """The products; whether this text names them; whether it changes one that was carried over."""
    if found := find_products(text):
        # "The heater EHP 1000" is one product.
        exact = {mention.family for mention in found if mention.size or mention.unknown_size}
        # In "the cleaning cover of a BNK 250" the cover is a property of the tank.
        stated = frozenset().union(*(stated_by(load().family(family)) for family in exact))
        exact |= {family for name in stated for family in group(name)}
        if exact:  # "Level sensor NVT 37" and "DT 300 damping ring": a loose name beside an exact one.
            exact |= {m.family for m, later in pairwise(found) if later.size and _adjoin(text, m, later)}
            exact |= {
                m.family for earlier, m in pairwise(found) if earlier.size and _adjoin(text, earlier, m)
            }
        vague = [m for m in found if m.family in exact and m == Mention(m.family, span=m.span)]
        found = without_own_part(tokens, with_partner(tokens, [m for m in found if m not in vague]))
        return (
            [_with_loose_size(tokens, found[0])] if len(found) == 1 else _sharing_size(text, found),
            True,
            False,
        )
    known = [replace(mention, spans=()) for mention in about if mention.family in load().family_ids]
    if known and (refined := refine(text, known[0])):
        return refined, False, True
    for family_id in group("element_families"):  # "T-PUR", "the red spider"
        spiders = refine(text, Mention(family_id)) if family_id in load().family_ids and not known else []
        if spiders and all(mention.element for mention in spiders):
            return [replace(m, unknown_size=None) for m in spiders], True, False
    return known, False, False


def _adjoin(text: str, earlier: Mention, later: Mention) -> bool:
    return not text[earlier.span[1] : later.span[0]].strip()


def _sharing_size(text: str, found: list[Mention]) -> list[Mention]:
    """The one size of "KTR 200 or KTR 201 in 30x55" and "ROTEX and BoWex, both size 48" goes with each."""
    last = found[-1] if found else None
    if not (last and last.size) or any(mention.size or mention.unknown_size for mention in found[:-1]):
        return found
    words = [token.text for token in tokenise(text[last.span[0] :])]
    size = words_of(last.size)[0]
    before = tokenise(" ".join(words[: words.index(size)][-1:])) if size in words else []
    announced = before and any(listed(NAMES, name).at(before, 0) for name in ("size", "with"))
    return [
        sized
        if (announced or mention.family == last.family)
        and products_of(sized := replace(mention, size=last.size))
        else mention
        for mention in found
    ]


def _with_loose_size(tokens: Sequence[Token], mention: Mention) -> Mention:
    """The size in "ROTEX jaw coupling 42" or "a 42 steel ROTEX": the one figure left unexplained."""
    if mention.size or mention.unknown_size:
        return mention
    free = [
        at
        for at, token in enumerate(tokens)
        if token.is_number and not any(start <= token.start < end for start, end in mention.spans)
    ]
    match = index_of(mention.family).sizes.at(tokens, free[0]) if len(free) == 1 else None
    if not match or any(listed(NAMES, "not_size").at(tokens, at) for at in (match.start - 1, match.end)):
        return mention
    end, powered = match.end, mention.family in group("sized_by_power")
    if powered and (watts := listed("lookup", "watts").at(tokens, end)):
        end = watts.end
    elif (
        listed(NAMES, "units").at(tokens, end)
        or meanings("lookup", "units").at(tokens, end)
        or _is_explained(tokens, match.start)
    ):
        return mention
    span = (tokens[match.start].start, tokens[end - 1].end)
    return replace(mention, size=match.values[0], spans=(*mention.spans, span))


def _is_explained(tokens: Sequence[Token], at: int) -> bool:
    """As in "torque 100", "bore of 42" and "Ø 42"."""
    before = [n for n in (at - 1, at - 2) if n >= 0 and not tokens[at].after_pause]
    words = (meanings(TOPIC, "concepts").at(tokens, n, at) for n in before)
    named = any(word and not set(word.values) <= {"size", *group("cues")} for word in words)
    return named or any(meanings("lookup", "prefixes").at(tokens, n, at) for n in before)
