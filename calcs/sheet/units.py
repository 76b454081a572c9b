"""The units that notes declare: their size in SI, their dimension and their printed form.

They are spelled as Pint spells them and tested against it.
"""

import math
import re
from dataclasses import dataclass
from functools import cache
from typing import Literal

from calcs.sheet import dimensions
from calcs.sheet.dimensions import NONE, TEMPERATURE, Dimension, dimension
from calcs.sheet.numerals import superscript

_MASS, _LENGTH, _TIME = dimension(kg=1), dimension(m=1), dimension(s=1)
_ENERGY, _POWER = dimension(kg=1, m=2, s=-2), dimension(kg=1, m=2, s=-3)
_FORCE, _PRESSURE = dimension(kg=1, m=1, s=-2), dimension(kg=1, m=-1, s=-2)

# Their zero is arbitrary, so a share of them means nothing. Each with the unit of a difference.
SCALES = {"degC": "K", "dB": "dB"}

# name: (size in SI, dimension, English, Ukrainian)
ATOMS: dict[str, tuple[float, Dimension, str, str]] = {
    "percent": (0.01, NONE, "%", "%"),
    "ppm": (1e-6, NONE, "ppm", "ppm"),
    "degree": (math.pi / 180, NONE, "°", "°"),
    "rad": (1, NONE, "rad", "рад"),
    "dB": (1, NONE, "dB", "дБ"),
    "degC": (1, TEMPERATURE, "°C", "°C"),
    "K": (1, TEMPERATURE, "K", "К"),
    "mg": (1e-6, _MASS, "mg", "мг"),
    "g": (1e-3, _MASS, "g", "г"),
    "kg": (1, _MASS, "kg", "кг"),
    "t": (1e3, _MASS, "t", "т"),
    "um": (1e-6, _LENGTH, "μm", "мкм"),
    "mm": (1e-3, _LENGTH, "mm", "мм"),
    "m": (1, _LENGTH, "m", "м"),
    "L": (1e-3, dimension(m=3), "L", "л"),
    "s": (1, _TIME, "s", "с"),
    "min": (60, _TIME, "min", "хв"),
    "h": (3600, _TIME, "h", "год"),
    "day": (86400, _TIME, "day", "діб"),
    "year": (365.25 * 86400, _TIME, "yr", "років"),
    "Hz": (1, dimension(s=-1), "Hz", "Гц"),
    "mol": (1, dimension(mol=1), "mol", "моль"),
    "kmol": (1e3, dimension(mol=1), "kmol", "кмоль"),
    "N": (1, _FORCE, "N", "Н"),
    "kN": (1e3, _FORCE, "kN", "кН"),
    "mPa": (1e-3, _PRESSURE, "mPa", "мПа"),
    "Pa": (1, _PRESSURE, "Pa", "Па"),
    "kPa": (1e3, _PRESSURE, "kPa", "кПа"),
    "MPa": (1e6, _PRESSURE, "MPa", "МПа"),
    "J": (1, _ENERGY, "J", "Дж"),
    "kJ": (1e3, _ENERGY, "kJ", "кДж"),
    "MJ": (1e6, _ENERGY, "MJ", "МДж"),
    "kWh": (3.6e6, _ENERGY, "kWh", "кВт·год"),
    "W": (1, _POWER, "W", "Вт"),
    "kW": (1e3, _POWER, "kW", "кВт"),
    "MW": (1e6, _POWER, "MW", "МВт"),
    "mA": (1e-3, dimension(A=1), "mA", "мА"),
    "A": (1, dimension(A=1), "A", "А"),
    "V": (1, dimension(kg=1, m=2, s=-3, A=-1), "V", "В"),
    "ohm": (1, dimension(kg=1, m=2, s=-3, A=-2), "Ω", "Ом"),
}

_DECLARED: dict[str, tuple[float, Dimension, str, str]] = {}  # by notes, in words of their own

_PER = {"діб": "добу", "років": "рік"}  # the form after the stroke
# Two Ukrainian units are whole words, which agree with their number.
_COUNTED = {"діб": ("доба", "доби", "доби"), "років": ("рік", "роки", "року")}

_COHERENT = {dim: name for name, (size, dim, *_) in reversed(ATOMS.items()) if size == 1} | {
    TEMPERATURE: "K",
    dimension(m=3): "m**3",
    NONE: "1",
}

Factors = tuple[tuple[str, int], ...]


