"""Sweeps, sensitivity and the check of a hand calculation."""

import json
from pathlib import Path

import pytest

import calcs
from calcs.notes import find_note, note_modules
from calcs.studies import sweep


def result(note_id, key, **inputs):
    return calcs.run(note_id, inputs).to_dict()["steps"][key]["value"]


@pytest.mark.parametrize(
    ("key", "values", "expected"),
    [
        ("ambient_temperature", "-0,3:0,3:3", [-0.3, 0, 0.3]),
        ("ambient_temperature", "30:20:2", [30, 20]),
        ("ambient_temperature", "20,5; 25", [20.5, 25]),
        ("ambient_temperature", range(35, 45, 5), [35, None]),
        ("refrigerant_flow", "720:1080 kg/h:2", [0.2, 0.3]),
        ("tube_count", "200:300:4", [200, 233, 267, 300]),
        ("tube_passes", "2:4:9", [2, 3, 4]),
        ("refrigerant", "R717; R22", ["Ammonia", "R22"]),
    ],
)
def test_the_values_of_a_sweep(key, values, expected):
    assert calcs.sweep("air-cooler", key, values).column(key) == expected


def test_a_sweep_gives_a_table_and_a_chart(command):
    words = "ambient_temperature=20:40:3", "--plot", "required_area", "--format", "json"
    run = command("sweep", "air-cooler", *words)
    first, _second, refused = json.loads(run.stdout)
    assert first == calcs.run("air-cooler", {"ambient_temperature": 20}).to_dict()
    assert (run.exit_code, "colder" in refused["error"]) == (2, True)
    assert Path("air-cooler-ambient_temperature.png").read_bytes().startswith(b"\x89PNG")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["fan_flow"], "START:STOP:COUNT"),
        (["fan_flow=1:2"], "START:STOP:COUNT"),
        (["fan_flow=1:2:0.5"], "whole number"),
        (["fan_flow=1:2:100001"], "at most 100"),
        (["fan_flow=1:2 kg:3"], "cannot be converted"),
        (["refrigerant=1:2:3"], "not one number"),
        (["fan_flow=2e5:3e5:2", "--plot", "required_are"], "Did you mean required_area"),
        (["fan_flow=2e5:3e5:2", "--chart", "a.doc"], "png, svg, pdf"),
    ],
)
def test_a_bad_sweep(words, cause, command):
    run = command("sweep", "air-cooler", *words)
    assert (run.exit_code, run.stdout) == (2, "")
    assert cause in run.stderr


def test_a_chart_without_matplotlib_names_the_extra(command, monkeypatch):
    monkeypatch.setattr(sweep, "find_spec", lambda name: None)
    assert "[plot]" in command("sweep", "air-cooler", "fan_flow=1:2:2", "--plot", "x").stderr


def test_sensitivity_is_the_change_that_two_runs_show(command):
    note = "ammonia-condenser"
    ranking = json.loads(command("sensitivity", note, "heat_duty", "--format", "json").stdout)
    effects = {effect["key"]: effect for effect in ranking["effects"]}
    duty, t_c = ranking["result"]["value"], find_note(note).defaults()["condensing_temperature"]
    assert next(iter(effects)) == "refrigerant_flow"
    assert effects["refrigerant_flow"]["up"] == pytest.approx(0.05 * duty)
    lowered = result(note, "heat_duty", condensing_temperature=t_c - 1)
    assert effects["condensing_temperature"]["down"] == pytest.approx(lowered - duty)
    assert "tube_length" in ranking["no_effect"]
    assert "refrigerant" in ranking["not_varied"]


def test_sensitivity_stays_within_an_inputs_range():
    found = calcs.sensitivity("air-cooler", "required_cover_thickness").to_dict()
    sizes = [max(abs(e["down"] or 0), abs(e["up"] or 0)) for e in found["effects"]]
    assert sizes == pytest.approx(sorted(sizes, reverse=True))
    inputs = {"volumetric_efficiency": 1}
    found = calcs.sensitivity("air-cooler", "required_compressor_displacement", inputs).to_dict()
    assert [e["up"] for e in found["effects"] if e["key"] in inputs] == [None]


@pytest.mark.parametrize("note_id", note_modules())
def test_a_note_agrees_with_its_own_printed_steps(note_id):
    steps = find_note(note_id).run().record.quantities
    for lang in ("en", "uk"):
        hand = {key: step.text(lang) for key, step in steps.items()}
        found = calcs.check(note_id, hand, lang=lang).to_dict()
        assert [k for k, s in found["steps"].items() if not s["ok"] and s["hand"]] == []


def test_check_finds_the_latent_heat_of_the_published_condenser(command):
    Path("case.toml").write_text(
        'preset = "source"\n[hand]\nwater_flow = "4,8"\nheat_duty = "0.405 MW"\n'
        "enthalpy_drop = 1350\nmean_temperature_difference = 12.4\n"
    )
    words = "check", "ammonia-condenser", "--case", "case.toml"
    found = json.loads(command(*words, "--format", "json").stdout)
    assert found["first_departure"] == "enthalpy_drop"
    assert found["steps"]["water_flow"]["depends_on"] == ["heat_duty"]
    assert found["steps"]["mean_temperature_difference"]["ok"]
    assert command(*words).exit_code == 0
    assert command(*words, "--strict").exit_code == 1
    assert command(*words, "--strict", "--tolerance", "20").exit_code == 0
    assert command("run", *words[1:]).exit_code == 0


def test_check_allows_for_rounding_and_points_to_a_unit():
    note = "ammonia-condenser"
    flow, t_w = result(note, "water_flow"), result(note, "mean_water_temperature")

    def agrees(**hand):
        return calcs.check(note, hand, tolerance=0.1).to_dict()["first_departure"] is None

    assert agrees(water_flow=round(flow))
    assert not agrees(water_flow=round(flow) + 1)
    assert not agrees(mean_water_temperature=t_w + 0.1)
    assert "factor of 3600" in " ".join(str(calcs.check(note, {"water_flow": flow * 3600})).split())


@pytest.mark.parametrize(
    ("hand", "cause"),
    [({}, "nothing to check"), ({"heat_dut": 1}, "heat_duty"), ({"heat_duty": "1 kg"}, "kW")],
)
def test_a_bad_hand_calculation(hand, cause):
    with pytest.raises(calcs.InputError, match=cause):
        calcs.check("air-cooler", hand)


def test_the_steps_are_listed_as_json(command):
    listed = json.loads(command("check", "air-cooler", "--list", "--format", "json").stdout)
    assert {"key": "heat_duty", "unit": "kW"} in listed["steps"]


def test_a_plant_is_swept_by_an_input_of_a_part_and_lists_its_steps(command):
    run = command("sweep", "boiler-plant", "Boiler.bank_area=300:400:2", "--format", "json")
    small, large = json.loads(run.stdout)
    assert small["overrides"]["boiler.bank_area"]["value"] == 300
    assert small["results"]["fuel_flow"]["value"] > large["results"]["fuel_flow"]["value"]
    assert "fuel_flow" in command("check", "boiler-plant", "--list").stdout
