"""Figures of the compressor test."""

from calcs.figures import Canvas, figure
from calcs.figures import plant_symbols as signs
from calcs.figures.marks import BLUE, GREY, INK, ORANGE, RED, TINT, Area, Line, Pen, Point
from calcs.figures.spacing import log_spaced
from calcs.sheet import _


@figure("schematic", _("Scheme of the rig and its instruments."), height=3.2)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 15), (-0.2, 8.2))
    signs.compressor(pen, (3, 5), upward=False)
    pen.flow((0.2, 5), (2.3, 5), colour=BLUE)
    pen.box((2.1, 1.2), (3.9, 2.4), GREY)
    for x in (2.75, 3.25):
        pen.line((x, 2.4), (x, 4.35), dashed=True)
    pen.flow((3.7, 5), (4.8, 5), colour=RED)
    pen.box((4.8, 4.3), (7.2, 5.7), RED)
    pen.line((7.2, 5), (8.05, 5), colour=RED, width=1.6)
    pen.line((8.75, 5), (10.45, 5), colour=RED, width=1.6)
    pen.line((9.6, 5), (9.6, 3.85), colour=RED, width=1.6)
    pen.flow((9.6, 3.15), (9.6, 2.3), colour=RED)
    pen.flow((11.15, 5), (12, 5), colour=RED)
    pen.box((12, 1.6), (14.4, 5.8), RED)
    signs.valve(pen, (8.4, 5), upright=False)
    signs.valve(pen, (10.8, 5), upright=False)
    signs.valve(pen, (9.6, 3.5))

    signs.instrument(pen, (1.1, 5), (1.1, 6.6), "$t_1$")
    signs.instrument(pen, (2.1, 1.8), (0.8, 1.8), "$N_ph$")
    signs.instrument(pen, (6, 5.7), (6, 7.1), "$p$")
    signs.instrument(pen, (12.5, 5.8), (12.5, 7.1), "$p_2,g$")
    signs.instrument(pen, (13.9, 5.8), (13.9, 7.1), "$t_2$")
    pen.text((3.5, 6.15), _("Compressor"))
    pen.text((3, 0.7), _("Motor"))
    pen.text((2.5, 3.3), _("Belt"), "right")
    pen.text((6, 3.8), _("Receiver"))
    pen.callout((8.4, 5.2), (8.9, 7.1), _("Regulator"))
    pen.text((10.8, 5.7), "A")
    pen.text((10.25, 3.5), "B")
    pen.text((9.6, 1.8), _("To the room"))
    pen.text((13.2, 1.1), _("Vessel, $V$"))


@figure(
    "works",
    _(
        "Work of isothermal compression on the $p$–$v$ chart. The work for a kilogram of air is "
        "the area to the left of the isotherm."
    ),
    3.7,
    section="power",
)
def works(canvas: Canvas) -> None:
    chart, p_0, p_2 = canvas.chart(), canvas["ambient_pressure"], canvas["final_pressure"]
    product = p_0 / canvas["suction_density"]

    def work_to(p: float) -> list[Point]:
        return [(0, p_0), *((product / each, each) for each in log_spaced(p_0, p, 60)), (0, p)]

    chart.marks.append(Line(work_to(p_2)[1:-1], Pen(INK, 1.8), _("Isotherm at $t_1$")))
    chart.marks.append(Area(work_to(p_2), BLUE, name=_("Steady discharge pressure")))
    # Compression to this one pressure takes the mean work of filling.
    mean = p_0 * (p_2 / p_0) ** (canvas["filling_power"] / canvas["isothermal_power"])
    name = _("Rising pressure, on average")
    chart.marks.append(Area(work_to(mean), ORANGE, 2 * TINT, Pen(ORANGE, dash="dashed"), name))
    chart.x.span(0)
    chart.y.span(0)
    chart.x.name(_("Specific volume"), "m**3/kg")
    chart.y.name(_("Pressure"), "kPa")


@figure(
    "powers",
    _("Comparison of the power drawn with the least power of compression."),
    height=2.4,
    section="power",
)
def powers(canvas: Canvas) -> None:
    chart = canvas.chart()
    bars = {
        "electric_power": _("Electric power"),
        "shaft_power": _("Shaft power"),
        "isothermal_power": _("Isothermal power"),
        "filling_power": _("Filling power"),
    }
    chart.bars([(name, canvas[key]) for key, name in bars.items()])
    chart.x.name(_("Power"), "kW")
