"""The forms of the built site, in Chromium on a phone-sized screen."""

import html
import re
import zipfile
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

import calcs
from calcs.browser.parts import live_parts
from calcs.notes import find_note, note_modules
from calcs.render.report import Report
from calcs.sheet import _
from tests.support.site import phone_context
from tests.support.truth import results

pytestmark = pytest.mark.xdist_group("site")

COOLER, AIR = "air-cooler", "ambient_temperature"
MARKUP = '"><img src=x onerror="window.ran=1"><script>window.ran=1</script>'

FITS_A_PHONE = "document.documentElement.scrollWidth <= innerWidth"
OF_THE_EXAMPLE = (
    ".calc-value, .calc-setting, .calc-claim, .calc-figure:not([data-drawn]), "
    "[data-part=comparison], [data-part=cases], [data-part=sensitivity]"
)
UNFLAGGED = """all => all.filter((e) => {
  const flag = e.closest(".md-typeset__scrollwrap")?.previousElementSibling
    ?? e.closest("figure, [data-part], p, li").querySelector(".calc-flag");
  return !(flag?.matches(".calc-flag") && getComputedStyle(flag).display !== "none");
}).map((e) => e.parentElement.outerHTML)"""


def a_change_that_matters(note):
    example = results(note.id)
    for key, declared in note.inputs.items():
        if isinstance(declared.default, int | float):
            typed = {key: f"{declared.default * 1.03:.6g}"}
            try:
                changed = results(note.id, **typed)
            except calcs.InputError:
                continue
            if any(changed.get(k) != pytest.approx(example.get(k), 1e-4) for k in note.headline):
                return typed
    raise AssertionError(f"no input moves the answer of {note.id}")


def words(markup):
    return html.unescape(re.sub(r"<[^>]+>", "", markup)).replace("\n", "")


@pytest.mark.parametrize("note_id", note_modules())
def test_every_note_fits_a_phone_and_gives_the_results_and_steps_of_the_package(note_id, reader):
    note = find_note(note_id)
    typed = a_change_that_matters(note)
    ((key, text),) = typed.items()
    assert reader.open(note_id) == "example"
    reader.shows(results(note_id))
    assert reader.tab.evaluate(FITS_A_PHONE)
    assert not re.search(r"\\[a-z]+|\{\{|\$|print\(", reader.tab.inner_text("article"))
    assert reader.type(key, text) == "own"
    worked = note.run(typed)
    assert set(reader.results()) == {key for key in note.headline if key in worked}
    reader.shows(results(note_id, **typed))
    script = "all => all.map(e => [e.dataset.part, e.textContent.replaceAll('\\n', '')])"
    shown = dict(reader.tab.eval_on_selector_all("[data-follows]", script))
    for name, markup in live_parts(Report(worked, "en")).items():
        if name not in ("glance", "faults", "imprint"):
            assert shown[name].startswith(words(markup)), name
    assert reader.query() == f"?{key}={text}"
    assert reader.tab.eval_on_selector_all(OF_THE_EXAMPLE, UNFLAGGED) == []
    assert reader.undrawn() == []
    assert reader.tab.evaluate(FITS_A_PHONE)


def test_a_bad_value_is_explained_and_the_last_results_are_stale(reader):
    reader.open(COOLER)
    reader.type(AIR, "31")
    assert reader.type("fan_flow", "-5") == "stale"
    assert "Out of range" in reader.reply("fan_flow")
    expect(reader.field("fan_flow")).to_have_attribute("aria-invalid", "true")
    expect(reader.tab.locator("[data-part=answer]")).to_have_attribute("data-stale", "")
    expect(reader.tab.locator(".calc-outdated").first).to_contain_text("Out of date")
    verdict = reader.tab.locator("#table-checks .calc-pass").first
    expect(verdict).to_have_css("text-decoration-line", "line-through")
    expect(reader.tab.locator(".calc-notice")).to_contain_text("Out of date")
    reader.shows(results(COOLER, ambient_temperature=31))
    assert reader.query() == f"?{AIR}=31"

    assert reader.type("fan_flow", "70 kiloliters/s") == "own"
    assert "Read as 252" in reader.reply("fan_flow")
    assert not reader.tab.locator("[aria-invalid], [data-stale]").count()
    reader.shows(results(COOLER, ambient_temperature=31, fan_flow=252_000))


