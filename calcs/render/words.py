"""Messages as the runs of a document."""

from calcs.render.document import Mention, Numbered, Runs, full_number
from calcs.sheet import Message, Symbol
from calcs.sheet.messages import Code
from calcs.sheet.wording import within

NUMBER = Code("№")  # holds the place of a number in a sentence that cites it


def say(message: Message, lang: str, mid_sentence: bool = False) -> Runs:
    return tuple((within(message) if mid_sentence else message).pieces(lang))


def citing(message: Message, block: Numbered, lang: str) -> Runs:
    """The message, with the block's number in the place of ``NUMBER``."""
    mention = Mention(full_number(block), block.anchor)
    return tuple(mention if run is NUMBER else run for run in say(message, lang))


def symbol(notation: str, lang: str) -> Symbol:
    return Symbol(notation).in_language(lang)


def with_unit_label(title: Runs, unit: str) -> Runs:
    """A heading such as "Heat duty, kW"; a plain number has no unit to add."""
    return (*title, f", {unit}") if unit else title
