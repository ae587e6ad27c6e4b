import pytest


@pytest.fixture(scope="module")
def gs(knowledge):
    return knowledge.family("rotex-gs")


def hubs(product):
    return {row["hub"]: row for row in product.options("hubs")}


def friction(product):
    return {row["bore_mm"]: row["friction_nm"] for row in product.options("friction")}


@pytest.mark.parametrize(
    ("design", "size", "element", "tkn", "tkmax"),
    [
        ("standard", "5", "70ShA", 0.2, 0.3),
        ("standard", "5", "98ShA", 0.9, 1.7),
        ("standard", "19", "80ShA", 4.9, 9.8),
        ("standard", "75", "64ShD", 2400, 4800),
        ("ring light", "38", "98ShA", 325, 650),
        ("ring steel", "42", "98ShA", 450, 900),
        ("ring steel", "42", "64ShD", 560, 1120),
        ("ring steel", "24", "72ShD", 97, 194),
        ("P", "19", "64ShD", 21, 42),
        ("P37.5", "19", "98ShA", 14, 28),
        ("P50", "24", "64ShD", 54, 108),
        ("ZR1", "19", "98ShA", 17, 34),
        ("ZR1", "38", "98ShA", 123, 123),
        ("ZR2", "38", "98ShA", 325, 650),
    ],
)
def test_ratings(gs, design, size, element, tkn, tkmax):
    product = gs.product(size, design=design, element=element)
    assert (product["tkn_nm"], product["tkmax_nm"]) == (tkn, tkmax)


@pytest.mark.parametrize(
    ("design", "size", "first", "last"),
    [
        ("standard", "38", (15, 92), (45, 130)),
        ("standard", "75", (42, 1102), (80, 1393)),
        ("Compact", "28", (14, 54), (35, 136)),
        ("Compact", "38", (15, 92), (45, 278)),
        ("ring steel", "42", (25, 358), (50, 865)),
        ("A-H", "42", (22, 136), (50, 310)),
        ("ZR3", "48", (22, 199), (55, 498)),
    ],
)
def test_friction_rows_stand_under_the_right_bores(gs, design, size, first, last):
    cells = sorted(friction(gs.product(size, design=design)).items())
    assert (cells[0], cells[-1]) == (first, last)


@pytest.mark.parametrize("size", ["24", "28", "38"])
def test_compact_friction_is_proportional_to_the_bore(gs, size):
    slopes = [torque / bore for bore, torque in friction(gs.product(size, design="Compact")).items()]
    assert max(slopes) / min(slopes) < 1.04


def test_light_hub_keeps_the_2011_friction_torque(gs):
    assert [friction(gs.product(size, design="ring light"))[30] for size in ("38", "42")] == [452, 508]


def test_every_friction_hub_has_torques_within_its_bores(gs):
    for product in gs.products(element="98ShA"):
        for hub in product.options("hubs"):
            if hub["connection"] in ("clamp", "clamping_ring") and product.size != "5":
                bores = [row["bore_mm"] for row in product.options("friction") if row["hub"] == hub["hub"]]
                assert hub["bore_min_mm"] <= min(bores) <= max(bores) <= hub["bore_max_mm"], product


def test_standard_hubs_differ_in_bore_speed_and_backlash(gs):
    found = hubs(gs.product("42", design="standard"))
    assert [(name, hub["bore_max_mm"], hub["speed_max_rpm"]) for name, hub in found.items()] == [
        ("2.5", 50, 4000),
        ("2.6", 45, 4000),
        ("1.0", 55, 5000),
        ("1.1", 55, 5000),
    ]
    assert found["1.0"]["backlash_free"] is False


def test_speed_depends_on_the_design(gs):
    speeds = [gs.product("38", design=design)["speed_max_rpm"] for design in ("ring light", "P", "ZR1")]
    assert speeds == [12000, 17900, 1500]
    assert gs.product("38", design="ring steel")["rim_speed_max_m_s"] == 40
    assert gs.product("55", design="ring steel")["speed_max_rpm"] == 6350


def test_keyless_hubs_are_category_3_and_friction_hubs_need_double_safety(gs):
    for product in gs.products(element="98ShA"):
        for hub in product.options("hubs"):
            assert (hub.get("atex_category") == 3) == (hub["connection"] in ("clamp", "setscrew"))
            assert (hub.get("atex_safety_factor") == 2) == (hub["connection"] in ("clamp", "clamping_ring"))


@pytest.mark.parametrize("design", ["ZR1", "ZR2", "ZR3"])
def test_intermediate_shafts_need_ktr_for_atex_and_critical_speed(gs, design):
    product = gs.product("24", design=design)
    assert product["atex_status"] == "unmarked"
    assert product["critical_speed_referred"]


@pytest.mark.parametrize(
    ("element", "size", "lowest", "stated_highest"),
    [
        ("80ShA", "14", -30, 80),
        ("98ShA", "38", -30, 90),
        ("64ShD", "38", -30, 120),
        ("64ShD", "42", -20, 110),
    ],
)
def test_the_stricter_temperature_limit_holds(gs, element, size, lowest, stated_highest):
    product = gs.product(size, element=element)
    assert (product["temperature_min_c"], product["temperature_max_c"]) == (lowest, 80)
    assert product["stated_temperature_max_c"] == stated_highest
    assert any(c.kind == "conflict" and c.when for c in product.corrections)


def test_spiders(gs):
    assert {p.size for p in gs.products(element="80ShA")} == {"5", "7", "9", "12", "14", "19"}
    assert gs.product("65", element="98ShA")["spider_code"] == "95 Sh A-GS"
    assert gs.product("38", element="64ShD")["element_material"] == "hytrel"
    assert list(gs.product("38", element="72ShD")["advised_hub_materials"]) == ["steel"]


def test_masses_and_inertias_have_their_powers_of_ten(gs):
    hub = hubs(gs.product("19", design="standard"))["1.0"]
    assert (hub["hub_mass_kg"], hub["hub_inertia_kgm2"]) == (0.086, 19.5e-6)
    assert hubs(gs.product("42", design="ring light"))["6.0 light"]["hub_inertia_kgm2"] == 11.17e-4


@pytest.mark.parametrize(("design", "radial", "axial"), [("standard", 0.12, 0.7), ("DKM", 0.69, 1.4)])
def test_misalignment(gs, design, radial, axial):
    product = gs.product("38", design=design, element="98ShA")
    assert (product["radial_mm"], product["axial_mm"], product["axial_plus_mm"]) == (radial, axial, 1.8)


@pytest.mark.parametrize(
    ("design", "size", "smaller"),
    [("Compact", "14", "M3 at 1.34 Nm"), ("Compact", "19", "M5 at 6 Nm"), ("standard", "19", "two M4")],
)
def test_the_smaller_screws_of_the_largest_bores_are_recorded(gs, design, size, smaller):
    notes = [c for c in gs.product(size, design=design).corrections if "screw_torque_nm" in c.properties]
    assert [smaller in note.printed for note in notes] == [True]
