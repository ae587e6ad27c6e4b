"""A note or a table on the right product is no answer if it lacks what is asked about it."""

import pytest

from coupling_advisor.dialogue import Conversation
from coupling_advisor.retrieval.search import answer


@pytest.mark.parametrize(
    "text",
    [
        # The thing asked for
        "What is the taper angle of the rings in CLAMPEX KTR 400?",
        "What material are the SYNTEX balls?",
        "Jaki prąd rozruchowy ma wentylator OAC 400?",
        "Какой ток утечки у нагревателя EHP?",
        # A noun that no note has
        "Can you give Mooney-Rivlin constants for the ROTEX 98 ShA material?",
        "Разлагается ли звёздочка ROTEX в почве?",
        # A person or a number
        "Who designed the SYNTEX?",
        "Kto zaprojektował sprzęgło BoWex?",
        "How many needles are in each bearing of an H type joint?",
        "Ile magnesów ma wirnik MINEX-S?",
        # What a look-up passed over
        "W jakiej temperaturze wtryskuje się tuleję BoWex?",
        "При какой температуре отливают ступицы POLY?",
        "What snow load can an OAC 900 take?",
        # Alterations, repairs and health
        "Can I drill a hole in the TOOLFLEX bellows?",
        "Czy można wywiercić otwór w osłonie MINEX-S?",
        "Чем отмыть колокол от краски?",
        "One of our fitters has a pacemaker. How far must he stay from a MINEX-S rotor?",
        # A word that would fill a field of the duty
        "dynamic load rating SKF 6310",
        "how to reverse a linked list in java",
        "pionowe żaluzje do salonu jakie wybrać",
        "напор насоса Wilo Helix V 1605",
        "Potrzebuję duplikatu faktury za sprzęgła BoWex",
        "How should worn REVOLEX bushes be disposed of? Our officer wants a waste code.",
    ],
)
def test_a_near_miss_is_declined_and_starts_no_duty(text):
    reply = Conversation().send(text)
    assert (reply.kind, reply.facts, reply.duty) == ("unknown", [], {})


@pytest.mark.parametrize(
    ("language", "note", "text"),
    [
        ("en", "selection.shaft-hub", "Who is responsible for checking the shaft-hub connection?"),
        ("en", "gearex.lubrication", "How many grease nipples does a GEARex have?"),
        ("en", "oac.overview", "Which fluids can go through an OAC cooler?"),
        ("pl", "bowex-elastic.overview", "Z jakiego surowca jest część elastyczna BoWex-ELASTIC?"),
        ("pl", "monolastic.uses", "Gdzie spotyka się sprzęgła MONOLASTIC?"),
        ("ru", "bowex.sleeve", "Из какого пластика отлита втулка BoWex?"),
        ("ru", "radex-n.mounting", "Завтра монтируем RADEX-N впервые. На что обратить внимание при сборке?"),
    ],
)
def test_other_wording_keeps_the_answer(language, note, text):
    assert note in answer(text, language).note_ids


@pytest.mark.parametrize("text", ["vertical, reversing", "centrifugal pump", "pump Grundfos CR 10, 4 kW"])
def test_a_terse_line_on_a_drive_still_starts_a_duty(text):
    assert Conversation().send(text).duty


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("We have a Malmedie drum coupling. How much may it wear?", "unknown"),
        ("W suwnicy mamy sprzęgło bębnowe Malmedie TTXL. Jakie zużycie jest dopuszczalne?", "unknown"),
        ("We only have moly grease on the shelf. Can we use it when fitting a CLAMPEX?", "answer"),
        (
            "Zatarło się łożysko w pompie z MINEX-S. Jak to sprzęgło zachowuje się przy przeciążeniu?",
            "answer",
        ),
        ("Co to jest KTR 700?", "answer"),
        ("advantage of the ceramic can on minex-s", "answer"),
    ],
)
def test_only_a_question_on_our_products_is_answered(text, kind):
    assert Conversation().send(text).kind == kind


@pytest.mark.parametrize(
    ("text", "language", "note"),
    [
        ("They sent a form to fill in. What balance quality has RADEX-N NANA 3?", "en", "radex-n.api"),
        ("Dlaczego BoWex obywa się bez smarowania?", "pl", "bowex.lubrication"),
        ("Czy GEARex da radę w pionie?", "pl", "gearex.position"),
        ("Do jakich napędów nadaje się RUFLEX z BoWex?", "pl", "ruflex.couplings"),
        ("Валы смещены по радиусу. Какое исполнение ROTEX GS советуют?", "ru", "rotex-gs.dkm"),
        ("Что такое IntelliRamp?", "ru", "ktr-stop.overview"),
        ("Can ROTEX DF be galvanised?", "en", None),
        ("Czy ROTEX DF można wypiaskować?", "pl", None),
        ("Можно ли ROTEX DF отпескоструить?", "ru", None),
        ("Which adhesive holds the magnets", "en", None),
        ("Full load amps of a 15 kW motor", "en", None),
    ],
)
def test_wording_is_forgiven_but_a_missing_deed_is_not(text, language, note):
    found = answer(text, language).note_ids
    assert note in found if note else not found
