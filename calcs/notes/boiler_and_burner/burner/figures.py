"""Figures of the vane swirler."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREY, ORANGE, RED, Point
from calcs.figures.spacing import around
from calcs.notes.boiler_and_burner._burner_section import MOUTH, WALL, burner_section
from calcs.notes.boiler_and_burner.burner.inputs import GREATEST_ANGLE, LEAST_ANGLE
from calcs.notes.boiler_and_burner.burner.swirler import LEAST_SWIRL
from calcs.sheet import Symbol, _, joined

_MOST_VANES = 360  # more would print as a solid ring


@figure("schematic", _("Scheme of the burner in longitudinal section, not to scale."), height=3.1)
def schematic(canvas: Canvas) -> None:
    pen = burner_section(canvas)
    for side in (-1, 1):
        pen.flow((5.3, side * 1.3), (MOUTH, side * 1.3), (12.6, side * 2.4), colour=BLUE)
        turn = spaced(0.6 * math.pi, -math.pi / 2, 20)
        loop = [*((12.2 + 0.8 * math.cos(a), 1.15 + 0.5 * math.sin(a)) for a in turn), (10.5, 0.65)]
        pen.flow(*((x, side * y) for x, y in loop), colour=RED)
    pen.text((10.3, 0), _("Reverse flow"), "left", RED)
    pen.dimension((4.8, -WALL - 1.5), (MOUTH, -WALL - 1.5), "$L$")
    pen.callout((MOUTH, -1.75), (11.6, -3.3), _("Mouth"))


@figure(
    "swirler",
    _(
        "Front view of the swirler, and its development at the mean diameter. One vane is shaded; "
        "each view has its own scale."
    ),
    height=3.1,
    across=True,
    section="vanes",
)
def swirler(canvas: Canvas) -> None:
    _front_view(canvas)
    _unrolled_row(canvas)


def _front_view(canvas: Canvas) -> None:
    hub, count = canvas["hub_ratio"], int(min(canvas["vane_count"], _MOST_VANES))
    pen = canvas.drawing((-1.05, 1.05), (-1.9, 1.05), share=2)
    pen.circle((0, 0), 1)
    pen.circle((0, 0), hub, GREY)
    for angle in around(count):
        pen.line(_polar(hub, angle), _polar(1, angle), colour=BLUE)
    span = spaced(0, 1.5 * math.tau / count, 30)
    pen.shape([*(_polar(1, a) for a in span), *(_polar(hub, a) for a in span[::-1])], BLUE)
    keys = ("outer_diameter", "hub_diameter", "vane_count")
    pen.text((0, -1.5), joined(map(canvas.stated, keys), "\n"))


def _unrolled_row(canvas: Canvas) -> None:
    """Lengths are in pitches, and the air flows upwards."""
    beta, pitch = math.radians(canvas["vane_setting_angle"]), canvas["vane_pitch"]
    run, rise = _polar(canvas["vane_length"] / pitch, beta)
    thickness = canvas["vane_blockage"] / 100
    margin = max(0.5, rise / 6)
    pen = canvas.drawing(
        (-margin, 3.1 + run + thickness), (-3.7 * margin, rise + 2.2 * margin), share=3
    )
    for x in (0.0, 1.0, 2.0, 3.0):
        pen.shape([(x, 0), (x + thickness, 0), (x + thickness + run, rise), (x + run, rise)], BLUE)
        pen.line((x, 0), (x + run, rise), colour=BLUE, width=2.2)

    def name(key: str) -> Symbol:
        return Symbol(canvas.worked[key].symbol)

    top = rise + 0.4 * margin
    pen.dimension((run, top), (run + 1, top), name("vane_pitch"))
    dx, dy = _polar(0.4 * margin, beta + math.pi / 2)
    pen.dimension((dx, dy), (run + dx, rise + dy), name("vane_length"), (-6, 7))
    x, y = 2 + run / 4, rise / 4
    dx, dy = _polar(canvas["vane_gap"] / pitch, beta + math.pi / 2)
    pen.dimension((x, y), (x + dx, y + dy), name("vane_gap"), _polar(9, beta))
    corner = 3 + thickness
    pen.line((0, 0), (corner + 1.2, 0), colour=GREY, width=0.8, dashed=True)
    arc = (_polar(0.8, angle) for angle in spaced(0, beta, 12))
    pen.line(*((corner + x, y) for x, y in arc), colour=GREY, width=0.8)
    x, y = _polar(1.05, beta / 2)
    pen.text((corner + x, y), name("vane_setting_angle"))
    pen.flow((0.5, -1.2 * margin), (0.5, -0.2 * margin), colour=BLUE)
    pen.text((0.5, -1.6 * margin), _("Air"), colour=BLUE)
    keys = ("vane_setting_angle", "vane_pitch", "vane_gap", "vane_length")
    pen.text((1.2 + margin, -2.2 * margin), joined(map(canvas.stated, keys), "\n"), "left")


def _polar(radius: float, angle: float) -> Point:
    return radius * math.cos(angle), radius * math.sin(angle)


@figure(
    "angle",
    _("Swirl number and pressure drop against the vane angle. The dot is this design."),
    height=4.6,
    section="resistance",
)
def angle(canvas: Canvas) -> None:
    angles = spaced(LEAST_ANGLE, GREATEST_ANGLE, 76)
    swirls, drops = canvas.curves("vane_angle", angles, "swirl_number", "air_pressure_drop")
    upper, lower = canvas.charts(2)
    upper.line(angles, swirls, _("At the mouth"), colour=BLUE)
    at_vanes = [swirl / canvas["swirl_retention"] for swirl in swirls]
    upper.line(angles, at_vanes, _("At the vanes"), colour=ORANGE, dash="dotted")
    lower.line(angles, drops, colour=BLUE)

    upper.limit(LEAST_SWIRL, joined([Symbol("S_0"), LEAST_SWIRL], " = "))
    allowed = canvas["maximum_air_pressure_drop"]
    lower.limit(allowed, canvas.stated("maximum_air_pressure_drop"))
    for chart, key, limit in (
        (upper, "vane_swirl_number", LEAST_SWIRL),
        (lower, "air_pressure_drop", allowed),
    ):
        chart.point(canvas["vane_setting_angle"], canvas[key])
        chart.y.span(0, 2.5 * max(canvas[key], limit))
    upper.y.name(_("Swirl number"))
    lower.y.name(_("Pressure drop"), "Pa")
    lower.x.name(_("Vane angle"), "degree")
    lower.x.span(LEAST_ANGLE, GREATEST_ANGLE)
