"""What a report says in words, made from the case: its task, and its conclusions."""

from collections.abc import Iterable
from itertools import zip_longest

from calcs.methods.sizes import FROM_A_SERIES
from calcs.render import phrases
from calcs.render.document import Block, Paragraph, Toned
from calcs.render.tables import setting_text
from calcs.render.verdicts import fault_of, overall, verdict_key
from calcs.render.words import say
from calcs.sheet import Message, Note, Symbol, Worked, _, entries, joined, verbatim
from calcs.sheet.inputs import AUTO, Shown
from calcs.sheet.wording import within


def task(worked: Worked, lang: str) -> list[Block]:
    note = worked.note
    told = [_aim(note, lang)] if note.summary.text() else []
    chosen = worked.sizing.chosen if worked.sizing else ()
    if worked.preset:
        start, title = note.defaults(worked.preset), within(note.presets[worked.preset].title)
        given_keys = (key for key in start if key not in chosen or key in note.task)
        if all(worked.settings[key] == start[key] for key in given_keys):
            told.append(_("Source of the data: {variant}.", variant=title))
        else:
            told.append(_("Source of the data: {variant}, with changes.", variant=title))
    not_given = {*note.replaced(worked.settings), *chosen}
    if given := _inputs(worked, [key for key in note.task if key not in not_given], lang):
        told.append(_("Given: {values}.", values=joined(given, "; ")))
    return [Paragraph(say(each, lang)) for each in told]


def conclusions(worked: Worked, lang: str) -> list[Block]:
    """What was found and chosen, with what margins, and all that calls it into doubt."""
    note, record = worked.note, worked.record
    margins = [key for key in worked.results if "margin" in key.split("_")]
    picked = [
        each.result.key
        for each in record.entries()
        if isinstance(each, entries.Chosen) and _is_a_size(each)
        if each.result.key in note.results and not worked.parts  # a plant takes its parts' results
    ]
    if not margins and "area_margin" in worked and not worked.parts:
        margins = ["area_margin"]
    sizes = [key for key in _main_sizes(worked) if key not in (*note.headline, *picked)]

    def steps(keys: Iterable[str]) -> list[Message]:
        known = (worked[key] for key in keys if key in worked)
        return [_stated(each.label, each.symbol, each, lang) for each in known if each.label]

    compared = (note.design.minimise, *note.design.show) if note.design else ()
    chief = dict.fromkeys([*note.headline, *(key for key in compared if key not in note.inputs)])
    found = steps(key for key in chief if key not in (*margins, *picked))
    adopted = [*_inputs(worked, sizes, lang), *steps(picked)]
    told = [
        _("The calculation gives: {values}.", values=joined(found, "; ")) if found else None,
        _("Adopted: {values}.", values=joined(adopted, "; ")) if adopted else None,
        _("This leaves: {values}.", values=joined(steps(margins), "; ")) if margins else None,
    ]
    blocks: list[Block] = [Paragraph(say(each, lang)) for each in told if each]
    blocks += verdict_line(worked, lang)
    if worked.parts:
        return blocks + _of_the_whole(worked, lang)
    failed = [each for each in record.checks.values() if not each.ok]
    for check, following in zip_longest(failed, failed[1:]):
        advice = None if following and following.advice == check.advice else check.advice
        blocks.append(_fault(check, advice, lang))
    return blocks + doubts(worked, lang)


def _is_a_size(chosen: entries.Chosen) -> bool:
    """Other values that no formula gives are found or looked up, and not adopted."""
    return chosen.reason.template == FROM_A_SERIES.template or chosen.result.key.endswith("_count")


def _fault(check: entries.Check, advice: Message | None, lang: str) -> Paragraph:
    return Paragraph(say(joined(filter(None, (fault_of(check), advice)), " "), lang))


def _of_the_whole(plant: Worked, lang: str) -> list[Block]:
    """Each part's faults and warnings stand in its own conclusions, which follow."""
    parts = plant.parts.values()
    of_parts = {verdict_key(part.note) for part in parts}
    blocks: list[Block] = [
        Paragraph((*say(check.finding, lang), "."))
        if check.key in of_parts
        else _fault(check, check.advice, lang)
        for check in plant.record.checks.values()
        if not check.ok
    ]
    told = [part.note.said(each).text(lang) for part in parts for each in part.record.warnings]
    own = [each for each in plant.record.warnings if not each.text(lang).endswith(tuple(told))]
    return blocks + doubts(plant, lang, own)


def _main_sizes(worked: Worked) -> list[str]:
    """The inputs by which designs are compared. Lesser sizes stay in the table of choices."""
    design = worked.note.design
    if design is None:
        return []
    sizes = [key for key in dict.fromkeys(design.keys) if key not in design.fallbacks]
    return [key for key in design.show if key in design.keys] or sizes


def verdict_line(worked: Worked, lang: str) -> list[Block]:
    line = overall(worked)
    return [Paragraph((Toned(say(line[1], lang), line[0]),))] if line else []


def doubts(worked: Worked, lang: str, warnings: Iterable[Message] | None = None) -> list[Block]:
    """Every warning, and the note's standing caveat. A user's note need have none."""
    caveat = [Paragraph(say(worked.note.caveat, lang))] if worked.note.caveat.text() else []
    warnings = worked.record.warnings if warnings is None else warnings
    return [*(Paragraph(say(each, lang), "warning") for each in warnings), *caveat]


def _aim(note: Note, lang: str) -> Message:
    """A handbook note's summary has no subject: it begins with a verb, or names the work."""
    if note.is_own:
        return note.summary
    if note.summary.text(lang).partition(" ")[0].rstrip(",").endswith("s"):
        return _("This calculation {does}", does=within(note.summary))
    return _("The task: {work}", work=within(note.summary))


def _stated(label: Message, symbol: str, value: object, lang: str) -> Message:
    return joined(
        [within(phrases.closed(label, lang)), " ", Symbol(symbol), "\u00a0=\u00a0", value], ""
    )


def _inputs(worked: Worked, keys: Iterable[str], lang: str) -> list[Message]:
    """Those that are left to the calculation are not stated."""
    stated = []
    for key in keys:
        declared, setting = worked.note.inputs[key], worked.settings[key]
        if setting == AUTO:
            continue
        if isinstance(setting, str):
            name = within(verbatim(setting_text(declared, setting, lang)))
            stated.append(joined([within(phrases.closed(declared.label, lang)), name], " – "))
        else:
            value = Shown(setting, declared.unit)
            stated.append(_stated(declared.label, declared.symbol, value, lang))
    return stated
