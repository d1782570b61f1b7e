using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>A spin-weighted spheroidal harmonic, which is spherical at c = 0.</summary>
internal sealed record HarmonicCase(int S, int L, int M, Complex C)
{
    /// <summary>A harmonic of spin weight -2 or 2, with c as large as a child's in the promised domain.</summary>
    public static HarmonicCase Draw(Random random)
    {
        int l = random.Next(2, 17);
        double size = 1.5 + (0.35 * l);
        var c = new Complex(random.NextReal(-size, size), random.NextReal(-1.5, 1.5));
        return new HarmonicCase(random.OneOf(-2, -2, 2), l, random.Next(-l, l + 1), c);
    }

    public AngularTeukolsky Equation => new(S, M, C);

    public IEnumerable<HarmonicCase> Shrink()
    {
        int lowerL = Math.Max(Math.Abs(S), L - 1);
        HarmonicCase[] candidates =
        [
            this with { C = 0 },
            this with { C = C.Real },
            this with { L = lowerL, M = Math.Clamp(M, -lowerL, lowerL) },
            this with { C = new Complex(Math.Truncate(C.Real), Math.Truncate(C.Imaginary)) },
        ];
        return candidates.Distinct().Where(candidate => candidate != this);
    }

    public override string ToString() => Invariant($"s = {S}, l = {L}, m = {M}, c = {Show.Number(C)}");
}
