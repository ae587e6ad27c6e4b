"""Answers from the catalogue's tables: figures, comparisons, reverse look-ups, factors and order codes."""

from .answer import look_up
from .result import Fact, Lookup

__all__ = ["Fact", "Lookup", "look_up"]
