import re
from pathlib import Path

import pytest

from coupling_advisor.audit.coverage import coverage_page
from coupling_advisor.knowledge.sources import spans

RANGE = r"(?:([a-z]):)?(\d+)-(\d+)"
PAGE = Path(__file__).parents[2] / "docs" / "coverage.md"


def test_the_page_is_current(knowledge):
    stale = "regenerate it: python -m coupling_advisor.audit.coverage docs/coverage.md"
    assert PAGE.read_text(encoding="utf-8") == coverage_page(knowledge), stale


def test_no_family_of_the_catalogue_map_is_missing(knowledge, catalogue):
    if not (catalogue / "README.md").exists():
        pytest.skip("needs the map of the catalogue text, README.md in its folder")
    rows = re.findall(
        r"(?m)^\| ([^|]+) \| ((?:g:)?\d+-\d+[^|]*)", (catalogue / "README.md").read_text("utf-8")
    )
    covered = [span for family in knowledge.families.values() for span in spans(family.spec.line)]

    def is_covered(lines):
        return any(
            span.document == (document or "c") and span.first <= int(last) and int(first) <= span.last
            for document, first, last in re.findall(RANGE, lines)
            for span in covered
        )

    assert len(rows) > 60
    assert [name for name, lines in rows if not is_covered(lines)] == []
