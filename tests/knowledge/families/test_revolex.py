import pytest


@pytest.fixture
def product(knowledge):
    return lambda design, size, **keys: next(
        knowledge.families["revolex"].products(design=design, size=size, **keys)
    )


@pytest.mark.parametrize(
    ("design", "size", "material", "tkn", "speed", "bores", "diameter"),
    [
        ("KX", "105", "cast_iron", 6485, 2000, [110, 125], 330),
        ("KX", "135", "steel", 14030, 2725, [160, 165], 419),
        ("KX", "170", "cast_iron", 26360, 1250, [180, 180], 533),
        ("KX-D", "150", "cast_iron", 23100, 1450, [160], 457),
        ("KX-D", "150", "steel", 23100, 2500, [185], 457),
        ("KX-D", "650", "steel", 1220000, 610, [650], 1869),
        ("KX-D SB", "240", "steel", 92030, 1550, [310], 737),
    ],
)
def test_ratings(product, design, size, material, tkn, speed, bores, diameter):
    found = product(design, size, hub_material=material)
    assert (found["tkn_nm"], found["tkmax_nm"], found["speed_max_rpm"]) == (tkn, 2 * tkn, speed)
    assert [hub["bore_max_mm"] for hub in found.options("hubs")] == bores
    assert found["outer_diameter_mm"] == diameter


def test_least_bores_and_pins(product):
    found = product("KX", "170")
    assert [hub["bore_min_mm"] for hub in found.options("hubs")] == [95, 95]
    assert (found["pin_count"], found["screw"], found["screw_torque_nm"]) == (10, "M16", 290)
    assert (found["balance_above_m_s"], found["fail_safe"]) == (30, True)


def test_misalignment_is_that_of_the_highest_speed(product):
    assert product("KX-D", "170", hub_material="cast_iron")["radial_mm"] == 0.7
    assert product("KX-D", "170", hub_material="steel")["radial_mm"] == 0.6
    by_speed = [
        (row["misalignment_rpm"], row["radial_mm"]) for row in product("KX", "105").options("misalignment")
    ]
    assert by_speed == [
        (250, 1.2),
        (500, 0.9),
        (750, 0.7),
        (1000, 0.6),
        (1500, 0.5),
        (2000, 0.4),
        (3000, 0.4),
    ]


def test_size_370_has_lost_its_radial_limit(product):
    assert (product("KX", "370").get("radial_mm"), product("KX", "370")["axial_mm"]) == (None, 4)


def test_only_unrated_natural_rubber_goes_below_minus_30(product):
    rubber = product("KX", "105", element="NR")
    assert (rubber["temperature_min_c"], rubber["temperature_max_c"], rubber.get("tkn_nm")) == (-50, 70, None)
    assert product("KX", "105")["temperature_min_c"] == -30


def test_brake_discs(product):
    found = product("KX SB", "215")
    assert [disc["brake_diameter_mm"] for disc in found.options("brakes")] == [800, 900, 1000]
    assert found.options("brakes")[-1]["speed_max_rpm"] == 1145  # 60 m/s on a 1 m disc
    assert (found["atex_status"], found.get("atex_category")) == ("unmarked", None)
    assert product("KX", "215")["atex_category"] == 2


def test_conflicts_of_method_are_recorded(product):
    cited = {line for c in product("KX", "170").corrections for line in c.line.split()}
    assert {"c:2989", "c:2995", "c:3005", "c:3129"} <= cited


def test_stiffnesses_that_break_their_series_are_unknown(product):
    assert product("KX", "240").get("stiffness_50_nm_rad") is None
    assert product("KX", "265").get("stiffness_75_nm_rad") is None
    assert product("KX-D", "240")["stiffness_50_nm_rad"] == 2.35e7


def test_doubtful_steel_masses_are_flagged(product):
    found = product("KX-D", "355", hub_material="steel")
    assert found["mass_kg"] == 1967
    assert any("mass_kg" in correction.properties for correction in found.corrections)


def test_brake_types_have_their_own_dimensions(product):
    assert [product(design, "215")["pin_removal_mm"] for design in ("KX-D", "KX-D SB")] == [130, 145]
    assert product("KX SB", "215").options("hubs")[0]["hub_diameter_mm"] == 368
