import pytest

from coupling_advisor.retrieval.lookup import look_up

# The ROTEX tables of pages 23 to 31.
PRINTED = [
    ("What is the rated torque of a ROTEX 42 with the 98 Shore A spider?", "tkn_nm", 450),
    ("rotex 38 tkmax 92 sha", "tkmax_nm", 380),
    ("ROTEX 38/45 98 ShA peak torque rating", "tkmax_nm", 650),
    ("We have a Rotex 75 and the spider is purple. What is it rated at?", "tkn_nm", 1920),
    ("reversing torque of ROTEX 48, 92 ShA", "tkw_nm", 81),
    ("stiffness of ROTEX 28 92 ShA at 0.5 TKN", "stiffness_50_nm_rad", 6760),
    ("max bore rotex 48 cast iron hub 1", "bore_max_mm", 52),
    ("Rotex 38 outter diamter", "outer_diameter_mm", 80),
    ("ROTEX 42 D_H", "outer_diameter_mm", 95),
    ("ROTEX 42 d_H", "spider_bore_mm", 46),
    ("overall length of ROTEX 42 in cast iron with extended hubs", "pair_length_mm", 176),
    ("What is L for ROTEX 42?", "length_mm", 126),
    ("How tight should the grub screw on a ROTEX 55 be?", "setscrew_torque_nm", 17),
    ("ile przeniesie rotex 55 z czerwonym łącznikiem", "tkn_nm", 685),
    ("Na jaki największy wał można rozwiercić Rotexa 48 z żeliwa?", "bore_max_mm", 62),
    ("Jaki odstep zostawic miedzy piastami rotex 55?", "gap_mm", 30),
    ("jaka jest w katalogu długość ROTEX 90", "length_mm", 245),
    ("момент ротекс 65 с красной звездочкой", "tkn_nm", 940),
    ("ротекс 38 зелёная вставка, пиковый момент", "tkmax_nm", 810),
    ("Здравствуйте! Подскажите наружный диаметр ротекса 90. Спасибо", "outer_diameter_mm", 200),
]

# The question, then the stored figure that answers it: family, design, size and property.
STORED = [
    ("How many Nm is the POLY-NORM 75 good for?", "poly-norm", "AR", "75", "tkn_nm"),
    ("We're replacing an old unit. How much does the GEARex FB 45 weigh?", "gearex", "FB", "45", "mass_kg"),
    ("na ile stopni można przekosić bowex M-28", "bowex", "M", "28", "angular_deg"),
    ("осевой люфт ригифлекс 110", "rigiflex-n", "A", "110", "axial_mm"),
    ("сколько пальцев у револекс KX 120", "revolex", "KX", "120", "pin_count"),
    (
        "What torque does a KTR 200 for a 40 mm shaft transmit?",
        "clampex",
        "KTR 200",
        "40x65",
        "transmissible_nm",
    ),
    ("clampex 400 d=100 axial force", "clampex", "KTR 400", "100x145", "axial_force_max_kn"),
    ("z jaką siłą dokręcać śruby ktr 100 60x90", "clampex", "KTR 100", "60x90", "screw_torque_nm"),
    ("сколько выдержит КТР 200 50х80", "clampex", "KTR 200", "50x80", "transmissible_nm"),
    ("G joint with 20 mm bore, outer diameter", "joint", "G", "3", "outer_diameter_mm"),
    ("How long is the double joint 2 GD?", "joint", "GD", "2", "length_mm"),
    ("Przy jakim momencie zrywa się MINEX-S SC 135/20?", "minex-s", "standard", "SC 135/20", "tkmax_nm"),
    ("jaka dokładność ma momentomierz dataflex 85/2000", "dataflex", "standard", "85/2000", "error_percent"),
    ("sampling rate of DATAFLEX 22/50", "dataflex", "standard", "22/50", "sampling_khz"),
    ("сколько масла входит в бак BAK 44", "aluminium-tank", "BAK", "44", "volume_l"),
    ("NVT 37 probe length", "level-switch", "NVT", "37", "immersion_mm"),
    ("fully open temperature of OTV 1-45", "otv", "standard", "1-45", "full_flow_temperature_c"),
    ("пропускная способность клапана OTV1-70", "otv", "standard", "1-70", "oil_flow_max_m3_h"),
    ("level gauge KO 03, how long?", "level-gauge", "KO", "03", "length_mm"),
    ("EH 990 heater power", "tank-heater", "EH", "990", "heating_power_w"),
]


@pytest.mark.parametrize(("text", "name", "value"), PRINTED)
def test_a_question_gets_just_the_printed_figure_and_its_page(ask, text, name, value):
    reply = ask(text)
    assert (reply.kind, [(fact.property, fact.value) for fact in reply.facts]) == ("fact", [(name, value)])
    assert 23 <= reply.sources[0].page <= 31
    assert not reply.duty


@pytest.mark.parametrize(("text", "family", "design", "size", "name"), STORED)
def test_a_question_finds_its_cell(figures, knowledge, text, family, design, size, name):
    assert figures(text) == [(name, knowledge.family(family).product(size, design=design)[name])]


