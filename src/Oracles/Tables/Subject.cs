using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>What a row is about, in the table's own labels, which may lie outside the solver's domain.</summary>
internal abstract record Subject
{
    public abstract string Label { get; }

    /// <summary>The mode, or the parents, under which the summary counts the row.</summary>
    public abstract IEnumerable<string> Modes { get; }

    public abstract bool Has(Quantity quantity);

    /// <summary>Our values, expressed as a table in the given conventions would print them.</summary>
    /// <exception cref="OutsideDomainException">The solver does not accept the row.</exception>
    /// <exception cref="ConvergenceException">The solver reached no value.</exception>
    public abstract Expectation Expect(Spin spin, Conventions conventions, RatioSource ratios);
}

/// <summary>Our value of a quantity, with the bound on its absolute error.</summary>
internal readonly record struct Estimate(Complex Value, double Error)
{
    public static Estimate operator *(Complex factor, Estimate x) => new(factor * x.Value, factor.Magnitude * x.Error);
}

/// <summary>Our values for one row, and anything that its reader should know about the row.</summary>
internal sealed record Expectation(Func<Quantity, Estimate> Of, string? Remark = null);

/// <summary>A mode's indices as a table prints them.</summary>
internal readonly record struct ModeLabel(int L, int M, int N, int Sign)
{
    public static ModeLabel Of(ModeId mode) => new(mode.L, mode.M, mode.N, mode.Sign);

    public ModeId Resolve(Conventions conventions) =>
        new(L, M, conventions.HasFlag(Conventions.OvertonesFromOne) ? N - 1 : N, Sign);

    public override string ToString() => Sign == 1 ? Invariant($"({L},{M},{N})") : Invariant($"({L},{M},{N},{Sign})");
}
