using System.Numerics;
using QnmVerify.Oracles;
using QnmVerify.Oracles.Checks;
using QnmVerify.Oracles.Reference;
using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Tests.Regression;

/// <summary>
/// The measurement that docs/checks-linear.md quotes. It takes minutes, so it runs only when named.
/// </summary>
[Explicit]
public class ModeStudy
{
    private const int Count = 1000;

    private enum Verdict
    {
        Right,
        Wrong,
        Understated,
        NoSuchMode,
        RefusedBeyondPromise,
        RefusedThoughPromised,
        NotJudged,
    }

    [Test]
    public void No_mode_is_wrong_and_no_error_is_understated()
    {
        var random =
            new Random(int.TryParse(Environment.GetEnvironmentVariable("QNMVERIFY_SEED"), out int seed) ? seed : 1);
        Row[] rows = [.. Enumerable.Range(0, Count).Select(_ => Judge(Draw(random)))];

        foreach (Row row in rows.Where(row => row.Verdict is not (Verdict.Right or Verdict.NoSuchMode)))
        {
            TestContext.Out.WriteLine(row);
        }

        foreach (Verdict verdict in Enum.GetValues<Verdict>())
        {
            TestContext.Out.WriteLine(Invariant($"{verdict}: {rows.Count(row => row.Verdict == verdict)}"));
        }

        TestContext.Out.WriteLine(Invariant($"""
            Largest error: omega {rows.Max(r => r.Omega):0.0e0}, A {rows.Max(r => r.A):0.0e0}
            Largest relative error of B: {rows.Max(r => r.B):0.0e0}
            Largest real over stated error: modes {rows.Max(r => r.Share):0.00}, B {rows.Max(r => r.ShareOfB):0.00}
            Excitation factors refused: {rows.Count(r => r.Note is not null && r.Verdict == Verdict.Right)}
            """));
        Assert.That(
            rows.Select(row => row.Verdict),
            Has.None.AnyOf(Verdict.Wrong, Verdict.Understated, Verdict.RefusedThoughPromised));
    }

    /// <summary>
    /// Any label. Half have l ≤ 4, and half a spin that is even in log(1 − |a|) from 0.99 to the limit.
    /// </summary>
    private static ModeCase Draw(Random random)
    {
        int s = random.Next(-2, 3);
        int l = random.Next(Math.Abs(s), random.Next(2) == 0 ? 5 : ModeId.MaxL + 1);
        (int m, int n) = (random.Next(-l, l + 1), random.Next(ModeId.MaxOvertone + 1));
        double spin = random.Next(2) == 0
            ? Math.Round(0.99 * random.NextDouble(), 3)
            : Math.Round(1 - Math.Pow(10, -2 - (4 * random.NextDouble())), 8);
        (int sign, int spinSign, int branch) = ((2 * random.Next(2)) - 1, (2 * random.Next(2)) - 1, random.Next(2));
        bool hasBranches = FollowedMode.IsSpecial(s, l, n) && m * sign * spinSign >= 0;
        return new ModeCase(new ModeId(l, m, n, sign, s, hasBranches ? branch : 0), new Spin(spinSign * spin));
    }

    private static Row Judge(ModeCase c)
    {
        PreciseMode? exact = FollowedMode.Find(c.Mode, c.Spin);
        bool ended = FollowedMode.Last(c.Mode, c.Spin.Value) is { IsOnAxis: true };
        QuasinormalMode mode;
        try
        {
            mode = QuasinormalMode.Solve(c.Mode, c.Spin);
        }
        catch (ConvergenceException refusal)
        {
            Verdict verdict = ended ? Verdict.NoSuchMode
                : ModeCheck.IsPromised(c) ? Verdict.RefusedThoughPromised
                : Verdict.RefusedBeyondPromise;
            return new Row(c, verdict) { Note = refusal.Message };
        }

        return exact is null ? new Row(c, ended ? Verdict.Wrong : Verdict.NotJudged) : Judge(c, mode, exact);
    }

    private static Row Judge(ModeCase c, QuasinormalMode mode, PreciseMode exact)
    {
        (double omega, double a) =
            ((mode.Omega - exact.Omega).Magnitude, (mode.SeparationConstant - exact.A).Magnitude);
        var row =
            new Row(c, Verdict.Right) { Omega = omega, A = a, Share = Math.Max(omega, a) / (mode.Error + exact.Error) };
        try
        {
            Complex expected = exact.Excitation();
            double miss = (mode.Excitation.Value - expected).Magnitude;
            double allowed = mode.Excitation.Error + (exact.ExcitationError * expected.Magnitude);
            row = row with { B = miss / expected.Magnitude, ShareOfB = miss / allowed };
        }
        catch (ConvergenceException refusal)
        {
            row = row with { Note = refusal.Message };
        }

        bool accurate = Math.Max(omega, a) <= 1e-10 && row.B <= ExcitationFactorsCheck.Tolerance;
        return !accurate ? row with { Verdict = Verdict.Wrong }
            : !(Math.Max(row.Share, row.ShareOfB) <= 1) ? row with { Verdict = Verdict.Understated }
            : row;
    }

    private sealed record Row(ModeCase Case, Verdict Verdict)
    {
        public double Omega { get; init; }

        public double A { get; init; }

        public double B { get; init; }

        public double Share { get; init; }

        public double ShareOfB { get; init; }

        public string? Note { get; init; }
    }
}
