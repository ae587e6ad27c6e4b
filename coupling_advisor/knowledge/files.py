"""Reading the YAML and CSV files of a data folder, with errors by file and row."""

import codecs
import csv
import io
from collections.abc import Hashable, Iterable
from pathlib import Path
from typing import Any

import yaml

_SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class KnowledgeError(ValueError):
    """The data cannot be used. Each of `problems` starts with its file and row."""

    def __init__(self, problems: str | Iterable[str]) -> None:
        self.problems = [problems] if isinstance(problems, str) else list(problems)
        super().__init__("\n".join(self.problems))


class UniqueKeyLoader(_SafeLoader):
    """A safe YAML loader that refuses a repeated key instead of keeping the last value."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(
                        problem=f"{key.value!r} is repeated", problem_mark=key.start_mark
                    )
                seen.add(key.value)
        return super().construct_mapping(node, deep)


def decode_unicode(raw: bytes) -> str:
    """Decode UTF-8, or the Unicode encoding that a byte-order mark names."""
    if raw.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return raw.decode("utf-32")
    if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return raw.decode("utf-16")
    return raw.decode("utf-8-sig")


def read_text(path: Path) -> str:
    try:
        return decode_unicode(path.read_bytes())
    except OSError as error:
        raise KnowledgeError(f"{path}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise KnowledgeError(f"{path}: not Unicode text; save it as UTF-8") from None


def read_yaml(path: Path) -> Any:
    try:
        return yaml.load(read_text(path), Loader=UniqueKeyLoader)
    except yaml.MarkedYAMLError as error:
        row = error.problem_mark.line + 1 if error.problem_mark else 1
        raise KnowledgeError(f"{path}:{row}: {error.problem}") from None
    except yaml.YAMLError as error:
        raise KnowledgeError(f"{path}: {error}") from None


def read_csv(path: Path) -> list[tuple[int, dict[str, str]]]:
    """Each row with its number in the file. Spreadsheets' semicolons and tabs are accepted."""
    text = read_text(path)
    first = text.lstrip().partition("\n")[0]
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=max(",;\t", key=first.count))
    header: list[str] = []
    rows = []
    try:
        for raw in reader:
            cells = [cell.strip() for cell in raw]
            if not any(cells):
                continue
            if not header:
                header = cells
                if repeated := {name for name in header if name and header.count(name) > 1}:
                    raise KnowledgeError(f"{path}:{reader.line_num}: column {repeated.pop()} is repeated")
            elif len(cells) != len(header):
                raise KnowledgeError(
                    f"{path}:{reader.line_num}: {len(cells)} cells under {len(header)} columns"
                )
            else:
                rows.append((reader.line_num, dict(zip(header, cells, strict=True))))
    except csv.Error as error:
        raise KnowledgeError(f"{path}:{reader.line_num}: {error}") from None
    return rows
