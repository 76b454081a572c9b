"""What the heading of one column names: an input and its unit, or the name of the case."""

import re
from collections import Counter
from dataclasses import dataclass
from importlib.resources import files

from calcs.sheet import InputError, Note, NumberInput, _, refusal
from calcs.sheet.languages import LANGUAGES
from calcs.sheet.reading import tidy
from calcs.sheet.reading.conversion import is_per_cent, read_unit
from calcs.studies.keys import plain_key

NAME, PRESET, SKIPPED = "#name", "#preset", "#"

_NAMES = (
    "name case variant id no no. # label student назва випадок варіант ім'я прізвище піб студент"
)
_COMMENTS = "comment comments note notes remark remarks group примітка примітки коментар група"
# № з/п, П.І.Б. студента, Variant No. and the like: words of this kind and no others.
_NAME_IN_WORDS = re.compile(
    r"(?:(?:no|nr|n|number|name|surname|full|first|last|of|variant|case|student|s|id|номер|назва"
    r"|варіант[ау]?|вар|[зп]_?п|за_порядком|п_?і_?[бп]|прізвище|ім_я|ініціали|по_батькові|та|і"
    r"|студент(?:а|ки)?|здобувача?|у_списку|за_списком)_)+"
)
_ROLES = (
    dict.fromkeys(_NAMES.split(), NAME)
    | dict.fromkeys(_COMMENTS.split(), SKIPPED)
    | {"preset": PRESET}
)
_UNIT_STARTS = re.compile(r"[\[(,/\s]")


@dataclass(frozen=True)
class TitledColumn:
    title: str
    key: str = ""  # an input's key or a role; empty if the title names nothing
    unit: str = ""

    @property
    def is_input(self) -> bool:
        return bool(self.key) and not self.key.startswith("#")


def known_titles(note: Note) -> dict[str, str]:
    """An input is named by its key, or by its label if no other shares it."""
    labels = {
        (plain_key(declared.label.text(lang)), key)
        for key, declared in note.inputs.items()
        for lang in LANGUAGES
    }
    uses = Counter(label for label, _key in labels)
    unique = {label: key for label, key in labels if uses[label] == 1}
    return _ROLES | _former_labels(note) | unique | {key: key for key in note.inputs}


def _former_labels(note: Note) -> dict[str, str]:
    """Users' tables outlive a rewording, so a label that a release had still names its input."""
    listed = (files(__package__) / "former_labels.tsv").read_text(encoding="utf-8")
    rows = (line.split("\t") for line in listed.splitlines())
    return {
        plain_key(label): key for id_, key, label in rows if id_ == note.id and key in note.inputs
    }


def column_of(title: str, titles: dict[str, str]) -> TitledColumn:
    """The longest start of the title that names something; the rest is its unit."""
    title = title[:200]
    if key := titles.get(plain_key(title)):
        return TitledColumn(title, key)
    words = "".join(
        f"{word}_" for word in re.findall(r"[^\W_ʼ]+", title.replace("№", "No ").lower())
    )
    if len(words) > 3 and _NAME_IN_WORDS.fullmatch(words) and not re.search("[;\t|]", title):
        return TitledColumn(title, NAME)
    if title.startswith("#") and not re.search("[;,\t]", title):
        return TitledColumn(title, SKIPPED)
    for found in reversed(list(_UNIT_STARTS.finditer(title))[:12]):
        key = titles.get(plain_key(title[: found.start()].strip(", ")), "#")
        if not key.startswith("#"):
            return TitledColumn(title, key, bare_unit(title[found.start() :]))
    return TitledColumn(title)


def bare_unit(text: str) -> str:
    unit = tidy(text[:100]).lstrip(",/ ").removeprefix("in ")
    return unit[1:-1].strip() if unit[:1] + unit[-1:] in ("[]", "()") else unit


def unit_error(column: TitledColumn, note: Note) -> InputError | None:
    declared = note.inputs.get(column.key)
    if not column.unit or declared is None:
        return None
    if not isinstance(declared, NumberInput):
        return None if column.unit.lower() in ("text", "-") else refusal(_("A name has no unit."))
    if declared.rated and is_per_cent(column.unit):
        return None
    try:
        read_unit(column.unit, declared.target)
    except InputError as error:
        return error
    return None
