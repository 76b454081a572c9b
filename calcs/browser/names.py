"""Keys as a reader of the page knows them: by the labels of their fields."""

from collections.abc import Iterable
from dataclasses import dataclass

from calcs.notes import find_note, note_modules
from calcs.properties.names import display_name
from calcs.render.document import Block, Link, Run, Runs
from calcs.render.html import runs_html
from calcs.render.keys import meaning_of, without_keys
from calcs.render.rewriting import rewritten
from calcs.render.words import say
from calcs.sheet import Message, Note, Worked, _
from calcs.sheet.inputs import AUTO
from calcs.sheet.messages import Code


@dataclass(frozen=True)
class Names:
    note: Note  # of the page
    lang: str
    worked: Worked | None = None  # a refusal has none

    def html(self, message: Message) -> str:
        return runs_html(self._runs(say(message, self.note.language(self.lang))))

    def blocks(self, blocks: Iterable[Block]) -> list[Block]:
        return [rewritten(block, self._runs) for block in blocks]

    def _runs(self, runs: Runs) -> Runs:
        return without_keys(runs, lambda key: (self._named(key),))

    def _named(self, key: Code) -> Run:
        """An input leads to its field. In a plant, a key may be that of a part."""
        note, worked, field = self.note, self.worked, key.text
        if key.note_id not in ("", note.id):
            note, field = find_note(key.note_id), f"{key.note_id}.{key.text}"
            worked = worked and worked.parts.get(key.note_id)
        name = _name(key.text, note, worked)
        if name is None:
            word = (_("auto") if key.text == AUTO else display_name(key.text)).text(self.lang)
            return Code(word)
        text = _("“{name}”", name=name).text(note.language(self.lang))
        has_field = field in self.note.inputs or field in self.note.part_inputs
        return Link(text, f"field-{field}") if has_field else text


def _name(key: str, note: Note, worked: Worked | None) -> Message | None:
    if key in note_modules():
        return find_note(key).title
    return None if key == AUTO else meaning_of(key, note, worked)
