"""Several calculations as one document, such as those of a whole plant."""

from collections.abc import Hashable, Sequence
from dataclasses import replace

from calcs.render import conclusion
from calcs.render.chapter import ILLUSTRATED, Chapter, ChapterSetter, heading, named_in
from calcs.render.document import Block, Contents, Document, Heading, Paragraph, Toned
from calcs.render.formal import FORMAL, Formaliser, setter_for
from calcs.render.numbering import Numbering
from calcs.render.page_setup import PageSetup
from calcs.render.report import reference_part, versions
from calcs.render.rewriting import scoped
from calcs.render.words import say
from calcs.sheet import Message, Worked, _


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
    setters = _setters(chapters, format, lang, numbering)
    for place, (chapter, setter) in enumerate(zip(chapters, setters, strict=True), 1):
        worked, number = chapter.worked, f"{numbering.prefix}{place}"
        name, contents = chapter.title or worked.note.title, _contents(worked)
        blocks: list[Block] = [heading(number, name, 2, "chapter", lang)]
        parts = setter.parts({key: printed[c] for key, c in contents.items() if c in printed})
        for index, (key, subject, content) in enumerate(parts, 1):
            blocks += [heading(f"{number}.{index}", subject, 3, key, lang), *content]
            if shared := contents.get(key.removeprefix("section-")):
                printed[shared] = f"{number}.{index}"
        found = [Paragraph((Toned(say(name, lang), "strong"),), "lead")]
        concluded = [*found, *conclusion.conclusions(worked, worked.note.language(lang))]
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


def _setters(
    chapters: Sequence[Chapter], format: str, lang: str, numbering: Numbering
) -> list[ChapterSetter]:
    """Chapters that have a section in common print its values with the same digits."""
    authors: dict[Hashable, ChapterSetter] = {}
    setters = []
    for chapter in chapters:
        chapter = chapter if format in ILLUSTRATED else replace(chapter, figures=())
        setter = setter_for(chapter, format, chapter.worked.note.language(lang), numbering)
        shared = _contents(chapter.worked).values()
        for author in dict.fromkeys(authors.setdefault(each, setter) for each in shared):
            if author is not setter:
                author.precision.share_with(setter.precision)
        setters.append(setter)
    return setters


def _contents(worked: Worked) -> dict[str, Hashable]:
    """By section. Equal where one note works another's again, as a condenser does its cycle."""
    contents: dict[str, Hashable] = {}
    for section in worked.record.sections:
        if values := tuple((x.key, x.symbol, f"{x.number:.9g}") for x in named_in(section)):
            contents[section.key] = section.key, len(section.entries), values
    return contents
