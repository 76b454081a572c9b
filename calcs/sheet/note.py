"""A note: its declaration, and the way from a user's inputs to a finished calculation."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from calcs.sheet.comparison import Published
from calcs.sheet.design import Design
from calcs.sheet.entries import Remark
from calcs.sheet.errors import InputError, Problem, quoted, refusal, with_suggestion
from calcs.sheet.given import Given, doubts, in_si, traced_input
from calcs.sheet.inputs import AUTO, Group, Input, NumberInput, Setting, Shown
from calcs.sheet.messages import Code, Message, Quotation, _, joined
from calcs.sheet.notation import language_of
from calcs.sheet.presets import Preset
from calcs.sheet.reading import read_share
from calcs.sheet.record import Record
from calcs.sheet.references import Reference, gathering
from calcs.sheet.sheet import Sheet
from calcs.sheet.tracing import tracing
from calcs.sheet.values import Quantity
from calcs.sheet.worked import Worked


@dataclass(frozen=True, eq=False)
class Figure:
    """As ``calcs.figures.figure`` declares it."""

    key: str
    caption: Message  # states no computed number
    draw: Callable[[Any], None]  # on a Canvas
    height: float  # in inches
    across: bool = False  # its panels stand side by side
    # Where a document has it: a section's key, "task", or else with the results. None: left out.
    section: str | None = ""


@dataclass(frozen=True, eq=False)
class Note:
    id: str
    title: Message
    summary: Message  # one sentence: what it finds
    groups: Sequence[Group]
    calculate: Callable[[Sheet], None]
    results: Sequence[str]  # keys of the steps that are published as results
    headline: Sequence[str]  # those of them that answer the question; the main one first
    caveat: Message  # what a reader must know before relying on it; goes into every export
    presets: Mapping[str, Preset] = field(default_factory=dict)
    unchecked: Message | None = None  # what in it has no independent check
    published: Published | None = None
    references: Sequence[Reference] = ()  # what it rests on, besides its correlations and fluids
    discussed: Sequence[Reference] = ()  # what only its page cites, besides the published example
    task: Sequence[str] = ()  # the few inputs that a task sheet gives
    design: Design | None = None
    figures: Iterable[Figure] = ()  # the catalogue adds those of a handbook note's figures.py
    is_own: bool = False  # a user's note, for which the handbook takes no credit

    @cached_property
    def inputs(self) -> dict[str, Input]:
        return {declared.key: declared for group in self.groups for declared in group.inputs}

    @cached_property
    def _defaults(self) -> dict[str, Setting]:
        return {key: declared.default for key, declared in self.inputs.items()}

    @cached_property
    def _numbers(self) -> dict[str, NumberInput]:
        return {key: each for key, each in self.inputs.items() if isinstance(each, NumberInput)}

    @cached_property
    def _rivals(self) -> dict[str, str]:
        return {each.key: each.replaces for each in self._numbers.values() if each.replaces}

    @cached_property
    def _ratings(self) -> dict[str, Callable[[Mapping[str, Setting]], float]]:
        return {each.key: each.rated for each in self._numbers.values() if each.rated}

    def language(self, lang: str) -> str:
        """``lang`` with this note's subscripts in it. A user's own symbols stay as written."""
        return str(lang) if self.is_own else language_of(self.id, lang)

    def said(self, text: Message) -> Message:
        """A message of this note, to be printed away from its sheet."""
        if self.is_own or isinstance(text, Quotation):
            return text
        return Quotation("{text}", {"text": text}, self.id)

    @property
    def part_inputs(self) -> Mapping[str, Input]:
        """Only a plant has any. They have no default: each is left to the plant until it is set."""
        return {}

    def proper_key(self, key: str) -> str:
        return key

    def figure(self, key: str) -> Figure:
        return {each.key: each for each in self.figures}[key]

    def defaults(self, preset: str | None = None) -> dict[str, Setting]:
        settings = dict(self._defaults)
        if preset is None:
            return settings
        if not isinstance(preset, str) or preset not in self.presets:
            cause = _("{note} has no preset {preset}.", note=self.id, preset=quoted(preset))
            hint = _("Its presets: {names}.", names=joined(self.presets or "—"))
            raise refusal(with_suggestion(cause, quoted(preset), self.presets, hint))
        return settings | self.presets[preset].settings

    def read(
        self, typed: Mapping[str, object], preset: str | None = None, lang: str = "en"
    ) -> dict[str, Setting]:
        """Every input's value. All that cannot be read are refused together."""
        settings = self.defaults(preset)
        problems: list[Problem] = []
        for key in sorted(typed, key=self._ratings.__contains__):  # a share follows its whole
            value = typed[key]
            try:
                own = self.in_full(key, value, settings, lang) if key in self._ratings else value
                settings[key] = self.declaration(key).read(own, lang)
            except InputError as error:
                subject = joined([quoted(key), quoted(value)], " = ")
                problems += [
                    Problem(each.cause, (quoted(key),), subject) for each in error.problems
                ]
        if problems:
            raise InputError(*problems)
        return settings

    def in_full(self, key: str, typed: object, others: Mapping[str, Setting], lang: str) -> object:
        """A share of an input's rated value, as a number in its unit; anything else as it is."""
        if key not in self._ratings or (share := read_share(typed, lang)) is None:
            return typed
        return float(f"{share * self._ratings[key](others):.13g}")

    def declaration(self, key: str) -> Input:
        if key not in self.inputs:
            cause = _("{note} has no such input.", note=self.id)
            hint = _("The command {command} lists them.", command="calcs show " + self.id)
            raise refusal(with_suggestion(cause, quoted(key), self.inputs, hint), quoted(key))
        return self.inputs[key]

    def run(
        self, typed: Mapping[str, object] | None = None, preset: str | None = None, lang: str = "en"
    ) -> Worked:
        return self.worked(self.read(typed or {}, preset, lang), preset)

    def worked(self, settings: Mapping[str, Setting], preset: str | None = None) -> Worked:
        """Write the whole sheet, for inputs that have been read."""
        sheet, record = self.opened(settings)
        try:
            with gathering(record.fluids):
                self._calculate(sheet)
        except InputError as error:
            raise _with_doubts(error, record.doubts) from error.__cause__
        for key, rival in self.replaced(settings).items():
            if settings[key] != self.defaults(preset)[key]:
                ignored = _(
                    "{rival} is given, so {key} is not used.", rival=Code(rival), key=Code(key)
                )
                record.sections[0].entries.insert(0, Remark(ignored, is_warning=True))
        return Worked(self, preset, settings, record)

    def replaced(self, settings: Mapping[str, Setting]) -> dict[str, str]:
        """Each input that is not used, with the one that was given in its place."""
        return {key: rival for rival, key in self._rivals.items() if settings[rival] != AUTO}

    def opened(self, settings: Mapping[str, Setting]) -> tuple[Sheet, Record]:
        """A sheet that holds these inputs, and the record that it will write."""
        record = Record(in_si(self._numbers, settings), doubts=doubts(self.inputs, settings))
        given: dict[str, Any] = {}
        for key, number in record.plain_inputs.items():
            given[key] = traced_input(self._numbers[key], number)
            if isinstance(given[key], Quantity):
                record.register(given[key])
        return Sheet(settings, Given(given), {}, record), record

    def trial(self, settings: Mapping[str, Setting], after: Sheet | None = None) -> Sheet:
        """Calculate in plain floats, for a chart or for another note. Ranges are not checked.

        ``after`` a trial of a like case, the root searches begin where that one's ended.
        """
        sheet = self.blank(settings)
        if after is not None:
            sheet.guesses = {key: replace(guess) for key, guess in after.guesses.items()}
        sheet.verdicts = {}
        self._calculate(sheet)
        return sheet

    def blank(self, settings: Mapping[str, Setting]) -> Sheet:
        """A trial sheet with these inputs and no step yet."""
        complete = {**self._defaults, **settings}
        return Sheet(complete, Given(in_si(self._numbers, complete)), {})

    def _calculate(self, sheet: Sheet) -> None:
        try:
            with tracing(sheet.record is not None):
                self.calculate(sheet)
        except InputError as error:
            raise InputError(*(self._named(p, sheet.settings) for p in error.problems)) from None
        except ArithmeticError as error:
            if sheet.settings == self.defaults():
                raise  # the note's fault, not the reader's
            cause = _(
                "A step has no finite value: these inputs are far outside what the method covers."
            )
            raise InputError(self._named(Problem(cause), sheet.settings)) from error

    def _named(self, problem: Problem, settings: Mapping[str, Setting]) -> Problem:
        """Quote the inputs at fault. The defaults calculate, so one has changed."""
        if problem.subject is not None:
            return problem
        changed = tuple(key for key, item in self.inputs.items() if settings[key] != item.default)
        keys = tuple(key for key in problem.keys if key in self.inputs)
        if not set(keys) & set(changed):
            keys += changed
        return self.quoting(replace(problem, keys=keys), settings)

    def quoting(self, problem: Problem, settings: Mapping[str, Setting]) -> Problem:
        """The problem, led by the values of the inputs that it names."""

        def value(key: str) -> Code | Shown:
            shown = Shown(settings[key], self.declaration(key).unit)
            return Code(shown.text("en")) if isinstance(shown.setting, str) else shown

        quotes = [joined([Code(key), value(key)], " = ") for key in dict.fromkeys(problem.keys)]
        subject = self.said(joined(quotes)) if quotes else None
        return replace(problem, cause=self.said(problem.cause), subject=subject)


def _with_doubts(error: InputError, doubts: Mapping[str, Message]) -> InputError:
    """A slip in an input that a refusal names is its likeliest cause. Each is told once."""
    untold, problems = dict(doubts), []
    for problem in error.problems:
        slips = [untold.pop(key) for key in problem.keys if key in untold]
        cause = joined([problem.cause, *slips], " ") if slips else problem.cause
        problems.append(replace(problem, cause=cause))
    return InputError(*problems)
