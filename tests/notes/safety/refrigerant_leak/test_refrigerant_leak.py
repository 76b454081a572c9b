from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calcs
from calcs.methods.refrigerant_safety import REFRIGERANTS
from calcs.render import FORMATS
from tests.support import truth
from tests.support.truth import within

NOTE = "refrigerant-leak"
values, verdicts = partial(truth.values, NOTE), partial(truth.verdicts, NOTE)


def test_reference_values():
    """From a separate calculation of the same method, made by a model before this code."""
    expected = {
        "mass_concentration": 136.0,
        "mean_concentration": 3.255,
        "oxygen_concentration": 20.22,
        "workplace_ratio": 32.55,
        "allowed_mass_concentration": 51.80,
        "largest_charge": 5.180,
        "smallest_room": 262.5,
        "largest_occupied_charge": 2.5 * 0.329**1.25 * 0.6 * (100 / 2.2) ** 0.5,
        "emergency_flow": 929.3,
        "time_to_allowed": 12.46,
        "time_to_workplace": 44.97,
        "co2_equivalent": 31.42,
        "r11_equivalent": 0.884,
    }
    assert truth.results(NOTE) == within(expected, 0.5)
    assert verdicts() == {
        "mean_below_workplace_limit": False,
        "mean_below_acute_limit": False,
        "flammability_within_limit": False,
        "oxygen_sufficient": True,
        "occupied_charge_within_limit": False,
        "ozone_safe": False,
    }


@pytest.mark.parametrize(("name", "listed"), [("R12", 90), ("R22", 210), ("R134a", 210)])
def test_allowed_concentration_is_that_of_the_mechanical_code(name, listed):
    assert values(refrigerant=name)["allowed_mass_concentration"] == within(listed, 1.5)
    assert verdicts(refrigerant=name)["flammability_within_limit"]


def test_the_examples_of_the_spanish_regulation_for_occupied_rooms():
    """Real Decreto 552/2019, IF-04: propane on the floor, and R32 at the ceiling of 75 m²."""
    propane = {"refrigerant": "R290", "charge": 0.3, "room_volume": 50}
    assert verdicts(**propane)["flammability_within_limit"]
    assert not verdicts(**propane)["occupied_charge_within_limit"]
    assert values(**propane)["smallest_occupied_room"] == within(312.6, 0.05)
    assert verdicts(**propane | {"room_volume": 313})["occupied_charge_within_limit"]
    case = values(refrigerant="R32", mounting="ceiling", room_volume=225, room_height=3)
    assert case["largest_occupied_charge"] == within(10.85, 0.5)  # printed; its formula gives 10.88


def test_the_heights_of_the_leak_are_those_of_the_regulation():
    heights = {"floor": 0.6, "window": 1, "wall": 1.8, "ceiling": 2.2}
    assert {place: values(mounting=place)["leak_height"] for place in heights} == heights


@pytest.mark.parametrize(("name", "limit"), [("R290", 0.038), ("R32", 1.5 * 0.307)])
def test_the_cap_lies_between_4_and_26_cubic_metres_at_the_limit(name, limit):
    caps = [values(refrigerant=name, room_volume=V)["largest_occupied_charge"] for V in (5, 5e4)]
    assert caps == within([4 * limit, 26 * limit], 1e-6)


@pytest.mark.parametrize(
    "inputs", [{"refrigerant": "R134a"}, {"refrigerant": "Ammonia"}, {"mounting": "machine-room"}]
)
def test_where_the_cap_does_not_apply(inputs):
    assert "occupied_charge_within_limit" not in verdicts(**inputs)


def test_an_entered_flammability_limit_sets_the_cap():
    case = values(refrigerant="R134a", lower_flammability_limit=5)
    assert case["flammable_density"] == within(0.05 * case["vapour_density"], 1e-6)


def test_a_large_room_needs_six_air_changes():
    room = {"refrigerant": "R134a", "charge": 300, "room_volume": 1500}
    assert values(**room)["emergency_flow"] == within(9000, 1e-6)
    assert not verdicts(**room, fan_flow=4500)["fan_sufficient"]


def test_ammonia_takes_the_larger_emergency_flow():
    assert values(refrigerant="R717")["emergency_flow"] == within(3000, 1e-6)
    assert values(refrigerant="R717", charge=400)["emergency_flow"] == within(5040, 1e-6)


