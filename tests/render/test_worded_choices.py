"""Word and LaTeX say in words what a formula selects or rounds."""

import re
from itertools import pairwise

import pytest

import calcs
from calcs.notes import find_note, note_modules
from calcs.plants.catalogue import plant_ids
from calcs.render.document import NumberedEquation
from calcs.render.math import tree
from calcs.render.math.plain import plain
from calcs.render.report import Report
from calcs.render.text import runs_text
from calcs.sheet import _ as message
from calcs.sheet import (
    constant,
    entries,
    maximum,
    minimum,
    round_down,
    round_half_up,
    round_up,
    term,
)
from tests.notes.test_every_note import cases
from tests.support import calculator

CODE = re.compile(r"\b(max|min|round)\}?(\\left)?\\?[({]|[⌈⌊]|\\l(ceil|floor)")
A, B = term("a", 0.137, "mm"), term("b", 0.05, "mm")
X = term("x", 12.4, "1")


def printed(expression, unit, lang="en"):
    """The equation and its note, as the last step of a real sheet."""
    worked = find_note("noise").run()
    result = term("y", expression, unit, message("Length"))
    result.key = "y"
    worked.record.add(entries.Formula(result, expression))
    blocks = Report(worked, lang).document(format="docx").blocks
    (equation,) = (each for each in blocks if getattr(each, "anchor", "") == "eq-y")
    return " ".join(f"{plain(tree.row(*equation.parts))} {runs_text(equation.note)}".split())


@pytest.mark.parametrize(
    ("expression", "unit", "expected"),
    [
        (
            round_up(A / B),
            "1",
            "y = a/b = 137/50 = 2.74. Rounding up to the next whole number, we take y = 3.",
        ),
        (
            round_up(A / B) * B,
            "mm",
            "y = 150 mm. This is a = 137 mm, rounded up to the next multiple of b = 50 mm.",
        ),
        (2 * round_down(X / 2) + 1, "1", "y = 13. This is x = 12.4, rounded to the nearest odd"),
        (
            2 * round_up((X - 1) / 2) + 1,
            "1",
            "y = 13. This is x = 12.4, rounded up to the next odd number.",
        ),
        (
            minimum(2 * round_half_up(X / 2), term("n", 14, "1")),
            "1",
            "y = 12. This is x = 12.4, rounded to the nearest even number. "
            "y may not exceed n = 14.",
        ),
        (
            maximum(A, 2 * B) + B,
            "mm",
            "y = a + b = 137 + 50 = 187 mm. The formula takes the greatest of these values: "
            "a = 137 mm; 2·b = 2·50 = 100 mm.",
        ),
        (
            maximum(0, B - A),
            "mm",
            "y = 0 mm. The greatest of the possible values is taken. Compared with it: "
            "b − a = 50 − 137 = −87 mm.",
        ),
        (minimum(A, constant(0.1, "m")), "mm", "y = 0.1 m = 100 mm. The least of the possible"),
    ],
)
def test_a_choice_is_a_plain_formula_and_a_sentence(expression, unit, expected):
    assert printed(expression, unit).startswith(expected)


def test_a_guard_that_does_not_act_is_not_mentioned():
    assert printed(maximum(0, A - B), "mm") == "y = a − b = 137 − 50 = 87 mm."


def test_a_number_just_over_a_whole_one_shows_why_it_is_rounded_up():
    assert "= 3.00002. Rounding up" in printed(round_up(term("x", 9.00007, "1") / 3), "1")


@pytest.mark.parametrize("note_id", note_modules())
def test_no_formula_has_a_function_of_choice_and_each_gives_its_result(note_id):
    for name, worked in cases(find_note(note_id), shaken=2):
        for block in Report(worked, "en").document(format="tex").blocks:
            said = (*getattr(block, "note", ()), *sum(getattr(block, "findings", ()), ()))
            chains = [run for run in said if isinstance(run, tree.Row)]
            chains += [tree.row(*block.parts)] if isinstance(block, NumberedEquation) else []
            for chain in map(plain, chains):
                assert not CODE.search(chain), f"{name}: {chain}"
                if not block.anchor.endswith("-proof"):
                    assert_true_as_printed(chain)


def assert_true_as_printed(chain):
    parts = chain.split(" = ")
    for numbers, result in pairwise(parts[1:]):
        if re.fullmatch(r"([\d\s.+−·/^()π√°]|[a-z]{2,}\()+", numbers):
            shown, last_place = calculator.printed_number(result)
            if result.rstrip(".,").endswith("°"):
                numbers = f"({numbers})·180/π"
            miss = abs(calculator.from_text(numbers) - shown)
            assert miss <= max(1.01 * last_place, 5e-4 * abs(shown)), chain
            return


@pytest.mark.parametrize("plant_id", plant_ids())
def test_nor_has_a_plant(plant_id):
    assert not CODE.search(calcs.plant(plant_id).render("tex"))
