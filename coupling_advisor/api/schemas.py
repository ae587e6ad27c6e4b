"""The bodies of requests, and of the responses that the desk has no record for."""

from typing import Annotated, Any

from fastapi import Body, Depends, Query, Request
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field, StrictBool, WithJsonSchema

from coupling_advisor.desk import Desk, Turn
from coupling_advisor.desk.base import LONGEST_COMMENT, LONGEST_LINE
from coupling_advisor.desk.records import Status
from coupling_advisor.desk.text import clean
from coupling_advisor.dialogue import MAX_MESSAGE_CHARS
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, languages
from coupling_advisor.knowledge.sources import Source
from coupling_advisor.retrieval.lookup import Fact
from coupling_advisor.rules import Duty

from .guards import desk_of


def _cleaned(value: Any) -> Any:
    return clean(value) if isinstance(value, str) else value


def _cleaned_duty(duty: Any) -> Any:
    return {clean(name): _cleaned(value) for name, value in duty.items()} if isinstance(duty, dict) else duty


def _known(language: str) -> str:
    if language not in languages():
        raise ValueError(f"use one of {', '.join(languages())}")
    return language


async def _desk(request: Request) -> Desk:
    return desk_of(request)


TheDesk = Annotated[Desk, Depends(_desk)]
Language = Annotated[
    str, AfterValidator(_known), WithJsonSchema({"type": "string", "enum": list(languages())})
]
Line = Annotated[str, Field(max_length=LONGEST_LINE), BeforeValidator(_cleaned)]
Comment = Annotated[str, Field(max_length=LONGEST_COMMENT), BeforeValidator(_cleaned)]
Limit = Annotated[int, Query(ge=1, le=500)]
Offset = Annotated[int, Query(ge=0, le=10**9)]
# Documented as a Duty, but checked by `parse_duty`, whose messages name the cause in the user's language.
DutyBody = Annotated[
    dict[str, Any],
    BeforeValidator(_cleaned_duty),
    WithJsonSchema(Duty.model_json_schema()),
    Body(examples=[{"power_kw": 15, "speed_rpm": 1450, "application": "centrifugal pump"}]),
]


class _Request(BaseModel):
    model_config = ConfigDict(extra="forbid")


class Opening(_Request):
    language: Language = DEFAULT_LANGUAGE


class UserMessage(_Request):
    text: Annotated[str, Field(min_length=1, max_length=MAX_MESSAGE_CHARS), BeforeValidator(_cleaned)]
    message_id: Line | None = Field(None, description="Your own id, which makes it safe to send again")


class Rating(_Request):
    helpful: StrictBool | None
    comment: Comment = ""


class HandOff(_Request):
    contact: Line = Field(description="An e-mail address or a phone number")
    consent: StrictBool = Field(description="To keeping the contact and the conversation")
    name: Line = ""
    comment: Comment = ""


class NewStatus(_Request):
    status: Status


class NewNote(_Request):
    text: Comment
    author: Line = ""


class Erasure(_Request):
    who: Line = Field(description="An e-mail address, a phone number, a case number or a conversation id")
    dry_run: StrictBool = Field(False, description="Only count")


class Conversation(BaseModel):
    id: str = Field(description="A secret: whoever knows it can read the conversation")
    language: str
    duty: dict[str, Any] = {}
    turns: list[Turn] = []


class CaseNumber(BaseModel):
    number: str


class Health(BaseModel):
    status: str = "ok"
    knowledge_version: str


class ProductFamily(BaseModel):
    family: str
    name: str
    task: str
    designs: list[str]
    sizes: list[str]
    elements: list[str]


class Figures(BaseModel):
    kind: str = Field(description="`fact`, or `unknown` when the tables do not say")
    text: str
    facts: list[Fact] = []
    sources: list[Source] = []
