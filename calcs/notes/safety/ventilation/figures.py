"""Figures of the boiler-room ventilation."""

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED
from calcs.notes.safety.ventilation.flows import WORKING_ZONE
from calcs.sheet import Mark, _


@figure(
    "schematic",
    _("Scheme of the room's air flows, not to scale, and its temperature profile."),
    height=3.1,
    across=True,
)
def schematic(canvas: Canvas) -> None:
    pen, profile = canvas.drawing((0, 12), (0, 9), share=2), canvas.chart()
    pen.line((2.6, 2.6), (2.6, 6.6), (4.2, 6.6))
    pen.line((5.6, 6.6), (11.6, 6.6), (11.6, 0.4), (2.6, 0.4), (2.6, 1.4))
    pen.box((7.9, 0.4), (11.2, 3.4), GREY)
    pen.box((10.4, 3.4), (11, 8.4), GREY)
    pen.text((9.55, 1.9), _("Boiler"))
    pen.flow((0.6, 2), (4.2, 2), colour=BLUE)
    pen.text((1.2, 3), _("Supply air"), colour=BLUE)
    pen.flow((4.9, 2), (7.9, 2), colour=ORANGE)
    pen.text((5.3, 1.1), _("To the burner"), colour=ORANGE)
    pen.flow((4.5, 2.4), (4.9, 4), (4.9, 7.8), colour=RED)
    pen.text((4.9, 8.4), _("Exhaust"), colour=RED)
    pen.flow((8.4, 3.5), (7.2, 4.7), colour=GREY)
    pen.text((7.4, 5.3), _("Heat, $Q$"))

    t_w, t_e = canvas["working_zone_temperature"], canvas["exhaust_temperature"]
    profile.line([t_w, t_w, t_e], [0, WORKING_ZONE, canvas["room_height"]], colour=RED)
    profile.x.name(_("Air"), "degC")
    profile.y.name(_("Height"), "m")
    profile.y.span(0)


@figure(
    "load",
    _("Air needed against the boiler load, with the same shares of loss and air."),
    height=4,
    section="supply",
)
def load(canvas: Canvas) -> None:
    chart, loads = canvas.chart(), spaced(10, 100, 19)
    keys = ("supply_flow", "combustion_air_flow", "heat_removal_flow")
    flows = canvas.curves(
        "heat_output", [load / 100 * canvas["heat_output"] for load in loads], *keys
    )
    names = (_("Supply needed"), _("Combustion air"), _("Air to remove heat"))
    for curve, name, colour in zip(flows, names, (BLUE, ORANGE, RED), strict=True):
        chart.line(loads, curve, name, colour=colour)
    is_unverified = canvas.worked.mark("minimum_air_changes") is Mark.UNVERIFIED
    name = _("Least air changes (unverified)") if is_unverified else _("Least air changes")
    least = canvas["minimum_air_changes"] * canvas["room_volume"]
    chart.level(least, name, colour=GREEN, dash="dash-dot")
    chart.limit(canvas["chosen_supply_flow"], canvas.stated("chosen_supply_flow"))
    chart.point(100, canvas["supply_flow"])
    chart.x.name(_("Boiler load"), "percent")
    chart.y.name(_("Air flow"), "m**3/h")
    chart.y.span(0, 1.15 * max(canvas["supply_flow"], canvas["chosen_supply_flow"]) or None)
