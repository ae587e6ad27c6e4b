"""Conversations, cases and request counts."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def _columns(**names_by_type: str) -> list[sa.Column[Any]]:
    return [
        sa.Column(name.rstrip("?"), getattr(sa, kind), nullable=name.endswith("?"))
        for kind, names in names_by_type.items()
        for name in names.split()
    ]


def _belongs(column: str, target: str) -> sa.ForeignKeyConstraint:
    return sa.ForeignKeyConstraint([column], [target], ondelete="CASCADE")


def upgrade() -> None:
    op.create_table(
        "conversations",
        *_columns(Text="id state", Integer="turns", DateTime="created_at updated_at"),
        sa.PrimaryKeyConstraint("id"),
    )
    op.create_index("conversations_by_age", "conversations", ["updated_at"])
    op.create_table(
        "turns",
        *_columns(
            Integer="number",
            Text="conversation message_id? text kind comment words contacts",
            Boolean="edited helpful?",
            DateTime="at",
            LargeBinary="reply",
        ),
        sa.PrimaryKeyConstraint("conversation", "number"),
        sa.UniqueConstraint("conversation", "message_id", name="one_turn_a_message"),
        _belongs("conversation", "conversations.id"),
    )
    op.create_table(
        "cases",
        sa.Column("id", sa.Integer, primary_key=True),
        *_columns(
            Text="conversation request status origin name contact comment subject language duty "
            "words contacts",
            Boolean="held",
            DateTime="created_at updated_at consent_at?",
            LargeBinary="selection?",
        ),
        sa.UniqueConstraint("conversation", "request", name="one_case_a_request"),
        _belongs("conversation", "conversations.id"),
        sqlite_autoincrement=True,
    )
    op.create_table(
        "notes",
        sa.Column("id", sa.Integer, primary_key=True),
        *_columns(Integer="case_id", Text="author text words", DateTime="at"),
        _belongs("case_id", "cases.id"),
    )
    op.create_index("notes_by_case", "notes", ["case_id"])
    op.create_table(
        "requests",
        *_columns(Text="client", Integer="minute made"),
        sa.PrimaryKeyConstraint("client", "minute"),
    )
