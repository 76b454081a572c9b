"""A piston air compressor's delivery and efficiency, from the time it takes to fill a vessel."""

from calcs.methods.compression import piston_displacement
from calcs.methods.ideal_gas import ideal_gas_density
from calcs.notes.laboratory.lab_compressor.inputs import GROUPS
from calcs.notes.laboratory.lab_compressor.published import PUBLISHED
from calcs.properties import fluid
from calcs.sheet import Note, Sheet, _, between, ln, refusals

_USUAL_VOLUMETRIC_EFFICIENCY = (0.5, 0.9)
_USUAL_ISOTHERMAL_EFFICIENCY = (0.2, 0.8)


def calculate(sheet: Sheet) -> None:
    sheet.section("mass", _("Air delivered"))
    _mass_gain(sheet)

    sheet.section("delivery", _("Volumetric efficiency"))
    _delivery(sheet)

    sheet.section("power", _("Power and efficiency"))
    _power(sheet)
    _refuse_impossible(sheet)
    _doubt_power(sheet)


def _mass_gain(sheet: Sheet) -> None:
    given, air = sheet.given, fluid("Air")
    p_0 = given.ambient_pressure
    label = _("Pressure in the vessel at the end, absolute")
    p_2 = sheet.step("final_pressure", "p_2", p_0 + given.final_gauge_pressure, "kPa", label)
    reason = _("Property data: {state}.", state=air.label)
    M = sheet.choose("air_molar_mass", "M", air.molar_mass, "kg/kmol", _("Molar mass"), reason)
    start = ideal_gas_density(p_0, given.ambient_temperature, M)
    label = _("Density in the vessel at the start")
    start = sheet.step("initial_density", "ρ_0", start, "kg/m**3", label)
    end = ideal_gas_density(p_2, given.final_vessel_temperature, M)
    end = sheet.step("final_density", "ρ_2", end, "kg/m**3", _("Density in the vessel at the end"))
    gain = given.vessel_volume * (end - start)
    sheet.step("mass_gain", "Δm", gain, "kg", _("Mass gained by the vessel"))
    if given.final_vessel_temperature < given.ambient_temperature:
        sheet.warn(
            _(
                "Filling warms the air, yet the vessel ends colder than the room. Check "
                "`final_vessel_temperature`: too low a reading overstates the delivery."
            )
        )


def _delivery(sheet: Sheet) -> None:
    given = sheet.given
    rho = ideal_gas_density(
        given.ambient_pressure, given.suction_temperature, sheet["air_molar_mass"]
    )
    rho = sheet.step(
        "suction_density", "ρ_1", rho, "kg/m**3", _("Density of the air at the suction")
    )
    actual = sheet["mass_gain"] / (rho * given.test_duration)
    actual = sheet.step("actual_delivery", "V_a", actual, "m**3/h", _("Actual delivery"))
    share = actual / piston_displacement(sheet)
    share = sheet.step("volumetric_efficiency", "η_v", share, "1", _("Volumetric efficiency"))
    low, high = _USUAL_VOLUMETRIC_EFFICIENCY
    sheet.check(
        "volumetric_efficiency_in_range",
        _("The volumetric efficiency is in the usual range"),
        between(low, share, high),
        fault=(
            _("The volumetric efficiency is too low for a sound compressor"),
            _("The volumetric efficiency is too high to be believed"),
        ),
        advice=(
            _("Look for leaks, worn valves and a slipping belt, and check `shaft_speed`."),
            _("Check `test_duration`, and that the vessel was vented at the start."),
        ),
    )


def _power(sheet: Sheet) -> None:
    given, V_a = sheet.given, sheet["actual_delivery"]
    p_0 = given.ambient_pressure
    drawn = given.phase_count * given.phase_power
    drawn = sheet.step("electric_power", "N_e", drawn, "kW", _("Electric power"))
    shaft = drawn * given.motor_efficiency * given.belt_efficiency
    shaft = sheet.step("shaft_power", "N_sh", shaft, "kW", _("Shaft power"), decimals=4)
    ratio = sheet["final_pressure"] / p_0
    ratio = sheet.step("pressure_ratio", "ε", ratio, "1", _("Pressure ratio"))

    steady = p_0 * V_a * ln(ratio)
    steady = sheet.step("isothermal_power", "N_is", steady, "kW", _("Isothermal power"))
    sheet.step("isothermal_efficiency", "η_is", steady / shaft, "1", _("Isothermal efficiency"))
    rising = p_0 * V_a * (ratio * ln(ratio) / (ratio - 1) - 1)
    rising = sheet.step("filling_power", "N_f", rising, "kW", _("Filling power"))
    sheet.step("filling_efficiency", "η_f", rising / shaft, "1", _("Filling efficiency"))


def _doubt_power(sheet: Sheet) -> None:
    low, high = _USUAL_ISOTHERMAL_EFFICIENCY
    if not low <= float(sheet["isothermal_efficiency"]) <= high:
        sheet.warn(
            _(
                "The isothermal efficiency of such a compressor is usually {low} to {high}. Check "
                "`phase_power`, and whether it is for one phase or for all (`phase_count`).",
                low=low,
                high=high,
            )
        )


def _refuse_impossible(sheet: Sheet) -> None:
    with refusals() as refuse:
        if sheet["mass_gain"] <= 0:
            cause = _("The vessel has gained no air: warming alone explains its pressure.")
            refuse(cause, "final_gauge_pressure", "final_vessel_temperature", "ambient_temperature")
        if sheet["actual_delivery"] > sheet["compressor_displacement"]:
            cause = _(
                "The delivery, {actual}, is more than the pistons sweep, {swept}. Check the time, "
                "the vessel's volume and the compressor's dimensions.",
                actual=sheet["actual_delivery"],
                swept=sheet["compressor_displacement"],
            )
            refuse(cause, "test_duration", "vessel_volume")
        if sheet["isothermal_power"] > sheet["shaft_power"]:
            cause = _(
                "The shaft power, {shaft}, is less than the isothermal power, {ideal}. "
                "Were all the phases counted?",
                shaft=sheet["shaft_power"],
                ideal=sheet["isothermal_power"],
            )
            refuse(cause, "phase_count", "phase_power")


NOTE = Note(
    id="lab-compressor",
    title=_("Testing a piston air compressor"),
    summary=_(
        "Reduces a vessel-filling test to the delivery, the volumetric efficiency and the "
        "isothermal efficiency."
    ),
    groups=GROUPS,
    calculate=calculate,
    task=[
        "ambient_pressure",
        "suction_temperature",
        "final_vessel_temperature",
        "final_gauge_pressure",
        "test_duration",
        "phase_power",
    ],
    results=[
        "mass_gain",
        "suction_density",
        "actual_delivery",
        "compressor_displacement",
        "volumetric_efficiency",
        "isothermal_power",
        "filling_power",
        "shaft_power",
        "isothermal_efficiency",
        "filling_efficiency",
    ],
    headline=[
        "volumetric_efficiency",
        "actual_delivery",
        "shaft_power",
        "isothermal_efficiency",
        "filling_efficiency",
    ],
    caveat=_(
        "Readings marked illustrative were not measured. The isothermal efficiency applies if the "
        "discharge pressure is steady, and the filling efficiency if it rises as the vessel "
        "fills."
    ),
    published=PUBLISHED,
)
