"""What one message says about a duty."""

from dataclasses import dataclass, field
from typing import Any

Span = tuple[int, int]


@dataclass(frozen=True)
class Mention:
    """Where a value stands in the message, and how it was written."""

    field: str
    span: Span
    text: str
    number: float | None = None
    unit: str | None = None
    imperial: bool = False
    derived: bool = False
    """The value follows from the text instead of standing in it, as a speed does from a pole count."""


@dataclass(frozen=True)
class Ambiguity:
    """A passage that could mean several things. Each alternative maps Duty fields to values.

    A single alternative is a likely reading that needs confirming.
    """

    text: str
    span: Span
    alternatives: tuple[dict[str, Any], ...]


@dataclass(frozen=True)
class Unplaced:
    """A number that belongs to no field, and is not known to be irrelevant."""

    text: str
    span: Span
    number: float
    unit: str | None = None


@dataclass(frozen=True)
class Vague:
    """Words that raise a field without giving it a value, as "frequent starts" does."""

    field: str
    text: str


@dataclass
class Reading:
    """Only what was stated: nothing here is assumed or validated."""

    language: str = "en"
    values: dict[str, Any] = field(default_factory=dict)
    """Duty fields in Duty units. Speeds and torques are the motor's when there is a `gearbox_ratio`."""
    mentions: list[Mention] = field(default_factory=list)
    ambiguities: list[Ambiguity] = field(default_factory=list)
    unplaced: list[Unplaced] = field(default_factory=list)
    vague: list[Vague] = field(default_factory=list)
    negated: dict[str, Any] = field(default_factory=dict)
    """Values the user denied: "22 kW, not 15" gives {"power_kw": 15}."""
    cleared: set[str] = field(default_factory=set)
    """Fields stated to be absent: "no ATEX" gives {"atex_zone"}."""
    gearbox_ratio: float | None = None
    """Ratio of a gearbox between the motor and the coupling; see `coupling_side`."""
    synchronous_rpm: float | None = None
    """What a stated pole count gives, even when a speed is stated too."""
    atex_mentioned: bool = False
    """The message says the atmosphere is explosive. Without an `atex_zone`, the zone must be asked for."""
    later_ratio: float | None = None
    """Ratio of a gearbox behind the coupling, which changes none of its figures."""
