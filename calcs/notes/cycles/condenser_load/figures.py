"""Figures of the plant with three suction levels."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures import plant_symbols as signs
from calcs.figures.drawing import Drawing
from calcs.figures.marks import BLUE, GREEN, ORANGE, RED, VIOLET
from calcs.notes.cycles._cycle_charts import Corner, PressureEnthalpyChart
from calcs.notes.cycles.condenser_load.inputs import LEVELS
from calcs.sheet import Message, _

_COLOURS = {1: BLUE, 2: GREEN, 3: ORANGE}


def _working(canvas: Canvas) -> list[int]:
    return [number for number in LEVELS if canvas[f"cooling_load_{number}"] > 0]


def _name(number: int) -> Message:
    return _("Level {level}", level=LEVELS[number])


@figure(
    "schematic",
    _("Scheme of three levels that share the condensers. A vessel at $p_m$ is an intercooler."),
    4.3,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 15), (-0.2, 11.2))
    pen.box((8.4, 9.2), (12.4, 10.2), RED)
    pen.box((2.6, 9.2), (6, 10.2), RED)
    pen.text((10.4, 10.7), _("Condensers"))
    pen.text((4.3, 10.7), _("Subcooler"))
    pen.flow((14.4, 1.2), (14.4, 9.7), (12.4, 9.7), colour=RED)
    pen.flow((8.4, 9.7), (6, 9.7), colour=RED)
    lowest_branch = 1.2 if canvas["stage_count_1"] == 1 else 2.15
    pen.line((2.6, 9.7), (0.5, 9.7), (0.5, lowest_branch), colour=RED, width=1.6)
    pen.text((7.2, 9.25), "$h_c$")
    pen.text((1.5, 9.25), "$h_sc$")

    for number, y in zip(LEVELS, (1.2, 4.2, 7.2), strict=True):
        _draw_level(canvas, pen, number, y)


def _draw_level(canvas: Canvas, pen: Drawing, number: int, y: float) -> None:
    pen.box((4.2, y - 0.55), (7, y + 0.55), BLUE)
    pen.text((5.6, y), _name(number))
    signs.valve(pen, (3.1, y), upright=False)
    signs.compressor(pen, (8.5, y), upward=False)
    pen.flow((3.45, y), (4.2, y), colour=BLUE)
    pen.flow((7, y), (7.8, y), colour=BLUE)
    if canvas[f"stage_count_{number}"] == 1:
        pen.line((0.5, y), (2.75, y), colour=RED, width=1.6)
        pen.flow((9.2, y), (14.4, y), colour=RED)
        return
    pen.box((10.1, y - 1.1), (11.3, y + 1.1), VIOLET)
    signs.compressor(pen, (12.8, y), upward=False)
    signs.valve(pen, (1.7, y + 0.95), upright=False)
    pen.line((0.5, y + 0.95), (1.35, y + 0.95), colour=RED, width=1.6)
    pen.flow((2.05, y + 0.95), (10.1, y + 0.95), colour=VIOLET)
    pen.flow((10.1, y - 0.95), (1.9, y - 0.95), (1.9, y), (2.75, y), colour=VIOLET)
    pen.flow((9.2, y), (10.1, y), colour=VIOLET)
    pen.flow((11.3, y), (12.1, y), colour=VIOLET)
    pen.flow((13.5, y), (14.4, y), colour=RED)
    pen.text((10.7, y), "$p_m$")


@figure(
    "cycles",
    _("Cycles of the levels on the log $p$–$h$ chart. The grey line is saturation."),
    6.4,
    section="level_3",
)
def cycles(canvas: Canvas) -> None:
    numbers = _working(canvas)
    coldest = min(canvas[f"evaporating_temperature_{number}"] for number in numbers)
    panels = canvas.charts(len(numbers), same_y=True)
    for chart, number in zip(panels, numbers, strict=True):
        PressureEnthalpyChart(canvas, chart, coldest).path(_loop(canvas, number), _COLOURS[number])
        chart.title = _name(number)
    lowest = min(canvas[f"level_{number}_evaporating_pressure"] for number in numbers)
    panels[0].y.span(lowest / 2, 2 * canvas["condensing_pressure"])


def _loop(canvas: Canvas, number: int) -> list[Corner]:
    def own(key: str) -> float:
        return canvas[f"level_{number}_{key}"]

    p_0, p_c = own("evaporating_pressure"), canvas["condensing_pressure"]
    suction = Corner(p_0, own("suction_enthalpy"), "1")
    h_2, h_l = own("discharge_enthalpy"), canvas["liquid_enthalpy"]
    if canvas[f"stage_count_{number}"] == 1:
        return [suction, Corner(p_c, h_2, "2"), Corner(p_c, h_l), Corner(p_0, h_l), suction]
    p_m, h_m = own("intermediate_pressure"), own("intercooler_enthalpy")
    vapour = Corner(p_m, own("high_stage_suction_enthalpy"), "3")
    discharge = Corner(p_c, own("high_stage_discharge_enthalpy"), "4")
    upper = [vapour, discharge, Corner(p_c, h_l), Corner(p_m, h_l), vapour]
    lower = [Corner(p_m, h_m), Corner(p_0, h_m), suction]
    return [suction, Corner(p_m, h_2, "2"), *upper, *lower]


@figure(
    "loads",
    _("Heat rejected by each level: its cooling load and the power of its compressors."),
    2.6,
    section="totals",
)
def loads(canvas: Canvas) -> None:
    chart, numbers = canvas.chart(), _working(canvas)
    chart.y.names = [_name(number) for number in numbers]
    for row, number in enumerate(numbers):
        cooling, power = (
            canvas[f"cooling_load_{number}"],
            canvas[f"level_{number}_compressor_power"],
        )
        chart.bar(row, cooling, _("Cooling load"))
        chart.bar(row, power, _("Compressor power"), colour=RED, start=cooling)
    chart.x.name(_("Heat to the condensers and the subcooler"), "kW")


@figure(
    "discharge",
    _(
        "Discharge temperature against evaporating temperature, with one stage and with two. The "
        "dots are this plant."
    ),
    3.7,
    section="compressors",
)
def discharge(canvas: Canvas) -> None:
    chart = canvas.chart()
    levels = {n: canvas[f"evaporating_temperature_{n}"] for n in _working(canvas)}
    temperatures = spaced(min(levels.values()) - 10, max(levels.values()) + 10, 13)
    for stages, colour, name in ((1, RED, _("One stage")), (2, BLUE, _("Two stages"))):
        hottest = _hottest(canvas, temperatures, stages)
        chart.line(temperatures, hottest, name, colour=colour)
    for number, t in levels.items():
        (hottest_here,) = _hottest(canvas, [t], canvas[f"stage_count_{number}"])
        chart.point(t, hottest_here, LEVELS[number])
    limit = "maximum_discharge_temperature"
    chart.limit(canvas[limit], canvas.stated(limit))
    chart.x.name(_("Evaporating temperature"), "degC")
    chart.y.name(_("Discharge temperature"), "degC")


def _hottest(canvas: Canvas, temperatures: list[float], stages: float) -> list[float]:
    """The highest discharge temperature of a level that works alone."""
    alone = {f"cooling_load_{number}": float(number == 1) for number in LEVELS}
    cases = canvas.cases(
        {**alone, "evaporating_temperature_1": t, "stage_count_1": stages} for t in temperatures
    )
    return [case.get("highest_discharge_temperature", math.nan) for case in cases]
