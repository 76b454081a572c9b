"""The formats by name, and the writer of each."""

import json
from collections.abc import Callable, Sequence

from calcs.render import html, markdown, tex, text
from calcs.render.chapter import ILLUSTRATED, Chapter
from calcs.render.compound import compound
from calcs.render.data import as_data
from calcs.render.document import Block, Document
from calcs.render.page_setup import PageSetup
from calcs.render.report import Report
from calcs.sheet import Worked, _

_WRITERS = {"text": text.write, "md": markdown.write, "html": html.write, "tex": tex.write}
FORMATS = ("json", *_WRITERS)  # those that are text

Illustrator = Callable[[Worked], Sequence[Block]]  # gives the figures of a case


def export(
    worked: Worked,
    format: str,
    lang: str,
    setup: PageSetup | None = None,
    illustrate: Illustrator | None = None,
) -> bytes:
    if format == "json":
        data = json.dumps(as_data(worked, lang), ensure_ascii=False, indent=2, allow_nan=False)
        return f"{data}\n".encode()
    return written(document_of(worked, format, lang, setup, illustrate), format)


def document_of(
    worked: Worked,
    format: str,
    lang: str,
    setup: PageSetup | None = None,
    illustrate: Illustrator | None = None,
) -> Document:
    """A plant has a chapter on the whole, and then one for each part."""

    def figures(case: Worked) -> Sequence[Block]:
        return illustrate(case) if illustrate and format in ILLUSTRATED else ()

    if not worked.parts:
        return Report(worked, lang).document(setup, figures(worked), format)
    chapters = [Chapter(worked, _("The plant as a whole"), figures(worked))]
    chapters += [Chapter(part, None, figures(part)) for part in worked.parts.values()]
    return compound(worked.note.title, chapters, format, lang, setup)


def written(document: Document, format: str) -> bytes:
    if format == "docx":
        from calcs.render import docx  # only when needed: every command would wait for it

        return docx.write(document)
    return _WRITERS[format](document).encode()
