"""A series as a table to read: the varied inputs, the main results and the verdicts."""

from collections.abc import Sequence

from calcs.render.document import Block, Document, Paragraph, Runs, Table, Toned
from calcs.render.tables import NOTHING
from calcs.render.verdicts import verdict_cell
from calcs.render.words import say, with_unit_label
from calcs.sheet import Message, Symbol, _, joined
from calcs.sheet.errors import quoted
from calcs.sheet.inputs import Shown
from calcs.sheet.numerals import EXACT_DIGITS, numeral
from calcs.sheet.values import Quantity
from calcs.studies.series import CaseRow, Nameplate, Series

_MOST_LABELS = 4  # more columns are headed by their symbols, to fit the page


def summary(series: Series, rows: Sequence[CaseRow], show: Sequence[str], lang: str) -> Document:
    """``show`` takes the place of the note's headline results."""
    lang = series.note.language(lang)
    keys = series.met([*series.varied, *(show or series.note.headline)])
    headings = [series.headings[key] for key in keys]
    by_symbol = len(keys) > _MOST_LABELS
    titles = (_title(heading, by_symbol, lang) for heading in headings)
    header = (say(_("Case"), lang), *titles, say(_("Checks"), lang))
    lines = tuple(
        (
            (quoted(row.name) or str(row.number),),
            *((_number(series, row, key, lang),) for key in keys),
            _verdict(row, lang),
        )
        for row in rows
    )
    table = Table("", None, (), header, lines, frozenset(range(1, len(keys) + 1)))
    blocks = [table, *[_legend(headings, lang)] * by_symbol, *_remarks(rows, lang)]
    return Document(series.note.title.text(lang), lang, blocks)


def _title(heading: Nameplate, by_symbol: bool, lang: str) -> Runs:
    unit = heading.unit.label(lang) if heading.unit else ""
    is_symbol = by_symbol and heading.symbol
    name = say(joined([Symbol(heading.symbol)]) if is_symbol else heading.label, lang)
    return with_unit_label(name, unit)


def _legend(headings: Sequence[Nameplate], lang: str) -> Paragraph:
    meanings = (joined([Symbol(h.symbol), h.label], " – ") for h in headings if h.symbol)
    return Paragraph(say(joined(meanings, "; "), lang), "imprint")


def _number(series: Series, row: CaseRow, key: str, lang: str) -> str:
    value, unit = row.values.get(key), series.headings[key].unit
    if value is None:
        return NOTHING
    if not isinstance(value, int | float) or unit is None:
        return Shown(value).text(lang)
    if key in series.note.inputs or key in series.varied:
        return numeral(float(f"{value:.{EXACT_DIGITS}g}")).text(lang)
    return Quantity(value * unit.size, unit).numeral().text(lang)


def _verdict(row: CaseRow, lang: str) -> Runs:
    if row.error:
        return (Toned(say(_("Refused."), lang), "fail"),)
    if row.warnings and all(row.checks.values()):
        return (Toned(say(_("See warnings"), lang), "caution"),)
    if not row.checks:
        return (NOTHING,)
    return verdict_cell(all(row.checks.values()), lang)


def _remarks(rows: Sequence[CaseRow], lang: str) -> list[Block]:
    """Each failed check, warning and refusal once, with the cases that it concerns."""
    cases: dict[str, list[str]] = {}
    for row in rows:
        for remark in (*(fault.text(lang) + "." for fault in row.faults), *row.warnings, row.error):
            if remark:
                cases.setdefault(remark, []).append(quoted(row.name) or str(row.number))
    return [Paragraph((*say(_cases(names), lang), " ", remark)) for remark, names in cases.items()]


def _cases(names: list[str]) -> Message:
    if len(names) == 1:
        return _("Case {name}:", name=names[0])
    return _("Cases {names}:", names=joined(names if len(names) <= 20 else [*names[:20], "…"]))
