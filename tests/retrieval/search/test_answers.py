"""The notes answer what they cover and nothing else, in the asker's language, with their source."""

import re
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from coupling_advisor.dialogue import Conversation
from coupling_advisor.knowledge.i18n import languages, vocabulary
from coupling_advisor.knowledge.notes import load_notes
from coupling_advisor.retrieval.ingest import ingest_file
from coupling_advisor.retrieval.search import answer, declined_topic, overrules_tables

LINES = (Path(__file__).parent / "questions.txt").read_text(encoding="utf-8").splitlines()
QUESTIONS = [line.split(" | ") for line in LINES if not line.startswith("#")]
SHARE = 0.95


def misses(language, answerable):
    """The questions of that kind that go wrong, and how many may."""
    asked = [(ids, text) for each, ids, text in QUESTIONS if each == language and (ids != "-") == answerable]
    found = [(set(ids.split()), text, answer(text, language)) for ids, text in asked]
    wrong = [text for ids, text, got in found if not ids & set(got.note_ids if got.sources else "-")]
    return wrong, (1 - SHARE) * len(asked)


@pytest.mark.parametrize("answerable", [True, False])
@pytest.mark.parametrize("language", ["en", "pl", "ru"])
def test_questions_find_their_note_or_are_declined(language, answerable):
    wrong, allowed = misses(language, answerable)
    assert len(wrong) <= allowed, wrong


def test_ingesting_the_catalogue_spoils_no_answer_and_no_refusal(catalogue, empty_home):
    asked = [row for at, row in enumerate(QUESTIONS) if row[1] == "-" or at % 10 == 0]
    before = [(text, language, ids, answer(text, language)) for language, ids, text in asked]
    for path in catalogue.glob("*.txt"):
        ingest_file(path)
    settled = [(text, language, got) for text, language, ids, got in before if ids == "-" or got.sources]
    assert [text for text, language, got in settled if answer(text, language) != got] == []


@pytest.mark.parametrize(
    ("text", "language", "says"),
    [
        ("Why are the teeth of a BoWex curved?", "en", "edge pressure"),
        ("Po co w BoWex zęby łukowe?", "pl", "krawędziami"),
        ("Зачем у BoWex бочкообразные зубья?", "ru", "кром"),
    ],
)
def test_the_conversation_answers_in_the_askers_language_with_the_source(text, language, says):
    reply = Conversation().send(text)
    source = reply.sources[0]
    assert (reply.kind, reply.language) == ("answer", language)
    assert says in source.excerpt and source.excerpt in reply.text
    assert (source.page, "2011" in source.document, "BoWex" in source.section) == (77, True, True)


@pytest.mark.parametrize("language", languages())
def test_every_answer_on_atex_says_that_the_directive_was_replaced(language):
    titles = [note.title for note in load_notes(language) if note.id.endswith(".atex")]
    assert len(titles) > 10
    assert [title for title in titles if "2014/34/EU" not in answer(title, language).text] == []
    assert "2014/34" not in answer("CLAMPEX", language).text


@pytest.mark.parametrize(
    ("text", "topic"),
    [
        ("How much does a ROTEX 42 cost?", "price"),
        ("Czy macie BoWex M-48 na stanie?", "stock"),
        ("Какой срок поставки GEARex?", "delivery"),
        ("What torque does a Lovejoy L110 carry?", "other_maker"),
        ("Is there a low-cost SYNTEX?", None),
        ("What is the delivery condition of RADEX-N?", None),
    ],
)
def test_matters_of_trade_are_told_from_technical_ones(text, topic):
    assert declined_topic(text) == topic


def test_a_refusal_offers_a_person_and_cites_nothing():
    found = answer("What is the density of the ROTEX spider?")
    assert (found.kind, found.declined, found.sources) == ("unknown", "not_covered", [])
    assert "pass your question" in found.text


@pytest.mark.parametrize(
    ("text", "language", "note"),
    [
        ("Is the POLY-NORM ring resistant to petrol?", "en", "poly-norm.resistance"),
        ("Od czego zależy siła montażu ROTEX GS?", "pl", "rotex-gs.preload"),
        ("Can ROTEX run in a vertical position?", "en", "rotex.position"),
        ("Does BoWex need lubricaton?", "en", "bowex.lubrication"),
    ],
)
def test_a_slip_or_a_likeness_to_an_uncovered_matter_does_not_decline(text, language, note):
    assert note in answer(text, language).note_ids


def test_a_question_without_a_product_is_about_the_current_one():
    assert answer("Can it run vertically?", families=["gearex"]).note_ids[0] == "gearex.position"
    assert answer("Can it run vertically?", families=["rotex"]).note_ids[0] == "rotex.position"
    assert answer("What is HFC fluid?", families=["rotex-gs"]).note_ids[0] == "hydraulics.fluids"


@pytest.mark.parametrize(
    ("text", "table", "overruled"),
    [
        ("What keeps the grease inside a GEARex?", "GEARex: grease per coupling half 0.02 dm³", True),
        ("Can ROTEX 42 be used under gamma radiation?", "ROTEX 42: radial misalignment 0.32 mm", True),
        ("How much grease goes in a GEARex 30?", "GEARex FA 30: grease per coupling half 0.18 dm³", False),
        ("How hard is the POLY-NORM ring?", "POLY-NORM: hardness 78 Shore A", False),
        ("Compare ROTEX and BoWex", "size | rated torque", False),
    ],
)
def test_a_table_gives_way_only_when_it_answers_beside_the_question(text, table, overruled):
    assert overrules_tables(text, "en", table) is overruled


@settings(max_examples=40)
@given(st.text(max_size=80), st.sampled_from(languages()))
def test_any_text_gets_a_cited_answer_or_a_refusal(text, language):
    found = answer(text, language)
    assert found.text and (found.kind == "answer") == bool(found.sources)


@pytest.mark.parametrize("language", languages())
def test_the_glossaries_share_their_concepts(language):
    glossary = vocabulary("glossary", language)
    assert glossary.keys() == vocabulary("glossary", "en").keys()
    phrases = [phrase for listed in glossary.values() for phrase in listed.split(",")]
    assert [phrase for phrase in phrases if not re.search(r"\w", phrase)] == []
