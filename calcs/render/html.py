"""A document as HTML with MathML: the site's pages, a file of its own, and display in Jupyter."""

import re
from base64 import b64encode
from collections.abc import Iterable
from html import escape
from importlib.resources import files

from calcs.render import document as doc
from calcs.render.math import tree
from calcs.render.math.mathml import mathml
from calcs.render.text import runs_text
from calcs.render.words import say
from calcs.sheet import Worked, _
from calcs.sheet.messages import Code
from calcs.sheet.values import NO_BREAK_SPACE

_BEFORE_A_STOP = re.compile(r"<math>(?:(?!</math>).)*</math>(?:[,.;]|\u00a0=\u00a0)")
_PHONE_LINE = 30  # characters of a formula that fit across a phone
FONT, FONT_LICENCE = "stix-two-math.woff2", "OFL.txt"
_PAGE_STYLE = (
    "body{max-width:50rem;margin:2rem auto;padding:0 1rem;font:1rem/1.5 system-ui,sans-serif}"
    "@media print{body{margin:0;padding:0;max-width:none;font-size:10pt}}"
)


def stylesheet() -> str:
    return (files("calcs.render") / "sheet.css").read_text(encoding="utf-8")


def font_file(name: str) -> bytes:
    return (files("calcs.render") / "fonts" / name).read_bytes()


def write(document: doc.Document) -> str:
    """One file that needs no other: few systems have a font that can set mathematics."""
    font = (
        f"/* {font_file(FONT_LICENCE).decode()} */\n"
        '@font-face{font-family:"STIX Two Math";'
        f"src:url(data:font/woff2;base64,{b64encode(font_file(FONT)).decode()})}}"
    )
    return (
        f'<!doctype html>\n<html lang="{document.lang}">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(document.title)}</title>\n<style>{_PAGE_STYLE}\n{font}</style>\n"
        '<link rel="icon" href="data:,">\n</head>\n'
        f"<body>\n{embedded(document)}\n</body>\n</html>\n"
    )


def embedded(document: doc.Document) -> str:
    """The document with its styles, to stand inside another page."""
    body = blocks_html(document.blocks, document.lang)
    title = f"<h1>{escape(document.title)}</h1>"
    return f'<style>{stylesheet()}</style>\n<div class="calc">{title}\n{body}\n</div>'


def blocks_html(blocks: Iterable[doc.Block], lang: str) -> str:
    return "\n".join(_block(block, lang) for block in blocks)


def headline_html(worked: Worked, lang: str) -> str:
    """The results that answer the note's question, each linked to its step."""
    cards = []
    for key in worked.note.headline:
        if key in worked and (label := worked[key].label):
            cards.append(
                f'<a href="#eq-{key}"><span>{runs_html(say(label, lang))}</span>'
                f'<strong data-result="{key}" data-value="{worked[key].number!r}">'
                f"{result_html(worked, key, lang)}</strong></a>"
            )
    return f'<div class="calc-headline">{"".join(cards)}</div>'


def result_html(worked: Worked, key: str, lang: str) -> str:
    """A result for a narrow box, which may break before its unit but not inside it."""
    number = worked[key].numeral().text(lang) + NO_BREAK_SPACE
    text = worked[key].text(lang)
    if not text.startswith(number):
        return escape(text)
    return f'{number}<span class="calc-whole">{escape(text.removeprefix(number))}</span>'


def runs_html(runs: doc.Runs) -> str:
    """A browser would break the line between a formula and the comma, stop or "=" after it."""
    return _BEFORE_A_STOP.sub(r'<span class="calc-unbroken">\g<0></span>', "".join(map(_run, runs)))


