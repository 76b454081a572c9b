"""A refrigerator's ideal cycle from two gauges, and its capacity found in two ways."""

from calcs.methods import cycle_states, glide
from calcs.methods.compression import compress, piston_displacement
from calcs.methods.cycle_states import CyclePoint
from calcs.methods.water import water
from calcs.notes.laboratory.lab_refrigerator import checks
from calcs.notes.laboratory.lab_refrigerator.inputs import GROUPS
from calcs.notes.laboratory.lab_refrigerator.published import PUBLISHED
from calcs.properties import Fluid, State, refrigerant
from calcs.sheet import (
    Note,
    Sheet,
    _,
    kelvin,
    quantity,
    refusal,
    refusals,
)


def calculate(sheet: Sheet) -> None:
    fluid = refrigerant(sheet.text("refrigerant"))

    sheet.section("saturation", _("Pressures and temperatures"))
    _saturation(sheet, fluid)
    checks.query_gauges(sheet, fluid)

    sheet.section("states", _("State points"))
    suction = _states(sheet, fluid)

    sheet.section("cycle", _("The ideal cycle"))
    _ideal_cycle(sheet)

    sheet.section("displacement", _("Capacity from the compressor"))
    _displacement_capacity(sheet, suction)

    sheet.section("water", _("Capacity from the water"))
    _water_capacity(sheet)


def _saturation(sheet: Sheet, fluid: Fluid) -> None:
    given = sheet.given
    p_0 = given.suction_gauge_pressure + given.ambient_pressure
    p_0 = sheet.step("evaporating_pressure", "p_0", p_0, "MPa", _("Evaporating pressure"))
    p_c = given.discharge_gauge_pressure + given.ambient_pressure
    p_c = sheet.step("condensing_pressure", "p_c", p_c, "MPa", _("Condensing pressure"))
    _refuse_impossible_readings(sheet, fluid)
    label = _("Evaporating temperature")
    t_0 = fluid.condensing_at(p_0).step(
        sheet, "temperature", "evaporating_temperature", "t_0", label
    )
    label = _("Condensing temperature")
    t_c = fluid.condensing_at(p_c).step(
        sheet, "temperature", "condensing_temperature", "t_c", label
    )
    t_bubble = glide.write_bubble_point(sheet, fluid, t_c)
    t_1 = t_0 + given.suction_superheat
    sheet.step("suction_temperature", "t_1", t_1, "degC", _("Suction temperature"))
    label = _("Temperature before the valve")
    t_3 = sheet.step("valve_temperature", "t_3", t_bubble - given.subcooling, "degC", label)

    with refusals() as refuse:
        if t_3 <= t_0:
            cause = _("The liquid cannot be subcooled to the evaporating temperature, {t}.", t=t_0)
            refuse(cause, "subcooling")
        if given.water_final_temperature <= t_0:
            cause = _(
                "Refrigerant that evaporates at {t} cannot cool the water this far. "
                "Check the suction gauge and its unit.",
                t=t_0,
            )
            refuse(cause, "water_final_temperature", "suction_gauge_pressure")


def _refuse_impossible_readings(sheet: Sheet, fluid: Fluid) -> None:
    given = sheet.given
    p_0, p_c = sheet["evaporating_pressure"], sheet["condensing_pressure"]
    if fluid.is_blend:
        glide.require_gauges_within_data(fluid, p_0, p_c)
    with refusals() as refuse:
        if p_0 <= fluid.triple_pressure:
            cause = _(
                "The absolute suction pressure must be above that of the triple point, {p}.",
                p=quantity(fluid.triple_pressure, "kPa"),
            )
            refuse(cause, "suction_gauge_pressure", "ambient_pressure")
        if p_c <= p_0:
            cause = _("The discharge pressure must be above the suction pressure.")
            refuse(cause, "discharge_gauge_pressure", "suction_gauge_pressure")
        if p_c >= fluid.critical_pressure:
            cause = _(
                "Nothing condenses at or above the critical pressure, {p}. Check the gauge's unit.",
                p=quantity(fluid.critical_pressure, "MPa"),
            )
            refuse(cause, "discharge_gauge_pressure")
        if given.water_final_temperature >= given.water_initial_temperature:
            cause = _("The water must end colder than it starts.")
            refuse(cause, "water_final_temperature", "water_initial_temperature")


