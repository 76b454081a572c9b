"""A coil that recovers heat from a batch of warm waste water in a tank."""

from calcs.notes.heat_exchangers.tank_coil import batch, coil
from calcs.notes.heat_exchangers.tank_coil.design import DESIGN
from calcs.notes.heat_exchangers.tank_coil.inputs import GROUPS
from calcs.notes.heat_exchangers.tank_coil.published import published
from calcs.sheet import Note, Sheet, _, refusals


def calculate(sheet: Sheet) -> None:
    with refusals() as refuse:
        batch.refuse_impossible(sheet, refuse)

    sheet.section("temperatures", _("Mean temperatures"))
    batch.mean_temperatures(sheet)

    sheet.section("tube", _("Water flow and tube size"))
    water = coil.choose_tube(sheet)

    sheet.section("overall", _("Overall coefficient"))
    tank = coil.balance_flux(sheet, water)

    sheet.section("length", _("Area and layout"))
    coil.length(sheet)

    sheet.section("hydraulics", _("Water pressure drop"))
    coil.pressure_drop(sheet, water)

    sheet.section("batch", _("The batch"))
    batch.cool(sheet, tank)


NOTE: Note = Note(
    id="tank-coil",
    title=_("Heat-recovery coil in a tank"),
    summary=_("Sizes a coil that cools a batch of waste water and feeds its heat to a heat pump."),
    groups=GROUPS,
    calculate=calculate,
    results=[
        "mean_tank_temperature",
        "mean_temperature_difference",
        "water_flow",
        "tube_outer_diameter",
        "water_velocity",
        "water_reynolds",
        "water_film_coefficient",
        "tank_film_coefficient",
        "overall_coefficient",
        "required_area",
        "circuit_length",
        "runs_per_circuit",
        "water_pressure_drop",
        "recovered_heat",
        "cooling_time",
    ],
    headline=[
        "required_area",
        "tube_outer_diameter",
        "circuit_length",
        "water_pressure_drop",
        "recovered_heat",
        "cooling_time",
    ],
    caveat=_(
        "The inputs marked illustrative are not those of a real plant. The tank is taken as fully "
        "mixed, and each run of the coil as a single tube in still water. The area is the outer "
        "one and has no margin."
    ),
    unchecked=_("The effect of one turn of the coil on another."),
    published=published(lambda: NOTE.run()),
    task=[
        "heat_duty",
        "peak_inflow",
        "filling_time",
        "tank_start_temperature",
        "tank_end_temperature",
        "water_inlet_temperature",
    ],
    design=DESIGN,
)
