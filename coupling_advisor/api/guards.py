"""What every request passes first: its origin, its rate and its size."""

from fastapi import Request
from starlette.concurrency import run_in_threadpool
from starlette.datastructures import MutableHeaders
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from coupling_advisor.desk import Desk, DeskError

from .errors import answer_error

_HEADERS = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}


def desk_of(request: Request) -> Desk:
    return request.app.state.desk


def address_of(request: Request) -> str:
    """The server has already put the forwarded address here, if it trusts the proxy."""
    return request.client.host if request.client else ""


def has_token(request: Request) -> bool:
    scheme, _, token = request.headers.get("authorization", "").partition(" ")
    return scheme.lower() == "bearer" and desk_of(request).settings.accepts_token(token.strip())


class Guards:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def marked(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        async def again() -> Message:
            return {"type": "http.request", "body": unread.pop()} if unread else await receive()

        request = Request(scope, receive)
        try:
            _check_origin(request)
            if scope["path"].removeprefix(scope.get("root_path", "")) != "/health" and not has_token(request):
                await run_in_threadpool(desk_of(request).admit, address_of(request))
            unread = [await _body(request)]
        except DeskError as error:
            return await (await answer_error(request, error))(scope, receive, marked)
        except ClientDisconnect:
            return None
        return await self.app(scope, again, marked)


def _check_origin(request: Request) -> None:
    """CORS alone only hides the answer from a foreign page; this also keeps its request from being done."""
    origin, allowed = request.headers.get("origin"), desk_of(request).settings.allowed_origins
    own = origin is None or origin.partition("://")[2] == request.headers.get("host")
    if not (own or origin in allowed or "*" in allowed):
        raise DeskError("origin")


async def _body(request: Request) -> bytes:
    """Counted as it arrives, since a chunked body states no length."""
    limit, body = desk_of(request).settings.max_body_bytes, bytearray()
    stated = request.headers.get("content-length", "")
    if stated.isdecimal() and float(stated) > limit:
        raise DeskError("body_too_large", limit=limit)
    async for chunk in request.stream():
        body += chunk
        if len(body) > limit:
            raise DeskError("body_too_large", limit=limit)
    return bytes(body)
