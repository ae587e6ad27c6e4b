"""Ways of asking that must not change the figure. Each value is printed on the line beside it."""

import pytest

from coupling_advisor.retrieval.lookup import look_up

DESCRIBING_PARTS = [
    ("overall length of a steel Rotex 38, standard hubs", "length_mm", 114),  # c:1314
    ("ROTEX 38 steel hubs overall length", "length_mm", 114),
    ("ROTEX 38 (standard hubs) length", "length_mm", 114),
    ("długość całkowita ROTEX 38, piasty stalowe", "length_mm", 114),
    ("длина муфты ротекс 38 стальные ступицы", "length_mm", 114),
    ("overall length of the ROTEX 38 hub", "hub_length_mm", 45),
    ("ROTEX 38, hub 1a, length", "hub_length_mm", 45),
    ("ROTEX 42 red spider max bore", "bore_max_mm", 55),
    ("ile wytrzyma rotex 28 na żółtej wkładce", "tkn_nm", 95),  # c:820
    ("weight of BoWex M-32 with steel hubs and nylon sleeve", "mass_kg", 0.95),  # c:4325
    ("KTR 400 45x75, torque without any bending load?", "transmissible_nm", 3290),  # c:14333
    ("максимальный момент предохранительной муфты SYNTEX 50 SK2", "set_torque_max_nm", 400),  # c:12803
    ("Длина зажимной втулки KTR 200 38x65", "length_mm", 48),  # c:15011
]
CONDITIONS = [
    ("Sztywność skrętna ROTEX 38, 92 ShA, przy połowie momentu nominalnego?", "stiffness_50_nm_rad", 13050),
    ("twist angle of ROTEX 14, 92 ShA, at maximum torque", "twist_max_deg", 10),  # c:849
    ("hałas OAC 200-03", "noise_db", 66),  # c:11127
    ("Jaką moc ma silnik wentylatora w chłodnicy OAC 800-03?", "motor_power_kw", 1.5),  # c:11163
    ("Przy jakiej temperaturze OTV1-55 daje pełny przepływ?", "full_flow_temperature_c", 70),  # c:11844
]
SIZES_APART = [
    ("Screw tightening torque for Clampex 200, 45 x 75?", "screw_torque_nm", 41),  # c:13992
    ("Outer diameter of the M36 KTR clamping nut", "outer_diameter_mm", 80),  # c:15106
    ("Jaki odstęp E między piastami ustawić w ROTEX-ie 75?", "gap_mm", 40),  # c:1324
    ("Глубина погружения нагревателя EH на 990 Вт", "immersion_mm", 450),  # c:10886
    ("ROTEX jaw coupling 42 outer diameter", "outer_diameter_mm", 95),  # c:1559
    ("Which ROTEX size has a 160 mm outer diameter?", "outer_diameter_mm", 160),  # c:1563
]
BACKGROUND = [
    ("For the shipping papers: what does a POLY-NORM AR 85 weigh?", "mass_kg", 19.5),  # c:2714
    ("Делаю расчёт, масса POLY PKZ 10", "mass_kg", 3.5),  # c:3718
    ("My boss wants the weight of a POLY PKZ 10", "mass_kg", 3.5),
    ("what torque should I set for the screws of a DT 350?", "screw_torque_nm", 100),  # c:9991
    ("How long is the probe on level switch NVT37?", "immersion_mm", 370),  # c:10507
    ("RADEX-NC 15 EK жесткость на кручение", "stiffness_nm_rad", 12000),  # c:8858
    ("torsional rigidity of RADEX-NC 15 EK", "stiffness_nm_rad", 12000),
]
LEAD_UPS = [
    (
        'The order reads "ROTEX 38 GJL 92 Sh A 1a-Ø45 1-Ø25". What is its peak torque?',
        "tkmax_nm",
        380,
    ),  # c:821
    (
        "Our shaft is 80 mm and we use a KTR 100 80x120. Screw tightening torque?",
        "screw_torque_nm",
        70,
    ),  # c:14588
    ("Pompa ma 15 kW. Ile waży POLY-NORM AR 100?", "mass_kg", 31.9),  # c:2716
    ("Shipping needs a weight for one POLY-NORM AR 100.", "mass_kg", 31.9),
    ("I need the weight of POLY-NORM AR 100. Could somebody dig that out?", "mass_kg", 31.9),
    (
        "Рядом с цепной звёздочкой мало места. Какой наружный диаметр у RUFLEX 6?",
        "outer_diameter_mm",
        200,
    ),  # c:12532
    ("The lamp went red. What is the rated torque of ROTEX 55?", "tkn_nm", 410),  # c:824
]
OTHER_WORDS = [
    ("Ile ustawić na kluczu dla śrub KTR 200 40x65?", "screw_torque_nm", 17),  # c:13990
    ("Ile dać na śruby w KTR 200 40x65?", "screw_torque_nm", 17),
    ("Ile ma śrub KTR 200 40x65?", "screw_count", 8),
    ("С какой частотой измеряет DATAFLEX 22/20?", "sampling_khz", 16),  # c:15598
    ("Do jakich obrotów nadaje się przegub igiełkowy 4 H?", "speed_max_rpm", 4000),  # c:15180
    ("Permitted load of a D 230 damping ring", "load_max_n", 3000),  # c:9942
    ("Сколько крепёжных отверстий у крышки люка V324-6?", "screw_count", 6),  # c:10318
    ("Smallest ROTEX with a rated torque no less than 1000 Nm, 92 ShA?", "tkn_nm", 1280),  # c:826
]
COLUMNS = [
    ("Ile waży chłodnica OPC 200-4D?", "mass_kg", 35),  # c:11254
    ("max static pressure for an OPC 300 cooler", "static_pressure_max_bar", 26),  # c:11211
    ("inner rotor weight MINEX-S SC 110/16", "inner_rotor_mass_kg", 4.845),  # c:8972
    ("how much oil does the TAK/T 2542 hold", "oil_volume_l", 3.5),  # c:11577
    ("Actual oil volume of a BNK 630, design A?", "volume_l", 595),  # c:12016
    ("how tall is the OAC 700", "overall_height_mm", 965),  # c:11105
    ("DATAFLEX 42/500 weight with couplings", "coupled_mass_kg", 14.03),  # c:15688
    ("ROTEX 42 spider thickness", "spider_width_mm", 20),  # c:1559
    ("Dopuszczalne obciążenie promieniowe DT 300?", "load_max_n", 1450),  # c:10006
]


