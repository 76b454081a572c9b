"""Figures of the refrigerant leak."""

import math
from functools import partial

from calcs.figures import Canvas, figure, spaced
from calcs.figures.chart import rounded
from calcs.figures.marks import BLUE, EDGE, GREEN, GREY, INK, RED, VIOLET, Label
from calcs.methods.refrigerant_safety import REFRIGERANTS, SafetyFigure
from calcs.notes.safety.refrigerant_leak import inputs
from calcs.notes.safety.refrigerant_leak.limits import HAZARDS, governing
from calcs.properties.names import display_name
from calcs.sheet import AUTO, Message, _

_TABULATED = (inputs.WORKPLACE_LIMIT, inputs.ACUTE_LIMIT, inputs.FLAMMABILITY_LIMIT, inputs.GWP)


@figure("schematic", _("Scheme of a leak of a vapour heavier than air, not to scale."), height=2.9)
def schematic(canvas: Canvas) -> None:
    pen = canvas.drawing((0, 14), (0, 7))
    pen.shape(
        [(2, 6), (2, 1.6), (7.4, 1.6), (7.4, 0.6), (9.2, 0.6), (9.2, 1.6), (11, 1.6), (11, 6)]
    )
    cloud = [(5.2, 1.6), (7.4, 1.6), (7.4, 0.6), (9.2, 0.6), (9.2, 1.6), (11, 1.6), (11, 2.6)]
    pen.shape([*cloud, (6.2, 2.6)], RED)
    pen.box((2.4, 1.6), (5, 3.8), GREY)
    pen.text((3.7, 2.7), _("Charge, $m$"))
    pen.flow((5, 3.4), (5.9, 3.3), (6.7, 2.2), colour=RED)
    pen.text((6.5, 5.3), _("Room, $V$"))
    pen.flow((0.6, 5), (3, 5), colour=BLUE)
    pen.text((0.9, 5.6), _("Air"), colour=BLUE)
    pen.flow((10.2, 2.1), (12.4, 2.1), (12.4, 5.6), colour=RED)
    pen.circle((12.4, 3.8), 0.45, GREY)
    pen.text((12.5, 6.4), _("Exhaust, $V_e$"), colour=RED)
    pen.circle((8.3, 2), 0.16, INK)
    pen.callout((8.3, 2.15), (8.9, 3.9), _("Detector"))
    pen.callout((7.8, 1), (6.4, 0.6), _("Vapour pools in a pit"), "right")


@figure(
    "charges",
    _("The largest charge for this room, and the hazard that limits it."),
    height=4,
    section="charge",
)
def charges(canvas: Canvas) -> None:
    chart, found = canvas.chart(), []
    for name in REFRIGERANTS:
        # Limits that the reader entered belong to the reader's refrigerant alone.
        is_own = name == canvas.worked.settings["refrigerant"]
        limits = {} if is_own else {declared.key: AUTO for declared in _TABULATED}
        settings = {**canvas.worked.settings, "refrigerant": name, **limits}
        if case := canvas.attempt(partial(canvas.worked.note.trial, settings)):
            found.append((float(case["largest_charge"]), name, governing(case)))
    found.sort()
    chart.x.log, chart.y.names = True, [display_name(each[1]) for each in found]
    for (key, hazard), colour in zip(HAZARDS.items(), (VIOLET, RED, BLUE), strict=True):
        for row, (mass, _name, by) in enumerate(found):
            if by == key:
                chart.bar(row, mass, hazard, colour=colour)
                chart.marks.append(Label((EDGE, row), rounded(mass, 2), "right"))
    charge = canvas["charge"]
    chart.upright(charge, canvas.stated("charge"), colour=INK)
    chart.x.span(min(found[0][0], charge) / 3)
    chart.x.name(_("Largest charge, evenly mixed"), "kg")


@figure(
    "purge",
    _("Concentration during the purge, after the leak has stopped."),
    height=3.6,
    section="ventilation",
)
def purge(canvas: Canvas) -> None:
    chart, c, tau = canvas.chart(), canvas["mass_concentration"], canvas["purge_time_constant"]
    times = spaced(0, 1.2 * max(canvas["time_to_workplace"], canvas["time_to_allowed"], tau), 50)
    chart.y.log = True
    chart.line(times, [c * math.exp(-time / tau) for time in times], colour=BLUE)

    row = REFRIGERANTS[str(canvas.worked.settings["refrigerant"])]
    acute = _marked(canvas, inputs.ACUTE_LIMIT.label, "acute_limit", row.acute_limit)
    workplace = _marked(
        canvas, inputs.WORKPLACE_LIMIT.label, "workplace_limit", row.workplace_limit
    )
    allowed, routine = canvas["allowed_mass_concentration"], c / canvas["workplace_ratio"]
    chart.level(canvas["acute_mass_limit"], acute, colour=VIOLET, dash="dotted")
    chart.level(allowed, _("Allowed concentration"), colour=RED)
    chart.level(routine, workplace, colour=GREEN, dash="dash-dot")
    for key, level in (("time_to_allowed", allowed), ("time_to_workplace", routine)):
        if canvas[key]:
            chart.point(canvas[key], level)
    chart.x.name(_("Time"), "min")
    chart.y.name(_("Concentration"), "g/m**3")
    chart.x.span(0, times[-1])


def _marked(canvas: Canvas, label: Message, key: str, datum: SafetyFigure) -> Message:
    if datum.mark is None or canvas.worked.settings[key] != AUTO:
        return label
    return Message("{label} ({scope})", {"label": label, "scope": datum.mark.value})
