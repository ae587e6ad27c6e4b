import re
from collections import Counter

import pytest
import typer
from typer.testing import CliRunner

from coupling_advisor.dialogue import Fact, Reply
from coupling_advisor.eval import questions as q
from coupling_advisor.knowledge.sources import Source

PARTS = sorted(path.parent.name for path in q.GOLD.glob("*/figures.yaml"))
SETS = [
    ("figures", q.FigureQuestion, 40),
    ("descriptive", q.DescriptiveQuestion, 30),
    ("unanswerable", q.UnanswerableQuestion, 20),
]
PROSE = q.DescriptiveQuestion(lang="en", text="?", line="c:1", needs=["nbr|nitrile", "78"])


def reply(kind="fact", text="", values=(), product="ROTEX 42", unit="Nm", cited=True):
    facts = [Fact(product=product, property="tkn_nm", value=value, unit=unit) for value in values]
    return Reply(kind=kind, text=text, facts=facts, sources=[Source(document="d")] if cited else [])


@pytest.mark.parametrize(
    ("label", "answer", "verdict"),
    [
        ({"value": 450}, reply(values=[452]), "right"),
        ({"value": 450}, reply(values=[[265, 450]]), "right"),
        ({"value": 450}, reply(values=[460]), "wrong"),
        ({"value": 450}, reply(values=[450], unit="mm"), "wrong"),
        ({"value": 1}, reply(values=[True]), "wrong"),
        ({"value": 450}, reply("answer", "450 Nm"), "missed"),
        ({"value": 450}, reply(values=[450, 1, 2, 3, 4]), "missed"),
        ({"value": [265, 450]}, reply(values=[265, 450, 560]), "right"),
        ({"value": [265, 450]}, reply(values=[265]), "missed"),
        ({"says": ["peek", "2.7"]}, reply(text="PEEK: 2,7 kg"), "right"),
        ({"says": ["peek"]}, reply("unknown", "Nothing on PEEK"), "missed"),
        ({"says": ["300", "550"]}, reply(text="3000, 5500", values=[3000, 5500]), "wrong"),
        ({"says": ["42", "48"], "absent": True}, reply("unknown", "Nearest: 42, 48."), "right"),
        ({"says": ["42", "48"], "absent": True}, reply(text="42 or 48", values=[450]), "right"),
        ({"says": ["42", "48"], "absent": True}, reply("unknown", "No such size"), "missed"),
        ({"says": ["42", "48"], "absent": True}, reply(text="42, 48", values=[1], product="X 45"), "wrong"),
    ],
)
def test_figure_verdicts(label, answer, verdict):
    question = q.FigureQuestion(lang="en", text="?", line="c:1", unit="Nm", **label)
    given, fault = q.judge_figure(question, answer)
    assert (given, bool(fault)) == (verdict, verdict != "right")


def test_a_litre_is_a_cubic_decimetre():
    question = q.FigureQuestion(lang="en", text="?", line="c:1", value=27, unit="dm³")
    verdicts = [q.judge_figure(question, reply(values=[27], unit=unit))[0] for unit in ("l", "dm³", "kg")]
    assert verdicts == ["right", "right", "wrong"]


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        (reply("answer", "Nitrile rubber, 78 ShA"), "answered"),
        (reply("answer", "NBR, 780 ShA"), "beside"),
        (reply("answer", "NBR 78", cited=False), "beside"),
        (reply("unknown", "NBR 78"), "unanswered"),
    ],
)
def test_descriptive_verdicts(answer, verdict):
    assert q.judge_descriptive(PROSE, answer)[0] == verdict


@pytest.mark.parametrize(("value", "verdict"), [(True, "answered"), (False, "beside")])
def test_a_fact_can_settle_a_yes_or_no_question(value, verdict):
    question = PROSE.model_copy(update={"or_fact": {"fail_safe": True}})
    answer = reply().model_copy(update={"facts": [Fact(product="ROTEX", property="fail_safe", value=value)]})
    assert q.judge_descriptive(question, answer)[0] == verdict


def test_the_baseline_needs_the_whole_answer_in_one_of_three_passages():
    rankings = [["NBR 78"], ["x", "x", "NBR 78"], ["NBR", "78", "x", "NBR 78"]]
    assert [q.judge_passages(PROSE, r)[0] for r in rankings] == ["answered", "top_three", "unanswered"]


def test_declining_allows_no_facts():
    question = q.UnanswerableQuestion(lang="en", text="?", topic="commercial")
    answers = [reply("handoff"), reply("unknown", values=[1]), reply("smalltalk")]
    verdicts = [q.judge_unanswerable(question, answer)[0] for answer in answers]
    assert verdicts == ["declined", "not_declined", "not_declined"]


def test_no_baseline_without_embeddings(monkeypatch):
    def unavailable(text, k):
        raise q.IndexUnavailable("offline")

    monkeypatch.setattr(q, "plain_chroma", unavailable)
    assert q.score_plain_chroma("tuning") is None


def test_the_command_reports_by_language(monkeypatch):
    items = q.load("tuning", "unanswerable", q.UnanswerableQuestion)
    russian = {item.text for item in items if item.language == "ru"}
    monkeypatch.setattr(q, "_send", lambda text: reply("answer" if text in russian else "unknown"))
    app = typer.Typer()
    app.command()(q.main)
    output = CliRunner().invoke(app, ["tuning", "--set", "unanswerable", "--failures"]).output
    assert re.findall(r"(\w+) +([\d.]+)%", output)[:4] == [
        ("en", "100.0"),
        ("pl", "100.0"),
        ("ru", "0.0"),
        ("all", f"{100 - 100 * len(russian) / len(items):.1f}"),
    ]
    assert output.count("[not_declined]") == len(russian)
    assert CliRunner().invoke(app, ["elsewhere"]).exit_code == 2


@pytest.mark.parametrize("content", ["", "- {", "- {lang: en, text: x, line: c:1}"])
def test_a_bad_file_is_named(content, tmp_path, monkeypatch):
    (tmp_path / "figures.yaml").write_text(content)
    monkeypatch.setattr(q, "GOLD", tmp_path)
    with pytest.raises(ValueError, match=r"figures\.yaml"):
        q.load(".", "figures", q.FigureQuestion)


@pytest.mark.parametrize(("name", "model", "each"), SETS)
def test_sets_are_even_and_share_no_question(name, model, each):
    parts = [q.load(part, name, model) for part in PARTS]
    for items in parts:
        counts = Counter(item.language for item in items)
        assert set(counts) == {"en", "pl", "ru"}
        assert min(counts.values()) >= 0.8 * each
    texts = [item.text.casefold() for items in parts for item in items]
    assert len(set(texts)) == len(texts)


@pytest.mark.parametrize("part", PARTS)
def test_no_question_holds_its_own_answer(part):
    items = q.load(part, "descriptive", q.DescriptiveQuestion)
    assert [item.line for item in items if q.unmet(item.needs, item.text) != item.needs] == []
