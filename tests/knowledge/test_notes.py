"""The notes agree across languages, rest on their cited lines and are in our own words."""

import re
from pathlib import Path

import pytest

from coupling_advisor import knowledge
from coupling_advisor.knowledge.notes import NoteError, load_notes, note_languages

SOURCES = {
    "c": "catalogue-2011.pl.txt",
    "g": "selection-guide.pl.txt",
    "b": "bowex.pl.txt",
    "j": "precision-joints.pl.txt",
    "r": "poly-norm-poly-revolex.ru.txt",
}
NEAR = 10  # lines either side of a citation; a product's name often stands in the heading above
RUN = 7
TRANSLATIONS = [language for language in note_languages() if language != "en"]
GOOD = "- {id: a, family: [rotex], line: 'c:1-2', title: T, text: X, keywords: [k]}\n"


def figures(text):
    return {figure.replace(",", ".") for figure in re.findall(r"\d+(?:[.,]\d+)?", text)}


def source_figures(text):
    """Also reads 280 000 as one number and 1,40 as 1.4."""
    found = figures(text) | figures(re.sub(r"(?<=\d)[ .](?=\d{3}\b)", "", text))
    return found | {figure.rstrip("0").rstrip(".") for figure in found if "." in figure}


def wording(note):
    return f"{note.title} {note.text}"


def runs(text):
    words = re.findall(r"\w+(?:[.,/-]\d+)*", re.sub(r"</?\w+[^>\n]*>", "", text).lower())
    return {" ".join(words[i : i + RUN]) for i in range(len(words) - RUN + 1)}


def write(folder, **files):
    for language, text in files.items():
        (folder / language).mkdir()
        (folder / language / "chapter.yaml").write_text(text, encoding="utf-8")
    return folder


def test_loading_without_a_language_gives_all_of_them():
    assert {"en", "pl", "ru"} <= set(note_languages())
    assert len(load_notes()) == len(note_languages()) * len(load_notes("en"))


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_every_language_has_the_same_notes(language):
    assert {note.id for note in load_notes(language)} == {note.id for note in load_notes("en")}


@pytest.mark.parametrize("language", TRANSLATIONS)
def test_every_language_gives_the_same_figures(language):
    english = {note.id: figures(wording(note)) for note in load_notes("en")}
    differences = {note.id: figures(wording(note)) ^ english[note.id] for note in load_notes(language)}
    assert {key: value for key, value in differences.items() if value} == {}


def test_families_are_known():
    folder = Path(next(iter(knowledge.__path__))) / "data" / "families"
    known = {path.name for path in folder.iterdir()}
    assert {family for note in load_notes("en") for family in note.families} - known == set()


def test_no_note_shares_a_run_of_words_with_a_source(catalogue):
    theirs = set()
    for name in SOURCES.values():
        theirs |= runs((catalogue / name).read_text(encoding="utf-8"))
    shared = {(note.id, note.language): runs(wording(note)) & theirs for note in load_notes()}
    assert {key: value for key, value in shared.items() if value} == {}


def test_every_figure_stands_near_its_cited_lines(catalogue):
    lines = {key: (catalogue / name).read_text(encoding="utf-8").split("\n") for key, name in SOURCES.items()}
    unsupported = {}
    for note in load_notes("en"):
        document, span = note.line.split(":")
        first, last = int(span.split("-")[0]), int(span.split("-")[-1])
        assert 1 <= first <= last <= len(lines[document]), note.id
        cited = "\n".join(lines[document][max(first - 1 - NEAR, 0) : last + NEAR])
        if missing := figures(wording(note)) - source_figures(cited):
            unsupported[note.id] = missing
    assert unsupported == {}


def test_the_checks_notice_a_copied_sentence_and_a_changed_figure():
    source = "Jeden dwa <b>trzy</b> cztery, pięć sześć siedem: 280 000 Nm przy 1,40."
    assert runs("jeden dwa trzy cztery pięć sześć siedem") & runs(source)
    assert not runs("jeden dwa trzy cztery pięć sześć osiem") & runs(source)
    assert figures("280000 Nm at 1.4, not 1.5") - source_figures(source) == {"1.5"}


def test_a_translation_takes_families_and_line_from_english(tmp_path):
    write(tmp_path, en=GOOD, de="- {id: a, title: Titel, text: Satz}\n")
    (note,) = load_notes("de", tmp_path)
    assert (note.language, note.families, note.line, note.text) == ("de", ("rotex",), "c:1-2", "Satz")


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({"en": GOOD + GOOD}, "en/chapter.yaml, note 2: the id 'a' is used twice"),
        ({"en": GOOD.replace("c:1-2", "page 4")}, "line must look like"),
        ({"en": GOOD.replace("text: X", "txet: X")}, "unknown field txet"),
        ({"en": GOOD.replace("text: X", "text: ''")}, "text must be non-empty"),
        ({"en": GOOD.replace("[k]", "k")}, "keywords must be a list"),
        ({"en": "- words"}, "must be a mapping"),
        ({"en": "id: a"}, "must hold a list"),
        ({"en": "- [unclosed"}, "Cannot read"),
        ({"en": GOOD, "pl": "- {id: b, title: T, text: X}"}, "'b' has no note in 'en'"),
    ],
)
def test_a_bad_file_is_refused_with_its_cause(tmp_path, files, cause):
    with pytest.raises(NoteError, match=cause):
        load_notes(None, write(tmp_path, **files))


def test_an_unknown_language_names_the_known_ones():
    with pytest.raises(NoteError, match=r"No notes in 'xx'.*pl"):
        load_notes("xx")
