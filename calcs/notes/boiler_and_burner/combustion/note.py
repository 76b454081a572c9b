"""Air, flue gas and heat from the analysis of a fuel gas."""

from calcs.methods.constants import NORMAL_TEMPERATURE
from calcs.methods.flue_gas import MOLAR_VOLUME
from calcs.methods.fuel_gases import FUEL_GASES
from calcs.methods.literature import CHEMICALS
from calcs.notes.boiler_and_burner import _air, _fuel, _products
from calcs.notes.boiler_and_burner._products import HEAT, Stoichiometry
from calcs.notes.boiler_and_burner.combustion.published import PUBLISHED
from calcs.sheet import (
    ONE_OR_MORE,
    Group,
    Note,
    Number,
    NumberInput,
    Range,
    Sheet,
    _,
    constant,
    kelvin,
    refusal,
    refusals,
    sqrt,
)

_LATENT_HEAT = constant(44.00, "kJ/mol", "r", _("Latent heat of water at 25 °C"))
_AIR_DENSITY = constant(1.2923, "kg/m**3", "ρ_a", _("Normal density of air"))
_METERED_AT = constant(20, "degC")


def calculate(sheet: Sheet) -> None:
    given = sheet.given
    with refusals() as refuse:
        _fuel.refuse_impossible_fuel(sheet, refuse)

    sheet.section("fuel", _("Composition of the fuel"))
    _fuel.analysis(sheet)
    _fuel.check_analysis(sheet)

    sheet.section("heating_value", _("Heating value"))
    _heating_values(sheet)

    sheet.section("air", _("Theoretical air and products"))
    fuel = _products.stoichiometry(sheet)

    sheet.section("products", _("Flue gas"))
    alpha = _air.read_oxygen(sheet, fuel, _EXCESS_AIR)
    gas = _products.products(sheet, fuel, alpha)
    dry = sheet["oxygen_volume"] / (gas.volume - sheet["water_vapour_volume"])
    sheet.step("dry_oxygen", "O_2", dry, "percent", _("Oxygen in the dry flue gas"))
    _fuel.co2_emission(sheet)

    sheet.section("enthalpy", _("Enthalpy and stack loss"))
    _stack_loss(sheet, fuel, alpha)
    _products.enthalpy_table(sheet, fuel, alpha)

    sheet.section("flame", _("Adiabatic temperature"))
    _flame(sheet, fuel, alpha)

    sheet.section("dew_point", _("Dew point"))
    t, p = given.flue_gas_temperature, given.flue_gas_pressure
    sheet.check(
        "flue_gas_above_dew_point",
        _("The flue gas is above its dew point"),
        *_products.above_dew_points(sheet, t, gas, p),
        fault=_("The flue gas is below its dew point"),
        advice=_(
            "Raise `flue_gas_temperature` to {t} or more. The enthalpy and the stack loss here "
            "leave out the heat of condensation.",
            t=_products.degree_above_dew_points(sheet),
        ),
    )


def _heating_values(sheet: Sheet) -> None:
    lower = _fuel.lower_heating_value(sheet)
    label = _("Lower heating value of a m³ metered at 20 °C")
    metered = lower * NORMAL_TEMPERATURE / kelvin(_METERED_AT)
    sheet.step("lower_heating_value_20c", "Q_l,20", metered, HEAT, label)
    higher = lower + sheet["hydrogen_atoms"] * _LATENT_HEAT / (2 * MOLAR_VOLUME)
    higher = sheet.step("higher_heating_value", "Q_h", higher, HEAT, _("Higher heating value"))
    M = sheet.choose(
        "gas_molar_mass",
        "M_g",
        sum(x * FUEL_GASES[key].molar_mass for key, x in _fuel.fractions(sheet).items()),
        "kg/kmol",
        _("Molar mass of the fuel"),
        _("The mean over the table of the mixture, weighted by $x$."),
    )
    label = _("Normal density of the fuel")
    rho = sheet.step("gas_density", "ρ_g", M / MOLAR_VOLUME, "kg/m**3", label, basis="normal")
    sheet.step("wobbe_index", "W", higher / sqrt(rho / _AIR_DENSITY), HEAT, _("Wobbe index"))


