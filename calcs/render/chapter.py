"""One calculation as the chapter of a report: its task, its sections, and its results."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count

from calcs.render import conclusion, lookups, phrases, tables
from calcs.render.document import Block, Heading, NumberedEquation, Paragraph, Picture, Runs, Table
from calcs.render.numbering import Numbering
from calcs.render.references.listing import sources_paragraph
from calcs.render.steps import Setter, Step, ranges_of
from calcs.render.words import NUMBER, say
from calcs.sheet import Message, Worked, _, entries, joined
from calcs.sheet.correlations import Correlation
from calcs.sheet.values import Quantity
from calcs.sheet.wording import within

TASK, RESULTS = "task", "results"
ILLUSTRATED = ("html", "docx", "tex")  # the formats that hold figures


@dataclass(frozen=True)
class Chapter:
    worked: Worked
    title: Message | None = None  # by default, the note's
    figures: Sequence[Block] = ()  # as ``figures.pictures`` gives them


class ChapterSetter(Setter):
    """A page explains its steps in prose of its own. A report leads in to each with a phrase."""

    _CHECK_LEADS = (
        (_("We check the condition"), _("We have")),
        (_("Next condition:"), _("We have")),
    )

    def __init__(self, chapter: Chapter, lang: str, numbering: Numbering) -> None:
        super().__init__(chapter.worked, lang, numbering)
        self._chapter, self._worked = chapter, chapter.worked
        self._turns = count()
        self._repeated: Mapping[str, str] = {}

    def parts(
        self, repeated: Mapping[str, str] | None = None
    ) -> list[tuple[str, Message, list[Block]]]:
        """The key, the title and the blocks of each section.

        ``repeated`` sections are left out: an earlier chapter has them, under the numbers given.
        """
        self._repeated = repeated or {}
        parts = [(TASK, _("Task and input data"), self._task())]
        for each in self._worked.record.sections:
            if each.key in self._repeated:
                self._explainer.met(named_in(each))
                continue
            blocks = self.section(each) + self._figures(each.key)
            parts.append((f"section-{each.key}", each.title, blocks))
        last = RESULTS, _("Results of the calculation"), self._results() + self._figures(RESULTS)
        return [*parts, last]

    def section(self, section: entries.Section) -> list[Block]:
        self._turns = count()
        blocks: list[Block] = []
        for entry in lookups.gathered(section.entries):
            if isinstance(entry, lookups.Gathered):
                blocks += self._looked_up(entry.states, section)
                continue
            for block in self._blocks(entry):
                blocks += self._cited(block) if isinstance(block, Table) else [block]
        return blocks

    def _lead(self, step: Step, label: Message) -> Runs:
        if isinstance(step, entries.Formula):
            return phrases.calculated(label, next(self._turns), self._lang)
        if isinstance(step, entries.Solved):
            return phrases.solved(label, self._lang)
        if lookups.state_of(step):
            return phrases.calculated(label, 0, self._lang)
        return phrases.chosen(label, self._lang)

    def _method(self, used: Correlation) -> Runs:
        lang, name = self._lang, within(used.name)
        runs = say(_("The relation that is used: {method}", method=name), lang)
        if self._numbering.may_cite(used.source):
            told = say(
                _("The calculation follows {work} ({method})", work=NUMBER, method=name), lang
            )
            runs = tuple(self._numbering.citation(used.source) if x is NUMBER else x for x in told)
        if used.valid:
            runs += ("; ", *say(_("it holds for {ranges}", ranges=ranges_of(used)), lang))
        return (*runs, ".")

    def _chosen(self, chosen: entries.Chosen) -> NumberedEquation:
        """A short reason is seldom a sentence, so it stands in brackets in the lead."""
        equation, label = super()._chosen(chosen), chosen.result.label
        state = lookups.state_of(chosen)
        reason = within(state) if state else phrases.aside(chosen.reason, self._lang)
        if reason is None or label is None:
            return equation
        asides = [reason, chosen.mark.value] if chosen.mark else [reason]
        lead = self._lead(chosen, joined([label, " (", joined(asides, "; "), ")"], ""))
        return replace(equation, label=lead, note=())

    def _looked_up(self, states: list[entries.Properties], section: entries.Section) -> list[Block]:
        first, *others = (each for state in states for each in state.quantities)
        if not others:
            return [self._chosen(lookups.alone(first, states[0].state))]
        title = _("Properties of the fluids ({section})", section=within(section.title))
        lead = _("The properties that are needed are given in Table {number}.", number=NUMBER)
        return self._cited(self._properties(states, title), lead)

    def _task(self) -> list[Block]:
        worked, lang = self._worked, self._lang
        told = conclusion.task(worked, lang) + self._figures(TASK)
        table = self._numbering.numbered(tables.inputs_table(worked, lang))
        lead = _("All the input data are given in Table {number}.", number=NUMBER)
        told += [*self._cited(table, lead), *sources_paragraph(worked, self._numbering, lang)]
        if numbers := list(self._repeated.values()):
            earlier = _(
                "The values and symbols of the earlier sections are used here too ({numbers}).",
                numbers=joined(numbers),
            )
            told.append(Paragraph(say(earlier, lang)))
        return told

    def _results(self) -> list[Block]:
        worked, lang, numbered = self._worked, self._lang, self._numbering.numbered
        lead = _("The results are gathered in Table {number}.", number=NUMBER)
        blocks = self._cited(numbered(tables.results_table(worked, lang, self.precision)), lead)
        if worked.record.checks:
            lead = _("Table {number} sets each checked value against its limit.", number=NUMBER)
            checks = numbered(tables.margins_table(worked, self.precision, lang))
            blocks += self._cited(checks, lead)
        return blocks

    def _figures(self, place: str) -> list[Block]:
        """A figure whose section this case does not have stands with the results."""
        if not self._chapter.figures:
            return []  # and the note's figures are never imported
        places = {TASK, *(section.key for section in self._worked.record.sections)}
        places -= self._repeated.keys()
        homes = {f"figure-{each.key}": each.section for each in self._worked.note.figures}
        homes["figure-schematic"] = homes.get("figure-schematic") or TASK
        blocks: list[Block] = []
        for block in self._chapter.figures:
            home = homes.get(block.anchor) if isinstance(block, Picture) else None
            if place != (home if home in places else RESULTS):
                continue
            if isinstance(block, Picture):
                scheme = _(
                    "The object of the calculation is shown in Figure {number}.", number=NUMBER
                )
                blocks += self._cited(
                    self._numbering.numbered(block), scheme if place == TASK else None
                )
            else:
                blocks.append(block)
        return blocks

    def _cited(self, block: Table | Picture, lead: Message | None = None) -> list[Block]:
        return [phrases.introduced(block, self._lang, lead), block]


def named_in(section: entries.Section) -> Iterator[Quantity]:
    for entry in section.entries:
        if isinstance(entry, entries.Properties):
            yield from entry.quantities
        elif isinstance(entry, Step):
            yield entry.result


def heading(number: str, title: Message, level: int, anchor: str, lang: str) -> Heading:
    return Heading((*((f"{number} ",) if number else ()), *say(title, lang)), level, anchor)
