"""A liquid: the temperatures between which its vapour burns, and its class."""

from calcs.methods.constants import ATMOSPHERE
from calcs.methods.ideal_gas import ideal_gas_density
from calcs.methods.refrigerant_safety import IEC_LIMIT
from calcs.notes.safety._advice import no_more
from calcs.notes.safety._hazard_data import given_or_tabulated
from calcs.notes.safety.fire_hazard.flammability import LIQUIDS, FlammableRange
from calcs.notes.safety.fire_hazard.inputs import LIQUID_LOWER_LIMIT, LIQUID_UPPER_LIMIT
from calcs.properties import Fluid, State
from calcs.properties.formulas import atoms_of
from calcs.properties.names import display_name
from calcs.sheet import (
    Mark,
    Number,
    Refuse,
    Sheet,
    _,
    above,
    at_most,
    joined,
    quantity,
    refusal,
    term,
)

_KEYS = (LIQUID_LOWER_LIMIT.key, LIQUID_UPPER_LIMIT.key)

# Flash points, and one boiling point, in °C, that part the categories of the GHS.
_VERY_FLAMMABLE, _FLAMMABLE, _COMBUSTIBLE, _VOLATILE = 23, 60, 93, 35
_DOUBT = 5  # K: how far an estimated flash point may be from a measured one


def _limits(sheet: Sheet) -> FlammableRange:
    tabulated = LIQUIDS.get(sheet.text("liquid"), FlammableRange(0, 0))
    pairs = zip(_KEYS, tabulated, strict=True)
    return FlammableRange(
        *(x if sheet.is_auto(k) else float(getattr(sheet.given, k)) for k, x in pairs)
    )


def refuse_impossible(sheet: Sheet, refuse: Refuse) -> None:
    if sheet.text("liquid") not in LIQUIDS and any(map(sheet.is_auto, _KEYS)):
        cause = _(
            "Enter both flammability limits of this liquid. They are tabulated only for {names}.",
            names=joined(map(display_name, LIQUIDS)),
        )
        refuse(cause, "liquid", *_KEYS)
    elif (limits := _limits(sheet)).lower >= limits.upper:
        cause = _(
            "The lower flammability limit, {lower}, must be below the upper one, {upper}.",
            lower=quantity(limits.lower, "percent"),
            upper=quantity(limits.upper, "percent"),
        )
        refuse(cause, *_KEYS)


def temperature_limits(sheet: Sheet, liquid: Fluid) -> Number:
    """Write both temperature limits; return the lower flammability limit."""
    given, p0, limits = sheet.given, sheet.given.ambient_pressure, _limits(sheet)
    L = given_or_tabulated(sheet, LIQUID_LOWER_LIMIT, limits.lower, IEC_LIMIT)
    U = given_or_tabulated(sheet, LIQUID_UPPER_LIMIT, limits.upper, IEC_LIMIT)
    label = _("Vapour pressure at the lower limit")
    lean = _saturated(liquid, sheet.step("lower_vapour_pressure", "p_L", p0 * L, "kPa", label))
    flash = lean.step(sheet, "temperature", "flash_point", "t_L", _("Estimated flash point"))
    label = _("Vapour pressure at the upper limit")
    rich = _saturated(liquid, sheet.step("upper_vapour_pressure", "p_U", p0 * U, "kPa", label))
    rich.step(sheet, "temperature", "upper_temperature_limit", "t_U", _("Upper temperature limit"))
    warmest = flash - given.flash_point_margin
    sheet.check(
        "liquid_cool_enough",
        _("The liquid is well below its flash point"),
        at_most(given.room_temperature, warmest),
        fault=_("The liquid is too warm for its flash point"),
        advice=_(
            "Lower `room_temperature` to {t}, or keep the liquid closed and exclude every source "
            "of ignition.",
            t=no_more(warmest, "degC"),
        ),
    )

    reason, label = _("From CoolProp's data on the fluid."), _("Molar mass of the liquid")
    M = sheet.choose("liquid_molar_mass", "M_v", liquid.molar_mass, "g/mol", label, reason)
    rho = ideal_gas_density(p0, given.room_temperature, M)
    rho = sheet.step("vapour_density", "ρ_v", rho, "kg/m**3", _("Density of the pure vapour"))
    label = _("Vapour that brings the whole room to the lower limit")
    sheet.step("vapour_mass_at_lower_limit", "m_v", rho * sheet["free_volume"] * L, "kg", label)
    if given.room_temperature < flash:
        sheet.remark(_("The liquid is below its flash point, so evaporation cannot supply this."))
    return L


