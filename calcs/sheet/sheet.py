"""The sheet on which a note writes its calculation."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager

from calcs.sheet import entries, wording
from calcs.sheet.conditions import Condition, Equation, Inequality
from calcs.sheet.dimensions import DimensionError
from calcs.sheet.errors import InputError
from calcs.sheet.given import Given
from calcs.sheet.inputs import AUTO, Mark, Setting
from calcs.sheet.inspection import inspected
from calcs.sheet.messages import Message, joined
from calcs.sheet.record import Record
from calcs.sheet.references import Reference
from calcs.sheet.roots import Guess, NoRootError, find_root
from calcs.sheet.terms import require_unit
from calcs.sheet.tracing import tracing
from calcs.sheet.units import Basis
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import Kind, Number, Quantity, traced


class Sheet:
    """Inputs go in and steps are written down.

    A *trial* sheet has no record: its inputs and steps are plain floats, so the code that prints a
    calculation also serves a root search or a chart at float speed.
    """

    __slots__ = (
        "_prefix",
        "_qualifiers",
        "_subscript",
        "fixed",
        "given",
        "guesses",
        "record",
        "settings",
        "values",
        "verdicts",
    )

    def __init__(
        self,
        settings: Mapping[str, Setting],
        given: Given,
        values: dict[str, Number],
        record: Record | None = None,
    ) -> None:
        self.settings = settings
        self.given = given
        self.values = values
        self.record = record
        self.verdicts: dict[str, entries.Check] | None = None  # kept by a whole trial of a note
        self.fixed: frozenset[str] = frozenset()  # inputs that a design must leave as they are
        self.guesses: dict[str, Guess] = {}  # by the unknown's key; shared with views and trials
        self._prefix = ""
        self._subscript = ""
        self._qualifiers: tuple[Message, ...] = ()

    def __getitem__(self, key: str) -> Number:
        """An earlier step of this scope."""
        return self.values[self._prefix + key]

    def __contains__(self, key: str) -> bool:
        return self._prefix + key in self.values

    def text(self, key: str) -> str:
        return str(self.settings[key])

    def setting(self, key: str) -> float:
        """A numeric input in its declared unit, as the options of a design are."""
        number = self.settings[key]
        assert isinstance(number, int | float)
        return number

    def is_auto(self, key: str) -> bool:
        return self.settings[key] == AUTO

    def numbers(self, key: str) -> Sequence[Number]:
        """The items of a list input."""
        items: Sequence[Number] = vars(self.given)[key]
        return items

    def scope(self, prefix: str, subscript: str, qualifier: Message | None = None) -> Sheet:
        """A view for one stream or zone: it prefixes keys, indexes symbols and qualifies labels.

        The qualifier follows any label, so it begins with a preposition: "for the water".
        A label with a place ``{whose}`` takes it as "of the water" instead: see ``wording``.
        """
        view = self._view(self.given, self.values, self.record)
        view.verdicts = self.verdicts
        view._prefix += prefix + "_" if prefix else ""
        view._subscript = ",".join(filter(None, (subscript, self._subscript)))
        view._qualifiers = (qualifier, *self._qualifiers) if qualifier else self._qualifiers
        return view

    @contextmanager
    def trial(self, **changes: Number) -> Iterator[Sheet]:
        """A sheet that records nothing, with the steps so far and some inputs changed (in SI).

        Within the block, traced values act as floats.
        """
        given, values = self.given, self.values
        if self.record is not None:
            given = Given(self.record.plain_inputs)
            values = {key: float(value) for key, value in values.items()}
        if changes:
            given = Given(vars(given) | {key: float(value) for key, value in changes.items()})
        with tracing(False):
            yield self._view(given, dict(values), None)

    def section(self, key: str, title: Message) -> None:
        if self.record is not None:
            self.record.open_section(key, title)

    def step(
        self,
        key: str,
        symbol: str,
        expression: Number,
        unit: str,
        label: Message,
        decimals: int | None = None,
        basis: Basis | None = None,
    ) -> Number:
        """Write down a formula. Later formulas see its result by its symbol."""
        if self.record is None:
            if type(expression) is float and math.isfinite(expression):  # a search's usual step
                self.values[self._prefix + key] = expression
                return expression
            return self._keep(key, expression)
        value = traced(expression)
        if not value.operands and not isinstance(value, Quantity):
            raise DimensionError(f"{key} is a bare number: use choose() and give the reason")
        cited = inspected(key, value, unit)
        result = self.name(key, symbol, value.magnitude, unit, label, Kind.FORMULA, decimals)
        result.basis = basis
        correlations = tuple(use.correlation for use in cited) if cited else ()
        self.record.add(entries.Formula(result, value, correlations))
        for use in cited:
            for warning in use.warnings:
                self.warn(warning)
        return result

    def choose(
        self,
        key: str,
        symbol: str,
        value: Number,
        unit: str,
        label: Message,
        reason: Message,
        mark: Mark | None = None,
    ) -> Number:
        """Write down a value (in SI) that no formula gives: a standard size, a table's entry."""
        if self.record is None:
            return self._keep(key, value)
        if type(value) is not float and traced(value).operation != "number":
            require_unit(traced(value), parse_unit(unit))
        result = self.name(key, symbol, value, unit, label, Kind.CHOSEN)
        self.record.add(entries.Chosen(result, reason, mark))
        return result

    def solve(
        self,
        key: str,
        symbol: str,
        unit: str,
        label: Message,
        equation: Callable[[Sheet, Number], Equation],
        between: tuple[Number, Number],
        otherwise: InputError,
        near: Number | None = None,
    ) -> Number:
        """Find an unknown on a trial sheet, then write the steps of ``equation`` once, at the root.

        ``otherwise`` is raised when the bounds hold no root. A guess ``near`` it speeds the search;
        if the calculation then seeks this unknown again, it begins where it last ended.
        """

        def residual(x: float) -> float:
            sides = equation(trial, x)
            return _real(sides.left) - _real(sides.right)

        guess = None
        if near is not None:
            guess = self.guesses.setdefault(self._prefix + key, Guess(float(near)))
        try:
            with self.trial() as trial:
                root = find_root(residual, float(between[0]), float(between[1]), guess)
        except NoRootError:
            raise otherwise from None
        if self.record is None:
            equation(self, self._keep(key, root))
            return root
        solved = entries.Solved(self.name(key, symbol, root, unit, label, Kind.SOLVED))
        self.record.add(solved)
        solved.equation = sides = equation(self, solved.result)
        for side in map(traced, (sides.left, sides.right)):
            if side.operation != "number" or side.magnitude:
                inspected(key, side, sides.unit)
        self.record.add(entries.Closure(solved.result, sides))
        return solved.result

    def check(
        self,
        key: str,
        label: Message,
        *conditions: Condition,
        fault: entries.Sided | None = None,
        advice: entries.Sided | None = None,
    ) -> bool:
        """Record a verdict. ``label`` is true when it passes.

        When it fails, ``fault`` says what is wrong and ``advice`` what to change. For a range,
        each may be a pair: for too low, and for too high. The sheet adds by how much.
        """
        if self._qualifiers:
            label = self._said(label)
            if isinstance(fault, tuple):
                fault = self._said(fault[0]), self._said(fault[1])
            elif fault is not None:
                fault = self._said(fault)
        check = entries.Check(self._prefix + key, label, conditions, fault, advice)
        if self.record is not None:
            for condition in conditions:
                if isinstance(condition, Inequality):
                    condition.values()
            self.record.add(check)
        elif self.verdicts is not None:
            self.verdicts[check.key] = check
        return check.ok

    def table(
        self,
        key: str,
        title: Message,
        columns: Iterable[entries.Column],
        rows: Iterable[Iterable[entries.Cell]],
    ) -> None:
        """Rows may be a generator: a trial sheet does not run it."""
        if self.record is not None:
            cells = [tuple(row) for row in rows]
            key, title = self._prefix + key, self.qualified(title)
            self.record.add(entries.DataTable(key, title, tuple(columns), cells))

    def properties(self, state: Message) -> entries.Properties:
        """Open the table of a fluid state's properties."""
        state = wording.bracketed(state, self._qualifiers)
        table = entries.Properties(self._prefix + "properties", state)
        if self.record is not None:
            self.record.add(table)
        return table

    def remark(self, text: Message) -> None:
        if self.record is not None:
            self.record.add(entries.Remark(text))

    def cite(self, *works: Reference) -> None:
        """Name the source of a rule that only some cases use, and that is no correlation."""
        if self.record is not None:
            self.record.cited += works

    def warn(self, text: Message, advice: Message | None = None) -> None:
        if self.record is not None:
            said = joined([self._said(text), advice], " ") if advice else self._said(text)
            self.record.add(entries.Remark(said, is_warning=True))

    def name(
        self,
        key: str,
        symbol: str,
        value: Number,
        unit: str,
        label: Message,
        kind: Kind,
        decimals: int | None = None,
    ) -> Quantity:
        """Enter a quantity under this scope's key and symbol, without writing a step."""
        key = self._prefix + key
        if self._subscript:
            symbol += ("," if "_" in symbol else "_") + self._subscript
        if self._qualifiers:
            label = self.qualified(label)
        result = Quantity(float(value), parse_unit(unit), symbol, label, key, kind, decimals)
        if self.record is not None:
            self.record.register(result)
        self.values[key] = result
        return result

    def qualified(self, label: Message) -> Message:
        """A label, or a sentence that ends with a stop, said of this scope."""
        if not self._qualifiers:
            return label
        if label.template.endswith("."):
            return self._said(label)
        return wording.qualified_label(label, self._qualifiers)

    def _said(self, sentence: Message) -> Message:
        if not self._qualifiers:
            return sentence
        return wording.qualified_sentence(sentence, self._qualifiers)

    def _view(self, given: Given, values: dict[str, Number], record: Record | None) -> Sheet:
        view = Sheet(self.settings, given, values, record)
        view._prefix, view._subscript = self._prefix, self._subscript
        view._qualifiers, view.guesses = self._qualifiers, self.guesses
        return view

    def _keep(self, key: str, number: Number) -> float:
        self.values[self._prefix + key] = plain = _real(number)
        return plain


def _real(number: Number) -> float:
    if isinstance(number, complex) or not math.isfinite(plain := float(number)):
        raise ArithmeticError("a step has no finite real value")
    return plain
