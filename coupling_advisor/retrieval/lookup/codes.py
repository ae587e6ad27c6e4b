"""An order code, read part by part."""

from ...knowledge.model import Product
from ..name_index import index_of
from ..names import Mention
from .cells import has_hub, products_of, stated
from .question import Question
from .result import Draft
from .wording import family_name, label, value_text

_CODE_SHEET = ("tkn_nm", "tkmax_nm", "transmissible_nm", "inner_diameter_mm", "volume_l")


def _halves(question: Question, mention: Mention) -> list[tuple[str | None, float]]:
    """Each bore of the code, with the hub type written before it."""
    hubs, found, begin = index_of(mention.family).hubs, [], 0
    for quantity in question.quantities:
        if quantity.unit == "mm" and not question.tokens[quantity.start].is_number:
            starts = range(max(begin, quantity.start - 3), quantity.start)
            matches = (hubs.at(question.tokens, at, quantity.start) for at in starts)
            hub = next(
                (
                    m.values[0]
                    for m in matches
                    if m and m.end == quantity.start and not question.tokens[m.start].attached
                ),
                None,
            )
            found.append((hub, quantity.value))
            begin = quantity.end
    return found


def write_code(draft: Draft, question: Question, mention: Mention) -> None:
    language, products = draft.language, products_of(mention)
    product = products[0]
    rows = [[label("product", language), family_name(product.family, language)]]
    for key in ("size", "design", "element", "hub_material"):
        value = getattr(product, key)
        if value and (getattr(mention, key) or (key == "design" and len(product.family.spec.designs) > 1)):
            rows.append([label(key, language), value_text(key, value, language)])
            draft.fact(product.name, key, value)
    for name in ("hardness", "colour") if mention.element else ():
        if product.get(name):
            rows.append([label(name, language), value_text(name, product[name], language)])
    design = product.family.spec.designs[product.design]
    draft.lines.append(design.line or product.family.spec.line)

    brake = "brake_diameter_mm" in (design.order_code or "")
    halves = _halves(question, mention)
    if brake and halves:
        rows.append(
            [
                label("brake_diameter_mm", language),
                value_text("brake_diameter_mm", halves.pop(0)[1], language),
            ]
        )
    for side, (hub, bore) in enumerate(halves, 1):
        parts = [f"{label('hub', language)} {hub}"] if hub else []
        parts.append(f"{label('bore_mm', language)} {value_text('bore_mm', bore, language)}")
        rows.append([draft.say("code.half", number=side), ", ".join(parts)])
        draft.fact(product.name, "bore_mm", bore)
        _check_bore(draft, [p for p in products if p.design == product.design], hub, bore)
    for quantity in question.quantities:
        gaps = [row.get("gap_mm") for row in product.options("spacers")]
        if quantity.unit == "" and quantity.value in gaps:
            rows.append([label("gap_mm", language), value_text("gap_mm", quantity.value, language)])
            draft.fact(product.name, "gap_mm", quantity.value)
    for name in _CODE_SHEET:
        if (
            len(values := {p.get(name) for p in products if p.design == product.design}) == 1
            and None not in values
        ):
            rows.append([label(name, language), value_text(name, product[name], language)])
            draft.lines.append(product.line(name))
    draft.write("code.title", code=product.name)
    draft.table([draft.say("code.part"), draft.say("code.meaning")], rows)


def _check_bore(draft: Draft, products: list[Product], hub: str | None, bore: float) -> None:
    ranges = [
        (stated(product, row, "bore_min_mm") or 0, high)
        for product in products
        for row in product.options("hubs")
        if has_hub(row, hub) and (high := stated(product, row, "bore_max_mm"))
    ]
    if ranges and not any(low <= bore <= high for low, high in ranges):
        draft.note("code.outside", bore=bore, low=min(ranges)[0], high=max(high for _, high in ranges))
