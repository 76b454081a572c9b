"""The computed parts of a note's page."""

from collections.abc import Iterable, Sequence
from html import escape
from importlib import import_module

from calcs.browser.names import Names
from calcs.browser.parts import DESIGN_PART, live_parts
from calcs.handbook import case_tables, context
from calcs.handbook.bibliography_page import pointer
from calcs.handbook.citation import citation_box
from calcs.handbook.downloads import download_links, drawn_once
from calcs.handbook.form import form_html, invitation_html, listing_html
from calcs.handbook.form_tools import hand_offer_html
from calcs.handbook.markup import blocks_part, part
from calcs.handbook.ranking import ranking_html
from calcs.notes import note_modules
from calcs.render.document import Block, Paragraph
from calcs.render.html import runs_html
from calcs.render.report import Report
from calcs.render.tables import comparison_table, verdict_and_cause
from calcs.render.words import say
from calcs.sheet import Worked, _
from calcs.sheet.note import Figure


class NotePage:
    """The worked example of one note. A page shows every section of it, in order."""

    def __init__(self, note_id: str) -> None:
        self._page = context.current()
        self._id = note_id
        self._worked = context.worked(note_id)
        self._report = Report(self._worked, self._page.lang)
        self._live = live_parts(self._report)
        self._page.sections_left = list(self._report.sections)

    def answer(self) -> str:
        """The headline results, the verdicts, any warnings, the caveat, and room for a design."""
        answer = invitation_html(self._page.lang) + self._following("answer")
        if self._worked.note.design is None:
            return answer
        return f'{answer}<div id="calc-design">{self._following(DESIGN_PART)}</div>'

    def inputs(self) -> str:
        """A table, and the form that takes its place on a screen where scripts run."""
        form = form_html(self._worked, self._live, self._page.lang)
        return listing_html(self._page.lang) + self._following("inputs") + form

    def section(self, key: str) -> str:
        if self._page.sections_left[:1] != [key]:
            raise KeyError(f"{key!r} is out of turn; still to be shown: {self._page.sections_left}")
        self._page.sections_left.pop(0)
        is_first = key == next(iter(self._report.sections))
        return hand_offer_html(self._page.lang) * is_first + self._following(f"section-{key}")

    def figure(self, key: str, preset: str | None = None) -> str:
        """It follows the reader's inputs, unless it is that of a preset."""
        return figure_html(context.worked(self._id, preset), key, follows=preset is None)

    def parts(self) -> str:
        """Those of a plant, each with a link that opens it in its own note."""
        return self._following("plant-parts")

    def comparison(self) -> str:
        """The published example's figures beside ours for the same inputs."""
        published = self._worked.note.published
        if published is None:
            raise LookupError(f"{self._id} declares no published example")
        case = context.worked(self._id, published.preset)
        table = comparison_table(case, published.figures, self._page.lang)
        words = (verdict_and_cause(case, *each, self._page.lang) for each in published.in_words)
        blocks: list[Block] = [table, *(Paragraph(runs, "warning") for runs in words)]
        return blocks_part("comparison", Names(case.note, self._page.lang, case).blocks(blocks))

    def sweep(
        self, key: str, settings: Iterable[object], show: Sequence[str], preset: str | None = None
    ) -> str:
        """A row for each value of one input. ``show`` lists keys of steps and checks."""
        table = case_tables.sweep(self._id, key, settings, show, preset, self._page.lang)
        return blocks_part("cases", [table])

    def presets(self, show: Sequence[str], names: Iterable[str] | None = None) -> str:
        """A row for each preset; one that is refused gives its reason."""
        table = case_tables.presets(self._id, show, names, self._page.lang)
        return blocks_part("cases", [table])

    def side_by_side(self, show: Sequence[str], names: Sequence[str]) -> str:
        """A column for each of a few presets."""
        table = case_tables.side_by_side(self._id, show, names, self._page.lang)
        return blocks_part("cases", [table])

    def beside_its_design(self, show: Sequence[str]) -> str:
        """The worked example, and what the search makes of its task."""
        table = case_tables.beside_its_design(self._id, show, self._page.lang)
        return blocks_part("cases", [table])

    def table(self, name: str, *arguments: object) -> str:
        """What a function in the note's ``tables.py`` makes of the example, in this language."""
        make = getattr(import_module(f"calcs.notes.{note_modules()[self._id]}.tables"), name)
        return blocks_part("cases", [make(self._worked, self._page.lang, *arguments)])

    def sensitivity(self, result: str | None = None) -> str:
        """The inputs with most effect on a result, by default the note's main one."""
        ranking = context.ranking(self._id, result)
        return part("sensitivity", ranking_html(ranking, self._page.lang))

    def references(self) -> str:
        return self._following("references") + pointer()

    def cite(self) -> str:
        """The calculation to download, references to the page, and the versions behind it."""
        links = download_links(self._report, self._page)
        citation = citation_box(self._worked.note, self._page)
        return part("cite", links + citation) + self._following("imprint")

    def _following(self, name: str) -> str:
        """A part that follows the reader's inputs. The page's script flags every other."""
        content = self._live.get(name, "")
        return f'<div class="calc" data-part="{name}" data-follows>{content}</div>'


def note_figure(note_id: str, key: str) -> str:
    """A note's figure on another page, such as the plant's scheme that opens a chapter."""
    return figure_html(context.worked(note_id), key)


def figure_html(worked: Worked, key: str, follows: bool = False) -> str:
    return painted_html(worked.note.figure(key), worked, follows)


def painted_html(figure: Figure, worked: Worked, follows: bool = False) -> str:
    page = context.current()
    page.figure_count += 1
    key, caption = figure.key, worked.note.said(figure.caption)
    number = _("Figure {number}", number=page.figure_count).text(page.lang)
    label = f'<svg role="img" aria-label="{escape(caption.text(page.lang))}"'
    painting = drawn_once(figure, worked, page.lang)
    svg = painting.svg.replace("<svg", label, 1)
    drawn = f' data-drawn="{"once" if painting.is_constant else "for-case"}"' if follows else ""
    anchor = "-".join(filter(None, ("figure", key, worked.preset)))  # a page may show both
    return (
        f'<figure class="calc calc-figure" id="{anchor}" data-figure="{key}"{drawn}>{svg}'
        f"<figcaption>{number} – {runs_html(say(caption, page.lang))}</figcaption></figure>"
    )
