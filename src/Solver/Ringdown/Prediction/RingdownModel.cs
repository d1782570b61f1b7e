using System.Collections.Concurrent;
using QnmVerify.Solver.Ringdown;

namespace QnmVerify.Solver;

/// <summary>
/// A ringdown to second order: linear modes with given amplitudes, and the children that they drive. Times and
/// amplitudes are in remnant masses, and amplitudes are at t = 0 in the spheroidal basis. The children of each m are
/// computed when first needed, and kept. Safe from many threads.
/// </summary>
public sealed class RingdownModel
{
    private readonly ModeSet set;
    private readonly Complex[] amplitudes;
    private readonly QuasinormalMode[] modes;
    private readonly ConcurrentDictionary<int, Brood[]> broods = new();

    /// <summary>Creates a model, and solves its linear modes.</summary>
    /// <param name="spin">The remnant's spin.</param>
    /// <param name="amplitudes">The linear modes, with their amplitudes.</param>
    /// <param name="options">The choices, or null for <see cref="RingdownOptions.Default"/>.</param>
    /// <exception cref="OutsideDomainException">
    /// There is no mode, or one is repeated, is not gravitational, or has an amplitude that is not finite.
    /// </exception>
    /// <exception cref="ConvergenceException">A mode does not exist at this spin.</exception>
    public RingdownModel(
        Spin spin, IEnumerable<KeyValuePair<ModeId, Complex>> amplitudes, RingdownOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(amplitudes);
        (Spin, Options) = (spin, options ?? RingdownOptions.Default);
        KeyValuePair<ModeId, Complex>[] given = [.. amplitudes];
        set = new ModeSet(given.Select(one => one.Key), Options.IsSymmetric);
        this.amplitudes = set.Complete(Array.ConvertAll(given, one => Require.Amplitude(one.Value, one.Key)));
        modes = Couplings.Modes(set, spin, CancellationToken.None);
        Amplitudes = new OrderedDictionary<ModeId, Complex>(
            Ringing.Select(k => KeyValuePair.Create(set.Ids[k], this.amplitudes[k])));

        double fastest = 2 * modes.Max(mode => -mode.Omega.Imaginary);
        if (!double.IsFinite(Math.Exp(-fastest * Options.Start)))
        {
            throw OutsideDomainException.Because($"The ringdown overflows at the start time, {Options.Start}.");
        }
    }

    /// <summary>The remnant's spin.</summary>
    public Spin Spin { get; }

    /// <summary>The choices that the model was made with.</summary>
    public RingdownOptions Options { get; }

    /// <summary>The linear amplitudes: those given, then those that symmetry fills in.</summary>
    public IReadOnlyDictionary<ModeId, Complex> Amplitudes { get; }

    private IEnumerable<int> Ringing => Enumerable.Range(0, modes.Length).Where(set.Rings);

    /// <summary>The children in the model, the largest at the start time first.</summary>
    /// <param name="m">Only those with this m, which spares the work for the others. Null for all.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    public IReadOnlyList<RingdownChild> Children(int? m = null, CancellationToken cancellation = default) =>
    [
        .. Broods(m, cancellation).SelectMany(brood => brood.Kept)
            .Where(child => m is null || child.Channel.M == m).OrderByDescending(child => child.Size),
    ];

    /// <summary>The children that are left out, and why: those without a ratio, then the largest of the rest.</summary>
    /// <inheritdoc cref="Children" path="/param"/>
    public IReadOnlyList<OmittedChild> LeftOut(int? m = null, CancellationToken cancellation = default) =>
    [
        .. Broods(m, cancellation).SelectMany(brood => brood.Omitted).Where(child => m is null || child.M == m)
            .OrderByDescending(child => child.Reason).ThenByDescending(child => child.Size),
    ];

    /// <summary>h_lm(t): the coefficient of ₋₂Y_lm in r(h₊ − ih×).</summary>
    /// <param name="l">The polar index.</param>
    /// <param name="m">The azimuthal index.</param>
    /// <param name="times">The times, in any order.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="OutsideDomainException">There is no such harmonic, or a time is not finite.</exception>
    public Complex[] H(int l, int m, ReadOnlySpan<double> times, CancellationToken cancellation = default)
    {
        Require.Harmonic(l, m);
        return Sinusoids.Sum(Terms(m, harmonic => harmonic.Coefficient(l), cancellation), times, cancellation);
    }

    /// <summary>r(h₊ − ih×) = Σ h_lm ₋₂Y_lm(inclination, phase), over all the harmonics.</summary>
    /// <param name="times">The times, in any order.</param>
    /// <param name="inclination">The observer's angle from the axis, from 0 to π.</param>
    /// <param name="phase">The observer's azimuth φ.</param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="OutsideDomainException">An angle is out of its range, or a time is not finite.</exception>
    public Complex[] Strain(
        ReadOnlySpan<double> times, double inclination, double phase, CancellationToken cancellation = default)
    {
        Require.Direction(inclination, phase);
        Complex Seen(SpheroidalHarmonic harmonic) =>
            harmonic.Evaluate(inclination) * Complex.FromPolarCoordinates(1, harmonic.M * phase);
        return Sinusoids.Sum(Terms(null, Seen, cancellation), times, cancellation);
    }

    /// <summary>A sentence for each way in which the children of one m, or of all, fall short.</summary>
    internal IEnumerable<string> Shortfalls(int? m, CancellationToken cancellation)
    {
        if (Children(m, cancellation).Where(child => !child.IsConverged).ToArray() is [var largest, ..] rough)
        {
            yield return FormattableString.Invariant(
                $"{rough.Length} children missed their tolerance, and are kept with their errors. ")
                + $"The largest is {largest.Channel}.";
        }

        foreach (string sentence in OmissionNames.Shortfalls(LeftOut(m, cancellation)))
        {
            yield return sentence;
        }
    }

    /// <summary>The same linear modes with no children.</summary>
    internal RingdownModel Linear() => new(Spin, Amplitudes, Options with { Threshold = double.PositiveInfinity });

    /// <summary>The frequencies of one m or of all, each with its amplitude under a projection.</summary>
    private List<(Complex Omega, Complex Amplitude)> Terms(
        int? m, Func<SpheroidalHarmonic, Complex> project, CancellationToken cancellation)
    {
        List<(Complex, Complex)> terms =
        [
            .. Ringing.Where(k => amplitudes[k] != 0 && (m is null || set.Ids[k].M == m))
                .Select(k => (modes[k].Omega, amplitudes[k] * project(modes[k].Harmonic))),
        ];
        terms.AddRange(
            from child in Broods(m, cancellation).SelectMany(brood => brood.Kept)
            where m is null || child.Channel.M == m
            group child.Amplitude * project(child.Harmonic) by child.Omega into pair
            select (pair.Key, pair.Aggregate(Complex.Add)));
        return terms;
    }

    private IEnumerable<Brood> Broods(int? m, CancellationToken cancellation)
    {
        Brood[] Solve(int size)
        {
            List<ModePair> pairs = set.Pairs(size);
            return JoinedThreads.Map(
                pairs.Count, Options.Threads, i => new Brood(set, modes, amplitudes, pairs[i], Options, cancellation));
        }

        int largest = 2 * set.Ids.Max(id => id.M);
        return Enumerable.Range(0, largest + 1).Where(size => m is null || m == size || m == -size)
            .SelectMany(size => broods.GetOrAdd(size, Solve));
    }
}
