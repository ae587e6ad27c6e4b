"""Users' text made fit to store, to search and to find a customer by."""

import re
import unicodedata

_UNSTORABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_EMAIL = re.compile(r"(?<![\w.+%'-])[\w.+%'-]{1,64}@(?:[\w-]{1,63}\.){1,8}[^\W\d_][\w-]{1,62}")
_PHONE = re.compile(r"(?<![\d.,])\d(?:[ \xa0()./-]{0,2}\d){6,14}(?!\d)")
_NATIONAL_DIGITS = 9


def clean(text: str) -> str:
    """Without NUL, other control characters and lone surrogates, which databases and XML refuse."""
    return _UNSTORABLE.sub(" ", text)


def fold(text: str) -> str:
    """Without case and accents, since SQLite ignores the case of ASCII letters only.

    >>> fold("ŁÓDŹ, Ёлка")
    'lodz, елка'
    """
    letters = unicodedata.normalize("NFKD", clean(text)).casefold().replace("ł", "l")
    return "".join(char for char in letters if not unicodedata.combining(char))


def emails(text: str) -> list[str]:
    return [address.lstrip("'.") for address in _EMAIL.findall(text)]


def contact_keys(text: str) -> list[str]:
    """The e-mail addresses and phone numbers in a text, spelt one way. A phone loses its country code.

    >>> contact_keys("Buyer@Example.com, +48 600-100-200")
    ['buyer@example.com', '600100200']
    """
    phones = [re.sub(r"\D", "", found)[-_NATIONAL_DIGITS:] for found in _PHONE.findall(_EMAIL.sub(";", text))]
    return list(dict.fromkeys([address.lower() for address in emails(text)] + phones))


def index(*texts: str) -> dict[str, str]:
    """The two columns by which a row is found: its words, and the contacts in it between spaces."""
    joined = clean("\n".join(texts))
    return {"words": fold(joined), "contacts": f" {' '.join(contact_keys(joined))} "}
