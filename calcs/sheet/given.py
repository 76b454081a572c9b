"""A note's inputs as a sheet holds them: in SI, and traced if the sheet is written down."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from calcs.sheet.errors import refusal
from calcs.sheet.inputs import Input, NumberInput, Setting
from calcs.sheet.messages import Code, Message, _, joined
from calcs.sheet.values import Kind, Number, Quantity


class Given:
    """The numeric inputs, as attributes."""

    def __init__(self, numbers: Mapping[str, Number]) -> None:
        self.__dict__.update(numbers)

    if TYPE_CHECKING:

        def __getattr__(self, key: str) -> Number: ...


def in_si(inputs: Mapping[str, NumberInput], settings: Mapping[str, Setting]) -> dict[str, Any]:
    numbers: dict[str, Any] = {}
    for key, setting in settings.items():
        if not isinstance(setting, str):
            size = inputs[key].target.unit.size
            numbers[key] = (
                [x * size for x in setting] if isinstance(setting, tuple) else setting * size
            )
    return numbers


def traced_input(declared: NumberInput, number: float | list[float]) -> Quantity | list[Quantity]:
    unit, symbol = declared.target.unit, declared.symbol
    if not isinstance(number, list):
        try:
            return Quantity(number, unit, symbol, declared.label, declared.key, Kind.GIVEN)
        except OverflowError:
            raise refusal(_("The number is too large."), declared.key) from None
    stem = symbol + ("," if "_" in symbol else "_")
    return [Quantity(x, unit, f"{stem}{n}", kind=Kind.GIVEN) for n, x in enumerate(number, 1)]


def doubts(inputs: Mapping[str, Input], settings: Mapping[str, Setting]) -> dict[str, Message]:
    """A warning on each value that is far from usual."""
    return {
        key: joined([declared.label, " (", Code(key), "): ", doubt], "")
        for key, declared in inputs.items()
        if (doubt := declared.doubt(settings[key]))
    }
