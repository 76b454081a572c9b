"""A figure's panels, axes and legend, laid out in one language."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcs.figures.canvas import WIDTH, Description
from calcs.figures.chart import Axis, Chart
from calcs.figures.drawing import Drawing
from calcs.figures.marks import GREY, Area, Circles, Label, Line, Pen, Point, Tag, rectangle
from calcs.render.figures.lettering import LEADING, Lettering, lettering
from calcs.render.figures.placing import drawing_strokes, placed
from calcs.render.figures.scales import Scale, scale_of
from calcs.render.figures.scene import Box, Scene, Stroke, plain_strokes
from calcs.render.figures.without_colour import told_apart
from calcs.sheet import joined
from calcs.sheet.units import unit as parse_unit

_PAD, _TICK, _GAP, _SWATCH = 4, 3.5, 7, 20  # in points
_GRID, _SPINE = Pen("grid", 0.6), Pen(GREY, 0.8)

Panel = Chart | Drawing


def laid_out(description: Description, lang: str) -> Scene:
    width, height, panels = 72 * WIDTH, 72 * description.height, told_apart(description.panels)
    strokes, bottom = _legend(panels, Box(0, 0, width, height).padded(-_PAD), lang)
    columns = [[panel] for panel in panels] if description.across else [panels]
    left, whole = 0.0, sum(column[0].share for column in columns)
    for column in columns:
        right = left + width * column[0].share / whole
        strokes += _column(column, Box(left + _PAD, _PAD, right - _PAD, bottom), lang)
        left = right
    return Scene(width, height, strokes)


def _column(panels: Sequence[Panel], cell: Box, lang: str) -> Iterator[Stroke]:
    """Panels one above another, with their frames in line."""
    whole, charts = sum(p.share for p in panels), [p for p in panels if isinstance(p, Chart)]
    axes = {c: _Axes(c, charts, (cell.height - 30) * c.share / whole - 15, lang) for c in charts}
    left = cell.left + max((each.margin for each in axes.values()), default=0)
    right = cell.right - 10
    feet = {chart: each.fit_across(right - left) for chart, each in axes.items()}
    titles = [lettering(panel.title, lang, cell.width) for panel in panels]
    free = cell.height - sum(feet.values()) - sum(title.height for title in titles)
    top = cell.top
    for panel, title in zip(panels, titles, strict=True):
        level, top = top + title.height / 2, top + title.height
        bottom = top + free * panel.share / whole
        if isinstance(panel, Chart):
            yield from title.words((left, level), "left")
            yield from axes[panel].strokes(Box(left, top + 4, right, bottom), cell)
            bottom += feet[panel]
        else:
            yield from title.words((cell.centre[0], level))
            yield from drawing_strokes(panel, cell._replace(top=top, bottom=bottom), lang)
        top = bottom


class _Axes:
    """A chart's scales, ticks and titles. Under a shared axis, only the last chart has them."""

    def __init__(self, chart: Chart, charts: Sequence[Chart], height: float, lang: str) -> None:
        self.chart, self.lang = chart, lang
        sharing = [each for each in charts if each.x is chart.x]
        self.is_last = chart is sharing[-1]
        has_bar_texts = any(isinstance(m, Label) and m.align != "center" for m in chart.marks)
        has_tags = any(isinstance(mark, Tag) for mark in chart.marks)
        room = 0.13 if has_bar_texts else 0.04 * has_tags
        self.x = scale_of(chart.x, _values(sharing, 0), room)
        ys = _values([each for each in charts if each.y is chart.y], 1)
        self.y = scale_of(chart.y, ys, 8 / max(height, 40) * has_tags)
        self.y_title = self._title(chart.y, height + 20 * (len(charts) == 1))
        self.y_ticks = self._ticks(self.y, height / 22 + 1, 190)
        widest = max((text.width for _at, text in self.y_ticks), default=0)
        self.margin = self.y_title.height + 4 + widest + _GAP

    def fit_across(self, width: float) -> float:
        """Choose the horizontal ticks, and give the height that they and their title take."""
        for most in range(12, 2, -1):
            self.x_ticks = self._ticks(
                self.x, most, width / (len(self.chart.x.names or ()) or 1) - 6
            )
            widest = max((text.width for _at, text in self.x_ticks), default=0)
            if (widest + 14) * len(self.x_ticks) <= width:
                break
        self.are_turned = bool(self.chart.x.names) and (widest + 2) * len(self.x_ticks) > width
        if self.are_turned:
            every = math.ceil(LEADING * len(self.x_ticks) / width)
            self.x_ticks = self._ticks(self.x, 0, math.inf)[::every]
        self.x_title = self._title(self.chart.x, width)
        depths = [text.width if self.are_turned else text.height for _at, text in self.x_ticks]
        return 5 + self.is_last * (max(depths, default=0) + 3 + self.x_title.height) + 3

    def strokes(self, frame: Box, cell: Box) -> Iterator[Stroke]:
        left, top, right, bottom = frame

        def place(point: Point) -> Point:
            rise = self.y.share(point[1])
            rise = rise if self.chart.y.names is None else 1 - rise
            return left + frame.width * self.x.share(point[0]), bottom - frame.height * rise

        depth = 0.0
        for value, text in self.x_ticks:
            x = place((value, math.inf))[0]
            yield Line([(x, top), (x, bottom)], _GRID)
            yield Line([(x, bottom), (x, bottom + _TICK)], _SPINE)
            size = text.box((0, 0), upright=self.are_turned)
            at = min(x, cell.right + _PAD - 1 - size.right), bottom + 5 + size.bottom
            yield from text.words(at, upright=self.are_turned) if self.is_last else ()
            depth = max(depth, size.height)
        for value, text in self.y_ticks:
            y = place((math.inf, value))[1]
            if self.chart.y.names is None:
                yield Line([(left, y), (right, y)], _GRID)
            yield Line([(left - _TICK, y), (left, y)], _SPINE)
            yield from text.words((left - _GAP, y), "right")
        yield Line([(left, top), (left, bottom), (right, bottom)], _SPINE)
        x, y = frame.centre
        if self.is_last:
            yield from self.x_title.words((x, bottom + depth + 8 + self.x_title.height / 2))
        y = max(y, cell.top + self.y_title.width / 2)
        x = max(cell.left, left - self.margin - 15)  # in line with the others, if they are near
        yield from self.y_title.words((x + self.y_title.height / 2, y), upright=True)
        yield from placed(self.chart.marks, place, frame, self.lang)

    def _ticks(self, scale: Scale, most: float, widest: float) -> list[tuple[float, Lettering]]:
        return [(at, lettering(text, self.lang, widest)) for at, text in scale.ticks(most)]

    def _title(self, axis: Axis, widest: float) -> Lettering:
        unit = parse_unit(axis.unit).label(self.lang)
        return lettering(joined([axis.title, unit]) if unit else axis.title, self.lang, widest)


