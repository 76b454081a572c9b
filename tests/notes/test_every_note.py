"""What holds for every note, with no test written for it."""

import contextlib
import json
import random
import re
import shutil
import subprocess
import sys

import pytest

import calcs
from calcs.notes import all_notes, find_note, note_modules
from calcs.render import FORMATS
from calcs.render.document import NumberedEquation
from calcs.render.math import tree
from calcs.render.math.latex import latex
from calcs.render.math.mathml import mathml
from calcs.render.math.plain import plain
from calcs.render.report import Report
from calcs.sheet import InputError, NumberInput, entries
from calcs.sheet.values import Quantity
from tests.support import calculator

each_note = pytest.mark.parametrize("note_id", note_modules())


def numeric_inputs(note):
    return [
        item
        for item in note.inputs.values()
        if type(item) is NumberInput and not isinstance(item.default, str)
    ]


def cases(note, shaken=0):
    """The defaults, every preset that calculates, and the defaults with a few inputs moved."""
    yield "default", note.run()
    for preset in (name for name, each in note.presets.items() if not each.same_as):
        with contextlib.suppress(InputError):
            yield preset, note.run(preset=preset)
    dice = random.Random(note.id)
    movable = [item for item in numeric_inputs(note) if not item.whole]
    for number in range(shaken):
        chosen = dice.sample(movable, min(3, len(movable)))
        moved = {item.key: item.default * dice.uniform(0.6, 1.3) for item in chosen}
        with contextlib.suppress(InputError):
            yield f"shaken-{number}", note.run(moved)


@each_note
def test_each_substitution_as_printed_gives_its_printed_result(note_id):
    evaluated = set()
    for name, worked in cases(find_note(note_id), shaken=6):
        blocks = [block for each in Report(worked, "en").sections.values() for block in each]
        printed = {block.anchor: block for block in blocks if isinstance(block, NumberedEquation)}
        for step in worked.record.entries():
            if not isinstance(step, entries.Formula) or isinstance(step.expression, Quantity):
                continue
            parts = [
                tree.row(*part.items[1:]) for part in printed[f"eq-{step.result.key}"].parts[1:]
            ]
            if len(parts) < 3:
                continue  # the symbols, or the numbers, are already the result
            numbers, where = parts[1], f"{name}: {step.result.key} = {plain(parts[1])}"
            shown, last_place = calculator.printed_number(plain(parts[2]))
            for typed in (
                calculator.from_text(plain(numbers)),
                calculator.from_mathml(mathml(numbers)),
                calculator.from_latex(latex(numbers)),
            ):
                assert abs(typed - shown) <= max(1.01 * last_place, 5e-4 * abs(shown)), where
            final, last_place = calculator.printed_number(plain(parts[-1]).rstrip("°"))
            assert abs(final - step.result.number) <= 0.501 * last_place, where
            evaluated.add(name)
    assert any(name.startswith("shaken") for name in evaluated), "every moved case was refused"


@each_note
def test_no_computed_number_poses_as_a_constant(note_id):
    """A value that lost its trace, as through math.sqrt or float(), prints as a long literal."""
    for name, worked in cases(find_note(note_id), shaken=2):
        blocks = [block for each in Report(worked, "en").sections.values() for block in each]
        for block in blocks:
            if isinstance(block, NumberedEquation) and len(block.parts) > 2:
                literals = re.findall(r"[1-9][\d.\u202f]*", plain(block.parts[1]))
                digits = [len(re.sub(r"\D", "", literal).rstrip("0")) for literal in literals]
                assert max(digits, default=0) <= 7, f"{name}: {block.anchor}"


@each_note
def test_numbers_have_not_drifted(note_id, snapshot):
    note, numbers = find_note(note_id), {}
    published = note.published.preset if note.published else None
    for name, worked in cases(note):
        whole = name in ("default", published)
        for key, value in (worked.record.quantities if whole else worked.results).items():
            is_residual = value.decimals is not None and abs(value.number) < 1e-7
            numbers[f"{name} {key} [{value.unit.text}]"] = 0 if is_residual else value.number
        numbers |= {f"{name} {key}": check.ok for key, check in worked.record.checks.items()}
    for key, table in calcs.run(note_id).to_dict()["tables"].items():
        for row, cells in enumerate(table["rows"]):
            numeric = ((n, cell) for n, cell in enumerate(cells) if isinstance(cell, int | float))
            numbers |= {f"table {key} {row},{column}": cell for column, cell in numeric}
    snapshot("numbers", numbers, note_id)


