"""ROTEX data against figures typed from the catalogue."""

from itertools import pairwise

import pytest

from coupling_advisor.knowledge import load
from coupling_advisor.knowledge.citations import uncited_in_family
from coupling_advisor.knowledge.invariants import family_findings


@pytest.fixture(scope="module")
def rotex():
    return load().family("rotex")


def hubs(product):
    return {row["hub"]: row for row in product.options("hubs")}


def friction(product):
    return {row["bore_mm"]: row["friction_nm"] for row in product.options("friction")}


def corrected(product, name):
    return [c for c in product.corrections if name in c.properties]


def test_invariants_hold(rotex):
    assert family_findings(rotex, load()) == []


def test_every_figure_is_on_its_line(rotex, catalogue):
    assert list(uncited_in_family(rotex, load().properties, catalogue)) == []


@pytest.mark.parametrize(
    ("element", "torques"),
    [
        ("92ShA T-PUR", "7.5 10 35 95 190 265 310 410 625 1280 2400 3300 4800 6650 8550 12800 18650"),
        ("98ShA T-PUR", "12.5 17 60 160 325 450 525 685 940 1920 3600 4950 7200 10000 12800 19200 28000"),
        ("64ShD T-PUR", "16 21 75 200 405 560 655 825 1175 2400 4500 6185 9000 12500 16000 24000 35000"),
        ("92ShA PUR", "7.5 10 35 95 190 265 310 410 625 1280 2400"),
        ("PEEK", "22 30 105 280 565 785 915 1200 1645 2560 6300 8650 10500 13000"),
        ("wire", "12.5 17 60 160 325 450 525 685 940 1920 3600"),
    ],
)
def test_rated_torques(rotex, element, torques):
    found = {(int(p.size), p["tkn_nm"]) for p in rotex.products(design="standard", element=element)}
    assert [torque for _, torque in sorted(found)] == [float(t) for t in torques.split()]


@pytest.mark.parametrize(
    ("design", "size", "expected"),
    [
        ("standard", "90", {"tkmax_nm": 4800, "stiffness_nm_rad": 190090, "radial_mm": 0.5, "axial_mm": 1.5}),
        ("standard", "24", {"outer_diameter_mm": 56, "length_mm": 78, "gap_mm": 18, "angular_deg": 0.9}),
        ("standard", "160", {"element_inertia_kgm2": 0.063228, "envelope_diameter_mm": 400}),
        ("taper bush", "125", {"outer_diameter_mm": 290, "taper_bush": "3535", "screw_torque_nm": 113}),
        ("clamping ring", "55", {"tkn_nm": 410, "tkmax_nm": 820, "rim_speed_max_m_s": 40}),
        ("AFN", "160", {"length_mm": 501, "gap_mm": 146, "mass_kg": 210.3, "screw_torque_nm": 1000}),
        ("BFN", "24", {"length_mm": 86, "gap_mm": 25.5}),
        ("A-H", "48", {"gap_mm": 50, "envelope_diameter_mm": 108.5, "element_change_in_place": True}),
        ("DF", "65", {"outer_diameter_mm": 190, "length_mm": 67, "inertia_kgm2": 0.03037}),
        ("CFN", "42", {"outer_diameter_mm": 95, "bolt_circle_mm": 80, "screw": "M8", "screw_count": 12}),
        ("ZS-DKM-H", "38", {"tkn_nm": 190, "tkmax_nm": 380, "vertical": "excluded"}),
        ("DKM", "38", {"gap_mm": 68, "radial_mm": 0.77, "axial_mm": 1.4, "axial_plus_mm": 1.8}),
        ("ZR", "42", {"gap_min_mm": 198, "critical_speed_referred": True}),
        ("BTAN", "48", {"length_mm": 140, "gap_mm": 28, "screw": "M8", "rim_speed_max_m_s": 30}),
        ("SBAN", "125", {"length_mm": 340, "screw_torque_nm": 580, "brake": "disc"}),
        ("SD", "125", {"length_mm": 404, "speed_max_rpm": 855, "shift_force_n": 500}),
    ],
)
def test_figures(rotex, design, size, expected):
    product = rotex.product(size, design=design)
    assert {name: product.get(name) for name in expected} == expected


