"""A document reads as a calculation report."""

import re
from dataclasses import replace
from itertools import pairwise

import pytest

from calcs.handbook import context
from calcs.notes import find_note, note_modules
from calcs.render import export, phrases, text
from calcs.render.document import Heading, Mention, NumberedEquation, Paragraph, Picture, Table
from calcs.render.math.plain import plain
from calcs.render.report import Report
from calcs.render.verdicts import shortfall
from calcs.sheet import Statement, _, entries, verbatim
from calcs.sheet.values import Kind, Quantity
from calcs.sheet.wording import NO_OWNER, qualified_label, qualified_sentence, within
from tests.support import word

each_note = pytest.mark.parametrize("note_id", note_modules())


def prose(worked, lang="en", format="docx"):
    return " ".join(text.write(Report(worked, lang).document(format=format)).split())


def with_figures(worked):
    shown = (each for each in worked.note.figures if each.section is not None)
    figures = [Picture(f"figure-{each.key}", ("A figure",), "", b"", (1, 1)) for each in shown]
    return Report(worked, "en").document(figures=figures).blocks


@each_note
def test_word_has_no_key_and_no_bracketed_tag(note_id):
    worked = context.worked(note_id)
    written = word.text(word.parts(export(worked, "docx", "uk"))["word/document.xml"], " ")
    keys = {key for key in (*worked.note.inputs, *worked.record.quantities) if "_" in key}
    assert not keys & set(re.findall(r"\w+", written))
    assert not re.search(r"\b(round|auto|авто)\b", written)
    labels = [each.label for each in worked.record.quantities.values() if each.label]
    assert not [each.text() for each in labels if each.template == "{label} ({scope})"]


@each_note
def test_each_table_and_figure_is_cited_just_before_it(note_id):
    blocks = with_figures(context.worked(note_id))
    for before, block in pairwise(blocks):
        if isinstance(block, Table | Picture):
            assert Mention(str(block.number), block.anchor) in before.runs


@each_note
def test_each_figure_names_a_section_that_its_note_writes(note_id):
    worked = context.worked(note_id)
    places = {None, *(each.key for each in worked.record.sections)}
    figures = (each for each in worked.note.figures if each.key != "schematic")
    assert {each.section for each in figures} <= places


def test_a_figure_closes_its_section():
    homes = {}
    for block in with_figures(context.worked("ammonia-condenser")):
        if isinstance(block, Heading):
            section = block.anchor
        elif isinstance(block, Picture):
            homes[block.anchor] = section
    assert (homes["figure-schematic"], homes["figure-wall"]) == ("task", "section-overall")
    assert "figure-shell" not in homes  # it shows the published example's pressure


@each_note
def test_every_symbol_is_explained_by_its_first_use(note_id):
    worked, known = context.worked(note_id), {"π", ""}
    steps = {f"eq-{e.result.key}": e for e in worked.record.entries() if hasattr(e, "result")}
    for block in Report(worked, "en").document().blocks:
        known |= {str(symbol) for symbol, _meaning in getattr(block, "legend", ())}
        if isinstance(block, Table) and block.anchor != "table-inputs":
            known |= {str(run) for row in block.rows for cell in row for run in cell}
        if isinstance(block, NumberedEquation) and block.anchor not in steps:
            known.add(str(block.parts[0]))  # a state with one property
        if isinstance(block, NumberedEquation) and (step := steps.get(block.anchor)):
            known.add(step.result.symbol)
            sides = (step.equation.left, step.equation.right) if hasattr(step, "equation") else ()
            roots = (x for x in (*sides, getattr(step, "expression", 0)) if hasattr(x, "walk"))
            used = {n.symbol for root in roots for n in root.walk() if isinstance(n, Quantity)}
            assert used <= known, block.anchor


