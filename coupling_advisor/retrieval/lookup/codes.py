"""An order code, read part by part."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...knowledge import load
from ...knowledge.model import Product
from ..name_index import index_of
from ..names import Mention
from .cells import has_hub, products_of, stated
from .code_forms import BLANK, Code, find_codes
from .question import Question
from .ranges import write_missing
from .result import Draft
from .wording import family_name, label, value_text, word

_CODE_SHEET = ("tkn_nm", "tkmax_nm", "transmissible_nm", "inner_diameter_mm", "volume_l")
_KEYS = ("size", "design", "element", "hub_material")
_PROPERTY = {"gap": "gap_mm", "bore1": "bore_mm", "bore2": "bore_mm", "hub1": "hub", "hub2": "hub"}
_UNITS = {"set_torque_nm": "Nm", "element_width_mm": "mm"}
_LEAST_PARTS = 3  # with fewer, a bare code is just a product's name
_HUB_REACH = 3


def read_code(question: Question) -> Code | None:
    """The order code that the text is, or whose meaning it asks."""
    asks = question.has("meaning")
    if not (asks or BLANK in question.text or len(question.quantities) > 1 or _bores(question)):
        return None
    families = tuple(dict.fromkeys(mention.family for mention in question.mentions if question.named))
    unnamed = asks and any(token.is_number for token in question.tokens)  # a joint's code has no brand
    codes = find_codes(question.text, families)
    codes = codes or (find_codes(question.text, load().family_ids) if unnamed else [])
    if code := min(codes, key=_misfit, default=None):
        outside = [at for at, token in enumerate(question.tokens) if not code.start <= token.start < code.end]
        if not outside:
            return code if len(code.parts) >= _LEAST_PARTS or BLANK in question.text else None
        if asks and (len(code.parts) >= _LEAST_PARTS or not _bores(question) or BLANK in question.text):
            return code
    return _loose_code(question)


def _bores(question: Question) -> list[int]:
    """The places, among the question's figures, of those written with a diameter sign."""
    signed = (q.unit == "mm" and not question.tokens[q.start].is_number for q in question.quantities)
    return [at for at, sign in enumerate(signed) if sign]


def _loose_code(question: Question) -> Code | None:
    """A code that follows no form exactly: a named size, then its bores, each perhaps after a hub type."""
    bores = [question.quantities[at] for at in _bores(question)]
    mention = question.mentions[0] if question.named else None
    if not (mention and mention.size and (products := products_of(mention))) or not question.guessed:
        return None
    asks = question.has("meaning") and (bores or not question.unread)
    if not (
        asks
        or (len(bores) > 1 and not question.unread and all(q.unit in ("", "mm") for q in question.quantities))
    ):
        return None
    parts: list[tuple[str, str | float]] = [
        (key, getattr(products[0], key)) for key in _KEYS if key != "design" and getattr(mention, key)
    ]
    hubs, tokens, begin = index_of(mention.family).hubs, question.tokens, 0
    for side, bore in enumerate(bores[:2], 1):
        found = (
            hubs.at(tokens, at, bore.start) for at in range(max(begin, bore.start - _HUB_REACH), bore.start)
        )
        hub = next((m for m in found if m and m.end == bore.start and not tokens[m.start].attached), None)
        parts += [(f"hub{side}", hub.values[0])] if hub else []
        parts.append((f"bore{side}", bore.value))
        begin = bore.end
    return Code(products[0].family, products[0].design, tuple(parts), 0, len(question.text))


def _mention(code: Code) -> Mention:
    """The product of a code. Some forms give it by a property: a joint's designation, a spider's code."""
    material = code.get("material") or code.get("hub_material")
    materials = {series.hub_material for series in code.family.series}
    mention = Mention(
        code.family.id,
        code.get("size"),
        code.get("design") or code.design,
        code.get("element"),
        material if material in materials else None,
    )
    telling = [(field, value) for field, value in code.parts if isinstance(value, str)]
    fitting = [
        p for p in products_of(mention) if all(p.get(field, value) == value for field, value in telling)
    ]
    for key in ("size", "element", "hub_material"):
        if len(values := {getattr(product, key) for product in fitting}) == 1:
            mention = replace(mention, **{key: values.pop()})
    return mention


def _misfit(code: Code) -> tuple[bool, ...]:
    """Of designs that share a form, the one that is made in this size and with these hubs comes first."""
    mention = _mention(code)
    products = products_of(mention)
    hubs = {row.get("hub") for product in products for row in product.options("hubs")}
    strange = any(field.startswith("hub") and value not in hubs for field, value in code.parts)
    return not products, not mention.size, strange, mention.design != code.design


def _rows(draft: Draft, code: Code, mention: Mention, product: Product) -> Iterator[list[str]]:
    language = draft.language
    yield [label("product", language), family_name(product.family, language)]
    for key in _KEYS:
        if (value := getattr(mention, key)) and (key != "design" or len(product.family.spec.designs) > 1):
            draft.fact(product.name, key, value)
            springs = key == "element" and product.family.spec.task == "torque_limiter"
            yield [label("springs" if springs else key, language), value_text(key, value, language)]
    for name in ("hardness", "colour"):
        if mention.element and product.get(name):
            yield [label(name, language), value_text(name, product[name], language)]
    for field, value in code.parts:
        if field not in (*_KEYS, "material"):
            name = _PROPERTY.get(field, field)
            title, text = label(name, language), value_text(name, value, language, _UNITS.get(name))
            if name == "hub" and (
                row := next((r for r in product.options("hubs") if r["hub"] == value), None)
            ):
                text += f" ({label('connection', language)}: {word(row['connection'], language)})"
            draft.fact(product.name, name, value, _UNITS.get(name))
            yield [
                draft.say("code.half", label=title, number=field[-1]) if field[-1] in "12" else title,
                text,
            ]


def write_code(draft: Draft, question: Question, code: Code) -> Mention:
    mention = _mention(code)
    draft.plain = True
    draft.used.update(question.quantities)
    if not (products := products_of(mention)):
        write_missing(draft, mention)
        return mention
    product, rows = products[0], list(_rows(draft, code, mention, products[0]))
    draft.lines.append(product.family.spec.designs[product.design].line or product.family.spec.line)
    for name in _CODE_SHEET:
        if name in product.values and all(other.get(name) == product[name] for other in products):
            rows.append([label(name, draft.language), value_text(name, product[name], draft.language)])
            draft.lines.append(product.line(name))
    for side in "12" if product.family.spec.task == "coupling" else "1":
        if bore := code.get(f"bore{side}"):
            _check_bore(draft, products, code.get(f"hub{side}"), float(bore))
    rest = question.text[code.end :].split()
    if rest and any(letter.isdigit() for letter in "".join(rest)):
        last = max(at for at, piece in enumerate(rest) if any(letter.isdigit() for letter in piece))
        draft.note("code.rest", rest=" ".join(rest[: last + 1]).rstrip("?."))
    draft.write(
        "code.title", code=product.name if mention.size else family_name(product.family, draft.language)
    )
    draft.table([draft.say("code.part"), draft.say("code.meaning")], rows)
    return mention


def _check_bore(draft: Draft, products: Sequence[Product], hub: str | None, bore: float) -> None:
    ranges = [
        (stated(product, row, "bore_min_mm") or 0, high)
        for product in products
        for row in product.options("hubs")
        if has_hub(row, hub) and (high := stated(product, row, "bore_max_mm"))
    ]
    if ranges and not any(low <= bore <= high for low, high in ranges):
        draft.note("code.outside", bore=bore, low=min(ranges)[0], high=max(high for _, high in ranges))
