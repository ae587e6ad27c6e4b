"""A limiter or a torque meter with what is mounted on it: one product, although two are named."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from ...knowledge import load
from ...knowledge.model import Family
from ..name_index import TOPIC as NAMES
from ..name_index import index_of
from ..names import Mention, find_products
from ..phrases import Token, listed
from .topics import group

_REACH = 4  # tokens between "with" and what it brings


@cache
def _partners(family: Family) -> dict[str, str | None]:
    """The families of its matching couplings, each with the design that includes one."""
    names = {row["coupling"] for row in family.all_rows() if row.get("coupling")}
    designs = {m.family: name for name in family.spec.designs for m in find_products(name)}
    return {m.family: designs.get(m.family) for name in sorted(names) for m in find_products(name)}


def _place(tokens: Sequence[Token], start: int) -> int:
    return sum(token.start < start for token in tokens)


def _follows_with(tokens: Sequence[Token], at: int) -> bool:
    return any(listed("lookup", "having").at(tokens, n) for n in range(at - _REACH, at))


def with_partner(tokens: Sequence[Token], found: list[Mention]) -> list[Mention]:
    """In "RUFLEX 2 with a ROTEX 38: the bore of the ROTEX?" all is said of the RUFLEX.

    The coupling's name stays free where it stands again, and then asks for that side.
    """
    host = next((m for m in found if m.size and _partners(load().family(m.family))), None)
    if not host:
        return found
    partners = _partners(load().family(host.family))
    others = [m for m in found if m.family != host.family]
    if any(m.family not in partners for m in others):
        return found
    if host.design and host.design in partners.values():
        # A figure behind the design is the coupling's size.
        rest = [m for m in found if m.family == host.family and not m.unknown_size]
        return found if any(m.size for m in others) else rest
    joined = [m for m in others if m.span > host.span and _follows_with(tokens, _place(tokens, m.span[0]))]
    if not joined or len(found) > len(others) + 1:
        return found
    if not (design := partners[joined[0].family]):
        return [replace(host, spans=(*host.spans, *joined[0].spans[1:]))]
    return [replace(host, design=design, designs=(design,), spans=(*host.spans, *joined[0].spans))]


def without_own_part(tokens: Sequence[Token], found: list[Mention]) -> list[Mention]:
    """ "How thick may my sprocket be in a RUFLEX 3?" does not name the design with a sprocket."""
    mention = next((m for m in found if m.design in group("own_parts")), None)
    if not mention or len({m.span for m in found}) > 1:
        return found
    name, designs = _place(tokens, mention.span[0]), index_of(mention.family).designs
    read = {span: designs.at(tokens, _place(tokens, span[0])) for span in mention.spans}
    parts = {span: part for span, part in read.items() if part and mention.design in part.values}
    for span, part in parts.items():
        adjoins = part.end == name or mention.span[0] <= span[0] < mention.span[1]
        announced = any(listed(NAMES, "design").at(tokens, n) for n in (part.start - 1, part.end))
        if adjoins or announced or _follows_with(tokens, part.start):
            return found
    kept = [m for m in found if m is not mention] or [replace(mention, design=None, designs=())]
    return [replace(m, spans=tuple(span for span in m.spans if span not in parts)) for m in kept]
