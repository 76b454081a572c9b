"""Many cases of one note, calculated one at a time. A refused case does not stop the rest."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from calcs.sheet import InputError, Message, Note, Worked, _, refusal
from calcs.sheet.errors import quoted
from calcs.sheet.inputs import Setting
from calcs.sheet.reading import Typed
from calcs.sheet.units import Unit
from calcs.sheet.units import unit as parse_unit
from calcs.studies.case_file import Case

MOST_CASES = 100_000


def require_few_enough(count: float) -> None:
    if count > MOST_CASES:
        raise refusal(_("A run may hold at most {count} cases.", count=MOST_CASES))


@dataclass(frozen=True)
class Variant:
    number: int  # its row in the reader's table, or its place in a sweep
    name: str
    case: Case
    refused: InputError | None = None

    def outcome(self, lang: str) -> Worked | InputError:
        try:
            return self.refused or self.case.run(lang)
        except InputError as error:
            return error


@dataclass(frozen=True)
class CaseRow:
    """All that a table needs of one case."""

    number: int
    name: str
    values: dict[str, Setting]  # inputs and steps; of a refused case, only the varied inputs
    checks: dict[str, bool] = field(default_factory=dict)
    warnings: Sequence[str] = ()
    error: str = ""
    faults: Sequence[Message] = ()  # what is wrong, for each failed check


@dataclass(frozen=True)
class Nameplate:
    label: Message
    symbol: str
    unit: Unit | None


@dataclass
class Series:
    """Which steps and checks there are depends on the inputs, so they are noted as they are met."""

    note: Note
    varied: Sequence[str]
    count: int
    variants: Iterable[Variant]
    headings: dict[str, Nameplate] = field(default_factory=dict)
    checks: dict[str, Message] = field(default_factory=dict)

    def __post_init__(self) -> None:
        for key in (*self.note.inputs, *(x for x in self.varied if x in self.note.part_inputs)):
            declared = self.note.declaration(key)
            unit = None if declared.unit == "text" else parse_unit(declared.unit)
            self.headings[key] = Nameplate(declared.label, declared.symbol, unit)

    def outcomes(self, lang: str) -> Iterator[tuple[Variant, Worked | InputError]]:
        return ((variant, variant.outcome(lang)) for variant in self.variants)

    def row(self, variant: Variant, outcome: Worked | InputError, lang: str) -> CaseRow:
        if isinstance(outcome, InputError):
            typed = variant.case.inputs
            given = {
                key: self._understood(key, typed[key], lang) for key in self.varied if key in typed
            }
            return CaseRow(variant.number, variant.name, given, error=outcome.text(lang))
        values: dict[str, Setting] = {}
        for key, quantity in outcome.record.quantities.items():
            values[key] = quantity.number
            if key not in self.headings and quantity.label:
                self.headings[key] = Nameplate(quantity.label, quantity.symbol, quantity.unit)
        checks = outcome.record.checks
        self.checks.update({key: check.label for key, check in checks.items()})
        verdicts = {key: check.ok for key, check in checks.items()}
        warnings = [warning.text(self.note.language(lang)) for warning in outcome.record.warnings]
        values.update(outcome.settings)
        faults = [self.note.said(check.finding) for check in checks.values() if not check.ok]
        return CaseRow(variant.number, variant.name, values, verdicts, warnings, faults=faults)

    def _understood(self, key: str, typed: object, lang: str) -> Setting:
        """Or else as it was typed, with its column's unit."""
        try:
            return self.note.declaration(key).read(typed, lang)
        except InputError:
            if type(typed) is float and math.isfinite(typed):
                return typed
            is_bare = isinstance(typed, Typed) and typed[-1:].isdigit()
            return f"{quoted(typed)} {getattr(typed, 'unit', '') * is_bare}".strip()

    def met(self, keys: Iterable[str]) -> list[str]:
        """Those of the keys that some case had, once each."""
        return [key for key in dict.fromkeys(keys) if key in self.headings]
