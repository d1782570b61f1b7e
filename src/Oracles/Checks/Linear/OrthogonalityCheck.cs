using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>A mode, another of its overtones, a spin weight and a contour.</summary>
internal sealed record OvertonePair(ModeCase First, int OtherN, int S, Contour Contour)
{
    public ModeCase Second => First with { Mode = new ModeId(First.Mode.L, First.Mode.M, OtherN, First.Mode.Sign) };

    public override string ToString() => Invariant($"{First} with n = {OtherN}, s = {S}, {Contour}");
}

internal sealed class OrthogonalityCheck : SolverCheck<OvertonePair>
{
    private static readonly Contour Plain = new(1, 1.5, 0.5);

    public override string Name => "orthogonality";

    public override string Statement =>
        "Under the bilinear form eq:bil on the complex contour, two overtones give zero relative to their norms, "
        + "which do not vanish. Teukolsky's operator is self-adjoint, and moving the contour changes nothing.";

    protected override IEnumerable<OvertonePair> ChosenCases =>
    [
        new(ModeCase.Of("220", 0.7), 1, 2, Contour.Paper),

        // For s = -2 the integrand at the paper's depth is 1e7 times the integral, so the contour stays shallower.
        new(ModeCase.Of("220", 0), 1, -2, Plain),
        new(ModeCase.Of("220", 0.99), 2, -2, Plain),
    ];

    protected override int QuickCount => 1;

    protected override int ThoroughCount => 40;

    public override OvertonePair Generate(Random random)
    {
        // At higher l or n the integrals cancel so much that doubles keep fewer than ten digits.
        Spin spin = random.NextSpin();
        int maxN = Math.Abs(spin.Value) > 0.9 ? 1 : 2;
        ModeId mode = random.NextMode(maxL: 3, maxN);
        int otherN = (mode.N + random.Next(1, maxN + 1)) % (maxN + 1);
        return new OvertonePair(new ModeCase(mode, spin), otherN, random.OneOf(-2, 2), Contour.Draw(random));
    }

    public override IEnumerable<OvertonePair> Shrink(OvertonePair c) =>
        c.First.Shrink().Where(first => first.Mode.N != c.OtherN).Select(first => c with { First = first })
            .Append(c with { S = -2 })
            .Append(c with { Contour = Plain })
            .Where(simpler => simpler != c);

    public override Outcome Evaluate(OvertonePair c)
    {
        (QuasinormalMode a, QuasinormalMode b) = (Tested.Solve(c.First), Tested.Solve(c.Second));
        Complex normA = new BilinearForm(a, a, c.S, c.Contour).Weighted();
        Complex normB = new BilinearForm(b, b, c.S, c.Contour).Weighted();
        var cross = new BilinearForm(a, b, c.S, c.Contour);
        double scale = Math.Sqrt(normA.Magnitude * normB.Magnitude);

        // <a | T (r b)> = <T a | r b> at the frequency of b, where T (r b) is the commutator of T with r.
        var e = RadialTeukolsky.Of(b, c.S);
        Complex onRight = cross.Of(
            point => -2 * (((c.S + 1) * (point.R - 1) * point.Value) + (e.Delta(point.R) * point.Derivative)), _ => 0);
        Complex onLeft = (b.Omega - a.Omega) * cross.Weighted(power: 1);

        // A norm that was only rounding error would not come out the same on another contour.
        return Outcome.Worst(
            Outcome.Absolute(cross.Weighted() / scale, 0, Promised, "two overtones"),
            Outcome.Absolute(onRight / scale, onLeft / scale, Promised, "self-adjointness"),
            Outcome.Relative(
                new BilinearForm(a, a, c.S, Contour.Tight).Weighted(), normA, Promised, "another contour"));
    }
}
