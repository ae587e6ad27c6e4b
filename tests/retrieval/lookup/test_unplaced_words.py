"""A word that is not understood must never leave a related figure standing as the answer."""

import pytest

from coupling_advisor.knowledge import load
from coupling_advisor.retrieval.lookup.kin import _kinds

# Made-up words, so that no vocabulary can come to know them.
OPEN = [
    "At what torque does a POLY-NORM 48 blorf?",
    "Przy jakim momencie POLY-NORM 48 się zblorfuje?",
    "При каком моменте POLY-NORM 48 блорфует?",
    "blorfing torque of POLY-NORM 48",
]


@pytest.mark.parametrize("text", OPEN)
def test_a_wide_word_beside_an_unknown_one_gets_offers_that_work(ask, figures, text):
    reply = ask(text)
    assert (reply.kind, reply.facts, reply.duty) == ("unknown", [], {})
    offered = [figures(button.message) for button in reply.quick_replies[:3]]
    assert offered == [[("tkn_nm", 220)], [("tkmax_nm", 440)], [("tkw_nm", 88)]]  # c:2566


def test_a_narrower_question_gets_every_figure_that_it_may_mean(ask):
    reply = ask("How hot may a ROTEX 38 with the 98 ShA PUR spider get blorfly?")
    given = {(fact.property, fact.value) for fact in reply.facts}
    assert {("temperature_max_c", 90), ("short_temperature_max_c", 120)} <= given  # c:803
    assert "blorfly" in reply.text.partition("\n")[0]


def test_a_settled_question_gets_no_more(figures):
    assert figures("rated torque of POLY-NORM 48 for a blorfer") == [("tkn_nm", 220)]


def test_a_condition_in_the_background_brings_its_figure(figures):
    assert ("tkw_nm", 88) in figures("There is vibration. What torque does a POLY-NORM 48 take?")


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        (
            "The frame goes on a mezzanine, so I need the weight of a POLY-NORM AR 85.",
            "mass_kg",
            19.5,
        ),  # c:2714
        ("Szykuję wysyłkę do klienta, ile waży POLY-NORM AR 85?", "mass_kg", 19.5),
        ("Для транспортной накладной нужна масса POLY-NORM AR 85.", "mass_kg", 19.5),
        ("Not the peak torque please: what is the torque of POLY-NORM 48?", "tkn_nm", 220),
        (
            "Мне нужен не момент затяжки, а передаваемый момент KTR 130 35x55",
            "transmissible_nm",
            836,
        ),  # c:14441
        ("KTR 400 45x75, no bending load, transmissible torque", "transmissible_nm", 3290),  # c:14333
        ("I do not know the rated torque of POLY-NORM 48", "tkn_nm", 220),
    ],
)
def test_background_and_denied_words_ask_nothing(figures, text, name, value):
    assert figures(text) == [(name, value)]


def test_a_clause_that_seems_to_ask_two_things_gets_every_reading(figures):
    text = "Przy jakiej temperaturze zawór OTV1-45 kieruje cały przepływ na chłodnicę?"
    assert ("full_flow_temperature_c", 60) in figures(text)  # c:11843


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        ("How much heat does a TAK/T-2542 remove?", "rated_cooling_kw", 42),  # c:11481
        ("ile smaru na połówkę gearex FA 25", "grease_dm3", 0.12),  # c:5842
        ("What working pressure is permitted for the PIK oil cooler?", "pressure_max_bar", 16),  # c:11376
        ("Максимальное статическое давление охладителя PIK?", "static_pressure_max_bar", 40),
        ("обьем бака BAK 70", "volume_l", 63),  # c:10169
        ("Overspeed check: what speed is a BoWex 100 FLE-PA good for?", "speed_max_rpm", 2500),  # c:4002
        (
            "I worry about cracking my pulley. Hub pressure of a KTR 250 30x41?",
            "hub_pressure_mpa",
            91,
        ),  # c:14136
    ],
)
def test_no_note_or_failure_report_displaces_a_figure(figures, text, name, value):
    assert figures(text) == [(name, value)]


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [
        (
            "Lowest continuous temperature for the blue ROTEX GS spider?",
            "stated_temperature_min_c",
            -50,
        ),  # c:7100
        ("Lowest temperature of the ROTEX 92 ShA PUR spider", "stated_temperature_min_c", -40),  # c:801
        (
            "At what peripheral speed is the maximum rpm of the steel REVOLEX KX-D set?",
            "speed_basis_m_s",
            60,
        ),  # c:3224
        ("radial stiffness Cr of a ROTEX GS 38, 92 ShA", "radial_stiffness_n_mm", 2350),  # c:7185
        ("RUFLEX 4 maximum width of the drive element", "element_width_max_mm", 18),  # c:12530
        ("Zamek centrujący w dzwonie PG 450 ma jaką średnicę?", "spigot_mm", 350),  # c:9565
        (
            "Вал работает на изгиб. Какую осевую силу держит KTR 400 90x130?",
            "bending_axial_force_max_kn",
            222,
        ),  # c:14343
    ],
)
def test_the_printed_figure_is_among_those_given(figures, text, name, value):
    assert (name, value) in figures(text)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("Mamy RADEX-N 85 z wałem kompozytowym. Jaki moment nominalny ma to wykonanie?", {1800}),  # c:6687
        ("Номинальный момент RADEX-N 85 с композитным валом", {1800}),
        ("We have a RADEX-N 85 with the blorf tube. What is its rated torque?", {1800, 2400}),  # c:6342
        ("It is the blorf version. What is the rated torque of a RADEX-N 85?", {1800, 2400}),
    ],
)
def test_a_design_in_the_background_counts_even_if_it_is_not_understood(figures, text, values):
    assert {value for _, value in figures(text)} == values


def test_an_assumed_design_is_said_to_differ_from_others(ask):
    assert "Other designs" in ask("rated torque of RADEX-N 85").text
    assert "Other designs" not in ask("rated torque of RADEX-N 85 NN").text


def test_every_kin_is_a_property():
    assert {name for names, _ in _kinds() for name in names} <= load().properties.keys()
