"""Fluid names as users type them. Nothing typed reaches CoolProp unless it is a known name."""

import re
from collections.abc import Callable, Collection, Sequence
from functools import cache, lru_cache

from calcs.properties.backend import coolprop
from calcs.properties.blends import GLIDES
from calcs.sheet import Message, _, joined, refusal, verbatim
from calcs.sheet.errors import with_suggestion
from calcs.sheet.inputs import named
from calcs.sheet.reading import in_latin

_COMMON_NAMES = {
    "Acetone": _("Acetone"),
    "Air": _("Air"),
    "Ammonia": _("Ammonia"),
    "CarbonDioxide": _("Carbon dioxide"),
    "Ethanol": _("Ethanol"),
    "IsoButane": _("Isobutane"),
    "Methanol": _("Methanol"),
    "m-Xylene": _("m-Xylene"),
    "n-Butane": _("n-Butane"),
    "n-Decane": _("n-Decane"),
    "n-Heptane": _("n-Heptane"),
    "n-Hexane": _("n-Hexane"),
    "n-Nonane": _("n-Nonane"),
    "n-Octane": _("n-Octane"),
    "n-Pentane": _("n-Pentane"),
    "n-Propane": _("Propane"),
    "Propylene": _("Propylene"),
    "Toluene": _("Toluene"),
    "Water": _("Water"),
}
# As textbooks and task sheets name them, besides CoolProp's own aliases.
_OTHER_NAMES = {
    "Ammonia": "амоніак, аммиак",
    "CarbonDioxide": "вуглекислота, вуглекислий газ, діоксид вуглецю, двоокис вуглецю",
    "Water": "водяна пара, steam",
    "Methane": "метан",
    "Ethane": "етан",
    "Ethylene": "етилен",
    "n-Propane": "пропан",
    "Propylene": "пропілен",
    "n-Butane": "бутан, н-бутан",
    "IsoButane": "ізобутан",
    "n-Pentane": "пентан, н-пентан",
    "Isopentane": "ізопентан",
    "n-Hexane": "гексан, н-гексан",
    "n-Heptane": "гептан, н-гептан",
    "n-Octane": "октан, н-октан",
    "n-Decane": "декан",
    "Benzene": "бензол, бензен",
    "Toluene": "толуол, толуен",
    "Acetone": "ацетон",
    "Methanol": "метанол, метиловий спирт",
    "Ethanol": "етанол, етиловий спирт",
    "Nitrogen": "азот",
    "Oxygen": "кисень",
    "Hydrogen": "водень",
    "Helium": "гелій",
    "Argon": "аргон",
}
_BRINE_NAMES = {
    "MCA": "CaCl2, хлорид кальцію, хлористий кальцій, кальцій хлорид",
    "MEG": "етиленгліколь, ethylene glycol, EG",
    "MPG": "пропіленгліколь, propylene glycol, PG",
}
_EXAMPLES = "Ammonia", "R134a", "Propane", "Ethanol"
_BLEND = re.compile(r"R[45]\d\d[A-Z]?")
_REFRIGERANT = re.compile(r"^(?:фреон|хладон|холодоагент|ф|freon|h?c?f[co])[ -]*(?:R[ -]*)?", re.I)


def brine_name(typed: str) -> str:
    """The key of a brine that is named by its formula or in other words."""
    return _other_name(typed, _BRINE_NAMES) or typed


def any_fluid(typed: str, suggested: Callable[[str], bool] = bool) -> str:
    """CoolProp's own name for any of its aliases, in any letter case: R-717 is Ammonia.

    The refusal of an unknown name offers only fluids that are ``suggested``.
    """
    if name := _known(typed):
        return name
    examples = [each for each in _EXAMPLES if suggested(any_fluid(each))]
    hint = _(
        "Use a name from CoolProp's list of fluids, such as {one} or {other}.",
        one=examples[0],
        other=examples[1],
    )
    offered = (spelling for spelling, name in _spellings().items() if suggested(name))
    raise refusal(with_suggestion(_("Unknown fluid."), typed, offered, hint))


def pure_fluid(typed: str) -> str:
    return pure_or_blend(typed, ())


@lru_cache(maxsize=64)  # every row of a table names one
def any_refrigerant(typed: str) -> str:
    """A pure fluid, or any of the handbook's blends."""
    return pure_or_blend(typed, tuple(GLIDES))


def pure_or_blend(
    typed: str,
    blends: Sequence[str],
    why_not: Callable[[str], Message] | None = None,
    unsuited: Collection[str] = (),
) -> str:
    """A pure fluid or one of ``blends``; ``why_not`` explains for the handbook's other blends.

    The ``unsuited`` fluids are left for the note to refuse, and are never suggested.
    """

    def is_taken(name: str) -> bool:
        return name in blends or _is_pure(name)

    if numbered := _BLEND.fullmatch(_plain(_REFRIGERANT.sub("R", typed))):
        name = _known(typed) or numbered[0]
    else:
        name = any_fluid(typed, lambda name: is_taken(name) and name not in unsuited)
    if name in blends or (not numbered and _is_pure(name)):
        return name
    if not blends or name == "Air":
        raise refusal(_("{name} is a blend; this method needs a pure fluid.", name=name))
    cause = _("{name} is a blend that this handbook has no checked data for.", name=name)
    if why_not and name in GLIDES:
        cause = why_not(name)
    taken = _(
        "This note accepts pure fluids and {blends}.", blends=joined(map(display_name, blends))
    )
    raise refusal(joined([cause, taken], " "))


def display_name(name: str) -> Message:
    return _COMMON_NAMES.get(name) or verbatim(name)


def _known(typed: str) -> str | None:
    for spelling in (_REFRIGERANT.sub("R", typed), typed):
        if _plain(spelling) in _names():
            return _names()[_plain(spelling)]
    return named(typed, _COMMON_NAMES) or _other_name(typed, _OTHER_NAMES)


@cache
def _is_pure(name: str) -> bool:
    return name not in GLIDES and coolprop().get_fluid_param_string(name, "pure") == "true"


@cache
def _spellings() -> dict[str, str]:
    fluids = coolprop().get_global_param_string("FluidsList").split(",")
    aliases = {alias: name for name in fluids for alias in coolprop().get_aliases(name)}
    return aliases | {name: name for name in (*fluids, *GLIDES)}


@cache
def _names() -> dict[str, str]:
    return {_plain(spelling): name for spelling, name in _spellings().items()} | {"R507": "R507A"}


def _other_name(typed: str, names: dict[str, str]) -> str | None:
    keys = {_plain(name): key for key, listed in names.items() for name in listed.split(",")}
    return keys.get(_plain(typed))


def _plain(name: str) -> str:
    return in_latin(name.upper()).replace("-", "").replace(" ", "")
