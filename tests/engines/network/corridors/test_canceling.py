"""Platoons can be canceled at any point, and leave nothing behind that changes a later result."""

import gc

import pytest

from intersection_capacity.engines.common.errors import CanceledError
from intersection_capacity.engines.network.platoons import with_platoons
from support.corridors import alone, signal, street


class CanceledAfter:
    def __init__(self, checks):
        self.left = checks

    def isCanceled(self):  # noqa: N802
        self.left -= 1
        return self.left < 0

    def setProgress(self, progress):  # noqa: N802
        pass


def delays(network, results, feedback=None):
    return {key: own.delay for key, own in with_platoons(network, results, feedback).items()}


def test_a_canceled_run_does_not_change_the_next():
    sites = street(*(signal(offset) for offset in (0, 15, 40)))
    patient = CanceledAfter(1000)
    whole, checks = delays(*alone(sites), patient), 1000 - patient.left
    assert len(whole) == 3
    for allowed in range(0, checks, 3):
        network, results = alone(sites)
        with pytest.raises(CanceledError):
            delays(network, results, CanceledAfter(allowed))
        assert gc.isenabled()
        assert delays(network, results) == whole
