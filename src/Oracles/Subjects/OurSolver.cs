using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles;

/// <summary>QnmVerify's own solver as a subject. Safe from many threads.</summary>
public sealed class OurSolver : ISubject
{
    private readonly SolverUnderTest solver;

    /// <summary>Creates the subject.</summary>
    public OurSolver()
        : this(SolverUnderTest.Real)
    {
    }

    internal OurSolver(SolverUnderTest solver) => this.solver = solver;

    /// <inheritdoc/>
    public ModeAnswer Mode(ModeQuestion question)
    {
        QuasinormalMode mode = solver.Mode(question.Mode, question.Spin);
        var answer = new ModeAnswer { Omega = mode.Omega, A = mode.SeparationConstant, Error = mode.Error };
        return question.WantsExcitation
            ? answer with { Excitation = mode.Excitation.Value, ExcitationError = mode.Excitation.Error }
            : answer;
    }

    /// <inheritdoc/>
    public HarmonicAnswer Harmonic(HarmonicQuestion question)
    {
        SpheroidalHarmonic harmonic = question.Of is { } of
            ? solver.Mode(of.Mode, of.Spin).Harmonic
            : solver.Harmonic(question.SpinWeight, question.L, question.M, question.C);
        return new()
        {
            A = harmonic.SeparationConstant,
            Values = [.. question.Angles.Select(harmonic.Evaluate)],
            Coefficients =
                [.. Enumerable.Range(harmonic.MinL, harmonic.MaxL - harmonic.MinL + 1).Select(harmonic.Coefficient)],
            Error = harmonic.Error,
        };
    }

    /// <inheritdoc/>
    public RadialAnswer Radial(RadialQuestion question)
    {
        IReadOnlyList<RadialPoint> points =
            solver.Radial(solver.Mode(question.Mode, question.Spin), question.SpinWeight).Along(question.Radii);
        return new()
        {
            Values = [.. points.Select(point => point.Value)],
            Derivatives = [.. points.Select(point => point.Derivative)],
            Errors = [.. points.Select(point => point.RelativeError)],
        };
    }

    /// <inheritdoc/>
    public RatioAnswer Ratio(RatioQuestion question)
    {
        QuadraticRatio ratio =
            solver.Ratio(question.Channel, question.Spin, new RatioOptions { Basis = question.Basis });
        return new() { Direct = ratio.Direct, Mirror1 = ratio.Mirror1, Mirror2 = ratio.Mirror2, Error = ratio.Error };
    }
}
