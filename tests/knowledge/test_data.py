"""The shipped data pass their checks, and the checks find what is planted."""

import shutil

import pytest

from coupling_advisor.knowledge import Knowledge, load
from coupling_advisor.knowledge.base import DATA
from coupling_advisor.knowledge.citations import uncited
from coupling_advisor.knowledge.files import KnowledgeError
from coupling_advisor.knowledge.invariants import findings


@pytest.fixture
def edited(tmp_path):
    """A data folder with POLY-NORM alone, and a way to change one of its files."""
    shutil.copytree(DATA / "common", tmp_path / "common")
    shutil.copytree(DATA / "families/poly-norm", tmp_path / "families/poly-norm")

    def edit(file, old, new):
        path = tmp_path / (file if "/" in file else f"families/poly-norm/{file}")
        text = path.read_text(encoding="utf-8")
        assert old in text
        path.write_text(text.replace(old, new, 1), encoding="utf-8")
        return Knowledge(tmp_path)

    return edit


def test_the_invariants_hold(knowledge):
    assert findings(knowledge) == []


def test_every_figure_is_on_its_cited_line(knowledge, catalogue):
    assert uncited(knowledge, catalogue) == []


def test_a_figure_that_is_not_on_its_line_is_found(edited, catalogue):
    found = uncited(edited("ratings.csv", "32,60,120,24,8550", "32,60,120,24,8551"), catalogue)
    assert found == ["poly-norm/ratings.csv:3: speed_max_rpm 8551 is not on c:2563"]


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("ratings.csv", "32,60,120", "32,30,60", "ratings.csv:3: tkn_nm falls"),
        ("ratings.csv", "32,60,120", "32,60,150", "ratings.csv:3: T_Kmax / T_KN is 2.50"),
        ("hubs.csv", "AR,32,1,keyed,,,32", "AR,32,1,keyed,,,23", "hubs.csv:3: greatest bore falls"),
        ("common/parameters/temperature.yaml", "up_to: 40", "up_to: 25", "overlaps"),
    ],
)
def test_a_broken_invariant_is_found(edited, file, old, new, words):
    assert any(words in finding for finding in findings(edited(file, old, new)))


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("ratings.csv", "32,60,", "32,sixty,", "ratings.csv:3: tkn_nm: 'sixty' is not a number"),
        ("ratings.csv", "32,60,", "33,60,", "ratings.csv:3: size '33' is not declared"),
        ("ratings.csv", "32,60,", "32,", "ratings.csv:3: 14 cells under 15 columns"),
        ("ratings.csv", "tkn_nm", "tkn_mn", "did you mean tkn_nm"),
        ("ratings.csv", "c:2562", "page 50", "ratings.csv:2: line"),
        ("family.yaml", "\nsizes:", "\nid: other\nsizes:", "family.yaml:.*'id' is repeated"),
    ],
)
def test_an_error_names_its_file_and_row(edited, file, old, new, words):
    with pytest.raises(KnowledgeError, match=words):
        edited(file, old, new).family("poly-norm")


def test_the_version_follows_the_figures_and_not_the_line_endings(edited):
    before = edited("ratings.csv", "size", "size").version
    assert edited("ratings.csv", "\n", "\r\n").version == before
    assert edited("ratings.csv", "32,60,", "32,61,").version != before


def test_a_folder_that_holds_no_data_is_refused(tmp_path):
    with pytest.raises(KnowledgeError, match="not a data folder"):
        load(tmp_path)
