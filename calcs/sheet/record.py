"""Everything that one calculation wrote down."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from calcs.sheet.entries import Check, Entry, Remark, Section
from calcs.sheet.messages import Message, _
from calcs.sheet.references import Reference
from calcs.sheet.values import Quantity


@dataclass
class Record:
    plain_inputs: Mapping[str, Any]  # the numeric inputs as floats, for trial sheets
    sections: list[Section] = field(default_factory=list)
    quantities: dict[str, Quantity] = field(default_factory=dict)  # inputs, then steps in order
    doubts: dict[str, Message] = field(default_factory=dict)  # on unusual inputs, by key
    cited: list[Reference] = field(default_factory=list)  # for rules that only this case uses
    fluids: dict[str, None] = field(default_factory=dict)  # those looked up, in order
    _symbols: dict[str, str] = field(default_factory=dict)

    def open_section(self, key: str, title: Message) -> None:
        for section in self.sections:
            if section.key == key:
                raise KeyError(f"section {key} is written twice")
        self.sections.append(Section(key, title))

    def add(self, entry: Entry) -> None:
        if not self.sections:
            self.open_section("calculation", _("Calculation"))
        self.sections[-1].entries.append(entry)

    def register(self, quantity: Quantity) -> None:
        """On one sheet, a key or a symbol means one thing."""
        if quantity.key in self.quantities:
            raise KeyError(f"{quantity.key} is written twice")
        owner = self._symbols.setdefault(quantity.symbol, quantity.key)
        if owner != quantity.key:
            raise KeyError(f"{quantity.symbol} stands for both {owner} and {quantity.key}")
        self.quantities[quantity.key] = quantity

    def entries(self) -> Iterator[Entry]:
        return chain.from_iterable([section.entries for section in self.sections])

    @property
    def checks(self) -> dict[str, Check]:
        return {entry.key: entry for entry in self.entries() if type(entry) is Check}

    @property
    def warnings(self) -> list[Message]:
        warned = [each.text for each in self.entries() if type(each) is Remark and each.is_warning]
        return [*self.doubts.values(), *warned]
