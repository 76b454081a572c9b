"""Figures of the burner's gas ports."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import GREY, ORANGE, RED
from calcs.figures.spacing import around
from calcs.notes.boiler_and_burner._burner_section import WALL, burner_section
from calcs.notes.boiler_and_burner.burner_ports.jets import JET_WIDTH
from calcs.sheet import _, joined

_MOST_HOLES = 360  # more would print as a solid ring


@figure(
    "schematic", _("Scheme of two rows of gas jets in the swirling air, not to scale."), height=3.1
)
def schematic(canvas: Canvas) -> None:
    pen = burner_section(canvas)
    bend = spaced(0, 1, 12)
    for side in (-1, 1):
        pen.box((5.5, side * WALL), (8.6, side * 2.6), ORANGE)
        for x, depth, colour in ((6.1, 1, RED), (7.9, 0.4, ORANGE)):
            path = [(x + 3 * u**3, side * (WALL - depth * u * (2 - u))) for u in bend]
            pen.flow(*path, colour=colour)
    pen.flow((7, 3.7), (7, 2.6), colour=ORANGE)
    pen.text((7.25, 3.45), _("Gas, $B$"), "left", ORANGE)
    pen.callout((6, -2.4), (4.4, -3.3), _("Manifold"))
    pen.text((11.1, 1.65), _("Small jets"), "left", ORANGE)
    pen.text((10.3, 0.95), _("Large jets"), "left", RED)


@figure(
    "jets",
    _(
        "Layout of the jets in the cross-section, to scale. Each jet is a circle at the depth "
        "where the air has turned it; its hole is marked on the wall."
    ),
    height=3.9,
    section="rating",
)
def jets(canvas: Canvas) -> None:
    radius = canvas["outer_diameter"] / 2  # the unit of the drawing
    pen = canvas.drawing((-1.1, 2.2), (-1.1, 1.1))
    pen.circle((0, 0), 1)
    pen.circle((0, 0), canvas["hub_diameter"] / 2 / radius, GREY)
    for size, name, colour, ring, level in (
        ("large", _("Large jets"), RED, 1.06, 0.65),
        ("small", _("Small jets"), ORANGE, 1.02, -0.05),
    ):
        if not canvas[f"{size}_port_count"]:
            continue
        depth = canvas[f"{size}_jet_penetration"] / radius
        half_hole = canvas[f"{size}_port_diameter"] / 2 / radius
        count = int(min(canvas[f"{size}_port_count"], _MOST_HOLES))
        for angle in around(count):
            x, y = math.cos(angle), math.sin(angle)
            pen.circle(((1 - depth) * x, (1 - depth) * y), JET_WIDTH * depth / 2, colour)
            ends = ((ring * x - way * y, ring * y + way * x) for way in (-half_hole, half_hole))
            pen.line(*ends, colour=colour, width=3.5)
        keys = (f"{size}_port_count", f"{size}_port_diameter", f"{size}_jet_penetration")
        pen.text((1.3, level), joined([name, *map(canvas.stated, keys)], "\n"), "left", colour)
    pen.text(
        (1.3, -0.7), joined(map(canvas.stated, ("outer_diameter", "hub_diameter")), "\n"), "left"
    )
