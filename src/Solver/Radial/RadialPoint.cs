namespace QnmVerify.Solver;

/// <summary>A mode's radial function at one complex radius.</summary>
public sealed class RadialPoint
{
    internal RadialPoint()
    {
    }

    /// <summary>The radius r.</summary>
    public Complex R { get; internal init; }

    /// <summary>
    /// y = R_s·Δ^s/X, with X from eq:Leaver_XL. It is analytic at the horizon and tends to 1/r at infinity.
    /// </summary>
    public Complex Reduced { get; internal init; }

    /// <summary>dy/dr.</summary>
    public Complex ReducedDerivative { get; internal init; }

    /// <summary>R_s itself. The cut of X runs up from r₊, as in the paper, or down when Re ω is negative.</summary>
    public Complex Value { get; internal init; }

    /// <summary>dR_s/dr.</summary>
    public Complex Derivative { get; internal init; }

    /// <summary>
    /// A tested estimate of the relative error of y and y′, taken together, and likewise of R and R′ where they lie
    /// within the range of a double.
    /// </summary>
    public double RelativeError { get; internal init; }

    /// <summary>𝒟₀†^k(Δ²R₊₂)/X for k from 0 to 6. Empty unless s = 2.</summary>
    /// <exception cref="ConvergenceException">They cancel here, as beside a nearly extremal horizon.</exception>
    public IReadOnlyList<Complex> HertzDerivatives => IsHertzLost
        ? throw ConvergenceException.Because($"The Hertz derivatives are lost to cancellation at r = {R}.")
        : Hertz;

    /// <summary>The derivatives as computed, for a caller that measures its own error.</summary>
    internal Complex[] Hertz { get; init; } = [];

    internal bool IsHertzLost { get; init; }

    /// <summary>The share of <see cref="RelativeError"/> that y and y′ have.</summary>
    internal double ReducedError { get; init; }
}
