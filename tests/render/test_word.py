"""The Word file, read back as XML."""

import io
import re
import zipfile

import pytest

import calcs
from calcs.handbook import context
from calcs.notes import note_modules
from calcs.render import docx, export
from calcs.render.document import Document, NumberedEquation, Paragraph
from calcs.render.docx.omml import omml
from calcs.render.math import tree
from calcs.render.math.mathml import mathml
from calcs.render.math.tree import Digits, Root, Stack, row
from calcs.render.page_setup import read_setup
from calcs.render.report import Report
from calcs.sheet import languages
from tests.support.word import paragraphs, parts, text

NUMBER = re.compile(r"\d+(?:[.,]\d+)*")
# The schema's sequences, cut down to the elements in use. Word refuses a file that breaks them.
ORDER = {
    "pPr": "pStyle keepNext keepLines widowControl numPr spacing ind jc outlineLvl",
    "rPr": "nor sty rStyle rFonts b i noProof sz szCs vertAlign lang",
    "tblPr": "tblStyle tblW tblBorders tblLayout tblCellMar",
    "tcPr": "tcW gridSpan vAlign",
    "sectPr": "headerReference pgSz pgMar",
    "style": "name basedOn qFormat pPr rPr tblPr",
}


def word(note_id="air-cooler", lang="en", **options):
    return export(context.worked(note_id), "docx", lang, read_setup("docx", **options))


@pytest.mark.parametrize("lang", languages.LANGUAGES)
@pytest.mark.parametrize("note_id", note_modules())
def test_a_native_equation_a_step_with_the_numbers_of_the_page(note_id, lang):
    worked, body = context.worked(note_id), parts(word(note_id, lang))["word/document.xml"]
    steps = [b for b in Report(worked, lang).document().blocks if isinstance(b, NumberedEquation)]
    equations = [len(p.findall("oMathPara/oMath")) for p in paragraphs(body, "Equation")]
    assert equations == [1] * len(steps)
    assert not re.search(r"[\\{}$]", text(body))
    assert all(len(slot) for name in ("e", "num", "den", "sub", "sup") for slot in body.iter(name))

    in_word = " ".join(["", *NUMBER.findall(text(body, " ")), ""])
    for block in (each for blocks in Report(worked, lang).sections.values() for each in blocks):
        if isinstance(block, NumberedEquation):
            markup = mathml(row(*block.parts[1:]))
            if re.search(">(max|min)<[^(;]*[(]|[⌈⌊]", markup):
                continue  # said in words: see test_worded_choices.py
            printed = re.sub(r"<[^>]+>", " ", markup)
            assert " ".join(["", *NUMBER.findall(printed), ""]) in in_word, block.anchor


def test_the_file_keeps_the_rules_of_its_format():
    package = parts(word())
    for element in (each for root in package.values() for each in root.iter()):
        if order := ORDER.get(element.tag):
            places = [order.split().index(child.tag) for child in element]
            assert places == sorted(set(places))
    body, styles = package["word/document.xml"], package["word/styles.xml"]
    used = {e.get("val") for e in body.iter() if e.tag in ("pStyle", "rStyle", "tblStyle")}
    used |= {e.get("val") for e in styles.iter("basedOn")}
    assert used <= {style.get("styleId") for style in styles.iter("style")}
    bookmarks = [mark.get("name") for mark in body.iter("bookmarkStart")]
    assert len(set(bookmarks)) == len(bookmarks)
    assert {link.get("anchor") for link in body.iter("hyperlink")} <= set(bookmarks)
    for link in package["word/_rels/document.xml.rels"]:
        assert f"word/{link.get('Target')}" in package


def test_no_date_is_recorded():
    assert word() == word()
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(word())).infolist()} == {
        1980
    }


def test_it_is_set_as_a_thesis(monkeypatch):
    catalogue = {"where": "де", "Table {number}": "Таблиця {number}", "Inputs": "Вихідні дані"}
    monkeypatch.setattr(languages, "_catalogue", lambda lang: catalogue)
    package = parts(word(lang="uk", chapter=2, margins="30/15/20/12,7"))
    body = package["word/document.xml"]
    assert text(paragraphs(body, "TableCaption")[0]) == "Таблиця 2.1 – Вихідні дані"
    assert text(paragraphs(body, "EquationNumber")[2]) == "(2.3)"
    assert text(paragraphs(body, "EquationLegend")[0]).startswith("де")
    margins = body.find("body/sectPr/pgMar")
    sizes = [int(margins.get(side)) for side in ("left", "right", "top", "bottom")]
    assert sizes == [1701, 850, 1134, 720]
    assert body.find("body/tbl/tr/trPr/tblHeader") is not None
    assert package["word/styles.xml"].find(".//lang").get("val") == "uk-UA"


def test_a_square_root_hides_its_empty_degree():
    assert '<m:degHide m:val="1"/></m:radPr><m:deg/><m:e>' in omml(Root(Digits("2")), "en")


@pytest.mark.parametrize(("lang", "expected"), [("en", "1× 2"), ("uk", "1 ×× 2")])
def test_the_sign_at_a_break(lang, expected):
    broken = Stack((Digits("1"), row(tree.DOT, Digits("2"))))
    assert re.sub(r"<[^>]+>", "", omml(broken, lang)) == expected


def test_what_a_user_typed_stays_text():
    typed = '</w:t><w:fldSimple w:instr="DATE"/> & \x00'
    body = parts(docx.write(Document(typed, "en", [Paragraph((typed,))])))["word/document.xml"]
    assert text(body) == typed.replace("\x00", " ") * 2


def test_an_equation_stays_on_the_page_of_its_legend():
    tables = parts(word())["word/document.xml"].iter("tbl")
    kept = {
        (paragraphs(table, "EquationLegend") != [], table.find("tr//keepNext") is not None)
        for table in tables
        if paragraphs(table, "Equation")
    }
    assert kept == {(True, True), (False, False)}


def test_a_table_has_three_rows_on_each_side_of_a_break():
    inputs = parts(word())["word/document.xml"].find("body/tbl")
    kept = [row.find(".//keepNext") is not None for row in inputs.iter("tr")]
    assert kept[:3] + kept[-3:] == [True] * 5 + [False]


def test_counters_and_cross_references_are_fields_in_the_language():
    package = parts(word(lang="uk"))
    codes = [each.text.split() for each in package["word/document.xml"].iter("instrText")]
    assert {code[1] for code in codes if code[0] == "SEQ"} == {"Таблиця", "Формула"}
    assert ["REF", "table_inputs", r"\h"] in codes
    assert package["word/settings.xml"].find(".//brkBin").get("val") == "repeat"


def test_a_figure_has_no_stop_after_its_caption():
    body = parts(calcs.run("noise").to_bytes("docx"))["word/document.xml"]
    captions = [text(each) for each in paragraphs(body, "FigureCaption")]
    assert captions
    assert not any(each.endswith(".") for each in captions)