def flash_point_from_formula(sheet: Sheet, liquid: Fluid) -> None:
    atoms = atoms_of(liquid.name)
    n_C = term("n_C", atoms["C"], "1", _("Atoms of carbon"))
    n_H = term("n_H", atoms["H"], "1", _("Atoms of hydrogen"))
    n_O = term("n_O", atoms["O"], "1", _("Atoms of oxygen"))
    label = _("Oxygen atoms to burn one molecule")
    N = sheet.step("oxygen_atoms", "N", 2 * n_C + n_H / 2 - n_O, "1", label)
    p = sheet.given.ambient_pressure / (1 + 4.76 * (N - 1))
    p = sheet.step("formula_vapour_pressure", "p_N", p, "kPa", _("Vapour pressure at the flash"))
    t, label = _saturated(liquid, p).temperature, _("Flash point from the chemical formula")
    reason = _("The saturation temperature at $p_N$.")
    sheet.choose("flash_point_from_formula", "t_N", t, "degC", label, reason, Mark.UNVERIFIED)


def classify(sheet: Sheet, liquid: Fluid, L: Number) -> None:
    boundary = sheet.given.flash_point_boundary
    label = _("Vapour pressure at the lower limit, in the standard atmosphere")
    p = sheet.step("standard_vapour_pressure", "p_f", ATMOSPHERE * L, "kPa", label)
    label = _("Flash point in the standard atmosphere")
    t_f = _saturated(liquid, p).step(sheet, "temperature", "standard_flash_point", "t_f", label)
    boiling, label = _saturated(liquid, ATMOSPHERE), _("Normal boiling point")
    t_b = boiling.step(sheet, "temperature", "normal_boiling_point", "t_b", label)
    if t_b < sheet.given.room_temperature:
        sheet.warn(_("The liquid boils below the room temperature. Treat a spill as a gas."))
    reason = _(
        "Categories 1 and 2 flash below 23 °C, and category 1 also boils at 35 °C or less; "
        "category 3 flashes at up to 60 °C, category 4 at up to 93 °C; 0 means unclassified."
    )
    category = _category(float(t_f), float(t_b))
    sheet.choose("ghs_category", "GHS", category, "1", _("Category of the liquid"), reason)

    for edge in sorted({_VERY_FLAMMABLE, _FLAMMABLE, _COMBUSTIBLE, float(boundary)}):
        if abs(float(t_f) - edge) <= _DOUBT:
            sheet.warn(
                _(
                    "The estimated flash point is close to the class boundary at {t}. Only a "
                    "measured one decides the class.",
                    t=quantity(edge, "degC"),
                )
            )
    sheet.check(
        "liquid_outside_flammable_class",
        _("The liquid is outside the flammable class"),
        above(t_f, boundary),
        fault=_("The liquid is flammable"),
        advice=_("Store and handle it as such, or choose a liquid with a higher flash point."),
    )


def _category(flash_point: float, boiling_point: float) -> int:
    if flash_point < _VERY_FLAMMABLE:
        return 1 if boiling_point <= _VOLATILE else 2
    if flash_point <= _FLAMMABLE:
        return 3
    return 4 if flash_point <= _COMBUSTIBLE else 0


def _saturated(liquid: Fluid, p: Number) -> State:
    if float(p) < liquid.triple_pressure:
        cause = _(
            "A vapour pressure of {p} is below the triple point, {triple}: the substance would be "
            "solid.",
            p=quantity(p, "kPa"),
            triple=quantity(liquid.triple_pressure, "kPa"),
        )
        raise refusal(cause, "liquid", LIQUID_LOWER_LIMIT.key, "ambient_pressure")
    return liquid.boiling_at(p)
