"""Figures of the cold-store wall."""

from calcs.figures import Canvas, Chart, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, ORANGE, RED, TINT, VIOLET, Area
from calcs.notes.cold_stores.wall_insulation import glaser
from calcs.notes.cold_stores.wall_insulation.inputs import LAYERS
from calcs.sheet import _

_LAYER_COLOURS = (GREY, ORANGE, GREEN)
_DEPTH = _("Depth from the outer surface")


@figure("schematic", _("Scheme of the heat and vapour flows through the wall, not to scale."), 2.8)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 6.8))
    pen.box((3.6, 1.2), (5.2, 5.6), GREY)
    pen.box((5.2, 1.2), (9.8, 5.6), ORANGE)
    pen.box((9.8, 1.2), (10.3, 5.6), GREEN)
    pen.line((5.2, 1.25), (5.2, 5.55), colour=VIOLET, width=4)
    for (_stem, _n, name), x, at in zip(LAYERS, (4.4, 7.5, 10.05), (3.8, 7.3, 10.8), strict=True):
        pen.callout((x, 5.6), (at, 6.4), name)
    pen.callout((5.2, 1.2), (5.2, 0.4), _("Vapour barrier"))
    pen.text((1.6, 5), _("Outside\n$t_e$, $φ_e$"))
    pen.text((12.3, 5), _("Room\n$t_i$, $φ_i$"))
    pen.flow((2.6, 3.4), (11.6, 3.4), colour=RED)
    pen.text((2.4, 3.4), _("Heat"), "right", RED)
    pen.flow((2.6, 2.2), (5.1, 2.2), colour=BLUE)
    pen.text((2.4, 2.2), _("Vapour"), "right", BLUE)


@figure(
    "temperatures",
    _("Temperature through the clear wall. The layers are to scale."),
    section="overall",
)
def temperatures(canvas: Canvas) -> None:
    chart, nodes = canvas.chart(), _profile(canvas).nodes[:: glaser.SLICES]
    depths = [1e3 * node.depth for node in nodes]
    for (*_keys, name), colour, start, end in zip(
        LAYERS, _LAYER_COLOURS, depths, depths[1:], strict=False
    ):
        chart.zone(start, end, name, colour=colour)
    film = 0.08 * depths[-1]
    t_e, t_i = canvas["ambient_temperature"], canvas["room_temperature"]
    through = [node.temperature for node in nodes]
    chart.line(depths, through, colour=RED, marker="dot")
    chart.line([-2 * film, -film, 0], [t_e, t_e, through[0]], colour=RED, dash="dotted")
    chart.line(
        [depths[-1] + film * n for n in range(3)],
        [through[-1], t_i, t_i],
        colour=RED,
        dash="dotted",
    )
    chart.x.name(_DEPTH, "mm")
    chart.y.name(_("Temperature"), "degC")


@figure(
    "glaser",
    _("Vapour pressure through the wall, for each position of the barrier."),
    height=6.2,
    section="profile",
)
def vapour(canvas: Canvas) -> None:
    bare, panels = _profile(canvas), canvas.charts(3, same_y=True)
    titles = {
        "warm": _("Barrier on the warm side"),
        "none": _("No barrier"),
        "cold": _("Barrier on the cold side"),
    }
    for chart, (position, title) in zip(panels, titles.items(), strict=True):
        _pressures(chart, bare.with_barrier(position, canvas["barrier_air_thickness"]))
        chart.title = title
    panels[0].y.span(0)
    panels[1].y.name(_("Pressure"), "Pa")
    panels[2].x.name(_DEPTH, "mm")


def _pressures(chart: Chart, wall: glaser.Profile) -> None:
    depths = [1e3 * node.depth for node in wall.nodes]
    saturation = [node.saturation for node in wall.nodes]
    pressures = [wall.pressure(node) for node in wall.nodes]
    chart.line(depths, saturation, _("Saturation pressure"), colour=RED, dash="dashed", width=1.4)
    chart.line(depths, pressures, _("Vapour pressure if nothing condenses"), colour=BLUE)
    wet = [*zip(depths, map(max, pressures, saturation), strict=True)]
    dry = [*zip(depths, saturation, strict=True)]
    chart.marks.append(Area(wet + dry[::-1], BLUE, 2 * TINT, name=_("Above saturation")))


def _profile(canvas: Canvas) -> glaser.Profile:
    with canvas.worked.trial() as sheet:
        return glaser.profile_of(sheet, glaser.nodes_of(sheet))


@figure(
    "thickness",
    _("Overall coefficient of the wall against the thickness of the insulation."),
    3,
    section="insulation",
)
def thickness(canvas: Canvas) -> None:
    chart, built = canvas.chart(), canvas["insulation_thickness"]
    both = built, canvas["required_insulation_thickness"] or built
    thicknesses = spaced(min(both) / 3, 1.7 * max(both), 30)
    (coefficients,) = canvas.curves("insulation_thickness", thicknesses, "overall_coefficient")
    chart.line(thicknesses, coefficients, colour=BLUE)
    target = "maximum_overall_coefficient"
    chart.limit(canvas[target], canvas.stated(target))
    chart.point(built, canvas["overall_coefficient"], _("This case"))
    chart.x.name(_("Thickness of the insulation"), "mm")
    chart.y.name(_("Coefficient $K$"), "W/(m**2*K)")
    chart.y.span(0)
