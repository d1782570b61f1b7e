using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>A channel, with the options under which our own solver is asked for it. Other solvers take none.</summary>
/// <param name="Process">The channel and the spin.</param>
/// <param name="Options">The basis, κ and tolerance.</param>
/// <param name="AmongOthers">Whether the child is solved together with a neighbour.</param>
internal sealed record RatioRequest(ChannelCase Process, RatioOptions Options, bool AmongOthers = false)
{
    public static RatioRequest Draw(Random random, ChannelStratum stratum, Examinee subject) => subject.IsOurs
        ? new(random.NextChannel(stratum, subject.Claims), random.NextOptions(stratum), stratum.AmongOthers)
        : new(random.NextChannel(stratum, subject.Claims), RatioOptions.Default);

    /// <summary>The same channel with no options, and then simpler channels.</summary>
    public IEnumerable<RatioRequest> Shrink() => Process.Shrink().Select(simpler => this with { Process = simpler })
        .Prepend(new(Process, new RatioOptions { Basis = Options.Basis }))
        .Where(simpler => simpler != this);

    /// <summary>
    /// Holds the subject's ratio against the parts that it should have, and ours in all of its forms.
    /// </summary>
    public Outcome Judge(Examinee subject, SolverUnderTest tested, Func<RatioParts> expect)
    {
        if (!subject.IsOurs)
        {
            return RatioParts.Compare(RatioParts.Ask(subject, Process, Options.Basis), expect());
        }

        (Channel channel, Spin spin) = Process;
        QuadraticRatio ratio = AmongOthers && channel.L < Channel.MaxChildL
            ? QuadraticRatio.SolveChildren(channel.First, channel.Second, [channel.L + 1, channel.L], spin, Options)[1]
            : tested.Solve(Process, Options);
        (RatioParts found, RatioParts expected) = (ratio, expect());
        (Complex omega1, Complex omega2) = (subject.Omega(channel.First, spin), subject.Omega(channel.Second, spin));

        // In SpEC's tetrad Ψ₄ = ω²h for each of the three waves, and in Kinnersley's it is half of that.
        Complex spec = Complex.Pow((omega1 + omega2) / (omega1 * omega2), 2);
        Complex total = expected.Total(Options.Kappa1, Options.Kappa2);
        double weight = 1 + Options.Kappa1.Magnitude + Options.Kappa2.Magnitude;
        double allowed = Options.Tolerance * Math.Max(1, ratio.Total.Magnitude);
        bool isPromised = Options.Tolerance >= RatioParts.Promised && Domain.IsPromised(channel, spin);
        return Outcome.Worst(
            RatioParts.Compare(found, expected),
            Outcome.Absolute(ratio.Total, total, ratio.Error + (weight * expected.Error), "total"),
            Outcome.Absolute(ratio.Omega, omega1 + omega2, RatioParts.Promised, "omega"),
            Outcome.Relative(ratio.Psi4Factor(Tetrad.SpEC), spec, RatioParts.Promised, "Psi4 in SpEC's tetrad"),
            Outcome.Relative(
                ratio.Psi4Factor(Tetrad.Kinnersley), 2 * spec, RatioParts.Promised, "Psi4 in Kinnersley's"),
            Outcome.Holds((ratio.Channel, ratio.Spin, ratio.Basis) == (channel, spin, Options.Basis), "its labels"),
            Outcome.Holds(
                ratio.IsConverged ? ratio.Error <= allowed : !isPromised,
                Invariant($"converged is {ratio.IsConverged}, with a stated error of {ratio.Error:0.0e0}")));
    }

    /// <summary>The arguments of <c>qnmverify ratio</c>.</summary>
    public override string ToString()
    {
        static string Text(Complex z) =>
            z.Imaginary == 0 ? Invariant($"{z.Real}") : Invariant($"{z.Real}{z.Imaginary:+0.###;-0.###}i");
        return Process
            + (Options.Basis == HarmonicBasis.Spherical ? " --basis spherical" : "")
            + (Options.Kappa1 == 1 && Options.Kappa2 == 1 ? ""
                : $" --kappa {Text(Options.Kappa1)} {Text(Options.Kappa2)}")
            + (Options.Tolerance == RatioParts.Promised ? "" : Invariant($" --tolerance {Options.Tolerance:0e0}"))
            + (AmongOthers ? ", with the next child" : "");
    }
}
