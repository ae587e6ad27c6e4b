"""Figures with a tolerance: "1450 ±20 rpm", "25 °C ±5"."""

import re
from math import copysign

from .scan import Number, Scan

PLUS_MINUS = r"(?:±|\+ ?/? ?-)"
_TOLERANCE = re.compile(rf" ?{PLUS_MINUS} ?([0-9]{{1,3}}(?:[.,][0-9]{{1,3}})?)(?![0-9])( ?%)?")


def _is_temperature(number: Number) -> bool:
    return number.unit is not None and "temperature" in number.unit.dimensions


def take_tolerance(scan: Scan, number: Number) -> None:
    """Take in the tolerance behind a number. A temperature counts with it, another figure without."""
    found = _TOLERANCE.match(scan.text, number.end)
    if found is None or number.value == 0 or (number.unit and not _is_temperature(number)):
        return
    tolerance = float(found[1].replace(",", "."))
    spelled = scan.unit_after(found.end(), number.value)
    if number.unit and spelled and "temperature" not in spelled.unit.dimensions:
        return
    number.end = spelled.end if spelled else found.end()
    number.unit = number.unit or (spelled.unit if spelled else None)
    if not found[2] and (_is_temperature(number) or scan.cued(number.start) == {"temperature"}):
        number.value += copysign(tolerance, number.value)
