"""The temperatures of the cycle that the reader left alone, made to follow her task."""

from functools import lru_cache

from calcs.methods.compressor_limits import LEAST_CRITICAL_MARGIN
from calcs.notes.cycles.heat_pump_cycle.heating import LEAST_PINCH
from calcs.notes.cycles.heat_pump_cycle.note import NOTE as CYCLE
from calcs.notes.heat_exchangers._condenser import working_fluid
from calcs.sheet import Fallback, InputError, Sheet, _
from calcs.sheet.inputs import Setting

# No size of the condenser mends these checks of the cycle.
BEYOND = (
    "compression_dry",
    "critical_margin_sufficient",
    "discharge_temperature_within_limit",
    "suction_above_atmosphere",
    "heat_pump_needed",
    "pinch_sufficient",
)
_RISE, _COOLING, _APPROACH = 10, 5, 5  # K, where a default does not suit
_COLDEST_OUTLET = 30  # °C: colder water heats nothing
_SOURCE_BELOW_WATER = 20  # K


def cycle(sheet: Sheet, **changes: float) -> Sheet:
    """The cycle alone, calculated once for all the bundles that are tried. Do not write on it."""
    settings = {key: sheet.settings[key] for key in CYCLE.inputs} | changes
    return _calculated(tuple(settings.items()))


@lru_cache(maxsize=16)
def _calculated(settings: tuple[tuple[str, Setting], ...]) -> Sheet:
    return CYCLE.trial(dict(settings))


def _water(sheet: Sheet) -> tuple[float, float]:
    return float(sheet.given.water_inlet_temperature), float(sheet.given.water_outlet_temperature)


def _source(sheet: Sheet) -> tuple[float, float]:
    return float(sheet.given.source_inlet_temperature), float(sheet.given.source_outlet_temperature)


def _water_inlets(sheet: Sheet) -> list[float]:
    t_1, t_2 = _water(sheet)
    return [t_1 if 5 <= t_2 - t_1 <= 30 else t_2 - _RISE]


def _water_outlets(sheet: Sheet) -> list[float]:
    t_1, t_2 = _water(sheet)
    highest = working_fluid(sheet).critical_temperature - float(LEAST_CRITICAL_MARGIN)
    t_2 = min(t_2, 5 * ((highest - float(sheet.given.condenser_approach)) // 5))
    if "water_inlet_temperature" in sheet.fixed and not 5 <= t_2 - t_1 <= 30:
        return [t_1 + _RISE]
    return [t_2 if t_2 >= _COLDEST_OUTLET else _water(sheet)[1]]


def _source_inlets(sheet: Sheet) -> list[float]:
    (t_1, t_2), hottest = _source(sheet), _water(sheet)[1]
    if "source_outlet_temperature" in sheet.fixed:
        return [t_1 if 3 <= t_1 - t_2 <= 15 else t_2 + _COOLING]
    return [t_1 if t_1 <= hottest - _RISE else hottest - _SOURCE_BELOW_WATER]


def _source_outlets(sheet: Sheet) -> list[float]:
    t_1, t_2 = _source(sheet)
    most = float(sheet.given.evaporator_approach) - float(LEAST_PINCH)
    return [t_2 if 3 <= t_1 - t_2 <= most else t_1 - max(1, min(_COOLING, most))]


def _evaporator_approaches(sheet: Sheet) -> list[float]:
    (t_1, t_2), start = _source(sheet), float(sheet.given.evaporator_approach)
    return [start if start >= t_1 - t_2 + float(LEAST_PINCH) else t_1 - t_2 + _APPROACH]


def _superheats(sheet: Sheet) -> list[float]:
    def faults(superheat: float) -> int:
        try:
            tried = cycle(sheet, suction_superheat=superheat)
        except InputError:
            return len(BEYOND) + 1
        assert tried.verdicts is not None
        is_tight = tried["subcooled_temperature"] - tried["suction_temperature"] < LEAST_PINCH
        return sum(not check.ok for check in tried.verdicts.values()) + bool(superheat and is_tight)

    start = float(sheet.given.suction_superheat)
    return [min((start, 5, 15, 20, 0, 25, 30), key=faults) if faults(start) else start]


def _subcooler_approaches(sheet: Sheet) -> list[float]:
    """The last leaves the liquid saturated."""
    (t_1, t_2), start = _water(sheet), float(sheet.given.subcooler_approach)
    none = t_2 + float(sheet.given.condenser_approach) - t_1
    return [start, *(each for each in (15, 20, 30) if start < each < none), max(start, none)]


_FOLLOWS = _(
    "The default does not suit the rest of the task; the actual value should replace this one."
)

FALLBACKS = [
    Fallback("water_outlet_temperature", _water_outlets, _FOLLOWS),
    Fallback("water_inlet_temperature", _water_inlets, _FOLLOWS),
    Fallback("source_inlet_temperature", _source_inlets, _FOLLOWS),
    Fallback("source_outlet_temperature", _source_outlets, _FOLLOWS),
    Fallback("evaporator_approach", _evaporator_approaches, _FOLLOWS),
    Fallback(
        "suction_superheat",
        _superheats,
        _("Of a few round values, the first at which the cycle has the fewest faults."),
    ),
    Fallback(
        "subcooler_approach",
        _subcooler_approaches,
        _("The default gave no sound design. Less subcooling floods fewer tubes."),
    ),
]
