"""Kerr quasinormal modes and their quadratic ratios, each with its error."""

from ._check import *  # noqa: F403
from ._errors import ConvergenceError as ConvergenceError
from ._errors import ToleranceWarning as ToleranceWarning
from ._ringdown import *  # noqa: F403
from ._verify import *  # noqa: F403
