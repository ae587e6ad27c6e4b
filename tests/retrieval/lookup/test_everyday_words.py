"""The words of the workshop, units that name a measure, and words that only one product gives a meaning."""

import pytest

from coupling_advisor.retrieval.lookup import look_up

ASKED = [
    ("What jolt of torque can a POLY-NORM 48 take?", "tkmax_nm", 440),  # c:2566
    ("POLY-NORM 48 brief overload torque", "tkmax_nm", 440),
    ("Jakie tętnienia momentu zniesie POLY-NORM 48?", "tkw_nm", 88),
    ("Какие колебания момента терпит POLY-NORM 48?", "tkw_nm", 88),
    ("Jaki moment jest w stanie przenieść POLY-NORM 48?", "tkn_nm", 220),
    ("Ile N/mm stawia TOOLFLEX M 42 przy przesunięciu w bok?", "radial_stiffness_n_mm", 333),  # c:8444
    ("Ile kW/°C daje OPC 200-12D?", "specific_cooling_kw_k", 0.14),  # c:11255
    ("How hard does a KTR 105 25x47 squeeze the shaft, in MPa?", "shaft_pressure_mpa", 140),
    ("Какое отверстие точить в шкиве под KTR 105 на вал 25 мм?", "outer_diameter_mm", 47),
    ("Jakie gniazdo wytoczyć w kole pod KTR 105 na wał 40 mm?", "outer_diameter_mm", 65),
    ("How much torque goes on the nut of a KTR 130 30x47?", "screw_torque_nm", 355),
    ("Jakiej siły trzeba, żeby przełączyć BoWex 45 SD?", "shifting_force_n", 250),  # c:4458
    ("Nakrętka zaciskowa M30: jakim momentem dokręcać śruby dociskowe?", "screw_torque_nm", 60),  # c:15104
    ("GEARex DA 100, протяжка болтов на фланцах, какой момент?", "screw_torque_nm", 1000),  # c:5919
    ("Меньше какого диаметра не растачивают ступицу 1.0 у ROTEX GS 55?", "bore_min_mm", 20),
    ("RUFLEX 2 with ROTEX 38: biggest shaft on the ROTEX side?", "coupling_bore_max_mm", 48),
    ("What does the DATAFLEX 85/5000 weigh with the two RADEX-N on it?", "coupled_mass_kg", 85.62),
    ("We make our own sprocket for a RUFLEX 3. What hole does it need?", "element_bore_mm", 72),
    ("rim speed of ROTEX GS 28 with the light clamping ring hubs", "speed_basis_m_s", 50),  # c:7687
    ("max peripheral speed TOOLFLEX 42 M", "speed_basis_m_s", 25),  # c:8458
    ("fan diamter OAC 800-03", "fan_diameter_mm", 630),  # c:11163
    ("power of the EH heater with an immersion depth of 650 mm", "heating_power_w", 1460),  # c:10887
    ("jaka dziura w przegubie 6 H1", "bore_mm", 32),  # c:15212
    ("Установочные винты на POLY-NORM ADR 125 на сколько тянуть?", "setscrew_torque_nm", 80),  # c:2788
    ("Wkręty ustalające w POLY-NORM ADR 125 na ile dać?", "setscrew_torque_nm", 80),
    ("na ile dać śruby w ROTEX 75 z piastami zaciskowymi", "screw_torque_nm", 295),  # c:1483
    ("ROTEX 48 clamping hub 2.0, friction torque on a 40 mm shaft", "friction_nm", 567),  # c:1494
    ("Misa olejowa NG 400 bez łap – ciężar?", "mass_kg", 72),  # c:12202
    ("oil sump NG 250 including the feet - weight", "mass_with_feet_kg", 64),  # c:12200
    ("RIGIFLEX-N 110 Ca", "axial_stiffness_n_mm", 390),  # c:6828
    ("KTR 201 90x130 Pw", "shaft_pressure_mpa", 126),  # c:14002
    ("ROTEX 28 DKM dł. całk.", "length_mm", 128),  # c:1775
    ("ile KTR 100 80x120 trzyma wzdłużnie", "axial_force_max_kn", 143),  # c:14588
    ("How much can a DATAFLEX 16/50 take sideways?", "radial_force_max_n", 61),  # c:15537
    ("TAK-512 two-pass: most water I can put thru it?", "two_pass_water_flow_max_l_min", 22),  # c:11657
]
NOT_HELD = [
    "Miniaturowy TOOLFLEX z piastami zaciskowymi, vmax na obwodzie?",
    "What is the weight of the nut of a KTR 130 30x47?",
    "diameter of the magnets in a MINEX-S SB 75/10",
    "Какая толщина накладок RUFLEX 2?",
    "BoWex M-48 backlash angle in degrees",
    "O ile milimetrów ugnie się pierścień tłumiący D 230 pod obciążeniem?",
    "Przy jakim momencie ścinają się zęby tulei BoWex M-38?",
    "Какой боковой зазор в зубьях у GEARex FA 35?",
]


@pytest.mark.parametrize(("text", "name", "value"), ASKED)
def test_everyday_words_find_their_figure(figures, text, name, value):
    assert (name, value) in figures(text)


@pytest.mark.parametrize("text", NOT_HELD)
def test_another_part_or_unit_gets_no_figure(text):
    found = look_up(text, "en")
    assert not (found and found.facts)


@pytest.mark.parametrize("text", ["keyway depth GEARex FA 40", "глубина шпоночного паза RADEX-N 80"])
def test_a_keyway_is_declined(ask, text):
    assert ask(text).kind == "unknown"
