"""Strikes out what fills no field: addresses, dates, phone numbers, fits, signatures."""

import re

from .lexicon import Phrase, find_phrases
from .numbers import Number
from .text import Sheet

_NOISE = re.compile(
    "|".join(
        (
            r"(?<![\w.+-])[\w.+-]{1,64}@(?![0-9]{2})[\w.-]+",
            r"\b(?:https?://|www\.)\S+",
            r"(?<![\d.,/-])(?:[0-3]?\d([./-])[01]?\d\1(?:20)?[0-3]\d|20[0-3]\d([./-])[01]\d\2[0-3]\d)(?![\d/]|\.\d)",
            r"(?<![\d.,:])(?:[01]\d|2[0-3]|[6-9]):[0-5][05](?![\d:])",
            r"(?<![\d.…])\+\d{1,3}[ (-]{0,2}\d{2,4}(?:[ )-]{1,2}\d{2,4}){2,4}(?!\d)",
            r"(?<!\d)(?:\d[ -]?)?\(\d{2,4}\) ?\d{3}[ -]?\d{2}[ -]?\d{2}",
            r"(?<![\d-])(?:8-\d{3}-\d{3}-\d\d-\d\d|\d{3}-\d{3}-\d{3,4})(?!\d)",
            r"(?m:^ ?\d{1,2}[.)](?= +[^\s]))",
            r"\b(?=[\w-]{0,12}[^\W\d])[^\W_]{2,10}\d(?:-[^\W_]{2,8}){2,4}\b",
            r"(?<![\w.,])[13] ?~(?! ?\d{1,2}\b)",
            r"(?<![\w.,/])[13]-?ф\b",
            r"(?<=[a-z]')d\b",
            r"\b(?:k?g|к?г)/(?:[cd]?m|[сд]?м)3\b",
            r"(?<!\d)24/[57](?!\d)",
            r"[$€£₽#№] ?\d[\d.,/-]*",
            r"(?<=\d)(?!(?:(?<=\b[157])|(?<=\b18))k5) ?(?:[hkmjgfкн]|js)[5-9](?![\w.,]\d|\d)",
        )
    )
)
# Firms, addresses and file references, which their capitals give away.
_NAMES = re.compile(
    "|".join(
        (
            r"\b(?:[A-Z][a-z]{2,15} (?:& )?){1,3}(?:Ltd|Inc|LLC|plc|GmbH|Lane|Road|Street|Avenue)\b",
            r"\b(?:[A-ZŁŚŻ]\w{2,15} ){1,2}(?:[Ss]p\. ?z ?o\. ?o|S\.A)\b",
            r"(?<!\d )\b[A-ZА-Я]{1,4}/\d{4,6}/(?:20)?[12]\d\b",
            r"\b(?:ООО|[ЗОП]?АО) ?[«\"][^«»\"\n]{1,40}[»\"]",
            r"\b(?:ул|пр|пер)\. ?[А-Я][^,\n]{1,25}, ?д\. ?\d{1,3}",
        )
    )
)
_ORDINAL_ZONE = re.compile(r" ?2?[012]\.")
_LIST_MARK = re.compile(r"(?m)^ ?\d{1,2}\. ")
_ZONE_REACH = 40
_SIGNATURE_LINES = 10
_DUTY_DIMENSIONS = frozenset({"power", "speed", "torque", "length", "temperature"})


def _numbers_a_zone(found: re.Match[str], language: str) -> bool:
    """ "Zone #2" is no order number, and the ordinal in "21. strefa" opens no list."""
    text, (start, end) = found.string, found.span()
    if found[0][0] in "#№":
        before = text[max(start - _ZONE_REACH, 0) : start].rstrip()
        return any(one.has("zone") and one.end == len(before) for one in find_phrases(before, language))
    if not _ORDINAL_ZONE.fullmatch(found[0]) or len(_LIST_MARK.findall(text)) > 1:
        return False
    after = text[end : end + _ZONE_REACH].lstrip()
    return any(
        one.has("zone") and one.start == 0 and not re.match(r"[ :#№]*\d", after[one.end :])
        for one in find_phrases(after, language)
    )


def strike_noise(sheet: Sheet, language: str) -> None:
    for found in _NOISE.finditer(sheet.folded):
        if not _numbers_a_zone(found, language):
            sheet.strike(*found.span())
    for found in _NAMES.finditer(sheet.original):
        sheet.strike(*found.span())


def strike_letterhead(sheet: Sheet, phrases: list[Phrase], numbers: list[Number]) -> None:
    """Strike an e-mail's address lines and signature, where "Pump Works Ltd" names no machine."""
    text = sheet.folded
    content = bytearray(len(text))
    for number in numbers:
        spelled_out = number.unit and not text[number.start : number.end].rstrip("mcfвкм").isdigit()
        content[number.start] = bool(
            spelled_out and number.unit and _DUTY_DIMENSIONS & {*number.unit.dimensions}
        )
    for phrase in phrases:
        content[phrase.start] |= phrase.has("postscript")
    done = 0
    for phrase in phrases:
        if phrase.start < done or not (phrase.has("header") or phrase.has("sign_off")):
            continue
        before = text[max(phrase.start - 4, 0) : phrase.start].rstrip(" >")
        if phrase.has("header"):
            lines = 1 if before[-1:] in ("", "\n") and text.startswith(":", phrase.end) else 0
        else:
            after = sheet.original[phrase.end : phrase.end + 3].lstrip(" ,.!")
            closes = before[-1:] in ("\n", ".", "!", "?", ",") and not after[:1].islower()
            lines = _SIGNATURE_LINES if closes and phrase.start > len(text) / 5 else 0
        start = phrase.start
        for _ in range(lines):
            done = text.find("\n", start) + 1 or len(text)
            if content.find(1, start, done) >= 0:
                break
            sheet.strike(start, done - text.startswith("\n", done - 1))
            start = done
