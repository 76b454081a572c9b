"""The temperature and pressure for which the refrigerant's side of a condenser is designed."""

import math

from calcs.methods.constants import ATMOSPHERE
from calcs.methods.literature import RD_552
from calcs.properties import Fluid, State
from calcs.sheet import (
    Message,
    Number,
    Sheet,
    _,
    at_least,
    at_most,
    constant,
    correlation,
    maximum,
    quantity,
    refusal,
    round_up,
)
from calcs.sheet.roots import NoRootError, find_root

CRITICAL_MARGIN = 5  # K: saturation is not relied on nearer to the critical point

# Real Decreto 552/2019, IF-06, tables 1 and 2
_AIR_COOLED = ((32, 55), (38, 59), (43, 63), (55, 67))  # °C: an ambient up to, and its design
_ABOVE_COOLANT = constant(8, "K")
_RUNNING_SHARE = 0.9

_CHOSEN = "chosen_design_gauge_pressure"
_LEAST = _("Least design temperature")


def least_in_air(sheet: Sheet, ambient: Number) -> Number:
    """Write ``least_design_temperature`` of an air-cooled condenser."""
    hottest, t = next((row for row in _AIR_COOLED if ambient <= row[0]), _AIR_COOLED[-1])
    reason = _(
        "Real Decreto 552/2019, IF-06, table 1: an air-cooled condenser in air up to {t}.",
        t=quantity(hottest, "degC"),
    )
    if ambient > hottest:
        sheet.warn(_("The air is hotter than the table of design temperatures covers."))
    return sheet.choose("least_design_temperature", "t_d,min", t, "degC", _LEAST, reason)


@correlation(_("The design temperature of a liquid-cooled condenser"), RD_552)
def _above_coolant(outlet: Number) -> Number:
    return outlet + _ABOVE_COOLANT


def least_in_water(sheet: Sheet, outlet: Number) -> Number:
    """Write ``least_design_temperature`` of a water-cooled condenser."""
    return sheet.step("least_design_temperature", "t_d,min", _above_coolant(outlet), "degC", _LEAST)


def design_temperature(sheet: Sheet, fluid: Fluid, least: Number, customary: Number) -> Number:
    """Write ``design_saturation_temperature`` from the input ``maximum_temperature``.

    With `auto` it is the greater of ``least`` and the note's ``customary`` value, raised if the
    step ``condensing_pressure`` would lie too near its pressure; or that of a chosen pressure.
    """
    key, label = "design_saturation_temperature", _("Design saturation temperature")
    advice = _(
        "Raise `maximum_temperature` to at least {t}, or leave it unset.",
        t=quantity(round_up(float(least)), "degC"),
    )
    if not sheet.is_auto("maximum_temperature"):
        t = sheet.step(key, "t_d", sheet.given.maximum_temperature, "degC", label)
    elif not sheet.is_auto(_CHOSEN):
        reason = _("The temperature at which the refrigerant reaches the chosen design pressure.")
        t = sheet.choose(key, "t_d", _reaching_chosen(sheet, fluid), "degC", label, reason)
        advice = _raise_to(float(charged(fluid, float(least)).pressure) - float(ATMOSPHERE))
    else:
        start = max(float(least), float(customary))
        raised = _leaving_room(fluid, float(sheet["condensing_pressure"]), start)
        if raised == start:
            expression = least if customary is least else maximum(least, customary)
            t = sheet.step(key, "t_d", expression, "degC", label)
        else:
            reason = _(
                "The first whole degree at which the running gauge pressure is within {share} of "
                "the design pressure.",
                share=quantity(_RUNNING_SHARE, "percent"),
            )
            t = sheet.choose(key, "t_d", raised, "degC", label, reason)
    sheet.check(
        "design_temperature_sufficient",
        _("The design temperature is high enough for the coolant"),
        at_least(t, least),
        fault=_("The design temperature is too low for the coolant"),
        advice=advice,
    )
    return t


