"""Order codes recognised by the forms that the data give for them."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from string import Formatter

from ...knowledge import load
from ...knowledge.i18n import spell
from ...knowledge.model import Family
from ..phrases import sections
from .topics import TOPIC

BLANK = "…"  # a part that the customer has still to state
_GAP = r"[\s\-–=]*"
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_WHOLE = r"(?!(?<=[0-9])[0-9])"  # a field does not end inside a figure
_SIGNS = {"Ø": "(?:[Ø⌀∅ф]|fi)", "x": "[x×х]", ".": "[.,]?"}


@dataclass(frozen=True)
class Code:
    """`parts` are the form's fields in order, each with the data's name for what was written."""

    family: Family
    design: str
    parts: tuple[tuple[str, str | float], ...]
    start: int
    end: int

    def get(self, name: str) -> str | None:
        return next((str(value) for field, value in self.parts if field == name), None)


def _key(text: str) -> str:
    return re.sub(r"[\s\-–=.,]", "", text).casefold().replace("×", "x")


def _pattern(text: str) -> str:
    pieces = re.findall(r"[0-9]+(?:\.[0-9]+)?|[^\s\-–=]", text)
    return _GAP.join(_SIGNS.get(piece) or re.escape(piece).replace(r"\.", "[.,]") for piece in pieces)


def _stored(family: Family, name: str) -> Iterable[str]:
    return dict.fromkeys(spell(row[name]) for row in family.all_rows() if name in row.values)


@cache
def _spellings(family: Family, field: str) -> dict[str, str]:
    """What may stand in a field, each with its name in the data; nothing for a figure."""
    spec = family.spec
    if field in ("size", "design"):
        return {name: name for name in (spec.sizes if field == "size" else spec.designs)}
    if field == "element":
        return {written: name for name, one in spec.elements.items() for written in (name, one.code or name)}
    if field == "material":
        grades = {grade: grade for grade in _stored(family, "material_grade")}
        return grades | {code: name for name, code in spec.materials.items()}
    name = "hub" if field.startswith("hub") else field
    known = load().properties.get(name)
    return {value: value for value in _stored(family, name)} if known and known.type == "text" else {}


def _field(family: Family, field: str) -> str:
    written = sorted(_spellings(family, field), key=len, reverse=True)
    return f"({'|'.join([*map(_pattern, written)] or [_NUMBER])}|{BLANK}){_WHOLE}"


@cache
def _form(family: Family, template: str) -> tuple[re.Pattern[str], list[str]]:
    pieces, fields = [], []
    for literal, field, _, _ in Formatter().parse(template):
        pieces.append(_pattern(literal))
        if field:
            pieces.append(_field(family, field))
            fields.append(field)
    form = _GAP.join(filter(None, pieces))
    if family.spec.elements and "element" not in fields:  # a special element is written after the code
        form += f"(?:{_GAP}{_field(family, 'element')})?"
        fields.append("element")
    return re.compile(rf"(?<!\w){form}(?!\w)", re.IGNORECASE), fields


def _parts(
    family: Family, fields: Iterable[str], written: Iterable[str]
) -> Iterator[tuple[str, str | float]]:
    for field, text in zip(fields, written, strict=True):
        names = _spellings(family, field)
        if text in names:
            yield field, names[text]
        elif text != BLANK and not names:
            yield field, float(text.replace(",", "."))
        elif name := next((name for spelt, name in names.items() if _key(spelt) == _key(text)), None):
            yield field, name


def _templates(family: Family) -> Iterator[tuple[str, str]]:
    others = next(sections(TOPIC, "code_forms")).get(family.id, ())
    for name, design in family.spec.designs.items():
        for form in ("{code}", *others) if design.order_code else ():
            yield name, form.replace("{code}", design.order_code or "")


def find_codes(text: str, family_ids: Iterable[str]) -> list[Code]:
    """The readings of the longest order code in a text."""
    found, plain = [], _key(text)
    for family in map(load().family, family_ids):
        for design, template in _templates(family):
            if _key(template.partition("{")[0]) in plain:
                pattern, fields = _form(family, template)
                if match := pattern.search(text):
                    parts = _parts(family, fields, match.groups(BLANK))
                    found.append(Code(family, design, tuple(parts), *match.span()))
    longest = max((code.end - code.start for code in found), default=0)
    return [code for code in found if code.end - code.start == longest]
