"""The reader's hand calculation and her sweep, as the command line makes them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import groupby

from calcs.browser.fields import field_text
from calcs.browser.jobs import Job, Reply, as_part
from calcs.browser.names import Names
from calcs.browser.request import Request
from calcs.plants.declaration import Plant
from calcs.render.figures.layout import laid_out
from calcs.render.figures.svg import svg
from calcs.render.html import runs_html
from calcs.render.words import say, with_unit_label
from calcs.sheet import (
    InputError,
    Message,
    NumberInput,
    Symbol,
    Worked,
    _,
    entries,
    joined,
    refusal,
)
from calcs.sheet.inputs import AUTO, Setting, Shown
from calcs.sheet.values import Quantity
from calcs.studies.hand_check import TOLERANCE, HandCheck
from calcs.studies.series import CaseRow
from calcs.studies.sweep import described, swept

POINTS, PLANT_POINTS = 21, 7  # a plant is sized anew at each
_KELVINS = 10  # a temperature is swept this far each way; anything else, by half its value


def hand_check(request: Request) -> Job[Reply]:
    """Every step that takes a value of hers. One that cannot be read does not stop the others."""
    worked, lang = (yield from request.working()), request.note.language(request.lang)
    hand = {key: text for key, text in request.hand.items() if key in worked and text.strip()}
    errors: dict[str, str] = {}
    check = None
    while hand and check is None:
        try:
            check = HandCheck(worked, hand, TOLERANCE, lang)
        except InputError as error:
            errors |= {each.keys[0]: each.cause.text(lang) for each in error.problems}
            for key in error.keys:
                del hand[key]
    steps = []
    for anchor, step in _steps(worked):
        label = say(_("Your {symbol}", symbol=Symbol(step.symbol)), lang)
        verdict = check.outcome(step.key, lang) if check and step.key in hand else ()
        steps.append(
            {
                "key": step.key,
                "anchor": anchor,
                "label": runs_html(with_unit_label(label, step.unit.label(lang))),
                "verdict": runs_html(verdict),
                "error": errors.get(step.key, ""),
            }
        )
    if check is None:
        return {"steps": steps}
    first = next(iter(check.departing), None)
    finding = check.finding(worked[first].label if first else None)
    return {"steps": steps, "finding": runs_html(say(finding, lang)), "first": first}


def _steps(worked: Worked) -> Iterator[tuple[str, Quantity]]:
    """Each with the anchor of the block that prints it."""
    for entry in worked.record.entries():
        if isinstance(entry, entries.Properties):
            yield from ((f"table-{entry.key}", each) for each in entry.quantities)
        elif isinstance(entry, entries.Formula | entries.Chosen | entries.Solved):
            yield f"eq-{entry.result.key}", entry.result


def what_if(request: Request) -> Job[Reply]:
    """An end that she has not typed is set near the input's present value."""
    note, lang = request.note, request.note.language(request.lang)
    declared, names = note.inputs[request.swept], Names(note, lang)
    assert isinstance(declared, NumberInput)
    settings = note.read(request.fields, request.preset, lang)
    usual = [field_text(end, lang) for end in usual_ends(declared, settings[declared.key])]
    ends = [typed.strip() or end for typed, end in zip(request.ends, usual, strict=True)]
    try:
        numbers = [declared.read(note.in_full(declared.key, x, settings, lang), lang) for x in ends]
        if AUTO in numbers:
            raise refusal(_("Give a number for each end of the range."))
        count = PLANT_POINTS if isinstance(note, Plant) else POINTS
        span = ":".join(field_text(each, lang) for each in (*numbers, count))
        series = swept(request.case, declared.key, span, lang)
    except InputError as error:
        return {"ends": usual, "lines": [names.html(error.problems[0].cause)]}
    rows: list[CaseRow] = []
    causes: dict[int, Message] = {}
    for variant in series.variants:
        outcome: Worked | InputError
        try:
            outcome = yield from as_part(request.working(variant.case), len(rows), series.count)
        except InputError as error:
            outcome, causes[variant.number] = error, error.problems[0].cause
        rows.append(series.row(variant, outcome, lang))
    reply: Reply = {"ends": usual, "lines": [*map(names.html, _stretches(declared, rows, causes))]}
    if any(request.result in row.values for row in rows if not row.error):
        reply["svg"] = svg(laid_out(described(series, rows, [request.result]), lang))
    return reply


def usual_ends(declared: NumberInput, now: Setting) -> tuple[float, float]:
    low, high = declared.usual or (0, 1)
    is_temperature = declared.target.is_temperature
    if isinstance(now, int | float) and (now or is_temperature):
        reach = _KELVINS if is_temperature else max(abs(now) / 2, declared.whole)
        is_usual = declared.usual and not declared.doubt(now)
        low = max(low, now - reach) if is_usual else now - reach
        high = min(high, now + reach) if is_usual else now + reach
        low, high = (end if declared.bounds.covers(end) else now for end in (low, high))
    if declared.whole:
        return round(low), round(high)
    return float(f"{low:.4g}"), float(f"{high:.4g}")


def _stretches(
    declared: NumberInput, rows: Sequence[CaseRow], causes: Mapping[int, Message]
) -> Iterator[Message]:
    """What the chart marks, in words: a line for each run of points with the same verdict."""

    def verdict(row: CaseRow) -> tuple[bool, list[str]]:
        return bool(row.error), [fault.text() for fault in row.faults]

    for _verdict, run in groupby(rows, verdict):
        first, *rest = run
        ends = [Shown(row.values[declared.key], declared.unit) for row in (first, *rest[-1:])]
        if first.error:
            said = _("Not calculated. {cause}", cause=causes[first.number])
        elif first.faults:
            said = joined([joined(first.faults, ". "), "."], "")
        elif first.checks:
            said = _("No check fails.")
        else:
            continue
        yield joined([joined(ends, " … "), said], ": ")
