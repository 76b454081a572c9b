"""The thermal calculation of a gas-fired hot-water boiler, with its exit temperature solved."""

from calcs.methods.literature import CHEMICALS
from calcs.methods.water import water_flow
from calcs.notes.boiler_and_burner import _air, _balance, _fuel, _products
from calcs.notes.boiler_and_burner._products import Products, Stoichiometry
from calcs.notes.boiler_and_burner.boiler import banks, checks, furnace, gas_path, uncertainty
from calcs.notes.boiler_and_burner.boiler.inputs import EXCESS_AIR_RATIO, GROUPS
from calcs.notes.boiler_and_burner.boiler.published import PUBLISHED
from calcs.properties import fluid
from calcs.sheet import Note, Sheet, _, quantity, refusals


def calculate(sheet: Sheet) -> None:
    given = sheet.given
    _refuse_impossible(sheet)

    sheet.section("fuel", _("Composition of the fuel"))
    _fuel.analysis(sheet)
    _fuel.check_analysis(sheet)
    _fuel.lower_heating_value(sheet)
    fuel = _products.stoichiometry(sheet)
    alpha = _air.read_oxygen(sheet, fuel, EXCESS_AIR_RATIO)
    _air.cold_air(sheet, fuel)
    _products.enthalpy_table(sheet, fuel, alpha)

    sheet.section("products", _("Flue gas along its path"))
    in_furnace, in_shaft, leaving = _gases(sheet, fuel)

    sheet.section("flame", _("Flame and furnace walls"))
    furnace.flame(sheet, fuel)
    furnace.geometry(sheet, in_furnace)

    sheet.section("banks", _("Geometry of the tube banks"))
    festoon, bank = banks.festoon(sheet, in_furnace), banks.convective_bank(sheet, in_shaft)

    sheet.section("water", _("Water flow"))
    t_1, t_2 = given.water_inlet_temperature, given.water_outlet_temperature
    water_flow(sheet, given.heat_output, t_1, t_2, given.water_pressure)

    sheet.section("casing", _("Loss through the casing"))
    remark = _("The rated output is estimated from the furnace's surface.")
    estimate = _balance.KVGM_OUTPUT * given.furnace_radiant_area / _balance.KVGM_AREA
    _balance.rated_output(sheet, estimate, remark)
    _balance.casing_loss(sheet)

    boiler = gas_path.Boiler(fuel, festoon, bank)
    gas_path.solve(sheet, boiler)

    sheet.section("uncertainty", _("Uncertainty of the results"))
    uncertainty.spread(sheet, boiler)

    sheet.section("operation", _("Safe operation"))
    checks.operation(sheet, leaving)


def _gases(sheet: Sheet, fuel: Stoichiometry) -> tuple[Products, Products, Products]:
    alpha = _air.excess_air(sheet)
    alpha_x = _balance.exit_excess_air(sheet, alpha)
    label = _("Mean excess air ratio in the shaft")
    alpha_m = sheet.step("shaft_excess_air", "α_sh", (alpha + alpha_x) / 2, "1", label)
    return (
        _products.products(sheet.scope("furnace", "f", _("in the furnace")), fuel, alpha),
        _products.products(sheet.scope("shaft", "sh", _("in the shaft")), fuel, alpha_m),
        _products.products(sheet.scope("exit", "x", _("at the boiler exit")), fuel, alpha_x),
    )


def _refuse_impossible(sheet: Sheet) -> None:
    given = sheet.given
    with refusals() as refuse:
        _fuel.refuse_impossible_fuel(sheet, refuse)
        if given.water_outlet_temperature <= given.water_inlet_temperature:
            cause = _("The water must leave warmer than it enters.")
            refuse(cause, "water_outlet_temperature", "water_inlet_temperature")
        boiling = fluid("Water").boiling_at(given.water_pressure).temperature
        if given.water_outlet_temperature >= boiling:
            cause = _(
                "The water would boil: at this pressure it must leave below {t}.",
                t=quantity(boiling, "degC"),
            )
            refuse(cause, "water_outlet_temperature", "water_pressure")
        if given.burner_height > given.furnace_height:
            refuse(_("The burner is above the furnace."), "burner_height", "furnace_height")
        banks.refuse_overlap(sheet, refuse)


NOTE = Note(
    id="boiler",
    title=_("Gas-fired hot-water boiler"),
    summary=_(
        "Finds the flue-gas temperature, the efficiency and the fuel flow of a boiler from its "
        "output and its heating surfaces."
    ),
    groups=GROUPS,
    calculate=calculate,
    task=[
        "heat_output",
        "water_inlet_temperature",
        "water_outlet_temperature",
        "excess_air_ratio",
        "air_temperature",
    ],
    results=[
        "flue_gas_temperature",
        "flue_gas_temperature_uncertainty",
        "stack_loss",
        "boiler_efficiency",
        "efficiency_uncertainty",
        "fuel_flow",
        "water_flow",
        "adiabatic_temperature",
        "furnace_emissivity",
        "furnace_exit_temperature",
        "furnace_heat",
        "festoon_emissivity",
        "festoon_overall_coefficient",
        "festoon_exit_temperature",
        "festoon_heat",
        "bank_gas_velocity",
        "bank_overall_coefficient",
        "bank_heat",
        "screen_heat",
        "balance_residual",
        "dew_point",
        "acid_dew_point",
        "casing_loss_at_load",
        "measured_excess_air",
    ],
    headline=[
        "flue_gas_temperature",
        "boiler_efficiency",
        "fuel_flow",
        "flue_gas_temperature_uncertainty",
        "efficiency_uncertainty",
        "furnace_exit_temperature",
    ],
    caveat=_(
        "The values for the convective bank that are marked assumed were not measured, so the "
        "result holds only with its uncertainty. Gas is in normal m³, and the efficiency is on "
        "the lower heating value."
    ),
    unchecked=_(
        "The soot and the convective bank as a whole. No calibrated test of a boiler was found."
    ),
    published=PUBLISHED,
    references=[CHEMICALS],
)
