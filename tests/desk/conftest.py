import os
import uuid

import pytest
import sqlalchemy as sa

from coupling_advisor.desk import Desk, Settings


@pytest.fixture(autouse=True)
def own_settings(monkeypatch):
    """No model is downloaded, and a developer's own database is never touched."""
    for name in Settings.model_fields:
        monkeypatch.delenv(f"COUPLING_ADVISOR_{name.upper()}", raising=False)
    monkeypatch.delenv("COUPLING_ADVISOR_CHROMA_URL", raising=False)
    monkeypatch.setenv("COUPLING_ADVISOR_EMBEDDINGS", "off")


@pytest.fixture
def postgres_url():
    """An empty database of its own on the test server."""
    given = os.environ.get("COUPLING_ADVISOR_TEST_DATABASE_URL")
    if not given:
        pytest.skip("needs PostgreSQL: source .ci/services, or set COUPLING_ADVISOR_TEST_DATABASE_URL")
    url, name = sa.make_url(given), f"test_{uuid.uuid4().hex}"
    server = sa.create_engine(url.set(drivername="postgresql+psycopg"), isolation_level="AUTOCOMMIT")
    with server.connect() as db:
        db.exec_driver_sql(f"CREATE DATABASE {name}")
        yield url.set(database=name).render_as_string(hide_password=False)
        db.exec_driver_sql(f"DROP DATABASE {name} WITH (FORCE)")
    server.dispose()


@pytest.fixture(params=["sqlite", "postgresql"])
def database_url(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/desk.sqlite3"
    return request.getfixturevalue("postgres_url")


@pytest.fixture
def desk(database_url):
    with Desk(Settings(database_url=database_url)) as opened:
        yield opened


@pytest.fixture
def new_case(desk):
    def hand_off(*messages, contact="buyer@example.com", **details):
        conversation = desk.start()
        for text in messages:
            desk.send(conversation, text)
        return desk.hand_off(conversation, contact=contact, consent=True, **details)

    return hand_off
