using QnmVerify.Solver;

namespace QnmVerify.Mutation;

/// <summary>A number that a user can get from the solver, and how far it may move.</summary>
internal readonly record struct Result(string Name, Complex Value, double Tolerance);

/// <summary>Results from every public calculation of the solver, cheapest first. They are not verify's cases.</summary>
internal static class Results
{
    private const double Tolerance = 1e-10;

    private static readonly (string Mode, double Spin)[] Modes =
    [
        ("220", 0.68), ("3,-2,1,-1", -0.4), ("200", 0), ("2,1,2", 0.95), ("2,-2,3", 0.99), ("8,5,3", 0.8),
        ("225", 0.9), ("330", 0.9999), ("20,-7,7", 0.3),
    ];

    private static readonly (string First, string Second, int Child, double Spin)[] Channels =
    [
        ("220", "220", 4, 0.68), ("330", "2,-1,1", 3, -0.4), ("2,-2,0,-1", "3,-2,0,-1", 5, 0.5), ("210", "221", 4, 0),
        ("440", "2,-2,0,-1", 2, 0.9), ("2,-2,0", "2,-2,0", 4, 0.99), ("223", "223", 4, 0.7),
        ("330", "2,-1,3", 3, 0.99), ("770", "6,-3,1", 9, 0.6),
    ];

    public static IEnumerable<Result> All() => Harmonics()
        .Concat(Modes.Take(3).SelectMany(Mode))
        .Concat(Channels.Take(2).SelectMany(Source))
        .Concat(Channels.Take(5).SelectMany(c => Ratio(c, RatioOptions.Default)))
        .Concat(Channels.Take(3).SelectMany(c => Options().SelectMany(options => Ratio(c, options))))
        .Concat(Channels.Skip(5).SelectMany(c => Ratio(c, RatioOptions.Default)))
        .Concat(Modes.Skip(3).SelectMany(Mode))
        .Concat(RandomFamilies());

    private static RatioOptions[] Options() =>
    [
        new() { Basis = HarmonicBasis.Spherical, Kappa1 = new Complex(0.3, -0.8), Kappa2 = -1 },
        new() { Tolerance = 1e-14 },
        .. Enum.GetValues<RatioMethod>().Skip(1).Select(method => new RatioOptions { Method = method }),
    ];

    // The tolerance is the solver's default, absolute below 1 and relative above, or twice its stated error.
    private static Result Number(string name, Complex value, double error = 0, double tolerance = Tolerance) =>
        new(name, value, Math.Max(2 * error, tolerance * Math.Max(1, value.Magnitude)));

    // Every number that an object shows, on the scale of the largest.
    private static IEnumerable<Result> Properties(string name, object source)
    {
        var values = source.GetType().GetProperties().Where(property => property.PropertyType == typeof(Complex))
            .OrderBy(property => property.Name, StringComparer.Ordinal)
            .Select(property => (property.Name, Value: (Complex)property.GetValue(source)!)).ToList();
        double scale = values.Max(entry => entry.Value.Magnitude);
        return values.Select(entry => new Result($"{name} {entry.Name}", entry.Value, Tolerance * scale));
    }

    private static IEnumerable<Result> Harmonics()
    {
        (int, int, int, Complex)[] cases =
        [
            (-2, 2, 2, 0), (-2, 5, -3, new(1, -0.4)), (2, 3, 1, new(-0.5, -1)), (0, 0, 0, 0.3), (-2, 4, 1, new(5, -3)),
        ];
        foreach ((int s, int l, int m, Complex c) in cases)
        {
            string name = $"harmonic {s},{l},{m} at c = {c}";
            var harmonic = SpheroidalHarmonic.Solve(s, l, m, c);
            yield return Number($"{name} A", harmonic.SeparationConstant);
            yield return Number($"{name} coefficient", harmonic.Coefficient(l + 1));
            foreach (double theta in new[] { 0, 0.9, 2.5, Math.PI })
            {
                yield return Number($"{name} Y", SphericalHarmonic.Evaluate(s, l, m, theta));
                yield return Number($"{name} S", harmonic.Evaluate(theta));
                yield return Number($"{name} raised", harmonic.Ladder(theta, 2));
                yield return Number($"{name} lowered", harmonic.Ladder(theta, -2));
            }
        }
    }

