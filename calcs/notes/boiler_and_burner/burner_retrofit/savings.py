"""What the retrofit saves in gas, costs in fan power, and returns in money."""

from calcs.methods.constants import NORMAL_TEMPERATURE
from calcs.methods.hydraulics import drive_power
from calcs.notes.boiler_and_burner import _air, _fuel
from calcs.notes.boiler_and_burner.burner_retrofit.states import scope
from calcs.sheet import Number, Sheet, _, above, at_most, constant, kelvin, quantity
from calcs.sheet.conditions import Condition

REFERENCE_TEMPERATURE = constant(293.15, "K")
_LEAST_FLOW, _MOST_FLOW = 0.2, 1.5  # of the reference: one burner's range, with room to spare
_YEAR = constant(1, "year")


def gas(sheet: Sheet) -> None:
    eta_1, eta_2 = sheet["boiler_efficiency_before"], sheet["boiler_efficiency_after"]
    sheet.step(
        "efficiency_gain", "Δη", eta_2 - eta_1, "percent", _("Gain in efficiency, in points")
    )
    sheet.step("gas_saving", "s", 1 - eta_1 / eta_2, "percent", _("Gas saving"))
    saved = (
        sheet["fuel_flow_before"] - sheet["fuel_flow_after"]
    ) * sheet.given.annual_operating_time
    saved = sheet.step("annual_gas_saved", "ΔV", saved, "m**3", _("Gas saved in a year"))
    avoided, label = saved * _fuel.co2_emission(sheet), _("Carbon dioxide avoided in a year")
    sheet.step("annual_co2_avoided", "Δm", avoided, "t", label)


def air_flow(B: Number, alpha: Number, dry_air: Number, vapour: Number, T: Number) -> Number:
    """The actual volume of moist air that a normal flow of fuel takes."""
    return B * alpha * (dry_air * (1 + vapour)) * (T / NORMAL_TEMPERATURE)


def fan(sheet: Sheet) -> None:
    label = _("Air temperature, absolute")
    T = sheet.step(
        "absolute_air_temperature", "T_air", kelvin(sheet.given.air_temperature), "K", label
    )
    before, after = _fan_power(sheet, "before", T), _fan_power(sheet, "after", T)
    sheet.step("extra_fan_power", "ΔP", after - before, "kW", _("Extra fan power"))


def _fan_power(sheet: Sheet, when: str, T: Number) -> Number:
    given, sheet = sheet.given, scope(sheet, when)
    alpha = _air.excess_air(sheet, f"_{when}") - given.furnace_air_leakage
    alpha = sheet.step(
        f"burner_excess_air_{when}", "α_br", alpha, "1", _("Excess air ratio at the burner")
    )
    if alpha < 1 - 1e-9:
        sheet.warn(_("The burner gets less than the theoretical air, and relies on leaked air."))
    V = air_flow(
        sheet[f"fuel_flow_{when}"], alpha, sheet["theoretical_air"], sheet["air_vapour"], T
    )
    V = sheet.step(f"burner_air_flow_{when}", "V", V, "m**3/s", _("Air through the burner"))
    label = _("Air flow over the reference flow")
    ratio = sheet.step(f"air_flow_ratio_{when}", "k_V", V / given.reference_air_flow, "1", label)
    if not _LEAST_FLOW <= ratio <= _MOST_FLOW:
        sheet.warn(
            _(
                "The burner passes {flow}, far from the reference flow, so its pressure drop and "
                "the fan power are not to be trusted. Give `reference_air_flow` and the two "
                "pressure drops of the actual burners.",
                flow=V,
            )
        )
    drop = getattr(given, f"air_pressure_drop_{when}") * ratio**2
    drop *= REFERENCE_TEMPERATURE / T
    drop = sheet.step(
        f"burner_pressure_drop_{when}", "Δp", drop, "Pa", _("Pressure drop of the burner")
    )
    power = drive_power(V, drop, given.fan_efficiency)
    return sheet.step(f"fan_power_{when}", "P", power, "kW", _("Fan power"))


def payback(sheet: Sheet) -> None:
    given = sheet.given
    electricity = sheet["extra_fan_power"] * given.annual_operating_time * given.electricity_price
    net = sheet["annual_gas_saved"] * given.gas_price - electricity
    net = sheet.step("annual_net_saving", "S", net, "1", _("Net saving of money in a year"))
    conditions: list[Condition] = [above(net, 0)]
    if net > 0:
        years = given.investment / net * _YEAR
        years = sheet.step("payback", "T_pb", years, "year", _("Simple payback"))
        conditions.append(at_most(years, given.maximum_payback))
        advice = _(
            "It would with an `investment` below {most}. Compare it with tuning the old burner.",
            most=quantity(net * given.maximum_payback / _YEAR, "1"),
        )
    else:
        sheet.remark(_("The retrofit never pays back: it saves no money."))
        advice = _("The new burner needs less excess air, unburnt gas or pressure drop.")
    sheet.check(
        "retrofit_pays_back",
        _("The retrofit pays back in time, at these prices"),
        *conditions,
        fault=_("The retrofit does not pay back in time, at these prices"),
        advice=advice,
    )
