"""Special terms of a formula: constants, temperature scales, and the units of an empirical fit."""

import math

from calcs.sheet.dimensions import NONE, TEMPERATURE, DimensionError, describe
from calcs.sheet.messages import Message
from calcs.sheet.tracing import is_tracing
from calcs.sheet.units import Unit
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import Constant, Kind, Number, Quantity, Value, traced

ZERO_CELSIUS = 273.15


def constant(number: float, unit: str, symbol: str = "", label: Message | None = None) -> Constant:
    """A fixed number in a unit. Given a symbol and a label, it is explained where first used."""
    parsed = parse_unit(unit)
    return Constant(Quantity(number * parsed.size, parsed, symbol, label, kind=Kind.CONSTANT))


pi = constant(math.pi, "1", "π")


def quantity(number: Number, unit: str) -> Quantity:
    """A value in SI (or °C) to be printed in a unit, as in a message."""
    return Quantity(float(number), parse_unit(unit))


def term(symbol: str, number: Number, unit: str, label: Message | None = None) -> Quantity:
    """A value worked out elsewhere, such as ``H(t_x)``, standing in one formula as a symbol."""
    return Quantity(float(number), parse_unit(unit), symbol, label)


def kelvin(t: Number) -> Number:
    """The absolute temperature of a Celsius one.

    >>> kelvin(20.0)
    293.15
    """
    return _shifted(t, "+", origins=1)


def celsius(T: Number) -> Number:
    return _shifted(T, "-", origins=0)


class Stripped(Quantity):
    """A quantity as the bare number that it is in the unit of an empirical fit."""

    __slots__ = ("original", "stated_unit")

    def __init__(self, original: Quantity, stated_unit: Unit) -> None:
        super().__init__(original.magnitude / stated_unit.size, parse_unit("1"), original.symbol)
        self.original = original
        self.stated_unit = stated_unit


class Stated(Value):
    """The bare result of an empirical fit, given the unit in which the fit answers."""

    __slots__ = ("unit",)

    def __init__(self, fit: Value, unit: Unit) -> None:
        magnitude = fit.magnitude * unit.size
        super().__init__(magnitude, unit.dimension, "stated", (fit,), unit.is_temperature)
        self.has_fit = True
        self.unit = unit


def in_unit(number: Number, unit: str) -> Number:
    """The bare number of a named quantity in a unit. The sheet says which unit that is.

    >>> in_unit(constant(2, "m"), "mm")
    2000.0
    """
    parsed = parse_unit(unit)
    if not isinstance(number, Value) or not is_tracing():
        return float(number) / parsed.size
    if not isinstance(number, Quantity):
        raise DimensionError("in_unit() needs a named quantity: make the expression a step first")
    require_unit(number, parsed)
    return Stripped(number, parsed)


def with_unit(number: Number, unit: str) -> Number:
    """Give the bare result of a fit its unit.

    >>> with_unit(2.0, "kW")  # held in SI
    2000.0
    """
    parsed = parse_unit(unit)
    if not isinstance(number, Value) or not is_tracing():
        return float(number) * parsed.size
    require_unit(number, parse_unit("1"))
    return Stated(number, parsed)


def require_unit(value: Value, unit: Unit) -> None:
    if value.dimension != unit.dimension:
        raise DimensionError(
            f"{describe(value.dimension)} cannot be given in {unit.label('en') or 1}"
        )
    if abs(value.origins - unit.is_temperature) > 1e-9:
        raise DimensionError(f"{unit.text} confuses a temperature with a temperature difference")


def _shifted(temperature: Number, operation: str, origins: int) -> Number:
    magnitude = float(temperature) + (ZERO_CELSIUS if origins else -ZERO_CELSIUS)
    if not is_tracing() or not isinstance(temperature, Value | Constant):
        return magnitude
    value = traced(temperature)
    require_unit(value, parse_unit("degC" if origins else "K"))
    operands = (value, Value(ZERO_CELSIUS, NONE))
    shifted = Value(magnitude, TEMPERATURE, operation, operands, 1 - origins)
    return shifted if isinstance(temperature, Value) else Constant(shifted)