def _stack_loss(sheet: Sheet, fuel: Stoichiometry, alpha: Number) -> None:
    t = sheet.given.flue_gas_temperature
    H_0, H_a = fuel.products_enthalpy(t), fuel.air_enthalpy(t)
    H_0 = sheet.step("theoretical_products_enthalpy", "H_0", H_0, HEAT, _products.PRODUCTS_ENTHALPY)
    H_a = sheet.step("theoretical_air_enthalpy", "H_a", H_a, HEAT, _products.AIR_ENTHALPY)
    label = _("Enthalpy of the flue gas")
    H = sheet.step("flue_gas_enthalpy", "H_x", H_0 + (alpha - 1) * H_a, HEAT, label)
    _air.cold_air(sheet, fuel)
    if _products.stack_loss(sheet, "stack_loss", H, alpha) < 0:
        sheet.warn(
            _(
                "The stack loss is negative: the air brings in more heat than the flue gas takes "
                "out, and that heat is counted as free."
            )
        )


def _flame(sheet: Sheet, fuel: Stoichiometry, alpha: Number) -> None:
    heat = sheet["lower_heating_value"] + alpha * sheet["cold_air_enthalpy"]
    heat = sheet.step("heat_input", "Q_in", heat, HEAT, _("Heat brought by the fuel and the air"))
    t_a = _products.adiabatic_temperature(sheet, fuel, heat, alpha)
    if sheet.given.flue_gas_temperature > t_a:
        cause = _("The flue gas cannot be hotter than the adiabatic temperature, {t}.", t=t_a)
        raise refusal(cause, "flue_gas_temperature", "excess_air_ratio")


_EXCESS_AIR = NumberInput(
    "excess_air_ratio", "α", "1", 1.1, _("Excess air ratio"), ONE_OR_MORE, usual=(1, 4)
)
_BURNING = [
    _EXCESS_AIR,
    _air.oxygen_input("O_2,m", _("Measured oxygen")),
    NumberInput(
        "flue_gas_temperature",
        "t_x",
        "degC",
        180,
        _("Flue-gas temperature"),
        Range(at_least=0, at_most=2500),
        usual=(30, 1500),
        hint=_("Where the enthalpy and the stack loss are reported"),
    ),
    NumberInput(
        "flue_gas_pressure",
        "p",
        "kPa",
        101.325,
        _("Flue-gas pressure"),
        Range(at_least=50, at_most=500),
        usual=(70, 150),
        basis="absolute",
        hint=_("It affects only the dew point"),
    ),
]

NOTE = Note(
    id="combustion",
    title=_("Combustion of a fuel gas"),
    summary=_(
        "Finds the heating value, the air, the flue gas and its enthalpy, the adiabatic "
        "temperature and the dew point from a gas analysis."
    ),
    groups=[Group(_("Burning"), _BURNING), _fuel.FUEL, _air.AIR],
    calculate=calculate,
    task=["excess_air_ratio", "flue_gas_temperature", "air_temperature", "hydrogen_blend"],
    results=[
        "lower_heating_value",
        "lower_heating_value_20c",
        "higher_heating_value",
        "gas_density",
        "wobbe_index",
        "theoretical_air",
        "ro2_volume",
        "water_vapour_volume",
        "nitrogen_volume",
        "flue_gas_volume",
        "water_vapour_fraction",
        "ro2_fraction",
        "dry_oxygen",
        "co2_emission",
        "cold_air_enthalpy",
        "flue_gas_enthalpy",
        "stack_loss",
        "adiabatic_temperature",
        "dew_point",
        "acid_dew_point",
        "measured_excess_air",
    ],
    headline=[
        "lower_heating_value",
        "theoretical_air",
        "flue_gas_volume",
        "stack_loss",
        "adiabatic_temperature",
        "dew_point",
    ],
    caveat=_(
        "Every m³ is a normal m³ of ideal gas, at 0 °C and 101.325 kPa, and specific values are "
        "per m³ of dry fuel. Combustion is complete, nothing dissociates, and water stays a vapour."
    ),
    published=PUBLISHED,
    references=[CHEMICALS],
)
