from coupling_advisor.audit.maps import AXES, Cell, mark, selection_map
from coupling_advisor.rules import Candidate

STANDARD = {"family": "rotex", "design": "standard", "element": "92ShA T-PUR", "hub_material": "cast_iron"}


def test_a_map_holds_the_sizes_of_a_separate_calculation(shipped):
    """T_Kmax ≥ 2 · T · 1.5 · S_t, against 380, 530, 620, 820 and 1250 Nm for sizes 38 to 65."""
    drawn = selection_map(shipped.selector, STANDARD, "torque", [125, 250])
    at_30, at_70 = (AXES["torque"][2].index(value) for value in (30, 70))
    sizes = [[row[column].best.size for column in (at_30, at_70)] for row in drawn.cells]
    assert sizes == [["38", "48"], ["55", "65"]]
    assert drawn.cells[1][at_30].marks == {"jump"}


def test_the_speed_axis_lowers_the_torque(shipped):
    """22 kW is 840 Nm at 250 rpm, which needs 2521 Nm (size 75), and 140 Nm at 1500 rpm (size 42)."""
    row = selection_map(shipped.selector, STANDARD | {"torque_nm": 1}, "power", [22]).cells[0]
    assert [row[AXES["power"][2].index(speed)].best.size for speed in (250, 1500)] == ["75", "42"]


def test_holes_and_drops_are_marked_but_not_the_edge():
    best = Candidate(name="X", family="x", design="d", size="1", order_code="X")
    places = (0, None, 2, 1, None)
    column = [Cell("none", "", None) if p is None else Cell("selected", "", best, p) for p in places]
    mark([[cell] for cell in column])
    assert [cell.marks for cell in column] == [set(), {"hole"}, set(), {"drop"}, set()]
