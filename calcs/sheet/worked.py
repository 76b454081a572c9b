"""A finished calculation."""

from __future__ import annotations

from collections.abc import Mapping
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from calcs.sheet.correlations import Correlation
from calcs.sheet.design import Sizing
from calcs.sheet.entries import Formula
from calcs.sheet.given import Given
from calcs.sheet.inputs import Mark, Setting
from calcs.sheet.messages import Message
from calcs.sheet.record import Record
from calcs.sheet.references import Reference
from calcs.sheet.sheet import Sheet
from calcs.sheet.values import Number, Quantity

if TYPE_CHECKING:
    from calcs.sheet.note import Note


@dataclass(frozen=True)
class Origin:
    """Where a plant took the value of a part's input from."""

    text: Message
    source: str | None = None  # "note.key"; a fixed setting has none
    mark: Mark | None = None


@dataclass(frozen=True, eq=False)
class Worked:
    """A finished calculation. Its bare numbers are in declared units; a Sheet's are in SI."""

    note: Note
    preset: str | None
    settings: Mapping[str, Setting]
    record: Record
    sizing: Sizing | None = None  # if a search chose its sizes
    origins: Mapping[str, Origin] = field(default_factory=dict)  # if it is a part of a plant
    parts: Mapping[str, Worked] = field(default_factory=dict)  # if it is a plant, by their ids
    left_out: Mapping[str, Message] = field(default_factory=dict)  # parts, each with the reason

    def __getitem__(self, key: str) -> Quantity:
        """A numeric input or a step."""
        return self.record.quantities[key]

    def __contains__(self, key: str) -> bool:
        return key in self.record.quantities

    @property
    def results(self) -> dict[str, Quantity]:
        quantities = self.record.quantities
        return {key: quantities[key] for key in self.note.results if key in quantities}

    @property
    def overrides(self) -> dict[str, Setting]:
        """What the reader of a plant set in its parts, as ``part.key``."""
        return {key: x for key, x in self.settings.items() if key not in self.note.inputs}

    def mark(self, key: str) -> Mark | None:
        if key in self.origins:
            return self.origins[key].mark
        declared = self.note.inputs[key]
        return declared.mark if self.settings[key] == declared.default else None

    def steps_with(self, **changes: Setting) -> dict[str, float]:
        """This case's steps, calculated quickly with some inputs changed. All in declared units."""
        steps = self.note.trial({**self.settings, **changes}).values
        return {key: float(x) / self[key].unit.size for key, x in steps.items() if key in self}

    def trial(self) -> AbstractContextManager[Sheet]:
        """A trial sheet that holds this case, to run a part of the method again."""
        values: dict[str, Number] = dict(self.record.quantities)
        return Sheet(self.settings, Given({}), values, self.record).trial()

    @cached_property
    def correlations(self) -> list[Correlation]:
        formulas = (entry for entry in self.record.entries() if isinstance(entry, Formula))
        return list(dict.fromkeys(used for formula in formulas for used in formula.correlations))

    @cached_property
    def references(self) -> list[Reference]:
        """The works behind this case's formulas and data, apart from those on its fluids."""
        cited = [used.source for used in self.correlations]
        of_parts = [each for part in self.parts.values() for each in part.references]
        return list(dict.fromkeys([*self.note.references, *self.record.cited, *cited, *of_parts]))
