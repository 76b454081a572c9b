"""The Python that runs in the browser, run natively, and what the build pins for it."""

import json
import re
from base64 import b64encode

import pytest
from hypothesis import given
from hypothesis import strategies as st
from packaging.requirements import Requirement

import calcs
from calcs.browser.fields import FOREIGN_KEYS, field_text, form_texts
from calcs.browser.parts import live_parts
from calcs.browser.replies import answer
from calcs.browser.request import Request
from calcs.browser.studies import usual_ends
from calcs.handbook.form import form_html
from calcs.handbook.runtime import packages
from calcs.notes import all_notes, find_note
from calcs.render.report import Report
from calcs.sheet import NumberInput, _
from calcs.sheet.languages import LANGUAGES
from calcs.sheet.ranges import ANY
from tests.support.site import ROOT


def ask(action, note_id="air-cooler", lang="en", **request):
    request |= {"action": action, "note_id": note_id, "lang": lang}
    while "job" in (reply := json.loads(answer(json.dumps(request)))):
        request["job"] = reply["job"]
    return reply


@pytest.mark.parametrize("lang", LANGUAGES)
def test_every_form_and_preset_reads_back_unchanged(lang):
    for note in all_notes():
        assert not [k for k in note.inputs if re.fullmatch(f"{FOREIGN_KEYS}|preset|chapter", k)]
        for preset in (None, *note.presets):
            settings = note.defaults(preset)
            assert note.read(form_texts(note, settings, lang), None, lang) == settings


@given(st.floats(allow_nan=False, allow_infinity=False), st.sampled_from(LANGUAGES))
def test_any_number_reads_back_exactly(number, lang):
    declared = NumberInput("x", "x", "m", 1, _("Length"), ANY)
    assert declared.read(field_text(number, lang), lang) == number


def test_a_link_made_in_one_language_gives_the_same_case_in_the_other():
    typed = {"inside_temperatures": "44,125 45,5", "heater_power": "0,055 кВт"}
    made = ask("calculate", "lab-cabinet", "uk", fields=typed)["calculated"]
    assert set(made["query"].split("&")) == {"inside_temperatures=44.125;45.5", "heater_power=55"}
    opened = ask("link", "lab-cabinet", query=made["query"])
    assert opened["fields"]["inside_temperatures"] == "44.125; 45.5"
    assert opened["calculated"]["query"] == made["query"]


@pytest.mark.parametrize("lang", LANGUAGES)
def test_a_comma_that_the_languages_read_differently_is_refused_in_a_link(lang):
    (problem,) = ask("link", lang=lang, query="fan_rated_pressure=1,500")["problems"]
    assert problem["keys"] == ["fan_rated_pressure"]


@pytest.mark.parametrize(
    ("query", "cause"),
    [
        ("ambient_temprature=32", "Did you mean ambient_temperature"),
        ("preset=sorce", "Did you mean source"),
        ("chapter=2", "no such input"),
        ("fan_flow=2e5&Fan-Flow=3e5", "Given twice"),
    ],
)
def test_no_mistake_in_a_link_is_ignored(query, cause):
    reply = ask("link", query=f"{query}&h=fan&q=fan&fbclid=x")
    (problem,) = reply["problems"]
    assert cause in problem["html"]
    assert not problem["keys"]
    assert "calculated" not in reply


def test_tracking_keys_do_not_stop_a_link():
    reply = ask("link", query="fbclid=a&fan_flow=250000&gclid=b&utm_source=c&utm_source=d")
    assert reply["calculated"]["query"] == "fan_flow=250000"


@pytest.mark.parametrize("edition", ["docs", "docs/uk"])
def test_the_link_in_the_guide_is_calculated(edition):
    guide = (ROOT / edition / "guide/browser.md").read_text("utf-8")
    ((note_id, query),) = re.findall(r"([\w-]+)/\?(\S+)", guide)
    assert ask("link", note_id, query=query)["calculated"]["query"] == query


def test_a_form_states_ranges_but_not_absolute_zero():
    parts = {"glance": "", "faults": ""}
    forms = "".join(form_html(note.run(), parts, "en") for note in all_notes())
    assert "−273.15" not in forms
    assert "Accepted: ≥\u00a0−50; ≤\u00a0600." in forms
    assert "A list of 2 to 1000 numbers." in forms


def test_inputs_that_contradict_each_other_are_refused_beside_their_fields():
    (problem,) = ask("calculate", fields={"ambient_temperature": "45"})["problems"]
    assert "ambient_temperature" in problem["keys"]


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "empty"), (b"fan_flow = -1", "fan_flow = -1"), (b"#" * 1_100_000, "at most 1 MB")],
    ids=["empty", "bad value", "too large"],
)
def test_a_bad_case_file_is_named_and_fills_nothing(content, cause):
    reply = ask("load", file_name="mine.toml", content=b64encode(content).decode())
    assert list(reply) == ["problems"]
    assert reply["problems"][0]["html"].startswith("mine.toml: ")
    assert cause in reply["problems"][0]["html"]


def test_the_browser_has_the_versions_that_python_would():
    python = packages.PINS["target"]["python"]
    there = {"python_version": python, "python_full_version": f"{python}.0"}
    required = map(Requirement, (ROOT / "requirements.txt").read_text("utf-8").splitlines())
    pins = {r.name: str(r.specifier) for r in required if not r.marker or r.marker.evaluate(there)}
    for name, pin in packages.PINS["wheels"].items():
        assert pins[name] == f"=={pin['version']}"


