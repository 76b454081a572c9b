"""Keys as people type them, and the refusal of one that names nothing."""

import re
from collections.abc import Collection, Iterable, Mapping

from calcs.sheet import InputError, _, refusal
from calcs.sheet.errors import quoted, with_suggestion
from calcs.sheet.reading import in_latin, tidy


def plain_key(typed: str) -> str:
    """In any letter case, with spaces or hyphens for underscores and stray Cyrillic letters."""
    key = re.sub(r"[ _-]+", "_", tidy(typed[:200]))
    return (in_latin(key) if in_latin(key).isascii() else key).casefold()


def with_plain_keys(values: Mapping[str, object]) -> dict[str, object]:
    plain: dict[str, object] = {}
    for typed, value in values.items():
        if (key := plain_key(str(typed))) in plain:
            raise refusal(_("Given twice: {keys}.", keys=quoted(key)))
        plain[key] = value
    return plain


def proper_name(typed: str, names: Collection[str]) -> str:
    """The id of a note or preset in its own spelling; an unknown one is left to be refused."""
    if typed in names:
        return typed
    return next((name for name in names if plain_key(name) == plain_key(typed)), typed)


def no_such_step(key: str, known: Iterable[str], note_id: str) -> InputError:
    hint = _("The command {command} lists them.", command=f"calcs check {note_id} --list")
    cause = with_suggestion(_("This calculation has no such step."), key, known, hint)
    return refusal(cause, quoted(key))
