using System.Numerics;
using QnmVerify.Solver;
using QnmVerify.Solver.Modes;
using QnmVerify.Solver.Numerics;

namespace QnmVerify.Tests.Regression;

internal static class DetunedMode
{
    /// <summary>The mode with a wrong frequency, for showing that a check can fail.</summary>
    public static QuasinormalMode Detuned(this QuasinormalMode mode, Complex deltaOmega)
    {
        ModeRoot<DoubleDoubleComplex> root = mode.InDoubleDoubles.Root;
        root = root with { Omega = root.Omega + DoubleDoubleComplex.From(deltaOmega) };
        return new QuasinormalMode(new SolvedMode(mode.Id, mode.Spin, root));
    }
}
