"""The hand check and the sweep in the page."""

import pytest
from playwright.sync_api import expect

import calcs
from tests.support.truth import results

pytestmark = pytest.mark.xdist_group("site")

NOTE = "flooded-evaporator"


def test_the_first_step_that_departs_is_named_and_follows_the_inputs(reader):
    tab, right = reader.tab, results(NOTE)
    tab.add_init_script(f"localStorage['hand {NOTE}'] ??= '[spoilt'")
    reader.open(NOTE)
    reader.press("hand")
    bar = tab.locator(".calc-handbar")
    tab.fill("#hand-heat_duty", f"{right['heat_duty'] * 1000:.0f} W")
    expect(bar).to_contain_text("Every value agrees")
    tab.fill("#hand-required_area", f"{right['required_area'] * 1.5:.1f}")
    tab.fill("#hand-brine_reynolds", f"{right['brine_reynolds'] * 1000:.0f}")
    tab.fill("#hand-tube_count", "<b>many</b>")
    expect(tab.locator("#hand-tube_count")).to_have_attribute("aria-invalid", "true")
    expect(tab.locator("#hand-tube_count")).to_be_focused()
    expect(tab.locator("#hand-brine_reynolds-reply")).to_contain_text("Departs first")
    expect(tab.locator("#hand-brine_reynolds-reply")).to_contain_text("check the unit")
    expect(tab.locator("#hand-required_area-reply")).to_contain_text("+50")
    expect(bar.locator("a")).to_have_attribute("href", "#eq-brine_reynolds")
    assert not tab.locator(".calc-hand b").count()

    reader.type("cooling_load", "400")
    expect(bar.locator("a")).to_have_attribute("href", "#eq-heat_duty")
    expect(tab.locator("#eq-heat_duty .calc-hand")).to_contain_text("Departs first")

    tab.reload()
    expect(bar.locator("a")).to_have_attribute("href", "#eq-heat_duty")
    expect(tab.locator("#hand-tube_count")).to_have_value("<b>many</b>")
    assert reader.query() == "?cooling_load=400"
    bar.get_by_role("button", name="Clear").click()
    expect(tab.locator("#hand-tube_count")).to_have_value("")
    assert tab.evaluate(f"localStorage.getItem('hand {NOTE}')") is None
    bar.get_by_role("button", name="Finish").click()
    assert not tab.locator(".calc-hand, .calc-handbar").count()


def test_a_sweep_is_charted_with_the_range_in_which_the_package_fails_a_check(reader):
    tab, key = reader.tab, "design_brine_velocity"
    velocities = [round(0.5 + 0.1 * n, 1) for n in range(21)]
    cases = [calcs.run(NOTE, {"cooling_load": 200, key: w}).to_dict() for w in velocities]
    passing = [
        w
        for w, case in zip(velocities, cases, strict=True)
        if all(check["ok"] for check in case["checks"].values())
    ]
    assert velocities[0] < passing[0]
    reader.open(NOTE, "?cooling_load=200")
    reader.field("sweep-input").select_option(key)
    reader.field("sweep-from").fill("0,5")
    reader.field("sweep-to").fill("2.5")
    chart = tab.locator(".calc-swept:not([aria-busy])")
    expect(chart.locator("svg")).to_contain_text("A check fails")
    expect(chart.locator("p").first).to_contain_text("0.5 m/s")
    expect(chart.locator("p", has_text="No check fails").first).to_contain_text(
        f"{passing[0]:g} m/s"
    )
    assert reader.query() == "?cooling_load=200"
    assert tab.evaluate("document.documentElement.scrollWidth <= innerWidth")

    reader.type("cooling_load", "-1")
    expect(chart).to_have_text("Mend the inputs first.")
