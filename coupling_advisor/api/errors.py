"""Every refusal has one shape, and is worded in the language that the request asks for."""

import logging
from typing import Any

from fastapi import Request
from fastapi.exceptions import RequestValidationError
from fastapi.responses import JSONResponse
from pydantic import BaseModel, Field
from starlette.exceptions import HTTPException

from coupling_advisor.desk import DeskError, LimitReached, NotFound, StorageError
from coupling_advisor.desk.text import clean
from coupling_advisor.knowledge.i18n import DEFAULT_LANGUAGE, languages, say
from coupling_advisor.rules import DutyError

_STATUS = {
    "token": 401,
    "origin": 403,
    "staff_closed": 403,
    "message_id_reused": 409,
    "conversation_full": 409,
    "body_too_large": 413,
}
_log = logging.getLogger(__name__)


class Problem(BaseModel):
    code: str = Field(description="Stable, for programs")
    detail: str = Field(description="For people")
    fields: list[str] = Field([], description="The fields at fault")


REFUSALS: dict[int | str, dict[str, Any]] = {
    422: {"model": Problem, "description": "Bad input"},
    "4XX": {"model": Problem, "description": "Refused"},
    503: {"model": Problem, "description": "The database cannot be reached"},
}


def language_of(request: Request) -> str:
    """From `?language=`, or else `Accept-Language`."""
    wishes = [
        request.query_params.get("language", ""),
        *request.headers.get("accept-language", "").split(","),
    ]
    codes = (wish.strip().lower().partition(";")[0].partition("-")[0] for wish in wishes)
    return next((code for code in codes if code in languages()), DEFAULT_LANGUAGE)


def _response(status: int, code: str, detail: str, fields: Any = (), headers: Any = None) -> JSONResponse:
    problem = Problem(code=code, detail=clean(detail), fields=[clean(name) for name in fields])
    return JSONResponse(problem.model_dump(), status, headers)


async def answer_error(request: Request, error: Exception) -> JSONResponse:
    language = language_of(request)
    if isinstance(error, StorageError):
        _log.error("%s", error)
        return _response(
            503, "unavailable", say("desk.error.unavailable", language), headers={"Retry-After": "5"}
        )
    if isinstance(error, LimitReached):
        wait = {"Retry-After": str(error.message.params["seconds"])}
        return _response(429, error.code, error.say(language), headers=wait)
    if isinstance(error, DeskError):
        status = 404 if isinstance(error, NotFound) else _STATUS.get(error.code, 422)
        challenge = {"WWW-Authenticate": "Bearer"} if status == 401 else None
        return _response(status, error.code, error.say(language), headers=challenge)
    if isinstance(error, DutyError):
        return _response(422, "duty", error.say(language), error.fields)
    if isinstance(error, RequestValidationError):
        causes = {
            ".".join(part[:60] for part in each["loc"][1:] if isinstance(part, str)) or "body": each["msg"]
            for each in error.errors()[:20]
        }
        return _response(
            422, "request", "; ".join(f"{name}: {cause}" for name, cause in causes.items()), causes
        )
    if isinstance(error, HTTPException):
        return _response(error.status_code, "http", error.detail, headers=error.headers)
    raise error
