"""The blocks of a document as Word paragraphs and tables."""

from dataclasses import replace
from itertools import count

from calcs.render import document as doc
from calcs.render.docx import tables
from calcs.render.docx.contents import contents
from calcs.render.docx.drawing import drawing
from calcs.render.docx.inline import Inline, bookmark_name
from calcs.render.docx.markup import element, field, paragraph, run, twips, value
from calcs.render.docx.omml import omml
from calcs.render.docx.package import HEADER_ID, image_id
from calcs.render.docx.styles import INDENT, SIZE
from calcs.render.lines import fitted
from calcs.render.math import tree
from calcs.render.words import NUMBER
from calcs.sheet import Message, _

_A4 = twips(210), twips(297)
_DIGIT = SIZE * 10  # twips: half an em
# Word's mathematics font is wider than its text font, and it cannot break a stacked line.
_FORMULA_CHARACTER = 1.1 * _DIGIT
_CONDITIONS_IN_A_PARAGRAPH = 2
_PARAGRAPH_STYLES = {"text": "BodyText", "lead": "EquationLabel", "imprint": "Imprint"}
# LibreOffice sets every formula at 12 pt and cannot break one. What it shows whole is left to Word.
_LIBREOFFICE_SCALE = 13 / SIZE  # a point to spare, for a wider font


