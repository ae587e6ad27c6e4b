"""The figures that answer one topic for one product, under the conditions that the question gives."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from ...knowledge import load
from ...knowledge.i18n import DEFAULT_LANGUAGE, number
from ..names import Mention
from .cells import Cell, by_design_rank, depends_on, gather, over_hubs, products_of
from .layout import title_of, write_hubs, write_lines, write_range
from .quantities import Quantity
from .question import Question
from .result import Draft
from .topics import Tier, Topic, group
from .wording import label, value_text, with_unit

_FEW_VALUES = 4
_MOST_CORRECTIONS = 2
_BORES = {"bore_min_mm", "bore_max_mm"}
# The option key that a figure in the question picks, by its unit.
_PICKS = {
    "mm": ("bore_mm", "gap_mm", "brake_diameter_mm", "brake_width_mm", "closed_length_mm"),
    "SAE": ("sae_flange",),
}
_SUFFIX = re.compile(r"[-–](\d\d(?:-\d\d)?)(?!\d)")
_FAST = {"radial_mm": "radial_fast_mm", "angular_deg": "angular_fast_deg"}


def find_cells(mention: Mention, topic: Topic, every_design: bool = False) -> tuple[Tier, list[Cell]] | None:
    """The first tier that the most standard design states; failing that, the next design."""
    products = products_of(mention)
    every_design |= mention.family in group("no_standard_design")
    for candidates in [products] if every_design or mention.design else by_design_rank(products):
        for tier in (*_of_hub(mention, topic), *topic.tiers):
            cells = gather(candidates, tier, mention.hub)
            if any(cell.values for cell in cells):
                return tier, cells
    return None


def _of_hub(mention: Mention, topic: Topic) -> list[Tier]:
    """Longer hubs make a longer coupling."""
    return [Tier(("pair_length_mm",))] if mention.hub and topic.lead == "length_mm" else []


def answer_topic(draft: Draft, question: Question, mention: Mention, topic: Topic) -> bool:
    """Write what the tables say; False if they say nothing."""
    found = find_cells(mention, topic)
    if not found:
        return False
    tier, cells = found
    if mention.size and (others := _in_other_designs(mention, tier, cells)):
        if question.other_build:
            cells += others
        else:
            draft.note("other_designs")
    sizeless = not (mention.size or mention.unknown_size)
    kind = load().properties[tier.asked[0]].type
    by_size = sizeless and kind == "number" and _varies_with_size(cells)
    if by_size or (sizeless and kind == "boolean"):
        tier, cells = find_cells(mention, replace(topic, tiers=(tier,)), every_design=True) or found
    draft.properties += topic.tiers[0].asked if tier.substitute else tier.asked

    tier, cells, used = _at_speed(question, mention, tier, cells)
    draft.used |= used
    if not (cells := _picked(draft, question, mention, cells)):
        return True
    if not any(cell.values for cell in cells):
        return False
    if tier.substitute:
        name = title_of(mention, cells, draft.language)
        draft.write("substitute", product=name, label=label(topic.lead, draft.language))
    shown = over_hubs(cells) if set(tier.asked) <= _BORES else cells
    if by_size and _varies_with_size(cells):
        write_range(draft, question, mention, tier, shown)
    else:
        for part, some in _separated(mention, tier, shown):
            write_lines(draft, mention, part, some)
        if shown is not cells and not sizeless:
            write_hubs(draft, mention, tier, cells)
        _note_corrections(draft, tier, cells)
    if "atex_status" in tier.asked:
        draft.used |= _note_atex(draft, question)
    if tier.asked == ("rim_speed_max_m_s",) and mention.size:
        _note_rim_speed(draft, cells)
    return True


def _in_other_designs(mention: Mention, tier: Tier, cells: Sequence[Cell]) -> list[Cell]:
    """Where the standard design was only assumed, the cells of the others, if any has another figure."""
    shown = {cell.product.design for cell in cells}
    others = gather([one for one in products_of(mention) if one.design not in shown], tier, mention.hub)
    given = {(name, str(cell.values.get(name))) for cell in cells for name in tier.asked}
    stated = {(name, str(cell.values[name])) for cell in others for name in tier.asked if name in cell.values}
    return [] if stated <= given else others


def _separated(mention: Mention, tier: Tier, cells: list[Cell]) -> list[tuple[Tier, list[Cell]]]:
    """The hub's mass depends on the hub and the spider's on the spider: one table would cross them."""
    if not (tier.substitute and {"hub", "element"} <= {name.partition("_")[0] for name in tier.asked}):
        return [(tier, cells)]
    products = list(dict.fromkeys(cell.product for cell in cells))
    parts = [Tier((name,)) for name in tier.asked]
    gathered = [
        (part, [cell for cell in gather(products, part, mention.hub) if cell.values]) for part in parts
    ]
    return [(part, some) for part, some in gathered if some]


def _note_rim_speed(draft: Draft, cells: Sequence[Cell]) -> None:
    """The speed at which the largest diameter reaches the limit, rounded down to tens."""
    speeds = []
    for cell in cells:
        diameter = max(cell.product.get(name, 0) for name in ("outer_diameter_mm", "envelope_diameter_mm"))
        if diameter and (limit := cell.values.get("rim_speed_max_m_s")):
            speeds.append((limit * 60000 / (math.pi * diameter), diameter))
    if speeds:
        speed, diameter = min(speeds)
        draft.note("rim_speed", speed=math.floor(speed / 10) * 10, diameter=diameter)
    if any(cell.product.get("balanced_overspeed") for cell in cells):
        draft.note("balanced")


def _varies_with_size(cells: Sequence[Cell]) -> bool:
    """Whether there are too many figures to list, for want of a size."""
    return len({str(cell.values) for cell in cells if cell.values}) > _FEW_VALUES and depends_on(
        cells, "size"
    )


def _at_speed(
    question: Question, mention: Mention, tier: Tier, cells: list[Cell]
) -> tuple[Tier, list[Cell], set[Quantity]]:
    """Misalignment is tabulated by speed: take the next column up."""
    speed = question.quantity("rpm")
    if not speed or "misalignment_rpm" not in tier.beside:
        return tier, cells, {speed} if speed and f"_{speed.value:g}_rpm" in tier.asked[0] else set()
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


def _of_variant(draft: Draft, question: Question, mention: Mention, cells: list[Cell]) -> list[Cell]:
    """The rows of the version written after the size: the 03 of `OAC 400-03`."""
    suffix = _SUFFIX.match(question.text, mention.span[1]) if question.named and mention.size else None
    if not suffix:
        return cells
    rows = [row for kind in cells[0].product.family.options for row in cells[0].product.options(kind)]
    variants = {row["variant"] for row in rows if f"{row.get('variant')}-".startswith(f"{suffix[1]}-")}
    if not variants:
        return cells
    draft.used.update(
        q for q in question.quantities if suffix.start() <= question.tokens[q.start].start < suffix.end()
    )
    return [cell for cell in cells if "variant" not in cell.labels or cell.labels["variant"] in variants]


def _picked(draft: Draft, question: Question, mention: Mention, cells: list[Cell]) -> list[Cell]:
    """The option rows at the bore, gap, flange or voltage that the question gives."""
    picked: set[str] = set()
    cells = _of_variant(draft, question, mention, cells)
    for quantity in question.quantities:
        if quantity.unit == "V" and any("fan_drive" in cell.labels for cell in cells):
            key, wanted = "fan_drive", [f"{quantity.value:g}"]
            kept = [c for c in cells if wanted[0] in re.findall(r"\d+", c.labels.get("fan_drive", ""))]
        else:
            keys = [key for key in _PICKS.get(quantity.unit or "mm", ()) if key not in picked]
            key = next((key for key in keys if any(key in cell.labels for cell in cells)), "")
            if not key or (key != "bore_mm" and quantity.is_bore):
                continue
            kept = [c for c in cells if key in c.labels and float(c.labels[key]) == quantity.value]
        draft.used.add(quantity)
        picked.add(key)
        if not any(cell.values for cell in kept):
            known = list(dict.fromkeys(c.labels[key] for c in cells if key in c.labels and c.values))
            draft.write(
                "not_tabulated",
                product=title_of(mention, cells, draft.language),
                label=label(key, draft.language),
                value=value_text(key, quantity.value, draft.language),
                values=value_text(key, sorted(known), draft.language),
            )
            draft.lines += [line for cell in cells for line in cell.lines]
            return []
        cells = kept
    return cells


def _note_corrections(draft: Draft, tier: Tier, cells: Sequence[Cell]) -> None:
    found = {
        id(correction): (correction, name)
        for cell in cells
        for correction in cell.product.corrections
        for name in reversed(tier.asked)
        if name in cell.values and name in correction.properties
        if correction.kind != "lost" and not correction.method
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
