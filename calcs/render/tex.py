"""A document as a LaTeX file that compiles on its own."""

from collections.abc import Sequence

from calcs.render import columns
from calcs.render import document as doc
from calcs.render.lines import equation_lines
from calcs.render.math import tree
from calcs.render.math.latex import escaped, latex
from calcs.sheet import _
from calcs.sheet.messages import Code, Symbol

_LONGEST_LINE = 68
_TABLE_CHARACTER = 1.9  # mm
_PREAMBLE = r"""\documentclass[11pt,a4paper]{article}
\usepackage{iftex}
\ifPDFTeX
  \usepackage[T1,T2A]{fontenc}
  \usepackage[utf8]{inputenc}
\else
  \usepackage{fontspec}
  \IfFontExistsTF{cmunrm.otf}{\setmainfont{cmunrm.otf}[BoldFont=cmunbx.otf,ItalicFont=cmunti.otf]}{}
\fi
\usepackage{amsmath,amssymb,array,booktabs,color,geometry,graphicx,longtable}
\setlength{\tabcolsep}{4pt}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6ex}
\sloppy
% A formula that cannot be broken is shrunk to the line.
\newsavebox{\formulabox}
\newcommand{\fitted}[1]{\sbox{\formulabox}{$\displaystyle #1$}%
  \ifdim\wd\formulabox>0.88\linewidth\resizebox{0.88\linewidth}{!}{\usebox{\formulabox}}%
  \else\usebox{\formulabox}\fi}
% A figure, shrunk to the line if need be, and its strokes.
\newcommand{\narrowed}[1]{\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{#1}}
\ifPDFTeX\newcommand{\strokes}[1]{\pdfliteral{#1}}\fi
\ifLuaTeX\newcommand{\strokes}[1]{\pdfextension literal{#1}}\fi
\ifXeTeX\newcommand{\strokes}[1]{\special{pdf:content #1}}\fi"""


def write(document: doc.Document) -> str:
    margins = document.margins
    sides = ",".join(f"{side}={size:g}mm" for side, size in margins._asdict().items())
    setup = [rf"\geometry{{{sides}}}"]
    for prefix in {b.prefix for b in document.blocks if isinstance(b, doc.NumberedEquation)} - {""}:
        setup.append(rf"\renewcommand{{\theequation}}{{{prefix}\arabic{{equation}}}}")
    title = rf"\section*{{{escaped(document.title)}}}"
    line = 210 - margins.left - margins.right
    blocks = filter(None, (_block(block, document.lang, line) for block in document.blocks))
    body = [r"\begin{document}", title, *blocks, r"\end{document}"]
    return "\n\n".join([_PREAMBLE, "\n".join(setup), *body]) + "\n"


def aligned(parts: Sequence[tree.Node]) -> str:
    lines = [latex(line) for line in equation_lines(parts, _LONGEST_LINE)]
    if len(lines) == 1:
        return lines[0]
    body = " \\\\\n&\\quad{}".join(lines)
    return f"\\begin{{aligned}}\n&{body}\n\\end{{aligned}}"


def _block(block: doc.Block, lang: str, line: float) -> str:
    match block:
        case doc.Heading(runs, level):
            kind, title = "sub" * (level - 1) + "section", _runs(runs)
            return rf"\{kind}*{{{title}}}\addcontentsline{{toc}}{{{kind}}}{{{title}}}"
        case doc.Contents(title):
            return rf"\renewcommand{{\contentsname}}{{{title}}}\tableofcontents\clearpage"
        case doc.Paragraph(runs, "warning"):
            return rf"\textbf{{{_('Warning:').text(lang)}}} {_runs(runs)}"
        case doc.Paragraph(runs):
            return _runs(runs)
        case doc.NumberedEquation():
            lines = [f"{_runs(block.label)}:", r"\begin{equation}"]
            lines += [rf"\fitted{{{aligned(block.parts)}}}\label{{{block.anchor}}}"]
            lines += [r"\end{equation}", _runs(doc.legend_sentence(block, lang))]
            return "\n".join(filter(None, lines))
        case doc.Verdict():
            return _runs(doc.verdict_sentences(block, lang))
        case doc.Picture():
            return _figure(block, lang)
        case doc.Listing(items):
            lines = [rf"\item {_runs(runs)}" for _anchor, runs in items]
            return "\n".join([r"\begin{enumerate}", *lines, r"\end{enumerate}"])
    return _table(block, lang, line)


def _figure(picture: doc.Picture, lang: str) -> str:
    """It stays with its caption, where the text has just cited it."""
    from calcs.render.figures import in_latex  # only when needed: every command would wait for it

    lines = [r"\begin{center}\begin{minipage}{\linewidth}\centering"]
    lines += [rf"\narrowed{{{in_latex.picture(picture.scene)}}}\par"] if picture.scene else []
    return "\n".join([*lines, _runs(doc.caption(picture, lang)), r"\end{minipage}\end{center}"])


def _table(table: doc.Table, lang: str, width: float) -> str:
    count = len(table.header)

    def line(position: int, cells: tuple[doc.Runs, ...]) -> str:
        *separate, last = map(_runs, cells)
        if len(cells) < count:
            last = last if separate else rf"\textbf{{{last}}}"
            share = (count - len(separate)) / count * 0.9
            last = (
                rf"\multicolumn{{{count - len(separate)}}}{{p{{{share:.2f}\linewidth}}}}{{{last}}}"
            )
        return " & ".join([*separate, last]) + r" \\" + "*" * table.stays_with_the_next(position)

    head = [r"\toprule", line(0, table.header), r"\midrule"]
    lines = [rf"{{\small\begin{{longtable}}{{{_columns(table, width)}}}"]
    if table.caption:
        title = rf"\normalsize {_runs(doc.caption(table, lang))}"
        lines.append(rf"\multicolumn{{{count}}}{{@{{}}p{{0.96\linewidth}}}}{{{title}}} \\")
    lines += [*head, r"\endfirsthead", *head, r"\endhead"]
    rows = (line(position, cells) for position, cells in enumerate(table.rows, 1))
    return "\n".join([*lines, *rows, r"\bottomrule", r"\end{longtable}}"])


def _columns(table: doc.Table, width: float) -> str:
    return "".join(
        rf">{{\{'raggedleft' if index in table.numeric else 'raggedright'}\arraybackslash}}"
        rf"p{{\dimexpr{share - 0.001:.3f}\linewidth-2\tabcolsep}}"
        for index, share in enumerate(columns.shares(table, width / _TABLE_CHARACTER))
    )


def _runs(runs: doc.Runs) -> str:
    return "".join(map(_run, runs))


def _run(run: doc.Run) -> str:
    if type(run) is str:  # the commonest go first: ``type`` is far quicker than a pattern
        return escaped(run)
    if type(run) is Symbol:
        return f"${latex(run)}$"
    match run:
        case doc.Mention(_text, anchor) if "-eq-" in f"-{anchor}":  # LaTeX numbers only these
            return rf"\ref{{{anchor}}}"
        case str(text) | doc.Link(text):
            return escaped(text)
        case Code(text):
            return rf"\texttt{{{escaped(text)}}}"
        case doc.Toned(runs, "mark"):
            return rf"\textit{{({_runs(runs)})}}"
        case doc.Toned(runs, "note"):
            return rf" {{\footnotesize({_runs(runs)})}}"
        case doc.Toned(runs, "italic"):
            return rf"\textit{{{_runs(runs)}}}"
        case doc.Toned(runs):
            return rf"\textbf{{{_runs(runs)}}}"
    return f"${latex(run)}$"
