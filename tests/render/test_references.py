"""The records, their three patterns, and what documents and pages cite."""

import json
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

from calcs import authoring
from calcs.handbook import bibliography, context
from calcs.methods.literature import work, works
from calcs.notes import find_note, note_modules
from calcs.plants.catalogue import find_plant
from calcs.properties.sources import every_fluid, sources_of
from calcs.render import written
from calcs.render.document import Document, Listing
from calcs.render.formats import document_of
from calcs.render.references.bibtex import bibtex
from calcs.render.references.listing import printed, reference_list
from calcs.render.references.selection import (
    EQUATIONS_OF_STATE,
    HANDBOOK,
    equations_of_state,
    on_page,
)
from calcs.render.report import Report
from calcs.render.text import runs_text
from calcs.version import __version__
from tools.equations_of_state import records

ROOT = Path(__file__).parents[2]
EVERY_WORK = works() | equations_of_state()
REMARKS = re.compile(
    r"opened|title page|not stated|general (engineering )?knowledge|public programs|was read"
    r"|not read|recalled|published (example|answer|thesis)|(course|the) manual"
    r"|відкривал|титульн|втрачен|не зазначен|інженерних (знань|відомост)|прочитано|з пам’яті",
    re.IGNORECASE,
)
PATTERNS = {
    "sieder-tate": (
        "Sieder E. N., Tate G. E. TITLE. Industrial & Engineering Chemistry. 1936. Vol. 28, "
        "no. 12. P. 1429–1435. DOI: 10.1021/ie50324a027.",
        "Sieder, E. N., & Tate, G. E. (1936). TITLE. Industrial & Engineering Chemistry, 28(12), "
        "1429–1435. https://doi.org/10.1021/ie50324a027",
    ),
    "nusselt": (
        "Nusselt W. TITLE. Z. VDI. 1916. Bd. 60. S. 541–546, 569–575.",
        "Nusselt, W. (1916). TITLE [ENGLISH]. Z. VDI, 60, 541–546, 569–575.",
    ),
    "mikheev": (
        "Михеев М. А., Михеева И. М. TITLE. 2-е изд. М. : Энергия, 1977. 342 с.",
        "Михеев, М. А., & Михеева, И. М. (1977). TITLE [ENGLISH] (2nd ed.). Энергия.",
    ),
    "boiler-normative-method": (
        "TITLE / Н. В. Кузнецов и др.",
        "Кузнецов, Н. В., et al. (n.d.). TITLE [ENGLISH].",
    ),
    "heat-pump-thesis": (
        "Сорочак О. С. TITLE : кваліфікаційна робота бакалавра : 142 / Сумський державний "
        "університет. Суми, 2021.",
        "Сорочак, О. С. (2021). TITLE [ENGLISH] [Bachelor's thesis, Сумський державний "
        "університет].",
    ),
    "dstu-13136": (
        "ДСТУ EN 13136:2018 (EN 13136:2013, IDT). TITLE. [Чинний від 2020-01-01].",
        "TITLE [ENGLISH] (ДСТУ EN 13136:2018 (EN 13136:2013, IDT)). (2018).",
    ),
    "ashrae-34": (
        "ANSI/ASHRAE Standard 34-2010. TITLE. Atlanta : ASHRAE, 2010.",
        "TITLE (ANSI/ASHRAE Standard 34-2010). (2010). ASHRAE.",
    ),
    "ua-pressure-regulation": (
        "TITLE : постанова Кабінету Міністрів України від 16.01.2019 р. № 27 : станом на "
        "18.12.2025. URL: ADDRESS.",
        "TITLE [ENGLISH] (постанова Кабінету Міністрів України No. 27). (2019). ADDRESS",
    ),
    "noisemeters-octave": (
        "TITLE // NoiseMeters. URL: ADDRESS.",
        "TITLE. (n.d.). NoiseMeters. ADDRESS",
    ),
}


@cache
def example(note_id):
    return find_note(note_id).run()


def listed(document):
    lists = (block for block in document.blocks if isinstance(block, Listing))
    return [anchor.removeprefix("ref-") for block in lists for anchor, _runs in block.items]


def cited(note_id, **inputs):
    return listed(Report(find_note(note_id).run(inputs), "en").document())


