"""The user's own documents: reading, splitting and keeping them for the search."""

from .catalogue import catalogue_line
from .errors import IngestError
from .intake import Outcome, files_in, ingest_file
from .library import Document, Library, Passage

__all__ = [
    "Document",
    "IngestError",
    "Library",
    "Outcome",
    "Passage",
    "catalogue_line",
    "files_in",
    "ingest_file",
]
