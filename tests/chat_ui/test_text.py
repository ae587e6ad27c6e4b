from html.parser import HTMLParser

import pytest
from hypothesis import given
from hypothesis import strategies as st
from markdown_it import MarkdownIt

from coupling_advisor.chat_ui.language import preferred
from coupling_advisor.chat_ui.text import plain, prose, tag

TRICKY = st.text(list("<>&\"'|-*_`[]()!:$#\\ \nab1"), max_size=60)


class Parsed(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(str(html))
        self.close()

    def handle_starttag(self, name, attributes):
        self.tags.append((name, dict(attributes)))

    def handle_data(self, data):
        self.text += data


@given(TRICKY)
def test_text_and_attributes_come_back_as_written(text):
    parsed = Parsed(tag("p", text, title=text))
    assert (parsed.tags, parsed.text) == ([("p", {"title": text})], text)


@given(TRICKY)
def test_a_reply_makes_only_paragraphs_lists_and_tables(text):
    made = {name for name, _ in Parsed(prose(text)).tags}
    assert made <= {"p", "br", "ul", "li", "div", "table", "thead", "tbody", "tr", "th", "td"}


@given(TRICKY)
def test_a_label_is_no_markdown(text):
    parsed = Parsed(MarkdownIt().render(plain(f"x {text}")))
    assert parsed.tags == [("p", {})]
    assert parsed.text.replace("\u2060", "").split() == f"x {text}".split()


@pytest.mark.parametrize("live", ["https://", "www.", "a@b", ":smile:", ":material/home:", ":red[", "->"])
def test_what_streamlit_finds_after_the_backslashes_is_broken_up(live):
    assert live not in plain(f"see {live}x").replace("\\", "")


def test_tables_and_bullets():
    html = prose("By hub:\n- one\n\n| Hub | Bore |\n| --- | --- |\n| 1a | 55 mm |")
    assert "<p>By hub:</p><ul><li>one</li></ul>" in html
    assert "<th>Hub</th><th>Bore</th>" in html
    assert "<td>1a</td><td>55 mm</td>" in html


@pytest.mark.parametrize(
    ("tags", "language"),
    [(("pl", "ru"), "pl"), (("xx", "ru-RU"), "ru"), ((None, "de,PL;q=0.8"), "pl"), (("../x", None), "en")],
)
def test_preferred_language(tags, language):
    assert preferred(*tags) == language
