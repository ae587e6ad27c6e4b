"""The products that a message names."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import islice, product

from ..knowledge import load
from ..knowledge.base import Knowledge
from .name_index import TOPIC, FamilyIndex, family_names, index_of, is_listed, read_tokens
from .name_parts import Part, PartReader
from .phrases import Match, Token, listed, sections

_MOST_VARIANTS = 8
_LONGEST_CODE = 4  # letters; a longer word is a noun


@dataclass(frozen=True)
class Mention:
    """A product as far as it was named. `span` covers the name and the codes that adjoin it."""

    family: str
    size: str | None = None
    design: str | None = None
    element: str | None = None
    hub_material: str | None = None
    hub: str | None = None
    span: tuple[int, int] = (0, 0)
    unknown_size: str | None = None
    unknown_element: str | None = None  # a colour or hardness that the family does not have, as written
    # All that the words may mean, the likeliest first: "92 ShA" is T-PUR or PUR.
    designs: tuple[str, ...] = field(default=(), compare=False)
    elements: tuple[str, ...] = field(default=(), compare=False)
    spans: tuple[tuple[int, int], ...] = field(default=(), compare=False)  # every stretch that was read


def find_products(text: str) -> list[Mention]:
    """Every product named in a text, in order.

    >>> [(m.family, m.size, m.element) for m in find_products("ротекс 65 с красной звездочкой")]
    [('rotex', '65', '98ShA PUR')]
    >>> [(m.size, m.unknown_size) for m in find_products("ROTEX 45, or a ROTEX 75 kW")]
    [(None, '45'), (None, None)]
    """
    return list(_products(text, load()))


@lru_cache(maxsize=32)
def _products(text: str, knowledge: Knowledge) -> tuple[Mention, ...]:
    """Cached: the reader, the look-up and the search each ask about the same message."""
    tokens = read_tokens(text)
    chains: list[_Chain] = []
    at = 0
    while at < len(tokens):
        chain = _chain_at(text, tokens, at, chains[-1].end if chains else 0)
        if chain:
            chains.append(chain)
        at = chain.end if chain else at + 1

    mentions: list[Mention] = []
    begin = 0
    for chain, following in zip(chains, [*chains[1:], None], strict=False):
        stop = _border(tokens, chain, following) if following else len(tokens)
        reader = chain.reader
        parts = [*chain.parts, *reader.scattered(begin, chain.start), *reader.scattered(chain.end, stop)]
        if not any(part.field in ("size", "unknown_size") for part in parts):
            parts += reader.distinct_sizes([*range(begin, chain.start), *range(chain.end, stop)], parts)
        name = (tokens[chain.start].start, tokens[chain.end - 1].end)
        mentions += _mentions(reader, parts, Mention(reader.index.family.id, span=name, spans=(name,)))
        begin = stop
    return tuple(mentions)


def refine(text: str, earlier: Mention) -> list[Mention]:
    """An earlier product as a text changes it ("and size 48 in steel?"); empty if it changes nothing."""
    tokens = read_tokens(text)
    reader = PartReader(text, tokens, index_of(earlier.family), follow_up=True)
    parts = reader.scattered(0, len(tokens))
    return _mentions(reader, parts, replace(earlier, span=(0, 0), spans=())) if parts else []


@dataclass
class _Chain:
    """A family's name with the sizes and codes that adjoin it, as token positions."""

    reader: PartReader
    start: int
    end: int
    parts: list[Part]


def _chain_at(text: str, tokens: list[Token], at: int, floor: int) -> _Chain | None:
    match = family_names(load()).at(tokens, at)
    if not match or listed(TOPIC, "foreign").at(tokens, at):
        return None
    for name in sorted(match.values, key=lambda name: name.kind == "sized"):
        if name.kind != "names" and match.end == at + 1 and not _is_code(tokens, at):
            continue
        index, relative = _relative(tokens, match.end, index_of(name.family))
        reader = PartReader(text, tokens, index)
        begin = at if name.kind != "names" and index.designs.at(tokens, at) else match.end
        parts, end = _with_index(reader, *reader.adjoining(begin, match.end, relative))
        start = at
        sizes = [part for part in parts if part.field in ("size", "unknown_size")]
        size_before = reader.size_before_brand if name.kind == "names" else reader.size_before
        if not sizes and at > floor and (before := size_before(at, floor)):
            parts, sizes, start = [before, *parts], [before], before.start
        undesigned = name.kind != "codes" and not any(part.field == "design" for part in parts)
        if undesigned and start == at and (before_name := reader.code_before(at, floor, not sizes)):
            parts, start = [*before_name, *parts], before_name[0].start
            sizes = [part for part in parts if part.field == "size"]
        if (
            not sizes
            and name.family in next(sections(TOPIC, "coded_sizes"))
            and (apart := reader.designation_near(end))
        ):
            parts, sizes = [*parts, *apart], apart[:1]
        coded = name.kind == "sized" and len(tokens[at].text) > _LONGEST_CODE
        if coded and any(part.field == "design" and tokens[part.start].raw.isupper() for part in parts):
            return _Chain(reader, start, end, parts)  # "H joints"
        written_as_code = tokens[at].raw.isupper() and len(tokens[at].raw) > 1
        if name.kind == "sized" and not any(part.field == "size" or written_as_code for part in sizes):
            continue
        return _Chain(reader, start, end, parts)
    return None


