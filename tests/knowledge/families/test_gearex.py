import pytest


@pytest.fixture
def product(knowledge):
    return lambda design, size, **keys: next(
        knowledge.families["gearex"].products(design=design, size=size, **keys)
    )


@pytest.mark.parametrize(
    ("design", "size", "tkn", "speed", "bore", "gap"),
    [
        ("FA", "15", 2000, 7700, 64, 3),
        ("FA", "20", 3500, 6900, 80, 3),
        ("FB", "70", 135000, 3200, 276, 76),
        ("DAB", "90", 380000, 1500, 350, 48),
        ("DA", "100", 500000, 1400, 390, 13),
        ("FH", "30", 10000, None, 112, None),
    ],
)
def test_ratings(product, design, size, tkn, speed, bore, gap):
    found = product(design, size)
    assert (found["tkn_nm"], found.get("speed_max_rpm"), found.get("gap_mm")) == (tkn, speed, gap)
    assert [hub["bore_max_mm"] for hub in found.options("hubs")] == [bore]


def test_length_is_the_gap_and_two_hubs(knowledge):
    short = [p for p in knowledge.families["gearex"].products() if p.design not in ("FH", "DH")]
    assert len(short) == 48
    for found in short:
        assert found["length_mm"] == found["gap_mm"] + 2 * found.options("hubs")[0]["hub_length_mm"]


def test_merged_axial_cells_never_overstate(product):
    assert [product("FA", size)["axial_mm"] for size in ("10", "50", "55")] == [1, 1, 1.5]
    assert [product("DA", size)["axial_mm"] for size in ("85", "90")] == [1.5, 2]


def test_limits(product):
    found = product("FA", "10")
    assert (found["temperature_min_c"], found["temperature_max_c"]) == (-20, 80)
    assert (found["vertical"], found["needs_lubrication"], found["angular_deg"]) == ("excluded", True, 1)
    assert {"c:5763", "c:5739"} <= {line for c in found.corrections for line in c.line.split()}


def test_only_the_short_f_types_are_marked_for_atex(knowledge):
    marked = {p.design for p in knowledge.families["gearex"].products() if p.get("atex_category")}
    assert marked == {"FA", "FB", "FAB"}
