"""Opens the database, brings its schema up to date, and lends transactions."""

import sqlite3
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import Any

import sqlalchemy as sa
from alembic import command
from alembic.config import Config
from alembic.runtime.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import exc

from coupling_advisor.knowledge.home import home

from ..errors import StorageError

FILE_NAME = "desk.sqlite3"
WAIT_SECONDS = 30
_MIGRATION_LOCK = 0x4B5452  # PostgreSQL advisory lock
_ALEMBIC = threading.Lock()  # Alembic keeps its context in a global


class Database:
    """SQLite or PostgreSQL. Any failure to reach it is a StorageError."""

    def __init__(self, url: str = "") -> None:
        self.url = _address(url)
        self.is_sqlite = self.url.get_backend_name() == "sqlite"
        # SQLite's own wait for the lock polls, and lets late comers overtake; threads queue here instead.
        self._one_writer = threading.Lock() if self.is_sqlite else nullcontext()
        try:
            self.engine = _sqlite(self.url) if self.is_sqlite else _postgresql(self.url)
        except ImportError:
            raise StorageError("no_driver") from None
        except OSError as error:
            raise self._failure(error) from error
        self._migrate()

    @contextmanager
    def reading(self) -> Iterator[sa.Connection]:
        try:
            with self.engine.connect() as connection:
                yield connection
        except exc.IntegrityError:
            raise
        except (exc.DBAPIError, exc.TimeoutError) as error:
            raise self._failure(getattr(error, "orig", error)) from error

    @contextmanager
    def writing(self) -> Iterator[sa.Connection]:
        """One transaction, which is on disk when the block ends."""
        with self._one_writer, self.reading() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
            connection.commit()

    def scrub(self) -> None:
        """Empty SQLite's log, which still holds the pages of deleted rows."""
        if self.is_sqlite:
            with self._one_writer, self.reading() as connection:
                connection.exec_driver_sql("PRAGMA wal_checkpoint(TRUNCATE)")

    def _failure(self, cause: BaseException) -> StorageError:
        shown = self.url.set(query={}).render_as_string(hide_password=True)
        return StorageError("database", url=shown, cause=str(cause).strip().partition("\n")[0])

    def _migrate(self) -> None:
        """Under a lock, so that of two workers starting at once the second finds the work done."""
        config = Config()
        config.set_main_option(
            "script_location", str(Path(__file__).parent / "migrations").replace("%", "%%")
        )
        with _ALEMBIC, self.writing() as connection:
            if not self.is_sqlite:
                connection.execute(sa.select(sa.func.pg_advisory_xact_lock(_MIGRATION_LOCK)))
            scripts = ScriptDirectory.from_config(config)
            found = MigrationContext.configure(connection).get_current_revision()
            if found and found not in {script.revision for script in scripts.walk_revisions()}:
                raise StorageError("newer_database", found=found, known=scripts.get_current_head())
            if found != scripts.get_current_head():
                config.attributes["connection"] = connection
                command.upgrade(config, "head")


def _address(url: str) -> sa.URL:
    if not url:
        return sa.URL.create("sqlite", database=str(home() / FILE_NAME))
    try:
        address = sa.make_url(url)
    except (exc.ArgumentError, ValueError):
        raise StorageError("database_url") from None
    if address.get_backend_name() in ("postgres", "postgresql"):
        return address.set(drivername="postgresql+psycopg")
    if address.get_backend_name() != "sqlite" or address.database in (None, "", ":memory:"):
        raise StorageError("database_url")
    return address.set(drivername="sqlite")


def _postgresql(url: sa.URL) -> sa.Engine:
    patience = {} if "connect_timeout" in url.query else {"connect_timeout": 10}
    return sa.create_engine(url, pool_pre_ping=True, hide_parameters=True, connect_args=patience)


def _sqlite(url: sa.URL) -> sa.Engine:
    path = Path(url.database or "")
    path.parent.mkdir(parents=True, exist_ok=True)
    if not path.exists():
        path.touch(mode=0o600)
    engine = sa.create_engine(url, hide_parameters=True, connect_args={"timeout": WAIT_SECONDS})
    sa.event.listen(engine, "connect", _prepare_sqlite)
    return engine


def _prepare_sqlite(connection: sqlite3.Connection, _record: Any) -> None:
    deadline = time.monotonic() + WAIT_SECONDS
    while True:
        try:
            connection.execute("PRAGMA journal_mode=WAL")
            break
        except sqlite3.OperationalError as error:  # this one statement does not wait for a lock
            if error.sqlite_errorcode & 0xFF != sqlite3.SQLITE_BUSY or time.monotonic() > deadline:
                raise
            time.sleep(0.05)
    for pragma in ("foreign_keys=ON", "synchronous=FULL", "secure_delete=ON"):
        connection.execute(f"PRAGMA {pragma}")
