"""Figures of the cold store's floor area."""

import math

from calcs.figures import Canvas, figure, spaced
from calcs.figures.marks import BLUE, GREEN, GREY, INK, ORANGE, RED, Area, Circles, Point
from calcs.sheet import _, quantity, verbatim

_MOST_COLUMNS = 600  # more dots than this would merge


@figure(
    "scheme",
    _("The way of the meat through a cold store, and the way of the heat."),
    3.6,
    section=None,
)
def scheme(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 8.8))
    for left, right, name in ((2.2, 6.4, _("Freezing\nchambers")), (7.6, 11.8, _("Frozen\nstore"))):
        middle = (left + right) / 2
        pen.box((left, 4.8), (right, 7.4), BLUE)
        pen.text((middle, 6.1), name)
        pen.flow((middle, 4.8), (middle, 2.9), colour=RED)
    pen.line((1.8, 4.4), (12.2, 4.4), (12.2, 7.8), (1.8, 7.8), (1.8, 4.4), colour=ORANGE, width=3)
    pen.text((7, 8.3), _("Insulated walls and roof"), colour=ORANGE)
    for start, end in ((0.2, 2.2), (6.4, 7.6), (11.8, 13.8)):
        pen.flow((start, 6.1), (end, 6.1), colour=GREEN)
    for x in (0.85, 13.15):
        pen.text((x, 6.6), _("Meat"), colour=GREEN)
    pen.text((7, 3.65), _("Heat"), colour=RED)
    pen.box((2.2, 1.7), (11.8, 2.9), GREY)
    pen.text((7, 2.3), _("Evaporators, compressors, condensers"))
    pen.flow((7, 1.7), (7, 0.7), colour=RED)
    pen.text((7, 0.3), _("Heat to outside air or water"), colour=RED)


@figure(
    "schematic",
    _("Scheme of meat on rails for freezing and in stacks for storage, not to scale."),
    height=2.6,
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 6.2))
    pen.box((0.3, 1), (6, 5.2))
    pen.box((7.2, 1), (13.7, 5.2))
    pen.line((0.7, 4.5), (5.6, 4.5), width=2.6)
    turn = spaced(0, math.tau, 25)
    for x in spaced(1.3, 5, 5):
        pen.line((x, 4.5), (x, 4.1))
        pen.shape([(x + 0.3 * math.sin(a), 2.9 + 1.2 * math.cos(a)) for a in turn], RED)
    pen.flow((6, 2.9), (7.2, 2.9))
    for left in (8.3, 11.4):
        for y in (1, 1.85, 2.7, 3.55):
            pen.box((left, y), (left + 2, y + 0.85), BLUE)
    pen.dimension((7.95, 1), (7.95, 4.4), "$h$", (-8, 0))
    pen.text((3.15, 5.7), _("Freezing chambers"))
    pen.text((10.45, 5.7), _("Frozen store"))
    pen.text((3.15, 0.45), _("Rails of length $L$"))
    pen.text((10.45, 0.45), _("Stacks of mass $M$, and aisles"))


@figure(
    "plan",
    _("Plan of the grid cells, taken as square, to scale. The area needed is shaded."),
    height=3.8,
    section="storage",
)
def plan(canvas: Canvas) -> None:
    counts = canvas["freezer_cell_count"], canvas["storage_cell_count"]
    rows = max(1, round(math.sqrt(sum(counts) / 1.6)))
    widths = [math.ceil(count / rows) for count in counts]
    width = max(1, sum(widths))
    pen = canvas.drawing((-0.05 * width, 1.05 * width), (-0.2 * rows, 1.05 * rows))
    parts = (
        ("freezer", 0, RED, _("Freezing chambers")),
        ("storage", widths[0], BLUE, _("Frozen store")),
    )
    for part, left, colour, name in parts:
        needed = canvas[f"{part}_grid_area"] / canvas["grid_cell_area"]
        areas = {key: canvas.worked[f"{part}_{key}_area"] for key in ("grid", "built")}
        label = _("{part}: {grid} of {built}", part=name, **areas)
        shaded = _cells(left, needed, rows)
        pen.marks.append(Area(shaded, colour, 0.3, name=label))
        pen.shape(_cells(left, canvas[f"{part}_cell_count"], rows))
        if (count := round(canvas[f"{part}_cell_count"])) < _MOST_COLUMNS:
            corners = {
                (left + n // rows + dx, n % rows + dy)
                for n in range(count)
                for dx in (0, 1)
                for dy in (0, 1)
            }
            pen.marks.append(Circles(sorted(corners), min(0.1, 0.012 * rows), INK, 1))
    length = verbatim(quantity(width * math.sqrt(canvas["grid_cell_area"]), "m"))
    pen.dimension((0, -0.08 * rows), (width, -0.08 * rows), length, (0, -8))


def _cells(left: float, count: float, rows: int) -> list[Point]:
    """The outline of some cells, filled a column at a time from the bottom."""
    full, rest = divmod(count, rows)
    edge = left + full
    columns: list[Point] = [(edge, rows), (left, rows)] if full else []
    partial: list[Point] = [(edge + 1, 0), (edge + 1, rest), (edge, rest)] if rest else [(edge, 0)]
    return [(left, 0), *partial, *columns]
