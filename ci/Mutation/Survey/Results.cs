using QnmVerify.Solver;

namespace QnmVerify.Mutation;

/// <summary>The numbers that each public calculation of the solver gives.</summary>
internal static class Results
{
    private const double Tolerance = 1e-10;

    private static readonly double[] Times = [.. Enumerable.Range(0, 120).Select(step => 0.4 * step)];

    public static IEnumerable<Result> Mode(QuasinormalMode mode)
    {
        (ModeId id, SpheroidalHarmonic harmonic) = (mode.Id, mode.Harmonic);
        yield return Number("omega", mode.Omega, mode.Error);
        yield return Number("A", mode.SeparationConstant, mode.Error);
        yield return Number("lambda", mode.Lambda, 100 * mode.Error);
        yield return Number("hertz", mode.FrequencyInHertz(60, 0.2));
        yield return Number("seconds", mode.DampingTimeInSeconds(60, 0.2));
        yield return Number("mixing", mode.Mixing(id.L + 1), harmonic.Error);
        yield return Number(
            "A at this c", SpheroidalHarmonic.Solve(id.SpinWeight, id.L, id.M, mode.Omega).SeparationConstant);
        foreach (double theta in (double[])[0, 0.9, 2.5])
        {
            yield return Number("Y", SphericalHarmonic.Evaluate(id.SpinWeight, id.L, id.M, theta));
            yield return Number("S", harmonic.Evaluate(theta), 10 * harmonic.Error);
            yield return Number("S raised", harmonic.Ladder(theta, 2), tolerance: 1e-8);
            yield return Number("S lowered", harmonic.Ladder(theta, -2), tolerance: 1e-8);
        }

        ExcitationFactor excitation = mode.Excitation;
        yield return new(
            "excitation", excitation.Value, Math.Max(2 * excitation.Error, 1e-8 * excitation.Value.Magnitude));
        foreach (int s in (int[])[id.SpinWeight, -id.SpinWeight])
        {
            foreach (RadialPoint point in mode.Radial(s).Along([new(4, 3 * id.Sign), new(3, 40 * id.Sign), 2.5]))
            {
                Complex[] values = [point.Reduced, point.ReducedDerivative, point.Value, point.Derivative];
                foreach (Complex value in s == 2 ? [.. values, .. point.HertzDerivatives] : values)
                {
                    double relative = 10 * Math.Max(Tolerance, point.RelativeError);
                    yield return new($"R, s = {s}, r = {point.R}", value, relative * value.Magnitude);
                }
            }
        }
    }

    public static IEnumerable<Result> Source(Channel channel, Spin spin)
    {
        (var source, var r) = (new SecondOrderSource(channel, spin), new Complex(2.5, 1));
        foreach (object values in (object[])
        [
            FirstOrderFields.At(source.Second, HertzPart.Direct, r, 0.8),
            FirstOrderFields.At(source.Second, HertzPart.Mirror, r, 0.8), source, source.At(r, 0.8),
                source.Projected(r),
        ])
        {
            // Every number that the object shows, on the scale of the largest.
            var numbers = values.GetType().GetProperties().Where(property => property.PropertyType == typeof(Complex))
                .OrderBy(property => property.Name, StringComparer.Ordinal)
                .Select(property => (property.Name, Value: (Complex)property.GetValue(values)!)).ToList();
            double scale = Math.Max(1e-6, numbers.Max(number => number.Value.Magnitude));
            foreach ((string name, Complex value) in numbers)
            {
                yield return new($"{values.GetType().Name}.{name}", value, 1e-8 * scale);
            }
        }
    }

