"""A whole calculation as one document, and the parts of it that a page shows one by one."""

from collections.abc import Sequence
from functools import cached_property

from calcs.render import conclusion, tables
from calcs.render.chapter import Chapter, heading
from calcs.render.document import Block, Document, Listing, Paragraph, Table
from calcs.render.formal import FORMAL, Formaliser, setter_for
from calcs.render.numbering import Numbering
from calcs.render.page_setup import PageSetup
from calcs.render.references.listing import reference_list
from calcs.render.references.selection import on_page
from calcs.render.steps import set_sections
from calcs.render.words import say
from calcs.sheet import Message, Worked, _, joined
from calcs.version import __version__, commit, coolprop_version


class Report:
    def __init__(self, worked: Worked, lang: str) -> None:
        self.worked = worked
        self.lang = worked.note.language(lang)

    def inputs(self) -> Table:
        return tables.inputs_table(self.worked, self.lang)

    @cached_property
    def sections(self) -> dict[str, list[Block]]:
        return set_sections(self.worked, self.lang)

    def verdicts(self) -> list[Block]:
        """The verdict in a line, every check, every warning, and the note's standing caveat."""
        worked, lang = self.worked, self.lang
        checks = [tables.checks_table(worked, lang)] if worked.record.checks else []
        return [*conclusion.verdict_line(worked, lang), *checks, *conclusion.doubts(worked, lang)]

    def references(self) -> Listing:
        return reference_list(on_page(self.worked), self.lang)

    def imprint(self, with_keys: bool = True) -> Paragraph:
        note, preset = self.worked.note.id, self.worked.preset
        case = _("Note {note}.", note=note)
        if preset:
            case = _("Note {note}, starting from the preset {preset}.", note=note, preset=preset)
        if self.worked.note.is_own:
            own = _(
                "The author's own calculation, made with calcs {version} and CoolProp {coolprop}.",
                version=__version__,
                coolprop=coolprop_version(),
            )
            return Paragraph(say(own, self.lang), "imprint")
        said = joined([case, versions()], " ") if with_keys else versions()
        return Paragraph(say(said, self.lang), "imprint")

    def document(
        self, setup: PageSetup | None = None, figures: Sequence[Block] = (), format: str = "html"
    ) -> Document:
        worked, lang, setup = self.worked, self.lang, setup or PageSetup()
        numbering = Numbering((), setup.chapter)
        setter = setter_for(Chapter(worked, figures=figures), format, lang, numbering)
        found = conclusion.conclusions(worked, lang)
        parts = [*setter.parts(), ("conclusions", _("Conclusions"), found)]
        blocks: list[Block] = []
        for place, (key, title, content) in enumerate(parts, 1):
            blocks += [heading(f"{numbering.prefix}{place}", title, 2, key, lang), *content]
        if format in FORMAL:
            blocks = Formaliser(worked, lang)(blocks)
        blocks += [*reference_part(numbering, lang), self.imprint(format not in FORMAL)]
        name = f"{setup.chapter} {worked.note.title.text(lang)}".lstrip()
        return Document(name, lang, blocks, setup.margins)


def versions() -> Message:
    """What a supervisor needs, besides the inputs, to get the same numbers."""
    source = commit()
    if source is None:
        state = _("commit unknown")
    elif source.modified:
        state = _("commit {commit} with local changes", commit=source.short)
    else:
        state = _("commit {commit}", commit=source.short)
    return _(
        "Calculated with version {version} of the handbook ({commit}) and CoolProp {coolprop}.",
        version=__version__,
        commit=state,
        coolprop=coolprop_version(),
    )


def reference_part(numbering: Numbering, lang: str) -> list[Block]:
    title = heading("", _("References"), 2, "references", lang)
    return [title, reference_list(numbering.references, lang)] if numbering.references else []
