import math
import re
from functools import partial

import pytest
from hypothesis import given
from hypothesis import strategies as st

import calcs
from calcs.notes import find_note
from calcs.plants import note_or_plant
from tests.support import truth
from tests.support.figures import scenes
from tests.support.truth import plus_minus, within
from verification.burning import only

NOTE = "boiler"
values, verdicts = partial(truth.values, NOTE), partial(truth.verdicts, NOTE)


def exit_temperature(**inputs):
    return find_note(NOTE).trial(inputs)["flue_gas_temperature"]


def test_reference_values():
    """From a separate calculation of the same method, made by a model before this code."""
    assert truth.results(NOTE) == {
        "flue_gas_temperature": plus_minus(198.9, 1.5),
        "flue_gas_temperature_uncertainty": plus_minus(222 - 198.9, 1),
        "stack_loss": within(8.299, 1),
        "boiler_efficiency": plus_minus(90.65, 0.1),
        "efficiency_uncertainty": plus_minus((222 - 198.9) / 20, 0.1),
        "fuel_flow": within(2548.7, 0.3),
        "water_flow": within(68.75, 0.3),
        "adiabatic_temperature": plus_minus(1878.1, 4),
        "furnace_emissivity": within(0.4075, 1),
        "furnace_exit_temperature": plus_minus(1217.0, 4),
        "furnace_heat": within(13965, 1),
        "festoon_emissivity": within(0.2014, 1),
        "festoon_overall_coefficient": within(81.81, 1),
        "festoon_exit_temperature": plus_minus(1154.6, 4),
        "festoon_heat": within(1273, 1),
        "bank_gas_velocity": within(9.424, 1),
        "bank_overall_coefficient": within(77.50, 1),
        "bank_heat": within(15861, 1),
        "screen_heat": within(1783, 1),
        "balance_residual": plus_minus(0, 0.05),
        "dew_point": plus_minus(57.45, 0.2),
        "casing_loss_at_load": within(0.55, 1e-6),
    }
    assert list(verdicts().values()) == [True] * 8
    assert not truth.warnings(NOTE)


@pytest.mark.parametrize(
    ("inputs", "expected"),
    [
        ({"bank_area": 0.9 * 406.5}, 215),
        ({"bank_area": 468}, 180),
        ({"bank_longitudinal_pitch": 33}, 186),
        ({"bank_longitudinal_pitch": 48}, 202),
        ({"surface_effectiveness": 0.95}, 182),
        ({"shaft_screen_area": 0}, 218),
    ],
)
def test_reference_values_with_one_assumption_moved(inputs, expected):
    """From a separate calculation of the same method, made by a model before this code."""
    assert exit_temperature(**inputs) == plus_minus(expected, 0.6)


def at_load(share):
    return {"heat_output": share * 23_280, "water_outlet_temperature": 70 + share * 80}


def test_the_uncertainty_is_the_largest_shift_of_whole_runs():
    inputs = {"heat_output": 26_000, "surface_effectiveness": 0.7}
    case = values(**inputs)
    shift = exit_temperature(**inputs | {"surface_effectiveness": 0.6})
    shift -= case["flue_gas_temperature"]
    assert case["flue_gas_temperature_uncertainty"] == within(shift, 1e-4)


def test_the_uncertainty_covers_the_conductivity_and_the_arrangement_of_the_flows():
    """A model's separate calculation gave 182 °C with a fit 14–18 % above ours, and ±15 K."""
    rows = calcs.run(NOTE).to_dict()["tables"]["assumptions"]["rows"]
    exits = {name: t for name, t, _efficiency in rows}
    assert exits["Conductivity of the gas 16 % higher"] == plus_minus(182, 3)
    assert exits["Counterflow in the shaft"] == plus_minus(198.9 - 15, 1.5)
    assert exits["Parallel flow in the shaft"] == plus_minus(198.9 + 15, 1.5)


