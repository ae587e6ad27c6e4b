"""Puts text on a page so that it stays text.

Streamlit reads Markdown in nearly every string. So content goes through `tag` and `show`, which escape it
as HTML, and a widget's label through `plain`.
"""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import Literal

import streamlit as st
from markupsafe import Markup, escape

Content = str | None | Iterable["Content"]
Tone = Literal["info", "good", "warning", "bad"]

# No more than needed, since a screen reader is given the backslashes too.
_MARKDOWN = re.compile(r"[\\`*_\[\]<>&$~|#]|^[-+]|(?<=\d)[.)](?= |$)")
# Links, emoji codes, icons and arrows are found after backslashes are gone; only a break stops them.
_STILL_LIVE = re.compile(r"(?i):(?=\S)|@|www(?=\.)|[-<>~](?=[-=>])")
_WORD_JOINER = "\u2060"
_TABLE_RULE = re.compile(r"[-:| ]+")


def plain(text: str) -> str:
    """One line that Streamlit's Markdown shows as written: for labels, expanders and options."""
    broken = _STILL_LIVE.sub(rf"\g<0>{_WORD_JOINER}", " ".join(text.split()))
    return _MARKDOWN.sub(r"\\\g<0>", broken)


def joined(content: Content) -> Markup:
    """Content as HTML. A string is escaped unless it is `Markup`."""
    if content is None or isinstance(content, str):
        return escape(content or "")
    return Markup().join(map(joined, content))


def tag(element: str, *content: Content, **attributes: str) -> Markup:
    """An element such as `div.card.wide`. Its classes get the prefix `ca-`."""
    name, *classes = element.split(".")
    if classes:
        attributes["class"] = " ".join(f"ca-{each}" for each in classes)
    pairs = Markup().join(
        Markup(' {}="{}"').format(key.replace("_", "-"), value) for key, value in attributes.items()
    )
    return Markup("<{0}{1}>{2}</{0}>").format(name, pairs, joined(content))


def show(*content: Content) -> None:
    if body := joined(content):
        st.html(str(tag("div.text", body)))


def lines(text: str) -> Markup:
    """Text exactly as typed, with its line breaks."""
    return Markup("<br>").join(text.splitlines())


def note(tone: Tone, *content: Content) -> Markup:
    """In place of `st.error` and its kin."""
    return tag(f"div.note.{tone}", *content, role="alert" if tone == "bad" else "note")


def bullets(items: Iterable[Content]) -> Markup:
    entries = [tag("li", item) for item in items]
    return tag("ul", entries) if entries else Markup()


def folded(summary: Content, *content: Content, opened: bool = False) -> Markup:
    """A section that the browser opens, without a trip to the server."""
    return tag("details", tag("summary", summary), *content, **({"open": ""} if opened else {}))


def table(header: Sequence[Content], rows: Iterable[Sequence[Content]]) -> Markup:
    head = tag("thead", tag("tr", (tag("th", cell) for cell in header))) if header else None
    body = tag("tbody", (tag("tr", (tag("td", cell) for cell in row)) for row in rows))
    return tag("div.scroll", tag("table", head, body))


def _block(kind: str, rows: list[str]) -> Markup:
    if kind == "- ":
        return bullets(row[2:] for row in rows)
    if kind == "| " and len(rows) > 1 and _TABLE_RULE.fullmatch(rows[1]):
        header, _, *body = ([cell.strip() for cell in row.strip()[1:-1].split("|")] for row in rows)
        return table(header, body)
    return tag("p", lines("\n".join(rows)))


def prose(text: str) -> Markup:
    """A reply's paragraphs, `- ` bullets and pipe tables. Nothing else in it is markup."""
    return joined(
        _block(kind, list(rows))
        for paragraph in text.split("\n\n")
        for kind, rows in groupby(paragraph.splitlines(), lambda row: row[:2] * (row[:2] in ("- ", "| ")))
    )
