"""The tables of a calculation: inputs, results, checks, properties, data and comparisons."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from calcs.properties.names import display_name
from calcs.render.document import Link, Runs, Table, Tone, Toned
from calcs.render.math.precision import Precision
from calcs.render.verdicts import shortfall_and_advice, standing, verdict_cell
from calcs.render.words import say, symbol, with_unit_label
from calcs.sheet import Assessment, Message, Worked, _, entries, joined
from calcs.sheet.comparison import Difference, Printed, compare
from calcs.sheet.inputs import AUTO, Input, Setting, Shown, TextInput
from calcs.sheet.messages import Code
from calcs.sheet.numerals import numeral
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import Quantity

NOTHING = "—"
_TONES: dict[Assessment, Tone] = {Assessment.AGREES: "pass", Assessment.DIFFERS: "strong"}
_QUANTITY_HEADER = (_("Quantity"), _("Symbol"), _("Value"), _("Unit"))


def header(titles: Iterable[Message], lang: str) -> tuple[Runs, ...]:
    return tuple(say(title, lang) for title in titles)


def inputs_table(worked: Worked, lang: str) -> Table:
    rows: list[tuple[Runs, ...]] = []
    unused = worked.note.replaced(worked.settings)
    for group in worked.note.groups:
        rows.append((say(group.title, lang),))
        for declared in (each for each in group.inputs if each.key not in unused):
            label, setting = say(declared.label, lang), worked.settings[declared.key]
            if origin := worked.origins.get(declared.key):
                label += (" ", Toned(say(origin.text, lang), "mark"))
            if worked.sizing and declared.key in worked.sizing.chosen:
                label += (" ", Toned(say(_("chosen by the design"), lang), "mark"))
            elif mark := worked.mark(declared.key):
                label += (" ", Toned(say(mark.value, lang), "mark"))
            if declared.key in worked.record.doubts:
                label += (" ", Toned(say(_("far from usual"), lang), "mark"))
            label += (Toned((Code(declared.key),), "note"),)
            sign = (symbol(declared.symbol, lang),) if declared.symbol else ()
            unit = "" if isinstance(setting, str) else declared.unit_label(lang)
            rows.append((label, sign, (setting_text(declared, setting, lang),), (unit,)))
    caption, titles = say(_("Inputs"), lang), header(_QUANTITY_HEADER, lang)
    return Table("table-inputs", 1, caption, titles, tuple(rows), frozenset({2}))


def setting_text(declared: Input, setting: Setting, lang: str) -> str:
    return setting_name(declared, setting).text(lang)


def setting_name(declared: Input, setting: Setting) -> Message:
    """A choice or a fluid is named in words, which are not always what is typed for it."""
    if isinstance(declared, TextInput) and isinstance(setting, str):
        return declared.names.get(setting) or display_name(setting)
    return _("auto") if setting == AUTO else joined([Shown(setting)])


def results_table(worked: Worked, lang: str, precision: Precision | None = None) -> Table:
    rows = tuple(_quantity_row(result, lang, precision) for result in worked.results.values())
    caption, titles = say(_("Results"), lang), header(_QUANTITY_HEADER, lang)
    return Table("table-results", None, caption, titles, rows, frozenset({2}))


def checks_table(worked: Worked, lang: str) -> Table:
    def described(check: entries.Check) -> Runs:
        link = Link(check.finding.text(lang), f"check-{check.key}")
        if check.ok:
            return (link,)
        return (link, ". ", *say(shortfall_and_advice(check), lang))

    checks = worked.record.checks.values()
    rows = tuple((verdict_cell(check.ok, lang), described(check)) for check in checks)
    return Table("table-checks", None, (), header((_("Verdict"), _("Check")), lang), rows)


def margins_table(worked: Worked, precision: Precision, lang: str) -> Table:
    """A report's table of checks: how each value stands against its limit."""
    rows = tuple(
        (
            (Link(check.finding.text(lang), f"check-{check.key}"),),
            standing(check, precision, lang) or (NOTHING,),
            verdict_cell(check.ok, lang),
        )
        for check in worked.record.checks.values()
    )
    titles = header((_("Check"), _("Value and limit"), _("Verdict")), lang)
    return Table("table-checks", None, say(_("Checks"), lang), titles, rows)


