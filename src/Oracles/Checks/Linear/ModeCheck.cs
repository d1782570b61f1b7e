using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Checks;

/// <summary>A check on one linear mode. With strata, it visits the first so many of <see cref="ModeStrata"/>.</summary>
internal abstract class ModeCheck : SolverCheck<ModeCase>
{
    /// <summary>What a check has in common with the solver if it judges by <see cref="FollowedMode"/> alone.</summary>
    protected const string SharesOnlyEquations =
        "Teukolsky's equations and the labels' definition. It has its own arithmetic, series and root finder.";

    public override CheckKind Kind => CheckKind.Identity;

    // The checks draw the same cases, so that the solver and the reference follow each mode once.
    internal override string StreamName => "modes";

    /// <summary>Whether the check asks for radial functions, of which less is promised.</summary>
    protected virtual bool NeedsRadialFunctions => Stage == CheckStage.Radial;

    protected override int ThoroughCount => StratumCount > 0 ? 4 * StratumCount : base.ThoroughCount;

    public override ModeCase Generate(Random random) =>
        StratumCount > 0 ? GenerateIn(random.Next(StratumCount), random) : random.NextModeCase();

    public override IEnumerable<ModeCase> Shrink(ModeCase c) => c.Shrink().Where(ModeStrata.Exists);

    /// <summary>Our solver may refuse a mode that it does not promise. Any other refusal fails the case.</summary>
    public sealed override Outcome Evaluate(ModeCase c)
    {
        try
        {
            return Judge(c);
        }
        catch (ConvergenceException refusal)
            when (Subject.IsOurs && !(NeedsRadialFunctions ? IsPromisedParent(c) : IsPromised(c)))
        {
            throw new SkippedCaseException($"refused, beyond the promised domain: {refusal.Message}");
        }
    }

    /// <summary>Whether our solver promises the mode.</summary>
    internal static bool IsPromised(ModeCase c) => ModeStrata.Exists(c) && (c.Mode, Math.Abs(c.Spin.Value))
        is ({ L: <= 8, N: <= 3 }, _) or ({ N: <= 7 }, <= 0.9999) or (_, <= 0.99);

    /// <summary>
    /// Whether the mode is a parent of promised ratios. Elsewhere a radial function may lose digits, and say so.
    /// </summary>
    internal static bool IsPromisedParent(ModeCase c) =>
        c.Mode is { L: <= 8, N: <= 3 } && Math.Abs(c.Spin.Value) <= 0.99 && ModeStrata.Exists(c);

    internal override ModeCase GenerateIn(int stratum, Random random) =>
        ModeStrata.All[stratum].Draw(random, Subject.Claims);

    protected abstract Outcome Judge(ModeCase c);

    /// <summary>The mode that the case names, by the reference.</summary>
    /// <exception cref="SkippedCaseException">The reference cannot follow it to this spin.</exception>
    protected static PreciseMode Followed(ModeCase c) => FollowedMode.Find(c.Mode, c.Spin) ?? throw Lost();

    /// <summary>The same, with the route on which its radial function is best sampled.</summary>
    protected static PreciseMode Routed(ModeCase c) => FollowedMode.FindWithRoute(c.Mode, c.Spin) ?? throw Lost();

    protected static SkippedCaseException Lost() => new("the reference cannot follow this mode to this spin");

    /// <summary>Compares a value with the reference's: absolutely below 1, and relatively above.</summary>
    internal static Outcome Compare(Complex actual, Wide expected, double tolerance, string what) =>
        new((actual - expected).Magnitude / Math.Max(1, expected.Magnitude), tolerance) { Detail = what };
}
