"""What the parts of the desk share."""

from datetime import UTC, datetime

from .errors import DeskError
from .settings import Settings
from .storage.database import Database
from .text import clean

LONGEST_LINE = 200
LONGEST_COMMENT = 4000


class Part:
    settings: Settings
    database: Database

    def now(self) -> datetime:
        return datetime.now(UTC)


def bounded(text: str, limit: int, field: str) -> str:
    """The text, fit to store. One that is too long is refused, never cut."""
    text = clean(text).strip()
    if len(text) > limit:
        raise DeskError("too_long", field=field, limit=limit)
    return text
