"""A whole refrigerant charge lost into a room: concentration, largest charge and purge."""

from calcs.methods.constants import ATMOSPHERE
from calcs.methods.ideal_gas import ideal_gas_density
from calcs.methods.refrigerant_safety import REFRIGERANTS, Refrigerant
from calcs.notes.safety._advice import DETECTORS, NO_IGNITION, no_less, no_more
from calcs.notes.safety._hazard_data import given_or_tabulated
from calcs.notes.safety.refrigerant_leak.inputs import GROUPS, GWP
from calcs.notes.safety.refrigerant_leak.limits import OXYGEN_IN_AIR, Limits, find_limits
from calcs.notes.safety.refrigerant_leak.occupied import cap_charge
from calcs.notes.safety.refrigerant_leak.published import DISCUSSED, PUBLISHED, REFERENCES
from calcs.notes.safety.refrigerant_leak.purge import exhaust_flow, purge
from calcs.properties import fluid
from calcs.sheet import (
    Note,
    Number,
    Sheet,
    Statement,
    _,
    at_least,
    at_most,
    joined,
    minimum,
)


def calculate(sheet: Sheet) -> None:
    row = REFRIGERANTS[sheet.text("refrigerant")]

    sheet.section("concentration", _("Concentration in the room"))
    rho = _vapour_density(sheet, row)
    c = _concentration(sheet, rho)

    sheet.section("limits", _("Limits"))
    limits = find_limits(sheet, row, rho)

    sheet.section("charge", _("Largest charge"))
    _hold_to_limits(sheet, c, limits)

    sheet.section("occupied", _("Flammable charge in an occupied room"))
    cap_charge(sheet, row)

    sheet.section("ventilation", _("Emergency ventilation"))
    purge(sheet, c, limits, exhaust_flow(sheet))

    sheet.section("environment", _("Climate and ozone"))
    _environment(sheet, row)


def _vapour_density(sheet: Sheet, row: Refrigerant) -> Number:
    gas = fluid(row.fluid)
    reason = _("From CoolProp's data on the fluid.")
    M = sheet.choose("molar_mass", "M", gas.molar_mass, "g/mol", _("Molar mass"), reason)
    rho = ideal_gas_density(ATMOSPHERE, sheet.given.room_temperature, M)
    return sheet.step("vapour_density", "ρ", rho, "kg/m**3", _("Density of the pure vapour"))


def _concentration(sheet: Sheet, rho: Number) -> Number:
    spread = sheet.given.charge / sheet.given.room_volume
    label = _("Mean concentration by mass")
    c = sheet.step("mass_concentration", "c", minimum(spread, rho), "g/m**3", label)
    if spread > rho:
        sheet.warn(
            _(
                "The vapour would more than fill the room. The concentration is capped at that of "
                "pure vapour, and the rest spreads beyond the room."
            )
        )
    x = sheet.step("mean_concentration", "x", c / rho, "percent", _("Mean concentration by volume"))
    label = _("Oxygen left in the air")
    sheet.step("oxygen_concentration", "y", OXYGEN_IN_AIR * (1 - x), "percent", label)
    return c


def _hold_to_limits(sheet: Sheet, c: Number, limits: Limits) -> None:
    given = sheet.given
    label = _("Largest charge, evenly mixed")
    largest = sheet.step("largest_charge", "m_max", limits.allowed * given.room_volume, "kg", label)
    label = _("Smallest room, evenly mixed")
    room = sheet.step("smallest_room", "V_min", given.charge / limits.allowed, "m**3", label)
    label = _("Multiple of the workplace limit")
    sheet.step("workplace_ratio", "r", c / limits.workplace, "1", label)

    sheet.check(
        "mean_below_workplace_limit",
        _("The mean concentration is within the workplace limit"),
        at_most(c, limits.workplace),
        fault=_("The air is unfit to work in"),
        advice=_("Work must not resume until the room has been purged."),
    )
    advice = _(
        "Cut `charge` to {charge}, or raise `room_volume` to {room}. Otherwise the plant needs a "
        "machine room with detectors and an emergency exhaust.",
        charge=no_more(largest, "kg"),
        room=no_less(room, "m**3"),
    )
    against_fire = advice
    if sheet.text("mounting") == "machine-room":  # it is there to hold a charge above these limits
        advice, against_fire = DETECTORS, joined([DETECTORS, NO_IGNITION], " ")
    label = _("The mean concentration is within the acute limit")
    sheet.check(
        "mean_below_acute_limit",
        label,
        at_most(c, limits.acute),
        fault=_("The air is toxic even for a short stay"),
        advice=advice,
    )
    sheet.check(
        "flammability_within_limit",
        _("The mean concentration is far enough below the flammability limit"),
        Statement(True, _("The refrigerant has no flammability limit."))
        if limits.flammable is None
        else at_most(c, limits.flammable),
        fault=_("The mean concentration is too high for a flammable vapour"),
        advice=against_fire,
    )
    enough = at_least(sheet["oxygen_concentration"], given.minimum_oxygen_concentration)
    sheet.check(
        "oxygen_sufficient",
        _("Enough oxygen is left"),
        enough,
        fault=_("Too little oxygen is left"),
        advice=advice,
    )


def _environment(sheet: Sheet, row: Refrigerant) -> None:
    m = sheet.given.charge
    gwp = given_or_tabulated(sheet, GWP, *row.gwp)
    sheet.step("co2_equivalent", "m_CO2", m * gwp, "t", _("Carbon dioxide equivalent"))
    label = _("Ozone depletion potential")
    odp = sheet.choose("odp", "ODP", row.odp.value, "1", label, row.odp.origin)
    sheet.step("r11_equivalent", "m_R11", m * odp, "kg", _("R11 equivalent"))
    sheet.check(
        "ozone_safe",
        _("The refrigerant does not deplete ozone"),
        at_most(odp, 0),
        fault=_("The refrigerant depletes ozone"),
        advice=_("Choose a refrigerant without chlorine."),
    )


NOTE = Note(
    id="refrigerant-leak",
    title=_("Refrigerant leak into a room"),
    summary=_(
        "Compares the concentration after a loss of the whole charge with toxicity, flammability "
        "and oxygen limits, and finds the largest charge and the emergency ventilation."
    ),
    groups=GROUPS,
    calculate=calculate,
    task=["refrigerant", "charge", "room_volume", "room_height"],
    results=[
        "mass_concentration",
        "mean_concentration",
        "oxygen_concentration",
        "workplace_ratio",
        "allowed_mass_concentration",
        "largest_charge",
        "smallest_room",
        "largest_occupied_charge",
        "smallest_occupied_room",
        "emergency_flow",
        "time_to_allowed",
        "time_to_workplace",
        "co2_equivalent",
        "r11_equivalent",
    ],
    headline=[
        "largest_charge",
        "largest_occupied_charge",
        "mean_concentration",
        "smallest_room",
        "emergency_flow",
        "time_to_workplace",
        "co2_equivalent",
    ],
    caveat=_(
        "This is a screening estimate, not a code's charge limit: near the leak and in pits the "
        "concentration is higher, and of the caps that codes set by occupancy and location only "
        "one is checked. The code in force governs."
    ),
    unchecked=_("The table values marked unverified, and the assumption of even mixing."),
    published=PUBLISHED,
    references=REFERENCES,
    discussed=DISCUSSED,
)
