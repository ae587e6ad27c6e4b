"""Message catalogues, vocabularies and number formats. A language is a folder of YAML files."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field

from .files import KnowledgeError, read_yaml

ROOT = Path(__file__).parent
DEFAULT_LANGUAGE = "en"
TERM = "term"


class Message(BaseModel):
    """A text not yet put into a language. A parameter is a number, a text, a Message or a list of them."""

    key: str
    params: dict[str, Any] = Field(default_factory=dict)

    def say(self, language: str = DEFAULT_LANGUAGE) -> str:
        return _say(self.key, language, self.params)


def message(key: str, /, **params: Any) -> Message:
    return Message(key=key, params=params)


def term(topic: str, name: str) -> Message:
    """The name that a vocabulary gives an entry, such as an application or a medium."""
    return message(TERM, topic=topic, name=name)


@cache
def languages() -> tuple[str, ...]:
    found = sorted(path.name for path in (ROOT / "messages").iterdir() if path.is_dir())
    return tuple(sorted(found, key=lambda name: name != DEFAULT_LANGUAGE))


def _flatten(tree: Mapping[Any, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for key, value in tree.items():
        if isinstance(value, Mapping):
            yield from _flatten(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", str(value)


@cache
def catalogue(language: str) -> dict[str, str]:
    """Every message of a language, by dotted key."""
    if language not in languages():
        raise ValueError(f"language: {language!r} is not one of {', '.join(languages())}")
    messages: dict[str, str] = {}
    for path in sorted((ROOT / "messages" / language).glob("*.yaml")):
        for key, template in _flatten(read_yaml(path) or {}):
            if messages.setdefault(key, template) != template:
                raise KnowledgeError(f"{path}: message {key} is defined twice")
    return messages


@cache
def vocabulary(topic: str, language: str) -> Any:
    """The contents of `vocabulary/<language>/<topic>.yaml`; empty where the language has none."""
    path = ROOT / "vocabulary" / language / f"{topic}.yaml"
    return (read_yaml(path) or {}) if path.exists() else {}


def has_message(key: str) -> bool:
    return key in catalogue(DEFAULT_LANGUAGE)


def say(key: str, language: str = DEFAULT_LANGUAGE, /, **params: Any) -> str:
    """The message `key` in a language, with its parameters put in."""
    return _say(key, language, params)


def _say(key: str, language: str, params: Mapping[str, Any]) -> str:
    if key == TERM:
        entries = (
            vocabulary(params["topic"], each).get(params["name"]) for each in (language, DEFAULT_LANGUAGE)
        )
        return next((str(entry["name"]) for entry in entries if entry), params["name"])
    template = catalogue(language).get(key) or catalogue(DEFAULT_LANGUAGE)[key]
    return template.format_map(Spelt(params, language)) if "{" in template else template


class Spelt:
    """Parameters for a template, each put into words only if the template uses it."""

    def __init__(self, params: Mapping[str, Any], language: str = DEFAULT_LANGUAGE) -> None:
        self._params, self._language = params, language

    def __getitem__(self, name: str) -> str:
        return spell(self._params[name], self._language)


def spell(value: Any, language: str = DEFAULT_LANGUAGE) -> str:
    """A message parameter as text."""
    if isinstance(value, str):
        return value
    if type(value) in (int, float):
        return number(value, language)
    if type(value) is Message:
        return _say(value.key, language, value.params)
    if isinstance(value, bool):
        return say("format.true" if value else "format.false", language)
    if isinstance(value, int | float):
        return number(value, language)
    if isinstance(value, Mapping) and "key" in value:  # a Message that has been through JSON
        return say(value["key"], language, **value.get("params", {}))
    if isinstance(value, list | tuple):
        parts = [spell(item, language) for item in value]
        return ("; " if any("," in part for part in parts) else ", ").join(parts)
    return "–" if value is None else str(value)


@lru_cache(maxsize=4096)
def number(value: float, language: str = DEFAULT_LANGUAGE) -> str:
    """A tabulated figure in full; a calculated one to about four significant digits.

    >>> number(0.11694), number(9550 * 75 / 1485, "pl"), number(12800.0)
    ('0.11694', '482,3', '12800')
    """
    digits = f"{value:.12g}"
    if digits != f"{value:.7g}":
        digits = f"{round(value, 1):.12g}" if abs(value) >= 100 else f"{value:.4g}"
    if "e" in digits:
        digits = format(Decimal(digits), "f")
    return digits if language == DEFAULT_LANGUAGE else digits.replace(".", say("format.decimal", language))


@lru_cache(maxsize=256)
def unit(symbol: str) -> Message | str:
    """A unit as a message parameter: `rpm` is `obr/min` in Polish."""
    return message(f"unit.{symbol}") if has_message(f"unit.{symbol}") else symbol
