"""The inputs that matter most, as a table with a bar under each name."""

from dataclasses import replace

from calcs.browser.names import Names
from calcs.render.document import Paragraph
from calcs.render.html import blocks_html
from calcs.render.words import say
from calcs.sheet import _
from calcs.sheet.messages import Code
from calcs.studies.sensitivity import Ranking

_MOST_ROWS = 8
_BAR = "\0"  # holds a bar's place while the table is written


def ranking_html(ranking: Ranking, lang: str) -> str:
    if not ranking.effects:
        raise LookupError(f"no input moves {ranking.result.key}: rank another result")
    table = ranking.table(lang, _MOST_ROWS)
    rows = tuple(((*name, _BAR), *numbers) for name, *numbers in table.rows)
    note = ranking.worked.note
    result = "" if ranking.result.key == note.headline[0] else f" {ranking.result.key}"
    rest = _(
        "Small counts, names, and inputs that are zero or `auto` are not varied. For the whole "
        "list, or another result, run {command}.",
        command=Code(f"calcs sensitivity {note.id}{result}"),
    )
    lead, end = Paragraph(say(ranking.lead(), lang)), Paragraph(say(rest, lang), "imprint")
    html = blocks_html(Names(note, lang).blocks([lead, replace(table, rows=rows), end]), lang)
    for effect in ranking.effects[:_MOST_ROWS]:
        width = effect.size / ranking.effects[0].size
        html = html.replace(_BAR, f'<span class="calc-bar" style="width:{width:.0%}"></span>', 1)
    return html
