"""Cases: a conversation handed to an engineer, with the duty and the selection as they then stood."""

import hashlib
import json
import re
from collections.abc import Iterator

import sqlalchemy as sa
from sqlalchemy.exc import IntegrityError

from coupling_advisor.dialogue import State, describe_duty
from coupling_advisor.rules import Selection

from .base import LONGEST_COMMENT, LONGEST_LINE, bounded
from .conversations import Conversations
from .errors import DeskError, NotFound
from .records import STATUSES, Case, CaseSummary, Note, StoredSelection
from .storage.tables import cases, notes, turns
from .text import clean, contact_keys, fold, index

_NUMBER = re.compile(r"\s*(?:CA-?)?([0-9]{1,9})\s*", re.IGNORECASE)
_SUMMARY = [cases.c.id, *(cases.c[name] for name in CaseSummary.model_fields if name != "number")]
_MOST_WORDS = 20
_PAGE = 100


def case_number(key: int) -> str:
    return f"CA-{key:05d}"


def case_key(number: str) -> int:
    """The row of `CA-00042`, `ca-42` or `42`; 0, which no case has, for anything else."""
    match = _NUMBER.fullmatch(number)
    return int(match[1]) if match else 0


class Cases(Conversations):
    def hand_off(
        self, conversation: str, *, contact: str, consent: bool, name: str = "", comment: str = ""
    ) -> str:
        """A customer asks for an engineer, and gets a case number. The same request gets the same number."""
        if consent is not True:
            raise DeskError("consent")
        if not contact_keys(bounded(contact, LONGEST_LINE, "contact")):
            raise DeskError("contact")
        return self._open(conversation, "customer", contact, name, comment)

    def handed_off_as(self, conversation: str) -> str | None:
        """The number of the latest case that the customer opened from this conversation."""
        own = cases.c.conversation == conversation, cases.c.origin == "customer"
        with self.database.reading() as db:
            key = db.scalar(sa.select(sa.func.max(cases.c.id)).where(*own))
        return case_number(key) if key else None

    def open_case(self, conversation: str, *, contact: str = "", name: str = "", comment: str = "") -> str:
        """The desk keeps one of its own conversations, such as a pasted e-mail, as a case."""
        return self._open(conversation, "desk", contact, name, comment)

    def case(self, number: str) -> Case:
        with self.database.reading() as db:
            row = db.execute(cases.select().where(cases.c.id == case_key(number))).first()
            if row is None:
                raise _no_case(number)
            written = db.execute(notes.select().where(notes.c.case_id == row.id).order_by(notes.c.id)).all()
        parts = {
            "number": case_number(row.id),
            "duty": json.loads(row.duty),
            "selection": row.selection and Selection.model_validate_json(row.selection),
            "turns": self.history(row.conversation),
            "notes": [Note(**note._asdict()) for note in written],
        }
        return Case(**row._asdict() | parts)

    def cases(
        self, search: str = "", *, status: str | None = None, limit: int = 100, offset: int = 0
    ) -> list[CaseSummary]:
        """Newest first. Each word must be in the number, contact, duty, order codes, messages or notes."""
        query = sa.select(*_SUMMARY).where(*map(_mentions, fold(search).split()[:_MOST_WORDS]))
        if status:
            query = query.where(cases.c.status == _known(status))
        with self.database.reading() as db:
            rows = db.execute(query.order_by(cases.c.id.desc()).limit(limit).offset(offset)).all()
        return [CaseSummary(number=case_number(row.id), **row._asdict()) for row in rows]

    def set_status(self, number: str, status: str) -> None:
        """To one of STATUSES."""
        with self.database.writing() as db:
            self._change(db, number, status=_known(status))

    def add_note(self, number: str, text: str, author: str = "") -> Note:
        note = Note(
            author=bounded(author, LONGEST_LINE, "author"),
            text=bounded(text, LONGEST_COMMENT, "text"),
            at=self.now(),
        )
        if not note.text:
            raise DeskError("empty_note")
        with self.database.writing() as db:
            self._change(db, number)
            words = fold(f"{note.author}\n{note.text}")
            db.execute(notes.insert().values(case_id=case_key(number), words=words, **note.model_dump()))
        return note

    def stored_selections(self) -> Iterator[StoredSelection]:
        """Every case's duty with its original Selection, oldest first, to replay against today's rules.

        A case is left out when it has no selection, or when the conversation held it back for a question.
        """
        query = cases.select().where(cases.c.selection.is_not(None), cases.c.held.is_(False))
        last = 0
        while True:
            with self.database.reading() as db:
                rows = db.execute(query.where(cases.c.id > last).order_by(cases.c.id).limit(_PAGE)).all()
            if not rows:
                return
            last = rows[-1].id
            for row in rows:
                yield StoredSelection(
                    number=case_number(row.id),
                    created_at=row.created_at,
                    duty=json.loads(row.duty),
                    selection=Selection.model_validate_json(row.selection),
                )

    def _change(self, db: sa.Connection, number: str, **values: str) -> None:
        change = cases.update().where(cases.c.id == case_key(number)).values(updated_at=self.now(), **values)
        if not db.execute(change).rowcount:
            raise _no_case(number)

    def _open(self, conversation: str, origin: str, contact: str, name: str, comment: str) -> str:
        given = {
            "contact": bounded(contact, LONGEST_LINE, "contact"),
            "name": bounded(name, LONGEST_LINE, "name"),
            "comment": bounded(comment, LONGEST_COMMENT, "comment"),
        }
        with self.database.reading() as db:
            stored = self._conversation(db, conversation)
        state, history = State.model_validate_json(stored.state), self.history(conversation)[: stored.turns]
        replies = [turn.reply for turn in reversed(history) if turn.reply.duty == state.duty]
        selection = next((reply.selection for reply in replies if reply.selection), None)
        subject = describe_duty(state.duty, state.language) or given["comment"]
        subject = subject or (history[0].text if history else "")
        products = [f"{each.name} {each.order_code}" for each in (selection.candidates if selection else [])]
        request = hashlib.sha256(json.dumps([stored.turns, origin, given]).encode()).hexdigest()
        now = self.now()
        record = cases.insert().values(
            conversation=conversation,
            request=request,
            status="new" if origin == "customer" else "open",
            origin=origin,
            subject=" ".join(subject.split())[:LONGEST_LINE],
            language=state.language,
            duty=json.dumps(state.duty),
            selection=selection and selection.model_dump_json(),
            held=bool(selection and not selection.trace),
            consent_at=now if origin == "customer" else None,
            created_at=now,
            updated_at=now,
            words=fold("\n".join([*given.values(), subject, *products])),
            contacts=index(*given.values())["contacts"],
            **given,
        )
        same = sa.select(cases.c.id).where(cases.c.conversation == conversation, cases.c.request == request)
        try:
            with self.database.writing() as db:
                key = db.scalar(same) or db.scalar(record.returning(cases.c.id))
        except IntegrityError:  # the same request on another worker, or an erasure, came first
            with self.database.reading() as db:
                key = db.scalar(same)
        if key is None:
            raise NotFound("no_conversation")
        return case_number(key)


def _mentions(word: str) -> sa.ColumnElement[bool]:
    def has(table: sa.Table) -> sa.ColumnElement[bool]:
        return table.c.words.contains(word, autoescape=True)

    return sa.or_(
        cases.c.id == case_key(word),
        has(cases),
        sa.exists().where(turns.c.conversation == cases.c.conversation, has(turns)),
        sa.exists().where(notes.c.case_id == cases.c.id, has(notes)),
    )


def _known(status: str) -> str:
    if status not in STATUSES:
        raise DeskError("status", known=STATUSES)
    return status


def _no_case(number: str) -> NotFound:
    return NotFound("no_case", number=clean(number)[:20])