@dataclass(frozen=True, eq=False)
class Unit:
    """A unit such as ``W/(m**2*K)``. Temperatures stay in °C; all else is held in SI."""

    text: str
    size: float
    dimension: Dimension
    above: Factors
    below: Factors
    is_temperature: bool

    def number(self, magnitude: float) -> float:
        """A value in SI as a number in this unit, less the rounding error of converting it."""
        return float(f"{magnitude / self.size:.13g}") + 0.0

    def label(self, lang: str) -> str:
        above, below = _printed(self.above, lang), _printed(self.below, lang)
        below = "·".join(_PER.get(name, name) for name in below.split("·"))
        if not below:
            return above
        return f"{above or 1}/({below})" if "·" in below else f"{above or 1}/{below}"

    def label_after(self, number: str, lang: str) -> str:
        """A reciprocal is written as a power, since 3 1/h is easily read as 31/h."""
        if self.above:
            label = self.label(lang)
            return _counted(label, number) if label in _COUNTED else label
        return _printed(tuple((name, -exponent) for name, exponent in self.below), lang)

    def coherent(self) -> "Unit":
        """The same unit without prefixes: kJ/(kg·K) becomes J/(kg·K)."""
        if self.size == 1:
            return self
        if self.dimension == NONE:
            return unit("1")
        above, below = _coherent(self.above), _coherent(self.below)
        return unit(f"{above}/({below})" if self.below else above)


# What a unit cannot tell.
Basis = Literal[
    "gauge",
    "absolute",  # a pressure, or a temperature in kelvins
    "difference",  # of pressures, as a stress is
    "normal",  # cubic metres at 0 °C and 101.325 kPa
    "by_mass",  # a share in per cent or ppm
    "by_volume",
    "unweighted",  # a sound level, as against dB(A)
    "rotation",  # revolutions in a unit of time
    "yearly",  # so much in a year
]


class UnitError(ValueError):
    """A note declares a unit that cannot be read."""


def atom(name: str) -> tuple[float, Dimension, str, str]:
    return ATOMS.get(name) or _DECLARED[name]


def declare_atom(label: str, size: float, dim: Dimension) -> str:
    """Make a word a unit, and give its name."""
    name = re.sub(r"[ */()^.]+", "_", label).strip("_")
    _DECLARED[name] = size, dim, label, label
    return name


@cache
def unit(text: str) -> Unit:
    top, _, bottom = text.partition("/")
    above, below = _factors(top), _factors(bottom.strip("()"))
    if above is None or below is None:
        from calcs.sheet.reading.declared import spelled  # which is built on this module

        return unit(spelled(text))
    size, dim = 1.0, NONE
    for sign, factors in ((1, above), (-1, below)):
        for name, exponent in factors:
            size *= atom(name)[0] ** (sign * exponent)
            dim = dimensions.product(dim, dimensions.power(atom(name)[1], exponent), sign)
    return Unit(text or "1", float(f"{size:.15g}"), dim, above, below, text == "degC")


def si_unit(dim: Dimension) -> Unit:
    return unit(_coherent_name(dim))


def _counted(many: str, number: str) -> str:
    one, few, fraction = _COUNTED[many]
    if "·" in number or not number[-1:].isdigit():
        return many
    if "," in number:
        return fraction
    is_a_teen = number[-2:-1] == "1"
    return many if is_a_teen or number[-1] not in "1234" else one if number[-1] == "1" else few


def _factors(text: str) -> Factors | None:
    factors = []
    for factor in re.split(r"(?<!\*)\*(?!\*)", text):
        name, _, exponent = factor.partition("**")
        if (name in ATOMS or name in _DECLARED) and (exponent.isdecimal() or not exponent):
            factors.append((name, int(exponent or 1)))
        elif name not in ("", "1"):
            return None
    return tuple(factors)


@cache
def _printed(factors: Factors, lang: str) -> str:
    return "·".join(
        part + (superscript(exponent) if exponent != 1 else "")
        for name, exponent in factors
        # A name may itself be a product, as кВт·год is, and each of its parts takes the power.
        for part in (atom(name)[3] if lang == "uk" else atom(name)[2]).split("·")
    )


def _coherent(factors: Factors) -> str:
    names = [(_coherent_name(atom(name)[1]), exponent) for name, exponent in factors]
    return "*".join(name if n == 1 else f"{name}**{n}" for name, n in names) or "1"


def _coherent_name(dim: Dimension) -> str:
    if dim in _COHERENT:
        return _COHERENT[dim]
    powers = zip(dimensions.BASE_UNITS, dim, strict=True)
    return declare_atom("·".join(_raised(base, n) for base, n in powers if n), 1, dim)


def _raised(base: str, exponent: float) -> str:
    if exponent % 1:
        return f"{base}^{exponent:g}"
    return base if exponent == 1 else base + superscript(int(exponent))
