"""Text that is translated and filled in only when it is shown.

In a message, ``$α_c$`` is a symbol, a word in backticks is a key, and ``{name}`` is a parameter.
Parameters are never searched for such marks, so what a user typed stays plain text.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, lru_cache

from calcs.sheet.languages import translate
from calcs.sheet.notation import NoteLanguage, language_of
from calcs.sheet.numerals import numeral

MARKS = re.compile(r"(\$[^$]+\$|`[^`]+`|\{\w+\})")


@dataclass(frozen=True, slots=True)
class Symbol:
    """A quantity's symbol: a letter or word, any primes, then ``_subscript``."""

    notation: str

    def __str__(self) -> str:
        return self.notation

    def in_language(self, lang: str) -> "Symbol":
        """Every symbol passes here on its way into print. See ``Note.language``."""
        return Symbol(lang.notation[self.notation]) if isinstance(lang, NoteLanguage) else self


@dataclass(frozen=True, slots=True)
class Code:
    """Something to be typed exactly, such as an input's key."""

    text: str
    note_id: str = field(default="", compare=False)  # whose key it is, once it is quoted elsewhere

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True, slots=True)
class _Parameter:
    name: str


Piece = str | Symbol | Code
_MARKED: dict[str, type[Symbol | Code | _Parameter]] = {"$": Symbol, "`": Code, "{": _Parameter}


@dataclass(frozen=True, slots=True)
class Message:
    template: str
    parameters: Mapping[str, object] = field(default_factory=dict)

    def pieces(self, lang: str) -> list[Piece]:
        pieces: list[Piece] = []
        for part in _parts(translate(self.template, lang)):
            if type(part) is str:
                pieces.append(part)
            elif isinstance(part, _Parameter):
                pieces += pieces_of(self.parameters[part.name], lang)
            else:
                pieces.append(part.in_language(lang) if isinstance(part, Symbol) else part)
        return pieces

    def text(self, lang: str = "en") -> str:
        if not self.parameters and _is_plain(text := translate(self.template, lang)):
            return text
        return "".join(map(str, self.pieces(lang)))


@dataclass(frozen=True)
class Quotation(Message):
    """What a note said, which keeps that note's symbols and keys wherever it is printed."""

    note_id: str = ""

    def pieces(self, lang: str) -> list[Piece]:
        return [
            Code(each.text, each.note_id or self.note_id) if isinstance(each, Code) else each
            for each in super().pieces(language_of(self.note_id, lang))
        ]


class Later:
    """A parameter that is costly to word: a call that is made only if its message is shown."""

    __slots__ = ("_arguments", "_word")

    def __init__(self, word: Callable[..., Message], *arguments: object) -> None:
        self._word, self._arguments = word, arguments

    def worded(self) -> Message:
        return self._word(*self._arguments)


def _(template: str, /, **parameters: object) -> Message:
    """Mark a text for translation. Parameters are values, numbers, messages or plain text."""
    return Message(template, parameters) if parameters else _without_parameters(template)


def verbatim(text: object) -> Message:
    """A name or a number where a message is expected; it is not translated."""
    return Message("{text}", {"text": text})


def joined(items: Iterable[object], separator: str = ", ") -> Message:
    listed = tuple(items)
    template, names = _list_template(len(listed), separator)
    return Message(template, dict(zip(names, listed, strict=True)))


def pieces_of(item: object, lang: str) -> list[Piece]:
    if isinstance(item, Message):
        return item.pieces(lang)
    if isinstance(item, Piece):
        return [item.in_language(lang) if isinstance(item, Symbol) else item]
    if isinstance(item, Later):
        return item.worded().pieces(lang)
    if hasattr(item, "text"):  # a value, or whatever else prints itself in a language
        return [item.text(lang)]
    if isinstance(item, int | float):
        return [numeral(item).text(lang)]
    raise TypeError(f"cannot print {item!r} in a message")


@cache
def _without_parameters(template: str) -> Message:
    """A root search passes the same labels thousands of times."""
    return Message(template)


@lru_cache(maxsize=4096)
def _is_plain(template: str) -> bool:
    return not MARKS.search(template)


@lru_cache(maxsize=256)
def _list_template(count: int, separator: str) -> tuple[str, tuple[str, ...]]:
    names = tuple(f"item{index}" for index in range(count))
    return separator.join(f"{{{name}}}" for name in names), names


@lru_cache(maxsize=4096)
def _parts(template: str) -> tuple[Piece | _Parameter, ...]:
    """Plain text and marks take turns."""
    parts = enumerate(MARKS.split(template))
    return tuple(_MARKED[part[0]](part[1:-1]) if n % 2 else part for n, part in parts if part)
