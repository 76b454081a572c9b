"""Word tables: those of the calculation, and the unruled one that numbers an equation."""

from collections.abc import Sequence

from calcs.render import columns
from calcs.render import document as doc
from calcs.render.docx.inline import Inline
from calcs.render.docx.markup import element, paragraph, value
from calcs.render.docx.styles import TABLE_SIZES

_CHARACTER = 10.4  # twips of width for each point of the type's size


def data_table(table: doc.Table, line: int, inline: Inline) -> str:
    """Set in the largest type at which no word is cut."""
    needed = sum(columns.narrowest(table))
    fitting = (name for name, size in TABLE_SIZES.items() if needed * size * _CHARACTER <= line)
    style = next(fitting, list(TABLE_SIZES)[-1])
    shares = columns.shares(table, line / (TABLE_SIZES[style] * _CHARACTER))
    widths = [int(line * share) for share in shares]

    def row(position: int, cells: tuple[doc.Runs, ...]) -> str:
        is_header, is_subheading = position == 0, len(cells) == 1 < len(widths)
        keep = element("w:keepNext") * table.stays_with_the_next(position)
        written = []
        for index, runs in enumerate(cells):
            span = len(widths) - index if index == len(cells) - 1 else 1
            is_number = index in table.numeric and span == 1
            side = "center" if is_header else "right" if is_number else "left"
            content = inline(runs, "Strong" if is_subheading else "")
            text = paragraph(style, content, keep, value("w:jc", side))
            spanned = value("w:gridSpan", span) if span > 1 else ""
            written.append(_cell(sum(widths[index : index + span]), text, spanned))
        return _row(written, element("w:tblHeader") if is_header else "")

    rows = [row(position, cells) for position, cells in enumerate((table.header, *table.rows))]
    return _table("TableGrid", widths, rows)


def equation_table(
    formula: str, number: str, widths: Sequence[int], indent: int, legend: Sequence[str]
) -> str:
    """Beside a tab stop Word would set the formula small, as in running text.

    The legend's first line is a row too: LibreOffice keeps a row with a row, but not with text.
    """
    keep = element("w:keepNext") * bool(legend)
    display = paragraph(
        "Equation", element("m:oMathPara", formula), keep, element("w:ind", left=indent)
    )
    cells = [_cell(widths[0], display), _cell(widths[1], paragraph("EquationNumber", number, keep))]
    below = [_row([_cell(sum(widths), line, value("w:gridSpan", 2))]) for line in legend[:1]]
    return _table("EquationTable", widths, [_row(cells), *below]) + "".join(legend[1:])


def _table(style: str, widths: Sequence[int], rows: list[str]) -> str:
    properties = element(
        "w:tblPr",
        value("w:tblStyle", style),
        element("w:tblW", w=5000, type="pct"),  # in fiftieths: it follows a template's margins
        element("w:tblLayout", type="fixed"),
    )
    grid = element("w:tblGrid", *(element("w:gridCol", w=width) for width in widths))
    return element("w:tbl", properties, grid, *rows)


def _row(cells: list[str], *properties: str) -> str:
    return element("w:tr", element("w:trPr", element("w:cantSplit"), *properties), *cells)


def _cell(width: int, content: str, *properties: str) -> str:
    size, middle = element("w:tcW", w=width, type="dxa"), value("w:vAlign", "center")
    return element("w:tc", element("w:tcPr", size, *properties, middle), content)
