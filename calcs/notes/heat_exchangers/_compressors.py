"""The compressors that feed a condenser: their size, and the vapour that they deliver."""

from calcs.methods import compressor_limits as limits
from calcs.notes.heat_exchangers._condenser import working_fluid
from calcs.notes.heat_exchangers._condensing import Condensing
from calcs.properties import State
from calcs.sheet import InputError, Number, Sheet, _, at_least, maximum, quantity, round_up

_NOTABLE_SHARE = 0.02  # of the duty


def size_compressors(sheet: Sheet, refrigerant: Condensing, plant_flow: Number) -> None:
    """A compressor swallows volume at its suction, where the vapour is thinnest."""
    given, fluid = sheet.given, working_fluid(sheet)
    suction = fluid.saturated_vapour(given.evaporating_temperature)
    rho_0 = suction.step(sheet, "density", "suction_density", "ρ_s", _("Density at the suction"))
    swept = rho_0 * given.volumetric_efficiency * given.compressor_count
    required = sheet.step(
        "required_compressor_displacement",
        "V_req",
        given.compressor_reserve_factor * plant_flow / swept,
        "m**3/h",
        _("Required displacement of one compressor"),
    )
    sheet.check(
        "compressor_sufficient",
        _("The compressors are large enough"),
        at_least(given.chosen_compressor_displacement, required),
        fault=_("The compressors are too small"),
        advice=_("Raise `chosen_compressor_displacement` or `compressor_count`."),
    )
    limits.check_suction_pressure(sheet, fluid, suction.pressure, warn=True)
    _judge_discharge(sheet, refrigerant, suction)
    limits.check_critical_margin(sheet, fluid, given.condensing_temperature)


def _judge_discharge(sheet: Sheet, refrigerant: Condensing, suction: State) -> None:
    given, fluid = sheet.given, working_fluid(sheet)
    hottest = given.condensing_temperature + given.inlet_superheat
    advice = _(
        "Hot vapour breaks down the oil. Raise `evaporating_temperature`, lower "
        "`condensing_temperature` or `inlet_superheat`, or compress in two stages."
    )
    try:
        discharge = fluid.with_entropy(sheet["condensing_pressure"], suction.entropy)
    except InputError:
        sheet.warn(_("One stage would heat the vapour beyond the fluid's data. Use two stages."))
    else:
        t_s = sheet.choose(
            "isentropic_discharge_temperature",
            "t_2s",
            discharge.temperature,
            "degC",
            _("Discharge temperature of a loss-free compressor"),
            _("Vapour at $p_c$ with the entropy of the suction vapour."),
        )
        hottest, label = maximum(hottest, t_s), _("Highest discharge temperature")
        hottest = sheet.step("highest_discharge_temperature", "t_hot", hottest, "degC", label)
        _compare_with_inlet(sheet, refrigerant, discharge)
    limits.check_discharge_temperature(sheet, hottest, advice=advice)


def _compare_with_inlet(sheet: Sheet, refrigerant: Condensing, discharge: State) -> None:
    """The suction is taken as saturated only to size the compressors, so wet vapour just warns."""
    h_s, t_s = float(discharge.enthalpy), float(discharge.temperature)
    limits.check_dry_compression(
        sheet,
        [(h_s, float(refrigerant.vapour.enthalpy))],
        advice=_("This fluid needs superheat at the suction, and so a larger displacement."),
        warn=True,
    )
    omitted = (h_s - float(refrigerant.inlet.enthalpy)) / float(refrigerant.enthalpy_drop)
    if omitted > _NOTABLE_SHARE:
        sheet.warn(
            _(
                "An uncooled compressor delivers vapour at {t} or more, which would add {share} to "
                "the duty. Unless the vapour is cooled on its way, raise `inlet_superheat` to at "
                "least {superheat}.",
                t=quantity(t_s, "degC"),
                share=quantity(round(omitted, 3), "percent"),
                superheat=quantity(round_up(t_s - float(sheet.given.condensing_temperature)), "K"),
            )
        )
