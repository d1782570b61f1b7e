using QnmVerify.Solver;

namespace QnmVerify.Oracles.Tables;

/// <summary>What a row is about, in the table's own labels, which may lie outside the solver's domain.</summary>
internal abstract record Subject
{
    public abstract string Label { get; }

    /// <summary>The mode, or the parents, under which the summary counts the row.</summary>
    public abstract IEnumerable<string> Modes { get; }

    public abstract bool Has(Quantity quantity);

    /// <summary>Why no such mode or channel exists, in anybody's solver; or null if it does.</summary>
    public abstract string? Impossibility(Conventions conventions);

    /// <summary>What a table might hold under this label by mistake, the likeliest first.</summary>
    public virtual IEnumerable<(Subject Subject, string Relation)> Neighbours() => [];

    /// <summary>Our values, expressed as a table in the given conventions would print them.</summary>
    /// <exception cref="OutsideDomainException">The solver does not accept the row.</exception>
    /// <exception cref="ConvergenceException">The solver reached no value.</exception>
    public abstract Expectation Expect(
        Spin spin, Conventions conventions, IReadOnlyList<Claim> claims, RatioSource ratios);
}

/// <summary>Our value of a quantity, with the estimate of its absolute error.</summary>
internal readonly record struct Estimate(Complex Value, double Error)
{
    /// <summary>What rounding alone may leave in somebody's value of this, however small the true one is.</summary>
    public double Noise { get; init; }

    public static Estimate operator *(Complex factor, Estimate x) =>
        x with { Value = factor * x.Value, Error = factor.Magnitude * x.Error };
}

/// <summary>Our values for one row, and anything that its reader should know about the row.</summary>
internal sealed record Expectation(Func<Claim, Estimate> Of, string? Remark = null);
