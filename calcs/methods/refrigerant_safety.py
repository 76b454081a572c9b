"""Safety and environmental data of the refrigerants, each figure with its origin."""

from dataclasses import dataclass
from typing import NamedTuple

from calcs.properties import any_fluid
from calcs.sheet import InputError, Mark, Message, _, constant, joined, refusal
from calcs.sheet.values import Constant


class SafetyFigure(NamedTuple):
    value: Constant
    origin: Message
    mark: Mark | None = None


@dataclass(frozen=True)
class Refrigerant:
    fluid: str  # CoolProp's name
    safety_class: str
    odp: SafetyFigure
    gwp: SafetyFigure
    workplace_limit: SafetyFigure  # by volume, except that of ammonia
    acute_limit: SafetyFigure
    flammability_limit: SafetyFigure | None = None
    listed_flammable_density: SafetyFigure | None = None  # the same limit by mass, as codes list it


IEC_LIMIT = _("IEC 60079-20-1, from a secondary source.")
_RD_552 = _("Real Decreto 552/2019, IF-02, table A.")
_RD_552_BY_MASS = _("Converted from the figure by mass in Real Decreto 552/2019, IF-02, table A.")
_RECALLED = _("An indicative figure, with no source.")
_IMC = _("International Mechanical Code, table 1103.1.")
_IMC_COMPONENTS = _("That of each component in the International Mechanical Code, table 1103.1.")
_NIOSH = _("The limit recommended by NIOSH.")
_DATA_SHEET = _("The limit recommended by NIOSH, as a safety data sheet quotes it.")
_AIHA = _("The guide level of AIHA, as quoted at fluorocarbons.org.")
_CHEMICALS = _("From reference tables, at second hand.")
_THESIS = _("A workplace limit taken at second hand; the norm in force governs.")
_AARST = _("From a chart in AARST SGM-SF-2017.")
_TEST = _("The lowest reported test figure, measured above 60 °C.")


def _datum(number: float, unit: str, origin: Message) -> SafetyFigure:
    return SafetyFigure(
        constant(number, unit), origin, Mark.UNVERIFIED if origin is _RECALLED else None
    )


def _ppm(number: float, origin: Message) -> SafetyFigure:
    return _datum(number, "ppm", origin)


def _lfl(percent: float, origin: Message) -> SafetyFigure:
    return _datum(percent, "percent", origin)


def _by_mass(kilograms_a_cubic_metre: float) -> SafetyFigure:
    return _datum(kilograms_a_cubic_metre, "kg/m**3", _RD_552)


def _odp(number: float) -> SafetyFigure:
    origin = _CHEMICALS if number else _("The molecule holds no chlorine or bromine.")
    return _datum(number, "1", origin)


def _gwp(number: float, origin: Message | None = None) -> SafetyFigure:
    return _datum(number, "1", origin or _("From CoolProp's data on the fluid."))


def _blend(name: str, gwp: float, acute_ppm: float, workplace_origin: Message) -> Refrigerant:
    """A blend of HFCs that stays in class A1 however it separates."""
    limits = _ppm(1000, workplace_origin), _ppm(acute_ppm, _RD_552_BY_MASS)
    return Refrigerant(name, "A1", _datum(0, "1", _RD_552), _gwp(gwp, _RD_552), *limits)


