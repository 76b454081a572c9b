"""Figures of the burner retrofit."""

import math
from functools import partial

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, INK, ORANGE, RED, Area, rectangle
from calcs.notes.boiler_and_burner._products import stoichiometry
from calcs.notes.boiler_and_burner.burner_retrofit.states import BoilerHouse
from calcs.sheet import Sheet, _


@figure(
    "schematic",
    _("Scheme of the boiler with the old and the new burner, at the same output."),
    height=3.2,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7.8))
    states = [
        (4.5, _("Old burner"), _("Fuel, $B_1$"), _("Air, $α_1$"), _("Losses, $q_2,1$ and $q_3,1$")),
        (0.6, _("New burner"), _("Fuel, $B_2$"), _("Air, $α_2$"), _("Losses, $q_2,2$ and $q_3,2$")),
    ]
    for y, burner, fuel, air, losses in states:
        pen.box((3.6, y), (7.2, y + 1.8), ORANGE)
        pen.box((7.2, y), (10.4, y + 1.8), RED)
        pen.text((5.4, y + 0.9), burner)
        pen.text((8.8, y + 0.9), _("Boiler"))
        pen.flow((0.3, y + 1.5), (3.6, y + 1.5), colour=ORANGE)
        pen.flow((0.3, y + 0.3), (3.6, y + 0.3), colour=GREEN)
        pen.flow((10.4, y + 0.9), (13.7, y + 0.9), colour=BLUE)
        pen.flow((8.8, y + 1.8), (8.8, y + 2.5), colour=RED)
        pen.text((1.8, y + 1.95), fuel, colour=ORANGE)
        pen.text((1.8, y + 0.75), air, colour=GREEN)
        pen.text((12, y + 1.35), _("Heat, $N$"), colour=BLUE)
        pen.text((8.8, y + 2.9), losses, colour=RED)


@figure(
    "saving",
    _("Gas saving against the excess air ratio of the old burner."),
    height=3.9,
    section="needed",
)
def saving(canvas: Canvas) -> None:
    chart, now = canvas.chart(), canvas["exit_excess_air_before"] - canvas["bank_air_leakage"]
    ratios = spaced(min(1.05, now), max(1.7, now), 14)
    with canvas.worked.trial() as trial:
        plant = BoilerHouse(trial, stoichiometry(trial))
        savings = canvas.curve(partial(_saving, trial, plant), ratios)
    chart.level(0, dash="solid")
    chart.line(ratios, savings, _("Gas saving"), colour=BLUE)
    for key, root, name, colour in (
        ("claimed_gas_saving", "saving", _("Claimed gas saving"), RED),
        ("saving_at_claimed_gain", "gain", _("Saving at the claimed gain"), ORANGE),
    ):
        if key not in canvas.worked:
            continue
        chart.level(canvas[key], name, colour=colour)
        if (root := f"excess_air_for_claimed_{root}") in canvas.worked:
            chart.dots([canvas[root]], [canvas[key]], colour=colour)
    chart.point(now, canvas["gas_saving"], _("This case"))
    chart.x.name(_("Excess air ratio before"))
    chart.y.name(_("Gas saving"), "percent")


def _saving(trial: Sheet, plant: BoilerHouse, ratio: float) -> float:
    before = plant.efficiency(trial, "before", ratio, "_before")
    return 100 * float(1 - before / trial["boiler_efficiency_after"]) if before > 0 else math.nan


@figure(
    "cash-flow",
    _("Savings to date less the investment, with no discounting."),
    height=3.2,
    section="payback",
)
def cash_flow(canvas: Canvas) -> None:
    chart, years = canvas.chart(), range(11)
    for year in years:
        cash = (year * canvas["annual_net_saving"] - canvas["investment"]) / 1e3
        column = rectangle((year - 0.3, 0), (year + 0.3, cash))
        chart.marks.append(Area(column, GREEN if cash > 0 else RED, opacity=1))
    chart.level(0, colour=INK, dash="solid")
    if "payback" in canvas.worked and canvas["payback"] <= years[-1]:
        label = canvas.stated("payback")
        chart.upright(canvas["payback"], label)
    chart.x.whole = True
    chart.x.name(_("Years after the retrofit"))
    chart.y.name(_("Balance to date, thousands"))