@pytest.mark.parametrize("share", [0.2, 0.6, 0.9])
def test_the_uncertainty_does_not_shrink_at_part_load(share):
    rated, part = values(), values(**at_load(share))
    for key in ("flue_gas_temperature_uncertainty", "efficiency_uncertainty"):
        assert part[key] >= rated[key]


@pytest.mark.parametrize(("share", "scaled", "given"), [(0.2, 93.76, 95.95), (0.6, 92.94, 93.29)])
def test_the_casing_loss_grows_at_part_load_unless_it_is_given(share, scaled, given):
    """Both efficiencies are from a model's separate calculation."""
    case = values(**at_load(share))
    assert case["casing_loss_at_load"] == within(0.55 / share, 1e-6)
    assert case["boiler_efficiency"] == plus_minus(scaled, 0.02)
    assert values(**at_load(share), casing_loss=0.55)["boiler_efficiency"] == plus_minus(
        given, 0.02
    )


def test_the_casing_loss_follows_a_given_rating():
    assert values(rated_heat_output=46_560)["casing_loss_at_load"] == within(1.1, 1e-6)


@pytest.mark.parametrize("size", [0.1, 10])
def test_a_boiler_of_another_size_is_at_its_own_rating_and_draws_no_warning(size):
    defaults = find_note(NOTE).defaults()
    areas = [key for key in defaults if key.endswith("_area")]
    powers = dict.fromkeys([*areas, "heat_output", "minimum_water_flow"], 1)
    powers |= {"shaft_width": 0.5, "shaft_depth": 0.5, "furnace_volume": 1}
    inputs = {key: defaults[key] * size**power for key, power in powers.items()}
    assert values(**inputs)["casing_loss_at_load"] == within(0.55, 1e-6)
    assert not truth.warnings(NOTE, **inputs)


def test_a_sour_gas_fails_on_its_acid_dew_point():
    """A model's separate calculation gave 145 °C, with 2 % of the sulphur burnt to SO₃."""
    biogas = only(methane=60, carbon_dioxide=39.5, hydrogen_sulphide=0.5)
    assert values(**biogas)["acid_dew_point"] == plus_minus(145, 1)
    failed = [key for key, ok in verdicts(**biogas).items() if not ok]
    assert failed == ["fuel_sulphur_free", "no_condensation"]


def test_measured_oxygen_stands_for_the_excess_air_ratio():
    oxygen = truth.values("combustion", excess_air_ratio=1.4)["dry_oxygen"]
    measured = truth.results(NOTE, measured_oxygen=oxygen)
    assert measured.pop("measured_excess_air") == within(1.4, 1e-6)
    assert measured == pytest.approx(truth.results(NOTE, excess_air_ratio=1.4), abs=1e-4)


@pytest.mark.parametrize(
    ("inputs", "check", "key"),
    [
        ({"heat_output": 14_000}, "water_flow_sufficient", "water_outlet_temperature"),
        ({"water_pressure": 0.7}, "boiling_margin_sufficient", "water_outlet_temperature"),
        ({"water_inlet_temperature": 40}, "no_condensation", "water_inlet_temperature"),
    ],
)
def test_the_temperature_that_is_advised_passes(inputs, check, key):
    advice = find_note(NOTE).run(inputs).record.checks[check].advice.text("en")
    advised = float(re.search(r"to ([\d.]+)", advice)[1])
    assert verdicts(**inputs | {key: advised})[check]