# fmt: off
REFRIGERANTS = {
    "Ammonia": Refrigerant(
        "Ammonia", "B2L", _odp(0), _gwp(0, _RD_552), _datum(20, "mg/m**3", _THESIS),
        _ppm(320, _RD_552_BY_MASS), _lfl(15, IEC_LIMIT), _by_mass(0.116),
    ),
    "R142b": Refrigerant(
        "R142b", "A2", _odp(0.065), _gwp(2310), _ppm(1000, _RECALLED),
        _ppm(25_000, _RD_552_BY_MASS), _lfl(6.2, _AARST), _by_mass(0.329),
    ),
    "R22": Refrigerant("R22", "A1", _odp(0.055), _gwp(1810), _ppm(1000, _IMC), _ppm(59_000, _IMC)),
    "R12": Refrigerant("R12", "A1", _odp(1), _gwp(10_900), _ppm(1000, _IMC), _ppm(18_000, _IMC)),
    "R134a": Refrigerant("R134a", "A1", _odp(0), _gwp(1430), _ppm(1000, _IMC), _ppm(50_000, _IMC)),
    "R32": Refrigerant(
        "R32", "A2L", _odp(0), _gwp(675), _ppm(1000, _AIHA),
        _ppm(140_000, _RD_552_BY_MASS), _lfl(14.4, _RD_552_BY_MASS), _by_mass(0.307),
    ),
    "R245fa": Refrigerant(
        "R245fa", "B1", _odp(0), _gwp(1030), _ppm(300, _RECALLED), _ppm(34_000, _RD_552_BY_MASS)
    ),
    "R1233zd(E)": Refrigerant(
        "R1233zd(E)", "A1", _datum(0, "1", _RD_552), _gwp(4.5, _RD_552),
        _ppm(800, _RECALLED), _ppm(16_000, _RD_552_BY_MASS),
    ),
    "R1234yf": Refrigerant(
        "R1234yf", "A2L", _odp(0), _gwp(4), _ppm(500, _RECALLED),
        _ppm(100_000, _RD_552_BY_MASS), _lfl(6.2, _RD_552_BY_MASS), _by_mass(0.289),
    ),
    "R1234ze(E)": Refrigerant(
        "R1234ze(E)", "A2L", _odp(0), _gwp(6), _ppm(800, _RECALLED),
        _ppm(59_000, _RD_552_BY_MASS), _lfl(5.7, _TEST), _by_mass(0.303),
    ),
    "R1336mzz(Z)": Refrigerant(
        "R1336mzz(Z)", "A1", _odp(0), _gwp(2), _ppm(500, _RECALLED), _ppm(13_000, _RECALLED)
    ),
    "R600a": Refrigerant(
        "IsoButane", "A3", _odp(0), _gwp(3, _RD_552), _ppm(800, _DATA_SHEET),
        _ppm(25_000, _RD_552_BY_MASS), _lfl(1.3, IEC_LIMIT), _by_mass(0.043),
    ),
    "R290": Refrigerant(
        "n-Propane", "A3", _odp(0), _gwp(3), _ppm(1000, _CHEMICALS),
        _ppm(50_000, _RD_552_BY_MASS), _lfl(1.7, IEC_LIMIT), _by_mass(0.038),
    ),
    "CO2": Refrigerant(
        "CarbonDioxide", "A1", _odp(0), _gwp(1), _ppm(5000, _NIOSH), _ppm(30_000, _NIOSH)
    ),
    "R404A": _blend("R404A", 3922, 130_000, _RECALLED),
    "R407C": _blend("R407C", 1774, 82_000, _IMC_COMPONENTS),
    "R410A": _blend("R410A", 2088, 140_000, _IMC_COMPONENTS),
    "R507A": _blend("R507A", 3985, 130_000, _RECALLED),
}
# fmt: on
_FLAMMABLE_BLENDS = ("R452B", "R454B", "R454C")  # Real Decreto 552/2019, IF-02, 4.1.1


def table_name(typed: str) -> str:
    """The table's name for any CoolProp alias. Text that names no fluid is left for the input."""
    try:
        name = any_fluid(typed)
    except InputError:
        return typed
    for key, row in REFRIGERANTS.items():
        if row.fluid == name:
            return key
    cause = _(
        "This is not one of the choices: the table has no limits for it. Do not calculate another "
        "refrigerant in its place, since their hazards differ."
    )
    if name in _FLAMMABLE_BLENDS:
        cause = joined([cause, _("{name} is flammable: its class is A2L.", name=name)], " ")
    raise refusal(cause)
