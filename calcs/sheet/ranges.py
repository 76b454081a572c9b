"""The values that an input accepts."""

from dataclasses import dataclass

from calcs.sheet.messages import Message, _, joined


@dataclass(frozen=True)
class Range:
    above: float | None = None
    at_least: float | None = None
    below: float | None = None
    at_most: float | None = None

    def covers(self, x: float) -> bool:
        return (
            (self.above is None or x > self.above)
            and (self.at_least is None or x >= self.at_least)
            and (self.below is None or x < self.below)
            and (self.at_most is None or x <= self.at_most)
        )

    def describe(self) -> Message:
        ends = {">": self.above, "≥": self.at_least, "<": self.below, "≤": self.at_most}
        stated = [joined([sign, end], "\u00a0") for sign, end in ends.items() if end is not None]
        return joined(stated, "; ") if stated else _("any number")


ANY = Range()
POSITIVE = Range(above=0)
NON_NEGATIVE = Range(at_least=0)
ONE_OR_MORE = Range(at_least=1)
FRACTION = Range(above=0, at_most=1)
PERCENTAGE = Range(at_least=0, at_most=100)
