"""The search box, with queries as people type them."""

import re

import pytest
from playwright.sync_api import expect

from tests.support.site import phone_context

pytestmark = pytest.mark.xdist_group("site-visits")

CONDENSERS = {"ammonia-condenser", "heat-pump-condenser"}
CYCLES = {"refrigeration-cycle", "heat-pump-cycle"}


class SearchBox:
    def __init__(self, tab):
        self.tab = tab
        self.count = tab.locator(".md-search-result__meta")
        self.items = tab.locator(".md-search-result__item")
        tab.click(".md-header__button[for=__search]")

    def find(self, query):
        """The names of the pages found, in their order."""
        self.tab.fill("[name=query]", "")
        expect(self.count).to_have_text(re.compile("Type to start|Введіть"), timeout=30_000)
        self.tab.fill("[name=query]", query)
        waiting = re.compile("Type to start|Введіть|Initializing|готується")
        expect(self.count).not_to_have_text(waiting, timeout=30_000)
        script = "all => all.map(item => item.querySelector('a').pathname.split('/').at(-2))"
        return self.items.evaluate_all(script)


@pytest.fixture(scope="module")
def boxes(browser, site_url):
    with phone_context(browser, site_url) as context:
        tabs = {"en": context.new_page(), "uk": context.new_page()}
        tabs["en"].goto(f"{site_url}cycles/")
        tabs["uk"].goto(f"{site_url}uk/cycles/")
        yield {lang: SearchBox(tab) for lang, tab in tabs.items()}


@pytest.mark.parametrize(
    ("lang", "query", "first"),
    [
        ("uk", "котли", {"boiler"}),
        ("uk", "котлів", {"boiler"}),
        ("uk", "пальники", {"burner"}),
        ("uk", "випарники", {"flooded-evaporator"}),
        ("uk", "випаровувач", {"flooded-evaporator"}),
        ("uk", "випарн", {"flooded-evaporator"}),
        ("uk", "конденсатора", CONDENSERS),
        ("uk", "кондинсатор", CONDENSERS | {"air-cooler", "condenser-load"}),
        ("uk", "теплові насоси", {"heat-pump-cycle", "heat-pump-condenser"}),
        ("uk", "отвір пальника", {"burner-ports"}),
        ("uk", "витоки фреону", {"refrigerant-leak"}),
        ("uk", "iзоляцiя стін", {"wall-insulation"}),
        ("uk", "у сорочці", {"jacketed-room"}),
        ("uk", "аміачний конденсатор 750 кВт", {"ammonia-condenser"}),
        ("uk", "котел часткове навантаження", {"boiler"}),
        ("en", "condensers", CONDENSERS),
        ("en", "boilers", {"boiler"}),
        ("en", "evaporators", {"flooded-evaporator"}),
        ("en", "grounding", {"earthing"}),
        ("en", "relief valves", {"pressure-relief"}),
    ],
)
def test_a_notes_own_page_comes_first(boxes, lang, query, first):
    assert boxes[lang].find(query)[0] in first


@pytest.mark.parametrize(
    ("usual", "others"),
    [
        ("об’єм", ["об'єм", "обʼєм", "об`єм", "обєм"]),
        ("R134a", ["R134а", "r-134a", "Р134А", "R 134a", "фреон 134а"]),
        ("CO2", ["СО2", "CO₂"]),
    ],
)
def test_every_spelling_finds_the_same(boxes, usual, others):
    found = boxes["uk"].find(usual)
    assert found
    for query in others:
        assert boxes["uk"].find(query) == found, query


@pytest.mark.parametrize("query", ["фреон", "холодовидатність"])
def test_a_synonym_finds_the_cycles(boxes, query):
    assert CYCLES & set(boxes["uk"].find(query))


def test_the_count_is_grammatical_and_the_match_is_marked(boxes):
    box = boxes["uk"]
    box.find("котли")
    expect(box.count).to_have_text(re.compile(r"^\s*Знайдено збігів: \d+\s*$"))
    expect(box.items.first.locator("h1 mark")).to_have_text("котел")


@pytest.mark.parametrize("query", ["zzzzqqq", "(*:^~", "   "])
def test_nonsense_finds_nothing(boxes, query):
    assert boxes["en"].find(query) == []
