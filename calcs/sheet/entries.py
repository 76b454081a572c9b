"""What a sheet records. Renderers read these and nothing else."""

from dataclasses import dataclass, field
from operator import attrgetter

from calcs.sheet.conditions import Condition, Equation, Inequality
from calcs.sheet.correlations import Correlation
from calcs.sheet.inputs import Mark
from calcs.sheet.messages import Message, _
from calcs.sheet.values import Number, Quantity, Value

_is_met = attrgetter("ok")


@dataclass(slots=True)
class Formula:
    result: Quantity
    expression: Value
    correlations: tuple[Correlation, ...] = ()


@dataclass(slots=True)
class Solved:
    """An unknown. Its equation is known only after the steps that depend on it."""

    result: Quantity
    equation: Equation | None = None


@dataclass(slots=True)
class Closure:
    """Both sides of a solved equation, evaluated at the root."""

    unknown: Quantity
    equation: Equation


@dataclass(slots=True)
class Chosen:
    result: Quantity
    reason: Message
    mark: Mark | None = None


@dataclass(slots=True)
class Properties:
    """The properties of one state of a fluid; the list grows as steps ask for them."""

    key: str
    state: Message
    quantities: list[Quantity] = field(default_factory=list)


@dataclass(frozen=True)
class Column:
    """A column of text, or of numbers held in SI and shown in ``unit``."""

    label: Message | None
    symbol: str = ""
    unit: str | None = None
    decimals: int | None = None


Cell = Number | Message | str | None


@dataclass(slots=True)
class DataTable:
    key: str
    title: Message
    columns: tuple[Column, ...]
    rows: list[tuple[Cell, ...]]


# One text; or two, for a value below its range and for one above it.
Sided = Message | tuple[Message, Message]


@dataclass(slots=True)
class Check:
    key: str
    label: Message
    conditions: tuple[Condition, ...]
    faults: Sided | None = None
    advices: Sided | None = None
    ok: bool = field(init=False)

    def __post_init__(self) -> None:
        self.ok = all(map(_is_met, self.conditions))

    @property
    def finding(self) -> Message:
        """What is the case: the label if the check passes, or else what is wrong."""
        if self.ok:
            return self.label
        return self._side(self.faults) or _("It is not true that “{label}”", label=self.label)

    @property
    def advice(self) -> Message | None:
        return None if self.ok else self._side(self.advices)

    def _side(self, texts: Sided | None) -> Message | None:
        if not isinstance(texts, tuple):
            return texts
        unmet = (c for c in self.conditions if isinstance(c, Inequality) and not c.ok)
        return texts[any(condition.is_too_high for condition in unmet)]


@dataclass(slots=True)
class Remark:
    text: Message
    is_warning: bool = False


Entry = Formula | Solved | Closure | Chosen | Properties | DataTable | Check | Remark


@dataclass(slots=True)
class Section:
    key: str
    title: Message
    entries: list[Entry] = field(default_factory=list)
