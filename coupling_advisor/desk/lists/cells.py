"""One cell as Duty values. What cannot be read for certain is refused, and never dropped."""

import re
from functools import cache, lru_cache
from typing import Any, get_args

from coupling_advisor.dialogue.describe import value_text
from coupling_advisor.dialogue.reading import read
from coupling_advisor.dialogue.reading.units import UNITS, Unit, convert
from coupling_advisor.knowledge.i18n import languages
from coupling_advisor.rules.duty import Duty, field_unit

from ..errors import DeskError
from ..text import clean
from .files import Unusable, is_blank
from .headers import hinted_at, measures, own_unit
from .numbers import Notation, leading_number, tidy
from .words import listed, phrases, sections, whole_unit, words

ZONE = "atex_zone"
LONGEST_CELL = 1000
_DIAMETER = re.compile(r"^[Ø⌀∅øФфφ] ?| ?(?:[hkmjgfн]|js)[5-9]$", re.IGNORECASE)
_RANGE = re.compile(r"(?:\.{2,3}|[-÷/~]|[^\W\d]{2}) ?(?=[+-]?\d)")
_SIGNS = {"+": True, "✓": True, "✔": True, "✗": False}


class ZoneUnknown(Exception):
    """The atmosphere is or may be explosive, and the cell gives no zone."""


def _options(field: str) -> tuple[Any, ...]:
    kinds = get_args(Duty.model_fields[field].annotation)
    return (True, False) if bool in kinds else get_args(kinds[0])


@cache
def _spellings(field: str) -> dict[tuple[str, ...], Any]:
    known: dict[tuple[str, ...], Any] = {}
    for option in _options(field):
        known |= {words(value_text(field, option, language)): option for language in languages()}
        known[words(str(option))] = option
        for section in sections("values"):
            known |= dict.fromkeys(phrases(section.get(field, {}).get(option, "")), option)
    if _options(field) == (True, False):
        known |= dict.fromkeys([*listed("true"), ("1",)], True) | dict.fromkeys(
            [*listed("false"), ("0",)], False
        )
    known.pop((), None)
    return known


@lru_cache(maxsize=1024)
def choice(field: str, text: str) -> Any:
    """One of a field's few values, from its name in any language; else None."""
    if (known := _spellings(field).get(words(text))) is not None:
        return known
    if _options(field) == (True, False) and text in _SIGNS:
        return _SIGNS[text]
    reading = read(text)
    return None if reading.ambiguities else reading.values.get(field)


def cell_values(field: str, cell: Any, unit: Unit | None, notation: Notation) -> dict[str, Any]:
    """Usually one value; a range of temperatures is two. Raises DeskError or ZoneUnknown."""
    if is_blank(cell):
        return {}
    if isinstance(cell, Unusable):
        raise DeskError(f"list.{cell.cause}", value=cell.shown[:40])
    numeric = field_unit(field) is not None
    if numeric and isinstance(cell, int | float) and not isinstance(cell, bool):
        return {field: _converted(cell, unit, field)}
    text = " ".join(clean(f"{cell:g}" if isinstance(cell, float) else str(cell)).split()).removeprefix("'")
    if "\ufffd" in text:
        raise DeskError("list.bad_bytes")
    if len(text) > LONGEST_CELL:
        raise DeskError("too_long", field=field, limit=LONGEST_CELL)
    if field == ZONE:
        return _zone(text)
    if not text.strip("-–—?. ") or words(text) in listed("empty") | listed("unknown"):
        return {}
    if numeric:
        return _amounts(field, text, unit, notation)
    if words(text) in listed("false") and _options(field) != (True, False):
        return {}
    value = choice(field, text) if _options(field) else None
    return {field: text if value is None else value}


@lru_cache(maxsize=256)
def speaks_of_atex(text: str) -> bool:
    """Whether a remark or a title says that the atmosphere is explosive."""
    if (ZONE,) not in hinted_at(text):
        return False
    reading = read(text[:LONGEST_CELL])
    return ZONE in reading.values or reading.atex_mentioned


def _converted(number: float, unit: Unit | None, field: str) -> float:
    return convert(number, unit, own_unit(field)) if abs(number) < 1e100 else number


def _amounts(field: str, text: str, unit: Unit | None, notation: Notation) -> dict[str, Any]:
    written = tidy(text)
    if field.endswith("_mm"):
        written = _DIAMETER.sub("", written)
    found = leading_number(written, notation, large=field == "speed_rpm")
    numbers, rest = ([found[0]], found[1]) if found else ([], "")
    dash = _RANGE.match(rest) if field == "temperature_c" else None
    if dash and (upper := leading_number(rest[dash.end() :], notation)):
        numbers, rest = [*numbers, upper[0]], upper[1]
    stated = whole_unit(rest) if rest else unit
    if stated is UNITS["°"] and unit:
        stated = unit
    if not numbers or (rest and not (stated and measures(stated, field))):
        raise DeskError("list.number", value=text[:40])
    if "/" in written.removesuffix(rest) and len(numbers) == 1 and stated is not UNITS["in"]:
        raise DeskError("list.number", value=text[:40])  # 3/4 kW is a motor with two ratings
    values = sorted(_converted(number, stated, field) for number in numbers)
    return {field: values[-1]} | ({"min_temperature_c": values[0]} if len(values) > 1 else {})


@lru_cache(maxsize=256)
def _zone(text: str) -> dict[str, Any]:
    said = words(text)
    if not text.strip("-–— ") or said in listed("empty") | listed("false") | listed("safe_area"):
        return {}
    rest = [word for word in said if (word,) not in listed("zone")]
    if len(rest) == 1 and rest[0].isdigit() and not text.startswith(("-", "−")):
        return {ZONE: rest[0]}
    if re.fullmatch(r"\d+[.,]0+", text):
        return {ZONE: said[0]}
    if all(word.isdigit() for word in rest) and rest:
        return {ZONE: text}
    reading = read(text, expecting=[ZONE])
    if ZONE in reading.values and not reading.ambiguities:
        return {
            name: value
            for name, value in reading.values.items()
            if name in (ZONE, "temperature_class", "gas_group")
        }
    raise ZoneUnknown
