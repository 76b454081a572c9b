"""Keys as a reader of the page knows them: by the labels of their fields."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import zip_longest

from calcs.notes import find_note, note_modules
from calcs.properties.names import display_name
from calcs.render.document import Block, Link, Run, Runs, Toned
from calcs.render.html import runs_html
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
        said: list[Run] = []
        for run, following in zip_longest(runs, runs[1:]):
            match run:
                case str() if said and said[-1] == "":
                    said[-1] = run.removeprefix(")")
                case Toned((Code(),), "note"):  # the key under its own label
                    pass
                case Code() if said and _brackets(said[-1], following):  # or after it
                    said[-1:] = str(said[-1]).removesuffix(" ("), ""
                case Code():
                    said.append(self._named(run))
                case Toned():
                    said.append(replace(run, runs=self._runs(run.runs)))
                case _:
                    said.append(run)
        return tuple(said)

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


def _brackets(before: Run, after: Run | None) -> bool:
    if not (isinstance(before, str) and isinstance(after, str)):
        return False
    return before.endswith(" (") and after.startswith(")")


def _name(key: str, note: Note, worked: Worked | None) -> Message | None:
    if declared := note.inputs.get(key) or note.part_inputs.get(key):
        return declared.label
    if worked and key in worked:
        return worked[key].label
    if key in note.presets:
        return note.presets[key].title
    if key in note_modules():
        return find_note(key).title
    choices = (getattr(declared, "names", {}) for declared in note.inputs.values())
    return next((names[key] for names in choices if key in names and key != AUTO), None)
