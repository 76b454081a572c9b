"""The heat balance of a boiler: efficiency by its losses, and the fuel flow that follows.

``suffix`` ends the keys, where a note writes more than one balance.
"""

from collections.abc import Mapping

from calcs.notes.boiler_and_burner._products import HEAT, Stoichiometry, stack_loss
from calcs.sheet import Message, Number, Sheet, _, constant, quantity, refusal
from calcs.sheet.inputs import Setting

NO_EFFICIENCY = _(
    "The losses take all the heat of the fuel: the gas is too lean, or there is too much air."
)
WHOLE = constant(100, "percent")
KVGM_OUTPUT = constant(23_280, "kW", "N_0", _("Rated output of the KVGM-20-150"))
KVGM_AREA = constant(106.6, "m**2", "F_r,0", _("Radiant surface of the KVGM-20-150"))
_MOST_OVERLOAD = 1.1
_RATED_CASING_LOSS = constant(
    0.55, "percent", "q_5,r", _("Casing loss at the rated output of the KVGM-20-150")
)


def nameplate(settings: Mapping[str, Setting]) -> float:
    """The output of which a load in per cent is a share. An estimate of it will not do."""
    if isinstance(rating := settings.get("rated_heat_output"), int | float):
        return rating
    is_kvgm = (
        settings.get("furnace_radiant_area", float(KVGM_AREA)) == float(KVGM_AREA)
        and settings.get("flue_gas_temperature_mode") != "given"
    )
    if not is_kvgm:
        raise refusal(_("A share of what? Give `rated_heat_output`, or give this value in kW."))
    return quantity(KVGM_OUTPUT, "kW").number


def rated_output(sheet: Sheet, estimate: Number, remark: Message) -> None:
    """Write ``boiler_rating``. ``remark`` explains the estimate that stands in for `auto`."""
    is_auto = sheet.is_auto("rated_heat_output")
    rating = estimate if is_auto else sheet.given.rated_heat_output
    sheet.step("boiler_rating", "N_r", rating, "kW", _("Rated output"))
    if is_auto:
        sheet.remark(remark)
    elif sheet.given.heat_output > _MOST_OVERLOAD * rating:
        sheet.warn(
            _(
                "`heat_output` is well above `rated_heat_output`. The burner, the fans and the "
                "tubes are not built for such a load, and nothing here checks them."
            )
        )


def casing_loss(sheet: Sheet) -> None:
    """The casing loses the same heat at any load, so its share grows as the load falls."""
    if sheet.is_auto("casing_loss"):
        q_5 = _RATED_CASING_LOSS * sheet["boiler_rating"] / sheet.given.heat_output
    else:
        q_5 = sheet.given.casing_loss
    label = _("Loss through the casing at this load")
    if sheet.step("casing_loss_at_load", "q_5", q_5, "percent", label) >= WHOLE / 2:
        cause = _("The load is too low: the casing would lose half of the heat or more.")
        raise refusal(cause, "heat_output", "rated_heat_output")


def exit_excess_air(sheet: Sheet, alpha: Number, suffix: str = "") -> Number:
    alpha_x = alpha + sheet.given.bank_air_leakage
    label = _("Excess air ratio at the exit")
    return sheet.step("exit_excess_air" + suffix, "α_x", alpha_x, "1", label)


def efficiency(
    sheet: Sheet, fuel: Stoichiometry, t_x: Number, alpha_x: Number, q_3: Number, suffix: str = ""
) -> Number:
    H, label = fuel.enthalpy(t_x, alpha_x), _("Enthalpy of the flue gas")
    H = sheet.step("flue_gas_enthalpy" + suffix, "H_x", H, HEAT, label)
    q_2 = stack_loss(sheet, "stack_loss" + suffix, H, alpha_x)
    eta = WHOLE - q_2 - q_3 - sheet["casing_loss_at_load"]
    return sheet.step("boiler_efficiency" + suffix, "η", eta, "percent", _("Boiler efficiency"))


def fuel_flow(sheet: Sheet, eta: Number, suffix: str = "") -> Number:
    if eta <= 0:
        raise refusal(NO_EFFICIENCY)
    B = sheet.given.heat_output / (sheet["lower_heating_value"] * eta)
    return sheet.step("fuel_flow" + suffix, "B", B, "m**3/h", _("Fuel flow"), basis="normal")
