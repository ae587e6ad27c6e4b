"""Text to passages: split at headings, with a table's header repeated above each run of its rows."""

import html
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise

PASSAGE_CHARS = 700
MAX_HEADER_ROWS = 4
_HEADING = re.compile(r" {0,3}(#{1,6})\s+(.*)")
_RULE = re.compile(r"[\s|:=*_-]*[=*_-]{3}[\s|:=*_-]*|\s*\|[\s|:-]+\|\s*")
_BULLET = re.compile(r"(?:[-*•●▪]|\d{1,2}[.)])\s")
_MARKUP = (
    (re.compile(r"!\[[^\]\[]*\]\([^()]*\)|<!--.{0,500}?-->|^```.*"), ""),
    (re.compile(r"\[([^\]\[]*)\]\([^()]*\)"), r"\1"),
    (re.compile(r" ?<sub>([^<]*)</sub>|_\{([^{}]*)\}"), r"_\1\2"),
    (re.compile(r"<sup>([^<]*)</sup>"), r"^\1"),
    (re.compile(r"</?(?:b|i|u|em|strong|p|ul|li|br)\s*/?>"), " "),
    (re.compile(r"\*\*|`|\xad|\u200b"), ""),
    (re.compile(r"\$([^$]*[_\\^][^$]*)\$"), r"\1"),
)


@dataclass(frozen=True)
class Piece:
    headings: tuple[str, ...]
    text: str
    first: int
    last: int
    page: int | None
    table: bool


@dataclass(frozen=True)
class _Line:
    number: int
    text: str
    page: int
    headings: tuple[str, ...]
    opens_paragraph: bool

    @property
    def is_row(self) -> bool:
        return "\t" in self.text


def _clean(line: str) -> str:
    for pattern, replacement in _MARKUP:
        line = pattern.sub(replacement, line)
    line = html.unescape(line)
    cells = line.split("\t")
    if line.strip().startswith("|") or line.count(" | ") > 1:
        cells = line.strip().removeprefix("|").removesuffix("|").split("|")
    cells = [" ".join(cell.split()) for cell in cells]
    filled = [cell for cell in cells if cell]
    indented = len(filled) == 2 and _BULLET.fullmatch(filled[0] + " ")
    return "\t".join(cells).rstrip("\t") if len(filled) > 1 and not indented else " ".join(filled)


def _is_bare_heading(text: str, before: str, after: str) -> bool:
    """Plain text has no marks: a short line that stands alone and is not a sentence is a heading."""
    alone = not before.strip() and not after.strip()
    starts = re.match(r"(?:\d+(?:\.\d+)*\.? )?([^\W\d_])", text)
    titled = bool(starts and starts[1].isupper()) and len(text) < 80 and len(text.split()) <= 8
    return alone and titled and text[-1] not in ".,;!" and not re.search(r"\t|[:=] ", text)


def _lines(text: str, sections: Mapping[int, str]) -> Iterator[_Line]:
    raw = text.split("\n")
    marked = any(map(_HEADING.match, raw))
    headings: dict[int, str] = {}
    page, fresh = 1, True
    for number, (before, line, after) in enumerate(zip(["", *raw], raw, [*raw[1:], ""], strict=False), 1):
        page += line.count("\f")
        if number in sections:
            headings = {0: sections[number]}
        if _RULE.fullmatch(line):
            continue
        line, level = _clean(line), 0
        if match := _HEADING.match(line):
            level, line = len(match[1]), match[2].rstrip("# ")
        elif line and "\t" not in line and re.fullmatch(r"={3,}|-{3,}", after.strip()) and not before.strip():
            level = 1 if "=" in after else 2
        elif line and not marked and _is_bare_heading(line, before, after):
            level = 2 if headings else 1
        if level:
            headings = {depth: name for depth, name in headings.items() if depth < level} | {level: line}
        elif line:
            yield _Line(number, line, page, tuple(headings.values()), fresh)
        fresh = bool(level) or not line


def _is_data(row: str) -> bool:
    cells = [cell for cell in row.split("\t") if cell]
    return 2 * sum(cell.lstrip("+-±")[:1].isdigit() and " Sh" not in cell for cell in cells) >= len(cells)


def _runs(lines: Sequence[_Line]) -> Iterator[list[_Line]]:
    """Lines gathered up to the size of a passage, never cut within a wrapped sentence."""
    run: list[_Line] = []
    size = 0
    for line in lines:
        if run and size + len(line.text) > PASSAGE_CHARS and not _continues(run[-1], line):
            yield run
            run, size = [], 0
        run.append(line)
        size += len(line.text)
    if run:
        yield run


def _continues(previous: _Line, line: _Line) -> bool:
    return not (line.opens_paragraph or line.is_row or _BULLET.match(line.text) or previous.text[-1] in ".!?")


def _table(rows: list[_Line]) -> Iterator[tuple[list[_Line], str]]:
    data = next((at for at, row in enumerate(rows[: MAX_HEADER_ROWS + 1]) if at and _is_data(row.text)), 1)
    # One line of text holds the whole header, so that a reader of the passage can tell it from the rows.
    header = " / ".join(row.text.replace("\t", " | ") for row in rows[:data])
    for run in _runs(rows[data:]) if rows[data:] else [[]]:
        yield run or rows, "\n".join([header, *(row.text.replace("\t", " | ") for row in run)])


def _prose(lines: list[_Line]) -> Iterator[tuple[list[_Line], str]]:
    for run in _runs(lines):
        joints = [" " if _continues(one, other) else "\n" for one, other in pairwise(run)]
        text = "".join(joint + line.text for joint, line in zip(["", *joints], run, strict=True))
        if len(text) <= 2 * PASSAGE_CHARS:
            yield run, text
            continue
        from langchain_text_splitters import RecursiveCharacterTextSplitter

        splitter = RecursiveCharacterTextSplitter(
            ["\n", ". ", " ", ""], keep_separator="end", chunk_size=PASSAGE_CHARS, chunk_overlap=0
        )
        yield from ((run, part) for part in splitter.split_text(text))


def split(text: str, sections: Mapping[int, str] | None = None) -> Iterator[Piece]:
    """`sections` gives the lines at which known sections start."""
    paged = "\f" in text
    lines = _lines(text, sections or {})
    for (headings, page, table), group in groupby(
        lines, lambda line: (line.headings, line.page, line.is_row)
    ):
        blocks: list[list[_Line]] = []
        for line in group:
            if not blocks or (table and line.opens_paragraph and not _is_data(line.text)):
                blocks.append([])
            blocks[-1].append(line)
        for block in blocks:
            for run, body in _table(block) if table else _prose(block):
                if any(map(str.isalpha, body)):
                    yield Piece(headings, body, run[0].number, run[-1].number, page if paged else None, table)
