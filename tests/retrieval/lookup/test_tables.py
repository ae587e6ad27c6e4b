"""Comparisons, reverse look-ups, factors, motor frames and fluids."""

import pytest


def test_two_sizes_are_set_side_by_side(ask):
    text = ask("Compare ROTEX 42 and ROTEX 48").text
    assert "| rated torque T_KN | 265 Nm | 310 Nm |" in text
    assert "| outer diameter | 95 mm | 105 mm |" in text


def test_a_polish_preposition_is_not_the_outer_diameter(figures):
    assert ("tkn_nm", 310) in figures("czym się różni ROTEX 42 od ROTEX 48")


def test_a_family_is_not_described_by_its_special_designs(ask):
    """Of ROTEX, only the brake and shiftable designs have a speed in rpm."""
    facts = ask("Compare ROTEX and BoWex").facts
    assert {fact.product for fact in facts if fact.property == "speed_max_rpm"} == {"BoWex"}


@pytest.mark.parametrize(
    "text", ["Which ROTEX spiders stand 150 °C?", "какая звездочка ротекс выдержит 150 градусов"]
)
def test_spiders_are_found_by_temperature(ask, text):
    assert {(fact.product, fact.value) for fact in ask(text).facts} == {
        ("ROTEX PEEK", 180),
        ("ROTEX wire", 250),
    }


def test_a_torque_is_met_by_a_smaller_size_with_a_harder_spider(ask):
    facts = ask("smallest ROTEX with a rated torque of 500 Nm").facts
    assert [(fact.product[6:], fact.value) for fact in facts] == [
        ("65", 625),
        ("48", 525),
        ("42", 560),
        ("38", 565),
    ]


def test_a_search_keeps_to_the_kind_of_product_asked_for(ask):
    assert {fact.product for fact in ask("Which joint types run at 3000 rpm?").facts} == {
        "KTR precision joint"
    }


def test_a_gas_only_approval_does_not_cover_dust(ask):
    assert "MINEX-S" in ask("What is approved for zone 1?").text
    assert "MINEX-S" not in ask("What is approved for zone 21?").text


def test_nothing_is_approved_for_zone_0(ask):
    assert "Nothing in the catalogue" in ask("What is approved for zone 0?").text


def test_the_smallest_size_for_a_bore_is_not_called_a_selection(ask):
    reply = ask("Which ROTEX takes a 60 mm shaft?")
    assert [(fact.product, fact.value) for fact in reply.facts] == [("ROTEX 48", 62)]
    assert "table limits only" in reply.text


@pytest.mark.parametrize(
    ("text", "parameter", "argument"),
    [
        ("temperature factor of T-PUR at 100 degrees", "temperature.t-pur", 100),
        ("współczynnik temperaturowy T-PUR przy 65 °C", "temperature.t-pur", 70),
        ("start factor of ROTEX for 300 starts per hour", "din740.starts", 300),
        ("коэффициент пусков ротекс при 300 пусках в час", "din740.starts", 300),
    ],
)
def test_a_factor_is_read_at_the_next_step_up(ask, knowledge, text, parameter, argument):
    assert [fact.value for fact in ask(text).facts] == [knowledge.parameters[parameter].factor(argument)]


def test_there_is_no_factor_beyond_its_table(ask):
    reply = ask("temperature factor of T-PUR at 130 °C")
    assert not reply.facts
    assert "outside the table" in reply.text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("shock factor of ROTEX for heavy shocks", [("shock_factor", 2.5)]),
        ("service factor of ROTEX GS on a positioning drive", [("service_factor", 4)]),
        ("What is the shaft diameter of an IEC 160M motor?", [("shaft_mm", 42)]),
        ("średnica wału silnika 132M", [("shaft_mm", 38)]),
        ("shaft of a 2-pole 225M motor", [("shaft_mm", 55)]),
        ("длина вала двигателя 180M", [("shaft_length_mm", 110)]),
        ("power of a 4-pole 180M motor", [("power_kw", 18.5)]),
        ("Is the NVT suitable for HFC?", [("fluid_resistance", "not_resistant")]),
        ("Czy grzałka EH jest odporna na HFC?", [("fluid_resistance", "resistant")]),
    ],
)
def test_the_common_tables_answer(figures, text, expected):
    assert figures(text) == expected
