"""Several calculations as one document, such as those of a whole plant."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from calcs.render import conclusion
from calcs.render.chapter import ILLUSTRATED, Chapter, heading, named_in
from calcs.render.document import Block, Contents, Document, Heading, Paragraph, Toned
from calcs.render.formal import FORMAL, Formaliser, setter_for
from calcs.render.numbering import Numbering
from calcs.render.page_setup import PageSetup
from calcs.render.report import reference_part, versions
from calcs.render.rewriting import scoped
from calcs.render.words import say
from calcs.sheet import Message, _, entries


def compound(
    title: Message,
    chapters: Sequence[Chapter],
    format: str,
    lang: str,
    setup: PageSetup | None = None,
) -> Document:
    """The document for ``written`` to write in that format."""
    setup = setup or PageSetup()
    numbering = Numbering((), setup.chapter)
    body: list[Block] = []
    findings: list[Block] = []
    printed: dict[Hashable, str] = {}  # the number of each section so far, by its content
    for place, chapter in enumerate(chapters, 1):
        worked, number = chapter.worked, f"{numbering.prefix}{place}"
        contents = {each.key: c for each in worked.record.sections if (c := _content(each))}
        repeated = {key: printed[each] for key, each in contents.items() if each in printed}
        figures = chapter.figures if format in ILLUSTRATED else ()
        lang, name = worked.note.language(lang), chapter.title or worked.note.title
        chapter = replace(chapter, figures=figures, repeated=repeated)
        blocks: list[Block] = [heading(number, name, 2, "chapter", lang)]
        parts = setter_for(chapter, format, lang, numbering).parts()
        for index, (key, subject, content) in enumerate(parts, 1):
            blocks += [heading(f"{number}.{index}", subject, 3, key, lang), *content]
            printed[contents.get(key.removeprefix("section-"))] = f"{number}.{index}"
        found = [Paragraph((Toned(say(name, lang), "strong"),), "lead")]
        concluded = [*found, *conclusion.conclusions(worked, lang)]
        if format in FORMAL:
            blocks, concluded = map(Formaliser(worked, lang), (blocks, concluded))
        body += scoped(blocks, f"part{place}")
        findings += concluded
    body.append(heading("", _("Conclusions"), 2, "conclusions", lang))
    body += [*findings, *reference_part(numbering, lang)]
    headings = tuple(block for block in body if isinstance(block, Heading) and block.anchor)
    opening = Contents(_("Contents").text(lang), headings)
    imprint = Paragraph(say(versions(), lang), "imprint")
    name_in_full = f"{setup.chapter} {title.text(lang)}".lstrip()
    return Document(name_in_full, lang, [opening, *body, imprint], setup.margins)


def _content(section: entries.Section) -> Hashable:
    """Equal where one note works another's section again, as a condenser does its cycle."""
    values = tuple((each.key, each.symbol, f"{each.number:.9g}") for each in named_in(section))
    return (section.key, len(section.entries), values) if values else None
