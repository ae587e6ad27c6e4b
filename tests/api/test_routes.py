from contextlib import ExitStack
from datetime import UTC, datetime

import pytest
from fastapi.testclient import TestClient

from coupling_advisor.api import app as application
from coupling_advisor.desk import Settings

TOKEN = "a-token-for-these-tests"
STAFF = {"Authorization": f"Bearer {TOKEN}"}
JSON = {"Content-Type": "application/json"}
SHOP = "https://shop.example.com"


@pytest.fixture
def serve(tmp_path, monkeypatch):
    monkeypatch.setattr(application, "_warm_up", lambda: None)
    with ExitStack() as stack:
        url = f"sqlite:///{tmp_path}/desk.sqlite3"
        yield lambda **settings: stack.enter_context(
            TestClient(application.create_app(Settings(database_url=url, **settings)))
        )


@pytest.fixture
def client(serve):
    return serve(api_tokens=[TOKEN], allowed_origins=[SHOP])


def start(client):
    return f"/conversations/{client.post('/conversations').json()['id']}"


def test_select(client):
    # 9550 · 75 / 1485 = 482 Nm, times 1.3 at 60 °C, is more than the 625 Nm of ROTEX 65.
    duty = {"power_kw": 75, "speed_rpm": 1485, "temperature_c": 60, "family": "rotex"}
    selection = client.post("/select?language=pl", json=duty).json()
    assert (selection["candidates"][0]["size"], selection["language"]) == ("75", "pl")
    refused = client.post("/select", json={"powr_kw": 75})
    assert (refused.status_code, refused.json()["fields"]) == (422, ["powr_kw"])
    assert "power_kw" in refused.json()["detail"]


@pytest.mark.parametrize(
    "body",
    [
        b"",
        b"{",
        b"[1]",
        b'{"power_kw": NaN}',
        b'{"\\ud800": "\\ud800"}',
        b"\xff\xfe{",
        b"[" * 50000,
        b'{"text": 1e999}',
    ],
    ids=range(8),
)
def test_a_bad_body_is_refused_in_one_shape(client, body):
    for path in ("/select", f"{start(client)}/messages"):
        response = client.post(path, content=body, headers=JSON)
        assert response.status_code in (400, 422)
        assert set(response.json()) == {"code", "detail", "fields"}


def test_products(client):
    assert "42" in next(each for each in client.get("/products").json() if each["family"] == "rotex")["sizes"]
    found = client.get("/lookup", params={"q": "max bore of ROTEX 42 in steel"}).json()
    assert [fact["value"] for fact in found["facts"]] == [55]
    assert client.get("/lookup", params={"q": "weather\x00"}).json()["kind"] == "unknown"


def test_from_a_conversation_to_an_erased_case(client):
    path = start(client)
    odd = b'{"text": "15 kW \\u0000\\ud800", "message_id": "m"}'
    assert [client.post(f"{path}/messages", content=odd, headers=JSON).json()["number"] for _ in "ab"] == [
        1,
        1,
    ]
    assert client.post(f"{path}/messages", json={"text": "other", "message_id": "m"}).status_code == 409
    assert client.put(f"{path}/duty", json={"torque_nm": 100}).json()["reply"]["kind"] == "selection"
    assert client.put(f"{path}/turns/1/rating", json={"helpful": False}).status_code == 204
    assert client.get(path).json()["duty"] == {"torque_nm": 100}
    contact = {"contact": "buyer@example.com"}
    assert client.post(f"{path}/handoff", json={**contact, "consent": False}).json()["code"] == "consent"
    number = client.post(f"{path}/handoff", json={**contact, "consent": True}).json()["number"]

    client.headers.update(STAFF)
    case = f"/staff/cases/{number}"
    client.put(f"{case}/status", json={"status": "closed"})
    client.post(f"{case}/notes", json={"text": "Quoted"})
    assert [each["number"] for each in client.get("/staff/cases?search=QUOTED&status=closed").json()] == [
        number
    ]
    assert client.get(case).json()["selection"]["trace"]
    assert client.get(f"{case}/report?language=ru").content.startswith(b"%PDF")
    assert [gap["reason"] for gap in client.get("/staff/gaps").json()] == ["badly_rated"]
    assert client.post("/staff/erase", json={"who": "buyer@example.com"}).json() == {
        "conversations": 1,
        "cases": 1,
    }
    assert client.get(case).status_code == client.get(path).status_code == 404


def test_every_staff_route_needs_a_token_and_is_closed_without_one(client, serve):
    closed, paths = serve(), client.get("/openapi.json").json()["paths"]
    routes = [(method, path) for path in paths if path.startswith("/staff") for method in paths[path]]
    assert len(routes) == 7
    for method, path in routes:
        for token in (b"", b"Bearer ", b"Bearer wrong\xff", f"Basic {TOKEN}".encode()):
            assert client.request(method, path, headers={b"Authorization": token}).status_code == 401
        assert closed.request(method, path, headers=STAFF).status_code == 403


def test_openapi_describes_the_duty_and_the_limits(client):
    document = client.get("/openapi.json").json()
    body = document["paths"]["/select"]["post"]["requestBody"]["content"]["application/json"]
    assert "power_kw" in body["schema"]["properties"]
    assert "65536 bytes" in document["info"]["description"]


def test_size_limits(client):
    path = f"{start(client)}/messages"
    assert client.post(path, content=b" " * 65537).status_code == 413
    assert client.post(path, content=iter([b" " * 1000] * 66)).status_code == 413
    assert client.post(path, json={"text": "a" * 8001}).json()["fields"] == ["text"]


def test_only_listed_origins_are_served(client):
    assert client.post("/conversations", headers={"Origin": f"{SHOP}.example.org"}).status_code == 403
    assert client.post("/conversations", headers={"Origin": "http://testserver"}).status_code == 201
    assert (
        client.post("/conversations", headers={"Origin": SHOP}).headers["access-control-allow-origin"] == SHOP
    )
    asking = {"Origin": SHOP, "Access-Control-Request-Method": "POST"}
    assert client.options("/select", headers=asking).status_code == 200


def test_rate_limits(serve):
    client = serve(requests_per_minute=3, handoffs_per_minute=1, retention_days=0, api_tokens=[TOKEN])
    client.app.state.desk.now = lambda: datetime(2100, 1, 1, 0, 0, 20, tzinfo=UTC)
    path, body = f"{start(client)}/handoff", {"contact": "buyer@example.com", "consent": True}
    assert [client.post(path, json=body).status_code for _ in "ab"] == [201, 429]
    refused = client.get("/products", headers={"X-Forwarded-For": "192.0.2.7", "Accept-Language": "pl-PL"})
    assert (refused.status_code, refused.headers["retry-after"]) == (429, "40")
    assert refused.json()["detail"].startswith("Zbyt wiele")
    assert client.get("/health").status_code == client.get("/products", headers=STAFF).status_code == 200


def test_a_broken_database_is_503_and_shows_nothing_of_it(client):
    with client.app.state.desk.database.writing() as db:
        db.exec_driver_sql("DROP TABLE requests")
    for path in ("/health", "/products"):
        response = client.get(path)
        assert (response.status_code, response.json()["code"]) == (503, "unavailable")
        assert "sqlite" not in response.text