@each_note
def test_extreme_inputs_give_a_result_or_a_refusal_that_names_an_input(note_id):
    note = find_note(note_id)
    dice, refused = random.Random(note_id), {}
    for item in numeric_inputs(note):
        scale = abs(item.default) or 1
        for number in (0, 1e300, 1e-300, scale * 30, scale / 30, -scale):
            try:
                worked = note.run({item.key: number})
            except InputError as error:
                refused[item.key, number] = error.keys, error.text("en")
            else:
                if dice.random() < 0.05:
                    text = calcs.Calculation(worked, "en").render()
                    assert not re.search(r"\b(nan|inf)\b", text, re.IGNORECASE)
    assert refused
    assert not [(case, text) for case, (keys, text) in refused.items() if not keys]


@each_note
def test_a_trial_gives_the_numbers_of_the_written_sheet(note_id):
    worked = find_note(note_id).run()
    trial = worked.note.trial(worked.settings)
    for key, result in worked.results.items():
        if key in trial:  # a trial does not name the properties that it looks up
            assert float(trial[key]) == pytest.approx(float(result), rel=1e-8, abs=1e-8), key


@each_note
def test_declarations_are_consistent(note_id):
    note = find_note(note_id)
    worked = note.run()
    assert note.id == note_id
    assert set(note.headline) <= set(note.results)
    assert note.read(note.defaults()) == note.defaults()
    assert all(preset.settings.keys() <= note.inputs.keys() for preset in note.presets.values())
    keys = [*note.inputs, *note.results, *worked.record.checks]
    assert len(keys) == len(set(keys))
    assert all(re.fullmatch("[a-z0-9_]+", key) for key in [*keys, *worked.record.quantities])


# Cases that bring out the results which no default or preset has.
SOUR_GAS = {"hydrogen_sulphide": 0.1, "measured_oxygen": 3}
BLEND = {"refrigerant": "R407C"}
RARER_CASES = {
    "boiler": SOUR_GAS,
    "burner-retrofit": {"measured_oxygen_before": 4, "measured_oxygen_after": 2},
    "combustion": SOUR_GAS,
    "condenser-load": BLEND | {"stage_count_1": 1, "stage_count_2": 1},
    "heat-pump-cycle": BLEND | {"heating_load": 100, "water_outlet_temperature": 60},
    "refrigeration-cycle": BLEND,
    "air-cooler": {"condenser_duty": 400},
    "ammonia-condenser": {"condenser_duty": 400, "chosen_water_flow": 30},
    "lab-refrigerator": BLEND | {"discharge_gauge_pressure": 1.2},
    "pressure-relief": {
        "fluid": "Ammonia",
        "equipment": "vessel",
        "vessel_surface": 10,
        "compressor_displacement": 100,
    },
    "refrigerant-leak": {"refrigerant": "R32", "charge": 5},
}


@each_note
def test_each_declared_result_is_written_in_some_case(note_id):
    """A case gives only the results that it has, so a misspelt one would vanish in silence."""
    note = find_note(note_id)
    unseen = set(note.results) - note.run(RARER_CASES.get(note_id)).results.keys()
    for _name, worked in cases(note):
        if not (unseen := unseen - worked.results.keys()):
            break
    assert not unseen


def test_a_key_has_one_unit_in_all_notes():
    units = {}
    for note in all_notes():
        data = calcs.run(note.id).to_dict()
        for key, entry in (data["inputs"] | data["results"]).items():
            assert units.setdefault(key, entry["unit"]) == entry["unit"], f"{key} in {note.id}"


@each_note
def test_every_format_renders(note_id, monkeypatch):
    monkeypatch.setitem(sys.modules, "matplotlib", None)  # the figures have their own tests
    calculation = calcs.run(note_id)
    texts = {format: calculation.render(format) for format in FORMATS}
    assert json.loads(texts["json"]) == calculation.to_dict()
    assert not re.search(r"[{}$`]", texts["text"])
    anchors = re.findall(r' id="([^"]+)"', texts["html"])
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', texts["html"])) <= set(anchors)


@each_note
@pytest.mark.skipif(not shutil.which("pdflatex"), reason="pdflatex is not installed")
def test_latex_compiles(note_id, tmp_path):
    calcs.run(note_id).save(tmp_path / "note.tex")
    command = ["pdflatex", "-halt-on-error", "-interaction=nonstopmode", "-draftmode", "note.tex"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace")
    assert run.returncode == 0, run.stdout[-1500:]
