"""``change_settings``, ``apply_profile`` and ``save_profile``."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputVectorLayer,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from .....engines.common.errors import CapacityError
from .....engines.common.translation import tr, tr_later
from .....engines.formats.profile_text import (
    NAME,
    in_units,
    named_truly,
    parse_settings,
    with_profile,
)
from .....engines.formats.profiles import PRESETS, profile_filter, read_profile, write_profile
from .....engines.model.settings import Settings
from ....layers.analysis import analyze_layer
from ....layers.intersections import IntersectionLayer
from ....layers.settings import change_settings
from ....layers.writing import one_action
from ....scenarios.study_wide import settings_owner
from ....styles.catalog import refresh_style
from ...base import Algorithm, intersection_layer
from ...parameters.choices import Choice
from ...run_context import RunContext


class _SettingsChange(Algorithm):
    changes_layers = True

    def declare(self) -> Iterable[Any]:
        self.addOutput(QgsProcessingOutputVectorLayer("OUTPUT", tr("Intersections")))
        yield intersection_layer()

    def changed(self, call: RunContext, settings: Settings) -> Settings:
        raise NotImplementedError

    def execute(self, call: RunContext) -> dict[str, Any]:
        layer = settings_owner(call.layer())
        tallies = []

        def analyze(method: str | None) -> None:
            tallies.append(analyze_layer(layer, method, None, call.feedback))

        with one_action(
            IntersectionLayer(layer)
        ):  # so that no other change of settings comes in between
            before = IntersectionLayer(layer).settings
            warnings = change_settings(layer, self.changed(call, before), analyze)
        if tallies:
            refresh_style(layer)
        call.log([tally.summary() for tally in tallies], warnings)
        return {"OUTPUT": call.layer().id()}


class ChangeSettings(_SettingsChange):
    key = "change_settings"
    page = "profiles"
    title = tr_later("Change study settings")
    about = tr_later(
        "Changes some settings and analyzes the intersections again. Give one key = value a line, "
        "or separate them with semicolons: method.signal = clv; target = E. An empty value "
        "restores the default."
    )

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        yield QgsProcessingParameterString("SETTINGS", tr("Settings"), multiLine=True)

    def changed(self, call: RunContext, settings: Settings) -> Settings:
        text = call.get("String", "SETTINGS").replace(";", "\n")
        values = parse_settings(text, "SETTINGS", settings.values.get("units", ""))
        kept = settings
        if "units" in values:
            kept = in_units(settings, Settings({"units": values["units"]}).metric)
        return named_truly(settings, kept.changed(values))


class ApplyProfile(_SettingsChange):
    key = "apply_profile"
    page = "profiles"
    title = tr_later("Apply agency profile")
    about = tr_later(
        "Replaces a study's settings with those of a profile file or a preset, and analyzes the "
        "intersections again. The study keeps its units."
    )

    def declare(self) -> Iterable[Any]:
        yield from super().declare()
        yield QgsProcessingParameterFile(
            "PROFILE", tr("Agency profile"), optional=True, fileFilter=profile_filter()
        )
        yield Choice("PRESET", tr("Preset"), _preset_names(), None)

    def changed(self, call: RunContext, settings: Settings) -> Settings:
        if call.given("PROFILE") == call.given("PRESET"):
            raise CapacityError(tr("Choose either a profile file or a preset."))
        path = (
            Path(call.get("File", "PROFILE"))
            if call.given("PROFILE")
            else PRESETS[call.key("PRESET")]
        )
        return with_profile(settings, read_profile(path))


@cache
def _preset_names() -> dict[str, str]:
    return {key: read_profile(path).option(NAME) for key, path in PRESETS.items()}


class SaveProfile(Algorithm):
    key = "save_profile"
    page = "profiles"
    title = tr_later("Save agency profile")
    about = tr_later("Writes a study's settings to a text file that other studies can load.")

    def declare(self) -> Iterable[Any]:
        yield intersection_layer()
        yield QgsProcessingParameterFileDestination(
            "OUTPUT", tr("Agency profile"), profile_filter()
        )

    def read_layers(self, call: RunContext) -> None:
        self._settings = IntersectionLayer(call.layer()).settings

    def execute(self, call: RunContext) -> dict[str, Any]:
        path = call.get("FileOutput", "OUTPUT")
        write_profile(Path(path), self._settings)
        return {"OUTPUT": path}


ALGORITHMS = (ChangeSettings, ApplyProfile, SaveProfile)
