"""Figures of the flooded evaporator."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, RED
from calcs.notes.heat_exchangers._bundle_figures import (
    Places,
    flux_crossing,
    shell_and_heads,
    tube_sheet,
)
from calcs.notes.heat_exchangers.flooded_evaporator import boiling
from calcs.properties.brines import BRINES
from calcs.sheet import _


@figure(
    "schematic",
    _("Scheme of the flooded evaporator; its size and number of passes are not as calculated."),
    height=3,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0.2, 7.6))
    pen.box((3.6, 2.2), (11.8, 4.85), RED)
    shell_and_heads(pen, (2.6, 3.2, 3.8, 4.4))
    pen.box((7, 5.4), (8.4, 6.1))
    pen.flow((7.7, 6.1), (7.7, 6.9), colour=RED)
    pen.flow((7.7, 1.1), (7.7, 2.2), colour=RED)
    pen.flow((1.3, 2.6), (2.72, 2.6), colour=BLUE)
    pen.flow((2.47, 4.4), (1.3, 4.4), colour=BLUE)
    pen.text((7.7, 7.25), _("Vapour, $t_0$"), colour=RED)
    pen.text((7.7, 0.7), _("Refrigerant from the expansion valve"), colour=RED)
    pen.text((1.4, 2.05), _("Brine, $t_b1$"), colour=BLUE)
    pen.text((1.3, 4.95), _("Brine, $t_b2$"), colour=BLUE)
    pen.callout((4.6, 5.1), (4, 6.6), _("Vapour space"))
    pen.callout((10.6, 4.85), (11.4, 6.6), _("Liquid level"))


@figure(
    "flux",
    _("Graphical solution for the heat flux and the superheat of the boiling surface."),
    section="flux",
)
def flux(canvas: Canvas) -> None:
    chart, ratio = canvas.chart(), canvas["tube_outer_diameter"] / canvas["tube_inner_diameter"]
    with canvas.worked.trial() as trial:
        flux_crossing(
            chart,
            lambda superheat: ratio * float(boiling.flux(trial, superheat)),
            (canvas["wall_superheat"], canvas["heat_flux"]),
            canvas["mean_temperature_difference"],
            (_("Boiling side"), _("Brine film and wall")),
        )
    chart.x.name(_("Superheat of the boiling surface"), "K")
    chart.y.name(_("Heat flux"), "kW/m**2")


@figure(
    "tube-sheet",
    _("Layout of the tubes in the tube sheet, to scale."),
    height=4.6,
    section="layout",
)
def layout(canvas: Canvas) -> None:
    tubes, spare = canvas["tube_count"], canvas["spare_places"]
    kinds = [
        Places(_("Tubes"), tubes, BLUE),
        Places(_("Spare places"), spare),
        Places(
            _("Places in the omitted rows"), canvas["tube_places"] - tubes - spare, dash="dotted"
        ),
    ]
    tube_sheet(canvas, canvas["tube_outer_diameter"], kinds)


@figure(
    "brines",
    _(
        "Required area against the velocity of each brine. A sharp drop marks the end of laminar "
        "flow."
    ),
    section="hydraulics",
)
def brines(canvas: Canvas) -> None:
    chart, here = canvas.chart(), canvas["design_brine_velocity"]
    velocities = spaced(min(0.5, here), max(3, here), 51)
    for name, brine in BRINES.items():
        cases = canvas.cases({"brine": name, "design_brine_velocity": w} for w in velocities)
        if any(cases):
            areas = [case.get("required_area", math.nan) for case in cases]
            chart.line(velocities, areas, brine.label)
    chart.point(here, canvas["required_area"], _("This case"))
    chart.x.name(_("Intended brine velocity"), "m/s")
    chart.y.name(_("Required area"), "m**2")
    chart.y.span(0)
