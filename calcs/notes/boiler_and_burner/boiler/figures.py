"""Figures of the hot-water boiler."""

import math
from functools import partial
from itertools import accumulate, pairwise

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, INK, ORANGE, RED, VIOLET
from calcs.notes.boiler_and_burner.boiler.published import MAKERS_EFFICIENCY, MAKERS_OUTPUT
from calcs.properties import fluid
from calcs.sheet import _, joined, quantity


@figure("schematic", _("Scheme of the gas and water paths in the boiler, not to scale."), 3.7)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 9))
    pen.shape([(2.9, 1.8), (11, 1.8), (11, 7.2), (8.2, 7.2), (8.2, 5.6), (2.9, 5.6)], RED)
    pen.box((2.2, 3.2), (2.9, 4.2), GREY)
    angles = spaced(0, math.tau, 41)
    flame = [(4.5 + 1.6 * math.cos(a), 3.7 + 0.75 * math.sin(a) * math.sin(a / 2)) for a in angles]
    pen.shape(flame, ORANGE)
    for column, x in enumerate((7.9, 8.1, 8.3, 8.5)):
        for y in (2.15, 2.65, 3.15):
            pen.circle((x, y + column % 2 * 0.25), 0.08, BLUE)
    for row, y in enumerate(spaced(4, 6.56, 9)):
        for x in spaced(8.7, 10.3, 5):
            pen.circle((x + row % 2 * 0.2, y), 0.07, BLUE)
    pen.line((8.2, 3.7), (8.2, 7.2), colour=BLUE, width=2.6)
    pen.line((11, 1.8), (11, 7.2), colour=BLUE, width=2.6)
    pen.line((2.9, 4.2), (2.9, 5.6), (8.2, 5.6), colour=BLUE, width=2.6)
    pen.line((2.9, 3.2), (2.9, 1.8), (8.2, 1.8), colour=BLUE, width=2.6)

    pen.flow((0.2, 3.95), (2.2, 3.95), colour=ORANGE)
    pen.flow((0.2, 3.45), (2.2, 3.45), colour=GREEN)
    pen.flow((6.3, 2.75), (7.6, 2.75), colour=RED)
    pen.flow((8.8, 2.75), (9.6, 2.75), (9.6, 3.7), colour=RED)
    pen.flow((9.6, 6.9), (9.6, 8.2), colour=RED)
    pen.flow((3.9, 0.9), (3.9, 1.8), colour=BLUE)
    pen.flow((11, 6.7), (13.2, 6.7), colour=BLUE)
    pen.text((1.1, 4.45), _("Fuel, $B$"), colour=ORANGE)
    pen.text((1.1, 2.95), _("Air"), colour=GREEN)
    pen.text((9.6, 8.6), _("Flue gas, $t_x$"), colour=RED)
    pen.text((3.9, 0.5), _("Water, $t_w1$"), colour=BLUE)
    pen.text((12.5, 7.2), _("Water, $t_w2$"), colour=BLUE)
    pen.text((5.5, 5), _("Furnace"))
    pen.text((4.6, 3.7), "$t_a$")
    pen.text((6.9, 3.2), "$t_f$", colour=RED)
    pen.text((10.15, 2.9), "$t_fe$", colour=RED)
    pen.callout((2.5, 4.2), (2, 6.4), _("Burner"))
    pen.callout((8.3, 2.05), (8.3, 0.6), _("Festoon"))
    pen.callout((10.55, 4.96), (11.6, 4.96), _("Bank"), "left")
    pen.callout((11, 3), (11.6, 3), _("Screens"), "left")
    pen.callout((8.2, 6.7), (6.6, 7.4), _("Shaft"))


