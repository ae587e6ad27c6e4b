import pytest

from coupling_advisor.dialogue.reading import read

NOUNS = {
    "keyway": ("a keyway", "rowka wpustowego", "шпоночного паза"),
    "brake": ("a brake drum", "bębna hamulcowego", "тормозного барабана"),
    "torsional_vibration": ("torsional vibration", "drgań skrętnych", "крутильных колебаний"),
    "reversing": ("reversing", "rewersu", "реверса"),
    "hub_material": ("steel hubs", "piast stalowych", "стальных ступиц"),
}
ADJECTIVES = {
    "torsionally_rigid": ("torsionally rigid", "skrętnie sztywne", "крутильно-жёсткая"),
    "backlash_free": ("backlash-free", "bezluzowe", "безлюфтовая"),
    "corrosion_resistant": ("corrosion resistant", "odporne na korozję", "коррозионностойкая"),
    "vertical": ("vertical", "pionowe", "вертикальная"),
    "shiftable": ("shiftable", "rozłączalne", "переключаемая"),
    "lubrication_free": ("maintenance-free", "bezobsługowe", "необслуживаемая"),
}
AROUND_NOUNS = (
    "neither shaft has {} | none of the shafts has {} | it no longer has {} | nobody asked for {} | "
    "it lacks {} | {} is absent | {} is no longer required | not sure whether there is {}",
    "żaden z wałów nie ma {} | nie ma ani hamulca, ani {} | {} nie ma na żadnym wale | nigdy nie było {} | "
    "{} już nie potrzebujemy | rezygnujemy z {}",
    "ни один вал не имеет {} | никакого {} | {} больше нет | {} нет взрывозащита не нужна | отсутствие {} | "
    "{} не наблюдается | без тормоза или {}",
)
AROUND_ADJECTIVES = (
    "I don't want anything {} | nothing {} please | it no longer has to be {} | it shouldn't be {} | "
    "{} isn't a must | we are not looking for a {} type | it isn't cheap or {}",
    "nie chcę niczego, co jest {} | nie zależy mi, żeby było {} | {} nie jest nam potrzebne | żadne {}",
    "не надо, чтобы была {} | {} нам больше не нужна | {} не подойдёт | нет необходимости, чтобы была {}",
)
OPENINGS = ("Pump 11 kW. ", "Pompa 11 kW. ", "Насос 11 кВт. ")
DENIALS = [
    (OPENINGS[language] + form, {field: names[language] for field, names in things.items()})
    for things, forms in ((NOUNS, AROUND_NOUNS), (ADJECTIVES, AROUND_ADJECTIVES))
    for language, row in enumerate(forms)
    for form in row.split(" | ")
]


@pytest.mark.parametrize(("form", "names"), DENIALS, ids=range(len(DENIALS)))
def test_a_denied_thing_is_never_wanted(form, names):
    assert [field for field, name in names.items() if read(form.format(name)).values.get(field)] == []


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("I don't want anything torsionally rigid, it has to be flexible", "torsionally_rigid", False),
        ("neither shaft has a keyway", "keyway", False),
        ("Реверса нет взрывозащита не нужна", "reversing", False),
        ("реверса нет вертикальный вал", "vertical", None),
        ("It won't work without a brake drum", "brake", None),
        ("It can't run back and forth", "reversing", None),
        ("Keyway and brake drum are not needed", "keyway", None),
        ("Без реверса и крутильных колебаний", "torsional_vibration", None),
        ("Без шпонки и с реверсом", "reversing", True),
        ("no keyway backlash free", "backlash_free", True),
        ("I can't find a backlash-free coupling", "backlash_free", True),
        ("Не подскажете безлюфтовую муфту?", "backlash_free", True),
        ("Nie macie bezluzowego sprzęgła?", "backlash_free", True),
        ("a torsionally stiff coupling that never needs greasing", "torsionally_rigid", True),
        ("The old one couldn't handle the heavy shocks", "shock", "heavy"),
    ],
)
def test_a_negation_reaches_only_what_it_governs(text, field, value):
    assert read(text).values.get(field) == value
