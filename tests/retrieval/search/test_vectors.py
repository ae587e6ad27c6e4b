"""The embedding index: built apart from answers, rebuilt when unusable, embedded or on a server."""

import os
import socket
import threading

import numpy as np
import pytest

from coupling_advisor.retrieval import search
from coupling_advisor.retrieval.ingest import ingest_file
from coupling_advisor.retrieval.search import indexes, minilm, service, vectors
from coupling_advisor.retrieval.search.lexical import LexicalIndex
from tests.retrieval.ingest.samples import STORAGE, manual
from tests.retrieval.search import stand_ins

QUESTION = "Does BoWex need lubrication?"
KEYWORDS_ONLY = "Searched by keywords only."


@pytest.fixture(scope="module")
def few_notes():
    return LexicalIndex(
        [entry for entry in indexes.note_entries() if entry.id.startswith(("bowex.", "gearex."))]
    )


@pytest.fixture(autouse=True)
def _stand_in(empty_home, few_notes, monkeypatch):
    monkeypatch.setenv("COUPLING_ADVISOR_EMBEDDINGS", stand_ins.NAME)
    monkeypatch.setattr(indexes, "notes_index", lambda: few_notes)
    monkeypatch.setattr(service, "_serving", threading.Event())
    stand_ins.embedded.clear()
    yield
    stand_ins.may_embed.set()
    restart()


def restart():
    indexes._current.clear()


def background_build():
    indexes.current()._worker.join(60)


def lexical_only():
    """Whatever the mode, the answer is the same note, and says if it had only keywords."""
    answer = search.answer(QUESTION)
    assert answer.note_ids[0] == "bowex.lubrication"
    assert (KEYWORDS_ONLY in answer.text) == answer.lexical_only
    return answer.lexical_only


def test_a_command_never_embeds_and_uses_an_index_once_built():
    assert lexical_only()
    assert stand_ins.embedded == []
    search.build_index()
    restart()
    assert not lexical_only()


def test_a_server_answers_while_it_embeds():
    stand_ins.may_embed.clear()
    search.warm_up()
    assert lexical_only()
    stand_ins.may_embed.set()
    background_build()
    assert not lexical_only()


def test_only_new_text_is_embedded(tmp_path):
    search.build_index()
    stand_ins.embedded.clear()
    ingest_file(manual(tmp_path))
    search.build_index()
    assert [STORAGE in text for text in stand_ins.embedded] == [True]


def test_an_interrupted_build_goes_on_where_it_stopped():
    def interrupt(done, total):
        if done:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        search.build_index(interrupt)
    assert stand_ins.embedded and lexical_only()
    search.build_index()
    assert len(stand_ins.embedded) == len(set(stand_ins.embedded))
    assert not lexical_only()


@pytest.mark.parametrize("files", ["*/chroma.sqlite3", "*/manifest.json", "**/*.sqlite3"])
def test_a_damaged_index_is_not_used_and_a_server_rebuilds_it(empty_home, files):
    search.build_index()
    restart()
    for path in (empty_home / "index").glob(files):
        path.write_bytes(b"rubbish" * 999)
    assert lexical_only()
    restart()
    search.warm_up()
    background_build()
    assert not lexical_only()


def test_an_index_of_another_chroma_version_is_replaced_without_embedding(empty_home, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(vectors, "version", lambda package: "0.4")
        search.build_index()
    restart()
    stand_ins.embedded.clear()
    assert lexical_only()
    search.build_index()
    assert not lexical_only()
    assert stand_ins.embedded == []
    assert len(list(empty_home.glob("index/coupling-advisor-*"))) == 1


def test_plain_chroma_gives_the_nearest_texts_and_never_declines(tmp_path):
    ingest_file(manual(tmp_path))
    assert search.plain_chroma(STORAGE)[0].excerpt == STORAGE
    assert len({source.excerpt for source in search.plain_chroma("What does it cost?", k=3)}) == 3


def test_the_family_filter_leaves_out_other_products():
    found = indexes.current().build(lambda done, total: None).nearest(QUESTION, 5, ["gearex"])
    assert [entry.split(".")[0] for entry, _, _ in found] == ["gearex"] * 5


@pytest.mark.parametrize(
    ("setting", "value", "cause"),
    [("EMBEDDINGS", "bert", "must be minilm"), ("EMBEDDINGS", "off", "off"), ("CHROMA_URL", "db", "http://")],
)
def test_a_wrong_setting_is_named(monkeypatch, setting, value, cause):
    monkeypatch.setenv(f"COUPLING_ADVISOR_{setting}", value)
    with pytest.raises(search.IndexUnavailable, match=cause):
        search.build_index()
    assert search.answer(QUESTION).kind == "answer"


def test_a_silent_chroma_server_is_given_up(monkeypatch):
    monkeypatch.setattr(vectors, "SERVER_SECONDS", 0.2)
    with socket.create_server(("127.0.0.1", 0)) as silent:
        monkeypatch.setenv("COUPLING_ADVISOR_CHROMA_URL", f"http://127.0.0.1:{silent.getsockname()[1]}")
        with pytest.raises(search.IndexUnavailable, match="no reply"):
            search.build_index()
        assert lexical_only()


def test_the_index_can_live_on_a_chroma_server(empty_home, monkeypatch):
    if not (url := os.environ.get("COUPLING_ADVISOR_TEST_CHROMA_URL")):
        pytest.skip("needs a Chroma server: set COUPLING_ADVISOR_TEST_CHROMA_URL")
    monkeypatch.setenv("COUPLING_ADVISOR_CHROMA_URL", url)
    search.build_index()
    restart()
    assert not lexical_only()
    assert list(empty_home.rglob("chroma.sqlite3")) == []

    client, name = vectors._client(empty_home), indexes.current()._generation().name
    client.delete_collection(name)
    assert lexical_only()
    search.build_index()
    assert not lexical_only()
    client.delete_collection(name)


def test_the_real_model_puts_translations_together():
    if (folder := minilm.model_folder(download=False)) is None:
        pytest.skip("needs the embedding model: `coupling-advisor ingest` downloads it")
    texts = ["The shaft is broken.", "Wał jest złamany.", "Вал сломан.", "I like strawberry jam."]
    english, *others = np.array(minilm.MiniLM(folder).embed_documents(texts))
    polish, russian, unrelated = (english @ other for other in others)
    assert min(polish, russian) > unrelated + 0.3