def properties_table(
    states: Sequence[entries.Properties], precision: Precision, lang: str, title: Message | None
) -> Table:
    """The states are subheadings, except that one alone is the caption of an untitled table."""
    rows: list[tuple[Runs, ...]] = []
    by_state: dict[Runs, list[Quantity]] = {}
    for each in states:
        by_state.setdefault(say(each.state, lang), []).extend(each.quantities)
    if title is None and len(by_state) > 1:
        title = _("Properties of the fluids")
    for state, quantities in by_state.items():
        rows += [(state,)] if title else []
        rows += [_quantity_row(quantity, lang, precision) for quantity in quantities]
    caption, titles = say(title or states[0].state, lang), header(_QUANTITY_HEADER, lang)
    return Table(f"table-{states[0].key}", None, caption, titles, tuple(rows), frozenset({2}))


def data_table(table: entries.DataTable, number: int | None, lang: str) -> Table:
    """A row of one cell spans the table: a subheading, or the reason why a case has no numbers."""
    titles = tuple(_column_title(column, lang) for column in table.columns)
    rows = tuple(
        tuple(_cell(cell, column, lang) for cell, column in zip(cells, table.columns, strict=False))
        for cells in table.rows
    )
    numeric = frozenset(index for index, column in enumerate(table.columns) if column.unit)
    return Table(f"table-{table.key}", number, say(table.title, lang), titles, rows, numeric)


def comparison_table(worked: Worked, figures: Iterable[Printed], lang: str) -> Table:
    """A published example beside the same case calculated here."""
    printed = {figure.key: figure for figure in figures}
    theirs = {key: figure.number for key, figure in printed.items() if figure.number is not None}
    differences = compare(worked.record.quantities, theirs)
    rows = []
    for key, figure in printed.items():
        label, _symbol, ours, (unit,) = _quantity_row(worked[key], lang)
        cause = verdict_and_cause(worked, figure.finding, figure.cause, lang)
        label = with_unit_label(label, unit)
        rows.append((label, (_their_number(differences.get(key), lang),), ours, cause))
    titles = header((_("Quantity"), _("Printed"), _("Here"), _("Cause")), lang)
    return Table("table-comparison", None, (), titles, tuple(rows), frozenset({1, 2}))


def verdict_and_cause(
    worked: Worked, finding: Assessment, cause: Message | None, lang: str
) -> Runs:
    verdict = Toned((finding.value.text(lang) + ".",), _TONES.get(finding, "fail"))
    return (verdict, " ", *say(filled_in(worked, cause), lang)) if cause else (verdict,)


def filled_in(worked: Worked, cause: Message) -> Message:
    """With its parameters, as ``Printed`` describes them."""
    supplied = {key: x() if callable(x) else x for key, x in cause.parameters.items()}
    return replace(cause, parameters={**worked.record.quantities, **supplied})


def _their_number(difference: Difference | None, lang: str) -> str:
    return NOTHING if difference is None else numeral(difference.theirs.number).text(lang)


def _quantity_row(
    quantity: Quantity, lang: str, precision: Precision | None = None
) -> tuple[Runs, Runs, Runs, tuple[str]]:
    assert quantity.label is not None
    printed = precision.numeral(quantity) if precision else quantity.numeral()
    value, unit = printed.text(lang), quantity.unit.label(lang)
    return say(quantity.label, lang), (symbol(quantity.symbol, lang),), (value,), (unit,)


def _column_title(column: entries.Column, lang: str) -> Runs:
    title = say(column.label, lang) if column.label else ()
    if column.symbol:
        title += (*((" ",) if title else ()), symbol(column.symbol, lang))
    unit = parse_unit(column.unit).label(lang) if column.unit else ""
    return with_unit_label(title, unit)


def _cell(cell: entries.Cell, column: entries.Column, lang: str) -> Runs:
    if cell is None or isinstance(cell, str):
        return (NOTHING if cell is None else cell,)
    if isinstance(cell, Message):
        return say(cell, lang)
    shown = Quantity(float(cell), parse_unit(column.unit or "1"), decimals=column.decimals)
    return (shown.numeral().text(lang),)
