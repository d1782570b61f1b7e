import copy
import pickle

import numpy as np
import pytest

import qnmverify as qv

SPINS = np.random.default_rng(1).uniform(-0.99, 0.99, 40)


@pytest.mark.parametrize("label", ["225", "226"])
def test_the_error_holds_at_the_avoided_crossing(label):
    f, spins = qv.mode_interpolant(label), np.linspace(0.89, 0.905, 101)
    assert np.max(abs(f(spins) - qv.mode(label, spins).omega)) < f.error < 1e-10


def test_each_quantity_of_a_mode():
    m = qv.mode("211", SPINS, s=-1)
    for options, exact in (
        ({"quantity": "A"}, m.A),
        ({"quantity": "excitation"}, m.excitation),
        ({"mixing": 3}, m.mixing(3)),
    ):
        f = qv.mode_interpolant("211", s=-1, **options)
        assert np.max(abs(f(SPINS) - exact)) < f.error < 1e-10


@pytest.mark.parametrize("part", ["total", "direct", "mirror1", "mirror2"])
def test_it_takes_the_options_of_ratio(part):
    options = {"child": 6, "basis": "spherical", "kappa": (1j, -1)}
    g = qv.ratio_interpolant("220", "330", spins=(0.5, 0.6), part=part, **options)
    assert abs(g(0.57) - getattr(qv.ratio("220", "330", 0.57, **options), part)) < g.error < 1e-10


def test_it_breaks_where_the_childs_frequency_changes_sign():
    parents = "220", (2, 1, 1, -1)
    g = qv.ratio_interpolant(*parents, spins=(-0.3, 0.1))
    (jump,) = g.jumps
    sides = qv.ratio(*parents, [jump - 1e-10, jump + 1e-10])
    assert jump in g.breaks
    assert sides.omega[0].real < 0 < sides.omega[1].real
    assert np.max(abs(g(sides.spin) - sides.total)) < g.error < 1e-10 < 1e-3 < abs(np.diff(sides.total)[0])


def test_a_range_may_end_on_a_jump():
    for spins, inside in ((0, 0.1), 1e-7), ((-0.1, 0), -1e-7):
        g = qv.ratio_interpolant("220", (2, 0, 0, -1), spins)
        assert g.jumps.tolist() == [0]
        assert abs(g(inside) - qv.ratio("220", (2, 0, 0, -1), inside).total) < g.error


def test_the_coefficients_give_the_values_and_the_derivative():
    f = qv.mode_interpolant("221")
    for spin in (*SPINS, -0.99, 0.99):
        i = np.searchsorted(f.breaks[1:-1], spin, side="right")
        series = np.polynomial.Chebyshev(f.coefficients[i], domain=f.breaks[i : i + 2])
        assert f(spin) == pytest.approx(series(spin), abs=1e-14)
        assert f.derivative(spin) == pytest.approx(series.deriv()(spin), abs=1e-12)


def test_a_copy_stands_alone_and_nothing_can_change_one():
    f = qv.mode_interpolant("220")
    expected, copies = f(SPINS), [pickle.loads(pickle.dumps(f)), copy.copy(f), copy.deepcopy(f)]
    with pytest.raises(ValueError, match="read-only"):
        f.coefficients[0, 0] = 0
    del f
    for each in copies:
        np.testing.assert_array_equal(each(SPINS), expected)


def test_an_array_longer_than_a_block(monkeypatch):
    f = qv.mode_interpolant("220")
    monkeypatch.setattr("qnmverify._interpolants._BLOCK", 7)
    assert f(SPINS.reshape(5, 8)).ravel().tolist() == [f(spin) for spin in SPINS]


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: qv.mode_interpolant("220")(0.995), "covers spins from -0.99 to 0.99, but the spin is 0.995"),
        (lambda: qv.mode_interpolant("220")([0, np.nan]), "NaN"),
        (lambda: qv.mode_interpolant("220").derivative(-1), "covers"),
        (lambda: qv.mode_interpolant("220", spins=(0.5, 0.5)), "must rise"),
        (lambda: qv.mode_interpolant("220", spins=(0, 1)), "spin must be a number"),
        (lambda: qv.mode_interpolant("220", spins=0.7), "lowest and the highest"),
        (lambda: qv.mode_interpolant("220", quantity="tau"), "quantity must be one of"),
        (lambda: qv.mode_interpolant("209"), "imaginary axis"),
        (lambda: qv.ratio_interpolant("220", "2,-2,0,-1"), "branch cut"),
    ],
)
def test_a_refusal_names_its_cause(call, cause):
    with pytest.raises(ValueError, match=cause):
        call()
