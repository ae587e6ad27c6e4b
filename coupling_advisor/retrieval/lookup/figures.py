"""The figures of one product: a sentence, a table of variants, or a range over the sizes."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...knowledge import load
from ...knowledge.i18n import DEFAULT_LANGUAGE, number
from ...knowledge.model import Product
from ..names import Mention
from .cells import Cell, Line, by_design_rank, collapse, gather, over_hubs, products_of
from .question import Quantity, Question
from .result import Draft
from .topics import Tier, Topic
from .wording import label, product_name, qualified, size_list, value_text, with_unit

_MOST_ROWS = 24
_FEW_VALUES = 4
_MOST_CORRECTIONS = 2
_BORES = {"bore_min_mm", "bore_max_mm"}
# The option key that a figure in the question picks, by its unit.
_PICKS = {"mm": ("bore_mm", "gap_mm", "brake_diameter_mm", "closed_length_mm"), "SAE": ("sae_flange",)}
_FAST = {"radial_mm": "radial_fast_mm", "angular_deg": "angular_fast_deg"}


def find_cells(mention: Mention, topic: Topic, every_design: bool = False) -> tuple[Tier, list[Cell]] | None:
    """The first tier that the most standard design states; failing that, the next design."""
    products = products_of(mention)
    for candidates in [products] if every_design or mention.design else by_design_rank(products):
        for tier in topic.tiers:
            cells = gather(candidates, tier, mention.hub)
            if any(cell.values for cell in cells):
                return tier, cells
    return None


def answer_topic(draft: Draft, question: Question, mention: Mention, topic: Topic) -> set[Quantity] | None:
    """Write what the tables say. Returns the question's figures that were used; None if they say nothing."""
    found = find_cells(mention, topic)
    if not found:
        return None
    tier, cells = found
    sizeless = not (mention.size or mention.unknown_size)
    kind = load().properties[tier.asked[0]].type
    by_size = sizeless and kind == "number" and _varies_with_size(cells)
    if by_size or (sizeless and kind == "boolean"):
        tier, cells = find_cells(mention, replace(topic, tiers=(tier,)), every_design=True) or found
    draft.properties += topic.tiers[0].asked if tier.substitute else tier.asked

    tier, cells, used = _at_speed(question, mention, tier, cells)
    cells = _picked(draft, question, mention, cells, used)
    if not cells:
        return used
    name = _title(mention, cells, draft.language)
    if tier.substitute:
        draft.write("substitute", product=name, label=label(topic.lead, draft.language))
    shown = over_hubs(cells) if set(tier.asked) <= _BORES else cells
    if by_size:
        _write_range(draft, question, mention, tier, shown)
    else:
        _write_lines(draft, mention, tier, shown)
        if shown is not cells and not sizeless:
            _write_hubs(draft, mention, tier, cells)
        _note_corrections(draft, tier, cells)
    if "atex_status" in tier.asked:
        used |= _note_atex(draft, question)
    return used


def _varies_with_size(cells: Sequence[Cell]) -> bool:
    lines = collapse(cells)
    return "size" in lines[0].labels and len({str(line.values) for line in lines}) > _FEW_VALUES


def _at_speed(
    question: Question, mention: Mention, tier: Tier, cells: list[Cell]
) -> tuple[Tier, list[Cell], set[Quantity]]:
    """Misalignment is tabulated by speed: take the next column up."""
    speed = question.quantity("rpm")
    if not speed or "misalignment_rpm" not in tier.beside:
        return tier, cells, set()
    steps = {cell.values.get("misalignment_rpm", 0) for cell in cells if cell.values}
    if covering := [step for step in steps if step >= speed.value]:
        if not any("misalignment_rpm" in cell.labels for cell in cells):
            return tier, cells, {speed} if len(covering) == len(steps) else set()
        return tier, [cell for cell in cells if cell.values.get("misalignment_rpm") == min(covering)], {speed}
    fast = Tier(tuple(_FAST[name] for name in tier.asked if name in _FAST), ("misalignment_fast_rpm",))
    faster = gather(dict.fromkeys(cell.product for cell in cells), fast, mention.hub)
    if any(cell.values.get("misalignment_fast_rpm", 0) >= speed.value for cell in faster):
        return fast, faster, {speed}
    return tier, cells, set()


def _picked(
    draft: Draft, question: Question, mention: Mention, cells: list[Cell], used: set[Quantity]
) -> list[Cell]:
    """The option rows at the bore, gap, flange or voltage that the question gives."""
    for quantity in question.quantities:
        if quantity.unit == "V" and any("fan_drive" in cell.labels for cell in cells):
            key, wanted = "fan_drive", [f"{quantity.value:g}"]
            kept = [c for c in cells if wanted[0] in re.findall(r"\d+", c.labels.get("fan_drive", ""))]
        else:
            keys = _PICKS.get(quantity.unit or "mm", ())
            key = next((key for key in keys if any(key in cell.labels for cell in cells)), "")
            if not key or (
                key != "bore_mm" and quantity.roles & {"bore", "shaft"} and "gap" not in quantity.roles
            ):
                continue
            kept = [
                cell for cell in cells if key in cell.labels and float(cell.labels[key]) == quantity.value
            ]
        used.add(quantity)
        if not any(cell.values for cell in kept):
            known = list(dict.fromkeys(c.labels[key] for c in cells if key in c.labels and c.values))
            draft.write(
                "not_tabulated",
                product=_title(mention, cells, draft.language),
                label=label(key, draft.language),
                value=value_text(key, quantity.value, draft.language),
                values=value_text(key, sorted(known), draft.language),
            )
            draft.lines += [line for cell in cells for line in cell.lines]
            return []
        return kept
    return cells


