"""A note's inputs as a form. It is hidden until the page's script brings it to life."""

import json
from collections.abc import Mapping
from dataclasses import replace
from html import escape

from calcs.browser.fields import FOREIGN_KEYS, form_texts, standing_texts
from calcs.browser.names import Names
from calcs.browser.parts import SIZE_IT, button_html, offer_html
from calcs.handbook.form_fields import attributes, field_html, input_html
from calcs.handbook.form_tools import onward_html, tools_html
from calcs.notes import find_note
from calcs.render.html import runs_html
from calcs.render.words import say
from calcs.sheet import Message, Note, NumberInput, Worked, _
from calcs.sheet.inputs import Group

# All that the script says by itself.
_TEXTS = {
    "example": _("These are the results of the worked example."),
    "own": _("These are the results for your inputs."),
    "busy": _("Calculating. The results shown are not yet for your inputs."),
    "stale": _("Out of date: the results shown are not for these inputs."),
    "sizing": _("Choosing the sizes. Any edit stops the search."),
    "working": _("Calculating…"),
    "auto": _("auto"),
    "chosen": _("chosen"),
    "hand": _("Type your own value under any step. The first that departs is named here."),
    "close": _("Finish"),
    "clear": _("Clear"),
    "unready": _("Mend the inputs first."),
    "chart": _("The result against the input, with the failing range marked"),
    "mend": _("Mend the input"),
    "loading": _("Starting the calculator. It is downloaded only once."),
    "unloaded": _("The calculator could not be loaded. Check your connection and try again."),
    "crashed": _("The calculation stopped on a fault in the handbook, not in your inputs."),
    "retry": _("Try again"),
    "badLink": _("The link cannot be calculated as it stands."),
    "unreadable": _("The file cannot be read."),
    "notice": _(
        "The results, checks, steps and figures on this page follow your inputs. The text and "
        "comparisons around them still describe the worked example."
    ),
    "undrawn": _("This figure cannot be drawn for these inputs."),
    "drawing": _("Drawing the figures for the Word file…"),
    "fixed": _("From the handbook's example: this does not follow your inputs."),
    "prose": _("Worked example:"),
    "files": _("These files hold the worked example."),
    "ownFiles": _("Download your own calculation"),
}


def invitation_html(lang: str) -> str:
    """The way from the answer to the form. Without scripts, a link's inputs would go unnoticed."""
    label = _text(_("Enter your own data"), lang)
    link = f'<a class="md-button" href="#calc-form">{label}</a>'
    unscripted = _(
        "These are the results of the worked example. Your own data, or those in a link, are "
        "calculated only with JavaScript."
    )
    return (
        f'<div id="calc-answer">{offer_html(link)}</div>'
        f"<noscript data-search-exclude><p>{_text(unscripted, lang)}</p></noscript>"
    )


def listing_html(lang: str) -> str:
    """Where there is a form, the table of inputs that follows this is folded under it."""
    title = _text(_("Table of the inputs"), lang)
    return f'<details class="calc-listing" data-search-exclude><summary>{title}</summary></details>'


def form_html(worked: Worked, parts: Mapping[str, str], lang: str) -> str:
    """The script moves it up under the page's title."""
    note = worked.note
    texts = json.dumps({name: text.text(lang) for name, text in _TEXTS.items()}, ensure_ascii=False)
    task = list(note.task) or [declared.key for declared in note.groups[0].inputs]
    presets, names = _presets(note, lang), Names(note, lang)
    is_course_task = any(name.startswith("variant-") for name in note.presets)
    return (
        f'<form class="calc calc-form" id="calc-form" data-note="{note.id}" data-lang="{lang}" '
        f'data-texts="{escape(texts)}" data-foreign-keys="{escape(FOREIGN_KEYS)}" '
        'data-search-exclude autocomplete="off" novalidate hidden '
        f'aria-label="{_text(_("Inputs"), lang)}"><div class="calc-glance"><p role="status"></p>'
        f'<div data-part="glance">{parts["glance"]}</div></div><div class="calc-bench">'
        f'<div class="calc-problems" role="alert"></div>{presets * is_course_task}'
        '<fieldset class="calc-fields">'
        f"{''.join(input_html(note.inputs[key], names) for key in task)}{_sizing(note, lang)}"
        f'<div data-part="faults">{parts["faults"]}</div>{onward_html(note, lang)}'
        f"{''.join(_group(group, task, names) for group in note.groups)}"
        f"{_parts(worked, lang)}</fieldset>"
        f"{presets * (not is_course_task)}{tools_html(worked, lang)}{_saving(lang)}"
        "</div></form>"
    )


