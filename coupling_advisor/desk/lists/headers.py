"""What one column heading means: which Duty fields it could be, and in which unit."""

import re
from collections import defaultdict
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from rapidfuzz import fuzz, process

from coupling_advisor.dialogue.describe import label
from coupling_advisor.dialogue.reading.units import UNITS, Unit
from coupling_advisor.knowledge.i18n import languages
from coupling_advisor.rules.duty import Duty, field_unit

from .words import listed, phrases, sections, whole_unit, words

LONGEST = 120
_TYPO = 84  # rapidfuzz's ratio
_SHORTEST_TYPO = 5
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_WORD_START = re.compile(r"(?<=[\s,_/:;])(?=\S)|(?=[°%/])")


class Heading(NamedTuple):
    fields: tuple[str, ...] = ()
    """None: it is not known. Several: it is ambiguous."""
    unit: Unit | None = None
    loose: bool = False
    """An everyday word, such as "drive", that is this field only if the column's values say so."""


def own_unit(field: str) -> Unit | None:
    return UNITS.get(field_unit(field) or "")


def measures(unit: Unit, field: str) -> bool:
    """Whether a field can be given in this unit."""
    own = own_unit(field)
    if own is None:
        return unit.symbol == field_unit(field)
    return own.dimensions[0 if own.symbol != "°" else -1] in unit.dimensions or (
        own.symbol == "°" and "angle" in unit.dimensions
    )


def _key(phrase: tuple[str, ...]) -> str:
    """Word order and fillers, such as "rated", do not count."""
    return " ".join(sorted([word for word in phrase if (word,) not in listed("fillers")] or phrase))


@cache
def _meanings() -> dict[str, Heading]:
    """Later entries win: labels, then the vocabulary, then the fields' own names."""
    labels: dict[str, dict[str, None]] = defaultdict(dict)
    for field in Duty.model_fields:
        for language in languages():
            labels[_key(words(label(field, language)))][field] = None
    known = {key: Heading(tuple(fields)) for key, fields in labels.items()}
    for name in ("columns", "loose_columns"):
        for section in sections(name):
            for fields, entry in section.items():
                meaning = Heading(tuple(fields.split(" or ")), loose=name == "loose_columns")
                known |= {_key(phrase): meaning for phrase in phrases(entry)}
    for field in Duty.model_fields:
        known[_key(words(field))] = Heading((field,))
        if field_unit(field):
            known.setdefault(_key(words(field.rpartition("_")[0])), Heading((field,)))
    return known


def _splits(text: str) -> Iterator[tuple[str, Unit | None]]:
    """Each way to read the text as a name and a unit."""
    if unit := whole_unit(_BRACKETS.sub(r"\1", text)):
        yield "", unit
    bracketed = [found for found in _BRACKETS.finditer(text) if whole_unit(found[1])]
    for found in bracketed:
        yield f"{text[: found.start()]} {text[found.end() :]}", whole_unit(found[1])
    for found in () if bracketed else _WORD_START.finditer(text):
        if unit := whole_unit(text[found.start() :]):
            yield text[: found.start()], unit
    yield text, None


def _by_unit(unit: Unit) -> Heading | None:
    """A heading that is only a unit."""
    fields = ("power_kw", "speed_rpm", "torque_nm", "temperature_c", "starts_per_hour")
    weak = unit.symbol in ("W", "K", "°", "KM", "MW")
    return next((Heading((field,), unit) for field in fields if measures(unit, field) and not weak), None)


@lru_cache(maxsize=4096)
def heading(text: str) -> Heading:
    """A unit that does not fit the field is kept, for the caller to refuse.

    >>> found = heading("Мощность двигателя, кВт")
    >>> found.fields, found.unit.symbol
    (('power_kw',), 'kW')
    """
    text = " ".join(re.sub(r"(?<=[a-z]{3})(?=[A-Z][a-z]|RPM)", " ", text).split()).strip("*: ")
    if len(text) > LONGEST:
        return Heading()
    if text.lower() in Duty.model_fields:
        return Heading((text.lower(),), own_unit(text.lower()))
    misfit = None
    for name, unit in _splits(text):
        meaning = _meanings().get(_key(words(name))) if words(name) else unit and _by_unit(unit)
        if unit and words(name) in listed("motor") and (implied := _by_unit(unit)):  # "Motor kW"
            meaning = implied if "temperature" not in unit.dimensions else None
        elif unit and words(name) in listed("symbols"):  # "N, kW"
            meaning = _by_unit(unit) or meaning
        if not meaning or (meaning.loose and unit):
            continue
        fitting = tuple(field for field in meaning.fields if unit is None or measures(unit, field))
        if fitting:
            return meaning._replace(fields=fitting, unit=unit)
        if len(words(name)[0]) > 2 and field_unit(meaning.fields[0]):
            misfit = misfit or meaning._replace(unit=unit)
    return misfit or Heading()


def typo_of(text: str) -> tuple[str, ...]:
    """The fields whose heading this one nearly spells."""
    for name, _ in _splits(text[:LONGEST]):
        key = _key(words(name))
        near = process.extractOne(key, list(_meanings()), scorer=fuzz.ratio, score_cutoff=_TYPO)
        alike = near and len(near[0].split()) == len(key.split()) and not _meanings()[near[0]].loose
        if near and alike and len(key) >= _SHORTEST_TYPO - 1 and len(near[0]) >= _SHORTEST_TYPO:
            return _meanings()[near[0]].fields
    return ()


def hinted_at(text: str) -> list[tuple[str, ...]]:
    """The groups of fields that a word or the unit of an unknown heading points to."""
    own = words(text)
    groups = [
        tuple(fields.split(" or "))
        for section in sections("hints")
        for fields, entry in section.items()
        for stem in entry.split(", ")
        if any(
            word.startswith(words(stem)[0]) if stem.endswith("*") else (word,) == words(stem) for word in own
        )
    ]
    implied = (_by_unit(unit) for _, unit in _splits(text[:LONGEST]) if unit and len(unit.symbol) > 1)
    return groups + [each.fields for each in implied if each]
