import math
import pickle

import numpy as np
import pytest

import qnmverify as qv


def test_leavers_schwarzschild_frequencies():
    # Leaver (1985) for gravity; Berti, Cardoso & Starinets (2009) for the others.
    assert qv.mode("220", 0).omega == pytest.approx(0.373672 - 0.088962j, abs=1e-6)
    assert qv.mode("110", 0, s=-1).omega == pytest.approx(0.248263 - 0.092488j, abs=1e-6)
    assert qv.mode("000", 0, s=0).omega == pytest.approx(0.110455 - 0.104896j, abs=1e-6)


def test_both_branches_of_overtone_8():
    # Cook & Zalutskiy's sequences, from github.com/frcojimenez/GW_Rdown.
    assert qv.mode("228", 0.7).omega == pytest.approx(0.4252594212 - 1.4851455102j, abs=1e-9)
    assert qv.mode((2, 2, "8_1"), 0.7).omega == pytest.approx(0.4238608063 - 1.6862636622j, abs=1e-9)


@pytest.mark.parametrize("label", ["2,-2,0,-1", (2, -2, 0, -1), [2, -2, 0, -1], np.array([2, -2, 0, -1], np.int8)])
def test_every_way_to_write_a_mode(label):
    assert qv.mode(label, 0.7).omega == -qv.mode("220", 0.7).omega.conjugate()


def test_an_id_is_a_label_too():
    for m in qv.mode("2,2,8_1", 0.7), qv.mode((1, -1, 0, -1), 0.7, s=1):
        assert qv.mode(m.id, 0.7).A == m.A


GRID = np.arange(-12, 12).reshape(2, 3, 4) / 16
MISALIGNED = np.frombuffer(b"\0" + GRID.tobytes(), offset=1)


@pytest.mark.parametrize(
    "spin",
    [
        *(GRID.astype(kind) for kind in ("f2", "f4", ">f8", np.longdouble, object)),
        *(GRID.T, GRID[::-1, :, ::2], np.broadcast_to(0.5, (2, 3)), MISALIGNED, GRID.tolist(), np.ma.array(GRID)),
        *(np.empty((0, 3)), np.array(0.5), np.float32(0.5), 0, np.zeros(2, int)),
    ],
)
def test_any_array_of_spins(spin):
    plain = np.array(spin, float)
    one_by_one = np.array([qv.mode("221", a).omega for a in plain.flat], complex).reshape(plain.shape)
    m = qv.mode("221", spin)
    np.testing.assert_array_equal(m.omega, one_by_one, strict=True)
    for values in m.A, m.error, m.converged, m.excitation, m.mixing(3), m.harmonic(1), m.radial(3), m.frequency_hz(1):
        assert np.shape(values) == plain.shape
    assert np.shape(qv.ratio("220", "220", spin).total) == plain.shape
    np.testing.assert_allclose(qv.mode_interpolant("221")(spin), one_by_one, rtol=0, atol=1e-10)


def test_methods_broadcast_against_the_spins():
    spins, x = np.array([0.9, -0.3, 0.5]), np.array([[2], [3]])
    many = qv.mode("321", spins)
    for name in "mixing", "harmonic", "radial", "frequency_hz", "damping_time_s":
        expected = [[getattr(qv.mode("321", a), name)(value) for a in spins] for value in x[:, 0]]
        np.testing.assert_array_equal(getattr(many, name)(x), expected)


def test_the_harmonic_has_unit_norm_and_turns_with_m():
    x, weights = np.polynomial.legendre.leggauss(40)
    m = qv.mode("321", 0.9)
    assert 2 * np.pi * weights @ abs(m.harmonic(np.arccos(x))) ** 2 == pytest.approx(1, abs=1e-12)
    assert m.harmonic(1, phi=0.3) == pytest.approx(m.harmonic(1) * np.exp(0.6j), abs=1e-15)
    assert np.sum(abs(m.mixing(np.arange(30))) ** 2) == pytest.approx(1, abs=1e-13)


@pytest.mark.parametrize("reduced", [False, True])
def test_the_radial_derivative_is_the_slope(reduced):
    m, r = qv.mode("220", 0.7), 4 + 1j
    slope = (m.radial(r + 1e-5, reduced=reduced) - m.radial(r - 1e-5, reduced=reduced)) / 2e-5
    assert m.radial(r, derivative=True, reduced=reduced) == pytest.approx(slope, rel=1e-8)


def test_a_result_does_not_follow_its_argument():
    spins = np.array([0.1, 0.2])
    m = qv.mode("220", spins)
    spins[:] = 0.9
    assert m.mixing(3)[0] == qv.mode("220", 0.1).mixing(3)


def test_results_pickle_and_show_their_fields():
    m, r = pickle.loads(pickle.dumps((qv.mode("220", [0.1, 0.7]), qv.ratio("220", "220", 0.7))))
    assert m.harmonic(1)[1] == qv.mode("220", 0.7).harmonic(1)
    assert "omega: [0.387018-0.0887057j 0.5326-0.0807929j]" in repr(m)
    assert repr(r).startswith("Ratio (2,2,0) x (2,2,0) -> (4,4), spheroidal")
    assert len(repr(qv.mode("220", np.zeros(2000)))) < 500


