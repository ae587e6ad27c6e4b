"""Real worker processes on one database."""

import itertools
import os
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPException
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from coupling_advisor.eval.load import call, service, visit

TOKEN = "a-token-for-these-tests"
PATIENCE = 300
# Stands in for the model, and leaves a mark whenever a worker embeds a question for the Chroma server.
EMBEDDINGS = """
import os, pathlib
from langchain_core.embeddings import DeterministicFakeEmbedding

class Marking(DeterministicFakeEmbedding):
    def embed_query(self, text):
        pathlib.Path(__file__).with_name(f"asked-{os.getpid()}").touch()
        return super().embed_query(text)

def make():
    return Marking(size=8)
"""


@pytest.fixture
def chroma_url():
    url = os.environ.get("COUPLING_ADVISOR_TEST_CHROMA_URL")
    return url or pytest.skip("needs Chroma: source .ci/services, or set COUPLING_ADVISOR_TEST_CHROMA_URL")


def test_two_workers_on_postgresql_and_chroma_carry_one_conversation(
    postgres_url, chroma_url, tmp_path, monkeypatch
):
    import chromadb

    (tmp_path / "marking.py").write_text(EMBEDDINGS)
    monkeypatch.setenv("PYTHONPATH", str(tmp_path), prepend=os.pathsep)
    settings = {"DATABASE_URL": postgres_url, "CHROMA_URL": chroma_url, "EMBEDDINGS": "marking:make"}
    settings["API_TOKENS"] = TOKEN
    homes = [tmp_path / "a", tmp_path / "b"]
    with service(homes[0], settings) as first, service(homes[1], settings) as second:
        (one, _), (two, _) = first, second
        for port, process in (first, second):
            wait_for_vectors(port, tmp_path / f"asked-{process.pid}")
        path = f"/conversations/{call(one, 'POST', '/conversations')['id']}"
        messages = [
            "A ROTEX for 75 kW",
            "1485 rpm",
            "ambient 60 °C",
            "Why?",
            "How does a torque limiter work?",
        ]
        replies = [
            call(port, "POST", f"{path}/messages", {"text": text})["reply"]
            for port, text in zip(itertools.cycle([two, one]), messages)
        ]
        number = call(one, "POST", f"{path}/handoff", {"contact": "buyer@example.com", "consent": True})[
            "number"
        ]
        case = call(two, "GET", f"/staff/cases/{number}", token=TOKEN)
    assert [reply["kind"] for reply in replies] == [
        "question",
        "selection",
        "selection",
        "explanation",
        "answer",
    ]
    assert [turn["text"] for turn in case["turns"]] == messages
    # 9550 · 75 / 1485 = 482 Nm, times 1.3 at 60 °C, is more than the 625 Nm of ROTEX 65.
    assert case["selection"]["candidates"][0]["name"] == "ROTEX 75"
    address = urlsplit(chroma_url)
    server = chromadb.HttpClient(
        address.hostname, address.port, settings=chromadb.Settings(anonymized_telemetry=False)
    )
    assert any(collection.count() for collection in server.list_collections())
    assert not [
        path for home in homes for path in home.rglob("*") if path.name in ("desk.sqlite3", "chroma.sqlite3")
    ]


def wait_for_vectors(port, mark: Path):
    deadline = time.monotonic() + PATIENCE
    while not mark.exists():
        assert time.monotonic() < deadline, "the worker never searched the Chroma server"
        path = f"/conversations/{call(port, 'POST', '/conversations')['id']}/messages"
        call(port, "POST", path, {"text": "How does a torque limiter work?"})
        time.sleep(1)


def test_a_worker_killed_under_load_loses_nothing_that_it_acknowledged(database_url, tmp_path):
    settings = {"DATABASE_URL": database_url, "API_TOKENS": TOKEN}
    progress, acknowledged, failed = threading.Semaphore(0), [], []

    def customer(visitor, doomed, spare):
        """Talks to the doomed worker until it dies, then sends the same request to the other."""
        path, port, said, cases = (
            f"/conversations/{call(spare, 'POST', '/conversations')['id']}",
            doomed,
            [],
            [],
        )

        def post(route, body):
            nonlocal port
            try:
                return call(port, "POST", path + route, body)
            except (OSError, HTTPException) as error:
                failed.append(error)
                port = spare
                return call(port, "POST", path + route, body)

        while port == doomed:
            said.append(f"{100 + 100 * visitor + len(said)} Nm")
            assert post("/messages", {"text": said[-1], "message_id": said[-1]})["number"] == len(said)
            cases.append(post("/handoff", {"contact": f"v{visitor}@example.com", "consent": True})["number"])
            progress.release()
        acknowledged.append((path, said, cases))

    with (
        service(tmp_path / "a", settings) as (doomed, process),
        service(tmp_path / "b", settings) as (spare, _),
    ):
        with ThreadPoolExecutor(6) as pool:
            running = [pool.submit(customer, visitor, doomed, spare) for visitor in range(6)]
            busy = all(progress.acquire(timeout=PATIENCE) for _ in range(15))
            process.kill()
        assert busy and [each.result() for each in running] == [None] * 6
        assert len(failed) == 6 and not any(str(error)[:3].isdigit() for error in failed)
        for path, said, _ in acknowledged:
            assert [turn["text"] for turn in call(spare, "GET", path)["turns"]] == said
        stored = [case["number"] for case in call(spare, "GET", "/staff/cases?limit=500", token=TOKEN)]
        assert sorted(stored) == sorted(number for _, _, cases in acknowledged for number in cases)


def test_visitors_at_once_stay_apart_over_two_workers(tmp_path):
    with service(tmp_path, {}, workers=2) as (port, _), ThreadPoolExecutor(4) as pool:
        visits = list(pool.map(visit, [port] * 4, range(4)))
    assert [(one.failed, one.mixed, len(one.seconds)) for one in visits] == [(False, False, 6)] * 4
