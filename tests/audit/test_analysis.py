"""Each test plants one kind of defect."""

from dataclasses import replace

import pytest

from coupling_advisor.audit.analysis import analyse
from coupling_advisor.audit.analysis.contradictions import contradiction_findings
from coupling_advisor.audit.analysis.factor_tables import factor_findings
from coupling_advisor.audit.analysis.reach import family_reach
from coupling_advisor.audit.analysis.rule_base import rule_findings
from coupling_advisor.audit.subject import Subject
from coupling_advisor.knowledge import Knowledge
from coupling_advisor.rules.base import all_rules
from coupling_advisor.rules.gold import Case

TEMPERATURES, COUPLINGS = "common/parameters/temperature.yaml", "common/parameters/couplings.yaml"
METER = {"task": "torque_meter", "torque_nm": 400}


def about(findings, subject):
    return {each.kind: each.text for each in findings if each.subject.startswith(subject)}


def accurate_torque(c):
    c.conclude("t_an", 5.0)


def planted(**changes):
    """A rule that borrows the messages of a real one."""
    real = next(rule for rule in all_rules() if rule.id == "duty.stated_torque")
    return replace(real, **{"id": "planted"} | changes)


def with_rule(rule):
    return Subject(rules=[*all_rules(), rule], cases=[Case(name="m", input=METER, output={})])


def test_the_shipped_knowledge_has_no_finding(shipped):
    """The products of one family of each task are tried here; the command tries them all."""
    report = analyse(shipped, lambda families: {f.spec.task: f for f in families if f.series}.values())
    assert [(each.subject, each.text) for each in report.findings] == []
    assert report.products["chosen"] > 100


@pytest.mark.parametrize(
    ("file", "old", "new", "subject", "kind", "words"),
    [
        (TEMPERATURES, "up_to: 120,", "up_to: 115,", "temperature.t-pur", "gap", "ends at 115"),
        (TEMPERATURES, "up_to: 50,", "up_to: 35,", "temperature.t-pur", "overlap", "35"),
        (COUPLINGS, ", heavy: 2.5", "", "din740.shock", "gap", "shock = heavy"),
        ("common/tables/keys.csv", "\n8,10,", "\n9,10,", "common/keys.csv", "gap", "8 to 9"),
        ("common/tables/keys.csv", "\n8,10,", "\n7,10,", "common/keys.csv", "overlap", "7 to 8"),
        (
            "common/tables/applications.csv",
            "slewing_gear,",
            "manoeuvring_winch,",
            "common/app",
            "overlap",
            "2",
        ),
        (
            "common/tables/applications.csv",
            "1.50,2.00",
            "2.50,2.00",
            "common/app",
            "gap",
            "manoeuvring_winch",
        ),
    ],
)
def test_gaps_and_overlaps(data, file, old, new, subject, kind, words):
    data.replace(file, old, new)
    assert words in about(factor_findings(Knowledge(data.folder)), subject)[kind]


def test_a_rule_that_waits_for_a_fact_that_nothing_gives():
    found = about(rule_findings(with_rule(planted(when={"t_nn": ()}))), "planted")
    assert "t_nn" in found["never_fires"]


def test_a_rule_that_no_case_makes_fire_and_so_has_no_example():
    found = about(rule_findings(with_rule(planted(when={"api_610": ()}))), "planted")
    assert set(found) == {"never_fires", "no_example"}


@pytest.mark.parametrize(
    ("line", "sourced"), [("", False), ("page 12", False), (None, True), ("c:581", True)]
)
def test_a_source_is_a_line_or_policy(line, sourced):
    found = about(rule_findings(with_rule(planted(line=line, when={"api_610": ()}))), "planted")
    assert ("no_source" not in found) == sourced


def test_a_failing_gold_case():
    subject = Subject(cases=[Case(name="wrong", input=METER, output={"status": "none"})])
    assert "status is selected, not none" in about(rule_findings(subject), "G1")["failing_case"]


def test_two_rules_that_conclude_one_fact_though_no_case_fires_both():
    """Each example holds by itself; only laid over one another do they show the clash."""
    rival = planted(
        id="duty.peak", when={"accuracy_percent": ()}, unless=(), order=60, action=accurate_torque
    )
    rules = [rule for rule in all_rules() if rule.id != rival.id]
    cases = [
        Case(name="torque", input=METER, output={}, fires=["duty.stated_torque"]),
        Case(
            name="rival", input={"task": "torque_meter", "accuracy_percent": 1}, output={}, fires=[rival.id]
        ),
    ]
    subject = Subject(rules=[*rules, rival], cases=cases)
    assert all(run.selection for run in subject.runs.values())
    assert "concludes t_an" in about(contradiction_findings(subject), rival.id)["contradiction"]


def test_a_selection_that_ignores_its_referral():
    rules = [rule for rule in all_rules() if rule.id != "verdict.refer"]
    duty = {"family": "rotex", "torque_nm": 100, "torsional_vibration": True}
    subject = Subject(rules=rules, cases=[Case(name="vibrating", input=duty, output={})])
    assert (
        "yet a product is selected" in about(contradiction_findings(subject), "vibration.")["contradiction"]
    )


def test_two_rows_that_disagree(data):
    facts = 'facts:\n  - {line: "c:8226", temperature_max_c: 70}\n  - {line: "c:8226", temperature_max_c: 71}'
    data.replace("families/countex/family.yaml", "facts:", facts)
    report = analyse(Subject(Knowledge(data.folder), cases=[]), lambda families: [])
    assert "temperature_max_c" in about(report.findings, "countex/")["contradiction"]


def reach(knowledge, family):
    found = []
    fates = family_reach(Subject(knowledge, cases=[]), knowledge.family(family), found)
    return {each.product: each for each in fates}, found


def test_a_product_that_no_duty_can_select(data):
    fact = 'facts:\n  - {line: "c:15658", design: standard, size: "42/500", temperature_max_c: 10}\ntables:'
    data.replace("families/dataflex/family.yaml", "tables:", fact)
    fates, found = reach(Knowledge(data.folder), "dataflex")
    assert [(each.kind, each.subject) for each in found] == [("unselectable", "DATAFLEX 42/500")]
    assert fates["DATAFLEX 42/500"].rule == "temperature.highest"


def test_a_witness_selects_its_product_without_naming_the_size(shipped):
    fates, _ = reach(shipped.knowledge, "poly")
    for name, each in fates.items():
        assert "size" not in each.duty
        assert name.startswith(shipped.selector.select(each.duty).candidates[0].name + " ")


def test_products_referred_by_design_are_no_findings(shipped):
    fates, found = reach(shipped.knowledge, "phe")  # its capacity chart is lost
    assert {(each.fate, each.rule) for each in fates.values()} == {("referred", "cooler.capacity")}
    assert found == []
