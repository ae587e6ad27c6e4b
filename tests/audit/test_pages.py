import doctest
import re
from itertools import combinations, pairwise

import pytest

from coupling_advisor.audit import maps, usage
from coupling_advisor.audit.analysis import Report
from coupling_advisor.audit.pages import Site, export
from coupling_advisor.audit.pages.graph import trace_graph
from coupling_advisor.knowledge.i18n import catalogue as messages
from coupling_advisor.knowledge.i18n import languages
from coupling_advisor.rules import select

HOSTILE = "<script>alert(1)</script>"


def site(subject, cases=(), language="en"):
    return Site(subject, language, lambda section, item: f"{section}/{item}", cases)


def text(fragment):
    return " ".join(re.sub(r"<[^>]+>", " ", str(fragment)).split())


@pytest.mark.parametrize("module", [maps, usage])
def test_doctests(module):
    result = doctest.testmod(module)
    assert result.attempted and not result.failed


def test_a_rule_page_tells_the_rule(shipped, stored):
    page = text(site(shipped, [stored({"power_kw": 75, "speed_rpm": 1485})]).rule("duty.drive_torque"))
    for words in ("T_AN = 9550 · power_kw / speed_rpm", "Known: power", "c:581", "Fired in 1 of 1"):
        assert words in page
    assert re.search(r"T_AN = 9550 · \d+ / \d+ = ", page)
    assert "duty.rated_torque" in page.partition("Feeds")[2]


def test_rules_feed_one_another_through_facts_and_factors(shipped):
    assert shipped.links["din740.shock_factor", "din740.drive_peak"] == ["s_a"]
    assert shipped.links["temperature.factor", "din740.rated"] == ["s_t"]
    assert ("limiter.setting", "din740.rated") not in shipped.links
    assert "medium 1.8" in text(site(shipped).rule("din740.shock_factor"))


def test_a_table_stands_beside_the_ingested_line(shipped, monkeypatch):
    monkeypatch.delenv("COUPLING_ADVISOR_CATALOGUE", raising=False)
    monkeypatch.setattr("coupling_advisor.audit.pages.tables.catalogue_line", lambda line: None)
    assert "Ingest your copy" in text(site(shipped).table("rotex/ratings.csv"))
    monkeypatch.setattr("coupling_advisor.audit.pages.tables.catalogue_line", lambda line: f"<b>{line}")
    assert re.search(
        r"38 190 380 .{1,20} p\. 24 \(c:853\) &lt;b&gt;c:853", text(site(shipped).table("rotex/ratings.csv"))
    )


def test_a_graph_leads_from_the_inputs_to_the_verdict():
    duty = {"family": "rotex", "power_kw": 75, "speed_rpm": 1485, "temperature_c": 60}
    graph = trace_graph(duty, select(duty))
    edges = {(start.title.split()[-1], end.title.split()[-1]) for start, end in graph.edges}
    chain = [
        "Power",
        "duty.drive_torque",
        "duty.rated_torque",
        "din740.rated",
        "size.smallest",
        "verdict.selected",
    ]
    assert set(pairwise(chain)) | {("temperature.factor", "din740.rated")} <= edges


def test_no_boxes_overlap_and_every_graph_has_its_verdict(shipped):
    for run in shipped.runs.values():
        nodes = trace_graph(run.case.input, run.selection).nodes.values()
        assert (
            any(node.tone == "verdict" and node.sources for node in nodes) or run.selection.status == "none"
        )
        assert not any(a.column == b.column and b.y < a.y + a.height for a, b in combinations(nodes, 2))


def test_the_export_is_whole_and_keeps_text_as_text(shipped, stored):
    report = Report(knowledge_version="v", rules=0, cases=0, citations_checked=False, findings=[], notes=[])
    page = export(shipped, report, "ru", [stored({"torque_nm": 100, "application": HOSTILE})], maps=False)
    assert "<script" not in page and "&lt;script&gt;alert(1)" in page
    anchors = re.findall(r'<section id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert {
        link.removeprefix("#") for link in re.findall(r'<[a-z]+ [^<>]*(?:href|src)="([^"]*)"', page)
    } <= set(anchors)
    assert {f"rules--{rule}" for rule in shipped.rules} | {"traces--CA-00007"} <= set(anchors)


@pytest.mark.parametrize("language", languages()[1:])
def test_every_label_is_translated(language):
    def slots(each):
        return {k: set(re.findall(r"{\w+}", v)) for k, v in messages(each).items() if k.startswith("audit.")}

    assert slots(language) == slots("en")
