"""Figures of the shell-and-tube condenser."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED
from calcs.methods.tube_convection import LAMINAR_LIMIT, TURBULENT_LIMIT
from calcs.notes.heat_exchangers._bundle_figures import shell_and_heads
from calcs.notes.heat_exchangers.ammonia_condenser.published import PUBLISHED
from calcs.sheet import AUTO, _


@figure(
    "schematic",
    _("Scheme of the condenser; its size and number of passes are not as calculated."),
    height=3,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7.4))
    pen.box((3.6, 2.2), (11.8, 5.4), RED)
    shell_and_heads(pen, (2.75, 3.45, 4.15, 4.85))
    for x in (5, 10.4):
        pen.shape([(x - 0.3, 2.2), (x + 0.3, 2.2), (x + 0.5, 1.4), (x - 0.5, 1.4)], GREY)

    pen.flow((7.7, 6.5), (7.7, 5.4), colour=RED)
    pen.flow((7.7, 2.2), (7.7, 1.1), colour=RED)
    pen.flow((1.3, 2.75), (2.65, 2.75), colour=BLUE)
    pen.flow((2.65, 4.85), (1.3, 4.85), colour=BLUE)
    pen.text((7.7, 6.9), _("Vapour, $G$"), colour=RED)
    pen.text((7.7, 0.7), _("Liquid, $t_c$"), colour=RED)
    pen.text((1.4, 2.2), _("Water, $t_w1$"), colour=BLUE)
    pen.text((1.4, 5.4), _("Water, $t_w2$"), colour=BLUE)
    pen.callout((3.5, 5.65), (3.5, 6.7), _("Tube sheet"))
    pen.callout((10.2, 5.4), (10.5, 6.7), _("Shell"))
    pen.callout((12.6, 5), (12.9, 6.7), _("Head"))
    pen.callout((10.6, 1.6), (12, 0.7), _("Support"))


@figure(
    "wall",
    _("Temperatures from the vapour to the water, and the shares of 1/$K$."),
    height=4.2,
    section="overall",
)
def wall(canvas: Canvas) -> None:
    profile, shares = canvas.chart(share=3), canvas.chart(share=2)
    t_c, t_s = canvas["condensing_temperature"], canvas["wetted_surface_temperature"]
    temperatures = [t_c, t_c - canvas["film_drop"], t_s, canvas["mean_water_temperature"]]
    places = [_("Vapour"), _("Under the film"), _("Wetted surface"), _("Water")]
    profile.x.names = places
    profile.line(range(len(places)), temperatures, colour=RED, marker="dot")
    profile.y.name(_("Temperature"), "degC")

    ratio = canvas["tube_outer_diameter"] / canvas["tube_inner_diameter"]
    parts = [
        (_("Condensate film"), 1 / canvas["condensing_film_coefficient"]),
        (_("Oil"), canvas["refrigerant_fouling"]),
        (_("Tube wall"), canvas["metal_resistance"]),
        (_("Scale"), canvas["water_fouling"] * ratio),
        (_("Water film"), ratio / canvas["water_film_coefficient"]),
    ]
    shares.shares(parts)
    shares.x.name(_("Share of the resistance"), "percent")


@figure(
    "passes",
    _("Area margin and water pressure drop against the number of passes."),
    height=4.4,
    section="hydraulics",
)
def passes(canvas: Canvas) -> None:
    counts = range(min(2, round(canvas["tube_passes"])), max(12, round(canvas["tube_passes"])) + 1)
    first, last = counts[0] - 0.5, counts[-1] + 0.5
    margins, drops = canvas.curves("tube_passes", counts, "area_margin", "water_pressure_drop")
    upper, lower = canvas.charts(2)
    # The Reynolds number grows in step with the number of passes.
    per_pass = canvas["water_reynolds"] / canvas["tube_passes"]
    edges = [0, LAMINAR_LIMIT / per_pass, TURBULENT_LIMIT / per_pass, math.inf]
    regimes = [
        (_("Laminar flow"), RED),
        (_("Transitional flow"), ORANGE),
        (_("Turbulent flow"), GREEN),
    ]
    for chart, values, key in (
        (upper, margins, "area_margin"),
        (lower, drops, "water_pressure_drop"),
    ):
        for index, (name, colour) in enumerate(regimes):
            start, end = max(edges[index], first), min(edges[index + 1], last)
            if end > start:
                chart.zone(start, end, name, colour=colour)
        chart.line(counts, values, colour=BLUE, marker="dot")
        chart.point(canvas["tube_passes"], canvas[key])
    upper.limit(canvas["minimum_area_margin"], canvas.stated("minimum_area_margin"))
    upper.y.name(_("Area margin"), "percent")
    lower.y.name(_("Pressure drop"), "kPa")
    lower.x.name(_("Number of tube passes"))
    lower.x.span(first, last)
    lower.x.whole = True


@figure(
    "shell",
    _("The shell must hold the saturation pressure of the hottest day."),
    height=4.6,
    section=None,
)
def shell(canvas: Canvas) -> None:
    chart, second = canvas.charts(2)
    lowest = min(canvas["condensing_temperature"], canvas["design_saturation_temperature"])
    temperatures = spaced(lowest, canvas["design_saturation_temperature"] + 20, 8)
    cases = canvas.cases(
        {"maximum_temperature": t, "chosen_design_gauge_pressure": AUTO} for t in temperatures
    )
    walls, pressures = (
        [case.get(key, math.nan) for case in cases]
        for key in ("required_shell_thickness", "design_gauge_pressure")
    )
    chart.line(temperatures, walls, _("Required thickness"), colour=BLUE)
    chart.limit(canvas["chosen_shell_thickness"], canvas.stated("chosen_shell_thickness"))
    point = canvas["design_saturation_temperature"], canvas["required_shell_thickness"]
    chart.point(*point, _("This case"))
    chart.x.name(_("Highest saturation temperature"), "degC")
    chart.y.name(_("Shell thickness"), "mm")
    chart.y.span(0)

    second.line(temperatures, pressures, _("Design pressure, gauge"), colour=RED)
    printed = PUBLISHED.printed("design_gauge_pressure")
    second.level(printed, _("Published design pressure"), colour=RED, dash="dotted")
    second.y.name(_("Gauge pressure"), "MPa")
    second.y.span(0)
