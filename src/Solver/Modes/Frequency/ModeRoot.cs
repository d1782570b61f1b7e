using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>A mode's frequency and separation constant, each with an estimate of its error.</summary>
internal readonly record struct ModeRoot<T>(T Omega, double OmegaError, T A, double AError)
    where T : unmanaged, IScalar<T>
{
    /// <summary>The mirror mode's values.</summary>
    public ModeRoot<T> Mirrored() => this with { Omega = -Omega.Conjugate, A = A.Conjugate };
}

/// <summary>Conversion of a root between the precisions.</summary>
internal static class ModeRoot
{
    public static ModeRoot<DoubleComplex> Rounded(this ModeRoot<DoubleDoubleComplex> root) => new(
        root.Omega.Round<DoubleComplex>(),
        root.OmegaError + DoubleComplex.Epsilon * root.Omega.Magnitude,
        root.A.Round<DoubleComplex>(),
        root.AError + DoubleComplex.Epsilon * root.A.Magnitude);
}
