"""The sentences of a report that lead to a step, a table or a figure.

A label is a noun phrase in the nominative, and it is never declined. So it is made the object of a
verb only where its accusative is the same; otherwise it is the subject.
"""

import re
from functools import lru_cache

from calcs.render import document as doc
from calcs.render.document import Paragraph, Runs
from calcs.render.words import NUMBER, citing, say
from calcs.sheet import Message, Symbol, _, joined, verbatim
from calcs.sheet.messages import Piece
from calcs.sheet.wording import within

# Each pair has the label as its object, and as its subject. Steps take them in turn.
_CALCULATED = (
    (_("We find the {quantity}"), _("{quantity} is")),
    (_("We calculate the {quantity}"), _("{quantity} is given by the formula")),
    (_("Next we obtain the {quantity}"), _("{quantity} equals")),
)
_CHOSEN = _("We take the {quantity}"), _("{quantity} is")

# The last comma opens a clause if a relative word or a participle follows it.
_OPEN_CLAUSE = re.compile(
    r", ((\w+ )?як(ий|а|е|і|у|ої|ого|ому|ій|их|ою|им)|що|коли|де|\w{3,}[нтмч](а|ої|ого|их|ому|ій))"
    r"\b[^,]*$"
)
_LONGEST_ASIDE = 100  # characters
_SECOND_SENTENCE = re.compile(r"\. \w")
_OPENING_PHRASE = re.compile(r"([^.;:(]+?)(, (not to scale|без масштабу))?( \(|[.;:])")
_ARTICLE = re.compile(r"(The|An?) ")


def calculated(label: Message, turn: int, lang: str) -> Runs:
    return _framed(_CALCULATED[turn % len(_CALCULATED)], label, lang)


def chosen(label: Message, lang: str) -> Runs:
    return _framed(_CHOSEN, label, lang)


def solved(label: Message, lang: str) -> Runs:
    lead = _(
        "We solve by successive approximation the equation whose unknown is the {quantity}",
        quantity=within(label),
    )
    return say(lead, lang)


def closed(label: Message, lang: str) -> Message:
    """A clause that the label opens with a comma is closed before what follows."""
    is_open = _OPEN_CLAUSE.search(label.text(lang).partition(" (")[0])
    return joined([label, ","], "") if is_open else label


def aside(reason: Message, lang: str) -> Message | None:
    """A reason as it stands in brackets, unless it is too long for that."""
    pieces = reason.pieces(lang)
    text = "".join(map(str, pieces))
    if len(text) > _LONGEST_ASIDE or _SECOND_SENTENCE.search(text) or " (" in text:
        return None
    if text.endswith("."):
        pieces[-1] = str(pieces[-1])[:-1]
    return within(joined(filter(None, pieces), ""))


def introduced(block: doc.Table | doc.Picture, lang: str, lead: Message | None = None) -> Paragraph:
    """The sentence that cites a numbered table or figure, and stands before it."""
    if lead is None and isinstance(block, doc.Table):
        subject = joined([run for run in block.caption if isinstance(run, str | Symbol)], "")
        lead = _("Table {number} gives {subject}.", number=NUMBER, subject=within(subject))
        if not _ARTICLE.match(subject.text(lang)):
            lead = _("Table {number} gives the {subject}.", number=NUMBER, subject=within(subject))
        if _changes_as_an_object(subject.text(lang)):
            lead = _("The data are gathered in Table {number}.", number=NUMBER)
    if lead is None and (name := _name_of(block.caption)) and _is_its_own_object(name):
        subject = within(verbatim(name))
        lead = _("Figure {number} shows the {subject}.", number=NUMBER, subject=subject)
        if _ARTICLE.match(name):
            lead = _("Figure {number} shows {subject}.", number=NUMBER, subject=subject)
    lead = lead or _(
        "This part of the calculation is illustrated in Figure {number}.", number=NUMBER
    )
    return Paragraph(citing(lead, block, lang), "lead")


def _name_of(caption: Runs) -> str:
    """The phrase with which a caption opens, unless a symbol stands in it."""
    found = _OPENING_PHRASE.match(caption[0]) if caption and isinstance(caption[0], str) else None
    return found[1] if found else ""


def _is_its_own_object(name: str) -> bool:
    """Each of the things that it lists must keep its form."""
    return not any(map(_changes_as_an_object, re.split(", | і | й | та ", name)))


def _framed(frames: tuple[Message, Message], label: Message, lang: str) -> Runs:
    return _in_a_frame(frames[0].template, frames[1].template, tuple(label.pieces(lang)), lang)


@lru_cache(maxsize=4096)  # every case of a note has the same labels
def _in_a_frame(as_object: str, as_subject: str, pieces: tuple[Piece, ...], lang: str) -> Runs:
    label, text = joined(pieces, ""), "".join(map(str, pieces))
    if not _changes_as_an_object(text):
        return say(Message(as_object, {"quantity": within(label)}), lang)
    return say(Message(as_subject, {"quantity": closed(label, lang)}), lang)


def _changes_as_an_object(label: str) -> bool:
    """Of Ukrainian names of things only the feminine singular in -а or -я does: «різницю».

    A neuter noun in -я doubles the consonant before it, as «навантаження» does.
    """
    word = label.partition(" ")[0].rstrip(",")
    is_neuter = word.endswith("я") and word[-2:-1] == word[-3:-2]
    has_an_apposition = " як " in label and not word.endswith(("и", "і"))  # «… як частка»
    return (word.endswith(("а", "я")) and not is_neuter) or has_an_apposition
