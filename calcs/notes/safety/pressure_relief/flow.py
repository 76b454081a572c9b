"""The flow to be relieved: the greatest of that given, that of a fire and the compressors'."""

from calcs.methods import relief
from calcs.properties import Fluid
from calcs.sheet import Number, Sheet, _, maximum, quantity, refusal

_NEAR_CRITICAL = 0.9  # of the critical pressure


def governing_flow(sheet: Sheet, fluid: Fluid, p1: Number) -> Number:
    given = sheet.given
    flows = [given.relief_flow] if given.relief_flow else []
    if given.vessel_surface:
        flows.append(_in_a_fire(sheet, fluid, p1))
    if given.compressor_displacement:
        flows.append(_from_compressors(sheet, fluid, p1))
    if not flows:
        cause = _(
            "There is nothing to relieve. Enter `relief_flow`, `vessel_surface` or "
            "`compressor_displacement`."
        )
        raise refusal(cause, "relief_flow")
    greatest = maximum(*flows) if len(flows) > 1 else flows[0]
    G = sheet.step("governing_flow", "G_r", greatest, "t/h", _("Flow that the valves must pass"))
    if len(flows) > 1 and given.relief_flow >= G:
        sheet.remark(_("The given flow governs. If there is none, set `relief_flow` to 0."))
    return G


def _in_a_fire(sheet: Sheet, fluid: Fluid, p1: Number) -> Number:
    if not fluid.triple_pressure < p1 < fluid.critical_pressure:
        cause = _(
            "The flow in a fire is that of a boiling liquid, and this fluid boils only between "
            "{low} and {high}. Set `vessel_surface` to 0 and enter `relief_flow`.",
            low=quantity(fluid.triple_pressure, "MPa"),
            high=quantity(fluid.critical_pressure, "MPa"),
        )
        raise refusal(cause, "vessel_surface", "working_gauge_pressure", "fluid")
    if p1 > _NEAR_CRITICAL * fluid.critical_pressure:
        sheet.warn(
            _(
                "The relieving pressure is near the critical one, {p}, where the latent heat "
                "vanishes and the formula for a fire may not hold.",
                p=quantity(fluid.critical_pressure, "MPa"),
            )
        )
    vapour = fluid.condensing_at(p1).on(sheet, "boiled_vapour", "v,f", _("of the vapour"))
    liquid = fluid.boiling_at(p1).on(sheet, "boiling_liquid", "l,f", _("of the liquid"))
    r = vapour.enthalpy - liquid.enthalpy
    r = sheet.step("latent_heat", "r", r, "kJ/kg", _("Latent heat at the relieving pressure"))
    flow = relief.fire_flow(sheet.given.fire_heat_flux, sheet.given.vessel_surface, r)
    return sheet.step("fire_flow", "G_f", flow, "t/h", _("Flow boiled off in a fire"))


def _from_compressors(sheet: Sheet, fluid: Fluid, p1: Number) -> Number:
    given, t = sheet.given, sheet.given.maximum_evaporating_temperature
    hottest = fluid.critical_temperature
    if fluid.triple_pressure < p1 < fluid.critical_pressure:
        hottest = float(fluid.condensing_at(p1).temperature)
    if not fluid.triple_temperature <= t < hottest:
        cause = _(
            "The compressors draw saturated vapour below the relieving pressure, so it must "
            "evaporate between {low} and {high}.",
            low=quantity(fluid.triple_temperature, "degC"),
            high=quantity(hottest, "degC"),
        )
        raise refusal(cause, "maximum_evaporating_temperature", "compressor_displacement", "fluid")
    label = _("Greatest density of the suction vapour")
    rho = fluid.saturated_vapour(t).step(sheet, "density", "suction_density", "ρ_s", label)
    flow = relief.compressor_flow(given.compressor_displacement, rho, given.volumetric_efficiency)
    if sheet.is_auto("temperature"):
        sheet.remark(
            _(
                "The vapour at the valve is taken as saturated. A valve on the discharge line "
                "passes less, because the vapour is hotter: for it, enter `temperature`."
            )
        )
    return sheet.step("compressor_flow", "G_c", flow, "t/h", _("Greatest flow of the compressors"))
