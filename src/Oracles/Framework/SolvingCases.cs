using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles;

/// <summary>
/// Solves the shared kinds of case. It is in the cases' namespace, so that it is at hand where they are.
/// </summary>
internal static class SolvingCases
{
    public static QuasinormalMode Solve(this SolverUnderTest solver, ModeCase c) => solver.Mode(c.Mode, c.Spin);

    public static QuadraticRatio Solve(this SolverUnderTest solver, ChannelCase c, RatioOptions? options = null) =>
        solver.Ratio(c.Channel, c.Spin, options ?? RatioOptions.Default);
}
