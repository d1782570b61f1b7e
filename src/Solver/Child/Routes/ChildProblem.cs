using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Child.IndependentRoutes;

/// <summary>
/// The child's radial equation, Eq. (70), <c>eq:2nd_equation_with_angular_projection</c>, as every route takes it. Its
/// solution is R = X Δ² u / (r − r₋), and a route finds E = u(∞).
/// </summary>
/// <param name="Spin">The black hole's spin.</param>
/// <param name="M">The child's azimuthal number.</param>
/// <param name="Lambda">The child's λ.</param>
/// <param name="First">The first parent.</param>
/// <param name="Second">The second parent.</param>
/// <param name="Source">F = Q / (X Δ²) at points that lie along a path, from near r₊ outwards.</param>
internal sealed record ChildProblem(
    Spin Spin,
    int M,
    Complex Lambda,
    ParentWave First,
    ParentWave Second,
    Func<IReadOnlyList<Complex>, Parts[]> Source)
{
    /// <summary>Whether to continue the answer across the branch cut, the negative imaginary axis of ω.</summary>
    public bool OtherSideOfCut { get; init; }

    /// <summary>The relative error of the frequencies, which moving the contour cannot reveal.</summary>
    public double InputError { get; init; }

    /// <summary>The error to aim for in the ratio: absolute below 1, relative above.</summary>
    public double Tolerance { get; init; } = RatioOptions.Default.Tolerance;

    /// <summary>What limits the work on the whole ratio, which in the spherical basis has many children.</summary>
    public WorkBudget? Budget { get; init; }

    public Complex Omega => First.Omega + Second.Omega;

    /// <summary>+1 if contours run to infinity above the real axis, −1 if below.</summary>
    public int Side => (Omega.Real < 0) == OtherSideOfCut ? 1 : -1;

    /// <summary>b = √(1 − a²), half the distance between the horizons.</summary>
    public double B => Math.Sqrt((1 - Spin.Value) * (1 + Spin.Value));

    public double OuterHorizon => 1 + B;

    public double InnerHorizon => 1 - B;

    /// <summary>σ₊ of Eq. (16), <c>eq:leaver_method_s</c>.</summary>
    public Complex Sigma => ((Omega * OuterHorizon) - (Spin.Value * M / 2)) / B;

    /// <summary>The ratio is E times this.</summary>
    public Complex RatioPerAmplitude
    {
        get
        {
            Complex product = Omega * First.Omega * Second.Omega;
            return 2 / (product * product);
        }
    }

    /// <summary>Counts work against the budget, in complex products.</summary>
    public void Spend(double products) => Budget?.Spend<DoubleComplex>(products);

    /// <summary>The point itself for contours above the real axis, and its mirror image for those below.</summary>
    public Complex OnSide(Complex r) => new(r.Real, Side * r.Imaginary);
}

/// <summary>What a contour must know of a parent: e^{iωr} and l set how far out its asymptotic form begins.</summary>
internal readonly record struct ParentWave(Complex Omega, int L);
