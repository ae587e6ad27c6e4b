from coupling_advisor.eval import report
from coupling_advisor.eval.bench.clips_baseline import ClipsMatcher, coupling_products
from coupling_advisor.eval.bench.speed import multiplied
from coupling_advisor.eval.measures import Measure
from coupling_advisor.eval.report import Level


def judged(level, *counts, fault=False):
    groups = zip(("all", "pl"), counts, strict=False)
    found = [Measure(name="m", language=name, count=count, total=100, fault=fault) for name, count in groups]
    return report.judge(found, {"m": level})


def test_a_share_below_its_floor_is_a_regression():
    assert judged(Level(floor=90), 90).regressions == []
    result = judged(Level(floor=90), 89)
    assert result.regressions == ["m (all): 89/100 89.0%, against 90"]
    assert "REGRESSION: m (all): 89/100 89.0%, against 90" in report.lines(result)


def test_a_fault_above_its_floor_is_a_regression():
    assert judged(Level(floor=0), 0, fault=True).regressions == []
    assert judged(Level(floor=0), 1, fault=True).regressions


def test_a_missed_target_is_reported_by_language_and_does_not_fail():
    result = judged(Level(floor=90, target=95), 96, 80)
    assert (result.regressions, result.below_target) == ([], ["m (pl): 80/100 80.0%, against 95"])


def test_the_duties_are_shared_out_and_added_up():
    shares = [job.args for job in report.jobs(2500, False, False)[4:]]
    assert shares == [(1000, 0), (1000, 1), (500, 2)]
    parts = [Measure(name="m", count=1, total=10, details=["a"]), Measure(name="m", count=2, total=5)]
    assert report.merged(parts) == [Measure(name="m", count=3, total=15, details=["a"])]


def test_both_clips_programs_find_what_the_tables_allow(knowledge):
    duty = {
        "torque_nm": 200,
        "speed_rpm": 1450,
        "shaft1_mm": 42,
        "shaft2_mm": 38,
        "temperature_c": 90,
        "atex_zone": 1,
    }
    verdicts = ClipsMatcher(knowledge, "verdicts")
    found = set(verdicts.match(duty))
    assert found == set(verdicts.match(duty, reload=True)) == set(ClipsMatcher(knowledge, "fits").match(duty))
    rotex = knowledge.family("rotex")
    assert rotex.product("42") in found
    assert rotex.product("38") not in found  # rated 190 Nm
    assert not any(product.family.id in ("poly-norm", "toolflex") for product in found)  # 80 °C; no ATEX


def test_the_larger_catalogue_holds_every_product_twice(knowledge, tmp_path):
    larger = multiplied(knowledge, tmp_path / "data", 2)
    assert len(coupling_products(larger)) == 2 * len(coupling_products(knowledge))
