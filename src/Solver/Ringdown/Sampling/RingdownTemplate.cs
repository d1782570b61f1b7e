using QnmVerify.Solver.Ringdown;

namespace QnmVerify.Solver;

/// <summary>
/// A ringdown with fixed modes and harmonics, for a sampler: it is built once over a range of spins, and then gives
/// the waveform for any spin and amplitudes through interpolants. It holds every child that rings in its harmonics,
/// but those of a mode with its own mirror partner, which have no ratio. Safe from many threads.
/// </summary>
public sealed class RingdownTemplate
{
    private readonly CouplingInterpolant couplings;
    private readonly TemplateSum byHarmonic;

    /// <summary>Builds the interpolants, which takes about a hundred solves of every ratio.</summary>
    /// <param name="modes">The linear modes, in the order of their amplitudes.</param>
    /// <param name="harmonics">The spherical harmonics, in the order of the rows of <see cref="H"/>.</param>
    /// <param name="isSymmetric">As <see cref="RingdownOptions.IsSymmetric"/>.</param>
    /// <param name="options">The spins, the tolerance and the threads, or null for the defaults.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="OutsideDomainException">
    /// A list is empty, or has a member that is invalid or repeated.
    /// </exception>
    /// <exception cref="ConvergenceException">A mode or a ratio has no value somewhere in the range.</exception>
    /// <exception cref="OperationCanceledException">The calculation was cancelled.</exception>
    public RingdownTemplate(
        IEnumerable<ModeId> modes,
        IEnumerable<(int L, int M)> harmonics,
        bool isSymmetric = true,
        InterpolantOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(modes);
        ArgumentNullException.ThrowIfNull(harmonics);
        options ??= InterpolantOptions.Default;
        var set = new ModeSet(modes, isSymmetric);
        List<(int L, int M)> rows = [.. harmonics];
        rows.ForEach(h => Require.Harmonic(h.L, h.M));
        if (rows.Count == 0 || rows.Distinct().Count() < rows.Count)
        {
            throw new OutsideDomainException("A template needs at least one harmonic, and each only once.");
        }

        (Modes, Harmonics) = (set.Ids[..set.Listed], [.. rows]);
        couplings = new CouplingInterpolant(set, [.. rows.Union(rows.Select(h => (h.L, -h.M)))], options, cancellation);
        byHarmonic = Sum(rows.Count, (l, m) => rows.IndexOf((l, m)) is >= 0 and int row ? (row, 1) : (-1, 0));
        IsConverged = Error <= options.Tolerance * Math.Max(1, couplings.Pieces.Size);
    }

    /// <summary>The linear modes.</summary>
    public IReadOnlyList<ModeId> Modes { get; }

    /// <summary>The spherical harmonics.</summary>
    public IReadOnlyList<(int L, int M)> Harmonics { get; }

    /// <summary>The estimated absolute error of every frequency, mixing coefficient and ratio, at every spin.</summary>
    public double Error => couplings.Pieces.Error;

    /// <summary>Whether <see cref="Error"/> is within the tolerance.</summary>
    public bool IsConverged { get; }

    /// <summary>Writes h_lm(t), as <see cref="RingdownModel.H"/> gives it.</summary>
    /// <param name="spin">The remnant's spin, within the template's range.</param>
    /// <param name="amplitudes">An amplitude for each mode.</param>
    /// <param name="times">The times, in remnant masses.</param>
    /// <param name="values">For each harmonic in turn, a value for each time.</param>
    /// <exception cref="OutsideDomainException">The spin is outside the range, or a number is not finite.</exception>
    public void H(double spin, ReadOnlySpan<Complex> amplitudes, ReadOnlySpan<double> times, Span<Complex> values) =>
        byHarmonic.Evaluate(spin, amplitudes, times, values);

    /// <summary>Writes r(h₊ − ih×), summed over each harmonic (l, m) of the template and its image (l, −m).</summary>
    /// <param name="spin">The remnant's spin, within the template's range.</param>
    /// <param name="amplitudes">An amplitude for each mode.</param>
    /// <param name="times">The times, in remnant masses.</param>
    /// <param name="inclination">The observer's angle from the axis, from 0 to π.</param>
    /// <param name="phase">The observer's azimuth φ.</param>
    /// <param name="values">A value for each time.</param>
    /// <exception cref="OutsideDomainException">A number is out of its range, or is not finite.</exception>
    public void Strain(
        double spin,
        ReadOnlySpan<Complex> amplitudes,
        ReadOnlySpan<double> times,
        double inclination,
        double phase,
        Span<Complex> values)
    {
        Require.Direction(inclination, phase);
        Complex Seen(int l, int m) =>
            Complex.FromPolarCoordinates(SphericalHarmonic.Evaluate(-2, l, m, inclination), m * phase);
        Sum(1, (l, m) => (0, Seen(l, m))).Evaluate(spin, amplitudes, times, values);
    }

    private TemplateSum Sum(int rows, Func<int, int, (int Row, Complex Weight)> target) => new(
        couplings,
        Array.ConvertAll(couplings.Shape.Sectors, sector => Array.ConvertAll(sector.Ls, l => target(l, sector.M))),
        rows);
}
