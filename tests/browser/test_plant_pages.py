"""A whole plant in its page."""

import zipfile
from urllib.parse import parse_qsl

import pytest
from playwright.sync_api import expect

import calcs
from tests.support.plants import Whole

pytestmark = pytest.mark.xdist_group("site")

PLANT, LENGTH = "refrigeration-plant", "ammonia-condenser.tube_length"


def test_a_task_and_an_override_give_the_plant_of_the_package_and_each_part_opens(reader):
    assert reader.open(PLANT) == "example"
    assert reader.type("cooling_load", "400") == "own"
    flow = Whole(PLANT, {"cooling_load": 400})["ammonia-condenser"]["refrigerant_flow"]
    expect(reader.field("ammonia-condenser.refrigerant_flow")).to_have_attribute(
        "placeholder", str(flow)
    )
    assert reader.type(LENGTH, "5000 mm") == "own"
    plant = Whole(PLANT, {"cooling_load": 400, LENGTH: 5})
    reader.shows(plant.own)
    query = reader.query()
    assert dict(parse_qsl(query[1:])) == {"cooling_load": "400", LENGTH: "5"}
    assert reader.undrawn() == []
    expect(reader.tab.locator("[data-figure=scheme]")).to_contain_text("400")

    reader.tab.click("[data-plant-part=ammonia-condenser] a")
    reader.tab.wait_for_url("**/ammonia-condenser/?*")
    assert reader.state() == "own"
    reader.shows(plant["ammonia-condenser"])

    reader.open(PLANT, query, "uk/")
    reader.shows(plant.own)
    assert reader.field(LENGTH).input_value() == "5"
    reader.press("reset")
    assert (reader.state(), reader.field(LENGTH).input_value()) == ("example", "")


def test_the_form_names_the_parts_that_pass_and_a_parts_advice_leads_to_its_field(reader):
    reader.open("heat-pump-plant")
    faults = reader.tab.locator("[data-part=faults]")
    expect(faults.locator("p").first).to_contain_text("pass their checks: Heat")
    faults.locator("a[href='#field-noise.exposure_time']").first.click()
    expect(reader.field("noise.exposure_time")).to_be_focused()


def test_a_refusal_stands_beside_the_task_value_behind_it(reader):
    reader.open(PLANT)
    assert reader.type("refrigerant", "CO2") == "stale"
    assert "“Refrigeration cycle” cannot be" in reader.reply("refrigerant")


def test_the_word_file_has_the_figures_of_every_part_and_the_case_file_its_override(reader):
    reader.open("heat-pump-plant", "?heating_load=90&noise.exposure_time=5")
    case = calcs.load(reader.download("toml"))
    assert case.to_dict()["overrides"]["noise.exposure_time"]["value"] == 5
    reader.tab.set_default_timeout(180_000)
    with zipfile.ZipFile(reader.download("docx")) as word:
        text = word.read("word/document.xml").decode()
    assert "A figure is left out" not in text
    assert text.count("<w:drawing>") > 2 * len(case.to_dict()["parts"])
