"""Looks for every figure on the catalogue lines it cites. Being there does not prove the column."""

import os
import re
from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from .base import Knowledge
from .files import read_text
from .model import Family, Row
from .schema import KEYS, Correction, Property
from .sources import DOCUMENTS, spans

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_GROUPED = re.compile(r"\d{1,3}(?:[ .]\d{3})+")
# Units the catalogue prints with a prefix or a power of ten; any other figure must match exactly.
SCALED_UNITS = {"kg·m²", "Nm/rad", "N/mm", "kg", "kN", "N", "kW", "W"}
# Codes that stand for a statement in words.
NOT_PRINTED = {"side", "atex_category"}


def catalogue_folder() -> Path | None:
    """The user's copy of the catalogue text, if COUPLING_ADVISOR_CATALOGUE names one."""
    named = os.environ.get("COUPLING_ADVISOR_CATALOGUE")
    return Path(named) if named and (Path(named) / DOCUMENTS["c"].file).exists() else None


@cache
def _lines(folder: Path, document: str) -> list[str]:
    return read_text(folder / DOCUMENTS[document].file).split("\n")


def cited_text(folder: Path, line: str) -> str:
    return "\n".join("\n".join(_lines(folder, s.document)[s.first - 1 : s.last]) for s in spans(line))


@cache
def _printed(folder: Path, line: str) -> frozenset[Decimal]:
    text = cited_text(folder, line)
    plain = [token.replace(",", ".") for token in _NUMBER.findall(text)]
    listed = [part for token in _NUMBER.findall(text) if "," in token for part in token.split(",")]
    grouped = [re.sub("[ .]", "", token) for token in _GROUPED.findall(text)]
    return frozenset(
        Decimal(token)
        for token in plain + grouped + (listed if text.count(",") > 8 > text.count("\t") else [])
    )


def is_printed(value: float, folder: Path, line: str, *, scaled: bool = False) -> bool:
    wanted, printed = abs(Decimal(str(value))), _printed(folder, line)
    if wanted in printed or not wanted:
        return True
    digits = wanted.normalize().as_tuple().digits
    return scaled and any(figure.normalize().as_tuple().digits == digits for figure in printed)


def _figures(value: Any) -> Iterator[float]:
    if isinstance(value, Mapping):
        value = list(value.values())
    if isinstance(value, list | tuple):
        for item in value:
            yield from _figures(item)
    elif isinstance(value, int | float) and not isinstance(value, bool):
        yield value


def _covers(correction: Correction, row: Row, name: str) -> bool:
    if name not in correction.properties:
        return False
    named = ((getattr(correction, key), row.keys.get(key)) for key in KEYS)
    return all(not mine or not theirs or set(mine) & set(theirs) for mine, theirs in named)


def _accounts_for(correction: Correction, value: float) -> bool:
    """A derived figure is nowhere printed; any other repair must state the figure that is used."""
    used = {Decimal(token.replace(",", ".")) for token in _NUMBER.findall(correction.used)}
    return correction.kind == "derived" or abs(Decimal(str(value))) in used


def uncited_in_family(family: Family, properties: Mapping[str, Property], folder: Path) -> Iterator[str]:
    for row in family.all_rows():
        for name, value in row.values.items():
            if name in NOT_PRINTED:
                continue
            scaled = properties[name].unit in SCALED_UNITS
            # A table with a column per bore prints the bore in its header, which the row must cite too.
            absent = [v for v in _figures(value) if not is_printed(v, folder, row.line, scaled=scaled)]
            recorded = [each for each in family.corrections if absent and _covers(each, row, name)]
            if absent := [v for v in absent if not any(_accounts_for(each, v) for each in recorded)]:
                yield f"{family.id}/{row.place}: {name} {absent[0]} is not on {row.line}"


def uncited_parameters(knowledge: Knowledge, folder: Path) -> Iterator[str]:
    for name, parameter in knowledge.parameters.items():
        if parameter.line and not parameter.basis:
            line = f"{parameter.line} {parameter.argument_line or ''}"
            steps = [step.model_dump(exclude_none=True) for step in parameter.steps]
            for value in _figures([parameter.value, parameter.lowest, steps]):
                if not is_printed(value, folder, line):
                    yield f"parameter {name}: {value} is not on {line.strip()}"


def uncited(knowledge: Knowledge, folder: Path) -> list[str]:
    found = list(uncited_parameters(knowledge, folder))
    for family in knowledge.families.values():
        found += uncited_in_family(family, knowledge.properties, folder)
    return found