def test_cast_iron_65_is_not_read_as_55(rotex):
    def bores(size):
        product = rotex.product(size, design="standard", hub_material="cast_iron")
        return {name: (hub["bore_min_mm"], hub["bore_max_mm"]) for name, hub in hubs(product).items()}

    assert bores("55") == {"1": (20, 60), "1a": (55, 74)}
    assert bores("65") == {"1": (22, 70)}


@pytest.mark.parametrize(
    ("element", "lowest", "highest", "conflict"),
    [
        ("92ShA T-PUR", -50, 120, None),
        ("92ShA PUR", -30, 90, "temperature_min_c"),
        ("64ShD PUR", -30, 90, "temperature_max_c"),
        ("PA", -20, 100, "temperature_max_c"),
        ("PEEK", -30, 180, None),
        ("wire", -30, 250, "temperature_max_c"),
    ],
)
def test_the_stricter_temperature_holds(rotex, element, lowest, highest, conflict):
    product = rotex.product("42", element=element)
    assert (product["temperature_min_c"], product["temperature_max_c"]) == (lowest, highest)
    assert not conflict or corrected(product, conflict)[0].when


def test_die_cast_aluminium_is_barred_from_explosive_atmospheres(rotex):
    for product in rotex.products(hub_material="aluminium"):
        expected = (2, None) if product.size == "14" else (None, "excluded")
        assert (product.get("atex_category"), product.get("atex_status")) == expected


def test_unmarked_designs_claim_no_category(rotex):
    unmarked = {p.design for p in rotex.products() if p.get("atex_status") == "unmarked"}
    assert unmarked == {"taper bush", "ZR", "BTAN", "SBAN", "SD", "FNN", "CLAMPEX"}
    assert not any(p.get("atex_category") for p in rotex.products() if p.design in unmarked)


@pytest.mark.parametrize(("design", "hub"), [("clamping hub", "2.0"), ("ZS-DKM-H", "7.5"), ("A-H", "7.8")])
def test_keyless_clamping_hubs_are_category_3(rotex, design, hub):
    assert {hubs(p)[hub]["atex_category"] for p in rotex.products(design=design)} == {3}


def test_peek_runs_cooler_in_explosive_atmospheres(rotex):
    assert rotex.product("42", element="PEEK")["atex_temperature_max_c"] == 160


def test_hub_advice_is_narrower_than_the_tables(rotex):
    for size, element, material in [("24", "98ShA T-PUR", "aluminium"), ("42", "64ShD T-PUR", "cast_iron")]:
        assert (
            material
            not in rotex.product(size, element=element, hub_material=material)["advised_hub_materials"]
        )


def test_only_steel_and_nodular_iron_may_exceed_35_m_s(rotex):
    standard = list(rotex.products(design="standard"))
    assert {p["rim_speed_max_m_s"] for p in standard} == {35}
    assert {p.hub_material for p in standard if p.get("balanced_overspeed")} == {"steel", "nodular_iron"}


def test_shifted_friction_rows(rotex):
    clamp = friction(rotex.product("90", design="clamping hub"))
    ring = friction(rotex.product("42", design="clamping ring"))
    assert (min(clamp), clamp[42], clamp[90]) == (42, 5220, 6660)
    assert (min(ring), ring[25], max(ring), ring[50]) == (25, 358, 50, 865)


def test_clamp_friction_is_linear_in_the_bore(rotex):
    """A row read against the wrong columns breaks the line."""
    for product in rotex.products(design="clamping hub", element="92ShA T-PUR"):
        cells = sorted(friction(product).items())
        slope = (cells[-1][1] - cells[0][1]) / (cells[-1][0] - cells[0][0])
        assert 0 <= hubs(product)["2.0"]["bore_max_mm"] - cells[-1][0] < 5
        for (bore, torque), (next_bore, next_torque) in pairwise(cells):
            assert next_torque - torque == pytest.approx(slope * (next_bore - bore), abs=1.5)


def test_the_keyed_clamping_hub_19_has_a_smaller_bore(rotex):
    found = hubs(rotex.product("19", design="clamping hub"))
    assert (found["2.1"]["bore_max_mm"], found["2.0"]["bore_max_mm"]) == (17, 20)