def test_threads_do_not_change_a_result():
    spins = np.linspace(-0.9, 0.9, 200)
    np.testing.assert_array_equal(qv.mode("222", spins, threads=3).A, qv.mode("222", spins, threads=1).A)
    one, three = (qv.ratio("220", "330", spins[:9], threads=n).total for n in (1, 3))
    np.testing.assert_array_equal(one, three)


def test_a_ratio_at_one_spin_is_that_in_an_array():
    one, many = qv.ratio("220", "330", 0.7), qv.ratio("220", "330", [0.7])
    for name in "spin", "omega", "direct", "mirror1", "mirror2", "total", "error", "converged":
        assert getattr(one, name) == getattr(many, name)[0]


def test_kappa_weighs_the_mirror_parts_and_broadcasts():
    kappa1 = np.array([[0], [0.6 + 0.8j]])
    r = qv.ratio("220", "330", [0.2, 0.5, 0.7], kappa=(kappa1, -1))
    assert r.total.shape == r.spin.shape == (2, 3)
    np.testing.assert_allclose(r.total, r.direct + kappa1 * r.mirror1 - r.mirror2, rtol=1e-14)


def test_a_missed_tolerance_warns_at_the_callers_line():
    for compute in (
        lambda: qv.mode("220", [0.1, 0.7], tolerance=1e-30),
        lambda: qv.ratio("220", "220", 0.7, tolerance=1e-30),
        lambda: qv.mode_interpolant("220", tolerance=1e-30),
    ):
        with pytest.warns(qv.ToleranceWarning, match="above the tolerance") as caught:
            assert not np.any(compute().converged)
        assert [warning.filename for warning in caught] == [__file__]


def test_a_spin_without_a_value_is_nan_among_others_and_an_error_alone():
    with pytest.warns(qv.ToleranceWarning, match="1 of 3 values are NaN.*branch cut"):
        r = qv.ratio("220", (2, 0, 0, -1), [-0.5, 0, 0.5])
    assert np.isnan(r.total).tolist() == (~r.converged).tolist() == [False, True, False]
    with pytest.raises(qv.ConvergenceError, match="imaginary axis"):
        qv.mode("209", 0.9)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: qv.mode("220", [0.5, 1]), "spin must be a number from .* but it is 1"),
        (lambda: qv.mode("220", math.nan), "but it is NaN"),
        (lambda: qv.mode("220", "0.7"), "spin must be real numbers"),
        (lambda: qv.mode("220", 0.7 + 1j), "spin must be real numbers"),
        (lambda: qv.mode("220", [0.7, None]), "spin must be real numbers"),
        (lambda: qv.mode("220", np.ma.array([0.1, 0.2], mask=[0, 1])), "masked"),
        (lambda: qv.mode(220, 0.7), "not a mode"),
        (lambda: qv.mode((2.5, 2, 0), 0.7), "not a mode"),
        (lambda: qv.mode("220\0", 0.7), "null character"),
        (lambda: qv.mode("230", 0.7), "m is 3 and l is 2"),
        (lambda: qv.mode("220", 0.7, s=2**32 - 2), "out of range"),
        (lambda: qv.mode("220", 0.7, threads=0), "threads"),
        (lambda: qv.mode("220", 0.7).mixing(2.5), "l must be an integer"),
        (lambda: qv.mode("220", 0.7).harmonic([1, 4]), "polar angle"),
        (lambda: qv.mode("220", 0.7).radial(-3), "radius"),
        (lambda: qv.mode("220", 0.7).frequency_hz([60, -1]), "mass must be a positive"),
        (lambda: qv.mode("220", [0.1, 0.2]).harmonic([1, 2, 3]), r"spin \(2,\), theta \(3,\)"),
        (lambda: qv.ratio("220", "220", 0.7, child=3), "at least 4"),
        (lambda: qv.ratio("220", "220", 0.7, child=0), "but it is 0"),
        (lambda: qv.ratio("220", "220", 0.7, child=2**32 + 4), "its l must be"),
        (lambda: qv.ratio("220", "220", 0.7, basis="1"), "basis must be one of spheroidal, spherical"),
        (lambda: qv.ratio("220", "220", 0.7, kappa=1), "two values"),
        (lambda: qv.ratio("220", "220", [0.1, 0.2], kappa=([1, math.inf], 1)), "Kappa must be finite"),
        (lambda: qv.ratio("220", "220", 0.7, tolerance=0), "tolerance must be a positive"),
        (lambda: qv.ratio("220", "2,-2,0,-1", [0.1, 0.7]), "branch cut"),
        (lambda: qv.ratio("220", "228", 0.7), "7"),
    ],
)
def test_bad_input_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
