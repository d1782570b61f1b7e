namespace QnmVerify.Solver;

/// <summary>The three parts of a second-order quantity, whose total is direct + κ₁·mirror1 + κ₂·mirror2.</summary>
/// <param name="Direct">The part that the two parents drive by themselves; the paper computes this one.</param>
/// <param name="Mirror1">The part that parent 1's mirror partner adds at κ₁ = 1.</param>
/// <param name="Mirror2">The part that parent 2's mirror partner adds at κ₂ = 1.</param>
public readonly record struct Parts(Complex Direct, Complex Mirror1, Complex Mirror2)
{
    internal Parts Times(Complex factor) => new(Direct * factor, Mirror1 * factor, Mirror2 * factor);

    internal Parts Plus(Parts other) => new(Direct + other.Direct, Mirror1 + other.Mirror1, Mirror2 + other.Mirror2);
}
