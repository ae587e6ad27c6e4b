"""Which sizes, designs, elements and hubs exist, and what to say of one that does not."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...knowledge import load
from ...knowledge.i18n import DEFAULT_LANGUAGE
from ...knowledge.model import Product
from ..names import Mention
from .cells import by_design_rank, products_of
from .question import Question
from .result import Draft
from .wording import family_name, label, product_name, qualified, value_text

KEYS = ("size", "design", "element", "hub_material", "hub")
_MOST_LISTED = 70
_CLEARED: dict[str, dict[str, Any]] = {
    "design": {"designs": ()},
    "element": {"elements": (), "unknown_element": None},
    "size": {"unknown_size": None},
}


def _without(mention: Mention, *keys: str) -> Mention:
    for key in keys:
        cleared: dict[str, Any] = {key: None, **_CLEARED.get(key, {})}
        mention = replace(mention, **cleared)
    return mention


def _members(products: Sequence[Product], key: str) -> list[str]:
    if key == "hub":
        return list(dict.fromkeys(row["hub"] for product in products for row in product.options("hubs")))
    found = dict.fromkeys(getattr(product, key) for product in products if getattr(product, key))
    return [size for size in products[0].family.spec.sizes if size in found] if key == "size" else list(found)


def _name(mention: Mention, products: Sequence[Product], language: str) -> str:
    labels = {"element": mention.elements or mention.element, "hub_material": mention.hub_material}
    return qualified(product_name(mention, products, language), labels, language)


def write_members(draft: Draft, mention: Mention, key: str, asked: bool = True) -> bool:
    """List the sizes (or designs, ...) of what was named; False if it has none."""
    mention = _without(mention, key)
    products = products_of(mention)
    if products and key in ("hub", "hub_material", "element") and asked:
        products = by_design_rank(products)[0] if key == "hub" or mention.size else products
    members = _members(products, key) if products else []
    if not members:
        return False
    name = _name(mention, products, draft.language)
    if len(members) > _MOST_LISTED:
        draft.paragraphs.append(
            f"{name}. " + draft.say("size_count", count=len(members), first=members[0], last=members[-1])
        )
        members = [members[0], members[-1]]
    else:
        draft.write(f"list.{key}", product=name, names=value_text(key, members, draft.language))
    draft.lines.append(line_of(products[0]))
    if asked:
        draft.fact(_name(mention, products, DEFAULT_LANGUAGE), key, members)
        draft.properties.append(key)
    return True


def line_of(product: Product) -> str:
    sized = [row.line for row in product.statements if "size" in row.keys]
    return sized[-1] if sized else product.family.spec.line


def write_end_size(draft: Draft, mention: Mention, largest: bool) -> Mention:
    products = products_of(mention)
    size = _members(products, "size")[-1 if largest else 0]
    product = next(product for product in products if product.size == size)
    draft.write(
        "largest_size" if largest else "smallest_size",
        family=_name(mention, products, draft.language),
        product=product.name,
    )
    draft.fact(product.name, "size", size)
    draft.lines.append(line_of(product))
    return replace(mention, size=size)


def write_exists(draft: Draft, mention: Mention) -> None:
    products = by_design_rank(products_of(mention))[0]
    draft.write("exists", product=_name(mention, products, draft.language))
    draft.lines.append(line_of(products[0]))
    draft.answered = True


def _figures(size: str) -> tuple[float, ...]:
    return tuple(float(figure.replace(",", ".")) for figure in re.findall(r"\d+(?:[.,]\d+)?", size))


def _neighbours(sizes: Sequence[str], wanted: str) -> list[str]:
    ordered = sorted(sizes, key=_figures)
    below = [size for size in ordered if _figures(size) < _figures(wanted)]
    return below[-1:] + ordered[len(below) : len(below) + 1]


def write_missing(draft: Draft, mention: Mention) -> None:
    """Say which part of the name the catalogue does not have, and what it has instead."""
    family, language = load().family(mention.family), draft.language
    plain = _without(mention, "size", "element", "hub_material", "hub")
    wanted = mention.size or mention.unknown_size
    if wanted and not products_of(_without(mention, "element", "hub_material", "hub")):
        products = products_of(plain)
        name = product_name(plain, products, language)
        draft.write(
            "no_size", product=name, size=wanted, sizes=_neighbours(_members(products, "size"), wanted)
        )
        relatives = [
            load().family(other)
            for other in load().family_ids
            if other.split("-")[0] == family.id.split("-")[0]
        ]
        others = [other.product(wanted).name for other in relatives if any(other.products(size=wanted))]
        if others:
            draft.note("size_elsewhere", products=others)
        draft.lines.append(line_of(products[0]))
        return
    for keys in (("hub",), ("element",), ("hub_material",), ("element", "hub_material", "hub")):
        rest = _without(mention, *keys)
        if rest != mention and (products := products_of(rest)):
            key = next(key for key in keys if _without(mention, key) != mention)
            named = getattr(mention, key) or mention.unknown_element
            draft.write(
                "not_made",
                product=_name(rest, products, language) if rest.size else family_name(family, language),
                key=label(key, language),
                name=value_text(key, named, language),
            )
            write_members(draft, rest, key, asked=False)
            return


def _bores(product: Product, shaft: bool) -> list[float]:
    """The shafts that a product is made for; a shrink disc sits on a hollow shaft around them."""
    listed = [row["bore_mm"] for row in product.options("shafts")] if shaft else []
    return listed or [product[name] for name in ("inner_diameter_mm", "bore_mm") if product.get(name)]


def by_bore(draft: Draft, question: Question, mention: Mention) -> list[Mention]:
    """The sizes meant by "a KTR 200 for a 40 mm shaft", where each size has one bore."""
    bores = [q for q in question.quantities if q.unit in ("mm", "")]
    if mention.size or mention.unknown_size or len(bores) != 1:
        return [mention]
    bore, shaft = bores[0], "shaft" in bores[0].roles
    products = products_of(mention)
    if "probe" in bore.roles and (dipped := [p for p in products if p.get("immersion_mm") == bore.value]):
        draft.used.add(bore)
        return _each_size(mention, dipped)
    known = sorted({value for product in products for value in _bores(product, shaft)})
    if not known:
        return [mention]
    draft.used.add(bore)
    fitting = [product for product in products if bore.value in _bores(product, shaft)]
    if not fitting:
        below = [value for value in known if value < bore.value]
        draft.write(
            "no_bore",
            product=_name(mention, products, draft.language),
            bore=bore.value,
            bores=below[-1:] + known[len(below) :][:1],
        )
        draft.lines.append(line_of(products[0]))
    return _each_size(mention, fitting)


def _each_size(mention: Mention, products: Sequence[Product]) -> list[Mention]:
    pairs = dict.fromkeys((product.design, product.size) for product in products)
    return [replace(mention, design=design, designs=(), size=size) for design, size in pairs]