def test_the_newest_edit_wins(reader):
    reader.open(COOLER)
    reader.field(AIR).clear()
    reader.field(AIR).press_sequentially("29,25", delay=50)
    assert reader.state() == "own"
    reader.shows(results(COOLER, ambient_temperature=29.25))
    expect(reader.tab.locator(".calc-glance")).to_be_in_viewport(ratio=1)

    # The reply to this edit is still on its way when the form is reset.
    reader.tab.evaluate(
        """async () => {
          const field = document.querySelector("[name=fan_flow]");
          field.value = "250000";
          field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter", bubbles: true }));
          await new Promise((resolve) => {
            new BroadcastChannel("worker").onmessage = ({ data }) => {
              if (data.request) document.querySelector("[data-action=reset]").click();
              else setTimeout(resolve, 100);
            };
          });
        }"""
    )
    assert (reader.state(), reader.query()) == ("example", "")
    reader.shows(results(COOLER))


def test_a_preset_fills_the_form_and_back_undoes_it(reader):
    reader.open(COOLER)
    reader.type(AIR, "31")
    reader.field("preset").select_option("source")
    assert (reader.state(), reader.query()) == ("own", "?preset=source")
    reader.shows(results(COOLER, "source"))
    reader.tab.go_back()
    expect(reader.field(AIR)).to_have_value("31")
    reader.shows(results(COOLER, ambient_temperature=31))


def test_a_refused_variant_has_an_address_and_back_undoes_it(reader):
    reader.open("subcooler")
    reader.field("preset").select_option("variant-5")
    assert (reader.state(), reader.query()) == ("stale", "?preset=variant-5")
    assert reader.tab.locator(".calc-changed [aria-invalid]").count()
    reader.tab.go_back()
    expect(reader.field("preset")).to_have_value("")
    assert reader.state() == "example"


def test_a_printed_page_shows_the_readers_inputs(reader):
    reader.open(COOLER, f"?{AIR}=31.25&fbclid=x")
    reader.tab.emulate_media(media="print")
    expect(reader.tab.locator("#table-inputs tr:visible", has_text=AIR)).to_contain_text("31.25")
    expect(reader.tab.locator("#calc-form")).to_be_hidden()


def test_a_headline_result_does_not_break_inside_its_unit(reader):
    reader.open("lab-cabinet", edition="uk/")
    reader.tab.set_viewport_size({"width": 320, "height": 740})
    lines = """result => {
      const range = new Range();
      range.selectNodeContents(result.lastChild);
      return new Set([...range.getClientRects()].map((box) => box.top)).size;
    }"""
    assert reader.tab.locator("[data-result]", has_text="(м²·К)").evaluate(lines) == 1


def test_statements_and_files_of_the_example_are_flagged_until_a_reset(reader):
    reader.open(COOLER, f"?{AIR}=31")
    expect(reader.tab.locator("p", has_text="The air side governs")).to_contain_text("example:")
    expect(reader.tab.get_by_text("These files hold the worked example.")).to_be_visible()
    reader.press("reset")
    assert not reader.tab.locator(".calc-flag:visible, .calc-notice:visible").count()


def test_a_link_is_calculated_and_cited_and_means_the_same_in_ukrainian(new_reader):
    query = f"?{AIR}=22.125&preset=source"
    assert new_reader.open(COOLER, query + "&h=fan", "uk/") == "own"
    new_reader.shows(results(COOLER, "source", ambient_temperature=22.125))
    expect(new_reader.field(AIR)).to_have_value("22,125")
    expect(new_reader.tab.locator(".calc-citation dd").first).to_contain_text(query)
    expect(new_reader.tab.locator("[data-part=answer]")).to_contain_text(_("Verdict").text("uk"))
    assert new_reader.type(AIR, "21,125") == "own"
    assert new_reader.query() == f"?{AIR}=21.125&preset=source"
    switch = new_reader.tab.locator("a[hreflang=en]").first
    assert switch.evaluate("link => link.search") == new_reader.query()