def test_two_spiders_inherit_nothing_from_one(rotex):
    spacer = rotex.product("55", design="ZS-DKM-H")
    assert {row["gap_mm"]: row["radial_mm"] for row in spacer.options("spacers")} == {
        100: 0.7,
        140: 1.4,
        180: 2.09,
        200: 2.44,
    }
    for product in rotex.products():
        if product.get("double_cardanic"):
            assert not {"stiffness_nm_rad", "angular_mm", "twist_deg"} & set(product.values)
    assert rotex.product("42", design="ZR").get("radial_mm") is None


def test_misalignment_holds_at_1500_rpm_and_30_degrees(rotex):
    product = rotex.product("42")
    assert (product["misalignment_rpm"], product["misalignment_temperature_c"]) == (1500, 30)


def test_brakes_by_size(rotex):
    def speeds(design, size):
        return {
            b["brake_diameter_mm"]: b["speed_max_rpm"]
            for b in rotex.product(size, design=design).options("brakes")
        }

    assert speeds("BTAN", "38") == {160: 3550, 200: 2800, 250: 2240}
    assert speeds("SBAN", "55") == {315: 1800, 400: 1400, 500: 1120}


def test_order_codes_spell_every_standard_material(rotex):
    codes = {p["material_code"] for p in rotex.products(design="standard")}
    assert codes == {"Al-H", "Al-D", "GJL", "GJS", "St", "Sint", "1.4305", "1.4571"}


def test_dz_segments_stand_proud_in_every_design(rotex):
    for size, diameter in [("100", 246), ("125", 315), ("180", 450)]:
        for product in rotex.products():
            if product.size == size:
                assert max(product["outer_diameter_mm"], product.get("envelope_diameter_mm", 0)) >= diameter


@pytest.mark.parametrize(("design", "diameter"), [("ZS-DKM-H", 73), ("ZR", 73), ("clamping ring", 67)])
def test_room_for_screw_heads_and_a_widened_spider(rotex, design, diameter):
    assert rotex.product("28", design=design)["envelope_diameter_mm"] == diameter


def test_no_flange_hub_has_half_the_inertia_of_its_coupling(rotex):
    for product in rotex.products(design="AFN"):
        assert 2 * hubs(product)["4N"].get("hub_inertia_kgm2", 0) < product["inertia_kgm2"]


@pytest.mark.parametrize(
    ("design", "size", "hub", "diameter"),
    [("AFN", "140", "4N", 235), ("clamping hub", "38", "2.0", 70), ("taper bush", "125", "TB1", 230)],
)
def test_boss_diameters(rotex, design, size, hub, diameter):
    assert hubs(rotex.product(size, design=design))[hub]["hub_diameter_mm"] == diameter


def test_bolt_circles_for_brakes_and_fans(rotex):
    assert [rotex.product("55", design=d)["bolt_circle_mm"] for d in ("BTAN", "FNN")] == [102, 102]


def test_the_shallow_keyway_of_a_taper_bush_is_recorded(rotex):
    assert "6885/3" in corrected(rotex.product("28", design="taper bush"), "bores_mm")[0].used


def test_the_hard_pur_spider_takes_the_guides_factors(rotex):
    product = rotex.product("42", element="64ShD PUR")
    assert product["temperature_table"] == "temperature.pur"
    assert tuple(corrected(product, "temperature_table")[0].when["temperature_c"]) == (60, 90)


def test_lengthened_steel_hubs_keep_the_bore_of_their_size(rotex):
    hub = hubs(rotex.product("38", design="standard", hub_material="steel"))["1b"]
    assert [hub[n] for n in ("bore_max_mm", "hub_length_mm", "pair_length_mm")] == [48, 70, 164]


@pytest.mark.parametrize(("size", "bores"), [("19", (19, 24)), ("24", (22, 28)), ("28", (28, 38))])
def test_the_unlabelled_aluminium_rows_are_hub_1a(rotex, size, bores):
    hub = hubs(rotex.product(size, hub_material="aluminium"))["1a"]
    assert (hub["bore_min_mm"], hub["bore_max_mm"]) == bores
