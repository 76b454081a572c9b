"""Computed values and symbols in a page's prose: ``{{ heat_duty }}`` and ``$α_c$``."""

import re
from collections.abc import Callable
from decimal import Decimal
from functools import partial
from html import escape
from pathlib import PurePosixPath

from jinja2 import Environment, StrictUndefined

from calcs.browser.names import Names
from calcs.handbook import context
from calcs.plants import calculated_pages
from calcs.render.math.mathml import mathml
from calcs.sheet import Symbol, Worked, joined, quantity
from calcs.sheet.inputs import AUTO, Shown
from calcs.sheet.messages import Code
from calcs.sheet.values import Quantity

_MARKED = re.compile(
    r"(?P<code>^(?P<indent> *)(?P<fence>`{3,}).*?^(?P=indent)(?P=fence)$|`[^`\n]+`)"
    r"|\{\{(?:\s*(?P<name>\w+)\s*=(?!=))?(?P<expression>.+?)\}\}|\$(?P<symbol>[^$\n]+)\$",
    re.DOTALL | re.MULTILINE,
)


class CaseInProse:
    """A worked case as prose sees it: inputs, steps and verdicts are its attributes."""

    def __init__(self, worked: Worked) -> None:
        vars(self).update({key: Shown(setting) for key, setting in worked.settings.items()})
        vars(self).update(worked.record.quantities)
        vars(self).update({key: check.ok for key, check in worked.record.checks.items()})


def expand(markdown: str) -> str:
    """Replace the marks outside code. On a note's page its keys are in scope by name."""
    page = context.current()
    page.source = markdown
    names: dict[str, object] = {"run": _run, "claim": _claim}
    if (note_id := PurePosixPath(page.path).stem) in calculated_pages():
        own = {"case": _case_of(note_id), "matter_most": partial(_matter_most, note_id)}
        own["part"] = lambda name: CaseInProse(context.worked(note_id).parts[name])
        own["published"] = partial(_published, note_id)
        names = vars(_run(note_id)) | names | own

    def replacement(found: re.Match[str]) -> str:
        if found["code"]:
            return _named(found, note_id, page.lang) or _in_language(found["code"], page.lang)
        if found["symbol"]:
            markup = mathml(Symbol(found["symbol"]).in_language(page.lang)).replace("_", "&#95;")
            return f'<span class="calc">{markup}</span>'
        try:
            evaluate = _EXPRESSIONS.compile_expression(found["expression"], undefined_to_none=False)
            if not (name := found["name"]):
                return _printed(evaluate(names), page.lang)
            if name in names:
                raise ValueError(f"the name {name} is taken")
            names[name] = evaluate(names)
            return ""
        except Exception as error:
            raise ValueError(f"{page.path}: {found[0]}: {error}") from error

    return _MARKED.sub(replacement, markdown)


def _named(found: re.Match[str], note_id: str, lang: str) -> str | None:
    """On a page with a form, a key of its own gives way to the name that the form shows."""
    if note_id not in calculated_pages():
        return None
    worked, key = context.worked(note_id), found["code"].strip("`")
    note = worked.note
    known = {AUTO, *note.inputs, *note.part_inputs, *note.presets, *worked.parts}
    if not found.string.endswith("(", 0, found.start()):  # there, a choice follows its own name
        known.update(*(getattr(each, "names", ()) for each in note.inputs.values()))
    if key not in known and key not in worked:
        return None
    return Names(note, lang, worked).html(joined([Code(key)]))


def _in_language(code: str, lang: str) -> str:
    """Both editions hold the same blocks; one that is run shows and uses its page's language."""
    is_run = code.lstrip().startswith('```python exec="on"')
    return code.replace('lang="en"', f'lang="{lang}"') if is_run else code


def _run(note_id: str, preset: str | None = None, **inputs: object) -> CaseInProse:
    return CaseInProse(context.worked(note_id, preset, **inputs))


def _case_of(note_id: str) -> Callable[..., CaseInProse]:
    return lambda preset=None, **inputs: _run(note_id, preset, **inputs)


def _matter_most(note_id: str, *keys: str, result: str | None = None) -> bool:
    """Whether these inputs head the ranking, in any order."""
    leading = context.ranking(note_id, result).effects[: len(keys)]
    return {effect.declared.key for effect in leading} == set(keys)


def _published(note_id: str, key: str) -> Quantity:
    """The figure that the published example prints for a step or an input."""
    worked = context.worked(note_id, None)
    if worked.note.published is None:
        raise ValueError("the note has no published example")
    unit = worked[key].unit
    return Quantity(worked.note.published.printed(key) * unit.size, unit)


def _claim(holds: object) -> None:
    """Print nothing, but stop the build when the numbers no longer bear the words out."""
    if not holds:
        raise ValueError("the claim does not hold")


def _digits(value: Quantity, count: int) -> Quantity:
    """Fewer significant digits, for an estimate."""
    rounded = Decimal(f"{value.number:.{count - 1}e}")
    decimals = max(0, count - 1 - rounded.adjusted()) if 1e-3 <= abs(rounded) < 1e5 else None
    return Quantity(float(rounded) * value.unit.size, value.unit, decimals=decimals)


def _printed(value: object, lang: str) -> str:
    """Whatever rests on the example is tagged, for the script to flag beside a reader's case."""
    if value is None:
        return '<span class="calc-claim"></span>'
    if isinstance(value, Shown):
        return f'<span class="calc-setting">{escape(value.text(lang))}</span>'
    if not isinstance(value, Quantity):
        raise TypeError(f"{value} has no unit: end the expression with | unit(...)")
    return f'<span class="calc-value" data-number="{value.number:.10g}">{value.text(lang)}</span>'


_EXPRESSIONS = Environment(undefined=StrictUndefined, autoescape=False)
_EXPRESSIONS.filters.update(unit=quantity, digits=_digits)
