"""Conversations: each turn reads the stored state, and writes the next one with the reply."""

import secrets
from collections.abc import Callable, Mapping
from typing import Any

import sqlalchemy as sa

from coupling_advisor.dialogue import MAX_MESSAGE_CHARS, Reply, State, describe_duty, edit_duty, respond
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, languages

from .base import LONGEST_COMMENT, LONGEST_LINE, Part, bounded
from .errors import DeskError, NotFound
from .records import Gap, Turn
from .storage.tables import conversations, turns
from .text import clean, index

Move = Callable[[State], tuple[State, Reply]]


class Conversations(Part):
    """Whoever knows a conversation's id may read it. An unknown id raises NotFound."""

    def start(self, language: str = DEFAULT_LANGUAGE, *, state: State | None = None) -> str:
        """The id of a new conversation: 192 random bits. Its replies follow the language of the messages."""
        if language not in languages():
            raise DeskError("language", language=clean(language)[:20], known=languages())
        conversation, now = secrets.token_urlsafe(24), self.now()
        first = (state or State(language=language)).model_dump_json()
        with self.database.writing() as db:
            db.execute(
                conversations.insert().values(
                    id=conversation, state=first, turns=0, created_at=now, updated_at=now
                )
            )
        return conversation

    def exists(self, conversation: str) -> bool:
        with self.database.reading() as db:
            return db.scalar(sa.select(sa.exists().where(conversations.c.id == clean(conversation)))) is True

    def state(self, conversation: str) -> State:
        """Its `duty`, `language` and open question."""
        with self.database.reading() as db:
            return State.model_validate_json(self._conversation(db, conversation).state)

    def send(self, conversation: str, text: str, *, message_id: str | None = None) -> Turn:
        """One message. It is stored when this returns; a repeated `message_id` returns the first turn."""
        text = clean(text)
        return self._take(conversation, lambda state: respond(state, text), text, message_id)

    def edit(self, conversation: str, duty: Mapping[str, Any], *, message_id: str | None = None) -> Turn:
        """Replace the duty, as a form does. Raises DutyError, and then nothing has changed."""
        values = {name: clean(value) if isinstance(value, str) else value for name, value in duty.items()}
        return self._take(conversation, lambda state: edit_duty(state, values), None, message_id)

    def history(self, conversation: str, *, after: int = 0) -> list[Turn]:
        """The turns in order; with `after`, only those with a higher number."""
        with self.database.reading() as db:
            self._conversation(db, conversation)
            query = turns.select().where(turns.c.conversation == conversation, turns.c.number > after)
            return [_turn(row) for row in db.execute(query.order_by(turns.c.number))]

    def rate(self, conversation: str, turn: int, helpful: bool | None, comment: str = "") -> None:
        """Rate the reply of a turn. A later rating replaces it; None withdraws it."""
        comment = bounded(comment, LONGEST_COMMENT, "comment")
        with self.database.writing() as db:
            if not 1 <= turn <= self._conversation(db, conversation).turns:
                raise NotFound("no_turn", number=str(turn))
            this = (turns.c.conversation == conversation, turns.c.number == turn)
            text = db.scalar(sa.select(turns.c.text).where(*this)) or ""
            db.execute(
                turns.update().where(*this).values(helpful=helpful, comment=comment, **index(text, comment))
            )

    def gaps(self, *, limit: int = 200, offset: int = 0) -> list[Gap]:
        """Declined and badly rated questions, newest first: where knowledge is lacking."""
        query = turns.select().where((turns.c.kind == "unknown") | turns.c.helpful.is_(False))
        with self.database.reading() as db:
            rows = db.execute(query.order_by(turns.c.at.desc()).limit(limit).offset(offset)).all()
        return [_gap(row) for row in rows]

    def _conversation(self, db: sa.Connection, conversation: str) -> sa.Row[Any]:
        row = db.execute(conversations.select().where(conversations.c.id == clean(conversation))).first()
        if row is None:
            raise NotFound("no_conversation")
        return row

    def _take(self, conversation: str, move: Move, text: str | None, message_id: str | None) -> Turn:
        """No lock is held while the rules run. A turn that another one overtook is worked out again."""
        message_id = bounded(message_id or "", LONGEST_LINE, "message_id") or None
        said = None if text is None else text[:MAX_MESSAGE_CHARS]
        while True:
            with self.database.reading() as db:
                before = self._conversation(db, conversation)
                same = (turns.c.conversation == conversation, turns.c.message_id == message_id)
                earlier = db.execute(turns.select().where(*same)).first() if message_id else None
            if earlier:
                if said != (None if earlier.edited else earlier.text):
                    raise DeskError("message_id_reused")
                return _turn(earlier)
            if before.turns >= self.settings.max_turns:
                raise DeskError("conversation_full", limit=self.settings.max_turns)
            state, reply = move(State.model_validate_json(before.state))
            shown = describe_duty(reply.duty, reply.language) if said is None else said
            turn = Turn(number=before.turns + 1, text=shown, edited=said is None, reply=reply, at=self.now())
            if self._store(conversation, turn, state, message_id):
                return turn

    def _store(self, conversation: str, turn: Turn, state: State, message_id: str | None) -> bool:
        advance = (
            conversations.update()
            .where(conversations.c.id == conversation, conversations.c.turns == turn.number - 1)
            .values(state=state.model_dump_json(), turns=turn.number, updated_at=turn.at)
        )
        record = turns.insert().values(
            conversation=conversation,
            message_id=message_id,
            kind=turn.reply.kind,
            reply=turn.reply.model_dump_json(),
            comment="",
            **turn.model_dump(exclude={"reply"}),
            **index(turn.text),
        )
        with self.database.writing() as db:
            if not db.execute(advance).rowcount:
                return False
            db.execute(record)
        return True


def _turn(row: sa.Row[Any]) -> Turn:
    return Turn(**{**row._asdict(), "reply": Reply.model_validate_json(row.reply)})


def _gap(row: sa.Row[Any]) -> Gap:
    reply = Reply.model_validate_json(row.reply)
    return Gap(
        reason="badly_rated" if row.helpful is False else "declined",
        question=row.text,
        answer=reply.text,
        comment=row.comment,
        language=reply.language,
        at=row.at,
    )
