"""Figures of the heat-pump cycle."""

from itertools import accumulate

from calcs.figures import Canvas, figure
from calcs.figures import plant_symbols as signs
from calcs.figures.marks import BLUE, GREEN, GREY, INK, ORANGE, RED, VIOLET, Tag
from calcs.notes.cycles._cycle_charts import Corner, PressureEnthalpyChart, TemperatureEntropyChart
from calcs.notes.cycles.heat_pump_cycle.alternatives import ALTERNATIVES
from calcs.properties import pure_fluid
from calcs.sheet import _

_POINTS = {
    "1": ("evaporating_pressure", "suction_enthalpy"),
    "2": ("condensing_pressure", "discharge_enthalpy"),
    "3": ("condensing_pressure", "condensate_enthalpy"),
    "4": ("condensing_pressure", "subcooled_enthalpy"),
    "5": ("condensing_pressure", "valve_enthalpy"),
    "6": ("evaporating_pressure", "valve_enthalpy"),
    "7": ("evaporating_pressure", "evaporator_outlet_enthalpy"),
    "2s": ("condensing_pressure", "isentropic_enthalpy"),
}


@figure("schematic", _("Scheme of the heat pump, with the state points of its cycle."), height=4.1)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 15), (-0.9, 10.2))
    for corner, opposite in (
        ((3.4, 7.6), (6.4, 9.2)),
        ((7.8, 7.6), (10.8, 9.2)),
        ((1.5, 4.1), (3.7, 5.7)),
        ((5.5, 0), (9.5, 1.6)),
    ):
        pen.box(corner, opposite, GREY)
    signs.compressor(pen, (12, 7))
    signs.valve(pen, (2, 2.4))
    pen.flow((12, 7.7), (12, 8), (10.8, 8), colour=RED)
    pen.flow((10.8, 8), (6.4, 8), colour=RED)
    pen.flow((6.4, 8), (2, 8), (2, 5.7), colour=RED)
    pen.flow((2, 5.7), (2, 2.75), colour=RED)
    pen.flow((2, 2.05), (2, 1.2), (5.5, 1.2), colour=BLUE)
    pen.flow((5.5, 1.2), (10.5, 1.2), (10.5, 3.1), (3.2, 3.1), (3.2, 4.1), colour=BLUE)
    pen.flow((3.2, 4.1), (3.2, 6.2), (9.5, 6.2), (9.5, 5.2), (12, 5.2), (12, 6.3), colour=BLUE)
    pen.flow((0.4, 8.8), (14.4, 8.8), colour=GREEN)
    pen.flow((14.4, 0.4), (0.4, 0.4), colour=ORANGE)

    places = [(12.4, 5.6), (12.4, 8.1), (7.1, 7.6), (1.6, 7), (1.6, 3.4), (3.8, 1.6), (10.9, 2.1)]
    for number, at in enumerate(places, 1):
        pen.text(at, str(number))
    pen.text((4.9, 9.65), _("Subcooler"))
    pen.text((9.3, 9.65), _("Condenser"))
    pen.text((3.95, 4.9), _("Regenerator"), "left")
    pen.text((12, 4.7), _("Compressor"))
    pen.text((2.5, 2.4), _("Valve"), "left")
    pen.text((7.5, -0.45), _("Evaporator"))
    pen.text((0.2, 9.3), _("Water, $t_w1$"), "left", GREEN)
    pen.text((14.6, 9.3), _("Water, $t_w2$"), "right", GREEN)
    pen.text((14.6, -0.15), _("Source, $t_s1$"), "right", ORANGE)
    pen.text((0.2, -0.15), _("Source, $t_s2$"), "left", ORANGE)


def _draw_cycle(
    canvas: Canvas, kind: type[PressureEnthalpyChart | TemperatureEntropyChart]
) -> None:
    *loop, ideal = (Corner(canvas[p], canvas[h], name) for name, (p, h) in _POINTS.items())
    chart = kind(canvas, canvas.chart(), canvas["evaporating_temperature"])
    chart.path([loop[0]._replace(name=""), ideal], INK, "dashed")
    chart.path([*loop, loop[0]], BLUE)


@figure(
    "pressure-enthalpy",
    _("The cycle on the log $p$–$h$ chart. The grey line is saturation."),
    section="states",
)
def pressure_enthalpy(canvas: Canvas) -> None:
    _draw_cycle(canvas, PressureEnthalpyChart)


@figure("temperature-entropy", _("The cycle on the $T$–$s$ chart."), section="states")
def temperature_entropy(canvas: Canvas) -> None:
    _draw_cycle(canvas, TemperatureEntropyChart)


@figure(
    "pinch",
    _("Both streams along the subcooler and the condenser, and the pinch."),
    3.7,
    section="pinch",
)
def pinch(canvas: Canvas) -> None:
    chart, t_c = canvas.chart(), canvas["condensing_temperature"]
    h_dew = min(canvas["dew_enthalpy"], canvas["discharge_enthalpy"])
    zones = {
        "subcooling": canvas["subcooler_duty"],
        "condensing": canvas["refrigerant_flow"] * (h_dew - canvas["condensate_enthalpy"]),
        "desuperheating": canvas["refrigerant_flow"] * (canvas["discharge_enthalpy"] - h_dew),
    }
    heat = [0, *accumulate(zones.values())]
    t_3 = canvas["bubble_temperature"] if "bubble_temperature" in canvas.worked else t_c
    hot = [canvas["subcooled_temperature"], t_3, t_c, canvas["discharge_temperature"]]
    cold = [
        canvas["water_inlet_temperature"],
        canvas["water_temperature_at_bubble"],
        canvas["water_temperature_at_dew"],
        canvas["water_outlet_temperature"],
    ]
    chart.line(heat, hot, _("Refrigerant"), colour=RED, marker="dot")
    chart.line(heat, cold, _("Water"), colour=BLUE, marker="dot")
    for (start, end), colour, name in (
        (heat[:2], GREEN, _("Subcooling")),
        (heat[2:], VIOLET, _("Desuperheating")),
    ):
        chart.zone(start, end, name, colour=colour)
    x, upper, lower = min(zip(heat, hot, cold, strict=True), key=lambda at: at[1] - at[2])
    chart.line([x, x], [lower, upper], colour=INK, marker="bar")
    chart.marks.append(Tag((x, (lower + upper) / 2), canvas.stated("pinch")))
    chart.x.name(_("Heat taken up by the water"), "kW")
    chart.y.name(_("Temperature"), "degC")


@figure(
    "refrigerants",
    _("COP and volume flow at the suction for several refrigerants."),
    section="operation",
)
def refrigerants(canvas: Canvas) -> None:
    chart = canvas.chart()
    names = {pure_fluid(name): name for name in ALTERNATIVES}
    own = str(canvas.worked.settings["refrigerant"])
    names = {own: own} | names
    cases = canvas.cases({"refrigerant": fluid} for fluid in names)
    for name, case in zip(names.values(), cases, strict=True):
        if case:
            chart.point(case["suction_volume_flow"], case["cop"], name)
    chart.x.log = True
    chart.x.name(_("Volume flow at the suction"), "m**3/h")
    chart.y.name(_("Coefficient of performance"))
