"""The schema. A change here needs a revision in `migrations/versions`."""

import zlib
from datetime import UTC, datetime
from typing import Any

import sqlalchemy as sa


class Moment(sa.TypeDecorator[datetime]):
    """UTC, whatever the server's time zone."""

    impl = sa.DateTime
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: sa.Dialect) -> datetime | None:
        return value and value.astimezone(UTC).replace(tzinfo=None)

    def process_result_value(self, value: datetime | None, dialect: sa.Dialect) -> datetime | None:
        return value and value.replace(tzinfo=UTC)


class Packed(sa.TypeDecorator[str]):
    """Compressed JSON: a trace shrinks to about a tenth."""

    impl = sa.LargeBinary
    cache_ok = True

    def process_bind_param(self, value: str | None, dialect: sa.Dialect) -> bytes | None:
        return None if value is None else zlib.compress(value.encode(), 3)

    def process_result_value(self, value: bytes | None, dialect: sa.Dialect) -> str | None:
        return None if value is None else zlib.decompress(value).decode()


def _required(kind: Any, *names: str) -> list[sa.Column[Any]]:
    return [sa.Column(name, kind, nullable=False) for name in names]


def _owner(name: str, target: str) -> sa.Column[Any]:
    return sa.Column(name, sa.ForeignKey(target, ondelete="CASCADE"), nullable=False)


metadata = sa.MetaData()

conversations = sa.Table(
    "conversations",
    metadata,
    sa.Column("id", sa.Text, primary_key=True),
    *_required(sa.Text, "state"),
    *_required(sa.Integer, "turns"),
    *_required(Moment, "created_at", "updated_at"),
    sa.Index("conversations_by_age", "updated_at"),
)

turns = sa.Table(
    "turns",
    metadata,
    _owner("conversation", "conversations.id"),
    *_required(sa.Integer, "number"),
    *_required(sa.Text, "text", "kind", "comment", "words", "contacts"),
    *_required(sa.Boolean, "edited"),
    *_required(Moment, "at"),
    sa.Column("message_id", sa.Text),
    sa.Column("helpful", sa.Boolean),
    *_required(Packed, "reply"),
    sa.PrimaryKeyConstraint("conversation", "number"),
    sa.UniqueConstraint("conversation", "message_id", name="one_turn_a_message"),
)

cases = sa.Table(
    "cases",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    _owner("conversation", "conversations.id"),
    *_required(sa.Text, "request", "status", "origin", "name", "contact", "comment", "subject", "language"),
    *_required(sa.Text, "duty", "words", "contacts"),
    *_required(sa.Boolean, "held"),
    *_required(Moment, "created_at", "updated_at"),
    sa.Column("consent_at", Moment),
    sa.Column("selection", Packed),
    sa.UniqueConstraint("conversation", "request", name="one_case_a_request"),
    sqlite_autoincrement=True,  # an erased case's number is never given out again
)

notes = sa.Table(
    "notes",
    metadata,
    sa.Column("id", sa.Integer, primary_key=True),
    _owner("case_id", "cases.id"),
    *_required(sa.Text, "author", "text", "words"),
    *_required(Moment, "at"),
    sa.Index("notes_by_case", "case_id"),
)

requests = sa.Table(
    "requests",
    metadata,
    sa.Column("client", sa.Text, primary_key=True),
    sa.Column("minute", sa.Integer, primary_key=True),
    *_required(sa.Integer, "made"),
)
