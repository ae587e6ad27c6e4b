from coupling_advisor.eval.cases import coverage, main, mutate, mutation_run, run_cases
from coupling_advisor.rules.base import all_rules
from coupling_advisor.rules.gold import Case

# 42/500 is the smallest DATAFLEX whose range covers 400 Nm (c:15658).
METER = {"task": "torque_meter", "torque_nm": 400}


def case(output, duty=METER, **rules):
    return Case(name="a case", input=duty, output=output, **rules)


def test_every_rule_has_its_examples():
    covered = coverage()
    assert (covered.without_firing, covered.without_silent, covered.unknown) == ([], [], [])
    assert covered.covered == covered.rules > 200


def test_a_sample_of_the_rules_cannot_be_disabled_unnoticed():
    """The whole run is `python -m coupling_advisor.eval.cases`."""
    sample = [rule.id for rule in all_rules()[::24]]
    assert [mutant.rule for mutant in mutation_run(rules=sample) if mutant.fate != "survived"] == sample


def test_coverage_needs_both_examples_and_real_ids():
    cases = [case({}, fires=["meter.range", "meter.overload", "meter.rnage"], silent=["meter.range"])]
    covered = coverage(cases, ["meter.range", "meter.overload", "meter.accuracy"])
    assert covered.without_firing == ["meter.accuracy"]
    assert covered.without_silent == ["meter.overload", "meter.accuracy"]
    assert (covered.unknown, covered.covered) == (["meter.rnage"], 1)


def test_a_wrong_or_invalid_case_fails_alone():
    runs = run_cases([case({"best": {"size": "42/200"}}), case({}, {"torque_nm": -1}), case({})])
    assert runs[0].faults == ["best size is '42/500', not '42/200'"]
    assert "torque_nm" in runs[1].faults[0]
    assert runs[2].faults == []


def test_only_an_output_that_held_before_catches_a_mutant():
    def fate(output):
        return mutate("meter.range", run_cases([case(output, fires=["meter.range"])])).fate

    assert fate({"best": {"size": "42/500"}}) == "caught"
    assert fate({"status": "selected"}) == "survived"
    assert fate({"best": {"size": "140/50000"}}) == "survived"


def test_a_crash_is_told_apart():
    runs = run_cases(
        [case({"status": "selected"}, {"task": "clamping_set", "torque_nm": 500, "shaft1_mm": 40})]
    )
    mutant = mutate("clamping.hub_shape", runs)
    assert (mutant.fate, mutant.fault) == ("crashed", "KeyError: 'hub_shape_factor'")


def test_the_command_sums_up(capsys, monkeypatch):
    cases = [case({"best": {"size": "42/500"}}, fires=["meter.range"]), case({}, {}, silent=["meter.range"])]
    monkeypatch.setattr("coupling_advisor.eval.cases.load_cases", lambda: cases)
    assert main(["meter.range"]) == 0
    assert "Mutation: 1 of 1 caught by an output" in capsys.readouterr().out
