"""Strikes out the codes that only a word beside them gives away: references, tapers, grades, classes."""

import re

from .contexts import context
from .text import Sheet
from .units import Spelled, unit_at

# What follows a word such as "order": "ZS/2291/11", "№ GS-4471", "no. AFN 22/118".
_REFERENCE = re.compile(
    r"[.:]? {0,2}(?:(?:[Nn][or]\.?|[№#]) ?)?(?!KTR)"
    r"([A-ZА-Я]{1,4}[/-](?:\d{4,9}|\d{1,3}[/-]\d{1,9})[\w/-]{0,20})"
    r"|[.:]? {1,2}(?:(?:[Nn][or]\.?|[№#]) ?)?([A-ZА-Я]{1,4}/\d{1,3})(?![\w/-]|[.,]\d)"
    r"|(?:(?<=[Rr]ef)[.:]?|:? (?:[Nn][or]\.?|[№#])) ?(?!KTR)([A-ZА-Я]{1,4} \d{1,9}[/-]\d[\w/-]{0,20})"
    r"|:? (?:[Nn][or]\.?|[№#]) ?(\d[\w/-]{0,20})"
)
_TAPER = re.compile(r"[^\d,;\n]{0,10}?(1 ?[:/] ?(?:5|8|10|12|16|20|30|50))(?![\d\"]| ?in)")
_TAPER_FIRST = re.compile(r"(?<![\d.,])1 ?: ?(?:5|8|10|12|16|20|30|50) ")
_STEEL_GRADE = re.compile(
    r"\.? ?([1-5]\d[ХXГHGН][^\W\d]{0,3}\b|(?:3|20|35|45)\b(?![.,/]\d| ?[xх×/-]| [iи] \d))"
)
_INSULATION_LIMIT = re.compile(r"[.:]? ?[BFH][ ,]{0,2}\(?((?:130|155|180) ?°? ?[CС])")
_HOURS = re.compile(
    r"[.:]? ?((?:[5-9]|0[5-9]|1\d)(?:[.:][03]0)? ?[-–] ?(?:1\d|2[0-2])(?:[.:][03]0)?)(?![\d/])"
)
# What is left of a figure on a worn plate: "…65", "14?0", "*,5".
_REMNANT = re.compile(
    r"(?<![^\s(:])(?<![0-9] )(?:[?…]{1,3},?|\.{2,4}|[_*]{1,2},)[0-9]{1,3}(?:[.,][0-9]{1,2})?(?![0-9])"
    r"|(?<![0-9])[0-9]{1,3}[.,]?(?:[?_]{1,3}|[xх](?=[.,]))[.,]?[0-9]{1,3}"
    r"|(?<![0-9])[0-9]{1,3}[xх]{2,3}(?!\w)"
)
_FOLLOWING = {
    "reference": _REFERENCE,
    "taper": _TAPER,
    "steel": _STEEL_GRADE,
    "class": _INSULATION_LIMIT,
    "opening_hours": _HOURS,
}


def _unit_after(sheet: Sheet, end: int) -> Spelled | None:
    spelled = unit_at(sheet.folded, sheet.original, end + sheet.folded.startswith(" ", end))
    return spelled if spelled and not spelled.weak else None


def strike_codes(sheet: Sheet) -> None:
    for name, pattern in _FOLLOWING.items():
        for word in context(name).finditer(sheet.folded):
            code = pattern.match(sheet.original, word.end())
            if code and not _unit_after(sheet, code.end()):
                sheet.strike(*code.span(code.lastindex or 0))
    if context("illegible").search(sheet.folded):
        for code in _REMNANT.finditer(sheet.original):
            unit = _unit_after(sheet, code.end())
            sheet.strike(code.start(), unit.end if unit else code.end())
    for code in _TAPER_FIRST.finditer(sheet.folded):
        if context("taper").match(sheet.folded, code.end()):
            sheet.strike(*code.span())
