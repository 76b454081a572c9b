"""Figures of the combustion of a fuel gas."""

import math
from collections.abc import Callable
from functools import partial

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED
from calcs.notes.boiler_and_burner import _air
from calcs.notes.boiler_and_burner._products import TABLE_TEMPERATURES, stoichiometry
from calcs.sheet import AUTO, Message, Number, _


@figure(
    "schematic",
    _("Scheme of the material and heat balance of combustion, per m³ of fuel."),
    height=2.2,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 5.2))
    pen.box((4.2, 1.7), (7, 4.5), RED)
    pen.box((7, 1.7), (9.8, 4.5), BLUE)
    pen.text((5.6, 3.1), _("Flame, $t_a$"))
    pen.text((8.4, 3.1), _("Cooling"))
    pen.flow((0.4, 3.9), (4.2, 3.9), colour=ORANGE)
    pen.flow((0.4, 2.3), (4.2, 2.3), colour=BLUE)
    pen.flow((9.8, 3.1), (13.6, 3.1), colour=RED)
    pen.flow((8.4, 1.7), (8.4, 0.8), colour=GREEN)
    pen.text((2.2, 4.4), _("Fuel, $Q_l$"), colour=ORANGE)
    pen.text((2.2, 2.8), _("Air, $α$·$V_0$"), colour=BLUE)
    pen.text((11.9, 3.6), _("Flue gas, $V_g$"), colour=RED)
    pen.text((11.9, 2.6), _("Loss, $q_2$"), colour=RED)
    pen.text((8.4, 0.4), _("Useful heat"), colour=GREEN)


@figure(
    "enthalpy",
    _("Enthalpy of the flue gas and the air against temperature."),
    3.8,
    section="flame",
)
def enthalpy(canvas: Canvas) -> None:
    chart, t_a, heat = canvas.chart(), canvas["adiabatic_temperature"], canvas["heat_input"] / 1e3
    temperatures = spaced(0, max(TABLE_TEMPERATURES[-1], 1.05 * t_a), 23)
    with canvas.worked.trial() as trial:
        fuel, alpha = stoichiometry(trial), _air.excess_air(trial)
        curves: list[tuple[Message, str, Callable[[float], Number]]] = [
            (_("Products with the excess air"), RED, partial(fuel.enthalpy, alpha=alpha)),
            (_("Theoretical products"), ORANGE, fuel.products_enthalpy),
            (_("Theoretical air"), BLUE, fuel.air_enthalpy),
        ]
        for name, colour, H in curves:
            values = [float(H(t)) / 1e6 for t in temperatures]
            chart.line(temperatures, values, name, colour=colour)
    chart.line([0, t_a, t_a], [heat, heat, 0], colour=GREY, dash="dashed", width=1.1)
    chart.point(t_a, heat, canvas.stated("adiabatic_temperature"))
    chart.x.span(0, temperatures[-1])
    chart.x.name(_("Temperature"), "degC")
    chart.y.span(0)
    chart.y.name(_("Enthalpy"), "MJ/m**3")


@figure(
    "excess-air",
    _("Adiabatic temperature, dew point and stack loss against the excess air ratio."),
    5,
    section="dew_point",
)
def excess_air(canvas: Canvas) -> None:
    with canvas.worked.trial() as trial:
        now = float(_air.excess_air(trial))
    ratios = spaced(1, max(2, now), 11)
    panels = [
        ("adiabatic_temperature", _("Flame $t_a$"), "degC", RED),
        ("dew_point", _("Dew point"), "degC", BLUE),
        ("stack_loss", _("Stack loss $q_2$"), "percent", ORANGE),
    ]
    cases = canvas.cases({"excess_air_ratio": ratio, "measured_oxygen": AUTO} for ratio in ratios)
    for chart, (key, name, unit, colour) in zip(canvas.charts(3), panels, strict=True):
        chart.line(ratios, [case.get(key, math.nan) for case in cases], colour=colour)
        if key in canvas.worked:  # a dry flue gas has no dew point
            chart.point(now, canvas[key])
        chart.y.name(name, unit)
    chart.x.name(_("Excess air ratio"))
