"""The furnace: a flame that radiates to screened walls."""

import math
from collections.abc import Callable

from calcs.methods import gas_radiation as radiation
from calcs.methods.fuel_gases import FUEL_GASES
from calcs.methods.gas_radiation import ATTENUATION, GAS_PRESSURE, STEFAN_BOLTZMANN
from calcs.notes.boiler_and_burner import _air, _fuel, _products
from calcs.notes.boiler_and_burner._products import HEAT, Products, Stoichiometry
from calcs.sheet import (
    Equation,
    Number,
    Sheet,
    _,
    celsius,
    in_unit,
    interpolate,
    kelvin,
    quantity,
    refusal,
)

_LUMINOUS_SHARES = ((400, 0.1), (1160, 0.6))  # against the heat release, kW/m³
_MOST_HYDROGEN = 0.3
_END_OF_GAS_FIT = 2429  # °C; just above it the fitted attenuation is zero
_SEARCH_STEP = 100  # K
_HYDROCARBONS = ("methane", "ethane", "propane", "butane", "pentane")
_CARBON_TO_HYDROGEN = {
    key: 12 * FUEL_GASES[key].atoms.carbon / FUEL_GASES[key].atoms.hydrogen for key in _HYDROCARBONS
}


def flame(sheet: Sheet, fuel: Stoichiometry) -> None:
    given, alpha = sheet.given, _air.excess_air(sheet)
    heat = sheet["lower_heating_value"] * (1 - given.unburnt_loss)
    heat += alpha * sheet["cold_air_enthalpy"]
    heat = sheet.step("heat_input", "Q_in", heat, HEAT, _("Heat released in the furnace"))
    t_a = _products.adiabatic_temperature(sheet, fuel, heat, alpha)
    if t_a <= float(given.water_outlet_temperature) + 1.01:
        cause = _("The flame, at {t}, is too cool to heat the water.", t=quantity(t_a, "degC"))
        raise refusal(cause)
    label = _("Adiabatic temperature, absolute")
    sheet.step("absolute_adiabatic_temperature", "T_a", kelvin(t_a), "K", label)
    label = _("Carbon over hydrogen in the hydrocarbons, by mass")
    _fuel.weighted_sum(sheet, "carbon_to_hydrogen", "r_CH", label, _CARBON_TO_HYDROGEN)
    warn_of_hydrogen(sheet)


def warn_of_hydrogen(sheet: Sheet) -> None:
    if _fuel.fractions(sheet).get("hydrogen", 0) > _MOST_HYDROGEN + 1e-9:
        sheet.warn(
            _(
                "The mixture is more than 30 % hydrogen. The fit for gas radiation was made for "
                "ordinary fuels, so the temperatures in the boiler are less certain."
            )
        )


def geometry(sheet: Sheet, gas: Products) -> None:
    given, chi = sheet.given, sheet.given.furnace_screening_ratio
    label = _("Wall area of the furnace")
    F = sheet.step("furnace_wall_area", "F_f", given.furnace_radiant_area / chi, "m**2", label)
    least = (36 * math.pi) ** (1 / 3) * float(given.furnace_volume) ** (2 / 3)  # of a sphere
    if least > F:
        # A small misfit only lengthens the beam a little, which hardly reaches the stack.
        (sheet.warn if least > 2 * F else sheet.remark)(
            _(
                "Walls of {area} cannot enclose this furnace: even a sphere has {least}. Check "
                "`furnace_volume`, `furnace_radiant_area` and `furnace_screening_ratio`.",
                area=F,
                least=quantity(least, "m**2"),
            )
        )
    label = _("Beam length in the furnace")
    s = sheet.step("furnace_beam_length", "s_f", 3.6 * given.furnace_volume / F, "m", label)
    y = GAS_PRESSURE * (gas.water_fraction + gas.ro2_fraction) * s
    label = _("Partial pressure of the radiating gases times the beam length")
    sheet.step("furnace_pressure_path", "y_f", y, "MPa*m", label)
    label = _("Effectiveness of the furnace walls")
    sheet.step("furnace_effectiveness", "ψ", chi * given.furnace_fouling_factor, "1", label)
    M = 0.54 - 0.2 * (given.burner_height / given.furnace_height)
    sheet.step("flame_position_factor", "M", M, "1", _("Factor for the position of the flame"))


