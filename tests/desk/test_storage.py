import subprocess
import sys

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext

from coupling_advisor.desk import Desk, DeskError, Settings, StorageError, load_settings
from coupling_advisor.desk.storage.tables import metadata

OPEN_ON_CUE = """
import sys
from coupling_advisor.desk.storage.database import Database
print(flush=True), input(), Database(sys.argv[1])
"""


def test_the_migrations_build_the_schema_that_the_code_uses(desk):
    with desk.database.reading() as db:
        assert compare_metadata(MigrationContext.configure(db), metadata) == []


def test_workers_may_start_at_once(database_url):
    command = [sys.executable, "-c", OPEN_ON_CUE, database_url]
    workers = [
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) for _ in "abc"
    ]
    for worker in workers:
        worker.stdout.readline()
    for worker in workers:
        worker.stdin.write(b"\n")
    for worker in workers:
        worker.communicate(timeout=120)
    assert [worker.returncode for worker in workers] == [0, 0, 0]


def test_a_newer_database_is_refused(desk):
    with desk.database.writing() as db:
        db.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(StorageError, match=r"newer Coupling Advisor \(schema 9999"):
        Desk(desk.settings)


def test_a_file_that_is_no_database_is_named_and_left_alone(tmp_path):
    path = tmp_path / "letter.txt"
    path.write_text("not a database " * 20)
    with pytest.raises(StorageError, match=r"letter\.txt cannot be used"):
        Desk(Settings(database_url=f"sqlite:///{path}"))
    assert path.read_text() == "not a database " * 20


def test_a_wrong_password_is_not_shown(postgres_url):
    with pytest.raises(StorageError) as refused:
        Desk(Settings(database_url=postgres_url.replace("@", "-wrong@").replace("/test_", "/absent_")))
    assert "-wrong" not in str(refused.value)


@pytest.mark.parametrize("url", ["desk.db", "sqlite://", "oracle:///desk"])
def test_an_unusable_url_is_explained(url):
    with pytest.raises(StorageError, match="DATABASE_URL must be like"):
        Desk(Settings(database_url=url))


def test_settings_come_from_the_environment(monkeypatch):
    assert not load_settings().accepts_token("") and not load_settings().accepts_password("")
    monkeypatch.setenv(
        "COUPLING_ADVISOR_ALLOWED_ORIGINS", "https://Shop.example.com:443/, http://localhost:3000"
    )
    monkeypatch.setenv("COUPLING_ADVISOR_STAFF_PASSWORD", "hasło-działu")
    settings = load_settings()
    assert settings.allowed_origins == ["https://shop.example.com", "http://localhost:3000"]
    assert settings.accepts_password("hasło-działu") and not settings.accepts_password("hasło")


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("API_TOKENS", "tiny"),
        ("STAFF_PASSWORD", "tiny"),
        ("RETENTION_DAYS", "-1"),
        ("PRIMARY_COLOUR", "red;"),
    ],
)
def test_a_bad_setting_is_named(monkeypatch, name, value):
    monkeypatch.setenv(f"COUPLING_ADVISOR_{name}", value)
    with pytest.raises(DeskError, match=f"^COUPLING_ADVISOR_{name}: ") as refused:
        load_settings()
    assert "tiny" not in str(refused.value)