@given(
    st.fixed_dictionaries(
        {
            "heat_output": st.floats(15_000, 40_000),
            "water_inlet_temperature": st.floats(1, 140),
            "excess_air_ratio": st.floats(1, 2),
            "bank_air_leakage": st.floats(0, 0.5),
            "unburnt_loss": st.floats(0, 10),
            "casing_loss": st.floats(0, 10),
            "bank_area": st.floats(250, 900),
            "bank_longitudinal_pitch": st.floats(20, 120),
            "festoon_area": st.floats(1, 100),
            "hydrogen_blend": st.floats(0, 100),
            "air_temperature": st.floats(-50, 600),
        }
    )
)
def test_every_stage_balances(inputs):
    case = find_note(NOTE).trial(inputs).values
    B, heats = case["fuel_flow"], ("furnace", "festoon", "bank", "screen")
    assert B * sum(case[f"{each}_heat"] for each in heats) == within(
        1e3 * inputs["heat_output"], 0.01
    )
    flux = case["festoon_overall_coefficient"] * case["festoon_mean_temperature_difference"]
    assert B * case["festoon_heat"] == within(flux * inputs["festoon_area"], 0.01)
    ratio = case["absolute_adiabatic_temperature"] / case["absolute_furnace_exit_temperature"]
    radiated = (case["furnace_emissivity"] / case["boltzmann_number"]) ** 0.6
    assert ratio - 1 == within(case["flame_position_factor"] * radiated, 1e-4)
    path = ("adiabatic", "furnace_exit", "festoon_exit", "flue_gas")
    temperatures = [case[f"{place}_temperature"] for place in path]
    assert temperatures == sorted(temperatures, reverse=True)


def test_branches_of_the_fits():
    hard = values(furnace_volume=20, festoon_transverse_pitch=150, festoon_longitudinal_pitch=60)
    assert hard["luminous_share"] == 0.6
    assert hard["festoon_pitch_factor"] == within(
        0.275 * math.sqrt(hard["festoon_gap_ratio"]), 1e-6
    )
    assert hard["festoon_row_factor"] == within(3.12 * 4**0.05 - 2.5, 1e-6)
    soft = values(furnace_volume=100, hydrogen_blend=100)
    assert (soft["luminous_share"], soft["soot_attenuation"]) == (0.1, 0)


@pytest.mark.parametrize(
    ("inputs", "failed"),
    [
        ({"bank_area": 300}, "efficiency_met"),
        ({"water_pressure": 0.9}, "boiling_margin_sufficient"),
        ({"water_inlet_temperature": 50, "water_outlet_temperature": 130}, "no_condensation"),
        ({"heat_output": 20_000}, "water_flow_sufficient"),
        ({"excess_air_ratio": 1.05}, "burner_air_sufficient"),
        ({"festoon_flow_area": 9}, "correlations_in_range"),
        ({"bank_longitudinal_pitch": 15}, "correlations_in_range"),
    ],
)
def test_each_check_can_fail(inputs, failed):
    assert [key for key, ok in verdicts(**inputs).items() if not ok] == [failed]


@pytest.mark.parametrize(
    ("inputs", "warning"),
    [
        ({"air_temperature": 65}, "counted as free"),
        ({"air_temperature": -25, "bank_area": 500}, "holds at most 0.39"),
        ({"bank_area": 1200}, "7.723.m high, and does not fit"),
        ({"furnace_volume": 10}, "flame may not fit"),
        ({"furnace_volume": 400}, "cannot enclose"),
        ({"shaft_depth": 0.5, "shaft_height": 9}, "too narrow"),
        ({"measured_oxygen": 3, "excess_air_ratio": 1.3}, "excess_air_ratio is not"),
    ],
)
def test_what_passes_every_check_but_cannot_be_trusted_draws_one_warning(inputs, warning):
    assert all(verdicts(**inputs).values())
    assert re.fullmatch(f".*{warning}.*", truth.warnings(NOTE, **inputs))


def test_warnings():
    assert "counted as free" in truth.warnings(NOTE, air_temperature=150)
    assert not truth.warnings(NOTE, air_temperature=10)
    assert not truth.warnings(NOTE, air_temperature=-25, air_humidity=0.3)
    assert "30 % hydrogen" in truth.warnings(NOTE, hydrogen_blend=31)
    assert not truth.warnings(NOTE, hydrogen_blend=30)
    assert "may be larger" in truth.warnings(NOTE, bank_longitudinal_pitch=15)


def test_a_gas_with_no_heat_to_spare_at_500_degrees_is_still_solved_and_drawn():
    worked = find_note(NOTE).run({"bank_air_leakage": 5, "casing_loss": 0})
    assert worked["balance_residual"].number == plus_minus(0, 1e-4)
    assert all(scenes(worked).values())


