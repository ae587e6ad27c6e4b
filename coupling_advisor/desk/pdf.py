"""A plain A4 document of headings, paragraphs and tables. Whatever it is given stays text."""

from collections.abc import Iterable, Sequence
from functools import cache
from importlib.util import find_spec
from io import BytesIO
from pathlib import Path
from threading import Lock
from typing import Any
from xml.sax.saxutils import escape

from reportlab.lib import colors
from reportlab.lib.pagesizes import A4
from reportlab.lib.styles import ParagraphStyle
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.platypus import CondPageBreak, Paragraph, SimpleDocTemplate, Table

from .text import clean

REGULAR, BOLD = "DejaVuSans", "DejaVuSans-Bold"
MARGIN = 18 * mm
WIDTH = A4[0] - 2 * MARGIN - 12  # the frame pads each side by 6 points
_GREY = colors.HexColor("#56606b")
_BUILDING = Lock()  # reportlab's fonts are shared, and subsetting one moves its read position


@cache
def _register_fonts() -> None:
    """DejaVu has Polish, Cyrillic and the engineering signs. matplotlib ships it, and is not imported."""
    spec = find_spec("matplotlib")
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError("The report's fonts come with matplotlib: pip install matplotlib")
    for name in (REGULAR, BOLD):
        pdfmetrics.registerFont(TTFont(name, Path(spec.origin).parent / f"mpl-data/fonts/ttf/{name}.ttf"))
    pdfmetrics.registerFontFamily(REGULAR, normal=REGULAR, bold=BOLD)


class Document:
    def __init__(self, title: str, author: str, colour: str, language: str) -> None:
        with _BUILDING:
            _register_fonts()
        self.title, self.author, self.language = title, author, language
        digits = colour.lstrip("#")
        self.accent = colors.HexColor("#" + (digits if len(digits) == 6 else "".join(2 * d for d in digits)))
        self.story: list[Any] = []
        self.text(title, size=18, bold=True, textColor=self.accent, spaceAfter=2)

    def _paragraph(self, text: str, size: float = 9, bold: bool = False, **style: Any) -> Paragraph:
        font = BOLD if bold else REGULAR
        look = ParagraphStyle("", fontName=font, fontSize=size, leading=size * 1.35, **style)
        return Paragraph(escape(clean(text)).replace("\n", "<br/>"), look)

    def text(self, text: str, size: float = 9, bold: bool = False, **style: Any) -> None:
        if text:
            self.story.append(self._paragraph(text, size, bold, **{"spaceAfter": 4, **style}))

    def aside(self, text: str) -> None:
        self.text(text, 8, textColor=_GREY)

    def heading(self, text: str) -> None:
        self.story.append(CondPageBreak(28 * mm))
        self.text(text, 11.5, True, textColor=self.accent, spaceBefore=11)

    def bullets(self, heading: str, items: Iterable[str]) -> None:
        """Nothing without items."""
        if lines := list(dict.fromkeys(items)):
            self.heading(heading)
            for line in lines:
                self.text(
                    line,
                    leftIndent=10,
                    bulletText="•",
                    bulletFontName=REGULAR,
                    bulletFontSize=9,
                    spaceAfter=2,
                )

    def table(
        self, rows: Sequence[Sequence[str]], shares: Sequence[float], header: Sequence[str] = ()
    ) -> None:
        """`shares` are the columns' parts of the width. Nothing without rows."""
        if not rows:
            return
        cells = [[self._paragraph(cell, 8.5) for cell in row] for row in rows]
        style: list[tuple[Any, ...]] = [
            ("FONTNAME", (0, 0), (-1, -1), REGULAR),
            ("VALIGN", (0, 0), (-1, -1), "TOP"),
            ("LINEBELOW", (0, 0), (-1, -1), 0.25, colors.HexColor("#c9ced4")),
            ("LEFTPADDING", (0, 0), (-1, -1), 3),
            ("RIGHTPADDING", (0, 0), (-1, -1), 3),
        ]
        if header:
            cells.insert(0, [self._paragraph(cell, 8, True) for cell in header])
            style.append(("BACKGROUND", (0, 0), (-1, 0), colors.HexColor("#eef1f4")))
        widths = [WIDTH * share / sum(shares) for share in shares]
        self.story.append(Table(cells, widths, style=style, repeatRows=int(bool(header)), spaceAfter=4))

    def render(self, footer: str) -> bytes:
        def foot(canvas: Any, _: Any) -> None:
            canvas.setFont(REGULAR, 7)
            canvas.setFillColor(_GREY)
            canvas.drawString(MARGIN + 6, 10 * mm, clean(footer))
            canvas.drawRightString(MARGIN + 6 + WIDTH, 10 * mm, str(canvas.getPageNumber()))

        output = BytesIO()
        margins = dict.fromkeys(("leftMargin", "rightMargin", "topMargin", "bottomMargin"), MARGIN)
        about = {"title": self.title, "author": self.author, "lang": self.language}
        with _BUILDING:
            template = SimpleDocTemplate(output, pagesize=A4, initialFontName=REGULAR, **about, **margins)
            template.build(self.story, onFirstPage=foot, onLaterPages=foot)
        return output.getvalue()
