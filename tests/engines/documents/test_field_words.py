"""Fields' codes as words."""

import pytest

from intersection_capacity.engines.documents.field_words import in_words
from intersection_capacity.engines.model.fields import input_field
from intersection_capacity.engines.model.parameters import PARAMETERS


@pytest.mark.parametrize(
    ("message", "worded"),
    [
        ("Lengthen p2_split.", "Lengthen “Split, phase 2”."),
        ("Enter prot in EB_left.", "Enter “protected” in “Left-turn phasing, EB”."),
        ("Note. major is empty.", "Note. “Major street” is empty."),
        ("The field circ is empty.", "The field “Circulating lanes” is empty."),
        ("Give their order in rings.", "Give their order in “Rings and barriers”."),
        ("EB_hv is “EB_lanes”.", "“Heavy vehicles, EB” is “EB_lanes”."),
    ],
)
def test_a_code_becomes_its_label(message, worded):
    assert in_words(message) == worded


def test_words_and_users_names_stay():
    message = "The major street's cycle is long in sat_am. Its offset is empty; Main_St has EBL."
    assert in_words(message) == message


def test_every_field_has_words():
    places = ("", "EB_", "NWL2_", "p12_")
    codes = [place + name for name in PARAMETERS for place in places if "_" in place + name]
    codes = [code for code in codes if input_field(code)]
    assert len(codes) > len(PARAMETERS) and "_" not in in_words(", ".join(codes))
