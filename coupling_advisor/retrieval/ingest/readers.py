"""Any supported file as one kind of text: `#` headings, tabs between cells, a form feed after each page."""

import io
import logging
import re
from collections import Counter
from pathlib import Path
from typing import Any

from .decoding import decode
from .errors import IngestError

MEGABYTE = 1024 * 1024
MAX_TEXT_MB = 5
MAX_PDF_MB = 100
MAX_PAGES = 2000
TEXT = (".txt", ".text", ".md", ".markdown", "")
HTML = (".html", ".htm", ".xhtml")
SUFFIXES = (*TEXT, *HTML, ".pdf")
_BLOCKS = "p div section article main header ul ol dl table blockquote pre figure caption hr"
_LETTERS_ON_A_TEXT_PAGE = 20


def read(path: Path, encoding: str | None = None) -> tuple[str, list[int]]:
    """The text, and the numbers of the PDF pages that are only pictures."""
    suffix = path.suffix.lower()
    try:
        size = path.stat().st_size
        if suffix not in SUFFIXES or not path.is_file():
            raise IngestError("format")
        if size > (limit := MAX_PDF_MB if suffix == ".pdf" else MAX_TEXT_MB) * MEGABYTE:
            raise IngestError("oversized", size=round(size / MEGABYTE, 1), limit=limit)
        raw = path.read_bytes()
    except FileNotFoundError:
        raise IngestError("missing") from None
    except OSError as error:
        raise IngestError("unreadable", reason=error.strerror) from None
    if suffix == ".pdf" or raw.startswith(b"%PDF-"):
        return _pdf(raw)
    return (_html(raw, encoding) if suffix in HTML else decode(raw, encoding)), []


def _one_line(text: str | None) -> str:
    return " ".join((text or "").split())


def _html(raw: bytes, encoding: str | None) -> str:
    from bs4 import BeautifulSoup, NavigableString, Tag
    from bs4.dammit import EncodingDetector

    declared = EncodingDetector.find_declared_encoding(raw, is_html=True)
    soup = BeautifulSoup(decode(raw, encoding, declared) + "\n", "html.parser")
    # What goes before and after each element. Closing tags are optional, so openings carry the structure.
    marks = dict.fromkeys(_BLOCKS.split(), ("\n\n", "\n\n"))
    marks |= {f"h{level}": (f"\n\n{'#' * level} ", "\n\n") for level in range(1, 7)}
    marks |= {"li": ("\n- ", ""), "dt": ("\n", ""), "dd": (" ", ""), "br": ("\n", ""), "tr": ("\n\x00", "")}
    marks |= {"sup": ("<sup>", "</sup>")}
    parts: list[str] = []
    pending: list[tuple[Any, bool]] = [(soup, False)]
    while pending:
        node, inline = pending.pop()
        if type(node) is str:
            parts.append(node)
        elif type(node) is NavigableString:
            parts.append(re.sub(r"\s+", " ", node))
        elif isinstance(node, Tag) and node.name not in (
            "script",
            "style",
            "title",
            "nav",
            "template",
            "svg",
        ):
            before, after = marks.get(node.name, ("", ""))
            if node.name in ("td", "th"):
                span = str(node.get("colspan", ""))
                before, after = "\t", "\t" * (min(int(span), 50) - 1 if span.isdecimal() else 0)
            elif inline and node.name not in ("tr", "sup") and before:
                before = after = " "
            parts.append(before)
            within = inline or node.name in ("td", "th") or before.endswith("# ")
            pending += [(after, inline), *((child, within) for child in reversed(node.contents))]
    text = re.sub(r"\x00 *\t?", "", "".join(parts))
    return "\n".join(line.strip(" ") for line in text.split("\n"))


def _pdf(raw: bytes) -> tuple[str, list[int]]:
    import pdfplumber
    from pdfminer.pdfdocument import PDFPasswordIncorrect

    logging.getLogger("pdfminer").setLevel(logging.ERROR)
    pages, pictures = [], []
    try:
        with pdfplumber.open(io.BytesIO(raw)) as pdf:
            if len(pdf.pages) > MAX_PAGES:
                raise IngestError("too_many_pages", pages=len(pdf.pages), limit=MAX_PAGES)
            for page in pdf.pages:
                text = re.sub(r"\(cid:\d+\)", "", _pdf_page(page))
                if page.images and sum(map(str.isalpha, text)) < _LETTERS_ON_A_TEXT_PAGE:
                    pictures.append(page.page_number)
                    text = ""
                pages.append(text)
                page.close()
    except IngestError:
        raise
    except Exception as error:  # pdfminer raises many kinds of error on a damaged file
        locked = any(isinstance(each, PDFPasswordIncorrect) for each in (error, *error.args))
        raise IngestError("locked_pdf" if locked else "damaged_pdf") from error
    if not any(map(str.strip, pages)):
        raise IngestError("scanned")
    return "".join(f"{page}\n\f" for page in pages), pictures


def _pdf_page(page: Any) -> str:
    """Ruled tables become rows; a short line in larger or bold type becomes a heading."""
    placed = []
    for table in page.find_tables():
        rows = table.extract()
        if len(rows) > 1 and len(rows[0]) > 1:
            cells = "\n".join("\t".join(map(_one_line, row)) for row in rows)
            placed.append((table.bbox[1], f"\n\n{cells}\n\n"))
            page = page.outside_bbox(table.bbox, strict=False)
    sizes = Counter(round(char["size"]) for char in page.chars)
    body = max(sizes, key=sizes.__getitem__, default=0)
    bottom = 0.0
    for line in page.extract_text_lines():
        text, size = _one_line(line["text"]), min(char["size"] for char in line["chars"])
        bold = all("bold" in char["fontname"].lower() for char in line["chars"])
        if len(text) < 100 and (size > body * 1.15 or (bold and not text.endswith("."))):
            text = f"\n\n{'#' if size > body * 1.5 else '##'} {text}\n\n"
        else:
            text = ("\n\n" if line["top"] - bottom > size * 0.7 else "\n") + text
        placed.append((line["top"], text))
        bottom = line["bottom"]
    return "".join(text for _, text in sorted(placed, key=lambda item: item[0]))