def _with_index(reader: PartReader, parts: list[Part], end: int) -> tuple[list[Part], int]:
    """Size 6-1 is written around its design: `6 H1`."""
    index = next((token.text for token in reader.tokens[end : end + 1] if not token.gap), "")
    for n, part in enumerate(parts):
        if part.field == "size" and (size := f"{part.values[0]}-{index}") in reader.index.family.spec.sizes:
            return [*parts[:n], replace(part, values=(size,), end=end + 1), *parts[n + 1 :]], end + 1
    return parts, end


def _is_code(tokens: Sequence[Token], at: int) -> bool:
    """Whether a type code is not rather a word, a unit or a thread: `M-48`, but not `48 m` or `M48`."""
    if len(tokens[at].text) == 1:
        return any(token.gap == "-" and token.is_number for token in tokens[at + 1 : at + 3])
    return tokens[at].raw.isupper() or not is_listed(tokens[at], "ordinary")


def _relative(tokens: Sequence[Token], at: int, index: FamilyIndex) -> tuple[FamilyIndex, Match[str] | None]:
    """The family that a code behind the size makes of this one: `BoWex 48 FLE-PA`, `ROTEX 24 GS`."""
    for position in range(at, min(at + 4, len(tokens))):
        token = tokens[position]
        if token.after_pause:
            break
        match = index.relatives.at(tokens, position)
        if (
            match
            and match.values[0] in load().family_ids
            and (token.raw.isupper() or token.raw.isascii() or len(token.raw) > 2)
        ):
            return index_of(match.values[0]), match
        if not (token.is_number or len(token.text) == 1 or listed(TOPIC, "size").at(tokens, position)):
            break
    return index, None


def _border(tokens: Sequence[Token], chain: _Chain, following: _Chain) -> int:
    """Where the words about one product end and those about the next begin."""
    for at in range(following.start, chain.end - 1, -1):
        if tokens[at].after_pause or listed(TOPIC, "and").at(tokens, at):
            return at
    return following.start


def _narrow(parts: Sequence[Part]) -> list[tuple[str, ...]]:
    """Words that fit together name one thing ("M" and "KN"); others name another ("92 or 98 ShA")."""
    groups: list[tuple[tuple[str, ...], list[str]]] = []
    for part in parts:
        shared = tuple(name for name in groups[-1][0] if name in part.values) if groups else ()
        if shared and not part.alternative:
            groups[-1] = (shared, [*groups[-1][1], *part.words])
        elif groups and part.adjoining and not part.alternative:
            groups[-1] = (part.values, list(part.words))
        else:
            groups.append((part.values, list(part.words)))
    return list(dict.fromkeys(PartReader.spelled(names, words) for names, words in groups))


def _mentions(reader: PartReader, parts: Sequence[Part], base: Mention) -> list[Mention]:
    spec, tokens = reader.index.family.spec, reader.tokens

    def of(*fields: str) -> list[Part]:
        return [part for part in parts if part.field in fields]

    def single(name: str) -> list[dict]:
        return [{name: value} for value in dict.fromkeys(part.values[0] for part in of(name))]

    sizes: list[dict] = [
        {"size": None, "unknown_size": None, name: value}
        for name, value in dict.fromkeys((part.field, part.values[0]) for part in of("size", "unknown_size"))
    ]
    designs: list[dict] = []
    for names in _narrow(of("design")):
        ranked = tuple(sorted((d for d in spec.designs if d in names), key=lambda d: spec.designs[d].rank))
        designs.append({"design": ranked[0], "designs": ranked})
    elements: list[dict] = []
    for names in _narrow(of("element")):
        ordered = tuple(name for name in spec.elements if name in names)
        elements.append({"element": ordered[0], "elements": ordered, "unknown_element": None})
    elements += [{"element": None, "elements": (), **unknown} for unknown in single("unknown_element")]

    base = replace(
        base, spans=(*base.spans, *((tokens[p.start].start, tokens[p.end - 1].end) for p in parts))
    )
    choices = [found for found in (sizes, designs, elements, single("hub_material"), single("hub")) if found]
    several = [len(found) for found in choices if len(found) > 1]
    if len(several) > 1 and len(set(several)) == 1:  # "M-48 and I-80" are two products, not four
        variants = [tuple(found[n % len(found)] for found in choices) for n in range(several[0])]
    else:
        variants = list(islice(product(*choices), _MOST_VARIANTS))
    return [
        _completed(replace(base, **{key: value for choice in variant for key, value in choice.items()}))
        for variant in variants
    ]


def _completed(mention: Mention) -> Mention:
    """Take the design that has the size or material, and the one size that begins as written."""
    family = load().family(mention.family)
    if len(mention.designs) > 1:
        fitting = {
            series.design
            for series in family.series
            if mention.size in (None, *series.sizes) and mention.hub_material in (None, series.hub_material)
        }
        if designs := tuple(design for design in mention.designs if design in fitting):
            mention = replace(mention, design=designs[0], designs=designs)
    if mention.unknown_size and len(sizes := sizes_meant(mention)) == 1:
        mention = replace(mention, size=sizes[0], unknown_size=None)
    return mention


def sizes_meant(mention: Mention) -> list[str]:
    """The sizes of which `unknown_size` is the leading figures: 22/20, 22/50 and 22/100 for `DATAFLEX 22`."""
    family = load().family(mention.family)
    made = {s for series in family.series if mention.design in (None, series.design) for s in series.sizes}
    written = [token.text for token in read_tokens(mention.unknown_size or "")]
    found = []
    for size in family.spec.sizes:
        words = [token.text for token in read_tokens(size)]
        figures = words[1:] if words[0].isalpha() else words
        if size in made and written and written in (words[: len(written)], figures[: len(written)]):
            found.append(size)
    return found
