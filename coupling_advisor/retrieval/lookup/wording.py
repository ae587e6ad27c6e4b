"""Names, labels and values as the asker reads them."""

from collections.abc import Sequence
from typing import Any

from ...knowledge import load
from ...knowledge.i18n import has_message, say, spell, unit
from ...knowledge.model import Family, Product
from ..names import Mention

_WORDED_KEYS = ("design", "element", "hub", "size")


def family_name(family: Family, language: str) -> str:
    key = f"family.{family.id}"
    return say(key, language) if has_message(key) else family.name


def label(name: str, language: str) -> str:
    """A property, a factor, or one of the keys that tell variants apart."""
    for key in (f"lookup.key.{name}", f"property.{name}", f"lookup.factor.{name}"):
        if has_message(key):
            return say(key, language)
    return name


def with_unit(figure: str, symbol: str, language: str) -> str:
    if symbol in ("", "°"):
        return figure + symbol
    return f"{figure} {spell(unit(symbol), language)}"


def word(value: Any, language: str) -> str:
    if not isinstance(value, str):
        return spell(value, language)
    name = value.replace(" ", "_")
    for key in (f"lookup.value.{name}", f"material.{name}", f"family.{name}"):
        if has_message(key):
            return say(key, language)
    return value.replace("_", " ")


def value_text(name: str, value: Any, language: str, symbol: str | None = None) -> str:
    if value is None:
        return spell(None)
    members = value if isinstance(value, list | tuple) else [value]
    text = spell([word(member, language) for member in members], language)
    known = load().properties.get(name)
    return with_unit(text, symbol or (known.unit if known and name not in _WORDED_KEYS else ""), language)


def size_list(family: Family, sizes: Sequence[str]) -> str:
    """Sizes in catalogue order; a run of four or more as `14–90`."""
    runs: list[list[str]] = [[]]
    for size in family.spec.sizes:
        if size in sizes:
            runs[-1].append(size)
        elif runs[-1]:
            runs.append([])
    return ", ".join(f"{run[0]}–{run[-1]}" if len(run) > 3 else ", ".join(run) for run in runs if run)


def product_name(mention: Mention, products: Sequence[Product], language: str) -> str:
    """The name of what was asked about, with the design wherever only one is meant."""
    family = load().family(mention.family)
    designs = {product.design for product in products}
    design = designs.pop() if len(designs) == 1 else None
    if design and len({product.size for product in products}) == 1 and (mention.size or mention.unknown_size):
        return products[0].name
    if design == "standard" or len(family.spec.designs) == 1:
        design = None
    return " ".join(filter(None, (family_name(family, language), mention.size, design)))


def qualified(name: str, labels: dict[str, Any], language: str) -> str:
    """`ROTEX 42 (98ShA T-PUR, steel, hub 1a)`."""
    parts = [
        value_text(key, value, language)
        if key in ("element", "hub_material", "fan_drive")
        else f"{label(key, language)} {value_text(key, value, language)}"
        for key, value in labels.items()
        if value is not None
    ]
    return f"{name} ({', '.join(parts)})" if parts else name