def assert_each_number_has_its_entry(document):
    text = written(document, "text").decode()
    body = text.rpartition("\n[1] ")[0]
    first_mentions = list(dict.fromkeys(map(int, re.findall(r"\[(\d+)\]", body))))
    assert first_mentions == list(range(1, len(listed(document)) + 1))
    return " ".join(text.split())


@pytest.mark.parametrize("key", PATTERNS)
def test_each_kind_of_record_in_both_patterns(key):
    record = work(key)
    for lang, pattern in zip(("uk", "en"), PATTERNS[key], strict=True):
        fields = {"TITLE": record.title.text(), "ENGLISH": record.english, "ADDRESS": record.url}
        for name, field in fields.items():
            pattern = pattern.replace(name, field)
        assert runs_text(printed(record, lang)) == pattern


def test_the_handbook_is_named_in_the_language_of_the_document():
    assert printed(HANDBOOK, "uk") == (f"Довідник з теплотехніки. Версія {__version__}.",)


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_a_missing_field_leaves_no_trace(lang):
    for record in EVERY_WORK.values():
        text = runs_text(printed(record, lang))
        assert not re.search(r"\(\)|\[\]|  |[,:] ?[.,] |\w\.\. | [,.]|[\\{}$]", text), text


def test_every_work_is_recorded_in_one_place_and_is_used():
    files = [*(ROOT / "calcs/notes").rglob("*.py"), *(ROOT / "calcs/methods").glob("*.py")]
    code = "".join(path.read_text("utf-8") for path in files)
    assert code.count("Reference(") == 1  # in literature.py
    counterparts = {key for record in works().values() for key in record.ukrainian}
    named = set(re.findall(r'work\("([\w-]+)"\)', code))
    assert set(works()) == {HANDBOOK.key, *named, *counterparts}
    assert all(work(key).only_governs and work(key).subject for key in counterparts)


@pytest.mark.skipif(not shutil.which("bibtex"), reason="needs BibTeX")
@pytest.mark.parametrize("lang", ["en", "uk"])
def test_bibtex_reads_every_record(lang, tmp_path):
    (tmp_path / "all.bib").write_text(bibtex(EVERY_WORK.values(), lang), "utf-8")
    (tmp_path / "all.aux").write_text("\\citation{*}\n\\bibdata{all}\n\\bibstyle{plain}\n")
    run = subprocess.run(["bibtex", "all"], cwd=tmp_path, capture_output=True)
    assert run.returncode == 0, run.stdout
    result = (tmp_path / "all.bbl").read_text("utf-8", "replace")
    citable = {key for key, record in EVERY_WORK.items() if record.is_citable}
    assert set(re.findall(r"\\bibitem\{(.+)\}", result)) == citable
    assert r"{\em Industrial \& Engineering Chemistry}, 28(12):1429--1435, 1936" in result


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs LaTeX")
def test_latex_sets_every_record(tmp_path):
    lists = [reference_list(EVERY_WORK.values(), lang) for lang in ("en", "uk")]
    (tmp_path / "all.tex").write_bytes(written(Document("All", "uk", lists), "tex"))
    command = ["pdflatex", "-interaction=nonstopmode", "all"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True)
    assert run.returncode == 0, run.stdout[-2000:]


@pytest.mark.parametrize("lang", ["en", "uk"])
@pytest.mark.parametrize("note_id", note_modules())
def test_a_document_cites_all_that_it_lists_and_only_real_works(note_id, lang):
    document = Report(example(note_id), lang).document()
    text = assert_each_number_has_its_entry(document)
    keys = listed(document)
    assert keys[0] == HANDBOOK.key
    assert {x.key for x in example(note_id).references if x.is_citable} <= set(keys)
    assert not REMARKS.findall(text)
    for record in works().values():
        assert not record.read or record.read.text(lang) not in text
        if not record.is_citable:
            assert record.key not in keys
            assert record.title.text(lang)[:40] not in text


def test_a_formula_from_an_anonymous_source_is_credited_to_nobody():
    worked = example("air-cooler")
    text = " ".join(written(Report(worked, "en").document(), "text").decode().split())
    anonymous = [used for used in worked.correlations if not used.source.is_citable]
    assert len(anonymous) == 2
    for used in anonymous:
        assert re.search(re.escape(used.name.text()[1:]) + "[;.]", text)


