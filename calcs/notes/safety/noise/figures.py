"""Figures of the noise note."""

from calcs.figures import Canvas, Chart, figure, spaced
from calcs.figures.marks import BLUE, GREY, ORANGE, RED
from calcs.notes.safety.noise.bands import FREQUENCIES, bands_of
from calcs.notes.safety.noise.room import level_at
from calcs.sheet import _


@figure(
    "schematic", _("Scheme of the direct and the reflected sound at the workplace."), height=2.8
)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 6.8))
    pen.box((0.4, 1), (13.6, 6.4))
    pen.box((1.6, 1), (4, 3.2), GREY)
    pen.circle((2.8, 2.2), 0.6)
    pen.circle((11.4, 3.6), 0.35)
    pen.line((11.4, 3.25), (11.4, 2.1), (11, 1))
    pen.line((11.4, 2.1), (11.8, 1))
    pen.line((10.9, 2.2), (11.4, 3), (11.9, 2.2))
    pen.flow((4, 2.6), (10.8, 3.5), colour=RED)
    pen.flow((3.4, 3.2), (7.4, 6.4), (10.9, 3.9), colour=BLUE)
    pen.flow((2.2, 3.2), (0.4, 4.8), (2.4, 6.4), (5, 5.5), colour=BLUE)
    pen.text((7.4, 2.3), _("Direct, over $r$"), colour=RED)
    pen.text((7.3, 4.2), _("Reflected"), colour=BLUE)
    pen.text((11.5, 5.8), _("Room: $F$, $α$"))
    pen.text((2.8, 0.45), _("Source, $L_W$"))
    pen.text((11.4, 0.45), _("Worker, $L$"))


@figure(
    "spectrum",
    _("The A-weighted spectrum at the workplace, and behind the protector."),
    3.2,
    section="protector",
)
def spectrum(canvas: Canvas) -> None:
    with canvas.worked.trial() as sheet:
        bands = bands_of(sheet)
    chart, shift = canvas.chart(), canvas["sound_level"] - canvas["spectrum_level"]
    chart.x.names = list(map(str, FREQUENCIES))
    for levels, name, colour in (
        ([band.weighted for band in bands], _("Open ear"), RED),
        ([band.protected for band in bands], _("Behind the protector"), BLUE),
    ):
        chart.line(
            range(len(levels)),
            [level + shift for level in levels],
            name,
            colour=colour,
            marker="dot",
        )
    chart.x.name(_("Octave band"), "Hz")
    chart.y.name(_("A-weighted level"), "dB")


@figure(
    "distance",
    _(
        "The level against the distance from all the sources placed together. The limits apply to "
        "a whole shift spent at that level."
    ),
    height=3.6,
    section="direct",
)
def distance(canvas: Canvas) -> None:
    if "total_power_level" not in canvas.worked:
        text = _("The level was measured, so the sources are not known.")
        canvas.drawing((-1, 1), (-1, 1)).text((0, 0), text)
        return
    chart = canvas.chart()
    distances = spaced(1, max(12, 1.5 * canvas["free_field_distance"]), 60)
    power, directivity = canvas["total_power_level"], canvas["directivity"]
    for reflected, name, colour in (
        (canvas["reverberant_term"], _("In this room"), RED),
        (0, _("Outdoors"), BLUE),
    ):
        with canvas.worked.trial():
            levels = [float(level_at(power, r, directivity, reflected)) for r in distances]
        chart.line(distances, levels, name, colour=colour)
    _limits(canvas, chart)
    chart.x.name(_("Distance"), "m")
    chart.y.name(_("A-weighted level"), "dB")


@figure(
    "wear",
    _("Daily exposure against the share of the time that the protector is worn."),
    height=3.2,
    section="protected",
)
def wear(canvas: Canvas) -> None:
    chart, shares = canvas.chart(), [100 - root**2 for root in spaced(10, 0, 40)]
    (exposures,) = canvas.curves("wear_share", shares, "protected_exposure")
    chart.line(shares, exposures, colour=BLUE)
    chart.point(canvas["wear_share"], canvas["protected_exposure"])
    _limits(canvas, chart)
    chart.x.name(_("Share of the time that it is worn"), "percent")
    chart.y.name(_("Daily exposure"), "dB")


def _limits(canvas: Canvas, chart: Chart) -> None:
    upper, lower = "upper_exposure_limit", "lower_exposure_limit"
    chart.level(canvas[upper], canvas.stated(upper), colour=ORANGE)
    chart.level(canvas[lower], canvas.stated(lower), dash="dotted")
