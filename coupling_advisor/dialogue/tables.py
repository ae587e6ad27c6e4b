"""Turns a pasted table, with its values under their headings, into lines that can be read."""

import re

from .models import MAX_MESSAGE_CHARS

_RULE = re.compile(r"[\s|:+=-]*")
_FIGURE = re.compile(r"[-+−Øø]?\d")


def _cells(line: str, separator: str) -> list[str]:
    return [cell.strip() for cell in line.strip().strip("|").split(separator)]


def _upright(head: str, row: str) -> str | None:
    for separator in "\t|;":
        names, values = _cells(head, separator), _cells(row, separator)
        figures = sum(bool(_FIGURE.match(value)) for value in values)
        if len(names) == len(values) and figures > 1 and not any(map(_FIGURE.match, names)):
            return "\n".join(f"{name}: {value}" for name, value in zip(names, values, strict=True) if value)
    return None


def upright(text: str) -> str:
    """Each value behind its heading. Several rows give several values, which are then asked about.

    >>> upright("Power (kW) | Speed (rpm)\\n--- | ---\\n15 | 1460").splitlines()
    ['Power (kW): 15', 'Speed (rpm): 1460']
    """
    lines: list[str] = []
    head = ""
    for line in text.split("\n"):
        if "|" in line and _RULE.fullmatch(line):
            continue
        if row := _upright(head, line):
            lines[-1:] = [row] if lines[-1] == head else [lines[-1], row]
        else:
            head = line
            lines.append(line)
    turned = "\n".join(lines)
    return turned if len(turned) <= MAX_MESSAGE_CHARS else text
