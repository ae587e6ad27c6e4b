import socket
import urllib.request

import pytest
from starlette.applications import Starlette
from starlette.responses import PlainTextResponse
from starlette.routing import Route, WebSocketRoute
from starlette.testclient import TestClient
from starlette.websockets import WebSocketDisconnect
from typer.testing import CliRunner

from coupling_advisor.chat_ui import access
from coupling_advisor.chat_ui.server import guards
from coupling_advisor.cli import app
from coupling_advisor.desk import Settings

PASSWORD = "twelve letters"
STREAM = "ws://localhost/_stcore/stream"


@pytest.fixture
def guarded(desk):
    """A stand-in for Streamlit behind the guards."""

    async def stream(connection):
        await connection.accept()
        await connection.send_text("page")
        await connection.close()

    def client(public=False, **settings):
        desk.settings = Settings(**settings)
        routes = [
            WebSocketRoute("/_stcore/stream", stream),
            Route("/{path:path}", lambda _: PlainTextResponse("page")),
        ]
        site = Starlette(routes=routes, middleware=guards(desk, public=public, host="127.0.0.1"))
        return TestClient(site, base_url="http://localhost")

    return client


def connects(client, **headers):
    try:
        with client.websocket_connect(STREAM, headers=headers) as connection:
            return connection.receive_text() == "page"
    except WebSocketDisconnect:
        return False


def test_nothing_is_served_before_sign_in(guarded):
    client = guarded(staff_password=PASSWORD)
    assert {
        client.get(path).status_code for path in ("/", "/cases", "/media/a.pdf", "/x/_stcore/health")
    } == {401}
    assert client.post("/", data={"password": "a guess"}).status_code == 401
    assert not connects(client)
    assert client.post("/cases", data={"password": PASSWORD}).text == "page"
    assert connects(client)


def test_a_cookie_is_void_after_signing_out(guarded):
    client = guarded(staff_password=PASSWORD)
    client.post("/", data={"password": PASSWORD})
    cookies = dict(client.cookies)
    assert client.get("/?sign-out").status_code == 401
    client.cookies.update(cookies)
    assert client.get("/").status_code == 401
    assert client.post("/?sign-out", data={"password": PASSWORD}).text == "page"


def test_a_sign_in_expires(guarded, monkeypatch):
    monkeypatch.setattr(access, "SIGNED_IN_SECONDS", -1)
    assert guarded(staff_password=PASSWORD).post("/", data={"password": PASSWORD}).status_code == 401


def test_attempts_are_limited(guarded, desk, monkeypatch):
    now = desk.now()
    monkeypatch.setattr(desk, "now", lambda: now)
    client = guarded(staff_password=PASSWORD, handoffs_per_minute=2)
    assert [client.post("/", data={"password": text}).status_code for text in ("a", "b", PASSWORD)] == [
        401,
        401,
        429,
    ]


def test_without_sign_in_only_this_machines_name_is_served(guarded):
    client = guarded()
    assert client.get("/").text == "page"
    assert client.get("/", headers={"host": "desk.example.com"}).status_code == 400


def test_only_the_apps_own_page_connects(guarded):
    client = guarded(public=True)
    assert connects(client, origin="http://localhost")
    assert not connects(client, origin="http://localhost:81")


@pytest.mark.parametrize(
    ("settings", "policy"),
    [
        ({"public": True}, None),
        (
            {"public": True, "allowed_origins": "https://a.example"},
            "frame-ancestors 'self' https://a.example",
        ),
        ({"allowed_origins": "https://a.example"}, "frame-ancestors 'self'"),
    ],
)
def test_who_may_embed(guarded, settings, policy):
    assert guarded(**settings).get("/").headers.get("content-security-policy") == policy


def test_staff_pages_do_not_start_off_loopback_without_sign_in(desk, monkeypatch):
    monkeypatch.setattr(socket, "create_server", lambda *_, **__: pytest.fail("it listens"))
    result = CliRunner().invoke(app, ["serve", "--host", "0.0.0.0"])
    assert result.exit_code == 2
    assert "COUPLING_ADVISOR_STAFF_PASSWORD" in result.stderr


def test_a_busy_port_is_named(desk):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        result = CliRunner().invoke(app, ["serve", "--port", str(port)])
    assert result.exit_code == 2
    assert f"{port} is in use" in result.stderr


def test_it_starts_on_loopback_and_stops_cleanly(serve, tmp_path):
    with serve(tmp_path) as server:
        assert server.url.startswith("http://127.0.0.1:")
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(f"{server.url}/_stcore/health", timeout=90) as health:
            assert health.read() == b"ok"
        server.terminate()
        assert server.wait(90) == 0
