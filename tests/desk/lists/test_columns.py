import pytest

from coupling_advisor.desk import DeskError
from coupling_advisor.desk.lists.headers import heading
from coupling_advisor.dialogue.describe import label
from coupling_advisor.knowledge.i18n import languages, spell, unit
from coupling_advisor.rules.duty import Duty, field_unit


@pytest.mark.parametrize("language", languages())
def test_every_field_is_known_by_its_name_and_by_its_label(language):
    for field in Duty.model_fields:
        symbol = field_unit(field)
        printed = label(field, language) + (f" [{spell(unit(symbol), language)}]" if symbol else "")
        assert heading(field).fields == (field,)
        shares_its_label = field in ("component", "component_material")  # with the element and the hubs
        assert shares_its_label or field in heading(printed).fields, printed


@pytest.mark.parametrize(
    ("title", "cell", "duty"),
    [
        ("Motor HP", "100", {"power_kw": 74.57}),
        ("Moc silnika [KM]", "100", {"power_kw": 73.55}),
        ("P [kW]", "1500 W", {"power_kw": 1.5}),
        ("N, кВт", "15", {"power_kw": 15}),
        ("T [Nm]", "15", {"torque_nm": 15}),
        ("T [°C]", "15", {"temperature_c": 15}),
        ("STATUS", "15", {}),
        ("PowerKw", "0,550", {"power_kw": 0.55}),
        ("Rated torque in kNm", "1,2", {"torque_nm": 1200}),
        ("Крутящий момент, Н·м", "12\xa0500,5", {"torque_nm": 12500.5}),
        ("n [min-1]", "1,45E+03", {"speed_rpm": 1450}),
        ("Ambient temp. °F", "104", {"temperature_c": 40}),
        ("Temp. otoczenia", "−20...+45 °C", {"temperature_c": 45, "min_temperature_c": -20}),
        ("Temperature", "40-60", {"temperature_c": 60, "min_temperature_c": 40}),
        ("Motor shaft (in)", "1 5/8", {"shaft1_mm": 41.275}),
        ("Średnica wału pompy", "Ø42 k6", {"shaft2_mm": 42}),
        ("Starts/h", "20", {"starts_per_hour": 20}),
        ("Liczba załączeń/h", "20", {"starts_per_hour": 20}),
        ("Пусков в час", "n/a", {}),
        ("Udary", "Silne", {"shock": "heavy"}),
        ("Реверс", "да", {"reversing": True}),
        ("Keyway", "FAŁSZ", {"keyway": False}),
        ("Motor", "diesel", {"driver": "combustion_engine"}),
        ("Motor", "M-17", {}),
        ("Drive", "belt conveyor", {"application": "belt conveyor"}),
        ("Materiał piast", "stal nierdzewna", {"hub_material": "stainless_steel"}),
        ("Strefa Ex", "strefa 21", {"atex_zone": "21"}),
        ("ATEX", "nie", {}),
        ("Size", "01", {"size": "01"}),
    ],
)
def test_headings_and_cells(results, title, cell, duty):
    (result,) = results(f"Medium;{title}\n;{cell}\n")
    assert result.selection.error is None
    assert result.duty == {
        name: pytest.approx(value, rel=1e-4) if isinstance(value, float) else value
        for name, value in duty.items()
    }


@pytest.mark.parametrize(
    ("title", "cell"),
    [
        ("Power", "15 rpm"),
        ("Power", "15/22"),
        ("Power", "3/4"),
        ("Power", "15-22"),
        ("Power", "1.500"),
        ("Power", "1,2,3"),
        ("Speed", "1,450"),
        ("ATEX", "3"),
        ("ATEX", "1/21"),
        ("Shock", "sometimes"),
    ],
)
def test_a_cell_in_doubt_is_refused(results, title, cell):
    (result,) = results(f"Medium;{title}\n;{cell}\n")
    assert result.selection.status == "invalid"
    assert cell in result.selection.error


def test_three_decimals_are_read_as_the_rest_of_the_file_shows(results):
    assert results("kW\trpm\n1,500\t980\n7,5\t980\n")[0].duty["power_kw"] == 1.5
    assert results("kW\trpm\n1,500\t980\n7.5\t980\n")[0].duty["power_kw"] == 1500
    assert results("kW\trpm\n1,500\t980\n")[0].selection.status == "invalid"
    assert results("kW\trpm\n1,500\t980\n", decimal=".")[0].duty["power_kw"] == 1500


@pytest.mark.parametrize("cell", ["yes", "tak", "да", "x", "?", "unknown", "Ex"])
def test_an_explosive_atmosphere_without_a_zone_gets_no_product(results, cell):
    selection = results(f"kW,rpm,ATEX\n15,1450,{cell}\n")[0].selection
    assert (selection.status, selection.missing, selection.candidates) == ("needs_input", ["atex_zone"], [])


@pytest.mark.parametrize(
    "title",
    [
        "Shaft",
        "Диаметр вала, мм",
        "Peak torque",
        "Moc",
        "Temprature",
        "Ex marking",
        "Torque [mm]",
        "Hall [°C]",
    ],
)
def test_an_ambiguous_column_is_named_and_can_be_set_aside(results, title):
    text = f"kW;rpm;{title}\n15;1450;42\n"
    with pytest.raises(DeskError) as refused:
        results(text)
    assert f"“{title}”" in refused.value.say()
    assert results(text, columns={title: ""})[0].duty == {"power_kw": 15, "speed_rpm": 1450}


@pytest.mark.parametrize(
    "text",
    ["Speed;Torque\nrpm;kpcm\n980;5\n", "Power [kW];Speed\nhp;rpm\n5;980\n", "kW;d1;Far shaft\n5;38;60\n"],
)
def test_a_unit_or_a_second_shaft_that_is_not_understood_is_not_passed_over(results, text):
    with pytest.raises(DeskError, match="ambiguous"):
        results(text)


def test_a_zone_in_a_remark_or_the_title_must_be_settled(results):
    def statuses(text, **options):
        return [result.selection.status for result in results(text, **options)]

    rows = (
        "Nm;Remark;ATEX\n100;ATEX zone 1;\n100;strefa zagrożona wybuchem;\n100;no ATEX;\n100;was zone 2;no\n"
    )
    assert statuses(rows) == ["needs_input", "needs_input", "selected", "selected"]
    assert statuses(rows, columns={"Remark": ""}) == ["selected"] * 4
    assert statuses("Pumps for ATEX zone 1\nNm;ATEX\n100;\n100;1\n") == ["needs_input", "selected"]


def test_a_column_can_be_assigned_and_keeps_its_unit(results):
    found = results("kW;rpm;Stub (in);Power factor\n15;1450;2;0,8\n", columns={"stub (in)": "shaft2_mm"})
    assert found[0].duty == {"power_kw": 15, "speed_rpm": 1450, "shaft2_mm": 50.8}
