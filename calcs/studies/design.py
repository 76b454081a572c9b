"""From a task to a sized design, with the reasons for its sizes."""

from collections.abc import Generator
from dataclasses import replace

from calcs.render.verdicts import fault_of
from calcs.sheet import InputError, Message, Note, TextInput, Worked, _, entries, joined, refusal
from calcs.sheet.design import Least, Sizing
from calcs.sheet.entries import Column, Remark, Section
from calcs.sheet.inputs import AUTO, Shown
from calcs.sheet.messages import Symbol
from calcs.sheet.wording import within
from calcs.studies.case_file import Case
from calcs.studies.no_design import faults_of, laid_to_the_task, no_design
from calcs.studies.search import KEPT, Search
from calcs.studies.trials import Candidate

SECTION = "design"
_RUNNERS_UP = 3


def designed(case: Case, lang: str) -> Worked:
    steps = designing(case, lang)
    while True:
        try:
            next(steps)
        except StopIteration as end:
            worked: Worked = end.value
            return worked


def designing(case: Case, lang: str) -> Generator[float, None, Worked]:
    """Yields the share done. What the reader set is kept; a preset's sizes are chosen anew."""
    note, preset = case.note, case.preset
    if note.design is None:
        raise refusal(_("{note} has no sizes to choose. Run it instead.", note=note.id))
    task, start = note.read(case.inputs, preset, lang), note.defaults(preset)
    untouched = {key for key in case.listed if task[key] == start[key]}
    kept = frozenset(key for key in case.inputs if task[key] != AUTO and key not in untouched)
    search = Search(note, task, kept)
    finalists: list[tuple[Candidate, Worked]] = []
    try:
        yield from search.run()
        for candidate in search.passing()[:KEPT]:
            fitted = search.fitted(candidate)
            if search.is_acceptable(fitted, fitted=True):
                finalists.append((fitted, note.worked(fitted.settings, preset)))
                if not (fitted.missed or finalists[-1][1].record.warnings):
                    break
    except InputError as error:
        raise laid_to_the_task(search, error) from None
    if not finalists:
        raise (yield from no_design(search))
    # A warning that every finalist draws comes from the task; any other is avoided.
    best, worked = min(
        finalists,
        key=lambda f: (len(search.firm_aims(f[0])), len(f[0].missed), len(f[1].record.warnings)),
    )
    return _explained(search, best, worked)


def _explained(search: Search, best: Candidate, worked: Worked) -> Worked:
    """The plain case, with a first section on how its sizes were chosen."""
    design = search.design
    rows: list[tuple[entries.Cell, ...]] = []
    limited_by: list[str] = []
    left = search.kept | {key for key in design.fallbacks if best.settings[key] == search.task[key]}
    for choice in {each.key: each for each in (*design.choices, *design.fittings)}.values():
        if choice.key in left:
            continue
        reason, declared = choice.reason, search.note.inputs[choice.key]
        if isinstance(choice, Least):
            smaller = search.step_down(choice, best)
            reason = joined([reason, _why_not_smaller(search.note, choice, smaller)], " ")
            limited_by += [check.key for check in smaller.unmet(choice.cures)] if smaller else []
        value = joined([Shown(best.settings[choice.key], declared.unit)])
        if isinstance(declared, TextInput):
            value = declared.names.get(str(best.settings[choice.key]), value)
        rows.append((declared.label, value, reason))
    lead = _(
        "The sizes below were chosen for the task; the other inputs are as given. The combinations "
        "that pass and draw no needless warning were compared, and the one with the least {symbol} "
        "({quantity}) was taken.",
        symbol=Symbol(worked[design.minimise].symbol),
        quantity=within(worked[design.minimise].label or joined([])),
    )
    columns = (Column(_("Quantity")), Column(_("Value")), Column(_("Reason")))
    section = Section(SECTION, _("Choice of sizes"))
    if rows:
        section.entries += [
            Remark(lead),
            entries.DataTable("choices", _("Chosen sizes"), columns, rows),
        ]
    else:
        section.entries.append(Remark(_("Every size was given, so none was chosen.")))
    section.entries += _runners_up(search, best, worked)
    for check in (check for key, check in best.missed.items() if key not in design.wishes):
        missed = _(
            "With the sizes that were given, an aim is missed. {fault}", fault=fault_of(check)
        )
        section.entries.append(Remark(missed, is_warning=True))
    worked.record.sections.insert(0, section)
    chosen = [key for key in dict.fromkeys(design.keys) if key not in left]
    return replace(worked, sizing=Sizing(chosen, list(dict.fromkeys(limited_by)), search.trials))


def _why_not_smaller(note: Note, size: Least, smaller: Candidate | None) -> Message:
    if smaller is None:
        return _("It is the smallest that was tried.")
    causes = faults_of(note, smaller, smaller.unmet(size.cures))
    causes += [problem.cause for problem in smaller.refusal.problems] if smaller.refusal else []
    if not causes:
        return _("A smaller one does not suit the other sizes.")
    value = Shown(smaller.settings[size.key], note.inputs[size.key].unit)
    return _("{value} would not do: {cause}", value=value, cause=within(causes[0]))


def _runners_up(search: Search, best: Candidate, worked: Worked) -> list[entries.DataTable]:
    compared = {*search.design.keys} - {fitting.key for fitting in search.design.fittings}
    others = [
        each
        for each in search.passing()
        if each.cost >= best.cost
        and search.stage(each) == search.stage(best)
        and any(each.settings[key] != best.settings[key] for key in compared)
        and len(search.open_aims(each)) <= len(best.missed)
    ]
    if not others:
        return []
    keys = [
        key for key in dict.fromkeys([*search.design.show, search.design.minimise]) if key in worked
    ]
    columns = [Column(worked[key].label, "", worked[key].unit.text) for key in keys]
    names = [_("Chosen"), *(_("No. {number}", number=n + 2) for n in range(_RUNNERS_UP))]
    rows: list[tuple[entries.Cell, ...]] = []
    for name, each in zip(names, [best, *others], strict=False):
        assert each.sheet is not None
        values = vars(each.sheet.given) | each.sheet.values
        rows.append((name, *(values.get(key) for key in keys)))
    title = _("The chosen design and the next best")
    return [entries.DataTable("runners_up", title, (Column(_("Design")), *columns), rows)]
