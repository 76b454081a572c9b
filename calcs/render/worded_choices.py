"""A step that selects or rounds, as a thesis writes it: a plain formula, then a sentence."""

import math
from collections.abc import Callable
from dataclasses import replace

from calcs.render.document import Run, Runs
from calcs.render.math.choices import (
    ROUNDINGS,
    Rounding,
    Selection,
    decided,
    has_any,
    replaced,
    rounding_of,
)
from calcs.render.math.substitution import Substitution
from calcs.render.math.tree import Node
from calcs.render.words import say
from calcs.sheet import Message, Symbol, _
from calcs.sheet.dimensions import NONE
from calcs.sheet.units import Unit, si_unit
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import Quantity, Value

_WHOLE_FORMULA = {
    "max": _("The greatest of the possible values is taken. Compared with it:"),
    "min": _("The least of the possible values is taken. Compared with it:"),
}
_ONE_TERM = {
    "max": _("The formula takes the greatest of these values:"),
    "min": _("The formula takes the least of these values:"),
}
_BOUND = {"max": _("{symbol} may not be less than"), "min": _("{symbol} may not exceed")}
_DIRECTIONS = {
    "ceil": _("up to the next"),
    "floor": _("down to the next"),
    "round": _("to the nearest"),
}
_KINDS = {"whole": _("whole number"), "even": _("even number"), "odd": _("odd number")}


class WordedChoices:
    """``shown`` is the equation. ``substitutions`` are all whose digits must come out."""

    def __init__(self, expression: Value, result: Quantity) -> None:
        self._result, self._whole = result, expression
        self._governing, selections = decided(expression)
        while self._governing.operation == "cited":
            (self._governing,) = self._governing.operands
        self._rounding = rounding_of(self._governing)
        self._exact: Substitution | None = None
        self.shown = Substitution(self._governing, result)
        self.substitutions = [self.shown]
        if self._rounding:
            exact = self._exact = self._worked(self._rounding.exact, result.unit)
            # So that 3.0004 is not printed as 3.000 and then rounded up to 4.
            last = Substitution(replaced(self._governing, exact.expression, exact.result), result)
            self.substitutions += [exact, last]
            self.shown = Substitution(Value(result.magnitude), result) if self.is_adopted else exact
        self._lists = [self._list(each) for each in selections if not each.is_an_idle_guard]
        self.substitutions += [option for _lead, options in self._lists for option in options]

    @property
    def is_adopted(self) -> bool:
        """It takes a fixed number, or rounds a named one, so there is nothing to work out."""
        if self._rounding:
            return isinstance(self._rounding.exact, Quantity)
        return _is_fixed(self._governing)

    def sentences(
        self,
        chain: Callable[[Substitution], Node],
        stated: Callable[[Quantity], Message],
        lang: str,
    ) -> list[Runs]:
        """``chain`` works a term out to its value; ``stated`` gives a symbol with its value."""
        lists: list[Runs] = []
        for lead, options in self._lists:
            terms: list[Run] = []
            for each in options:
                is_a_value = each.expression.operation in ("number", "quantity")
                terms += ["; "] if terms else []
                terms += say(stated(each.result), lang) if is_a_value else [chain(each)]
            if (sentence := (*say(lead, lang), " ", *terms, ".")) not in lists:
                lists.append(sentence)
        if self._rounding is None or self._exact is None:
            return lists
        exact, how = self._exact.expression, _how(self._rounding, stated)
        if isinstance(exact, Quantity):
            rounded = _("This is {value}, rounded {how}.", value=stated(exact), how=how)
        elif math.isclose(exact.magnitude, self._result.magnitude):
            return lists
        else:
            rounded = _("Rounding {how}, we take {value}.", value=stated(self._result), how=how)
        return [say(rounded, lang), *lists]

    def _list(self, selection: Selection) -> tuple[Message, list[Substitution]]:
        if selection.taken is not self._governing:
            leads, options = _ONE_TERM, list(selection.options)
        else:
            options = selection.others
            rivals = (x for x in options if x.operands or not selection.taken.operands)
            are_limits = all(map(_is_fixed, rivals))
            leads = _BOUND if are_limits or has_any(selection.taken, ROUNDINGS) else _WHOLE_FORMULA
        unit = self._unit_of(selection)
        unrounded = ((r.exact if (r := rounding_of(each)) else each) for each in options)
        lead = replace(
            leads[selection.operation], parameters={"symbol": Symbol(self._result.symbol)}
        )
        return lead, [self._worked(each, unit) for each in unrounded]

    def _unit_of(self, selection: Selection) -> Unit:
        """That of the result, or of a quantity of the same kind in the formula, or else SI."""
        if selection.taken is self._governing:
            return self._result.unit
        term = max(selection.options, key=lambda each: each.operation != "number")
        known = (*selection.options, *term.walk(), self._result, *self._whole.walk())
        alike = (
            each.unit
            for each in known
            if isinstance(each, Quantity)
            and (each.dimension, each.origins) == (term.dimension, round(term.origins))
        )
        found = parse_unit("1") if term.dimension == NONE else next(alike, None)
        return found or si_unit(term.dimension)

    @staticmethod
    def _worked(term: Value, unit: Unit) -> Substitution:
        value = term if isinstance(term, Quantity) else Quantity(term.magnitude, unit)
        return Substitution(term, value)


def _is_fixed(term: Value) -> bool:
    return not term.symbol if isinstance(term, Quantity) else not term.operands


def _how(rounding: Rounding, stated: Callable[[Quantity], Message]) -> Message:
    to = rounding.to
    kind = _("multiple of {step}", step=stated(to)) if isinstance(to, Quantity) else _KINDS[str(to)]
    return Message(
        "{direction} {kind}", {"direction": _DIRECTIONS[rounding.operation], "kind": kind}
    )
