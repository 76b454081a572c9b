"""A student's four jobs, in Ukrainian on a phone, each begun at the home page."""

import re

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.xdist_group("site-visits")


def begin(reader, note_id):
    reader.tab.goto(f"{reader.site_url}uk/")
    follow(reader, f"article a[href$='/{note_id}/']", note_id)


def follow(reader, link, note_id):
    reader.tab.click(link)
    reader.tab.wait_for_url(f"**/{note_id}/*")
    reader.state()


def assert_done(reader):
    assert reader.state() == "own"
    expect(reader.tab.locator(".calc-glance .calc-pass")).to_be_in_viewport()
    assert reader.tab.evaluate("document.documentElement.scrollWidth <= innerWidth")


def test_the_evaporator_of_variant_7(reader):
    begin(reader, "flooded-evaporator")
    reader.field("preset").select_option(label="Варіант 7")
    reader.state()
    expect(reader.tab.locator("[data-part=faults]")).not_to_contain_text("_")  # labels, not keys
    assert reader.field("refrigerant").input_value() == "Аміак"
    reader.press("design")
    assert_done(reader)


def test_an_ammonia_condenser_in_two_values_and_one_press(reader):
    begin(reader, "ammonia-condenser")
    reader.type("condenser_duty", "750 кВт")
    reader.type("water_inlet_temperature", "24")
    reader.press("design")
    assert_done(reader)
    assert reader.results()["heat_duty"] == pytest.approx(750)
    table = reader.tab.locator("#table-condensate_properties .calc-scroll")
    assert table.evaluate("box => box.scrollWidth <= box.clientWidth")  # its units are in sight


def test_a_heat_pump_and_then_its_condenser(reader):
    begin(reader, "heat-pump-cycle")
    reader.type("refrigerant", "R134a")
    reader.type("heating_load", "150")
    assert_done(reader)
    expect(reader.tab.locator(".calc-onward")).to_be_in_viewport()
    follow(reader, ".calc-onward a", "heat-pump-condenser")
    reader.press("design")
    assert_done(reader)
    assert reader.query().startswith("?refrigerant=R134a&heating_load=150&")


def test_the_boiler_at_part_load_on_another_gas_passes_by_its_own_advice(reader):
    begin(reader, "boiler")
    for key, text in {"heat_output": "60 %", "methane": "90", "nitrogen": "6,4"}.items():
        reader.type(key, text)
    assert re.search(r"13\s968\sкВт.*23\s280", reader.reply("heat_output"))
    advised = re.search(r"до ([\d,]+)\s°C", reader.tab.inner_text("[data-part=faults]"))
    reader.type("water_outlet_temperature", advised[1])
    assert_done(reader)
