import csv
from itertools import pairwise

import pytest

from coupling_advisor.knowledge import DATA

MISSING_FROM_THE_TEXT = {42, 281}


@pytest.fixture(scope="module")
def rows():
    with (DATA / "common" / "pages.csv").open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def pages(rows, document):
    return [int(row["page"]) for row in rows if row["document"] == document and row["page"]]


@pytest.mark.parametrize("document", "cgbjr")
def test_lines_and_pages_ascend(rows, document):
    lines = [int(row["line"]) for row in rows if row["document"] == document]
    assert lines[0] == 1
    assert all(before < after for before, after in pairwise(lines))
    assert pages(rows, document) == sorted(pages(rows, document))


def test_no_page_is_left_out(rows):
    blank_before_a_chapter = {116, 178, 266}
    assert set(range(17, 315)) - set(pages(rows, "c")) == MISSING_FROM_THE_TEXT | blank_before_a_chapter
    assert set(pages(rows, "b")) == set(range(75, 107))
    assert set(pages(rows, "g")) == set(range(10, 22))


@pytest.mark.parametrize(
    ("line", "page"),
    [
        ("c:1322", 31),
        ("c:2562", 55),
        ("c:3129", 63),
        ("c:3972", 78),
        ("c:6104", 119),
        ("c:7713", 146),
        ("c:8450", 160),
        ("c:13985", 279),
        ("c:14927", 297),
        ("g:242", 11),
        ("g:651", 15),
        ("g:1005", 19),
        ("r:188", None),
    ],
)
def test_pages_agree_with_the_contents_and_cross_references(knowledge, line, page):
    assert knowledge.source(line).page == page
