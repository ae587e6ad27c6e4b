import pytest


@pytest.fixture
def product(knowledge):
    return lambda design, size, **keys: next(
        knowledge.families["radex-n"].products(design=design, size=size, **keys)
    )


@pytest.mark.parametrize(
    ("design", "size", "tkn", "speed", "bore", "diameter"),
    [
        ("NN", "20", 15, 20000, 20, 56),
        ("NANA 3", "85", 2400, 4750, 85, 191),
        ("NANA 1", "158", 33000, 3500, 150, 325),
        ("NENE 1", "105", 5100, 4000, 90, 225),
        ("NANA 4", "338", 280000, 1800, 330, 660),
        ("NANA 4 CFK", "85", 1800, 1500, 85, 184),
    ],
)
def test_ratings(product, design, size, tkn, speed, bore, diameter):
    found = product(design, size)
    assert (found["tkn_nm"], found["speed_max_rpm"], found["outer_diameter_mm"]) == (tkn, speed, diameter)
    assert found.options("hubs")[0]["bore_max_mm"] == bore


@pytest.mark.parametrize(
    ("design", "size", "limits"),
    [
        ("NN", "60", (0, 1, 1)),
        ("NANA 1", "60", (1.5, 2, 2)),
        ("NANA 2", "60", (0.8, 2, 2)),
        ("NNZ", "60", (0.4, 2, 2)),
        ("NANA 1", "85", (2.2, 2, 2.6)),
        ("NANA 3", "85", (None, 2, 2.3)),
        ("NANA 1", "138", (None, 1, 2.6)),
    ],
)
def test_misalignment_of_the_whole_coupling(product, design, size, limits):
    assert tuple(map(product(design, size).get, ("radial_mm", "angular_deg", "axial_mm"))) == limits


def test_length_is_the_gap_and_two_hubs(knowledge):
    fixed = [p for p in knowledge.families["radex-n"].products() if p.get("length_mm")]
    assert len(fixed) == 28 + 14 + 7 + 8 + 3 * 7
    for found in fixed:
        assert found["length_mm"] == found["gap_mm"] + 2 * found.options("hubs")[0]["hub_length_mm"]


def test_spacers(product):
    assert [row["gap_mm"] for row in product("NANA 3", "85").options("spacers")] == [100, 140, 180, 250]
    assert product("NANA 4", "60")["gap_max_mm"] == 6000
    assert product("NNW", "60")["critical_speed_referred"]


def test_the_factor_table_limits_the_temperature(product):
    found = product("NANA 1", "60")
    assert (found["temperature_max_c"], found["vertical"]) == (270, "supported")
    assert {"c:6231", "c:6183", "c:6104"} <= {line for c in found.corrections for line in c.line.split()}


def test_atex(product):
    hubs = {hub["hub"]: hub for hub in product("NANA 1", "60").options("hubs")}
    assert (hubs["6.0"]["atex_safety_factor"], hubs["clamping"]["atex_category"]) == (2, 3)
    assert product("NANA 1", "60")["atex_category"] == 2
    composite = product("NANA 4 CFK", "70")
    assert (composite["atex_status"], composite.get("atex_category")) == ("special_build", None)


def test_composite_tubes(product):
    names = ("tkmax_nm", "gap_max_mm", "spacer_diameter_mm", "disc_width_mm")
    assert tuple(map(product("NANA 4 CFK", "115").get, names)) == (9000, 4600, 160, 23)
