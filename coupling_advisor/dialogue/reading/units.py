"""Units: their spellings come from the vocabulary, their conversions from pint."""

import re
from dataclasses import dataclass
from functools import cache
from typing import Any

from .lexicon import entries
from .text import LETTER, expand, fold


@dataclass(frozen=True)
class Unit:
    symbol: str
    dimensions: tuple[str, ...]
    """What it can measure, likeliest first."""
    definition: str = ""
    imperial: bool = False


def _family(dimensions: str, metric: dict[str, str], imperial: dict[str, str] | None = None) -> list[Unit]:
    return [
        Unit(symbol, tuple(dimensions.split()), definition, is_imperial)
        for is_imperial, group in ((False, metric), (True, imperial or {}))
        for symbol, definition in group.items()
    ]


_UNITS = [
    *_family("power", {"kW": "kW", "W": "W", "MW": "MW", "KM": "metric_horsepower"}, {"hp": "hp"}),
    *_family("power", {"kcal/h": "kcal/hour"}, {"BTU/h": "BTU/hour"}),
    *_family("speed", {"rpm": "rpm", "rev/s": "rps", "rad/s": "rad/s"}),
    *_family("speed rate", {"1/min": "rpm"}),
    *_family("rate", {"1/h": "turn/hour", "starts/min": "rpm", "1/day": "turn/day", "1/s": "rps"}),
    *_family("rate", {"1/week": "turn/week", "1/shift": "turn/(8*hour)"}),
    *_family(
        "torque",
        {"Nm": "N*m", "kNm": "kN*m", "Ncm": "N*cm", "mNm": "mN*m", "MNm": "MN*m", "Nmm": "N*mm"},
        {"lb-ft": "lbf*ft", "lb-in": "lbf*inch", "oz-in": "ozf*inch"},
    ),
    *_family("torque", {"daNm": "daN*m", "kgf·m": "kgf*m", "kgf·cm": "kgf*cm", "tf·m": "1000*kgf*m"}),
    *_family(
        "inertia",
        {"kg·m²": "kg*m**2", "kg·cm²": "kg*cm**2", "kg·mm²": "kg*mm**2", "g·cm²": "g*cm**2"},
        {"lb·ft²": "lb*ft**2", "lb·in²": "lb*inch**2"},
    ),
    *_family("length", {"mm": "mm", "cm": "cm", "m": "m", "µm": "um"}, {"in": "inch", "ft": "ft"}),
    *_family("length", {}, {"thou": "thou"}),
    *_family("temperature", {"°C": "degC", "K": "kelvin"}, {"°F": "degF"}),
    *_family("temperature angle", {"°": "degree"}),
    *_family("angle", {"arcmin": "arcminute", "mrad": "mrad"}),
    *_family("mass force", {"kg": "kg", "t": "tonne"}, {"lb": "lb"}),
    *_family("force", {"N": "N", "kN": "kN", "daN": "daN", "kgf": "kgf"}, {"lbf": "lbf"}),
    *_family("pressure", {"bar": "bar", "kPa": "kPa", "atm": "atm", "kgf/cm²": "kgf/cm**2"}, {"psi": "psi"}),
    *_family("stress pressure", {"N/mm²": "MPa"}),
    *_family("pressure stress", {"MPa": "MPa"}),
    *_family("volume", {"l": "liter", "m³": "m**3"}, {"gal": "gallon"}),
    *_family("flow", {"l/min": "liter/min", "l/h": "liter/hour", "m³/h": "m**3/hour"}, {"gpm": "gallon/min"}),
    *_family("viscosity", {"cSt": "cSt"}),
    *_family("frequency", {"Hz": "Hz", "kHz": "kHz"}),
    *_family("time", {"s": "s", "min": "min", "h": "hour"}),
    *_family("multiple", {"×": "dimensionless", "%": "percent"}),
    *_family("poles", {"poles": ""}),
    *_family("other", {"other": "", "count": "", "V": "", "A": ""}),
]
UNITS = {unit.symbol: unit for unit in _UNITS}
# Spellings that only their case tells apart.
_BY_CASE = {("mNm", "MN"): "MNm", ("MW", "mW"): "other"}


@dataclass(frozen=True)
class Spelled:
    """A unit as found in a text."""

    unit: Unit
    end: int
    weak: bool
    """The spelling is also an ordinary word or letter, as "in" is."""


@cache
def _spellings() -> dict[str, list[tuple[str, str, bool]]]:
    by_initial: dict[str, list[tuple[str, str, bool]]] = {}
    for section in ("units", "weak_units"):
        for symbol, entry in entries(section):
            for spelling in map(fold, expand(entry)):
                by_initial.setdefault(spelling[0], []).append((spelling, symbol, section == "weak_units"))
    return by_initial


@cache
def _pattern(spelling: str) -> re.Pattern[str]:
    parts = {" ": r"[ .·*×-]{0,3}", "/": r"\.? ?[/\\] ?", "*": rf"{LETTER}{{0,12}}"}
    body = "".join(parts.get(character, re.escape(character)) for character in spelling)
    ending = r"(?![0-9])" if spelling[-1].isdigit() else rf"(?!{LETTER}|[²³])"
    return re.compile(body + ending)


_OPENS_ENTRY = re.compile(rf" / [^a-z\W\d] {LETTER}$")  # "57 мм / с тормозом"
_LITERAL_START = re.compile(r".[^ /*]*")


@cache
def _candidates(initial: str) -> list[tuple[str, str, str, bool]]:
    spellings = _spellings().get(initial, [])
    return [("" if initial == "/" else _LITERAL_START.findall(one[0])[0], *one) for one in spellings]


def unit_at(folded: str, original: str, position: int) -> Spelled | None:
    """The longest unit spelled at this position."""
    best = None
    initial = folded[position : position + 1]
    for start, spelling, symbol, weak in _candidates(initial) if initial in _spellings() else ():
        found = folded.startswith(start, position) and _pattern(spelling).match(folded, position)
        if (
            found
            and not _OPENS_ENTRY.search(folded, position, found.end() + 2)
            and (best is None or found.end() > best.end)
        ):
            symbol = _BY_CASE.get((symbol, original[position : position + 2]), symbol)
            best = Spelled(UNITS[symbol], found.end(), weak)
    return best


@cache
def _registry() -> Any:
    import pint

    return pint.UnitRegistry()


@cache
def _line(source: Unit, target: Unit) -> tuple[float, float]:
    """Slope and offset of a conversion."""
    weighs = "mass" in source.dimensions and "mass" not in target.dimensions
    definition = f"({source.definition})*standard_gravity" if weighs else source.definition
    quantity = _registry().Quantity
    if "temperature" in source.dimensions:
        zero, one = (quantity(number, definition).m_as(target.definition) for number in (0, 1))
        return one - zero, zero
    return quantity(f"1*{definition}").m_as(target.definition), 0


def convert(number: float, source: Unit | None, target: Unit | None) -> float:
    """The number in the target unit, to six significant digits. A bare degree is the target's degree."""
    if source is None or target is None or source.definition == target.definition:
        return number
    if source.symbol == "°":
        return number
    slope, offset = _line(source, target)
    return float(f"{round(number * slope + offset, 12 if offset == 0 else 2):.6g}")
