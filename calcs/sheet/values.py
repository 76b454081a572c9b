"""Traced values: a number, its dimension, and the expression that made it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from enum import Enum
from typing import Any

from calcs.sheet import dimensions
from calcs.sheet.dimensions import NONE, Dimension, DimensionError, describe
from calcs.sheet.messages import Message
from calcs.sheet.numerals import DIGITS, Numeral, numeral
from calcs.sheet.tracing import is_tracing
from calcs.sheet.units import Basis, Unit

NO_BREAK_SPACE = "\u00a0"


class Value:
    """A node of an expression. Its magnitude is in SI, except that temperatures are in °C.

    ``origins`` counts the zero points of the Celsius scale in it: 1 in a temperature, 0 in a
    difference, 2 in the sum of two temperatures on its way to their mean.
    ``has_fit`` tells whether a correlation or an empirical fit stands anywhere in it.
    """

    __slots__ = ("dimension", "has_fit", "magnitude", "operands", "operation", "origins")

    def __init__(
        self,
        magnitude: float,
        dimension: Dimension = NONE,
        operation: str = "number",
        operands: tuple[Value, ...] = (),
        origins: float = 0,
    ) -> None:
        self.magnitude = magnitude
        self.dimension = dimension
        self.operation = operation
        self.operands = operands
        self.origins = origins
        self.has_fit = False
        for operand in operands:
            if operand.has_fit:
                self.has_fit = True

    def __add__(self, other: Number) -> Number:
        return _sum(self, traced(other), 1) if is_tracing() else self.magnitude + float(other)

    def __radd__(self, other: float) -> Number:
        return _sum(traced(other), self, 1) if is_tracing() else float(other) + self.magnitude

    def __sub__(self, other: Number) -> Number:
        return _sum(self, traced(other), -1) if is_tracing() else self.magnitude - float(other)

    def __rsub__(self, other: float) -> Number:
        return _sum(traced(other), self, -1) if is_tracing() else float(other) - self.magnitude

    def __mul__(self, other: Number) -> Number:
        return _product(self, traced(other)) if is_tracing() else self.magnitude * float(other)

    def __rmul__(self, other: float) -> Number:
        return _product(traced(other), self) if is_tracing() else float(other) * self.magnitude

    def __truediv__(self, other: Number) -> Number:
        return _quotient(self, traced(other)) if is_tracing() else self.magnitude / float(other)

    def __rtruediv__(self, other: float) -> Number:
        return _quotient(traced(other), self) if is_tracing() else float(other) / self.magnitude

    def __pow__(self, other: Number) -> Number:
        return (
            _power(self, traced(other))
            if is_tracing()
            else _real_power(self.magnitude, float(other))
        )

    def __rpow__(self, other: float) -> Number:
        return _power(traced(other), self) if is_tracing() else _real_power(other, self.magnitude)

    def __neg__(self) -> Number:
        return _negated(self) if is_tracing() else -self.magnitude

    def __abs__(self) -> Number:
        if not is_tracing():
            return abs(self.magnitude)
        require_no_origin(self)
        return Value(abs(self.magnitude), self.dimension, "abs", (self,))

    def __float__(self) -> float:
        return float(self.magnitude)

    def __bool__(self) -> bool:
        return bool(self.magnitude)

    def __lt__(self, other: Number) -> bool:
        return self.magnitude < self._comparable(other)

    def __le__(self, other: Number) -> bool:
        return self.magnitude <= self._comparable(other)

    def __gt__(self, other: Number) -> bool:
        return self.magnitude > self._comparable(other)

    def __ge__(self, other: Number) -> bool:
        return self.magnitude >= self._comparable(other)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Value | int | float) and self.magnitude == float(other)

    def __hash__(self) -> int:
        return hash(self.magnitude)

    def __repr__(self) -> str:
        return f"<{self.operation} {self.magnitude:g} {describe(self.dimension)}>"

    def walk(self) -> Iterator[Value]:
        """This node and all below it, in reading order."""
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending += node.operands[::-1]

    def _comparable(self, other: Number) -> float:
        if not isinstance(other, Value):
            return float(other)
        if is_tracing():
            require_same_kind(self, other)
        return other.magnitude


Number = float | Value


class Kind(Enum):
    GIVEN = "given"
    CONSTANT = "constant"
    PROPERTY = "property"
    FORMULA = "formula"
    SOLVED = "solved"
    CHOSEN = "chosen"
    TERM = "term"  # stands in one formula only


class Quantity(Value):
    """A leaf with a unit. In a formula it prints as its symbol, or as its number if it has none."""

    __slots__ = ("_numerals", "basis", "decimals", "key", "kind", "label", "symbol", "unit")

    def __init__(
        self,
        magnitude: float,
        unit: Unit,
        symbol: str = "",
        label: Message | None = None,
        key: str = "",
        kind: Kind = Kind.TERM,
        decimals: int | None = None,
    ) -> None:
        if not math.isfinite(magnitude):
            raise OverflowError(f"{key or symbol} is not finite")
        self.magnitude = magnitude
        self.dimension = unit.dimension
        self.operation = "quantity"
        self.operands = ()
        self.origins = unit.is_temperature
        self.has_fit = False
        self.unit = unit
        self.symbol = symbol
        self.label = label
        self.key = key
        self.kind = kind
        self.decimals = decimals
        self.basis: Basis | None = None  # what its unit cannot tell, where that is declared
        # By digits: every formula that uses it asks again.
        self._numerals: dict[int, Numeral] | None = None

    @property
    def number(self) -> float:
        """The value in its own unit."""
        return self.unit.number(self.magnitude)

    def numeral(self, digits: int = DIGITS) -> Numeral:
        """The number as a result."""
        if self._numerals is None:
            self._numerals = {}
        if digits not in self._numerals:
            self._numerals[digits] = self._rounded(digits)
        return self._numerals[digits]

    def text(self, lang: str) -> str:
        return with_label(self.numeral().text(lang), self.unit, lang)

    def __format__(self, spec: str) -> str:
        """In an f-string: with its unit or, given a format, as a bare number in that unit."""
        return format(self.number, spec) if spec else self.text("en")

    def _rounded(self, digits: int) -> Numeral:
        """A temperature is not quoted beyond hundredths of a degree."""
        number, decimals = self.number, self.decimals
        printed = numeral(number, digits)
        if decimals is None and self.origins and self.kind is not Kind.GIVEN:
            decimals = 2 if printed.last_place < 0.009 else None
        return printed if decimals is None else numeral(number, digits, decimals + digits - DIGITS)


class Constant(float):
    """A float that shows its symbol and unit when it meets a traced value.

    Among plain floats it is a plain float, so a root search is not slowed. With whole numbers and
    other constants it stays a constant, so ``2 * pi`` prints as written.
    """

    __slots__ = ("value",)
    value: Value

    def __new__(cls, value: Value) -> Constant:
        constant = super().__new__(cls, value.magnitude)
        constant.value = value
        return constant

    def text(self, lang: str) -> str:
        value = self.value
        return value.text(lang) if isinstance(value, Quantity) else numeral(self).text(lang)


def _keep_symbols(name: str) -> Callable[[Constant, Any], Any]:
    on_float, on_value = getattr(float, name), getattr(Value, name)

    def operate(self: Constant, other: Any) -> Any:
        if (type(other) is int or type(other) is Constant) and is_tracing():
            return Constant(on_value(self.value, other))
        return on_float(self, other)

    return operate


for _name in ("add", "radd", "sub", "rsub", "mul", "rmul", "truediv", "rtruediv", "pow"):
    setattr(Constant, f"__{_name}__", _keep_symbols(f"__{_name}__"))


def traced(number: Number) -> Value:
    if isinstance(number, Value):
        return number
    return number.value if isinstance(number, Constant) else Value(number)


def with_label(number: str, unit: Unit, lang: str) -> str:
    label = unit.label_after(number, lang)
    return number + label if label in ("", "°") else number + NO_BREAK_SPACE + label


def require_same_kind(left: Value, right: Value) -> None:
    """Plain zero is of every kind."""
    is_alike = left.dimension == right.dimension and left.origins == right.origins
    if is_alike or _is_zero(left) or _is_zero(right):
        return
    if left.dimension != right.dimension:
        raise DimensionError(f"{describe(left.dimension)} set against {describe(right.dimension)}")
    if not math.isclose(left.origins, right.origins, abs_tol=1e-9):
        raise DimensionError("a temperature set against a temperature difference")


def require_no_origin(value: Value) -> None:
    if value.origins:
        raise DimensionError("a Celsius temperature used as a factor: use kelvin() or in_unit()")


def _is_zero(value: Value) -> bool:
    return value.operation == "number" and value.magnitude == 0


def _sum(left: Value, right: Value, sign: int) -> Value:
    if not right.magnitude and _is_zero(right):
        return left
    if not left.magnitude and _is_zero(left):
        return right if sign > 0 else _negated(right)
    if left.dimension != right.dimension:
        raise DimensionError(f"{describe(left.dimension)} added to {describe(right.dimension)}")
    magnitude = left.magnitude + sign * right.magnitude
    if abs(magnitude) < 1e-13 * abs(left.magnitude):
        magnitude = 0.0  # what is left is rounding error
    origins = left.origins + sign * right.origins
    return Value(magnitude, left.dimension, "+" if sign > 0 else "-", (left, right), origins)


def _negated(value: Value) -> Value:
    return Value(-value.magnitude, value.dimension, "negate", (value,), -value.origins)


def _product(left: Value, right: Value) -> Value:
    origins = 0.0
    if left.origins or right.origins:
        temperature, weight = (left, right) if left.origins else (right, left)
        if weight.dimension != NONE:
            require_no_origin(temperature)
        origins = temperature.origins * weight.magnitude
    dimension = dimensions.product(left.dimension, right.dimension)
    return Value(left.magnitude * right.magnitude, dimension, "*", (left, right), origins)


def _quotient(left: Value, right: Value) -> Value:
    require_no_origin(right)
    if left.origins and right.dimension != NONE:
        require_no_origin(left)
    dimension = dimensions.product(left.dimension, right.dimension, -1)
    magnitude, origins = left.magnitude / right.magnitude, left.origins / right.magnitude
    return Value(magnitude, dimension, "/", (left, right), origins)


def _power(base: Value, exponent: Value) -> Value:
    require_no_origin(base)
    if exponent.dimension != NONE:
        raise DimensionError(f"an exponent has the dimension {describe(exponent.dimension)}")
    dimension = NONE
    if base.dimension != NONE:
        dimension = dimensions.power(base.dimension, exponent.magnitude)
    magnitude = _real_power(base.magnitude, exponent.magnitude)
    return Value(magnitude, dimension, "**", (base, exponent))


def _real_power(base: float, exponent: float) -> float:
    try:
        return math.pow(base, exponent)
    except ValueError:
        raise ArithmeticError(f"{base:g} to the power {exponent:g}") from None
