"""An engineer's own copy of the data folder: making it, and reading it with errors by file and row."""

import difflib
import io
import math
import shutil
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from coupling_advisor.knowledge import DATA, Knowledge, KnowledgeError, load
from coupling_advisor.knowledge.files import read_csv, read_text
from coupling_advisor.knowledge.sources import DOCUMENTS, spans

SUFFIXES = (".csv", ".yaml")
_TRUTHS = {"true", "false"}


class Edit(BaseModel):
    """The lines of one file that differ, each as `-12: old` or `+12: new`."""

    file: str
    lines: list[str]


def _files(folder: Path) -> list[str]:
    found = (path for part in ("common", "families") for path in (folder / part).rglob("*"))
    return sorted(path.relative_to(folder).as_posix() for path in found if path.suffix in SUFFIXES)


def copy_data(source: Path, target: Path) -> None:
    """Never overwrites: the target must be new or empty."""
    if target.exists() and (not target.is_dir() or any(target.iterdir())):
        raise KnowledgeError(f"{target}: exists and is not an empty folder")
    try:
        for name in _files(source):
            (target / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(source / name, target / name)
    except OSError as error:
        raise KnowledgeError(f"{target}: {error.strerror}") from None


def zipped(source: Path) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name in _files(source):
            archive.write(source / name, f"data/{name}")
    return buffer.getvalue()


def _is_number(cell: str) -> bool:
    try:
        return math.isfinite(float(cell))
    except ValueError:
        return False


def _cell_fault(column: str, cell: str, usual: set[str]) -> str | None:
    """A column of a common table must hold what it holds in the shipped one."""
    filled = usual - {""}
    if not cell:
        return None if "" in usual else "must not be empty"
    if filled and all(map(_is_number, filled)):
        whole = column in ("line", "page") and not cell.isdecimal()
        return None if _is_number(cell) and not whole else f"{cell!r} is not a number with a decimal point"
    known = (
        _TRUTHS
        if filled and filled <= _TRUTHS
        else {"document": set(DOCUMENTS), "rating": filled}.get(column)
    )
    if known and cell not in known:
        return f"{cell!r} is not one of {', '.join(sorted(known))}"
    try:
        if column == "line":
            spans(cell)
    except ValueError as error:
        return str(error)
    return None


def _table_problems(path: Path, shipped: Path) -> Iterator[str]:
    model = [row for _, row in read_csv(shipped)]
    usual = {column: {row[column] for row in model} for column in model[0]}
    rows = read_csv(path)
    if missing := [column for column in usual if not rows or column not in rows[0][1]]:
        yield f"{path}:1: no column {missing[0]}, or no rows"
        return
    for number, row in rows:
        for column, values in usual.items():
            if fault := _cell_fault(column, row[column], values):
                yield f"{path}:{number}: {column}: {fault}"


def _kind(value: Any) -> str:
    kinds = ((bool, "true or false"), (int | float, "a number"), (Mapping, "a mapping"), (list, "a list"))
    return next((name for kind, name in kinds if isinstance(value, kind)), "a text" if value else "steps")


def _shape_faults(value: Any, usual: Any) -> Iterator[str]:
    if _kind(value) != _kind(usual):
        yield f"must be {_kind(usual)}, not {value!r}"
    elif isinstance(value, Mapping):
        for key in value.keys() & usual.keys():
            yield from (f"{key}: {fault}" for fault in _shape_faults(value[key], usual[key]))
    elif isinstance(value, list) and len({_kind(item) for item in usual}) == 1:
        yield from (fault for item in value for fault in _shape_faults(item, usual[0]))


def _place(folder: Path, name: str) -> str:
    """The file and row at which a parameter is defined."""
    for path in sorted(folder.glob("*.yaml")):
        for number, line in enumerate(read_text(path).splitlines(), 1):
            if line.startswith(f"{name}:"):
                return f"{path}:{number}"
    return str(folder)


def _parameter_problems(knowledge: Knowledge) -> Iterator[str]:
    folder = knowledge.folder / "common" / "parameters"
    for name, usual in load(DATA).parameters.items():
        if name not in knowledge.parameters:
            yield f"{folder}: parameter {name} is missing"
        else:
            faults = _shape_faults(knowledge.parameters[name].value, usual.value)
            yield from (f"{_place(folder, name)}: {name}: {fault}" for fault in faults)


def open_folder(folder: Path) -> Knowledge:
    """Reads the folder afresh. Raises KnowledgeError with every problem found."""
    knowledge = Knowledge(folder)
    tables = [name for name in _files(DATA) if name.startswith("common/") and name.endswith(".csv")]
    checks: list[Iterable[str]] = [_table_problems(folder / name, DATA / name) for name in tables]
    problems: list[str] = []
    try:
        knowledge.families  # noqa: B018 - loading is the check
    except KnowledgeError as error:
        problems += error.problems
    for check in (_parameter_problems(knowledge), *checks):
        try:
            problems += check
        except KnowledgeError as error:
            problems += error.problems
    if problems:
        raise KnowledgeError(dict.fromkeys(problems))
    return knowledge


def _lines(path: Path) -> dict[int, str]:
    """By row number. A table's rows are written alike, whatever separator and quoting it was saved with."""
    if not path.is_file():
        return {}
    if path.suffix == ".csv":
        rows = read_csv(path)
        return {number: ", ".join(f"{k}={v}" for k, v in sorted(row.items()) if v) for number, row in rows}
    return dict(enumerate(read_text(path).splitlines(), 1))


def edits(before: Path, after: Path) -> list[Edit]:
    found = []
    for name in sorted({*_files(before), *_files(after)}):
        old, new = (list(_lines(folder / name).items()) for folder in (before, after))
        matcher = difflib.SequenceMatcher(None, [text for _, text in old], [text for _, text in new], False)
        lines = [
            f"{sign}{number}: {text}"
            for change, i, j, k, m in matcher.get_opcodes()
            if change != "equal"
            for sign, rows in (("-", old[i:j]), ("+", new[k:m]))
            for number, text in rows
        ]
        if lines:
            found.append(Edit(file=name, lines=lines))
    return found
