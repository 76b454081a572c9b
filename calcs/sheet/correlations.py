"""Correlations and their references, declared once for the warning and the bibliography."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from typing import ParamSpec

from calcs.sheet.messages import Message, Symbol, _
from calcs.sheet.references import Reference
from calcs.sheet.terms import constant, quantity
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import Number, Value

P = ParamSpec("P")


@dataclass(frozen=True)
class Valid:
    """The range of one argument, in ``unit``; either end may be open."""

    symbol: str
    low: float | None = None
    high: float | None = None
    unit: str = "1"

    def covers(self, number: Number) -> bool:
        x = float(number) / parse_unit(self.unit).size
        return (self.low is None or x >= self.low) and (self.high is None or x <= self.high)

    def describe(self) -> Message:
        low, high = (constant(end or 0, self.unit) for end in (self.low, self.high))
        parameters = {"low": low, "high": high, "symbol": Symbol(self.symbol)}
        if self.low is None or self.high is None:
            return Message(
                "{symbol} ≤ {high}" if self.low is None else "{symbol} ≥ {low}", parameters
            )
        return Message("{low} ≤ {symbol} ≤ {high}", parameters)


@dataclass(frozen=True, eq=False)
class Correlation:
    name: Message
    source: Reference
    valid: dict[str, Valid]

    def warnings(self, arguments: dict[str, Number]) -> list[Message]:
        return [
            _(
                "{name} is used outside its range: {symbol} = {value}, where it holds for {range}.",
                name=self.name,
                symbol=Symbol(valid.symbol),
                value=quantity(arguments[argument], valid.unit),
                range=valid.describe(),
            )
            for argument, valid in self.valid.items()
            if not valid.covers(arguments[argument])
        ]


class Cited(Value):
    """The result of a correlation. The step that uses it takes over its reference and warnings."""

    __slots__ = ("correlation", "warnings")

    def __init__(self, result: Value, correlation: Correlation, warnings: list[Message]) -> None:
        super().__init__(result.magnitude, result.dimension, "cited", (result,), result.origins)
        self.has_fit = True
        self.correlation = correlation
        self.warnings = warnings


def correlation(
    name: Message, source: Reference, **valid: Valid
) -> Callable[[Callable[P, Number]], Callable[P, Number]]:
    """Declare a pure function to be a correlation; keywords give the ranges of its arguments."""
    declaration = Correlation(name, source, valid)

    def declare(function: Callable[P, Number]) -> Callable[P, Number]:
        names = tuple(inspect.signature(function).parameters)

        @wraps(function)
        def evaluate(*args: P.args, **kwargs: P.kwargs) -> Number:
            result = function(*args, **kwargs)
            if not isinstance(result, Value):
                return result
            given = dict(zip(names, args, strict=False)) | kwargs
            numbers = {key: x for key, x in given.items() if isinstance(x, Value | float | int)}
            return Cited(result, declaration, declaration.warnings(numbers))

        return evaluate

    return declare
