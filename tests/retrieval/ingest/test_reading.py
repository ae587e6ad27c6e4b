"""Every format and encoding gives the same passages; what cannot be read is refused with its cause."""

import pytest
from PIL import Image
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from coupling_advisor.retrieval.ingest import IngestError, Library, ingest_file, readers
from coupling_advisor.retrieval.ingest.splitting import PASSAGE_CHARS, split
from tests.retrieval.ingest.samples import MARKDOWN, POLISH, RUSSIAN, STORAGE, manual, write

pytestmark = pytest.mark.usefixtures("empty_home")


def pdf(path, pages, **options):
    """None stands for a scanned page."""
    canvas = Canvas(str(path), **options)
    for page in pages:
        if page is None:
            canvas.drawImage(ImageReader(Image.new("L", (60, 80), 200)), 0, 0, 595, 842)
        else:
            canvas.drawString(50, 700, page)
        canvas.showPage()
    canvas.save()
    return path


def refusal(path, **options):
    with pytest.raises(IngestError) as caught:
        ingest_file(path, **options)
    assert Library().documents() == []
    return caught.value


@pytest.mark.parametrize("suffix", [".txt", ".md", ".html", ".pdf"])
def test_every_format_is_split_by_heading_and_tagged(tmp_path, suffix):
    document = ingest_file(manual(tmp_path, suffix)).document
    prose, table = document.passages[:2]
    assert (prose.text, prose.section) == (STORAGE, "Plant manual › Storage of ROTEX parts")
    assert table.text == "Pump | Locker | Spares\nFeedwater | 12 | 4\nCondensate | 15 | 2"
    assert (table.section, table.table) == ("Plant manual › Lockers", True)
    assert (prose.families, table.families, document.language) == (("rotex",), (), "en")
    assert (prose.page, table.page) == ((1, 2) if suffix == ".pdf" else (None, None))
    assert "alert" not in document.text


@pytest.mark.parametrize(
    ("text", "language", "encoding"),
    [
        (text, language, encoding)
        for text, language, code_page in ((POLISH, "pl", "cp1250"), (RUSSIAN, "ru", "cp1251"))
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", code_page)
    ],
)
def test_encodings_read_alike(tmp_path, text, language, encoding):
    document = ingest_file(write(tmp_path, "a.txt", text.replace("\n", "\r\n"), encoding)).document
    assert (document.text, document.language) == (text, language)


def test_html_may_declare_its_encoding_and_the_user_may_name_one(tmp_path):
    page = write(tmp_path, "a.html", '<meta charset="cp437"><p>Größe über alles.', "cp437")
    assert ingest_file(page).document.passages[0].text == "Größe über alles."
    greek = write(tmp_path, "b.txt", "Καλημέρα κόσμε.", "cp1253")
    assert ingest_file(greek, encoding="cp1253").document.text == "Καλημέρα κόσμε."


def test_terminal_colour_codes_are_dropped(tmp_path):
    assert (
        ingest_file(write(tmp_path, "a.txt", "\x1b[32mAll is well.\x1b[0m")).document.text == "All is well."
    )


def test_every_part_of_a_long_table_keeps_the_header():
    rows = [f"{size}\t{size * 10}\t{size * 20}" for size in range(1, 200)]
    pieces = list(split("\n".join(["Size\tRated\tPeak", *rows])))
    assert len(pieces) > 1
    assert {piece.text.split("\n")[0] for piece in pieces} == {"Size | Rated | Peak"}
    kept = [row for piece in pieces for row in piece.text.split("\n")[1:]]
    assert kept == [row.replace("\t", " | ") for row in rows]


def test_a_long_paragraph_is_cut_between_sentences_and_nothing_is_lost():
    text = " ".join(f"Sentence number {number} ends here." for number in range(200))
    parts = [piece.text for piece in split(text)]
    assert all(len(part) <= PASSAGE_CHARS and part.endswith(".") for part in parts)
    assert " ".join(parts) == text


@pytest.mark.parametrize(
    ("name", "lead", "given", "edition"),
    [
        ("a.md", "Edition 2019\n\n", None, "2019"),
        ("manual-2016.md", "", None, "2016"),
        ("a.md", "", "B", "B"),
        ("a.md", "", None, None),
    ],
)
def test_the_edition_is_given_stated_or_in_the_name(tmp_path, name, lead, given, edition):
    assert ingest_file(write(tmp_path, name, lead + MARKDOWN), edition=given).document.edition == edition


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.docx", b"PK", "format"),
        ("a.txt", b"", "empty"),
        ("a.html", b"<script>only()</script>", "empty"),
        ("a.txt", bytes(range(256)) * 8, "binary"),
        ("a.txt", POLISH.encode() + b"\xff", "broken_encoding"),
        ("a.txt", "日本語のテキストです。".encode("shift_jis"), "unclear_encoding"),
        ("a.pdf", b"%PDF-1.4 and no more", "damaged_pdf"),
    ],
)
def test_an_unreadable_file_is_refused(tmp_path, name, content, cause):
    assert refusal(write(tmp_path, name, content)).cause == cause


def test_a_missing_file_and_an_unknown_encoding_are_refused(tmp_path):
    assert refusal(tmp_path / "absent.txt").cause == "missing"
    assert "cp9999" in str(refusal(write(tmp_path, "a.txt", POLISH, "cp1250"), encoding="cp9999"))


def test_an_oversized_file_is_refused_with_the_limit(tmp_path, monkeypatch):
    assert "6 MB, and the limit is 5 MB" in str(refusal(write(tmp_path, "a.txt", b"x" * 6 * 2**20)))
    monkeypatch.setattr(readers, "MAX_PAGES", 1)
    assert refusal(manual(tmp_path, ".pdf")).cause == "too_many_pages"


def test_a_scanned_or_locked_pdf_is_refused(tmp_path):
    assert "OCR" in str(refusal(pdf(tmp_path / "scan.pdf", [None, None])))
    assert refusal(pdf(tmp_path / "locked.pdf", [STORAGE], encrypt="secret")).cause == "locked_pdf"


def test_scanned_pages_among_text_are_reported(tmp_path):
    document = ingest_file(pdf(tmp_path / "a.pdf", [None, STORAGE])).document
    assert (document.picture_pages, document.passages[0].page) == ([1], 2)
