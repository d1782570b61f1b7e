using QnmVerify.Solver;

namespace QnmVerify.Mutation;

/// <summary>What a region can be bounded by.</summary>
internal enum Quantity
{
    L,
    M,
    N,
    Spin,
    SignOfOmega,
    SpinWeight,
    Basis,
    Kappa,
    Precision,
}

/// <summary>One condition of a region.</summary>
/// <param name="Quantity">What it bounds.</param>
/// <param name="Code">The condition in C#, with # for the quantity. It also names the condition.</param>
/// <param name="IsMet">Whether a mode of a probe meets it.</param>
internal sealed record Condition(Quantity Quantity, string Code, Func<ModeId, Probe, bool> IsMet)
{
    public static IReadOnlyList<Condition> All { get; } =
    [
        .. ((int[])[5, 7, 9, 12, 16]).Select(l => new Condition(Quantity.L, $"# >= {l}", (mode, _) => mode.L >= l)),
        new(Quantity.L, "# % 2 == 1", (mode, _) => mode.L % 2 == 1),
        new(Quantity.M, "# < 0", (mode, _) => mode.M < 0),
        new(Quantity.M, "# == 0", (mode, _) => mode.M == 0),
        new(Quantity.M, "# % 2 != 0", (mode, _) => mode.M % 2 != 0),
        .. ((int[])[2, 4, 6, 7]).Select(n => new Condition(Quantity.N, $"# >= {n}", (mode, _) => mode.N >= n)),
        .. ((double[])[0.9, 0.995, 0.999, 0.9999]).Select(a => new Condition(
            Quantity.Spin, $"Math.Abs(#) > {a}", (_, probe) => Math.Abs(probe.Spin) > a)),
        new(Quantity.Spin, "# < 0", (_, probe) => probe.Spin < 0),
        new(Quantity.Spin, "# < -0.99", (_, probe) => probe.Spin < -0.99),
        new(Quantity.Spin, "Math.Abs(#) is > 0 and < 0.1", (_, probe) => Math.Abs(probe.Spin) is > 0 and < 0.1),
        new(Quantity.SignOfOmega, "# < 0", (mode, _) => mode.Sign < 0),
        new(Quantity.SpinWeight, "Math.Abs(#) < 2", (mode, _) => Math.Abs(mode.SpinWeight) < 2),
        new(Quantity.Basis, "# == HarmonicBasis.Spherical", (_, probe) => probe.Options.Basis != default),
        new(Quantity.Kappa, "#.Imaginary != 0", (_, probe) => probe.Options.Kappa1.Imaginary != 0),
        new(Quantity.Precision, "#.IsExtended", (_, probe) =>
            probe.Options.Tolerance < 1e-12 || probe.Area != Area.Ratios),
    ];

    public string Name => Code.Replace("#", Quantity.ToString(), StringComparison.Ordinal);
}
