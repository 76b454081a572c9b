"""Sizing the subcooler: the temperatures that the reader left, then two tubes and the element."""

import math
from functools import lru_cache

from calcs.methods.hydraulics import bore_velocity
from calcs.methods.sizes import STEEL_PIPES, wall_of_tube
from calcs.methods.tube_convection import TURBULENT_LIMIT
from calcs.methods.water import water
from calcs.notes.heat_exchangers.subcooler.inputs import GROUPS
from calcs.properties import State, fluid
from calcs.sheet import (
    Choice,
    Design,
    Fallback,
    Least,
    Sheet,
    _,
    at_most,
    between,
    constant,
    outside,
)

_DEFAULTS = {each.key: each.default for each in GROUPS[0].inputs}
_DIAMETERS = [outer for outer, _wall in STEEL_PIPES]
_LENGTHS = (0.3, 0.4, 0.5, 0.6, 0.8, 1, 1.25, 1.5, 1.75, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9)
_RISES = (0.25, 0.5, 0.75, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 12)  # K
_INLET_EXCESS, _APPROACH, _CLOSEST = 8, 4, 1  # K above the water
_SLACK = 1.08  # the screen takes its properties at arithmetic mean temperatures
_PITCH = 2.2  # outer diameters, as in the published design

# Good practice, and clear of the limits that the checks set.
_SLOWEST, _FASTEST = constant(0.55, "m/s"), constant(2, "m/s")
_FASTEST_LIQUID = constant(1.5, "m/s")
_LARGEST_DROP = constant(100, "kPa")
_LARGEST_LOSS = 0.35  # of the reserve against boiling
_LARGEST_MARGIN = 0.25
_MOST_ELEMENTS, _TALLEST = 12, constant(2.8, "m")
_NARROWEST_GAP = 1  # mm


def _unless_stated(sheet: Sheet, key: str, *options: float) -> list[float]:
    """A variant's temperatures are its task: they stay, even where they are impossible."""
    if sheet.settings[key] != _DEFAULTS[key]:
        return [float(getattr(sheet.given, key))]
    return list(dict.fromkeys(round(each, 2) for each in options))


def _inlets(sheet: Sheet) -> list[float]:
    given = sheet.given
    start = float(given.refrigerant_inlet_temperature)
    least = float(given.water_inlet_temperature) + _APPROACH
    for key in ("refrigerant_outlet_temperature", "water_outlet_temperature"):
        if sheet.settings[key] != _DEFAULTS[key]:
            least = max(least, float(getattr(given, key)) + _CLOSEST)
    ruled = max(float(given.water_inlet_temperature) + _INLET_EXCESS, least + _APPROACH - _CLOSEST)
    return _unless_stated(
        sheet, "refrigerant_inlet_temperature", start if start >= least else ruled
    )


def _outlets(sheet: Sheet) -> list[float]:
    given = sheet.given
    t_r1, t_w1 = float(given.refrigerant_inlet_temperature), float(given.water_inlet_temperature)
    start, midway = float(given.refrigerant_outlet_temperature), (t_r1 + t_w1) / 2
    options = [start] if t_w1 + _CLOSEST <= start <= t_r1 - _CLOSEST or t_r1 <= t_w1 else []
    ruled = (min(t_w1 + _APPROACH, midway), midway) if t_r1 > t_w1 else ()
    return _unless_stated(sheet, "refrigerant_outlet_temperature", *options, *ruled)


def _water_outlets(sheet: Sheet) -> list[float]:
    given = sheet.given
    t_w1, start = float(given.water_inlet_temperature), float(given.water_outlet_temperature)
    room = float(given.refrigerant_inlet_temperature) - t_w1
    rises = sorted((x for x in _RISES if x <= room / 2), key=lambda x: abs(math.log(x / 2)))
    options = [start] if 0 < start - t_w1 <= room - _CLOSEST or not rises else []
    return _unless_stated(sheet, "water_outlet_temperature", *options, *(t_w1 + x for x in rises))


def _outer_tubes(sheet: Sheet) -> list[int]:
    """The first few that leave a gap: a wider annulus only slows the liquid."""
    inner = 1000 * float(sheet.given.inner_tube_outer_diameter)
    least = round(inner + 2 * max(_NARROWEST_GAP, inner / 12), 6)
    return [outer for outer, wall in STEEL_PIPES if outer - 2 * wall >= least][:8]


@lru_cache(maxsize=64)
def _states(name: str, t_r: float, t_w: float) -> tuple[State, State]:
    return fluid(name).saturated_liquid(t_r), water(t_w)


