"""Usual intersections to start from, where there are no road lines. These need no shapely."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...engines.common.translation import tr, tr_later
from ...engines.model.intersection import Control
from ...engines.model.lanes import mirror_lanes
from ...engines.model.legs import HEADINGS
from .fields.proposal import GUESSED

_NAMES = {heading: name for name, heading in HEADINGS.items()}


class Template(NamedTuple):
    control: Control
    lanes: Mapping[str, str]  #: by field, for right-hand traffic
    major: str = ""
    text: str = ""  #: marked for translation; without it, the name of the control
    stem: str = ""  #: the approach that ends at a T

    @property
    def label(self) -> str:
        return tr(self.text) if self.text else self.control.label

    def fields(self, mirrored: bool = False) -> dict[str, Any]:
        """What the user did not choose by choosing the template is marked as guessed."""
        lanes = dict(self.lanes)
        if mirrored and not self.stem:  # the turns at a T are those of its legs, on either side
            lanes = {name: " ".join(mirror_lanes(codes.split())) for name, codes in lanes.items()}
        guessed = ["control"] if self.stem else ["major"] if self.major else []
        major = {"major": self.major} if self.major else {}
        return {
            "control": self.control.value,
            **major,
            **lanes,
            **({GUESSED: " ".join(guessed)} if guessed else {}),
        }


def _crossroads(east_west: str, north_south: str = "") -> dict[str, str]:
    return {
        **dict.fromkeys(("EB_lanes", "WB_lanes"), east_west),
        **dict.fromkeys(("NB_lanes", "SB_lanes"), north_south or east_west),
    }


def _tee(stem: str, text: str) -> Template:
    from_left, from_right = (_NAMES[(HEADINGS[stem] + turn) % 360] for turn in (90, 270))
    lanes = {f"{from_left}_lanes": "TR", f"{from_right}_lanes": "LT", f"{stem}_lanes": "LR"}
    return Template(Control.TWSC, lanes, "EB WB" if stem in ("NB", "SB") else "NB SB", text, stem)


_INNER = {"EB_inner": "L T T", "WB_inner": "L T T"}

TEMPLATES = {
    "signal": Template(Control.SIGNAL, _crossroads("L T TR")),
    "twsc": Template(Control.TWSC, _crossroads("LTR"), "EB WB"),
    "awsc": Template(Control.AWSC, _crossroads("LTR")),
    "roundabout": Template(Control.ROUNDABOUT, _crossroads("LTR")),
    "t_north": _tee("SB", tr_later("T, side street to the north")),
    "t_east": _tee("WB", tr_later("T, side street to the east")),
    "t_south": _tee("NB", tr_later("T, side street to the south")),
    "t_west": _tee("EB", tr_later("T, side street to the west")),
    "diamond": Template(Control.DIAMOND, {**_crossroads("T T R", "L R"), **_INNER}, "EB WB"),
    "spui": Template(Control.SPUI, _crossroads("L L T T R", "L L R"), "EB WB"),
}