def _block(block: doc.Block, lang: str) -> str:
    match block:
        case doc.Heading(runs, level, anchor):
            named = f' id="{anchor}"' if anchor else ""
            return f"<h{level}{named}>{runs_html(runs)}</h{level}>"
        case doc.Contents(title, headings):
            links = "".join(
                f'<a href="#{h.anchor}" style="display:block;margin-left:{h.level - 2}em">'
                f"{runs_html(h.runs)}</a>"
                for h in headings
            )
            return f"<nav><h2>{title}</h2>{links}</nav>"
        case doc.Paragraph(runs, "warning"):
            word = _("Warning:").text(lang)
            return f'<p class="calc-warning"><strong>{word}</strong> {runs_html(runs)}</p>'
        case doc.Paragraph(runs, role):
            return f'<p class="calc-{role}">{runs_html(runs)}</p>'
        case doc.NumberedEquation():
            return _equation(block, lang)
        case doc.Verdict():
            return _verdict(block, lang)
        case doc.Picture():
            return _picture(block, lang)
        case doc.Listing(items):
            lines = "".join(f'<li id="{anchor}">{runs_html(runs)}</li>' for anchor, runs in items)
            return f'<ol class="calc-references">{lines}</ol>'
    return _table(block, lang)


def _equation(equation: doc.NumberedEquation, lang: str) -> str:
    """Each part is a box of its own, so the browser breaks the line at "=" as the screen needs."""
    first, second, *rest = equation.parts
    boxes = [
        "".join(mathml(piece, display=True) for piece in tree.breakable(part, _PHONE_LINE))
        for part in (tree.row(first, second), *rest)
    ]
    parts = "".join(f'<span class="calc-part">{box}</span>' for box in boxes)
    legend = runs_html(doc.legend_sentence(equation, lang))
    return (
        f'<div class="calc-step" id="{equation.anchor}">'
        f'<p class="calc-label">{runs_html(equation.label)}</p>'
        f'<div class="calc-equation" data-search-exclude><div class="calc-parts">{parts}</div>'
        f'<a class="calc-number" href="#{equation.anchor}">'
        f"({doc.full_number(equation)})</a></div>"
        + (f'<p class="calc-legend">{legend}</p>' if legend else "")
        + "</div>"
    )


def _picture(picture: doc.Picture, lang: str) -> str:
    label = f'<svg role="img" aria-label="{escape(runs_text(picture.caption))}"'
    return (
        f'<figure class="calc-figure" id="{picture.anchor}">{picture.svg.replace("<svg", label, 1)}'
        f"<figcaption>{runs_html(doc.caption(picture, lang))}</figcaption></figure>"
    )


def _verdict(verdict: doc.Verdict, lang: str) -> str:
    tone = "pass" if verdict.ok else "fail"
    details = "".join(f"<p>{runs_html(r)}</p>" for r in doc.details(verdict, lang))
    return (
        f'<div class="calc-check calc-check-{tone}" id="{verdict.anchor}">'
        f'<p><span class="calc-{tone}">{verdict.word}:</span> '
        f"<strong>{runs_html(verdict.label)}</strong></p>{details}</div>"
    )


def _table(table: doc.Table, lang: str) -> str:
    def line(cells: tuple[doc.Runs, ...], tag: str) -> str:
        spare = len(table.header) - len(cells)
        if spare and len(cells) == 1:
            title = runs_html(cells[0])
            return f'<tr class="calc-group"><th colspan="{spare + 1}">{title}</th></tr>'
        attributes = [' class="calc-numeric"' * (i in table.numeric) for i in range(len(cells))]
        if spare:
            attributes[-1] = f' colspan="{spare + 1}"'
        pairs = zip(attributes, cells, strict=True)
        return f"<tr>{''.join(f'<{tag}{a}>{runs_html(cell)}</{tag}>' for a, cell in pairs)}</tr>"

    title, head = runs_html(doc.caption(table, lang)), line(table.header, "th")
    return (
        (
            f'<div class="calc-table" id="{table.anchor}">'
            if table.anchor
            else '<div class="calc-table">'
        )
        + (f'<p class="calc-caption">{title}</p>' if title else "")
        + f'<div class="calc-scroll"><table class="calc-grid"><thead>{head}</thead>'
        + f"<tbody>{''.join(line(cells, 'td') for cells in table.rows)}</tbody></table></div></div>"
    )


def _run(run: doc.Run) -> str:
    match run:
        case str():
            return escape(run, quote=False)
        case Code(text):
            return f"<code>{escape(text)}</code>"
        case doc.Link(text, anchor):
            return f'<a href="#{anchor}">{escape(text)}</a>'
        case doc.Toned(runs, tone):
            return f'<span class="calc-{tone}">{runs_html(runs)}</span>'
    return mathml(run)
