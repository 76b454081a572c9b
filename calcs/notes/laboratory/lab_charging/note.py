"""The charge drawn from a cylinder: by the ideal-gas law, as a real gas, and by weighing."""

from calcs.methods.constants import GAS_CONSTANT
from calcs.notes.laboratory.lab_charging import contents, filling
from calcs.notes.laboratory.lab_charging.inputs import GROUPS
from calcs.notes.laboratory.lab_charging.published import PUBLISHED
from calcs.properties import Fluid, fluid
from calcs.sheet import Note, Sheet, Statement, _, at_most, constant, refusals


def calculate(sheet: Sheet) -> None:
    gas = fluid(sheet.text("refrigerant"))
    before, after = contents.readings(sheet)
    _refuse_impossible(sheet, gas)

    sheet.section("gas", _("Gas constant"))
    reason = _("Property data: {state}.", state=gas.label)
    M = sheet.choose("molar_mass", "M", gas.molar_mass, "kg/kmol", _("Molar mass"), reason)
    sheet.step("gas_constant", "R", GAS_CONSTANT / M, "J/(kg*K)", _("Gas constant"))

    sheet.section("before", _("Contents before charging"))
    first = contents.contents(sheet, gas, before)

    sheet.section("after", _("Contents after charging"))
    second = contents.contents(sheet, gas, after)

    sheet.section("charge", _("Charge"))
    _charge(sheet, first, second)

    sheet.section("filling", _("Filling of the cylinder"))
    filling.fill_ratio(sheet, gas)
    filling.room_to_expand(sheet, gas)


def _charge(sheet: Sheet, *only_gas: Statement) -> None:
    given = sheet.given
    ideal = sheet["ideal_mass_before"] - sheet["ideal_mass_after"]
    sheet.step("ideal_charge", "Δm_id", ideal, "kg", _("Charge by the ideal-gas law"))
    real = sheet["real_mass_before"] - sheet["real_mass_after"]
    real = sheet.step("real_charge", "Δm_r", real, "kg", _("Charge by real-gas densities"))
    weighed = given.gross_mass_before - given.gross_mass_after
    weighed = sheet.step("weighed_charge", "Δm_w", weighed, "kg", _("Charge by weighing"))
    sheet.check(
        "gauge_method_valid",
        _("The gauge can measure the charge"),
        *only_gas,
        fault=_("The cylinder may hold liquid, which a gauge cannot measure"),
        advice=_("Use the weighed charge only."),
    )
    label = _("Discrepancy between the gauge and the scales")
    miss = sheet.step("charge_discrepancy", "δ", abs(real - weighed) / weighed, "percent", label)
    sheet.check(
        "charge_agrees",
        _("The gauge and the scales agree"),
        at_most(miss, constant(10, "percent")),
        fault=_("The gauge and the scales disagree"),
        advice=_(
            "If the cylinder holds only gas, let its temperature settle before reading the gauge, "
            "and see that the hose does not pull on the scales."
        ),
    )


def _refuse_impossible(sheet: Sheet, gas: Fluid) -> None:
    given = sheet.given
    with refusals() as refuse:
        if given.gross_mass_after >= given.gross_mass_before:
            cause = _("The cylinder must be lighter after charging than before.")
            refuse(cause, "gross_mass_after", "gross_mass_before")
        if given.gross_mass_after <= given.tare_mass:
            cause = _("The cylinder must weigh more than when it is empty.")
            refuse(cause, "gross_mass_after", "tare_mass")
        if sheet.is_auto("maximum_fill_ratio") and gas.name != "CarbonDioxide":
            cause = _(
                "The fill limit is known here only for carbon dioxide. "
                "Enter the value stamped on the cylinder."
            )
            refuse(cause, "maximum_fill_ratio", "refrigerant")
        for read in contents.readings(sheet):
            contents.refuse_impossible(sheet, refuse, gas, read)


NOTE = Note(
    id="lab-charging",
    title=_("Refrigerant charge drawn from a cylinder"),
    summary=_(
        "Finds the mass drawn from a cylinder by gauge and by weighing, and shows when a gauge "
        "cannot measure it."
    ),
    groups=GROUPS,
    calculate=calculate,
    task=[
        "gauge_pressure_before",
        "gauge_pressure_after",
        "temperature_before",
        "temperature_after",
        "gross_mass_before",
        "gross_mass_after",
    ],
    results=[
        "ideal_mass_before",
        "real_mass_before",
        "compressibility_before",
        "ideal_charge",
        "real_charge",
        "weighed_charge",
        "liquid_mass_before",
        "liquid_share_before",
        "liquid_mass_after",
        "fill_ratio",
    ],
    headline=["weighed_charge", "real_charge", "ideal_charge", "compressibility_before"],
    caveat=_(
        "Readings marked illustrative were not measured. A gauge cannot measure the contents of a "
        "cylinder that holds liquid. The fill limit that counts is the one stamped on the "
        "cylinder."
    ),
    published=PUBLISHED,
)
