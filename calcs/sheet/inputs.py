"""Input declarations. One declaration feeds validation, the tables and the command line."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field, replace
from enum import Enum
from functools import cached_property

from calcs.sheet import slips
from calcs.sheet.errors import quoted, refusal, with_suggestion
from calcs.sheet.languages import LANGUAGES
from calcs.sheet.messages import Message, _, joined, verbatim
from calcs.sheet.numerals import numeral
from calcs.sheet.ranges import POSITIVE, Range
from calcs.sheet.reading import Basis, Target, in_latin, read_number, split_list, tidy
from calcs.sheet.terms import ZERO_CELSIUS
from calcs.sheet.units import unit as parse_unit
from calcs.sheet.values import with_label

AUTO = "auto"
GIVEN_DIGITS = 10

Setting = float | str | tuple[float, ...]  # an input's value, in its declared unit


class Mark(Enum):
    """How far a default can be trusted. The mark goes when the reader enters another value."""

    ASSUMED = _("assumed")
    ILLUSTRATIVE = _("illustrative")
    UNVERIFIED = _("unverified")


@dataclass(frozen=True)
class NumberInput:
    """A number. Unless a range is given it is positive, or above absolute zero.

    A value outside ``range`` is refused. One outside ``usual`` is calculated, with a warning.
    """

    key: str
    symbol: str
    unit: str
    default: Setting
    label: Message
    range: Range | None = None
    _: KW_ONLY
    usual: slips.Usual | None = None  # its lowest and highest, in its unit
    basis: Basis | None = None
    whole: bool = False
    auto: bool = False  # whether "auto" lets the method choose
    replaces: str = ""  # the input that is not used once this one is given
    # What 100 % of it is, from the other inputs. It refuses where that would be a guess.
    rated: Callable[[Mapping[str, Setting]], float] | None = None
    mark: Mark | None = None
    hint: Message | None = None  # typical values, or where the default comes from

    @cached_property
    def bounds(self) -> Range:
        if self.range is not None:
            return self.range
        return Range(above=-ZERO_CELSIUS) if self.unit == "degC" else POSITIVE

    @cached_property
    def target(self) -> Target:
        return Target(parse_unit(self.unit), self.basis)

    def unit_label(self, lang: str) -> str:
        return parse_unit(self.unit).label(lang)

    def accepted(self) -> Message:
        accepted = self.bounds.describe()
        if self.whole:
            accepted = _("a whole number {range}", range=accepted)
        if self.rated:
            return _("{range}, or a share of the rated value, such as 60 %", range=accepted)
        return _("{range}, or `auto`", range=accepted) if self.auto else accepted

    def usual_range(self) -> Message | None:
        return self.usual and _(
            "Usual range: {range}", range=slips.describe(self.usual, self.target.unit)
        )

    def doubt(self, setting: Setting) -> Message | None:
        """Why a value looks like a slip. Zero, where accepted, means "none" and is no slip."""
        if self.usual is None or isinstance(setting, str):
            return None
        low, high = self.usual
        for number in setting if isinstance(setting, tuple) else (setting,):
            if not low <= number <= high and (number or self.target.is_temperature):
                unit = self.target.unit
                typical = self.default if isinstance(self.default, int | float) else None
                cause = _(
                    "{value} is far from usual ({range}).",
                    value=Shown(number, self.unit),
                    range=slips.describe(self.usual, unit),
                )
                return joined([cause, slips.likely_slip(number, unit, self.usual, typical)], " ")
        return None

    def read(self, typed: object, lang: str) -> Setting:
        if self.auto and isinstance(typed, str) and tidy(typed).casefold() in (AUTO, "авто"):
            return AUTO
        return self._read_number(typed, lang)

    def _read_number(self, typed: object, lang: str) -> float:
        number = read_number(typed, self.target, lang, self.bounds.covers)
        if not self.bounds.covers(number) or (self.whole and number % 1):
            label = self.unit_label(lang)
            own = replace(self, rated=None).accepted()  # the unit is not that of a share
            accepted = joined([own, f"({label})"], " ") if label else own
            raise refusal(_("Out of range. Accepted: {accepted}.", accepted=accepted))
        return number


@dataclass(frozen=True)
class ListInput(NumberInput):
    """Several numbers of one kind, such as the readings of a set of thermocouples."""

    shortest: int = 1
    longest: int = 1000

    def accepted(self) -> Message:
        return _(
            "a list of {shortest} to {longest} numbers, each {range}",
            shortest=self.shortest,
            longest=self.longest,
            range=self.bounds.describe(),
        )

    def read(self, typed: object, lang: str) -> Setting:
        items = split_list(typed, lang)
        if not self.shortest <= len(items) <= self.longest:
            raise refusal(_("Accepted: {accepted}.", accepted=self.accepted()))
        return tuple(self._read_number(item, lang) for item in items)


@dataclass(frozen=True)
class TextInput:
    """One of ``choices``, or a name ``resolve`` knows: it gives the proper name or refuses."""

    key: str
    default: str
    label: Message
    choices: tuple[str, ...] = ()
    _: KW_ONLY
    resolve: Callable[[str], str] | None = None
    names: Mapping[str, Message] = field(default_factory=dict, hash=False)  # choices, in words
    mark: Mark | None = None
    hint: Message | None = None
    symbol = ""
    unit = "text"

    def unit_label(self, lang: str) -> str:
        return ""

    def usual_range(self) -> None:
        return None

    def doubt(self, setting: Setting) -> None:
        return None

    def accepted(self) -> Message:
        return joined(self.choices) if self.choices else _("a fluid's name in CoolProp")

    def read(self, typed: object, lang: str) -> Setting:
        if not isinstance(typed, str):
            raise refusal(self._with_accepted(_("A name is needed here.")))
        name = (self.names and named(typed, self.names)) or tidy(typed)
        name = in_latin(name) if in_latin(name).isascii() else name
        name = self.resolve(name) if self.resolve else name
        for choice in self.choices or (name,):
            if choice.casefold() == name.casefold():
                return choice
        cause = self._with_accepted(_("This is not one of the choices."))
        raise refusal(with_suggestion(cause, name, self.choices, verbatim("")))

    def _with_accepted(self, cause: Message) -> Message:
        return joined([cause, _("Accepted: {accepted}.", accepted=self.accepted())], " ")


Input = NumberInput | TextInput


def named(typed: str, names: Mapping[str, Message]) -> str | None:
    """The key whose name in words, as a sheet prints it in any language, was typed."""

    def plain(text: str) -> str:
        return in_latin(tidy(text).upper())

    printed = {plain(name.text(lang)): key for key, name in names.items() for lang in LANGUAGES}
    return printed.get(plain(typed))


@dataclass(frozen=True)
class Group:
    """Inputs shown together. A note lists its main inputs first."""

    title: Message
    inputs: Sequence[Input]


@dataclass(frozen=True)
class Shown:
    """An input's value as it was understood, for printing."""

    setting: Setting
    unit: str = "1"

    def text(self, lang: str) -> str:
        if isinstance(self.setting, str):
            return quoted(self.setting)
        numbers = self.setting if isinstance(self.setting, tuple) else (self.setting,)
        printed = "; ".join(numeral(number, GIVEN_DIGITS).text(lang) for number in numbers)
        return with_label(printed, parse_unit(self.unit), lang)
