"""Figures of the fire and explosion hazard."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED
from calcs.notes.safety.fire_hazard.published import PUBLISHED
from calcs.properties import fluid
from calcs.sheet import _, quantity


@figure(
    "schematic",
    _(
        "Scheme of a gas leak, with the flammable zone between the limits $U$ and $L$; not to "
        "scale."
    ),
    height=2.8,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 6.8))
    pen.box((0.4, 0.3), (13.6, 6.5))
    turn = spaced(0, math.tau, 60)
    for length, width, colour in ((4.4, 2.6, RED), (2.2, 1.3, ORANGE)):
        xs = [1.6 + length * (1 - math.cos(a)) for a in turn]
        ys = [3.4 + width * math.sin(a) * abs(math.sin(a / 2)) ** 0.5 for a in turn]
        pen.shape(list(zip(xs, ys, strict=True)), colour)
    pen.box((1.2, 0.3), (1.6, 6.5), GREY)
    pen.flow((1.6, 3.4), (2.6, 3.4))
    pen.text((4.3, 3.4), _("Too rich"))
    pen.text((8.2, 3.4), _("Flammable"), colour=RED)
    pen.text((12, 3.4), _("Too lean"))
    pen.callout((5.3, 4.25), (6.6, 4.9), "$U$")
    pen.callout((9.5, 5.05), (11, 5.7), "$L$")
    pen.callout((1.6, 1.2), (2.2, 0.75), _("Gas pipe"), "left")


@figure(
    "overpressure",
    _("Explosion overpressure against the mass of gas released."),
    height=3.5,
    section="explosion",
)
def overpressure(canvas: Canvas) -> None:
    chart, mass, at_limit = (
        canvas.chart(),
        canvas["released_mass"],
        canvas["gas_mass_at_lower_limit"],
    )
    widest = 1.25 * max(mass, at_limit, canvas["mass_at_overpressure_limit"])
    masses = [0, min(widest, canvas["stoichiometric_release"]), widest]
    (pressures,) = canvas.curves("released_mass", masses, "explosion_overpressure")
    chart.line(masses, pressures, colour=BLUE)
    label = _("The whole room reaches the lower limit")
    chart.line([at_limit] * 2, [0, max(pressures)], label, colour=RED, dash="dotted")
    chart.limit(canvas["overpressure_limit"], canvas.stated("overpressure_limit"))
    chart.point(mass, canvas["explosion_overpressure"], _("This release"))
    chart.x.name(_("Mass of gas released"), "kg")
    chart.y.name(_("Explosion overpressure"), "kPa")
    chart.x.span(0, 1.1 * widest)
    chart.y.span(0)


@figure(
    "vapour", _("Saturated vapour over the liquid, and where it can burn."), height=4, section=None
)
def vapour(canvas: Canvas) -> None:
    chart, liquid = canvas.chart(), fluid(str(canvas.worked.settings["liquid"]))
    p0 = canvas["ambient_pressure"]
    lower, upper = (100 * canvas[f"{end}_vapour_pressure"] / p0 for end in ("lower", "upper"))
    flash, rich = canvas["flash_point"], canvas["upper_temperature_limit"]
    temperatures = spaced(
        max(flash - 35, liquid.triple_temperature),
        min(rich + 15, liquid.critical_temperature - 1),
        50,
    )
    pressures = [float(liquid.saturated_liquid(t).pressure) / 1000 for t in temperatures]
    chart.y.log = True
    chart.line(temperatures, [100 * p / p0 for p in pressures], colour=BLUE)
    chart.band(lower, upper, _("Flammable"), colour=RED)
    chart.point(flash, lower, canvas.stated("flash_point"))
    chart.point(rich, upper, canvas.stated("upper_temperature_limit"))
    printed, used = PUBLISHED.printed("flash_point_boundary"), canvas["flash_point_boundary"]
    name = _("Published class boundary, {t}", t=quantity(printed, "degC"))
    chart.upright(printed, name, dash="dotted")
    name = _("Class boundary, {t}", t=quantity(used, "degC"))
    chart.upright(used, name, colour=GREEN)
    chart.x.name(_("Temperature"), "degC")
    chart.y.name(_("Vapour in the air"), "percent")
