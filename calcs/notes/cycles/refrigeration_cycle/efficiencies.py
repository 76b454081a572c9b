"""The efficiencies of a stage: the reader's, or course formulas for open piston compressors."""

from typing import NamedTuple

from calcs.notes.cycles.refrigeration_cycle.pressures import Span
from calcs.properties import Fluid
from calcs.sheet import (
    Mark,
    Number,
    Sheet,
    _,
    constant,
    in_unit,
    kelvin,
    minimum,
    quantity,
    refusal,
)

_VOLUMETRIC, _ISENTROPIC = "chosen_volumetric_efficiency", "isentropic_efficiency"
_MECHANICAL = "mechanical_efficiency"
_VALVE_DROP = constant(5, "kPa", "Δp", _("Pressure drop in the suction valves"))
_BEST_INDICATED = 0.9
_WORST = 0.2  # the formulas mean nothing below this
_SMALL_PLANT = constant(10, "kW")


class _Course(NamedTuple):
    exponent: float  # of the re-expansion of the clearance gas
    slope: float  # of the indicated efficiency, for each °C at the inlet
    friction: float  # Pa


_AMMONIA, _HALOCARBONS = _Course(1.1, 0.001, 60e3), _Course(1.0, 0.0025, 40e3)


def efficiencies(sheet: Sheet, fluid: Fluid, spans: list[Span]) -> None:
    """Write ``volumetric_efficiency`` and ``indicated_efficiency`` for each stage."""
    _course_figures(sheet, fluid)
    for span in spans:
        if sheet.is_auto(_VOLUMETRIC) or sheet.is_auto(_ISENTROPIC):
            heating = kelvin(span.t_in) / kelvin(span.t_out)
            span.sheet.step("heating_factor", "λ_w", heating, "1", _("Heating factor"))
        _volumetric(sheet, span)
        _indicated(sheet, span)


def _course_figures(sheet: Sheet, fluid: Fluid) -> None:
    if not any(map(sheet.is_auto, (_VOLUMETRIC, _ISENTROPIC, _MECHANICAL))):
        return
    sheet.remark(
        _(
            "Efficiencies that are not given come from course formulas for large open piston "
            "compressors. They tend to understate the power: select a machine by its maker's data."
        )
    )
    if sheet.given.cooling_load < _SMALL_PLANT:
        sheet.warn(
            _(
                "A compressor for less than {load} is much less efficient than these formulas "
                "assume. Use the maker's efficiencies.",
                load=_SMALL_PLANT,
            )
        )
    course, reason = _HALOCARBONS, _("The course figure for halocarbons.")
    if fluid.name == "Ammonia":
        course, reason = _AMMONIA, _("The course figure for ammonia.")
    mark = Mark.UNVERIFIED
    if sheet.is_auto(_VOLUMETRIC):
        label = _("Exponent of the re-expansion")
        sheet.choose("expansion_exponent", "n", course.exponent, "1", label, reason, mark)
    if sheet.is_auto(_ISENTROPIC):
        label = _("Coefficient of the indicated efficiency")
        sheet.choose("efficiency_slope", "b", course.slope, "1", label, reason, mark)
    if sheet.is_auto(_MECHANICAL):
        label = _("Friction pressure")
        sheet.choose("friction_pressure", "p_f", course.friction, "kPa", label, reason, mark)


def _volumetric(sheet: Sheet, span: Span) -> None:
    own = span.sheet
    if sheet.is_auto(_VOLUMETRIC):
        c, n = sheet.given.clearance_fraction, sheet["expansion_exponent"]
        filled = 1 - c * (span.ratio ** (1 / n) - 1) - (1 + c) * _VALVE_DROP / span.p_in
        label = _("Factor for the clearance and the valves")
        efficiency = own.step("filling_factor", "λ_i", filled, "1", label) * own["heating_factor"]
        _require_meaningful(efficiency, _VOLUMETRIC)
    else:
        efficiency = sheet.given.chosen_volumetric_efficiency
    own.step("volumetric_efficiency", "λ", efficiency, "1", _("Volumetric efficiency"))


def _indicated(sheet: Sheet, span: Span) -> None:
    own = span.sheet
    if sheet.is_auto(_ISENTROPIC):
        fit = own["heating_factor"] + sheet["efficiency_slope"] * in_unit(span.t_in, "degC")
        efficiency = minimum(_BEST_INDICATED, fit)
        _require_meaningful(efficiency, _ISENTROPIC)
    else:
        efficiency = sheet.given.isentropic_efficiency
    own.step("indicated_efficiency", "η_i", efficiency, "1", _("Indicated efficiency"))


def _require_meaningful(efficiency: Number, key: str) -> None:
    if efficiency < _WORST:
        cause = _(
            "The estimated efficiency is below {least}: a piston stage cannot work between these "
            "pressures. Use two stages, raise the evaporating temperature, or enter the maker's "
            "figure.",
            least=quantity(_WORST, "1"),
        )
        raise refusal(cause, key, "stage_count", "evaporating_temperature")
