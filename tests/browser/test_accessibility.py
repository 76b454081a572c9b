"""axe-core on the built site."""

import pytest

from calcs.handbook.runtime.packages import npm_package

pytestmark = pytest.mark.xdist_group("site-visits")

AUDIT = """async () => (await axe.run({ resultTypes: ["violations"] })).violations
  .filter(({ impact }) => ["serious", "critical"].includes(impact))
  .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))"""


def serious_findings(tab):
    tab.evaluate(npm_package("axe-core")["axe.min.js"].decode())
    return tab.evaluate(AUDIT)


@pytest.mark.parametrize(("scheme", "width"), [("light", 360), ("dark", 1300)])
def test_no_serious_finding_on_the_home_page_or_a_note(scheme, width, reader):
    reader.tab.add_init_script("localStorage.clear()")  # the theme remembers its colours
    reader.tab.emulate_media(color_scheme=scheme)
    reader.tab.set_viewport_size({"width": width, "height": 740})
    reader.tab.goto(reader.site_url)
    colours = reader.tab.get_attribute("body", "data-md-color-scheme")
    assert (colours == "slate") == (scheme == "dark")
    assert serious_findings(reader.tab) == []
    reader.open("lab-cabinet", "?heater_power=50")
    assert reader.type("ambient_temperature", "-300") == "stale"
    assert serious_findings(reader.tab) == []


@pytest.mark.parametrize(("scheme", "width"), [("dark", 360), ("light", 1300)])
def test_no_serious_finding_with_a_design_a_sweep_and_a_hand_check(scheme, width, reader):
    reader.tab.add_init_script("localStorage.clear()")
    reader.tab.emulate_media(color_scheme=scheme)
    reader.tab.set_viewport_size({"width": width, "height": 740})
    reader.open("flooded-evaporator", "?preset=variant-7", "uk/")
    reader.press("design")
    reader.state()
    reader.tab.click("#calc-sweep summary")
    reader.tab.wait_for_selector(".calc-swept svg")
    reader.press("hand")
    reader.tab.fill("#hand-heat_duty", "1")
    reader.tab.wait_for_selector(".calc-handbar a")
    assert serious_findings(reader.tab) == []
