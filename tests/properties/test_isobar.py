"""The quick search along an isobar finds the states that CoolProp's own search finds."""

import random

import pytest
from CoolProp.CoolProp import PropsSI

from calcs import InputError
from calcs.properties import fluid, refrigerant
from calcs.properties.isobar import on_isobar

FLUIDS = ["Water", "Ammonia", "CarbonDioxide", "R134a", "R142b", "R1234ze(E)", "n-Pentane"]


@pytest.mark.parametrize("name", FLUIDS)
def test_a_state_is_found_again_from_its_enthalpy_and_its_entropy(name):
    medium, draw = refrigerant(name), random.Random(0).uniform
    for _ in range(40):
        p = draw(1.1 * medium.triple_pressure, 0.98 * medium.critical_pressure)
        t = draw(medium.triple_temperature + 3, medium.critical_temperature + 40)
        known = medium.single_phase(p, t)
        for found in medium.with_enthalpy(p, known.enthalpy), medium.with_entropy(p, known.entropy):
            assert found.temperature == pytest.approx(t, abs=1e-5)
            assert found.density == pytest.approx(known.density, rel=1e-7)
            assert found.pressure == pytest.approx(p, rel=1e-7)


@pytest.mark.parametrize("h", [1e5, 5e5, 2.8e6, 3.2e6])
def test_it_agrees_with_coolprop_and_keeps_the_given_pressure(h):
    point = on_isobar("Water", 5e5, "enthalpy", h, (280, 1000))
    assert point.second == pytest.approx(PropsSI("T", "P", 5e5, "H", h, "Water"), rel=1e-9)
    assert fluid("Water").with_enthalpy(5e5, h).pressure == 5e5


@pytest.mark.parametrize("dryness", [1e-9, 0.3, 1 - 1e-9])
def test_a_wet_state_agrees_with_coolprop(dryness):
    h, s, rho = (PropsSI(key, "P", 5e5, "Q", dryness, "Water") for key in "HSD")
    for found in fluid("Water").with_enthalpy(5e5, h), fluid("Water").with_entropy(5e5, s):
        assert found.coordinates()[1:] == pytest.approx((5e5, h, s, rho), rel=1e-9)


@pytest.mark.parametrize("dryness", [-1e-9, 1 + 1e-9])
def test_a_state_just_outside_the_dome_is_left_to_coolprop(dryness):
    liquid, vapour = (PropsSI("H", "P", 5e5, "Q", x, "Water") for x in (0, 1))
    h = liquid + dryness * (vapour - liquid)
    assert on_isobar("Water", 5e5, "enthalpy", h, (280, 1000)) is None


@pytest.mark.parametrize("h", [-1e5, 2e7])
def test_a_state_beyond_the_data_is_refused(h):
    with pytest.raises(InputError):
        fluid("Water").with_enthalpy(5e5, h)
