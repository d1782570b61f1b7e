using QnmVerify.Oracles.Framework;
using QnmVerify.Oracles.Reference;
using QnmVerify.Oracles.Subjects;
using static System.FormattableString;

namespace QnmVerify.Oracles.Checks;

/// <summary>A spin-weighted spheroidal harmonic, which is spherical at c = 0.</summary>
internal sealed record HarmonicCase(int S, int L, int M, Complex C)
{
    /// <summary>Each band of l with each spin weight. The quadrants of c take turns.</summary>
    public const int Strata = 15;

    // The last band reaches the child of two parents of the highest l.
    private static readonly (int Min, int Max)[] Bands = [(0, 4), (5, 12), (13, 40)];

    /// <summary>The lowest l′ of the harmonic's expansion.</summary>
    public int Lowest => Math.Max(Math.Abs(S), Math.Abs(M));

    /// <summary>A harmonic with c as large as a child's.</summary>
    /// <exception cref="SkippedCaseException">The stratum lies above the largest l.</exception>
    public static HarmonicCase Draw(int stratum, Random random, int maxL)
    {
        ((int min, int max), int s) = (Bands[stratum % 3], (stratum % 5) - 2);
        int l = min <= maxL
            ? random.Next(Math.Max(min, Math.Abs(s)), Math.Min(max, maxL) + 1)
            : throw new SkippedCaseException("outside the claimed domain");
        var c = new Complex(
            Wigner.Parity(stratum) * random.NextReal(0, 1.5 + (0.35 * l)),
            Wigner.Parity(1 + (stratum / 2)) * random.NextReal(0, 1.5));
        return new HarmonicCase(s, l, random.Next(-l, l + 1), c);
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
