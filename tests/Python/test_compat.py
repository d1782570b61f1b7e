"""The stand-ins, against figures that qnm 0.4.4 and pykerr 0.2.0 gave."""

import pickle
import subprocess
import sys

import numpy as np
import pytest

import qnmverify as qv
from qnmverify.compat import pykerr, qnm


@pytest.mark.parametrize(
    ("key", "omega", "A", "first_C"),
    [
        ((-2, 3, 2, 0), 0.7591747232 - 0.0841896458j, 9.1773453153 + 0.1043446089j, -0.10002612 + 0.0112225j),
        ((2, 3, 2, 0), 0.7591747232 - 0.0841896458j, 5.1773453153 + 0.1043446089j, 0.10002612 - 0.0112225j),
        ((-2, 3, -2, 1), 0.5113055498 - 0.2775105526j, 10.4404782841 - 0.2020372027j, -0.06636666 + 0.03545118j),
        ((-1, 2, 1, 0), 0.5414388994 - 0.0875275375j, 5.8246665631 + 0.0362651716j, -0.0774764 + 0.01326408j),
        ((0, 0, 0, 0), 0.1139791953 - 0.0986318979j, -0.0005311970 + 0.0036729029j, 0.999999847),
    ],
)  # fmt: skip
def test_a_call_gives_what_qnm_gives(key, omega, A, first_C):
    sequence = qnm.modes_cache(*key)
    found = sequence(a=0.7, store=False, interp_only=True, resolve_if_found=True)
    assert found[:2] == pytest.approx((omega, A), abs=2e-10)
    assert found[2][0] == pytest.approx(first_C, abs=1e-8)
    assert found[2].shape == qnm.angular.ells(key[0], key[2], sequence.l_max).shape
    assert qnm.modes_cache(s=key[0], l=key[1], m=key[2], n=key[3]) is sequence


def test_the_lists_are_the_calls_and_take_what_is_stored():
    sequence = qnm.spinsequence.KerrSpinSeq(s=-2, l=3, m=2, n=1, a_max=0.5, l_max=12, tol=1e-12, Nr_max=6000)
    sequence(0.6, store=True)
    assert (sequence.a[0], *sequence.a[-2:]) == (0, 0.5, 0.6)
    for _ in range(2):
        omega, A, C = sequence(0.3333, store=True)
    i = sequence.a.index(0.3333)
    assert np.all(np.diff(sequence.a) > 0)
    assert (sequence.omega[i], sequence.A[i], sequence.C[i].tolist()) == (omega, A, C.tolist())
    assert np.shape(sequence.C) == (len(sequence.a), 11)
    assert sequence.C[5].tolist() == sequence(sequence.a[5])[2].tolist()
    assert pickle.loads(pickle.dumps(sequence)).omega == sequence.omega


def test_the_lists_resolve_an_avoided_crossing():
    sequence = qnm.modes_cache(-2, 2, 2, 5)
    i = np.searchsorted(sequence.a, 0.897)
    near = slice(i - 2, i + 2)
    cubic = np.polynomial.Polynomial.fit(sequence.a[near], sequence.omega[near], 3)
    assert cubic(0.897) == pytest.approx(sequence(0.897)[0], abs=1e-8)


def test_overtone_8_is_cooks_and_the_lists_cover_the_spins_at_which_it_exists():
    assert qnm.modes_cache(-2, 2, 2, 8)(0.7)[0] == pytest.approx(0.4252594212 - 1.4851455102j, abs=1e-9)
    assert qnm.modes_cache(-2, 2, 2, "8_1")(0.7)[0] == pytest.approx(0.4238608063 - 1.6862636622j, abs=1e-9)
    with pytest.warns(qv.ToleranceWarning, match="missing at spins between 0 and 0.008"):
        spins = qnm.spinsequence.KerrSpinSeq(n="8_1", a_max=0.02, delta_a_min=1e-3).a
    assert 0.005 < spins[0] < spins[-1] == 0.02


def test_qnm_refuses_what_it_refuses():
    for call in (
        lambda: qnm.modes_cache(-2, 1, 1, 0),
        *(lambda a=a: qnm.modes_cache(-2, 2, 2, 0)(a) for a in (-0.1, 1, [0.1])),
    ):
        with pytest.raises(ValueError, match="but"):
            call()


