using System.Runtime.CompilerServices;
using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;

namespace QnmVerify.Oracles.Checks;

internal sealed class AbsoluteValueCheck : SolverCheck<RatioRequest>
{
    private const int MaxDraws = 20;
    private const int QuickDraws = 3;
    private const int StrictDraws = 3;

    // Drawing a case computes its reference, which judging it needs again.
    private static readonly ConditionalWeakTable<ChannelCase, ReferenceRatio> References = [];

    public override string Name => "absolute-value";

    public override string Statement =>
        "In every region of the domain, the direct and mirror parts equal those of a second calculation that has its "
        + "own harmonics, radial functions, source, Green's function, arithmetic and conversion to strain.";

    public override CheckStage Stage => CheckStage.Ratio;

    public override CheckKind Kind => CheckKind.Identity;

    public override string Shares =>
        "The parents' frequencies and labels, which it takes from our solver and accepts only if they meet its own "
        + "boundary conditions; and the mathematical method, a Green's function on a complex contour.";

    internal override int StratumCount => ChannelStratum.Count;

    protected override IEnumerable<RatioRequest> ChosenCases =>
    [
        new(ChannelCase.Of("220", "220", 4, 0.7), new()),
        new(ChannelCase.Of("220", "330", 5, 0.7), new()),
        new(ChannelCase.Of("220", "220", 4, 0.999999), new()),
        new(ChannelCase.Of("20,20,0", "20,19,0", 41, 0.9), new()),
    ];

    protected override int ThoroughCount => 5 * StratumCount;

    public override Outcome Evaluate(RatioRequest c) => c.Judge(Subject, Tested, () =>
    {
        ReferenceRatio reference = References.GetValue(c.Process, process => Reference(process, doublesOnly: false));
        return reference.IsSharp
            ? new RatioParts(new(reference.Parts[0], reference.Parts[1], reference.Parts[2]), reference.Allowed)
            : ChosenCases.Contains(c)
                ? throw new InvalidOperationException("The parents are no modes of this black hole.")
            : throw new SkippedCaseException("the second calculation keeps too few digits here");
    });

    public override RatioRequest Generate(Random random) => GenerateIn(random.Next(StratumCount), random);

    public override IEnumerable<RatioRequest> Shrink(RatioRequest c) => c.Shrink();

    /// <summary>A case of the stratum in which the second calculation keeps its digits, in doubles if it can.</summary>
    internal override RatioRequest GenerateIn(int stratum, Random random)
    {
        ChannelStratum wanted = ChannelStratum.All[stratum];
        for (int draw = 0; draw < MaxDraws; draw++)
        {
            // Two high overtones near a = 1 can cancel more than double-double holds, where one alone does not.
            ChannelStratum tried = draw < StrictDraws ? wanted
                : draw < 2 * StrictDraws ? wanted.Tamed()
                : wanted.Tamed() with { Kinship = Kinship.Lower };
            var c = RatioRequest.Draw(random, tried, Subject);
            if (draw == 0 && !Subject.IsOurs && Fails(c.Process))
            {
                return c;
            }

            if (Reference(c.Process, doublesOnly: draw < QuickDraws) is { IsSharp: true } reference)
            {
                References.Add(c.Process, reference);
                return c;
            }
        }

        throw new InvalidOperationException($"The second calculation failed on {MaxDraws} cases of {wanted}.");
    }

    /// <summary>Asking first skips a subject that offers no ratios before any reference is computed.</summary>
    private bool Fails(ChannelCase c)
    {
        try
        {
            _ = Subject.Ratio(c.Channel, c.Spin);
            return false;
        }
        catch (SubjectException)
        {
            return true;
        }
    }

    private static ReferenceRatio Reference(ChannelCase c, bool doublesOnly) => ReferenceRatio.Of(
        c.Channel, c.Spin, id => (Examinee.Ours.Omega(id, c.Spin), Examinee.Ours.A(id, c.Spin)), doublesOnly);
}
