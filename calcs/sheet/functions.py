"""The functions of a formula. Each takes traced values or plain floats, and answers in kind."""

import math
import operator
from bisect import bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import reduce

from calcs.sheet import dimensions
from calcs.sheet.dimensions import NONE, DimensionError
from calcs.sheet.tracing import is_tracing
from calcs.sheet.values import Constant, Number, Value, require_no_origin, require_same_kind, traced

ROUNDING_SLACK = 1e-9  # an excess this small is rounding error, not a reason for one more

OPERATIONS: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
    "negate": operator.neg,
    "abs": abs,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "lg": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "min": min,
    "max": max,
    "ceil": lambda x: float(math.ceil(x - ROUNDING_SLACK)),
    "floor": lambda x: float(math.floor(x + ROUNDING_SLACK)),
    "round": lambda x: float(math.floor(x + 0.5 + ROUNDING_SLACK)),
}


def _function(name: str, doc: str = "") -> Callable[[Number], Number]:
    evaluate = OPERATIONS[name]

    def apply(x: Number) -> Number:
        try:
            magnitude = evaluate(float(x))
        except (ValueError, TypeError):  # out of its domain, or complex after a power
            raise ArithmeticError(f"{name} of {x!r}") from None
        if type(x) is float or not is_tracing():
            return magnitude
        value = traced(x)
        require_no_origin(value)
        if name != "sqrt" and value.dimension != NONE:
            raise DimensionError(f"{name} of {dimensions.describe(value.dimension)}")
        result = Value(magnitude, dimensions.power(value.dimension, 0.5), name, (value,))
        return result if isinstance(x, Value) else Constant(result)

    apply.__doc__ = doc
    return apply


sqrt = _function("sqrt", "The square root.\n\n>>> sqrt(9.0)\n3.0")
exp = _function("exp", "The exponential of a plain number.\n\n>>> exp(0.0)\n1.0")
ln = _function("ln", "The natural logarithm of a plain number.\n\n>>> ln(1.0)\n0.0")
lg = _function("lg", "The decimal logarithm of a plain number.\n\n>>> lg(100.0)\n2.0")
sin = _function("sin", "The sine of an angle.\n\n>>> sin(0.0)\n0.0")
cos = _function("cos", "The cosine of an angle.\n\n>>> cos(0.0)\n1.0")
tan = _function("tan", "The tangent of an angle.\n\n>>> tan(0.0)\n0.0")
round_up = _function("ceil", "The next whole number, for a count.\n\n>>> round_up(2.1)\n3.0")
arcsin, arccos, arctan = map(_function, ("arcsin", "arccos", "arctan"))
round_down, round_half_up = map(_function, ("floor", "round"))


def ln_ratio(a: Number, b: Number) -> Number:
    """ln(a/b), accurate when a and b are nearly equal."""
    magnitude = math.log1p((float(a) - float(b)) / float(b))
    written = ln(a / b)
    if isinstance(written, Value):
        return Value(magnitude, NONE, "ln", written.operands)
    return magnitude


def minimum(*numbers: Number) -> Number:
    """The least of several values of one kind.

    >>> minimum(3.0, 2.0)
    2.0
    """
    return _extreme("min", numbers)


def maximum(*numbers: Number) -> Number:
    """The greatest of several values of one kind.

    >>> maximum(3.0, 2.0)
    3.0
    """
    return _extreme("max", numbers)


def total(numbers: Iterable[Number]) -> Number:
    return reduce(operator.add, numbers, 0)


def interpolate(x: Number, table: Sequence[tuple[float, float]]) -> Number:
    """Linear interpolation in a table of plain numbers, written out for the pair around x."""
    index = bisect_right(table, float(x), key=lambda row: row[0])
    index = min(max(index, 1), len(table) - 1)
    (x0, y0), (x1, y1) = table[index - 1], table[index]
    if isinstance(x, Value):
        return y0 + (traced(y1) - y0) * (x - x0) / (traced(x1) - x0)
    return y0 + (y1 - y0) * (x - x0) / (x1 - x0)


def _extreme(name: str, numbers: tuple[Number, ...]) -> Number:
    if len(numbers) == 1:
        return numbers[0]
    magnitude = OPERATIONS[name](map(float, numbers))
    values = [number for number in numbers if isinstance(number, Value)] if is_tracing() else []
    if not values:
        return magnitude
    model, operands = values[0], tuple(map(traced, numbers))
    for operand in operands:
        require_same_kind(model, operand)
    return Value(magnitude, model.dimension, name, operands, model.origins)
