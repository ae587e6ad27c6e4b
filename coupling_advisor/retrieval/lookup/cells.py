"""The stored figures of the products asked about, and the fewest lines that tell them apart."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ...knowledge import load
from ...knowledge.model import Product, Row
from ..names import Mention, sizes_meant
from .topics import Tier

# What tells the rows of one option table apart.
OPTION_KEYS = {
    "hubs": ("hub", "variant"),
    "friction": ("hub", "bore_mm"),
    "shafts": ("bore_mm",),
    "spacers": ("gap_mm",),
    "brakes": ("brake_diameter_mm", "brake_width_mm"),
    "flanges": ("sae_flange",),
    "misalignment": ("misalignment_rpm",),
    "fans": ("variant", "fan_drive"),
    "lengths": ("closed_length_mm",),
    "fluids": ("fluid_part", "fluid"),
}
_NEVER_DROPPED = ("bore_mm",)
_DROP_ORDER = ("brake_width_mm", "variant", "hub", "hub_material", "element", "design", "size")
_NOT_APPROVED = ("excluded", "unmarked", "special_build", "no_category")


@dataclass
class Cell:
    """One product, or one option of it, with the figures asked for."""

    product: Product
    labels: dict[str, Any]
    values: dict[str, Any]
    lines: list[str]


@dataclass
class Line:
    """Cells that agree. Each label lists the values it has among them."""

    labels: dict[str, tuple[Any, ...]]
    values: dict[str, Any]
    cells: list[Cell] = field(default_factory=list)


def has_hub(row: Row, hub: str | None) -> bool:
    """`6.0` also means `6.0 light`."""
    return hub is None or hub in (row.get("hub", hub), row.get("hub", "").partition(" ")[0])


def products_of(mention: Mention) -> list[Product]:
    """The products that fit what was named, the most standard first."""
    sizes = [mention.size] if mention.size else sizes_meant(mention) if mention.unknown_size else None
    designs = mention.designs or ((mention.design,) if mention.design else ())
    elements = mention.elements or ((mention.element,) if mention.element else ())
    found = [
        product
        for series in sorted(load().family(mention.family).series, key=lambda series: series.rank)
        if (not designs or series.design in designs)
        and (not elements or series.element in elements)
        and mention.hub_material in (None, series.hub_material)
        for product in series.products
        if sizes is None or product.size in sizes
    ]
    if mention.hub:
        found = [p for p in found if any(has_hub(row, mention.hub) for row in p.options("hubs"))]
    return [] if mention.unknown_element else found


def by_design_rank(products: Sequence[Product]) -> list[list[Product]]:
    ranks = sorted({product.series.rank[0] for product in products})
    return [[product for product in products if product.series.rank[0] == rank] for rank in ranks]


def stated(product: Product, row: Row | None, name: str) -> Any:
    """A figure of an option row, else of its product."""
    own = row.values if row else {}
    if name in ("atex_category", "atex_status"):
        status = own.get("atex_status") or product.get("atex_status")
        if status in _NOT_APPROVED or not product.get("atex_category"):
            return status or "no_statement" if name == "atex_status" else None
        return "approved" if name == "atex_status" else max(product[name], own.get(name, 0))
    if name not in own and name in ("bore_min_mm", "bore_max_mm") and "bores_mm" in own:
        return (min if name == "bore_min_mm" else max)(own["bores_mm"])
    return own.get(name, product.get(name))


def _option_kind(product: Product, names: Sequence[str], hub: str | None) -> str | None:
    wanted = {*names, *(["bores_mm"] if {"bore_min_mm", "bore_max_mm"} & set(names) else [])}
    for kind in sorted(product.family.options, key=lambda kind: kind != "hubs"):
        if kind == "friction" and "friction_nm" not in names:
            continue
        if any(has_hub(row, hub) and not wanted.isdisjoint(row.values) for row in product.options(kind)):
            return kind
    return None


def gather(products: Iterable[Product], tier: Tier, hub: str | None = None) -> list[Cell]:
    """A cell for every product, or for every option of it where the figures depend on one."""
    cells = []
    for product in products:
        kind = _option_kind(product, tier.asked, hub)
        rows: list[Row | None] = (
            [row for row in product.options(kind) if has_hub(row, hub)] if kind else [None]
        )
        for row in rows:
            labels = {key: getattr(product, key) for key in ("size", "design", "element", "hub_material")}
            if row:
                keys = OPTION_KEYS.get(kind or "", ("variant",))
                labels |= {key: row[key] for key in keys if key in row.values and key not in tier.asked}
            values = {name: stated(product, row, name) for name in tier.asked}
            found = [name for name, value in values.items() if value is not None]
            values |= {name: stated(product, row, name) if found else None for name in tier.beside}
            lines = [
                row.line if row and (name in row.values or name not in product.values) else product.line(name)
                for name in found
                if not (name == "atex_status" and "atex_category" in found)
            ]
            cells.append(Cell(product, labels, {k: v for k, v in values.items() if v is not None}, lines))
    return cells


def over_hubs(cells: Sequence[Cell]) -> list[Cell]:
    """The widest range of bores that any hub of each product takes."""
    merged: dict[Product, Cell] = {}
    for cell in cells:
        labels = {key: value for key, value in cell.labels.items() if key not in OPTION_KEYS["hubs"]}
        whole = merged.setdefault(cell.product, Cell(cell.product, labels, {}, []))
        for name, value in cell.values.items():
            best = (min if name == "bore_min_mm" else max)(value, whole.values.get(name, value))
            whole.lines = cell.lines + whole.lines if best != whole.values.get(name) else whole.lines
            whole.values[name] = best
    return list(merged.values())


def _frozen(mapping: Mapping[str, Any]) -> tuple[Any, ...]:
    return tuple((key, tuple(value) if isinstance(value, list) else value) for key, value in mapping.items())


def depends_on(cells: Iterable[Cell], key: str) -> bool:
    """Whether two cells that differ only in this label have different figures."""
    seen: dict[tuple[Any, ...], Cell] = {}
    for cell in cells:
        if cell.values:
            first = seen.setdefault(
                tuple(value for other, value in cell.labels.items() if other != key), cell
            )
            if first.values != cell.values and first.labels.get(key) != cell.labels.get(key):
                return True
    return False


def _listed(cells: Sequence[Cell]) -> list[Cell]:
    """Rows of one product that nothing tells apart are a list: its spacer lengths, its flanges."""
    groups: dict[tuple[Any, ...], list[Cell]] = {}
    for cell in cells:
        groups.setdefault(_frozen(cell.labels), []).append(cell)
    found = []
    for group in groups.values():
        values = {}
        for name in dict.fromkeys(name for cell in group for name in cell.values):
            members = [cell.values[name] for cell in group if name in cell.values]
            distinct = [member for n, member in enumerate(members) if member not in members[:n]]
            flat = [
                item
                for member in distinct
                for item in (member if isinstance(member, list | tuple) else [member])
            ]
            values[name] = distinct[0] if len(distinct) == 1 else tuple(dict.fromkeys(flat))
        found.append(Cell(group[0].product, group[0].labels, values, [n for c in group for n in c.lines]))
    return found


def collapse(cells: Sequence[Cell]) -> list[Line]:
    """Drop the labels on which no figure depends, then merge lines that differ in one label only."""
    elements = {cell.product.element for cell in cells if cell.values}
    sizes = {cell.product.size for cell in cells if cell.values}
    cells = _listed([c for c in cells if c.product.element in elements and c.product.size in sizes])
    keys = list(dict.fromkeys(key for cell in cells for key in cell.labels))
    frozen = [_frozen(cell.values) for cell in cells]
    for key in sorted(keys, key=lambda key: _DROP_ORDER.index(key) if key in _DROP_ORDER else 2):
        rest = [other for other in keys if other != key]
        seen: dict[tuple[Any, ...], Any] = {}
        if key not in _NEVER_DROPPED and all(
            seen.setdefault(tuple(cell.labels.get(other) for other in rest), values) == values
            for cell, values in zip(cells, frozen, strict=True)
        ):
            keys = rest

    lines = [Line({key: (c.labels.get(key),) for key in keys}, c.values, [c]) for c in cells if c.values]
    for key in ["", *keys]:
        merged: dict[tuple[Any, ...], Line] = {}
        for line in lines:
            others = tuple(frozenset(value) for other, value in line.labels.items() if other != key)
            first = merged.setdefault((others, _frozen(line.values)), line)
            if first is not line:
                first.cells += line.cells
                if key:
                    first.labels[key] = tuple(dict.fromkeys(first.labels[key] + line.labels[key]))
        lines = list(merged.values())
    return lines
