"""What the form offers besides its inputs: a sweep, a hand check, and the way to kindred notes."""

from html import escape

from calcs.browser.parts import button_html, offer_html
from calcs.handbook.form_fields import attributes, field_html, options_html
from calcs.handbook.indexes import note_link
from calcs.notes import find_note
from calcs.sheet import ListInput, Message, Note, NumberInput, Worked, _
from calcs.studies.kin import kin_of

_CHECK = _("Check my calculation")


def tools_html(worked: Worked, lang: str) -> str:
    check = f'<div class="calc-tools">{button_html("hand", _CHECK, lang)}</div>'
    return _what_if(worked, lang) + check


def hand_offer_html(lang: str) -> str:
    return offer_html(button_html("hand", _CHECK, lang))


def _what_if(worked: Worked, lang: str) -> str:
    note = worked.note

    def field(name: str, label: Message, options: str = "") -> str:
        key = f"sweep-{name}"
        control = f"<input {attributes(key)}>"
        if options:
            control = f"<select {attributes(key)}>{options}</select>"
        return field_html(key, escape(label.text(lang)), control, is_wide=bool(options))

    numbers = {
        key: ", ".join(filter(None, (declared.label.text(lang), declared.unit_label(lang))))
        for key, declared in note.inputs.items()
        if isinstance(declared, NumberInput) and not isinstance(declared, ListInput)
    }
    steps = (worked[key] for key in (*note.headline, *note.results) if key in worked)
    results = {step.key: step.label.text(lang) for step in steps if step.label}
    if not (numbers and results):
        return ""
    first = next((key for key in (*note.task, *numbers) if key in numbers and key in worked), "")
    groups = "".join(
        f'<optgroup label="{escape(group.title.text(lang))}">{options_html(own, first)}</optgroup>'
        for group in note.groups
        if (own := {each.key: numbers[each.key] for each in group.inputs if each.key in numbers})
    )
    anew = escape(_("The plant is sized anew at each point, which takes a while.").text(lang))
    remark = f'<p class="calc-of-parts">{anew}</p>' if worked.parts else ""
    return (
        '<div class="calc-fold"><details id="calc-sweep">'
        f"<summary>{escape(_('What if').text(lang))}</summary>{remark}"
        f"{field('input', _('Input to vary'), groups)}"
        f"{field('from', _('Start of the range'))}{field('to', _('End of the range'))}"
        f"{field('result', _('Result to chart'), options_html(results))}"
        '<div class="calc-swept" aria-live="polite"></div></details></div>'
    )


def onward_html(note: Note, lang: str) -> str:
    """The script adds the shared inputs to these links, as to any other on the page."""
    links = [note_link(each, escape(find_note(each).title.text(lang))) for each in kin_of(note)]
    lead = _("Go on with the inputs that these notes share:").text(lang)
    return f'<p class="calc-onward">{lead} {"; ".join(links)}.</p>' if links else ""
