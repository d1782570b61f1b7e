using QnmVerify.Solver;
using static System.FormattableString;

namespace QnmVerify.Oracles.Tables;

/// <summary>Solves for a row's subject, as finely as its tolerance needs, and judges each of its numbers.</summary>
internal sealed class RowJudge(ClaimJudge claims, CancellationToken ct)
{
    private const double FinestSolve = 1e-14;
    private const double NearAxis = 1e-3;

    // What double precision leaves where a selection rule of zero spin makes the answer zero.
    private const double ZeroNoise = 1e-13;

    private readonly RatioSource ratios = new(ct);

    public ClaimJudge Claims => claims;

    /// <summary>Judges a row at the spin that it prints.</summary>
    public RowVerdict Judge(TableRow row, Conventions conventions) => Judge(row, conventions, row.Spin);

    /// <summary>Judges a row as if it printed the given spin.</summary>
    public RowVerdict Judge(TableRow row, Conventions conventions, double spin)
    {
        ct.ThrowIfCancellationRequested();
        conventions |= row.Implied;
        if ((row.Subject.Impossibility(conventions) ?? Impossibility(conventions.Spin(spin))) is { } cause)
        {
            return new RowVerdict(row, [], cause, Verdict.Differs);
        }

        if (row.Claims.Count == 0)
        {
            return new RowVerdict(row, [], "The row has no value.", Verdict.Undecided);
        }

        try
        {
            // A table of three digits does not need the slow arithmetic that ten can take.
            double needed = Needed(row);
            double usual = Usual(needed);
            RowVerdict verdict = Judge(row, conventions, spin, usual);
            bool finerMayTell = row.Subject is not ModeSubject && verdict.Verdict != Verdict.Differs
                && verdict.Comparisons.Any(one => one.OurError < 100 * usual
                    && (one.Verdict == Verdict.Undecided || one.OurError > 2 * one.Tolerance));
            return finerMayTell
                ? Judge(row, conventions, spin, Math.Clamp(needed / 100, FinestSolve, usual / 100))
                : verdict;
        }
        catch (Exception refusal) when (IsRefusal(refusal))
        {
            return row.Claims.All(claim => Complex.IsFinite(claim.Value))
                ? new RowVerdict(row, [], refusal.Message, HasEnded(row, refusal) ? Verdict.Differs : Verdict.Undecided)
                : new RowVerdict(row, [], "A value is not a finite number.", Verdict.Differs);
        }
    }

    /// <summary>Our value for each of a row's numbers at the given spin, or null if we have none.</summary>
    public Estimate[]? Expect(TableRow row, Conventions conventions, double spin)
    {
        conventions |= row.Implied;
        try
        {
            Expectation expected = Expect(row, conventions, spin, Usual(Needed(row)));
            return [.. row.Claims.Select(expected.Of)];
        }
        catch (Exception refusal) when (IsRefusal(refusal))
        {
            return null;
        }
    }

    private static bool IsRefusal(Exception failure) => failure is OutsideDomainException or ConvergenceException;

    /// <summary>
    /// Whether a row gives a mode where its sequence has ended on the imaginary axis, or has not begun. A table may
    /// follow it nearer to the axis than we do.
    /// </summary>
    private static bool HasEnded(TableRow row, Exception refusal) =>
        row.Subject is ModeSubject && refusal is ConvergenceException { IsBeyondAxis: true }
        && row.Claims.Any(claim => claim.Quantity == Quantity.Omega && Math.Abs(claim.Value.Real) > NearAxis);

    private static string? Impossibility(double spin) =>
        Math.Abs(spin) <= 1 ? null : Invariant($"No black hole has a spin of {spin}: it must be from -1 to 1.");

    private static string WhyUndecided(Comparison worst) => worst.IsVacuous
        ? $"The table gives {worst.Name} too coarsely to test one digit of it."
        : Invariant(
            $"Our own error, {worst.OurError:0.0e0}, is too large to tell at a tolerance of {worst.Tolerance:0.0e0}.");

    private double Needed(TableRow row) => row.Claims.Min(claim => claims.Allow(claim).Finest);

    private double Usual(double needed) => needed >= 1e-5 ? 1e-7 : ratios.Tolerance;

    private Expectation Expect(TableRow row, Conventions conventions, double spin, double solverTolerance)
    {
        Expectation expected = row.Subject.Expect(
            new Spin(conventions.Spin(spin)), conventions, row.Claims, ratios with { Tolerance = solverTolerance });
        return expected with { Of = Adapted };

        Estimate Adapted(Claim claim)
        {
            // Beside conjugated ratios the child's frequency is only a label, and is printed with either sign of time.
            Estimate ours = expected.Of(claim);
            bool isLabel = claim.Quantity == Quantity.Omega && row.Subject is RatioSubject;
            bool isZero = spin == 0 && ours.Value.Magnitude <= ours.Error;
            return isLabel && claim.Value.Imaginary * ours.Value.Imaginary < 0 ? conventions.InTime(ours)
                : isZero ? ours with { Noise = Math.Max(ours.Noise, ZeroNoise) }
                : ours;
        }
    }

    private RowVerdict Judge(TableRow row, Conventions conventions, double spin, double solverTolerance)
    {
        Expectation expected = Expect(row, conventions, spin, solverTolerance);
        var comparisons = new List<Comparison>(row.Claims.Count);
        string? open = row.Missing is { } name ? $"The row has no value for {name}." : null;
        foreach (Claim claim in row.Claims)
        {
            try
            {
                comparisons.Add(claims.Compare(claim, expected.Of(claim)));
            }
            catch (Exception refusal) when (IsRefusal(refusal) && Complex.IsFinite(claim.Value))
            {
                // A mode may have a frequency and no excitation factor. The frequency is still judged.
                open ??= refusal.Message;
            }
        }

        var verdict = new RowVerdict(
            row, comparisons, expected.Remark, open is null ? Verdict.Agrees : Verdict.Undecided)
        {
            Shift = spin - row.Spin,
        };
        if (verdict.Verdict == Verdict.Undecided)
        {
            verdict.Reason = open ?? WhyUndecided(comparisons.Find(one => one.IsVacuous) ?? verdict.Worst!);
        }

        return verdict;
    }
}
