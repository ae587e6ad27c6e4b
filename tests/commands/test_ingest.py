"""`ingest` and `documents`, also beside a running process and offline."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from typer.testing import CliRunner

from coupling_advisor.cli import app
from coupling_advisor.dialogue import Conversation
from coupling_advisor.retrieval import search
from tests.retrieval.ingest.samples import POLISH, STORAGE, manual, write
from tests.retrieval.search import stand_ins

pytestmark = pytest.mark.usefixtures("empty_home")
SHELF_LIFE = "What is the shelf life of ROTEX spiders?"


def run(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)))


def run_apart(*arguments, **environment):
    return subprocess.run(
        [sys.executable, "-c", "from coupling_advisor.cli import main; main()", *map(str, arguments)],
        env=os.environ | environment,
        cwd=Path(__file__).parents[2],
        capture_output=True,
        encoding="utf-8",
        timeout=120,
        check=True,
    )


def listed():
    return [row["name"] for row in json.loads(run("documents", "--json").stdout)]


def test_results_go_to_stdout_and_the_progress_bar_to_stderr(tmp_path):
    path = manual(tmp_path)
    result = run("ingest", path)
    assert (result.exit_code, result.stdout) == (0, f"Added {path}. Passages: 2.\n")
    assert "Reading" in result.stderr and "100%" in result.stderr
    assert "already ingested" in run("ingest", path).stdout


def test_a_refused_file_is_named_and_the_others_are_kept(tmp_path):
    (tmp_path / "bare").mkdir()
    result = run("ingest", write(tmp_path, "a.pdf", b"junk"), manual(tmp_path), tmp_path / "bare")
    assert result.exit_code == 2
    assert "a.pdf: the file is damaged" in result.stderr and "bare: the folder holds no" in result.stderr
    assert listed() == ["manual.md"]


def test_a_home_that_cannot_be_written_is_named(tmp_path, empty_home):
    empty_home.write_text("a file")
    result = run("ingest", manual(tmp_path))
    assert result.exit_code == 2 and "cannot be stored in" in result.stderr


def test_documents_are_listed_and_removed(tmp_path):
    assert "No documents" in run("documents").stdout
    run("ingest", manual(tmp_path), write(tmp_path, "[red]uwagi.txt", POLISH))
    assert "[red]uwagi.txt" in run("documents", "list").stdout
    result = run("documents", "remove", "manual.md", "absent.md")
    assert result.exit_code == 2 and "absent.md: no ingested document" in result.stderr
    assert listed() == ["[red]uwagi.txt"]
    assert search.answer(SHELF_LIFE).kind == "unknown"


def test_a_name_that_two_documents_share_removes_neither(tmp_path):
    (tmp_path / "other").mkdir()
    run("ingest", manual(tmp_path), write(tmp_path / "other", "manual.md", POLISH))
    assert run("documents", "remove", "manual.md").exit_code == 2
    assert listed() == ["manual.md"] * 2
    assert run("documents", "remove", tmp_path / "manual.md").exit_code == 0
    assert listed() == ["manual.md"]


def test_a_running_process_follows_what_another_ingests_and_removes(tmp_path, monkeypatch):
    monkeypatch.setenv("COUPLING_ADVISOR_EMBEDDINGS", stand_ins.NAME)
    search.build_index()
    assert Conversation().send(SHELF_LIFE).kind == "unknown"

    assert "Embedding" in run_apart("ingest", manual(tmp_path)).stderr
    reply = Conversation().send(SHELF_LIFE)
    assert (reply.kind, reply.sources[0].excerpt) == ("answer", STORAGE)
    assert not search.answer(SHELF_LIFE).lexical_only

    run_apart("documents", "remove", "manual.md")
    found = search.answer(SHELF_LIFE)
    assert (found.kind, found.lexical_only) == ("unknown", False)


def test_offline_ingest_and_ask_work_by_keywords_and_say_so(tmp_path):
    offline = {
        "COUPLING_ADVISOR_EMBEDDINGS": "minilm",
        "HF_HUB_OFFLINE": "1",
        "HF_HUB_CACHE": str(tmp_path / "no-models"),
    }
    assert "by keywords only" in run_apart("ingest", manual(tmp_path), **offline).stderr
    result = run_apart("ask", SHELF_LIFE, "--json", **offline)
    text = json.loads(result.stdout)["text"]
    assert STORAGE in text and "keywords only" in text
    assert result.stderr == ""
