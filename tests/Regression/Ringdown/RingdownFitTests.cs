using System.Numerics;
using QnmVerify.Solver;

namespace QnmVerify.Tests.Regression;

public sealed class RingdownFitTests
{
    [Test]
    public void The_fit_is_the_least_squares_minimum_and_its_residuals_are_those_of_its_model()
    {
        Waveform data = Made.Data(3e-3, 1, (2, 2), (4, 4), (5, 4));
        var fit = RingdownFit.Solve(data, Made.Spin, Made.Modes, Made.Options with { Start = 0, End = 100 });
        double Square(RingdownModel? model, int m) => data.Harmonics.Where(h => h.M == m)
            .SelectMany(h => data.H(h.L, m).ToArray().Zip(model?.H(h.L, m, Made.Times) ?? new Complex[400]))
            .Sum(pair => Math.Pow(((pair.First / Made.Mass) - pair.Second).Magnitude, 2));
        double Cost(Complex nudge)
        {
            var model = new RingdownModel(
                Made.Spin, fit.Modes.Select(one => KeyValuePair.Create(one.Id, one.Amplitude + (one.Id.N * nudge))));
            return Square(model, 2) + Square(model, 4);
        }

        Assert.That(fit.Sector(4).Residual, Is.EqualTo(Math.Sqrt(Square(fit.Model, 4) / Square(null, 4))).Within(1e-8));
        Assert.That(
            fit.Sector(4).LinearResidual,
            Is.EqualTo(Math.Sqrt(Square(fit.LinearModel(), 4) / Square(null, 4))).Within(1e-8));
        Assert.That(
            new Complex[] { 3e-5, -3e-5, new(0, 3e-5), new(0, -3e-5) }.Select(Cost), Is.All.GreaterThan(Cost(0)));
    }

    [Test]
    public void The_scale_is_the_factor_that_was_put_on_the_children()
    {
        var factor = new Complex(0.7, 0.2);
        RingdownModel linear = Made.Model.Linear();
        Complex[] H(int l, int m) =>
            [.. linear.H(l, m, Made.Times).Zip(Made.Model.H(l, m, Made.Times), (x, y) =>
                x + ((m == 6 ? factor : 1) * (y - x)))];

        var fit = RingdownFit.Solve(Made.Of(H, (2, 2), (4, 4), (6, 6), (3, 3)), Made.Spin, Made.Modes, Made.Options);

        Assert.That((fit.Sector(6).Scale - factor).Magnitude, Is.LessThan(1e-6));
        Assert.That(fit.Sectors.Where(sector => sector.IsFitted).Select(sector => sector.M), Is.EqualTo((int[])[2, 4]));
        Assert.That(Made.Gap(fit.Modes.Select(mode => mode.Amplitude), Made.Amplitudes), Is.LessThan(1e-8));
        Assert.That(Complex.IsNaN(fit.Sector(3).Scale));
    }

    [Test]
    public void A_scan_gives_the_single_fits_in_the_order_asked()
    {
        Waveform data = Made.Data(1e-3, 2, (2, 2), (4, -4));
        double[] starts = [10, 0, 25];

        IReadOnlyList<RingdownFit> scan = RingdownFit.Scan(data, Made.Spin, Made.Modes, starts, Made.Options);

        foreach ((double start, RingdownFit fit) in starts.Zip(scan))
        {
            var single = RingdownFit.Solve(data, Made.Spin, Made.Modes, Made.Options with { Start = start });
            Assert.That(
                Made.Gap(fit.Modes.Select(m => m.Amplitude), single.Modes.Select(m => m.Amplitude)), Is.LessThan(1e-7));
            Assert.That(fit.Sector(-4).Residual, Is.EqualTo(single.Sector(-4).Residual).Within(1e-9));
        }
    }

    [TestCase(0.3, 0.8)]
    [TestCase(0.95, 1.2)]
    public void The_remnant_is_found_from_a_poor_guess(double spin, double mass)
    {
        var fit = RingdownFit.Solve(
            Made.Data(), new Spin(spin), Made.Modes, Made.Options with { Mass = mass, FitsRemnant = true });

        Assert.That((double[])[fit.Spin.Value, fit.Mass], Is.EqualTo((double[])[0.7, Made.Mass]).Within(1e-8));
        Assert.That(fit.Warnings, Is.Empty);
    }

