import pytest


@pytest.fixture(scope="module")
def radex_nc(knowledge):
    return knowledge.family("radex-nc")


@pytest.mark.parametrize(
    ("design", "stiffness", "radial", "angular", "gap"), [("DK", 30000, 0.3, 2, 24), ("EK", 60000, 0, 1, 5)]
)
def test_one_disc_pack_is_stiffer_and_takes_no_offset(radex_nc, design, stiffness, radial, angular, gap):
    product = radex_nc.product("25", design=design)
    assert (product["tkn_nm"], product["tkmax_nm"], product["speed_max_rpm"]) == (60, 120, 10000)
    assert (product["stiffness_nm_rad"], product["gap_mm"]) == (stiffness, gap)
    assert (product["radial_mm"], product["angular_deg"]) == (radial, angular)
    assert product["angular_per_plane_deg"] == 1


def test_only_keyed_hubs_reach_category_2(radex_nc):
    for product in radex_nc.products():
        hubs = [
            (h["connection"], h["atex_category"], h["atex_safety_factor"]) for h in product.options("hubs")
        ]
        assert hubs == [("clamp", 3, 2), ("keyed_clamp", 2, 2)]


@pytest.mark.parametrize(
    ("size", "first", "last"), [("5", (3, 2.2), (10, 2.5)), ("42", (24, 285), (55, 370))]
)
def test_friction(radex_nc, size, first, last):
    cells = [(row["bore_mm"], row["friction_nm"]) for row in radex_nc.product(size).options("friction")]
    assert (cells[0], cells[-1]) == (first, last)


def test_only_the_largest_size_has_steel_hubs(radex_nc):
    assert {product.size for product in radex_nc.products(hub_material="steel")} == {"42"}