def design_pressure(sheet: Sheet, fluid: Fluid, running: Number, floor: Number = 0) -> Number:
    """Write ``design_gauge_pressure``, and hold the absolute ``running`` pressure below it.

    Without a ``floor``, a vessel that is always under vacuum is refused: it fails by buckling.
    """
    t = sheet["design_saturation_temperature"]
    if t >= fluid.critical_temperature:
        sheet.warn(
            _(
                "The highest temperature is not below the critical point, so the real pressure "
                "depends on the charge. The critical density is assumed."
            )
        )
    if sheet.is_auto(_CHOSEN):
        gauge = _highest_gauge_pressure(sheet, fluid)
        gauge = maximum(gauge, floor) if float(floor) else gauge
        advice = _(
            "The pressure switch would trip. Condense lower, or raise `maximum_temperature` "
            "to {t}.",
            t=quantity(_leaving_room(fluid, float(running), float(t)), "degC"),
        )
    else:
        gauge = sheet.given.chosen_design_gauge_pressure
        advice = _raise_to((float(running) - float(ATMOSPHERE)) / _RUNNING_SHARE)
        if not sheet.is_auto("maximum_temperature"):
            _check_chosen(sheet, _highest_gauge_pressure(sheet, fluid))
    if gauge <= 0:
        raise refusal(
            _("The vessel would be under vacuum; these formulas are for internal pressure only."),
            "refrigerant",
            "maximum_temperature",
        )
    label = _("Design pressure, gauge")
    p = sheet.step("design_gauge_pressure", "p", gauge, "MPa", label, basis="gauge")
    if running < ATMOSPHERE:
        sheet.warn(_("The condenser runs under vacuum. It is not checked against buckling."))
    label = _("Running pressure, gauge")
    gauge = sheet.step("running_gauge_pressure", "p_run", running - ATMOSPHERE, "MPa", label)
    sheet.check(
        "running_pressure_within_limit",
        _("The running pressure leaves room below the design pressure"),
        at_most(gauge, _RUNNING_SHARE * p),
        fault=_("The running pressure is too near the design pressure, or above it"),
        advice=advice,
    )
    return p


def _highest_gauge_pressure(sheet: Sheet, fluid: Fluid) -> Number:
    state = charged(fluid, sheet["design_saturation_temperature"])
    label = _("Pressure at the highest temperature")
    return state.step(sheet, "pressure", "highest_pressure", "p_max", label) - ATMOSPHERE


def _check_chosen(sheet: Sheet, highest: Number) -> None:
    sheet.check(
        "design_pressure_sufficient",
        _("The design pressure covers the highest temperature"),
        at_least(sheet.given.chosen_design_gauge_pressure, highest, "MPa"),
        fault=_("The design pressure is below that at the highest temperature"),
        advice=_raise_to(float(highest)),
    )


def _raise_to(gauge: float) -> Message:
    p = quantity(round_up(gauge / 1e4) * 1e4, "MPa")
    return _("Raise `chosen_design_gauge_pressure` to at least {p}, or leave it unset.", p=p)


def _reaching_chosen(sheet: Sheet, fluid: Fluid) -> float:
    p = float(sheet.given.chosen_design_gauge_pressure) + float(ATMOSPHERE)
    if p < fluid.critical_pressure:
        return float(fluid.boiling_at(p).temperature)
    ends = fluid.critical_temperature, fluid.highest_temperature
    try:
        return find_root(lambda t: float(charged(fluid, t).pressure) - p, *ends)
    except NoRootError:
        cause = _("The refrigerant does not reach this pressure within its property data.")
        raise refusal(cause, _CHOSEN, "refrigerant") from None


def _leaving_room(fluid: Fluid, running: float, t: float) -> float:
    """``t``, or the first whole degree above it whose pressure is far enough above ``running``."""
    needed = float(ATMOSPHERE) + (running - float(ATMOSPHERE)) / _RUNNING_SHARE
    while float(charged(fluid, t).pressure) < needed:
        t = math.floor(t) + 1
    return t


def charged(fluid: Fluid, t: Number) -> State:
    """A blend is at its bubble pressure, the higher one. The critical isochore continues this."""
    if t < fluid.critical_temperature:
        return fluid.saturated_liquid(t)
    return fluid.with_density(t, fluid.critical_density)
