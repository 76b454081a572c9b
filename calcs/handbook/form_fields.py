"""One field of a note's form: its label, its control, and what is said under it."""

from dataclasses import replace
from html import escape

from calcs.browser.fields import shown_text
from calcs.browser.names import Names
from calcs.render.html import runs_html
from calcs.render.tables import setting_text
from calcs.render.words import say, symbol
from calcs.sheet import Message, _
from calcs.sheet.inputs import Input, ListInput, TextInput
from calcs.sheet.messages import Code
from calcs.sheet.ranges import ANY
from calcs.sheet.terms import ZERO_CELSIUS

_SHORT_CHOICE = 9  # characters that fit in a control beside its label


def input_html(declared: Input, names: Names, placeholder: str = "") -> str:
    key, lang = declared.key, names.lang
    value = escape(shown_text(declared, declared.default, lang))
    label = runs_html(say(declared.label, lang))
    letter = runs_html((symbol(declared.symbol, lang),)) if declared.symbol else ""
    if ending := ", ".join(filter(None, (letter, declared.unit_label(lang)))):
        label += f'{"" if letter else ","} <span class="calc-whole">{ending}</span>'
    if declared.mark:
        label += f' <span class="calc-mark">{escape(declared.mark.value.text(lang))}</span>'
    notes, is_wide = [_accepted(declared)], isinstance(declared, ListInput)
    if isinstance(declared, TextInput) and declared.choices:
        titles = {choice: setting_text(declared, choice, lang) for choice in declared.choices}
        if not declared.default:  # an input of a plant's part
            titles = {"": _("As the plant gives").text(lang)} | titles
        notes, is_wide = [], max(map(len, titles.values())) > _SHORT_CHOICE
        control = f"<select {attributes(key)}>{options_html(titles, declared.default)}</select>"
    elif isinstance(declared, ListInput):
        notes.append(_("Part the numbers with semicolons, or paste a column."))
        control = f'<textarea {attributes(key)} rows="2">{value}</textarea>'
    else:
        standing = f' placeholder="{escape(placeholder)}"' if placeholder else ""
        kind = ' class="calc-name"' * isinstance(declared, TextInput)
        control = f'<input {attributes(key)}{kind} value="{value}"{standing}>'
    about = [names.html(each).removesuffix(".") + "." for each in (*notes, declared.hint) if each]
    about.append(runs_html(say(_("Key: {key}", key=Code(key)), lang)))
    return field_html(key, label, control, " ".join(about), is_wide)


def field_html(key: str, label: str, control: str, about: str = "", is_wide: bool = False) -> str:
    return (
        f'<div class="calc-field{" calc-wide" * is_wide}">'
        f'<label for="field-{key}">{label}</label>{control}'
        f'<p class="calc-reply" id="reply-{key}" aria-live="polite"></p>'
        f'<p class="calc-note" id="about-{key}">{about}</p></div>'
    )


def attributes(key: str) -> str:
    """No numeric keypad is asked for: it would lack the minus sign and the letters of units."""
    return (
        f'id="field-{key}" name="{key}" aria-describedby="reply-{key} about-{key}" '
        'autocapitalize="off" spellcheck="false"'
    )


def options_html(names: dict[str, str], selected: str = "") -> str:
    return "".join(
        f'<option value="{escape(value)}"{" selected" * (value == selected)}>'
        f"{escape(name)}</option>"
        for value, name in names.items()
    )


def _accepted(declared: Input) -> Message | None:
    """That a temperature is above absolute zero goes without saying."""
    if isinstance(declared, TextInput):
        return _("The fluid's name, or its number as a refrigerant.")
    if declared.bounds.above == -ZERO_CELSIUS:
        declared = replace(declared, range=replace(declared.bounds, above=None))
    if declared.bounds == ANY and not declared.whole:
        if isinstance(declared, ListInput):
            return _(
                "A list of {shortest} to {longest} numbers.",
                shortest=declared.shortest,
                longest=declared.longest,
            )
        return _("A number, or `auto`.") if declared.auto else None
    return _("Accepted: {accepted}.", accepted=declared.accepted())
