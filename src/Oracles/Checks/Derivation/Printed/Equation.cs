using QnmVerify.Oracles.Reference.Derivation;

namespace QnmVerify.Oracles.Checks.Derivation;

/// <summary>The two sides of an equation at one point, under the paper's label where it has one.</summary>
internal sealed record Equation(string Name, Series Left, Series Right)
{
    /// <summary>The gap between the sides: relative above 1 and absolute below, as the fields are of size 1.</summary>
    public double Gap =>
        (Left.Value - Right.Value).Magnitude / Math.Max(1, Math.Max(Left.Value.Magnitude, Right.Value.Magnitude));

    /// <summary>The outcome of the equation with the widest gap.</summary>
    public static Outcome Judge(IEnumerable<Equation> equations, double tolerance) =>
        Outcome.Worst(equations.Select(equation => new Outcome(equation.Gap, tolerance) { Detail = equation.Name }));
}
