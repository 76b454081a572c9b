"""A calculation as plain data, for JSON."""

from typing import Any

from calcs.render.verdicts import fault_of, overall
from calcs.sheet import Message, Statement, Worked, entries
from calcs.sheet.conditions import Condition
from calcs.sheet.inputs import Setting
from calcs.sheet.units import Unit
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import Kind
from calcs.version import __version__, commit, coolprop_version


def as_data(worked: Worked, lang: str) -> dict[str, Any]:
    note, record, lang = worked.note, worked.record, worked.note.language(lang)
    given = Kind.GIVEN
    steps = {
        key: {"value": _plain_number(value.magnitude, value.unit), "unit": value.unit.text}
        for key, value in record.quantities.items()
        if value.kind is not given
    }
    tables, checks = {}, {}
    for entry in record.entries():
        if isinstance(entry, entries.Chosen) and entry.mark and entry.result.key in steps:
            steps[entry.result.key]["mark"] = entry.mark.name.lower()
        elif isinstance(entry, entries.DataTable):
            tables[entry.key] = _table(entry, lang)
        elif isinstance(entry, entries.Check):
            checks[entry.key] = _check(entry, lang)
    return (
        {
            "note": note.id,
            "version": __version__,
            "commit": str(source) if (source := commit()) else None,
            "coolprop_version": coolprop_version(),
            "title": note.title.text(lang),
            "preset": worked.preset,
            "inputs": {key: _input(worked, key, lang) for key in note.inputs},
            "results": {key: steps[key].copy() for key in worked.results},
            "verdict": _verdict(worked, lang),
            "checks": checks,
            "warnings": [warning.text(lang) for warning in record.warnings],
            "steps": steps,
            "tables": tables,
        }
        | _design(worked)
        | _plant(worked, lang)
    )


def _plant(worked: Worked, lang: str) -> dict[str, Any]:
    if not worked.parts:
        return {}
    return {
        "overrides": {
            key: {"value": plain_setting(setting), "unit": worked.note.declaration(key).unit}
            for key, setting in worked.overrides.items()
        },
        "parts": [as_data(part, lang) for part in worked.parts.values()],
        "left_out": [
            {"note": note, "reason": reason.text(lang)} for note, reason in worked.left_out.items()
        ],
    }


def _design(worked: Worked) -> dict[str, Any]:
    if worked.sizing is None:
        return {}
    return {
        "design": {"chosen": [*worked.sizing.chosen], "limited_by": [*worked.sizing.limited_by]}
    }


def plain_setting(setting: Setting) -> object:
    """Whole numbers lose their ".0", so that a count reads as one."""
    if isinstance(setting, tuple):
        return [plain_setting(item) for item in setting]
    is_whole = isinstance(setting, float) and setting.is_integer() and abs(setting) < 1e15
    return int(setting) if is_whole else setting


def _input(worked: Worked, key: str, lang: str) -> dict[str, Any]:
    given = {"value": plain_setting(worked.settings[key]), "unit": worked.note.inputs[key].unit}
    if origin := worked.origins.get(key):
        given |= {"origin": origin.text.text(lang), "from": origin.source}
    if mark := worked.mark(key):
        given["mark"] = mark.name.lower()
    if key in worked.record.doubts:
        given["unusual"] = True
    return given


def _verdict(worked: Worked, lang: str) -> dict[str, str] | None:
    line = overall(worked)
    return line and {"status": line[0], "text": line[1].text(lang)}


def _plain_number(magnitude: float, unit: Unit) -> object:
    number = unit.number(magnitude)
    return plain_setting(number) if number.is_integer() else number


def _check(check: entries.Check, lang: str) -> dict[str, Any]:
    conditions = [_condition(condition, lang) for condition in check.conditions]
    data = {"ok": check.ok, "label": check.label.text(lang), "conditions": conditions}
    if check.ok:
        return data
    fault = fault_of(check)
    return data | {"fault": fault.text(lang), "advice": check.advice and check.advice.text(lang)}


def _condition(condition: Condition, lang: str) -> dict[str, Any]:
    if isinstance(condition, Statement):
        return {"ok": condition.ok, "finding": condition.finding.text(lang)}
    unit = condition.unit
    values = [_plain_number(float(term), unit) for term in condition.terms]
    return {"ok": condition.ok, "relation": condition.relation, "values": values, "unit": unit.text}


def _table(table: entries.DataTable, lang: str) -> dict[str, Any]:
    def plain(cell: entries.Cell, unit: Unit) -> object:
        if cell is None or isinstance(cell, str):
            return cell
        if isinstance(cell, Message):
            return cell.text(lang)
        return _plain_number(float(cell), unit)

    columns = [
        {
            "label": c.label.text(lang) if c.label else "",
            "symbol": c.symbol,
            "unit": c.unit or "text",
        }
        for c in table.columns
    ]
    units = [parse_unit(column.unit or "1") for column in table.columns]
    rows = [list(map(plain, cells, units)) for cells in table.rows]
    return {"title": table.title.text(lang), "columns": columns, "rows": rows}
