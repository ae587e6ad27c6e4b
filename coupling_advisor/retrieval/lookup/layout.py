"""Figures set out as a sentence, a table of variants, or a range over the sizes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...knowledge.i18n import DEFAULT_LANGUAGE
from ...knowledge.model import Product
from ..names import Mention
from .cells import Cell, Line, collapse, depends_on
from .question import Question
from .result import Draft
from .topics import Tier
from .wording import label, product_name, qualified, size_list, value_text

_MOST_ROWS = 24


def _products(cells: Sequence[Cell]) -> list[Product]:
    return [cell.product for cell in cells if cell.values]


def title_of(
    mention: Mention, cells: Sequence[Cell], language: str, more: dict[str, Any] | None = None
) -> str:
    elements = (
        tuple(dict.fromkeys(product.element for product in _products(cells))) if mention.element else None
    )
    labels = {"element": elements, "hub_material": mention.hub_material, "hub": mention.hub, **(more or {})}
    return qualified(product_name(mention, _products(cells), language), labels, language)


def _label_text(line: Line, key: str, language: str) -> str:
    members = [member for member in line.labels[key] if member is not None]
    if key == "size":
        return size_list(line.cells[0].product.family, members)
    return value_text(key, members or None, language)


def _stated_only_for(cells: Sequence[Cell], varying: Sequence[str]) -> dict[str, tuple[Any, ...]]:
    """The elements or sizes that have the figure, where it would else be taken to hold for all."""
    having = {
        key: tuple(dict.fromkeys(getattr(p, key) for p in _products(cells))) for key in ("element", "size")
    }
    lacking = {
        "element": cells[0].product.element not in having["element"],
        "size": any(cell.product.size not in having["size"] for cell in cells),
    }
    return {key: members for key, members in having.items() if lacking[key] and key not in varying}


def write_lines(
    draft: Draft, mention: Mention, tier: Tier, cells: Sequence[Cell], facts: bool = True
) -> None:
    language, lines = draft.language, collapse(cells)
    varying = [key for key in lines[0].labels if len({line.labels[key] for line in lines}) > 1]
    fixed = {key: value for key, value in lines[0].labels.items() if key not in varying and value != (None,)}
    for key in ("gap_mm", "sae_flange", "brake_diameter_mm", "fan_drive"):
        if len(values := {cell.labels.get(key) for cell in cells}) == 1 and None not in values:
            fixed[key] = tuple(values)
    partial = _stated_only_for(cells, varying)
    fixed |= partial
    if mention.size:
        fixed.pop("size", None)
    if len({product.design for product in _products(cells)}) == 1:
        fixed.pop("design", None)
    elif "design" not in varying and all(product.series.rank[0] for product in _products(cells)):
        fixed["design"] = tuple(dict.fromkeys(product.design for product in _products(cells)))
    title = title_of(mention, cells, language, fixed)
    names = [n for n in (*tier.asked, *tier.beside) if n not in varying and any(n in x.values for x in lines)]

    if len(lines) == 1:
        figures = [
            draft.say(
                "figure", label=label(name, language), value=value_text(name, lines[0].values[name], language)
            )
            for name in names
        ]
        draft.write("line", product=title, figures="; ".join(figures))
    else:
        if "size" in varying:
            sizes = lines[0].cells[0].product.family.spec.sizes
            lines.sort(key=lambda line: sizes.index(line.labels["size"][0]))
        draft.paragraphs.append(f"{title}:" if facts else draft.say("by_hub"))
        draft.table(
            [label(name, language) for name in (*varying, *names)],
            (
                [_label_text(line, key, language) for key in varying]
                + [value_text(name, line.values.get(name), language) for name in names]
                for line in lines[:_MOST_ROWS]
            ),
        )
        if len(lines) > _MOST_ROWS:
            draft.note("more_rows", count=len(lines) - _MOST_ROWS)
    for line in lines[:_MOST_ROWS]:
        draft.lines += [reference for cell in line.cells for reference in cell.lines]
        if line.values.get("bore_min_mm") == 0:
            draft.note("unbored")
        if facts:
            _record(draft, mention, tier, replace(line, labels=line.labels | partial), [*varying, *partial])


def _record(draft: Draft, mention: Mention, tier: Tier, line: Line, varying: Sequence[str]) -> None:
    name = product_name(mention, _products(line.cells), DEFAULT_LANGUAGE)
    told = [key for key in varying if key != "design" or len(line.labels[key]) > 1]
    name = qualified(
        name, {key: line.labels[key] for key in told if line.labels[key] != (None,)}, DEFAULT_LANGUAGE
    )
    for asked in tier.asked:
        if asked in line.values and not (asked == "atex_status" and "atex_category" in line.values):
            draft.fact(name, asked, line.values[asked])


def write_hubs(draft: Draft, mention: Mention, tier: Tier, cells: Sequence[Cell]) -> None:
    lines = collapse(cells)
    if 1 < len(lines) <= _MOST_ROWS and len({line.labels.get("hub") for line in lines}) > 1:
        write_lines(draft, mention, tier, cells, facts=False)


def extremes(cells: Sequence[Cell], name: str) -> list[tuple[Any, Cell]]:
    """The least and the greatest figure of a property, each with the first cell that has it."""
    having = [(cell.values[name], cell) for cell in cells if name in cell.values]
    return [pick(having, key=lambda pair: pair[0]) for pick in (min, max)] if having else []


def write_range(
    draft: Draft, question: Question, mention: Mention, tier: Tier, cells: Sequence[Cell]
) -> None:
    language = draft.language
    keys = [key for key in ("element", "hub_material", "hub") if depends_on(cells, key)]

    def named(cell: Cell, language: str) -> str:
        return ", ".join(
            [
                cell.product.name,
                *(value_text(k, cell.labels[k], language) for k in keys if cell.labels.get(k)),
            ]
        )

    for name in tier.asked:
        if not (ends := extremes(cells, name)):
            continue
        (low, lowest), (high, highest) = ends
        draft.write(
            "range",
            product=title_of(mention, cells, language),
            label=label(name, language),
            low=value_text(name, low, language),
            lowest=named(lowest, language),
            high=value_text(name, high, language),
            highest=named(highest, language),
        )
        if question.has("max") != question.has("min"):
            ends = ends[1:] if question.has("max") else ends[:1]
        for value, cell in ends:
            draft.fact(named(cell, DEFAULT_LANGUAGE), name, value)
            draft.lines += cell.lines
    if question.has("every", "size"):
        write_lines(
            draft, mention, tier, [c for c in cells if c.product.series.rank == cells[0].product.series.rank]
        )
    else:
        draft.note("name_size")
