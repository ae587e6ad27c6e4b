import pytest


@pytest.fixture
def product(knowledge):
    return lambda design, size, **keys: next(
        knowledge.families["rigiflex-n"].products(design=design, size=size, **keys)
    )


@pytest.mark.parametrize(
    ("size", "tkn", "speed", "bore", "angle", "screw_torque"),
    [
        ("35", 60, 23000, 50, 1.4, 4.1),
        ("160", 13000, 5600, 160, 1.4, 295),
        ("168", 23000, 5600, 160, 1.0, None),
        ("196", 22500, 5200, 190, 1.4, 560),
        ("408", 280000, 2500, 400, 1.0, 3900),
    ],
)
def test_ratings(product, size, tkn, speed, bore, angle, screw_torque):
    found = product("A", size)
    assert (found["tkn_nm"], found["speed_max_rpm"], found["angular_deg"]) == (tkn, speed, angle)
    assert (found.options("hubs")[0]["bore_max_mm"], found.get("screw_torque_nm")) == (bore, screw_torque)


def test_radial_limit_and_stiffness_follow_the_spacer(product):
    spacers = product("A", "120").options("spacers")
    assert [(row["gap_mm"], row["radial_mm"], row["stiffness_nm_rad"]) for row in spacers] == [
        (180, 1.49, 1637553),
        (200, 1.73, 1567602),
        (250, 2.35, 1416348),
    ]


def test_inertia_ignores_the_misprinted_power_of_ten(product):
    assert product("A", "85").options("hubs")[0]["hub_inertia_kgm2"] == 0.01135


def test_limits(product):
    found = product("A", "85")
    assert (found["api_610"], found["atex_category"], found["temperature_max_c"]) == (True, 2, 270)
