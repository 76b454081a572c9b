"""From the unit that was typed to the unit that was asked for."""

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from calcs.sheet.dimensions import NONE
from calcs.sheet.errors import InputError, quoted, refusal
from calcs.sheet.messages import Message, _
from calcs.sheet.reading.unit_text import Reading, ratio_of, readings
from calcs.sheet.terms import ZERO_CELSIUS
from calcs.sheet.units import ATOMS, Basis, Unit, unit

_KINDS = {"degree": "angle", "rad": "angle", "dB": "level"}
_MARKED_PRESSURE = re.compile(
    r"(.+?)[ (,]+(?:(?P<gauge>g|gauge|надл\w*|изб|ман)|a|а|abs|absolute|абс\w*)\.?\)?", re.I
)
_A_YEAR = re.compile(r"(?: ?/ ?| (?:per|an?|на|за|[ву]) )(?:year|yr|y|a|annum|рік|р)\.?$", re.I)
_RATIOS = {"by_mass", "by_volume", "by_other"}
_KILOGRAM_FORCE = re.compile(r"^(?:kg|кг)(?= ?/)", re.IGNORECASE)


@dataclass(frozen=True)
class Target:
    """What is asked for."""

    unit: Unit
    basis: Basis | None = None

    @property
    def is_temperature(self) -> bool:
        """A point on a scale, and not a difference."""
        return self.unit.is_temperature or (self.unit.text == "K" and self.basis == "absolute")

    def text(self, lang: str) -> str:
        return self.unit.label(lang) or _("a plain number").text(lang)


def converted(number: float, typed_unit: str, target: Target) -> float:
    if not typed_unit:
        return number
    reading = read_unit(typed_unit, target)
    result = number * reading.size / target.unit.size
    if target.is_temperature and reading.zero is not None:
        shift = reading.zero + (0 if target.unit.is_temperature else ZERO_CELSIUS)
        result = round(result + shift, 10) if shift else result
    if "milli" in reading.tags and target.unit.size >= 1e3 and 0 < abs(result) < 1e-3:
        cause = _(
            "With a small first letter, {typed} is a thousandth. For a million, write a capital.",
            typed=quoted(typed_unit),
        )
        raise refusal(cause)
    return float(f"{result:.13g}")


@lru_cache(maxsize=512)
def read_unit(typed: str, target: Target) -> Reading:
    """The one meaning of a tidied unit that suits the target."""
    known = False
    for loosely in (False, True):
        found = _readings(typed, target, loosely)
        known = known or bool(found)
        if suited := [reading for reading in found if _suits(reading, target)]:
            reading = _only(suited, typed, target)
            if cause := _objection(reading, typed, target):
                raise refusal(cause)
            return reading
    if is_per_cent(typed):
        cause = _("{typed} cannot be converted to {unit}: give the value itself, not a share.")
        raise _refused(cause, typed, target)
    if known:
        raise _refused(_("The unit {typed} cannot be converted to {unit}."), typed, target)
    raise _refused(_("The unit {typed} is not known. A bare number means {unit}."), typed, target)


def is_per_cent(typed: str) -> bool:
    found = readings(typed, True) if typed else []
    return any(each.dimension == NONE and each.size == 0.01 and not each.tags for each in found)


def _readings(typed: str, target: Target, loosely: bool) -> list[Reading]:
    if target.basis == "yearly":
        typed = _A_YEAR.sub("", typed)
    if target.basis == "rotation":
        return [_in_revolutions(reading) for reading in readings(typed, loosely)]
    if target.unit.dimension != unit("Pa").dimension:
        return readings(typed, loosely)
    tags: set[str] = set()
    if marked := _MARKED_PRESSURE.fullmatch(typed):
        typed, tags = marked[1], {"gauge" if marked["gauge"] else "absolute"}
    found = readings(_KILOGRAM_FORCE.sub("kgf", typed), loosely)
    return [replace(reading, tags=reading.tags | tags) for reading in found]


def _in_revolutions(reading: Reading) -> Reading:
    if "angle" not in reading.tags:
        return reading
    return replace(reading, size=reading.size / math.tau, tags=reading.tags - {"angle"})


def _suits(reading: Reading, target: Target) -> bool:
    names = (name for name, _power in (*target.unit.above, *target.unit.below))
    kinds = {_KINDS[name] for name in names if name in _KINDS}
    return (
        reading.dimension == target.unit.dimension
        and reading.tags & set(_KINDS.values()) == kinds
        and (reading.zero is not None or not target.is_temperature)
    )


def _only(suited: list[Reading], typed: str, target: Target) -> Reading:
    """Letter case alone parts MW from mW. Without it, only the input's own unit is safe."""
    if all(math.isclose(reading.size, suited[0].size) for reading in suited):
        return suited[0]
    for reading in suited:
        if math.isclose(reading.size, target.unit.size):
            return reading
    cause = _("Ambiguous: {typed} depends on letter case, as in MW and mW. Mend it, or use {unit}.")
    raise _refused(cause, typed, target)


def _objection(reading: Reading, typed: str, target: Target) -> Message | None:
    """Conversions that need what only the reader knows, such as the day's barometer."""
    if "gauge" in reading.tags and target.basis != "gauge":
        return _("This is a gauge pressure. Add the atmosphere's and give the absolute pressure.")
    if "absolute" in reading.tags and target.basis == "gauge":
        return _("This is an absolute pressure. Take off the atmosphere's and give the gauge one.")
    if "normal" in reading.tags and target.basis != "normal":
        return _("Actual cubic metres are needed here, not normal ones.")
    if "weighted" in reading.tags and target.basis == "unweighted":
        return _("This level is A-weighted. Give the unweighted one, in dB.")
    if target.unit.dimension == NONE and not _is_same_ratio(reading, target):
        cause = _("{typed} and {unit} may be ratios of different things. Give the value in {unit}.")
        return _refused(cause, typed, target).problems[0].cause
    if "year" in target.unit.text and re.search(r"\bгод\b", typed, re.IGNORECASE):
        return _("{hour} is an hour. For a year, write {year}.", hour="«год»", year="«рік»")
    return None


def _is_same_ratio(reading: Reading, target: Target) -> bool:
    """Per cent of humidity is no number of g/kg, nor is mg/kg ppm by volume."""
    typed = reading.tags & _RATIOS
    if own := ratio_of((ATOMS[name][1], power) for name, power in target.unit.above):
        return typed == own or (not typed and reading.size == target.unit.size == 1)
    if target.basis in _RATIOS:
        return typed <= {target.basis}
    return not typed or target.unit.text == "1" or reading.size == target.unit.size == 0.01


def _refused(cause: Message, typed: str, target: Target) -> InputError:
    return refusal(replace(cause, parameters={"typed": quoted(typed), "unit": target}))
