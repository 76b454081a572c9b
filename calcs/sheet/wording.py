"""Messages joined into phrases and sentences, with the case and the euphony that this needs."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from calcs.sheet.messages import Message, Piece, _, joined

# Labels that begin with a name keep their capital in the middle of a sentence.
_NAMES = re.compile(
    r"(Biot|Boltzmann|Carnot|Darcy|Froude|Grashof|Gurvich|Le|Lewis|Mach|Martinelli|Nusselt|Pham"
    r"|Plank|Prandtl|Rayleigh|Real Decreto|Reynolds|Stefan|Wobbe)\b"
    r"|[\w-]+( and \w+)?'s (formula|model)"
)
_WORD_END = re.compile("[ –']")
_PREPOSITION = re.compile(r"(of|in|at|for|from|with|between|before|after) ")
_U_AFTER_A_VOWEL = re.compile(r"(?<=[аеєиіїоуюя] )у(?= (?![вф]|[зсхт]в))")

# A message that has a place ``{whose}`` may leave it empty. In the scope of a stream or a part,
# the place takes the genitive: «Втрата тиску води», where the qualifier would give «… для води».
NO_OWNER = joined([])
_OWNERS = {
    "for the water": _("of the water"),
    "for the brine": _("of the brine"),
    "for the refrigerant": _("of the refrigerant"),
    "for the vapour": _("of the vapour"),
    "for the liquid": _("of the liquid"),
    "for the pooled liquid": _("of the liquid"),
    "for the shell": _("of the shell"),
    "for the head": _("of the head"),
    "for the cover": _("of the cover"),
    "for the inner tube": _("of the inner tube"),
    "for the outer tube": _("of the outer tube"),
}


@dataclass(frozen=True)
class _Cased(Message):
    is_opening: bool = False

    def pieces(self, lang: str) -> list[Piece]:
        pieces = super().pieces(lang)
        if pieces and isinstance(first := pieces[0], str):
            rest = _WORD_END.split(first, 1)[0][1:]
            is_a_code = rest[:1] == "-" or rest[:1].isdigit()  # "A-weighted", "R134a"
            is_common = (rest.islower() or not rest) and not (is_a_code or _NAMES.match(first))
            if self.is_opening or is_common:
                pieces[0] = (first[:1].upper() if self.is_opening else first[:1].lower()) + first[
                    1:
                ]
        return pieces


@dataclass(frozen=True)
class _Phrase(Message):
    def pieces(self, lang: str) -> list[Piece]:
        """Ukrainian has «газів у шахті», but «азоту в шахті»."""
        label, scope = (_piece_list(self.parameters[name], lang) for name in ("label", "scope"))
        if ", " in "".join(map(str, label)):  # it would be read as part of the label's clause
            return [*label, " (", *scope, ")"]
        last = str(label[-1])[-1:]
        return [*label, _U_AFTER_A_VOWEL.sub("в", f"{last} {''.join(map(str, scope))}")[1:]]


def within(message: Message) -> Message:
    """The message as it stands in the middle of a sentence."""
    return _Cased("{text}", {"text": message})


def qualified_label(label: Message, qualifiers: Sequence[Message]) -> Message:
    """A qualifier with a preposition, as "of the brine", joins it. Any other is bracketed."""
    label, qualifiers = _owned(label, qualifiers)
    if not _join(qualifiers):
        return bracketed(label, qualifiers)
    return _Phrase("{label} {scope}", {"label": label, "scope": joined(qualifiers, " ")})


def qualified_sentence(sentence: Message, qualifiers: Sequence[Message]) -> Message:
    sentence, qualifiers = _owned(sentence, qualifiers)
    if not _join(qualifiers):
        return bracketed(sentence, qualifiers)
    scope = _Cased("{text}", {"text": joined(qualifiers, " ")}, is_opening=True)
    return _("{scope}, {sentence}", scope=scope, sentence=within(sentence))


def bracketed(text: Message, qualifiers: Sequence[Message]) -> Message:
    if not qualifiers:
        return text
    return Message("{label} ({scope})", {"label": text, "scope": joined(qualifiers)})


def _owned(text: Message, qualifiers: Sequence[Message]) -> tuple[Message, Sequence[Message]]:
    """The text with its owner in place, and the qualifiers that are left."""
    if "whose" not in text.parameters or not qualifiers or qualifiers[0].template not in _OWNERS:
        return text, qualifiers
    whose = joined([" ", _OWNERS[qualifiers[0].template]], "")
    return replace(text, parameters={**text.parameters, "whose": whose}), qualifiers[1:]


def _join(qualifiers: Sequence[Message]) -> bool:
    return bool(qualifiers) and all(_PREPOSITION.match(each.template) for each in qualifiers)


def _piece_list(message: object, lang: str) -> list[Piece]:
    assert isinstance(message, Message)
    return message.pieces(lang)
