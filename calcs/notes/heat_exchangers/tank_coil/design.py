"""Sizing the coil: the values of the batch that the reader left, then the circuits and the tank."""

import math

from calcs.methods.sizes import PREFERRED, STEEL_TUBES, tube_nearest_in_bore
from calcs.methods.temperature_difference import log_mean
from calcs.notes.heat_exchangers.tank_coil import batch
from calcs.notes.heat_exchangers.tank_coil.inputs import GROUPS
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
    quantity,
)

_DEFAULTS = {each.key: each.default for group in GROUPS for each in group.inputs}
_CIRCUITS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40, 50, 60, 80, 100, 120, 160, 200)
_VOLUMES = [volume for volume in PREFERRED if volume < 10_000]  # m³
_WATER_CAPACITY = 4.19e6  # J/(m³·K): no water here holds over 1 % more
_BUSY = 0.85  # of the time available, for a duty or a batch that is derived
_CLOSEST = 3  # K between the tank and the entering water
_END_SHARE = 0.4  # of the starting excess over the water, as in the example

# Good practice, and clear of the limits that the checks set.
_SLOWEST, _FASTEST = constant(0.55, "m/s"), constant(2, "m/s")
_DROP_SHARE = 0.8  # of the drop allowed
_LARGEST_MARGIN = 0.25
_FULLEST = 0.9
_NARROWEST_IN_PARALLEL = 25  # mm; least area alone would give a maze of thin tubes
_RUN = 1.4  # sides of a cube that holds the batch


def _end_temperatures(sheet: Sheet) -> list[float]:
    given = sheet.given
    t_1, t_w1 = float(given.tank_start_temperature), float(given.water_inlet_temperature)
    start = float(given.tank_end_temperature)
    if t_1 <= t_w1 or t_w1 + _CLOSEST <= start <= t_1 - _CLOSEST:
        return [start]
    return [round(t_w1 + _END_SHARE * (t_1 - t_w1), 1)]


def _time_share(sheet: Sheet) -> float | None:
    """The cooling time over that available, unless it is already sensible or has no meaning."""
    given = sheet.given
    cooling = given.tank_start_temperature - given.tank_end_temperature
    heat = given.peak_inflow * given.filling_time * _WATER_CAPACITY * cooling
    share = float(heat / (given.heat_duty * given.available_time))
    return None if share <= 0 or 0.5 <= share <= 0.99 else share


def _duties(sheet: Sheet) -> list[float]:
    duty, share = float(sheet.given.heat_duty) / 1000, _time_share(sheet)
    return [float(f"{duty * share / _BUSY:.2g}") if share else duty]


def _inflows(sheet: Sheet) -> list[float]:
    inflow, share = float(sheet.given.peak_inflow) * 3600, _time_share(sheet)
    is_for_duty = sheet.settings["filling_time"] == _DEFAULTS["filling_time"]
    return [float(f"{inflow * _BUSY / share:.2g}") if share and is_for_duty else inflow]


def _rises(sheet: Sheet) -> list[float]:
    start, (first, last) = float(sheet.given.water_temperature_rise), batch.excesses(sheet)
    if not first > last > 0:
        return [start]
    most = float(log_mean(first, last)) / 2
    return [rise for rise in (start, 4, 3, 2, 1.5, 1) if rise <= most] or [1]


def _velocities(sheet: Sheet) -> list[float]:
    """The real velocity in each tube that could serve, so that the note picks that tube."""
    given = sheet.given
    flow = given.heat_duty / (_WATER_CAPACITY * given.water_temperature_rise * given.circuit_count)
    speeds = [
        float(flow) / (math.pi * ((outer - 2 * wall) / 1000) ** 2 / 4)
        for outer, wall in STEEL_TUBES
        if outer >= _NARROWEST_IN_PARALLEL or given.circuit_count == 1
    ]
    usual = [round(w, 1) for w in speeds if 0.5 <= w <= 2.05]
    return usual or [float(given.design_water_velocity)]


