"""The desk: conversations, cases and retention on one database."""

import hashlib
import logging
import threading
from ipaddress import IPv6Address, ip_address, ip_network
from typing import Self

import sqlalchemy as sa
from sqlalchemy.dialects import postgresql, sqlite

from .cases import Cases
from .errors import LimitReached, StorageError
from .privacy import Privacy
from .settings import Settings, load_settings
from .storage.database import Database
from .storage.tables import requests

PURGE_EVERY_SECONDS = 3600
_log = logging.getLogger(__name__)


class Desk(Cases, Privacy):
    """Opening it migrates the database. A server also calls `keep_retention()`, once."""

    def __init__(self, settings: Settings | None = None) -> None:
        self.settings = settings or load_settings()
        self.database = Database(self.settings.database_url)
        self._closing = threading.Event()
        self._purger: threading.Thread | None = None

    def keep_retention(self, every: float = PURGE_EVERY_SECONDS) -> Self:
        """Purge now and then every hour, in the background, until `close()`."""
        if self._purger is None:
            self._purger = threading.Thread(target=self._purge_often, args=[every], name="purge", daemon=True)
            self._purger.start()
        return self

    def _purge_often(self, every: float) -> None:
        while True:
            try:
                self.purge()
            except StorageError as error:
                _log.error("The purge failed and will be tried again: %s", error)
            if self._closing.wait(every):
                return

    def admit(self, address: str, *, handoff: bool = False) -> None:
        """Count a request, or a hand-off, from an address. Raises LimitReached beyond this minute's limit.

        The counts are in the database, so the limit holds over all workers.
        """
        limit = self.settings.handoffs_per_minute if handoff else self.settings.requests_per_minute
        if not limit:
            return
        minute, second = divmod(int(self.now().timestamp()), 60)
        client = hashlib.sha256(f"{minute} {handoff} {_subscriber(address)!a}".encode()).hexdigest()[:32]
        insert = (sqlite if self.database.is_sqlite else postgresql).insert(requests)
        count = insert.values(client=client, minute=minute, made=1).on_conflict_do_update(
            index_elements=["client", "minute"], set_={"made": requests.c.made + 1}
        )
        with self.database.writing() as db:
            made = db.execute(count.returning(requests.c.made)).scalar_one()
        if made > limit:
            raise LimitReached("too_often", seconds=60 - second)

    def ping(self) -> None:
        """Raises StorageError when the database does not answer."""
        with self.database.reading() as db:
            db.execute(sa.select(requests.c.made).limit(1)).all()

    def close(self) -> None:
        self._closing.set()
        if self._purger:
            self._purger.join()
        self.database.engine.dispose()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()


def _subscriber(address: str) -> str:
    """One IPv6 subscriber holds a whole /64."""
    try:
        parsed = ip_address(address)
    except ValueError:
        return address
    if isinstance(parsed, IPv6Address):
        return str(parsed.ipv4_mapped or ip_network((int(parsed), 64), strict=False))
    return address
