using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

/// <summary>A check that puts one question to the subject and to our solver.</summary>
internal abstract class ComparisonCheck<TCase> : Check<TCase>
    where TCase : notnull
{
    // Our value decides nothing where its error is this many tolerances, unless it is as good as we promise.
    private const double MaxOurError = 10;
    private const double Promised = 1e-10;

    public sealed override CheckKind Kind => CheckKind.Comparison;

    public sealed override string Shares => "Our solver is the reference, so a fault of ours is charged to yours.";

    /// <summary>Our answer. Where we have none, there is nothing to compare with.</summary>
    protected static T Ours<T>(Func<Examinee, T> ask) => Examinee.OrSkip(() => ask(Examinee.Ours));

    /// <summary>The worst of the members that the subject gave.</summary>
    protected static Outcome WorstOf(string name, params Outcome?[] parts) =>
        Outcome.Worst(Examinee.Need(parts.Any(part => part is not null) ? parts : null, name).OfType<Outcome>());

    /// <summary>Both answers. The subject goes first, so that we compute nothing that it does not offer.</summary>
    protected (T Theirs, T Ours) Both<T>(Func<Examinee, T> ask) => (ask(Subject), Ours(ask));

    /// <summary>Compares two numbers, absolutely below 1 and relatively above.</summary>
    protected Outcome? Compare(string name, Complex? theirs, Complex? ours, double? ourError)
    {
        if (theirs is not { } found || ours is not { } expected)
        {
            return null;
        }

        double scale = Math.Max(1, expected.Magnitude);
        double distance = (found - expected).Magnitude;
        string values = FormattableString.Invariant($"{name} is off by {distance:0.0e-0}: ")
            + $"{Show.Number(found, 11)}, ours {Show.Number(expected, 11)}";
        return Judged(distance / scale, (ourError ?? 0) / scale, 1, values);
    }

    /// <summary>Compares two functions, after the one factor that brings theirs nearest to ours.</summary>
    /// <param name="name">What they are.</param>
    /// <param name="points">Both values at each point, and the size by which their difference is divided.</param>
    /// <param name="ourError">The error of ours, in the same units.</param>
    protected Outcome CompareShapes(string name, (Complex Theirs, Complex Ours, double Size)[] points, double ourError)
    {
        // An error in omega is magnified in a function that is built on it.
        const double Gain = 30;

        // Scaling first keeps a normalisation such as 1e-200 from underflowing when it is squared.
        double unit = points.Max(p => p.Theirs.Magnitude / p.Size);
        if (unit == 0)
        {
            return Outcome.Holds(false, $"{name} are not all zero");
        }

        var scaled = points.Select(p => (Theirs: p.Theirs / p.Size / unit, Ours: p.Ours / p.Size)).ToArray();
        Complex factor = scaled.Select(p => Complex.Conjugate(p.Theirs) * p.Ours).Aggregate(Complex.Add)
            / scaled.Sum(p => p.Theirs.Magnitude * p.Theirs.Magnitude);
        double distance = scaled.Max(p => ((factor * p.Theirs) - p.Ours).Magnitude);
        return Judged(distance, 2 * ourError, Gain, $"{name}, after the best common factor");
    }

    private Outcome Judged(double distance, double ourError, double gain, string detail)
    {
        double claimed = gain * Subject.Claims.Tolerance;
        var outcome = new Outcome(distance, claimed + ourError) { Detail = detail };
        return outcome.Passed && ourError > Math.Max(MaxOurError * claimed, Promised)
            ? throw new SkippedCaseException("our own value is too rough there")
            : outcome;
    }
}
