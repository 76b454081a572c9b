"""A doubtful input and a failed check, as each format words them."""

import io
import zipfile

import pytest

import calcs
from calcs.sheet import ANY, Group, Note, NumberInput, _, between, constant


def calculate(sheet):
    sheet.section("flow", _("Flow"))
    w = sheet.step("velocity", "w", 2 * sheet.given.speed, "m/s", _("Velocity"))
    sheet.check(
        "velocity_in_range",
        _("The velocity is usual"),
        between(constant(1, "m/s"), w, constant(4, "m/s")),
        fault=(_("Too slow"), _("Too fast")),
        advice=(_("Add passes."), _("Remove passes.")),
    )


def case(**inputs):
    declared = [
        NumberInput("speed", "u", "m/s", 1, _("Speed"), usual=(0.1, 10)),
        NumberInput("barometer", "p", "kPa", 101, _("Barometer"), usual=(60, 110)),
    ]
    groups, text = [Group(_("All"), declared)], _("Text")
    note = Note("trial", text, text, groups, calculate, ["velocity"], ["velocity"], text)
    return calcs.Calculation(note.run(inputs), "en")


def written(calculation, format):
    content = calculation.to_bytes(format)
    if format == "docx":
        content = zipfile.ZipFile(io.BytesIO(content)).read("word/document.xml")
    return content.decode()


@pytest.mark.parametrize("format", ["text", "md", "html", "tex", "json", "docx"])
def test_a_doubtful_input_takes_the_place_of_a_plain_pass(format):
    assert "All checks pass" in written(case(), format)
    doubtful = written(case(barometer=745), format)
    assert "All checks pass" not in doubtful
    assert "Inputs far from usual" in doubtful
    assert ("barometer" in doubtful) == (format not in ("docx", "tex"))


@pytest.mark.parametrize(
    ("speed", "fault", "advice"),
    [
        (2.5, "Too fast. 5 m/s is over the limit of 4 m/s by 1 m/s (25 %).", "Remove passes."),
        (0.4, "Too slow. 0.8 m/s is short of 1 m/s by 0.2 m/s (20 %).", "Add passes."),
    ],
)
def test_a_failed_check_says_what_is_wrong_by_how_much_and_what_to_change(speed, fault, advice):
    check = case(speed=speed).to_dict()["checks"]["velocity_in_range"]
    assert (check["fault"].replace("\u00a0", " "), check["advice"]) == (fault, advice)
    assert "The velocity is usual" not in case(speed=speed).render()


@pytest.mark.parametrize(
    ("unit", "default", "usual", "typed", "hint"),
    [
        ("kPa", 101, (60, 110), 745, "in mm Hg. If so, enter 99.33 kPa"),
        ("kPa", 101, (60, 110), 0.1, "in MPa. If so, enter 100 kPa"),
        ("MPa", 1.3, (0.05, 4), 13, "in bar. If so, enter 1.3 MPa"),
        ("percent", 70, (10, 100), 0.9, "fraction of one. If so, enter 90 %"),
        ("1", 0.1, (0.01, 0.5), 15, "per cent. If so, enter 0.15"),
        ("degC", 30, (-40, 50), 200, "degree sign. If so, enter 20 °C"),
        ("degC", 30, (-40, 50), 293.15, "kelvins. If so, enter 20 °C"),
        ("degC", -25, (-45, -5), 18, "minus sign may be lost. If so, enter −18 °C"),
        ("kg/s", 0.3, (0.01, 10), 1080, "in kg/h. If so, enter 0.3 kg/s"),
        ("mm", 25, (8, 60), 0.025, "in m. If so, enter 25 mm"),
        ("kJ/(kg*K)", 4, (1, 5), 4190, "in J/(kg·K). If so, enter 4.19 kJ/(kg·K)"),
        ("m/s", 1, (0.1, 3), 1000, "Check its unit"),
    ],
)
def test_the_likely_slip_is_suggested(unit, default, usual, typed, hint):
    declared = NumberInput("x", "x", unit, default, _("Value"), ANY, usual=usual)
    assert hint in declared.doubt(typed).text().replace("\u00a0", " ")
    assert declared.doubt(default) is None


def test_a_refusal_tells_of_the_slip_that_caused_it_once():
    with pytest.raises(calcs.InputError, match=r"mm Hg\. If so, enter 99\.33"):
        calcs.run("air-cooler", {"ambient_pressure": 745})
    with pytest.raises(calcs.InputError) as refused:
        calcs.run("heat-pump-cycle", {"water_outlet_temperature": 750})
    assert len(refused.value.problems) > 1
    assert str(refused.value).count("may be a degree sign") == 1