def test_a_flame_hotter_than_the_radiation_fit_still_gives_the_lowest_root():
    def furnace_exit(**inputs):
        return find_note(NOTE).trial(inputs)["furnace_exit_temperature"]

    others = dict.fromkeys(["ethane", "propane", "butane", "pentane", "carbon_dioxide"], 0)
    # Both figures are from a separate calculation with the same formulas.
    assert furnace_exit(methane=30, oxygen=55, nitrogen=15, **others) == plus_minus(634.2, 0.1)
    hot = {"hydrogen_blend": 100, "air_temperature": 600, "excess_air_ratio": 1}
    assert furnace_exit(heat_output=3000, **hot) == plus_minus(254.1, 0.1)


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"methane": 90}, "add up to"),
        ({"heat_output": 0}, "Out of range"),
        ({"furnace_volume": 0}, "Out of range"),
        ({"excess_air_ratio": 2.1}, "Out of range"),
        ({"water_outlet_temperature": 70}, "leave warmer"),
        ({"water_outlet_temperature": 182}, "would boil"),
        ({"burner_height": 5}, "above the furnace"),
        ({"bank_transverse_pitch": 28}, "overlap"),
        ({"bank_longitudinal_pitch": 14}, "overlap"),
        ({"festoon_transverse_pitch": 70, "festoon_longitudinal_pitch": 40}, "overlap"),
        ({"bank_air_leakage": 100}, "losses take all"),
        (
            {
                "methane": 0.2,
                "propane": 0,
                "butane": 0,
                "pentane": 0,
                "nitrogen": 97,
                "water_pressure": 20,
                "water_outlet_temperature": 360,
                "ethane": 0,
                "carbon_dioxide": 2.8,
            },
            "too cool",
        ),
        ({"heat_output": 5}, "load is too low"),
        ({"heat_output": 5, "casing_loss": 1}, "load is too low"),
        ({"measured_oxygen": 12}, "excess air ratio of 2.19"),
        ({"bank_area": 20}, "surfaces are too small"),
        ({"bank_area": 0.01}, "one row"),
        ({"bank_area": 20_000}, "all the way"),
    ],
)
def test_refusals(inputs, cause):
    truth.assert_refused(NOTE, inputs, cause)


def test_a_load_well_above_the_nameplate_is_queried():
    assert "not built for" in truth.warnings(NOTE, heat_output=30_000, rated_heat_output=23_280)
    assert not truth.warnings(NOTE, heat_output=24_000, rated_heat_output=23_280)


@pytest.mark.parametrize(
    ("name", "others", "output"),
    [
        (NOTE, {}, 13_968),
        (NOTE, {"rated_heat_output": "10 MW", "furnace_radiant_area": 50}, 6000),
        ("burner-retrofit", {}, 13_968),
        ("boiler-plant", {"boiler.rated_heat_output": 20_000}, 12_000),
    ],
)
def test_a_load_in_per_cent_is_a_share_of_the_rated_output(name, others, output):
    assert note_or_plant(name).read({"heat_output": "60 %", **others})["heat_output"] == output


@pytest.mark.parametrize(
    ("name", "others", "cause"),
    [
        (NOTE, {"furnace_radiant_area": 50}, "Give rated_heat_output"),
        ("burner-retrofit", {"flue_gas_temperature_mode": "given"}, "Give rated_heat_output"),
        ("ventilation", {}, "give the value itself"),
    ],
)
def test_a_share_of_an_unknown_rating_is_refused(name, others, cause):
    with pytest.raises(calcs.InputError, match=cause):
        find_note(name).read({"heat_output": "60 %", **others})


def test_a_sweep_and_a_column_of_a_table_may_be_in_per_cent(tmp_path):
    assert calcs.sweep(NOTE, "heat_output", "50:100 %:2").column("heat_output") == [11_640, 23_280]
    (table := tmp_path / "loads.csv").write_text("heat_output [%]\n50\n", "utf-8")
    assert calcs.batch(NOTE, table).column("heat_output") == [11_640]
