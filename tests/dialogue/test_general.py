"""A general question is answered or declined; only a request starts a duty."""

import pytest

from coupling_advisor.dialogue import Conversation


def send(text):
    return Conversation().send(text)


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("Do I need a cut-off switch with an overload coupling?", "switch"),
        ("Как угол влияет на подбор карданного шарнира?", "коэффициент"),
        ("Для чего нужен колокол между мотором и насосом?", "соосн"),
        ("tank heater mounting position", "horizontally"),
        ("Advantages of a keyless connection over a keyway", "stress concentration"),
        ("Dlaczego zęby GEARex prawie się nie zużywają?", "krawędzi"),
        ("Czemu łącznik ROTEX wolniej się zużywa niż w innych sprzęgłach?", "ścisk"),
        ("Чем шарнир H отличается от G?", "игольчат"),
        ("Как смазывать GEARex?", "90°"),
        ("Jak smarować GEARex?", "90°"),
    ],
)
def test_a_question_that_names_a_product_kind_or_a_symptom_is_answered(text, says):
    reply = send(text)
    assert (reply.kind, reply.duty, reply.asks) == ("answer", {}, [])
    assert says in reply.text


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("Can the RADEX-N NN take parallel offset?", "no radial offset"),
        ("w jakich strefach Ex może pracować ROTEX", "21"),
        ("Какой BoWex допущен во взрывоопасную зону?", "PA-CF"),
    ],
)
def test_a_bare_value_comes_with_its_sentence(text, says):
    reply = send(text)
    assert reply.facts and says in reply.text


@pytest.mark.parametrize(
    "text",
    [
        "До какой минусовой температуры работает звёздочка ROTEX GS 80 ShA?",
        "До какой низкой температуры работает звёздочка ROTEX GS 80 ShA?",
        "Do jakiej ujemnej temperatury pracuje łącznik ROTEX GS 80 ShA?",
        "До какого мороза работает звёздочка ROTEX GS 80 ShA?",
        "Do jakiego mrozu pracuje łącznik ROTEX GS 80 ShA?",
        "Up to what negative temperature does the ROTEX GS 80 ShA spider work?",
        "I'm drawing a cold store: lowest temperature of the ROTEX GS 80 ShA spider?",
    ],
)
def test_up_to_what_frost_asks_for_the_lowest_temperature(text):
    reply = send(text)
    assert [fact.property for fact in reply.facts] == ["temperature_min_c", "stated_temperature_min_c"]
    assert "-60" in reply.text  # for a short time, c:7100


@pytest.mark.parametrize(
    "text",
    [
        "Setting range of a KTR-SI 2, type DK, spring set T3?",
        "Setting range of KTR-SI 2 DK with spring set T3?",
        "Zakres nastaw KTR-SI 2 DK, zestaw sprężyn T3?",
        "Диапазон настройки KTR-SI 2 DK, комплект пружин T3?",
    ],
)
def test_a_label_with_its_value_is_a_condition(text):
    assert [fact.value for fact in send(text).facts] == [50, 120]  # c:13210


@pytest.mark.parametrize(
    ("text", "torque"),
    [
        ("KTR 400 45x75, без изгиба — передаваемый момент?", 3290),
        ("KTR 400 45x75, bez zginania — moment przenoszony?", 3290),
        ("KTR 400 45x75 transmissible torque without any bending", 3290),
        ("KTR 400 45x75 transmissible torque with bending", 2408),
    ],
)
def test_a_denied_condition_does_not_choose_its_column(text, torque):
    assert [fact.value for fact in send(text).facts] == [torque]  # c:14333


@pytest.mark.parametrize(
    "text",
    [
        "При какой температуре клапан OTV1-55 направляет в охладитель полный поток?",
        "При какой температуре полное открытие OTV1-55?",
        "At what temperature is the OTV1-55 completely open?",
        "Przy jakiej temperaturze OTV1-55 daje pełny przepływ?",
    ],
)
def test_a_valve_is_fully_open_above_its_switching_point(text):
    assert [fact.value for fact in send(text).facts] == [70]  # c:11844


def test_a_plain_figure_comes_alone():
    assert [
        source.excerpt for source in send("max bore of ROTEX 42 in steel").sources if source.excerpt
    ] == []


@pytest.mark.parametrize(
    "text",
    [
        "Flender N-EUPEX B 140 max bore",
        "moment nominalny Ringfeder RfN 7012 50x80",
        "My ROTEX failed after 5 months, is that covered by guarantee?",
        "Sprzęgło pękło po miesiącu, jak złożyć reklamację?",
        "класс горючести пластика в COUNTEX",
        "Посоветуй фильм на вечер",
        "What bearing should I use for my conveyor?",
        "What thread locker strength for the ROTEX set screw?",
        "twardość zębów GEARex",
        "How many balls are in a KTR-SI?",
        "Can I paint a BoWex sleeve?",
        "która godzina",
        "We need an MTBF figure for the SYNTEX 35 for our safety file.",
        "Potrzebujemy śladu węglowego dla ROTEX 38.",
        "kod odpadu dla zużytych tulei BoWex",
        "плотность материала втулки бовекс в г/см3",
        "Is the OAC cooler fan speed controllable by PWM?",
    ],
)
def test_what_the_catalogue_lacks_is_declined(text):
    reply = send(text)
    assert (reply.kind, reply.duty, reply.facts) == ("unknown", {}, [])


@pytest.mark.parametrize(
    "text",
    [
        "Do you have something to connect a motor to a blower?",
        "What would you suggest for a bottling line?",
        "Could you size a torque limiter for me?",
        "How do I choose a coupling for my pump?",
        "Is ROTEX suitable for a crusher?",
        "Why does the spider keep melting?",
        "Why did my coupling break?",
        "ROTEX 42 spider melting",
        "We have a Lovejoy L100 that needs replacing",
        "Szukam pierścienia zaciskowego do koła pasowego",
        "Можете подобрать муфту для нашего станка?",
    ],
)
def test_a_request_without_figures_starts_a_duty(text):
    reply = send(text)
    assert reply.kind == "question" and reply.asks


def test_a_question_on_another_product_leaves_the_duty():
    chat = Conversation()
    duty = chat.send("15 kW, 1450 rpm, pump").duty
    reply = chat.send("how do I mount a clamping set?")
    assert reply.duty == duty and "crosswise" in reply.text


@pytest.mark.parametrize(
    "text",
    [
        "please pass this on to one of your engineers",
        "can someone from KTR call me",
        "proszę przekazać to specjaliście",
        "перешлите это инженеру",
    ],
)
def test_ways_to_ask_for_a_person(text):
    assert send(text).kind == "handoff"


@pytest.mark.parametrize(
    "text",
    ["discard my last change", "wycofaj ostatnią zmianę", "anuluj tę poprawkę", "уберите последнюю правку"],
)
def test_ways_to_undo(text):
    chat = Conversation()
    chat.send("3 kW, 2880 rpm")
    chat.send("make it 4 kW")
    assert chat.send(text).duty["power_kw"] == 3
