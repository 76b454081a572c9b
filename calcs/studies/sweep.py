"""One input varied over a range or a list, and the chart of what follows."""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from calcs.sheet import InputError, ListInput, NumberInput, _, refusal
from calcs.sheet.errors import one_of, quoted
from calcs.sheet.inputs import Input
from calcs.sheet.reading import Typed, read_number, split_list
from calcs.sheet.reading.lists import sharing_a_unit
from calcs.studies.case_file import Case
from calcs.studies.keys import no_such_step, plain_key
from calcs.studies.series import CaseRow, Series, Variant, require_few_enough

if TYPE_CHECKING:
    from calcs.figures.canvas import Description

CHART_FORMATS = ("png", "svg", "pdf")

_InFull = Callable[[object], object]  # see ``Note.in_full``


def swept(base: Case, key: str, values: object, lang: str) -> Series:
    """``values`` is a collection, or text: ``START:STOP:COUNT`` or a list."""
    note = base.note
    declared = note.declaration(key := note.proper_key(plain_key(str(key))))
    others = {each: typed for each, typed in base.inputs.items() if note.proper_key(each) != key}
    rest = note.read(others, base.preset, lang)  # refused once, not in every row
    try:
        settings = _settings(declared, values, lang, lambda x: note.in_full(key, x, rest, lang))
    except InputError as error:
        raise refusal(error.problems[0].cause, f"{key} = {quoted(values)}") from None
    variants = (
        Variant(number, "", replace(base, inputs=others).changed({key: setting}))
        for number, setting in enumerate(settings, 1)
    )
    return Series(note, [key], len(settings), variants)


def _settings(declared: Input, values: object, lang: str, in_full: _InFull) -> Sequence[object]:
    if isinstance(values, str) and ":" in values:
        return _spaced(declared, values, lang, in_full)
    if isinstance(values, str) and not isinstance(declared, NumberInput):
        return re.split("[;,]", values)
    settings = split_list(values, lang)
    require_few_enough(len(settings))
    if not settings or (isinstance(values, str) and len(settings) == 1):
        raise refusal(_("Write the range as START:STOP:COUNT."))
    return settings


def _spaced(declared: Input, text: str, lang: str, in_full: _InFull) -> list[float]:
    if not isinstance(declared, NumberInput) or isinstance(declared, ListInput):
        raise refusal(_("This input is not one number. List its values, parted by semicolons."))
    *ends, typed_count = text.split(":")
    digits = re.sub(r"\s", "", typed_count)
    if len(ends) != 2:
        raise refusal(_("Write the range as START:STOP:COUNT."))
    if not re.fullmatch("[0-9]+", digits) or (count := float(digits)) < 1:
        raise refusal(_("COUNT is the number of cases: a whole number, at least 1."))
    require_few_enough(count)
    start, stop = (
        read_number(in_full(end), declared.target, lang, declared.bounds.covers)
        for end in sharing_a_unit(Typed(), ends)
    )
    shares = (index / max(count - 1, 1) for index in range(int(count)))
    noise = 1e-13 * max(abs(start), abs(stop))
    points = (start * (1 - share) + stop * share for share in shares)
    if declared.whole and not (start % 1 or stop % 1):
        return list(dict.fromkeys(float(round(point)) for point in points))
    return [float(f"{point:.13g}") if abs(point) > noise else 0.0 for point in points]


def require_steps(series: Series, keys: Sequence[str]) -> None:
    """After the run, as a step may belong to some of its cases only."""
    for key in keys:
        if key not in series.headings or series.headings[key].unit is None:
            raise no_such_step(key, series.headings, series.note.id)


def chart_format(path: Path) -> str:
    """Refuses before any case is calculated."""
    if find_spec("matplotlib") is None:
        cause = _(
            "Charts need matplotlib. In a copy of the handbook, run {command}",
            command='pip install ".[plot]"',
        )
        raise refusal(cause)
    return one_of(CHART_FORMATS, str(path), path.suffix.lower()[1:])


def chart(
    series: Series, rows: Sequence[CaseRow], keys: Sequence[str], format: str, lang: str
) -> bytes:
    from calcs.render.figures.layout import laid_out
    from calcs.render.figures.plotted import file_content

    return file_content(laid_out(described(series, rows, keys), series.note.language(lang)), format)


def described(series: Series, rows: Sequence[CaseRow], keys: Sequence[str]) -> "Description":
    """Results against the first varied input. A refused case leaves a gap."""
    from calcs.figures.series import Curve, sweep_chart  # only a chart should wait for these

    def curve(key: str) -> Curve:
        heading = series.headings[key]
        values = [None if row.error else row.values.get(key) for row in rows]
        return Curve(heading.label, heading.unit.text if heading.unit else "1", values)

    require_steps(series, keys)
    if series.headings[series.varied[0]].unit is None:  # names have no line to leave a gap in
        rows = [row for row in rows if not row.error]
    failed = [not all(row.checks.values()) for row in rows]
    return sweep_chart(curve(series.varied[0]), [curve(key) for key in keys], failed)