def solve(sheet: Sheet, fuel: Stoichiometry, gas: Products) -> None:
    """Write the exit temperature and the heat taken, at the fuel flow now on the sheet."""
    alpha, B, phi = _air.excess_air(sheet), sheet["fuel_flow"], sheet["heat_retention"]
    Q_in, t_a = sheet["heat_input"], sheet["adiabatic_temperature"]
    T_a, psi = sheet["absolute_adiabatic_temperature"], sheet["furnace_effectiveness"]
    m = _luminous_share(sheet, B)

    def gurvich(sheet: Sheet, t_f: Number) -> Equation:
        label = _("Furnace exit temperature, absolute")
        T_f = sheet.step("absolute_furnace_exit_temperature", "T_f", kelvin(t_f), "K", label)
        a_f = _emissivity(sheet, gas, T_f, m)
        H_f = fuel.enthalpy(t_f, alpha)
        label = _("Enthalpy at the furnace exit")
        H_f = sheet.step("furnace_exit_enthalpy", "H_f", H_f, HEAT, label)
        label = _("Mean heat capacity of the products")
        C = (Q_in - H_f) / (t_a - t_f)
        C = sheet.step("products_heat_capacity", "C_g", C, "kJ/(m**3*K)", label)
        Bo = phi * B * C / (STEFAN_BOLTZMANN * psi * sheet["furnace_wall_area"] * T_a**3)
        Bo = sheet.step("boltzmann_number", "Bo", Bo, "1", _("Boltzmann number"))
        return Equation(T_f, T_a / (1 + sheet["flame_position_factor"] * (a_f / Bo) ** 0.6), "K")

    cause = _(
        "The furnace has no exit temperature between that of the water and that of the flame: "
        "the load is too low for it, or its surface is far too small."
    )
    sheet.solve(
        "furnace_exit_temperature",
        "t_f",
        "degC",
        _("Furnace exit temperature"),
        gurvich,
        _exit_bounds(sheet, gurvich),
        refusal(cause, "heat_output", "furnace_radiant_area"),
        near=celsius(0.7 * float(T_a)),
    )
    heat = phi * (Q_in - sheet["furnace_exit_enthalpy"])
    sheet.step("furnace_heat", "Q_f", heat, HEAT, _("Heat taken in the furnace"))


def _exit_bounds(sheet: Sheet, gurvich: Callable[[Sheet, Number], Equation]) -> tuple[float, float]:
    """The fit makes a very hot flame transparent, which adds false roots above the true one."""
    low = float(sheet.given.water_outlet_temperature) + 1
    high = float(sheet["adiabatic_temperature"]) - 0.01
    if high <= _END_OF_GAS_FIT:
        return low, high
    with sheet.trial() as trial:
        for t in range(int(low) + _SEARCH_STEP, _END_OF_GAS_FIT, _SEARCH_STEP):
            equation = gurvich(trial, t)
            if equation.left > equation.right:
                return low, t
    return low, _END_OF_GAS_FIT


def _luminous_share(sheet: Sheet, B: Number) -> Number:
    q_v = B * sheet["lower_heating_value"] / sheet.given.furnace_volume
    label = _("Heat release per m³ of furnace")
    q_v = in_unit(sheet.step("heat_release", "q_v", q_v, "kW/m**3", label), "kW/m**3")
    (low, least), (high, most) = _LUMINOUS_SHARES
    label = _("Luminous share of the flame")
    if low < q_v < high:
        return sheet.step("luminous_share", "m", interpolate(q_v, _LUMINOUS_SHARES), "1", label)
    reason = _("It changes only between {low} and {high} kW/m³.", low=low, high=high)
    return sheet.choose("luminous_share", "m", least if q_v <= low else most, "1", label, reason)


def _emissivity(sheet: Sheet, gas: Products, T_f: Number, m: Number) -> Number:
    y, psi = sheet["furnace_pressure_path"], sheet["furnace_effectiveness"]
    k_g = radiation.gas_attenuation(gas.water_fraction, y, T_f)
    label = _("Attenuation coefficient of the gas")
    k_g = sheet.step("furnace_gas_attenuation", "k_g", k_g, ATTENUATION, label)
    k_s = radiation.soot_attenuation(_air.excess_air(sheet), T_f, sheet["carbon_to_hydrogen"])
    label = _("Attenuation coefficient of the soot")
    k_s = sheet.step("soot_attenuation", "k_s", k_s, ATTENUATION, label)
    label = _("Emissivity of the clear flame")
    clear = sheet.step("clear_flame_emissivity", "a_g", radiation.emissivity(k_g * y), "1", label)
    bright = radiation.emissivity(k_g * y + k_s * GAS_PRESSURE * sheet["furnace_beam_length"])
    label = _("Emissivity of the luminous flame")
    bright = sheet.step("luminous_flame_emissivity", "a_l", bright, "1", label)
    label = _("Emissivity of the flame")
    a_fl = sheet.step("flame_emissivity", "a_fl", m * bright + (1 - m) * clear, "1", label)
    a_f = a_fl / (a_fl + (1 - a_fl) * psi)
    return sheet.step("furnace_emissivity", "a_f", a_f, "1", _("Emissivity of the furnace"))
