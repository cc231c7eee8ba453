"""A study's settings: default methods, study-wide parameters and the agency's targets."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

from ..common.errors import InputError
from ..common.translation import tr, tr_later
from ..common.units import Unit
from ..common.values import is_blank, quoted, to_text
from .intersection import Control
from .method_names import AUTO, DEFAULT_METHODS, METHODS, read_method
from .parameters import PARAMETERS, Kind, Parameter, Scope

_LETTERS = tuple("abcdefgh")
UNCERTAINTY = tr_later("Uncertainty")
CRITERIA = tr_later("Criteria")
REMEDIES = tr_later("Warrants and mitigation")
SITE_TRIPS = tr_later("Developments")


def _option(name: str, label: str, **details: Any) -> Parameter:
    return Parameter(name, label, Scope.INTERSECTION, (), **details)


def _uncertainty(name: str, label: str, percent: float) -> Parameter:
    return _option(name, label, unit=Unit.PERCENT, default=percent, high=100, group=UNCERTAINTY)


# fmt: off
#: Limits that a control type may have its own of: ``target.twsc``.
LIMITS = (
    _option("target", tr_later("Target LOS"), kind=Kind.CHOICE, choices=_LETTERS, default="d"),
    _option("target_approach", tr_later("Target LOS of each approach"), kind=Kind.CHOICE,
            choices=_LETTERS[:6], group=CRITERIA),
    _option("target_movement", tr_later("Target LOS of each lane group"), kind=Kind.CHOICE,
            choices=_LETTERS[:6], group=CRITERIA),
    _option("max_vc", tr_later("Highest v/c of a lane group"), low=0.1, high=5, group=CRITERIA),
)
#: Settings that belong to a study and never to one intersection.
OPTIONS = {option.name: option for option in (
    _option("profile", tr_later("Agency profile"), kind=Kind.TEXT, default=""),
    *LIMITS,
    *(replace(limit, name=f"{limit.name}.{control.value}", default=None, group=control.label)
      for limit in LIMITS for control in Control),
    _option("queues_fit", tr_later("Queues must fit in their storage"), kind=Kind.FLAG,
            default=False, group=CRITERIA),
    _option("if_failing", tr_later("Where the baseline already fails"), kind=Kind.CHOICE,
            choices=("threshold", "noworse", "sameletter", "meet"), default="threshold",
            synonyms={"noworsethannobuild": "noworse"}, group=CRITERIA),
    _option("impact_icu", tr_later("Significant rise in ICU"), unit=Unit.PERCENT,
            default=2.0, high=100),
    _option("impact_clv", tr_later("Significant rise in critical volume"), unit=Unit.FLOW,
            default=30.0, high=2000),
    _option("impact_delay", tr_later("Significant rise in delay"), unit=Unit.DELAY,
            default=5.0, high=1000),
    _option("impact_vc", tr_later("Significant rise in v/c"), default=0.02, high=1),
    _option("impact_queue", tr_later("Significant rise in a queue"), unit=Unit.LENGTH,
            default=25.0, high=5000),
    _option("mitigate_to", tr_later("Mitigation must"), kind=Kind.CHOICE,
            choices=("criteria", "baseline"), group=CRITERIA),
    _option("fair_share", tr_later("Fair-share formula"), kind=Kind.CHOICE,
            choices=("caltrans", "growth", "total", "capacity"), default="caltrans",
            group=REMEDIES),
    _option("left_warrant", tr_later("Left-turn lane warrant"), kind=Kind.CHOICE,
            choices=("nchrp457", "urban745", "rural745"), default="nchrp457", group=REMEDIES),
    _option("right_warrant", tr_later("Right-turn lane warrant"), kind=Kind.CHOICE,
            choices=("nchrp457", "nchrp279"), default="nchrp457", group=REMEDIES),
    _option("signal_spacing", tr_later("Least spacing of a new signal"), unit=Unit.LENGTH,
            default=1000.0, high=30000, group=REMEDIES),
    _option("pass_by_cap", tr_later("Pass-by cap, of the passing traffic"), unit=Unit.PERCENT,
            default=10.0, high=100, group=SITE_TRIPS),
    _option("capture_cap", tr_later("Internal capture cap"), unit=Unit.PERCENT, default=100.0,
            high=100, group=SITE_TRIPS),
    _option("capture_down", tr_later("Round internal trips down"), kind=Kind.FLAG, default=False,
            group=SITE_TRIPS),
    # ICU 2003, Tables 9-3 and 9-4.
    _uncertainty("u_volume", tr_later("Volume"), 7.0),
    _uncertainty("u_sat", tr_later("Saturation flow"), 5.0),
    _uncertainty("u_lane_use", tr_later("Lane utilization"), 6.0),
    _uncertainty("u_lost", tr_later("Lost time"), 13.0),
    _uncertainty("u_left", tr_later("Permitted left-turn factor"), 10.0),
    _uncertainty("u_green", tr_later("Green time"), 5.0),
    _uncertainty("u_platoon", tr_later("Platoon factor"), 30.0),
)}
# fmt: on


class Settings:
    """Checked settings, made from text keys and values. They never change once made.

    ============================  ===============================================
    ``method.signal = hcm7``      the default method of a control type
    ``phf = 0.9``                 a parameter, for every method
    ``icu_classic.sat = 1700``    a parameter, for one method
    ``target = D``                one of ``OPTIONS``
    ============================  ===============================================
    """

    def __init__(self, values: Mapping[str, object] | None = None) -> None:
        self.values = {
            key.strip().lower(): to_text(value)
            for key, value in (values or {}).items()
            if not is_blank(value)
        }
        self.metric = self._choice("units") == "metric"
        self.mirrored = self._choice("drive") == "left"
        self._read = {key: self._read_one(key, text) for key, text in self.values.items()}
        self.methods = {
            control: self._read.get(f"method.{control.value}") or method
            for control, method in DEFAULT_METHODS.items()
        }
        self._fallbacks: dict[tuple[str, str], dict[str, Any]] = {}

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Settings) and self.values == other.values

    def __hash__(self) -> int:
        return hash(frozenset(self.values.items()))

    @property
    def target(self) -> str:
        """The worst acceptable LOS."""
        return str(self.option("target")).upper()

    @property
    def targets(self) -> dict[Control, str]:
        return {control: self.target_for(control) for control in Control}

    def target_for(self, control: Control | None) -> str:
        """The worst acceptable LOS under one control type."""
        return str(self.criterion("target", control)).upper()

    def criterion(self, name: str, control: Control | None) -> Any:
        """One of ``LIMITS``: the control type's own, or else that for all; None if neither."""
        return self._read.get(f"{name}.{(control or Control.SIGNAL).value}", self.option(name))

    def with_target(self, letter: str) -> Settings:
        """These settings with one target for intersections of every control type."""
        own = {f"target.{control.value}": None for control in Control}
        return self.changed({**own, "target": letter})

    @property
    def meaning(self) -> dict[str, Any]:
        """What is set, however it is spelled and whether or not it repeats an option's default."""
        set_here = {k: v for k, v in self._read.items() if not k.startswith("method.")}
        return {**set_here, **{name: self.option(name) for name in OPTIONS}, "method": self.methods}

    def option(self, name: str) -> Any:
        return self._read.get(name, OPTIONS[name].default)

    def parameter(self, name: str, method: str) -> Any:
        """The study's value of a parameter under a method; None if it sets none."""
        return self._read.get(f"{method}.{name}", self._read.get(name))

    def fallbacks(self, procedure: str, method: str) -> Mapping[str, Any]:
        """Every parameter's value where the node gives none: the study's, or the default."""
        found = self._fallbacks.get((procedure, method))
        if found is None:
            found = {}
            for name, parameter in PARAMETERS.items():
                own = self.parameter(name, method)
                found[name] = parameter.default_for(procedure, method) if own is None else own
            self._fallbacks[procedure, method] = found
        return found

    def changed(self, values: Mapping[str, object]) -> Settings:
        """These settings with some replaced; an empty value removes one."""
        return Settings({**self.values, **values})

    def _choice(self, name: str) -> str | None:
        return PARAMETERS[name].read(self.values[name], name) if name in self.values else None

    def _read_one(self, key: str, text: str) -> Any:
        prefix, _, name = key.rpartition(".")
        if prefix == "method" and name in DEFAULT_METHODS:
            method = read_method(text, key)
            return None if method == AUTO else method
        if key in OPTIONS:
            return OPTIONS[key].read(text, key, self.metric)
        parameter = PARAMETERS.get(name)
        if parameter is None or parameter.narrow or (prefix and prefix not in METHODS):
            message = tr(
                "{key} is not a study setting. Use a parameter such as phf, a method's "
                "parameter such as icu_classic.sat, method.signal or target.",
                key=quoted(key),
            )
            raise InputError(message, key)
        return parameter.read(text, key, self.metric)


DEFAULT_SETTINGS = Settings()


#: The field in which a row carries its study's settings, so that a copy gives the same results.
SETUP_FIELD = "ic_setup"


def setup_text(settings: Settings) -> str | None:
    """The value of ``SETUP_FIELD``; None for the defaults.

    It is a JSON object without its braces, with which GeoJSON would not keep it as text.
    """
    if not settings.values:
        return None
    return json.dumps(settings.values, separators=(",", ":"), sort_keys=True)[1:-1]


def carried(settings: Settings) -> dict[str, str]:
    """The field that makes a new row carry the settings; none for the defaults."""
    return {SETUP_FIELD: text} if (text := setup_text(settings)) else {}


@lru_cache(maxsize=64)
def read_setup(text: str) -> Settings:
    try:
        return Settings(dict(json.loads(f"{{{text}}}")))
    except (ValueError, TypeError, InputError) as error:
        message = tr(
            "{field} holds the settings of this intersection's study, and is cut short or damaged. "
            "Analyze the study itself, or give this layer its settings again.",
            field=SETUP_FIELD,
        )
        raise InputError(message, SETUP_FIELD) from error
