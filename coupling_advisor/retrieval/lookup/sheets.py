"""The main figures of one product, or of several side by side."""

from collections.abc import Sequence
from dataclasses import replace

from ...knowledge import load
from ...knowledge.i18n import DEFAULT_LANGUAGE, number
from ..names import Mention
from .cells import Cell, gather, over_hubs, products_of
from .labels import stated_by
from .layout import extremes
from .result import Draft
from .topics import Tier, group
from .wording import label, product_name, qualified, size_list, value_text

_MOST_ROWS = 16


def _standard(mention: Mention) -> Mention:
    """A named size in its most standard variant; a family stays whole."""
    if not mention.size:
        return mention
    product = products_of(mention)[0]
    return replace(
        mention,
        design=product.design,
        designs=(),
        element=product.element,
        elements=(),
        hub_material=product.hub_material,
    )


def _name(mention: Mention, language: str) -> str:
    labels = {"element": mention.element, "hub_material": mention.hub_material, "hub": mention.hub}
    return qualified(product_name(mention, products_of(mention), language), labels, language)


def _cells(mention: Mention, name: str) -> list[Cell]:
    if name not in stated_by(load().family(mention.family)):
        return []
    products = products_of(mention)
    if not mention.size and load().properties[name].type != "number":
        products = [product for product in products if product.series.rank == products[0].series.rank]
    cells = gather(products, Tier((name,)), mention.hub)
    if not any(cell.values for cell in cells if cell.product.design == products[0].design):
        return []  # a figure of special designs only would misdescribe the family
    return [cell for cell in (over_hubs(cells) if name == "bore_max_mm" else cells) if cell.values]


def _entry(draft: Draft, mention: Mention, name: str) -> str | None:
    cells = _cells(mention, name)
    if not cells:
        return None
    values = list({str(cell.values[name]): cell.values[name] for cell in cells}.values())
    text = value_text(name, values[0], draft.language)
    if len(values) > 1:
        if load().properties[name].type != "number":
            return draft.say("varies")
        values = [value for value, _ in extremes(cells, name)]
        text = f"{number(values[0], draft.language)} … {value_text(name, values[1], draft.language)}"
    for value in values:
        draft.fact(_name(mention, DEFAULT_LANGUAGE), name, value)
    draft.lines += cells[0].lines
    return text


def write_sheet(draft: Draft, mentions: Sequence[Mention], dimensions_only: bool = False) -> None:
    language, mentions = draft.language, [_standard(mention) for mention in mentions]
    families = [load().family(mention.family) for mention in mentions]
    sized = all(mention.size for mention in mentions)
    names = list(
        group("dimension_sheet" if dimensions_only else "product_sheet" if sized else "family_sheet")
    )
    if sized and any(family.spec.task != "coupling" for family in families):
        stated = frozenset().union(*map(stated_by, families)).difference(group("internal"))
        more = [name for name in load().properties if name in stated and name not in names]
        names += [name for name in more if not dimensions_only or load().properties[name].unit == "mm"]
    rows = []
    if not sized:
        sizes = [
            size_list(f, [p.size for p in products_of(m)]) for f, m in zip(families, mentions, strict=True)
        ]
        rows.append([label("size", language), *sizes])
    for name in names:
        if len(rows) < _MOST_ROWS and any(entries := [_entry(draft, mention, name) for mention in mentions]):
            rows.append(
                [label(name, language), *(entry or value_text(name, None, language) for entry in entries)]
            )
    if rows:
        draft.table(["", *(_name(mention, language) for mention in mentions)], rows)
        if any(fact.property == "atex_category" for fact in draft.facts):
            draft.note("atex.caveat")
