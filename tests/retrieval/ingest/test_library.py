"""Ingesting is safe to repeat and to interrupt, and the catalogue's own files are recognised."""

import os
from concurrent.futures import ThreadPoolExecutor

import pytest

from coupling_advisor.retrieval.ingest import Library, catalogue_line, files_in, ingest_file
from tests.retrieval.ingest.samples import MARKDOWN, POLISH, manual, write

pytestmark = pytest.mark.usefixtures("empty_home")


def test_the_same_text_is_kept_once_under_any_name_or_encoding(tmp_path):
    first = write(tmp_path, "a.txt", POLISH)
    paths = [first, first, write(tmp_path, "b.txt", POLISH, "cp1250")]
    assert [ingest_file(path).status for path in paths] == ["added", "unchanged", "unchanged"]
    assert [document.name for document in Library().documents()] == ["a.txt"]


def test_a_changed_file_replaces_what_was_read_from_it(tmp_path):
    ingest_file(manual(tmp_path))
    assert (
        ingest_file(write(tmp_path, "manual.md", MARKDOWN.replace("7 years", "9 years"))).status == "updated"
    )
    (document,) = Library().documents()
    assert "9 years" in document.text


def test_an_interruption_leaves_the_earlier_text_and_can_be_repeated(tmp_path, monkeypatch):
    def interrupt(descriptor):
        raise KeyboardInterrupt

    ingest_file(manual(tmp_path))
    newer = write(tmp_path, "manual.md", POLISH)
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(os, "fsync", interrupt)
        ingest_file(newer)
    assert [document.text for document in Library().documents()] == [MARKDOWN]
    ingest_file(newer)
    assert [document.text for document in Library().documents()] == [POLISH]


def test_writers_at_the_same_time_lose_nothing(tmp_path):
    paths = [write(tmp_path, f"{number}.txt", f"Locker {number} is blue.") for number in range(8)]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(ingest_file, paths * 2))
    assert [document.name for document in Library().documents()] == [path.name for path in paths]


@pytest.mark.parametrize(
    "damage", [lambda raw: raw[:50], lambda raw: raw.replace(b'"format":1', b'"format":2')]
)
def test_a_damaged_document_is_named_and_repaired_by_ingesting_again(tmp_path, damage):
    library, document = Library(), ingest_file(manual(tmp_path)).document
    stored = library.folder / f"{document.id}.json"
    stored.write_bytes(damage(stored.read_bytes()))
    assert (library.documents(), library.unreadable()) == ([], [document.id])
    ingest_file(manual(tmp_path))
    assert (library.documents(), library.unreadable()) == ([document], [])


def test_a_folder_gives_its_visible_supported_files(tmp_path):
    (tmp_path / "sub").mkdir()
    for name in ("a.TXT", "sub/b.md", ".hidden.txt", "c.png"):
        write(tmp_path, name, "text")
    assert files_in(tmp_path) == [tmp_path / "a.TXT", tmp_path / "sub/b.md"]


def test_no_line_is_quoted_before_the_catalogue_is_ingested():
    assert catalogue_line("c:537") is None


def test_a_renamed_copy_of_a_catalogue_file_gives_its_cited_lines(tmp_path, catalogue):
    text = (catalogue / "precision-joints.pl.txt").read_text(encoding="utf-8")
    assert ingest_file(write(tmp_path, "copy.txt", text, "utf-16")).document.catalogue == "j"
    lines = text.split("\n")
    assert catalogue_line("j:42") == lines[41]
    assert catalogue_line("j:42-43 j:74") == "\n".join([*lines[41:43], lines[73]])
    assert [catalogue_line(each) for each in ("j:99999", "j:0", "c:537", "page 4")] == [None] * 4
    assert ingest_file(write(tmp_path, "other.txt", "A new first line\n" + text)).document.catalogue is None
