using QnmVerify.Solver;

namespace QnmVerify.Oracles.Subjects;

/// <summary>
/// A subject as a check sees it. A question outside the claimed domain, or one that the subject does not offer, skips
/// the case by a <see cref="SkippedCaseException"/>.
/// </summary>
internal sealed class Examinee(ISubject subject, SubjectClaims claims, bool isOurs = false)
{
    public static Examinee Ours { get; } = Of(SolverUnderTest.Real);

    public SubjectClaims Claims => claims;

    /// <summary>Whether this is our solver, whose normalisations and stated errors are promised too.</summary>
    public bool IsOurs => isOurs;

    public static Examinee Of(SolverUnderTest solver) => new(new OurSolver(solver), SubjectClaims.Everything, true);

    /// <summary>A member of an answer that the case cannot do without.</summary>
    public static T Need<T>(T? member, string name)
        where T : struct => member ?? throw NotOffered(name);

    /// <inheritdoc cref="Need{T}(T?, string)"/>
    public static T Need<T>(T? member, string name)
        where T : class => member ?? throw NotOffered(name);

    /// <summary>A result of our own solver. Where it has none, the case is skipped.</summary>
    public static T OrSkip<T>(Func<T> solve)
    {
        try
        {
            return solve();
        }
        catch (Exception refusal) when (refusal is ConvergenceException or OutsideDomainException)
        {
            throw new SkippedCaseException("our solver has no value there");
        }
    }

    /// <summary>The tolerance of a residual: the check's own, or what the claimed errors could add up to.</summary>
    /// <param name="own">What the check allows our solver.</param>
    /// <param name="gain">How much larger than the error of one answer the residual may be.</param>
    public double Tolerance(double own, double gain = 1) => Math.Max(own, gain * claims.Tolerance);

    public ModeAnswer Mode(ModeId mode, Spin spin)
    {
        RequireClaimed(mode, spin);
        string name = mode.SpinWeight == -2 ? "modes" : "modes of other spin weights";
        return Ask(new ModeQuestion(mode, spin), (solver, q) => solver.Mode(q), name);
    }

    public Complex Omega(ModeId mode, Spin spin) => Need(Mode(mode, spin).Omega, "omega");

    public Complex A(ModeId mode, Spin spin) => Need(Mode(mode, spin).A, "A");

    public Complex Excitation(ModeId mode, Spin spin) => Need(Excited(mode, spin).Excitation, "excitation factors");

    /// <summary>The answer that holds a mode's excitation factor and its error.</summary>
    public ModeAnswer Excited(ModeId mode, Spin spin)
    {
        RequireClaimed(mode, spin);
        var question = new ModeQuestion(mode, spin) { WantsExcitation = true };
        return Ask(question, (solver, q) => solver.Mode(q), "excitation factors");
    }

    /// <summary>The harmonic at any c. Many codes offer only those of modes.</summary>
    public HarmonicAnswer Harmonic(int s, int l, int m, Complex c, IReadOnlyList<double> angles) => l <= claims.MaxL
        ? Ask(new HarmonicQuestion(s, l, m, c, angles), (solver, q) => solver.Harmonic(q), "harmonics at any c")
        : throw Unclaimed();

    /// <summary>A mode's own harmonic.</summary>
    public HarmonicAnswer Harmonic(ModeId mode, Spin spin, IReadOnlyList<double> angles)
    {
        Complex c = spin.Value * Omega(mode, spin);
        var question = new HarmonicQuestion(mode.SpinWeight, mode.L, mode.M, c, angles);
        return Ask(question with { Of = new ModeQuestion(mode, spin) }, (solver, q) => solver.Harmonic(q), "harmonics");
    }

    public RadialAnswer Radial(ModeId mode, Spin spin, int s, IReadOnlyList<Complex> radii)
    {
        RequireClaimed(mode, spin);
        return Ask(new RadialQuestion(mode, spin, s, radii), (solver, q) => solver.Radial(q), "radial functions");
    }

    public RatioAnswer Ratio(Channel channel, Spin spin, HarmonicBasis basis = HarmonicBasis.Spheroidal)
    {
        RequireClaimed(channel.First, spin);
        RequireClaimed(channel.Second, spin);
        return Ask(new RatioQuestion(channel, spin, basis), (solver, q) => solver.Ratio(q), "ratios");
    }

    private static SkippedCaseException NotOffered(string name) => new($"the solver does not offer {name}");

    private static SkippedCaseException Unclaimed() => new(SkippedCaseException.Unclaimed);

    private TAnswer Ask<TQuestion, TAnswer>(TQuestion question, Func<ISubject, TQuestion, TAnswer?> ask, string name)
        where TQuestion : notnull
        where TAnswer : class
    {
        try
        {
            TAnswer answer = Need(ask(subject, question), name);
            if (!isOurs)
            {
                Transcript.Note(question, answer);
            }

            return answer;
        }
        catch (SubjectException fault) when (!fault.IsFatal)
        {
            // It is no fault to refuse what we refuse too, such as a mode that has run into the imaginary axis.
            OrSkip(() => ask(new OurSolver(), question));
            throw;
        }
    }

    private void RequireClaimed(ModeId mode, Spin spin)
    {
        if (!claims.Covers(mode, spin))
        {
            throw Unclaimed();
        }
    }
}
