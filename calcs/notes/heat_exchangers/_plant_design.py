"""The plant round a condenser that is being sized: its temperatures and its compressors."""

from collections.abc import Sequence

from calcs.methods.compressor_limits import HOTTEST_DISCHARGE
from calcs.methods.constants import ATMOSPHERE
from calcs.methods.sizes import PREFERRED
from calcs.notes.heat_exchangers._condenser import working_fluid
from calcs.sheet import Fallback, InputError, Least, Sheet, _, quantity

BEYOND = ("discharge_temperature_within_limit", "critical_margin_sufficient")

_LOSSES = 10  # K above a loss-free discharge, about as in both examples
_WARMER_SUCTIONS = (-10, -5, 0, 5, 10)
_LEAST_LIFT = 15  # K
_COLDEST_CONDENSING = 25  # °C: below it a valve may lack the pressure to feed the evaporator


def condensing_temperatures(sheet: Sheet, usual: float, suits: bool) -> list[float]:
    """The default if it ``suits`` the coolant, or else the ``usual`` value; then warmer ones."""
    given = sheet.given
    lowest = max(_COLDEST_CONDENSING, float(given.evaporating_temperature) + _LEAST_LIFT)
    first = float(given.condensing_temperature)
    if not suits or first < lowest:
        first = max(round(usual), lowest)
    return [first, first + 3, first + 6]


def _loss_free_discharge(sheet: Sheet, t_0: float) -> float | None:
    fluid = working_fluid(sheet)
    try:
        p_c = fluid.saturated_vapour(sheet.given.condensing_temperature).pressure
        return float(fluid.with_entropy(p_c, fluid.saturated_vapour(t_0).entropy).temperature)
    except InputError:
        return None


def _evaporating_temperatures(sheet: Sheet) -> list[float]:
    start, t_c = map(
        float, (sheet.given.evaporating_temperature, sheet.given.condensing_temperature)
    )

    def suits(t_0: float) -> bool:
        t_2s = _loss_free_discharge(sheet, t_0) if t_0 <= t_c - _LEAST_LIFT else None
        if t_2s is None or max(t_2s, t_c + _superheat(sheet, t_2s)) > HOTTEST_DISCHARGE:
            return False
        return working_fluid(sheet).saturated_vapour(t_0).pressure >= ATMOSPHERE

    return [next(filter(suits, (start, *_WARMER_SUCTIONS)), start)]


def _superheat(sheet: Sheet, t_2s: float) -> float:
    """The one on the sheet, if a real compressor could give it."""
    start = float(sheet.given.inlet_superheat)
    loss_free = max(0, t_2s - float(sheet.given.condensing_temperature))
    if "inlet_superheat" in sheet.fixed or 0 <= start - loss_free <= 2 * _LOSSES:
        return start
    return 5 * round((loss_free + _LOSSES) / 5)


def _superheats(sheet: Sheet) -> list[float]:
    given = sheet.given
    t_2s = _loss_free_discharge(sheet, float(given.evaporating_temperature))
    if t_2s is None or not given.inlet_superheat:  # a preset's saturated vapour is its task
        return [float(given.inlet_superheat)]
    return [min(_superheat(sheet, t_2s), 150)]  # the most that draws no query


SUCTION_AND_DISCHARGE = [
    Fallback(
        "evaporating_temperature",
        _evaporating_temperatures,
        _(
            "The default would give a vacuum or too hot a discharge. This value only sizes the "
            "compressors and sets the superheat; the actual one should replace it."
        ),
    ),
    Fallback(
        "inlet_superheat",
        _superheats,
        _(
            "About {losses} above the discharge of a loss-free compressor.",
            losses=quantity(_LOSSES, "K"),
        ),
    ),
]


def _compressors_needed(sheet: Sheet) -> float:
    given = sheet.given
    total = given.compressor_count * sheet["required_compressor_displacement"]
    return float(total / given.chosen_compressor_displacement)


COMPRESSORS: Sequence[Least] = [
    Least(
        "chosen_compressor_displacement",
        PREFERRED,
        _("The R10 series of preferred numbers."),
        ["compressor_sufficient"],
        lambda sheet: 3600 * float(sheet["required_compressor_displacement"]),
    ),
    Least(
        "compressor_count",
        range(1, 61),
        _("The fewest of that size."),
        ["compressor_sufficient"],
        _compressors_needed,
    ),
]
