"""Forced convection of a liquid in a tube or an annulus: laminar, transitional and turbulent."""

from calcs.methods.literature import work
from calcs.properties import State
from calcs.sheet import (
    Number,
    Sheet,
    Valid,
    _,
    constant,
    correlation,
    interpolate,
    joined,
    maximum,
)
from calcs.sheet.wording import NO_OWNER

LAMINAR_LIMIT = 2300
TURBULENT_LIMIT = 10_000

_ANY_STREAM = joined([" ", _("of the stream")], "")  # unless the scope says which
_LONG_TUBE = constant(3.66, "1", "Nu_lam", _("Nusselt number of laminar flow in a long tube"))

_TRANSITION_FACTORS = (
    (2300, 0.35),
    (2500, 0.40),
    (3000, 0.57),
    (4000, 0.72),
    (5000, 0.81),
    (6000, 0.88),
    (8000, 0.96),
    (10_000, 1.0),
)

MIKHEEV = work("mikheev")
SIEDER_TATE = work("sieder-tate")


@correlation(_("Mikheev's formula"), MIKHEEV, Re=Valid("Re", TURBULENT_LIMIT, 5e6))
def mikheev(Re: Number, Pr: Number, Pr_wall: Number) -> Number:
    """Nusselt number of turbulent flow."""
    return _turbulent(Re, Pr, Pr_wall)


@correlation(
    _("Mikheev's formula with the transition factor"),
    MIKHEEV,
    Re=Valid("Re", LAMINAR_LIMIT, TURBULENT_LIMIT),
)
def mikheev_transitional(Re: Number, Pr: Number, Pr_wall: Number, factor: Number) -> Number:
    return factor * _turbulent(Re, Pr, Pr_wall)


def _turbulent(Re: Number, Pr: Number, Pr_wall: Number) -> Number:
    isothermal = 0.021 * Re**0.8 * Pr**0.43
    return isothermal if Pr_wall is Pr else isothermal * (Pr / Pr_wall) ** 0.25


@correlation(_("Sieder and Tate's formula"), SIEDER_TATE, Re=Valid("Re", high=LAMINAR_LIMIT))
def sieder_tate(Re: Number, Pr: Number, diameter: Number, length: Number) -> Number:
    """Nusselt number of laminar flow, never below that of a long tube."""
    return maximum(3.66, 1.86 * (Re * Pr * diameter / length) ** (1 / 3))


def reynolds(sheet: Sheet, velocity: Number, diameter: Number, bulk: State) -> Number:
    """Write ``reynolds`` in the stream's scope."""
    expression = velocity * diameter / bulk.kinematic_viscosity
    return sheet.step("reynolds", "Re", expression, "1", _("Reynolds number"))


def film_coefficient(
    sheet: Sheet, Re: Number, bulk: State, wall: State, diameter: Number, length: Number
) -> Number:
    """Write ``nusselt`` and ``film_coefficient`` in the stream's scope.

    ``length`` is that of one straight run. ``wall`` is the liquid at the wetted surface.
    """
    if Re < LAMINAR_LIMIT:
        sheet.warn(
            _(
                "The flow is laminar, so the film coefficient is low and uncertain: $Re$ = {Re}",
                Re=Re,
            )
        )
        nusselt = sieder_tate(Re, bulk.prandtl, diameter, length)
    else:
        Pr_wall = wall.step(
            sheet,
            "prandtl",
            "wall_prandtl",
            "Pr_s",
            _("Prandtl number{whose} at the wall", whose=NO_OWNER),
        )
        nusselt = _beyond_laminar(sheet, Re, bulk.prandtl, Pr_wall)
    return film_from_nusselt(sheet, nusselt, bulk, diameter)


def estimate_film_coefficient(sheet: Sheet, Re: Number, bulk: State, diameter: Number) -> Number:
    """Write ``film_coefficient`` before the wall temperature and the tube's length are known."""
    if Re < LAMINAR_LIMIT:
        return film_from_nusselt(sheet, _LONG_TUBE, bulk, diameter)
    nusselt = _beyond_laminar(sheet, Re, bulk.prandtl, bulk.prandtl)
    return film_from_nusselt(sheet, nusselt, bulk, diameter)


def film_from_nusselt(sheet: Sheet, nusselt: Number, bulk: State, diameter: Number) -> Number:
    """Write ``nusselt`` and ``film_coefficient`` from the formula of any correlation."""
    Nu = sheet.step("nusselt", "Nu", nusselt, "1", _("Nusselt number"))
    alpha = Nu * bulk.conductivity / diameter
    return sheet.step(
        "film_coefficient",
        "α",
        alpha,
        "W/(m**2*K)",
        _("Film coefficient{whose}", whose=_ANY_STREAM),
    )


def _beyond_laminar(sheet: Sheet, Re: Number, Pr: Number, Pr_wall: Number) -> Number:
    if Re >= TURBULENT_LIMIT:
        return mikheev(Re, Pr, Pr_wall)
    factor = interpolate(Re, _TRANSITION_FACTORS)
    label = _("Tabulated transition factor")
    factor = sheet.step("transition_factor", "ε_tr", factor, "1", label)
    return mikheev_transitional(Re, Pr, Pr_wall, factor)
