"""A request reads the same whatever its numbers, order, punctuation, case and polite additions."""

import random
import re
import unicodedata

import pytest

from coupling_advisor.dialogue.reading import read

REQUESTS_PER_LANGUAGE = 150
# Power, speed and the motor's shaft.
MOTORS = [(4, 2890, 28), (11, 1460, 42), (22, 1470, 48), (30, 735, 60), (37, 1480, 60), (90, 1485, 75)]
CLAUSES = {
    "en": (
        ["{power} kW", "motor {power} kW"],
        ["{speed} rpm", "speed {speed} rpm"],
        [
            "{a}/{b}",
            "shafts {a}/{b}",
            "shafts {a} and {b} mm",
            "Ø{a}/Ø{b}",
            "motor shaft {a}, driven shaft {b}",
        ],
        ["conveyor", "centrifugal fan", "steel hubs", "with brake drum", "reversing", "ambient 40 °C"],
    ),
    "pl": (
        ["{power} kW", "silnik {power} kW"],
        ["{speed} obr/min", "prędkość {speed} obr/min"],
        ["{a}/{b}", "wały {a}/{b}", "wały {a} i {b} mm", "fi{a}/fi{b}", "wał silnika {a}, wał maszyny {b}"],
        ["przenośnik", "wentylator", "piasty stalowe", "z bębnem hamulcowym", "otoczenie 40 °C"],
    ),
    "ru": (
        ["{power} кВт", "двигатель {power} кВт"],
        ["{speed} об/мин", "скорость {speed} об/мин"],
        ["{a}/{b}", "валы {a}/{b}", "валы {a} и {b} мм", "ф{a}/ф{b}", "вал двигателя {a}, вал машины {b}"],
        ["конвейер", "вентилятор", "стальные ступицы", "с тормозным барабаном", "реверс"],
    ),
}
ASIDES = {
    "en": ["", "We are a small workshop.", "It is rather urgent.", "Please reply by e-mail."],
    "pl": ["", "Jesteśmy małym warsztatem.", "Sprawa jest dość pilna.", "Proszę o odpowiedź mailem."],
    "ru": ["", "У нас небольшая мастерская.", "Вопрос довольно срочный.", "Ответьте на почту."],
}
SEPARATORS = [", ", "\n", "; ", " / "]


def without_diacritics(text):
    letters = unicodedata.normalize("NFD", text.replace("ł", "l"))
    return re.sub("(?<=[a-zA-Z])[\u0300-\u036f]", "", letters).replace("и\u0306", "й")


def with_glued_units(text):
    return re.sub(r"(?<=\d) (?=kW|rpm|mm|obr|кВт|об|мм|°C)", "", text)


def figures_and_choices(text, language):
    values = read(text, language=language).values
    return values | {"application": "application" in values}


@pytest.mark.parametrize("language", CLAUSES)
def test_rewording_keeps_the_reading(language):
    chance = random.Random(language)
    for _ in range(REQUESTS_PER_LANGUAGE):
        power, speed, a = chance.choice(MOTORS)
        b = a - chance.choice([0, 3, 4, 5])
        clauses = [chance.choice(one).format(power=power, speed=speed, a=a, b=b) for one in CLAUSES[language]]
        expected = figures_and_choices(", ".join(clauses), language)
        expected |= {"power_kw": power, "speed_rpm": speed, "shaft1_mm": a, "shaft2_mm": b}

        chance.shuffle(clauses)
        opening, closing = chance.sample(ASIDES[language], 2)
        text = f"{opening}\n{chance.choice(SEPARATORS).join(clauses)}.\n{closing}".strip()
        text = chance.choice([str, str.upper, str.lower, without_diacritics, with_glued_units])(text)

        assert figures_and_choices(text, language) == expected, text
