"""How digits are written: grouped, with an exponent, or with a letter for the decimal sign."""

import re
import unicodedata

from .fields import MOTOR_POWERS

PLAIN = re.compile(r"[0-9]*(?:[.,]?[0-9]+)(?:[.,][0-9]+)*")
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]+))?")
_EXPONENT = re.compile(
    r"e([-+]?[0-9]{1,2})(?![0-9])| ?[x×·*] ?10(?:\^\(?(-?[0-9]{1,2})\)?|(-[0-9]|⁻?[¹²³⁴-⁹]))"
)
_KILOWATTS = re.compile(r"([0-9]{1,2})kw?([0-9]{1,2})(?:(?: ?kw)|(?![\w/]|[.,][0-9]))")
_LONGEST_NUMBER = 18


def plain_at(text: str, start: int) -> tuple[float, int, str] | None:
    """The value and the end of the digits here, and their separator if it may also mark thousands."""
    found = PLAIN.match(text, start)
    if not found or len(found[0]) > _LONGEST_NUMBER:
        return None
    digits, marks = found[0], re.findall("[.,]", found[0])
    grouped = _GROUPED.fullmatch(digits)
    if len(marks) > 1 and grouped:
        return float(digits.replace(grouped[1], "").replace(",", ".")), found.end(), ""
    if len(marks) > 1:
        if "," not in digits:
            return None
        digits = digits.split(",")[0] if "." in digits else ",".join(digits.split(",")[:2])
    return float(digits.replace(",", ".")), start + len(digits), grouped[1] if grouped else ""


def with_exponent(text: str, value: float, end: int) -> tuple[float, int] | None:
    """The value and the end of a number that goes on with a power of ten."""
    found = _EXPONENT.match(text, end)
    if found is None:
        return None
    power = unicodedata.normalize("NFKC", found[found.lastindex or 0]).replace("−", "-")
    return float(f"{value:f}e{power}"), found.end()


def kilowatts_at(text: str, start: int) -> tuple[float, int] | None:
    """The value and the end of a standard motor rating written as "18k5"."""
    found = _KILOWATTS.match(text, start)
    value = float(f"{found[1]}.{found[2]}") if found else 0
    return (value, found.end()) if found and value % 1 and value in MOTOR_POWERS else None
