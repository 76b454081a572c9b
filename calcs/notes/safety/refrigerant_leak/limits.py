"""The limits that a leak is held to, all as mass per cubic metre of the room."""

from dataclasses import dataclass

from calcs.methods.refrigerant_safety import Refrigerant, SafetyFigure
from calcs.notes.safety._hazard_data import given_or_tabulated
from calcs.notes.safety.refrigerant_leak import inputs
from calcs.sheet import Number, Sheet, _, constant, minimum
from calcs.sheet.values import traced
from calcs.sheet.wording import within

OXYGEN_IN_AIR = constant(20.9, "percent", "y_0", _("Oxygen in fresh air"))

# The steps of which the least is allowed, with the hazard that each stands for.
HAZARDS = {
    "acute_mass_limit": _("Toxicity"),
    "flammable_mass_limit": _("Flammability"),
    "oxygen_mass_limit": _("Lack of oxygen"),
}


@dataclass(frozen=True)
class Limits:
    workplace: Number
    acute: Number
    flammable: Number | None
    allowed: Number


def find_limits(sheet: Sheet, row: Refrigerant, rho: Number) -> Limits:
    workplace = _workplace_limit(sheet, row.workplace_limit, rho)
    acute = given_or_tabulated(sheet, inputs.ACUTE_LIMIT, *row.acute_limit) * rho
    acute = sheet.step("acute_mass_limit", "c_ac", acute, "g/m**3", _("Acute limit by mass"))
    flammable = _flammable_limit(sheet, row.flammability_limit, rho)
    oxygen = rho * (1 - sheet.given.minimum_oxygen_concentration / OXYGEN_IN_AIR)
    label = _("Concentration that leaves the least oxygen allowed")
    sheet.step("oxygen_mass_limit", "c_ox", oxygen, "g/m**3", label)

    allowed = minimum(*(sheet[key] for key in HAZARDS if key in sheet))
    label = _("Allowed concentration")
    allowed = sheet.step("allowed_mass_concentration", "c_a", allowed, "g/m**3", label)
    hazard, code = within(HAZARDS[governing(sheet)]), row.safety_class
    sheet.remark(
        _("The governing hazard is {hazard}. The safety class is {code}.", hazard=hazard, code=code)
    )
    return Limits(workplace, acute, flammable, allowed)


def governing(sheet: Sheet) -> str:
    """The key of the lowest limit."""
    return min((key for key in HAZARDS if key in sheet), key=lambda key: float(sheet[key]))


def _workplace_limit(sheet: Sheet, datum: SafetyFigure, rho: Number) -> Number:
    declared = inputs.WORKPLACE_LIMIT
    is_by_mass = traced(datum.value).dimension != traced(1).dimension
    if is_by_mass or not sheet.is_auto(declared.key):
        return given_or_tabulated(sheet, declared, *datum)
    label = _("Workplace limit by volume")
    x_w = sheet.choose(
        "table_workplace_share", "x_w", datum.value, "ppm", label, datum.origin, datum.mark
    )
    return sheet.step("table_workplace_limit", "c_w", x_w * rho, "mg/m**3", declared.label)


def _flammable_limit(sheet: Sheet, datum: SafetyFigure | None, rho: Number) -> Number | None:
    if datum is not None:
        L = given_or_tabulated(sheet, inputs.FLAMMABILITY_LIMIT, *datum)
    elif sheet.is_auto("lower_flammability_limit"):
        return None
    else:
        L = sheet.given.lower_flammability_limit
    limit = sheet.given.flammability_limit_share * L * rho
    label = _("Allowed share of the flammability limit, by mass")
    return sheet.step("flammable_mass_limit", "c_fl", limit, "g/m**3", label)
