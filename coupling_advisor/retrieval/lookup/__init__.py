"""Answers from the catalogue's tables: figures, comparisons, reverse look-ups, factors and order codes."""

from .answer import look_up
from .offers import Offer, asks_figure, offers
from .result import Fact, Lookup

__all__ = ["Fact", "Lookup", "Offer", "asks_figure", "look_up", "offers"]
