"""The values that the reader left alone, made to follow her water and her load."""

from calcs.notes.heat_exchangers import _plant_design as plant
from calcs.notes.heat_exchangers.ammonia_condenser import estimates
from calcs.sheet import Fallback, InputError, Sheet, _

_STEP = 5  # K: the water's rise and its approach, as in the example
_WORKABLE = (3, 8)  # K, for either


def _condensing_temperatures(sheet: Sheet) -> list[float]:
    given, (low, high) = sheet.given, _WORKABLE
    t_1, t_2 = float(given.water_inlet_temperature), float(given.water_outlet_temperature)
    if not sheet.is_auto("chosen_water_flow"):
        try:
            t_2 = t_1 + estimates.streams(sheet).water_rise
        except InputError:  # the note will say why
            t_2 = t_1 + _STEP
    elif "water_outlet_temperature" not in sheet.fixed and not low <= t_2 - t_1 <= high:
        t_2 = t_1 + _STEP
    t_2 = max(t_2, t_1 + float(given.outlet_subcooling))
    suits = low <= float(given.condensing_temperature) - t_2 <= high
    return plant.condensing_temperatures(sheet, t_2 + _STEP, suits)


def _outlet_temperatures(sheet: Sheet) -> list[float]:
    given, (low, high) = sheet.given, _WORKABLE
    t_1, start = float(given.water_inlet_temperature), float(given.water_outlet_temperature)
    room = float(given.condensing_temperature) - t_1
    if room <= 0 or not sheet.is_auto("chosen_water_flow"):
        return [start]
    rises = [start - t_1] if low <= start - t_1 <= min(high, room - low) else []
    rises += [min(rise, round(room / 2, 1)) for rise in (_STEP, low, 2)]
    return [t_1 + rise for rise in dict.fromkeys(rises)]


def _condenser_counts(sheet: Sheet) -> list[float]:
    """The example's second condenser belongs to the example's load."""
    is_own_load = sheet.fixed & {"condenser_duty", "refrigerant_flow"}
    return [1 if is_own_load else float(sheet.given.condenser_count)]


_FOLLOWS_WATER = _(
    "The default does not suit this water. Round differences were tried, the most usual first."
)

FALLBACKS = [
    Fallback("condensing_temperature", _condensing_temperatures, _FOLLOWS_WATER),
    Fallback("water_outlet_temperature", _outlet_temperatures, _FOLLOWS_WATER),
    *plant.SUCTION_AND_DISCHARGE,
    Fallback(
        "condenser_count",
        _condenser_counts,
        _(
            "The load is taken as that of the whole plant. If the compressors feed several such "
            "condensers, their number must be allowed for."
        ),
    ),
]
