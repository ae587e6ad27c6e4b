"""Reverse look-ups: the products whose tables meet a condition."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from ...knowledge import load
from ...knowledge.i18n import DEFAULT_LANGUAGE
from ...knowledge.model import Family, Product
from ..names import Mention
from ..phrases import meanings
from .cells import Cell, by_design_rank, gather, products_of
from .figures import quantity_text, zone_category
from .labels import stated_by
from .quantities import Quantity
from .question import Question
from .result import Draft
from .topics import Tier, group, topics_in
from .wording import family_name, label, qualified, size_list, value_text

_FIRST_DUST_ZONE = 20
_MOST_NAMED = 8
_MOST_VALUES = 3
# The limit that a figure in the question must not exceed, by its unit.
_LIMITS = {"rpm": "speed_max_rpm", "Nm": "tkn_nm", "l": "volume_l"}
_MEASURED = ("outer_diameter_mm", "length_mm")


@dataclass(frozen=True)
class Condition:
    text: str
    tier: Tier
    holds: Callable[[Cell], bool]
    sizes: bool = False  # bigger sizes meet it more easily
    stated: "Condition | None" = None  # the same of the range that the text states, if no rated range holds

    def met(self, product: Product, hub: str | None) -> Cell | None:
        return next(
            (cell for cell in gather([product], self.tier, hub) if cell.values and self.holds(cell)), None
        )


def _takes_bore(cell: Cell, bore: float) -> bool:
    if "bores_mm" in cell.values:
        return bore in cell.values["bores_mm"]
    return bool(cell.values.get("bore_min_mm", 0) <= bore <= cell.values["bore_max_mm"])


def _temperature(text: str, name: str, value: float) -> Condition:
    sign = 1 if value > 0 else -1
    return Condition(text, Tier((name,)), lambda cell: sign * cell.values[name] >= sign * value)


def _condition(draft: Draft, question: Question, quantity: Quantity) -> Condition | None:
    value, text = quantity.value, quantity_text(quantity, draft.language)
    if quantity.unit == "°C":
        name = "temperature_max_c" if value > 0 else "temperature_min_c"
        name = f"short_{name}" if question.has("short") else name
        text = f"{draft.say('temperature')} {text}"
        stated = None if question.has("short") else _temperature(text, f"stated_{name}", value)
        return replace(_temperature(text, name, value), stated=stated)
    if quantity.unit == "zone" and (category := zone_category(quantity)):
        draft.note("atex.zone", zone=value, category=category)
        dust = value >= _FIRST_DUST_ZONE
        return Condition(
            draft.say("atex.zone_name", zone=value),
            Tier(("atex_category",)),
            lambda cell: (
                cell.values["atex_category"] <= category and not (dust and cell.product.get("atex_gas_only"))
            ),
        )
    if quantity.is_bore:
        tier = Tier(("bore_max_mm",), ("bore_min_mm", "bores_mm"))
        return Condition(
            f"{label('bore_mm', draft.language)} {text}", tier, lambda c: _takes_bore(c, value), True
        )
    if quantity.unit in _LIMITS and (quantity.unit != "Nm" or question.has("rated", "tkn", "rating")):
        limit = _LIMITS[quantity.unit]
        text = f"{label(limit, draft.language)} ≥ {text}"
        return Condition(
            text, Tier((limit,)), lambda cell: cell.values[limit] >= value, limit != "speed_max_rpm"
        )
    return None


def _dimension(draft: Draft, question: Question, quantity: Quantity) -> Condition:
    """An outer diameter or a length is not a limit: it is how a coupling on a machine is recognised."""
    name = topics_in(question.concepts)[0].lead
    text = f"{label(name, draft.language)} {quantity_text(quantity, draft.language)}"
    return Condition(text, Tier((name,)), lambda cell: cell.values[name] == quantity.value, True)


def is_by_dimension(question: Question) -> bool:
    """As in "which ROTEX has an outer diameter of 160 mm?"."""
    sizeless = not any(mention.size or mention.unknown_size for mention in question.mentions)
    measured = [topic.lead in _MEASURED for topic in topics_in(question.concepts)] == [True]
    single = [quantity.unit for quantity in question.quantities] == ["mm"]
    measured &= question.has("outer", "length")  # a bare diameter is more likely the shaft's
    return question.named and sizeless and measured and single and not question.has("max", "min")


def _trait(name: str, wanted: bool, language: str) -> Condition:
    text = f"{label(name, language)} – {value_text(name, wanted, language)}"
    return Condition(text, Tier((name,)), lambda cell: cell.values[name] is wanted)


def conditions(draft: Draft, question: Question) -> list[Condition]:
    """What the question demands; nothing if any figure in it is more than a table can check."""
    if is_by_dimension(question):
        return [_dimension(draft, question, question.quantities[0])]
    found = []
    for quantity in question.quantities:
        if not (condition := _condition(draft, question, quantity)):
            return []
        found.append(condition)
    for topic in question.topics:
        if topic.is_trait:
            opposite = question.has("not") != bool(topic.concepts.intersection(group("opposites")))
            found.append(_trait(topic.lead, not opposite, draft.language))
        elif topic.lead == "atex_category" and not question.quantity("zone"):
            found.append(
                Condition(label("atex_category", draft.language), Tier((topic.lead,)), lambda _: True)
            )
    negated = question.has("not") and any(
        c.tier.asked[0] not in load().properties or load().properties[c.tier.asked[0]].type != "boolean"
        for c in found
    )
    return [] if negated else found


def write_matches(draft: Draft, question: Question, wanted: Sequence[Condition]) -> list[Mention]:
    """Write the products that meet every condition; returns the one size, if the answer is one."""
    mentions = question.mentions if question.named else []
    by_size = any(condition.sizes for condition in wanted)
    text = "; ".join(condition.text for condition in wanted)
    matches = []
    for mention in mentions or [Mention(family.id) for family in _families(question, wanted)]:
        products = products_of(mention)
        for candidates in by_design_rank(products) if by_size else [products]:
            met = {p: cells for p in candidates if all(cells := [c.met(p, mention.hub) for c in wanted])}
            if met:
                matches.append(
                    (mention, candidates, {p: [c for c in cells if c] for p, cells in met.items()})
                )
                break
    if not matches and any(condition.stated for condition in wanted):
        return write_matches(draft, question, [condition.stated or condition for condition in wanted])
    if matches and any(condition.tier.asked[0].startswith("stated_") for condition in wanted):
        draft.note("stated_range")
    if any(condition.tier.asked == ("atex_category",) for condition in wanted):
        draft.note("atex.caveat")
    if not matches:
        draft.write("found_none", conditions=text)
        draft.answered = True
        draft.lines += [load().family(mention.family).spec.line for mention in mentions]
        return []
    if by_size:
        draft.note("not_a_selection")
        return _write_smallest(draft, text, wanted, [(mention, met) for mention, _, met in matches])
    draft.write("found", conditions=text)
    rows = [row for _, all_, met in matches for row in _rows(draft, question, wanted, all_, met)]
    header = [
        label("product", draft.language),
        label("element" if question.has("element") else "variant", draft.language),
    ]
    draft.table([*header, *(label(c.tier.asked[0], draft.language) for c in wanted)], rows)
    return []


def _families(question: Question, wanted: Sequence[Condition]) -> list[Family]:
    names = {condition.tier.asked[0] for condition in wanted}
    found = [family for family in load().families.values() if names <= stated_by(family)]
    if tasks := {task for hit in meanings("lookup", "tasks").find(question.tokens) for task in hit.values}:
        return [family for family in found if family.spec.task in tasks]
    if question.has("element"):
        return [family for family in found if family.spec.elements and family.spec.task == "coupling"]
    couplings = [family for family in found if family.spec.task in ("coupling", "magnetic_coupling")]
    return couplings or found


def _smallest(products: Iterable[Product], by_element: bool) -> list[Product]:
    """The smallest product; with `by_element`, also each smaller one that a harder element makes possible."""
    found: dict[str, Product] = {}
    first: dict[str | None, Product] = {}
    for product in sorted(products, key=lambda product: product.family.spec.sizes.index(product.size)):
        first.setdefault(product.element if by_element else None, product)
    for product in first.values():
        found.setdefault(product.size, product)
    return list(found.values())[::-1]


def _write_smallest(
    draft: Draft,
    text: str,
    wanted: Sequence[Condition],
    matches: Sequence[tuple[Mention, dict[Product, list[Cell]]]],
) -> list[Mention]:
    language, found, rows = draft.language, [], []
    by_element = len(matches) == 1 and any(condition.tier.asked == ("tkn_nm",) for condition in wanted)
    smallest = [(m, p, cells[p]) for m, cells in matches for p in _smallest(cells, by_element)]
    for mention, product, met in smallest:
        hubs = [cell.labels["hub"] for cell in met if cell.labels.get("hub", "standard") != "standard"]
        labels = {
            "element": product.element if any(c.tier.asked != ("bore_max_mm",) for c in wanted) else None,
            "hub_material": product.hub_material,
            "hub": hubs[0] if hubs else None,
        }
        rows.append([qualified(product.name, labels, language)])
        for condition, cell in zip(wanted, met, strict=True):
            name = condition.tier.asked[0]
            rows[-1].append(value_text(name, cell.values[name], language))
            draft.fact(product.name, name, cell.values[name])
            draft.lines += cell.lines
        found.append(replace(mention, size=product.size))
    labelled = [label(condition.tier.asked[0], language) for condition in wanted]
    if len(rows) == 1:
        figures = [draft.say("figure", label=a, value=b) for a, b in zip(labelled, rows[0][1:], strict=True)]
        draft.write("smallest", conditions=text, product=rows[0][0], figures="; ".join(figures))
        return found
    draft.write("smallest_each", conditions=text)
    draft.table([label("product", language), *labelled], rows)
    return []


def _variants(draft: Draft, products: Sequence[Product], met: Sequence[Product], keys: Sequence[str]) -> str:
    """The narrowest true description of the products that meet the conditions."""
    if len(met) == len(products):
        return draft.say("every")
    for key in keys:
        members = list(dict.fromkeys(getattr(product, key) for product in met))
        if sum(getattr(product, key) in members for product in products) == len(met):
            if key == "size":
                return f"{label(key, draft.language)} {size_list(met[0].family, members)}"
            if len(members) <= _MOST_NAMED:
                return f"{label(key, draft.language)} {value_text(key, members, draft.language)}"
    return draft.say("some")


def _rows(
    draft: Draft,
    question: Question,
    wanted: Sequence[Condition],
    products: Sequence[Product],
    met: dict[Product, list[Cell]],
) -> list[list[str]]:
    family, language = products[0].family, draft.language
    groups: list[tuple[str | None, list[Product]]] = [(None, list(met))]
    if question.has("element"):
        groups = [(e, some) for e in family.spec.elements if (some := [p for p in met if p.element == e])]
    rows = []
    for element, members in groups:
        if element:
            scope = _variants(
                draft, [p for p in products if p.element == element], members, ("size", "design")
            )
            variant = value_text("element", element, language) + (
                "" if scope == draft.say("every") else f" ({scope})"
            )
        else:
            variant = _variants(draft, products, members, ("design", "element", "hub_material", "size"))
        row = [family_name(family, language), variant]
        for at, condition in enumerate(wanted):
            name = condition.tier.asked[0]
            values = sorted({met[product][at].values[name] for product in members})
            many = len(values) > _MOST_VALUES
            values = [values[0], values[-1]] if many else values
            row.append(value_text(name, [values[0], "…", values[-1]] if many else values, language))
            draft.fact(" ".join(filter(None, (family_name(family, DEFAULT_LANGUAGE), element))), name, values)
            draft.lines += met[members[0]][at].lines
        rows.append(row)
    return rows