def _screen(sheet: Sheet) -> float:
    given = sheet.given
    t_r1, t_r2 = given.refrigerant_inlet_temperature, given.refrigerant_outlet_temperature
    t_w1, t_w2 = given.water_inlet_temperature, given.water_outlet_temperature
    d_o = given.inner_tube_outer_diameter
    d_i = d_o - 2 * given.inner_tube_wall_thickness
    D_i = given.outer_tube_outer_diameter - 2 * given.outer_tube_wall_thickness
    if min(t_r1 - t_r2, t_w2 - t_w1, d_i, D_i - d_o) <= 0:
        return math.inf
    liquid, coolant = _states(sheet.text("refrigerant"), (t_r1 + t_r2) / 2, (t_w1 + t_w2) / 2)
    duty = given.refrigerant_flow * liquid.specific_heat * (t_r1 - t_r2)
    w_w = bore_velocity(duty / (coolant.specific_heat * (t_w2 - t_w1)), coolant.density, d_i)
    w_r = given.refrigerant_flow / (liquid.density * math.pi * (D_i**2 - d_o**2) / 4)
    return (
        outside(_SLOWEST, w_w * _SLACK)
        + outside(w_w / _SLACK, _FASTEST)
        + outside(w_r / _SLACK, _FASTEST_LIQUID)
        + outside(TURBULENT_LIMIT, _SLACK * w_w * d_i / coolant.kinematic_viscosity)
        + outside(TURBULENT_LIMIT, _SLACK * w_r * (D_i - d_o) / liquid.kinematic_viscosity)
    )


def _length_needed(sheet: Sheet) -> float:
    total, pitch = float(sheet["total_length"]), float(sheet.given.element_pitch)
    return max(total / _MOST_ELEMENTS, math.sqrt(total * pitch), total * pitch / float(_TALLEST))


def _aims(sheet: Sheet) -> None:
    sheet.check(
        "flow_moderate",
        _("The flow is well clear of its limits"),
        between(_SLOWEST, sheet["water_velocity"], _FASTEST, "m/s"),
        at_most(sheet["refrigerant_velocity"], _FASTEST_LIQUID, "m/s"),
        at_most(sheet["water_pressure_drop"], _LARGEST_DROP, "kPa"),
        fault=_("The flow is too near its limits"),
    )
    sheet.check(
        "reserve_kept",
        _("The liquid keeps most of its reserve against boiling"),
        at_most(sheet["reserve_loss_share"], _LARGEST_LOSS, "percent"),
        fault=_("Friction takes too much of the liquid's reserve against boiling"),
    )
    sheet.check(
        "stack_compact",
        _("The stack is compact"),
        at_most(sheet["element_count"], _MOST_ELEMENTS),
        at_most(sheet["height"], min(_TALLEST, sheet.given.element_length), "m"),
        fault=_("The stack has too many elements for its length"),
    )
    sheet.check(
        "area_snug",
        _("The area is not excessive"),
        at_most(sheet["area_margin"], _LARGEST_MARGIN, "percent"),
        fault=_("The area is larger than it need be"),
    )


_TUBES = _("Common steel tubes, from general practice and not from a standard.")
_WALL = _("The wall of the nearest common tube.")

DESIGN = Design(
    "required_area",
    [
        Fallback(
            "refrigerant_inlet_temperature",
            _inlets,
            _(
                "The default does not suit the other temperatures. The liquid is taken to enter "
                "at least {excess} K above the water; the actual condensing temperature should "
                "replace this one.",
                excess=_INLET_EXCESS,
            ),
        ),
        Fallback(
            "refrigerant_outlet_temperature",
            _outlets,
            _(
                "The default gave no sound design. The liquid leaves {approach} K above the "
                "entering water, or else midway between the two inlet temperatures.",
                approach=_APPROACH,
            ),
        ),
        Fallback(
            "water_outlet_temperature",
            _water_outlets,
            _("The default gave no sound design. Round rises were tried, the most usual first."),
        ),
        Choice("inner_tube_outer_diameter", _DIAMETERS, _TUBES),
        Choice(
            "inner_tube_wall_thickness",
            lambda sheet: [wall_of_tube(sheet.given.inner_tube_outer_diameter)],
            _WALL,
        ),
        Choice("outer_tube_outer_diameter", _outer_tubes, _TUBES),
        Choice(
            "outer_tube_wall_thickness",
            lambda sheet: [wall_of_tube(sheet.given.outer_tube_outer_diameter)],
            _WALL,
        ),
        Choice(
            "element_pitch",
            lambda sheet: [
                max(20, 5 * round(200 * _PITCH * float(sheet.given.outer_tube_outer_diameter)))
            ],
            _("About {ratio} outer diameters, to leave room for the bends.", ratio=_PITCH),
        ),
        Least("element_length", _LENGTHS, _("Round lengths."), ["stack_compact"], _length_needed),
    ],
    aims=_aims,
    wishes=["flow_moderate"],
    screen=_screen,
    show=[
        "inner_tube_outer_diameter",
        "outer_tube_outer_diameter",
        "element_length",
        "element_count",
        "water_velocity",
        "water_pressure_drop",
    ],
)
