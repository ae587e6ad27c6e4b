"""Ingested documents answer as quotations, and never spoil what the notes answer or decline."""

import pytest

from coupling_advisor.retrieval.ingest import ingest_file
from coupling_advisor.retrieval.search import answer
from tests.retrieval.ingest.samples import MARKDOWN, RUSSIAN, STORAGE, manual, write

pytestmark = pytest.mark.usefixtures("empty_home")
SHELF_LIFE = "What is the shelf life of ROTEX spiders?"


def test_a_passage_is_quoted_with_document_section_and_page(tmp_path):
    assert answer(SHELF_LIFE).kind == "unknown"
    ingest_file(manual(tmp_path, ".pdf"))
    found = answer(SHELF_LIFE)
    (source,) = found.sources
    assert found.text.startswith(f"“{STORAGE}”")
    assert (source.document, source.page, source.excerpt) == ("manual.pdf", 1, STORAGE)
    assert source.section.endswith("Storage of ROTEX parts")


def test_a_table_row_is_quoted_with_its_header(tmp_path):
    ingest_file(manual(tmp_path))
    (source,) = answer("Which locker is for the condensate pump?").sources
    assert source.excerpt == "Pump | Locker | Spares\nCondensate | 15 | 2"


def test_the_glossary_finds_a_passage_in_another_language(tmp_path):
    ingest_file(write(tmp_path, "склад.md", RUSSIAN))
    assert "7 лет" in answer("What is the shelf life of spiders?").text


def test_a_passage_on_one_product_does_not_answer_for_another(tmp_path):
    ingest_file(manual(tmp_path))
    assert answer("What is the shelf life of POLY-NORM spiders?").kind == "unknown"


def test_repeats_are_merged_and_a_changed_figure_is_not(tmp_path):
    ingest_file(write(tmp_path, "old.md", MARKDOWN), edition="2015")
    ingest_file(write(tmp_path, "new.md", MARKDOWN + "\nA remark.\n"), edition="2020")
    found = answer(SHELF_LIFE)
    assert [source.document for source in found.sources] == ["new.md (2020)", "old.md (2015)"]
    assert found.text.count("7 years") == 1

    ingest_file(write(tmp_path, "newest.md", MARKDOWN.replace("7 years", "5 years")), edition="2024")
    found = answer(SHELF_LIFE)
    assert [source.document for source in found.sources] == ["newest.md (2024)"]
    assert "5 years" in found.text


def test_a_document_does_not_displace_a_note_that_answers(tmp_path):
    ingest_file(write(tmp_path, "a.md", "# BoWex\n\nWe once tried lubrication on a BoWex and saw no change."))
    assert answer("Does BoWex need lubrication?").note_ids[0] == "bowex.lubrication"
