"""Whether the tubes of an exchanger carry the refrigerant's pressure. A screening estimate."""

from calcs.methods.constants import ATMOSPHERE
from calcs.methods.design_pressure import charged
from calcs.methods.pressure_parts import Load, shell_wall
from calcs.properties import Fluid
from calcs.sheet import Message, Number, Sheet, _, at_least, constant, joined, maximum

_BUCKLING_RESERVE = constant(2.4, "1", "n_y", _("Safety factor against buckling"))
_POISSON = constant(0.3, "1", "ν_m", _("Transverse strain ratio (Poisson's)"))
_STANDING = constant(30, "degC", "t_st", _("Temperature of a plant that stands, assumed"))

# Recalled for carbon steel and annealed copper, and not checked against a standard.
STEEL_STRESS = constant(130, "MPa", "σ_st", _("Allowable stress of carbon steel, unverified"))
STEEL_MODULUS = constant(200_000, "MPa", "E_m", _("Modulus of elasticity of steel"))
COPPER_STRESS = constant(40, "MPa", "σ_Cu", _("Allowable stress of soft copper, unverified"))
COPPER_MODULUS = constant(115_000, "MPa", "E_m", _("Modulus of elasticity of copper"))

_ANY_TUBE = joined([" ", _("of the tube")], "")  # unless the scope says which


def buckling_wall(p: Number, diameter: Number, modulus: Number) -> Number:
    """The wall of a long elastic tube that an outer pressure does not flatten."""
    return diameter * (_BUCKLING_RESERVE * p * (1 - _POISSON**2) / (2 * modulus)) ** (1 / 3)


def write_least_design_pressure(sheet: Sheet, fluid: Fluid, running: Number) -> Number:
    """For a note that designs no vessel. ``running`` is the saturation temperature at work."""
    label = _("Highest saturation temperature, running or standing")
    t = sheet.step("highest_temperature", "t_max", maximum(running, _STANDING), "degC", label)
    label = _("Pressure at the highest temperature")
    p = charged(fluid, t).step(sheet, "pressure", "highest_pressure", "p_max", label)
    gauge, label = maximum(0, p - ATMOSPHERE), _("Least design pressure, gauge")
    return sheet.step("least_design_gauge_pressure", "p_d", gauge, "MPa", label, basis="gauge")


def check_tube_wall(
    sheet: Sheet,
    load: Load,
    outer: Number,
    wall: Number,
    advice: Message,
    crushing: tuple[Number, Number] | None = None,
) -> None:
    """``crushing`` is a gauge pressure that acts from outside, with the modulus of elasticity."""
    label = _("Wall{whose} needed for strength", whose=_ANY_TUBE)
    needed = sheet.step("tube_strength_wall", "s_p,t", shell_wall(load, outer, 1), "mm", label)
    if crushing is not None:
        stable = buckling_wall(crushing[0], outer, crushing[1])
        label = _("Wall{whose} needed against buckling", whose=_ANY_TUBE)
        stable = sheet.step("tube_buckling_wall", "s_b,t", stable, "mm", label)
        label = _("Required wall{whose}", whose=_ANY_TUBE)
        needed = sheet.step("required_tube_wall", "s_req,t", maximum(needed, stable), "mm", label)
    sheet.check(
        "tube_wall_sufficient",
        _("The wall{whose} carries the pressure", whose=_ANY_TUBE),
        at_least(wall, needed, "mm"),
        fault=_("The wall{whose} is too thin for the pressure", whose=_ANY_TUBE),
        advice=advice,
    )


def warn_of_corrosion(sheet: Sheet, wall: Number, allowance: Number) -> None:
    """Tubes are replaced or plugged, so they take no allowance; but they should outlast a part."""
    if not at_least(wall, allowance).ok:
        sheet.warn(
            _(
                "The tube wall, {wall}, is thinner than the corrosion allowance, {allowance}. "
                "Choose thicker tubes, or a metal that does not corrode.",
                wall=wall,
                allowance=allowance,
            )
        )
