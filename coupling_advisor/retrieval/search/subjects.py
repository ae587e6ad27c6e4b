"""The product families a text names."""

from dataclasses import dataclass
from functools import cache, lru_cache

from coupling_advisor.knowledge import load

from ..name_index import family_names, is_listed, read_tokens
from ..names import find_products

BLANK = "_"  # stands for each letter of a trade name


@dataclass(frozen=True)
class Subjects:
    """`rest` is the text without trade names and sizes; `codes` are the designs and hubs it names."""

    families: tuple[str, ...]
    brands: tuple[str, ...]
    codes: str
    rest: str


@cache
def is_brand(family: str) -> bool:
    """Whether it is known by a trade name (ROTEX, BoWex, OAC) and not by ordinary words (steel tank)."""
    first = load().family(family).spec.name.split()[0]
    return sum(map(str.isupper, first)) > 1 and first.lower().startswith(family.split("-")[0])


def subjects(text: str) -> Subjects:
    mentions = find_products(text)
    tokens = read_tokens(text) if mentions else []
    rest = list(text)
    for mention in mentions:
        inside = [at for at, token in enumerate(tokens) if mention.span[0] <= token.start < mention.span[1]]
        sizes = (mention.size or mention.unknown_size or "").lower().replace("/", " ").split()
        dropped = {at for at in inside if tokens[at].text in sizes}
        if is_brand(mention.family):
            own = set(mention.family.split("-"))
            dropped.update(at for at in inside if own.intersection(tokens[at].forms))
            dropped.update(at for at in inside if tokens[at].gap == "-" and is_listed(tokens[at], "endings"))
            for at in inside:
                name = family_names(load()).at(tokens, at)
                if name and any(value.kind == "names" for value in name.values):
                    dropped.update(range(at, name.end))
        for at in dropped:
            rest[tokens[at].start : tokens[at].end] = BLANK * (tokens[at].end - tokens[at].start)
    families = tuple(dict.fromkeys(mention.family for mention in mentions))
    codes = " ".join(code for mention in mentions for code in (mention.design, mention.hub) if code)
    return Subjects(families, tuple(filter(is_brand, families)), codes, "".join(rest))


@lru_cache(maxsize=1024)
def families_in(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(mention.family for mention in find_products(text)))


def brands_in(text: str) -> tuple[str, ...]:
    return tuple(filter(is_brand, families_in(text)))
