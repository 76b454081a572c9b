import pint
import pytest

from calcs.sheet.numerals import numeral
from calcs.sheet.units import ATOMS, unit

REGISTRY = pint.UnitRegistry()
BASES = ("[mass]", "[length]", "[time]", "[temperature]", "[substance]", "[current]")


@pytest.mark.parametrize(
    "text", [*sorted(ATOMS.keys() - {"degC", "dB"}), "W/(m**2*K)", "1/min", "m**3/h"]
)
def test_units_agree_with_pint(text):
    theirs = REGISTRY.Quantity(1, text).to_base_units()
    assert unit(text).size == pytest.approx(theirs.magnitude, rel=1e-12)
    assert unit(text).dimension == tuple(theirs.dimensionality.get(base, 0) for base in BASES)
    assert unit(text).coherent().size == 1


def test_labels():
    assert unit("W/(m**2*K)").label("en") == "W/(m²·K)"
    assert unit("W/(m**2*K)").label("uk") == "Вт/(м²·К)"
    assert unit("kJ/(kg*K)").coherent().label("en") == "J/(kg·K)"


@pytest.mark.parametrize(
    ("number", "text"),
    [
        (344.4197, "344.4"),
        (61.099912, "61.10"),
        (101.325, "101.325"),
        (0.1 + 0.2, "0.3"),
        (-22.13579, "−22.14"),
        (13218.437, "13\u202f220"),
        (240000, "240\u202f000"),
        (344419.71, "344.4·10³"),
        (1.21237e-4 + 1e-13, "1.212·10⁻⁴"),
        (9.999961234, "10.00"),
        (-0.0, "0"),
    ],
)
def test_numerals(number, text):
    assert numeral(number).text("en") == text
    assert numeral(number).text("uk") == text.replace(".", ",")


def test_a_reciprocal_unit_does_not_run_into_its_number():
    assert unit("1/h").label_after("3", "en") == "h⁻¹"
    assert unit("1/kWh").label_after("3", "uk") == "кВт⁻¹·год⁻¹"
    assert unit("m**3/h").label_after("3", "en") == "m³/h"
    assert unit("1").label_after("3", "en") == ""


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("year", "1 рік, 2 роки, 5 років, 11 років, 21 рік, 112 років, 1,287 року, 2,5·10⁶ років"),
        ("day", "1 доба, 3 доби, 14 діб, 0,5 доби"),
    ],
)
def test_a_ukrainian_word_agrees_with_its_number(name, printed):
    for number, word in map(str.split, printed.split(", ")):
        assert unit(name).label_after(number, "uk") == word
