"""Inputs as the text of a form's fields, and as the query of a link."""

import re
from collections.abc import Mapping
from decimal import Decimal
from urllib.parse import parse_qsl, urlencode

from calcs.notes import find_note
from calcs.render.data import plain_setting
from calcs.render.tables import setting_name, setting_text
from calcs.sheet import Note, NumberInput, TextInput, Worked, _, refusal
from calcs.sheet.errors import quoted
from calcs.sheet.inputs import Input, Setting, Shown
from calcs.sheet.languages import DECIMAL_MARKS
from calcs.sheet.reading import read_share
from calcs.studies.case_file import Case
from calcs.studies.keys import plain_key, proper_name
from calcs.studies.kin import carried, kin_of

# A link is written and read in one language, so that it means the same in every edition.
LINK_LANGUAGE = "en"
_PRESET = "preset"
# The keys that the site's search, messengers and mailers add to a link. The page's script reads
# this pattern too.
FOREIGN_KEYS = r"h|q|utm_\w+|[a-z]+clid|[gw]braid|_ga|_gl|igsh|igshid|mibextid|mc_[ce]id|srsltid"


def field_text(setting: Setting, lang: str) -> str:
    """With every digit, so that it reads back as the same value."""
    if isinstance(setting, str):
        return setting
    if isinstance(setting, tuple):
        return "; ".join(field_text(number, lang) for number in setting)
    text = repr(plain_setting(setting))
    if 1e-6 <= abs(setting) < 1:
        text = f"{Decimal(text):f}"
    return text.replace(".", DECIMAL_MARKS[lang])


def shown_text(declared: Input, setting: Setting, lang: str) -> str:
    """In a field that is typed in, a name is in the page's language. It too reads back."""
    is_listed = isinstance(declared, TextInput) and declared.choices
    if isinstance(setting, str) and not is_listed:
        return setting_text(declared, setting, lang)
    return field_text(setting, lang)


def shown_texts(note: Note, settings: Mapping[str, Setting], lang: str) -> dict[str, str]:
    return {key: shown_text(note.declaration(key), x, lang) for key, x in settings.items()}


def form_texts(note: Note, settings: Mapping[str, Setting], lang: str) -> dict[str, str]:
    """Every field of the form. Those of a plant's parts are blank unless they were set."""
    return dict.fromkeys(note.part_inputs, "") | shown_texts(note, settings, lang)


def standing_texts(plant: Worked, lang: str) -> dict[str, str]:
    """What each input of a plant's parts came to, by the key of its field."""
    return {
        f"{name}.{key}": text
        for name, part in plant.parts.items()
        for key, text in shown_texts(part.note, part.settings, lang).items()
    }


def readings(worked: Worked, fields: Mapping[str, str], lang: str) -> dict[str, str]:
    """How each value was read that was typed in other words."""
    return {
        key: _reading(worked, key, typed, lang)
        for key, typed in fields.items()
        if key in worked.settings and _is_reworded(worked, key, typed, lang)
    }


def _is_reworded(worked: Worked, key: str, typed: str, lang: str) -> bool:
    shown = shown_text(worked.note.declaration(key), worked.settings[key], lang)
    return typed.strip().replace(",", ".").casefold() != shown.replace(",", ".").casefold()


def _reading(worked: Worked, key: str, typed: str, lang: str) -> str:
    declared = worked.note.declaration(key)
    setting = worked.settings[key]
    is_name = isinstance(setting, str)
    value = setting_name(declared, setting) if is_name else Shown(setting, declared.unit)
    if isinstance(declared, NumberInput) and declared.rated and read_share(typed, lang):
        rated = Shown(declared.rated(worked.settings), declared.unit)
        return _("Read as {value}, of the rated {rated}.", value=value, rated=rated).text(lang)
    return _("Read as {value}.", value=value).text(lang)


def query_of(worked: Worked) -> str:
    """The preset, and the inputs that differ from it."""
    start = worked.note.defaults(worked.preset)
    changed = {key: each for key, each in worked.settings.items() if each != start.get(key)}
    return _query(changed | ({_PRESET: worked.preset} if worked.preset else {}))


def onward_queries(worked: Worked) -> dict[str, str]:
    """By the id of each note that shares inputs with this one."""
    note = worked.note
    return {each: _query(carried(note, worked.settings, find_note(each))) for each in kin_of(note)}


def _query(settings: Mapping[str, Setting]) -> str:
    fields = {key: field_text(setting, LINK_LANGUAGE) for key, setting in settings.items()}
    return urlencode({key: text.replace("; ", ";") for key, text in fields.items()}, safe=";")


def linked_case(query: str, note: Note) -> Case:
    """What a link asks for, as it was typed. Its keys and its preset are yet to be checked."""
    typed: dict[str, object] = {}
    for name, text in parse_qsl(query, keep_blank_values=True):
        if re.fullmatch(FOREIGN_KEYS, name):
            continue
        if (key := note.proper_key(plain_key(name))) in typed:
            raise refusal(_("Given twice: {keys}.", keys=quoted(key)))
        typed[key] = text
    preset = typed.pop(_PRESET, None)
    return Case(note, typed, proper_name(quoted(preset), note.presets) if preset else None)
