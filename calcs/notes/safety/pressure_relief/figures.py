"""Figures of the safety valves."""

import math
from collections.abc import Mapping

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREY, RED
from calcs.notes.safety.pressure_relief.energy import holds_liquid, stored_energy
from calcs.notes.safety.pressure_relief.expansion import ideal_flux
from calcs.notes.safety.pressure_relief.published import QUOTED_BREAKS, quoted_rise
from calcs.notes.safety.pressure_relief.valves import GREATEST_RISE
from calcs.properties import fluid
from calcs.sheet import AUTO, InputError, Sheet, _
from calcs.sheet.given import Given
from calcs.sheet.inputs import Setting

_MEGA = 1e6


@figure("schematic", _("Scheme of a vessel with safety valves, not to scale."), height=3)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7.4))
    pen.box((2, 0.4), (12, 2), BLUE)
    pen.box((2, 2), (12, 3.6), RED)
    pen.text((7, 1.2), _("Boiling liquid, $x_l$"))
    pen.text((7, 2.8), _("Vapour, $p_g$"))
    for x, side in ((4.6, -1), (9.4, 1)):
        pen.box((x - 0.2, 3.6), (x + 0.2, 4.4), RED)
        pen.box((x - 0.6, 4.4), (x + 0.6, 6.6))
        pen.box((x - 0.35, 4.7), (x + 0.35, 4.9), GREY)
        pen.line(*((x + 0.25 * (-1) ** n * (0 < n < 8), 4.9 + 1.7 * n / 8) for n in range(9)))
        pen.flow((x + side * 0.6, 4.7), (x + side * 3, 4.7), (x + side * 3, 6.3), colour=RED)
        pen.text((x + side * 3, 6.8), _("Outlet, $p_b$"), colour=RED)
    pen.callout((4.85, 6), (7, 6.3), _("Spring"))
    pen.callout((9.2, 4.4), (7, 4.7), _("Seat, $d$"))


@figure(
    "rise", _("The rule in force, and the looser rule of the thesis."), height=3.4, section=None
)
def rise(canvas: Canvas) -> None:
    chart, own = canvas.chart(), canvas["working_gauge_pressure"]
    breaks = [edge * (1 + side) for edge in QUOTED_BREAKS for side in (0, 1e-6)]
    pressures = [min(0.1, own), *breaks, max(10, own)]
    chart.x.log = chart.y.log = True
    chart.line(pressures, [GREATEST_RISE * p for p in pressures], _("Technical Regulation"))
    chart.line(pressures, map(quoted_rise, pressures), _("Published example"), dash="dashed")
    chart.point(own, canvas["permitted_rise"], _("This case"))
    chart.x.name(_("Highest working pressure, gauge"), "MPa")
    chart.y.name(_("Permitted rise of pressure"), "MPa")


@figure(
    "flux",
    _("Mass flux through the seat against the pressure at the valve outlet."),
    height=3.4,
    section="flux",
)
def flux(canvas: Canvas) -> None:
    chart, worked = canvas.chart(), canvas.worked
    contents = fluid(str(worked.settings["fluid"]))
    h1, s1 = float(worked["inlet_enthalpy"]), float(worked["inlet_entropy"])

    def flux_at(p: float) -> float:
        return ideal_flux(contents, h1, s1, p * _MEGA) or math.nan

    chokes = "choking_pressure" in worked  # not where the fluid would freeze first
    p1 = canvas["relieving_pressure"]
    p_c = canvas["choking_pressure" if chokes else "back_pressure"]
    unchoked = [p1 - (p1 - p_c) * u**2 for u in spaced(1, 0, 20)[:-1]]  # closer where it is steep
    fluxes = canvas.curve(flux_at, unchoked)
    plateau = fluxes[0] if chokes else math.nan
    label = _("Flux through the seat")
    chart.line([0, *unchoked, p1], [plateau, *fluxes, 0], label, colour=BLUE)
    if chokes:
        beyond = spaced(0.05 * p1, p_c, 14)
        label = _("Formula past its peak")
        chart.line(beyond, canvas.curve(flux_at, beyond), label, colour=GREY, dash="dotted")
        label = canvas.stated("choking_pressure")
        chart.upright(p_c, label, colour=RED)
    chart.point(canvas["back_pressure"], canvas["mass_flux"], _("This case"))
    chart.x.name(_("Pressure at the valve outlet, absolute"), "MPa")
    chart.y.name(_("Ideal flux"), "kg/(m**2*s)")
    chart.x.span(0, 1.05 * p1)
    chart.y.span(0, 1.2 * fluxes[0])


@figure(
    "energy",
    _("Energy stored in the vessel at its working pressure, against the share of liquid."),
    height=3.4,
    section="energy",
)
def energy(canvas: Canvas) -> None:
    chart, worked = canvas.chart(), canvas.worked
    name, air = str(worked.settings["fluid"]), _("Air at 20 °C")
    saturated = [_energy(canvas, name, AUTO, share) for share in (0, 1)]
    chart.line([0, 100], saturated, _("Liquid and its vapour"), colour=RED)
    chart.line([0, 100], [_energy(canvas, "Air", 20, 0)] * 2, air, colour=BLUE, dash="dashed")
    share = canvas["liquid_share"] if holds_liquid(worked.settings) else 0
    chart.point(share, canvas["stored_energy"], _("This case"))
    chart.x.name(_("Share of the volume under liquid"), "percent")
    chart.y.name(_("Stored energy"), "MJ")


def _energy(canvas: Canvas, name: str, temperature: float | str, liquid_share: float) -> float:
    """The vessel of this case with other contents, in MJ; a gap if they cannot exist there."""
    numbers = {**canvas.worked.record.plain_inputs, "liquid_share": liquid_share}
    if not isinstance(temperature, str):
        numbers["temperature"] = temperature
    case = _part({"temperature": temperature, "vessel_contents": AUTO}, **numbers)
    try:
        stored_energy(case, fluid(name))
    except InputError:
        return math.nan
    return float(case["stored_energy"]) / _MEGA


def _part(settings: Mapping[str, Setting], **numbers: float) -> Sheet:
    """A trial sheet for one stage, which is not held up by what another stage would refuse."""
    return Sheet(settings, Given(numbers), {})