def test_an_underspecified_question_gets_the_variants(ask):
    reply = ask("rated torque of ROTEX 42")
    assert [fact.value for fact in reply.facts] == [265, 450, 560, 785]
    assert "| 64ShD T-PUR, 64ShD PUR | 560 Nm |" in reply.text


def test_a_part_named_once_goes_with_both_questions(figures):
    assert figures("ROTEX 55 set screw size and tightening torque") == [
        ("setscrew", "M10"),
        ("setscrew_torque_nm", 17),
    ]


def test_a_limit_on_rim_speed_is_also_given_in_rpm(ask):
    reply = ask("max speed of ROTEX 42 in cast iron")
    assert [(fact.value, fact.unit) for fact in reply.facts] == [(35, "m/s")]
    assert "7030 rpm (calculated)" in reply.text  # 35 · 60000 / (π · 95) = 7036
    assert "balanced" not in reply.text


def test_a_condition_that_the_table_does_not_cover_is_pointed_out(ask):
    assert "not adjusted for 3000 rpm" in ask("What is the radial misalignment of ROTEX 55 at 3000 rpm?").text


def test_a_figure_that_only_some_variants_have_names_them(ask):
    """Of KTR-SI, only the free-running type has a speed limit."""
    reply = ask("max speed of KTR-SI 2")
    assert "FR T1" in reply.text
    assert "FR T1" in reply.facts[0].product


def test_a_bore_beyond_the_limit_is_said_to_be(ask):
    assert ask("Can I get an 80 mm bore in a ROTEX 55?").text.startswith("80 mm is above")
    assert "above" not in ask("Can I get a 74 mm bore in a ROTEX 55?").text


def test_a_price_asked_alongside_is_declined_and_the_figure_given(ask):
    reply = ask("ROTEX 42 outer diameter and price")
    assert [fact.value for fact in reply.facts] == [95]
    assert "price" in reply.text


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("ROTEX 45 torque", "42, 48"),
        ("ротекс 40 момент", "38, 42"),
        ("POLY 42 torque", "POLY-NORM 42"),
        ("ROTEX GS 90 torque", "ROTEX 90"),
        ("torque of KTR 100 for a 41 mm shaft", "40, 42"),
        ("ROTEX 42 80 ShA torque", "92ShA T-PUR"),
        ("ROTEX 14 cast iron max bore", "aluminium"),
        ("noise level of ROTEX 42", "sound level"),
        ("surface load of ROTEX 42", "do not give"),
    ],
)
def test_what_does_not_exist_gets_no_figure(ask, text, said):
    reply = ask(text)
    assert (reply.kind, reply.facts) == ("unknown", [])
    assert said in reply.text


@pytest.mark.parametrize(
    "text",
    [
        "keyway width of ROTEX 42",
        "ROTEX 42 hub thickness",
        "ROTEX 42 hub hardness",
        "starting torque of ROTEX 42",
        "BoWex 48 GT, rated torque",
        "rated torque of BoWex GT 48",
        "max bore of ROTEX 42 with bronze hubs",
        "drag torque of ROTEX 42",
        "minimum speed of GEARex 20",
        "max water temperature of TAK 714",
        "price per kg of GEARex 20",
        "Can the ROTEX 42 spider be changed without moving the hubs axially?",
        "What happens if the speed of ROTEX 42 is exceeded?",
        "The speed is high. How do I mount a GEARex 20?",
        "Which shaft should the brake drum go on with a ROTEX BTAN?",
        "Как затягивать винты на KTR 200?",
        "Можно ли одновременно использовать все допустимые смещения у ротекса?",
        "Lovejoy L100 rated torque",
        "",
        "?!",
        "ROTEX 42 torque " * 100,
    ],
)
def test_no_near_figure_stands_in_for_what_the_tables_lack(text):
    found = look_up(text, "en")
    assert found is None or not found.facts


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("ROTEX 42 for 15 kW at 1450 rpm", "power_kw"),
        ("Will ROTEX 38 handle 300 Nm?", "torque_nm"),
        ("I need a coupling for a 40 mm shaft, max speed 3000 rpm", "speed_rpm"),
        ("ROTEX for a pump, max torque 300 Nm, 1500 rpm", "speed_rpm"),
        ("CLAMPEX for a 50 mm shaft", "shaft1_mm"),
        ("motor shaft 80", "shaft1_mm"),
        ("service factor 2", "service_factor"),
    ],
)
def test_a_duty_is_not_taken_for_a_look_up(ask, text, field):
    reply = ask(text)
    assert field in reply.duty
    assert not reply.facts


def test_a_follow_up_keeps_what_it_does_not_change(figures):
    first = "TKmax of ROTEX 42 with 98 ShA"
    assert figures(first, "and 48?") == [("tkmax_nm", 1050)]
    assert figures(first, "and with the yellow spider?") == [("tkmax_nm", 530)]
    assert figures(first, "and its outer diameter?") == [("outer_diameter_mm", 95)]


def test_another_makers_size_is_not_a_follow_up(figures):
    assert figures("TKN of ROTEX 42", "Acme 100 rated torque") == []
