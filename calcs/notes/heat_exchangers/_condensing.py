"""The refrigerant that passes a condenser: its states, its flow and its duty."""

from typing import NamedTuple

from calcs.methods.cycle_states import condensing_pressure
from calcs.methods.glide import write_bubble_point
from calcs.notes.heat_exchangers._condenser import working_fluid
from calcs.properties import State
from calcs.sheet import Number, Sheet, _

_FLOW = "required_refrigerant_flow"


class Condensing(NamedTuple):
    liquid: State
    vapour: State
    inlet: State
    outlet: State
    enthalpy_drop: Number  # down to saturated liquid
    flow: Number
    duty: Number


def condensing_duty(sheet: Sheet, subcooling: Number = 0) -> Condensing:
    """Vapour enters with its superheat and leaves as liquid."""
    given, fluid = sheet.given, working_fluid(sheet)
    t_c = given.condensing_temperature
    p_c = condensing_pressure(sheet, fluid, t_c)
    t_bubble = write_bubble_point(sheet, fluid, t_c)
    outlet = liquid = fluid.condensate(t_c).on(sheet, "condensate", "l", _("of the condensate"))
    inlet = vapour = fluid.saturated_vapour(t_c).on(
        sheet, "vapour", "v", _("of the saturated vapour")
    )
    if given.inlet_superheat > 0:
        label = _("Temperature of the entering vapour")
        t_in = sheet.step("inlet_temperature", "t_in", t_c + given.inlet_superheat, "degC", label)
        inlet = fluid.vapour(p_c, t_in).on(sheet, "inlet", "in", _("of the entering vapour"))
    if subcooling > 0:
        label = _("Temperature of the subcooled liquid")
        t_out = sheet.step("subcooled_temperature", "t_out", t_bubble - subcooling, "degC", label)
        outlet = fluid.liquid(p_c, t_out).on(sheet, "outlet", "out", _("of the leaving liquid"))
    label = _("Heat given up by a kilogram of refrigerant")
    drop = sheet.step("enthalpy_drop", "Δh", inlet.enthalpy - outlet.enthalpy, "kJ/kg", label)
    is_kept, flow = _FLOW in sheet, _flow(sheet, drop)
    duty = flow * drop if sheet.is_auto("condenser_duty") or is_kept else given.condenser_duty
    duty = sheet.step("heat_duty", "Q", duty, "kW", _("Heat duty"))
    condensed = drop if outlet is liquid else inlet.enthalpy - liquid.enthalpy
    return Condensing(liquid, vapour, inlet, outlet, condensed, flow, duty)


def load_input(sheet: Sheet) -> str:
    """The key of the input that sets the load."""
    return "refrigerant_flow" if sheet.is_auto("condenser_duty") else "condenser_duty"


def _flow(sheet: Sheet, drop: Number) -> Number:
    if sheet.is_auto("condenser_duty"):
        return sheet.given.refrigerant_flow
    if _FLOW in sheet:  # a trial at another condensing temperature keeps the compressors' flow
        return sheet[_FLOW]
    label = _("Refrigerant flow that gives the duty")
    return sheet.step(_FLOW, "G_req", sheet.given.condenser_duty / drop, "kg/s", label)
