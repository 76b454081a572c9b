"""``calcs batch`` and ``calcs sweep``: many cases of one note."""

import sys
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import replace
from pathlib import Path
from typing import BinaryIO

import click

from calcs.cli import options
from calcs.files import replace_file, replacing
from calcs.sheet import InputError, Worked, _, refusal
from calcs.sheet.errors import quoted
from calcs.studies import output as formats
from calcs.studies.keys import plain_key
from calcs.studies.series import CaseRow, Series, Variant
from calcs.studies.sweep import CHART_FORMATS, chart, chart_format, require_steps, swept
from calcs.studies.tables import read_table

_FEWEST_FOR_PROGRESS = 50

format_option = click.option(
    "--format",
    type=click.Choice(formats.FORMATS),
    help="By default text, or as the file's suffix says.",
)
show_option = click.option(
    "--show", multiple=True, metavar="RESULT", help="A result or step to tabulate; repeatable."
)


@click.command(cls=options.Command)
@options.note_argument
@click.argument("table", type=click.Path(path_type=Path))
@options.case_options
@show_option
@format_option
@options.lang_option
@options.output_option
def batch(
    note_id: str,
    table: Path,
    preset: str | None,
    case: Path | None,
    assignments: tuple[str, ...],
    show: tuple[str, ...],
    format: str | None,
    lang: str,
    output: Path | None,
) -> None:
    """Calculate each row of a CSV, TSV or XLSX table.

    Its header holds keys of inputs, each with a unit if you wish, and may hold a name column.
    """
    base = options.gather(options.named_note(note_id), preset, case, assignments)
    base.note.read(base.inputs, base.preset, lang)
    series = read_table(table, base)
    run = _Run(series, show, lang)
    run.write(format, output)
    run.finish()


@click.command(cls=options.Command)
@options.note_argument
@click.argument("span", metavar="KEY=START:STOP:COUNT")
@options.case_options
@show_option
@click.option("--plot", multiple=True, metavar="RESULT", help="Chart a result; repeatable.")
@click.option(
    "--chart",
    "chart_file",
    type=click.Path(path_type=Path),
    metavar="FILE",
    help="Where the chart goes: PNG, SVG or PDF. By default NOTE-KEY.png.",
)
@format_option
@options.lang_option
@options.output_option
def sweep(
    note_id: str,
    span: str,
    preset: str | None,
    case: Path | None,
    assignments: tuple[str, ...],
    show: tuple[str, ...],
    plot: tuple[str, ...],
    chart_file: Path | None,
    format: str | None,
    lang: str,
    output: Path | None,
) -> None:
    """Vary one input over a range, or over a list: "KEY=A;B;C".

    NOTE may be a plant, which is sized anew for each value.
    """
    base = options.gather(options.named_note_or_plant(note_id), preset, case, assignments)
    key, equals, values = span.partition("=")
    if not equals:
        raise refusal(_("Write it as KEY=START:STOP:COUNT."), quoted(span))
    series = swept(base, key, values, lang)
    if output and not chart_file and output.suffix.lower()[1:] in CHART_FORMATS:
        chart_file, output = output, None
    if plot or chart_file:
        chart_file = chart_file or Path(f"{base.note.id}-{series.varied[0]}.png")
        kind = chart_format(chart_file)
    drawn = [plain_key(each) for each in plot] or list(base.note.headline[:1])
    run = _Run(series, (*show, *plot), lang, keep=drawn if chart_file else ())
    run.write(format, output)
    if chart_file and run.refused < series.count:
        replace_file(chart_file, chart(series, run.kept, drawn, kind, lang))
        click.echo(_("The chart is in {file}.", file=str(chart_file)).text(lang), err=True)
    run.finish()


class _Run:
    """Passes the cases to a writer one by one, with progress and refusals on standard error."""

    def __init__(
        self, series: Series, show: Iterable[str], lang: str, keep: Sequence[str] = ()
    ) -> None:
        self.series, self.lang, self.keep = series, lang, keep
        self.show = [plain_key(key) for key in show]
        self.refused = 0
        self.kept: list[CaseRow] = []  # for a chart

    def write(self, asked: str | None, output: Path | None) -> None:
        format = formats.format_for(output, asked)
        with _destination(output, format) as stream:
            if format == "json":
                entries = (formats.json_entry(v, o, self.lang) for v, o, _row in self._cases())
                formats.write_json(entries, stream)
            else:
                rows = (row for _variant, _outcome, row in self._cases())
                formats.write_rows(self.series, rows, self.show, format, stream, self.lang)
            stream.flush()

    def finish(self) -> None:
        if self.refused:
            raise click.exceptions.Exit(options.BAD_INPUT)

    def _cases(self) -> Iterator[tuple[Variant, Worked | InputError, CaseRow]]:
        series, lang = self.series, self.lang
        quiet = series.count < _FEWEST_FOR_PROGRESS or not sys.stderr.isatty()
        with click.progressbar(
            series.outcomes(lang), series.count, file=sys.stderr, hidden=quiet, show_pos=True
        ) as outcomes:
            for variant, outcome in outcomes:
                row = series.row(variant, outcome, lang)
                if row.error:
                    self.refused += 1
                    self._report(row, over_progress=not quiet)
                if self.keep:
                    keys = row.values.keys() & {*series.varied, *self.keep}
                    self.kept.append(replace(row, values={key: row.values[key] for key in keys}))
                yield variant, outcome, row
        if self.refused < series.count:
            require_steps(series, self.show)

    def _report(self, row: CaseRow, over_progress: bool) -> None:
        for cause in row.error.splitlines():
            line = _("Error in row {row}: {cause}", row=str(row.number), cause=cause)
            click.echo("\r\x1b[K" * over_progress + line.text(self.lang), err=True)


def _destination(output: Path | None, format: str) -> AbstractContextManager[BinaryIO]:
    if output is not None:
        return replacing(output)
    if format == "xlsx" and sys.stdout.isatty():
        raise refusal(_("A workbook cannot be shown in a terminal. Name a file with -o."))
    return nullcontext(sys.stdout.buffer)
