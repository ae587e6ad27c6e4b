"""The value of a number for a given field: its separators settled, its unit converted."""

from .fields import dimension_of, is_usual, unit_of
from .numbers import Number, separators
from .units import convert


def amounts(number: Number, target: str, language: str) -> list[tuple[float, float]]:
    """Each reading of a number, as written and in the field's unit. Two readings mean a question.

    "1,450" is settled by what is usual for the field, and then by the language's convention.
    """
    written = [number.value]
    if number.separator:
        written.append(round(number.value * 1000))
    elif number.doubtful_sign and dimension_of(target) == "temperature":
        written.append(-number.value)
    readings = [(tidy(one), tidy(convert(one, number.unit, unit_of(target)))) for one in written]
    if not number.separator:
        return readings
    usual = [reading for reading in readings if is_usual(target, abs(reading[1]))]
    decimal, thousands = separators(language)
    if (
        target == "power_kw"
        and number.separator == thousands
        and usual == readings[:1]
        and number.value % 1 == 0
    ):
        return readings  # "45,000 kW" is too much, but nobody writes 45 so
    if len(usual) == 1:
        return usual
    if dimension_of(target) == "inertia":
        return readings if number.separator == thousands else readings[:1]
    # Nobody pads a decimal with zeros, so "1,500" may be a foreign thousand. In a speed it is one.
    padded = written[1] % 10 == 0
    if number.separator == thousands or (padded and target == "speed_rpm"):
        return readings[1:]
    return readings[:1] if number.separator == decimal and not padded else readings


def tidy(value: float) -> float:
    return int(value) if value == int(value) and abs(value) < 1e15 else value
