"""The parts of a note's page that follow the inputs. The build and the browser both set them."""

from collections.abc import Sequence
from html import escape

from calcs.browser.names import Names
from calcs.browser.plant_parts import parts_html
from calcs.render.document import Block, Heading, Verdict
from calcs.render.html import blocks_html, headline_html, result_html, runs_html
from calcs.render.references.bibtex import bibtex_html
from calcs.render.references.selection import HANDBOOK, on_page
from calcs.render.report import Report
from calcs.render.verdicts import overall, shortfall_and_advice, verdict_key
from calcs.render.words import say
from calcs.sheet import Message, Worked, _, joined
from calcs.sheet.messages import Code

SIZE_IT = _("Size it for my task")
DESIGN_PART = "section-design"


def live_parts(report: Report) -> dict[str, str]:
    """The HTML of each part, by the name in its ``data-part``."""
    worked, lang = report.worked, report.lang
    sections = {f"section-{key}": section for key, section in report.sections.items()}
    if worked.sizing:
        title = Heading(say(worked.record.sections[0].title, lang), 3)
        sections[DESIGN_PART] = [title, *sections[DESIGN_PART]]
    return {
        "answer": headline_html(worked, lang) + _advising(report.verdicts(), worked, lang),
        "glance": _glance(worked, lang),
        "faults": _faults(worked, lang),
        "inputs": blocks_html([report.inputs()], lang),
        **{name: _advising(blocks, worked, lang) for name, blocks in sections.items()},
        **({"plant-parts": parts_html(worked, lang)} if worked.parts else {}),
        "references": blocks_html([report.references()], lang)
        + bibtex_html([*on_page(worked), HANDBOOK], lang),
        "imprint": blocks_html([report.imprint()], lang),
    }


def button_html(action: str, title: Message, lang: str) -> str:
    return (
        f'<button type="button" class="md-button" data-action="{action}">'
        f"{escape(title.text(lang))}</button>"
    )


def offer_html(content: str) -> str:
    """What is of use only where the page's script runs."""
    return f'<p class="calc-invitation" data-search-exclude>{content}</p>'


def _advising(blocks: Sequence[Block], worked: Worked, lang: str) -> str:
    """Where a check fails that a size could cure, the button follows it."""
    design, checks = worked.note.design, worked.record.checks
    curable = {
        f"check-{k}" for k, c in checks.items() if design and not (c.ok or k in design.beyond)
    }
    cure = offer_html(button_html("design", SIZE_IT, lang))
    lines = []
    for block in Names(worked.note, lang, worked).blocks(blocks):
        lines.append(blocks_html([block], lang))
        is_summary = getattr(block, "anchor", "") == "table-checks"
        if curable and (is_summary or (isinstance(block, Verdict) and block.anchor in curable)):
            lines.append(cure)
    return "\n".join(lines)


def _glance(worked: Worked, lang: str) -> str:
    """The answer in brief, which stays in sight while the form is filled in."""
    results = "".join(
        f"<div><dt>{runs_html(say(label, lang))}</dt>"
        f"<dd>{result_html(worked, key, lang)}</dd></div>"
        for key in worked.note.headline
        if key in worked and (label := worked[key].label)
    )
    link = ""
    if line := overall(worked):
        link = f'<a class="calc-{line[0]}" href="#calc-answer">{line[1].text(lang)}</a>'
    return f"<dl>{results}</dl><p>{link}</p>"


def _faults(worked: Worked, lang: str) -> str:
    """Each failed check with its cure, to stand among the fields."""
    lines, names = [], Names(worked.note, lang, worked)
    if worked.sizing:
        why, save = _("Why these sizes").text(lang), _("Download your own calculation").text(lang)
        lines.append(f'<p><a href="#calc-design">{why}</a>. <a href="#calc-save">{save}</a>.</p>')
        for key in (each for each in worked.sizing.chosen if each in worked.note.task):
            said = _("To find a sound design, the task's {key} was changed.", key=Code(key))
            lines.insert(0, f'<p><span class="calc-caution">{names.html(said)}</span></p>')
    failed = {key: check for key, check in worked.record.checks.items() if not check.ok}
    parts = {verdict_key(part.note): part for part in worked.parts.values()}
    # A plant's hazards are seldom all cured, and must not read as a failure of its equipment.
    if failed and (sound := [part.note.title for key, part in parts.items() if key not in failed]):
        lead = _("These parts pass their checks:").text(lang)
        titles = runs_html(say(joined(sound, "; "), lang))
        lines.append(f'<p><span class="calc-pass">{lead}</span> {titles}.</p>')
    for check in failed.values():
        finding, rest = names.html(check.finding), names.html(shortfall_and_advice(check))
        lines.append(f'<p><span class="calc-fail">{finding}.</span> {rest}</p>')
    return "".join(lines)
