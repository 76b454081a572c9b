"""Follow the gas from the flame to the stack, and find the exit temperature that closes it."""

from dataclasses import dataclass

from calcs.notes.boiler_and_burner import _air, _balance
from calcs.notes.boiler_and_burner._products import HEAT, Stoichiometry
from calcs.notes.boiler_and_burner.boiler import banks, furnace
from calcs.notes.boiler_and_burner.boiler.banks import Bank
from calcs.properties import fluid
from calcs.sheet import Equation, Number, Sheet, _, find_root, minimum, refusal

_HOTTEST_EXIT = 500  # °C
_LEAST_EFFICIENCY = 1e-3  # the search stops short of zero, where the fuel flow is infinite
_LARGEST_MISMATCH = 1e-5  # of the heating value


@dataclass(frozen=True)
class Boiler:
    fuel: Stoichiometry
    festoon: Bank  # its gas is also that of the furnace
    bank: Bank
    direction: int = 0  # of the water in the shaft: 1 against the gas, -1 with it, 0 mixed


def solve(sheet: Sheet, boiler: Boiler) -> None:
    """Write every stage once, at the exit temperature at which the shaft's balance closes."""

    def closure(sheet: Sheet, t_x: Number) -> Equation:
        eta = _balance.efficiency(
            sheet, boiler.fuel, t_x, sheet["exit_excess_air"], sheet.given.unburnt_loss
        )
        _balance.fuel_flow(sheet, eta)
        phi = eta / (eta + sheet["casing_loss_at_load"])
        sheet.step("heat_retention", "φ", phi, "1", _("Heat retention factor"))
        sheet.section("furnace", _("Furnace"))
        furnace.solve(sheet, boiler.fuel, boiler.festoon.gas)
        sheet.section("festoon", _("Festoon"))
        _festoon(sheet, boiler)
        sheet.section("shaft", _("Convective bank and screens"))
        passed = _shaft(sheet, boiler, t_x)
        sheet.section("closure", _("Closing the balance"))
        return Equation(passed, _given_up_in_shaft(sheet), HEAT)

    t_1 = float(sheet.given.water_inlet_temperature)
    cause = _(
        "No flue-gas temperature between that of the entering water and 500 °C closes the "
        "balance: the surfaces are too small for this output, or the load is too low."
    )
    sheet.section("balance", _("Heat balance"))
    sheet.solve(
        "flue_gas_temperature",
        "t_x",
        "degC",
        _("Flue-gas temperature"),
        closure,
        (t_1, _hottest_exit(sheet, boiler.fuel)),
        refusal(cause, "heat_output", "bank_area"),
        near=float(sheet.given.water_outlet_temperature) + 50,
    )
    _residual(sheet)


def _hottest_exit(sheet: Sheet, fuel: Stoichiometry) -> float:
    """The top of the search. A lean or diluted gas has no heat to spare well below 500 °C."""
    with sheet.trial() as trial:
        given, alpha_x = trial.given, trial["exit_excess_air"]

        def to_spare(t: float) -> float:
            eta = _balance.efficiency(trial, fuel, t, alpha_x, given.unburnt_loss)
            return float(eta) - _LEAST_EFFICIENCY

        if to_spare(_HOTTEST_EXIT) > 0:
            return _HOTTEST_EXIT
        if to_spare(float(given.water_inlet_temperature)) <= 0:
            raise refusal(_balance.NO_EFFICIENCY)
        return find_root(to_spare, float(given.water_inlet_temperature), _HOTTEST_EXIT)


def _water_after(sheet: Sheet, name: str, heat: Number) -> Number:
    """The water's temperature as it enters a bank, having taken ``heat`` per m³ of fuel."""
    h = sheet["water_inlet_enthalpy"] + sheet["fuel_flow"] * heat / sheet["water_flow"]
    if h > sheet["water_outlet_enthalpy"]:
        h = minimum(h, sheet["water_outlet_enthalpy"])
    view = banks.scope(sheet, name)
    h = view.step("water_enthalpy", "h_w", h, "kJ/kg", _("Inlet water enthalpy"))
    state = fluid("Water").with_enthalpy(sheet.given.water_pressure, h)
    return state.step(view, "temperature", "water_temperature", "t_w", _("Inlet water temperature"))


