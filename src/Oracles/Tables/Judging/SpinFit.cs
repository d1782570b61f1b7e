using QnmVerify.Solver;

namespace QnmVerify.Oracles.Tables;

/// <summary>
/// Looks for one spin, among those that round to a row's, at which all of the row's numbers agree. That is far stricter
/// than widening each number by its own slope, since the numbers must move together.
/// </summary>
internal static class SpinFit
{
    private const int Rounds = 4;

    /// <summary>The verdict at such a spin, or null if there is none.</summary>
    public static RowVerdict? Mend(RowJudge judge, RowVerdict exact, Conventions conventions)
    {
        TableRow row = exact.Row;
        double reach = row.SpinPrecision.Unit / 2;
        if (reach < 1e-13 || !(exact.Worst?.Digits >= 1))
        {
            return null;
        }

        double limit = Spin.Limit / conventions.Spin(1);
        (double lowest, double highest) = (Math.Max(row.Spin - reach, -limit), Math.Min(row.Spin + reach, limit));
        double spin = row.Spin;
        for (int round = 0; round < Rounds; round++)
        {
            double step = Math.Clamp(reach / 16, Math.Min(reach, 1e-8), 1e-5) * (spin > 0 ? -1 : 1);
            if (judge.Expect(row, conventions, spin) is not { } here
                || judge.Expect(row, conventions, spin + step) is not { } there)
            {
                return null;
            }

            double next = Math.Clamp(spin + (step * Steps(judge.Claims, row.Claims, here, there)), lowest, highest);
            if (double.IsNaN(next) || next == spin)
            {
                return null;
            }

            if (judge.Judge(row, conventions, spin = next) is { Verdict: Verdict.Agrees } mended)
            {
                return mended;
            }
        }

        return null;
    }

    /// <summary>
    /// Whether a move is as large as rounding makes them. A tiny one is an inexact value in disguise.
    /// </summary>
    public static bool IsTypical(RowVerdict? mended) =>
        mended is not null && Math.Abs(mended.Shift) > mended.Row.SpinPrecision.Unit / 200;

    /// <summary>
    /// How many real numbers differ at the printed spin. A move that mends only one may do so by chance.
    /// </summary>
    public static int PartsThatDiffer(RowJudge judge, TableRow row, Conventions conventions) => row.Claims
        .Zip(judge.Expect(row, conventions, row.Spin) ?? [], (claim, ours) =>
            (Allowance: judge.Claims.Allow(claim, ours.Noise), Gap: ClaimJudge.Gap(claim, ours.Value)))
        .Sum(one => (one.Allowance.Excess(one.Gap.Real) > 0 ? 1 : 0)
            + (one.Allowance.Excess(new Complex(0, one.Gap.Imaginary)) > 0 ? 1 : 0));

    /// <summary>The middle of the moves that suit every part or, if none does, the best by least squares.</summary>
    private static double Steps(ClaimJudge judge, IReadOnlyList<Claim> claims, Estimate[] here, Estimate[] there)
    {
        (double from, double to) = (double.NegativeInfinity, double.PositiveInfinity);
        (double weighted, double weights) = (0, 0);
        for (int i = 0; i < claims.Count; i++)
        {
            Allowance allowance = judge.Allow(claims[i], here[i].Noise);
            Complex gap = ClaimJudge.Gap(claims[i], here[i].Value);
            Complex closed = gap - ClaimJudge.Gap(claims[i], there[i].Value);
            Add(gap.Real, closed.Real, allowance.First + allowance.Distance + here[i].Error);
            Add(gap.Imaginary, closed.Imaginary, allowance.Second + allowance.Distance + here[i].Error);
        }

        return from <= to ? (from + to) / 2 : weighted / weights;

        void Add(double gap, double closed, double allowed)
        {
            (double middle, double width) = (gap / closed, Math.Abs(allowed / closed));
            if (double.IsFinite(middle + width) && width > 0)
            {
                (from, to) = (Math.Max(from, middle - width), Math.Min(to, middle + width));
                (weighted, weights) = (weighted + (middle / (width * width)), weights + (1 / (width * width)));
            }
        }
    }
}
