"""Visits with the server stopped, and what happens when a newer build is published."""

import functools
import http.server
import re
import shutil
import threading

import pytest
from playwright.sync_api import expect

from calcs.handbook.runtime.offline import WORKER, make_available_offline
from tests.browser.conftest import Reader
from tests.support.site import QuietHandler
from tests.support.truth import results

pytestmark = pytest.mark.xdist_group("site-visits")

NOTE, OTHER = "laboratory/lab-cabinet/", "safety/noise/"
LONG = 90_000  # ms
MARK = "getComputedStyle(document.body).getPropertyValue('--build')"


class Host:
    """Serves a copy of the site in a version's folder, as mike does."""

    def __init__(self, site, root):
        self.folder = root / "handbook/1.0"
        shutil.copytree(site, self.folder)
        handler = functools.partial(QuietHandler, directory=root)
        self.server = http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler)
        self.url = f"http://127.0.0.1:{self.server.server_port}/handbook/1.0/"
        threading.Thread(target=self.server.serve_forever, daemon=True).start()

    def stop(self):
        self.server.shutdown()
        self.server.server_close()

    def publish(self):
        """A build whose pages, styles and calculator's manifest all differ."""
        for page in (NOTE, OTHER):
            path = self.folder / page / "index.html"
            path.write_bytes(path.read_bytes().replace(b"</h1>", b" (newer)</h1>"))
        for name, more in [
            ("handbook.css", b"body{--build:newer}"),
            ("runtime/manifest.json", b" "),
        ]:
            path = self.folder / "assets" / name
            path.write_bytes(path.read_bytes() + more)
        make_available_offline(self.folder)


@pytest.fixture
def host(site, tmp_path):
    host = Host(site, tmp_path)
    yield host
    host.stop()
    shutil.rmtree(host.folder)


@pytest.fixture
def visitor(browser, host):
    with browser.new_context(viewport={"width": 360, "height": 740}) as context:
        visitor = Reader(context.new_page(), host.url)
        yield visitor
    assert not visitor.faults


def says(tab, text):
    expect(tab.locator(".calc-offline [role=status]")).to_contain_text(text, timeout=LONG)


def is_newer(tab):
    expect(tab.locator("article h1")).to_contain_text("(newer)", timeout=LONG)
    tab.wait_for_load_state()
    return tab.evaluate(MARK) == "newer"


def forget_all_but_what_is_kept(tab):
    tab.context.new_cdp_session(tab).send("Network.clearBrowserCache")


def test_after_one_visit_a_page_its_calculator_and_search_need_no_server(host, visitor):
    tab = visitor.tab
    visitor.open("lab-cabinet", edition="uk/")
    says(tab, "та її калькулятор")
    host.stop()
    forget_all_but_what_is_kept(tab)
    assert visitor.open("lab-cabinet", "?heater_power=50", "uk/") == "own"
    visitor.shows(results("lab-cabinet", heater_power=50))
    assert not visitor.undrawn()
    tab.goto(f"{host.url}uk/{NOTE}?q=котли")
    expect(tab.locator(".md-search-result__item").first).to_contain_text("котел", timeout=LONG)
    tab.goto(host.url + OTHER)
    assert "not kept on the device" in tab.inner_text("body")


def test_one_press_keeps_both_editions_and_an_update_keeps_them_whole(host, visitor):
    tab = visitor.tab
    tab.goto(host.url)
    button = tab.get_by_role("button", name=re.compile(r"Keep the whole .* \d+ MB"))
    button.click()
    says(tab, "The whole handbook")
    expect(button).to_be_hidden()
    (host.folder / "added.txt").write_text("A file of the newer build")
    host.publish()
    tab.goto(host.url + OTHER)
    assert is_newer(tab)
    host.stop()
    forget_all_but_what_is_kept(tab)
    assert "newer" in tab.evaluate("fetch('../../added.txt').then(reply => reply.text())")
    assert visitor.open("lab-cabinet", "?heater_power=50", "uk/") == "own"
    visitor.shows(results("lab-cabinet", heater_power=50))
    for name in ("lab-cabinet.docx", "lab-cabinet.html"):
        with tab.expect_download() as download:
            tab.click(f".calc-downloads a[href$='{name}']")
        assert download.value.path().read_bytes() == (host.folder / "uk" / NOTE / name).read_bytes()


def test_a_reader_at_work_stays_with_her_build_until_she_reloads(host, visitor):
    tab = visitor.tab
    visitor.open("lab-cabinet")
    says(tab, "works without")
    visitor.type("heater_power", "50")
    host.publish()
    tab.evaluate("dispatchEvent(new Event('online'))")
    expect(tab.locator(".calc-newer")).to_be_in_viewport(timeout=LONG)
    fetch = "path => fetch(path).then(reply => reply.text(), () => 'refused')"
    assert "newer" not in tab.evaluate(fetch, f"{host.url}assets/handbook.css")
    assert tab.evaluate(fetch, f"{host.url}assets/runtime/manifest.json").endswith("}")
    assert tab.evaluate(fetch, host.url + OTHER) == "refused"
    tab.get_by_role("button", name="Reload").click()
    assert is_newer(tab)
    assert visitor.state() == "own"
    visitor.shows(results("lab-cabinet", heater_power=50))


def test_a_page_not_yet_kept_comes_with_all_of_the_newer_build(host, visitor):
    visitor.tab.goto(host.url)
    says(visitor.tab, "works without")
    host.publish()
    visitor.tab.goto(host.url + OTHER)
    assert is_newer(visitor.tab)


def test_a_build_that_cannot_be_fetched_whole_leaves_the_older_one(host, visitor):
    tab = visitor.tab
    tab.goto(host.url + NOTE)
    says(tab, "works without")
    host.publish()
    (host.folder / "assets/handbook.css").unlink()
    outcome = """async () => {
      const own = await navigator.serviceWorker.ready;
      await own.update();
      const worker = own.installing;
      while (worker?.state === "installing") await new Promise((go) => (worker.onstatechange = go));
      return own.waiting;
    }"""
    assert tab.evaluate(outcome) is None
    host.stop()
    tab.reload()
    assert "(newer)" not in tab.inner_text("article h1")


def test_another_site_at_the_same_address_is_not_hidden(host, visitor):
    """As when `mkdocs serve` follows a built site on the same port."""
    visitor.tab.goto(host.url)
    says(visitor.tab, "works without")
    (host.folder / WORKER).unlink()
    (host.folder / "index.html").write_text("<h1>Another site</h1>")
    forget_all_but_what_is_kept(visitor.tab)
    visitor.tab.reload()
    expect(visitor.tab.locator("h1")).to_have_text("Another site", timeout=LONG)


def test_a_build_is_named_by_its_content_alone(site, host):
    make_available_offline(host.folder)
    for path in (WORKER, "index.html", f"uk/{NOTE}index.html"):
        assert (host.folder / path).read_bytes() == (site / path).read_bytes()
