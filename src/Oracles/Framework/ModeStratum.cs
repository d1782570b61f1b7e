using QnmVerify.Oracles.Subjects;
using QnmVerify.Solver;

namespace QnmVerify.Oracles.Framework;

/// <summary>A region of modes and spins. Each range includes both of its ends.</summary>
/// <param name="L">The range of l.</param>
/// <param name="Turning">
/// The range of m·sign·sgn(a) over l: positive for a mode that turns with the black hole.
/// </param>
/// <param name="N">The range of n.</param>
/// <param name="Spin">The range of |a|.</param>
internal sealed record ModeStratum(
    (int Min, int Max) L, (double Min, double Max) Turning, (int Min, int Max) N, (double Min, double Max) Spin)
{
    private const int MaxDraws = 40;

    public int SpinWeight { get; init; } = -2;

    public int Branch { get; init; }

    /// <summary>The sign of Re ω.</summary>
    public int Sign { get; init; } = 1;

    /// <summary>The sign of the spin.</summary>
    public int SpinSign { get; init; } = 1;

    /// <summary>A mode of the region that lies within the claims and has not run into the imaginary axis.</summary>
    /// <exception cref="SkippedCaseException">There is none.</exception>
    public ModeCase Draw(Random random, SubjectClaims claims)
    {
        (int minL, int maxL) = (Math.Max(L.Min, Math.Abs(SpinWeight)), Math.Min(L.Max, claims.MaxL));
        (int maxN, double maxSpin) = (Math.Min(N.Max, claims.MaxN), Math.Min(Spin.Max, claims.MaxSpin));
        if (minL > maxL || N.Min > maxN || Spin.Min > maxSpin)
        {
            throw new SkippedCaseException("outside the claimed domain");
        }

        for (int draw = 0; draw < MaxDraws; draw++)
        {
            int l = random.Next(minL, maxL + 1);
            (int minM, int maxM) = ((int)Math.Ceiling(Turning.Min * l), (int)Math.Floor(Turning.Max * l));
            int turning = random.Next(3) == 0 ? random.OneOf(minM, maxM) : random.Next(minM, Math.Max(minM, maxM) + 1);
            var id = new ModeId(l, turning * Sign * SpinSign, random.Next(N.Min, maxN + 1), Sign, SpinWeight, Branch);
            var c = new ModeCase(id, new Spin(SpinSign * NextSpin(random, Spin.Min, maxSpin)));
            if (ModeStrata.Exists(c))
            {
                return c;
            }
        }

        throw new SkippedCaseException("the modes of this region have run into the imaginary axis");
    }

    /// <summary>Even in a up to 0.9, and in log(1 − a) beyond. One draw in four is the upper end.</summary>
    private static double NextSpin(Random random, double min, double max)
    {
        double share = random.Next(4) == 0 ? 1 : random.NextDouble();
        double spin = min < 0.85
            ? double.Lerp(min, max, share)
            : 1 - Math.Exp(double.Lerp(Math.Log(1 - min), Math.Log(1 - max), share));
        int decimals = 2 - (int)Math.Floor(Math.Log10(Math.Max(1e-12, Math.Min(spin, 1 - spin))));
        return Math.Clamp(Math.Round(spin, decimals), min, max);
    }
}
