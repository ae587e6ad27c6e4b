"""A number as a spreadsheet or a person writes it."""

import re
import unicodedata
from dataclasses import dataclass

from ..errors import DeskError

_SIGNS = str.maketrans("−–—⁄’", "---/'")
_GROUPED = r"[1-9]\d{{0,2}}(?:{0}\d{{3}})+"
_FRACTION = re.compile(r"(?:(\d{1,3})[ -])?(\d{1,2})/(2|4|8|16|32|64)(?!\d)")
_NUMBER = re.compile(r"([+-]?) ?((?:\d|[.,](?=\d))(?:\d|[.,'](?=\d)| (?=\d{3}(?!\d)))*)([eE][+-]?\d{1,3})?")
_TWO_READINGS = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")


@dataclass(frozen=True)
class Notation:
    decimal: str = ""
    """The file's decimal mark, where it is known."""
    stated: bool = False
    """The user said so."""
    proven: bool = False
    """Other cells show it. If neither, it is only the mark that usually goes with the file's separator."""

    def settles(self, mark: str, large: bool) -> bool:
        """Whether it is clear what this mark means before exactly three digits."""
        if self.stated:
            return True
        return not large if mark == self.decimal else self.proven or (large and bool(self.decimal))


def tidy(text: str) -> str:
    spaced = re.sub("(?<=[0-9])(?=[¼-¾⅛-⅞])", " ", text)
    return " ".join(unicodedata.normalize("NFKC", spaced.replace("º", "°")).translate(_SIGNS).split())


def decimal_mark(text: str) -> str:
    """The decimal mark that this cell proves: `7,5` does, `1,450` does not."""
    found = _NUMBER.match(tidy(text))
    if not found or _TWO_READINGS.fullmatch(found[2]):
        return ""
    marks = re.findall("[.,]", found[2])
    return marks[-1] if marks and marks.count(marks[-1]) == 1 else ""


def leading_number(text: str, notation: Notation, *, large: bool = False) -> tuple[float, str] | None:
    """The number that a text starts with, and the rest. `large`: a value such as 1.450 is not credible.

    >>> leading_number("1 450,5 obr/min", Notation()), leading_number('1 5/8"', Notation())
    ((1450.5, 'obr/min'), (1.625, '"'))
    """
    if (found := _FRACTION.match(text)) and int(found[2]) < int(found[3]) and int(found[2]) % 2:
        return int(found[1] or 0) + int(found[2]) / int(found[3]), text[found.end() :].strip()
    if not (found := _NUMBER.match(text)):
        return None
    digits, mark = found[2], decimal_mark(found[2])
    if doubt := _TWO_READINGS.fullmatch(digits):
        mark = doubt[1] if found[3] or doubt[1] == notation.decimal else ""
        if not (found[3] or notation.settles(doubt[1], large)):
            whole = digits.replace(doubt[1], "")
            raise DeskError(
                "list.two_readings", value=digits, whole=whole, small=float(digits.replace(",", "."))
            )
    whole, _, part = digits.rpartition(mark) if mark else (digits, "", "")
    grouped = (re.fullmatch(_GROUPED.format(re.escape(gap)), whole) for gap in " .,'")
    if not (whole.isdigit() or not whole or any(grouped)) or (part and not part.isdigit()):
        return None
    plain = re.sub(r"\D", "", whole)
    return float(f"{found[1]}{plain or 0}.{part or 0}{found[3] or ''}"), text[found.end() :].strip()
