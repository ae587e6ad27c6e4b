"""What the desk returns. Times are UTC. Every text may hold a user's words: escape it for a page."""

from datetime import datetime
from typing import Any, Literal, get_args

from pydantic import BaseModel, Field

from coupling_advisor.dialogue.models import Reply
from coupling_advisor.rules.result import Selection

Status = Literal["new", "open", "waiting", "closed"]
STATUSES: tuple[Status, ...] = get_args(Status)


class Turn(BaseModel):
    """One message and its reply."""

    number: int = Field(description="Counts from 1 in each conversation")
    text: str = Field(description="The user's message; after an edit of the duty, the new duty in words")
    edited: bool = Field(False, description="It came from the form")
    reply: Reply
    helpful: bool | None = Field(None, description="The user's rating")
    at: datetime


class Note(BaseModel):
    author: str
    text: str
    at: datetime


class CaseSummary(BaseModel):
    number: str = Field(examples=["CA-00042"])
    status: Status
    origin: Literal["customer", "desk"]
    name: str
    contact: str
    subject: str = Field(description="The duty in words, or else the start of the request")
    language: str
    created_at: datetime
    updated_at: datetime


class Case(CaseSummary):
    conversation: str
    comment: str
    consent_at: datetime | None = Field(description="None for a case that the desk opened")
    duty: dict[str, Any] = Field(description="As it stood when the case was opened")
    selection: Selection | None = Field(description="As it was shown then, with its trace")
    turns: list[Turn]
    notes: list[Note]


class Gap(BaseModel):
    """A question that was declined, or whose answer was rated as not helpful."""

    reason: Literal["declined", "badly_rated"]
    question: str
    answer: str
    comment: str
    language: str
    at: datetime


class StoredSelection(BaseModel):
    """A case's duty and what the rules made of it at the time."""

    number: str
    created_at: datetime
    duty: dict[str, Any]
    selection: Selection


class Removed(BaseModel):
    conversations: int = 0
    cases: int = 0
