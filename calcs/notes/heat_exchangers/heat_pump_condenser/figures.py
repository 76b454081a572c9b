"""Figures of the heat pump's condenser."""

from functools import partial
from itertools import accumulate

from calcs.figures import Canvas, figure
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED, VIOLET
from calcs.notes.heat_exchangers._bundle_figures import (
    Places,
    flux_crossing,
    shell_and_heads,
    tube_sheet,
)
from calcs.notes.heat_exchangers.heat_pump_condenser.shell_side import condensing_flux
from calcs.notes.heat_exchangers.heat_pump_condenser.zones import ZONES
from calcs.sheet import _


@figure(
    "schematic",
    _("Scheme of the condenser, its first pass flooded; sizes and passes are not as calculated."),
    height=3,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7.4))
    pen.box((3.6, 2.2), (11.8, 3.1), RED)
    shell_and_heads(pen, (2.6, 3.5, 4.2, 4.9))
    pen.flow((7.7, 6.5), (7.7, 5.4), colour=RED)
    pen.flow((4.6, 2.2), (4.6, 1.1), colour=RED)
    pen.flow((1.3, 2.6), (2.72, 2.6), colour=BLUE)
    pen.flow((2.67, 4.9), (1.3, 4.9), colour=BLUE)
    pen.text((7.7, 6.9), _("Vapour, $t_2$"), colour=RED)
    pen.text((4.6, 0.7), _("Liquid, $t_4$"), colour=RED)
    pen.text((1.4, 2.05), _("Water, $t_w1$"), colour=BLUE)
    pen.text((1.4, 5.45), _("Water, $t_w2$"), colour=BLUE)
    pen.callout((10.4, 4.9), (11.6, 6.7), _("Finned tubes"))
    pen.callout((10, 2.35), (10.4, 0.7), _("Pool of liquid"))


@figure(
    "fins",
    _("Scheme of the wall of a low-finned tube in section, not to scale."),
    height=2.4,
    section="tube",
)
def fins(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (-2.9, 3.6))
    outline = [(3.0, 1.2), (3.0, 1.6)]
    for x in (3.6 + 1.2 * index for index in range(6)):
        outline += [(x - 0.4, 1.6), (x - 0.12, 2.5), (x + 0.12, 2.5), (x + 0.4, 1.6)]
    outline += [(10.2, 1.6), (10.2, 1.2)]
    for side in (1, -1):
        pen.shape([(x, side * y) for x, y in outline], ORANGE)
        pen.line((10.2, side * 1.6), (11.3, side * 1.6), colour=GREY, width=0.6)
        pen.line((9.7, side * 2.5), (12.5, side * 2.5), colour=GREY, width=0.6)
    pen.flow((5.6, 0), (7.6, 0), colour=BLUE)
    pen.dimension((4.2, -1.2), (4.2, 1.2), "$d_i$", (-8, 0))
    pen.dimension((11.1, -1.6), (11.1, 1.6), "$d_r$", (-8, 0))
    pen.dimension((12.3, -2.5), (12.3, 2.5), "$d_t$", (-8, 0))
    pen.dimension((6, 2.8), (7.2, 2.8), "$u$")
    pen.callout((3.33, 2.05), (1.5, 2.8), _("Flank"))


@figure(
    "flux",
    _("Graphical solution for the heat flux in the condensing zone."),
    section="condensing",
)
def flux(canvas: Canvas) -> None:
    chart, law = canvas.chart(), partial(condensing_flux, canvas["condensing_constant"])
    flux_crossing(
        chart,
        lambda drop: float(law(drop)),
        (canvas["condensing_film_drop"], canvas["condensing_heat_flux"]),
        canvas["condensing_mean_temperature_difference"],
        (_("Condensate film"), _("Water film and wall")),
    )
    chart.x.name(_("Temperature drop across the condensate film"), "K")
    chart.y.name(_("Heat flux"), "kW/m**2")


@figure(
    "zones",
    _("Temperatures of the refrigerant and the water against the heat transferred."),
    height=3.9,
    section="pinch",
)
def zones(canvas: Canvas) -> None:
    chart = canvas.chart()
    edges = list(accumulate((canvas[f"{name}_duty"] for name in ZONES), initial=0.0))
    for name, colour, points in (
        (
            _("Refrigerant"),
            RED,
            (
                "subcooled_temperature",
                "bubble_temperature"
                if "bubble_temperature" in canvas.worked
                else "condensing_temperature",
                "condensing_temperature",
                "discharge_temperature",
            ),
        ),
        (
            _("Water"),
            BLUE,
            (
                "water_inlet_temperature",
                "water_temperature_at_bubble",
                "water_temperature_at_dew",
                "water_outlet_temperature",
            ),
        ),
    ):
        chart.line(edges, [canvas[key] for key in points], name, colour=colour, marker="dot")
    label = _("Temperature that drives the heat")
    chart.line(edges[2:], [canvas["condensing_temperature"]] * 2, label, colour=RED, dash="dotted")
    for index, (*_rest, title) in enumerate(ZONES.values()):
        colour, span = (GREEN, ORANGE, VIOLET)[index], edges[index : index + 2]
        chart.zone(span[0], span[1], title, colour=colour)
    chart.x.name(_("Heat taken up by the water"), "kW")
    chart.y.name(_("Temperature"), "degC")


@figure(
    "tube-sheet",
    _("Layout of the tubes in the tube sheet, to scale. Each circle is a tube over its fins."),
    height=4.4,
    section="length",
)
def layout(canvas: Canvas) -> None:
    tubes, flooded = canvas["tube_count"], canvas["flooded_tubes"]
    kinds = [
        Places(_("Flooded tubes"), flooded, RED),
        Places(_("Tubes in the vapour"), tubes - flooded, BLUE),
        Places(_("Spare places"), canvas["tube_places"] - tubes),
    ]
    tube_sheet(canvas, canvas["fin_tip_diameter"], kinds)