def _values(charts: Sequence[Chart], coordinate: int) -> list[float]:
    plotted = (mark for chart in charts for mark in chart.marks if isinstance(mark, Line | Area))
    return [point[coordinate] for mark in plotted for point in mark.points]


def _legend(panels: Sequence[Panel], page: Box, lang: str) -> tuple[list[Stroke], float]:
    """One for all panels, at the foot, where it can hide nothing. Gives its top too."""
    named: dict[Lettering, Line | Area | Circles] = {}
    for mark in (mark for panel in panels for mark in panel.marks):
        if isinstance(mark, Line | Area | Circles) and mark.name:
            named.setdefault(lettering(mark.name, lang, page.width - _SWATCH - _GAP), mark)
    texts, strokes = list(named), list[Stroke]()
    if not texts:
        return strokes, page.bottom
    for rows in range(1, len(texts) + 1):
        columns = [texts[start : start + rows] for start in range(0, len(texts), rows)]
        widths = [_SWATCH + 3 * _GAP + max(text.width for text in column) for column in columns]
        if sum(widths) - 2 * _GAP <= page.width:
            break
    top = page.bottom - max(sum(text.height + 2 for text in column) for column in columns)
    x = page.centre[0] - sum(widths) / 2 + _GAP
    for column, width in zip(columns, widths, strict=True):
        y = top + 2
        for text in column:
            strokes += _swatch(named[text], x, y + text.height / 2, page)
            strokes += text.words((x + _SWATCH + _GAP, y + text.height / 2), "left")
            y += text.height + 2
        x += width
    return strokes, top - _PAD


def _swatch(mark: Line | Area | Circles, x: float, y: float, page: Box) -> Iterator[Stroke]:
    middle = [(x + _SWATCH / 2, y)]
    if isinstance(mark, Line):
        yield from plain_strokes(Line([(x, y), (x + _SWATCH, y)], mark.pen), page)
        yield from plain_strokes(replace(mark, points=middle, arrows=0), page)
    elif isinstance(mark, Area):
        yield replace(mark, points=rectangle((x, y - 3.5), (x + _SWATCH, y + 3.5)))
    else:
        yield replace(mark, points=middle, radius=4.2)
