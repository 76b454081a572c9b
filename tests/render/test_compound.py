"""Several calculations as one document."""

import re
import shutil
import subprocess
from dataclasses import replace

import pytest

import calcs
from calcs.handbook import context
from calcs.render import written
from calcs.render.chapter import Chapter
from calcs.render.compound import compound
from calcs.render.document import Heading, Listing, NumberedEquation, Picture, Table
from calcs.render.page_setup import PageSetup
from calcs.sheet import verbatim
from calcs.sheet.worked import Origin
from tests.support.word import PIXEL, paragraphs, parts, text


def plant(format, lang="en", chapter=""):
    """The same note twice, so that its anchors would clash."""
    condenser, cooler = context.worked("ammonia-condenser"), context.worked("air-cooler")
    origins = {"refrigerant_flow": Origin(verbatim("from the cycle"))}
    scheme = Picture("figure-schematic", ("The scheme",), "<svg></svg>", PIXEL, (2, 1))
    chapters = [
        Chapter(replace(condenser, origins=origins), figures=[scheme]),
        Chapter(condenser.note.run({"tube_length": 5}), verbatim("The spare one")),
        Chapter(cooler),
    ]
    return compound(verbatim("A plant"), chapters, format, lang, PageSetup(chapter))


def test_numbers_run_on_and_the_references_are_listed_once():
    blocks = plant("html", chapter="3").blocks
    for kind in (NumberedEquation, Table, Picture):
        numbers = [(block.prefix, block.number) for block in blocks if isinstance(block, kind)]
        assert numbers == [("3.", n + 1) for n in range(len(numbers))] != []
    titles = ["".join(b.runs) for b in blocks if isinstance(b, Heading) and b.level == 2]
    assert titles[1] == "3.2 The spare one"
    (listing,) = (block for block in blocks if isinstance(block, Listing))
    assert len(dict(listing.items)) == len(listing.items)


def test_every_anchor_is_unique_and_every_link_has_one():
    page = written(plant("html"), "html").decode()
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(anchors)


@pytest.mark.parametrize("format", ["text", "md", "html", "tex"])
def test_every_format_has_all_the_parts(format):
    content = " ".join(written(plant(format), format).decode().split())
    for words in ("Contents", "Table 1 – Inputs", "from the cycle", "Conclusions"):
        assert words in content
    assert ("Figure" in content) == (format in ("html", "tex"))


def test_the_contents_in_word_are_a_field_with_its_entries():
    body = parts(written(plant("docx"), "docx"))["word/document.xml"]
    codes = [each.text.split() for each in body.iter("instrText")]
    assert codes[0][0] == "TOC"
    for level in (2, 3):
        headings = list(map(text, paragraphs(body, f"Heading{level}")))
        assert list(map(text, paragraphs(body, f"Toc{level}"))) == headings
    bookmarks = [mark.get("name") for mark in body.iter("bookmarkStart")]
    assert len(bookmarks) == len(set(bookmarks))
    assert {code[1] for code in codes if code[0].endswith("REF")} <= set(bookmarks)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles(tmp_path):
    (tmp_path / "plant.tex").write_bytes(written(plant("tex", "uk", "2"), "tex"))
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-draftmode", "plant.tex"]
    for _pass in range(2):
        run = subprocess.run(
            command, cwd=tmp_path, capture_output=True, text=True, errors="replace"
        )
        assert run.returncode == 0, run.stdout[-1500:]
    assert not re.search("undefined references|multiply.defined", run.stdout)


def test_each_chapter_begins_a_page():
    body = parts(written(plant("docx"), "docx"))["word/document.xml"]
    chapters = [
        each for each in plant("docx").blocks if isinstance(each, Heading) and each.level == 2
    ]
    assert sum(each.tag.endswith("pageBreakBefore") for each in body.iter()) == len(chapters)


@pytest.fixture(scope="module")
def heat_pump():
    return " ".join(calcs.plant("heat-pump-plant").render().split())


def test_a_section_that_two_parts_share_is_printed_once(heat_pump):
    assert heat_pump.count("We find the electric power") == 1
    assert "the earlier sections are used here too (2.2, 2.3," in heat_pump
    assert "temperature (found below)" not in heat_pump


def test_the_conclusions_tell_each_fault_once(heat_pump):
    said = heat_pump.rpartition("Conclusions")[2]
    checks = context.worked("heat-pump-plant").parts["noise"].record.checks.values()
    assert [said.count(each.finding.text()) for each in checks if not each.ok] == [1, 1]
    assert "fails 2 of its 3 checks" in said


def test_a_later_chapter_substitutes_the_digits_that_an_earlier_one_printed(heat_pump):
    (substituted,) = re.findall(r"r = h″ − h_3 = ([\d.]+) −", heat_pump)
    assert re.search(rf" h″ {re.escape(substituted)} kJ/kg", heat_pump)
