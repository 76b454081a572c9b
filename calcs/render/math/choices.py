"""Take the choices out of a formula: its greatest and least values, and its rounding.

A report shows the branch that governs, and says the rest in words.
"""

from copy import copy
from dataclasses import dataclass
from typing import Literal

from calcs.sheet.terms import Stated, Stripped
from calcs.sheet.values import Quantity, Value

EXTREMES, ROUNDINGS = {"max", "min"}, {"ceil", "floor", "round"}


@dataclass(frozen=True)
class Selection:
    operation: str
    taken: Value
    options: tuple[Value, ...]  # in the formula's order, with no selection left in them

    @property
    def others(self) -> list[Value]:
        return [each for each in self.options if each is not self.taken]

    @property
    def is_an_idle_guard(self) -> bool:
        """Nobody says that a count was kept from falling below one, unless it would have."""
        is_a_count = has_any(self.taken, ROUNDINGS)
        return all(
            each.operation == "number" and (is_a_count or each.magnitude in (0, 1))
            for each in self.others
        )


@dataclass(frozen=True)
class Rounding:
    operation: str
    exact: Value
    to: Value | Literal["whole", "even", "odd"]  # a value is the step


def has_any(value: Value, operations: set[str]) -> bool:
    return not operations.isdisjoint([node.operation for node in value.walk()])


def decided(value: Value) -> tuple[Value, list[Selection]]:
    """The formula with each greatest or least replaced by the term that gives it."""
    selections: list[Selection] = []

    def visit(node: Value) -> Value:
        operands = tuple(map(visit, node.operands))
        if node.operation not in EXTREMES:
            return _with_operands(node, operands)
        equal = (each for each in operands if each.magnitude == node.magnitude)
        taken = max(equal, key=lambda each: len(list(each.walk())))  # a tie shows the working
        selections.append(Selection(node.operation, taken, operands))
        return taken

    return visit(value), selections


def rounding_of(value: Value) -> Rounding | None:
    """The rounding with which a formula ends, if it is of a kind that has a name."""
    operation, operands = value.operation, value.operands
    if operation in ROUNDINGS:
        return Rounding(operation, operands[0], "whole")
    if isinstance(value, Stated) and operands[0].operation in ROUNDINGS:
        (exact,) = operands[0].operands
        if isinstance(exact, Stripped) and exact.stated_unit is value.unit:
            step = Quantity(value.unit.size, value.unit)
            return Rounding(operands[0].operation, exact.original, step)
    if operation == "*":
        return _to_a_step(*operands) or _to_a_step(*operands[::-1])
    if operation == "+" and _is_number(operands[1], 1):
        return _to_odd(rounding_of(operands[0]))
    return None


def replaced(value: Value, old: Value, new: Value) -> Value:
    if value is old:
        return new
    return _with_operands(value, tuple(replaced(each, old, new) for each in value.operands))


def _to_a_step(count: Value, step: Value) -> Rounding | None:
    if count.operation not in ROUNDINGS or count.operands[0].operation != "/":
        return None
    exact, divisor = count.operands[0].operands
    if divisor.magnitude != step.magnitude:
        return None
    if _is_number(step, 2):
        return Rounding(count.operation, exact, "even")
    return Rounding(count.operation, exact, step) if isinstance(step, Quantity) else None


def _to_odd(even: Rounding | None) -> Rounding | None:
    """2⌊x/2⌋ + 1 is the odd number nearest to x, and 2⌈(x − 1)/2⌉ + 1 the next one up."""
    if even is None or even.to != "even":
        return None
    if even.exact.operation == "-" and _is_number(even.exact.operands[1], 1):
        return Rounding(even.operation, even.exact.operands[0], "odd")
    return Rounding("round", even.exact, "odd") if even.operation == "floor" else None


def _is_number(value: Value, number: float) -> bool:
    return value.operation == "number" and value.magnitude == number


def _with_operands(value: Value, operands: tuple[Value, ...]) -> Value:
    if all(a is b for a, b in zip(operands, value.operands, strict=True)):
        return value
    changed = copy(value)
    changed.operands = operands
    return changed