    private static IEnumerable<Result> Mode((string Mode, double Spin) c)
    {
        var mode = QuasinormalMode.Solve(ModeId.Parse(c.Mode), new Spin(c.Spin));
        yield return Number($"mode {c} omega", mode.Omega, mode.Error, 1e-12);
        yield return Number($"mode {c} A", mode.SeparationConstant, mode.Error, 1e-12);
        yield return Number($"mode {c} lambda", mode.Lambda);
        yield return Number($"mode {c} hertz", mode.FrequencyInHertz(60, 0.2));
        yield return Number($"mode {c} seconds", mode.DampingTimeInSeconds(60, 0.2));
        foreach (int s in new[] { 2, -2 })
        {
            foreach (RadialPoint point in mode.Radial(s).Along([2.1, new(1, -2), new(4, 3), new(3, 40)]))
            {
                Complex[] values = [point.Reduced, point.ReducedDerivative, point.Value, point.Derivative];
                foreach (Complex value in s == 2 ? [.. values, .. point.HertzDerivatives] : values)
                {
                    double relative = Math.Max(10 * Tolerance, 10 * point.RelativeError);
                    yield return new($"mode {c} R, s = {s}, r = {point.R}", value, relative * value.Magnitude);
                }
            }
        }
    }

    private static IEnumerable<Result> Source((string First, string Second, int Child, double Spin) c)
    {
        var source = new SecondOrderSource(ChannelOf(c), new Spin(c.Spin));
        var r = new Complex(2.5, 1);
        return
        [
            .. Properties($"fields {c}", FirstOrderFields.At(source.Second, HertzPart.Direct, r, 0.8)),
            .. Properties($"mirror fields {c}", FirstOrderFields.At(source.Second, HertzPart.Mirror, r, 0.8)),
            .. Properties($"child {c}", source),
            .. Properties($"source {c}", source.At(r, 0.8)),
            .. Properties($"projected source {c}", source.Projected(r)),
        ];
    }

    private static IEnumerable<Result> Ratio((string, string, int, double Spin) c, RatioOptions options) =>
        Ratio(QuadraticRatio.Solve(ChannelOf(c), new Spin(c.Spin), options), options);

    private static IEnumerable<Result> RandomFamilies()
    {
        var random = new Random(1);
        ModeId Parent(int l) => new(l, random.Next(-l, l + 1), random.Next(3));
        return Enumerable.Range(0, 16).SelectMany(_ =>
        {
            (ModeId first, ModeId second) = (Parent(random.Next(2, 7)), Parent(random.Next(2, 5)));
            int lowest = new Channel(first, second).L;
            var spin = new Spin(Math.Round(1.98 * random.NextDouble() - 0.99, 3));
            return QuadraticRatio.SolveChildren(first, second, [lowest, lowest + 1], spin)
                .SelectMany(ratio => Ratio(ratio, RatioOptions.Default));
        });
    }

    private static IEnumerable<Result> Ratio(QuadraticRatio ratio, RatioOptions options)
    {
        string name = $"ratio {ratio.Channel} at {ratio.Spin}, {options.Method}, {options.Basis}, {options.Tolerance}";
        yield return Number($"{name} direct", ratio.Direct, ratio.Error, options.Tolerance);
        yield return Number($"{name} mirror1", ratio.Mirror1, ratio.Error, options.Tolerance);
        yield return Number($"{name} mirror2", ratio.Mirror2, ratio.Error, options.Tolerance);
        yield return Number($"{name} total", ratio.Total, ratio.Error, options.Tolerance);
        yield return Number($"{name} omega", ratio.Omega);
        yield return Number($"{name} converged", ratio.IsConverged ? 1 : 0);
        yield return Number($"{name} Kinnersley", ratio.Psi4Factor(Tetrad.Kinnersley));
        yield return Number($"{name} SpEC", ratio.Psi4Factor(Tetrad.SpEC));
    }

    private static Channel ChannelOf((string First, string Second, int Child, double) c) =>
        new(ModeId.Parse(c.First), ModeId.Parse(c.Second), c.Child);
}
