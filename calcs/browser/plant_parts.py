"""The list of a plant's parts on its page: each with its verdict, its answer and its links."""

from dataclasses import replace
from html import escape

from calcs.browser.fields import query_of
from calcs.browser.names import Names
from calcs.notes.catalogue import note_address
from calcs.render.html import blocks_html, runs_html
from calcs.render.tables import inputs_table
from calcs.render.verdicts import overall
from calcs.render.words import say
from calcs.sheet import Group, Message, Worked, _, joined
from calcs.sheet.inputs import AUTO
from calcs.sheet.wording import within


def parts_html(plant: Worked, lang: str) -> str:
    return "".join(_part(part, part.note.language(lang)) for part in plant.parts.values())


def _part(part: Worked, lang: str) -> str:
    def words(message: Message) -> str:
        return runs_html(say(message, lang))

    note, line = part.note, overall(part)
    address = f"../../{note_address(note.id)}/?{query_of(part)}".removesuffix("?")
    verdict = f' <span class="calc-{line[0]}">{words(line[1])}</span>' if line else ""
    found = (part[key] for key in note.headline[:3] if key in part)
    results = joined((joined([within(x.label), x], " ") for x in found if x.label), "; ")
    return (
        f'<div data-plant-part="{note.id}"><p><strong><a href="{escape(address)}">'
        f"{words(note.title)}</a>.</strong>{verdict} "
        f"{words(_('The calculation gives: {values}.', values=results))}</p>"
        f"<details><summary>{words(_('What the plant gives it'))}</summary>"
        f"{_given(part, lang)}</details></div>"
    )


def _given(part: Worked, lang: str) -> str:
    """The table of its inputs, cut down to those that have an origin."""
    keys = {key for key in part.origins if part.settings[key] != AUTO}
    groups = (Group(g.title, [x for x in g.inputs if x.key in keys]) for g in part.note.groups)
    shown = replace(part, note=replace(part.note, groups=[g for g in groups if g.inputs]))
    table = replace(
        inputs_table(shown, lang), anchor=f"given-{part.note.id}", number=None, caption=()
    )
    return blocks_html(Names(part.note, lang).blocks([table]), lang)