@figure(
    "temperatures",
    _(
        "Temperatures of the gas and the water against the heat transferred. The points are "
        "joined by chords."
    ),
    3.7,
    section="closure",
)
def temperatures(canvas: Canvas) -> None:
    chart, B = canvas.chart(), canvas["fuel_flow"] / 3600
    heats = [0, canvas["furnace_heat"], canvas["festoon_heat"], canvas["shaft_heat"]]
    passed = [B * heat / 1e3 for heat in accumulate(heats)]
    zones = [(_("Furnace"), ORANGE), (_("Festoon"), VIOLET), (_("Shaft"), GREEN)]
    for (name, colour), ends in zip(zones, pairwise(passed), strict=True):
        chart.zone(*ends, name, colour=colour)
    gas = ("adiabatic", "furnace_exit", "festoon_exit", "flue_gas")
    water = ("water_inlet", "festoon_water", "bank_water", "water_outlet")
    for places, name, colour in ((gas, _("Flue gas"), RED), (water, _("Water"), BLUE)):
        values = [canvas[f"{place}_temperature"] for place in places]
        chart.line(passed, values, name, colour=colour, marker="dot")
    chart.x.name(_("Heat passed to the water"), "MW")
    chart.y.name(_("Temperature"), "degC")
    chart.y.span(0)


@figure(
    "balance",
    _("Distribution of the heat of the fuel among the heating surfaces and the losses."),
    2.8,
    section="closure",
)
def balance(canvas: Canvas) -> None:
    chart, Q = canvas.chart(), canvas["lower_heating_value"] / 100
    parts = [
        (_("Furnace"), canvas["furnace_heat"] / Q, BLUE),
        (_("Festoon"), canvas["festoon_heat"] / Q, BLUE),
        (_("Bank"), canvas["bank_heat"] / Q, BLUE),
        (_("Screens"), canvas["screen_heat"] / Q, BLUE),
        (_("Stack loss"), canvas["stack_loss"], RED),
        (_("Unburnt gas"), canvas["unburnt_loss"], RED),
        (_("Casing"), canvas["casing_loss_at_load"], RED),
    ]
    for row, (_name, share, colour) in enumerate(parts):
        text = joined([quantity(round(share, 2) / 100, "percent")])
        chart.bar(row, share, colour=colour, text=text)
    chart.y.names = [name for name, _share, _colour in parts]
    chart.x.name(_("Share of the lower heating value"), "percent")


@figure(
    "load",
    _("Part load at a constant water flow and a constant heat loss from the casing."),
    4.6,
    section=None,
)
def load(canvas: Canvas) -> None:
    loads = spaced(0.3, 1, 15)
    outputs = [share * canvas["heat_output"] / 1e3 for share in loads]
    cases = [canvas.attempt(partial(_at_load, canvas, share)) or {} for share in loads]
    upper, lower = canvas.charts(2)
    for chart, colour, key, spread in (
        (upper, RED, "flue_gas_temperature", "flue_gas_temperature_uncertainty"),
        (lower, BLUE, "boiler_efficiency", "efficiency_uncertainty"),
    ):
        chart.line(outputs, [case.get(key, math.nan) for case in cases], colour=colour)
        chart.point(outputs[-1], canvas[key])
        if spread in canvas.worked:
            ends = canvas[key] - canvas[spread], canvas[key] + canvas[spread]
            name = _("Uncertainty from the assumptions")
            chart.line([outputs[-1]] * 2, ends, name, colour=INK, marker="bar", width=1.2)
    makers = _("The maker's figure, KVGM-20-150")
    lower.dots([MAKERS_OUTPUT / 1e3], [MAKERS_EFFICIENCY], makers, colour=GREEN, marker="diamond")
    lower.limit(canvas["guaranteed_efficiency"], canvas.stated("guaranteed_efficiency"))
    upper.y.name(_("Flue gas"), "degC")
    lower.y.name(_("Efficiency"), "percent")
    lower.x.name(_("Heat output"), "MW")


def _at_load(canvas: Canvas, share: float) -> dict[str, float]:
    worked = canvas.worked
    h_1, h_2 = float(worked["water_inlet_enthalpy"]), float(worked["water_outlet_enthalpy"])
    leaving = fluid("Water").with_enthalpy(worked["water_pressure"], h_1 + share * (h_2 - h_1))
    return worked.steps_with(
        heat_output=share * canvas["heat_output"],
        water_outlet_temperature=float(leaving.temperature),
        casing_loss=canvas["casing_loss_at_load"] / share,
    )
