"""Figures of the earthing note."""

from calcs.figures import Canvas, figure
from calcs.figures.marks import BLUE, GREY, ORANGE, RED, Area, Marker, rectangle
from calcs.notes.safety.earthing import electrode
from calcs.notes.safety.earthing.utilisation import MOST_RODS
from calcs.sheet import Message, _, joined


@figure(
    "schematic", _("Scheme of a fault to the frame, whose current returns through the soil."), 3.1
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7.6))
    pen.marks.append(Area(rectangle((0.2, 0.1), (13.8, 2.6)), ORANGE))
    pen.line((0.2, 2.6), (13.8, 2.6), colour=GREY)
    for y in (4.5, 5.1):
        pen.circle((2, y), 0.5)
    pen.line((2, 5.6), (2, 6.5), (8.4, 6.5), (8.4, 4.9), colour=RED, width=1.6)
    pen.flow((8.4, 4.9), (8.1, 4.4), (8.7, 4.5), (8.4, 3.6), colour=RED)
    pen.box((7, 3.6), (9.8, 5.6), GREY)
    for x, top, symbol in ((2, 4, "$R_0$"), (8.4, 3.6, "$R$")):
        pen.line((x, top), (x, 2.2))
        pen.line((x, 2.2), (x, 0.7), width=4)
        pen.text((x + (0.6 if x > 2 else -0.7), 1.5), symbol)
    pen.flow((7.8, 1.2), (2.6, 1.2), colour=RED)
    pen.text((5.2, 1.75), _("Fault current $I_f$"), colour=RED)
    pen.circle((11.3, 5.4), 0.35)
    pen.line((11.3, 5.05), (11.3, 3.8), (10.9, 2.6))
    pen.line((11.3, 3.8), (11.7, 2.6))
    pen.line((9.8, 4.5), (11.3, 4.75), (11.8, 3.9))
    pen.text((12.5, 4.4), "$R_b$")
    pen.text((5.2, 7), _("Phase, $U$"), colour=RED)
    pen.text((2.7, 5.2), _("Supply"), "left")
    pen.text((2.2, 3.2), _("Neutral"), "left")
    pen.callout((9.5, 5.6), (10.8, 6.8), _("Frame, $U_f$"))


@figure("row", _("The electrode in section, to scale."), height=3, section="row")
def row(canvas: Canvas) -> None:
    n, a = round(canvas["rod_count"]), canvas["rod_spacing"]
    h, length = canvas["burial_depth"], canvas["rod_length"]
    span, bottom = a * (n - 1), -h - length
    margin = 0.14 * max(span, -2 * bottom)
    x = (-margin, span + margin)
    pen = canvas.drawing(x, (bottom - 0.6 * margin, 0.2 * margin))
    pen.marks.append(Area(rectangle((x[0], bottom - 0.6 * margin), (x[1], 0)), ORANGE))
    pen.line((x[0], 0), (x[1], 0), colour=GREY)
    pen.line((0, -h), (span, -h), colour=BLUE, width=2)
    for rod in range(n):
        pen.line((a * rod, bottom), (a * rod, -h), width=min(3, 40 / n))
    pen.dimension((-0.3 * margin, 0), (-0.3 * margin, -h), "$h$", (-8, 0))
    pen.dimension((span + 0.3 * margin, -h), (span + 0.3 * margin, bottom), "$l$", (8, 0))
    keys = ["rod_count", "rod_length", "burial_depth"]
    if n > 1:
        keys.append("rod_spacing")
        pen.dimension((0, bottom - 0.15 * margin), (a, bottom - 0.15 * margin), "$a$", (0, -8))
    pen.title = joined(map(canvas.stated, keys), "; ")


@figure(
    "count",
    _("Resistance of the electrode against the number of rods, for each spacing ratio $c$."),
    height=3.4,
    section="row",
)
def count(canvas: Canvas) -> None:
    chart, n = canvas.chart(), round(canvas["rod_count"])
    counts = range(max(1, n // 3), min(MOST_RODS, max(10, 2 * n)) + 1)
    for ratio in (1, 2, 3):
        with canvas.worked.trial() as case, case.trial(spacing_ratio=ratio) as sheet:
            resistances = [float(electrode.row(sheet, each)) for each in counts]
        chart.line(counts, resistances, f"$c$ = {ratio}", marker="dot")
    chart.limit(canvas["resistance_limit"], canvas.stated("resistance_limit"))
    chart.point(n, canvas["earthing_resistance"])
    chart.x.name(_("Number of rods"))
    chart.y.name(_("Resistance $R$"), "ohm")
    chart.y.span(0)
    chart.x.whole = True


@figure(
    "current",
    _("Body current against voltage. Both scales are logarithmic."),
    height=3.4,
    section="fault",
)
def current(canvas: Canvas) -> None:
    chart, R_b = canvas.chart(), canvas["body_resistance"]
    cases: tuple[tuple[Message, str, str, Marker], ...] = (
        (_("Live part"), "touch_voltage", "body_current", "circle"),
        (_("Faulted frame"), "frame_voltage", "frame_body_current", "square"),
    )
    thresholds = {"perception_current": _("Felt"), "let_go_current": _("Cannot let go")}
    currents = [canvas[key] for key in (*thresholds, "body_current", "frame_body_current")]
    ends = min(currents) / 3, max(currents) * 3
    chart.x.log = chart.y.log = True
    chart.line([end * R_b / 1e3 for end in ends], ends, colour=BLUE)
    for name, voltage, through, marker in cases:
        chart.dots([canvas[voltage]], [canvas[through]], name, colour=RED, marker=marker)
    for key, name in thresholds.items():
        chart.limit(canvas[key], name)
    chart.x.name(_("Voltage across the body"), "V")
    chart.y.name(_("Body current"), "mA")
