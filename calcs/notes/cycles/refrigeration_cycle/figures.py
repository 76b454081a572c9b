"""Figures of the refrigeration cycle, for one stage or two."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures import plant_symbols as signs
from calcs.figures.drawing import Drawing
from calcs.figures.marks import BLUE, GREY, INK, RED, VIOLET
from calcs.notes.cycles._cycle_charts import Corner, PressureEnthalpyChart
from calcs.sheet import AUTO, _


@figure("schematic", _("Scheme of the plant, with the state points of its cycle."), height=3.7)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 15), (-0.7, 9.4))
    for left, bottom, name, height in (
        (3.4, 7.4, _("Subcooler"), 9),
        (8.2, 7.4, _("Condenser"), 9),
        (5.8, 0.2, _("Evaporator"), -0.3),
    ):
        pen.box((left, bottom), (left + 3, bottom + 1.1), GREY)
        pen.text((left + 1.5, height), name)
    pen.flow((8.2, 7.95), (6.4, 7.95), colour=RED)
    signs.valve(pen, (1.8, 2))
    pen.flow((1.8, 1.65), (1.8, 0.75), (5.8, 0.75), colour=BLUE)
    pen.text((2.3, 2), _("Valve"), "left")
    places = {"1": (12.9, 0.75), "2": (12.9, 7.95), "3": (7.3, 8.4), "4": (2.6, 8.4)}
    places |= {"5": (1.3, 2.9), "6": (3.8, 0.3), "7": (9.4, 0.3)}
    for number, at in places.items():
        pen.text(at, number)
    (_one_stage if canvas["stage_count"] == 1 else _two_stages)(pen)


def _one_stage(pen: Drawing) -> None:
    signs.compressor(pen, (12.4, 4.3))
    pen.text((11.4, 4.3), _("Compressor"), "right")
    pen.flow((8.8, 0.75), (12.4, 0.75), (12.4, 3.6), colour=BLUE)
    pen.flow((12.4, 5), (12.4, 7.95), (11.2, 7.95), colour=RED)
    pen.flow((3.4, 7.95), (1.8, 7.95), (1.8, 2.35), colour=RED)


def _two_stages(pen: Drawing) -> None:
    pen.box((6.2, 3.1), (8.4, 5.9))
    pen.box((6.2, 3.1), (8.4, 4.4), VIOLET)
    pen.text((7.3, 6.35), _("Intercooler"))
    for height, name in ((2.2, "I"), (6.6, "II")):
        signs.compressor(pen, (12.4, height))
        pen.text((13.4, height), name, "left")
    signs.valve(pen, (1.8, 6.5))
    pen.flow((8.8, 0.75), (12.4, 0.75), (12.4, 1.5), colour=BLUE)
    pen.flow((12.4, 2.9), (12.4, 3.7), (8.4, 3.7), colour=VIOLET)
    pen.flow((8.4, 5.2), (12.4, 5.2), (12.4, 5.9), colour=VIOLET)
    pen.flow((12.4, 7.3), (12.4, 7.95), (11.2, 7.95), colour=RED)
    pen.flow((3.4, 7.95), (1.8, 7.95), (1.8, 6.85), colour=RED)
    pen.flow((1.8, 6.15), (1.8, 5.2), (6.2, 5.2), colour=VIOLET)
    pen.flow((6.2, 3.5), (1.8, 3.5), (1.8, 2.35), colour=VIOLET)
    pen.text((12.9, 3.7), "8")
    pen.text((12.9, 5.2), "9")


@figure(
    "pressure-enthalpy",
    _("The cycle on the log $p$–$h$ chart. The grey line is saturation."),
    section="states",
)
def pressure_enthalpy(canvas: Canvas) -> None:
    def corner(pressure: str, enthalpy: str, name: str = "") -> Corner:
        return Corner(canvas[f"{pressure}_pressure"], canvas[f"{enthalpy}_enthalpy"], name)

    chart = PressureEnthalpyChart(canvas, canvas.chart(), canvas["evaporating_temperature"])
    condenser = [corner("condensing", "discharge", "2"), corner("condensing", "condensate", "3")]
    evaporator = [
        corner("evaporating", "valve", "6"),
        corner("evaporating", "evaporator_outlet", "7"),
    ]
    if canvas["stage_count"] == 1:
        suction = corner("evaporating", "suction", "1")
        loop = [*condenser, corner("condensing", "subcooled", "4, 5"), *evaporator]
    else:
        suction = corner("intermediate", "suction", "9")
        loop = [
            *condenser,
            corner("condensing", "subcooled", "4"),
            corner("intermediate", "subcooled"),
            corner("intermediate", "suction"),
            corner("intermediate", "valve", "5"),
            *evaporator,
            corner("evaporating", "low_stage_suction", "1"),
            corner("intermediate", "low_stage_discharge", "8"),
        ]
    ideal = [suction._replace(name=""), corner("condensing", "isentropic", "2s")]
    chart.path(ideal, INK, "dashed")
    chart.path([suction, *loop, suction], BLUE)


@figure(
    "stages",
    _(
        "Discharge temperature and COP against evaporating temperature, with one stage and with "
        "two. The dots are this plant."
    ),
    height=5,
    section="operation",
)
def stages(canvas: Canvas) -> None:
    hottest, t_0 = "highest_discharge_temperature", canvas["evaporating_temperature"]
    charts = dict(zip((hottest, "cop"), canvas.charts(2), strict=True))
    temperatures = spaced(t_0 - 25, t_0 + 15, 13)
    for count, colour, name in ((1, RED, _("One stage")), (2, BLUE, _("Two stages"))):
        changes: dict[str, float | str] = {"stage_count": count, "intermediate_temperature": AUTO}
        cases = canvas.cases({**changes, "evaporating_temperature": t} for t in temperatures)
        for key, chart in charts.items():
            found = [case.get(key, math.nan) for case in cases]
            chart.line(temperatures, found, name if key == hottest else None, colour=colour)
    for key, chart in charts.items():
        chart.point(t_0, canvas[key])
    limit = "maximum_discharge_temperature"
    charts[hottest].limit(canvas[limit], canvas.stated(limit))
    charts[hottest].y.name(_("Discharge temperature"), "degC")
    charts["cop"].y.name(_("COP of the plant"))
    charts["cop"].x.name(_("Evaporating temperature"), "degC")
