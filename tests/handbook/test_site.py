"""The built site, as files and in a browser."""

import re
from functools import cache
from urllib.parse import unquote, urlsplit

import pytest

from calcs.notes import note_modules
from tests.support.site import ROOT, mkdocs_build

pytestmark = pytest.mark.xdist_group("site")


@cache
def anchors(path):
    return set(re.findall(r' id="([^"]+)"', path.read_text("utf-8")))


def test_every_link_leads_somewhere(site):
    broken = []
    for page in site.rglob("index.html"):
        for address in set(re.findall(r' (?:href|src)="([^"]+)"', page.read_text("utf-8"))):
            link = urlsplit(address)
            if link.scheme:
                continue
            target = (page.parent / link.path).resolve()
            target = target / "index.html" if target.is_dir() else target
            if not target.exists() or (
                link.fragment and unquote(link.fragment) not in anchors(target)
            ):
                broken.append(f"{page.relative_to(site)}: {address}")
    assert not broken


def test_home_page_leads_to_every_note(phone, site_url):
    phone.goto(site_url)
    links = phone.eval_on_selector_all("article a", "all => all.map(a => a.pathname)")
    assert {link.rstrip("/").rsplit("/")[-1] for link in links} >= set(note_modules())


def test_home_page_starts_a_task_on_its_first_screen(phone, site_url):
    phone.goto(site_url + "uk/")
    button = phone.locator(".calc-starter button")
    assert button.bounding_box()["y"] < 700
    phone.fill("[name=cooling_load]", "250")
    button.click()
    phone.wait_for_url("**/uk/plants/refrigeration-plant/?cooling_load=250*")


@pytest.mark.parametrize("flags", [[], ["--quiet"], ["--no-strict"]])
def test_a_code_block_that_raises_fails_the_build(flags, tmp_path):
    (tmp_path / "docs").mkdir()
    (tmp_path / "docs/index.md").write_text('```python exec="on"\n1 / 0\n```\n')
    hooks = (ROOT / "calcs/handbook/hooks.py").as_posix()
    (tmp_path / "mkdocs.yml").write_text(
        f"site_name: Test\nstrict: true\ntheme: material\nplugins: [markdown-exec]\n"
        f"markdown_extensions: [pymdownx.superfences]\nhooks: [{hooks}]\n"
    )
    build = mkdocs_build("--config-file", tmp_path / "mkdocs.yml", *flags)
    assert build.returncode != 0
    assert "a code block raised" in build.stderr
