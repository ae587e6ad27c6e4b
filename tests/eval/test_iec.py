import pytest

from coupling_advisor.eval.iec import KINDS, compare_table, compare_tables, table_duty
from coupling_advisor.rules import select


@pytest.fixture(scope="module")
def tables():
    return {table.family: table for table in compare_tables()}


@pytest.mark.parametrize(("family", "least_share"), [("poly-norm", 0.75), ("bowex", 0.9)])
def test_most_rows_agree_and_every_difference_is_explained(tables, family, least_share):
    table = tables[family]
    assert table.compared >= 75
    assert table.agreed >= least_share * table.compared
    assert table.agreed + sum(table.kinds.values()) == table.compared
    assert set(table.kinds) <= set(KINDS) - {"unexplained"}


@pytest.mark.parametrize(
    ("family", "motor", "printed", "ours", "kind"),
    [
        # 144 Nm against T_KN = 140 Nm
        ("bowex", "180L, 22 kW, 1500 rpm", "48", "65", "table_breaks_torque"),
        # 2120 rpm at most, and size 100 is too weak
        ("bowex", "355, 400 kW, 3000 rpm", "125", None, "table_breaks_speed"),
        # 2950 rpm at most; size 90 runs to 3300 rpm and carries 2000 Nm
        ("poly-norm", "400, 560 kW, 3000 rpm", "100", "90", "table_breaks_speed"),
        # 423 Nm on a 65 mm shaft; size 65 carries 550 Nm
        ("poly-norm", "315M, 132 kW, 3000 rpm", "75", "65", "table_keeps_reserve"),
    ],
)
def test_differences_worked_out_from_the_rating_tables(tables, family, motor, printed, ours, kind):
    found = next(each for each in tables[family].differences if each.motor == motor)
    assert (found.printed, found.ours, found.kind) == (printed, ours, kind)


def test_a_row_is_selected_with_a_safety_of_two_on_the_peak():
    row = {"family": "poly-norm", "frame": "160M", "speed_rpm": "1500", "torque_nm": "72"}
    best = select(table_duty(row)).candidates[0]
    assert (best.required_tkn_nm, best.required_tkmax_nm) == pytest.approx((72, 144))
    assert best.details["bore1_mm"] == 42


@pytest.mark.parametrize("size", ["14", "65"])
def test_a_wrong_selection_is_not_explained_away(size):
    answer = select({"family": "bowex", "design": "M", "size": size, "torque_nm": 1})
    assert compare_table("bowex", selector=lambda duty: answer).kinds["unexplained"] > 30
