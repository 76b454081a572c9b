"""What a note says goes into a student's report, which does not address its reader."""

import ast
import re
from pathlib import Path

import pytest

import calcs
from calcs.notes import find_note, note_modules
from calcs.sheet.languages import read_catalogues
from tools.catalogues import messages_in

PACKAGE = Path(calcs.__file__).parent
COMMAND = re.compile(r"\b(?!навіть)\w{2,}([йьжчшщбвдмпр]те|іть)(ся)?\b", re.IGNORECASE)
YOU = re.compile(r"\byour?\b", re.IGNORECASE)
# A refusal and a hint of the form are said to the user, and are never in a document.
TO_THE_USER = re.compile(r"raise |.*\brefus\w+\(|(cause|hint|NO_\w+_LEFT) = ")


def said_in_documents():
    for folder in ("notes", "methods", "plants"):
        for path in (PACKAGE / folder).rglob("*.py"):
            if path.stem.endswith(("inputs", "published")):
                continue
            tree = ast.parse(path.read_text("utf-8"))
            for node in ast.walk(tree):
                if isinstance(node, ast.Call):
                    node.keywords = [each for each in node.keywords if each.arg != "hint"]
            for node in ast.walk(tree):
                is_simple = isinstance(node, ast.stmt) and not hasattr(node, "body")
                if is_simple and "_(" in (code := ast.unparse(node)):
                    yield from () if TO_THE_USER.match(code) else messages_in(code)


def test_advice_and_warnings_are_impersonal():
    ukrainian, messages = read_catalogues("uk"), set(said_in_documents())
    assert "Raise `tube_wall_thickness`." in messages
    assert all(map(COMMAND.search, ["Збільште", "візьміть", "Підвищте", "користуйтеся"]))
    assert [ukrainian[each] for each in messages if COMMAND.search(ukrainian[each])] == []
    assert [each for each in messages if YOU.search(each)] == []


@pytest.mark.parametrize("note_id", note_modules())
def test_the_caption_of_a_schematic_names_it(note_id):
    for figure in find_note(note_id).figures:
        if figure.key == "schematic":
            assert figure.caption.text("uk").startswith(("Схема ", "Розрахункова схема "))
