"""Several calculations as one document, such as those of a whole plant."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.render import conclusion, phrases
from calcs.render.chapter import ILLUSTRATED, Chapter, heading
from calcs.render.document import (
    Block,
    Contents,
    Document,
    Heading,
    Paragraph,
    Picture,
    Table,
    Toned,
)
from calcs.render.formal import FORMAL, Formaliser, setter_for
from calcs.render.numbering import Numbering
from calcs.render.page_setup import PageSetup
from calcs.render.report import reference_part, versions
from calcs.render.rewriting import scoped
from calcs.render.words import say
from calcs.sheet import Message, _


def compound(
    title: Message,
    chapters: Sequence[Chapter],
    format: str,
    lang: str,
    setup: PageSetup | None = None,
    *,
    leading: Sequence[Block] = (),
    closing: Sequence[Block] = (),
) -> Document:
    """The document for ``written`` to write in that format.

    ``leading`` fills the first chapter, on the task, and ``closing`` opens the conclusions. Their
    pictures and captioned tables are numbered and cited here. A heading in them is of level 3.
    """
    setup = setup or PageSetup()
    numbering = Numbering((), setup.chapter)
    body: list[Block] = []
    if leading:
        body.append(heading(f"{numbering.prefix}1", _("Task and input data"), 2, "task", lang))
        body += _own(leading, numbering, format, lang)
    findings: list[Block] = []
    for place, chapter in enumerate(chapters, 2 if leading else 1):
        chapter = chapter if format in ILLUSTRATED else replace(chapter, figures=())
        worked, number = chapter.worked, f"{numbering.prefix}{place}"
        lang = worked.note.language(lang)
        name = chapter.title or worked.note.title
        setter = setter_for(chapter, format, lang, numbering)
        blocks: list[Block] = [heading(number, name, 2, "chapter", lang)]
        for index, (key, subject, content) in enumerate(setter.parts(), 1):
            blocks += [heading(f"{number}.{index}", subject, 3, key, lang), *content]
        found = [Paragraph((Toned(say(name, lang), "strong"),), "lead")]
        concluded = [*found, *conclusion.conclusions(worked, lang)]
        if format in FORMAL:
            blocks, concluded = map(Formaliser(worked, lang), (blocks, concluded))
        body += scoped(blocks, f"part{place}")
        findings += concluded
    lang = str(lang)  # what follows is no one note's
    body.append(heading("", _("Conclusions"), 2, "conclusions", lang))
    body += [*_own(closing, numbering, format, lang), *findings, *reference_part(numbering, lang)]
    headings = tuple(block for block in body if isinstance(block, Heading) and block.anchor)
    contents = Contents(_("Contents").text(lang), headings)
    imprint = Paragraph(say(versions(), lang), "imprint")
    name_in_full = f"{setup.chapter} {title.text(lang)}".lstrip()
    return Document(name_in_full, lang, [contents, *body, imprint], setup.margins)


def _own(blocks: Sequence[Block], numbering: Numbering, format: str, lang: str) -> list[Block]:
    placed: list[Block] = []
    for block in blocks:
        if isinstance(block, Table) and block.caption:
            table = numbering.numbered(block)
            placed += [phrases.introduced(table, lang), table]
        elif not isinstance(block, Picture):
            placed.append(block)
        elif format in ILLUSTRATED:
            picture = numbering.numbered(block)
            placed += [phrases.introduced(picture, lang), picture]
    return placed