@pytest.mark.parametrize(
    ("spin", "m", "hertz", "seconds"),
    [
        (0.7, 2, 286.8274486774909, 0.0036578654782300486),
        (0.7, -2, -286.8274486774909, 0.0036578654782300486),
        (-0.7, -1, -186.80383665014455, 0.003401426282251102),
        (0.7, 0, 212.2550636640792, 0.0034993522485175952),
        (-0.7, 0, -212.25506366346542, 0.0034993522486566706),
    ],
)
def test_pykerrs_signs_and_solar_mass(spin, m, hertz, seconds):
    assert pykerr.qnmfreq(60, spin, 2, m, 0) == pytest.approx(hertz, rel=2e-9)
    assert pykerr.qnmtau(60, spin, 2, m, 0) == pytest.approx(seconds, rel=2e-9)


@pytest.mark.parametrize(
    ("mode", "normalised", "series"),
    [
        ((0.7, 3, -2, 1), 0.11975639 - 0.10077916j, 1.37213453 + 0.13828394j),
        ((-0.6, 2, 0, 0), 0.32810621 - 0.00073234j, 0.78739195 - 0.00175746j),
        ((0.9, 5, 3, 0), 0.11180666 + 0.33719817j, 0.03673353 + 0.00186136j),
        ((0.7, 3, 3, 0), -0.14684893 - 0.39348375j, -1.61957995 - 0.02203235j),
    ],
)
def test_pykerrs_phases(mode, normalised, series):
    # pykerr integrates its norm numerically, and its series errs by 3e-7 in the third case: see the next test.
    assert pykerr.spheroidal(1.1, *mode, phi=0.4) == pytest.approx(normalised, rel=2e-5)
    assert pykerr.spheroidal(1.1, *mode, normalize=False) == pytest.approx(series, abs=1e-6)


def test_the_series_is_leavers():
    # Leaver (1985), Eq. (18), summed in 40 digits.
    expected = 0.03673370652264337 + 0.0018611675703350873j
    assert pykerr.spheroidal(1.1, 0.9, 5, 3, 0, normalize=False) == pytest.approx(expected, abs=1e-14)


def test_spherical_harmonics_are_lals_at_any_angle():
    theta = np.linspace(-7, 7, 15)
    expected = np.sqrt(5 / (16 * np.pi)) * np.sin(theta) * (1 + np.cos(theta)) * np.exp(0.4j)
    np.testing.assert_allclose(pykerr.spherical(theta, 2, 1, phi=0.4), expected, atol=1e-14)
    assert pykerr.spheroidal(1.1, 0, 3, -2, 0, s=-1) == pytest.approx(pykerr.spherical(1.1, 3, -2, s=-1), abs=1e-14)


def test_every_argument_of_pykerr_broadcasts():
    spins, ms = np.array([[-0.5], [0.7]]), np.array([-2.0, 0.0, 1.0])
    for f in (lambda a, m: pykerr.qnmfreq(60, a, 2, m, 1)), (lambda a, m: pykerr.spheroidal(1.1, a, 2, m, 1)):
        expected = np.array([[f(a, m) for m in ms] for a in spins[:, 0]])
        np.testing.assert_allclose(f(spins, ms), expected, rtol=1e-14)
        np.testing.assert_allclose(f(spins[:, 0], 0), expected[:, 1], rtol=1e-14)


def test_install_serves_every_form_of_import():
    program = """
import qnmverify.compat
qnmverify.compat.install()
import qnm, pykerr.qnm
from qnm.spinsequence import KerrSpinSeq
from pykerr import spheroidal
qnm.download_data()
assert type(qnm.modes_cache(-2, 2, 2, 0)) is KerrSpinSeq is qnmverify.compat.qnm.spinsequence.KerrSpinSeq
assert pykerr.qnm.qnmomega(0.7, 2, 2, 0) == qnm.modes_cache(-2, 2, 2, 0)(0.7)[0]
"""
    subprocess.run([sys.executable, "-c", program], check=True)