    [Test]
    public void Uncertainties_are_the_scatter_under_noise_with_the_remnant_free()
    {
        FitOptions options = Made.Options with { FitsRemnant = true };
        RingdownFit[] fits =
        [
            .. Enumerable.Range(0, 24).Select(seed =>
                RingdownFit.Solve(Made.Data(1e-3, seed, (2, 2), (4, 4)), Made.Spin, Made.Modes, options)),
        ];
        double Scatter(Func<RingdownFit, double> deviation) =>
            Math.Sqrt(fits.Average(fit => Math.Pow(deviation(fit), 2)));

        // The mean of 24 draws has a standard deviation of 15%.
        double[] scatters =
        [
            Scatter(fit => (fit.Spin.Value - 0.7) / fit.SpinUncertainty),
            Scatter(fit => (fit.Mass - Made.Mass) / fit.MassUncertainty),
            Scatter(fit => (fit.Modes[1].Amplitude - Made.Amplitudes[1]).Magnitude / fit.Modes[1].Uncertainty),
            Scatter(fit => (fit.Sector(4).Scale - 1).Magnitude / fit.Sector(4).ScaleUncertainty),
        ];
        Assert.That(scatters, Is.All.InRange(0.6, 1.45));
    }

    [Test]
    public void Doubts_are_put_in_words()
    {
        IReadOnlyList<string> Warnings(Func<int, int, Complex[]> h, double end = 70) => RingdownFit.Solve(
            Made.Of(h, (2, 2), (2, -2), (4, 4)), Made.Spin, Made.Modes, Made.Options with { End = end }).Warnings;
        Func<int, int, Complex[]> Mapped(Func<Complex, int, Complex> map) =>
            (l, m) => [.. Made.Model.H(l, m, Made.Times).Select(h => map(h, m))];

        Assert.That(Warnings(Mapped((h, _) => h)), Is.Empty);
        Assert.That(Warnings(Mapped((h, _) => Complex.Conjugate(h))), Has.Some.Contains("explain little"));
        Assert.That(Warnings(Mapped((h, _) => 1e-21 * h)), Has.Some.Contains("same unit"));
        Assert.That(Warnings(Mapped((h, m) => m < 0 ? 0.8 * h : h)), Has.Some.Contains("reflection symmetry"));
        ModeId[] overtones = [.. Enumerable.Range(0, 4).Select(n => new ModeId(2, 2, n))];
        Assert.That(
            RingdownFit.Solve(Made.Data(0, 0, (2, 2)), Made.Spin, overtones, Made.Options with { End = 9 }).Warnings,
            Has.Some.Contains("(2,2,2), (2,2,3) cannot be told apart"));
    }

    [TestCase("220 330", 0.7, 5, 70, "3,3,0 has no harmonic in the data")]
    [TestCase("220 320", 0, 5, 70, "3,2,0 has no harmonic in the data")]
    [TestCase("220 220", 0.7, 5, 70, "given twice")]
    [TestCase("2,2,0,s=0", 0.7, 5, 70, "spin weight")]
    [TestCase("220", 0.7, 200, 300, "is empty")]
    [TestCase("220", 0.7, 30, 20, "is empty")]
    [TestCase("220 221 222 440", 0.7, 5, 5.5, "too few samples")]
    public void An_impossible_fit_names_its_cause(string modes, double spin, double start, double end, string cause) =>
        Assert.That(
            () => RingdownFit.Solve(
                Made.Data(),
                new Spin(spin),
                modes.Split(' ').Select(ModeId.Parse),
                Made.Options with { Start = start, End = end }),
            Throws.TypeOf<OutsideDomainException>().With.Message.Contains(cause));

    [Test]
    public void A_window_far_from_the_origin_is_refused_until_the_origin_moves()
    {
        Waveform late = Made.Data().From(-3700);

        Assert.That(
            () => RingdownFit.Solve(late, Made.Spin, Made.Modes, new() { Mass = Made.Mass, Start = 3900 }),
            Throws.TypeOf<OutsideDomainException>().With.Message.Contains("origin"));
        Assert.That(RingdownFit.Solve(
            late.From(3700), Made.Spin, Made.Modes, Made.Options).Sector(2).Residual, Is.LessThan(1e-8));
    }
}
