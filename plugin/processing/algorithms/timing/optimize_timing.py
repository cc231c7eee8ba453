"""``optimize_timing``."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsField, QgsProcessingParameterBoolean, QgsProcessingParameterFeatureSink

from .....engines.common.translation import tr, tr_later
from .....engines.common.values import printed, rounded
from .....engines.methods.result import RESULT_FIELDS
from .....engines.methods.signal.editions import EDITIONS
from .....engines.model.method_names import AUTO
from .....engines.model.settings import Settings
from .....engines.studies.timing.limits import TimingLimits
from .....engines.studies.timing.optimizing import TimingProposal, is_a_signal, optimize_timing
from ....compat import make_field
from ....corridors.results import SignalTimer, linked_results
from ....layers.ground import Ground
from ....layers.reading import values_of
from ....network.mapped import MappedNetwork
from ....storage.schema import field_for
from ...base import Algorithm, intersection_source, method_parameter
from ...outputs.copying import ExtendedCopy
from ...outputs.styling import style_on_load
from ...parameters.choices import Choice
from ...parameters.options import number_parameter
from ...run_context import RunContext

if TYPE_CHECKING:
    from .....engines.studies.coordination.single_signals import TimingSearch

#: The delay before, the seconds saved, and why a signal was left alone or is past a limit.
_GAIN_FIELDS = {"ic_before": float, "ic_gain": float, "ic_timing": str}
_KEEP_CYCLE = {AUTO: None, "keep": True, "free": False}


class OptimizeTiming(Algorithm):
    key = "optimize_timing"
    page = "methods/signal-timing"
    title = tr_later("Optimize timing")
    about = tr_later(
        "Copies a layer of intersections, giving each signal the cycle and splits with the least "
        "HCM delay, and its result under them. The input is not changed. A signal whose method has "
        "no delay is timed by HCM 7."
    )

    def declare(self) -> Iterable[Any]:
        yield intersection_source()
        yield method_parameter()
        cycles = {
            AUTO: tr("Only coordinated signals keep theirs"),
            "keep": tr("Every signal keeps its cycle"),
            "free": tr("Every cycle may change"),
        }
        yield Choice("CYCLE", tr("Cycle"), cycles, AUTO)
        yield number_parameter("MAX_VC", tr("Highest v/c, to be met even if delay rises"), 0.1, 5)
        yield QgsProcessingParameterBoolean("STORAGE", tr("Respect storage"), True)
        yield QgsProcessingParameterBoolean("INTERVALS", tr("Compute yellow, red and walk"), False)
        label = tr("Let a neighbor's delay rise if the total falls")
        trade = QgsProcessingParameterBoolean("TRADE", label, False)
        trade.setHelp(tr("New splits change the platoons that reach the linked signals."))
        yield trade
        yield QgsProcessingParameterFeatureSink("OUTPUT", tr("Retimed intersections"))

    def read_layers(self, call: RunContext) -> None:
        self._columns = call.columns()
        self._ground = Ground(call.source().crs)

    def execute(self, call: RunContext) -> dict[str, Any]:
        columns, method, features = self._columns, call.key("METHOD"), list(call.features())
        mapped = MappedNetwork.of_features(features, columns, call.source().crs, self._ground)
        keys = {fid: key for key, fid in mapped.feature_ids.items()}
        rows = {keys[f.id()]: (f, values_of(f)) for f in features}
        searches = {
            key: _search(call, columns.inputs(row), columns.settings_of(row))
            for key, (_, row) in rows.items()
            if is_a_signal(columns.inputs(row))
        }
        trade = call.get("Boolean", "TRADE")
        proposals = SignalTimer(mapped).optimize(searches, method, call.feedback, trade=trade)
        new_timing = {key: own.changes for key, own in proposals.items() if key in mapped.sites}
        linked = {leg.int_id for leg in mapped.network.far_end}
        results = linked_results(mapped.having(new_timing), method)
        found = []
        for key, (feature, row) in rows.items():
            proposal = proposals.get(key)
            result = results[key] if key in linked else None
            if proposal and not (result and result.method in EDITIONS):
                result = proposal.after
            gains = _gains(proposal) if proposal else [None] * len(_GAIN_FIELDS)
            figures = [*(result or columns.analyze(row, method)).values(), *gains]
            found.append((feature, row, proposal.changes if proposal else {}, figures))
        changed = dict.fromkeys(name for _, _, changes, _ in found for name in changes)
        new = [name for name in changed if name not in columns.position]
        copy = ExtendedCopy(call, self._columns, [*new, *RESULT_FIELDS, *_GAIN_FIELDS], _field)
        for feature, row, changes, figures in found:
            for name in changes.keys() & columns.position.keys():
                row[columns.position[name]] = changes[name]
            copy.add(feature, row, [*map(changes.get, new), *figures])
        call.feedback.pushInfo(_summary([each[3][-2] for each in found if each[2]]))
        destination = copy.close()
        style_on_load(call, destination, columns)
        return {"OUTPUT": destination}


def _search(call: RunContext, fields: Mapping[str, Any], settings: Settings) -> TimingSearch:
    choices = (
        _KEEP_CYCLE[call.key("CYCLE")],
        _limits(call, settings),
        call.get("Boolean", "INTERVALS"),
    )
    return partial(optimize_timing, fields, call.key("METHOD"), settings, *choices)


def _limits(call: RunContext, settings: Settings) -> TimingLimits:
    limits = TimingLimits.of(settings)._replace(storage=call.get("Boolean", "STORAGE"))
    if call.given("MAX_VC"):
        return limits._replace(max_vc=call.get("Double", "MAX_VC"), enforce=True)
    return limits


def _field(name: str) -> QgsField:
    return make_field(name, _GAIN_FIELDS[name], 1) if name in _GAIN_FIELDS else field_for(name)


def _gains(proposal: TimingProposal) -> list[Any]:
    figures = (proposal.before.delay, proposal.gain)
    return [
        *(None if each is None else rounded(each, 1) for each in figures),
        " ".join([proposal.note, *proposal.unmet]).strip() or None,
    ]


def _summary(gains: Sequence[float | None]) -> str:
    return tr(
        "Signals retimed: {count}. Mean saving: {gain} s/veh.",
        count=len(gains),
        gain=printed(sum(gain or 0.0 for gain in gains) / max(1, len(gains)), 1),
    )


ALGORITHMS = (OptimizeTiming,)
