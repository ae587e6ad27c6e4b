"""Who may reach the server. It stands in front of every request, so also of downloads and uploads."""

import secrets
import time
from collections.abc import Iterable
from urllib.parse import parse_qs, urlsplit

from markupsafe import Markup
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.requests import HTTPConnection, Request
from starlette.responses import HTMLResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from starlette.websockets import WebSocketClose

from coupling_advisor.desk import Desk, LimitReached
from coupling_advisor.knowledge.i18n import say

from .frame import style
from .language import PARAMETER, preferred
from .text import joined, note, tag

SIGN_OUT = "sign-out"
SIGNED_IN_SECONDS = 12 * 3600
_COOKIE = "coupling_advisor_staff"
_HEALTH = "/_stcore/health"
_LONGEST_FORM = 4096


class OwnPages:
    """Says which sites may embed the app, and lets only its own pages open its WebSocket."""

    def __init__(self, app: ASGIApp, embedders: Iterable[str]) -> None:
        self.app = app
        sites = list(embedders)
        self.policy = "" if "*" in sites else " ".join(["frame-ancestors 'self'", *sites])

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_policy(message: Message) -> None:
            if message["type"] == "http.response.start" and self.policy:
                MutableHeaders(scope=message).append("Content-Security-Policy", self.policy)
            await send(message)

        if scope["type"] == "websocket":
            headers = HTTPConnection(scope).headers
            if "origin" in headers and urlsplit(headers["origin"]).netloc != headers.get("host"):
                return await WebSocketClose()(scope, receive, send)
        return await self.app(scope, receive, with_policy)


class SignIn:
    """Answers every address with the sign-in form, until the browser has given the staff's password."""

    def __init__(self, app: ASGIApp, desk: Desk) -> None:
        self.app = app
        self.desk = desk
        self._expiry: dict[str, float] = {}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan" or scope["path"] == _HEALTH:
            return await self.app(scope, receive, send)
        connection = HTTPConnection(scope)
        token = connection.cookies.get(_COOKIE, "")
        if SIGN_OUT in connection.query_params:
            self._expiry.pop(token, None)
        if self._expiry.get(token, 0) > time.time():
            return await self.app(scope, receive, send)
        answer = (
            WebSocketClose() if scope["type"] == "websocket" else await self._ask(Request(scope, receive))
        )
        return await answer(scope, receive, send)

    async def _ask(self, request: Request) -> Response:
        language = preferred(request.query_params.get(PARAMETER), request.headers.get("accept-language"))
        if request.method != "POST":
            return self._form(language)
        try:
            address = request.client.host if request.client else ""
            await run_in_threadpool(self.desk.admit, f"sign-in {address}", handoff=True)
        except LimitReached as error:
            return self._form(language, error.say(language), 429)
        if not self.desk.settings.accepts_password(await _password(request)):
            return self._form(language, say("ui.sign_in.wrong", language))
        token, now = secrets.token_urlsafe(32), time.time()
        self._expiry = {old: end for old, end in self._expiry.items() if end > now}
        self._expiry[token] = now + SIGNED_IN_SECONDS
        query = request.url.remove_query_params(SIGN_OUT).include_query_params(**{PARAMETER: language}).query
        response = RedirectResponse(f"?{query}", 303)
        response.set_cookie(_COOKIE, token, httponly=True, secure=request.url.scheme == "https")
        return response

    def _form(self, language: str, problem: str = "", status: int = 401) -> Response:
        settings = self.desk.settings
        field = Markup(
            '<input name="password" type="password" autocomplete="current-password" required autofocus>'
        )
        form = tag(
            "form.text",
            tag("h1", settings.name),
            note("bad", problem) if problem else None,
            tag("label", say("ui.sign_in.password", language), field),
            tag("button", say("ui.sign_in.submit", language)),
            method="post",
        )
        head = [
            Markup('<meta name="viewport" content="width=device-width, initial-scale=1">'),
            tag("title", settings.name),
            style(settings, "page.css", "sign-in.css"),
        ]
        page = joined(
            [Markup("<!doctype html>"), tag("html", tag("head", head), tag("body", form), lang=language)]
        )
        return HTMLResponse(page, status, headers={"Cache-Control": "no-store"})


async def _password(request: Request) -> str:
    body = b""
    async for chunk in request.stream():
        body += chunk
        if len(body) > _LONGEST_FORM:
            return ""
    return parse_qs(body.decode(errors="replace")).get("password", [""])[0]
