"""Runs the pages: Streamlit's ASGI app under uvicorn."""

import errno
import logging
import signal
import socket
import threading
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager
from ipaddress import ip_address
from pathlib import Path
from typing import Any

import streamlit as st
import uvicorn
from starlette.middleware import Middleware
from starlette.middleware.trustedhost import TrustedHostMiddleware
from streamlit.web.bootstrap import load_config_options

from coupling_advisor.desk import Desk, DeskError, Settings
from coupling_advisor.knowledge.i18n import say

from . import frame
from .access import OwnPages, SignIn

SCRIPTS = Path(__file__).parent / "scripts"
LARGEST_UPLOAD_MB = 50
_log = logging.getLogger(__name__)


class CannotServe(ValueError):
    """The server does not start; the text says why, and what to do."""


def options(settings: Settings, *, public: bool) -> dict[str, Any]:
    """Streamlit's options. They win over any `config.toml` that is lying about."""
    return {
        "browser.gatherUsageStats": False,
        "client.showErrorDetails": "none",
        "client.showErrorLinks": False,
        "client.toolbarMode": "minimal",
        "global.developmentMode": False,
        "logger.level": "warning",
        "runner.magicEnabled": False,
        "server.enableAgentApi": False,
        "server.fileWatcherType": "none",
        "server.headless": True,
        "server.maxUploadSize": 1 if public else LARGEST_UPLOAD_MB,
        "theme.base": "light",
        "theme.primaryColor": settings.primary_colour,
        "theme.backgroundColor": settings.background_colour,
        "theme.secondaryBackgroundColor": _blend(settings.background_colour, settings.text_colour, 0.06),
        "theme.textColor": settings.text_colour,
    }


def _blend(colour: str, other: str, share: float) -> str:
    def channels(code: str) -> bytes:
        return bytes.fromhex(code[1:] if len(code) == 7 else "".join(digit * 2 for digit in code[1:]))

    pairs = zip(channels(colour), channels(other), strict=True)
    return "#" + bytes(round(one + (two - one) * share) for one, two in pairs).hex()


def guards(desk: Desk, *, public: bool, host: str) -> list[Middleware]:
    if public:
        return [Middleware(OwnPages, desk.settings.allowed_origins or ["*"])]
    if desk.settings.sign_in_configured:
        return [Middleware(OwnPages, []), Middleware(SignIn, desk)]
    # Without sign-in, a page that a proxy or a rebound name leads here is refused as well.
    own_names = ["localhost", "127.0.0.1", f"[{host}]" if ":" in host else host]
    return [Middleware(OwnPages, []), Middleware(TrustedHostMiddleware, own_names)]


def listen(host: str, port: int, *, anywhere: bool) -> socket.socket:
    """A bound socket. Unless `anywhere`, only on a loopback address."""
    try:
        found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
        family, *_, address = min(found, key=lambda entry: entry[0] != socket.AF_INET)
        if not anywhere and not ip_address(address[0]).is_loopback:
            raise CannotServe(say("ui.serve.needs_sign_in", host=host))
        return socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        key = "busy" if getattr(error, "errno", None) == errno.EADDRINUSE else "cannot_listen"
        raise CannotServe(say(f"ui.serve.{key}", host=host, port=str(port), cause=str(error))) from None


def warm_up() -> None:
    """Load what the first answers need. Whatever fails here is tried again, and reported, on first use."""
    from coupling_advisor.dialogue import State, respond
    from coupling_advisor.retrieval import search

    try:
        respond(State(), say("ui.starter.duty"))
        search.warm_up()
    except Exception:
        _log.exception("Warming up failed")


def run(*, public: bool, host: str, port: int, on_start: Callable[[str], None]) -> None:
    """Serve until SIGINT or SIGTERM. `on_start` gets the address. Raises CannotServe."""
    try:
        desk = frame.desk()
    except DeskError as error:
        raise CannotServe(error.say()) from None
    listener = listen(host, port, anywhere=public or desk.settings.sign_in_configured)
    bound, port = listener.getsockname()[:2]
    name = "localhost" if ip_address(bound).is_unspecified else f"[{host}]" if ":" in host else host

    @asynccontextmanager
    async def lifespan(_: st.App) -> AsyncIterator[None]:
        threading.Thread(target=warm_up, name="warm-up", daemon=True).start()
        on_start(f"http://{name}:{port}")
        yield

    load_config_options(options(desk.settings, public=public) | {"server.address": host, "server.port": port})
    app = st.App(
        SCRIPTS / ("public_site.py" if public else "staff_site.py"),
        lifespan=lifespan,
        middleware=guards(desk, public=public, host=host),
        on_script_error=frame.apologise,
    )
    config = uvicorn.Config(
        app,
        log_level="warning",
        forwarded_allow_ips=desk.settings.trusted_proxies,
        ws_max_size=2**20,
        timeout_graceful_shutdown=5,
    )
    server = uvicorn.Server(config)
    # After its orderly shutdown uvicorn raises the signal again, which must not end the process.
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_: setattr(server, "should_exit", True))
    with listener, desk.keep_retention():
        server.run([listener])