def _festoon(sheet: Sheet, boiler: Boiler) -> None:
    given, t_f = sheet.given, sheet["furnace_exit_temperature"]
    t_w = _water_after(sheet, "festoon", sheet["furnace_heat"])

    def same_heat(sheet: Sheet, t_fe: Number) -> Equation:
        H = boiler.fuel.enthalpy(t_fe, _air.excess_air(sheet))
        H = sheet.step("festoon_exit_enthalpy", "H_fe", H, HEAT, _("Enthalpy behind the festoon"))
        heat = sheet["heat_retention"] * (sheet["furnace_exit_enthalpy"] - H)
        heat = sheet.step("festoon_heat", "Q_fe", heat, HEAT, _("Heat taken in the festoon"))
        K, dt = banks.rate(sheet, boiler.festoon, t_f, t_fe, t_w)
        return Equation(heat, K * given.festoon_area * dt / sheet["fuel_flow"], HEAT)

    sheet.solve(
        "festoon_exit_temperature",
        "t_fe",
        "degC",
        _("Gas temperature behind the festoon"),
        same_heat,
        (t_w, t_f),
        refusal(_("The festoon has no exit temperature."), "festoon_area"),
        near=0.95 * float(t_f),
    )


def _shaft(sheet: Sheet, boiler: Boiler, t_x: Number) -> Number:
    given, B = sheet.given, sheet["fuel_flow"]
    entering = _water_after(sheet, "bank", sheet["furnace_heat"] + sheet["festoon_heat"])
    t_m = (entering + given.water_outlet_temperature) / 2
    label = _("Mean water temperature in the shaft")
    t_m = sheet.step("shaft_water_temperature", "t_m", t_m, "degC", label)
    tilt = boiler.direction * (float(t_m) - float(entering))
    K, dt = banks.rate(sheet, boiler.bank, sheet["festoon_exit_temperature"], t_x, t_m, tilt)
    label = _("Heat taken by the bank")
    tubes = sheet.step("bank_heat", "Q_b", K * given.bank_area * dt / B, HEAT, label)
    label = _("Heat taken by the shaft's screens")
    return tubes + sheet.step(
        "screen_heat", "Q_s", K * given.shaft_screen_area * dt / B, HEAT, label
    )


def _given_up_in_shaft(sheet: Sheet) -> Number:
    leaked = sheet.given.bank_air_leakage * sheet["cold_air_enthalpy"]
    drop = sheet["festoon_exit_enthalpy"] - sheet["flue_gas_enthalpy"] + leaked
    label = _("Heat given up by the gas in the shaft")
    return sheet.step("shaft_heat", "Q_sh", sheet["heat_retention"] * drop, HEAT, label)


def _residual(sheet: Sheet) -> None:
    Q = sheet["lower_heating_value"]
    taken = (
        sheet["furnace_heat"] + sheet["festoon_heat"] + sheet["bank_heat"] + sheet["screen_heat"]
    )
    residual = sheet["boiler_efficiency"] - taken / Q
    label = _("Residual of the heat balance")
    sheet.step("balance_residual", "Δq", residual, "percent", label, decimals=2)

    # Where the gas comes within rounding error of the water, the log-mean difference is lost.
    K, dt = sheet["festoon_overall_coefficient"], sheet["festoon_mean_temperature_difference"]
    passed = K * sheet.given.festoon_area * dt / sheet["fuel_flow"]
    if (
        max(abs(float(residual)), abs(float((passed - sheet["festoon_heat"]) / Q)))
        > _LARGEST_MISMATCH
    ):
        cause = _(
            "The gas cools all the way to the water's temperature: the load is too low for "
            "surfaces this large."
        )
        raise refusal(cause, "heat_output", "bank_area", "festoon_area")