@pytest.mark.parametrize(
    ("text", "name", "value"),
    [*DESCRIBING_PARTS, *CONDITIONS, *SIZES_APART, *BACKGROUND, *LEAD_UPS, *OTHER_WORDS, *COLUMNS],
)
def test_only_the_measure_asked_is_given(figures, text, name, value):
    given = figures(text)
    assert (name, value) in given
    assert {each for each, _ in given} == {name}


def test_a_version_has_its_own_figure_only(figures):
    assert figures("How loud is the OAC 400-03?") == [("noise_db", 74)]  # c:11139


@pytest.mark.parametrize("text", ["ROTEX torque 100", "ROTEX max torque, shaft 42", "ROTEX weight at 55 °C"])
def test_a_figure_with_a_meaning_is_no_size(text):
    found = look_up(text, "en")
    assert found is None or found.mentions[0].size is None


def test_a_missing_dimension_points_to_the_drawing(ask):
    reply = ask("height of PTFL 250")
    assert reply.kind == "unknown"
    assert "drawing" in reply.text
    assert reply.sources


def test_the_sentence_before_tells_which_limit_is_meant(figures):
    given = figures("Chcemy podnieść obroty. Ile maksymalnie wytrzyma POLY-NORM 60?")
    assert given[0] == ("speed_max_rpm", 5150)  # c:2568


def test_one_size_goes_with_both_products(ask):
    reply = ask("KTR 200 or KTR 201 in 30x55: what torque does each transmit?")
    assert [fact.product for fact in reply.facts] == ["CLAMPEX KTR 200 30x55", "CLAMPEX KTR 201 30x55"]


def test_a_measure_in_the_story_is_not_asked_for(figures):
    assert figures("We ordered the wrong bore on a BoWex M-38. Can we send it back for a refund?") == []


def test_a_duty_before_a_question_is_still_a_duty():
    assert look_up("We have 15 kW at 1450 rpm. What is the rated torque of ROTEX 42?", "en") is None


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("We have a ROTEX GS 28 with the green spider. What is it made of?", "element_material"),
        ("Mam ROTEX 38 z czerwoną wkładką. Z czego jest zrobiona?", "element_material"),
        ("Стоит ROTEX GS 28 с венцом 64 Sh D-H. Из какого он материала?", "element_material"),
        ("We have a BoWex M 28 with a sleeve. What material is it?", "element_material"),
        ("ROTEX 38 with red spider: what are the hubs made of?", "hub_material"),
        ("ROTEX 38 material", "hub_material"),
    ],
)
def test_a_material_is_that_of_the_part_spoken_of(figures, text, name):
    assert {given for given, _ in figures(text)} == {name}