def _presets(note: Note, lang: str) -> str:
    """Each option carries its fields, so that the form is filled before the calculator loads."""

    def option(name: str, title: Message) -> str:
        fields = escape(json.dumps(form_texts(note, note.defaults(name or None), lang)))
        return f'<option value="{name}" data-fields="{fields}">{_text(title, lang)}</option>'

    options = [option("", _("The worked example"))]
    options += [option(name, preset.title) for name, preset in note.presets.items()]
    label = _text(_("Start from"), lang)
    return (
        f'<p class="calc-presets"{"" if note.presets else " hidden"}>'
        f'<label for="field-preset">{label}</label>'
        f'<select id="field-preset" name="preset">{"".join(options)}</select></p>'
    )


def _sizing(note: Note, lang: str) -> str:
    if note.design is None:
        return ""
    sizes = " ".join(key for key in note.design.keys if key not in note.design.fallbacks)
    anew = button_html("redesign", _("Choose my own sizes anew too"), lang)
    return (
        f'<div class="calc-tools" data-sizes="{sizes}">'
        f"{button_html('design', SIZE_IT, lang)}{anew}</div>"
    )


def _group(group: Group, task: list[str], names: Names) -> str:
    fields = "".join(input_html(each, names) for each in group.inputs if each.key not in task)
    return _fold(group.title, fields, names.lang)


def _parts(plant: Worked, lang: str) -> str:
    """A plant has a fold for each part. A field that is left blank is the plant's to fill."""
    folds: dict[Note, str] = {}
    standing = standing_texts(plant, lang)
    for key, declared in plant.note.part_inputs.items():
        note = find_note(key.partition(".")[0])
        hint = declared.hint and note.said(declared.hint)
        blank = replace(declared, key=key, default="", mark=None, hint=hint)
        if isinstance(blank, NumberInput):
            blank = replace(blank, rated=None)  # only the task takes a share
        field = input_html(blank, Names(plant.note, note.language(lang)), standing.get(key, ""))
        folds[note] = folds.get(note, "") + field
    lead = _("Inputs of the parts. An empty field shows the plant's own value in grey.")
    listed = "".join(_fold(note.title, fields, lang) for note, fields in folds.items())
    return listed and f'<p class="calc-of-parts">{_text(lead, lang)}</p>{listed}'


def _fold(title: Message, fields: str, lang: str) -> str:
    return fields and (
        f'<div class="calc-fold"><details><summary>{runs_html(say(title, lang))}</summary>'
        f"{fields}</details></div>"
    )


def _saving(lang: str) -> str:
    about = _("Optional. With 2, equations and tables are numbered 2.1, 2.2 and so on.")
    label = _text(_("Chapter in the Word file"), lang)
    chapter = field_html("chapter", label, f"<input {attributes('chapter')}>", _text(about, lang))
    titles = {
        "docx": _("Download as Word"),
        "toml": _("Save a case file"),
        "load": _("Load a case file"),
        "reset": _("Reset"),
    }
    buttons = "".join(button_html(action, title, lang) for action, title in titles.items())
    return (
        f'<div id="calc-save">{chapter}'
        f'<div class="calc-tools">{buttons}<input type="file" hidden></div></div>'
    )


def _text(message: Message, lang: str) -> str:
    return escape(message.text(lang))
