using QnmVerify.Solver.Interpolation;

namespace QnmVerify.Solver.Ringdown;

/// <summary>
/// <see cref="Couplings"/> as one interpolant in spin. Its components are the frequencies, and then for each sector
/// the mixing of each mode and the three parts of each pair, harmonic by harmonic.
/// </summary>
internal sealed class CouplingInterpolant
{
    public CouplingInterpolant(
        ModeSet set, (int L, int M)[] harmonics, InterpolantOptions options, CancellationToken cancellation)
    {
        double[] jumps =
        [
            .. harmonics.Select(h => Math.Abs(h.M)).Distinct().SelectMany(set.Pairs)
                .Where(pair => set.WithImage(pair).Any(set.Rings))
                .SelectMany(pair =>
                    CutCrossings.Find(set.Ids[pair.First], set.Ids[pair.Second], options, cancellation)),
        ];
        Couplings At(double spin)
        {
            var found = Couplings.Solve(set, new Spin(spin), harmonics, options.SampleTolerance, 1, cancellation);
            return Array.Find(found.Omitted, pair => pair.First != pair.Second.Mirror) is { } lost
                ? throw ConvergenceException.Because(
                    $"({lost.First}) x ({lost.Second}) has no ratio at a = {spin}: {lost.Detail.TrimEnd('.')}.")
                : found;
        }

        // Any spin but a jump shows which terms there are.
        Shape = At(double.Lerp(options.Range.Low, options.Range.High, 1 / Math.PI));
        Count = Flatten(Shape).Values.Length;
        Pieces = PiecewiseChebyshev.Build("The ringdown", spin => Flatten(At(spin)), jumps, options, cancellation);
    }

    /// <summary>The sectors and their terms. Its numbers are those of an arbitrary spin.</summary>
    public Couplings Shape { get; }

    public PiecewiseChebyshev Pieces { get; }

    /// <summary>The number of components.</summary>
    public int Count { get; }

    private static SpinSample Flatten(Couplings couplings)
    {
        List<Complex> values = [.. couplings.Omega];
        foreach (Sector sector in couplings.Sectors)
        {
            values.AddRange(sector.Modes.SelectMany(term => term.Mixing));
            values.AddRange(sector.Pairs.SelectMany(term => term.Ratios)
                .SelectMany(ratio => new[] { ratio.Direct, ratio.Mirror1, ratio.Mirror2 }));
        }

        double modeError = Couplings.Modes(couplings.Set, couplings.Spin, CancellationToken.None)
            .Max(mode => Math.Max(mode.Error, mode.Harmonic.Error));
        return new SpinSample([.. values], Math.Max(couplings.Error, modeError));
    }
}
