"""A thesis is printed in black and white, so no two entries of a legend differ by colour alone."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import replace
from typing import TypeVar

from calcs.figures.chart import Chart
from calcs.figures.drawing import Drawing
from calcs.figures.marks import Area, Circles, Dash, Line, Mark, Marker, Pen

_DASHES: tuple[Dash, ...] = ("solid", "dashed", "dash-dot", "dotted")
_FAINTEST_BAR = 0.4

_Panel = TypeVar("_Panel", bound=Chart | Drawing)
_Stroke = tuple[Pen, Marker | None]
_Fill = tuple[str | None, float]


def told_apart(panels: Sequence[_Panel]) -> list[_Panel]:
    """Curves get dashes of their own, and fills a depth. Unnamed marks follow their like."""
    named = [mark for panel in panels for mark in panel.marks if getattr(mark, "name", None)]
    pens = _pens((m.pen, m.marker) for m in named if isinstance(m, Line) and m.pen.width)
    depths = _depths((m.colour, m.opacity) for m in named if isinstance(m, Area | Circles))

    def restyled(mark: Mark) -> Mark:
        if isinstance(mark, Line) and (pen := pens.get((mark.pen, mark.marker))):
            return replace(mark, pen=pen)
        if isinstance(mark, Area | Circles) and (depth := depths.get((mark.colour, mark.opacity))):
            return replace(mark, opacity=depth)
        return mark

    changed = [copy(panel) for panel in panels]
    for panel in changed:
        panel.marks = list(map(restyled, panel.marks))
    return changed


def _pens(strokes: Iterable[_Stroke]) -> dict[_Stroke, Pen]:
    alike: defaultdict[tuple[float, Marker | None], list[Pen]] = defaultdict(list)
    for pen, marker in dict.fromkeys(strokes):
        alike[pen.width, marker].append(pen)
    changed = {}
    for (_width, marker), pens in alike.items():
        own = [pen.dash for pen in pens]
        spare = (dash for dash in _DASHES if dash not in own)
        for place, pen in enumerate(pens):
            if pen.dash in own[:place]:
                changed[pen, marker] = replace(pen, dash=next(spare, pen.dash))
    return changed


def _depths(fills: Iterable[_Fill]) -> dict[_Fill, float]:
    alike: defaultdict[float, list[str]] = defaultdict(list)
    for colour, opacity in dict.fromkeys(fills):
        alike[opacity] += [colour] if colour else []
    changed: dict[_Fill, float] = {}
    for opacity, colours in alike.items():
        deepest, faintest = min(1, 2 * opacity), min(_FAINTEST_BAR, 0.6 * opacity)
        for place, colour in enumerate(colours if len(colours) > 1 else ()):
            changed[colour, opacity] = deepest + (faintest - deepest) * place / (len(colours) - 1)
    return changed
