"""What the catalogue says: typed model, data, notes and vocabulary. No decisions."""

from .base import DATA, Knowledge, load
from .files import KnowledgeError
from .model import Correction, Family, Parameter, Product, Property, Row, Series

__all__ = [
    "DATA",
    "Correction",
    "Family",
    "Knowledge",
    "KnowledgeError",
    "Parameter",
    "Product",
    "Property",
    "Row",
    "Series",
    "load",
]
