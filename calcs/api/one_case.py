"""One calculation: a run, a design or a plant."""

import os
from collections.abc import Mapping, Sequence
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from calcs import render
from calcs.api.arguments import dictionary, speaking
from calcs.files import format_by_suffix, replace_file
from calcs.notes import find_note
from calcs.plants import find_plant
from calcs.render import html
from calcs.render.data import as_data
from calcs.render.document import Block
from calcs.render.page_setup import read_setup
from calcs.sheet import Note, Worked, _, refusal
from calcs.sheet.errors import one_of
from calcs.studies.case_file import Case, case_text
from calcs.studies.design import designed

FORMATS = (*render.FORMATS, "docx", "toml")


class Calculation:
    """A finished sheet, as ``run`` returns it. In Jupyter it displays itself."""

    def __init__(self, worked: Worked, lang: str) -> None:
        self._worked = worked
        self._lang = lang

    def to_dict(self) -> dict[str, Any]:
        """The inputs, results, checks and warnings, as ``--format json`` gives them."""
        return as_data(self._worked, self._lang)

    def render(self, format: str = "text") -> str:
        """The worked calculation as ``text``, ``json``, ``md``, ``html`` or ``tex``.

        ``toml`` gives all its inputs as a case file.
        """
        if format == "docx":
            cause = _("A Word file is not text. Use `save` or `to_bytes`.")
            with speaking(self._lang):
                raise refusal(cause, "format")
        return self.to_bytes(format).decode()

    def to_bytes(
        self,
        format: str,
        *,
        chapter: int | str | None = None,
        margins: Sequence[float] | str | None = None,
    ) -> bytes:
        """The content of a file in any format, ``docx`` included.

        ``chapter`` goes before the numbers of equations, tables and figures. ``margins`` are the
        left, right, top and bottom ones of ``docx`` and ``tex``, in millimetres.
        """
        with speaking(self._lang):
            setup = read_setup(one_of(FORMATS, "format", format), chapter, margins)
        if format == "toml":
            return case_text(self._worked.note, self._worked.settings, self._lang).encode()
        figures = partial(self._figures, format)
        return render.export(self._worked, format, self._lang, setup, figures)

    def save(
        self,
        path: str | os.PathLike[str],
        format: str | None = None,
        *,
        chapter: int | str | None = None,
        margins: Sequence[float] | str | None = None,
    ) -> None:
        """Write a file, whole or not at all. The format follows its suffix unless it is given."""
        with speaking(self._lang):
            format = format or format_by_suffix(Path(path), FORMATS)
            replace_file(Path(path), self.to_bytes(format, chapter=chapter, margins=margins))

    def _figures(self, format: str, worked: Worked) -> list[Block]:
        from calcs.render.figures.pictures import pictures, unpainted

        if format == "tex":
            return pictures(worked, self._lang, unpainted)
        return pictures(worked, self._lang) if find_spec("matplotlib") else []

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"<Calculation {self._worked.note.id}>"

    def _repr_html_(self) -> str:
        return html.embedded(render.document_of(self._worked, "html", self._lang))


def run(
    note: str | Note,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    *,
    lang: str = "en",
) -> Calculation:
    """Calculate a note. Inputs that are not given come from the preset, then from the defaults.

    Raises:
        InputError: naming each bad input, its value, and what would be accepted.
    """
    with speaking(lang):
        typed = None if inputs is None else dictionary(inputs, "inputs")
        return Calculation(find_note(note).run(typed, preset, lang), lang)


def design(
    note: str,
    inputs: Mapping[str, object] | None = None,
    preset: str | None = None,
    *,
    lang: str = "en",
) -> Calculation:
    """Size a note's equipment for a task. Whatever is in ``inputs`` is kept.

    Raises:
        InputError: for bad inputs, or naming the check that no design can meet.
    """
    with speaking(lang):
        typed = {} if inputs is None else dictionary(inputs, "inputs")
        return Calculation(designed(Case(find_note(note), typed, preset), lang), lang)


def plant(
    plant: str, inputs: Mapping[str, object] | None = None, *, lang: str = "en"
) -> Calculation:
    """Calculate a whole plant for a task. A key such as ``boiler.bank_area`` sets a part's input.

    Raises:
        InputError: naming the part that cannot be calculated, and the task's values behind it.
    """
    with speaking(lang):
        typed = None if inputs is None else dictionary(inputs, "inputs")
        return Calculation(find_plant(plant).run(typed, None, lang), lang)