def _states(sheet: Sheet, fluid: Fluid) -> State:
    """Write the four points; return the first."""
    p_0, t_0 = sheet["evaporating_pressure"], sheet["evaporating_temperature"]
    p_c = sheet["condensing_pressure"]
    t_bubble = glide.bubble_point(sheet, sheet["condensing_temperature"])
    suction = cycle_states.superheated(fluid, p_0, t_0, sheet["suction_temperature"])
    stage = compress(sheet, fluid, suction, p_c)
    liquid = cycle_states.subcooled(fluid, p_c, t_bubble, sheet["valve_temperature"])
    label = _("Enthalpy before and after the valve")
    h_3 = liquid.step(sheet, "enthalpy", "valve_enthalpy", "h_3", label)
    if h_3 >= stage.suction_enthalpy:
        raise refusal(cycle_states.NO_LIQUID_LEFT, "subcooling", "discharge_gauge_pressure")
    points = [
        CyclePoint("1", _("Suction"), suction),
        CyclePoint("2", _("Discharge"), stage.discharge),
        CyclePoint("3", _("Valve inlet"), liquid),
        CyclePoint("4", _("Evaporator inlet"), glide.evaporator_inlet(sheet, fluid, h_3)),
    ]
    cycle_states.state_table(sheet, fluid, points)
    checks.query_compression(sheet, fluid, stage)
    return suction


def _ideal_cycle(sheet: Sheet) -> None:
    h_1, h_2, h_3 = (sheet[f"{place}_enthalpy"] for place in ("suction", "discharge", "valve"))
    t_0, t_c = sheet["evaporating_temperature"], sheet["condensing_temperature"]
    q_0 = sheet.step("refrigerating_effect", "q_0", h_1 - h_3, "kJ/kg", _("Refrigerating effect"))
    label = _("Heat given up by a kilogram of refrigerant")
    sheet.step("condenser_heat", "q_c", h_2 - h_3, "kJ/kg", label)
    sheet.step("cop", "COP", q_0 / sheet["compression_work"], "1", _("COP of the ideal cycle"))
    label = _("Cooling COP of the Carnot cycle")
    sheet.step("carnot_cop", "COP_C", kelvin(t_0) / (t_c - t_0), "1", label)


def _displacement_capacity(sheet: Sheet, suction: State) -> None:
    swept = piston_displacement(sheet)
    rho = suction.step(sheet, "density", "suction_density", "ρ_1", _("Density at the suction"))
    G = sheet.given.volumetric_efficiency * rho * swept
    G = sheet.step("refrigerant_flow", "G", G, "kg/s", _("Refrigerant flow"))
    label = _("Capacity from the compressor")
    sheet.step("displacement_capacity", "Q_0", G * sheet["refrigerating_effect"], "kW", label)


def _water_capacity(sheet: Sheet) -> None:
    given = sheet.given
    h_start = water(given.water_initial_temperature).step(
        sheet, "enthalpy", "water_initial_enthalpy", "h_w1", _("Enthalpy of the water at the start")
    )
    h_end = water(given.water_final_temperature).step(
        sheet, "enthalpy", "water_final_enthalpy", "h_w2", _("Enthalpy of the water at the end")
    )
    Q_w = given.water_mass * (h_start - h_end) / given.test_duration
    Q_w = sheet.step("water_capacity", "Q_w", Q_w, "kW", _("Capacity from the water"))
    ratio = Q_w / sheet["displacement_capacity"]
    ratio = sheet.step("capacity_ratio", "k", ratio, "1", _("Ratio of the two capacities"))
    checks.check_capacities(sheet, ratio)


NOTE = Note(
    id="lab-refrigerator",
    title=_("Testing a refrigerator"),
    summary=_(
        "Builds the ideal cycle from two gauge readings, and finds the cooling capacity from the "
        "compressor and from a tank of water."
    ),
    groups=GROUPS,
    calculate=calculate,
    task=[
        "suction_gauge_pressure",
        "discharge_gauge_pressure",
        "water_mass",
        "water_initial_temperature",
        "water_final_temperature",
        "test_duration",
    ],
    results=[
        "evaporating_temperature",
        "condensing_temperature",
        "suction_enthalpy",
        "refrigerating_effect",
        "compression_work",
        "condenser_heat",
        "cop",
        "carnot_cop",
        "compressor_displacement",
        "refrigerant_flow",
        "displacement_capacity",
        "water_capacity",
        "capacity_ratio",
        "condenser_glide",
        "evaporator_inlet_temperature",
    ],
    headline=[
        "displacement_capacity",
        "water_capacity",
        "cop",
        "evaporating_temperature",
        "condensing_temperature",
    ],
    caveat=_(
        "Readings marked illustrative were not measured. The COP is that of the ideal cycle; the "
        "machine's own is lower."
    ),
    published=PUBLISHED,
)
