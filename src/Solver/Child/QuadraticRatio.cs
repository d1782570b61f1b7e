using QnmVerify.Solver.Child;
using QnmVerify.Solver.Numerics;
using QnmVerify.Solver.Radial;

namespace QnmVerify.Solver;

/// <summary>
/// The amplitude of a quadratic mode over the product of its parents', for the strain
/// h₊ − ih× = Σ (A/r)·S(θ)·e^{imφ − iω(t − r*)}. This is the paper's M_h^SpEC.
/// </summary>
public sealed class QuadraticRatio
{
    private readonly Complex parentProduct;

    private QuadraticRatio(
        Channel channel, QuasinormalMode first, QuasinormalMode second, RatioOptions options, Amplitudes found)
    {
        (Channel, Spin, Basis) = (channel, first.Spin, options.Basis);
        (Omega, parentProduct) = (first.Omega + second.Omega, first.Omega * second.Omega);
        (Direct, Mirror1, Mirror2) = found.Values;
        Goal goal = options.Goal;
        (Total, Error, IsConverged) = (goal.Total(found.Values), goal.Bound(found.Errors), goal.IsMet(found));
    }

    /// <summary>The parents and the child.</summary>
    public Channel Channel { get; }

    /// <summary>The black hole's spin.</summary>
    public Spin Spin { get; }

    /// <summary>The harmonics in which the amplitudes are measured.</summary>
    public HarmonicBasis Basis { get; }

    /// <summary>The child's frequency, ω₁ + ω₂.</summary>
    public Complex Omega { get; }

    /// <inheritdoc cref="Parts.Direct"/>
    public Complex Direct { get; }

    /// <inheritdoc cref="Parts.Mirror1"/>
    public Complex Mirror1 { get; }

    /// <inheritdoc cref="Parts.Mirror2"/>
    public Complex Mirror2 { get; }

    /// <summary>
    /// Direct + κ₁·Mirror1 + κ₂·Mirror2. To compare with a simulation, use <see cref="HarmonicBasis.Spherical"/>.
    /// </summary>
    public Complex Total { get; }

    /// <summary>An estimate of the absolute error of each part and of the total: tested, but not proved.</summary>
    public double Error { get; }

    /// <summary>Whether <see cref="Error"/> is within the tolerance. If not, the estimate still applies.</summary>
    public bool IsConverged { get; }

    /// <summary>Computes a ratio. The result depends on the arguments alone. Safe from many threads.</summary>
    /// <param name="channel">The parents and the child.</param>
    /// <param name="spin">The black hole's spin.</param>
    /// <param name="options">
    /// The basis, κ, tolerance and method, or null for <see cref="RatioOptions.Default"/>.
    /// </param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <exception cref="OutsideDomainException">The child has Re ω = 0, which lies on the branch cut.</exception>
    /// <exception cref="ConvergenceException">
    /// A parent cannot be followed to this spin, or no path gave a number.
    /// </exception>
    /// <exception cref="OperationCanceledException">The calculation was cancelled.</exception>
    public static QuadraticRatio Solve(
        Channel channel, Spin spin, RatioOptions? options = null, CancellationToken cancellation = default) =>
        Solve(channel, spin, options ?? RatioOptions.Default, null, cancellation);

    /// <summary>
    /// Computes the ratios of several children of one pair, faster than one by one and with the same results.
    /// </summary>
    /// <param name="first">Parent 1.</param>
    /// <param name="second">Parent 2.</param>
    /// <param name="childLs">The children's l.</param>
    /// <param name="spin">The black hole's spin.</param>
    /// <param name="options">
    /// The basis, κ, tolerance and method, or null for <see cref="RatioOptions.Default"/>.
    /// </param>
    /// <param name="cancellation">Stops the calculation.</param>
    /// <inheritdoc cref="Solve(Channel, Spin, RatioOptions?, CancellationToken)" path="/exception"/>
    public static IReadOnlyList<QuadraticRatio> SolveChildren(
        ModeId first,
        ModeId second,
        IReadOnlyList<int> childLs,
        Spin spin,
        RatioOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(childLs);
        options ??= RatioOptions.Default;
        using SharedParents? shared = childLs.Count > 1 ? new SharedParents() : null;
        return [.. childLs.Select(l => Solve(new Channel(first, second, l), spin, options, shared, cancellation))];
    }

    /// <summary>
    /// The factor that turns each amplitude here into the same ratio for Ψ₄ (Eq. (96), eq:excitation_factor_psi4_kinn).
    /// </summary>
    /// <param name="tetrad">The tetrad of Ψ₄.</param>
    public Complex Psi4Factor(Tetrad tetrad) =>
        (tetrad == Tetrad.Kinnersley ? 2 : 1) * Omega * Omega / (parentProduct * parentProduct);

    private static QuadraticRatio Solve(
        Channel channel, Spin spin, RatioOptions options, SharedParents? shared, CancellationToken cancellation)
    {
        Domain.RequireOffCut(channel, spin);
        QuasinormalMode first = ModeCache.Solve(channel.First, spin, cancellation);
        QuasinormalMode second = ModeCache.Solve(channel.Second, spin, cancellation);
        Domain.RequireSideOfCut(channel, first, second);
        Amplitudes found = SpinRounding.Matters(spin)
            ? NearExtremal(channel, spin, options, shared, cancellation)
            : InBasis(first, second, channel.L, options, shared, cancellation);
        return found.IsKnown
            ? new QuadraticRatio(channel, first, second, options, found)
            : throw ConvergenceException.Because($"No path gave a finite ratio for {channel} at a = {spin}.");
    }

    private static Amplitudes NearExtremal(
        Channel channel, Spin spin, RatioOptions options, SharedParents? shared, CancellationToken cancellation) =>
        SpinRounding.AllowFor(spin, options, (at, asked) => InBasis(
            ModeCache.Solve(channel.First, at, cancellation),
            ModeCache.Solve(channel.Second, at, cancellation),
            channel.L,
            asked,
            shared,
            cancellation));

    private static Amplitudes InBasis(
        QuasinormalMode first,
        QuasinormalMode second,
        int l,
        RatioOptions options,
        SharedParents? shared,
        CancellationToken cancellation)
    {
        // Without spin the two bases are the same.
        bool isSpherical = options.Basis == HarmonicBasis.Spherical && first.Spin.Value != 0;
        var budget = new WorkBudget(cancellation);
        using SharedParents? own = isSpherical && shared is null ? new SharedParents() : null;
        using var arena = Arena.Rent();
        return isSpherical
            ? SphericalRatio.Solve(first, second, l, options, budget, shared ?? own)
            : SpheroidalRatio.Solve(new SecondOrderSource(first, second, l, arena), options, budget, shared);
    }
}
