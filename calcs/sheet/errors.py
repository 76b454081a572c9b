"""Refusals: what is wrong with the inputs, said so that the reader can mend it."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Protocol

from calcs.sheet.messages import Message, _, joined

_LONGEST_QUOTE = 60


@dataclass(frozen=True)
class Problem:
    cause: Message
    keys: tuple[str, ...] = ()
    subject: Message | None = None  # the inputs with their values, as they are quoted

    def text(self, lang: str = "en") -> str:
        subject = self.subject.text(lang) if self.subject else ", ".join(self.keys)
        return f"{subject}: {self.cause.text(lang)}" if subject else self.cause.text(lang)


class InputError(ValueError):
    """The inputs cannot be calculated. Each line names inputs, their values and the cause."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems
        self.lang = "en"

    @property
    def keys(self) -> tuple[str, ...]:
        """The keys of the inputs at fault."""
        return tuple(dict.fromkeys(key for problem in self.problems for key in problem.keys))

    def text(self, lang: str) -> str:
        return "\n".join(problem.text(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.text(self.lang)


def refusal(cause: Message, *keys: str) -> InputError:
    """An error to raise. With no keys, it is laid to the inputs that differ from the defaults."""
    return InputError(Problem(cause, keys))


class Refuse(Protocol):
    def __call__(self, cause: Message, *keys: str) -> None: ...


class refusals:
    """Gather several causes and raise them together, so that the reader mends all at once."""

    def __enter__(self) -> Refuse:
        self._problems: list[Problem] = []
        return self._refuse

    def __exit__(self, raised: object, *_details: object) -> None:
        if self._problems and raised is None:
            raise InputError(*self._problems)

    def _refuse(self, cause: Message, *keys: str) -> None:
        self._problems.append(Problem(cause, keys))


def quoted(typed: object) -> str:
    """What a user typed, short and free of control characters."""
    if isinstance(typed, int) and typed.bit_length() > 1024:
        return "…"
    text = "".join(c if c.isprintable() else " " for c in str(typed)[: _LONGEST_QUOTE + 1])
    return text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "…"


def one_of(choices: Sequence[str], name: str, given: str) -> str:
    if given not in choices:
        cause = _("{given} is not one of {choices}.", given=quoted(given), choices=joined(choices))
        raise refusal(cause, name)
    return given


def with_suggestion(cause: Message, typed: str, known: Iterable[str], hint: Message) -> Message:
    """Follow a cause with the nearest known names, or with a hint when none is near.

    A name with another number is another thing, however like it looks: R454B burns, R404A does not.
    """
    number = re.findall(r"\d+", typed)
    alike = (name for name in known if not number or re.findall(r"\d+", name) in ([], number))
    names = {name.casefold(): name for name in alike}
    near = [names[name] for name in get_close_matches(quoted(typed).casefold(), names, n=3)]
    return joined([cause, _("Did you mean {names}?", names=joined(near)) if near else hint], " ")