@pytest.mark.parametrize(
    ("note_id", "query"),
    [
        (COOLER, f"{AIR}=X&refrigerant=X&X=1"),
        (COOLER, "preset=X"),
        ("noise", "mode=X"),
    ],
)
def test_markup_in_the_address_stays_text(note_id, query, reader):
    assert reader.open(note_id, "?" + query.replace("X", quote(MARKUP, safe=""))) == "stale"
    assert not reader.tab.locator("article :is(img, script)").count()
    assert reader.tab.evaluate("window.ran") is None
    assert '"><img' in reader.tab.inner_text("#calc-form")
    assert "The link cannot be calculated" in reader.tab.inner_text(".calc-problems")


def test_the_word_file_holds_the_readers_calculation(reader):
    reader.open(COOLER, f"?{AIR}=31")
    reader.field("chapter").fill("second")
    reader.press("docx")
    expect(reader.tab.locator("#reply-chapter")).to_contain_text("is not a chapter")
    reader.field("chapter").fill("4")
    with zipfile.ZipFile(reader.download("docx")) as word:
        text = words(word.read("word/document.xml").decode())
    area = find_note(COOLER).run({AIR: 31})["required_area"].numeral().text("en")
    assert area in text
    assert re.search(r"Table 4\..*Inputs", text)
    assert "and CoolProp 8." in text
    assert not reader.reply("chapter")


def test_a_case_file_is_saved_and_loaded(reader, tmp_path):
    note, key, readings = "lab-cabinet", "inside_temperatures", [44.5, 45, 46.25]
    reader.open(note)
    reader.type(key, "44,5\n45\n46,25")
    saved = reader.download("toml")
    assert saved.read_text("utf-8") == calcs.run(note, {key: readings}).render("toml")
    reader.press("reset")
    reader.load(saved)
    expect(reader.field(key)).to_have_value("44.5; 45; 46.25")
    reader.shows(results(note, **{key: readings}))

    (tmp_path / "other.toml").write_text('note = "boiler"')
    reader.load(tmp_path / "other.toml")
    expect(reader.tab.locator(".calc-problems")).to_contain_text("other.toml: It is a case of")
    expect(reader.field(key)).to_have_value("44.5; 45; 46.25")


def test_the_runtime_loads_on_the_first_edit_and_a_failure_can_be_retried(new_reader):
    tab, asked = new_reader.tab, []
    tab.context.on("request", lambda request: asked.append(request.url))
    assert new_reader.open("lab-cabinet", "?h=heater&utm_source=chat") == "example"
    assert not [address for address in asked if "/runtime/" in address]
    tab.context.route("**/*.wasm.packed", lambda route: route.abort(), times=1)
    assert new_reader.type("heater_power", "50") == "stale"
    expect(tab.locator(".calc-toast")).to_contain_text("could not be loaded")
    tab.get_by_role("button", name="Try again").click()
    expect(tab.get_by_role("progressbar")).to_be_in_viewport()
    assert new_reader.state() == "own"
    new_reader.shows(results("lab-cabinet", heater_power=50))
    expect(tab.locator(".calc-toast")).to_be_hidden()


def test_without_scripts_the_page_is_the_worked_example(browser, site_url):
    with phone_context(browser, site_url, java_script_enabled=False) as context:
        tab = context.new_page()
        tab.goto(f"{site_url}laboratory/lab-cabinet/")
        expect(tab.locator("#table-inputs table")).to_be_visible()
        assert not tab.locator("#calc-form:visible, .calc-invitation:visible").count()
        assert "only with JavaScript" in tab.inner_text("article")


def test_both_editions_share_one_runtime(site):
    assert len(list(site.rglob("assets/runtime"))) == 1
