"""A fuel gas: its flammability limits, and the overpressure if a release ignites."""

from calcs.methods.ideal_gas import ideal_gas_density
from calcs.notes.safety._advice import no_more
from calcs.notes.safety.fire_hazard.flammability import GASES, SPECIES
from calcs.sheet import (
    Column,
    Number,
    Refuse,
    Sheet,
    _,
    at_most,
    below,
    constant,
    minimum,
    quantity,
)
from calcs.sheet.functions import ROUNDING_SLACK

_NITROGEN = constant(
    SPECIES["nitrogen"].molar_mass * 1000, "g/mol", "M_N2", _("Molar mass of nitrogen")
)
_LEAST_TOTAL, _GREATEST_TOTAL = 0.5, 1.0001
_MOST_INERT = 0.1


def _shares(sheet: Sheet) -> dict[str, float]:
    return {key: y for key in GASES if (y := float(getattr(sheet.given, key)))}


def refuse_impossible(sheet: Sheet, refuse: Refuse) -> None:
    shares = _shares(sheet)
    total = sum(shares.values())
    if not _LEAST_TOTAL - ROUNDING_SLACK <= total <= _GREATEST_TOTAL + ROUNDING_SLACK:
        cause = _(
            "The combustible gases must add up to between 50 and 100 %, but make {total}. Set "
            "those that are absent to 0.",
            total=quantity(total, "percent"),
        )
        refuse(cause, *(shares or GASES))
    if sheet.given.maximum_explosion_pressure <= sheet.given.ambient_pressure:
        cause = _("The explosion pressure must be above the ambient pressure.")
        refuse(cause, "maximum_explosion_pressure", "ambient_pressure")


def flammability_limits(sheet: Sheet) -> None:
    shares = _shares(sheet)
    sheet.table(
        "components",
        _("Properties of the combustible gases, with limits to IEC 60079-20-1"),
        [
            Column(_("Gas")),
            Column(None, "y_i", "percent"),
            Column(None, "L_i", "percent"),
            Column(None, "U_i", "percent"),
            Column(None, "M_i", "g/mol"),
            Column(None, "β_i", "1"),
        ],
        (
            (gas.label, shares[key], *GASES[key], gas.molar_mass, gas.atoms.oxygen_demand)
            for key, gas in SPECIES.items()
            if key in shares
        ),
    )
    reason, label = _("The sum of $y_i$ over the table."), _("Combustible share of the gas")
    y = sheet.choose("combustible_share", "y", sum(shares.values()), "percent", label, reason)
    if 1 - float(y) > _MOST_INERT + ROUNDING_SLACK:
        sheet.warn(_("Over a tenth of the gas is inert. Its quenching of the flame is ignored."))

    S: Number = sum(share / GASES[key].lower for key, share in shares.items())
    reason = _("The sum of $y_i$/$L_i$ over the table.")
    S = sheet.choose(
        "lower_sum", "S_L", S, "1", _("Le Chatelier's sum for the lower limit"), reason
    )
    sheet.step("lower_flammability_limit", "L", 1 / S, "percent", _("Lower flammability limit"))
    S = sum(share / GASES[key].upper for key, share in shares.items())
    reason = _("The sum of $y_i$/$U_i$ over the table.")
    S = sheet.choose(
        "upper_sum", "S_U", S, "1", _("Le Chatelier's sum for the upper limit"), reason
    )
    label = _("Upper flammability limit")
    sheet.step("upper_flammability_limit", "U", minimum(1, 1 / S), "percent", label)

    beta: Number = sum(share * SPECIES[key].atoms.oxygen_demand for key, share in shares.items())
    reason, label = _("The sum of $y_i$·$β_i$ over the table."), _("Oxygen to burn one mole of gas")
    beta = sheet.choose("oxygen_demand", "β", beta, "1", label, reason)
    label = _("Stoichiometric concentration")
    sheet.step("stoichiometric_concentration", "C", 1 / (1 + 4.84 * beta), "percent", label)


def release(sheet: Sheet) -> None:
    given, L = sheet.given, sheet["lower_flammability_limit"]
    M: Number = sum(share * SPECIES[key].molar_mass for key, share in _shares(sheet).items())
    reason, label = _("The sum of $y_i$·$M_i$ over the table."), _("Combustibles in a mole of gas")
    M = sheet.choose("combustible_molar_mass", "M_c", M, "g/mol", label, reason)
    M = M + _NITROGEN * (1 - minimum(1, sheet["combustible_share"]))
    M = sheet.step("gas_molar_mass", "M", M, "g/mol", _("Molar mass of the gas"))
    rho = ideal_gas_density(given.ambient_pressure, given.room_temperature, M)
    rho = sheet.step("gas_density", "ρ", rho, "kg/m**3", _("Density of the gas"))

    V = given.free_volume_share * given.room_volume
    V = sheet.step("free_volume", "V_f", V, "m**3", _("Free volume of the room"))
    label = _("Gas that brings the whole room to the lower limit")
    m_L = sheet.step("gas_mass_at_lower_limit", "m_L", rho * V * L, "kg", label)
    x = minimum(1, given.released_mass / (rho * V))
    x = sheet.step("mean_concentration", "x", x, "percent", _("Mean concentration by volume"))
    sheet.check(
        "mean_below_lower_limit",
        _("The mean concentration is below the lower limit, though pockets can still burn"),
        below(x, L),
        fault=_("The gas can make the whole room flammable"),
        advice=_(
            "Shut the gas off sooner, to keep `released_mass` below {mass}, and exclude every "
            "source of ignition.",
            mass=no_more(m_L, "kg"),
        ),
    )
    if given.ammonia or given.carbon_monoxide:
        sheet.remark(_("This gas is toxic far below its flammability limit; that is not checked."))


def explosion(sheet: Sheet) -> None:
    given, Z = sheet.given, sheet.given.participation_factor
    if given.hydrogen > sheet["combustible_share"] / 2 and Z < 1:
        sheet.warn(_("The gas is mostly hydrogen: enter 1 as `participation_factor`."))
    full = sheet["gas_density"] * sheet["free_volume"] * sheet["stoichiometric_concentration"] / Z
    label = _("Release whose burning share uses all the oxygen")
    full = sheet.step("stoichiometric_release", "m_st", full, "kg", label)
    cap = (given.maximum_explosion_pressure - given.ambient_pressure) / given.leakage_factor
    cap = sheet.step(
        "greatest_overpressure", "Δp_st", cap, "kPa", _("Overpressure of that release")
    )
    dp = cap * minimum(1, given.released_mass / full)
    dp = sheet.step("explosion_overpressure", "Δp", dp, "kPa", _("Explosion overpressure"))
    if given.released_mass > full:
        sheet.warn(_("The overpressure is capped, as the oxygen runs out. The cap is unverified."))

    mass, label = full * given.overpressure_limit / cap, _("Release that reaches the limit")
    mass = sheet.step("mass_at_overpressure_limit", "m_lim", mass, "kg", label)
    if given.overpressure_limit > cap:
        sheet.warn(_("The limit is above the greatest overpressure, so no release reaches it."))
    sheet.check(
        "overpressure_within_limit",
        _("The overpressure is within the limit"),
        at_most(dp, given.overpressure_limit),
        fault=_("The room is explosion-hazardous"),
        advice=_(
            "Keep `released_mass` within {mass} by a quicker shut-off, or build and equip the "
            "room for an explosion.",
            mass=no_more(mass, "kg"),
        ),
    )
