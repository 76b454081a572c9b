"""Answer the page's script. Requests and replies are JSON; see theme/assets/recalculate/.

A reply may hold ``fields`` and ``preset`` to fill the form with, ``calculated`` to show, a ``file``
to save, and ``problems``. Only the ``parts`` of a calculation, a problem's ``html``, a sweep's
``lines``, an ``svg``, and a hand check's ``label``, ``verdict`` and ``finding`` are markup; all
else is plain text. An action that may be slow is a generator: see ``jobs``.
"""

import json
from base64 import b64decode, b64encode
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import partial
from html import escape
from pathlib import Path

from calcs import render
from calcs.browser.fields import (
    LINK_LANGUAGE,
    form_texts,
    linked_case,
    onward_queries,
    query_of,
    readings,
    shown_text,
    standing_texts,
)
from calcs.browser.jobs import Job, Reply, advanced, resumed
from calcs.browser.parts import live_parts
from calcs.browser.request import Request
from calcs.render.report import Report
from calcs.sheet import InputError, Worked
from calcs.sheet.errors import quoted
from calcs.sheet.note import Figure
from calcs.studies.case_file import Case, case_text, read_case


def answer(message: str) -> str:
    request = Request(**json.loads(message))
    return json.dumps(resumed(request.job) if request.job else advanced(_answering(request)))


def _answering(request: Request) -> Job[Reply]:
    try:
        reply = _ACTIONS[request.action](request)
        return reply if isinstance(reply, dict) else (yield from reply)
    except InputError as error:
        return request.refused(error)


def _calculate(request: Request) -> Job[Reply]:
    return {"calculated": _calculated((yield from request.working()), request)}


def _design(request: Request) -> Job[Reply]:
    """When there is no design, the form is still calculated as it stands."""
    try:
        worked = yield from request.designing()
    except InputError as error:
        return (yield from _outcome(request.case, request.lang, request)) | request.refused(error)
    chosen = worked.sizing.chosen if worked.sizing else []
    before = request.fields
    filled = {
        key: shown_text(worked.note.inputs[key], setting, request.lang)
        for key, setting in worked.settings.items()
        if key in (*chosen, *request.chosen) or not before.get(key, "").strip()
    }
    calculated = _calculated(worked, replace(request, fields=before | filled))
    return {"fields": before | filled, "chosen": chosen, "calculated": calculated}


def _open_link(request: Request) -> Job[Reply]:
    """A link that is refused still fills the form, so that the reader can mend it there."""
    note = request.note
    case = linked_case(request.query, note)
    preset = case.preset if case.preset in note.presets else None
    fields = form_texts(note, note.defaults(preset), request.lang)
    for key in case.inputs.keys() & fields.keys():
        fields[key] = str(case.inputs[key])
        with suppress(InputError):
            declared = note.declaration(key)
            setting = declared.read(fields[key], LINK_LANGUAGE)
            fields[key] = shown_text(declared, setting, request.lang)
    filled = {"fields": fields, "preset": preset}
    return filled | (yield from _outcome(case, LINK_LANGUAGE, request))


def _load_case(request: Request) -> Job[Reply]:
    """A file that cannot be read in full leaves the form as it was."""
    from tempfile import TemporaryDirectory

    with TemporaryDirectory() as folder:
        path = Path(folder, "case.toml")
        path.write_bytes(b64decode(request.content))
        try:
            case = read_case(path, request.note)
            settings = case.note.read(case.inputs, case.preset, request.lang)
        except InputError as error:
            causes = (p.cause if p.keys == (str(path),) else p for p in error.problems)
            texts = (f"{quoted(request.file_name)}: {each.text(request.lang)}" for each in causes)
            return {"problems": [{"keys": [], "html": escape(text)} for text in texts]}
    filled = {"fields": form_texts(case.note, settings, request.lang), "preset": case.preset}
    return filled | (yield from _outcome(case, request.lang, request))


def _save_case(request: Request) -> Reply:
    settings = request.note.read(request.fields, request.preset, request.lang)
    return _file(request, "toml", case_text(request.note, settings, request.lang).encode())


def _draw(request: Request) -> Reply:
    from calcs.browser.figures import drawn  # the first results do not wait for this import

    return drawn(request.note, request.query, request.figure, request.lang)


def _check_hand(request: Request) -> Job[Reply]:
    from calcs.browser.studies import hand_check

    return hand_check(request)


def _sweep(request: Request) -> Job[Reply]:
    from calcs.browser.studies import what_if

    return what_if(request)


def _list_figures(request: Request) -> Job[Reply]:
    """What the script must turn into pictures before it asks for a Word file."""
    request.setup()  # a bad chapter is refused before the drawing
    worked = yield from request.working()
    keys = [
        _picture_key(figure, case, worked)
        for case in (worked, *worked.parts.values())
        for figure in case.note.figures
        if figure.section is not None
    ]
    return {"query": query_of(worked), "keys": keys}


def _picture_key(figure: Figure, case: Worked, whole: Worked) -> str:
    return figure.key if case is whole else f"{case.note.id}.{figure.key}"


def _save_word(request: Request) -> Job[Reply]:
    from calcs.render.figures.pictures import Painting, pictures

    worked, lang = (yield from request.working()), request.lang
    sent = {key: Painting("", b64decode(png)) for key, png in request.pictures.items()}

    def paint(figure: Figure, case: Worked, _lang: str) -> Painting:
        return sent[_picture_key(figure, case, worked)]

    figures = partial(pictures, lang=lang, paint=paint)
    return _file(request, "docx", render.export(worked, "docx", lang, request.setup(), figures))


_ACTIONS: dict[str, Callable[[Request], Reply | Job[Reply]]] = {
    "calculate": _calculate,
    "design": _design,
    "hand": _check_hand,
    "sweep": _sweep,
    "link": _open_link,
    "load": _load_case,
    "toml": _save_case,
    "figure": _draw,
    "figures": _list_figures,
    "docx": _save_word,
}


def _outcome(case: Case, read_in: str, request: Request) -> Job[Reply]:
    try:
        return {"calculated": _calculated((yield from request.working(case, read_in)), request)}
    except InputError as error:
        return request.refused(error)


def _calculated(worked: Worked, request: Request) -> Reply:
    defaults = worked.note.defaults()
    return {
        "query": query_of(worked),
        "parts": live_parts(Report(worked, request.lang)),
        "onward": onward_queries(worked) if query_of(worked) else {},
        "changed": [
            key for key, setting in worked.settings.items() if setting != defaults.get(key)
        ],
        "readings": readings(worked, request.fields, request.lang),
        "standing": standing_texts(worked, request.lang),
        "doubts": {
            key: doubt.text(worked.note.language(request.lang))
            for key, setting in worked.settings.items()
            if (doubt := worked.note.declaration(key).doubt(setting))
        },
    }


def _file(request: Request, suffix: str, content: bytes) -> Reply:
    return {"file": {"name": f"{request.note_id}.{suffix}", "content": b64encode(content).decode()}}
