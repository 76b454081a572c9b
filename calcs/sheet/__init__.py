"""Traced values, steps, checks and input declarations: all that a note is written with."""

from calcs.sheet.comparison import Assessment, Printed, Published
from calcs.sheet.conditions import Equation, Statement, above, at_least, at_most, below, between
from calcs.sheet.correlations import Valid, correlation
from calcs.sheet.design import Choice, Design, Fallback, Least, outside
from calcs.sheet.entries import Column
from calcs.sheet.errors import InputError, Refuse, refusal, refusals
from calcs.sheet.functions import (
    arccos,
    arcsin,
    arctan,
    cos,
    exp,
    interpolate,
    lg,
    ln,
    ln_ratio,
    maximum,
    minimum,
    round_down,
    round_half_up,
    round_up,
    sin,
    sqrt,
    tan,
    total,
)
from calcs.sheet.inputs import AUTO, Group, ListInput, Mark, NumberInput, TextInput
from calcs.sheet.messages import Message, Symbol, _, joined, verbatim
from calcs.sheet.note import Note
from calcs.sheet.presets import Preset, variants
from calcs.sheet.ranges import ANY, FRACTION, NON_NEGATIVE, ONE_OR_MORE, PERCENTAGE, POSITIVE, Range
from calcs.sheet.references import Reference
from calcs.sheet.roots import NoRootError, find_root
from calcs.sheet.sheet import Sheet
from calcs.sheet.terms import celsius, constant, in_unit, kelvin, pi, quantity, term, with_unit
from calcs.sheet.values import Number
from calcs.sheet.worked import Worked

__all__ = [
    "ANY",
    "AUTO",
    "FRACTION",
    "NON_NEGATIVE",
    "ONE_OR_MORE",
    "PERCENTAGE",
    "POSITIVE",
    "Assessment",
    "Choice",
    "Column",
    "Design",
    "Equation",
    "Fallback",
    "Group",
    "InputError",
    "Least",
    "ListInput",
    "Mark",
    "Message",
    "NoRootError",
    "Note",
    "Number",
    "NumberInput",
    "Preset",
    "Printed",
    "Published",
    "Range",
    "Reference",
    "Refuse",
    "Sheet",
    "Statement",
    "Symbol",
    "TextInput",
    "Valid",
    "Worked",
    "_",
    "above",
    "arccos",
    "arcsin",
    "arctan",
    "at_least",
    "at_most",
    "below",
    "between",
    "celsius",
    "constant",
    "correlation",
    "cos",
    "exp",
    "find_root",
    "in_unit",
    "interpolate",
    "joined",
    "kelvin",
    "lg",
    "ln",
    "ln_ratio",
    "maximum",
    "minimum",
    "outside",
    "pi",
    "quantity",
    "refusal",
    "refusals",
    "round_down",
    "round_half_up",
    "round_up",
    "sin",
    "sqrt",
    "tan",
    "term",
    "total",
    "variants",
    "verbatim",
    "with_unit",
]
