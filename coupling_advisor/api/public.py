"""The routes that need no token."""

from functools import cache
from typing import Annotated

from fastapi import APIRouter, Query, Request

from coupling_advisor import rules
from coupling_advisor.desk import Turn
from coupling_advisor.desk.text import clean
from coupling_advisor.dialogue.reading import detect_language
from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, say
from coupling_advisor.retrieval.lookup import look_up

from . import schemas
from .errors import REFUSALS
from .guards import address_of, has_token
from .schemas import DutyBody, Language, Offset, TheDesk

router = APIRouter(responses=REFUSALS)


@cache
def _knowledge_version() -> str:
    return rules.Selector().version


@router.get("/health", tags=["service"])
def health(desk: TheDesk) -> schemas.Health:
    """Whether this worker can reach the database. It does not count against the rate limit."""
    desk.ping()
    return schemas.Health(knowledge_version=_knowledge_version())


@router.post("/select", tags=["selection"])
def select(duty: DutyBody, language: Language = DEFAULT_LANGUAGE) -> rules.Selection:
    """One duty to one Selection. Nothing is stored."""
    return rules.select(duty, language)


@router.get("/products", tags=["products"])
def products() -> list[schemas.ProductFamily]:
    """The families, with the names by which a duty can pin them."""
    return [
        schemas.ProductFamily(
            family=key,
            name=family.name,
            task=family.spec.task,
            **{kind: list(getattr(family.spec, kind)) for kind in ("designs", "sizes", "elements")},
        )
        for key, family in load().families.items()
    ]


@router.get("/lookup", tags=["products"])
def lookup(
    q: Annotated[str, Query(min_length=1, max_length=600, examples=["max bore of ROTEX 42"])],
    language: Language | None = None,
) -> schemas.Figures:
    """Figures from the tables. A product's name alone gives its data sheet."""
    question = clean(q)
    language = language or detect_language(question, DEFAULT_LANGUAGE)
    if found := look_up(question, language):
        return schemas.Figures.model_validate(found, from_attributes=True)
    return schemas.Figures(kind="unknown", text=say("desk.error.not_in_tables", language))


@router.post("/conversations", status_code=201, tags=["chat"])
def start(desk: TheDesk, opening: schemas.Opening | None = None) -> schemas.Conversation:
    language = opening.language if opening else DEFAULT_LANGUAGE
    return schemas.Conversation(id=desk.start(language), language=language)


@router.get("/conversations/{conversation}", tags=["chat"])
def history(desk: TheDesk, conversation: str, after: Offset = 0) -> schemas.Conversation:
    """The duty so far, and the turns with a number above `after`."""
    state, turns = desk.state(conversation), desk.history(conversation, after=after)
    return schemas.Conversation(id=conversation, language=state.language, duty=state.duty, turns=turns)


@router.post("/conversations/{conversation}/messages", tags=["chat"])
def send(desk: TheDesk, conversation: str, message: schemas.UserMessage) -> Turn:
    """One turn. The answer comes only after the turn is stored."""
    return desk.send(conversation, message.text, message_id=message.message_id)


@router.put("/conversations/{conversation}/duty", tags=["chat"])
def edit(desk: TheDesk, conversation: str, duty: DutyBody) -> Turn:
    """Replace the duty, as a form does."""
    return desk.edit(conversation, duty)


@router.put("/conversations/{conversation}/turns/{turn}/rating", status_code=204, tags=["chat"])
def rate(desk: TheDesk, conversation: str, turn: int, rating: schemas.Rating) -> None:
    desk.rate(conversation, turn, rating.helpful, rating.comment)


@router.post("/conversations/{conversation}/handoff", status_code=201, tags=["chat"])
def hand_off(request: Request, desk: TheDesk, conversation: str, body: schemas.HandOff) -> schemas.CaseNumber:
    """Open a case for an engineer. The same request sent again gets the same number."""
    if not has_token(request):
        desk.admit(address_of(request), handoff=True)
    return schemas.CaseNumber(number=desk.hand_off(conversation, **body.model_dump()))
