"""Named cases of a note."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.sheet.inputs import Setting
from calcs.sheet.messages import Message, _


@dataclass(frozen=True)
class Preset:
    """A named set of inputs that differ from the defaults."""

    title: Message
    settings: dict[str, Setting]
    same_as: str | None = None  # the preset of which this is only another name


def variants(
    keys: Sequence[str], *rows: Sequence[Setting], base: Preset | None = None
) -> dict[str, Preset]:
    """The presets ``variant-1`` and so on of a course task: a row of values for ``keys`` each."""
    return {
        f"variant-{number}": Preset(
            _("Variant {number}", number=number),
            (base.settings if base else {}) | dict(zip(keys, row, strict=True)),
        )
        for number, row in enumerate(rows, 1)
    }
