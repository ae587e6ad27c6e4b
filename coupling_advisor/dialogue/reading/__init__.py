"""Reads Duty fields from free text, by rules and vocabulary."""

from .gearbox import coupling_side
from .language import detect_language
from .reader import read
from .result import Ambiguity, Mention, Reading, Unplaced
from .text import blanked

__all__ = [
    "Ambiguity",
    "Mention",
    "Reading",
    "Unplaced",
    "blanked",
    "coupling_side",
    "detect_language",
    "read",
]
