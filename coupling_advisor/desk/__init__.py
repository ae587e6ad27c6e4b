"""Stored conversations and cases, e-mails, reports and drive lists. Knows no UI.

    desk = Desk()                                     # settings from COUPLING_ADVISOR_*
    conversation = desk.start()
    turn = desk.send(conversation, "15 kW, 1450 rpm")  # turn.reply is a dialogue Reply
    desk.rate(conversation, turn.number, helpful=True)
    number = desk.hand_off(conversation, contact="buyer@example.com", consent=True)
    desk.case(number).selection

`Desk` has the methods of `conversations.Conversations`, `cases.Cases` and `privacy.Privacy`. It keeps no
state of its own, so threads share one. A refusal is a `DeskError`, whose `.say(language)` is fit to show.
`desk.email`, `desk.report` and `desk.lists` need no database. Names load on first use, so a drive list
does not import SQLAlchemy.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .errors import DeskError, LimitReached, NotFound, StorageError
    from .records import STATUSES, Case, CaseSummary, Gap, Note, Removed, StoredSelection, Turn
    from .service import Desk
    from .settings import Settings, load_settings

__all__ = [
    "STATUSES",
    "Case",
    "CaseSummary",
    "Desk",
    "DeskError",
    "Gap",
    "LimitReached",
    "NotFound",
    "Note",
    "Removed",
    "Settings",
    "StorageError",
    "StoredSelection",
    "Turn",
    "load_settings",
]


def __getattr__(name: str) -> Any:
    if name in __all__:
        for place in ("errors", "settings", "records", "service"):
            module = import_module(f".{place}", __name__)
            if hasattr(module, name):
                return getattr(module, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
