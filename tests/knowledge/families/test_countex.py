import pytest


@pytest.mark.parametrize(
    ("size", "tkn", "bores", "axial"), [("6", 0.3, (2, 6), 0.3), ("14", 1, (5, 14), 0.5)]
)
def test_figures(knowledge, size, tkn, bores, axial):
    product = knowledge.family("countex").product(size)
    hub = product.options("hubs")[0]
    assert (product["tkn_nm"], product["axial_mm"]) == (tkn, axial)
    assert (hub["bore_min_mm"], hub["bore_max_mm"]) == bores
    assert (product["temperature_min_c"], product["temperature_max_c"]) == (-40, 160)


def test_neither_atex_nor_a_speed_is_claimed(knowledge):
    for product in knowledge.family("countex").products():
        assert not {"atex_category", "speed_max_rpm"} & product.values.keys()
