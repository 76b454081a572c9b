"""Typed text: what its surroundings say about it, and the many ways to type one character."""

from __future__ import annotations

import re
import unicodedata

from calcs.sheet.errors import refusal
from calcs.sheet.messages import _

LONGEST = 200

_RAISED = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_RAISED_ZERO = re.compile("(?<![⁺⁻⁰¹²³⁴⁵⁶⁷⁸⁹])(?<![*xх]10)⁰(?= ?[CСcсF]|$)")  # for a degree sign
_INDEX = re.compile("(?<=[A-Za-zА-я])[₀-₉]+")  # as in NH₃
_SIGNS = str.maketrans(
    dict.fromkeys("−–—‐‑‒", "-")
    | dict.fromkeys("·⋅∙•×∗", "*")
    | dict.fromkeys("º˚", "°")
    | dict.fromkeys("’ʼ‘", "'")
)
_LOOK_ALIKES = str.maketrans("АВСЕНІКМОРТХасеікорх", "ABCEHIKMOPTXaceikopx")


class Typed(str):
    """A value with its surroundings: the unit that heads its column, and its table's habits."""

    unit = ""
    comma_is_decimal = False
    among_decimal_commas = False
    among_decimal_points = False

    @classmethod
    def of(cls, text: str) -> Typed:
        return text if isinstance(text, Typed) else cls(text)

    def part(self, text: str, unit: str = "") -> Typed:
        """Another text in the same surroundings."""
        part = Typed(text)
        vars(part).update(vars(self), unit=unit or self.unit)
        return part


def tidy(text: str, longest: int = LONGEST) -> str:
    """One kind of space, minus and product sign; powers after ^; nothing invisible."""
    if len(text) > longest:
        raise refusal(_("The text is too long to be a value."))
    if not text.isascii():
        # Powers go first: the normal form would turn 10⁵ into 105.
        text = _RAISED.sub(r"^\g<0>", _RAISED_ZERO.sub("°", text.translate(_SIGNS)))
        text = _INDEX.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)
        text = "".join(
            char if _is_odd_digit(char) else unicodedata.normalize("NFKC", char)
            for char in unicodedata.normalize("NFC", text)
            if unicodedata.category(char) != "Cf"
        ).translate(_SIGNS)
    return " ".join(text.split())


def in_latin(text: str) -> str:
    """Cyrillic letters as the Latin ones that they look like, as in R134а."""
    return str(text) if text.isascii() else text.translate(_LOOK_ALIKES)


def _is_odd_digit(char: str) -> bool:
    """A fraction or a circled digit, which must not merge with the digits before it."""
    return unicodedata.category(char) == "No" and not _RAISED.match(char)
