"""Figures of the charging test."""

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED
from calcs.properties import fluid
from calcs.sheet import _


@figure(
    "schematic",
    _("Scheme of the charging rig with its pressure reducer, not to scale."),
    height=3.2,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7.8))
    pen.box((0.9, 0.9), (3.5, 1.4), GREY)
    pen.shape([(1.5, 1.4), (2.9, 1.4), (2.9, 4.2), (2.4, 4.7), (2, 4.7), (1.5, 4.2)], BLUE)
    pen.text((2.2, 0.45), _("Scales, $m_g$"))
    pen.text((2.2, 3), "$t$")
    pen.callout((2.9, 3), (3.4, 3), _("Cylinder"), "left")
    pen.line((2.2, 4.7), (2.2, 5.9))
    pen.circle((2.2, 6.35), 0.45)
    pen.line((2.2, 6.35), (2.45, 6.6))
    pen.text((2.2, 7.25), _("Gauge, $p_g$"))

    for start, end in ((2.2, 3), (3.6, 4.7), (5.7, 8.2)):
        pen.line((start, 5.3), (end, 5.3), colour=BLUE, width=1.6)
    pen.shape([(4.7, 5.1), (5.7, 4.9), (5.7, 5.7), (4.7, 5.5)], RED)
    pen.text((5.2, 6.2), _("Reducer"), colour=RED)
    for x in (3.3, 8.5):
        pen.shape([(x - 0.3, 5.1), (x + 0.3, 5.5), (x + 0.3, 5.1), (x - 0.3, 5.5)])
    pen.line((7.4, 5.3), (7.4, 4.1))
    pen.shape([(7.2, 4.1), (7.6, 3.5), (7.2, 3.5), (7.6, 4.1)])
    pen.flow((7.4, 3.5), (7.4, 2.2))
    pen.circle((7.4, 1.65), 0.55, GREY)
    pen.text((7.2, 0.45), _("Vacuum pump"))

    pen.flow((8.8, 5.3), (10.2, 5.3), colour=BLUE)
    pen.flow((10.2, 3.7), (10.2, 6), (11.2, 6), colour=GREY)
    pen.circle((11.7, 6), 0.5, GREEN)
    pen.flow((12.2, 6), (13.2, 6), (13.2, 3.7), colour=GREY)
    pen.box((9.8, 2.4), (10.6, 3.7), BLUE)
    pen.box((12.8, 2.4), (13.6, 3.7), ORANGE)
    pen.line((13.2, 2.4), (13.2, 1.6), (12, 1.6), colour=GREY, width=1.6)
    pen.shape([(11.4, 1.4), (12, 1.8), (12, 1.4), (11.4, 1.8)])
    pen.flow((11.4, 1.6), (10.2, 1.6), (10.2, 2.4), colour=GREY)
    pen.text((11.7, 7), _("Compressor"))
    pen.text((11.7, 0.45), _("Circuit"))


@figure(
    "isotherm",
    _("Pressure in the cylinder against its contents at the first temperature."),
    height=3.9,
    section="charge",
)
def isotherm(canvas: Canvas) -> None:
    chart, gas = canvas.chart(), fluid(str(canvas.worked.settings["refrigerant"]))
    t, volume = canvas["temperature_before"], float(canvas.worked["cylinder_volume"])
    pressures = [canvas["pressure_before"], canvas["pressure_after"]]
    if "liquid_density_before" in canvas.worked:
        dew, full = (canvas[f"{phase}_density_before"] * volume for phase in ("vapour", "liquid"))
        chart.zone(dew, full, _("Liquid and vapour"), colour=BLUE)
        masses = spaced(0, dew, 40) + spaced(full, 1.05 * full, 10)
        pressures.append(canvas["saturation_pressure_before"])
    else:
        masses = spaced(0, 1.5 * max(canvas["net_mass_before"], canvas["real_mass_before"]), 50)
    real = canvas.curve(
        lambda m: float(gas.with_density(t, m / volume).pressure) / 1e6 if m else 0, masses
    )
    chart.line(masses, real, _("Real fluid"), colour=BLUE)
    ideal = [mass * canvas["pressure_before"] / canvas["ideal_mass_before"] for mass in masses]
    chart.line(masses, ideal, _("Ideal gas"), colour=RED, dash="dashed")
    chart.dots([canvas["net_mass_before"]], pressures[:1], _("Before charging"))
    chart.dots([canvas["net_mass_after"]], pressures[1:2], _("After charging"), marker="square")
    chart.x.span(0, masses[-1])
    chart.y.span(0, 1.4 * max(pressures))
    chart.x.name(_("Mass of the contents"), "kg")
    chart.y.name(_("Absolute pressure"), "MPa")
