"""Puts the routes, the guards and the desk together."""

import logging
import threading
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib.metadata import version

from anyio.to_thread import current_default_thread_limiter
from fastapi import FastAPI
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.cors import CORSMiddleware
from starlette.exceptions import HTTPException

from coupling_advisor.desk import Desk, DeskError, Settings, load_settings
from coupling_advisor.dialogue import MAX_MESSAGE_CHARS, State, respond
from coupling_advisor.retrieval import search
from coupling_advisor.rules import DutyError

from . import public, staff
from .errors import answer_error
from .guards import Guards

THREADS = 8  # the rules are bound by the processor, and each running thread holds an engine
_log = logging.getLogger(__name__)


def _warm_up() -> None:
    try:
        respond(State(), "20 hp, 1450 rpm, pump")
        search.warm_up()
    except Exception:  # the service still answers, and loads on first use
        _log.exception("Warming up failed")


def _description(settings: Settings) -> str:
    return (
        "Selects KTR shaft couplings and shows its work. Not a KTR product.\n\n"
        f"A request holds at most {settings.max_body_bytes} bytes, a message {MAX_MESSAGE_CHARS} characters "
        f"and a conversation {settings.max_turns} turns. In a minute, one address may make "
        f"{settings.requests_per_minute or '∞'} requests and {settings.handoffs_per_minute or '∞'} hand-offs."
    )


def create_app(settings: Settings | None = None) -> FastAPI:
    """The database is opened when the application starts."""
    chosen = settings or load_settings()

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        current_default_thread_limiter().total_tokens = THREADS
        with Desk(chosen).keep_retention() as app.state.desk:
            threading.Thread(target=_warm_up, name="warm-up", daemon=True).start()
            yield

    app = FastAPI(
        title=chosen.name,
        version=version("coupling-advisor"),
        description=_description(chosen),
        lifespan=lifespan,
        redoc_url=None,
    )
    app.include_router(public.router)
    app.include_router(staff.router)
    for kind in (DeskError, DutyError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, answer_error)
    app.add_middleware(Guards)
    app.add_middleware(  # the outermost, so that a page can read a refusal too
        CORSMiddleware,
        allow_origins=chosen.allowed_origins,
        allow_methods=["GET", "POST", "PUT"],
        allow_headers=["Authorization", "Content-Type"],
        expose_headers=["Retry-After"],
    )
    return app
