"""Figures of the refrigerator test."""

from calcs.figures import Canvas, figure
from calcs.figures import plant_symbols as signs
from calcs.figures.marks import BLUE, GREEN, GREY, RED
from calcs.notes.cycles._cycle_charts import Corner, PressureEnthalpyChart
from calcs.notes.laboratory.lab_refrigerator.checks import AGREEMENT
from calcs.sheet import _


@figure("schematic", _("Scheme of the rig, with its instruments and the state points."), height=3.9)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 15), (-0.4, 10))
    pen.box((6.4, 7.9), (10.4, 9.1), RED)
    pen.box((2.6, 8), (4.6, 9), GREY)
    pen.box((1.2, 6.3), (1.8, 7.3), GREY)
    pen.box((4.6, 3.2), (9.4, 4.6), BLUE)
    pen.box((5, 0.4), (9, 2), GREEN)
    signs.compressor(pen, (12, 6.3))
    signs.valve(pen, (1.5, 5.1))
    pen.flow((12, 7), (12, 8.5), (10.4, 8.5), colour=RED)
    pen.flow((6.4, 8.5), (4.6, 8.5), colour=RED)
    pen.flow((2.6, 8.5), (1.5, 8.5), (1.5, 7.3), colour=RED)
    pen.flow((1.5, 6.3), (1.5, 5.45), colour=RED)
    pen.flow((1.5, 4.75), (1.5, 4.2), (4.6, 4.2), colour=BLUE)
    pen.flow((4.6, 4.2), (12, 4.2), (12, 5.6), colour=BLUE)
    pen.circle((10.4, 2.3), 0.4, GREY)
    pen.flow((9, 0.8), (10.4, 0.8), (10.4, 1.9), colour=GREEN)
    pen.flow((10.4, 2.7), (10.4, 3.6), (3.8, 3.6), (3.8, 1.6), (5, 1.6), colour=GREEN)
    signs.instrument(pen, (12, 4.7), (13.7, 4.7), "$p_0,g$")
    signs.instrument(pen, (12, 8), (13.7, 8), "$p_c,g$")
    signs.instrument(pen, (5.5, 0.8), (2.6, 0.8), "$t_w$")

    for number, at in enumerate([(11.55, 4.9), (11.55, 7.7), (1.05, 5.9), (3.2, 3.8)], 1):
        pen.text(at, str(number))
    pen.text((8.4, 9.55), _("Condenser"))
    pen.text((3.6, 9.55), _("Receiver"))
    pen.text((2.1, 6.8), _("Filter-drier"), "left")
    pen.text((2.1, 5.1), _("Valve"), "left")
    pen.text((7, 5.05), _("Evaporator"))
    pen.text((11, 6.3), _("Compressor"), "right")
    pen.text((11.1, 2.3), _("Pump"), "left")
    pen.text((7.2, 1.2), _("Water, $m_w$"))


@figure(
    "pressure-enthalpy",
    _("The cycle on the log $p$–$h$ chart. The grey line is saturation."),
    section="states",
)
def pressure_enthalpy(canvas: Canvas) -> None:
    p_0, p_c = canvas["evaporating_pressure"], canvas["condensing_pressure"]
    loop = [
        Corner(p_0, canvas["suction_enthalpy"], "1"),
        Corner(p_c, canvas["discharge_enthalpy"], "2"),
        Corner(p_c, canvas["valve_enthalpy"], "3"),
        Corner(p_0, canvas["valve_enthalpy"], "4"),
    ]
    chart = PressureEnthalpyChart(canvas, canvas.chart(), canvas["evaporating_temperature"])
    chart.path([*loop, loop[0]], BLUE)


@figure("capacities", _("The cooling capacity, found in two ways."), height=2.2, section="water")
def capacities(canvas: Canvas) -> None:
    chart = canvas.chart()
    low, high = (share * canvas["displacement_capacity"] for share in AGREEMENT)
    label = _("Range of agreement")
    chart.zone(low, high, label, colour=GREEN)
    bars = {"displacement_capacity": _("Compressor"), "water_capacity": _("Water")}
    chart.bars([(name, canvas[key]) for key, name in bars.items()])
    chart.x.name(_("Cooling capacity"), "kW")
