"""What a check requires, and what an unknown must satisfy."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

from calcs.sheet.messages import Message
from calcs.sheet.units import Unit
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import Number, Quantity, Value, require_same_kind, traced

_MET_BY = {"<": "<", "≤": "<=", ">": ">", "≥": ">=", "=": "="}


@dataclass(slots=True)
class Inequality:
    """Two or three terms in one relation. Without a unit, that of the first named term is used."""

    terms: tuple[Number, ...]
    relation: str
    unit_text: str | None = None
    ok: bool = field(init=False)

    def __post_init__(self) -> None:
        met_by, terms = _MET_BY[self.relation], self.terms
        self.ok = _standing(terms[0], terms[1]) in met_by and (
            len(terms) == 2 or _standing(terms[1], terms[2]) in met_by
        )

    @property
    def unit(self) -> Unit:
        if self.unit_text:
            return parse_unit(self.unit_text)
        for term in self.terms:
            if isinstance(value := traced(term), Quantity):
                return value.unit
        return parse_unit("1")

    @property
    def breach(self) -> "Inequality":
        """The judged value against one limit: of a range, the end that it is outside."""
        if len(self.terms) == 2:
            return self
        low, value, high = self.terms
        limit, relation = (low, "≥") if float(value) < float(low) else (high, "≤")
        return Inequality((value, limit), relation, self.unit.text)

    @property
    def is_too_high(self) -> bool:
        return not self.ok and self.breach.relation in "≤<"

    def found_relations(self) -> list[str]:
        """How neighbouring terms really stand: each is "<", "=" or ">"."""
        return [_standing(a, b) for a, b in pairwise(self.terms)]

    def values(self) -> list[Value]:
        values, model = [traced(term) for term in self.terms], Quantity(0, self.unit)
        for value in values:
            require_same_kind(model, value)
        return values


def _standing(left: Number, right: Number) -> str:
    a, b = float(left), float(right)
    return "=" if math.isclose(a, b, rel_tol=1e-9) else "<" if a < b else ">"


@dataclass(frozen=True)
class Statement:
    """A condition that is not a comparison of numbers. ``finding`` says what is the case."""

    ok: bool
    finding: Message


Condition = Inequality | Statement


@dataclass(slots=True)
class Equation:
    """Two sides that an unknown makes equal, and the unit in which to show them."""

    left: Number
    right: Number
    unit: str


def at_least(value: Number, limit: Number, unit: str | None = None) -> Inequality:
    """A check's condition: the value is not below the limit.

    >>> at_least(5, 4).ok
    True
    """
    return Inequality((value, limit), "≥", unit)


def at_most(value: Number, limit: Number, unit: str | None = None) -> Inequality:
    """A check's condition: the value is not above the limit.

    >>> at_most(5, 4).ok
    False
    """
    return Inequality((value, limit), "≤", unit)


def above(value: Number, limit: Number, unit: str | None = None) -> Inequality:
    return Inequality((value, limit), ">", unit)


def below(value: Number, limit: Number, unit: str | None = None) -> Inequality:
    return Inequality((value, limit), "<", unit)


def between(low: Number, value: Number, high: Number, unit: str | None = None) -> Inequality:
    """A check's condition: the value is within a range.

    >>> between(1, 2, 3).ok
    True
    """
    return Inequality((low, value, high), "≤", unit)