def test_the_cache_follows_its_sources(tmp_path, monkeypatch):
    monkeypatch.setattr(packages, "CACHE", tmp_path)
    assert packages.cached("code", {"a.py": b"1"}, lambda: b"first") == b"first"
    assert packages.cached("code", {"a.py": b"1"}, lambda: b"not made") == b"first"
    assert packages.cached("code", {"a.py": b"2"}, lambda: b"second") == b"second"
    assert len(list(tmp_path.glob("code/*"))) == 1


def test_a_plant_reports_its_progress_and_redoes_only_the_parts_that_an_edit_moves():
    def shares(fields):
        job = Request("calculate", "refrigeration-plant", "en", fields=fields).working()
        return list(job)

    first = shares({"cooling_load": "333", "air-cooler.tube_rows": ""})
    assert first == sorted(first)
    assert 0.5 < first[-1] <= 1
    assert shares({"cooling_load": "333", "charge": "50"}) == [0]


def test_every_step_of_every_note_has_a_place_for_a_hand_value():
    for note in all_notes():
        page = "".join(live_parts(Report(note.run(), "en")).values())
        steps = ask("hand", note.id)["steps"]
        assert [step["key"] for step in steps if f'id="{step["anchor"]}"' not in page] == []
        assert {step["key"] for step in steps} >= note.run().results.keys() - note.inputs.keys()


def test_the_first_range_of_a_sweep_is_accepted_and_holds_the_present_value():
    for declared in (each for note in all_notes() for each in note.inputs.values()):
        if type(declared) is NumberInput:
            low, high = (declared.read(end, "en") for end in usual_ends(declared, declared.default))
            assert low < high, declared.key
            assert (
                not declared.default
                or declared.default == "auto"
                or (low - 1e-3 * abs(low) <= declared.default <= high + 1e-3 * abs(high))
            ), declared.key


@pytest.mark.parametrize(
    ("ends", "said"),
    [(["auto", ""], "Give a number"), (["-5", ""], "Out of range")],
)
def test_a_bad_end_of_a_sweep_is_explained(ends, said):
    reply = ask("sweep", swept="condenser_duty", result="required_area", ends=ends)
    assert said in reply["lines"][0]
    assert "svg" not in reply


def test_a_sweep_says_where_the_note_refuses():
    reply = ask("sweep", swept="ambient_temperature", result="required_area", ends=["30", "50"])
    assert "… 50\u00a0°C: Not calculated." in reply["lines"][-1]
    assert reply["svg"].startswith("<svg")


def test_a_cleared_size_is_chosen_and_one_that_she_put_back_to_its_default_is_kept():
    note = find_note("flooded-evaporator")
    fields = form_texts(note, note.defaults(), "en") | {"cooling_load": "900"}
    free = ask("design", note.id, fields=fields | {"tube_passes": " "})
    assert "tube_passes" in free["chosen"]
    assert free["fields"]["tube_passes"] not in (" ", fields["tube_passes"])
    kept = ask("design", note.id, fields=fields, overruled=["tube_passes"])
    assert kept["fields"]["tube_passes"] == fields["tube_passes"]


def test_a_plant_is_swept_as_the_package_sweeps_it():
    plant, key = "boiler-plant", "heat_output"
    reply = ask("sweep", plant, swept=key, result="fuel_flow", ends=["70 %", "100 %"])
    cases = calcs.sweep(plant, key, "70:100 %:2")
    assert cases.column("boiler_passes") == [False, True]
    first, *_between, last = reply["lines"]
    assert first.startswith("16\u202f296\u00a0kW")
    assert ("hot-water boiler" in first, "hot-water boiler" in last) == (True, False)
    assert reply["svg"].startswith("<svg")


@pytest.mark.parametrize(
    ("note_id", "fields", "field"),
    [
        ("boiler", {"heat_output": "60 %", "air_humidity": "90"}, "water_outlet_temperature"),
        ("heat-pump-plant", {}, "noise.exposure_time"),
    ],
)
def test_checks_and_warnings_name_a_field_by_its_label_and_lead_to_it(note_id, fields, field):
    parts = ask("calculate", note_id, fields=fields)["calculated"]["parts"]
    assert f'href="#field-{field}"' in parts["answer"]
    assert [name for name, html in parts.items() if re.search(r"<code>\w+_", html)] == ["inputs"]


def test_a_refusal_names_fields_by_their_labels_and_keeps_typed_markup_as_text():
    fields = {"heat_output": "60 %", "furnace_radiant_area": "50", "methane": "1 <b>"}
    methane, share = (
        each["html"] for each in ask("calculate", "boiler", fields=fields)["problems"]
    )
    assert '<a href="#field-rated_heat_output">“Rated output”</a>' in share
    assert "&lt;b&gt;" in methane


def test_a_value_of_the_task_that_a_design_changed_is_owned_up_to():
    note = find_note("flooded-evaporator")
    fields = form_texts(note, note.defaults("variant-7"), "en")
    reply = ask("design", note.id, preset="variant-7", fields=fields)
    assert reply["fields"]["brine"] != fields["brine"]
    assert "“Brine”</a> was changed" in reply["calculated"]["parts"]["faults"]
    report = calcs.design(note.id, preset="variant-7").to_bytes("html").decode()
    assert "variant 7, with changes." in report.replace("\u00a0", " ")
    assert "brine" not in re.search("Given: .*?</p>", report)[0]
