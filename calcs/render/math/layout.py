"""Lay an expression out, with the brackets that make it mean what was computed."""

import math
from collections.abc import Callable
from fractions import Fraction as Ratio
from functools import lru_cache

from calcs.render.math import tree
from calcs.render.math.tree import Digits, Fenced, Fraction, Node, Power, Root, Row, Word, row
from calcs.sheet.messages import Symbol
from calcs.sheet.numerals import Numeral, numeral
from calcs.sheet.units import Unit
from calcs.sheet.values import Quantity, Value

LITERAL_DIGITS = 10

_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}
_FUNCTIONS = {"uk": {"tan": "tg", "arctan": "arctg"}}

_symbol = lru_cache(maxsize=4096)(Symbol)  # each stands in many formulas

Leaf = Callable[[Quantity], Node]


def symbolic(value: Value, lang: str) -> Node:
    def leaf(quantity: Quantity) -> Node:
        if quantity.symbol:
            return _symbol(quantity.symbol).in_language(lang)
        return measure(quantity.numeral(), quantity.unit, lang)

    return Layout(leaf, lang, juxtapose=True).of(value)


def number(printed: Numeral, lang: str) -> Node:
    node: Node = Digits(printed.digits(lang))
    if printed.exponent:
        node = row(node, tree.DOT, Power(Digits("10"), _literal(printed.exponent, lang)))
    return row(tree.NEGATIVE, node) if printed.mantissa < 0 else node


def measure(printed: Numeral, unit: Unit, lang: str) -> Node:
    """A number with its unit."""
    label = unit.label_after(printed.text(lang), lang)
    if not label:
        return number(printed, lang)
    gap = () if label == "°" else (tree.SPACE,)
    return row(number(printed, lang), *gap, Word(label))


class Layout:
    def __init__(self, leaf: Leaf, lang: str, juxtapose: bool) -> None:
        self._leaf = leaf
        self._lang = lang
        self._juxtapose = juxtapose

    def of(self, value: Value) -> Node:
        if isinstance(value, Quantity):
            return self._leaf(value)
        operation, operands = value.operation, value.operands
        match operation:
            case "number":
                return _literal(value.magnitude, self._lang)
            case "cited" | "stated":
                return self.of(operands[0])
            case "+" | "-":
                return self._sum(operation, *operands)
            case "*":
                return self._product(self.of(operands[0]), self.of(operands[1]))
            case "/":
                return self._quotient(self.of(operands[0]), self.of(operands[1]))
            case "**":
                return Power(_as_base(self.of(operands[0])), _as_exponent(self.of(operands[1])))
            case "negate":
                return row(tree.NEGATIVE, _as_factor(self.of(operands[0])))
            case "sqrt":
                return Root(self.of(operands[0]))
            case "round":  # to the nearest whole number, in a textbook's signs
                half = _literal(0.5, self._lang)
                return Fenced(row(self.of(operands[0]), tree.PLUS, half), *_FENCES["floor"])
            case _ if operation in _FENCES:
                return Fenced(self.of(operands[0]), *_FENCES[operation])
        name = _FUNCTIONS.get(self._lang, {}).get(operation, operation)
        return row(Word(name), Fenced(tree.listed([self.of(each) for each in operands])))

    def _sum(self, operation: str, left: Value, right: Value) -> Node:
        term = self.of(right)
        if _is_signed(term) or (operation == "-" and _is_sum(term)):
            term = Fenced(term)
        return row(self.of(left), tree.PLUS if operation == "+" else tree.MINUS, term)

    def _product(self, left: Node, right: Node) -> Node:
        left, right = Fenced(left) if _is_sum(left) else left, _as_factor(right)
        unsigned = (
            self._juxtapose and not _starts_with_digits(right) and not _needs_a_sign(left, right)
        )
        return row(left, tree.JUXTAPOSED if unsigned else tree.DOT, right)

    def _quotient(self, above: Node, below: Node) -> Node:
        if isinstance(above, Fraction):
            return Fraction(above.above, self._product(above.below, below))
        return Fraction(above, below)


@lru_cache(maxsize=1024)
def _literal(magnitude: float, lang: str) -> Node:
    """Thirds, sixths and the like print as fractions, not as rounded decimals."""
    printed = numeral(magnitude, LITERAL_DIGITS)
    if magnitude and len(printed.mantissa.normalize().as_tuple().digits) >= LITERAL_DIGITS - 1:
        ratio = Ratio(abs(magnitude)).limit_denominator(100)
        if math.isclose(ratio, abs(magnitude), rel_tol=1e-14):
            fraction = Fraction(Digits(str(ratio.numerator)), Digits(str(ratio.denominator)))
            return row(tree.NEGATIVE, fraction) if magnitude < 0 else fraction
    return number(printed, lang)


def _is_sum(node: Node) -> bool:
    return isinstance(node, Row) and any(x is tree.PLUS or x is tree.MINUS for x in node.items)


def _is_signed(node: Node) -> bool:
    return isinstance(node, Row) and node.items[0] is tree.NEGATIVE


def _as_factor(node: Node) -> Node:
    return Fenced(node) if _is_sum(node) or _is_signed(node) else node


def _as_base(node: Node) -> Node:
    return node if isinstance(node, Symbol | Digits | Fenced) else Fenced(node)


def _as_exponent(node: Node) -> Node:
    """A fraction of two numbers is set on one line, to stay legible at that size."""
    match node:
        case Fraction(Digits() as above, Digits() as below):
            return row(above, tree.SLASH, below)
        case Row((tree.NEGATIVE, Fraction(Digits(), Digits()) as fraction)):
            return row(tree.NEGATIVE, _as_exponent(fraction))
    return node


def _starts_with_digits(node: Node) -> bool:
    match node:
        case Row((first, *_)) | Power(first, _) | Fraction(first, _):
            return _starts_with_digits(first)
    return isinstance(node, Digits)


def _needs_a_sign(left: Node, right: Node) -> bool:
    """A unit would run into the next factor, and a number or fraction into a fraction."""
    last = left.items[-1] if isinstance(left, Row) else left
    return isinstance(last, Word) or (
        isinstance(last, Fraction | Digits) and isinstance(right, Fraction)
    )
