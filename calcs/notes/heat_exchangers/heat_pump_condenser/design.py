"""Sizing the condenser. The note lays its bundle out, so the search chooses what it aims at."""

import math
from functools import lru_cache
from typing import NamedTuple

from calcs.methods.tube_convection import TURBULENT_LIMIT
from calcs.notes.heat_exchangers import _condenser_design as shared
from calcs.notes.heat_exchangers._condenser import working_fluid
from calcs.notes.heat_exchangers.heat_pump_condenser import bundle, task
from calcs.sheet import Choice, Design, Fallback, InputError, Number, Sheet, _, outside
from calcs.sheet.given import Given

_VELOCITIES = (1, 1.25, 1.5, 1.75)
_SHAPES = (2, 3, 4, 6, 8, 11, 15)
# The example's tube, mm
_BORE, _WALLS, _FINS = 13.2, 3.3, 4.5
_NARROW_BORES = (10.2, 8.2)
_FEW_TUBES = 4  # in a pass; with fewer, whole numbers of them may miss the usual velocities
_EXAMPLE_AREA, _EXAMPLE_FINS = 0.149, (16.5, 21, 2)  # m²/m; root, tip and pitch


class TubeLayout(NamedTuple):
    shell: float
    tubes: float
    passes: float
    velocity: float
    reynolds: float


def _layout(sheet: Sheet, **changes: float) -> TubeLayout | None:
    numbers = tuple((vars(sheet.given) | changes).items())
    try:
        return _laid_out(task.cycle(sheet), numbers)
    except InputError:
        return None


@lru_cache(maxsize=128)
def _laid_out(cycle: Sheet, numbers: tuple[tuple[str, Number], ...]) -> TubeLayout:
    sheet = Sheet(cycle.settings, Given(dict(numbers)), dict(cycle.values))
    with sheet.trial() as trial:
        bundle.lay_out(trial, bundle.estimate_flux(trial))
    keys = "shell_diameter", "tube_count", "tube_passes", "water_velocity", "water_reynolds"
    return TubeLayout(*(float(trial[key]) for key in keys))


def _bores(sheet: Sheet) -> list[float]:
    given = sheet.given
    if "fin_root_diameter" in sheet.fixed:
        return [1000 * float(given.fin_root_diameter) - _WALLS]
    if "fin_tip_diameter" in sheet.fixed:
        return [1000 * float(given.fin_tip_diameter) - _FINS - _WALLS]
    one_tube = 1000 * _VELOCITIES[0] * math.pi * (_BORE / 1000) ** 2 / 4  # kg/s
    is_small = task.cycle(sheet)["water_flow"] < _FEW_TUBES * one_tube
    is_free = "outer_area_per_length" not in sheet.fixed
    return [_BORE, *_NARROW_BORES] if is_small and is_free else [_BORE]


def _outer_areas(sheet: Sheet) -> list[float]:
    def area(root: float, tip: float, pitch: float) -> float:
        return (tip**2 - root**2) / pitch + root + tip

    given = sheet.given
    fins = (given.fin_root_diameter, given.fin_tip_diameter, given.fin_pitch)
    return [round(_EXAMPLE_AREA * area(*(1000 * float(x) for x in fins)) / area(*_EXAMPLE_FINS), 3)]


def _shapes(sheet: Sheet) -> list[float]:
    """Of the intentions that give one bundle, that whose velocity is nearest to the real one."""
    own = float(sheet.given.design_water_velocity)
    rivals = [own] if "design_water_velocity" in sheet.fixed else _VELOCITIES
    nearest: dict[TubeLayout, tuple[float, float, float]] = {}
    for w in rivals:
        for shape in _SHAPES:
            if found := _layout(sheet, design_water_velocity=w, design_length_to_diameter=shape):
                entry = abs(found.velocity - w), w, shape
                nearest[found] = min(entry, nearest.get(found, entry))
    return [shape for _gap, w, shape in nearest.values() if w == own] if nearest else [_SHAPES[-1]]


def _screen(sheet: Sheet) -> float:
    if (found := _layout(sheet)) is None:
        return math.inf
    speed = outside(shared.SLOWEST_WATER, found.velocity, shared.FASTEST_WATER)
    return speed + 5 * outside(TURBULENT_LIMIT, found.reynolds)


def _passage(sheet: Sheet, stream: str) -> tuple[Number, Number]:
    cycle, found = task.cycle(sheet), _layout(sheet)
    fluid, p_c = working_fluid(sheet), cycle["condensing_pressure"]
    flow = cycle["water_flow"] / 970
    if stream != "water":
        h = cycle["discharge_enthalpy" if stream == "vapour" else "subcooled_enthalpy"]
        flow = cycle["refrigerant_flow"] / fluid.with_enthalpy(p_c, h).density
    return flow, shared.NOZZLE_SHARE * (found.shell if found else 1)


_LIKE_THE_PROTOTYPE = _("The wall and the fins are those of the prototype tube.")
_INTENDED = _("Round values within good practice.")

DESIGN = Design(
    "installed_area",
    [
        *task.FALLBACKS,
        Fallback(
            "tube_inner_diameter",
            _bores,
            _("The prototype tube does not suit this task. This bore is not from a catalogue."),
        ),
        Choice(
            "fin_root_diameter",
            lambda sheet: [1000 * float(sheet.given.tube_inner_diameter) + _WALLS],
            _LIKE_THE_PROTOTYPE,
        ),
        Choice(
            "fin_tip_diameter",
            lambda sheet: [1000 * float(sheet.given.fin_root_diameter) + _FINS],
            _LIKE_THE_PROTOTYPE,
        ),
        Choice("outer_area_per_length", _outer_areas, _LIKE_THE_PROTOTYPE),
        Choice("design_water_velocity", _VELOCITIES, _INTENDED),
        Choice("design_length_to_diameter", _shapes, _INTENDED),
        *(shared.nozzle(stream, _passage) for stream in ("vapour", "liquid", "water")),
    ],
    fittings=shared.SHELL_PLATES,
    aims=shared.aim_at_sound_shell,
    wishes=["flow_moderate", "shell_in_proportion"],
    screen=_screen,
    beyond=task.BEYOND,
    show=[
        "tube_inner_diameter",
        "tube_passes",
        "tube_count",
        "tube_length",
        "shell_diameter",
        "water_velocity",
        "water_pressure_drop",
    ],
)
