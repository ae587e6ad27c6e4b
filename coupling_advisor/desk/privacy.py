"""Retention, and the erasure of one customer's data."""

from datetime import timedelta

import sqlalchemy as sa

from .base import Part
from .cases import case_key
from .errors import DeskError
from .records import Removed
from .storage.tables import cases, conversations, requests, turns
from .text import clean, contact_keys


class Privacy(Part):
    def purge(self) -> Removed:
        """Delete what has outlived its retention period. A conversation stays as long as it has a case."""
        now, removed = self.now(), Removed()
        with self.database.writing() as db:
            if days := self.settings.case_retention_days:
                limit = now - timedelta(days=days)
                expired = cases.delete().where(cases.c.updated_at < limit)
                owners = db.scalars(expired.returning(cases.c.conversation)).all()
                removed.cases = len(owners)
                for owner in set(owners):
                    idle = (conversations.c.id == owner) & (conversations.c.updated_at < limit)
                    removed.conversations += _drop_without_case(db, idle)
            if days := self.settings.retention_days:
                idle = conversations.c.updated_at < now - timedelta(days=days)
                removed.conversations += _drop_without_case(db, idle)
            db.execute(requests.delete().where(requests.c.minute < int(now.timestamp()) // 60))
        if removed != Removed():
            self.database.scrub()
        return removed

    def erase(self, who: str, *, dry_run: bool = False) -> Removed:
        """Delete a customer's conversations with their cases, notes and ratings; `dry_run` only counts.

        `who` is an e-mail address or a phone number, which is looked for in contacts and in messages;
        or one case number (`CA-00042`); or one conversation id.
        """
        who = clean(who).strip()
        if not who:
            raise DeskError("erase_whom")
        with self.database.writing() as db:
            found = _conversations_of(db, who)
            count = db.scalar(sa.select(sa.func.count()).where(cases.c.conversation.in_(found)))
            if not dry_run:
                db.execute(conversations.delete().where(conversations.c.id.in_(found)))
        if found and not dry_run:
            self.database.scrub()
        return Removed(conversations=len(found), cases=count or 0)


def _drop_without_case(db: sa.Connection, which: sa.ColumnElement[bool]) -> int:
    has_case = sa.exists().where(cases.c.conversation == conversations.c.id)
    return db.execute(conversations.delete().where(which, ~has_case)).rowcount


def _conversations_of(db: sa.Connection, who: str) -> set[str]:
    if who.upper().startswith("CA") and case_key(who):
        return set(db.scalars(sa.select(cases.c.conversation).where(cases.c.id == case_key(who))))
    return set(db.scalars(sa.select(conversations.c.id).where(conversations.c.id == who))) or {
        conversation
        for key in contact_keys(who)
        for table in (cases, turns)
        for conversation in db.scalars(
            sa.select(table.c.conversation).where(table.c.contacts.contains(f" {key} ", autoescape=True))
        )
    }
