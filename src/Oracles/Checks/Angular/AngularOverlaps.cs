using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>
/// The four overlaps of Eq. (81), eq:four_angular_projections_kerr, of a mode's square with a child's harmonic.
/// </summary>
/// <param name="LadderSquared">The overlap of (L2† S)².</param>
/// <param name="DoubleLadder">The overlap of S L1† L2† S.</param>
/// <param name="SpinLadder">The overlap of a sin(theta) S L2† S. The paper's figure plots its negative.</param>
/// <param name="SpinSquared">The overlap of (a sin(theta) S)².</param>
internal readonly record struct AngularOverlaps(
    Complex LadderSquared, Complex DoubleLadder, Complex SpinLadder, Complex SpinSquared)
{
    /// <summary>The overlaps by the solver's harmonics.</summary>
    public static AngularOverlaps Of(QuasinormalMode parent, int childL)
    {
        double a = parent.Spin.Value;
        SpheroidalHarmonic s = parent.Harmonic;
        var child = SpheroidalHarmonic.Solve(-2, childL, 2 * parent.Id.M, 2 * a * parent.Omega);
        return Of(
            a, theta => (s.Evaluate(theta), s.Ladder(theta, 1), s.Ladder(theta, 2)), Sphere.Tabulate(child.Evaluate));
    }

    /// <summary>
    /// The overlaps by a subject's harmonics. If it has none but those of modes, the child's is shot.
    /// </summary>
    public static AngularOverlaps Of(Examinee subject, ChannelCase c)
    {
        var mode = new AnsweredMode(subject, new ModeCase(c.Channel.First, c.Spin));
        (SampledHarmonic parent, Complex eigenvalue) = (mode.Harmonic(), mode.A);
        Complex scale = subject.IsOurs ? 1 : parent.ToOurNormalisation(c.Channel.First.L);
        var equation = new AngularTeukolsky(-2, c.Channel.M, 2 * mode.Angular.C);
        Complex[] child;
        try
        {
            var given = new SampledHarmonic(
                c.Channel.L, equation, angles => subject.Harmonic(-2, c.Channel.L, c.Channel.M, equation.C, angles));
            Complex childScale = subject.IsOurs ? 1 : given.ToOurNormalisation(c.Channel.L);
            child = Sphere.Tabulate(theta => childScale * given.Value(theta));
        }
        catch (SkippedCaseException)
        {
            child = equation.Tabulate(c.Channel.L, equation.FollowedEigenvalue(c.Channel.L));
        }

        return Of(c.Spin.Value, theta => Steps(mode.Angular, scale * parent.Expand(eigenvalue, theta), theta), child);
    }

    /// <summary>A harmonic and its two ladder steps, from its series around an angle.</summary>
    public static (Complex S, Complex Once, Complex Twice) Steps(
        AngularTeukolsky equation, PowerSeries s, double theta) =>
        (s.Value, equation.Ladder(s, theta, 1), equation.Ladder(s, theta, 2));

    /// <summary>The overlaps of any parent, given with its two ladder steps, with any tabulated child.</summary>
    public static AngularOverlaps Of(
        double a, Func<double, (Complex S, Complex Once, Complex Twice)> parent, Complex[] child)
    {
        var p = Sphere.Tabulate(parent);
        double[] spin = Sphere.Tabulate(theta => a * Math.Sin(theta));
        return new AngularOverlaps(
            Sphere.Project(i => p[i].Once * p[i].Once, child),
            Sphere.Project(i => p[i].S * p[i].Twice, child),
            Sphere.Project(i => spin[i] * p[i].S * p[i].Once, child),
            Sphere.Project(i => spin[i] * p[i].S * spin[i] * p[i].S, child));
    }

    /// <summary>
    /// The worst of the four differences, relative to the largest expected overlap if that is above 1.
    /// </summary>
    public Outcome Against(AngularOverlaps expected, double tolerance)
    {
        double scale = Math.Max(1, Math.Max(expected.LadderSquared.Magnitude, expected.DoubleLadder.Magnitude));
        return Outcome.Worst(
            Outcome.Absolute(LadderSquared / scale, expected.LadderSquared / scale, tolerance, "(L S)^2"),
            Outcome.Absolute(DoubleLadder / scale, expected.DoubleLadder / scale, tolerance, "S L L S"),
            Outcome.Absolute(SpinLadder / scale, expected.SpinLadder / scale, tolerance, "a sin S L S"),
            Outcome.Absolute(SpinSquared / scale, expected.SpinSquared / scale, tolerance, "(a sin S)^2"));
    }
}
