import re
from collections import Counter

import pytest

from coupling_advisor.knowledge.applications import applications, find_application, match_application
from coupling_advisor.knowledge.i18n import languages, vocabulary

CENTRIFUGAL = {"centrifugal_pump_light", "centrifugal_pump_viscous"}


def ids(text):
    return {row.id for row in match_application(text)}


@pytest.mark.parametrize(
    ("text", "least", "most"),
    [
        ("centrifugal pump, light liquid", 1.5, 2.0),
        ("pompy wirowe (ciecz lepka)", 2.25, 2.5),
        ("kneader", 1.75, 2.0),
        ("screw conveyor", 1.25, 1.5),
        ("centrifugal fan", 1.25, 1.5),
        ("turbosprężarka", 2.0, 2.5),
        ("generator", 1.5, 2.0),
        ("дробилка", 2.5, 3.0),
        ("wood planer", 1.5, 1.75),
        ("metal planer", 1.5, 2.0),
        ("ball mill", 2.0, 2.5),
        ("centrifuge", None, None),
    ],
)
def test_factors(text, least, most):
    (row,) = match_application(text)
    assert (row.factor_min, row.factor_max) == (least, most)


def test_every_range_of_the_guide_is_one_row(catalogue):
    lines = (catalogue / "selection-guide.pl.txt").read_text(encoding="utf-8").split("\n")
    printed = Counter(
        (f"g:{at}", float(low.replace(",", ".")), float(high.replace(",", ".")))
        for at in range(628, 695)
        for low, high in re.findall(r"(\d,\d\d) – ?(\d,\d\d)", lines[at - 1])
    )
    rows = [row for row in applications() if row.factor_max]
    assert Counter((row.line.split()[0], row.factor_min, row.factor_max) for row in rows) == printed


def test_hydrostatic_factors():
    factors = [row.hydrostatic_factor for row in applications() if row.hydrostatic_factor]
    assert factors == [1.6, 1.6, 1.4, 1.6, 1.5, 1.4, 1.6, 1.3, 1.4, 1.4, 1.4, 1.4]


def test_machines_referred_for_vibration():
    referred = {row.id for row in applications() if row.vibration}
    assert referred == {"piston_pump", "piston_compressor", "generator", "frequency_converter"}


@pytest.mark.parametrize(
    ("text", "drive"),
    [("ball screw", "positioning"), ("wrzeciona frezarki", "spindle"), ("энкодера", "encoder")],
)
def test_servo_uses(text, drive):
    assert [row.servo_drive for row in match_application(text)] == [drive]


@pytest.mark.parametrize("language", languages())
def test_every_id_name_and_synonym_finds_its_row(language):
    words = vocabulary("applications", language)
    assert set(words) == {row.id for row in applications()}
    for row in applications():
        assert match_application(row.id) == (row,)
        phrases = [row.name(language), *words[row.id]["synonyms"]]
        assert [phrase for phrase in phrases if row.id not in ids(phrase)] == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("centrifugal pump", CENTRIFUGAL),
        ("pump (centrifugal)", CENTRIFUGAL),
        ("centrifgal pupm", CENTRIFUGAL),
        ("do pompy odsrodkowej", CENTRIFUGAL),
        ("для центробежного насоса", CENTRIFUGAL),
        ("Piston pumps", {"piston_pump"}),
        ("piston water pump", {"piston_pump"}),
        ("piston pump, light liquid", {"piston_pump"}),
        ("reciprocating air compressor", {"piston_compressor"}),
        ("for a compressor (piston), 30 kW", {"piston_compressor"}),
        ("screw compresor", {"rotary_compressor"}),
        ("w śrubowej sprężarce", {"rotary_compressor"}),
        ("sprężarek tłokowych", {"piston_compressor"}),
        ("шаровых мельниц", {"ball_hammer_mill"}),
        ("дробилок", {"rock_crusher"}),
        ("coupling for a saw", {"frame_saw"}),
    ],
)
def test_specific_phrases(text, expected):
    assert ids(text) == expected


@pytest.mark.parametrize(
    ("text", "general"),
    [
        ("насос", "pump"),
        ("gear coupling for a pump", "pump"),
        ("sprzęgło zębate do pompy", "pump"),
        ("pump, radial 0.2 mm", "pump"),
        ("0.2 mm radial, pump", "pump"),
        ("wentylator, lekkie udary", "fan"),
        ("fan with light shocks", "fan"),
        ("fan, motor on a frequency converter", "fan"),
    ],
)
def test_a_general_term_keeps_all_its_rows(text, general):
    assert ids(text) == ids(general)
    assert len(ids(general)) >= 5


@pytest.mark.parametrize(
    "text",
    [
        "",
        "flux capacitor",
        "I saw a coupling that shears on overload, with a press fit and a set screw",
        "extruded aluminium under compression, high pressure, in winter",
        "show the trace",
        "przełączalne z dźwignią, mieszanka NBR",
        "sprzęgło przenosi moment 300 Nm w trakcie rozruchu, prędkość obrotowa 1500",
        "нужна муфта, мощность 75 кВт, радиальное смещение 0,2 мм",
    ],
)
def test_ordinary_words_name_no_machine(text):
    assert match_application(text) == ()
    assert find_application(text) is None


@pytest.mark.parametrize(
    ("text", "phrase"),
    [
        ("75 kW, 1485 rpm centrifugal pump, shafts 75 and 60 mm", "centrifugal pump"),
        ("Dobierz sprzęgło do przenośnika taśmowego 11 kW", "przenośnika taśmowego"),
        ("A pump. It is a plunger pump, 5 kW", "plunger pump"),
        ("Муфта для поршневого компрессора 30 кВт", "поршневого компрессора"),
    ],
)
def test_span_in_a_message(text, phrase):
    start, end = find_application(text)
    assert text[start:end] == phrase


@pytest.mark.parametrize(
    "word",
    [
        *("reminder", "revolver", "clippers", "calendars", "parse"),
        *("miesiące", "prawnicy", "podatnika", "mylnie", "klin"),
        *("писатель", "револьвер", "выбросить", "мешала"),
    ],
)
def test_a_word_one_letter_from_a_name_is_no_typo_of_it(word):
    assert find_application(word) is None


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("compresor", "compressor"),
        ("comppressor", "compressor"),
        ("conveyir", "conveyor"),
        ("extrudre", "extruder"),
        ("wentylatpr", "wentylator"),
        ("kruszraki", "kruszarka"),
        ("вентелятора", "вентилятор"),
        ("компресор", "компрессор"),
    ],
)
def test_slips_of_typing_and_spelling(typed, meant):
    assert ids(typed) == ids(meant) != set()