class Body:
    def __init__(self, document: doc.Document) -> None:
        self.images: list[bytes] = []
        self._document = document
        self._lang = document.lang
        self._line = _A4[0] - twips(document.margins.left) - twips(document.margins.right)
        self._inline = Inline(document.lang, (self._line - INDENT) / _FORMULA_CHARACTER)
        self._bookmarks = count(1)
        self._has_chapters = any(isinstance(each, doc.Contents) for each in document.blocks)

    def markup(self) -> str:
        title = paragraph("Heading1", run(self._document.title))
        return element("w:body", title, *map(self._block, self._document.blocks), self._page())

    def _block(self, block: doc.Block) -> str:
        inline = self._inline
        match block:
            case doc.Heading(runs, level, anchor):
                title = self._bookmark(anchor, inline(runs)) if anchor else inline(runs)
                turn = element("w:pageBreakBefore") * (self._has_chapters and level == 2)
                return paragraph(f"Heading{level}", title, turn)
            case doc.Contents():
                return contents(block, inline, self._line)
            case doc.Paragraph(runs, "warning"):
                word = doc.Toned((_("Warning:").text(self._lang),), "strong")
                return paragraph("Warning", inline((word, " ", *runs)))
            case doc.Paragraph(runs, role):
                return paragraph(_PARAGRAPH_STYLES[role], inline(runs))
            case doc.NumberedEquation():
                return self._equation(block)
            case doc.Verdict():
                return self._verdict(block)
            case doc.Picture():
                return self._picture(block)
            case doc.Listing(items):
                marked = (self._bookmark(anchor, inline(runs)) for anchor, runs in items)
                return "".join(paragraph("Bibliography", item) for item in marked)
        return self._table(block)

    def _equation(self, equation: doc.NumberedEquation) -> str:
        number = run("(") + self._number(equation, _("Equation")) + run(")")
        beside = _DIGIT * (len(equation.prefix) + max(2, len(str(equation.number))) + 3)
        parts = equation.parts
        room, formula = (self._line - beside) / _FORMULA_CHARACTER, tree.row(*parts)
        widest_piece = max(
            map(tree.width, formula.items if isinstance(formula, tree.Row) else parts)
        )
        if tree.width(formula) * _LIBREOFFICE_SCALE > room or widest_piece > room - 3:
            formula = fitted(parts, room)
        label = paragraph("EquationLabel", self._inline((*equation.label, ":")))
        widths = self._line - beside, beside
        # The indent balances the number, so that the formula is in the middle of the page.
        spare = int(widths[0] - (tree.width(formula) + 3) * _FORMULA_CHARACTER)
        indent = max(0, min(beside, spare))
        table = tables.equation_table(
            omml(formula, self._lang), number, widths, indent, self._legend(equation)
        )
        # A formula, or a symbol with its value, cannot break: justified, the line would have gaps.
        ragged = value("w:jc", "left") * any(isinstance(x, tree.Node) for x in equation.note)
        note = paragraph("BodyText", self._inline(equation.note), ragged) if equation.note else ""
        return label + table + note

    def _verdict(self, verdict: doc.Verdict) -> str:
        """Many conditions would run together in one paragraph, so each has a line."""
        listed = verdict.findings if len(verdict.findings) > _CONDITIONS_IN_A_PARAGRAPH else ()
        rest = replace(verdict, findings=()) if listed else verdict
        first, *others = map(self._inline, (*listed, doc.verdict_sentences(rest, self._lang)))
        lines = [self._bookmark(verdict.anchor, first), *others]
        return "".join(paragraph("Check", line) for line in lines)

    def _legend(self, equation: doc.NumberedEquation) -> list[str]:
        """A line for each new symbol, the first after "where"."""
        lines = []
        for position, (symbol, meaning) in enumerate(equation.legend, 1):
            lead = run(_("where").text(self._lang)) if position == 1 else ""
            end = "." if position == len(equation.legend) else ";"
            text = self._inline((symbol, " – ", *meaning, end))
            lines.append(paragraph("EquationLegend", lead + element("w:r", "<w:tab/>") + text))
        return lines

    def _table(self, table: doc.Table) -> str:
        title = self._inline(table.caption)
        if table.number is not None:
            title = self._named(_("Table {number}", number=NUMBER), table, _("Table")) + title
        grid = tables.data_table(table, self._line, self._inline)
        caption = paragraph("TableCaption", title) if title else ""
        return caption + grid + paragraph("AfterTable", "")

    def _picture(self, picture: doc.Picture) -> str:
        self.images.append(picture.png)
        image = drawing(picture, len(self.images), image_id(len(self.images)), self._line)
        title = self._named(_("Figure {number}", number=NUMBER), picture, _("Figure"))
        caption = paragraph("FigureCaption", title + self._inline(_without_stop(picture.caption)))
        return paragraph("Figure", image) + caption

    def _named(self, name: Message, block: doc.Numbered, sequence: Message) -> str:
        pieces = (
            self._number(block, sequence) if piece is NUMBER else run(str(piece))
            for piece in name.pieces(self._lang)
        )
        return "".join(pieces) + run(" – ")

    def _number(self, block: doc.Numbered, sequence: Message) -> str:
        """A field that counts on within a chapter, so a thesis can take in several notes.

        It has the name that Word in that language gives to the student's own captions.
        """
        counter = field(rf"SEQ {sequence.text(self._lang)} \* ARABIC \s 1", str(block.number))
        return self._bookmark(block.anchor, (run(block.prefix) if block.prefix else "") + counter)

    def _bookmark(self, anchor: str, content: str) -> str:
        number = next(self._bookmarks)
        start = element("w:bookmarkStart", id=number, name=bookmark_name(anchor))
        return start + content + element("w:bookmarkEnd", id=number)

    def _page(self) -> str:
        margins = {side: twips(mm) for side, mm in self._document.margins._asdict().items()}
        edges = {"header": margins["top"] // 2, "footer": margins["bottom"] // 2, "gutter": 0}
        return element(
            "w:sectPr",
            f'<w:headerReference w:type="default" r:id="{HEADER_ID}"/>',
            element("w:pgSz", w=_A4[0], h=_A4[1]),
            element("w:pgMar", **margins, **edges),
        )


def _without_stop(caption: doc.Runs) -> doc.Runs:
    """A caption in a thesis ends with no full stop."""
    if caption and isinstance(caption[-1], str):
        return (*caption[:-1], caption[-1].removesuffix("."))
    return caption
