"""Many cases of a note, and a closer look at one."""

import os
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

from calcs.api.arguments import dictionary, speaking
from calcs.api.one_case import Calculation
from calcs.files import replace_file, replacing
from calcs.notes import find_note
from calcs.plants import note_or_plant
from calcs.render import html, text
from calcs.render.document import Document
from calcs.sheet import Note, _, refusal
from calcs.studies import output
from calcs.studies.case_file import Case, read_case
from calcs.studies.hand_check import TOLERANCE, HandCheck
from calcs.studies.keys import no_such_step
from calcs.studies.sensitivity import Ranking
from calcs.studies.series import MOST_CASES, Series, Variant, require_few_enough
from calcs.studies.summary import summary
from calcs.studies.sweep import chart, chart_format, require_steps, swept
from calcs.studies.tables import read_table

Inputs = Mapping[str, object]
File = str | os.PathLike[str]


class _Displayed:
    """Prints as text, and displays itself in Jupyter."""

    def __init__(self, document: Document) -> None:
        self._document = document

    def __repr__(self) -> str:
        return text.write(self._document)

    def _repr_html_(self) -> str:
        body = html.blocks_html(self._document.blocks, self._document.lang)
        return f'<style>{html.stylesheet()}</style>\n<div class="calc">{body}</div>'


class Findings(_Displayed):
    """What ``sensitivity`` and ``check`` return."""

    def __init__(self, source: Ranking | HandCheck, lang: str) -> None:
        super().__init__(source.document(lang))
        self._source = source

    def to_dict(self) -> dict[str, Any]:
        """As ``--format json`` gives it."""
        return self._source.to_dict()


class _Picture:
    def __init__(self, png: bytes) -> None:
        self._png = png

    def _repr_png_(self) -> bytes:
        return self._png


class Cases(_Displayed):
    """What ``batch`` and ``sweep`` return. A refused case keeps its place."""

    def __init__(self, series: Series, show: Sequence[str], lang: str) -> None:
        self._series = series = replace(series, variants=list(series.variants))
        self._show, self._lang = [show] if isinstance(show, str) else list(show), lang
        self._rows = [series.row(*each, lang) for each in series.outcomes(lang)]
        if not all(row.error for row in self._rows):
            require_steps(series, self._show)
        super().__init__(summary(series, self._rows, self._show, lang))

    def __len__(self) -> int:
        return len(self._rows)

    def column(self, key: str) -> list[Any]:
        """An input, step or check for each case; None where it is refused or has none."""
        series = self._series
        if key not in series.headings and key not in (*series.checks, *series.note.results):
            with speaking(self._lang):
                raise no_such_step(key, [*series.headings, *series.checks], series.note.id)
        return [None if r.error else r.checks.get(key, r.values.get(key)) for r in self._rows]

    def to_list(self) -> list[dict[str, Any]]:
        """As ``--format json`` gives it."""
        return list(self._entries())

    def save(self, path: File, format: str | None = None) -> None:
        """Write ``text``, ``csv``, ``json`` or ``xlsx``, whole or not at all."""
        with speaking(self._lang):
            format = output.format_for(Path(path), format)
            with replacing(Path(path)) as stream:
                if format == "json":
                    output.write_json(self._entries(), stream)
                else:
                    series, rows = self._series, self._rows
                    output.write_rows(series, rows, self._show, format, stream, self._lang)

    def plot(self, *results: str, path: File | None = None) -> object:
        """Chart results against the first varied input, for Jupyter or into a file."""
        series = self._series
        keys = results or series.met([*self._show, *series.note.headline])[:1]
        with speaking(self._lang):
            if not keys or not series.varied:
                raise refusal(_("There is nothing to draw."))
            format = chart_format(Path(path or "chart.png"))
            picture = chart(series, self._rows, keys, format, self._lang)
            if path is None:
                return _Picture(picture)
            replace_file(Path(path), picture)
            return None

    def _entries(self) -> Iterator[dict[str, Any]]:
        """Calculated again, as whole sheets are too large to keep by the thousand."""
        return (output.json_entry(*each, self._lang) for each in self._series.outcomes(self._lang))


def load(path: File, *, lang: str = "en") -> Calculation:
    """Calculate a case file."""
    with speaking(lang):
        return Calculation(read_case(Path(path), note_or_plant).run(lang), lang)


def batch(
    note: str | Note,
    table: File | Iterable[Inputs],
    inputs: Inputs | None = None,
    preset: str | None = None,
    *,
    show: Sequence[str] = (),
    lang: str = "en",
) -> Cases:
    """Calculate each row of a CSV, TSV or XLSX file, or each dictionary of inputs."""
    with speaking(lang):
        base = _case(note, inputs, preset)
        base.note.read(base.inputs, preset, lang)
        if isinstance(table, str | os.PathLike):
            return Cases(read_table(Path(table), base), show, lang)
        return Cases(_listed(table, base), show, lang)


def sweep(
    note: str | Note,
    key: str,
    values: Iterable[object] | str,
    inputs: Inputs | None = None,
    preset: str | None = None,
    *,
    show: Sequence[str] = (),
    lang: str = "en",
) -> Cases:
    """Calculate a case for each value of one input; ``"20:35:4"`` is four, evenly spaced."""
    with speaking(lang):
        return Cases(swept(_case(_or_plant(note), inputs, preset), key, values, lang), show, lang)


def sensitivity(
    note: str | Note,
    result: str | None = None,
    inputs: Inputs | None = None,
    preset: str | None = None,
    *,
    lang: str = "en",
) -> Findings:
    """Rank the inputs by their effect on a result, by default the note's main one."""
    with speaking(lang):
        return Findings(Ranking(_case(note, inputs, preset).run(lang), result), lang)


def check(
    note: str | Note,
    hand: Inputs,
    inputs: Inputs | None = None,
    preset: str | None = None,
    *,
    tolerance: float = TOLERANCE,
    lang: str = "en",
) -> Findings:
    """Set the values of a hand calculation, by the keys of their steps, beside ours."""
    with speaking(lang):
        worked = _case(_or_plant(note), inputs, preset).run(lang)
        return Findings(HandCheck(worked, dictionary(hand, "hand"), tolerance, lang), lang)


def _or_plant(note: str | Note) -> str | Note:
    return note_or_plant(note) if isinstance(note, str) else note


def _case(note: str | Note, inputs: Inputs | None, preset: str | None) -> Case:
    return Case(find_note(note), {} if inputs is None else dictionary(inputs, "inputs"), preset)


def _listed(table: Iterable[Inputs], base: Case) -> Series:
    items = islice(table, MOST_CASES + 1) if isinstance(table, Iterable) else [table]
    rows = [dictionary(row, "table") for row in items]
    require_few_enough(len(rows))
    variants = []
    for number, row in enumerate(rows, 1):
        name, preset = str(row.pop("name", "")), row.pop("preset", base.preset)
        case = replace(base, preset=None if preset is None else str(preset))
        variants.append(Variant(number, name, case.changed(row)))
    varied = dict.fromkeys(key for row in rows for key in row if key in base.note.inputs)
    return Series(base.note, list(varied), len(variants), variants)
