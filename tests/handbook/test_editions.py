"""The two editions as a reader meets them."""

import re

import pytest
from bs4 import BeautifulSoup

pytestmark = pytest.mark.xdist_group("site-visits")

ENGLISH_WORDS = re.compile(r"\b(the|and|with|from|is|are|of|for|not)\b", re.IGNORECASE)


def article(path):
    found = re.search(r"<article.*</article>", path.read_text("utf-8"), re.DOTALL)[0]
    return re.sub(r"<(math|svg|code|script)\b.*?</\1>", "", found, flags=re.DOTALL)


def test_the_switch_keeps_the_page(phone, site_url):
    phone.goto(site_url + "heat-exchangers/air-cooler/")
    phone.click("a.calc-language")
    phone.wait_for_url(site_url + "uk/heat-exchangers/air-cooler/")
    assert re.fullmatch(r"407,\d\sкВт", phone.inner_text("[data-result=heat_duty]"))
    assert phone.evaluate("document.documentElement.scrollWidth <= innerWidth")
    phone.click("a.calc-language")
    phone.wait_for_url(site_url + "heat-exchangers/air-cooler/")


@pytest.mark.parametrize(("word", "page"), [("заземлювач", "earthing"), ("фестона", "boiler")])
def test_search_finds_ukrainian_words(word, page, phone, site_url):
    phone.goto(f"{site_url}uk/?q={word}")
    phone.wait_for_selector(f".md-search-result__link[href*='/{page}/']")


def test_headings_have_the_same_anchors(site):
    for page in (site / "uk").rglob("index.html"):
        twin = site / page.relative_to(site / "uk")
        if "notebooks" not in page.parts:
            ours, theirs = (
                re.findall(r'<h\d id="(?!exec-)([^"]+)"', article(each)) for each in (page, twin)
            )
            assert ours == theirs, page


def test_no_english_sentence_is_left(site):
    """English stands only in reference lists, in titles marked as such, and in the glossary."""
    left = {}
    for page in (site / "uk").rglob("index.html"):
        if page.parent.name not in ("glossary", "bibliography"):
            content = BeautifulSoup(article(page), "html.parser")
            for references in content.select(".calc-references, .calc-bibtex, [lang=en]"):
                references.decompose()
            lines = [line for line in content.stripped_strings if ENGLISH_WORDS.search(line)]
            left |= {page.parent.name: lines} if lines else {}
    assert not left
