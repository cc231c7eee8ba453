"""Messages name fields by their codes, for whoever corrects them. A report's reader gets words."""

from __future__ import annotations

import re

from ..common.translation import tr, tr_later
from ..model.fields import Role, input_field
from ..model.parameters import PARAMETERS, Scope

_OTHERS = {
    "int_id": tr_later("Id"),
    "name": tr_later("Name"),
    "control": tr_later("Control"),
    "method": tr_later("Method"),
    "major": tr_later("Major street"),
    "ic_note": tr_later("Note"),
    "ic_setup": tr_later("Study settings"),
}
#: Values of parameters that are not words.
CHOICES = {
    "prot": tr_later("protected"),
    "perm": tr_later("permitted"),
    "both": tr_later("protected and permitted"),
    "semi": tr_later("semi-actuated"),
    "lastgreen": tr_later("last green"),
    "min": tr_later("minimum"),
    "max": tr_later("maximum"),
    "ped": tr_later("pedestrian"),
}
#: Codes with no underscore that no sentence has as a word.
_NEVER_WORDS = {"phf", "hv", "cbd", "rtor", "peds", "circ", "ffs", "aadt", "rp", "speed85"}
#: What comes before a code that is a word too, in English or Spanish: "the field legs".
_NAMES_A_FIELD = re.compile(r"\b(?:field|campo) $")
_NAMES_ONE_OF_A_FEW = re.compile(r"\b(?:in|en) $")
_STARTS_A_SENTENCE = re.compile(r"(?:^|[.:] )$")
_GIVES_ITS_VALUE = re.compile(r" (?:is|es|est\u00e1|names|nombra) ")
_WORD = re.compile(r"“[^”]*”|\w+")


def field_label(name: str) -> str:
    """``EBL_bay`` is "Storage length, EBL"."""
    meaning = input_field(name)
    if meaning is None or meaning.role is Role.IDENTITY:
        return tr(_OTHERS[name]) if name in _OTHERS else name
    place = meaning.place + meaning.turn
    if meaning.parameter is None:
        label = tr("Lanes") if meaning.role is Role.LANES else tr("Volume")
    else:
        label = tr(meaning.parameter.label)
        if place and meaning.parameter.scope is Scope.PHASE:
            place = tr("phase {number}", number=place[1:])
    return f"{label}, {place}" if place else label


def in_words(message: str) -> str:
    """With each field's label, in quotes, in place of its code. Quoted values stay as typed."""

    def worded(match: re.Match[str]) -> str:
        word = match[0]
        if word in ("prot", "perm"):
            return f"“{tr(CHOICES[word])}”"
        before, after = message[: match.start()], message[match.end() :]
        if not _is_code(word, before, after):
            return word
        parameter = PARAMETERS.get(word.lstrip("_"))
        return f"“{tr(parameter.label) if parameter else field_label(word)}”"

    return _WORD.sub(worded, message)


def _is_code(word: str, before: str, after: str) -> bool:
    known = word in _OTHERS or word.lstrip("_") in PARAMETERS
    if "_" in word:
        return known or input_field(word) is not None
    return known and bool(
        word in _NEVER_WORDS
        or _NAMES_A_FIELD.search(before)
        or (word in ("major", "rings", "sat") and _NAMES_ONE_OF_A_FEW.search(before))
        or (_STARTS_A_SENTENCE.search(before) and _GIVES_ITS_VALUE.match(after))
    )