@each_note
def test_a_result_is_substituted_with_the_digits_that_it_was_printed_with(note_id):
    def figures(printed):
        numbers = re.findall(r"[\d.]+", printed.replace("\u202f", ""))
        return [each.replace(".", "").strip("0") for each in numbers]

    worked = context.worked(note_id)
    blocks = Report(worked, "en").document().blocks
    printed = {
        b.anchor: list(map(plain, b.parts)) for b in blocks if isinstance(b, NumberedEquation)
    }
    for step in (each for each in worked.record.entries() if isinstance(each, entries.Formula)):
        for leaf in step.expression.walk():
            is_decimal = f"{getattr(leaf, 'unit', step.result.unit).size:e}".startswith("1.000000")
            if type(leaf) is Quantity and leaf.kind is Kind.FORMULA and is_decimal:
                shown = figures(printed[f"eq-{leaf.key}"][-1])[0]
                if leaf is not step.expression:
                    assert shown in figures(" ".join(printed[f"eq-{step.result.key}"][2:]))


@pytest.mark.parametrize(
    ("label", "lead"),
    [
        ("Теплове навантаження", "Визначаємо теплове навантаження"),
        ("Відношення тисків", "Визначаємо відношення тисків"),
        ("Коефіцієнти опорів", "Визначаємо коефіцієнти опорів"),
        ("ККД котла", "Визначаємо ККД котла"),
        ("Різниця температур", "Різниця температур становить"),
        ("Середня швидкість", "Середня швидкість становить"),
        ("Теплота, віддана газами", "Теплота, віддана газами, становить"),
        ("Маса, яку несе опора", "Маса, яку несе опора, становить"),
        ("Маса труб, днищ і опор", "Маса труб, днищ і опор становить"),
        ("Теплота, віддана газами, на 1 м³", "Теплота, віддана газами, на 1 м³ становить"),
        ("Потужність як частка тепла", "Потужність як частка тепла становить"),
    ],
)
def test_a_label_is_never_in_the_wrong_case(label, lead):
    assert text.runs_text(phrases.calculated(verbatim(label), 0, "uk")) == lead


def test_a_qualifier_joins_its_label():
    shaft = [_("in the shaft")]
    assert qualified_label(_("Density"), [_("of the brine")]).text("uk") == "Густина холодоносія"
    assert qualified_label(verbatim("Об’єм азоту"), shaft).text("uk") == "Об’єм азоту в шахті"
    assert qualified_label(verbatim("Об’єм газів"), shaft).text("uk") == "Об’єм газів у шахті"
    assert qualified_label(_("Density"), [_("oil")]).text() == "Density (oil)"
    assert qualified_sentence(_("It is hot."), shaft).text() == "In the shaft, it is hot."


def test_a_stream_owns_what_has_a_place_for_it():
    drop, water = _("Pressure drop{whose}", whose=NO_OWNER), _("for the water")
    assert drop.text("uk") == "Втрата тиску"
    assert qualified_label(drop, [water]).text("uk") == "Втрата тиску води"
    assert (
        qualified_label(drop, [water, _("in the bank")]).text("uk") == "Втрата тиску води в пучку"
    )
    check = context.worked("ammonia-condenser").record.checks["water_pressure_drop_within_limit"]
    assert check.finding.text() == "The pressure drop of the water is within the limit"


@pytest.mark.parametrize(
    "name", ["R142b, vapour", "Mikheev's formula", "Sieder and Tate's formula"]
)
def test_a_name_keeps_its_capital(name):
    assert within(verbatim(name)).text() == name


@each_note
def test_no_step_has_the_label_of_another_step_or_of_its_operand(note_id):
    steps = [e for e in context.worked(note_id).record.entries() if hasattr(e, "result")]
    labels = [each.result.label.text("uk") for each in steps]
    assert not {label for label in labels if labels.count(label) > 1}
    for step in (each for each in steps if isinstance(each, entries.Formula)):
        terms = (n for n in step.expression.walk() if getattr(n, "kind", None) is Kind.TERM)
        assert step.result.label not in [each.label for each in terms], step.result.key


@each_note
def test_a_report_does_not_speak_of_the_example_or_of_what_is_not_given(note_id):
    said = prose(context.worked(note_id), "uk")
    assert not re.search(r"\bприклад|«не задано»|\w\.\.(?!\.)", said)
    if design := find_note(note_id).design:
        assert not [
            c.key for c in (*design.choices, *design.fittings) if "example" in c.reason.text()
        ]