@pytest.mark.parametrize(
    ("note_id", "inputs", "present", "absent"),
    [
        ("refrigeration-cycle", {"refrigerant": "R717"}, "coolprop Gao-JPCRD-2023", "arasu"),
        ("refrigeration-cycle", {"refrigerant": "R22"}, "Kamei-IJT-1995", "Gao-JPCRD-2023"),
        ("ammonia-condenser", {}, "Wagner-JPCRD-2002 gost-14249 dstu-13445", "sieder-tate"),
        ("flooded-evaporator", {}, "Melinder2010", "cooper"),
        ("wall-insulation", {}, "Herrmann2009 iso-13788", ""),
        ("combustion", {}, "Span-JPCRD-1996 Span-JPCRD-2000 Schmidt-FPE-1985", ""),
        ("ventilation", {}, "dbn-boiler-rooms", "boiler-room-codes"),
        ("earthing", {}, "pue", "coolprop osha-3075"),
        ("pressure-relief", {}, "ua-pressure-regulation", "rd-552 dstu-13136"),
        ("pressure-relief", {"fluid": "R717"}, "rd-552 dstu-13136", "Wagner-JPCRD-2002"),
    ],
)
def test_the_list_follows_the_case(note_id, inputs, present, absent):
    keys = set(cited(note_id, **inputs))
    assert set(present.split()) <= keys
    assert not set(absent.split()) & keys


def test_no_cache_changes_which_fluids_are_listed():
    script = (
        "from calcs.notes import find_note, note_modules\n"
        "for note in map(find_note, note_modules()):\n"
        "    assert list(note.run().record.fluids) == list(note.run().record.fluids), note.id"
    )
    subprocess.run([sys.executable, "-c", script], check=True, cwd=ROOT)


def test_the_equations_of_state_are_those_of_the_installed_coolprop():
    stored = json.loads(EQUATIONS_OF_STATE.read_bytes())
    assert stored == records(), "run python -m tools.equations_of_state"
    assert all(stored.keys() & set(sources_of(name)) for name in every_fluid())


def test_a_plant_has_one_list_for_all_its_parts():
    plant = find_plant("heat-pump-plant").run()
    document = document_of(plant, "text", "uk")
    assert not REMARKS.findall(assert_each_number_has_its_entry(document))
    of_parts = {key for x in plant.parts.values() for key in listed(document_of(x, "text", "uk"))}
    assert sorted(listed(document)) == sorted(of_parts)
    assert of_parts <= {each.key for each in (HANDBOOK, *on_page(plant))}


@pytest.mark.parametrize("looks_up", [False, True])
def test_an_own_note_lists_its_own_references_first_and_never_the_handbook(looks_up):
    def calculate(sheet):
        sheet.step("area", "F", sheet.given.side**2, "m²", "Area")
        if looks_up:
            sheet.look_up("density", "ρ", "density", "Water", sheet.given.t, "liquid")

    inputs = [
        authoring.number("side", "a", "m", 2, "Side"),
        authoring.number("t", "t", "°C", 20, "Temperature"),
    ]
    hers = "My *notes*, 50 % of {them}"
    note = authoring.note("square", "A square", inputs, calculate, ["area"], references=[hers])
    document = Report(note.run(), "en").document()
    assert listed(document) == ["own-0", *(["coolprop", "Wagner-JPCRD-2002"] * looks_up)]
    assert f"[1] {hers}\n" in written(document, "text").decode()


@pytest.mark.parametrize("note_id", note_modules())
def test_a_page_cites_by_numbers_that_no_input_moves(note_id):
    note = find_note(note_id)
    fixed = {*note.references, *note.discussed, note.published and note.published.source}
    numbers = {x.key: str(n) for n, x in enumerate(on_page(example(note_id)), 1) if x in fixed}
    for page in (ROOT / "docs").rglob(f"{note_id}.md"):
        for number, key in re.findall(r"\[\[(\d+)\]\]\(#ref-(.+?)\)", page.read_text("utf-8")):
            assert numbers[key] == number, (page, key)


def test_the_bibliography_says_once_what_was_read_of_each_work():
    context.open_page(context.Page("reference/bibliography.md"))
    page = "".join(map(bibliography, ("works", "unidentified", "fluids")))
    for key in works().keys() - {HANDBOOK.key}:
        assert page.count(f'id="ref-{key}"') == 1
        assert work(key).read
    assert "The transition factors and the constant of free convection are from" in page
    assert "@article{sieder-tate," in page
    assert "@article{Gao-JPCRD-2023," in page
