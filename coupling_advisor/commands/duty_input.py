"""A duty from the command line: a JSON or YAML document, flags, or both."""

import json
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any, get_args

import yaml

from coupling_advisor.knowledge.files import UniqueKeyLoader, decode_unicode
from coupling_advisor.rules import Duty

MAX_BYTES = 1_000_000
TRUTH = ("true", "false", "yes", "no", "1", "0")


class InputError(ValueError):
    """The arguments or the file cannot be read as a duty."""


class _AsWritten(UniqueKeyLoader):
    """Keeps numbers as text for the Duty to convert: YAML would read the size `01` as 1, and `010` as 8."""


for _tag in ("int", "float", "timestamp"):
    _AsWritten.add_constructor(f"tag:yaml.org,2002:{_tag}", _AsWritten.construct_scalar)


def is_flag(name: str) -> bool:
    return name in Duty.model_fields and bool in get_args(Duty.model_fields[name].annotation)


def read_arguments(arguments: Sequence[str]) -> dict[str, Any]:
    """The values of a file, or of standard input for `-`, overruled by those of the flags."""
    flags: dict[str, Any] = {}
    files, rest = [], list(arguments)
    while rest:
        word = rest.pop(0)
        if not word.startswith("--"):
            files.append(word)
            continue
        name, value = _flag(word, rest)
        if flags.setdefault(name, value) != value:
            raise InputError(f"{name}: given twice, as {flags[name]} and as {value}")
    if len(files) > 1:
        raise InputError(f"expected one file at most, got {', '.join(files)}")
    if not files and not flags and not sys.stdin.isatty():
        files = ["-"]
    return (read_document(files[0]) if files else {}) | flags


def _flag(word: str, rest: list[str]) -> tuple[str, Any]:
    """One flag's field and value. A separate value is taken off `rest`."""
    option, equals, value = word[2:].partition("=")
    name = option.replace("-", "_")
    if equals:
        return name, value
    if name.startswith("no_") and is_flag(name[3:]):
        return name[3:], False
    if is_flag(name):
        return name, rest.pop(0) if rest and rest[0].lower() in TRUTH else True
    if rest and not rest[0].startswith("--"):
        return name, rest.pop(0)
    if name in Duty.model_fields:
        raise InputError(f"{name}: {word} needs a value")
    return name, True  # the Duty names the nearest field


def read_document(name: str) -> dict[str, Any]:
    place = "standard input" if name == "-" else name
    try:
        text = decode_unicode(_read(name, place))
        values = _parse(text)
    except OSError as error:
        raise InputError(f"{place}: {error.strerror}") from None
    except UnicodeDecodeError:
        raise InputError(f"{place}: not Unicode text; save it as UTF-8") from None
    except yaml.MarkedYAMLError as error:
        row = error.problem_mark.line + 1 if error.problem_mark else 1
        raise InputError(f"{place}, line {row}: neither JSON nor YAML: {error.problem}") from None
    except (yaml.YAMLError, RecursionError):
        raise InputError(f"{place}: neither JSON nor YAML") from None
    if values is None and name == "-":
        return {}
    if not isinstance(values, dict):
        raise InputError(f"{place}: expected Duty fields with their values; for a list of drives use `batch`")
    return values


def _read(name: str, place: str) -> bytes:
    with sys.stdin.buffer if name == "-" else Path(name).open("rb") as stream:
        raw = stream.read(MAX_BYTES + 1)
    if len(raw) > MAX_BYTES:
        raise InputError(f"{place}: larger than {MAX_BYTES} bytes; for a list of drives use `batch`")
    return raw


def _parse(text: str) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_unique, parse_int=_whole)
    except json.JSONDecodeError:
        return yaml.load(text, Loader=_AsWritten)


def _whole(digits: str) -> int | float:
    """Python refuses to make an int of thousands of digits."""
    return int(digits) if len(digits) < 20 else float(digits)


def _unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for name, value in pairs:
        if name in values:
            raise InputError(f"{name}: given twice")
        values[name] = value
    return values
