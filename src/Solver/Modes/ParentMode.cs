using QnmVerify.Solver.Harmonics;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Solver.Modes;

/// <summary>A solved mode in the precision <typeparamref name="T"/>, as the second-order source needs it.</summary>
internal sealed class ParentMode<T>(ModeId id, Spin spin, ModeRoot<T> root)
    where T : unmanaged, IScalar<T>
{
    private SpheroidalExpansion<T>? harmonic;

    public ModeId Id { get; } = id;

    public KerrHole<T> Hole { get; } = new(spin.Value);

    /// <summary>The frequency, and the separation constant of spin weight −|s|.</summary>
    public ModeRoot<T> Root { get; } = root;

    public SpheroidalExpansion<T> Harmonic => harmonic ??= SpheroidalExpansion<T>.Near(
        -Math.Abs(Id.SpinWeight), Id.L, Id.M, Hole.A * Root.Omega, Math.Abs(Hole.A) * Root.OmegaError, Root.A);

    public RadialEquation<T> Equation(int spinWeight) => RadialEquation<T>.For(spinWeight, Hole, Id.M, Root);
}