def test_the_table_of_inputs_has_only_what_was_given():
    blocks = Report(context.worked("boiler"), "en").document(format="docx").blocks
    rows = next(b for b in blocks if isinstance(b, Table)).rows
    labels = [text.runs_text(row[0]) for row in rows]
    assert "Heat output" in labels
    assert not [label for label in labels if "Measured" in label]


def test_a_margin_is_what_its_printed_numbers_round_to():
    task = {"condenser_duty": 750, "water_inlet_temperature": 24, "tube_count": 336}
    sizes = {"tube_passes": 6, "tube_length": 4.5, "shell_diameter": 800}
    said = prose(find_note("ammonia-condenser").run(task | sizes))
    area, needed, margin = re.search(r"= ([\d.]+) ?/ ?([\d.]+) − 1 = ([\d.]+)", said).groups()
    assert f"{float(area) / float(needed) - 1:.3f}" == margin


def test_the_conclusions_keep_to_the_main_sizes():
    said = prose(context.worked("ammonia-condenser")).partition("Conclusions")[2]
    assert "tube length L = " in said
    assert "supports" not in said


def test_look_ups_are_gathered():
    blocks = Report(context.worked("ammonia-condenser"), "en").document().blocks
    table = next(b for b in blocks if isinstance(b, Table) and b.number == 2)
    assert {"p_c", "h_l", "h_v", "h_in"} <= {str(row[1][0]) for row in table.rows if len(row) > 1}


def test_the_task_names_the_variant_and_says_if_it_was_changed():
    note = find_note("subcooler")
    assert "Source of the data: variant 2" in prose(note.run(preset="variant-2"))
    assert "with changes" not in prose(note.run(preset="variant-2"))
    assert "with changes" in prose(note.run({"water_inlet_temperature": 17.5}, "variant-2"))


def test_the_conclusions_tell_the_margin_and_what_fails():
    worked = find_note("ammonia-condenser").run({"tube_length": 2})
    said = prose(worked).partition("Conclusions")[2]
    assert "Checks failed: " in said
    assert f"δ = {worked['area_margin'].numeral().text('en')}" in said
    assert worked.record.checks["area_sufficient"].finding.text() in said


def test_a_key_in_a_sentence_is_named():
    worked = find_note("ammonia-condenser").run()
    worked.record.add(entries.Remark(_("Raise `tube_length`, or change `refrigerant`.")))
    assert "Raise L (tube length), or change “Refrigerant”." in prose(worked)
    assert "Raise tube_length, or" in prose(worked, format="md")


def test_a_note_without_summary_or_caveat_has_no_empty_paragraph():
    bare = replace(find_note("noise"), summary=verbatim(""), caveat=verbatim(""), is_own=True)
    blocks = Report(bare.run(), "uk").document().blocks
    assert all(text.runs_text(each.runs) for each in blocks if isinstance(each, Paragraph))


def test_findings_are_parted_by_stops():
    unmet = Statement(False, _("It leaks")), Statement(False, _("It is wet."))
    assert shortfall(entries.Check("dry", _("Dry"), unmet)).text() == "It leaks. It is wet."


def test_only_sizes_are_said_to_be_adopted():
    said = prose(context.worked("wall-insulation")).partition("Adopted: ")[2].partition(". ")[0]
    assert "thickness" in said
    assert "dew point" not in said


def test_a_short_reason_stands_in_its_lead_and_a_method_is_cited_in_a_sentence():
    said = prose(context.worked("ammonia-condenser"), "uk")
    assert re.search(r"штуцера для пари \(найближче стандартне значення, [^()]+ мм\)", said)
    assert re.search(r"Розрахунок виконано за \[\d+\] \(формула Міхеєва\); межі", said)


def test_latex_does_not_break_a_table_near_its_ends():
    for table in (
        export(context.worked("ammonia-condenser"), "tex", "en").decode().split(r"\endhead")[1:]
    ):
        *rows, last = table.partition(r"\bottomrule")[0].strip().splitlines()
        assert all(row.endswith("*") for row in (*rows[:2], *rows[-2:]))
        assert not last.endswith("*")
