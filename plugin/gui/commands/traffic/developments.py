"""Setting up an impact study, and opening the panel of developments."""

from __future__ import annotations

from collections import Counter
from datetime import date
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from .....engines.common.translation import tr, tr_later
from .....engines.formats.profile_text import named_truly
from .....engines.methods.registry import methods_for
from .....engines.model.intersection import Control
from .....engines.model.method_names import method_label
from .....engines.model.settings import DEFAULT_SETTINGS
from .....engines.studies.scenarios.scenario import GROWTH_LIMITS
from ....developments.impact_study import (
    STUDY_PEAKS,
    YEAR_LIMITS,
    check_years,
    counted_peaks,
    set_up_impact_study,
)
from ....layers.adding import require_points
from ....layers.new_study import StudyCopy
from ....layers.settings import change_settings
from ....scenarios import load_scenarios
from ....scenarios.peaks import unsaved_layers
from ....scenarios.study_wide import settings_owner
from ....storage.peaks import load_peaks
from ....storage.study import Study
from ....styles.catalog import STYLE_PROPERTY, apply_style
from ....styles.volumes import CLOSE_SCALE
from ...command import Command, Section
from ...developments.forecast_dialog import ForecastDialog
from ...developments.make_up_tool import MakeUpTool
from ...developments.panel import DevelopmentPanel
from ...forms import STUDY_FILTER, FormDialog, chosen_path, saves_to
from ...scenarios.switch import switch_to
from ...workspace import Workspace

_USUAL_YEARS, _USUAL_RATE = 3, 2.0


class ImpactStudyDialog(FormDialog):
    """It sets up the current study. A plain layer, or nothing, first becomes a new one."""

    def __init__(self, workspace: Workspace, *, for_driveways: bool = False) -> None:
        super().__init__(workspace, "new_impact_study")
        self._source = None if workspace.layer is None else workspace.intersections()
        study = self._source.study if self._source else None
        self._for_driveways = for_driveways
        notes = [
            tr("A driveway is part of a Build scenario, so set those up first.")
        ] * for_driveways
        if study and unsaved_layers(workspace.layer):
            notes.append(tr("OK also saves your edits."))
        self.note.setText(" ".join(notes))
        self.note.setVisible(bool(notes))
        for method in methods_for(Control.SIGNAL):
            self.method.addItem(method_label(method), method)
        settings = self._source.settings if self._source else DEFAULT_SETTINGS
        self.method.setCurrentIndex(self.method.findData(settings.methods[Control.SIGNAL]))
        saves_to(self.destination, STUDY_FILTER)
        counted, now = counted_peaks(study) if study else [], date.today().year
        years = Counter(
            day.year for peak in counted for day in peak.days if day.year >= YEAR_LIMITS[0]
        )
        count_year = max(years, key=years.__getitem__, default=now)
        for box, year in ((self.count_year, count_year), (self.opening_year, now + _USUAL_YEARS)):
            box.setRange(*YEAR_LIMITS)
            box.setValue(year)
        self.rate.setRange(*GROWTH_LIMITS["rate"])
        self.rate.setValue(_USUAL_RATE)
        self.growth.addItems([tr("Compound"), tr("Linear")])
        self.present.addItems(list(STUDY_PEAKS))
        self.present.setCurrentText("PM")
        for widget in (self.destination, self.destination_label) if study else ():
            widget.hide()
        is_known = counted or (study and load_peaks(study).own)
        for widget in (self.present, self.present_label) if is_known else ():
            widget.hide()

    def apply(self) -> None:
        years = self.count_year.value(), self.opening_year.value()
        check_years(*years)
        if self._source is None or self._source.study is None:
            self._start_a_study()
        for layer in unsaved_layers(self.workspace.intersections().layer):
            layer.commitChanges()  # the set-up refuses if this fails
        made = set_up_impact_study(
            self.workspace.intersections().layer,
            *years,
            self.rate.value(),
            linear=bool(self.growth.currentIndex()),
            present=self.present.currentText(),
        )
        self._set_method(self.method.currentData())
        switch_to(self.workspace, made.build)
        (_add_driveways if self._for_driveways else _open_developments)(self.workspace)
        for note in made.notes[:2]:
            self.workspace.warn(note, made.notes[2:])

    def _set_method(self, method: str) -> None:
        settings, workspace = self.workspace.intersections().settings, self.workspace
        if method != settings.methods[Control.SIGNAL]:
            layer = settings_owner(workspace.layer)
            changed = named_truly(settings, settings.changed({"method.signal": method}))
            change_settings(layer, changed, partial(workspace.analyze, layer, quietly=True))

    def _start_a_study(self) -> None:
        path, crs = chosen_path(self.destination, ".gpkg"), QgsProject.instance().crs()
        self.may_replace(path)
        if self._source is None:
            study = Study.create(
                path, crs if crs.isValid() else QgsCoordinateReferenceSystem("EPSG:4326")
            )
        else:
            copy = StudyCopy(self._source)
            study = copy.write(path)
            for note in copy.notes:
                self.workspace.warn(note)
        self.workspace.open_study(study)
        self._source = self.workspace.intersections()


def show_developments(workspace: Workspace) -> DevelopmentPanel:
    panel = DevelopmentPanel.of(workspace)
    panel.setUserVisible(True)
    panel.refresh()
    return panel


def _open_developments(workspace: Workspace) -> None:
    """A study with no development yet is asked for its site at once."""
    intersections = workspace.intersections()
    if intersections.study is None or not len(load_scenarios(intersections.study)):
        ImpactStudyDialog(workspace).open()
    elif (panel := show_developments(workspace)).editor.view is None:
        panel.header.ask_new()


def _add_driveways(workspace: Workspace) -> None:
    """A driveway is built in a scenario, so a study that has none is set up first."""
    study = workspace.intersections().study
    if study is None or not len(load_scenarios(study)):
        ImpactStudyDialog(workspace, for_driveways=True).open()
    else:
        panel = show_developments(workspace)
        panel.tabs.setCurrentWidget(panel.gates)
        panel.gates.ask_driveways()


def _show_volumes(workspace: Workspace) -> None:
    """The map must show the movements that are to be clicked."""
    layer, canvas = workspace.intersections().layer, workspace.iface.mapCanvas()
    require_points(layer)
    if layer.customProperty(STYLE_PROPERTY) != "volumes":
        apply_style(layer, "volumes")
    text = tr("Click a turning volume for its make-up, or an intersection for all of them.")
    if canvas.scale() > CLOSE_SCALE + 1:
        text += " " + tr("Zoom in to 1:{scale} to see the volumes.", scale=CLOSE_SCALE)
    workspace.tell(text)


def _open_make_up(workspace: Workspace) -> None:
    workspace.intersections().require_study()
    results = show_developments(workspace).results
    results.setCurrentWidget(results.make_up)


# fmt: off
COMMANDS = (
    Command("new_impact_study", tr_later("New Impact Study…"), Section.START, 20,
            lambda workspace: ImpactStudyDialog(workspace).open()),
    Command("developments", tr_later("Developments"), Section.FUTURE, 20, _open_developments,
            icon="developments"),
    Command("add_driveways", tr_later("Add Driveways"), Section.FUTURE, 25, _add_driveways),
    Command("make_up", tr_later("Make-Up of Volumes"), Section.FUTURE, 30, _show_volumes,
            tool=lambda workspace: MakeUpTool(workspace, lambda: _open_make_up(workspace))),
    Command("forecast_turns", tr_later("Forecast Turns from Link Volumes…"), Section.FUTURE, 40,
            lambda workspace: ForecastDialog(workspace).open()),
)
# fmt: on
