"""Set a check: what it requires and how the numbers really stand; and the verdict on them all."""

from collections.abc import Sequence
from itertools import pairwise

from calcs.render.document import Runs, Tone, Toned, Verdict
from calcs.render.math import layout
from calcs.render.math.precision import Precision
from calcs.render.math.tree import Node, Sign, row
from calcs.render.words import say
from calcs.sheet import Message, Note, Statement, Symbol, Worked, _, joined, quantity
from calcs.sheet.conditions import Inequality
from calcs.sheet.entries import Check
from calcs.sheet.numerals import DIGITS, Numeral
from calcs.sheet.units import SCALES
from calcs.sheet.values import Quantity, with_label

Leads = tuple[Message, Message]  # what goes before the requirement, and before the finding
BRIEF_LEADS = ((_("Required:"), _("Here:")),)


def verdict_key(part: Note) -> str:
    """The key of the check by which a plant judges one of its parts."""
    return f"{part.id.replace('-', '_')}_passes"


def verdict_word(ok: bool, lang: str) -> str:
    return (_("Pass") if ok else _("Fail")).text(lang)


def verdict_cell(ok: bool, lang: str) -> Runs:
    return (Toned((verdict_word(ok, lang),), "pass" if ok else "fail"),)


def verdict(check: Check, precision: Precision, leads: Sequence[Leads], lang: str) -> Verdict:
    """The first condition takes the first of ``leads``, and the others take the last."""
    findings = tuple(
        say(_sentence(condition.finding), lang)
        if isinstance(condition, Statement)
        else _finding(condition, precision, leads[-1 if place else 0], lang)
        for place, condition in enumerate(check.conditions)
    )
    advice = say(check.advice, lang) if check.advice else ()
    word, label = verdict_word(check.ok, lang), say(check.finding, lang)
    return Verdict(f"check-{check.key}", check.ok, word, label, findings, advice)


def overall(worked: Worked) -> tuple[Tone, Message] | None:
    """The verdict in one line. It is a plain pass only if nothing calls it into doubt."""
    record = worked.record
    checks, doubts = record.checks.values(), len(record.doubts)
    failed, warnings = sum(not check.ok for check in checks), len(record.warnings) - doubts
    lines = []
    if failed:
        lines.append(_("Checks failed: {count} of {all}.", count=failed, all=len(checks)))
    if doubts:
        lines.append(_("In doubt. Inputs far from usual: {count}.", count=doubts))
    if warnings and checks and not lines:
        lines.append(_("No check fails, but there are warnings: {count}.", count=warnings))
    elif warnings:
        lines.append(_("Warnings: {count}.", count=warnings))
    if lines:
        return "fail" if failed else "caution", joined(lines, " ")
    return ("pass", _("All checks pass.")) if checks else None


def shortfall(check: Check) -> Message:
    """By how much a failed check fails."""
    unmet = (condition for condition in check.conditions if not condition.ok)
    told = (_sentence(c.finding) if isinstance(c, Statement) else _miss(c.breach) for c in unmet)
    return joined(told, " ")


def fault_of(check: Check) -> Message:
    """What is wrong, and by how much."""
    return joined([check.finding, shortfall(check)], ". ")


def shortfall_and_advice(check: Check) -> Message:
    """What follows a failed check's finding."""
    return joined(filter(None, (shortfall(check), check.advice)), " ")


def standing(check: Check, precision: Precision, lang: str) -> Runs:
    """The numbers of a check against their limits, for a table."""
    found = [_found(c, precision, lang) for c in check.conditions if isinstance(c, Inequality)]
    return tuple(run for each in found for run in ("; ", *each))[1:]


def _sentence(finding: Message) -> Message:
    return finding if finding.text().endswith(".") else joined([finding, "."], "")


def _found(inequality: Inequality, precision: Precision, lang: str) -> list[str]:
    shown = inequality if inequality.ok else inequality.breach
    first, *rest = (
        with_label(each.text(lang), inequality.unit, lang) for each in _told_apart(shown, precision)
    )
    return [first, *(f" {r} {x}" for r, x in zip(shown.found_relations(), rest, strict=True))]


def _miss(breach: Inequality) -> Message:
    value: Quantity | Message
    value, limit = (quantity(term, breach.unit.text) for term in breach.terms)
    first = breach.terms[0]
    if breach.unit.text in ("1", "percent") and isinstance(first, Quantity) and first.symbol:
        value = joined([Symbol(first.symbol), value], "\u00a0=\u00a0")  # no unit says what it is
    gap = _gap(breach)
    if gap is None:
        return _("{value} is just at the limit, which is not allowed.", value=value)
    if breach.is_too_high:
        return _(
            "{value} is over the limit of {limit} by {gap}.", value=value, limit=limit, gap=gap
        )
    return _("{value} is short of {limit} by {gap}.", value=value, limit=limit, gap=gap)


def _gap(breach: Inequality) -> Message | None:
    if breach.found_relations() == ["="]:
        return None
    (value, limit), unit = map(float, breach.terms), breach.unit.text
    gap = abs(value - limit)
    if unit == "percent":
        return _("{points} percentage points", points=float(f"{100 * gap:.3g}"))
    difference = quantity(gap, SCALES.get(unit, unit))
    if unit in SCALES or limit <= 0 or gap > 100 * limit:
        return joined([difference])
    return joined([difference, " (", quantity(float(f"{gap / limit:.2g}"), "percent"), ")"], "")


def _finding(inequality: Inequality, precision: Precision, leads: Leads, lang: str) -> Runs:
    unit = inequality.unit
    symbols = [
        layout.symbolic(quantity(term, unit.text) if term.operation == "number" else term, lang)
        for term in inequality.values()
    ]
    required = _chain(symbols, [inequality.relation] * 2)
    shown, ending = inequality, Message(".")
    if not inequality.ok:
        shown = inequality.breach
        if (gap := _gap(shown)) is None:
            ending = _(", just at the limit.")
        elif shown.is_too_high:
            ending = _(", too high by {gap}.", gap=gap)
        else:
            ending = _(", too low by {gap}.", gap=gap)
    numbers = [layout.measure(printed, unit, lang) for printed in _told_apart(shown, precision)]
    found = _chain(numbers, shown.found_relations())
    lead, here = (each.text(lang) for each in leads)
    return (lead, " ", required, ". ", here, " ", found, *say(ending, lang))


def _told_apart(inequality: Inequality, precision: Precision) -> list[Numeral]:
    """Enough digits that unequal terms do not print alike."""
    unit = inequality.unit
    terms = [
        term if isinstance(term, Quantity) and term.unit is unit else quantity(term, unit.text)
        for term in inequality.values()
    ]
    for digits in range(DIGITS, 12):
        printed = [term.numeral(max(digits, precision.digits[term.symbol])) for term in terms]
        pairs = zip(pairwise(map(float, printed)), inequality.found_relations(), strict=True)
        if all({"<": a < b, ">": a > b, "=": a == b}[found] for (a, b), found in pairs):
            break
    return printed


def _chain(terms: list[Node], relations: list[str]) -> Node:
    rest = zip(relations, terms[1:], strict=False)
    return row(terms[0], *(item for relation, term in rest for item in (Sign(relation), term)))
