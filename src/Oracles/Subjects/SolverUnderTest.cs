using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using QnmVerify.Solver.Child;

namespace QnmVerify.Oracles.Subjects;

/// <summary>Where the checks get the solver's results. Tests swap in a wrong one, and see the check fail.</summary>
internal sealed record SolverUnderTest
{
    public static SolverUnderTest Real { get; } = new();

    public Func<ModeId, Spin, QuasinormalMode> Mode { get; init; } = (id, spin) => QuasinormalMode.Solve(id, spin);

    public Func<QuasinormalMode, int, RadialFunction> Radial { get; init; } = (mode, s) => mode.Radial(s);

    public Func<int, int, int, double, double> Spherical { get; init; } = SphericalHarmonic.Evaluate;

    public Func<int, int, int, Complex, SpheroidalHarmonic> Harmonic { get; init; } = SpheroidalHarmonic.Solve;

    public Func<Channel, Spin, SecondOrderSource> Source { get; init; } = (channel, spin) => new(channel, spin);

    public Func<Channel, Spin, RatioOptions, QuadraticRatio> Ratio { get; init; } =
        (channel, spin, options) => QuadraticRatio.Solve(channel, spin, options);

    /// <summary>The child's amplitude E for any reduced source, with its error.</summary>
    public Func<RadialTeukolsky, Func<Complex, Complex>, (Complex E, double Error)> Amplitude { get; init; } =
        (child, source) => ChildSolver.Amplitude(new Spin(child.A), child.M, child.Omega, child.Lambda, source);
}
