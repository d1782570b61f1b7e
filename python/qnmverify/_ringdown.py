"""The names of the ringdown's modules."""

from ._fit import FitWarning, fit, fit_scan
from ._fit_results import Fit, FitScan
from ._ringdown_model import Ringdown
from ._ringdown_terms import Child, LeftOut
from ._template import RingdownTemplate
from ._waveforms import read_waveform

__all__ = [
    "Child",
    "Fit",
    "FitScan",
    "FitWarning",
    "LeftOut",
    "Ringdown",
    "RingdownTemplate",
    "fit",
    "fit_scan",
    "read_waveform",
]