    public static IEnumerable<Result> Ratio(Channel channel, Spin spin, RatioOptions options, CancellationToken ct)
    {
        int[] children = channel.L % 2 == 0 ? [channel.L] : [channel.L + 1, channel.L];
        QuadraticRatio ratio =
            QuadraticRatio.SolveChildren(channel.First, channel.Second, children, spin, options, ct)[^1];
        double tolerance = Math.Max(Tolerance, options.Tolerance);
        yield return Number("direct", ratio.Direct, ratio.Error, tolerance);
        yield return Number("mirror1", ratio.Mirror1, ratio.Error, tolerance);
        yield return Number("mirror2", ratio.Mirror2, ratio.Error, tolerance);
        yield return Number("total", ratio.Total, ratio.Error, tolerance);
        yield return Number("omega", ratio.Omega);
        yield return Number("converged", ratio.IsConverged || options.Tolerance < Tolerance ? 1 : 0);
        yield return Number("Kinnersley", ratio.Psi4Factor(Tetrad.Kinnersley));
        yield return Number("SpEC", ratio.Psi4Factor(Tetrad.SpEC));
    }

    public static IEnumerable<Result> Interpolants(ModeId mode, int round, double spin, CancellationToken ct)
    {
        double width = 0.2 * (1 - Math.Abs(spin));
        var options = new InterpolantOptions { Range = (spin - width, spin + width), Threads = 1 };
        SpinInterpolant curve = (round / 6 % 5) switch
        {
            0 => SpinInterpolant.OfRatio(new Channel(mode, mode, 2 * mode.L), options: options, cancellation: ct),
            1 => SpinInterpolant.OfSeparationConstant(mode, options, ct),
            2 => SpinInterpolant.OfMixing(mode, mode.L + 1, options, ct),
            3 => SpinInterpolant.OfExcitation(mode, options, ct),
            _ => SpinInterpolant.OfFrequency(mode, options, ct),
        };
        double[] spins = [.. Enumerable.Range(-4, 9).Select(step => spin + (0.23 * width * step))];
        var values = new Complex[spins.Length];
        curve.Evaluate(spins, values);
        return
        [
            .. values.Append(curve.Evaluate(spin)).Select(value => Number("interpolant", value, curve.Error, 1e-9)),
            Number("its derivative", width * curve.Derivative(spin), 1000 * curve.Error, 1e-7),
        ];
    }

    public static IEnumerable<Result> Ringdown(
        ModeId first, ModeId second, int round, double spin, CancellationToken ct)
    {
        var amplitudes = new Dictionary<ModeId, Complex> { [first] = new(0.8, 0.3), [second] = new(-0.2, 0.5) };
        bool isSymmetric = round % 12 == 0;
        var model = new RingdownModel(new(spin), amplitudes, new() { IsSymmetric = isSymmetric, Threshold = 1e-6 });
        int m = first.M + second.M;
        (int L, int M)[] harmonics = [.. ((int, int)[])
            [(first.L, first.M), (second.L, second.M), (Math.Max(2, Math.Abs(m)) + 1, m)]];
        var waves = harmonics.Distinct().ToDictionary(key => key, key => model.H(key.L, key.M, Times, ct));
        foreach (Complex value in waves.Values.Append(model.Strain(Times, 0.7, 1.1, ct)).SelectMany(h => h[2..4]))
        {
            yield return Number("strain", value, tolerance: 1e-5);
        }

        // A scaled and slightly spoilt copy of the model, so that the residuals and uncertainties are not zero.
        var data = new Waveform(Times.Select(t => 0.95 * t), waves.ToDictionary(
            wave => wave.Key, wave => wave.Value.Select((h, i) => (0.95 * h) + (1e-4 * Math.Sin(i * i))).ToArray()));
        var options = new FitOptions { Mass = 0.95, Start = 2, IsSymmetric = isSymmetric };
        RingdownFit fit = RingdownFit.Solve(data, new(spin), amplitudes.Keys, options, ct);
        foreach (Complex value in fit.Modes.Select(mode => mode.Amplitude)
            .Concat(fit.Sectors.Select(sector => new Complex(sector.Residual, sector.LinearResidual))))
        {
            yield return Number("fit", value, tolerance: 1e-5);
        }

        var source = new SourceScale(60, 400, 0.1);
        yield return Number("physical scale", new(1e3 * source.Seconds, 1e20 * source.Strain));
    }

    // The tolerance is absolute below 1 and relative above, or twice the stated error if that is more.
    private static Result Number(string name, Complex value, double error = 0, double tolerance = Tolerance) =>
        new(name, value, Math.Max(2 * error, tolerance * Math.Max(1, value.Magnitude)));
}