def test_a_chosen_fan_is_checked():
    assert [verdicts(fan_flow=flow)["fan_sufficient"] for flow in (900, 950)] == [False, True]


def test_entered_limits_replace_the_table():
    entered = {"workplace_limit": 500, "acute_limit": 1e5, "lower_flammability_limit": 10, "gwp": 0}
    case = values(refrigerant="R134a", **entered)
    assert case["workplace_ratio"] == within(272, 1e-6)
    assert case["allowed_mass_concentration"] == within(20 * case["vapour_density"], 1e-6)
    assert case["co2_equivalent"] == 0


def test_oxygen_can_govern():
    case = values(refrigerant="CO2", acute_limit=2e5)
    limited = values(refrigerant="CO2", charge=case["largest_charge"])
    assert limited["oxygen_concentration"] == within(19.5, 1e-6)


def test_a_room_holds_no_more_than_pure_vapour():
    case = values(charge=1000)
    assert (case["mean_concentration"], case["oxygen_concentration"]) == (100, 0)
    assert "capped" in truth.warnings(NOTE, charge=1000)


@pytest.mark.parametrize("format", FORMATS)
def test_an_unverified_table_value_is_marked_until_it_is_replaced(format):
    def marks(**inputs):
        return calcs.run(NOTE, inputs).render(format).count("unverified")

    in_a_figure = format == "tex"  # whose legend is text there
    assert marks() - marks(workplace_limit=3000, acute_limit=20_000) == 1 + in_a_figure


@pytest.mark.parametrize(("typed", "name"), [("propane", "R290"), ("R744", "CO2"), ("r-22", "R22")])
def test_aliases(typed, name):
    assert values(refrigerant=typed)["refrigerant"] == name


@given(
    name=st.sampled_from(list(REFRIGERANTS)),
    volume=st.floats(1, 1e5),
    temperature=st.floats(-10, 60),
)
def test_the_largest_charge_just_passes(name, volume, temperature):
    room = {"refrigerant": name, "room_volume": volume, "room_temperature": temperature}
    largest = values(**room)["largest_charge"]
    keys = ("mean_below_acute_limit", "flammability_within_limit", "oxygen_sufficient")
    for factor, passes in ((0.999, True), (1.001, False)):
        found = verdicts(charge=largest * factor, **room)
        assert all(found[key] for key in keys) is passes


@pytest.mark.parametrize("name", ["R454B", "R452B", "R454A", "R143a"])
def test_no_other_refrigerant_is_offered_for_one_that_the_table_lacks(name):
    with pytest.raises(calcs.InputError) as refused:
        values(refrigerant=name)
    assert "Did you mean" not in str(refused.value)


def test_a_machine_room_is_told_to_have_detectors_and_not_a_token_charge():
    case = {"refrigerant": "Ammonia", "charge": 400, "mounting": "machine-room"}
    text = " ".join(truth.advice(NOTE, **case).values())
    assert "needs detectors" in text
    assert "no source of ignition" in text
    assert "Cut " not in text


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"refrigerant": "R454B"}, "R454B is flammable"),
        ({"refrigerant": "R11"}, "not one of the choices"),
        ({"refrigerant": "cheese"}, "not one of the choices"),
        ({"charge": 0}, "Out of range"),
        ({"room_temperature": 61}, "Out of range"),
        ({"lower_flammability_limit": 100}, "Out of range"),
        ({"minimum_oxygen_concentration": 20.9}, "Out of range"),
        ({"mixing_factor": 0.9}, "Out of range"),
        ({"fan_flow": 0}, "Out of range"),
    ],
)
def test_refusals(inputs, cause):
    truth.assert_refused(NOTE, inputs, cause)


def test_a_pass_that_rests_on_the_assumed_height_is_queried():
    """On a wall, 0.5 kg of propane needs (0.5 / (2.5 · 0.038^1.25 · 1.8))² = 43.85 m² of floor."""
    case = {"refrigerant": "R290", "charge": 0.5, "room_volume": 200, "mounting": "wall"}
    assert "at most 4.56" in truth.warnings(NOTE, **case)
    for height, is_within in ((4.56, True), (4.57, False)):
        checks = truth.verdicts(NOTE, **case, room_height=height)
        assert checks["occupied_charge_within_limit"] == is_within
        assert not truth.warnings(NOTE, **case, room_height=height)
