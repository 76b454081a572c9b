"""Read a value as a user typed it, into the unit of its input. What could be misread is refused."""

from calcs.sheet.reading.conversion import Target
from calcs.sheet.reading.lists import split_list
from calcs.sheet.reading.numbers import read_number, read_share
from calcs.sheet.reading.text import Typed, in_latin, tidy
from calcs.sheet.units import Basis

__all__ = [
    "Basis",
    "Target",
    "Typed",
    "in_latin",
    "read_number",
    "read_share",
    "split_list",
    "tidy",
]