def _screen(sheet: Sheet) -> float:
    """Too many circuits for even the narrowest tube, or too few for the widest."""
    given = sheet.given
    flow = given.heat_duty / (_WATER_CAPACITY * given.water_temperature_rise * given.circuit_count)
    wanted = 1000 * math.sqrt(4 * float(flow / given.design_water_velocity) / math.pi)
    outer, wall = tube_nearest_in_bore(wanted)
    w = float(flow) / (math.pi * ((outer - 2 * wall) / 1000) ** 2 / 4)
    narrowest = outer if given.circuit_count == 1 else _NARROWEST_IN_PARALLEL
    return outside(0.95 * _SLOWEST, w, 1.05 * _FASTEST) + outside(narrowest, outer)


def _runs(sheet: Sheet) -> list[float]:
    volume = float(sheet.given.peak_inflow * sheet.given.filling_time)
    if sheet.settings["tank_volume"] != _DEFAULTS["tank_volume"]:
        volume = min(volume, float(sheet.given.tank_volume))
    return [min(12, max(0.2, round(_RUN * volume ** (1 / 3), 1)))]


def _aims(sheet: Sheet) -> None:
    given = sheet.given
    sheet.check(
        "flow_moderate",
        _("The flow is well clear of its limits"),
        between(_SLOWEST, sheet["water_velocity"], _FASTEST, "m/s"),
        at_most(
            sheet["water_pressure_drop"], _DROP_SHARE * given.maximum_water_pressure_drop, "kPa"
        ),
        fault=_("The flow is too near its limits"),
    )
    sheet.check(
        "area_snug",
        _("The area is not excessive"),
        at_most(sheet["area_margin"], _LARGEST_MARGIN, "percent"),
        fault=_("The area is larger than it need be"),
    )
    sheet.check(
        "tubes_sturdy",
        _("Parallel circuits are of sturdy tubes"),
        at_most(
            _NARROWEST_IN_PARALLEL / 1000 if given.circuit_count > 1 else 0,
            sheet["tube_outer_diameter"],
        ),
    )
    sheet.check(
        "tank_has_freeboard",
        _("The tank has room above the water"),
        at_most(sheet["required_tank_volume"], _FULLEST * given.tank_volume, "m**3"),
        fault=_("The tank is filled too near its brim"),
    )


DESIGN = Design(
    "required_area",
    [
        Fallback(
            "tank_end_temperature",
            _end_temperatures,
            _(
                "The default does not suit the other temperatures. The tank keeps {share} of its "
                "excess over the entering water.",
                share=quantity(_END_SHARE, "percent"),
            ),
        ),
        Fallback(
            "heat_duty",
            _duties,
            _(
                "The default does not suit the batch. This duty cools it in about {share} of the "
                "time available.",
                share=quantity(_BUSY, "percent"),
            ),
        ),
        Fallback(
            "peak_inflow",
            _inflows,
            _(
                "The default batch does not suit the duty. This one is cooled in about {share} of "
                "the time available; the actual inflow should replace it.",
                share=quantity(_BUSY, "percent"),
            ),
        ),
        Fallback(
            "water_temperature_rise",
            _rises,
            _("The default gave no sound design. Round rises were tried, the most usual first."),
        ),
        Choice("circuit_count", _CIRCUITS, _("Round numbers.")),
        Choice(
            "design_water_velocity",
            _velocities,
            _("The velocity in one of the common steel tubes, within good practice."),
        ),
        Choice(
            "run_length",
            _runs,
            _("About {ratio} times the side of a cube that holds the batch.", ratio=_RUN),
        ),
    ],
    fittings=[
        Least(
            "tank_volume",
            _VOLUMES,
            _("The R10 series of preferred numbers."),
            ["batch_fits_tank", "tank_has_freeboard"],
            lambda sheet: float(sheet["required_tank_volume"]) / _FULLEST,
        )
    ],
    aims=_aims,
    wishes=["tubes_sturdy"],
    screen=_screen,
    beyond=["batch_cooled_in_time"],
    show=[
        "circuit_count",
        "tube_outer_diameter",
        "water_velocity",
        "circuit_length",
        "water_pressure_drop",
    ],
)
