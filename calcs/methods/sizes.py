"""Series of standard sizes. They are from general engineering knowledge, not from a standard."""

from dataclasses import dataclass, replace

from calcs.sheet import AUTO, Message, Number, Sheet, _, pi, quantity, refusal, sqrt
from calcs.sheet.functions import ROUNDING_SLACK
from calcs.sheet.units import unit as parse_unit

FROM_A_SERIES = _("The first standard size not below {needed}.")


@dataclass(frozen=True)
class SizeSeries:
    unit: str
    sizes: tuple[float, ...]

    def choose(
        self, sheet: Sheet, key: str, symbol: str, needed: Number, label: Message, *blamed: str
    ) -> Number:
        """Write the first size that is not below ``needed``; beyond the series, blame inputs."""
        scale = parse_unit(self.unit).size
        least = quantity(needed, self.unit)
        for size in self.sizes:
            if size >= least.number - ROUNDING_SLACK:
                reason = replace(FROM_A_SERIES, parameters={"needed": least})
                return sheet.choose(key, symbol, size * scale, self.unit, label, reason)
        cause = _(
            "{what}: {needed} is needed, but the largest standard size is {largest}.",
            what=sheet.qualified(label),
            needed=least,
            largest=quantity(self.sizes[-1] * scale, self.unit),
        )
        raise refusal(cause, *blamed)


# fmt: off
NOZZLES = SizeSeries("mm", (10, 15, 20, 25, 32, 40, 50, 65, 80, 100, 125, 150, 200, 250, 300, 350,
                            400, 500))
PLATES = SizeSeries("mm", (3, 4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 30, 32, 36, 40, 45,
                           50, 55, 60, 65, 70, 75, 80, 90, 100, 110, 120, 130, 140, 150, 160))
MOTORS = SizeSeries("kW", (0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 18.5, 22, 30, 37, 45, 55,
                           75, 90, 110, 132, 160, 200, 250, 315))
SHELLS = SizeSeries("mm", (150, 200, 250, 300, 350, 400, 450, 500, 600, 700, 800, 900, 1000, 1200,
                           1400))
# Outer diameter and wall, mm
STEEL_TUBES = ((14, 2), (18, 2), (25, 2.5), (32, 2.5), (38, 3), (45, 2.5), (57, 3.5), (76, 3.5),
               (89, 3.5))
_OTHER_PIPES = ((6, 1), (8, 1), (10, 1), (12, 1), (16, 2), (22, 2), (108, 4), (133, 4), (159, 4.5),
               (219, 6), (273, 7))
_R10 = (1, 1.25, 1.6, 2, 2.5, 3.15, 4, 5, 6.3, 8)
# fmt: on
PREFERRED = [step * 10.0**power for power in range(-2, 5) for step in _R10]
STEEL_PIPES = tuple(sorted(STEEL_TUBES + _OTHER_PIPES))

_NOZZLE_STREAMS = {
    "vapour": ("v", _("for the vapour")),
    "liquid": ("l", _("for the liquid")),
    "water": ("w", _("for the water")),
}


def nozzle_size(sheet: Sheet, stream: str, flow: Number, density: Number) -> Number:
    """Write ``<stream>_nozzle_size`` from the input ``<stream>_nozzle_velocity``."""
    velocity_key = f"{stream}_nozzle_velocity"
    velocity = getattr(sheet.given, velocity_key)
    nozzle = sheet.scope(f"{stream}_nozzle", *_NOZZLE_STREAMS[stream])
    expression = sqrt(4 * flow / (pi * density * velocity))
    bore = nozzle.step("bore", "d_n", expression, "mm", _("Nozzle bore needed"))
    by_duty = sheet.settings.get("condenser_duty", AUTO) != AUTO
    blamed = (velocity_key, "condenser_duty" if by_duty else "refrigerant_flow")
    return NOZZLES.choose(nozzle, "size", "DN", bore, _("Nominal nozzle size"), *blamed)


def wall_of_tube(outer_diameter: Number) -> float:
    """In millimetres: that of the steel pipe whose outer diameter is nearest."""
    return min(STEEL_PIPES, key=lambda pipe: abs(pipe[0] - 1000 * float(outer_diameter)))[1]


def tube_nearest_in_bore(bore: float) -> tuple[float, float]:
    """Its outer diameter and wall; all in millimetres. A tie goes to the smaller tube."""
    return min(STEEL_TUBES, key=lambda tube: round(abs(tube[0] - 2 * tube[1] - bore), 9))


def nearest_steel_tube(sheet: Sheet, bore: Number) -> tuple[Number, Number]:
    """Write ``tube_outer_diameter`` and ``tube_wall_thickness``."""
    wanted = quantity(bore, "mm")
    outer, wall = tube_nearest_in_bore(wanted.number)
    reason = _("The standard tube whose bore is nearest to {bore}.", bore=wanted)
    label = _("Outer diameter of a tube")
    d_o = sheet.choose("tube_outer_diameter", "d_o", outer / 1000, "mm", label, reason)
    label, reason = _("Tube wall thickness"), _("The wall of that standard tube.")
    return d_o, sheet.choose("tube_wall_thickness", "s_w", wall / 1000, "mm", label, reason)
