"""How many digits each quantity of a sheet is printed with: the same wherever it appears.

Operands of four digits cannot fix the fourth digit of a result. So a calculator must agree with a
printed result to one unit of its last digit or, unless the formula only adds and subtracts, to
0.05 %: as much as rounding to four digits may move a single number. Where it would not, as after a
difference that cancels, the operand at fault gets another digit, from its first appearance on.
"""

import math
from collections import defaultdict
from collections.abc import Iterable

from calcs.render.math.substitution import Substitution, name_of
from calcs.sheet.numerals import DIGITS, Numeral
from calcs.sheet.values import Quantity

_MOST_DIGITS = 12
_ROUNDING = 5e-4
_COARSE_UNITS = 0.55  # of the last place, for a result that is printed to a few decimals


class Precision:
    def __init__(self, substitutions: Iterable[Substitution] = ()) -> None:
        self.digits: defaultdict[object, int] = defaultdict(lambda: DIGITS)
        self._every = every = list(substitutions)
        pending = list(every)  # the last comes first: it may ask more of those before it
        while pending:
            raised = self._settle(pending.pop())
            if raised:
                pending += [s for s in every if s.involves(raised) and s not in pending]

    def share_with(self, other: "Precision") -> None:
        """For two sheets of which one uses the values that the other prints."""
        both = Precision([*self._every, *other._every])
        self._every = other._every = both._every
        self.digits = other.digits = both.digits

    def numeral(self, quantity: Quantity) -> Numeral:
        return quantity.numeral(self.digits[name_of(quantity)])

    def _settle(self, step: Substitution) -> set[object]:
        """Give its operands digits until it comes out, and say which got any."""
        raised: set[object] = set()
        while not self._comes_out(step):
            rounded = [name for name in step.operands if self.digits[name] < _MOST_DIGITS]
            if not rounded:
                break
            worst = max(rounded, key=lambda name: self._harm(step, name))
            self.digits[worst] += 1
            raised.add(worst)
        return raised

    def _comes_out(self, step: Substitution) -> bool:
        extra = self.digits[name_of(step.result)] - DIGITS
        share = _ROUNDING / 10**extra if step.multiplies and not step.is_a_count else 0
        units, typed = 0.5 if step.is_a_count else 1.0001, step.typed(self.digits)
        if step.result.decimals is not None and step.multiplies and step.result.numeral().mantissa:
            units = min(units, _COARSE_UNITS)  # 10.57 % must not stand for 10.5 %
        return all(
            abs(typed - target) <= max(units * place, share * abs(target))
            for target, place in step.goals(self.digits)
        )

    def _harm(self, step: Substitution, name: object) -> tuple[float, float]:
        """How far the rounding of this operand alone moves the result, and the operand itself."""
        exact: defaultdict[object, int] = defaultdict(lambda: _MOST_DIGITS)
        true = step.typed(exact)
        exact[name] = self.digits[name]
        moved, operand = abs(step.typed(exact) - true), step.operands[name]
        slip = abs(float(self.numeral(operand)) - operand.number) / (abs(operand.number) or 1)
        return math.inf if math.isnan(moved) else moved, slip
