"""The Duty: what the user states about a drive."""

from .model import Duty, field_unit
from .validation import DutyError, parse_duty

__all__ = ["Duty", "DutyError", "field_unit", "parse_duty"]
