"""Building blocks for Duty fields: each carries its unit and its plausible range."""

from typing import Any

from pydantic import BaseModel, ConfigDict, Field


class Fields(BaseModel):
    """A group of Duty fields."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, str_strip_whitespace=True)


def quantity(meaning: str, unit: str, **bounds: Any) -> Any:
    """An optional number; positive unless a lower bound is given."""
    if "ge" not in bounds:
        bounds.setdefault("gt", 0)
    return Field(None, description=meaning, json_schema_extra={"unit": unit}, **bounds)


def choice(meaning: str) -> Any:
    """An optional flag or one of a few values."""
    return Field(None, description=meaning)


def text(meaning: str) -> Any:
    """An optional short text."""
    return Field(None, description=meaning, max_length=200)