def _products(cells: Sequence[Cell]) -> list[Product]:
    return [cell.product for cell in cells if cell.values]


def _title(mention: Mention, cells: Sequence[Cell], language: str, more: dict[str, Any] | None = None) -> str:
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


def _write_lines(
    draft: Draft, mention: Mention, tier: Tier, cells: Sequence[Cell], facts: bool = True
) -> None:
    language, lines = draft.language, collapse(cells)
    varying = [key for key in lines[0].labels if len({line.labels[key] for line in lines}) > 1]
    fixed = {key: value for key, value in lines[0].labels.items() if key not in varying and value != (None,)}
    for key in ("gap_mm", "sae_flange", "brake_diameter_mm", "fan_drive"):
        if len(values := {cell.labels.get(key) for cell in cells}) == 1 and None not in values:
            fixed[key] = tuple(values)
    if mention.size:
        fixed.pop("size", None)
    if len({product.design for product in _products(cells)}) == 1:
        fixed.pop("design", None)
    elif "design" not in varying and all(product.series.rank[0] for product in _products(cells)):
        fixed["design"] = tuple(dict.fromkeys(product.design for product in _products(cells)))
    title = _title(mention, cells, language, fixed)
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
            _record(draft, mention, tier, line, varying)


def _record(draft: Draft, mention: Mention, tier: Tier, line: Line, varying: Sequence[str]) -> None:
    name = product_name(mention, _products(line.cells), DEFAULT_LANGUAGE)
    told = [key for key in varying if key != "design" or len(line.labels[key]) > 1]
    name = qualified(
        name, {key: line.labels[key] for key in told if line.labels[key] != (None,)}, DEFAULT_LANGUAGE
    )
    for asked in tier.asked:
        if asked in line.values and not (asked == "atex_status" and "atex_category" in line.values):
            draft.fact(name, asked, line.values[asked])


def _write_hubs(draft: Draft, mention: Mention, tier: Tier, cells: Sequence[Cell]) -> None:
    lines = collapse(cells)
    if 1 < len(lines) <= _MOST_ROWS and len({line.labels.get("hub") for line in lines}) > 1:
        _write_lines(draft, mention, tier, cells, facts=False)


def extremes(cells: Sequence[Cell], name: str) -> list[tuple[Any, Cell]]:
    """The least and the greatest figure of a property, each with the first cell that has it."""
    having = [(cell.values[name], cell) for cell in cells if name in cell.values]
    return [pick(having, key=lambda pair: pair[0]) for pick in (min, max)] if having else []


def _write_range(
    draft: Draft, question: Question, mention: Mention, tier: Tier, cells: Sequence[Cell]
) -> None:
    language = draft.language
    keys = [key for key in ("element", "hub_material", "hub") if key in collapse(cells)[0].labels]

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
            product=_title(mention, cells, language),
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
        _write_lines(
            draft, mention, tier, [c for c in cells if c.product.series.rank == cells[0].product.series.rank]
        )
    else:
        draft.note("name_size")


def _note_corrections(draft: Draft, tier: Tier, cells: Sequence[Cell]) -> None:
    found = {
        id(correction): (correction, name)
        for cell in cells
        for correction in cell.product.corrections
        for name in reversed(tier.asked)
        if name in cell.values and name in correction.properties and correction.kind != "lost"
    }
    several = len({cell.product.element for cell in cells if cell.values}) > 1
    for correction, name in list(found.values())[:_MOST_CORRECTIONS]:
        scope = correction.element if several else ()
        text = draft.say(
            f"correction.{correction.kind}", label=", ".join([label(name, draft.language), *scope])
        )
        worded = re.search(r"[a-z]{3}", correction.printed + correction.used)  # the record is in English
        if correction.kind in ("conflict", "misprint") and (draft.language == DEFAULT_LANGUAGE or not worded):
            text += " " + draft.say("correction.figures", printed=correction.printed, used=correction.used)
        draft.notes.append(text)


def zone_category(zone: Quantity) -> int | None:
    return load().parameters["atex.categories"].value.get(zone.value)


def _note_atex(draft: Draft, question: Question) -> set[Quantity]:
    zone = question.quantity("zone")
    category = zone_category(zone) if zone else None
    if zone and category:
        draft.note("atex.zone", zone=zone.value, category=category)
        if category == 1:
            draft.note("atex.nothing")
    else:
        draft.note("atex.zones")
    draft.note("atex.caveat")
    return {zone} if zone and category else set()


def quantity_text(quantity: Quantity, language: str) -> str:
    return with_unit(number(quantity.value, language), quantity.unit, language)
